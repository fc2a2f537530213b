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
    input  wire [7:0] least_score_at3,
    output wire [7:0] least_score_8,        // in cycle 2
    output wire [7:0] least_score_9,        // in cycle 2
    output wire [7:0] least_score_10,       // in cycle 2
    output wire [7:0] least_score_11,       // in cycle 3
    output wire [1:0] with_least_score_10,  // in cycle 3
    output wire [1:0] with_least_score_11,  // in cycle 3
    output wire [1:0] with_least_score_12,  // in cycle 3
    output wire [7:0] least_score_12,       // in cycle 2
    output wire [7:0] least_score_13,       // in cycle 2
    output wire [7:0] least_score_14,       // in cycle 2
    output wire [7:0] least_score_17,       // in cycle 2
    output wire [7:0] least_score_20,       // in cycle 2
    output wire [7:0] least_score_23        // in cycle 2
);
    // Cycle 0
    wire signed [8:0] least_score_margin_0 = score2 - score1;
    wire signed [8:0] least_score_margin_2 = score5 - score4;
    wire signed [8:0] least_score_margin_4 = score8 - score7;
    wire signed [8:0] least_score_margin_6 = score11 - score10;
    wire signed [8:0] least_score_margin_8 = score14 - score13;
    wire signed [8:0] least_score_margin_10 = score17 - score16;
    wire signed [8:0] least_score_margin_12 = score20 - score19;
    wire signed [8:0] least_score_margin_14 = score23 - score22;
    wire signed [8:0] least_score_margin_16 = score26 - score25;
    wire signed [8:0] least_score_margin_32 = score4 - score1;
    wire signed [8:0] least_score_margin_33 = score10 - score7;
    wire signed [8:0] least_score_margin_35 = score16 - score13;
    wire signed [8:0] least_score_margin_36 = score22 - score19;
    wire signed [8:0] least_score_margin_40 = score5 - score2;
    wire signed [8:0] least_score_margin_41 = score11 - score8;
    wire signed [8:0] least_score_margin_43 = score17 - score14;
    wire signed [8:0] least_score_margin_44 = score23 - score20;
    wire signed [8:0] least_score_margin_48 = score6 - score3;
    wire signed [8:0] least_score_margin_49 = score12 - score9;
    wire signed [8:0] least_score_margin_51 = score18 - score15;
    wire signed [8:0] least_score_margin_52 = score24 - score21;
    reg [7:0] least_score_0_at1, score3_at1, least_score_1_at1, score6_at1, least_score_2_at1, score9_at1,
        least_score_3_at1, score12_at1, least_score_4_at1, score15_at1, least_score_5_at1, score18_at1,
        least_score_6_at1, score21_at1, least_score_7_at1, score24_at1, least_score_8_at1, score27_at1,
        least_score_9_at1, least_score_10_at1, least_score_11_at1, least_score_12_at1, score25_at1, least_score_13_at1,
        least_score_14_at1, least_score_15_at1, least_score_16_at1, score26_at1, least_score_17_at1, least_score_18_at1,
        least_score_19_at1, least_score_20_at1;
    reg with_least_score_0_at1, with_least_score_1_at1, with_least_score_2_at1, with_least_score_3_at1,
        with_least_score_4_at1, with_least_score_5_at1, with_least_score_6_at1, with_least_score_7_at1,
        with_least_score_8_at1;
    always @(posedge clock) begin
        least_score_0_at1 <= least_score_margin_0[8] ? score2 : score1;
        score3_at1 <= score3;
        with_least_score_0_at1 <= least_score_margin_0[8];
        least_score_1_at1 <= least_score_margin_2[8] ? score5 : score4;
        score6_at1 <= score6;
        with_least_score_1_at1 <= least_score_margin_2[8];
        least_score_2_at1 <= least_score_margin_4[8] ? score8 : score7;
        score9_at1 <= score9;
        with_least_score_2_at1 <= least_score_margin_4[8];
        least_score_3_at1 <= least_score_margin_6[8] ? score11 : score10;
        score12_at1 <= score12;
        with_least_score_3_at1 <= least_score_margin_6[8];
        least_score_4_at1 <= least_score_margin_8[8] ? score14 : score13;
        score15_at1 <= score15;
        with_least_score_4_at1 <= least_score_margin_8[8];
        least_score_5_at1 <= least_score_margin_10[8] ? score17 : score16;
        score18_at1 <= score18;
        with_least_score_5_at1 <= least_score_margin_10[8];
        least_score_6_at1 <= least_score_margin_12[8] ? score20 : score19;
        score21_at1 <= score21;
        with_least_score_6_at1 <= least_score_margin_12[8];
        least_score_7_at1 <= least_score_margin_14[8] ? score23 : score22;
        score24_at1 <= score24;
        with_least_score_7_at1 <= least_score_margin_14[8];
        least_score_8_at1 <= least_score_margin_16[8] ? score26 : score25;
        score27_at1 <= score27;
        with_least_score_8_at1 <= least_score_margin_16[8];
        least_score_9_at1 <= least_score_margin_33[8] ? score10 : score7;
        least_score_10_at1 <= least_score_margin_32[8] ? score4 : score1;
        least_score_11_at1 <= least_score_margin_36[8] ? score22 : score19;
        least_score_12_at1 <= least_score_margin_35[8] ? score16 : score13;
        score25_at1 <= score25;
        least_score_13_at1 <= least_score_margin_41[8] ? score11 : score8;
        least_score_14_at1 <= least_score_margin_40[8] ? score5 : score2;
        least_score_15_at1 <= least_score_margin_44[8] ? score23 : score20;
        least_score_16_at1 <= least_score_margin_43[8] ? score17 : score14;
        score26_at1 <= score26;
        least_score_17_at1 <= least_score_margin_49[8] ? score12 : score9;
        least_score_18_at1 <= least_score_margin_48[8] ? score6 : score3;
        least_score_19_at1 <= least_score_margin_52[8] ? score24 : score21;
        least_score_20_at1 <= least_score_margin_51[8] ? score18 : score15;
    end

    // Cycle 1
    wire signed [8:0] least_score_margin_1 = score3_at1 - least_score_0_at1;
    wire [7:0] least_score_0 = least_score_margin_1[8] ? score3_at1 : least_score_0_at1;
    wire [1:0] with_least_score_0 = least_score_margin_1[8] ? 2'd2 : {1'b0, with_least_score_0_at1};
    wire signed [8:0] least_score_margin_3 = score6_at1 - least_score_1_at1;
    wire [7:0] least_score_1 = least_score_margin_3[8] ? score6_at1 : least_score_1_at1;
    wire [1:0] with_least_score_1 = least_score_margin_3[8] ? 2'd2 : {1'b0, with_least_score_1_at1};
    wire signed [8:0] least_score_margin_5 = score9_at1 - least_score_2_at1;
    wire [7:0] least_score_2 = least_score_margin_5[8] ? score9_at1 : least_score_2_at1;
    wire signed [8:0] least_score_margin_7 = score12_at1 - least_score_3_at1;
    wire [7:0] least_score_3 = least_score_margin_7[8] ? score12_at1 : least_score_3_at1;
    wire [1:0] with_least_score_2 = least_score_margin_7[8] ? 2'd2 : {1'b0, with_least_score_3_at1};
    wire signed [8:0] least_score_margin_9 = score15_at1 - least_score_4_at1;
    wire [7:0] least_score_4 = least_score_margin_9[8] ? score15_at1 : least_score_4_at1;
    wire [1:0] with_least_score_3 = least_score_margin_9[8] ? 2'd2 : {1'b0, with_least_score_4_at1};
    wire signed [8:0] least_score_margin_11 = score18_at1 - least_score_5_at1;
    wire [7:0] least_score_5 = least_score_margin_11[8] ? score18_at1 : least_score_5_at1;
    wire signed [8:0] least_score_margin_13 = score21_at1 - least_score_6_at1;
    wire [7:0] least_score_6 = least_score_margin_13[8] ? score21_at1 : least_score_6_at1;
    wire [1:0] with_least_score_4 = least_score_margin_13[8] ? 2'd2 : {1'b0, with_least_score_6_at1};
    wire signed [8:0] least_score_margin_15 = score24_at1 - least_score_7_at1;
    wire [7:0] least_score_7 = least_score_margin_15[8] ? score24_at1 : least_score_7_at1;
    wire [1:0] with_least_score_5 = least_score_margin_15[8] ? 2'd2 : {1'b0, with_least_score_7_at1};
    wire signed [8:0] least_score_margin_17 = score27_at1 - least_score_8_at1;
    wire signed [8:0] least_score_margin_18 = least_score_1 - least_score_0;
    wire signed [8:0] least_score_margin_20 = least_score_4 - least_score_3;
    wire signed [8:0] least_score_margin_22 = least_score_7 - least_score_6;
    wire signed [8:0] least_score_margin_26 = least_score_3 - least_score_0;
    wire signed [8:0] least_score_margin_28 = least_score_4 - least_score_1;
    wire signed [8:0] least_score_margin_30 = least_score_5 - least_score_2;
    wire signed [8:0] least_score_margin_34 = least_score_9_at1 - least_score_10_at1;
    wire [7:0] least_score_15 = least_score_margin_34[8] ? least_score_9_at1 : least_score_10_at1;
    wire signed [8:0] least_score_margin_37 = least_score_11_at1 - least_score_12_at1;
    wire [7:0] least_score_16 = least_score_margin_37[8] ? least_score_11_at1 : least_score_12_at1;
    wire signed [8:0] least_score_margin_38 = least_score_16 - least_score_15;
    wire signed [8:0] least_score_margin_42 = least_score_13_at1 - least_score_14_at1;
    wire [7:0] least_score_18 = least_score_margin_42[8] ? least_score_13_at1 : least_score_14_at1;
    wire signed [8:0] least_score_margin_45 = least_score_15_at1 - least_score_16_at1;
    wire [7:0] least_score_19 = least_score_margin_45[8] ? least_score_15_at1 : least_score_16_at1;
    wire signed [8:0] least_score_margin_46 = least_score_19 - least_score_18;
    wire signed [8:0] least_score_margin_50 = least_score_17_at1 - least_score_18_at1;
    wire [7:0] least_score_21 = least_score_margin_50[8] ? least_score_17_at1 : least_score_18_at1;
    wire signed [8:0] least_score_margin_53 = least_score_19_at1 - least_score_20_at1;
    wire [7:0] least_score_22 = least_score_margin_53[8] ? least_score_19_at1 : least_score_20_at1;
    wire signed [8:0] least_score_margin_54 = least_score_22 - least_score_21;
    reg [7:0] least_score_0_at2, least_score_2_at2, least_score_1_at2, least_score_5_at2, least_score_2_value_at2,
        least_score_3_at2, least_score_4_at2, least_score_6_at2, least_score_5_value_at2, least_score_7_at2,
        least_score_6_value_at2, score25_at2, least_score_7_value_at2, score26_at2, least_score_8_at2, score27_at2,
        least_score_9_at2;
    reg with_least_score_0_at2, with_least_score_3_at2, with_least_score_6_at2;
    reg [1:0] with_least_score_1_at2, with_least_score_2_at2, with_least_score_4_at2, with_least_score_5_at2,
        with_least_score_7_at2, with_least_score_8_at2;
    always @(posedge clock) begin
        least_score_0_at2 <= least_score_margin_18[8] ? least_score_1 : least_score_0;
        least_score_2_at2 <= least_score_2;
        with_least_score_0_at2 <= least_score_margin_18[8];
        with_least_score_1_at2 <= least_score_margin_18[8] ? with_least_score_1 : with_least_score_0;
        with_least_score_2_at2 <= least_score_margin_5[8] ? 2'd2 : {1'b0, with_least_score_2_at1};
        least_score_1_at2 <= least_score_margin_20[8] ? least_score_4 : least_score_3;
        least_score_5_at2 <= least_score_5;
        with_least_score_3_at2 <= least_score_margin_20[8];
        with_least_score_4_at2 <= least_score_margin_20[8] ? with_least_score_3 : with_least_score_2;
        with_least_score_5_at2 <= least_score_margin_11[8] ? 2'd2 : {1'b0, with_least_score_5_at1};
        least_score_2_value_at2 <= least_score_margin_22[8] ? least_score_7 : least_score_6;
        least_score_3_at2 <= least_score_margin_17[8] ? score27_at1 : least_score_8_at1;
        with_least_score_6_at2 <= least_score_margin_22[8];
        with_least_score_7_at2 <= least_score_margin_22[8] ? with_least_score_5 : with_least_score_4;
        with_least_score_8_at2 <= least_score_margin_17[8] ? 2'd2 : {1'b0, with_least_score_8_at1};
        least_score_4_at2 <= least_score_margin_26[8] ? least_score_3 : least_score_0;
        least_score_6_at2 <= least_score_6;
        least_score_5_value_at2 <= least_score_margin_28[8] ? least_score_4 : least_score_1;
        least_score_7_at2 <= least_score_7;
        least_score_6_value_at2 <= least_score_margin_30[8] ? least_score_5 : least_score_2;
        score25_at2 <= score25_at1;
        least_score_7_value_at2 <= least_score_margin_38[8] ? least_score_16 : least_score_15;
        score26_at2 <= score26_at1;
        least_score_8_at2 <= least_score_margin_46[8] ? least_score_19 : least_score_18;
        score27_at2 <= score27_at1;
        least_score_9_at2 <= least_score_margin_54[8] ? least_score_22 : least_score_21;
    end

    // Cycle 2
    wire signed [8:0] least_score_margin_19 = least_score_2_at2 - least_score_0_at2;
    assign least_score_8 = least_score_margin_19[8] ? least_score_2_at2 : least_score_0_at2;
    wire [1:0] with_least_score_6 = least_score_margin_19[8] ? 2'd2 : {1'b0, with_least_score_0_at2};
    wire [1:0] with_least_score_7 = least_score_margin_19[8] ? with_least_score_2_at2 : with_least_score_1_at2;
    wire signed [8:0] least_score_margin_21 = least_score_5_at2 - least_score_1_at2;
    assign least_score_9 = least_score_margin_21[8] ? least_score_5_at2 : least_score_1_at2;
    wire [1:0] with_least_score_8 = least_score_margin_21[8] ? 2'd2 : {1'b0, with_least_score_3_at2};
    wire [1:0] with_least_score_9 = least_score_margin_21[8] ? with_least_score_5_at2 : with_least_score_4_at2;
    wire signed [8:0] least_score_margin_23 = least_score_3_at2 - least_score_2_value_at2;
    assign least_score_10 = least_score_margin_23[8] ? least_score_3_at2 : least_score_2_value_at2;
    wire signed [8:0] least_score_margin_24 = least_score_9 - least_score_8;
    wire signed [8:0] least_score_margin_27 = least_score_6_at2 - least_score_4_at2;
    assign least_score_12 = least_score_margin_27[8] ? least_score_6_at2 : least_score_4_at2;
    wire signed [8:0] least_score_margin_29 = least_score_7_at2 - least_score_5_value_at2;
    assign least_score_13 = least_score_margin_29[8] ? least_score_7_at2 : least_score_5_value_at2;
    wire signed [8:0] least_score_margin_31 = least_score_3_at2 - least_score_6_value_at2;
    assign least_score_14 = least_score_margin_31[8] ? least_score_3_at2 : least_score_6_value_at2;
    wire signed [8:0] least_score_margin_39 = score25_at2 - least_score_7_value_at2;
    assign least_score_17 = least_score_margin_39[8] ? score25_at2 : least_score_7_value_at2;
    wire signed [8:0] least_score_margin_47 = score26_at2 - least_score_8_at2;
    assign least_score_20 = least_score_margin_47[8] ? score26_at2 : least_score_8_at2;
    wire signed [8:0] least_score_margin_55 = score27_at2 - least_score_9_at2;
    assign least_score_23 = least_score_margin_55[8] ? score27_at2 : least_score_9_at2;
    reg [7:0] least_score_value_at3;
    reg with_least_score_0_at3;
    reg [1:0] with_least_score_1_at3, with_least_score_2_at3, with_least_score_3_at3, with_least_score_4_at3;
    always @(posedge clock) begin
        least_score_value_at3 <= least_score_margin_24[8] ? least_score_9 : least_score_8;
        with_least_score_0_at3 <= least_score_margin_24[8];
        with_least_score_1_at3 <= least_score_margin_24[8] ? with_least_score_8 : with_least_score_6;
        with_least_score_2_at3 <= least_score_margin_23[8] ? 2'd2 : {1'b0, with_least_score_6_at2};
        with_least_score_3_at3 <= least_score_margin_24[8] ? with_least_score_9 : with_least_score_7;
        with_least_score_4_at3 <= least_score_margin_23[8] ? with_least_score_8_at2 : with_least_score_7_at2;
    end

    // Cycle 3
    wire signed [8:0] least_score_margin_25 = least_score_at3 - least_score_value_at3;
    assign least_score_11 = least_score_margin_25[8] ? least_score_at3 : least_score_value_at3;
    assign with_least_score_10 = least_score_margin_25[8] ? 2'd2 : {1'b0, with_least_score_0_at3};
    assign with_least_score_11 = least_score_margin_25[8] ? with_least_score_2_at3 : with_least_score_1_at3;
    assign with_least_score_12 = least_score_margin_25[8] ? with_least_score_4_at3 : with_least_score_3_at3;

    // Dropped on purpose
    wire unused = &{1'b0, least_score_margin_0[7:0], least_score_margin_1[7:0], least_score_margin_2[7:0],
        least_score_margin_3[7:0], least_score_margin_4[7:0], least_score_margin_5[7:0], least_score_margin_6[7:0],
        least_score_margin_7[7:0], least_score_margin_8[7:0], least_score_margin_9[7:0], least_score_margin_10[7:0],
        least_score_margin_11[7:0], least_score_margin_12[7:0], least_score_margin_13[7:0], least_score_margin_14[7:0],
        least_score_margin_15[7:0], least_score_margin_16[7:0], least_score_margin_17[7:0], least_score_margin_18[7:0],
        least_score_margin_19[7:0], least_score_margin_20[7:0], least_score_margin_21[7:0], least_score_margin_22[7:0],
        least_score_margin_23[7:0], least_score_margin_24[7:0], least_score_margin_25[7:0], least_score_margin_26[7:0],
        least_score_margin_27[7:0], least_score_margin_28[7:0], least_score_margin_29[7:0], least_score_margin_30[7:0],
        least_score_margin_31[7:0], least_score_margin_32[7:0], least_score_margin_33[7:0], least_score_margin_34[7:0],
        least_score_margin_35[7:0], least_score_margin_36[7:0], least_score_margin_37[7:0], least_score_margin_38[7:0],
        least_score_margin_39[7:0], least_score_margin_40[7:0], least_score_margin_41[7:0], least_score_margin_42[7:0],
        least_score_margin_43[7:0], least_score_margin_44[7:0], least_score_margin_45[7:0], least_score_margin_46[7:0],
        least_score_margin_47[7:0], least_score_margin_48[7:0], least_score_margin_49[7:0], least_score_margin_50[7:0],
        least_score_margin_51[7:0], least_score_margin_52[7:0], least_score_margin_53[7:0], least_score_margin_54[7:0],
        least_score_margin_55[7:0]};
endmodule

`default_nettype wire
// stbc-checksum:c693dacc
