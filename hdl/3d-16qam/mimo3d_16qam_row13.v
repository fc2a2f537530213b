// mimo3d_16qam_row13: Rows 13 to 16 of R and z, and what is then left of the Gram matrix.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_row13 (
    input  wire               clock,
    input  wire         [1:0] ring4,
    input  wire         [1:0] ring4_less3,
    input  wire  signed [6:0] correlator_weighted_0_value_at74,  // s-8.15
    input  wire               row9_singular,
    input  wire signed [21:0] row9_left_value,                   // s7.15
    input  wire               valid_at85,
    input  wire               valid_at97,
    input  wire               valid_at100,
    input  wire               valid_at101,
    input  wire               valid_at102,
    input  wire               valid_at103,
    input  wire               valid_at104,
    input  wire               valid_at105,
    input  wire               valid_at108,
    input  wire               valid_at112,
    input  wire               valid_at113,
    input  wire               valid_at114,
    input  wire               valid_at115,
    input  wire               valid_at116,
    output wire               singular_3,                        // in cycle 101
    output wire               factor_shift_value_saturated,      // in cycle 104
    output wire               factor_value_saturated,            // in cycle 110
    output wire               r_saturated,                       // in cycle 112
    output reg  signed [10:0] r_13_13,                           // s4.7, in cycle 113
    output wire               z_saturated,                       // in cycle 113
    output reg  signed [13:0] z_13,                              // s7.7, in cycle 114
    output reg  signed [13:0] z_14,                              // s7.7, in cycle 115
    output reg  signed [13:0] z_15,                              // s7.7, in cycle 116
    output reg  signed [13:0] z_16                               // s7.7, in cycle 117
);
    // ==== Take the inverse root of each pivot.
    reg signed [6:0] correlator_weighted_0_value_at98;  // s-8.15
    reg signed [21:0] row9_left_value_at101;  // s7.15
    reg row9_singular_at86;
    always @(posedge clock) begin
        row9_left_value_at101 <= row9_left_value;
        if (valid_at85) row9_singular_at86 <= row9_singular;
        if (valid_at97) correlator_weighted_0_value_at98 <= correlator_weighted_0_value_at74;
    end

    // Cycle 100
    wire signed [23:0] pivot_margin = {row9_left_value[21], row9_left_value, 1'b0} - 24'd1;  // s8.16
    // u6.16
    wire [21:0] pivot = pivot_margin[23] ? 22'd1 : !row9_left_value[21] ? {row9_left_value[20:0], 1'b0}
        : row9_left_value[21] ? 22'd0 : 22'd4194303;
    reg signed [8:0] least_regular_at101;  // s-7.16
    wire [3:0] root_zero_pairs;
    reg [21:0] pivot_at101;
    wire [16:0] root_mantissa;  // u1.16
    mimo3d_16qam_inverse_root root (
        .clock(clock), .x(pivot), .x_at1(pivot_at101), .valid(valid_at100), .valid_at3(valid_at103),
        .valid_at4(valid_at104), .zero_pairs(root_zero_pairs), .mantissa(root_mantissa)
    );
    always @(posedge clock) begin
        least_regular_at101 <= {correlator_weighted_0_value_at98[6], correlator_weighted_0_value_at98, 1'b0} + 9'd8;
        if (valid_at100) pivot_at101 <= pivot;
    end

    // Cycle 101
    // s8.16
    wire signed [23:0] too_small_margin = {row9_left_value_at101[21], row9_left_value_at101, 1'b0}
        - {{15{least_regular_at101[8]}}, least_regular_at101};
    wire too_small = too_small_margin[23];
    wire singular_0 = row9_singular_at86 || too_small;
    wire singular_1 = singular_0 || too_small;
    wire singular_2 = singular_1 || too_small;
    assign singular_3 = singular_2 || too_small;

    // ==== Divide the rows by the roots.
    // s7.15
    reg signed [21:0] row9_left_value_at102, row9_left_value_at103, row9_left_value_at104, row9_left_value_at105;
    reg [2:0] factor_shift_turn;
    reg [3:0] root_zero_pairs_at103;
    reg [16:0] root_mantissa_at109;  // u1.16
    always @(posedge clock) begin
        factor_shift_turn <= {valid_at105, valid_at103 || valid_at104, valid_at102 || valid_at104};
        if (valid_at101) row9_left_value_at102 <= row9_left_value;
        if (valid_at102) begin
            row9_left_value_at103 <= row9_left_value;
            root_zero_pairs_at103 <= root_zero_pairs;
        end
        if (valid_at103) row9_left_value_at104 <= row9_left_value;
        if (valid_at104) row9_left_value_at105 <= row9_left_value;
        if (valid_at108) root_mantissa_at109 <= root_mantissa;
    end

    // Cycle 102
    reg signed [22:0] factor_shift_dividend;  // s7.16
    always @(posedge clock)
        case (factor_shift_turn)
            3'd0: factor_shift_dividend <= {1'b0, pivot_at101};
            3'd1: factor_shift_dividend <= {row9_left_value_at102, 1'b0};
            3'd2: factor_shift_dividend <= {row9_left_value_at103, 1'b0};
            3'd3: factor_shift_dividend <= {row9_left_value_at104, 1'b0};
            default: factor_shift_dividend <= {row9_left_value_at105, 1'b0};
        endcase

    // Cycle 103
    wire signed [18:0] factor_shift_value;  // s4.15
    mimo3d_16qam_factor_shift factor_shift (
        .clock(clock), .dividend(factor_shift_dividend), .zero_pairs(root_zero_pairs_at103), .value(factor_shift_value),
        .value_saturated(factor_shift_value_saturated)
    );

    // Cycle 104
    reg signed [18:0] factor_shift_value_at105;  // s4.15
    always @(posedge clock) factor_shift_value_at105 <= factor_shift_value;

    // Cycle 105
    wire signed [18:0] factor_factor_shift_value_kept;  // s4.15
    mimo3d_16qam_ram #(.WIDTH(19), .ADDRESS_BITS(2)) factor_factor_shift_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring4), .d(factor_shift_value_at105), .read(1'b1),
        .read_address(ring4_less3), .q(factor_factor_shift_value_kept));

    // Cycle 109
    wire signed [17:0] factor_value;  // s4.14
    mimo3d_16qam_factor factor (
        .clock(clock), .a0(factor_factor_shift_value_kept), .b0(root_mantissa_at109), .value(factor_value),
        .value_saturated(factor_value_saturated)
    );

    // Cycle 111
    reg signed [17:0] factor_value_at112;  // s4.14
    always @(posedge clock) factor_value_at112 <= factor_value;

    // Cycle 112
    wire signed [12:0] r_rounded = {factor_value_at112[17], factor_value_at112[17:6]} + 13'd1;  // s5.8
    wire r_fits = r_rounded[12:11] == 2'd0 || r_rounded[12:11] == -2'sd1;
    wire signed [10:0] r = r_fits ? r_rounded[11:1] : r_rounded[12] ? -11'sd1024 : 11'd1023;  // s4.7
    assign r_saturated = !r_fits;
    always @(posedge clock) if (valid_at112) r_13_13 <= r;

    // Cycle 113
    wire signed [15:0] z_rounded = {factor_value_at112[17], factor_value_at112[17:3]} + 16'd1;  // s8.8
    wire z_fits = z_rounded[15:14] == 2'd0 || z_rounded[15:14] == -2'sd1;
    wire signed [13:0] z = z_fits ? z_rounded[14:1] : z_rounded[15] ? -14'sd8192 : 14'd8191;  // s7.7
    assign z_saturated = !z_fits;
    always @(posedge clock) if (valid_at113) z_13 <= z;

    // Cycle 114
    always @(posedge clock) if (valid_at114) z_14 <= z;

    // Cycle 115
    always @(posedge clock) if (valid_at115) z_15 <= z;

    // Cycle 116
    always @(posedge clock) if (valid_at116) z_16 <= z;

    // Dropped on purpose
    wire unused = &{1'b0, too_small_margin[22:0], pivot_margin[22:0], factor_value_at112[2:0], r_rounded[0],
        z_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:fe84e153
