// mimo3d_16qam_first_leaf: The distance of the first leaf, on a shared branch of ParaDec.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_first_leaf (
    input  wire               clock,
    input  wire        [15:0] list0_best0_metric,
    input  wire         [3:0] list0_best0_payload,
    input  wire        [15:0] list1_best0_metric,
    input  wire         [3:0] list1_best0_payload,
    input  wire        [15:0] list2_best0_metric,
    input  wire         [3:0] list2_best0_payload,
    input  wire        [15:0] list3_best0_metric,
    input  wire         [3:0] list3_best0_payload,
    input  wire signed [10:0] given_r_1_1_at1,      // s4.7
    input  wire signed [10:0] given_r_1_5_at1,      // s4.7
    input  wire signed [10:0] given_r_1_9_at1,      // s4.7
    input  wire signed [10:0] given_r_1_11_at1,     // s4.7
    input  wire signed [10:0] given_r_1_12_at1,     // s4.7
    input  wire signed [10:0] given_r_1_13_at1,     // s4.7
    input  wire signed [10:0] given_r_1_14_at1,     // s4.7
    input  wire signed [10:0] given_r_1_15_at1,     // s4.7
    input  wire signed [10:0] given_r_1_16_at1,     // s4.7
    input  wire signed [13:0] given_z_1_at1,        // s7.7
    input  wire signed [13:0] given_z_2_at1,        // s7.7
    input  wire signed [10:0] given_r_3_11_at1,     // s4.7
    input  wire signed [10:0] given_r_3_13_at1,     // s4.7
    input  wire signed [10:0] given_r_3_14_at1,     // s4.7
    input  wire signed [10:0] given_r_3_15_at1,     // s4.7
    input  wire signed [10:0] given_r_3_16_at1,     // s4.7
    input  wire signed [13:0] given_z_3_at1,        // s7.7
    input  wire signed [13:0] given_z_4_at1,        // s7.7
    input  wire signed [10:0] given_r_5_5_at1,      // s4.7
    input  wire signed [10:0] given_r_5_9_at1,      // s4.7
    input  wire signed [10:0] given_r_5_10_at1,     // s4.7
    input  wire signed [10:0] given_r_5_11_at1,     // s4.7
    input  wire signed [10:0] given_r_5_12_at1,     // s4.7
    input  wire signed [10:0] given_r_5_13_at1,     // s4.7
    input  wire signed [10:0] given_r_5_14_at1,     // s4.7
    input  wire signed [10:0] given_r_5_15_at1,     // s4.7
    input  wire signed [10:0] given_r_5_16_at1,     // s4.7
    input  wire signed [13:0] given_z_5_at1,        // s7.7
    input  wire signed [13:0] given_z_6_at1,        // s7.7
    input  wire signed [10:0] given_r_7_9_at1,      // s4.7
    input  wire signed [10:0] given_r_7_10_at1,     // s4.7
    input  wire signed [10:0] given_r_7_11_at1,     // s4.7
    input  wire signed [10:0] given_r_7_12_at1,     // s4.7
    input  wire signed [10:0] given_r_7_13_at1,     // s4.7
    input  wire signed [10:0] given_r_7_14_at1,     // s4.7
    input  wire signed [10:0] given_r_7_15_at1,     // s4.7
    input  wire signed [10:0] given_r_7_16_at1,     // s4.7
    input  wire signed [13:0] given_z_7_at1,        // s7.7
    input  wire signed [13:0] given_z_8_at1,        // s7.7
    input  wire               given_singular_at1,
    input  wire        [15:0] base_at23,            // u8.8
    input  wire               valid_at20,
    input  wire               valid_at21,
    input  wire               valid_at22,
    input  wire               valid_at23,
    input  wire               valid_at24,
    input  wire               valid_at25,
    input  wire               valid_at26,
    input  wire               valid_at27,
    input  wire               valid_at28,
    input  wire               valid_at29,
    input  wire               valid_at30,
    input  wire               valid_at31,
    input  wire               valid_at32,
    input  wire               valid_at33,
    input  wire               valid_at34,
    input  wire               valid_at35,
    input  wire               valid_at36,
    input  wire               valid_at37,
    input  wire               valid_at38,
    input  wire               valid_at39,
    input  wire               valid_at40,
    input  wire               valid_at41,
    input  wire               valid_at42,
    input  wire               valid_at43,
    input  wire               valid_at46,
    input  wire               valid_at47,
    input  wire               valid_at48,
    output wire        [15:0] base,                 // u8.8, in cycle 22
    output wire        [15:0] radius                // u8.8, in cycle 50
);
    // Cycle 21
    reg [16:0] nearest_part_0_at22, nearest_part_1_at22;  // u9.8
    always @(posedge clock) begin
        nearest_part_0_at22 <= list0_best0_metric + list1_best0_metric;
        nearest_part_1_at22 <= list2_best0_metric + list3_best0_metric;
    end

    // Cycle 22
    wire [17:0] nearest = nearest_part_0_at22 + nearest_part_1_at22;  // u10.8
    assign base = nearest[17:16] == 2'd0 ? nearest[15:0] : 16'd65535;

    // ==== Cancel the outer levels.
    wire row_turn_either_0 = valid_at22 || valid_at23;
    wire [1:0] row_turn_joined_0 = {valid_at24 || valid_at25 || valid_at26 || valid_at27,
        row_turn_either_0 || valid_at26 || valid_at27};
    wire row_turn_either_1 = valid_at21 || valid_at23 || valid_at25 || valid_at27;
    wire row_either_0 = valid_at25 || valid_at26 || valid_at27;
    wire row_turn_either_2 = valid_at22 || valid_at24;
    wire [2:0] row_turn_joined_1 = {row_either_0, valid_at23 || valid_at24 || valid_at27,
        row_turn_either_2 || valid_at26};
    wire row_load_either_0 = valid_at20 || valid_at22 || valid_at23;
    wire row_turn_either_3 = valid_at22 || valid_at25;
    wire row_either_1 = valid_at26 || valid_at27;
    wire row_turn_either_4 = valid_at21 || valid_at24;
    wire row_load_either_1 = valid_at20 || valid_at21 || valid_at22;
    wire row_load_either_2 = row_load_either_1 || valid_at24;
    wire [2:0] row_turn_joined_2 = {row_either_0, row_turn_either_2 || valid_at27, row_turn_either_4 || valid_at26};
    wire [1:0] row_turn_joined_3 = {row_turn_either_0 || valid_at24 || valid_at25 || row_either_1, row_turn_either_1};
    reg signed [13:0] given_z_5_at25, given_z_6_at25, given_z_7_at25, given_z_8_at25;  // s7.7
    reg [2:0] row_turn_0, row_turn_1, row_turn_4;
    // s4.7
    reg signed [10:0] given_r_5_9_at25, given_r_5_10_at25, given_r_7_9_at25, given_r_7_10_at25, given_r_5_11_at25,
        given_r_5_12_at25, given_r_7_11_at25, given_r_7_12_at25, given_r_5_13_at25, given_r_5_14_at25,
        given_r_7_13_at25, given_r_7_14_at25, given_r_5_15_at25, given_r_5_16_at25, given_r_7_15_at25,
        given_r_7_16_at25;
    reg row_load_0, row_load_1, row_load_2, row_load_3, row_load_4, row_load_5;
    reg [1:0] row_turn_2, row_turn_3, row_turn_5, row_turn_6, row_turn_7;
    always @(posedge clock) begin
        row_turn_0 <= {row_turn_joined_0, row_turn_either_1};
        row_turn_1 <= row_turn_joined_1;
        row_load_0 <= row_load_either_0 || valid_at24 || row_either_0;
        row_turn_2 <= {valid_at23 || valid_at26, row_turn_either_3 || valid_at27};
        row_load_1 <= row_load_either_0 || valid_at25 || row_either_1;
        row_turn_3 <= {row_turn_either_2, row_turn_either_4};
        row_load_2 <= row_load_either_2;
        row_turn_4 <= row_turn_joined_2;
        row_load_3 <= row_load_either_2 || row_either_0;
        row_turn_5 <= {row_turn_either_3 || valid_at26 || valid_at27, valid_at21 || valid_at25 || valid_at27};
        row_load_4 <= row_load_either_1 || valid_at25 || row_either_1;
        row_turn_6 <= {valid_at23, valid_at22};
        row_load_5 <= row_load_either_0;
        row_turn_7 <= row_turn_joined_3;
        if (valid_at24) begin
            given_z_5_at25 <= given_z_5_at1;
            given_z_6_at25 <= given_z_6_at1;
            given_z_7_at25 <= given_z_7_at1;
            given_z_8_at25 <= given_z_8_at1;
            given_r_5_9_at25 <= given_r_5_9_at1;
            given_r_5_10_at25 <= given_r_5_10_at1;
            given_r_7_9_at25 <= given_r_7_9_at1;
            given_r_7_10_at25 <= given_r_7_10_at1;
            given_r_5_11_at25 <= given_r_5_11_at1;
            given_r_5_12_at25 <= given_r_5_12_at1;
            given_r_7_11_at25 <= given_r_7_11_at1;
            given_r_7_12_at25 <= given_r_7_12_at1;
            given_r_5_13_at25 <= given_r_5_13_at1;
            given_r_5_14_at25 <= given_r_5_14_at1;
            given_r_7_13_at25 <= given_r_7_13_at1;
            given_r_7_14_at25 <= given_r_7_14_at1;
            given_r_5_15_at25 <= given_r_5_15_at1;
            given_r_5_16_at25 <= given_r_5_16_at1;
            given_r_7_15_at25 <= given_r_7_15_at1;
            given_r_7_16_at25 <= given_r_7_16_at1;
        end
    end

    // Cycle 21
    wire row_level0_ring = list0_best0_payload[1] ? list0_best0_payload[0] : ~list0_best0_payload[0];
    wire [1:0] row_level0_ring_and_sign_0 = {row_level0_ring, list0_best0_payload[1]};
    wire row_level1_ring = list1_best0_payload[1] ? list1_best0_payload[0] : ~list1_best0_payload[0];
    wire row_level1_not = !list1_best0_payload[1];
    wire [1:0] row_level1_ring_and_sign_0 = {row_level1_ring, row_level1_not};
    wire row_level2_ring = list2_best0_payload[1] ? list2_best0_payload[0] : ~list2_best0_payload[0];
    wire [1:0] row_level2_ring_and_sign_0 = {row_level2_ring, list2_best0_payload[1]};
    wire row_level3_ring = list3_best0_payload[1] ? list3_best0_payload[0] : ~list3_best0_payload[0];
    wire [1:0] row_level3_ring_and_sign_0 = {row_level3_ring, list3_best0_payload[1]};
    wire row_level4_ring = list0_best0_payload[3] ? list0_best0_payload[2] : ~list0_best0_payload[2];
    wire [1:0] row_level4_ring_and_sign_0 = {row_level4_ring, list0_best0_payload[3]};
    wire [1:0] row_cancelled_ring_and_sign = {(list1_best0_payload[3] ? list1_best0_payload[2]
        : ~list1_best0_payload[2]), list1_best0_payload[3]};
    wire row_level6_ring = list2_best0_payload[3] ? list2_best0_payload[2] : ~list2_best0_payload[2];
    wire [1:0] row_level6_ring_and_sign_0 = {row_level6_ring, list2_best0_payload[3]};
    wire [1:0] row_cancelled_part_ring_and_sign = {(list3_best0_payload[3] ? list3_best0_payload[2]
        : ~list3_best0_payload[2]), list3_best0_payload[3]};
    wire [1:0] row_level1_ring_and_sign_1 = {row_level1_ring, list1_best0_payload[1]};
    wire [1:0] row_level2_ring_and_sign_1 = {row_level2_ring, !list2_best0_payload[1]};
    wire [1:0] row_level4_ring_and_sign_1 = {row_level4_ring, !list0_best0_payload[3]};
    wire [1:0] row_level6_ring_and_sign_1 = {row_level6_ring, !list2_best0_payload[3]};
    wire [1:0] row_level0_ring_and_sign_1 = {row_level0_ring, !list0_best0_payload[1]};
    wire [1:0] row_level3_ring_and_sign_1 = {row_level3_ring, !list3_best0_payload[1]};
    reg signed [13:0] row_z;  // s7.7
    // s4.7
    reg signed [10:0] row_entry0, row_entry1, row_entry2, row_entry3, row_entry4, row_entry5, row_entry6, row_entry7;
    reg [1:0] row_level0_ring_and_sign_1_at22, row_level0_ring_and_sign_0_at22, row_level0,
        row_level1_ring_and_sign_1_at22, row_level1_ring_and_sign_0_at22, row_level1_ring_and_sign_1_at23, row_level1,
        row_level2_ring_and_sign_1_at22, row_level2_ring_and_sign_0_at22, row_level2_ring_and_sign_1_at23, row_level2,
        row_level3_ring_and_sign_1_at22, row_level3_ring_and_sign_0_at22, row_level3, row_level4_ring_and_sign_1_at22,
        row_level4_ring_and_sign_0_at22, row_level4_ring_and_sign_1_at23, row_level4, row_cancelled_ring_and_sign_at22,
        row_level6_ring_and_sign_1_at22, row_level6_ring_and_sign_0_at22, row_level6_ring_and_sign_1_at23, row_level6,
        row_cancelled_part_ring_and_sign_at22;
    always @(posedge clock) begin
        case (row_turn_0)
            3'd0: row_z <= given_z_1_at1; 3'd1: row_z <= given_z_2_at1; 3'd2: row_z <= given_z_3_at1;
            3'd3: row_z <= given_z_4_at1; 3'd4: row_z <= given_z_5_at25; 3'd5: row_z <= given_z_6_at25;
            3'd6: row_z <= given_z_7_at25; default: row_z <= given_z_8_at25;
        endcase
        row_level1_ring_and_sign_1_at22 <= row_level1_ring_and_sign_1;
        row_level2_ring_and_sign_1_at22 <= row_level2_ring_and_sign_1;
        case (row_turn_0)
            3'd0: row_entry4 <= given_r_1_13_at1; 3'd1: row_entry4 <= given_r_1_14_at1;
            3'd2: row_entry4 <= given_r_3_13_at1; 3'd3: row_entry4 <= given_r_3_14_at1;
            3'd4: row_entry4 <= given_r_5_13_at25; 3'd5: row_entry4 <= given_r_5_14_at25;
            3'd6: row_entry4 <= given_r_7_13_at25; default: row_entry4 <= given_r_7_14_at25;
        endcase
        row_level4_ring_and_sign_1_at22 <= row_level4_ring_and_sign_1;
        case (row_turn_7)
            2'd0: row_level4 <= row_level4_ring_and_sign_0; 2'd1: row_level4 <= row_level4_ring_and_sign_1_at22;
            2'd2: row_level4 <= row_level4_ring_and_sign_0_at22; default: row_level4 <= row_level4_ring_and_sign_1_at23;
        endcase
        case (row_turn_0)
            3'd0: row_entry5 <= given_r_1_14_at1; 3'd1: row_entry5 <= given_r_1_13_at1;
            3'd2: row_entry5 <= given_r_3_14_at1; 3'd3: row_entry5 <= given_r_3_13_at1;
            3'd4: row_entry5 <= given_r_5_14_at25; 3'd5: row_entry5 <= given_r_5_13_at25;
            3'd6: row_entry5 <= given_r_7_14_at25; default: row_entry5 <= given_r_7_13_at25;
        endcase
        case (row_turn_0)
            3'd0: row_entry6 <= given_r_1_15_at1; 3'd1: row_entry6 <= given_r_1_16_at1;
            3'd2: row_entry6 <= given_r_3_15_at1; 3'd3: row_entry6 <= given_r_3_16_at1;
            3'd4: row_entry6 <= given_r_5_15_at25; 3'd5: row_entry6 <= given_r_5_16_at25;
            3'd6: row_entry6 <= given_r_7_15_at25; default: row_entry6 <= given_r_7_16_at25;
        endcase
        row_level6_ring_and_sign_1_at22 <= row_level6_ring_and_sign_1;
        case (row_turn_7)
            2'd0: row_level6 <= row_level6_ring_and_sign_0; 2'd1: row_level6 <= row_level6_ring_and_sign_1_at22;
            2'd2: row_level6 <= row_level6_ring_and_sign_0_at22; default: row_level6 <= row_level6_ring_and_sign_1_at23;
        endcase
        case (row_turn_0)
            3'd0: row_entry7 <= given_r_1_16_at1; 3'd1: row_entry7 <= given_r_1_15_at1;
            3'd2: row_entry7 <= given_r_3_16_at1; 3'd3: row_entry7 <= given_r_3_15_at1;
            3'd4: row_entry7 <= given_r_5_16_at25; 3'd5: row_entry7 <= given_r_5_15_at25;
            3'd6: row_entry7 <= given_r_7_16_at25; default: row_entry7 <= given_r_7_15_at25;
        endcase
        if (row_load_0) begin
            case (row_turn_1)
                3'd0: row_entry0 <= given_r_1_9_at1; 3'd1: row_entry0 <= given_r_1_12_at1;
                3'd2: row_entry0 <= given_r_1_11_at1; 3'd3: row_entry0 <= given_r_5_9_at25;
                3'd4: row_entry0 <= given_r_5_10_at25; 3'd5: row_entry0 <= given_r_7_9_at25;
                default: row_entry0 <= given_r_7_10_at25;
            endcase
            case (row_turn_1)
                3'd0: row_entry1 <= given_r_1_9_at1; 3'd1: row_entry1 <= given_r_1_11_at1;
                3'd2: row_entry1 <= given_r_1_12_at1; 3'd3: row_entry1 <= given_r_5_10_at25;
                3'd4: row_entry1 <= given_r_5_9_at25; 3'd5: row_entry1 <= given_r_7_10_at25;
                default: row_entry1 <= given_r_7_9_at25;
            endcase
        end
        if (row_load_1)
            case (row_turn_2)
                2'd0: row_level0 <= row_level0_ring_and_sign_0; 2'd1: row_level0 <= row_level0_ring_and_sign_1_at22;
                default: row_level0 <= row_level0_ring_and_sign_0_at22;
            endcase
        if (row_load_2)
            case (row_turn_3)
                2'd0: row_level1 <= row_level1_ring_and_sign_0; 2'd1: row_level1 <= row_level1_ring_and_sign_1_at22;
                2'd2: row_level1 <= row_level1_ring_and_sign_0_at22;
                default: row_level1 <= row_level1_ring_and_sign_1_at23;
            endcase
        if (row_load_3) begin
            case (row_turn_4)
                3'd0: row_entry2 <= given_r_1_11_at1; 3'd1: row_entry2 <= given_r_1_12_at1;
                3'd2: row_entry2 <= given_r_3_11_at1; 3'd3: row_entry2 <= given_r_5_11_at25;
                3'd4: row_entry2 <= given_r_5_12_at25; 3'd5: row_entry2 <= given_r_7_11_at25;
                default: row_entry2 <= given_r_7_12_at25;
            endcase
            case (row_turn_4)
                3'd0: row_entry3 <= given_r_1_12_at1; 3'd1: row_entry3 <= given_r_1_11_at1;
                3'd2: row_entry3 <= given_r_3_11_at1; 3'd3: row_entry3 <= given_r_5_12_at25;
                3'd4: row_entry3 <= given_r_5_11_at25; 3'd5: row_entry3 <= given_r_7_12_at25;
                default: row_entry3 <= given_r_7_11_at25;
            endcase
        end
        if (row_load_4)
            case (row_turn_5)
                2'd0: row_level2 <= row_level2_ring_and_sign_0; 2'd1: row_level2 <= row_level2_ring_and_sign_1_at22;
                2'd2: row_level2 <= row_level2_ring_and_sign_0_at22;
                default: row_level2 <= row_level2_ring_and_sign_1_at23;
            endcase
        if (row_load_5)
            case (row_turn_6)
                2'd0: row_level3 <= row_level3_ring_and_sign_0; 2'd1: row_level3 <= row_level3_ring_and_sign_1_at22;
                default: row_level3 <= row_level3_ring_and_sign_0_at22;
            endcase
        if (valid_at21) begin
            row_level0_ring_and_sign_1_at22 <= row_level0_ring_and_sign_1;
            row_level0_ring_and_sign_0_at22 <= row_level0_ring_and_sign_0;
            row_level1_ring_and_sign_0_at22 <= row_level1_ring_and_sign_0;
            row_level2_ring_and_sign_0_at22 <= row_level2_ring_and_sign_0;
            row_level3_ring_and_sign_1_at22 <= row_level3_ring_and_sign_1;
            row_level3_ring_and_sign_0_at22 <= row_level3_ring_and_sign_0;
            row_level4_ring_and_sign_0_at22 <= row_level4_ring_and_sign_0;
            row_cancelled_ring_and_sign_at22 <= row_cancelled_ring_and_sign;
            row_level6_ring_and_sign_0_at22 <= row_level6_ring_and_sign_0;
            row_cancelled_part_ring_and_sign_at22 <= row_cancelled_part_ring_and_sign;
        end
    end

    // Cycle 22
    wire signed [12:0] row_cancelled_entry0_x3 = {row_entry0, 2'd0} - {{2{row_entry0[10]}}, row_entry0};  // s6.7
    // s6.7
    wire signed [12:0] row_cancelled_part_size_0 = row_level0[1] ? row_cancelled_entry0_x3
        : {{2{row_entry0[10]}}, row_entry0};
    wire signed [12:0] row_cancelled_part_difference_0 = ~row_cancelled_part_size_0;
    // s6.7
    wire signed [12:0] row_cancelled_part_signed_0 = row_level0[0] ? row_cancelled_part_difference_0
        : row_cancelled_part_size_0;
    wire signed [12:0] row_cancelled_entry1_x3 = {row_entry1, 2'd0} - {{2{row_entry1[10]}}, row_entry1};  // s6.7
    // s6.7
    wire signed [12:0] row_cancelled_part_size_1 = row_level1[1] ? row_cancelled_entry1_x3
        : {{2{row_entry1[10]}}, row_entry1};
    wire signed [12:0] row_cancelled_part_difference_1 = ~row_cancelled_part_size_1;
    // s6.7
    wire signed [12:0] row_cancelled_part_signed_1 = row_level1[0] ? row_cancelled_part_difference_1
        : row_cancelled_part_size_1;
    wire signed [12:0] row_cancelled_entry2_x3 = {row_entry2, 2'd0} - {{2{row_entry2[10]}}, row_entry2};  // s6.7
    // s6.7
    wire signed [12:0] row_cancelled_part_size_2 = row_level2[1] ? row_cancelled_entry2_x3
        : {{2{row_entry2[10]}}, row_entry2};
    wire signed [12:0] row_cancelled_part_difference_2 = ~row_cancelled_part_size_2;
    // s6.7
    wire signed [12:0] row_cancelled_part_signed_2 = row_level2[0] ? row_cancelled_part_difference_2
        : row_cancelled_part_size_2;
    wire signed [12:0] row_cancelled_entry3_x3 = {row_entry3, 2'd0} - {{2{row_entry3[10]}}, row_entry3};  // s6.7
    // s6.7
    wire signed [12:0] row_cancelled_part_size_3 = row_level3[1] ? row_cancelled_entry3_x3
        : {{2{row_entry3[10]}}, row_entry3};
    wire signed [12:0] row_cancelled_part_difference_3 = ~row_cancelled_part_size_3;
    // s6.7
    wire signed [12:0] row_cancelled_part_signed_3 = row_level3[0] ? row_cancelled_part_difference_3
        : row_cancelled_part_size_3;
    wire signed [12:0] row_cancelled_entry4_x3 = {row_entry4, 2'd0} - {{2{row_entry4[10]}}, row_entry4};  // s6.7
    // s6.7
    wire signed [12:0] row_cancelled_part_size_4 = row_level4[1] ? row_cancelled_entry4_x3
        : {{2{row_entry4[10]}}, row_entry4};
    wire signed [12:0] row_cancelled_part_difference_4 = ~row_cancelled_part_size_4;
    // s6.7
    wire signed [12:0] row_cancelled_part_signed_4 = row_level4[0] ? row_cancelled_part_difference_4
        : row_cancelled_part_size_4;
    wire signed [12:0] row_cancelled_entry5_x3 = {row_entry5, 2'd0} - {{2{row_entry5[10]}}, row_entry5};  // s6.7
    // s6.7
    wire signed [12:0] row_cancelled_part_size_5 = row_cancelled_ring_and_sign_at22[1] ? row_cancelled_entry5_x3
        : {{2{row_entry5[10]}}, row_entry5};
    wire signed [12:0] row_cancelled_part_difference_5 = ~row_cancelled_part_size_5;
    wire signed [12:0] row_cancelled_entry6_x3 = {row_entry6, 2'd0} - {{2{row_entry6[10]}}, row_entry6};  // s6.7
    // s6.7
    wire signed [12:0] row_cancelled_part_size_6 = row_level6[1] ? row_cancelled_entry6_x3
        : {{2{row_entry6[10]}}, row_entry6};
    wire signed [12:0] row_cancelled_part_difference_6 = ~row_cancelled_part_size_6;
    // s6.7
    wire signed [12:0] row_cancelled_part_signed_5 = row_level6[0] ? row_cancelled_part_difference_6
        : row_cancelled_part_size_6;
    wire signed [12:0] row_cancelled_entry7_x3 = {row_entry7, 2'd0} - {{2{row_entry7[10]}}, row_entry7};  // s6.7
    // s6.7
    wire signed [12:0] row_cancelled_part_size_7 = row_cancelled_part_ring_and_sign_at22[1] ? row_cancelled_entry7_x3
        : {{2{row_entry7[10]}}, row_entry7};
    wire signed [12:0] row_cancelled_part_difference_7 = ~row_cancelled_part_size_7;
    // s6.7
    wire signed [12:0] row_cancelled_part_signed_6 = row_cancelled_part_ring_and_sign_at22[0]
        ? row_cancelled_part_difference_7 : row_cancelled_part_size_7;
    wire signed [14:0] row_cancelled_part_doubled_0 = {row_cancelled_part_signed_0[12], row_cancelled_part_signed_0,
        row_level0[0]} + {row_cancelled_part_signed_1[12], row_cancelled_part_signed_1, row_level0[0]};
    wire signed [14:0] row_cancelled_part_doubled_1 = {row_cancelled_part_signed_2[12], row_cancelled_part_signed_2,
        row_level2[0]} + {row_cancelled_part_signed_3[12], row_cancelled_part_signed_3, row_level2[0]};
    wire signed [13:0] row_cancelled_part_joined_0 = {(row_cancelled_ring_and_sign_at22[0]
        ? row_cancelled_part_difference_5 : row_cancelled_part_size_5), row_level4[0]};
    wire signed [14:0] row_cancelled_part_doubled_2 = {row_cancelled_part_signed_4[12], row_cancelled_part_signed_4,
        row_level4[0]} + {row_cancelled_part_joined_0[13], row_cancelled_part_joined_0};
    wire signed [13:0] row_cancelled_part_joined_1 = {row_cancelled_part_signed_6, row_level6[0]};
    wire signed [14:0] row_cancelled_part_doubled_3 = {row_cancelled_part_signed_5[12], row_cancelled_part_signed_5,
        row_level6[0]} + {row_cancelled_part_joined_1[13], row_cancelled_part_joined_1};
    // s7.7
    reg signed [13:0] row_cancelled_part_0_at23, row_z_at23, row_cancelled_part_1_at23, row_cancelled_part_2_at23,
        row_cancelled_part_3_at23;
    reg row_level1_bits_at23, row_level3_bits_at23, row_cancelled_part_bits_at23, row_cancelled_bits_at23;
    always @(posedge clock) begin
        row_cancelled_part_0_at23 <= row_cancelled_part_doubled_0[14:1];
        row_z_at23 <= row_z;
        row_level1_bits_at23 <= row_level1[0];
        row_cancelled_part_1_at23 <= row_cancelled_part_doubled_1[14:1];
        row_cancelled_part_2_at23 <= row_cancelled_part_doubled_2[14:1];
        row_level3_bits_at23 <= row_level3[0];
        row_cancelled_part_3_at23 <= row_cancelled_part_doubled_3[14:1];
        row_cancelled_part_bits_at23 <= row_cancelled_part_ring_and_sign_at22[0];
        row_cancelled_bits_at23 <= row_cancelled_ring_and_sign_at22[0];
        if (valid_at22) begin
            row_level1_ring_and_sign_1_at23 <= row_level1_ring_and_sign_1_at22;
            row_level2_ring_and_sign_1_at23 <= row_level2_ring_and_sign_1_at22;
            row_level4_ring_and_sign_1_at23 <= row_level4_ring_and_sign_1_at22;
            row_level6_ring_and_sign_1_at23 <= row_level6_ring_and_sign_1_at22;
        end
    end

    // Cycle 23
    wire signed [15:0] row_cancelled_part_doubled_4 = {row_z_at23[13], row_z_at23, row_level1_bits_at23}
        + {row_cancelled_part_0_at23[13], row_cancelled_part_0_at23, row_level1_bits_at23};
    wire signed [14:0] row_cancelled_part_0 = row_cancelled_part_doubled_4[15:1];  // s8.7
    wire signed [15:0] row_cancelled_part_doubled_5 = {row_cancelled_part_1_at23[13], row_cancelled_part_1_at23,
        row_level3_bits_at23} + {row_cancelled_part_2_at23[13], row_cancelled_part_2_at23, row_level3_bits_at23};
    wire signed [14:0] row_cancelled_part_1 = row_cancelled_part_doubled_5[15:1];  // s8.7
    wire signed [16:0] row_cancelled_part_doubled_6 = {{2{row_cancelled_part_3_at23[13]}}, row_cancelled_part_3_at23,
        row_cancelled_part_bits_at23} + {row_cancelled_part_0[14], row_cancelled_part_0, row_cancelled_part_bits_at23};
    wire signed [15:0] row_cancelled_part_2 = row_cancelled_part_doubled_6[16:1];  // s9.7
    wire signed [16:0] row_cancelled_doubled = {row_cancelled_part_1[14], row_cancelled_part_1, row_cancelled_bits_at23}
        + {row_cancelled_part_2, row_cancelled_bits_at23};
    wire signed [15:0] row_cancelled = row_cancelled_doubled[16:1];  // s9.7
    reg signed [2:0] row_cancelled_bits_0_at24;
    reg signed [13:0] row_cancelled_bits_1_at24;  // s7.7
    reg row_cancelled_bits_2_at24;
    always @(posedge clock) begin
        row_cancelled_bits_0_at24 <= row_cancelled[15:13];
        row_cancelled_bits_1_at24 <= row_cancelled[13:0];
        row_cancelled_bits_2_at24 <= row_cancelled[15];
    end

    // Cycle 24
    reg signed [13:0] row_centre_at25;  // s7.7
    always @(posedge clock)
        row_centre_at25 <= (row_cancelled_bits_0_at24 == 3'd0 || row_cancelled_bits_0_at24 == -3'sd1)
            ? row_cancelled_bits_1_at24 : row_cancelled_bits_2_at24 ? -14'sd8192 : 14'd8191;

    // ==== Try every second level of each inner group.
    wire [1:0] trial_turn_joined = {valid_at30 || valid_at31 || valid_at34 || valid_at35 || valid_at38 || valid_at39
        || valid_at42 || valid_at43, valid_at29 || valid_at31 || valid_at33 || valid_at35 || valid_at37 || valid_at39
        || valid_at41 || valid_at43};
    // s7.7
    reg signed [13:0] row_centre_at26, row_centre_at27, row_centre_at28, row_centre_at29, row_centre_at31,
        row_centre_at32, row_centre_at33;
    reg [1:0] trial_turn_0, trial_turn_1;
    reg trial_load;
    reg signed [10:0] given_r_1_1_at25, given_r_1_5_at25, given_r_5_5_at25;  // s4.7
    always @(posedge clock) begin
        trial_turn_0 <= {valid_at36 || valid_at40, valid_at32 || valid_at40};
        trial_load <= valid_at28 || valid_at32 || valid_at36 || valid_at40;
        trial_turn_1 <= trial_turn_joined;
        if (valid_at24) begin
            given_r_1_1_at25 <= given_r_1_1_at1;
            given_r_1_5_at25 <= given_r_1_5_at1;
            given_r_5_5_at25 <= given_r_5_5_at1;
        end
        if (valid_at25) row_centre_at26 <= row_centre_at25;
        if (valid_at26) row_centre_at27 <= row_centre_at25;
        if (valid_at27) row_centre_at28 <= row_centre_at25;
        if (valid_at28) row_centre_at29 <= row_centre_at25;
        if (valid_at30) row_centre_at31 <= row_centre_at25;
        if (valid_at31) row_centre_at32 <= row_centre_at25;
        if (valid_at32) row_centre_at33 <= row_centre_at25;
    end

    // Cycle 29
    reg signed [13:0] trial_upper, trial_lower;  // s7.7
    reg [1:0] trial_second_level;
    always @(posedge clock) begin
        case (trial_turn_1)
            2'd0: trial_second_level <= 2'd0; 2'd1: trial_second_level <= 2'd1; 2'd2: trial_second_level <= 2'd2;
            default: trial_second_level <= 2'd3;
        endcase
        if (trial_load) begin
            case (trial_turn_0)
                2'd0: trial_upper <= row_centre_at26; 2'd1: trial_upper <= row_centre_at27;
                2'd2: trial_upper <= row_centre_at28; default: trial_upper <= row_centre_at29;
            endcase
            case (trial_turn_0)
                2'd0: trial_lower <= row_centre_at25; 2'd1: trial_lower <= row_centre_at31;
                2'd2: trial_lower <= row_centre_at32; default: trial_lower <= row_centre_at33;
            endcase
        end
    end

    // Cycle 30
    // s6.7
    wire signed [12:0] trial_overlap_xminus3 = {{2{given_r_1_5_at25[10]}}, given_r_1_5_at25} - {given_r_1_5_at25, 2'd0};
    wire signed [11:0] trial_overlap_xminus1 = -given_r_1_5_at25;  // s5.7
    // s6.7
    wire signed [12:0] trial_overlap_x3 = {given_r_1_5_at25, 2'd0} - {{2{given_r_1_5_at25[10]}}, given_r_1_5_at25};
    reg signed [12:0] trial_overlap;  // s6.7
    always @(*)
        case (trial_second_level)
            2'd0: trial_overlap = trial_overlap_xminus3; 2'd1: trial_overlap = {trial_overlap_xminus1[11],
            trial_overlap_xminus1}; 2'd2: trial_overlap = {{2{given_r_1_5_at25[10]}}, given_r_1_5_at25};
            default: trial_overlap = trial_overlap_x3;
        endcase
    wire signed [14:0] trial_rest = {trial_upper[13], trial_upper} - {{2{trial_overlap[12]}}, trial_overlap};  // s8.7
    // s6.7
    wire signed [12:0] trial_second_xminus3 = {{2{given_r_5_5_at25[10]}}, given_r_5_5_at25} - {given_r_5_5_at25, 2'd0};
    wire signed [11:0] trial_second_xminus1 = -given_r_5_5_at25;  // s5.7
    // s6.7
    wire signed [12:0] trial_second_x3 = {given_r_5_5_at25, 2'd0} - {{2{given_r_5_5_at25[10]}}, given_r_5_5_at25};
    reg signed [12:0] trial_second;  // s6.7
    always @(*)
        case (trial_second_level)
            2'd0: trial_second = trial_second_xminus3; 2'd1: trial_second = {trial_second_xminus1[11],
            trial_second_xminus1}; 2'd2: trial_second = {{2{given_r_5_5_at25[10]}}, given_r_5_5_at25};
            default: trial_second = trial_second_x3;
        endcase
    // s8.7
    wire signed [14:0] trial_second_error = $signed({trial_lower[13], trial_lower})
        - $signed({{2{trial_second[12]}}, trial_second});
    wire signed [14:0] trial_slicer_beyond;  // s8.7
    reg signed [11:0] trial_second_error_bits_at31;  // s5.7
    reg trial_square_is_large_equal_0_at31, trial_square_is_large_equal_1_at31;
    mimo3d_16qam_first_leaf_value_slicer trial_slicer (
        .clock(clock), .centre(trial_rest), .gain(given_r_1_1_at25), .beyond(trial_slicer_beyond)
    );
    always @(posedge clock) begin
        trial_second_error_bits_at31 <= trial_second_error[11:0];
        trial_square_is_large_equal_0_at31 <= trial_second_error[14:11] == 4'd0;
        trial_square_is_large_equal_1_at31 <= trial_second_error[14:11] == -4'sd1;
    end

    // Cycle 31
    reg signed [11:0] trial_slicer_beyond_bits_0_at32;  // s5.7
    reg signed [3:0] trial_slicer_beyond_bits_1_at32;
    reg [22:0] trial_square_exact_at32;  // u9.14
    reg trial_square_is_large_at32;
    always @(posedge clock) begin
        trial_slicer_beyond_bits_0_at32 <= trial_slicer_beyond[11:0];
        trial_slicer_beyond_bits_1_at32 <= trial_slicer_beyond[14:11];
        trial_square_exact_at32 <= trial_second_error_bits_at31 * trial_second_error_bits_at31;
        trial_square_is_large_at32 <= !(trial_square_is_large_equal_0_at31 || trial_square_is_large_equal_1_at31);
    end

    // Cycle 32
    wire trial_square_is_large = !(trial_slicer_beyond_bits_1_at32 == 4'd0 || trial_slicer_beyond_bits_1_at32 ==
        -4'sd1);
    reg [22:0] trial_square_exact_at33;  // u9.14
    reg [16:0] trial_square_exact_bits_at33;  // u9.8
    reg trial_distance_either_at33;
    always @(posedge clock) begin
        trial_square_exact_at33 <= trial_slicer_beyond_bits_0_at32 * trial_slicer_beyond_bits_0_at32;
        trial_square_exact_bits_at33 <= trial_square_exact_at32[22:6];
        trial_distance_either_at33 <= trial_square_is_large || trial_square_is_large_at32;
    end

    // Cycle 33
    // u10.8
    wire [17:0] trial_distance_squares = {1'b0, trial_square_exact_at33[22:6]} + {1'b0, trial_square_exact_bits_at33};
    // u8.8
    wire [15:0] trial_distance = (trial_distance_either_at33 || trial_distance_squares[17:16] != 2'd0) ? 16'd65535
        : trial_distance_squares[15:0];

    // ==== The best trial of each branch.
    reg [15:0] trial_distance_at34, trial_distance_at35;  // u8.8
    always @(posedge clock) begin
        trial_distance_at34 <= trial_distance;
        trial_distance_at35 <= trial_distance_at34;
    end

    // Cycle 34
    wire signed [16:0] least_distance_margin = trial_distance - trial_distance_at34;  // s9.8
    reg least_distance_is_later_at35;
    always @(posedge clock) least_distance_is_later_at35 <= least_distance_margin[16];

    // Cycle 35
    wire [15:0] least_distance = least_distance_is_later_at35 ? trial_distance_at34 : trial_distance_at35;  // u8.8
    reg [15:0] least_distance_at36;  // u8.8
    always @(posedge clock) if (valid_at35) least_distance_at36 <= least_distance;

    // Cycle 37
    wire signed [16:0] branch0_least_distance_margin = least_distance - least_distance_at36;  // s9.8
    // u8.8
    wire [15:0] branch0_least_distance = branch0_least_distance_margin[16] ? least_distance : least_distance_at36;

    // Cycle 39
    reg [15:0] least_distance_at40;  // u8.8
    always @(posedge clock) if (valid_at39) least_distance_at40 <= least_distance;

    // Cycle 41
    wire signed [16:0] branch1_least_distance_margin = least_distance - least_distance_at40;  // s9.8

    // Cycle 43
    reg [15:0] least_distance_at44;  // u8.8
    always @(posedge clock) if (valid_at43) least_distance_at44 <= least_distance;

    // Cycle 45
    wire signed [16:0] branch2_least_distance_margin = least_distance - least_distance_at44;  // s9.8

    // Cycle 47
    reg [15:0] least_distance_at48;  // u8.8
    always @(posedge clock) if (valid_at47) least_distance_at48 <= least_distance;

    // Cycle 49
    wire signed [16:0] branch3_least_distance_margin = least_distance - least_distance_at48;  // s9.8

    // ==== The distance of the whole codeword.
    reg [15:0] branch1_least_distance_at42, branch2_least_distance_at46, branch3_least_distance_at50;  // u8.8
    reg given_singular_at25, given_singular_at49;
    always @(posedge clock) begin
        branch1_least_distance_at42 <= branch1_least_distance_margin[16] ? least_distance : least_distance_at40;
        branch2_least_distance_at46 <= branch2_least_distance_margin[16] ? least_distance : least_distance_at44;
        branch3_least_distance_at50 <= branch3_least_distance_margin[16] ? least_distance : least_distance_at48;
        if (valid_at24) given_singular_at25 <= given_singular_at1;
        if (valid_at48) given_singular_at49 <= given_singular_at25;
    end

    // Cycle 37
    reg [16:0] total_part_at38;  // u9.8
    always @(posedge clock) if (valid_at37) total_part_at38 <= base_at23 + branch0_least_distance;

    // Cycle 42
    reg [17:0] total_part_at43;  // u10.8
    always @(posedge clock)
        if (valid_at42) total_part_at43 <= {1'b0, total_part_at38} + {2'd0, branch1_least_distance_at42};

    // Cycle 46
    reg [17:0] total_part_at47;  // u10.8
    always @(posedge clock) if (valid_at46) total_part_at47 <= total_part_at43 + {2'd0, branch2_least_distance_at46};

    // Cycle 50
    wire [18:0] total = {1'b0, total_part_at47} + {3'd0, branch3_least_distance_at50};  // u11.8
    assign radius = given_singular_at49 ? 16'd0 : total[18:16] == 3'd0 ? total[15:0] : 16'd65535;

    // Dropped on purpose
    wire unused = &{1'b0, row_cancelled_part_doubled_0[0], row_cancelled_part_doubled_1[0],
        row_cancelled_part_doubled_2[0], row_cancelled_part_doubled_3[0], row_cancelled_part_doubled_4[0],
        row_cancelled_part_doubled_5[0], row_cancelled_part_doubled_6[0], row_cancelled_doubled[0],
        trial_square_exact_at33[5:0], trial_square_exact_at32[5:0], least_distance_margin[15:0],
        branch0_least_distance_margin[15:0], branch1_least_distance_margin[15:0], branch2_least_distance_margin[15:0],
        branch3_least_distance_margin[15:0]};
endmodule

`default_nettype wire
// stbc-checksum:ce262c8f
