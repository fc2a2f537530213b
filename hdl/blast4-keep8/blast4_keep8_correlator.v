// blast4_keep8_correlator: The Gram matrix of the equivalent channel, and the matched filters.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_correlator (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    input  wire [639:0] samples,  // From bit 0: h 32 x s10.6, y 8 x s10.6
    input  wire   [7:0] user,
    input  wire         last,
    output wire [513:0] result,   // From bit 0: entry 24 x s7.14, user u8, saturated, last
    output wire         done
);
    reg [34:1] valid_at;  // The cycles that hold a job
    always @(posedge clock)
        if (reset) valid_at <= 34'd0;
        else valid_at <= {valid_at[33:1], start};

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
    reg input_clipped, last_at1;
    // s4.6
    reg signed [9:0] h_0_0_i, h_0_0_q, h_0_1_i, h_0_1_q, h_0_2_i, h_0_2_q, h_0_3_i, h_0_3_q, h_1_0_i, h_1_0_q, h_1_1_i,
        h_1_1_q, h_1_2_i, h_1_2_q, h_1_3_i, h_1_3_q, h_2_0_i, h_2_0_q, h_2_1_i, h_2_1_q, h_2_2_i, h_2_2_q, h_2_3_i,
        h_2_3_q, h_3_0_i, h_3_0_q, h_3_1_i, h_3_1_q, h_3_2_i, h_3_2_q, h_3_3_i, h_3_3_q, y_0_0_i, y_0_0_q, y_1_0_i,
        y_1_0_q, y_2_0_i, y_2_0_q, y_3_0_i, y_3_0_q;
    reg [7:0] user_at1;
    always @(posedge clock) begin
        input_clipped <= !h_0_0_i_fits || !h_0_0_q_fits || !h_0_1_i_fits || !h_0_1_q_fits || !h_0_2_i_fits
            || !h_0_2_q_fits || !h_0_3_i_fits || !h_0_3_q_fits || !h_1_0_i_fits || !h_1_0_q_fits || !h_1_1_i_fits
            || !h_1_1_q_fits || !h_1_2_i_fits || !h_1_2_q_fits || !h_1_3_i_fits || !h_1_3_q_fits || !h_2_0_i_fits
            || !h_2_0_q_fits || !h_2_1_i_fits || !h_2_1_q_fits || !h_2_2_i_fits || !h_2_2_q_fits || !h_2_3_i_fits
            || !h_2_3_q_fits || !h_3_0_i_fits || !h_3_0_q_fits || !h_3_1_i_fits || !h_3_1_q_fits || !h_3_2_i_fits
            || !h_3_2_q_fits || !h_3_3_i_fits || !h_3_3_q_fits || !y_0_0_i_fits || !y_0_0_q_fits || !y_1_0_i_fits
            || !y_1_0_q_fits || !y_2_0_i_fits || !y_2_0_q_fits || !y_3_0_i_fits || !y_3_0_q_fits;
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
    end

    // ==== Correlate the gains with each other and with Y.
    wire correlation_turn_either_0 = valid_at[4] || valid_at[5] || valid_at[6] || valid_at[7];
    wire [1:0] correlation_0_turn_joined_0 = {valid_at[8] || valid_at[9] || valid_at[10] || valid_at[11] || valid_at[12]
        || valid_at[13] || valid_at[14] || valid_at[15], correlation_turn_either_0 || valid_at[12] || valid_at[13]
        || valid_at[14] || valid_at[15]};
    wire correlation_turn_either_1 = valid_at[2] || valid_at[3] || valid_at[6] || valid_at[7];
    wire [2:0] correlation_0_turn_joined_1 = {correlation_0_turn_joined_0,
        correlation_turn_either_1 || valid_at[10] || valid_at[11] || valid_at[14] || valid_at[15]};
    wire correlation_turn_either_2 = valid_at[1] || valid_at[3] || valid_at[5] || valid_at[7];
    wire [3:0] correlation_0_turn_joined_2 = {correlation_0_turn_joined_1,
        correlation_turn_either_2 || valid_at[9] || valid_at[11] || valid_at[13] || valid_at[15]};
    reg [3:0] correlation_0_turn;
    reg [2:0] correlation_1_turn;
    always @(posedge clock) begin
        correlation_0_turn <= correlation_0_turn_joined_2;
        correlation_1_turn <= {correlation_turn_either_0, correlation_turn_either_1, correlation_turn_either_2};
    end

    // Cycle 1
    // s4.6
    reg signed [9:0] correlation_0_a0, correlation_0_b0, correlation_0_a1, correlation_0_b1, correlation_0_a2,
        correlation_0_b2, correlation_0_a3, correlation_0_b3, correlation_0_a4, correlation_0_b4, correlation_0_a5,
        correlation_0_b5, correlation_0_a6, correlation_0_b6, correlation_0_a7, correlation_0_b7, correlation_1_a0,
        correlation_1_b0, correlation_1_a1, correlation_1_b1, correlation_1_a2, correlation_1_b2, correlation_1_a3,
        correlation_1_b3, correlation_1_a4, correlation_1_b4, correlation_1_a5, correlation_1_b5, correlation_1_a6,
        correlation_1_b6, correlation_1_a7, correlation_1_b7;
    reg correlation_0_minus1, correlation_1_minus1;
    always @(posedge clock) begin
        case (correlation_0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8: correlation_0_a0 <= h_0_0_i;
            default: correlation_0_a0 <= h_0_1_i;
        endcase
        case (correlation_0_turn)
            4'd0: correlation_0_b0 <= h_0_0_i; 4'd1, 4'd9: correlation_0_b0 <= h_0_1_i;
            4'd2: correlation_0_b0 <= h_0_1_q; 4'd3, 4'd10: correlation_0_b0 <= h_0_2_i;
            4'd4, 4'd11: correlation_0_b0 <= h_0_2_q; 4'd5, 4'd12: correlation_0_b0 <= h_0_3_i;
            4'd6, 4'd13: correlation_0_b0 <= h_0_3_q; 4'd7, 4'd14: correlation_0_b0 <= y_0_0_i;
            default: correlation_0_b0 <= y_0_0_q;
        endcase
        case (correlation_0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8: correlation_0_a1 <= h_0_0_q;
            default: correlation_0_a1 <= h_0_1_q;
        endcase
        case (correlation_0_turn)
            4'd0: correlation_0_b1 <= h_0_0_q; 4'd1, 4'd9: correlation_0_b1 <= h_0_1_q;
            4'd2: correlation_0_b1 <= h_0_1_i; 4'd3, 4'd10: correlation_0_b1 <= h_0_2_q;
            4'd4, 4'd11: correlation_0_b1 <= h_0_2_i; 4'd5, 4'd12: correlation_0_b1 <= h_0_3_q;
            4'd6, 4'd13: correlation_0_b1 <= h_0_3_i; 4'd7, 4'd14: correlation_0_b1 <= y_0_0_q;
            default: correlation_0_b1 <= y_0_0_i;
        endcase
        case (correlation_0_turn)
            4'd0, 4'd1, 4'd3, 4'd5, 4'd7, 4'd9, 4'd10, 4'd12, 4'd14: correlation_0_minus1 <= 1'b0;
            default: correlation_0_minus1 <= 1'b1;
        endcase
        case (correlation_0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8: correlation_0_a2 <= h_1_0_i;
            default: correlation_0_a2 <= h_1_1_i;
        endcase
        case (correlation_0_turn)
            4'd0: correlation_0_b2 <= h_1_0_i; 4'd1, 4'd9: correlation_0_b2 <= h_1_1_i;
            4'd2: correlation_0_b2 <= h_1_1_q; 4'd3, 4'd10: correlation_0_b2 <= h_1_2_i;
            4'd4, 4'd11: correlation_0_b2 <= h_1_2_q; 4'd5, 4'd12: correlation_0_b2 <= h_1_3_i;
            4'd6, 4'd13: correlation_0_b2 <= h_1_3_q; 4'd7, 4'd14: correlation_0_b2 <= y_1_0_i;
            default: correlation_0_b2 <= y_1_0_q;
        endcase
        case (correlation_0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8: correlation_0_a3 <= h_1_0_q;
            default: correlation_0_a3 <= h_1_1_q;
        endcase
        case (correlation_0_turn)
            4'd0: correlation_0_b3 <= h_1_0_q; 4'd1, 4'd9: correlation_0_b3 <= h_1_1_q;
            4'd2: correlation_0_b3 <= h_1_1_i; 4'd3, 4'd10: correlation_0_b3 <= h_1_2_q;
            4'd4, 4'd11: correlation_0_b3 <= h_1_2_i; 4'd5, 4'd12: correlation_0_b3 <= h_1_3_q;
            4'd6, 4'd13: correlation_0_b3 <= h_1_3_i; 4'd7, 4'd14: correlation_0_b3 <= y_1_0_q;
            default: correlation_0_b3 <= y_1_0_i;
        endcase
        case (correlation_0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8: correlation_0_a4 <= h_2_0_i;
            default: correlation_0_a4 <= h_2_1_i;
        endcase
        case (correlation_0_turn)
            4'd0: correlation_0_b4 <= h_2_0_i; 4'd1, 4'd9: correlation_0_b4 <= h_2_1_i;
            4'd2: correlation_0_b4 <= h_2_1_q; 4'd3, 4'd10: correlation_0_b4 <= h_2_2_i;
            4'd4, 4'd11: correlation_0_b4 <= h_2_2_q; 4'd5, 4'd12: correlation_0_b4 <= h_2_3_i;
            4'd6, 4'd13: correlation_0_b4 <= h_2_3_q; 4'd7, 4'd14: correlation_0_b4 <= y_2_0_i;
            default: correlation_0_b4 <= y_2_0_q;
        endcase
        case (correlation_0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8: correlation_0_a5 <= h_2_0_q;
            default: correlation_0_a5 <= h_2_1_q;
        endcase
        case (correlation_0_turn)
            4'd0: correlation_0_b5 <= h_2_0_q; 4'd1, 4'd9: correlation_0_b5 <= h_2_1_q;
            4'd2: correlation_0_b5 <= h_2_1_i; 4'd3, 4'd10: correlation_0_b5 <= h_2_2_q;
            4'd4, 4'd11: correlation_0_b5 <= h_2_2_i; 4'd5, 4'd12: correlation_0_b5 <= h_2_3_q;
            4'd6, 4'd13: correlation_0_b5 <= h_2_3_i; 4'd7, 4'd14: correlation_0_b5 <= y_2_0_q;
            default: correlation_0_b5 <= y_2_0_i;
        endcase
        case (correlation_0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8: correlation_0_a6 <= h_3_0_i;
            default: correlation_0_a6 <= h_3_1_i;
        endcase
        case (correlation_0_turn)
            4'd0: correlation_0_b6 <= h_3_0_i; 4'd1, 4'd9: correlation_0_b6 <= h_3_1_i;
            4'd2: correlation_0_b6 <= h_3_1_q; 4'd3, 4'd10: correlation_0_b6 <= h_3_2_i;
            4'd4, 4'd11: correlation_0_b6 <= h_3_2_q; 4'd5, 4'd12: correlation_0_b6 <= h_3_3_i;
            4'd6, 4'd13: correlation_0_b6 <= h_3_3_q; 4'd7, 4'd14: correlation_0_b6 <= y_3_0_i;
            default: correlation_0_b6 <= y_3_0_q;
        endcase
        case (correlation_0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8: correlation_0_a7 <= h_3_0_q;
            default: correlation_0_a7 <= h_3_1_q;
        endcase
        case (correlation_0_turn)
            4'd0: correlation_0_b7 <= h_3_0_q; 4'd1, 4'd9: correlation_0_b7 <= h_3_1_q;
            4'd2: correlation_0_b7 <= h_3_1_i; 4'd3, 4'd10: correlation_0_b7 <= h_3_2_q;
            4'd4, 4'd11: correlation_0_b7 <= h_3_2_i; 4'd5, 4'd12: correlation_0_b7 <= h_3_3_q;
            4'd6, 4'd13: correlation_0_b7 <= h_3_3_i; 4'd7, 4'd14: correlation_0_b7 <= y_3_0_q;
            default: correlation_0_b7 <= y_3_0_i;
        endcase
        case (correlation_1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4: correlation_1_a0 <= h_0_2_i; default: correlation_1_a0 <= h_0_3_i;
        endcase
        case (correlation_1_turn)
            3'd0: correlation_1_b0 <= h_0_2_i; 3'd1, 3'd5: correlation_1_b0 <= h_0_3_i;
            3'd2: correlation_1_b0 <= h_0_3_q; 3'd3, 3'd6: correlation_1_b0 <= y_0_0_i;
            default: correlation_1_b0 <= y_0_0_q;
        endcase
        case (correlation_1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4: correlation_1_a1 <= h_0_2_q; default: correlation_1_a1 <= h_0_3_q;
        endcase
        case (correlation_1_turn)
            3'd0: correlation_1_b1 <= h_0_2_q; 3'd1, 3'd5: correlation_1_b1 <= h_0_3_q;
            3'd2: correlation_1_b1 <= h_0_3_i; 3'd3, 3'd6: correlation_1_b1 <= y_0_0_q;
            default: correlation_1_b1 <= y_0_0_i;
        endcase
        case (correlation_1_turn)
            3'd0, 3'd1, 3'd3, 3'd5, 3'd6: correlation_1_minus1 <= 1'b0; default: correlation_1_minus1 <= 1'b1;
        endcase
        case (correlation_1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4: correlation_1_a2 <= h_1_2_i; default: correlation_1_a2 <= h_1_3_i;
        endcase
        case (correlation_1_turn)
            3'd0: correlation_1_b2 <= h_1_2_i; 3'd1, 3'd5: correlation_1_b2 <= h_1_3_i;
            3'd2: correlation_1_b2 <= h_1_3_q; 3'd3, 3'd6: correlation_1_b2 <= y_1_0_i;
            default: correlation_1_b2 <= y_1_0_q;
        endcase
        case (correlation_1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4: correlation_1_a3 <= h_1_2_q; default: correlation_1_a3 <= h_1_3_q;
        endcase
        case (correlation_1_turn)
            3'd0: correlation_1_b3 <= h_1_2_q; 3'd1, 3'd5: correlation_1_b3 <= h_1_3_q;
            3'd2: correlation_1_b3 <= h_1_3_i; 3'd3, 3'd6: correlation_1_b3 <= y_1_0_q;
            default: correlation_1_b3 <= y_1_0_i;
        endcase
        case (correlation_1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4: correlation_1_a4 <= h_2_2_i; default: correlation_1_a4 <= h_2_3_i;
        endcase
        case (correlation_1_turn)
            3'd0: correlation_1_b4 <= h_2_2_i; 3'd1, 3'd5: correlation_1_b4 <= h_2_3_i;
            3'd2: correlation_1_b4 <= h_2_3_q; 3'd3, 3'd6: correlation_1_b4 <= y_2_0_i;
            default: correlation_1_b4 <= y_2_0_q;
        endcase
        case (correlation_1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4: correlation_1_a5 <= h_2_2_q; default: correlation_1_a5 <= h_2_3_q;
        endcase
        case (correlation_1_turn)
            3'd0: correlation_1_b5 <= h_2_2_q; 3'd1, 3'd5: correlation_1_b5 <= h_2_3_q;
            3'd2: correlation_1_b5 <= h_2_3_i; 3'd3, 3'd6: correlation_1_b5 <= y_2_0_q;
            default: correlation_1_b5 <= y_2_0_i;
        endcase
        case (correlation_1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4: correlation_1_a6 <= h_3_2_i; default: correlation_1_a6 <= h_3_3_i;
        endcase
        case (correlation_1_turn)
            3'd0: correlation_1_b6 <= h_3_2_i; 3'd1, 3'd5: correlation_1_b6 <= h_3_3_i;
            3'd2: correlation_1_b6 <= h_3_3_q; 3'd3, 3'd6: correlation_1_b6 <= y_3_0_i;
            default: correlation_1_b6 <= y_3_0_q;
        endcase
        case (correlation_1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4: correlation_1_a7 <= h_3_2_q; default: correlation_1_a7 <= h_3_3_q;
        endcase
        case (correlation_1_turn)
            3'd0: correlation_1_b7 <= h_3_2_q; 3'd1, 3'd5: correlation_1_b7 <= h_3_3_q;
            3'd2: correlation_1_b7 <= h_3_3_i; 3'd3, 3'd6: correlation_1_b7 <= y_3_0_q;
            default: correlation_1_b7 <= y_3_0_i;
        endcase
    end

    // Cycle 2
    // s4.6
    reg signed [9:0] correlation_0_b0_at3, correlation_0_b1_at3, correlation_0_b2_at3, correlation_0_b3_at3,
        correlation_0_b4_at3, correlation_0_b5_at3, correlation_0_b6_at3, correlation_0_b7_at3, correlation_1_b0_at3,
        correlation_1_b1_at3, correlation_1_b2_at3, correlation_1_b3_at3, correlation_1_b4_at3, correlation_1_b5_at3,
        correlation_1_b6_at3, correlation_1_b7_at3;
    wire signed [19:0] correlation_0_value, correlation_1_value;  // s8.12
    wire correlation_0_value_saturated, correlation_1_value_saturated;
    blast4_keep8_correlation correlation_0 (
        .clock(clock), .a0(correlation_0_a0), .a1(correlation_0_a1), .minus1(correlation_0_minus1),
        .a2(correlation_0_a2), .a3(correlation_0_a3), .a4(correlation_0_a4), .a5(correlation_0_a5),
        .a6(correlation_0_a6), .a7(correlation_0_a7), .b0_at1(correlation_0_b0_at3), .b1_at1(correlation_0_b1_at3),
        .b2_at1(correlation_0_b2_at3), .b3_at1(correlation_0_b3_at3), .b4_at1(correlation_0_b4_at3),
        .b5_at1(correlation_0_b5_at3), .b6_at1(correlation_0_b6_at3), .b7_at1(correlation_0_b7_at3),
        .value(correlation_0_value), .value_saturated(correlation_0_value_saturated)
    );
    blast4_keep8_correlation correlation_1 (
        .clock(clock), .a0(correlation_1_a0), .a1(correlation_1_a1), .minus1(correlation_1_minus1),
        .a2(correlation_1_a2), .a3(correlation_1_a3), .a4(correlation_1_a4), .a5(correlation_1_a5),
        .a6(correlation_1_a6), .a7(correlation_1_a7), .b0_at1(correlation_1_b0_at3), .b1_at1(correlation_1_b1_at3),
        .b2_at1(correlation_1_b2_at3), .b3_at1(correlation_1_b3_at3), .b4_at1(correlation_1_b4_at3),
        .b5_at1(correlation_1_b5_at3), .b6_at1(correlation_1_b6_at3), .b7_at1(correlation_1_b7_at3),
        .value(correlation_1_value), .value_saturated(correlation_1_value_saturated)
    );
    always @(posedge clock) begin
        correlation_0_b0_at3 <= correlation_0_b0;
        correlation_0_b1_at3 <= correlation_0_b1;
        correlation_0_b2_at3 <= correlation_0_b2;
        correlation_0_b3_at3 <= correlation_0_b3;
        correlation_0_b4_at3 <= correlation_0_b4;
        correlation_0_b5_at3 <= correlation_0_b5;
        correlation_0_b6_at3 <= correlation_0_b6;
        correlation_0_b7_at3 <= correlation_0_b7;
        correlation_1_b0_at3 <= correlation_1_b0;
        correlation_1_b1_at3 <= correlation_1_b1;
        correlation_1_b2_at3 <= correlation_1_b2;
        correlation_1_b3_at3 <= correlation_1_b3;
        correlation_1_b4_at3 <= correlation_1_b4;
        correlation_1_b5_at3 <= correlation_1_b5;
        correlation_1_b6_at3 <= correlation_1_b6;
        correlation_1_b7_at3 <= correlation_1_b7;
    end

    // ==== Weight the correlations by the code, for each distinct entry.
    wire [1:0] weighted_turn_joined = {valid_at[24] || valid_at[25] || valid_at[26] || valid_at[27],
        valid_at[22] || valid_at[23] || valid_at[26] || valid_at[27]};
    reg [2:0] weighted_turn;
    // s8.12
    reg signed [19:0] correlation_0_value_at17, correlation_0_value_at18, correlation_1_value_at13,
        correlation_1_value_at14, correlation_1_value_at16, correlation_1_value_at17;
    always @(posedge clock) begin
        weighted_turn <= {weighted_turn_joined, valid_at[21] || valid_at[23] || valid_at[25] || valid_at[27]};
        if (valid_at[12]) correlation_1_value_at13 <= correlation_1_value;
        if (valid_at[13]) correlation_1_value_at14 <= correlation_1_value;
        if (valid_at[15]) correlation_1_value_at16 <= correlation_1_value;
        if (valid_at[16]) begin
            correlation_0_value_at17 <= correlation_0_value;
            correlation_1_value_at17 <= correlation_1_value;
        end
        if (valid_at[17]) correlation_0_value_at18 <= correlation_0_value;
    end

    // Cycle 9
    reg signed [22:0] gram_1_1_exact, gram_5_5_exact;  // s9.14
    always @(posedge clock) begin
        gram_1_1_exact <= {correlation_0_value[19], correlation_0_value, 2'd0} - (-23'sd4);
        gram_5_5_exact <= {correlation_1_value[19], correlation_1_value, 2'd0} - (-23'sd4);
    end

    // Cycle 10
    wire gram_1_1_fits = gram_1_1_exact[22:20] == 3'd0 || gram_1_1_exact[22:20] == -3'sd1;
    wire gram_5_5_fits = gram_5_5_exact[22:20] == 3'd0 || gram_5_5_exact[22:20] == -3'sd1;
    reg signed [20:0] gram_1_1, gram_5_5;  // s7.14
    reg gram_1_1_saturated, gram_5_5_saturated;
    reg signed [19:0] gram_1_3_exact, gram_5_7_exact;  // s8.12
    always @(posedge clock) begin
        gram_1_1 <= gram_1_1_fits ? gram_1_1_exact[20:0] : gram_1_1_exact[22] ? -21'sd1048576 : 21'd1048575;
        gram_1_1_saturated <= !gram_1_1_fits;
        gram_1_3_exact <= correlation_0_value;
        gram_5_5 <= gram_5_5_fits ? gram_5_5_exact[20:0] : gram_5_5_exact[22] ? -21'sd1048576 : 21'd1048575;
        gram_5_5_saturated <= !gram_5_5_fits;
        gram_5_7_exact <= correlation_1_value;
    end

    // Cycle 11
    wire gram_1_3_fits = gram_1_3_exact[19:18] == 2'd0 || gram_1_3_exact[19:18] == -2'sd1;
    wire gram_5_7_fits = gram_5_7_exact[19:18] == 2'd0 || gram_5_7_exact[19:18] == -2'sd1;
    reg signed [20:0] gram_1_3, gram_5_7;  // s7.14
    reg gram_1_3_saturated, gram_5_7_saturated;
    reg signed [20:0] gram_1_4_exact, gram_5_8_exact;  // s9.12
    always @(posedge clock) begin
        gram_1_3 <= gram_1_3_fits ? {gram_1_3_exact[18:0], 2'd0} : gram_1_3_exact[19] ? -21'sd1048576 : 21'd1048575;
        gram_1_3_saturated <= !gram_1_3_fits;
        gram_1_4_exact <= 21'd0 - {correlation_0_value[19], correlation_0_value};
        gram_5_7 <= gram_5_7_fits ? {gram_5_7_exact[18:0], 2'd0} : gram_5_7_exact[19] ? -21'sd1048576 : 21'd1048575;
        gram_5_7_saturated <= !gram_5_7_fits;
        gram_5_8_exact <= 21'd0 - {correlation_1_value[19], correlation_1_value};
    end

    // Cycle 12
    wire gram_1_4_fits = gram_1_4_exact[20:18] == 3'd0 || gram_1_4_exact[20:18] == -3'sd1;
    wire gram_5_8_fits = gram_5_8_exact[20:18] == 3'd0 || gram_5_8_exact[20:18] == -3'sd1;
    reg signed [20:0] gram_1_4, gram_5_8;  // s7.14
    reg gram_1_4_saturated, gram_5_8_saturated;
    always @(posedge clock) begin
        gram_1_4 <= gram_1_4_fits ? {gram_1_4_exact[18:0], 2'd0} : gram_1_4_exact[20] ? -21'sd1048576 : 21'd1048575;
        gram_1_4_saturated <= !gram_1_4_fits;
        gram_5_8 <= gram_5_8_fits ? {gram_5_8_exact[18:0], 2'd0} : gram_5_8_exact[20] ? -21'sd1048576 : 21'd1048575;
        gram_5_8_saturated <= !gram_5_8_fits;
    end

    // Cycle 21
    reg signed [19:0] weighted_a0;  // s8.12
    always @(posedge clock)
        case (weighted_turn)
            3'd0: weighted_a0 <= correlation_0_value_at17; 3'd1: weighted_a0 <= correlation_0_value_at18;
            3'd2, 3'd3: weighted_a0 <= correlation_0_value; 3'd4: weighted_a0 <= correlation_1_value_at13;
            3'd5: weighted_a0 <= correlation_1_value_at14; 3'd6: weighted_a0 <= correlation_1_value_at16;
            default: weighted_a0 <= correlation_1_value_at17;
        endcase

    // Cycle 22
    reg signed [19:0] weighted_signed_a0;  // s8.12
    always @(posedge clock) weighted_signed_a0 <= weighted_a0;

    // Cycle 23
    reg [16:0] weighted_term_low_rows;  // u-11.28
    reg signed [32:0] weighted_term;  // s7.26
    always @(posedge clock) begin
        weighted_term_low_rows <= {2'd0, (weighted_signed_a0[0] ? 15'd25905 : 15'd0)}
            + {1'b0, (weighted_signed_a0[1] ? 15'd25905 : 15'd0), 1'b0};
        weighted_term <= $signed(weighted_signed_a0[19:2]) * 16'sd25905;
    end

    // Cycle 24
    reg signed [32:0] weighted_exact_part;  // s7.26
    reg [16:0] weighted_term_low_rows_at25;  // u-11.28
    always @(posedge clock) begin
        weighted_exact_part <= weighted_term;
        weighted_term_low_rows_at25 <= weighted_term_low_rows;
    end

    // Cycle 25
    reg signed [34:0] weighted_exact;  // s7.28
    always @(posedge clock) weighted_exact <= {18'd0, weighted_term_low_rows_at25} + {weighted_exact_part, 2'd0};

    // Cycle 26
    wire signed [21:0] weighted_value_rounded = weighted_exact[34:13] + 22'd1;  // s7.15
    reg signed [20:0] weighted_value;  // s7.14
    always @(posedge clock) weighted_value <= weighted_value_rounded[21:1];

    // ==== Whether anything saturated on the way.
    reg input_clipped_at2;
    always @(posedge clock) if (valid_at[1]) input_clipped_at2 <= input_clipped;

    // Cycle 9
    wire saturated_by_either_0 = correlation_0_value_saturated || correlation_1_value_saturated;
    reg saturated_by9_at10;
    always @(posedge clock) saturated_by9_at10 <= input_clipped_at2 || saturated_by_either_0;

    // Cycle 10
    reg saturated_by10_at11;
    always @(posedge clock) saturated_by10_at11 <= saturated_by9_at10 || saturated_by_either_0;

    // Cycle 11
    reg saturated_by11_at12;
    always @(posedge clock)
        saturated_by11_at12 <= saturated_by10_at11 || saturated_by_either_0 || gram_1_1_saturated || gram_5_5_saturated;

    // Cycle 12
    wire saturated_by_either_1 = saturated_by_either_0 || gram_1_3_saturated;
    reg saturated_by12_at13;
    always @(posedge clock)
        saturated_by12_at13 <= saturated_by11_at12 || saturated_by_either_1 || gram_5_7_saturated;

    // Cycle 13
    wire saturated_by_either_2 = saturated_by_either_0 || gram_1_4_saturated;
    reg saturated_by13_at14;
    always @(posedge clock)
        saturated_by13_at14 <= saturated_by12_at13 || saturated_by_either_2 || gram_5_8_saturated;

    // Cycle 14
    reg saturated_by14_at15;
    always @(posedge clock) saturated_by14_at15 <= saturated_by13_at14 || saturated_by_either_1;

    // Cycle 15
    reg saturated_by15_at16;
    always @(posedge clock) saturated_by15_at16 <= saturated_by14_at15 || saturated_by_either_2;

    // Cycle 16
    reg saturated_by16_at17;
    always @(posedge clock)
        saturated_by16_at17 <= saturated_by15_at16 || saturated_by_either_1 || gram_5_5_saturated;

    // Cycle 17
    wire saturated_by_either_3 = correlation_0_value_saturated || gram_1_4_saturated;
    reg saturated_by17_at18;
    always @(posedge clock) saturated_by17_at18 <= saturated_by16_at17 || saturated_by_either_3;

    // Cycle 18
    reg saturated_by18_at19;
    always @(posedge clock) saturated_by18_at19 <= saturated_by17_at18 || correlation_0_value_saturated;

    // Cycle 19
    reg saturated_by19_at20;
    always @(posedge clock) saturated_by19_at20 <= saturated_by18_at19 || correlation_0_value_saturated;

    // Cycle 20
    reg saturated_by20_at21;
    always @(posedge clock)
        saturated_by20_at21 <= saturated_by19_at20 || correlation_0_value_saturated || gram_1_1_saturated;

    // Cycle 21
    wire saturated_by_either_4 = correlation_0_value_saturated || gram_1_3_saturated;
    reg saturated_by21_at22;
    always @(posedge clock) saturated_by21_at22 <= saturated_by20_at21 || saturated_by_either_4;

    // Cycle 22
    reg saturated_by22_at23;
    always @(posedge clock) saturated_by22_at23 <= saturated_by21_at22 || saturated_by_either_3;

    // Cycle 23
    reg saturated_by23_at24;
    always @(posedge clock) saturated_by23_at24 <= saturated_by22_at23 || saturated_by_either_4;

    // ==== Deliver the result in cycle 34.
    // s7.14
    reg signed [20:0] gram_1_1_at12, gram_1_1_at28, gram_1_3_at13, gram_1_3_at29, gram_1_4_at14, gram_1_4_at30,
        gram_1_3_at15, gram_1_3_at31, gram_1_4_at16, gram_1_4_at32, gram_1_3_at17, gram_1_3_at33, gram_1_4_at18,
        gram_1_4_at34, weighted_value_at28, weighted_value_at29, gram_1_1_at21, gram_1_3_at22, gram_1_4_at23,
        gram_1_3_at24, gram_1_4_at25, weighted_value_at30, weighted_value_at31, gram_5_5_at12, gram_5_5_at28,
        gram_5_7_at13, gram_5_7_at29, gram_5_8_at14, gram_5_8_at30, weighted_value_at32, weighted_value_at33,
        gram_5_5_at17, gram_5_5_at33, weighted_value_at34;
    reg [7:0] user_at17, user_at33;
    reg saturated_by24_at25, last_at17, last_at33;
    always @(posedge clock) begin
        weighted_value_at34 <= weighted_value;
        if (valid_at[11]) begin
            gram_1_1_at12 <= gram_1_1;
            gram_5_5_at12 <= gram_5_5;
        end
        if (valid_at[12]) begin
            gram_1_3_at13 <= gram_1_3;
            gram_5_7_at13 <= gram_5_7;
        end
        if (valid_at[13]) begin
            gram_1_4_at14 <= gram_1_4;
            gram_5_8_at14 <= gram_5_8;
        end
        if (valid_at[14]) gram_1_3_at15 <= gram_1_3;
        if (valid_at[15]) gram_1_4_at16 <= gram_1_4;
        if (valid_at[16]) begin
            gram_1_3_at17 <= gram_1_3;
            gram_5_5_at17 <= gram_5_5;
            user_at17 <= user_at1;
            last_at17 <= last_at1;
        end
        if (valid_at[17]) gram_1_4_at18 <= gram_1_4;
        if (valid_at[20]) gram_1_1_at21 <= gram_1_1;
        if (valid_at[21]) gram_1_3_at22 <= gram_1_3;
        if (valid_at[22]) gram_1_4_at23 <= gram_1_4;
        if (valid_at[23]) gram_1_3_at24 <= gram_1_3;
        if (valid_at[24]) begin
            gram_1_4_at25 <= gram_1_4;
            saturated_by24_at25 <= saturated_by23_at24 || saturated_by_either_3;
        end
        if (valid_at[27]) begin
            gram_1_1_at28 <= gram_1_1_at12;
            weighted_value_at28 <= weighted_value;
            gram_5_5_at28 <= gram_5_5_at12;
        end
        if (valid_at[28]) begin
            gram_1_3_at29 <= gram_1_3_at13;
            weighted_value_at29 <= weighted_value;
            gram_5_7_at29 <= gram_5_7_at13;
        end
        if (valid_at[29]) begin
            gram_1_4_at30 <= gram_1_4_at14;
            weighted_value_at30 <= weighted_value;
            gram_5_8_at30 <= gram_5_8_at14;
        end
        if (valid_at[30]) begin
            gram_1_3_at31 <= gram_1_3_at15;
            weighted_value_at31 <= weighted_value;
        end
        if (valid_at[31]) begin
            gram_1_4_at32 <= gram_1_4_at16;
            weighted_value_at32 <= weighted_value;
        end
        if (valid_at[32]) begin
            gram_1_3_at33 <= gram_1_3_at17;
            weighted_value_at33 <= weighted_value;
            gram_5_5_at33 <= gram_5_5_at17;
            user_at33 <= user_at17;
            last_at33 <= last_at17;
        end
        if (valid_at[33]) gram_1_4_at34 <= gram_1_4_at18;
    end

    assign result = {
        last_at33,  // last
        saturated_by24_at25,  // saturated
        user_at33,  // user
        // entry
        weighted_value, weighted_value_at34, gram_5_5_at33, weighted_value_at33, weighted_value_at32, gram_5_8_at30,
            gram_5_7_at29, gram_5_5_at28, weighted_value_at31, weighted_value_at30, gram_1_4_at25, gram_1_3_at24,
            gram_1_4_at23, gram_1_3_at22, gram_1_1_at21, weighted_value_at29, weighted_value_at28, gram_1_4_at34,
            gram_1_3_at33, gram_1_4_at32, gram_1_3_at31, gram_1_4_at30, gram_1_3_at29, gram_1_1_at28
    };
    assign done = valid_at[34];

    // Dropped on purpose
    wire unused = &{1'b0, weighted_exact[12:0], weighted_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:ea814e08
