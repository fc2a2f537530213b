// A queue of 32 behind the admission that keeps it from overflowing, with one bit of an entry as the item.
// The script connects `ram` to that bit of every word.

module proof (input clock, reset, choose, offered, ready, entry);
    localparam DEPTH = 32;
    `include "widths.vh"
    wire push, valid, head, was_reset, following, followed;
    wire [7:0] held, ahead;
    (* keep *) wire [DEPTH-1:0] ram;
    wire pop = valid && ready;

    core_admission admission (.clock(clock), .reset(reset), .valid(offered), .accept(push), .retire(pop));
    core_verdicts_fifo dut (clock, reset, push, entry, valid, head, pop);
    in_order #(1, DEPTH, 2) check (clock, reset, choose, push, entry, valid, ready, head, was_reset, following, held, ahead, followed);

    (* hierconn *) wire [6:0] \dut.written , \dut.read , \admission.in_flight ;
    (* hierconn *) wire \dut.fetched , \dut.occupied , \admission.open ;
    (* hierconn *) wire [ENTRY-1:0] \dut.storage.fetched_word_0 ;
    wire [6:0] stored = \dut.written - \dut.read ;
    wire [7:0] in_registers = valid + \dut.fetched ;
    wire [4:0] place = \dut.read + ahead - in_registers;
    always @* if (was_reset) begin
        assert (held == stored + in_registers && held == \admission.in_flight && !(\admission.open && held == DEPTH));
        assert (\dut.occupied == (stored != 0));
        if (following && ahead >= in_registers) assert (ram[place] == followed);
        else if (following && ahead >= valid) assert (\dut.storage.fetched_word_0 [0] == followed);
    end
endmodule
