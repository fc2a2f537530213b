// dsttd_layered_windows: Find the window of each axis, and the equations at its anchor.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_windows (
    input  wire               clock,
    input  wire signed [12:0] whitening_gain_0_whitened,        // s5.8
    input  wire signed [12:0] whitening_gain_1_whitened,        // s5.8
    input  wire signed [14:0] whitening_filter_0_whitened,      // s9.6
    input  wire signed [14:0] whitening_filter_1_whitened,      // s9.6
    input  wire signed [13:0] whitening_pull_0_whitened,        // s8.6
    input  wire signed [13:0] whitening_pull_1_whitened,        // s8.6
    input  wire        [11:0] whitening_list1_outer_gain_at23,  // u4.8
    input  wire        [11:0] gain,                             // u4.8
    input  wire               toll_class,
    input  wire         [2:0] gray_cell_0,
    input  wire               toll_class_at26,
    input  wire               toll_class_at27,
    input  wire         [2:0] gray_cell_1,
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
    output wire         [1:0] window_0_start,                   // in cycle 28
    output wire         [5:0] window_0_place0_outer_cost,       // in cycle 33
    output wire         [5:0] window_0_place1_outer_cost,       // in cycle 34
    output wire         [5:0] window_0_place2_outer_cost,       // in cycle 34
    output wire         [1:0] window_1_start,                   // in cycle 27
    output wire         [5:0] window_1_place0_outer_cost,       // in cycle 32
    output wire         [5:0] window_1_place1_outer_cost,       // in cycle 33
    output wire         [5:0] window_1_place2_outer_cost,       // in cycle 33
    output wire signed [11:0] rest_0_rest,                      // s8.4, in cycle 38
    output wire signed [11:0] rest_1_rest,                      // s8.4, in cycle 39
    output wire signed [10:0] step_0,                           // s7.4, in cycle 15
    output wire signed [10:0] box_step_0,                       // s7.4, in cycle 15
    output wire signed [10:0] step_1,                           // s7.4, in cycle 18
    output wire signed [10:0] box_step_1                        // s7.4, in cycle 18
);
    // ==== Lay each window around its estimate, and find what its levels cost.
    reg [11:0] gain_0_at29;  // u4.8
    reg window_0_turn, window_0_load, toll_class_value_at27, toll_class_at28, toll_class_at29;
    wire signed [13:0] whitening_pull_0_whitened_at32, whitening_pull_1_whitened_at31;  // s8.6
    wire [11:0] gain_1_at29;  // u4.8
    wire [11:0] gain_at32;  // u6.6
    dsttd_layered_delay #(.WIDTH(14), .STAGES(7)) whitening_pull_0_whitened_at32_delay
        (.clock(clock), .load({7{1'b1}}), .d(whitening_pull_0_whitened), .q(whitening_pull_0_whitened_at32));
    dsttd_layered_delay #(.WIDTH(12), .STAGES(3)) gain_1_at29_delay
        (.clock(clock), .load({3{1'b1}}), .d(gain), .q(gain_1_at29));
    dsttd_layered_delay #(.WIDTH(14), .STAGES(7)) whitening_pull_1_whitened_at31_delay
        (.clock(clock), .load({7{1'b1}}), .d(whitening_pull_1_whitened), .q(whitening_pull_1_whitened_at31));
    dsttd_layered_delay #(.WIDTH(12), .STAGES(3)) gain_at32_delay
        (.clock(clock), .load({3{1'b1}}), .d(gain_1_at29), .q(gain_at32));
    always @(posedge clock) begin
        window_0_turn <= valid_at29;
        window_0_load <= valid_at25 || valid_at29;
        toll_class_at28 <= toll_class_value_at27;
        toll_class_at29 <= toll_class_at28;
        if (valid_at26) toll_class_value_at27 <= toll_class;
        if (valid_at28) gain_0_at29 <= gain;
    end

    // Cycle 26
    wire window_1_cell_differs = gray_cell_1[2] ? !gray_cell_1[1] : gray_cell_1[1];
    wire [2:0] window_1_cell = {gray_cell_1[2], window_1_cell_differs,
        (window_1_cell_differs ? !gray_cell_1[0] : gray_cell_1[0])};
    wire signed [3:0] window_1_centred_difference = {1'b0, window_1_cell} - 4'd2;
    wire signed [2:0] window_1_centred = window_1_centred_difference[3:1];
    reg [11:0] window_0_gain;  // u4.8
    reg [1:0] window_0_last_place, window_0_last_start, window_0_to_anchor, window_1_start_chosen_at27;
    wire [10:0] gain_bits_at32;  // u5.6
    dsttd_layered_delay #(.WIDTH(11), .STAGES(6)) gain_bits_at32_delay
        (.clock(clock), .load({6{1'b1}}), .d(gain[11:1]), .q(gain_bits_at32));
    always @(posedge clock) begin
        window_1_start_chosen_at27 <= !window_1_centred[2] ? window_1_centred[1:0] : window_1_centred[2] ? 2'd0 : 2'd3;
        if (window_0_load) begin
            window_0_gain <= window_0_turn ? gain_0_at29 : whitening_list1_outer_gain_at23;
            window_0_last_place <= window_0_turn ? 2'd1 : 2'd2;
            window_0_last_start <= window_0_turn ? 2'd2 : 2'd1;
            window_0_to_anchor <= window_0_turn ? 2'd0 : 2'd2;
        end
    end

    // Cycle 27
    wire window_0_cell_differs = gray_cell_0[2] ? !gray_cell_0[1] : gray_cell_0[1];
    wire [2:0] window_0_cell = {gray_cell_0[2], window_0_cell_differs,
        (window_0_cell_differs ? !gray_cell_0[0] : gray_cell_0[0])};
    wire signed [3:0] window_0_centred_difference = {1'b0, window_0_cell} - {2'd0, window_0_last_place};
    wire signed [2:0] window_0_centred = window_0_centred_difference[3:1];
    wire signed [1:0] window_1_start_margin = 2'd1 - window_1_start_chosen_at27;
    assign window_1_start = window_1_start_margin[1] ? 2'd1 : window_1_start_chosen_at27;
    reg [1:0] window_1_place0_toll_chosen;
    always @(*)
        case (window_1_start)
            2'd1, 2'd2: window_1_place0_toll_chosen = 2'd3; default: window_1_place0_toll_chosen = 2'd0;
        endcase
    wire [1:0] window_1_place0_toll = toll_class_at26 ? window_1_place0_toll_chosen : 2'd0;
    wire [1:0] window_1_place1_index = window_1_start + 2'd1;
    wire [1:0] window_1_place2_index = window_1_start + 2'd2;
    reg [1:0] window_0_start_chosen_at28, window_0_last_start_at28, window_0_to_anchor_at28,
        window_1_place1_toll_chosen_at28, window_1_place2_toll_chosen_at28;
    wire [11:0] window_0_gain_at30;  // u4.8
    wire [10:0] window_0_gain_bits_at33;  // u5.6
    reg signed [2:0] window_1_first_level_at28;
    wire [1:0] window_1_place0_toll_at32;
    dsttd_layered_delay #(.WIDTH(12), .STAGES(3)) window_0_gain_at30_delay
        (.clock(clock), .load({3{1'b1}}), .d(window_0_gain), .q(window_0_gain_at30));
    dsttd_layered_delay #(.WIDTH(11), .STAGES(6)) window_0_gain_bits_at33_delay
        (.clock(clock), .load({6{1'b1}}), .d(window_0_gain[11:1]), .q(window_0_gain_bits_at33));
    dsttd_layered_delay #(.WIDTH(2), .STAGES(5)) window_1_place0_toll_at32_delay
        (.clock(clock), .load({5{1'b1}}), .d(window_1_place0_toll), .q(window_1_place0_toll_at32));
    always @(posedge clock) begin
        window_0_start_chosen_at28 <= !window_0_centred[2] ? window_0_centred[1:0] : window_0_centred[2] ? 2'd0 : 2'd3;
        window_0_last_start_at28 <= window_0_last_start;
        window_0_to_anchor_at28 <= window_0_to_anchor;
        window_1_first_level_at28 <= $signed({window_1_start, 1'b0}) + $signed(-3'sd3);
        case (window_1_place1_index)
            2'd1, 2'd2: window_1_place1_toll_chosen_at28 <= 2'd3; default: window_1_place1_toll_chosen_at28 <= 2'd0;
        endcase
        case (window_1_place2_index)
            2'd1, 2'd2: window_1_place2_toll_chosen_at28 <= 2'd3; default: window_1_place2_toll_chosen_at28 <= 2'd0;
        endcase
    end

    // Cycle 28
    wire signed [2:0] window_0_start_margin = window_0_last_start_at28 - window_0_start_chosen_at28;
    assign window_0_start = window_0_start_margin[2] ? window_0_last_start_at28 : window_0_start_chosen_at28;
    reg [1:0] window_0_place0_toll_chosen;
    always @(*)
        case (window_0_start)
            2'd1, 2'd2: window_0_place0_toll_chosen = 2'd3; default: window_0_place0_toll_chosen = 2'd0;
        endcase
    wire [1:0] window_0_place0_toll = toll_class_at28 ? window_0_place0_toll_chosen : 2'd0;
    wire [1:0] window_0_place1_index = window_0_start + 2'd1;
    wire [1:0] window_0_place2_index = window_0_start + 2'd2;
    wire signed [3:0] window_1_anchor_level = $signed({window_1_first_level_at28[2], window_1_first_level_at28})
        + $signed(4'd2);
    wire [1:0] window_1_place1_toll = toll_class_at27 ? window_1_place1_toll_chosen_at28 : 2'd0;
    wire [1:0] window_1_place2_toll = toll_class_at27 ? window_1_place2_toll_chosen_at28 : 2'd0;
    reg signed [2:0] window_0_first_level_at29, window_1_first_level_at29;
    reg [1:0] window_0_to_anchor_at29, window_0_place1_toll_chosen_at29, window_0_place2_toll_chosen_at29;
    wire [1:0] window_0_place0_toll_at33, window_1_place1_toll_at33, window_1_place2_toll_at33;
    dsttd_layered_delay #(.WIDTH(2), .STAGES(5)) window_0_place0_toll_at33_delay
        (.clock(clock), .load({5{1'b1}}), .d(window_0_place0_toll), .q(window_0_place0_toll_at33));
    dsttd_layered_delay #(.WIDTH(2), .STAGES(5)) window_1_place1_toll_at33_delay
        (.clock(clock), .load({5{1'b1}}), .d(window_1_place1_toll), .q(window_1_place1_toll_at33));
    dsttd_layered_delay #(.WIDTH(2), .STAGES(5)) window_1_place2_toll_at33_delay
        (.clock(clock), .load({5{1'b1}}), .d(window_1_place2_toll), .q(window_1_place2_toll_at33));
    always @(posedge clock) begin
        window_0_first_level_at29 <= $signed({window_0_start, 1'b0}) + $signed(-3'sd3);
        window_0_to_anchor_at29 <= window_0_to_anchor_at28;
        case (window_0_place1_index)
            2'd1, 2'd2: window_0_place1_toll_chosen_at29 <= 2'd3; default: window_0_place1_toll_chosen_at29 <= 2'd0;
        endcase
        case (window_0_place2_index)
            2'd1, 2'd2: window_0_place2_toll_chosen_at29 <= 2'd3; default: window_0_place2_toll_chosen_at29 <= 2'd0;
        endcase
        window_1_first_level_at29 <= window_1_first_level_at28;
    end

    // Cycle 29
    wire signed [3:0] window_0_anchor_level = $signed({window_0_first_level_at29[2], window_0_first_level_at29})
        + $signed({2'd0, window_0_to_anchor_at29});
    wire [1:0] window_0_place1_toll = toll_class_at29 ? window_0_place1_toll_chosen_at29 : 2'd0;
    wire [1:0] window_0_place2_toll = toll_class_at29 ? window_0_place2_toll_chosen_at29 : 2'd0;
    reg signed [2:0] window_0_first_level_at30;
    wire [1:0] window_0_place1_toll_at34, window_0_place2_toll_at34;
    reg signed [14:0] window_1_first_point_at30;  // s7.8
    dsttd_layered_delay #(.WIDTH(2), .STAGES(5)) window_0_place1_toll_at34_delay
        (.clock(clock), .load({5{1'b1}}), .d(window_0_place1_toll), .q(window_0_place1_toll_at34));
    dsttd_layered_delay #(.WIDTH(2), .STAGES(5)) window_0_place2_toll_at34_delay
        (.clock(clock), .load({5{1'b1}}), .d(window_0_place2_toll), .q(window_0_place2_toll_at34));
    always @(posedge clock) begin
        window_0_first_level_at30 <= window_0_first_level_at29;
        window_1_first_point_at30 <= $signed({1'b0, gain_1_at29}) * window_1_first_level_at29;
    end

    // Cycle 30
    reg signed [14:0] window_0_first_point_at31, window_1_first_point_at31;  // s7.8
    wire [11:0] window_0_gain_at33;  // u6.6
    dsttd_layered_delay #(.WIDTH(12), .STAGES(3)) window_0_gain_at33_delay
        (.clock(clock), .load({3{1'b1}}), .d(window_0_gain_at30), .q(window_0_gain_at33));
    always @(posedge clock) begin
        window_0_first_point_at31 <= $signed({1'b0, window_0_gain_at30}) * window_0_first_level_at30;
        window_1_first_point_at31 <= window_1_first_point_at30;
    end

    // Cycle 31
    // s9.6
    wire signed [14:0] window_1_first_error = {whitening_pull_1_whitened_at31[13], whitening_pull_1_whitened_at31}
        - {{2{window_1_first_point_at31[14]}}, window_1_first_point_at31[14:2]};
    wire signed [11:0] window_1_place0_error_size_size = window_1_first_error[14] ? ~window_1_first_error[14:3]
        : window_1_first_error[14:3];
    reg signed [14:0] window_0_first_point_at32;  // s7.8
    reg [4:0] window_1_place0_error_size_at32;  // u2.3
    reg signed [14:0] window_1_first_error_at32;  // s9.6
    always @(posedge clock) begin
        window_0_first_point_at32 <= window_0_first_point_at31;
        window_1_place0_error_size_at32 <= window_1_place0_error_size_size[10:5] == 6'd0
            ? window_1_place0_error_size_size[4:0] : 5'd31;
        window_1_first_error_at32 <= window_1_first_error;
    end

    // Cycle 32
    // s9.6
    wire signed [14:0] window_0_first_error = {whitening_pull_0_whitened_at32[13], whitening_pull_0_whitened_at32}
        - {{2{window_0_first_point_at32[14]}}, window_0_first_point_at32[14:2]};
    wire signed [11:0] window_0_place0_error_size_size = window_0_first_error[14] ? ~window_0_first_error[14:3]
        : window_0_first_error[14:3];
    reg [5:0] window_1_place0_cost;
    always @(*)
        case (window_1_place0_error_size_at32)
            5'd0, 5'd1, 5'd2: window_1_place0_cost = 6'd0; 5'd3, 5'd4: window_1_place0_cost = 6'd1;
            5'd5: window_1_place0_cost = 6'd2; 5'd6, 5'd7: window_1_place0_cost = 6'd3;
            5'd8: window_1_place0_cost = 6'd4; 5'd9: window_1_place0_cost = 6'd5; 5'd10: window_1_place0_cost = 6'd7;
            5'd11: window_1_place0_cost = 6'd8; 5'd12: window_1_place0_cost = 6'd9; 5'd13: window_1_place0_cost = 6'd11;
            5'd14: window_1_place0_cost = 6'd13; 5'd15: window_1_place0_cost = 6'd15;
            5'd16: window_1_place0_cost = 6'd16; 5'd17: window_1_place0_cost = 6'd19;
            5'd18: window_1_place0_cost = 6'd21; 5'd19: window_1_place0_cost = 6'd23;
            5'd20: window_1_place0_cost = 6'd25; 5'd21: window_1_place0_cost = 6'd28;
            5'd22: window_1_place0_cost = 6'd31; 5'd23: window_1_place0_cost = 6'd33;
            5'd24: window_1_place0_cost = 6'd36; 5'd25: window_1_place0_cost = 6'd39;
            5'd26: window_1_place0_cost = 6'd43; 5'd27: window_1_place0_cost = 6'd46;
            5'd28: window_1_place0_cost = 6'd49; 5'd29: window_1_place0_cost = 6'd53;
            5'd30: window_1_place0_cost = 6'd56; default: window_1_place0_cost = 6'd60;
        endcase
    assign window_1_place0_outer_cost = window_1_place0_cost + {4'd0, window_1_place0_toll_at32};
    wire signed [14:0] window_1_place1_error = window_1_first_error_at32 - {4'd0, gain_bits_at32};  // s9.6
    wire signed [11:0] window_1_place1_error_size_size = window_1_place1_error[14] ? ~window_1_place1_error[14:3]
        : window_1_place1_error[14:3];
    wire signed [14:0] window_1_place2_error = window_1_first_error_at32 - {3'd0, gain_at32};  // s9.6
    wire signed [11:0] window_1_place2_error_size_size = window_1_place2_error[14] ? ~window_1_place2_error[14:3]
        : window_1_place2_error[14:3];
    // u2.3
    reg [4:0] window_0_place0_error_size_at33, window_1_place1_error_size_at33, window_1_place2_error_size_at33;
    reg signed [14:0] window_0_first_error_at33;  // s9.6
    always @(posedge clock) begin
        window_0_place0_error_size_at33 <= window_0_place0_error_size_size[10:5] == 6'd0
            ? window_0_place0_error_size_size[4:0] : 5'd31;
        window_0_first_error_at33 <= window_0_first_error;
        window_1_place1_error_size_at33 <= window_1_place1_error_size_size[10:5] == 6'd0
            ? window_1_place1_error_size_size[4:0] : 5'd31;
        window_1_place2_error_size_at33 <= window_1_place2_error_size_size[10:5] == 6'd0
            ? window_1_place2_error_size_size[4:0] : 5'd31;
    end

    // Cycle 33
    reg [5:0] window_0_place0_cost;
    always @(*)
        case (window_0_place0_error_size_at33)
            5'd0, 5'd1, 5'd2: window_0_place0_cost = 6'd0; 5'd3, 5'd4: window_0_place0_cost = 6'd1;
            5'd5: window_0_place0_cost = 6'd2; 5'd6, 5'd7: window_0_place0_cost = 6'd3;
            5'd8: window_0_place0_cost = 6'd4; 5'd9: window_0_place0_cost = 6'd5; 5'd10: window_0_place0_cost = 6'd7;
            5'd11: window_0_place0_cost = 6'd8; 5'd12: window_0_place0_cost = 6'd9; 5'd13: window_0_place0_cost = 6'd11;
            5'd14: window_0_place0_cost = 6'd13; 5'd15: window_0_place0_cost = 6'd15;
            5'd16: window_0_place0_cost = 6'd16; 5'd17: window_0_place0_cost = 6'd19;
            5'd18: window_0_place0_cost = 6'd21; 5'd19: window_0_place0_cost = 6'd23;
            5'd20: window_0_place0_cost = 6'd25; 5'd21: window_0_place0_cost = 6'd28;
            5'd22: window_0_place0_cost = 6'd31; 5'd23: window_0_place0_cost = 6'd33;
            5'd24: window_0_place0_cost = 6'd36; 5'd25: window_0_place0_cost = 6'd39;
            5'd26: window_0_place0_cost = 6'd43; 5'd27: window_0_place0_cost = 6'd46;
            5'd28: window_0_place0_cost = 6'd49; 5'd29: window_0_place0_cost = 6'd53;
            5'd30: window_0_place0_cost = 6'd56; default: window_0_place0_cost = 6'd60;
        endcase
    assign window_0_place0_outer_cost = window_0_place0_cost + {4'd0, window_0_place0_toll_at33};
    wire signed [14:0] window_0_place1_error = window_0_first_error_at33 - {4'd0, window_0_gain_bits_at33};  // s9.6
    wire signed [11:0] window_0_place1_error_size_size = window_0_place1_error[14] ? ~window_0_place1_error[14:3]
        : window_0_place1_error[14:3];
    wire signed [14:0] window_0_place2_error = window_0_first_error_at33 - {3'd0, window_0_gain_at33};  // s9.6
    wire signed [11:0] window_0_place2_error_size_size = window_0_place2_error[14] ? ~window_0_place2_error[14:3]
        : window_0_place2_error[14:3];
    reg [5:0] window_1_place1_cost;
    always @(*)
        case (window_1_place1_error_size_at33)
            5'd0, 5'd1, 5'd2: window_1_place1_cost = 6'd0; 5'd3, 5'd4: window_1_place1_cost = 6'd1;
            5'd5: window_1_place1_cost = 6'd2; 5'd6, 5'd7: window_1_place1_cost = 6'd3;
            5'd8: window_1_place1_cost = 6'd4; 5'd9: window_1_place1_cost = 6'd5; 5'd10: window_1_place1_cost = 6'd7;
            5'd11: window_1_place1_cost = 6'd8; 5'd12: window_1_place1_cost = 6'd9; 5'd13: window_1_place1_cost = 6'd11;
            5'd14: window_1_place1_cost = 6'd13; 5'd15: window_1_place1_cost = 6'd15;
            5'd16: window_1_place1_cost = 6'd16; 5'd17: window_1_place1_cost = 6'd19;
            5'd18: window_1_place1_cost = 6'd21; 5'd19: window_1_place1_cost = 6'd23;
            5'd20: window_1_place1_cost = 6'd25; 5'd21: window_1_place1_cost = 6'd28;
            5'd22: window_1_place1_cost = 6'd31; 5'd23: window_1_place1_cost = 6'd33;
            5'd24: window_1_place1_cost = 6'd36; 5'd25: window_1_place1_cost = 6'd39;
            5'd26: window_1_place1_cost = 6'd43; 5'd27: window_1_place1_cost = 6'd46;
            5'd28: window_1_place1_cost = 6'd49; 5'd29: window_1_place1_cost = 6'd53;
            5'd30: window_1_place1_cost = 6'd56; default: window_1_place1_cost = 6'd60;
        endcase
    assign window_1_place1_outer_cost = window_1_place1_cost + {4'd0, window_1_place1_toll_at33};
    reg [5:0] window_1_place2_cost;
    always @(*)
        case (window_1_place2_error_size_at33)
            5'd0, 5'd1, 5'd2: window_1_place2_cost = 6'd0; 5'd3, 5'd4: window_1_place2_cost = 6'd1;
            5'd5: window_1_place2_cost = 6'd2; 5'd6, 5'd7: window_1_place2_cost = 6'd3;
            5'd8: window_1_place2_cost = 6'd4; 5'd9: window_1_place2_cost = 6'd5; 5'd10: window_1_place2_cost = 6'd7;
            5'd11: window_1_place2_cost = 6'd8; 5'd12: window_1_place2_cost = 6'd9; 5'd13: window_1_place2_cost = 6'd11;
            5'd14: window_1_place2_cost = 6'd13; 5'd15: window_1_place2_cost = 6'd15;
            5'd16: window_1_place2_cost = 6'd16; 5'd17: window_1_place2_cost = 6'd19;
            5'd18: window_1_place2_cost = 6'd21; 5'd19: window_1_place2_cost = 6'd23;
            5'd20: window_1_place2_cost = 6'd25; 5'd21: window_1_place2_cost = 6'd28;
            5'd22: window_1_place2_cost = 6'd31; 5'd23: window_1_place2_cost = 6'd33;
            5'd24: window_1_place2_cost = 6'd36; 5'd25: window_1_place2_cost = 6'd39;
            5'd26: window_1_place2_cost = 6'd43; 5'd27: window_1_place2_cost = 6'd46;
            5'd28: window_1_place2_cost = 6'd49; 5'd29: window_1_place2_cost = 6'd53;
            5'd30: window_1_place2_cost = 6'd56; default: window_1_place2_cost = 6'd60;
        endcase
    assign window_1_place2_outer_cost = window_1_place2_cost + {4'd0, window_1_place2_toll_at33};
    reg [4:0] window_0_place1_error_size_at34, window_0_place2_error_size_at34;  // u2.3
    always @(posedge clock) begin
        window_0_place1_error_size_at34 <= window_0_place1_error_size_size[10:5] == 6'd0
            ? window_0_place1_error_size_size[4:0] : 5'd31;
        window_0_place2_error_size_at34 <= window_0_place2_error_size_size[10:5] == 6'd0
            ? window_0_place2_error_size_size[4:0] : 5'd31;
    end

    // Cycle 34
    reg [5:0] window_0_place1_cost;
    always @(*)
        case (window_0_place1_error_size_at34)
            5'd0, 5'd1, 5'd2: window_0_place1_cost = 6'd0; 5'd3, 5'd4: window_0_place1_cost = 6'd1;
            5'd5: window_0_place1_cost = 6'd2; 5'd6, 5'd7: window_0_place1_cost = 6'd3;
            5'd8: window_0_place1_cost = 6'd4; 5'd9: window_0_place1_cost = 6'd5; 5'd10: window_0_place1_cost = 6'd7;
            5'd11: window_0_place1_cost = 6'd8; 5'd12: window_0_place1_cost = 6'd9; 5'd13: window_0_place1_cost = 6'd11;
            5'd14: window_0_place1_cost = 6'd13; 5'd15: window_0_place1_cost = 6'd15;
            5'd16: window_0_place1_cost = 6'd16; 5'd17: window_0_place1_cost = 6'd19;
            5'd18: window_0_place1_cost = 6'd21; 5'd19: window_0_place1_cost = 6'd23;
            5'd20: window_0_place1_cost = 6'd25; 5'd21: window_0_place1_cost = 6'd28;
            5'd22: window_0_place1_cost = 6'd31; 5'd23: window_0_place1_cost = 6'd33;
            5'd24: window_0_place1_cost = 6'd36; 5'd25: window_0_place1_cost = 6'd39;
            5'd26: window_0_place1_cost = 6'd43; 5'd27: window_0_place1_cost = 6'd46;
            5'd28: window_0_place1_cost = 6'd49; 5'd29: window_0_place1_cost = 6'd53;
            5'd30: window_0_place1_cost = 6'd56; default: window_0_place1_cost = 6'd60;
        endcase
    assign window_0_place1_outer_cost = window_0_place1_cost + {4'd0, window_0_place1_toll_at34};
    reg [5:0] window_0_place2_cost;
    always @(*)
        case (window_0_place2_error_size_at34)
            5'd0, 5'd1, 5'd2: window_0_place2_cost = 6'd0; 5'd3, 5'd4: window_0_place2_cost = 6'd1;
            5'd5: window_0_place2_cost = 6'd2; 5'd6, 5'd7: window_0_place2_cost = 6'd3;
            5'd8: window_0_place2_cost = 6'd4; 5'd9: window_0_place2_cost = 6'd5; 5'd10: window_0_place2_cost = 6'd7;
            5'd11: window_0_place2_cost = 6'd8; 5'd12: window_0_place2_cost = 6'd9; 5'd13: window_0_place2_cost = 6'd11;
            5'd14: window_0_place2_cost = 6'd13; 5'd15: window_0_place2_cost = 6'd15;
            5'd16: window_0_place2_cost = 6'd16; 5'd17: window_0_place2_cost = 6'd19;
            5'd18: window_0_place2_cost = 6'd21; 5'd19: window_0_place2_cost = 6'd23;
            5'd20: window_0_place2_cost = 6'd25; 5'd21: window_0_place2_cost = 6'd28;
            5'd22: window_0_place2_cost = 6'd31; 5'd23: window_0_place2_cost = 6'd33;
            5'd24: window_0_place2_cost = 6'd36; 5'd25: window_0_place2_cost = 6'd39;
            5'd26: window_0_place2_cost = 6'd43; 5'd27: window_0_place2_cost = 6'd46;
            5'd28: window_0_place2_cost = 6'd49; 5'd29: window_0_place2_cost = 6'd53;
            5'd30: window_0_place2_cost = 6'd56; default: window_0_place2_cost = 6'd60;
        endcase
    assign window_0_place2_outer_cost = window_0_place2_cost + {4'd0, window_0_place2_toll_at34};

    // ==== Take the anchor out of the inner layer's filters.
    reg signed [3:0] window_0_anchor_level_at30, window_0_anchor_level_at34, window_0_anchor_level_at31,
        window_1_anchor_level_at29, window_1_anchor_level_0_at34, window_0_anchor_level_at32,
        window_1_anchor_level_at30, window_1_anchor_level_0_at35, window_1_anchor_level_at31,
        window_1_anchor_level_at36, window_1_anchor_level_1_at34, window_1_anchor_level_2_at34,
        window_0_anchor_level_at35, window_1_anchor_level_1_at35, window_1_anchor_level_2_at35,
        window_1_anchor_level_3_at35;
    reg rest_0_turn_0, rest_0_load;
    reg [2:0] rest_0_turn_1;
    // s5.8
    wire signed [12:0] whitening_gain_0_whitened_at32, whitening_gain_0_whitened_at29, whitening_gain_0_whitened_at28,
        whitening_gain_1_whitened_at31, whitening_gain_1_whitened_at32, whitening_gain_1_whitened_at30,
        whitening_gain_1_whitened_at35;
    reg signed [12:0] whitening_gain_0_whitened_at34, whitening_gain_0_whitened_at33;  // s5.8
    wire signed [14:0] whitening_filter_0_whitened_at36, whitening_filter_1_whitened_at37;  // s9.6
    reg [1:0] rest_1_turn;
    dsttd_layered_delay #(.WIDTH(13), .STAGES(4)) whitening_gain_0_whitened_at32_delay
        (.clock(clock), .load({valid_at31, valid_at26, valid_at21, valid_at16}), .d(whitening_gain_0_whitened),
        .q(whitening_gain_0_whitened_at32));
    dsttd_layered_delay #(.WIDTH(13), .STAGES(3)) whitening_gain_0_whitened_at29_delay
        (.clock(clock), .load({valid_at28, valid_at23, valid_at18}), .d(whitening_gain_0_whitened),
        .q(whitening_gain_0_whitened_at29));
    dsttd_layered_delay #(.WIDTH(13), .STAGES(3)) whitening_gain_0_whitened_at28_delay
        (.clock(clock), .load({valid_at27, valid_at22, valid_at17}), .d(whitening_gain_0_whitened),
        .q(whitening_gain_0_whitened_at28));
    dsttd_layered_delay #(.WIDTH(15), .STAGES(18)) whitening_filter_0_whitened_at36_delay
        (.clock(clock), .load({18{1'b1}}), .d(whitening_filter_0_whitened), .q(whitening_filter_0_whitened_at36));
    dsttd_layered_delay #(.WIDTH(13), .STAGES(3)) whitening_gain_1_whitened_at31_delay
        (.clock(clock), .load({valid_at30, valid_at25, valid_at20}), .d(whitening_gain_1_whitened),
        .q(whitening_gain_1_whitened_at31));
    dsttd_layered_delay #(.WIDTH(13), .STAGES(3)) whitening_gain_1_whitened_at32_delay
        (.clock(clock), .load({valid_at31, valid_at26, valid_at21}), .d(whitening_gain_1_whitened),
        .q(whitening_gain_1_whitened_at32));
    dsttd_layered_delay #(.WIDTH(13), .STAGES(3)) whitening_gain_1_whitened_at30_delay
        (.clock(clock), .load({valid_at29, valid_at24, valid_at19}), .d(whitening_gain_1_whitened),
        .q(whitening_gain_1_whitened_at30));
    dsttd_layered_delay #(.WIDTH(13), .STAGES(16)) whitening_gain_1_whitened_at35_delay
        (.clock(clock), .load({16{1'b1}}), .d(whitening_gain_1_whitened), .q(whitening_gain_1_whitened_at35));
    dsttd_layered_delay #(.WIDTH(15), .STAGES(21)) whitening_filter_1_whitened_at37_delay
        (.clock(clock), .load({21{1'b1}}), .d(whitening_filter_1_whitened), .q(whitening_filter_1_whitened_at37));
    always @(posedge clock) begin
        rest_0_turn_0 <= valid_at35;
        rest_0_load <= valid_at31 || valid_at35;
        rest_0_turn_1 <= {valid_at35, valid_at33 || valid_at34, valid_at32 || valid_at34};
        window_0_anchor_level_at32 <= window_0_anchor_level;
        whitening_gain_0_whitened_at33 <= whitening_gain_0_whitened_at28;
        rest_1_turn <= {valid_at34, valid_at33};
        window_0_anchor_level_at35 <= window_0_anchor_level_at34;
        window_1_anchor_level_1_at35 <= window_1_anchor_level_0_at34;
        window_1_anchor_level_2_at35 <= window_1_anchor_level_1_at34;
        window_1_anchor_level_3_at35 <= window_1_anchor_level_2_at34;
        if (valid_at28) window_1_anchor_level_at29 <= window_1_anchor_level;
        if (valid_at29) begin
            window_0_anchor_level_at30 <= window_0_anchor_level;
            window_1_anchor_level_at30 <= window_1_anchor_level;
        end
        if (valid_at30) begin
            window_0_anchor_level_at31 <= window_0_anchor_level;
            window_1_anchor_level_at31 <= window_1_anchor_level;
        end
        if (valid_at33) begin
            window_0_anchor_level_at34 <= window_0_anchor_level;
            window_1_anchor_level_0_at34 <= window_1_anchor_level_at29;
            whitening_gain_0_whitened_at34 <= whitening_gain_0_whitened_at29;
            window_1_anchor_level_1_at34 <= window_1_anchor_level_at30;
            window_1_anchor_level_2_at34 <= window_1_anchor_level_at31;
        end
        if (valid_at34) window_1_anchor_level_0_at35 <= window_1_anchor_level_at30;
        if (valid_at35) window_1_anchor_level_at36 <= window_1_anchor_level_at31;
    end

    // Cycle 15
    wire signed [13:0] whitening_gain_0_whitened_negated = -whitening_gain_0_whitened;
    wire signed [13:0] whitening_gain_0_whitened_negated_at31;  // s6.8
    dsttd_layered_delay #(.WIDTH(14), .STAGES(4)) whitening_gain_0_whitened_negated_at31_delay
        (.clock(clock), .load({valid_at30, valid_at25, valid_at20, valid_at15}), .d(whitening_gain_0_whitened_negated),
        .q(whitening_gain_0_whitened_negated_at31));

    // Cycle 16
    wire signed [13:0] whitening_gain_0_whitened_negated_at32;  // s6.8
    dsttd_layered_delay #(.WIDTH(14), .STAGES(4)) whitening_gain_0_whitened_negated_at32_delay
        (.clock(clock), .load({valid_at31, valid_at26, valid_at21, valid_at16}), .d(whitening_gain_0_whitened_negated),
        .q(whitening_gain_0_whitened_negated_at32));

    // Cycle 17
    wire signed [13:0] whitening_gain_0_whitened_negated_at33;  // s6.8
    dsttd_layered_delay #(.WIDTH(14), .STAGES(4)) whitening_gain_0_whitened_negated_at33_delay
        (.clock(clock), .load({valid_at32, valid_at27, valid_at22, valid_at17}), .d(whitening_gain_0_whitened_negated),
        .q(whitening_gain_0_whitened_negated_at33));

    // Cycle 18
    wire signed [13:0] whitening_gain_1_whitened_negated = -whitening_gain_1_whitened;
    wire signed [13:0] whitening_gain_0_whitened_negated_at29, whitening_gain_1_whitened_negated_at29;  // s6.8
    dsttd_layered_delay #(.WIDTH(14), .STAGES(3)) whitening_gain_0_whitened_negated_at29_delay
        (.clock(clock), .load({valid_at28, valid_at23, valid_at18}), .d(whitening_gain_0_whitened_negated),
        .q(whitening_gain_0_whitened_negated_at29));
    dsttd_layered_delay #(.WIDTH(14), .STAGES(3)) whitening_gain_1_whitened_negated_at29_delay
        (.clock(clock), .load({valid_at28, valid_at23, valid_at18}), .d(whitening_gain_1_whitened_negated),
        .q(whitening_gain_1_whitened_negated_at29));

    // Cycle 19
    wire signed [13:0] whitening_gain_1_whitened_negated_0_at35;  // s6.8
    dsttd_layered_delay #(.WIDTH(14), .STAGES(4)) whitening_gain_1_whitened_negated_0_at35_delay
        (.clock(clock), .load({valid_at34, valid_at29, valid_at24, valid_at19}), .d(whitening_gain_1_whitened_negated),
        .q(whitening_gain_1_whitened_negated_0_at35));

    // Cycle 20
    wire signed [13:0] whitening_gain_1_whitened_negated_at31;  // s6.8
    dsttd_layered_delay #(.WIDTH(14), .STAGES(3)) whitening_gain_1_whitened_negated_at31_delay
        (.clock(clock), .load({valid_at30, valid_at25, valid_at20}), .d(whitening_gain_1_whitened_negated),
        .q(whitening_gain_1_whitened_negated_at31));

    // Cycle 21
    wire signed [13:0] whitening_gain_1_whitened_negated_at32;  // s6.8
    dsttd_layered_delay #(.WIDTH(14), .STAGES(3)) whitening_gain_1_whitened_negated_at32_delay
        (.clock(clock), .load({valid_at31, valid_at26, valid_at21}), .d(whitening_gain_1_whitened_negated),
        .q(whitening_gain_1_whitened_negated_at32));

    // Cycle 32
    reg signed [3:0] rest_0_a0, rest_0_a1, rest_0_a2, rest_0_a3;
    // s6.8
    reg signed [13:0] whitening_gain_0_whitened_negated_at34, whitening_gain_1_whitened_negated_0_at34, rest_0_b0,
        rest_0_b1, whitening_gain_1_whitened_negated_at36, rest_0_b2, rest_0_b3;
    always @(posedge clock) begin
        case (rest_0_turn_1)
            3'd0: rest_0_b0 <= whitening_gain_0_whitened_negated_at31;
            3'd1: rest_0_b0 <= whitening_gain_0_whitened_negated_at32;
            3'd2: rest_0_b0 <= whitening_gain_0_whitened_negated_at33;
            3'd3: rest_0_b0 <= whitening_gain_0_whitened_negated_at34;
            default: rest_0_b0 <= whitening_gain_1_whitened_negated_0_at34;
        endcase
        case (rest_0_turn_1)
            3'd0: rest_0_b1 <= {whitening_gain_0_whitened_at32[12], whitening_gain_0_whitened_at32};
            3'd1: rest_0_b1 <= whitening_gain_0_whitened_negated_at31;
            3'd2: rest_0_b1 <= {whitening_gain_0_whitened_at34[12], whitening_gain_0_whitened_at34};
            3'd3: rest_0_b1 <= whitening_gain_0_whitened_negated_at33;
            default: rest_0_b1 <= whitening_gain_1_whitened_negated_0_at35;
        endcase
        case (rest_0_turn_1)
            3'd0: rest_0_b2 <= {whitening_gain_0_whitened_at28[12], whitening_gain_0_whitened_at28};
            3'd1: rest_0_b2 <= whitening_gain_0_whitened_negated_at29;
            3'd2: rest_0_b2 <= whitening_gain_0_whitened_negated_at31;
            3'd3: rest_0_b2 <= {whitening_gain_0_whitened_at32[12], whitening_gain_0_whitened_at32};
            default: rest_0_b2 <= whitening_gain_1_whitened_negated_at36;
        endcase
        case (rest_0_turn_1)
            3'd0: rest_0_b3 <= {whitening_gain_0_whitened_at29[12], whitening_gain_0_whitened_at29};
            3'd1: rest_0_b3 <= {whitening_gain_0_whitened_at33[12], whitening_gain_0_whitened_at33};
            3'd2: rest_0_b3 <= whitening_gain_0_whitened_negated_at32;
            3'd3: rest_0_b3 <= whitening_gain_0_whitened_negated_at31;
            default: rest_0_b3 <= whitening_gain_1_whitened_negated_at32;
        endcase
        if (rest_0_load) begin
            rest_0_a0 <= rest_0_turn_0 ? window_0_anchor_level_at34 : window_0_anchor_level_at30;
            rest_0_a1 <= rest_0_turn_0 ? window_1_anchor_level_0_at34 : window_0_anchor_level_at31;
            rest_0_a2 <= rest_0_turn_0 ? window_1_anchor_level_0_at35 : window_0_anchor_level_at32;
            rest_0_a3 <= rest_0_turn_0 ? window_1_anchor_level_at36 : window_0_anchor_level;
        end
    end

    // Cycle 33
    reg signed [3:0] rest_0_a0_at34, rest_0_a1_at34, rest_0_a2_at34, rest_0_a3_at34;
    // s6.8
    reg signed [13:0] rest_0_b0_at34, rest_0_b1_at34, rest_0_b2_at34, rest_0_b3_at34, rest_1_b1,
        whitening_gain_1_whitened_negated_1_at34, rest_1_b2, whitening_gain_1_whitened_negated_1_at35, rest_1_b3;
    always @(posedge clock) begin
        rest_0_a0_at34 <= rest_0_a0;
        rest_0_b0_at34 <= rest_0_b0;
        rest_0_a1_at34 <= rest_0_a1;
        rest_0_b1_at34 <= rest_0_b1;
        rest_0_a2_at34 <= rest_0_a2;
        rest_0_b2_at34 <= rest_0_b2;
        rest_0_a3_at34 <= rest_0_a3;
        rest_0_b3_at34 <= rest_0_b3;
        case (rest_1_turn)
            2'd0: rest_1_b1 <= whitening_gain_1_whitened_negated_at29;
            2'd1: rest_1_b1 <= whitening_gain_1_whitened_negated_at32;
            default: rest_1_b1 <= {whitening_gain_1_whitened_at31[12], whitening_gain_1_whitened_at31};
        endcase
        whitening_gain_1_whitened_negated_1_at34 <= whitening_gain_1_whitened_negated_at29;
        case (rest_1_turn)
            2'd0: rest_1_b2 <= {whitening_gain_1_whitened_at32[12], whitening_gain_1_whitened_at32};
            2'd1: rest_1_b2 <= whitening_gain_1_whitened_negated_1_at34;
            default: rest_1_b2 <= whitening_gain_1_whitened_negated_0_at35;
        endcase
        case (rest_1_turn)
            2'd0: rest_1_b3 <= whitening_gain_1_whitened_negated_at31;
            2'd1: rest_1_b3 <= {whitening_gain_1_whitened_at30[12], whitening_gain_1_whitened_at30};
            default: rest_1_b3 <= whitening_gain_1_whitened_negated_1_at35;
        endcase
        if (valid_at33) begin
            whitening_gain_0_whitened_negated_at34 <= whitening_gain_0_whitened_negated_at29;
            whitening_gain_1_whitened_negated_0_at34 <= whitening_gain_1_whitened_negated_at29;
        end
    end

    // Cycle 34
    wire signed [15:0] rest_0_term = rest_0_a3_at34 * rest_0_b3_at34;  // s8.8
    reg signed [15:0] rest_0_term_0_at35, rest_0_term_1_at35, rest_0_term_2_at35;  // s8.8
    wire signed [15:0] rest_0_term_at37;  // s8.8
    reg signed [13:0] rest_1_b1_at35, rest_1_b2_at35, rest_1_b3_at35;  // s6.8
    dsttd_layered_delay #(.WIDTH(16), .STAGES(3)) rest_0_term_at37_delay
        (.clock(clock), .load({3{1'b1}}), .d(rest_0_term), .q(rest_0_term_at37));
    always @(posedge clock) begin
        rest_0_term_0_at35 <= rest_0_a0_at34 * rest_0_b0_at34;
        rest_0_term_1_at35 <= rest_0_a1_at34 * rest_0_b1_at34;
        rest_0_term_2_at35 <= rest_0_a2_at34 * rest_0_b2_at34;
        whitening_gain_1_whitened_negated_1_at35 <= whitening_gain_1_whitened_negated_1_at34;
        rest_1_b1_at35 <= rest_1_b1;
        rest_1_b2_at35 <= rest_1_b2;
        rest_1_b3_at35 <= rest_1_b3;
    end

    // Cycle 35
    wire signed [15:0] rest_1_term = window_1_anchor_level_3_at35 * rest_1_b3_at35;  // s8.8
    // s8.8
    reg signed [15:0] rest_0_term_0_at36, rest_0_term_1_at36, rest_0_term_2_at36, rest_1_term_0_at36,
        rest_1_term_1_at36, rest_1_term_2_at36;
    wire signed [15:0] rest_1_term_at38;  // s8.8
    dsttd_layered_delay #(.WIDTH(16), .STAGES(3)) rest_1_term_at38_delay
        (.clock(clock), .load({3{1'b1}}), .d(rest_1_term), .q(rest_1_term_at38));
    always @(posedge clock) begin
        rest_0_term_0_at36 <= rest_0_term_0_at35;
        rest_0_term_1_at36 <= rest_0_term_1_at35;
        rest_0_term_2_at36 <= rest_0_term_2_at35;
        rest_1_term_0_at36 <= window_0_anchor_level_at35 * whitening_gain_1_whitened_at35;
        rest_1_term_1_at36 <= window_1_anchor_level_1_at35 * rest_1_b1_at35;
        rest_1_term_2_at36 <= window_1_anchor_level_2_at35 * rest_1_b2_at35;
        if (valid_at35) whitening_gain_1_whitened_negated_at36 <= whitening_gain_1_whitened_negated_at31;
    end

    // Cycle 36
    reg signed [16:0] rest_0_exact_part_0_at37;  // s9.8
    reg signed [17:0] rest_0_exact_part_1_at37;  // s10.8
    reg signed [15:0] rest_1_term_0_at37, rest_1_term_1_at37, rest_1_term_2_at37;  // s8.8
    always @(posedge clock) begin
        rest_0_exact_part_0_at37 <= rest_0_term_1_at36 + rest_0_term_2_at36;
        rest_0_exact_part_1_at37 <= {whitening_filter_0_whitened_at36[14], whitening_filter_0_whitened_at36, 2'd0}
            + {{2{rest_0_term_0_at36[15]}}, rest_0_term_0_at36};
        rest_1_term_0_at37 <= rest_1_term_0_at36;
        rest_1_term_1_at37 <= rest_1_term_1_at36;
        rest_1_term_2_at37 <= rest_1_term_2_at36;
    end

    // Cycle 37
    reg signed [17:0] rest_0_exact_part_0_at38, rest_1_exact_part_1_at38;  // s10.8
    reg signed [16:0] rest_0_exact_part_1_at38, rest_1_exact_part_0_at38;  // s9.8
    always @(posedge clock) begin
        rest_0_exact_part_0_at38 <= rest_0_exact_part_1_at37;
        rest_0_exact_part_1_at38 <= rest_0_term_at37 + rest_0_exact_part_0_at37;
        rest_1_exact_part_0_at38 <= rest_1_term_1_at37 + rest_1_term_2_at37;
        rest_1_exact_part_1_at38 <= {whitening_filter_1_whitened_at37[14], whitening_filter_1_whitened_at37, 2'd0}
            + {{2{rest_1_term_0_at37[15]}}, rest_1_term_0_at37};
    end

    // Cycle 38
    // s11.8
    wire signed [18:0] rest_0_exact = {rest_0_exact_part_0_at38[17], rest_0_exact_part_0_at38}
        + {{2{rest_0_exact_part_1_at38[16]}}, rest_0_exact_part_1_at38};
    assign rest_0_rest = (rest_0_exact[18:15] == 4'd0 || rest_0_exact[18:15] == -4'sd1) ? rest_0_exact[15:4]
        : rest_0_exact[18] ? -12'sd2048 : 12'd2047;
    reg signed [17:0] rest_1_exact_part_0_at39;  // s10.8
    reg signed [16:0] rest_1_exact_part_1_at39;  // s9.8
    always @(posedge clock) begin
        rest_1_exact_part_0_at39 <= rest_1_exact_part_1_at38;
        rest_1_exact_part_1_at39 <= rest_1_term_at38 + rest_1_exact_part_0_at38;
    end

    // Cycle 39
    // s11.8
    wire signed [18:0] rest_1_exact = {rest_1_exact_part_0_at39[17], rest_1_exact_part_0_at39}
        + {{2{rest_1_exact_part_1_at39[16]}}, rest_1_exact_part_1_at39};
    assign rest_1_rest = (rest_1_exact[18:15] == 4'd0 || rest_1_exact[18:15] == -4'sd1) ? rest_1_exact[15:4]
        : rest_1_exact[18] ? -12'sd2048 : 12'd2047;

    // ==== Round the steps from one level to the next.
    // Cycle 15
    // s7.5
    wire signed [11:0] step_rounded_0 = {whitening_gain_0_whitened[12], whitening_gain_0_whitened[12:2]} + 12'd1;
    assign step_0 = step_rounded_0[11:1];
    assign box_step_0 = -step_0;

    // Cycle 18
    // s7.5
    wire signed [11:0] step_rounded_1 = {whitening_gain_1_whitened[12], whitening_gain_1_whitened[12:2]} + 12'd1;
    assign step_1 = step_rounded_1[11:1];
    assign box_step_1 = -step_1;

    // Dropped on purpose
    wire unused = &{1'b0, window_0_centred_difference[0], window_0_start_margin[1:0], window_0_first_point_at32[1:0],
        window_0_place0_error_size_size[11], window_0_place1_error[2:0], window_0_place1_error_size_size[11],
        window_0_place2_error[2:0], window_0_place2_error_size_size[11], window_1_centred_difference[0],
        window_1_start_margin[0], window_1_first_point_at31[1:0], window_1_place0_error_size_size[11],
        window_1_place1_error[2:0], window_1_place1_error_size_size[11], window_1_place2_error[2:0],
        window_1_place2_error_size_size[11], rest_0_exact[3:0], rest_1_exact[3:0], step_rounded_0[0],
        step_rounded_1[0]};
endmodule

`default_nettype wire
// stbc-checksum:9c7f459c
