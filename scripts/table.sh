#!/usr/bin/env bash
# Regenerates the tables in docs/presets.md and README.md from scripts/table.toml, in some hours. It resumes.
# Names of rows measure only those.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/pinned_tools.sh
[[ -n ${STBC:-} ]] || cargo build --release --locked --quiet
exec python3 scripts/table.py "$@"
