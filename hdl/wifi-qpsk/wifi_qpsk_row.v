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
    input  wire signed [10:0] entry0,                // s4.7
    input  wire               s3_at_row_i,
    input  wire signed [10:0] entry0_0_at1,          // s4.7
    input  wire signed [10:0] entry1,                // s4.7
    input  wire               s3_at_row_q,
    input  wire signed [10:0] entry1_0_at1,          // s4.7
    input  wire signed [12:0] inner,                 // s6.7
    input  wire               s3_at_position_i,
    input  wire signed [10:0] entry0_1_at1,          // s4.7
    input  wire               s3_at_position_q,
    input  wire signed [10:0] entry1_1_at1,          // s4.7
    input  wire signed [10:0] entry2,                // s4.7
    input  wire               s4_at_row_i,
    input  wire signed [10:0] entry2_0_at1,          // s4.7
    input  wire signed [10:0] entry3,                // s4.7
    input  wire               s4_at_row_q,
    input  wire signed [10:0] entry3_0_at1,          // s4.7
    input  wire               s4_at_position_i,
    input  wire signed [10:0] entry2_1_at1,          // s4.7
    input  wire               s4_at_position_q,
    input  wire signed [10:0] entry3_1_at1,          // s4.7
    input  wire               s4_at_row_q_at2,
    input  wire               s4_at_position_q_at2,
    output reg  signed [13:0] below_centre_at3,      // s7.7
    output reg  signed [13:0] above_centre_at3,      // s7.7
    output reg  signed [13:0] diagonal_centre_at3    // s7.7
);
    // Cycle 0
    // s5.7
    wire signed [11:0] s3_at_row_explained_sum, s3_at_position_explained_sum, s4_at_row_explained_sum,
        s4_at_position_explained_sum;
    wifi_qpsk_row_0_explained s3_at_row_explained (
        .clock(clock), .entry0(entry0), .level0(s3_at_row_i), .entry0_at1(entry0_0_at1), .entry1(entry1),
        .level1(s3_at_row_q), .entry1_at1(entry1_0_at1), .sum(s3_at_row_explained_sum)
    );
    wifi_qpsk_row_0_explained s3_at_position_explained (
        .clock(clock), .entry0(entry0), .level0(s3_at_position_i), .entry0_at1(entry0_1_at1), .entry1(entry1),
        .level1(s3_at_position_q), .entry1_at1(entry1_1_at1), .sum(s3_at_position_explained_sum)
    );
    wifi_qpsk_row_0_explained s4_at_row_explained (
        .clock(clock), .entry0(entry2), .level0(s4_at_row_i), .entry0_at1(entry2_0_at1), .entry1(entry3),
        .level1(s4_at_row_q), .entry1_at1(entry3_0_at1), .sum(s4_at_row_explained_sum)
    );
    wifi_qpsk_row_0_explained s4_at_position_explained (
        .clock(clock), .entry0(entry2), .level0(s4_at_position_i), .entry0_at1(entry2_1_at1), .entry1(entry3),
        .level1(s4_at_position_q), .entry1_at1(entry3_1_at1), .sum(s4_at_position_explained_sum)
    );

    // Cycle 1
    wire signed [14:0] s3_at_row_rest_doubled = {{2{s3_at_row_explained_sum[11]}}, s3_at_row_explained_sum, s3_at_row_q}
        + {inner[12], inner, s3_at_row_q};
    wire signed [14:0] s3_at_position_rest_doubled = {{2{s3_at_position_explained_sum[11]}},
        s3_at_position_explained_sum, s3_at_position_q} + {inner[12], inner, s3_at_position_q};
    reg signed [13:0] s3_at_position_rest_at2, s3_at_row_rest_at2;  // s7.7
    reg signed [11:0] s4_at_row_explained_sum_at2, s4_at_position_explained_sum_at2;  // s5.7
    always @(posedge clock) begin
        s3_at_position_rest_at2 <= s3_at_position_rest_doubled[14:1];
        s4_at_row_explained_sum_at2 <= s4_at_row_explained_sum;
        s3_at_row_rest_at2 <= s3_at_row_rest_doubled[14:1];
        s4_at_position_explained_sum_at2 <= s4_at_position_explained_sum;
    end

    // Cycle 2
    wire signed [14:0] below_centre_doubled = {s3_at_position_rest_at2, s4_at_row_q_at2}
        + {{2{s4_at_row_explained_sum_at2[11]}}, s4_at_row_explained_sum_at2, s4_at_row_q_at2};
    wire signed [12:0] above_centre_joined = {s4_at_position_explained_sum_at2, s4_at_position_q_at2};
    wire signed [14:0] above_centre_doubled = {s3_at_row_rest_at2, s4_at_position_q_at2}
        + {{2{above_centre_joined[12]}}, above_centre_joined};
    wire signed [14:0] diagonal_centre_doubled = {s3_at_position_rest_at2, s4_at_position_q_at2}
        + {{2{above_centre_joined[12]}}, above_centre_joined};
    always @(posedge clock) begin
        below_centre_at3 <= below_centre_doubled[14:1];
        above_centre_at3 <= above_centre_doubled[14:1];
        diagonal_centre_at3 <= diagonal_centre_doubled[14:1];
    end

    // Dropped on purpose
    wire unused = &{1'b0, s3_at_row_rest_doubled[0], s3_at_position_rest_doubled[0], below_centre_doubled[0],
        above_centre_doubled[0], diagonal_centre_doubled[0]};
endmodule

`default_nettype wire
// stbc-checksum:33fbc026
