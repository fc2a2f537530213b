// mimo3d_16qam_first_leaf: The distance of the first leaf, on one shared branch of ParaDec.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_first_leaf (
    input  wire          clock,
    input  wire          reset,
    input  wire          start,
    // From bit 0: entry 9 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, entry 9 x s4.7, entry 2 x s7.7,
    // entry 8 x s4.7, entry 2 x s7.7, user u8, saturated, singular, last, base u8.8, candidate0 13 x u4,
    // gap0 12 x u8.8, candidate1 13 x u4, gap1 12 x u8.8, candidate2 13 x u4, gap2 12 x u8.8, candidate3 13 x u4,
    // gap3 12 x u8.8
    input  wire [1455:0] given,
    // From bit 0: entry 9 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, entry 9 x s4.7, entry 2 x s7.7,
    // entry 8 x s4.7, entry 2 x s7.7, user u8, saturated, singular, last, base u8.8, candidate0 13 x u4,
    // gap0 12 x u8.8, candidate1 13 x u4, gap1 12 x u8.8, candidate2 13 x u4, gap2 12 x u8.8, candidate3 13 x u4,
    // gap3 12 x u8.8, radius u8.8
    output wire [1471:0] result,
    output wire          done
);
    reg [40:1] valid_at;  // The cycles that hold a job
    wire signed [10:0] given_r_1_1 = given[10:0];  // s4.7
    wire signed [10:0] given_r_1_5 = given[21:11];  // s4.7
    wire signed [10:0] given_r_1_9 = given[32:22];  // s4.7
    wire signed [10:0] given_r_1_11 = given[43:33];  // s4.7
    wire signed [10:0] given_r_1_12 = given[54:44];  // s4.7
    wire signed [10:0] given_r_1_13 = given[65:55];  // s4.7
    wire signed [10:0] given_r_1_14 = given[76:66];  // s4.7
    wire signed [10:0] given_r_1_15 = given[87:77];  // s4.7
    wire signed [10:0] given_r_1_16 = given[98:88];  // s4.7
    wire signed [13:0] given_z_1 = given[112:99];  // s7.7
    wire signed [13:0] given_z_2 = given[126:113];  // s7.7
    wire signed [10:0] given_r_3_11 = given[137:127];  // s4.7
    wire signed [10:0] given_r_3_13 = given[148:138];  // s4.7
    wire signed [10:0] given_r_3_14 = given[159:149];  // s4.7
    wire signed [10:0] given_r_3_15 = given[170:160];  // s4.7
    wire signed [10:0] given_r_3_16 = given[181:171];  // s4.7
    wire signed [13:0] given_z_3 = given[195:182];  // s7.7
    wire signed [13:0] given_z_4 = given[209:196];  // s7.7
    wire signed [10:0] given_r_5_5 = given[220:210];  // s4.7
    wire signed [10:0] given_r_5_9 = given[231:221];  // s4.7
    wire signed [10:0] given_r_5_10 = given[242:232];  // s4.7
    wire signed [10:0] given_r_5_11 = given[253:243];  // s4.7
    wire signed [10:0] given_r_5_12 = given[264:254];  // s4.7
    wire signed [10:0] given_r_5_13 = given[275:265];  // s4.7
    wire signed [10:0] given_r_5_14 = given[286:276];  // s4.7
    wire signed [10:0] given_r_5_15 = given[297:287];  // s4.7
    wire signed [10:0] given_r_5_16 = given[308:298];  // s4.7
    wire signed [13:0] given_z_5 = given[322:309];  // s7.7
    wire signed [13:0] given_z_6 = given[336:323];  // s7.7
    wire signed [10:0] given_r_7_9 = given[347:337];  // s4.7
    wire signed [10:0] given_r_7_10 = given[358:348];  // s4.7
    wire signed [10:0] given_r_7_11 = given[369:359];  // s4.7
    wire signed [10:0] given_r_7_12 = given[380:370];  // s4.7
    wire signed [10:0] given_r_7_13 = given[391:381];  // s4.7
    wire signed [10:0] given_r_7_14 = given[402:392];  // s4.7
    wire signed [10:0] given_r_7_15 = given[413:403];  // s4.7
    wire signed [10:0] given_r_7_16 = given[424:414];  // s4.7
    wire signed [13:0] given_z_7 = given[438:425];  // s7.7
    wire signed [13:0] given_z_8 = given[452:439];  // s7.7
    wire [7:0] given_user = given[460:453];
    wire given_saturated = given[461];
    wire given_singular = given[462];
    wire given_last = given[463];
    wire [15:0] given_base = given[479:464];  // u8.8
    wire [3:0] given_candidate0_0 = given[483:480];
    wire [3:0] given_candidate0_1 = given[487:484];
    wire [3:0] given_candidate0_2 = given[491:488];
    wire [3:0] given_candidate0_3 = given[495:492];
    wire [3:0] given_candidate0_4 = given[499:496];
    wire [3:0] given_candidate0_5 = given[503:500];
    wire [3:0] given_candidate0_6 = given[507:504];
    wire [3:0] given_candidate0_7 = given[511:508];
    wire [3:0] given_candidate0_8 = given[515:512];
    wire [3:0] given_candidate0_9 = given[519:516];
    wire [3:0] given_candidate0_10 = given[523:520];
    wire [3:0] given_candidate0_11 = given[527:524];
    wire [3:0] given_candidate0_12 = given[531:528];
    wire [15:0] given_gap0_0 = given[547:532];  // u8.8
    wire [15:0] given_gap0_1 = given[563:548];  // u8.8
    wire [15:0] given_gap0_2 = given[579:564];  // u8.8
    wire [15:0] given_gap0_3 = given[595:580];  // u8.8
    wire [15:0] given_gap0_4 = given[611:596];  // u8.8
    wire [15:0] given_gap0_5 = given[627:612];  // u8.8
    wire [15:0] given_gap0_6 = given[643:628];  // u8.8
    wire [15:0] given_gap0_7 = given[659:644];  // u8.8
    wire [15:0] given_gap0_8 = given[675:660];  // u8.8
    wire [15:0] given_gap0_9 = given[691:676];  // u8.8
    wire [15:0] given_gap0_10 = given[707:692];  // u8.8
    wire [15:0] given_gap0_11 = given[723:708];  // u8.8
    wire [3:0] given_candidate1_0 = given[727:724];
    wire [3:0] given_candidate1_1 = given[731:728];
    wire [3:0] given_candidate1_2 = given[735:732];
    wire [3:0] given_candidate1_3 = given[739:736];
    wire [3:0] given_candidate1_4 = given[743:740];
    wire [3:0] given_candidate1_5 = given[747:744];
    wire [3:0] given_candidate1_6 = given[751:748];
    wire [3:0] given_candidate1_7 = given[755:752];
    wire [3:0] given_candidate1_8 = given[759:756];
    wire [3:0] given_candidate1_9 = given[763:760];
    wire [3:0] given_candidate1_10 = given[767:764];
    wire [3:0] given_candidate1_11 = given[771:768];
    wire [3:0] given_candidate1_12 = given[775:772];
    wire [15:0] given_gap1_0 = given[791:776];  // u8.8
    wire [15:0] given_gap1_1 = given[807:792];  // u8.8
    wire [15:0] given_gap1_2 = given[823:808];  // u8.8
    wire [15:0] given_gap1_3 = given[839:824];  // u8.8
    wire [15:0] given_gap1_4 = given[855:840];  // u8.8
    wire [15:0] given_gap1_5 = given[871:856];  // u8.8
    wire [15:0] given_gap1_6 = given[887:872];  // u8.8
    wire [15:0] given_gap1_7 = given[903:888];  // u8.8
    wire [15:0] given_gap1_8 = given[919:904];  // u8.8
    wire [15:0] given_gap1_9 = given[935:920];  // u8.8
    wire [15:0] given_gap1_10 = given[951:936];  // u8.8
    wire [15:0] given_gap1_11 = given[967:952];  // u8.8
    wire [3:0] given_candidate2_0 = given[971:968];
    wire [3:0] given_candidate2_1 = given[975:972];
    wire [3:0] given_candidate2_2 = given[979:976];
    wire [3:0] given_candidate2_3 = given[983:980];
    wire [3:0] given_candidate2_4 = given[987:984];
    wire [3:0] given_candidate2_5 = given[991:988];
    wire [3:0] given_candidate2_6 = given[995:992];
    wire [3:0] given_candidate2_7 = given[999:996];
    wire [3:0] given_candidate2_8 = given[1003:1000];
    wire [3:0] given_candidate2_9 = given[1007:1004];
    wire [3:0] given_candidate2_10 = given[1011:1008];
    wire [3:0] given_candidate2_11 = given[1015:1012];
    wire [3:0] given_candidate2_12 = given[1019:1016];
    wire [15:0] given_gap2_0 = given[1035:1020];  // u8.8
    wire [15:0] given_gap2_1 = given[1051:1036];  // u8.8
    wire [15:0] given_gap2_2 = given[1067:1052];  // u8.8
    wire [15:0] given_gap2_3 = given[1083:1068];  // u8.8
    wire [15:0] given_gap2_4 = given[1099:1084];  // u8.8
    wire [15:0] given_gap2_5 = given[1115:1100];  // u8.8
    wire [15:0] given_gap2_6 = given[1131:1116];  // u8.8
    wire [15:0] given_gap2_7 = given[1147:1132];  // u8.8
    wire [15:0] given_gap2_8 = given[1163:1148];  // u8.8
    wire [15:0] given_gap2_9 = given[1179:1164];  // u8.8
    wire [15:0] given_gap2_10 = given[1195:1180];  // u8.8
    wire [15:0] given_gap2_11 = given[1211:1196];  // u8.8
    wire [3:0] given_candidate3_0 = given[1215:1212];
    wire [3:0] given_candidate3_1 = given[1219:1216];
    wire [3:0] given_candidate3_2 = given[1223:1220];
    wire [3:0] given_candidate3_3 = given[1227:1224];
    wire [3:0] given_candidate3_4 = given[1231:1228];
    wire [3:0] given_candidate3_5 = given[1235:1232];
    wire [3:0] given_candidate3_6 = given[1239:1236];
    wire [3:0] given_candidate3_7 = given[1243:1240];
    wire [3:0] given_candidate3_8 = given[1247:1244];
    wire [3:0] given_candidate3_9 = given[1251:1248];
    wire [3:0] given_candidate3_10 = given[1255:1252];
    wire [3:0] given_candidate3_11 = given[1259:1256];
    wire [3:0] given_candidate3_12 = given[1263:1260];
    wire [15:0] given_gap3_0 = given[1279:1264];  // u8.8
    wire [15:0] given_gap3_1 = given[1295:1280];  // u8.8
    wire [15:0] given_gap3_2 = given[1311:1296];  // u8.8
    wire [15:0] given_gap3_3 = given[1327:1312];  // u8.8
    wire [15:0] given_gap3_4 = given[1343:1328];  // u8.8
    wire [15:0] given_gap3_5 = given[1359:1344];  // u8.8
    wire [15:0] given_gap3_6 = given[1375:1360];  // u8.8
    wire [15:0] given_gap3_7 = given[1391:1376];  // u8.8
    wire [15:0] given_gap3_8 = given[1407:1392];  // u8.8
    wire [15:0] given_gap3_9 = given[1423:1408];  // u8.8
    wire [15:0] given_gap3_10 = given[1439:1424];  // u8.8
    wire [15:0] given_gap3_11 = given[1455:1440];  // u8.8
    always @(posedge clock)
        if (reset) valid_at <= 40'd0;
        else valid_at <= {valid_at[39:1], start};

    // ==== Cancel the outer levels.
    wire [1:0] row_turn_joined = {valid_at[4] || valid_at[5] || valid_at[6] || valid_at[7],
        valid_at[2] || valid_at[3] || valid_at[6] || valid_at[7]};
    wire [2:0] row_turn = {row_turn_joined, valid_at[1] || valid_at[3] || valid_at[5] || valid_at[7]};
    // s7.7
    reg signed [13:0] given_z_2_0_at1, given_z_3_at1, given_z_4_at1, given_z_5_at1, given_z_6_at1, given_z_7_at1,
        given_z_8_at1;
    // s4.7
    reg signed [10:0] given_r_1_9_0_at1, given_r_1_12_0_at1, given_r_1_11_0_at1, given_r_5_9_at1, given_r_5_10_at1,
        given_r_7_9_at1, given_r_7_10_at1, given_r_1_12_1_at1, given_r_3_11_at1, given_r_5_11_at1, given_r_5_12_at1,
        given_r_7_11_at1, given_r_7_12_at1, given_r_1_11_1_at1, given_r_1_14_0_at1, given_r_3_13_at1, given_r_3_14_at1,
        given_r_5_13_at1, given_r_5_14_at1, given_r_7_13_at1, given_r_7_14_at1, given_r_1_13_0_at1, given_r_1_16_0_at1,
        given_r_3_15_at1, given_r_3_16_at1, given_r_5_15_at1, given_r_5_16_at1, given_r_7_15_at1, given_r_7_16_at1,
        given_r_1_15_0_at1;
    always @(posedge clock) begin
        given_z_2_0_at1 <= given_z_2;
        given_r_1_9_0_at1 <= given_r_1_9;
        given_r_1_12_1_at1 <= given_r_1_12;
        given_r_1_11_1_at1 <= given_r_1_11;
        given_r_1_14_0_at1 <= given_r_1_14;
        given_r_1_13_0_at1 <= given_r_1_13;
        given_r_1_16_0_at1 <= given_r_1_16;
        given_r_1_15_0_at1 <= given_r_1_15;
        if (start) begin
            given_z_3_at1 <= given_z_3;
            given_z_4_at1 <= given_z_4;
            given_z_5_at1 <= given_z_5;
            given_z_6_at1 <= given_z_6;
            given_z_7_at1 <= given_z_7;
            given_z_8_at1 <= given_z_8;
            given_r_1_12_0_at1 <= given_r_1_12;
            given_r_1_11_0_at1 <= given_r_1_11;
            given_r_5_9_at1 <= given_r_5_9;
            given_r_5_10_at1 <= given_r_5_10;
            given_r_7_9_at1 <= given_r_7_9;
            given_r_7_10_at1 <= given_r_7_10;
            given_r_3_11_at1 <= given_r_3_11;
            given_r_5_11_at1 <= given_r_5_11;
            given_r_5_12_at1 <= given_r_5_12;
            given_r_7_11_at1 <= given_r_7_11;
            given_r_7_12_at1 <= given_r_7_12;
            given_r_3_13_at1 <= given_r_3_13;
            given_r_3_14_at1 <= given_r_3_14;
            given_r_5_13_at1 <= given_r_5_13;
            given_r_5_14_at1 <= given_r_5_14;
            given_r_7_13_at1 <= given_r_7_13;
            given_r_7_14_at1 <= given_r_7_14;
            given_r_3_15_at1 <= given_r_3_15;
            given_r_3_16_at1 <= given_r_3_16;
            given_r_5_15_at1 <= given_r_5_15;
            given_r_5_16_at1 <= given_r_5_16;
            given_r_7_15_at1 <= given_r_7_15;
            given_r_7_16_at1 <= given_r_7_16;
        end
    end

    // Cycle 0
    wire [1:0] row_level0_difference = 2'd3 - given_candidate0_0[1:0];
    wire [1:0] row_level2_difference = 2'd3 - given_candidate2_0[1:0];
    wire [1:0] row_level3_difference = 2'd3 - given_candidate3_0[1:0];
    wire [1:0] row_level4_difference = 2'd3 - given_candidate0_0[3:2];
    wire [1:0] row_level6_difference = 2'd3 - given_candidate2_0[3:2];
    wire [1:0] row_level1_difference = 2'd3 - given_candidate1_0[1:0];
    reg signed [13:0] row_z;  // s7.7
    // s4.7
    reg signed [10:0] row_entry0, row_entry1, row_entry2, row_entry3, row_entry4, row_entry5, row_entry6, row_entry7;
    reg [1:0] row_level0_difference_0_at1, given_candidate0_0_bits_0_at1, row_level0_difference_1_at1, row_level0,
        row_level1_difference_0_at1, given_candidate1_0_bits_at1, row_level1_difference_1_at1, row_level1,
        given_candidate2_0_bits_0_at1, row_level2_difference_at1, given_candidate2_0_bits_1_at1, row_level2,
        row_level3_difference_0_at1, given_candidate3_0_bits_at1, row_level3_difference_1_at1, row_level3,
        given_candidate0_0_bits_1_at1, row_level4_difference_at1, given_candidate0_0_bits_2_at1, row_level4,
        row_term5_difference_at1, given_candidate2_0_bits_2_at1, row_level6_difference_at1,
        given_candidate2_0_bits_3_at1, row_level6, row_term7_difference_at1;
    always @(posedge clock) begin
        case (row_turn)
            3'd0: row_z <= given_z_1; 3'd1: row_z <= given_z_2_0_at1; 3'd2: row_z <= given_z_3_at1;
            3'd3: row_z <= given_z_4_at1; 3'd4: row_z <= given_z_5_at1; 3'd5: row_z <= given_z_6_at1;
            3'd6: row_z <= given_z_7_at1; default: row_z <= given_z_8_at1;
        endcase
        case (row_turn)
            3'd0: row_entry0 <= given_r_1_9; 3'd1: row_entry0 <= given_r_1_9_0_at1;
            3'd2: row_entry0 <= given_r_1_12_0_at1; 3'd3: row_entry0 <= given_r_1_11_0_at1;
            3'd4: row_entry0 <= given_r_5_9_at1; 3'd5: row_entry0 <= given_r_5_10_at1;
            3'd6: row_entry0 <= given_r_7_9_at1; default: row_entry0 <= given_r_7_10_at1;
        endcase
        row_level0_difference_0_at1 <= row_level0_difference;
        case (row_turn)
            3'd0: row_level0 <= row_level0_difference; 3'd1: row_level0 <= row_level0_difference_0_at1;
            3'd3, 3'd4, 3'd6: row_level0 <= row_level0_difference_1_at1;
            default: row_level0 <= given_candidate0_0_bits_0_at1;
        endcase
        case (row_turn)
            3'd0: row_entry1 <= given_r_1_9; 3'd1: row_entry1 <= given_r_1_9_0_at1;
            3'd2: row_entry1 <= given_r_1_11_0_at1; 3'd3: row_entry1 <= given_r_1_12_0_at1;
            3'd4: row_entry1 <= given_r_5_10_at1; 3'd5: row_entry1 <= given_r_5_9_at1;
            3'd6: row_entry1 <= given_r_7_10_at1; default: row_entry1 <= given_r_7_9_at1;
        endcase
        row_level1_difference_0_at1 <= row_level1_difference;
        case (row_turn)
            3'd0: row_level1 <= given_candidate1_0[1:0]; 3'd1: row_level1 <= row_level1_difference_0_at1;
            3'd2, 3'd3: row_level1 <= given_candidate1_0_bits_at1; default: row_level1 <= row_level1_difference_1_at1;
        endcase
        case (row_turn)
            3'd0: row_entry2 <= given_r_1_11; 3'd1: row_entry2 <= given_r_1_12_1_at1;
            3'd2, 3'd3: row_entry2 <= given_r_3_11_at1; 3'd4: row_entry2 <= given_r_5_11_at1;
            3'd5: row_entry2 <= given_r_5_12_at1; 3'd6: row_entry2 <= given_r_7_11_at1;
            default: row_entry2 <= given_r_7_12_at1;
        endcase
        given_candidate2_0_bits_0_at1 <= given_candidate2_0[1:0];
        case (row_turn)
            3'd0: row_level2 <= row_level2_difference; 3'd1: row_level2 <= given_candidate2_0_bits_0_at1;
            3'd2, 3'd3, 3'd4, 3'd6: row_level2 <= row_level2_difference_at1;
            default: row_level2 <= given_candidate2_0_bits_1_at1;
        endcase
        case (row_turn)
            3'd0: row_entry3 <= given_r_1_12; 3'd1: row_entry3 <= given_r_1_11_1_at1;
            3'd2, 3'd3: row_entry3 <= given_r_3_11_at1; 3'd4: row_entry3 <= given_r_5_12_at1;
            3'd5: row_entry3 <= given_r_5_11_at1; 3'd6: row_entry3 <= given_r_7_12_at1;
            default: row_entry3 <= given_r_7_11_at1;
        endcase
        row_level3_difference_0_at1 <= row_level3_difference;
        case (row_turn)
            3'd0: row_level3 <= row_level3_difference; 3'd1: row_level3 <= row_level3_difference_0_at1;
            3'd2: row_level3 <= given_candidate3_0_bits_at1; default: row_level3 <= row_level3_difference_1_at1;
        endcase
        case (row_turn)
            3'd0: row_entry4 <= given_r_1_13; 3'd1: row_entry4 <= given_r_1_14_0_at1;
            3'd2: row_entry4 <= given_r_3_13_at1; 3'd3: row_entry4 <= given_r_3_14_at1;
            3'd4: row_entry4 <= given_r_5_13_at1; 3'd5: row_entry4 <= given_r_5_14_at1;
            3'd6: row_entry4 <= given_r_7_13_at1; default: row_entry4 <= given_r_7_14_at1;
        endcase
        given_candidate0_0_bits_1_at1 <= given_candidate0_0[3:2];
        case (row_turn)
            3'd0: row_level4 <= row_level4_difference; 3'd1: row_level4 <= given_candidate0_0_bits_1_at1;
            3'd2, 3'd4, 3'd6: row_level4 <= row_level4_difference_at1;
            default: row_level4 <= given_candidate0_0_bits_2_at1;
        endcase
        case (row_turn)
            3'd0: row_entry5 <= given_r_1_14; 3'd1: row_entry5 <= given_r_1_13_0_at1;
            3'd2: row_entry5 <= given_r_3_14_at1; 3'd3: row_entry5 <= given_r_3_13_at1;
            3'd4: row_entry5 <= given_r_5_14_at1; 3'd5: row_entry5 <= given_r_5_13_at1;
            3'd6: row_entry5 <= given_r_7_14_at1; default: row_entry5 <= given_r_7_13_at1;
        endcase
        case (row_turn)
            3'd0: row_entry6 <= given_r_1_15; 3'd1: row_entry6 <= given_r_1_16_0_at1;
            3'd2: row_entry6 <= given_r_3_15_at1; 3'd3: row_entry6 <= given_r_3_16_at1;
            3'd4: row_entry6 <= given_r_5_15_at1; 3'd5: row_entry6 <= given_r_5_16_at1;
            3'd6: row_entry6 <= given_r_7_15_at1; default: row_entry6 <= given_r_7_16_at1;
        endcase
        given_candidate2_0_bits_2_at1 <= given_candidate2_0[3:2];
        case (row_turn)
            3'd0: row_level6 <= row_level6_difference; 3'd1: row_level6 <= given_candidate2_0_bits_2_at1;
            3'd2, 3'd4, 3'd6: row_level6 <= row_level6_difference_at1;
            default: row_level6 <= given_candidate2_0_bits_3_at1;
        endcase
        case (row_turn)
            3'd0: row_entry7 <= given_r_1_16; 3'd1: row_entry7 <= given_r_1_15_0_at1;
            3'd2: row_entry7 <= given_r_3_16_at1; 3'd3: row_entry7 <= given_r_3_15_at1;
            3'd4: row_entry7 <= given_r_5_16_at1; 3'd5: row_entry7 <= given_r_5_15_at1;
            3'd6: row_entry7 <= given_r_7_16_at1; default: row_entry7 <= given_r_7_15_at1;
        endcase
        if (start) begin
            given_candidate0_0_bits_0_at1 <= given_candidate0_0[1:0];
            row_level0_difference_1_at1 <= row_level0_difference;
            given_candidate1_0_bits_at1 <= given_candidate1_0[1:0];
            row_level1_difference_1_at1 <= row_level1_difference;
            row_level2_difference_at1 <= row_level2_difference;
            given_candidate2_0_bits_1_at1 <= given_candidate2_0[1:0];
            given_candidate3_0_bits_at1 <= given_candidate3_0[1:0];
            row_level3_difference_1_at1 <= row_level3_difference;
            row_level4_difference_at1 <= row_level4_difference;
            given_candidate0_0_bits_2_at1 <= given_candidate0_0[3:2];
            row_term5_difference_at1 <= 2'd3 - given_candidate1_0[3:2];
            row_level6_difference_at1 <= row_level6_difference;
            given_candidate2_0_bits_3_at1 <= given_candidate2_0[3:2];
            row_term7_difference_at1 <= 2'd3 - given_candidate3_0[3:2];
        end
    end

    // Cycle 1
    // s6.7
    reg signed [12:0] row_term0_xminus3, row_term0_x3, row_term1_xminus3, row_term1_x3, row_term2_xminus3, row_term2_x3,
        row_term3_xminus3, row_term3_x3, row_term4_xminus3, row_term4_x3, row_term5_xminus3, row_term5_x3,
        row_term6_xminus3, row_term6_x3, row_term7_xminus3, row_term7_x3;
    // s5.7
    reg signed [11:0] row_term0_xminus1, row_term1_xminus1, row_term2_xminus1, row_term3_xminus1, row_term4_xminus1,
        row_term5_xminus1, row_term6_xminus1, row_term7_xminus1;
    // s4.7
    reg signed [10:0] row_term0_x1, row_term1_x1, row_term2_x1, row_term3_x1, row_term4_x1, row_term5_x1, row_term6_x1,
        row_term7_x1;
    reg [1:0] row_level0_at2, row_level1_at2, row_level2_at2, row_level3_at2, row_level4_at2, row_term5_difference_at2,
        row_level6_at2, row_term7_difference_at2;
    reg signed [13:0] row_z_at2;  // s7.7
    always @(posedge clock) begin
        row_term0_xminus3 <= {{2{row_entry0[10]}}, row_entry0} - {row_entry0, 2'd0};
        row_term0_xminus1 <= -row_entry0;
        row_term0_x1 <= row_entry0;
        row_term0_x3 <= {row_entry0, 2'd0} - {{2{row_entry0[10]}}, row_entry0};
        row_level0_at2 <= row_level0;
        row_term1_xminus3 <= {{2{row_entry1[10]}}, row_entry1} - {row_entry1, 2'd0};
        row_term1_xminus1 <= -row_entry1;
        row_term1_x1 <= row_entry1;
        row_term1_x3 <= {row_entry1, 2'd0} - {{2{row_entry1[10]}}, row_entry1};
        row_level1_at2 <= row_level1;
        row_term2_xminus3 <= {{2{row_entry2[10]}}, row_entry2} - {row_entry2, 2'd0};
        row_term2_xminus1 <= -row_entry2;
        row_term2_x1 <= row_entry2;
        row_term2_x3 <= {row_entry2, 2'd0} - {{2{row_entry2[10]}}, row_entry2};
        row_level2_at2 <= row_level2;
        row_term3_xminus3 <= {{2{row_entry3[10]}}, row_entry3} - {row_entry3, 2'd0};
        row_term3_xminus1 <= -row_entry3;
        row_term3_x1 <= row_entry3;
        row_term3_x3 <= {row_entry3, 2'd0} - {{2{row_entry3[10]}}, row_entry3};
        row_level3_at2 <= row_level3;
        row_term4_xminus3 <= {{2{row_entry4[10]}}, row_entry4} - {row_entry4, 2'd0};
        row_term4_xminus1 <= -row_entry4;
        row_term4_x1 <= row_entry4;
        row_term4_x3 <= {row_entry4, 2'd0} - {{2{row_entry4[10]}}, row_entry4};
        row_level4_at2 <= row_level4;
        row_term5_xminus3 <= {{2{row_entry5[10]}}, row_entry5} - {row_entry5, 2'd0};
        row_term5_xminus1 <= -row_entry5;
        row_term5_x1 <= row_entry5;
        row_term5_x3 <= {row_entry5, 2'd0} - {{2{row_entry5[10]}}, row_entry5};
        row_term5_difference_at2 <= row_term5_difference_at1;
        row_term6_xminus3 <= {{2{row_entry6[10]}}, row_entry6} - {row_entry6, 2'd0};
        row_term6_xminus1 <= -row_entry6;
        row_term6_x1 <= row_entry6;
        row_term6_x3 <= {row_entry6, 2'd0} - {{2{row_entry6[10]}}, row_entry6};
        row_level6_at2 <= row_level6;
        row_term7_xminus3 <= {{2{row_entry7[10]}}, row_entry7} - {row_entry7, 2'd0};
        row_term7_xminus1 <= -row_entry7;
        row_term7_x1 <= row_entry7;
        row_term7_x3 <= {row_entry7, 2'd0} - {{2{row_entry7[10]}}, row_entry7};
        row_term7_difference_at2 <= row_term7_difference_at1;
        row_z_at2 <= row_z;
    end

    // Cycle 2
    reg signed [12:0] row_term0, row_term1, row_term2, row_term3, row_term4, row_term5, row_term6, row_term7;  // s6.7
    reg signed [13:0] row_z_at3;  // s7.7
    always @(posedge clock) begin
        case (row_level0_at2)
            2'd0: row_term0 <= row_term0_xminus3; 2'd1: row_term0 <= {row_term0_xminus1[11], row_term0_xminus1};
            2'd2: row_term0 <= {{2{row_term0_x1[10]}}, row_term0_x1}; default: row_term0 <= row_term0_x3;
        endcase
        case (row_level1_at2)
            2'd0: row_term1 <= row_term1_xminus3; 2'd1: row_term1 <= {row_term1_xminus1[11], row_term1_xminus1};
            2'd2: row_term1 <= {{2{row_term1_x1[10]}}, row_term1_x1}; default: row_term1 <= row_term1_x3;
        endcase
        case (row_level2_at2)
            2'd0: row_term2 <= row_term2_xminus3; 2'd1: row_term2 <= {row_term2_xminus1[11], row_term2_xminus1};
            2'd2: row_term2 <= {{2{row_term2_x1[10]}}, row_term2_x1}; default: row_term2 <= row_term2_x3;
        endcase
        case (row_level3_at2)
            2'd0: row_term3 <= row_term3_xminus3; 2'd1: row_term3 <= {row_term3_xminus1[11], row_term3_xminus1};
            2'd2: row_term3 <= {{2{row_term3_x1[10]}}, row_term3_x1}; default: row_term3 <= row_term3_x3;
        endcase
        case (row_level4_at2)
            2'd0: row_term4 <= row_term4_xminus3; 2'd1: row_term4 <= {row_term4_xminus1[11], row_term4_xminus1};
            2'd2: row_term4 <= {{2{row_term4_x1[10]}}, row_term4_x1}; default: row_term4 <= row_term4_x3;
        endcase
        case (row_term5_difference_at2)
            2'd0: row_term5 <= row_term5_xminus3; 2'd1: row_term5 <= {row_term5_xminus1[11], row_term5_xminus1};
            2'd2: row_term5 <= {{2{row_term5_x1[10]}}, row_term5_x1}; default: row_term5 <= row_term5_x3;
        endcase
        case (row_level6_at2)
            2'd0: row_term6 <= row_term6_xminus3; 2'd1: row_term6 <= {row_term6_xminus1[11], row_term6_xminus1};
            2'd2: row_term6 <= {{2{row_term6_x1[10]}}, row_term6_x1}; default: row_term6 <= row_term6_x3;
        endcase
        case (row_term7_difference_at2)
            2'd0: row_term7 <= row_term7_xminus3; 2'd1: row_term7 <= {row_term7_xminus1[11], row_term7_xminus1};
            2'd2: row_term7 <= {{2{row_term7_x1[10]}}, row_term7_x1}; default: row_term7 <= row_term7_x3;
        endcase
        row_z_at3 <= row_z_at2;
    end

    // Cycle 3
    reg signed [14:0] row_cancelled_part_0;  // s8.7
    reg signed [13:0] row_cancelled_part_1, row_cancelled_part_2, row_cancelled_part_3;  // s7.7
    reg signed [12:0] row_term7_at4;  // s6.7
    always @(posedge clock) begin
        row_cancelled_part_0 <= {row_z_at3[13], row_z_at3} + {{2{row_term0[12]}}, row_term0};
        row_cancelled_part_1 <= row_term1 + row_term2;
        row_cancelled_part_2 <= row_term3 + row_term4;
        row_cancelled_part_3 <= row_term5 + row_term6;
        row_term7_at4 <= row_term7;
    end

    // Cycle 4
    reg signed [14:0] row_cancelled_part_4, row_cancelled_part_5;  // s8.7
    reg signed [13:0] row_cancelled_part_3_at5;  // s7.7
    always @(posedge clock) begin
        row_cancelled_part_4 <= {{2{row_term7_at4[12]}}, row_term7_at4} + row_cancelled_part_0;
        row_cancelled_part_5 <= row_cancelled_part_1 + row_cancelled_part_2;
        row_cancelled_part_3_at5 <= row_cancelled_part_3;
    end

    // Cycle 5
    reg signed [15:0] row_cancelled_part_6;  // s9.7
    reg signed [14:0] row_cancelled_part_5_at6;  // s8.7
    always @(posedge clock) begin
        row_cancelled_part_6 <= {{2{row_cancelled_part_3_at5[13]}}, row_cancelled_part_3_at5}
            + {row_cancelled_part_4[14], row_cancelled_part_4};
        row_cancelled_part_5_at6 <= row_cancelled_part_5;
    end

    // Cycle 6
    reg signed [15:0] row_cancelled;  // s9.7
    always @(posedge clock) row_cancelled <= row_cancelled_part_5_at6 + row_cancelled_part_6;

    // Cycle 7
    reg signed [13:0] row_centre;  // s7.7
    always @(posedge clock)
        row_centre <= (row_cancelled[15:13] == 3'd0 || row_cancelled[15:13] == -3'sd1) ? row_cancelled[13:0]
            : row_cancelled[15] ? -14'sd8192 : 14'd8191;

    // ==== Try every second level of each inner group.
    wire [1:0] trial_turn_joined_0 = {valid_at[19] || valid_at[20] || valid_at[21] || valid_at[22] || valid_at[23]
        || valid_at[24] || valid_at[25] || valid_at[26], valid_at[15] || valid_at[16] || valid_at[17] || valid_at[18]
        || valid_at[23] || valid_at[24] || valid_at[25] || valid_at[26]};
    wire [2:0] trial_turn_joined_1 = {trial_turn_joined_0, valid_at[13] || valid_at[14] || valid_at[17] || valid_at[18]
        || valid_at[21] || valid_at[22] || valid_at[25] || valid_at[26]};
    wire [3:0] trial_turn_joined_2 = {trial_turn_joined_1, valid_at[12] || valid_at[14] || valid_at[16] || valid_at[18]
        || valid_at[20] || valid_at[22] || valid_at[24] || valid_at[26]};
    reg [3:0] trial_turn;
    // s7.7
    reg signed [13:0] row_centre_at9, row_centre_at10, row_centre_at11, row_centre_at12, row_centre_0_at13,
        row_centre_1_at13, row_centre_at14, row_centre_at15, row_centre_at16;
    // s4.7
    reg signed [10:0] given_r_1_1_at1, given_r_1_1_at13, given_r_1_5_at1, given_r_1_5_at13, given_r_5_5_at1,
        given_r_5_5_at13;
    always @(posedge clock) begin
        trial_turn <= trial_turn_joined_2;
        row_centre_0_at13 <= row_centre;
        if (start) begin
            given_r_1_1_at1 <= given_r_1_1;
            given_r_1_5_at1 <= given_r_1_5;
            given_r_5_5_at1 <= given_r_5_5;
        end
        if (valid_at[8]) row_centre_at9 <= row_centre;
        if (valid_at[9]) row_centre_at10 <= row_centre;
        if (valid_at[10]) row_centre_at11 <= row_centre;
        if (valid_at[11]) row_centre_at12 <= row_centre;
        if (valid_at[12]) begin
            row_centre_1_at13 <= row_centre;
            given_r_1_1_at13 <= given_r_1_1_at1;
            given_r_1_5_at13 <= given_r_1_5_at1;
            given_r_5_5_at13 <= given_r_5_5_at1;
        end
        if (valid_at[13]) row_centre_at14 <= row_centre;
        if (valid_at[14]) row_centre_at15 <= row_centre;
        if (valid_at[15]) row_centre_at16 <= row_centre;
    end

    // Cycle 12
    reg signed [13:0] trial_upper, trial_lower;  // s7.7
    reg [1:0] trial_second_level;
    always @(posedge clock) begin
        case (trial_turn)
            4'd0, 4'd1, 4'd2, 4'd3: trial_upper <= row_centre_at9;
            4'd4, 4'd5, 4'd6, 4'd7: trial_upper <= row_centre_at10;
            4'd8, 4'd9, 4'd10, 4'd11: trial_upper <= row_centre_at11; default: trial_upper <= row_centre_at12;
        endcase
        case (trial_turn)
            4'd0: trial_lower <= row_centre; 4'd1: trial_lower <= row_centre_0_at13;
            4'd2, 4'd3: trial_lower <= row_centre_1_at13; 4'd4, 4'd5, 4'd6, 4'd7: trial_lower <= row_centre_at14;
            4'd8, 4'd9, 4'd10, 4'd11: trial_lower <= row_centre_at15; default: trial_lower <= row_centre_at16;
        endcase
        case (trial_turn)
            4'd0, 4'd4, 4'd8, 4'd12: trial_second_level <= 2'd0; 4'd1, 4'd5, 4'd9, 4'd13: trial_second_level <= 2'd1;
            4'd2, 4'd6, 4'd10, 4'd14: trial_second_level <= 2'd2; default: trial_second_level <= 2'd3;
        endcase
    end

    // Cycle 13
    reg signed [12:0] trial_overlap_xminus3, trial_overlap_x3, trial_second_xminus3, trial_second_x3;  // s6.7
    reg signed [11:0] trial_overlap_xminus1, trial_second_xminus1;  // s5.7
    reg signed [10:0] trial_overlap_x1, trial_second_x1;  // s4.7
    reg [1:0] trial_second_level_at14;
    reg signed [13:0] trial_upper_at14, trial_lower_at14;  // s7.7
    reg signed [14:0] trial_rest;  // s8.7
    wire signed [16:0] trial_slicer_error;  // s10.7
    mimo3d_16qam_first_leaf_slicer trial_slicer (
        .clock(clock), .centre(trial_rest), .gain(given_r_1_1_at13), .error(trial_slicer_error)
    );
    always @(posedge clock) begin
        trial_overlap_xminus3 <= {{2{given_r_1_5_at13[10]}}, given_r_1_5_at13} - {given_r_1_5_at13, 2'd0};
        trial_overlap_xminus1 <= -given_r_1_5_at13;
        trial_overlap_x1 <= given_r_1_5_at13;
        trial_overlap_x3 <= {given_r_1_5_at13, 2'd0} - {{2{given_r_1_5_at13[10]}}, given_r_1_5_at13};
        trial_second_level_at14 <= trial_second_level;
        trial_upper_at14 <= trial_upper;
        trial_second_xminus3 <= {{2{given_r_5_5_at13[10]}}, given_r_5_5_at13} - {given_r_5_5_at13, 2'd0};
        trial_second_xminus1 <= -given_r_5_5_at13;
        trial_second_x1 <= given_r_5_5_at13;
        trial_second_x3 <= {given_r_5_5_at13, 2'd0} - {{2{given_r_5_5_at13[10]}}, given_r_5_5_at13};
        trial_lower_at14 <= trial_lower;
    end

    // Cycle 14
    reg signed [12:0] trial_overlap, trial_second;  // s6.7
    reg signed [13:0] trial_upper_at15, trial_lower_at15;  // s7.7
    always @(posedge clock) begin
        case (trial_second_level_at14)
            2'd0: trial_overlap <= trial_overlap_xminus3; 2'd1: trial_overlap <= {trial_overlap_xminus1[11],
            trial_overlap_xminus1}; 2'd2: trial_overlap <= {{2{trial_overlap_x1[10]}}, trial_overlap_x1};
            default: trial_overlap <= trial_overlap_x3;
        endcase
        trial_upper_at15 <= trial_upper_at14;
        case (trial_second_level_at14)
            2'd0: trial_second <= trial_second_xminus3; 2'd1: trial_second <= {trial_second_xminus1[11],
            trial_second_xminus1}; 2'd2: trial_second <= {{2{trial_second_x1[10]}}, trial_second_x1};
            default: trial_second <= trial_second_x3;
        endcase
        trial_lower_at15 <= trial_lower_at14;
    end

    // Cycle 15
    reg signed [14:0] trial_second_error;  // s8.7
    always @(posedge clock) begin
        trial_rest <= {trial_upper_at15[13], trial_upper_at15} - {{2{trial_overlap[12]}}, trial_overlap};
        trial_second_error <= $signed({trial_lower_at15[13], trial_lower_at15})
            - $signed({{2{trial_second[12]}}, trial_second});
    end

    // Cycle 16
    reg [26:0] trial_square_1;  // u13.14
    always @(posedge clock) trial_square_1 <= trial_second_error * trial_second_error;

    // Cycle 17
    reg [15:0] trial_partial_1;  // u8.8
    always @(posedge clock) trial_partial_1 <= trial_square_1[26:22] == 5'd0 ? trial_square_1[21:6] : 16'd65535;

    // Cycle 18
    reg [30:0] trial_square_0;  // u17.14
    reg [15:0] trial_partial_1_at19;  // u8.8
    always @(posedge clock) begin
        trial_square_0 <= trial_slicer_error * trial_slicer_error;
        trial_partial_1_at19 <= trial_partial_1;
    end

    // Cycle 19
    reg [15:0] trial_partial_0, trial_partial_1_at20;  // u8.8
    always @(posedge clock) begin
        trial_partial_0 <= trial_square_0[30:22] == 9'd0 ? trial_square_0[21:6] : 16'd65535;
        trial_partial_1_at20 <= trial_partial_1_at19;
    end

    // Cycle 20
    wire [16:0] trial_distance_sum = trial_partial_0 + trial_partial_1_at20;
    reg [15:0] trial_distance;  // u8.8
    always @(posedge clock) trial_distance <= !trial_distance_sum[16] ? trial_distance_sum[15:0] : 16'd65535;

    // ==== The best trial of each branch.
    reg [15:0] trial_distance_at22;  // u8.8
    always @(posedge clock) trial_distance_at22 <= trial_distance;

    // Cycle 22
    reg [15:0] least_distance;  // u8.8
    always @(posedge clock)
        least_distance <= trial_distance < trial_distance_at22 ? trial_distance : trial_distance_at22;

    // Cycle 23
    reg [15:0] least_distance_at24;  // u8.8
    always @(posedge clock) if (valid_at[23]) least_distance_at24 <= least_distance;

    // Cycle 25
    reg [15:0] branch0_least_distance;  // u8.8
    always @(posedge clock)
        branch0_least_distance <= least_distance < least_distance_at24 ? least_distance : least_distance_at24;

    // Cycle 27
    reg [15:0] least_distance_at28;  // u8.8
    always @(posedge clock) if (valid_at[27]) least_distance_at28 <= least_distance;

    // Cycle 29
    reg [15:0] branch1_least_distance;  // u8.8
    always @(posedge clock)
        branch1_least_distance <= least_distance < least_distance_at28 ? least_distance : least_distance_at28;

    // Cycle 31
    reg [15:0] least_distance_at32;  // u8.8
    always @(posedge clock) if (valid_at[31]) least_distance_at32 <= least_distance;

    // Cycle 33
    reg [15:0] branch2_least_distance;  // u8.8
    always @(posedge clock)
        branch2_least_distance <= least_distance < least_distance_at32 ? least_distance : least_distance_at32;

    // Cycle 35
    reg [15:0] least_distance_at36;  // u8.8
    always @(posedge clock) if (valid_at[35]) least_distance_at36 <= least_distance;

    // Cycle 37
    reg [15:0] branch3_least_distance;  // u8.8
    always @(posedge clock)
        branch3_least_distance <= least_distance < least_distance_at36 ? least_distance : least_distance_at36;

    // ==== The distance of the whole codeword.
    reg [15:0] given_base_at1, given_base_at25;  // u8.8
    reg given_singular_at1, given_singular_at25;
    always @(posedge clock) begin
        if (start) begin
            given_base_at1 <= given_base;
            given_singular_at1 <= given_singular;
        end
        if (valid_at[24]) begin
            given_base_at25 <= given_base_at1;
            given_singular_at25 <= given_singular_at1;
        end
    end

    // Cycle 26
    reg [16:0] total_part_0;  // u9.8
    always @(posedge clock) total_part_0 <= given_base_at25 + branch0_least_distance;

    // Cycle 27
    reg [16:0] total_part_0_at28;  // u9.8
    always @(posedge clock) if (valid_at[27]) total_part_0_at28 <= total_part_0;

    // Cycle 30
    reg [17:0] total_part_1;  // u10.8
    always @(posedge clock) total_part_1 <= {1'b0, total_part_0_at28} + {2'd0, branch1_least_distance};

    // Cycle 31
    reg [17:0] total_part_1_at32;  // u10.8
    always @(posedge clock) if (valid_at[31]) total_part_1_at32 <= total_part_1;

    // Cycle 34
    reg [17:0] total_part_2;  // u10.8
    always @(posedge clock) total_part_2 <= total_part_1_at32 + {2'd0, branch2_least_distance};

    // Cycle 35
    reg [17:0] total_part_2_at36;  // u10.8
    always @(posedge clock) if (valid_at[35]) total_part_2_at36 <= total_part_2;

    // Cycle 38
    reg [18:0] total;  // u11.8
    always @(posedge clock) total <= {1'b0, total_part_2_at36} + {3'd0, branch3_least_distance};

    // Cycle 39
    reg [15:0] radius;  // u8.8
    always @(posedge clock) radius <= given_singular_at25 ? 16'd0 : total[18:16] == 3'd0 ? total[15:0] : 16'd65535;

    // ==== Deliver the result in cycle 40.
    // s4.7
    reg signed [10:0] given_r_1_1_at25, given_r_1_5_at25, given_r_1_9_1_at1, given_r_1_9_at25, given_r_1_11_at25,
        given_r_1_12_at25, given_r_1_13_1_at1, given_r_1_13_at25, given_r_1_14_1_at1, given_r_1_14_at25,
        given_r_1_15_1_at1, given_r_1_15_at25, given_r_1_16_1_at1, given_r_1_16_at25, given_r_3_11_at25,
        given_r_3_13_at25, given_r_3_14_at25, given_r_3_15_at25, given_r_3_16_at25, given_r_5_5_at25, given_r_5_9_at25,
        given_r_5_10_at25, given_r_5_11_at25, given_r_5_12_at25, given_r_5_13_at25, given_r_5_14_at25,
        given_r_5_15_at25, given_r_5_16_at25, given_r_7_9_at25, given_r_7_10_at25, given_r_7_11_at25, given_r_7_12_at25,
        given_r_7_13_at25, given_r_7_14_at25, given_r_7_15_at25, given_r_7_16_at25;
    // s7.7
    reg signed [13:0] given_z_1_at1, given_z_1_at25, given_z_2_1_at1, given_z_2_at25, given_z_3_at25, given_z_4_at25,
        given_z_5_at25, given_z_6_at25, given_z_7_at25, given_z_8_at25;
    reg [7:0] given_user_at1, given_user_at25;
    reg given_saturated_at1, given_saturated_at25, given_last_at1, given_last_at25;
    reg [3:0] given_candidate0_0_at1, given_candidate0_0_at25, given_candidate0_1_at1, given_candidate0_1_at25,
        given_candidate0_2_at1, given_candidate0_2_at25, given_candidate0_3_at1, given_candidate0_3_at25,
        given_candidate0_4_at1, given_candidate0_4_at25, given_candidate0_5_at1, given_candidate0_5_at25,
        given_candidate0_6_at1, given_candidate0_6_at25, given_candidate0_7_at1, given_candidate0_7_at25,
        given_candidate0_8_at1, given_candidate0_8_at25, given_candidate0_9_at1, given_candidate0_9_at25,
        given_candidate0_10_at1, given_candidate0_10_at25, given_candidate0_11_at1, given_candidate0_11_at25,
        given_candidate0_12_at1, given_candidate0_12_at25, given_candidate1_0_at1, given_candidate1_0_at25,
        given_candidate1_1_at1, given_candidate1_1_at25, given_candidate1_2_at1, given_candidate1_2_at25,
        given_candidate1_3_at1, given_candidate1_3_at25, given_candidate1_4_at1, given_candidate1_4_at25,
        given_candidate1_5_at1, given_candidate1_5_at25, given_candidate1_6_at1, given_candidate1_6_at25,
        given_candidate1_7_at1, given_candidate1_7_at25, given_candidate1_8_at1, given_candidate1_8_at25,
        given_candidate1_9_at1, given_candidate1_9_at25, given_candidate1_10_at1, given_candidate1_10_at25,
        given_candidate1_11_at1, given_candidate1_11_at25, given_candidate1_12_at1, given_candidate1_12_at25,
        given_candidate2_0_at1, given_candidate2_0_at25, given_candidate2_1_at1, given_candidate2_1_at25,
        given_candidate2_2_at1, given_candidate2_2_at25, given_candidate2_3_at1, given_candidate2_3_at25,
        given_candidate2_4_at1, given_candidate2_4_at25, given_candidate2_5_at1, given_candidate2_5_at25,
        given_candidate2_6_at1, given_candidate2_6_at25, given_candidate2_7_at1, given_candidate2_7_at25,
        given_candidate2_8_at1, given_candidate2_8_at25, given_candidate2_9_at1, given_candidate2_9_at25,
        given_candidate2_10_at1, given_candidate2_10_at25, given_candidate2_11_at1, given_candidate2_11_at25,
        given_candidate2_12_at1, given_candidate2_12_at25, given_candidate3_0_at1, given_candidate3_0_at25,
        given_candidate3_1_at1, given_candidate3_1_at25, given_candidate3_2_at1, given_candidate3_2_at25,
        given_candidate3_3_at1, given_candidate3_3_at25, given_candidate3_4_at1, given_candidate3_4_at25,
        given_candidate3_5_at1, given_candidate3_5_at25, given_candidate3_6_at1, given_candidate3_6_at25,
        given_candidate3_7_at1, given_candidate3_7_at25, given_candidate3_8_at1, given_candidate3_8_at25,
        given_candidate3_9_at1, given_candidate3_9_at25, given_candidate3_10_at1, given_candidate3_10_at25,
        given_candidate3_11_at1, given_candidate3_11_at25, given_candidate3_12_at1, given_candidate3_12_at25;
    // u8.8
    reg [15:0] given_gap0_0_at1, given_gap0_0_at25, given_gap0_1_at1, given_gap0_1_at25, given_gap0_2_at1,
        given_gap0_2_at25, given_gap0_3_at1, given_gap0_3_at25, given_gap0_4_at1, given_gap0_4_at25, given_gap0_5_at1,
        given_gap0_5_at25, given_gap0_6_at1, given_gap0_6_at25, given_gap0_7_at1, given_gap0_7_at25, given_gap0_8_at1,
        given_gap0_8_at25, given_gap0_9_at1, given_gap0_9_at25, given_gap0_10_at1, given_gap0_10_at25,
        given_gap0_11_at1, given_gap0_11_at25, given_gap1_0_at1, given_gap1_0_at25, given_gap1_1_at1, given_gap1_1_at25,
        given_gap1_2_at1, given_gap1_2_at25, given_gap1_3_at1, given_gap1_3_at25, given_gap1_4_at1, given_gap1_4_at25,
        given_gap1_5_at1, given_gap1_5_at25, given_gap1_6_at1, given_gap1_6_at25, given_gap1_7_at1, given_gap1_7_at25,
        given_gap1_8_at1, given_gap1_8_at25, given_gap1_9_at1, given_gap1_9_at25, given_gap1_10_at1, given_gap1_10_at25,
        given_gap1_11_at1, given_gap1_11_at25, given_gap2_0_at1, given_gap2_0_at25, given_gap2_1_at1, given_gap2_1_at25,
        given_gap2_2_at1, given_gap2_2_at25, given_gap2_3_at1, given_gap2_3_at25, given_gap2_4_at1, given_gap2_4_at25,
        given_gap2_5_at1, given_gap2_5_at25, given_gap2_6_at1, given_gap2_6_at25, given_gap2_7_at1, given_gap2_7_at25,
        given_gap2_8_at1, given_gap2_8_at25, given_gap2_9_at1, given_gap2_9_at25, given_gap2_10_at1, given_gap2_10_at25,
        given_gap2_11_at1, given_gap2_11_at25, given_gap3_0_at1, given_gap3_0_at25, given_gap3_1_at1, given_gap3_1_at25,
        given_gap3_2_at1, given_gap3_2_at25, given_gap3_3_at1, given_gap3_3_at25, given_gap3_4_at1, given_gap3_4_at25,
        given_gap3_5_at1, given_gap3_5_at25, given_gap3_6_at1, given_gap3_6_at25, given_gap3_7_at1, given_gap3_7_at25,
        given_gap3_8_at1, given_gap3_8_at25, given_gap3_9_at1, given_gap3_9_at25, given_gap3_10_at1, given_gap3_10_at25,
        given_gap3_11_at1, given_gap3_11_at25;
    always @(posedge clock) begin
        if (start) begin
            given_r_1_9_1_at1 <= given_r_1_9;
            given_r_1_13_1_at1 <= given_r_1_13;
            given_r_1_14_1_at1 <= given_r_1_14;
            given_r_1_15_1_at1 <= given_r_1_15;
            given_r_1_16_1_at1 <= given_r_1_16;
            given_z_1_at1 <= given_z_1;
            given_z_2_1_at1 <= given_z_2;
            given_user_at1 <= given_user;
            given_saturated_at1 <= given_saturated;
            given_last_at1 <= given_last;
            given_candidate0_0_at1 <= given_candidate0_0;
            given_candidate0_1_at1 <= given_candidate0_1;
            given_candidate0_2_at1 <= given_candidate0_2;
            given_candidate0_3_at1 <= given_candidate0_3;
            given_candidate0_4_at1 <= given_candidate0_4;
            given_candidate0_5_at1 <= given_candidate0_5;
            given_candidate0_6_at1 <= given_candidate0_6;
            given_candidate0_7_at1 <= given_candidate0_7;
            given_candidate0_8_at1 <= given_candidate0_8;
            given_candidate0_9_at1 <= given_candidate0_9;
            given_candidate0_10_at1 <= given_candidate0_10;
            given_candidate0_11_at1 <= given_candidate0_11;
            given_candidate0_12_at1 <= given_candidate0_12;
            given_gap0_0_at1 <= given_gap0_0;
            given_gap0_1_at1 <= given_gap0_1;
            given_gap0_2_at1 <= given_gap0_2;
            given_gap0_3_at1 <= given_gap0_3;
            given_gap0_4_at1 <= given_gap0_4;
            given_gap0_5_at1 <= given_gap0_5;
            given_gap0_6_at1 <= given_gap0_6;
            given_gap0_7_at1 <= given_gap0_7;
            given_gap0_8_at1 <= given_gap0_8;
            given_gap0_9_at1 <= given_gap0_9;
            given_gap0_10_at1 <= given_gap0_10;
            given_gap0_11_at1 <= given_gap0_11;
            given_candidate1_0_at1 <= given_candidate1_0;
            given_candidate1_1_at1 <= given_candidate1_1;
            given_candidate1_2_at1 <= given_candidate1_2;
            given_candidate1_3_at1 <= given_candidate1_3;
            given_candidate1_4_at1 <= given_candidate1_4;
            given_candidate1_5_at1 <= given_candidate1_5;
            given_candidate1_6_at1 <= given_candidate1_6;
            given_candidate1_7_at1 <= given_candidate1_7;
            given_candidate1_8_at1 <= given_candidate1_8;
            given_candidate1_9_at1 <= given_candidate1_9;
            given_candidate1_10_at1 <= given_candidate1_10;
            given_candidate1_11_at1 <= given_candidate1_11;
            given_candidate1_12_at1 <= given_candidate1_12;
            given_gap1_0_at1 <= given_gap1_0;
            given_gap1_1_at1 <= given_gap1_1;
            given_gap1_2_at1 <= given_gap1_2;
            given_gap1_3_at1 <= given_gap1_3;
            given_gap1_4_at1 <= given_gap1_4;
            given_gap1_5_at1 <= given_gap1_5;
            given_gap1_6_at1 <= given_gap1_6;
            given_gap1_7_at1 <= given_gap1_7;
            given_gap1_8_at1 <= given_gap1_8;
            given_gap1_9_at1 <= given_gap1_9;
            given_gap1_10_at1 <= given_gap1_10;
            given_gap1_11_at1 <= given_gap1_11;
            given_candidate2_0_at1 <= given_candidate2_0;
            given_candidate2_1_at1 <= given_candidate2_1;
            given_candidate2_2_at1 <= given_candidate2_2;
            given_candidate2_3_at1 <= given_candidate2_3;
            given_candidate2_4_at1 <= given_candidate2_4;
            given_candidate2_5_at1 <= given_candidate2_5;
            given_candidate2_6_at1 <= given_candidate2_6;
            given_candidate2_7_at1 <= given_candidate2_7;
            given_candidate2_8_at1 <= given_candidate2_8;
            given_candidate2_9_at1 <= given_candidate2_9;
            given_candidate2_10_at1 <= given_candidate2_10;
            given_candidate2_11_at1 <= given_candidate2_11;
            given_candidate2_12_at1 <= given_candidate2_12;
            given_gap2_0_at1 <= given_gap2_0;
            given_gap2_1_at1 <= given_gap2_1;
            given_gap2_2_at1 <= given_gap2_2;
            given_gap2_3_at1 <= given_gap2_3;
            given_gap2_4_at1 <= given_gap2_4;
            given_gap2_5_at1 <= given_gap2_5;
            given_gap2_6_at1 <= given_gap2_6;
            given_gap2_7_at1 <= given_gap2_7;
            given_gap2_8_at1 <= given_gap2_8;
            given_gap2_9_at1 <= given_gap2_9;
            given_gap2_10_at1 <= given_gap2_10;
            given_gap2_11_at1 <= given_gap2_11;
            given_candidate3_0_at1 <= given_candidate3_0;
            given_candidate3_1_at1 <= given_candidate3_1;
            given_candidate3_2_at1 <= given_candidate3_2;
            given_candidate3_3_at1 <= given_candidate3_3;
            given_candidate3_4_at1 <= given_candidate3_4;
            given_candidate3_5_at1 <= given_candidate3_5;
            given_candidate3_6_at1 <= given_candidate3_6;
            given_candidate3_7_at1 <= given_candidate3_7;
            given_candidate3_8_at1 <= given_candidate3_8;
            given_candidate3_9_at1 <= given_candidate3_9;
            given_candidate3_10_at1 <= given_candidate3_10;
            given_candidate3_11_at1 <= given_candidate3_11;
            given_candidate3_12_at1 <= given_candidate3_12;
            given_gap3_0_at1 <= given_gap3_0;
            given_gap3_1_at1 <= given_gap3_1;
            given_gap3_2_at1 <= given_gap3_2;
            given_gap3_3_at1 <= given_gap3_3;
            given_gap3_4_at1 <= given_gap3_4;
            given_gap3_5_at1 <= given_gap3_5;
            given_gap3_6_at1 <= given_gap3_6;
            given_gap3_7_at1 <= given_gap3_7;
            given_gap3_8_at1 <= given_gap3_8;
            given_gap3_9_at1 <= given_gap3_9;
            given_gap3_10_at1 <= given_gap3_10;
            given_gap3_11_at1 <= given_gap3_11;
        end
        if (valid_at[24]) begin
            given_r_1_1_at25 <= given_r_1_1_at1;
            given_r_1_5_at25 <= given_r_1_5_at1;
            given_r_1_9_at25 <= given_r_1_9_1_at1;
            given_r_1_11_at25 <= given_r_1_11_0_at1;
            given_r_1_12_at25 <= given_r_1_12_0_at1;
            given_r_1_13_at25 <= given_r_1_13_1_at1;
            given_r_1_14_at25 <= given_r_1_14_1_at1;
            given_r_1_15_at25 <= given_r_1_15_1_at1;
            given_r_1_16_at25 <= given_r_1_16_1_at1;
            given_z_1_at25 <= given_z_1_at1;
            given_z_2_at25 <= given_z_2_1_at1;
            given_r_3_11_at25 <= given_r_3_11_at1;
            given_r_3_13_at25 <= given_r_3_13_at1;
            given_r_3_14_at25 <= given_r_3_14_at1;
            given_r_3_15_at25 <= given_r_3_15_at1;
            given_r_3_16_at25 <= given_r_3_16_at1;
            given_z_3_at25 <= given_z_3_at1;
            given_z_4_at25 <= given_z_4_at1;
            given_r_5_5_at25 <= given_r_5_5_at1;
            given_r_5_9_at25 <= given_r_5_9_at1;
            given_r_5_10_at25 <= given_r_5_10_at1;
            given_r_5_11_at25 <= given_r_5_11_at1;
            given_r_5_12_at25 <= given_r_5_12_at1;
            given_r_5_13_at25 <= given_r_5_13_at1;
            given_r_5_14_at25 <= given_r_5_14_at1;
            given_r_5_15_at25 <= given_r_5_15_at1;
            given_r_5_16_at25 <= given_r_5_16_at1;
            given_z_5_at25 <= given_z_5_at1;
            given_z_6_at25 <= given_z_6_at1;
            given_r_7_9_at25 <= given_r_7_9_at1;
            given_r_7_10_at25 <= given_r_7_10_at1;
            given_r_7_11_at25 <= given_r_7_11_at1;
            given_r_7_12_at25 <= given_r_7_12_at1;
            given_r_7_13_at25 <= given_r_7_13_at1;
            given_r_7_14_at25 <= given_r_7_14_at1;
            given_r_7_15_at25 <= given_r_7_15_at1;
            given_r_7_16_at25 <= given_r_7_16_at1;
            given_z_7_at25 <= given_z_7_at1;
            given_z_8_at25 <= given_z_8_at1;
            given_user_at25 <= given_user_at1;
            given_saturated_at25 <= given_saturated_at1;
            given_last_at25 <= given_last_at1;
            given_candidate0_0_at25 <= given_candidate0_0_at1;
            given_candidate0_1_at25 <= given_candidate0_1_at1;
            given_candidate0_2_at25 <= given_candidate0_2_at1;
            given_candidate0_3_at25 <= given_candidate0_3_at1;
            given_candidate0_4_at25 <= given_candidate0_4_at1;
            given_candidate0_5_at25 <= given_candidate0_5_at1;
            given_candidate0_6_at25 <= given_candidate0_6_at1;
            given_candidate0_7_at25 <= given_candidate0_7_at1;
            given_candidate0_8_at25 <= given_candidate0_8_at1;
            given_candidate0_9_at25 <= given_candidate0_9_at1;
            given_candidate0_10_at25 <= given_candidate0_10_at1;
            given_candidate0_11_at25 <= given_candidate0_11_at1;
            given_candidate0_12_at25 <= given_candidate0_12_at1;
            given_gap0_0_at25 <= given_gap0_0_at1;
            given_gap0_1_at25 <= given_gap0_1_at1;
            given_gap0_2_at25 <= given_gap0_2_at1;
            given_gap0_3_at25 <= given_gap0_3_at1;
            given_gap0_4_at25 <= given_gap0_4_at1;
            given_gap0_5_at25 <= given_gap0_5_at1;
            given_gap0_6_at25 <= given_gap0_6_at1;
            given_gap0_7_at25 <= given_gap0_7_at1;
            given_gap0_8_at25 <= given_gap0_8_at1;
            given_gap0_9_at25 <= given_gap0_9_at1;
            given_gap0_10_at25 <= given_gap0_10_at1;
            given_gap0_11_at25 <= given_gap0_11_at1;
            given_candidate1_0_at25 <= given_candidate1_0_at1;
            given_candidate1_1_at25 <= given_candidate1_1_at1;
            given_candidate1_2_at25 <= given_candidate1_2_at1;
            given_candidate1_3_at25 <= given_candidate1_3_at1;
            given_candidate1_4_at25 <= given_candidate1_4_at1;
            given_candidate1_5_at25 <= given_candidate1_5_at1;
            given_candidate1_6_at25 <= given_candidate1_6_at1;
            given_candidate1_7_at25 <= given_candidate1_7_at1;
            given_candidate1_8_at25 <= given_candidate1_8_at1;
            given_candidate1_9_at25 <= given_candidate1_9_at1;
            given_candidate1_10_at25 <= given_candidate1_10_at1;
            given_candidate1_11_at25 <= given_candidate1_11_at1;
            given_candidate1_12_at25 <= given_candidate1_12_at1;
            given_gap1_0_at25 <= given_gap1_0_at1;
            given_gap1_1_at25 <= given_gap1_1_at1;
            given_gap1_2_at25 <= given_gap1_2_at1;
            given_gap1_3_at25 <= given_gap1_3_at1;
            given_gap1_4_at25 <= given_gap1_4_at1;
            given_gap1_5_at25 <= given_gap1_5_at1;
            given_gap1_6_at25 <= given_gap1_6_at1;
            given_gap1_7_at25 <= given_gap1_7_at1;
            given_gap1_8_at25 <= given_gap1_8_at1;
            given_gap1_9_at25 <= given_gap1_9_at1;
            given_gap1_10_at25 <= given_gap1_10_at1;
            given_gap1_11_at25 <= given_gap1_11_at1;
            given_candidate2_0_at25 <= given_candidate2_0_at1;
            given_candidate2_1_at25 <= given_candidate2_1_at1;
            given_candidate2_2_at25 <= given_candidate2_2_at1;
            given_candidate2_3_at25 <= given_candidate2_3_at1;
            given_candidate2_4_at25 <= given_candidate2_4_at1;
            given_candidate2_5_at25 <= given_candidate2_5_at1;
            given_candidate2_6_at25 <= given_candidate2_6_at1;
            given_candidate2_7_at25 <= given_candidate2_7_at1;
            given_candidate2_8_at25 <= given_candidate2_8_at1;
            given_candidate2_9_at25 <= given_candidate2_9_at1;
            given_candidate2_10_at25 <= given_candidate2_10_at1;
            given_candidate2_11_at25 <= given_candidate2_11_at1;
            given_candidate2_12_at25 <= given_candidate2_12_at1;
            given_gap2_0_at25 <= given_gap2_0_at1;
            given_gap2_1_at25 <= given_gap2_1_at1;
            given_gap2_2_at25 <= given_gap2_2_at1;
            given_gap2_3_at25 <= given_gap2_3_at1;
            given_gap2_4_at25 <= given_gap2_4_at1;
            given_gap2_5_at25 <= given_gap2_5_at1;
            given_gap2_6_at25 <= given_gap2_6_at1;
            given_gap2_7_at25 <= given_gap2_7_at1;
            given_gap2_8_at25 <= given_gap2_8_at1;
            given_gap2_9_at25 <= given_gap2_9_at1;
            given_gap2_10_at25 <= given_gap2_10_at1;
            given_gap2_11_at25 <= given_gap2_11_at1;
            given_candidate3_0_at25 <= given_candidate3_0_at1;
            given_candidate3_1_at25 <= given_candidate3_1_at1;
            given_candidate3_2_at25 <= given_candidate3_2_at1;
            given_candidate3_3_at25 <= given_candidate3_3_at1;
            given_candidate3_4_at25 <= given_candidate3_4_at1;
            given_candidate3_5_at25 <= given_candidate3_5_at1;
            given_candidate3_6_at25 <= given_candidate3_6_at1;
            given_candidate3_7_at25 <= given_candidate3_7_at1;
            given_candidate3_8_at25 <= given_candidate3_8_at1;
            given_candidate3_9_at25 <= given_candidate3_9_at1;
            given_candidate3_10_at25 <= given_candidate3_10_at1;
            given_candidate3_11_at25 <= given_candidate3_11_at1;
            given_candidate3_12_at25 <= given_candidate3_12_at1;
            given_gap3_0_at25 <= given_gap3_0_at1;
            given_gap3_1_at25 <= given_gap3_1_at1;
            given_gap3_2_at25 <= given_gap3_2_at1;
            given_gap3_3_at25 <= given_gap3_3_at1;
            given_gap3_4_at25 <= given_gap3_4_at1;
            given_gap3_5_at25 <= given_gap3_5_at1;
            given_gap3_6_at25 <= given_gap3_6_at1;
            given_gap3_7_at25 <= given_gap3_7_at1;
            given_gap3_8_at25 <= given_gap3_8_at1;
            given_gap3_9_at25 <= given_gap3_9_at1;
            given_gap3_10_at25 <= given_gap3_10_at1;
            given_gap3_11_at25 <= given_gap3_11_at1;
        end
    end

    assign result = {
        radius,  // radius
        // gap3
        given_gap3_11_at25, given_gap3_10_at25, given_gap3_9_at25, given_gap3_8_at25, given_gap3_7_at25,
            given_gap3_6_at25, given_gap3_5_at25, given_gap3_4_at25, given_gap3_3_at25, given_gap3_2_at25,
            given_gap3_1_at25, given_gap3_0_at25,
        // candidate3
        given_candidate3_12_at25, given_candidate3_11_at25, given_candidate3_10_at25, given_candidate3_9_at25,
            given_candidate3_8_at25, given_candidate3_7_at25, given_candidate3_6_at25, given_candidate3_5_at25,
            given_candidate3_4_at25, given_candidate3_3_at25, given_candidate3_2_at25, given_candidate3_1_at25,
            given_candidate3_0_at25,
        // gap2
        given_gap2_11_at25, given_gap2_10_at25, given_gap2_9_at25, given_gap2_8_at25, given_gap2_7_at25,
            given_gap2_6_at25, given_gap2_5_at25, given_gap2_4_at25, given_gap2_3_at25, given_gap2_2_at25,
            given_gap2_1_at25, given_gap2_0_at25,
        // candidate2
        given_candidate2_12_at25, given_candidate2_11_at25, given_candidate2_10_at25, given_candidate2_9_at25,
            given_candidate2_8_at25, given_candidate2_7_at25, given_candidate2_6_at25, given_candidate2_5_at25,
            given_candidate2_4_at25, given_candidate2_3_at25, given_candidate2_2_at25, given_candidate2_1_at25,
            given_candidate2_0_at25,
        // gap1
        given_gap1_11_at25, given_gap1_10_at25, given_gap1_9_at25, given_gap1_8_at25, given_gap1_7_at25,
            given_gap1_6_at25, given_gap1_5_at25, given_gap1_4_at25, given_gap1_3_at25, given_gap1_2_at25,
            given_gap1_1_at25, given_gap1_0_at25,
        // candidate1
        given_candidate1_12_at25, given_candidate1_11_at25, given_candidate1_10_at25, given_candidate1_9_at25,
            given_candidate1_8_at25, given_candidate1_7_at25, given_candidate1_6_at25, given_candidate1_5_at25,
            given_candidate1_4_at25, given_candidate1_3_at25, given_candidate1_2_at25, given_candidate1_1_at25,
            given_candidate1_0_at25,
        // gap0
        given_gap0_11_at25, given_gap0_10_at25, given_gap0_9_at25, given_gap0_8_at25, given_gap0_7_at25,
            given_gap0_6_at25, given_gap0_5_at25, given_gap0_4_at25, given_gap0_3_at25, given_gap0_2_at25,
            given_gap0_1_at25, given_gap0_0_at25,
        // candidate0
        given_candidate0_12_at25, given_candidate0_11_at25, given_candidate0_10_at25, given_candidate0_9_at25,
            given_candidate0_8_at25, given_candidate0_7_at25, given_candidate0_6_at25, given_candidate0_5_at25,
            given_candidate0_4_at25, given_candidate0_3_at25, given_candidate0_2_at25, given_candidate0_1_at25,
            given_candidate0_0_at25,
        given_base_at25,  // base
        given_last_at25,  // last
        given_singular_at25,  // singular
        given_saturated_at25,  // saturated
        given_user_at25,  // user
        // entry
        given_z_8_at25, given_z_7_at25, given_r_7_16_at25, given_r_7_15_at25, given_r_7_14_at25, given_r_7_13_at25,
            given_r_7_12_at25, given_r_7_11_at25, given_r_7_10_at25, given_r_7_9_at25, given_z_6_at25, given_z_5_at25,
            given_r_5_16_at25, given_r_5_15_at25, given_r_5_14_at25, given_r_5_13_at25, given_r_5_12_at25,
            given_r_5_11_at25, given_r_5_10_at25, given_r_5_9_at25, given_r_5_5_at25, given_z_4_at25, given_z_3_at25,
            given_r_3_16_at25, given_r_3_15_at25, given_r_3_14_at25, given_r_3_13_at25, given_r_3_11_at25,
            given_z_2_at25, given_z_1_at25, given_r_1_16_at25, given_r_1_15_at25, given_r_1_14_at25, given_r_1_13_at25,
            given_r_1_12_at25, given_r_1_11_at25, given_r_1_9_at25, given_r_1_5_at25, given_r_1_1_at25
    };
    assign done = valid_at[40];

    // Dropped on purpose
    wire unused = &{1'b0, trial_square_0[5:0], trial_square_1[5:0]};
endmodule

`default_nettype wire
// stbc-checksum:5be05dd5
