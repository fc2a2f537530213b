// mimo3d_16qam_walker: Proposes the next leaf that is inside the radius and the budget.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_walker (
    input  wire          clock,
    input  wire          reset,
    input  wire          job_valid,
    // From bit 0: entry 9 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, entry 9 x s4.7, entry 2 x s7.7,
    // entry 8 x s4.7, entry 2 x s7.7, user u8, saturated, singular, last, candidate0 13 x u4, gap0 12 x u8.8,
    // candidate1 13 x u4, gap1 12 x u8.8, candidate2 13 x u4, gap2 12 x u8.8, candidate3 13 x u4, gap3 12 x u8.8
    input  wire [1439:0] job,
    input  wire   [31:0] first_leaf,       // From bit 0: base u8.8, radius u8.8
    input  wire          completed_valid,
    // From bit 0: user u8, saturated, singular, last, level 16 x u2, total u11.8, removed_0 u8.8, tag u6, opens, closes
    input  wire   [85:0] completed,
    output wire          leaf_valid,
    // From bit 0: candidate 4 x u4, outer u8.8, removed 4 x u8.8, tag u6, opens, closes
    output wire  [103:0] leaf,
    output wire          job_done
);
    reg [19:0] successor_key0, successor_key1, successor_key2, successor_key3;
    reg [16:0] successor0, successor1, successor2, successor3;  // u9.8
    reg running, finishing;
    reg [15:0] radius;  // u8.8
    wire job_singular = job[462];
    wire [3:0] job_candidate0_0 = job[467:464];
    wire [3:0] job_candidate0_1 = job[471:468];
    wire [3:0] job_candidate0_2 = job[475:472];
    wire [3:0] job_candidate0_3 = job[479:476];
    wire [3:0] job_candidate0_4 = job[483:480];
    wire [3:0] job_candidate0_5 = job[487:484];
    wire [3:0] job_candidate0_6 = job[491:488];
    wire [3:0] job_candidate0_7 = job[495:492];
    wire [3:0] job_candidate0_8 = job[499:496];
    wire [3:0] job_candidate0_9 = job[503:500];
    wire [3:0] job_candidate0_10 = job[507:504];
    wire [3:0] job_candidate0_11 = job[511:508];
    wire [3:0] job_candidate0_12 = job[515:512];
    wire [15:0] job_gap0_0 = job[531:516];  // u8.8
    wire [15:0] job_gap0_1 = job[547:532];  // u8.8
    wire [15:0] job_gap0_2 = job[563:548];  // u8.8
    wire [15:0] job_gap0_3 = job[579:564];  // u8.8
    wire [15:0] job_gap0_4 = job[595:580];  // u8.8
    wire [15:0] job_gap0_5 = job[611:596];  // u8.8
    wire [15:0] job_gap0_6 = job[627:612];  // u8.8
    wire [15:0] job_gap0_7 = job[643:628];  // u8.8
    wire [15:0] job_gap0_8 = job[659:644];  // u8.8
    wire [15:0] job_gap0_9 = job[675:660];  // u8.8
    wire [15:0] job_gap0_10 = job[691:676];  // u8.8
    wire [15:0] job_gap0_11 = job[707:692];  // u8.8
    wire [3:0] job_candidate1_0 = job[711:708];
    wire [3:0] job_candidate1_1 = job[715:712];
    wire [3:0] job_candidate1_2 = job[719:716];
    wire [3:0] job_candidate1_3 = job[723:720];
    wire [3:0] job_candidate1_4 = job[727:724];
    wire [3:0] job_candidate1_5 = job[731:728];
    wire [3:0] job_candidate1_6 = job[735:732];
    wire [3:0] job_candidate1_7 = job[739:736];
    wire [3:0] job_candidate1_8 = job[743:740];
    wire [3:0] job_candidate1_9 = job[747:744];
    wire [3:0] job_candidate1_10 = job[751:748];
    wire [3:0] job_candidate1_11 = job[755:752];
    wire [3:0] job_candidate1_12 = job[759:756];
    wire [15:0] job_gap1_0 = job[775:760];  // u8.8
    wire [15:0] job_gap1_1 = job[791:776];  // u8.8
    wire [15:0] job_gap1_2 = job[807:792];  // u8.8
    wire [15:0] job_gap1_3 = job[823:808];  // u8.8
    wire [15:0] job_gap1_4 = job[839:824];  // u8.8
    wire [15:0] job_gap1_5 = job[855:840];  // u8.8
    wire [15:0] job_gap1_6 = job[871:856];  // u8.8
    wire [15:0] job_gap1_7 = job[887:872];  // u8.8
    wire [15:0] job_gap1_8 = job[903:888];  // u8.8
    wire [15:0] job_gap1_9 = job[919:904];  // u8.8
    wire [15:0] job_gap1_10 = job[935:920];  // u8.8
    wire [15:0] job_gap1_11 = job[951:936];  // u8.8
    wire [3:0] job_candidate2_0 = job[955:952];
    wire [3:0] job_candidate2_1 = job[959:956];
    wire [3:0] job_candidate2_2 = job[963:960];
    wire [3:0] job_candidate2_3 = job[967:964];
    wire [3:0] job_candidate2_4 = job[971:968];
    wire [3:0] job_candidate2_5 = job[975:972];
    wire [3:0] job_candidate2_6 = job[979:976];
    wire [3:0] job_candidate2_7 = job[983:980];
    wire [3:0] job_candidate2_8 = job[987:984];
    wire [3:0] job_candidate2_9 = job[991:988];
    wire [3:0] job_candidate2_10 = job[995:992];
    wire [3:0] job_candidate2_11 = job[999:996];
    wire [3:0] job_candidate2_12 = job[1003:1000];
    wire [15:0] job_gap2_0 = job[1019:1004];  // u8.8
    wire [15:0] job_gap2_1 = job[1035:1020];  // u8.8
    wire [15:0] job_gap2_2 = job[1051:1036];  // u8.8
    wire [15:0] job_gap2_3 = job[1067:1052];  // u8.8
    wire [15:0] job_gap2_4 = job[1083:1068];  // u8.8
    wire [15:0] job_gap2_5 = job[1099:1084];  // u8.8
    wire [15:0] job_gap2_6 = job[1115:1100];  // u8.8
    wire [15:0] job_gap2_7 = job[1131:1116];  // u8.8
    wire [15:0] job_gap2_8 = job[1147:1132];  // u8.8
    wire [15:0] job_gap2_9 = job[1163:1148];  // u8.8
    wire [15:0] job_gap2_10 = job[1179:1164];  // u8.8
    wire [15:0] job_gap2_11 = job[1195:1180];  // u8.8
    wire [3:0] job_candidate3_0 = job[1199:1196];
    wire [3:0] job_candidate3_1 = job[1203:1200];
    wire [3:0] job_candidate3_2 = job[1207:1204];
    wire [3:0] job_candidate3_3 = job[1211:1208];
    wire [3:0] job_candidate3_4 = job[1215:1212];
    wire [3:0] job_candidate3_5 = job[1219:1216];
    wire [3:0] job_candidate3_6 = job[1223:1220];
    wire [3:0] job_candidate3_7 = job[1227:1224];
    wire [3:0] job_candidate3_8 = job[1231:1228];
    wire [3:0] job_candidate3_9 = job[1235:1232];
    wire [3:0] job_candidate3_10 = job[1239:1236];
    wire [3:0] job_candidate3_11 = job[1243:1240];
    wire [3:0] job_candidate3_12 = job[1247:1244];
    wire [15:0] job_gap3_0 = job[1263:1248];  // u8.8
    wire [15:0] job_gap3_1 = job[1279:1264];  // u8.8
    wire [15:0] job_gap3_2 = job[1295:1280];  // u8.8
    wire [15:0] job_gap3_3 = job[1311:1296];  // u8.8
    wire [15:0] job_gap3_4 = job[1327:1312];  // u8.8
    wire [15:0] job_gap3_5 = job[1343:1328];  // u8.8
    wire [15:0] job_gap3_6 = job[1359:1344];  // u8.8
    wire [15:0] job_gap3_7 = job[1375:1360];  // u8.8
    wire [15:0] job_gap3_8 = job[1391:1376];  // u8.8
    wire [15:0] job_gap3_9 = job[1407:1392];  // u8.8
    wire [15:0] job_gap3_10 = job[1423:1408];  // u8.8
    wire [15:0] job_gap3_11 = job[1439:1424];  // u8.8
    wire [15:0] first_leaf_base = first_leaf[15:0];  // u8.8
    wire [15:0] first_leaf_radius = first_leaf[31:16];  // u8.8
    wire [18:0] completed_total = completed[61:43];  // u11.8
    wire [5:0] completed_tag = completed[83:78];
    wire load = job_valid && !running && !finishing;
    wire signed [17:0] passes0_margin_0 = {1'b0, successor0} - {2'd0, radius};  // s10.8
    wire signed [20:0] passes0_margin_1 = 21'd721312 - {1'b0, successor_key0};
    wire passes0_not = !passes0_margin_1[20];
    wire passes0 = passes0_margin_0[17] && passes0_not;
    wire signed [17:0] passes1_margin_0 = {1'b0, successor1} - {2'd0, radius};  // s10.8
    wire signed [20:0] passes1_margin_1 = 21'd721312 - {1'b0, successor_key1};
    wire passes1_not = !passes1_margin_1[20];
    wire passes1 = passes1_margin_0[17] && passes1_not;
    wire signed [17:0] passes2_margin_0 = {1'b0, successor2} - {2'd0, radius};  // s10.8
    wire signed [20:0] passes2_margin_1 = 21'd721312 - {1'b0, successor_key2};
    wire passes2_not = !passes2_margin_1[20];
    wire passes2 = passes2_margin_0[17] && passes2_not;
    wire signed [17:0] passes3_margin_0 = {1'b0, successor3} - {2'd0, radius};  // s10.8
    wire signed [20:0] passes3_margin_1 = 21'd721312 - {1'b0, successor_key3};
    wire passes3_not = !passes3_margin_1[20];
    wire passes3 = passes3_margin_0[17] && passes3_not;

    // ==== The successor in list 0.
    reg [3:0] rank0;
    reg [15:0] gap_beyond0;  // u8.8
    wire changes0 = !running || !(passes1 || passes2 || passes3);
    wire gap_beyond0_both = running && passes0;
    wire [16:0] sum_0 = {1'b0, successor0[15:0]} + {1'b0, gap_beyond0};  // u9.8
    reg [15:0] gap_beyond0_chosen;
    always @(*)
        case (rank0)
            4'd0: gap_beyond0_chosen = job_gap0_2; 4'd1: gap_beyond0_chosen = job_gap0_3;
            4'd2: gap_beyond0_chosen = job_gap0_4; 4'd3: gap_beyond0_chosen = job_gap0_5;
            4'd4: gap_beyond0_chosen = job_gap0_6; 4'd5: gap_beyond0_chosen = job_gap0_7;
            4'd6: gap_beyond0_chosen = job_gap0_8; 4'd7: gap_beyond0_chosen = job_gap0_9;
            4'd8: gap_beyond0_chosen = job_gap0_10; 4'd9: gap_beyond0_chosen = job_gap0_11;
            default: gap_beyond0_chosen = 16'd65535;
        endcase
    reg [3:0] leaf_candidate0;
    always @(posedge clock) begin
        case (rank0)
            4'd0: leaf_candidate0 <= job_candidate0_0; 4'd1: leaf_candidate0 <= job_candidate0_1;
            4'd2: leaf_candidate0 <= job_candidate0_2; 4'd3: leaf_candidate0 <= job_candidate0_3;
            4'd4: leaf_candidate0 <= job_candidate0_4; 4'd5: leaf_candidate0 <= job_candidate0_5;
            4'd6: leaf_candidate0 <= job_candidate0_6; 4'd7: leaf_candidate0 <= job_candidate0_7;
            4'd8: leaf_candidate0 <= job_candidate0_8; 4'd9: leaf_candidate0 <= job_candidate0_9;
            4'd10: leaf_candidate0 <= job_candidate0_10; 4'd11: leaf_candidate0 <= job_candidate0_11;
            default: leaf_candidate0 <= job_candidate0_12;
        endcase
        if (changes0) begin
            rank0 <= gap_beyond0_both ? rank0 + 4'd1 : 4'd0;
            successor_key0 <= running ? successor_key0 + 20'd69632 : 20'd69632;
            successor0 <= running ? sum_0 : {1'b0, first_leaf_base} + {1'b0, job_gap0_0};
            gap_beyond0 <= gap_beyond0_both ? gap_beyond0_chosen : job_gap0_1;
        end
    end

    // ==== The successor in list 1.
    reg [3:0] rank1;
    reg [15:0] gap_beyond1;  // u8.8
    wire changes1 = !running || !(passes2 || passes3);
    wire gap_beyond1_both = running && passes1;
    wire [16:0] sum_1 = {1'b0, successor0[15:0]} + {1'b0, job_gap1_0};  // u9.8
    wire [16:0] sum_2 = {1'b0, successor1[15:0]} + {1'b0, gap_beyond1};  // u9.8
    reg [15:0] gap_beyond1_chosen;
    always @(*)
        case (rank1)
            4'd0: gap_beyond1_chosen = job_gap1_2; 4'd1: gap_beyond1_chosen = job_gap1_3;
            4'd2: gap_beyond1_chosen = job_gap1_4; 4'd3: gap_beyond1_chosen = job_gap1_5;
            4'd4: gap_beyond1_chosen = job_gap1_6; 4'd5: gap_beyond1_chosen = job_gap1_7;
            4'd6: gap_beyond1_chosen = job_gap1_8; 4'd7: gap_beyond1_chosen = job_gap1_9;
            4'd8: gap_beyond1_chosen = job_gap1_10; 4'd9: gap_beyond1_chosen = job_gap1_11;
            default: gap_beyond1_chosen = 16'd65535;
        endcase
    reg [3:0] leaf_candidate1;
    always @(posedge clock) begin
        case (rank1)
            4'd0: leaf_candidate1 <= job_candidate1_0; 4'd1: leaf_candidate1 <= job_candidate1_1;
            4'd2: leaf_candidate1 <= job_candidate1_2; 4'd3: leaf_candidate1 <= job_candidate1_3;
            4'd4: leaf_candidate1 <= job_candidate1_4; 4'd5: leaf_candidate1 <= job_candidate1_5;
            4'd6: leaf_candidate1 <= job_candidate1_6; 4'd7: leaf_candidate1 <= job_candidate1_7;
            4'd8: leaf_candidate1 <= job_candidate1_8; 4'd9: leaf_candidate1 <= job_candidate1_9;
            4'd10: leaf_candidate1 <= job_candidate1_10; 4'd11: leaf_candidate1 <= job_candidate1_11;
            default: leaf_candidate1 <= job_candidate1_12;
        endcase
        if (changes1) begin
            rank1 <= gap_beyond1_both ? rank1 + 4'd1 : 4'd0;
            successor_key1 <= running ? (passes1 ? successor_key1 + 20'd65792 : successor_key0 + 20'd65792) : 20'd65792;
            successor1 <= running ? (passes1 ? sum_2 : sum_1) : {1'b0, first_leaf_base} + {1'b0, job_gap1_0};
            gap_beyond1 <= gap_beyond1_both ? gap_beyond1_chosen : job_gap1_1;
        end
    end

    // ==== The successor in list 2.
    reg [3:0] rank2;
    reg [15:0] gap_beyond2;  // u8.8
    wire changes2 = !running || !passes3;
    wire gap_beyond2_both = running && passes2;
    wire [16:0] sum_3 = {1'b0, successor0[15:0]} + {1'b0, job_gap2_0};  // u9.8
    wire [16:0] sum_4 = {1'b0, successor1[15:0]} + {1'b0, job_gap2_0};  // u9.8
    wire [16:0] sum_5 = {1'b0, successor2[15:0]} + {1'b0, gap_beyond2};  // u9.8
    wire [19:0] successor_key2_chosen = passes2 ? successor_key2 + 20'd65552 : passes1 ? successor_key1 + 20'd65552
        : successor_key0 + 20'd65552;
    reg [15:0] gap_beyond2_chosen;
    always @(*)
        case (rank2)
            4'd0: gap_beyond2_chosen = job_gap2_2; 4'd1: gap_beyond2_chosen = job_gap2_3;
            4'd2: gap_beyond2_chosen = job_gap2_4; 4'd3: gap_beyond2_chosen = job_gap2_5;
            4'd4: gap_beyond2_chosen = job_gap2_6; 4'd5: gap_beyond2_chosen = job_gap2_7;
            4'd6: gap_beyond2_chosen = job_gap2_8; 4'd7: gap_beyond2_chosen = job_gap2_9;
            4'd8: gap_beyond2_chosen = job_gap2_10; 4'd9: gap_beyond2_chosen = job_gap2_11;
            default: gap_beyond2_chosen = 16'd65535;
        endcase
    reg [3:0] leaf_candidate2;
    always @(posedge clock) begin
        case (rank2)
            4'd0: leaf_candidate2 <= job_candidate2_0; 4'd1: leaf_candidate2 <= job_candidate2_1;
            4'd2: leaf_candidate2 <= job_candidate2_2; 4'd3: leaf_candidate2 <= job_candidate2_3;
            4'd4: leaf_candidate2 <= job_candidate2_4; 4'd5: leaf_candidate2 <= job_candidate2_5;
            4'd6: leaf_candidate2 <= job_candidate2_6; 4'd7: leaf_candidate2 <= job_candidate2_7;
            4'd8: leaf_candidate2 <= job_candidate2_8; 4'd9: leaf_candidate2 <= job_candidate2_9;
            4'd10: leaf_candidate2 <= job_candidate2_10; 4'd11: leaf_candidate2 <= job_candidate2_11;
            default: leaf_candidate2 <= job_candidate2_12;
        endcase
        if (changes2) begin
            rank2 <= gap_beyond2_both ? rank2 + 4'd1 : 4'd0;
            successor_key2 <= running ? successor_key2_chosen : 20'd65552;
            successor2 <= running ? (passes2 ? sum_5 : passes1 ? sum_4 : sum_3)
                : {1'b0, first_leaf_base} + {1'b0, job_gap2_0};
            gap_beyond2 <= gap_beyond2_both ? gap_beyond2_chosen : job_gap2_1;
        end
    end

    // ==== The successor in list 3.
    reg [3:0] rank3;
    reg [15:0] gap_beyond3;  // u8.8
    wire gap_beyond3_both = running && passes3;
    wire [16:0] sum_6 = {1'b0, successor0[15:0]} + {1'b0, job_gap3_0};  // u9.8
    wire [16:0] sum_7 = {1'b0, successor1[15:0]} + {1'b0, job_gap3_0};  // u9.8
    wire [16:0] sum_8 = {1'b0, successor2[15:0]} + {1'b0, job_gap3_0};  // u9.8
    wire [16:0] sum_9 = {1'b0, successor3[15:0]} + {1'b0, gap_beyond3};  // u9.8
    wire [19:0] successor_key3_chosen = passes2 ? successor_key2 + 20'd65537 : passes1 ? successor_key1 + 20'd65537
        : successor_key0 + 20'd65537;
    reg [15:0] gap_beyond3_chosen;
    always @(*)
        case (rank3)
            4'd0: gap_beyond3_chosen = job_gap3_2; 4'd1: gap_beyond3_chosen = job_gap3_3;
            4'd2: gap_beyond3_chosen = job_gap3_4; 4'd3: gap_beyond3_chosen = job_gap3_5;
            4'd4: gap_beyond3_chosen = job_gap3_6; 4'd5: gap_beyond3_chosen = job_gap3_7;
            4'd6: gap_beyond3_chosen = job_gap3_8; 4'd7: gap_beyond3_chosen = job_gap3_9;
            4'd8: gap_beyond3_chosen = job_gap3_10; 4'd9: gap_beyond3_chosen = job_gap3_11;
            default: gap_beyond3_chosen = 16'd65535;
        endcase
    reg [3:0] leaf_candidate3;
    always @(posedge clock) begin
        rank3 <= gap_beyond3_both ? rank3 + 4'd1 : 4'd0;
        successor_key3 <= running ? (passes3 ? successor_key3 + 20'd65537 : successor_key3_chosen) : 20'd65537;
        successor3 <= running ? (passes3 ? sum_9 : passes2 ? sum_8 : passes1 ? sum_7 : sum_6)
            : {1'b0, first_leaf_base} + {1'b0, job_gap3_0};
        gap_beyond3 <= gap_beyond3_both ? gap_beyond3_chosen : job_gap3_1;
        case (rank3)
            4'd0: leaf_candidate3 <= job_candidate3_0; 4'd1: leaf_candidate3 <= job_candidate3_1;
            4'd2: leaf_candidate3 <= job_candidate3_2; 4'd3: leaf_candidate3 <= job_candidate3_3;
            4'd4: leaf_candidate3 <= job_candidate3_4; 4'd5: leaf_candidate3 <= job_candidate3_5;
            4'd6: leaf_candidate3 <= job_candidate3_6; 4'd7: leaf_candidate3 <= job_candidate3_7;
            4'd8: leaf_candidate3 <= job_candidate3_8; 4'd9: leaf_candidate3 <= job_candidate3_9;
            4'd10: leaf_candidate3 <= job_candidate3_10; 4'd11: leaf_candidate3 <= job_candidate3_11;
            default: leaf_candidate3 <= job_candidate3_12;
        endcase
    end

    // ==== The present leaf, and the radius.
    reg [5:0] tag;
    wire [15:0] outer_chosen = passes3 ? successor3[15:0] : passes2 ? successor2[15:0] : passes1 ? successor1[15:0]
        : successor0[15:0];
    wire finishing_not = !(passes0 || passes1 || passes2 || passes3);
    wire own = completed_valid && ({1'b0, completed_tag} - {1'b0, tag}) == 7'd0;
    wire signed [19:0] radius_margin = {1'b0, completed_total} - {4'd0, radius};  // s12.8
    reg [15:0] outer, leaf_outer, leaf_removed0, leaf_removed1, leaf_removed2, leaf_removed3;  // u8.8
    reg [5:0] leaf_tag;
    reg loaded, leaf_opens, proposing;
    always @(posedge clock) begin
        outer <= running ? outer_chosen : first_leaf_base;
        leaf_tag <= tag;
        loaded <= load;
        leaf_opens <= loaded;
        leaf_outer <= outer;
        leaf_removed0 <= (passes0_not || job_singular) ? 16'd65535 : !successor0[16] ? successor0[15:0] : 16'd65535;
        leaf_removed1 <= (passes1_not || job_singular) ? 16'd65535 : !successor1[16] ? successor1[15:0] : 16'd65535;
        leaf_removed2 <= (passes2_not || job_singular) ? 16'd65535 : !successor2[16] ? successor2[15:0] : 16'd65535;
        leaf_removed3 <= (passes3_not || job_singular) ? 16'd65535 : !successor3[16] ? successor3[15:0] : 16'd65535;
        if (!running || (own && radius_margin[19])) radius <= running ? completed_total[15:0] : first_leaf_radius;
        if (reset) begin
            running <= 1'b0;
            finishing <= 1'b0;
            proposing <= 1'b0;
        end else begin
            running <= load || (running && !finishing_not);
            finishing <= running && finishing_not;
            proposing <= running;
        end
        if (reset) tag <= 6'd0;
        else if (finishing) tag <= tag + 6'd1;
    end

    assign leaf_valid = proposing;
    assign leaf = {
        finishing,  // closes
        leaf_opens,  // opens
        leaf_tag,  // tag
        leaf_removed3, leaf_removed2, leaf_removed1, leaf_removed0,  // removed
        leaf_outer,  // outer
        leaf_candidate3, leaf_candidate2, leaf_candidate1, leaf_candidate0  // candidate
    };
    assign job_done = finishing;

    // Dropped on purpose
    wire unused = &{1'b0, job[461:0], job[463], completed[42:0], completed[77:62], completed[85:84],
        passes0_margin_0[16:0], passes0_margin_1[19:0], passes1_margin_0[16:0], passes1_margin_1[19:0],
        passes2_margin_0[16:0], passes2_margin_1[19:0], passes3_margin_0[16:0], passes3_margin_1[19:0],
        radius_margin[18:0]};
endmodule

`default_nettype wire
// stbc-checksum:a3948193
