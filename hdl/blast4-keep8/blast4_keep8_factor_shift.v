// blast4_keep8_factor_shift: One of several like units. Their step: Divide the rows by the roots.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_factor_shift (
    input  wire               clock,
    input  wire signed [21:0] dividend,         // s8.14
    input  wire         [3:0] zero_pairs,
    output wire signed [17:0] value,            // s4.14, in cycle 1
    output wire               value_saturated   // in cycle 1
);
    // Cycle 0
    wire signed [22:0] exact_shifted_0 = zero_pairs[0] ? {dividend, 1'b0} : {dividend[21], dividend};
    wire signed [24:0] exact_shifted_1 = zero_pairs[1] ? {exact_shifted_0, 2'd0}
        : {{2{exact_shifted_0[22]}}, exact_shifted_0};
    wire signed [28:0] exact_shifted_2 = zero_pairs[2] ? {exact_shifted_1, 4'd0}
        : {{4{exact_shifted_1[24]}}, exact_shifted_1};
    // s15.17
    wire signed [31:0] exact = zero_pairs[3] ? {exact_shifted_2[23:0], 8'd0}
        : {{3{exact_shifted_2[28]}}, exact_shifted_2};
    reg signed [29:0] exact_bits_at1;  // s15.15
    always @(posedge clock) exact_bits_at1 <= exact[31:2];

    // Cycle 1
    wire signed [29:0] value_rounded = exact_bits_at1 + 30'd1;  // s15.15
    wire value_fits = value_rounded[29:18] == 12'd0 || value_rounded[29:18] == -12'sd1;
    assign value = value_fits ? value_rounded[18:1] : value_rounded[29] ? -18'sd131072 : 18'd131071;
    assign value_saturated = !value_fits;

    // Dropped on purpose
    wire unused = &{1'b0, exact[1:0], value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:b91226e1
