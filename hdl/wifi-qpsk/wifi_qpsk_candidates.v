// wifi_qpsk_candidates: Lists the points for one outer symbol by rising distance.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_candidates (
    input  wire        clock,
    input  wire        reset,
    input  wire        restart,
    input  wire        leaves,
    input  wire        closes,
    input  wire [29:0] axes,         // From bit 0: cell 2 x u2, excess 2 x u6.7
    input  wire  [5:0] row,
    input  wire  [5:0] position,
    input  wire [15:0] radius,       // u9.7
    output wire        listed,
    output wire        is_last,
    output wire [15:0] at_position,  // From bit 0: distance u7.7, level 2 x u1
    output wire [15:0] at_row        // From bit 0: distance u7.7, level 2 x u1
);
    wire [1:0] axes_cell_0 = axes[1:0];
    wire [1:0] axes_cell_1 = axes[3:2];
    wire [12:0] axes_excess_0 = axes[16:4];  // u6.7
    wire [12:0] axes_excess_1 = axes[29:17];  // u6.7
    wire [1:0] row_rank = row[1:0];
    wire [1:0] position_rank = position[1:0];

    // ==== Merge the orders of the two axes.
    reg has_candidate;
    reg [16:0] queue0, queue1, successor;
    wire advance = leaves || !has_candidate;
    wire signed [17:0] queue1_ahead_difference = queue1 - successor;
    wire queue1_ahead = queue1_ahead_difference[17];
    wire [16:0] after_queue1 = {queue1[0], {1'b0, (queue1[1] ? axes_excess_0 : 13'd0)} + {1'b0, axes_excess_1},
        queue1[1], queue1[0] + 1'b1};
    wire [16:0] after_successor = {successor[0], {1'b0, (successor[1] ? axes_excess_0 : 13'd0)} + {1'b0, axes_excess_1},
        successor[1], successor[0] + 1'b1};
    wire rank_i = queue0[1];
    wire rank_q = queue0[0];
    wire [13:0] head_distance = queue0[15:2];  // u7.7
    reg newest_level_0_chosen;
    always @(*)
        case ({axes_cell_0, rank_i})
            3'd1, 3'd2, 3'd5, 3'd6: newest_level_0_chosen = 1'b0; default: newest_level_0_chosen = 1'b1;
        endcase
    reg newest_level_1_chosen;
    always @(*)
        case ({axes_cell_1, rank_q})
            3'd1, 3'd2, 3'd5, 3'd6: newest_level_1_chosen = 1'b0; default: newest_level_1_chosen = 1'b1;
        endcase
    always @(posedge clock)
        if (advance) begin
            queue0 <= restart ? 17'd0 : queue1_ahead ? queue1 : successor;
            queue1 <= restart ? {2'd0, axes_excess_0, 1'b1, 1'b0} : queue1_ahead ? successor : queue1;
            successor <= restart ? {2'd0, axes_excess_1, 1'b0, 1'b1} : queue1_ahead ? after_queue1 : after_successor;
        end

    // ==== Take the next candidate, unless the constellation lacks it.
    wire signed [16:0] newest_is_last_difference_0 = {1'b0, radius} - {2'd0, queue1[16:2]};
    wire signed [16:0] newest_is_last_difference_1 = {1'b0, radius} - {2'd0, successor[16:2]};
    reg [13:0] newest_distance;  // u7.7
    reg newest_level_0, newest_level_1;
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
    wire [1:0] next_rank = position_rank + {1'b0, has_candidate};
    wire keeps = advance && !closes;
    wire [13:0] kept_distance;  // u7.7
    wire kept_level_0, kept_level_1;
    reg newest_is_last;
    wifi_qpsk_ram #(.WIDTH(14), .ADDRESS_BITS(2)) kept_distance_ram
        (.clock(clock), .write(keeps), .write_address(next_rank), .d(head_distance), .read(1'b1),
        .read_address(row_rank), .q(kept_distance));
    wifi_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) kept_level_0_ram
        (.clock(clock), .write(keeps), .write_address(next_rank), .d(newest_level_0_chosen), .read(1'b1),
        .read_address(row_rank), .q(kept_level_0));
    wifi_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) kept_level_1_ram
        (.clock(clock), .write(keeps), .write_address(next_rank), .d(newest_level_1_chosen), .read(1'b1),
        .read_address(row_rank), .q(kept_level_1));
    always @(posedge clock)
        if (advance)
            newest_is_last <= (newest_is_last_difference_0[16] && newest_is_last_difference_1[16]) || next_rank == 2'd3;

    assign listed = has_candidate;
    assign is_last = newest_is_last;
    assign at_position = {newest_level_1, newest_level_0, newest_distance};
    assign at_row = {kept_level_1, kept_level_0, kept_distance};

    // Dropped on purpose
    wire unused = &{1'b0, row[5:2], position[5:2], queue0[16], queue1_ahead_difference[16:0],
        newest_is_last_difference_0[15:0], newest_is_last_difference_1[15:0]};
endmodule

`default_nettype wire
// stbc-checksum:fa31af44
