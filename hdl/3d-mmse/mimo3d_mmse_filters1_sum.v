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
    input  wire signed [12:0] a0,                        // s5.8
    input  wire signed [12:0] b0,                        // s5.8
    input  wire signed [12:0] a1,                        // s5.8
    input  wire signed [13:0] b1,                        // s6.8
    input  wire signed [12:0] a2,                        // s5.8
    input  wire signed [13:0] b2,                        // s6.8
    input  wire signed [12:0] a3,                        // s5.8
    input  wire signed [13:0] b3,                        // s6.8
    input  wire signed [12:0] a4,                        // s5.8
    input  wire signed [12:0] b4,                        // s5.8
    input  wire signed [12:0] a5,                        // s5.8
    input  wire signed [13:0] b5,                        // s6.8
    input  wire signed [12:0] a6,                        // s5.8
    input  wire signed [13:0] b6,                        // s6.8
    input  wire signed [12:0] a7,                        // s5.8
    input  wire signed [13:0] b7,                        // s6.8
    output reg                value_saturated_fits_at4,
    output reg  signed [19:0] result_chosen_at4,         // s7.13
    output reg  signed [19:0] result_bits_at4,           // s7.13
    output wire               value_saturated            // in cycle 3
);
    // Cycle 0
    wire signed [25:0] term_0 = a0 * b0;  // s10.16
    wire signed [25:0] term_1 = a1 * b1;  // s10.16
    wire signed [25:0] term_2 = a2 * b2;  // s10.16
    wire signed [25:0] term_3 = a3 * b3;  // s10.16
    wire signed [25:0] term_4 = a4 * b4;  // s10.16
    wire signed [25:0] term_5 = a5 * b5;  // s10.16
    wire signed [25:0] term_6 = a6 * b6;  // s10.16
    wire signed [25:0] term_7 = a7 * b7;  // s10.16
    // s10.16
    reg signed [25:0] term_1_at1, term_2_at1, term_3_at1, term_4_at1, term_5_at1, term_6_at1, term_7_at1, term_0_at1;
    always @(posedge clock) begin
        term_1_at1 <= term_1;
        term_2_at1 <= term_2;
        term_3_at1 <= term_3;
        term_4_at1 <= term_4;
        term_5_at1 <= term_5;
        term_6_at1 <= term_6;
        term_7_at1 <= term_7;
        term_0_at1 <= term_0;
    end

    // Cycle 1
    wire signed [26:0] exact_part_0 = term_1_at1 + term_2_at1;  // s11.16
    wire signed [26:0] exact_part_1 = term_3_at1 + term_4_at1;  // s11.16
    wire signed [26:0] exact_part_2 = term_5_at1 + term_6_at1;  // s11.16
    wire signed [26:0] exact_part_3 = term_7_at1 + term_0_at1;  // s11.16
    reg signed [26:0] exact_part_0_at2, exact_part_1_at2, exact_part_2_at2, exact_part_3_at2;  // s11.16
    always @(posedge clock) begin
        exact_part_0_at2 <= exact_part_0;
        exact_part_1_at2 <= exact_part_1;
        exact_part_2_at2 <= exact_part_2;
        exact_part_3_at2 <= exact_part_3;
    end

    // Cycle 2
    wire signed [27:0] exact_part_4 = exact_part_0_at2 + exact_part_1_at2;  // s12.16
    wire signed [27:0] exact_part_5 = exact_part_2_at2 + exact_part_3_at2;  // s12.16
    reg signed [27:0] exact_part_4_at3, exact_part_5_at3;  // s12.16
    always @(posedge clock) begin
        exact_part_4_at3 <= exact_part_4;
        exact_part_5_at3 <= exact_part_5;
    end

    // Cycle 3
    wire signed [28:0] exact = exact_part_4_at3 + exact_part_5_at3;  // s13.16
    wire signed [26:0] value_saturated_rounded = exact[28:2] + 27'd1;  // s13.14
    wire value_saturated_fits = value_saturated_rounded[26:20] == 7'd0 || value_saturated_rounded[26:20] == -7'sd1;
    assign value_saturated = !value_saturated_fits;
    always @(posedge clock) begin
        value_saturated_fits_at4 <= value_saturated_fits;
        result_chosen_at4 <= value_saturated_rounded[26] ? -20'sd524288 : 20'd524287;
        result_bits_at4 <= value_saturated_rounded[20:1];
    end

    // Dropped on purpose
    wire unused = &{1'b0, exact[1:0], value_saturated_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:a54d93d1
