// dsttd_layered_filters1: Form sums of products: matched_1 to matched_8.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_filters1 (
    input  wire               clock,
    input  wire               start,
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
    input  wire signed [10:0] y_0_0_i,                // s4.7
    input  wire signed [10:0] y_0_0_q,                // s4.7
    input  wire signed [10:0] y_0_1_i,                // s4.7
    input  wire signed [10:0] y_0_1_q,                // s4.7
    input  wire signed [10:0] y_1_0_i,                // s4.7
    input  wire signed [10:0] y_1_0_q,                // s4.7
    input  wire signed [10:0] y_1_1_i,                // s4.7
    input  wire signed [10:0] y_1_1_q,                // s4.7
    input  wire               operand_0,
    input  wire               operand_1,
    input  wire               valid_at1,
    input  wire               valid_at2,
    input  wire               valid_at4,
    output wire signed [17:0] sum_0_value,            // s7.11, in cycle 8
    output wire               sum_0_value_saturated,  // in cycle 7
    output wire signed [17:0] sum_1_value,            // s7.11, in cycle 8
    output wire               sum_1_value_saturated   // in cycle 7
);
    reg sum_0_turn_0, sum_0_load;
    reg [1:0] sum_0_turn_1, sum_1_turn;
    always @(posedge clock) begin
        sum_0_turn_0 <= valid_at4;
        sum_0_load <= start || valid_at4;
        sum_0_turn_1 <= {operand_0, operand_1};
        sum_1_turn <= {valid_at2, valid_at1};
    end

    // Cycle 1
    wire signed [11:0] y_0_1_i_negated = -y_0_1_i;
    wire signed [11:0] y_0_1_q_negated = -y_0_1_q;
    wire signed [11:0] y_1_1_i_negated = -y_1_1_i;
    wire signed [11:0] y_1_1_q_negated = -y_1_1_q;
    wire signed [11:0] y_0_0_i_negated = -y_0_0_i;
    wire signed [11:0] y_1_0_i_negated = -y_1_0_i;
    // s4.7
    reg signed [10:0] sum_0_a0, sum_0_a1, sum_0_a2, sum_0_a3, sum_0_a4, sum_0_a5, sum_0_a6, sum_0_a7, sum_1_b2,
        sum_1_b6;
    // s5.7
    reg signed [11:0] sum_0_b0, sum_0_b1, sum_0_b2, sum_0_b3, sum_0_b4, sum_0_b5, sum_0_b6, sum_0_b7, sum_1_b0,
        sum_1_b1, sum_1_b3, sum_1_b4, sum_1_b5, sum_1_b7;
    always @(posedge clock) begin
        case (sum_0_turn_1)
            2'd0: sum_0_b0 <= {y_0_0_i[10], y_0_0_i}; 2'd1: sum_0_b0 <= {y_0_0_q[10], y_0_0_q};
            2'd2: sum_0_b0 <= {y_0_1_i[10], y_0_1_i}; default: sum_0_b0 <= y_0_1_q_negated;
        endcase
        case (sum_0_turn_1)
            2'd0: sum_0_b1 <= {y_0_0_q[10], y_0_0_q}; 2'd1: sum_0_b1 <= y_0_0_i_negated;
            2'd2: sum_0_b1 <= {y_0_1_q[10], y_0_1_q}; default: sum_0_b1 <= {y_0_1_i[10], y_0_1_i};
        endcase
        case (sum_0_turn_1)
            2'd0: sum_0_b2 <= y_0_1_i_negated; 2'd1: sum_0_b2 <= {y_0_1_q[10], y_0_1_q};
            2'd2: sum_0_b2 <= {y_0_0_i[10], y_0_0_i}; default: sum_0_b2 <= {y_0_0_q[10], y_0_0_q};
        endcase
        case (sum_0_turn_1)
            2'd0: sum_0_b3 <= y_0_1_q_negated; 2'd1: sum_0_b3 <= y_0_1_i_negated;
            2'd2: sum_0_b3 <= {y_0_0_q[10], y_0_0_q}; default: sum_0_b3 <= y_0_0_i_negated;
        endcase
        case (sum_0_turn_1)
            2'd0: sum_0_b4 <= {y_1_0_i[10], y_1_0_i}; 2'd1: sum_0_b4 <= {y_1_0_q[10], y_1_0_q};
            2'd2: sum_0_b4 <= {y_1_1_i[10], y_1_1_i}; default: sum_0_b4 <= y_1_1_q_negated;
        endcase
        case (sum_0_turn_1)
            2'd0: sum_0_b5 <= {y_1_0_q[10], y_1_0_q}; 2'd1: sum_0_b5 <= y_1_0_i_negated;
            2'd2: sum_0_b5 <= {y_1_1_q[10], y_1_1_q}; default: sum_0_b5 <= {y_1_1_i[10], y_1_1_i};
        endcase
        case (sum_0_turn_1)
            2'd0: sum_0_b6 <= y_1_1_i_negated; 2'd1: sum_0_b6 <= {y_1_1_q[10], y_1_1_q};
            2'd2: sum_0_b6 <= {y_1_0_i[10], y_1_0_i}; default: sum_0_b6 <= {y_1_0_q[10], y_1_0_q};
        endcase
        case (sum_0_turn_1)
            2'd0: sum_0_b7 <= y_1_1_q_negated; 2'd1: sum_0_b7 <= y_1_1_i_negated;
            2'd2: sum_0_b7 <= {y_1_0_q[10], y_1_0_q}; default: sum_0_b7 <= y_1_0_i_negated;
        endcase
        case (sum_1_turn)
            2'd0: sum_1_b0 <= {y_0_0_q[10], y_0_0_q}; 2'd1: sum_1_b0 <= {y_0_1_i[10], y_0_1_i};
            default: sum_1_b0 <= y_0_1_q_negated;
        endcase
        case (sum_1_turn)
            2'd0: sum_1_b1 <= y_0_0_i_negated; 2'd1: sum_1_b1 <= {y_0_1_q[10], y_0_1_q};
            default: sum_1_b1 <= {y_0_1_i[10], y_0_1_i};
        endcase
        case (sum_1_turn) 2'd0: sum_1_b2 <= y_0_1_q; 2'd1: sum_1_b2 <= y_0_0_i; default: sum_1_b2 <= y_0_0_q; endcase
        case (sum_1_turn)
            2'd0: sum_1_b3 <= y_0_1_i_negated; 2'd1: sum_1_b3 <= {y_0_0_q[10], y_0_0_q};
            default: sum_1_b3 <= y_0_0_i_negated;
        endcase
        case (sum_1_turn)
            2'd0: sum_1_b4 <= {y_1_0_q[10], y_1_0_q}; 2'd1: sum_1_b4 <= {y_1_1_i[10], y_1_1_i};
            default: sum_1_b4 <= y_1_1_q_negated;
        endcase
        case (sum_1_turn)
            2'd0: sum_1_b5 <= y_1_0_i_negated; 2'd1: sum_1_b5 <= {y_1_1_q[10], y_1_1_q};
            default: sum_1_b5 <= {y_1_1_i[10], y_1_1_i};
        endcase
        case (sum_1_turn) 2'd0: sum_1_b6 <= y_1_1_q; 2'd1: sum_1_b6 <= y_1_0_i; default: sum_1_b6 <= y_1_0_q; endcase
        case (sum_1_turn)
            2'd0: sum_1_b7 <= y_1_1_i_negated; 2'd1: sum_1_b7 <= {y_1_0_q[10], y_1_0_q};
            default: sum_1_b7 <= y_1_0_i_negated;
        endcase
        if (sum_0_load) begin
            sum_0_a0 <= sum_0_turn_0 ? a0 : h_0_0_i;
            sum_0_a1 <= sum_0_turn_0 ? a1 : h_0_0_q;
            sum_0_a2 <= sum_0_turn_0 ? a2 : h_0_1_i;
            sum_0_a3 <= sum_0_turn_0 ? a3 : h_0_1_q;
            sum_0_a4 <= sum_0_turn_0 ? a4 : h_1_0_i;
            sum_0_a5 <= sum_0_turn_0 ? a5 : h_1_0_q;
            sum_0_a6 <= sum_0_turn_0 ? a6 : h_1_1_i;
            sum_0_a7 <= sum_0_turn_0 ? a7 : h_1_1_q;
        end
    end

    // Cycle 2
    // s4.7
    reg signed [10:0] sum_0_a0_at3, sum_0_a1_at3, sum_0_a2_at3, sum_0_a3_at3, sum_0_a4_at3, sum_0_a5_at3, sum_0_a6_at3,
        sum_0_a7_at3, a0_at3, a1_at3, a2_at3, sum_1_b2_at3, a3_at3, a4_at3, a5_at3, a6_at3, sum_1_b6_at3, a7_at3;
    // s5.7
    reg signed [11:0] sum_0_b0_at3, sum_0_b1_at3, sum_0_b2_at3, sum_0_b3_at3, sum_0_b4_at3, sum_0_b5_at3, sum_0_b6_at3,
        sum_0_b7_at3, sum_1_b0_at3, sum_1_b1_at3, sum_1_b3_at3, sum_1_b4_at3, sum_1_b5_at3, sum_1_b7_at3;
    always @(posedge clock) begin
        sum_0_a0_at3 <= sum_0_a0;
        sum_0_b0_at3 <= sum_0_b0;
        sum_0_a1_at3 <= sum_0_a1;
        sum_0_b1_at3 <= sum_0_b1;
        sum_0_a2_at3 <= sum_0_a2;
        sum_0_b2_at3 <= sum_0_b2;
        sum_0_a3_at3 <= sum_0_a3;
        sum_0_b3_at3 <= sum_0_b3;
        sum_0_a4_at3 <= sum_0_a4;
        sum_0_b4_at3 <= sum_0_b4;
        sum_0_a5_at3 <= sum_0_a5;
        sum_0_b5_at3 <= sum_0_b5;
        sum_0_a6_at3 <= sum_0_a6;
        sum_0_b6_at3 <= sum_0_b6;
        sum_0_a7_at3 <= sum_0_a7;
        sum_0_b7_at3 <= sum_0_b7;
        a0_at3 <= a0;
        sum_1_b0_at3 <= sum_1_b0;
        a1_at3 <= a1;
        sum_1_b1_at3 <= sum_1_b1;
        a2_at3 <= a2;
        sum_1_b2_at3 <= sum_1_b2;
        a3_at3 <= a3;
        sum_1_b3_at3 <= sum_1_b3;
        a4_at3 <= a4;
        sum_1_b4_at3 <= sum_1_b4;
        a5_at3 <= a5;
        sum_1_b5_at3 <= sum_1_b5;
        a6_at3 <= a6;
        sum_1_b6_at3 <= sum_1_b6;
        a7_at3 <= a7;
        sum_1_b7_at3 <= sum_1_b7;
    end

    // Cycle 3
    // s8.14
    reg signed [21:0] sum_0_term_0_at4, sum_0_term_1_at4, sum_0_term_2_at4, sum_0_term_3_at4, sum_0_term_4_at4,
        sum_0_term_5_at4, sum_0_term_6_at4, sum_0_term_7_at4, sum_1_term_0_at4, sum_1_term_1_at4, sum_1_term_2_at4,
        sum_1_term_3_at4, sum_1_term_4_at4, sum_1_term_5_at4, sum_1_term_6_at4, sum_1_term_7_at4;
    always @(posedge clock) begin
        sum_0_term_0_at4 <= sum_0_a0_at3 * sum_0_b0_at3;
        sum_0_term_1_at4 <= sum_0_a1_at3 * sum_0_b1_at3;
        sum_0_term_2_at4 <= sum_0_a2_at3 * sum_0_b2_at3;
        sum_0_term_3_at4 <= sum_0_a3_at3 * sum_0_b3_at3;
        sum_0_term_4_at4 <= sum_0_a4_at3 * sum_0_b4_at3;
        sum_0_term_5_at4 <= sum_0_a5_at3 * sum_0_b5_at3;
        sum_0_term_6_at4 <= sum_0_a6_at3 * sum_0_b6_at3;
        sum_0_term_7_at4 <= sum_0_a7_at3 * sum_0_b7_at3;
        sum_1_term_0_at4 <= a0_at3 * sum_1_b0_at3;
        sum_1_term_1_at4 <= a1_at3 * sum_1_b1_at3;
        sum_1_term_2_at4 <= a2_at3 * sum_1_b2_at3;
        sum_1_term_3_at4 <= a3_at3 * sum_1_b3_at3;
        sum_1_term_4_at4 <= a4_at3 * sum_1_b4_at3;
        sum_1_term_5_at4 <= a5_at3 * sum_1_b5_at3;
        sum_1_term_6_at4 <= a6_at3 * sum_1_b6_at3;
        sum_1_term_7_at4 <= a7_at3 * sum_1_b7_at3;
    end

    // Cycle 4
    // s8.14
    reg signed [21:0] sum_0_exact_part, sum_0_term_0_at5, sum_0_term_1_at5, sum_0_term_2_at5, sum_0_term_3_at5,
        sum_0_term_4_at5, sum_0_term_5_at5, sum_0_term_6_at5, sum_1_exact_part, sum_1_term_0_at5, sum_1_term_1_at5,
        sum_1_term_2_at5, sum_1_term_3_at5, sum_1_term_4_at5, sum_1_term_5_at5, sum_1_term_6_at5;
    always @(posedge clock) begin
        sum_0_exact_part <= sum_0_term_0_at4;
        sum_0_term_0_at5 <= sum_0_term_1_at4;
        sum_0_term_1_at5 <= sum_0_term_2_at4;
        sum_0_term_2_at5 <= sum_0_term_3_at4;
        sum_0_term_3_at5 <= sum_0_term_4_at4;
        sum_0_term_4_at5 <= sum_0_term_5_at4;
        sum_0_term_5_at5 <= sum_0_term_6_at4;
        sum_0_term_6_at5 <= sum_0_term_7_at4;
        sum_1_exact_part <= sum_1_term_0_at4;
        sum_1_term_0_at5 <= sum_1_term_1_at4;
        sum_1_term_1_at5 <= sum_1_term_2_at4;
        sum_1_term_2_at5 <= sum_1_term_3_at4;
        sum_1_term_3_at5 <= sum_1_term_4_at4;
        sum_1_term_4_at5 <= sum_1_term_5_at4;
        sum_1_term_5_at5 <= sum_1_term_6_at4;
        sum_1_term_6_at5 <= sum_1_term_7_at4;
    end

    // Cycle 5
    // s9.14
    reg signed [22:0] sum_0_exact_part_0_at6, sum_0_exact_part_1_at6, sum_0_exact_part_2_at6, sum_0_exact_part_3_at6,
        sum_1_exact_part_0_at6, sum_1_exact_part_1_at6, sum_1_exact_part_2_at6, sum_1_exact_part_3_at6;
    always @(posedge clock) begin
        sum_0_exact_part_0_at6 <= sum_0_term_0_at5 + sum_0_term_1_at5;
        sum_0_exact_part_1_at6 <= sum_0_term_2_at5 + sum_0_term_3_at5;
        sum_0_exact_part_2_at6 <= sum_0_term_4_at5 + sum_0_term_5_at5;
        sum_0_exact_part_3_at6 <= sum_0_term_6_at5 + sum_0_exact_part;
        sum_1_exact_part_0_at6 <= sum_1_term_0_at5 + sum_1_term_1_at5;
        sum_1_exact_part_1_at6 <= sum_1_term_2_at5 + sum_1_term_3_at5;
        sum_1_exact_part_2_at6 <= sum_1_term_4_at5 + sum_1_term_5_at5;
        sum_1_exact_part_3_at6 <= sum_1_term_6_at5 + sum_1_exact_part;
    end

    // Cycle 6
    // s10.14
    reg signed [23:0] sum_0_exact_part_0_at7, sum_0_exact_part_1_at7, sum_1_exact_part_0_at7, sum_1_exact_part_1_at7;
    always @(posedge clock) begin
        sum_0_exact_part_0_at7 <= sum_0_exact_part_0_at6 + sum_0_exact_part_1_at6;
        sum_0_exact_part_1_at7 <= sum_0_exact_part_2_at6 + sum_0_exact_part_3_at6;
        sum_1_exact_part_0_at7 <= sum_1_exact_part_0_at6 + sum_1_exact_part_1_at6;
        sum_1_exact_part_1_at7 <= sum_1_exact_part_2_at6 + sum_1_exact_part_3_at6;
    end

    // Cycle 7
    wire signed [24:0] sum_0_exact = sum_0_exact_part_0_at7 + sum_0_exact_part_1_at7;  // s11.14
    wire signed [22:0] sum_0_value_rounded = sum_0_exact[24:2] + 23'd1;  // s11.12
    wire sum_0_value_fits = sum_0_value_rounded[22:18] == 5'd0 || sum_0_value_rounded[22:18] == -5'sd1;
    assign sum_0_value_saturated = !sum_0_value_fits;
    wire signed [24:0] sum_1_exact = sum_1_exact_part_0_at7 + sum_1_exact_part_1_at7;  // s11.14
    wire signed [22:0] sum_1_value_rounded = sum_1_exact[24:2] + 23'd1;  // s11.12
    wire sum_1_value_fits = sum_1_value_rounded[22:18] == 5'd0 || sum_1_value_rounded[22:18] == -5'sd1;
    assign sum_1_value_saturated = !sum_1_value_fits;
    reg sum_0_value_fits_at8, sum_0_value_bits_1_at8, sum_1_value_fits_at8, sum_1_value_bits_1_at8;
    reg signed [17:0] sum_0_value_bits_0_at8, sum_1_value_bits_0_at8;  // s7.11
    always @(posedge clock) begin
        sum_0_value_fits_at8 <= sum_0_value_fits;
        sum_0_value_bits_0_at8 <= sum_0_value_rounded[18:1];
        sum_0_value_bits_1_at8 <= sum_0_value_rounded[22];
        sum_1_value_fits_at8 <= sum_1_value_fits;
        sum_1_value_bits_0_at8 <= sum_1_value_rounded[18:1];
        sum_1_value_bits_1_at8 <= sum_1_value_rounded[22];
    end

    // Cycle 8
    assign sum_0_value = sum_0_value_fits_at8 ? sum_0_value_bits_0_at8 : sum_0_value_bits_1_at8 ? -18'sd131072
        : 18'd131071;
    assign sum_1_value = sum_1_value_fits_at8 ? sum_1_value_bits_0_at8 : sum_1_value_bits_1_at8 ? -18'sd131072
        : 18'd131071;

    // Dropped on purpose
    wire unused = &{1'b0, sum_0_exact[1:0], sum_0_value_rounded[0], sum_1_exact[1:0], sum_1_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:e83ccd17
