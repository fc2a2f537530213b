// dsttd_layered_best: Complete the best point of each list with the inner layer.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_best (
    input  wire               clock,
    input  wire signed [10:0] windows_box_step,                   // s7.4
    input  wire signed [11:0] windows_rest_0_rest_0_at39,         // s8.4
    input  wire signed [10:0] windows_box_step_at38,              // s7.4
    input  wire signed [10:0] windows_box_step_at39,              // s7.4
    input  wire signed [10:0] windows_step_at41,                  // s7.4
    input  wire signed [10:0] windows_step_0_at42,                // s7.4
    input  wire        [11:0] whitening_list1_inner_gain_at40,    // u4.8
    input  wire        [11:0] whitening_list2_inner_gain_at43,    // u4.8
    input  wire               toll_class_at40,
    input  wire signed [11:0] windows_rest_0_rest_1_at39,         // s8.4
    input  wire signed [11:0] windows_rest_0_rest_at43,           // s8.4
    input  wire signed [11:0] windows_rest_1_rest_at45,           // s8.4
    input  wire signed [11:0] windows_rest_1_rest_at41,           // s8.4
    input  wire signed [11:0] windows_rest_1_rest_at42,           // s8.4
    input  wire signed [10:0] windows_step_1_at42,                // s7.4
    input  wire signed [10:0] windows_box_step_at45,              // s7.4
    input  wire signed [10:0] windows_box_step_0_at41,            // s7.4
    input  wire signed [10:0] windows_box_step_at44,              // s7.4
    input  wire signed [10:0] windows_step_at39,                  // s7.4
    input  wire signed [10:0] windows_box_step_0_at42,            // s7.4
    input  wire signed [10:0] windows_step_at38,                  // s7.4
    input  wire signed [10:0] windows_box_step_1_at41,            // s7.4
    input  wire signed [10:0] windows_box_step_1_at42,            // s7.4
    input  wire signed [10:0] windows_step_at45,                  // s7.4
    input  wire         [1:0] lists_merge_with_least_score_0,
    input  wire         [1:0] lists_merge_with_least_score_1,
    input  wire         [1:0] lists_merge_with_least_score_2,
    input  wire         [1:0] lists_merge_with_least_score_at57,
    input  wire         [7:0] lists_merge_least_score_at58,
    input  wire         [7:0] lists_merge_least_score_at57,
    input  wire               valid_at42,
    input  wire               valid_at43,
    input  wire               valid_at44,
    input  wire               valid_at45,
    input  wire               valid_at46,
    input  wire               valid_at47,
    input  wire               valid_at48,
    input  wire               valid_at49,
    input  wire               valid_at50,
    input  wire               valid_at51,
    input  wire               valid_at52,
    input  wire               valid_at53,
    input  wire               valid_at54,
    input  wire               valid_at55,
    input  wire               valid_at56,
    input  wire               valid_at57,
    input  wire               valid_at58,
    input  wire               valid_at59,
    input  wire               valid_at60,
    input  wire               valid_at61,
    input  wire               valid_at62,
    input  wire               valid_at63,
    input  wire               valid_at64,
    input  wire               valid_at66,
    output wire         [2:0] inner_0_demapper_gray_cell,         // in cycle 66
    output wire  signed [6:0] inner_0_demapper_slot0_flip,        // in cycle 69
    output wire  signed [6:0] inner_0_demapper_slot1_flip,        // in cycle 69
    output wire         [2:0] inner_1_demapper_gray_cell,         // in cycle 65
    output wire  signed [6:0] inner_1_demapper_slot0_flip,        // in cycle 68
    output wire  signed [6:0] inner_1_demapper_slot1_flip,        // in cycle 68
    output wire               second_wins,                        // in cycle 58
    output wire         [7:0] best_score,                         // in cycle 58
    output wire               second_wins_not                     // in cycle 58
);
    // ==== Step from each anchor to the best point of its list.
    reg [1:0] lists_merge_with_least_score_0_at58, lists_merge_with_least_score_1_at58,
        lists_merge_with_least_score_2_at58, rest_1_turn;
    // s8.4
    wire signed [11:0] windows_rest_0_rest_at58, windows_rest_1_rest_at56, windows_rest_1_rest_at57,
        windows_rest_0_rest_1_at59, windows_rest_0_rest_0_at61;
    reg signed [11:0] windows_rest_1_rest_at50, windows_rest_1_rest_at55;  // s8.4
    reg [2:0] rest_0_turn_0;
    reg rest_0_turn_1, rest_0_load;
    // s7.4
    reg signed [10:0] windows_box_step_at49, windows_box_step_0_at54, windows_step_at50, windows_step_at55,
        windows_box_step_0_at61, windows_box_step_at50, windows_box_step_at55, windows_box_step_0_at59,
        windows_step_at61, windows_step_1_at62, windows_box_step_0_at60, windows_box_step_1_at60, windows_step_at58,
        windows_step_at60, windows_box_step_at61, windows_step_at59;
    // s7.4
    wire signed [10:0] windows_step_at56, windows_step_0_at57, windows_box_step_0_at56, windows_box_step_0_at57,
        windows_step_1_at57, windows_box_step_1_at56, windows_step_at53, windows_step_at54, windows_box_step_at58,
        windows_box_step_1_at54, windows_box_step_1_at57, windows_box_step_1_at59;
    dsttd_layered_delay #(.WIDTH(12), .STAGES(3)) windows_rest_0_rest_at58_delay
        (.clock(clock), .load({valid_at57, valid_at52, valid_at47}), .d(windows_rest_0_rest_at43),
        .q(windows_rest_0_rest_at58));
    dsttd_layered_delay #(.WIDTH(12), .STAGES(3)) windows_rest_1_rest_at56_delay
        (.clock(clock), .load({valid_at55, valid_at50, valid_at45}), .d(windows_rest_1_rest_at41),
        .q(windows_rest_1_rest_at56));
    dsttd_layered_delay #(.WIDTH(12), .STAGES(3)) windows_rest_1_rest_at57_delay
        (.clock(clock), .load({valid_at56, valid_at51, valid_at46}), .d(windows_rest_1_rest_at42),
        .q(windows_rest_1_rest_at57));
    dsttd_layered_delay #(.WIDTH(12), .STAGES(4)) windows_rest_0_rest_1_at59_delay
        (.clock(clock), .load({valid_at58, valid_at53, valid_at48, valid_at43}), .d(windows_rest_0_rest_1_at39),
        .q(windows_rest_0_rest_1_at59));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(3)) windows_step_at56_delay
        (.clock(clock), .load({valid_at55, valid_at50, valid_at45}), .d(windows_step_at41), .q(windows_step_at56));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(3)) windows_step_0_at57_delay
        (.clock(clock), .load({valid_at56, valid_at51, valid_at46}), .d(windows_step_0_at42), .q(windows_step_0_at57));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(3)) windows_box_step_0_at56_delay
        (.clock(clock), .load({valid_at55, valid_at50, valid_at45}), .d(windows_box_step_0_at41),
        .q(windows_box_step_0_at56));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(3)) windows_box_step_0_at57_delay
        (.clock(clock), .load({valid_at56, valid_at51, valid_at46}), .d(windows_box_step_0_at42),
        .q(windows_box_step_0_at57));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(3)) windows_step_1_at57_delay
        (.clock(clock), .load({valid_at56, valid_at51, valid_at46}), .d(windows_step_1_at42), .q(windows_step_1_at57));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(3)) windows_box_step_1_at56_delay
        (.clock(clock), .load({valid_at55, valid_at50, valid_at45}), .d(windows_box_step_1_at41),
        .q(windows_box_step_1_at56));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(3)) windows_step_at53_delay
        (.clock(clock), .load({valid_at52, valid_at47, valid_at42}), .d(windows_step_at38), .q(windows_step_at53));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(3)) windows_step_at54_delay
        (.clock(clock), .load({valid_at53, valid_at48, valid_at43}), .d(windows_step_at39), .q(windows_step_at54));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(4)) windows_box_step_at58_delay
        (.clock(clock), .load({valid_at57, valid_at52, valid_at47, valid_at42}), .d(windows_box_step_at38),
        .q(windows_box_step_at58));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(3)) windows_box_step_1_at54_delay
        (.clock(clock), .load({valid_at53, valid_at48, valid_at43}), .d(windows_box_step_at39),
        .q(windows_box_step_1_at54));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(3)) windows_box_step_1_at57_delay
        (.clock(clock), .load({valid_at56, valid_at51, valid_at46}), .d(windows_box_step_1_at42),
        .q(windows_box_step_1_at57));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(43)) windows_box_step_1_at59_delay
        (.clock(clock), .load({43{1'b1}}), .d(windows_box_step), .q(windows_box_step_1_at59));
    dsttd_layered_delay #(.WIDTH(12), .STAGES(21)) windows_rest_0_rest_0_at61_delay
        (.clock(clock), .load({21{1'b1}}), .d(windows_rest_0_rest_0_at39), .q(windows_rest_0_rest_0_at61));
    always @(posedge clock) begin
        lists_merge_with_least_score_0_at58 <= lists_merge_with_least_score_0;
        lists_merge_with_least_score_1_at58 <= lists_merge_with_least_score_1;
        lists_merge_with_least_score_2_at58 <= lists_merge_with_least_score_2;
        rest_0_turn_0 <= {valid_at61, valid_at59 || valid_at60, valid_at58 || valid_at60};
        rest_0_turn_1 <= valid_at61;
        rest_0_load <= valid_at57 || valid_at61;
        windows_box_step_0_at59 <= windows_box_step_0_at54;
        windows_step_at61 <= windows_step_at56;
        windows_box_step_0_at60 <= windows_box_step_0_at59;
        windows_step_at60 <= windows_step_at55;
        windows_box_step_at61 <= windows_box_step_0_at60;
        rest_1_turn <= {valid_at58, valid_at57};
        if (valid_at48) windows_box_step_at49 <= windows_box_step_at44;
        if (valid_at49) begin
            windows_rest_1_rest_at50 <= windows_rest_1_rest_at45;
            windows_step_at50 <= windows_step_at45;
            windows_box_step_at50 <= windows_box_step_at45;
        end
        if (valid_at53) windows_box_step_0_at54 <= windows_box_step_at49;
        if (valid_at54) begin
            windows_rest_1_rest_at55 <= windows_rest_1_rest_at50;
            windows_step_at55 <= windows_step_at50;
            windows_box_step_at55 <= windows_box_step_at50;
        end
        if (valid_at57) windows_step_at58 <= windows_step_at53;
        if (valid_at58) windows_step_at59 <= windows_step_at54;
        if (valid_at59) windows_box_step_1_at60 <= windows_box_step_at55;
        if (valid_at60) windows_box_step_0_at61 <= windows_box_step_0_at56;
        if (valid_at61) windows_step_1_at62 <= windows_step_1_at57;
    end

    // Cycle 57
    wire signed [1:0] offset_0 = $signed(lists_merge_with_least_score_0_at58) - $signed(2'd1);
    wire signed [1:0] offset_1 = $signed(lists_merge_with_least_score_1_at58) - $signed(2'd1);
    wire signed [1:0] offset_2 = $signed(lists_merge_with_least_score_2_at58) - $signed(2'd1);
    reg signed [1:0] offset_at58, offset_0_at58, offset_1_at58, offset_2_at58;
    reg signed [10:0] rest_1_b1, rest_1_b2, rest_1_b3;  // s7.4
    always @(posedge clock) begin
        case (rest_1_turn)
            2'd0: rest_1_b1 <= windows_box_step_0_at56; 2'd1: rest_1_b1 <= windows_step_at54;
            default: rest_1_b1 <= windows_box_step_at58;
        endcase
        case (rest_1_turn)
            2'd0: rest_1_b2 <= windows_box_step_1_at54; 2'd1: rest_1_b2 <= windows_box_step_0_at56;
            default: rest_1_b2 <= windows_step_1_at57;
        endcase
        case (rest_1_turn)
            2'd0: rest_1_b3 <= windows_step_at53; 2'd1: rest_1_b3 <= windows_box_step_1_at57;
            default: rest_1_b3 <= windows_box_step_0_at56;
        endcase
        if (valid_at57) begin
            offset_at58 <= $signed(lists_merge_with_least_score_at57) - $signed(2'd1);
            offset_0_at58 <= offset_0;
            offset_1_at58 <= offset_1;
            offset_2_at58 <= offset_2;
        end
    end

    // Cycle 58
    reg signed [11:0] rest_0_first;  // s8.4
    reg signed [2:0] rest_0_a0;
    // s7.4
    reg signed [10:0] rest_0_b0, rest_0_b1, rest_0_b2, rest_0_b3, rest_1_b1_at59, rest_1_b2_at59, rest_1_b3_at59;
    reg signed [1:0] rest_0_a1, rest_0_a2, rest_0_a3, offset_at59, offset_0_at59, offset_1_at59, offset_2_at59;
    always @(posedge clock) begin
        case (rest_0_turn_0)
            3'd0: rest_0_first <= windows_rest_0_rest_at58; 3'd1: rest_0_first <= windows_rest_1_rest_at55;
            3'd2: rest_0_first <= windows_rest_1_rest_at56; 3'd3: rest_0_first <= windows_rest_1_rest_at57;
            default: rest_0_first <= windows_rest_0_rest_1_at59;
        endcase
        case (rest_0_turn_0)
            3'd0: rest_0_b0 <= windows_box_step_0_at54; 3'd1: rest_0_b0 <= windows_step_at55;
            3'd2: rest_0_b0 <= windows_step_at56; 3'd3: rest_0_b0 <= windows_step_0_at57;
            default: rest_0_b0 <= windows_box_step_0_at61;
        endcase
        case (rest_0_turn_0)
            3'd0: rest_0_b1 <= windows_box_step_at55; 3'd1: rest_0_b1 <= windows_box_step_0_at59;
            3'd2: rest_0_b1 <= windows_box_step_0_at57; 3'd3: rest_0_b1 <= windows_step_at61;
            default: rest_0_b1 <= windows_step_1_at62;
        endcase
        case (rest_0_turn_0)
            3'd0: rest_0_b2 <= windows_box_step_1_at56; 3'd1: rest_0_b2 <= windows_step_0_at57;
            3'd2: rest_0_b2 <= windows_box_step_0_at60; 3'd3: rest_0_b2 <= windows_box_step_1_at60;
            default: rest_0_b2 <= windows_step_at58;
        endcase
        case (rest_0_turn_0)
            3'd0: rest_0_b3 <= windows_box_step_0_at57; 3'd1: rest_0_b3 <= windows_box_step_1_at56;
            3'd2: rest_0_b3 <= windows_step_at60; 3'd3: rest_0_b3 <= windows_box_step_at61;
            default: rest_0_b3 <= windows_step_at59;
        endcase
        offset_at59 <= offset_at58;
        offset_0_at59 <= offset_0_at58;
        rest_1_b1_at59 <= rest_1_b1;
        offset_1_at59 <= offset_1_at58;
        rest_1_b2_at59 <= rest_1_b2;
        offset_2_at59 <= offset_2_at58;
        rest_1_b3_at59 <= rest_1_b3;
        if (rest_0_load) begin
            rest_0_a0 <= rest_0_turn_1 ? {offset_at58[1], offset_at58} : {1'b0, lists_merge_with_least_score_at57};
            rest_0_a1 <= rest_0_turn_1 ? offset_0_at58 : offset_0;
            rest_0_a2 <= rest_0_turn_1 ? offset_1_at58 : offset_1;
            rest_0_a3 <= rest_0_turn_1 ? offset_2_at58 : offset_2;
        end
    end

    // Cycle 59
    wire signed [10:0] rest_1_term = offset_2_at59 * rest_1_b3_at59;  // s7.4
    reg signed [2:0] rest_0_a0_at60;
    // s7.4
    reg signed [10:0] rest_0_b0_at60, rest_0_b1_at60, rest_0_b2_at60, rest_0_b3_at60, rest_1_term_0_at60,
        rest_1_term_1_at60, rest_1_term_2_at60;
    reg signed [1:0] rest_0_a1_at60, rest_0_a2_at60, rest_0_a3_at60;
    wire signed [11:0] rest_0_first_at62;  // s8.4
    wire signed [10:0] rest_1_term_at62;  // s7.4
    dsttd_layered_delay #(.WIDTH(12), .STAGES(3)) rest_0_first_at62_delay
        (.clock(clock), .load({3{1'b1}}), .d(rest_0_first), .q(rest_0_first_at62));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(3)) rest_1_term_at62_delay
        (.clock(clock), .load({3{1'b1}}), .d(rest_1_term), .q(rest_1_term_at62));
    always @(posedge clock) begin
        rest_0_a0_at60 <= rest_0_a0;
        rest_0_b0_at60 <= rest_0_b0;
        rest_0_a1_at60 <= rest_0_a1;
        rest_0_b1_at60 <= rest_0_b1;
        rest_0_a2_at60 <= rest_0_a2;
        rest_0_b2_at60 <= rest_0_b2;
        rest_0_a3_at60 <= rest_0_a3;
        rest_0_b3_at60 <= rest_0_b3;
        rest_1_term_0_at60 <= offset_at59 * windows_box_step_1_at59;
        rest_1_term_1_at60 <= offset_0_at59 * rest_1_b1_at59;
        rest_1_term_2_at60 <= offset_1_at59 * rest_1_b2_at59;
    end

    // Cycle 60
    wire signed [10:0] rest_0_term = rest_0_a3_at60 * rest_0_b3_at60;  // s7.4
    reg signed [11:0] rest_0_term_0_at61;  // s8.4
    // s7.4
    reg signed [10:0] rest_0_term_1_at61, rest_0_term_2_at61, rest_1_term_0_at61, rest_1_term_1_at61,
        rest_1_term_2_at61;
    wire signed [10:0] rest_0_term_at63;  // s7.4
    dsttd_layered_delay #(.WIDTH(11), .STAGES(3)) rest_0_term_at63_delay
        (.clock(clock), .load({3{1'b1}}), .d(rest_0_term), .q(rest_0_term_at63));
    always @(posedge clock) begin
        rest_0_term_0_at61 <= rest_0_a0_at60 * rest_0_b0_at60;
        rest_0_term_1_at61 <= rest_0_a1_at60 * rest_0_b1_at60;
        rest_0_term_2_at61 <= rest_0_a2_at60 * rest_0_b2_at60;
        rest_1_term_0_at61 <= rest_1_term_0_at60;
        rest_1_term_1_at61 <= rest_1_term_1_at60;
        rest_1_term_2_at61 <= rest_1_term_2_at60;
    end

    // Cycle 61
    reg signed [11:0] rest_0_term_0_at62, rest_1_exact_part_0_at62;  // s8.4
    reg signed [10:0] rest_0_term_1_at62, rest_0_term_2_at62;  // s7.4
    reg signed [12:0] rest_1_exact_part_1_at62;  // s9.4
    always @(posedge clock) begin
        rest_0_term_0_at62 <= rest_0_term_0_at61;
        rest_0_term_1_at62 <= rest_0_term_1_at61;
        rest_0_term_2_at62 <= rest_0_term_2_at61;
        rest_1_exact_part_0_at62 <= rest_1_term_1_at61 + rest_1_term_2_at61;
        rest_1_exact_part_1_at62 <= {windows_rest_0_rest_0_at61[11], windows_rest_0_rest_0_at61}
            + {{2{rest_1_term_0_at61[10]}}, rest_1_term_0_at61};
    end

    // Cycle 62
    reg signed [11:0] rest_0_exact_part_0_at63, rest_1_exact_part_1_at63;  // s8.4
    reg signed [12:0] rest_0_exact_part_1_at63, rest_1_exact_part_0_at63;  // s9.4
    always @(posedge clock) begin
        rest_0_exact_part_0_at63 <= rest_0_term_1_at62 + rest_0_term_2_at62;
        rest_0_exact_part_1_at63 <= rest_0_first_at62 + rest_0_term_0_at62;
        rest_1_exact_part_0_at63 <= rest_1_exact_part_1_at62;
        rest_1_exact_part_1_at63 <= rest_1_term_at62 + rest_1_exact_part_0_at62;
    end

    // Cycle 63
    wire signed [12:0] rest_1_exact = rest_1_exact_part_0_at63 + rest_1_exact_part_1_at63;  // s9.4
    wire signed [11:0] rest_1_rest = rest_1_exact[11:0];  // s8.4
    reg signed [12:0] rest_0_exact_part_0_at64;  // s9.4
    reg signed [11:0] rest_0_exact_part_1_at64;  // s8.4
    always @(posedge clock) begin
        rest_0_exact_part_0_at64 <= rest_0_exact_part_1_at63;
        rest_0_exact_part_1_at64 <= rest_0_term_at63 + rest_0_exact_part_0_at63;
    end

    // Cycle 64
    // s10.4
    wire signed [13:0] rest_0_exact = {rest_0_exact_part_0_at64[12], rest_0_exact_part_0_at64}
        + {{2{rest_0_exact_part_1_at64[11]}}, rest_0_exact_part_1_at64};
    wire signed [11:0] rest_0_rest = rest_0_exact[11:0];  // s8.4

    // ==== Slice the inner layer there.
    wire [11:0] whitening_list2_inner_gain_at63, whitening_list1_inner_gain_at60;  // u4.8
    reg [11:0] whitening_list1_inner_gain_at65, whitening_list1_inner_gain_at63;  // u4.8
    reg inner_0_turn, inner_0_load;
    wire toll_class_at60, toll_class_at66, toll_class_at65;
    dsttd_layered_delay #(.WIDTH(12), .STAGES(4)) whitening_list2_inner_gain_at63_delay
        (.clock(clock), .load({valid_at62, valid_at57, valid_at52, valid_at47}), .d(whitening_list2_inner_gain_at43),
        .q(whitening_list2_inner_gain_at63));
    dsttd_layered_delay #(.WIDTH(12), .STAGES(4)) whitening_list1_inner_gain_at60_delay
        (.clock(clock), .load({valid_at59, valid_at54, valid_at49, valid_at44}), .d(whitening_list1_inner_gain_at40),
        .q(whitening_list1_inner_gain_at60));
    dsttd_layered_delay #(.WIDTH(1), .STAGES(4)) toll_class_at60_delay
        (.clock(clock), .load({valid_at59, valid_at54, valid_at49, valid_at44}), .d(toll_class_at40),
        .q(toll_class_at60));
    dsttd_layered_delay #(.WIDTH(1), .STAGES(3)) toll_class_at66_delay
        (.clock(clock), .load({1'b1, 1'b1, valid_at63}), .d(toll_class_at60), .q(toll_class_at66));
    dsttd_layered_delay #(.WIDTH(1), .STAGES(3)) toll_class_at65_delay
        (.clock(clock), .load({1'b1, 1'b1, valid_at62}), .d(toll_class_at60), .q(toll_class_at65));
    always @(posedge clock) begin
        inner_0_turn <= valid_at66;
        inner_0_load <= valid_at62 || valid_at66;
        if (valid_at62) whitening_list1_inner_gain_at63 <= whitening_list1_inner_gain_at60;
        if (valid_at64) whitening_list1_inner_gain_at65 <= whitening_list1_inner_gain_at60;
    end

    // Cycle 63
    reg [11:0] inner_0_gain;  // u4.8
    dsttd_layered_inner inner_1 (
        .clock(clock), .gain(whitening_list1_inner_gain_at63), .rest(rest_1_rest), .toll_class_at2(toll_class_at65),
        .demapper_gray_cell(inner_1_demapper_gray_cell), .demapper_slot0_flip(inner_1_demapper_slot0_flip),
        .demapper_slot1_flip(inner_1_demapper_slot1_flip)
    );
    always @(posedge clock)
        if (inner_0_load)
            inner_0_gain <= inner_0_turn ? whitening_list1_inner_gain_at65 : whitening_list2_inner_gain_at63;

    // Cycle 64
    dsttd_layered_inner inner_0 (
        .clock(clock), .gain(inner_0_gain), .rest(rest_0_rest), .toll_class_at2(toll_class_at66),
        .demapper_gray_cell(inner_0_demapper_gray_cell), .demapper_slot0_flip(inner_0_demapper_slot0_flip),
        .demapper_slot1_flip(inner_0_demapper_slot1_flip)
    );

    // ==== Choose the better list.
    // Cycle 58
    wire signed [8:0] second_wins_margin = lists_merge_least_score_at58 - lists_merge_least_score_at57;
    assign second_wins = second_wins_margin[8];
    assign best_score = second_wins ? lists_merge_least_score_at58 : lists_merge_least_score_at57;
    assign second_wins_not = !second_wins;

    // Dropped on purpose
    wire unused = &{1'b0, rest_0_exact[13:12], rest_1_exact[12], second_wins_margin[7:0]};
endmodule

`default_nettype wire
// stbc-checksum:016205de
