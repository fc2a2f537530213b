// mimo3d_qpsk_labeller: Undoes the column switch and turns levels into bits.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_labeller (
    // From bit 0: inner_first u3.7, inner_overlap s4.7, inner_second u3.7, outer_first u3.7, outer_overlap s4.7,
    // outer_second u3.7, coupling 32 x s4.7, z 16 x s6.7, cell 8 x u2, nearest 16 x u1, halves_switched,
    // pairs_switched, saturated, singular, user u8, last
    input  wire [666:0] system,
    input  wire  [34:0] outcome,         // From bit 0: found, distance u10.8, level 16 x u1
    input  wire         budget_reached,
    output wire         singular,
    // From bit 0: symbol 8 x u2, user u8, saturated, budget_reached, singular, last
    output wire  [27:0] result
);
    wire system_nearest_0 = system[638];
    wire system_nearest_1 = system[639];
    wire system_nearest_2 = system[640];
    wire system_nearest_3 = system[641];
    wire system_nearest_4 = system[642];
    wire system_nearest_5 = system[643];
    wire system_nearest_6 = system[644];
    wire system_nearest_7 = system[645];
    wire system_nearest_8 = system[646];
    wire system_nearest_9 = system[647];
    wire system_nearest_10 = system[648];
    wire system_nearest_11 = system[649];
    wire system_nearest_12 = system[650];
    wire system_nearest_13 = system[651];
    wire system_nearest_14 = system[652];
    wire system_nearest_15 = system[653];
    wire system_halves_switched = system[654];
    wire system_pairs_switched = system[655];
    wire system_saturated = system[656];
    wire system_singular = system[657];
    wire [7:0] system_user = system[665:658];
    wire system_last = system[666];
    wire outcome_found = outcome[0];
    wire [17:0] outcome_distance = outcome[18:1];  // u10.8
    wire outcome_level_0 = outcome[19];
    wire outcome_level_1 = outcome[20];
    wire outcome_level_2 = outcome[21];
    wire outcome_level_3 = outcome[22];
    wire outcome_level_4 = outcome[23];
    wire outcome_level_5 = outcome[24];
    wire outcome_level_6 = outcome[25];
    wire outcome_level_7 = outcome[26];
    wire outcome_level_8 = outcome[27];
    wire outcome_level_9 = outcome[28];
    wire outcome_level_10 = outcome[29];
    wire outcome_level_11 = outcome[30];
    wire outcome_level_12 = outcome[31];
    wire outcome_level_13 = outcome[32];
    wire outcome_level_14 = outcome[33];
    wire outcome_level_15 = outcome[34];
    wire [1:0] order = {system_halves_switched, system_pairs_switched};
    reg s1_chosen_0;
    always @(*)
        case (order)
            2'd0: s1_chosen_0 = outcome_level_0; 2'd1: s1_chosen_0 = outcome_level_4;
            2'd2: s1_chosen_0 = outcome_level_8; default: s1_chosen_0 = outcome_level_12;
        endcase
    reg s1_chosen_1;
    always @(*)
        case (order)
            2'd0: s1_chosen_1 = outcome_level_1; 2'd1: s1_chosen_1 = outcome_level_5;
            2'd2: s1_chosen_1 = outcome_level_9; default: s1_chosen_1 = outcome_level_13;
        endcase
    wire [1:0] s1_joined = {(outcome_found ? s1_chosen_0 : system_nearest_0),
        (outcome_found ? s1_chosen_1 : system_nearest_1)};
    reg [1:0] s1;
    always @(*) case (s1_joined) 2'd0: s1 = 2'd3; 2'd1: s1 = 2'd1; 2'd2: s1 = 2'd2; default: s1 = 2'd0; endcase
    reg s2_chosen_0;
    always @(*)
        case (order)
            2'd0: s2_chosen_0 = outcome_level_2; 2'd1: s2_chosen_0 = outcome_level_6;
            2'd2: s2_chosen_0 = outcome_level_10; default: s2_chosen_0 = outcome_level_14;
        endcase
    reg s2_chosen_1;
    always @(*)
        case (order)
            2'd0: s2_chosen_1 = outcome_level_3; 2'd1: s2_chosen_1 = outcome_level_7;
            2'd2: s2_chosen_1 = outcome_level_11; default: s2_chosen_1 = outcome_level_15;
        endcase
    wire [1:0] s2_joined = {(outcome_found ? s2_chosen_0 : system_nearest_2),
        (outcome_found ? s2_chosen_1 : system_nearest_3)};
    reg [1:0] s2;
    always @(*) case (s2_joined) 2'd0: s2 = 2'd3; 2'd1: s2 = 2'd1; 2'd2: s2 = 2'd2; default: s2 = 2'd0; endcase
    reg s3_chosen_0;
    always @(*)
        case (order)
            2'd0: s3_chosen_0 = outcome_level_4; 2'd1: s3_chosen_0 = outcome_level_0;
            2'd2: s3_chosen_0 = outcome_level_12; default: s3_chosen_0 = outcome_level_8;
        endcase
    reg s3_chosen_1;
    always @(*)
        case (order)
            2'd0: s3_chosen_1 = outcome_level_5; 2'd1: s3_chosen_1 = outcome_level_1;
            2'd2: s3_chosen_1 = outcome_level_13; default: s3_chosen_1 = outcome_level_9;
        endcase
    wire [1:0] s3_joined = {(outcome_found ? s3_chosen_0 : system_nearest_4),
        (outcome_found ? s3_chosen_1 : system_nearest_5)};
    reg [1:0] s3;
    always @(*) case (s3_joined) 2'd0: s3 = 2'd3; 2'd1: s3 = 2'd1; 2'd2: s3 = 2'd2; default: s3 = 2'd0; endcase
    reg s4_chosen_0;
    always @(*)
        case (order)
            2'd0: s4_chosen_0 = outcome_level_6; 2'd1: s4_chosen_0 = outcome_level_2;
            2'd2: s4_chosen_0 = outcome_level_14; default: s4_chosen_0 = outcome_level_10;
        endcase
    reg s4_chosen_1;
    always @(*)
        case (order)
            2'd0: s4_chosen_1 = outcome_level_7; 2'd1: s4_chosen_1 = outcome_level_3;
            2'd2: s4_chosen_1 = outcome_level_15; default: s4_chosen_1 = outcome_level_11;
        endcase
    wire [1:0] s4_joined = {(outcome_found ? s4_chosen_0 : system_nearest_6),
        (outcome_found ? s4_chosen_1 : system_nearest_7)};
    reg [1:0] s4;
    always @(*) case (s4_joined) 2'd0: s4 = 2'd3; 2'd1: s4 = 2'd1; 2'd2: s4 = 2'd2; default: s4 = 2'd0; endcase
    reg s5_chosen_0;
    always @(*)
        case (order)
            2'd0: s5_chosen_0 = outcome_level_8; 2'd1: s5_chosen_0 = outcome_level_12;
            2'd2: s5_chosen_0 = outcome_level_0; default: s5_chosen_0 = outcome_level_4;
        endcase
    reg s5_chosen_1;
    always @(*)
        case (order)
            2'd0: s5_chosen_1 = outcome_level_9; 2'd1: s5_chosen_1 = outcome_level_13;
            2'd2: s5_chosen_1 = outcome_level_1; default: s5_chosen_1 = outcome_level_5;
        endcase
    wire [1:0] s5_joined = {(outcome_found ? s5_chosen_0 : system_nearest_8),
        (outcome_found ? s5_chosen_1 : system_nearest_9)};
    reg [1:0] s5;
    always @(*) case (s5_joined) 2'd0: s5 = 2'd3; 2'd1: s5 = 2'd1; 2'd2: s5 = 2'd2; default: s5 = 2'd0; endcase
    reg s6_chosen_0;
    always @(*)
        case (order)
            2'd0: s6_chosen_0 = outcome_level_10; 2'd1: s6_chosen_0 = outcome_level_14;
            2'd2: s6_chosen_0 = outcome_level_2; default: s6_chosen_0 = outcome_level_6;
        endcase
    reg s6_chosen_1;
    always @(*)
        case (order)
            2'd0: s6_chosen_1 = outcome_level_11; 2'd1: s6_chosen_1 = outcome_level_15;
            2'd2: s6_chosen_1 = outcome_level_3; default: s6_chosen_1 = outcome_level_7;
        endcase
    wire [1:0] s6_joined = {(outcome_found ? s6_chosen_0 : system_nearest_10),
        (outcome_found ? s6_chosen_1 : system_nearest_11)};
    reg [1:0] s6;
    always @(*) case (s6_joined) 2'd0: s6 = 2'd3; 2'd1: s6 = 2'd1; 2'd2: s6 = 2'd2; default: s6 = 2'd0; endcase
    reg s7_chosen_0;
    always @(*)
        case (order)
            2'd0: s7_chosen_0 = outcome_level_12; 2'd1: s7_chosen_0 = outcome_level_8;
            2'd2: s7_chosen_0 = outcome_level_4; default: s7_chosen_0 = outcome_level_0;
        endcase
    reg s7_chosen_1;
    always @(*)
        case (order)
            2'd0: s7_chosen_1 = outcome_level_13; 2'd1: s7_chosen_1 = outcome_level_9;
            2'd2: s7_chosen_1 = outcome_level_5; default: s7_chosen_1 = outcome_level_1;
        endcase
    wire [1:0] s7_joined = {(outcome_found ? s7_chosen_0 : system_nearest_12),
        (outcome_found ? s7_chosen_1 : system_nearest_13)};
    reg [1:0] s7;
    always @(*) case (s7_joined) 2'd0: s7 = 2'd3; 2'd1: s7 = 2'd1; 2'd2: s7 = 2'd2; default: s7 = 2'd0; endcase
    reg s8_chosen_0;
    always @(*)
        case (order)
            2'd0: s8_chosen_0 = outcome_level_14; 2'd1: s8_chosen_0 = outcome_level_10;
            2'd2: s8_chosen_0 = outcome_level_6; default: s8_chosen_0 = outcome_level_2;
        endcase
    reg s8_chosen_1;
    always @(*)
        case (order)
            2'd0: s8_chosen_1 = outcome_level_15; 2'd1: s8_chosen_1 = outcome_level_11;
            2'd2: s8_chosen_1 = outcome_level_7; default: s8_chosen_1 = outcome_level_3;
        endcase
    wire [1:0] s8_joined = {(outcome_found ? s8_chosen_0 : system_nearest_14),
        (outcome_found ? s8_chosen_1 : system_nearest_15)};
    reg [1:0] s8;
    always @(*) case (s8_joined) 2'd0: s8 = 2'd3; 2'd1: s8 = 2'd1; 2'd2: s8 = 2'd2; default: s8 = 2'd0; endcase

    assign singular = system_singular;
    assign result = {
        system_last,  // last
        system_singular,  // singular
        budget_reached,  // budget_reached
        system_saturated || (outcome_found && outcome_distance[17:14] != 4'd0),  // saturated
        system_user,  // user
        s8, s7, s6, s5, s4, s3, s2, s1  // symbol
    };

    // Dropped on purpose
    wire unused = &{1'b0, system[637:0], outcome_distance[13:0]};
endmodule

`default_nettype wire
// stbc-checksum:c82dd280
