// mimo3d_mmse_elimination10: Take a group of symbols out of the equations: rotated_diagonal_1 to rotated_diagonal_3.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_elimination10 (
    input  wire               clock,
    input  wire        [18:0] ridge_at9,                           // u4.15
    input  wire        [18:0] pivots7_rotated_pivot_1_at37,        // u4.15
    input  wire        [17:0] ratios9_divider_quotient_size,
    input  wire        [17:0] ratios9_divider_quotient_size_at51,
    input  wire               valid_at10,
    input  wire               valid_at18,
    input  wire               valid_at26,
    input  wire               valid_at34,
    input  wire               valid_at42,
    input  wire               valid_at44,
    input  wire               valid_at50,
    input  wire               valid_at52,
    output wire signed [19:0] sum_value,                           // s5.15, in cycle 56
    output wire               sum_value_saturated                  // in cycle 55
);
    reg sum_turn;
    always @(posedge clock) sum_turn <= valid_at52;

    // Cycle 10
    wire signed [19:0] ridge_negated_at51;  // s5.15
    mimo3d_mmse_delay #(.WIDTH(20), .STAGES(6)) ridge_negated_at51_delay
        (.clock(clock), .load({valid_at50, valid_at42, valid_at34, valid_at26, valid_at18, valid_at10}),
        .d(-{1'b0, ridge_at9}), .q(ridge_negated_at51));

    // Cycle 44
    reg [18:0] pivots7_rotated_pivot_1_at45;  // u4.15
    always @(posedge clock) if (valid_at44) pivots7_rotated_pivot_1_at45 <= pivots7_rotated_pivot_1_at37;

    // Cycle 50
    reg [17:0] ratios9_divider_quotient_size_value_at51;  // u4.14
    always @(posedge clock)
        if (valid_at50) ratios9_divider_quotient_size_value_at51 <= ratios9_divider_quotient_size;

    // Cycle 52
    reg [18:0] pivots7_rotated_pivot_1_at53;  // u4.15
    reg [17:0] sum_b0;  // u4.14
    always @(posedge clock) begin
        sum_b0 <= sum_turn ? ratios9_divider_quotient_size_at51 : ratios9_divider_quotient_size_value_at51;
        if (valid_at52) pivots7_rotated_pivot_1_at53 <= pivots7_rotated_pivot_1_at45;
    end

    // Cycle 53
    wire [16:0] sum_term_low_rows = sum_b0[0] ? pivots7_rotated_pivot_1_at53[18:2] : 17'd0;  // u-10.27
    reg [19:0] sum_term_low_rows_at54;  // u-9.29
    reg signed [31:0] sum_exact_part_at54;  // s5.27
    reg [33:0] sum_term_at54;  // u8.26
    always @(posedge clock) begin
        sum_term_low_rows_at54 <= {2'd0, (pivots7_rotated_pivot_1_at53[0] ? sum_b0 : 18'd0)}
            + {1'b0, (pivots7_rotated_pivot_1_at53[1] ? sum_b0 : 18'd0), 1'b0};
        sum_exact_part_at54 <= {ridge_negated_at51, 12'd0} + {15'd0, sum_term_low_rows};
        sum_term_at54 <= sum_b0[17:1] * pivots7_rotated_pivot_1_at53[18:2];
    end

    // Cycle 54
    reg [33:0] sum_term_at55;  // u8.26
    reg signed [33:0] sum_exact_part_at55;  // s5.29
    always @(posedge clock) begin
        sum_term_at55 <= sum_term_at54;
        sum_exact_part_at55 <= {14'd0, sum_term_low_rows_at54} + {sum_exact_part_at54, 2'd0};
    end

    // Cycle 55
    // s9.29
    wire signed [37:0] sum_exact = {1'b0, sum_term_at55, 3'd0} + {{4{sum_exact_part_at55[33]}}, sum_exact_part_at55};
    wire signed [24:0] sum_value_rounded = sum_exact[37:13] + 25'd1;  // s9.16
    wire sum_value_fits = sum_value_rounded[24:20] == 5'd0 || sum_value_rounded[24:20] == -5'sd1;
    assign sum_value_saturated = !sum_value_fits;
    reg sum_value_fits_at56, sum_value_bits_1_at56;
    reg signed [19:0] sum_value_bits_0_at56;  // s5.15
    always @(posedge clock) begin
        sum_value_fits_at56 <= sum_value_fits;
        sum_value_bits_0_at56 <= sum_value_rounded[20:1];
        sum_value_bits_1_at56 <= sum_value_rounded[24];
    end

    // Cycle 56
    assign sum_value = sum_value_fits_at56 ? sum_value_bits_0_at56 : sum_value_bits_1_at56 ? -20'sd524288 : 20'd524287;

    // Dropped on purpose
    wire unused = &{1'b0, sum_exact[12:0], sum_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:062a8f8a
