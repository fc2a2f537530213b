#!/usr/bin/env bash
# Runs every test, after installing the tools that are missing (Debian or Ubuntu).
# Arguments go to `cargo test`.
set -euo pipefail
cd "$(dirname "$0")/.."

missing=()
for tool in iverilog verilator yosys make g++; do
    command -v "$tool" >/dev/null || missing+=("$tool")
done
command -v sta >/dev/null || missing+=(opensta)
[[ -e /usr/share/qflow/tech/osu018/osu018_stdcells.lib ]] || missing+=(qflow-tech-osu018)
if ((${#missing[@]})); then
    if ! command -v apt-get >/dev/null; then
        echo "The tests need ${missing[*]}: install them with your package manager." >&2
        exit 1
    fi
    as_root=(env DEBIAN_FRONTEND=noninteractive)
    ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

cargo test --locked "$@"
