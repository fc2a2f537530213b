// dsttd_layered_pivots3: Keep diagonal entries from being negative,
// and add the ridge to pivots: pivot_5 to plain_pivot_1.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_pivots3 (
    input  wire               clock,
    input  wire        [16:0] ridge,                 // u4.13
    input  wire signed [17:0] weights2_sum_0_value,  // s5.13
    input  wire signed [17:0] weights2_sum_1_value,  // s5.13
    input  wire        [16:0] ridge_at12,            // u4.13
    input  wire               valid_at6,
    output wire        [16:0] plain_pivot_1,         // u4.13, in cycle 12
    output reg         [16:0] ridge_at7,             // u4.13
    output wire        [16:0] pivot_5,               // u4.13, in cycle 12
    output wire               pivot_5_saturated,     // in cycle 12
    output wire        [16:0] pivot_1,               // u4.13, in cycle 13
    output wire               pivot_1_saturated      // in cycle 13
);
    // Cycle 6
    always @(posedge clock) if (valid_at6) ridge_at7 <= ridge;

    // Cycle 11
    reg [16:0] pivot_5_exact_chosen_at12;  // u4.13
    always @(posedge clock)
        pivot_5_exact_chosen_at12 <= !weights2_sum_1_value[17] ? weights2_sum_1_value[16:0]
            : weights2_sum_1_value[17] ? 17'd0 : 17'd131071;

    // Cycle 12
    assign plain_pivot_1 = !weights2_sum_0_value[17] ? weights2_sum_0_value[16:0] : weights2_sum_0_value[17] ? 17'd0
        : 17'd131071;
    wire [17:0] pivot_5_exact = ridge_at12 + pivot_5_exact_chosen_at12;  // u5.13
    wire pivot_5_fits = !pivot_5_exact[17];
    assign pivot_5 = pivot_5_fits ? pivot_5_exact[16:0] : 17'd131071;
    assign pivot_5_saturated = !pivot_5_fits;
    reg [16:0] plain_pivot_1_at13;  // u4.13
    always @(posedge clock) plain_pivot_1_at13 <= plain_pivot_1;

    // Cycle 13
    wire [17:0] pivot_1_exact = ridge_at12 + plain_pivot_1_at13;  // u5.13
    wire pivot_1_fits = !pivot_1_exact[17];
    assign pivot_1 = pivot_1_fits ? pivot_1_exact[16:0] : 17'd131071;
    assign pivot_1_saturated = !pivot_1_fits;
endmodule

`default_nettype wire
// stbc-checksum:92383a6e
