// blast4_keep8_factor: One of several like units. Their step: Divide the rows by the roots.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_factor (
    input  wire               clock,
    input  wire signed [17:0] a0,               // s4.14
    input  wire        [16:0] b0,               // u1.16
    output wire signed [17:0] value,            // s4.14, in cycle 1
    output wire               value_saturated   // in cycle 1
);
    // Cycle 0
    reg signed [34:0] exact_term_at1;  // s5.30
    always @(posedge clock) exact_term_at1 <= a0 * $signed({1'b0, b0});

    // Cycle 1
    wire signed [19:0] value_rounded = exact_term_at1[34:15] + 20'd1;  // s5.15
    wire value_fits = value_rounded[19:18] == 2'd0 || value_rounded[19:18] == -2'sd1;
    assign value = value_fits ? value_rounded[18:1] : value_rounded[19] ? -18'sd131072 : 18'd131071;
    assign value_saturated = !value_fits;

    // Dropped on purpose
    wire unused = &{1'b0, exact_term_at1[14:0], value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:c92a15ee
