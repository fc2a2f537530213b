#!/usr/bin/env bash
# Runs scoreboard.sv on a bundle under Verilator:  run.sh BUNDLE LIBSTBC_HDL.SO [CORE.JSON]
# The model is the bundle's own, unless another core.json is given.
set -euo pipefail
(($# >= 2)) || { sed -n '2,3s/^# //p' "$0" >&2; exit 2; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# Verilator cannot build in a path with spaces.
cp -- "$1"/hdl/*.v "$(dirname "$0")/scoreboard.sv" "$work"
cp -- "$2" "$work/libstbc_hdl.so"

read -r top in_data out_data user < <(python3 -c '
import json, re, sys
core = json.load(open(sys.argv[1], encoding="utf-8-sig"))
width = {port["name"]: int(port["width"]) for port in core["ports"]}
print(re.fullmatch(r"\w+", core["top"])[0], width["s_axis_tdata"], width["m_axis_tdata"], width["s_axis_tuser"])
' "$1/core.json")

(cd "$work" && verilator --binary --timing -fno-const-bit-op-tree -j 0 -MAKEFLAGS "OPT_FAST=-O0 OPT_GLOBAL=-O0" \
    --top-module scoreboard "-DCORE=$top" "-GIN_DATA=$in_data" "-GOUT_DATA=$out_data" "-GUSER=$user" -LDFLAGS "-L$work -lstbc_hdl" \
    -o scoreboard scoreboard.sv ./*.v >build.log)
LD_LIBRARY_PATH=$work "$work/obj_dir/scoreboard" "+core=${3:-$1/core.json}"
