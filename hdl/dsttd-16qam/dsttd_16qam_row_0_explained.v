// dsttd_16qam_row_0_explained: Minus two entries of R times their levels. It lacks a step if the second level is
// positive.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_row_0_explained (
    input  wire               clock,
    input  wire signed [10:0] entry0,       // s4.7
    input  wire         [1:0] level0,
    input  wire signed [10:0] entry0_at1,   // s4.7
    input  wire signed [10:0] entry1,       // s4.7
    input  wire         [1:0] level1,
    input  wire signed [10:0] entry1_at1,   // s4.7
    output wire               level1_bits,  // in cycle 1
    output wire signed [13:0] sum           // s7.7, in cycle 1
);
    // Cycle 0
    reg signed [12:0] entry0_x3_at1, entry1_x3_at1;  // s6.7
    always @(posedge clock) begin
        entry0_x3_at1 <= {entry0, 2'd0} - {{2{entry0[10]}}, entry0};
        entry1_x3_at1 <= {entry1, 2'd0} - {{2{entry1[10]}}, entry1};
    end

    // Cycle 1
    wire signed [12:0] sum_size_0 = level0[1] ? entry0_x3_at1 : {{2{entry0_at1[10]}}, entry0_at1};  // s6.7
    wire signed [12:0] sum_difference_0 = ~sum_size_0;
    wire signed [12:0] sum_signed_0 = level0[0] ? sum_difference_0 : sum_size_0;  // s6.7
    wire signed [12:0] sum_size_1 = level1[1] ? entry1_x3_at1 : {{2{entry1_at1[10]}}, entry1_at1};  // s6.7
    assign level1_bits = level1[0];
    wire signed [12:0] sum_difference_1 = ~sum_size_1;
    wire signed [12:0] sum_signed_1 = level1_bits ? sum_difference_1 : sum_size_1;  // s6.7
    wire signed [14:0] sum_doubled = {sum_signed_0[12], sum_signed_0, level0[0]}
        + {sum_signed_1[12], sum_signed_1, level0[0]};
    assign sum = sum_doubled[14:1];

    // Dropped on purpose
    wire unused = &{1'b0, sum_doubled[0]};
endmodule

`default_nettype wire
// stbc-checksum:37b2404a
