// dsttd_16qam_selection: Keeps the best codeword of the three lanes, and gives it at a search's end.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_selection (
    input  wire        clock,
    input  wire        reset,
    input  wire        start,
    input  wire [35:0] below,          // From bit 0: opens, closes, distance u11.7, levels u16
    input  wire [35:0] above,          // From bit 0: opens, closes, distance u11.7, levels u16
    input  wire [35:0] diagonal,       // From bit 0: opens, closes, distance u11.7, levels u16
    output wire [17:0] best_distance,  // u11.7
    output wire [16:0] answer,         // From bit 0: saturated, levels u16
    output wire        done
);
    reg [4:1] valid_at;  // The cycles that hold a job
    wire below_opens = below[0];
    wire below_closes = below[1];
    wire [17:0] below_distance = below[19:2];  // u11.7
    wire [15:0] below_levels = below[35:20];
    wire [17:0] above_distance = above[19:2];  // u11.7
    wire [15:0] above_levels = above[35:20];
    wire [17:0] diagonal_distance = diagonal[19:2];  // u11.7
    wire [15:0] diagonal_levels = diagonal[35:20];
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
    wire [33:0] estimate_0 = {below_distance, below_levels};
    wire [33:0] estimate_1 = {above_distance, above_levels};
    wire [33:0] estimate_2 = {diagonal_distance, diagonal_levels};
    wire signed [34:0] least_estimate_margin_0 = estimate_1 - estimate_0;
    wire [33:0] least_estimate = least_estimate_margin_0[34] ? estimate_1 : estimate_0;
    wire signed [34:0] least_estimate_margin_1 = estimate_2 - least_estimate;
    reg least_estimate_is_later_at1;
    reg [33:0] least_estimate_at1, estimate_2_at1;
    always @(posedge clock) begin
        least_estimate_is_later_at1 <= least_estimate_margin_1[34];
        least_estimate_at1 <= least_estimate;
        estimate_2_at1 <= estimate_2;
    end

    // Cycle 1
    reg [33:0] least_estimate_at2;
    always @(posedge clock) least_estimate_at2 <= least_estimate_is_later_at1 ? estimate_2_at1 : least_estimate_at1;

    // Cycle 2
    reg [33:0] best;
    wire signed [34:0] best_falls_margin = least_estimate_at2 - best;
    wire best_falls = best_falls_margin[34];
    always @(posedge clock) if (valid_at[2] && (below_opens_at2 || best_falls)) best <= least_estimate_at2;

    // Cycle 3
    wire [17:0] least_distance = best[33:16];  // u11.7

    // ==== Bring the results together.
    reg answer_saturated_not_at4;
    reg [15:0] best_bits_at4;
    wire below_closes_at4;
    dsttd_16qam_delay #(.WIDTH(1), .STAGES(4)) below_closes_at4_delay
        (.clock(clock), .load({4{1'b1}}), .d(below_closes), .q(below_closes_at4));
    always @(posedge clock) begin
        answer_saturated_not_at4 <= least_distance[17:15] != 3'd0;
        best_bits_at4 <= best[15:0];
    end

    assign best_distance = least_distance;
    assign answer = {best_bits_at4, answer_saturated_not_at4};
    assign done = valid_at[4] && below_closes_at4;

    // Dropped on purpose
    wire unused = &{1'b0, above[1:0], diagonal[1:0], least_estimate_margin_0[33:0], least_estimate_margin_1[33:0],
        best_falls_margin[33:0]};
endmodule

`default_nettype wire
// stbc-checksum:f16f9fad
