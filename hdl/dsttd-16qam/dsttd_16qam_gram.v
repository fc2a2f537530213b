// dsttd_16qam_gram: One of several like units. Their step: The layers' energies, their correlation,
// and the matched filters.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_gram (
    input  wire               clock,
    input  wire  signed [9:0] a0,     // s4.6
    input  wire signed [10:0] b0,     // s5.6
    input  wire  signed [9:0] a1,     // s4.6
    input  wire signed [10:0] b1,     // s5.6
    input  wire  signed [9:0] a2,     // s4.6
    input  wire signed [10:0] b2,     // s5.6
    input  wire  signed [9:0] a3,     // s4.6
    input  wire signed [10:0] b3,     // s5.6
    input  wire  signed [9:0] a4,     // s4.6
    input  wire signed [10:0] b4,     // s5.6
    input  wire  signed [9:0] a5,     // s4.6
    input  wire signed [10:0] b5,     // s5.6
    input  wire  signed [9:0] a6,     // s4.6
    input  wire signed [10:0] b6,     // s5.6
    input  wire  signed [9:0] a7,     // s4.6
    input  wire signed [10:0] b7,     // s5.6
    output wire signed [22:0] sum     // s11.12, in cycle 3
);
    // Cycle 0
    // s8.12
    reg signed [19:0] sum_term_0_at1, sum_term_1_at1, sum_term_2_at1, sum_term_3_at1, sum_term_4_at1, sum_term_5_at1,
        sum_term_6_at1, sum_term_7_at1;
    always @(posedge clock) begin
        sum_term_0_at1 <= a0 * b0;
        sum_term_1_at1 <= a1 * b1;
        sum_term_2_at1 <= a2 * b2;
        sum_term_3_at1 <= a3 * b3;
        sum_term_4_at1 <= a4 * b4;
        sum_term_5_at1 <= a5 * b5;
        sum_term_6_at1 <= a6 * b6;
        sum_term_7_at1 <= a7 * b7;
    end

    // Cycle 1
    reg signed [20:0] sum_part_0_at2, sum_part_1_at2, sum_part_2_at2, sum_part_3_at2;  // s9.12
    always @(posedge clock) begin
        sum_part_0_at2 <= sum_term_0_at1 + sum_term_1_at1;
        sum_part_1_at2 <= sum_term_2_at1 + sum_term_3_at1;
        sum_part_2_at2 <= sum_term_4_at1 + sum_term_5_at1;
        sum_part_3_at2 <= sum_term_6_at1 + sum_term_7_at1;
    end

    // Cycle 2
    reg signed [21:0] sum_part_0_at3, sum_part_1_at3;  // s10.12
    always @(posedge clock) begin
        sum_part_0_at3 <= sum_part_0_at2 + sum_part_1_at2;
        sum_part_1_at3 <= sum_part_2_at2 + sum_part_3_at2;
    end

    // Cycle 3
    assign sum = sum_part_0_at3 + sum_part_1_at3;
endmodule

`default_nettype wire
// stbc-checksum:c08945b3
