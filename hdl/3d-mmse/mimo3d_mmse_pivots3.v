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
    input  wire        [18:0] ridge,              // u4.15
    input  wire signed [19:0] value,              // s5.15
    input  wire        [18:0] plain_pivot_1,      // u4.15
    input  wire        [18:0] ridge_at18,         // u4.15
    input  wire               valid_at9,
    output wire               result_fits,        // in cycle 18
    output wire        [18:0] result_chosen,      // in cycle 18
    output reg         [18:0] value_bits_2_at18,  // u4.15
    output reg         [18:0] ridge_at10,         // u4.15
    output wire        [18:0] pivot_9,            // u4.15, in cycle 18
    output wire               pivot_9_saturated,  // in cycle 18
    output wire        [18:0] pivot_1,            // u4.15, in cycle 13
    output wire               pivot_1_saturated   // in cycle 13
);
    // Cycle 9
    always @(posedge clock) if (valid_at9) ridge_at10 <= ridge;

    // Cycle 13
    wire [19:0] pivot_1_exact = ridge_at10 + plain_pivot_1;  // u5.15
    wire pivot_1_fits = !pivot_1_exact[19];
    assign pivot_1 = pivot_1_fits ? pivot_1_exact[18:0] : 19'd524287;
    assign pivot_1_saturated = !pivot_1_fits;

    // Cycle 17
    reg signed value_bits_0_at18;
    reg value_bits_1_at18;
    always @(posedge clock) begin
        value_bits_0_at18 <= value[19];
        value_bits_1_at18 <= value[19];
        value_bits_2_at18 <= value[18:0];
    end

    // Cycle 18
    assign result_fits = !value_bits_0_at18;
    assign result_chosen = value_bits_1_at18 ? 19'd0 : 19'd524287;
    wire [19:0] pivot_9_exact = ridge_at18 + plain_pivot_1;  // u5.15
    wire pivot_9_fits = !pivot_9_exact[19];
    assign pivot_9 = pivot_9_fits ? pivot_9_exact[18:0] : 19'd524287;
    assign pivot_9_saturated = !pivot_9_fits;
endmodule

`default_nettype wire
// stbc-checksum:d098b438
