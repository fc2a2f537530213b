// wifi_qpsk_front_end: Swaps the layers, computes R and Q^H y from raw H and Y, and completes the first pair.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_front_end (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    input  wire [383:0] samples,       // From bit 0: h 16 x s11.5, y 8 x s11.5
    input  wire   [7:0] user,
    input  wire         last,
    output wire  [20:0] verdict,       // From bit 0: searched, levels u8, swapped, saturated, singular, user u8, last
    // From bit 0: gain u3.7, coupling 4 x s4.7, inner 4 x s6.7, cell 4 x u2, excess 4 x u6.7, first_distance u9.7
    output wire [181:0] job,
    output wire         done,
    output wire         is_unsettled
);
    reg [47:1] valid_at;  // The cycles that hold a job
    always @(posedge clock)
        if (reset) valid_at <= 47'd0;
        else valid_at <= {valid_at[46:1], start};

    // ==== Saturate the samples, and hold them with their tags.
    wire signed [15:0] samples_h_0_0_i = samples[15:0];  // s11.5
    wire signed [15:0] samples_h_0_0_q = samples[31:16];  // s11.5
    wire signed [15:0] samples_h_0_1_i = samples[47:32];  // s11.5
    wire signed [15:0] samples_h_0_1_q = samples[63:48];  // s11.5
    wire signed [15:0] samples_h_0_2_i = samples[79:64];  // s11.5
    wire signed [15:0] samples_h_0_2_q = samples[95:80];  // s11.5
    wire signed [15:0] samples_h_0_3_i = samples[111:96];  // s11.5
    wire signed [15:0] samples_h_0_3_q = samples[127:112];  // s11.5
    wire signed [15:0] samples_h_1_0_i = samples[143:128];  // s11.5
    wire signed [15:0] samples_h_1_0_q = samples[159:144];  // s11.5
    wire signed [15:0] samples_h_1_1_i = samples[175:160];  // s11.5
    wire signed [15:0] samples_h_1_1_q = samples[191:176];  // s11.5
    wire signed [15:0] samples_h_1_2_i = samples[207:192];  // s11.5
    wire signed [15:0] samples_h_1_2_q = samples[223:208];  // s11.5
    wire signed [15:0] samples_h_1_3_i = samples[239:224];  // s11.5
    wire signed [15:0] samples_h_1_3_q = samples[255:240];  // s11.5
    wire signed [15:0] samples_y_0_0_i = samples[271:256];  // s11.5
    wire signed [15:0] samples_y_0_0_q = samples[287:272];  // s11.5
    wire signed [15:0] samples_y_0_1_i = samples[303:288];  // s11.5
    wire signed [15:0] samples_y_0_1_q = samples[319:304];  // s11.5
    wire signed [15:0] samples_y_1_0_i = samples[335:320];  // s11.5
    wire signed [15:0] samples_y_1_0_q = samples[351:336];  // s11.5
    wire signed [15:0] samples_y_1_1_i = samples[367:352];  // s11.5
    wire signed [15:0] samples_y_1_1_q = samples[383:368];  // s11.5

    // Cycle 0
    wire h_0_0_i_fits = samples_h_0_0_i[15:8] == 8'd0 || samples_h_0_0_i[15:8] == -8'sd1;
    wire h_0_0_q_fits = samples_h_0_0_q[15:8] == 8'd0 || samples_h_0_0_q[15:8] == -8'sd1;
    wire h_0_1_i_fits = samples_h_0_1_i[15:8] == 8'd0 || samples_h_0_1_i[15:8] == -8'sd1;
    wire h_0_1_q_fits = samples_h_0_1_q[15:8] == 8'd0 || samples_h_0_1_q[15:8] == -8'sd1;
    wire h_0_2_i_fits = samples_h_0_2_i[15:8] == 8'd0 || samples_h_0_2_i[15:8] == -8'sd1;
    wire h_0_2_q_fits = samples_h_0_2_q[15:8] == 8'd0 || samples_h_0_2_q[15:8] == -8'sd1;
    wire h_0_3_i_fits = samples_h_0_3_i[15:8] == 8'd0 || samples_h_0_3_i[15:8] == -8'sd1;
    wire h_0_3_q_fits = samples_h_0_3_q[15:8] == 8'd0 || samples_h_0_3_q[15:8] == -8'sd1;
    wire h_1_0_i_fits = samples_h_1_0_i[15:8] == 8'd0 || samples_h_1_0_i[15:8] == -8'sd1;
    wire h_1_0_q_fits = samples_h_1_0_q[15:8] == 8'd0 || samples_h_1_0_q[15:8] == -8'sd1;
    wire h_1_1_i_fits = samples_h_1_1_i[15:8] == 8'd0 || samples_h_1_1_i[15:8] == -8'sd1;
    wire h_1_1_q_fits = samples_h_1_1_q[15:8] == 8'd0 || samples_h_1_1_q[15:8] == -8'sd1;
    wire h_1_2_i_fits = samples_h_1_2_i[15:8] == 8'd0 || samples_h_1_2_i[15:8] == -8'sd1;
    wire h_1_2_q_fits = samples_h_1_2_q[15:8] == 8'd0 || samples_h_1_2_q[15:8] == -8'sd1;
    wire h_1_3_i_fits = samples_h_1_3_i[15:8] == 8'd0 || samples_h_1_3_i[15:8] == -8'sd1;
    wire h_1_3_q_fits = samples_h_1_3_q[15:8] == 8'd0 || samples_h_1_3_q[15:8] == -8'sd1;
    wire y_0_0_i_fits = samples_y_0_0_i[15:8] == 8'd0 || samples_y_0_0_i[15:8] == -8'sd1;
    wire y_0_0_q_fits = samples_y_0_0_q[15:8] == 8'd0 || samples_y_0_0_q[15:8] == -8'sd1;
    wire y_0_1_i_fits = samples_y_0_1_i[15:8] == 8'd0 || samples_y_0_1_i[15:8] == -8'sd1;
    wire y_0_1_q_fits = samples_y_0_1_q[15:8] == 8'd0 || samples_y_0_1_q[15:8] == -8'sd1;
    wire y_1_0_i_fits = samples_y_1_0_i[15:8] == 8'd0 || samples_y_1_0_i[15:8] == -8'sd1;
    wire y_1_0_q_fits = samples_y_1_0_q[15:8] == 8'd0 || samples_y_1_0_q[15:8] == -8'sd1;
    wire y_1_1_i_fits = samples_y_1_1_i[15:8] == 8'd0 || samples_y_1_1_i[15:8] == -8'sd1;
    wire y_1_1_q_fits = samples_y_1_1_q[15:8] == 8'd0 || samples_y_1_1_q[15:8] == -8'sd1;
    wire input_clipped = !h_0_0_i_fits || !h_0_0_q_fits || !h_0_1_i_fits || !h_0_1_q_fits || !h_0_2_i_fits
        || !h_0_2_q_fits || !h_0_3_i_fits || !h_0_3_q_fits || !h_1_0_i_fits || !h_1_0_q_fits || !h_1_1_i_fits
        || !h_1_1_q_fits || !h_1_2_i_fits || !h_1_2_q_fits || !h_1_3_i_fits || !h_1_3_q_fits || !y_0_0_i_fits
        || !y_0_0_q_fits || !y_0_1_i_fits || !y_0_1_q_fits || !y_1_0_i_fits || !y_1_0_q_fits || !y_1_1_i_fits
        || !y_1_1_q_fits;
    // s4.5
    reg signed [8:0] h_0_0_i, h_0_0_q, h_0_1_i, h_0_1_q, h_0_2_i, h_0_2_q, h_0_3_i, h_0_3_q, h_1_0_i, h_1_0_q, h_1_1_i,
        h_1_1_q, h_1_2_i, h_1_2_q, h_1_3_i, h_1_3_q, y_0_0_i, y_0_0_q, y_0_1_i, y_0_1_q, y_1_0_i, y_1_0_q, y_1_1_i,
        y_1_1_q;
    reg [7:0] user_at1;
    reg last_at1;
    always @(posedge clock)
        if (start) begin
            h_0_0_i <= h_0_0_i_fits ? samples_h_0_0_i[8:0] : samples_h_0_0_i[15] ? -9'sd256 : 9'd255;
            h_0_0_q <= h_0_0_q_fits ? samples_h_0_0_q[8:0] : samples_h_0_0_q[15] ? -9'sd256 : 9'd255;
            h_0_1_i <= h_0_1_i_fits ? samples_h_0_1_i[8:0] : samples_h_0_1_i[15] ? -9'sd256 : 9'd255;
            h_0_1_q <= h_0_1_q_fits ? samples_h_0_1_q[8:0] : samples_h_0_1_q[15] ? -9'sd256 : 9'd255;
            h_0_2_i <= h_0_2_i_fits ? samples_h_0_2_i[8:0] : samples_h_0_2_i[15] ? -9'sd256 : 9'd255;
            h_0_2_q <= h_0_2_q_fits ? samples_h_0_2_q[8:0] : samples_h_0_2_q[15] ? -9'sd256 : 9'd255;
            h_0_3_i <= h_0_3_i_fits ? samples_h_0_3_i[8:0] : samples_h_0_3_i[15] ? -9'sd256 : 9'd255;
            h_0_3_q <= h_0_3_q_fits ? samples_h_0_3_q[8:0] : samples_h_0_3_q[15] ? -9'sd256 : 9'd255;
            h_1_0_i <= h_1_0_i_fits ? samples_h_1_0_i[8:0] : samples_h_1_0_i[15] ? -9'sd256 : 9'd255;
            h_1_0_q <= h_1_0_q_fits ? samples_h_1_0_q[8:0] : samples_h_1_0_q[15] ? -9'sd256 : 9'd255;
            h_1_1_i <= h_1_1_i_fits ? samples_h_1_1_i[8:0] : samples_h_1_1_i[15] ? -9'sd256 : 9'd255;
            h_1_1_q <= h_1_1_q_fits ? samples_h_1_1_q[8:0] : samples_h_1_1_q[15] ? -9'sd256 : 9'd255;
            h_1_2_i <= h_1_2_i_fits ? samples_h_1_2_i[8:0] : samples_h_1_2_i[15] ? -9'sd256 : 9'd255;
            h_1_2_q <= h_1_2_q_fits ? samples_h_1_2_q[8:0] : samples_h_1_2_q[15] ? -9'sd256 : 9'd255;
            h_1_3_i <= h_1_3_i_fits ? samples_h_1_3_i[8:0] : samples_h_1_3_i[15] ? -9'sd256 : 9'd255;
            h_1_3_q <= h_1_3_q_fits ? samples_h_1_3_q[8:0] : samples_h_1_3_q[15] ? -9'sd256 : 9'd255;
            y_0_0_i <= y_0_0_i_fits ? samples_y_0_0_i[8:0] : samples_y_0_0_i[15] ? -9'sd256 : 9'd255;
            y_0_0_q <= y_0_0_q_fits ? samples_y_0_0_q[8:0] : samples_y_0_0_q[15] ? -9'sd256 : 9'd255;
            y_0_1_i <= y_0_1_i_fits ? samples_y_0_1_i[8:0] : samples_y_0_1_i[15] ? -9'sd256 : 9'd255;
            y_0_1_q <= y_0_1_q_fits ? samples_y_0_1_q[8:0] : samples_y_0_1_q[15] ? -9'sd256 : 9'd255;
            y_1_0_i <= y_1_0_i_fits ? samples_y_1_0_i[8:0] : samples_y_1_0_i[15] ? -9'sd256 : 9'd255;
            y_1_0_q <= y_1_0_q_fits ? samples_y_1_0_q[8:0] : samples_y_1_0_q[15] ? -9'sd256 : 9'd255;
            y_1_1_i <= y_1_1_i_fits ? samples_y_1_1_i[8:0] : samples_y_1_1_i[15] ? -9'sd256 : 9'd255;
            y_1_1_q <= y_1_1_q_fits ? samples_y_1_1_q[8:0] : samples_y_1_1_q[15] ? -9'sd256 : 9'd255;
            user_at1 <= user;
            last_at1 <= last;
        end

    // ==== The layers' energies, their correlation, and the matched filters.
    reg [1:0] turn;
    // s4.5
    reg signed [8:0] h_0_0_i_at2, h_0_0_q_at2, h_0_1_i_at2, h_0_1_q_at2, h_1_0_i_at2, h_1_0_q_at2, h_1_1_i_at2,
        h_1_1_q_at2, h_0_2_i_at2, h_0_2_q_at2, h_0_3_i_at2, h_0_3_q_at2, h_1_2_i_at2, h_1_2_q_at2, h_1_3_i_at2,
        h_1_3_q_at2;
    always @(posedge clock) begin
        turn <= {valid_at[2] || valid_at[3], valid_at[1] || valid_at[3]};
        if (valid_at[1]) begin
            h_0_0_i_at2 <= h_0_0_i;
            h_0_0_q_at2 <= h_0_0_q;
            h_0_1_i_at2 <= h_0_1_i;
            h_0_1_q_at2 <= h_0_1_q;
            h_1_0_i_at2 <= h_1_0_i;
            h_1_0_q_at2 <= h_1_0_q;
            h_1_1_i_at2 <= h_1_1_i;
            h_1_1_q_at2 <= h_1_1_q;
            h_0_2_i_at2 <= h_0_2_i;
            h_0_2_q_at2 <= h_0_2_q;
            h_0_3_i_at2 <= h_0_3_i;
            h_0_3_q_at2 <= h_0_3_q;
            h_1_2_i_at2 <= h_1_2_i;
            h_1_2_q_at2 <= h_1_2_q;
            h_1_3_i_at2 <= h_1_3_i;
            h_1_3_q_at2 <= h_1_3_q;
        end
    end

    // Cycle 1
    wire signed [9:0] h_0_2_q_negated = -h_0_2_q;
    wire signed [9:0] h_0_3_i_negated = -h_0_3_i;
    wire signed [9:0] h_1_2_q_negated = -h_1_2_q;
    wire signed [9:0] h_1_3_i_negated = -h_1_3_i;
    wire signed [9:0] h_0_3_q_negated = -h_0_3_q;
    wire signed [9:0] h_1_3_q_negated = -h_1_3_q;
    wire signed [9:0] y_0_0_i_negated = -y_0_0_i;
    wire signed [9:0] y_1_0_i_negated = -y_1_0_i;
    reg signed [8:0] energy_a0, energy_a1, energy_a2, energy_a3, gram_b0, gram_b4;  // s4.5
    // s5.5
    reg signed [9:0] gram_0_b0, gram_0_b1, gram_0_b2, gram_0_b3, gram_0_b4, gram_0_b5, gram_0_b6, gram_0_b7, gram_b1,
        gram_b2, gram_b3, gram_b5, gram_b6, gram_b7;
    always @(posedge clock) begin
        case (turn)
            2'd0: energy_a0 <= h_0_0_i; 2'd1: energy_a0 <= h_1_0_i; 2'd2: energy_a0 <= h_0_2_i;
            default: energy_a0 <= h_1_2_i;
        endcase
        case (turn)
            2'd0: energy_a1 <= h_0_0_q; 2'd1: energy_a1 <= h_1_0_q; 2'd2: energy_a1 <= h_0_2_q;
            default: energy_a1 <= h_1_2_q;
        endcase
        case (turn)
            2'd0: energy_a2 <= h_0_1_i; 2'd1: energy_a2 <= h_1_1_i; 2'd2: energy_a2 <= h_0_3_i;
            default: energy_a2 <= h_1_3_i;
        endcase
        case (turn)
            2'd0: energy_a3 <= h_0_1_q; 2'd1: energy_a3 <= h_1_1_q; 2'd2: energy_a3 <= h_0_3_q;
            default: energy_a3 <= h_1_3_q;
        endcase
        case (turn)
            2'd0: gram_0_b0 <= {h_0_2_i[8], h_0_2_i}; 2'd1: gram_0_b0 <= h_0_2_q_negated;
            2'd2: gram_0_b0 <= h_0_3_i_negated; default: gram_0_b0 <= h_0_3_q_negated;
        endcase
        case (turn)
            2'd0: gram_0_b1 <= {h_0_2_q[8], h_0_2_q}; 2'd1: gram_0_b1 <= {h_0_2_i[8], h_0_2_i};
            2'd2: gram_0_b1 <= h_0_3_q_negated; default: gram_0_b1 <= {h_0_3_i[8], h_0_3_i};
        endcase
        case (turn)
            2'd0: gram_0_b2 <= {h_0_3_i[8], h_0_3_i}; 2'd1: gram_0_b2 <= {h_0_3_q[8], h_0_3_q};
            2'd2: gram_0_b2 <= {h_0_2_i[8], h_0_2_i}; default: gram_0_b2 <= h_0_2_q_negated;
        endcase
        case (turn)
            2'd0: gram_0_b3 <= {h_0_3_q[8], h_0_3_q}; 2'd1: gram_0_b3 <= h_0_3_i_negated;
            2'd2: gram_0_b3 <= {h_0_2_q[8], h_0_2_q}; default: gram_0_b3 <= {h_0_2_i[8], h_0_2_i};
        endcase
        case (turn)
            2'd0: gram_0_b4 <= {h_1_2_i[8], h_1_2_i}; 2'd1: gram_0_b4 <= h_1_2_q_negated;
            2'd2: gram_0_b4 <= h_1_3_i_negated; default: gram_0_b4 <= h_1_3_q_negated;
        endcase
        case (turn)
            2'd0: gram_0_b5 <= {h_1_2_q[8], h_1_2_q}; 2'd1: gram_0_b5 <= {h_1_2_i[8], h_1_2_i};
            2'd2: gram_0_b5 <= h_1_3_q_negated; default: gram_0_b5 <= {h_1_3_i[8], h_1_3_i};
        endcase
        case (turn)
            2'd0: gram_0_b6 <= {h_1_3_i[8], h_1_3_i}; 2'd1: gram_0_b6 <= {h_1_3_q[8], h_1_3_q};
            2'd2: gram_0_b6 <= {h_1_2_i[8], h_1_2_i}; default: gram_0_b6 <= h_1_2_q_negated;
        endcase
        case (turn)
            2'd0: gram_0_b7 <= {h_1_3_q[8], h_1_3_q}; 2'd1: gram_0_b7 <= h_1_3_i_negated;
            2'd2: gram_0_b7 <= {h_1_2_q[8], h_1_2_q}; default: gram_0_b7 <= {h_1_2_i[8], h_1_2_i};
        endcase
        case (turn)
            2'd0: gram_b0 <= y_0_0_i; 2'd1: gram_b0 <= y_0_0_q; 2'd2: gram_b0 <= y_0_1_i; default: gram_b0 <= y_0_1_q;
        endcase
        case (turn)
            2'd0: gram_b1 <= {y_0_0_q[8], y_0_0_q}; 2'd1: gram_b1 <= y_0_0_i_negated;
            2'd2: gram_b1 <= {y_0_1_q[8], y_0_1_q}; default: gram_b1 <= -{y_0_1_i[8], y_0_1_i};
        endcase
        case (turn)
            2'd0: gram_b2 <= {y_0_1_i[8], y_0_1_i}; 2'd1: gram_b2 <= -{y_0_1_q[8], y_0_1_q};
            2'd2: gram_b2 <= y_0_0_i_negated; default: gram_b2 <= {y_0_0_q[8], y_0_0_q};
        endcase
        case (turn)
            2'd0: gram_b3 <= {y_0_1_q[8], y_0_1_q}; 2'd1: gram_b3 <= {y_0_1_i[8], y_0_1_i};
            2'd2: gram_b3 <= -{y_0_0_q[8], y_0_0_q}; default: gram_b3 <= y_0_0_i_negated;
        endcase
        case (turn)
            2'd0: gram_b4 <= y_1_0_i; 2'd1: gram_b4 <= y_1_0_q; 2'd2: gram_b4 <= y_1_1_i; default: gram_b4 <= y_1_1_q;
        endcase
        case (turn)
            2'd0: gram_b5 <= {y_1_0_q[8], y_1_0_q}; 2'd1: gram_b5 <= y_1_0_i_negated;
            2'd2: gram_b5 <= {y_1_1_q[8], y_1_1_q}; default: gram_b5 <= -{y_1_1_i[8], y_1_1_i};
        endcase
        case (turn)
            2'd0: gram_b6 <= {y_1_1_i[8], y_1_1_i}; 2'd1: gram_b6 <= -{y_1_1_q[8], y_1_1_q};
            2'd2: gram_b6 <= y_1_0_i_negated; default: gram_b6 <= {y_1_0_q[8], y_1_0_q};
        endcase
        case (turn)
            2'd0: gram_b7 <= {y_1_1_q[8], y_1_1_q}; 2'd1: gram_b7 <= {y_1_1_i[8], y_1_1_i};
            2'd2: gram_b7 <= -{y_1_0_q[8], y_1_0_q}; default: gram_b7 <= y_1_0_i_negated;
        endcase
    end

    // Cycle 2
    reg [16:0] energy_sum_term_0_at3, energy_sum_term_1_at3, energy_sum_term_2_at3, energy_sum_term_3_at3;  // u7.10
    // s8.10
    reg signed [17:0] gram_0_sum_term_0_at3, gram_0_sum_term_1_at3, gram_0_sum_term_2_at3, gram_0_sum_term_3_at3,
        gram_0_sum_term_4_at3, gram_0_sum_term_5_at3, gram_0_sum_term_6_at3, gram_0_sum_term_7_at3;
    wire signed [20:0] gram_1_sum, gram_2_sum;  // s11.10
    wifi_qpsk_gram gram_1 (
        .clock(clock), .a0(h_0_0_i_at2), .b0(gram_b0), .a1(h_0_0_q_at2), .b1(gram_b1), .a2(h_0_1_i_at2), .b2(gram_b2),
        .a3(h_0_1_q_at2), .b3(gram_b3), .a4(h_1_0_i_at2), .b4(gram_b4), .a5(h_1_0_q_at2), .b5(gram_b5),
        .a6(h_1_1_i_at2), .b6(gram_b6), .a7(h_1_1_q_at2), .b7(gram_b7), .sum(gram_1_sum)
    );
    wifi_qpsk_gram gram_2 (
        .clock(clock), .a0(h_0_2_i_at2), .b0(gram_b0), .a1(h_0_2_q_at2), .b1(gram_b1), .a2(h_0_3_i_at2), .b2(gram_b2),
        .a3(h_0_3_q_at2), .b3(gram_b3), .a4(h_1_2_i_at2), .b4(gram_b4), .a5(h_1_2_q_at2), .b5(gram_b5),
        .a6(h_1_3_i_at2), .b6(gram_b6), .a7(h_1_3_q_at2), .b7(gram_b7), .sum(gram_2_sum)
    );
    always @(posedge clock) begin
        energy_sum_term_0_at3 <= energy_a0 * energy_a0;
        energy_sum_term_1_at3 <= energy_a1 * energy_a1;
        energy_sum_term_2_at3 <= energy_a2 * energy_a2;
        energy_sum_term_3_at3 <= energy_a3 * energy_a3;
        gram_0_sum_term_0_at3 <= h_0_0_i_at2 * gram_0_b0;
        gram_0_sum_term_1_at3 <= h_0_0_q_at2 * gram_0_b1;
        gram_0_sum_term_2_at3 <= h_0_1_i_at2 * gram_0_b2;
        gram_0_sum_term_3_at3 <= h_0_1_q_at2 * gram_0_b3;
        gram_0_sum_term_4_at3 <= h_1_0_i_at2 * gram_0_b4;
        gram_0_sum_term_5_at3 <= h_1_0_q_at2 * gram_0_b5;
        gram_0_sum_term_6_at3 <= h_1_1_i_at2 * gram_0_b6;
        gram_0_sum_term_7_at3 <= h_1_1_q_at2 * gram_0_b7;
    end

    // Cycle 3
    reg [17:0] energy_sum_part_0_at4, energy_sum_part_1_at4;  // u8.10
    // s9.10
    reg signed [18:0] gram_0_sum_part_0_at4, gram_0_sum_part_1_at4, gram_0_sum_part_2_at4, gram_0_sum_part_3_at4;
    always @(posedge clock) begin
        energy_sum_part_0_at4 <= energy_sum_term_0_at3 + energy_sum_term_1_at3;
        energy_sum_part_1_at4 <= energy_sum_term_2_at3 + energy_sum_term_3_at3;
        gram_0_sum_part_0_at4 <= gram_0_sum_term_0_at3 + gram_0_sum_term_1_at3;
        gram_0_sum_part_1_at4 <= gram_0_sum_term_2_at3 + gram_0_sum_term_3_at3;
        gram_0_sum_part_2_at4 <= gram_0_sum_term_4_at3 + gram_0_sum_term_5_at3;
        gram_0_sum_part_3_at4 <= gram_0_sum_term_6_at3 + gram_0_sum_term_7_at3;
    end

    // Cycle 4
    wire [18:0] energy_sum = energy_sum_part_0_at4 + energy_sum_part_1_at4;  // u9.10
    reg [18:0] energy_sum_at5;  // u9.10
    reg signed [19:0] gram_0_sum_part_0_at5, gram_0_sum_part_1_at5;  // s10.10
    always @(posedge clock) begin
        gram_0_sum_part_0_at5 <= gram_0_sum_part_0_at4 + gram_0_sum_part_1_at4;
        gram_0_sum_part_1_at5 <= gram_0_sum_part_2_at4 + gram_0_sum_part_3_at4;
        if (valid_at[4]) energy_sum_at5 <= energy_sum;
    end

    // Cycle 5
    wire signed [20:0] gram_0_sum = gram_0_sum_part_0_at5 + gram_0_sum_part_1_at5;  // s11.10
    reg [18:0] energy_sum_at6;  // u9.10
    always @(posedge clock) energy_sum_at6 <= energy_sum;

    // Cycle 6
    reg [18:0] energy_sum_at7;  // u9.10
    always @(posedge clock) if (valid_at[6]) energy_sum_at7 <= energy_sum;

    // ==== Make the weaker layer the inner one.
    reg [2:0] ring8;
    wire [2:0] ring8_less4 = ring8 - 3'd4;
    reg [19:0] layer1_energy_at9, layer0_energy_at7;  // u10.10
    reg swap_turn, swap_load;
    wire signed [20:0] swap_sum_kept_0, swap_sum_kept_1, swap_sum_kept_2;  // s11.10
    wifi_qpsk_ram #(.WIDTH(21), .ADDRESS_BITS(3)) swap_sum_kept_0_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(gram_0_sum), .read(1'b1), .read_address(ring8_less4),
        .q(swap_sum_kept_0));
    wifi_qpsk_ram #(.WIDTH(21), .ADDRESS_BITS(3)) swap_sum_kept_1_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(gram_1_sum), .read(1'b1), .read_address(ring8_less4),
        .q(swap_sum_kept_1));
    wifi_qpsk_ram #(.WIDTH(21), .ADDRESS_BITS(3)) swap_sum_kept_2_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(gram_2_sum), .read(1'b1), .read_address(ring8_less4),
        .q(swap_sum_kept_2));
    always @(posedge clock) begin
        layer1_energy_at9 <= energy_sum_at7 + energy_sum_at6;
        swap_turn <= valid_at[9];
        swap_load <= valid_at[8] || valid_at[9];
        if (valid_at[6]) layer0_energy_at7 <= energy_sum_at5 + energy_sum_at6;
    end

    // Cycle 9
    wire signed [20:0] swapped_margin = layer1_energy_at9 - layer0_energy_at7;  // s11.10
    wire swapped = swapped_margin[20];
    wire [19:0] inner_energy = swapped ? layer1_energy_at9 : layer0_energy_at7;  // u10.10
    wire [19:0] outer_energy = swapped ? layer0_energy_at7 : layer1_energy_at9;  // u10.10
    reg swapped_at10, swap_skew;
    always @(posedge clock) begin
        if (swap_load) swap_skew <= swap_turn;
        if (valid_at[9]) swapped_at10 <= swapped;
    end

    // Cycle 10
    wire signed [20:0] swap_outer_matched = swapped_at10 ? swap_sum_kept_1 : swap_sum_kept_2;  // s11.10

    // ==== Count the words of the delays that are in RAM.
    reg [2:0] jobs_past9, jobs_past29, jobs_past10, jobs_past30, jobs_past22, jobs_past39;
    reg [1:0] ring4, jobs_past24, jobs_past38, jobs_past25, jobs_past26;
    reg [4:0] ring32;
    reg [3:0] ring16, jobs_past4, jobs_past46;
    always @(posedge clock) begin
        if (reset) begin
            ring8 <= 3'd0;
            ring4 <= 2'd0;
            ring32 <= 5'd0;
            ring16 <= 4'd0;
        end else begin
            ring8 <= ring8 + 3'd1;
            ring4 <= ring4 + 2'd1;
            ring32 <= ring32 + 5'd1;
            ring16 <= ring16 + 4'd1;
        end
        if (reset) jobs_past4 <= 4'd0;
        else if (valid_at[4]) jobs_past4 <= jobs_past4 + 4'd1;
        if (reset) jobs_past9 <= 3'd0;
        else if (valid_at[9]) jobs_past9 <= jobs_past9 + 3'd1;
        if (reset) jobs_past10 <= 3'd0;
        else if (valid_at[10]) jobs_past10 <= jobs_past10 + 3'd1;
        if (reset) jobs_past22 <= 3'd0;
        else if (valid_at[22]) jobs_past22 <= jobs_past22 + 3'd1;
        if (reset) jobs_past24 <= 2'd0;
        else if (valid_at[24]) jobs_past24 <= jobs_past24 + 2'd1;
        if (reset) jobs_past25 <= 2'd0;
        else if (valid_at[25]) jobs_past25 <= jobs_past25 + 2'd1;
        if (reset) jobs_past26 <= 2'd0;
        else if (valid_at[26]) jobs_past26 <= jobs_past26 + 2'd1;
        if (reset) jobs_past29 <= 3'd0;
        else if (valid_at[29]) jobs_past29 <= jobs_past29 + 3'd1;
        if (reset) jobs_past30 <= 3'd0;
        else if (valid_at[30]) jobs_past30 <= jobs_past30 + 3'd1;
        if (reset) jobs_past38 <= 2'd0;
        else if (valid_at[38]) jobs_past38 <= jobs_past38 + 2'd1;
        if (reset) jobs_past39 <= 3'd0;
        else if (valid_at[39]) jobs_past39 <= jobs_past39 + 3'd1;
        if (reset) jobs_past46 <= 4'd0;
        else if (valid_at[46]) jobs_past46 <= jobs_past46 + 4'd1;
    end

    // ==== Divide the inner rows by R11.
    wire [2:0] cross_over_r11_ring8_less5 = ring8 - 3'd5;
    reg [19:0] inner_energy_at10;
    reg signed [20:0] swap_cross_at11, swap_cross_at12, swap_inner_matched_at11, swap_inner_matched_at12;  // s11.10
    always @(posedge clock) begin
        swap_cross_at11 <= (swapped_at10 && swap_skew) ? -swap_sum_kept_0 : swap_sum_kept_0;
        swap_cross_at12 <= swap_cross_at11;
        swap_inner_matched_at11 <= swapped_at10 ? swap_sum_kept_2 : swap_sum_kept_1;
        swap_inner_matched_at12 <= swap_inner_matched_at11;
        if (valid_at[9]) inner_energy_at10 <= inner_energy;
    end

    // Cycle 9
    wire inner_layer_silent = inner_energy == 20'd0;
    wire [3:0] root_zero_pairs;
    reg root_zero_pairs_bits_0_at12, root_zero_pairs_bits_1_at12;
    wire [18:0] root_mantissa;  // u1.18
    reg [20:0] over_r11_shift_1_exact_joined_at10;
    wifi_qpsk_inverse_root root (
        .clock(clock), .x(inner_energy), .x_at1(inner_energy_at10), .zero_pairs_0_at3(root_zero_pairs_bits_0_at12),
        .zero_pairs_1_at3(root_zero_pairs_bits_1_at12), .valid(valid_at[9]), .valid_at3(valid_at[12]),
        .valid_at4(valid_at[13]), .valid_at5(valid_at[14]), .valid_at7(valid_at[16]), .zero_pairs(root_zero_pairs),
        .mantissa(root_mantissa)
    );
    always @(posedge clock) if (valid_at[9]) over_r11_shift_1_exact_joined_at10 <= {inner_energy, 1'b0};

    // Cycle 11
    wire [20:0] over_r11_shift_1_exact_shifted_0 = root_zero_pairs[0] ? over_r11_shift_1_exact_joined_at10
        : {1'b0, inner_energy_at10};
    wire signed [21:0] over_r11_shift_1_exact_shifted_1 = root_zero_pairs[1]
        ? {over_r11_shift_1_exact_shifted_0[19:0], 2'd0} : {1'b0, over_r11_shift_1_exact_shifted_0};
    reg [3:0] root_zero_pairs_at12;
    reg signed [21:0] over_r11_shift_1_exact_shifted_1_at12, over_r11_shift_1_exact_joined_at12;
    always @(posedge clock) begin
        root_zero_pairs_bits_0_at12 <= root_zero_pairs[2];
        root_zero_pairs_bits_1_at12 <= root_zero_pairs[3];
        over_r11_shift_1_exact_shifted_1_at12 <= over_r11_shift_1_exact_shifted_1;
        over_r11_shift_1_exact_joined_at12 <= {over_r11_shift_1_exact_shifted_1[17:0], 4'd0};
        if (valid_at[11]) root_zero_pairs_at12 <= root_zero_pairs;
    end

    // Cycle 12
    wire signed [21:0] cross_over_r11_shift_exact_shifted_0 = root_zero_pairs_at12[0] ? {swap_cross_at12, 1'b0}
        : {swap_cross_at12[20], swap_cross_at12};
    wire signed [21:0] cross_over_r11_shift_exact_shifted_1 = root_zero_pairs_at12[1]
        ? {cross_over_r11_shift_exact_shifted_0[19:0], 2'd0} : cross_over_r11_shift_exact_shifted_0;
    wire signed [21:0] cross_over_r11_shift_exact_shifted_2 = root_zero_pairs_at12[2]
        ? {cross_over_r11_shift_exact_shifted_1[17:0], 4'd0} : cross_over_r11_shift_exact_shifted_1;
    // s7.15
    wire signed [21:0] cross_over_r11_shift_exact = root_zero_pairs_at12[3]
        ? {cross_over_r11_shift_exact_shifted_2[13:0], 8'd0} : cross_over_r11_shift_exact_shifted_2;
    wire cross_over_r11_shift_value_fits = cross_over_r11_shift_exact[21:20] == 2'd0
        || cross_over_r11_shift_exact[21:20] == -2'sd1;
    wire signed [21:0] over_r11_shift_0_exact_shifted_0 = root_zero_pairs_at12[0] ? {swap_inner_matched_at12, 1'b0}
        : {swap_inner_matched_at12[20], swap_inner_matched_at12};
    wire signed [21:0] over_r11_shift_0_exact_joined = {over_r11_shift_0_exact_shifted_0[19:0], 2'd0};
    wire signed [21:0] over_r11_shift_0_exact_shifted_1 = root_zero_pairs_at12[1] ? over_r11_shift_0_exact_joined
        : over_r11_shift_0_exact_shifted_0;
    wire signed [21:0] over_r11_shift_0_exact_shifted_2 = root_zero_pairs_at12[2]
        ? {over_r11_shift_0_exact_shifted_1[17:0], 4'd0} : over_r11_shift_0_exact_shifted_1;
    // s7.15
    wire signed [21:0] over_r11_shift_0_exact = root_zero_pairs_at12[3] ? {over_r11_shift_0_exact_shifted_2[13:0], 8'd0}
        : over_r11_shift_0_exact_shifted_2;
    wire signed [21:0] over_r11_shift_1_exact_shifted_2 = root_zero_pairs_bits_0_at12
        ? over_r11_shift_1_exact_joined_at12 : over_r11_shift_1_exact_shifted_1_at12;
    // s7.15
    wire signed [21:0] over_r11_shift_1_exact = root_zero_pairs_bits_1_at12
        ? {over_r11_shift_1_exact_shifted_2[13:0], 8'd0} : over_r11_shift_1_exact_shifted_2;
    // s8.13
    wire signed [20:0] over_r11_shift_1_value_rounded = {over_r11_shift_1_exact[21], over_r11_shift_1_exact[21:2]}
        + 21'd1;
    wire over_r11_shift_1_value_fits = over_r11_shift_1_value_rounded[20:18] == 3'd0
        || over_r11_shift_1_value_rounded[20:18] == -3'sd1;
    reg cross_over_r11_shift_value_fits_at13, cross_over_r11_shift_value_bits_1_at13, over_r11_shift_1_value_fits_at13,
        over_r11_shift_1_value_bits_1_at13;
    reg signed [21:0] cross_over_r11_shift_value_bits_0_at13;  // s6.16
    reg signed [19:0] over_r11_shift_0_exact_bits_at13;  // s7.13
    reg signed [17:0] over_r11_shift_1_value_bits_0_at13;  // s6.12
    always @(posedge clock) begin
        cross_over_r11_shift_value_fits_at13 <= cross_over_r11_shift_value_fits;
        cross_over_r11_shift_value_bits_0_at13 <= {cross_over_r11_shift_exact[20:0], 1'b0};
        cross_over_r11_shift_value_bits_1_at13 <= cross_over_r11_shift_exact[21];
        over_r11_shift_0_exact_bits_at13 <= over_r11_shift_0_exact[21:2];
        over_r11_shift_1_value_fits_at13 <= over_r11_shift_1_value_fits;
        over_r11_shift_1_value_bits_0_at13 <= over_r11_shift_1_value_rounded[18:1];
        over_r11_shift_1_value_bits_1_at13 <= over_r11_shift_1_value_rounded[20];
    end

    // Cycle 13
    // s6.16
    wire signed [21:0] cross_over_r11_shift_value = cross_over_r11_shift_value_fits_at13
        ? cross_over_r11_shift_value_bits_0_at13 : cross_over_r11_shift_value_bits_1_at13 ? -22'sd2097152 : 22'd2097151;
    // s8.13
    wire signed [20:0] over_r11_shift_0_value_rounded = {over_r11_shift_0_exact_bits_at13[19],
        over_r11_shift_0_exact_bits_at13} + 21'd1;
    wire over_r11_shift_0_value_fits = over_r11_shift_0_value_rounded[20:18] == 3'd0
        || over_r11_shift_0_value_rounded[20:18] == -3'sd1;
    wire over_r11_shift_0_value_saturated = !over_r11_shift_0_value_fits;
    wire signed [21:0] cross_over_r11_cross_over_r11_shift_value_kept;  // s6.16
    reg signed [17:0] over_r11_shift_0_value_at14, over_r11_shift_1_value_at14;  // s6.12
    wifi_qpsk_ram #(.WIDTH(22), .ADDRESS_BITS(3)) cross_over_r11_cross_over_r11_shift_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(cross_over_r11_shift_value), .read(1'b1),
        .read_address(cross_over_r11_ring8_less5), .q(cross_over_r11_cross_over_r11_shift_value_kept));
    always @(posedge clock) begin
        over_r11_shift_0_value_at14 <= over_r11_shift_0_value_fits ? over_r11_shift_0_value_rounded[18:1]
            : over_r11_shift_0_value_rounded[20] ? -18'sd131072 : 18'd131071;
        if (valid_at[13])
            over_r11_shift_1_value_at14 <= over_r11_shift_1_value_fits_at13 ? over_r11_shift_1_value_bits_0_at13
                : over_r11_shift_1_value_bits_1_at13 ? -18'sd131072 : 18'd131071;
    end

    // Cycle 14
    wire signed [17:0] over_r11_0_over_r11_shift_0_value_kept;  // s6.12
    wifi_qpsk_ram #(.WIDTH(18), .ADDRESS_BITS(3)) over_r11_0_over_r11_shift_0_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(over_r11_shift_0_value_at14), .read(1'b1),
        .read_address(ring8_less4), .q(over_r11_0_over_r11_shift_0_value_kept));

    // Cycle 17
    reg signed [17:0] over_r11_shift_1_value_at18;  // s6.12
    always @(posedge clock) if (valid_at[17]) over_r11_shift_1_value_at18 <= over_r11_shift_1_value_at14;

    // Cycle 18
    reg [18:0] root_mantissa_at19;  // u1.18
    reg [16:0] root_mantissa_bits_at19;  // u1.16
    reg signed [17:0] over_r11_shift_1_value_at19;  // s6.12
    reg signed [19:0] over_r11_1_exact_term_low_rows_at19;  // s-10.30
    always @(posedge clock) begin
        root_mantissa_bits_at19 <= root_mantissa[18:2];
        over_r11_shift_1_value_at19 <= over_r11_shift_1_value_at18;
        if (valid_at[18]) begin
            root_mantissa_at19 <= root_mantissa;
            over_r11_1_exact_term_low_rows_at19 <= (root_mantissa[0]
                ? {{2{over_r11_shift_1_value_at18[17]}}, over_r11_shift_1_value_at18} : 20'd0)
                + {(root_mantissa[1] ? {over_r11_shift_1_value_at18[17], over_r11_shift_1_value_at18} : 19'd0), 1'b0};
        end
    end

    // Cycle 19
    // s6.12
    wire signed [17:0] cross_over_r11_exact_term_low_rows_row_0 = root_mantissa_at19[0]
        ? cross_over_r11_cross_over_r11_shift_value_kept[21:4] : 18'd0;
    // s6.12
    wire signed [17:0] cross_over_r11_exact_term_low_rows_row_1 = root_mantissa_at19[1]
        ? cross_over_r11_cross_over_r11_shift_value_kept[21:4] : 18'd0;
    // s6.12
    wire signed [17:0] over_r11_0_exact_term_low_rows_row_0 = root_mantissa_at19[0]
        ? over_r11_0_over_r11_shift_0_value_kept : 18'd0;
    // s6.12
    wire signed [17:0] over_r11_0_exact_term_low_rows_row_1 = root_mantissa_at19[1]
        ? over_r11_0_over_r11_shift_0_value_kept : 18'd0;
    reg signed [34:0] cross_over_r11_exact_term_at20, over_r11_0_exact_term_at20, over_r11_1_exact_term_at20;  // s7.28
    reg signed [19:0] cross_over_r11_exact_term_low_rows_0_at20, over_r11_0_exact_term_low_rows_at20;  // s-10.30
    reg [20:0] cross_over_r11_exact_term_low_rows_1_at20;  // u-13.34
    reg [20:0] cross_over_r11_exact_term_low_rows_2_at20;  // u-11.32
    always @(posedge clock) begin
        cross_over_r11_exact_term_at20 <= $signed({1'b0, root_mantissa_at19[18:2]})
            * $signed(cross_over_r11_cross_over_r11_shift_value_kept[21:4]);
        cross_over_r11_exact_term_low_rows_0_at20 <= {{2{cross_over_r11_exact_term_low_rows_row_0[17]}},
            cross_over_r11_exact_term_low_rows_row_0} + {cross_over_r11_exact_term_low_rows_row_1[17],
            cross_over_r11_exact_term_low_rows_row_1, 1'b0};
        cross_over_r11_exact_term_low_rows_1_at20 <= {2'd0, (cross_over_r11_cross_over_r11_shift_value_kept[0]
            ? root_mantissa_at19 : 19'd0)} + {1'b0, (cross_over_r11_cross_over_r11_shift_value_kept[1]
            ? root_mantissa_at19 : 19'd0), 1'b0};
        cross_over_r11_exact_term_low_rows_2_at20 <= {2'd0, (cross_over_r11_cross_over_r11_shift_value_kept[2]
            ? root_mantissa_at19 : 19'd0)} + {1'b0, (cross_over_r11_cross_over_r11_shift_value_kept[3]
            ? root_mantissa_at19 : 19'd0), 1'b0};
        over_r11_0_exact_term_at20 <= $signed({1'b0, root_mantissa_at19[18:2]})
            * over_r11_0_over_r11_shift_0_value_kept;
        over_r11_0_exact_term_low_rows_at20 <= {{2{over_r11_0_exact_term_low_rows_row_0[17]}},
            over_r11_0_exact_term_low_rows_row_0} + {over_r11_0_exact_term_low_rows_row_1[17],
            over_r11_0_exact_term_low_rows_row_1, 1'b0};
        over_r11_1_exact_term_at20 <= $signed({1'b0, root_mantissa_bits_at19}) * over_r11_shift_1_value_at19;
    end

    // Cycle 20
    // s7.30
    wire signed [36:0] over_r11_0_exact = {{17{over_r11_0_exact_term_low_rows_at20[19]}},
        over_r11_0_exact_term_low_rows_at20} + {over_r11_0_exact_term_at20, 2'd0};
    wire signed [19:0] over_r11_0_value_rounded = over_r11_0_exact[36:17] + 20'd1;  // s7.13
    wire over_r11_0_value_fits = over_r11_0_value_rounded[19:18] == 2'd0 || over_r11_0_value_rounded[19:18] == -2'sd1;
    // s7.30
    wire signed [36:0] over_r11_1_exact = {{17{over_r11_1_exact_term_low_rows_at19[19]}},
        over_r11_1_exact_term_low_rows_at19} + {over_r11_1_exact_term_at20, 2'd0};
    wire signed [19:0] over_r11_1_value_rounded = over_r11_1_exact[36:17] + 20'd1;  // s7.13
    wire over_r11_1_value_fits = over_r11_1_value_rounded[19:18] == 2'd0 || over_r11_1_value_rounded[19:18] == -2'sd1;
    reg signed [23:0] cross_over_r11_exact_part_0_at21;  // s-10.34
    reg signed [38:0] cross_over_r11_exact_part_1_at21;  // s7.32
    reg over_r11_0_value_fits_at21, over_r11_0_value_bits_1_at21, over_r11_1_value_fits_at21,
        over_r11_1_value_bits_1_at21;
    reg signed [17:0] over_r11_0_value_bits_0_at21, over_r11_1_value_bits_0_at21;  // s6.12
    always @(posedge clock) begin
        cross_over_r11_exact_part_0_at21 <= {cross_over_r11_exact_term_low_rows_0_at20, 4'd0}
            + {3'd0, cross_over_r11_exact_term_low_rows_1_at20};
        cross_over_r11_exact_part_1_at21 <= {18'd0, cross_over_r11_exact_term_low_rows_2_at20}
            + {cross_over_r11_exact_term_at20, 4'd0};
        over_r11_0_value_fits_at21 <= over_r11_0_value_fits;
        over_r11_0_value_bits_0_at21 <= over_r11_0_value_rounded[18:1];
        over_r11_0_value_bits_1_at21 <= over_r11_0_value_rounded[19];
        over_r11_1_value_fits_at21 <= over_r11_1_value_fits;
        over_r11_1_value_bits_0_at21 <= over_r11_1_value_rounded[18:1];
        over_r11_1_value_bits_1_at21 <= over_r11_1_value_rounded[19];
    end

    // Cycle 21
    // s7.34
    wire signed [40:0] cross_over_r11_exact = {{17{cross_over_r11_exact_part_0_at21[23]}},
        cross_over_r11_exact_part_0_at21} + {cross_over_r11_exact_part_1_at21, 2'd0};
    wire signed [23:0] cross_over_r11_value_rounded = cross_over_r11_exact[40:17] + 24'd1;  // s7.17
    wire cross_over_r11_value_fits = cross_over_r11_value_rounded[23:22] == 2'd0
        || cross_over_r11_value_rounded[23:22] == -2'sd1;
    // s6.12
    wire signed [17:0] over_r11_0_value = over_r11_0_value_fits_at21 ? over_r11_0_value_bits_0_at21
        : over_r11_0_value_bits_1_at21 ? -18'sd131072 : 18'd131071;
    // s6.12
    wire signed [17:0] over_r11_1_value = over_r11_1_value_fits_at21 ? over_r11_1_value_bits_0_at21
        : over_r11_1_value_bits_1_at21 ? -18'sd131072 : 18'd131071;
    reg cross_over_r11_value_fits_at22, cross_over_r11_value_bits_1_at22;
    reg signed [21:0] cross_over_r11_value_bits_0_at22;  // s6.16
    always @(posedge clock) begin
        cross_over_r11_value_fits_at22 <= cross_over_r11_value_fits;
        cross_over_r11_value_bits_0_at22 <= cross_over_r11_value_rounded[22:1];
        cross_over_r11_value_bits_1_at22 <= cross_over_r11_value_rounded[23];
    end

    // Cycle 22
    // s6.16
    wire signed [21:0] cross_over_r11_value = cross_over_r11_value_fits_at22 ? cross_over_r11_value_bits_0_at22
        : cross_over_r11_value_bits_1_at22 ? -22'sd2097152 : 22'd2097151;
    wire signed [19:0] r13_value_rounded = {cross_over_r11_value[21], cross_over_r11_value[21:3]} + 20'd1;  // s7.13
    wire r13_value_fits = r13_value_rounded[19:18] == 2'd0 || r13_value_rounded[19:18] == -2'sd1;
    // s6.12
    wire signed [17:0] r13_value = r13_value_fits ? r13_value_rounded[18:1] : r13_value_rounded[19] ? -18'sd131072
        : 18'd131071;
    wire r13_value_saturated = !r13_value_fits;

    // ==== R33 squared, and whether the channel is singular.
    wire inner_layer_silent_at30;
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(6)) inner_layer_silent_at30_delay
        (.clock(clock), .load({valid_at[29], valid_at[25], valid_at[21], valid_at[17], valid_at[13], valid_at[9]}),
        .d(inner_layer_silent), .q(inner_layer_silent_at30));

    // Cycle 9
    reg [19:0] rounding_noise_at10;  // u-4.24
    always @(posedge clock) rounding_noise_at10 <= outer_energy + 20'd1024;

    // Cycle 22
    reg signed [17:0] cross_over_r11_value_bits_0_at23;  // s6.12
    reg [3:0] cross_over_r11_value_bits_1_at23;  // u-12.16
    reg [5:0] r13_square_term_low_low_rows_0_at23;  // u-26.32
    reg [5:0] r13_square_term_low_low_rows_1_at23;  // u-24.30
    reg signed [19:0] r13_square_term_low_rows_0_at23;  // s-8.28
    reg signed [19:0] r13_square_term_low_rows_1_at23;  // s-6.26
    always @(posedge clock) begin
        cross_over_r11_value_bits_0_at23 <= cross_over_r11_value[21:4];
        cross_over_r11_value_bits_1_at23 <= cross_over_r11_value[3:0];
        r13_square_term_low_low_rows_0_at23 <= {2'd0, (cross_over_r11_value[0] ? cross_over_r11_value[3:0] : 4'd0)}
            + {1'b0, (cross_over_r11_value[1] ? cross_over_r11_value[3:0] : 4'd0), 1'b0};
        r13_square_term_low_low_rows_1_at23 <= {2'd0, (cross_over_r11_value[2] ? cross_over_r11_value[3:0] : 4'd0)}
            + {1'b0, (cross_over_r11_value[3] ? cross_over_r11_value[3:0] : 4'd0), 1'b0};
        r13_square_term_low_rows_0_at23 <= (cross_over_r11_value[0]
            ? {{2{cross_over_r11_value[21]}}, cross_over_r11_value[21:4]} : 20'd0)
            + {(cross_over_r11_value[1] ? {cross_over_r11_value[21], cross_over_r11_value[21:4]} : 19'd0), 1'b0};
        r13_square_term_low_rows_1_at23 <= (cross_over_r11_value[2]
            ? {{2{cross_over_r11_value[21]}}, cross_over_r11_value[21:4]} : 20'd0)
            + {(cross_over_r11_value[3] ? {cross_over_r11_value[21], cross_over_r11_value[21:4]} : 19'd0), 1'b0};
    end

    // Cycle 23
    reg signed [21:0] r13_square_term_low_at24, r13_square_part_1_at24;  // s-6.28
    reg [34:0] r13_square_term_at24;  // u11.24
    reg [7:0] r13_square_part_0_at24;  // u-24.32
    always @(posedge clock) begin
        r13_square_term_low_at24 <= cross_over_r11_value_bits_0_at23
            * $signed({1'b0, cross_over_r11_value_bits_1_at23});
        r13_square_term_at24 <= cross_over_r11_value_bits_0_at23 * cross_over_r11_value_bits_0_at23;
        r13_square_part_0_at24 <= {2'd0, r13_square_term_low_low_rows_0_at23}
            + {r13_square_term_low_low_rows_1_at23, 2'd0};
        r13_square_part_1_at24 <= {{2{r13_square_term_low_rows_0_at23[19]}}, r13_square_term_low_rows_0_at23}
            + {r13_square_term_low_rows_1_at23, 2'd0};
    end

    // Cycle 24
    reg signed [25:0] r13_square_part_0_at25;  // s-6.32
    reg signed [39:0] r13_square_part_1_at25;  // s12.28
    always @(posedge clock) begin
        r13_square_part_0_at25 <= {18'd0, r13_square_part_0_at24} + {r13_square_part_1_at24, 4'd0};
        r13_square_part_1_at25 <= {1'b0, r13_square_term_at24, 4'd0}
            + {{18{r13_square_term_low_at24[21]}}, r13_square_term_low_at24};
    end

    // Cycle 25
    reg signed [43:0] r13_square_at26;  // s12.32
    always @(posedge clock)
        r13_square_at26 <= {{18{r13_square_part_0_at25[25]}}, r13_square_part_0_at25} + {r13_square_part_1_at25, 4'd0};

    // Cycle 26
    reg signed [45:0] coupled_energy;  // s14.32
    always @(posedge clock)
        coupled_energy <= (valid_at[26] ? 46'd0 : coupled_energy) + {{2{r13_square_at26[43]}}, r13_square_at26};

    // Cycle 29
    wire [19:0] outer_energy_kept;  // u10.10
    wifi_qpsk_ram #(.WIDTH(20), .ADDRESS_BITS(3)) outer_energy_kept_ram
        (.clock(clock), .write(valid_at[9]), .write_address(jobs_past9), .d(outer_energy), .read(valid_at[29]),
        .read_address(jobs_past29), .q(outer_energy_kept));

    // Cycle 30
    // s15.32
    wire signed [46:0] r33_squared_exact = {5'd0, outer_energy_kept, 22'd0} - {coupled_energy[45], coupled_energy};
    wire signed [46:0] r33_squared_positive = r33_squared_exact[46] ? 47'd0 : r33_squared_exact;  // s15.32
    wire [19:0] rounding_noise_kept;  // u-4.24
    reg signed [46:0] r33_squared_exact_at31;  // s15.32
    reg signed [25:0] r33_squared_positive_bits_at31;  // s15.11
    wifi_qpsk_ram #(.WIDTH(20), .ADDRESS_BITS(3)) rounding_noise_kept_ram
        (.clock(clock), .write(valid_at[10]), .write_address(jobs_past10), .d(rounding_noise_at10), .read(valid_at[30]),
        .read_address(jobs_past30), .q(rounding_noise_kept));
    always @(posedge clock) begin
        r33_squared_exact_at31 <= r33_squared_exact;
        r33_squared_positive_bits_at31 <= r33_squared_positive[46:21];
    end

    // Cycle 31
    wire signed [46:0] layers_dependent_margin = {19'd0, rounding_noise_kept, 8'd0} - r33_squared_exact_at31;  // s15.32
    wire layers_dependent = !layers_dependent_margin[46];
    wire signed [25:0] r33_squared_rounded = r33_squared_positive_bits_at31 + 26'd1;  // s15.11
    wire r33_squared_fits = r33_squared_rounded[25:16] == 10'd0;
    // u5.10
    wire [14:0] r33_squared = r33_squared_fits ? r33_squared_rounded[15:1] : r33_squared_rounded[25] ? 15'd0
        : 15'd32767;
    wire r33_squared_saturated = !r33_squared_fits;
    wire singular = layers_dependent || inner_layer_silent_at30;

    // ==== Take what the inner layer explains out of the outer matched filters.
    wire [1:0] explained_ring4_less3 = ring4 - 2'd3;
    wire [4:0] r33_v3_ring32_less18 = ring32 - 5'd18;
    // s6.12
    reg signed [17:0] r13_value_0_at23, over_r11_0_value_at23, over_r11_0_value_1_at27, r13_value_1_at23,
        r13_value_0_at27, r13_value_0_at26, over_r11_0_value_at24, over_r11_0_value_2_at27, r13_value_at28,
        over_r11_0_value_at25, over_r11_0_value_3_at27, r13_value_at25, r13_value_1_at27;
    wire signed [17:0] over_r11_0_value_0_at27, r13_value_1_at26;  // s6.12
    reg [1:0] explained_turn_0, explained_turn_1;
    wire signed [20:0] r33_v3_outer_matched_kept;  // s11.10
    wifi_qpsk_delay #(.WIDTH(18), .STAGES(3)) over_r11_0_value_0_at27_delay
        (.clock(clock), .load({valid_at[26], valid_at[25], valid_at[21]}), .d(over_r11_0_value),
        .q(over_r11_0_value_0_at27));
    wifi_qpsk_delay #(.WIDTH(18), .STAGES(3)) r13_value_1_at26_delay
        (.clock(clock), .load({3{1'b1}}), .d(r13_value_0_at23), .q(r13_value_1_at26));
    wifi_qpsk_ram #(.WIDTH(21), .ADDRESS_BITS(5)) r33_v3_outer_matched_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring32), .d(swap_outer_matched), .read(1'b1),
        .read_address(r33_v3_ring32_less18), .q(r33_v3_outer_matched_kept));
    always @(posedge clock) begin
        r13_value_0_at23 <= r13_value;
        explained_turn_0 <= {valid_at[27] || valid_at[28], valid_at[26] || valid_at[28]};
        explained_turn_1 <= {valid_at[28], valid_at[27]};
        if (valid_at[22]) begin
            over_r11_0_value_at23 <= over_r11_0_value;
            r13_value_1_at23 <= r13_value;
        end
        if (valid_at[23]) over_r11_0_value_at24 <= over_r11_0_value;
        if (valid_at[24]) begin
            over_r11_0_value_at25 <= over_r11_0_value;
            r13_value_at25 <= r13_value;
        end
        if (valid_at[25]) r13_value_0_at26 <= r13_value;
        if (valid_at[26]) begin
            over_r11_0_value_1_at27 <= over_r11_0_value_at23;
            r13_value_0_at27 <= r13_value_1_at23;
            over_r11_0_value_2_at27 <= over_r11_0_value_at24;
            over_r11_0_value_3_at27 <= over_r11_0_value_at25;
            r13_value_1_at27 <= r13_value_1_at26;
        end
        if (valid_at[27]) r13_value_at28 <= r13_value_1_at26;
    end

    // Cycle 23
    wire signed [18:0] r13_value_negated = -r13_value_0_at23;
    // s6.12
    wire signed [17:0] minus_r13 = (r13_value_negated[18:17] == 2'd0 || r13_value_negated[18:17] == -2'sd1)
        ? r13_value_negated[17:0] : r13_value_negated[18] ? -18'sd131072 : 18'd131071;
    wire signed [17:0] explained_r13_value_kept;  // s6.12
    wifi_qpsk_ram #(.WIDTH(18), .ADDRESS_BITS(2)) explained_r13_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring4), .d(r13_value_0_at23), .read(1'b1),
        .read_address(explained_ring4_less3), .q(explained_r13_value_kept));

    // Cycle 24
    reg signed [17:0] minus_r13_at25;  // s6.12
    always @(posedge clock) if (valid_at[24]) minus_r13_at25 <= minus_r13;

    // Cycle 25
    reg signed [17:0] minus_r13_0_at26, minus_r13_1_at26;  // s6.12
    always @(posedge clock) begin
        minus_r13_1_at26 <= minus_r13;
        if (valid_at[25]) minus_r13_0_at26 <= minus_r13;
    end

    // Cycle 26
    reg signed [17:0] explained_b1, explained_b2, explained_b3;  // s6.12
    always @(posedge clock) begin
        case (explained_turn_0)
            2'd0: explained_b1 <= minus_r13_at25; 2'd1: explained_b1 <= r13_value_0_at27;
            2'd2: explained_b1 <= r13_value_0_at26; default: explained_b1 <= minus_r13_0_at26;
        endcase
        case (explained_turn_1)
            2'd0: explained_b2 <= minus_r13_1_at26; 2'd1: explained_b2 <= r13_value_0_at27;
            default: explained_b2 <= r13_value_at28;
        endcase
        case (explained_turn_0)
            2'd0: explained_b3 <= minus_r13; 2'd1: explained_b3 <= r13_value_at25; 2'd2: explained_b3 <= minus_r13_at25;
            default: explained_b3 <= r13_value_1_at27;
        endcase
    end

    // Cycle 27
    // s12.24
    reg signed [35:0] explained_sum_term_0_at28, explained_sum_term_1_at28, explained_sum_term_2_at28,
        explained_sum_term_3_at28;
    always @(posedge clock) begin
        explained_sum_term_0_at28 <= over_r11_0_value_0_at27 * explained_r13_value_kept;
        explained_sum_term_1_at28 <= over_r11_0_value_1_at27 * explained_b1;
        explained_sum_term_2_at28 <= over_r11_0_value_2_at27 * explained_b2;
        explained_sum_term_3_at28 <= over_r11_0_value_3_at27 * explained_b3;
    end

    // Cycle 28
    reg signed [36:0] explained_sum_part_0_at29, explained_sum_part_1_at29;  // s13.24
    always @(posedge clock) begin
        explained_sum_part_0_at29 <= explained_sum_term_0_at28 + explained_sum_term_1_at28;
        explained_sum_part_1_at29 <= explained_sum_term_2_at28 + explained_sum_term_3_at28;
    end

    // Cycle 29
    reg signed [20:0] r33_v3_outer_matched_kept_at30;  // s11.10
    reg signed [37:0] explained_sum_at30;  // s14.24
    always @(posedge clock) begin
        r33_v3_outer_matched_kept_at30 <= r33_v3_outer_matched_kept;
        explained_sum_at30 <= explained_sum_part_0_at29 + explained_sum_part_1_at29;
    end

    // Cycle 30
    // s14.24
    wire signed [37:0] r33_v3_exact = {{3{r33_v3_outer_matched_kept_at30[20]}}, r33_v3_outer_matched_kept_at30, 14'd0}
        - explained_sum_at30;
    wire signed [24:0] r33_v3_value_rounded = r33_v3_exact[37:13] + 25'd1;  // s14.11
    reg r33_v3_value_equal_0_at31, r33_v3_value_equal_1_at31, r33_v3_value_bits_1_at31;
    reg signed [15:0] r33_v3_value_bits_0_at31;  // s6.10
    always @(posedge clock) begin
        r33_v3_value_equal_0_at31 <= r33_v3_value_rounded[24:16] == 9'd0;
        r33_v3_value_equal_1_at31 <= r33_v3_value_rounded[24:16] == -9'sd1;
        r33_v3_value_bits_0_at31 <= r33_v3_value_rounded[16:1];
        r33_v3_value_bits_1_at31 <= r33_v3_value_rounded[24];
    end

    // Cycle 31
    wire r33_v3_value_fits = r33_v3_value_equal_0_at31 || r33_v3_value_equal_1_at31;
    wire r33_v3_value_saturated = !r33_v3_value_fits;

    // ==== Store R, and scale the centres to levels.
    reg signed [17:0] over_r11_0_value_at22;  // s6.12
    reg signed [15:0] r33_v3_value_at32;  // s6.10
    always @(posedge clock) begin
        over_r11_0_value_at22 <= over_r11_0_value;
        r33_v3_value_at32 <= r33_v3_value_fits ? r33_v3_value_bits_0_at31 : r33_v3_value_bits_1_at31 ? -16'sd32768
            : 16'd32767;
    end

    // Cycle 21
    wire signed [14:0] gain_rounded = {over_r11_1_value[17], over_r11_1_value[17:4]} + 15'd1;  // s7.8
    wire gain_fits = gain_rounded[14:11] == 4'd0 || gain_rounded[14:11] == -4'sd1;
    wire signed [10:0] gain = gain_fits ? gain_rounded[11:1] : gain_rounded[14] ? -11'sd1024 : 11'd1023;  // s4.7

    // Cycle 22
    reg signed [13:0] r13_value_bits_at23;  // s6.8
    reg signed [32:0] inner_exact_term_at23;  // s7.26
    always @(posedge clock) begin
        r13_value_bits_at23 <= r13_value[17:4];
        inner_exact_term_at23 <= over_r11_0_value_at22 * 16'sd23170;
    end

    // Cycle 23
    wire signed [14:0] coupling_rounded = {r13_value_bits_at23[13], r13_value_bits_at23} + 15'd1;  // s7.8
    wire coupling_fits = coupling_rounded[14:11] == 4'd0 || coupling_rounded[14:11] == -4'sd1;
    // s4.7
    wire signed [10:0] coupling = coupling_fits ? coupling_rounded[11:1] : coupling_rounded[14] ? -11'sd1024 : 11'd1023;
    wire coupling_saturated = !coupling_fits;
    wire signed [14:0] inner_value_rounded = inner_exact_term_at23[32:18] + 15'd1;  // s7.8
    wire inner_value_fits = inner_value_rounded[14:13] == 2'd0 || inner_value_rounded[14:13] == -2'sd1;
    wire inner_value_saturated = !inner_value_fits;

    // Cycle 32
    reg signed [30:0] outer_exact_term_at33;  // s7.24
    always @(posedge clock) outer_exact_term_at33 <= r33_v3_value_at32 * 16'sd23170;

    // Cycle 33
    wire signed [17:0] outer_value_rounded = outer_exact_term_at33[30:13] + 18'd1;  // s7.11
    wire signed [16:0] outer_value = outer_value_rounded[17:1];  // s7.10

    // ==== Whether anything saturated on the way.
    reg cross_over_r11_shift_value_saturated_at13, over_r11_shift_1_value_saturated_at13,
        over_r11_shift_0_value_saturated_at14, over_r11_0_value_saturated_at21, over_r11_1_value_saturated_at21,
        cross_over_r11_value_saturated_at22, gain_saturated_at22, r13_value_saturated_at23, coupling_saturated_at24,
        inner_value_saturated_at24;
    wire input_clipped_at13;
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(4)) input_clipped_at13_delay
        (.clock(clock), .load({valid_at[12], valid_at[8], valid_at[4], start}), .d(input_clipped),
        .q(input_clipped_at13));
    always @(posedge clock) begin
        cross_over_r11_shift_value_saturated_at13 <= !cross_over_r11_shift_value_fits;
        over_r11_shift_1_value_saturated_at13 <= !over_r11_shift_1_value_fits;
        over_r11_shift_0_value_saturated_at14 <= over_r11_shift_0_value_saturated;
        over_r11_0_value_saturated_at21 <= !over_r11_0_value_fits;
        over_r11_1_value_saturated_at21 <= !over_r11_1_value_fits;
        cross_over_r11_value_saturated_at22 <= !cross_over_r11_value_fits;
        gain_saturated_at22 <= !gain_fits;
        r13_value_saturated_at23 <= r13_value_saturated;
        coupling_saturated_at24 <= coupling_saturated;
        inner_value_saturated_at24 <= inner_value_saturated;
    end

    // Cycle 13
    reg saturated_by12_at14;
    always @(posedge clock)
        saturated_by12_at14 <= input_clipped_at13 || cross_over_r11_shift_value_saturated_at13
            || over_r11_shift_1_value_saturated_at13;

    // Cycle 14
    wire saturated_by_either_0 = cross_over_r11_shift_value_saturated_at13 || over_r11_shift_0_value_saturated_at14;
    reg saturated_by13_at15;
    always @(posedge clock) saturated_by13_at15 <= saturated_by12_at14 || saturated_by_either_0;

    // Cycle 15
    reg saturated_by14_at16;
    always @(posedge clock) saturated_by14_at16 <= saturated_by13_at15 || saturated_by_either_0;

    // Cycle 16
    wire saturated_by15 = saturated_by14_at16 || saturated_by_either_0;
    reg saturated_by16_at17;
    always @(posedge clock)
        if (valid_at[16]) saturated_by16_at17 <= saturated_by15 || over_r11_shift_0_value_saturated;

    // Cycle 20
    reg saturated_by16_at21;
    always @(posedge clock) if (valid_at[20]) saturated_by16_at21 <= saturated_by16_at17;

    // Cycle 21
    reg saturated_by20_at22;
    always @(posedge clock)
        saturated_by20_at22 <= saturated_by16_at21 || over_r11_0_value_saturated_at21
            || over_r11_1_value_saturated_at21;

    // Cycle 22
    wire saturated_by_either_1 = cross_over_r11_value_saturated_at22 || over_r11_0_value_saturated_at21;
    reg saturated_by21_at23;
    always @(posedge clock)
        saturated_by21_at23 <= saturated_by20_at22 || saturated_by_either_1 || gain_saturated_at22;

    // Cycle 23
    wire saturated_by_either_2 = saturated_by_either_1 || r13_value_saturated_at23;
    reg saturated_by22_at24;
    always @(posedge clock) saturated_by22_at24 <= saturated_by21_at23 || saturated_by_either_2;

    // Cycle 24
    reg saturated_by23_at25;
    always @(posedge clock)
        saturated_by23_at25 <= saturated_by22_at24 || saturated_by_either_2 || coupling_saturated_at24
            || inner_value_saturated_at24;

    // Cycle 25
    wire saturated_by24 = saturated_by23_at25 || cross_over_r11_value_saturated_at22 || r13_value_saturated_at23
        || coupling_saturated_at24 || inner_value_saturated_at24;
    reg saturated_by25_at26;
    always @(posedge clock)
        saturated_by25_at26 <= saturated_by24 || r13_value_saturated || coupling_saturated || inner_value_saturated;

    // Cycle 26
    reg saturated_by26_at27;
    always @(posedge clock)
        if (valid_at[26]) saturated_by26_at27 <= saturated_by25_at26 || coupling_saturated || inner_value_saturated;

    // Cycle 30
    reg saturated_by26_at31;
    always @(posedge clock) if (valid_at[30]) saturated_by26_at31 <= saturated_by26_at27;

    // Cycle 31
    reg saturated_by31_at32;
    always @(posedge clock)
        saturated_by31_at32 <= saturated_by26_at31 || r33_squared_saturated || r33_v3_value_saturated;

    // Cycle 32
    reg saturated_by32_at33;
    always @(posedge clock) saturated_by32_at33 <= saturated_by31_at32 || r33_v3_value_saturated;

    // Cycle 33
    reg saturated_by33_at34;
    always @(posedge clock) saturated_by33_at34 <= saturated_by32_at33 || r33_v3_value_saturated;

    // Cycle 34
    wire saturated_by34 = saturated_by33_at34 || r33_v3_value_saturated;

    // ==== Completes the first pair, and settles the codewords that need no search.
    reg signed [12:0] inner_value_at24;  // s6.7
    reg signed [10:0] coupling_at24;  // s4.7
    reg [9:0] gain_bits_at22;  // u3.7
    always @(posedge clock) begin
        inner_value_at24 <= inner_value_fits ? inner_value_rounded[13:1] : inner_value_rounded[14] ? -13'sd4096
            : 13'd4095;
        coupling_at24 <= coupling;
        gain_bits_at22 <= gain[9:0];
    end

    // Cycle 24
    wire [3:0] initial_estimate_cancel_ring16_less14;
    wire signed [12:0] inner_value_kept_0;  // s6.7
    wifi_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(4)) inner_value_kept_0_ram
        (.clock(clock), .write(1'b1), .write_address(ring16), .d(inner_value_at24), .read(1'b1),
        .read_address(initial_estimate_cancel_ring16_less14), .q(inner_value_kept_0));

    // Cycle 26
    wire [1:0] initial_estimate_axis_cell;
    wire [12:0] initial_estimate_axis_rank1_excess;  // u6.7
    reg [12:0] initial_estimate_axis_rank1_excess_at36;  // u6.7
    wire signed [10:0] coupling_kept_0, coupling_kept_1, coupling_kept_2, initial_estimate_coupling_at32;  // s4.7
    wire [9:0] gain_kept;  // u3.7
    wire [14:0] initial_estimate_inner_distance;  // u8.7
    wire initial_estimate_result_either, initial_estimate_searched_at47;
    wire [7:0] initial_estimate_levels;
    wifi_qpsk_initial_estimate initial_estimate (
        .clock(clock), .r33_squared(r33_squared), .singular(singular), .coupling(coupling), .pull(outer_value),
        .saturated_by34(saturated_by34), .axis_rank1_excess_at36(initial_estimate_axis_rank1_excess_at36),
        .ring16(ring16), .inner(inner_value_kept_0), .coupling_at24(coupling_at24), .entry0_0(coupling_kept_0),
        .entry1(coupling_kept_1), .entry0_1(coupling_kept_2), .gain(gain_kept), .valid_at26(valid_at[26]),
        .valid_at27(valid_at[27]), .valid_at30(valid_at[30]), .valid_at31(valid_at[31]), .valid_at32(valid_at[32]),
        .valid_at34(valid_at[34]), .valid_at35(valid_at[35]), .valid_at36(valid_at[36]), .valid_at37(valid_at[37]),
        .valid_at38(valid_at[38]), .valid_at39(valid_at[39]), .valid_at40(valid_at[40]), .valid_at41(valid_at[41]),
        .valid_at42(valid_at[42]), .valid_at43(valid_at[43]), .valid_at45(valid_at[45]),
        .axis_cell(initial_estimate_axis_cell), .axis_rank1_excess(initial_estimate_axis_rank1_excess),
        .cancel_ring16_less14(initial_estimate_cancel_ring16_less14), .coupling_at32(initial_estimate_coupling_at32),
        .inner_distance(initial_estimate_inner_distance), .result_either(initial_estimate_result_either),
        .levels(initial_estimate_levels), .searched_at47(initial_estimate_searched_at47)
    );

    // Cycle 35
    always @(posedge clock) initial_estimate_axis_rank1_excess_at36 <= initial_estimate_axis_rank1_excess;

    // Cycle 38
    wifi_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) coupling_kept_0_ram
        (.clock(clock), .write(valid_at[24]), .write_address(jobs_past24), .d(coupling_at24), .read(valid_at[38]),
        .read_address(jobs_past38), .q(coupling_kept_0));
    wifi_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) coupling_kept_1_ram
        (.clock(clock), .write(valid_at[25]), .write_address(jobs_past25), .d(coupling_at24), .read(valid_at[38]),
        .read_address(jobs_past38), .q(coupling_kept_1));
    wifi_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) coupling_kept_2_ram
        (.clock(clock), .write(valid_at[26]), .write_address(jobs_past26), .d(coupling_at24), .read(valid_at[38]),
        .read_address(jobs_past38), .q(coupling_kept_2));

    // Cycle 39
    wifi_qpsk_ram #(.WIDTH(10), .ADDRESS_BITS(3)) gain_kept_ram
        (.clock(clock), .write(valid_at[22]), .write_address(jobs_past22), .d(gain_bits_at22), .read(valid_at[39]),
        .read_address(jobs_past39), .q(gain_kept));

    // ==== Bring the results together.
    wire [3:0] ring16_less8 = ring16 - 4'd8;
    reg initial_estimate_result_either_at47;
    wire swapped_at47, singular_at44, last_at45;
    reg [9:0] gain_kept_at44;  // u3.7
    // s4.7
    reg signed [10:0] coupling_kept_0_at43, coupling_kept_0_at47, coupling_kept_1_at43, coupling_kept_1_at47,
        coupling_kept_2_at43, coupling_kept_2_at47;
    wire signed [10:0] initial_estimate_coupling_at44;  // s4.7
    wire signed [12:0] inner_value_kept_1;  // s6.7
    wire [1:0] initial_estimate_axis_cell_at47, initial_estimate_axis_cell_at44, initial_estimate_axis_cell_at45,
        initial_estimate_axis_cell_at46;
    wire [12:0] rank1_excess_kept;  // u6.7
    reg [14:0] initial_estimate_inner_distance_at47;  // u8.7
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(11)) swapped_at47_delay
        (.clock(clock), .load({valid_at[46], valid_at[42], valid_at[38], valid_at[34], valid_at[30], valid_at[26],
        valid_at[22], valid_at[18], valid_at[14], valid_at[10], 1'b1}), .d(swapped), .q(swapped_at47));
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(4)) singular_at44_delay
        (.clock(clock), .load({valid_at[43], valid_at[39], valid_at[35], valid_at[31]}), .d(singular),
        .q(singular_at44));
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(11)) last_at45_delay
        (.clock(clock), .load({valid_at[44], valid_at[40], valid_at[36], valid_at[32], valid_at[28], valid_at[24],
        valid_at[20], valid_at[16], valid_at[12], valid_at[8], valid_at[4]}), .d(last_at1), .q(last_at45));
    wifi_qpsk_delay #(.WIDTH(11), .STAGES(3)) initial_estimate_coupling_at44_delay
        (.clock(clock), .load({valid_at[43], valid_at[39], valid_at[35]}), .d(initial_estimate_coupling_at32),
        .q(initial_estimate_coupling_at44));
    wifi_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(3)) inner_value_kept_1_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(inner_value_kept_0), .read(1'b1),
        .read_address(ring8_less4), .q(inner_value_kept_1));
    wifi_qpsk_delay #(.WIDTH(2), .STAGES(4)) initial_estimate_axis_cell_at47_delay
        (.clock(clock), .load({valid_at[46], valid_at[42], valid_at[38], valid_at[34]}), .d(initial_estimate_axis_cell),
        .q(initial_estimate_axis_cell_at47));
    wifi_qpsk_delay #(.WIDTH(2), .STAGES(3)) initial_estimate_axis_cell_at44_delay
        (.clock(clock), .load({valid_at[43], valid_at[39], valid_at[35]}), .d(initial_estimate_axis_cell),
        .q(initial_estimate_axis_cell_at44));
    wifi_qpsk_delay #(.WIDTH(2), .STAGES(3)) initial_estimate_axis_cell_at45_delay
        (.clock(clock), .load({valid_at[44], valid_at[40], valid_at[36]}), .d(initial_estimate_axis_cell),
        .q(initial_estimate_axis_cell_at45));
    wifi_qpsk_delay #(.WIDTH(2), .STAGES(3)) initial_estimate_axis_cell_at46_delay
        (.clock(clock), .load({valid_at[45], valid_at[41], valid_at[37]}), .d(initial_estimate_axis_cell),
        .q(initial_estimate_axis_cell_at46));
    wifi_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(4)) rank1_excess_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring16), .d(initial_estimate_axis_rank1_excess), .read(1'b1),
        .read_address(ring16_less8), .q(rank1_excess_kept));
    always @(posedge clock) begin
        initial_estimate_result_either_at47 <= initial_estimate_result_either;
        initial_estimate_inner_distance_at47 <= initial_estimate_inner_distance;
        if (valid_at[42]) begin
            coupling_kept_0_at43 <= coupling_kept_0;
            coupling_kept_1_at43 <= coupling_kept_1;
            coupling_kept_2_at43 <= coupling_kept_2;
        end
        if (valid_at[43]) gain_kept_at44 <= gain_kept;
        if (valid_at[46]) begin
            coupling_kept_0_at47 <= coupling_kept_0_at43;
            coupling_kept_1_at47 <= coupling_kept_1_at43;
            coupling_kept_2_at47 <= coupling_kept_2_at43;
        end
    end

    // Cycle 44
    reg signed [12:0] inner_value_kept_1_at45;  // s6.7
    reg [12:0] rank1_excess_kept_at45;  // u6.7
    always @(posedge clock)
        if (valid_at[44]) begin
            inner_value_kept_1_at45 <= inner_value_kept_1;
            rank1_excess_kept_at45 <= rank1_excess_kept;
        end

    // Cycle 45
    reg signed [12:0] inner_value_kept_1_at46;  // s6.7
    reg [12:0] rank1_excess_kept_at46;  // u6.7
    always @(posedge clock)
        if (valid_at[45]) begin
            inner_value_kept_1_at46 <= inner_value_kept_1;
            rank1_excess_kept_at46 <= rank1_excess_kept;
        end

    // Cycle 46
    wire [7:0] user_at1_kept;
    reg signed [12:0] inner_value_kept_1_at47;  // s6.7
    reg [12:0] rank1_excess_kept_at47;  // u6.7
    wifi_qpsk_ram #(.WIDTH(8), .ADDRESS_BITS(4)) user_at1_kept_ram
        (.clock(clock), .write(valid_at[4]), .write_address(jobs_past4), .d(user_at1), .read(valid_at[46]),
        .read_address(jobs_past46), .q(user_at1_kept));
    always @(posedge clock) begin
        inner_value_kept_1_at47 <= inner_value_kept_1;
        rank1_excess_kept_at47 <= rank1_excess_kept;
    end

    assign verdict = {
        last_at45,  // last
        user_at1_kept,  // user
        singular_at44,  // singular
        initial_estimate_result_either_at47,  // saturated
        swapped_at47,  // swapped
        initial_estimate_levels,  // levels
        initial_estimate_searched_at47  // searched
    };
    assign job = {
        {1'b0, initial_estimate_inner_distance_at47},  // first_distance
        rank1_excess_kept, rank1_excess_kept_at47, rank1_excess_kept_at46, rank1_excess_kept_at45,  // excess
        // cell
        initial_estimate_axis_cell_at46, initial_estimate_axis_cell_at45, initial_estimate_axis_cell_at44,
            initial_estimate_axis_cell_at47,
        inner_value_kept_1, inner_value_kept_1_at47, inner_value_kept_1_at46, inner_value_kept_1_at45,  // inner
        initial_estimate_coupling_at44, coupling_kept_2_at47, coupling_kept_1_at47, coupling_kept_0_at47,  // coupling
        gain_kept_at44  // gain
    };
    assign done = valid_at[47];
    assign is_unsettled = initial_estimate_searched_at47;

    // Dropped on purpose
    wire unused = &{1'b0, swapped_margin[19:0], cross_over_r11_exact[16:0], cross_over_r11_value_rounded[0],
        over_r11_shift_0_exact[1:0], over_r11_shift_0_value_rounded[0], over_r11_shift_1_exact[1:0],
        over_r11_shift_1_value_rounded[0], over_r11_0_exact[16:0], over_r11_0_value_rounded[0], over_r11_1_exact[16:0],
        over_r11_1_value_rounded[0], over_r11_1_value[3:0], r13_value_rounded[0], layers_dependent_margin[45:0],
        r33_squared_positive[20:0], r33_squared_rounded[0], r33_v3_exact[12:0], r33_v3_value_rounded[0],
        gain_rounded[0], gain[10], coupling_rounded[0], inner_exact_term_at23[17:0], inner_value_rounded[0],
        outer_exact_term_at33[12:0], outer_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:186a5502
