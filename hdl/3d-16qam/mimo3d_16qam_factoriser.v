// mimo3d_16qam_factoriser: R and z, by a Cholesky factorisation of the Gram matrix.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_factoriser (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    input  wire [691:0] given,   // From bit 0: entry 31 x s7.15, user u8, saturated, last
    // From bit 0: entry 9 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, entry 9 x s4.7, entry 2 x s7.7,
    // entry 8 x s4.7, entry 2 x s7.7, entry 2 x s4.7, entry 4 x s7.7, r_13_13 s4.7, entry 4 x s7.7, user u8, saturated,
    // singular, last
    output wire [608:0] result,
    output wire         done
);
    reg [101:1] valid_at;  // The cycles that hold a job
    wire signed [21:0] given_gram_1_1 = given[21:0];  // s7.15
    wire signed [21:0] given_gram_1_5 = given[43:22];  // s7.15
    wire signed [21:0] given_gram_1_9 = given[65:44];  // s7.15
    wire signed [21:0] given_gram_1_11 = given[87:66];  // s7.15
    wire signed [21:0] given_gram_1_12 = given[109:88];  // s7.15
    wire signed [21:0] given_gram_1_13 = given[131:110];  // s7.15
    wire signed [21:0] given_gram_1_14 = given[153:132];  // s7.15
    wire signed [21:0] given_gram_1_15 = given[175:154];  // s7.15
    wire signed [21:0] given_gram_1_16 = given[197:176];  // s7.15
    wire signed [21:0] given_matched_1 = given[219:198];  // s7.15
    wire signed [21:0] given_matched_2 = given[241:220];  // s7.15
    wire signed [21:0] given_gram_3_11 = given[263:242];  // s7.15
    wire signed [21:0] given_gram_3_13 = given[285:264];  // s7.15
    wire signed [21:0] given_gram_3_14 = given[307:286];  // s7.15
    wire signed [21:0] given_gram_3_15 = given[329:308];  // s7.15
    wire signed [21:0] given_gram_3_16 = given[351:330];  // s7.15
    wire signed [21:0] given_matched_3 = given[373:352];  // s7.15
    wire signed [21:0] given_matched_4 = given[395:374];  // s7.15
    wire signed [21:0] given_gram_5_5 = given[417:396];  // s7.15
    wire signed [21:0] given_matched_5 = given[439:418];  // s7.15
    wire signed [21:0] given_matched_6 = given[461:440];  // s7.15
    wire signed [21:0] given_matched_7 = given[483:462];  // s7.15
    wire signed [21:0] given_matched_8 = given[505:484];  // s7.15
    wire signed [21:0] given_matched_9 = given[527:506];  // s7.15
    wire signed [21:0] given_matched_10 = given[549:528];  // s7.15
    wire signed [21:0] given_matched_11 = given[571:550];  // s7.15
    wire signed [21:0] given_matched_12 = given[593:572];  // s7.15
    wire signed [21:0] given_matched_13 = given[615:594];  // s7.15
    wire signed [21:0] given_matched_14 = given[637:616];  // s7.15
    wire signed [21:0] given_matched_15 = given[659:638];  // s7.15
    wire signed [21:0] given_matched_16 = given[681:660];  // s7.15
    wire [7:0] given_user = given[689:682];
    wire given_saturated = given[690];
    wire given_last = given[691];
    always @(posedge clock)
        if (reset) valid_at <= 101'd0;
        else valid_at <= {valid_at[100:1], start};

    // ==== Rows 1 to 4 of R and z, and what is then left of the Gram matrix.
    // Cycle 0
    wire row1_singular_2, row1_factor_shift_value_saturated, row1_factor_value_saturated, row1_r_saturated,
        row1_z_saturated, row1_left_0_value_saturated, row1_left_1_value_saturated;
    // s4.7
    wire signed [10:0] row1_r_1_1, row1_r_1_5, row1_r_1_9, row1_r_1_11, row1_r_1_12, row1_r_1_13, row1_r_1_14,
        row1_r_1_15, row1_r_1_16, row1_r_3_11, row1_r_3_13, row1_r_3_14, row1_r_3_15, row1_r_3_16;
    wire signed [13:0] row1_z_1, row1_z_2, row1_z_3, row1_z_4;  // s7.7
    wire signed [21:0] row1_left_0_value, row1_left_1_value;  // s7.15
    mimo3d_16qam_row1 row1 (
        .clock(clock), .start(start), .given_gram_1_1_0(given_gram_1_1), .given_gram_1_5(given_gram_1_5),
        .given_gram_1_9(given_gram_1_9), .given_gram_1_11(given_gram_1_11), .given_gram_1_12(given_gram_1_12),
        .given_gram_1_13(given_gram_1_13), .given_gram_1_14(given_gram_1_14), .given_gram_1_15(given_gram_1_15),
        .given_gram_1_16(given_gram_1_16), .given_matched_1(given_matched_1), .given_matched_2(given_matched_2),
        .given_gram_3_11(given_gram_3_11), .given_gram_3_13(given_gram_3_13), .given_gram_3_14(given_gram_3_14),
        .given_gram_3_15(given_gram_3_15), .given_gram_3_16(given_gram_3_16), .given_matched_3(given_matched_3),
        .given_matched_4(given_matched_4), .given_gram_5_5(given_gram_5_5), .given_matched_5(given_matched_5),
        .given_matched_6(given_matched_6), .given_matched_7(given_matched_7), .given_matched_8(given_matched_8),
        .given_matched_9(given_matched_9), .given_matched_10(given_matched_10), .given_matched_11(given_matched_11),
        .given_matched_12(given_matched_12), .given_matched_13(given_matched_13), .given_matched_14(given_matched_14),
        .given_matched_15(given_matched_15), .given_matched_16(given_matched_16),
        .given_gram_1_1_1(given_gram_1_1[21:15]), .valid_at2(valid_at[2]), .valid_at3(valid_at[3]),
        .valid_at4(valid_at[4]), .valid_at5(valid_at[5]), .valid_at6(valid_at[6]), .valid_at7(valid_at[7]),
        .valid_at8(valid_at[8]), .valid_at9(valid_at[9]), .valid_at10(valid_at[10]), .valid_at11(valid_at[11]),
        .valid_at12(valid_at[12]), .valid_at13(valid_at[13]), .valid_at14(valid_at[14]), .valid_at15(valid_at[15]),
        .valid_at16(valid_at[16]), .valid_at17(valid_at[17]), .valid_at18(valid_at[18]), .valid_at19(valid_at[19]),
        .valid_at20(valid_at[20]), .valid_at21(valid_at[21]), .valid_at22(valid_at[22]), .valid_at23(valid_at[23]),
        .valid_at24(valid_at[24]), .valid_at25(valid_at[25]), .valid_at26(valid_at[26]), .valid_at27(valid_at[27]),
        .valid_at28(valid_at[28]), .valid_at29(valid_at[29]), .valid_at30(valid_at[30]), .valid_at31(valid_at[31]),
        .valid_at32(valid_at[32]), .valid_at33(valid_at[33]), .valid_at34(valid_at[34]), .valid_at35(valid_at[35]),
        .valid_at36(valid_at[36]), .valid_at37(valid_at[37]), .valid_at38(valid_at[38]), .valid_at39(valid_at[39]),
        .valid_at40(valid_at[40]), .valid_at41(valid_at[41]), .singular_2(row1_singular_2),
        .factor_shift_value_saturated(row1_factor_shift_value_saturated),
        .factor_value_saturated(row1_factor_value_saturated), .r_saturated(row1_r_saturated), .r_1_1(row1_r_1_1),
        .r_1_5(row1_r_1_5), .r_1_9(row1_r_1_9), .r_1_11(row1_r_1_11), .r_1_12(row1_r_1_12), .r_1_13(row1_r_1_13),
        .r_1_14(row1_r_1_14), .r_1_15(row1_r_1_15), .r_1_16(row1_r_1_16), .z_saturated(row1_z_saturated),
        .z_1(row1_z_1), .z_2(row1_z_2), .r_3_11(row1_r_3_11), .r_3_13(row1_r_3_13), .r_3_14(row1_r_3_14),
        .r_3_15(row1_r_3_15), .r_3_16(row1_r_3_16), .z_3(row1_z_3), .z_4(row1_z_4), .left_0_value(row1_left_0_value),
        .left_0_value_saturated(row1_left_0_value_saturated), .left_1_value(row1_left_1_value),
        .left_1_value_saturated(row1_left_1_value_saturated)
    );

    // ==== Rows 5 to 8 of R and z, and what is then left of the Gram matrix.
    reg signed [6:0] given_gram_1_1_bits_at1;  // s-8.15
    always @(posedge clock) if (start) given_gram_1_1_bits_at1 <= given_gram_1_1[21:15];

    // Cycle 2
    wire row5_singular_3, row5_factor_shift_value_saturated, row5_factor_value_saturated, row5_r_saturated,
        row5_z_saturated, row5_left_value_saturated;
    // s4.7
    wire signed [10:0] row5_r_5_5, row5_r_5_9, row5_r_5_10, row5_r_5_11, row5_r_5_12, row5_r_5_13, row5_r_5_14,
        row5_r_5_15, row5_r_5_16, row5_r_7_9, row5_r_7_10, row5_r_7_11, row5_r_7_12, row5_r_7_13, row5_r_7_14,
        row5_r_7_15, row5_r_7_16;
    wire signed [13:0] row5_z_5, row5_z_6, row5_z_7, row5_z_8;  // s7.7
    wire signed [21:0] row5_left_value;  // s7.15
    mimo3d_16qam_row5 row5 (
        .clock(clock), .row1_singular(row1_singular_2), .row1_left_0_value(row1_left_0_value),
        .row1_left_1_value(row1_left_1_value), .given_gram_1_1_at1(given_gram_1_1_bits_at1), .valid_at2(valid_at[2]),
        .valid_at23(valid_at[23]), .valid_at24(valid_at[24]), .valid_at25(valid_at[25]), .valid_at26(valid_at[26]),
        .valid_at27(valid_at[27]), .valid_at28(valid_at[28]), .valid_at29(valid_at[29]), .valid_at30(valid_at[30]),
        .valid_at31(valid_at[31]), .valid_at32(valid_at[32]), .valid_at33(valid_at[33]), .valid_at34(valid_at[34]),
        .valid_at35(valid_at[35]), .valid_at36(valid_at[36]), .valid_at37(valid_at[37]), .valid_at38(valid_at[38]),
        .valid_at39(valid_at[39]), .valid_at40(valid_at[40]), .valid_at41(valid_at[41]), .valid_at42(valid_at[42]),
        .valid_at43(valid_at[43]), .valid_at44(valid_at[44]), .valid_at45(valid_at[45]), .valid_at46(valid_at[46]),
        .valid_at47(valid_at[47]), .valid_at48(valid_at[48]), .valid_at49(valid_at[49]), .valid_at50(valid_at[50]),
        .valid_at51(valid_at[51]), .valid_at52(valid_at[52]), .valid_at53(valid_at[53]), .valid_at54(valid_at[54]),
        .valid_at55(valid_at[55]), .valid_at56(valid_at[56]), .valid_at57(valid_at[57]), .valid_at58(valid_at[58]),
        .valid_at59(valid_at[59]), .valid_at60(valid_at[60]), .valid_at61(valid_at[61]), .valid_at62(valid_at[62]),
        .valid_at63(valid_at[63]), .singular_3(row5_singular_3),
        .factor_shift_value_saturated(row5_factor_shift_value_saturated),
        .factor_value_saturated(row5_factor_value_saturated), .r_saturated(row5_r_saturated), .r_5_5(row5_r_5_5),
        .r_5_9(row5_r_5_9), .r_5_10(row5_r_5_10), .r_5_11(row5_r_5_11), .r_5_12(row5_r_5_12), .r_5_13(row5_r_5_13),
        .r_5_14(row5_r_5_14), .r_5_15(row5_r_5_15), .r_5_16(row5_r_5_16), .z_saturated(row5_z_saturated),
        .z_5(row5_z_5), .z_6(row5_z_6), .r_7_9(row5_r_7_9), .r_7_10(row5_r_7_10), .r_7_11(row5_r_7_11),
        .r_7_12(row5_r_7_12), .r_7_13(row5_r_7_13), .r_7_14(row5_r_7_14), .r_7_15(row5_r_7_15), .r_7_16(row5_r_7_16),
        .z_7(row5_z_7), .z_8(row5_z_8), .left_value(row5_left_value), .left_value_saturated(row5_left_value_saturated)
    );

    // ==== Rows 9 to 12 of R and z, and what is then left of the Gram matrix.
    reg signed [6:0] given_gram_1_1_bits_at25, given_gram_1_1_bits_at49;  // s-8.15
    always @(posedge clock) begin
        if (valid_at[24]) given_gram_1_1_bits_at25 <= given_gram_1_1_bits_at1;
        if (valid_at[48]) given_gram_1_1_bits_at49 <= given_gram_1_1_bits_at25;
    end

    // Cycle 24
    wire row9_singular_3, row9_factor_shift_value_saturated, row9_factor_value_saturated, row9_r_saturated,
        row9_z_saturated, row9_left_value_saturated;
    wire signed [10:0] row9_r_9_9, row9_r_9_13;  // s4.7
    wire signed [13:0] row9_z_9, row9_z_10, row9_z_11, row9_z_12;  // s7.7
    wire signed [21:0] row9_left_value;  // s7.15
    mimo3d_16qam_row9 row9 (
        .clock(clock), .row5_singular(row5_singular_3), .row5_left_value(row5_left_value),
        .given_gram_1_1_at49(given_gram_1_1_bits_at49), .valid_at24(valid_at[24]), .valid_at48(valid_at[48]),
        .valid_at62(valid_at[62]), .valid_at63(valid_at[63]), .valid_at64(valid_at[64]), .valid_at65(valid_at[65]),
        .valid_at66(valid_at[66]), .valid_at67(valid_at[67]), .valid_at71(valid_at[71]), .valid_at76(valid_at[76]),
        .valid_at77(valid_at[77]), .valid_at78(valid_at[78]), .valid_at79(valid_at[79]), .valid_at80(valid_at[80]),
        .valid_at81(valid_at[81]), .singular_3(row9_singular_3),
        .factor_shift_value_saturated(row9_factor_shift_value_saturated),
        .factor_value_saturated(row9_factor_value_saturated), .r_saturated(row9_r_saturated), .r_9_9(row9_r_9_9),
        .r_9_13(row9_r_9_13), .z_saturated(row9_z_saturated), .z_9(row9_z_9), .z_10(row9_z_10), .z_11(row9_z_11),
        .z_12(row9_z_12), .left_value(row9_left_value), .left_value_saturated(row9_left_value_saturated)
    );

    // ==== Rows 13 to 16 of R and z, and what is then left of the Gram matrix.
    // Cycle 63
    wire row13_singular_3, row13_factor_shift_value_saturated, row13_factor_value_saturated, row13_r_saturated,
        row13_z_saturated;
    wire signed [10:0] row13_r_13_13;  // s4.7
    wire signed [13:0] row13_z_13, row13_z_14, row13_z_15, row13_z_16;  // s7.7
    mimo3d_16qam_row13 row13 (
        .clock(clock), .given_gram_1_1_at49(given_gram_1_1_bits_at49), .row9_singular(row9_singular_3),
        .row9_left_value(row9_left_value), .valid_at63(valid_at[63]), .valid_at72(valid_at[72]),
        .valid_at82(valid_at[82]), .valid_at83(valid_at[83]), .valid_at84(valid_at[84]), .valid_at85(valid_at[85]),
        .valid_at86(valid_at[86]), .valid_at91(valid_at[91]), .valid_at96(valid_at[96]), .valid_at97(valid_at[97]),
        .valid_at98(valid_at[98]), .valid_at99(valid_at[99]), .valid_at100(valid_at[100]),
        .singular_3(row13_singular_3), .factor_shift_value_saturated(row13_factor_shift_value_saturated),
        .factor_value_saturated(row13_factor_value_saturated), .r_saturated(row13_r_saturated), .r_13_13(row13_r_13_13),
        .z_saturated(row13_z_saturated), .z_13(row13_z_13), .z_14(row13_z_14), .z_15(row13_z_15), .z_16(row13_z_16)
    );

    // ==== Whether anything saturated on the way.
    reg given_saturated_at1;
    always @(posedge clock) if (start) given_saturated_at1 <= given_saturated;

    // Cycle 5
    reg saturated_by5_at6;
    always @(posedge clock) saturated_by5_at6 <= given_saturated_at1 || row1_factor_shift_value_saturated;

    // Cycle 6
    reg saturated_by6_at7;
    always @(posedge clock) saturated_by6_at7 <= saturated_by5_at6 || row1_factor_shift_value_saturated;

    // Cycle 7
    reg saturated_by7_at8;
    always @(posedge clock) saturated_by7_at8 <= saturated_by6_at7 || row1_factor_shift_value_saturated;

    // Cycle 8
    reg saturated_by8_at9;
    always @(posedge clock) saturated_by8_at9 <= saturated_by7_at8 || row1_factor_shift_value_saturated;

    // Cycle 9
    reg saturated_by9_at10;
    always @(posedge clock) saturated_by9_at10 <= saturated_by8_at9 || row1_factor_shift_value_saturated;

    // Cycle 10
    reg saturated_by10_at11;
    always @(posedge clock) saturated_by10_at11 <= saturated_by9_at10 || row1_factor_shift_value_saturated;

    // Cycle 11
    reg saturated_by11_at12;
    always @(posedge clock) saturated_by11_at12 <= saturated_by10_at11 || row1_factor_shift_value_saturated;

    // Cycle 12
    reg saturated_by12_at13;
    always @(posedge clock) saturated_by12_at13 <= saturated_by11_at12 || row1_factor_shift_value_saturated;

    // Cycle 13
    reg saturated_by13_at14;
    always @(posedge clock) saturated_by13_at14 <= saturated_by12_at13 || row1_factor_shift_value_saturated;

    // Cycle 14
    wire saturated_by_either_0 = row1_factor_shift_value_saturated || row1_factor_value_saturated;
    reg saturated_by14_at15;
    always @(posedge clock) saturated_by14_at15 <= saturated_by13_at14 || saturated_by_either_0;

    // Cycle 15
    wire saturated_by_either_1 = saturated_by_either_0 || row1_r_saturated;
    reg saturated_by15_at16;
    always @(posedge clock) saturated_by15_at16 <= saturated_by14_at15 || saturated_by_either_1;

    // Cycle 16
    reg saturated_by16_at17;
    always @(posedge clock) saturated_by16_at17 <= saturated_by15_at16 || saturated_by_either_1;

    // Cycle 17
    reg saturated_by17_at18;
    always @(posedge clock) saturated_by17_at18 <= saturated_by16_at17 || saturated_by_either_1;

    // Cycle 18
    reg saturated_by18_at19;
    always @(posedge clock) saturated_by18_at19 <= saturated_by17_at18 || saturated_by_either_1;

    // Cycle 19
    reg saturated_by19_at20;
    always @(posedge clock) saturated_by19_at20 <= saturated_by18_at19 || saturated_by_either_1;

    // Cycle 20
    reg saturated_by20_at21;
    always @(posedge clock) saturated_by20_at21 <= saturated_by19_at20 || saturated_by_either_1;

    // Cycle 21
    reg saturated_by21_at22;
    always @(posedge clock) saturated_by21_at22 <= saturated_by20_at21 || saturated_by_either_1;

    // Cycle 22
    reg saturated_by22_at23;
    always @(posedge clock)
        saturated_by22_at23 <= saturated_by21_at22 || saturated_by_either_1 || row1_left_0_value_saturated;

    // Cycle 23
    wire saturated_by_either_2 = row1_factor_value_saturated || row1_r_saturated || row1_left_0_value_saturated;
    reg saturated_by23_at24;
    always @(posedge clock) saturated_by23_at24 <= saturated_by22_at23 || saturated_by_either_2;

    // Cycle 24
    wire saturated_by_either_3 = row1_factor_value_saturated || row1_z_saturated || row1_left_0_value_saturated;
    reg saturated_by24_at25;
    always @(posedge clock) saturated_by24_at25 <= saturated_by23_at24 || saturated_by_either_3;

    // Cycle 25
    reg saturated_by25_at26;
    always @(posedge clock) saturated_by25_at26 <= saturated_by24_at25 || saturated_by_either_3;

    // Cycle 26
    reg saturated_by26_at27;
    always @(posedge clock) saturated_by26_at27 <= saturated_by25_at26 || saturated_by_either_2;

    // Cycle 27
    wire saturated_by_either_4 = saturated_by_either_2 || row5_factor_shift_value_saturated;
    reg saturated_by27_at28;
    always @(posedge clock) saturated_by27_at28 <= saturated_by26_at27 || saturated_by_either_4;

    // Cycle 28
    reg saturated_by28_at29;
    always @(posedge clock) saturated_by28_at29 <= saturated_by27_at28 || saturated_by_either_4;

    // Cycle 29
    reg saturated_by29_at30;
    always @(posedge clock) saturated_by29_at30 <= saturated_by28_at29 || saturated_by_either_4;

    // Cycle 30
    reg saturated_by30_at31;
    always @(posedge clock) saturated_by30_at31 <= saturated_by29_at30 || saturated_by_either_4;

    // Cycle 31
    reg saturated_by31_at32;
    always @(posedge clock)
        saturated_by31_at32 <= saturated_by30_at31 || saturated_by_either_3 || row5_factor_shift_value_saturated;

    // Cycle 32
    reg saturated_by32_at33;
    always @(posedge clock)
        saturated_by32_at33 <= saturated_by31_at32 || row1_z_saturated || row1_left_0_value_saturated
            || row5_factor_shift_value_saturated;

    // Cycle 33
    reg saturated_by33_at34;
    always @(posedge clock)
        saturated_by33_at34 <= saturated_by32_at33 || row1_left_0_value_saturated || row5_factor_shift_value_saturated;

    // Cycle 34
    wire saturated_by_either_5 = row1_left_0_value_saturated || row1_left_1_value_saturated
        || row5_factor_shift_value_saturated;
    reg saturated_by34_at35;
    always @(posedge clock) saturated_by34_at35 <= saturated_by33_at34 || saturated_by_either_5;

    // Cycle 35
    reg saturated_by35_at36;
    always @(posedge clock) saturated_by35_at36 <= saturated_by34_at35 || saturated_by_either_5;

    // Cycle 36
    wire saturated_by_either_6 = saturated_by_either_5 || row5_factor_value_saturated;
    reg saturated_by36_at37;
    always @(posedge clock) saturated_by36_at37 <= saturated_by35_at36 || saturated_by_either_6;

    // Cycle 37
    wire saturated_by_either_7 = saturated_by_either_6 || row5_r_saturated;
    reg saturated_by37_at38;
    always @(posedge clock) saturated_by37_at38 <= saturated_by36_at37 || saturated_by_either_7;

    // Cycle 38
    reg saturated_by38_at39;
    always @(posedge clock) saturated_by38_at39 <= saturated_by37_at38 || saturated_by_either_7;

    // Cycle 39
    reg saturated_by39_at40;
    always @(posedge clock) saturated_by39_at40 <= saturated_by38_at39 || saturated_by_either_7;

    // Cycle 40
    reg saturated_by40_at41;
    always @(posedge clock) saturated_by40_at41 <= saturated_by39_at40 || saturated_by_either_7;

    // Cycle 41
    reg saturated_by41_at42;
    always @(posedge clock) saturated_by41_at42 <= saturated_by40_at41 || saturated_by_either_7;

    // Cycle 42
    reg saturated_by42_at43;
    always @(posedge clock) saturated_by42_at43 <= saturated_by41_at42 || saturated_by_either_7;

    // Cycle 43
    reg saturated_by43_at44;
    always @(posedge clock) saturated_by43_at44 <= saturated_by42_at43 || saturated_by_either_7;

    // Cycle 44
    reg saturated_by44_at45;
    always @(posedge clock) saturated_by44_at45 <= saturated_by43_at44 || saturated_by_either_7;

    // Cycle 45
    reg saturated_by45_at46;
    always @(posedge clock) saturated_by45_at46 <= saturated_by44_at45 || saturated_by_either_7;

    // Cycle 46
    wire saturated_by_either_8 = row1_left_1_value_saturated || row5_factor_shift_value_saturated
        || row5_factor_value_saturated || row5_z_saturated;
    reg saturated_by46_at47;
    always @(posedge clock) saturated_by46_at47 <= saturated_by45_at46 || saturated_by_either_8;

    // Cycle 47
    reg saturated_by47_at48;
    always @(posedge clock) saturated_by47_at48 <= saturated_by46_at47 || saturated_by_either_8;

    // Cycle 48
    wire saturated_by_either_9 = row1_left_1_value_saturated || row5_factor_value_saturated || row5_r_saturated;
    reg saturated_by48_at49;
    always @(posedge clock) saturated_by48_at49 <= saturated_by47_at48 || saturated_by_either_9;

    // Cycle 49
    reg saturated_by49_at50;
    always @(posedge clock) saturated_by49_at50 <= saturated_by48_at49 || saturated_by_either_9;

    // Cycle 50
    wire saturated_by_either_10 = row5_factor_value_saturated || row5_r_saturated;
    reg saturated_by50_at51;
    always @(posedge clock) saturated_by50_at51 <= saturated_by49_at50 || saturated_by_either_10;

    // Cycle 51
    reg saturated_by51_at52;
    always @(posedge clock) saturated_by51_at52 <= saturated_by50_at51 || saturated_by_either_10;

    // Cycle 52
    reg saturated_by52_at53;
    always @(posedge clock) saturated_by52_at53 <= saturated_by51_at52 || saturated_by_either_10;

    // Cycle 53
    reg saturated_by53_at54;
    always @(posedge clock) saturated_by53_at54 <= saturated_by52_at53 || saturated_by_either_10;

    // Cycle 54
    reg saturated_by54_at55;
    always @(posedge clock) saturated_by54_at55 <= saturated_by53_at54 || saturated_by_either_10;

    // Cycle 55
    reg saturated_by55_at56;
    always @(posedge clock) saturated_by55_at56 <= saturated_by54_at55 || saturated_by_either_10;

    // Cycle 56
    reg saturated_by56_at57;
    always @(posedge clock)
        saturated_by56_at57 <= saturated_by55_at56 || row5_factor_value_saturated || row5_z_saturated;

    // Cycle 57
    reg saturated_by57_at58;
    always @(posedge clock) if (valid_at[57]) saturated_by57_at58 <= saturated_by56_at57 || row5_z_saturated;

    // Cycle 61
    reg saturated_by61_at62;
    always @(posedge clock) saturated_by61_at62 <= saturated_by57_at58 || row5_left_value_saturated;

    // Cycle 62
    reg saturated_by62_at63;
    always @(posedge clock) saturated_by62_at63 <= saturated_by61_at62 || row5_left_value_saturated;

    // Cycle 63
    reg saturated_by63_at64;
    always @(posedge clock) saturated_by63_at64 <= saturated_by62_at63 || row5_left_value_saturated;

    // Cycle 64
    reg saturated_by64_at65;
    always @(posedge clock) saturated_by64_at65 <= saturated_by63_at64 || row5_left_value_saturated;

    // Cycle 65
    reg saturated_by65_at66;
    always @(posedge clock) saturated_by65_at66 <= saturated_by64_at65 || row5_left_value_saturated;

    // Cycle 66
    wire saturated_by_either_11 = row5_left_value_saturated || row9_factor_shift_value_saturated;
    reg saturated_by66_at67;
    always @(posedge clock) saturated_by66_at67 <= saturated_by65_at66 || saturated_by_either_11;

    // Cycle 67
    reg saturated_by67_at68;
    always @(posedge clock) saturated_by67_at68 <= saturated_by66_at67 || saturated_by_either_11;

    // Cycle 68
    reg saturated_by68_at69;
    always @(posedge clock) saturated_by68_at69 <= saturated_by67_at68 || saturated_by_either_11;

    // Cycle 69
    reg saturated_by69_at70;
    always @(posedge clock) saturated_by69_at70 <= saturated_by68_at69 || saturated_by_either_11;

    // Cycle 70
    reg saturated_by70_at71;
    always @(posedge clock) saturated_by70_at71 <= saturated_by69_at70 || saturated_by_either_11;

    // Cycle 71
    reg saturated_by71_at72;
    always @(posedge clock) if (valid_at[71]) saturated_by71_at72 <= saturated_by70_at71 || saturated_by_either_11;

    // Cycle 75
    reg saturated_by75_at76;
    always @(posedge clock) saturated_by75_at76 <= saturated_by71_at72 || row9_factor_value_saturated;

    // Cycle 76
    wire saturated_by_either_12 = row9_factor_value_saturated || row9_r_saturated;
    reg saturated_by76_at77;
    always @(posedge clock) saturated_by76_at77 <= saturated_by75_at76 || saturated_by_either_12;

    // Cycle 77
    reg saturated_by77_at78;
    always @(posedge clock) saturated_by77_at78 <= saturated_by76_at77 || saturated_by_either_12;

    // Cycle 78
    wire saturated_by_either_13 = row9_factor_value_saturated || row9_z_saturated;
    reg saturated_by78_at79;
    always @(posedge clock) saturated_by78_at79 <= saturated_by77_at78 || saturated_by_either_13;

    // Cycle 79
    reg saturated_by79_at80;
    always @(posedge clock) saturated_by79_at80 <= saturated_by78_at79 || saturated_by_either_13;

    // Cycle 80
    reg saturated_by80_at81;
    always @(posedge clock) saturated_by80_at81 <= saturated_by79_at80 || saturated_by_either_13;

    // Cycle 81
    reg saturated_by81_at82;
    always @(posedge clock)
        saturated_by81_at82 <= saturated_by80_at81 || row9_z_saturated || row9_left_value_saturated;

    // Cycle 82
    reg saturated_by82_at83;
    always @(posedge clock) saturated_by82_at83 <= saturated_by81_at82 || row9_left_value_saturated;

    // Cycle 83
    reg saturated_by83_at84;
    always @(posedge clock) saturated_by83_at84 <= saturated_by82_at83 || row9_left_value_saturated;

    // Cycle 84
    reg saturated_by84_at85;
    always @(posedge clock) saturated_by84_at85 <= saturated_by83_at84 || row9_left_value_saturated;

    // Cycle 85
    reg saturated_by85_at86;
    always @(posedge clock) saturated_by85_at86 <= saturated_by84_at85 || row9_left_value_saturated;

    // Cycle 86
    reg saturated_by86_at87;
    always @(posedge clock) saturated_by86_at87 <= saturated_by85_at86 || row13_factor_shift_value_saturated;

    // Cycle 87
    reg saturated_by87_at88;
    always @(posedge clock) saturated_by87_at88 <= saturated_by86_at87 || row13_factor_shift_value_saturated;

    // Cycle 88
    reg saturated_by88_at89;
    always @(posedge clock) saturated_by88_at89 <= saturated_by87_at88 || row13_factor_shift_value_saturated;

    // Cycle 89
    reg saturated_by89_at90;
    always @(posedge clock) saturated_by89_at90 <= saturated_by88_at89 || row13_factor_shift_value_saturated;

    // Cycle 90
    reg saturated_by90_at91;
    always @(posedge clock)
        if (valid_at[90]) saturated_by90_at91 <= saturated_by89_at90 || row13_factor_shift_value_saturated;

    // Cycle 95
    reg saturated_by95_at96;
    always @(posedge clock) saturated_by95_at96 <= saturated_by90_at91 || row13_factor_value_saturated;

    // Cycle 96
    reg saturated_by96_at97;
    always @(posedge clock)
        saturated_by96_at97 <= saturated_by95_at96 || row13_factor_value_saturated || row13_r_saturated;

    // Cycle 97
    wire saturated_by_either_14 = row13_factor_value_saturated || row13_z_saturated;
    reg saturated_by97_at98;
    always @(posedge clock) saturated_by97_at98 <= saturated_by96_at97 || saturated_by_either_14;

    // Cycle 98
    reg saturated_by98_at99;
    always @(posedge clock) saturated_by98_at99 <= saturated_by97_at98 || saturated_by_either_14;

    // Cycle 99
    reg saturated_by99_at100;
    always @(posedge clock) saturated_by99_at100 <= saturated_by98_at99 || saturated_by_either_14;

    // Cycle 100
    wire saturated_by100 = saturated_by99_at100 || row13_z_saturated;
    reg any_saturated;
    always @(posedge clock) any_saturated <= saturated_by100;

    // ==== Deliver the result in cycle 101.
    // s4.7
    wire signed [10:0] row1_r_1_1_at88, row1_r_1_5_at89, row1_r_1_9_at90, row1_r_1_11_at91, row1_r_1_12_at92,
        row1_r_1_13_at93, row1_r_1_14_at94, row1_r_1_15_at95, row1_r_1_16_at96, row1_r_3_11_at99, row1_r_3_13_at100,
        row1_r_3_14_at101;
    wire signed [13:0] row1_z_1_at97, row1_z_2_at98;  // s7.7
    // s4.7
    reg signed [10:0] row1_r_3_15_at54, row1_r_3_15_at78, row1_r_3_16_at55, row1_r_3_16_at79, row5_r_5_5_at62,
        row5_r_5_5_at86, row5_r_5_9_at63, row5_r_5_9_at87, row5_r_5_10_at64, row5_r_5_10_at88, row5_r_5_11_at65,
        row5_r_5_11_at89, row5_r_5_12_at66, row5_r_5_12_at90, row5_r_5_13_at67, row5_r_5_13_at91, row5_r_5_14_at68,
        row5_r_5_14_at92, row5_r_5_15_at69, row5_r_5_15_at93, row5_r_5_16_at70, row5_r_5_16_at94, row5_r_7_9_at73,
        row5_r_7_9_at97, row5_r_7_10_at74, row5_r_7_10_at98, row5_r_7_11_at75, row5_r_7_11_at99, row5_r_7_12_at76,
        row5_r_7_12_at100, row5_r_7_13_at77, row5_r_7_13_at101, row5_r_7_14_at78, row5_r_7_15_at79, row5_r_7_16_at80,
        row9_r_9_9_at101;
    // s7.7
    reg signed [13:0] row1_z_3_at56, row1_z_3_at80, row1_z_4_at57, row1_z_4_at81, row5_z_5_at71, row5_z_5_at95,
        row5_z_6_at72, row5_z_6_at96, row5_z_7_at81, row5_z_8_at82;
    wire [7:0] given_user_at97;
    reg row13_singular_3_at84;
    wire given_last_at97;
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_1_at88_delay
        (.clock(clock), .load({valid_at[87], valid_at[63], valid_at[39]}), .d(row1_r_1_1), .q(row1_r_1_1_at88));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_5_at89_delay
        (.clock(clock), .load({valid_at[88], valid_at[64], valid_at[40]}), .d(row1_r_1_5), .q(row1_r_1_5_at89));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_9_at90_delay
        (.clock(clock), .load({valid_at[89], valid_at[65], valid_at[41]}), .d(row1_r_1_9), .q(row1_r_1_9_at90));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_11_at91_delay
        (.clock(clock), .load({valid_at[90], valid_at[66], valid_at[42]}), .d(row1_r_1_11), .q(row1_r_1_11_at91));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_12_at92_delay
        (.clock(clock), .load({valid_at[91], valid_at[67], valid_at[43]}), .d(row1_r_1_12), .q(row1_r_1_12_at92));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_13_at93_delay
        (.clock(clock), .load({valid_at[92], valid_at[68], valid_at[44]}), .d(row1_r_1_13), .q(row1_r_1_13_at93));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_14_at94_delay
        (.clock(clock), .load({valid_at[93], valid_at[69], valid_at[45]}), .d(row1_r_1_14), .q(row1_r_1_14_at94));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_15_at95_delay
        (.clock(clock), .load({valid_at[94], valid_at[70], valid_at[46]}), .d(row1_r_1_15), .q(row1_r_1_15_at95));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_16_at96_delay
        (.clock(clock), .load({valid_at[95], valid_at[71], valid_at[47]}), .d(row1_r_1_16), .q(row1_r_1_16_at96));
    mimo3d_16qam_delay #(.WIDTH(14), .STAGES(3)) row1_z_1_at97_delay
        (.clock(clock), .load({valid_at[96], valid_at[72], valid_at[48]}), .d(row1_z_1), .q(row1_z_1_at97));
    mimo3d_16qam_delay #(.WIDTH(14), .STAGES(3)) row1_z_2_at98_delay
        (.clock(clock), .load({valid_at[97], valid_at[73], valid_at[49]}), .d(row1_z_2), .q(row1_z_2_at98));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_3_11_at99_delay
        (.clock(clock), .load({valid_at[98], valid_at[74], valid_at[50]}), .d(row1_r_3_11), .q(row1_r_3_11_at99));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_3_13_at100_delay
        (.clock(clock), .load({valid_at[99], valid_at[75], valid_at[51]}), .d(row1_r_3_13), .q(row1_r_3_13_at100));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_3_14_at101_delay
        (.clock(clock), .load({valid_at[100], valid_at[76], valid_at[52]}), .d(row1_r_3_14), .q(row1_r_3_14_at101));
    mimo3d_16qam_delay #(.WIDTH(8), .STAGES(5)) given_user_at97_delay
        (.clock(clock), .load({valid_at[96], valid_at[72], valid_at[48], valid_at[24], start}), .d(given_user),
        .q(given_user_at97));
    mimo3d_16qam_delay #(.WIDTH(1), .STAGES(5)) given_last_at97_delay
        (.clock(clock), .load({valid_at[96], valid_at[72], valid_at[48], valid_at[24], start}), .d(given_last),
        .q(given_last_at97));
    always @(posedge clock) begin
        if (valid_at[53]) row1_r_3_15_at54 <= row1_r_3_15;
        if (valid_at[54]) row1_r_3_16_at55 <= row1_r_3_16;
        if (valid_at[55]) row1_z_3_at56 <= row1_z_3;
        if (valid_at[56]) row1_z_4_at57 <= row1_z_4;
        if (valid_at[61]) row5_r_5_5_at62 <= row5_r_5_5;
        if (valid_at[62]) row5_r_5_9_at63 <= row5_r_5_9;
        if (valid_at[63]) row5_r_5_10_at64 <= row5_r_5_10;
        if (valid_at[64]) row5_r_5_11_at65 <= row5_r_5_11;
        if (valid_at[65]) row5_r_5_12_at66 <= row5_r_5_12;
        if (valid_at[66]) row5_r_5_13_at67 <= row5_r_5_13;
        if (valid_at[67]) row5_r_5_14_at68 <= row5_r_5_14;
        if (valid_at[68]) row5_r_5_15_at69 <= row5_r_5_15;
        if (valid_at[69]) row5_r_5_16_at70 <= row5_r_5_16;
        if (valid_at[70]) row5_z_5_at71 <= row5_z_5;
        if (valid_at[71]) row5_z_6_at72 <= row5_z_6;
        if (valid_at[72]) row5_r_7_9_at73 <= row5_r_7_9;
        if (valid_at[73]) row5_r_7_10_at74 <= row5_r_7_10;
        if (valid_at[74]) row5_r_7_11_at75 <= row5_r_7_11;
        if (valid_at[75]) row5_r_7_12_at76 <= row5_r_7_12;
        if (valid_at[76]) row5_r_7_13_at77 <= row5_r_7_13;
        if (valid_at[77]) begin
            row1_r_3_15_at78 <= row1_r_3_15_at54;
            row5_r_7_14_at78 <= row5_r_7_14;
        end
        if (valid_at[78]) begin
            row1_r_3_16_at79 <= row1_r_3_16_at55;
            row5_r_7_15_at79 <= row5_r_7_15;
        end
        if (valid_at[79]) begin
            row1_z_3_at80 <= row1_z_3_at56;
            row5_r_7_16_at80 <= row5_r_7_16;
        end
        if (valid_at[80]) begin
            row1_z_4_at81 <= row1_z_4_at57;
            row5_z_7_at81 <= row5_z_7;
        end
        if (valid_at[81]) row5_z_8_at82 <= row5_z_8;
        if (valid_at[83]) row13_singular_3_at84 <= row13_singular_3;
        if (valid_at[85]) row5_r_5_5_at86 <= row5_r_5_5_at62;
        if (valid_at[86]) row5_r_5_9_at87 <= row5_r_5_9_at63;
        if (valid_at[87]) row5_r_5_10_at88 <= row5_r_5_10_at64;
        if (valid_at[88]) row5_r_5_11_at89 <= row5_r_5_11_at65;
        if (valid_at[89]) row5_r_5_12_at90 <= row5_r_5_12_at66;
        if (valid_at[90]) row5_r_5_13_at91 <= row5_r_5_13_at67;
        if (valid_at[91]) row5_r_5_14_at92 <= row5_r_5_14_at68;
        if (valid_at[92]) row5_r_5_15_at93 <= row5_r_5_15_at69;
        if (valid_at[93]) row5_r_5_16_at94 <= row5_r_5_16_at70;
        if (valid_at[94]) row5_z_5_at95 <= row5_z_5_at71;
        if (valid_at[95]) row5_z_6_at96 <= row5_z_6_at72;
        if (valid_at[96]) row5_r_7_9_at97 <= row5_r_7_9_at73;
        if (valid_at[97]) row5_r_7_10_at98 <= row5_r_7_10_at74;
        if (valid_at[98]) row5_r_7_11_at99 <= row5_r_7_11_at75;
        if (valid_at[99]) row5_r_7_12_at100 <= row5_r_7_12_at76;
        if (valid_at[100]) begin
            row5_r_7_13_at101 <= row5_r_7_13_at77;
            row9_r_9_9_at101 <= row9_r_9_9;
        end
    end

    assign result = {
        given_last_at97,  // last
        row13_singular_3_at84,  // singular
        any_saturated,  // saturated
        given_user_at97,  // user
        // entry
        row13_z_16, row13_z_15, row13_z_14, row13_z_13, row13_r_13_13, row9_z_12, row9_z_11, row9_z_10, row9_z_9,
            row9_r_9_13, row9_r_9_9_at101, row5_z_8_at82, row5_z_7_at81, row5_r_7_16_at80, row5_r_7_15_at79,
            row5_r_7_14_at78, row5_r_7_13_at101, row5_r_7_12_at100, row5_r_7_11_at99, row5_r_7_10_at98, row5_r_7_9_at97,
            row5_z_6_at96, row5_z_5_at95, row5_r_5_16_at94, row5_r_5_15_at93, row5_r_5_14_at92, row5_r_5_13_at91,
            row5_r_5_12_at90, row5_r_5_11_at89, row5_r_5_10_at88, row5_r_5_9_at87, row5_r_5_5_at86, row1_z_4_at81,
            row1_z_3_at80, row1_r_3_16_at79, row1_r_3_15_at78, row1_r_3_14_at101, row1_r_3_13_at100, row1_r_3_11_at99,
            row1_z_2_at98, row1_z_1_at97, row1_r_1_16_at96, row1_r_1_15_at95, row1_r_1_14_at94, row1_r_1_13_at93,
            row1_r_1_12_at92, row1_r_1_11_at91, row1_r_1_9_at90, row1_r_1_5_at89, row1_r_1_1_at88
    };
    assign done = valid_at[101];
endmodule

`default_nettype wire
// stbc-checksum:40ed0b31
