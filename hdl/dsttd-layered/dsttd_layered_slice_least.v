// dsttd_layered_slice_least: The best point of a slice, and the least score of each level of each of its axes.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_slice_least (
    input  wire       clock,
    input  wire [7:0] score2,
    input  wire [7:0] score1,
    input  wire [7:0] score3,
    input  wire [7:0] score5,
    input  wire [7:0] score4,
    input  wire [7:0] score6,
    input  wire [7:0] score8,
    input  wire [7:0] score7,
    input  wire [7:0] score9,
    input  wire [7:0] score11,
    input  wire [7:0] score10,
    input  wire [7:0] score12,
    input  wire [7:0] score14,
    input  wire [7:0] score13,
    input  wire [7:0] score15,
    input  wire [7:0] score17,
    input  wire [7:0] score16,
    input  wire [7:0] score18,
    input  wire [7:0] score20,
    input  wire [7:0] score19,
    input  wire [7:0] score21,
    input  wire [7:0] score23,
    input  wire [7:0] score22,
    input  wire [7:0] score24,
    input  wire [7:0] score26,
    input  wire [7:0] score25,
    input  wire [7:0] score27,
    input  wire [7:0] least_score_21,
    input  wire [7:0] least_score_19,
    input  wire [7:0] least_score_at3,
    output reg  [7:0] least_score_18_at2,
    output reg  [7:0] least_score_5_at2,
    output wire       with_least_score_is_later_0,  // in cycle 2
    output reg  [7:0] least_score_20_at2,
    output reg  [7:0] least_score_11_at2,
    output wire       with_least_score_is_later_1,  // in cycle 2
    output reg  [7:0] least_score_22_at2,
    output reg  [7:0] least_score_17_at2,
    output wire       with_least_score_is_later_2,  // in cycle 2
    output reg  [7:0] least_score_23_at3,
    output wire       result_is_later_0,            // in cycle 3
    output reg        with_least_score_30_at3,
    output reg  [1:0] with_least_score_31_at3,
    output reg  [1:0] with_least_score_28_at3,
    output reg  [1:0] with_least_score_32_at3,
    output reg  [1:0] with_least_score_29_at3,
    output reg  [7:0] least_score_24_at2,
    output reg  [7:0] least_score_13_at2,
    output wire       result_is_later_1,            // in cycle 2
    output reg  [7:0] least_score_25_at2,
    output reg  [7:0] least_score_15_at2,
    output wire       result_is_later_2,            // in cycle 2
    output reg  [7:0] least_score_26_at2,
    output wire       result_is_later_3,            // in cycle 2
    output reg  [7:0] least_score_33_at2,
    output reg  [7:0] score25_at2,
    output wire       result_is_later_4,            // in cycle 2
    output reg  [7:0] least_score_40_at2,
    output reg  [7:0] score26_at2,
    output wire       result_is_later_5,            // in cycle 2
    output reg  [7:0] least_score_47_at2,
    output reg  [7:0] score27_at2,
    output wire       result_is_later_6             // in cycle 2
);
    // Cycle 0
    wire signed [8:0] least_score_margin_0 = score2 - score1;
    wire [7:0] least_score_0 = least_score_margin_0[8] ? score2 : score1;
    wire with_least_score_0 = least_score_margin_0[8];
    wire signed [8:0] least_score_margin_2 = score5 - score4;
    wire [7:0] least_score_2 = least_score_margin_2[8] ? score5 : score4;
    wire with_least_score_2 = least_score_margin_2[8];
    wire signed [8:0] least_score_margin_4 = score8 - score7;
    wire [7:0] least_score_4 = least_score_margin_4[8] ? score8 : score7;
    wire with_least_score_4 = least_score_margin_4[8];
    wire signed [8:0] least_score_margin_6 = score11 - score10;
    wire [7:0] least_score_6 = least_score_margin_6[8] ? score11 : score10;
    wire with_least_score_6 = least_score_margin_6[8];
    wire signed [8:0] least_score_margin_8 = score14 - score13;
    wire [7:0] least_score_8 = least_score_margin_8[8] ? score14 : score13;
    wire with_least_score_8 = least_score_margin_8[8];
    wire signed [8:0] least_score_margin_10 = score17 - score16;
    wire [7:0] least_score_10 = least_score_margin_10[8] ? score17 : score16;
    wire with_least_score_10 = least_score_margin_10[8];
    wire signed [8:0] least_score_margin_12 = score20 - score19;
    wire [7:0] least_score_12 = least_score_margin_12[8] ? score20 : score19;
    wire with_least_score_12 = least_score_margin_12[8];
    wire signed [8:0] least_score_margin_14 = score23 - score22;
    wire [7:0] least_score_14 = least_score_margin_14[8] ? score23 : score22;
    wire with_least_score_14 = least_score_margin_14[8];
    wire signed [8:0] least_score_margin_16 = score26 - score25;
    wire [7:0] least_score_16 = least_score_margin_16[8] ? score26 : score25;
    wire with_least_score_16 = least_score_margin_16[8];
    wire signed [8:0] least_score_margin_25 = score4 - score1;
    wire [7:0] least_score_27 = least_score_margin_25[8] ? score4 : score1;
    wire signed [8:0] least_score_margin_26 = score10 - score7;
    wire [7:0] least_score_28 = least_score_margin_26[8] ? score10 : score7;
    wire signed [8:0] least_score_margin_28 = score16 - score13;
    wire [7:0] least_score_30 = least_score_margin_28[8] ? score16 : score13;
    wire signed [8:0] least_score_margin_29 = score22 - score19;
    wire [7:0] least_score_31 = least_score_margin_29[8] ? score22 : score19;
    wire signed [8:0] least_score_margin_32 = score5 - score2;
    wire [7:0] least_score_34 = least_score_margin_32[8] ? score5 : score2;
    wire signed [8:0] least_score_margin_33 = score11 - score8;
    wire [7:0] least_score_35 = least_score_margin_33[8] ? score11 : score8;
    wire signed [8:0] least_score_margin_35 = score17 - score14;
    wire [7:0] least_score_37 = least_score_margin_35[8] ? score17 : score14;
    wire signed [8:0] least_score_margin_36 = score23 - score20;
    wire [7:0] least_score_38 = least_score_margin_36[8] ? score23 : score20;
    wire signed [8:0] least_score_margin_39 = score6 - score3;
    wire [7:0] least_score_41 = least_score_margin_39[8] ? score6 : score3;
    wire signed [8:0] least_score_margin_40 = score12 - score9;
    wire [7:0] least_score_42 = least_score_margin_40[8] ? score12 : score9;
    wire signed [8:0] least_score_margin_42 = score18 - score15;
    wire [7:0] least_score_44 = least_score_margin_42[8] ? score18 : score15;
    wire signed [8:0] least_score_margin_43 = score24 - score21;
    wire [7:0] least_score_45 = least_score_margin_43[8] ? score24 : score21;
    reg [7:0] least_score_0_at1, score3_at1, least_score_2_at1, score6_at1, least_score_4_at1, score9_at1,
        least_score_6_at1, score12_at1, least_score_8_at1, score15_at1, least_score_10_at1, score18_at1,
        least_score_12_at1, score21_at1, least_score_14_at1, score24_at1, least_score_16_at1, score27_at1,
        least_score_28_at1, least_score_27_at1, least_score_31_at1, least_score_30_at1, score25_at1, least_score_35_at1,
        least_score_34_at1, least_score_38_at1, least_score_37_at1, score26_at1, least_score_42_at1, least_score_41_at1,
        least_score_45_at1, least_score_44_at1;
    reg with_least_score_0_at1, with_least_score_2_at1, with_least_score_4_at1, with_least_score_6_at1,
        with_least_score_8_at1, with_least_score_10_at1, with_least_score_12_at1, with_least_score_14_at1,
        with_least_score_16_at1;
    always @(posedge clock) begin
        least_score_0_at1 <= least_score_0;
        score3_at1 <= score3;
        with_least_score_0_at1 <= with_least_score_0;
        least_score_2_at1 <= least_score_2;
        score6_at1 <= score6;
        with_least_score_2_at1 <= with_least_score_2;
        least_score_4_at1 <= least_score_4;
        score9_at1 <= score9;
        with_least_score_4_at1 <= with_least_score_4;
        least_score_6_at1 <= least_score_6;
        score12_at1 <= score12;
        with_least_score_6_at1 <= with_least_score_6;
        least_score_8_at1 <= least_score_8;
        score15_at1 <= score15;
        with_least_score_8_at1 <= with_least_score_8;
        least_score_10_at1 <= least_score_10;
        score18_at1 <= score18;
        with_least_score_10_at1 <= with_least_score_10;
        least_score_12_at1 <= least_score_12;
        score21_at1 <= score21;
        with_least_score_12_at1 <= with_least_score_12;
        least_score_14_at1 <= least_score_14;
        score24_at1 <= score24;
        with_least_score_14_at1 <= with_least_score_14;
        least_score_16_at1 <= least_score_16;
        score27_at1 <= score27;
        with_least_score_16_at1 <= with_least_score_16;
        least_score_28_at1 <= least_score_28;
        least_score_27_at1 <= least_score_27;
        least_score_31_at1 <= least_score_31;
        least_score_30_at1 <= least_score_30;
        score25_at1 <= score25;
        least_score_35_at1 <= least_score_35;
        least_score_34_at1 <= least_score_34;
        least_score_38_at1 <= least_score_38;
        least_score_37_at1 <= least_score_37;
        score26_at1 <= score26;
        least_score_42_at1 <= least_score_42;
        least_score_41_at1 <= least_score_41;
        least_score_45_at1 <= least_score_45;
        least_score_44_at1 <= least_score_44;
    end

    // Cycle 1
    wire signed [8:0] least_score_margin_1 = score3_at1 - least_score_0_at1;
    wire [7:0] least_score_1 = least_score_margin_1[8] ? score3_at1 : least_score_0_at1;
    wire [1:0] with_least_score_1 = least_score_margin_1[8] ? 2'd2 : {1'b0, with_least_score_0_at1};
    wire signed [8:0] least_score_margin_3 = score6_at1 - least_score_2_at1;
    wire [7:0] least_score_3 = least_score_margin_3[8] ? score6_at1 : least_score_2_at1;
    wire [1:0] with_least_score_3 = least_score_margin_3[8] ? 2'd2 : {1'b0, with_least_score_2_at1};
    wire signed [8:0] least_score_margin_5 = score9_at1 - least_score_4_at1;
    wire [7:0] least_score_5 = least_score_margin_5[8] ? score9_at1 : least_score_4_at1;
    wire [1:0] with_least_score_5 = least_score_margin_5[8] ? 2'd2 : {1'b0, with_least_score_4_at1};
    wire signed [8:0] least_score_margin_7 = score12_at1 - least_score_6_at1;
    wire [7:0] least_score_7 = least_score_margin_7[8] ? score12_at1 : least_score_6_at1;
    wire [1:0] with_least_score_7 = least_score_margin_7[8] ? 2'd2 : {1'b0, with_least_score_6_at1};
    wire signed [8:0] least_score_margin_9 = score15_at1 - least_score_8_at1;
    wire [7:0] least_score_9 = least_score_margin_9[8] ? score15_at1 : least_score_8_at1;
    wire [1:0] with_least_score_9 = least_score_margin_9[8] ? 2'd2 : {1'b0, with_least_score_8_at1};
    wire signed [8:0] least_score_margin_11 = score18_at1 - least_score_10_at1;
    wire [7:0] least_score_11 = least_score_margin_11[8] ? score18_at1 : least_score_10_at1;
    wire [1:0] with_least_score_11 = least_score_margin_11[8] ? 2'd2 : {1'b0, with_least_score_10_at1};
    wire signed [8:0] least_score_margin_13 = score21_at1 - least_score_12_at1;
    wire [7:0] least_score_13 = least_score_margin_13[8] ? score21_at1 : least_score_12_at1;
    wire [1:0] with_least_score_13 = least_score_margin_13[8] ? 2'd2 : {1'b0, with_least_score_12_at1};
    wire signed [8:0] least_score_margin_15 = score24_at1 - least_score_14_at1;
    wire [7:0] least_score_15 = least_score_margin_15[8] ? score24_at1 : least_score_14_at1;
    wire [1:0] with_least_score_15 = least_score_margin_15[8] ? 2'd2 : {1'b0, with_least_score_14_at1};
    wire signed [8:0] least_score_margin_17 = score27_at1 - least_score_16_at1;
    wire [7:0] least_score_17 = least_score_margin_17[8] ? score27_at1 : least_score_16_at1;
    wire [1:0] with_least_score_17 = least_score_margin_17[8] ? 2'd2 : {1'b0, with_least_score_16_at1};
    wire signed [8:0] least_score_margin_18 = least_score_3 - least_score_1;
    wire [7:0] least_score_18 = least_score_margin_18[8] ? least_score_3 : least_score_1;
    wire with_least_score_18 = least_score_margin_18[8];
    wire [1:0] with_least_score_19 = least_score_margin_18[8] ? with_least_score_3 : with_least_score_1;
    wire signed [8:0] least_score_margin_19 = least_score_9 - least_score_7;
    wire [7:0] least_score_20 = least_score_margin_19[8] ? least_score_9 : least_score_7;
    wire with_least_score_22 = least_score_margin_19[8];
    wire [1:0] with_least_score_23 = least_score_margin_19[8] ? with_least_score_9 : with_least_score_7;
    wire signed [8:0] least_score_margin_20 = least_score_15 - least_score_13;
    wire [7:0] least_score_22 = least_score_margin_20[8] ? least_score_15 : least_score_13;
    wire with_least_score_26 = least_score_margin_20[8];
    wire [1:0] with_least_score_27 = least_score_margin_20[8] ? with_least_score_15 : with_least_score_13;
    wire signed [8:0] least_score_margin_22 = least_score_7 - least_score_1;
    wire [7:0] least_score_24 = least_score_margin_22[8] ? least_score_7 : least_score_1;
    wire signed [8:0] least_score_margin_23 = least_score_9 - least_score_3;
    wire [7:0] least_score_25 = least_score_margin_23[8] ? least_score_9 : least_score_3;
    wire signed [8:0] least_score_margin_24 = least_score_11 - least_score_5;
    wire [7:0] least_score_26 = least_score_margin_24[8] ? least_score_11 : least_score_5;
    wire signed [8:0] least_score_margin_27 = least_score_28_at1 - least_score_27_at1;
    wire [7:0] least_score_29 = least_score_margin_27[8] ? least_score_28_at1 : least_score_27_at1;
    wire signed [8:0] least_score_margin_30 = least_score_31_at1 - least_score_30_at1;
    wire [7:0] least_score_32 = least_score_margin_30[8] ? least_score_31_at1 : least_score_30_at1;
    wire signed [8:0] least_score_margin_31 = least_score_32 - least_score_29;
    wire [7:0] least_score_33 = least_score_margin_31[8] ? least_score_32 : least_score_29;
    wire signed [8:0] least_score_margin_34 = least_score_35_at1 - least_score_34_at1;
    wire [7:0] least_score_36 = least_score_margin_34[8] ? least_score_35_at1 : least_score_34_at1;
    wire signed [8:0] least_score_margin_37 = least_score_38_at1 - least_score_37_at1;
    wire [7:0] least_score_39 = least_score_margin_37[8] ? least_score_38_at1 : least_score_37_at1;
    wire signed [8:0] least_score_margin_38 = least_score_39 - least_score_36;
    wire [7:0] least_score_40 = least_score_margin_38[8] ? least_score_39 : least_score_36;
    wire signed [8:0] least_score_margin_41 = least_score_42_at1 - least_score_41_at1;
    wire [7:0] least_score_43 = least_score_margin_41[8] ? least_score_42_at1 : least_score_41_at1;
    wire signed [8:0] least_score_margin_44 = least_score_45_at1 - least_score_44_at1;
    wire [7:0] least_score_46 = least_score_margin_44[8] ? least_score_45_at1 : least_score_44_at1;
    wire signed [8:0] least_score_margin_45 = least_score_46 - least_score_43;
    wire [7:0] least_score_47 = least_score_margin_45[8] ? least_score_46 : least_score_43;
    reg with_least_score_18_at2, with_least_score_22_at2, with_least_score_26_at2;
    reg [1:0] with_least_score_19_at2, with_least_score_5_at2, with_least_score_23_at2, with_least_score_11_at2,
        with_least_score_27_at2, with_least_score_17_at2;
    always @(posedge clock) begin
        least_score_18_at2 <= least_score_18;
        least_score_5_at2 <= least_score_5;
        with_least_score_18_at2 <= with_least_score_18;
        with_least_score_19_at2 <= with_least_score_19;
        with_least_score_5_at2 <= with_least_score_5;
        least_score_20_at2 <= least_score_20;
        least_score_11_at2 <= least_score_11;
        with_least_score_22_at2 <= with_least_score_22;
        with_least_score_23_at2 <= with_least_score_23;
        with_least_score_11_at2 <= with_least_score_11;
        least_score_22_at2 <= least_score_22;
        least_score_17_at2 <= least_score_17;
        with_least_score_26_at2 <= with_least_score_26;
        with_least_score_27_at2 <= with_least_score_27;
        with_least_score_17_at2 <= with_least_score_17;
        least_score_24_at2 <= least_score_24;
        least_score_13_at2 <= least_score_13;
        least_score_25_at2 <= least_score_25;
        least_score_15_at2 <= least_score_15;
        least_score_26_at2 <= least_score_26;
        least_score_33_at2 <= least_score_33;
        score25_at2 <= score25_at1;
        least_score_40_at2 <= least_score_40;
        score26_at2 <= score26_at1;
        least_score_47_at2 <= least_score_47;
        score27_at2 <= score27_at1;
    end

    // Cycle 2
    wire signed [8:0] with_least_score_margin_0 = least_score_5_at2 - least_score_18_at2;
    assign with_least_score_is_later_0 = with_least_score_margin_0[8];
    wire [1:0] with_least_score_20 = with_least_score_is_later_0 ? 2'd2 : {1'b0, with_least_score_18_at2};
    wire [1:0] with_least_score_21 = with_least_score_is_later_0 ? with_least_score_5_at2 : with_least_score_19_at2;
    wire signed [8:0] with_least_score_margin_1 = least_score_11_at2 - least_score_20_at2;
    assign with_least_score_is_later_1 = with_least_score_margin_1[8];
    wire [1:0] with_least_score_24 = with_least_score_is_later_1 ? 2'd2 : {1'b0, with_least_score_22_at2};
    wire [1:0] with_least_score_25 = with_least_score_is_later_1 ? with_least_score_11_at2 : with_least_score_23_at2;
    wire signed [8:0] with_least_score_margin_2 = least_score_17_at2 - least_score_22_at2;
    assign with_least_score_is_later_2 = with_least_score_margin_2[8];
    wire [1:0] with_least_score_28 = with_least_score_is_later_2 ? 2'd2 : {1'b0, with_least_score_26_at2};
    wire [1:0] with_least_score_29 = with_least_score_is_later_2 ? with_least_score_17_at2 : with_least_score_27_at2;
    wire signed [8:0] least_score_margin_21 = least_score_21 - least_score_19;
    wire [7:0] least_score_23 = least_score_margin_21[8] ? least_score_21 : least_score_19;
    wire with_least_score_30 = least_score_margin_21[8];
    wire [1:0] with_least_score_31 = least_score_margin_21[8] ? with_least_score_24 : with_least_score_20;
    wire [1:0] with_least_score_32 = least_score_margin_21[8] ? with_least_score_25 : with_least_score_21;
    wire signed [8:0] result_margin_1 = least_score_13_at2 - least_score_24_at2;
    assign result_is_later_1 = result_margin_1[8];
    wire signed [8:0] result_margin_2 = least_score_15_at2 - least_score_25_at2;
    assign result_is_later_2 = result_margin_2[8];
    wire signed [8:0] result_margin_3 = least_score_17_at2 - least_score_26_at2;
    assign result_is_later_3 = result_margin_3[8];
    wire signed [8:0] result_margin_4 = score25_at2 - least_score_33_at2;
    assign result_is_later_4 = result_margin_4[8];
    wire signed [8:0] result_margin_5 = score26_at2 - least_score_40_at2;
    assign result_is_later_5 = result_margin_5[8];
    wire signed [8:0] result_margin_6 = score27_at2 - least_score_47_at2;
    assign result_is_later_6 = result_margin_6[8];
    always @(posedge clock) begin
        least_score_23_at3 <= least_score_23;
        with_least_score_30_at3 <= with_least_score_30;
        with_least_score_31_at3 <= with_least_score_31;
        with_least_score_28_at3 <= with_least_score_28;
        with_least_score_32_at3 <= with_least_score_32;
        with_least_score_29_at3 <= with_least_score_29;
    end

    // Cycle 3
    wire signed [8:0] result_margin_0 = least_score_at3 - least_score_23_at3;
    assign result_is_later_0 = result_margin_0[8];

    // Dropped on purpose
    wire unused = &{1'b0, least_score_margin_0[7:0], least_score_margin_1[7:0], least_score_margin_2[7:0],
        least_score_margin_3[7:0], least_score_margin_4[7:0], least_score_margin_5[7:0], least_score_margin_6[7:0],
        least_score_margin_7[7:0], least_score_margin_8[7:0], least_score_margin_9[7:0], least_score_margin_10[7:0],
        least_score_margin_11[7:0], least_score_margin_12[7:0], least_score_margin_13[7:0], least_score_margin_14[7:0],
        least_score_margin_15[7:0], least_score_margin_16[7:0], least_score_margin_17[7:0], least_score_margin_18[7:0],
        with_least_score_margin_0[7:0], least_score_margin_19[7:0], with_least_score_margin_1[7:0],
        least_score_margin_20[7:0], with_least_score_margin_2[7:0], least_score_margin_21[7:0], result_margin_0[7:0],
        least_score_margin_22[7:0], result_margin_1[7:0], least_score_margin_23[7:0], result_margin_2[7:0],
        least_score_margin_24[7:0], result_margin_3[7:0], least_score_margin_25[7:0], least_score_margin_26[7:0],
        least_score_margin_27[7:0], least_score_margin_28[7:0], least_score_margin_29[7:0], least_score_margin_30[7:0],
        least_score_margin_31[7:0], result_margin_4[7:0], least_score_margin_32[7:0], least_score_margin_33[7:0],
        least_score_margin_34[7:0], least_score_margin_35[7:0], least_score_margin_36[7:0], least_score_margin_37[7:0],
        least_score_margin_38[7:0], result_margin_5[7:0], least_score_margin_39[7:0], least_score_margin_40[7:0],
        least_score_margin_41[7:0], least_score_margin_42[7:0], least_score_margin_43[7:0], least_score_margin_44[7:0],
        least_score_margin_45[7:0], result_margin_6[7:0]};
endmodule

`default_nettype wire
// stbc-checksum:fcc2de0e
