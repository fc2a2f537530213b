// mimo3d_mmse_filters1_sum: One of several like units. Their step: Form sums of products: matched_1 to matched_16.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_filters1_sum (
    input  wire               clock,
    input  wire signed [12:0] a0,               // s5.8
    input  wire signed [12:0] b0,               // s5.8
    input  wire signed [12:0] a1,               // s5.8
    input  wire signed [13:0] b1,               // s6.8
    input  wire signed [12:0] a2,               // s5.8
    input  wire signed [13:0] b2,               // s6.8
    input  wire signed [12:0] a3,               // s5.8
    input  wire signed [13:0] b3,               // s6.8
    input  wire signed [12:0] a4,               // s5.8
    input  wire signed [12:0] b4,               // s5.8
    input  wire signed [12:0] a5,               // s5.8
    input  wire signed [13:0] b5,               // s6.8
    input  wire signed [12:0] a6,               // s5.8
    input  wire signed [13:0] b6,               // s6.8
    input  wire signed [12:0] a7,               // s5.8
    input  wire signed [13:0] b7,               // s6.8
    output wire signed [19:0] value,            // s7.13, in cycle 4
    output wire               value_saturated   // in cycle 3
);
    // Cycle 0
    // s10.16
    reg signed [25:0] term_0_at1, term_1_at1, term_2_at1, term_3_at1, term_4_at1, term_5_at1, term_6_at1, term_7_at1;
    always @(posedge clock) begin
        term_0_at1 <= a1 * b1;
        term_1_at1 <= a2 * b2;
        term_2_at1 <= a3 * b3;
        term_3_at1 <= a4 * b4;
        term_4_at1 <= a5 * b5;
        term_5_at1 <= a6 * b6;
        term_6_at1 <= a7 * b7;
        term_7_at1 <= a0 * b0;
    end

    // Cycle 1
    reg signed [26:0] exact_part_0_at2, exact_part_1_at2, exact_part_2_at2, exact_part_3_at2;  // s11.16
    always @(posedge clock) begin
        exact_part_0_at2 <= term_0_at1 + term_1_at1;
        exact_part_1_at2 <= term_2_at1 + term_3_at1;
        exact_part_2_at2 <= term_4_at1 + term_5_at1;
        exact_part_3_at2 <= term_6_at1 + term_7_at1;
    end

    // Cycle 2
    reg signed [27:0] exact_part_0_at3, exact_part_1_at3;  // s12.16
    always @(posedge clock) begin
        exact_part_0_at3 <= exact_part_0_at2 + exact_part_1_at2;
        exact_part_1_at3 <= exact_part_2_at2 + exact_part_3_at2;
    end

    // Cycle 3
    wire signed [28:0] exact = exact_part_0_at3 + exact_part_1_at3;  // s13.16
    wire signed [26:0] value_rounded = exact[28:2] + 27'd1;  // s13.14
    wire value_fits = value_rounded[26:20] == 7'd0 || value_rounded[26:20] == -7'sd1;
    assign value_saturated = !value_fits;
    reg value_fits_at4, value_bits_1_at4;
    reg signed [19:0] value_bits_0_at4;  // s7.13
    always @(posedge clock) begin
        value_fits_at4 <= value_fits;
        value_bits_0_at4 <= value_rounded[20:1];
        value_bits_1_at4 <= value_rounded[26];
    end

    // Cycle 4
    assign value = value_fits_at4 ? value_bits_0_at4 : value_bits_1_at4 ? -20'sd524288 : 20'd524287;

    // Dropped on purpose
    wire unused = &{1'b0, exact[1:0], value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:a377b44a
