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
    input  wire signed [19:0] value,                    // s5.15
    input  wire signed [19:0] value_at14,               // s5.15
    input  wire signed [18:0] ratio,                    // s5.14
    input  wire signed [18:0] ratios4_divider_1_ratio,  // s5.14
    input  wire signed [19:0] value_at30,               // s5.15
    input  wire               valid_at13,
    input  wire               valid_at14,
    input  wire               valid_at15,
    input  wire               valid_at16,
    input  wire               valid_at18,
    input  wire               valid_at21,
    input  wire               valid_at22,
    input  wire               valid_at23,
    input  wire               valid_at24,
    input  wire               valid_at25,
    input  wire               valid_at26,
    input  wire               valid_at27,
    input  wire               valid_at29,
    input  wire               valid_at30,
    input  wire               valid_at31,
    input  wire               valid_at32,
    input  wire               valid_at33,
    input  wire               valid_at34,
    input  wire               valid_at35,
    input  wire               valid_at36,
    input  wire               valid_at37,
    output wire signed [19:0] sum_value,                // s5.15, in cycle 43
    output wire               sum_value_saturated       // in cycle 42
);
    reg sum_turn_0, sum_load;
    reg [1:0] sum_turn_1;
    always @(posedge clock) begin
        sum_turn_0 <= valid_at36;
        sum_load <= valid_at35 || valid_at36;
        sum_turn_1 <= {valid_at37, valid_at36};
    end

    // Cycle 13
    wire signed [19:0] value_0_at37;  // s5.15
    mimo3d_mmse_delay #(.WIDTH(20), .STAGES(4)) value_0_at37_delay
        (.clock(clock), .load({valid_at36, valid_at29, valid_at21, valid_at13}), .d(value), .q(value_0_at37));

    // Cycle 14
    wire signed [19:0] value_1_at37;  // s5.15
    mimo3d_mmse_delay #(.WIDTH(20), .STAGES(4)) value_1_at37_delay
        (.clock(clock), .load({valid_at36, valid_at30, valid_at22, valid_at14}), .d(value), .q(value_1_at37));

    // Cycle 15
    wire signed [19:0] value_at32;  // s5.15
    mimo3d_mmse_delay #(.WIDTH(20), .STAGES(3)) value_at32_delay
        (.clock(clock), .load({valid_at31, valid_at23, valid_at15}), .d(value), .q(value_at32));

    // Cycle 16
    wire signed [19:0] value_at33;  // s5.15
    mimo3d_mmse_delay #(.WIDTH(20), .STAGES(3)) value_at33_delay
        (.clock(clock), .load({valid_at32, valid_at24, valid_at16}), .d(value), .q(value_at33));

    // Cycle 18
    wire signed [19:0] value_at35;  // s5.15
    mimo3d_mmse_delay #(.WIDTH(20), .STAGES(3)) value_at35_delay
        (.clock(clock), .load({valid_at34, valid_at26, valid_at18}), .d(value_at14), .q(value_at35));

    // Cycle 23
    reg signed [18:0] ratios4_divider_1_ratio_at24;  // s5.14
    always @(posedge clock) ratios4_divider_1_ratio_at24 <= ratios4_divider_1_ratio;

    // Cycle 24
    wire signed [18:0] ratios4_divider_1_ratio_negated = -ratios4_divider_1_ratio_at24;
    reg signed [18:0] ratios4_divider_1_ratio_negated_at25;  // s5.14
    always @(posedge clock) if (valid_at24) ratios4_divider_1_ratio_negated_at25 <= ratios4_divider_1_ratio_negated;

    // Cycle 25
    reg signed [18:0] ratios4_divider_1_ratio_negated_at26;  // s5.14
    always @(posedge clock) if (valid_at25) ratios4_divider_1_ratio_negated_at26 <= ratios4_divider_1_ratio_negated;

    // Cycle 26
    reg signed [18:0] ratios4_divider_1_ratio_negated_at27;  // s5.14
    always @(posedge clock) if (valid_at26) ratios4_divider_1_ratio_negated_at27 <= ratios4_divider_1_ratio_negated;

    // Cycle 27
    reg signed [18:0] ratios4_divider_1_ratio_negated_at28;  // s5.14
    always @(posedge clock) if (valid_at27) ratios4_divider_1_ratio_negated_at28 <= ratios4_divider_1_ratio_negated;

    // Cycle 29
    reg signed [18:0] ratio_at30;  // s5.14
    always @(posedge clock) ratio_at30 <= ratio;

    // Cycle 30
    wire signed [18:0] ratio_negated = -ratio_at30;
    reg signed [18:0] ratio_negated_at31;  // s5.14
    always @(posedge clock) if (valid_at30) ratio_negated_at31 <= ratio_negated;

    // Cycle 31
    reg signed [18:0] ratio_negated_at32;  // s5.14
    always @(posedge clock) if (valid_at31) ratio_negated_at32 <= ratio_negated;

    // Cycle 32
    reg signed [18:0] ratios4_divider_1_ratio_negated_at33, ratio_negated_at33;  // s5.14
    always @(posedge clock)
        if (valid_at32) begin
            ratios4_divider_1_ratio_negated_at33 <= ratios4_divider_1_ratio_negated_at25;
            ratio_negated_at33 <= ratio_negated;
        end

    // Cycle 33
    reg signed [18:0] ratios4_divider_1_ratio_negated_at34, ratio_negated_at34;  // s5.14
    always @(posedge clock)
        if (valid_at33) begin
            ratios4_divider_1_ratio_negated_at34 <= ratios4_divider_1_ratio_negated_at26;
            ratio_negated_at34 <= ratio_negated;
        end

    // Cycle 34
    reg signed [18:0] ratio_negated_at35, ratios4_divider_1_ratio_negated_at35;  // s5.14
    always @(posedge clock)
        if (valid_at34) begin
            ratio_negated_at35 <= ratio_negated;
            ratios4_divider_1_ratio_negated_at35 <= ratios4_divider_1_ratio_negated_at27;
        end

    // Cycle 35
    reg signed [18:0] ratio_negated_at36, ratios4_divider_1_ratio_negated_at36;  // s5.14
    always @(posedge clock)
        if (valid_at35) begin
            ratio_negated_at36 <= ratio_negated;
            ratios4_divider_1_ratio_negated_at36 <= ratios4_divider_1_ratio_negated_at28;
        end

    // Cycle 36
    reg signed [19:0] sum_first;  // s5.15
    reg signed [18:0] sum_b0, sum_b1, ratio_negated_at37, sum_b2, sum_b3;  // s5.14
    always @(posedge clock) begin
        case (sum_turn_1)
            2'd0: sum_b0 <= ratio_negated_at31; 2'd1: sum_b0 <= ratio_negated_at35;
            default: sum_b0 <= ratios4_divider_1_ratio_negated_at33;
        endcase
        case (sum_turn_1)
            2'd0: sum_b1 <= ratio_negated_at32; 2'd1: sum_b1 <= ratio_negated_at36;
            default: sum_b1 <= ratios4_divider_1_ratio_negated_at34;
        endcase
        ratio_negated_at37 <= ratio_negated;
        case (sum_turn_1)
            2'd0: sum_b2 <= ratio_negated_at33; 2'd1: sum_b2 <= ratio_negated_at37;
            default: sum_b2 <= ratios4_divider_1_ratio_negated_at35;
        endcase
        case (sum_turn_1)
            2'd0: sum_b3 <= ratio_negated_at34; 2'd1: sum_b3 <= ratio_negated;
            default: sum_b3 <= ratios4_divider_1_ratio_negated_at36;
        endcase
        if (sum_load) sum_first <= sum_turn_0 ? value_at35 : value_at30;
    end

    // Cycle 37
    // s-8.29
    wire signed [20:0] sum_term_low_rows_0 = (value_0_at37[0] ? {{2{sum_b0[18]}}, sum_b0} : 21'd0)
        + {(value_0_at37[1] ? {sum_b0[18], sum_b0} : 20'd0), 1'b0};
    wire signed [17:0] sum_term_low_rows_1 = sum_b0[0] ? value_0_at37[19:2] : 18'd0;  // s-9.27
    // s-8.29
    wire signed [20:0] sum_term_low_rows_2 = (value_1_at37[0] ? {{2{sum_b1[18]}}, sum_b1} : 21'd0)
        + {(value_1_at37[1] ? {sum_b1[18], sum_b1} : 20'd0), 1'b0};
    wire signed [17:0] sum_term_low_rows_3 = sum_b1[0] ? value_1_at37[19:2] : 18'd0;  // s-9.27
    // s-8.29
    wire signed [20:0] sum_term_low_rows_4 = (value_at32[0] ? {{2{sum_b2[18]}}, sum_b2} : 21'd0)
        + {(value_at32[1] ? {sum_b2[18], sum_b2} : 20'd0), 1'b0};
    wire signed [17:0] sum_term_low_rows_5 = sum_b2[0] ? value_at32[19:2] : 18'd0;  // s-9.27
    // s-8.29
    wire signed [20:0] sum_term_low_rows_6 = (value_at33[0] ? {{2{sum_b3[18]}}, sum_b3} : 21'd0)
        + {(value_at33[1] ? {sum_b3[18], sum_b3} : 20'd0), 1'b0};
    wire signed [17:0] sum_term_low_rows_7 = sum_b3[0] ? value_at33[19:2] : 18'd0;  // s-9.27
    // s6.27
    wire signed [32:0] sum_exact_part_0 = {sum_first[19], sum_first, 12'd0}
        + {{15{sum_term_low_rows_1[17]}}, sum_term_low_rows_1};
    wire signed [18:0] sum_exact_part_1 = sum_term_low_rows_3 + sum_term_low_rows_5;  // s-8.27
    // s5.13
    reg signed [17:0] sum_b0_bits_at38, value_bits_0_at38, sum_b1_bits_at38, value_bits_1_at38, sum_b2_bits_at38,
        value_bits_2_at38, sum_b3_bits_at38, value_bits_3_at38;
    reg signed [18:0] sum_exact_part_1_at38;  // s-8.27
    reg signed [17:0] sum_term_low_rows_7_at38;  // s-9.27
    // s-8.29
    reg signed [20:0] sum_term_low_rows_0_at38, sum_term_low_rows_2_at38, sum_term_low_rows_4_at38,
        sum_term_low_rows_6_at38;
    reg signed [32:0] sum_exact_part_0_at38;  // s6.27
    always @(posedge clock) begin
        sum_b0_bits_at38 <= sum_b0[18:1];
        value_bits_0_at38 <= value_0_at37[19:2];
        sum_b1_bits_at38 <= sum_b1[18:1];
        value_bits_1_at38 <= value_1_at37[19:2];
        sum_b2_bits_at38 <= sum_b2[18:1];
        value_bits_2_at38 <= value_at32[19:2];
        sum_b3_bits_at38 <= sum_b3[18:1];
        value_bits_3_at38 <= value_at33[19:2];
        sum_exact_part_1_at38 <= sum_exact_part_1;
        sum_term_low_rows_7_at38 <= sum_term_low_rows_7;
        sum_term_low_rows_0_at38 <= sum_term_low_rows_0;
        sum_term_low_rows_2_at38 <= sum_term_low_rows_2;
        sum_term_low_rows_4_at38 <= sum_term_low_rows_4;
        sum_term_low_rows_6_at38 <= sum_term_low_rows_6;
        sum_exact_part_0_at38 <= sum_exact_part_0;
    end

    // Cycle 38
    wire signed [35:0] sum_term_0 = sum_b0_bits_at38 * value_bits_0_at38;  // s10.26
    wire signed [35:0] sum_term_1 = sum_b1_bits_at38 * value_bits_1_at38;  // s10.26
    wire signed [35:0] sum_term_2 = sum_b2_bits_at38 * value_bits_2_at38;  // s10.26
    wire signed [35:0] sum_term_3 = sum_b3_bits_at38 * value_bits_3_at38;  // s10.26
    // s-7.27
    wire signed [19:0] sum_exact_part_2 = {{2{sum_term_low_rows_7_at38[17]}}, sum_term_low_rows_7_at38}
        + {sum_exact_part_1_at38[18], sum_exact_part_1_at38};
    wire signed [21:0] sum_exact_part_3 = sum_term_low_rows_0_at38 + sum_term_low_rows_2_at38;  // s-7.29
    wire signed [21:0] sum_exact_part_4 = sum_term_low_rows_4_at38 + sum_term_low_rows_6_at38;  // s-7.29
    reg signed [35:0] sum_term_0_at39, sum_term_1_at39, sum_term_2_at39, sum_term_3_at39;  // s10.26
    reg signed [19:0] sum_exact_part_2_at39;  // s-7.27
    reg signed [32:0] sum_exact_part_0_at39;  // s6.27
    reg signed [21:0] sum_exact_part_3_at39, sum_exact_part_4_at39;  // s-7.29
    always @(posedge clock) begin
        sum_term_0_at39 <= sum_term_0;
        sum_term_1_at39 <= sum_term_1;
        sum_term_2_at39 <= sum_term_2;
        sum_term_3_at39 <= sum_term_3;
        sum_exact_part_2_at39 <= sum_exact_part_2;
        sum_exact_part_0_at39 <= sum_exact_part_0_at38;
        sum_exact_part_3_at39 <= sum_exact_part_3;
        sum_exact_part_4_at39 <= sum_exact_part_4;
    end

    // Cycle 39
    // s6.27
    wire signed [32:0] sum_exact_part_5 = sum_exact_part_0_at39
        + {{13{sum_exact_part_2_at39[19]}}, sum_exact_part_2_at39};
    wire signed [22:0] sum_exact_part_6 = sum_exact_part_3_at39 + sum_exact_part_4_at39;  // s-6.29
    reg signed [35:0] sum_term_0_at40, sum_term_1_at40, sum_term_2_at40, sum_term_3_at40;  // s10.26
    reg signed [22:0] sum_exact_part_6_at40;  // s-6.29
    reg signed [32:0] sum_exact_part_5_at40;  // s6.27
    always @(posedge clock) begin
        sum_term_0_at40 <= sum_term_0_at39;
        sum_term_1_at40 <= sum_term_1_at39;
        sum_term_2_at40 <= sum_term_2_at39;
        sum_term_3_at40 <= sum_term_3_at39;
        sum_exact_part_6_at40 <= sum_exact_part_6;
        sum_exact_part_5_at40 <= sum_exact_part_5;
    end

    // Cycle 40
    // s6.29
    wire signed [34:0] sum_exact_part_7 = {{12{sum_exact_part_6_at40[22]}}, sum_exact_part_6_at40}
        + {sum_exact_part_5_at40, 2'd0};
    wire signed [36:0] sum_exact_part_8 = sum_term_0_at40 + sum_term_1_at40;  // s11.26
    wire signed [36:0] sum_exact_part_9 = sum_term_2_at40 + sum_term_3_at40;  // s11.26
    reg signed [34:0] sum_exact_part_7_at41;  // s6.29
    reg signed [36:0] sum_exact_part_8_at41, sum_exact_part_9_at41;  // s11.26
    always @(posedge clock) begin
        sum_exact_part_7_at41 <= sum_exact_part_7;
        sum_exact_part_8_at41 <= sum_exact_part_8;
        sum_exact_part_9_at41 <= sum_exact_part_9;
    end

    // Cycle 41
    // s11.29
    wire signed [39:0] sum_exact_part_10 = {{5{sum_exact_part_7_at41[34]}}, sum_exact_part_7_at41}
        + {sum_exact_part_8_at41, 3'd0};
    reg signed [39:0] sum_exact_part_10_at42;  // s11.29
    reg signed [36:0] sum_exact_part_9_at42;  // s11.26
    always @(posedge clock) begin
        sum_exact_part_10_at42 <= sum_exact_part_10;
        sum_exact_part_9_at42 <= sum_exact_part_9_at41;
    end

    // Cycle 42
    // s12.29
    wire signed [40:0] sum_exact = {sum_exact_part_9_at42[36], sum_exact_part_9_at42, 3'd0}
        + {sum_exact_part_10_at42[39], sum_exact_part_10_at42};
    wire signed [27:0] sum_value_rounded = sum_exact[40:13] + 28'd1;  // s12.16
    wire sum_value_fits = sum_value_rounded[27:20] == 8'd0 || sum_value_rounded[27:20] == -8'sd1;
    assign sum_value_saturated = !sum_value_fits;
    reg sum_value_fits_at43;
    reg signed [19:0] sum_value_chosen_at43, sum_value_bits_at43;  // s5.15
    always @(posedge clock) begin
        sum_value_fits_at43 <= sum_value_fits;
        sum_value_chosen_at43 <= sum_value_rounded[27] ? -20'sd524288 : 20'd524287;
        sum_value_bits_at43 <= sum_value_rounded[20:1];
    end

    // Cycle 43
    assign sum_value = sum_value_fits_at43 ? sum_value_bits_at43 : sum_value_chosen_at43;

    // Dropped on purpose
    wire unused = &{1'b0, sum_exact[12:0], sum_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:09a1c87d
