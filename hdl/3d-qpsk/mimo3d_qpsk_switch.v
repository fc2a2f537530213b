// mimo3d_qpsk_switch: The zero-forcing estimate, and the order of the columns.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_switch (
    input  wire               clock,
    input  wire         [3:0] unit_layer0_root_zero_pairs,
    input  wire        [18:0] unit_layer0_root_mantissa,    // u1.18
    input  wire         [3:0] unit_layer1_root_zero_pairs,
    input  wire        [18:0] unit_layer1_root_mantissa,    // u1.18
    input  wire signed [17:0] dividend,                     // s9.9
    input  wire signed [13:0] complement_centre_value,      // s6.8
    input  wire               valid_at52,
    input  wire               valid_at53,
    input  wire               valid_at54,
    input  wire               valid_at55,
    input  wire               valid_at56,
    input  wire               valid_at58,
    input  wire               valid_at62,
    input  wire               valid_at63,
    input  wire               valid_at64,
    input  wire               valid_at65,
    input  wire               valid_at66,
    input  wire               valid_at67,
    input  wire               valid_at68,
    input  wire               valid_at69,
    input  wire               valid_at70,
    input  wire               valid_at71,
    input  wire               valid_at72,
    input  wire               valid_at73,
    input  wire               valid_at74,
    input  wire               valid_at75,
    input  wire               valid_at76,
    input  wire               valid_at77,
    input  wire               valid_at78,
    input  wire               valid_at79,
    input  wire               valid_at80,
    input  wire               valid_at81,
    input  wire               valid_at82,
    input  wire               valid_at83,
    input  wire               valid_at84,
    input  wire               valid_at85,
    input  wire               valid_at86,
    input  wire               valid_at87,
    input  wire               valid_at88,
    input  wire               valid_at89,
    input  wire               valid_at92,
    input  wire               valid_at93,
    input  wire               valid_at94,
    input  wire               valid_at95,
    output reg                halves_switched,              // in cycle 95
    output reg                pairs_switched,               // in cycle 96
    output reg          [1:0] slice_cell_at75,
    output reg          [1:0] slice_cell_at76,
    output reg          [1:0] slice_cell_at77,
    output reg          [1:0] slice_cell_at78,
    output reg          [1:0] slice_cell_at79,
    output reg          [1:0] slice_cell_at80,
    output reg          [1:0] slice_cell_at81,
    output reg          [1:0] slice_cell_at82,
    output reg          [1:0] slice_cell_at83,
    output reg          [1:0] slice_cell_at84,
    output reg          [1:0] slice_cell_at85,
    output reg          [1:0] slice_cell_at86,
    output reg          [1:0] slice_cell_at87,
    output reg          [1:0] slice_cell_at88,
    output reg          [1:0] slice_cell_at89,
    output reg          [1:0] slice_cell_at90,
    output reg                nearest_0,                    // in cycle 75
    output reg                nearest_1,                    // in cycle 76
    output reg                nearest_2,                    // in cycle 77
    output reg                nearest_3,                    // in cycle 78
    output reg                nearest_4,                    // in cycle 79
    output reg                nearest_5,                    // in cycle 80
    output reg                nearest_6,                    // in cycle 81
    output reg                nearest_7,                    // in cycle 82
    output reg                nearest_8,                    // in cycle 83
    output reg                nearest_9,                    // in cycle 84
    output reg                nearest_10,                   // in cycle 85
    output reg                nearest_11,                   // in cycle 86
    output reg                nearest_12,                   // in cycle 87
    output reg                nearest_13,                   // in cycle 88
    output reg                nearest_14,                   // in cycle 89
    output reg                nearest_15                    // in cycle 90
);
    // ==== The zero-forcing estimate.
    wire [1:0] zf_rotated_turn_joined_0 = {valid_at69 || valid_at70 || valid_at71 || valid_at72 || valid_at73
        || valid_at74 || valid_at75 || valid_at76, valid_at65 || valid_at66 || valid_at67 || valid_at68 || valid_at73
        || valid_at74 || valid_at75 || valid_at76};
    wire [2:0] zf_rotated_turn_joined_1 = {zf_rotated_turn_joined_0,
        valid_at63 || valid_at64 || valid_at67 || valid_at68 || valid_at71 || valid_at72 || valid_at75 || valid_at76};
    wire [3:0] zf_rotated_turn_joined_2 = {zf_rotated_turn_joined_1,
        valid_at62 || valid_at64 || valid_at66 || valid_at68 || valid_at70 || valid_at72 || valid_at74 || valid_at76};
    wire [1:0] zf_turn_joined_0 = {valid_at76 || valid_at77 || valid_at78 || valid_at79 || valid_at80 || valid_at81
        || valid_at82 || valid_at83, valid_at72 || valid_at73 || valid_at74 || valid_at75 || valid_at80 || valid_at81
        || valid_at82 || valid_at83};
    wire [2:0] zf_turn_joined_1 = {zf_turn_joined_0, valid_at70 || valid_at71 || valid_at74 || valid_at75 || valid_at78
        || valid_at79 || valid_at82 || valid_at83};
    wire [3:0] zf_turn_joined_2 = {zf_turn_joined_1, valid_at69 || valid_at71 || valid_at73 || valid_at75 || valid_at77
        || valid_at79 || valid_at81 || valid_at83};
    reg zf_gain_shift_turn, zf_gain_turn;
    reg [3:0] unit_layer0_root_zero_pairs_at53, unit_layer1_root_zero_pairs_at54, zf_rotated_turn, zf_turn;
    reg [18:0] unit_layer0_root_mantissa_at55, unit_layer1_root_mantissa_at56;  // u1.18
    wire signed [13:0] complement_centre_value_at63;  // s6.8
    mimo3d_qpsk_delay #(.WIDTH(14), .STAGES(4)) complement_centre_value_at63_delay
        (.clock(clock), .load({4{1'b1}}), .d(complement_centre_value), .q(complement_centre_value_at63));
    always @(posedge clock) begin
        zf_gain_shift_turn <= valid_at56;
        zf_gain_turn <= valid_at58;
        zf_rotated_turn <= zf_rotated_turn_joined_2;
        zf_turn <= zf_turn_joined_2;
        if (valid_at52) unit_layer0_root_zero_pairs_at53 <= unit_layer0_root_zero_pairs;
        if (valid_at53) unit_layer1_root_zero_pairs_at54 <= unit_layer1_root_zero_pairs;
        if (valid_at54) unit_layer0_root_mantissa_at55 <= unit_layer0_root_mantissa;
        if (valid_at55) unit_layer1_root_mantissa_at56 <= unit_layer1_root_mantissa;
    end

    // Cycle 56
    reg [3:0] zf_gain_shift_zero_pairs;
    always @(posedge clock)
        zf_gain_shift_zero_pairs <= zf_gain_shift_turn ? unit_layer1_root_zero_pairs_at54
            : unit_layer0_root_zero_pairs_at53;

    // Cycle 57
    wire signed [18:0] zf_gain_shift_exact_shifted_0 = zf_gain_shift_zero_pairs[0] ? {dividend, 1'b0}
        : {dividend[17], dividend};
    wire signed [20:0] zf_gain_shift_exact_shifted_1 = zf_gain_shift_zero_pairs[1]
        ? {zf_gain_shift_exact_shifted_0, 2'd0} : {{2{zf_gain_shift_exact_shifted_0[18]}},
        zf_gain_shift_exact_shifted_0};
    wire signed [24:0] zf_gain_shift_exact_shifted_2 = zf_gain_shift_zero_pairs[2]
        ? {zf_gain_shift_exact_shifted_1, 4'd0} : {{4{zf_gain_shift_exact_shifted_1[20]}},
        zf_gain_shift_exact_shifted_1};
    wire signed [27:0] zf_gain_shift_exact_joined = {zf_gain_shift_exact_shifted_2[19:0], 8'd0};
    reg signed [27:0] zf_gain_shift_exact;  // s14.14
    always @(posedge clock)
        zf_gain_shift_exact <= zf_gain_shift_zero_pairs[3] ? zf_gain_shift_exact_joined
            : {{3{zf_gain_shift_exact_shifted_2[24]}}, zf_gain_shift_exact_shifted_2};

    // Cycle 58
    wire signed [24:0] zf_gain_shift_value_rounded = zf_gain_shift_exact[27:3] + 25'd1;  // s14.11
    reg signed [17:0] zf_gain_shift_value;  // s8.10
    reg [18:0] zf_gain_b0;  // u1.18
    always @(posedge clock) begin
        zf_gain_shift_value <= (zf_gain_shift_value_rounded[24:18] == 7'd0 || zf_gain_shift_value_rounded[24:18] ==
            -7'sd1) ? zf_gain_shift_value_rounded[18:1] : zf_gain_shift_value_rounded[24] ? -18'sd131072 : 18'd131071;
        zf_gain_b0 <= zf_gain_turn ? unit_layer1_root_mantissa_at56 : unit_layer0_root_mantissa_at55;
    end

    // Cycle 59
    reg signed [19:0] zf_gain_exact_term_low_rows;  // s-8.28
    reg signed [34:0] zf_gain_exact_term;  // s9.26
    always @(posedge clock) begin
        zf_gain_exact_term_low_rows <= (zf_gain_b0[0] ? {{2{zf_gain_shift_value[17]}}, zf_gain_shift_value} : 20'd0)
            + {(zf_gain_b0[1] ? {zf_gain_shift_value[17], zf_gain_shift_value} : 19'd0), 1'b0};
        zf_gain_exact_term <= $signed({1'b0, zf_gain_b0[18:2]}) * zf_gain_shift_value;
    end

    // Cycle 60
    reg signed [36:0] zf_gain_exact;  // s9.28
    always @(posedge clock)
        zf_gain_exact <= {zf_gain_exact_term, 2'd0} + {{17{zf_gain_exact_term_low_rows[19]}},
            zf_gain_exact_term_low_rows};

    // Cycle 61
    wire signed [19:0] zf_gain_value_rounded = zf_gain_exact[36:17] + 20'd1;  // s9.11
    reg signed [17:0] zf_gain_value;  // s8.10
    always @(posedge clock)
        zf_gain_value <= (zf_gain_value_rounded[19:18] == 2'd0 || zf_gain_value_rounded[19:18] == -2'sd1)
            ? zf_gain_value_rounded[18:1] : zf_gain_value_rounded[19] ? -18'sd131072 : 18'd131071;

    // Cycle 62
    reg signed [17:0] zf_gain_value_0_at63, zf_gain_value_1_at63, zf_gain_value_at64, zf_rotated_b0;  // s8.10
    always @(posedge clock) begin
        zf_gain_value_0_at63 <= zf_gain_value;
        case (zf_rotated_turn)
            4'd0: zf_rotated_b0 <= zf_gain_value; 4'd1: zf_rotated_b0 <= zf_gain_value_0_at63;
            4'd2, 4'd3, 4'd8, 4'd9, 4'd10, 4'd11: zf_rotated_b0 <= zf_gain_value_1_at63;
            default: zf_rotated_b0 <= zf_gain_value_at64;
        endcase
        if (valid_at62) zf_gain_value_1_at63 <= zf_gain_value;
    end

    // Cycle 63
    reg signed [31:0] zf_rotated_exact_term;  // s14.18
    always @(posedge clock) begin
        zf_rotated_exact_term <= complement_centre_value_at63 * zf_rotated_b0;
        if (valid_at63) zf_gain_value_at64 <= zf_gain_value;
    end

    // Cycle 64
    wire signed [19:0] zf_rotated_value_rounded = zf_rotated_exact_term[31:12] + 20'd1;  // s14.6
    reg signed [10:0] zf_rotated_value;  // s6.5
    always @(posedge clock)
        zf_rotated_value <= (zf_rotated_value_rounded[19:11] == 9'd0 || zf_rotated_value_rounded[19:11] == -9'sd1)
            ? zf_rotated_value_rounded[11:1] : zf_rotated_value_rounded[19] ? -11'sd1024 : 11'd1023;

    // Cycle 65
    reg signed [10:0] zf_rotated_value_at66;  // s6.5
    always @(posedge clock) if (valid_at65) zf_rotated_value_at66 <= zf_rotated_value;

    // Cycle 66
    reg signed [10:0] zf_rotated_value_at67;  // s6.5
    always @(posedge clock) if (valid_at66) zf_rotated_value_at67 <= zf_rotated_value;

    // Cycle 67
    reg signed [10:0] zf_rotated_value_at68;  // s6.5
    always @(posedge clock) if (valid_at67) zf_rotated_value_at68 <= zf_rotated_value;

    // Cycle 68
    reg signed [10:0] zf_rotated_value_at69;  // s6.5
    always @(posedge clock) if (valid_at68) zf_rotated_value_at69 <= zf_rotated_value;

    // Cycle 69
    // s6.5
    reg signed [10:0] zf_rotated_value_at74, zf_rotated_value_at75, zf_rotated_value_at76, zf_rotated_value_at77, zf_a0,
        zf_rotated_value_at70, zf_rotated_value_at71, zf_rotated_value_at72, zf_rotated_value_at73,
        zf_rotated_value_at78, zf_rotated_value_at79, zf_rotated_value_at80, zf_rotated_value_at81, zf_a1;
    reg [13:0] zf_b0;  // u0.14
    reg signed [14:0] zf_b1;  // s1.14
    always @(posedge clock) begin
        case (zf_turn)
            4'd0, 4'd2: zf_a0 <= zf_rotated_value_at66; 4'd1, 4'd3: zf_a0 <= zf_rotated_value_at67;
            4'd4, 4'd6: zf_a0 <= zf_rotated_value_at68; 4'd5, 4'd7: zf_a0 <= zf_rotated_value_at69;
            4'd8, 4'd10: zf_a0 <= zf_rotated_value_at74; 4'd9, 4'd11: zf_a0 <= zf_rotated_value_at75;
            4'd12, 4'd14: zf_a0 <= zf_rotated_value_at76; default: zf_a0 <= zf_rotated_value_at77;
        endcase
        case (zf_turn)
            4'd0, 4'd1, 4'd4, 4'd5, 4'd8, 4'd9, 4'd12, 4'd13: zf_b0 <= 14'd8614; default: zf_b0 <= 14'd13937;
        endcase
        case (zf_turn)
            4'd0, 4'd1, 4'd8, 4'd9: zf_a1 <= zf_rotated_value; 4'd2: zf_a1 <= zf_rotated_value_at70;
            4'd3: zf_a1 <= zf_rotated_value_at71; 4'd4, 4'd6: zf_a1 <= zf_rotated_value_at72;
            4'd5, 4'd7: zf_a1 <= zf_rotated_value_at73; 4'd10: zf_a1 <= zf_rotated_value_at78;
            4'd11: zf_a1 <= zf_rotated_value_at79; 4'd12, 4'd14: zf_a1 <= zf_rotated_value_at80;
            default: zf_a1 <= zf_rotated_value_at81;
        endcase
        case (zf_turn)
            4'd0, 4'd1, 4'd4, 4'd5, 4'd8, 4'd9, 4'd12, 4'd13: zf_b1 <= 15'd13937; default: zf_b1 <= -15'sd8614;
        endcase
        if (valid_at69) zf_rotated_value_at70 <= zf_rotated_value;
    end

    // Cycle 70
    reg signed [24:0] zf_exact_term_0, zf_exact_term_1;  // s6.19
    always @(posedge clock) begin
        zf_exact_term_0 <= zf_a0 * $signed({1'b0, zf_b0});
        zf_exact_term_1 <= zf_a1 * zf_b1;
        if (valid_at70) zf_rotated_value_at71 <= zf_rotated_value;
    end

    // Cycle 71
    reg signed [25:0] zf_exact;  // s7.19
    always @(posedge clock) begin
        zf_exact <= zf_exact_term_0 + zf_exact_term_1;
        if (valid_at71) zf_rotated_value_at72 <= zf_rotated_value;
    end

    // Cycle 72
    wire signed [12:0] zf_value_rounded = zf_exact[25:13] + 13'd1;  // s7.6
    reg signed [10:0] zf_value;  // s6.5
    always @(posedge clock) begin
        zf_value <= (zf_value_rounded[12:11] == 2'd0 || zf_value_rounded[12:11] == -2'sd1) ? zf_value_rounded[11:1]
            : zf_value_rounded[12] ? -11'sd1024 : 11'd1023;
        if (valid_at72) zf_rotated_value_at73 <= zf_rotated_value;
    end

    // Cycle 73
    always @(posedge clock) if (valid_at73) zf_rotated_value_at74 <= zf_rotated_value;

    // Cycle 74
    always @(posedge clock) if (valid_at74) zf_rotated_value_at75 <= zf_rotated_value;

    // Cycle 75
    always @(posedge clock) if (valid_at75) zf_rotated_value_at76 <= zf_rotated_value;

    // Cycle 76
    always @(posedge clock) if (valid_at76) zf_rotated_value_at77 <= zf_rotated_value;

    // Cycle 77
    always @(posedge clock) if (valid_at77) zf_rotated_value_at78 <= zf_rotated_value;

    // Cycle 78
    always @(posedge clock) if (valid_at78) zf_rotated_value_at79 <= zf_rotated_value;

    // Cycle 79
    always @(posedge clock) if (valid_at79) zf_rotated_value_at80 <= zf_rotated_value;

    // Cycle 80
    always @(posedge clock) if (valid_at80) zf_rotated_value_at81 <= zf_rotated_value;

    // ==== Slice it, and choose the order from its errors.
    // Cycle 73
    wire slice_within_x1 = -11'sd32 < zf_value && zf_value < 11'sd32;
    reg [10:0] slice_magnitude;  // u6.5
    reg slice_zone, slice_negative;
    always @(posedge clock) begin
        slice_magnitude <= zf_value[10] ? -zf_value : zf_value;
        slice_zone <= !slice_within_x1;
        slice_negative <= zf_value[10];
    end

    // Cycle 74
    wire [1:0] slice_cell = {slice_zone, slice_negative};
    reg signed [11:0] slice_offset;  // s7.5
    always @(posedge clock) begin
        slice_offset <= $signed({1'b0, slice_magnitude}) - $signed(12'd32);
        if (valid_at74) slice_cell_at75 <= slice_cell;
    end

    // Cycle 75
    always @(*) case ({slice_cell_at75, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_0 = 1'b1; default: nearest_0 = 1'b0; endcase
    reg [21:0] slice_error;  // u12.10
    always @(posedge clock) begin
        slice_error <= slice_offset * slice_offset;
        if (valid_at75) slice_cell_at76 <= slice_cell;
    end

    // Cycle 76
    always @(*) case ({slice_cell_at76, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_1 = 1'b1; default: nearest_1 = 1'b0; endcase
    reg [21:0] slice_error_at77;  // u12.10
    always @(posedge clock) begin
        slice_error_at77 <= slice_error;
        if (valid_at76) slice_cell_at77 <= slice_cell;
    end

    // Cycle 77
    always @(*) case ({slice_cell_at77, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_2 = 1'b1; default: nearest_2 = 1'b0; endcase
    reg [22:0] pair0_error_part_0;  // u13.10
    always @(posedge clock) begin
        pair0_error_part_0 <= slice_error_at77 + slice_error;
        if (valid_at77) slice_cell_at78 <= slice_cell;
    end

    // Cycle 78
    always @(*) case ({slice_cell_at78, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_3 = 1'b1; default: nearest_3 = 1'b0; endcase
    reg [23:0] pair0_error_part_1;  // u14.10
    always @(posedge clock) begin
        pair0_error_part_1 <= {2'd0, slice_error} + {1'b0, pair0_error_part_0};
        if (valid_at78) slice_cell_at79 <= slice_cell;
    end

    // Cycle 79
    always @(*) case ({slice_cell_at79, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_4 = 1'b1; default: nearest_4 = 1'b0; endcase
    reg [23:0] pair0_error;  // u14.10
    always @(posedge clock) begin
        pair0_error <= {2'd0, slice_error} + pair0_error_part_1;
        if (valid_at79) slice_cell_at80 <= slice_cell;
    end

    // Cycle 80
    always @(*) case ({slice_cell_at80, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_5 = 1'b1; default: nearest_5 = 1'b0; endcase
    reg [23:0] pair0_error_at81;  // u14.10
    always @(posedge clock)
        if (valid_at80) begin
            pair0_error_at81 <= pair0_error;
            slice_cell_at81 <= slice_cell;
        end

    // Cycle 81
    always @(*) case ({slice_cell_at81, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_6 = 1'b1; default: nearest_6 = 1'b0; endcase
    always @(posedge clock) if (valid_at81) slice_cell_at82 <= slice_cell;

    // Cycle 82
    always @(*) case ({slice_cell_at82, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_7 = 1'b1; default: nearest_7 = 1'b0; endcase
    always @(posedge clock) if (valid_at82) slice_cell_at83 <= slice_cell;

    // Cycle 83
    always @(*) case ({slice_cell_at83, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_8 = 1'b1; default: nearest_8 = 1'b0; endcase
    always @(posedge clock) if (valid_at83) slice_cell_at84 <= slice_cell;

    // Cycle 84
    always @(*) case ({slice_cell_at84, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_9 = 1'b1; default: nearest_9 = 1'b0; endcase
    reg [23:0] pair0_error_at85;  // u14.10
    always @(posedge clock)
        if (valid_at84) begin
            pair0_error_at85 <= pair0_error;
            slice_cell_at85 <= slice_cell;
        end

    // Cycle 85
    always @(*)
        case ({slice_cell_at85, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_10 = 1'b1; default: nearest_10 = 1'b0; endcase
    reg [24:0] first_half_error;  // u15.10
    reg pairs_switched_less_at86;
    always @(posedge clock) begin
        first_half_error <= pair0_error_at81 + pair0_error_at85;
        if (valid_at85) begin
            pairs_switched_less_at86 <= pair0_error_at85 < pair0_error_at81;
            slice_cell_at86 <= slice_cell;
        end
    end

    // Cycle 86
    always @(*)
        case ({slice_cell_at86, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_11 = 1'b1; default: nearest_11 = 1'b0; endcase
    always @(posedge clock) if (valid_at86) slice_cell_at87 <= slice_cell;

    // Cycle 87
    always @(*)
        case ({slice_cell_at87, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_12 = 1'b1; default: nearest_12 = 1'b0; endcase
    always @(posedge clock) if (valid_at87) slice_cell_at88 <= slice_cell;

    // Cycle 88
    always @(*)
        case ({slice_cell_at88, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_13 = 1'b1; default: nearest_13 = 1'b0; endcase
    reg [23:0] pair0_error_at89;  // u14.10
    always @(posedge clock)
        if (valid_at88) begin
            pair0_error_at89 <= pair0_error;
            slice_cell_at89 <= slice_cell;
        end

    // Cycle 89
    always @(*)
        case ({slice_cell_at89, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_14 = 1'b1; default: nearest_14 = 1'b0; endcase
    always @(posedge clock) if (valid_at89) slice_cell_at90 <= slice_cell;

    // Cycle 90
    always @(*)
        case ({slice_cell_at90, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_15 = 1'b1; default: nearest_15 = 1'b0; endcase

    // Cycle 92
    reg [23:0] pair0_error_at93;  // u14.10
    always @(posedge clock) if (valid_at92) pair0_error_at93 <= pair0_error;

    // Cycle 93
    reg [24:0] second_half_error;  // u15.10
    reg pairs_switched_less_at94;
    always @(posedge clock) begin
        second_half_error <= pair0_error_at89 + pair0_error_at93;
        if (valid_at93) pairs_switched_less_at94 <= pair0_error_at93 < pair0_error_at89;
    end

    // Cycle 94
    always @(posedge clock) if (valid_at94) halves_switched <= first_half_error >= second_half_error;

    // Cycle 95
    always @(posedge clock)
        if (valid_at95) pairs_switched <= halves_switched ? pairs_switched_less_at86 : pairs_switched_less_at94;

    // Dropped on purpose
    wire unused = &{1'b0, zf_gain_shift_exact[2:0], zf_gain_shift_value_rounded[0], zf_gain_exact[16:0],
        zf_gain_value_rounded[0], zf_rotated_exact_term[11:0], zf_rotated_value_rounded[0], zf_exact[12:0],
        zf_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:0c38270b
