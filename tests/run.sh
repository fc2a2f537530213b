#!/usr/bin/env bash
# Runs every test, after installing the tools that are missing (Debian or Ubuntu).
# With --quick, only those that are worth running after each edit.
# Python's packages go under target/, unless STBC_PYTHON names a Python that has them; the package stbc is installed there too.
# Other arguments go to `cargo test`, and leave out the package's tests.
set -euo pipefail
cd "$(dirname "$0")/.."

missing=()
for tool in iverilog verilator yosys make g++ python3; do
    command -v "$tool" >/dev/null || missing+=("$tool")
done
# cocotb embeds Python through its shared library.
python3 -c "import ensurepip" 2>/dev/null || missing+=(python3-venv libpython3-dev)
command -v tclsh >/dev/null || missing+=(tcl)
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

if [[ -z ${STBC_PYTHON:-} ]]; then
    export STBC_PYTHON=$PWD/target/python/bin/python
    python3 -m venv target/python
    "$STBC_PYTHON" -m pip install --quiet --disable-pip-version-check -r tests/requirements.txt
fi

if [[ ${1:-} == --quick ]]; then
    # The library's own tests but the longest, and then the command's that wait for no other tool.
    cargo test --locked --workspace --lib "${@:2}" -- --skip default_formats_lose --skip within_its_bounds --skip determinants_are
    cargo test --locked --workspace --test stbc "${@:2}" -- commands:: formats:: layers:: stored_options::
else
    cargo test --locked --workspace "$@"
fi

if (($# == 0)); then
    # The tests' own profile keeps the overflow checks, and the library that they compiled.
    PATH=$(dirname "$STBC_PYTHON"):$PATH "$STBC_PYTHON" -m pip install --quiet --disable-pip-version-check \
        --no-build-isolation --no-deps --force-reinstall --config-settings "build-args=--profile dev" .
    "$STBC_PYTHON" -m pytest --quiet
fi
