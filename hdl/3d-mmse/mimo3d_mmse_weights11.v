// mimo3d_mmse_weights11: Apply the code's constant weights: rotated_factor_1 to rotated_factor_3_v4.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_weights11 (
    input  wire               clock,
    input  wire        [17:0] ratios9_divider_quotient_size,
    input  wire        [17:0] ratios9_divider_quotient_size_at51,
    input  wire               valid_at50,
    input  wire               valid_at51,
    input  wire               valid_at52,
    input  wire               valid_at53,
    input  wire               valid_at54,
    input  wire               valid_at55,
    input  wire               valid_at56,
    input  wire               valid_at57,
    output wire signed [18:0] sum_value                            // s5.14, in cycle 53
);
    reg [1:0] sum_turn_0, sum_turn_1;
    reg sum_load_0, sum_load_1;
    always @(posedge clock) begin
        sum_turn_0 <= {valid_at54 || valid_at56, valid_at52 || valid_at56};
        sum_load_0 <= valid_at50 || valid_at52 || valid_at54 || valid_at56;
        sum_turn_1 <= {valid_at53 || valid_at55 || valid_at57, valid_at51 || valid_at55 || valid_at56 || valid_at57};
        sum_load_1 <= valid_at50 || valid_at51 || valid_at52 || valid_at53 || valid_at55 || valid_at56 || valid_at57;
    end

    // Cycle 51
    // u4.14
    reg [17:0] ratios9_divider_quotient_size_at52, ratios9_divider_quotient_size_0_at54,
        ratios9_divider_quotient_size_1_at54, sum_a0;
    reg signed [16:0] sum_b0;  // s1.16
    always @(posedge clock) begin
        if (sum_load_0)
            case (sum_turn_0)
                2'd0: sum_a0 <= ratios9_divider_quotient_size_at51; 2'd1: sum_a0 <= ratios9_divider_quotient_size_at52;
                2'd2: sum_a0 <= ratios9_divider_quotient_size_0_at54;
                default: sum_a0 <= ratios9_divider_quotient_size_1_at54;
            endcase
        if (sum_load_1)
            case (sum_turn_1)
                2'd0: sum_b0 <= 17'd29309; 2'd1: sum_b0 <= -17'sd18114; 2'd2: sum_b0 <= 17'd47422;
                default: sum_b0 <= -17'sd29309;
            endcase
        if (valid_at51) ratios9_divider_quotient_size_at52 <= ratios9_divider_quotient_size;
    end

    // Cycle 52
    reg signed [33:0] sum_term_at53;  // s5.29
    reg signed [16:0] sum_term_low_rows_at53;  // s-13.30
    always @(posedge clock) begin
        sum_term_at53 <= $signed({1'b0, sum_a0[17:1]}) * sum_b0;
        sum_term_low_rows_at53 <= sum_a0[0] ? sum_b0 : 17'd0;
    end

    // Cycle 53
    // s5.30
    wire signed [34:0] sum_exact = {{18{sum_term_low_rows_at53[16]}}, sum_term_low_rows_at53} + {sum_term_at53, 1'b0};
    wire signed [19:0] sum_value_rounded = sum_exact[34:15] + 20'd1;  // s5.15
    assign sum_value = sum_value_rounded[19:1];
    always @(posedge clock)
        if (valid_at53) begin
            ratios9_divider_quotient_size_0_at54 <= ratios9_divider_quotient_size_at51;
            ratios9_divider_quotient_size_1_at54 <= ratios9_divider_quotient_size;
        end

    // Dropped on purpose
    wire unused = &{1'b0, sum_exact[14:0], sum_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:5edfd4fa
