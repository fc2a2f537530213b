// dsttd_layered_slice_points: Every point of a slice, by additions from its first.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_slice_points (
    input  wire               clock,
    input  wire         [5:0] first_cost1,
    input  wire         [5:0] axis2_cost1,
    input  wire signed [11:0] first_rest1,         // s8.4
    input  wire signed [10:0] axis2_step1,         // s7.4
    input  wire signed [11:0] first_rest2,         // s8.4
    input  wire signed [10:0] axis2_step2,         // s7.4
    input  wire signed [11:0] first_rest3,         // s8.4
    input  wire signed [10:0] axis2_step3,         // s7.4
    input  wire signed [11:0] first_rest4,         // s8.4
    input  wire signed [10:0] axis2_step4,         // s7.4
    input  wire         [5:0] axis2_cost2,
    input  wire         [5:0] axis2_cost3,
    input  wire         [5:0] axis3_cost1_at1,
    input  wire signed [10:0] axis3_step1,         // s7.4
    input  wire signed [10:0] axis3_step2,         // s7.4
    input  wire         [5:0] axis3_cost2_at1,
    input  wire         [5:0] axis3_cost3_at1,
    input  wire         [5:0] axis4_cost1_at2,
    input  wire signed [10:0] axis4_step3,         // s7.4
    input  wire         [5:0] axis4_cost2_at2,
    input  wire         [5:0] axis4_cost3_at2,
    output reg  signed [11:0] along4_0_at1,        // s8.4
    output reg  signed [11:0] along4_1_at1,        // s8.4
    output reg  signed [11:0] along4_2_at1,        // s8.4
    output reg  signed [11:0] along4_3_at1,        // s8.4
    output reg  signed [11:0] along3_0_at1,        // s8.4
    output reg  signed [11:0] along3_1_at1,        // s8.4
    output reg  signed [11:0] along3_2_at1,        // s8.4
    output reg  signed [11:0] along3_3_at1,        // s8.4
    output reg  signed [11:0] along4_4_at1,        // s8.4
    output reg  signed [11:0] along4_5_at1,        // s8.4
    output reg  signed [11:0] along4_6_at1,        // s8.4
    output reg  signed [11:0] along4_7_at1,        // s8.4
    output reg  signed [11:0] along4_8_at1,        // s8.4
    output reg  signed [11:0] along4_9_at1,        // s8.4
    output reg  signed [11:0] along4_10_at1,       // s8.4
    output reg  signed [11:0] along4_11_at1,       // s8.4
    output reg  signed [11:0] along2_0_at1,        // s8.4
    output reg  signed [11:0] along2_1_at1,        // s8.4
    output reg  signed [11:0] along2_2_at1,        // s8.4
    output reg  signed [11:0] along2_3_at1,        // s8.4
    output reg  signed [11:0] along4_12_at1,       // s8.4
    output reg  signed [11:0] along4_13_at1,       // s8.4
    output reg  signed [11:0] along4_14_at1,       // s8.4
    output reg  signed [11:0] along4_15_at1,       // s8.4
    output reg  signed [11:0] along4_16_at1,       // s8.4
    output reg  signed [11:0] along4_17_at1,       // s8.4
    output reg  signed [11:0] along4_18_at1,       // s8.4
    output reg  signed [11:0] along4_19_at1,       // s8.4
    output reg  signed [11:0] along3_4_at1,        // s8.4
    output reg  signed [11:0] along3_5_at1,        // s8.4
    output reg  signed [11:0] along3_6_at1,        // s8.4
    output reg  signed [11:0] along3_7_at1,        // s8.4
    output reg  signed [11:0] along4_20_at1,       // s8.4
    output reg  signed [11:0] along4_21_at1,       // s8.4
    output reg  signed [11:0] along4_22_at1,       // s8.4
    output reg  signed [11:0] along4_23_at1,       // s8.4
    output reg  signed [11:0] along4_24_at1,       // s8.4
    output reg  signed [11:0] along4_25_at1,       // s8.4
    output reg  signed [11:0] along4_26_at1,       // s8.4
    output reg  signed [11:0] along4_27_at1,       // s8.4
    output reg  signed [11:0] along3_8_at1,        // s8.4
    output reg  signed [11:0] along3_9_at1,        // s8.4
    output reg  signed [11:0] along3_10_at1,       // s8.4
    output reg  signed [11:0] along3_11_at1,       // s8.4
    output reg  signed [11:0] along4_28_at1,       // s8.4
    output reg  signed [11:0] along4_29_at1,       // s8.4
    output reg  signed [11:0] along4_30_at1,       // s8.4
    output reg  signed [11:0] along4_31_at1,       // s8.4
    output reg  signed [11:0] along4_32_at1,       // s8.4
    output reg  signed [11:0] along4_33_at1,       // s8.4
    output reg  signed [11:0] along4_34_at1,       // s8.4
    output reg  signed [11:0] along4_35_at1,       // s8.4
    output reg  signed [11:0] along4_36_at1,       // s8.4
    output reg  signed [11:0] along4_37_at1,       // s8.4
    output reg  signed [11:0] along4_38_at1,       // s8.4
    output reg  signed [11:0] along4_39_at1,       // s8.4
    output reg  signed [11:0] along4_40_at1,       // s8.4
    output reg  signed [11:0] along4_41_at1,       // s8.4
    output reg  signed [11:0] along4_42_at1,       // s8.4
    output reg  signed [11:0] along4_43_at1,       // s8.4
    output reg  signed [11:0] along3_12_at1,       // s8.4
    output reg  signed [11:0] along3_13_at1,       // s8.4
    output reg  signed [11:0] along3_14_at1,       // s8.4
    output reg  signed [11:0] along3_15_at1,       // s8.4
    output reg  signed [11:0] along4_44_at1,       // s8.4
    output reg  signed [11:0] along4_45_at1,       // s8.4
    output reg  signed [11:0] along4_46_at1,       // s8.4
    output reg  signed [11:0] along4_47_at1,       // s8.4
    output reg  signed [11:0] along4_48_at1,       // s8.4
    output reg  signed [11:0] along4_49_at1,       // s8.4
    output reg  signed [11:0] along4_50_at1,       // s8.4
    output reg  signed [11:0] along4_51_at1,       // s8.4
    output reg  signed [11:0] along3_16_at1,       // s8.4
    output reg  signed [11:0] along3_17_at1,       // s8.4
    output reg  signed [11:0] along3_18_at1,       // s8.4
    output reg  signed [11:0] along3_19_at1,       // s8.4
    output reg  signed [11:0] along4_52_at1,       // s8.4
    output reg  signed [11:0] along4_53_at1,       // s8.4
    output reg  signed [11:0] along4_54_at1,       // s8.4
    output reg  signed [11:0] along4_55_at1,       // s8.4
    output reg  signed [11:0] along4_56_at1,       // s8.4
    output reg  signed [11:0] along4_57_at1,       // s8.4
    output reg  signed [11:0] along4_58_at1,       // s8.4
    output reg  signed [11:0] along4_59_at1,       // s8.4
    output reg  signed [11:0] along2_4_at1,        // s8.4
    output reg  signed [11:0] along2_5_at1,        // s8.4
    output reg  signed [11:0] along2_6_at1,        // s8.4
    output reg  signed [11:0] along2_7_at1,        // s8.4
    output reg  signed [11:0] along4_60_at1,       // s8.4
    output reg  signed [11:0] along4_61_at1,       // s8.4
    output reg  signed [11:0] along4_62_at1,       // s8.4
    output reg  signed [11:0] along4_63_at1,       // s8.4
    output reg  signed [11:0] along4_64_at1,       // s8.4
    output reg  signed [11:0] along4_65_at1,       // s8.4
    output reg  signed [11:0] along4_66_at1,       // s8.4
    output reg  signed [11:0] along4_67_at1,       // s8.4
    output reg  signed [11:0] along3_20_at1,       // s8.4
    output reg  signed [11:0] along3_21_at1,       // s8.4
    output reg  signed [11:0] along3_22_at1,       // s8.4
    output reg  signed [11:0] along3_23_at1,       // s8.4
    output reg  signed [11:0] along4_68_at1,       // s8.4
    output reg  signed [11:0] along4_69_at1,       // s8.4
    output reg  signed [11:0] along4_70_at1,       // s8.4
    output reg  signed [11:0] along4_71_at1,       // s8.4
    output reg          [7:0] cost_along4_0_at3,
    output reg          [7:0] cost_along4_1_at3,
    output reg          [7:0] cost_along4_2_at3,
    output reg          [7:0] cost_along4_3_at3,
    output reg          [7:0] cost_along4_4_at3,
    output reg          [7:0] cost_along4_5_at3,
    output reg          [7:0] cost_along4_6_at3,
    output reg          [7:0] cost_along4_7_at3,
    output reg          [7:0] cost_along4_8_at3,
    output reg          [7:0] cost_along4_9_at3,
    output reg          [7:0] cost_along4_10_at3,
    output reg          [7:0] cost_along4_11_at3,
    output reg          [7:0] cost_along4_12_at3,
    output reg          [7:0] cost_along4_13_at3,
    output reg          [7:0] cost_along4_14_at3,
    output reg          [7:0] cost_along4_15_at3,
    output reg          [7:0] cost_along4_16_at3,
    output reg          [7:0] cost_along4_17_at3,
    output reg          [7:0] cost_along4_18_at3,
    output reg          [7:0] cost_along4_19_at3,
    output reg          [7:0] cost_along4_20_at3,
    output reg          [7:0] cost_along4_21_at3,
    output reg          [7:0] cost_along4_22_at3,
    output reg          [7:0] cost_along4_23_at3,
    output reg          [7:0] cost_along4_24_at3,
    output reg          [7:0] cost_along4_25_at3,
    output reg          [7:0] cost_along4_26_at3
);
    // Cycle 0
    wire signed [11:0] along2_0 = first_rest1 - {axis2_step1[10], axis2_step1};  // s8.4
    wire signed [11:0] along2_1 = first_rest2 - {axis2_step2[10], axis2_step2};  // s8.4
    wire signed [11:0] along2_2 = first_rest3 - {axis2_step3[10], axis2_step3};  // s8.4
    wire signed [11:0] along2_3 = first_rest4 - {axis2_step4[10], axis2_step4};  // s8.4
    wire signed [11:0] along2_4 = first_rest1 + {axis2_step1[10], axis2_step1};  // s8.4
    wire signed [11:0] along2_5 = first_rest2 + {axis2_step2[10], axis2_step2};  // s8.4
    wire signed [11:0] along2_6 = first_rest3 + {axis2_step3[10], axis2_step3};  // s8.4
    wire signed [11:0] along2_7 = first_rest4 + {axis2_step4[10], axis2_step4};  // s8.4
    wire signed [11:0] along3_0 = along2_0 - {axis3_step1[10], axis3_step1};  // s8.4
    wire signed [11:0] along3_1 = along2_1 - {axis3_step2[10], axis3_step2};  // s8.4
    wire signed [11:0] along3_2 = along2_2 - {axis2_step2[10], axis2_step2};  // s8.4
    wire signed [11:0] along3_3 = along2_3 - {axis2_step1[10], axis2_step1};  // s8.4
    wire signed [11:0] along3_4 = along2_0 + {axis3_step1[10], axis3_step1};  // s8.4
    wire signed [11:0] along3_5 = along2_1 + {axis3_step2[10], axis3_step2};  // s8.4
    wire signed [11:0] along3_6 = along2_2 + {axis2_step2[10], axis2_step2};  // s8.4
    wire signed [11:0] along3_7 = along2_3 + {axis2_step1[10], axis2_step1};  // s8.4
    wire signed [11:0] along3_8 = first_rest1 - {axis3_step1[10], axis3_step1};  // s8.4
    wire signed [11:0] along3_9 = first_rest2 - {axis3_step2[10], axis3_step2};  // s8.4
    wire signed [11:0] along3_10 = first_rest3 - {axis2_step2[10], axis2_step2};  // s8.4
    wire signed [11:0] along3_11 = first_rest4 - {axis2_step1[10], axis2_step1};  // s8.4
    wire signed [11:0] along3_12 = first_rest1 + {axis3_step1[10], axis3_step1};  // s8.4
    wire signed [11:0] along3_13 = first_rest2 + {axis3_step2[10], axis3_step2};  // s8.4
    wire signed [11:0] along3_14 = first_rest3 + {axis2_step2[10], axis2_step2};  // s8.4
    wire signed [11:0] along3_15 = first_rest4 + {axis2_step1[10], axis2_step1};  // s8.4
    wire signed [11:0] along3_16 = along2_4 - {axis3_step1[10], axis3_step1};  // s8.4
    wire signed [11:0] along3_17 = along2_5 - {axis3_step2[10], axis3_step2};  // s8.4
    wire signed [11:0] along3_18 = along2_6 - {axis2_step2[10], axis2_step2};  // s8.4
    wire signed [11:0] along3_19 = along2_7 - {axis2_step1[10], axis2_step1};  // s8.4
    wire signed [11:0] along3_20 = along2_4 + {axis3_step1[10], axis3_step1};  // s8.4
    wire signed [11:0] along3_21 = along2_5 + {axis3_step2[10], axis3_step2};  // s8.4
    wire signed [11:0] along3_22 = along2_6 + {axis2_step2[10], axis2_step2};  // s8.4
    wire signed [11:0] along3_23 = along2_7 + {axis2_step1[10], axis2_step1};  // s8.4
    reg [6:0] cost_along2_0_at1, cost_along2_1_at1, cost_along2_2_at1;
    always @(posedge clock) begin
        cost_along2_0_at1 <= first_cost1 + axis2_cost1;
        cost_along2_1_at1 <= first_cost1 + axis2_cost2;
        cost_along2_2_at1 <= first_cost1 + axis2_cost3;
        along4_0_at1 <= along3_0 - {axis2_step3[10], axis2_step3};
        along4_1_at1 <= along3_1 - {axis3_step1[10], axis3_step1};
        along4_2_at1 <= along3_2 - {axis4_step3[10], axis4_step3};
        along4_3_at1 <= along3_3 - {axis2_step2[10], axis2_step2};
        along3_0_at1 <= along3_0;
        along3_1_at1 <= along3_1;
        along3_2_at1 <= along3_2;
        along3_3_at1 <= along3_3;
        along4_4_at1 <= along3_0 + {axis2_step3[10], axis2_step3};
        along4_5_at1 <= along3_1 + {axis3_step1[10], axis3_step1};
        along4_6_at1 <= along3_2 + {axis4_step3[10], axis4_step3};
        along4_7_at1 <= along3_3 + {axis2_step2[10], axis2_step2};
        along4_8_at1 <= along2_0 - {axis2_step3[10], axis2_step3};
        along4_9_at1 <= along2_1 - {axis3_step1[10], axis3_step1};
        along4_10_at1 <= along2_2 - {axis4_step3[10], axis4_step3};
        along4_11_at1 <= along2_3 - {axis2_step2[10], axis2_step2};
        along2_0_at1 <= along2_0;
        along2_1_at1 <= along2_1;
        along2_2_at1 <= along2_2;
        along2_3_at1 <= along2_3;
        along4_12_at1 <= along2_0 + {axis2_step3[10], axis2_step3};
        along4_13_at1 <= along2_1 + {axis3_step1[10], axis3_step1};
        along4_14_at1 <= along2_2 + {axis4_step3[10], axis4_step3};
        along4_15_at1 <= along2_3 + {axis2_step2[10], axis2_step2};
        along4_16_at1 <= along3_4 - {axis2_step3[10], axis2_step3};
        along4_17_at1 <= along3_5 - {axis3_step1[10], axis3_step1};
        along4_18_at1 <= along3_6 - {axis4_step3[10], axis4_step3};
        along4_19_at1 <= along3_7 - {axis2_step2[10], axis2_step2};
        along3_4_at1 <= along3_4;
        along3_5_at1 <= along3_5;
        along3_6_at1 <= along3_6;
        along3_7_at1 <= along3_7;
        along4_20_at1 <= along3_4 + {axis2_step3[10], axis2_step3};
        along4_21_at1 <= along3_5 + {axis3_step1[10], axis3_step1};
        along4_22_at1 <= along3_6 + {axis4_step3[10], axis4_step3};
        along4_23_at1 <= along3_7 + {axis2_step2[10], axis2_step2};
        along4_24_at1 <= along3_8 - {axis2_step3[10], axis2_step3};
        along4_25_at1 <= along3_9 - {axis3_step1[10], axis3_step1};
        along4_26_at1 <= along3_10 - {axis4_step3[10], axis4_step3};
        along4_27_at1 <= along3_11 - {axis2_step2[10], axis2_step2};
        along3_8_at1 <= along3_8;
        along3_9_at1 <= along3_9;
        along3_10_at1 <= along3_10;
        along3_11_at1 <= along3_11;
        along4_28_at1 <= along3_8 + {axis2_step3[10], axis2_step3};
        along4_29_at1 <= along3_9 + {axis3_step1[10], axis3_step1};
        along4_30_at1 <= along3_10 + {axis4_step3[10], axis4_step3};
        along4_31_at1 <= along3_11 + {axis2_step2[10], axis2_step2};
        along4_32_at1 <= first_rest1 - {axis2_step3[10], axis2_step3};
        along4_33_at1 <= first_rest2 - {axis3_step1[10], axis3_step1};
        along4_34_at1 <= first_rest3 - {axis4_step3[10], axis4_step3};
        along4_35_at1 <= first_rest4 - {axis2_step2[10], axis2_step2};
        along4_36_at1 <= first_rest1 + {axis2_step3[10], axis2_step3};
        along4_37_at1 <= first_rest2 + {axis3_step1[10], axis3_step1};
        along4_38_at1 <= first_rest3 + {axis4_step3[10], axis4_step3};
        along4_39_at1 <= first_rest4 + {axis2_step2[10], axis2_step2};
        along4_40_at1 <= along3_12 - {axis2_step3[10], axis2_step3};
        along4_41_at1 <= along3_13 - {axis3_step1[10], axis3_step1};
        along4_42_at1 <= along3_14 - {axis4_step3[10], axis4_step3};
        along4_43_at1 <= along3_15 - {axis2_step2[10], axis2_step2};
        along3_12_at1 <= along3_12;
        along3_13_at1 <= along3_13;
        along3_14_at1 <= along3_14;
        along3_15_at1 <= along3_15;
        along4_44_at1 <= along3_12 + {axis2_step3[10], axis2_step3};
        along4_45_at1 <= along3_13 + {axis3_step1[10], axis3_step1};
        along4_46_at1 <= along3_14 + {axis4_step3[10], axis4_step3};
        along4_47_at1 <= along3_15 + {axis2_step2[10], axis2_step2};
        along4_48_at1 <= along3_16 - {axis2_step3[10], axis2_step3};
        along4_49_at1 <= along3_17 - {axis3_step1[10], axis3_step1};
        along4_50_at1 <= along3_18 - {axis4_step3[10], axis4_step3};
        along4_51_at1 <= along3_19 - {axis2_step2[10], axis2_step2};
        along3_16_at1 <= along3_16;
        along3_17_at1 <= along3_17;
        along3_18_at1 <= along3_18;
        along3_19_at1 <= along3_19;
        along4_52_at1 <= along3_16 + {axis2_step3[10], axis2_step3};
        along4_53_at1 <= along3_17 + {axis3_step1[10], axis3_step1};
        along4_54_at1 <= along3_18 + {axis4_step3[10], axis4_step3};
        along4_55_at1 <= along3_19 + {axis2_step2[10], axis2_step2};
        along4_56_at1 <= along2_4 - {axis2_step3[10], axis2_step3};
        along4_57_at1 <= along2_5 - {axis3_step1[10], axis3_step1};
        along4_58_at1 <= along2_6 - {axis4_step3[10], axis4_step3};
        along4_59_at1 <= along2_7 - {axis2_step2[10], axis2_step2};
        along2_4_at1 <= along2_4;
        along2_5_at1 <= along2_5;
        along2_6_at1 <= along2_6;
        along2_7_at1 <= along2_7;
        along4_60_at1 <= along2_4 + {axis2_step3[10], axis2_step3};
        along4_61_at1 <= along2_5 + {axis3_step1[10], axis3_step1};
        along4_62_at1 <= along2_6 + {axis4_step3[10], axis4_step3};
        along4_63_at1 <= along2_7 + {axis2_step2[10], axis2_step2};
        along4_64_at1 <= along3_20 - {axis2_step3[10], axis2_step3};
        along4_65_at1 <= along3_21 - {axis3_step1[10], axis3_step1};
        along4_66_at1 <= along3_22 - {axis4_step3[10], axis4_step3};
        along4_67_at1 <= along3_23 - {axis2_step2[10], axis2_step2};
        along3_20_at1 <= along3_20;
        along3_21_at1 <= along3_21;
        along3_22_at1 <= along3_22;
        along3_23_at1 <= along3_23;
        along4_68_at1 <= along3_20 + {axis2_step3[10], axis2_step3};
        along4_69_at1 <= along3_21 + {axis3_step1[10], axis3_step1};
        along4_70_at1 <= along3_22 + {axis4_step3[10], axis4_step3};
        along4_71_at1 <= along3_23 + {axis2_step2[10], axis2_step2};
    end

    // Cycle 1
    reg [7:0] cost_along3_0_at2, cost_along3_1_at2, cost_along3_2_at2, cost_along3_3_at2, cost_along3_4_at2,
        cost_along3_5_at2, cost_along3_6_at2, cost_along3_7_at2, cost_along3_8_at2;
    always @(posedge clock) begin
        cost_along3_0_at2 <= {1'b0, cost_along2_0_at1} + {2'd0, axis3_cost1_at1};
        cost_along3_1_at2 <= {1'b0, cost_along2_0_at1} + {2'd0, axis3_cost2_at1};
        cost_along3_2_at2 <= {1'b0, cost_along2_0_at1} + {2'd0, axis3_cost3_at1};
        cost_along3_3_at2 <= {1'b0, cost_along2_1_at1} + {2'd0, axis3_cost1_at1};
        cost_along3_4_at2 <= {1'b0, cost_along2_1_at1} + {2'd0, axis3_cost2_at1};
        cost_along3_5_at2 <= {1'b0, cost_along2_1_at1} + {2'd0, axis3_cost3_at1};
        cost_along3_6_at2 <= {1'b0, cost_along2_2_at1} + {2'd0, axis3_cost1_at1};
        cost_along3_7_at2 <= {1'b0, cost_along2_2_at1} + {2'd0, axis3_cost2_at1};
        cost_along3_8_at2 <= {1'b0, cost_along2_2_at1} + {2'd0, axis3_cost3_at1};
    end

    // Cycle 2
    always @(posedge clock) begin
        cost_along4_0_at3 <= cost_along3_0_at2 + {2'd0, axis4_cost1_at2};
        cost_along4_1_at3 <= cost_along3_0_at2 + {2'd0, axis4_cost2_at2};
        cost_along4_2_at3 <= cost_along3_0_at2 + {2'd0, axis4_cost3_at2};
        cost_along4_3_at3 <= cost_along3_1_at2 + {2'd0, axis4_cost1_at2};
        cost_along4_4_at3 <= cost_along3_1_at2 + {2'd0, axis4_cost2_at2};
        cost_along4_5_at3 <= cost_along3_1_at2 + {2'd0, axis4_cost3_at2};
        cost_along4_6_at3 <= cost_along3_2_at2 + {2'd0, axis4_cost1_at2};
        cost_along4_7_at3 <= cost_along3_2_at2 + {2'd0, axis4_cost2_at2};
        cost_along4_8_at3 <= cost_along3_2_at2 + {2'd0, axis4_cost3_at2};
        cost_along4_9_at3 <= cost_along3_3_at2 + {2'd0, axis4_cost1_at2};
        cost_along4_10_at3 <= cost_along3_3_at2 + {2'd0, axis4_cost2_at2};
        cost_along4_11_at3 <= cost_along3_3_at2 + {2'd0, axis4_cost3_at2};
        cost_along4_12_at3 <= cost_along3_4_at2 + {2'd0, axis4_cost1_at2};
        cost_along4_13_at3 <= cost_along3_4_at2 + {2'd0, axis4_cost2_at2};
        cost_along4_14_at3 <= cost_along3_4_at2 + {2'd0, axis4_cost3_at2};
        cost_along4_15_at3 <= cost_along3_5_at2 + {2'd0, axis4_cost1_at2};
        cost_along4_16_at3 <= cost_along3_5_at2 + {2'd0, axis4_cost2_at2};
        cost_along4_17_at3 <= cost_along3_5_at2 + {2'd0, axis4_cost3_at2};
        cost_along4_18_at3 <= cost_along3_6_at2 + {2'd0, axis4_cost1_at2};
        cost_along4_19_at3 <= cost_along3_6_at2 + {2'd0, axis4_cost2_at2};
        cost_along4_20_at3 <= cost_along3_6_at2 + {2'd0, axis4_cost3_at2};
        cost_along4_21_at3 <= cost_along3_7_at2 + {2'd0, axis4_cost1_at2};
        cost_along4_22_at3 <= cost_along3_7_at2 + {2'd0, axis4_cost2_at2};
        cost_along4_23_at3 <= cost_along3_7_at2 + {2'd0, axis4_cost3_at2};
        cost_along4_24_at3 <= cost_along3_8_at2 + {2'd0, axis4_cost1_at2};
        cost_along4_25_at3 <= cost_along3_8_at2 + {2'd0, axis4_cost2_at2};
        cost_along4_26_at3 <= cost_along3_8_at2 + {2'd0, axis4_cost3_at2};
    end
endmodule

`default_nettype wire
// stbc-checksum:613c16f7
