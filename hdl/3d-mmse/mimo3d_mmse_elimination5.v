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
    input  wire signed [19:0] weights2_sum_value,            // s5.15
    input  wire signed [19:0] weights2_sum_value_at17,       // s5.15
    input  wire signed [19:0] weights2_sum_value_at18,       // s5.15
    input  wire signed [19:0] weights2_sum_value_at19,       // s5.15
    input  wire signed [19:0] weights2_sum_value_at20,       // s5.15
    input  wire signed [18:0] ratios4_divider_1_ratio,       // s5.14
    input  wire signed [18:0] ratios4_divider_0_ratio_at24,  // s5.14
    input  wire signed [19:0] weights2_sum_value_at24,       // s5.15
    input  wire signed [19:0] weights2_sum_value_at29,       // s5.15
    input  wire               valid_at7,
    input  wire               valid_at12,
    input  wire               valid_at15,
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
    output reg  signed [19:0] weights2_sum_value_at16,       // s5.15
    output reg  signed [19:0] weights2_sum_value_at21,       // s5.15
    output wire signed [19:0] sum_value,                     // s5.15, in cycle 36
    output wire               sum_value_saturated            // in cycle 35
);
    reg sum_turn_0, sum_load;
    reg [1:0] sum_turn_1;
    always @(posedge clock) begin
        sum_turn_0 <= valid_at30;
        sum_load <= valid_at29 || valid_at30;
        sum_turn_1 <= {valid_at31, valid_at30};
    end

    // Cycle 7
    reg signed [19:0] weights2_sum_value_at8;  // s5.15
    always @(posedge clock) if (valid_at7) weights2_sum_value_at8 <= weights2_sum_value;

    // Cycle 12
    reg signed [19:0] weights2_sum_value_at13;  // s5.15
    always @(posedge clock) if (valid_at12) weights2_sum_value_at13 <= weights2_sum_value;

    // Cycle 15
    always @(posedge clock) if (valid_at15) weights2_sum_value_at16 <= weights2_sum_value_at8;

    // Cycle 18
    reg signed [18:0] ratios4_divider_1_ratio_at19;  // s5.14
    always @(posedge clock) ratios4_divider_1_ratio_at19 <= ratios4_divider_1_ratio;

    // Cycle 19
    wire signed [18:0] ratios4_divider_1_ratio_negated = -ratios4_divider_1_ratio_at19;
    reg signed [18:0] ratios4_divider_1_ratio_negated_at20;  // s5.14
    always @(posedge clock) if (valid_at19) ratios4_divider_1_ratio_negated_at20 <= ratios4_divider_1_ratio_negated;

    // Cycle 20
    reg signed [18:0] ratios4_divider_1_ratio_negated_at21;  // s5.14
    always @(posedge clock)
        if (valid_at20) begin
            weights2_sum_value_at21 <= weights2_sum_value_at13;
            ratios4_divider_1_ratio_negated_at21 <= ratios4_divider_1_ratio_negated;
        end

    // Cycle 21
    reg signed [18:0] ratios4_divider_1_ratio_negated_at22;  // s5.14
    always @(posedge clock) if (valid_at21) ratios4_divider_1_ratio_negated_at22 <= ratios4_divider_1_ratio_negated;

    // Cycle 22
    reg signed [18:0] ratios4_divider_1_ratio_negated_at23;  // s5.14
    always @(posedge clock) if (valid_at22) ratios4_divider_1_ratio_negated_at23 <= ratios4_divider_1_ratio_negated;

    // Cycle 24
    wire signed [18:0] ratios4_divider_0_ratio_negated = -ratios4_divider_0_ratio_at24;
    reg signed [19:0] weights2_sum_value_at25;  // s5.15
    reg signed [18:0] ratios4_divider_0_ratio_negated_at25;  // s5.14
    always @(posedge clock)
        if (valid_at24) begin
            weights2_sum_value_at25 <= weights2_sum_value_at17;
            ratios4_divider_0_ratio_negated_at25 <= ratios4_divider_0_ratio_negated;
        end

    // Cycle 25
    reg signed [19:0] weights2_sum_value_at26;  // s5.15
    reg signed [18:0] ratios4_divider_0_ratio_negated_at26;  // s5.14
    always @(posedge clock)
        if (valid_at25) begin
            weights2_sum_value_at26 <= weights2_sum_value_at18;
            ratios4_divider_0_ratio_negated_at26 <= ratios4_divider_0_ratio_negated;
        end

    // Cycle 26
    reg signed [19:0] weights2_sum_value_at27;  // s5.15
    reg signed [18:0] ratios4_divider_0_ratio_negated_at27;  // s5.14
    always @(posedge clock)
        if (valid_at26) begin
            weights2_sum_value_at27 <= weights2_sum_value_at19;
            ratios4_divider_0_ratio_negated_at27 <= ratios4_divider_0_ratio_negated;
        end

    // Cycle 27
    reg signed [18:0] ratios4_divider_1_ratio_negated_at28, ratios4_divider_0_ratio_negated_at28;  // s5.14
    reg signed [19:0] weights2_sum_value_at28;  // s5.15
    always @(posedge clock)
        if (valid_at27) begin
            ratios4_divider_1_ratio_negated_at28 <= ratios4_divider_1_ratio_negated_at20;
            weights2_sum_value_at28 <= weights2_sum_value_at20;
            ratios4_divider_0_ratio_negated_at28 <= ratios4_divider_0_ratio_negated;
        end

    // Cycle 28
    reg signed [18:0] ratios4_divider_0_ratio_negated_at29, ratios4_divider_1_ratio_negated_at29;  // s5.14
    always @(posedge clock)
        if (valid_at28) begin
            ratios4_divider_0_ratio_negated_at29 <= ratios4_divider_0_ratio_negated;
            ratios4_divider_1_ratio_negated_at29 <= ratios4_divider_1_ratio_negated_at21;
        end

    // Cycle 29
    reg signed [18:0] ratios4_divider_0_ratio_negated_at30, ratios4_divider_1_ratio_negated_at30;  // s5.14
    always @(posedge clock)
        if (valid_at29) begin
            ratios4_divider_0_ratio_negated_at30 <= ratios4_divider_0_ratio_negated;
            ratios4_divider_1_ratio_negated_at30 <= ratios4_divider_1_ratio_negated_at22;
        end

    // Cycle 30
    reg signed [19:0] sum_first, weights2_sum_value_at31;  // s5.15
    // s5.14
    reg signed [18:0] sum_b0, sum_b1, ratios4_divider_0_ratio_negated_at31, sum_b2,
        ratios4_divider_1_ratio_negated_at31, sum_b3;
    always @(posedge clock) begin
        case (sum_turn_1)
            2'd0: sum_b0 <= ratios4_divider_0_ratio_negated_at25; 2'd1: sum_b0 <= ratios4_divider_0_ratio_negated_at29;
            default: sum_b0 <= ratios4_divider_1_ratio_negated_at28;
        endcase
        case (sum_turn_1)
            2'd0: sum_b1 <= ratios4_divider_0_ratio_negated_at26; 2'd1: sum_b1 <= ratios4_divider_0_ratio_negated_at30;
            default: sum_b1 <= ratios4_divider_1_ratio_negated_at29;
        endcase
        ratios4_divider_0_ratio_negated_at31 <= ratios4_divider_0_ratio_negated;
        case (sum_turn_1)
            2'd0: sum_b2 <= ratios4_divider_0_ratio_negated_at27; 2'd1: sum_b2 <= ratios4_divider_0_ratio_negated_at31;
            default: sum_b2 <= ratios4_divider_1_ratio_negated_at30;
        endcase
        case (sum_turn_1)
            2'd0: sum_b3 <= ratios4_divider_0_ratio_negated_at28; 2'd1: sum_b3 <= ratios4_divider_0_ratio_negated;
            default: sum_b3 <= ratios4_divider_1_ratio_negated_at31;
        endcase
        if (sum_load) sum_first <= sum_turn_0 ? weights2_sum_value_at29 : weights2_sum_value_at24;
        if (valid_at30) begin
            weights2_sum_value_at31 <= weights2_sum_value_at25;
            ratios4_divider_1_ratio_negated_at31 <= ratios4_divider_1_ratio_negated_at23;
        end
    end

    // Cycle 31
    wire signed [17:0] sum_term_low_rows_0 = sum_b0[0] ? weights2_sum_value_at31[19:2] : 18'd0;  // s-9.27
    wire signed [17:0] sum_term_low_rows_1 = sum_b1[0] ? weights2_sum_value_at26[19:2] : 18'd0;  // s-9.27
    wire signed [17:0] sum_term_low_rows_2 = sum_b2[0] ? weights2_sum_value_at27[19:2] : 18'd0;  // s-9.27
    reg signed [18:0] sum_exact_part_0_at32;  // s-8.27
    reg signed [17:0] sum_term_low_rows_0_at32;  // s-9.27
    // s-8.29
    reg signed [20:0] sum_term_low_rows_1_at32, sum_term_low_rows_2_at32, sum_term_low_rows_3_at32,
        sum_term_low_rows_4_at32;
    reg signed [32:0] sum_exact_part_1_at32;  // s6.27
    reg signed [35:0] sum_term_0_at32, sum_term_1_at32, sum_term_2_at32, sum_term_3_at32;  // s10.26
    always @(posedge clock) begin
        sum_exact_part_0_at32 <= sum_term_low_rows_1 + sum_term_low_rows_2;
        sum_term_low_rows_0_at32 <= sum_b3[0] ? weights2_sum_value_at28[19:2] : 18'd0;
        sum_term_low_rows_1_at32 <= (weights2_sum_value_at31[0] ? {{2{sum_b0[18]}}, sum_b0} : 21'd0)
            + {(weights2_sum_value_at31[1] ? {sum_b0[18], sum_b0} : 20'd0), 1'b0};
        sum_term_low_rows_2_at32 <= (weights2_sum_value_at26[0] ? {{2{sum_b1[18]}}, sum_b1} : 21'd0)
            + {(weights2_sum_value_at26[1] ? {sum_b1[18], sum_b1} : 20'd0), 1'b0};
        sum_term_low_rows_3_at32 <= (weights2_sum_value_at27[0] ? {{2{sum_b2[18]}}, sum_b2} : 21'd0)
            + {(weights2_sum_value_at27[1] ? {sum_b2[18], sum_b2} : 20'd0), 1'b0};
        sum_term_low_rows_4_at32 <= (weights2_sum_value_at28[0] ? {{2{sum_b3[18]}}, sum_b3} : 21'd0)
            + {(weights2_sum_value_at28[1] ? {sum_b3[18], sum_b3} : 20'd0), 1'b0};
        sum_exact_part_1_at32 <= {sum_first[19], sum_first, 12'd0}
            + {{15{sum_term_low_rows_0[17]}}, sum_term_low_rows_0};
        sum_term_0_at32 <= $signed(sum_b0[18:1]) * $signed(weights2_sum_value_at31[19:2]);
        sum_term_1_at32 <= $signed(sum_b1[18:1]) * $signed(weights2_sum_value_at26[19:2]);
        sum_term_2_at32 <= $signed(sum_b2[18:1]) * $signed(weights2_sum_value_at27[19:2]);
        sum_term_3_at32 <= $signed(sum_b3[18:1]) * $signed(weights2_sum_value_at28[19:2]);
    end

    // Cycle 32
    reg signed [35:0] sum_term_at33;  // s10.26
    reg signed [19:0] sum_exact_part_0_at33;  // s-7.27
    reg signed [21:0] sum_exact_part_1_at33, sum_exact_part_2_at33;  // s-7.29
    reg signed [36:0] sum_exact_part_3_at33;  // s11.26
    reg signed [36:0] sum_exact_part_4_at33;  // s10.27
    always @(posedge clock) begin
        sum_term_at33 <= sum_term_3_at32;
        sum_exact_part_0_at33 <= {{2{sum_term_low_rows_0_at32[17]}}, sum_term_low_rows_0_at32}
            + {sum_exact_part_0_at32[18], sum_exact_part_0_at32};
        sum_exact_part_1_at33 <= sum_term_low_rows_1_at32 + sum_term_low_rows_2_at32;
        sum_exact_part_2_at33 <= sum_term_low_rows_3_at32 + sum_term_low_rows_4_at32;
        sum_exact_part_3_at33 <= sum_term_1_at32 + sum_term_2_at32;
        sum_exact_part_4_at33 <= {{4{sum_exact_part_1_at32[32]}}, sum_exact_part_1_at32} + {sum_term_0_at32, 1'b0};
    end

    // Cycle 33
    reg signed [22:0] sum_exact_part_0_at34;  // s-6.29
    reg signed [36:0] sum_exact_part_1_at34;  // s10.27
    reg signed [37:0] sum_exact_part_2_at34;  // s11.27
    always @(posedge clock) begin
        sum_exact_part_0_at34 <= sum_exact_part_1_at33 + sum_exact_part_2_at33;
        sum_exact_part_1_at34 <= {sum_term_at33, 1'b0} + {{17{sum_exact_part_0_at33[19]}}, sum_exact_part_0_at33};
        sum_exact_part_2_at34 <= {sum_exact_part_3_at33, 1'b0} + {sum_exact_part_4_at33[36], sum_exact_part_4_at33};
    end

    // Cycle 34
    reg signed [37:0] sum_exact_part_0_at35;  // s11.27
    reg signed [38:0] sum_exact_part_1_at35;  // s10.29
    always @(posedge clock) begin
        sum_exact_part_0_at35 <= sum_exact_part_2_at34;
        sum_exact_part_1_at35 <= {{16{sum_exact_part_0_at34[22]}}, sum_exact_part_0_at34}
            + {sum_exact_part_1_at34, 2'd0};
    end

    // Cycle 35
    // s12.29
    wire signed [40:0] sum_exact = {sum_exact_part_0_at35[37], sum_exact_part_0_at35, 2'd0}
        + {{2{sum_exact_part_1_at35[38]}}, sum_exact_part_1_at35};
    wire signed [27:0] sum_value_rounded = sum_exact[40:13] + 28'd1;  // s12.16
    wire sum_value_fits = sum_value_rounded[27:20] == 8'd0 || sum_value_rounded[27:20] == -8'sd1;
    assign sum_value_saturated = !sum_value_fits;
    reg sum_value_fits_at36, sum_value_bits_1_at36;
    reg signed [19:0] sum_value_bits_0_at36;  // s5.15
    always @(posedge clock) begin
        sum_value_fits_at36 <= sum_value_fits;
        sum_value_bits_0_at36 <= sum_value_rounded[20:1];
        sum_value_bits_1_at36 <= sum_value_rounded[27];
    end

    // Cycle 36
    assign sum_value = sum_value_fits_at36 ? sum_value_bits_0_at36 : sum_value_bits_1_at36 ? -20'sd524288 : 20'd524287;

    // Dropped on purpose
    wire unused = &{1'b0, sum_exact[12:0], sum_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:ee0712bd
