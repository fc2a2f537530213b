#!/usr/bin/env bash
# Shows that the presets that are named, or all, do not depend on the state in which they power up. STBC names the program.
# GATES=1 also runs each ASIC netlist in four states, which takes several times as long.
set -euo pipefail
cd "$(dirname "$0")/.."
[[ -n ${STBC:-} ]] || cargo build --release --locked --quiet
stbc=${STBC:-target/release/stbc}
yosys=${STBC_YOSYS:-yosys}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# No ASIC would hold more in flip-flops, and Yosys would need hours to map them.
most_ram_bits=65536

# In Verilog an unknown condition takes the `else`, and a write to an unknown address is dropped, which both hide faults.
# As multiplexers and plain registers, the same logic passes an unknown on wherever it could matter.
as_multiplexers() {
    local bundle=$1 copy=$2
    cp -r "$bundle" "$copy"
    (
        cd "$copy/hdl"
        "$yosys" -q -p "read_verilog *.v; hierarchy -auto-top; proc -norom; tee -q -o ../statistics stat;
                        opt_reduce; opt_clean; memory_collect; memory_map; pmuxtree; opt_clean -purge; write_verilog -noattr ../multiplexed.v"
        rm ./*.v
        mv ../multiplexed.v .
    )
}

all='import json, sys; [print(own["name"]) for own in json.load(sys.stdin)["presets"]]'
for preset in ${*:-$("$stbc" list --json | python3 -c "$all")}; do
    echo "$preset"
    bundle=$work/$preset
    # Only the first codewords meet what the registers powered up with.
    "$stbc" build --quick --preset "$preset" --no-corners --count 6 --out "$bundle" >/dev/null
    as_multiplexers "$bundle" "$bundle-multiplexed"
    "$stbc" verify "$bundle-multiplexed" --sim icarus

    # The last count is the whole design's.
    ram_bits=$(awk '/memory bits/ { gsub(/[^0-9]/, ""); bits = $0 } END { print bits + 0 }' "$bundle-multiplexed/statistics")
    target=asic
    ((ram_bits <= most_ram_bits)) || target=ecp5
    echo "$preset for $target"
    "$stbc" verify "$bundle" --netlist --target $target --sim verilator --power-ups 20
    if [[ -n ${GATES:-} && $target == asic ]]; then
        "$stbc" verify "$bundle" --netlist --target asic --sim icarus
    fi
done
