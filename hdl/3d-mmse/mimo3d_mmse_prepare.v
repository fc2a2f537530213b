// mimo3d_mmse_prepare: All that follows from H and N0 alone. Y only passes through.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_prepare (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    input  wire [543:0] samples,  // From bit 0: h 16 x s8.8, y 16 x s8.8, noise_variance u8.24
    input  wire   [7:0] user,
    input  wire         last,
    // From bit 0: kept 16 x s5.8, kept 12 x s5.14, rotated_energy_1 u4.15, kept 4 x s5.14, rotated_energy_3 u4.15,
    // y 16 x s5.8, user u8, saturated, singular, last, margin u8.15
    output wire [791:0] result,
    output wire         done
);
    reg [61:1] valid_at;  // The cycles that hold a job
    always @(posedge clock)
        if (reset) valid_at <= 61'd0;
        else valid_at <= {valid_at[60:1], start};

    // ==== Saturate the samples, and hold them with their tags.
    wire signed [15:0] samples_h_0_0_i = samples[15:0];  // s8.8
    wire signed [15:0] samples_h_0_0_q = samples[31:16];  // s8.8
    wire signed [15:0] samples_h_0_1_i = samples[47:32];  // s8.8
    wire signed [15:0] samples_h_0_1_q = samples[63:48];  // s8.8
    wire signed [15:0] samples_h_0_2_i = samples[79:64];  // s8.8
    wire signed [15:0] samples_h_0_2_q = samples[95:80];  // s8.8
    wire signed [15:0] samples_h_0_3_i = samples[111:96];  // s8.8
    wire signed [15:0] samples_h_0_3_q = samples[127:112];  // s8.8
    wire signed [15:0] samples_h_1_0_i = samples[143:128];  // s8.8
    wire signed [15:0] samples_h_1_0_q = samples[159:144];  // s8.8
    wire signed [15:0] samples_h_1_1_i = samples[175:160];  // s8.8
    wire signed [15:0] samples_h_1_1_q = samples[191:176];  // s8.8
    wire signed [15:0] samples_h_1_2_i = samples[207:192];  // s8.8
    wire signed [15:0] samples_h_1_2_q = samples[223:208];  // s8.8
    wire signed [15:0] samples_h_1_3_i = samples[239:224];  // s8.8
    wire signed [15:0] samples_h_1_3_q = samples[255:240];  // s8.8
    wire signed [15:0] samples_y_0_0_i = samples[271:256];  // s8.8
    wire signed [15:0] samples_y_0_0_q = samples[287:272];  // s8.8
    wire signed [15:0] samples_y_0_1_i = samples[303:288];  // s8.8
    wire signed [15:0] samples_y_0_1_q = samples[319:304];  // s8.8
    wire signed [15:0] samples_y_0_2_i = samples[335:320];  // s8.8
    wire signed [15:0] samples_y_0_2_q = samples[351:336];  // s8.8
    wire signed [15:0] samples_y_0_3_i = samples[367:352];  // s8.8
    wire signed [15:0] samples_y_0_3_q = samples[383:368];  // s8.8
    wire signed [15:0] samples_y_1_0_i = samples[399:384];  // s8.8
    wire signed [15:0] samples_y_1_0_q = samples[415:400];  // s8.8
    wire signed [15:0] samples_y_1_1_i = samples[431:416];  // s8.8
    wire signed [15:0] samples_y_1_1_q = samples[447:432];  // s8.8
    wire signed [15:0] samples_y_1_2_i = samples[463:448];  // s8.8
    wire signed [15:0] samples_y_1_2_q = samples[479:464];  // s8.8
    wire signed [15:0] samples_y_1_3_i = samples[495:480];  // s8.8
    wire signed [15:0] samples_y_1_3_q = samples[511:496];  // s8.8
    wire [31:0] samples_noise_variance = samples[543:512];  // u8.24

    // Cycle 0
    wire h_0_0_i_fits = samples_h_0_0_i[15:12] == 4'd0 || samples_h_0_0_i[15:12] == -4'sd1;
    wire h_0_0_q_fits = samples_h_0_0_q[15:12] == 4'd0 || samples_h_0_0_q[15:12] == -4'sd1;
    wire h_0_1_i_fits = samples_h_0_1_i[15:12] == 4'd0 || samples_h_0_1_i[15:12] == -4'sd1;
    wire h_0_1_q_fits = samples_h_0_1_q[15:12] == 4'd0 || samples_h_0_1_q[15:12] == -4'sd1;
    wire h_0_2_i_fits = samples_h_0_2_i[15:12] == 4'd0 || samples_h_0_2_i[15:12] == -4'sd1;
    wire h_0_2_q_fits = samples_h_0_2_q[15:12] == 4'd0 || samples_h_0_2_q[15:12] == -4'sd1;
    wire h_0_3_i_fits = samples_h_0_3_i[15:12] == 4'd0 || samples_h_0_3_i[15:12] == -4'sd1;
    wire h_0_3_q_fits = samples_h_0_3_q[15:12] == 4'd0 || samples_h_0_3_q[15:12] == -4'sd1;
    wire h_1_0_i_fits = samples_h_1_0_i[15:12] == 4'd0 || samples_h_1_0_i[15:12] == -4'sd1;
    wire h_1_0_q_fits = samples_h_1_0_q[15:12] == 4'd0 || samples_h_1_0_q[15:12] == -4'sd1;
    wire h_1_1_i_fits = samples_h_1_1_i[15:12] == 4'd0 || samples_h_1_1_i[15:12] == -4'sd1;
    wire h_1_1_q_fits = samples_h_1_1_q[15:12] == 4'd0 || samples_h_1_1_q[15:12] == -4'sd1;
    wire h_1_2_i_fits = samples_h_1_2_i[15:12] == 4'd0 || samples_h_1_2_i[15:12] == -4'sd1;
    wire h_1_2_q_fits = samples_h_1_2_q[15:12] == 4'd0 || samples_h_1_2_q[15:12] == -4'sd1;
    wire h_1_3_i_fits = samples_h_1_3_i[15:12] == 4'd0 || samples_h_1_3_i[15:12] == -4'sd1;
    wire h_1_3_q_fits = samples_h_1_3_q[15:12] == 4'd0 || samples_h_1_3_q[15:12] == -4'sd1;
    wire y_0_0_i_fits = samples_y_0_0_i[15:12] == 4'd0 || samples_y_0_0_i[15:12] == -4'sd1;
    wire y_0_0_q_fits = samples_y_0_0_q[15:12] == 4'd0 || samples_y_0_0_q[15:12] == -4'sd1;
    wire y_0_1_i_fits = samples_y_0_1_i[15:12] == 4'd0 || samples_y_0_1_i[15:12] == -4'sd1;
    wire y_0_1_q_fits = samples_y_0_1_q[15:12] == 4'd0 || samples_y_0_1_q[15:12] == -4'sd1;
    wire y_0_2_i_fits = samples_y_0_2_i[15:12] == 4'd0 || samples_y_0_2_i[15:12] == -4'sd1;
    wire y_0_2_q_fits = samples_y_0_2_q[15:12] == 4'd0 || samples_y_0_2_q[15:12] == -4'sd1;
    wire y_0_3_i_fits = samples_y_0_3_i[15:12] == 4'd0 || samples_y_0_3_i[15:12] == -4'sd1;
    wire y_0_3_q_fits = samples_y_0_3_q[15:12] == 4'd0 || samples_y_0_3_q[15:12] == -4'sd1;
    wire y_1_0_i_fits = samples_y_1_0_i[15:12] == 4'd0 || samples_y_1_0_i[15:12] == -4'sd1;
    wire y_1_0_q_fits = samples_y_1_0_q[15:12] == 4'd0 || samples_y_1_0_q[15:12] == -4'sd1;
    wire y_1_1_i_fits = samples_y_1_1_i[15:12] == 4'd0 || samples_y_1_1_i[15:12] == -4'sd1;
    wire y_1_1_q_fits = samples_y_1_1_q[15:12] == 4'd0 || samples_y_1_1_q[15:12] == -4'sd1;
    wire y_1_2_i_fits = samples_y_1_2_i[15:12] == 4'd0 || samples_y_1_2_i[15:12] == -4'sd1;
    wire y_1_2_q_fits = samples_y_1_2_q[15:12] == 4'd0 || samples_y_1_2_q[15:12] == -4'sd1;
    wire y_1_3_i_fits = samples_y_1_3_i[15:12] == 4'd0 || samples_y_1_3_i[15:12] == -4'sd1;
    wire y_1_3_q_fits = samples_y_1_3_q[15:12] == 4'd0 || samples_y_1_3_q[15:12] == -4'sd1;
    // s5.8
    reg signed [12:0] h_0_0_i, h_0_0_q, h_0_1_i, h_0_1_q, h_0_2_i, h_0_2_q, h_0_3_i, h_0_3_q, h_1_0_i, h_1_0_q, h_1_1_i,
        h_1_1_q, h_1_2_i, h_1_2_q, h_1_3_i, h_1_3_q, y_0_0_i, y_0_0_q, y_0_1_i, y_0_1_q, y_0_2_i, y_0_2_q, y_0_3_i,
        y_0_3_q, y_1_0_i, y_1_0_q, y_1_1_i, y_1_1_q, y_1_2_i, y_1_2_q, y_1_3_i, y_1_3_q;
    reg [7:0] user_at1;
    reg last_at1;
    reg [31:0] noise_given;  // u8.24
    always @(posedge clock)
        if (start) begin
            h_0_0_i <= h_0_0_i_fits ? samples_h_0_0_i[12:0] : samples_h_0_0_i[15] ? -13'sd4096 : 13'd4095;
            h_0_0_q <= h_0_0_q_fits ? samples_h_0_0_q[12:0] : samples_h_0_0_q[15] ? -13'sd4096 : 13'd4095;
            h_0_1_i <= h_0_1_i_fits ? samples_h_0_1_i[12:0] : samples_h_0_1_i[15] ? -13'sd4096 : 13'd4095;
            h_0_1_q <= h_0_1_q_fits ? samples_h_0_1_q[12:0] : samples_h_0_1_q[15] ? -13'sd4096 : 13'd4095;
            h_0_2_i <= h_0_2_i_fits ? samples_h_0_2_i[12:0] : samples_h_0_2_i[15] ? -13'sd4096 : 13'd4095;
            h_0_2_q <= h_0_2_q_fits ? samples_h_0_2_q[12:0] : samples_h_0_2_q[15] ? -13'sd4096 : 13'd4095;
            h_0_3_i <= h_0_3_i_fits ? samples_h_0_3_i[12:0] : samples_h_0_3_i[15] ? -13'sd4096 : 13'd4095;
            h_0_3_q <= h_0_3_q_fits ? samples_h_0_3_q[12:0] : samples_h_0_3_q[15] ? -13'sd4096 : 13'd4095;
            h_1_0_i <= h_1_0_i_fits ? samples_h_1_0_i[12:0] : samples_h_1_0_i[15] ? -13'sd4096 : 13'd4095;
            h_1_0_q <= h_1_0_q_fits ? samples_h_1_0_q[12:0] : samples_h_1_0_q[15] ? -13'sd4096 : 13'd4095;
            h_1_1_i <= h_1_1_i_fits ? samples_h_1_1_i[12:0] : samples_h_1_1_i[15] ? -13'sd4096 : 13'd4095;
            h_1_1_q <= h_1_1_q_fits ? samples_h_1_1_q[12:0] : samples_h_1_1_q[15] ? -13'sd4096 : 13'd4095;
            h_1_2_i <= h_1_2_i_fits ? samples_h_1_2_i[12:0] : samples_h_1_2_i[15] ? -13'sd4096 : 13'd4095;
            h_1_2_q <= h_1_2_q_fits ? samples_h_1_2_q[12:0] : samples_h_1_2_q[15] ? -13'sd4096 : 13'd4095;
            h_1_3_i <= h_1_3_i_fits ? samples_h_1_3_i[12:0] : samples_h_1_3_i[15] ? -13'sd4096 : 13'd4095;
            h_1_3_q <= h_1_3_q_fits ? samples_h_1_3_q[12:0] : samples_h_1_3_q[15] ? -13'sd4096 : 13'd4095;
            y_0_0_i <= y_0_0_i_fits ? samples_y_0_0_i[12:0] : samples_y_0_0_i[15] ? -13'sd4096 : 13'd4095;
            y_0_0_q <= y_0_0_q_fits ? samples_y_0_0_q[12:0] : samples_y_0_0_q[15] ? -13'sd4096 : 13'd4095;
            y_0_1_i <= y_0_1_i_fits ? samples_y_0_1_i[12:0] : samples_y_0_1_i[15] ? -13'sd4096 : 13'd4095;
            y_0_1_q <= y_0_1_q_fits ? samples_y_0_1_q[12:0] : samples_y_0_1_q[15] ? -13'sd4096 : 13'd4095;
            y_0_2_i <= y_0_2_i_fits ? samples_y_0_2_i[12:0] : samples_y_0_2_i[15] ? -13'sd4096 : 13'd4095;
            y_0_2_q <= y_0_2_q_fits ? samples_y_0_2_q[12:0] : samples_y_0_2_q[15] ? -13'sd4096 : 13'd4095;
            y_0_3_i <= y_0_3_i_fits ? samples_y_0_3_i[12:0] : samples_y_0_3_i[15] ? -13'sd4096 : 13'd4095;
            y_0_3_q <= y_0_3_q_fits ? samples_y_0_3_q[12:0] : samples_y_0_3_q[15] ? -13'sd4096 : 13'd4095;
            y_1_0_i <= y_1_0_i_fits ? samples_y_1_0_i[12:0] : samples_y_1_0_i[15] ? -13'sd4096 : 13'd4095;
            y_1_0_q <= y_1_0_q_fits ? samples_y_1_0_q[12:0] : samples_y_1_0_q[15] ? -13'sd4096 : 13'd4095;
            y_1_1_i <= y_1_1_i_fits ? samples_y_1_1_i[12:0] : samples_y_1_1_i[15] ? -13'sd4096 : 13'd4095;
            y_1_1_q <= y_1_1_q_fits ? samples_y_1_1_q[12:0] : samples_y_1_1_q[15] ? -13'sd4096 : 13'd4095;
            y_1_2_i <= y_1_2_i_fits ? samples_y_1_2_i[12:0] : samples_y_1_2_i[15] ? -13'sd4096 : 13'd4095;
            y_1_2_q <= y_1_2_q_fits ? samples_y_1_2_q[12:0] : samples_y_1_2_q[15] ? -13'sd4096 : 13'd4095;
            y_1_3_i <= y_1_3_i_fits ? samples_y_1_3_i[12:0] : samples_y_1_3_i[15] ? -13'sd4096 : 13'd4095;
            y_1_3_q <= y_1_3_q_fits ? samples_y_1_3_q[12:0] : samples_y_1_3_q[15] ? -13'sd4096 : 13'd4095;
            user_at1 <= user;
            last_at1 <= last;
            noise_given <= samples_noise_variance;
        end

    // Cycle 1
    wire no_noise = noise_given == 32'd0;
    wire [31:0] noise_variance = no_noise ? 32'd16857 : noise_given;  // u8.24

    // ==== Bring N0 to the scale of the distances.
    // Cycle 1
    reg signed [32:0] noise_scaled_minus_at2;  // s16.17
    always @(posedge clock) noise_scaled_minus_at2 <= -noise_variance;

    // Cycle 2
    reg [36:0] noise_scaled_part_0_at3;  // u14.23
    reg signed [34:0] noise_scaled_part_1_at3;  // s18.17
    always @(posedge clock) begin
        noise_scaled_part_0_at3 <= {5'd0, noise_variance} + {1'b0, noise_variance, 4'd0};
        noise_scaled_part_1_at3 <= {1'b0, noise_variance, 2'd0}
            + {{2{noise_scaled_minus_at2[32]}}, noise_scaled_minus_at2};
    end

    // Cycle 3
    // s19.23
    wire signed [41:0] noise_scaled_0 = {5'd0, noise_scaled_part_0_at3}
        + {noise_scaled_part_1_at3[34], noise_scaled_part_1_at3, 6'd0};
    wire margin_fits = noise_scaled_0[41:35] == 7'd0;
    wire [22:0] margin = margin_fits ? noise_scaled_0[34:12] : noise_scaled_0[41] ? 23'd0 : 23'd8388607;  // u8.15
    wire margin_saturated = !margin_fits;

    // ==== Bring N0 to the scale of the Gram matrix. It is at least a step, so no pivot is zero.
    reg [31:0] noise_variance_at2;  // u16.16
    always @(posedge clock) noise_variance_at2 <= noise_variance;

    // Cycle 2
    wire [38:0] noise_scaled_1 = {1'b0, noise_variance_at2, 6'd0} + {2'd0, noise_scaled_part_0_at3};  // u17.22
    wire noise_in_levels_fits = noise_scaled_1[38:36] == 3'd0;
    wire [18:0] noise_in_levels = noise_in_levels_fits ? noise_scaled_1[35:17] : 19'd524287;  // u4.15
    wire noise_in_levels_saturated = !noise_in_levels_fits;
    reg ridge_equal_at3;
    always @(posedge clock) ridge_equal_at3 <= noise_in_levels == 19'd0;

    // Cycle 3
    wire [18:0] ridge = ridge_equal_at3 ? 19'd1 : noise_in_levels;  // u4.15

    // ==== Correlate the gains: gram_1_1_unscaled to gram_9_9_unscaled.
    // Cycle 1
    wire signed [19:0] correlations1_sum_value;  // s7.13
    wire correlations1_sum_value_saturated;
    mimo3d_mmse_correlations1 correlations1 (
        .clock(clock), .start(start), .h_0_0_i(h_0_0_i), .h_0_0_q(h_0_0_q), .h_0_1_i(h_0_1_i), .h_0_1_q(h_0_1_q),
        .h_0_2_i(h_0_2_i), .h_0_2_q(h_0_2_q), .h_0_3_i(h_0_3_i), .h_0_3_q(h_0_3_q), .h_1_0_i(h_1_0_i),
        .h_1_0_q(h_1_0_q), .h_1_1_i(h_1_1_i), .h_1_1_q(h_1_1_q), .h_1_2_i(h_1_2_i), .h_1_2_q(h_1_2_q),
        .h_1_3_i(h_1_3_i), .h_1_3_q(h_1_3_q), .valid_at1(valid_at[1]), .valid_at2(valid_at[2]), .valid_at3(valid_at[3]),
        .valid_at4(valid_at[4]), .valid_at5(valid_at[5]), .sum_value(correlations1_sum_value),
        .sum_value_saturated(correlations1_sum_value_saturated)
    );

    // ==== Apply the code's constant weights: gram_1_1 to gram_9_9.
    // Cycle 6
    wire signed [19:0] weights2_sum_value;  // s5.15
    wire weights2_sum_value_saturated;
    mimo3d_mmse_weights2 weights2 (
        .clock(clock), .a0(correlations1_sum_value), .sum_value(weights2_sum_value),
        .sum_value_saturated(weights2_sum_value_saturated)
    );

    // ==== Keep diagonal entries from being negative, and add the ridge to pivots: pivot_9 to plain_pivot_1.
    reg [18:0] ridge_at10, ridge_at9;  // u4.15
    always @(posedge clock) begin
        ridge_at9 <= ridge;
        if (valid_at[9]) ridge_at10 <= ridge;
    end

    // Cycle 8
    wire [18:0] pivots3_plain_pivot_1;  // u4.15
    reg [18:0] pivots3_plain_pivot_1_at9;  // u4.15
    always @(posedge clock) pivots3_plain_pivot_1_at9 <= pivots3_plain_pivot_1;

    // Cycle 9
    wire [18:0] pivots3_pivot_9, pivots3_pivot_1;  // u4.15
    wire pivots3_pivot_9_saturated, pivots3_pivot_1_saturated;
    mimo3d_mmse_pivots3 pivots3 (
        .clock(clock), .weights2_sum_value(weights2_sum_value), .ridge_at10(ridge_at10), .ridge_at9(ridge_at9),
        .plain_pivot_1_at9(pivots3_plain_pivot_1_at9), .plain_pivot_1(pivots3_plain_pivot_1), .pivot_9(pivots3_pivot_9),
        .pivot_9_saturated(pivots3_pivot_9_saturated), .pivot_1(pivots3_pivot_1),
        .pivot_1_saturated(pivots3_pivot_1_saturated)
    );

    // ==== Divide entries by their pivots: ratio_9_1 to plain_ratio_6_9.
    reg signed [19:0] weights2_sum_value_at9;  // s5.15
    always @(posedge clock) weights2_sum_value_at9 <= weights2_sum_value;

    // Cycle 8
    // s5.15
    wire signed [19:0] ratios4_weights2_sum_value_at9, ratios4_weights2_sum_value_at10, ratios4_weights2_sum_value_at11,
        ratios4_weights2_sum_value_at12;
    // s5.15
    reg signed [19:0] ratios4_weights2_sum_value_at17, ratios4_weights2_sum_value_at18, ratios4_weights2_sum_value_at19,
        ratios4_weights2_sum_value_at20;
    wire ratios4_divider_0_too_large, ratios4_divider_1_too_large;
    wire signed [18:0] ratios4_divider_0_ratio, ratios4_divider_1_ratio;  // s5.14
    reg ratios4_divider_1_too_large_at10;
    mimo3d_mmse_ratios4 ratios4 (
        .clock(clock), .weights2_sum_value(weights2_sum_value), .pivots3_plain_pivot_1(pivots3_plain_pivot_1),
        .pivots3_pivot_9(pivots3_pivot_9), .pivots3_pivot_1(pivots3_pivot_1),
        .weights2_sum_value_at17(ratios4_weights2_sum_value_at17),
        .weights2_sum_value_at18(ratios4_weights2_sum_value_at18),
        .weights2_sum_value_at19(ratios4_weights2_sum_value_at19),
        .weights2_sum_value_at20(ratios4_weights2_sum_value_at20), .dividend(weights2_sum_value_at9),
        .divider_1_too_large_at10(ratios4_divider_1_too_large_at10), .valid_at8(valid_at[8]), .valid_at9(valid_at[9]),
        .valid_at10(valid_at[10]), .valid_at11(valid_at[11]), .valid_at12(valid_at[12]), .valid_at13(valid_at[13]),
        .valid_at14(valid_at[14]), .valid_at15(valid_at[15]), .valid_at16(valid_at[16]), .valid_at17(valid_at[17]),
        .valid_at18(valid_at[18]), .valid_at19(valid_at[19]), .weights2_sum_value_at9(ratios4_weights2_sum_value_at9),
        .weights2_sum_value_at10(ratios4_weights2_sum_value_at10),
        .weights2_sum_value_at11(ratios4_weights2_sum_value_at11),
        .weights2_sum_value_at12(ratios4_weights2_sum_value_at12), .divider_0_too_large(ratios4_divider_0_too_large),
        .divider_0_ratio(ratios4_divider_0_ratio), .divider_1_too_large(ratios4_divider_1_too_large),
        .divider_1_ratio(ratios4_divider_1_ratio)
    );

    // Cycle 9
    always @(posedge clock) ratios4_divider_1_too_large_at10 <= ratios4_divider_1_too_large;

    // Cycle 16
    always @(posedge clock) if (valid_at[16]) ratios4_weights2_sum_value_at17 <= ratios4_weights2_sum_value_at9;

    // Cycle 17
    always @(posedge clock) if (valid_at[17]) ratios4_weights2_sum_value_at18 <= ratios4_weights2_sum_value_at10;

    // Cycle 18
    always @(posedge clock) if (valid_at[18]) ratios4_weights2_sum_value_at19 <= ratios4_weights2_sum_value_at11;

    // Cycle 19
    always @(posedge clock) if (valid_at[19]) ratios4_weights2_sum_value_at20 <= ratios4_weights2_sum_value_at12;

    // ==== Take a group of symbols out of the equations: left_1_1 to plain_left_9_9.
    reg signed [18:0] ratios4_divider_0_ratio_at24;  // s5.14
    always @(posedge clock) ratios4_divider_0_ratio_at24 <= ratios4_divider_0_ratio;

    // Cycle 7
    // s5.15
    wire signed [19:0] elimination5_weights2_sum_value_at16, elimination5_weights2_sum_value_at21,
        elimination5_sum_value;
    reg signed [19:0] elimination5_weights2_sum_value_at24, elimination5_weights2_sum_value_at29;  // s5.15
    wire elimination5_sum_value_saturated;
    mimo3d_mmse_elimination5 elimination5 (
        .clock(clock), .weights2_sum_value(weights2_sum_value),
        .weights2_sum_value_at17(ratios4_weights2_sum_value_at17),
        .weights2_sum_value_at18(ratios4_weights2_sum_value_at18),
        .weights2_sum_value_at19(ratios4_weights2_sum_value_at19),
        .weights2_sum_value_at20(ratios4_weights2_sum_value_at20), .ratios4_divider_1_ratio(ratios4_divider_1_ratio),
        .ratios4_divider_0_ratio_at24(ratios4_divider_0_ratio_at24),
        .weights2_sum_value_at24(elimination5_weights2_sum_value_at24),
        .weights2_sum_value_at29(elimination5_weights2_sum_value_at29), .valid_at7(valid_at[7]),
        .valid_at12(valid_at[12]), .valid_at15(valid_at[15]), .valid_at19(valid_at[19]), .valid_at20(valid_at[20]),
        .valid_at21(valid_at[21]), .valid_at22(valid_at[22]), .valid_at24(valid_at[24]), .valid_at25(valid_at[25]),
        .valid_at26(valid_at[26]), .valid_at27(valid_at[27]), .valid_at28(valid_at[28]), .valid_at29(valid_at[29]),
        .valid_at30(valid_at[30]), .valid_at31(valid_at[31]),
        .weights2_sum_value_at16(elimination5_weights2_sum_value_at16),
        .weights2_sum_value_at21(elimination5_weights2_sum_value_at21), .sum_value(elimination5_sum_value),
        .sum_value_saturated(elimination5_sum_value_saturated)
    );

    // Cycle 23
    always @(posedge clock)
        if (valid_at[23]) elimination5_weights2_sum_value_at24 <= elimination5_weights2_sum_value_at16;

    // Cycle 28
    always @(posedge clock)
        if (valid_at[28]) elimination5_weights2_sum_value_at29 <= elimination5_weights2_sum_value_at21;

    // ==== Keep diagonal entries from being negative, and add the ridge to pivots: energy_1 to energy_9.
    // Cycle 36
    wire [18:0] pivots6_energy_1;  // u4.15
    mimo3d_mmse_pivots6 pivots6 (
        .elimination5_sum_value(elimination5_sum_value), .energy_1(pivots6_energy_1)
    );

    // ==== Keep diagonal entries from being negative, and add the ridge to pivots: rotated_pivot_1 to
    // rotated_pivot_1_v2.
    // Cycle 17
    wire [18:0] pivots7_rotated_pivot_1;  // u4.15
    wire pivots7_rotated_pivot_1_saturated;
    mimo3d_mmse_pivots7 pivots7 (
        .clock(clock), .ridge_at10(ridge_at10), .pivots6_energy_1(pivots6_energy_1), .valid_at17(valid_at[17]),
        .valid_at25(valid_at[25]), .valid_at33(valid_at[33]), .rotated_pivot_1(pivots7_rotated_pivot_1),
        .rotated_pivot_1_saturated(pivots7_rotated_pivot_1_saturated)
    );

    // ==== Apply the code's constant weights: rotated_mix_1 to rotated_mix_3.
    reg [18:0] pivots7_rotated_pivot_1_at38, pivots7_rotated_pivot_1_at37;  // u4.15
    always @(posedge clock) begin
        pivots7_rotated_pivot_1_at38 <= pivots7_rotated_pivot_1;
        if (valid_at[36]) pivots7_rotated_pivot_1_at37 <= pivots7_rotated_pivot_1;
    end

    // Cycle 37
    wire [18:0] weights8_sum_value;  // u4.15
    wire weights8_sum_value_saturated;
    mimo3d_mmse_weights8 weights8 (
        .clock(clock), .pivots7_rotated_pivot_1(pivots7_rotated_pivot_1), .a1(pivots7_rotated_pivot_1_at37),
        .valid_at37(valid_at[37]), .sum_value(weights8_sum_value), .sum_value_saturated(weights8_sum_value_saturated)
    );

    // ==== Divide entries by their pivots: rotated_ratio_1 to rotated_ratio_3_v2.
    // Cycle 38
    wire ratios9_divider_too_large;
    wire [17:0] ratios9_divider_quotient_size;
    mimo3d_mmse_ratios9 ratios9 (
        .clock(clock), .pivots7_rotated_pivot_1_at38(pivots7_rotated_pivot_1_at38),
        .pivots7_rotated_pivot_1_at37(pivots7_rotated_pivot_1_at37), .weights8_sum_value(weights8_sum_value),
        .valid_at38(valid_at[38]), .valid_at40(valid_at[40]), .valid_at41(valid_at[41]), .valid_at42(valid_at[42]),
        .valid_at43(valid_at[43]), .divider_too_large(ratios9_divider_too_large),
        .divider_quotient_size(ratios9_divider_quotient_size)
    );

    // Cycle 50
    reg [17:0] ratios9_divider_quotient_size_at51;
    always @(posedge clock) ratios9_divider_quotient_size_at51 <= ratios9_divider_quotient_size;

    // ==== Take a group of symbols out of the equations: rotated_diagonal_1 to rotated_diagonal_3.
    // Cycle 4
    wire signed [19:0] elimination10_sum_value;  // s5.15
    wire elimination10_sum_value_saturated;
    mimo3d_mmse_elimination10 elimination10 (
        .clock(clock), .ridge_at9(ridge_at9), .pivots7_rotated_pivot_1_at37(pivots7_rotated_pivot_1_at37),
        .ratios9_divider_quotient_size(ratios9_divider_quotient_size),
        .ratios9_divider_quotient_size_at51(ratios9_divider_quotient_size_at51), .valid_at10(valid_at[10]),
        .valid_at18(valid_at[18]), .valid_at26(valid_at[26]), .valid_at34(valid_at[34]), .valid_at42(valid_at[42]),
        .valid_at44(valid_at[44]), .valid_at50(valid_at[50]), .valid_at52(valid_at[52]),
        .sum_value(elimination10_sum_value), .sum_value_saturated(elimination10_sum_value_saturated)
    );

    // ==== Apply the code's constant weights: rotated_factor_1 to rotated_factor_3_v4.
    // Cycle 51
    wire signed [18:0] weights11_sum_value;  // s5.14
    mimo3d_mmse_weights11 weights11 (
        .clock(clock), .ratios9_divider_quotient_size(ratios9_divider_quotient_size),
        .ratios9_divider_quotient_size_at51(ratios9_divider_quotient_size_at51), .valid_at50(valid_at[50]),
        .valid_at51(valid_at[51]), .valid_at52(valid_at[52]), .valid_at53(valid_at[53]), .valid_at54(valid_at[54]),
        .valid_at55(valid_at[55]), .valid_at56(valid_at[56]), .valid_at57(valid_at[57]), .sum_value(weights11_sum_value)
    );

    // ==== Keep diagonal entries from being negative, and add the ridge to pivots: rotated_energy_1 to
    // rotated_energy_3.
    // Cycle 56
    wire [18:0] pivots12_rotated_energy_1;  // u4.15
    mimo3d_mmse_pivots12 pivots12 (
        .elimination10_sum_value(elimination10_sum_value), .rotated_energy_1(pivots12_rotated_energy_1)
    );

    // ==== Flag a column of which the others leave no more than the rounding.
    reg signed [19:0] elimination5_weights2_sum_value_at32, elimination5_weights2_sum_value_at37;
    always @(posedge clock) begin
        if (valid_at[31]) elimination5_weights2_sum_value_at32 <= elimination5_weights2_sum_value_at24;
        if (valid_at[36]) elimination5_weights2_sum_value_at37 <= elimination5_weights2_sum_value_at29;
    end

    // Cycle 7
    reg signed [7:0] weights2_sum_value_bits_at8;
    always @(posedge clock) weights2_sum_value_bits_at8 <= weights2_sum_value[19:12];

    // Cycle 8
    wire signed [8:0] least_independent = {weights2_sum_value_bits_at8[7], weights2_sum_value_bits_at8} + 9'd4;
    wire signed [20:0] is_lost_margin_0 = {weights2_sum_value_at9[19], weights2_sum_value_at9}
        - {{12{least_independent[8]}}, least_independent};
    wire is_lost_0 = is_lost_margin_0[20];
    wire is_lost_0_at34;
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(5)) is_lost_0_at34_delay
        (.clock(clock), .load({valid_at[33], valid_at[25], valid_at[17], valid_at[9], 1'b1}), .d(is_lost_0),
        .q(is_lost_0_at34));

    // Cycle 13
    wire signed [8:0] least_independent_at38;
    mimo3d_mmse_delay #(.WIDTH(9), .STAGES(4)) least_independent_at38_delay
        (.clock(clock), .load({valid_at[37], valid_at[29], valid_at[21], valid_at[13]}), .d(least_independent),
        .q(least_independent_at38));

    // Cycle 38
    wire signed [20:0] is_lost_margin_1 = {elimination5_sum_value[19], elimination5_sum_value}
        - {{12{least_independent_at38[8]}}, least_independent_at38};
    wire is_lost_1 = is_lost_margin_1[20];
    wire signed [19:0] magnified_product_low_rows_row_0 = elimination5_sum_value[0]
        ? elimination5_weights2_sum_value_at32 : 20'd0;
    wire signed [19:0] magnified_product_low_rows_row_1 = elimination5_sum_value[1]
        ? elimination5_weights2_sum_value_at32 : 20'd0;
    wire signed [17:0] magnified_product_low_rows_row_2 = elimination5_weights2_sum_value_at32[0]
        ? elimination5_sum_value[19:2] : 18'd0;
    wire signed [17:0] magnified_product_low_rows_row_3 = elimination5_weights2_sum_value_at32[1]
        ? elimination5_sum_value[19:2] : 18'd0;
    reg signed [19:0] magnified_product_low_rows_0_at39;
    reg signed [21:0] magnified_product_low_rows_1_at39;
    reg signed [35:0] magnified_product_at39;
    reg singular_either_at39;
    always @(posedge clock) begin
        magnified_product_low_rows_0_at39 <= {{2{magnified_product_low_rows_row_2[17]}},
            magnified_product_low_rows_row_2} + {magnified_product_low_rows_row_3[17], magnified_product_low_rows_row_3,
            1'b0};
        magnified_product_low_rows_1_at39 <= {{2{magnified_product_low_rows_row_0[19]}},
            magnified_product_low_rows_row_0} + {magnified_product_low_rows_row_1[19], magnified_product_low_rows_row_1,
            1'b0};
        if (valid_at[38]) begin
            magnified_product_at39 <= $signed(elimination5_weights2_sum_value_at32[19:2])
                * $signed(elimination5_sum_value[19:2]);
            singular_either_at39 <= is_lost_0_at34 || is_lost_1;
        end
    end

    // Cycle 39
    reg signed [22:0] magnified_product_whole_part_at40;
    always @(posedge clock)
        magnified_product_whole_part_at40 <= {magnified_product_low_rows_0_at39[19], magnified_product_low_rows_0_at39,
            2'd0} + {magnified_product_low_rows_1_at39[21], magnified_product_low_rows_1_at39};

    // Cycle 40
    reg signed [39:0] magnified_product_whole_at41;
    always @(posedge clock)
        magnified_product_whole_at41 <= {magnified_product_at39, 4'd0}
            + {{17{magnified_product_whole_part_at40[22]}}, magnified_product_whole_part_at40};

    // Cycle 41
    wire signed [39:0] magnified_is_lost_margin = magnified_product_whole_at41
        - {{18{elimination5_weights2_sum_value_at37[19]}}, elimination5_weights2_sum_value_at37, 2'd0};
    wire magnified_is_lost = magnified_is_lost_margin[39];
    wire singular = singular_either_at39 || magnified_is_lost;

    // ==== Whether anything saturated on the way.
    reg input_clipped_at1, elimination5_sum_value_saturated_at36, pivots7_rotated_pivot_1_saturated_at37;
    always @(posedge clock) begin
        input_clipped_at1 <= !h_0_0_i_fits || !h_0_0_q_fits || !h_0_1_i_fits || !h_0_1_q_fits || !h_0_2_i_fits
            || !h_0_2_q_fits || !h_0_3_i_fits || !h_0_3_q_fits || !h_1_0_i_fits || !h_1_0_q_fits || !h_1_1_i_fits
            || !h_1_1_q_fits || !h_1_2_i_fits || !h_1_2_q_fits || !h_1_3_i_fits || !h_1_3_q_fits || !y_0_0_i_fits
            || !y_0_0_q_fits || !y_0_1_i_fits || !y_0_1_q_fits || !y_0_2_i_fits || !y_0_2_q_fits || !y_0_3_i_fits
            || !y_0_3_q_fits || !y_1_0_i_fits || !y_1_0_q_fits || !y_1_1_i_fits || !y_1_1_q_fits || !y_1_2_i_fits
            || !y_1_2_q_fits || !y_1_3_i_fits || !y_1_3_q_fits;
        elimination5_sum_value_saturated_at36 <= elimination5_sum_value_saturated;
        pivots7_rotated_pivot_1_saturated_at37 <= pivots7_rotated_pivot_1_saturated;
    end

    // Cycle 1
    reg saturated_by1_at2;
    always @(posedge clock) saturated_by1_at2 <= input_clipped_at1 || no_noise;

    // Cycle 2
    reg saturated_by2_at3;
    always @(posedge clock) saturated_by2_at3 <= saturated_by1_at2 || noise_in_levels_saturated;

    // Cycle 3
    reg saturated_by3_at4;
    always @(posedge clock) if (valid_at[3]) saturated_by3_at4 <= saturated_by2_at3 || margin_saturated;

    // Cycle 5
    reg saturated_by5_at6;
    always @(posedge clock) saturated_by5_at6 <= saturated_by3_at4 || correlations1_sum_value_saturated;

    // Cycle 6
    reg saturated_by6_at7;
    always @(posedge clock) saturated_by6_at7 <= saturated_by5_at6 || correlations1_sum_value_saturated;

    // Cycle 7
    wire saturated_by_either_0 = correlations1_sum_value_saturated || weights2_sum_value_saturated;
    reg saturated_by7_at8;
    always @(posedge clock) saturated_by7_at8 <= saturated_by6_at7 || saturated_by_either_0;

    // Cycle 8
    reg saturated_by8_at9;
    always @(posedge clock) if (valid_at[8]) saturated_by8_at9 <= saturated_by7_at8 || saturated_by_either_0;

    // Cycle 9
    reg saturated_by9_either_at10;
    always @(posedge clock) saturated_by9_either_at10 <= saturated_by_either_0 || pivots3_pivot_1_saturated;

    // Cycle 10
    reg saturated_by10_either_at11, saturated_by9_at11;
    always @(posedge clock) begin
        saturated_by10_either_at11 <= saturated_by_either_0 || ratios4_divider_1_too_large;
        saturated_by9_at11 <= saturated_by8_at9 || saturated_by9_either_at10 || ratios4_divider_1_too_large_at10;
    end

    // Cycle 11
    wire saturated_by10 = saturated_by9_at11 || saturated_by10_either_at11;
    wire saturated_by_either_1 = weights2_sum_value_saturated || ratios4_divider_1_too_large;
    reg saturated_by11_at12;
    always @(posedge clock) saturated_by11_at12 <= saturated_by10 || saturated_by_either_1;

    // Cycle 12
    reg saturated_by12_at13;
    always @(posedge clock) saturated_by12_at13 <= saturated_by11_at12 || saturated_by_either_1;

    // Cycle 13
    reg saturated_by13_at14;
    always @(posedge clock) saturated_by13_at14 <= saturated_by12_at13 || pivots3_pivot_9_saturated;

    // Cycle 14
    reg saturated_by14_at15;
    always @(posedge clock) saturated_by14_at15 <= saturated_by13_at14 || ratios4_divider_0_too_large;

    // Cycle 15
    reg saturated_by15_at16;
    always @(posedge clock) saturated_by15_at16 <= saturated_by14_at15 || ratios4_divider_0_too_large;

    // Cycle 16
    reg saturated_by16_at17;
    always @(posedge clock) saturated_by16_at17 <= saturated_by15_at16 || ratios4_divider_0_too_large;

    // Cycle 17
    reg saturated_by17_at18;
    always @(posedge clock) saturated_by17_at18 <= saturated_by16_at17 || ratios4_divider_0_too_large;

    // Cycle 18
    reg saturated_by18_at19;
    always @(posedge clock) saturated_by18_at19 <= saturated_by17_at18 || ratios4_divider_0_too_large;

    // Cycle 19
    reg saturated_by19_at20;
    always @(posedge clock) saturated_by19_at20 <= saturated_by18_at19 || ratios4_divider_0_too_large;

    // Cycle 20
    reg saturated_by20_at21;
    always @(posedge clock) saturated_by20_at21 <= saturated_by19_at20 || ratios4_divider_0_too_large;

    // Cycle 21
    reg saturated_by21_at22;
    always @(posedge clock)
        if (valid_at[21]) saturated_by21_at22 <= saturated_by20_at21 || ratios4_divider_0_too_large;

    // Cycle 29
    reg saturated_by21_at30;
    always @(posedge clock) if (valid_at[29]) saturated_by21_at30 <= saturated_by21_at22;

    // Cycle 36
    reg saturated_by35_at37;
    always @(posedge clock) saturated_by35_at37 <= saturated_by21_at30 || elimination5_sum_value_saturated_at36;

    // Cycle 37
    wire saturated_by_either_2 = elimination5_sum_value_saturated_at36 || pivots7_rotated_pivot_1_saturated_at37;
    reg saturated_by36_at38;
    always @(posedge clock) saturated_by36_at38 <= saturated_by35_at37 || saturated_by_either_2;

    // Cycle 38
    reg saturated_by37_at39;
    always @(posedge clock) if (valid_at[38]) saturated_by37_at39 <= saturated_by36_at38 || saturated_by_either_2;

    // Cycle 40
    reg saturated_by40_at41;
    always @(posedge clock) saturated_by40_at41 <= saturated_by37_at39 || weights8_sum_value_saturated;

    // Cycle 41
    reg saturated_by41_at42;
    always @(posedge clock) saturated_by41_at42 <= saturated_by40_at41 || weights8_sum_value_saturated;

    // Cycle 42
    reg saturated_by42_at43;
    always @(posedge clock) saturated_by42_at43 <= saturated_by41_at42 || ratios9_divider_too_large;

    // Cycle 43
    reg saturated_by43_at44;
    always @(posedge clock) saturated_by43_at44 <= saturated_by42_at43 || ratios9_divider_too_large;

    // Cycle 44
    reg saturated_by44_at45;
    always @(posedge clock) saturated_by44_at45 <= saturated_by43_at44 || ratios9_divider_too_large;

    // Cycle 45
    reg saturated_by45_at46;
    always @(posedge clock)
        if (valid_at[45]) saturated_by45_at46 <= saturated_by44_at45 || ratios9_divider_too_large;

    // Cycle 53
    reg saturated_by45_at54;
    always @(posedge clock) if (valid_at[53]) saturated_by45_at54 <= saturated_by45_at46;

    // Cycle 55
    reg saturated_by55_at56;
    always @(posedge clock) saturated_by55_at56 <= saturated_by45_at54 || elimination10_sum_value_saturated;

    // ==== Bring the results together.
    // s5.14
    reg signed [18:0] weights11_sum_value_0_at54, weights11_sum_value_1_at54, weights11_sum_value_at55,
        weights11_sum_value_at56, weights11_sum_value_at57, weights11_sum_value_at58, weights11_sum_value_at59,
        weights11_sum_value_at60;
    // s5.8
    wire signed [12:0] h_0_0_i_at57, h_0_0_q_at57, h_0_1_i_at57, h_0_1_q_at57, h_0_2_i_at57, h_0_2_q_at57, h_0_3_i_at57,
        h_0_3_q_at57, h_1_0_i_at57, h_1_0_q_at57, h_1_1_i_at57, h_1_1_q_at57, h_1_2_i_at57, h_1_2_q_at57, h_1_3_i_at57,
        h_1_3_q_at57, y_0_0_i_at57, y_0_0_q_at57, y_0_1_i_at57, y_0_1_q_at57, y_0_2_i_at57, y_0_2_q_at57, y_0_3_i_at57,
        y_0_3_q_at57, y_1_0_i_at57, y_1_0_q_at57, y_1_1_i_at57, y_1_1_q_at57, y_1_2_i_at57, y_1_2_q_at57, y_1_3_i_at57,
        y_1_3_q_at57;
    // s5.14
    wire signed [18:0] ratios4_divider_0_ratio_at56, ratios4_divider_0_ratio_at57, ratios4_divider_0_ratio_at58,
        ratios4_divider_0_ratio_at59, ratios4_divider_0_ratio_at60, ratios4_divider_0_ratio_at61,
        ratios4_divider_0_ratio_at54, ratios4_divider_0_ratio_at55;
    reg [18:0] pivots12_rotated_energy_1_at57, pivots12_rotated_energy_1_at58;  // u4.15
    wire [7:0] user_at57;
    reg saturated_by56_at57;
    wire singular_at58, last_at57;
    wire [22:0] margin_at58;  // u8.15
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_0_0_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_0_0_i), .q(h_0_0_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_0_0_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_0_0_q), .q(h_0_0_q_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_0_1_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_0_1_i), .q(h_0_1_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_0_1_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_0_1_q), .q(h_0_1_q_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_0_2_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_0_2_i), .q(h_0_2_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_0_2_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_0_2_q), .q(h_0_2_q_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_0_3_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_0_3_i), .q(h_0_3_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_0_3_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_0_3_q), .q(h_0_3_q_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_1_0_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_1_0_i), .q(h_1_0_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_1_0_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_1_0_q), .q(h_1_0_q_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_1_1_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_1_1_i), .q(h_1_1_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_1_1_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_1_1_q), .q(h_1_1_q_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_1_2_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_1_2_i), .q(h_1_2_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_1_2_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_1_2_q), .q(h_1_2_q_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_1_3_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_1_3_i), .q(h_1_3_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) h_1_3_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(h_1_3_q), .q(h_1_3_q_at57));
    mimo3d_mmse_delay #(.WIDTH(19), .STAGES(5)) ratios4_divider_0_ratio_at56_delay
        (.clock(clock), .load({valid_at[55], valid_at[47], valid_at[39], valid_at[31], valid_at[23]}),
        .d(ratios4_divider_0_ratio), .q(ratios4_divider_0_ratio_at56));
    mimo3d_mmse_delay #(.WIDTH(19), .STAGES(5)) ratios4_divider_0_ratio_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24]}),
        .d(ratios4_divider_0_ratio), .q(ratios4_divider_0_ratio_at57));
    mimo3d_mmse_delay #(.WIDTH(19), .STAGES(5)) ratios4_divider_0_ratio_at58_delay
        (.clock(clock), .load({valid_at[57], valid_at[49], valid_at[41], valid_at[33], valid_at[25]}),
        .d(ratios4_divider_0_ratio), .q(ratios4_divider_0_ratio_at58));
    mimo3d_mmse_delay #(.WIDTH(19), .STAGES(5)) ratios4_divider_0_ratio_at59_delay
        (.clock(clock), .load({valid_at[58], valid_at[50], valid_at[42], valid_at[34], valid_at[26]}),
        .d(ratios4_divider_0_ratio), .q(ratios4_divider_0_ratio_at59));
    mimo3d_mmse_delay #(.WIDTH(19), .STAGES(5)) ratios4_divider_0_ratio_at60_delay
        (.clock(clock), .load({valid_at[59], valid_at[51], valid_at[43], valid_at[35], valid_at[27]}),
        .d(ratios4_divider_0_ratio), .q(ratios4_divider_0_ratio_at60));
    mimo3d_mmse_delay #(.WIDTH(19), .STAGES(5)) ratios4_divider_0_ratio_at61_delay
        (.clock(clock), .load({valid_at[60], valid_at[52], valid_at[44], valid_at[36], valid_at[28]}),
        .d(ratios4_divider_0_ratio), .q(ratios4_divider_0_ratio_at61));
    mimo3d_mmse_delay #(.WIDTH(19), .STAGES(4)) ratios4_divider_0_ratio_at54_delay
        (.clock(clock), .load({valid_at[53], valid_at[45], valid_at[37], valid_at[29]}), .d(ratios4_divider_0_ratio),
        .q(ratios4_divider_0_ratio_at54));
    mimo3d_mmse_delay #(.WIDTH(19), .STAGES(4)) ratios4_divider_0_ratio_at55_delay
        (.clock(clock), .load({valid_at[54], valid_at[46], valid_at[38], valid_at[30]}), .d(ratios4_divider_0_ratio),
        .q(ratios4_divider_0_ratio_at55));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_0_0_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_0_0_i), .q(y_0_0_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_0_0_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_0_0_q), .q(y_0_0_q_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_0_1_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_0_1_i), .q(y_0_1_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_0_1_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_0_1_q), .q(y_0_1_q_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_0_2_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_0_2_i), .q(y_0_2_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_0_2_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_0_2_q), .q(y_0_2_q_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_0_3_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_0_3_i), .q(y_0_3_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_0_3_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_0_3_q), .q(y_0_3_q_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_1_0_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_1_0_i), .q(y_1_0_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_1_0_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_1_0_q), .q(y_1_0_q_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_1_1_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_1_1_i), .q(y_1_1_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_1_1_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_1_1_q), .q(y_1_1_q_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_1_2_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_1_2_i), .q(y_1_2_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_1_2_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_1_2_q), .q(y_1_2_q_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_1_3_i_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_1_3_i), .q(y_1_3_i_at57));
    mimo3d_mmse_delay #(.WIDTH(13), .STAGES(7)) y_1_3_q_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(y_1_3_q), .q(y_1_3_q_at57));
    mimo3d_mmse_delay #(.WIDTH(8), .STAGES(7)) user_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(user_at1), .q(user_at57));
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(3)) singular_at58_delay
        (.clock(clock), .load({valid_at[57], valid_at[49], valid_at[41]}), .d(singular), .q(singular_at58));
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(7)) last_at57_delay
        (.clock(clock), .load({valid_at[56], valid_at[48], valid_at[40], valid_at[32], valid_at[24], valid_at[16],
        valid_at[8]}), .d(last_at1), .q(last_at57));
    mimo3d_mmse_delay #(.WIDTH(23), .STAGES(7)) margin_at58_delay
        (.clock(clock), .load({valid_at[57], valid_at[49], valid_at[41], valid_at[33], valid_at[25], valid_at[17],
        valid_at[9]}), .d(margin), .q(margin_at58));
    always @(posedge clock) begin
        weights11_sum_value_0_at54 <= weights11_sum_value;
        if (valid_at[53]) weights11_sum_value_1_at54 <= weights11_sum_value;
        if (valid_at[54]) weights11_sum_value_at55 <= weights11_sum_value;
        if (valid_at[55]) weights11_sum_value_at56 <= weights11_sum_value;
        if (valid_at[56]) begin
            weights11_sum_value_at57 <= weights11_sum_value;
            pivots12_rotated_energy_1_at57 <= pivots12_rotated_energy_1;
            saturated_by56_at57 <= saturated_by55_at56 || elimination10_sum_value_saturated;
        end
        if (valid_at[57]) begin
            weights11_sum_value_at58 <= weights11_sum_value;
            pivots12_rotated_energy_1_at58 <= pivots12_rotated_energy_1;
        end
        if (valid_at[58]) weights11_sum_value_at59 <= weights11_sum_value;
        if (valid_at[59]) weights11_sum_value_at60 <= weights11_sum_value;
    end

    assign result = {
        margin_at58,  // margin
        last_at57,  // last
        singular_at58,  // singular
        saturated_by56_at57,  // saturated
        user_at57,  // user
        // y
        y_1_3_q_at57, y_1_3_i_at57, y_1_2_q_at57, y_1_2_i_at57, y_1_1_q_at57, y_1_1_i_at57, y_1_0_q_at57, y_1_0_i_at57,
            y_0_3_q_at57, y_0_3_i_at57, y_0_2_q_at57, y_0_2_i_at57, y_0_1_q_at57, y_0_1_i_at57, y_0_0_q_at57,
            y_0_0_i_at57,
        // kept
        pivots12_rotated_energy_1_at58, weights11_sum_value_0_at54, weights11_sum_value_at60, weights11_sum_value_at59,
            weights11_sum_value_at58, pivots12_rotated_energy_1_at57, weights11_sum_value_at57,
            weights11_sum_value_at56, weights11_sum_value_at55, weights11_sum_value_1_at54,
            ratios4_divider_0_ratio_at55, ratios4_divider_0_ratio_at54, ratios4_divider_0_ratio_at61,
            ratios4_divider_0_ratio_at60, ratios4_divider_0_ratio_at59, ratios4_divider_0_ratio_at58,
            ratios4_divider_0_ratio_at57, ratios4_divider_0_ratio_at56, h_1_3_q_at57, h_1_3_i_at57, h_1_2_q_at57,
            h_1_2_i_at57, h_1_1_q_at57, h_1_1_i_at57, h_1_0_q_at57, h_1_0_i_at57, h_0_3_q_at57, h_0_3_i_at57,
            h_0_2_q_at57, h_0_2_i_at57, h_0_1_q_at57, h_0_1_i_at57, h_0_0_q_at57, h_0_0_i_at57
    };
    assign done = valid_at[61];

    // Dropped on purpose
    wire unused = &{1'b0, noise_scaled_0[11:0], noise_scaled_1[16:0], is_lost_margin_0[19:0], is_lost_margin_1[19:0],
        magnified_is_lost_margin[38:0]};
endmodule

`default_nettype wire
// stbc-checksum:30c125cf
