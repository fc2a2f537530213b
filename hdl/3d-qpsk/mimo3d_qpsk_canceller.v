// mimo3d_qpsk_canceller: Subtracts the outer symbols of a leaf from the inner rows.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_canceller (
    input  wire               clock,
    input  wire               leaf,
    input  wire signed [10:0] system_coupling_0,   // s4.7
    input  wire signed [10:0] system_coupling_1,   // s4.7
    input  wire signed [10:0] system_coupling_2,   // s4.7
    input  wire signed [10:0] system_coupling_3,   // s4.7
    input  wire signed [10:0] system_coupling_4,   // s4.7
    input  wire signed [10:0] system_coupling_5,   // s4.7
    input  wire signed [10:0] system_coupling_6,   // s4.7
    input  wire signed [10:0] system_coupling_7,   // s4.7
    input  wire signed [10:0] system_coupling_8,   // s4.7
    input  wire signed [10:0] system_coupling_9,   // s4.7
    input  wire signed [10:0] system_coupling_10,  // s4.7
    input  wire signed [10:0] system_coupling_11,  // s4.7
    input  wire signed [10:0] system_coupling_12,  // s4.7
    input  wire signed [10:0] system_coupling_13,  // s4.7
    input  wire signed [10:0] system_coupling_14,  // s4.7
    input  wire signed [10:0] system_coupling_15,  // s4.7
    input  wire signed [10:0] system_coupling_16,  // s4.7
    input  wire signed [10:0] system_coupling_17,  // s4.7
    input  wire signed [10:0] system_coupling_18,  // s4.7
    input  wire signed [10:0] system_coupling_19,  // s4.7
    input  wire signed [10:0] system_coupling_20,  // s4.7
    input  wire signed [10:0] system_coupling_21,  // s4.7
    input  wire signed [10:0] system_coupling_22,  // s4.7
    input  wire signed [10:0] system_coupling_23,  // s4.7
    input  wire signed [10:0] system_coupling_24,  // s4.7
    input  wire signed [10:0] system_coupling_25,  // s4.7
    input  wire signed [10:0] system_coupling_26,  // s4.7
    input  wire signed [10:0] system_coupling_27,  // s4.7
    input  wire signed [10:0] system_coupling_28,  // s4.7
    input  wire signed [10:0] system_coupling_29,  // s4.7
    input  wire signed [10:0] system_coupling_30,  // s4.7
    input  wire signed [10:0] system_coupling_31,  // s4.7
    input  wire signed [12:0] system_z_0,          // s6.7
    input  wire signed [12:0] system_z_1,          // s6.7
    input  wire signed [12:0] system_z_2,          // s6.7
    input  wire signed [12:0] system_z_3,          // s6.7
    input  wire signed [12:0] system_z_4,          // s6.7
    input  wire signed [12:0] system_z_5,          // s6.7
    input  wire signed [12:0] system_z_6,          // s6.7
    input  wire signed [12:0] system_z_7,          // s6.7
    input  wire               level0,
    input  wire               level1,
    input  wire               level2,
    input  wire               level3,
    input  wire               level4,
    input  wire               level5,
    input  wire               level6,
    input  wire               level7,
    input  wire               valid_at1,
    output wire signed [14:0] row_0_cancelled,     // s8.7, in cycle 2
    output wire signed [14:0] row_1_cancelled,     // s8.7, in cycle 2
    output wire signed [14:0] row_2_cancelled,     // s8.7, in cycle 2
    output wire signed [14:0] row_3_cancelled      // s8.7, in cycle 2
);
    // Cycle 0
    reg signed [12:0] row_0_z, row_1_z, row_2_z, row_3_z;  // s6.7
    // s4.7
    reg signed [10:0] row_0_entry0, row_0_entry1, row_0_entry2, row_0_entry3, row_0_entry4, row_0_entry5, row_0_entry6,
        row_0_entry7, row_1_entry0, row_1_entry1, row_1_entry2, row_1_entry3, row_1_entry4, row_1_entry5, row_1_entry6,
        row_1_entry7, row_2_entry0, row_2_entry1, row_2_entry2, row_2_entry3, row_2_entry4, row_2_entry5, row_2_entry6,
        row_2_entry7, row_3_entry0, row_3_entry1, row_3_entry2, row_3_entry3, row_3_entry4, row_3_entry5, row_3_entry6,
        row_3_entry7;
    reg row_level0_ring_and_sign_at1, row_level0, level1_at1, row_level2_ring_and_sign_at1, row_level2, level3_at1,
        row_level4_ring_and_sign_at1, row_level4, level5_at1, row_level6_ring_and_sign_at1, row_level6, level7_at1;
    always @(posedge clock) begin
        row_0_z <= valid_at1 ? system_z_1 : system_z_0;
        row_0_entry0 <= valid_at1 ? system_coupling_1 : system_coupling_0;
        row_level0_ring_and_sign_at1 <= !level0;
        row_level0 <= valid_at1 ? row_level0_ring_and_sign_at1 : level0;
        row_0_entry1 <= valid_at1 ? system_coupling_0 : system_coupling_1;
        row_0_entry2 <= valid_at1 ? system_coupling_3 : system_coupling_2;
        row_level2_ring_and_sign_at1 <= !level2;
        row_level2 <= valid_at1 ? row_level2_ring_and_sign_at1 : level2;
        row_0_entry3 <= valid_at1 ? system_coupling_2 : system_coupling_3;
        row_0_entry4 <= valid_at1 ? system_coupling_5 : system_coupling_4;
        row_level4_ring_and_sign_at1 <= !level4;
        row_level4 <= valid_at1 ? row_level4_ring_and_sign_at1 : level4;
        row_0_entry5 <= valid_at1 ? system_coupling_4 : system_coupling_5;
        row_0_entry6 <= valid_at1 ? system_coupling_7 : system_coupling_6;
        row_level6_ring_and_sign_at1 <= !level6;
        row_level6 <= valid_at1 ? row_level6_ring_and_sign_at1 : level6;
        row_0_entry7 <= valid_at1 ? system_coupling_6 : system_coupling_7;
        row_1_z <= valid_at1 ? system_z_3 : system_z_2;
        row_1_entry0 <= valid_at1 ? system_coupling_9 : system_coupling_8;
        row_1_entry1 <= valid_at1 ? system_coupling_8 : system_coupling_9;
        row_1_entry2 <= valid_at1 ? system_coupling_11 : system_coupling_10;
        row_1_entry3 <= valid_at1 ? system_coupling_10 : system_coupling_11;
        row_1_entry4 <= valid_at1 ? system_coupling_13 : system_coupling_12;
        row_1_entry5 <= valid_at1 ? system_coupling_12 : system_coupling_13;
        row_1_entry6 <= valid_at1 ? system_coupling_15 : system_coupling_14;
        row_1_entry7 <= valid_at1 ? system_coupling_14 : system_coupling_15;
        row_2_z <= valid_at1 ? system_z_5 : system_z_4;
        row_2_entry0 <= valid_at1 ? system_coupling_17 : system_coupling_16;
        row_2_entry1 <= valid_at1 ? system_coupling_16 : system_coupling_17;
        row_2_entry2 <= valid_at1 ? system_coupling_19 : system_coupling_18;
        row_2_entry3 <= valid_at1 ? system_coupling_18 : system_coupling_19;
        row_2_entry4 <= valid_at1 ? system_coupling_21 : system_coupling_20;
        row_2_entry5 <= valid_at1 ? system_coupling_20 : system_coupling_21;
        row_2_entry6 <= valid_at1 ? system_coupling_23 : system_coupling_22;
        row_2_entry7 <= valid_at1 ? system_coupling_22 : system_coupling_23;
        row_3_z <= valid_at1 ? system_z_7 : system_z_6;
        row_3_entry0 <= valid_at1 ? system_coupling_25 : system_coupling_24;
        row_3_entry1 <= valid_at1 ? system_coupling_24 : system_coupling_25;
        row_3_entry2 <= valid_at1 ? system_coupling_27 : system_coupling_26;
        row_3_entry3 <= valid_at1 ? system_coupling_26 : system_coupling_27;
        row_3_entry4 <= valid_at1 ? system_coupling_29 : system_coupling_28;
        row_3_entry5 <= valid_at1 ? system_coupling_28 : system_coupling_29;
        row_3_entry6 <= valid_at1 ? system_coupling_31 : system_coupling_30;
        row_3_entry7 <= valid_at1 ? system_coupling_30 : system_coupling_31;
        if (leaf) begin
            level1_at1 <= level1;
            level3_at1 <= level3;
            level5_at1 <= level5;
            level7_at1 <= level7;
        end
    end

    // Cycle 1
    reg level7_0_at2, level5_0_at2, level7_1_at2, level5_1_at2, level7_2_at2, level5_2_at2, level7_3_at2, level5_3_at2;
    mimo3d_qpsk_row row_0 (
        .clock(clock), .entry0(row_0_entry0), .level0(row_level0), .entry1(row_0_entry1), .level1(level1_at1),
        .entry2(row_0_entry2), .level2(row_level2), .entry3(row_0_entry3), .level3(level3_at1), .entry4(row_0_entry4),
        .level4(row_level4), .entry5(row_0_entry5), .level5(level5_at1), .entry6(row_0_entry6), .level6(row_level6),
        .entry7(row_0_entry7), .level7(level7_at1), .z(row_0_z), .level7_at1(level7_0_at2), .level5_at1(level5_0_at2),
        .cancelled(row_0_cancelled)
    );
    mimo3d_qpsk_row row_1 (
        .clock(clock), .entry0(row_1_entry0), .level0(row_level0), .entry1(row_1_entry1), .level1(level1_at1),
        .entry2(row_1_entry2), .level2(row_level2), .entry3(row_1_entry3), .level3(level3_at1), .entry4(row_1_entry4),
        .level4(row_level4), .entry5(row_1_entry5), .level5(level5_at1), .entry6(row_1_entry6), .level6(row_level6),
        .entry7(row_1_entry7), .level7(level7_at1), .z(row_1_z), .level7_at1(level7_1_at2), .level5_at1(level5_1_at2),
        .cancelled(row_1_cancelled)
    );
    mimo3d_qpsk_row row_2 (
        .clock(clock), .entry0(row_2_entry0), .level0(row_level0), .entry1(row_2_entry1), .level1(level1_at1),
        .entry2(row_2_entry2), .level2(row_level2), .entry3(row_2_entry3), .level3(level3_at1), .entry4(row_2_entry4),
        .level4(row_level4), .entry5(row_2_entry5), .level5(level5_at1), .entry6(row_2_entry6), .level6(row_level6),
        .entry7(row_2_entry7), .level7(level7_at1), .z(row_2_z), .level7_at1(level7_2_at2), .level5_at1(level5_2_at2),
        .cancelled(row_2_cancelled)
    );
    mimo3d_qpsk_row row_3 (
        .clock(clock), .entry0(row_3_entry0), .level0(row_level0), .entry1(row_3_entry1), .level1(level1_at1),
        .entry2(row_3_entry2), .level2(row_level2), .entry3(row_3_entry3), .level3(level3_at1), .entry4(row_3_entry4),
        .level4(row_level4), .entry5(row_3_entry5), .level5(level5_at1), .entry6(row_3_entry6), .level6(row_level6),
        .entry7(row_3_entry7), .level7(level7_at1), .z(row_3_z), .level7_at1(level7_3_at2), .level5_at1(level5_3_at2),
        .cancelled(row_3_cancelled)
    );
    always @(posedge clock) begin
        level7_0_at2 <= level7_at1;
        level5_0_at2 <= level5_at1;
        level7_1_at2 <= level7_at1;
        level5_1_at2 <= level5_at1;
        level7_2_at2 <= level7_at1;
        level5_2_at2 <= level5_at1;
        level7_3_at2 <= level7_at1;
        level5_3_at2 <= level5_at1;
    end
endmodule

`default_nettype wire
// stbc-checksum:45ab105d
