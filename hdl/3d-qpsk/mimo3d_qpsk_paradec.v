// mimo3d_qpsk_paradec: Decides the inner symbols of each leaf, in four branches that are clocked in lockstep.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_paradec (
    input  wire         clock,
    input  wire         reset,
    input  wire         leaf,
    input  wire   [7:0] ranks,       // From bit 0: real 8 x u1
    input  wire  [17:0] outer,       // u10.8
    input  wire         clear,
    // From bit 0: inner_first u3.7, inner_overlap s4.7, inner_second u3.7, outer_first u3.7, outer_overlap s4.7,
    // outer_second u3.7, coupling 32 x s4.7, z 16 x s6.7, cell 8 x u2, nearest 16 x u1, halves_switched,
    // pairs_switched, saturated, singular, user u8, last
    input  wire [666:0] system,
    output wire  [17:0] radius,      // u10.8
    output wire         has_radius,
    output wire  [34:0] judged,      // From bit 0: wins, distance u10.8, level 16 x u1
    output wire         done
);
    reg [15:1] valid_at;  // The cycles that hold a job
    wire ranks_real_0 = ranks[0];
    wire ranks_real_1 = ranks[1];
    wire ranks_real_2 = ranks[2];
    wire ranks_real_3 = ranks[3];
    wire ranks_real_4 = ranks[4];
    wire ranks_real_5 = ranks[5];
    wire ranks_real_6 = ranks[6];
    wire ranks_real_7 = ranks[7];
    wire [9:0] system_inner_first = system[9:0];  // u3.7
    wire signed [10:0] system_inner_overlap = system[20:10];  // s4.7
    wire [9:0] system_inner_second = system[30:21];  // u3.7
    wire signed [10:0] system_coupling_0 = system[72:62];  // s4.7
    wire signed [10:0] system_coupling_1 = system[83:73];  // s4.7
    wire signed [10:0] system_coupling_2 = system[94:84];  // s4.7
    wire signed [10:0] system_coupling_3 = system[105:95];  // s4.7
    wire signed [10:0] system_coupling_4 = system[116:106];  // s4.7
    wire signed [10:0] system_coupling_5 = system[127:117];  // s4.7
    wire signed [10:0] system_coupling_6 = system[138:128];  // s4.7
    wire signed [10:0] system_coupling_7 = system[149:139];  // s4.7
    wire signed [10:0] system_coupling_8 = system[160:150];  // s4.7
    wire signed [10:0] system_coupling_9 = system[171:161];  // s4.7
    wire signed [10:0] system_coupling_10 = system[182:172];  // s4.7
    wire signed [10:0] system_coupling_11 = system[193:183];  // s4.7
    wire signed [10:0] system_coupling_12 = system[204:194];  // s4.7
    wire signed [10:0] system_coupling_13 = system[215:205];  // s4.7
    wire signed [10:0] system_coupling_14 = system[226:216];  // s4.7
    wire signed [10:0] system_coupling_15 = system[237:227];  // s4.7
    wire signed [10:0] system_coupling_16 = system[248:238];  // s4.7
    wire signed [10:0] system_coupling_17 = system[259:249];  // s4.7
    wire signed [10:0] system_coupling_18 = system[270:260];  // s4.7
    wire signed [10:0] system_coupling_19 = system[281:271];  // s4.7
    wire signed [10:0] system_coupling_20 = system[292:282];  // s4.7
    wire signed [10:0] system_coupling_21 = system[303:293];  // s4.7
    wire signed [10:0] system_coupling_22 = system[314:304];  // s4.7
    wire signed [10:0] system_coupling_23 = system[325:315];  // s4.7
    wire signed [10:0] system_coupling_24 = system[336:326];  // s4.7
    wire signed [10:0] system_coupling_25 = system[347:337];  // s4.7
    wire signed [10:0] system_coupling_26 = system[358:348];  // s4.7
    wire signed [10:0] system_coupling_27 = system[369:359];  // s4.7
    wire signed [10:0] system_coupling_28 = system[380:370];  // s4.7
    wire signed [10:0] system_coupling_29 = system[391:381];  // s4.7
    wire signed [10:0] system_coupling_30 = system[402:392];  // s4.7
    wire signed [10:0] system_coupling_31 = system[413:403];  // s4.7
    wire signed [12:0] system_z_0 = system[426:414];  // s6.7
    wire signed [12:0] system_z_1 = system[439:427];  // s6.7
    wire signed [12:0] system_z_2 = system[452:440];  // s6.7
    wire signed [12:0] system_z_3 = system[465:453];  // s6.7
    wire signed [12:0] system_z_4 = system[478:466];  // s6.7
    wire signed [12:0] system_z_5 = system[491:479];  // s6.7
    wire signed [12:0] system_z_6 = system[504:492];  // s6.7
    wire signed [12:0] system_z_7 = system[517:505];  // s6.7
    wire [1:0] system_cell_0 = system[623:622];
    wire [1:0] system_cell_1 = system[625:624];
    wire [1:0] system_cell_2 = system[627:626];
    wire [1:0] system_cell_3 = system[629:628];
    wire [1:0] system_cell_4 = system[631:630];
    wire [1:0] system_cell_5 = system[633:632];
    wire [1:0] system_cell_6 = system[635:634];
    wire [1:0] system_cell_7 = system[637:636];
    always @(posedge clock)
        if (reset) valid_at <= 15'd0;
        else valid_at <= {valid_at[14:1], leaf};

    // ==== The levels of the leaf.
    // Cycle 0
    reg level0;
    always @(*)
        case ({system_cell_0, ranks_real_0}) 3'd1, 3'd2, 3'd5, 3'd6: level0 = 1'b0; default: level0 = 1'b1; endcase
    reg level1;
    always @(*)
        case ({system_cell_1, ranks_real_1}) 3'd1, 3'd2, 3'd5, 3'd6: level1 = 1'b0; default: level1 = 1'b1; endcase
    reg level2;
    always @(*)
        case ({system_cell_2, ranks_real_2}) 3'd1, 3'd2, 3'd5, 3'd6: level2 = 1'b0; default: level2 = 1'b1; endcase
    reg level3;
    always @(*)
        case ({system_cell_3, ranks_real_3}) 3'd1, 3'd2, 3'd5, 3'd6: level3 = 1'b0; default: level3 = 1'b1; endcase
    reg level4;
    always @(*)
        case ({system_cell_4, ranks_real_4}) 3'd1, 3'd2, 3'd5, 3'd6: level4 = 1'b0; default: level4 = 1'b1; endcase
    reg level5;
    always @(*)
        case ({system_cell_5, ranks_real_5}) 3'd1, 3'd2, 3'd5, 3'd6: level5 = 1'b0; default: level5 = 1'b1; endcase
    reg level6;
    always @(*)
        case ({system_cell_6, ranks_real_6}) 3'd1, 3'd2, 3'd5, 3'd6: level6 = 1'b0; default: level6 = 1'b1; endcase
    reg level7;
    always @(*)
        case ({system_cell_7, ranks_real_7}) 3'd1, 3'd2, 3'd5, 3'd6: level7 = 1'b0; default: level7 = 1'b1; endcase

    // ==== Subtracts the outer symbols of a leaf from the inner rows.
    // Cycle 0
    // s8.7
    wire signed [14:0] canceller_row_0_cancelled, canceller_row_1_cancelled, canceller_row_2_cancelled,
        canceller_row_3_cancelled;
    mimo3d_qpsk_canceller canceller (
        .clock(clock), .leaf(leaf), .system_coupling_0(system_coupling_0), .system_coupling_1(system_coupling_1),
        .system_coupling_2(system_coupling_2), .system_coupling_3(system_coupling_3),
        .system_coupling_4(system_coupling_4), .system_coupling_5(system_coupling_5),
        .system_coupling_6(system_coupling_6), .system_coupling_7(system_coupling_7),
        .system_coupling_8(system_coupling_8), .system_coupling_9(system_coupling_9),
        .system_coupling_10(system_coupling_10), .system_coupling_11(system_coupling_11),
        .system_coupling_12(system_coupling_12), .system_coupling_13(system_coupling_13),
        .system_coupling_14(system_coupling_14), .system_coupling_15(system_coupling_15),
        .system_coupling_16(system_coupling_16), .system_coupling_17(system_coupling_17),
        .system_coupling_18(system_coupling_18), .system_coupling_19(system_coupling_19),
        .system_coupling_20(system_coupling_20), .system_coupling_21(system_coupling_21),
        .system_coupling_22(system_coupling_22), .system_coupling_23(system_coupling_23),
        .system_coupling_24(system_coupling_24), .system_coupling_25(system_coupling_25),
        .system_coupling_26(system_coupling_26), .system_coupling_27(system_coupling_27),
        .system_coupling_28(system_coupling_28), .system_coupling_29(system_coupling_29),
        .system_coupling_30(system_coupling_30), .system_coupling_31(system_coupling_31), .system_z_0(system_z_0),
        .system_z_1(system_z_1), .system_z_2(system_z_2), .system_z_3(system_z_3), .system_z_4(system_z_4),
        .system_z_5(system_z_5), .system_z_6(system_z_6), .system_z_7(system_z_7), .level0(level0), .level1(level1),
        .level2(level2), .level3(level3), .level4(level4), .level5(level5), .level6(level6), .level7(level7),
        .valid_at1(valid_at[1]), .row_0_cancelled(canceller_row_0_cancelled),
        .row_1_cancelled(canceller_row_1_cancelled), .row_2_cancelled(canceller_row_2_cancelled),
        .row_3_cancelled(canceller_row_3_cancelled)
    );

    // ==== Deal the centres out to the branches.
    reg signed [10:0] gain_xminus1_0, gain_xminus1_1;  // s4.7
    reg rank;
    // s8.7
    reg signed [14:0] canceller_row_0_cancelled_at3, canceller_row_0_cancelled_0_at5, canceller_row_1_cancelled_at3,
        canceller_row_1_cancelled_0_at5, canceller_row_0_cancelled_at4, canceller_row_0_cancelled_1_at5,
        canceller_row_1_cancelled_at4, canceller_row_1_cancelled_1_at5, canceller_row_2_cancelled_at3,
        canceller_row_2_cancelled_0_at5, canceller_row_3_cancelled_at3, canceller_row_3_cancelled_0_at5,
        canceller_row_2_cancelled_at4, canceller_row_2_cancelled_1_at5, canceller_row_3_cancelled_at4,
        canceller_row_3_cancelled_1_at5;
    always @(posedge clock) begin
        gain_xminus1_0 <= -system_inner_second;
        gain_xminus1_1 <= -system_inner_first;
        canceller_row_0_cancelled_at4 <= canceller_row_0_cancelled;
        canceller_row_1_cancelled_at4 <= canceller_row_1_cancelled;
        canceller_row_2_cancelled_at4 <= canceller_row_2_cancelled;
        canceller_row_3_cancelled_at4 <= canceller_row_3_cancelled;
        if (valid_at[2]) begin
            canceller_row_0_cancelled_at3 <= canceller_row_0_cancelled;
            canceller_row_1_cancelled_at3 <= canceller_row_1_cancelled;
            canceller_row_2_cancelled_at3 <= canceller_row_2_cancelled;
            canceller_row_3_cancelled_at3 <= canceller_row_3_cancelled;
        end
        if (valid_at[4]) begin
            canceller_row_0_cancelled_0_at5 <= canceller_row_0_cancelled_at3;
            canceller_row_1_cancelled_0_at5 <= canceller_row_1_cancelled_at3;
            canceller_row_0_cancelled_1_at5 <= canceller_row_0_cancelled_at4;
            canceller_row_1_cancelled_1_at5 <= canceller_row_1_cancelled_at4;
            canceller_row_2_cancelled_0_at5 <= canceller_row_2_cancelled_at3;
            canceller_row_3_cancelled_0_at5 <= canceller_row_3_cancelled_at3;
            canceller_row_2_cancelled_1_at5 <= canceller_row_2_cancelled_at4;
            canceller_row_3_cancelled_1_at5 <= canceller_row_3_cancelled_at4;
        end
        if (valid_at[4]) rank <= 1'b0;
        else if (!rank) rank <= rank + 1'b1;
    end

    // Cycle 2
    wire negative_0 = canceller_row_1_cancelled[14];
    wire negative_1 = canceller_row_3_cancelled[14];
    reg [13:0] past_x1_bits_0_at3, past_x1_bits_1_at3;  // u7.7
    reg negative_0_at3, negative_1_at3;
    always @(posedge clock) begin
        past_x1_bits_0_at3 <= negative_0 ? ~canceller_row_1_cancelled[13:0] : canceller_row_1_cancelled[13:0];
        negative_0_at3 <= negative_0;
        past_x1_bits_1_at3 <= negative_1 ? ~canceller_row_3_cancelled[13:0] : canceller_row_3_cancelled[13:0];
        negative_1_at3 <= negative_1;
    end

    // Cycle 3
    wire signed [15:0] past_x1_doubled_0 = {1'b0, past_x1_bits_0_at3, negative_0_at3}
        + {{4{gain_xminus1_0[10]}}, gain_xminus1_0, negative_0_at3};
    wire signed [14:0] past_x1_0 = past_x1_doubled_0[15:1];  // s8.7
    wire within_x1_0 = past_x1_0[14];
    wire zone_0 = !within_x1_0;
    wire [1:0] cell_0 = {zone_0, negative_0_at3};
    wire signed [15:0] past_x1_doubled_1 = {1'b0, past_x1_bits_1_at3, negative_1_at3}
        + {{4{gain_xminus1_0[10]}}, gain_xminus1_0, negative_1_at3};
    wire signed [14:0] past_x1_1 = past_x1_doubled_1[15:1];  // s8.7
    wire within_x1_1 = past_x1_1[14];
    wire zone_1 = !within_x1_1;
    wire [1:0] cell_1 = {zone_1, negative_1_at3};
    reg [1:0] cell_0_at4, cell_1_at4;
    always @(posedge clock) begin
        cell_0_at4 <= cell_0;
        cell_1_at4 <= cell_1;
    end

    // Cycle 4
    reg [1:0] cell_0_0_at5, cell_0_1_at5, cell_1_0_at5, cell_1_1_at5;
    always @(posedge clock)
        if (valid_at[4]) begin
            cell_0_0_at5 <= cell_0_at4;
            cell_0_1_at5 <= cell_0;
            cell_1_0_at5 <= cell_1_at4;
            cell_1_1_at5 <= cell_1;
        end

    // Cycle 5
    wire signed [10:0] result_difference_0 = ~system_inner_overlap;
    wire signed [10:0] result_difference_1 = ~{1'b0, system_inner_second};
    wire [14:0] branch0_best0_metric, branch1_best0_metric, branch2_best0_metric, branch3_best0_metric;
    wire branch0_best0_payload_bits_0, branch0_best0_payload_bits_1, branch1_best0_payload_bits_0,
        branch1_best0_payload_bits_1, branch2_best0_payload_bits_0, branch2_best0_payload_bits_1,
        branch3_best0_payload_bits_0, branch3_best0_payload_bits_1;
    mimo3d_qpsk_branch branch0 (
        .clock(clock), .cell_value(cell_0_0_at5), .rank(rank), .operand_0(result_difference_0),
        .overlap(system_inner_overlap), .upper(canceller_row_0_cancelled_0_at5), .operand_1(result_difference_1),
        .second_gain(system_inner_second), .lower(canceller_row_1_cancelled_0_at5), .gain_xminus1(gain_xminus1_1),
        .valid_at4(valid_at[9]), .best0_metric(branch0_best0_metric),
        .best0_payload_bits_0(branch0_best0_payload_bits_0), .best0_payload_bits_1(branch0_best0_payload_bits_1)
    );
    mimo3d_qpsk_branch branch1 (
        .clock(clock), .cell_value(cell_0_1_at5), .rank(rank), .operand_0(result_difference_0),
        .overlap(system_inner_overlap), .upper(canceller_row_0_cancelled_1_at5), .operand_1(result_difference_1),
        .second_gain(system_inner_second), .lower(canceller_row_1_cancelled_1_at5), .gain_xminus1(gain_xminus1_1),
        .valid_at4(valid_at[9]), .best0_metric(branch1_best0_metric),
        .best0_payload_bits_0(branch1_best0_payload_bits_0), .best0_payload_bits_1(branch1_best0_payload_bits_1)
    );
    mimo3d_qpsk_branch branch2 (
        .clock(clock), .cell_value(cell_1_0_at5), .rank(rank), .operand_0(result_difference_0),
        .overlap(system_inner_overlap), .upper(canceller_row_2_cancelled_0_at5), .operand_1(result_difference_1),
        .second_gain(system_inner_second), .lower(canceller_row_3_cancelled_0_at5), .gain_xminus1(gain_xminus1_1),
        .valid_at4(valid_at[9]), .best0_metric(branch2_best0_metric),
        .best0_payload_bits_0(branch2_best0_payload_bits_0), .best0_payload_bits_1(branch2_best0_payload_bits_1)
    );
    mimo3d_qpsk_branch branch3 (
        .clock(clock), .cell_value(cell_1_1_at5), .rank(rank), .operand_0(result_difference_0),
        .overlap(system_inner_overlap), .upper(canceller_row_2_cancelled_1_at5), .operand_1(result_difference_1),
        .second_gain(system_inner_second), .lower(canceller_row_3_cancelled_1_at5), .gain_xminus1(gain_xminus1_1),
        .valid_at4(valid_at[9]), .best0_metric(branch3_best0_metric),
        .best0_payload_bits_0(branch3_best0_payload_bits_0), .best0_payload_bits_1(branch3_best0_payload_bits_1)
    );

    // ==== Shrink the radius, if the leaf wins.
    reg [14:0] branch3_best0_metric_at12;  // u7.8
    always @(posedge clock) branch3_best0_metric_at12 <= branch3_best0_metric;

    // Cycle 10
    reg [2:0] jobs_past1, jobs_past10;
    wire [17:0] value_kept;  // u10.8
    mimo3d_qpsk_ram #(.WIDTH(18), .ADDRESS_BITS(3)) value_kept_ram
        (.clock(clock), .write(valid_at[1]), .write_address(jobs_past1), .d(outer), .read(valid_at[10]),
        .read_address(jobs_past10), .q(value_kept));

    // Cycle 11
    reg [15:0] total_part_0_at12;  // u8.8
    reg [18:0] total_part_1_at12;  // u11.8
    always @(posedge clock) begin
        total_part_0_at12 <= branch1_best0_metric + branch2_best0_metric;
        if (valid_at[11]) total_part_1_at12 <= {1'b0, value_kept} + {4'd0, branch0_best0_metric};
    end

    // Cycle 12
    reg [16:0] total_part_at13;  // u9.8
    always @(posedge clock) total_part_at13 <= {2'd0, branch3_best0_metric_at12} + {1'b0, total_part_0_at12};

    // Cycle 13
    wire [18:0] total = total_part_1_at12 + {2'd0, total_part_at13};  // u11.8
    reg [17:0] total_bits_at14;  // u10.8
    always @(posedge clock) total_bits_at14 <= total[17:0];

    // Cycle 14
    reg [17:0] least_total;  // u10.8
    wire signed [18:0] wins_margin = total_bits_at14 - least_total;  // s11.8
    wire wins = valid_at[14] && wins_margin[18];
    reg has_won;
    always @(posedge clock) begin
        if (clear || wins) least_total <= clear ? 18'd262143 : total_bits_at14;
        if (clear) has_won <= 1'b0;
        else if (wins) has_won <= 1'b1;
    end

    // ==== Count the words of the delays that are in RAM.
    always @(posedge clock) begin
        if (reset) jobs_past1 <= 3'd0;
        else if (valid_at[1]) jobs_past1 <= jobs_past1 + 3'd1;
        if (reset) jobs_past10 <= 3'd0;
        else if (valid_at[10]) jobs_past10 <= jobs_past10 + 3'd1;
    end

    // ==== Bring the results together.
    reg wins_at15, branch0_best0_payload_bits_0_at12, branch0_best0_payload_bits_0_at14,
        branch1_best0_payload_bits_0_at12, branch1_best0_payload_bits_0_at14, branch0_best0_payload_bits_1_at12,
        branch0_best0_payload_bits_1_at14, branch1_best0_payload_bits_1_at12, branch1_best0_payload_bits_1_at14,
        branch2_best0_payload_bits_0_at12, branch2_best0_payload_bits_0_at14, branch3_best0_payload_bits_0_at12,
        branch3_best0_payload_bits_0_at14, branch2_best0_payload_bits_1_at12, branch2_best0_payload_bits_1_at14,
        branch3_best0_payload_bits_1_at12, branch3_best0_payload_bits_1_at14;
    reg [17:0] total_bits_at15;  // u10.8
    wire level0_at15, level1_at14, level2_at15, level3_at14, level4_at15, level5_at14, level6_at15, level7_at14;
    mimo3d_qpsk_delay #(.WIDTH(1), .STAGES(8)) level0_at15_delay
        (.clock(clock), .load({valid_at[14], valid_at[12], valid_at[10], valid_at[8], valid_at[6], valid_at[4],
        valid_at[2], leaf}), .d(level0), .q(level0_at15));
    mimo3d_qpsk_delay #(.WIDTH(1), .STAGES(8)) level1_at14_delay
        (.clock(clock), .load({valid_at[13], valid_at[11], valid_at[9], valid_at[7], valid_at[5], valid_at[3],
        valid_at[1], 1'b1}), .d(level1), .q(level1_at14));
    mimo3d_qpsk_delay #(.WIDTH(1), .STAGES(8)) level2_at15_delay
        (.clock(clock), .load({valid_at[14], valid_at[12], valid_at[10], valid_at[8], valid_at[6], valid_at[4],
        valid_at[2], leaf}), .d(level2), .q(level2_at15));
    mimo3d_qpsk_delay #(.WIDTH(1), .STAGES(8)) level3_at14_delay
        (.clock(clock), .load({valid_at[13], valid_at[11], valid_at[9], valid_at[7], valid_at[5], valid_at[3],
        valid_at[1], 1'b1}), .d(level3), .q(level3_at14));
    mimo3d_qpsk_delay #(.WIDTH(1), .STAGES(8)) level4_at15_delay
        (.clock(clock), .load({valid_at[14], valid_at[12], valid_at[10], valid_at[8], valid_at[6], valid_at[4],
        valid_at[2], leaf}), .d(level4), .q(level4_at15));
    mimo3d_qpsk_delay #(.WIDTH(1), .STAGES(8)) level5_at14_delay
        (.clock(clock), .load({valid_at[13], valid_at[11], valid_at[9], valid_at[7], valid_at[5], valid_at[3],
        valid_at[1], 1'b1}), .d(level5), .q(level5_at14));
    mimo3d_qpsk_delay #(.WIDTH(1), .STAGES(8)) level6_at15_delay
        (.clock(clock), .load({valid_at[14], valid_at[12], valid_at[10], valid_at[8], valid_at[6], valid_at[4],
        valid_at[2], leaf}), .d(level6), .q(level6_at15));
    mimo3d_qpsk_delay #(.WIDTH(1), .STAGES(8)) level7_at14_delay
        (.clock(clock), .load({valid_at[13], valid_at[11], valid_at[9], valid_at[7], valid_at[5], valid_at[3],
        valid_at[1], 1'b1}), .d(level7), .q(level7_at14));
    always @(posedge clock) begin
        wins_at15 <= wins;
        total_bits_at15 <= total_bits_at14;
        if (valid_at[11]) begin
            branch0_best0_payload_bits_0_at12 <= branch0_best0_payload_bits_0;
            branch1_best0_payload_bits_0_at12 <= branch1_best0_payload_bits_0;
            branch0_best0_payload_bits_1_at12 <= branch0_best0_payload_bits_1;
            branch1_best0_payload_bits_1_at12 <= branch1_best0_payload_bits_1;
            branch2_best0_payload_bits_0_at12 <= branch2_best0_payload_bits_0;
            branch3_best0_payload_bits_0_at12 <= branch3_best0_payload_bits_0;
            branch2_best0_payload_bits_1_at12 <= branch2_best0_payload_bits_1;
            branch3_best0_payload_bits_1_at12 <= branch3_best0_payload_bits_1;
        end
        if (valid_at[13]) begin
            branch0_best0_payload_bits_0_at14 <= branch0_best0_payload_bits_0_at12;
            branch1_best0_payload_bits_0_at14 <= branch1_best0_payload_bits_0_at12;
            branch0_best0_payload_bits_1_at14 <= branch0_best0_payload_bits_1_at12;
            branch1_best0_payload_bits_1_at14 <= branch1_best0_payload_bits_1_at12;
            branch2_best0_payload_bits_0_at14 <= branch2_best0_payload_bits_0_at12;
            branch3_best0_payload_bits_0_at14 <= branch3_best0_payload_bits_0_at12;
            branch2_best0_payload_bits_1_at14 <= branch2_best0_payload_bits_1_at12;
            branch3_best0_payload_bits_1_at14 <= branch3_best0_payload_bits_1_at12;
        end
    end

    assign radius = least_total;
    assign has_radius = has_won;
    assign judged = {
        // level
        level7_at14, level6_at15, level5_at14, level4_at15, level3_at14, level2_at15, level1_at14, level0_at15,
            branch3_best0_payload_bits_1_at14, branch2_best0_payload_bits_1_at14, branch3_best0_payload_bits_0_at14,
            branch2_best0_payload_bits_0_at14, branch1_best0_payload_bits_1_at14, branch0_best0_payload_bits_1_at14,
            branch1_best0_payload_bits_0_at14, branch0_best0_payload_bits_0_at14,
        total_bits_at15,  // distance
        wins_at15  // wins
    };
    assign done = valid_at[15];

    // Dropped on purpose
    wire unused = &{1'b0, system[61:31], system[621:518], system[666:638], past_x1_doubled_0[0], past_x1_0[13:0],
        past_x1_doubled_1[0], past_x1_1[13:0], total[18], wins_margin[17:0]};
endmodule

`default_nettype wire
// stbc-checksum:f6ea6a5c
