// dsttd_16qam_row: One of several like units. Their step: Cancel each candidate from each inner row,
// and add up those of each pair.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_row (
    input  wire               clock,
    input  wire signed [10:0] entry0,               // s4.7
    input  wire         [1:0] s3_at_row_i,
    input  wire signed [10:0] entry0_0_at1,         // s4.7
    input  wire signed [10:0] entry1,               // s4.7
    input  wire         [1:0] s3_at_row_q,
    input  wire signed [10:0] entry1_0_at1,         // s4.7
    input  wire signed [13:0] inner_at2,            // s7.7
    input  wire         [1:0] s3_at_position_i,
    input  wire signed [10:0] entry0_1_at1,         // s4.7
    input  wire         [1:0] s3_at_position_q,
    input  wire signed [10:0] entry1_1_at1,         // s4.7
    input  wire signed [10:0] entry2,               // s4.7
    input  wire         [1:0] s4_at_row_i,
    input  wire signed [10:0] entry2_0_at1,         // s4.7
    input  wire signed [10:0] entry3,               // s4.7
    input  wire         [1:0] s4_at_row_q,
    input  wire signed [10:0] entry3_0_at1,         // s4.7
    input  wire         [1:0] s4_at_position_i,
    input  wire signed [10:0] entry2_1_at1,         // s4.7
    input  wire         [1:0] s4_at_position_q,
    input  wire signed [10:0] entry3_1_at1,         // s4.7
    output reg  signed [15:0] below_centre_at3,     // s9.7
    output reg  signed [15:0] above_centre_at3,     // s9.7
    output reg  signed [15:0] diagonal_centre_at3   // s9.7
);
    // Cycle 0
    wire s3_at_row_explained_level1_bits, s3_at_position_explained_level1_bits, s4_at_row_explained_level1_bits,
        s4_at_position_explained_level1_bits;
    // s7.7
    wire signed [13:0] s3_at_row_explained_sum, s3_at_position_explained_sum, s4_at_row_explained_sum,
        s4_at_position_explained_sum;
    dsttd_16qam_row_0_explained s3_at_row_explained (
        .clock(clock), .entry0(entry0), .level0(s3_at_row_i), .entry0_at1(entry0_0_at1), .entry1(entry1),
        .level1(s3_at_row_q), .entry1_at1(entry1_0_at1), .level1_bits(s3_at_row_explained_level1_bits),
        .sum(s3_at_row_explained_sum)
    );
    dsttd_16qam_row_0_explained s3_at_position_explained (
        .clock(clock), .entry0(entry0), .level0(s3_at_position_i), .entry0_at1(entry0_1_at1), .entry1(entry1),
        .level1(s3_at_position_q), .entry1_at1(entry1_1_at1), .level1_bits(s3_at_position_explained_level1_bits),
        .sum(s3_at_position_explained_sum)
    );
    dsttd_16qam_row_0_explained s4_at_row_explained (
        .clock(clock), .entry0(entry2), .level0(s4_at_row_i), .entry0_at1(entry2_0_at1), .entry1(entry3),
        .level1(s4_at_row_q), .entry1_at1(entry3_0_at1), .level1_bits(s4_at_row_explained_level1_bits),
        .sum(s4_at_row_explained_sum)
    );
    dsttd_16qam_row_0_explained s4_at_position_explained (
        .clock(clock), .entry0(entry2), .level0(s4_at_position_i), .entry0_at1(entry2_1_at1), .entry1(entry3),
        .level1(s4_at_position_q), .entry1_at1(entry3_1_at1), .level1_bits(s4_at_position_explained_level1_bits),
        .sum(s4_at_position_explained_sum)
    );

    // Cycle 1
    // s7.7
    reg signed [13:0] s3_at_row_explained_sum_at2, s3_at_position_explained_sum_at2, s4_at_row_explained_sum_at2,
        s4_at_position_explained_sum_at2;
    reg s3_at_row_explained_level1_bits_at2, s3_at_position_explained_level1_bits_at2,
        s4_at_row_explained_level1_bits_at2, s4_at_position_explained_level1_bits_at2;
    always @(posedge clock) begin
        s3_at_row_explained_sum_at2 <= s3_at_row_explained_sum;
        s3_at_row_explained_level1_bits_at2 <= s3_at_row_explained_level1_bits;
        s3_at_position_explained_sum_at2 <= s3_at_position_explained_sum;
        s3_at_position_explained_level1_bits_at2 <= s3_at_position_explained_level1_bits;
        s4_at_row_explained_sum_at2 <= s4_at_row_explained_sum;
        s4_at_row_explained_level1_bits_at2 <= s4_at_row_explained_level1_bits;
        s4_at_position_explained_sum_at2 <= s4_at_position_explained_sum;
        s4_at_position_explained_level1_bits_at2 <= s4_at_position_explained_level1_bits;
    end

    // Cycle 2
    wire signed [15:0] s3_at_row_rest_doubled = {s3_at_row_explained_sum_at2[13], s3_at_row_explained_sum_at2,
        s3_at_row_explained_level1_bits_at2} + {inner_at2[13], inner_at2, s3_at_row_explained_level1_bits_at2};
    wire signed [14:0] s3_at_row_rest = s3_at_row_rest_doubled[15:1];  // s8.7
    wire signed [14:0] s3_at_position_rest_joined = {s3_at_position_explained_sum_at2,
        s3_at_position_explained_level1_bits_at2};
    wire signed [15:0] s3_at_position_rest_doubled = {s3_at_position_rest_joined[14], s3_at_position_rest_joined}
        + {inner_at2[13], inner_at2, s3_at_position_explained_level1_bits_at2};
    wire signed [14:0] s3_at_position_rest = s3_at_position_rest_doubled[15:1];  // s8.7
    wire signed [14:0] below_centre_joined = {s4_at_row_explained_sum_at2, s4_at_row_explained_level1_bits_at2};
    wire signed [16:0] below_centre_doubled = {s3_at_position_rest[14], s3_at_position_rest,
        s4_at_row_explained_level1_bits_at2} + {{2{below_centre_joined[14]}}, below_centre_joined};
    wire signed [14:0] above_centre_joined = {s4_at_position_explained_sum_at2,
        s4_at_position_explained_level1_bits_at2};
    wire signed [16:0] above_centre_doubled = {s3_at_row_rest[14], s3_at_row_rest,
        s4_at_position_explained_level1_bits_at2} + {{2{above_centre_joined[14]}}, above_centre_joined};
    wire signed [16:0] diagonal_centre_doubled = {s3_at_position_rest[14], s3_at_position_rest,
        s4_at_position_explained_level1_bits_at2} + {{2{above_centre_joined[14]}}, above_centre_joined};
    always @(posedge clock) begin
        below_centre_at3 <= below_centre_doubled[16:1];
        above_centre_at3 <= above_centre_doubled[16:1];
        diagonal_centre_at3 <= diagonal_centre_doubled[16:1];
    end

    // Dropped on purpose
    wire unused = &{1'b0, s3_at_row_rest_doubled[0], s3_at_position_rest_doubled[0], below_centre_doubled[0],
        above_centre_doubled[0], diagonal_centre_doubled[0]};
endmodule

`default_nettype wire
// stbc-checksum:2b6e96cf
