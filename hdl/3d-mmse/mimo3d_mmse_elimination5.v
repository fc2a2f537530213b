// mimo3d_mmse_elimination5: Take a group of symbols out of the equations: left_1_1 to plain_left_9_9.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_elimination5 (
    input  wire               clock,
    input  wire signed [19:0] weights2_sum_value,       // s5.15
    input  wire signed [19:0] weights2_sum_value_at9,   // s5.15
    input  wire signed [18:0] ratios4_divider_0_ratio,  // s5.14
    input  wire signed [18:0] ratios4_divider_1_ratio,  // s5.14
    input  wire signed [19:0] weights2_sum_value_at25,  // s5.15
    input  wire               valid_at8,
    input  wire               valid_at9,
    input  wire               valid_at10,
    input  wire               valid_at11,
    input  wire               valid_at13,
    input  wire               valid_at16,
    input  wire               valid_at17,
    input  wire               valid_at18,
    input  wire               valid_at19,
    input  wire               valid_at20,
    input  wire               valid_at21,
    input  wire               valid_at22,
    input  wire               valid_at24,
    input  wire               valid_at25,
    input  wire               valid_at26,
    input  wire               valid_at27,
    input  wire               valid_at28,
    input  wire               valid_at29,
    input  wire               valid_at30,
    input  wire               valid_at31,
    input  wire               valid_at32,
    output wire signed [19:0] sum_value,                // s5.15, in cycle 37
    output wire               sum_value_saturated       // in cycle 36
);
    reg sum_turn_0, sum_load;
    reg [1:0] sum_turn_1;
    always @(posedge clock) begin
        sum_turn_0 <= valid_at31;
        sum_load <= valid_at30 || valid_at31;
        sum_turn_1 <= {valid_at32, valid_at31};
    end

    // Cycle 8
    wire signed [19:0] weights2_sum_value_0_at32;  // s5.15
    mimo3d_mmse_delay #(.WIDTH(20), .STAGES(4)) weights2_sum_value_0_at32_delay
        (.clock(clock), .load({valid_at31, valid_at24, valid_at16, valid_at8}), .d(weights2_sum_value),
        .q(weights2_sum_value_0_at32));

    // Cycle 9
    wire signed [19:0] weights2_sum_value_1_at32;  // s5.15
    mimo3d_mmse_delay #(.WIDTH(20), .STAGES(4)) weights2_sum_value_1_at32_delay
        (.clock(clock), .load({valid_at31, valid_at25, valid_at17, valid_at9}), .d(weights2_sum_value),
        .q(weights2_sum_value_1_at32));

    // Cycle 10
    wire signed [19:0] weights2_sum_value_at27;  // s5.15
    mimo3d_mmse_delay #(.WIDTH(20), .STAGES(3)) weights2_sum_value_at27_delay
        (.clock(clock), .load({valid_at26, valid_at18, valid_at10}), .d(weights2_sum_value),
        .q(weights2_sum_value_at27));

    // Cycle 11
    wire signed [19:0] weights2_sum_value_at28;  // s5.15
    mimo3d_mmse_delay #(.WIDTH(20), .STAGES(3)) weights2_sum_value_at28_delay
        (.clock(clock), .load({valid_at27, valid_at19, valid_at11}), .d(weights2_sum_value),
        .q(weights2_sum_value_at28));

    // Cycle 13
    wire signed [19:0] weights2_sum_value_at30;  // s5.15
    mimo3d_mmse_delay #(.WIDTH(20), .STAGES(3)) weights2_sum_value_at30_delay
        (.clock(clock), .load({valid_at29, valid_at21, valid_at13}), .d(weights2_sum_value_at9),
        .q(weights2_sum_value_at30));

    // Cycle 18
    reg signed [18:0] ratios4_divider_1_ratio_at19;  // s5.14
    always @(posedge clock) ratios4_divider_1_ratio_at19 <= ratios4_divider_1_ratio;

    // Cycle 19
    wire signed [18:0] ratios4_divider_1_ratio_negated = -ratios4_divider_1_ratio_at19;
    reg signed [18:0] ratios4_divider_1_ratio_negated_at20;  // s5.14
    always @(posedge clock) if (valid_at19) ratios4_divider_1_ratio_negated_at20 <= ratios4_divider_1_ratio_negated;

    // Cycle 20
    reg signed [18:0] ratios4_divider_1_ratio_negated_at21;  // s5.14
    always @(posedge clock) if (valid_at20) ratios4_divider_1_ratio_negated_at21 <= ratios4_divider_1_ratio_negated;

    // Cycle 21
    reg signed [18:0] ratios4_divider_1_ratio_negated_at22;  // s5.14
    always @(posedge clock) if (valid_at21) ratios4_divider_1_ratio_negated_at22 <= ratios4_divider_1_ratio_negated;

    // Cycle 22
    reg signed [18:0] ratios4_divider_1_ratio_negated_at23;  // s5.14
    always @(posedge clock) if (valid_at22) ratios4_divider_1_ratio_negated_at23 <= ratios4_divider_1_ratio_negated;

    // Cycle 24
    reg signed [18:0] ratios4_divider_0_ratio_at25;  // s5.14
    always @(posedge clock) ratios4_divider_0_ratio_at25 <= ratios4_divider_0_ratio;

    // Cycle 25
    wire signed [18:0] ratios4_divider_0_ratio_negated = -ratios4_divider_0_ratio_at25;
    reg signed [18:0] ratios4_divider_0_ratio_negated_at26;  // s5.14
    always @(posedge clock) if (valid_at25) ratios4_divider_0_ratio_negated_at26 <= ratios4_divider_0_ratio_negated;

    // Cycle 26
    reg signed [18:0] ratios4_divider_0_ratio_negated_at27;  // s5.14
    always @(posedge clock) if (valid_at26) ratios4_divider_0_ratio_negated_at27 <= ratios4_divider_0_ratio_negated;

    // Cycle 27
    reg signed [18:0] ratios4_divider_1_ratio_negated_at28, ratios4_divider_0_ratio_negated_at28;  // s5.14
    always @(posedge clock)
        if (valid_at27) begin
            ratios4_divider_1_ratio_negated_at28 <= ratios4_divider_1_ratio_negated_at20;
            ratios4_divider_0_ratio_negated_at28 <= ratios4_divider_0_ratio_negated;
        end

    // Cycle 28
    reg signed [18:0] ratios4_divider_1_ratio_negated_at29, ratios4_divider_0_ratio_negated_at29;  // s5.14
    always @(posedge clock)
        if (valid_at28) begin
            ratios4_divider_1_ratio_negated_at29 <= ratios4_divider_1_ratio_negated_at21;
            ratios4_divider_0_ratio_negated_at29 <= ratios4_divider_0_ratio_negated;
        end

    // Cycle 29
    reg signed [18:0] ratios4_divider_0_ratio_negated_at30, ratios4_divider_1_ratio_negated_at30;  // s5.14
    always @(posedge clock)
        if (valid_at29) begin
            ratios4_divider_0_ratio_negated_at30 <= ratios4_divider_0_ratio_negated;
            ratios4_divider_1_ratio_negated_at30 <= ratios4_divider_1_ratio_negated_at22;
        end

    // Cycle 30
    reg signed [18:0] ratios4_divider_0_ratio_negated_at31, ratios4_divider_1_ratio_negated_at31;  // s5.14
    always @(posedge clock)
        if (valid_at30) begin
            ratios4_divider_0_ratio_negated_at31 <= ratios4_divider_0_ratio_negated;
            ratios4_divider_1_ratio_negated_at31 <= ratios4_divider_1_ratio_negated_at23;
        end

    // Cycle 31
    reg signed [19:0] sum_first;  // s5.15
    reg signed [18:0] sum_b0, sum_b1, ratios4_divider_0_ratio_negated_at32, sum_b2, sum_b3;  // s5.14
    always @(posedge clock) begin
        case (sum_turn_1)
            2'd0: sum_b0 <= ratios4_divider_0_ratio_negated_at26; 2'd1: sum_b0 <= ratios4_divider_0_ratio_negated_at30;
            default: sum_b0 <= ratios4_divider_1_ratio_negated_at28;
        endcase
        case (sum_turn_1)
            2'd0: sum_b1 <= ratios4_divider_0_ratio_negated_at27; 2'd1: sum_b1 <= ratios4_divider_0_ratio_negated_at31;
            default: sum_b1 <= ratios4_divider_1_ratio_negated_at29;
        endcase
        ratios4_divider_0_ratio_negated_at32 <= ratios4_divider_0_ratio_negated;
        case (sum_turn_1)
            2'd0: sum_b2 <= ratios4_divider_0_ratio_negated_at28; 2'd1: sum_b2 <= ratios4_divider_0_ratio_negated_at32;
            default: sum_b2 <= ratios4_divider_1_ratio_negated_at30;
        endcase
        case (sum_turn_1)
            2'd0: sum_b3 <= ratios4_divider_0_ratio_negated_at29; 2'd1: sum_b3 <= ratios4_divider_0_ratio_negated;
            default: sum_b3 <= ratios4_divider_1_ratio_negated_at31;
        endcase
        if (sum_load) sum_first <= sum_turn_0 ? weights2_sum_value_at30 : weights2_sum_value_at25;
    end

    // Cycle 32
    wire signed [17:0] sum_term_low_rows_0 = sum_b0[0] ? weights2_sum_value_0_at32[19:2] : 18'd0;  // s-9.27
    wire signed [17:0] sum_term_low_rows_1 = sum_b1[0] ? weights2_sum_value_1_at32[19:2] : 18'd0;  // s-9.27
    wire signed [17:0] sum_term_low_rows_2 = sum_b2[0] ? weights2_sum_value_at27[19:2] : 18'd0;  // s-9.27
    reg signed [18:0] sum_exact_part_0_at33;  // s-8.27
    reg signed [17:0] sum_term_low_rows_0_at33;  // s-9.27
    // s-8.29
    reg signed [20:0] sum_term_low_rows_1_at33, sum_term_low_rows_2_at33, sum_term_low_rows_3_at33,
        sum_term_low_rows_4_at33;
    reg signed [32:0] sum_exact_part_1_at33;  // s6.27
    reg signed [35:0] sum_term_0_at33, sum_term_1_at33, sum_term_2_at33, sum_term_3_at33;  // s10.26
    always @(posedge clock) begin
        sum_exact_part_0_at33 <= sum_term_low_rows_1 + sum_term_low_rows_2;
        sum_term_low_rows_0_at33 <= sum_b3[0] ? weights2_sum_value_at28[19:2] : 18'd0;
        sum_term_low_rows_1_at33 <= (weights2_sum_value_0_at32[0] ? {{2{sum_b0[18]}}, sum_b0} : 21'd0)
            + {(weights2_sum_value_0_at32[1] ? {sum_b0[18], sum_b0} : 20'd0), 1'b0};
        sum_term_low_rows_2_at33 <= (weights2_sum_value_1_at32[0] ? {{2{sum_b1[18]}}, sum_b1} : 21'd0)
            + {(weights2_sum_value_1_at32[1] ? {sum_b1[18], sum_b1} : 20'd0), 1'b0};
        sum_term_low_rows_3_at33 <= (weights2_sum_value_at27[0] ? {{2{sum_b2[18]}}, sum_b2} : 21'd0)
            + {(weights2_sum_value_at27[1] ? {sum_b2[18], sum_b2} : 20'd0), 1'b0};
        sum_term_low_rows_4_at33 <= (weights2_sum_value_at28[0] ? {{2{sum_b3[18]}}, sum_b3} : 21'd0)
            + {(weights2_sum_value_at28[1] ? {sum_b3[18], sum_b3} : 20'd0), 1'b0};
        sum_exact_part_1_at33 <= {sum_first[19], sum_first, 12'd0}
            + {{15{sum_term_low_rows_0[17]}}, sum_term_low_rows_0};
        sum_term_0_at33 <= $signed(sum_b0[18:1]) * $signed(weights2_sum_value_0_at32[19:2]);
        sum_term_1_at33 <= $signed(sum_b1[18:1]) * $signed(weights2_sum_value_1_at32[19:2]);
        sum_term_2_at33 <= $signed(sum_b2[18:1]) * $signed(weights2_sum_value_at27[19:2]);
        sum_term_3_at33 <= $signed(sum_b3[18:1]) * $signed(weights2_sum_value_at28[19:2]);
    end

    // Cycle 33
    reg signed [19:0] sum_exact_part_0_at34;  // s-7.27
    reg signed [35:0] sum_term_at34;  // s10.26
    reg signed [21:0] sum_exact_part_1_at34, sum_exact_part_2_at34;  // s-7.29
    reg signed [36:0] sum_exact_part_3_at34;  // s11.26
    reg signed [36:0] sum_exact_part_4_at34;  // s10.27
    always @(posedge clock) begin
        sum_exact_part_0_at34 <= {{2{sum_term_low_rows_0_at33[17]}}, sum_term_low_rows_0_at33}
            + {sum_exact_part_0_at33[18], sum_exact_part_0_at33};
        sum_term_at34 <= sum_term_3_at33;
        sum_exact_part_1_at34 <= sum_term_low_rows_1_at33 + sum_term_low_rows_2_at33;
        sum_exact_part_2_at34 <= sum_term_low_rows_3_at33 + sum_term_low_rows_4_at33;
        sum_exact_part_3_at34 <= sum_term_1_at33 + sum_term_2_at33;
        sum_exact_part_4_at34 <= {{4{sum_exact_part_1_at33[32]}}, sum_exact_part_1_at33} + {sum_term_0_at33, 1'b0};
    end

    // Cycle 34
    reg signed [22:0] sum_exact_part_0_at35;  // s-6.29
    reg signed [36:0] sum_exact_part_1_at35;  // s10.27
    reg signed [37:0] sum_exact_part_2_at35;  // s11.27
    always @(posedge clock) begin
        sum_exact_part_0_at35 <= sum_exact_part_1_at34 + sum_exact_part_2_at34;
        sum_exact_part_1_at35 <= {sum_term_at34, 1'b0} + {{17{sum_exact_part_0_at34[19]}}, sum_exact_part_0_at34};
        sum_exact_part_2_at35 <= {sum_exact_part_3_at34, 1'b0} + {sum_exact_part_4_at34[36], sum_exact_part_4_at34};
    end

    // Cycle 35
    reg signed [38:0] sum_exact_part_0_at36;  // s10.29
    reg signed [37:0] sum_exact_part_1_at36;  // s11.27
    always @(posedge clock) begin
        sum_exact_part_0_at36 <= {{16{sum_exact_part_0_at35[22]}}, sum_exact_part_0_at35}
            + {sum_exact_part_1_at35, 2'd0};
        sum_exact_part_1_at36 <= sum_exact_part_2_at35;
    end

    // Cycle 36
    // s12.29
    wire signed [40:0] sum_exact = {sum_exact_part_1_at36[37], sum_exact_part_1_at36, 2'd0}
        + {{2{sum_exact_part_0_at36[38]}}, sum_exact_part_0_at36};
    wire signed [27:0] sum_value_rounded = sum_exact[40:13] + 28'd1;  // s12.16
    wire sum_value_fits = sum_value_rounded[27:20] == 8'd0 || sum_value_rounded[27:20] == -8'sd1;
    assign sum_value_saturated = !sum_value_fits;
    reg sum_value_fits_at37;
    reg signed [19:0] sum_value_chosen_at37, sum_value_bits_at37;  // s5.15
    always @(posedge clock) begin
        sum_value_fits_at37 <= sum_value_fits;
        sum_value_chosen_at37 <= sum_value_rounded[27] ? -20'sd524288 : 20'd524287;
        sum_value_bits_at37 <= sum_value_rounded[20:1];
    end

    // Cycle 37
    assign sum_value = sum_value_fits_at37 ? sum_value_bits_at37 : sum_value_chosen_at37;

    // Dropped on purpose
    wire unused = &{1'b0, sum_exact[12:0], sum_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:30de0630
