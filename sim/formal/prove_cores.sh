#!/usr/bin/env bash
# Builds a small instance of each core, and proves core.sv on it. STBC names the command, if it is not on the path.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

while read -ra options; do
    "${STBC:-stbc}" build --quick --count 1 --no-corners --out "$work" \
        --name core --user-bits 1 --qam 4 --width 8 --target-mhz 10 "${options[@]}" >/dev/null
    echo "${options[*]}: $("$(dirname "$0")"/prove_core.sh "$work" || echo FAILED)" | tee -a "$work/verdicts"
done <<CORES
--detector combiner --code blast-1 --rx 1 --clocks-per-codeword 2
--detector lanes --budget 8
--detector block-search --code 3d --budget 16 --queue 8 --clocks-per-codeword 8
--detector paradec --code 3d --budget 14 --clocks-per-codeword 8 --format distance=u2.0
--detector qrdm --code blast-2 --keep 2
--detector layered --code blast-2 --soft --clocks-per-codeword 4
--detector mmse --code blast-2 --soft --clocks-per-codeword 4
CORES
! grep -q FAILED "$work/verdicts"
