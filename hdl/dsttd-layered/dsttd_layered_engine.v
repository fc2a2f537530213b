// dsttd_layered_engine: A detector with a fixed latency.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_engine (
    input  wire         clock,
    input  wire         reset,
    input  wire         io_start,
    input  wire [415:0] io_samples,  // From bit 0: h 16 x s9.7, y 8 x s9.7, noise_variance u8.24
    input  wire   [7:0] io_user,
    input  wire         io_last,
    output wire         io_valid,
    // From bit 0: symbol 4 x u4, user u8, saturated, budget_reached, singular, last, llr 16 x s6.0
    output wire [123:0] io_result,
    input  wire         io_taken
);
    wire pipeline_done, steps_0_done;
    wire [569:0] pipeline_result;
    wire [123:0] steps_0_result;

    dsttd_layered_prepare pipeline (
        .clock(clock), .reset(reset), .start(io_start), .samples(io_samples), .user(io_user), .last(io_last),
        .result(pipeline_result), .done(pipeline_done)
    );

    dsttd_layered_detect steps_0 (
        .clock(clock), .reset(reset), .start(pipeline_done), .given(pipeline_result), .result(steps_0_result),
        .done(steps_0_done)
    );

    dsttd_layered_fifo results (
        .clock(clock), .reset(reset), .push(steps_0_done), .entry(steps_0_result), .valid(io_valid), .head(io_result),
        .pop(io_taken)
    );
endmodule

`default_nettype wire
// stbc-checksum:04e1a473
