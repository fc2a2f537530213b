// blast4_keep8_correlation: One of several like units. Their step: Correlate the gains with each other and with Y.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_correlation (
    input  wire               clock,
    input  wire  signed [9:0] a1,               // s4.6
    input  wire               minus1,
    input  wire  signed [9:0] a3,               // s4.6
    input  wire  signed [9:0] a5,               // s4.6
    input  wire  signed [9:0] a7,               // s4.6
    input  wire  signed [9:0] a0,               // s4.6
    input  wire  signed [9:0] b0,               // s4.6
    input  wire  signed [9:0] b1_at1,           // s4.6
    input  wire  signed [9:0] a2,               // s4.6
    input  wire  signed [9:0] b2,               // s4.6
    input  wire  signed [9:0] b3_at1,           // s4.6
    input  wire  signed [9:0] a4,               // s4.6
    input  wire  signed [9:0] b4,               // s4.6
    input  wire  signed [9:0] b5_at1,           // s4.6
    input  wire  signed [9:0] a6,               // s4.6
    input  wire  signed [9:0] b6,               // s4.6
    input  wire  signed [9:0] b7_at1,           // s4.6
    output wire signed [19:0] value,            // s8.12, in cycle 4
    output wire               value_saturated   // in cycle 4
);
    // Cycle 0
    wire signed [19:0] term = a0 * b0;  // s8.12
    reg signed [19:0] exact_part, term_0_at1, term_1_at1, term_2_at1;  // s8.12
    reg signed [10:0] signed_a1_at1, signed_a3_at1, signed_a5_at1, signed_a7_at1;  // s5.6
    always @(posedge clock) begin
        exact_part <= term;
        signed_a1_at1 <= minus1 ? -{a1[9], a1} : {a1[9], a1};
        term_0_at1 <= a2 * b2;
        signed_a3_at1 <= minus1 ? -{a3[9], a3} : {a3[9], a3};
        term_1_at1 <= a4 * b4;
        signed_a5_at1 <= minus1 ? -{a5[9], a5} : {a5[9], a5};
        term_2_at1 <= a6 * b6;
        signed_a7_at1 <= minus1 ? -{a7[9], a7} : {a7[9], a7};
    end

    // Cycle 1
    reg signed [19:0] term_0_at2, term_1_at2, term_2_at2, term_3_at2;  // s8.12
    reg signed [20:0] exact_part_0_at2, exact_part_1_at2;  // s9.12
    always @(posedge clock) begin
        term_0_at2 <= signed_a1_at1 * b1_at1;
        term_1_at2 <= signed_a3_at1 * b3_at1;
        term_2_at2 <= signed_a5_at1 * b5_at1;
        term_3_at2 <= signed_a7_at1 * b7_at1;
        exact_part_0_at2 <= term_0_at1 + term_1_at1;
        exact_part_1_at2 <= term_2_at1 + exact_part;
    end

    // Cycle 2
    reg signed [20:0] exact_part_0_at3, exact_part_1_at3;  // s9.12
    reg signed [21:0] exact_part_2_at3;  // s10.12
    always @(posedge clock) begin
        exact_part_0_at3 <= term_0_at2 + term_1_at2;
        exact_part_1_at3 <= term_2_at2 + term_3_at2;
        exact_part_2_at3 <= exact_part_0_at2 + exact_part_1_at2;
    end

    // Cycle 3
    reg signed [21:0] exact_part_0_at4, exact_part_1_at4;  // s10.12
    always @(posedge clock) begin
        exact_part_0_at4 <= exact_part_2_at3;
        exact_part_1_at4 <= exact_part_0_at3 + exact_part_1_at3;
    end

    // Cycle 4
    wire signed [22:0] exact = exact_part_0_at4 + exact_part_1_at4;  // s11.12
    wire value_fits = exact[22:19] == 4'd0 || exact[22:19] == -4'sd1;
    assign value = value_fits ? exact[19:0] : exact[22] ? -20'sd524288 : 20'd524287;
    assign value_saturated = !value_fits;
endmodule

`default_nettype wire
// stbc-checksum:af20a381
