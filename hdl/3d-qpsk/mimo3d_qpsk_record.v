// mimo3d_qpsk_record: Keeps the best leaf, and counts nodes against the budget.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_record (
    input  wire        clock,
    input  wire        enters,
    input  wire [17:0] distance,        // u10.8
    input  wire        clear,
    input  wire        enters_root,
    input  wire [17:0] radius,          // u10.8
    input  wire        done,
    input  wire [34:0] judged,          // From bit 0: wins, distance u10.8, level 16 x u1
    output wire        spent,
    output wire        budget_reached,
    output wire [34:0] outcome          // From bit 0: found, distance u10.8, level 16 x u1
);
    wire judged_wins = judged[0];
    wire [17:0] judged_distance = judged[18:1];  // u10.8
    wire judged_level_0 = judged[19];
    wire judged_level_1 = judged[20];
    wire judged_level_2 = judged[21];
    wire judged_level_3 = judged[22];
    wire judged_level_4 = judged[23];
    wire judged_level_5 = judged[24];
    wire judged_level_6 = judged[25];
    wire judged_level_7 = judged[26];
    wire judged_level_8 = judged[27];
    wire judged_level_9 = judged[28];
    wire judged_level_10 = judged[29];
    wire judged_level_11 = judged[30];
    wire judged_level_12 = judged[31];
    wire judged_level_13 = judged[32];
    wire judged_level_14 = judged[33];
    wire judged_level_15 = judged[34];
    wire is_kept = done && judged_wins;

    // ==== Keep a leaf that wins within the budget.
    reg found, best_level0, best_level1, best_level2, best_level3, best_level4, best_level5, best_level6, best_level7,
        best_level8, best_level9, best_level10, best_level11, best_level12, best_level13, best_level14, best_level15;
    reg [17:0] best_distance;  // u10.8
    always @(posedge clock) begin
        if (is_kept) begin
            best_distance <= judged_distance;
            best_level0 <= judged_level_0;
            best_level1 <= judged_level_1;
            best_level2 <= judged_level_2;
            best_level3 <= judged_level_3;
            best_level4 <= judged_level_4;
            best_level5 <= judged_level_5;
            best_level6 <= judged_level_6;
            best_level7 <= judged_level_7;
            best_level8 <= judged_level_8;
            best_level9 <= judged_level_9;
            best_level10 <= judged_level_10;
            best_level11 <= judged_level_11;
            best_level12 <= judged_level_12;
            best_level13 <= judged_level_13;
            best_level14 <= judged_level_14;
            best_level15 <= judged_level_15;
        end
        if (clear) found <= 1'b0;
        else if (is_kept) found <= 1'b1;
    end

    assign spent = 1'b0;
    assign budget_reached = 1'b0;
    assign outcome = {
        // level
        best_level15, best_level14, best_level13, best_level12, best_level11, best_level10, best_level9, best_level8,
            best_level7, best_level6, best_level5, best_level4, best_level3, best_level2, best_level1, best_level0,
        best_distance,  // distance
        found  // found
    };

    // Dropped on purpose
    wire unused = &{1'b0, enters, distance, enters_root, radius};
endmodule

`default_nettype wire
// stbc-checksum:e4886d5c
