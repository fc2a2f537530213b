// mimo3d_qpsk_row: One of several like units. Their step: Subtracts the outer symbols of a leaf from the inner rows.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_row (
    input  wire               clock,
    input  wire signed [10:0] entry0,      // s4.7
    input  wire               level0,
    input  wire signed [10:0] entry1,      // s4.7
    input  wire               level1,
    input  wire signed [10:0] entry2,      // s4.7
    input  wire               level2,
    input  wire signed [10:0] entry3,      // s4.7
    input  wire               level3,
    input  wire signed [10:0] entry4,      // s4.7
    input  wire               level4,
    input  wire signed [10:0] entry5,      // s4.7
    input  wire               level5,
    input  wire signed [10:0] entry6,      // s4.7
    input  wire               level6,
    input  wire signed [10:0] entry7,      // s4.7
    input  wire               level7,
    input  wire signed [12:0] z,           // s6.7
    input  wire               level7_at1,
    input  wire               level5_at1,
    output wire signed [14:0] cancelled    // s8.7, in cycle 1
);
    // Cycle 0
    wire signed [10:0] cancelled_part_difference_0 = ~entry0;
    wire signed [10:0] cancelled_part_difference_1 = ~entry1;
    wire signed [10:0] cancelled_part_difference_2 = ~entry2;
    wire signed [10:0] cancelled_part_difference_3 = ~entry3;
    wire signed [10:0] cancelled_part_difference_4 = ~entry4;
    wire signed [10:0] cancelled_part_difference_5 = ~entry5;
    wire signed [10:0] cancelled_part_difference_6 = ~entry6;
    wire signed [10:0] cancelled_part_difference_7 = ~entry7;
    wire signed [11:0] cancelled_part_joined_0 = {(level0 ? cancelled_part_difference_0 : entry0), level0};
    wire signed [11:0] cancelled_part_joined_1 = {(level1 ? cancelled_part_difference_1 : entry1), level0};
    wire signed [12:0] cancelled_part_doubled_0 = cancelled_part_joined_0 + cancelled_part_joined_1;
    wire signed [11:0] cancelled_part_0 = cancelled_part_doubled_0[12:1];  // s5.7
    wire signed [11:0] cancelled_part_joined_2 = {(level2 ? cancelled_part_difference_2 : entry2), level2};
    wire signed [11:0] cancelled_part_joined_3 = {(level3 ? cancelled_part_difference_3 : entry3), level2};
    wire signed [12:0] cancelled_part_doubled_1 = cancelled_part_joined_2 + cancelled_part_joined_3;
    wire signed [11:0] cancelled_part_1 = cancelled_part_doubled_1[12:1];  // s5.7
    wire signed [11:0] cancelled_part_joined_4 = {(level4 ? cancelled_part_difference_4 : entry4), level4};
    wire signed [11:0] cancelled_part_joined_5 = {(level5 ? cancelled_part_difference_5 : entry5), level4};
    wire signed [12:0] cancelled_part_doubled_2 = cancelled_part_joined_4 + cancelled_part_joined_5;
    wire signed [11:0] cancelled_part_2 = cancelled_part_doubled_2[12:1];  // s5.7
    wire signed [11:0] cancelled_part_joined_6 = {(level6 ? cancelled_part_difference_6 : entry6), level6};
    wire signed [11:0] cancelled_part_joined_7 = {(level7 ? cancelled_part_difference_7 : entry7), level6};
    wire signed [12:0] cancelled_part_doubled_3 = cancelled_part_joined_6 + cancelled_part_joined_7;
    wire signed [14:0] cancelled_part_doubled_4 = {z[12], z, level1}
        + {{2{cancelled_part_0[11]}}, cancelled_part_0, level1};
    wire signed [13:0] cancelled_part_doubled_5 = {cancelled_part_1[11], cancelled_part_1, level3}
        + {cancelled_part_2[11], cancelled_part_2, level3};
    reg signed [13:0] cancelled_part_0_at1;  // s7.7
    reg signed [11:0] cancelled_part_1_at1;  // s5.7
    reg signed [12:0] cancelled_part_2_at1;  // s6.7
    always @(posedge clock) begin
        cancelled_part_0_at1 <= cancelled_part_doubled_4[14:1];
        cancelled_part_1_at1 <= cancelled_part_doubled_3[12:1];
        cancelled_part_2_at1 <= cancelled_part_doubled_5[13:1];
    end

    // Cycle 1
    wire signed [14:0] cancelled_part_doubled_6 = {{2{cancelled_part_1_at1[11]}}, cancelled_part_1_at1, level7_at1}
        + {cancelled_part_0_at1, level7_at1};
    wire signed [13:0] cancelled_part_3 = cancelled_part_doubled_6[14:1];  // s7.7
    wire signed [15:0] cancelled_doubled = {{2{cancelled_part_2_at1[12]}}, cancelled_part_2_at1, level5_at1}
        + {cancelled_part_3[13], cancelled_part_3, level5_at1};
    assign cancelled = cancelled_doubled[15:1];

    // Dropped on purpose
    wire unused = &{1'b0, cancelled_part_doubled_0[0], cancelled_part_doubled_1[0], cancelled_part_doubled_2[0],
        cancelled_part_doubled_3[0], cancelled_part_doubled_4[0], cancelled_part_doubled_5[0],
        cancelled_part_doubled_6[0], cancelled_doubled[0]};
endmodule

`default_nettype wire
// stbc-checksum:bb21fb4f
