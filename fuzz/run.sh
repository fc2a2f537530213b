#!/usr/bin/env bash
# Fuzzes the readers of files under libFuzzer's guidance:  run.sh SECONDS_EACH [READER...]
# It needs clang with its runtime (Debian: clang libclang-rt-dev), Verilator, and the Python of tests/run.sh.
# Each corpus grows under target/fuzz/, and an input that fails is left there.
set -euo pipefail
(($# > 0)) || { sed -n '2,4s/^# //p' "$0" >&2; exit 2; }
cd "$(dirname "$0")/.."
root=$PWD kept=$PWD/target/fuzz python=${STBC_PYTHON:-$PWD/target/python/bin/python}
seconds=$1 readers=${*:2}
stbc=${STBC:-stbc}
work=$(mktemp -d -p /dev/shm)
trap 'rm -rf "$work"' EXIT

# Naming the target keeps these flags from the build scripts.
host=$(rustc --print host-tuple)
coverage=$(printf ' -Cllvm-args=-sanitizer-coverage-%s' level=3 inline-8bit-counters pc-table trace-compares)
RUSTFLAGS="-Cpasses=sancov-module$coverage" CARGO_PROFILE_DEV_OPT_LEVEL=1 \
    cargo build --quiet --locked --example fuzz --target "$host" --target-dir "$kept/build"
clang++ -fsanitize=fuzzer "$kept/build/$host/debug/examples/libfuzz.a" -o "$kept/readers"

cd "$work"
"$python" "$root/tests/stbc/formats.py" seeds >/dev/null
release=$root/tests/releases/0.1.0

build_testbench() {
    "$stbc" build --quick --out core --code blast-1 --qam 4 --rx 1 --no-corners --count 3 --name core >/dev/null
    cp core/testvectors/*.hex .
    echo 'int keep_printed(const char*, ...);' >printing.h
    verilator --cc --exe --build --timing -fno-localize -Wno-fatal --prefix Vbench --top-module core_testbench -o "$kept/testbench" \
        -MAKEFLAGS 'CXX=clang++ LINK=clang++ CFG_CXXFLAGS_COROUTINES=' -LDFLAGS -fsanitize=fuzzer \
        -CFLAGS "-std=c++20 -w -fsanitize=fuzzer-no-link -DVL_PRINTF=keep_printed -include $work/printing.h" \
        "$root/fuzz/testbench.cpp" core/sim/testbench.v core/hdl/*.v >/dev/null
}

# Puts a reader's first inputs into a folder.
seed() {
    case $1 in
    expression) printf '%s\n' 'conj(s2) / sqrt(2)' '2(re(s1) + j im(s2))' 'exp(j*pi/8)^2 * -s1*' | split -l 1 - "$2/entry" ;;
    code) cp "$root"/examples/codes/*.toml "$2" ;;
    config) cp "$release"/configs/*.toml "$2" ;;
    core) for core in lanes combiner-own-code; do cp "$release/cores/$core/core.json" "$2/$core"; done ;;
    sweep) cp "$release"/sweeps/*.json "$2" ;;
    liberty) sed '/cell (AND2X2)/,$c }' /usr/share/qflow/tech/osu018/osu018_stdcells.lib >"$2/osu" ;;
    checksum) cp "$release/bundle/testvectors/expected.hex" "$2" ;;
    vectors)
        build_testbench
        number=0
        for file in input expected golden timing_full_rate timing_paced; do
            { printf "\\x0$((number++))"; cat $file.hex; } >"$2/$file"
        done
        ;;
    *) cp -- *."$1" "$2" ;;
    esac
}

accepts_a_sample() {
    for sample in "samples/$reader"/*; do
        STBC_FUZZ_SAMPLE=1 "$program" "$sample" 2>/dev/null && return
    done
}

for reader in ${readers:-expression code config core sweep liberty checksum vectors mat npy npz csv}; do
    mkdir -p "$kept/$reader" "samples/$reader"
    seed "$reader" "samples/$reader"
    program=$kept/$([[ $reader == vectors ]] && echo testbench || echo readers)
    export STBC_FUZZ=$reader
    accepts_a_sample || { echo "$reader refuses all its samples" >&2; exit 1; }
    "$program" -max_total_time="$seconds" -timeout=20 -artifact_prefix="$kept/$reader-" "$kept/$reader" "samples/$reader" \
        2>"$kept/$reader.log" || { tail -n 30 "$kept/$reader.log" >&2; failed=1; }
    echo "$reader: $(grep -P '^#\d+' "$kept/$reader.log" | tail -n 1)"
done
exit "${failed:-0}"
