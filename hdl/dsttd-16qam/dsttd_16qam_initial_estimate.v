// dsttd_16qam_initial_estimate: Completes the first pair, and settles the codewords that need no search.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_initial_estimate (
    input  wire               clock,
    input  wire        [14:0] r33_squared,             // u5.10
    input  wire               singular,
    input  wire signed [10:0] coupling,                // s4.7
    input  wire signed [17:0] pull,                    // s8.10
    input  wire               saturated_by34,
    input  wire        [14:0] axis_rank1_excess_at37,  // u8.7
    input  wire         [3:0] ring16,
    input  wire signed [13:0] inner,                   // s7.7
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
    input  wire               valid_at37,
    input  wire               valid_at38,
    input  wire               valid_at39,
    input  wire               valid_at40,
    input  wire               valid_at41,
    input  wire               valid_at42,
    input  wire               valid_at43,
    input  wire               valid_at44,
    input  wire               valid_at45,
    input  wire               valid_at46,
    output wire         [2:0] axis_cell,               // in cycle 34
    output wire        [14:0] axis_rank1_excess,       // u8.7, in cycle 36
    output wire        [14:0] axis_rank2_excess,       // u8.7, in cycle 36
    output wire        [14:0] axis_rank3_excess,       // u8.7, in cycle 36
    output wire         [3:0] cancel_ring16_less14,
    output reg  signed [10:0] coupling_at32,           // s4.7
    output reg         [16:0] inner_distance,          // u10.7
    output wire               result_either,           // in cycle 47
    output wire        [15:0] levels,                  // in cycle 48
    output reg                searched_at48
);
    // ==== Order the levels of each outer axis.
    reg [14:0] r33_squared_at32, r33_squared_at33;  // u5.10
    always @(posedge clock) begin
        r33_squared_at32 <= r33_squared;
        if (valid_at32) r33_squared_at33 <= r33_squared_at32;
    end

    // Cycle 33
    wire signed [15:0] axis_gain_xminus1 = -r33_squared_at33;  // s6.10
    wire axis_negative = pull[17];
    wire signed [17:0] axis_size = axis_negative ? ~pull : pull;
    wire [17:0] axis_past_x_joined = {axis_size[16:0], axis_negative};
    wire signed [18:0] axis_past_x1_doubled = {1'b0, axis_past_x_joined}
        + {{2{axis_gain_xminus1[15]}}, axis_gain_xminus1, axis_negative};
    wire signed [17:0] axis_past_x1 = axis_past_x1_doubled[18:1];  // s8.10
    wire signed [18:0] axis_past_x2_doubled = {1'b0, axis_past_x_joined}
        + {axis_gain_xminus1[15], axis_gain_xminus1, 1'b0, axis_negative};
    wire signed [17:0] axis_past_x2 = axis_past_x2_doubled[18:1];  // s8.10
    wire signed [17:0] axis_gain_xminus3 = {3'd0, r33_squared_at33} - {1'b0, r33_squared_at33, 2'd0};  // s8.10
    wire signed [18:0] axis_past_x3_doubled = {1'b0, axis_past_x_joined} + {axis_gain_xminus3, axis_negative};
    wire signed [17:0] axis_past_x3 = axis_past_x3_doubled[18:1];  // s8.10
    reg axis_within_x1_at34, axis_within_x2_at34, axis_within_x3_at34, axis_negative_at34;
    reg signed [15:0] axis_gain_xminus1_at34;  // s6.10
    reg signed [17:0] axis_gain_xminus3_at34;  // s8.10
    reg [16:0] axis_bits_at34;  // u7.10
    reg [14:0] axis_rank1_curve;  // u5.10
    reg [18:0] axis_energy_x9_at34;  // u9.10
    always @(posedge clock) begin
        axis_within_x1_at34 <= axis_past_x1[17];
        axis_within_x2_at34 <= axis_past_x2[17];
        axis_within_x3_at34 <= axis_past_x3[17];
        axis_negative_at34 <= axis_negative;
        axis_gain_xminus1_at34 <= axis_gain_xminus1;
        axis_gain_xminus3_at34 <= axis_gain_xminus3;
        axis_bits_at34 <= axis_size[16:0];
        axis_rank1_curve <= r33_squared_at33;
        axis_energy_x9_at34 <= {1'b0, r33_squared_at33, 3'd0} + {4'd0, r33_squared_at33};
    end

    // Cycle 34
    wire [1:0] axis_zone = axis_within_x3_at34 ? (axis_within_x2_at34 ? {1'b0, !axis_within_x1_at34} : 2'd2) : 2'd3;
    assign axis_cell = {axis_zone, axis_negative_at34};
    reg [16:0] axis_bits_at35, axis_rank2_curve_at35;  // u7.10
    reg signed [17:0] axis_minus_nearest_at35;  // s8.10
    reg axis_negative_at35;
    reg [1:0] axis_zone_at35;
    reg [14:0] axis_rank1_curve_at35;  // u5.10
    reg [18:0] axis_rank3_curve_at35;  // u9.10
    always @(posedge clock) begin
        axis_bits_at35 <= axis_bits_at34;
        case (axis_zone)
            2'd0, 2'd1: axis_minus_nearest_at35 <= {{2{axis_gain_xminus1_at34[15]}}, axis_gain_xminus1_at34};
            default: axis_minus_nearest_at35 <= axis_gain_xminus3_at34;
        endcase
        axis_negative_at35 <= axis_negative_at34;
        axis_zone_at35 <= axis_zone;
        axis_rank1_curve_at35 <= axis_rank1_curve;
        case (axis_zone)
            2'd0, 2'd1: axis_rank2_curve_at35 <= {2'd0, axis_rank1_curve};
            default: axis_rank2_curve_at35 <= {axis_rank1_curve, 2'd0};
        endcase
        case (axis_zone)
            2'd0, 2'd1: axis_rank3_curve_at35 <= {2'd0, axis_rank1_curve, 2'd0};
            default: axis_rank3_curve_at35 <= axis_energy_x9_at34;
        endcase
    end

    // Cycle 35
    wire signed [18:0] axis_beyond_doubled = {1'b0, axis_bits_at35, axis_negative_at35}
        + {axis_minus_nearest_at35, axis_negative_at35};
    wire signed [17:0] axis_beyond = axis_beyond_doubled[18:1];  // s8.10
    wire signed [17:0] axis_offset_xminus1 = -axis_beyond;  // s8.10
    wire signed [18:0] axis_rank_slope_joined = {axis_offset_xminus1, 1'b0};
    wire signed [19:0] axis_offset_xminus3 = {{2{axis_beyond[17]}}, axis_beyond} - {axis_beyond, 2'd0};  // s10.10
    reg [14:0] axis_rank1_curve_at36;  // u5.10
    reg signed [17:0] axis_rank1_slope_at36;  // s8.10
    reg [16:0] axis_rank2_curve_at36;  // u7.10
    reg signed [18:0] axis_rank2_slope_at36;  // s9.10
    reg [18:0] axis_rank3_curve_at36;  // u9.10
    reg signed [19:0] axis_rank3_slope_at36;  // s10.10
    always @(posedge clock) begin
        axis_rank1_curve_at36 <= axis_rank1_curve_at35;
        case (axis_zone_at35)
            2'd1: axis_rank1_slope_at36 <= axis_beyond; default: axis_rank1_slope_at36 <= axis_offset_xminus1;
        endcase
        axis_rank2_curve_at36 <= axis_rank2_curve_at35;
        case (axis_zone_at35)
            2'd0: axis_rank2_slope_at36 <= {axis_beyond[17], axis_beyond};
            2'd1: axis_rank2_slope_at36 <= {axis_offset_xminus1[17], axis_offset_xminus1};
            default: axis_rank2_slope_at36 <= axis_rank_slope_joined;
        endcase
        axis_rank3_curve_at36 <= axis_rank3_curve_at35;
        case (axis_zone_at35)
            2'd0, 2'd1: axis_rank3_slope_at36 <= {axis_rank_slope_joined[18], axis_rank_slope_joined};
            default: axis_rank3_slope_at36 <= axis_offset_xminus3;
        endcase
    end

    // Cycle 36
    // s9.10
    wire signed [18:0] axis_rank1_exact = {4'd0, axis_rank1_curve_at36}
        - {axis_rank1_slope_at36[17], axis_rank1_slope_at36};
    assign axis_rank1_excess = axis_rank1_exact[18:16] == 3'd0 ? axis_rank1_exact[15:1] : axis_rank1_exact[18] ? 15'd0
        : 15'd32767;
    // s10.10
    wire signed [19:0] axis_rank2_exact = {3'd0, axis_rank2_curve_at36}
        - {axis_rank2_slope_at36[18], axis_rank2_slope_at36};
    assign axis_rank2_excess = axis_rank2_exact[19:16] == 4'd0 ? axis_rank2_exact[15:1] : axis_rank2_exact[19] ? 15'd0
        : 15'd32767;
    // s11.10
    wire signed [20:0] axis_rank3_exact = {2'd0, axis_rank3_curve_at36}
        - {axis_rank3_slope_at36[19], axis_rank3_slope_at36};
    assign axis_rank3_excess = axis_rank3_exact[20:16] == 5'd0 ? axis_rank3_exact[15:1] : axis_rank3_exact[20] ? 15'd0
        : 15'd32767;

    // ==== The first candidate for each outer symbol.
    // Cycle 34
    reg [1:0] level;
    always @(*)
        case ({axis_cell, 1'b0})
            4'd0, 4'd3, 4'd4, 4'd9, 4'd13: level = 2'd2; 4'd1, 4'd2, 4'd6, 4'd11: level = 2'd1;
            4'd5, 4'd8, 4'd12: level = 2'd3; default: level = 2'd0;
        endcase
    reg [1:0] level_at35;
    always @(posedge clock) level_at35 <= level;

    // Cycle 35
    reg [3:0] outer_levels_joined_at36;
    always @(posedge clock) outer_levels_joined_at36 <= {level_at35, level};

    // Cycle 36
    reg [5:0] outer_levels_joined_at37;
    always @(posedge clock) outer_levels_joined_at37 <= {outer_levels_joined_at36, level};

    // Cycle 37
    wire signed [15:0] least_step_margin = axis_rank1_excess - axis_rank1_excess_at37;  // s9.7
    reg least_step_bits_at38;
    reg [14:0] axis_rank1_excess_at38;  // u8.7
    reg [7:0] outer_levels;
    always @(posedge clock) begin
        least_step_bits_at38 <= least_step_margin[15];
        axis_rank1_excess_at38 <= axis_rank1_excess_at37;
        if (valid_at37) outer_levels <= {outer_levels_joined_at37, level};
    end

    // Cycle 38
    wire [14:0] least_step = least_step_bits_at38 ? axis_rank1_excess_at37 : axis_rank1_excess_at38;  // u8.7

    // ==== Cancel the outer symbols.
    assign cancel_ring16_less14 = ring16 - 4'd14;
    reg [1:0] cancel_turn;
    wire signed [10:0] coupling_at39;  // s4.7
    dsttd_16qam_delay #(.WIDTH(11), .STAGES(4)) coupling_at39_delay
        (.clock(clock), .load({valid_at38, valid_at34, valid_at30, valid_at26}), .d(coupling), .q(coupling_at39));
    always @(posedge clock) cancel_turn <= {valid_at39 || valid_at40, valid_at38 || valid_at40};

    // Cycle 27
    reg signed [10:0] coupling_at28;  // s4.7
    always @(posedge clock) if (valid_at27) coupling_at28 <= coupling_at24;

    // Cycle 31
    always @(posedge clock) if (valid_at31) coupling_at32 <= coupling_at28;

    // Cycle 38
    wire cancel_level_ring_0 = outer_levels[7] ? outer_levels[6] : ~outer_levels[6];
    wire cancel_level_ring_1 = outer_levels[5] ? outer_levels[4] : ~outer_levels[4];
    wire cancel_level_ring_2 = outer_levels[3] ? outer_levels[2] : ~outer_levels[2];
    wire cancel_level_ring_3 = outer_levels[1] ? outer_levels[0] : ~outer_levels[0];
    wire cancel_level_not = !outer_levels[7];
    wire [1:0] cancel_level_ring_and_sign = {cancel_level_ring_0, cancel_level_not};
    reg [1:0] cancel_level0_0, cancel_level1_0, cancel_level0_1, cancel_level1_1;
    always @(posedge clock) begin
        case (cancel_turn)
            2'd0: cancel_level0_0 <= {cancel_level_ring_0, outer_levels[7]};
            2'd1: cancel_level0_0 <= {cancel_level_ring_1, outer_levels[5]};
            2'd2: cancel_level0_0 <= {cancel_level_ring_2, outer_levels[3]};
            default: cancel_level0_0 <= {cancel_level_ring_3, outer_levels[1]};
        endcase
        case (cancel_turn)
            2'd0: cancel_level1_0 <= {cancel_level_ring_1, outer_levels[5]};
            2'd1: cancel_level1_0 <= cancel_level_ring_and_sign;
            2'd2: cancel_level1_0 <= {cancel_level_ring_3, !outer_levels[1]};
            default: cancel_level1_0 <= {cancel_level_ring_2, outer_levels[3]};
        endcase
        case (cancel_turn)
            2'd0: cancel_level0_1 <= {cancel_level_ring_2, outer_levels[3]};
            2'd1: cancel_level0_1 <= {cancel_level_ring_3, outer_levels[1]};
            2'd2: cancel_level0_1 <= cancel_level_ring_and_sign;
            default: cancel_level0_1 <= {cancel_level_ring_1, !outer_levels[5]};
        endcase
        case (cancel_turn)
            2'd0: cancel_level1_1 <= {cancel_level_ring_3, outer_levels[1]};
            2'd1: cancel_level1_1 <= {cancel_level_ring_2, !outer_levels[3]};
            2'd2: cancel_level1_1 <= {cancel_level_ring_1, outer_levels[5]};
            default: cancel_level1_1 <= cancel_level_ring_and_sign;
        endcase
    end

    // Cycle 39
    wire cancel_explained_0_level1_bits, cancel_explained_1_level1_bits;
    wire signed [13:0] cancel_explained_0_sum, cancel_explained_1_sum;  // s7.7
    reg signed [13:0] cancel_explained_0_sum_at40, inner_at40, cancel_explained_1_sum_at40;  // s7.7
    reg cancel_explained_0_level1_bits_at40, cancel_explained_1_level1_bits_at40;
    dsttd_16qam_initial_estimate_explained cancel_explained_0 (
        .entry0(entry0_0), .level0(cancel_level0_0), .entry1(entry1), .level1(cancel_level1_0),
        .level1_bits(cancel_explained_0_level1_bits), .sum(cancel_explained_0_sum)
    );
    dsttd_16qam_initial_estimate_explained cancel_explained_1 (
        .entry0(entry0_1), .level0(cancel_level0_1), .entry1(coupling_at39), .level1(cancel_level1_1),
        .level1_bits(cancel_explained_1_level1_bits), .sum(cancel_explained_1_sum)
    );
    always @(posedge clock) begin
        cancel_explained_0_sum_at40 <= cancel_explained_0_sum;
        inner_at40 <= inner;
        cancel_explained_0_level1_bits_at40 <= cancel_explained_0_level1_bits;
        cancel_explained_1_sum_at40 <= cancel_explained_1_sum;
        cancel_explained_1_level1_bits_at40 <= cancel_explained_1_level1_bits;
    end

    // Cycle 40
    wire signed [15:0] cancel_rest_doubled = {cancel_explained_0_sum_at40[13], cancel_explained_0_sum_at40,
        cancel_explained_0_level1_bits_at40} + {inner_at40[13], inner_at40, cancel_explained_0_level1_bits_at40};
    wire signed [14:0] cancel_rest = cancel_rest_doubled[15:1];  // s8.7
    wire signed [14:0] cancel_centre_joined = {cancel_explained_1_sum_at40, cancel_explained_1_level1_bits_at40};
    wire signed [16:0] cancel_centre_doubled = {cancel_rest[14], cancel_rest, cancel_explained_1_level1_bits_at40}
        + {{2{cancel_centre_joined[14]}}, cancel_centre_joined};
    wire signed [15:0] cancel_centre = cancel_centre_doubled[16:1];  // s9.7

    // ==== Slice the inner symbols.
    // Cycle 40
    wire [1:0] slice_slicer_level;
    wire signed [15:0] slice_slicer_beyond;  // s9.7
    dsttd_16qam_initial_estimate_slicer slice_slicer (
        .clock(clock), .centre(cancel_centre), .gain(gain), .level(slice_slicer_level), .beyond(slice_slicer_beyond)
    );

    // Cycle 41
    reg signed [11:0] slice_slicer_beyond_bits_0_at42;  // s5.7
    reg signed [4:0] slice_slicer_beyond_bits_1_at42;
    always @(posedge clock) begin
        slice_slicer_beyond_bits_0_at42 <= slice_slicer_beyond[11:0];
        slice_slicer_beyond_bits_1_at42 <= slice_slicer_beyond[15:11];
    end

    // Cycle 42
    reg [22:0] slice_squared_exact_at43;  // u9.14
    reg slice_squared_is_large_at43;
    always @(posedge clock) begin
        slice_squared_exact_at43 <= slice_slicer_beyond_bits_0_at42 * slice_slicer_beyond_bits_0_at42;
        slice_squared_is_large_at43 <= !(slice_slicer_beyond_bits_1_at42 == 5'd0 || slice_slicer_beyond_bits_1_at42 ==
            -5'sd1);
    end

    // Cycle 43
    // u8.7
    wire [14:0] slice_squared = slice_squared_is_large_at43 ? 15'd32767
        : !slice_squared_exact_at43[22] ? slice_squared_exact_at43[21:7] : 15'd32767;

    // ==== Add up the distance.
    reg [1:0] slice_slicer_level_at42;
    always @(posedge clock) begin
        slice_slicer_level_at42 <= slice_slicer_level;
        inner_distance <= (valid_at43 ? 17'd0 : inner_distance) + {2'd0, slice_squared};
    end

    // Cycle 42
    reg [3:0] inner_levels_joined_at43;
    always @(posedge clock) inner_levels_joined_at43 <= {slice_slicer_level_at42, slice_slicer_level};

    // Cycle 43
    reg [5:0] inner_levels_joined_at44;
    always @(posedge clock) inner_levels_joined_at44 <= {inner_levels_joined_at43, slice_slicer_level};

    // ==== Decide whether another pair could win.
    reg [14:0] least_step_at39;  // u8.7
    wire saturated_by34_at47;
    reg [7:0] outer_levels_at42, outer_levels_at46, inner_levels_at45;
    dsttd_16qam_delay #(.WIDTH(1), .STAGES(4)) saturated_by34_at47_delay
        (.clock(clock), .load({valid_at46, valid_at42, valid_at38, valid_at34}), .d(saturated_by34),
        .q(saturated_by34_at47));
    always @(posedge clock) begin
        if (valid_at38) least_step_at39 <= least_step;
        if (valid_at41) outer_levels_at42 <= outer_levels;
        if (valid_at44) inner_levels_at45 <= {inner_levels_joined_at44, slice_slicer_level};
        if (valid_at45) outer_levels_at46 <= outer_levels_at42;
    end

    // Cycle 31
    wire singular_not_at44;
    dsttd_16qam_delay #(.WIDTH(1), .STAGES(4)) singular_not_at44_delay
        (.clock(clock), .load({valid_at43, valid_at39, valid_at35, valid_at31}), .d(!singular), .q(singular_not_at44));

    // Cycle 40
    wire signed [15:0] least_gap_margin = least_step - least_step_at39;  // s9.7
    reg [14:0] least_gap_at41;  // u8.7
    always @(posedge clock) if (valid_at40) least_gap_at41 <= least_gap_margin[15] ? least_step : least_step_at39;

    // Cycle 44
    reg [14:0] least_gap_at45;  // u8.7
    always @(posedge clock) if (valid_at44) least_gap_at45 <= least_gap_at41;

    // Cycle 47
    wire signed [17:0] searched_margin = {1'b0, inner_distance} - {3'd0, least_gap_at45};  // s11.7
    wire searched = !searched_margin[17] && singular_not_at44;
    assign result_either = saturated_by34_at47 || (!searched && inner_distance[16:15] != 2'd0);
    always @(posedge clock) searched_at48 <= searched;

    // Cycle 48
    assign levels = {outer_levels_at46, inner_levels_at45};

    // Dropped on purpose
    wire unused = &{1'b0, axis_size[17], axis_past_x1_doubled[0], axis_past_x1[16:0], axis_past_x2_doubled[0],
        axis_past_x2[16:0], axis_past_x3_doubled[0], axis_past_x3[16:0], axis_beyond_doubled[0], axis_rank1_exact[0],
        axis_rank2_exact[0], axis_rank3_exact[0], least_step_margin[14:0], cancel_rest_doubled[0],
        cancel_centre_doubled[0], slice_squared_exact_at43[6:0], least_gap_margin[14:0], searched_margin[16:0]};
endmodule

`default_nettype wire
// stbc-checksum:f790ea3c
