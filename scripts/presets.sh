#!/usr/bin/env bash
# Regenerates hdl/NAME/ and testvectors/NAME/ for each preset that has a folder, and the manual's waveforms and table of options.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

folders='import json, sys; [print(own["name"], own["folder"]) for own in json.load(sys.stdin)["presets"] if own["folder"]]'
cargo run --locked --quiet -- list --json | python3 -c "$folders" | while read -r preset name; do
    cargo run --locked --quiet -- build --quick --preset "$preset" --count 50 --out "$work/$name" >/dev/null
    rm -rf "hdl/$name" "testvectors/$name"
    mv "$work/$name/hdl" "hdl/$name"
    mv "$work/$name/testvectors" "testvectors/$name"
done
cargo run --locked --quiet --example waveforms -- docs
STBC_WRITE_MANUAL=1 cargo test --locked --quiet --test stbc manual::the_table_of_options
