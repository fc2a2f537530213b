// dsttd_layered_list_least: The best point of a list, and the least score of each level of each axis.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_list_least (
    input  wire [7:0] slice2_1,
    input  wire [7:0] slice1_1,
    input  wire [1:0] slice2_2,
    input  wire [1:0] slice1_2,
    input  wire [1:0] slice2_3,
    input  wire [1:0] slice1_3,
    input  wire [1:0] slice2_4,
    input  wire [1:0] slice1_4,
    input  wire [7:0] slice3_1,
    input  wire [1:0] slice3_2,
    input  wire [1:0] slice3_3,
    input  wire [1:0] slice3_4,
    input  wire [7:0] slice2_5,
    input  wire [7:0] slice1_5,
    input  wire [7:0] slice3_5,
    input  wire [7:0] slice2_6,
    input  wire [7:0] slice1_6,
    input  wire [7:0] slice3_6,
    input  wire [7:0] slice2_7,
    input  wire [7:0] slice1_7,
    input  wire [7:0] slice3_7,
    input  wire [7:0] slice2_8,
    input  wire [7:0] slice1_8,
    input  wire [7:0] slice3_8,
    input  wire [7:0] slice2_9,
    input  wire [7:0] slice1_9,
    input  wire [7:0] slice3_9,
    input  wire [7:0] slice2_10,
    input  wire [7:0] slice1_10,
    input  wire [7:0] slice3_10,
    input  wire [7:0] slice2_11,
    input  wire [7:0] slice1_11,
    input  wire [7:0] slice3_11,
    input  wire [7:0] slice2_12,
    input  wire [7:0] slice1_12,
    input  wire [7:0] slice3_12,
    input  wire [7:0] slice2_13,
    input  wire [7:0] slice1_13,
    input  wire [7:0] slice3_13,
    output wire [7:0] least_score_1,       // in cycle 0
    output wire [1:0] with_least_score_4,  // in cycle 0
    output wire [1:0] with_least_score_5,  // in cycle 0
    output wire [1:0] with_least_score_6,  // in cycle 0
    output wire [1:0] with_least_score_7,  // in cycle 0
    output wire [7:0] least_score_3,       // in cycle 0
    output wire [7:0] least_score_5,       // in cycle 0
    output wire [7:0] least_score_7,       // in cycle 0
    output wire [7:0] least_score_9,       // in cycle 0
    output wire [7:0] least_score_11,      // in cycle 0
    output wire [7:0] least_score_13,      // in cycle 0
    output wire [7:0] least_score_15,      // in cycle 0
    output wire [7:0] least_score_17,      // in cycle 0
    output wire [7:0] least_score_19       // in cycle 0
);
    // Cycle 0
    wire signed [8:0] least_score_margin_0 = slice2_1 - slice1_1;
    wire [7:0] least_score_0 = least_score_margin_0[8] ? slice2_1 : slice1_1;
    wire with_least_score_0 = least_score_margin_0[8];
    wire [1:0] with_least_score_1 = least_score_margin_0[8] ? slice2_2 : slice1_2;
    wire [1:0] with_least_score_2 = least_score_margin_0[8] ? slice2_3 : slice1_3;
    wire [1:0] with_least_score_3 = least_score_margin_0[8] ? slice2_4 : slice1_4;
    wire signed [8:0] least_score_margin_1 = slice3_1 - least_score_0;
    assign least_score_1 = least_score_margin_1[8] ? slice3_1 : least_score_0;
    assign with_least_score_4 = least_score_margin_1[8] ? 2'd2 : {1'b0, with_least_score_0};
    assign with_least_score_5 = least_score_margin_1[8] ? slice3_2 : with_least_score_1;
    assign with_least_score_6 = least_score_margin_1[8] ? slice3_3 : with_least_score_2;
    assign with_least_score_7 = least_score_margin_1[8] ? slice3_4 : with_least_score_3;
    wire signed [8:0] least_score_margin_2 = slice2_5 - slice1_5;
    wire [7:0] least_score_2 = least_score_margin_2[8] ? slice2_5 : slice1_5;
    wire signed [8:0] least_score_margin_3 = slice3_5 - least_score_2;
    assign least_score_3 = least_score_margin_3[8] ? slice3_5 : least_score_2;
    wire signed [8:0] least_score_margin_4 = slice2_6 - slice1_6;
    wire [7:0] least_score_4 = least_score_margin_4[8] ? slice2_6 : slice1_6;
    wire signed [8:0] least_score_margin_5 = slice3_6 - least_score_4;
    assign least_score_5 = least_score_margin_5[8] ? slice3_6 : least_score_4;
    wire signed [8:0] least_score_margin_6 = slice2_7 - slice1_7;
    wire [7:0] least_score_6 = least_score_margin_6[8] ? slice2_7 : slice1_7;
    wire signed [8:0] least_score_margin_7 = slice3_7 - least_score_6;
    assign least_score_7 = least_score_margin_7[8] ? slice3_7 : least_score_6;
    wire signed [8:0] least_score_margin_8 = slice2_8 - slice1_8;
    wire [7:0] least_score_8 = least_score_margin_8[8] ? slice2_8 : slice1_8;
    wire signed [8:0] least_score_margin_9 = slice3_8 - least_score_8;
    assign least_score_9 = least_score_margin_9[8] ? slice3_8 : least_score_8;
    wire signed [8:0] least_score_margin_10 = slice2_9 - slice1_9;
    wire [7:0] least_score_10 = least_score_margin_10[8] ? slice2_9 : slice1_9;
    wire signed [8:0] least_score_margin_11 = slice3_9 - least_score_10;
    assign least_score_11 = least_score_margin_11[8] ? slice3_9 : least_score_10;
    wire signed [8:0] least_score_margin_12 = slice2_10 - slice1_10;
    wire [7:0] least_score_12 = least_score_margin_12[8] ? slice2_10 : slice1_10;
    wire signed [8:0] least_score_margin_13 = slice3_10 - least_score_12;
    assign least_score_13 = least_score_margin_13[8] ? slice3_10 : least_score_12;
    wire signed [8:0] least_score_margin_14 = slice2_11 - slice1_11;
    wire [7:0] least_score_14 = least_score_margin_14[8] ? slice2_11 : slice1_11;
    wire signed [8:0] least_score_margin_15 = slice3_11 - least_score_14;
    assign least_score_15 = least_score_margin_15[8] ? slice3_11 : least_score_14;
    wire signed [8:0] least_score_margin_16 = slice2_12 - slice1_12;
    wire [7:0] least_score_16 = least_score_margin_16[8] ? slice2_12 : slice1_12;
    wire signed [8:0] least_score_margin_17 = slice3_12 - least_score_16;
    assign least_score_17 = least_score_margin_17[8] ? slice3_12 : least_score_16;
    wire signed [8:0] least_score_margin_18 = slice2_13 - slice1_13;
    wire [7:0] least_score_18 = least_score_margin_18[8] ? slice2_13 : slice1_13;
    wire signed [8:0] least_score_margin_19 = slice3_13 - least_score_18;
    assign least_score_19 = least_score_margin_19[8] ? slice3_13 : least_score_18;

    // Dropped on purpose
    wire unused = &{1'b0, least_score_margin_0[7:0], least_score_margin_1[7:0], least_score_margin_2[7:0],
        least_score_margin_3[7:0], least_score_margin_4[7:0], least_score_margin_5[7:0], least_score_margin_6[7:0],
        least_score_margin_7[7:0], least_score_margin_8[7:0], least_score_margin_9[7:0], least_score_margin_10[7:0],
        least_score_margin_11[7:0], least_score_margin_12[7:0], least_score_margin_13[7:0], least_score_margin_14[7:0],
        least_score_margin_15[7:0], least_score_margin_16[7:0], least_score_margin_17[7:0], least_score_margin_18[7:0],
        least_score_margin_19[7:0]};
endmodule

`default_nettype wire
// stbc-checksum:126673b5
