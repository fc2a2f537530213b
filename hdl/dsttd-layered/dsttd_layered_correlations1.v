// dsttd_layered_correlations1: Correlate the gains: gram_1_1_unscaled to gram_5_5_unscaled.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_correlations1 (
    input  wire               clock,
    input  wire signed [10:0] h_0_0_i,                // s4.7
    input  wire signed [10:0] h_0_0_q,                // s4.7
    input  wire signed [10:0] h_0_1_i,                // s4.7
    input  wire signed [10:0] h_0_1_q,                // s4.7
    input  wire signed [10:0] a0,                     // s4.7
    input  wire signed [10:0] a1,                     // s4.7
    input  wire signed [10:0] a2,                     // s4.7
    input  wire signed [10:0] a3,                     // s4.7
    input  wire signed [10:0] h_1_0_i,                // s4.7
    input  wire signed [10:0] h_1_0_q,                // s4.7
    input  wire signed [10:0] h_1_1_i,                // s4.7
    input  wire signed [10:0] h_1_1_q,                // s4.7
    input  wire signed [10:0] a4,                     // s4.7
    input  wire signed [10:0] a5,                     // s4.7
    input  wire signed [10:0] a6,                     // s4.7
    input  wire signed [10:0] a7,                     // s4.7
    input  wire               valid_at1,
    input  wire               valid_at2,
    input  wire               valid_at3,
    input  wire               valid_at4,
    output wire signed [17:0] sum_0_value,            // s7.11, in cycle 8
    output wire               sum_0_value_saturated,  // in cycle 7
    output wire signed [17:0] sum_1_value,            // s7.11, in cycle 7
    output wire               sum_1_value_saturated   // in cycle 6
);
    reg [2:0] sum_0_turn;
    always @(posedge clock) sum_0_turn <= {valid_at4, valid_at2 || valid_at3, valid_at1 || valid_at3};

    // Cycle 1
    wire signed [11:0] a1_negated = -a1;
    wire signed [11:0] a5_negated = -a5;
    // s4.7
    reg signed [10:0] h_0_0_i_at2, h_0_0_q_at2, sum_0_b1, h_0_1_i_at2, h_0_1_q_at2, h_1_0_i_at2, h_1_0_q_at2, sum_0_b5,
        h_1_1_i_at2, h_1_1_q_at2, a0_at2, a1_at2, a2_at2, a3_at2, a4_at2, a5_at2, a6_at2, a7_at2;
    reg signed [11:0] sum_0_b0, sum_0_b2, sum_0_b3, sum_0_b4, sum_0_b6, sum_0_b7;  // s5.7
    always @(posedge clock) begin
        case (sum_0_turn)
            3'd0: sum_0_b0 <= {h_0_0_i[10], h_0_0_i}; 3'd1: sum_0_b0 <= {a0[10], a0}; 3'd2: sum_0_b0 <= a1_negated;
            3'd3: sum_0_b0 <= {a2[10], a2}; default: sum_0_b0 <= -{a3[10], a3};
        endcase
        case (sum_0_turn)
            3'd0: sum_0_b1 <= h_0_0_q; 3'd1: sum_0_b1 <= a1; 3'd2: sum_0_b1 <= a0; 3'd3: sum_0_b1 <= a3;
            default: sum_0_b1 <= a2;
        endcase
        case (sum_0_turn)
            3'd0: sum_0_b2 <= {h_0_1_i[10], h_0_1_i}; 3'd1: sum_0_b2 <= {a2[10], a2}; 3'd2: sum_0_b2 <= {a3[10], a3};
            3'd3: sum_0_b2 <= -{a0[10], a0}; default: sum_0_b2 <= a1_negated;
        endcase
        case (sum_0_turn)
            3'd0: sum_0_b3 <= {h_0_1_q[10], h_0_1_q}; 3'd1: sum_0_b3 <= {a3[10], a3}; 3'd2: sum_0_b3 <= -{a2[10], a2};
            3'd3: sum_0_b3 <= a1_negated; default: sum_0_b3 <= {a0[10], a0};
        endcase
        case (sum_0_turn)
            3'd0: sum_0_b4 <= {h_1_0_i[10], h_1_0_i}; 3'd1: sum_0_b4 <= {a4[10], a4}; 3'd2: sum_0_b4 <= a5_negated;
            3'd3: sum_0_b4 <= {a6[10], a6}; default: sum_0_b4 <= -{a7[10], a7};
        endcase
        case (sum_0_turn)
            3'd0: sum_0_b5 <= h_1_0_q; 3'd1: sum_0_b5 <= a5; 3'd2: sum_0_b5 <= a4; 3'd3: sum_0_b5 <= a7;
            default: sum_0_b5 <= a6;
        endcase
        case (sum_0_turn)
            3'd0: sum_0_b6 <= {h_1_1_i[10], h_1_1_i}; 3'd1: sum_0_b6 <= {a6[10], a6}; 3'd2: sum_0_b6 <= {a7[10], a7};
            3'd3: sum_0_b6 <= -{a4[10], a4}; default: sum_0_b6 <= a5_negated;
        endcase
        case (sum_0_turn)
            3'd0: sum_0_b7 <= {h_1_1_q[10], h_1_1_q}; 3'd1: sum_0_b7 <= {a7[10], a7}; 3'd2: sum_0_b7 <= -{a6[10], a6};
            3'd3: sum_0_b7 <= a5_negated; default: sum_0_b7 <= {a4[10], a4};
        endcase
        a0_at2 <= a0;
        a1_at2 <= a1;
        a2_at2 <= a2;
        a3_at2 <= a3;
        a4_at2 <= a4;
        a5_at2 <= a5;
        a6_at2 <= a6;
        a7_at2 <= a7;
        if (valid_at1) begin
            h_0_0_i_at2 <= h_0_0_i;
            h_0_0_q_at2 <= h_0_0_q;
            h_0_1_i_at2 <= h_0_1_i;
            h_0_1_q_at2 <= h_0_1_q;
            h_1_0_i_at2 <= h_1_0_i;
            h_1_0_q_at2 <= h_1_0_q;
            h_1_1_i_at2 <= h_1_1_i;
            h_1_1_q_at2 <= h_1_1_q;
        end
    end

    // Cycle 2
    // s4.7
    reg signed [10:0] h_0_0_i_at3, h_0_0_q_at3, sum_0_b1_at3, h_0_1_i_at3, h_0_1_q_at3, h_1_0_i_at3, h_1_0_q_at3,
        sum_0_b5_at3, h_1_1_i_at3, h_1_1_q_at3;
    reg signed [11:0] sum_0_b0_at3, sum_0_b2_at3, sum_0_b3_at3, sum_0_b4_at3, sum_0_b6_at3, sum_0_b7_at3;  // s5.7
    // u7.14
    reg [20:0] sum_1_term_0_at3, sum_1_term_1_at3, sum_1_term_2_at3, sum_1_term_3_at3, sum_1_term_4_at3,
        sum_1_term_5_at3, sum_1_term_6_at3, sum_1_term_7_at3;
    always @(posedge clock) begin
        h_0_0_i_at3 <= h_0_0_i_at2;
        sum_0_b0_at3 <= sum_0_b0;
        h_0_0_q_at3 <= h_0_0_q_at2;
        sum_0_b1_at3 <= sum_0_b1;
        h_0_1_i_at3 <= h_0_1_i_at2;
        sum_0_b2_at3 <= sum_0_b2;
        h_0_1_q_at3 <= h_0_1_q_at2;
        sum_0_b3_at3 <= sum_0_b3;
        h_1_0_i_at3 <= h_1_0_i_at2;
        sum_0_b4_at3 <= sum_0_b4;
        h_1_0_q_at3 <= h_1_0_q_at2;
        sum_0_b5_at3 <= sum_0_b5;
        h_1_1_i_at3 <= h_1_1_i_at2;
        sum_0_b6_at3 <= sum_0_b6;
        h_1_1_q_at3 <= h_1_1_q_at2;
        sum_0_b7_at3 <= sum_0_b7;
        sum_1_term_0_at3 <= a0_at2 * a0_at2;
        sum_1_term_1_at3 <= a1_at2 * a1_at2;
        sum_1_term_2_at3 <= a2_at2 * a2_at2;
        sum_1_term_3_at3 <= a3_at2 * a3_at2;
        sum_1_term_4_at3 <= a4_at2 * a4_at2;
        sum_1_term_5_at3 <= a5_at2 * a5_at2;
        sum_1_term_6_at3 <= a6_at2 * a6_at2;
        sum_1_term_7_at3 <= a7_at2 * a7_at2;
    end

    // Cycle 3
    // s8.14
    reg signed [21:0] sum_0_term_0_at4, sum_0_term_1_at4, sum_0_term_2_at4, sum_0_term_3_at4, sum_0_term_4_at4,
        sum_0_term_5_at4, sum_0_term_6_at4, sum_0_term_7_at4;
    // u7.14
    reg [20:0] sum_1_exact_part, sum_1_term_0_at4, sum_1_term_1_at4, sum_1_term_2_at4, sum_1_term_3_at4,
        sum_1_term_4_at4, sum_1_term_5_at4, sum_1_term_6_at4;
    always @(posedge clock) begin
        sum_0_term_0_at4 <= h_0_0_i_at3 * sum_0_b0_at3;
        sum_0_term_1_at4 <= h_0_0_q_at3 * sum_0_b1_at3;
        sum_0_term_2_at4 <= h_0_1_i_at3 * sum_0_b2_at3;
        sum_0_term_3_at4 <= h_0_1_q_at3 * sum_0_b3_at3;
        sum_0_term_4_at4 <= h_1_0_i_at3 * sum_0_b4_at3;
        sum_0_term_5_at4 <= h_1_0_q_at3 * sum_0_b5_at3;
        sum_0_term_6_at4 <= h_1_1_i_at3 * sum_0_b6_at3;
        sum_0_term_7_at4 <= h_1_1_q_at3 * sum_0_b7_at3;
        sum_1_exact_part <= sum_1_term_0_at3;
        sum_1_term_0_at4 <= sum_1_term_1_at3;
        sum_1_term_1_at4 <= sum_1_term_2_at3;
        sum_1_term_2_at4 <= sum_1_term_3_at3;
        sum_1_term_3_at4 <= sum_1_term_4_at3;
        sum_1_term_4_at4 <= sum_1_term_5_at3;
        sum_1_term_5_at4 <= sum_1_term_6_at3;
        sum_1_term_6_at4 <= sum_1_term_7_at3;
    end

    // Cycle 4
    // s8.14
    reg signed [21:0] sum_0_exact_part, sum_0_term_0_at5, sum_0_term_1_at5, sum_0_term_2_at5, sum_0_term_3_at5,
        sum_0_term_4_at5, sum_0_term_5_at5, sum_0_term_6_at5;
    reg [21:0] sum_1_exact_part_0_at5, sum_1_exact_part_1_at5, sum_1_exact_part_2_at5, sum_1_exact_part_3_at5;  // u8.14
    always @(posedge clock) begin
        sum_0_exact_part <= sum_0_term_0_at4;
        sum_0_term_0_at5 <= sum_0_term_1_at4;
        sum_0_term_1_at5 <= sum_0_term_2_at4;
        sum_0_term_2_at5 <= sum_0_term_3_at4;
        sum_0_term_3_at5 <= sum_0_term_4_at4;
        sum_0_term_4_at5 <= sum_0_term_5_at4;
        sum_0_term_5_at5 <= sum_0_term_6_at4;
        sum_0_term_6_at5 <= sum_0_term_7_at4;
        sum_1_exact_part_0_at5 <= sum_1_term_0_at4 + sum_1_term_1_at4;
        sum_1_exact_part_1_at5 <= sum_1_term_2_at4 + sum_1_term_3_at4;
        sum_1_exact_part_2_at5 <= sum_1_term_4_at4 + sum_1_term_5_at4;
        sum_1_exact_part_3_at5 <= sum_1_term_6_at4 + sum_1_exact_part;
    end

    // Cycle 5
    // s9.14
    reg signed [22:0] sum_0_exact_part_0_at6, sum_0_exact_part_1_at6, sum_0_exact_part_2_at6, sum_0_exact_part_3_at6;
    reg [22:0] sum_1_exact_part_0_at6, sum_1_exact_part_1_at6;  // u9.14
    always @(posedge clock) begin
        sum_0_exact_part_0_at6 <= sum_0_term_0_at5 + sum_0_term_1_at5;
        sum_0_exact_part_1_at6 <= sum_0_term_2_at5 + sum_0_term_3_at5;
        sum_0_exact_part_2_at6 <= sum_0_term_4_at5 + sum_0_term_5_at5;
        sum_0_exact_part_3_at6 <= sum_0_term_6_at5 + sum_0_exact_part;
        sum_1_exact_part_0_at6 <= sum_1_exact_part_0_at5 + sum_1_exact_part_1_at5;
        sum_1_exact_part_1_at6 <= sum_1_exact_part_2_at5 + sum_1_exact_part_3_at5;
    end

    // Cycle 6
    wire [23:0] sum_1_exact = sum_1_exact_part_0_at6 + sum_1_exact_part_1_at6;  // u10.14
    wire [21:0] sum_1_value_rounded = sum_1_exact[23:2] + 22'd1;  // u10.12
    wire sum_1_value_fits = sum_1_value_rounded[21:18] == 4'd0;
    assign sum_1_value_saturated = !sum_1_value_fits;
    reg signed [23:0] sum_0_exact_part_0_at7, sum_0_exact_part_1_at7;  // s10.14
    reg sum_1_value_fits_at7;
    always @(posedge clock) begin
        sum_0_exact_part_0_at7 <= sum_0_exact_part_0_at6 + sum_0_exact_part_1_at6;
        sum_0_exact_part_1_at7 <= sum_0_exact_part_2_at6 + sum_0_exact_part_3_at6;
        sum_1_value_fits_at7 <= sum_1_value_fits;
    end

    // Cycle 7
    wire signed [24:0] sum_0_exact = sum_0_exact_part_0_at7 + sum_0_exact_part_1_at7;  // s11.14
    wire signed [22:0] sum_0_value_rounded = sum_0_exact[24:2] + 23'd1;  // s11.12
    wire sum_0_value_fits = sum_0_value_rounded[22:18] == 5'd0 || sum_0_value_rounded[22:18] == -5'sd1;
    assign sum_0_value_saturated = !sum_0_value_fits;
    assign sum_1_value = sum_1_value_fits_at7 ? sum_1_value_rounded[18:1] : 18'd131071;
    reg sum_0_value_fits_at8, sum_0_value_bits_1_at8;
    reg signed [17:0] sum_0_value_bits_0_at8;  // s7.11
    always @(posedge clock) begin
        sum_0_value_fits_at8 <= sum_0_value_fits;
        sum_0_value_bits_0_at8 <= sum_0_value_rounded[18:1];
        sum_0_value_bits_1_at8 <= sum_0_value_rounded[22];
    end

    // Cycle 8
    assign sum_0_value = sum_0_value_fits_at8 ? sum_0_value_bits_0_at8 : sum_0_value_bits_1_at8 ? -18'sd131072
        : 18'd131071;

    // Dropped on purpose
    wire unused = &{1'b0, sum_0_exact[1:0], sum_0_value_rounded[0], sum_1_exact[1:0], sum_1_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:27db8c81
