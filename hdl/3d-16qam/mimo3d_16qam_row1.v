// mimo3d_16qam_row1: Rows 1 to 4 of R and z, and what is then left of the Gram matrix.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_row1 (
    input  wire               clock,
    input  wire               operand_0,
    input  wire               operand_1,
    input  wire               operand_2,
    input  wire               operand_3,
    input  wire               operand_4,
    input  wire               operand_5,
    input  wire signed [21:0] correlator_weighted_0_value_0,  // s7.15
    input  wire               operand_6,
    input  wire signed [21:0] correlator_weighted_1_value,    // s7.15
    input  wire  signed [6:0] correlator_weighted_0_value_1,
    input  wire         [1:0] ring4,
    input  wire         [1:0] ring4_less3,
    input  wire               operand_7,
    input  wire               operand_8,
    input  wire               operand_9,
    input  wire               operand_10,
    input  wire               operand_11,
    input  wire               operand_12,
    input  wire               operand_13,
    input  wire               operand_14,
    input  wire               operand_15,
    input  wire               operand_16,
    input  wire               operand_17,
    input  wire               operand_18,
    input  wire               operand_19,
    input  wire               operand_20,
    input  wire         [4:0] ring32,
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
    input  wire               valid_at65,
    output wire               singular_2,                     // in cycle 26
    output wire               factor_shift_value_saturated,   // in cycle 29
    output wire               factor_value_saturated,         // in cycle 35
    output wire               r_saturated,                    // in cycle 37
    output reg  signed [10:0] r_1_1,                          // s4.7, in cycle 38
    output reg  signed [10:0] r_1_5,                          // s4.7, in cycle 39
    output reg  signed [10:0] r_1_9,                          // s4.7, in cycle 40
    output reg  signed [10:0] r_1_11,                         // s4.7, in cycle 41
    output reg  signed [10:0] r_1_12,                         // s4.7, in cycle 42
    output reg  signed [10:0] r_1_13,                         // s4.7, in cycle 43
    output reg  signed [10:0] r_1_14,                         // s4.7, in cycle 44
    output reg  signed [10:0] r_1_15,                         // s4.7, in cycle 45
    output reg  signed [10:0] r_1_16,                         // s4.7, in cycle 46
    output wire               z_saturated,                    // in cycle 46
    output reg  signed [13:0] z_1,                            // s7.7, in cycle 47
    output reg  signed [13:0] z_2,                            // s7.7, in cycle 48
    output reg  signed [10:0] r_3_11,                         // s4.7, in cycle 49
    output reg  signed [10:0] r_3_13,                         // s4.7, in cycle 50
    output reg  signed [10:0] r_3_14,                         // s4.7, in cycle 51
    output reg  signed [10:0] r_3_15,                         // s4.7, in cycle 52
    output reg  signed [10:0] r_3_16,                         // s4.7, in cycle 53
    output reg  signed [13:0] z_3,                            // s7.7, in cycle 54
    output reg  signed [13:0] z_4,                            // s7.7, in cycle 55
    output wire signed [21:0] left_0_value,                   // s7.15, in cycle 49
    output wire               left_0_value_saturated,         // in cycle 49
    output wire signed [21:0] left_1_value,                   // s7.15, in cycle 55
    output wire               left_1_value_saturated          // in cycle 55
);
    // ==== Take the inverse root of each pivot.
    reg signed [21:0] correlator_weighted_0_value_0_0_at26;  // s7.15
    always @(posedge clock) correlator_weighted_0_value_0_0_at26 <= correlator_weighted_0_value_0;

    // Cycle 25
    // s8.16
    wire signed [23:0] pivot_margin = {correlator_weighted_0_value_0[21], correlator_weighted_0_value_0, 1'b0} - 24'd1;
    wire [21:0] pivot_chosen = !correlator_weighted_0_value_0[21] ? {correlator_weighted_0_value_0[20:0], 1'b0}
        : correlator_weighted_0_value_0[21] ? 22'd0 : 22'd4194303;
    wire [21:0] pivot = pivot_margin[23] ? 22'd1 : pivot_chosen;  // u6.16
    reg signed [8:0] least_regular_at26;  // s-7.16
    wire [3:0] root_zero_pairs;
    reg [21:0] pivot_at26;
    wire [16:0] root_mantissa;  // u1.16
    mimo3d_16qam_inverse_root root (
        .clock(clock), .x(pivot), .x_at1(pivot_at26), .valid(valid_at25), .valid_at3(valid_at28),
        .valid_at4(valid_at29), .zero_pairs(root_zero_pairs), .mantissa(root_mantissa)
    );
    always @(posedge clock) begin
        least_regular_at26 <= {correlator_weighted_0_value_1[6], correlator_weighted_0_value_1, 1'b0} + 9'd8;
        if (valid_at25) pivot_at26 <= pivot;
    end

    // Cycle 26
    // s8.16
    wire signed [23:0] too_small_margin = {correlator_weighted_0_value_0_0_at26[21],
        correlator_weighted_0_value_0_0_at26, 1'b0} - {{15{least_regular_at26[8]}}, least_regular_at26};
    wire too_small = too_small_margin[23];
    wire singular_0 = too_small || too_small;
    wire singular_1 = singular_0 || too_small;
    assign singular_2 = singular_1 || too_small;

    // ==== Divide the rows by the roots.
    wire factor_shift_turn_either = valid_at42 || valid_at43;
    wire [2:0] factor_shift_turn_joined_0 = {factor_shift_turn_either, operand_2 || operand_3,
        operand_4 || valid_at32 || valid_at33 || operand_3};
    wire [3:0] factor_shift_turn_joined_1 = {factor_shift_turn_joined_0,
        operand_0 || valid_at32 || valid_at33 || operand_1 || valid_at40 || valid_at41};
    wire [4:0] factor_shift_turn_joined_2 = {factor_shift_turn_joined_1,
        operand_6 || valid_at31 || valid_at33 || operand_5 || valid_at39 || valid_at41 || valid_at43};
    // s7.15
    reg signed [21:0] correlator_weighted_0_value_0_at27, correlator_weighted_0_value_0_at28,
        correlator_weighted_0_value_0_at29, correlator_weighted_0_value_0_at30, correlator_weighted_0_value_0_at31,
        correlator_weighted_0_value_0_at32, correlator_weighted_0_value_0_at33, correlator_weighted_0_value_0_at34,
        correlator_weighted_0_value_0_at35, correlator_weighted_0_value_0_at36, correlator_weighted_0_value_0_at37,
        correlator_weighted_0_value_0_at38, correlator_weighted_0_value_0_at39, correlator_weighted_0_value_0_at40,
        correlator_weighted_0_value_0_at41, correlator_weighted_0_value_0_at42, correlator_weighted_0_value_0_at43;
    reg [4:0] factor_shift_turn;
    reg [3:0] root_zero_pairs_at28;
    reg [16:0] root_mantissa_at34;  // u1.16
    always @(posedge clock) begin
        factor_shift_turn <= factor_shift_turn_joined_2;
        if (valid_at26) correlator_weighted_0_value_0_at27 <= correlator_weighted_0_value_0;
        if (valid_at27) begin
            correlator_weighted_0_value_0_at28 <= correlator_weighted_0_value_0;
            root_zero_pairs_at28 <= root_zero_pairs;
        end
        if (valid_at28) correlator_weighted_0_value_0_at29 <= correlator_weighted_0_value_0;
        if (valid_at29) correlator_weighted_0_value_0_at30 <= correlator_weighted_0_value_0;
        if (valid_at30) correlator_weighted_0_value_0_at31 <= correlator_weighted_0_value_0;
        if (valid_at31) correlator_weighted_0_value_0_at32 <= correlator_weighted_0_value_0;
        if (valid_at32) correlator_weighted_0_value_0_at33 <= correlator_weighted_0_value_0;
        if (valid_at33) begin
            correlator_weighted_0_value_0_at34 <= correlator_weighted_0_value_0;
            root_mantissa_at34 <= root_mantissa;
        end
        if (valid_at34) correlator_weighted_0_value_0_at35 <= correlator_weighted_0_value_0;
        if (valid_at35) correlator_weighted_0_value_0_at36 <= correlator_weighted_0_value_0;
        if (valid_at36) correlator_weighted_0_value_0_at37 <= correlator_weighted_0_value_0;
        if (valid_at37) correlator_weighted_0_value_0_at38 <= correlator_weighted_0_value_0;
        if (valid_at38) correlator_weighted_0_value_0_at39 <= correlator_weighted_0_value_0;
        if (valid_at39) correlator_weighted_0_value_0_at40 <= correlator_weighted_0_value_0;
        if (valid_at40) correlator_weighted_0_value_0_at41 <= correlator_weighted_0_value_0;
        if (valid_at41) correlator_weighted_0_value_0_at42 <= correlator_weighted_0_value_0;
        if (valid_at42) correlator_weighted_0_value_0_at43 <= correlator_weighted_0_value_0;
    end

    // Cycle 27
    reg signed [22:0] factor_shift_dividend;  // s7.16
    always @(posedge clock)
        case (factor_shift_turn)
            5'd0: factor_shift_dividend <= {1'b0, pivot_at26};
            5'd1: factor_shift_dividend <= {correlator_weighted_0_value_0_at27, 1'b0};
            5'd2: factor_shift_dividend <= {correlator_weighted_0_value_0_at28, 1'b0};
            5'd3: factor_shift_dividend <= {correlator_weighted_0_value_0_at29, 1'b0};
            5'd4: factor_shift_dividend <= {correlator_weighted_0_value_0_at30, 1'b0};
            5'd5: factor_shift_dividend <= {correlator_weighted_0_value_0_at31, 1'b0};
            5'd6: factor_shift_dividend <= {correlator_weighted_0_value_0_at32, 1'b0};
            5'd7: factor_shift_dividend <= {correlator_weighted_0_value_0_at33, 1'b0};
            5'd8: factor_shift_dividend <= {correlator_weighted_0_value_0_at34, 1'b0};
            5'd9: factor_shift_dividend <= {correlator_weighted_0_value_0_at35, 1'b0};
            5'd10: factor_shift_dividend <= {correlator_weighted_0_value_0_at36, 1'b0};
            5'd11: factor_shift_dividend <= {correlator_weighted_0_value_0_at37, 1'b0};
            5'd12: factor_shift_dividend <= {correlator_weighted_0_value_0_at38, 1'b0};
            5'd13: factor_shift_dividend <= {correlator_weighted_0_value_0_at39, 1'b0};
            5'd14: factor_shift_dividend <= {correlator_weighted_0_value_0_at40, 1'b0};
            5'd15: factor_shift_dividend <= {correlator_weighted_0_value_0_at41, 1'b0};
            5'd16: factor_shift_dividend <= {correlator_weighted_0_value_0_at42, 1'b0};
            default: factor_shift_dividend <= {correlator_weighted_0_value_0_at43, 1'b0};
        endcase

    // Cycle 28
    wire signed [18:0] factor_shift_value;  // s4.15
    mimo3d_16qam_factor_shift factor_shift (
        .clock(clock), .dividend(factor_shift_dividend), .zero_pairs(root_zero_pairs_at28), .value(factor_shift_value),
        .value_saturated(factor_shift_value_saturated)
    );

    // Cycle 29
    reg signed [18:0] factor_shift_value_at30;  // s4.15
    always @(posedge clock) factor_shift_value_at30 <= factor_shift_value;

    // Cycle 30
    wire signed [18:0] factor_factor_shift_value_kept;  // s4.15
    mimo3d_16qam_ram #(.WIDTH(19), .ADDRESS_BITS(2)) factor_factor_shift_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring4), .d(factor_shift_value_at30), .read(1'b1),
        .read_address(ring4_less3), .q(factor_factor_shift_value_kept));

    // Cycle 34
    wire signed [17:0] factor_value;  // s4.14
    mimo3d_16qam_factor factor (
        .clock(clock), .a0(factor_factor_shift_value_kept), .b0(root_mantissa_at34), .value(factor_value),
        .value_saturated(factor_value_saturated)
    );

    // Cycle 36
    wire left_either_0 = factor_value[0] || factor_value == -18'sd131072;
    wire signed [17:0] left_joined = {factor_value[17:1], left_either_0};
    reg signed [17:0] factor_value_at37;  // s4.14
    always @(posedge clock) factor_value_at37 <= factor_value;

    // Cycle 37
    wire signed [12:0] r_rounded = {factor_value_at37[17], factor_value_at37[17:6]} + 13'd1;  // s5.8
    wire r_fits = r_rounded[12:11] == 2'd0 || r_rounded[12:11] == -2'sd1;
    wire signed [10:0] r = r_fits ? r_rounded[11:1] : r_rounded[12] ? -11'sd1024 : 11'd1023;  // s4.7
    assign r_saturated = !r_fits;
    always @(posedge clock) if (valid_at37) r_1_1 <= r;

    // Cycle 38
    always @(posedge clock) if (valid_at38) r_1_5 <= r;

    // Cycle 39
    always @(posedge clock) if (valid_at39) r_1_9 <= r;

    // Cycle 40
    always @(posedge clock) if (valid_at40) r_1_11 <= r;

    // Cycle 41
    always @(posedge clock) if (valid_at41) r_1_12 <= r;

    // Cycle 42
    always @(posedge clock) if (valid_at42) r_1_13 <= r;

    // Cycle 43
    always @(posedge clock) if (valid_at43) r_1_14 <= r;

    // Cycle 44
    always @(posedge clock) if (valid_at44) r_1_15 <= r;

    // Cycle 45
    always @(posedge clock) if (valid_at45) r_1_16 <= r;

    // Cycle 46
    wire signed [15:0] z_rounded = {factor_value_at37[17], factor_value_at37[17:3]} + 16'd1;  // s8.8
    wire z_fits = z_rounded[15:14] == 2'd0 || z_rounded[15:14] == -2'sd1;
    wire signed [13:0] z = z_fits ? z_rounded[14:1] : z_rounded[15] ? -14'sd8192 : 14'd8191;  // s7.7
    assign z_saturated = !z_fits;
    always @(posedge clock) if (valid_at46) z_1 <= z;

    // Cycle 47
    always @(posedge clock) if (valid_at47) z_2 <= z;

    // Cycle 48
    always @(posedge clock) if (valid_at48) r_3_11 <= r;

    // Cycle 49
    always @(posedge clock) if (valid_at49) r_3_13 <= r;

    // Cycle 50
    always @(posedge clock) if (valid_at50) r_3_14 <= r;

    // Cycle 51
    always @(posedge clock) if (valid_at51) r_3_15 <= r;

    // Cycle 52
    always @(posedge clock) if (valid_at52) r_3_16 <= r;

    // Cycle 53
    always @(posedge clock) if (valid_at53) z_3 <= z;

    // Cycle 54
    always @(posedge clock) if (valid_at54) z_4 <= z;

    // ==== Take the rows out of the Gram matrix.
    wire left_0_either_0 = operand_8 || operand_10;
    wire left_either_1 = valid_at50 || valid_at51;
    wire left_0_either_1 = left_either_1 || valid_at52 || valid_at53;
    wire left_0_either_2 = valid_at46 || valid_at47 || valid_at48 || valid_at49;
    wire [2:0] left_0_turn_joined_0 = {left_0_either_0, left_0_either_1 || operand_12,
        left_0_either_2 || operand_12 || operand_10};
    wire [3:0] left_0_turn_joined_1 = {left_0_turn_joined_0,
        valid_at44 || valid_at45 || valid_at48 || valid_at49 || operand_14 || operand_16};
    wire [4:0] left_0_turn_joined_2 = {left_0_turn_joined_1,
        valid_at43 || valid_at45 || valid_at47 || valid_at49 || operand_17 || operand_18};
    wire left_0_load_either_0 = valid_at42 || valid_at63;
    wire left_0_either_3 = valid_at51 || valid_at52;
    wire left_0_either_4 = valid_at47 || valid_at48 || valid_at49 || valid_at50;
    wire [2:0] left_0_turn_joined_3 = {operand_19, left_0_either_3 || valid_at55 || valid_at57 || operand_8,
        left_0_either_4 || operand_8};
    wire left_either_2 = valid_at53 || valid_at54 || valid_at55;
    wire [3:0] left_0_turn_joined_4 = {left_0_turn_joined_3,
        valid_at45 || valid_at46 || valid_at49 || valid_at50 || left_either_2 || valid_at57 || operand_20};
    wire [4:0] left_0_turn_joined_5 = {left_0_turn_joined_4,
        valid_at43 || valid_at46 || valid_at48 || valid_at50 || operand_13 || valid_at57 || valid_at59 || valid_at61
        || valid_at63 || valid_at65};
    wire left_0_either_5 = valid_at64 || valid_at65;
    wire left_either_3 = valid_at55 || valid_at56;
    wire left_0_turn_either = valid_at63 || valid_at65;
    wire left_0_load_either_1 = left_0_load_either_0 || valid_at64;
    wire [4:0] left_1_ring32_less23 = ring32 - 5'd23;
    wire [3:0] left_1_turn_joined_0 = {operand_8 || operand_9, operand_12,
        operand_14 || valid_at60 || valid_at62 || valid_at63,
        valid_at49 || valid_at53 || valid_at55 || valid_at57 || valid_at59 || valid_at62 || valid_at63};
    wire left_1_load_either_0 = valid_at48 || valid_at49;
    wire left_1_either_0 = operand_15 || valid_at63;
    wire left_1_turn_either_0 = valid_at54 || valid_at58;
    wire [2:0] left_1_turn_joined_1 = {left_1_either_0, valid_at57 || valid_at58 || valid_at63,
        left_1_turn_either_0 || valid_at61};
    wire left_1_load_either_1 = valid_at48 || valid_at54 || valid_at57 || valid_at58;
    wire left_1_either_1 = valid_at52 || valid_at54;
    wire [1:0] left_1_turn_joined_2 = {left_1_either_1 || valid_at56 || valid_at59 || valid_at62,
        left_either_1 || valid_at55 || valid_at61};
    wire left_1_turn_either_1 = valid_at49 || valid_at51;
    wire left_1_turn_either_2 = left_1_turn_either_1 || valid_at54;
    wire left_1_load_either_2 = left_1_load_either_0 || valid_at50 || valid_at51;
    wire left_1_load_either_3 = valid_at48 || valid_at53 || valid_at54;
    wire [2:0] left_1_turn_joined_3 = {left_1_either_0, left_1_turn_either_0 || valid_at63,
        valid_at53 || valid_at58 || valid_at61};
    wire [2:0] left_1_turn_joined_4 = {valid_at58 || valid_at61 || valid_at62,
        left_either_3 || valid_at59 || valid_at62, valid_at54 || valid_at56 || valid_at59 || valid_at61};
    wire [2:0] left_1_turn_joined_5 = {valid_at56 || valid_at58 || valid_at59 || valid_at61 || valid_at62,
        operand_11 || valid_at61, left_1_turn_either_1 || valid_at55 || valid_at58};
    // s7.15
    reg signed [21:0] correlator_weighted_0_value_0_at45, correlator_weighted_0_value_0_at46,
        correlator_weighted_0_value_0_at54, correlator_weighted_0_value_0_at53, correlator_weighted_0_value_0_at61,
        correlator_weighted_0_value_0_at47, correlator_weighted_0_value_0_at48, correlator_weighted_0_value_0_1_at26,
        correlator_weighted_0_value_0_at50, correlator_weighted_0_value_0_at49, correlator_weighted_1_value_at34,
        correlator_weighted_0_value_0_at51, correlator_weighted_1_value_at35, correlator_weighted_1_value_at36,
        correlator_weighted_0_value_0_at44, correlator_weighted_1_value_at37, correlator_weighted_1_value_at38;
    reg [4:0] left_0_turn_0, left_0_turn_2;
    reg left_0_load_0, left_0_turn_1, left_0_load_1, left_0_load_2, left_0_turn_3, left_0_load_3, left_0_load_4,
        left_0_turn_5, left_0_load_5, left_1_load_0, left_1_load_1, left_1_load_2, left_1_turn_3, left_1_load_3,
        left_1_turn_4, left_1_load_4, left_1_load_5, left_1_turn_7, left_1_load_6, left_1_turn_9, left_1_load_7;
    // s4.14
    reg signed [17:0] left_bits_at38, left_bits_at39, left_bits_at63, left_bits_at40, left_bits_at41, left_bits_at42,
        left_bits_at43, left_bits_at44, left_bits_at45, left_bits_at46, left_bits_at47, left_bits_at48,
        left_bits_0_at49, left_bits_0_at50, left_bits_at51, left_bits_0_at52, left_bits_0_at53, left_bits_0_at54,
        left_bits_at64, left_bits_at65, left_bits_1_at49, left_bits_1_at52, left_bits_1_at54, left_bits_1_at50,
        left_bits_1_at53;
    reg [1:0] left_0_turn_4, left_0_turn_6;
    wire signed [21:0] left_1_correlator_weighted_1_value_kept;  // s7.15
    reg [3:0] left_1_turn_0;
    reg [2:0] left_1_turn_1, left_1_turn_2, left_1_turn_5, left_1_turn_6, left_1_turn_8;
    mimo3d_16qam_ram #(.WIDTH(22), .ADDRESS_BITS(5)) left_1_correlator_weighted_1_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring32), .d(correlator_weighted_1_value), .read(1'b1),
        .read_address(left_1_ring32_less23), .q(left_1_correlator_weighted_1_value_kept));
    always @(posedge clock) begin
        left_0_turn_0 <= left_0_turn_joined_2;
        left_0_load_0 <= factor_shift_turn_either || valid_at44 || valid_at45 || left_0_either_2 || left_0_either_1
            || operand_12 || left_0_either_0;
        left_0_turn_1 <= valid_at63;
        left_0_load_1 <= left_0_load_either_0;
        left_0_turn_2 <= left_0_turn_joined_5;
        left_0_load_2 <= factor_shift_turn_either || valid_at45 || valid_at46 || left_0_either_4 || left_0_either_3
            || valid_at53 || valid_at54 || valid_at55 || valid_at57 || valid_at58 || valid_at59 || operand_15
            || valid_at62 || valid_at63 || left_0_either_5;
        left_0_turn_3 <= valid_at44 || valid_at53 || valid_at56;
        left_0_load_3 <= valid_at42 || valid_at44 || valid_at45 || valid_at53 || left_either_3 || valid_at57;
        left_0_turn_4 <= {left_0_either_5, left_0_turn_either};
        left_0_load_4 <= left_0_load_either_1 || valid_at65;
        left_0_turn_5 <= left_0_turn_either;
        left_0_turn_6 <= {valid_at64, valid_at63};
        left_0_load_5 <= left_0_load_either_1;
        left_1_turn_0 <= left_1_turn_joined_0;
        left_1_load_0 <= left_1_load_either_0 || valid_at52 || valid_at53 || operand_12 || operand_8 || operand_9;
        left_1_turn_1 <= left_1_turn_joined_1;
        left_1_load_1 <= left_1_load_either_1 || left_1_either_0;
        left_1_turn_2 <= {left_1_turn_joined_2, left_1_turn_either_2};
        left_1_load_2 <= left_1_load_either_2 || left_1_either_1 || valid_at55 || valid_at56 || operand_7 || valid_at61
            || valid_at62;
        left_1_turn_3 <= valid_at53;
        left_1_load_3 <= left_1_load_either_3;
        left_1_turn_4 <= left_1_turn_either_1 || valid_at57 || valid_at60 || valid_at63;
        left_1_load_4 <= left_1_load_either_2 || valid_at56 || valid_at57 || valid_at59 || valid_at60 || operand_9;
        left_1_turn_5 <= left_1_turn_joined_3;
        left_1_load_5 <= left_1_load_either_3 || valid_at58 || left_1_either_0;
        left_bits_1_at49 <= left_joined;
        left_1_turn_6 <= left_1_turn_joined_4;
        left_1_turn_7 <= left_1_turn_either_0;
        left_1_load_6 <= left_1_load_either_1;
        left_bits_1_at50 <= left_bits_1_at49;
        left_1_turn_8 <= left_1_turn_joined_5;
        left_1_turn_9 <= left_1_turn_either_2 || valid_at56 || valid_at60 || valid_at63;
        left_1_load_7 <= left_1_load_either_2 || left_either_2 || valid_at56 || valid_at59 || valid_at60 || valid_at62
            || valid_at63;
        if (valid_at25) correlator_weighted_0_value_0_1_at26 <= correlator_weighted_0_value_0;
        if (valid_at33) correlator_weighted_1_value_at34 <= correlator_weighted_1_value;
        if (valid_at34) correlator_weighted_1_value_at35 <= correlator_weighted_1_value;
        if (valid_at35) correlator_weighted_1_value_at36 <= correlator_weighted_1_value;
        if (valid_at36) correlator_weighted_1_value_at37 <= correlator_weighted_1_value;
        if (valid_at37) begin
            left_bits_at38 <= left_joined;
            correlator_weighted_1_value_at38 <= correlator_weighted_1_value;
        end
        if (valid_at38) left_bits_at39 <= left_joined;
        if (valid_at39) left_bits_at40 <= left_joined;
        if (valid_at40) left_bits_at41 <= left_joined;
        if (valid_at41) left_bits_at42 <= left_joined;
        if (valid_at42) left_bits_at43 <= left_joined;
        if (valid_at43) begin
            left_bits_at44 <= left_joined;
            correlator_weighted_0_value_0_at44 <= correlator_weighted_0_value_0;
        end
        if (valid_at44) begin
            correlator_weighted_0_value_0_at45 <= correlator_weighted_0_value_0;
            left_bits_at45 <= left_joined;
        end
        if (valid_at45) begin
            correlator_weighted_0_value_0_at46 <= correlator_weighted_0_value_0;
            left_bits_at46 <= left_joined;
        end
        if (valid_at46) begin
            correlator_weighted_0_value_0_at47 <= correlator_weighted_0_value_0;
            left_bits_at47 <= left_joined;
        end
        if (valid_at47) begin
            correlator_weighted_0_value_0_at48 <= correlator_weighted_0_value_0;
            left_bits_at48 <= left_joined;
        end
        if (valid_at48) begin
            left_bits_0_at49 <= left_joined;
            correlator_weighted_0_value_0_at49 <= correlator_weighted_0_value_0;
        end
        if (valid_at49) begin
            correlator_weighted_0_value_0_at50 <= correlator_weighted_0_value_0_1_at26;
            left_bits_0_at50 <= left_joined;
        end
        if (valid_at50) begin
            left_bits_at51 <= left_joined;
            correlator_weighted_0_value_0_at51 <= correlator_weighted_0_value_0_at27;
        end
        if (valid_at51) begin
            left_bits_0_at52 <= left_joined;
            left_bits_1_at52 <= left_bits_1_at49;
        end
        if (valid_at52) begin
            correlator_weighted_0_value_0_at53 <= correlator_weighted_0_value_0_at29;
            left_bits_0_at53 <= left_joined;
            left_bits_1_at53 <= left_bits_1_at49;
        end
        if (valid_at53) begin
            correlator_weighted_0_value_0_at54 <= correlator_weighted_0_value_0_at30;
            left_bits_0_at54 <= left_joined;
            left_bits_1_at54 <= left_bits_1_at49;
        end
        if (valid_at60) correlator_weighted_0_value_0_at61 <= correlator_weighted_0_value_0_at37;
        if (valid_at62) left_bits_at63 <= left_bits_at39;
        if (valid_at63) left_bits_at64 <= left_bits_at40;
        if (valid_at64) left_bits_at65 <= left_bits_at41;
    end

    // Cycle 27
    wire signed [22:0] correlator_weighted_0_value_negated = -correlator_weighted_0_value_0;
    reg signed [22:0] correlator_weighted_0_value_negated_at28;  // s8.15
    always @(posedge clock)
        if (valid_at27) correlator_weighted_0_value_negated_at28 <= correlator_weighted_0_value_negated;

    // Cycle 28
    reg signed [22:0] correlator_weighted_0_value_negated_at29;  // s8.15
    always @(posedge clock)
        if (valid_at28) correlator_weighted_0_value_negated_at29 <= correlator_weighted_0_value_negated;

    // Cycle 29
    reg signed [22:0] correlator_weighted_0_value_negated_at30;  // s8.15
    always @(posedge clock)
        if (valid_at29) correlator_weighted_0_value_negated_at30 <= correlator_weighted_0_value_negated;

    // Cycle 30
    reg signed [22:0] correlator_weighted_0_value_negated_at31;  // s8.15
    always @(posedge clock)
        if (valid_at30) correlator_weighted_0_value_negated_at31 <= correlator_weighted_0_value_negated;

    // Cycle 31
    reg signed [22:0] correlator_weighted_0_value_negated_at32;  // s8.15
    always @(posedge clock)
        if (valid_at31) correlator_weighted_0_value_negated_at32 <= correlator_weighted_0_value_negated;

    // Cycle 32
    reg signed [22:0] correlator_weighted_0_value_negated_at33;  // s8.15
    always @(posedge clock)
        if (valid_at32) correlator_weighted_0_value_negated_at33 <= correlator_weighted_0_value_negated;

    // Cycle 33
    reg signed [22:0] correlator_weighted_0_value_negated_at34;  // s8.15
    always @(posedge clock)
        if (valid_at33) correlator_weighted_0_value_negated_at34 <= correlator_weighted_0_value_negated;

    // Cycle 36
    reg signed [22:0] correlator_weighted_0_value_negated_at37;  // s8.15
    always @(posedge clock)
        if (valid_at36) correlator_weighted_0_value_negated_at37 <= correlator_weighted_0_value_negated;

    // Cycle 37
    reg signed [22:0] correlator_weighted_0_value_negated_at38;  // s8.15
    always @(posedge clock)
        if (valid_at37) correlator_weighted_0_value_negated_at38 <= correlator_weighted_0_value_negated;

    // Cycle 38
    reg signed [22:0] correlator_weighted_0_value_negated_at39;  // s8.15
    always @(posedge clock)
        if (valid_at38) correlator_weighted_0_value_negated_at39 <= correlator_weighted_0_value_negated;

    // Cycle 39
    reg signed [22:0] correlator_weighted_0_value_negated_at40;  // s8.15
    always @(posedge clock)
        if (valid_at39) correlator_weighted_0_value_negated_at40 <= correlator_weighted_0_value_negated;

    // Cycle 40
    reg signed [22:0] correlator_weighted_0_value_negated_at41;  // s8.15
    always @(posedge clock)
        if (valid_at40) correlator_weighted_0_value_negated_at41 <= correlator_weighted_0_value_negated;

    // Cycle 43
    reg signed [22:0] left_0_first;  // s8.15
    reg signed [17:0] left_0_a0, left_0_b0, left_0_a1, left_0_b1, left_0_a2, left_0_b2, left_0_a3, left_0_b3;  // s4.14
    reg left_0_minus0, left_0_minus1, left_0_minus3;
    always @(posedge clock) begin
        if (left_0_load_0)
            case (left_0_turn_0)
                5'd0: left_0_first <= {correlator_weighted_0_value_0[21], correlator_weighted_0_value_0};
                5'd1: left_0_first <= correlator_weighted_0_value_negated_at32;
                5'd2: left_0_first <= correlator_weighted_0_value_negated_at31;
                5'd3: left_0_first <= correlator_weighted_0_value_negated_at39;
                5'd4: left_0_first <= correlator_weighted_0_value_negated_at38;
                5'd5: left_0_first <= correlator_weighted_0_value_negated_at28;
                5'd6: left_0_first <= {correlator_weighted_0_value_0_at28[21], correlator_weighted_0_value_0_at28};
                5'd7: left_0_first <= correlator_weighted_0_value_negated_at29;
                5'd8: left_0_first <= correlator_weighted_0_value_negated_at30;
                5'd9: left_0_first <= {correlator_weighted_0_value_0_at45[21], correlator_weighted_0_value_0_at45};
                5'd10: left_0_first <= {correlator_weighted_0_value_0_at46[21], correlator_weighted_0_value_0_at46};
                5'd11: left_0_first <= correlator_weighted_0_value_negated_at34;
                5'd12: left_0_first <= correlator_weighted_0_value_negated_at33;
                5'd13: left_0_first <= correlator_weighted_0_value_negated_at41;
                5'd14: left_0_first <= correlator_weighted_0_value_negated_at40;
                5'd15: left_0_first <= {correlator_weighted_0_value_0_at54[21], correlator_weighted_0_value_0_at54};
                5'd16: left_0_first <= {correlator_weighted_0_value_0_at53[21], correlator_weighted_0_value_0_at53};
                5'd17: left_0_first <= correlator_weighted_0_value_negated_at37;
                5'd18: left_0_first <= {correlator_weighted_0_value_0_at61[21], correlator_weighted_0_value_0_at61};
                5'd19: left_0_first <= {correlator_weighted_0_value_0_at47[21], correlator_weighted_0_value_0_at47};
                5'd20: left_0_first <= {correlator_weighted_0_value_0_at48[21], correlator_weighted_0_value_0_at48};
                5'd21: left_0_first <= {correlator_weighted_0_value_0_at50[21], correlator_weighted_0_value_0_at50};
                default: left_0_first <= 23'd0;
            endcase
        if (left_0_load_1) begin
            left_0_a0 <= left_0_turn_1 ? left_bits_at63 : left_bits_at38;
            left_0_a1 <= left_0_turn_1 ? left_bits_at63 : 18'd0;
            left_0_a2 <= left_0_turn_1 ? left_bits_at41 : 18'd0;
            left_0_a3 <= left_0_turn_1 ? left_bits_at64 : 18'd0;
            left_0_minus3 <= left_0_turn_1;
        end
        if (left_0_load_2)
            case (left_0_turn_2)
                5'd0: left_0_b0 <= left_bits_at38; 5'd1: left_0_b0 <= left_bits_at39; 5'd2: left_0_b0 <= left_bits_at40;
                5'd3: left_0_b0 <= left_bits_at41; 5'd4: left_0_b0 <= left_bits_at42; 5'd5: left_0_b0 <= left_bits_at43;
                5'd6: left_0_b0 <= left_bits_at44; 5'd7: left_0_b0 <= left_bits_at45; 5'd8: left_0_b0 <= left_bits_at46;
                5'd9: left_0_b0 <= left_bits_at47; 5'd10: left_0_b0 <= left_bits_at48;
                5'd11: left_0_b0 <= left_bits_0_at49; 5'd12: left_0_b0 <= left_bits_0_at50;
                5'd13: left_0_b0 <= left_bits_at51; 5'd14: left_0_b0 <= left_bits_0_at52;
                5'd15: left_0_b0 <= left_bits_0_at53; 5'd16: left_0_b0 <= left_bits_0_at54;
                5'd17: left_0_b0 <= left_bits_at63; 5'd18: left_0_b0 <= left_bits_at64;
                default: left_0_b0 <= left_bits_at65;
            endcase
        if (left_0_load_3) left_0_minus0 <= !left_0_turn_3;
        if (left_0_load_4) begin
            case (left_0_turn_4)
                2'd0: left_0_b1 <= 18'd0; 2'd1: left_0_b1 <= left_bits_at63; 2'd2: left_0_b1 <= left_bits_at65;
                default: left_0_b1 <= left_bits_at64;
            endcase
            left_0_minus1 <= left_0_turn_5;
        end
        if (left_0_load_5) begin
            case (left_0_turn_6)
                2'd0: left_0_b2 <= 18'd0; 2'd1: left_0_b2 <= left_bits_at41; default: left_0_b2 <= left_bits_at48;
            endcase
            case (left_0_turn_6)
                2'd0: left_0_b3 <= 18'd0; 2'd1: left_0_b3 <= left_bits_at64; default: left_0_b3 <= left_bits_at48;
            endcase
        end
    end

    // Cycle 44
    // s4.14
    reg signed [17:0] left_0_signed_a0_at45, left_0_b0_at45, left_0_signed_a1_at45, left_0_b1_at45,
        left_0_signed_a2_at45, left_0_b2_at45, left_0_signed_a3_at45, left_0_b3_at45;
    reg signed [22:0] left_0_first_at45;  // s8.15
    always @(posedge clock) begin
        left_0_signed_a0_at45 <= left_0_minus0 ? -left_0_a0 : left_0_a0;
        left_0_b0_at45 <= left_0_b0;
        left_0_signed_a1_at45 <= left_0_minus1 ? -left_0_a1 : left_0_a1;
        left_0_b1_at45 <= left_0_b1;
        left_0_signed_a2_at45 <= left_0_minus1 ? -left_0_a2 : left_0_a2;
        left_0_b2_at45 <= left_0_b2;
        left_0_signed_a3_at45 <= left_0_minus3 ? -left_0_a3 : left_0_a3;
        left_0_b3_at45 <= left_0_b3;
        left_0_first_at45 <= left_0_first;
    end

    // Cycle 45
    reg signed [34:0] left_0_term_0_at46, left_0_term_1_at46, left_0_term_2_at46, left_0_term_3_at46;  // s7.28
    reg signed [22:0] left_0_first_at46;  // s8.15
    always @(posedge clock) begin
        left_0_term_0_at46 <= left_0_signed_a0_at45 * left_0_b0_at45;
        left_0_term_1_at46 <= left_0_signed_a1_at45 * left_0_b1_at45;
        left_0_term_2_at46 <= left_0_signed_a2_at45 * left_0_b2_at45;
        left_0_term_3_at46 <= left_0_signed_a3_at45 * left_0_b3_at45;
        left_0_first_at46 <= left_0_first_at45;
    end

    // Cycle 46
    reg signed [35:0] left_0_exact_part_0_at47, left_0_exact_part_1_at47;  // s8.28
    reg signed [34:0] left_0_term_at47;  // s7.28
    always @(posedge clock) begin
        left_0_exact_part_0_at47 <= left_0_term_1_at46 + left_0_term_2_at46;
        left_0_term_at47 <= left_0_term_3_at46;
        left_0_exact_part_1_at47 <= {left_0_first_at46, 13'd0} + {left_0_term_0_at46[34], left_0_term_0_at46};
    end

    // Cycle 47
    reg signed [35:0] left_0_exact_part_0_at48;  // s8.28
    reg signed [36:0] left_0_exact_part_1_at48;  // s9.28
    always @(posedge clock) begin
        left_0_exact_part_0_at48 <= left_0_exact_part_1_at47;
        left_0_exact_part_1_at48 <= {{2{left_0_term_at47[34]}}, left_0_term_at47}
            + {left_0_exact_part_0_at47[35], left_0_exact_part_0_at47};
    end

    // Cycle 48
    // s10.28
    wire signed [37:0] left_0_exact = {{2{left_0_exact_part_0_at48[35]}}, left_0_exact_part_0_at48}
        + {left_0_exact_part_1_at48[36], left_0_exact_part_1_at48};
    wire signed [25:0] left_0_value_rounded = left_0_exact[37:12] + 26'd1;  // s10.16
    reg left_0_value_equal_0_at49, left_0_value_equal_1_at49, left_0_value_bits_1_at49;
    reg signed [21:0] left_0_value_bits_0_at49;  // s7.15
    always @(posedge clock) begin
        left_0_value_equal_0_at49 <= left_0_value_rounded[25:22] == 4'd0;
        left_0_value_equal_1_at49 <= left_0_value_rounded[25:22] == -4'sd1;
        left_0_value_bits_0_at49 <= left_0_value_rounded[22:1];
        left_0_value_bits_1_at49 <= left_0_value_rounded[25];
    end

    // Cycle 49
    wire left_0_value_fits = left_0_value_equal_0_at49 || left_0_value_equal_1_at49;
    assign left_0_value = left_0_value_fits ? left_0_value_bits_0_at49 : left_0_value_bits_1_at49 ? -22'sd2097152
        : 22'd2097151;
    assign left_0_value_saturated = !left_0_value_fits;
    reg signed [21:0] left_1_correlator_weighted_1_value_kept_at63, left_1_first;  // s7.15
    reg signed [17:0] left_1_a0, left_1_b0, left_1_a1, left_1_b1, left_1_a2, left_1_b2, left_1_a3, left_1_b3;  // s4.14
    reg left_1_minus0, left_1_minus1, left_1_minus2, left_1_minus3;
    always @(posedge clock) begin
        if (left_1_load_0)
            case (left_1_turn_0)
                4'd0: left_1_first <= correlator_weighted_0_value_0_at27; 4'd1: left_1_first <= 22'd0;
                4'd2: left_1_first <= correlator_weighted_0_value_0_at49;
                4'd3: left_1_first <= correlator_weighted_1_value_at34;
                4'd4: left_1_first <= correlator_weighted_0_value_0_at50;
                4'd5: left_1_first <= correlator_weighted_0_value_0_at51;
                4'd6: left_1_first <= correlator_weighted_1_value_at35;
                4'd7: left_1_first <= correlator_weighted_1_value_at36;
                4'd8: left_1_first <= correlator_weighted_0_value_0_at44;
                4'd9: left_1_first <= correlator_weighted_1_value_at37;
                4'd10: left_1_first <= correlator_weighted_1_value_at38;
                default: left_1_first <= left_1_correlator_weighted_1_value_kept_at63;
            endcase
        if (left_1_load_1) begin
            case (left_1_turn_1)
                3'd0: left_1_a0 <= left_bits_at39; 3'd1: left_1_a0 <= left_bits_at40; 3'd2: left_1_a0 <= left_bits_at41;
                3'd3: left_1_a0 <= left_bits_at42; 3'd4: left_1_a0 <= left_bits_at43; 3'd5: left_1_a0 <= left_bits_at44;
                default: left_1_a0 <= left_bits_at45;
            endcase
            case (left_1_turn_1)
                3'd0: left_1_a1 <= left_bits_at39; 3'd1: left_1_a1 <= left_bits_at41; 3'd2: left_1_a1 <= left_bits_at40;
                3'd3: left_1_a1 <= left_bits_at43; 3'd4: left_1_a1 <= left_bits_at42; 3'd5: left_1_a1 <= left_bits_at45;
                default: left_1_a1 <= left_bits_at44;
            endcase
        end
        if (left_1_load_2) begin
            case (left_1_turn_2)
                3'd0: left_1_b0 <= left_bits_at42; 3'd1: left_1_b0 <= left_bits_at43; 3'd2: left_1_b0 <= left_bits_at44;
                3'd3: left_1_b0 <= left_bits_at45; 3'd4: left_1_b0 <= left_bits_at46;
                default: left_1_b0 <= left_bits_at40;
            endcase
            case (left_1_turn_2)
                3'd0: left_1_b1 <= left_bits_at43; 3'd1: left_1_b1 <= left_bits_at42; 3'd2: left_1_b1 <= left_bits_at45;
                3'd3: left_1_b1 <= left_bits_at44; 3'd4: left_1_b1 <= left_bits_at47;
                default: left_1_b1 <= left_bits_at41;
            endcase
            case (left_1_turn_6)
                3'd0: left_1_b2 <= left_bits_1_at49; 3'd1: left_1_b2 <= left_bits_at48;
                3'd2: left_1_b2 <= left_bits_1_at52; 3'd3: left_1_b2 <= left_bits_1_at54;
                3'd4: left_1_b2 <= left_bits_0_at49; 3'd5: left_1_b2 <= left_bits_at51;
                default: left_1_b2 <= left_bits_0_at53;
            endcase
            case (left_1_turn_8)
                3'd0: left_1_b3 <= left_joined; 3'd1: left_1_b3 <= left_bits_1_at50; 3'd2: left_1_b3 <= left_bits_at48;
                3'd3: left_1_b3 <= left_bits_1_at53; 3'd4: left_1_b3 <= left_bits_0_at54;
                3'd5: left_1_b3 <= left_bits_0_at50; default: left_1_b3 <= left_bits_0_at52;
            endcase
        end
        if (left_1_load_3) left_1_minus0 <= !left_1_turn_3;
        if (left_1_load_4) left_1_minus1 <= left_1_turn_4;
        if (left_1_load_5) begin
            case (left_1_turn_5)
                3'd0: left_1_a2 <= left_bits_at41; 3'd1: left_1_a2 <= left_bits_at40; 3'd2: left_1_a2 <= left_bits_at48;
                3'd3: left_1_a2 <= left_bits_0_at49; 3'd4: left_1_a2 <= left_bits_0_at50;
                3'd5: left_1_a2 <= left_bits_at51; default: left_1_a2 <= left_bits_0_at52;
            endcase
            case (left_1_turn_5)
                3'd0: left_1_a3 <= left_bits_at40; 3'd1: left_1_a3 <= left_bits_at41; 3'd2: left_1_a3 <= left_bits_at48;
                3'd3: left_1_a3 <= left_bits_0_at50; 3'd4: left_1_a3 <= left_bits_0_at49;
                3'd5: left_1_a3 <= left_bits_0_at52; default: left_1_a3 <= left_bits_at51;
            endcase
        end
        if (left_1_load_6) left_1_minus2 <= left_1_turn_7;
        if (left_1_load_7) left_1_minus3 <= left_1_turn_9;
    end

    // Cycle 50
    // s4.14
    reg signed [17:0] left_1_signed_a0_at51, left_1_b0_at51, left_1_signed_a1_at51, left_1_b1_at51,
        left_1_signed_a2_at51, left_1_b2_at51, left_1_signed_a3_at51, left_1_b3_at51;
    reg signed [21:0] left_1_first_at51;  // s7.15
    always @(posedge clock) begin
        left_1_signed_a0_at51 <= left_1_minus0 ? -left_1_a0 : left_1_a0;
        left_1_b0_at51 <= left_1_b0;
        left_1_signed_a1_at51 <= left_1_minus1 ? -left_1_a1 : left_1_a1;
        left_1_b1_at51 <= left_1_b1;
        left_1_signed_a2_at51 <= left_1_minus2 ? -left_1_a2 : left_1_a2;
        left_1_b2_at51 <= left_1_b2;
        left_1_signed_a3_at51 <= left_1_minus3 ? -left_1_a3 : left_1_a3;
        left_1_b3_at51 <= left_1_b3;
        left_1_first_at51 <= left_1_first;
    end

    // Cycle 51
    reg signed [34:0] left_1_term_0_at52, left_1_term_1_at52, left_1_term_2_at52, left_1_term_3_at52;  // s7.28
    reg signed [21:0] left_1_first_at52;  // s7.15
    always @(posedge clock) begin
        left_1_term_0_at52 <= left_1_signed_a0_at51 * left_1_b0_at51;
        left_1_term_1_at52 <= left_1_signed_a1_at51 * left_1_b1_at51;
        left_1_term_2_at52 <= left_1_signed_a2_at51 * left_1_b2_at51;
        left_1_term_3_at52 <= left_1_signed_a3_at51 * left_1_b3_at51;
        left_1_first_at52 <= left_1_first_at51;
    end

    // Cycle 52
    reg signed [35:0] left_1_exact_part_0_at53, left_1_exact_part_1_at53;  // s8.28
    reg signed [34:0] left_1_term_at53;  // s7.28
    always @(posedge clock) begin
        left_1_exact_part_0_at53 <= {left_1_first_at52[21], left_1_first_at52, 13'd0}
            + {left_1_term_0_at52[34], left_1_term_0_at52};
        left_1_term_at53 <= left_1_term_3_at52;
        left_1_exact_part_1_at53 <= left_1_term_1_at52 + left_1_term_2_at52;
    end

    // Cycle 53
    reg signed [35:0] left_1_exact_part_0_at54;  // s8.28
    reg signed [36:0] left_1_exact_part_1_at54;  // s9.28
    always @(posedge clock) begin
        left_1_exact_part_0_at54 <= left_1_exact_part_1_at53;
        left_1_exact_part_1_at54 <= {{2{left_1_term_at53[34]}}, left_1_term_at53}
            + {left_1_exact_part_0_at53[35], left_1_exact_part_0_at53};
    end

    // Cycle 54
    // s10.28
    wire signed [37:0] left_1_exact = {{2{left_1_exact_part_0_at54[35]}}, left_1_exact_part_0_at54}
        + {left_1_exact_part_1_at54[36], left_1_exact_part_1_at54};
    wire signed [25:0] left_1_value_rounded = left_1_exact[37:12] + 26'd1;  // s10.16
    reg left_1_value_equal_0_at55, left_1_value_equal_1_at55, left_1_value_bits_1_at55;
    reg signed [21:0] left_1_value_bits_0_at55;  // s7.15
    always @(posedge clock) begin
        left_1_value_equal_0_at55 <= left_1_value_rounded[25:22] == 4'd0;
        left_1_value_equal_1_at55 <= left_1_value_rounded[25:22] == -4'sd1;
        left_1_value_bits_0_at55 <= left_1_value_rounded[22:1];
        left_1_value_bits_1_at55 <= left_1_value_rounded[25];
    end

    // Cycle 55
    wire left_1_value_fits = left_1_value_equal_0_at55 || left_1_value_equal_1_at55;
    assign left_1_value = left_1_value_fits ? left_1_value_bits_0_at55 : left_1_value_bits_1_at55 ? -22'sd2097152
        : 22'd2097151;
    assign left_1_value_saturated = !left_1_value_fits;

    // Cycle 62
    always @(posedge clock) left_1_correlator_weighted_1_value_kept_at63 <= left_1_correlator_weighted_1_value_kept;

    // Dropped on purpose
    wire unused = &{1'b0, too_small_margin[22:0], pivot_margin[22:0], factor_value_at37[2:0], r_rounded[0],
        z_rounded[0], left_0_exact[11:0], left_0_value_rounded[0], left_1_exact[11:0], left_1_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:5f611c3c
