// mimo3d_mmse_filters3: Form sums of products: rotated_pull_1 to rotated_pull_16.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_filters3 (
    input  wire               clock,
    input  wire signed [18:0] rotated_factor_1,          // s5.14
    input  wire signed [18:0] rotated_factor_1_v2,       // s5.14
    input  wire signed [18:0] rotated_factor_1_v3,       // s5.14
    input  wire signed [18:0] rotated_factor_1_v4,       // s5.14
    input  wire signed [18:0] rotated_factor_3,          // s5.14
    input  wire signed [18:0] rotated_factor_3_v2,       // s5.14
    input  wire signed [18:0] rotated_factor_3_v3,       // s5.14
    input  wire signed [18:0] rotated_factor_3_v4,       // s5.14
    input  wire signed [19:0] elimination2_sum_0_value,  // s7.13
    input  wire signed [19:0] elimination2_sum_1_value,  // s7.13
    input  wire               valid_at8,
    input  wire               valid_at16,
    input  wire               valid_at17,
    input  wire               valid_at18,
    input  wire               valid_at19,
    input  wire               valid_at20,
    input  wire               valid_at21,
    input  wire               valid_at22,
    input  wire               valid_at23,
    input  wire               valid_at24,
    input  wire               valid_at25,
    input  wire               valid_at26,
    output wire signed [19:0] sum_0_value,               // s7.13, in cycle 26
    output wire               sum_0_value_saturated,     // in cycle 25
    output wire signed [19:0] sum_1_value,               // s7.13, in cycle 26
    output wire               sum_1_value_saturated      // in cycle 25
);
    wire sum_turn_either_0 = valid_at21 || valid_at22;
    wire [1:0] sum_turn_joined_0 = {valid_at23 || valid_at24 || valid_at25 || valid_at26,
        sum_turn_either_0 || valid_at25 || valid_at26};
    wire sum_turn_either_1 = valid_at20 || valid_at22;
    wire [2:0] sum_turn_joined_1 = {valid_at24 || valid_at25 || valid_at26, sum_turn_either_0 || valid_at26,
        sum_turn_either_1 || valid_at25};
    reg sum_turn_0, sum_load;
    reg [2:0] sum_turn_1, sum_turn_2;
    always @(posedge clock) begin
        sum_turn_0 <= valid_at23;
        sum_load <= valid_at19 || valid_at23;
        sum_turn_1 <= {sum_turn_joined_0, sum_turn_either_1 || valid_at24 || valid_at26};
        sum_turn_2 <= sum_turn_joined_1;
    end

    // Cycle 8
    // s5.14
    reg signed [18:0] rotated_factor_1_at9, rotated_factor_3_at9, rotated_factor_1_v2_at9, rotated_factor_3_v2_at9,
        rotated_factor_1_v3_at9, rotated_factor_3_v3_at9, rotated_factor_1_v4_at9, rotated_factor_3_v4_at9;
    // s6.14
    reg signed [19:0] rotated_factor_1_v2_negated_at9, rotated_factor_3_v2_negated_at9, rotated_factor_1_negated_at9,
        rotated_factor_1_v4_negated_at9, rotated_factor_3_v4_negated_at9, rotated_factor_1_v3_negated_at9,
        rotated_factor_3_v3_negated_at9;
    wire signed [19:0] rotated_factor_3_negated_at25;  // s6.14
    mimo3d_mmse_delay #(.WIDTH(20), .STAGES(3)) rotated_factor_3_negated_at25_delay
        (.clock(clock), .load({valid_at24, valid_at16, valid_at8}), .d(-{rotated_factor_3[18], rotated_factor_3}),
        .q(rotated_factor_3_negated_at25));
    always @(posedge clock)
        if (valid_at8) begin
            rotated_factor_1_at9 <= rotated_factor_1;
            rotated_factor_1_v2_negated_at9 <= -rotated_factor_1_v2;
            rotated_factor_3_at9 <= rotated_factor_3;
            rotated_factor_3_v2_negated_at9 <= -rotated_factor_3_v2;
            rotated_factor_1_negated_at9 <= -rotated_factor_1;
            rotated_factor_1_v2_at9 <= rotated_factor_1_v2;
            rotated_factor_3_v2_at9 <= rotated_factor_3_v2;
            rotated_factor_1_v3_at9 <= rotated_factor_1_v3;
            rotated_factor_1_v4_negated_at9 <= -rotated_factor_1_v4;
            rotated_factor_3_v3_at9 <= rotated_factor_3_v3;
            rotated_factor_3_v4_negated_at9 <= -rotated_factor_3_v4;
            rotated_factor_1_v3_negated_at9 <= -rotated_factor_1_v3;
            rotated_factor_1_v4_at9 <= rotated_factor_1_v4;
            rotated_factor_3_v3_negated_at9 <= -rotated_factor_3_v3;
            rotated_factor_3_v4_at9 <= rotated_factor_3_v4;
        end

    // Cycle 16
    // s5.14
    reg signed [18:0] rotated_factor_1_at17, rotated_factor_3_at17, rotated_factor_1_v2_at17, rotated_factor_3_v2_at17,
        rotated_factor_1_v3_at17, rotated_factor_3_v3_at17, rotated_factor_1_v4_at17, rotated_factor_3_v4_at17;
    // s6.14
    reg signed [19:0] rotated_factor_1_v2_negated_at17, rotated_factor_3_v2_negated_at17, rotated_factor_1_negated_at17,
        rotated_factor_1_v4_negated_at17, rotated_factor_3_v4_negated_at17, rotated_factor_1_v3_negated_at17,
        rotated_factor_3_v3_negated_at17;
    always @(posedge clock)
        if (valid_at16) begin
            rotated_factor_1_at17 <= rotated_factor_1_at9;
            rotated_factor_1_v2_negated_at17 <= rotated_factor_1_v2_negated_at9;
            rotated_factor_3_at17 <= rotated_factor_3_at9;
            rotated_factor_3_v2_negated_at17 <= rotated_factor_3_v2_negated_at9;
            rotated_factor_1_negated_at17 <= rotated_factor_1_negated_at9;
            rotated_factor_1_v2_at17 <= rotated_factor_1_v2_at9;
            rotated_factor_3_v2_at17 <= rotated_factor_3_v2_at9;
            rotated_factor_1_v3_at17 <= rotated_factor_1_v3_at9;
            rotated_factor_1_v4_negated_at17 <= rotated_factor_1_v4_negated_at9;
            rotated_factor_3_v3_at17 <= rotated_factor_3_v3_at9;
            rotated_factor_3_v4_negated_at17 <= rotated_factor_3_v4_negated_at9;
            rotated_factor_1_v3_negated_at17 <= rotated_factor_1_v3_negated_at9;
            rotated_factor_1_v4_at17 <= rotated_factor_1_v4_at9;
            rotated_factor_3_v3_negated_at17 <= rotated_factor_3_v3_negated_at9;
            rotated_factor_3_v4_at17 <= rotated_factor_3_v4_at9;
        end

    // Cycle 17
    reg signed [19:0] elimination2_sum_0_value_at18, elimination2_sum_1_value_at18;  // s7.13
    always @(posedge clock)
        if (valid_at17) begin
            elimination2_sum_0_value_at18 <= elimination2_sum_0_value;
            elimination2_sum_1_value_at18 <= elimination2_sum_1_value;
        end

    // Cycle 18
    reg signed [19:0] elimination2_sum_0_value_at19, elimination2_sum_1_value_at19;  // s7.13
    always @(posedge clock)
        if (valid_at18) begin
            elimination2_sum_0_value_at19 <= elimination2_sum_0_value;
            elimination2_sum_1_value_at19 <= elimination2_sum_1_value;
        end

    // Cycle 19
    reg signed [19:0] elimination2_sum_1_value_at20, elimination2_sum_0_value_at20;  // s7.13
    always @(posedge clock) begin
        elimination2_sum_1_value_at20 <= elimination2_sum_1_value;
        elimination2_sum_0_value_at20 <= elimination2_sum_0_value;
    end

    // Cycle 20
    // s7.13
    reg signed [19:0] elimination2_sum_0_value_at22, sum_0_a0, elimination2_sum_0_value_at23, sum_0_a1, sum_0_a2,
        sum_0_a3, sum_1_a0, sum_1_a1, elimination2_sum_1_value_at22, sum_1_a2, elimination2_sum_1_value_at23, sum_1_a3;
    // s5.14
    reg signed [18:0] rotated_factor_1_v2_at25, rotated_factor_3_v2_at25, rotated_factor_1_at25, rotated_factor_3_at25,
        sum_b1, rotated_factor_1_v4_at25, rotated_factor_3_v4_at25, rotated_factor_1_v3_at25, rotated_factor_3_v3_at25,
        sum_0_b3;
    // s6.14
    reg signed [19:0] sum_b0, rotated_factor_3_v3_negated_at25, sum_0_b2, sum_1_b2, rotated_factor_1_v4_negated_at25,
        rotated_factor_3_v4_negated_at25, sum_1_b3;
    always @(posedge clock) begin
        case (sum_turn_1)
            3'd0: sum_b0 <= {rotated_factor_1_at17[18], rotated_factor_1_at17};
            3'd1: sum_b0 <= rotated_factor_1_v2_negated_at17;
            3'd2: sum_b0 <= {rotated_factor_3_at17[18], rotated_factor_3_at17};
            3'd3: sum_b0 <= rotated_factor_3_v2_negated_at17; 3'd4: sum_b0 <= rotated_factor_1_negated_at17;
            3'd5: sum_b0 <= {rotated_factor_1_v2_at25[18], rotated_factor_1_v2_at25};
            3'd6: sum_b0 <= rotated_factor_3_negated_at25; default: sum_b0 <= {rotated_factor_3_v2_at25[18],
            rotated_factor_3_v2_at25};
        endcase
        case (sum_turn_2)
            3'd0: sum_b1 <= rotated_factor_1_v2_at17; 3'd1: sum_b1 <= rotated_factor_1_at17;
            3'd2: sum_b1 <= rotated_factor_3_v2_at17; 3'd3: sum_b1 <= rotated_factor_3_at17;
            3'd4: sum_b1 <= rotated_factor_1_at25; 3'd5: sum_b1 <= rotated_factor_3_v2_at25;
            default: sum_b1 <= rotated_factor_3_at25;
        endcase
        case (sum_turn_1)
            3'd0: sum_0_b2 <= {rotated_factor_1_v3_at17[18], rotated_factor_1_v3_at17};
            3'd1: sum_0_b2 <= rotated_factor_1_v4_negated_at17;
            3'd2: sum_0_b2 <= {rotated_factor_3_v3_at17[18], rotated_factor_3_v3_at17};
            3'd3: sum_0_b2 <= rotated_factor_3_v4_negated_at17; 3'd4: sum_0_b2 <= rotated_factor_1_v3_negated_at17;
            3'd5: sum_0_b2 <= {rotated_factor_1_v4_at25[18], rotated_factor_1_v4_at25};
            3'd6: sum_0_b2 <= rotated_factor_3_v3_negated_at25;
            default: sum_0_b2 <= {rotated_factor_3_v4_at25[18], rotated_factor_3_v4_at25};
        endcase
        case (sum_turn_2)
            3'd0: sum_0_b3 <= rotated_factor_1_v4_at17; 3'd1: sum_0_b3 <= rotated_factor_1_v3_at17;
            3'd2: sum_0_b3 <= rotated_factor_3_v4_at17; 3'd3: sum_0_b3 <= rotated_factor_3_v3_at17;
            3'd4: sum_0_b3 <= rotated_factor_1_v3_at25; 3'd5: sum_0_b3 <= rotated_factor_3_v4_at25;
            default: sum_0_b3 <= rotated_factor_3_v3_at25;
        endcase
        case (sum_turn_1)
            3'd0: sum_1_b2 <= rotated_factor_1_v4_negated_at17; 3'd1: sum_1_b2 <= rotated_factor_1_v3_negated_at17;
            3'd2: sum_1_b2 <= rotated_factor_3_v4_negated_at17; 3'd3: sum_1_b2 <= rotated_factor_3_v3_negated_at17;
            3'd4: sum_1_b2 <= {rotated_factor_1_v4_at17[18], rotated_factor_1_v4_at17};
            3'd5: sum_1_b2 <= {rotated_factor_1_v3_at25[18], rotated_factor_1_v3_at25};
            3'd6: sum_1_b2 <= {rotated_factor_3_v4_at25[18], rotated_factor_3_v4_at25};
            default: sum_1_b2 <= {rotated_factor_3_v3_at25[18], rotated_factor_3_v3_at25};
        endcase
        case (sum_turn_2)
            3'd0: sum_1_b3 <= {rotated_factor_1_v3_at17[18], rotated_factor_1_v3_at17};
            3'd1: sum_1_b3 <= rotated_factor_1_v4_negated_at17;
            3'd2: sum_1_b3 <= {rotated_factor_3_v3_at17[18], rotated_factor_3_v3_at17};
            3'd3: sum_1_b3 <= rotated_factor_3_v4_negated_at17; 3'd4: sum_1_b3 <= rotated_factor_1_v4_negated_at25;
            3'd5: sum_1_b3 <= {rotated_factor_3_v3_at25[18], rotated_factor_3_v3_at25};
            default: sum_1_b3 <= rotated_factor_3_v4_negated_at25;
        endcase
        if (sum_load) begin
            sum_0_a0 <= sum_turn_0 ? elimination2_sum_0_value_at22 : elimination2_sum_0_value_at18;
            sum_0_a1 <= sum_turn_0 ? elimination2_sum_0_value_at23 : elimination2_sum_0_value_at19;
            sum_0_a2 <= elimination2_sum_1_value_at20;
            sum_0_a3 <= elimination2_sum_1_value;
            sum_1_a0 <= elimination2_sum_0_value_at20;
            sum_1_a1 <= elimination2_sum_0_value;
            sum_1_a2 <= sum_turn_0 ? elimination2_sum_1_value_at22 : elimination2_sum_1_value_at18;
            sum_1_a3 <= sum_turn_0 ? elimination2_sum_1_value_at23 : elimination2_sum_1_value_at19;
        end
    end

    // Cycle 21
    wire signed [17:0] sum_0_term_low_rows_0 = sum_b1[0] ? sum_0_a1[19:2] : 18'd0;  // s-7.25
    wire signed [17:0] sum_0_term_low_rows_1 = sum_0_b3[0] ? sum_0_a3[19:2] : 18'd0;  // s-7.25
    reg signed [18:0] sum_0_exact_part_at22;  // s-6.25
    // s-5.25
    reg signed [19:0] sum_0_term_low_rows_0_at22, sum_0_term_low_rows_1_at22, sum_1_term_low_rows_0_at22,
        sum_1_term_low_rows_2_at22, sum_1_term_low_rows_3_at22;
    // s-6.27
    reg signed [20:0] sum_0_term_low_rows_2_at22, sum_0_term_low_rows_3_at22, sum_0_term_low_rows_4_at22,
        sum_0_term_low_rows_5_at22, sum_1_term_low_rows_4_at22, sum_1_term_low_rows_5_at22, sum_1_term_low_rows_6_at22,
        sum_1_term_low_rows_7_at22;
    // s12.23
    reg signed [34:0] sum_0_term_0_at22, sum_0_term_2_at22, sum_1_term_0_at22, sum_1_term_2_at22, sum_1_term_3_at22;
    reg signed [35:0] sum_0_term_1_at22, sum_0_term_3_at22, sum_1_term_1_at22;  // s12.24
    reg signed [17:0] sum_1_term_low_rows_1_at22;  // s-7.25
    always @(posedge clock) begin
        sum_0_exact_part_at22 <= sum_0_term_low_rows_1 + sum_0_term_low_rows_0;
        sum_0_term_low_rows_0_at22 <= (sum_b0[0] ? {{2{sum_0_a0[19]}}, sum_0_a0[19:2]} : 20'd0)
            + {(sum_b0[1] ? {sum_0_a0[19], sum_0_a0[19:2]} : 19'd0), 1'b0};
        sum_0_term_low_rows_1_at22 <= (sum_0_b2[0] ? {{2{sum_0_a2[19]}}, sum_0_a2[19:2]} : 20'd0)
            + {(sum_0_b2[1] ? {sum_0_a2[19], sum_0_a2[19:2]} : 19'd0), 1'b0};
        sum_0_term_low_rows_2_at22 <= (sum_0_a1[0] ? {{2{sum_b1[18]}}, sum_b1} : 21'd0)
            + {(sum_0_a1[1] ? {sum_b1[18], sum_b1} : 20'd0), 1'b0};
        sum_0_term_low_rows_3_at22 <= (sum_0_a3[0] ? {{2{sum_0_b3[18]}}, sum_0_b3} : 21'd0)
            + {(sum_0_a3[1] ? {sum_0_b3[18], sum_0_b3} : 20'd0), 1'b0};
        sum_0_term_low_rows_4_at22 <= (sum_0_a0[0] ? {sum_b0[19], sum_b0} : 21'd0)
            + {(sum_0_a0[1] ? sum_b0 : 20'd0), 1'b0};
        sum_0_term_low_rows_5_at22 <= (sum_0_a2[0] ? {sum_0_b2[19], sum_0_b2} : 21'd0)
            + {(sum_0_a2[1] ? sum_0_b2 : 20'd0), 1'b0};
        sum_0_term_0_at22 <= $signed(sum_b0[19:2]) * $signed(sum_0_a0[19:2]);
        sum_0_term_1_at22 <= $signed(sum_b1[18:1]) * $signed(sum_0_a1[19:2]);
        sum_0_term_2_at22 <= $signed(sum_0_b2[19:2]) * $signed(sum_0_a2[19:2]);
        sum_0_term_3_at22 <= $signed(sum_0_b3[18:1]) * $signed(sum_0_a3[19:2]);
        sum_1_term_low_rows_0_at22 <= (sum_b0[0] ? {{2{sum_1_a0[19]}}, sum_1_a0[19:2]} : 20'd0)
            + {(sum_b0[1] ? {sum_1_a0[19], sum_1_a0[19:2]} : 19'd0), 1'b0};
        sum_1_term_low_rows_1_at22 <= sum_b1[0] ? sum_1_a1[19:2] : 18'd0;
        sum_1_term_low_rows_2_at22 <= (sum_1_b2[0] ? {{2{sum_1_a2[19]}}, sum_1_a2[19:2]} : 20'd0)
            + {(sum_1_b2[1] ? {sum_1_a2[19], sum_1_a2[19:2]} : 19'd0), 1'b0};
        sum_1_term_low_rows_3_at22 <= (sum_1_b3[0] ? {{2{sum_1_a3[19]}}, sum_1_a3[19:2]} : 20'd0)
            + {(sum_1_b3[1] ? {sum_1_a3[19], sum_1_a3[19:2]} : 19'd0), 1'b0};
        sum_1_term_low_rows_4_at22 <= (sum_1_a1[0] ? {{2{sum_b1[18]}}, sum_b1} : 21'd0)
            + {(sum_1_a1[1] ? {sum_b1[18], sum_b1} : 20'd0), 1'b0};
        sum_1_term_low_rows_5_at22 <= (sum_1_a0[0] ? {sum_b0[19], sum_b0} : 21'd0)
            + {(sum_1_a0[1] ? sum_b0 : 20'd0), 1'b0};
        sum_1_term_low_rows_6_at22 <= (sum_1_a2[0] ? {sum_1_b2[19], sum_1_b2} : 21'd0)
            + {(sum_1_a2[1] ? sum_1_b2 : 20'd0), 1'b0};
        sum_1_term_low_rows_7_at22 <= (sum_1_a3[0] ? {sum_1_b3[19], sum_1_b3} : 21'd0)
            + {(sum_1_a3[1] ? sum_1_b3 : 20'd0), 1'b0};
        sum_1_term_0_at22 <= $signed(sum_b0[19:2]) * $signed(sum_1_a0[19:2]);
        sum_1_term_1_at22 <= $signed(sum_b1[18:1]) * $signed(sum_1_a1[19:2]);
        sum_1_term_2_at22 <= $signed(sum_1_b2[19:2]) * $signed(sum_1_a2[19:2]);
        sum_1_term_3_at22 <= $signed(sum_1_b3[19:2]) * $signed(sum_1_a3[19:2]);
        if (valid_at21) begin
            elimination2_sum_0_value_at22 <= elimination2_sum_0_value;
            elimination2_sum_1_value_at22 <= elimination2_sum_1_value;
        end
    end

    // Cycle 22
    reg signed [35:0] sum_0_term_at23;  // s12.24
    reg signed [20:0] sum_0_exact_part_0_at23, sum_1_exact_part_1_at23;  // s-4.25
    reg signed [21:0] sum_0_exact_part_1_at23, sum_1_exact_part_2_at23, sum_1_exact_part_3_at23;  // s-5.27
    reg signed [22:0] sum_0_exact_part_2_at23;  // s-4.27
    reg signed [36:0] sum_0_exact_part_3_at23, sum_1_exact_part_5_at23;  // s13.24
    reg signed [38:0] sum_0_exact_part_4_at23;  // s12.27
    reg signed [19:0] sum_1_exact_part_0_at23;  // s-5.25
    reg signed [35:0] sum_1_exact_part_4_at23;  // s13.23
    always @(posedge clock) begin
        sum_0_term_at23 <= sum_0_term_3_at22;
        sum_0_exact_part_0_at23 <= {{2{sum_0_exact_part_at22[18]}}, sum_0_exact_part_at22}
            + {sum_0_term_low_rows_0_at22[19], sum_0_term_low_rows_0_at22};
        sum_0_exact_part_1_at23 <= sum_0_term_low_rows_3_at22 + sum_0_term_low_rows_4_at22;
        sum_0_exact_part_2_at23 <= {sum_0_term_low_rows_1_at22[19], sum_0_term_low_rows_1_at22, 2'd0}
            + {{2{sum_0_term_low_rows_2_at22[20]}}, sum_0_term_low_rows_2_at22};
        sum_0_exact_part_3_at23 <= {sum_0_term_1_at22[35], sum_0_term_1_at22}
            + {sum_0_term_2_at22[34], sum_0_term_2_at22, 1'b0};
        sum_0_exact_part_4_at23 <= {{18{sum_0_term_low_rows_5_at22[20]}}, sum_0_term_low_rows_5_at22}
            + {sum_0_term_0_at22, 4'd0};
        sum_1_exact_part_0_at23 <= {{2{sum_1_term_low_rows_1_at22[17]}}, sum_1_term_low_rows_1_at22}
            + sum_1_term_low_rows_0_at22;
        sum_1_exact_part_1_at23 <= sum_1_term_low_rows_2_at22 + sum_1_term_low_rows_3_at22;
        sum_1_exact_part_2_at23 <= sum_1_term_low_rows_4_at22 + sum_1_term_low_rows_5_at22;
        sum_1_exact_part_3_at23 <= sum_1_term_low_rows_6_at22 + sum_1_term_low_rows_7_at22;
        sum_1_exact_part_4_at23 <= sum_1_term_2_at22 + sum_1_term_3_at22;
        sum_1_exact_part_5_at23 <= {sum_1_term_0_at22[34], sum_1_term_0_at22, 1'b0}
            + {sum_1_term_1_at22[35], sum_1_term_1_at22};
        if (valid_at22) begin
            elimination2_sum_0_value_at23 <= elimination2_sum_0_value;
            elimination2_sum_1_value_at23 <= elimination2_sum_1_value;
        end
    end

    // Cycle 23
    reg signed [22:0] sum_0_exact_part_0_at24, sum_1_exact_part_1_at24;  // s-4.27
    reg signed [36:0] sum_0_exact_part_1_at24;  // s12.25
    reg signed [39:0] sum_0_exact_part_2_at24;  // s13.27
    reg signed [21:0] sum_1_exact_part_0_at24;  // s-3.25
    reg signed [37:0] sum_1_exact_part_2_at24;  // s14.24
    always @(posedge clock) begin
        sum_0_exact_part_0_at24 <= sum_0_exact_part_1_at23 + sum_0_exact_part_2_at23;
        sum_0_exact_part_1_at24 <= {sum_0_term_at23, 1'b0} + {{16{sum_0_exact_part_0_at23[20]}},
            sum_0_exact_part_0_at23};
        sum_0_exact_part_2_at24 <= {sum_0_exact_part_3_at23, 3'd0}
            + {sum_0_exact_part_4_at23[38], sum_0_exact_part_4_at23};
        sum_1_exact_part_0_at24 <= {{2{sum_1_exact_part_0_at23[19]}}, sum_1_exact_part_0_at23}
            + {sum_1_exact_part_1_at23[20], sum_1_exact_part_1_at23};
        sum_1_exact_part_1_at24 <= sum_1_exact_part_2_at23 + sum_1_exact_part_3_at23;
        sum_1_exact_part_2_at24 <= {sum_1_exact_part_4_at23[35], sum_1_exact_part_4_at23, 1'b0}
            + {sum_1_exact_part_5_at23[36], sum_1_exact_part_5_at23};
    end

    // Cycle 24
    reg signed [39:0] sum_0_exact_part_0_at25;  // s13.27
    reg signed [38:0] sum_0_exact_part_1_at25;  // s12.27
    reg signed [37:0] sum_1_exact_part_0_at25;  // s14.24
    reg signed [23:0] sum_1_exact_part_1_at25;  // s-3.27
    always @(posedge clock) begin
        sum_0_exact_part_0_at25 <= sum_0_exact_part_2_at24;
        sum_0_exact_part_1_at25 <= {{16{sum_0_exact_part_0_at24[22]}}, sum_0_exact_part_0_at24}
            + {sum_0_exact_part_1_at24, 2'd0};
        sum_1_exact_part_0_at25 <= sum_1_exact_part_2_at24;
        sum_1_exact_part_1_at25 <= {sum_1_exact_part_0_at24, 2'd0}
            + {sum_1_exact_part_1_at24[22], sum_1_exact_part_1_at24};
        if (valid_at24) begin
            rotated_factor_1_v2_at25 <= rotated_factor_1_v2_at17;
            rotated_factor_3_v2_at25 <= rotated_factor_3_v2_at17;
            rotated_factor_1_at25 <= rotated_factor_1_at17;
            rotated_factor_3_at25 <= rotated_factor_3_at17;
            rotated_factor_1_v4_at25 <= rotated_factor_1_v4_at17;
            rotated_factor_3_v3_negated_at25 <= rotated_factor_3_v3_negated_at17;
            rotated_factor_3_v4_at25 <= rotated_factor_3_v4_at17;
            rotated_factor_1_v3_at25 <= rotated_factor_1_v3_at17;
            rotated_factor_3_v3_at25 <= rotated_factor_3_v3_at17;
            rotated_factor_1_v4_negated_at25 <= rotated_factor_1_v4_negated_at17;
            rotated_factor_3_v4_negated_at25 <= rotated_factor_3_v4_negated_at17;
        end
    end

    // Cycle 25
    // s14.27
    wire signed [40:0] sum_0_exact = {sum_0_exact_part_0_at25[39], sum_0_exact_part_0_at25}
        + {{2{sum_0_exact_part_1_at25[38]}}, sum_0_exact_part_1_at25};
    wire signed [27:0] sum_0_value_rounded = sum_0_exact[40:13] + 28'd1;  // s14.14
    wire sum_0_value_fits = sum_0_value_rounded[27:20] == 8'd0 || sum_0_value_rounded[27:20] == -8'sd1;
    assign sum_0_value_saturated = !sum_0_value_fits;
    // s14.27
    wire signed [40:0] sum_1_exact = {sum_1_exact_part_0_at25, 3'd0}
        + {{17{sum_1_exact_part_1_at25[23]}}, sum_1_exact_part_1_at25};
    wire signed [27:0] sum_1_value_rounded = sum_1_exact[40:13] + 28'd1;  // s14.14
    wire sum_1_value_fits = sum_1_value_rounded[27:20] == 8'd0 || sum_1_value_rounded[27:20] == -8'sd1;
    assign sum_1_value_saturated = !sum_1_value_fits;
    reg sum_0_value_fits_at26, sum_0_value_bits_1_at26, sum_1_value_fits_at26, sum_1_value_bits_1_at26;
    reg signed [19:0] sum_0_value_bits_0_at26, sum_1_value_bits_0_at26;  // s7.13
    always @(posedge clock) begin
        sum_0_value_fits_at26 <= sum_0_value_fits;
        sum_0_value_bits_0_at26 <= sum_0_value_rounded[20:1];
        sum_0_value_bits_1_at26 <= sum_0_value_rounded[27];
        sum_1_value_fits_at26 <= sum_1_value_fits;
        sum_1_value_bits_0_at26 <= sum_1_value_rounded[20:1];
        sum_1_value_bits_1_at26 <= sum_1_value_rounded[27];
    end

    // Cycle 26
    assign sum_0_value = sum_0_value_fits_at26 ? sum_0_value_bits_0_at26 : sum_0_value_bits_1_at26 ? -20'sd524288
        : 20'd524287;
    assign sum_1_value = sum_1_value_fits_at26 ? sum_1_value_bits_0_at26 : sum_1_value_bits_1_at26 ? -20'sd524288
        : 20'd524287;

    // Dropped on purpose
    wire unused = &{1'b0, sum_0_exact[12:0], sum_0_value_rounded[0], sum_1_exact[12:0], sum_1_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:60382b5a
