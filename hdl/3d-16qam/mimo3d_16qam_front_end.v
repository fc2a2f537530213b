// mimo3d_16qam_front_end: R and z, by a Cholesky factorisation of the Gram matrix.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_front_end (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    input  wire [511:0] samples,  // From bit 0: h 16 x s10.6, y 16 x s10.6
    input  wire   [7:0] user,
    input  wire         last,
    // From bit 0: entry 9 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, entry 9 x s4.7, entry 2 x s7.7,
    // entry 8 x s4.7, entry 2 x s7.7, entry 2 x s4.7, entry 4 x s7.7, r_13_13 s4.7, entry 4 x s7.7, user u8, saturated,
    // singular, last
    output wire [608:0] result,
    output wire         done
);
    reg [117:1] valid_at;  // The cycles that hold a job
    always @(posedge clock)
        if (reset) valid_at <= 117'd0;
        else valid_at <= {valid_at[116:1], start};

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
    wire signed [15:0] samples_y_0_0_i = samples[271:256];  // s10.6
    wire signed [15:0] samples_y_0_0_q = samples[287:272];  // s10.6
    wire signed [15:0] samples_y_0_1_i = samples[303:288];  // s10.6
    wire signed [15:0] samples_y_0_1_q = samples[319:304];  // s10.6
    wire signed [15:0] samples_y_0_2_i = samples[335:320];  // s10.6
    wire signed [15:0] samples_y_0_2_q = samples[351:336];  // s10.6
    wire signed [15:0] samples_y_0_3_i = samples[367:352];  // s10.6
    wire signed [15:0] samples_y_0_3_q = samples[383:368];  // s10.6
    wire signed [15:0] samples_y_1_0_i = samples[399:384];  // s10.6
    wire signed [15:0] samples_y_1_0_q = samples[415:400];  // s10.6
    wire signed [15:0] samples_y_1_1_i = samples[431:416];  // s10.6
    wire signed [15:0] samples_y_1_1_q = samples[447:432];  // s10.6
    wire signed [15:0] samples_y_1_2_i = samples[463:448];  // s10.6
    wire signed [15:0] samples_y_1_2_q = samples[479:464];  // s10.6
    wire signed [15:0] samples_y_1_3_i = samples[495:480];  // s10.6
    wire signed [15:0] samples_y_1_3_q = samples[511:496];  // s10.6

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
    wire y_0_0_i_fits = samples_y_0_0_i[15:9] == 7'd0 || samples_y_0_0_i[15:9] == -7'sd1;
    wire y_0_0_q_fits = samples_y_0_0_q[15:9] == 7'd0 || samples_y_0_0_q[15:9] == -7'sd1;
    wire y_0_1_i_fits = samples_y_0_1_i[15:9] == 7'd0 || samples_y_0_1_i[15:9] == -7'sd1;
    wire y_0_1_q_fits = samples_y_0_1_q[15:9] == 7'd0 || samples_y_0_1_q[15:9] == -7'sd1;
    wire y_0_2_i_fits = samples_y_0_2_i[15:9] == 7'd0 || samples_y_0_2_i[15:9] == -7'sd1;
    wire y_0_2_q_fits = samples_y_0_2_q[15:9] == 7'd0 || samples_y_0_2_q[15:9] == -7'sd1;
    wire y_0_3_i_fits = samples_y_0_3_i[15:9] == 7'd0 || samples_y_0_3_i[15:9] == -7'sd1;
    wire y_0_3_q_fits = samples_y_0_3_q[15:9] == 7'd0 || samples_y_0_3_q[15:9] == -7'sd1;
    wire y_1_0_i_fits = samples_y_1_0_i[15:9] == 7'd0 || samples_y_1_0_i[15:9] == -7'sd1;
    wire y_1_0_q_fits = samples_y_1_0_q[15:9] == 7'd0 || samples_y_1_0_q[15:9] == -7'sd1;
    wire y_1_1_i_fits = samples_y_1_1_i[15:9] == 7'd0 || samples_y_1_1_i[15:9] == -7'sd1;
    wire y_1_1_q_fits = samples_y_1_1_q[15:9] == 7'd0 || samples_y_1_1_q[15:9] == -7'sd1;
    wire y_1_2_i_fits = samples_y_1_2_i[15:9] == 7'd0 || samples_y_1_2_i[15:9] == -7'sd1;
    wire y_1_2_q_fits = samples_y_1_2_q[15:9] == 7'd0 || samples_y_1_2_q[15:9] == -7'sd1;
    wire y_1_3_i_fits = samples_y_1_3_i[15:9] == 7'd0 || samples_y_1_3_i[15:9] == -7'sd1;
    wire y_1_3_q_fits = samples_y_1_3_q[15:9] == 7'd0 || samples_y_1_3_q[15:9] == -7'sd1;
    // s4.6
    reg signed [9:0] h_0_0_i, h_0_0_q, h_0_1_i, h_0_1_q, h_0_2_i, h_0_2_q, h_0_3_i, h_0_3_q, h_1_0_i, h_1_0_q, h_1_1_i,
        h_1_1_q, h_1_2_i, h_1_2_q, h_1_3_i, h_1_3_q, y_0_0_i, y_0_0_q, y_0_1_i, y_0_1_q, y_0_2_i, y_0_2_q, y_0_3_i,
        y_0_3_q, y_1_0_i, y_1_0_q, y_1_1_i, y_1_1_q, y_1_2_i, y_1_2_q, y_1_3_i, y_1_3_q;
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
            y_0_0_i <= y_0_0_i_fits ? samples_y_0_0_i[9:0] : samples_y_0_0_i[15] ? -10'sd512 : 10'd511;
            y_0_0_q <= y_0_0_q_fits ? samples_y_0_0_q[9:0] : samples_y_0_0_q[15] ? -10'sd512 : 10'd511;
            y_0_1_i <= y_0_1_i_fits ? samples_y_0_1_i[9:0] : samples_y_0_1_i[15] ? -10'sd512 : 10'd511;
            y_0_1_q <= y_0_1_q_fits ? samples_y_0_1_q[9:0] : samples_y_0_1_q[15] ? -10'sd512 : 10'd511;
            y_0_2_i <= y_0_2_i_fits ? samples_y_0_2_i[9:0] : samples_y_0_2_i[15] ? -10'sd512 : 10'd511;
            y_0_2_q <= y_0_2_q_fits ? samples_y_0_2_q[9:0] : samples_y_0_2_q[15] ? -10'sd512 : 10'd511;
            y_0_3_i <= y_0_3_i_fits ? samples_y_0_3_i[9:0] : samples_y_0_3_i[15] ? -10'sd512 : 10'd511;
            y_0_3_q <= y_0_3_q_fits ? samples_y_0_3_q[9:0] : samples_y_0_3_q[15] ? -10'sd512 : 10'd511;
            y_1_0_i <= y_1_0_i_fits ? samples_y_1_0_i[9:0] : samples_y_1_0_i[15] ? -10'sd512 : 10'd511;
            y_1_0_q <= y_1_0_q_fits ? samples_y_1_0_q[9:0] : samples_y_1_0_q[15] ? -10'sd512 : 10'd511;
            y_1_1_i <= y_1_1_i_fits ? samples_y_1_1_i[9:0] : samples_y_1_1_i[15] ? -10'sd512 : 10'd511;
            y_1_1_q <= y_1_1_q_fits ? samples_y_1_1_q[9:0] : samples_y_1_1_q[15] ? -10'sd512 : 10'd511;
            y_1_2_i <= y_1_2_i_fits ? samples_y_1_2_i[9:0] : samples_y_1_2_i[15] ? -10'sd512 : 10'd511;
            y_1_2_q <= y_1_2_q_fits ? samples_y_1_2_q[9:0] : samples_y_1_2_q[15] ? -10'sd512 : 10'd511;
            y_1_3_i <= y_1_3_i_fits ? samples_y_1_3_i[9:0] : samples_y_1_3_i[15] ? -10'sd512 : 10'd511;
            y_1_3_q <= y_1_3_q_fits ? samples_y_1_3_q[9:0] : samples_y_1_3_q[15] ? -10'sd512 : 10'd511;
            user_at1 <= user;
            last_at1 <= last;
        end

    // ==== The Gram matrix of the equivalent channel, and the matched filters.
    wire result_either_0 = valid_at[38] || valid_at[39];
    wire result_either_1 = valid_at[28] || valid_at[29];
    wire result_either_2 = valid_at[36] || valid_at[37];
    wire result_either_3 = valid_at[34] || valid_at[35];
    wire result_either_4 = result_either_3 || valid_at[36] || valid_at[37];
    wire result_either_5 = result_either_0 || valid_at[40] || valid_at[41];
    wire result_either_6 = valid_at[30] || valid_at[31];
    wire result_either_7 = valid_at[35] || valid_at[37];
    wire result_either_8 = valid_at[27] || valid_at[29];

    // Cycle 1
    wire correlator_correlation_0_value_saturated, correlator_correlation_1_value_saturated,
        correlator_weighted_0_value_saturated, correlator_weighted_1_value_saturated;
    wire signed [21:0] correlator_weighted_0_value, correlator_weighted_1_value;  // s7.15
    mimo3d_16qam_correlator correlator (
        .clock(clock), .start(start), .h_0_0_i(h_0_0_i), .h_0_0_q(h_0_0_q), .h_0_1_i(h_0_1_i), .h_0_1_q(h_0_1_q),
        .h_0_2_i(h_0_2_i), .h_0_2_q(h_0_2_q), .h_0_3_i(h_0_3_i), .h_0_3_q(h_0_3_q), .h_1_0_i(h_1_0_i),
        .h_1_0_q(h_1_0_q), .h_1_1_i(h_1_1_i), .h_1_1_q(h_1_1_q), .h_1_2_i(h_1_2_i), .h_1_2_q(h_1_2_q),
        .h_1_3_i(h_1_3_i), .h_1_3_q(h_1_3_q), .y_0_0_i(y_0_0_i), .y_0_0_q(y_0_0_q), .y_0_1_i(y_0_1_i),
        .y_0_1_q(y_0_1_q), .y_0_2_i(y_0_2_i), .y_0_2_q(y_0_2_q), .y_0_3_i(y_0_3_i), .y_0_3_q(y_0_3_q),
        .y_1_0_i(y_1_0_i), .y_1_0_q(y_1_0_q), .y_1_1_i(y_1_1_i), .y_1_1_q(y_1_1_q), .y_1_2_i(y_1_2_i),
        .y_1_2_q(y_1_2_q), .y_1_3_i(y_1_3_i), .y_1_3_q(y_1_3_q), .operand_0(result_either_0),
        .operand_1(result_either_1), .operand_2(result_either_2), .operand_3(result_either_3),
        .operand_4(result_either_4), .operand_5(result_either_5), .operand_6(result_either_6),
        .operand_7(result_either_7), .operand_8(result_either_8), .valid_at1(valid_at[1]), .valid_at2(valid_at[2]),
        .valid_at3(valid_at[3]), .valid_at4(valid_at[4]), .valid_at5(valid_at[5]), .valid_at6(valid_at[6]),
        .valid_at7(valid_at[7]), .valid_at8(valid_at[8]), .valid_at9(valid_at[9]), .valid_at10(valid_at[10]),
        .valid_at11(valid_at[11]), .valid_at12(valid_at[12]), .valid_at13(valid_at[13]), .valid_at14(valid_at[14]),
        .valid_at15(valid_at[15]), .valid_at16(valid_at[16]), .valid_at17(valid_at[17]), .valid_at18(valid_at[18]),
        .valid_at19(valid_at[19]), .valid_at20(valid_at[20]), .valid_at21(valid_at[21]), .valid_at22(valid_at[22]),
        .valid_at23(valid_at[23]), .valid_at24(valid_at[24]), .valid_at25(valid_at[25]), .valid_at26(valid_at[26]),
        .valid_at27(valid_at[27]), .valid_at28(valid_at[28]), .valid_at29(valid_at[29]), .valid_at30(valid_at[30]),
        .valid_at31(valid_at[31]), .valid_at32(valid_at[32]), .valid_at33(valid_at[33]), .valid_at34(valid_at[34]),
        .valid_at35(valid_at[35]), .valid_at36(valid_at[36]), .valid_at37(valid_at[37]), .valid_at38(valid_at[38]),
        .valid_at39(valid_at[39]), .valid_at40(valid_at[40]), .valid_at41(valid_at[41]),
        .correlation_0_value_saturated(correlator_correlation_0_value_saturated),
        .correlation_1_value_saturated(correlator_correlation_1_value_saturated),
        .weighted_0_value(correlator_weighted_0_value),
        .weighted_0_value_saturated(correlator_weighted_0_value_saturated),
        .weighted_1_value(correlator_weighted_1_value),
        .weighted_1_value_saturated(correlator_weighted_1_value_saturated)
    );

    // ==== Rows 1 to 4 of R and z, and what is then left of the Gram matrix.
    reg [1:0] ring4;
    wire [1:0] ring4_less3 = ring4 - 2'd3;
    wire result_either_9 = valid_at[58] || valid_at[59];
    wire result_either_10 = result_either_9 || valid_at[60] || valid_at[61];
    wire result_either_11 = valid_at[62] || valid_at[63];
    wire result_either_12 = result_either_11 || valid_at[64];
    wire result_either_13 = valid_at[54] || valid_at[55];
    wire result_either_14 = result_either_13 || valid_at[56] || valid_at[57];
    wire result_either_15 = valid_at[52] || valid_at[53];
    wire result_either_16 = result_either_15 || valid_at[56] || valid_at[57];
    wire result_either_17 = valid_at[60] || valid_at[61];
    wire result_either_18 = result_either_17 || valid_at[64];
    wire result_either_19 = valid_at[51] || valid_at[53] || valid_at[55] || valid_at[57];
    wire result_either_20 = valid_at[59] || valid_at[61] || valid_at[63];
    wire result_either_21 = result_either_12 || valid_at[65];
    wire result_either_22 = result_either_18 || valid_at[65];

    // Cycle 25
    wire row1_singular_2, row1_factor_shift_value_saturated, row1_factor_value_saturated, row1_r_saturated,
        row1_z_saturated, row1_left_0_value_saturated, row1_left_1_value_saturated;
    // s4.7
    wire signed [10:0] row1_r_1_1, row1_r_1_5, row1_r_1_9, row1_r_1_11, row1_r_1_12, row1_r_1_13, row1_r_1_14,
        row1_r_1_15, row1_r_1_16, row1_r_3_11, row1_r_3_13, row1_r_3_14, row1_r_3_15, row1_r_3_16;
    wire signed [13:0] row1_z_1, row1_z_2, row1_z_3, row1_z_4;  // s7.7
    wire signed [21:0] row1_left_0_value, row1_left_1_value;  // s7.15
    reg [4:0] ring32;
    mimo3d_16qam_row1 row1 (
        .clock(clock), .operand_0(result_either_1), .operand_1(result_either_2), .operand_2(result_either_4),
        .operand_3(result_either_5), .operand_4(result_either_6), .operand_5(result_either_7),
        .correlator_weighted_0_value_0(correlator_weighted_0_value), .operand_6(result_either_8),
        .correlator_weighted_1_value(correlator_weighted_1_value),
        .correlator_weighted_0_value_1(correlator_weighted_0_value[21:15]), .ring4(ring4), .ring4_less3(ring4_less3),
        .operand_7(result_either_9), .operand_8(result_either_10), .operand_9(result_either_11),
        .operand_10(result_either_12), .operand_11(result_either_13), .operand_12(result_either_14),
        .operand_13(result_either_15), .operand_14(result_either_16), .operand_15(result_either_17),
        .operand_16(result_either_18), .operand_17(result_either_19), .operand_18(result_either_20),
        .operand_19(result_either_21), .operand_20(result_either_22), .ring32(ring32), .valid_at25(valid_at[25]),
        .valid_at26(valid_at[26]), .valid_at27(valid_at[27]), .valid_at28(valid_at[28]), .valid_at29(valid_at[29]),
        .valid_at30(valid_at[30]), .valid_at31(valid_at[31]), .valid_at32(valid_at[32]), .valid_at33(valid_at[33]),
        .valid_at34(valid_at[34]), .valid_at35(valid_at[35]), .valid_at36(valid_at[36]), .valid_at37(valid_at[37]),
        .valid_at38(valid_at[38]), .valid_at39(valid_at[39]), .valid_at40(valid_at[40]), .valid_at41(valid_at[41]),
        .valid_at42(valid_at[42]), .valid_at43(valid_at[43]), .valid_at44(valid_at[44]), .valid_at45(valid_at[45]),
        .valid_at46(valid_at[46]), .valid_at47(valid_at[47]), .valid_at48(valid_at[48]), .valid_at49(valid_at[49]),
        .valid_at50(valid_at[50]), .valid_at51(valid_at[51]), .valid_at52(valid_at[52]), .valid_at53(valid_at[53]),
        .valid_at54(valid_at[54]), .valid_at55(valid_at[55]), .valid_at56(valid_at[56]), .valid_at57(valid_at[57]),
        .valid_at58(valid_at[58]), .valid_at59(valid_at[59]), .valid_at60(valid_at[60]), .valid_at61(valid_at[61]),
        .valid_at62(valid_at[62]), .valid_at63(valid_at[63]), .valid_at64(valid_at[64]), .valid_at65(valid_at[65]),
        .singular_2(row1_singular_2), .factor_shift_value_saturated(row1_factor_shift_value_saturated),
        .factor_value_saturated(row1_factor_value_saturated), .r_saturated(row1_r_saturated), .r_1_1(row1_r_1_1),
        .r_1_5(row1_r_1_5), .r_1_9(row1_r_1_9), .r_1_11(row1_r_1_11), .r_1_12(row1_r_1_12), .r_1_13(row1_r_1_13),
        .r_1_14(row1_r_1_14), .r_1_15(row1_r_1_15), .r_1_16(row1_r_1_16), .z_saturated(row1_z_saturated),
        .z_1(row1_z_1), .z_2(row1_z_2), .r_3_11(row1_r_3_11), .r_3_13(row1_r_3_13), .r_3_14(row1_r_3_14),
        .r_3_15(row1_r_3_15), .r_3_16(row1_r_3_16), .z_3(row1_z_3), .z_4(row1_z_4), .left_0_value(row1_left_0_value),
        .left_0_value_saturated(row1_left_0_value_saturated), .left_1_value(row1_left_1_value),
        .left_1_value_saturated(row1_left_1_value_saturated)
    );

    // ==== Count the words of the delays that are in RAM.
    reg [2:0] ring8;
    reg [1:0] jobs_past24, jobs_past116;
    always @(posedge clock) begin
        if (reset) begin
            ring4 <= 2'd0;
            ring32 <= 5'd0;
            ring8 <= 3'd0;
        end else begin
            ring4 <= ring4 + 2'd1;
            ring32 <= ring32 + 5'd1;
            ring8 <= ring8 + 3'd1;
        end
        if (reset) jobs_past24 <= 2'd0;
        else if (valid_at[24]) jobs_past24 <= jobs_past24 + 2'd1;
        if (reset) jobs_past116 <= 2'd0;
        else if (valid_at[116]) jobs_past116 <= jobs_past116 + 2'd1;
    end

    // ==== Rows 5 to 8 of R and z, and what is then left of the Gram matrix.
    reg signed [6:0] correlator_weighted_0_value_bits_at26;  // s-8.15
    always @(posedge clock)
        if (valid_at[25]) correlator_weighted_0_value_bits_at26 <= correlator_weighted_0_value[21:15];

    // Cycle 26
    wire row5_singular_3, row5_factor_shift_value_saturated, row5_factor_value_saturated, row5_r_saturated,
        row5_z_saturated, row5_left_value_saturated;
    // s4.7
    wire signed [10:0] row5_r_5_5, row5_r_5_9, row5_r_5_10, row5_r_5_11, row5_r_5_12, row5_r_5_13, row5_r_5_14,
        row5_r_5_15, row5_r_5_16, row5_r_7_9, row5_r_7_10, row5_r_7_11, row5_r_7_12, row5_r_7_13, row5_r_7_14,
        row5_r_7_15, row5_r_7_16;
    wire signed [13:0] row5_z_5, row5_z_6, row5_z_7, row5_z_8;  // s7.7
    wire signed [21:0] row5_left_value;  // s7.15
    mimo3d_16qam_row5 row5 (
        .clock(clock), .row1_singular(row1_singular_2), .ring4(ring4), .ring4_less3(ring4_less3),
        .operand_0(result_either_10), .operand_1(result_either_14), .operand_2(result_either_16),
        .operand_3(result_either_19), .operand_4(result_either_20), .operand_5(result_either_21),
        .operand_6(result_either_22), .row1_left_0_value(row1_left_0_value), .row1_left_1_value(row1_left_1_value),
        .correlator_weighted_0_value_at26(correlator_weighted_0_value_bits_at26), .valid_at26(valid_at[26]),
        .valid_at49(valid_at[49]), .valid_at50(valid_at[50]), .valid_at51(valid_at[51]), .valid_at52(valid_at[52]),
        .valid_at53(valid_at[53]), .valid_at54(valid_at[54]), .valid_at55(valid_at[55]), .valid_at56(valid_at[56]),
        .valid_at57(valid_at[57]), .valid_at58(valid_at[58]), .valid_at59(valid_at[59]), .valid_at60(valid_at[60]),
        .valid_at61(valid_at[61]), .valid_at62(valid_at[62]), .valid_at63(valid_at[63]), .valid_at64(valid_at[64]),
        .valid_at65(valid_at[65]), .valid_at66(valid_at[66]), .valid_at67(valid_at[67]), .valid_at68(valid_at[68]),
        .valid_at69(valid_at[69]), .valid_at70(valid_at[70]), .valid_at71(valid_at[71]), .valid_at72(valid_at[72]),
        .valid_at73(valid_at[73]), .valid_at74(valid_at[74]), .valid_at75(valid_at[75]), .valid_at76(valid_at[76]),
        .valid_at77(valid_at[77]), .valid_at78(valid_at[78]), .valid_at79(valid_at[79]), .valid_at80(valid_at[80]),
        .valid_at81(valid_at[81]), .valid_at82(valid_at[82]), .valid_at83(valid_at[83]), .valid_at84(valid_at[84]),
        .valid_at85(valid_at[85]), .valid_at86(valid_at[86]), .valid_at87(valid_at[87]), .singular_3(row5_singular_3),
        .factor_shift_value_saturated(row5_factor_shift_value_saturated),
        .factor_value_saturated(row5_factor_value_saturated), .r_saturated(row5_r_saturated), .r_5_5(row5_r_5_5),
        .r_5_9(row5_r_5_9), .r_5_10(row5_r_5_10), .r_5_11(row5_r_5_11), .r_5_12(row5_r_5_12), .r_5_13(row5_r_5_13),
        .r_5_14(row5_r_5_14), .r_5_15(row5_r_5_15), .r_5_16(row5_r_5_16), .z_saturated(row5_z_saturated),
        .z_5(row5_z_5), .z_6(row5_z_6), .r_7_9(row5_r_7_9), .r_7_10(row5_r_7_10), .r_7_11(row5_r_7_11),
        .r_7_12(row5_r_7_12), .r_7_13(row5_r_7_13), .r_7_14(row5_r_7_14), .r_7_15(row5_r_7_15), .r_7_16(row5_r_7_16),
        .z_7(row5_z_7), .z_8(row5_z_8), .left_value(row5_left_value), .left_value_saturated(row5_left_value_saturated)
    );

    // ==== Rows 9 to 12 of R and z, and what is then left of the Gram matrix.
    // Cycle 49
    wire signed [6:0] row9_correlator_weighted_0_value_at50;  // s-8.15
    reg signed [6:0] row9_correlator_weighted_0_value_at74;  // s-8.15
    wire row9_singular_3, row9_factor_shift_value_saturated, row9_factor_value_saturated, row9_r_saturated,
        row9_z_saturated, row9_left_value_saturated;
    wire signed [10:0] row9_r_9_9, row9_r_9_13;  // s4.7
    wire signed [13:0] row9_z_9, row9_z_10, row9_z_11, row9_z_12;  // s7.7
    wire signed [21:0] row9_left_value;  // s7.15
    mimo3d_16qam_row9 row9 (
        .clock(clock), .ring4(ring4), .ring4_less3(ring4_less3),
        .correlator_weighted_0_value_at26(correlator_weighted_0_value_bits_at26), .row5_singular(row5_singular_3),
        .row5_left_value(row5_left_value), .correlator_weighted_0_value_at74(row9_correlator_weighted_0_value_at74),
        .ring8(ring8), .valid_at49(valid_at[49]), .valid_at50(valid_at[50]), .valid_at74(valid_at[74]),
        .valid_at84(valid_at[84]), .valid_at85(valid_at[85]), .valid_at86(valid_at[86]), .valid_at87(valid_at[87]),
        .valid_at88(valid_at[88]), .valid_at89(valid_at[89]), .valid_at90(valid_at[90]), .valid_at92(valid_at[92]),
        .valid_at96(valid_at[96]), .valid_at97(valid_at[97]), .valid_at98(valid_at[98]), .valid_at99(valid_at[99]),
        .valid_at100(valid_at[100]), .valid_at101(valid_at[101]),
        .correlator_weighted_0_value_at50(row9_correlator_weighted_0_value_at50), .singular_3(row9_singular_3),
        .factor_shift_value_saturated(row9_factor_shift_value_saturated),
        .factor_value_saturated(row9_factor_value_saturated), .r_saturated(row9_r_saturated), .r_9_9(row9_r_9_9),
        .r_9_13(row9_r_9_13), .z_saturated(row9_z_saturated), .z_9(row9_z_9), .z_10(row9_z_10), .z_11(row9_z_11),
        .z_12(row9_z_12), .left_value(row9_left_value), .left_value_saturated(row9_left_value_saturated)
    );

    // Cycle 73
    always @(posedge clock)
        if (valid_at[73]) row9_correlator_weighted_0_value_at74 <= row9_correlator_weighted_0_value_at50;

    // ==== Rows 13 to 16 of R and z, and what is then left of the Gram matrix.
    // Cycle 85
    wire row13_singular_3, row13_factor_shift_value_saturated, row13_factor_value_saturated, row13_r_saturated,
        row13_z_saturated;
    wire signed [10:0] row13_r_13_13;  // s4.7
    wire signed [13:0] row13_z_13, row13_z_14, row13_z_15, row13_z_16;  // s7.7
    mimo3d_16qam_row13 row13 (
        .clock(clock), .ring4(ring4), .ring4_less3(ring4_less3),
        .correlator_weighted_0_value_at74(row9_correlator_weighted_0_value_at74), .row9_singular(row9_singular_3),
        .row9_left_value(row9_left_value), .valid_at85(valid_at[85]), .valid_at97(valid_at[97]),
        .valid_at100(valid_at[100]), .valid_at101(valid_at[101]), .valid_at102(valid_at[102]),
        .valid_at103(valid_at[103]), .valid_at104(valid_at[104]), .valid_at105(valid_at[105]),
        .valid_at108(valid_at[108]), .valid_at112(valid_at[112]), .valid_at113(valid_at[113]),
        .valid_at114(valid_at[114]), .valid_at115(valid_at[115]), .valid_at116(valid_at[116]),
        .singular_3(row13_singular_3), .factor_shift_value_saturated(row13_factor_shift_value_saturated),
        .factor_value_saturated(row13_factor_value_saturated), .r_saturated(row13_r_saturated), .r_13_13(row13_r_13_13),
        .z_saturated(row13_z_saturated), .z_13(row13_z_13), .z_14(row13_z_14), .z_15(row13_z_15), .z_16(row13_z_16)
    );

    // ==== Whether anything saturated on the way.
    reg input_clipped_at1, correlator_weighted_0_value_saturated_at25, correlator_correlation_0_value_saturated_at26,
        row1_factor_shift_value_saturated_at30, correlator_weighted_1_value_saturated_at33,
        row1_factor_value_saturated_at36, row1_r_saturated_at38, row1_z_saturated_at47,
        row1_left_0_value_saturated_at50, row5_factor_value_saturated_at60, row5_r_saturated_at62,
        row5_z_saturated_at71, row5_factor_shift_value_saturated_at74, row9_factor_value_saturated_at95,
        row5_left_value_saturated_at95, row9_r_saturated_at97, row9_z_saturated_at99, row9_left_value_saturated_at100,
        row13_factor_value_saturated_at111, row13_r_saturated_at113, row13_z_saturated_at114;
    always @(posedge clock) begin
        correlator_weighted_0_value_saturated_at25 <= correlator_weighted_0_value_saturated;
        correlator_correlation_0_value_saturated_at26 <= correlator_correlation_0_value_saturated;
        row1_factor_shift_value_saturated_at30 <= row1_factor_shift_value_saturated;
        correlator_weighted_1_value_saturated_at33 <= correlator_weighted_1_value_saturated;
        row1_factor_value_saturated_at36 <= row1_factor_value_saturated;
        row1_r_saturated_at38 <= row1_r_saturated;
        row1_z_saturated_at47 <= row1_z_saturated;
        row1_left_0_value_saturated_at50 <= row1_left_0_value_saturated;
        row5_factor_value_saturated_at60 <= row5_factor_value_saturated;
        row5_r_saturated_at62 <= row5_r_saturated;
        row5_z_saturated_at71 <= row5_z_saturated;
        row5_factor_shift_value_saturated_at74 <= row5_factor_shift_value_saturated;
        row9_factor_value_saturated_at95 <= row9_factor_value_saturated;
        row5_left_value_saturated_at95 <= row5_left_value_saturated;
        row9_r_saturated_at97 <= row9_r_saturated;
        row9_z_saturated_at99 <= row9_z_saturated;
        row9_left_value_saturated_at100 <= row9_left_value_saturated;
        row13_factor_value_saturated_at111 <= row13_factor_value_saturated;
        row13_r_saturated_at113 <= row13_r_saturated;
        row13_z_saturated_at114 <= row13_z_saturated;
        if (start)
            input_clipped_at1 <= !h_0_0_i_fits || !h_0_0_q_fits || !h_0_1_i_fits || !h_0_1_q_fits || !h_0_2_i_fits
                || !h_0_2_q_fits || !h_0_3_i_fits || !h_0_3_q_fits || !h_1_0_i_fits || !h_1_0_q_fits || !h_1_1_i_fits
                || !h_1_1_q_fits || !h_1_2_i_fits || !h_1_2_q_fits || !h_1_3_i_fits || !h_1_3_q_fits || !y_0_0_i_fits
                || !y_0_0_q_fits || !y_0_1_i_fits || !y_0_1_q_fits || !y_0_2_i_fits || !y_0_2_q_fits || !y_0_3_i_fits
                || !y_0_3_q_fits || !y_1_0_i_fits || !y_1_0_q_fits || !y_1_1_i_fits || !y_1_1_q_fits || !y_1_2_i_fits
                || !y_1_2_q_fits || !y_1_3_i_fits || !y_1_3_q_fits;
    end

    // Cycle 5
    wire saturated_by_either_0 = correlator_correlation_0_value_saturated || correlator_correlation_1_value_saturated;
    reg saturated_by5_at6;
    always @(posedge clock) saturated_by5_at6 <= input_clipped_at1 || saturated_by_either_0;

    // Cycle 6
    reg saturated_by6_at7;
    always @(posedge clock) saturated_by6_at7 <= saturated_by5_at6 || saturated_by_either_0;

    // Cycle 7
    reg saturated_by7_at8;
    always @(posedge clock) saturated_by7_at8 <= saturated_by6_at7 || saturated_by_either_0;

    // Cycle 8
    reg saturated_by8_at9;
    always @(posedge clock) saturated_by8_at9 <= saturated_by7_at8 || saturated_by_either_0;

    // Cycle 9
    reg saturated_by9_at10;
    always @(posedge clock) saturated_by9_at10 <= saturated_by8_at9 || saturated_by_either_0;

    // Cycle 10
    reg saturated_by10_at11;
    always @(posedge clock) saturated_by10_at11 <= saturated_by9_at10 || saturated_by_either_0;

    // Cycle 11
    reg saturated_by11_at12;
    always @(posedge clock) saturated_by11_at12 <= saturated_by10_at11 || saturated_by_either_0;

    // Cycle 12
    reg saturated_by12_at13;
    always @(posedge clock) saturated_by12_at13 <= saturated_by11_at12 || saturated_by_either_0;

    // Cycle 13
    reg saturated_by13_at14;
    always @(posedge clock) saturated_by13_at14 <= saturated_by12_at13 || saturated_by_either_0;

    // Cycle 14
    reg saturated_by14_at15;
    always @(posedge clock) saturated_by14_at15 <= saturated_by13_at14 || saturated_by_either_0;

    // Cycle 15
    reg saturated_by15_at16;
    always @(posedge clock) saturated_by15_at16 <= saturated_by14_at15 || saturated_by_either_0;

    // Cycle 16
    reg saturated_by16_at17;
    always @(posedge clock) saturated_by16_at17 <= saturated_by15_at16 || saturated_by_either_0;

    // Cycle 17
    reg saturated_by17_at18;
    always @(posedge clock) saturated_by17_at18 <= saturated_by16_at17 || saturated_by_either_0;

    // Cycle 18
    reg saturated_by18_at19;
    always @(posedge clock) saturated_by18_at19 <= saturated_by17_at18 || saturated_by_either_0;

    // Cycle 19
    reg saturated_by19_at20;
    always @(posedge clock) saturated_by19_at20 <= saturated_by18_at19 || saturated_by_either_0;

    // Cycle 20
    reg saturated_by20_at21;
    always @(posedge clock) saturated_by20_at21 <= saturated_by19_at20 || saturated_by_either_0;

    // Cycle 21
    reg saturated_by21_at22;
    always @(posedge clock) saturated_by21_at22 <= saturated_by20_at21 || saturated_by_either_0;

    // Cycle 22
    reg saturated_by22_at23;
    always @(posedge clock) saturated_by22_at23 <= saturated_by21_at22 || saturated_by_either_0;

    // Cycle 23
    reg saturated_by23_at24;
    always @(posedge clock) if (valid_at[23]) saturated_by23_at24 <= saturated_by22_at23 || saturated_by_either_0;

    // Cycle 24
    reg saturated_by_either_0_at25;
    always @(posedge clock) saturated_by_either_0_at25 <= saturated_by_either_0;

    // Cycle 25
    reg saturated_by24_at26;
    always @(posedge clock)
        saturated_by24_at26 <= saturated_by23_at24 || saturated_by_either_0_at25
            || correlator_weighted_0_value_saturated_at25;

    // Cycle 26
    wire saturated_by_either_1 = correlator_correlation_0_value_saturated_at26
        || correlator_weighted_0_value_saturated_at25;
    reg saturated_by25_at27;
    always @(posedge clock) saturated_by25_at27 <= saturated_by24_at26 || saturated_by_either_1;

    // Cycle 27
    reg saturated_by26_at28;
    always @(posedge clock) saturated_by26_at28 <= saturated_by25_at27 || saturated_by_either_1;

    // Cycle 28
    reg saturated_by27_at29;
    always @(posedge clock) saturated_by27_at29 <= saturated_by26_at28 || saturated_by_either_1;

    // Cycle 29
    reg saturated_by28_at30;
    always @(posedge clock) saturated_by28_at30 <= saturated_by27_at29 || saturated_by_either_1;

    // Cycle 30
    wire saturated_by_either_2 = correlator_weighted_0_value_saturated_at25 || row1_factor_shift_value_saturated_at30;
    reg saturated_by29_at31;
    always @(posedge clock) saturated_by29_at31 <= saturated_by28_at30 || saturated_by_either_2;

    // Cycle 31
    reg saturated_by30_at32;
    always @(posedge clock) saturated_by30_at32 <= saturated_by29_at31 || saturated_by_either_2;

    // Cycle 32
    reg saturated_by31_at33;
    always @(posedge clock) saturated_by31_at33 <= saturated_by30_at32 || saturated_by_either_2;

    // Cycle 33
    wire saturated_by_either_3 = correlator_weighted_0_value_saturated_at25
        || correlator_weighted_1_value_saturated_at33 || row1_factor_shift_value_saturated_at30;
    reg saturated_by32_at34;
    always @(posedge clock) saturated_by32_at34 <= saturated_by31_at33 || saturated_by_either_3;

    // Cycle 34
    reg saturated_by33_at35;
    always @(posedge clock) saturated_by33_at35 <= saturated_by32_at34 || saturated_by_either_3;

    // Cycle 35
    reg saturated_by34_at36;
    always @(posedge clock) saturated_by34_at36 <= saturated_by33_at35 || saturated_by_either_3;

    // Cycle 36
    wire saturated_by_either_4 = saturated_by_either_3 || row1_factor_value_saturated_at36;
    reg saturated_by35_at37;
    always @(posedge clock) saturated_by35_at37 <= saturated_by34_at36 || saturated_by_either_4;

    // Cycle 37
    reg saturated_by36_at38;
    always @(posedge clock) saturated_by36_at38 <= saturated_by35_at37 || saturated_by_either_4;

    // Cycle 38
    wire saturated_by_either_5 = saturated_by_either_4 || row1_r_saturated_at38;
    reg saturated_by37_at39;
    always @(posedge clock) saturated_by37_at39 <= saturated_by36_at38 || saturated_by_either_5;

    // Cycle 39
    reg saturated_by38_at40;
    always @(posedge clock) saturated_by38_at40 <= saturated_by37_at39 || saturated_by_either_5;

    // Cycle 40
    wire saturated_by_either_6 = saturated_by_either_2 || row1_factor_value_saturated_at36;
    wire saturated_by_either_7 = saturated_by_either_6 || row1_r_saturated_at38;
    reg saturated_by39_at41;
    always @(posedge clock) saturated_by39_at41 <= saturated_by38_at40 || saturated_by_either_7;

    // Cycle 41
    reg saturated_by40_at42;
    always @(posedge clock) saturated_by40_at42 <= saturated_by39_at41 || saturated_by_either_7;

    // Cycle 42
    reg saturated_by41_at43;
    always @(posedge clock) saturated_by41_at43 <= saturated_by40_at42 || saturated_by_either_7;

    // Cycle 43
    reg saturated_by42_at44;
    always @(posedge clock) saturated_by42_at44 <= saturated_by41_at43 || saturated_by_either_7;

    // Cycle 44
    reg saturated_by43_at45;
    always @(posedge clock) saturated_by43_at45 <= saturated_by42_at44 || saturated_by_either_7;

    // Cycle 45
    reg saturated_by44_at46;
    always @(posedge clock) saturated_by44_at46 <= saturated_by43_at45 || saturated_by_either_7;

    // Cycle 46
    reg saturated_by45_at47;
    always @(posedge clock) saturated_by45_at47 <= saturated_by44_at46 || saturated_by_either_7;

    // Cycle 47
    reg saturated_by46_at48;
    always @(posedge clock)
        saturated_by46_at48 <= saturated_by45_at47 || saturated_by_either_6 || row1_z_saturated_at47;

    // Cycle 48
    reg saturated_by47_at49;
    always @(posedge clock)
        saturated_by47_at49 <= saturated_by46_at48 || correlator_weighted_0_value_saturated_at25
            || row1_factor_value_saturated_at36 || row1_z_saturated_at47;

    // Cycle 49
    wire saturated_by_either_8 = row1_factor_value_saturated_at36 || row1_r_saturated_at38;
    reg saturated_by48_at50;
    always @(posedge clock) saturated_by48_at50 <= saturated_by47_at49 || saturated_by_either_8;

    // Cycle 50
    wire saturated_by_either_9 = saturated_by_either_8 || row1_left_0_value_saturated_at50;
    reg saturated_by49_at51;
    always @(posedge clock) saturated_by49_at51 <= saturated_by48_at50 || saturated_by_either_9;

    // Cycle 51
    reg saturated_by50_at52;
    always @(posedge clock) saturated_by50_at52 <= saturated_by49_at51 || saturated_by_either_9;

    // Cycle 52
    reg saturated_by51_at53;
    always @(posedge clock) saturated_by51_at53 <= saturated_by50_at52 || saturated_by_either_9;

    // Cycle 53
    wire saturated_by52 = saturated_by51_at53 || saturated_by_either_9;
    wire saturated_by_either_10 = row1_z_saturated || row1_left_0_value_saturated || row5_factor_shift_value_saturated;
    reg saturated_by53_at54;
    always @(posedge clock) saturated_by53_at54 <= saturated_by52 || saturated_by_either_10;

    // Cycle 54
    reg saturated_by54_at55;
    always @(posedge clock) saturated_by54_at55 <= saturated_by53_at54 || saturated_by_either_10;

    // Cycle 55
    wire saturated_by_either_11 = row1_left_0_value_saturated || row1_left_1_value_saturated
        || row5_factor_shift_value_saturated;
    reg saturated_by55_at56;
    always @(posedge clock) saturated_by55_at56 <= saturated_by54_at55 || saturated_by_either_11;

    // Cycle 56
    reg saturated_by56_at57;
    always @(posedge clock) saturated_by56_at57 <= saturated_by55_at56 || saturated_by_either_11;

    // Cycle 57
    reg saturated_by57_at58;
    always @(posedge clock) saturated_by57_at58 <= saturated_by56_at57 || saturated_by_either_11;

    // Cycle 58
    reg saturated_by58_at59;
    always @(posedge clock) if (valid_at[58]) saturated_by58_at59 <= saturated_by57_at58 || saturated_by_either_11;

    // Cycle 59
    reg saturated_by_either_11_at60;
    always @(posedge clock) saturated_by_either_11_at60 <= saturated_by_either_11;

    // Cycle 60
    wire saturated_by_either_12 = saturated_by_either_11_at60 || row5_factor_value_saturated_at60;
    reg saturated_by59_at61;
    always @(posedge clock) saturated_by59_at61 <= saturated_by58_at59 || saturated_by_either_12;

    // Cycle 61
    reg saturated_by60_at62;
    always @(posedge clock) saturated_by60_at62 <= saturated_by59_at61 || saturated_by_either_12;

    // Cycle 62
    wire saturated_by_either_13 = saturated_by_either_12 || row5_r_saturated_at62;
    reg saturated_by61_at63;
    always @(posedge clock) saturated_by61_at63 <= saturated_by60_at62 || saturated_by_either_13;

    // Cycle 63
    reg saturated_by62_at64;
    always @(posedge clock) saturated_by62_at64 <= saturated_by61_at63 || saturated_by_either_13;

    // Cycle 64
    reg saturated_by63_at65;
    always @(posedge clock) saturated_by63_at65 <= saturated_by62_at64 || saturated_by_either_13;

    // Cycle 65
    reg saturated_by64_at66;
    always @(posedge clock) saturated_by64_at66 <= saturated_by63_at65 || saturated_by_either_13;

    // Cycle 66
    reg saturated_by65_at67;
    always @(posedge clock) saturated_by65_at67 <= saturated_by64_at66 || saturated_by_either_13;

    // Cycle 67
    reg saturated_by66_at68;
    always @(posedge clock) saturated_by66_at68 <= saturated_by65_at67 || saturated_by_either_13;

    // Cycle 68
    reg saturated_by67_at69;
    always @(posedge clock) saturated_by67_at69 <= saturated_by66_at68 || saturated_by_either_13;

    // Cycle 69
    reg saturated_by68_at70;
    always @(posedge clock) saturated_by68_at70 <= saturated_by67_at69 || saturated_by_either_13;

    // Cycle 70
    reg saturated_by69_at71;
    always @(posedge clock) saturated_by69_at71 <= saturated_by68_at70 || saturated_by_either_13;

    // Cycle 71
    reg saturated_by_either_at72, saturated_by70_at72;
    always @(posedge clock) begin
        saturated_by_either_at72 <= row1_left_0_value_saturated || row5_factor_shift_value_saturated;
        saturated_by70_at72 <= saturated_by69_at71 || saturated_by_either_12 || row5_z_saturated_at71;
    end

    // Cycle 72
    wire saturated_by_either_14 = saturated_by_either_at72 || row5_factor_value_saturated_at60;
    reg saturated_by71_at73;
    always @(posedge clock)
        saturated_by71_at73 <= saturated_by70_at72 || saturated_by_either_14 || row5_z_saturated_at71;

    // Cycle 73
    reg saturated_by72_at74;
    always @(posedge clock)
        saturated_by72_at74 <= saturated_by71_at73 || saturated_by_either_14 || row5_r_saturated_at62;

    // Cycle 74
    reg saturated_by73_at75;
    always @(posedge clock)
        saturated_by73_at75 <= saturated_by72_at74 || row5_factor_shift_value_saturated_at74
            || row5_factor_value_saturated_at60 || row5_r_saturated_at62;

    // Cycle 75
    wire saturated_by_either_15 = row5_factor_value_saturated_at60 || row5_r_saturated_at62;
    reg saturated_by74_at76;
    always @(posedge clock) saturated_by74_at76 <= saturated_by73_at75 || saturated_by_either_15;

    // Cycle 76
    reg saturated_by75_at77;
    always @(posedge clock) saturated_by75_at77 <= saturated_by74_at76 || saturated_by_either_15;

    // Cycle 77
    reg saturated_by76_at78;
    always @(posedge clock) saturated_by76_at78 <= saturated_by75_at77 || saturated_by_either_15;

    // Cycle 78
    reg saturated_by77_at79;
    always @(posedge clock) saturated_by77_at79 <= saturated_by76_at78 || saturated_by_either_15;

    // Cycle 79
    reg saturated_by78_at80;
    always @(posedge clock) saturated_by78_at80 <= saturated_by77_at79 || saturated_by_either_15;

    // Cycle 80
    wire saturated_by79 = saturated_by78_at80 || saturated_by_either_15;
    reg saturated_by80_at81;
    always @(posedge clock) saturated_by80_at81 <= saturated_by79 || row5_z_saturated;

    // Cycle 81
    reg saturated_by81_at82;
    always @(posedge clock) if (valid_at[81]) saturated_by81_at82 <= saturated_by80_at81 || row5_z_saturated;

    // Cycle 84
    reg saturated_by84_at85;
    always @(posedge clock) saturated_by84_at85 <= saturated_by81_at82 || row5_left_value_saturated;

    // Cycle 85
    reg saturated_by85_at86;
    always @(posedge clock) saturated_by85_at86 <= saturated_by84_at85 || row5_left_value_saturated;

    // Cycle 86
    reg saturated_by86_at87;
    always @(posedge clock) saturated_by86_at87 <= saturated_by85_at86 || row5_left_value_saturated;

    // Cycle 87
    reg saturated_by87_at88;
    always @(posedge clock) saturated_by87_at88 <= saturated_by86_at87 || row5_left_value_saturated;

    // Cycle 88
    wire saturated_by_either_16 = row5_left_value_saturated || row9_factor_shift_value_saturated;
    reg saturated_by88_at89;
    always @(posedge clock) saturated_by88_at89 <= saturated_by87_at88 || saturated_by_either_16;

    // Cycle 89
    reg saturated_by89_at90;
    always @(posedge clock) saturated_by89_at90 <= saturated_by88_at89 || saturated_by_either_16;

    // Cycle 90
    reg saturated_by90_at91;
    always @(posedge clock) saturated_by90_at91 <= saturated_by89_at90 || saturated_by_either_16;

    // Cycle 91
    reg saturated_by91_at92;
    always @(posedge clock) saturated_by91_at92 <= saturated_by90_at91 || saturated_by_either_16;

    // Cycle 92
    reg saturated_by92_at93;
    always @(posedge clock) saturated_by92_at93 <= saturated_by91_at92 || saturated_by_either_16;

    // Cycle 93
    reg saturated_by93_at94;
    always @(posedge clock) if (valid_at[93]) saturated_by93_at94 <= saturated_by92_at93 || saturated_by_either_16;

    // Cycle 95
    reg saturated_by94_at96;
    always @(posedge clock)
        saturated_by94_at96 <= saturated_by93_at94 || row5_left_value_saturated_at95
            || row9_factor_value_saturated_at95;

    // Cycle 96
    reg saturated_by95_at97;
    always @(posedge clock) saturated_by95_at97 <= saturated_by94_at96 || row9_factor_value_saturated_at95;

    // Cycle 97
    wire saturated_by_either_17 = row9_factor_value_saturated_at95 || row9_r_saturated_at97;
    reg saturated_by96_at98;
    always @(posedge clock) saturated_by96_at98 <= saturated_by95_at97 || saturated_by_either_17;

    // Cycle 98
    reg saturated_by97_at99;
    always @(posedge clock) saturated_by97_at99 <= saturated_by96_at98 || saturated_by_either_17;

    // Cycle 99
    wire saturated_by_either_18 = row9_factor_value_saturated_at95 || row9_z_saturated_at99;
    reg saturated_by98_at100;
    always @(posedge clock) saturated_by98_at100 <= saturated_by97_at99 || saturated_by_either_18;

    // Cycle 100
    reg saturated_by99_at101;
    always @(posedge clock)
        saturated_by99_at101 <= saturated_by98_at100 || saturated_by_either_18 || row9_left_value_saturated_at100;

    // Cycle 101
    wire saturated_by_either_19 = row9_z_saturated_at99 || row9_left_value_saturated_at100;
    reg saturated_by100_at102;
    always @(posedge clock) saturated_by100_at102 <= saturated_by99_at101 || saturated_by_either_19;

    // Cycle 102
    reg saturated_by101_at103;
    always @(posedge clock) saturated_by101_at103 <= saturated_by100_at102 || saturated_by_either_19;

    // Cycle 103
    reg saturated_by102_at104;
    always @(posedge clock) saturated_by102_at104 <= saturated_by101_at103 || row9_left_value_saturated_at100;

    // Cycle 104
    wire saturated_by103 = saturated_by102_at104 || row9_left_value_saturated_at100;
    reg saturated_by104_at105;
    always @(posedge clock) saturated_by104_at105 <= saturated_by103 || row13_factor_shift_value_saturated;

    // Cycle 105
    reg saturated_by105_at106;
    always @(posedge clock) saturated_by105_at106 <= saturated_by104_at105 || row13_factor_shift_value_saturated;

    // Cycle 106
    reg saturated_by106_at107;
    always @(posedge clock) saturated_by106_at107 <= saturated_by105_at106 || row13_factor_shift_value_saturated;

    // Cycle 107
    reg saturated_by107_at108;
    always @(posedge clock) saturated_by107_at108 <= saturated_by106_at107 || row13_factor_shift_value_saturated;

    // Cycle 108
    reg saturated_by108_at109;
    always @(posedge clock)
        if (valid_at[108]) saturated_by108_at109 <= saturated_by107_at108 || row13_factor_shift_value_saturated;

    // Cycle 111
    reg saturated_by110_at112;
    always @(posedge clock) saturated_by110_at112 <= saturated_by108_at109 || row13_factor_value_saturated_at111;

    // Cycle 112
    reg saturated_by111_at113;
    always @(posedge clock) saturated_by111_at113 <= saturated_by110_at112 || row13_factor_value_saturated_at111;

    // Cycle 113
    reg saturated_by112_at114;
    always @(posedge clock)
        saturated_by112_at114 <= saturated_by111_at113 || row13_factor_value_saturated_at111 || row13_r_saturated_at113;

    // Cycle 114
    wire saturated_by_either_20 = row13_factor_value_saturated_at111 || row13_z_saturated_at114;
    reg saturated_by113_at115;
    always @(posedge clock) saturated_by113_at115 <= saturated_by112_at114 || saturated_by_either_20;

    // Cycle 115
    wire saturated_by114 = saturated_by113_at115 || saturated_by_either_20;
    reg saturated_by115_at116;
    always @(posedge clock) saturated_by115_at116 <= saturated_by114 || row13_z_saturated;

    // ==== Bring the results together.
    reg saturated_by116_at117, row13_singular_3_at102;
    // s4.7
    wire signed [10:0] row1_r_1_1_at110, row1_r_1_5_at111, row1_r_1_9_at112, row1_r_1_11_at113, row1_r_1_12_at114,
        row1_r_1_13_at115, row1_r_1_14_at116, row1_r_1_15_at117;
    // s4.7
    reg signed [10:0] row1_r_1_16_at70, row1_r_1_16_at94, row1_r_3_11_at73, row1_r_3_11_at97, row1_r_3_13_at74,
        row1_r_3_13_at98, row1_r_3_14_at75, row1_r_3_14_at99, row1_r_3_15_at76, row1_r_3_15_at100, row1_r_3_16_at77,
        row1_r_3_16_at101, row5_r_5_5_at86, row5_r_5_5_at110, row5_r_5_9_at87, row5_r_5_9_at111, row5_r_5_10_at88,
        row5_r_5_10_at112, row5_r_5_11_at89, row5_r_5_11_at113, row5_r_5_12_at90, row5_r_5_12_at114, row5_r_5_13_at91,
        row5_r_5_13_at115, row5_r_5_14_at92, row5_r_5_14_at116, row5_r_5_15_at93, row5_r_5_15_at117, row5_r_5_16_at94,
        row5_r_7_9_at97, row5_r_7_10_at98, row5_r_7_11_at99, row5_r_7_12_at100, row5_r_7_13_at101, row5_r_7_14_at102,
        row5_r_7_15_at103, row5_r_7_16_at104;
    // s7.7
    reg signed [13:0] row1_z_1_at71, row1_z_1_at95, row1_z_2_at72, row1_z_2_at96, row1_z_3_at78, row1_z_3_at102,
        row1_z_4_at79, row1_z_4_at103, row5_z_5_at95, row5_z_6_at96, row5_z_7_at105, row5_z_8_at106;
    wire last_at97;
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_1_at110_delay
        (.clock(clock), .load({valid_at[109], valid_at[85], valid_at[61]}), .d(row1_r_1_1), .q(row1_r_1_1_at110));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_5_at111_delay
        (.clock(clock), .load({valid_at[110], valid_at[86], valid_at[62]}), .d(row1_r_1_5), .q(row1_r_1_5_at111));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_9_at112_delay
        (.clock(clock), .load({valid_at[111], valid_at[87], valid_at[63]}), .d(row1_r_1_9), .q(row1_r_1_9_at112));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_11_at113_delay
        (.clock(clock), .load({valid_at[112], valid_at[88], valid_at[64]}), .d(row1_r_1_11), .q(row1_r_1_11_at113));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_12_at114_delay
        (.clock(clock), .load({valid_at[113], valid_at[89], valid_at[65]}), .d(row1_r_1_12), .q(row1_r_1_12_at114));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_13_at115_delay
        (.clock(clock), .load({valid_at[114], valid_at[90], valid_at[66]}), .d(row1_r_1_13), .q(row1_r_1_13_at115));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_14_at116_delay
        (.clock(clock), .load({valid_at[115], valid_at[91], valid_at[67]}), .d(row1_r_1_14), .q(row1_r_1_14_at116));
    mimo3d_16qam_delay #(.WIDTH(11), .STAGES(3)) row1_r_1_15_at117_delay
        (.clock(clock), .load({valid_at[116], valid_at[92], valid_at[68]}), .d(row1_r_1_15), .q(row1_r_1_15_at117));
    mimo3d_16qam_delay #(.WIDTH(1), .STAGES(4)) last_at97_delay
        (.clock(clock), .load({valid_at[96], valid_at[72], valid_at[48], valid_at[24]}), .d(last_at1), .q(last_at97));
    always @(posedge clock) begin
        saturated_by116_at117 <= saturated_by115_at116 || row13_z_saturated;
        if (valid_at[69]) row1_r_1_16_at70 <= row1_r_1_16;
        if (valid_at[70]) row1_z_1_at71 <= row1_z_1;
        if (valid_at[71]) row1_z_2_at72 <= row1_z_2;
        if (valid_at[72]) row1_r_3_11_at73 <= row1_r_3_11;
        if (valid_at[73]) row1_r_3_13_at74 <= row1_r_3_13;
        if (valid_at[74]) row1_r_3_14_at75 <= row1_r_3_14;
        if (valid_at[75]) row1_r_3_15_at76 <= row1_r_3_15;
        if (valid_at[76]) row1_r_3_16_at77 <= row1_r_3_16;
        if (valid_at[77]) row1_z_3_at78 <= row1_z_3;
        if (valid_at[78]) row1_z_4_at79 <= row1_z_4;
        if (valid_at[85]) row5_r_5_5_at86 <= row5_r_5_5;
        if (valid_at[86]) row5_r_5_9_at87 <= row5_r_5_9;
        if (valid_at[87]) row5_r_5_10_at88 <= row5_r_5_10;
        if (valid_at[88]) row5_r_5_11_at89 <= row5_r_5_11;
        if (valid_at[89]) row5_r_5_12_at90 <= row5_r_5_12;
        if (valid_at[90]) row5_r_5_13_at91 <= row5_r_5_13;
        if (valid_at[91]) row5_r_5_14_at92 <= row5_r_5_14;
        if (valid_at[92]) row5_r_5_15_at93 <= row5_r_5_15;
        if (valid_at[93]) begin
            row1_r_1_16_at94 <= row1_r_1_16_at70;
            row5_r_5_16_at94 <= row5_r_5_16;
        end
        if (valid_at[94]) begin
            row1_z_1_at95 <= row1_z_1_at71;
            row5_z_5_at95 <= row5_z_5;
        end
        if (valid_at[95]) begin
            row1_z_2_at96 <= row1_z_2_at72;
            row5_z_6_at96 <= row5_z_6;
        end
        if (valid_at[96]) begin
            row1_r_3_11_at97 <= row1_r_3_11_at73;
            row5_r_7_9_at97 <= row5_r_7_9;
        end
        if (valid_at[97]) begin
            row1_r_3_13_at98 <= row1_r_3_13_at74;
            row5_r_7_10_at98 <= row5_r_7_10;
        end
        if (valid_at[98]) begin
            row1_r_3_14_at99 <= row1_r_3_14_at75;
            row5_r_7_11_at99 <= row5_r_7_11;
        end
        if (valid_at[99]) begin
            row1_r_3_15_at100 <= row1_r_3_15_at76;
            row5_r_7_12_at100 <= row5_r_7_12;
        end
        if (valid_at[100]) begin
            row1_r_3_16_at101 <= row1_r_3_16_at77;
            row5_r_7_13_at101 <= row5_r_7_13;
        end
        if (valid_at[101]) begin
            row1_z_3_at102 <= row1_z_3_at78;
            row5_r_7_14_at102 <= row5_r_7_14;
            row13_singular_3_at102 <= row13_singular_3;
        end
        if (valid_at[102]) begin
            row1_z_4_at103 <= row1_z_4_at79;
            row5_r_7_15_at103 <= row5_r_7_15;
        end
        if (valid_at[103]) row5_r_7_16_at104 <= row5_r_7_16;
        if (valid_at[104]) row5_z_7_at105 <= row5_z_7;
        if (valid_at[105]) row5_z_8_at106 <= row5_z_8;
        if (valid_at[109]) row5_r_5_5_at110 <= row5_r_5_5_at86;
        if (valid_at[110]) row5_r_5_9_at111 <= row5_r_5_9_at87;
        if (valid_at[111]) row5_r_5_10_at112 <= row5_r_5_10_at88;
        if (valid_at[112]) row5_r_5_11_at113 <= row5_r_5_11_at89;
        if (valid_at[113]) row5_r_5_12_at114 <= row5_r_5_12_at90;
        if (valid_at[114]) row5_r_5_13_at115 <= row5_r_5_13_at91;
        if (valid_at[115]) row5_r_5_14_at116 <= row5_r_5_14_at92;
        if (valid_at[116]) row5_r_5_15_at117 <= row5_r_5_15_at93;
    end

    // Cycle 116
    wire [7:0] user_at1_kept;
    mimo3d_16qam_ram #(.WIDTH(8), .ADDRESS_BITS(2)) user_at1_kept_ram
        (.clock(clock), .write(valid_at[24]), .write_address(jobs_past24), .d(user_at1), .read(valid_at[116]),
        .read_address(jobs_past116), .q(user_at1_kept));

    assign result = {
        last_at97,  // last
        row13_singular_3_at102,  // singular
        saturated_by116_at117,  // saturated
        user_at1_kept,  // user
        // entry
        row13_z_16, row13_z_15, row13_z_14, row13_z_13, row13_r_13_13, row9_z_12, row9_z_11, row9_z_10, row9_z_9,
            row9_r_9_13, row9_r_9_9, row5_z_8_at106, row5_z_7_at105, row5_r_7_16_at104, row5_r_7_15_at103,
            row5_r_7_14_at102, row5_r_7_13_at101, row5_r_7_12_at100, row5_r_7_11_at99, row5_r_7_10_at98,
            row5_r_7_9_at97, row5_z_6_at96, row5_z_5_at95, row5_r_5_16_at94, row5_r_5_15_at117, row5_r_5_14_at116,
            row5_r_5_13_at115, row5_r_5_12_at114, row5_r_5_11_at113, row5_r_5_10_at112, row5_r_5_9_at111,
            row5_r_5_5_at110, row1_z_4_at103, row1_z_3_at102, row1_r_3_16_at101, row1_r_3_15_at100, row1_r_3_14_at99,
            row1_r_3_13_at98, row1_r_3_11_at97, row1_z_2_at96, row1_z_1_at95, row1_r_1_16_at94, row1_r_1_15_at117,
            row1_r_1_14_at116, row1_r_1_13_at115, row1_r_1_12_at114, row1_r_1_11_at113, row1_r_1_9_at112,
            row1_r_1_5_at111, row1_r_1_1_at110
    };
    assign done = valid_at[117];
endmodule

`default_nettype wire
// stbc-checksum:d35df0e8
