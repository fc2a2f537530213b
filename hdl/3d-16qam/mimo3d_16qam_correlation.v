// mimo3d_16qam_correlation: One of several like units. Their step: Correlate the gains with each other and with Y.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_correlation (
    input  wire               clock,
    input  wire  signed [9:0] a1,               // s4.6
    input  wire               minus1,
    input  wire  signed [9:0] a3,               // s4.6
    input  wire  signed [9:0] a0,               // s4.6
    input  wire  signed [9:0] b0,               // s4.6
    input  wire  signed [9:0] b1_at1,           // s4.6
    input  wire  signed [9:0] a2,               // s4.6
    input  wire  signed [9:0] b2,               // s4.6
    input  wire  signed [9:0] b3_at1,           // s4.6
    output wire signed [18:0] value,            // s7.12, in cycle 3
    output wire               value_saturated   // in cycle 3
);
    // Cycle 0
    wire signed [19:0] term = a0 * b0;  // s8.12
    reg signed [19:0] exact_part, term_at1;  // s8.12
    reg signed [10:0] signed_a1_at1, signed_a3_at1;  // s5.6
    always @(posedge clock) begin
        exact_part <= term;
        signed_a1_at1 <= minus1 ? -{a1[9], a1} : {a1[9], a1};
        term_at1 <= a2 * b2;
        signed_a3_at1 <= minus1 ? -{a3[9], a3} : {a3[9], a3};
    end

    // Cycle 1
    reg signed [19:0] term_0_at2, term_1_at2;  // s8.12
    reg signed [20:0] exact_part_at2;  // s9.12
    always @(posedge clock) begin
        term_0_at2 <= signed_a1_at1 * b1_at1;
        term_1_at2 <= signed_a3_at1 * b3_at1;
        exact_part_at2 <= term_at1 + exact_part;
    end

    // Cycle 2
    reg signed [20:0] exact_part_at3;  // s9.12
    reg signed [19:0] term_at3;  // s8.12
    always @(posedge clock) begin
        exact_part_at3 <= exact_part_at2 + term_0_at2;
        term_at3 <= term_1_at2;
    end

    // Cycle 3
    wire signed [21:0] exact = {{2{term_at3[19]}}, term_at3} + {exact_part_at3[20], exact_part_at3};  // s10.12
    wire value_fits = exact[21:18] == 4'd0 || exact[21:18] == -4'sd1;
    assign value = value_fits ? exact[18:0] : exact[21] ? -19'sd262144 : 19'd262143;
    assign value_saturated = !value_fits;
endmodule

`default_nettype wire
// stbc-checksum:7b8943d6
