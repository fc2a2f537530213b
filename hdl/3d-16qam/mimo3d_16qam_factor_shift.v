// mimo3d_16qam_factor_shift: One of several like units. Their step: Divide the rows by the roots.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_factor_shift (
    input  wire               clock,
    input  wire signed [22:0] dividend,         // s7.16
    input  wire         [3:0] zero_pairs,
    output wire signed [18:0] value,            // s4.15, in cycle 1
    output wire               value_saturated   // in cycle 1
);
    // Cycle 0
    wire signed [23:0] exact_shifted_0 = zero_pairs[0] ? {dividend, 1'b0} : {dividend[22], dividend};
    wire signed [25:0] exact_shifted_1 = zero_pairs[1] ? {exact_shifted_0, 2'd0}
        : {{2{exact_shifted_0[23]}}, exact_shifted_0};
    wire signed [29:0] exact_shifted_2 = zero_pairs[2] ? {exact_shifted_1, 4'd0}
        : {{4{exact_shifted_1[25]}}, exact_shifted_1};
    // s16.19
    wire signed [34:0] exact = zero_pairs[3] ? {exact_shifted_2[26:0], 8'd0}
        : {{5{exact_shifted_2[29]}}, exact_shifted_2};
    reg signed [31:0] exact_bits_at1;  // s16.16
    always @(posedge clock) exact_bits_at1 <= exact[34:3];

    // Cycle 1
    wire signed [31:0] value_rounded = exact_bits_at1 + 32'd1;  // s16.16
    wire value_fits = value_rounded[31:19] == 13'd0 || value_rounded[31:19] == -13'sd1;
    assign value = value_fits ? value_rounded[19:1] : value_rounded[31] ? -19'sd262144 : 19'd262143;
    assign value_saturated = !value_fits;

    // Dropped on purpose
    wire unused = &{1'b0, exact[2:0], value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:f1fc8125
