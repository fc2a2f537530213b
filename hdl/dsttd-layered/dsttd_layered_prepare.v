// dsttd_layered_prepare: All that follows from H and N0 alone. Y only passes through.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_prepare (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    input  wire [415:0] samples,  // From bit 0: h 16 x s9.7, y 8 x s9.7, noise_variance u8.24
    input  wire   [7:0] user,
    input  wire         last,
    // From bit 0: kept 16 x s4.7, ridge u4.13, kept 6 x s5.13, kept 4 x s5.12, energy_1 u4.13, kept 4 x s5.12,
    // energy_5 u4.13, y 8 x s4.7, user u8, saturated, singular, last
    output wire [569:0] result,
    output wire         done
);
    reg [44:1] valid_at;  // The cycles that hold a job
    always @(posedge clock)
        if (reset) valid_at <= 44'd0;
        else valid_at <= {valid_at[43:1], start};

    // ==== Saturate the samples, and hold them with their tags.
    wire signed [15:0] samples_h_0_0_i = samples[15:0];  // s9.7
    wire signed [15:0] samples_h_0_0_q = samples[31:16];  // s9.7
    wire signed [15:0] samples_h_0_1_i = samples[47:32];  // s9.7
    wire signed [15:0] samples_h_0_1_q = samples[63:48];  // s9.7
    wire signed [15:0] samples_h_0_2_i = samples[79:64];  // s9.7
    wire signed [15:0] samples_h_0_2_q = samples[95:80];  // s9.7
    wire signed [15:0] samples_h_0_3_i = samples[111:96];  // s9.7
    wire signed [15:0] samples_h_0_3_q = samples[127:112];  // s9.7
    wire signed [15:0] samples_h_1_0_i = samples[143:128];  // s9.7
    wire signed [15:0] samples_h_1_0_q = samples[159:144];  // s9.7
    wire signed [15:0] samples_h_1_1_i = samples[175:160];  // s9.7
    wire signed [15:0] samples_h_1_1_q = samples[191:176];  // s9.7
    wire signed [15:0] samples_h_1_2_i = samples[207:192];  // s9.7
    wire signed [15:0] samples_h_1_2_q = samples[223:208];  // s9.7
    wire signed [15:0] samples_h_1_3_i = samples[239:224];  // s9.7
    wire signed [15:0] samples_h_1_3_q = samples[255:240];  // s9.7
    wire signed [15:0] samples_y_0_0_i = samples[271:256];  // s9.7
    wire signed [15:0] samples_y_0_0_q = samples[287:272];  // s9.7
    wire signed [15:0] samples_y_0_1_i = samples[303:288];  // s9.7
    wire signed [15:0] samples_y_0_1_q = samples[319:304];  // s9.7
    wire signed [15:0] samples_y_1_0_i = samples[335:320];  // s9.7
    wire signed [15:0] samples_y_1_0_q = samples[351:336];  // s9.7
    wire signed [15:0] samples_y_1_1_i = samples[367:352];  // s9.7
    wire signed [15:0] samples_y_1_1_q = samples[383:368];  // s9.7
    wire [31:0] samples_noise_variance = samples[415:384];  // u8.24

    // Cycle 0
    wire h_0_0_i_fits = samples_h_0_0_i[15:10] == 6'd0 || samples_h_0_0_i[15:10] == -6'sd1;
    wire h_0_0_q_fits = samples_h_0_0_q[15:10] == 6'd0 || samples_h_0_0_q[15:10] == -6'sd1;
    wire h_0_1_i_fits = samples_h_0_1_i[15:10] == 6'd0 || samples_h_0_1_i[15:10] == -6'sd1;
    wire h_0_1_q_fits = samples_h_0_1_q[15:10] == 6'd0 || samples_h_0_1_q[15:10] == -6'sd1;
    wire h_0_2_i_fits = samples_h_0_2_i[15:10] == 6'd0 || samples_h_0_2_i[15:10] == -6'sd1;
    wire h_0_2_q_fits = samples_h_0_2_q[15:10] == 6'd0 || samples_h_0_2_q[15:10] == -6'sd1;
    wire h_0_3_i_fits = samples_h_0_3_i[15:10] == 6'd0 || samples_h_0_3_i[15:10] == -6'sd1;
    wire h_0_3_q_fits = samples_h_0_3_q[15:10] == 6'd0 || samples_h_0_3_q[15:10] == -6'sd1;
    wire h_1_0_i_fits = samples_h_1_0_i[15:10] == 6'd0 || samples_h_1_0_i[15:10] == -6'sd1;
    wire h_1_0_q_fits = samples_h_1_0_q[15:10] == 6'd0 || samples_h_1_0_q[15:10] == -6'sd1;
    wire h_1_1_i_fits = samples_h_1_1_i[15:10] == 6'd0 || samples_h_1_1_i[15:10] == -6'sd1;
    wire h_1_1_q_fits = samples_h_1_1_q[15:10] == 6'd0 || samples_h_1_1_q[15:10] == -6'sd1;
    wire h_1_2_i_fits = samples_h_1_2_i[15:10] == 6'd0 || samples_h_1_2_i[15:10] == -6'sd1;
    wire h_1_2_q_fits = samples_h_1_2_q[15:10] == 6'd0 || samples_h_1_2_q[15:10] == -6'sd1;
    wire h_1_3_i_fits = samples_h_1_3_i[15:10] == 6'd0 || samples_h_1_3_i[15:10] == -6'sd1;
    wire h_1_3_q_fits = samples_h_1_3_q[15:10] == 6'd0 || samples_h_1_3_q[15:10] == -6'sd1;
    wire y_0_0_i_fits = samples_y_0_0_i[15:10] == 6'd0 || samples_y_0_0_i[15:10] == -6'sd1;
    wire y_0_0_q_fits = samples_y_0_0_q[15:10] == 6'd0 || samples_y_0_0_q[15:10] == -6'sd1;
    wire y_0_1_i_fits = samples_y_0_1_i[15:10] == 6'd0 || samples_y_0_1_i[15:10] == -6'sd1;
    wire y_0_1_q_fits = samples_y_0_1_q[15:10] == 6'd0 || samples_y_0_1_q[15:10] == -6'sd1;
    wire y_1_0_i_fits = samples_y_1_0_i[15:10] == 6'd0 || samples_y_1_0_i[15:10] == -6'sd1;
    wire y_1_0_q_fits = samples_y_1_0_q[15:10] == 6'd0 || samples_y_1_0_q[15:10] == -6'sd1;
    wire y_1_1_i_fits = samples_y_1_1_i[15:10] == 6'd0 || samples_y_1_1_i[15:10] == -6'sd1;
    wire y_1_1_q_fits = samples_y_1_1_q[15:10] == 6'd0 || samples_y_1_1_q[15:10] == -6'sd1;
    // s4.7
    reg signed [10:0] h_0_0_i, h_0_0_q, h_0_1_i, h_0_1_q, h_0_2_i, h_0_2_q, h_0_3_i, h_0_3_q, h_1_0_i, h_1_0_q, h_1_1_i,
        h_1_1_q, h_1_2_i, h_1_2_q, h_1_3_i, h_1_3_q, y_0_0_i, y_0_0_q, y_0_1_i, y_0_1_q, y_1_0_i, y_1_0_q, y_1_1_i,
        y_1_1_q;
    reg [7:0] user_at1;
    reg last_at1;
    reg [31:0] noise_given;  // u8.24
    always @(posedge clock)
        if (start) begin
            h_0_0_i <= h_0_0_i_fits ? samples_h_0_0_i[10:0] : samples_h_0_0_i[15] ? -11'sd1024 : 11'd1023;
            h_0_0_q <= h_0_0_q_fits ? samples_h_0_0_q[10:0] : samples_h_0_0_q[15] ? -11'sd1024 : 11'd1023;
            h_0_1_i <= h_0_1_i_fits ? samples_h_0_1_i[10:0] : samples_h_0_1_i[15] ? -11'sd1024 : 11'd1023;
            h_0_1_q <= h_0_1_q_fits ? samples_h_0_1_q[10:0] : samples_h_0_1_q[15] ? -11'sd1024 : 11'd1023;
            h_0_2_i <= h_0_2_i_fits ? samples_h_0_2_i[10:0] : samples_h_0_2_i[15] ? -11'sd1024 : 11'd1023;
            h_0_2_q <= h_0_2_q_fits ? samples_h_0_2_q[10:0] : samples_h_0_2_q[15] ? -11'sd1024 : 11'd1023;
            h_0_3_i <= h_0_3_i_fits ? samples_h_0_3_i[10:0] : samples_h_0_3_i[15] ? -11'sd1024 : 11'd1023;
            h_0_3_q <= h_0_3_q_fits ? samples_h_0_3_q[10:0] : samples_h_0_3_q[15] ? -11'sd1024 : 11'd1023;
            h_1_0_i <= h_1_0_i_fits ? samples_h_1_0_i[10:0] : samples_h_1_0_i[15] ? -11'sd1024 : 11'd1023;
            h_1_0_q <= h_1_0_q_fits ? samples_h_1_0_q[10:0] : samples_h_1_0_q[15] ? -11'sd1024 : 11'd1023;
            h_1_1_i <= h_1_1_i_fits ? samples_h_1_1_i[10:0] : samples_h_1_1_i[15] ? -11'sd1024 : 11'd1023;
            h_1_1_q <= h_1_1_q_fits ? samples_h_1_1_q[10:0] : samples_h_1_1_q[15] ? -11'sd1024 : 11'd1023;
            h_1_2_i <= h_1_2_i_fits ? samples_h_1_2_i[10:0] : samples_h_1_2_i[15] ? -11'sd1024 : 11'd1023;
            h_1_2_q <= h_1_2_q_fits ? samples_h_1_2_q[10:0] : samples_h_1_2_q[15] ? -11'sd1024 : 11'd1023;
            h_1_3_i <= h_1_3_i_fits ? samples_h_1_3_i[10:0] : samples_h_1_3_i[15] ? -11'sd1024 : 11'd1023;
            h_1_3_q <= h_1_3_q_fits ? samples_h_1_3_q[10:0] : samples_h_1_3_q[15] ? -11'sd1024 : 11'd1023;
            y_0_0_i <= y_0_0_i_fits ? samples_y_0_0_i[10:0] : samples_y_0_0_i[15] ? -11'sd1024 : 11'd1023;
            y_0_0_q <= y_0_0_q_fits ? samples_y_0_0_q[10:0] : samples_y_0_0_q[15] ? -11'sd1024 : 11'd1023;
            y_0_1_i <= y_0_1_i_fits ? samples_y_0_1_i[10:0] : samples_y_0_1_i[15] ? -11'sd1024 : 11'd1023;
            y_0_1_q <= y_0_1_q_fits ? samples_y_0_1_q[10:0] : samples_y_0_1_q[15] ? -11'sd1024 : 11'd1023;
            y_1_0_i <= y_1_0_i_fits ? samples_y_1_0_i[10:0] : samples_y_1_0_i[15] ? -11'sd1024 : 11'd1023;
            y_1_0_q <= y_1_0_q_fits ? samples_y_1_0_q[10:0] : samples_y_1_0_q[15] ? -11'sd1024 : 11'd1023;
            y_1_1_i <= y_1_1_i_fits ? samples_y_1_1_i[10:0] : samples_y_1_1_i[15] ? -11'sd1024 : 11'd1023;
            y_1_1_q <= y_1_1_q_fits ? samples_y_1_1_q[10:0] : samples_y_1_1_q[15] ? -11'sd1024 : 11'd1023;
            user_at1 <= user;
            last_at1 <= last;
            noise_given <= samples_noise_variance;
        end

    // Cycle 1
    wire no_noise = noise_given == 32'd0;
    wire [31:0] noise_variance = no_noise ? 32'd13390 : noise_given;  // u8.24

    // ==== Bring N0 to the scale of the Gram matrix. It is at least a step, so no pivot is zero.
    reg [31:0] noise_variance_at2;  // u16.16
    always @(posedge clock) noise_variance_at2 <= noise_variance;

    // Cycle 1
    reg [36:0] noise_scaled_part_at2;  // u15.22
    always @(posedge clock) noise_scaled_part_at2 <= {5'd0, noise_variance} + {1'b0, noise_variance, 4'd0};

    // Cycle 2
    wire [38:0] noise_scaled = {1'b0, noise_variance_at2, 6'd0} + {2'd0, noise_scaled_part_at2};  // u17.22
    wire noise_in_levels_fits = noise_scaled[38:36] == 3'd0;
    wire [16:0] noise_in_levels = noise_in_levels_fits ? noise_scaled[35:19] : 17'd131071;  // u4.13
    wire noise_in_levels_saturated = !noise_in_levels_fits;
    reg ridge_equal_at3;
    always @(posedge clock) ridge_equal_at3 <= noise_in_levels == 17'd0;

    // Cycle 3
    wire [16:0] ridge = ridge_equal_at3 ? 17'd1 : noise_in_levels;  // u4.13

    // ==== Correlate the gains: gram_1_1_unscaled to gram_5_5_unscaled.
    // Cycle 1
    wire signed [17:0] correlations1_sum_0_value, correlations1_sum_1_value;  // s7.11
    wire correlations1_sum_0_value_saturated, correlations1_sum_1_value_saturated;
    dsttd_layered_correlations1 correlations1 (
        .clock(clock), .h_0_0_i(h_0_0_i), .h_0_0_q(h_0_0_q), .h_0_1_i(h_0_1_i), .h_0_1_q(h_0_1_q), .a0(h_0_2_i),
        .a1(h_0_2_q), .a2(h_0_3_i), .a3(h_0_3_q), .h_1_0_i(h_1_0_i), .h_1_0_q(h_1_0_q), .h_1_1_i(h_1_1_i),
        .h_1_1_q(h_1_1_q), .a4(h_1_2_i), .a5(h_1_2_q), .a6(h_1_3_i), .a7(h_1_3_q), .valid_at1(valid_at[1]),
        .valid_at2(valid_at[2]), .valid_at3(valid_at[3]), .valid_at4(valid_at[4]),
        .sum_0_value(correlations1_sum_0_value), .sum_0_value_saturated(correlations1_sum_0_value_saturated),
        .sum_1_value(correlations1_sum_1_value), .sum_1_value_saturated(correlations1_sum_1_value_saturated)
    );

    // ==== Apply the code's constant weights: gram_1_1 to gram_5_5.
    // Cycle 7
    wire signed [17:0] weights2_sum_0_value, weights2_sum_1_value;  // s5.13
    wire weights2_sum_0_value_saturated, weights2_sum_1_value_saturated;
    dsttd_layered_weights2 weights2 (
        .clock(clock), .a0_0(correlations1_sum_0_value), .a0_1(correlations1_sum_1_value),
        .sum_0_value(weights2_sum_0_value), .sum_0_value_saturated(weights2_sum_0_value_saturated),
        .sum_1_value(weights2_sum_1_value), .sum_1_value_saturated(weights2_sum_1_value_saturated)
    );

    // ==== Keep diagonal entries from being negative, and add the ridge to pivots: pivot_5 to plain_pivot_1.
    // Cycle 6
    wire [16:0] pivots3_plain_pivot_1, pivots3_ridge_at7, pivots3_pivot_5, pivots3_pivot_1;  // u4.13
    reg [16:0] pivots3_ridge_at12;  // u4.13
    wire pivots3_pivot_5_saturated, pivots3_pivot_1_saturated;
    dsttd_layered_pivots3 pivots3 (
        .clock(clock), .ridge(ridge), .weights2_sum_0_value(weights2_sum_0_value),
        .weights2_sum_1_value(weights2_sum_1_value), .ridge_at12(pivots3_ridge_at12), .valid_at6(valid_at[6]),
        .plain_pivot_1(pivots3_plain_pivot_1), .ridge_at7(pivots3_ridge_at7), .pivot_5(pivots3_pivot_5),
        .pivot_5_saturated(pivots3_pivot_5_saturated), .pivot_1(pivots3_pivot_1),
        .pivot_1_saturated(pivots3_pivot_1_saturated)
    );

    // Cycle 11
    always @(posedge clock) if (valid_at[11]) pivots3_ridge_at12 <= pivots3_ridge_at7;

    // ==== Divide entries by their pivots: ratio_5_1 to plain_ratio_4_5.
    reg signed [17:0] weights2_sum_0_value_at14, weights2_sum_0_value_at15, weights2_sum_0_value_at16;  // s5.13
    always @(posedge clock) begin
        weights2_sum_0_value_at16 <= weights2_sum_0_value;
        if (valid_at[13]) weights2_sum_0_value_at14 <= weights2_sum_0_value;
        if (valid_at[14]) weights2_sum_0_value_at15 <= weights2_sum_0_value;
    end

    // Cycle 12
    wire ratios4_divider_0_too_large, ratios4_divider_1_too_large, ratios4_divider_2_too_large;
    wire signed [16:0] ratios4_divider_0_ratio, ratios4_divider_1_ratio, ratios4_divider_2_ratio;  // s5.12
    reg ratios4_divider_2_too_large_at17;
    dsttd_layered_ratios4 ratios4 (
        .clock(clock), .dividend(weights2_sum_0_value), .pivots3_plain_pivot_1(pivots3_plain_pivot_1),
        .pivots3_pivot_5(pivots3_pivot_5), .pivots3_pivot_1(pivots3_pivot_1), .dividend_at14(weights2_sum_0_value_at14),
        .dividend_at15(weights2_sum_0_value_at15), .dividend_at16(weights2_sum_0_value_at16),
        .divider_2_too_large_at17(ratios4_divider_2_too_large_at17), .valid_at12(valid_at[12]),
        .valid_at13(valid_at[13]), .valid_at16(valid_at[16]), .valid_at17(valid_at[17]),
        .divider_0_too_large(ratios4_divider_0_too_large), .divider_0_ratio(ratios4_divider_0_ratio),
        .divider_1_too_large(ratios4_divider_1_too_large), .divider_1_ratio(ratios4_divider_1_ratio),
        .divider_2_too_large(ratios4_divider_2_too_large), .divider_2_ratio(ratios4_divider_2_ratio)
    );

    // Cycle 16
    always @(posedge clock) ratios4_divider_2_too_large_at17 <= ratios4_divider_2_too_large;

    // ==== Take a group of symbols out of the equations: left_1_1 to plain_left_5_5.
    // Cycle 12
    // s5.13
    wire signed [17:0] elimination5_weights2_sum_0_value_at23, elimination5_weights2_sum_1_value_at25,
        elimination5_weights2_sum_0_value_at24, elimination5_weights2_sum_0_value_at25,
        elimination5_weights2_sum_0_value_at21, elimination5_weights2_sum_0_value_at22, elimination5_sum_value;
    // s5.13
    reg signed [17:0] elimination5_weights2_sum_0_value_at28, elimination5_weights2_sum_1_value_at30,
        elimination5_weights2_sum_0_value_at29, elimination5_weights2_sum_0_value_at30,
        elimination5_weights2_sum_0_value_at26, elimination5_weights2_sum_0_value_at27;
    wire elimination5_sum_value_saturated;
    dsttd_layered_elimination5 elimination5 (
        .clock(clock), .weights2_sum_0_value(weights2_sum_0_value), .weights2_sum_1_value(weights2_sum_1_value),
        .weights2_sum_0_value_at14(weights2_sum_0_value_at14), .ratios4_divider_0_ratio(ratios4_divider_0_ratio),
        .weights2_sum_0_value_at15(weights2_sum_0_value_at15), .ratios4_divider_1_ratio(ratios4_divider_1_ratio),
        .ratios4_divider_2_ratio(ratios4_divider_2_ratio),
        .weights2_sum_0_value_at28(elimination5_weights2_sum_0_value_at28),
        .weights2_sum_1_value_at30(elimination5_weights2_sum_1_value_at30), .a0(elimination5_weights2_sum_0_value_at29),
        .a1(elimination5_weights2_sum_0_value_at30), .weights2_sum_0_value_at26(elimination5_weights2_sum_0_value_at26),
        .weights2_sum_0_value_at27(elimination5_weights2_sum_0_value_at27), .valid_at12(valid_at[12]),
        .valid_at14(valid_at[14]), .valid_at15(valid_at[15]), .valid_at16(valid_at[16]), .valid_at17(valid_at[17]),
        .valid_at18(valid_at[18]), .valid_at19(valid_at[19]), .valid_at20(valid_at[20]), .valid_at21(valid_at[21]),
        .valid_at22(valid_at[22]), .valid_at23(valid_at[23]), .valid_at24(valid_at[24]), .valid_at25(valid_at[25]),
        .valid_at26(valid_at[26]), .valid_at27(valid_at[27]), .valid_at28(valid_at[28]), .valid_at29(valid_at[29]),
        .valid_at30(valid_at[30]), .weights2_sum_0_value_at23(elimination5_weights2_sum_0_value_at23),
        .weights2_sum_1_value_at25(elimination5_weights2_sum_1_value_at25),
        .weights2_sum_0_value_at24(elimination5_weights2_sum_0_value_at24),
        .weights2_sum_0_value_at25(elimination5_weights2_sum_0_value_at25),
        .weights2_sum_0_value_at21(elimination5_weights2_sum_0_value_at21),
        .weights2_sum_0_value_at22(elimination5_weights2_sum_0_value_at22), .sum_value(elimination5_sum_value),
        .sum_value_saturated(elimination5_sum_value_saturated)
    );

    // Cycle 25
    always @(posedge clock)
        if (valid_at[25]) elimination5_weights2_sum_0_value_at26 <= elimination5_weights2_sum_0_value_at21;

    // Cycle 26
    always @(posedge clock)
        if (valid_at[26]) elimination5_weights2_sum_0_value_at27 <= elimination5_weights2_sum_0_value_at22;

    // Cycle 27
    always @(posedge clock)
        if (valid_at[27]) elimination5_weights2_sum_0_value_at28 <= elimination5_weights2_sum_0_value_at23;

    // Cycle 28
    always @(posedge clock)
        if (valid_at[28]) elimination5_weights2_sum_0_value_at29 <= elimination5_weights2_sum_0_value_at24;

    // Cycle 29
    always @(posedge clock)
        if (valid_at[29]) begin
            elimination5_weights2_sum_1_value_at30 <= elimination5_weights2_sum_1_value_at25;
            elimination5_weights2_sum_0_value_at30 <= elimination5_weights2_sum_0_value_at25;
        end

    // ==== Keep diagonal entries from being negative, and add the ridge to pivots: energy_1 to energy_5.
    // Cycle 36
    wire [16:0] pivots6_energy_1;  // u4.13
    dsttd_layered_pivots6 pivots6 (
        .elimination5_sum_value(elimination5_sum_value), .energy_1(pivots6_energy_1)
    );

    // ==== Flag a column of which the others leave no more than the rounding.
    reg signed [17:0] elimination5_sum_value_at39, elimination5_weights2_sum_0_value_at33,
        elimination5_weights2_sum_0_value_at38, elimination5_sum_value_at40, elimination5_weights2_sum_0_value_0_at40,
        elimination5_weights2_sum_1_value_at35, elimination5_weights2_sum_1_value_at40;
    always @(posedge clock) begin
        elimination5_sum_value_at39 <= elimination5_sum_value;
        elimination5_sum_value_at40 <= elimination5_sum_value_at39;
        elimination5_weights2_sum_0_value_0_at40 <= elimination5_weights2_sum_0_value_at38;
        if (valid_at[32]) elimination5_weights2_sum_0_value_at33 <= elimination5_weights2_sum_0_value_at28;
        if (valid_at[34]) elimination5_weights2_sum_1_value_at35 <= elimination5_weights2_sum_1_value_at30;
        if (valid_at[37]) elimination5_weights2_sum_0_value_at38 <= elimination5_weights2_sum_0_value_at33;
        if (valid_at[39]) elimination5_weights2_sum_1_value_at40 <= elimination5_weights2_sum_1_value_at35;
    end

    // Cycle 11
    wire signed [8:0] least_independent = {weights2_sum_1_value[17], weights2_sum_1_value[17:10]} + 9'd4;

    // Cycle 12
    reg signed [8:0] least_independent_at13;
    always @(posedge clock) least_independent_at13 <= {weights2_sum_0_value[17], weights2_sum_0_value[17:10]} + 9'd4;

    // Cycle 13
    wire signed [18:0] is_lost_margin_0 = {weights2_sum_0_value_at16[17], weights2_sum_0_value_at16}
        - {{10{least_independent_at13[8]}}, least_independent_at13};
    wire is_lost_0 = is_lost_margin_0[18];
    wire is_lost_0_at39;
    dsttd_layered_delay #(.WIDTH(1), .STAGES(6)) is_lost_0_at39_delay
        (.clock(clock), .load({valid_at[38], valid_at[33], valid_at[28], valid_at[23], valid_at[18], valid_at[13]}),
        .d(is_lost_0), .q(is_lost_0_at39));

    // Cycle 14
    wire signed [8:0] least_independent_at35;
    dsttd_layered_delay #(.WIDTH(9), .STAGES(5)) least_independent_at35_delay
        (.clock(clock), .load({valid_at[34], valid_at[29], valid_at[24], valid_at[19], valid_at[14]}),
        .d(least_independent), .q(least_independent_at35));

    // Cycle 39
    wire signed [18:0] is_lost_margin_1 = {elimination5_sum_value_at39[17], elimination5_sum_value_at39}
        - {{10{least_independent_at35[8]}}, least_independent_at35};
    wire is_lost_1 = is_lost_margin_1[18];
    reg singular_either_at40;
    always @(posedge clock) if (valid_at[39]) singular_either_at40 <= is_lost_0_at39 || is_lost_1;

    // Cycle 40
    reg signed [35:0] magnified_product_at41;
    always @(posedge clock)
        magnified_product_at41 <= elimination5_sum_value_at40 * elimination5_weights2_sum_0_value_0_at40;

    // Cycle 41
    reg signed [35:0] magnified_product_at42;
    always @(posedge clock) magnified_product_at42 <= magnified_product_at41;

    // Cycle 42
    wire signed [35:0] magnified_is_lost_margin = magnified_product_at42
        - {{16{elimination5_weights2_sum_1_value_at40[17]}}, elimination5_weights2_sum_1_value_at40, 2'd0};
    wire magnified_is_lost = magnified_is_lost_margin[35];

    // ==== Whether anything saturated on the way.
    reg input_clipped_at1, correlations1_sum_0_value_saturated_at8;
    always @(posedge clock) begin
        input_clipped_at1 <= !h_0_0_i_fits || !h_0_0_q_fits || !h_0_1_i_fits || !h_0_1_q_fits || !h_0_2_i_fits
            || !h_0_2_q_fits || !h_0_3_i_fits || !h_0_3_q_fits || !h_1_0_i_fits || !h_1_0_q_fits || !h_1_1_i_fits
            || !h_1_1_q_fits || !h_1_2_i_fits || !h_1_2_q_fits || !h_1_3_i_fits || !h_1_3_q_fits || !y_0_0_i_fits
            || !y_0_0_q_fits || !y_0_1_i_fits || !y_0_1_q_fits || !y_1_0_i_fits || !y_1_0_q_fits || !y_1_1_i_fits
            || !y_1_1_q_fits;
        correlations1_sum_0_value_saturated_at8 <= correlations1_sum_0_value_saturated;
    end

    // Cycle 1
    reg saturated_by1_at2;
    always @(posedge clock) saturated_by1_at2 <= input_clipped_at1 || no_noise;

    // Cycle 2
    reg saturated_by2_at3;
    always @(posedge clock) if (valid_at[2]) saturated_by2_at3 <= saturated_by1_at2 || noise_in_levels_saturated;

    // Cycle 7
    reg saturated_by6_at8;
    always @(posedge clock) saturated_by6_at8 <= saturated_by2_at3 || correlations1_sum_1_value_saturated;

    // Cycle 8
    reg saturated_by7_at9;
    always @(posedge clock) saturated_by7_at9 <= saturated_by6_at8 || correlations1_sum_0_value_saturated_at8;

    // Cycle 9
    reg saturated_by8_at10;
    always @(posedge clock) saturated_by8_at10 <= saturated_by7_at9 || correlations1_sum_0_value_saturated_at8;

    // Cycle 10
    reg saturated_by9_at11;
    always @(posedge clock) saturated_by9_at11 <= saturated_by8_at10 || correlations1_sum_0_value_saturated_at8;

    // Cycle 11
    reg saturated_by10_at12;
    always @(posedge clock) saturated_by10_at12 <= saturated_by9_at11 || correlations1_sum_0_value_saturated_at8;

    // Cycle 12
    wire saturated_by11 = saturated_by10_at12 || correlations1_sum_0_value_saturated_at8
        || weights2_sum_1_value_saturated;
    reg saturated_by12_at13;
    always @(posedge clock)
        saturated_by12_at13 <= saturated_by11 || weights2_sum_0_value_saturated || pivots3_pivot_5_saturated;

    // Cycle 13
    reg saturated_by13_at14;
    always @(posedge clock)
        saturated_by13_at14 <= saturated_by12_at13 || weights2_sum_0_value_saturated || pivots3_pivot_1_saturated;

    // Cycle 14
    wire saturated_by_either_0 = weights2_sum_0_value_saturated || ratios4_divider_0_too_large;
    reg saturated_by14_at15;
    always @(posedge clock) if (valid_at[14]) saturated_by14_at15 <= saturated_by13_at14 || saturated_by_either_0;

    // Cycle 15
    reg saturated_by_either_at16;
    always @(posedge clock) saturated_by_either_at16 <= saturated_by_either_0 || ratios4_divider_1_too_large;

    // Cycle 16
    reg saturated_by15_at17;
    always @(posedge clock) saturated_by15_at17 <= saturated_by14_at15 || saturated_by_either_at16;

    // Cycle 17
    wire saturated_by_either_1 = ratios4_divider_0_too_large || ratios4_divider_1_too_large;
    reg saturated_by17_either_at18, saturated_by16_at18;
    always @(posedge clock) begin
        saturated_by17_either_at18 <= saturated_by_either_1 || ratios4_divider_2_too_large;
        saturated_by16_at18 <= saturated_by15_at17 || saturated_by_either_at16 || ratios4_divider_2_too_large_at17;
    end

    // Cycle 18
    wire saturated_by17 = saturated_by16_at18 || saturated_by17_either_at18;
    reg saturated_by18_at19;
    always @(posedge clock) saturated_by18_at19 <= saturated_by17 || saturated_by_either_1;

    // Cycle 19
    wire saturated_by19 = saturated_by18_at19 || ratios4_divider_1_too_large;
    wire saturated_by19_at35;
    dsttd_layered_delay #(.WIDTH(1), .STAGES(4)) saturated_by19_at35_delay
        (.clock(clock), .load({valid_at[34], valid_at[29], valid_at[24], valid_at[19]}), .d(saturated_by19),
        .q(saturated_by19_at35));

    // Cycle 36
    reg saturated_by36_at37;
    always @(posedge clock) saturated_by36_at37 <= saturated_by19_at35 || elimination5_sum_value_saturated;

    // Cycle 37
    reg saturated_by37_at38;
    always @(posedge clock) saturated_by37_at38 <= saturated_by36_at37 || elimination5_sum_value_saturated;

    // ==== Bring the results together.
    reg singular_at43, saturated_by38_at39;
    wire [16:0] pivots3_ridge_at42;  // u4.13
    // s5.13
    reg signed [17:0] elimination5_weights2_sum_0_value_at43, elimination5_weights2_sum_0_value_at35,
        elimination5_weights2_sum_0_value_1_at40;
    wire signed [17:0] elimination5_weights2_sum_0_value_at41, elimination5_weights2_sum_0_value_at42;  // s5.13
    // s5.12
    wire signed [16:0] ratios4_divider_0_ratio_at41, ratios4_divider_0_ratio_at42, ratios4_divider_0_ratio_at43,
        ratios4_divider_0_ratio_at40, ratios4_divider_1_ratio_at42, ratios4_divider_1_ratio_at43;
    reg [16:0] pivots6_energy_1_at37, pivots6_energy_1_at42, pivots6_energy_1_at38, pivots6_energy_1_at43;  // u4.13
    wire last_at41;
    dsttd_layered_delay #(.WIDTH(17), .STAGES(6)) pivots3_ridge_at42_delay
        (.clock(clock), .load({valid_at[41], valid_at[36], valid_at[31], valid_at[26], valid_at[21], valid_at[16]}),
        .d(pivots3_ridge_at12), .q(pivots3_ridge_at42));
    dsttd_layered_delay #(.WIDTH(18), .STAGES(3)) elimination5_weights2_sum_0_value_at41_delay
        (.clock(clock), .load({valid_at[40], valid_at[35], valid_at[30]}), .d(elimination5_weights2_sum_0_value_at26),
        .q(elimination5_weights2_sum_0_value_at41));
    dsttd_layered_delay #(.WIDTH(18), .STAGES(3)) elimination5_weights2_sum_0_value_at42_delay
        (.clock(clock), .load({valid_at[41], valid_at[36], valid_at[31]}), .d(elimination5_weights2_sum_0_value_at27),
        .q(elimination5_weights2_sum_0_value_at42));
    dsttd_layered_delay #(.WIDTH(17), .STAGES(4)) ratios4_divider_0_ratio_at41_delay
        (.clock(clock), .load({valid_at[40], valid_at[35], valid_at[30], valid_at[25]}), .d(ratios4_divider_0_ratio),
        .q(ratios4_divider_0_ratio_at41));
    dsttd_layered_delay #(.WIDTH(17), .STAGES(4)) ratios4_divider_0_ratio_at42_delay
        (.clock(clock), .load({valid_at[41], valid_at[36], valid_at[31], valid_at[26]}), .d(ratios4_divider_0_ratio),
        .q(ratios4_divider_0_ratio_at42));
    dsttd_layered_delay #(.WIDTH(17), .STAGES(4)) ratios4_divider_0_ratio_at43_delay
        (.clock(clock), .load({valid_at[42], valid_at[37], valid_at[32], valid_at[27]}), .d(ratios4_divider_0_ratio),
        .q(ratios4_divider_0_ratio_at43));
    dsttd_layered_delay #(.WIDTH(17), .STAGES(3)) ratios4_divider_0_ratio_at40_delay
        (.clock(clock), .load({valid_at[39], valid_at[34], valid_at[29]}), .d(ratios4_divider_0_ratio),
        .q(ratios4_divider_0_ratio_at40));
    dsttd_layered_delay #(.WIDTH(17), .STAGES(4)) ratios4_divider_1_ratio_at42_delay
        (.clock(clock), .load({valid_at[41], valid_at[36], valid_at[31], valid_at[26]}), .d(ratios4_divider_1_ratio),
        .q(ratios4_divider_1_ratio_at42));
    dsttd_layered_delay #(.WIDTH(17), .STAGES(4)) ratios4_divider_1_ratio_at43_delay
        (.clock(clock), .load({valid_at[42], valid_at[37], valid_at[32], valid_at[27]}), .d(ratios4_divider_1_ratio),
        .q(ratios4_divider_1_ratio_at43));
    dsttd_layered_delay #(.WIDTH(1), .STAGES(8)) last_at41_delay
        (.clock(clock), .load({valid_at[40], valid_at[35], valid_at[30], valid_at[25], valid_at[20], valid_at[15],
        valid_at[10], valid_at[5]}), .d(last_at1), .q(last_at41));
    always @(posedge clock) begin
        singular_at43 <= singular_either_at40 || magnified_is_lost;
        if (valid_at[34]) elimination5_weights2_sum_0_value_at35 <= elimination5_weights2_sum_0_value_at30;
        if (valid_at[36]) pivots6_energy_1_at37 <= pivots6_energy_1;
        if (valid_at[37]) pivots6_energy_1_at38 <= pivots6_energy_1;
        if (valid_at[38]) saturated_by38_at39 <= saturated_by37_at38 || elimination5_sum_value_saturated;
        if (valid_at[39]) elimination5_weights2_sum_0_value_1_at40 <= elimination5_weights2_sum_0_value_at35;
        if (valid_at[41]) pivots6_energy_1_at42 <= pivots6_energy_1_at37;
        if (valid_at[42]) begin
            elimination5_weights2_sum_0_value_at43 <= elimination5_weights2_sum_0_value_at38;
            pivots6_energy_1_at43 <= pivots6_energy_1_at38;
        end
    end

    // Cycle 42
    reg [2:0] jobs_past5, jobs_past42;
    // s4.7
    wire signed [10:0] h_0_0_i_kept, h_0_0_q_kept, h_0_1_i_kept, h_0_1_q_kept, h_0_2_i_kept, h_0_2_q_kept, h_0_3_i_kept,
        h_0_3_q_kept, h_1_0_i_kept, h_1_0_q_kept, h_1_1_i_kept, h_1_1_q_kept, h_1_2_i_kept, h_1_2_q_kept, h_1_3_i_kept,
        h_1_3_q_kept, y_0_0_i_kept, y_0_0_q_kept, y_0_1_i_kept, y_0_1_q_kept, y_1_0_i_kept, y_1_0_q_kept, y_1_1_i_kept,
        y_1_1_q_kept;
    wire [7:0] user_at1_kept;
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_0_0_i_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_0_0_i), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_0_0_i_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_0_0_q_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_0_0_q), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_0_0_q_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_0_1_i_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_0_1_i), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_0_1_i_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_0_1_q_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_0_1_q), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_0_1_q_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_0_2_i_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_0_2_i), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_0_2_i_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_0_2_q_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_0_2_q), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_0_2_q_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_0_3_i_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_0_3_i), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_0_3_i_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_0_3_q_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_0_3_q), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_0_3_q_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_1_0_i_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_1_0_i), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_1_0_i_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_1_0_q_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_1_0_q), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_1_0_q_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_1_1_i_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_1_1_i), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_1_1_i_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_1_1_q_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_1_1_q), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_1_1_q_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_1_2_i_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_1_2_i), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_1_2_i_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_1_2_q_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_1_2_q), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_1_2_q_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_1_3_i_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_1_3_i), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_1_3_i_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) h_1_3_q_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(h_1_3_q), .read(valid_at[42]),
        .read_address(jobs_past42), .q(h_1_3_q_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) y_0_0_i_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(y_0_0_i), .read(valid_at[42]),
        .read_address(jobs_past42), .q(y_0_0_i_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) y_0_0_q_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(y_0_0_q), .read(valid_at[42]),
        .read_address(jobs_past42), .q(y_0_0_q_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) y_0_1_i_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(y_0_1_i), .read(valid_at[42]),
        .read_address(jobs_past42), .q(y_0_1_i_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) y_0_1_q_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(y_0_1_q), .read(valid_at[42]),
        .read_address(jobs_past42), .q(y_0_1_q_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) y_1_0_i_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(y_1_0_i), .read(valid_at[42]),
        .read_address(jobs_past42), .q(y_1_0_i_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) y_1_0_q_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(y_1_0_q), .read(valid_at[42]),
        .read_address(jobs_past42), .q(y_1_0_q_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) y_1_1_i_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(y_1_1_i), .read(valid_at[42]),
        .read_address(jobs_past42), .q(y_1_1_i_kept));
    dsttd_layered_ram #(.WIDTH(11), .ADDRESS_BITS(3)) y_1_1_q_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(y_1_1_q), .read(valid_at[42]),
        .read_address(jobs_past42), .q(y_1_1_q_kept));
    dsttd_layered_ram #(.WIDTH(8), .ADDRESS_BITS(3)) user_at1_kept_ram
        (.clock(clock), .write(valid_at[5]), .write_address(jobs_past5), .d(user_at1), .read(valid_at[42]),
        .read_address(jobs_past42), .q(user_at1_kept));

    // Cycle 43
    // s4.7
    reg signed [10:0] h_0_0_i_kept_at44, h_0_0_q_kept_at44, h_0_1_i_kept_at44, h_0_1_q_kept_at44, h_0_2_i_kept_at44,
        h_0_2_q_kept_at44, h_0_3_i_kept_at44, h_0_3_q_kept_at44, h_1_0_i_kept_at44, h_1_0_q_kept_at44,
        h_1_1_i_kept_at44, h_1_1_q_kept_at44, h_1_2_i_kept_at44, h_1_2_q_kept_at44, h_1_3_i_kept_at44,
        h_1_3_q_kept_at44, y_0_0_i_kept_at44, y_0_0_q_kept_at44, y_0_1_i_kept_at44, y_0_1_q_kept_at44,
        y_1_0_i_kept_at44, y_1_0_q_kept_at44, y_1_1_i_kept_at44, y_1_1_q_kept_at44;
    reg [7:0] user_at1_kept_at44;
    always @(posedge clock) begin
        h_0_0_i_kept_at44 <= h_0_0_i_kept;
        h_0_0_q_kept_at44 <= h_0_0_q_kept;
        h_0_1_i_kept_at44 <= h_0_1_i_kept;
        h_0_1_q_kept_at44 <= h_0_1_q_kept;
        h_0_2_i_kept_at44 <= h_0_2_i_kept;
        h_0_2_q_kept_at44 <= h_0_2_q_kept;
        h_0_3_i_kept_at44 <= h_0_3_i_kept;
        h_0_3_q_kept_at44 <= h_0_3_q_kept;
        h_1_0_i_kept_at44 <= h_1_0_i_kept;
        h_1_0_q_kept_at44 <= h_1_0_q_kept;
        h_1_1_i_kept_at44 <= h_1_1_i_kept;
        h_1_1_q_kept_at44 <= h_1_1_q_kept;
        h_1_2_i_kept_at44 <= h_1_2_i_kept;
        h_1_2_q_kept_at44 <= h_1_2_q_kept;
        h_1_3_i_kept_at44 <= h_1_3_i_kept;
        h_1_3_q_kept_at44 <= h_1_3_q_kept;
        y_0_0_i_kept_at44 <= y_0_0_i_kept;
        y_0_0_q_kept_at44 <= y_0_0_q_kept;
        y_0_1_i_kept_at44 <= y_0_1_i_kept;
        y_0_1_q_kept_at44 <= y_0_1_q_kept;
        y_1_0_i_kept_at44 <= y_1_0_i_kept;
        y_1_0_q_kept_at44 <= y_1_0_q_kept;
        y_1_1_i_kept_at44 <= y_1_1_i_kept;
        y_1_1_q_kept_at44 <= y_1_1_q_kept;
        user_at1_kept_at44 <= user_at1_kept;
    end

    // ==== Count the words of the delays that are in RAM.
    always @(posedge clock) begin
        if (reset) jobs_past5 <= 3'd0;
        else if (valid_at[5]) jobs_past5 <= jobs_past5 + 3'd1;
        if (reset) jobs_past42 <= 3'd0;
        else if (valid_at[42]) jobs_past42 <= jobs_past42 + 3'd1;
    end

    // ==== Deliver the result in cycle 44.
    wire signed [17:0] elimination5_weights2_sum_0_value_at44;  // s5.13
    wire signed [16:0] ratios4_divider_0_ratio_at44, ratios4_divider_1_ratio_at44;  // s5.12
    reg saturated_by38_at44, singular_at44;
    dsttd_layered_delay #(.WIDTH(18), .STAGES(3)) elimination5_weights2_sum_0_value_at44_delay
        (.clock(clock), .load({1'b1, valid_at[38], valid_at[33]}), .d(elimination5_weights2_sum_0_value_at29),
        .q(elimination5_weights2_sum_0_value_at44));
    dsttd_layered_delay #(.WIDTH(17), .STAGES(4)) ratios4_divider_0_ratio_at44_delay
        (.clock(clock), .load({1'b1, valid_at[38], valid_at[33], valid_at[28]}), .d(ratios4_divider_0_ratio),
        .q(ratios4_divider_0_ratio_at44));
    dsttd_layered_delay #(.WIDTH(17), .STAGES(4)) ratios4_divider_1_ratio_at44_delay
        (.clock(clock), .load({1'b1, valid_at[38], valid_at[33], valid_at[28]}), .d(ratios4_divider_1_ratio),
        .q(ratios4_divider_1_ratio_at44));
    always @(posedge clock) begin
        saturated_by38_at44 <= saturated_by38_at39;
        singular_at44 <= singular_at43;
    end

    assign result = {
        last_at41,  // last
        singular_at44,  // singular
        saturated_by38_at44,  // saturated
        user_at1_kept_at44,  // user
        // y
        y_1_1_q_kept_at44, y_1_1_i_kept_at44, y_1_0_q_kept_at44, y_1_0_i_kept_at44, y_0_1_q_kept_at44,
            y_0_1_i_kept_at44, y_0_0_q_kept_at44, y_0_0_i_kept_at44,
        // kept
        pivots6_energy_1_at43, ratios4_divider_1_ratio_at44, ratios4_divider_1_ratio_at43, ratios4_divider_1_ratio_at42,
            ratios4_divider_0_ratio_at40, pivots6_energy_1_at42, ratios4_divider_0_ratio_at44,
            ratios4_divider_0_ratio_at43, ratios4_divider_0_ratio_at42, ratios4_divider_0_ratio_at41,
            elimination5_weights2_sum_1_value_at40, elimination5_weights2_sum_0_value_at42,
            elimination5_weights2_sum_0_value_at41, elimination5_weights2_sum_0_value_1_at40,
            elimination5_weights2_sum_0_value_at44, elimination5_weights2_sum_0_value_at43, pivots3_ridge_at42,
            h_1_3_q_kept_at44, h_1_3_i_kept_at44, h_1_2_q_kept_at44, h_1_2_i_kept_at44, h_1_1_q_kept_at44,
            h_1_1_i_kept_at44, h_1_0_q_kept_at44, h_1_0_i_kept_at44, h_0_3_q_kept_at44, h_0_3_i_kept_at44,
            h_0_2_q_kept_at44, h_0_2_i_kept_at44, h_0_1_q_kept_at44, h_0_1_i_kept_at44, h_0_0_q_kept_at44,
            h_0_0_i_kept_at44
    };
    assign done = valid_at[44];

    // Dropped on purpose
    wire unused = &{1'b0, noise_scaled[18:0], is_lost_margin_0[17:0], is_lost_margin_1[17:0],
        magnified_is_lost_margin[34:0]};
endmodule

`default_nettype wire
// stbc-checksum:c4f4c006
