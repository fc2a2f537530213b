// mimo3d_16qam_paradec: Completes a leaf in every cycle: four branches, each trying all its levels at once.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_paradec (
    input  wire          clock,
    input  wire          reset,
    input  wire          start,
    // From bit 0: candidate 4 x u4, outer u8.8, removed 4 x u8.8, tag u6, opens, closes
    input  wire  [103:0] leaf,
    // From bit 0: entry 9 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, entry 9 x s4.7, entry 2 x s7.7,
    // entry 8 x s4.7, entry 2 x s7.7, user u8, saturated, singular, last, candidate0 13 x u4, gap0 12 x u8.8,
    // candidate1 13 x u4, gap1 12 x u8.8, candidate2 13 x u4, gap2 12 x u8.8, candidate3 13 x u4, gap3 12 x u8.8
    input  wire [1439:0] job,
    // From bit 0: user u8, saturated, singular, last, level 16 x u2, total u11.8, removed_0 u8.8, tag u6, opens, closes
    output wire   [85:0] completed,
    output wire          done
);
    reg [10:1] valid_at;  // The cycles that hold a job
    wire [3:0] leaf_candidate_0 = leaf[3:0];
    wire [3:0] leaf_candidate_1 = leaf[7:4];
    wire [3:0] leaf_candidate_2 = leaf[11:8];
    wire [3:0] leaf_candidate_3 = leaf[15:12];
    wire [15:0] leaf_outer = leaf[31:16];  // u8.8
    wire [15:0] leaf_removed_0 = leaf[47:32];  // u8.8
    wire [15:0] leaf_removed_1 = leaf[63:48];  // u8.8
    wire [15:0] leaf_removed_2 = leaf[79:64];  // u8.8
    wire [15:0] leaf_removed_3 = leaf[95:80];  // u8.8
    wire [5:0] leaf_tag = leaf[101:96];
    wire leaf_opens = leaf[102];
    wire leaf_closes = leaf[103];
    wire signed [10:0] job_r_1_1 = job[10:0];  // s4.7
    wire signed [10:0] job_r_1_5 = job[21:11];  // s4.7
    wire signed [10:0] job_r_1_9 = job[32:22];  // s4.7
    wire signed [10:0] job_r_1_11 = job[43:33];  // s4.7
    wire signed [10:0] job_r_1_12 = job[54:44];  // s4.7
    wire signed [10:0] job_r_1_13 = job[65:55];  // s4.7
    wire signed [10:0] job_r_1_14 = job[76:66];  // s4.7
    wire signed [10:0] job_r_1_15 = job[87:77];  // s4.7
    wire signed [10:0] job_r_1_16 = job[98:88];  // s4.7
    wire signed [13:0] job_z_1 = job[112:99];  // s7.7
    wire signed [13:0] job_z_2 = job[126:113];  // s7.7
    wire signed [10:0] job_r_3_11 = job[137:127];  // s4.7
    wire signed [10:0] job_r_3_13 = job[148:138];  // s4.7
    wire signed [10:0] job_r_3_14 = job[159:149];  // s4.7
    wire signed [10:0] job_r_3_15 = job[170:160];  // s4.7
    wire signed [10:0] job_r_3_16 = job[181:171];  // s4.7
    wire signed [13:0] job_z_3 = job[195:182];  // s7.7
    wire signed [13:0] job_z_4 = job[209:196];  // s7.7
    wire signed [10:0] job_r_5_5 = job[220:210];  // s4.7
    wire signed [10:0] job_r_5_9 = job[231:221];  // s4.7
    wire signed [10:0] job_r_5_10 = job[242:232];  // s4.7
    wire signed [10:0] job_r_5_11 = job[253:243];  // s4.7
    wire signed [10:0] job_r_5_12 = job[264:254];  // s4.7
    wire signed [10:0] job_r_5_13 = job[275:265];  // s4.7
    wire signed [10:0] job_r_5_14 = job[286:276];  // s4.7
    wire signed [10:0] job_r_5_15 = job[297:287];  // s4.7
    wire signed [10:0] job_r_5_16 = job[308:298];  // s4.7
    wire signed [13:0] job_z_5 = job[322:309];  // s7.7
    wire signed [13:0] job_z_6 = job[336:323];  // s7.7
    wire signed [10:0] job_r_7_9 = job[347:337];  // s4.7
    wire signed [10:0] job_r_7_10 = job[358:348];  // s4.7
    wire signed [10:0] job_r_7_11 = job[369:359];  // s4.7
    wire signed [10:0] job_r_7_12 = job[380:370];  // s4.7
    wire signed [10:0] job_r_7_13 = job[391:381];  // s4.7
    wire signed [10:0] job_r_7_14 = job[402:392];  // s4.7
    wire signed [10:0] job_r_7_15 = job[413:403];  // s4.7
    wire signed [10:0] job_r_7_16 = job[424:414];  // s4.7
    wire signed [13:0] job_z_7 = job[438:425];  // s7.7
    wire signed [13:0] job_z_8 = job[452:439];  // s7.7
    wire [7:0] job_user = job[460:453];
    wire job_saturated = job[461];
    wire job_singular = job[462];
    wire job_last = job[463];
    always @(posedge clock)
        if (reset) valid_at <= 10'd0;
        else valid_at <= {valid_at[9:1], start};

    // ==== Cancel the outer levels.
    // s7.7
    reg signed [13:0] job_z_1_at1, job_z_2_at1, job_z_3_at1, job_z_4_at1, job_z_5_at1, job_z_6_at1, job_z_7_at1,
        job_z_8_at1;
    always @(posedge clock) begin
        job_z_1_at1 <= job_z_1;
        job_z_2_at1 <= job_z_2;
        job_z_3_at1 <= job_z_3;
        job_z_4_at1 <= job_z_4;
        job_z_5_at1 <= job_z_5;
        job_z_6_at1 <= job_z_6;
        job_z_7_at1 <= job_z_7;
        job_z_8_at1 <= job_z_8;
    end

    // Cycle 0
    wire result_ring_0 = leaf_candidate_0[1] ? leaf_candidate_0[0] : ~leaf_candidate_0[0];
    wire [1:0] result_ring_and_sign_0 = {result_ring_0, leaf_candidate_0[1]};
    wire result_ring_1 = leaf_candidate_1[1] ? leaf_candidate_1[0] : ~leaf_candidate_1[0];
    wire result_not_0 = !leaf_candidate_1[1];
    wire [1:0] result_ring_and_sign_1 = {result_ring_1, result_not_0};
    wire result_ring_2 = leaf_candidate_2[1] ? leaf_candidate_2[0] : ~leaf_candidate_2[0];
    wire [1:0] result_ring_and_sign_2 = {result_ring_2, leaf_candidate_2[1]};
    wire result_ring_3 = leaf_candidate_3[1] ? leaf_candidate_3[0] : ~leaf_candidate_3[0];
    wire [1:0] result_ring_and_sign_3 = {result_ring_3, leaf_candidate_3[1]};
    wire result_ring_4 = leaf_candidate_0[3] ? leaf_candidate_0[2] : ~leaf_candidate_0[2];
    wire [1:0] result_ring_and_sign_4 = {result_ring_4, leaf_candidate_0[3]};
    wire result_ring_5 = leaf_candidate_1[3] ? leaf_candidate_1[2] : ~leaf_candidate_1[2];
    wire [1:0] result_ring_and_sign_5 = {result_ring_5, leaf_candidate_1[3]};
    wire result_ring_6 = leaf_candidate_2[3] ? leaf_candidate_2[2] : ~leaf_candidate_2[2];
    wire [1:0] result_ring_and_sign_6 = {result_ring_6, leaf_candidate_2[3]};
    wire result_ring_7 = leaf_candidate_3[3] ? leaf_candidate_3[2] : ~leaf_candidate_3[2];
    wire [1:0] result_ring_and_sign_7 = {result_ring_7, leaf_candidate_3[3]};
    wire [1:0] result_ring_and_sign_8 = {result_ring_1, leaf_candidate_1[1]};
    wire result_not_1 = !leaf_candidate_2[1];
    wire [1:0] result_ring_and_sign_9 = {result_ring_2, result_not_1};
    wire result_not_2 = !leaf_candidate_0[3];
    wire [1:0] result_ring_and_sign_10 = {result_ring_4, result_not_2};
    wire result_not_3 = !leaf_candidate_2[3];
    wire [1:0] result_ring_and_sign_11 = {result_ring_6, result_not_3};
    wire result_not_4 = !leaf_candidate_0[1];
    wire [1:0] result_ring_and_sign_12 = {result_ring_0, result_not_4};
    // s7.7
    wire signed [13:0] row_0_centre_at3, row_1_centre_at3, row_2_centre_at3, row_3_centre_at3, row_4_centre_at3,
        row_5_centre_at3, row_6_centre_at3, row_7_centre_at3;
    mimo3d_16qam_row_0 row_0 (
        .clock(clock), .entry0(job_r_1_9), .level0(result_ring_and_sign_0), .level1(result_ring_and_sign_1),
        .entry2(job_r_1_11), .level2(result_ring_and_sign_2), .entry3(job_r_1_12), .level3(result_ring_and_sign_3),
        .entry4(job_r_1_13), .level4(result_ring_and_sign_4), .entry5(job_r_1_14), .level5(result_ring_and_sign_5),
        .entry6(job_r_1_15), .level6(result_ring_and_sign_6), .entry7(job_r_1_16), .level7(result_ring_and_sign_7),
        .z_at1(job_z_1_at1), .centre_at3(row_0_centre_at3)
    );
    mimo3d_16qam_row_0 row_1 (
        .clock(clock), .entry0(job_r_1_9), .level0(result_ring_and_sign_0), .level1(result_ring_and_sign_8),
        .entry2(job_r_1_12), .level2(result_ring_and_sign_9), .entry3(job_r_1_11), .level3(result_ring_and_sign_3),
        .entry4(job_r_1_14), .level4(result_ring_and_sign_10), .entry5(job_r_1_13), .level5(result_ring_and_sign_5),
        .entry6(job_r_1_16), .level6(result_ring_and_sign_11), .entry7(job_r_1_15), .level7(result_ring_and_sign_7),
        .z_at1(job_z_2_at1), .centre_at3(row_1_centre_at3)
    );
    mimo3d_16qam_row_2 row_2 (
        .clock(clock), .entry0(job_r_1_12), .level0(result_ring_and_sign_12), .entry1(job_r_1_11),
        .level1(result_ring_and_sign_1), .entry2(job_r_3_11), .level2(result_ring_and_sign_2),
        .level3({result_ring_3, !leaf_candidate_3[1]}), .entry4(job_r_3_13), .level4(result_ring_and_sign_4),
        .entry5(job_r_3_14), .level5(result_ring_and_sign_5), .entry6(job_r_3_15), .level6(result_ring_and_sign_6),
        .entry7(job_r_3_16), .level7(result_ring_and_sign_7), .z_at1(job_z_3_at1), .centre_at3(row_2_centre_at3)
    );
    mimo3d_16qam_row_2 row_3 (
        .clock(clock), .entry0(job_r_1_11), .level0(result_ring_and_sign_0), .entry1(job_r_1_12),
        .level1(result_ring_and_sign_1), .entry2(job_r_3_11), .level2(result_ring_and_sign_2),
        .level3(result_ring_and_sign_3), .entry4(job_r_3_14), .level4(result_ring_and_sign_10), .entry5(job_r_3_13),
        .level5(result_ring_and_sign_5), .entry6(job_r_3_16), .level6(result_ring_and_sign_11), .entry7(job_r_3_15),
        .level7(result_ring_and_sign_7), .z_at1(job_z_4_at1), .centre_at3(row_3_centre_at3)
    );
    mimo3d_16qam_row_4 row_4 (
        .clock(clock), .entry0(job_r_5_9), .level0(result_ring_and_sign_0), .entry1(job_r_5_10),
        .level1(result_ring_and_sign_8), .entry2(job_r_5_11), .level2(result_ring_and_sign_2), .entry3(job_r_5_12),
        .level3(result_ring_and_sign_3), .entry4(job_r_5_13), .level4(result_ring_and_sign_4), .entry5(job_r_5_14),
        .level5(result_ring_and_sign_5), .entry6(job_r_5_15), .level6(result_ring_and_sign_6), .entry7(job_r_5_16),
        .level7(result_ring_and_sign_7), .z_at1(job_z_5_at1), .centre_at3(row_4_centre_at3)
    );
    mimo3d_16qam_row_4 row_5 (
        .clock(clock), .entry0(job_r_5_10), .level0(result_ring_and_sign_12), .entry1(job_r_5_9),
        .level1(result_ring_and_sign_8), .entry2(job_r_5_12), .level2(result_ring_and_sign_9), .entry3(job_r_5_11),
        .level3(result_ring_and_sign_3), .entry4(job_r_5_14), .level4(result_ring_and_sign_10), .entry5(job_r_5_13),
        .level5(result_ring_and_sign_5), .entry6(job_r_5_16), .level6(result_ring_and_sign_11), .entry7(job_r_5_15),
        .level7(result_ring_and_sign_7), .z_at1(job_z_6_at1), .centre_at3(row_5_centre_at3)
    );
    mimo3d_16qam_row_4 row_6 (
        .clock(clock), .entry0(job_r_7_9), .level0(result_ring_and_sign_0), .entry1(job_r_7_10),
        .level1(result_ring_and_sign_8), .entry2(job_r_7_11), .level2(result_ring_and_sign_2), .entry3(job_r_7_12),
        .level3(result_ring_and_sign_3), .entry4(job_r_7_13), .level4(result_ring_and_sign_4), .entry5(job_r_7_14),
        .level5(result_ring_and_sign_5), .entry6(job_r_7_15), .level6(result_ring_and_sign_6), .entry7(job_r_7_16),
        .level7(result_ring_and_sign_7), .z_at1(job_z_7_at1), .centre_at3(row_6_centre_at3)
    );
    mimo3d_16qam_row_4 row_7 (
        .clock(clock), .entry0(job_r_7_10), .level0(result_ring_and_sign_12), .entry1(job_r_7_9),
        .level1(result_ring_and_sign_8), .entry2(job_r_7_12), .level2(result_ring_and_sign_9), .entry3(job_r_7_11),
        .level3(result_ring_and_sign_3), .entry4(job_r_7_14), .level4(result_ring_and_sign_10), .entry5(job_r_7_13),
        .level5(result_ring_and_sign_5), .entry6(job_r_7_16), .level6(result_ring_and_sign_11), .entry7(job_r_7_15),
        .level7(result_ring_and_sign_7), .z_at1(job_z_8_at1), .centre_at3(row_7_centre_at3)
    );

    // ==== Try every second level of each inner group.
    reg signed [10:0] job_r_1_5_at1, job_r_1_5_at2, job_r_5_5_at1, job_r_5_5_at2;  // s4.7
    wire signed [10:0] job_r_1_1_at3;  // s4.7
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) job_r_1_1_at3_delay
        (.clock(clock), .load({3{1'b1}}), .d(job_r_1_1), .q(job_r_1_1_at3));
    always @(posedge clock) begin
        job_r_1_5_at1 <= job_r_1_5;
        job_r_1_5_at2 <= job_r_1_5_at1;
        job_r_5_5_at1 <= job_r_5_5;
        job_r_5_5_at2 <= job_r_5_5_at1;
    end

    // Cycle 2
    reg signed [10:0] trial_overlap, trial_second;  // s4.7
    always @(posedge clock) begin
        trial_overlap <= job_r_1_5_at2;
        trial_second <= job_r_5_5_at2;
    end

    // Cycle 3
    wire signed [12:0] trial_overlap_xminus3 = {{2{trial_overlap[10]}}, trial_overlap} - {trial_overlap, 2'd0};  // s6.7
    wire signed [11:0] trial_overlap_xminus1 = -trial_overlap;  // s5.7
    wire signed [12:0] trial_overlap_x3 = {trial_overlap, 2'd0} - {{2{trial_overlap[10]}}, trial_overlap};  // s6.7
    wire signed [11:0] trial_gain_xminus1 = -job_r_1_1_at3;  // s5.7
    wire signed [12:0] trial_second_xminus3 = {{2{trial_second[10]}}, trial_second} - {trial_second, 2'd0};  // s6.7
    wire signed [11:0] trial_second_xminus1 = -trial_second;  // s5.7
    wire signed [12:0] trial_second_x3 = {trial_second, 2'd0} - {{2{trial_second[10]}}, trial_second};  // s6.7
    reg signed [12:0] trial_result_joined_at4, trial_gain_xminus3_at4;  // s6.7
    wire [1:0] trial_0_slicer_level, trial_4_slicer_level, trial_8_slicer_level, trial_12_slicer_level;
    reg signed [11:0] trial_gain_xminus1_at4;  // s5.7
    // u8.8
    wire [15:0] trial_0_distance, trial_1_distance, trial_2_distance, trial_3_distance, trial_4_distance,
        trial_5_distance, trial_6_distance, trial_7_distance, trial_8_distance, trial_9_distance, trial_10_distance,
        trial_11_distance, trial_12_distance, trial_13_distance, trial_14_distance, trial_15_distance;
    wire [2:0] trial_1_result_joined, trial_5_result_joined, trial_9_result_joined, trial_13_result_joined;
    wire [3:0] trial_2_result_joined, trial_3_result_joined, trial_6_result_joined, trial_7_result_joined,
        trial_10_result_joined, trial_11_result_joined, trial_14_result_joined, trial_15_result_joined;
    mimo3d_16qam_trial_0 trial_0 (
        .clock(clock), .upper(row_0_centre_at3), .overlap_xminus3(trial_overlap_xminus3),
        .gain_xminus1_0_at1(trial_result_joined_at4), .gain_xminus3_at1(trial_gain_xminus3_at4),
        .gain_xminus1_1_at1(trial_gain_xminus1_at4), .lower(row_4_centre_at3), .second_xminus3(trial_second_xminus3),
        .slicer_level(trial_0_slicer_level), .distance(trial_0_distance)
    );
    mimo3d_16qam_trial_1 trial_1 (
        .clock(clock), .upper(row_0_centre_at3), .overlap_xminus1(trial_overlap_xminus1),
        .gain_xminus1_0_at1(trial_result_joined_at4), .gain_xminus3_at1(trial_gain_xminus3_at4),
        .gain_xminus1_1_at1(trial_gain_xminus1_at4), .lower(row_4_centre_at3), .second_xminus1(trial_second_xminus1),
        .distance(trial_1_distance), .result_joined(trial_1_result_joined)
    );
    mimo3d_16qam_trial_2 trial_2 (
        .clock(clock), .upper(row_0_centre_at3), .overlap(trial_overlap), .gain_xminus1(trial_gain_xminus1),
        .gain_xminus3_at1(trial_gain_xminus3_at4), .gain_xminus1_at1(trial_gain_xminus1_at4), .lower(row_4_centre_at3),
        .second(trial_second), .distance(trial_2_distance), .result_joined(trial_2_result_joined)
    );
    mimo3d_16qam_trial_3 trial_3 (
        .clock(clock), .upper(row_0_centre_at3), .overlap_x3(trial_overlap_x3),
        .gain_xminus1_0_at1(trial_result_joined_at4), .gain_xminus3_at1(trial_gain_xminus3_at4),
        .gain_xminus1_1_at1(trial_gain_xminus1_at4), .lower(row_4_centre_at3), .second_x3(trial_second_x3),
        .distance(trial_3_distance), .result_joined(trial_3_result_joined)
    );
    mimo3d_16qam_trial_0 trial_4 (
        .clock(clock), .upper(row_1_centre_at3), .overlap_xminus3(trial_overlap_xminus3),
        .gain_xminus1_0_at1(trial_result_joined_at4), .gain_xminus3_at1(trial_gain_xminus3_at4),
        .gain_xminus1_1_at1(trial_gain_xminus1_at4), .lower(row_5_centre_at3), .second_xminus3(trial_second_xminus3),
        .slicer_level(trial_4_slicer_level), .distance(trial_4_distance)
    );
    mimo3d_16qam_trial_1 trial_5 (
        .clock(clock), .upper(row_1_centre_at3), .overlap_xminus1(trial_overlap_xminus1),
        .gain_xminus1_0_at1(trial_result_joined_at4), .gain_xminus3_at1(trial_gain_xminus3_at4),
        .gain_xminus1_1_at1(trial_gain_xminus1_at4), .lower(row_5_centre_at3), .second_xminus1(trial_second_xminus1),
        .distance(trial_5_distance), .result_joined(trial_5_result_joined)
    );
    mimo3d_16qam_trial_2 trial_6 (
        .clock(clock), .upper(row_1_centre_at3), .overlap(trial_overlap), .gain_xminus1(trial_gain_xminus1),
        .gain_xminus3_at1(trial_gain_xminus3_at4), .gain_xminus1_at1(trial_gain_xminus1_at4), .lower(row_5_centre_at3),
        .second(trial_second), .distance(trial_6_distance), .result_joined(trial_6_result_joined)
    );
    mimo3d_16qam_trial_3 trial_7 (
        .clock(clock), .upper(row_1_centre_at3), .overlap_x3(trial_overlap_x3),
        .gain_xminus1_0_at1(trial_result_joined_at4), .gain_xminus3_at1(trial_gain_xminus3_at4),
        .gain_xminus1_1_at1(trial_gain_xminus1_at4), .lower(row_5_centre_at3), .second_x3(trial_second_x3),
        .distance(trial_7_distance), .result_joined(trial_7_result_joined)
    );
    mimo3d_16qam_trial_0 trial_8 (
        .clock(clock), .upper(row_2_centre_at3), .overlap_xminus3(trial_overlap_xminus3),
        .gain_xminus1_0_at1(trial_result_joined_at4), .gain_xminus3_at1(trial_gain_xminus3_at4),
        .gain_xminus1_1_at1(trial_gain_xminus1_at4), .lower(row_6_centre_at3), .second_xminus3(trial_second_xminus3),
        .slicer_level(trial_8_slicer_level), .distance(trial_8_distance)
    );
    mimo3d_16qam_trial_1 trial_9 (
        .clock(clock), .upper(row_2_centre_at3), .overlap_xminus1(trial_overlap_xminus1),
        .gain_xminus1_0_at1(trial_result_joined_at4), .gain_xminus3_at1(trial_gain_xminus3_at4),
        .gain_xminus1_1_at1(trial_gain_xminus1_at4), .lower(row_6_centre_at3), .second_xminus1(trial_second_xminus1),
        .distance(trial_9_distance), .result_joined(trial_9_result_joined)
    );
    mimo3d_16qam_trial_2 trial_10 (
        .clock(clock), .upper(row_2_centre_at3), .overlap(trial_overlap), .gain_xminus1(trial_gain_xminus1),
        .gain_xminus3_at1(trial_gain_xminus3_at4), .gain_xminus1_at1(trial_gain_xminus1_at4), .lower(row_6_centre_at3),
        .second(trial_second), .distance(trial_10_distance), .result_joined(trial_10_result_joined)
    );
    mimo3d_16qam_trial_3 trial_11 (
        .clock(clock), .upper(row_2_centre_at3), .overlap_x3(trial_overlap_x3),
        .gain_xminus1_0_at1(trial_result_joined_at4), .gain_xminus3_at1(trial_gain_xminus3_at4),
        .gain_xminus1_1_at1(trial_gain_xminus1_at4), .lower(row_6_centre_at3), .second_x3(trial_second_x3),
        .distance(trial_11_distance), .result_joined(trial_11_result_joined)
    );
    mimo3d_16qam_trial_0 trial_12 (
        .clock(clock), .upper(row_3_centre_at3), .overlap_xminus3(trial_overlap_xminus3),
        .gain_xminus1_0_at1(trial_result_joined_at4), .gain_xminus3_at1(trial_gain_xminus3_at4),
        .gain_xminus1_1_at1(trial_gain_xminus1_at4), .lower(row_7_centre_at3), .second_xminus3(trial_second_xminus3),
        .slicer_level(trial_12_slicer_level), .distance(trial_12_distance)
    );
    mimo3d_16qam_trial_1 trial_13 (
        .clock(clock), .upper(row_3_centre_at3), .overlap_xminus1(trial_overlap_xminus1),
        .gain_xminus1_0_at1(trial_result_joined_at4), .gain_xminus3_at1(trial_gain_xminus3_at4),
        .gain_xminus1_1_at1(trial_gain_xminus1_at4), .lower(row_7_centre_at3), .second_xminus1(trial_second_xminus1),
        .distance(trial_13_distance), .result_joined(trial_13_result_joined)
    );
    mimo3d_16qam_trial_2 trial_14 (
        .clock(clock), .upper(row_3_centre_at3), .overlap(trial_overlap), .gain_xminus1(trial_gain_xminus1),
        .gain_xminus3_at1(trial_gain_xminus3_at4), .gain_xminus1_at1(trial_gain_xminus1_at4), .lower(row_7_centre_at3),
        .second(trial_second), .distance(trial_14_distance), .result_joined(trial_14_result_joined)
    );
    mimo3d_16qam_trial_3 trial_15 (
        .clock(clock), .upper(row_3_centre_at3), .overlap_x3(trial_overlap_x3),
        .gain_xminus1_0_at1(trial_result_joined_at4), .gain_xminus3_at1(trial_gain_xminus3_at4),
        .gain_xminus1_1_at1(trial_gain_xminus1_at4), .lower(row_7_centre_at3), .second_x3(trial_second_x3),
        .distance(trial_15_distance), .result_joined(trial_15_result_joined)
    );
    always @(posedge clock) begin
        trial_result_joined_at4 <= {trial_gain_xminus1, 1'b0};
        trial_gain_xminus1_at4 <= trial_gain_xminus1;
        trial_gain_xminus3_at4 <= {{2{job_r_1_1_at3[10]}}, job_r_1_1_at3} - {job_r_1_1_at3, 2'd0};
    end

    // ==== The best trial of each branch.
    // u8.8
    reg [15:0] trial_0_distance_at7, trial_1_distance_at7, trial_2_distance_at7, trial_3_distance_at7,
        trial_4_distance_at7, trial_5_distance_at7, trial_6_distance_at7, trial_7_distance_at7, trial_8_distance_at7,
        trial_9_distance_at7, trial_10_distance_at7, trial_11_distance_at7, trial_12_distance_at7,
        trial_13_distance_at7, trial_14_distance_at7, trial_15_distance_at7;
    wire [1:0] trial_0_slicer_level_at7, trial_4_slicer_level_at7, trial_8_slicer_level_at7, trial_12_slicer_level_at7;
    wire [2:0] trial_1_result_joined_at7, trial_5_result_joined_at7, trial_9_result_joined_at7,
        trial_13_result_joined_at7;
    wire [3:0] trial_2_result_joined_at7, trial_3_result_joined_at7, trial_6_result_joined_at7,
        trial_7_result_joined_at7, trial_10_result_joined_at7, trial_11_result_joined_at7, trial_14_result_joined_at7,
        trial_15_result_joined_at7;
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(3)) trial_0_slicer_level_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_0_slicer_level), .q(trial_0_slicer_level_at7));
    mimo3d_16qam_delay #(.WIDTH(3), .STAGES(3)) trial_1_result_joined_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_1_result_joined), .q(trial_1_result_joined_at7));
    mimo3d_16qam_delay #(.WIDTH(4), .STAGES(3)) trial_2_result_joined_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_2_result_joined), .q(trial_2_result_joined_at7));
    mimo3d_16qam_delay #(.WIDTH(4), .STAGES(3)) trial_3_result_joined_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_3_result_joined), .q(trial_3_result_joined_at7));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(3)) trial_4_slicer_level_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_4_slicer_level), .q(trial_4_slicer_level_at7));
    mimo3d_16qam_delay #(.WIDTH(3), .STAGES(3)) trial_5_result_joined_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_5_result_joined), .q(trial_5_result_joined_at7));
    mimo3d_16qam_delay #(.WIDTH(4), .STAGES(3)) trial_6_result_joined_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_6_result_joined), .q(trial_6_result_joined_at7));
    mimo3d_16qam_delay #(.WIDTH(4), .STAGES(3)) trial_7_result_joined_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_7_result_joined), .q(trial_7_result_joined_at7));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(3)) trial_8_slicer_level_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_8_slicer_level), .q(trial_8_slicer_level_at7));
    mimo3d_16qam_delay #(.WIDTH(3), .STAGES(3)) trial_9_result_joined_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_9_result_joined), .q(trial_9_result_joined_at7));
    mimo3d_16qam_delay #(.WIDTH(4), .STAGES(3)) trial_10_result_joined_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_10_result_joined), .q(trial_10_result_joined_at7));
    mimo3d_16qam_delay #(.WIDTH(4), .STAGES(3)) trial_11_result_joined_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_11_result_joined), .q(trial_11_result_joined_at7));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(3)) trial_12_slicer_level_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_12_slicer_level), .q(trial_12_slicer_level_at7));
    mimo3d_16qam_delay #(.WIDTH(3), .STAGES(3)) trial_13_result_joined_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_13_result_joined), .q(trial_13_result_joined_at7));
    mimo3d_16qam_delay #(.WIDTH(4), .STAGES(3)) trial_14_result_joined_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_14_result_joined), .q(trial_14_result_joined_at7));
    mimo3d_16qam_delay #(.WIDTH(4), .STAGES(3)) trial_15_result_joined_at7_delay
        (.clock(clock), .load({3{1'b1}}), .d(trial_15_result_joined), .q(trial_15_result_joined_at7));
    always @(posedge clock) begin
        trial_0_distance_at7 <= trial_0_distance;
        trial_1_distance_at7 <= trial_1_distance;
        trial_2_distance_at7 <= trial_2_distance;
        trial_3_distance_at7 <= trial_3_distance;
        trial_4_distance_at7 <= trial_4_distance;
        trial_5_distance_at7 <= trial_5_distance;
        trial_6_distance_at7 <= trial_6_distance;
        trial_7_distance_at7 <= trial_7_distance;
        trial_8_distance_at7 <= trial_8_distance;
        trial_9_distance_at7 <= trial_9_distance;
        trial_10_distance_at7 <= trial_10_distance;
        trial_11_distance_at7 <= trial_11_distance;
        trial_12_distance_at7 <= trial_12_distance;
        trial_13_distance_at7 <= trial_13_distance;
        trial_14_distance_at7 <= trial_14_distance;
        trial_15_distance_at7 <= trial_15_distance;
    end

    // Cycle 6
    wire signed [16:0] branch0_margin_0 = trial_1_distance - trial_0_distance;  // s9.8
    wire signed [16:0] branch0_margin_1 = trial_3_distance - trial_2_distance;  // s9.8
    wire signed [16:0] branch1_margin_0 = trial_5_distance - trial_4_distance;  // s9.8
    wire signed [16:0] branch1_margin_1 = trial_7_distance - trial_6_distance;  // s9.8
    wire signed [16:0] branch2_margin_0 = trial_9_distance - trial_8_distance;  // s9.8
    wire signed [16:0] branch2_margin_1 = trial_11_distance - trial_10_distance;  // s9.8
    wire signed [16:0] branch3_margin_0 = trial_13_distance - trial_12_distance;  // s9.8
    wire signed [16:0] branch3_margin_1 = trial_15_distance - trial_14_distance;  // s9.8
    reg branch0_is_later_0_at7, branch0_is_later_1_at7, branch1_is_later_0_at7, branch1_is_later_1_at7,
        branch2_is_later_0_at7, branch2_is_later_1_at7, branch3_is_later_0_at7, branch3_is_later_1_at7;
    always @(posedge clock) begin
        branch0_is_later_0_at7 <= branch0_margin_0[16];
        branch0_is_later_1_at7 <= branch0_margin_1[16];
        branch1_is_later_0_at7 <= branch1_margin_0[16];
        branch1_is_later_1_at7 <= branch1_margin_1[16];
        branch2_is_later_0_at7 <= branch2_margin_0[16];
        branch2_is_later_1_at7 <= branch2_margin_1[16];
        branch3_is_later_0_at7 <= branch3_margin_0[16];
        branch3_is_later_1_at7 <= branch3_margin_1[16];
    end

    // Cycle 7
    // u8.8
    wire [15:0] branch0_least_distance_0 = branch0_is_later_0_at7 ? trial_1_distance_at7 : trial_0_distance_at7;
    wire [2:0] branch0_with_least_distance_0 = branch0_is_later_0_at7 ? trial_1_result_joined_at7
        : {1'b0, trial_0_slicer_level_at7};
    // u8.8
    wire [15:0] branch0_least_distance_1 = branch0_is_later_1_at7 ? trial_3_distance_at7 : trial_2_distance_at7;
    wire [3:0] branch0_with_least_distance_1 = branch0_is_later_1_at7 ? trial_3_result_joined_at7
        : trial_2_result_joined_at7;
    wire signed [16:0] branch0_margin_2 = branch0_least_distance_1 - branch0_least_distance_0;  // s9.8
    // u8.8
    wire [15:0] branch0_least_distance_2 = branch0_margin_2[16] ? branch0_least_distance_1 : branch0_least_distance_0;
    wire [3:0] branch0_with_least_distance_2 = branch0_margin_2[16] ? branch0_with_least_distance_1
        : {1'b0, branch0_with_least_distance_0};
    // u8.8
    wire [15:0] branch1_least_distance_0 = branch1_is_later_0_at7 ? trial_5_distance_at7 : trial_4_distance_at7;
    wire [2:0] branch1_with_least_distance_0 = branch1_is_later_0_at7 ? trial_5_result_joined_at7
        : {1'b0, trial_4_slicer_level_at7};
    // u8.8
    wire [15:0] branch1_least_distance_1 = branch1_is_later_1_at7 ? trial_7_distance_at7 : trial_6_distance_at7;
    wire [3:0] branch1_with_least_distance_1 = branch1_is_later_1_at7 ? trial_7_result_joined_at7
        : trial_6_result_joined_at7;
    wire signed [16:0] branch1_margin_2 = branch1_least_distance_1 - branch1_least_distance_0;  // s9.8
    // u8.8
    wire [15:0] branch1_least_distance_2 = branch1_margin_2[16] ? branch1_least_distance_1 : branch1_least_distance_0;
    wire [3:0] branch1_with_least_distance_2 = branch1_margin_2[16] ? branch1_with_least_distance_1
        : {1'b0, branch1_with_least_distance_0};
    // u8.8
    wire [15:0] branch2_least_distance_0 = branch2_is_later_0_at7 ? trial_9_distance_at7 : trial_8_distance_at7;
    wire [2:0] branch2_with_least_distance_0 = branch2_is_later_0_at7 ? trial_9_result_joined_at7
        : {1'b0, trial_8_slicer_level_at7};
    // u8.8
    wire [15:0] branch2_least_distance_1 = branch2_is_later_1_at7 ? trial_11_distance_at7 : trial_10_distance_at7;
    wire [3:0] branch2_with_least_distance_1 = branch2_is_later_1_at7 ? trial_11_result_joined_at7
        : trial_10_result_joined_at7;
    wire signed [16:0] branch2_margin_2 = branch2_least_distance_1 - branch2_least_distance_0;  // s9.8
    // u8.8
    wire [15:0] branch2_least_distance_2 = branch2_margin_2[16] ? branch2_least_distance_1 : branch2_least_distance_0;
    wire [3:0] branch2_with_least_distance_2 = branch2_margin_2[16] ? branch2_with_least_distance_1
        : {1'b0, branch2_with_least_distance_0};
    // u8.8
    wire [15:0] branch3_least_distance_0 = branch3_is_later_0_at7 ? trial_13_distance_at7 : trial_12_distance_at7;
    wire [2:0] branch3_with_least_distance_0 = branch3_is_later_0_at7 ? trial_13_result_joined_at7
        : {1'b0, trial_12_slicer_level_at7};
    // u8.8
    wire [15:0] branch3_least_distance_1 = branch3_is_later_1_at7 ? trial_15_distance_at7 : trial_14_distance_at7;
    wire [3:0] branch3_with_least_distance_1 = branch3_is_later_1_at7 ? trial_15_result_joined_at7
        : trial_14_result_joined_at7;
    wire signed [16:0] branch3_margin_2 = branch3_least_distance_1 - branch3_least_distance_0;  // s9.8
    wire [3:0] branch3_with_least_distance_2 = branch3_margin_2[16] ? branch3_with_least_distance_1
        : {1'b0, branch3_with_least_distance_0};

    // ==== The distance of the whole codeword.
    reg [2:0] ring8;
    wire [2:0] ring8_less6 = ring8 - 3'd6;
    wire [15:0] leaf_outer_kept;  // u8.8
    reg [15:0] branch3_least_distance_at8;  // u8.8
    mimo3d_16qam_ram #(.WIDTH(16), .ADDRESS_BITS(3)) leaf_outer_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(leaf_outer), .read(1'b1), .read_address(ring8_less6),
        .q(leaf_outer_kept));
    always @(posedge clock)
        branch3_least_distance_at8 <= branch3_margin_2[16] ? branch3_least_distance_1 : branch3_least_distance_0;

    // Cycle 0
    wire signed [16:0] least_removed_margin_0 = leaf_removed_1 - leaf_removed_0;  // s9.8
    wire [15:0] least_removed_0 = least_removed_margin_0[16] ? leaf_removed_1 : leaf_removed_0;  // u8.8
    wire signed [16:0] least_removed_margin_1 = leaf_removed_3 - leaf_removed_2;  // s9.8
    wire [15:0] least_removed_1 = least_removed_margin_1[16] ? leaf_removed_3 : leaf_removed_2;  // u8.8
    wire signed [16:0] least_removed_margin_2 = least_removed_1 - least_removed_0;  // s9.8

    // Cycle 7
    reg [16:0] total_part_0_at8, total_part_1_at8;  // u9.8
    always @(posedge clock) begin
        total_part_0_at8 <= leaf_outer_kept + branch0_least_distance_2;
        total_part_1_at8 <= branch1_least_distance_2 + branch2_least_distance_2;
    end

    // Cycle 8
    reg [16:0] total_part_0_at9;  // u9.8
    reg [17:0] total_part_1_at9;  // u10.8
    always @(posedge clock) begin
        total_part_0_at9 <= total_part_1_at8;
        total_part_1_at9 <= {2'd0, branch3_least_distance_at8} + {1'b0, total_part_0_at8};
    end

    // Cycle 9
    reg [18:0] total_at10;  // u11.8
    always @(posedge clock) total_at10 <= {2'd0, total_part_0_at9} + {1'b0, total_part_1_at9};

    // ==== Count the words of the delays that are in RAM.
    reg [3:0] ring16;
    always @(posedge clock)
        if (reset) begin
            ring8 <= 3'd0;
            ring16 <= 4'd0;
        end else begin
            ring8 <= ring8 + 3'd1;
            ring16 <= ring16 + 4'd1;
        end

    // ==== Bring the results together.
    wire [3:0] ring16_less9 = ring16 - 4'd9;
    wire [3:0] ring16_less8 = ring16 - 4'd8;
    reg [15:0] least_removed_at1;  // u8.8
    wire [7:0] job_user_kept;
    wire job_saturated_at10, job_singular_at10, job_last_at10, leaf_opens_at10, leaf_closes_at10;
    wire [1:0] branch0_with_least_distance_bits_0_at10, branch1_with_least_distance_bits_0_at10,
        branch2_with_least_distance_bits_0_at10, branch3_with_least_distance_bits_0_at10,
        branch0_with_least_distance_bits_1_at10, branch1_with_least_distance_bits_1_at10,
        branch2_with_least_distance_bits_1_at10, branch3_with_least_distance_bits_1_at10, leaf_candidate_0_bits_0_at10,
        leaf_candidate_1_bits_0_at10, leaf_candidate_2_bits_0_at10, leaf_candidate_3_bits_0_at10,
        leaf_candidate_0_bits_1_at10, leaf_candidate_1_bits_1_at10, leaf_candidate_2_bits_1_at10,
        leaf_candidate_3_bits_1_at10;
    wire [5:0] leaf_tag_kept;
    mimo3d_16qam_ram #(.WIDTH(8), .ADDRESS_BITS(4)) job_user_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring16), .d(job_user), .read(1'b1), .read_address(ring16_less9),
        .q(job_user_kept));
    mimo3d_16qam_delay #(.WIDTH(1), .STAGES(10)) job_saturated_at10_delay
        (.clock(clock), .load({10{1'b1}}), .d(job_saturated), .q(job_saturated_at10));
    mimo3d_16qam_delay #(.WIDTH(1), .STAGES(10)) job_singular_at10_delay
        (.clock(clock), .load({10{1'b1}}), .d(job_singular), .q(job_singular_at10));
    mimo3d_16qam_delay #(.WIDTH(1), .STAGES(10)) job_last_at10_delay
        (.clock(clock), .load({10{1'b1}}), .d(job_last), .q(job_last_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(3)) branch0_with_least_distance_bits_0_at10_delay
        (.clock(clock), .load({3{1'b1}}), .d(branch0_with_least_distance_2[1:0]),
        .q(branch0_with_least_distance_bits_0_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(3)) branch1_with_least_distance_bits_0_at10_delay
        (.clock(clock), .load({3{1'b1}}), .d(branch1_with_least_distance_2[1:0]),
        .q(branch1_with_least_distance_bits_0_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(3)) branch2_with_least_distance_bits_0_at10_delay
        (.clock(clock), .load({3{1'b1}}), .d(branch2_with_least_distance_2[1:0]),
        .q(branch2_with_least_distance_bits_0_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(3)) branch3_with_least_distance_bits_0_at10_delay
        (.clock(clock), .load({3{1'b1}}), .d(branch3_with_least_distance_2[1:0]),
        .q(branch3_with_least_distance_bits_0_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(3)) branch0_with_least_distance_bits_1_at10_delay
        (.clock(clock), .load({3{1'b1}}), .d(branch0_with_least_distance_2[3:2]),
        .q(branch0_with_least_distance_bits_1_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(3)) branch1_with_least_distance_bits_1_at10_delay
        (.clock(clock), .load({3{1'b1}}), .d(branch1_with_least_distance_2[3:2]),
        .q(branch1_with_least_distance_bits_1_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(3)) branch2_with_least_distance_bits_1_at10_delay
        (.clock(clock), .load({3{1'b1}}), .d(branch2_with_least_distance_2[3:2]),
        .q(branch2_with_least_distance_bits_1_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(3)) branch3_with_least_distance_bits_1_at10_delay
        (.clock(clock), .load({3{1'b1}}), .d(branch3_with_least_distance_2[3:2]),
        .q(branch3_with_least_distance_bits_1_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(10)) leaf_candidate_0_bits_0_at10_delay
        (.clock(clock), .load({10{1'b1}}), .d(leaf_candidate_0[1:0]), .q(leaf_candidate_0_bits_0_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(10)) leaf_candidate_1_bits_0_at10_delay
        (.clock(clock), .load({10{1'b1}}), .d(leaf_candidate_1[1:0]), .q(leaf_candidate_1_bits_0_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(10)) leaf_candidate_2_bits_0_at10_delay
        (.clock(clock), .load({10{1'b1}}), .d(leaf_candidate_2[1:0]), .q(leaf_candidate_2_bits_0_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(10)) leaf_candidate_3_bits_0_at10_delay
        (.clock(clock), .load({10{1'b1}}), .d(leaf_candidate_3[1:0]), .q(leaf_candidate_3_bits_0_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(10)) leaf_candidate_0_bits_1_at10_delay
        (.clock(clock), .load({10{1'b1}}), .d(leaf_candidate_0[3:2]), .q(leaf_candidate_0_bits_1_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(10)) leaf_candidate_1_bits_1_at10_delay
        (.clock(clock), .load({10{1'b1}}), .d(leaf_candidate_1[3:2]), .q(leaf_candidate_1_bits_1_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(10)) leaf_candidate_2_bits_1_at10_delay
        (.clock(clock), .load({10{1'b1}}), .d(leaf_candidate_2[3:2]), .q(leaf_candidate_2_bits_1_at10));
    mimo3d_16qam_delay #(.WIDTH(2), .STAGES(10)) leaf_candidate_3_bits_1_at10_delay
        (.clock(clock), .load({10{1'b1}}), .d(leaf_candidate_3[3:2]), .q(leaf_candidate_3_bits_1_at10));
    mimo3d_16qam_ram #(.WIDTH(6), .ADDRESS_BITS(4)) leaf_tag_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring16), .d(leaf_tag), .read(1'b1), .read_address(ring16_less9),
        .q(leaf_tag_kept));
    mimo3d_16qam_delay #(.WIDTH(1), .STAGES(10)) leaf_opens_at10_delay
        (.clock(clock), .load({10{1'b1}}), .d(leaf_opens), .q(leaf_opens_at10));
    mimo3d_16qam_delay #(.WIDTH(1), .STAGES(10)) leaf_closes_at10_delay
        (.clock(clock), .load({10{1'b1}}), .d(leaf_closes), .q(leaf_closes_at10));
    always @(posedge clock) least_removed_at1 <= least_removed_margin_2[16] ? least_removed_1 : least_removed_0;

    // Cycle 1
    wire [15:0] least_removed_kept;  // u8.8
    mimo3d_16qam_ram #(.WIDTH(16), .ADDRESS_BITS(4)) least_removed_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring16), .d(least_removed_at1), .read(1'b1),
        .read_address(ring16_less8), .q(least_removed_kept));

    assign completed = {
        leaf_closes_at10,  // closes
        leaf_opens_at10,  // opens
        leaf_tag_kept,  // tag
        least_removed_kept,  // removed
        total_at10,  // total
        // level
        leaf_candidate_3_bits_1_at10, leaf_candidate_2_bits_1_at10, leaf_candidate_1_bits_1_at10,
            leaf_candidate_0_bits_1_at10, leaf_candidate_3_bits_0_at10, leaf_candidate_2_bits_0_at10,
            leaf_candidate_1_bits_0_at10, leaf_candidate_0_bits_0_at10, branch3_with_least_distance_bits_1_at10,
            branch2_with_least_distance_bits_1_at10, branch1_with_least_distance_bits_1_at10,
            branch0_with_least_distance_bits_1_at10, branch3_with_least_distance_bits_0_at10,
            branch2_with_least_distance_bits_0_at10, branch1_with_least_distance_bits_0_at10,
            branch0_with_least_distance_bits_0_at10,
        job_last_at10,  // last
        job_singular_at10,  // singular
        job_saturated_at10,  // saturated
        job_user_kept  // user
    };
    assign done = valid_at[10];

    // Dropped on purpose
    wire unused = &{1'b0, job[1439:464], branch0_margin_0[15:0], branch0_margin_1[15:0], branch0_margin_2[15:0],
        branch1_margin_0[15:0], branch1_margin_1[15:0], branch1_margin_2[15:0], branch2_margin_0[15:0],
        branch2_margin_1[15:0], branch2_margin_2[15:0], branch3_margin_0[15:0], branch3_margin_1[15:0],
        branch3_margin_2[15:0], least_removed_margin_0[15:0], least_removed_margin_1[15:0],
        least_removed_margin_2[15:0]};
endmodule

`default_nettype wire
// stbc-checksum:a065f359
