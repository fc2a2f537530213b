// mimo3d_16qam_row9: Rows 9 to 12 of R and z, and what is then left of the Gram matrix.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_row9 (
    input  wire               clock,
    input  wire         [1:0] ring4,
    input  wire         [1:0] ring4_less3,
    input  wire  signed [6:0] correlator_weighted_0_value_at26,  // s-8.15
    input  wire               row5_singular,
    input  wire signed [21:0] row5_left_value,                   // s7.15
    input  wire  signed [6:0] correlator_weighted_0_value_at74,  // s-8.15
    input  wire         [2:0] ring8,
    input  wire               valid_at49,
    input  wire               valid_at50,
    input  wire               valid_at74,
    input  wire               valid_at84,
    input  wire               valid_at85,
    input  wire               valid_at86,
    input  wire               valid_at87,
    input  wire               valid_at88,
    input  wire               valid_at89,
    input  wire               valid_at90,
    input  wire               valid_at92,
    input  wire               valid_at96,
    input  wire               valid_at97,
    input  wire               valid_at98,
    input  wire               valid_at99,
    input  wire               valid_at100,
    input  wire               valid_at101,
    output reg   signed [6:0] correlator_weighted_0_value_at50,  // s-8.15
    output wire               singular_3,                        // in cycle 85
    output wire               factor_shift_value_saturated,      // in cycle 88
    output wire               factor_value_saturated,            // in cycle 94
    output wire               r_saturated,                       // in cycle 96
    output reg  signed [10:0] r_9_9,                             // s4.7, in cycle 97
    output reg  signed [10:0] r_9_13,                            // s4.7, in cycle 98
    output wire               z_saturated,                       // in cycle 98
    output reg  signed [13:0] z_9,                               // s7.7, in cycle 99
    output reg  signed [13:0] z_10,                              // s7.7, in cycle 100
    output reg  signed [13:0] z_11,                              // s7.7, in cycle 101
    output reg  signed [13:0] z_12,                              // s7.7, in cycle 102
    output wire signed [21:0] left_value,                        // s7.15, in cycle 100
    output wire               left_value_saturated               // in cycle 99
);
    // ==== Take the inverse root of each pivot.
    reg signed [21:0] row5_left_value_at85;  // s7.15
    reg row5_singular_at51, row5_singular_at75;
    always @(posedge clock) begin
        row5_left_value_at85 <= row5_left_value;
        if (valid_at49) correlator_weighted_0_value_at50 <= correlator_weighted_0_value_at26;
        if (valid_at50) row5_singular_at51 <= row5_singular;
        if (valid_at74) row5_singular_at75 <= row5_singular_at51;
    end

    // Cycle 84
    wire signed [23:0] pivot_margin = {row5_left_value[21], row5_left_value, 1'b0} - 24'd1;  // s8.16
    // u6.16
    wire [21:0] pivot = pivot_margin[23] ? 22'd1 : !row5_left_value[21] ? {row5_left_value[20:0], 1'b0}
        : row5_left_value[21] ? 22'd0 : 22'd4194303;
    reg signed [8:0] least_regular_at85;  // s-7.16
    wire [3:0] root_zero_pairs;
    reg [21:0] pivot_at85;
    wire [16:0] root_mantissa;  // u1.16
    mimo3d_16qam_inverse_root root (
        .clock(clock), .x(pivot), .x_at1(pivot_at85), .valid(valid_at84), .valid_at3(valid_at87),
        .valid_at4(valid_at88), .zero_pairs(root_zero_pairs), .mantissa(root_mantissa)
    );
    always @(posedge clock) begin
        least_regular_at85 <= {correlator_weighted_0_value_at74[6], correlator_weighted_0_value_at74, 1'b0} + 9'd8;
        if (valid_at84) pivot_at85 <= pivot;
    end

    // Cycle 85
    // s8.16
    wire signed [23:0] too_small_margin = {row5_left_value_at85[21], row5_left_value_at85, 1'b0}
        - {{15{least_regular_at85[8]}}, least_regular_at85};
    wire too_small = too_small_margin[23];
    wire singular_0 = row5_singular_at75 || too_small;
    wire singular_1 = singular_0 || too_small;
    wire singular_2 = singular_1 || too_small;
    assign singular_3 = singular_2 || too_small;

    // ==== Divide the rows by the roots.
    // s7.15
    reg signed [21:0] row5_left_value_at86, row5_left_value_at87, row5_left_value_at88, row5_left_value_at89,
        row5_left_value_at90;
    reg [2:0] factor_shift_turn;
    reg [3:0] root_zero_pairs_at87;
    reg [16:0] root_mantissa_at93;  // u1.16
    always @(posedge clock) begin
        factor_shift_turn <= {valid_at89 || valid_at90, valid_at87 || valid_at88,
            valid_at86 || valid_at88 || valid_at90};
        if (valid_at85) row5_left_value_at86 <= row5_left_value;
        if (valid_at86) begin
            row5_left_value_at87 <= row5_left_value;
            root_zero_pairs_at87 <= root_zero_pairs;
        end
        if (valid_at87) row5_left_value_at88 <= row5_left_value;
        if (valid_at88) row5_left_value_at89 <= row5_left_value;
        if (valid_at89) row5_left_value_at90 <= row5_left_value;
        if (valid_at92) root_mantissa_at93 <= root_mantissa;
    end

    // Cycle 86
    reg signed [22:0] factor_shift_dividend;  // s7.16
    always @(posedge clock)
        case (factor_shift_turn)
            3'd0: factor_shift_dividend <= {1'b0, pivot_at85};
            3'd1: factor_shift_dividend <= {row5_left_value_at86, 1'b0};
            3'd2: factor_shift_dividend <= {row5_left_value_at87, 1'b0};
            3'd3: factor_shift_dividend <= {row5_left_value_at88, 1'b0};
            3'd4: factor_shift_dividend <= {row5_left_value_at89, 1'b0};
            default: factor_shift_dividend <= {row5_left_value_at90, 1'b0};
        endcase

    // Cycle 87
    wire signed [18:0] factor_shift_value;  // s4.15
    mimo3d_16qam_factor_shift factor_shift (
        .clock(clock), .dividend(factor_shift_dividend), .zero_pairs(root_zero_pairs_at87), .value(factor_shift_value),
        .value_saturated(factor_shift_value_saturated)
    );

    // Cycle 88
    reg signed [18:0] factor_shift_value_at89;  // s4.15
    always @(posedge clock) factor_shift_value_at89 <= factor_shift_value;

    // Cycle 89
    wire signed [18:0] factor_factor_shift_value_kept;  // s4.15
    mimo3d_16qam_ram #(.WIDTH(19), .ADDRESS_BITS(2)) factor_factor_shift_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring4), .d(factor_shift_value_at89), .read(1'b1),
        .read_address(ring4_less3), .q(factor_factor_shift_value_kept));

    // Cycle 93
    wire signed [17:0] factor_value;  // s4.14
    mimo3d_16qam_factor factor (
        .clock(clock), .a0(factor_factor_shift_value_kept), .b0(root_mantissa_at93), .value(factor_value),
        .value_saturated(factor_value_saturated)
    );

    // Cycle 95
    wire left_either = factor_value[0] || factor_value == -18'sd131072;
    wire signed [17:0] left_joined = {factor_value[17:1], left_either};
    reg signed [17:0] factor_value_at96;  // s4.14
    always @(posedge clock) factor_value_at96 <= factor_value;

    // Cycle 96
    wire signed [12:0] r_rounded = {factor_value_at96[17], factor_value_at96[17:6]} + 13'd1;  // s5.8
    wire r_fits = r_rounded[12:11] == 2'd0 || r_rounded[12:11] == -2'sd1;
    wire signed [10:0] r = r_fits ? r_rounded[11:1] : r_rounded[12] ? -11'sd1024 : 11'd1023;  // s4.7
    assign r_saturated = !r_fits;
    always @(posedge clock) if (valid_at96) r_9_9 <= r;

    // Cycle 97
    always @(posedge clock) if (valid_at97) r_9_13 <= r;

    // Cycle 98
    wire signed [15:0] z_rounded = {factor_value_at96[17], factor_value_at96[17:3]} + 16'd1;  // s8.8
    wire z_fits = z_rounded[15:14] == 2'd0 || z_rounded[15:14] == -2'sd1;
    wire signed [13:0] z = z_fits ? z_rounded[14:1] : z_rounded[15] ? -14'sd8192 : 14'd8191;  // s7.7
    assign z_saturated = !z_fits;
    always @(posedge clock) if (valid_at98) z_9 <= z;

    // Cycle 99
    always @(posedge clock) if (valid_at99) z_10 <= z;

    // Cycle 100
    always @(posedge clock) if (valid_at100) z_11 <= z;

    // Cycle 101
    always @(posedge clock) if (valid_at101) z_12 <= z;

    // ==== Take the rows out of the Gram matrix.
    wire [2:0] left_ring8_less6 = ring8 - 3'd6;
    wire signed [21:0] left_row5_left_value_kept;  // s7.15
    reg signed [17:0] left_bits_0_at97, left_bits_1_at97, left_bits_at98;  // s4.14
    mimo3d_16qam_ram #(.WIDTH(22), .ADDRESS_BITS(3)) left_row5_left_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(row5_left_value), .read(1'b1),
        .read_address(left_ring8_less6), .q(left_row5_left_value_kept));
    always @(posedge clock) begin
        left_bits_0_at97 <= left_joined;
        left_bits_at98 <= left_bits_0_at97;
        if (valid_at96) left_bits_1_at97 <= left_joined;
    end

    // Cycle 97
    reg signed [17:0] left_signed_a0_at98;  // s4.14
    reg signed [21:0] left_row5_left_value_kept_at98;  // s7.15
    always @(posedge clock) begin
        left_signed_a0_at98 <= -left_bits_1_at97;
        left_row5_left_value_kept_at98 <= left_row5_left_value_kept;
    end

    // Cycle 98
    reg signed [34:0] left_term_at99;  // s7.28
    reg signed [21:0] left_row5_left_value_kept_at99;  // s7.15
    always @(posedge clock) begin
        left_term_at99 <= left_signed_a0_at98 * left_bits_at98;
        left_row5_left_value_kept_at99 <= left_row5_left_value_kept_at98;
    end

    // Cycle 99
    // s8.28
    wire signed [35:0] left_exact = {left_row5_left_value_kept_at99[21], left_row5_left_value_kept_at99, 13'd0}
        + {left_term_at99[34], left_term_at99};
    wire signed [23:0] left_value_rounded = left_exact[35:12] + 24'd1;  // s8.16
    wire left_value_fits = left_value_rounded[23:22] == 2'd0 || left_value_rounded[23:22] == -2'sd1;
    assign left_value_saturated = !left_value_fits;
    reg left_value_fits_at100, left_value_bits_1_at100;
    reg signed [21:0] left_value_bits_0_at100;  // s7.15
    always @(posedge clock) begin
        left_value_fits_at100 <= left_value_fits;
        left_value_bits_0_at100 <= left_value_rounded[22:1];
        left_value_bits_1_at100 <= left_value_rounded[23];
    end

    // Cycle 100
    assign left_value = left_value_fits_at100 ? left_value_bits_0_at100 : left_value_bits_1_at100 ? -22'sd2097152
        : 22'd2097151;

    // Dropped on purpose
    wire unused = &{1'b0, too_small_margin[22:0], pivot_margin[22:0], factor_value_at96[2:0], r_rounded[0],
        z_rounded[0], left_exact[11:0], left_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:3d1c868a
