#!/usr/bin/env bash
# Shows that the presets that are named, or all, do not depend on the state in which they power up.
# Each ASIC netlist, whose RAMs are flip-flops too, runs from an unknown state and from 20 random ones. STBC names the program.
set -euo pipefail
cd "$(dirname "$0")/.."
[[ -n ${STBC:-} ]] || cargo build --release --locked --quiet
stbc=${STBC:-target/release/stbc}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

all='import json, sys; [print(own["name"]) for own in json.load(sys.stdin)["presets"]]'
for preset in ${*:-$("$stbc" list --json | python3 -c "$all")}; do
    # Only the first codewords meet what the registers powered up with.
    "$stbc" build --quick --preset "$preset" --no-corners --count 6 --out "$work/$preset" >/dev/null
    echo "$preset"
    "$stbc" verify "$work/$preset" --netlist --target asic --sim icarus
    "$stbc" verify "$work/$preset" --netlist --target asic --sim verilator --power-ups 20
done
