# Checks dsttd_lanes against its test vectors. It prints PASS, or exits non-zero.
#
#   make SIM=icarus      four-state, so it also finds unknown outputs
#   make SIM=verilator   faster, and starts every register at a random value
#
# VECTORS=folder takes other vectors. CHECKSUMS=0 accepts vector files that you wrote or edited.

SIM ?= icarus
VECTORS ?= ../testvectors
CHECKSUMS ?= 1
export VECTORS CHECKSUMS

BENCH := dsttd_lanes_testbench

icarus_TOOL := iverilog
icarus_BUILD := iverilog -g2005 -s $(BENCH) -o bench *.v
icarus_RUN := vvp -n "$$work/bench"

verilator_TOOL := verilator
verilator_BUILD := verilator --binary --timing -fno-localize --x-assign unique --x-initial unique -j 0 \
	-MAKEFLAGS "OPT_FAST=-O0 OPT_GLOBAL=-O0" --top-module $(BENCH) -o bench *.v
verilator_RUN := "$$work/obj_dir/bench" +verilator+rand+reset+2 +verilator+seed+1

ifndef $(SIM)_TOOL
$(error SIM is "$(SIM)": use SIM=icarus or SIM=verilator)
endif

# It builds in a temporary folder, because Verilator cannot build in a path with spaces.
.PHONY: check
check:
	@command -v $($(SIM)_TOOL) >/dev/null || \
		{ echo "$($(SIM)_TOOL) is missing: on Debian or Ubuntu, apt-get install $($(SIM)_TOOL)" >&2; exit 1; }
	@work=$$(mktemp -d) && trap 'rm -rf "$$work"' EXIT && cp ../hdl/*.v testbench.v "$$work" && \
		(cd "$$work" && $($(SIM)_BUILD) >build.log 2>&1 || { cat build.log >&2; exit 1; }) && \
		CDPATH= cd -- "$$VECTORS" && $($(SIM)_RUN) "+checksums=$$CHECKSUMS" | tee "$$work/run.log" && \
		grep -q '^PASS: [1-9][0-9]* codewords' "$$work/run.log"

# stbc-checksum:21a7a9be
