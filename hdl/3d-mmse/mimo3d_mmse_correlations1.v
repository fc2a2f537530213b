// mimo3d_mmse_correlations1: Correlate the gains: gram_1_1_unscaled to gram_9_9_unscaled.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_correlations1 (
    input  wire               clock,
    input  wire               start,
    input  wire signed [12:0] h_0_0_i,              // s5.8
    input  wire signed [12:0] h_0_0_q,              // s5.8
    input  wire signed [12:0] h_0_1_i,              // s5.8
    input  wire signed [12:0] h_0_1_q,              // s5.8
    input  wire signed [12:0] h_0_2_i,              // s5.8
    input  wire signed [12:0] h_0_2_q,              // s5.8
    input  wire signed [12:0] h_0_3_i,              // s5.8
    input  wire signed [12:0] h_0_3_q,              // s5.8
    input  wire signed [12:0] h_1_0_i,              // s5.8
    input  wire signed [12:0] h_1_0_q,              // s5.8
    input  wire signed [12:0] h_1_1_i,              // s5.8
    input  wire signed [12:0] h_1_1_q,              // s5.8
    input  wire signed [12:0] h_1_2_i,              // s5.8
    input  wire signed [12:0] h_1_2_q,              // s5.8
    input  wire signed [12:0] h_1_3_i,              // s5.8
    input  wire signed [12:0] h_1_3_q,              // s5.8
    input  wire               valid_at1,
    input  wire               valid_at2,
    input  wire               valid_at3,
    input  wire               valid_at4,
    input  wire               valid_at5,
    output wire signed [19:0] sum_value,            // s7.13, in cycle 6
    output wire               sum_value_saturated   // in cycle 5
);
    reg sum_turn_0, sum_load_0, sum_load_1;
    reg [2:0] sum_turn_1;
    reg [1:0] sum_turn_2, sum_turn_3;
    always @(posedge clock) begin
        sum_turn_0 <= valid_at5;
        sum_load_0 <= start || valid_at5;
        sum_turn_1 <= {valid_at4, valid_at2 || valid_at3, valid_at1 || valid_at3 || valid_at5};
        sum_turn_2 <= {valid_at5, valid_at3};
        sum_load_1 <= start || valid_at3 || valid_at5;
        sum_turn_3 <= {valid_at2 || valid_at4, valid_at1 || valid_at4 || valid_at5};
    end

    // Cycle 1
    wire signed [13:0] h_0_3_i_negated = -h_0_3_i;
    wire signed [13:0] h_1_3_i_negated = -h_1_3_i;
    wire signed [13:0] h_0_3_q_negated = -h_0_3_q;
    wire signed [13:0] h_1_3_q_negated = -h_1_3_q;
    reg signed [12:0] sum_a0, sum_a1, sum_a2, sum_b2, sum_a3, sum_a4, sum_a5, sum_a6, sum_b6, sum_a7;  // s5.8
    reg signed [13:0] sum_b0, sum_b1, sum_b3, sum_b4, sum_b5, sum_b7;  // s6.8
    always @(posedge clock) begin
        case (sum_turn_1)
            3'd0: sum_b0 <= {h_0_0_i[12], h_0_0_i}; 3'd1: sum_b0 <= {h_0_1_i[12], h_0_1_i};
            3'd2: sum_b0 <= -{h_0_1_q[12], h_0_1_q}; 3'd3: sum_b0 <= h_0_3_i_negated;
            default: sum_b0 <= h_0_3_q_negated;
        endcase
        case (sum_turn_1)
            3'd0: sum_b1 <= {h_0_0_q[12], h_0_0_q}; 3'd1: sum_b1 <= {h_0_1_q[12], h_0_1_q};
            3'd2: sum_b1 <= {h_0_1_i[12], h_0_1_i}; 3'd3: sum_b1 <= h_0_3_q_negated;
            default: sum_b1 <= {h_0_3_i[12], h_0_3_i};
        endcase
        case (sum_turn_3)
            2'd0: sum_b2 <= h_0_2_i; 2'd1: sum_b2 <= h_0_3_i; 2'd2: sum_b2 <= h_0_3_q; default: sum_b2 <= h_0_2_q;
        endcase
        case (sum_turn_3)
            2'd0: sum_b3 <= {h_0_2_q[12], h_0_2_q}; 2'd1: sum_b3 <= {h_0_3_q[12], h_0_3_q};
            2'd2: sum_b3 <= h_0_3_i_negated; default: sum_b3 <= -{h_0_2_i[12], h_0_2_i};
        endcase
        case (sum_turn_1)
            3'd0: sum_b4 <= {h_1_0_i[12], h_1_0_i}; 3'd1: sum_b4 <= {h_1_1_i[12], h_1_1_i};
            3'd2: sum_b4 <= -{h_1_1_q[12], h_1_1_q}; 3'd3: sum_b4 <= h_1_3_i_negated;
            default: sum_b4 <= h_1_3_q_negated;
        endcase
        case (sum_turn_1)
            3'd0: sum_b5 <= {h_1_0_q[12], h_1_0_q}; 3'd1: sum_b5 <= {h_1_1_q[12], h_1_1_q};
            3'd2: sum_b5 <= {h_1_1_i[12], h_1_1_i}; 3'd3: sum_b5 <= h_1_3_q_negated;
            default: sum_b5 <= {h_1_3_i[12], h_1_3_i};
        endcase
        case (sum_turn_3)
            2'd0: sum_b6 <= h_1_2_i; 2'd1: sum_b6 <= h_1_3_i; 2'd2: sum_b6 <= h_1_3_q; default: sum_b6 <= h_1_2_q;
        endcase
        case (sum_turn_3)
            2'd0: sum_b7 <= {h_1_2_q[12], h_1_2_q}; 2'd1: sum_b7 <= {h_1_3_q[12], h_1_3_q};
            2'd2: sum_b7 <= h_1_3_i_negated; default: sum_b7 <= -{h_1_2_i[12], h_1_2_i};
        endcase
        if (sum_load_0) begin
            sum_a0 <= sum_turn_0 ? h_0_1_i : h_0_0_i;
            sum_a1 <= sum_turn_0 ? h_0_1_q : h_0_0_q;
            sum_a4 <= sum_turn_0 ? h_1_1_i : h_1_0_i;
            sum_a5 <= sum_turn_0 ? h_1_1_q : h_1_0_q;
        end
        if (sum_load_1) begin
            case (sum_turn_2) 2'd0: sum_a2 <= h_0_2_i; 2'd1: sum_a2 <= h_0_1_i; default: sum_a2 <= h_0_3_i; endcase
            case (sum_turn_2) 2'd0: sum_a3 <= h_0_2_q; 2'd1: sum_a3 <= h_0_1_q; default: sum_a3 <= h_0_3_q; endcase
            case (sum_turn_2) 2'd0: sum_a6 <= h_1_2_i; 2'd1: sum_a6 <= h_1_1_i; default: sum_a6 <= h_1_3_i; endcase
            case (sum_turn_2) 2'd0: sum_a7 <= h_1_2_q; 2'd1: sum_a7 <= h_1_1_q; default: sum_a7 <= h_1_3_q; endcase
        end
    end

    // Cycle 2
    // s10.16
    reg signed [25:0] sum_term_0_at3, sum_term_1_at3, sum_term_2_at3, sum_term_3_at3, sum_term_4_at3, sum_term_5_at3,
        sum_term_6_at3, sum_term_7_at3;
    always @(posedge clock) begin
        sum_term_0_at3 <= sum_a1 * sum_b1;
        sum_term_1_at3 <= sum_a2 * sum_b2;
        sum_term_2_at3 <= sum_a3 * sum_b3;
        sum_term_3_at3 <= sum_a4 * sum_b4;
        sum_term_4_at3 <= sum_a5 * sum_b5;
        sum_term_5_at3 <= sum_a6 * sum_b6;
        sum_term_6_at3 <= sum_a7 * sum_b7;
        sum_term_7_at3 <= sum_a0 * sum_b0;
    end

    // Cycle 3
    reg signed [26:0] sum_exact_part_0_at4, sum_exact_part_1_at4, sum_exact_part_2_at4, sum_exact_part_3_at4;  // s11.16
    always @(posedge clock) begin
        sum_exact_part_0_at4 <= sum_term_0_at3 + sum_term_1_at3;
        sum_exact_part_1_at4 <= sum_term_2_at3 + sum_term_3_at3;
        sum_exact_part_2_at4 <= sum_term_4_at3 + sum_term_5_at3;
        sum_exact_part_3_at4 <= sum_term_6_at3 + sum_term_7_at3;
    end

    // Cycle 4
    reg signed [27:0] sum_exact_part_0_at5, sum_exact_part_1_at5;  // s12.16
    always @(posedge clock) begin
        sum_exact_part_0_at5 <= sum_exact_part_0_at4 + sum_exact_part_1_at4;
        sum_exact_part_1_at5 <= sum_exact_part_2_at4 + sum_exact_part_3_at4;
    end

    // Cycle 5
    wire signed [28:0] sum_exact = sum_exact_part_0_at5 + sum_exact_part_1_at5;  // s13.16
    wire signed [26:0] sum_value_rounded = sum_exact[28:2] + 27'd1;  // s13.14
    wire sum_value_fits = sum_value_rounded[26:20] == 7'd0 || sum_value_rounded[26:20] == -7'sd1;
    assign sum_value_saturated = !sum_value_fits;
    reg sum_value_fits_at6, sum_value_bits_1_at6;
    reg signed [19:0] sum_value_bits_0_at6;  // s7.13
    always @(posedge clock) begin
        sum_value_fits_at6 <= sum_value_fits;
        sum_value_bits_0_at6 <= sum_value_rounded[20:1];
        sum_value_bits_1_at6 <= sum_value_rounded[26];
    end

    // Cycle 6
    assign sum_value = sum_value_fits_at6 ? sum_value_bits_0_at6 : sum_value_bits_1_at6 ? -20'sd524288 : 20'd524287;

    // Dropped on purpose
    wire unused = &{1'b0, sum_exact[1:0], sum_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:9dcd881b
