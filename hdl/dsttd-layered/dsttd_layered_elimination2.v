// dsttd_layered_elimination2: Take a group of symbols out of the equations: pull_1 to pull_8.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_elimination2 (
    input  wire               clock,
    input  wire signed [16:0] ratio_5_1,                  // s5.12
    input  wire signed [16:0] ratio_6_1,                  // s5.12
    input  wire signed [16:0] ratio_7_1,                  // s5.12
    input  wire signed [16:0] ratio_8_1,                  // s5.12
    input  wire signed [16:0] ratio_1_5,                  // s5.12
    input  wire signed [16:0] ratio_2_5,                  // s5.12
    input  wire signed [16:0] ratio_3_5,                  // s5.12
    input  wire signed [16:0] ratio_4_5,                  // s5.12
    input  wire signed [17:0] filters1_sum_0_value,       // s7.11
    input  wire signed [17:0] filters1_sum_1_value,       // s7.11
    input  wire signed [17:0] filters1_sum_0_value_at10,  // s7.11
    input  wire signed [17:0] filters1_sum_0_value_at14,  // s7.11
    input  wire               turn_0,
    input  wire               load,
    input  wire         [2:0] turn_1,
    input  wire signed [17:0] filters1_sum_1_value_at9,   // s7.11
    input  wire signed [17:0] filters1_sum_1_value_at10,  // s7.11
    input  wire signed [17:0] filters1_sum_1_value_at11,  // s7.11
    input  wire               valid_at5,
    input  wire               valid_at8,
    input  wire               valid_at9,
    input  wire               valid_at10,
    input  wire               valid_at11,
    input  wire               valid_at12,
    input  wire               valid_at14,
    input  wire               valid_at15,
    output reg  signed [17:0] filters1_sum_0_value_at9,   // s7.11
    output wire signed [17:0] sum_0_value,                // s7.11, in cycle 19
    output wire               sum_0_value_saturated,      // in cycle 19
    output wire signed [17:0] sum_1_value,                // s7.11, in cycle 18
    output wire               sum_1_value_saturated       // in cycle 18
);
    reg [1:0] sum_1_turn;
    always @(posedge clock) sum_1_turn <= {valid_at12, valid_at11};

    // Cycle 5
    // s6.12
    reg signed [17:0] ratio_5_1_negated_at6, ratio_1_5_negated_at6, ratio_6_1_negated_at6, ratio_8_1_negated_at6,
        ratio_7_1_negated_at6, ratio_2_5_negated_at6, ratio_3_5_negated_at6, ratio_4_5_negated_at6;
    // s5.12
    reg signed [16:0] ratio_6_1_at6, ratio_7_1_at6, ratio_8_1_at6, ratio_2_5_at6, ratio_3_5_at6, ratio_4_5_at6;
    always @(posedge clock)
        if (valid_at5) begin
            ratio_5_1_negated_at6 <= -ratio_5_1;
            ratio_6_1_at6 <= ratio_6_1;
            ratio_7_1_at6 <= ratio_7_1;
            ratio_8_1_at6 <= ratio_8_1;
            ratio_1_5_negated_at6 <= -ratio_1_5;
            ratio_6_1_negated_at6 <= -ratio_6_1;
            ratio_8_1_negated_at6 <= -ratio_8_1;
            ratio_2_5_at6 <= ratio_2_5;
            ratio_7_1_negated_at6 <= -ratio_7_1;
            ratio_3_5_at6 <= ratio_3_5;
            ratio_4_5_at6 <= ratio_4_5;
            ratio_2_5_negated_at6 <= -ratio_2_5;
            ratio_3_5_negated_at6 <= -ratio_3_5;
            ratio_4_5_negated_at6 <= -ratio_4_5;
        end

    // Cycle 8
    wire signed [17:0] filters1_sum_1_value_at15;  // s7.11
    dsttd_layered_delay #(.WIDTH(18), .STAGES(7)) filters1_sum_1_value_at15_delay
        (.clock(clock), .load({7{1'b1}}), .d(filters1_sum_1_value), .q(filters1_sum_1_value_at15));
    always @(posedge clock) if (valid_at8) filters1_sum_0_value_at9 <= filters1_sum_0_value;

    // Cycle 9
    reg signed [17:0] filters1_sum_0_value_value_at10;  // s7.11
    always @(posedge clock) if (valid_at9) filters1_sum_0_value_value_at10 <= filters1_sum_0_value;

    // Cycle 10
    // s6.12
    reg signed [17:0] ratio_5_1_negated_at11, ratio_1_5_negated_at11, ratio_6_1_negated_at11, ratio_8_1_negated_at11,
        ratio_7_1_negated_at11, ratio_2_5_negated_at11, ratio_3_5_negated_at11, ratio_4_5_negated_at11;
    // s5.12
    reg signed [16:0] ratio_6_1_at11, ratio_7_1_at11, ratio_8_1_at11, ratio_2_5_at11, ratio_3_5_at11, ratio_4_5_at11;
    reg signed [17:0] filters1_sum_0_value_at11;  // s7.11
    wire signed [17:0] filters1_sum_0_value_1_at16;  // s7.11
    dsttd_layered_delay #(.WIDTH(18), .STAGES(6)) filters1_sum_0_value_1_at16_delay
        (.clock(clock), .load({6{1'b1}}), .d(filters1_sum_0_value_at10), .q(filters1_sum_0_value_1_at16));
    always @(posedge clock)
        if (valid_at10) begin
            ratio_5_1_negated_at11 <= ratio_5_1_negated_at6;
            ratio_6_1_at11 <= ratio_6_1_at6;
            ratio_7_1_at11 <= ratio_7_1_at6;
            ratio_8_1_at11 <= ratio_8_1_at6;
            ratio_1_5_negated_at11 <= ratio_1_5_negated_at6;
            ratio_6_1_negated_at11 <= ratio_6_1_negated_at6;
            ratio_8_1_negated_at11 <= ratio_8_1_negated_at6;
            ratio_2_5_at11 <= ratio_2_5_at6;
            filters1_sum_0_value_at11 <= filters1_sum_0_value;
            ratio_7_1_negated_at11 <= ratio_7_1_negated_at6;
            ratio_3_5_at11 <= ratio_3_5_at6;
            ratio_4_5_at11 <= ratio_4_5_at6;
            ratio_2_5_negated_at11 <= ratio_2_5_negated_at6;
            ratio_3_5_negated_at11 <= ratio_3_5_negated_at6;
            ratio_4_5_negated_at11 <= ratio_4_5_negated_at6;
        end

    // Cycle 11
    reg signed [17:0] filters1_sum_0_value_0_at12, filters1_sum_0_value_1_at12;  // s7.11
    reg signed [17:0] sum_1_b0, sum_1_b1, sum_1_b2, sum_1_b3;  // s6.12
    always @(posedge clock) begin
        case (sum_1_turn)
            2'd0: sum_1_b0 <= ratio_2_5_negated_at11; 2'd1: sum_1_b0 <= ratio_3_5_negated_at11;
            default: sum_1_b0 <= ratio_4_5_negated_at11;
        endcase
        case (sum_1_turn)
            2'd0: sum_1_b1 <= ratio_1_5_negated_at11; 2'd1: sum_1_b1 <= {ratio_4_5_at11[16], ratio_4_5_at11};
            default: sum_1_b1 <= ratio_3_5_negated_at11;
        endcase
        case (sum_1_turn)
            2'd0: sum_1_b2 <= ratio_4_5_negated_at11; 2'd1: sum_1_b2 <= ratio_1_5_negated_at11;
            default: sum_1_b2 <= {ratio_2_5_at11[16], ratio_2_5_at11};
        endcase
        case (sum_1_turn)
            2'd0: sum_1_b3 <= {ratio_3_5_at11[16], ratio_3_5_at11}; 2'd1: sum_1_b3 <= ratio_2_5_negated_at11;
            default: sum_1_b3 <= ratio_1_5_negated_at11;
        endcase
        if (valid_at11) begin
            filters1_sum_0_value_0_at12 <= filters1_sum_0_value;
            filters1_sum_0_value_1_at12 <= filters1_sum_0_value_at9;
        end
    end

    // Cycle 12
    // s7.11
    reg signed [17:0] sum_0_a0, filters1_sum_0_value_at15, sum_0_a1, filters1_sum_0_value_0_at16, sum_0_a2, sum_0_a3,
        filters1_sum_0_value_0_at13, filters1_sum_0_value_1_at13, filters1_sum_0_value_2_at13,
        filters1_sum_0_value_3_at13;
    // s6.12
    reg signed [17:0] ratio_1_5_negated_at16, sum_0_b0, sum_0_b1, sum_0_b2, sum_0_b3, sum_1_b0_at13, sum_1_b1_at13,
        sum_1_b2_at13, sum_1_b3_at13;
    reg signed [16:0] ratio_2_5_at16, ratio_3_5_at16, ratio_4_5_at16;  // s5.12
    always @(posedge clock) begin
        case (turn_1)
            3'd0: sum_0_b0 <= ratio_5_1_negated_at11; 3'd1: sum_0_b0 <= {ratio_6_1_at11[16], ratio_6_1_at11};
            3'd2: sum_0_b0 <= {ratio_7_1_at11[16], ratio_7_1_at11};
            3'd3: sum_0_b0 <= {ratio_8_1_at11[16], ratio_8_1_at11}; default: sum_0_b0 <= ratio_1_5_negated_at16;
        endcase
        case (turn_1)
            3'd0: sum_0_b1 <= ratio_6_1_negated_at11; 3'd1: sum_0_b1 <= ratio_5_1_negated_at11;
            3'd2: sum_0_b1 <= ratio_8_1_negated_at11; 3'd3: sum_0_b1 <= {ratio_7_1_at11[16], ratio_7_1_at11};
            default: sum_0_b1 <= {ratio_2_5_at16[16], ratio_2_5_at16};
        endcase
        case (turn_1)
            3'd0: sum_0_b2 <= ratio_7_1_negated_at11; 3'd1: sum_0_b2 <= {ratio_8_1_at11[16], ratio_8_1_at11};
            3'd2: sum_0_b2 <= ratio_5_1_negated_at11; 3'd3: sum_0_b2 <= ratio_6_1_negated_at11;
            default: sum_0_b2 <= {ratio_3_5_at16[16], ratio_3_5_at16};
        endcase
        case (turn_1)
            3'd0: sum_0_b3 <= ratio_8_1_negated_at11; 3'd1: sum_0_b3 <= ratio_7_1_negated_at11;
            3'd2: sum_0_b3 <= {ratio_6_1_at11[16], ratio_6_1_at11}; 3'd3: sum_0_b3 <= ratio_5_1_negated_at11;
            default: sum_0_b3 <= {ratio_4_5_at16[16], ratio_4_5_at16};
        endcase
        filters1_sum_0_value_0_at13 <= filters1_sum_0_value_1_at12;
        sum_1_b0_at13 <= sum_1_b0;
        filters1_sum_0_value_1_at13 <= filters1_sum_0_value_value_at10;
        sum_1_b1_at13 <= sum_1_b1;
        filters1_sum_0_value_2_at13 <= filters1_sum_0_value_at11;
        sum_1_b2_at13 <= sum_1_b2;
        filters1_sum_0_value_3_at13 <= filters1_sum_0_value_0_at12;
        sum_1_b3_at13 <= sum_1_b3;
        if (load) begin
            sum_0_a0 <= turn_0 ? filters1_sum_0_value_at14 : filters1_sum_0_value;
            sum_0_a1 <= turn_0 ? filters1_sum_0_value_at15 : filters1_sum_1_value_at9;
            sum_0_a2 <= turn_0 ? filters1_sum_0_value_0_at16 : filters1_sum_1_value_at10;
            sum_0_a3 <= turn_0 ? filters1_sum_0_value_0_at12 : filters1_sum_1_value_at11;
        end
    end

    // Cycle 13
    wire signed [34:0] sum_1_term = filters1_sum_0_value_3_at13 * sum_1_b3_at13;  // s12.23
    reg signed [17:0] sum_0_a0_at14, sum_0_a1_at14, sum_0_a2_at14, sum_0_a3_at14;  // s7.11
    reg signed [17:0] sum_0_b0_at14, sum_0_b1_at14, sum_0_b2_at14, sum_0_b3_at14;  // s6.12
    reg signed [33:0] sum_1_term_0_at14;  // s11.23
    reg signed [34:0] sum_1_term_1_at14, sum_1_term_2_at14;  // s12.23
    wire signed [34:0] sum_1_term_at16;  // s12.23
    dsttd_layered_delay #(.WIDTH(35), .STAGES(3)) sum_1_term_at16_delay
        (.clock(clock), .load({3{1'b1}}), .d(sum_1_term), .q(sum_1_term_at16));
    always @(posedge clock) begin
        sum_0_a0_at14 <= sum_0_a0;
        sum_0_b0_at14 <= sum_0_b0;
        sum_0_a1_at14 <= sum_0_a1;
        sum_0_b1_at14 <= sum_0_b1;
        sum_0_a2_at14 <= sum_0_a2;
        sum_0_b2_at14 <= sum_0_b2;
        sum_0_a3_at14 <= sum_0_a3;
        sum_0_b3_at14 <= sum_0_b3;
        sum_1_term_0_at14 <= filters1_sum_0_value_0_at13 * sum_1_b0_at13;
        sum_1_term_1_at14 <= filters1_sum_0_value_1_at13 * sum_1_b1_at13;
        sum_1_term_2_at14 <= filters1_sum_0_value_2_at13 * sum_1_b2_at13;
    end

    // Cycle 14
    wire signed [34:0] sum_0_term = sum_0_a3_at14 * sum_0_b3_at14;  // s12.23
    // s12.23
    reg signed [34:0] sum_0_term_0_at15, sum_0_term_1_at15, sum_0_term_2_at15, sum_1_term_1_at15, sum_1_term_2_at15;
    wire signed [34:0] sum_0_term_at17;  // s12.23
    reg signed [33:0] sum_1_term_0_at15;  // s11.23
    dsttd_layered_delay #(.WIDTH(35), .STAGES(3)) sum_0_term_at17_delay
        (.clock(clock), .load({3{1'b1}}), .d(sum_0_term), .q(sum_0_term_at17));
    always @(posedge clock) begin
        sum_0_term_0_at15 <= sum_0_a0_at14 * sum_0_b0_at14;
        sum_0_term_1_at15 <= sum_0_a1_at14 * sum_0_b1_at14;
        sum_0_term_2_at15 <= sum_0_a2_at14 * sum_0_b2_at14;
        sum_1_term_0_at15 <= sum_1_term_0_at14;
        sum_1_term_1_at15 <= sum_1_term_1_at14;
        sum_1_term_2_at15 <= sum_1_term_2_at14;
        if (valid_at14) filters1_sum_0_value_at15 <= filters1_sum_0_value_value_at10;
    end

    // Cycle 15
    reg signed [34:0] sum_0_term_0_at16, sum_0_term_1_at16, sum_0_term_2_at16, sum_1_exact_part_0_at16;  // s12.23
    reg signed [35:0] sum_1_exact_part_1_at16;  // s13.23
    always @(posedge clock) begin
        sum_0_term_0_at16 <= sum_0_term_0_at15;
        sum_0_term_1_at16 <= sum_0_term_1_at15;
        sum_0_term_2_at16 <= sum_0_term_2_at15;
        sum_1_exact_part_0_at16 <= {{5{filters1_sum_1_value_at15[17]}}, filters1_sum_1_value_at15, 12'd0}
            + {sum_1_term_0_at15[33], sum_1_term_0_at15};
        sum_1_exact_part_1_at16 <= sum_1_term_1_at15 + sum_1_term_2_at15;
        if (valid_at15) begin
            ratio_1_5_negated_at16 <= ratio_1_5_negated_at11;
            ratio_2_5_at16 <= ratio_2_5_at11;
            filters1_sum_0_value_0_at16 <= filters1_sum_0_value_at11;
            ratio_3_5_at16 <= ratio_3_5_at11;
            ratio_4_5_at16 <= ratio_4_5_at11;
        end
    end

    // Cycle 16
    reg signed [34:0] sum_0_exact_part_0_at17;  // s12.23
    reg signed [35:0] sum_0_exact_part_1_at17, sum_1_exact_part_0_at17, sum_1_exact_part_1_at17;  // s13.23
    always @(posedge clock) begin
        sum_0_exact_part_0_at17 <= {{5{filters1_sum_0_value_1_at16[17]}}, filters1_sum_0_value_1_at16, 12'd0}
            + sum_0_term_0_at16;
        sum_0_exact_part_1_at17 <= sum_0_term_1_at16 + sum_0_term_2_at16;
        sum_1_exact_part_0_at17 <= sum_1_exact_part_1_at16;
        sum_1_exact_part_1_at17 <= sum_1_term_at16 + sum_1_exact_part_0_at16;
    end

    // Cycle 17
    wire signed [36:0] sum_1_exact = sum_1_exact_part_0_at17 + sum_1_exact_part_1_at17;  // s14.23
    wire signed [25:0] sum_1_value_rounded = sum_1_exact[36:11] + 26'd1;  // s14.12
    reg signed [35:0] sum_0_exact_part_0_at18, sum_0_exact_part_1_at18;  // s13.23
    reg sum_1_value_equal_0_at18, sum_1_value_equal_1_at18, sum_1_value_bits_1_at18;
    reg signed [17:0] sum_1_value_bits_0_at18;  // s7.11
    always @(posedge clock) begin
        sum_0_exact_part_0_at18 <= sum_0_exact_part_1_at17;
        sum_0_exact_part_1_at18 <= sum_0_term_at17 + sum_0_exact_part_0_at17;
        sum_1_value_equal_0_at18 <= sum_1_value_rounded[25:18] == 8'd0;
        sum_1_value_equal_1_at18 <= sum_1_value_rounded[25:18] == -8'sd1;
        sum_1_value_bits_0_at18 <= sum_1_value_rounded[18:1];
        sum_1_value_bits_1_at18 <= sum_1_value_rounded[25];
    end

    // Cycle 18
    wire signed [36:0] sum_0_exact = sum_0_exact_part_0_at18 + sum_0_exact_part_1_at18;  // s14.23
    wire signed [25:0] sum_0_value_rounded = sum_0_exact[36:11] + 26'd1;  // s14.12
    wire sum_1_value_fits = sum_1_value_equal_0_at18 || sum_1_value_equal_1_at18;
    assign sum_1_value = sum_1_value_fits ? sum_1_value_bits_0_at18 : sum_1_value_bits_1_at18 ? -18'sd131072
        : 18'd131071;
    assign sum_1_value_saturated = !sum_1_value_fits;
    reg sum_0_value_equal_0_at19, sum_0_value_equal_1_at19, sum_0_value_bits_1_at19;
    reg signed [17:0] sum_0_value_bits_0_at19;  // s7.11
    always @(posedge clock) begin
        sum_0_value_equal_0_at19 <= sum_0_value_rounded[25:18] == 8'd0;
        sum_0_value_equal_1_at19 <= sum_0_value_rounded[25:18] == -8'sd1;
        sum_0_value_bits_0_at19 <= sum_0_value_rounded[18:1];
        sum_0_value_bits_1_at19 <= sum_0_value_rounded[25];
    end

    // Cycle 19
    wire sum_0_value_fits = sum_0_value_equal_0_at19 || sum_0_value_equal_1_at19;
    assign sum_0_value = sum_0_value_fits ? sum_0_value_bits_0_at19 : sum_0_value_bits_1_at19 ? -18'sd131072
        : 18'd131071;
    assign sum_0_value_saturated = !sum_0_value_fits;

    // Dropped on purpose
    wire unused = &{1'b0, sum_0_exact[10:0], sum_0_value_rounded[0], sum_1_exact[10:0], sum_1_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:abb2fd60
