// dsttd_layered_sum: One of several like units. Their step: Apply the code's constant weights: gram_1_1 to gram_5_5.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_sum (
    input  wire               clock,
    input  wire signed [17:0] a0,               // s7.11
    output wire signed [17:0] value,            // s5.13, in cycle 2
    output wire               value_saturated   // in cycle 2
);
    // Cycle 0
    reg signed [32:0] term_at1;  // s6.27
    always @(posedge clock) term_at1 <= a0 * 16'sd20724;

    // Cycle 1
    reg signed [32:0] exact;  // s6.27
    always @(posedge clock) exact <= term_at1;

    // Cycle 2
    wire signed [19:0] value_rounded = exact[32:13] + 20'd1;  // s6.14
    wire value_fits = value_rounded[19:18] == 2'd0 || value_rounded[19:18] == -2'sd1;
    assign value = value_fits ? value_rounded[18:1] : value_rounded[19] ? -18'sd131072 : 18'd131071;
    assign value_saturated = !value_fits;

    // Dropped on purpose
    wire unused = &{1'b0, exact[12:0], value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:c1f45ec1
