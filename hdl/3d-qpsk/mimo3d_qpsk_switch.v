// mimo3d_qpsk_switch: The zero-forcing estimate, and the order of the columns.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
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
    input  wire               valid_at46,
    input  wire               valid_at47,
    input  wire               valid_at48,
    input  wire               valid_at49,
    input  wire               valid_at50,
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
    input  wire               valid_at82,
    input  wire               valid_at83,
    input  wire               valid_at84,
    input  wire               valid_at85,
    output reg                halves_switched,              // in cycle 85
    output reg                pairs_switched,               // in cycle 86
    output reg          [1:0] slice_cell_at65,
    output reg          [1:0] slice_cell_at66,
    output reg          [1:0] slice_cell_at67,
    output reg          [1:0] slice_cell_at68,
    output reg          [1:0] slice_cell_at69,
    output reg          [1:0] slice_cell_at70,
    output reg          [1:0] slice_cell_at71,
    output reg          [1:0] slice_cell_at72,
    output reg          [1:0] slice_cell_at73,
    output reg          [1:0] slice_cell_at74,
    output reg          [1:0] slice_cell_at75,
    output reg          [1:0] slice_cell_at76,
    output reg          [1:0] slice_cell_at77,
    output reg          [1:0] slice_cell_at78,
    output reg          [1:0] slice_cell_at79,
    output reg          [1:0] slice_cell_at80,
    output reg                nearest_0,                    // in cycle 65
    output reg                nearest_1,                    // in cycle 66
    output reg                nearest_2,                    // in cycle 67
    output reg                nearest_3,                    // in cycle 68
    output reg                nearest_4,                    // in cycle 69
    output reg                nearest_5,                    // in cycle 70
    output reg                nearest_6,                    // in cycle 71
    output reg                nearest_7,                    // in cycle 72
    output reg                nearest_8,                    // in cycle 73
    output reg                nearest_9,                    // in cycle 74
    output reg                nearest_10,                   // in cycle 75
    output reg                nearest_11,                   // in cycle 76
    output reg                nearest_12,                   // in cycle 77
    output reg                nearest_13,                   // in cycle 78
    output reg                nearest_14,                   // in cycle 79
    output reg                nearest_15                    // in cycle 80
);
    // ==== The zero-forcing estimate.
    wire zf_turn_either_0 = valid_at72 || valid_at73 || valid_at74 || valid_at75;
    wire [1:0] zf_turn_joined_0 = {valid_at68 || valid_at69 || valid_at70 || valid_at71 || zf_turn_either_0,
        valid_at64 || valid_at65 || valid_at66 || valid_at67 || zf_turn_either_0};
    wire [2:0] zf_turn_joined_1 = {zf_turn_joined_0, valid_at61 || valid_at63 || valid_at65 || valid_at67 || valid_at69
        || valid_at71 || valid_at73 || valid_at75};
    wire zf_turn_either_1 = valid_at72 || valid_at74;
    wire [1:0] zf_turn_joined_2 = {valid_at73 || valid_at75,
        valid_at65 || valid_at67 || valid_at70 || valid_at71 || zf_turn_either_1};
    wire [2:0] zf_turn_joined_3 = {zf_turn_joined_2, valid_at63 || valid_at64 || valid_at66 || valid_at71
        || zf_turn_either_1};
    wire [3:0] zf_turn_joined_4 = {zf_turn_joined_3, valid_at62 || valid_at64 || valid_at66 || valid_at70
        || zf_turn_either_1};
    reg [3:0] unit_layer0_root_zero_pairs_at47, unit_layer1_root_zero_pairs_at48, zf_turn_2;
    reg zf_gain_shift_turn, zf_gain_turn, zf_rotated_load, zf_turn_1, zf_load;
    reg [18:0] unit_layer0_root_mantissa_at48, unit_layer1_root_mantissa_at49;  // u1.18
    reg signed [13:0] complement_centre_value_at54, complement_centre_value_at55;  // s6.8
    reg [1:0] zf_rotated_turn;
    reg [2:0] zf_turn_0;
    always @(posedge clock) begin
        zf_gain_shift_turn <= valid_at49;
        zf_gain_turn <= valid_at50;
        complement_centre_value_at54 <= complement_centre_value;
        complement_centre_value_at55 <= complement_centre_value_at54;
        zf_rotated_turn <= {valid_at61, valid_at57 || valid_at65};
        zf_rotated_load <= valid_at53 || valid_at57 || valid_at61 || valid_at65;
        zf_turn_0 <= zf_turn_joined_1;
        zf_turn_1 <= valid_at62 || valid_at66 || valid_at70 || valid_at74;
        zf_load <= valid_at60 || valid_at62 || valid_at64 || valid_at66 || valid_at68 || valid_at70 || valid_at72
            || valid_at74;
        zf_turn_2 <= zf_turn_joined_4;
        if (valid_at46) unit_layer0_root_zero_pairs_at47 <= unit_layer0_root_zero_pairs;
        if (valid_at47) begin
            unit_layer1_root_zero_pairs_at48 <= unit_layer1_root_zero_pairs;
            unit_layer0_root_mantissa_at48 <= unit_layer0_root_mantissa;
        end
        if (valid_at48) unit_layer1_root_mantissa_at49 <= unit_layer1_root_mantissa;
    end

    // Cycle 49
    reg [3:0] zf_gain_shift_zero_pairs;
    always @(posedge clock)
        zf_gain_shift_zero_pairs <= zf_gain_shift_turn ? unit_layer1_root_zero_pairs_at48
            : unit_layer0_root_zero_pairs_at47;

    // Cycle 50
    wire signed [18:0] zf_gain_shift_exact_shifted_0 = zf_gain_shift_zero_pairs[0] ? {dividend, 1'b0}
        : {dividend[17], dividend};
    wire signed [20:0] zf_gain_shift_exact_shifted_1 = zf_gain_shift_zero_pairs[1]
        ? {zf_gain_shift_exact_shifted_0, 2'd0} : {{2{zf_gain_shift_exact_shifted_0[18]}},
        zf_gain_shift_exact_shifted_0};
    wire signed [24:0] zf_gain_shift_exact_shifted_2 = zf_gain_shift_zero_pairs[2]
        ? {zf_gain_shift_exact_shifted_1, 4'd0} : {{4{zf_gain_shift_exact_shifted_1[20]}},
        zf_gain_shift_exact_shifted_1};
    wire signed [27:0] zf_gain_shift_exact_joined = {zf_gain_shift_exact_shifted_2[19:0], 8'd0};
    // s14.14
    wire signed [27:0] zf_gain_shift_exact = zf_gain_shift_zero_pairs[3] ? zf_gain_shift_exact_joined
        : {{3{zf_gain_shift_exact_shifted_2[24]}}, zf_gain_shift_exact_shifted_2};
    reg signed [24:0] zf_gain_shift_exact_bits_at51;  // s14.11
    reg [18:0] zf_gain_b0;  // u1.18
    always @(posedge clock) begin
        zf_gain_shift_exact_bits_at51 <= zf_gain_shift_exact[27:3];
        zf_gain_b0 <= zf_gain_turn ? unit_layer1_root_mantissa_at49 : unit_layer0_root_mantissa_at48;
    end

    // Cycle 51
    wire signed [24:0] zf_gain_shift_value_rounded = zf_gain_shift_exact_bits_at51 + 25'd1;  // s14.11
    // s8.10
    wire signed [17:0] zf_gain_shift_value = (zf_gain_shift_value_rounded[24:18] == 7'd0
        || zf_gain_shift_value_rounded[24:18] == -7'sd1) ? zf_gain_shift_value_rounded[18:1]
        : zf_gain_shift_value_rounded[24] ? -18'sd131072 : 18'd131071;
    reg signed [17:0] zf_gain_exact_term_low_rows_row_0_at52;  // s-10.28
    reg signed [17:0] zf_gain_exact_term_low_rows_row_1_at52;  // s-9.27
    reg signed [17:0] zf_gain_shift_value_at52;  // s8.10
    reg [16:0] zf_gain_b0_bits_at52;  // u1.16
    always @(posedge clock) begin
        zf_gain_exact_term_low_rows_row_0_at52 <= zf_gain_b0[0] ? zf_gain_shift_value : 18'd0;
        zf_gain_exact_term_low_rows_row_1_at52 <= zf_gain_b0[1] ? zf_gain_shift_value : 18'd0;
        zf_gain_shift_value_at52 <= zf_gain_shift_value;
        zf_gain_b0_bits_at52 <= zf_gain_b0[18:2];
    end

    // Cycle 52
    reg signed [34:0] zf_gain_exact_term_at53;  // s9.26
    reg signed [19:0] zf_gain_exact_term_low_rows_at53;  // s-8.28
    always @(posedge clock) begin
        zf_gain_exact_term_at53 <= $signed({1'b0, zf_gain_b0_bits_at52}) * zf_gain_shift_value_at52;
        zf_gain_exact_term_low_rows_at53 <= {{2{zf_gain_exact_term_low_rows_row_0_at52[17]}},
            zf_gain_exact_term_low_rows_row_0_at52} + {zf_gain_exact_term_low_rows_row_1_at52[17],
            zf_gain_exact_term_low_rows_row_1_at52, 1'b0};
    end

    // Cycle 53
    // s9.28
    wire signed [36:0] zf_gain_exact = {{17{zf_gain_exact_term_low_rows_at53[19]}}, zf_gain_exact_term_low_rows_at53}
        + {zf_gain_exact_term_at53, 2'd0};
    wire signed [19:0] zf_gain_value_rounded = zf_gain_exact[36:17] + 20'd1;  // s9.11
    reg zf_gain_value_fits_at54, zf_gain_value_bits_1_at54;
    reg signed [17:0] zf_gain_value_bits_0_at54;  // s8.10
    always @(posedge clock) begin
        zf_gain_value_fits_at54 <= zf_gain_value_rounded[19:18] == 2'd0 || zf_gain_value_rounded[19:18] == -2'sd1;
        zf_gain_value_bits_0_at54 <= zf_gain_value_rounded[18:1];
        zf_gain_value_bits_1_at54 <= zf_gain_value_rounded[19];
    end

    // Cycle 54
    // s8.10
    wire signed [17:0] zf_gain_value = zf_gain_value_fits_at54 ? zf_gain_value_bits_0_at54
        : zf_gain_value_bits_1_at54 ? -18'sd131072 : 18'd131071;
    reg signed [17:0] zf_gain_value_at56, zf_gain_value_at55, zf_rotated_b0;  // s8.10
    always @(posedge clock) begin
        if (valid_at54) zf_gain_value_at55 <= zf_gain_value;
        if (zf_rotated_load)
            case (zf_rotated_turn)
                2'd0: zf_rotated_b0 <= zf_gain_value; 2'd1: zf_rotated_b0 <= zf_gain_value_at56;
                default: zf_rotated_b0 <= zf_gain_value_at55;
            endcase
    end

    // Cycle 55
    reg signed [31:0] zf_rotated_exact_term_at56;  // s14.18
    always @(posedge clock) begin
        zf_rotated_exact_term_at56 <= complement_centre_value_at55 * zf_rotated_b0;
        if (valid_at55) zf_gain_value_at56 <= zf_gain_value;
    end

    // Cycle 56
    wire signed [19:0] zf_rotated_value_rounded = zf_rotated_exact_term_at56[31:12] + 20'd1;  // s14.6
    // s6.5
    wire signed [10:0] zf_rotated_value = (zf_rotated_value_rounded[19:11] == 9'd0 || zf_rotated_value_rounded[19:11] ==
        -9'sd1) ? zf_rotated_value_rounded[11:1] : zf_rotated_value_rounded[19] ? -11'sd1024 : 11'd1023;
    reg signed [10:0] zf_rotated_value_at57;  // s6.5
    always @(posedge clock) if (valid_at56) zf_rotated_value_at57 <= zf_rotated_value;

    // Cycle 57
    reg signed [10:0] zf_rotated_value_at58;  // s6.5
    always @(posedge clock) if (valid_at57) zf_rotated_value_at58 <= zf_rotated_value;

    // Cycle 58
    reg signed [10:0] zf_rotated_value_at59;  // s6.5
    always @(posedge clock) if (valid_at58) zf_rotated_value_at59 <= zf_rotated_value;

    // Cycle 59
    reg signed [10:0] zf_rotated_value_at60;  // s6.5
    always @(posedge clock) if (valid_at59) zf_rotated_value_at60 <= zf_rotated_value;

    // Cycle 60
    reg signed [10:0] zf_rotated_value_at61;  // s6.5
    always @(posedge clock) zf_rotated_value_at61 <= zf_rotated_value;

    // Cycle 61
    // s6.5
    reg signed [10:0] zf_rotated_value_at65, zf_rotated_value_at66, zf_rotated_value_at67, zf_rotated_value_at68, zf_a0,
        zf_rotated_value_at62, zf_rotated_value_0_at63, zf_rotated_value_1_at63, zf_rotated_value_at64,
        zf_rotated_value_at70, zf_rotated_value_0_at71, zf_rotated_value_1_at71, zf_rotated_value_at72, zf_a1;
    reg [13:0] zf_b0;  // u0.14
    reg signed [14:0] zf_b1;  // s1.14
    always @(posedge clock) begin
        case (zf_turn_0)
            3'd0: zf_a0 <= zf_rotated_value_at57; 3'd1: zf_a0 <= zf_rotated_value_at58;
            3'd2: zf_a0 <= zf_rotated_value_at59; 3'd3: zf_a0 <= zf_rotated_value_at60;
            3'd4: zf_a0 <= zf_rotated_value_at65; 3'd5: zf_a0 <= zf_rotated_value_at66;
            3'd6: zf_a0 <= zf_rotated_value_at67; default: zf_a0 <= zf_rotated_value_at68;
        endcase
        case (zf_turn_2)
            4'd0: zf_a1 <= zf_rotated_value_at61; 4'd1: zf_a1 <= zf_rotated_value_at62;
            4'd2: zf_a1 <= zf_rotated_value_0_at63; 4'd3: zf_a1 <= zf_rotated_value_1_at63;
            4'd4: zf_a1 <= zf_rotated_value_at64; 4'd5: zf_a1 <= zf_rotated_value_at70;
            4'd6: zf_a1 <= zf_rotated_value_0_at71; 4'd7: zf_a1 <= zf_rotated_value_1_at71;
            default: zf_a1 <= zf_rotated_value_at72;
        endcase
        if (zf_load) begin
            zf_b0 <= zf_turn_1 ? 14'd13937 : 14'd8614;
            zf_b1 <= zf_turn_1 ? -15'sd8614 : 15'd13937;
        end
        if (valid_at61) zf_rotated_value_at62 <= zf_rotated_value_at61;
    end

    // Cycle 62
    reg signed [24:0] zf_exact_term_0_at63, zf_exact_term_1_at63;  // s6.19
    always @(posedge clock) begin
        zf_exact_term_0_at63 <= zf_a0 * $signed({1'b0, zf_b0});
        zf_exact_term_1_at63 <= zf_a1 * zf_b1;
        if (valid_at62) begin
            zf_rotated_value_0_at63 <= zf_rotated_value_at61;
            zf_rotated_value_1_at63 <= zf_rotated_value;
        end
    end

    // Cycle 63
    wire signed [25:0] zf_exact = zf_exact_term_0_at63 + zf_exact_term_1_at63;  // s7.19
    wire signed [12:0] zf_value_rounded = zf_exact[25:13] + 13'd1;  // s7.6
    reg zf_value_fits_at64, zf_value_bits_1_at64;
    reg signed [10:0] zf_value_bits_0_at64;  // s6.5
    always @(posedge clock) begin
        zf_value_fits_at64 <= zf_value_rounded[12:11] == 2'd0 || zf_value_rounded[12:11] == -2'sd1;
        zf_value_bits_0_at64 <= zf_value_rounded[11:1];
        zf_value_bits_1_at64 <= zf_value_rounded[12];
        if (valid_at63) zf_rotated_value_at64 <= zf_rotated_value;
    end

    // Cycle 64
    // s6.5
    wire signed [10:0] zf_value = zf_value_fits_at64 ? zf_value_bits_0_at64 : zf_value_bits_1_at64 ? -11'sd1024
        : 11'd1023;
    always @(posedge clock) if (valid_at64) zf_rotated_value_at65 <= zf_rotated_value;

    // Cycle 65
    always @(posedge clock) if (valid_at65) zf_rotated_value_at66 <= zf_rotated_value;

    // Cycle 66
    always @(posedge clock) if (valid_at66) zf_rotated_value_at67 <= zf_rotated_value;

    // Cycle 67
    always @(posedge clock) if (valid_at67) zf_rotated_value_at68 <= zf_rotated_value;

    // Cycle 69
    always @(posedge clock) if (valid_at69) zf_rotated_value_at70 <= zf_rotated_value_at61;

    // Cycle 70
    always @(posedge clock)
        if (valid_at70) begin
            zf_rotated_value_0_at71 <= zf_rotated_value_at61;
            zf_rotated_value_1_at71 <= zf_rotated_value;
        end

    // Cycle 71
    always @(posedge clock) if (valid_at71) zf_rotated_value_at72 <= zf_rotated_value;

    // ==== Slice it, and choose the order from its errors.
    // Cycle 64
    wire slice_negative = zf_value[10];
    wire signed [10:0] slice_size = slice_negative ? ~zf_value : zf_value;
    wire signed [11:0] slice_past_x1_doubled = {1'b0, slice_size[9:0], slice_negative} + {-11'sd32, slice_negative};
    wire signed [10:0] slice_past_x1 = slice_past_x1_doubled[11:1];  // s6.5
    wire slice_within_x1 = slice_past_x1[10];
    wire slice_zone = !slice_within_x1;
    wire [1:0] slice_cell = {slice_zone, slice_negative};
    reg [9:0] slice_bits_at65;  // u5.5
    reg slice_negative_at65;
    always @(posedge clock) begin
        slice_bits_at65 <= slice_size[9:0];
        slice_negative_at65 <= slice_negative;
        if (valid_at64) slice_cell_at65 <= slice_cell;
    end

    // Cycle 65
    wire signed [11:0] slice_beyond_doubled = {1'b0, slice_bits_at65, slice_negative_at65}
        + {-11'sd32, slice_negative_at65};
    always @(*) case ({slice_cell_at65, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_0 = 1'b1; default: nearest_0 = 1'b0; endcase
    reg signed [10:0] slice_beyond_at66;  // s6.5
    always @(posedge clock) begin
        slice_beyond_at66 <= slice_beyond_doubled[11:1];
        if (valid_at65) slice_cell_at66 <= slice_cell;
    end

    // Cycle 66
    always @(*) case ({slice_cell_at66, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_1 = 1'b1; default: nearest_1 = 1'b0; endcase
    reg [19:0] slice_error_at67;  // u10.10
    always @(posedge clock) begin
        slice_error_at67 <= slice_beyond_at66 * slice_beyond_at66;
        if (valid_at66) slice_cell_at67 <= slice_cell;
    end

    // Cycle 67
    always @(*) case ({slice_cell_at67, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_2 = 1'b1; default: nearest_2 = 1'b0; endcase
    reg [19:0] slice_error_at68;  // u10.10
    always @(posedge clock) begin
        slice_error_at68 <= slice_error_at67;
        if (valid_at67) slice_cell_at68 <= slice_cell;
    end

    // Cycle 68
    always @(*) case ({slice_cell_at68, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_3 = 1'b1; default: nearest_3 = 1'b0; endcase
    reg [20:0] pair0_error_part_at69;  // u11.10
    always @(posedge clock) begin
        pair0_error_part_at69 <= slice_error_at68 + slice_error_at67;
        if (valid_at68) slice_cell_at69 <= slice_cell;
    end

    // Cycle 69
    always @(*) case ({slice_cell_at69, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_4 = 1'b1; default: nearest_4 = 1'b0; endcase
    reg [21:0] pair0_error_part_at70;  // u12.10
    always @(posedge clock) begin
        pair0_error_part_at70 <= {1'b0, pair0_error_part_at69} + {2'd0, slice_error_at67};
        if (valid_at69) slice_cell_at70 <= slice_cell;
    end

    // Cycle 70
    wire [21:0] pair0_error = pair0_error_part_at70 + {2'd0, slice_error_at67};  // u12.10
    always @(*) case ({slice_cell_at70, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_5 = 1'b1; default: nearest_5 = 1'b0; endcase
    reg [21:0] pair0_error_at71;  // u12.10
    always @(posedge clock)
        if (valid_at70) begin
            pair0_error_at71 <= pair0_error;
            slice_cell_at71 <= slice_cell;
        end

    // Cycle 71
    always @(*) case ({slice_cell_at71, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_6 = 1'b1; default: nearest_6 = 1'b0; endcase
    always @(posedge clock) if (valid_at71) slice_cell_at72 <= slice_cell;

    // Cycle 72
    always @(*) case ({slice_cell_at72, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_7 = 1'b1; default: nearest_7 = 1'b0; endcase
    always @(posedge clock) if (valid_at72) slice_cell_at73 <= slice_cell;

    // Cycle 73
    always @(*) case ({slice_cell_at73, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_8 = 1'b1; default: nearest_8 = 1'b0; endcase
    always @(posedge clock) if (valid_at73) slice_cell_at74 <= slice_cell;

    // Cycle 74
    always @(*) case ({slice_cell_at74, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_9 = 1'b1; default: nearest_9 = 1'b0; endcase
    reg [21:0] pair0_error_at75;  // u12.10
    always @(posedge clock)
        if (valid_at74) begin
            pair0_error_at75 <= pair0_error;
            slice_cell_at75 <= slice_cell;
        end

    // Cycle 75
    wire signed [22:0] pairs_switched_margin_0 = pair0_error_at75 - pair0_error_at71;  // s13.10
    always @(*)
        case ({slice_cell_at75, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_10 = 1'b1; default: nearest_10 = 1'b0; endcase
    reg pairs_switched_bits_at76;
    always @(posedge clock)
        if (valid_at75) begin
            pairs_switched_bits_at76 <= pairs_switched_margin_0[22];
            slice_cell_at76 <= slice_cell;
        end

    // Cycle 76
    always @(*)
        case ({slice_cell_at76, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_11 = 1'b1; default: nearest_11 = 1'b0; endcase
    always @(posedge clock) if (valid_at76) slice_cell_at77 <= slice_cell;

    // Cycle 77
    always @(*)
        case ({slice_cell_at77, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_12 = 1'b1; default: nearest_12 = 1'b0; endcase
    always @(posedge clock) if (valid_at77) slice_cell_at78 <= slice_cell;

    // Cycle 78
    always @(*)
        case ({slice_cell_at78, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_13 = 1'b1; default: nearest_13 = 1'b0; endcase
    reg [21:0] pair0_error_at79;  // u12.10
    always @(posedge clock)
        if (valid_at78) begin
            pair0_error_at79 <= pair0_error;
            slice_cell_at79 <= slice_cell;
        end

    // Cycle 79
    always @(*)
        case ({slice_cell_at79, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_14 = 1'b1; default: nearest_14 = 1'b0; endcase
    always @(posedge clock) if (valid_at79) slice_cell_at80 <= slice_cell;

    // Cycle 80
    always @(*)
        case ({slice_cell_at80, 1'b0}) 3'd0, 3'd3, 3'd4: nearest_15 = 1'b1; default: nearest_15 = 1'b0; endcase

    // Cycle 82
    reg [21:0] pair0_error_at83;  // u12.10
    always @(posedge clock) if (valid_at82) pair0_error_at83 <= pair0_error;

    // Cycle 83
    wire signed [22:0] pairs_switched_margin_1 = pair0_error_at83 - pair0_error_at79;  // s13.10
    reg [22:0] first_half_error_at84, second_half_error_at84;  // u13.10
    reg pairs_switched_bits_at84;
    always @(posedge clock) begin
        first_half_error_at84 <= pair0_error_at71 + pair0_error_at75;
        second_half_error_at84 <= pair0_error_at79 + pair0_error_at83;
        if (valid_at83) pairs_switched_bits_at84 <= pairs_switched_margin_1[22];
    end

    // Cycle 84
    wire signed [23:0] halves_switched_margin = first_half_error_at84 - second_half_error_at84;  // s14.10
    always @(posedge clock) if (valid_at84) halves_switched <= !halves_switched_margin[23];

    // Cycle 85
    always @(posedge clock)
        if (valid_at85) pairs_switched <= halves_switched ? pairs_switched_bits_at76 : pairs_switched_bits_at84;

    // Dropped on purpose
    wire unused = &{1'b0, zf_gain_shift_exact[2:0], zf_gain_shift_value_rounded[0], zf_gain_exact[16:0],
        zf_gain_value_rounded[0], zf_rotated_exact_term_at56[11:0], zf_rotated_value_rounded[0], zf_exact[12:0],
        zf_value_rounded[0], slice_size[10], slice_past_x1_doubled[0], slice_past_x1[9:0], slice_beyond_doubled[0],
        halves_switched_margin[22:0], pairs_switched_margin_0[21:0], pairs_switched_margin_1[21:0]};
endmodule

`default_nettype wire
// stbc-checksum:cb208526
