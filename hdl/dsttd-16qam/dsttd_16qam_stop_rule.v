// dsttd_16qam_stop_rule: Keeps the radius, and closes the rows whose pairs are past it.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_stop_rule (
    input  wire         clock,
    input  wire         step,
    input  wire   [5:0] row,
    input  wire   [5:0] position,
    input  wire  [19:0] s3_at_row,          // From bit 0: distance u9.7, level 2 x u2
    input  wire  [19:0] s3_at_position,     // From bit 0: distance u9.7, level 2 x u2
    input  wire  [19:0] s4_at_row,          // From bit 0: distance u9.7, level 2 x u2
    input  wire  [19:0] s4_at_position,     // From bit 0: distance u9.7, level 2 x u2
    // From bit 0: gain u3.7, coupling 4 x s4.7, inner 4 x s7.7, cell 4 x u3, excess 12 x u8.7, first_distance u11.7
    input  wire [319:0] job,
    input  wire  [17:0] best_distance,      // u11.7
    output wire  [17:0] radius,             // u11.7
    output wire         has_two_more_rows,
    output wire         next_has_two_rows
);
    wire [3:0] row_rank = row[3:0];
    wire [3:0] position_rank = position[3:0];
    wire [15:0] s3_at_row_distance = s3_at_row[15:0];  // u9.7
    wire [15:0] s3_at_position_distance = s3_at_position[15:0];  // u9.7
    wire [15:0] s4_at_row_distance = s4_at_row[15:0];  // u9.7
    wire [15:0] s4_at_position_distance = s4_at_position[15:0];  // u9.7
    wire [17:0] job_first_distance = job[319:302];  // u11.7

    // Cycle 0
    reg [15:0] s3_at_position_distance_at1, s4_at_position_distance_at1;  // u9.7
    always @(posedge clock) begin
        s3_at_position_distance_at1 <= s3_at_position_distance;
        s4_at_position_distance_at1 <= s4_at_position_distance;
    end

    // ==== Until a job's first step has reached the selection, the best there is the last job's.
    reg [3:0] age;
    wire is_beginning = position_rank == 4'd0;
    wire is_through = age == 4'd11;
    wire [17:0] least = (is_through && !is_beginning) ? best_distance : job_first_distance;  // u11.7
    reg [17:0] own_radius;  // u11.7
    always @(posedge clock) begin
        own_radius <= least;
        if (is_beginning) age <= 4'd0;
        else if (!is_through) age <= age + 4'd1;
    end

    // ==== Close a row whose two pairs are both past the radius.
    // Cycle 0
    reg [3:0] row_before_at1;
    reg judged_at1;
    always @(posedge clock) begin
        row_before_at1 <= row_rank - {3'd0, row_rank != 4'd0};
        judged_at1 <= step && !is_beginning;
    end

    // Cycle 1
    reg [16:0] below_distance, above_distance;  // u10.7
    reg [3:0] row_before_at2;
    reg judged_at2;
    always @(posedge clock) begin
        below_distance <= s3_at_position_distance_at1 + s4_at_row_distance;
        above_distance <= s3_at_row_distance + s4_at_position_distance_at1;
        row_before_at2 <= row_before_at1;
        judged_at2 <= judged_at1;
    end

    // Cycle 2
    reg [3:0] last_open_row;
    wire signed [18:0] below_is_past_difference = {1'b0, own_radius} - {2'd0, below_distance};
    wire below_is_past = below_is_past_difference[18];
    wire signed [18:0] above_is_past_difference = {1'b0, own_radius} - {2'd0, above_distance};
    wire above_is_past = above_is_past_difference[18];
    wire closes_row = judged_at2 && below_is_past && above_is_past && row_before_at2 < last_open_row;
    always @(posedge clock) if (is_beginning || closes_row) last_open_row <= is_beginning ? 4'd15 : row_before_at2;

    // ==== Look ahead for the walker.
    wire [4:0] next_row = {1'b0, row_rank} + 5'd1;
    reg [3:0] last_row;
    always @(*)
        case (position_rank)
            4'd0, 4'd1: last_row = 4'd0; 4'd2: last_row = 4'd1; 4'd3: last_row = 4'd2; 4'd4: last_row = 4'd3;
            4'd5: last_row = 4'd4; 4'd6: last_row = 4'd5; 4'd7: last_row = 4'd6; 4'd8: last_row = 4'd7;
            4'd9: last_row = 4'd8; 4'd10: last_row = 4'd9; 4'd11: last_row = 4'd10; 4'd12: last_row = 4'd11;
            4'd13: last_row = 4'd12; 4'd14: last_row = 4'd13; default: last_row = 4'd14;
        endcase
    reg next_has_rows;
    always @(*)
        case (position_rank)
            4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8, 4'd9, 4'd10, 4'd11, 4'd12, 4'd13,
            4'd14: next_has_rows = 1'b1; default: next_has_rows = 1'b0;
        endcase

    assign radius = own_radius;
    assign has_two_more_rows = next_row != {1'b0, last_row} && next_row < {1'b0, last_open_row};
    assign next_has_two_rows = next_has_rows && last_open_row != 4'd0;

    // Dropped on purpose
    wire unused = &{1'b0, s3_at_row[19:16], s3_at_position[19:16], s4_at_row[19:16], s4_at_position[19:16], job[301:0],
        row[5:4], position[5:4], below_is_past_difference[17:0], above_is_past_difference[17:0]};
endmodule

`default_nettype wire
// stbc-checksum:744484d1
