// blast4_keep8_left: One of several like units. Their step: Take the rows out of the Gram matrix.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_left (
    input  wire               clock,
    input  wire signed [17:0] a0,               // s4.14
    input  wire signed [17:0] a1,               // s4.14
    input  wire               minus1,
    input  wire signed [17:0] b0_at1,           // s4.14
    input  wire signed [17:0] b1_at1,           // s4.14
    input  wire signed [21:0] first_at2,        // s8.14
    output wire signed [20:0] value,            // s7.14, in cycle 4
    output wire               value_saturated   // in cycle 3
);
    // Cycle 0
    reg signed [17:0] signed_a0_at1, signed_a1_at1;  // s4.14
    always @(posedge clock) begin
        signed_a0_at1 <= -a0;
        signed_a1_at1 <= minus1 ? -a1 : a1;
    end

    // Cycle 1
    reg signed [34:0] term_0_at2, term_1_at2;  // s7.28
    always @(posedge clock) begin
        term_0_at2 <= signed_a0_at1 * b0_at1;
        term_1_at2 <= signed_a1_at1 * b1_at1;
    end

    // Cycle 2
    reg signed [35:0] exact_part_at3;  // s8.28
    reg signed [34:0] term_at3;  // s7.28
    always @(posedge clock) begin
        exact_part_at3 <= {first_at2, 14'd0} + {term_0_at2[34], term_0_at2};
        term_at3 <= term_1_at2;
    end

    // Cycle 3
    wire signed [36:0] exact = {{2{term_at3[34]}}, term_at3} + {exact_part_at3[35], exact_part_at3};  // s9.28
    wire signed [23:0] value_rounded = exact[36:13] + 24'd1;  // s9.15
    wire value_fits = value_rounded[23:21] == 3'd0 || value_rounded[23:21] == -3'sd1;
    assign value_saturated = !value_fits;
    reg value_fits_at4, value_bits_1_at4;
    reg signed [20:0] value_bits_0_at4;  // s7.14
    always @(posedge clock) begin
        value_fits_at4 <= value_fits;
        value_bits_0_at4 <= value_rounded[21:1];
        value_bits_1_at4 <= value_rounded[23];
    end

    // Cycle 4
    assign value = value_fits_at4 ? value_bits_0_at4 : value_bits_1_at4 ? -21'sd1048576 : 21'd1048575;

    // Dropped on purpose
    wire unused = &{1'b0, exact[12:0], value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:0583c212
