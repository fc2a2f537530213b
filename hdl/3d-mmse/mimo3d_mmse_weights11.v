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
    input  wire        [17:0] ratios9_divider_quotient_size_at61,
    input  wire        [17:0] ratios9_divider_quotient_size_at62,  // u4.14
    input  wire               valid_at60,
    input  wire               valid_at61,
    input  wire               valid_at62,
    input  wire               valid_at63,
    input  wire               valid_at64,
    input  wire               valid_at65,
    input  wire               valid_at66,
    input  wire               valid_at67,
    output wire signed [19:0] sum_result_rounded                   // s5.15, in cycle 65
);
    wire [2:0] sum_turn_joined = {valid_at65 || valid_at66 || valid_at67, valid_at62 || valid_at63 || valid_at67,
        valid_at61 || valid_at63 || valid_at66};
    reg [1:0] sum_turn_0;
    reg sum_load_0, sum_load_1;
    reg [2:0] sum_turn_1;
    always @(posedge clock) begin
        sum_turn_0 <= {valid_at64 || valid_at66, valid_at62 || valid_at66};
        sum_load_0 <= valid_at60 || valid_at62 || valid_at64 || valid_at66;
        sum_turn_1 <= sum_turn_joined;
        sum_load_1 <= valid_at60 || valid_at61 || valid_at62 || valid_at63 || valid_at65 || valid_at66 || valid_at67;
    end

    // Cycle 61
    reg [17:0] ratios9_divider_quotient_size_at64, ratios9_divider_quotient_size_at65, sum_a0;  // u4.14
    reg signed [16:0] sum_b0;  // s1.16
    always @(posedge clock) begin
        if (sum_load_0)
            case (sum_turn_0)
                2'd0: sum_a0 <= ratios9_divider_quotient_size_at61; 2'd1: sum_a0 <= ratios9_divider_quotient_size_at62;
                2'd2: sum_a0 <= ratios9_divider_quotient_size_at64;
                default: sum_a0 <= ratios9_divider_quotient_size_at65;
            endcase
        if (sum_load_1)
            case (sum_turn_1)
                3'd0, 3'd2: sum_b0 <= 17'd29309; 3'd1, 3'd5: sum_b0 <= -17'sd18114; 3'd3: sum_b0 <= 17'd47422;
                default: sum_b0 <= -17'sd29309;
            endcase
    end

    // Cycle 62
    wire signed [16:0] sum_term_low_rows = sum_a0[0] ? sum_b0 : 17'd0;  // s-13.30
    reg [16:0] sum_a0_bits_at63;  // u4.13
    reg signed [16:0] sum_b0_at63;  // s1.16
    wire signed [16:0] sum_term_low_rows_at65;  // s-13.30
    mimo3d_mmse_delay #(.WIDTH(17), .STAGES(3)) sum_term_low_rows_at65_delay
        (.clock(clock), .load({3{1'b1}}), .d(sum_term_low_rows), .q(sum_term_low_rows_at65));
    always @(posedge clock) begin
        sum_a0_bits_at63 <= sum_a0[17:1];
        sum_b0_at63 <= sum_b0;
    end

    // Cycle 63
    wire signed [33:0] sum_term = $signed({1'b0, sum_a0_bits_at63}) * sum_b0_at63;  // s5.29
    reg signed [33:0] sum_term_at64;  // s5.29
    always @(posedge clock) begin
        sum_term_at64 <= sum_term;
        if (valid_at63) ratios9_divider_quotient_size_at64 <= ratios9_divider_quotient_size_at61;
    end

    // Cycle 64
    reg signed [33:0] sum_term_at65;  // s5.29
    always @(posedge clock) begin
        sum_term_at65 <= sum_term_at64;
        if (valid_at64) ratios9_divider_quotient_size_at65 <= ratios9_divider_quotient_size_at61;
    end

    // Cycle 65
    // s5.30
    wire signed [34:0] sum_exact = {{18{sum_term_low_rows_at65[16]}}, sum_term_low_rows_at65} + {sum_term_at65, 1'b0};
    assign sum_result_rounded = sum_exact[34:15] + 20'd1;

    // Dropped on purpose
    wire unused = &{1'b0, sum_exact[14:0]};
endmodule

`default_nettype wire
// stbc-checksum:d26dee97
