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
    input  wire        [17:0] ratios9_divider_quotient_size_at53,
    input  wire        [17:0] ratios9_divider_quotient_size_at54,  // u4.14
    input  wire               valid_at52,
    input  wire               valid_at53,
    input  wire               valid_at54,
    input  wire               valid_at55,
    input  wire               valid_at56,
    input  wire               valid_at57,
    input  wire               valid_at58,
    input  wire               valid_at59,
    output wire signed [18:0] sum_value                            // s5.14, in cycle 55
);
    wire [2:0] sum_turn_joined = {valid_at57 || valid_at58 || valid_at59, valid_at54 || valid_at55 || valid_at59,
        valid_at53 || valid_at55 || valid_at58};
    reg [1:0] sum_turn_0;
    reg sum_load_0, sum_load_1;
    reg [2:0] sum_turn_1;
    always @(posedge clock) begin
        sum_turn_0 <= {valid_at56 || valid_at58, valid_at54 || valid_at58};
        sum_load_0 <= valid_at52 || valid_at54 || valid_at56 || valid_at58;
        sum_turn_1 <= sum_turn_joined;
        sum_load_1 <= valid_at52 || valid_at53 || valid_at54 || valid_at55 || valid_at57 || valid_at58 || valid_at59;
    end

    // Cycle 53
    reg [17:0] ratios9_divider_quotient_size_at56, ratios9_divider_quotient_size_at57, sum_a0;  // u4.14
    reg signed [16:0] sum_b0;  // s1.16
    always @(posedge clock) begin
        if (sum_load_0)
            case (sum_turn_0)
                2'd0: sum_a0 <= ratios9_divider_quotient_size_at53; 2'd1: sum_a0 <= ratios9_divider_quotient_size_at54;
                2'd2: sum_a0 <= ratios9_divider_quotient_size_at56;
                default: sum_a0 <= ratios9_divider_quotient_size_at57;
            endcase
        if (sum_load_1)
            case (sum_turn_1)
                3'd0, 3'd2: sum_b0 <= 17'd29309; 3'd1, 3'd5: sum_b0 <= -17'sd18114; 3'd3: sum_b0 <= 17'd47422;
                default: sum_b0 <= -17'sd29309;
            endcase
    end

    // Cycle 54
    reg signed [33:0] sum_term_at55;  // s5.29
    reg signed [16:0] sum_term_low_rows_at55;  // s-13.30
    always @(posedge clock) begin
        sum_term_at55 <= $signed({1'b0, sum_a0[17:1]}) * sum_b0;
        sum_term_low_rows_at55 <= sum_a0[0] ? sum_b0 : 17'd0;
    end

    // Cycle 55
    // s5.30
    wire signed [34:0] sum_exact = {{18{sum_term_low_rows_at55[16]}}, sum_term_low_rows_at55} + {sum_term_at55, 1'b0};
    wire signed [19:0] sum_value_rounded = sum_exact[34:15] + 20'd1;  // s5.15
    assign sum_value = sum_value_rounded[19:1];
    always @(posedge clock) if (valid_at55) ratios9_divider_quotient_size_at56 <= ratios9_divider_quotient_size_at53;

    // Cycle 56
    always @(posedge clock) if (valid_at56) ratios9_divider_quotient_size_at57 <= ratios9_divider_quotient_size_at53;

    // Dropped on purpose
    wire unused = &{1'b0, sum_exact[14:0], sum_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:0196ecbe
