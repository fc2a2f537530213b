// mimo3d_16qam_row_2: One of several like units. Their step: Cancel the outer levels.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_row_2 (
    input  wire               clock,
    input  wire signed [10:0] entry0,      // s4.7
    input  wire         [1:0] level0,
    input  wire signed [10:0] entry1,      // s4.7
    input  wire         [1:0] level1,
    input  wire signed [10:0] entry2,      // s4.7
    input  wire         [1:0] level2,
    input  wire         [1:0] level3,
    input  wire signed [10:0] entry4,      // s4.7
    input  wire         [1:0] level4,
    input  wire signed [10:0] entry5,      // s4.7
    input  wire         [1:0] level5,
    input  wire signed [10:0] entry6,      // s4.7
    input  wire         [1:0] level6,
    input  wire signed [10:0] entry7,      // s4.7
    input  wire         [1:0] level7,
    input  wire signed [13:0] z_at1,       // s7.7
    output reg  signed [13:0] centre_at3   // s7.7
);
    // Cycle 0
    wire signed [12:0] cancelled_entry0_x3 = {entry0, 2'd0} - {{2{entry0[10]}}, entry0};  // s6.7
    wire signed [12:0] cancelled_part_size_0 = level0[1] ? cancelled_entry0_x3 : {{2{entry0[10]}}, entry0};  // s6.7
    wire signed [12:0] cancelled_part_difference_0 = ~cancelled_part_size_0;
    // s6.7
    wire signed [12:0] cancelled_part_signed_0 = level0[0] ? cancelled_part_difference_0 : cancelled_part_size_0;
    wire signed [12:0] cancelled_entry1_x3 = {entry1, 2'd0} - {{2{entry1[10]}}, entry1};  // s6.7
    wire signed [12:0] cancelled_part_size_1 = level1[1] ? cancelled_entry1_x3 : {{2{entry1[10]}}, entry1};  // s6.7
    wire signed [12:0] cancelled_part_difference_1 = ~cancelled_part_size_1;
    // s6.7
    wire signed [12:0] cancelled_part_signed_1 = level1[0] ? cancelled_part_difference_1 : cancelled_part_size_1;
    wire signed [12:0] cancelled_entry2_x3 = {entry2, 2'd0} - {{2{entry2[10]}}, entry2};  // s6.7
    wire signed [12:0] cancelled_part_size_2 = level2[1] ? cancelled_entry2_x3 : {{2{entry2[10]}}, entry2};  // s6.7
    wire signed [12:0] cancelled_part_difference_2 = ~cancelled_part_size_2;
    // s6.7
    wire signed [12:0] cancelled_part_signed_2 = level2[0] ? cancelled_part_difference_2 : cancelled_part_size_2;
    wire signed [12:0] cancelled_part_size_3 = level3[1] ? cancelled_entry2_x3 : {{2{entry2[10]}}, entry2};  // s6.7
    wire signed [12:0] cancelled_part_difference_3 = ~cancelled_part_size_3;
    // s6.7
    wire signed [12:0] cancelled_part_signed_3 = level3[0] ? cancelled_part_difference_3 : cancelled_part_size_3;
    wire signed [12:0] cancelled_entry4_x3 = {entry4, 2'd0} - {{2{entry4[10]}}, entry4};  // s6.7
    wire signed [12:0] cancelled_part_size_4 = level4[1] ? cancelled_entry4_x3 : {{2{entry4[10]}}, entry4};  // s6.7
    wire signed [12:0] cancelled_part_difference_4 = ~cancelled_part_size_4;
    // s6.7
    wire signed [12:0] cancelled_part_signed_4 = level4[0] ? cancelled_part_difference_4 : cancelled_part_size_4;
    wire signed [12:0] cancelled_entry5_x3 = {entry5, 2'd0} - {{2{entry5[10]}}, entry5};  // s6.7
    wire signed [12:0] cancelled_part_size_5 = level5[1] ? cancelled_entry5_x3 : {{2{entry5[10]}}, entry5};  // s6.7
    wire signed [12:0] cancelled_part_difference_5 = ~cancelled_part_size_5;
    // s6.7
    wire signed [12:0] cancelled_part_signed_5 = level5[0] ? cancelled_part_difference_5 : cancelled_part_size_5;
    wire signed [12:0] cancelled_entry6_x3 = {entry6, 2'd0} - {{2{entry6[10]}}, entry6};  // s6.7
    wire signed [12:0] cancelled_part_size_6 = level6[1] ? cancelled_entry6_x3 : {{2{entry6[10]}}, entry6};  // s6.7
    wire signed [12:0] cancelled_part_difference_6 = ~cancelled_part_size_6;
    // s6.7
    wire signed [12:0] cancelled_part_signed_6 = level6[0] ? cancelled_part_difference_6 : cancelled_part_size_6;
    wire signed [12:0] cancelled_entry7_x3 = {entry7, 2'd0} - {{2{entry7[10]}}, entry7};  // s6.7
    wire signed [12:0] cancelled_part_size_7 = level7[1] ? cancelled_entry7_x3 : {{2{entry7[10]}}, entry7};  // s6.7
    wire signed [12:0] cancelled_part_difference_7 = ~cancelled_part_size_7;
    // s6.7
    wire signed [12:0] cancelled_part_signed_7 = level7[0] ? cancelled_part_difference_7 : cancelled_part_size_7;
    wire signed [14:0] cancelled_part_doubled_0 = {cancelled_part_signed_0[12], cancelled_part_signed_0, level0[0]}
        + {cancelled_part_signed_1[12], cancelled_part_signed_1, level0[0]};
    wire signed [14:0] cancelled_part_doubled_1 = {cancelled_part_signed_2[12], cancelled_part_signed_2, level2[0]}
        + {cancelled_part_signed_3[12], cancelled_part_signed_3, level2[0]};
    wire signed [14:0] cancelled_part_doubled_2 = {cancelled_part_signed_4[12], cancelled_part_signed_4, level4[0]}
        + {cancelled_part_signed_5[12], cancelled_part_signed_5, level4[0]};
    wire signed [14:0] cancelled_part_doubled_3 = {cancelled_part_signed_6[12], cancelled_part_signed_6, level6[0]}
        + {cancelled_part_signed_7[12], cancelled_part_signed_7, level6[0]};
    reg signed [13:0] cancelled_part_0_at1, cancelled_part_1_at1, cancelled_part_2_at1, cancelled_part_3_at1;  // s7.7
    reg level1_bits_at1, level3_bits_at1, level7_bits_at1, level5_bits_at1;
    always @(posedge clock) begin
        cancelled_part_0_at1 <= cancelled_part_doubled_0[14:1];
        level1_bits_at1 <= level1[0];
        cancelled_part_1_at1 <= cancelled_part_doubled_1[14:1];
        cancelled_part_2_at1 <= cancelled_part_doubled_2[14:1];
        level3_bits_at1 <= level3[0];
        cancelled_part_3_at1 <= cancelled_part_doubled_3[14:1];
        level7_bits_at1 <= level7[0];
        level5_bits_at1 <= level5[0];
    end

    // Cycle 1
    wire signed [15:0] cancelled_part_doubled_4 = {z_at1[13], z_at1, level1_bits_at1}
        + {cancelled_part_0_at1[13], cancelled_part_0_at1, level1_bits_at1};
    wire signed [14:0] cancelled_part_0 = cancelled_part_doubled_4[15:1];  // s8.7
    wire signed [15:0] cancelled_part_doubled_5 = {cancelled_part_1_at1[13], cancelled_part_1_at1, level3_bits_at1}
        + {cancelled_part_2_at1[13], cancelled_part_2_at1, level3_bits_at1};
    wire signed [14:0] cancelled_part_1 = cancelled_part_doubled_5[15:1];  // s8.7
    wire signed [16:0] cancelled_part_doubled_6 = {{2{cancelled_part_3_at1[13]}}, cancelled_part_3_at1, level7_bits_at1}
        + {cancelled_part_0[14], cancelled_part_0, level7_bits_at1};
    wire signed [15:0] cancelled_part_2 = cancelled_part_doubled_6[16:1];  // s9.7
    wire signed [16:0] cancelled_doubled = {cancelled_part_1[14], cancelled_part_1, level5_bits_at1}
        + {cancelled_part_2, level5_bits_at1};
    wire signed [15:0] cancelled = cancelled_doubled[16:1];  // s9.7
    reg signed [2:0] cancelled_bits_0_at2;
    reg signed [13:0] cancelled_bits_1_at2;  // s7.7
    reg cancelled_bits_2_at2;
    always @(posedge clock) begin
        cancelled_bits_0_at2 <= cancelled[15:13];
        cancelled_bits_1_at2 <= cancelled[13:0];
        cancelled_bits_2_at2 <= cancelled[15];
    end

    // Cycle 2
    always @(posedge clock)
        centre_at3 <= (cancelled_bits_0_at2 == 3'd0 || cancelled_bits_0_at2 == -3'sd1) ? cancelled_bits_1_at2
            : cancelled_bits_2_at2 ? -14'sd8192 : 14'd8191;

    // Dropped on purpose
    wire unused = &{1'b0, cancelled_part_doubled_0[0], cancelled_part_doubled_1[0], cancelled_part_doubled_2[0],
        cancelled_part_doubled_3[0], cancelled_part_doubled_4[0], cancelled_part_doubled_5[0],
        cancelled_part_doubled_6[0], cancelled_doubled[0]};
endmodule

`default_nettype wire
// stbc-checksum:8ef931b8
