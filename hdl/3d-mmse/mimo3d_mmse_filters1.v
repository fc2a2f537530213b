// mimo3d_mmse_filters1: Form sums of products: matched_1 to matched_16.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_filters1 (
    input  wire               clock,
    input  wire signed [12:0] h_0_0_i,                // s5.8
    input  wire signed [12:0] h_0_0_q,                // s5.8
    input  wire signed [12:0] h_0_1_i,                // s5.8
    input  wire signed [12:0] h_0_1_q,                // s5.8
    input  wire signed [12:0] h_0_2_i,                // s5.8
    input  wire signed [12:0] h_0_2_q,                // s5.8
    input  wire signed [12:0] h_0_3_i,                // s5.8
    input  wire signed [12:0] h_0_3_q,                // s5.8
    input  wire signed [12:0] h_1_0_i,                // s5.8
    input  wire signed [12:0] h_1_0_q,                // s5.8
    input  wire signed [12:0] h_1_1_i,                // s5.8
    input  wire signed [12:0] h_1_1_q,                // s5.8
    input  wire signed [12:0] h_1_2_i,                // s5.8
    input  wire signed [12:0] h_1_2_q,                // s5.8
    input  wire signed [12:0] h_1_3_i,                // s5.8
    input  wire signed [12:0] h_1_3_q,                // s5.8
    input  wire signed [12:0] y_0_0_i,                // s5.8
    input  wire signed [12:0] y_0_0_q,                // s5.8
    input  wire signed [12:0] y_0_1_i,                // s5.8
    input  wire signed [12:0] y_0_1_q,                // s5.8
    input  wire signed [12:0] y_0_2_i,                // s5.8
    input  wire signed [12:0] y_0_2_q,                // s5.8
    input  wire signed [12:0] y_0_3_i,                // s5.8
    input  wire signed [12:0] y_0_3_q,                // s5.8
    input  wire signed [12:0] y_1_0_i,                // s5.8
    input  wire signed [12:0] y_1_0_q,                // s5.8
    input  wire signed [12:0] y_1_1_i,                // s5.8
    input  wire signed [12:0] y_1_1_q,                // s5.8
    input  wire signed [12:0] y_1_2_i,                // s5.8
    input  wire signed [12:0] y_1_2_q,                // s5.8
    input  wire signed [12:0] y_1_3_i,                // s5.8
    input  wire signed [12:0] y_1_3_q,                // s5.8
    input  wire               valid_at1,
    input  wire               valid_at2,
    input  wire               valid_at3,
    input  wire               valid_at4,
    input  wire               valid_at5,
    input  wire               valid_at6,
    input  wire               valid_at7,
    output wire signed [19:0] sum_0_value,            // s7.13, in cycle 6
    output wire               sum_0_value_saturated,  // in cycle 5
    output wire signed [19:0] sum_1_value,            // s7.13, in cycle 6
    output wire               sum_1_value_saturated   // in cycle 5
);
    wire [2:0] sum_turn_joined = {valid_at4 || valid_at5 || valid_at6 || valid_at7,
        valid_at2 || valid_at3 || valid_at6 || valid_at7, valid_at1 || valid_at3 || valid_at5 || valid_at7};
    reg [2:0] sum_turn;
    always @(posedge clock) sum_turn <= sum_turn_joined;

    // Cycle 1
    wire signed [13:0] y_0_0_i_negated = -y_0_0_i;
    wire signed [13:0] y_1_0_i_negated = -y_1_0_i;
    wire signed [13:0] y_0_1_i_negated = -y_0_1_i;
    wire signed [13:0] y_1_1_i_negated = -y_1_1_i;
    // s5.8
    reg signed [12:0] h_0_0_i_at2, sum_b0, h_0_0_q_at2, h_0_2_i_at2, h_0_2_q_at2, h_1_0_i_at2, sum_b4, h_1_0_q_at2,
        h_1_2_i_at2, h_1_2_q_at2, h_0_1_i_at2, h_0_1_q_at2, h_0_3_i_at2, h_0_3_q_at2, h_1_1_i_at2, h_1_1_q_at2,
        h_1_3_i_at2, h_1_3_q_at2;
    reg signed [13:0] sum_b1, sum_b2, sum_b3, sum_b5, sum_b6, sum_b7;  // s6.8
    always @(posedge clock) begin
        case (sum_turn)
            3'd0: sum_b0 <= y_0_0_i; 3'd1: sum_b0 <= y_0_0_q; 3'd2: sum_b0 <= y_0_1_i; 3'd3: sum_b0 <= y_0_1_q;
            3'd4: sum_b0 <= y_0_2_i; 3'd5: sum_b0 <= y_0_2_q; 3'd6: sum_b0 <= y_0_3_i; default: sum_b0 <= y_0_3_q;
        endcase
        case (sum_turn)
            3'd0: sum_b1 <= {y_0_0_q[12], y_0_0_q}; 3'd1: sum_b1 <= y_0_0_i_negated;
            3'd2: sum_b1 <= {y_0_1_q[12], y_0_1_q}; 3'd3: sum_b1 <= y_0_1_i_negated;
            3'd4: sum_b1 <= {y_0_2_q[12], y_0_2_q}; 3'd5: sum_b1 <= -{y_0_2_i[12], y_0_2_i};
            3'd6: sum_b1 <= {y_0_3_q[12], y_0_3_q}; default: sum_b1 <= -{y_0_3_i[12], y_0_3_i};
        endcase
        case (sum_turn)
            3'd0: sum_b2 <= {y_0_2_i[12], y_0_2_i}; 3'd1: sum_b2 <= -{y_0_2_q[12], y_0_2_q};
            3'd2: sum_b2 <= {y_0_3_i[12], y_0_3_i}; 3'd3: sum_b2 <= -{y_0_3_q[12], y_0_3_q};
            3'd4: sum_b2 <= y_0_0_i_negated; 3'd5: sum_b2 <= {y_0_0_q[12], y_0_0_q}; 3'd6: sum_b2 <= y_0_1_i_negated;
            default: sum_b2 <= {y_0_1_q[12], y_0_1_q};
        endcase
        case (sum_turn)
            3'd0: sum_b3 <= {y_0_2_q[12], y_0_2_q}; 3'd1: sum_b3 <= {y_0_2_i[12], y_0_2_i};
            3'd2: sum_b3 <= {y_0_3_q[12], y_0_3_q}; 3'd3: sum_b3 <= {y_0_3_i[12], y_0_3_i};
            3'd4: sum_b3 <= -{y_0_0_q[12], y_0_0_q}; 3'd5: sum_b3 <= y_0_0_i_negated;
            3'd6: sum_b3 <= -{y_0_1_q[12], y_0_1_q}; default: sum_b3 <= y_0_1_i_negated;
        endcase
        case (sum_turn)
            3'd0: sum_b4 <= y_1_0_i; 3'd1: sum_b4 <= y_1_0_q; 3'd2: sum_b4 <= y_1_1_i; 3'd3: sum_b4 <= y_1_1_q;
            3'd4: sum_b4 <= y_1_2_i; 3'd5: sum_b4 <= y_1_2_q; 3'd6: sum_b4 <= y_1_3_i; default: sum_b4 <= y_1_3_q;
        endcase
        case (sum_turn)
            3'd0: sum_b5 <= {y_1_0_q[12], y_1_0_q}; 3'd1: sum_b5 <= y_1_0_i_negated;
            3'd2: sum_b5 <= {y_1_1_q[12], y_1_1_q}; 3'd3: sum_b5 <= y_1_1_i_negated;
            3'd4: sum_b5 <= {y_1_2_q[12], y_1_2_q}; 3'd5: sum_b5 <= -{y_1_2_i[12], y_1_2_i};
            3'd6: sum_b5 <= {y_1_3_q[12], y_1_3_q}; default: sum_b5 <= -{y_1_3_i[12], y_1_3_i};
        endcase
        case (sum_turn)
            3'd0: sum_b6 <= {y_1_2_i[12], y_1_2_i}; 3'd1: sum_b6 <= -{y_1_2_q[12], y_1_2_q};
            3'd2: sum_b6 <= {y_1_3_i[12], y_1_3_i}; 3'd3: sum_b6 <= -{y_1_3_q[12], y_1_3_q};
            3'd4: sum_b6 <= y_1_0_i_negated; 3'd5: sum_b6 <= {y_1_0_q[12], y_1_0_q}; 3'd6: sum_b6 <= y_1_1_i_negated;
            default: sum_b6 <= {y_1_1_q[12], y_1_1_q};
        endcase
        case (sum_turn)
            3'd0: sum_b7 <= {y_1_2_q[12], y_1_2_q}; 3'd1: sum_b7 <= {y_1_2_i[12], y_1_2_i};
            3'd2: sum_b7 <= {y_1_3_q[12], y_1_3_q}; 3'd3: sum_b7 <= {y_1_3_i[12], y_1_3_i};
            3'd4: sum_b7 <= -{y_1_0_q[12], y_1_0_q}; 3'd5: sum_b7 <= y_1_0_i_negated;
            3'd6: sum_b7 <= -{y_1_1_q[12], y_1_1_q}; default: sum_b7 <= y_1_1_i_negated;
        endcase
        if (valid_at1) begin
            h_0_0_i_at2 <= h_0_0_i;
            h_0_0_q_at2 <= h_0_0_q;
            h_0_2_i_at2 <= h_0_2_i;
            h_0_2_q_at2 <= h_0_2_q;
            h_1_0_i_at2 <= h_1_0_i;
            h_1_0_q_at2 <= h_1_0_q;
            h_1_2_i_at2 <= h_1_2_i;
            h_1_2_q_at2 <= h_1_2_q;
            h_0_1_i_at2 <= h_0_1_i;
            h_0_1_q_at2 <= h_0_1_q;
            h_0_3_i_at2 <= h_0_3_i;
            h_0_3_q_at2 <= h_0_3_q;
            h_1_1_i_at2 <= h_1_1_i;
            h_1_1_q_at2 <= h_1_1_q;
            h_1_3_i_at2 <= h_1_3_i;
            h_1_3_q_at2 <= h_1_3_q;
        end
    end

    // Cycle 2
    mimo3d_mmse_filters1_sum sum_0 (
        .clock(clock), .a0(h_0_0_i_at2), .b0(sum_b0), .a1(h_0_0_q_at2), .b1(sum_b1), .a2(h_0_2_i_at2), .b2(sum_b2),
        .a3(h_0_2_q_at2), .b3(sum_b3), .a4(h_1_0_i_at2), .b4(sum_b4), .a5(h_1_0_q_at2), .b5(sum_b5), .a6(h_1_2_i_at2),
        .b6(sum_b6), .a7(h_1_2_q_at2), .b7(sum_b7), .value(sum_0_value), .value_saturated(sum_0_value_saturated)
    );
    mimo3d_mmse_filters1_sum sum_1 (
        .clock(clock), .a0(h_0_1_i_at2), .b0(sum_b0), .a1(h_0_1_q_at2), .b1(sum_b1), .a2(h_0_3_i_at2), .b2(sum_b2),
        .a3(h_0_3_q_at2), .b3(sum_b3), .a4(h_1_1_i_at2), .b4(sum_b4), .a5(h_1_1_q_at2), .b5(sum_b5), .a6(h_1_3_i_at2),
        .b6(sum_b6), .a7(h_1_3_q_at2), .b7(sum_b7), .value(sum_1_value), .value_saturated(sum_1_value_saturated)
    );
endmodule

`default_nettype wire
// stbc-checksum:10b20f1d
