#!/usr/bin/env bash
# Proves core.sv on a bundle's Verilog, with Yosys and its ABC:  prove_core.sh BUNDLE
# prove_cores.sh shows what such a bundle is built with.
set -euo pipefail
(($# == 1)) || { sed -n '2,3s/^# //p' "$0" >&2; exit 2; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
here=$(realpath -- "$(dirname "$0")") bundle=$(realpath -- "$1")
cp -- "$bundle"/hdl/*.v "$bundle"/core.json "$here"/{core,stages,tree}.sv "$work"
cd "$work"

# The first number that follows a pattern in a file.
after() { grep -oP -m1 "$2\K\d+" "$1"; }
cycles_of() { after "core_$1.v" 'reg \[(?=\d+:1\] valid_at)'; }

search=$(after core.json '"cycles_per_codeword_worst": ')
lean=0
case $(grep -oP '"detector": "\K[a-z-]+' core.json) in
lanes) kind=LANES queue=verdicts cycles="FRONT_END = $(cycles_of front_end)" ;;
paradec)
    # A small budget's bound is loose, and half of it takes the solver far less time to prove.
    kind=PARADEC queue=systems lean=1 search=$((search / 2))
    cycles="FRONT_END = $(cycles_of front_end), BRANCHES = $(cycles_of paradec)"
    ;;
block-search)
    kind=BLOCK_SEARCH queue=jobs
    cycles="FRONT_END = $(cycles_of front_end) + $(after core_lists.v 'sorted = valid_at\['),
        FIRST_LEAF = $(cycles_of front_end) + $(cycles_of lists), BACK_END = $(cycles_of paradec) + 2"
    ;;
# The queue and the skid buffer take 4 cycles.
*) kind=FIXED queue=results cycles="FRONT_END = $(after core.json '"latency_bound": ') - 4" ;;
esac
fifo=$(grep -oP "core_\w*fifo(?= $queue \()" core_engine.v)
echo "localparam $cycles, SEARCH = $search, INTERVAL = $(after core.json '"interval": '), LEAN = $lean;
    localparam ADDRESS = $(after "${fifo}_storage.v" 'ADDRESS_BITS\('), POINTER = $(after "$fifo.v" 'reg \[') + 1;" >widths.vh
sed -i "s/ $queue (/ queue (/" core_engine.v

# What is left free, as Yosys selects it: each product, and each sum or comparison of more than 8 bits,
# unless it belongs to the proof, to the stream's counters or to a budget's keys.
wide='t:$add t:$sub %u t:$neg %u t:$lt %u t:$le %u t:$gt %u t:$ge %u r:A_WIDTH>8 %i t:$mul %u'
arithmetic="$wide proof %d *_stage* %d core_admission %d core_*fifo %d w:*_key* %co2 %d"
# Claims that hold at any address are found sooner if the solver need not count up to each.
pointers='w:written w:read %u w:in_flight %u %ci1 t:$dff %i'

# prove FILES STEP FREE COMMANDS VERDICT...: ABC's commands must print every verdict.
prove() {
    yosys -q -q -p "read_verilog *.v; read_verilog -sv -formal -D$kind -D$2 $1; hierarchy -top proof; proc; cutpoint $3;
        flatten; select -assert-none a:hierconn; opt_clean; memory -nordff; setundef -undriven -anyseq; opt -fast -nodffe -nosdff -keepdc;
        techmap; dffunmap; aigmap; opt_clean; write_aiger -zinit claims.aig"
    yosys-abc -c "read claims.aig; $4" >printed
    for verdict in "${@:5}"; do
        grep -q "$verdict" printed || { tail -n 3 printed >&2; echo "the step $2 did fail" >&2; exit 1; }
    done
}

by_induction=('fold; strash; scleanup; orpos; bmc3 -F 4; ind -F 3' 'No output asserted in 4 frames' 'Networks are equivalent')
by_search=('strash; scleanup; pdr -T 600' 'Property proved')
prove 'stages.sv core.sv' TIMING "$arithmetic $pointers" "${by_search[@]}"
prove 'stages.sv core.sv' COUNTING "$arithmetic" "${by_induction[@]}"
prove 'stages.sv core.sv' CONTENT "$arithmetic $pointers" "${by_search[@]}"
if [[ $kind == LANES ]]; then
    "$here"/prove.sh "$bundle" merge >/dev/null
elif [[ $kind == PARADEC ]]; then
    prove tree.sv RESTING "$arithmetic" "${by_search[@]}"
    prove tree.sv ADDRESSING "$arithmetic" "${by_induction[@]}"
    prove tree.sv ENDING 'core_search/w:increments_children core_branch/t:$add core_branch/t:$sub t:$mul' \
        "strash; scleanup; dc2; bmc3 -g -F $((search + 1))" "No output asserted in $((search + 1)) frames"
fi
echo "proved: core"
