#!/usr/bin/env bash
# Times `stbc detect` against IT++'s sphere decoder, on the same files, whole commands included, and
# fails unless they decide alike. Also times the fixed-point model, and two threads.
# Needs Debian's libitpp-dev and g++. Run it on an idle machine.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

g++ -O3 -march=native -o "$work/sphere" scripts/itpp/sphere.cpp -litpp || {
    echo "IT++ is missing: apt-get install libitpp-dev g++" >&2
    exit 1
}
cargo build --locked --quiet --release --bins --example recording
release=${CARGO_TARGET_DIR:-target}/release

# The least of five runs, in microseconds. The file that the command writes comes first.
time_of() {
    for _ in 1 2 3 4 5; do
        # Replacing a file makes some file systems write it out at once.
        rm -f "$1"
        start=${EPOCHREALTIME/[.,]/}
        "${@:2}" >/dev/null
        echo $((${EPOCHREALTIME/[.,]/} - start))
    done | sort -n | sed -n 1p
}

for link in "dsttd 22 300000" "3d 21 60000"; do
    read -r code snr count <<<"$link"
    data="$work/$code"
    mkdir "$data"
    read -ra sizes < <("$release/examples/recording" "$code" "$snr" "$count" "$data")
    detect=("$release/stbc" detect --code "$code" --channel "$data/H.npy" --received "$data/Y.npy")

    peer=$(OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 time_of "$data/peer.bin" "$work/sphere" "$data"/{dispersion.npy,H.npy,Y.npy,peer.bin} "${sizes[@]}")
    float=$(time_of "$data/float.npy" "${detect[@]}" --bits "$data/float.npy" --threads 1)
    fixed=$(time_of "$data/fixed.npy" "${detect[@]}" --bits "$data/fixed.npy" --threads 1 --model fixed)
    both=$(time_of "$data/both.npy" "${detect[@]}" --bits "$data/both.npy" --threads 2)
    tail -c "$(wc -c <"$data/peer.bin")" "$data/float.npy" | cmp - "$data/peer.bin"
    cmp "$data/float.npy" "$data/both.npy"
    awk -v link="$code, 16-QAM, $snr dB" -v count="$count" -v peer="$peer" -v float="$float" -v fixed="$fixed" -v both="$both" 'BEGIN {
        printf "%s: the same bits on %d codewords; IT++ %.0f ns each, stbc %.0f ns\n", link, count, 1000 * peer / count, 1000 * float / count
        printf "  %.1f times as fast as IT++; fixed-point takes %.2f times as long; two threads are %.2f times as fast\n",
            peer / float, fixed / float, float / both
    }'
done
