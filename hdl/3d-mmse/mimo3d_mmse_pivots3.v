// mimo3d_mmse_pivots3: Keep diagonal entries from being negative,
// and add the ridge to pivots: pivot_9 to plain_pivot_1.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_pivots3 (
    input  wire               clock,
    input  wire signed [19:0] weights2_sum_value,  // s5.15
    input  wire        [18:0] ridge_at10,          // u4.15
    input  wire        [18:0] ridge_at9,           // u4.15
    input  wire        [18:0] plain_pivot_1_at9,   // u4.15
    output wire        [18:0] plain_pivot_1,       // u4.15, in cycle 13
    output wire        [18:0] pivot_9,             // u4.15, in cycle 13
    output wire               pivot_9_saturated,   // in cycle 13
    output wire        [18:0] pivot_1,             // u4.15, in cycle 9
    output wire               pivot_1_saturated    // in cycle 9
);
    // Cycle 9
    wire [19:0] pivot_1_exact = ridge_at9 + plain_pivot_1_at9;  // u5.15
    wire pivot_1_fits = !pivot_1_exact[19];
    assign pivot_1 = pivot_1_fits ? pivot_1_exact[18:0] : 19'd524287;
    assign pivot_1_saturated = !pivot_1_fits;

    // Cycle 12
    reg signed weights2_sum_value_bits_0_at13;
    reg [18:0] weights2_sum_value_bits_1_at13;  // u4.15
    reg weights2_sum_value_bits_2_at13;
    always @(posedge clock) begin
        weights2_sum_value_bits_0_at13 <= weights2_sum_value[19];
        weights2_sum_value_bits_1_at13 <= weights2_sum_value[18:0];
        weights2_sum_value_bits_2_at13 <= weights2_sum_value[19];
    end

    // Cycle 13
    assign plain_pivot_1 = !weights2_sum_value_bits_0_at13 ? weights2_sum_value_bits_1_at13
        : weights2_sum_value_bits_2_at13 ? 19'd0 : 19'd524287;
    wire [19:0] pivot_9_exact = ridge_at10 + plain_pivot_1;  // u5.15
    wire pivot_9_fits = !pivot_9_exact[19];
    assign pivot_9 = pivot_9_fits ? pivot_9_exact[18:0] : 19'd524287;
    assign pivot_9_saturated = !pivot_9_fits;
endmodule

`default_nettype wire
// stbc-checksum:8c27f784
