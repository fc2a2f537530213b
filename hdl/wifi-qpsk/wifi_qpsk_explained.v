// wifi_qpsk_explained: Minus two entries of R times their levels. It lacks a step if the second level is positive.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_explained (
    input  wire signed [10:0] entry0,  // s4.7
    input  wire               level0,
    input  wire signed [10:0] entry1,  // s4.7
    input  wire               level1,
    output wire signed [11:0] sum      // s5.7, in cycle 0
);
    // Cycle 0
    wire signed [10:0] sum_difference_0 = ~entry0;
    wire signed [10:0] sum_difference_1 = ~entry1;
    wire signed [12:0] sum_doubled = {(level0 ? {sum_difference_0[10], sum_difference_0} : {entry0[10], entry0}),
        level0} + {(level1 ? {sum_difference_1[10], sum_difference_1} : {entry1[10], entry1}), level0};
    assign sum = sum_doubled[12:1];

    // Dropped on purpose
    wire unused = &{1'b0, sum_doubled[0]};
endmodule

`default_nettype wire
// stbc-checksum:26b7e7a1
