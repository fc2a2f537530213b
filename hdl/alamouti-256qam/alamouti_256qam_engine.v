// alamouti_256qam_engine: A detector with a fixed latency.
//
// Part of alamouti_256qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 1 --code alamouti --detector combiner --labels 3gpp --name alamouti_256qam
//   --qam 256 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module alamouti_256qam_engine (
    input  wire         clock,
    input  wire         reset,
    input  wire         io_start,
    input  wire [255:0] io_samples,  // From bit 0: h 8 x s9.7, y 8 x s9.7
    input  wire   [7:0] io_user,
    input  wire         io_last,
    output wire         io_valid,
    output wire  [27:0] io_result,   // From bit 0: symbol 2 x u8, user u8, saturated, budget_reached, singular, last
    input  wire         io_taken
);
    wire pipeline_done;
    wire [27:0] pipeline_result;

    alamouti_256qam_pipeline pipeline (
        .clock(clock), .reset(reset), .start(io_start), .samples(io_samples), .user(io_user), .last(io_last),
        .result(pipeline_result), .done(pipeline_done)
    );

    alamouti_256qam_fifo results (
        .clock(clock), .reset(reset), .push(pipeline_done), .entry(pipeline_result), .valid(io_valid), .head(io_result),
        .pop(io_taken)
    );
endmodule

`default_nettype wire
// stbc-checksum:159c4ecc
