// What a core's stream is made of. Each monitor watches one stage, and follows the one chosen codeword through it.
// `later` counts the codewords in the stages behind it, and `ahead` all those that must leave before the chosen one.
//
// A claim is proved in one step, and a later step may assume it:
//   TIMING    a pipeline is a pure delay, a search ends, and nothing else holds a codeword up
//   COUNTING  every codeword is in exactly one stage, and the chosen one keeps its place in the row
//   CONTENT   when its turn comes, the chosen one has its own `tuser` and `tlast`

module delay_stage #(parameter CYCLES = 1) (
    input clock, reset, was_reset, enters, chosen_enters, leaves,
    input [7:0] later, ahead,
    output [7:0] count, output has_chosen, chosen_leaves
);
    reg [CYCLES:1] at, chosen_at;
    // For each cycle, the codewords that are in it or past it.
    reg [8*CYCLES+7:8] from;
    wire [8*CYCLES+15:8] from_or_none = {8'd0, from};
    assign {count, has_chosen, chosen_leaves} = {from[8+:8], |chosen_at, chosen_at[CYCLES]};

    integer cycle, place;
    always @(posedge clock) begin
        {at, chosen_at} <= reset ? 0 : {at << 1 | enters, chosen_at << 1 | chosen_enters};
        from[8+:8] <= reset ? 0 : count + enters - leaves;
        for (cycle = 2; cycle <= CYCLES; cycle = cycle + 1) from[8*cycle+:8] <= reset ? 0 : from[8*cycle-8+:8] - leaves;
    end

    always @* if (was_reset) begin
`ifdef TIMING
        a_pure_delay: assert (leaves == at[CYCLES]);
`elsif COUNTING
        assume (leaves == at[CYCLES]);
        for (place = 1; place <= CYCLES; place = place + 1) begin
            assert (from[8*place+:8] == from_or_none[8*place+8+:8] + at[place] && from[8*place+:8] <= CYCLES + 1 - place);
            if (chosen_at[place]) assert (at[place] && ahead == later + from_or_none[8*place+8+:8] && chosen_at >> place - 1 == 1);
        end
`endif
    end
endmodule

// A `Fifo`: a RAM, its output register, which is `fetched`, and the head, which is `loaded`. A LEAN one has no head.
module queue_stage #(parameter ADDRESS = 1, POINTER = 7, LEAN = 0) (
    input clock, reset, was_reset, push, chosen_enters, pop,
    input [POINTER-1:0] written, read, input occupied, fetched, valid,
    input [7:0] later, ahead,
    output [7:0] count, output has_chosen, chosen_leaves
);
    wire loaded = valid && !LEAN;
    wire load = LEAN ? pop : fetched && (pop || !loaded);
    wire fetch = occupied && (load || !fetched);
    wire [POINTER-1:0] stored = written - read;

    reg in_ram, in_fetched, in_head;
    reg [ADDRESS-1:0] address;
    reg [1:0] silent;
    wire [ADDRESS-1:0] place = address - read;
    wire chosen_fetched = in_ram && fetch && read[ADDRESS-1:0] == address;
    wire overwritten = in_ram && push && written[ADDRESS-1:0] == address;
    assign count = stored + fetched + loaded;
    assign {has_chosen, chosen_leaves} = {in_ram || in_fetched || in_head, (LEAN ? in_fetched : in_head) && pop};

    always @(posedge clock) begin
        if (chosen_enters) address <= written;
        in_ram <= !reset && (chosen_enters || in_ram && !chosen_fetched && !overwritten);
        in_fetched <= !reset && (chosen_fetched || in_fetched && !load);
        in_head <= !reset && !LEAN && (in_fetched && load || in_head && !pop);
        silent <= reset || valid || count == 0 ? 0 : silent + 1;
    end

    always @* if (was_reset) begin
`ifdef TIMING
        no_pop_when_empty: assert (valid || !pop);
`elsif COUNTING
        assume (valid || !pop);
        offered_within_two_cycles: assert (valid || silent <= fetched);
        assert (stored <= 1 << ADDRESS && occupied == (stored != 0) && in_ram + in_fetched + in_head <= 2'd1);
        if (in_ram) assert (place < stored && ahead == later + loaded + fetched + place);
        if (in_fetched) assert (fetched && ahead == later + loaded);
        if (in_head) assert (loaded && ahead == later);
`endif
    end
endmodule

module skid_stage (
    input clock, reset, was_reset, chosen_enters, offered, spare_used, ready,
    input [7:0] ahead,
    output [7:0] count, output has_chosen, output reg chosen_offered
);
    reg in_spare;
    wire stalled = offered && !ready;
    assign count = offered + spare_used;
    assign has_chosen = in_spare || chosen_offered;

    always @(posedge clock) begin
        in_spare <= !reset && stalled && (in_spare || chosen_enters);
        chosen_offered <= !reset && (stalled ? chosen_offered : in_spare || chosen_enters);
    end

`ifdef COUNTING
    always @* if (was_reset) begin
        assert (offered || !spare_used);
        if (in_spare) assert (spare_used && ahead == 1);
        if (chosen_offered) assert (offered && ahead == 0);
    end
`endif
endmodule

// A search that has a job ends it within so many cycles, its last included.
module search_stage #(parameter CYCLES = 1) (input clock, reset, was_reset, has_job, ends);
    // A bit for each cycle, since a solver reasons poorly about a binary count.
    reg [CYCLES:1] spent;
    always @(posedge clock) spent <= reset || !has_job || ends ? 0 : {spent, 1'b1};
`ifdef TIMING
    always @* if (was_reset) ends_within_its_bound: assert (!spent[CYCLES]);
`endif
endmodule
