#!/usr/bin/env bash
# Proves one of the files here by induction in Yosys:  prove.sh BUNDLE fifo|skid_buffer|merge|slots
# The bundle is that of `stbc build --qam 4 --user-bits 1 --name core`, for slots with `--channel-slots 2`. Other cores differ in these blocks' sizes alone.
set -euo pipefail
(($# == 2)) || { sed -n '2,3s/^# //p' "$0" >&2; exit 2; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -- "$1"/hdl/*.v "$(dirname "$0")"/stream.sv "$work"
cp -- "$(dirname "$0")/$2.sv" "$work/proof.sv"
cd "$work"

# Of a signal in a module.
width() { sed -n "s/.* \[\([0-9]*\):\([01]\)\] *$2[,; ].*/\1 \2/p" "core_$1.v" | awk 'NR == 1 { print $1 - $2 + 1 }'; }

before='' after=''
case $2 in
fifo)
    echo "localparam ENTRY = $(width verdicts_fifo entry);" >widths.vh
    for word in {0..31}; do after+="connect -set ram[$word] \\dut.storage.fetched_word_0_ram.words[$word][0]; "; done
    ;;
slots)
    # Each stamp is the highest field of its bus.
    echo "localparam BEAT_STAMP = $(width stamps beats), LOAD_STAMP = $(width stamps loads), WAITING = $(width stamps stamped_beat),
        LOAD = $(width stamps stamped_load), PREPARED = $(width slot_store load);" >widths.vh
    before='delete t:*core_ram* t:*core_wide_ram*;'
    ;;
merge)
    echo "localparam SEARCH = $(width canceller valid_at) + $(width lane valid_at) + $(width selection valid_at) - 1;" >widths.vh
    before='delete t:core_front_end t:core_stop_rule t:core_*_storage t:core_labeller t:*core_ram*;'
    ;;
esac
yosys -q -p "read_verilog *.v; read_verilog -sv -formal stream.sv proof.sv; hierarchy -top proof; $before proc; memory -nordff;
    flatten; hierarchy -top proof; $after setundef -undriven -anyseq; opt_clean;
    sat -tempinduct -prove-asserts -set-assumes -maxsteps 20 -verify" 2>&1 | { grep -v '^Warning' || true; }
echo "proved: $2"
