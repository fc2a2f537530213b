// wifi_qpsk_selection: Keeps the best codeword of the three lanes, and gives it at a search's end.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_selection (
    input  wire        clock,
    input  wire        reset,
    input  wire        start,
    input  wire [26:0] below,          // From bit 0: opens, closes, removed, distance u9.7, levels u8
    input  wire [26:0] above,          // From bit 0: opens, closes, removed, distance u9.7, levels u8
    input  wire [26:0] diagonal,       // From bit 0: opens, closes, removed, distance u9.7, levels u8
    output wire [15:0] best_distance,  // u9.7
    output wire  [9:0] answer,         // From bit 0: saturated, budget_reached, levels u8
    output wire        done
);
    reg [4:1] valid_at;  // The cycles that hold a job
    wire below_opens = below[0];
    wire below_closes = below[1];
    wire below_removed = below[2];
    wire [15:0] below_distance = below[18:3];  // u9.7
    wire [7:0] below_levels = below[26:19];
    wire above_removed = above[2];
    wire [15:0] above_distance = above[18:3];  // u9.7
    wire [7:0] above_levels = above[26:19];
    wire diagonal_removed = diagonal[2];
    wire [15:0] diagonal_distance = diagonal[18:3];  // u9.7
    wire [7:0] diagonal_levels = diagonal[26:19];
    always @(posedge clock)
        if (reset) valid_at <= 4'd0;
        else valid_at <= {valid_at[3:1], start};

    // ==== Keep the best codeword. Of equal distances, the lower levels win.
    reg below_opens_at1, below_opens_at2;
    always @(posedge clock) begin
        below_opens_at1 <= below_opens;
        below_opens_at2 <= below_opens_at1;
    end

    // Cycle 0
    wire [23:0] estimate_0 = below_removed ? 24'd16777215 : {below_distance, below_levels};
    wire [23:0] estimate_1 = above_removed ? 24'd16777215 : {above_distance, above_levels};
    wire signed [24:0] least_estimate_margin_0 = estimate_1 - estimate_0;
    reg [23:0] least_estimate_at1, estimate_at1;
    always @(posedge clock) begin
        least_estimate_at1 <= least_estimate_margin_0[24] ? estimate_1 : estimate_0;
        estimate_at1 <= diagonal_removed ? 24'd16777215 : {diagonal_distance, diagonal_levels};
    end

    // Cycle 1
    wire signed [24:0] least_estimate_margin_1 = estimate_at1 - least_estimate_at1;
    reg [23:0] least_estimate_at2;
    always @(posedge clock) least_estimate_at2 <= least_estimate_margin_1[24] ? estimate_at1 : least_estimate_at1;

    // Cycle 2
    reg [23:0] best;
    wire signed [24:0] best_falls_margin = least_estimate_at2 - best;
    wire best_falls = best_falls_margin[24];
    always @(posedge clock) if (valid_at[2] && (below_opens_at2 || best_falls)) best <= least_estimate_at2;

    // Cycle 3
    wire [15:0] least_distance = best[23:8];  // u9.7

    // ==== Bring the results together.
    reg [15:0] least_removed_1;  // u9.7
    wire signed [16:0] could_have_won_margin = least_distance - least_removed_1;  // s10.7
    reg answer_saturated_not_at4, could_have_won_at4;
    reg [7:0] best_bits_at4;
    wire below_closes_at4;
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(4)) below_closes_at4_delay
        (.clock(clock), .load({4{1'b1}}), .d(below_closes), .q(below_closes_at4));
    always @(posedge clock) begin
        answer_saturated_not_at4 <= least_distance[15:13] != 3'd0;
        could_have_won_at4 <= !could_have_won_margin[16];
        best_bits_at4 <= best[7:0];
    end

    // ==== Keep the least distance that the budget has removed.
    // Cycle 0
    wire [15:0] least_removed_chosen_0 = below_removed ? below_distance : 16'd65535;
    wire [15:0] least_removed_chosen_1 = above_removed ? above_distance : 16'd65535;
    wire [15:0] least_removed_chosen_2 = diagonal_removed ? diagonal_distance : 16'd65535;
    wire signed [16:0] least_removed_margin_0 = least_removed_chosen_1 - least_removed_chosen_0;  // s10.7
    wire [15:0] least_removed_0 = least_removed_margin_0[16] ? least_removed_chosen_1 : least_removed_chosen_0;  // u9.7
    wire signed [16:0] least_removed_margin_1 = least_removed_chosen_2 - least_removed_0;  // s10.7
    reg least_removed_is_later_at1;
    reg [15:0] least_removed_0_at1, least_removed_chosen_2_at1;  // u9.7
    always @(posedge clock) begin
        least_removed_is_later_at1 <= least_removed_margin_1[16];
        least_removed_0_at1 <= least_removed_0;
        least_removed_chosen_2_at1 <= least_removed_chosen_2;
    end

    // Cycle 1
    reg [15:0] least_removed_at2;  // u9.7
    always @(posedge clock)
        least_removed_at2 <= least_removed_is_later_at1 ? least_removed_chosen_2_at1 : least_removed_0_at1;

    // Cycle 2
    wire signed [16:0] least_removed_falls_margin = least_removed_at2 - least_removed_1;  // s10.7
    wire least_removed_falls = least_removed_falls_margin[16];
    always @(posedge clock)
        if (valid_at[2] && (below_opens_at2 || least_removed_falls)) least_removed_1 <= least_removed_at2;

    assign best_distance = least_distance;
    assign answer = {best_bits_at4, could_have_won_at4, answer_saturated_not_at4};
    assign done = valid_at[4] && below_closes_at4;

    // Dropped on purpose
    wire unused = &{1'b0, above[1:0], diagonal[1:0], least_estimate_margin_0[23:0], least_estimate_margin_1[23:0],
        best_falls_margin[23:0], least_removed_margin_0[15:0], least_removed_margin_1[15:0],
        least_removed_falls_margin[15:0], could_have_won_margin[15:0]};
endmodule

`default_nettype wire
// stbc-checksum:0e9d892f
