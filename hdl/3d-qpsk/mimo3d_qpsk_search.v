// mimo3d_qpsk_search: Searches the tree of the outer symbols depth first, with a shrinking radius.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_search (
    input  wire         clock,
    input  wire         reset,
    input  wire         system_valid,
    input  wire         singular,
    // From bit 0: inner_first u3.7, inner_overlap s4.7, inner_second u3.7, outer_first u3.7, outer_overlap s4.7,
    // outer_second u3.7, coupling 32 x s4.7, z 16 x s6.7, cell 8 x u2, nearest 16 x u1, halves_switched,
    // pairs_switched, saturated, singular, user u8, last
    input  wire [666:0] system,
    output wire         done,
    output wire  [34:0] outcome,         // From bit 0: found, distance u10.8, level 16 x u1
    output wire         budget_reached,
    input  wire         taken
);
    localparam [1:0] IDLE = 2'd0, TABULATE = 2'd1, WALK = 2'd2, DONE = 2'd3;
    reg [1:0] state;
    wire increments_ready, path_enters, path_leaf, path_at_last_level, path_walking, pacer_waits, pacer_under_way,
        paradec_has_radius, paradec_done, record_spent;
    wire [27:0] increments_children;
    wire [3:0] path_node;
    wire [7:0] path_ranks;
    wire [17:0] path_distance;
    wire [17:0] paradec_radius;
    wire [34:0] paradec_judged;

    wire start = system_valid && state == IDLE;
    assign done = state == DONE;

    always @(posedge clock)
        if (reset) state <= IDLE;
        else case (state)
            IDLE:
                if (start && singular) state <= DONE;
                else if (start) state <= TABULATE;
            TABULATE: if (increments_ready) state <= WALK;
            WALK: if (!path_walking && !pacer_under_way) state <= DONE;
            default: if (taken) state <= IDLE;
        endcase

    mimo3d_qpsk_increments increments (
        .clock(clock), .reset(reset), .start(start && !singular), .system(system), .node(path_node),
        .ready(increments_ready), .children(increments_children)
    );

    mimo3d_qpsk_path path (
        .clock(clock), .reset(reset), .start(increments_ready), .waits(pacer_waits), .stop(record_spent),
        .children(increments_children), .radius(paradec_radius), .node(path_node), .enters(path_enters),
        .leaf(path_leaf), .ranks(path_ranks), .distance(path_distance), .at_last_level(path_at_last_level),
        .walking(path_walking)
    );

    mimo3d_qpsk_pacer pacer (
        .clock(clock), .reset(reset), .start(start), .enters(path_enters), .leaf(path_leaf),
        .at_last_level(path_at_last_level), .has_radius(paradec_has_radius), .waits(pacer_waits),
        .under_way(pacer_under_way)
    );

    mimo3d_qpsk_paradec paradec (
        .clock(clock), .reset(reset), .leaf(path_leaf), .ranks(path_ranks), .outer(path_distance), .clear(start),
        .system(system), .radius(paradec_radius), .has_radius(paradec_has_radius), .judged(paradec_judged),
        .done(paradec_done)
    );

    mimo3d_qpsk_record record (
        .clock(clock), .enters(path_enters), .distance(path_distance), .clear(start), .enters_root(increments_ready),
        .radius(paradec_radius), .done(paradec_done), .judged(paradec_judged), .spent(record_spent),
        .budget_reached(budget_reached), .outcome(outcome)
    );
endmodule

`default_nettype wire
// stbc-checksum:43c75ea1
