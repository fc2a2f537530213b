// dsttd_16qam_lane: One of the three concurrent iterations. It slices the inner symbols for each pair.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_lane (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    input  wire [100:0] given,   // From bit 0: opens, closes, distance u10.7, levels u8, gain u3.7, centre 4 x s9.7
    output wire  [35:0] result,  // From bit 0: opens, closes, distance u11.7, levels u16
    output wire         done
);
    reg [6:1] valid_at;  // The cycles that hold a job
    wire given_opens = given[0];
    wire given_closes = given[1];
    wire [16:0] given_distance = given[18:2];  // u10.7
    wire [7:0] given_levels = given[26:19];
    wire [9:0] given_gain = given[36:27];  // u3.7
    wire signed [15:0] given_centre_0 = given[52:37];  // s9.7
    wire signed [15:0] given_centre_1 = given[68:53];  // s9.7
    wire signed [15:0] given_centre_2 = given[84:69];  // s9.7
    wire signed [15:0] given_centre_3 = given[100:85];  // s9.7
    always @(posedge clock)
        if (reset) valid_at <= 6'd0;
        else valid_at <= {valid_at[5:1], start};

    // ==== Slice the inner symbols.
    // Cycle 0
    wire signed [10:0] slice_gain_xminus1 = -given_gain;  // s4.7
    wire signed [12:0] slice_gain_xminus3 = {3'd0, given_gain} - {1'b0, given_gain, 2'd0};  // s6.7
    wire [1:0] slice_0_slicer_level, slice_1_slicer_level, slice_2_slicer_level, slice_3_slicer_level;
    wire [14:0] slice_0_squared, slice_1_squared, slice_2_squared, slice_3_squared;  // u8.7
    dsttd_16qam_slice slice_0 (
        .clock(clock), .centre(given_centre_0), .gain_xminus1(slice_gain_xminus1), .gain_xminus3(slice_gain_xminus3),
        .slicer_level(slice_0_slicer_level), .squared(slice_0_squared)
    );
    dsttd_16qam_slice slice_1 (
        .clock(clock), .centre(given_centre_1), .gain_xminus1(slice_gain_xminus1), .gain_xminus3(slice_gain_xminus3),
        .slicer_level(slice_1_slicer_level), .squared(slice_1_squared)
    );
    dsttd_16qam_slice slice_2 (
        .clock(clock), .centre(given_centre_2), .gain_xminus1(slice_gain_xminus1), .gain_xminus3(slice_gain_xminus3),
        .slicer_level(slice_2_slicer_level), .squared(slice_2_squared)
    );
    dsttd_16qam_slice slice_3 (
        .clock(clock), .centre(given_centre_3), .gain_xminus1(slice_gain_xminus1), .gain_xminus3(slice_gain_xminus3),
        .slicer_level(slice_3_slicer_level), .squared(slice_3_squared)
    );

    // ==== Add up the distance.
    reg [2:0] ring8;
    reg [1:0] ring4;
    wire [2:0] ring8_less4 = ring8 - 3'd4;
    wire [1:0] ring4_less3 = ring4 - 2'd3;
    wire [16:0] given_distance_kept;  // u10.7
    wire [7:0] given_levels_kept;
    dsttd_16qam_ram #(.WIDTH(17), .ADDRESS_BITS(3)) given_distance_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(given_distance), .read(1'b1),
        .read_address(ring8_less4), .q(given_distance_kept));
    dsttd_16qam_ram #(.WIDTH(8), .ADDRESS_BITS(3)) given_levels_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(given_levels), .read(1'b1), .read_address(ring8_less4),
        .q(given_levels_kept));

    // Cycle 0
    reg [7:0] inner_levels_at1;
    always @(posedge clock)
        inner_levels_at1 <= {slice_0_slicer_level, slice_1_slicer_level, slice_2_slicer_level, slice_3_slicer_level};

    // Cycle 1
    wire [7:0] inner_levels_kept;
    dsttd_16qam_ram #(.WIDTH(8), .ADDRESS_BITS(2)) inner_levels_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring4), .d(inner_levels_at1), .read(1'b1),
        .read_address(ring4_less3), .q(inner_levels_kept));

    // Cycle 3
    reg [15:0] inner_distance_part_0_at4, inner_distance_part_1_at4;  // u9.7
    always @(posedge clock) begin
        inner_distance_part_0_at4 <= slice_0_squared + slice_1_squared;
        inner_distance_part_1_at4 <= slice_2_squared + slice_3_squared;
    end

    // Cycle 4
    reg [16:0] inner_distance_at5;  // u10.7
    always @(posedge clock) inner_distance_at5 <= inner_distance_part_0_at4 + inner_distance_part_1_at4;

    // ==== Count the words of the delays that are in RAM.
    always @(posedge clock)
        if (reset) begin
            ring8 <= 3'd0;
            ring4 <= 2'd0;
        end else begin
            ring8 <= ring8 + 3'd1;
            ring4 <= ring4 + 2'd1;
        end

    // ==== Bring the results together.
    reg [17:0] distance_at6;  // u11.7
    wire given_opens_at6, given_closes_at6;
    reg [15:0] levels_at6;
    dsttd_16qam_delay #(.WIDTH(1), .STAGES(6)) given_opens_at6_delay
        (.clock(clock), .load({6{1'b1}}), .d(given_opens), .q(given_opens_at6));
    dsttd_16qam_delay #(.WIDTH(1), .STAGES(6)) given_closes_at6_delay
        (.clock(clock), .load({6{1'b1}}), .d(given_closes), .q(given_closes_at6));
    always @(posedge clock) begin
        distance_at6 <= given_distance_kept + inner_distance_at5;
        levels_at6 <= {given_levels_kept, inner_levels_kept};
    end

    assign result = {levels_at6, distance_at6, given_closes_at6, given_opens_at6};
    assign done = valid_at[6];
endmodule

`default_nettype wire
// stbc-checksum:2365835c
