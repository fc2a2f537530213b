// alamouti_256qam_pipeline: Combines the samples of an orthogonal code, and slices against multiples of c |H|^2.
//
// Part of alamouti_256qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 1 --code alamouti --detector combiner --labels 3gpp --name alamouti_256qam
//   --qam 256 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module alamouti_256qam_pipeline (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    input  wire [255:0] samples,  // From bit 0: h 8 x s9.7, y 8 x s9.7
    input  wire   [7:0] user,
    input  wire         last,
    output wire  [27:0] result,   // From bit 0: symbol 2 x u8, user u8, saturated, budget_reached, singular, last
    output wire         done
);
    reg [11:1] valid_at;  // The cycles that hold a job
    always @(posedge clock)
        if (reset) valid_at <= 11'd0;
        else valid_at <= {valid_at[10:1], start};

    // ==== Saturate the samples, and hold them with their tags.
    wire signed [15:0] samples_h_0_0_i = samples[15:0];  // s9.7
    wire signed [15:0] samples_h_0_0_q = samples[31:16];  // s9.7
    wire signed [15:0] samples_h_0_1_i = samples[47:32];  // s9.7
    wire signed [15:0] samples_h_0_1_q = samples[63:48];  // s9.7
    wire signed [15:0] samples_h_1_0_i = samples[79:64];  // s9.7
    wire signed [15:0] samples_h_1_0_q = samples[95:80];  // s9.7
    wire signed [15:0] samples_h_1_1_i = samples[111:96];  // s9.7
    wire signed [15:0] samples_h_1_1_q = samples[127:112];  // s9.7
    wire signed [15:0] samples_y_0_0_i = samples[143:128];  // s9.7
    wire signed [15:0] samples_y_0_0_q = samples[159:144];  // s9.7
    wire signed [15:0] samples_y_0_1_i = samples[175:160];  // s9.7
    wire signed [15:0] samples_y_0_1_q = samples[191:176];  // s9.7
    wire signed [15:0] samples_y_1_0_i = samples[207:192];  // s9.7
    wire signed [15:0] samples_y_1_0_q = samples[223:208];  // s9.7
    wire signed [15:0] samples_y_1_1_i = samples[239:224];  // s9.7
    wire signed [15:0] samples_y_1_1_q = samples[255:240];  // s9.7

    // Cycle 0
    wire h_0_0_i_fits = samples_h_0_0_i[15:10] == 6'd0 || samples_h_0_0_i[15:10] == -6'sd1;
    wire h_0_0_q_fits = samples_h_0_0_q[15:10] == 6'd0 || samples_h_0_0_q[15:10] == -6'sd1;
    wire h_0_1_i_fits = samples_h_0_1_i[15:10] == 6'd0 || samples_h_0_1_i[15:10] == -6'sd1;
    wire h_0_1_q_fits = samples_h_0_1_q[15:10] == 6'd0 || samples_h_0_1_q[15:10] == -6'sd1;
    wire h_1_0_i_fits = samples_h_1_0_i[15:10] == 6'd0 || samples_h_1_0_i[15:10] == -6'sd1;
    wire h_1_0_q_fits = samples_h_1_0_q[15:10] == 6'd0 || samples_h_1_0_q[15:10] == -6'sd1;
    wire h_1_1_i_fits = samples_h_1_1_i[15:10] == 6'd0 || samples_h_1_1_i[15:10] == -6'sd1;
    wire h_1_1_q_fits = samples_h_1_1_q[15:10] == 6'd0 || samples_h_1_1_q[15:10] == -6'sd1;
    wire y_0_0_i_fits = samples_y_0_0_i[15:10] == 6'd0 || samples_y_0_0_i[15:10] == -6'sd1;
    wire y_0_0_q_fits = samples_y_0_0_q[15:10] == 6'd0 || samples_y_0_0_q[15:10] == -6'sd1;
    wire y_0_1_i_fits = samples_y_0_1_i[15:10] == 6'd0 || samples_y_0_1_i[15:10] == -6'sd1;
    wire y_0_1_q_fits = samples_y_0_1_q[15:10] == 6'd0 || samples_y_0_1_q[15:10] == -6'sd1;
    wire y_1_0_i_fits = samples_y_1_0_i[15:10] == 6'd0 || samples_y_1_0_i[15:10] == -6'sd1;
    wire y_1_0_q_fits = samples_y_1_0_q[15:10] == 6'd0 || samples_y_1_0_q[15:10] == -6'sd1;
    wire y_1_1_i_fits = samples_y_1_1_i[15:10] == 6'd0 || samples_y_1_1_i[15:10] == -6'sd1;
    wire y_1_1_q_fits = samples_y_1_1_q[15:10] == 6'd0 || samples_y_1_1_q[15:10] == -6'sd1;
    wire input_clipped = !h_0_0_i_fits || !h_0_0_q_fits || !h_0_1_i_fits || !h_0_1_q_fits || !h_1_0_i_fits
        || !h_1_0_q_fits || !h_1_1_i_fits || !h_1_1_q_fits || !y_0_0_i_fits || !y_0_0_q_fits || !y_0_1_i_fits
        || !y_0_1_q_fits || !y_1_0_i_fits || !y_1_0_q_fits || !y_1_1_i_fits || !y_1_1_q_fits;
    // s4.7
    reg signed [10:0] h_0_0_i, h_0_0_q, h_0_1_i, h_0_1_q, h_1_0_i, h_1_0_q, h_1_1_i, h_1_1_q, y_0_0_i, y_0_0_q, y_0_1_i,
        y_0_1_q, y_1_0_i, y_1_0_q, y_1_1_i, y_1_1_q;
    reg [7:0] user_at1;
    reg last_at1;
    always @(posedge clock)
        if (start) begin
            h_0_0_i <= h_0_0_i_fits ? samples_h_0_0_i[10:0] : samples_h_0_0_i[15] ? -11'sd1024 : 11'd1023;
            h_0_0_q <= h_0_0_q_fits ? samples_h_0_0_q[10:0] : samples_h_0_0_q[15] ? -11'sd1024 : 11'd1023;
            h_0_1_i <= h_0_1_i_fits ? samples_h_0_1_i[10:0] : samples_h_0_1_i[15] ? -11'sd1024 : 11'd1023;
            h_0_1_q <= h_0_1_q_fits ? samples_h_0_1_q[10:0] : samples_h_0_1_q[15] ? -11'sd1024 : 11'd1023;
            h_1_0_i <= h_1_0_i_fits ? samples_h_1_0_i[10:0] : samples_h_1_0_i[15] ? -11'sd1024 : 11'd1023;
            h_1_0_q <= h_1_0_q_fits ? samples_h_1_0_q[10:0] : samples_h_1_0_q[15] ? -11'sd1024 : 11'd1023;
            h_1_1_i <= h_1_1_i_fits ? samples_h_1_1_i[10:0] : samples_h_1_1_i[15] ? -11'sd1024 : 11'd1023;
            h_1_1_q <= h_1_1_q_fits ? samples_h_1_1_q[10:0] : samples_h_1_1_q[15] ? -11'sd1024 : 11'd1023;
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
        end

    // ==== Form every product of the codeword.
    // s4.7
    reg signed [10:0] h_0_0_q_at2, h_0_1_i_at2, h_1_0_q_at2, h_1_1_i_at2, h_0_0_i_at2, h_1_0_i_at2, h_0_1_q_at2,
        h_1_1_q_at2;
    always @(posedge clock) begin
        h_0_0_q_at2 <= h_0_0_q;
        h_0_1_i_at2 <= h_0_1_i;
        h_1_0_q_at2 <= h_1_0_q;
        h_1_1_i_at2 <= h_1_1_i;
        h_0_0_i_at2 <= h_0_0_i;
        h_1_0_i_at2 <= h_1_0_i;
        h_0_1_q_at2 <= h_0_1_q;
        h_1_1_q_at2 <= h_1_1_q;
    end

    // Cycle 1
    // u7.14
    reg [20:0] multiplier_0_product_term_at2, multiplier_1_product_term_at2, multiplier_2_product_term_at2,
        multiplier_3_product_term_at2, multiplier_4_product_term_at2, multiplier_5_product_term_at2,
        multiplier_6_product_term_at2, multiplier_7_product_term_at2;
    // s8.14
    reg signed [21:0] multiplier_8_product_term_at2, multiplier_9_product_term_at2, multiplier_10_product_term_at2,
        multiplier_11_product_term_at2, multiplier_12_product_term_at2, multiplier_13_product_term_at2,
        multiplier_14_product_term_at2, multiplier_15_product_term_at2, multiplier_16_product_term_at2,
        multiplier_19_product_term_at2, multiplier_20_product_term_at2, multiplier_23_product_term_at2,
        multiplier_26_product_term_at2, multiplier_27_product_term_at2, multiplier_30_product_term_at2,
        multiplier_31_product_term_at2, multiplier_32_product_term_at2, multiplier_34_product_term_at2,
        multiplier_36_product_term_at2, multiplier_38_product_term_at2;
    reg signed [11:0] factor_0_at2, factor_1_at2, factor_2_at2, factor_3_at2, factor_4_at2, factor_5_at2;  // s5.7
    always @(posedge clock) begin
        multiplier_0_product_term_at2 <= h_0_0_i * h_0_0_i;
        multiplier_1_product_term_at2 <= h_0_0_q * h_0_0_q;
        multiplier_2_product_term_at2 <= h_0_1_i * h_0_1_i;
        multiplier_3_product_term_at2 <= h_0_1_q * h_0_1_q;
        multiplier_4_product_term_at2 <= h_1_0_i * h_1_0_i;
        multiplier_5_product_term_at2 <= h_1_0_q * h_1_0_q;
        multiplier_6_product_term_at2 <= h_1_1_i * h_1_1_i;
        multiplier_7_product_term_at2 <= h_1_1_q * h_1_1_q;
        multiplier_8_product_term_at2 <= h_0_0_i * y_0_0_i;
        multiplier_9_product_term_at2 <= h_0_0_q * y_0_0_q;
        multiplier_10_product_term_at2 <= h_0_1_i * y_0_1_i;
        multiplier_11_product_term_at2 <= h_0_1_q * y_0_1_q;
        multiplier_12_product_term_at2 <= h_1_0_i * y_1_0_i;
        multiplier_13_product_term_at2 <= h_1_0_q * y_1_0_q;
        multiplier_14_product_term_at2 <= h_1_1_i * y_1_1_i;
        multiplier_15_product_term_at2 <= h_1_1_q * y_1_1_q;
        multiplier_16_product_term_at2 <= h_0_0_i * y_0_0_q;
        factor_0_at2 <= $signed(12'd0) - $signed({y_0_0_i[10], y_0_0_i});
        factor_1_at2 <= $signed(12'd0) - $signed({y_0_1_q[10], y_0_1_q});
        multiplier_19_product_term_at2 <= h_0_1_q * y_0_1_i;
        multiplier_20_product_term_at2 <= h_1_0_i * y_1_0_q;
        factor_2_at2 <= $signed(12'd0) - $signed({y_1_0_i[10], y_1_0_i});
        factor_3_at2 <= $signed(12'd0) - $signed({y_1_1_q[10], y_1_1_q});
        multiplier_23_product_term_at2 <= h_1_1_q * y_1_1_i;
        factor_4_at2 <= $signed(12'd0) - $signed({y_0_1_i[10], y_0_1_i});
        multiplier_26_product_term_at2 <= h_0_1_i * y_0_0_i;
        multiplier_27_product_term_at2 <= h_0_1_q * y_0_0_q;
        factor_5_at2 <= $signed(12'd0) - $signed({y_1_1_i[10], y_1_1_i});
        multiplier_30_product_term_at2 <= h_1_1_i * y_1_0_i;
        multiplier_31_product_term_at2 <= h_1_1_q * y_1_0_q;
        multiplier_32_product_term_at2 <= h_0_0_i * y_0_1_q;
        multiplier_34_product_term_at2 <= h_0_1_i * y_0_0_q;
        multiplier_36_product_term_at2 <= h_1_0_i * y_1_1_q;
        multiplier_38_product_term_at2 <= h_1_1_i * y_1_0_q;
    end

    // Cycle 2
    // s7.14
    reg signed [20:0] multiplier_17_product_term_at3, multiplier_18_product_term_at3, multiplier_21_product_term_at3,
        multiplier_22_product_term_at3, multiplier_24_product_term_at3, multiplier_25_product_term_at3,
        multiplier_28_product_term_at3, multiplier_29_product_term_at3, multiplier_33_product_term_at3,
        multiplier_35_product_term_at3, multiplier_37_product_term_at3, multiplier_39_product_term_at3;
    always @(posedge clock) begin
        multiplier_17_product_term_at3 <= h_0_0_q_at2 * factor_0_at2;
        multiplier_18_product_term_at3 <= h_0_1_i_at2 * factor_1_at2;
        multiplier_21_product_term_at3 <= h_1_0_q_at2 * factor_2_at2;
        multiplier_22_product_term_at3 <= h_1_1_i_at2 * factor_3_at2;
        multiplier_24_product_term_at3 <= h_0_0_i_at2 * factor_4_at2;
        multiplier_25_product_term_at3 <= h_0_0_q_at2 * factor_1_at2;
        multiplier_28_product_term_at3 <= h_1_0_i_at2 * factor_5_at2;
        multiplier_29_product_term_at3 <= h_1_0_q_at2 * factor_3_at2;
        multiplier_33_product_term_at3 <= h_0_0_q_at2 * factor_4_at2;
        multiplier_35_product_term_at3 <= h_0_1_q_at2 * factor_0_at2;
        multiplier_37_product_term_at3 <= h_1_0_q_at2 * factor_5_at2;
        multiplier_39_product_term_at3 <= h_1_1_q_at2 * factor_2_at2;
    end

    // ==== Sum the energy of the channel.
    // Cycle 2
    // u8.14
    reg [21:0] energy_exact_part_0_at3, energy_exact_part_1_at3, energy_exact_part_2_at3, energy_exact_part_3_at3;
    always @(posedge clock) begin
        energy_exact_part_0_at3 <= multiplier_0_product_term_at2 + multiplier_1_product_term_at2;
        energy_exact_part_1_at3 <= multiplier_2_product_term_at2 + multiplier_3_product_term_at2;
        energy_exact_part_2_at3 <= multiplier_4_product_term_at2 + multiplier_5_product_term_at2;
        energy_exact_part_3_at3 <= multiplier_6_product_term_at2 + multiplier_7_product_term_at2;
    end

    // Cycle 3
    reg [22:0] energy_exact_part_0_at4, energy_exact_part_1_at4;  // u9.14
    always @(posedge clock) begin
        energy_exact_part_0_at4 <= energy_exact_part_0_at3 + energy_exact_part_1_at3;
        energy_exact_part_1_at4 <= energy_exact_part_2_at3 + energy_exact_part_3_at3;
    end

    // Cycle 4
    wire [23:0] energy_exact = energy_exact_part_0_at4 + energy_exact_part_1_at4;  // u10.14
    wire [22:0] energy_rounded = energy_exact[23:1] + 23'd1;  // u10.13

    // ==== Combine and slice s1.
    reg [21:0] energy_at5;  // u10.12
    always @(posedge clock) energy_at5 <= energy_rounded[22:1];

    // Cycle 2
    // s9.14
    reg signed [22:0] s1_i_exact_part_0_at3, s1_i_exact_part_1_at3, s1_i_exact_part_2_at3, s1_i_exact_part_3_at3,
        s1_q_exact_part_0_at3, s1_q_exact_part_1_at3;
    always @(posedge clock) begin
        s1_i_exact_part_0_at3 <= multiplier_8_product_term_at2 + multiplier_9_product_term_at2;
        s1_i_exact_part_1_at3 <= multiplier_10_product_term_at2 + multiplier_11_product_term_at2;
        s1_i_exact_part_2_at3 <= multiplier_12_product_term_at2 + multiplier_13_product_term_at2;
        s1_i_exact_part_3_at3 <= multiplier_14_product_term_at2 + multiplier_15_product_term_at2;
        s1_q_exact_part_0_at3 <= multiplier_16_product_term_at2 + multiplier_19_product_term_at2;
        s1_q_exact_part_1_at3 <= multiplier_20_product_term_at2 + multiplier_23_product_term_at2;
    end

    // Cycle 3
    reg signed [23:0] s1_i_exact_part_0_at4, s1_i_exact_part_1_at4, s1_q_exact_part_2_at4;  // s10.14
    reg signed [21:0] s1_q_exact_part_0_at4, s1_q_exact_part_1_at4;  // s8.14
    always @(posedge clock) begin
        s1_i_exact_part_0_at4 <= s1_i_exact_part_0_at3 + s1_i_exact_part_1_at3;
        s1_i_exact_part_1_at4 <= s1_i_exact_part_2_at3 + s1_i_exact_part_3_at3;
        s1_q_exact_part_0_at4 <= multiplier_17_product_term_at3 + multiplier_18_product_term_at3;
        s1_q_exact_part_1_at4 <= multiplier_21_product_term_at3 + multiplier_22_product_term_at3;
        s1_q_exact_part_2_at4 <= s1_q_exact_part_0_at3 + s1_q_exact_part_1_at3;
    end

    // Cycle 4
    reg [21:0] gain_at8;  // u10.12
    wire signed [24:0] s1_i_exact = s1_i_exact_part_0_at4 + s1_i_exact_part_1_at4;  // s11.14
    wire signed [20:0] s1_i_matched_rounded = s1_i_exact[24:4] + 21'd1;  // s11.10
    wire signed [19:0] s1_i_matched = s1_i_matched_rounded[20:1];  // s11.9
    wire signed [22:0] gain_xminus1 = -gain_at8;  // s11.12
    wire signed [24:0] gain_xminus3 = {3'd0, gain_at8} - {1'b0, gain_at8, 2'd0};  // s13.12
    wire signed [25:0] gain_xminus7 = {4'd0, gain_at8} - {1'b0, gain_at8, 3'd0};  // s14.12
    reg signed [23:0] s1_q_exact_part_0_at5;  // s10.14
    reg signed [22:0] s1_q_exact_part_1_at5;  // s9.14
    reg signed [26:0] result_joined_at9;  // s15.12
    wire [3:0] s1_i_slicer_level;
    alamouti_256qam_s1_i_slicer s1_i_slicer (
        .clock(clock), .centre(s1_i_matched), .gain_xminus1(gain_xminus1), .gain_xminus3(gain_xminus3),
        .gain_xminus5_at5(result_joined_at9), .gain_xminus7(gain_xminus7), .level(s1_i_slicer_level)
    );
    always @(posedge clock) begin
        s1_q_exact_part_0_at5 <= s1_q_exact_part_2_at4;
        s1_q_exact_part_1_at5 <= s1_q_exact_part_0_at4 + s1_q_exact_part_1_at4;
    end

    // Cycle 5
    wire signed [23:0] s1_q_exact = s1_q_exact_part_0_at5 + s1_q_exact_part_1_at5;  // s10.14
    wire signed [19:0] s1_q_matched_rounded = s1_q_exact[23:4] + 20'd1;  // s10.10
    wire signed [18:0] s1_q_matched = s1_q_matched_rounded[19:1];  // s10.9
    reg signed [21:0] gain_exact_minus_at6;  // s1.21
    reg [23:0] gain_exact_part_0_at6;  // u6.18
    reg [25:0] gain_exact_part_1_at6;  // u-1.27
    wire [3:0] s1_q_slicer_level;
    alamouti_256qam_s1_q_slicer s1_q_slicer (
        .clock(clock), .centre(s1_q_matched), .gain_xminus1(gain_xminus1), .gain_xminus3(gain_xminus3),
        .gain_xminus5_at4(result_joined_at9), .gain_xminus7(gain_xminus7), .level(s1_q_slicer_level)
    );
    always @(posedge clock) begin
        gain_exact_minus_at6 <= -energy_at5;
        gain_exact_part_0_at6 <= {2'd0, energy_at5} + {energy_at5, 2'd0};
        gain_exact_part_1_at6 <= {4'd0, energy_at5} + {energy_at5, 4'd0};
    end

    // Cycle 6
    reg [25:0] gain_exact_part_0_at7;  // u-1.27
    reg signed [27:0] gain_exact_part_1_at7;  // s7.21
    always @(posedge clock) begin
        gain_exact_part_0_at7 <= gain_exact_part_1_at6;
        gain_exact_part_1_at7 <= {{6{gain_exact_minus_at6[21]}}, gain_exact_minus_at6}
            + {1'b0, gain_exact_part_0_at6, 3'd0};
    end

    // Cycle 7
    wire signed [33:0] gain_exact = {8'd0, gain_exact_part_0_at7} + {gain_exact_part_1_at7, 6'd0};  // s7.27
    wire signed [19:0] gain_rounded = gain_exact[33:14] + 20'd1;  // s7.13
    wire gain_fits = !gain_rounded[19];
    wire gain_saturated = !gain_fits;
    always @(posedge clock)
        gain_at8 <= gain_fits ? {{3{gain_rounded[19]}}, gain_rounded[19:1]} : gain_rounded[19] ? 22'd0 : 22'd4194303;

    // Cycle 8
    wire signed [25:0] gain_xminus5 = {gain_xminus1[22], gain_xminus1, 2'd0} - {4'd0, gain_at8};  // s14.12
    always @(posedge clock) result_joined_at9 <= {gain_xminus5, 1'b0};

    // ==== Combine and slice s2.
    // Cycle 2
    // s9.14
    reg signed [22:0] s2_i_exact_part_0_at3, s2_i_exact_part_1_at3, s2_q_exact_part_0_at3, s2_q_exact_part_1_at3;
    always @(posedge clock) begin
        s2_i_exact_part_0_at3 <= multiplier_26_product_term_at2 + multiplier_27_product_term_at2;
        s2_i_exact_part_1_at3 <= multiplier_30_product_term_at2 + multiplier_31_product_term_at2;
        s2_q_exact_part_0_at3 <= multiplier_32_product_term_at2 + multiplier_34_product_term_at2;
        s2_q_exact_part_1_at3 <= multiplier_36_product_term_at2 + multiplier_38_product_term_at2;
    end

    // Cycle 3
    // s8.14
    reg signed [21:0] s2_i_exact_part_0_at4, s2_i_exact_part_1_at4, s2_q_exact_part_0_at4, s2_q_exact_part_1_at4;
    reg signed [23:0] s2_i_exact_part_2_at4, s2_q_exact_part_2_at4;  // s10.14
    always @(posedge clock) begin
        s2_i_exact_part_0_at4 <= multiplier_24_product_term_at3 + multiplier_25_product_term_at3;
        s2_i_exact_part_1_at4 <= multiplier_28_product_term_at3 + multiplier_29_product_term_at3;
        s2_i_exact_part_2_at4 <= s2_i_exact_part_0_at3 + s2_i_exact_part_1_at3;
        s2_q_exact_part_0_at4 <= multiplier_33_product_term_at3 + multiplier_35_product_term_at3;
        s2_q_exact_part_1_at4 <= multiplier_37_product_term_at3 + multiplier_39_product_term_at3;
        s2_q_exact_part_2_at4 <= s2_q_exact_part_0_at3 + s2_q_exact_part_1_at3;
    end

    // Cycle 4
    reg signed [23:0] s2_i_exact_part_0_at5, s2_q_exact_part_0_at5;  // s10.14
    reg signed [22:0] s2_i_exact_part_1_at5, s2_q_exact_part_1_at5;  // s9.14
    always @(posedge clock) begin
        s2_i_exact_part_0_at5 <= s2_i_exact_part_2_at4;
        s2_i_exact_part_1_at5 <= s2_i_exact_part_0_at4 + s2_i_exact_part_1_at4;
        s2_q_exact_part_0_at5 <= s2_q_exact_part_2_at4;
        s2_q_exact_part_1_at5 <= s2_q_exact_part_0_at4 + s2_q_exact_part_1_at4;
    end

    // Cycle 5
    wire signed [23:0] s2_i_exact = s2_i_exact_part_0_at5 + s2_i_exact_part_1_at5;  // s10.14
    wire signed [19:0] s2_i_matched_rounded = s2_i_exact[23:4] + 20'd1;  // s10.10
    wire signed [18:0] s2_i_matched = s2_i_matched_rounded[19:1];  // s10.9
    wire signed [23:0] s2_q_exact = s2_q_exact_part_0_at5 + s2_q_exact_part_1_at5;  // s10.14
    wire signed [19:0] s2_q_matched_rounded = s2_q_exact[23:4] + 20'd1;  // s10.10
    wire signed [18:0] s2_q_matched = s2_q_matched_rounded[19:1];  // s10.9
    wire [3:0] s2_i_slicer_level, s2_q_slicer_level;
    alamouti_256qam_s1_q_slicer s2_i_slicer (
        .clock(clock), .centre(s2_i_matched), .gain_xminus1(gain_xminus1), .gain_xminus3(gain_xminus3),
        .gain_xminus5_at4(result_joined_at9), .gain_xminus7(gain_xminus7), .level(s2_i_slicer_level)
    );
    alamouti_256qam_s1_q_slicer s2_q_slicer (
        .clock(clock), .centre(s2_q_matched), .gain_xminus1(gain_xminus1), .gain_xminus3(gain_xminus3),
        .gain_xminus5_at4(result_joined_at9), .gain_xminus7(gain_xminus7), .level(s2_q_slicer_level)
    );

    // ==== Whether anything saturated on the way.
    wire input_clipped_at7;
    alamouti_256qam_delay #(.WIDTH(1), .STAGES(7)) input_clipped_at7_delay
        (.clock(clock), .load({7{1'b1}}), .d(input_clipped), .q(input_clipped_at7));

    // Cycle 7
    wire saturated_by7 = input_clipped_at7 || gain_saturated || gain_saturated;

    // ==== Flag a channel with no energy.
    // Cycle 4
    wire singular = energy_exact == 24'd0;

    // ==== Bring the results together.
    reg [3:0] ring16;
    wire [3:0] ring16_less9 = ring16 - 4'd9;
    reg [7:0] s1_bits_at11, s2_bits_at11;
    wire [7:0] user_at1_kept;
    wire saturated_by7_at11, singular_at11, last_at11;
    alamouti_256qam_ram #(.WIDTH(8), .ADDRESS_BITS(4)) user_at1_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring16), .d(user_at1), .read(1'b1), .read_address(ring16_less9),
        .q(user_at1_kept));
    alamouti_256qam_delay #(.WIDTH(1), .STAGES(4)) saturated_by7_at11_delay
        (.clock(clock), .load({4{1'b1}}), .d(saturated_by7), .q(saturated_by7_at11));
    alamouti_256qam_delay #(.WIDTH(1), .STAGES(7)) singular_at11_delay
        (.clock(clock), .load({7{1'b1}}), .d(singular), .q(singular_at11));
    alamouti_256qam_delay #(.WIDTH(1), .STAGES(10)) last_at11_delay
        (.clock(clock), .load({10{1'b1}}), .d(last_at1), .q(last_at11));
    always @(posedge clock) begin
        case ({s1_i_slicer_level, s1_q_slicer_level})
            8'd0: s1_bits_at11 <= 8'd255; 8'd1: s1_bits_at11 <= 8'd127; 8'd2: s1_bits_at11 <= 8'd95;
            8'd3: s1_bits_at11 <= 8'd223; 8'd4: s1_bits_at11 <= 8'd215; 8'd5: s1_bits_at11 <= 8'd87;
            8'd6: s1_bits_at11 <= 8'd119; 8'd7: s1_bits_at11 <= 8'd247; 8'd8: s1_bits_at11 <= 8'd245;
            8'd9: s1_bits_at11 <= 8'd117; 8'd10: s1_bits_at11 <= 8'd85; 8'd11: s1_bits_at11 <= 8'd213;
            8'd12: s1_bits_at11 <= 8'd221; 8'd13: s1_bits_at11 <= 8'd93; 8'd14: s1_bits_at11 <= 8'd125;
            8'd15: s1_bits_at11 <= 8'd253; 8'd16: s1_bits_at11 <= 8'd191; 8'd17: s1_bits_at11 <= 8'd63;
            8'd18: s1_bits_at11 <= 8'd31; 8'd19: s1_bits_at11 <= 8'd159; 8'd20: s1_bits_at11 <= 8'd151;
            8'd21: s1_bits_at11 <= 8'd23; 8'd22: s1_bits_at11 <= 8'd55; 8'd23: s1_bits_at11 <= 8'd183;
            8'd24: s1_bits_at11 <= 8'd181; 8'd25: s1_bits_at11 <= 8'd53; 8'd26: s1_bits_at11 <= 8'd21;
            8'd27: s1_bits_at11 <= 8'd149; 8'd28: s1_bits_at11 <= 8'd157; 8'd29: s1_bits_at11 <= 8'd29;
            8'd30: s1_bits_at11 <= 8'd61; 8'd31: s1_bits_at11 <= 8'd189; 8'd32: s1_bits_at11 <= 8'd175;
            8'd33: s1_bits_at11 <= 8'd47; 8'd34: s1_bits_at11 <= 8'd15; 8'd35: s1_bits_at11 <= 8'd143;
            8'd36: s1_bits_at11 <= 8'd135; 8'd37: s1_bits_at11 <= 8'd7; 8'd38: s1_bits_at11 <= 8'd39;
            8'd39: s1_bits_at11 <= 8'd167; 8'd40: s1_bits_at11 <= 8'd165; 8'd41: s1_bits_at11 <= 8'd37;
            8'd42: s1_bits_at11 <= 8'd5; 8'd43: s1_bits_at11 <= 8'd133; 8'd44: s1_bits_at11 <= 8'd141;
            8'd45: s1_bits_at11 <= 8'd13; 8'd46: s1_bits_at11 <= 8'd45; 8'd47: s1_bits_at11 <= 8'd173;
            8'd48: s1_bits_at11 <= 8'd239; 8'd49: s1_bits_at11 <= 8'd111; 8'd50: s1_bits_at11 <= 8'd79;
            8'd51: s1_bits_at11 <= 8'd207; 8'd52: s1_bits_at11 <= 8'd199; 8'd53: s1_bits_at11 <= 8'd71;
            8'd54: s1_bits_at11 <= 8'd103; 8'd55: s1_bits_at11 <= 8'd231; 8'd56: s1_bits_at11 <= 8'd229;
            8'd57: s1_bits_at11 <= 8'd101; 8'd58: s1_bits_at11 <= 8'd69; 8'd59: s1_bits_at11 <= 8'd197;
            8'd60: s1_bits_at11 <= 8'd205; 8'd61: s1_bits_at11 <= 8'd77; 8'd62: s1_bits_at11 <= 8'd109;
            8'd63: s1_bits_at11 <= 8'd237; 8'd64: s1_bits_at11 <= 8'd235; 8'd65: s1_bits_at11 <= 8'd107;
            8'd66: s1_bits_at11 <= 8'd75; 8'd67: s1_bits_at11 <= 8'd203; 8'd68: s1_bits_at11 <= 8'd195;
            8'd69: s1_bits_at11 <= 8'd67; 8'd70: s1_bits_at11 <= 8'd99; 8'd71: s1_bits_at11 <= 8'd227;
            8'd72: s1_bits_at11 <= 8'd225; 8'd73: s1_bits_at11 <= 8'd97; 8'd74: s1_bits_at11 <= 8'd65;
            8'd75: s1_bits_at11 <= 8'd193; 8'd76: s1_bits_at11 <= 8'd201; 8'd77: s1_bits_at11 <= 8'd73;
            8'd78: s1_bits_at11 <= 8'd105; 8'd79: s1_bits_at11 <= 8'd233; 8'd80: s1_bits_at11 <= 8'd171;
            8'd81: s1_bits_at11 <= 8'd43; 8'd82: s1_bits_at11 <= 8'd11; 8'd83: s1_bits_at11 <= 8'd139;
            8'd84: s1_bits_at11 <= 8'd131; 8'd85: s1_bits_at11 <= 8'd3; 8'd86: s1_bits_at11 <= 8'd35;
            8'd87: s1_bits_at11 <= 8'd163; 8'd88: s1_bits_at11 <= 8'd161; 8'd89: s1_bits_at11 <= 8'd33;
            8'd90: s1_bits_at11 <= 8'd1; 8'd91: s1_bits_at11 <= 8'd129; 8'd92: s1_bits_at11 <= 8'd137;
            8'd93: s1_bits_at11 <= 8'd9; 8'd94: s1_bits_at11 <= 8'd41; 8'd95: s1_bits_at11 <= 8'd169;
            8'd96: s1_bits_at11 <= 8'd187; 8'd97: s1_bits_at11 <= 8'd59; 8'd98: s1_bits_at11 <= 8'd27;
            8'd99: s1_bits_at11 <= 8'd155; 8'd100: s1_bits_at11 <= 8'd147; 8'd101: s1_bits_at11 <= 8'd19;
            8'd102: s1_bits_at11 <= 8'd51; 8'd103: s1_bits_at11 <= 8'd179; 8'd104: s1_bits_at11 <= 8'd177;
            8'd105: s1_bits_at11 <= 8'd49; 8'd106: s1_bits_at11 <= 8'd17; 8'd107: s1_bits_at11 <= 8'd145;
            8'd108: s1_bits_at11 <= 8'd153; 8'd109: s1_bits_at11 <= 8'd25; 8'd110: s1_bits_at11 <= 8'd57;
            8'd111: s1_bits_at11 <= 8'd185; 8'd112: s1_bits_at11 <= 8'd251; 8'd113: s1_bits_at11 <= 8'd123;
            8'd114: s1_bits_at11 <= 8'd91; 8'd115: s1_bits_at11 <= 8'd219; 8'd116: s1_bits_at11 <= 8'd211;
            8'd117: s1_bits_at11 <= 8'd83; 8'd118: s1_bits_at11 <= 8'd115; 8'd119: s1_bits_at11 <= 8'd243;
            8'd120: s1_bits_at11 <= 8'd241; 8'd121: s1_bits_at11 <= 8'd113; 8'd122: s1_bits_at11 <= 8'd81;
            8'd123: s1_bits_at11 <= 8'd209; 8'd124: s1_bits_at11 <= 8'd217; 8'd125: s1_bits_at11 <= 8'd89;
            8'd126: s1_bits_at11 <= 8'd121; 8'd127: s1_bits_at11 <= 8'd249; 8'd128: s1_bits_at11 <= 8'd250;
            8'd129: s1_bits_at11 <= 8'd122; 8'd130: s1_bits_at11 <= 8'd90; 8'd131: s1_bits_at11 <= 8'd218;
            8'd132: s1_bits_at11 <= 8'd210; 8'd133: s1_bits_at11 <= 8'd82; 8'd134: s1_bits_at11 <= 8'd114;
            8'd135: s1_bits_at11 <= 8'd242; 8'd136: s1_bits_at11 <= 8'd240; 8'd137: s1_bits_at11 <= 8'd112;
            8'd138: s1_bits_at11 <= 8'd80; 8'd139: s1_bits_at11 <= 8'd208; 8'd140: s1_bits_at11 <= 8'd216;
            8'd141: s1_bits_at11 <= 8'd88; 8'd142: s1_bits_at11 <= 8'd120; 8'd143: s1_bits_at11 <= 8'd248;
            8'd144: s1_bits_at11 <= 8'd186; 8'd145: s1_bits_at11 <= 8'd58; 8'd146: s1_bits_at11 <= 8'd26;
            8'd147: s1_bits_at11 <= 8'd154; 8'd148: s1_bits_at11 <= 8'd146; 8'd149: s1_bits_at11 <= 8'd18;
            8'd150: s1_bits_at11 <= 8'd50; 8'd151: s1_bits_at11 <= 8'd178; 8'd152: s1_bits_at11 <= 8'd176;
            8'd153: s1_bits_at11 <= 8'd48; 8'd154: s1_bits_at11 <= 8'd16; 8'd155: s1_bits_at11 <= 8'd144;
            8'd156: s1_bits_at11 <= 8'd152; 8'd157: s1_bits_at11 <= 8'd24; 8'd158: s1_bits_at11 <= 8'd56;
            8'd159: s1_bits_at11 <= 8'd184; 8'd160: s1_bits_at11 <= 8'd170; 8'd161: s1_bits_at11 <= 8'd42;
            8'd162: s1_bits_at11 <= 8'd10; 8'd163: s1_bits_at11 <= 8'd138; 8'd164: s1_bits_at11 <= 8'd130;
            8'd165: s1_bits_at11 <= 8'd2; 8'd166: s1_bits_at11 <= 8'd34; 8'd167: s1_bits_at11 <= 8'd162;
            8'd168: s1_bits_at11 <= 8'd160; 8'd169: s1_bits_at11 <= 8'd32; 8'd170: s1_bits_at11 <= 8'd0;
            8'd171: s1_bits_at11 <= 8'd128; 8'd172: s1_bits_at11 <= 8'd136; 8'd173: s1_bits_at11 <= 8'd8;
            8'd174: s1_bits_at11 <= 8'd40; 8'd175: s1_bits_at11 <= 8'd168; 8'd176: s1_bits_at11 <= 8'd234;
            8'd177: s1_bits_at11 <= 8'd106; 8'd178: s1_bits_at11 <= 8'd74; 8'd179: s1_bits_at11 <= 8'd202;
            8'd180: s1_bits_at11 <= 8'd194; 8'd181: s1_bits_at11 <= 8'd66; 8'd182: s1_bits_at11 <= 8'd98;
            8'd183: s1_bits_at11 <= 8'd226; 8'd184: s1_bits_at11 <= 8'd224; 8'd185: s1_bits_at11 <= 8'd96;
            8'd186: s1_bits_at11 <= 8'd64; 8'd187: s1_bits_at11 <= 8'd192; 8'd188: s1_bits_at11 <= 8'd200;
            8'd189: s1_bits_at11 <= 8'd72; 8'd190: s1_bits_at11 <= 8'd104; 8'd191: s1_bits_at11 <= 8'd232;
            8'd192: s1_bits_at11 <= 8'd238; 8'd193: s1_bits_at11 <= 8'd110; 8'd194: s1_bits_at11 <= 8'd78;
            8'd195: s1_bits_at11 <= 8'd206; 8'd196: s1_bits_at11 <= 8'd198; 8'd197: s1_bits_at11 <= 8'd70;
            8'd198: s1_bits_at11 <= 8'd102; 8'd199: s1_bits_at11 <= 8'd230; 8'd200: s1_bits_at11 <= 8'd228;
            8'd201: s1_bits_at11 <= 8'd100; 8'd202: s1_bits_at11 <= 8'd68; 8'd203: s1_bits_at11 <= 8'd196;
            8'd204: s1_bits_at11 <= 8'd204; 8'd205: s1_bits_at11 <= 8'd76; 8'd206: s1_bits_at11 <= 8'd108;
            8'd207: s1_bits_at11 <= 8'd236; 8'd208: s1_bits_at11 <= 8'd174; 8'd209: s1_bits_at11 <= 8'd46;
            8'd210: s1_bits_at11 <= 8'd14; 8'd211: s1_bits_at11 <= 8'd142; 8'd212: s1_bits_at11 <= 8'd134;
            8'd213: s1_bits_at11 <= 8'd6; 8'd214: s1_bits_at11 <= 8'd38; 8'd215: s1_bits_at11 <= 8'd166;
            8'd216: s1_bits_at11 <= 8'd164; 8'd217: s1_bits_at11 <= 8'd36; 8'd218: s1_bits_at11 <= 8'd4;
            8'd219: s1_bits_at11 <= 8'd132; 8'd220: s1_bits_at11 <= 8'd140; 8'd221: s1_bits_at11 <= 8'd12;
            8'd222: s1_bits_at11 <= 8'd44; 8'd223: s1_bits_at11 <= 8'd172; 8'd224: s1_bits_at11 <= 8'd190;
            8'd225: s1_bits_at11 <= 8'd62; 8'd226: s1_bits_at11 <= 8'd30; 8'd227: s1_bits_at11 <= 8'd158;
            8'd228: s1_bits_at11 <= 8'd150; 8'd229: s1_bits_at11 <= 8'd22; 8'd230: s1_bits_at11 <= 8'd54;
            8'd231: s1_bits_at11 <= 8'd182; 8'd232: s1_bits_at11 <= 8'd180; 8'd233: s1_bits_at11 <= 8'd52;
            8'd234: s1_bits_at11 <= 8'd20; 8'd235: s1_bits_at11 <= 8'd148; 8'd236: s1_bits_at11 <= 8'd156;
            8'd237: s1_bits_at11 <= 8'd28; 8'd238: s1_bits_at11 <= 8'd60; 8'd239: s1_bits_at11 <= 8'd188;
            8'd240: s1_bits_at11 <= 8'd254; 8'd241: s1_bits_at11 <= 8'd126; 8'd242: s1_bits_at11 <= 8'd94;
            8'd243: s1_bits_at11 <= 8'd222; 8'd244: s1_bits_at11 <= 8'd214; 8'd245: s1_bits_at11 <= 8'd86;
            8'd246: s1_bits_at11 <= 8'd118; 8'd247: s1_bits_at11 <= 8'd246; 8'd248: s1_bits_at11 <= 8'd244;
            8'd249: s1_bits_at11 <= 8'd116; 8'd250: s1_bits_at11 <= 8'd84; 8'd251: s1_bits_at11 <= 8'd212;
            8'd252: s1_bits_at11 <= 8'd220; 8'd253: s1_bits_at11 <= 8'd92; 8'd254: s1_bits_at11 <= 8'd124;
            default: s1_bits_at11 <= 8'd252;
        endcase
        case ({s2_i_slicer_level, s2_q_slicer_level})
            8'd0: s2_bits_at11 <= 8'd255; 8'd1: s2_bits_at11 <= 8'd127; 8'd2: s2_bits_at11 <= 8'd95;
            8'd3: s2_bits_at11 <= 8'd223; 8'd4: s2_bits_at11 <= 8'd215; 8'd5: s2_bits_at11 <= 8'd87;
            8'd6: s2_bits_at11 <= 8'd119; 8'd7: s2_bits_at11 <= 8'd247; 8'd8: s2_bits_at11 <= 8'd245;
            8'd9: s2_bits_at11 <= 8'd117; 8'd10: s2_bits_at11 <= 8'd85; 8'd11: s2_bits_at11 <= 8'd213;
            8'd12: s2_bits_at11 <= 8'd221; 8'd13: s2_bits_at11 <= 8'd93; 8'd14: s2_bits_at11 <= 8'd125;
            8'd15: s2_bits_at11 <= 8'd253; 8'd16: s2_bits_at11 <= 8'd191; 8'd17: s2_bits_at11 <= 8'd63;
            8'd18: s2_bits_at11 <= 8'd31; 8'd19: s2_bits_at11 <= 8'd159; 8'd20: s2_bits_at11 <= 8'd151;
            8'd21: s2_bits_at11 <= 8'd23; 8'd22: s2_bits_at11 <= 8'd55; 8'd23: s2_bits_at11 <= 8'd183;
            8'd24: s2_bits_at11 <= 8'd181; 8'd25: s2_bits_at11 <= 8'd53; 8'd26: s2_bits_at11 <= 8'd21;
            8'd27: s2_bits_at11 <= 8'd149; 8'd28: s2_bits_at11 <= 8'd157; 8'd29: s2_bits_at11 <= 8'd29;
            8'd30: s2_bits_at11 <= 8'd61; 8'd31: s2_bits_at11 <= 8'd189; 8'd32: s2_bits_at11 <= 8'd175;
            8'd33: s2_bits_at11 <= 8'd47; 8'd34: s2_bits_at11 <= 8'd15; 8'd35: s2_bits_at11 <= 8'd143;
            8'd36: s2_bits_at11 <= 8'd135; 8'd37: s2_bits_at11 <= 8'd7; 8'd38: s2_bits_at11 <= 8'd39;
            8'd39: s2_bits_at11 <= 8'd167; 8'd40: s2_bits_at11 <= 8'd165; 8'd41: s2_bits_at11 <= 8'd37;
            8'd42: s2_bits_at11 <= 8'd5; 8'd43: s2_bits_at11 <= 8'd133; 8'd44: s2_bits_at11 <= 8'd141;
            8'd45: s2_bits_at11 <= 8'd13; 8'd46: s2_bits_at11 <= 8'd45; 8'd47: s2_bits_at11 <= 8'd173;
            8'd48: s2_bits_at11 <= 8'd239; 8'd49: s2_bits_at11 <= 8'd111; 8'd50: s2_bits_at11 <= 8'd79;
            8'd51: s2_bits_at11 <= 8'd207; 8'd52: s2_bits_at11 <= 8'd199; 8'd53: s2_bits_at11 <= 8'd71;
            8'd54: s2_bits_at11 <= 8'd103; 8'd55: s2_bits_at11 <= 8'd231; 8'd56: s2_bits_at11 <= 8'd229;
            8'd57: s2_bits_at11 <= 8'd101; 8'd58: s2_bits_at11 <= 8'd69; 8'd59: s2_bits_at11 <= 8'd197;
            8'd60: s2_bits_at11 <= 8'd205; 8'd61: s2_bits_at11 <= 8'd77; 8'd62: s2_bits_at11 <= 8'd109;
            8'd63: s2_bits_at11 <= 8'd237; 8'd64: s2_bits_at11 <= 8'd235; 8'd65: s2_bits_at11 <= 8'd107;
            8'd66: s2_bits_at11 <= 8'd75; 8'd67: s2_bits_at11 <= 8'd203; 8'd68: s2_bits_at11 <= 8'd195;
            8'd69: s2_bits_at11 <= 8'd67; 8'd70: s2_bits_at11 <= 8'd99; 8'd71: s2_bits_at11 <= 8'd227;
            8'd72: s2_bits_at11 <= 8'd225; 8'd73: s2_bits_at11 <= 8'd97; 8'd74: s2_bits_at11 <= 8'd65;
            8'd75: s2_bits_at11 <= 8'd193; 8'd76: s2_bits_at11 <= 8'd201; 8'd77: s2_bits_at11 <= 8'd73;
            8'd78: s2_bits_at11 <= 8'd105; 8'd79: s2_bits_at11 <= 8'd233; 8'd80: s2_bits_at11 <= 8'd171;
            8'd81: s2_bits_at11 <= 8'd43; 8'd82: s2_bits_at11 <= 8'd11; 8'd83: s2_bits_at11 <= 8'd139;
            8'd84: s2_bits_at11 <= 8'd131; 8'd85: s2_bits_at11 <= 8'd3; 8'd86: s2_bits_at11 <= 8'd35;
            8'd87: s2_bits_at11 <= 8'd163; 8'd88: s2_bits_at11 <= 8'd161; 8'd89: s2_bits_at11 <= 8'd33;
            8'd90: s2_bits_at11 <= 8'd1; 8'd91: s2_bits_at11 <= 8'd129; 8'd92: s2_bits_at11 <= 8'd137;
            8'd93: s2_bits_at11 <= 8'd9; 8'd94: s2_bits_at11 <= 8'd41; 8'd95: s2_bits_at11 <= 8'd169;
            8'd96: s2_bits_at11 <= 8'd187; 8'd97: s2_bits_at11 <= 8'd59; 8'd98: s2_bits_at11 <= 8'd27;
            8'd99: s2_bits_at11 <= 8'd155; 8'd100: s2_bits_at11 <= 8'd147; 8'd101: s2_bits_at11 <= 8'd19;
            8'd102: s2_bits_at11 <= 8'd51; 8'd103: s2_bits_at11 <= 8'd179; 8'd104: s2_bits_at11 <= 8'd177;
            8'd105: s2_bits_at11 <= 8'd49; 8'd106: s2_bits_at11 <= 8'd17; 8'd107: s2_bits_at11 <= 8'd145;
            8'd108: s2_bits_at11 <= 8'd153; 8'd109: s2_bits_at11 <= 8'd25; 8'd110: s2_bits_at11 <= 8'd57;
            8'd111: s2_bits_at11 <= 8'd185; 8'd112: s2_bits_at11 <= 8'd251; 8'd113: s2_bits_at11 <= 8'd123;
            8'd114: s2_bits_at11 <= 8'd91; 8'd115: s2_bits_at11 <= 8'd219; 8'd116: s2_bits_at11 <= 8'd211;
            8'd117: s2_bits_at11 <= 8'd83; 8'd118: s2_bits_at11 <= 8'd115; 8'd119: s2_bits_at11 <= 8'd243;
            8'd120: s2_bits_at11 <= 8'd241; 8'd121: s2_bits_at11 <= 8'd113; 8'd122: s2_bits_at11 <= 8'd81;
            8'd123: s2_bits_at11 <= 8'd209; 8'd124: s2_bits_at11 <= 8'd217; 8'd125: s2_bits_at11 <= 8'd89;
            8'd126: s2_bits_at11 <= 8'd121; 8'd127: s2_bits_at11 <= 8'd249; 8'd128: s2_bits_at11 <= 8'd250;
            8'd129: s2_bits_at11 <= 8'd122; 8'd130: s2_bits_at11 <= 8'd90; 8'd131: s2_bits_at11 <= 8'd218;
            8'd132: s2_bits_at11 <= 8'd210; 8'd133: s2_bits_at11 <= 8'd82; 8'd134: s2_bits_at11 <= 8'd114;
            8'd135: s2_bits_at11 <= 8'd242; 8'd136: s2_bits_at11 <= 8'd240; 8'd137: s2_bits_at11 <= 8'd112;
            8'd138: s2_bits_at11 <= 8'd80; 8'd139: s2_bits_at11 <= 8'd208; 8'd140: s2_bits_at11 <= 8'd216;
            8'd141: s2_bits_at11 <= 8'd88; 8'd142: s2_bits_at11 <= 8'd120; 8'd143: s2_bits_at11 <= 8'd248;
            8'd144: s2_bits_at11 <= 8'd186; 8'd145: s2_bits_at11 <= 8'd58; 8'd146: s2_bits_at11 <= 8'd26;
            8'd147: s2_bits_at11 <= 8'd154; 8'd148: s2_bits_at11 <= 8'd146; 8'd149: s2_bits_at11 <= 8'd18;
            8'd150: s2_bits_at11 <= 8'd50; 8'd151: s2_bits_at11 <= 8'd178; 8'd152: s2_bits_at11 <= 8'd176;
            8'd153: s2_bits_at11 <= 8'd48; 8'd154: s2_bits_at11 <= 8'd16; 8'd155: s2_bits_at11 <= 8'd144;
            8'd156: s2_bits_at11 <= 8'd152; 8'd157: s2_bits_at11 <= 8'd24; 8'd158: s2_bits_at11 <= 8'd56;
            8'd159: s2_bits_at11 <= 8'd184; 8'd160: s2_bits_at11 <= 8'd170; 8'd161: s2_bits_at11 <= 8'd42;
            8'd162: s2_bits_at11 <= 8'd10; 8'd163: s2_bits_at11 <= 8'd138; 8'd164: s2_bits_at11 <= 8'd130;
            8'd165: s2_bits_at11 <= 8'd2; 8'd166: s2_bits_at11 <= 8'd34; 8'd167: s2_bits_at11 <= 8'd162;
            8'd168: s2_bits_at11 <= 8'd160; 8'd169: s2_bits_at11 <= 8'd32; 8'd170: s2_bits_at11 <= 8'd0;
            8'd171: s2_bits_at11 <= 8'd128; 8'd172: s2_bits_at11 <= 8'd136; 8'd173: s2_bits_at11 <= 8'd8;
            8'd174: s2_bits_at11 <= 8'd40; 8'd175: s2_bits_at11 <= 8'd168; 8'd176: s2_bits_at11 <= 8'd234;
            8'd177: s2_bits_at11 <= 8'd106; 8'd178: s2_bits_at11 <= 8'd74; 8'd179: s2_bits_at11 <= 8'd202;
            8'd180: s2_bits_at11 <= 8'd194; 8'd181: s2_bits_at11 <= 8'd66; 8'd182: s2_bits_at11 <= 8'd98;
            8'd183: s2_bits_at11 <= 8'd226; 8'd184: s2_bits_at11 <= 8'd224; 8'd185: s2_bits_at11 <= 8'd96;
            8'd186: s2_bits_at11 <= 8'd64; 8'd187: s2_bits_at11 <= 8'd192; 8'd188: s2_bits_at11 <= 8'd200;
            8'd189: s2_bits_at11 <= 8'd72; 8'd190: s2_bits_at11 <= 8'd104; 8'd191: s2_bits_at11 <= 8'd232;
            8'd192: s2_bits_at11 <= 8'd238; 8'd193: s2_bits_at11 <= 8'd110; 8'd194: s2_bits_at11 <= 8'd78;
            8'd195: s2_bits_at11 <= 8'd206; 8'd196: s2_bits_at11 <= 8'd198; 8'd197: s2_bits_at11 <= 8'd70;
            8'd198: s2_bits_at11 <= 8'd102; 8'd199: s2_bits_at11 <= 8'd230; 8'd200: s2_bits_at11 <= 8'd228;
            8'd201: s2_bits_at11 <= 8'd100; 8'd202: s2_bits_at11 <= 8'd68; 8'd203: s2_bits_at11 <= 8'd196;
            8'd204: s2_bits_at11 <= 8'd204; 8'd205: s2_bits_at11 <= 8'd76; 8'd206: s2_bits_at11 <= 8'd108;
            8'd207: s2_bits_at11 <= 8'd236; 8'd208: s2_bits_at11 <= 8'd174; 8'd209: s2_bits_at11 <= 8'd46;
            8'd210: s2_bits_at11 <= 8'd14; 8'd211: s2_bits_at11 <= 8'd142; 8'd212: s2_bits_at11 <= 8'd134;
            8'd213: s2_bits_at11 <= 8'd6; 8'd214: s2_bits_at11 <= 8'd38; 8'd215: s2_bits_at11 <= 8'd166;
            8'd216: s2_bits_at11 <= 8'd164; 8'd217: s2_bits_at11 <= 8'd36; 8'd218: s2_bits_at11 <= 8'd4;
            8'd219: s2_bits_at11 <= 8'd132; 8'd220: s2_bits_at11 <= 8'd140; 8'd221: s2_bits_at11 <= 8'd12;
            8'd222: s2_bits_at11 <= 8'd44; 8'd223: s2_bits_at11 <= 8'd172; 8'd224: s2_bits_at11 <= 8'd190;
            8'd225: s2_bits_at11 <= 8'd62; 8'd226: s2_bits_at11 <= 8'd30; 8'd227: s2_bits_at11 <= 8'd158;
            8'd228: s2_bits_at11 <= 8'd150; 8'd229: s2_bits_at11 <= 8'd22; 8'd230: s2_bits_at11 <= 8'd54;
            8'd231: s2_bits_at11 <= 8'd182; 8'd232: s2_bits_at11 <= 8'd180; 8'd233: s2_bits_at11 <= 8'd52;
            8'd234: s2_bits_at11 <= 8'd20; 8'd235: s2_bits_at11 <= 8'd148; 8'd236: s2_bits_at11 <= 8'd156;
            8'd237: s2_bits_at11 <= 8'd28; 8'd238: s2_bits_at11 <= 8'd60; 8'd239: s2_bits_at11 <= 8'd188;
            8'd240: s2_bits_at11 <= 8'd254; 8'd241: s2_bits_at11 <= 8'd126; 8'd242: s2_bits_at11 <= 8'd94;
            8'd243: s2_bits_at11 <= 8'd222; 8'd244: s2_bits_at11 <= 8'd214; 8'd245: s2_bits_at11 <= 8'd86;
            8'd246: s2_bits_at11 <= 8'd118; 8'd247: s2_bits_at11 <= 8'd246; 8'd248: s2_bits_at11 <= 8'd244;
            8'd249: s2_bits_at11 <= 8'd116; 8'd250: s2_bits_at11 <= 8'd84; 8'd251: s2_bits_at11 <= 8'd212;
            8'd252: s2_bits_at11 <= 8'd220; 8'd253: s2_bits_at11 <= 8'd92; 8'd254: s2_bits_at11 <= 8'd124;
            default: s2_bits_at11 <= 8'd252;
        endcase
    end

    // ==== Count the words of the delays that are in RAM.
    always @(posedge clock)
        if (reset) ring16 <= 4'd0;
        else ring16 <= ring16 + 4'd1;

    assign result = {last_at11, singular_at11, 1'b0, saturated_by7_at11, user_at1_kept, s2_bits_at11, s1_bits_at11};
    assign done = valid_at[11];

    // Dropped on purpose
    wire unused = &{1'b0, energy_rounded[0], s1_i_exact[3:0], s1_i_matched_rounded[0], s1_q_exact[3:0],
        s1_q_matched_rounded[0], gain_exact[13:0], gain_rounded[0], s2_i_exact[3:0], s2_i_matched_rounded[0],
        s2_q_exact[3:0], s2_q_matched_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:0e937f56
