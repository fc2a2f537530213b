// blast4_keep8_front_end: R and z, by a Cholesky factorisation of the Gram matrix.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_front_end (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    input  wire [639:0] samples,  // From bit 0: h 32 x s10.6, y 8 x s10.6
    input  wire   [7:0] user,
    input  wire         last,
    // From bit 0: entry 7 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, entry 3 x s4.7, entry 2 x s7.7,
    // r_7_7 s4.7, entry 2 x s7.7, source 4 x u2, user u8, saturated, singular, last
    output wire [306:0] result,
    output wire         done
);
    reg [108:1] valid_at;  // The cycles that hold a job
    always @(posedge clock)
        if (reset) valid_at <= 108'd0;
        else valid_at <= {valid_at[107:1], start};

    // ==== Saturate the samples, and hold them with their tags.
    wire signed [15:0] samples_h_0_0_i = samples[15:0];  // s10.6
    wire signed [15:0] samples_h_0_0_q = samples[31:16];  // s10.6
    wire signed [15:0] samples_h_0_1_i = samples[47:32];  // s10.6
    wire signed [15:0] samples_h_0_1_q = samples[63:48];  // s10.6
    wire signed [15:0] samples_h_0_2_i = samples[79:64];  // s10.6
    wire signed [15:0] samples_h_0_2_q = samples[95:80];  // s10.6
    wire signed [15:0] samples_h_0_3_i = samples[111:96];  // s10.6
    wire signed [15:0] samples_h_0_3_q = samples[127:112];  // s10.6
    wire signed [15:0] samples_h_1_0_i = samples[143:128];  // s10.6
    wire signed [15:0] samples_h_1_0_q = samples[159:144];  // s10.6
    wire signed [15:0] samples_h_1_1_i = samples[175:160];  // s10.6
    wire signed [15:0] samples_h_1_1_q = samples[191:176];  // s10.6
    wire signed [15:0] samples_h_1_2_i = samples[207:192];  // s10.6
    wire signed [15:0] samples_h_1_2_q = samples[223:208];  // s10.6
    wire signed [15:0] samples_h_1_3_i = samples[239:224];  // s10.6
    wire signed [15:0] samples_h_1_3_q = samples[255:240];  // s10.6
    wire signed [15:0] samples_h_2_0_i = samples[271:256];  // s10.6
    wire signed [15:0] samples_h_2_0_q = samples[287:272];  // s10.6
    wire signed [15:0] samples_h_2_1_i = samples[303:288];  // s10.6
    wire signed [15:0] samples_h_2_1_q = samples[319:304];  // s10.6
    wire signed [15:0] samples_h_2_2_i = samples[335:320];  // s10.6
    wire signed [15:0] samples_h_2_2_q = samples[351:336];  // s10.6
    wire signed [15:0] samples_h_2_3_i = samples[367:352];  // s10.6
    wire signed [15:0] samples_h_2_3_q = samples[383:368];  // s10.6
    wire signed [15:0] samples_h_3_0_i = samples[399:384];  // s10.6
    wire signed [15:0] samples_h_3_0_q = samples[415:400];  // s10.6
    wire signed [15:0] samples_h_3_1_i = samples[431:416];  // s10.6
    wire signed [15:0] samples_h_3_1_q = samples[447:432];  // s10.6
    wire signed [15:0] samples_h_3_2_i = samples[463:448];  // s10.6
    wire signed [15:0] samples_h_3_2_q = samples[479:464];  // s10.6
    wire signed [15:0] samples_h_3_3_i = samples[495:480];  // s10.6
    wire signed [15:0] samples_h_3_3_q = samples[511:496];  // s10.6
    wire signed [15:0] samples_y_0_0_i = samples[527:512];  // s10.6
    wire signed [15:0] samples_y_0_0_q = samples[543:528];  // s10.6
    wire signed [15:0] samples_y_1_0_i = samples[559:544];  // s10.6
    wire signed [15:0] samples_y_1_0_q = samples[575:560];  // s10.6
    wire signed [15:0] samples_y_2_0_i = samples[591:576];  // s10.6
    wire signed [15:0] samples_y_2_0_q = samples[607:592];  // s10.6
    wire signed [15:0] samples_y_3_0_i = samples[623:608];  // s10.6
    wire signed [15:0] samples_y_3_0_q = samples[639:624];  // s10.6

    // Cycle 0
    wire h_0_0_i_fits = samples_h_0_0_i[15:9] == 7'd0 || samples_h_0_0_i[15:9] == -7'sd1;
    wire h_0_0_q_fits = samples_h_0_0_q[15:9] == 7'd0 || samples_h_0_0_q[15:9] == -7'sd1;
    wire h_0_1_i_fits = samples_h_0_1_i[15:9] == 7'd0 || samples_h_0_1_i[15:9] == -7'sd1;
    wire h_0_1_q_fits = samples_h_0_1_q[15:9] == 7'd0 || samples_h_0_1_q[15:9] == -7'sd1;
    wire h_0_2_i_fits = samples_h_0_2_i[15:9] == 7'd0 || samples_h_0_2_i[15:9] == -7'sd1;
    wire h_0_2_q_fits = samples_h_0_2_q[15:9] == 7'd0 || samples_h_0_2_q[15:9] == -7'sd1;
    wire h_0_3_i_fits = samples_h_0_3_i[15:9] == 7'd0 || samples_h_0_3_i[15:9] == -7'sd1;
    wire h_0_3_q_fits = samples_h_0_3_q[15:9] == 7'd0 || samples_h_0_3_q[15:9] == -7'sd1;
    wire h_1_0_i_fits = samples_h_1_0_i[15:9] == 7'd0 || samples_h_1_0_i[15:9] == -7'sd1;
    wire h_1_0_q_fits = samples_h_1_0_q[15:9] == 7'd0 || samples_h_1_0_q[15:9] == -7'sd1;
    wire h_1_1_i_fits = samples_h_1_1_i[15:9] == 7'd0 || samples_h_1_1_i[15:9] == -7'sd1;
    wire h_1_1_q_fits = samples_h_1_1_q[15:9] == 7'd0 || samples_h_1_1_q[15:9] == -7'sd1;
    wire h_1_2_i_fits = samples_h_1_2_i[15:9] == 7'd0 || samples_h_1_2_i[15:9] == -7'sd1;
    wire h_1_2_q_fits = samples_h_1_2_q[15:9] == 7'd0 || samples_h_1_2_q[15:9] == -7'sd1;
    wire h_1_3_i_fits = samples_h_1_3_i[15:9] == 7'd0 || samples_h_1_3_i[15:9] == -7'sd1;
    wire h_1_3_q_fits = samples_h_1_3_q[15:9] == 7'd0 || samples_h_1_3_q[15:9] == -7'sd1;
    wire h_2_0_i_fits = samples_h_2_0_i[15:9] == 7'd0 || samples_h_2_0_i[15:9] == -7'sd1;
    wire h_2_0_q_fits = samples_h_2_0_q[15:9] == 7'd0 || samples_h_2_0_q[15:9] == -7'sd1;
    wire h_2_1_i_fits = samples_h_2_1_i[15:9] == 7'd0 || samples_h_2_1_i[15:9] == -7'sd1;
    wire h_2_1_q_fits = samples_h_2_1_q[15:9] == 7'd0 || samples_h_2_1_q[15:9] == -7'sd1;
    wire h_2_2_i_fits = samples_h_2_2_i[15:9] == 7'd0 || samples_h_2_2_i[15:9] == -7'sd1;
    wire h_2_2_q_fits = samples_h_2_2_q[15:9] == 7'd0 || samples_h_2_2_q[15:9] == -7'sd1;
    wire h_2_3_i_fits = samples_h_2_3_i[15:9] == 7'd0 || samples_h_2_3_i[15:9] == -7'sd1;
    wire h_2_3_q_fits = samples_h_2_3_q[15:9] == 7'd0 || samples_h_2_3_q[15:9] == -7'sd1;
    wire h_3_0_i_fits = samples_h_3_0_i[15:9] == 7'd0 || samples_h_3_0_i[15:9] == -7'sd1;
    wire h_3_0_q_fits = samples_h_3_0_q[15:9] == 7'd0 || samples_h_3_0_q[15:9] == -7'sd1;
    wire h_3_1_i_fits = samples_h_3_1_i[15:9] == 7'd0 || samples_h_3_1_i[15:9] == -7'sd1;
    wire h_3_1_q_fits = samples_h_3_1_q[15:9] == 7'd0 || samples_h_3_1_q[15:9] == -7'sd1;
    wire h_3_2_i_fits = samples_h_3_2_i[15:9] == 7'd0 || samples_h_3_2_i[15:9] == -7'sd1;
    wire h_3_2_q_fits = samples_h_3_2_q[15:9] == 7'd0 || samples_h_3_2_q[15:9] == -7'sd1;
    wire h_3_3_i_fits = samples_h_3_3_i[15:9] == 7'd0 || samples_h_3_3_i[15:9] == -7'sd1;
    wire h_3_3_q_fits = samples_h_3_3_q[15:9] == 7'd0 || samples_h_3_3_q[15:9] == -7'sd1;
    wire y_0_0_i_fits = samples_y_0_0_i[15:9] == 7'd0 || samples_y_0_0_i[15:9] == -7'sd1;
    wire y_0_0_q_fits = samples_y_0_0_q[15:9] == 7'd0 || samples_y_0_0_q[15:9] == -7'sd1;
    wire y_1_0_i_fits = samples_y_1_0_i[15:9] == 7'd0 || samples_y_1_0_i[15:9] == -7'sd1;
    wire y_1_0_q_fits = samples_y_1_0_q[15:9] == 7'd0 || samples_y_1_0_q[15:9] == -7'sd1;
    wire y_2_0_i_fits = samples_y_2_0_i[15:9] == 7'd0 || samples_y_2_0_i[15:9] == -7'sd1;
    wire y_2_0_q_fits = samples_y_2_0_q[15:9] == 7'd0 || samples_y_2_0_q[15:9] == -7'sd1;
    wire y_3_0_i_fits = samples_y_3_0_i[15:9] == 7'd0 || samples_y_3_0_i[15:9] == -7'sd1;
    wire y_3_0_q_fits = samples_y_3_0_q[15:9] == 7'd0 || samples_y_3_0_q[15:9] == -7'sd1;
    // s4.6
    reg signed [9:0] h_0_0_i, h_0_0_q, h_0_1_i, h_0_1_q, h_0_2_i, h_0_2_q, h_0_3_i, h_0_3_q, h_1_0_i, h_1_0_q, h_1_1_i,
        h_1_1_q, h_1_2_i, h_1_2_q, h_1_3_i, h_1_3_q, h_2_0_i, h_2_0_q, h_2_1_i, h_2_1_q, h_2_2_i, h_2_2_q, h_2_3_i,
        h_2_3_q, h_3_0_i, h_3_0_q, h_3_1_i, h_3_1_q, h_3_2_i, h_3_2_q, h_3_3_i, h_3_3_q, y_0_0_i, y_0_0_q, y_1_0_i,
        y_1_0_q, y_2_0_i, y_2_0_q, y_3_0_i, y_3_0_q;
    reg [7:0] user_at1;
    reg last_at1;
    always @(posedge clock)
        if (start) begin
            h_0_0_i <= h_0_0_i_fits ? samples_h_0_0_i[9:0] : samples_h_0_0_i[15] ? -10'sd512 : 10'd511;
            h_0_0_q <= h_0_0_q_fits ? samples_h_0_0_q[9:0] : samples_h_0_0_q[15] ? -10'sd512 : 10'd511;
            h_0_1_i <= h_0_1_i_fits ? samples_h_0_1_i[9:0] : samples_h_0_1_i[15] ? -10'sd512 : 10'd511;
            h_0_1_q <= h_0_1_q_fits ? samples_h_0_1_q[9:0] : samples_h_0_1_q[15] ? -10'sd512 : 10'd511;
            h_0_2_i <= h_0_2_i_fits ? samples_h_0_2_i[9:0] : samples_h_0_2_i[15] ? -10'sd512 : 10'd511;
            h_0_2_q <= h_0_2_q_fits ? samples_h_0_2_q[9:0] : samples_h_0_2_q[15] ? -10'sd512 : 10'd511;
            h_0_3_i <= h_0_3_i_fits ? samples_h_0_3_i[9:0] : samples_h_0_3_i[15] ? -10'sd512 : 10'd511;
            h_0_3_q <= h_0_3_q_fits ? samples_h_0_3_q[9:0] : samples_h_0_3_q[15] ? -10'sd512 : 10'd511;
            h_1_0_i <= h_1_0_i_fits ? samples_h_1_0_i[9:0] : samples_h_1_0_i[15] ? -10'sd512 : 10'd511;
            h_1_0_q <= h_1_0_q_fits ? samples_h_1_0_q[9:0] : samples_h_1_0_q[15] ? -10'sd512 : 10'd511;
            h_1_1_i <= h_1_1_i_fits ? samples_h_1_1_i[9:0] : samples_h_1_1_i[15] ? -10'sd512 : 10'd511;
            h_1_1_q <= h_1_1_q_fits ? samples_h_1_1_q[9:0] : samples_h_1_1_q[15] ? -10'sd512 : 10'd511;
            h_1_2_i <= h_1_2_i_fits ? samples_h_1_2_i[9:0] : samples_h_1_2_i[15] ? -10'sd512 : 10'd511;
            h_1_2_q <= h_1_2_q_fits ? samples_h_1_2_q[9:0] : samples_h_1_2_q[15] ? -10'sd512 : 10'd511;
            h_1_3_i <= h_1_3_i_fits ? samples_h_1_3_i[9:0] : samples_h_1_3_i[15] ? -10'sd512 : 10'd511;
            h_1_3_q <= h_1_3_q_fits ? samples_h_1_3_q[9:0] : samples_h_1_3_q[15] ? -10'sd512 : 10'd511;
            h_2_0_i <= h_2_0_i_fits ? samples_h_2_0_i[9:0] : samples_h_2_0_i[15] ? -10'sd512 : 10'd511;
            h_2_0_q <= h_2_0_q_fits ? samples_h_2_0_q[9:0] : samples_h_2_0_q[15] ? -10'sd512 : 10'd511;
            h_2_1_i <= h_2_1_i_fits ? samples_h_2_1_i[9:0] : samples_h_2_1_i[15] ? -10'sd512 : 10'd511;
            h_2_1_q <= h_2_1_q_fits ? samples_h_2_1_q[9:0] : samples_h_2_1_q[15] ? -10'sd512 : 10'd511;
            h_2_2_i <= h_2_2_i_fits ? samples_h_2_2_i[9:0] : samples_h_2_2_i[15] ? -10'sd512 : 10'd511;
            h_2_2_q <= h_2_2_q_fits ? samples_h_2_2_q[9:0] : samples_h_2_2_q[15] ? -10'sd512 : 10'd511;
            h_2_3_i <= h_2_3_i_fits ? samples_h_2_3_i[9:0] : samples_h_2_3_i[15] ? -10'sd512 : 10'd511;
            h_2_3_q <= h_2_3_q_fits ? samples_h_2_3_q[9:0] : samples_h_2_3_q[15] ? -10'sd512 : 10'd511;
            h_3_0_i <= h_3_0_i_fits ? samples_h_3_0_i[9:0] : samples_h_3_0_i[15] ? -10'sd512 : 10'd511;
            h_3_0_q <= h_3_0_q_fits ? samples_h_3_0_q[9:0] : samples_h_3_0_q[15] ? -10'sd512 : 10'd511;
            h_3_1_i <= h_3_1_i_fits ? samples_h_3_1_i[9:0] : samples_h_3_1_i[15] ? -10'sd512 : 10'd511;
            h_3_1_q <= h_3_1_q_fits ? samples_h_3_1_q[9:0] : samples_h_3_1_q[15] ? -10'sd512 : 10'd511;
            h_3_2_i <= h_3_2_i_fits ? samples_h_3_2_i[9:0] : samples_h_3_2_i[15] ? -10'sd512 : 10'd511;
            h_3_2_q <= h_3_2_q_fits ? samples_h_3_2_q[9:0] : samples_h_3_2_q[15] ? -10'sd512 : 10'd511;
            h_3_3_i <= h_3_3_i_fits ? samples_h_3_3_i[9:0] : samples_h_3_3_i[15] ? -10'sd512 : 10'd511;
            h_3_3_q <= h_3_3_q_fits ? samples_h_3_3_q[9:0] : samples_h_3_3_q[15] ? -10'sd512 : 10'd511;
            y_0_0_i <= y_0_0_i_fits ? samples_y_0_0_i[9:0] : samples_y_0_0_i[15] ? -10'sd512 : 10'd511;
            y_0_0_q <= y_0_0_q_fits ? samples_y_0_0_q[9:0] : samples_y_0_0_q[15] ? -10'sd512 : 10'd511;
            y_1_0_i <= y_1_0_i_fits ? samples_y_1_0_i[9:0] : samples_y_1_0_i[15] ? -10'sd512 : 10'd511;
            y_1_0_q <= y_1_0_q_fits ? samples_y_1_0_q[9:0] : samples_y_1_0_q[15] ? -10'sd512 : 10'd511;
            y_2_0_i <= y_2_0_i_fits ? samples_y_2_0_i[9:0] : samples_y_2_0_i[15] ? -10'sd512 : 10'd511;
            y_2_0_q <= y_2_0_q_fits ? samples_y_2_0_q[9:0] : samples_y_2_0_q[15] ? -10'sd512 : 10'd511;
            y_3_0_i <= y_3_0_i_fits ? samples_y_3_0_i[9:0] : samples_y_3_0_i[15] ? -10'sd512 : 10'd511;
            y_3_0_q <= y_3_0_q_fits ? samples_y_3_0_q[9:0] : samples_y_3_0_q[15] ? -10'sd512 : 10'd511;
            user_at1 <= user;
            last_at1 <= last;
        end

    // ==== The Gram matrix of the equivalent channel, and the matched filters.
    // Cycle 1
    wire correlator_correlation_0_value_saturated, correlator_correlation_1_value_saturated,
        correlator_gram_1_1_saturated, correlator_gram_1_3_saturated, correlator_gram_1_4_saturated,
        correlator_gram_5_5_saturated, correlator_gram_5_7_saturated, correlator_gram_5_8_saturated;
    // s7.14
    wire signed [20:0] correlator_weighted_value, correlator_gram_1_1, correlator_gram_1_3, correlator_gram_1_4,
        correlator_gram_5_5, correlator_gram_5_7, correlator_gram_5_8;
    blast4_keep8_correlator correlator (
        .clock(clock), .start(start), .h_0_0_i(h_0_0_i), .h_0_0_q(h_0_0_q), .h_0_1_i(h_0_1_i), .h_0_1_q(h_0_1_q),
        .h_0_2_i(h_0_2_i), .h_0_2_q(h_0_2_q), .h_0_3_i(h_0_3_i), .h_0_3_q(h_0_3_q), .h_1_0_i(h_1_0_i),
        .h_1_0_q(h_1_0_q), .h_1_1_i(h_1_1_i), .h_1_1_q(h_1_1_q), .h_1_2_i(h_1_2_i), .h_1_2_q(h_1_2_q),
        .h_1_3_i(h_1_3_i), .h_1_3_q(h_1_3_q), .h_2_0_i(h_2_0_i), .h_2_0_q(h_2_0_q), .h_2_1_i(h_2_1_i),
        .h_2_1_q(h_2_1_q), .h_2_2_i(h_2_2_i), .h_2_2_q(h_2_2_q), .h_2_3_i(h_2_3_i), .h_2_3_q(h_2_3_q),
        .h_3_0_i(h_3_0_i), .h_3_0_q(h_3_0_q), .h_3_1_i(h_3_1_i), .h_3_1_q(h_3_1_q), .h_3_2_i(h_3_2_i),
        .h_3_2_q(h_3_2_q), .h_3_3_i(h_3_3_i), .h_3_3_q(h_3_3_q), .y_0_0_i(y_0_0_i), .y_0_0_q(y_0_0_q),
        .y_1_0_i(y_1_0_i), .y_1_0_q(y_1_0_q), .y_2_0_i(y_2_0_i), .y_2_0_q(y_2_0_q), .y_3_0_i(y_3_0_i),
        .y_3_0_q(y_3_0_q), .valid_at1(valid_at[1]), .valid_at2(valid_at[2]), .valid_at3(valid_at[3]),
        .valid_at4(valid_at[4]), .valid_at5(valid_at[5]), .valid_at6(valid_at[6]), .valid_at7(valid_at[7]),
        .valid_at8(valid_at[8]), .valid_at9(valid_at[9]), .valid_at10(valid_at[10]), .valid_at11(valid_at[11]),
        .valid_at12(valid_at[12]), .valid_at13(valid_at[13]), .valid_at14(valid_at[14]), .valid_at15(valid_at[15]),
        .valid_at19(valid_at[19]), .valid_at20(valid_at[20]), .valid_at21(valid_at[21]), .valid_at22(valid_at[22]),
        .valid_at23(valid_at[23]), .valid_at24(valid_at[24]), .valid_at25(valid_at[25]),
        .correlation_0_value_saturated(correlator_correlation_0_value_saturated),
        .correlation_1_value_saturated(correlator_correlation_1_value_saturated),
        .weighted_value(correlator_weighted_value), .gram_1_1(correlator_gram_1_1),
        .gram_1_1_saturated(correlator_gram_1_1_saturated), .gram_1_3(correlator_gram_1_3),
        .gram_1_3_saturated(correlator_gram_1_3_saturated), .gram_1_4(correlator_gram_1_4),
        .gram_1_4_saturated(correlator_gram_1_4_saturated), .gram_5_5(correlator_gram_5_5),
        .gram_5_5_saturated(correlator_gram_5_5_saturated), .gram_5_7(correlator_gram_5_7),
        .gram_5_7_saturated(correlator_gram_5_7_saturated), .gram_5_8(correlator_gram_5_8),
        .gram_5_8_saturated(correlator_gram_5_8_saturated)
    );

    // ==== Rows 1 to 2 of R and z, and what is then left of the Gram matrix.
    // Cycle 7
    wire [1:0] row1_source0, row1_source2, row1_source3;
    wire row1_source1, row1_singular, row1_factor_shift_value_saturated, row1_factor_value_saturated, row1_r_saturated,
        row1_z_saturated, row1_left_value_saturated;
    wire signed [10:0] row1_r_1_1, row1_r_1_3, row1_r_1_4, row1_r_1_5, row1_r_1_6, row1_r_1_7, row1_r_1_8;  // s4.7
    wire signed [13:0] row1_z_1, row1_z_2;  // s7.7
    wire signed [20:0] row1_left_value;  // s7.14
    blast4_keep8_row1 row1 (
        .clock(clock), .correlator_weighted_value(correlator_weighted_value), .correlator_gram_1_1(correlator_gram_1_1),
        .correlator_gram_1_3(correlator_gram_1_3), .correlator_gram_1_4(correlator_gram_1_4),
        .correlator_gram_5_5(correlator_gram_5_5), .correlator_gram_5_7(correlator_gram_5_7),
        .correlator_gram_5_8(correlator_gram_5_8), .valid_at7(valid_at[7]), .valid_at8(valid_at[8]),
        .valid_at9(valid_at[9]), .valid_at10(valid_at[10]), .valid_at11(valid_at[11]), .valid_at12(valid_at[12]),
        .valid_at13(valid_at[13]), .valid_at14(valid_at[14]), .valid_at17(valid_at[17]), .valid_at18(valid_at[18]),
        .valid_at19(valid_at[19]), .valid_at20(valid_at[20]), .valid_at21(valid_at[21]), .valid_at22(valid_at[22]),
        .valid_at23(valid_at[23]), .valid_at24(valid_at[24]), .valid_at25(valid_at[25]), .valid_at26(valid_at[26]),
        .valid_at27(valid_at[27]), .valid_at28(valid_at[28]), .valid_at29(valid_at[29]), .valid_at30(valid_at[30]),
        .valid_at31(valid_at[31]), .valid_at32(valid_at[32]), .valid_at33(valid_at[33]), .valid_at34(valid_at[34]),
        .valid_at35(valid_at[35]), .valid_at36(valid_at[36]), .valid_at37(valid_at[37]), .valid_at38(valid_at[38]),
        .valid_at39(valid_at[39]), .valid_at40(valid_at[40]), .valid_at41(valid_at[41]), .valid_at42(valid_at[42]),
        .valid_at43(valid_at[43]), .valid_at44(valid_at[44]), .valid_at45(valid_at[45]), .source0(row1_source0),
        .source1(row1_source1), .source2(row1_source2), .source3(row1_source3), .singular(row1_singular),
        .factor_shift_value_saturated(row1_factor_shift_value_saturated),
        .factor_value_saturated(row1_factor_value_saturated), .r_saturated(row1_r_saturated), .r_1_1(row1_r_1_1),
        .r_1_3(row1_r_1_3), .r_1_4(row1_r_1_4), .r_1_5(row1_r_1_5), .r_1_6(row1_r_1_6), .r_1_7(row1_r_1_7),
        .r_1_8(row1_r_1_8), .z_saturated(row1_z_saturated), .z_1(row1_z_1), .z_2(row1_z_2),
        .left_value(row1_left_value), .left_value_saturated(row1_left_value_saturated)
    );

    // ==== Rows 3 to 4 of R and z, and what is then left of the Gram matrix.
    reg [1:0] ring4;
    wire [1:0] ring4_less3 = ring4 - 2'd3;

    // Cycle 18
    // s4.7
    wire signed [10:0] row3_r_1_3, row3_r_1_4, row3_r_1_5, row3_r_1_6, row3_r_1_7, row3_r_1_8, row3_r_3_3, row3_r_3_5,
        row3_r_3_6, row3_r_3_7, row3_r_3_8;
    wire [1:0] row3_source0, row3_source1, row3_source2, row3_source3;
    wire row3_singular_1, row3_factor_shift_value_saturated, row3_factor_value_saturated, row3_r_saturated,
        row3_z_saturated, row3_left_value_saturated;
    wire signed [13:0] row3_z_3, row3_z_4;  // s7.7
    wire signed [20:0] row3_left_value;  // s7.14
    blast4_keep8_row3 row3 (
        .clock(clock), .row1_source0(row1_source0), .row1_source1(row1_source1), .row1_source2(row1_source2),
        .row1_source3(row1_source3), .row1_singular(row1_singular), .row1_r_1_3(row1_r_1_3), .row1_r_1_4(row1_r_1_4),
        .row1_r_1_5(row1_r_1_5), .row1_r_1_6(row1_r_1_6), .row1_r_1_7(row1_r_1_7), .row1_r_1_8(row1_r_1_8),
        .row1_left_value(row1_left_value), .ring4(ring4), .ring4_less3(ring4_less3), .valid_at18(valid_at[18]),
        .valid_at34(valid_at[34]), .valid_at37(valid_at[37]), .valid_at38(valid_at[38]), .valid_at39(valid_at[39]),
        .valid_at40(valid_at[40]), .valid_at41(valid_at[41]), .valid_at42(valid_at[42]), .valid_at43(valid_at[43]),
        .valid_at44(valid_at[44]), .valid_at45(valid_at[45]), .valid_at46(valid_at[46]), .valid_at47(valid_at[47]),
        .valid_at48(valid_at[48]), .valid_at49(valid_at[49]), .valid_at50(valid_at[50]), .valid_at51(valid_at[51]),
        .valid_at52(valid_at[52]), .valid_at53(valid_at[53]), .valid_at54(valid_at[54]), .valid_at55(valid_at[55]),
        .valid_at56(valid_at[56]), .valid_at57(valid_at[57]), .valid_at58(valid_at[58]), .valid_at61(valid_at[61]),
        .valid_at62(valid_at[62]), .valid_at63(valid_at[63]), .valid_at64(valid_at[64]), .valid_at65(valid_at[65]),
        .valid_at66(valid_at[66]), .valid_at67(valid_at[67]), .valid_at68(valid_at[68]), .valid_at69(valid_at[69]),
        .valid_at70(valid_at[70]), .r_1_3(row3_r_1_3), .r_1_4(row3_r_1_4), .r_1_5(row3_r_1_5), .r_1_6(row3_r_1_6),
        .r_1_7(row3_r_1_7), .r_1_8(row3_r_1_8), .source0(row3_source0), .source1(row3_source1), .source2(row3_source2),
        .source3(row3_source3), .singular_1(row3_singular_1),
        .factor_shift_value_saturated(row3_factor_shift_value_saturated),
        .factor_value_saturated(row3_factor_value_saturated), .r_saturated(row3_r_saturated), .r_3_3(row3_r_3_3),
        .r_3_5(row3_r_3_5), .r_3_6(row3_r_3_6), .r_3_7(row3_r_3_7), .r_3_8(row3_r_3_8), .z_saturated(row3_z_saturated),
        .z_3(row3_z_3), .z_4(row3_z_4), .left_value(row3_left_value), .left_value_saturated(row3_left_value_saturated)
    );

    // ==== Count the words of the delays that are in RAM.
    reg [1:0] jobs_past45, jobs_past107_0, jobs_past50, jobs_past52, jobs_past53;
    reg [2:0] jobs_past16, jobs_past107_1;
    always @(posedge clock) begin
        if (reset) ring4 <= 2'd0;
        else ring4 <= ring4 + 2'd1;
        if (reset) jobs_past16 <= 3'd0;
        else if (valid_at[16]) jobs_past16 <= jobs_past16 + 3'd1;
        if (reset) jobs_past45 <= 2'd0;
        else if (valid_at[45]) jobs_past45 <= jobs_past45 + 2'd1;
        if (reset) jobs_past50 <= 2'd0;
        else if (valid_at[50]) jobs_past50 <= jobs_past50 + 2'd1;
        if (reset) jobs_past52 <= 2'd0;
        else if (valid_at[52]) jobs_past52 <= jobs_past52 + 2'd1;
        if (reset) jobs_past53 <= 2'd0;
        else if (valid_at[53]) jobs_past53 <= jobs_past53 + 2'd1;
        if (reset) begin
            jobs_past107_0 <= 2'd0;
            jobs_past107_1 <= 3'd0;
        end else if (valid_at[107]) begin
            jobs_past107_0 <= jobs_past107_0 + 2'd1;
            jobs_past107_1 <= jobs_past107_1 + 3'd1;
        end
    end

    // ==== Rows 5 to 6 of R and z, and what is then left of the Gram matrix.
    // Cycle 49
    // s4.7
    wire signed [10:0] row5_r_1_5, row5_r_1_6, row5_r_1_7, row5_r_1_8, row5_r_3_5, row5_r_3_6, row5_r_3_7, row5_r_3_8,
        row5_r_5_5, row5_r_5_7, row5_r_5_8;
    wire [1:0] row5_source0, row5_source1, row5_source2, row5_source3;
    wire row5_singular_1, row5_factor_shift_value_saturated, row5_factor_value_saturated, row5_r_saturated,
        row5_z_saturated, row5_left_value_saturated;
    wire signed [13:0] row5_z_5, row5_z_6;  // s7.7
    wire signed [20:0] row5_left_value;  // s7.14
    blast4_keep8_row5 row5 (
        .clock(clock), .row3_r_1_5(row3_r_1_5), .row3_r_1_6(row3_r_1_6), .row3_r_1_7(row3_r_1_7),
        .row3_r_1_8(row3_r_1_8), .row3_source0(row3_source0), .row3_source1(row3_source1), .row3_source2(row3_source2),
        .row3_source3(row3_source3), .row3_singular(row3_singular_1), .ring4(ring4), .ring4_less3(ring4_less3),
        .row3_r_3_5(row3_r_3_5), .row3_r_3_6(row3_r_3_6), .row3_r_3_7(row3_r_3_7), .row3_r_3_8(row3_r_3_8),
        .row3_left_value(row3_left_value), .valid_at49(valid_at[49]), .valid_at50(valid_at[50]),
        .valid_at65(valid_at[65]), .valid_at66(valid_at[66]), .valid_at69(valid_at[69]), .valid_at70(valid_at[70]),
        .valid_at71(valid_at[71]), .valid_at72(valid_at[72]), .valid_at73(valid_at[73]), .valid_at74(valid_at[74]),
        .valid_at75(valid_at[75]), .valid_at76(valid_at[76]), .valid_at77(valid_at[77]), .valid_at78(valid_at[78]),
        .valid_at79(valid_at[79]), .valid_at80(valid_at[80]), .valid_at83(valid_at[83]), .valid_at86(valid_at[86]),
        .valid_at87(valid_at[87]), .valid_at88(valid_at[88]), .valid_at89(valid_at[89]), .valid_at90(valid_at[90]),
        .r_1_5(row5_r_1_5), .r_1_6(row5_r_1_6), .r_1_7(row5_r_1_7), .r_1_8(row5_r_1_8), .r_3_5(row5_r_3_5),
        .r_3_6(row5_r_3_6), .r_3_7(row5_r_3_7), .r_3_8(row5_r_3_8), .source0(row5_source0), .source1(row5_source1),
        .source2(row5_source2), .source3(row5_source3), .singular_1(row5_singular_1),
        .factor_shift_value_saturated(row5_factor_shift_value_saturated),
        .factor_value_saturated(row5_factor_value_saturated), .r_saturated(row5_r_saturated), .r_5_5(row5_r_5_5),
        .r_5_7(row5_r_5_7), .r_5_8(row5_r_5_8), .z_saturated(row5_z_saturated), .z_5(row5_z_5), .z_6(row5_z_6),
        .left_value(row5_left_value), .left_value_saturated(row5_left_value_saturated)
    );

    // ==== Rows 7 to 8 of R and z, and what is then left of the Gram matrix.
    // Cycle 75
    wire row7_singular_1, row7_factor_shift_value_saturated, row7_factor_value_saturated, row7_r_saturated,
        row7_z_saturated;
    wire signed [10:0] row7_r_7_7;  // s4.7
    wire signed [13:0] row7_z_7, row7_z_8;  // s7.7
    blast4_keep8_row7 row7 (
        .clock(clock), .ring4(ring4), .ring4_less3(ring4_less3), .row5_singular(row5_singular_1),
        .row5_left_value(row5_left_value), .valid_at75(valid_at[75]), .valid_at91(valid_at[91]),
        .valid_at94(valid_at[94]), .valid_at95(valid_at[95]), .valid_at96(valid_at[96]), .valid_at97(valid_at[97]),
        .valid_at102(valid_at[102]), .valid_at105(valid_at[105]), .valid_at106(valid_at[106]),
        .valid_at107(valid_at[107]), .singular_1(row7_singular_1),
        .factor_shift_value_saturated(row7_factor_shift_value_saturated),
        .factor_value_saturated(row7_factor_value_saturated), .r_saturated(row7_r_saturated), .r_7_7(row7_r_7_7),
        .z_saturated(row7_z_saturated), .z_7(row7_z_7), .z_8(row7_z_8)
    );

    // ==== Whether anything saturated on the way.
    reg input_clipped_at1, correlator_gram_1_3_saturated_at8, correlator_gram_5_7_saturated_at8,
        correlator_gram_5_5_saturated_at8, correlator_gram_5_8_saturated_at10, row1_left_value_saturated_at37,
        row1_z_saturated_at38, row3_left_value_saturated_at69, row5_left_value_saturated_at94;
    always @(posedge clock) begin
        correlator_gram_1_3_saturated_at8 <= correlator_gram_1_3_saturated;
        correlator_gram_5_7_saturated_at8 <= correlator_gram_5_7_saturated;
        correlator_gram_5_5_saturated_at8 <= correlator_gram_5_5_saturated;
        correlator_gram_5_8_saturated_at10 <= correlator_gram_5_8_saturated;
        row1_left_value_saturated_at37 <= row1_left_value_saturated;
        row1_z_saturated_at38 <= row1_z_saturated;
        row3_left_value_saturated_at69 <= row3_left_value_saturated;
        row5_left_value_saturated_at94 <= row5_left_value_saturated;
        if (start)
            input_clipped_at1 <= !h_0_0_i_fits || !h_0_0_q_fits || !h_0_1_i_fits || !h_0_1_q_fits || !h_0_2_i_fits
                || !h_0_2_q_fits || !h_0_3_i_fits || !h_0_3_q_fits || !h_1_0_i_fits || !h_1_0_q_fits || !h_1_1_i_fits
                || !h_1_1_q_fits || !h_1_2_i_fits || !h_1_2_q_fits || !h_1_3_i_fits || !h_1_3_q_fits || !h_2_0_i_fits
                || !h_2_0_q_fits || !h_2_1_i_fits || !h_2_1_q_fits || !h_2_2_i_fits || !h_2_2_q_fits || !h_2_3_i_fits
                || !h_2_3_q_fits || !h_3_0_i_fits || !h_3_0_q_fits || !h_3_1_i_fits || !h_3_1_q_fits || !h_3_2_i_fits
                || !h_3_2_q_fits || !h_3_3_i_fits || !h_3_3_q_fits || !y_0_0_i_fits || !y_0_0_q_fits || !y_1_0_i_fits
                || !y_1_0_q_fits || !y_2_0_i_fits || !y_2_0_q_fits || !y_3_0_i_fits || !y_3_0_q_fits;
    end

    // Cycle 6
    wire saturated_by_either_0 = correlator_correlation_0_value_saturated || correlator_correlation_1_value_saturated;
    reg saturated_by6_at7;
    always @(posedge clock) if (valid_at[6]) saturated_by6_at7 <= input_clipped_at1 || saturated_by_either_0;

    // Cycle 7
    reg saturated_by7_either_at8;
    always @(posedge clock) saturated_by7_either_at8 <= saturated_by_either_0 || correlator_gram_1_1_saturated;

    // Cycle 8
    wire saturated_by7 = saturated_by6_at7 || saturated_by7_either_at8 || correlator_gram_1_3_saturated_at8
        || correlator_gram_5_5_saturated_at8 || correlator_gram_5_7_saturated_at8;
    reg saturated_by8_at9;
    always @(posedge clock) if (valid_at[8]) saturated_by8_at9 <= saturated_by7 || saturated_by_either_0;

    // Cycle 9
    wire saturated_by_either_1 = saturated_by_either_0 || correlator_gram_1_4_saturated;
    reg saturated_by_either_1_at10;
    always @(posedge clock) saturated_by_either_1_at10 <= saturated_by_either_1;

    // Cycle 10
    wire saturated_by_either_2 = saturated_by_either_1_at10 || correlator_gram_1_3_saturated_at8;
    wire saturated_by9 = saturated_by8_at9 || saturated_by_either_2 || correlator_gram_5_8_saturated_at10;
    reg saturated_by10_at11;
    always @(posedge clock) if (valid_at[10]) saturated_by10_at11 <= saturated_by9 || saturated_by_either_0;

    // Cycle 12
    wire saturated_by11 = saturated_by10_at11 || saturated_by_either_2;
    reg saturated_by12_at13;
    always @(posedge clock)
        saturated_by12_at13 <= saturated_by11 || saturated_by_either_0 || correlator_gram_5_5_saturated;

    // Cycle 13
    reg saturated_by13_at14;
    always @(posedge clock) saturated_by13_at14 <= saturated_by12_at13 || saturated_by_either_1;

    // Cycle 14
    reg saturated_by14_at15;
    always @(posedge clock) saturated_by14_at15 <= saturated_by13_at14 || correlator_correlation_0_value_saturated;

    // Cycle 15
    reg saturated_by15_at16;
    always @(posedge clock)
        if (valid_at[15]) saturated_by15_at16 <= saturated_by14_at15 || correlator_correlation_0_value_saturated;

    // Cycle 16
    reg saturated_by16_either_at17;
    always @(posedge clock)
        saturated_by16_either_at17 <= correlator_correlation_0_value_saturated || correlator_gram_1_1_saturated;

    // Cycle 17
    wire saturated_by16 = saturated_by15_at16 || saturated_by16_either_at17 || correlator_gram_1_3_saturated_at8;
    reg saturated_by17_at18;
    always @(posedge clock)
        if (valid_at[17]) saturated_by17_at18 <= saturated_by16 || correlator_correlation_0_value_saturated;

    // Cycle 18
    wire saturated_by_either_3 = correlator_correlation_0_value_saturated || correlator_gram_1_4_saturated;
    reg saturated_by_either_3_at19;
    always @(posedge clock) saturated_by_either_3_at19 <= saturated_by_either_3;

    // Cycle 19
    wire saturated_by18 = saturated_by17_at18 || saturated_by_either_3_at19 || correlator_gram_1_3_saturated_at8;
    reg saturated_by19_at20;
    always @(posedge clock) saturated_by19_at20 <= saturated_by18 || correlator_correlation_0_value_saturated;

    // Cycle 20
    reg saturated_by20_at21;
    always @(posedge clock) saturated_by20_at21 <= saturated_by19_at20 || saturated_by_either_3;

    // Cycle 21
    reg saturated_by21_at22;
    always @(posedge clock)
        if (valid_at[21]) saturated_by21_at22 <= saturated_by20_at21 || correlator_correlation_0_value_saturated;

    // Cycle 23
    reg saturated_by23_at24;
    always @(posedge clock) saturated_by23_at24 <= saturated_by21_at22 || row1_factor_shift_value_saturated;

    // Cycle 24
    reg saturated_by24_at25;
    always @(posedge clock) saturated_by24_at25 <= saturated_by23_at24 || row1_factor_shift_value_saturated;

    // Cycle 25
    reg saturated_by25_at26;
    always @(posedge clock) saturated_by25_at26 <= saturated_by24_at25 || row1_factor_shift_value_saturated;

    // Cycle 26
    reg saturated_by26_at27;
    always @(posedge clock) saturated_by26_at27 <= saturated_by25_at26 || row1_factor_shift_value_saturated;

    // Cycle 27
    reg saturated_by27_at28;
    always @(posedge clock) saturated_by27_at28 <= saturated_by26_at27 || row1_factor_shift_value_saturated;

    // Cycle 28
    wire saturated_by_either_4 = row1_factor_shift_value_saturated || row1_factor_value_saturated;
    reg saturated_by28_at29;
    always @(posedge clock) saturated_by28_at29 <= saturated_by27_at28 || saturated_by_either_4;

    // Cycle 29
    wire saturated_by_either_5 = saturated_by_either_4 || row1_r_saturated;
    reg saturated_by29_at30;
    always @(posedge clock) saturated_by29_at30 <= saturated_by28_at29 || saturated_by_either_5;

    // Cycle 30
    reg saturated_by30_at31;
    always @(posedge clock) saturated_by30_at31 <= saturated_by29_at30 || saturated_by_either_5;

    // Cycle 31
    reg saturated_by31_at32;
    always @(posedge clock) saturated_by31_at32 <= saturated_by30_at31 || saturated_by_either_5;

    // Cycle 32
    wire saturated_by_either_6 = row1_factor_value_saturated || row1_r_saturated;
    reg saturated_by32_at33;
    always @(posedge clock) saturated_by32_at33 <= saturated_by31_at32 || saturated_by_either_6;

    // Cycle 33
    reg saturated_by33_at34;
    always @(posedge clock) saturated_by33_at34 <= saturated_by32_at33 || saturated_by_either_6;

    // Cycle 34
    reg saturated_by34_at35;
    always @(posedge clock) saturated_by34_at35 <= saturated_by33_at34 || saturated_by_either_6;

    // Cycle 35
    reg saturated_by35_at36;
    always @(posedge clock) if (valid_at[35]) saturated_by35_at36 <= saturated_by34_at35 || saturated_by_either_6;

    // Cycle 36
    reg saturated_by36_either_at37;
    always @(posedge clock) saturated_by36_either_at37 <= row1_factor_value_saturated || row1_z_saturated;

    // Cycle 37
    reg saturated_by36_at38;
    always @(posedge clock)
        saturated_by36_at38 <= saturated_by35_at36 || saturated_by36_either_at37 || row1_left_value_saturated_at37;

    // Cycle 38
    reg saturated_by37_at39;
    always @(posedge clock)
        saturated_by37_at39 <= saturated_by36_at38 || row1_z_saturated_at38 || row1_left_value_saturated_at37;

    // Cycle 39
    reg saturated_by38_at40;
    always @(posedge clock) saturated_by38_at40 <= saturated_by37_at39 || row1_left_value_saturated_at37;

    // Cycle 40
    reg saturated_by39_at41;
    always @(posedge clock) saturated_by39_at41 <= saturated_by38_at40 || row1_left_value_saturated_at37;

    // Cycle 41
    reg saturated_by40_at42;
    always @(posedge clock) saturated_by40_at42 <= saturated_by39_at41 || row1_left_value_saturated_at37;

    // Cycle 42
    reg saturated_by41_at43;
    always @(posedge clock) saturated_by41_at43 <= saturated_by40_at42 || row1_left_value_saturated_at37;

    // Cycle 43
    reg saturated_by42_at44;
    always @(posedge clock) saturated_by42_at44 <= saturated_by41_at43 || row1_left_value_saturated_at37;

    // Cycle 44
    reg saturated_by43_at45;
    always @(posedge clock) saturated_by43_at45 <= saturated_by42_at44 || row1_left_value_saturated_at37;

    // Cycle 45
    reg saturated_by44_at46;
    always @(posedge clock) saturated_by44_at46 <= saturated_by43_at45 || row1_left_value_saturated_at37;

    // Cycle 46
    reg saturated_by45_at47;
    always @(posedge clock) saturated_by45_at47 <= saturated_by44_at46 || row1_left_value_saturated_at37;

    // Cycle 47
    reg saturated_by46_at48;
    always @(posedge clock) saturated_by46_at48 <= saturated_by45_at47 || row1_left_value_saturated_at37;

    // Cycle 48
    reg saturated_by47_at49;
    always @(posedge clock) saturated_by47_at49 <= saturated_by46_at48 || row1_left_value_saturated_at37;

    // Cycle 49
    reg saturated_by48_at50;
    always @(posedge clock) saturated_by48_at50 <= saturated_by47_at49 || row1_left_value_saturated_at37;

    // Cycle 50
    reg saturated_by49_at51;
    always @(posedge clock) saturated_by49_at51 <= saturated_by48_at50 || row1_left_value_saturated_at37;

    // Cycle 51
    reg saturated_by50_at52;
    always @(posedge clock)
        if (valid_at[51]) saturated_by50_at52 <= saturated_by49_at51 || row1_left_value_saturated_at37;

    // Cycle 54
    reg saturated_by54_at55;
    always @(posedge clock) saturated_by54_at55 <= saturated_by50_at52 || row3_factor_shift_value_saturated;

    // Cycle 55
    reg saturated_by55_at56;
    always @(posedge clock) saturated_by55_at56 <= saturated_by54_at55 || row3_factor_shift_value_saturated;

    // Cycle 56
    reg saturated_by56_at57;
    always @(posedge clock) saturated_by56_at57 <= saturated_by55_at56 || row3_factor_shift_value_saturated;

    // Cycle 57
    reg saturated_by57_at58;
    always @(posedge clock) saturated_by57_at58 <= saturated_by56_at57 || row3_factor_shift_value_saturated;

    // Cycle 58
    reg saturated_by58_at59;
    always @(posedge clock) saturated_by58_at59 <= saturated_by57_at58 || row3_factor_shift_value_saturated;

    // Cycle 59
    reg saturated_by59_at60;
    always @(posedge clock) saturated_by59_at60 <= saturated_by58_at59 || row3_factor_shift_value_saturated;

    // Cycle 60
    reg saturated_by60_at61;
    always @(posedge clock)
        saturated_by60_at61 <= saturated_by59_at60 || row3_factor_shift_value_saturated || row3_factor_value_saturated;

    // Cycle 61
    wire saturated_by_either_7 = row3_factor_value_saturated || row3_r_saturated;
    reg saturated_by61_at62;
    always @(posedge clock) saturated_by61_at62 <= saturated_by60_at61 || saturated_by_either_7;

    // Cycle 62
    reg saturated_by62_at63;
    always @(posedge clock) saturated_by62_at63 <= saturated_by61_at62 || saturated_by_either_7;

    // Cycle 63
    reg saturated_by63_at64;
    always @(posedge clock) saturated_by63_at64 <= saturated_by62_at63 || saturated_by_either_7;

    // Cycle 64
    reg saturated_by64_at65;
    always @(posedge clock) saturated_by64_at65 <= saturated_by63_at64 || saturated_by_either_7;

    // Cycle 65
    reg saturated_by65_at66;
    always @(posedge clock) saturated_by65_at66 <= saturated_by64_at65 || saturated_by_either_7;

    // Cycle 66
    reg saturated_by66_at67;
    always @(posedge clock)
        saturated_by66_at67 <= saturated_by65_at66 || row3_factor_value_saturated || row3_z_saturated;

    // Cycle 67
    reg saturated_by67_at68;
    always @(posedge clock) if (valid_at[67]) saturated_by67_at68 <= saturated_by66_at67 || row3_z_saturated;

    // Cycle 69
    reg saturated_by68_at70;
    always @(posedge clock) saturated_by68_at70 <= saturated_by67_at68 || row3_left_value_saturated_at69;

    // Cycle 70
    reg saturated_by69_at71;
    always @(posedge clock) saturated_by69_at71 <= saturated_by68_at70 || row3_left_value_saturated_at69;

    // Cycle 71
    reg saturated_by70_at72;
    always @(posedge clock) saturated_by70_at72 <= saturated_by69_at71 || row3_left_value_saturated_at69;

    // Cycle 72
    reg saturated_by71_at73;
    always @(posedge clock) saturated_by71_at73 <= saturated_by70_at72 || row3_left_value_saturated_at69;

    // Cycle 73
    reg saturated_by72_at74;
    always @(posedge clock) saturated_by72_at74 <= saturated_by71_at73 || row3_left_value_saturated_at69;

    // Cycle 74
    reg saturated_by73_at75;
    always @(posedge clock) saturated_by73_at75 <= saturated_by72_at74 || row3_left_value_saturated_at69;

    // Cycle 75
    reg saturated_by74_at76;
    always @(posedge clock) saturated_by74_at76 <= saturated_by73_at75 || row3_left_value_saturated_at69;

    // Cycle 76
    reg saturated_by75_at77;
    always @(posedge clock)
        if (valid_at[76]) saturated_by75_at77 <= saturated_by74_at76 || row3_left_value_saturated_at69;

    // Cycle 79
    reg saturated_by79_at80;
    always @(posedge clock) saturated_by79_at80 <= saturated_by75_at77 || row5_factor_shift_value_saturated;

    // Cycle 80
    reg saturated_by80_at81;
    always @(posedge clock) saturated_by80_at81 <= saturated_by79_at80 || row5_factor_shift_value_saturated;

    // Cycle 81
    reg saturated_by81_at82;
    always @(posedge clock) saturated_by81_at82 <= saturated_by80_at81 || row5_factor_shift_value_saturated;

    // Cycle 82
    reg saturated_by82_at83;
    always @(posedge clock) saturated_by82_at83 <= saturated_by81_at82 || row5_factor_shift_value_saturated;

    // Cycle 83
    reg saturated_by83_at84;
    always @(posedge clock)
        if (valid_at[83]) saturated_by83_at84 <= saturated_by82_at83 || row5_factor_shift_value_saturated;

    // Cycle 85
    reg saturated_by85_at86;
    always @(posedge clock) saturated_by85_at86 <= saturated_by83_at84 || row5_factor_value_saturated;

    // Cycle 86
    wire saturated_by_either_8 = row5_factor_value_saturated || row5_r_saturated;
    reg saturated_by86_at87;
    always @(posedge clock) saturated_by86_at87 <= saturated_by85_at86 || saturated_by_either_8;

    // Cycle 87
    reg saturated_by87_at88;
    always @(posedge clock) saturated_by87_at88 <= saturated_by86_at87 || saturated_by_either_8;

    // Cycle 88
    reg saturated_by88_at89;
    always @(posedge clock) saturated_by88_at89 <= saturated_by87_at88 || saturated_by_either_8;

    // Cycle 89
    reg saturated_by89_at90;
    always @(posedge clock)
        saturated_by89_at90 <= saturated_by88_at89 || row5_factor_value_saturated || row5_z_saturated;

    // Cycle 90
    reg saturated_by90_at91;
    always @(posedge clock) if (valid_at[90]) saturated_by90_at91 <= saturated_by89_at90 || row5_z_saturated;

    // Cycle 94
    reg saturated_by93_at95;
    always @(posedge clock) saturated_by93_at95 <= saturated_by90_at91 || row5_left_value_saturated_at94;

    // Cycle 95
    reg saturated_by94_at96;
    always @(posedge clock) saturated_by94_at96 <= saturated_by93_at95 || row5_left_value_saturated_at94;

    // Cycle 96
    reg saturated_by95_at97;
    always @(posedge clock)
        if (valid_at[96]) saturated_by95_at97 <= saturated_by94_at96 || row5_left_value_saturated_at94;

    // Cycle 98
    reg saturated_by98_at99;
    always @(posedge clock) saturated_by98_at99 <= saturated_by95_at97 || row7_factor_shift_value_saturated;

    // Cycle 99
    reg saturated_by99_at100;
    always @(posedge clock) saturated_by99_at100 <= saturated_by98_at99 || row7_factor_shift_value_saturated;

    // Cycle 100
    reg saturated_by100_at101;
    always @(posedge clock)
        if (valid_at[100]) saturated_by100_at101 <= saturated_by99_at100 || row7_factor_shift_value_saturated;

    // Cycle 104
    reg saturated_by104_at105;
    always @(posedge clock) saturated_by104_at105 <= saturated_by100_at101 || row7_factor_value_saturated;

    // Cycle 105
    reg saturated_by105_at106;
    always @(posedge clock)
        saturated_by105_at106 <= saturated_by104_at105 || row7_factor_value_saturated || row7_r_saturated;

    // Cycle 106
    reg saturated_by106_at107;
    always @(posedge clock)
        saturated_by106_at107 <= saturated_by105_at106 || row7_factor_value_saturated || row7_z_saturated;

    // ==== Bring the results together.
    // s4.7
    reg signed [10:0] row3_r_1_3_at50, row3_r_1_4_at50, row3_r_3_3_at78, row3_r_3_3_at94, row5_r_5_5_at103,
        row5_r_5_7_at104, row5_r_5_8_at105;
    reg saturated_by107_at108, row7_singular_1_at95;
    // s4.7
    wire signed [10:0] row5_r_1_5_at107, row5_r_1_6_at107, row5_r_1_7_at107, row5_r_1_8_at107, row5_r_3_5_at107,
        row5_r_3_6_at107, row5_r_3_7_at107, row5_r_3_8_at107;
    // s7.7
    reg signed [13:0] row3_z_3_at83, row3_z_3_at99, row3_z_4_at84, row3_z_4_at100, row5_z_5_at106, row5_z_6_at107;
    wire [1:0] row5_source0_at107, row5_source1_at107, row5_source2_at107, row5_source3_at107;
    wire last_at97;
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_1_5_at107_delay
        (.clock(clock), .load({valid_at[106], valid_at[90], valid_at[74]}), .d(row5_r_1_5), .q(row5_r_1_5_at107));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_1_6_at107_delay
        (.clock(clock), .load({valid_at[106], valid_at[90], valid_at[74]}), .d(row5_r_1_6), .q(row5_r_1_6_at107));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_1_7_at107_delay
        (.clock(clock), .load({valid_at[106], valid_at[90], valid_at[74]}), .d(row5_r_1_7), .q(row5_r_1_7_at107));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_1_8_at107_delay
        (.clock(clock), .load({valid_at[106], valid_at[90], valid_at[74]}), .d(row5_r_1_8), .q(row5_r_1_8_at107));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_3_5_at107_delay
        (.clock(clock), .load({valid_at[106], valid_at[90], valid_at[74]}), .d(row5_r_3_5), .q(row5_r_3_5_at107));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_3_6_at107_delay
        (.clock(clock), .load({valid_at[106], valid_at[90], valid_at[74]}), .d(row5_r_3_6), .q(row5_r_3_6_at107));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_3_7_at107_delay
        (.clock(clock), .load({valid_at[106], valid_at[90], valid_at[74]}), .d(row5_r_3_7), .q(row5_r_3_7_at107));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) row5_r_3_8_at107_delay
        (.clock(clock), .load({valid_at[106], valid_at[90], valid_at[74]}), .d(row5_r_3_8), .q(row5_r_3_8_at107));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) row5_source0_at107_delay
        (.clock(clock), .load({valid_at[106], valid_at[90], valid_at[74]}), .d(row5_source0), .q(row5_source0_at107));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) row5_source1_at107_delay
        (.clock(clock), .load({valid_at[106], valid_at[90], valid_at[74]}), .d(row5_source1), .q(row5_source1_at107));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) row5_source2_at107_delay
        (.clock(clock), .load({valid_at[106], valid_at[90], valid_at[74]}), .d(row5_source2), .q(row5_source2_at107));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) row5_source3_at107_delay
        (.clock(clock), .load({valid_at[106], valid_at[90], valid_at[74]}), .d(row5_source3), .q(row5_source3_at107));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(6)) last_at97_delay
        (.clock(clock), .load({valid_at[96], valid_at[80], valid_at[64], valid_at[48], valid_at[32], valid_at[16]}),
        .d(last_at1), .q(last_at97));
    always @(posedge clock) begin
        row3_r_1_3_at50 <= row3_r_1_3;
        row3_r_1_4_at50 <= row3_r_1_4;
        saturated_by107_at108 <= saturated_by106_at107 || row7_z_saturated;
        if (valid_at[77]) row3_r_3_3_at78 <= row3_r_3_3;
        if (valid_at[82]) row3_z_3_at83 <= row3_z_3;
        if (valid_at[83]) row3_z_4_at84 <= row3_z_4;
        if (valid_at[93]) row3_r_3_3_at94 <= row3_r_3_3_at78;
        if (valid_at[94]) row7_singular_1_at95 <= row7_singular_1;
        if (valid_at[98]) row3_z_3_at99 <= row3_z_3_at83;
        if (valid_at[99]) row3_z_4_at100 <= row3_z_4_at84;
        if (valid_at[102]) row5_r_5_5_at103 <= row5_r_5_5;
        if (valid_at[103]) row5_r_5_7_at104 <= row5_r_5_7;
        if (valid_at[104]) row5_r_5_8_at105 <= row5_r_5_8;
        if (valid_at[105]) row5_z_5_at106 <= row5_z_5;
        if (valid_at[106]) row5_z_6_at107 <= row5_z_6;
    end

    // Cycle 107
    wire signed [10:0] r_1_1_kept, r_1_3_kept, r_1_4_kept;  // s4.7
    wire signed [13:0] z_1_kept, z_2_kept;  // s7.7
    wire [7:0] user_at1_kept;
    blast4_keep8_ram #(.WIDTH(11), .ADDRESS_BITS(2)) r_1_1_kept_ram
        (.clock(clock), .write(valid_at[45]), .write_address(jobs_past45), .d(row1_r_1_1), .read(valid_at[107]),
        .read_address(jobs_past107_0), .q(r_1_1_kept));
    blast4_keep8_ram #(.WIDTH(11), .ADDRESS_BITS(2)) r_1_3_kept_ram
        (.clock(clock), .write(valid_at[50]), .write_address(jobs_past50), .d(row3_r_1_3_at50), .read(valid_at[107]),
        .read_address(jobs_past107_0), .q(r_1_3_kept));
    blast4_keep8_ram #(.WIDTH(11), .ADDRESS_BITS(2)) r_1_4_kept_ram
        (.clock(clock), .write(valid_at[50]), .write_address(jobs_past50), .d(row3_r_1_4_at50), .read(valid_at[107]),
        .read_address(jobs_past107_0), .q(r_1_4_kept));
    blast4_keep8_ram #(.WIDTH(14), .ADDRESS_BITS(2)) z_1_kept_ram
        (.clock(clock), .write(valid_at[52]), .write_address(jobs_past52), .d(row1_z_1), .read(valid_at[107]),
        .read_address(jobs_past107_0), .q(z_1_kept));
    blast4_keep8_ram #(.WIDTH(14), .ADDRESS_BITS(2)) z_2_kept_ram
        (.clock(clock), .write(valid_at[53]), .write_address(jobs_past53), .d(row1_z_2), .read(valid_at[107]),
        .read_address(jobs_past107_0), .q(z_2_kept));
    blast4_keep8_ram #(.WIDTH(8), .ADDRESS_BITS(3)) user_at1_kept_ram
        (.clock(clock), .write(valid_at[16]), .write_address(jobs_past16), .d(user_at1), .read(valid_at[107]),
        .read_address(jobs_past107_1), .q(user_at1_kept));

    assign result = {
        last_at97,  // last
        row7_singular_1_at95,  // singular
        saturated_by107_at108,  // saturated
        user_at1_kept,  // user
        row5_source3_at107, row5_source2_at107, row5_source1_at107, row5_source0_at107,  // source
        // entry
        row7_z_8, row7_z_7, row7_r_7_7, row5_z_6_at107, row5_z_5_at106, row5_r_5_8_at105, row5_r_5_7_at104,
            row5_r_5_5_at103, row3_z_4_at100, row3_z_3_at99, row5_r_3_8_at107, row5_r_3_7_at107, row5_r_3_6_at107,
            row5_r_3_5_at107, row3_r_3_3_at94, z_2_kept, z_1_kept, row5_r_1_8_at107, row5_r_1_7_at107, row5_r_1_6_at107,
            row5_r_1_5_at107, r_1_4_kept, r_1_3_kept, r_1_1_kept
    };
    assign done = valid_at[108];
endmodule

`default_nettype wire
// stbc-checksum:cd1f9635
