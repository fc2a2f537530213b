#!/usr/bin/env bash
# Synthesises the presets that are named, or those of hdl/, for AMD's 7-series, and simulates its netlist.
# STBC names the program, and SIM the simulator (verilator).
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/pinned_tools.sh
[[ -n ${STBC:-} ]] || cargo build --release --locked --quiet
stbc=${STBC:-target/release/stbc}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

released='import json, sys; [print(own["name"]) for own in json.load(sys.stdin)["presets"] if own["folder"]]'
presets=${*:-$("$stbc" list --json | python3 -c "$released")}
for preset in $presets; do
    "$stbc" build --quick --preset "$preset" --count 20 --out "$work/$preset" >/dev/null
    "$stbc" synth "$work/$preset" --target xc7 --verify "${SIM:-verilator}"
done
