// mimo3d_16qam_row5: Rows 5 to 8 of R and z, and what is then left of the Gram matrix.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_row5 (
    input  wire               clock,
    input  wire               row1_singular,
    input  wire         [1:0] ring4,
    input  wire         [1:0] ring4_less3,
    input  wire               operand_0,
    input  wire               operand_1,
    input  wire               operand_2,
    input  wire               operand_3,
    input  wire               operand_4,
    input  wire               operand_5,
    input  wire               operand_6,
    input  wire signed [21:0] row1_left_0_value,                 // s7.15
    input  wire signed [21:0] row1_left_1_value,                 // s7.15
    input  wire  signed [6:0] correlator_weighted_0_value_at26,  // s-8.15
    input  wire               valid_at26,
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
    output wire               singular_3,                        // in cycle 50
    output wire               factor_shift_value_saturated,      // in cycle 53
    output wire               factor_value_saturated,            // in cycle 59
    output wire               r_saturated,                       // in cycle 61
    output reg  signed [10:0] r_5_5,                             // s4.7, in cycle 62
    output reg  signed [10:0] r_5_9,                             // s4.7, in cycle 63
    output reg  signed [10:0] r_5_10,                            // s4.7, in cycle 64
    output reg  signed [10:0] r_5_11,                            // s4.7, in cycle 65
    output reg  signed [10:0] r_5_12,                            // s4.7, in cycle 66
    output reg  signed [10:0] r_5_13,                            // s4.7, in cycle 67
    output reg  signed [10:0] r_5_14,                            // s4.7, in cycle 68
    output reg  signed [10:0] r_5_15,                            // s4.7, in cycle 69
    output reg  signed [10:0] r_5_16,                            // s4.7, in cycle 70
    output wire               z_saturated,                       // in cycle 70
    output reg  signed [13:0] z_5,                               // s7.7, in cycle 71
    output reg  signed [13:0] z_6,                               // s7.7, in cycle 72
    output reg  signed [10:0] r_7_9,                             // s4.7, in cycle 73
    output reg  signed [10:0] r_7_10,                            // s4.7, in cycle 74
    output reg  signed [10:0] r_7_11,                            // s4.7, in cycle 75
    output reg  signed [10:0] r_7_12,                            // s4.7, in cycle 76
    output reg  signed [10:0] r_7_13,                            // s4.7, in cycle 77
    output reg  signed [10:0] r_7_14,                            // s4.7, in cycle 78
    output reg  signed [10:0] r_7_15,                            // s4.7, in cycle 79
    output reg  signed [10:0] r_7_16,                            // s4.7, in cycle 80
    output reg  signed [13:0] z_7,                               // s7.7, in cycle 81
    output reg  signed [13:0] z_8,                               // s7.7, in cycle 82
    output wire signed [21:0] left_value,                        // s7.15, in cycle 84
    output wire               left_value_saturated               // in cycle 84
);
    // ==== Take the inverse root of each pivot.
    reg signed [21:0] row1_left_0_value_at50;  // s7.15
    reg row1_singular_at27;
    always @(posedge clock) begin
        row1_left_0_value_at50 <= row1_left_0_value;
        if (valid_at26) row1_singular_at27 <= row1_singular;
    end

    // Cycle 49
    wire signed [23:0] pivot_margin = {row1_left_0_value[21], row1_left_0_value, 1'b0} - 24'd1;  // s8.16
    wire [21:0] pivot_chosen = !row1_left_0_value[21] ? {row1_left_0_value[20:0], 1'b0} : row1_left_0_value[21] ? 22'd0
        : 22'd4194303;
    wire [21:0] pivot = pivot_margin[23] ? 22'd1 : pivot_chosen;  // u6.16
    reg signed [8:0] least_regular_at50;  // s-7.16
    wire [3:0] root_zero_pairs;
    reg [21:0] pivot_at50;
    wire [16:0] root_mantissa;  // u1.16
    mimo3d_16qam_inverse_root root (
        .clock(clock), .x(pivot), .x_at1(pivot_at50), .valid(valid_at49), .valid_at3(valid_at52),
        .valid_at4(valid_at53), .zero_pairs(root_zero_pairs), .mantissa(root_mantissa)
    );
    always @(posedge clock) begin
        least_regular_at50 <= {correlator_weighted_0_value_at26[6], correlator_weighted_0_value_at26, 1'b0} + 9'd8;
        if (valid_at49) pivot_at50 <= pivot;
    end

    // Cycle 50
    // s8.16
    wire signed [23:0] too_small_margin = {row1_left_0_value_at50[21], row1_left_0_value_at50, 1'b0}
        - {{15{least_regular_at50[8]}}, least_regular_at50};
    wire too_small = too_small_margin[23];
    wire singular_0 = row1_singular_at27 || too_small;
    wire singular_1 = singular_0 || too_small;
    wire singular_2 = singular_1 || too_small;
    assign singular_3 = singular_2 || too_small;

    // ==== Divide the rows by the roots.
    wire [2:0] factor_shift_turn_joined_0 = {valid_at66 || valid_at67 || valid_at68 || valid_at69 || valid_at70,
        operand_0 || operand_5, operand_1 || operand_5 || valid_at70};
    wire [4:0] factor_shift_turn_joined_1 = {factor_shift_turn_joined_0,
        operand_2 || operand_6 || valid_at68 || valid_at69, operand_3 || operand_4 || valid_at65 || valid_at67
        || valid_at69};
    // s7.15
    reg signed [21:0] row1_left_0_value_at51, row1_left_0_value_at52, row1_left_0_value_at53, row1_left_0_value_at54,
        row1_left_0_value_at55, row1_left_0_value_at56, row1_left_0_value_at57, row1_left_0_value_at58,
        row1_left_0_value_at59, row1_left_0_value_at60, row1_left_0_value_at61, row1_left_0_value_at62,
        row1_left_0_value_at63, row1_left_0_value_at64, row1_left_0_value_at65, row1_left_0_value_at66,
        row1_left_0_value_at67, row1_left_0_value_at68, row1_left_0_value_at69, row1_left_0_value_at70;
    reg [4:0] factor_shift_turn;
    reg [3:0] root_zero_pairs_at52;
    reg [16:0] root_mantissa_at58;  // u1.16
    always @(posedge clock) begin
        factor_shift_turn <= factor_shift_turn_joined_1;
        if (valid_at50) row1_left_0_value_at51 <= row1_left_0_value;
        if (valid_at51) begin
            row1_left_0_value_at52 <= row1_left_0_value;
            root_zero_pairs_at52 <= root_zero_pairs;
        end
        if (valid_at52) row1_left_0_value_at53 <= row1_left_0_value;
        if (valid_at53) row1_left_0_value_at54 <= row1_left_0_value;
        if (valid_at54) row1_left_0_value_at55 <= row1_left_0_value;
        if (valid_at55) row1_left_0_value_at56 <= row1_left_0_value;
        if (valid_at56) row1_left_0_value_at57 <= row1_left_0_value;
        if (valid_at57) begin
            row1_left_0_value_at58 <= row1_left_0_value;
            root_mantissa_at58 <= root_mantissa;
        end
        if (valid_at58) row1_left_0_value_at59 <= row1_left_0_value;
        if (valid_at59) row1_left_0_value_at60 <= row1_left_0_value;
        if (valid_at60) row1_left_0_value_at61 <= row1_left_0_value;
        if (valid_at61) row1_left_0_value_at62 <= row1_left_0_value;
        if (valid_at62) row1_left_0_value_at63 <= row1_left_0_value;
        if (valid_at63) row1_left_0_value_at64 <= row1_left_0_value;
        if (valid_at64) row1_left_0_value_at65 <= row1_left_0_value;
        if (valid_at65) row1_left_0_value_at66 <= row1_left_0_value;
        if (valid_at66) row1_left_0_value_at67 <= row1_left_0_value;
        if (valid_at67) row1_left_0_value_at68 <= row1_left_0_value;
        if (valid_at68) row1_left_0_value_at69 <= row1_left_0_value;
        if (valid_at69) row1_left_0_value_at70 <= row1_left_0_value;
    end

    // Cycle 51
    reg signed [22:0] factor_shift_dividend;  // s7.16
    always @(posedge clock)
        case (factor_shift_turn)
            5'd0: factor_shift_dividend <= {1'b0, pivot_at50};
            5'd1: factor_shift_dividend <= {row1_left_0_value_at51, 1'b0};
            5'd2: factor_shift_dividend <= {row1_left_0_value_at52, 1'b0};
            5'd3: factor_shift_dividend <= {row1_left_0_value_at53, 1'b0};
            5'd4: factor_shift_dividend <= {row1_left_0_value_at54, 1'b0};
            5'd5: factor_shift_dividend <= {row1_left_0_value_at55, 1'b0};
            5'd6: factor_shift_dividend <= {row1_left_0_value_at56, 1'b0};
            5'd7: factor_shift_dividend <= {row1_left_0_value_at57, 1'b0};
            5'd8: factor_shift_dividend <= {row1_left_0_value_at58, 1'b0};
            5'd9: factor_shift_dividend <= {row1_left_0_value_at59, 1'b0};
            5'd10: factor_shift_dividend <= {row1_left_0_value_at60, 1'b0};
            5'd11: factor_shift_dividend <= {row1_left_0_value_at61, 1'b0};
            5'd12: factor_shift_dividend <= {row1_left_0_value_at62, 1'b0};
            5'd13: factor_shift_dividend <= {row1_left_0_value_at63, 1'b0};
            5'd14: factor_shift_dividend <= {row1_left_0_value_at64, 1'b0};
            5'd15: factor_shift_dividend <= {row1_left_0_value_at65, 1'b0};
            5'd16: factor_shift_dividend <= {row1_left_0_value_at66, 1'b0};
            5'd17: factor_shift_dividend <= {row1_left_0_value_at67, 1'b0};
            5'd18: factor_shift_dividend <= {row1_left_0_value_at68, 1'b0};
            5'd19: factor_shift_dividend <= {row1_left_0_value_at69, 1'b0};
            default: factor_shift_dividend <= {row1_left_0_value_at70, 1'b0};
        endcase

    // Cycle 52
    wire signed [18:0] factor_shift_value;  // s4.15
    mimo3d_16qam_factor_shift factor_shift (
        .clock(clock), .dividend(factor_shift_dividend), .zero_pairs(root_zero_pairs_at52), .value(factor_shift_value),
        .value_saturated(factor_shift_value_saturated)
    );

    // Cycle 53
    reg signed [18:0] factor_shift_value_at54;  // s4.15
    always @(posedge clock) factor_shift_value_at54 <= factor_shift_value;

    // Cycle 54
    wire signed [18:0] factor_factor_shift_value_kept;  // s4.15
    mimo3d_16qam_ram #(.WIDTH(19), .ADDRESS_BITS(2)) factor_factor_shift_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring4), .d(factor_shift_value_at54), .read(1'b1),
        .read_address(ring4_less3), .q(factor_factor_shift_value_kept));

    // Cycle 58
    wire signed [17:0] factor_value;  // s4.14
    mimo3d_16qam_factor factor (
        .clock(clock), .a0(factor_factor_shift_value_kept), .b0(root_mantissa_at58), .value(factor_value),
        .value_saturated(factor_value_saturated)
    );

    // Cycle 60
    wire left_either_0 = factor_value[0] || factor_value == -18'sd131072;
    wire signed [17:0] left_joined = {factor_value[17:1], left_either_0};
    reg signed [17:0] factor_value_at61;  // s4.14
    always @(posedge clock) factor_value_at61 <= factor_value;

    // Cycle 61
    wire signed [12:0] r_rounded = {factor_value_at61[17], factor_value_at61[17:6]} + 13'd1;  // s5.8
    wire r_fits = r_rounded[12:11] == 2'd0 || r_rounded[12:11] == -2'sd1;
    wire signed [10:0] r = r_fits ? r_rounded[11:1] : r_rounded[12] ? -11'sd1024 : 11'd1023;  // s4.7
    assign r_saturated = !r_fits;
    always @(posedge clock) if (valid_at61) r_5_5 <= r;

    // Cycle 62
    always @(posedge clock) if (valid_at62) r_5_9 <= r;

    // Cycle 63
    always @(posedge clock) if (valid_at63) r_5_10 <= r;

    // Cycle 64
    always @(posedge clock) if (valid_at64) r_5_11 <= r;

    // Cycle 65
    always @(posedge clock) if (valid_at65) r_5_12 <= r;

    // Cycle 66
    always @(posedge clock) if (valid_at66) r_5_13 <= r;

    // Cycle 67
    always @(posedge clock) if (valid_at67) r_5_14 <= r;

    // Cycle 68
    always @(posedge clock) if (valid_at68) r_5_15 <= r;

    // Cycle 69
    always @(posedge clock) if (valid_at69) r_5_16 <= r;

    // Cycle 70
    wire signed [15:0] z_rounded = {factor_value_at61[17], factor_value_at61[17:3]} + 16'd1;  // s8.8
    wire z_fits = z_rounded[15:14] == 2'd0 || z_rounded[15:14] == -2'sd1;
    wire signed [13:0] z = z_fits ? z_rounded[14:1] : z_rounded[15] ? -14'sd8192 : 14'd8191;  // s7.7
    assign z_saturated = !z_fits;
    always @(posedge clock) if (valid_at70) z_5 <= z;

    // Cycle 71
    always @(posedge clock) if (valid_at71) z_6 <= z;

    // Cycle 72
    always @(posedge clock) if (valid_at72) r_7_9 <= r;

    // Cycle 73
    always @(posedge clock) if (valid_at73) r_7_10 <= r;

    // Cycle 74
    always @(posedge clock) if (valid_at74) r_7_11 <= r;

    // Cycle 75
    always @(posedge clock) if (valid_at75) r_7_12 <= r;

    // Cycle 76
    always @(posedge clock) if (valid_at76) r_7_13 <= r;

    // Cycle 77
    always @(posedge clock) if (valid_at77) r_7_14 <= r;

    // Cycle 78
    always @(posedge clock) if (valid_at78) r_7_15 <= r;

    // Cycle 79
    always @(posedge clock) if (valid_at79) r_7_16 <= r;

    // Cycle 80
    always @(posedge clock) if (valid_at80) z_7 <= z;

    // Cycle 81
    always @(posedge clock) if (valid_at81) z_8 <= z;

    // ==== Take the rows out of the Gram matrix.
    wire left_turn_either_0 = valid_at81 || valid_at82;
    wire [2:0] left_turn_joined_0 = {valid_at85 || valid_at86 || valid_at87,
        left_turn_either_0 || valid_at83 || valid_at84, valid_at79 || valid_at80 || valid_at83 || valid_at84
        || valid_at87};
    wire left_either_1 = valid_at83 || valid_at85 || valid_at86 || valid_at87;
    wire [1:0] left_turn_joined_1 = {left_either_1, left_turn_either_0 || valid_at86 || valid_at87};
    wire left_turn_either_1 = valid_at79 || valid_at84;
    wire left_turn_either_2 = valid_at78 || valid_at83;
    // s7.15
    reg signed [21:0] row1_left_0_value_at71, row1_left_1_value_at56, row1_left_1_value_at60, row1_left_1_value_at61,
        row1_left_1_value_at64, row1_left_1_value_at65, row1_left_1_value_at66, row1_left_1_value_at67,
        row1_left_1_value_at68, row1_left_1_value_at70, row1_left_1_value_at71;
    reg [3:0] left_turn_0;
    // s4.14
    reg signed [17:0] left_bits_at62, left_bits_at63, left_bits_at64, left_bits_at65, left_bits_at66, left_bits_at67,
        left_bits_at68, left_bits_at69, left_bits_at70, left_bits_at71, left_bits_at72, left_bits_at73, left_bits_at74,
        left_bits_at75, left_bits_at76, left_bits_at77, left_bits_at78, left_bits_at79, left_bits_at80,
        left_bits_0_at81, left_bits_1_at81;
    reg [2:0] left_turn_1;
    reg left_load_0, left_load_1, left_turn_3, left_load_2;
    reg [1:0] left_turn_2, left_turn_4;
    always @(posedge clock) begin
        left_turn_0 <= {left_turn_joined_0, valid_at78 || valid_at80 || valid_at82 || valid_at84 || valid_at86};
        left_turn_1 <= {left_turn_joined_1, valid_at80 || valid_at82 || valid_at85 || valid_at87};
        left_load_0 <= valid_at77 || valid_at80 || valid_at81 || valid_at82 || left_either_1;
        left_turn_2 <= {left_turn_either_1, left_turn_either_2};
        left_load_1 <= valid_at77 || valid_at78 || valid_at79 || valid_at83 || valid_at84;
        left_turn_3 <= valid_at79 || valid_at81 || valid_at84 || valid_at86;
        left_load_2 <= valid_at77 || valid_at79 || valid_at80 || valid_at81 || valid_at82 || valid_at84 || valid_at85
            || valid_at86 || valid_at87;
        left_bits_at80 <= left_joined;
        left_turn_4 <= {left_turn_either_1, left_turn_either_2 || valid_at84};
        if (valid_at55) row1_left_1_value_at56 <= row1_left_1_value;
        if (valid_at59) row1_left_1_value_at60 <= row1_left_1_value;
        if (valid_at60) row1_left_1_value_at61 <= row1_left_1_value;
        if (valid_at61) left_bits_at62 <= left_joined;
        if (valid_at62) left_bits_at63 <= left_joined;
        if (valid_at63) begin
            row1_left_1_value_at64 <= row1_left_1_value;
            left_bits_at64 <= left_joined;
        end
        if (valid_at64) begin
            row1_left_1_value_at65 <= row1_left_1_value;
            left_bits_at65 <= left_joined;
        end
        if (valid_at65) begin
            row1_left_1_value_at66 <= row1_left_1_value;
            left_bits_at66 <= left_joined;
        end
        if (valid_at66) begin
            row1_left_1_value_at67 <= row1_left_1_value;
            left_bits_at67 <= left_joined;
        end
        if (valid_at67) begin
            row1_left_1_value_at68 <= row1_left_1_value;
            left_bits_at68 <= left_joined;
        end
        if (valid_at68) left_bits_at69 <= left_joined;
        if (valid_at69) begin
            row1_left_1_value_at70 <= row1_left_1_value;
            left_bits_at70 <= left_joined;
        end
        if (valid_at70) begin
            row1_left_0_value_at71 <= row1_left_0_value;
            row1_left_1_value_at71 <= row1_left_1_value;
            left_bits_at71 <= left_joined;
        end
        if (valid_at71) left_bits_at72 <= left_joined;
        if (valid_at72) left_bits_at73 <= left_joined;
        if (valid_at73) left_bits_at74 <= left_joined;
        if (valid_at74) left_bits_at75 <= left_joined;
        if (valid_at75) left_bits_at76 <= left_joined;
        if (valid_at76) left_bits_at77 <= left_joined;
        if (valid_at77) left_bits_at78 <= left_joined;
        if (valid_at78) left_bits_at79 <= left_joined;
        if (valid_at80) begin
            left_bits_0_at81 <= left_bits_at80;
            left_bits_1_at81 <= left_joined;
        end
    end

    // Cycle 78
    reg signed [21:0] left_first;  // s7.15
    reg signed [17:0] left_a0, left_b0, left_a1, left_b1, left_a2, left_b2, left_a3, left_b3;  // s4.14
    reg left_minus1;
    always @(posedge clock) begin
        case (left_turn_0)
            4'd0: left_first <= row1_left_0_value_at71; 4'd1: left_first <= row1_left_1_value_at56;
            4'd2: left_first <= row1_left_1_value_at60; 4'd3: left_first <= row1_left_1_value_at61;
            4'd4: left_first <= row1_left_1_value_at64; 4'd5: left_first <= row1_left_1_value_at65;
            4'd6: left_first <= row1_left_1_value_at66; 4'd7: left_first <= row1_left_1_value_at67;
            4'd8: left_first <= row1_left_1_value_at68; 4'd9: left_first <= row1_left_1_value_at70;
            default: left_first <= row1_left_1_value_at71;
        endcase
        if (left_load_0) begin
            case (left_turn_1)
                3'd0: left_a0 <= left_bits_at62; 3'd1: left_a0 <= left_bits_at63; 3'd2: left_a0 <= left_bits_at64;
                3'd3: left_a0 <= left_bits_at65; 3'd4: left_a0 <= left_bits_at66; 3'd5: left_a0 <= left_bits_at67;
                3'd6: left_a0 <= left_bits_at68; default: left_a0 <= left_bits_at69;
            endcase
            case (left_turn_1)
                3'd0: left_a1 <= left_bits_at63; 3'd1: left_a1 <= left_bits_at62; 3'd2: left_a1 <= left_bits_at65;
                3'd3: left_a1 <= left_bits_at64; 3'd4: left_a1 <= left_bits_at67; 3'd5: left_a1 <= left_bits_at66;
                3'd6: left_a1 <= left_bits_at69; default: left_a1 <= left_bits_at68;
            endcase
            case (left_turn_1)
                3'd0: left_a2 <= left_bits_at72; 3'd1: left_a2 <= left_bits_at73; 3'd2: left_a2 <= left_bits_at74;
                3'd3: left_a2 <= left_bits_at75; 3'd4: left_a2 <= left_bits_at76; 3'd5: left_a2 <= left_bits_at77;
                3'd6: left_a2 <= left_bits_at78; default: left_a2 <= left_bits_at79;
            endcase
            case (left_turn_1)
                3'd0: left_a3 <= left_bits_at73; 3'd1: left_a3 <= left_bits_at72; 3'd2: left_a3 <= left_bits_at75;
                3'd3: left_a3 <= left_bits_at74; 3'd4: left_a3 <= left_bits_at77; 3'd5: left_a3 <= left_bits_at76;
                3'd6: left_a3 <= left_bits_at79; default: left_a3 <= left_bits_at78;
            endcase
        end
        if (left_load_1) begin
            case (left_turn_2)
                2'd0: left_b0 <= left_bits_at62; 2'd1: left_b0 <= left_bits_at66; default: left_b0 <= left_bits_at70;
            endcase
            case (left_turn_2)
                2'd0: left_b1 <= left_bits_at63; 2'd1: left_b1 <= left_bits_at67; default: left_b1 <= left_bits_at71;
            endcase
            case (left_turn_4)
                2'd0: left_b2 <= left_bits_at72; 2'd1: left_b2 <= left_bits_at76; 2'd2: left_b2 <= left_bits_at80;
                default: left_b2 <= left_bits_0_at81;
            endcase
            case (left_turn_4)
                2'd0: left_b3 <= left_bits_at73; 2'd1: left_b3 <= left_bits_at77; 2'd2: left_b3 <= left_joined;
                default: left_b3 <= left_bits_1_at81;
            endcase
        end
        if (left_load_2) left_minus1 <= !left_turn_3;
    end

    // Cycle 79
    // s4.14
    reg signed [17:0] left_signed_a0_at80, left_b0_at80, left_signed_a1_at80, left_b1_at80, left_signed_a2_at80,
        left_b2_at80, left_signed_a3_at80, left_b3_at80;
    reg signed [21:0] left_first_at80;  // s7.15
    always @(posedge clock) begin
        left_signed_a0_at80 <= -left_a0;
        left_b0_at80 <= left_b0;
        left_signed_a1_at80 <= left_minus1 ? -left_a1 : left_a1;
        left_b1_at80 <= left_b1;
        left_signed_a2_at80 <= -left_a2;
        left_b2_at80 <= left_b2;
        left_signed_a3_at80 <= left_minus1 ? -left_a3 : left_a3;
        left_b3_at80 <= left_b3;
        left_first_at80 <= left_first;
    end

    // Cycle 80
    reg signed [34:0] left_term_0_at81, left_term_1_at81, left_term_2_at81, left_term_3_at81;  // s7.28
    reg signed [21:0] left_first_at81;  // s7.15
    always @(posedge clock) begin
        left_term_0_at81 <= left_signed_a0_at80 * left_b0_at80;
        left_term_1_at81 <= left_signed_a1_at80 * left_b1_at80;
        left_term_2_at81 <= left_signed_a2_at80 * left_b2_at80;
        left_term_3_at81 <= left_signed_a3_at80 * left_b3_at80;
        left_first_at81 <= left_first_at80;
    end

    // Cycle 81
    reg signed [35:0] left_exact_part_0_at82, left_exact_part_1_at82;  // s8.28
    reg signed [34:0] left_term_at82;  // s7.28
    always @(posedge clock) begin
        left_exact_part_0_at82 <= {left_first_at81[21], left_first_at81, 13'd0}
            + {left_term_0_at81[34], left_term_0_at81};
        left_term_at82 <= left_term_3_at81;
        left_exact_part_1_at82 <= left_term_1_at81 + left_term_2_at81;
    end

    // Cycle 82
    reg signed [35:0] left_exact_part_0_at83;  // s8.28
    reg signed [36:0] left_exact_part_1_at83;  // s9.28
    always @(posedge clock) begin
        left_exact_part_0_at83 <= left_exact_part_1_at82;
        left_exact_part_1_at83 <= {{2{left_term_at82[34]}}, left_term_at82}
            + {left_exact_part_0_at82[35], left_exact_part_0_at82};
    end

    // Cycle 83
    // s10.28
    wire signed [37:0] left_exact = {{2{left_exact_part_0_at83[35]}}, left_exact_part_0_at83}
        + {left_exact_part_1_at83[36], left_exact_part_1_at83};
    wire signed [25:0] left_value_rounded = left_exact[37:12] + 26'd1;  // s10.16
    reg left_value_equal_0_at84, left_value_equal_1_at84, left_value_bits_1_at84;
    reg signed [21:0] left_value_bits_0_at84;  // s7.15
    always @(posedge clock) begin
        left_value_equal_0_at84 <= left_value_rounded[25:22] == 4'd0;
        left_value_equal_1_at84 <= left_value_rounded[25:22] == -4'sd1;
        left_value_bits_0_at84 <= left_value_rounded[22:1];
        left_value_bits_1_at84 <= left_value_rounded[25];
    end

    // Cycle 84
    wire left_value_fits = left_value_equal_0_at84 || left_value_equal_1_at84;
    assign left_value = left_value_fits ? left_value_bits_0_at84 : left_value_bits_1_at84 ? -22'sd2097152 : 22'd2097151;
    assign left_value_saturated = !left_value_fits;

    // Dropped on purpose
    wire unused = &{1'b0, too_small_margin[22:0], pivot_margin[22:0], factor_value_at61[2:0], r_rounded[0],
        z_rounded[0], left_exact[11:0], left_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:018e1581
