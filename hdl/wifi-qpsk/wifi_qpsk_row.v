// wifi_qpsk_row: One of several like units. Their step: Cancel each candidate from each inner row,
// and add up those of each pair.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_row (
    input  wire               clock,
    input  wire signed [10:0] entry0_0,              // s4.7
    input  wire               s3_at_row_i,
    input  wire signed [10:0] entry1_0,              // s4.7
    input  wire               s3_at_row_q,
    input  wire signed [12:0] inner,                 // s6.7
    input  wire signed [10:0] entry0_1,              // s4.7
    input  wire               s3_at_position_i,
    input  wire signed [10:0] entry1_1,              // s4.7
    input  wire               s3_at_position_q,
    input  wire signed [10:0] entry2_0,              // s4.7
    input  wire               s4_at_row_i,
    input  wire signed [10:0] entry3_0,              // s4.7
    input  wire               s4_at_row_q,
    input  wire signed [10:0] entry2_1,              // s4.7
    input  wire               s4_at_position_i,
    input  wire signed [10:0] entry3_1,              // s4.7
    input  wire               s4_at_position_q,
    input  wire               s4_at_row_q_at1,
    input  wire               s4_at_position_q_at1,
    output reg  signed [13:0] below_centre_at2,      // s7.7
    output reg  signed [13:0] above_centre_at2,      // s7.7
    output reg  signed [13:0] diagonal_centre_at2    // s7.7
);
    // Cycle 0
    wire signed [11:0] s3_at_row_explained_sum, s3_at_position_explained_sum;  // s5.7
    wire signed [14:0] s3_at_row_rest_doubled = {{2{s3_at_row_explained_sum[11]}}, s3_at_row_explained_sum, s3_at_row_q}
        + {inner[12], inner, s3_at_row_q};
    wire signed [14:0] s3_at_position_rest_doubled = {{2{s3_at_position_explained_sum[11]}},
        s3_at_position_explained_sum, s3_at_position_q} + {inner[12], inner, s3_at_position_q};
    wire signed [11:0] s4_at_row_explained_sum, s4_at_position_explained_sum;  // s5.7
    reg signed [13:0] s3_at_position_rest_at1, s3_at_row_rest_at1;  // s7.7
    reg signed [11:0] s4_at_row_explained_sum_at1, s4_at_position_explained_sum_at1;  // s5.7
    wifi_qpsk_explained s3_at_row_explained (
        .entry0(entry0_0), .level0(s3_at_row_i), .entry1(entry1_0), .level1(s3_at_row_q), .sum(s3_at_row_explained_sum)
    );
    wifi_qpsk_explained s3_at_position_explained (
        .entry0(entry0_1), .level0(s3_at_position_i), .entry1(entry1_1), .level1(s3_at_position_q),
        .sum(s3_at_position_explained_sum)
    );
    wifi_qpsk_explained s4_at_row_explained (
        .entry0(entry2_0), .level0(s4_at_row_i), .entry1(entry3_0), .level1(s4_at_row_q), .sum(s4_at_row_explained_sum)
    );
    wifi_qpsk_explained s4_at_position_explained (
        .entry0(entry2_1), .level0(s4_at_position_i), .entry1(entry3_1), .level1(s4_at_position_q),
        .sum(s4_at_position_explained_sum)
    );
    always @(posedge clock) begin
        s3_at_position_rest_at1 <= s3_at_position_rest_doubled[14:1];
        s4_at_row_explained_sum_at1 <= s4_at_row_explained_sum;
        s3_at_row_rest_at1 <= s3_at_row_rest_doubled[14:1];
        s4_at_position_explained_sum_at1 <= s4_at_position_explained_sum;
    end

    // Cycle 1
    wire signed [14:0] below_centre_doubled = {s3_at_position_rest_at1, s4_at_row_q_at1}
        + {{2{s4_at_row_explained_sum_at1[11]}}, s4_at_row_explained_sum_at1, s4_at_row_q_at1};
    wire signed [12:0] above_centre_joined = {s4_at_position_explained_sum_at1, s4_at_position_q_at1};
    wire signed [14:0] above_centre_doubled = {s3_at_row_rest_at1, s4_at_position_q_at1}
        + {{2{above_centre_joined[12]}}, above_centre_joined};
    wire signed [14:0] diagonal_centre_doubled = {s3_at_position_rest_at1, s4_at_position_q_at1}
        + {{2{above_centre_joined[12]}}, above_centre_joined};
    always @(posedge clock) begin
        below_centre_at2 <= below_centre_doubled[14:1];
        above_centre_at2 <= above_centre_doubled[14:1];
        diagonal_centre_at2 <= diagonal_centre_doubled[14:1];
    end

    // Dropped on purpose
    wire unused = &{1'b0, s3_at_row_rest_doubled[0], s3_at_position_rest_doubled[0], below_centre_doubled[0],
        above_centre_doubled[0], diagonal_centre_doubled[0]};
endmodule

`default_nettype wire
// stbc-checksum:e55d0d5c
