// dsttd_layered_lists: Score both lists, and keep the least score of each level of each window.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_lists (
    input  wire               clock,
    input  wire        [11:0] whitening_list1_inner_gain,           // u4.8
    input  wire        [11:0] whitening_list2_inner_gain,           // u4.8
    input  wire               toll_class_at25,
    input  wire         [5:0] windows_window_0_place0_outer_cost,
    input  wire         [5:0] windows_window_0_place1_outer_cost,
    input  wire         [5:0] windows_window_0_place2_outer_cost,
    input  wire         [5:0] windows_window_1_place0_outer_cost,
    input  wire         [5:0] windows_window_1_place1_outer_cost,
    input  wire         [5:0] windows_window_1_place2_outer_cost,
    input  wire signed [11:0] windows_rest_0_rest,                  // s8.4
    input  wire signed [11:0] windows_rest_1_rest,                  // s8.4
    input  wire signed [10:0] windows_step_0,                       // s7.4
    input  wire signed [10:0] windows_box_step_0,                   // s7.4
    input  wire signed [10:0] windows_step_1,                       // s7.4
    input  wire signed [10:0] windows_box_step_1,                   // s7.4
    input  wire signed [11:0] windows_rest_0_rest_0_at39,           // s8.4
    input  wire signed [10:0] windows_box_step_at38,                // s7.4
    input  wire signed [10:0] windows_box_step_at39,                // s7.4
    input  wire signed [10:0] windows_step_at41,                    // s7.4
    input  wire signed [10:0] windows_step_0_at42,                  // s7.4
    input  wire        [11:0] whitening_list1_inner_gain_at40,      // u4.8
    input  wire        [11:0] whitening_list2_inner_gain_at43,      // u4.8
    input  wire               toll_class_at40,
    input  wire signed [11:0] windows_rest_0_rest_1_at39,           // s8.4
    input  wire signed [11:0] windows_rest_0_rest_at43,             // s8.4
    input  wire signed [11:0] windows_rest_1_rest_at45,             // s8.4
    input  wire signed [11:0] windows_rest_1_rest_at41,             // s8.4
    input  wire signed [11:0] windows_rest_1_rest_at42,             // s8.4
    input  wire signed [10:0] windows_step_1_at42,                  // s7.4
    input  wire signed [10:0] windows_box_step_at45,                // s7.4
    input  wire signed [10:0] windows_box_step_0_at41,              // s7.4
    input  wire signed [10:0] windows_box_step_at44,                // s7.4
    input  wire signed [10:0] windows_step_at39,                    // s7.4
    input  wire signed [10:0] windows_box_step_0_at42,              // s7.4
    input  wire signed [10:0] windows_step_at38,                    // s7.4
    input  wire signed [10:0] windows_box_step_1_at41,              // s7.4
    input  wire signed [10:0] windows_box_step_1_at42,              // s7.4
    input  wire signed [10:0] windows_step_at45,                    // s7.4
    input  wire               valid_at15,
    input  wire               valid_at16,
    input  wire               valid_at17,
    input  wire               valid_at18,
    input  wire               valid_at19,
    input  wire               valid_at20,
    input  wire               valid_at21,
    input  wire               valid_at22,
    input  wire               valid_at23,
    input  wire               valid_at24,
    input  wire               valid_at25,
    input  wire               valid_at26,
    input  wire               valid_at27,
    input  wire               valid_at28,
    input  wire               valid_at29,
    input  wire               valid_at30,
    input  wire               valid_at31,
    input  wire               valid_at32,
    input  wire               valid_at33,
    input  wire               valid_at34,
    input  wire               valid_at35,
    input  wire               valid_at36,
    input  wire               valid_at37,
    input  wire               valid_at38,
    input  wire               valid_at39,
    input  wire               valid_at40,
    input  wire               valid_at41,
    input  wire               valid_at42,
    input  wire               valid_at43,
    input  wire               valid_at44,
    input  wire               valid_at45,
    input  wire               valid_at51,
    input  wire               valid_at52,
    input  wire               valid_at53,
    input  wire               valid_at54,
    input  wire               valid_at55,
    output wire signed [10:0] windows_box_step_0_at36,              // s7.4
    output wire signed [10:0] windows_box_step_0_at37,              // s7.4
    output wire signed [10:0] windows_box_step_0_at33,              // s7.4
    output wire signed [10:0] windows_box_step_0_at34,              // s7.4
    output wire signed [10:0] windows_box_step_1_at39,              // s7.4
    output wire signed [10:0] windows_step_1_at40,                  // s7.4
    output wire signed [10:0] windows_step_1_at36,                  // s7.4
    output wire signed [10:0] windows_step_1_at37,                  // s7.4
    output wire        [11:0] whitening_list1_inner_gain_at35,      // u4.8
    output wire        [11:0] whitening_list2_inner_gain_at38,      // u4.8
    output reg                toll_class_at35,
    output reg  signed [11:0] windows_rest_1_rest_1_at40,           // s8.4
    output wire signed [10:0] windows_step_0_at37,                  // s7.4
    output wire signed [10:0] windows_box_step_1_at40,              // s7.4
    output wire signed [10:0] windows_step_0_at34,                  // s7.4
    output wire signed [10:0] windows_box_step_1_at37,              // s7.4
    output wire signed [10:0] windows_step_0_at33,                  // s7.4
    output wire signed [10:0] windows_box_step_1_at36,              // s7.4
    output reg          [7:0] merge_slice1_1,                       // in cycle 56
    output reg          [7:0] merge_slice2_1,                       // in cycle 56
    output reg          [7:0] merge_slice3_1,                       // in cycle 56
    output wire         [7:0] merge_list_least_least_score_1,       // in cycle 56
    output wire         [1:0] merge_list_least_with_least_score_4,  // in cycle 56
    output wire         [1:0] merge_list_least_with_least_score_5,  // in cycle 56
    output wire         [1:0] merge_list_least_with_least_score_6,  // in cycle 56
    output wire         [1:0] merge_list_least_with_least_score_7,  // in cycle 56
    output wire         [7:0] merge_list_least_least_score_3,       // in cycle 56
    output wire         [7:0] merge_list_least_least_score_5,       // in cycle 56
    output wire         [7:0] merge_list_least_least_score_7,       // in cycle 56
    output wire         [7:0] merge_list_least_least_score_9,       // in cycle 56
    output wire         [7:0] merge_list_least_least_score_11,      // in cycle 56
    output wire         [7:0] merge_list_least_least_score_13,      // in cycle 56
    output wire         [7:0] merge_list_least_least_score_15,      // in cycle 56
    output wire         [7:0] merge_list_least_least_score_17,      // in cycle 56
    output wire         [7:0] merge_list_least_least_score_19       // in cycle 56
);
    // ==== Form the first point of each slice.
    reg signed [11:0] windows_rest_1_rest_0_at40;  // s8.4
    dsttd_layered_delay #(.WIDTH(11), .STAGES(5)) windows_box_step_0_at36_delay
        (.clock(clock), .load({valid_at35, valid_at30, valid_at25, valid_at20, valid_at15}), .d(windows_box_step_0),
        .q(windows_box_step_0_at36));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(5)) windows_box_step_0_at37_delay
        (.clock(clock), .load({valid_at36, valid_at31, valid_at26, valid_at21, valid_at16}), .d(windows_box_step_0),
        .q(windows_box_step_0_at37));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(4)) windows_box_step_0_at33_delay
        (.clock(clock), .load({valid_at32, valid_at27, valid_at22, valid_at17}), .d(windows_box_step_0),
        .q(windows_box_step_0_at33));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(4)) windows_box_step_0_at34_delay
        (.clock(clock), .load({valid_at33, valid_at28, valid_at23, valid_at18}), .d(windows_box_step_0),
        .q(windows_box_step_0_at34));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(5)) windows_box_step_1_at39_delay
        (.clock(clock), .load({valid_at38, valid_at33, valid_at28, valid_at23, valid_at18}), .d(windows_box_step_1),
        .q(windows_box_step_1_at39));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(5)) windows_step_1_at40_delay
        (.clock(clock), .load({valid_at39, valid_at34, valid_at29, valid_at24, valid_at19}), .d(windows_step_1),
        .q(windows_step_1_at40));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(4)) windows_step_1_at36_delay
        (.clock(clock), .load({valid_at35, valid_at30, valid_at25, valid_at20}), .d(windows_step_1),
        .q(windows_step_1_at36));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(4)) windows_step_1_at37_delay
        (.clock(clock), .load({valid_at36, valid_at31, valid_at26, valid_at21}), .d(windows_step_1),
        .q(windows_step_1_at37));
    always @(posedge clock) windows_rest_1_rest_0_at40 <= windows_rest_1_rest;

    // Cycle 42
    // s8.4
    wire signed [11:0] list1_along1 = windows_rest_0_rest_0_at39 - {windows_box_step_at39[10], windows_box_step_at39};

    // ==== Score a slice, and keep its best point and the least score of each level.
    reg scorer_turn_0, scorer_load, toll_class_at30;
    // s8.4
    reg signed [11:0] list1_along1_0_at40, list1_along1_1_at40, list2_along1_at44, list1_along1_0_at41,
        windows_rest_0_rest_at40, list1_along1_1_at41, list2_along1_at41, list2_along1_at46, list1_along1_0_at42,
        windows_rest_0_rest_at41, list1_along1_1_at42, list2_along1_at42, windows_rest_0_rest_at42, list1_along1_at43,
        list2_along1_at43;
    reg [2:0] scorer_turn_1;
    reg [5:0] windows_window_0_place0_outer_cost_at34, windows_window_0_place0_outer_cost_at39,
        windows_window_0_place1_outer_cost_at35, windows_window_0_place1_outer_cost_at40,
        windows_window_0_place2_outer_cost_at35, windows_window_0_place2_outer_cost_at40,
        windows_window_0_place0_outer_cost_at38, windows_window_0_place0_outer_cost_at43,
        windows_window_0_place1_outer_cost_at39, windows_window_0_place1_outer_cost_at44,
        windows_window_0_place0_outer_cost_at35, windows_window_0_place0_outer_cost_at40,
        windows_window_0_place1_outer_cost_at36, windows_window_0_place1_outer_cost_at41,
        windows_window_0_place2_outer_cost_at36, windows_window_0_place2_outer_cost_at41,
        windows_window_0_place0_outer_cost_at36, windows_window_0_place0_outer_cost_at41,
        windows_window_0_place1_outer_cost_at37, windows_window_0_place1_outer_cost_at42,
        windows_window_0_place2_outer_cost_at37, windows_window_0_place2_outer_cost_at42,
        windows_window_0_place0_outer_cost_at37, windows_window_0_place0_outer_cost_at42,
        windows_window_0_place1_outer_cost_at38, windows_window_1_place1_outer_cost_at36,
        windows_window_1_place1_outer_cost_at41, windows_window_0_place2_outer_cost_at38,
        windows_window_1_place2_outer_cost_at36, windows_window_1_place2_outer_cost_at41;
    wire [5:0] windows_window_1_place0_outer_cost_at43, windows_window_1_place1_outer_cost_at44,
        windows_window_1_place2_outer_cost_at44, windows_window_1_place0_outer_cost_at44,
        windows_window_1_place1_outer_cost_at45, windows_window_1_place2_outer_cost_at45,
        windows_window_1_place0_outer_cost_at45;
    dsttd_layered_delay #(.WIDTH(12), .STAGES(4)) whitening_list1_inner_gain_at35_delay
        (.clock(clock), .load({valid_at34, valid_at29, valid_at24, valid_at19}), .d(whitening_list1_inner_gain),
        .q(whitening_list1_inner_gain_at35));
    dsttd_layered_delay #(.WIDTH(12), .STAGES(5)) whitening_list2_inner_gain_at38_delay
        (.clock(clock), .load({valid_at37, valid_at32, valid_at27, valid_at22, valid_at17}),
        .d(whitening_list2_inner_gain), .q(whitening_list2_inner_gain_at38));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(5)) windows_step_0_at37_delay
        (.clock(clock), .load({valid_at36, valid_at31, valid_at26, valid_at21, valid_at16}), .d(windows_step_0),
        .q(windows_step_0_at37));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(5)) windows_box_step_1_at40_delay
        (.clock(clock), .load({valid_at39, valid_at34, valid_at29, valid_at24, valid_at19}), .d(windows_box_step_1),
        .q(windows_box_step_1_at40));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(4)) windows_step_0_at34_delay
        (.clock(clock), .load({valid_at33, valid_at28, valid_at23, valid_at18}), .d(windows_step_0),
        .q(windows_step_0_at34));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(4)) windows_box_step_1_at37_delay
        (.clock(clock), .load({valid_at36, valid_at31, valid_at26, valid_at21}), .d(windows_box_step_1),
        .q(windows_box_step_1_at37));
    dsttd_layered_delay #(.WIDTH(6), .STAGES(3)) windows_window_1_place0_outer_cost_at43_delay
        (.clock(clock), .load({valid_at42, valid_at37, valid_at32}), .d(windows_window_1_place0_outer_cost),
        .q(windows_window_1_place0_outer_cost_at43));
    dsttd_layered_delay #(.WIDTH(6), .STAGES(3)) windows_window_1_place1_outer_cost_at44_delay
        (.clock(clock), .load({valid_at43, valid_at38, valid_at33}), .d(windows_window_1_place1_outer_cost),
        .q(windows_window_1_place1_outer_cost_at44));
    dsttd_layered_delay #(.WIDTH(6), .STAGES(3)) windows_window_1_place2_outer_cost_at44_delay
        (.clock(clock), .load({valid_at43, valid_at38, valid_at33}), .d(windows_window_1_place2_outer_cost),
        .q(windows_window_1_place2_outer_cost_at44));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(4)) windows_step_0_at33_delay
        (.clock(clock), .load({valid_at32, valid_at27, valid_at22, valid_at17}), .d(windows_step_0),
        .q(windows_step_0_at33));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(4)) windows_box_step_1_at36_delay
        (.clock(clock), .load({valid_at35, valid_at30, valid_at25, valid_at20}), .d(windows_box_step_1),
        .q(windows_box_step_1_at36));
    dsttd_layered_delay #(.WIDTH(6), .STAGES(3)) windows_window_1_place0_outer_cost_at44_delay
        (.clock(clock), .load({valid_at43, valid_at38, valid_at33}), .d(windows_window_1_place0_outer_cost),
        .q(windows_window_1_place0_outer_cost_at44));
    dsttd_layered_delay #(.WIDTH(6), .STAGES(3)) windows_window_1_place1_outer_cost_at45_delay
        (.clock(clock), .load({valid_at44, valid_at39, valid_at34}), .d(windows_window_1_place1_outer_cost),
        .q(windows_window_1_place1_outer_cost_at45));
    dsttd_layered_delay #(.WIDTH(6), .STAGES(3)) windows_window_1_place2_outer_cost_at45_delay
        (.clock(clock), .load({valid_at44, valid_at39, valid_at34}), .d(windows_window_1_place2_outer_cost),
        .q(windows_window_1_place2_outer_cost_at45));
    dsttd_layered_delay #(.WIDTH(6), .STAGES(3)) windows_window_1_place0_outer_cost_at45_delay
        (.clock(clock), .load({valid_at44, valid_at39, valid_at34}), .d(windows_window_1_place0_outer_cost),
        .q(windows_window_1_place0_outer_cost_at45));
    always @(posedge clock) begin
        scorer_turn_0 <= valid_at44;
        scorer_load <= valid_at41 || valid_at44;
        scorer_turn_1 <= {valid_at45, valid_at43 || valid_at44, valid_at42 || valid_at44};
        list1_along1_0_at42 <= windows_rest_0_rest_0_at39 - {windows_box_step_at38[10], windows_box_step_at38};
        if (valid_at29) toll_class_at30 <= toll_class_at25;
        if (valid_at33) windows_window_0_place0_outer_cost_at34 <= windows_window_0_place0_outer_cost;
        if (valid_at34) begin
            toll_class_at35 <= toll_class_at30;
            windows_window_0_place1_outer_cost_at35 <= windows_window_0_place1_outer_cost;
            windows_window_0_place2_outer_cost_at35 <= windows_window_0_place2_outer_cost;
            windows_window_0_place0_outer_cost_at35 <= windows_window_0_place0_outer_cost;
        end
        if (valid_at35) begin
            windows_window_0_place1_outer_cost_at36 <= windows_window_0_place1_outer_cost;
            windows_window_0_place2_outer_cost_at36 <= windows_window_0_place2_outer_cost;
            windows_window_0_place0_outer_cost_at36 <= windows_window_0_place0_outer_cost;
            windows_window_1_place1_outer_cost_at36 <= windows_window_1_place1_outer_cost;
            windows_window_1_place2_outer_cost_at36 <= windows_window_1_place2_outer_cost;
        end
        if (valid_at36) begin
            windows_window_0_place1_outer_cost_at37 <= windows_window_0_place1_outer_cost;
            windows_window_0_place2_outer_cost_at37 <= windows_window_0_place2_outer_cost;
            windows_window_0_place0_outer_cost_at37 <= windows_window_0_place0_outer_cost;
        end
        if (valid_at37) begin
            windows_window_0_place0_outer_cost_at38 <= windows_window_0_place0_outer_cost;
            windows_window_0_place1_outer_cost_at38 <= windows_window_0_place1_outer_cost;
            windows_window_0_place2_outer_cost_at38 <= windows_window_0_place2_outer_cost;
        end
        if (valid_at38) begin
            windows_window_0_place0_outer_cost_at39 <= windows_window_0_place0_outer_cost_at34;
            windows_window_0_place1_outer_cost_at39 <= windows_window_0_place1_outer_cost;
        end
        if (valid_at39) begin
            list1_along1_0_at40 <= windows_rest_0_rest_0_at39 - {windows_box_step_0_at36[10], windows_box_step_0_at36};
            list1_along1_1_at40 <= windows_rest_0_rest_0_at39 + {windows_box_step_0_at36[10], windows_box_step_0_at36};
            windows_rest_0_rest_at40 <= windows_rest_0_rest;
            windows_rest_1_rest_1_at40 <= windows_rest_1_rest;
            windows_window_0_place1_outer_cost_at40 <= windows_window_0_place1_outer_cost_at35;
            windows_window_0_place2_outer_cost_at40 <= windows_window_0_place2_outer_cost_at35;
            windows_window_0_place0_outer_cost_at40 <= windows_window_0_place0_outer_cost_at35;
        end
        if (valid_at40) begin
            list1_along1_0_at41 <= windows_rest_0_rest_0_at39 - {windows_box_step_0_at37[10], windows_box_step_0_at37};
            list1_along1_1_at41 <= windows_rest_0_rest_0_at39 + {windows_box_step_0_at37[10], windows_box_step_0_at37};
            list2_along1_at41 <= windows_rest_1_rest_0_at40 + {windows_step_1_at40[10], windows_step_1_at40};
            windows_rest_0_rest_at41 <= windows_rest_0_rest;
            windows_window_0_place1_outer_cost_at41 <= windows_window_0_place1_outer_cost_at36;
            windows_window_0_place2_outer_cost_at41 <= windows_window_0_place2_outer_cost_at36;
            windows_window_0_place0_outer_cost_at41 <= windows_window_0_place0_outer_cost_at36;
            windows_window_1_place1_outer_cost_at41 <= windows_window_1_place1_outer_cost_at36;
            windows_window_1_place2_outer_cost_at41 <= windows_window_1_place2_outer_cost_at36;
        end
        if (valid_at41) begin
            list1_along1_1_at42 <= windows_rest_0_rest_0_at39 + {windows_box_step_at38[10], windows_box_step_at38};
            list2_along1_at42 <= windows_rest_1_rest_0_at40 + {windows_step_at41[10], windows_step_at41};
            windows_rest_0_rest_at42 <= windows_rest_0_rest;
            windows_window_0_place1_outer_cost_at42 <= windows_window_0_place1_outer_cost_at37;
            windows_window_0_place2_outer_cost_at42 <= windows_window_0_place2_outer_cost_at37;
            windows_window_0_place0_outer_cost_at42 <= windows_window_0_place0_outer_cost_at37;
        end
        if (valid_at42) begin
            list1_along1_at43 <= windows_rest_0_rest_0_at39 + {windows_box_step_at39[10], windows_box_step_at39};
            list2_along1_at43 <= windows_rest_1_rest_0_at40 + {windows_step_0_at42[10], windows_step_0_at42};
            windows_window_0_place0_outer_cost_at43 <= windows_window_0_place0_outer_cost_at38;
        end
        if (valid_at43) begin
            list2_along1_at44 <= windows_rest_0_rest_0_at39 + {windows_box_step_1_at39[10], windows_box_step_1_at39};
            windows_window_0_place1_outer_cost_at44 <= windows_window_0_place1_outer_cost_at39;
        end
        if (valid_at45) list2_along1_at46 <= list2_along1_at41;
    end

    // Cycle 42
    reg [11:0] scorer_inner_gain;  // u4.8
    reg signed [11:0] scorer_first_rest1, scorer_first_rest2, scorer_first_rest3, scorer_first_rest4;  // s8.4
    reg [5:0] scorer_first_cost1, scorer_axis2_cost1, scorer_axis2_cost2, scorer_axis2_cost3, scorer_axis3_cost1,
        scorer_axis3_cost2, scorer_axis3_cost3, scorer_axis4_cost1, scorer_axis4_cost2, scorer_axis4_cost3;
    // s7.4
    reg signed [10:0] scorer_axis2_step1, scorer_axis2_step2, scorer_axis2_step3, scorer_axis2_step4,
        scorer_axis3_step1, scorer_axis3_step2, scorer_axis4_step3;
    wire toll_class_at46;
    dsttd_layered_delay #(.WIDTH(1), .STAGES(4)) toll_class_at46_delay
        (.clock(clock), .load({1'b1, 1'b1, 1'b1, valid_at42}), .d(toll_class_at40), .q(toll_class_at46));
    always @(posedge clock) begin
        case (scorer_turn_1)
            3'd0: scorer_first_rest1 <= list1_along1_0_at40; 3'd1: scorer_first_rest1 <= windows_rest_0_rest_1_at39;
            3'd2: scorer_first_rest1 <= list1_along1_1_at40; 3'd3: scorer_first_rest1 <= windows_rest_0_rest_at43;
            default: scorer_first_rest1 <= list2_along1_at44;
        endcase
        case (scorer_turn_1)
            3'd0: scorer_first_rest2 <= list1_along1_0_at41; 3'd1: scorer_first_rest2 <= windows_rest_0_rest_at40;
            3'd2: scorer_first_rest2 <= list1_along1_1_at41; 3'd3: scorer_first_rest2 <= windows_rest_1_rest_at45;
            default: scorer_first_rest2 <= list2_along1_at46;
        endcase
        case (scorer_turn_1)
            3'd0: scorer_first_rest3 <= list1_along1_0_at42; 3'd1: scorer_first_rest3 <= windows_rest_0_rest_at41;
            3'd2: scorer_first_rest3 <= list1_along1_1_at42; 3'd3: scorer_first_rest3 <= windows_rest_1_rest_at41;
            default: scorer_first_rest3 <= list2_along1_at42;
        endcase
        case (scorer_turn_1)
            3'd0: scorer_first_rest4 <= list1_along1; 3'd1: scorer_first_rest4 <= windows_rest_0_rest_at42;
            3'd2: scorer_first_rest4 <= list1_along1_at43; 3'd3: scorer_first_rest4 <= windows_rest_1_rest_at42;
            default: scorer_first_rest4 <= list2_along1_at43;
        endcase
        case (scorer_turn_1)
            3'd0: scorer_first_cost1 <= windows_window_0_place0_outer_cost_at39;
            3'd1: scorer_first_cost1 <= windows_window_0_place1_outer_cost_at40;
            3'd2: scorer_first_cost1 <= windows_window_0_place2_outer_cost_at40;
            3'd3: scorer_first_cost1 <= windows_window_0_place0_outer_cost_at43;
            default: scorer_first_cost1 <= windows_window_0_place1_outer_cost_at44;
        endcase
        if (scorer_load) begin
            scorer_inner_gain <= scorer_turn_0 ? whitening_list2_inner_gain_at43 : whitening_list1_inner_gain_at40;
            scorer_axis2_step1 <= scorer_turn_0 ? windows_box_step_at45 : windows_step_1_at42;
            scorer_axis2_step2 <= scorer_turn_0 ? windows_box_step_at44 : windows_box_step_0_at41;
            scorer_axis2_step3 <= scorer_turn_0 ? windows_box_step_0_at42 : windows_step_at39;
            scorer_axis2_step4 <= scorer_turn_0 ? windows_step_at41 : windows_box_step_at38;
            scorer_axis2_cost1 <= scorer_turn_0 ? windows_window_1_place0_outer_cost_at43
                : windows_window_0_place0_outer_cost_at40;
            scorer_axis2_cost2 <= scorer_turn_0 ? windows_window_1_place1_outer_cost_at44
                : windows_window_0_place1_outer_cost_at41;
            scorer_axis2_cost3 <= scorer_turn_0 ? windows_window_1_place2_outer_cost_at44
                : windows_window_0_place2_outer_cost_at41;
            scorer_axis3_step1 <= scorer_turn_0 ? windows_box_step_1_at41 : windows_step_at38;
            scorer_axis3_step2 <= scorer_turn_0 ? windows_step_0_at42 : windows_box_step_at39;
            scorer_axis3_cost1 <= scorer_turn_0 ? windows_window_1_place0_outer_cost_at44
                : windows_window_0_place0_outer_cost_at41;
            scorer_axis3_cost2 <= scorer_turn_0 ? windows_window_1_place1_outer_cost_at45
                : windows_window_0_place1_outer_cost_at42;
            scorer_axis3_cost3 <= scorer_turn_0 ? windows_window_1_place2_outer_cost_at45
                : windows_window_0_place2_outer_cost_at42;
            scorer_axis4_step3 <= scorer_turn_0 ? windows_step_at45 : windows_box_step_1_at42;
            scorer_axis4_cost1 <= scorer_turn_0 ? windows_window_1_place0_outer_cost_at45
                : windows_window_0_place0_outer_cost_at42;
            scorer_axis4_cost2 <= scorer_turn_0 ? windows_window_1_place1_outer_cost_at41
                : windows_window_0_place1_outer_cost_at38;
            scorer_axis4_cost3 <= scorer_turn_0 ? windows_window_1_place2_outer_cost_at41
                : windows_window_0_place2_outer_cost_at38;
        end
    end

    // Cycle 43
    reg [5:0] scorer_axis3_cost1_at44, scorer_axis3_cost2_at44, scorer_axis3_cost3_at44, scorer_axis4_cost1_at44,
        scorer_axis4_cost1_at45, scorer_axis4_cost2_at44, scorer_axis4_cost2_at45, scorer_axis4_cost3_at44,
        scorer_axis4_cost3_at45;
    // s8.4
    wire signed [11:0] scorer_slice_points_along4_0_at1, scorer_slice_points_along4_1_at1,
        scorer_slice_points_along4_2_at1, scorer_slice_points_along4_3_at1, scorer_slice_points_along3_0_at1,
        scorer_slice_points_along3_1_at1, scorer_slice_points_along3_2_at1, scorer_slice_points_along3_3_at1,
        scorer_slice_points_along4_4_at1, scorer_slice_points_along4_5_at1, scorer_slice_points_along4_6_at1,
        scorer_slice_points_along4_7_at1, scorer_slice_points_along4_8_at1, scorer_slice_points_along4_9_at1,
        scorer_slice_points_along4_10_at1, scorer_slice_points_along4_11_at1, scorer_slice_points_along2_0_at1,
        scorer_slice_points_along2_1_at1, scorer_slice_points_along2_2_at1, scorer_slice_points_along2_3_at1,
        scorer_slice_points_along4_12_at1, scorer_slice_points_along4_13_at1, scorer_slice_points_along4_14_at1,
        scorer_slice_points_along4_15_at1, scorer_slice_points_along4_16_at1, scorer_slice_points_along4_17_at1,
        scorer_slice_points_along4_18_at1, scorer_slice_points_along4_19_at1, scorer_slice_points_along3_4_at1,
        scorer_slice_points_along3_5_at1, scorer_slice_points_along3_6_at1, scorer_slice_points_along3_7_at1,
        scorer_slice_points_along4_20_at1, scorer_slice_points_along4_21_at1, scorer_slice_points_along4_22_at1,
        scorer_slice_points_along4_23_at1, scorer_slice_points_along4_24_at1, scorer_slice_points_along4_25_at1,
        scorer_slice_points_along4_26_at1, scorer_slice_points_along4_27_at1, scorer_slice_points_along3_8_at1,
        scorer_slice_points_along3_9_at1, scorer_slice_points_along3_10_at1, scorer_slice_points_along3_11_at1,
        scorer_slice_points_along4_28_at1, scorer_slice_points_along4_29_at1, scorer_slice_points_along4_30_at1,
        scorer_slice_points_along4_31_at1, scorer_slice_points_along4_32_at1, scorer_slice_points_along4_33_at1,
        scorer_slice_points_along4_34_at1, scorer_slice_points_along4_35_at1, scorer_slice_points_along4_36_at1,
        scorer_slice_points_along4_37_at1, scorer_slice_points_along4_38_at1, scorer_slice_points_along4_39_at1,
        scorer_slice_points_along4_40_at1, scorer_slice_points_along4_41_at1, scorer_slice_points_along4_42_at1,
        scorer_slice_points_along4_43_at1, scorer_slice_points_along3_12_at1, scorer_slice_points_along3_13_at1,
        scorer_slice_points_along3_14_at1, scorer_slice_points_along3_15_at1, scorer_slice_points_along4_44_at1,
        scorer_slice_points_along4_45_at1, scorer_slice_points_along4_46_at1, scorer_slice_points_along4_47_at1,
        scorer_slice_points_along4_48_at1, scorer_slice_points_along4_49_at1, scorer_slice_points_along4_50_at1,
        scorer_slice_points_along4_51_at1, scorer_slice_points_along3_16_at1, scorer_slice_points_along3_17_at1,
        scorer_slice_points_along3_18_at1, scorer_slice_points_along3_19_at1, scorer_slice_points_along4_52_at1,
        scorer_slice_points_along4_53_at1, scorer_slice_points_along4_54_at1, scorer_slice_points_along4_55_at1,
        scorer_slice_points_along4_56_at1, scorer_slice_points_along4_57_at1, scorer_slice_points_along4_58_at1,
        scorer_slice_points_along4_59_at1, scorer_slice_points_along2_4_at1, scorer_slice_points_along2_5_at1,
        scorer_slice_points_along2_6_at1, scorer_slice_points_along2_7_at1, scorer_slice_points_along4_60_at1,
        scorer_slice_points_along4_61_at1, scorer_slice_points_along4_62_at1, scorer_slice_points_along4_63_at1,
        scorer_slice_points_along4_64_at1, scorer_slice_points_along4_65_at1, scorer_slice_points_along4_66_at1,
        scorer_slice_points_along4_67_at1, scorer_slice_points_along3_20_at1, scorer_slice_points_along3_21_at1,
        scorer_slice_points_along3_22_at1, scorer_slice_points_along3_23_at1, scorer_slice_points_along4_68_at1,
        scorer_slice_points_along4_69_at1, scorer_slice_points_along4_70_at1, scorer_slice_points_along4_71_at1;
    // s8.4
    reg signed [11:0] scorer_first_rest1_at44, scorer_first_rest2_at44, scorer_first_rest3_at44,
        scorer_first_rest4_at44;
    wire [7:0] scorer_slice_points_cost_along4_0_at3, scorer_slice_points_cost_along4_1_at3,
        scorer_slice_points_cost_along4_2_at3, scorer_slice_points_cost_along4_3_at3,
        scorer_slice_points_cost_along4_4_at3, scorer_slice_points_cost_along4_5_at3,
        scorer_slice_points_cost_along4_6_at3, scorer_slice_points_cost_along4_7_at3,
        scorer_slice_points_cost_along4_8_at3, scorer_slice_points_cost_along4_9_at3,
        scorer_slice_points_cost_along4_10_at3, scorer_slice_points_cost_along4_11_at3,
        scorer_slice_points_cost_along4_12_at3, scorer_slice_points_cost_along4_13_at3,
        scorer_slice_points_cost_along4_14_at3, scorer_slice_points_cost_along4_15_at3,
        scorer_slice_points_cost_along4_16_at3, scorer_slice_points_cost_along4_17_at3,
        scorer_slice_points_cost_along4_18_at3, scorer_slice_points_cost_along4_19_at3,
        scorer_slice_points_cost_along4_20_at3, scorer_slice_points_cost_along4_21_at3,
        scorer_slice_points_cost_along4_22_at3, scorer_slice_points_cost_along4_23_at3,
        scorer_slice_points_cost_along4_24_at3, scorer_slice_points_cost_along4_25_at3,
        scorer_slice_points_cost_along4_26_at3;
    reg [8:0] scorer_boundary1_at44;  // u5.4
    reg [7:0] scorer_boundary0_at44;  // u4.4
    dsttd_layered_slice_points scorer_slice_points (
        .clock(clock), .first_cost1(scorer_first_cost1), .axis2_cost1(scorer_axis2_cost1),
        .first_rest1(scorer_first_rest1), .axis2_step1(scorer_axis2_step1), .first_rest2(scorer_first_rest2),
        .axis2_step2(scorer_axis2_step2), .first_rest3(scorer_first_rest3), .axis2_step3(scorer_axis2_step3),
        .first_rest4(scorer_first_rest4), .axis2_step4(scorer_axis2_step4), .axis2_cost2(scorer_axis2_cost2),
        .axis2_cost3(scorer_axis2_cost3), .axis3_cost1_at1(scorer_axis3_cost1_at44), .axis3_step1(scorer_axis3_step1),
        .axis3_step2(scorer_axis3_step2), .axis3_cost2_at1(scorer_axis3_cost2_at44),
        .axis3_cost3_at1(scorer_axis3_cost3_at44), .axis4_cost1_at2(scorer_axis4_cost1_at45),
        .axis4_step3(scorer_axis4_step3), .axis4_cost2_at2(scorer_axis4_cost2_at45),
        .axis4_cost3_at2(scorer_axis4_cost3_at45), .along4_0_at1(scorer_slice_points_along4_0_at1),
        .along4_1_at1(scorer_slice_points_along4_1_at1), .along4_2_at1(scorer_slice_points_along4_2_at1),
        .along4_3_at1(scorer_slice_points_along4_3_at1), .along3_0_at1(scorer_slice_points_along3_0_at1),
        .along3_1_at1(scorer_slice_points_along3_1_at1), .along3_2_at1(scorer_slice_points_along3_2_at1),
        .along3_3_at1(scorer_slice_points_along3_3_at1), .along4_4_at1(scorer_slice_points_along4_4_at1),
        .along4_5_at1(scorer_slice_points_along4_5_at1), .along4_6_at1(scorer_slice_points_along4_6_at1),
        .along4_7_at1(scorer_slice_points_along4_7_at1), .along4_8_at1(scorer_slice_points_along4_8_at1),
        .along4_9_at1(scorer_slice_points_along4_9_at1), .along4_10_at1(scorer_slice_points_along4_10_at1),
        .along4_11_at1(scorer_slice_points_along4_11_at1), .along2_0_at1(scorer_slice_points_along2_0_at1),
        .along2_1_at1(scorer_slice_points_along2_1_at1), .along2_2_at1(scorer_slice_points_along2_2_at1),
        .along2_3_at1(scorer_slice_points_along2_3_at1), .along4_12_at1(scorer_slice_points_along4_12_at1),
        .along4_13_at1(scorer_slice_points_along4_13_at1), .along4_14_at1(scorer_slice_points_along4_14_at1),
        .along4_15_at1(scorer_slice_points_along4_15_at1), .along4_16_at1(scorer_slice_points_along4_16_at1),
        .along4_17_at1(scorer_slice_points_along4_17_at1), .along4_18_at1(scorer_slice_points_along4_18_at1),
        .along4_19_at1(scorer_slice_points_along4_19_at1), .along3_4_at1(scorer_slice_points_along3_4_at1),
        .along3_5_at1(scorer_slice_points_along3_5_at1), .along3_6_at1(scorer_slice_points_along3_6_at1),
        .along3_7_at1(scorer_slice_points_along3_7_at1), .along4_20_at1(scorer_slice_points_along4_20_at1),
        .along4_21_at1(scorer_slice_points_along4_21_at1), .along4_22_at1(scorer_slice_points_along4_22_at1),
        .along4_23_at1(scorer_slice_points_along4_23_at1), .along4_24_at1(scorer_slice_points_along4_24_at1),
        .along4_25_at1(scorer_slice_points_along4_25_at1), .along4_26_at1(scorer_slice_points_along4_26_at1),
        .along4_27_at1(scorer_slice_points_along4_27_at1), .along3_8_at1(scorer_slice_points_along3_8_at1),
        .along3_9_at1(scorer_slice_points_along3_9_at1), .along3_10_at1(scorer_slice_points_along3_10_at1),
        .along3_11_at1(scorer_slice_points_along3_11_at1), .along4_28_at1(scorer_slice_points_along4_28_at1),
        .along4_29_at1(scorer_slice_points_along4_29_at1), .along4_30_at1(scorer_slice_points_along4_30_at1),
        .along4_31_at1(scorer_slice_points_along4_31_at1), .along4_32_at1(scorer_slice_points_along4_32_at1),
        .along4_33_at1(scorer_slice_points_along4_33_at1), .along4_34_at1(scorer_slice_points_along4_34_at1),
        .along4_35_at1(scorer_slice_points_along4_35_at1), .along4_36_at1(scorer_slice_points_along4_36_at1),
        .along4_37_at1(scorer_slice_points_along4_37_at1), .along4_38_at1(scorer_slice_points_along4_38_at1),
        .along4_39_at1(scorer_slice_points_along4_39_at1), .along4_40_at1(scorer_slice_points_along4_40_at1),
        .along4_41_at1(scorer_slice_points_along4_41_at1), .along4_42_at1(scorer_slice_points_along4_42_at1),
        .along4_43_at1(scorer_slice_points_along4_43_at1), .along3_12_at1(scorer_slice_points_along3_12_at1),
        .along3_13_at1(scorer_slice_points_along3_13_at1), .along3_14_at1(scorer_slice_points_along3_14_at1),
        .along3_15_at1(scorer_slice_points_along3_15_at1), .along4_44_at1(scorer_slice_points_along4_44_at1),
        .along4_45_at1(scorer_slice_points_along4_45_at1), .along4_46_at1(scorer_slice_points_along4_46_at1),
        .along4_47_at1(scorer_slice_points_along4_47_at1), .along4_48_at1(scorer_slice_points_along4_48_at1),
        .along4_49_at1(scorer_slice_points_along4_49_at1), .along4_50_at1(scorer_slice_points_along4_50_at1),
        .along4_51_at1(scorer_slice_points_along4_51_at1), .along3_16_at1(scorer_slice_points_along3_16_at1),
        .along3_17_at1(scorer_slice_points_along3_17_at1), .along3_18_at1(scorer_slice_points_along3_18_at1),
        .along3_19_at1(scorer_slice_points_along3_19_at1), .along4_52_at1(scorer_slice_points_along4_52_at1),
        .along4_53_at1(scorer_slice_points_along4_53_at1), .along4_54_at1(scorer_slice_points_along4_54_at1),
        .along4_55_at1(scorer_slice_points_along4_55_at1), .along4_56_at1(scorer_slice_points_along4_56_at1),
        .along4_57_at1(scorer_slice_points_along4_57_at1), .along4_58_at1(scorer_slice_points_along4_58_at1),
        .along4_59_at1(scorer_slice_points_along4_59_at1), .along2_4_at1(scorer_slice_points_along2_4_at1),
        .along2_5_at1(scorer_slice_points_along2_5_at1), .along2_6_at1(scorer_slice_points_along2_6_at1),
        .along2_7_at1(scorer_slice_points_along2_7_at1), .along4_60_at1(scorer_slice_points_along4_60_at1),
        .along4_61_at1(scorer_slice_points_along4_61_at1), .along4_62_at1(scorer_slice_points_along4_62_at1),
        .along4_63_at1(scorer_slice_points_along4_63_at1), .along4_64_at1(scorer_slice_points_along4_64_at1),
        .along4_65_at1(scorer_slice_points_along4_65_at1), .along4_66_at1(scorer_slice_points_along4_66_at1),
        .along4_67_at1(scorer_slice_points_along4_67_at1), .along3_20_at1(scorer_slice_points_along3_20_at1),
        .along3_21_at1(scorer_slice_points_along3_21_at1), .along3_22_at1(scorer_slice_points_along3_22_at1),
        .along3_23_at1(scorer_slice_points_along3_23_at1), .along4_68_at1(scorer_slice_points_along4_68_at1),
        .along4_69_at1(scorer_slice_points_along4_69_at1), .along4_70_at1(scorer_slice_points_along4_70_at1),
        .along4_71_at1(scorer_slice_points_along4_71_at1), .cost_along4_0_at3(scorer_slice_points_cost_along4_0_at3),
        .cost_along4_1_at3(scorer_slice_points_cost_along4_1_at3),
        .cost_along4_2_at3(scorer_slice_points_cost_along4_2_at3),
        .cost_along4_3_at3(scorer_slice_points_cost_along4_3_at3),
        .cost_along4_4_at3(scorer_slice_points_cost_along4_4_at3),
        .cost_along4_5_at3(scorer_slice_points_cost_along4_5_at3),
        .cost_along4_6_at3(scorer_slice_points_cost_along4_6_at3),
        .cost_along4_7_at3(scorer_slice_points_cost_along4_7_at3),
        .cost_along4_8_at3(scorer_slice_points_cost_along4_8_at3),
        .cost_along4_9_at3(scorer_slice_points_cost_along4_9_at3),
        .cost_along4_10_at3(scorer_slice_points_cost_along4_10_at3),
        .cost_along4_11_at3(scorer_slice_points_cost_along4_11_at3),
        .cost_along4_12_at3(scorer_slice_points_cost_along4_12_at3),
        .cost_along4_13_at3(scorer_slice_points_cost_along4_13_at3),
        .cost_along4_14_at3(scorer_slice_points_cost_along4_14_at3),
        .cost_along4_15_at3(scorer_slice_points_cost_along4_15_at3),
        .cost_along4_16_at3(scorer_slice_points_cost_along4_16_at3),
        .cost_along4_17_at3(scorer_slice_points_cost_along4_17_at3),
        .cost_along4_18_at3(scorer_slice_points_cost_along4_18_at3),
        .cost_along4_19_at3(scorer_slice_points_cost_along4_19_at3),
        .cost_along4_20_at3(scorer_slice_points_cost_along4_20_at3),
        .cost_along4_21_at3(scorer_slice_points_cost_along4_21_at3),
        .cost_along4_22_at3(scorer_slice_points_cost_along4_22_at3),
        .cost_along4_23_at3(scorer_slice_points_cost_along4_23_at3),
        .cost_along4_24_at3(scorer_slice_points_cost_along4_24_at3),
        .cost_along4_25_at3(scorer_slice_points_cost_along4_25_at3),
        .cost_along4_26_at3(scorer_slice_points_cost_along4_26_at3)
    );
    always @(posedge clock) begin
        scorer_axis3_cost1_at44 <= scorer_axis3_cost1;
        scorer_axis3_cost2_at44 <= scorer_axis3_cost2;
        scorer_axis3_cost3_at44 <= scorer_axis3_cost3;
        scorer_axis4_cost1_at44 <= scorer_axis4_cost1;
        scorer_axis4_cost2_at44 <= scorer_axis4_cost2;
        scorer_axis4_cost3_at44 <= scorer_axis4_cost3;
        scorer_first_rest1_at44 <= scorer_first_rest1;
        scorer_first_rest2_at44 <= scorer_first_rest2;
        scorer_first_rest3_at44 <= scorer_first_rest3;
        scorer_first_rest4_at44 <= scorer_first_rest4;
        scorer_boundary1_at44 <= scorer_inner_gain[11:3];
        scorer_boundary0_at44 <= scorer_inner_gain[11:4];
    end

    // Cycle 44
    reg [7:0] scorer_boundary0_at45;  // u4.4
    wire [7:0] scorer_point0_score, scorer_point1_score, scorer_point2_score, scorer_point3_score, scorer_point4_score,
        scorer_point5_score, scorer_point6_score, scorer_point7_score, scorer_point8_score, scorer_point9_score,
        scorer_point10_score, scorer_point11_score, scorer_point12_score, scorer_point13_score, scorer_point14_score,
        scorer_point15_score, scorer_point16_score, scorer_point17_score, scorer_point18_score, scorer_point19_score,
        scorer_point20_score, scorer_point21_score, scorer_point22_score, scorer_point23_score, scorer_point24_score,
        scorer_point25_score, scorer_point26_score;
    dsttd_layered_point_score scorer_point0 (
        .clock(clock), .rest1(scorer_slice_points_along4_0_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_1_at1),
        .rest3(scorer_slice_points_along4_2_at1), .rest4(scorer_slice_points_along4_3_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_0_at3),
        .score(scorer_point0_score)
    );
    dsttd_layered_point_score scorer_point1 (
        .clock(clock), .rest1(scorer_slice_points_along3_0_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along3_1_at1),
        .rest3(scorer_slice_points_along3_2_at1), .rest4(scorer_slice_points_along3_3_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_1_at3),
        .score(scorer_point1_score)
    );
    dsttd_layered_point_score scorer_point2 (
        .clock(clock), .rest1(scorer_slice_points_along4_4_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_5_at1),
        .rest3(scorer_slice_points_along4_6_at1), .rest4(scorer_slice_points_along4_7_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_2_at3),
        .score(scorer_point2_score)
    );
    dsttd_layered_point_score scorer_point3 (
        .clock(clock), .rest1(scorer_slice_points_along4_8_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_9_at1),
        .rest3(scorer_slice_points_along4_10_at1), .rest4(scorer_slice_points_along4_11_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_3_at3),
        .score(scorer_point3_score)
    );
    dsttd_layered_point_score scorer_point4 (
        .clock(clock), .rest1(scorer_slice_points_along2_0_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along2_1_at1),
        .rest3(scorer_slice_points_along2_2_at1), .rest4(scorer_slice_points_along2_3_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_4_at3),
        .score(scorer_point4_score)
    );
    dsttd_layered_point_score scorer_point5 (
        .clock(clock), .rest1(scorer_slice_points_along4_12_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_13_at1),
        .rest3(scorer_slice_points_along4_14_at1), .rest4(scorer_slice_points_along4_15_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_5_at3),
        .score(scorer_point5_score)
    );
    dsttd_layered_point_score scorer_point6 (
        .clock(clock), .rest1(scorer_slice_points_along4_16_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_17_at1),
        .rest3(scorer_slice_points_along4_18_at1), .rest4(scorer_slice_points_along4_19_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_6_at3),
        .score(scorer_point6_score)
    );
    dsttd_layered_point_score scorer_point7 (
        .clock(clock), .rest1(scorer_slice_points_along3_4_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along3_5_at1),
        .rest3(scorer_slice_points_along3_6_at1), .rest4(scorer_slice_points_along3_7_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_7_at3),
        .score(scorer_point7_score)
    );
    dsttd_layered_point_score scorer_point8 (
        .clock(clock), .rest1(scorer_slice_points_along4_20_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_21_at1),
        .rest3(scorer_slice_points_along4_22_at1), .rest4(scorer_slice_points_along4_23_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_8_at3),
        .score(scorer_point8_score)
    );
    dsttd_layered_point_score scorer_point9 (
        .clock(clock), .rest1(scorer_slice_points_along4_24_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_25_at1),
        .rest3(scorer_slice_points_along4_26_at1), .rest4(scorer_slice_points_along4_27_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_9_at3),
        .score(scorer_point9_score)
    );
    dsttd_layered_point_score scorer_point10 (
        .clock(clock), .rest1(scorer_slice_points_along3_8_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along3_9_at1),
        .rest3(scorer_slice_points_along3_10_at1), .rest4(scorer_slice_points_along3_11_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_10_at3),
        .score(scorer_point10_score)
    );
    dsttd_layered_point_score scorer_point11 (
        .clock(clock), .rest1(scorer_slice_points_along4_28_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_29_at1),
        .rest3(scorer_slice_points_along4_30_at1), .rest4(scorer_slice_points_along4_31_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_11_at3),
        .score(scorer_point11_score)
    );
    dsttd_layered_point_score scorer_point12 (
        .clock(clock), .rest1(scorer_slice_points_along4_32_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_33_at1),
        .rest3(scorer_slice_points_along4_34_at1), .rest4(scorer_slice_points_along4_35_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_12_at3),
        .score(scorer_point12_score)
    );
    dsttd_layered_point_score scorer_point13 (
        .clock(clock), .rest1(scorer_first_rest1_at44), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_first_rest2_at44), .rest3(scorer_first_rest3_at44),
        .rest4(scorer_first_rest4_at44), .toll_class_at2(toll_class_at46),
        .outer_cost(scorer_slice_points_cost_along4_13_at3), .score(scorer_point13_score)
    );
    dsttd_layered_point_score scorer_point14 (
        .clock(clock), .rest1(scorer_slice_points_along4_36_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_37_at1),
        .rest3(scorer_slice_points_along4_38_at1), .rest4(scorer_slice_points_along4_39_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_14_at3),
        .score(scorer_point14_score)
    );
    dsttd_layered_point_score scorer_point15 (
        .clock(clock), .rest1(scorer_slice_points_along4_40_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_41_at1),
        .rest3(scorer_slice_points_along4_42_at1), .rest4(scorer_slice_points_along4_43_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_15_at3),
        .score(scorer_point15_score)
    );
    dsttd_layered_point_score scorer_point16 (
        .clock(clock), .rest1(scorer_slice_points_along3_12_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along3_13_at1),
        .rest3(scorer_slice_points_along3_14_at1), .rest4(scorer_slice_points_along3_15_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_16_at3),
        .score(scorer_point16_score)
    );
    dsttd_layered_point_score scorer_point17 (
        .clock(clock), .rest1(scorer_slice_points_along4_44_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_45_at1),
        .rest3(scorer_slice_points_along4_46_at1), .rest4(scorer_slice_points_along4_47_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_17_at3),
        .score(scorer_point17_score)
    );
    dsttd_layered_point_score scorer_point18 (
        .clock(clock), .rest1(scorer_slice_points_along4_48_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_49_at1),
        .rest3(scorer_slice_points_along4_50_at1), .rest4(scorer_slice_points_along4_51_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_18_at3),
        .score(scorer_point18_score)
    );
    dsttd_layered_point_score scorer_point19 (
        .clock(clock), .rest1(scorer_slice_points_along3_16_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along3_17_at1),
        .rest3(scorer_slice_points_along3_18_at1), .rest4(scorer_slice_points_along3_19_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_19_at3),
        .score(scorer_point19_score)
    );
    dsttd_layered_point_score scorer_point20 (
        .clock(clock), .rest1(scorer_slice_points_along4_52_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_53_at1),
        .rest3(scorer_slice_points_along4_54_at1), .rest4(scorer_slice_points_along4_55_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_20_at3),
        .score(scorer_point20_score)
    );
    dsttd_layered_point_score scorer_point21 (
        .clock(clock), .rest1(scorer_slice_points_along4_56_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_57_at1),
        .rest3(scorer_slice_points_along4_58_at1), .rest4(scorer_slice_points_along4_59_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_21_at3),
        .score(scorer_point21_score)
    );
    dsttd_layered_point_score scorer_point22 (
        .clock(clock), .rest1(scorer_slice_points_along2_4_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along2_5_at1),
        .rest3(scorer_slice_points_along2_6_at1), .rest4(scorer_slice_points_along2_7_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_22_at3),
        .score(scorer_point22_score)
    );
    dsttd_layered_point_score scorer_point23 (
        .clock(clock), .rest1(scorer_slice_points_along4_60_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_61_at1),
        .rest3(scorer_slice_points_along4_62_at1), .rest4(scorer_slice_points_along4_63_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_23_at3),
        .score(scorer_point23_score)
    );
    dsttd_layered_point_score scorer_point24 (
        .clock(clock), .rest1(scorer_slice_points_along4_64_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_65_at1),
        .rest3(scorer_slice_points_along4_66_at1), .rest4(scorer_slice_points_along4_67_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_24_at3),
        .score(scorer_point24_score)
    );
    dsttd_layered_point_score scorer_point25 (
        .clock(clock), .rest1(scorer_slice_points_along3_20_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along3_21_at1),
        .rest3(scorer_slice_points_along3_22_at1), .rest4(scorer_slice_points_along3_23_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_25_at3),
        .score(scorer_point25_score)
    );
    dsttd_layered_point_score scorer_point26 (
        .clock(clock), .rest1(scorer_slice_points_along4_68_at1), .boundary2(scorer_boundary1_at44),
        .boundary1_at1(scorer_boundary0_at45), .rest2(scorer_slice_points_along4_69_at1),
        .rest3(scorer_slice_points_along4_70_at1), .rest4(scorer_slice_points_along4_71_at1),
        .toll_class_at2(toll_class_at46), .outer_cost(scorer_slice_points_cost_along4_26_at3),
        .score(scorer_point26_score)
    );
    always @(posedge clock) begin
        scorer_axis4_cost1_at45 <= scorer_axis4_cost1_at44;
        scorer_axis4_cost2_at45 <= scorer_axis4_cost2_at44;
        scorer_axis4_cost3_at45 <= scorer_axis4_cost3_at44;
        scorer_boundary0_at45 <= scorer_boundary0_at44;
    end

    // Cycle 49
    wire [7:0] scorer_slice_least_least_score_8, scorer_slice_least_least_score_9, scorer_slice_least_least_score_10,
        scorer_slice_least_least_score_11, scorer_slice_least_least_score_12, scorer_slice_least_least_score_13,
        scorer_slice_least_least_score_14, scorer_slice_least_least_score_17, scorer_slice_least_least_score_20,
        scorer_slice_least_least_score_23;
    reg [7:0] scorer_slice_least_least_score_10_0_at52;
    wire [1:0] scorer_slice_least_with_least_score_10, scorer_slice_least_with_least_score_11,
        scorer_slice_least_with_least_score_12;
    dsttd_layered_slice_least scorer_slice_least (
        .clock(clock), .score2(scorer_point1_score), .score1(scorer_point0_score), .score3(scorer_point2_score),
        .score5(scorer_point4_score), .score4(scorer_point3_score), .score6(scorer_point5_score),
        .score8(scorer_point7_score), .score7(scorer_point6_score), .score9(scorer_point8_score),
        .score11(scorer_point10_score), .score10(scorer_point9_score), .score12(scorer_point11_score),
        .score14(scorer_point13_score), .score13(scorer_point12_score), .score15(scorer_point14_score),
        .score17(scorer_point16_score), .score16(scorer_point15_score), .score18(scorer_point17_score),
        .score20(scorer_point19_score), .score19(scorer_point18_score), .score21(scorer_point20_score),
        .score23(scorer_point22_score), .score22(scorer_point21_score), .score24(scorer_point23_score),
        .score26(scorer_point25_score), .score25(scorer_point24_score), .score27(scorer_point26_score),
        .least_score_at3(scorer_slice_least_least_score_10_0_at52), .least_score_8(scorer_slice_least_least_score_8),
        .least_score_9(scorer_slice_least_least_score_9), .least_score_10(scorer_slice_least_least_score_10),
        .least_score_11(scorer_slice_least_least_score_11),
        .with_least_score_10(scorer_slice_least_with_least_score_10),
        .with_least_score_11(scorer_slice_least_with_least_score_11),
        .with_least_score_12(scorer_slice_least_with_least_score_12),
        .least_score_12(scorer_slice_least_least_score_12), .least_score_13(scorer_slice_least_least_score_13),
        .least_score_14(scorer_slice_least_least_score_14), .least_score_17(scorer_slice_least_least_score_17),
        .least_score_20(scorer_slice_least_least_score_20), .least_score_23(scorer_slice_least_least_score_23)
    );

    // Cycle 51
    always @(posedge clock) scorer_slice_least_least_score_10_0_at52 <= scorer_slice_least_least_score_10;

    // ==== Merge the slices of each list.
    reg [7:0] scorer_slice_least_least_score_11_at53, scorer_slice_least_least_score_11_at56,
        scorer_slice_least_least_score_8_at52, scorer_slice_least_least_score_8_at55,
        scorer_slice_least_least_score_9_at52, scorer_slice_least_least_score_9_at55,
        scorer_slice_least_least_score_10_1_at52, scorer_slice_least_least_score_10_at55,
        scorer_slice_least_least_score_12_at52, scorer_slice_least_least_score_12_at55,
        scorer_slice_least_least_score_13_at52, scorer_slice_least_least_score_13_at55,
        scorer_slice_least_least_score_14_at52, scorer_slice_least_least_score_14_at55,
        scorer_slice_least_least_score_17_at52, scorer_slice_least_least_score_17_at55,
        scorer_slice_least_least_score_20_at52, scorer_slice_least_least_score_20_at55,
        scorer_slice_least_least_score_23_at52, scorer_slice_least_least_score_23_at55,
        scorer_slice_least_least_score_11_at54, scorer_slice_least_least_score_8_at53,
        scorer_slice_least_least_score_8_at56, scorer_slice_least_least_score_9_at53,
        scorer_slice_least_least_score_9_at56, scorer_slice_least_least_score_10_at53,
        scorer_slice_least_least_score_12_at53, scorer_slice_least_least_score_12_at56,
        scorer_slice_least_least_score_13_at53, scorer_slice_least_least_score_13_at56,
        scorer_slice_least_least_score_14_at53, scorer_slice_least_least_score_14_at56,
        scorer_slice_least_least_score_17_at53, scorer_slice_least_least_score_17_at56,
        scorer_slice_least_least_score_20_at53, scorer_slice_least_least_score_20_at56,
        scorer_slice_least_least_score_23_at53, scorer_slice_least_least_score_23_at56,
        scorer_slice_least_least_score_8_at54, scorer_slice_least_least_score_9_at54,
        scorer_slice_least_least_score_10_at54, scorer_slice_least_least_score_12_at54,
        scorer_slice_least_least_score_13_at54, scorer_slice_least_least_score_14_at54,
        scorer_slice_least_least_score_17_at54, scorer_slice_least_least_score_20_at54,
        scorer_slice_least_least_score_23_at54;
    reg merge_turn;
    reg [1:0] scorer_slice_least_with_least_score_10_at53, scorer_slice_least_with_least_score_10_at56,
        scorer_slice_least_with_least_score_11_at53, scorer_slice_least_with_least_score_11_at56,
        scorer_slice_least_with_least_score_12_at53, scorer_slice_least_with_least_score_12_at56,
        scorer_slice_least_with_least_score_10_at54, scorer_slice_least_with_least_score_11_at54,
        scorer_slice_least_with_least_score_12_at54;
    always @(posedge clock) begin
        scorer_slice_least_least_score_11_at56 <= scorer_slice_least_least_score_11;
        merge_turn <= valid_at55;
        scorer_slice_least_with_least_score_10_at56 <= scorer_slice_least_with_least_score_10;
        scorer_slice_least_with_least_score_11_at56 <= scorer_slice_least_with_least_score_11;
        scorer_slice_least_with_least_score_12_at56 <= scorer_slice_least_with_least_score_12;
        scorer_slice_least_least_score_8_at56 <= scorer_slice_least_least_score_8;
        scorer_slice_least_least_score_9_at56 <= scorer_slice_least_least_score_9;
        scorer_slice_least_least_score_12_at56 <= scorer_slice_least_least_score_12;
        scorer_slice_least_least_score_13_at56 <= scorer_slice_least_least_score_13;
        scorer_slice_least_least_score_14_at56 <= scorer_slice_least_least_score_14;
        scorer_slice_least_least_score_17_at56 <= scorer_slice_least_least_score_17;
        scorer_slice_least_least_score_20_at56 <= scorer_slice_least_least_score_20;
        scorer_slice_least_least_score_23_at56 <= scorer_slice_least_least_score_23;
        if (valid_at51) begin
            scorer_slice_least_least_score_8_at52 <= scorer_slice_least_least_score_8;
            scorer_slice_least_least_score_9_at52 <= scorer_slice_least_least_score_9;
            scorer_slice_least_least_score_10_1_at52 <= scorer_slice_least_least_score_10;
            scorer_slice_least_least_score_12_at52 <= scorer_slice_least_least_score_12;
            scorer_slice_least_least_score_13_at52 <= scorer_slice_least_least_score_13;
            scorer_slice_least_least_score_14_at52 <= scorer_slice_least_least_score_14;
            scorer_slice_least_least_score_17_at52 <= scorer_slice_least_least_score_17;
            scorer_slice_least_least_score_20_at52 <= scorer_slice_least_least_score_20;
            scorer_slice_least_least_score_23_at52 <= scorer_slice_least_least_score_23;
        end
        if (valid_at52) begin
            scorer_slice_least_least_score_11_at53 <= scorer_slice_least_least_score_11;
            scorer_slice_least_with_least_score_10_at53 <= scorer_slice_least_with_least_score_10;
            scorer_slice_least_with_least_score_11_at53 <= scorer_slice_least_with_least_score_11;
            scorer_slice_least_with_least_score_12_at53 <= scorer_slice_least_with_least_score_12;
            scorer_slice_least_least_score_8_at53 <= scorer_slice_least_least_score_8;
            scorer_slice_least_least_score_9_at53 <= scorer_slice_least_least_score_9;
            scorer_slice_least_least_score_10_at53 <= scorer_slice_least_least_score_10;
            scorer_slice_least_least_score_12_at53 <= scorer_slice_least_least_score_12;
            scorer_slice_least_least_score_13_at53 <= scorer_slice_least_least_score_13;
            scorer_slice_least_least_score_14_at53 <= scorer_slice_least_least_score_14;
            scorer_slice_least_least_score_17_at53 <= scorer_slice_least_least_score_17;
            scorer_slice_least_least_score_20_at53 <= scorer_slice_least_least_score_20;
            scorer_slice_least_least_score_23_at53 <= scorer_slice_least_least_score_23;
        end
        if (valid_at53) begin
            scorer_slice_least_least_score_11_at54 <= scorer_slice_least_least_score_11;
            scorer_slice_least_with_least_score_10_at54 <= scorer_slice_least_with_least_score_10;
            scorer_slice_least_with_least_score_11_at54 <= scorer_slice_least_with_least_score_11;
            scorer_slice_least_with_least_score_12_at54 <= scorer_slice_least_with_least_score_12;
            scorer_slice_least_least_score_8_at54 <= scorer_slice_least_least_score_8;
            scorer_slice_least_least_score_9_at54 <= scorer_slice_least_least_score_9;
            scorer_slice_least_least_score_10_at54 <= scorer_slice_least_least_score_10;
            scorer_slice_least_least_score_12_at54 <= scorer_slice_least_least_score_12;
            scorer_slice_least_least_score_13_at54 <= scorer_slice_least_least_score_13;
            scorer_slice_least_least_score_14_at54 <= scorer_slice_least_least_score_14;
            scorer_slice_least_least_score_17_at54 <= scorer_slice_least_least_score_17;
            scorer_slice_least_least_score_20_at54 <= scorer_slice_least_least_score_20;
            scorer_slice_least_least_score_23_at54 <= scorer_slice_least_least_score_23;
        end
        if (valid_at54) begin
            scorer_slice_least_least_score_8_at55 <= scorer_slice_least_least_score_8;
            scorer_slice_least_least_score_9_at55 <= scorer_slice_least_least_score_9;
            scorer_slice_least_least_score_10_at55 <= scorer_slice_least_least_score_10;
            scorer_slice_least_least_score_12_at55 <= scorer_slice_least_least_score_12;
            scorer_slice_least_least_score_13_at55 <= scorer_slice_least_least_score_13;
            scorer_slice_least_least_score_14_at55 <= scorer_slice_least_least_score_14;
            scorer_slice_least_least_score_17_at55 <= scorer_slice_least_least_score_17;
            scorer_slice_least_least_score_20_at55 <= scorer_slice_least_least_score_20;
            scorer_slice_least_least_score_23_at55 <= scorer_slice_least_least_score_23;
        end
    end

    // Cycle 55
    reg [1:0] merge_slice1_2, merge_slice1_3, merge_slice1_4, merge_slice2_2, merge_slice2_3, merge_slice2_4,
        merge_slice3_2, merge_slice3_3, merge_slice3_4;
    reg [7:0] merge_slice1_5, merge_slice1_6, merge_slice1_7, merge_slice1_8, merge_slice1_9, merge_slice1_10,
        merge_slice1_11, merge_slice1_12, merge_slice1_13, merge_slice2_5, merge_slice2_6, merge_slice2_7,
        merge_slice2_8, merge_slice2_9, merge_slice2_10, merge_slice2_11, merge_slice2_12, merge_slice2_13,
        merge_slice3_5, merge_slice3_6, merge_slice3_7, merge_slice3_8, merge_slice3_9, merge_slice3_10,
        merge_slice3_11, merge_slice3_12, merge_slice3_13;
    always @(posedge clock) begin
        merge_slice1_1 <= merge_turn ? scorer_slice_least_least_score_11_at56 : scorer_slice_least_least_score_11_at53;
        merge_slice1_2 <= merge_turn ? scorer_slice_least_with_least_score_10_at56
            : scorer_slice_least_with_least_score_10_at53;
        merge_slice1_3 <= merge_turn ? scorer_slice_least_with_least_score_11_at56
            : scorer_slice_least_with_least_score_11_at53;
        merge_slice1_4 <= merge_turn ? scorer_slice_least_with_least_score_12_at56
            : scorer_slice_least_with_least_score_12_at53;
        merge_slice1_5 <= merge_turn ? scorer_slice_least_least_score_8_at55 : scorer_slice_least_least_score_8_at52;
        merge_slice1_6 <= merge_turn ? scorer_slice_least_least_score_9_at55 : scorer_slice_least_least_score_9_at52;
        merge_slice1_7 <= merge_turn ? scorer_slice_least_least_score_10_at55
            : scorer_slice_least_least_score_10_1_at52;
        merge_slice1_8 <= merge_turn ? scorer_slice_least_least_score_12_at55 : scorer_slice_least_least_score_12_at52;
        merge_slice1_9 <= merge_turn ? scorer_slice_least_least_score_13_at55 : scorer_slice_least_least_score_13_at52;
        merge_slice1_10 <= merge_turn ? scorer_slice_least_least_score_14_at55 : scorer_slice_least_least_score_14_at52;
        merge_slice1_11 <= merge_turn ? scorer_slice_least_least_score_17_at55 : scorer_slice_least_least_score_17_at52;
        merge_slice1_12 <= merge_turn ? scorer_slice_least_least_score_20_at55 : scorer_slice_least_least_score_20_at52;
        merge_slice1_13 <= merge_turn ? scorer_slice_least_least_score_23_at55 : scorer_slice_least_least_score_23_at52;
        merge_slice2_1 <= merge_turn ? scorer_slice_least_least_score_11 : scorer_slice_least_least_score_11_at54;
        merge_slice2_2 <= merge_turn ? scorer_slice_least_with_least_score_10
            : scorer_slice_least_with_least_score_10_at54;
        merge_slice2_3 <= merge_turn ? scorer_slice_least_with_least_score_11
            : scorer_slice_least_with_least_score_11_at54;
        merge_slice2_4 <= merge_turn ? scorer_slice_least_with_least_score_12
            : scorer_slice_least_with_least_score_12_at54;
        merge_slice2_5 <= merge_turn ? scorer_slice_least_least_score_8_at56 : scorer_slice_least_least_score_8_at53;
        merge_slice2_6 <= merge_turn ? scorer_slice_least_least_score_9_at56 : scorer_slice_least_least_score_9_at53;
        merge_slice2_7 <= merge_turn ? scorer_slice_least_least_score_10_0_at52
            : scorer_slice_least_least_score_10_at53;
        merge_slice2_8 <= merge_turn ? scorer_slice_least_least_score_12_at56 : scorer_slice_least_least_score_12_at53;
        merge_slice2_9 <= merge_turn ? scorer_slice_least_least_score_13_at56 : scorer_slice_least_least_score_13_at53;
        merge_slice2_10 <= merge_turn ? scorer_slice_least_least_score_14_at56 : scorer_slice_least_least_score_14_at53;
        merge_slice2_11 <= merge_turn ? scorer_slice_least_least_score_17_at56 : scorer_slice_least_least_score_17_at53;
        merge_slice2_12 <= merge_turn ? scorer_slice_least_least_score_20_at56 : scorer_slice_least_least_score_20_at53;
        merge_slice2_13 <= merge_turn ? scorer_slice_least_least_score_23_at56 : scorer_slice_least_least_score_23_at53;
        merge_slice3_1 <= merge_turn ? scorer_slice_least_least_score_11 : scorer_slice_least_least_score_11_at56;
        merge_slice3_2 <= merge_turn ? scorer_slice_least_with_least_score_10
            : scorer_slice_least_with_least_score_10_at56;
        merge_slice3_3 <= merge_turn ? scorer_slice_least_with_least_score_11
            : scorer_slice_least_with_least_score_11_at56;
        merge_slice3_4 <= merge_turn ? scorer_slice_least_with_least_score_12
            : scorer_slice_least_with_least_score_12_at56;
        merge_slice3_5 <= merge_turn ? scorer_slice_least_least_score_8_at56 : scorer_slice_least_least_score_8_at54;
        merge_slice3_6 <= merge_turn ? scorer_slice_least_least_score_9_at56 : scorer_slice_least_least_score_9_at54;
        merge_slice3_7 <= merge_turn ? scorer_slice_least_least_score_10_0_at52
            : scorer_slice_least_least_score_10_at54;
        merge_slice3_8 <= merge_turn ? scorer_slice_least_least_score_12_at56 : scorer_slice_least_least_score_12_at54;
        merge_slice3_9 <= merge_turn ? scorer_slice_least_least_score_13_at56 : scorer_slice_least_least_score_13_at54;
        merge_slice3_10 <= merge_turn ? scorer_slice_least_least_score_14_at56 : scorer_slice_least_least_score_14_at54;
        merge_slice3_11 <= merge_turn ? scorer_slice_least_least_score_17_at56 : scorer_slice_least_least_score_17_at54;
        merge_slice3_12 <= merge_turn ? scorer_slice_least_least_score_20_at56 : scorer_slice_least_least_score_20_at54;
        merge_slice3_13 <= merge_turn ? scorer_slice_least_least_score_23_at56 : scorer_slice_least_least_score_23_at54;
    end

    // Cycle 56
    dsttd_layered_list_least merge_list_least (
        .slice2_1(merge_slice2_1), .slice1_1(merge_slice1_1), .slice2_2(merge_slice2_2), .slice1_2(merge_slice1_2),
        .slice2_3(merge_slice2_3), .slice1_3(merge_slice1_3), .slice2_4(merge_slice2_4), .slice1_4(merge_slice1_4),
        .slice3_1(merge_slice3_1), .slice3_2(merge_slice3_2), .slice3_3(merge_slice3_3), .slice3_4(merge_slice3_4),
        .slice2_5(merge_slice2_5), .slice1_5(merge_slice1_5), .slice3_5(merge_slice3_5), .slice2_6(merge_slice2_6),
        .slice1_6(merge_slice1_6), .slice3_6(merge_slice3_6), .slice2_7(merge_slice2_7), .slice1_7(merge_slice1_7),
        .slice3_7(merge_slice3_7), .slice2_8(merge_slice2_8), .slice1_8(merge_slice1_8), .slice3_8(merge_slice3_8),
        .slice2_9(merge_slice2_9), .slice1_9(merge_slice1_9), .slice3_9(merge_slice3_9), .slice2_10(merge_slice2_10),
        .slice1_10(merge_slice1_10), .slice3_10(merge_slice3_10), .slice2_11(merge_slice2_11),
        .slice1_11(merge_slice1_11), .slice3_11(merge_slice3_11), .slice2_12(merge_slice2_12),
        .slice1_12(merge_slice1_12), .slice3_12(merge_slice3_12), .slice2_13(merge_slice2_13),
        .slice1_13(merge_slice1_13), .slice3_13(merge_slice3_13), .least_score_1(merge_list_least_least_score_1),
        .with_least_score_4(merge_list_least_with_least_score_4),
        .with_least_score_5(merge_list_least_with_least_score_5),
        .with_least_score_6(merge_list_least_with_least_score_6),
        .with_least_score_7(merge_list_least_with_least_score_7), .least_score_3(merge_list_least_least_score_3),
        .least_score_5(merge_list_least_least_score_5), .least_score_7(merge_list_least_least_score_7),
        .least_score_9(merge_list_least_least_score_9), .least_score_11(merge_list_least_least_score_11),
        .least_score_13(merge_list_least_least_score_13), .least_score_15(merge_list_least_least_score_15),
        .least_score_17(merge_list_least_least_score_17), .least_score_19(merge_list_least_least_score_19)
    );

    // Dropped on purpose
    wire unused = &{1'b0, scorer_inner_gain[2:0]};
endmodule

`default_nettype wire
// stbc-checksum:3c68894f
