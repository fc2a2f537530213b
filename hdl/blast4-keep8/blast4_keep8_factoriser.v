// blast4_keep8_factoriser: R and z, by a Cholesky factorisation of the Gram matrix.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_factoriser (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    input  wire [513:0] given,   // From bit 0: entry 24 x s7.14, user u8, saturated, last
    // From bit 0: entry 7 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, entry 3 x s4.7, entry 2 x s7.7,
    // r_7_7 s4.7, entry 2 x s7.7, source 4 x u2, user u8, saturated, singular, last
    output wire [306:0] result,
    output wire         done
);
    reg [107:1] valid_at;  // The cycles that hold a job
    wire signed [20:0] given_gram_1_1 = given[20:0];  // s7.14
    wire signed [20:0] given_gram_1_3 = given[41:21];  // s7.14
    wire signed [20:0] given_gram_1_4 = given[62:42];  // s7.14
    wire signed [20:0] given_gram_1_5 = given[83:63];  // s7.14
    wire signed [20:0] given_gram_1_6 = given[104:84];  // s7.14
    wire signed [20:0] given_gram_1_7 = given[125:105];  // s7.14
    wire signed [20:0] given_gram_1_8 = given[146:126];  // s7.14
    wire signed [20:0] given_matched_1 = given[167:147];  // s7.14
    wire signed [20:0] given_matched_2 = given[188:168];  // s7.14
    wire signed [20:0] given_gram_3_3 = given[209:189];  // s7.14
    wire signed [20:0] given_gram_3_5 = given[230:210];  // s7.14
    wire signed [20:0] given_gram_3_6 = given[251:231];  // s7.14
    wire signed [20:0] given_gram_3_7 = given[272:252];  // s7.14
    wire signed [20:0] given_gram_3_8 = given[293:273];  // s7.14
    wire signed [20:0] given_matched_3 = given[314:294];  // s7.14
    wire signed [20:0] given_matched_4 = given[335:315];  // s7.14
    wire signed [20:0] given_gram_5_5 = given[356:336];  // s7.14
    wire signed [20:0] given_gram_5_7 = given[377:357];  // s7.14
    wire signed [20:0] given_gram_5_8 = given[398:378];  // s7.14
    wire signed [20:0] given_matched_5 = given[419:399];  // s7.14
    wire signed [20:0] given_matched_6 = given[440:420];  // s7.14
    wire signed [20:0] given_gram_7_7 = given[461:441];  // s7.14
    wire signed [20:0] given_matched_7 = given[482:462];  // s7.14
    wire signed [20:0] given_matched_8 = given[503:483];  // s7.14
    wire [7:0] given_user = given[511:504];
    wire given_saturated = given[512];
    wire given_last = given[513];
    always @(posedge clock)
        if (reset) valid_at <= 107'd0;
        else valid_at <= {valid_at[106:1], start};

    // ==== Rows 1 to 2 of R and z, and what is then left of the Gram matrix.
    // Cycle 0
    wire [1:0] row1_source0, row1_source2, row1_source3;
    wire row1_source1, row1_singular, row1_factor_shift_value_saturated, row1_factor_value_saturated, row1_r_saturated,
        row1_z_saturated, row1_left_value_saturated;
    wire signed [10:0] row1_r_1_1, row1_r_1_3, row1_r_1_4, row1_r_1_5, row1_r_1_6, row1_r_1_7, row1_r_1_8;  // s4.7
    wire signed [13:0] row1_z_1, row1_z_2;  // s7.7
    wire signed [20:0] row1_left_value;  // s7.14
    blast4_keep8_row1 row1 (
        .clock(clock), .start(start), .given_gram_1_1(given_gram_1_1), .given_gram_1_3(given_gram_1_3),
        .given_gram_1_4(given_gram_1_4), .given_gram_1_5(given_gram_1_5), .given_gram_1_6(given_gram_1_6),
        .given_gram_1_7(given_gram_1_7), .given_gram_1_8(given_gram_1_8), .given_matched_1(given_matched_1),
        .given_matched_2(given_matched_2), .given_gram_3_3(given_gram_3_3), .given_gram_3_5(given_gram_3_5),
        .given_gram_3_6(given_gram_3_6), .given_gram_3_7(given_gram_3_7), .given_gram_3_8(given_gram_3_8),
        .given_matched_3(given_matched_3), .given_matched_4(given_matched_4), .given_gram_5_5(given_gram_5_5),
        .given_gram_5_7(given_gram_5_7), .given_gram_5_8(given_gram_5_8), .given_matched_5(given_matched_5),
        .given_matched_6(given_matched_6), .given_gram_7_7(given_gram_7_7), .given_matched_7(given_matched_7),
        .given_matched_8(given_matched_8), .valid_at3(valid_at[3]), .valid_at5(valid_at[5]), .valid_at6(valid_at[6]),
        .valid_at7(valid_at[7]), .valid_at8(valid_at[8]), .valid_at9(valid_at[9]), .valid_at10(valid_at[10]),
        .valid_at11(valid_at[11]), .valid_at12(valid_at[12]), .valid_at13(valid_at[13]), .valid_at17(valid_at[17]),
        .valid_at18(valid_at[18]), .valid_at19(valid_at[19]), .valid_at20(valid_at[20]), .valid_at21(valid_at[21]),
        .valid_at22(valid_at[22]), .valid_at23(valid_at[23]), .valid_at24(valid_at[24]), .valid_at25(valid_at[25]),
        .valid_at26(valid_at[26]), .valid_at27(valid_at[27]), .valid_at28(valid_at[28]), .valid_at29(valid_at[29]),
        .valid_at30(valid_at[30]), .valid_at31(valid_at[31]), .valid_at32(valid_at[32]), .source0(row1_source0),
        .source1(row1_source1), .source2(row1_source2), .source3(row1_source3), .singular(row1_singular),
        .factor_shift_value_saturated(row1_factor_shift_value_saturated),
        .factor_value_saturated(row1_factor_value_saturated), .r_saturated(row1_r_saturated), .r_1_1(row1_r_1_1),
        .r_1_3(row1_r_1_3), .r_1_4(row1_r_1_4), .r_1_5(row1_r_1_5), .r_1_6(row1_r_1_6), .r_1_7(row1_r_1_7),
        .r_1_8(row1_r_1_8), .z_saturated(row1_z_saturated), .z_1(row1_z_1), .z_2(row1_z_2),
        .left_value(row1_left_value), .left_value_saturated(row1_left_value_saturated)
    );

    // ==== Rows 3 to 4 of R and z, and what is then left of the Gram matrix.
    // Cycle 3
    // s4.7
    wire signed [10:0] row3_r_1_3, row3_r_1_4, row3_r_1_5, row3_r_1_6, row3_r_1_7, row3_r_1_8, row3_r_3_3, row3_r_3_5,
        row3_r_3_6, row3_r_3_7, row3_r_3_8;
    wire [1:0] row3_source0, row3_source1, row3_source2, row3_source3;
    wire row3_singular_1, row3_factor_shift_value_saturated, row3_factor_value_saturated, row3_r_saturated,
        row3_z_saturated, row3_left_value_saturated;
    wire signed [13:0] row3_z_3, row3_z_4;  // s7.7
    wire signed [20:0] row3_left_value;  // s7.14
    blast4_keep8_row3 row3 (
        .clock(clock), .row1_source0(row1_source0), .row1_source1(row1_source1), .row1_source2(row1_source2),
        .row1_source3(row1_source3), .row1_singular(row1_singular), .row1_r_1_3(row1_r_1_3), .row1_r_1_4(row1_r_1_4),
        .row1_r_1_5(row1_r_1_5), .row1_r_1_6(row1_r_1_6), .row1_r_1_7(row1_r_1_7), .row1_r_1_8(row1_r_1_8),
        .row1_left_value(row1_left_value), .valid_at3(valid_at[3]), .valid_at4(valid_at[4]), .valid_at19(valid_at[19]),
        .valid_at20(valid_at[20]), .valid_at25(valid_at[25]), .valid_at26(valid_at[26]), .valid_at27(valid_at[27]),
        .valid_at28(valid_at[28]), .valid_at29(valid_at[29]), .valid_at30(valid_at[30]), .valid_at31(valid_at[31]),
        .valid_at32(valid_at[32]), .valid_at33(valid_at[33]), .valid_at34(valid_at[34]), .valid_at35(valid_at[35]),
        .valid_at36(valid_at[36]), .valid_at37(valid_at[37]), .valid_at39(valid_at[39]), .valid_at40(valid_at[40]),
        .valid_at41(valid_at[41]), .valid_at42(valid_at[42]), .valid_at43(valid_at[43]), .valid_at44(valid_at[44]),
        .valid_at45(valid_at[45]), .valid_at46(valid_at[46]), .valid_at49(valid_at[49]), .valid_at53(valid_at[53]),
        .valid_at54(valid_at[54]), .valid_at55(valid_at[55]), .valid_at56(valid_at[56]), .valid_at57(valid_at[57]),
        .valid_at58(valid_at[58]), .valid_at59(valid_at[59]), .valid_at60(valid_at[60]), .valid_at61(valid_at[61]),
        .r_1_3(row3_r_1_3), .r_1_4(row3_r_1_4), .r_1_5(row3_r_1_5), .r_1_6(row3_r_1_6), .r_1_7(row3_r_1_7),
        .r_1_8(row3_r_1_8), .source0(row3_source0), .source1(row3_source1), .source2(row3_source2),
        .source3(row3_source3), .singular_1(row3_singular_1),
        .factor_shift_value_saturated(row3_factor_shift_value_saturated),
        .factor_value_saturated(row3_factor_value_saturated), .r_saturated(row3_r_saturated), .r_3_3(row3_r_3_3),
        .r_3_5(row3_r_3_5), .r_3_6(row3_r_3_6), .r_3_7(row3_r_3_7), .r_3_8(row3_r_3_8), .z_saturated(row3_z_saturated),
        .z_3(row3_z_3), .z_4(row3_z_4), .left_value(row3_left_value), .left_value_saturated(row3_left_value_saturated)
    );

    // ==== Rows 5 to 6 of R and z, and what is then left of the Gram matrix.
    // Cycle 39
    // s4.7
    wire signed [10:0] row5_r_1_5, row5_r_1_6, row5_r_1_7, row5_r_1_8, row5_r_3_5, row5_r_3_6, row5_r_3_7, row5_r_3_8,
        row5_r_5_5, row5_r_5_7, row5_r_5_8;
    wire [1:0] row5_source0, row5_source1, row5_source2, row5_source3;
    wire row5_singular_1, row5_factor_shift_value_saturated, row5_factor_value_saturated, row5_r_saturated,
        row5_z_saturated, row5_left_value_saturated;
    wire signed [13:0] row5_z_5, row5_z_6;  // s7.7
    wire signed [20:0] row5_left_value;  // s7.14
    blast4_keep8_row5 row5 (
        .clock(clock), .row3_r_1_5(row3_r_1_5), .row3_r_1_6(row3_r_1_6), .row3_r_1_7(row3_r_1_7),
        .row3_r_1_8(row3_r_1_8), .row3_source0(row3_source0), .row3_source1(row3_source1), .row3_source2(row3_source2),
        .row3_source3(row3_source3), .row3_singular(row3_singular_1), .row3_r_3_5(row3_r_3_5), .row3_r_3_6(row3_r_3_6),
        .row3_r_3_7(row3_r_3_7), .row3_r_3_8(row3_r_3_8), .row3_left_value(row3_left_value), .valid_at39(valid_at[39]),
        .valid_at40(valid_at[40]), .valid_at55(valid_at[55]), .valid_at56(valid_at[56]), .valid_at61(valid_at[61]),
        .valid_at62(valid_at[62]), .valid_at63(valid_at[63]), .valid_at64(valid_at[64]), .valid_at65(valid_at[65]),
        .valid_at68(valid_at[68]), .valid_at69(valid_at[69]), .valid_at70(valid_at[70]), .valid_at71(valid_at[71]),
        .valid_at72(valid_at[72]), .valid_at73(valid_at[73]), .valid_at78(valid_at[78]), .valid_at82(valid_at[82]),
        .valid_at83(valid_at[83]), .valid_at84(valid_at[84]), .valid_at85(valid_at[85]), .valid_at86(valid_at[86]),
        .r_1_5(row5_r_1_5), .r_1_6(row5_r_1_6), .r_1_7(row5_r_1_7), .r_1_8(row5_r_1_8), .r_3_5(row5_r_3_5),
        .r_3_6(row5_r_3_6), .r_3_7(row5_r_3_7), .r_3_8(row5_r_3_8), .source0(row5_source0), .source1(row5_source1),
        .source2(row5_source2), .source3(row5_source3), .singular_1(row5_singular_1),
        .factor_shift_value_saturated(row5_factor_shift_value_saturated),
        .factor_value_saturated(row5_factor_value_saturated), .r_saturated(row5_r_saturated), .r_5_5(row5_r_5_5),
        .r_5_7(row5_r_5_7), .r_5_8(row5_r_5_8), .z_saturated(row5_z_saturated), .z_5(row5_z_5), .z_6(row5_z_6),
        .left_value(row5_left_value), .left_value_saturated(row5_left_value_saturated)
    );

    // ==== Rows 7 to 8 of R and z, and what is then left of the Gram matrix.
    // Cycle 69
    wire row7_singular_1, row7_factor_shift_value_saturated, row7_factor_value_saturated, row7_r_saturated,
        row7_z_saturated;
    wire signed [10:0] row7_r_7_7;  // s4.7
    wire signed [13:0] row7_z_7, row7_z_8;  // s7.7
    blast4_keep8_row7 row7 (
        .clock(clock), .row5_singular(row5_singular_1), .row5_left_value(row5_left_value), .valid_at69(valid_at[69]),
        .valid_at85(valid_at[85]), .valid_at91(valid_at[91]), .valid_at92(valid_at[92]), .valid_at93(valid_at[93]),
        .valid_at94(valid_at[94]), .valid_at100(valid_at[100]), .valid_at104(valid_at[104]),
        .valid_at105(valid_at[105]), .valid_at106(valid_at[106]), .singular_1(row7_singular_1),
        .factor_shift_value_saturated(row7_factor_shift_value_saturated),
        .factor_value_saturated(row7_factor_value_saturated), .r_saturated(row7_r_saturated), .r_7_7(row7_r_7_7),
        .z_saturated(row7_z_saturated), .z_7(row7_z_7), .z_8(row7_z_8)
    );

    // ==== Whether anything saturated on the way.
    reg given_saturated_at1;
    always @(posedge clock) if (start) given_saturated_at1 <= given_saturated;

    // Cycle 8
    reg saturated_by8_at9;
    always @(posedge clock) saturated_by8_at9 <= given_saturated_at1 || row1_factor_shift_value_saturated;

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
    reg saturated_by14_at15;
    always @(posedge clock) saturated_by14_at15 <= saturated_by13_at14 || row1_factor_shift_value_saturated;

    // Cycle 15
    reg saturated_by15_at16;
    always @(posedge clock) saturated_by15_at16 <= saturated_by14_at15 || row1_factor_shift_value_saturated;

    // Cycle 16
    reg saturated_by16_at17;
    always @(posedge clock)
        saturated_by16_at17 <= saturated_by15_at16 || row1_factor_shift_value_saturated || row1_factor_value_saturated;

    // Cycle 17
    wire saturated_by_either_0 = row1_factor_value_saturated || row1_r_saturated;
    reg saturated_by17_at18;
    always @(posedge clock) saturated_by17_at18 <= saturated_by16_at17 || saturated_by_either_0;

    // Cycle 18
    reg saturated_by18_at19;
    always @(posedge clock) saturated_by18_at19 <= saturated_by17_at18 || saturated_by_either_0;

    // Cycle 19
    reg saturated_by19_at20;
    always @(posedge clock) saturated_by19_at20 <= saturated_by18_at19 || saturated_by_either_0;

    // Cycle 20
    reg saturated_by20_at21;
    always @(posedge clock) saturated_by20_at21 <= saturated_by19_at20 || saturated_by_either_0;

    // Cycle 21
    reg saturated_by21_at22;
    always @(posedge clock) saturated_by21_at22 <= saturated_by20_at21 || saturated_by_either_0;

    // Cycle 22
    reg saturated_by22_at23;
    always @(posedge clock) saturated_by22_at23 <= saturated_by21_at22 || saturated_by_either_0;

    // Cycle 23
    reg saturated_by23_at24;
    always @(posedge clock) saturated_by23_at24 <= saturated_by22_at23 || saturated_by_either_0;

    // Cycle 24
    reg saturated_by24_at25;
    always @(posedge clock)
        saturated_by24_at25 <= saturated_by23_at24 || row1_factor_value_saturated || row1_z_saturated;

    // Cycle 25
    reg saturated_by25_at26;
    always @(posedge clock)
        saturated_by25_at26 <= saturated_by24_at25 || row1_z_saturated || row1_left_value_saturated;

    // Cycle 26
    reg saturated_by26_at27;
    always @(posedge clock) saturated_by26_at27 <= saturated_by25_at26 || row1_left_value_saturated;

    // Cycle 27
    reg saturated_by27_at28;
    always @(posedge clock) saturated_by27_at28 <= saturated_by26_at27 || row1_left_value_saturated;

    // Cycle 28
    reg saturated_by28_at29;
    always @(posedge clock) saturated_by28_at29 <= saturated_by27_at28 || row1_left_value_saturated;

    // Cycle 29
    reg saturated_by29_at30;
    always @(posedge clock) saturated_by29_at30 <= saturated_by28_at29 || row1_left_value_saturated;

    // Cycle 30
    reg saturated_by30_at31;
    always @(posedge clock) saturated_by30_at31 <= saturated_by29_at30 || row1_left_value_saturated;

    // Cycle 31
    reg saturated_by31_at32;
    always @(posedge clock) saturated_by31_at32 <= saturated_by30_at31 || row1_left_value_saturated;

    // Cycle 32
    reg saturated_by32_at33;
    always @(posedge clock) saturated_by32_at33 <= saturated_by31_at32 || row1_left_value_saturated;

    // Cycle 33
    reg saturated_by33_at34;
    always @(posedge clock) saturated_by33_at34 <= saturated_by32_at33 || row1_left_value_saturated;

    // Cycle 34
    reg saturated_by34_at35;
    always @(posedge clock) saturated_by34_at35 <= saturated_by33_at34 || row1_left_value_saturated;

    // Cycle 35
    reg saturated_by35_at36;
    always @(posedge clock) saturated_by35_at36 <= saturated_by34_at35 || row1_left_value_saturated;

    // Cycle 36
    reg saturated_by36_at37;
    always @(posedge clock) saturated_by36_at37 <= saturated_by35_at36 || row1_left_value_saturated;

    // Cycle 37
    reg saturated_by37_at38;
    always @(posedge clock) saturated_by37_at38 <= saturated_by36_at37 || row1_left_value_saturated;

    // Cycle 38
    reg saturated_by38_at39;
    always @(posedge clock) saturated_by38_at39 <= saturated_by37_at38 || row1_left_value_saturated;

    // Cycle 39
    reg saturated_by39_at40;
    always @(posedge clock)
        if (valid_at[39]) saturated_by39_at40 <= saturated_by38_at39 || row1_left_value_saturated;

    // Cycle 44
    reg saturated_by44_at45;
    always @(posedge clock) saturated_by44_at45 <= saturated_by39_at40 || row3_factor_shift_value_saturated;

    // Cycle 45
    reg saturated_by45_at46;
    always @(posedge clock) saturated_by45_at46 <= saturated_by44_at45 || row3_factor_shift_value_saturated;

    // Cycle 46
    reg saturated_by46_at47;
    always @(posedge clock) saturated_by46_at47 <= saturated_by45_at46 || row3_factor_shift_value_saturated;

    // Cycle 47
    reg saturated_by47_at48;
    always @(posedge clock) saturated_by47_at48 <= saturated_by46_at47 || row3_factor_shift_value_saturated;

    // Cycle 48
    reg saturated_by48_at49;
    always @(posedge clock) saturated_by48_at49 <= saturated_by47_at48 || row3_factor_shift_value_saturated;

    // Cycle 49
    reg saturated_by49_at50;
    always @(posedge clock) saturated_by49_at50 <= saturated_by48_at49 || row3_factor_shift_value_saturated;

    // Cycle 50
    reg saturated_by50_at51;
    always @(posedge clock)
        if (valid_at[50]) saturated_by50_at51 <= saturated_by49_at50 || row3_factor_shift_value_saturated;

    // Cycle 52
    reg saturated_by52_at53;
    always @(posedge clock) saturated_by52_at53 <= saturated_by50_at51 || row3_factor_value_saturated;

    // Cycle 53
    wire saturated_by_either_1 = row3_factor_value_saturated || row3_r_saturated;
    reg saturated_by53_at54;
    always @(posedge clock) saturated_by53_at54 <= saturated_by52_at53 || saturated_by_either_1;

    // Cycle 54
    reg saturated_by54_at55;
    always @(posedge clock) saturated_by54_at55 <= saturated_by53_at54 || saturated_by_either_1;

    // Cycle 55
    reg saturated_by55_at56;
    always @(posedge clock) saturated_by55_at56 <= saturated_by54_at55 || saturated_by_either_1;

    // Cycle 56
    reg saturated_by56_at57;
    always @(posedge clock) saturated_by56_at57 <= saturated_by55_at56 || saturated_by_either_1;

    // Cycle 57
    reg saturated_by57_at58;
    always @(posedge clock) saturated_by57_at58 <= saturated_by56_at57 || saturated_by_either_1;

    // Cycle 58
    reg saturated_by58_at59;
    always @(posedge clock)
        saturated_by58_at59 <= saturated_by57_at58 || row3_factor_value_saturated || row3_z_saturated;

    // Cycle 59
    reg saturated_by59_at60;
    always @(posedge clock) if (valid_at[59]) saturated_by59_at60 <= saturated_by58_at59 || row3_z_saturated;

    // Cycle 61
    reg saturated_by61_at62;
    always @(posedge clock) saturated_by61_at62 <= saturated_by59_at60 || row3_left_value_saturated;

    // Cycle 62
    reg saturated_by62_at63;
    always @(posedge clock) saturated_by62_at63 <= saturated_by61_at62 || row3_left_value_saturated;

    // Cycle 63
    reg saturated_by63_at64;
    always @(posedge clock) saturated_by63_at64 <= saturated_by62_at63 || row3_left_value_saturated;

    // Cycle 64
    reg saturated_by64_at65;
    always @(posedge clock) saturated_by64_at65 <= saturated_by63_at64 || row3_left_value_saturated;

    // Cycle 65
    reg saturated_by65_at66;
    always @(posedge clock) saturated_by65_at66 <= saturated_by64_at65 || row3_left_value_saturated;

    // Cycle 66
    reg saturated_by66_at67;
    always @(posedge clock) saturated_by66_at67 <= saturated_by65_at66 || row3_left_value_saturated;

    // Cycle 67
    reg saturated_by67_at68;
    always @(posedge clock) saturated_by67_at68 <= saturated_by66_at67 || row3_left_value_saturated;

    // Cycle 68
    reg saturated_by68_at69;
    always @(posedge clock)
        if (valid_at[68]) saturated_by68_at69 <= saturated_by67_at68 || row3_left_value_saturated;

    // Cycle 73
    reg saturated_by73_at74;
    always @(posedge clock) saturated_by73_at74 <= saturated_by68_at69 || row5_factor_shift_value_saturated;

    // Cycle 74
    reg saturated_by74_at75;
    always @(posedge clock) saturated_by74_at75 <= saturated_by73_at74 || row5_factor_shift_value_saturated;

    // Cycle 75
    reg saturated_by75_at76;
    always @(posedge clock) saturated_by75_at76 <= saturated_by74_at75 || row5_factor_shift_value_saturated;

    // Cycle 76
    reg saturated_by76_at77;
    always @(posedge clock) saturated_by76_at77 <= saturated_by75_at76 || row5_factor_shift_value_saturated;

    // Cycle 77
    reg saturated_by77_at78;
    always @(posedge clock)
        if (valid_at[77]) saturated_by77_at78 <= saturated_by76_at77 || row5_factor_shift_value_saturated;

    // Cycle 81
    reg saturated_by81_at82;
    always @(posedge clock) saturated_by81_at82 <= saturated_by77_at78 || row5_factor_value_saturated;

    // Cycle 82
    wire saturated_by_either_2 = row5_factor_value_saturated || row5_r_saturated;
    reg saturated_by82_at83;
    always @(posedge clock) saturated_by82_at83 <= saturated_by81_at82 || saturated_by_either_2;

    // Cycle 83
    reg saturated_by83_at84;
    always @(posedge clock) saturated_by83_at84 <= saturated_by82_at83 || saturated_by_either_2;

    // Cycle 84
    reg saturated_by84_at85;
    always @(posedge clock) saturated_by84_at85 <= saturated_by83_at84 || saturated_by_either_2;

    // Cycle 85
    reg saturated_by85_at86;
    always @(posedge clock)
        saturated_by85_at86 <= saturated_by84_at85 || row5_factor_value_saturated || row5_z_saturated;

    // Cycle 86
    reg saturated_by86_at87;
    always @(posedge clock) if (valid_at[86]) saturated_by86_at87 <= saturated_by85_at86 || row5_z_saturated;

    // Cycle 90
    reg saturated_by90_at91;
    always @(posedge clock) saturated_by90_at91 <= saturated_by86_at87 || row5_left_value_saturated;

    // Cycle 91
    reg saturated_by91_at92;
    always @(posedge clock) saturated_by91_at92 <= saturated_by90_at91 || row5_left_value_saturated;

    // Cycle 92
    reg saturated_by92_at93;
    always @(posedge clock)
        if (valid_at[92]) saturated_by92_at93 <= saturated_by91_at92 || row5_left_value_saturated;

    // Cycle 95
    reg saturated_by95_at96;
    always @(posedge clock) saturated_by95_at96 <= saturated_by92_at93 || row7_factor_shift_value_saturated;

    // Cycle 96
    reg saturated_by96_at97;
    always @(posedge clock) saturated_by96_at97 <= saturated_by95_at96 || row7_factor_shift_value_saturated;

    // Cycle 97
    reg saturated_by97_at98;
    always @(posedge clock)
        if (valid_at[97]) saturated_by97_at98 <= saturated_by96_at97 || row7_factor_shift_value_saturated;

    // Cycle 103
    reg saturated_by103_at104;
    always @(posedge clock) saturated_by103_at104 <= saturated_by97_at98 || row7_factor_value_saturated;

    // Cycle 104
    reg saturated_by104_at105;
    always @(posedge clock)
        saturated_by104_at105 <= saturated_by103_at104 || row7_factor_value_saturated || row7_r_saturated;

    // Cycle 105
    reg saturated_by105_at106;
    always @(posedge clock)
        saturated_by105_at106 <= saturated_by104_at105 || row7_factor_value_saturated || row7_z_saturated;

    // Cycle 106
    wire saturated_by106 = saturated_by105_at106 || row7_z_saturated;
    reg any_saturated;
    always @(posedge clock) any_saturated <= saturated_by106;

    // ==== Deliver the result in cycle 107.
    // s4.7
    wire signed [10:0] row1_r_1_1_at98, row3_r_1_3_at104, row3_r_1_4_at104, row5_r_1_5_at101, row5_r_1_6_at101,
        row5_r_1_7_at101, row5_r_1_8_at101, row3_r_3_3_at102, row5_r_3_5_at101, row5_r_3_6_at101, row5_r_3_7_at101,
        row5_r_3_8_at101;
    wire signed [13:0] row1_z_1_at105, row1_z_2_at106, row3_z_3_at107;  // s7.7
    reg signed [13:0] row3_z_4_at76, row3_z_4_at92, row5_z_5_at102, row5_z_6_at103;  // s7.7
    reg signed [10:0] row5_r_5_5_at99, row5_r_5_7_at100, row5_r_5_8_at101;  // s4.7
    wire [1:0] row5_source0_at101, row5_source1_at101, row5_source2_at101, row5_source3_at101;
    wire [7:0] given_user_at97;
    reg row7_singular_1_at92;
    wire given_last_at97;
    blast4_keep8_delay #(.WIDTH(11), .STAGES(5)) row1_r_1_1_at98_delay
        (.clock(clock), .load({valid_at[97], valid_at[81], valid_at[65], valid_at[49], valid_at[33]}), .d(row1_r_1_1),
        .q(row1_r_1_1_at98));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(5)) row3_r_1_3_at104_delay
        (.clock(clock), .load({valid_at[103], valid_at[87], valid_at[71], valid_at[55], valid_at[39]}), .d(row3_r_1_3),
        .q(row3_r_1_3_at104));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(5)) row3_r_1_4_at104_delay
        (.clock(clock), .load({valid_at[103], valid_at[87], valid_at[71], valid_at[55], valid_at[39]}), .d(row3_r_1_4),
        .q(row3_r_1_4_at104));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_1_5_at101_delay
        (.clock(clock), .load({valid_at[100], valid_at[84], valid_at[68]}), .d(row5_r_1_5), .q(row5_r_1_5_at101));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_1_6_at101_delay
        (.clock(clock), .load({valid_at[100], valid_at[84], valid_at[68]}), .d(row5_r_1_6), .q(row5_r_1_6_at101));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_1_7_at101_delay
        (.clock(clock), .load({valid_at[100], valid_at[84], valid_at[68]}), .d(row5_r_1_7), .q(row5_r_1_7_at101));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_1_8_at101_delay
        (.clock(clock), .load({valid_at[100], valid_at[84], valid_at[68]}), .d(row5_r_1_8), .q(row5_r_1_8_at101));
    blast4_keep8_delay #(.WIDTH(14), .STAGES(5)) row1_z_1_at105_delay
        (.clock(clock), .load({valid_at[104], valid_at[88], valid_at[72], valid_at[56], valid_at[40]}), .d(row1_z_1),
        .q(row1_z_1_at105));
    blast4_keep8_delay #(.WIDTH(14), .STAGES(5)) row1_z_2_at106_delay
        (.clock(clock), .load({valid_at[105], valid_at[89], valid_at[73], valid_at[57], valid_at[41]}), .d(row1_z_2),
        .q(row1_z_2_at106));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row3_r_3_3_at102_delay
        (.clock(clock), .load({valid_at[101], valid_at[85], valid_at[69]}), .d(row3_r_3_3), .q(row3_r_3_3_at102));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_3_5_at101_delay
        (.clock(clock), .load({valid_at[100], valid_at[84], valid_at[68]}), .d(row5_r_3_5), .q(row5_r_3_5_at101));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_3_6_at101_delay
        (.clock(clock), .load({valid_at[100], valid_at[84], valid_at[68]}), .d(row5_r_3_6), .q(row5_r_3_6_at101));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_3_7_at101_delay
        (.clock(clock), .load({valid_at[100], valid_at[84], valid_at[68]}), .d(row5_r_3_7), .q(row5_r_3_7_at101));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_3_8_at101_delay
        (.clock(clock), .load({valid_at[100], valid_at[84], valid_at[68]}), .d(row5_r_3_8), .q(row5_r_3_8_at101));
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) row3_z_3_at107_delay
        (.clock(clock), .load({valid_at[106], valid_at[90], valid_at[74]}), .d(row3_z_3), .q(row3_z_3_at107));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) row5_source0_at101_delay
        (.clock(clock), .load({valid_at[100], valid_at[84], valid_at[68]}), .d(row5_source0), .q(row5_source0_at101));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) row5_source1_at101_delay
        (.clock(clock), .load({valid_at[100], valid_at[84], valid_at[68]}), .d(row5_source1), .q(row5_source1_at101));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) row5_source2_at101_delay
        (.clock(clock), .load({valid_at[100], valid_at[84], valid_at[68]}), .d(row5_source2), .q(row5_source2_at101));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) row5_source3_at101_delay
        (.clock(clock), .load({valid_at[100], valid_at[84], valid_at[68]}), .d(row5_source3), .q(row5_source3_at101));
    blast4_keep8_delay #(.WIDTH(8), .STAGES(7)) given_user_at97_delay
        (.clock(clock), .load({valid_at[96], valid_at[80], valid_at[64], valid_at[48], valid_at[32], valid_at[16],
        start}), .d(given_user), .q(given_user_at97));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(7)) given_last_at97_delay
        (.clock(clock), .load({valid_at[96], valid_at[80], valid_at[64], valid_at[48], valid_at[32], valid_at[16],
        start}), .d(given_last), .q(given_last_at97));
    always @(posedge clock) begin
        if (valid_at[75]) row3_z_4_at76 <= row3_z_4;
        if (valid_at[91]) begin
            row3_z_4_at92 <= row3_z_4_at76;
            row7_singular_1_at92 <= row7_singular_1;
        end
        if (valid_at[98]) row5_r_5_5_at99 <= row5_r_5_5;
        if (valid_at[99]) row5_r_5_7_at100 <= row5_r_5_7;
        if (valid_at[100]) row5_r_5_8_at101 <= row5_r_5_8;
        if (valid_at[101]) row5_z_5_at102 <= row5_z_5;
        if (valid_at[102]) row5_z_6_at103 <= row5_z_6;
    end

    assign result = {
        given_last_at97,  // last
        row7_singular_1_at92,  // singular
        any_saturated,  // saturated
        given_user_at97,  // user
        row5_source3_at101, row5_source2_at101, row5_source1_at101, row5_source0_at101,  // source
        // entry
        row7_z_8, row7_z_7, row7_r_7_7, row5_z_6_at103, row5_z_5_at102, row5_r_5_8_at101, row5_r_5_7_at100,
            row5_r_5_5_at99, row3_z_4_at92, row3_z_3_at107, row5_r_3_8_at101, row5_r_3_7_at101, row5_r_3_6_at101,
            row5_r_3_5_at101, row3_r_3_3_at102, row1_z_2_at106, row1_z_1_at105, row5_r_1_8_at101, row5_r_1_7_at101,
            row5_r_1_6_at101, row5_r_1_5_at101, row3_r_1_4_at104, row3_r_1_3_at104, row1_r_1_1_at98
    };
    assign done = valid_at[107];
endmodule

`default_nettype wire
// stbc-checksum:4260a6f6
