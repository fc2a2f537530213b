// dsttd_layered_elimination5: Take a group of symbols out of the equations: left_1_1 to plain_left_5_5.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_elimination5 (
    input  wire               clock,
    input  wire signed [17:0] weights2_sum_0_value,       // s5.13
    input  wire signed [17:0] weights2_sum_1_value,       // s5.13
    input  wire signed [17:0] weights2_sum_0_value_at14,  // s5.13
    input  wire signed [16:0] ratios4_divider_0_ratio,    // s5.12
    input  wire signed [17:0] weights2_sum_0_value_at15,  // s5.13
    input  wire signed [16:0] ratios4_divider_1_ratio,    // s5.12
    input  wire signed [16:0] ratios4_divider_2_ratio,    // s5.12
    input  wire signed [17:0] weights2_sum_0_value_at28,  // s5.13
    input  wire signed [17:0] weights2_sum_1_value_at30,  // s5.13
    input  wire signed [17:0] a0,                         // s5.13
    input  wire signed [17:0] a1,                         // s5.13
    input  wire signed [17:0] weights2_sum_0_value_at26,  // s5.13
    input  wire signed [17:0] weights2_sum_0_value_at27,  // s5.13
    input  wire               valid_at12,
    input  wire               valid_at14,
    input  wire               valid_at15,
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
    input  wire               valid_at27,
    input  wire               valid_at28,
    input  wire               valid_at29,
    input  wire               valid_at30,
    output wire signed [17:0] weights2_sum_0_value_at23,  // s5.13
    output wire signed [17:0] weights2_sum_1_value_at25,  // s5.13
    output reg  signed [17:0] weights2_sum_0_value_at24,  // s5.13
    output reg  signed [17:0] weights2_sum_0_value_at25,  // s5.13
    output reg  signed [17:0] weights2_sum_0_value_at21,  // s5.13
    output reg  signed [17:0] weights2_sum_0_value_at22,  // s5.13
    output wire signed [17:0] sum_value,                  // s5.13, in cycle 36
    output wire               sum_value_saturated         // in cycle 36
);
    reg sum_turn_0, sum_load;
    reg [1:0] sum_turn_1;
    always @(posedge clock) begin
        sum_turn_0 <= valid_at29;
        sum_load <= valid_at28 || valid_at29;
        sum_turn_1 <= {valid_at30, valid_at29};
    end

    // Cycle 12
    dsttd_layered_delay #(.WIDTH(18), .STAGES(3)) weights2_sum_0_value_at23_delay
        (.clock(clock), .load({valid_at22, valid_at17, valid_at12}), .d(weights2_sum_0_value),
        .q(weights2_sum_0_value_at23));

    // Cycle 14
    dsttd_layered_delay #(.WIDTH(18), .STAGES(3)) weights2_sum_1_value_at25_delay
        (.clock(clock), .load({valid_at24, valid_at19, valid_at14}), .d(weights2_sum_1_value),
        .q(weights2_sum_1_value_at25));

    // Cycle 15
    reg signed [17:0] weights2_sum_0_value_at16;  // s5.13
    always @(posedge clock) if (valid_at15) weights2_sum_0_value_at16 <= weights2_sum_0_value;

    // Cycle 16
    reg signed [17:0] weights2_sum_0_value_at17;  // s5.13
    always @(posedge clock) if (valid_at16) weights2_sum_0_value_at17 <= weights2_sum_0_value;

    // Cycle 18
    reg signed [17:0] weights2_sum_0_value_at19;  // s5.13
    always @(posedge clock) if (valid_at18) weights2_sum_0_value_at19 <= weights2_sum_0_value_at14;

    // Cycle 19
    reg signed [17:0] weights2_sum_0_value_at20;  // s5.13
    always @(posedge clock) if (valid_at19) weights2_sum_0_value_at20 <= weights2_sum_0_value_at15;

    // Cycle 20
    always @(posedge clock) if (valid_at20) weights2_sum_0_value_at21 <= weights2_sum_0_value_at16;

    // Cycle 21
    always @(posedge clock) if (valid_at21) weights2_sum_0_value_at22 <= weights2_sum_0_value_at17;

    // Cycle 23
    always @(posedge clock) if (valid_at23) weights2_sum_0_value_at24 <= weights2_sum_0_value_at19;

    // Cycle 24
    always @(posedge clock) if (valid_at24) weights2_sum_0_value_at25 <= weights2_sum_0_value_at20;

    // Cycle 25
    wire signed [16:0] ratios4_divider_0_ratio_negated = -ratios4_divider_0_ratio;
    reg signed [16:0] ratios4_divider_0_ratio_negated_at26;  // s5.12
    always @(posedge clock) if (valid_at25) ratios4_divider_0_ratio_negated_at26 <= ratios4_divider_0_ratio_negated;

    // Cycle 26
    wire signed [16:0] ratios4_divider_1_ratio_negated = -ratios4_divider_1_ratio;
    reg signed [16:0] ratios4_divider_0_ratio_negated_at27, ratios4_divider_1_ratio_negated_at27;  // s5.12
    always @(posedge clock)
        if (valid_at26) begin
            ratios4_divider_0_ratio_negated_at27 <= ratios4_divider_0_ratio_negated;
            ratios4_divider_1_ratio_negated_at27 <= ratios4_divider_1_ratio_negated;
        end

    // Cycle 27
    wire signed [16:0] ratios4_divider_2_ratio_negated = -ratios4_divider_2_ratio;
    // s5.12
    reg signed [16:0] ratios4_divider_0_ratio_negated_at28, ratios4_divider_1_ratio_negated_at28,
        ratios4_divider_2_ratio_negated_at28;
    always @(posedge clock)
        if (valid_at27) begin
            ratios4_divider_0_ratio_negated_at28 <= ratios4_divider_0_ratio_negated;
            ratios4_divider_1_ratio_negated_at28 <= ratios4_divider_1_ratio_negated;
            ratios4_divider_2_ratio_negated_at28 <= ratios4_divider_2_ratio_negated;
        end

    // Cycle 28
    reg signed [16:0] ratios4_divider_1_ratio_negated_at29, ratios4_divider_2_ratio_negated_at29;  // s5.12
    always @(posedge clock)
        if (valid_at28) begin
            ratios4_divider_1_ratio_negated_at29 <= ratios4_divider_1_ratio_negated;
            ratios4_divider_2_ratio_negated_at29 <= ratios4_divider_2_ratio_negated;
        end

    // Cycle 29
    reg signed [17:0] sum_first, weights2_sum_0_value_0_at30, weights2_sum_0_value_1_at30;  // s5.13
    // s5.12
    reg signed [16:0] ratios4_divider_0_ratio_negated_at30, ratios4_divider_1_ratio_negated_at30, sum_b0,
        ratios4_divider_1_ratio_negated_at31, sum_b1, sum_b2, sum_b3;
    always @(posedge clock) begin
        ratios4_divider_0_ratio_negated_at30 <= ratios4_divider_0_ratio_negated;
        case (sum_turn_1)
            2'd0: sum_b0 <= ratios4_divider_0_ratio_negated_at26; 2'd1: sum_b0 <= ratios4_divider_0_ratio_negated_at30;
            default: sum_b0 <= ratios4_divider_1_ratio_negated_at30;
        endcase
        case (sum_turn_1)
            2'd0: sum_b1 <= ratios4_divider_0_ratio_negated_at27; 2'd1: sum_b1 <= ratios4_divider_1_ratio_negated_at27;
            default: sum_b1 <= ratios4_divider_1_ratio_negated_at31;
        endcase
        case (sum_turn_1)
            2'd0: sum_b2 <= ratios4_divider_0_ratio_negated_at28; 2'd1: sum_b2 <= ratios4_divider_1_ratio_negated_at28;
            default: sum_b2 <= ratios4_divider_2_ratio_negated_at28;
        endcase
        case (sum_turn_1)
            2'd0: sum_b3 <= ratios4_divider_0_ratio_negated_at30; 2'd1: sum_b3 <= ratios4_divider_1_ratio_negated_at29;
            default: sum_b3 <= ratios4_divider_2_ratio_negated_at29;
        endcase
        if (sum_load) sum_first <= sum_turn_0 ? weights2_sum_1_value_at30 : weights2_sum_0_value_at28;
        if (valid_at29) begin
            ratios4_divider_1_ratio_negated_at30 <= ratios4_divider_1_ratio_negated;
            weights2_sum_0_value_0_at30 <= weights2_sum_0_value_at26;
            weights2_sum_0_value_1_at30 <= weights2_sum_0_value_at27;
        end
    end

    // Cycle 30
    reg signed [17:0] a0_at31, a1_at31, weights2_sum_0_value_0_at31, weights2_sum_0_value_1_at31;  // s5.13
    reg signed [16:0] sum_b0_at31, sum_b1_at31, sum_b2_at31, sum_b3_at31;  // s5.12
    wire signed [17:0] sum_first_at33;  // s5.13
    dsttd_layered_delay #(.WIDTH(18), .STAGES(3)) sum_first_at33_delay
        (.clock(clock), .load({3{1'b1}}), .d(sum_first), .q(sum_first_at33));
    always @(posedge clock) begin
        ratios4_divider_1_ratio_negated_at31 <= ratios4_divider_1_ratio_negated;
        a0_at31 <= a0;
        sum_b0_at31 <= sum_b0;
        a1_at31 <= a1;
        sum_b1_at31 <= sum_b1;
        weights2_sum_0_value_0_at31 <= weights2_sum_0_value_0_at30;
        sum_b2_at31 <= sum_b2;
        weights2_sum_0_value_1_at31 <= weights2_sum_0_value_1_at30;
        sum_b3_at31 <= sum_b3;
    end

    // Cycle 31
    wire signed [33:0] sum_term = weights2_sum_0_value_1_at31 * sum_b3_at31;  // s9.25
    reg signed [33:0] sum_term_0_at32, sum_term_1_at32, sum_term_2_at32;  // s9.25
    wire signed [33:0] sum_term_at34;  // s9.25
    dsttd_layered_delay #(.WIDTH(34), .STAGES(3)) sum_term_at34_delay
        (.clock(clock), .load({3{1'b1}}), .d(sum_term), .q(sum_term_at34));
    always @(posedge clock) begin
        sum_term_0_at32 <= a0_at31 * sum_b0_at31;
        sum_term_1_at32 <= a1_at31 * sum_b1_at31;
        sum_term_2_at32 <= weights2_sum_0_value_0_at31 * sum_b2_at31;
    end

    // Cycle 32
    reg signed [33:0] sum_term_0_at33, sum_term_1_at33, sum_term_2_at33;  // s9.25
    always @(posedge clock) begin
        sum_term_0_at33 <= sum_term_0_at32;
        sum_term_1_at33 <= sum_term_1_at32;
        sum_term_2_at33 <= sum_term_2_at32;
    end

    // Cycle 33
    reg signed [34:0] sum_exact_part_0_at34, sum_exact_part_1_at34;  // s10.25
    always @(posedge clock) begin
        sum_exact_part_0_at34 <= {{5{sum_first_at33[17]}}, sum_first_at33, 12'd0}
            + {sum_term_0_at33[33], sum_term_0_at33};
        sum_exact_part_1_at34 <= sum_term_1_at33 + sum_term_2_at33;
    end

    // Cycle 34
    reg signed [34:0] sum_exact_part_0_at35;  // s10.25
    reg signed [35:0] sum_exact_part_1_at35;  // s11.25
    always @(posedge clock) begin
        sum_exact_part_0_at35 <= sum_exact_part_1_at34;
        sum_exact_part_1_at35 <= {{2{sum_term_at34[33]}}, sum_term_at34}
            + {sum_exact_part_0_at34[34], sum_exact_part_0_at34};
    end

    // Cycle 35
    // s12.25
    wire signed [36:0] sum_exact = {{2{sum_exact_part_0_at35[34]}}, sum_exact_part_0_at35}
        + {sum_exact_part_1_at35[35], sum_exact_part_1_at35};
    wire signed [25:0] sum_value_rounded = sum_exact[36:11] + 26'd1;  // s12.14
    reg sum_value_equal_0_at36, sum_value_equal_1_at36, sum_value_bits_1_at36;
    reg signed [17:0] sum_value_bits_0_at36;  // s5.13
    always @(posedge clock) begin
        sum_value_equal_0_at36 <= sum_value_rounded[25:18] == 8'd0;
        sum_value_equal_1_at36 <= sum_value_rounded[25:18] == -8'sd1;
        sum_value_bits_0_at36 <= sum_value_rounded[18:1];
        sum_value_bits_1_at36 <= sum_value_rounded[25];
    end

    // Cycle 36
    wire sum_value_fits = sum_value_equal_0_at36 || sum_value_equal_1_at36;
    assign sum_value = sum_value_fits ? sum_value_bits_0_at36 : sum_value_bits_1_at36 ? -18'sd131072 : 18'd131071;
    assign sum_value_saturated = !sum_value_fits;

    // Dropped on purpose
    wire unused = &{1'b0, sum_exact[10:0], sum_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:142818e9
