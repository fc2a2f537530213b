// mimo3d_16qam_correlator: The Gram matrix of the equivalent channel, and the matched filters.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_correlator (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    input  wire [511:0] samples,  // From bit 0: h 16 x s10.6, y 16 x s10.6
    input  wire   [7:0] user,
    input  wire         last,
    output wire [691:0] result,   // From bit 0: entry 31 x s7.15, user u8, saturated, last
    output wire         done
);
    reg [53:1] valid_at;  // The cycles that hold a job
    always @(posedge clock)
        if (reset) valid_at <= 53'd0;
        else valid_at <= {valid_at[52:1], start};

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
    reg input_clipped, last_at1;
    // s4.6
    reg signed [9:0] h_0_0_i, h_0_0_q, h_0_1_i, h_0_1_q, h_0_2_i, h_0_2_q, h_0_3_i, h_0_3_q, h_1_0_i, h_1_0_q, h_1_1_i,
        h_1_1_q, h_1_2_i, h_1_2_q, h_1_3_i, h_1_3_q, y_0_0_i, y_0_0_q, y_0_1_i, y_0_1_q, y_0_2_i, y_0_2_q, y_0_3_i,
        y_0_3_q, y_1_0_i, y_1_0_q, y_1_1_i, y_1_1_q, y_1_2_i, y_1_2_q, y_1_3_i, y_1_3_q;
    reg [7:0] user_at1;
    always @(posedge clock) begin
        input_clipped <= !h_0_0_i_fits || !h_0_0_q_fits || !h_0_1_i_fits || !h_0_1_q_fits || !h_0_2_i_fits
            || !h_0_2_q_fits || !h_0_3_i_fits || !h_0_3_q_fits || !h_1_0_i_fits || !h_1_0_q_fits || !h_1_1_i_fits
            || !h_1_1_q_fits || !h_1_2_i_fits || !h_1_2_q_fits || !h_1_3_i_fits || !h_1_3_q_fits || !y_0_0_i_fits
            || !y_0_0_q_fits || !y_0_1_i_fits || !y_0_1_q_fits || !y_0_2_i_fits || !y_0_2_q_fits || !y_0_3_i_fits
            || !y_0_3_q_fits || !y_1_0_i_fits || !y_1_0_q_fits || !y_1_1_i_fits || !y_1_1_q_fits || !y_1_2_i_fits
            || !y_1_2_q_fits || !y_1_3_i_fits || !y_1_3_q_fits;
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
    end

    // ==== Correlate the gains with each other and with Y.
    wire correlation_turn_either_0 = valid_at[16] || valid_at[17] || valid_at[18] || valid_at[19];
    wire correlation_turn_either_1 = valid_at[8] || valid_at[9] || valid_at[10] || valid_at[11] || valid_at[12]
        || valid_at[13] || valid_at[14] || valid_at[15];
    wire [1:0] correlation_0_turn_joined_0 = {correlation_turn_either_0 || valid_at[20] || valid_at[21] || valid_at[22]
        || valid_at[23], correlation_turn_either_1};
    wire correlation_turn_either_2 = valid_at[4] || valid_at[5] || valid_at[6] || valid_at[7] || valid_at[12]
        || valid_at[13] || valid_at[14] || valid_at[15];
    wire [2:0] correlation_0_turn_joined_1 = {correlation_0_turn_joined_0,
        correlation_turn_either_2 || valid_at[20] || valid_at[21] || valid_at[22] || valid_at[23]};
    wire correlation_turn_either_3 = valid_at[2] || valid_at[3] || valid_at[6] || valid_at[7] || valid_at[10]
        || valid_at[11] || valid_at[14] || valid_at[15] || valid_at[18] || valid_at[19];
    wire [3:0] correlation_0_turn_joined_2 = {correlation_0_turn_joined_1,
        correlation_turn_either_3 || valid_at[22] || valid_at[23]};
    wire correlation_turn_either_4 = valid_at[1] || valid_at[3] || valid_at[5] || valid_at[7] || valid_at[9]
        || valid_at[11] || valid_at[13] || valid_at[15] || valid_at[17] || valid_at[19];
    wire [4:0] correlation_0_turn_joined_3 = {correlation_0_turn_joined_2,
        correlation_turn_either_4 || valid_at[21] || valid_at[23]};
    wire [3:0] correlation_1_turn_joined = {correlation_turn_either_0, correlation_turn_either_1,
        correlation_turn_either_2, correlation_turn_either_3};
    reg [4:0] correlation_0_turn, correlation_1_turn;
    always @(posedge clock) begin
        correlation_0_turn <= correlation_0_turn_joined_3;
        correlation_1_turn <= {correlation_1_turn_joined, correlation_turn_either_4};
    end

    // Cycle 1
    // s4.6
    reg signed [9:0] correlation_0_a0, correlation_0_b0, correlation_0_a1, correlation_0_b1, correlation_0_a2,
        correlation_0_b2, correlation_0_a3, correlation_0_b3, correlation_1_a0, correlation_1_b0, correlation_1_a1,
        correlation_1_b1, correlation_1_a2, correlation_1_b2, correlation_1_a3, correlation_1_b3;
    reg correlation_0_minus1, correlation_1_minus1;
    always @(posedge clock) begin
        case (correlation_0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11,
            5'd12: correlation_0_a0 <= h_0_0_i; default: correlation_0_a0 <= h_0_1_i;
        endcase
        case (correlation_0_turn)
            5'd0: correlation_0_b0 <= h_0_0_i; 5'd1, 5'd13: correlation_0_b0 <= h_0_1_i;
            5'd2: correlation_0_b0 <= h_0_1_q; 5'd3: correlation_0_b0 <= h_0_3_i; 5'd4: correlation_0_b0 <= h_0_3_q;
            5'd5, 5'd16: correlation_0_b0 <= y_0_0_i; 5'd6, 5'd17: correlation_0_b0 <= y_0_0_q;
            5'd7, 5'd18: correlation_0_b0 <= y_0_1_i; 5'd8, 5'd19: correlation_0_b0 <= y_0_1_q;
            5'd9, 5'd20: correlation_0_b0 <= y_0_2_i; 5'd10, 5'd21: correlation_0_b0 <= y_0_2_q;
            5'd11, 5'd22: correlation_0_b0 <= y_0_3_i; 5'd14: correlation_0_b0 <= h_0_2_i;
            5'd15: correlation_0_b0 <= h_0_2_q; default: correlation_0_b0 <= y_0_3_q;
        endcase
        case (correlation_0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11,
            5'd12: correlation_0_a1 <= h_0_0_q; default: correlation_0_a1 <= h_0_1_q;
        endcase
        case (correlation_0_turn)
            5'd0: correlation_0_b1 <= h_0_0_q; 5'd1, 5'd13: correlation_0_b1 <= h_0_1_q;
            5'd2: correlation_0_b1 <= h_0_1_i; 5'd3: correlation_0_b1 <= h_0_3_q; 5'd4: correlation_0_b1 <= h_0_3_i;
            5'd5, 5'd16: correlation_0_b1 <= y_0_0_q; 5'd6, 5'd17: correlation_0_b1 <= y_0_0_i;
            5'd7, 5'd18: correlation_0_b1 <= y_0_1_q; 5'd8, 5'd19: correlation_0_b1 <= y_0_1_i;
            5'd9, 5'd20: correlation_0_b1 <= y_0_2_q; 5'd10, 5'd21: correlation_0_b1 <= y_0_2_i;
            5'd11, 5'd22: correlation_0_b1 <= y_0_3_q; 5'd14: correlation_0_b1 <= h_0_2_q;
            5'd15: correlation_0_b1 <= h_0_2_i; default: correlation_0_b1 <= y_0_3_i;
        endcase
        case (correlation_0_turn)
            5'd0, 5'd1, 5'd3, 5'd5, 5'd7, 5'd9, 5'd11, 5'd13, 5'd14, 5'd16, 5'd18, 5'd20,
            5'd22: correlation_0_minus1 <= 1'b0; default: correlation_0_minus1 <= 1'b1;
        endcase
        case (correlation_0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11,
            5'd12: correlation_0_a2 <= h_1_0_i; default: correlation_0_a2 <= h_1_1_i;
        endcase
        case (correlation_0_turn)
            5'd0: correlation_0_b2 <= h_1_0_i; 5'd1, 5'd13: correlation_0_b2 <= h_1_1_i;
            5'd2: correlation_0_b2 <= h_1_1_q; 5'd3: correlation_0_b2 <= h_1_3_i; 5'd4: correlation_0_b2 <= h_1_3_q;
            5'd5, 5'd16: correlation_0_b2 <= y_1_0_i; 5'd6, 5'd17: correlation_0_b2 <= y_1_0_q;
            5'd7, 5'd18: correlation_0_b2 <= y_1_1_i; 5'd8, 5'd19: correlation_0_b2 <= y_1_1_q;
            5'd9, 5'd20: correlation_0_b2 <= y_1_2_i; 5'd10, 5'd21: correlation_0_b2 <= y_1_2_q;
            5'd11, 5'd22: correlation_0_b2 <= y_1_3_i; 5'd14: correlation_0_b2 <= h_1_2_i;
            5'd15: correlation_0_b2 <= h_1_2_q; default: correlation_0_b2 <= y_1_3_q;
        endcase
        case (correlation_0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11,
            5'd12: correlation_0_a3 <= h_1_0_q; default: correlation_0_a3 <= h_1_1_q;
        endcase
        case (correlation_0_turn)
            5'd0: correlation_0_b3 <= h_1_0_q; 5'd1, 5'd13: correlation_0_b3 <= h_1_1_q;
            5'd2: correlation_0_b3 <= h_1_1_i; 5'd3: correlation_0_b3 <= h_1_3_q; 5'd4: correlation_0_b3 <= h_1_3_i;
            5'd5, 5'd16: correlation_0_b3 <= y_1_0_q; 5'd6, 5'd17: correlation_0_b3 <= y_1_0_i;
            5'd7, 5'd18: correlation_0_b3 <= y_1_1_q; 5'd8, 5'd19: correlation_0_b3 <= y_1_1_i;
            5'd9, 5'd20: correlation_0_b3 <= y_1_2_q; 5'd10, 5'd21: correlation_0_b3 <= y_1_2_i;
            5'd11, 5'd22: correlation_0_b3 <= y_1_3_q; 5'd14: correlation_0_b3 <= h_1_2_q;
            5'd15: correlation_0_b3 <= h_1_2_i; default: correlation_0_b3 <= y_1_3_i;
        endcase
        case (correlation_1_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10: correlation_1_a0 <= h_0_2_i;
            default: correlation_1_a0 <= h_0_3_i;
        endcase
        case (correlation_1_turn)
            5'd0: correlation_1_b0 <= h_0_2_i; 5'd1, 5'd11: correlation_1_b0 <= h_0_3_i;
            5'd2: correlation_1_b0 <= h_0_3_q; 5'd3, 5'd12: correlation_1_b0 <= y_0_0_i;
            5'd4, 5'd13: correlation_1_b0 <= y_0_0_q; 5'd5, 5'd14: correlation_1_b0 <= y_0_1_i;
            5'd6, 5'd15: correlation_1_b0 <= y_0_1_q; 5'd7, 5'd16: correlation_1_b0 <= y_0_2_i;
            5'd8, 5'd17: correlation_1_b0 <= y_0_2_q; 5'd9, 5'd18: correlation_1_b0 <= y_0_3_i;
            default: correlation_1_b0 <= y_0_3_q;
        endcase
        case (correlation_1_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10: correlation_1_a1 <= h_0_2_q;
            default: correlation_1_a1 <= h_0_3_q;
        endcase
        case (correlation_1_turn)
            5'd0: correlation_1_b1 <= h_0_2_q; 5'd1, 5'd11: correlation_1_b1 <= h_0_3_q;
            5'd2: correlation_1_b1 <= h_0_3_i; 5'd3, 5'd12: correlation_1_b1 <= y_0_0_q;
            5'd4, 5'd13: correlation_1_b1 <= y_0_0_i; 5'd5, 5'd14: correlation_1_b1 <= y_0_1_q;
            5'd6, 5'd15: correlation_1_b1 <= y_0_1_i; 5'd7, 5'd16: correlation_1_b1 <= y_0_2_q;
            5'd8, 5'd17: correlation_1_b1 <= y_0_2_i; 5'd9, 5'd18: correlation_1_b1 <= y_0_3_q;
            default: correlation_1_b1 <= y_0_3_i;
        endcase
        case (correlation_1_turn)
            5'd0, 5'd1, 5'd3, 5'd5, 5'd7, 5'd9, 5'd11, 5'd12, 5'd14, 5'd16, 5'd18: correlation_1_minus1 <= 1'b0;
            default: correlation_1_minus1 <= 1'b1;
        endcase
        case (correlation_1_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10: correlation_1_a2 <= h_1_2_i;
            default: correlation_1_a2 <= h_1_3_i;
        endcase
        case (correlation_1_turn)
            5'd0: correlation_1_b2 <= h_1_2_i; 5'd1, 5'd11: correlation_1_b2 <= h_1_3_i;
            5'd2: correlation_1_b2 <= h_1_3_q; 5'd3, 5'd12: correlation_1_b2 <= y_1_0_i;
            5'd4, 5'd13: correlation_1_b2 <= y_1_0_q; 5'd5, 5'd14: correlation_1_b2 <= y_1_1_i;
            5'd6, 5'd15: correlation_1_b2 <= y_1_1_q; 5'd7, 5'd16: correlation_1_b2 <= y_1_2_i;
            5'd8, 5'd17: correlation_1_b2 <= y_1_2_q; 5'd9, 5'd18: correlation_1_b2 <= y_1_3_i;
            default: correlation_1_b2 <= y_1_3_q;
        endcase
        case (correlation_1_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10: correlation_1_a3 <= h_1_2_q;
            default: correlation_1_a3 <= h_1_3_q;
        endcase
        case (correlation_1_turn)
            5'd0: correlation_1_b3 <= h_1_2_q; 5'd1, 5'd11: correlation_1_b3 <= h_1_3_q;
            5'd2: correlation_1_b3 <= h_1_3_i; 5'd3, 5'd12: correlation_1_b3 <= y_1_0_q;
            5'd4, 5'd13: correlation_1_b3 <= y_1_0_i; 5'd5, 5'd14: correlation_1_b3 <= y_1_1_q;
            5'd6, 5'd15: correlation_1_b3 <= y_1_1_i; 5'd7, 5'd16: correlation_1_b3 <= y_1_2_q;
            5'd8, 5'd17: correlation_1_b3 <= y_1_2_i; 5'd9, 5'd18: correlation_1_b3 <= y_1_3_q;
            default: correlation_1_b3 <= y_1_3_i;
        endcase
    end

    // Cycle 2
    // s4.6
    reg signed [9:0] correlation_0_b0_at3, correlation_0_b1_at3, correlation_0_b2_at3, correlation_0_b3_at3,
        correlation_1_b0_at3, correlation_1_b1_at3, correlation_1_b2_at3, correlation_1_b3_at3;
    wire signed [18:0] correlation_0_value, correlation_1_value;  // s7.12
    wire correlation_0_value_saturated, correlation_1_value_saturated;
    mimo3d_16qam_correlation correlation_0 (
        .clock(clock), .a0(correlation_0_a0), .a1(correlation_0_a1), .minus1(correlation_0_minus1),
        .a2(correlation_0_a2), .a3(correlation_0_a3), .b0_at1(correlation_0_b0_at3), .b1_at1(correlation_0_b1_at3),
        .b2_at1(correlation_0_b2_at3), .b3_at1(correlation_0_b3_at3), .value(correlation_0_value),
        .value_saturated(correlation_0_value_saturated)
    );
    mimo3d_16qam_correlation correlation_1 (
        .clock(clock), .a0(correlation_1_a0), .a1(correlation_1_a1), .minus1(correlation_1_minus1),
        .a2(correlation_1_a2), .a3(correlation_1_a3), .b0_at1(correlation_1_b0_at3), .b1_at1(correlation_1_b1_at3),
        .b2_at1(correlation_1_b2_at3), .b3_at1(correlation_1_b3_at3), .value(correlation_1_value),
        .value_saturated(correlation_1_value_saturated)
    );
    always @(posedge clock) begin
        correlation_0_b0_at3 <= correlation_0_b0;
        correlation_0_b1_at3 <= correlation_0_b1;
        correlation_0_b2_at3 <= correlation_0_b2;
        correlation_0_b3_at3 <= correlation_0_b3;
        correlation_1_b0_at3 <= correlation_1_b0;
        correlation_1_b1_at3 <= correlation_1_b1;
        correlation_1_b2_at3 <= correlation_1_b2;
        correlation_1_b3_at3 <= correlation_1_b3;
    end

    // ==== Weight the correlations by the code, for each distinct entry.
    wire [1:0] weighted_0_turn_joined_0 = {valid_at[36] || valid_at[37] || valid_at[38] || valid_at[39] || valid_at[40]
        || valid_at[41] || valid_at[42] || valid_at[43], valid_at[28] || valid_at[29] || valid_at[30] || valid_at[31]
        || valid_at[32] || valid_at[33] || valid_at[34] || valid_at[35]};
    wire [2:0] weighted_0_turn_joined_1 = {weighted_0_turn_joined_0,
        valid_at[24] || valid_at[25] || valid_at[26] || valid_at[27] || valid_at[32] || valid_at[33] || valid_at[34]
        || valid_at[35] || valid_at[40] || valid_at[41] || valid_at[42] || valid_at[43]};
    wire [3:0] weighted_0_turn_joined_2 = {weighted_0_turn_joined_1,
        valid_at[22] || valid_at[23] || valid_at[26] || valid_at[27] || valid_at[30] || valid_at[31] || valid_at[34]
        || valid_at[35] || valid_at[38] || valid_at[39] || valid_at[42] || valid_at[43]};
    wire [4:0] weighted_0_turn_joined_3 = {weighted_0_turn_joined_2,
        valid_at[21] || valid_at[23] || valid_at[25] || valid_at[27] || valid_at[29] || valid_at[31] || valid_at[33]
        || valid_at[35] || valid_at[37] || valid_at[39] || valid_at[41] || valid_at[43]};
    wire [2:0] weighted_1_turn_joined = {valid_at[31] || valid_at[32] || valid_at[33],
        valid_at[29] || valid_at[30] || valid_at[33], valid_at[28] || valid_at[30] || valid_at[32]};
    reg [4:0] weighted_0_turn;
    // s7.12
    reg signed [18:0] correlation_0_value_at9, correlation_0_value_at10, correlation_0_value_at12,
        correlation_0_value_at14, correlation_0_value_at34, correlation_0_value_at18, correlation_0_value_at33,
        correlation_0_value_at38, correlation_0_value_at42, correlation_0_value_at16, correlation_0_value_at40,
        correlation_0_value_0_at22, correlation_0_value_at11, correlation_0_value_at13, correlation_0_value_at15,
        correlation_0_value_at35, correlation_0_value_at19, correlation_0_value_1_at22, correlation_0_value_at39,
        correlation_0_value_at43, correlation_0_value_at17, correlation_0_value_at41, correlation_1_value_at9,
        correlation_1_value_at10, correlation_0_value_at23, correlation_0_value_at27, correlation_1_value_at34,
        correlation_0_value_at31, correlation_1_value_at33, correlation_0_value_at25, correlation_1_value_at20,
        correlation_1_value_at11, correlation_0_value_at24, correlation_0_value_at28, correlation_1_value_at35,
        correlation_0_value_at32, correlation_0_value_at26, correlation_1_value_at16, correlation_1_value_at12,
        correlation_1_value_at36, correlation_1_value_at40, correlation_1_value_at18, correlation_1_value_at42,
        correlation_1_value_at17, correlation_1_value_at13, correlation_1_value_at37, correlation_1_value_at41,
        correlation_1_value_at19, correlation_1_value_at43, correlation_1_value_at27, correlation_1_value_at23,
        correlation_1_value_at25, correlation_1_value_at28, correlation_1_value_at24, correlation_1_value_at26,
        correlation_0_value_at20, correlation_0_value_at21, correlation_0_value_at29, correlation_0_value_at30,
        correlation_1_value_at14, correlation_1_value_at15, correlation_1_value_at21, correlation_1_value_at22;
    reg [2:0] weighted_1_turn;
    always @(posedge clock) begin
        weighted_0_turn <= weighted_0_turn_joined_3;
        correlation_0_value_0_at22 <= correlation_0_value;
        weighted_1_turn <= weighted_1_turn_joined;
        if (valid_at[8]) begin
            correlation_0_value_at9 <= correlation_0_value;
            correlation_1_value_at9 <= correlation_1_value;
        end
        if (valid_at[9]) begin
            correlation_0_value_at10 <= correlation_0_value;
            correlation_1_value_at10 <= correlation_1_value;
        end
        if (valid_at[10]) begin
            correlation_0_value_at11 <= correlation_0_value;
            correlation_1_value_at11 <= correlation_1_value;
        end
        if (valid_at[11]) begin
            correlation_0_value_at12 <= correlation_0_value;
            correlation_1_value_at12 <= correlation_1_value;
        end
        if (valid_at[12]) begin
            correlation_0_value_at13 <= correlation_0_value;
            correlation_1_value_at13 <= correlation_1_value;
        end
        if (valid_at[13]) begin
            correlation_0_value_at14 <= correlation_0_value;
            correlation_1_value_at14 <= correlation_1_value;
        end
        if (valid_at[14]) begin
            correlation_0_value_at15 <= correlation_0_value;
            correlation_1_value_at15 <= correlation_1_value;
        end
        if (valid_at[15]) begin
            correlation_0_value_at16 <= correlation_0_value;
            correlation_1_value_at16 <= correlation_1_value;
        end
        if (valid_at[16]) begin
            correlation_0_value_at17 <= correlation_0_value;
            correlation_1_value_at17 <= correlation_1_value;
        end
        if (valid_at[17]) begin
            correlation_0_value_at18 <= correlation_0_value;
            correlation_1_value_at18 <= correlation_1_value;
        end
        if (valid_at[18]) begin
            correlation_0_value_at19 <= correlation_0_value;
            correlation_1_value_at19 <= correlation_1_value;
        end
        if (valid_at[19]) begin
            correlation_1_value_at20 <= correlation_1_value;
            correlation_0_value_at20 <= correlation_0_value;
        end
        if (valid_at[20]) begin
            correlation_0_value_at21 <= correlation_0_value;
            correlation_1_value_at21 <= correlation_1_value;
        end
        if (valid_at[21]) begin
            correlation_0_value_1_at22 <= correlation_0_value;
            correlation_1_value_at22 <= correlation_1_value;
        end
        if (valid_at[22]) begin
            correlation_0_value_at23 <= correlation_0_value;
            correlation_1_value_at23 <= correlation_1_value;
        end
        if (valid_at[23]) begin
            correlation_0_value_at24 <= correlation_0_value;
            correlation_1_value_at24 <= correlation_1_value;
        end
        if (valid_at[24]) begin
            correlation_0_value_at25 <= correlation_0_value;
            correlation_1_value_at25 <= correlation_1_value;
        end
        if (valid_at[25]) begin
            correlation_0_value_at26 <= correlation_0_value;
            correlation_1_value_at26 <= correlation_1_value;
        end
        if (valid_at[26]) begin
            correlation_0_value_at27 <= correlation_0_value;
            correlation_1_value_at27 <= correlation_1_value;
        end
        if (valid_at[27]) begin
            correlation_0_value_at28 <= correlation_0_value;
            correlation_1_value_at28 <= correlation_1_value;
        end
        if (valid_at[28]) correlation_0_value_at29 <= correlation_0_value;
        if (valid_at[29]) correlation_0_value_at30 <= correlation_0_value;
        if (valid_at[30]) correlation_0_value_at31 <= correlation_0_value;
        if (valid_at[31]) correlation_0_value_at32 <= correlation_0_value;
        if (valid_at[32]) begin
            correlation_0_value_at33 <= correlation_0_value_at9;
            correlation_1_value_at33 <= correlation_1_value_at9;
        end
        if (valid_at[33]) begin
            correlation_0_value_at34 <= correlation_0_value_at10;
            correlation_1_value_at34 <= correlation_1_value_at10;
        end
        if (valid_at[34]) begin
            correlation_0_value_at35 <= correlation_0_value_at11;
            correlation_1_value_at35 <= correlation_1_value_at11;
        end
        if (valid_at[35]) correlation_1_value_at36 <= correlation_1_value_at12;
        if (valid_at[36]) correlation_1_value_at37 <= correlation_1_value_at13;
        if (valid_at[37]) correlation_0_value_at38 <= correlation_0_value_at14;
        if (valid_at[38]) correlation_0_value_at39 <= correlation_0_value_at15;
        if (valid_at[39]) begin
            correlation_0_value_at40 <= correlation_0_value_at16;
            correlation_1_value_at40 <= correlation_1_value_at16;
        end
        if (valid_at[40]) begin
            correlation_0_value_at41 <= correlation_0_value_at17;
            correlation_1_value_at41 <= correlation_1_value_at17;
        end
        if (valid_at[41]) begin
            correlation_0_value_at42 <= correlation_0_value_at18;
            correlation_1_value_at42 <= correlation_1_value_at18;
        end
        if (valid_at[42]) begin
            correlation_0_value_at43 <= correlation_0_value_at19;
            correlation_1_value_at43 <= correlation_1_value_at19;
        end
    end

    // Cycle 21
    // s7.12
    reg signed [18:0] weighted_0_a0, weighted_0_a1, weighted_0_a2, weighted_0_a3, weighted_0_a4, weighted_0_a5,
        weighted_0_a6, weighted_0_a7;
    reg signed [16:0] weighted_0_b0, weighted_0_b1, weighted_0_b2, weighted_0_b3;  // s1.16
    reg [14:0] weighted_0_b4;  // u-1.16
    reg signed [15:0] weighted_0_b5, weighted_0_b6, weighted_0_b7;  // s0.16
    always @(posedge clock) begin
        case (weighted_0_turn)
            5'd0, 5'd1: weighted_0_a0 <= correlation_0_value_at9;
            5'd2, 5'd5, 5'd6, 5'd11: weighted_0_a0 <= correlation_0_value_at10;
            5'd3, 5'd4, 5'd7, 5'd8, 5'd12, 5'd13: weighted_0_a0 <= correlation_0_value_at12;
            5'd9, 5'd10: weighted_0_a0 <= correlation_0_value_at14;
            5'd14, 5'd15: weighted_0_a0 <= correlation_0_value_at34;
            5'd16, 5'd17: weighted_0_a0 <= correlation_0_value_at18; 5'd18: weighted_0_a0 <= correlation_0_value_at33;
            5'd19, 5'd20: weighted_0_a0 <= correlation_0_value_at38;
            5'd21, 5'd22: weighted_0_a0 <= correlation_0_value_at42; default: weighted_0_a0 <= correlation_0_value_at40;
        endcase
        case (weighted_0_turn)
            5'd0, 5'd5, 5'd7, 5'd14: weighted_0_b0 <= 17'd18114; 5'd1: weighted_0_b0 <= 17'd29309;
            5'd2, 5'd3, 5'd4, 5'd11: weighted_0_b0 <= -17'sd29309;
            5'd6, 5'd13, 5'd15, 5'd18: weighted_0_b0 <= 17'd47422; 5'd8: weighted_0_b0 <= -17'sd47422;
            5'd10: weighted_0_b0 <= 17'd7160; 5'd12: weighted_0_b0 <= -17'sd18114;
            5'd16, 5'd22: weighted_0_b0 <= -17'sd11585; 5'd17: weighted_0_b0 <= -17'sd7160;
            5'd19: weighted_0_b0 <= 17'd18745; 5'd21: weighted_0_b0 <= -17'sd18745; default: weighted_0_b0 <= 17'd11585;
        endcase
        case (weighted_0_turn)
            5'd0: weighted_0_a1 <= correlation_0_value; 5'd1: weighted_0_a1 <= correlation_0_value_0_at22;
            5'd2, 5'd5, 5'd6, 5'd11: weighted_0_a1 <= correlation_0_value_at11;
            5'd3, 5'd4, 5'd7, 5'd8, 5'd12, 5'd13: weighted_0_a1 <= correlation_0_value_at13;
            5'd9, 5'd10: weighted_0_a1 <= correlation_0_value_at15;
            5'd14, 5'd15: weighted_0_a1 <= correlation_0_value_at35;
            5'd16, 5'd17, 5'd21: weighted_0_a1 <= correlation_0_value_at19;
            5'd18: weighted_0_a1 <= correlation_0_value_1_at22; 5'd19, 5'd20: weighted_0_a1 <= correlation_0_value_at39;
            5'd22: weighted_0_a1 <= correlation_0_value_at43; default: weighted_0_a1 <= correlation_0_value_at41;
        endcase
        case (weighted_0_turn)
            5'd0, 5'd14: weighted_0_b1 <= 17'd47422; 5'd1, 5'd2, 5'd3: weighted_0_b1 <= -17'sd29309;
            5'd4, 5'd11: weighted_0_b1 <= 17'd29309; 5'd5, 5'd7, 5'd12: weighted_0_b1 <= -17'sd47422;
            5'd6, 5'd8, 5'd13: weighted_0_b1 <= -17'sd18114; 5'd10, 5'd17: weighted_0_b1 <= 17'd11585;
            5'd15, 5'd18: weighted_0_b1 <= 17'd18114; 5'd19, 5'd21: weighted_0_b1 <= -17'sd11585;
            5'd20, 5'd22: weighted_0_b1 <= 17'd18745; default: weighted_0_b1 <= -17'sd7160;
        endcase
        case (weighted_0_turn)
            5'd0, 5'd1: weighted_0_a2 <= correlation_1_value_at9;
            5'd2, 5'd5, 5'd6, 5'd11: weighted_0_a2 <= correlation_1_value_at10;
            5'd3, 5'd4, 5'd7, 5'd8, 5'd12, 5'd13: weighted_0_a2 <= correlation_0_value_at23;
            5'd9, 5'd10, 5'd19, 5'd20: weighted_0_a2 <= correlation_0_value_at27;
            5'd14, 5'd15: weighted_0_a2 <= correlation_1_value_at34;
            5'd16, 5'd17, 5'd21, 5'd22: weighted_0_a2 <= correlation_0_value_at31;
            5'd18: weighted_0_a2 <= correlation_1_value_at33; default: weighted_0_a2 <= correlation_0_value_at25;
        endcase
        case (weighted_0_turn)
            5'd0, 5'd5, 5'd12, 5'd14: weighted_0_b2 <= 17'd18114; 5'd1, 5'd3, 5'd4: weighted_0_b2 <= 17'd29309;
            5'd2, 5'd11: weighted_0_b2 <= -17'sd29309; 5'd6, 5'd8, 5'd15, 5'd18: weighted_0_b2 <= 17'd47422;
            5'd7: weighted_0_b2 <= -17'sd18114; 5'd9, 5'd20: weighted_0_b2 <= 17'd11585;
            5'd13: weighted_0_b2 <= -17'sd47422; 5'd16, 5'd22: weighted_0_b2 <= -17'sd11585;
            5'd17: weighted_0_b2 <= 17'd18745; 5'd19: weighted_0_b2 <= -17'sd7160; 5'd21: weighted_0_b2 <= 17'd7160;
            default: weighted_0_b2 <= -17'sd18745;
        endcase
        case (weighted_0_turn)
            5'd0, 5'd1, 5'd18: weighted_0_a3 <= correlation_1_value_at20;
            5'd2, 5'd5, 5'd6, 5'd11: weighted_0_a3 <= correlation_1_value_at11;
            5'd3: weighted_0_a3 <= correlation_0_value_0_at22;
            5'd4, 5'd7, 5'd8, 5'd12, 5'd13: weighted_0_a3 <= correlation_0_value_at24;
            5'd9, 5'd10, 5'd19, 5'd20: weighted_0_a3 <= correlation_0_value_at28;
            5'd14, 5'd15: weighted_0_a3 <= correlation_1_value_at35;
            5'd16, 5'd17, 5'd21, 5'd22: weighted_0_a3 <= correlation_0_value_at32;
            default: weighted_0_a3 <= correlation_0_value_at26;
        endcase
        case (weighted_0_turn)
            5'd0, 5'd5, 5'd7, 5'd12: weighted_0_b3 <= 17'd47422; 5'd1, 5'd4, 5'd11: weighted_0_b3 <= -17'sd29309;
            5'd2, 5'd3: weighted_0_b3 <= 17'd29309; 5'd6, 5'd8, 5'd13, 5'd18: weighted_0_b3 <= 17'd18114;
            5'd9, 5'd16: weighted_0_b3 <= 17'd18745; 5'd14: weighted_0_b3 <= -17'sd47422;
            5'd15: weighted_0_b3 <= -17'sd18114; 5'd19, 5'd21: weighted_0_b3 <= -17'sd11585;
            5'd20, 5'd22: weighted_0_b3 <= -17'sd7160; default: weighted_0_b3 <= 17'd11585;
        endcase
        case (weighted_0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15,
            5'd18: weighted_0_a4 <= 19'd0; 5'd9, 5'd10: weighted_0_a4 <= correlation_1_value_at16;
            5'd16, 5'd17, 5'd21, 5'd22: weighted_0_a4 <= correlation_1_value_at36;
            5'd19, 5'd20: weighted_0_a4 <= correlation_1_value_at40; default: weighted_0_a4 <= correlation_1_value_at42;
        endcase
        case (weighted_0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15,
            5'd18: weighted_0_b4 <= 15'd0; 5'd10, 5'd17: weighted_0_b4 <= 15'd7160;
            5'd19, 5'd21: weighted_0_b4 <= 15'd18745; default: weighted_0_b4 <= 15'd11585;
        endcase
        case (weighted_0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15,
            5'd18: weighted_0_a5 <= 19'd0; 5'd9, 5'd10, 5'd19: weighted_0_a5 <= correlation_1_value_at17;
            5'd16, 5'd17, 5'd21, 5'd22: weighted_0_a5 <= correlation_1_value_at37;
            5'd20: weighted_0_a5 <= correlation_1_value_at41; default: weighted_0_a5 <= correlation_1_value_at43;
        endcase
        case (weighted_0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15,
            5'd18: weighted_0_b5 <= 16'd0; 5'd10, 5'd21: weighted_0_b5 <= -16'sd11585;
            5'd16: weighted_0_b5 <= -16'sd7160; 5'd17, 5'd19: weighted_0_b5 <= 16'd11585;
            5'd20: weighted_0_b5 <= -16'sd18745; 5'd22: weighted_0_b5 <= 16'd18745; default: weighted_0_b5 <= 16'd7160;
        endcase
        case (weighted_0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15,
            5'd18: weighted_0_a6 <= 19'd0; 5'd9, 5'd10, 5'd19, 5'd20: weighted_0_a6 <= correlation_1_value_at27;
            5'd16, 5'd17, 5'd21, 5'd22: weighted_0_a6 <= correlation_1_value_at23;
            default: weighted_0_a6 <= correlation_1_value_at25;
        endcase
        case (weighted_0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15,
            5'd18: weighted_0_b6 <= 16'd0; 5'd9, 5'd16, 5'd20, 5'd22: weighted_0_b6 <= 16'd11585;
            5'd19, 5'd21: weighted_0_b6 <= -16'sd7160; default: weighted_0_b6 <= -16'sd18745;
        endcase
        case (weighted_0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15,
            5'd18: weighted_0_a7 <= 19'd0; 5'd9, 5'd10, 5'd19, 5'd20: weighted_0_a7 <= correlation_1_value_at28;
            5'd16, 5'd17, 5'd21, 5'd22: weighted_0_a7 <= correlation_1_value_at24;
            default: weighted_0_a7 <= correlation_1_value_at26;
        endcase
        case (weighted_0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15,
            5'd18: weighted_0_b7 <= 16'd0; 5'd9: weighted_0_b7 <= -16'sd18745; 5'd16: weighted_0_b7 <= 16'd18745;
            5'd17, 5'd19: weighted_0_b7 <= 16'd11585; 5'd20: weighted_0_b7 <= 16'd7160;
            5'd22: weighted_0_b7 <= -16'sd7160; default: weighted_0_b7 <= -16'sd11585;
        endcase
    end

    // Cycle 22
    // s7.12
    reg signed [18:0] weighted_0_signed_a0, weighted_0_signed_a1, weighted_0_signed_a2, weighted_0_signed_a3,
        weighted_0_signed_a4, weighted_0_signed_a5, weighted_0_signed_a6, weighted_0_signed_a7;
    reg signed [16:0] weighted_0_b0_at23, weighted_0_b1_at23, weighted_0_b2_at23, weighted_0_b3_at23;  // s1.16
    reg [14:0] weighted_0_b4_at23;  // u-1.16
    reg signed [15:0] weighted_0_b5_at23, weighted_0_b6_at23, weighted_0_b7_at23;  // s0.16
    always @(posedge clock) begin
        weighted_0_signed_a0 <= weighted_0_a0;
        weighted_0_signed_a1 <= weighted_0_a1;
        weighted_0_signed_a2 <= weighted_0_a2;
        weighted_0_signed_a3 <= weighted_0_a3;
        weighted_0_signed_a4 <= weighted_0_a4;
        weighted_0_signed_a5 <= weighted_0_a5;
        weighted_0_signed_a6 <= weighted_0_a6;
        weighted_0_signed_a7 <= weighted_0_a7;
        weighted_0_b0_at23 <= weighted_0_b0;
        weighted_0_b1_at23 <= weighted_0_b1;
        weighted_0_b2_at23 <= weighted_0_b2;
        weighted_0_b3_at23 <= weighted_0_b3;
        weighted_0_b4_at23 <= weighted_0_b4;
        weighted_0_b5_at23 <= weighted_0_b5;
        weighted_0_b6_at23 <= weighted_0_b6;
        weighted_0_b7_at23 <= weighted_0_b7;
    end

    // Cycle 23
    // s-11.28
    reg signed [16:0] weighted_0_term_low_rows_0, weighted_0_term_low_rows_1, weighted_0_term_low_rows_2,
        weighted_0_term_low_rows_3;
    reg signed [33:0] weighted_0_term_0, weighted_0_term_1, weighted_0_term_2, weighted_0_term_3;  // s7.27
    reg [14:0] weighted_0_term_low_rows_4;  // u-13.28
    reg signed [32:0] weighted_0_term_4, weighted_0_term_5, weighted_0_term_6, weighted_0_term_7;  // s6.27
    reg signed [15:0] weighted_0_term_low_rows_5, weighted_0_term_low_rows_6, weighted_0_term_low_rows_7;  // s-12.28
    always @(posedge clock) begin
        weighted_0_term_low_rows_0 <= weighted_0_signed_a0[0] ? weighted_0_b0_at23 : 17'd0;
        weighted_0_term_0 <= $signed(weighted_0_signed_a0[18:1]) * weighted_0_b0_at23;
        weighted_0_term_low_rows_1 <= weighted_0_signed_a1[0] ? weighted_0_b1_at23 : 17'd0;
        weighted_0_term_1 <= $signed(weighted_0_signed_a1[18:1]) * weighted_0_b1_at23;
        weighted_0_term_low_rows_2 <= weighted_0_signed_a2[0] ? weighted_0_b2_at23 : 17'd0;
        weighted_0_term_2 <= $signed(weighted_0_signed_a2[18:1]) * weighted_0_b2_at23;
        weighted_0_term_low_rows_3 <= weighted_0_signed_a3[0] ? weighted_0_b3_at23 : 17'd0;
        weighted_0_term_3 <= $signed(weighted_0_signed_a3[18:1]) * weighted_0_b3_at23;
        weighted_0_term_low_rows_4 <= weighted_0_signed_a4[0] ? weighted_0_b4_at23 : 15'd0;
        weighted_0_term_4 <= $signed(weighted_0_signed_a4[18:1]) * $signed({1'b0, weighted_0_b4_at23});
        weighted_0_term_low_rows_5 <= weighted_0_signed_a5[0] ? weighted_0_b5_at23 : 16'd0;
        weighted_0_term_5 <= $signed(weighted_0_signed_a5[18:1]) * weighted_0_b5_at23;
        weighted_0_term_low_rows_6 <= weighted_0_signed_a6[0] ? weighted_0_b6_at23 : 16'd0;
        weighted_0_term_6 <= $signed(weighted_0_signed_a6[18:1]) * weighted_0_b6_at23;
        weighted_0_term_low_rows_7 <= weighted_0_signed_a7[0] ? weighted_0_b7_at23 : 16'd0;
        weighted_0_term_7 <= $signed(weighted_0_signed_a7[18:1]) * weighted_0_b7_at23;
    end

    // Cycle 24
    reg signed [33:0] weighted_0_exact_part_0, weighted_0_exact_part_3;  // s7.27
    reg signed [34:0] weighted_0_exact_part_1, weighted_0_exact_part_2;  // s8.27
    reg signed [33:0] weighted_0_exact_part_4;  // s6.28
    reg signed [17:0] weighted_0_exact_part_5, weighted_0_exact_part_6;  // s-10.28
    reg signed [16:0] weighted_0_exact_part_7;  // s-11.28
    reg signed [15:0] weighted_0_term_low_rows_7_at25;  // s-12.28
    always @(posedge clock) begin
        weighted_0_exact_part_0 <= weighted_0_term_0;
        weighted_0_exact_part_1 <= weighted_0_term_1 + weighted_0_term_2;
        weighted_0_exact_part_2 <= {weighted_0_term_3[33], weighted_0_term_3}
            + {{2{weighted_0_term_4[32]}}, weighted_0_term_4};
        weighted_0_exact_part_3 <= weighted_0_term_5 + weighted_0_term_6;
        weighted_0_exact_part_4 <= {weighted_0_term_7, 1'b0}
            + {{17{weighted_0_term_low_rows_0[16]}}, weighted_0_term_low_rows_0};
        weighted_0_exact_part_5 <= weighted_0_term_low_rows_1 + weighted_0_term_low_rows_2;
        weighted_0_exact_part_6 <= {weighted_0_term_low_rows_3[16], weighted_0_term_low_rows_3}
            + {3'd0, weighted_0_term_low_rows_4};
        weighted_0_exact_part_7 <= weighted_0_term_low_rows_5 + weighted_0_term_low_rows_6;
        weighted_0_term_low_rows_7_at25 <= weighted_0_term_low_rows_7;
    end

    // Cycle 25
    reg signed [34:0] weighted_0_exact_part_8, weighted_0_exact_part_10;  // s7.28
    reg signed [35:0] weighted_0_exact_part_9;  // s9.27
    reg signed [18:0] weighted_0_exact_part_11;  // s-9.28
    reg signed [16:0] weighted_0_exact_part_7_at26;  // s-11.28
    always @(posedge clock) begin
        weighted_0_exact_part_8 <= {{19{weighted_0_term_low_rows_7_at25[15]}}, weighted_0_term_low_rows_7_at25}
            + {weighted_0_exact_part_0, 1'b0};
        weighted_0_exact_part_9 <= weighted_0_exact_part_1 + weighted_0_exact_part_2;
        weighted_0_exact_part_10 <= {weighted_0_exact_part_3, 1'b0}
            + {weighted_0_exact_part_4[33], weighted_0_exact_part_4};
        weighted_0_exact_part_11 <= weighted_0_exact_part_5 + weighted_0_exact_part_6;
        weighted_0_exact_part_7_at26 <= weighted_0_exact_part_7;
    end

    // Cycle 26
    reg signed [34:0] weighted_0_exact_part_12;  // s7.28
    reg signed [36:0] weighted_0_exact_part_13;  // s9.28
    reg signed [18:0] weighted_0_exact_part_11_at27;  // s-9.28
    always @(posedge clock) begin
        weighted_0_exact_part_12 <= {{18{weighted_0_exact_part_7_at26[16]}}, weighted_0_exact_part_7_at26}
            + weighted_0_exact_part_8;
        weighted_0_exact_part_13 <= {weighted_0_exact_part_9, 1'b0}
            + {{2{weighted_0_exact_part_10[34]}}, weighted_0_exact_part_10};
        weighted_0_exact_part_11_at27 <= weighted_0_exact_part_11;
    end

    // Cycle 27
    reg signed [34:0] weighted_0_exact_part_14;  // s7.28
    reg signed [36:0] weighted_0_exact_part_13_at28;  // s9.28
    always @(posedge clock) begin
        weighted_0_exact_part_14 <= {{16{weighted_0_exact_part_11_at27[18]}}, weighted_0_exact_part_11_at27}
            + weighted_0_exact_part_12;
        weighted_0_exact_part_13_at28 <= weighted_0_exact_part_13;
    end

    // Cycle 28
    reg signed [37:0] weighted_0_exact;  // s10.28
    // s7.12
    reg signed [18:0] weighted_1_a0, weighted_1_a1, weighted_1_a2, weighted_1_a3, weighted_1_a4, weighted_1_a5,
        weighted_1_a6, weighted_1_a7;
    // s0.16
    reg signed [15:0] weighted_1_b0, weighted_1_b1, weighted_1_b2, weighted_1_b3, weighted_1_b5, weighted_1_b6,
        weighted_1_b7;
    reg [14:0] weighted_1_b4;  // u-1.16
    always @(posedge clock) begin
        weighted_0_exact <= {weighted_0_exact_part_13_at28[36], weighted_0_exact_part_13_at28}
            + {{3{weighted_0_exact_part_14[34]}}, weighted_0_exact_part_14};
        case (weighted_1_turn)
            3'd0, 3'd3, 3'd4: weighted_1_a0 <= correlation_0_value_at16;
            default: weighted_1_a0 <= correlation_0_value_at20;
        endcase
        case (weighted_1_turn)
            3'd0: weighted_1_b0 <= 16'd7160; 3'd2: weighted_1_b0 <= -16'sd7160; 3'd3: weighted_1_b0 <= 16'd18745;
            3'd4: weighted_1_b0 <= 16'd11585; 3'd5: weighted_1_b0 <= -16'sd18745; default: weighted_1_b0 <= -16'sd11585;
        endcase
        case (weighted_1_turn)
            3'd0, 3'd3, 3'd4: weighted_1_a1 <= correlation_0_value_at17;
            default: weighted_1_a1 <= correlation_0_value_at21;
        endcase
        case (weighted_1_turn)
            3'd0, 3'd2: weighted_1_b1 <= 16'd11585; 3'd1: weighted_1_b1 <= -16'sd7160;
            3'd3, 3'd5: weighted_1_b1 <= -16'sd11585; default: weighted_1_b1 <= 16'd18745;
        endcase
        case (weighted_1_turn)
            3'd0, 3'd3, 3'd4: weighted_1_a2 <= correlation_0_value_at25;
            3'd1: weighted_1_a2 <= correlation_0_value_0_at22; default: weighted_1_a2 <= correlation_0_value_at29;
        endcase
        case (weighted_1_turn)
            3'd0, 3'd5: weighted_1_b2 <= -16'sd11585; 3'd1: weighted_1_b2 <= 16'd18745;
            3'd2, 3'd3: weighted_1_b2 <= 16'd11585; 3'd4: weighted_1_b2 <= 16'd7160;
            default: weighted_1_b2 <= -16'sd7160;
        endcase
        case (weighted_1_turn)
            3'd0, 3'd3, 3'd4: weighted_1_a3 <= correlation_0_value_at26; 3'd1: weighted_1_a3 <= correlation_0_value;
            3'd2: weighted_1_a3 <= correlation_0_value_0_at22; default: weighted_1_a3 <= correlation_0_value_at30;
        endcase
        case (weighted_1_turn)
            3'd0, 3'd2: weighted_1_b3 <= -16'sd18745; 3'd3, 3'd5: weighted_1_b3 <= -16'sd7160;
            default: weighted_1_b3 <= 16'd11585;
        endcase
        case (weighted_1_turn)
            3'd0, 3'd3, 3'd4: weighted_1_a4 <= correlation_1_value_at18;
            default: weighted_1_a4 <= correlation_1_value_at14;
        endcase
        case (weighted_1_turn)
            3'd0, 3'd2: weighted_1_b4 <= 15'd7160; 3'd3, 3'd5: weighted_1_b4 <= 15'd18745;
            default: weighted_1_b4 <= 15'd11585;
        endcase
        case (weighted_1_turn)
            3'd0, 3'd3, 3'd4: weighted_1_a5 <= correlation_1_value_at19;
            default: weighted_1_a5 <= correlation_1_value_at15;
        endcase
        case (weighted_1_turn)
            3'd0, 3'd5: weighted_1_b5 <= -16'sd11585; 3'd1: weighted_1_b5 <= -16'sd7160;
            3'd2, 3'd3: weighted_1_b5 <= 16'd11585; 3'd4: weighted_1_b5 <= -16'sd18745;
            default: weighted_1_b5 <= 16'd18745;
        endcase
        case (weighted_1_turn)
            3'd0, 3'd3, 3'd4: weighted_1_a6 <= correlation_1_value_at25;
            default: weighted_1_a6 <= correlation_1_value_at21;
        endcase
        case (weighted_1_turn)
            3'd0, 3'd2: weighted_1_b6 <= -16'sd11585; 3'd1: weighted_1_b6 <= -16'sd18745;
            3'd3, 3'd5: weighted_1_b6 <= 16'd11585; default: weighted_1_b6 <= 16'd7160;
        endcase
        case (weighted_1_turn)
            3'd0, 3'd3, 3'd4: weighted_1_a7 <= correlation_1_value_at26;
            default: weighted_1_a7 <= correlation_1_value_at22;
        endcase
        case (weighted_1_turn)
            3'd0: weighted_1_b7 <= 16'd18745; 3'd2: weighted_1_b7 <= -16'sd18745; 3'd3: weighted_1_b7 <= 16'd7160;
            3'd4: weighted_1_b7 <= -16'sd11585; 3'd5: weighted_1_b7 <= -16'sd7160; default: weighted_1_b7 <= 16'd11585;
        endcase
    end

    // Cycle 29
    wire signed [25:0] weighted_0_value_rounded = weighted_0_exact[37:12] + 26'd1;  // s10.16
    wire weighted_0_value_fits = weighted_0_value_rounded[25:22] == 4'd0 || weighted_0_value_rounded[25:22] == -4'sd1;
    reg signed [21:0] weighted_0_value;  // s7.15
    reg weighted_0_value_saturated;
    // s7.12
    reg signed [18:0] weighted_1_signed_a0, weighted_1_signed_a1, weighted_1_signed_a2, weighted_1_signed_a3,
        weighted_1_signed_a4, weighted_1_signed_a5, weighted_1_signed_a6, weighted_1_signed_a7;
    // s0.16
    reg signed [15:0] weighted_1_b0_at30, weighted_1_b1_at30, weighted_1_b2_at30, weighted_1_b3_at30,
        weighted_1_b5_at30, weighted_1_b6_at30, weighted_1_b7_at30;
    reg [14:0] weighted_1_b4_at30;  // u-1.16
    always @(posedge clock) begin
        weighted_0_value <= weighted_0_value_fits ? weighted_0_value_rounded[22:1]
            : weighted_0_value_rounded[25] ? -22'sd2097152 : 22'd2097151;
        weighted_0_value_saturated <= !weighted_0_value_fits;
        weighted_1_signed_a0 <= weighted_1_a0;
        weighted_1_signed_a1 <= weighted_1_a1;
        weighted_1_signed_a2 <= weighted_1_a2;
        weighted_1_signed_a3 <= weighted_1_a3;
        weighted_1_signed_a4 <= weighted_1_a4;
        weighted_1_signed_a5 <= weighted_1_a5;
        weighted_1_signed_a6 <= weighted_1_a6;
        weighted_1_signed_a7 <= weighted_1_a7;
        weighted_1_b0_at30 <= weighted_1_b0;
        weighted_1_b1_at30 <= weighted_1_b1;
        weighted_1_b2_at30 <= weighted_1_b2;
        weighted_1_b3_at30 <= weighted_1_b3;
        weighted_1_b4_at30 <= weighted_1_b4;
        weighted_1_b5_at30 <= weighted_1_b5;
        weighted_1_b6_at30 <= weighted_1_b6;
        weighted_1_b7_at30 <= weighted_1_b7;
    end

    // Cycle 30
    // s-12.28
    reg signed [15:0] weighted_1_term_low_rows_0, weighted_1_term_low_rows_1, weighted_1_term_low_rows_2,
        weighted_1_term_low_rows_3, weighted_1_term_low_rows_5, weighted_1_term_low_rows_6, weighted_1_term_low_rows_7;
    // s6.27
    reg signed [32:0] weighted_1_term_0, weighted_1_term_1, weighted_1_term_2, weighted_1_term_3, weighted_1_term_4,
        weighted_1_term_5, weighted_1_term_6, weighted_1_term_7;
    reg [14:0] weighted_1_term_low_rows_4;  // u-13.28
    always @(posedge clock) begin
        weighted_1_term_low_rows_0 <= weighted_1_signed_a0[0] ? weighted_1_b0_at30 : 16'd0;
        weighted_1_term_0 <= $signed(weighted_1_signed_a0[18:1]) * weighted_1_b0_at30;
        weighted_1_term_low_rows_1 <= weighted_1_signed_a1[0] ? weighted_1_b1_at30 : 16'd0;
        weighted_1_term_1 <= $signed(weighted_1_signed_a1[18:1]) * weighted_1_b1_at30;
        weighted_1_term_low_rows_2 <= weighted_1_signed_a2[0] ? weighted_1_b2_at30 : 16'd0;
        weighted_1_term_2 <= $signed(weighted_1_signed_a2[18:1]) * weighted_1_b2_at30;
        weighted_1_term_low_rows_3 <= weighted_1_signed_a3[0] ? weighted_1_b3_at30 : 16'd0;
        weighted_1_term_3 <= $signed(weighted_1_signed_a3[18:1]) * weighted_1_b3_at30;
        weighted_1_term_low_rows_4 <= weighted_1_signed_a4[0] ? weighted_1_b4_at30 : 15'd0;
        weighted_1_term_4 <= $signed(weighted_1_signed_a4[18:1]) * $signed({1'b0, weighted_1_b4_at30});
        weighted_1_term_low_rows_5 <= weighted_1_signed_a5[0] ? weighted_1_b5_at30 : 16'd0;
        weighted_1_term_5 <= $signed(weighted_1_signed_a5[18:1]) * weighted_1_b5_at30;
        weighted_1_term_low_rows_6 <= weighted_1_signed_a6[0] ? weighted_1_b6_at30 : 16'd0;
        weighted_1_term_6 <= $signed(weighted_1_signed_a6[18:1]) * weighted_1_b6_at30;
        weighted_1_term_low_rows_7 <= weighted_1_signed_a7[0] ? weighted_1_b7_at30 : 16'd0;
        weighted_1_term_7 <= $signed(weighted_1_signed_a7[18:1]) * weighted_1_b7_at30;
    end

    // Cycle 31
    reg signed [32:0] weighted_1_exact_part_0;  // s6.27
    reg signed [33:0] weighted_1_exact_part_1, weighted_1_exact_part_2, weighted_1_exact_part_3;  // s7.27
    reg signed [33:0] weighted_1_exact_part_4;  // s6.28
    reg signed [16:0] weighted_1_exact_part_5, weighted_1_exact_part_7;  // s-11.28
    reg signed [15:0] weighted_1_exact_part_6, weighted_1_term_low_rows_7_at32;  // s-12.28
    always @(posedge clock) begin
        weighted_1_exact_part_0 <= weighted_1_term_0;
        weighted_1_exact_part_1 <= weighted_1_term_1 + weighted_1_term_2;
        weighted_1_exact_part_2 <= weighted_1_term_3 + weighted_1_term_4;
        weighted_1_exact_part_3 <= weighted_1_term_5 + weighted_1_term_6;
        weighted_1_exact_part_4 <= {weighted_1_term_7, 1'b0}
            + {{18{weighted_1_term_low_rows_0[15]}}, weighted_1_term_low_rows_0};
        weighted_1_exact_part_5 <= weighted_1_term_low_rows_1 + weighted_1_term_low_rows_2;
        weighted_1_exact_part_6 <= weighted_1_term_low_rows_3 + {1'b0, weighted_1_term_low_rows_4};
        weighted_1_exact_part_7 <= weighted_1_term_low_rows_5 + weighted_1_term_low_rows_6;
        weighted_1_term_low_rows_7_at32 <= weighted_1_term_low_rows_7;
    end

    // Cycle 32
    reg signed [33:0] weighted_1_exact_part_8;  // s6.28
    reg signed [34:0] weighted_1_exact_part_9;  // s8.27
    reg signed [34:0] weighted_1_exact_part_10;  // s7.28
    reg signed [17:0] weighted_1_exact_part_11;  // s-10.28
    reg signed [16:0] weighted_1_exact_part_7_at33;  // s-11.28
    always @(posedge clock) begin
        weighted_1_exact_part_8 <= {{18{weighted_1_term_low_rows_7_at32[15]}}, weighted_1_term_low_rows_7_at32}
            + {weighted_1_exact_part_0, 1'b0};
        weighted_1_exact_part_9 <= weighted_1_exact_part_1 + weighted_1_exact_part_2;
        weighted_1_exact_part_10 <= {weighted_1_exact_part_3, 1'b0}
            + {weighted_1_exact_part_4[33], weighted_1_exact_part_4};
        weighted_1_exact_part_11 <= {weighted_1_exact_part_5[16], weighted_1_exact_part_5}
            + {{2{weighted_1_exact_part_6[15]}}, weighted_1_exact_part_6};
        weighted_1_exact_part_7_at33 <= weighted_1_exact_part_7;
    end

    // Cycle 33
    reg signed [33:0] weighted_1_exact_part_12;  // s6.28
    reg signed [36:0] weighted_1_exact_part_13;  // s9.28
    reg signed [17:0] weighted_1_exact_part_11_at34;  // s-10.28
    always @(posedge clock) begin
        weighted_1_exact_part_12 <= {{17{weighted_1_exact_part_7_at33[16]}}, weighted_1_exact_part_7_at33}
            + weighted_1_exact_part_8;
        weighted_1_exact_part_13 <= {weighted_1_exact_part_9[34], weighted_1_exact_part_9, 1'b0}
            + {{2{weighted_1_exact_part_10[34]}}, weighted_1_exact_part_10};
        weighted_1_exact_part_11_at34 <= weighted_1_exact_part_11;
    end

    // Cycle 34
    reg signed [33:0] weighted_1_exact_part_14;  // s6.28
    reg signed [36:0] weighted_1_exact_part_13_at35;  // s9.28
    always @(posedge clock) begin
        weighted_1_exact_part_14 <= {{16{weighted_1_exact_part_11_at34[17]}}, weighted_1_exact_part_11_at34}
            + weighted_1_exact_part_12;
        weighted_1_exact_part_13_at35 <= weighted_1_exact_part_13;
    end

    // Cycle 35
    reg signed [36:0] weighted_1_exact;  // s9.28
    always @(posedge clock)
        weighted_1_exact <= weighted_1_exact_part_13_at35 + {{3{weighted_1_exact_part_14[33]}},
            weighted_1_exact_part_14};

    // Cycle 36
    wire signed [24:0] weighted_1_value_rounded = weighted_1_exact[36:12] + 25'd1;  // s9.16
    wire weighted_1_value_fits = weighted_1_value_rounded[24:22] == 3'd0 || weighted_1_value_rounded[24:22] == -3'sd1;
    reg signed [21:0] weighted_1_value;  // s7.15
    reg weighted_1_value_saturated;
    always @(posedge clock) begin
        weighted_1_value <= weighted_1_value_fits ? weighted_1_value_rounded[22:1]
            : weighted_1_value_rounded[24] ? -22'sd2097152 : 22'd2097151;
        weighted_1_value_saturated <= !weighted_1_value_fits;
    end

    // ==== Whether anything saturated on the way.
    reg input_clipped_at2;
    always @(posedge clock) if (valid_at[1]) input_clipped_at2 <= input_clipped;

    // Cycle 8
    wire saturated_by_either_0 = correlation_0_value_saturated || correlation_1_value_saturated;
    reg saturated_by8_at9;
    always @(posedge clock) saturated_by8_at9 <= input_clipped_at2 || saturated_by_either_0;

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
    always @(posedge clock) saturated_by23_at24 <= saturated_by22_at23 || saturated_by_either_0;

    // Cycle 24
    reg saturated_by24_at25;
    always @(posedge clock) saturated_by24_at25 <= saturated_by23_at24 || saturated_by_either_0;

    // Cycle 25
    reg saturated_by25_at26;
    always @(posedge clock) saturated_by25_at26 <= saturated_by24_at25 || saturated_by_either_0;

    // Cycle 26
    reg saturated_by26_at27;
    always @(posedge clock) saturated_by26_at27 <= saturated_by25_at26 || saturated_by_either_0;

    // Cycle 27
    reg saturated_by27_at28;
    always @(posedge clock) saturated_by27_at28 <= saturated_by26_at27 || saturated_by_either_0;

    // Cycle 28
    reg saturated_by28_at29;
    always @(posedge clock) saturated_by28_at29 <= saturated_by27_at28 || correlation_0_value_saturated;

    // Cycle 29
    reg saturated_by29_at30;
    always @(posedge clock) saturated_by29_at30 <= saturated_by28_at29 || correlation_0_value_saturated;

    // Cycle 30
    wire saturated_by_either_1 = correlation_0_value_saturated || weighted_0_value_saturated;
    reg saturated_by30_at31;
    always @(posedge clock) saturated_by30_at31 <= saturated_by29_at30 || saturated_by_either_1;

    // Cycle 31
    reg saturated_by31_at32;
    always @(posedge clock) saturated_by31_at32 <= saturated_by30_at31 || saturated_by_either_1;

    // Cycle 32
    reg saturated_by32_at33;
    always @(posedge clock) saturated_by32_at33 <= saturated_by31_at32 || weighted_0_value_saturated;

    // Cycle 33
    reg saturated_by33_at34;
    always @(posedge clock) saturated_by33_at34 <= saturated_by32_at33 || weighted_0_value_saturated;

    // Cycle 34
    reg saturated_by34_at35;
    always @(posedge clock) saturated_by34_at35 <= saturated_by33_at34 || weighted_0_value_saturated;

    // Cycle 35
    reg saturated_by35_at36;
    always @(posedge clock) saturated_by35_at36 <= saturated_by34_at35 || weighted_0_value_saturated;

    // Cycle 36
    reg saturated_by36_at37;
    always @(posedge clock) saturated_by36_at37 <= saturated_by35_at36 || weighted_0_value_saturated;

    // Cycle 37
    wire saturated_by_either_2 = weighted_0_value_saturated || weighted_1_value_saturated;
    reg saturated_by37_at38;
    always @(posedge clock) saturated_by37_at38 <= saturated_by36_at37 || saturated_by_either_2;

    // Cycle 38
    reg saturated_by38_at39;
    always @(posedge clock) saturated_by38_at39 <= saturated_by37_at38 || saturated_by_either_2;

    // Cycle 39
    reg saturated_by39_at40;
    always @(posedge clock) saturated_by39_at40 <= saturated_by38_at39 || saturated_by_either_2;

    // Cycle 40
    reg saturated_by40_at41;
    always @(posedge clock) saturated_by40_at41 <= saturated_by39_at40 || saturated_by_either_2;

    // Cycle 41
    reg saturated_by41_at42;
    always @(posedge clock) saturated_by41_at42 <= saturated_by40_at41 || saturated_by_either_2;

    // Cycle 42
    reg saturated_by42_at43;
    always @(posedge clock) saturated_by42_at43 <= saturated_by41_at42 || saturated_by_either_2;

    // Cycle 43
    reg saturated_by43_at44;
    always @(posedge clock) saturated_by43_at44 <= saturated_by42_at43 || saturated_by_either_2;

    // Cycle 44
    reg saturated_by44_at45;
    always @(posedge clock) saturated_by44_at45 <= saturated_by43_at44 || weighted_0_value_saturated;

    // Cycle 45
    reg saturated_by45_at46;
    always @(posedge clock) saturated_by45_at46 <= saturated_by44_at45 || weighted_0_value_saturated;

    // Cycle 46
    reg saturated_by46_at47;
    always @(posedge clock) saturated_by46_at47 <= saturated_by45_at46 || weighted_0_value_saturated;

    // Cycle 47
    reg saturated_by47_at48;
    always @(posedge clock) saturated_by47_at48 <= saturated_by46_at47 || weighted_0_value_saturated;

    // Cycle 48
    reg saturated_by48_at49;
    always @(posedge clock) saturated_by48_at49 <= saturated_by47_at48 || weighted_0_value_saturated;

    // Cycle 49
    reg saturated_by49_at50;
    always @(posedge clock) saturated_by49_at50 <= saturated_by48_at49 || weighted_0_value_saturated;

    // Cycle 50
    reg saturated_by50_at51;
    always @(posedge clock) saturated_by50_at51 <= saturated_by49_at50 || weighted_0_value_saturated;

    // Cycle 51
    reg saturated_by51_at52;
    always @(posedge clock) saturated_by51_at52 <= saturated_by50_at51 || weighted_0_value_saturated;

    // Cycle 52
    reg saturated_by52_at53;
    always @(posedge clock) saturated_by52_at53 <= saturated_by51_at52 || weighted_0_value_saturated;

    // Cycle 53
    wire saturated_by53 = saturated_by52_at53 || weighted_0_value_saturated;

    // ==== Deliver the result in cycle 53.
    // s7.15
    reg signed [21:0] weighted_0_value_at31, weighted_0_value_at32, weighted_0_value_at33, weighted_0_value_at34,
        weighted_0_value_at35, weighted_0_value_at36, weighted_0_value_at37, weighted_0_value_at38,
        weighted_0_value_at39, weighted_0_value_at40, weighted_0_value_at41, weighted_0_value_at42,
        weighted_0_value_at43, weighted_0_value_at44, weighted_0_value_at45, weighted_0_value_at46,
        weighted_0_value_at47, weighted_0_value_at48, weighted_0_value_at49, weighted_0_value_at50,
        weighted_0_value_at51, weighted_0_value_at52, weighted_0_value_at53, weighted_1_value_at38,
        weighted_1_value_at39, weighted_1_value_at40, weighted_1_value_at41, weighted_1_value_at42,
        weighted_1_value_at43, weighted_1_value_at44;
    reg [7:0] user_at25, user_at49;
    reg last_at25, last_at49;
    always @(posedge clock) begin
        weighted_0_value_at53 <= weighted_0_value;
        if (valid_at[24]) begin
            user_at25 <= user_at1;
            last_at25 <= last_at1;
        end
        if (valid_at[30]) weighted_0_value_at31 <= weighted_0_value;
        if (valid_at[31]) weighted_0_value_at32 <= weighted_0_value;
        if (valid_at[32]) weighted_0_value_at33 <= weighted_0_value;
        if (valid_at[33]) weighted_0_value_at34 <= weighted_0_value;
        if (valid_at[34]) weighted_0_value_at35 <= weighted_0_value;
        if (valid_at[35]) weighted_0_value_at36 <= weighted_0_value;
        if (valid_at[36]) weighted_0_value_at37 <= weighted_0_value;
        if (valid_at[37]) begin
            weighted_0_value_at38 <= weighted_0_value;
            weighted_1_value_at38 <= weighted_1_value;
        end
        if (valid_at[38]) begin
            weighted_0_value_at39 <= weighted_0_value;
            weighted_1_value_at39 <= weighted_1_value;
        end
        if (valid_at[39]) begin
            weighted_0_value_at40 <= weighted_0_value;
            weighted_1_value_at40 <= weighted_1_value;
        end
        if (valid_at[40]) begin
            weighted_0_value_at41 <= weighted_0_value;
            weighted_1_value_at41 <= weighted_1_value;
        end
        if (valid_at[41]) begin
            weighted_0_value_at42 <= weighted_0_value;
            weighted_1_value_at42 <= weighted_1_value;
        end
        if (valid_at[42]) begin
            weighted_0_value_at43 <= weighted_0_value;
            weighted_1_value_at43 <= weighted_1_value;
        end
        if (valid_at[43]) begin
            weighted_0_value_at44 <= weighted_0_value;
            weighted_1_value_at44 <= weighted_1_value;
        end
        if (valid_at[44]) weighted_0_value_at45 <= weighted_0_value;
        if (valid_at[45]) weighted_0_value_at46 <= weighted_0_value;
        if (valid_at[46]) weighted_0_value_at47 <= weighted_0_value;
        if (valid_at[47]) weighted_0_value_at48 <= weighted_0_value;
        if (valid_at[48]) begin
            weighted_0_value_at49 <= weighted_0_value;
            user_at49 <= user_at25;
            last_at49 <= last_at25;
        end
        if (valid_at[49]) weighted_0_value_at50 <= weighted_0_value;
        if (valid_at[50]) weighted_0_value_at51 <= weighted_0_value;
        if (valid_at[51]) weighted_0_value_at52 <= weighted_0_value;
    end

    assign result = {
        last_at49,  // last
        saturated_by53,  // saturated
        user_at49,  // user
        // entry
        weighted_1_value_at44, weighted_1_value_at43, weighted_1_value_at42, weighted_1_value_at41,
            weighted_1_value_at40, weighted_1_value_at39, weighted_1_value_at38, weighted_0_value,
            weighted_0_value_at53, weighted_0_value_at52, weighted_0_value_at51, weighted_0_value_at50,
            weighted_0_value_at49, weighted_0_value_at48, weighted_0_value_at47, weighted_0_value_at46,
            weighted_0_value_at45, weighted_0_value_at44, weighted_0_value_at43, weighted_0_value_at42,
            weighted_0_value_at41, weighted_0_value_at40, weighted_0_value_at39, weighted_0_value_at38,
            weighted_0_value_at37, weighted_0_value_at36, weighted_0_value_at35, weighted_0_value_at34,
            weighted_0_value_at33, weighted_0_value_at32, weighted_0_value_at31
    };
    assign done = valid_at[53];

    // Dropped on purpose
    wire unused = &{1'b0, weighted_0_exact[11:0], weighted_0_value_rounded[0], weighted_1_exact[11:0],
        weighted_1_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:e0f94ea5
