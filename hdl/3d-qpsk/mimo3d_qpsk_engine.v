// mimo3d_qpsk_engine: A 3D MIMO detector.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_engine (
    input  wire         clock,
    input  wire         reset,
    input  wire         io_start,
    input  wire [511:0] io_samples,  // From bit 0: h 16 x s11.5, y 16 x s11.5
    input  wire   [7:0] io_user,
    input  wire         io_last,
    output wire         io_valid,
    output wire  [27:0] io_result,   // From bit 0: symbol 8 x u2, user u8, saturated, budget_reached, singular, last
    input  wire         io_taken
);
    wire front_end_done, systems_valid, search_budget_reached, labeller_singular;
    wire [666:0] front_end_system;
    wire [666:0] systems_head;
    wire [34:0] search_outcome;

    mimo3d_qpsk_front_end front_end (
        .clock(clock), .reset(reset), .start(io_start), .samples(io_samples), .user(io_user), .last(io_last),
        .system(front_end_system), .done(front_end_done)
    );

    mimo3d_qpsk_fifo systems (
        .clock(clock), .reset(reset), .push(front_end_done), .entry(front_end_system), .valid(systems_valid),
        .head(systems_head), .pop(io_taken)
    );

    mimo3d_qpsk_search search (
        .clock(clock), .reset(reset), .system_valid(systems_valid), .singular(labeller_singular), .system(systems_head),
        .done(io_valid), .outcome(search_outcome), .budget_reached(search_budget_reached), .taken(io_taken)
    );

    mimo3d_qpsk_labeller labeller (
        .system(systems_head), .outcome(search_outcome), .budget_reached(search_budget_reached),
        .singular(labeller_singular), .result(io_result)
    );
endmodule

`default_nettype wire
// stbc-checksum:f459b0fa
