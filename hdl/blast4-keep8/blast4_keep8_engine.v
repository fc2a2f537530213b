// blast4_keep8_engine: A detector with a fixed latency.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_engine (
    input  wire         clock,
    input  wire         reset,
    input  wire         io_start,
    input  wire [639:0] io_samples,  // From bit 0: h 32 x s10.6, y 8 x s10.6
    input  wire   [7:0] io_user,
    input  wire         io_last,
    output wire         io_valid,
    output wire  [27:0] io_result,   // From bit 0: symbol 4 x u4, user u8, saturated, budget_reached, singular, last
    input  wire         io_taken
);
    wire pipeline_done, steps_0_done;
    wire [306:0] pipeline_result;
    wire [27:0] steps_0_result;

    blast4_keep8_front_end pipeline (
        .clock(clock), .reset(reset), .start(io_start), .samples(io_samples), .user(io_user), .last(io_last),
        .result(pipeline_result), .done(pipeline_done)
    );

    blast4_keep8_search steps_0 (
        .clock(clock), .reset(reset), .start(pipeline_done), .given(pipeline_result), .result(steps_0_result),
        .done(steps_0_done)
    );

    blast4_keep8_fifo results (
        .clock(clock), .reset(reset), .push(steps_0_done), .entry(steps_0_result), .valid(io_valid), .head(io_result),
        .pop(io_taken)
    );
endmodule

`default_nettype wire
// stbc-checksum:379ba0ac
