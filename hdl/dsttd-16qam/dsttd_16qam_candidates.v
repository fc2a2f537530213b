// dsttd_16qam_candidates: Lists the points for one outer symbol by rising distance.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_candidates (
    input  wire        clock,
    input  wire        reset,
    input  wire        restart,
    input  wire        leaves,
    input  wire        closes,
    input  wire [95:0] axes,         // From bit 0: cell 2 x u3, excess 6 x u8.7
    input  wire  [5:0] row,
    input  wire  [5:0] position,
    input  wire [17:0] radius,       // u11.7
    output wire        listed,
    output wire        is_last,
    output wire [19:0] at_position,  // From bit 0: distance u9.7, level 2 x u2
    output wire [19:0] at_row        // From bit 0: distance u9.7, level 2 x u2
);
    wire [2:0] axes_cell_0 = axes[2:0];
    wire [2:0] axes_cell_1 = axes[5:3];
    wire [14:0] axes_excess_0 = axes[20:6];  // u8.7
    wire [14:0] axes_excess_1 = axes[35:21];  // u8.7
    wire [14:0] axes_excess_2 = axes[50:36];  // u8.7
    wire [14:0] axes_excess_3 = axes[65:51];  // u8.7
    wire [14:0] axes_excess_4 = axes[80:66];  // u8.7
    wire [14:0] axes_excess_5 = axes[95:81];  // u8.7
    wire [3:0] row_rank = row[3:0];
    wire [3:0] position_rank = position[3:0];

    // ==== Merge the orders of the two axes.
    reg has_candidate;
    reg [20:0] queue0, queue1, queue2, queue3, successor;
    wire advance = leaves || !has_candidate;
    wire signed [21:0] queue1_ahead_difference = queue1 - successor;
    wire queue1_ahead = queue1_ahead_difference[21];
    wire signed [21:0] queue2_ahead_difference = queue2 - successor;
    wire queue2_ahead = queue2_ahead_difference[21];
    wire signed [21:0] queue3_ahead_difference = queue3 - successor;
    wire queue3_ahead = queue3_ahead_difference[21];
    reg [14:0] after_queue1_row;  // u8.7
    always @(*)
        case (queue1[3:2])
            2'd0: after_queue1_row = 15'd0; 2'd1: after_queue1_row = axes_excess_0;
            2'd2: after_queue1_row = axes_excess_1; default: after_queue1_row = axes_excess_2;
        endcase
    reg [14:0] after_queue1_column;  // u8.7
    always @(*)
        case (queue1[1:0])
            2'd0: after_queue1_column = axes_excess_3; 2'd1: after_queue1_column = axes_excess_4;
            default: after_queue1_column = axes_excess_5;
        endcase
    wire [20:0] after_queue1 = {queue1[1:0] == 2'd3, {1'b0, after_queue1_row} + {1'b0, after_queue1_column},
        queue1[3:2], queue1[1:0] + 2'd1};
    reg [14:0] after_successor_row;  // u8.7
    always @(*)
        case (successor[3:2])
            2'd0: after_successor_row = 15'd0; 2'd1: after_successor_row = axes_excess_0;
            2'd2: after_successor_row = axes_excess_1; default: after_successor_row = axes_excess_2;
        endcase
    reg [14:0] after_successor_column;  // u8.7
    always @(*)
        case (successor[1:0])
            2'd0: after_successor_column = axes_excess_3; 2'd1: after_successor_column = axes_excess_4;
            default: after_successor_column = axes_excess_5;
        endcase
    wire [18:0] after_successor_joined = {successor[1:0] == 2'd3,
        {1'b0, after_successor_row} + {1'b0, after_successor_column}, successor[3:2]};
    wire [20:0] after_successor = {after_successor_joined, successor[1:0] + 2'd1};
    wire [1:0] rank_i = queue0[3:2];
    wire [1:0] rank_q = queue0[1:0];
    wire [15:0] head_distance = queue0[19:4];  // u9.7
    reg [1:0] newest_level_0_chosen;
    always @(*)
        case ({axes_cell_0, rank_i})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: newest_level_0_chosen = 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: newest_level_0_chosen = 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: newest_level_0_chosen = 2'd0;
            default: newest_level_0_chosen = 2'd3;
        endcase
    reg [1:0] newest_level_1_chosen;
    always @(*)
        case ({axes_cell_1, rank_q})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: newest_level_1_chosen = 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: newest_level_1_chosen = 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: newest_level_1_chosen = 2'd0;
            default: newest_level_1_chosen = 2'd3;
        endcase
    always @(posedge clock)
        if (advance) begin
            queue0 <= restart ? 21'd0 : queue1_ahead ? queue1 : successor;
            queue1 <= restart ? {2'd0, axes_excess_0, 2'd1, 2'd0} : queue2_ahead ? queue2 : queue1_ahead ? successor
                : queue1;
            queue2 <= restart ? {2'd0, axes_excess_1, 2'd2, 2'd0} : queue3_ahead ? queue3 : queue2_ahead ? successor
                : queue2;
            queue3 <= restart ? {2'd0, axes_excess_2, 2'd3, 2'd0} : queue3_ahead ? successor : queue3;
            successor <= restart ? {2'd0, axes_excess_3, 2'd0, 2'd1} : queue1_ahead ? after_queue1 : after_successor;
        end

    // ==== Take the next candidate, unless the constellation lacks it.
    wire signed [18:0] newest_is_last_difference_0 = {1'b0, radius} - {2'd0, queue1[20:4]};
    wire signed [18:0] newest_is_last_difference_1 = {1'b0, radius} - {2'd0, successor[20:4]};
    reg [15:0] newest_distance;  // u9.7
    reg [1:0] newest_level_0, newest_level_1;
    always @(posedge clock) begin
        if (advance) begin
            newest_distance <= head_distance;
            newest_level_0 <= newest_level_0_chosen;
            newest_level_1 <= newest_level_1_chosen;
        end
        if (reset || restart || closes) has_candidate <= 1'b0;
        else if (advance) has_candidate <= 1'b1;
    end

    // ==== Keep it for the rows of later positions.
    wire [3:0] next_rank = position_rank + {3'd0, has_candidate};
    wire keeps = advance && !closes;
    wire [15:0] kept_distance;  // u9.7
    wire [1:0] kept_level_0, kept_level_1;
    reg newest_is_last;
    dsttd_16qam_ram #(.WIDTH(16), .ADDRESS_BITS(4)) kept_distance_ram
        (.clock(clock), .write(keeps), .write_address(next_rank), .d(head_distance), .read(1'b1),
        .read_address(row_rank), .q(kept_distance));
    dsttd_16qam_ram #(.WIDTH(2), .ADDRESS_BITS(4)) kept_level_0_ram
        (.clock(clock), .write(keeps), .write_address(next_rank), .d(newest_level_0_chosen), .read(1'b1),
        .read_address(row_rank), .q(kept_level_0));
    dsttd_16qam_ram #(.WIDTH(2), .ADDRESS_BITS(4)) kept_level_1_ram
        (.clock(clock), .write(keeps), .write_address(next_rank), .d(newest_level_1_chosen), .read(1'b1),
        .read_address(row_rank), .q(kept_level_1));
    always @(posedge clock)
        if (advance)
            newest_is_last <= (newest_is_last_difference_0[18] && newest_is_last_difference_1[18])
                || next_rank == 4'd15;

    assign listed = has_candidate;
    assign is_last = newest_is_last;
    assign at_position = {newest_level_1, newest_level_0, newest_distance};
    assign at_row = {kept_level_1, kept_level_0, kept_distance};

    // Dropped on purpose
    wire unused = &{1'b0, row[5:4], position[5:4], queue0[20], queue1_ahead_difference[20:0],
        queue2_ahead_difference[20:0], queue3_ahead_difference[20:0], newest_is_last_difference_0[17:0],
        newest_is_last_difference_1[17:0]};
endmodule

`default_nettype wire
// stbc-checksum:b4fb4756
