// wifi_qpsk_lane: One of the three concurrent iterations. It slices the inner symbols for each pair.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_lane (
    input  wire        clock,
    input  wire        reset,
    input  wire        start,
    // From bit 0: opens, closes, removed, distance u8.7, levels u4, gain u3.7, centre 4 x s8.7
    input  wire [91:0] given,
    output wire [26:0] result,  // From bit 0: opens, closes, removed, distance u9.7, levels u8
    output wire        done
);
    reg [4:1] valid_at;  // The cycles that hold a job
    wire given_opens = given[0];
    wire given_closes = given[1];
    wire given_removed = given[2];
    wire [14:0] given_distance = given[17:3];  // u8.7
    wire [3:0] given_levels = given[21:18];
    wire [9:0] given_gain = given[31:22];  // u3.7
    wire signed [14:0] given_centre_0 = given[46:32];  // s8.7
    wire signed [14:0] given_centre_1 = given[61:47];  // s8.7
    wire signed [14:0] given_centre_2 = given[76:62];  // s8.7
    wire signed [14:0] given_centre_3 = given[91:77];  // s8.7
    always @(posedge clock)
        if (reset) valid_at <= 4'd0;
        else valid_at <= {valid_at[3:1], start};

    // ==== Slice the inner symbols.
    // Cycle 0
    wire signed [10:0] slice_gain_xminus1 = -given_gain;  // s4.7
    wire slice_0_slicer_level, slice_1_slicer_level, slice_2_slicer_level, slice_3_slicer_level;
    wire [12:0] slice_0_squared, slice_1_squared, slice_2_squared, slice_3_squared;  // u6.7
    wifi_qpsk_slice slice_0 (
        .clock(clock), .centre(given_centre_0), .gain_xminus1(slice_gain_xminus1), .slicer_level(slice_0_slicer_level),
        .squared(slice_0_squared)
    );
    wifi_qpsk_slice slice_1 (
        .clock(clock), .centre(given_centre_1), .gain_xminus1(slice_gain_xminus1), .slicer_level(slice_1_slicer_level),
        .squared(slice_1_squared)
    );
    wifi_qpsk_slice slice_2 (
        .clock(clock), .centre(given_centre_2), .gain_xminus1(slice_gain_xminus1), .slicer_level(slice_2_slicer_level),
        .squared(slice_2_squared)
    );
    wifi_qpsk_slice slice_3 (
        .clock(clock), .centre(given_centre_3), .gain_xminus1(slice_gain_xminus1), .slicer_level(slice_3_slicer_level),
        .squared(slice_3_squared)
    );

    // ==== Add up the distance.
    wire given_removed_at3;
    wire [14:0] given_distance_at3;  // u8.7
    wire [3:0] given_levels_at3;
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(3)) given_removed_at3_delay
        (.clock(clock), .load({3{1'b1}}), .d(given_removed), .q(given_removed_at3));
    wifi_qpsk_delay #(.WIDTH(15), .STAGES(3)) given_distance_at3_delay
        (.clock(clock), .load({3{1'b1}}), .d(given_distance), .q(given_distance_at3));
    wifi_qpsk_delay #(.WIDTH(4), .STAGES(3)) given_levels_at3_delay
        (.clock(clock), .load({3{1'b1}}), .d(given_levels), .q(given_levels_at3));

    // Cycle 0
    wire [3:0] inner_levels = {slice_0_slicer_level, slice_1_slicer_level, slice_2_slicer_level, slice_3_slicer_level};
    wire [3:0] inner_levels_at3;
    wifi_qpsk_delay #(.WIDTH(4), .STAGES(3)) inner_levels_at3_delay
        (.clock(clock), .load({3{1'b1}}), .d(inner_levels), .q(inner_levels_at3));

    // Cycle 2
    reg [13:0] inner_distance_part_0_at3, inner_distance_part_1_at3;  // u7.7
    always @(posedge clock) begin
        inner_distance_part_0_at3 <= slice_0_squared + slice_1_squared;
        inner_distance_part_1_at3 <= slice_2_squared + slice_3_squared;
    end

    // Cycle 3
    wire [14:0] inner_distance = inner_distance_part_0_at3 + inner_distance_part_1_at3;  // u8.7

    // ==== Bring the results together.
    reg [15:0] distance_at4;  // u9.7
    wire given_opens_at4, given_closes_at4;
    reg given_removed_at4;
    reg [7:0] levels_at4;
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(4)) given_opens_at4_delay
        (.clock(clock), .load({4{1'b1}}), .d(given_opens), .q(given_opens_at4));
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(4)) given_closes_at4_delay
        (.clock(clock), .load({4{1'b1}}), .d(given_closes), .q(given_closes_at4));
    always @(posedge clock) begin
        distance_at4 <= {1'b0, given_distance_at3} + {1'b0, (given_removed_at3 ? 15'd0 : inner_distance)};
        given_removed_at4 <= given_removed_at3;
        levels_at4 <= {given_levels_at3, inner_levels_at3};
    end

    assign result = {levels_at4, distance_at4, given_removed_at4, given_closes_at4, given_opens_at4};
    assign done = valid_at[4];
endmodule

`default_nettype wire
// stbc-checksum:f1c55449
