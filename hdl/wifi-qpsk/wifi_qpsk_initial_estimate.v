// wifi_qpsk_initial_estimate: Completes the first pair, and settles the codewords that need no search.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_initial_estimate (
    input  wire               clock,
    input  wire        [14:0] r33_squared,             // u5.10
    input  wire               singular,
    input  wire signed [10:0] coupling,                // s4.7
    input  wire signed [16:0] pull,                    // s7.10
    input  wire               saturated_by34,
    input  wire        [12:0] axis_rank1_excess_at36,  // u6.7
    input  wire         [3:0] ring16,
    input  wire signed [12:0] inner,                   // s6.7
    input  wire signed [10:0] coupling_at24,           // s4.7
    input  wire signed [10:0] entry0_0,                // s4.7
    input  wire signed [10:0] entry1,                  // s4.7
    input  wire signed [10:0] entry0_1,                // s4.7
    input  wire         [9:0] gain,                    // u3.7
    input  wire               valid_at26,
    input  wire               valid_at27,
    input  wire               valid_at30,
    input  wire               valid_at31,
    input  wire               valid_at32,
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
    input  wire               valid_at45,
    output wire         [1:0] axis_cell,               // in cycle 34
    output wire        [12:0] axis_rank1_excess,       // u6.7, in cycle 35
    output wire         [3:0] cancel_ring16_less14,
    output reg  signed [10:0] coupling_at32,           // s4.7
    output reg         [14:0] inner_distance,          // u8.7
    output wire               result_either,           // in cycle 46
    output wire         [7:0] levels,                  // in cycle 47
    output reg                searched_at47
);
    // ==== Order the levels of each outer axis.
    reg [14:0] r33_squared_at32, r33_squared_at33;  // u5.10
    always @(posedge clock) begin
        r33_squared_at32 <= r33_squared;
        if (valid_at32) r33_squared_at33 <= r33_squared_at32;
    end

    // Cycle 33
    wire signed [15:0] axis_gain_xminus1 = -r33_squared_at33;  // s6.10
    wire axis_negative = pull[16];
    wire signed [16:0] axis_size = axis_negative ? ~pull : pull;
    wire signed [17:0] axis_past_x1_doubled = {1'b0, axis_size[15:0], axis_negative}
        + {axis_gain_xminus1[15], axis_gain_xminus1, axis_negative};
    wire signed [16:0] axis_past_x1 = axis_past_x1_doubled[17:1];  // s7.10
    reg axis_within_x1_at34, axis_negative_at34;
    reg signed [15:0] axis_minus_nearest;  // s6.10
    reg [15:0] axis_bits_at34;  // u6.10
    reg [14:0] axis_rank1_curve;  // u5.10
    always @(posedge clock) begin
        axis_within_x1_at34 <= axis_past_x1[16];
        axis_negative_at34 <= axis_negative;
        axis_minus_nearest <= axis_gain_xminus1;
        axis_bits_at34 <= axis_size[15:0];
        axis_rank1_curve <= r33_squared_at33;
    end

    // Cycle 34
    wire axis_zone = !axis_within_x1_at34;
    assign axis_cell = {axis_zone, axis_negative_at34};
    wire signed [17:0] axis_beyond_doubled = {1'b0, axis_bits_at34, axis_negative_at34}
        + {axis_minus_nearest[15], axis_minus_nearest, axis_negative_at34};
    wire signed [16:0] axis_beyond = axis_beyond_doubled[17:1];  // s7.10
    wire signed [16:0] axis_offset_xminus1 = -axis_beyond;  // s7.10
    // s8.10
    wire signed [17:0] axis_rank1_exact = {3'd0, axis_rank1_curve} - {axis_offset_xminus1[16], axis_offset_xminus1};
    reg signed [3:0] axis_rank1_excess_bits_0_at35;
    reg [12:0] axis_rank1_excess_bits_1_at35;  // u6.7
    reg axis_rank1_excess_bits_2_at35;
    always @(posedge clock) begin
        axis_rank1_excess_bits_0_at35 <= axis_rank1_exact[17:14];
        axis_rank1_excess_bits_1_at35 <= axis_rank1_exact[13:1];
        axis_rank1_excess_bits_2_at35 <= axis_rank1_exact[17];
    end

    // Cycle 35
    assign axis_rank1_excess = axis_rank1_excess_bits_0_at35 == 4'd0 ? axis_rank1_excess_bits_1_at35
        : axis_rank1_excess_bits_2_at35 ? 13'd0 : 13'd8191;

    // ==== The first candidate for each outer symbol.
    // Cycle 34
    reg level;
    always @(*) case ({axis_cell, 1'b0}) 3'd0, 3'd3, 3'd4: level = 1'b1; default: level = 1'b0; endcase
    reg level_at35;
    always @(posedge clock) level_at35 <= level;

    // Cycle 35
    reg [1:0] outer_levels_joined_at36;
    always @(posedge clock) outer_levels_joined_at36 <= {level_at35, level};

    // Cycle 36
    wire signed [13:0] least_step_margin = axis_rank1_excess - axis_rank1_excess_at36;  // s7.7
    wire [12:0] least_step = least_step_margin[13] ? axis_rank1_excess : axis_rank1_excess_at36;  // u6.7
    reg [2:0] outer_levels_joined_at37;
    always @(posedge clock) outer_levels_joined_at37 <= {outer_levels_joined_at36, level};

    // Cycle 37
    reg [3:0] outer_levels;
    always @(posedge clock) if (valid_at37) outer_levels <= {outer_levels_joined_at37, level};

    // ==== Cancel the outer symbols.
    assign cancel_ring16_less14 = ring16 - 4'd14;
    reg [1:0] cancel_turn;
    wire signed [10:0] coupling_at39;  // s4.7
    wifi_qpsk_delay #(.WIDTH(11), .STAGES(4)) coupling_at39_delay
        (.clock(clock), .load({valid_at38, valid_at34, valid_at30, valid_at26}), .d(coupling), .q(coupling_at39));
    always @(posedge clock) cancel_turn <= {valid_at39 || valid_at40, valid_at38 || valid_at40};

    // Cycle 27
    reg signed [10:0] coupling_at28;  // s4.7
    always @(posedge clock) if (valid_at27) coupling_at28 <= coupling_at24;

    // Cycle 31
    always @(posedge clock) if (valid_at31) coupling_at32 <= coupling_at28;

    // Cycle 38
    wire cancel_level_ring_and_sign = !outer_levels[3];
    reg cancel_level0_0, cancel_level1_0, cancel_level0_1, cancel_level1_1;
    always @(posedge clock) begin
        case (cancel_turn)
            2'd0: cancel_level0_0 <= outer_levels[3]; 2'd1: cancel_level0_0 <= outer_levels[2];
            2'd2: cancel_level0_0 <= outer_levels[1]; default: cancel_level0_0 <= outer_levels[0];
        endcase
        case (cancel_turn)
            2'd0: cancel_level1_0 <= outer_levels[2]; 2'd1: cancel_level1_0 <= cancel_level_ring_and_sign;
            2'd2: cancel_level1_0 <= outer_levels[0]; default: cancel_level1_0 <= !outer_levels[1];
        endcase
        case (cancel_turn)
            2'd0: cancel_level0_1 <= outer_levels[1]; 2'd1: cancel_level0_1 <= !outer_levels[0];
            2'd2: cancel_level0_1 <= cancel_level_ring_and_sign; default: cancel_level0_1 <= outer_levels[2];
        endcase
        case (cancel_turn)
            2'd0: cancel_level1_1 <= outer_levels[0]; 2'd1: cancel_level1_1 <= outer_levels[1];
            2'd2: cancel_level1_1 <= !outer_levels[2]; default: cancel_level1_1 <= cancel_level_ring_and_sign;
        endcase
    end

    // Cycle 39
    wire signed [11:0] cancel_explained_0_sum;  // s5.7
    wire signed [14:0] cancel_rest_doubled = {{2{cancel_explained_0_sum[11]}}, cancel_explained_0_sum, cancel_level1_0}
        + {inner[12], inner, cancel_level1_0};
    wire signed [11:0] cancel_explained_1_sum;  // s5.7
    reg signed [13:0] cancel_rest_at40;  // s7.7
    reg signed [11:0] cancel_explained_1_sum_at40;  // s5.7
    reg cancel_level1_1_at40;
    wifi_qpsk_explained cancel_explained_0 (
        .entry0(entry0_0), .level0(cancel_level0_0), .entry1(entry1), .level1(cancel_level1_0),
        .sum(cancel_explained_0_sum)
    );
    wifi_qpsk_explained cancel_explained_1 (
        .entry0(entry0_1), .level0(cancel_level0_1), .entry1(coupling_at39), .level1(cancel_level1_1),
        .sum(cancel_explained_1_sum)
    );
    always @(posedge clock) begin
        cancel_rest_at40 <= cancel_rest_doubled[14:1];
        cancel_explained_1_sum_at40 <= cancel_explained_1_sum;
        cancel_level1_1_at40 <= cancel_level1_1;
    end

    // Cycle 40
    wire signed [14:0] cancel_centre_doubled = {cancel_rest_at40, cancel_level1_1_at40}
        + {{2{cancel_explained_1_sum_at40[11]}}, cancel_explained_1_sum_at40, cancel_level1_1_at40};
    wire signed [13:0] cancel_centre = cancel_centre_doubled[14:1];  // s7.7

    // ==== Slice the inner symbols.
    // Cycle 40
    wire slice_slicer_level;
    wire signed [14:0] slice_slicer_beyond;  // s8.7
    reg signed [10:0] slice_slicer_beyond_bits_at41;  // s4.7
    reg slice_squared_is_large_equal_0_at41, slice_squared_is_large_equal_1_at41;
    wifi_qpsk_initial_estimate_slicer slice_slicer (
        .centre(cancel_centre), .gain(gain), .level(slice_slicer_level), .beyond(slice_slicer_beyond)
    );
    always @(posedge clock) begin
        slice_slicer_beyond_bits_at41 <= slice_slicer_beyond[10:0];
        slice_squared_is_large_equal_0_at41 <= slice_slicer_beyond[14:10] == 5'd0;
        slice_squared_is_large_equal_1_at41 <= slice_slicer_beyond[14:10] == -5'sd1;
    end

    // Cycle 41
    reg [20:0] slice_squared_exact_at42;  // u7.14
    reg slice_squared_is_large_at42;
    always @(posedge clock) begin
        slice_squared_exact_at42 <= slice_slicer_beyond_bits_at41 * slice_slicer_beyond_bits_at41;
        slice_squared_is_large_at42 <= !(slice_squared_is_large_equal_0_at41 || slice_squared_is_large_equal_1_at41);
    end

    // Cycle 42
    // u6.7
    wire [12:0] slice_squared = slice_squared_is_large_at42 ? 13'd8191
        : !slice_squared_exact_at42[20] ? slice_squared_exact_at42[19:7] : 13'd8191;

    // ==== Add up the distance.
    reg slice_slicer_level_at41;
    always @(posedge clock) begin
        slice_slicer_level_at41 <= slice_slicer_level;
        inner_distance <= (valid_at42 ? 15'd0 : inner_distance) + {2'd0, slice_squared};
    end

    // Cycle 41
    reg [1:0] inner_levels_joined_at42;
    always @(posedge clock) inner_levels_joined_at42 <= {slice_slicer_level_at41, slice_slicer_level};

    // Cycle 42
    reg [2:0] inner_levels_joined_at43;
    always @(posedge clock) inner_levels_joined_at43 <= {inner_levels_joined_at42, slice_slicer_level};

    // ==== Decide whether another pair could win.
    reg [12:0] least_step_at39, least_step_at37;  // u6.7
    wire saturated_by34_at43;
    reg [3:0] outer_levels_at42, outer_levels_at46, inner_levels_at44;
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(3)) saturated_by34_at43_delay
        (.clock(clock), .load({valid_at42, valid_at38, valid_at34}), .d(saturated_by34), .q(saturated_by34_at43));
    always @(posedge clock) begin
        least_step_at39 <= least_step;
        if (valid_at36) least_step_at37 <= least_step;
        if (valid_at41) outer_levels_at42 <= outer_levels;
        if (valid_at43) inner_levels_at44 <= {inner_levels_joined_at43, slice_slicer_level};
        if (valid_at45) outer_levels_at46 <= outer_levels_at42;
    end

    // Cycle 31
    wire singular_not_at44;
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(4)) singular_not_at44_delay
        (.clock(clock), .load({valid_at43, valid_at39, valid_at35, valid_at31}), .d(!singular), .q(singular_not_at44));

    // Cycle 39
    wire signed [13:0] least_gap_margin = least_step_at39 - least_step_at37;  // s7.7
    reg [12:0] least_gap_at40;  // u6.7
    always @(posedge clock)
        if (valid_at39) least_gap_at40 <= least_gap_margin[13] ? least_step_at39 : least_step_at37;

    // Cycle 43
    reg [12:0] least_gap_at44;  // u6.7
    always @(posedge clock) if (valid_at43) least_gap_at44 <= least_gap_at40;

    // Cycle 46
    wire signed [15:0] searched_margin = {1'b0, inner_distance} - {3'd0, least_gap_at44};  // s9.7
    wire searched = !searched_margin[15] && singular_not_at44;
    assign result_either = saturated_by34_at43 || (!searched && inner_distance[14:13] != 2'd0);
    always @(posedge clock) searched_at47 <= searched;

    // Cycle 47
    assign levels = {outer_levels_at46, inner_levels_at44};

    // Dropped on purpose
    wire unused = &{1'b0, axis_size[16], axis_past_x1_doubled[0], axis_past_x1[15:0], axis_beyond_doubled[0],
        axis_rank1_exact[0], least_step_margin[12:0], cancel_rest_doubled[0], cancel_centre_doubled[0],
        slice_squared_exact_at42[6:0], least_gap_margin[12:0], searched_margin[14:0]};
endmodule

`default_nettype wire
// stbc-checksum:41904504
