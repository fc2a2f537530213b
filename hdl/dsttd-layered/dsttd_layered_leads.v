// dsttd_layered_leads: Weigh each bit by the listed codewords, the unlisted ones and MMSE.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_leads (
    input  wire              clock,
    input  wire              saturated_by29,
    input  wire        [1:0] estimates_linear_leads_0_linear_bits,
    input  wire        [4:0] estimates_linear_leads_0_linear_lead_0,
    input  wire        [4:0] estimates_linear_leads_0_linear_lead_1,
    input  wire        [1:0] estimates_linear_leads_1_linear_bits,
    input  wire        [4:0] estimates_linear_leads_1_linear_lead_0,
    input  wire        [4:0] estimates_linear_leads_1_linear_lead_1,
    input  wire        [1:0] windows_window_0_start,
    input  wire        [1:0] windows_window_1_start,
    input  wire        [7:0] lists_merge_slice1_1,
    input  wire        [7:0] lists_merge_slice2_1,
    input  wire        [7:0] lists_merge_slice3_1,
    input  wire        [1:0] lists_merge_with_least_score_0,
    input  wire        [1:0] lists_merge_with_least_score_1,
    input  wire        [1:0] lists_merge_with_least_score_2,
    input  wire        [1:0] lists_merge_with_least_score_3,
    input  wire        [7:0] lists_merge_least_score_0,
    input  wire        [7:0] lists_merge_least_score_1,
    input  wire        [7:0] lists_merge_least_score_2,
    input  wire        [7:0] lists_merge_least_score_3,
    input  wire        [7:0] lists_merge_least_score_4,
    input  wire        [7:0] lists_merge_least_score_5,
    input  wire        [7:0] lists_merge_least_score_6,
    input  wire        [7:0] lists_merge_least_score_7,
    input  wire        [7:0] lists_merge_least_score_8,
    input  wire        [1:0] lists_merge_with_least_score_at57,
    input  wire        [2:0] best_inner_0_gray_cell,
    input  wire signed [6:0] flip1_0,
    input  wire signed [6:0] flip2_0,
    input  wire        [2:0] best_inner_1_gray_cell,
    input  wire signed [6:0] flip1_1,
    input  wire signed [6:0] flip2_1,
    input  wire        [7:0] lists_merge_least_score_at58,
    input  wire        [7:0] lists_merge_least_score_at57,
    input  wire              best_second_wins,
    input  wire        [7:0] best_best_score,
    input  wire              operand,
    input  wire        [7:0] unlisted_unlisted,
    input  wire        [2:0] jobs_past21,
    input  wire        [2:0] jobs_past58,
    input  wire              saturated_by29_at65,
    input  wire              valid_at21,
    input  wire              valid_at29,
    input  wire              valid_at34,
    input  wire              valid_at39,
    input  wire              valid_at44,
    input  wire              valid_at49,
    input  wire              valid_at54,
    input  wire              valid_at56,
    input  wire              valid_at57,
    input  wire              valid_at58,
    input  wire              valid_at59,
    input  wire              valid_at60,
    input  wire              valid_at61,
    input  wire              valid_at62,
    input  wire              valid_at63,
    input  wire              valid_at65,
    input  wire              valid_at66,
    input  wire              valid_at67,
    input  wire              valid_at68,
    input  wire              valid_at69,
    input  wire              valid_at70,
    input  wire              valid_at71,
    output wire              saturated_by29_at60,
    output wire signed [5:0] axis_0_slot0_llr,                        // in cycle 76
    output wire signed [5:0] axis_0_slot1_llr,                        // in cycle 76
    output wire        [1:0] axis_0_label_bits,                       // in cycle 74
    output wire signed [5:0] axis_1_slot0_llr,                        // in cycle 75
    output wire signed [5:0] axis_1_slot1_llr,                        // in cycle 75
    output wire        [1:0] axis_1_label_bits                        // in cycle 73
);
    // ==== Count from the best score, or from the unlisted one if that is less.
    reg [7:0] best_best_score_0_at59, best_best_score_at60, best_best_score_1_at59;
    always @(posedge clock) begin
        best_best_score_0_at59 <= best_best_score;
        best_best_score_at60 <= best_best_score_0_at59;
        if (valid_at58) best_best_score_1_at59 <= best_best_score;
    end

    // Cycle 58
    wire [7:0] unlisted_kept;
    dsttd_layered_ram #(.WIDTH(8), .ADDRESS_BITS(3)) unlisted_kept_ram
        (.clock(clock), .write(valid_at21), .write_address(jobs_past21), .d(unlisted_unlisted), .read(valid_at58),
        .read_address(jobs_past58), .q(unlisted_kept));

    // Cycle 59
    reg [7:0] unlisted_kept_at60;
    always @(posedge clock) unlisted_kept_at60 <= unlisted_kept;

    // Cycle 60
    wire signed [8:0] unlisted_apart = unlisted_kept_at60 - best_best_score_at60;
    wire [7:0] base = unlisted_apart[8] ? unlisted_kept : best_best_score_1_at59;
    wire signed [8:0] unlisted_apart_negated = -unlisted_apart;
    reg [7:0] base_0_at61;
    always @(posedge clock) base_0_at61 <= base;

    // Cycle 61
    wire [7:0] ceiling_difference = 8'd255 - base_0_at61;

    // ==== Weigh each bit of an axis.
    reg [4:0] unlisted_above_at61, unlisted_above_at66, unlisted_above_0_at69, unlisted_below_at61, unlisted_below_at66,
        unlisted_below_at69, ceiling_at62, ceiling_at67, ceiling_at69;
    reg [7:0] base_1_at61, base_at66, base_at69, lists_merge_least_score_at59, lists_merge_least_score_at64,
        lists_merge_least_score_at62, lists_merge_least_score_at67, lists_merge_least_score_at72,
        lists_merge_least_score_0_at58, lists_merge_least_score_0_at63, lists_merge_least_score_1_at58,
        lists_merge_least_score_1_at63, lists_merge_least_score_2_at58, lists_merge_least_score_2_at63;
    reg operand_at59, operand_at64, best_second_wins_at59, best_second_wins_at64, best_second_wins_at69, axis_0_turn_0,
        axis_0_load, best_second_wins_at68;
    wire [1:0] windows_window_0_start_at68, lists_merge_with_least_score_0_at67, lists_merge_with_least_score_1_at67,
        lists_merge_with_least_score_2_at67, lists_merge_with_least_score_3_at67, lists_merge_with_least_score_at69,
        estimates_linear_leads_0_linear_bits_at69, windows_window_1_start_at67, lists_merge_with_least_score_2_at68,
        lists_merge_with_least_score_3_at68, estimates_linear_leads_1_linear_bits_at68;
    reg [2:0] axis_0_turn_1;
    wire [2:0] best_inner_0_gray_cell_at69, best_inner_1_gray_cell_at68;
    wire [4:0] estimates_linear_leads_0_linear_lead_0_at69, estimates_linear_leads_0_linear_lead_1_at69,
        estimates_linear_leads_1_linear_lead_0_at68, estimates_linear_leads_1_linear_lead_1_at68;
    wire [7:0] lists_merge_slice1_1_at67, lists_merge_least_score_0_at67, lists_merge_least_score_3_at67,
        lists_merge_least_score_6_at67, lists_merge_slice1_1_at68, lists_merge_slice2_1_at67,
        lists_merge_least_score_1_at67, lists_merge_least_score_4_at67, lists_merge_least_score_7_at67,
        lists_merge_slice2_1_at68, lists_merge_slice3_1_at67, lists_merge_least_score_2_at67,
        lists_merge_least_score_5_at67, lists_merge_least_score_8_at67, lists_merge_slice3_1_at68,
        lists_merge_least_score_3_at68, lists_merge_least_score_6_at68, lists_merge_least_score_4_at68,
        lists_merge_least_score_7_at68, lists_merge_least_score_5_at68, lists_merge_least_score_8_at68;
    reg [1:0] lists_merge_with_least_score_1_at58, lists_merge_with_least_score_1_at63, axis_1_turn;
    dsttd_layered_delay #(.WIDTH(1), .STAGES(7)) saturated_by29_at60_delay
        (.clock(clock), .load({valid_at59, valid_at54, valid_at49, valid_at44, valid_at39, valid_at34, valid_at29}),
        .d(saturated_by29), .q(saturated_by29_at60));
    dsttd_layered_delay #(.WIDTH(2), .STAGES(40)) windows_window_0_start_at68_delay
        (.clock(clock), .load({40{1'b1}}), .d(windows_window_0_start), .q(windows_window_0_start_at68));
    dsttd_layered_delay #(.WIDTH(2), .STAGES(3)) lists_merge_with_least_score_0_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_with_least_score_0),
        .q(lists_merge_with_least_score_0_at67));
    dsttd_layered_delay #(.WIDTH(2), .STAGES(3)) lists_merge_with_least_score_1_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_with_least_score_1),
        .q(lists_merge_with_least_score_1_at67));
    dsttd_layered_delay #(.WIDTH(2), .STAGES(3)) lists_merge_with_least_score_2_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_with_least_score_2),
        .q(lists_merge_with_least_score_2_at67));
    dsttd_layered_delay #(.WIDTH(2), .STAGES(3)) lists_merge_with_least_score_3_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_with_least_score_3),
        .q(lists_merge_with_least_score_3_at67));
    dsttd_layered_delay #(.WIDTH(2), .STAGES(3)) lists_merge_with_least_score_at69_delay
        (.clock(clock), .load({valid_at68, valid_at63, valid_at58}), .d(lists_merge_with_least_score_at57),
        .q(lists_merge_with_least_score_at69));
    dsttd_layered_delay #(.WIDTH(3), .STAGES(3)) best_inner_0_gray_cell_at69_delay
        (.clock(clock), .load({3{1'b1}}), .d(best_inner_0_gray_cell), .q(best_inner_0_gray_cell_at69));
    dsttd_layered_delay #(.WIDTH(2), .STAGES(39)) estimates_linear_leads_0_linear_bits_at69_delay
        (.clock(clock), .load({39{1'b1}}), .d(estimates_linear_leads_0_linear_bits),
        .q(estimates_linear_leads_0_linear_bits_at69));
    dsttd_layered_delay #(.WIDTH(5), .STAGES(38)) estimates_linear_leads_0_linear_lead_0_at69_delay
        (.clock(clock), .load({38{1'b1}}), .d(estimates_linear_leads_0_linear_lead_0),
        .q(estimates_linear_leads_0_linear_lead_0_at69));
    dsttd_layered_delay #(.WIDTH(5), .STAGES(39)) estimates_linear_leads_0_linear_lead_1_at69_delay
        (.clock(clock), .load({39{1'b1}}), .d(estimates_linear_leads_0_linear_lead_1),
        .q(estimates_linear_leads_0_linear_lead_1_at69));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_slice1_1_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_slice1_1),
        .q(lists_merge_slice1_1_at67));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_least_score_0_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_least_score_0),
        .q(lists_merge_least_score_0_at67));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_least_score_3_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_least_score_3),
        .q(lists_merge_least_score_3_at67));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_least_score_6_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_least_score_6),
        .q(lists_merge_least_score_6_at67));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_slice1_1_at68_delay
        (.clock(clock), .load({valid_at67, valid_at62, valid_at57}), .d(lists_merge_slice1_1),
        .q(lists_merge_slice1_1_at68));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_slice2_1_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_slice2_1),
        .q(lists_merge_slice2_1_at67));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_least_score_1_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_least_score_1),
        .q(lists_merge_least_score_1_at67));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_least_score_4_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_least_score_4),
        .q(lists_merge_least_score_4_at67));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_least_score_7_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_least_score_7),
        .q(lists_merge_least_score_7_at67));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_slice2_1_at68_delay
        (.clock(clock), .load({valid_at67, valid_at62, valid_at57}), .d(lists_merge_slice2_1),
        .q(lists_merge_slice2_1_at68));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_slice3_1_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_slice3_1),
        .q(lists_merge_slice3_1_at67));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_least_score_2_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_least_score_2),
        .q(lists_merge_least_score_2_at67));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_least_score_5_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_least_score_5),
        .q(lists_merge_least_score_5_at67));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_least_score_8_at67_delay
        (.clock(clock), .load({valid_at66, valid_at61, valid_at56}), .d(lists_merge_least_score_8),
        .q(lists_merge_least_score_8_at67));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_slice3_1_at68_delay
        (.clock(clock), .load({valid_at67, valid_at62, valid_at57}), .d(lists_merge_slice3_1),
        .q(lists_merge_slice3_1_at68));
    dsttd_layered_delay #(.WIDTH(2), .STAGES(40)) windows_window_1_start_at67_delay
        (.clock(clock), .load({40{1'b1}}), .d(windows_window_1_start), .q(windows_window_1_start_at67));
    dsttd_layered_delay #(.WIDTH(2), .STAGES(3)) lists_merge_with_least_score_2_at68_delay
        (.clock(clock), .load({valid_at67, valid_at62, valid_at57}), .d(lists_merge_with_least_score_2),
        .q(lists_merge_with_least_score_2_at68));
    dsttd_layered_delay #(.WIDTH(2), .STAGES(3)) lists_merge_with_least_score_3_at68_delay
        (.clock(clock), .load({valid_at67, valid_at62, valid_at57}), .d(lists_merge_with_least_score_3),
        .q(lists_merge_with_least_score_3_at68));
    dsttd_layered_delay #(.WIDTH(3), .STAGES(3)) best_inner_1_gray_cell_at68_delay
        (.clock(clock), .load({3{1'b1}}), .d(best_inner_1_gray_cell), .q(best_inner_1_gray_cell_at68));
    dsttd_layered_delay #(.WIDTH(2), .STAGES(39)) estimates_linear_leads_1_linear_bits_at68_delay
        (.clock(clock), .load({39{1'b1}}), .d(estimates_linear_leads_1_linear_bits),
        .q(estimates_linear_leads_1_linear_bits_at68));
    dsttd_layered_delay #(.WIDTH(5), .STAGES(38)) estimates_linear_leads_1_linear_lead_0_at68_delay
        (.clock(clock), .load({38{1'b1}}), .d(estimates_linear_leads_1_linear_lead_0),
        .q(estimates_linear_leads_1_linear_lead_0_at68));
    dsttd_layered_delay #(.WIDTH(5), .STAGES(39)) estimates_linear_leads_1_linear_lead_1_at68_delay
        (.clock(clock), .load({39{1'b1}}), .d(estimates_linear_leads_1_linear_lead_1),
        .q(estimates_linear_leads_1_linear_lead_1_at68));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_least_score_3_at68_delay
        (.clock(clock), .load({valid_at67, valid_at62, valid_at57}), .d(lists_merge_least_score_3),
        .q(lists_merge_least_score_3_at68));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_least_score_6_at68_delay
        (.clock(clock), .load({valid_at67, valid_at62, valid_at57}), .d(lists_merge_least_score_6),
        .q(lists_merge_least_score_6_at68));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_least_score_4_at68_delay
        (.clock(clock), .load({valid_at67, valid_at62, valid_at57}), .d(lists_merge_least_score_4),
        .q(lists_merge_least_score_4_at68));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_least_score_7_at68_delay
        (.clock(clock), .load({valid_at67, valid_at62, valid_at57}), .d(lists_merge_least_score_7),
        .q(lists_merge_least_score_7_at68));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_least_score_5_at68_delay
        (.clock(clock), .load({valid_at67, valid_at62, valid_at57}), .d(lists_merge_least_score_5),
        .q(lists_merge_least_score_5_at68));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) lists_merge_least_score_8_at68_delay
        (.clock(clock), .load({valid_at67, valid_at62, valid_at57}), .d(lists_merge_least_score_8),
        .q(lists_merge_least_score_8_at68));
    always @(posedge clock) begin
        axis_0_turn_0 <= valid_at71;
        axis_0_load <= valid_at67 || valid_at71;
        axis_0_turn_1 <= {valid_at71, valid_at69 || valid_at70, valid_at68 || valid_at70};
        axis_1_turn <= {valid_at68, valid_at67};
        if (valid_at57) begin
            lists_merge_with_least_score_1_at58 <= lists_merge_with_least_score_1;
            lists_merge_least_score_0_at58 <= lists_merge_least_score_0;
            lists_merge_least_score_1_at58 <= lists_merge_least_score_1;
            lists_merge_least_score_2_at58 <= lists_merge_least_score_2;
        end
        if (valid_at58) begin
            operand_at59 <= operand;
            best_second_wins_at59 <= best_second_wins;
            lists_merge_least_score_at59 <= lists_merge_least_score_at58;
        end
        if (valid_at60) begin
            unlisted_above_at61 <= unlisted_apart[8:5] == 4'd0 ? unlisted_apart[4:0] : unlisted_apart[8] ? 5'd0 : 5'd31;
            unlisted_below_at61 <= unlisted_apart_negated[8:5] == 4'd0 ? unlisted_apart_negated[4:0]
                : unlisted_apart_negated[8] ? 5'd0 : 5'd31;
            base_1_at61 <= base;
        end
        if (valid_at61) begin
            ceiling_at62 <= ceiling_difference[7:5] == 3'd0 ? ceiling_difference[4:0] : 5'd31;
            lists_merge_least_score_at62 <= lists_merge_least_score_at57;
        end
        if (valid_at62) begin
            lists_merge_with_least_score_1_at63 <= lists_merge_with_least_score_1_at58;
            lists_merge_least_score_0_at63 <= lists_merge_least_score_0_at58;
            lists_merge_least_score_1_at63 <= lists_merge_least_score_1_at58;
            lists_merge_least_score_2_at63 <= lists_merge_least_score_2_at58;
        end
        if (valid_at63) begin
            operand_at64 <= operand_at59;
            best_second_wins_at64 <= best_second_wins_at59;
            lists_merge_least_score_at64 <= lists_merge_least_score_at59;
        end
        if (valid_at65) begin
            unlisted_above_at66 <= unlisted_above_at61;
            unlisted_below_at66 <= unlisted_below_at61;
            base_at66 <= base_1_at61;
        end
        if (valid_at66) begin
            ceiling_at67 <= ceiling_at62;
            lists_merge_least_score_at67 <= lists_merge_least_score_at62;
        end
        if (valid_at67) best_second_wins_at68 <= best_second_wins_at64;
        if (valid_at68) begin
            unlisted_above_0_at69 <= unlisted_above_at66;
            unlisted_below_at69 <= unlisted_below_at66;
            ceiling_at69 <= ceiling_at67;
            base_at69 <= base_at66;
            best_second_wins_at69 <= best_second_wins_at64;
        end
        if (valid_at71) lists_merge_least_score_at72 <= lists_merge_least_score_at67;
    end

    // Cycle 67
    reg saturated_by29_at68;
    reg [1:0] axis_1_index0, axis_1_best_place;
    reg [7:0] axis_1_score0, axis_1_score1, axis_1_score2;
    always @(posedge clock) begin
        axis_1_index0 <= windows_window_1_start_at67;
        case (axis_1_turn)
            2'd0: axis_1_best_place <= lists_merge_with_least_score_1_at63;
            2'd1: axis_1_best_place <= lists_merge_with_least_score_2_at68;
            default: axis_1_best_place <= lists_merge_with_least_score_3_at68;
        endcase
        case (axis_1_turn)
            2'd0: axis_1_score0 <= lists_merge_least_score_0_at63;
            2'd1: axis_1_score0 <= lists_merge_least_score_3_at68;
            default: axis_1_score0 <= lists_merge_least_score_6_at68;
        endcase
        case (axis_1_turn)
            2'd0: axis_1_score1 <= lists_merge_least_score_1_at63;
            2'd1: axis_1_score1 <= lists_merge_least_score_4_at68;
            default: axis_1_score1 <= lists_merge_least_score_7_at68;
        endcase
        case (axis_1_turn)
            2'd0: axis_1_score2 <= lists_merge_least_score_2_at63;
            2'd1: axis_1_score2 <= lists_merge_least_score_5_at68;
            default: axis_1_score2 <= lists_merge_least_score_8_at68;
        endcase
        if (valid_at67) saturated_by29_at68 <= saturated_by29_at65;
    end

    // Cycle 68
    wire [4:0] axis_1_most_steps = saturated_by29_at68 ? 5'd4 : 5'd31;
    reg saturated_by29_at69, axis_0_is_outer;
    reg [1:0] axis_0_index0, axis_0_best_place, axis_0_place2;
    reg [7:0] axis_0_other_score, axis_0_score0, axis_0_score1, axis_0_score2;
    always @(posedge clock) begin
        axis_0_index0 <= windows_window_0_start_at68;
        case (axis_0_turn_1)
            3'd0: axis_0_best_place <= lists_merge_with_least_score_0_at67;
            3'd1: axis_0_best_place <= lists_merge_with_least_score_1_at67;
            3'd2: axis_0_best_place <= lists_merge_with_least_score_2_at67;
            3'd3: axis_0_best_place <= lists_merge_with_least_score_3_at67;
            default: axis_0_best_place <= lists_merge_with_least_score_at69;
        endcase
        case (axis_0_turn_1)
            3'd0: axis_0_score0 <= lists_merge_slice1_1_at67; 3'd1: axis_0_score0 <= lists_merge_least_score_0_at67;
            3'd2: axis_0_score0 <= lists_merge_least_score_3_at67;
            3'd3: axis_0_score0 <= lists_merge_least_score_6_at67; default: axis_0_score0 <= lists_merge_slice1_1_at68;
        endcase
        case (axis_0_turn_1)
            3'd0: axis_0_score1 <= lists_merge_slice2_1_at67; 3'd1: axis_0_score1 <= lists_merge_least_score_1_at67;
            3'd2: axis_0_score1 <= lists_merge_least_score_4_at67;
            3'd3: axis_0_score1 <= lists_merge_least_score_7_at67; default: axis_0_score1 <= lists_merge_slice2_1_at68;
        endcase
        case (axis_0_turn_1)
            3'd0: axis_0_score2 <= lists_merge_slice3_1_at67; 3'd1: axis_0_score2 <= lists_merge_least_score_2_at67;
            3'd2: axis_0_score2 <= lists_merge_least_score_5_at67;
            3'd3: axis_0_score2 <= lists_merge_least_score_8_at67; default: axis_0_score2 <= lists_merge_slice3_1_at68;
        endcase
        if (valid_at68) saturated_by29_at69 <= saturated_by29_at65;
        if (axis_0_load) begin
            axis_0_is_outer <= axis_0_turn_0 ? best_second_wins_at69 : operand_at64;
            axis_0_other_score <= axis_0_turn_0 ? lists_merge_least_score_at72 : lists_merge_least_score_at64;
            axis_0_place2 <= axis_0_turn_0 ? 2'd1 : 2'd2;
        end
    end

    // Cycle 69
    wire [4:0] axis_0_most_steps = saturated_by29_at69 ? 5'd4 : 5'd31;

    // ==== Find the bits and the lead of each level, and of the other list's best point.
    // Cycle 69
    wire signed [8:0] axis_0_level0_lead_difference = axis_0_score0 - base_at69;
    wire [4:0] axis_0_level0_lead = axis_0_level0_lead_difference[8:5] == 4'd0 ? axis_0_level0_lead_difference[4:0]
        : axis_0_level0_lead_difference[8] ? 5'd0 : 5'd31;
    wire [2:0] axis_0_index1 = {1'b0, axis_0_index0} + 3'd1;
    wire signed [8:0] axis_0_level1_lead_difference = axis_0_score1 - base_at69;
    wire [4:0] axis_0_level1_lead = axis_0_level1_lead_difference[8:5] == 4'd0 ? axis_0_level1_lead_difference[4:0]
        : axis_0_level1_lead_difference[8] ? 5'd0 : 5'd31;
    wire [2:0] axis_0_index2 = axis_0_index0 + axis_0_place2;
    wire signed [8:0] axis_0_level2_lead_difference = axis_0_score2 - base_at69;
    wire [4:0] axis_0_level2_lead = axis_0_level2_lead_difference[8:5] == 4'd0 ? axis_0_level2_lead_difference[4:0]
        : axis_0_level2_lead_difference[8] ? 5'd0 : 5'd31;
    wire [2:0] axis_0_best_index = axis_0_index0 + axis_0_best_place;
    wire signed [8:0] axis_0_other_lead_difference = axis_0_other_score - base_at69;

    // ==== Slot 0: the nearest codeword with the other bit, blended with MMSE's lead.
    reg signed [6:0] flip1_0_at70;
    reg [4:0] axis_0_other_lead_at70, unlisted_above_at70;
    wire [4:0] axis_0_most_steps_at75;
    dsttd_layered_delay #(.WIDTH(5), .STAGES(6)) axis_0_most_steps_at75_delay
        (.clock(clock), .load({6{1'b1}}), .d(axis_0_most_steps), .q(axis_0_most_steps_at75));
    always @(posedge clock) begin
        flip1_0_at70 <= flip1_0;
        axis_0_other_lead_at70 <= axis_0_other_lead_difference[8:5] == 4'd0 ? axis_0_other_lead_difference[4:0]
            : axis_0_other_lead_difference[8] ? 5'd0 : 5'd31;
        unlisted_above_at70 <= unlisted_above_0_at69;
    end

    // Cycle 69
    wire axis_0_slot0_best_bit = axis_0_is_outer ? (axis_0_best_index[1] ? !axis_0_best_index[0] : axis_0_best_index[0])
        : best_inner_0_gray_cell_at69[1];
    wire axis_0_slot0_linear_differs = estimates_linear_leads_0_linear_bits_at69[0] ? !axis_0_slot0_best_bit
        : axis_0_slot0_best_bit;
    wire axis_0_slot0_rival_differs_0 = (axis_0_index0[1] ? !axis_0_index0[0] : axis_0_index0[0])
        ? !axis_0_slot0_best_bit : axis_0_slot0_best_bit;
    wire axis_0_slot0_rival_differs_1 = (axis_0_index1[1] ? !axis_0_index1[0] : axis_0_index1[0])
        ? !axis_0_slot0_best_bit : axis_0_slot0_best_bit;
    wire axis_0_slot0_rival_differs_2 = (axis_0_index2[1] ? !axis_0_index2[0] : axis_0_index2[0])
        ? !axis_0_slot0_best_bit : axis_0_slot0_best_bit;
    wire signed [5:0] axis_0_slot0_own_margin = unlisted_below_at69 - estimates_linear_leads_0_linear_lead_0_at69;
    wire [4:0] axis_0_slot0_own = axis_0_slot0_linear_differs
        ? (axis_0_slot0_own_margin[5] ? unlisted_below_at69 : estimates_linear_leads_0_linear_lead_0_at69) : 5'd0;
    wire signed [5:0] axis_0_slot0_of_linear = axis_0_slot0_linear_differs ?
        -{1'b0, estimates_linear_leads_0_linear_lead_0_at69} : {1'b0, estimates_linear_leads_0_linear_lead_0_at69};
    reg axis_0_slot0_flip_either_at70;
    reg [4:0] axis_0_slot0_rival_chosen_at70, axis_0_slot0_rival_0_at70, axis_0_slot0_rival_1_at70,
        axis_0_slot0_rival_2_at70;
    wire [4:0] axis_0_slot0_own_at72;
    wire signed [5:0] axis_0_slot0_of_linear_at73;
    wire axis_0_slot0_linear_differs_at74, axis_0_slot0_differs_at74;
    dsttd_layered_delay #(.WIDTH(5), .STAGES(3)) axis_0_slot0_own_at72_delay
        (.clock(clock), .load({3{1'b1}}), .d(axis_0_slot0_own), .q(axis_0_slot0_own_at72));
    dsttd_layered_delay #(.WIDTH(6), .STAGES(4)) axis_0_slot0_of_linear_at73_delay
        (.clock(clock), .load({4{1'b1}}), .d(axis_0_slot0_of_linear), .q(axis_0_slot0_of_linear_at73));
    dsttd_layered_delay #(.WIDTH(1), .STAGES(5)) axis_0_slot0_linear_differs_at74_delay
        (.clock(clock), .load({5{1'b1}}), .d(axis_0_slot0_linear_differs), .q(axis_0_slot0_linear_differs_at74));
    dsttd_layered_delay #(.WIDTH(1), .STAGES(5)) axis_0_slot0_differs_at74_delay
        (.clock(clock), .load({5{1'b1}}), .d(!axis_0_slot0_best_bit), .q(axis_0_slot0_differs_at74));
    always @(posedge clock) begin
        axis_0_slot0_flip_either_at70 <= (best_inner_0_gray_cell_at69[1] ? !axis_0_slot0_best_bit
            : axis_0_slot0_best_bit) || flip1_0[6];
        axis_0_slot0_rival_chosen_at70 <= axis_0_slot0_linear_differs ? 5'd0
            : estimates_linear_leads_0_linear_lead_0_at69;
        axis_0_slot0_rival_0_at70 <= axis_0_slot0_rival_differs_1 ? axis_0_level1_lead : ceiling_at69;
        axis_0_slot0_rival_1_at70 <= axis_0_slot0_rival_differs_0 ? axis_0_level0_lead : ceiling_at69;
        axis_0_slot0_rival_2_at70 <= axis_0_slot0_rival_differs_2 ? axis_0_level2_lead : ceiling_at69;
    end

    // Cycle 70
    wire [6:0] axis_0_slot0_flip = axis_0_slot0_flip_either_at70 ? 7'd0 : flip1_0_at70;
    wire [7:0] axis_0_slot0_rival_sum_0 = {3'd0, axis_0_other_lead_at70} + {1'b0, axis_0_slot0_flip};
    wire [4:0] axis_0_slot0_rival = axis_0_slot0_rival_sum_0[7:5] == 3'd0 ? axis_0_slot0_rival_sum_0[4:0] : 5'd31;
    wire [5:0] axis_0_slot0_rival_sum_1 = unlisted_above_at70 + axis_0_slot0_rival_chosen_at70;
    wire signed [5:0] axis_0_slot0_least_rival_margin_0 = axis_0_slot0_rival_0_at70 - axis_0_slot0_rival_1_at70;
    wire signed [5:0] axis_0_slot0_least_rival_margin_1 = axis_0_slot0_rival - axis_0_slot0_rival_2_at70;
    reg axis_0_slot0_least_rival_is_later_at71;
    reg [4:0] axis_0_slot0_rival_0_at71, axis_0_slot0_rival_1_at71, axis_0_slot0_least_rival_at71,
        axis_0_slot0_rival_2_at71;
    always @(posedge clock) begin
        axis_0_slot0_least_rival_is_later_at71 <= axis_0_slot0_least_rival_margin_1[5];
        axis_0_slot0_rival_0_at71 <= axis_0_slot0_rival_2_at70;
        axis_0_slot0_rival_1_at71 <= axis_0_slot0_rival;
        axis_0_slot0_least_rival_at71 <= axis_0_slot0_least_rival_margin_0[5] ? axis_0_slot0_rival_0_at70
            : axis_0_slot0_rival_1_at70;
        axis_0_slot0_rival_2_at71 <= !axis_0_slot0_rival_sum_1[5] ? axis_0_slot0_rival_sum_1[4:0] : 5'd31;
    end

    // Cycle 71
    wire [4:0] axis_0_slot0_least_rival_0 = axis_0_slot0_least_rival_is_later_at71 ? axis_0_slot0_rival_1_at71
        : axis_0_slot0_rival_0_at71;
    wire signed [5:0] axis_0_slot0_least_rival_margin_2 = axis_0_slot0_least_rival_0 - axis_0_slot0_least_rival_at71;
    wire [4:0] axis_0_slot0_least_rival_1 = axis_0_slot0_least_rival_margin_2[5] ? axis_0_slot0_least_rival_0
        : axis_0_slot0_least_rival_at71;
    wire signed [5:0] axis_0_slot0_least_rival_margin_3 = axis_0_slot0_rival_2_at71 - axis_0_slot0_least_rival_1;
    reg axis_0_slot0_least_rival_is_later_at72;
    reg [4:0] axis_0_slot0_rival_at72, axis_0_slot0_least_rival_1_at72;
    always @(posedge clock) begin
        axis_0_slot0_least_rival_is_later_at72 <= axis_0_slot0_least_rival_margin_3[5];
        axis_0_slot0_rival_at72 <= axis_0_slot0_rival_2_at71;
        axis_0_slot0_least_rival_1_at72 <= axis_0_slot0_least_rival_1;
    end

    // Cycle 72
    wire [4:0] axis_0_slot0_least_rival_2 = axis_0_slot0_least_rival_is_later_at72 ? axis_0_slot0_rival_at72
        : axis_0_slot0_least_rival_1_at72;
    reg signed [5:0] axis_0_slot0_of_lists_at73;
    always @(posedge clock) axis_0_slot0_of_lists_at73 <= axis_0_slot0_least_rival_2 - axis_0_slot0_own_at72;

    // Cycle 73
    reg signed [5:0] axis_0_slot0_of_lists_at74;
    reg signed [6:0] axis_0_slot0_share_at74;  // s5.2
    always @(posedge clock) begin
        axis_0_slot0_of_lists_at74 <= axis_0_slot0_of_lists_at73;
        axis_0_slot0_share_at74 <= axis_0_slot0_of_linear_at73 - axis_0_slot0_of_lists_at73;
    end

    // Cycle 74
    // s7.2
    wire signed [8:0] axis_0_slot0_lead = {axis_0_slot0_of_lists_at74[5], axis_0_slot0_of_lists_at74, 2'd0}
        + {{2{axis_0_slot0_share_at74[6]}}, axis_0_slot0_share_at74};
    wire axis_0_slot0_turns = axis_0_slot0_lead[8] || (axis_0_slot0_lead == 9'd0 && axis_0_slot0_linear_differs_at74);
    wire signed [8:0] axis_0_slot0_steps_size = axis_0_slot0_lead[8] ? -axis_0_slot0_lead : axis_0_slot0_lead;  // s7.2
    wire [8:0] axis_0_slot0_steps_rounded = {1'b0, axis_0_slot0_steps_size[8:1]} + 9'd1;  // u8.1
    wire axis_0_slot0_label_bit = axis_0_slot0_differs_at74 ? !axis_0_slot0_turns : axis_0_slot0_turns;
    reg [1:0] axis_0_slot0_steps_bits_0_at75;
    reg [5:0] axis_0_slot0_steps_bits_1_at75;
    reg axis_0_slot0_label_bit_at75;
    always @(posedge clock) begin
        axis_0_slot0_steps_bits_0_at75 <= axis_0_slot0_steps_rounded[8:7];
        axis_0_slot0_steps_bits_1_at75 <= axis_0_slot0_steps_rounded[6:1];
        axis_0_slot0_label_bit_at75 <= axis_0_slot0_label_bit;
    end

    // Cycle 75
    wire [5:0] axis_0_slot0_steps = axis_0_slot0_steps_bits_0_at75 == 2'd0 ? axis_0_slot0_steps_bits_1_at75 : 6'd63;
    wire signed [6:0] axis_0_slot0_size_margin = {2'd0, axis_0_most_steps_at75} - {1'b0, axis_0_slot0_steps};
    wire [4:0] axis_0_slot0_size = axis_0_slot0_size_margin[6] ? axis_0_most_steps_at75 : axis_0_slot0_steps[4:0];
    reg axis_0_slot0_label_bit_at76;
    reg signed [5:0] axis_0_slot0_size_negated_at76;
    reg [4:0] axis_0_slot0_size_at76;
    always @(posedge clock) begin
        axis_0_slot0_label_bit_at76 <= axis_0_slot0_label_bit_at75;
        axis_0_slot0_size_negated_at76 <= -axis_0_slot0_size;
        axis_0_slot0_size_at76 <= axis_0_slot0_size;
    end

    // Cycle 76
    assign axis_0_slot0_llr = axis_0_slot0_label_bit_at76 ? axis_0_slot0_size_negated_at76
        : {1'b0, axis_0_slot0_size_at76};

    // ==== Slot 1: the nearest codeword with the other bit, blended with MMSE's lead.
    // Cycle 69
    wire axis_0_slot1_best_bit = axis_0_is_outer ? axis_0_best_index[1] : best_inner_0_gray_cell_at69[2];
    wire signed [6:0] axis_0_slot1_flip_chosen = ((best_inner_0_gray_cell_at69[2] ? !axis_0_slot1_best_bit
        : axis_0_slot1_best_bit) || flip2_0[6]) ? 7'd0 : flip2_0;
    wire axis_0_slot1_linear_differs = estimates_linear_leads_0_linear_bits_at69[1] ? !axis_0_slot1_best_bit
        : axis_0_slot1_best_bit;
    wire signed [5:0] axis_0_slot1_own_margin = unlisted_below_at69 - estimates_linear_leads_0_linear_lead_1_at69;
    wire [4:0] axis_0_slot1_own = axis_0_slot1_linear_differs
        ? (axis_0_slot1_own_margin[5] ? unlisted_below_at69 : estimates_linear_leads_0_linear_lead_1_at69) : 5'd0;
    wire signed [5:0] axis_0_slot1_of_linear = axis_0_slot1_linear_differs ?
        -{1'b0, estimates_linear_leads_0_linear_lead_1_at69} : {1'b0, estimates_linear_leads_0_linear_lead_1_at69};
    reg [6:0] axis_0_slot1_flip_at70;
    reg [4:0] axis_0_slot1_rival_chosen_at70, axis_0_slot1_rival_0_at70, axis_0_slot1_rival_1_at70,
        axis_0_slot1_rival_2_at70;
    wire [4:0] axis_0_slot1_own_at72;
    wire signed [5:0] axis_0_slot1_of_linear_at73;
    wire axis_0_slot1_linear_differs_at74, axis_0_slot1_differs_at74;
    dsttd_layered_delay #(.WIDTH(5), .STAGES(3)) axis_0_slot1_own_at72_delay
        (.clock(clock), .load({3{1'b1}}), .d(axis_0_slot1_own), .q(axis_0_slot1_own_at72));
    dsttd_layered_delay #(.WIDTH(6), .STAGES(4)) axis_0_slot1_of_linear_at73_delay
        (.clock(clock), .load({4{1'b1}}), .d(axis_0_slot1_of_linear), .q(axis_0_slot1_of_linear_at73));
    dsttd_layered_delay #(.WIDTH(1), .STAGES(5)) axis_0_slot1_linear_differs_at74_delay
        (.clock(clock), .load({5{1'b1}}), .d(axis_0_slot1_linear_differs), .q(axis_0_slot1_linear_differs_at74));
    dsttd_layered_delay #(.WIDTH(1), .STAGES(5)) axis_0_slot1_differs_at74_delay
        (.clock(clock), .load({5{1'b1}}), .d(!axis_0_slot1_best_bit), .q(axis_0_slot1_differs_at74));
    always @(posedge clock) begin
        axis_0_slot1_flip_at70 <= axis_0_slot1_flip_chosen;
        axis_0_slot1_rival_chosen_at70 <= axis_0_slot1_linear_differs ? 5'd0
            : estimates_linear_leads_0_linear_lead_1_at69;
        axis_0_slot1_rival_0_at70 <= (axis_0_index1[1] ? !axis_0_slot1_best_bit : axis_0_slot1_best_bit)
            ? axis_0_level1_lead : ceiling_at69;
        axis_0_slot1_rival_1_at70 <= (axis_0_index0[1] ? !axis_0_slot1_best_bit : axis_0_slot1_best_bit)
            ? axis_0_level0_lead : ceiling_at69;
        axis_0_slot1_rival_2_at70 <= (axis_0_index2[1] ? !axis_0_slot1_best_bit : axis_0_slot1_best_bit)
            ? axis_0_level2_lead : ceiling_at69;
    end

    // Cycle 70
    wire [7:0] axis_0_slot1_rival_sum_0 = {3'd0, axis_0_other_lead_at70} + {1'b0, axis_0_slot1_flip_at70};
    wire [4:0] axis_0_slot1_rival = axis_0_slot1_rival_sum_0[7:5] == 3'd0 ? axis_0_slot1_rival_sum_0[4:0] : 5'd31;
    wire [5:0] axis_0_slot1_rival_sum_1 = unlisted_above_at70 + axis_0_slot1_rival_chosen_at70;
    wire signed [5:0] axis_0_slot1_least_rival_margin_0 = axis_0_slot1_rival_0_at70 - axis_0_slot1_rival_1_at70;
    wire signed [5:0] axis_0_slot1_least_rival_margin_1 = axis_0_slot1_rival - axis_0_slot1_rival_2_at70;
    reg [4:0] axis_0_slot1_least_rival_0_at71, axis_0_slot1_least_rival_1_at71, axis_0_slot1_rival_at71;
    always @(posedge clock) begin
        axis_0_slot1_least_rival_0_at71 <= axis_0_slot1_least_rival_margin_1[5] ? axis_0_slot1_rival
            : axis_0_slot1_rival_2_at70;
        axis_0_slot1_least_rival_1_at71 <= axis_0_slot1_least_rival_margin_0[5] ? axis_0_slot1_rival_0_at70
            : axis_0_slot1_rival_1_at70;
        axis_0_slot1_rival_at71 <= !axis_0_slot1_rival_sum_1[5] ? axis_0_slot1_rival_sum_1[4:0] : 5'd31;
    end

    // Cycle 71
    wire signed [5:0] axis_0_slot1_least_rival_margin_2 = axis_0_slot1_least_rival_0_at71
        - axis_0_slot1_least_rival_1_at71;
    wire [4:0] axis_0_slot1_least_rival = axis_0_slot1_least_rival_margin_2[5] ? axis_0_slot1_least_rival_0_at71
        : axis_0_slot1_least_rival_1_at71;
    wire signed [5:0] axis_0_slot1_least_rival_margin_3 = axis_0_slot1_rival_at71 - axis_0_slot1_least_rival;
    reg [4:0] axis_0_slot1_least_rival_at72;
    always @(posedge clock)
        axis_0_slot1_least_rival_at72 <= axis_0_slot1_least_rival_margin_3[5] ? axis_0_slot1_rival_at71
            : axis_0_slot1_least_rival;

    // Cycle 72
    reg signed [5:0] axis_0_slot1_of_lists_at73;
    always @(posedge clock) axis_0_slot1_of_lists_at73 <= axis_0_slot1_least_rival_at72 - axis_0_slot1_own_at72;

    // Cycle 73
    reg signed [5:0] axis_0_slot1_of_lists_at74;
    reg signed [6:0] axis_0_slot1_share_at74;  // s5.2
    always @(posedge clock) begin
        axis_0_slot1_of_lists_at74 <= axis_0_slot1_of_lists_at73;
        axis_0_slot1_share_at74 <= axis_0_slot1_of_linear_at73 - axis_0_slot1_of_lists_at73;
    end

    // Cycle 74
    // s7.2
    wire signed [8:0] axis_0_slot1_lead = {axis_0_slot1_of_lists_at74[5], axis_0_slot1_of_lists_at74, 2'd0}
        + {{2{axis_0_slot1_share_at74[6]}}, axis_0_slot1_share_at74};
    wire axis_0_slot1_turns = axis_0_slot1_lead[8] || (axis_0_slot1_lead == 9'd0 && axis_0_slot1_linear_differs_at74);
    wire signed [8:0] axis_0_slot1_steps_size = axis_0_slot1_lead[8] ? -axis_0_slot1_lead : axis_0_slot1_lead;  // s7.2
    wire [8:0] axis_0_slot1_steps_rounded = {1'b0, axis_0_slot1_steps_size[8:1]} + 9'd1;  // u8.1
    wire axis_0_slot1_label_bit = axis_0_slot1_differs_at74 ? !axis_0_slot1_turns : axis_0_slot1_turns;
    assign axis_0_label_bits = {axis_0_slot1_label_bit, axis_0_slot0_label_bit};
    reg [1:0] axis_0_slot1_steps_bits_0_at75;
    reg [5:0] axis_0_slot1_steps_bits_1_at75;
    reg axis_0_slot1_label_bit_at75;
    always @(posedge clock) begin
        axis_0_slot1_steps_bits_0_at75 <= axis_0_slot1_steps_rounded[8:7];
        axis_0_slot1_steps_bits_1_at75 <= axis_0_slot1_steps_rounded[6:1];
        axis_0_slot1_label_bit_at75 <= axis_0_slot1_label_bit;
    end

    // Cycle 75
    wire [5:0] axis_0_slot1_steps = axis_0_slot1_steps_bits_0_at75 == 2'd0 ? axis_0_slot1_steps_bits_1_at75 : 6'd63;
    wire signed [6:0] axis_0_slot1_size_margin = {2'd0, axis_0_most_steps_at75} - {1'b0, axis_0_slot1_steps};
    wire [4:0] axis_0_slot1_size = axis_0_slot1_size_margin[6] ? axis_0_most_steps_at75 : axis_0_slot1_steps[4:0];
    reg axis_0_slot1_label_bit_at76;
    reg signed [5:0] axis_0_slot1_size_negated_at76;
    reg [4:0] axis_0_slot1_size_at76;
    always @(posedge clock) begin
        axis_0_slot1_label_bit_at76 <= axis_0_slot1_label_bit_at75;
        axis_0_slot1_size_negated_at76 <= -axis_0_slot1_size;
        axis_0_slot1_size_at76 <= axis_0_slot1_size;
    end

    // Cycle 76
    assign axis_0_slot1_llr = axis_0_slot1_label_bit_at76 ? axis_0_slot1_size_negated_at76
        : {1'b0, axis_0_slot1_size_at76};

    // ==== Find the bits and the lead of each level, and of the other list's best point.
    // Cycle 68
    wire signed [8:0] axis_1_level0_lead_difference = axis_1_score0 - base_at66;
    wire [4:0] axis_1_level0_lead = axis_1_level0_lead_difference[8:5] == 4'd0 ? axis_1_level0_lead_difference[4:0]
        : axis_1_level0_lead_difference[8] ? 5'd0 : 5'd31;
    wire [2:0] axis_1_index1 = {1'b0, axis_1_index0} + 3'd1;
    wire signed [8:0] axis_1_level1_lead_difference = axis_1_score1 - base_at66;
    wire [4:0] axis_1_level1_lead = axis_1_level1_lead_difference[8:5] == 4'd0 ? axis_1_level1_lead_difference[4:0]
        : axis_1_level1_lead_difference[8] ? 5'd0 : 5'd31;
    wire [2:0] axis_1_index2 = {1'b0, axis_1_index0} + 3'd2;
    wire signed [8:0] axis_1_level2_lead_difference = axis_1_score2 - base_at66;
    wire [4:0] axis_1_level2_lead = axis_1_level2_lead_difference[8:5] == 4'd0 ? axis_1_level2_lead_difference[4:0]
        : axis_1_level2_lead_difference[8] ? 5'd0 : 5'd31;
    wire [2:0] axis_1_best_index = axis_1_index0 + axis_1_best_place;
    wire signed [8:0] axis_1_other_lead_difference = lists_merge_least_score_at67 - base_at66;

    // ==== Slot 0: the nearest codeword with the other bit, blended with MMSE's lead.
    reg signed [6:0] flip1_1_at69;
    reg [4:0] axis_1_other_lead_at69, unlisted_above_1_at69;
    wire [4:0] axis_1_most_steps_at74;
    dsttd_layered_delay #(.WIDTH(5), .STAGES(6)) axis_1_most_steps_at74_delay
        (.clock(clock), .load({6{1'b1}}), .d(axis_1_most_steps), .q(axis_1_most_steps_at74));
    always @(posedge clock) begin
        flip1_1_at69 <= flip1_1;
        axis_1_other_lead_at69 <= axis_1_other_lead_difference[8:5] == 4'd0 ? axis_1_other_lead_difference[4:0]
            : axis_1_other_lead_difference[8] ? 5'd0 : 5'd31;
        unlisted_above_1_at69 <= unlisted_above_at66;
    end

    // Cycle 68
    wire axis_1_slot0_best_bit = best_second_wins_at68 ? (axis_1_best_index[1] ? !axis_1_best_index[0]
        : axis_1_best_index[0]) : best_inner_1_gray_cell_at68[1];
    wire axis_1_slot0_linear_differs = estimates_linear_leads_1_linear_bits_at68[0] ? !axis_1_slot0_best_bit
        : axis_1_slot0_best_bit;
    wire axis_1_slot0_rival_differs_0 = (axis_1_index0[1] ? !axis_1_index0[0] : axis_1_index0[0])
        ? !axis_1_slot0_best_bit : axis_1_slot0_best_bit;
    wire axis_1_slot0_rival_differs_1 = (axis_1_index1[1] ? !axis_1_index1[0] : axis_1_index1[0])
        ? !axis_1_slot0_best_bit : axis_1_slot0_best_bit;
    wire axis_1_slot0_rival_differs_2 = (axis_1_index2[1] ? !axis_1_index2[0] : axis_1_index2[0])
        ? !axis_1_slot0_best_bit : axis_1_slot0_best_bit;
    wire signed [5:0] axis_1_slot0_own_margin = unlisted_below_at66 - estimates_linear_leads_1_linear_lead_0_at68;
    wire [4:0] axis_1_slot0_own = axis_1_slot0_linear_differs
        ? (axis_1_slot0_own_margin[5] ? unlisted_below_at66 : estimates_linear_leads_1_linear_lead_0_at68) : 5'd0;
    wire signed [5:0] axis_1_slot0_of_linear = axis_1_slot0_linear_differs ?
        -{1'b0, estimates_linear_leads_1_linear_lead_0_at68} : {1'b0, estimates_linear_leads_1_linear_lead_0_at68};
    reg axis_1_slot0_flip_either_at69;
    reg [4:0] axis_1_slot0_rival_chosen_at69, axis_1_slot0_rival_0_at69, axis_1_slot0_rival_1_at69,
        axis_1_slot0_rival_2_at69;
    wire [4:0] axis_1_slot0_own_at71;
    wire signed [5:0] axis_1_slot0_of_linear_at72;
    wire axis_1_slot0_linear_differs_at73, axis_1_slot0_differs_at73;
    dsttd_layered_delay #(.WIDTH(5), .STAGES(3)) axis_1_slot0_own_at71_delay
        (.clock(clock), .load({3{1'b1}}), .d(axis_1_slot0_own), .q(axis_1_slot0_own_at71));
    dsttd_layered_delay #(.WIDTH(6), .STAGES(4)) axis_1_slot0_of_linear_at72_delay
        (.clock(clock), .load({4{1'b1}}), .d(axis_1_slot0_of_linear), .q(axis_1_slot0_of_linear_at72));
    dsttd_layered_delay #(.WIDTH(1), .STAGES(5)) axis_1_slot0_linear_differs_at73_delay
        (.clock(clock), .load({5{1'b1}}), .d(axis_1_slot0_linear_differs), .q(axis_1_slot0_linear_differs_at73));
    dsttd_layered_delay #(.WIDTH(1), .STAGES(5)) axis_1_slot0_differs_at73_delay
        (.clock(clock), .load({5{1'b1}}), .d(!axis_1_slot0_best_bit), .q(axis_1_slot0_differs_at73));
    always @(posedge clock) begin
        axis_1_slot0_flip_either_at69 <= (best_inner_1_gray_cell_at68[1] ? !axis_1_slot0_best_bit
            : axis_1_slot0_best_bit) || flip1_1[6];
        axis_1_slot0_rival_chosen_at69 <= axis_1_slot0_linear_differs ? 5'd0
            : estimates_linear_leads_1_linear_lead_0_at68;
        axis_1_slot0_rival_0_at69 <= axis_1_slot0_rival_differs_1 ? axis_1_level1_lead : ceiling_at67;
        axis_1_slot0_rival_1_at69 <= axis_1_slot0_rival_differs_0 ? axis_1_level0_lead : ceiling_at67;
        axis_1_slot0_rival_2_at69 <= axis_1_slot0_rival_differs_2 ? axis_1_level2_lead : ceiling_at67;
    end

    // Cycle 69
    wire [6:0] axis_1_slot0_flip = axis_1_slot0_flip_either_at69 ? 7'd0 : flip1_1_at69;
    wire [7:0] axis_1_slot0_rival_sum_0 = {3'd0, axis_1_other_lead_at69} + {1'b0, axis_1_slot0_flip};
    wire [4:0] axis_1_slot0_rival = axis_1_slot0_rival_sum_0[7:5] == 3'd0 ? axis_1_slot0_rival_sum_0[4:0] : 5'd31;
    wire [5:0] axis_1_slot0_rival_sum_1 = unlisted_above_1_at69 + axis_1_slot0_rival_chosen_at69;
    wire signed [5:0] axis_1_slot0_least_rival_margin_0 = axis_1_slot0_rival_0_at69 - axis_1_slot0_rival_1_at69;
    wire signed [5:0] axis_1_slot0_least_rival_margin_1 = axis_1_slot0_rival - axis_1_slot0_rival_2_at69;
    reg axis_1_slot0_least_rival_is_later_at70;
    reg [4:0] axis_1_slot0_rival_0_at70, axis_1_slot0_rival_1_at70, axis_1_slot0_least_rival_at70,
        axis_1_slot0_rival_2_at70;
    always @(posedge clock) begin
        axis_1_slot0_least_rival_is_later_at70 <= axis_1_slot0_least_rival_margin_1[5];
        axis_1_slot0_rival_0_at70 <= axis_1_slot0_rival_2_at69;
        axis_1_slot0_rival_1_at70 <= axis_1_slot0_rival;
        axis_1_slot0_least_rival_at70 <= axis_1_slot0_least_rival_margin_0[5] ? axis_1_slot0_rival_0_at69
            : axis_1_slot0_rival_1_at69;
        axis_1_slot0_rival_2_at70 <= !axis_1_slot0_rival_sum_1[5] ? axis_1_slot0_rival_sum_1[4:0] : 5'd31;
    end

    // Cycle 70
    wire [4:0] axis_1_slot0_least_rival_0 = axis_1_slot0_least_rival_is_later_at70 ? axis_1_slot0_rival_1_at70
        : axis_1_slot0_rival_0_at70;
    wire signed [5:0] axis_1_slot0_least_rival_margin_2 = axis_1_slot0_least_rival_0 - axis_1_slot0_least_rival_at70;
    wire [4:0] axis_1_slot0_least_rival_1 = axis_1_slot0_least_rival_margin_2[5] ? axis_1_slot0_least_rival_0
        : axis_1_slot0_least_rival_at70;
    wire signed [5:0] axis_1_slot0_least_rival_margin_3 = axis_1_slot0_rival_2_at70 - axis_1_slot0_least_rival_1;
    reg axis_1_slot0_least_rival_is_later_at71;
    reg [4:0] axis_1_slot0_rival_at71, axis_1_slot0_least_rival_1_at71;
    always @(posedge clock) begin
        axis_1_slot0_least_rival_is_later_at71 <= axis_1_slot0_least_rival_margin_3[5];
        axis_1_slot0_rival_at71 <= axis_1_slot0_rival_2_at70;
        axis_1_slot0_least_rival_1_at71 <= axis_1_slot0_least_rival_1;
    end

    // Cycle 71
    wire [4:0] axis_1_slot0_least_rival_2 = axis_1_slot0_least_rival_is_later_at71 ? axis_1_slot0_rival_at71
        : axis_1_slot0_least_rival_1_at71;
    reg signed [5:0] axis_1_slot0_of_lists_at72;
    always @(posedge clock) axis_1_slot0_of_lists_at72 <= axis_1_slot0_least_rival_2 - axis_1_slot0_own_at71;

    // Cycle 72
    reg signed [5:0] axis_1_slot0_of_lists_at73;
    reg signed [6:0] axis_1_slot0_share_at73;  // s5.2
    always @(posedge clock) begin
        axis_1_slot0_of_lists_at73 <= axis_1_slot0_of_lists_at72;
        axis_1_slot0_share_at73 <= axis_1_slot0_of_linear_at72 - axis_1_slot0_of_lists_at72;
    end

    // Cycle 73
    // s7.2
    wire signed [8:0] axis_1_slot0_lead = {axis_1_slot0_of_lists_at73[5], axis_1_slot0_of_lists_at73, 2'd0}
        + {{2{axis_1_slot0_share_at73[6]}}, axis_1_slot0_share_at73};
    wire axis_1_slot0_turns = axis_1_slot0_lead[8] || (axis_1_slot0_lead == 9'd0 && axis_1_slot0_linear_differs_at73);
    wire signed [8:0] axis_1_slot0_steps_size = axis_1_slot0_lead[8] ? -axis_1_slot0_lead : axis_1_slot0_lead;  // s7.2
    wire [8:0] axis_1_slot0_steps_rounded = {1'b0, axis_1_slot0_steps_size[8:1]} + 9'd1;  // u8.1
    wire axis_1_slot0_label_bit = axis_1_slot0_differs_at73 ? !axis_1_slot0_turns : axis_1_slot0_turns;
    reg [1:0] axis_1_slot0_steps_bits_0_at74;
    reg [5:0] axis_1_slot0_steps_bits_1_at74;
    reg axis_1_slot0_label_bit_at74;
    always @(posedge clock) begin
        axis_1_slot0_steps_bits_0_at74 <= axis_1_slot0_steps_rounded[8:7];
        axis_1_slot0_steps_bits_1_at74 <= axis_1_slot0_steps_rounded[6:1];
        axis_1_slot0_label_bit_at74 <= axis_1_slot0_label_bit;
    end

    // Cycle 74
    wire [5:0] axis_1_slot0_steps = axis_1_slot0_steps_bits_0_at74 == 2'd0 ? axis_1_slot0_steps_bits_1_at74 : 6'd63;
    wire signed [6:0] axis_1_slot0_size_margin = {2'd0, axis_1_most_steps_at74} - {1'b0, axis_1_slot0_steps};
    wire [4:0] axis_1_slot0_size = axis_1_slot0_size_margin[6] ? axis_1_most_steps_at74 : axis_1_slot0_steps[4:0];
    reg axis_1_slot0_label_bit_at75;
    reg signed [5:0] axis_1_slot0_size_negated_at75;
    reg [4:0] axis_1_slot0_size_at75;
    always @(posedge clock) begin
        axis_1_slot0_label_bit_at75 <= axis_1_slot0_label_bit_at74;
        axis_1_slot0_size_negated_at75 <= -axis_1_slot0_size;
        axis_1_slot0_size_at75 <= axis_1_slot0_size;
    end

    // Cycle 75
    assign axis_1_slot0_llr = axis_1_slot0_label_bit_at75 ? axis_1_slot0_size_negated_at75
        : {1'b0, axis_1_slot0_size_at75};

    // ==== Slot 1: the nearest codeword with the other bit, blended with MMSE's lead.
    // Cycle 68
    wire axis_1_slot1_best_bit = best_second_wins_at68 ? axis_1_best_index[1] : best_inner_1_gray_cell_at68[2];
    wire signed [6:0] axis_1_slot1_flip_chosen = ((best_inner_1_gray_cell_at68[2] ? !axis_1_slot1_best_bit
        : axis_1_slot1_best_bit) || flip2_1[6]) ? 7'd0 : flip2_1;
    wire axis_1_slot1_linear_differs = estimates_linear_leads_1_linear_bits_at68[1] ? !axis_1_slot1_best_bit
        : axis_1_slot1_best_bit;
    wire signed [5:0] axis_1_slot1_own_margin = unlisted_below_at66 - estimates_linear_leads_1_linear_lead_1_at68;
    wire [4:0] axis_1_slot1_own = axis_1_slot1_linear_differs
        ? (axis_1_slot1_own_margin[5] ? unlisted_below_at66 : estimates_linear_leads_1_linear_lead_1_at68) : 5'd0;
    wire signed [5:0] axis_1_slot1_of_linear = axis_1_slot1_linear_differs ?
        -{1'b0, estimates_linear_leads_1_linear_lead_1_at68} : {1'b0, estimates_linear_leads_1_linear_lead_1_at68};
    reg [6:0] axis_1_slot1_flip_at69;
    reg [4:0] axis_1_slot1_rival_chosen_at69, axis_1_slot1_rival_0_at69, axis_1_slot1_rival_1_at69,
        axis_1_slot1_rival_2_at69;
    wire [4:0] axis_1_slot1_own_at71;
    wire signed [5:0] axis_1_slot1_of_linear_at72;
    wire axis_1_slot1_linear_differs_at73, axis_1_slot1_differs_at73;
    dsttd_layered_delay #(.WIDTH(5), .STAGES(3)) axis_1_slot1_own_at71_delay
        (.clock(clock), .load({3{1'b1}}), .d(axis_1_slot1_own), .q(axis_1_slot1_own_at71));
    dsttd_layered_delay #(.WIDTH(6), .STAGES(4)) axis_1_slot1_of_linear_at72_delay
        (.clock(clock), .load({4{1'b1}}), .d(axis_1_slot1_of_linear), .q(axis_1_slot1_of_linear_at72));
    dsttd_layered_delay #(.WIDTH(1), .STAGES(5)) axis_1_slot1_linear_differs_at73_delay
        (.clock(clock), .load({5{1'b1}}), .d(axis_1_slot1_linear_differs), .q(axis_1_slot1_linear_differs_at73));
    dsttd_layered_delay #(.WIDTH(1), .STAGES(5)) axis_1_slot1_differs_at73_delay
        (.clock(clock), .load({5{1'b1}}), .d(!axis_1_slot1_best_bit), .q(axis_1_slot1_differs_at73));
    always @(posedge clock) begin
        axis_1_slot1_flip_at69 <= axis_1_slot1_flip_chosen;
        axis_1_slot1_rival_chosen_at69 <= axis_1_slot1_linear_differs ? 5'd0
            : estimates_linear_leads_1_linear_lead_1_at68;
        axis_1_slot1_rival_0_at69 <= (axis_1_index1[1] ? !axis_1_slot1_best_bit : axis_1_slot1_best_bit)
            ? axis_1_level1_lead : ceiling_at67;
        axis_1_slot1_rival_1_at69 <= (axis_1_index0[1] ? !axis_1_slot1_best_bit : axis_1_slot1_best_bit)
            ? axis_1_level0_lead : ceiling_at67;
        axis_1_slot1_rival_2_at69 <= (axis_1_index2[1] ? !axis_1_slot1_best_bit : axis_1_slot1_best_bit)
            ? axis_1_level2_lead : ceiling_at67;
    end

    // Cycle 69
    wire [7:0] axis_1_slot1_rival_sum_0 = {3'd0, axis_1_other_lead_at69} + {1'b0, axis_1_slot1_flip_at69};
    wire [4:0] axis_1_slot1_rival = axis_1_slot1_rival_sum_0[7:5] == 3'd0 ? axis_1_slot1_rival_sum_0[4:0] : 5'd31;
    wire [5:0] axis_1_slot1_rival_sum_1 = unlisted_above_1_at69 + axis_1_slot1_rival_chosen_at69;
    wire signed [5:0] axis_1_slot1_least_rival_margin_0 = axis_1_slot1_rival_0_at69 - axis_1_slot1_rival_1_at69;
    wire signed [5:0] axis_1_slot1_least_rival_margin_1 = axis_1_slot1_rival - axis_1_slot1_rival_2_at69;
    reg [4:0] axis_1_slot1_least_rival_0_at70, axis_1_slot1_least_rival_1_at70, axis_1_slot1_rival_at70;
    always @(posedge clock) begin
        axis_1_slot1_least_rival_0_at70 <= axis_1_slot1_least_rival_margin_1[5] ? axis_1_slot1_rival
            : axis_1_slot1_rival_2_at69;
        axis_1_slot1_least_rival_1_at70 <= axis_1_slot1_least_rival_margin_0[5] ? axis_1_slot1_rival_0_at69
            : axis_1_slot1_rival_1_at69;
        axis_1_slot1_rival_at70 <= !axis_1_slot1_rival_sum_1[5] ? axis_1_slot1_rival_sum_1[4:0] : 5'd31;
    end

    // Cycle 70
    wire signed [5:0] axis_1_slot1_least_rival_margin_2 = axis_1_slot1_least_rival_0_at70
        - axis_1_slot1_least_rival_1_at70;
    wire [4:0] axis_1_slot1_least_rival = axis_1_slot1_least_rival_margin_2[5] ? axis_1_slot1_least_rival_0_at70
        : axis_1_slot1_least_rival_1_at70;
    wire signed [5:0] axis_1_slot1_least_rival_margin_3 = axis_1_slot1_rival_at70 - axis_1_slot1_least_rival;
    reg [4:0] axis_1_slot1_least_rival_at71;
    always @(posedge clock)
        axis_1_slot1_least_rival_at71 <= axis_1_slot1_least_rival_margin_3[5] ? axis_1_slot1_rival_at70
            : axis_1_slot1_least_rival;

    // Cycle 71
    reg signed [5:0] axis_1_slot1_of_lists_at72;
    always @(posedge clock) axis_1_slot1_of_lists_at72 <= axis_1_slot1_least_rival_at71 - axis_1_slot1_own_at71;

    // Cycle 72
    reg signed [5:0] axis_1_slot1_of_lists_at73;
    reg signed [6:0] axis_1_slot1_share_at73;  // s5.2
    always @(posedge clock) begin
        axis_1_slot1_of_lists_at73 <= axis_1_slot1_of_lists_at72;
        axis_1_slot1_share_at73 <= axis_1_slot1_of_linear_at72 - axis_1_slot1_of_lists_at72;
    end

    // Cycle 73
    // s7.2
    wire signed [8:0] axis_1_slot1_lead = {axis_1_slot1_of_lists_at73[5], axis_1_slot1_of_lists_at73, 2'd0}
        + {{2{axis_1_slot1_share_at73[6]}}, axis_1_slot1_share_at73};
    wire axis_1_slot1_turns = axis_1_slot1_lead[8] || (axis_1_slot1_lead == 9'd0 && axis_1_slot1_linear_differs_at73);
    wire signed [8:0] axis_1_slot1_steps_size = axis_1_slot1_lead[8] ? -axis_1_slot1_lead : axis_1_slot1_lead;  // s7.2
    wire [8:0] axis_1_slot1_steps_rounded = {1'b0, axis_1_slot1_steps_size[8:1]} + 9'd1;  // u8.1
    wire axis_1_slot1_label_bit = axis_1_slot1_differs_at73 ? !axis_1_slot1_turns : axis_1_slot1_turns;
    assign axis_1_label_bits = {axis_1_slot1_label_bit, axis_1_slot0_label_bit};
    reg [1:0] axis_1_slot1_steps_bits_0_at74;
    reg [5:0] axis_1_slot1_steps_bits_1_at74;
    reg axis_1_slot1_label_bit_at74;
    always @(posedge clock) begin
        axis_1_slot1_steps_bits_0_at74 <= axis_1_slot1_steps_rounded[8:7];
        axis_1_slot1_steps_bits_1_at74 <= axis_1_slot1_steps_rounded[6:1];
        axis_1_slot1_label_bit_at74 <= axis_1_slot1_label_bit;
    end

    // Cycle 74
    wire [5:0] axis_1_slot1_steps = axis_1_slot1_steps_bits_0_at74 == 2'd0 ? axis_1_slot1_steps_bits_1_at74 : 6'd63;
    wire signed [6:0] axis_1_slot1_size_margin = {2'd0, axis_1_most_steps_at74} - {1'b0, axis_1_slot1_steps};
    wire [4:0] axis_1_slot1_size = axis_1_slot1_size_margin[6] ? axis_1_most_steps_at74 : axis_1_slot1_steps[4:0];
    reg axis_1_slot1_label_bit_at75;
    reg signed [5:0] axis_1_slot1_size_negated_at75;
    reg [4:0] axis_1_slot1_size_at75;
    always @(posedge clock) begin
        axis_1_slot1_label_bit_at75 <= axis_1_slot1_label_bit_at74;
        axis_1_slot1_size_negated_at75 <= -axis_1_slot1_size;
        axis_1_slot1_size_at75 <= axis_1_slot1_size;
    end

    // Cycle 75
    assign axis_1_slot1_llr = axis_1_slot1_label_bit_at75 ? axis_1_slot1_size_negated_at75
        : {1'b0, axis_1_slot1_size_at75};

    // Dropped on purpose
    wire unused = &{1'b0, best_inner_0_gray_cell_at69[0], axis_0_index1[2], axis_0_index2[2], axis_0_best_index[2],
        axis_0_slot0_least_rival_margin_0[4:0], axis_0_slot0_least_rival_margin_1[4:0],
        axis_0_slot0_least_rival_margin_2[4:0], axis_0_slot0_least_rival_margin_3[4:0], axis_0_slot0_own_margin[4:0],
        axis_0_slot0_steps_size[0], axis_0_slot0_steps_rounded[0], axis_0_slot0_size_margin[5:0],
        axis_0_slot1_least_rival_margin_0[4:0], axis_0_slot1_least_rival_margin_1[4:0],
        axis_0_slot1_least_rival_margin_2[4:0], axis_0_slot1_least_rival_margin_3[4:0], axis_0_slot1_own_margin[4:0],
        axis_0_slot1_steps_size[0], axis_0_slot1_steps_rounded[0], axis_0_slot1_size_margin[5:0],
        best_inner_1_gray_cell_at68[0], axis_1_index1[2], axis_1_index2[2], axis_1_best_index[2],
        axis_1_slot0_least_rival_margin_0[4:0], axis_1_slot0_least_rival_margin_1[4:0],
        axis_1_slot0_least_rival_margin_2[4:0], axis_1_slot0_least_rival_margin_3[4:0], axis_1_slot0_own_margin[4:0],
        axis_1_slot0_steps_size[0], axis_1_slot0_steps_rounded[0], axis_1_slot0_size_margin[5:0],
        axis_1_slot1_least_rival_margin_0[4:0], axis_1_slot1_least_rival_margin_1[4:0],
        axis_1_slot1_least_rival_margin_2[4:0], axis_1_slot1_least_rival_margin_3[4:0], axis_1_slot1_own_margin[4:0],
        axis_1_slot1_steps_size[0], axis_1_slot1_steps_rounded[0], axis_1_slot1_size_margin[5:0]};
endmodule

`default_nettype wire
// stbc-checksum:ae09b6b5
