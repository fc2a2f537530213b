// wifi_qpsk_walker: Steps through the rows and positions that the three iterations have in common.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_walker (
    input  wire       clock,
    input  wire       reset,
    input  wire       job_valid,
    input  wire       listed_s3,
    input  wire       listed_s4,
    input  wire       is_rested,
    input  wire       s3_is_last,
    input  wire       s4_is_last,
    input  wire       has_two_more_rows,
    input  wire       next_has_two_rows,
    output wire       idle,
    output wire       step,
    output wire [5:0] row,
    output wire [5:0] position,
    output wire       leaves,
    output wire       closes,
    output wire       job_done
);
    localparam IDLE = 1'b0, WALKING = 1'b1;
    reg state;
    reg has_closed;
    reg [5:0] this_row;
    reg [5:0] this_position;
    reg has_next_row;

    assign row = this_row;
    assign position = this_position;
    assign idle = state == IDLE;
    assign step = listed_s3 && listed_s4 && is_rested;
    assign leaves = step && !has_next_row;
    assign closes = leaves && s3_is_last && s4_is_last;
    assign job_done = has_closed;

    always @(posedge clock)
        if (reset) state <= IDLE;
        else if (job_valid && !closes && !job_done) state <= WALKING;
        else state <= IDLE;

    always @(posedge clock)
        if (reset) has_closed <= 1'b0;
        else has_closed <= closes;

    always @(posedge clock)
        if (reset) this_row <= 6'd0;
        else if (leaves) this_row <= 6'd0;
        else if (step) this_row <= row + 6'd1;

    always @(posedge clock)
        if (reset) this_position <= 6'd0;
        else if (closes) this_position <= 6'd0;
        else if (leaves) this_position <= position + 6'd1;

    always @(posedge clock)
        if (reset) has_next_row <= 1'b0;
        else if (leaves) has_next_row <= next_has_two_rows && !closes;
        else if (step) has_next_row <= has_two_more_rows;
endmodule

`default_nettype wire
// stbc-checksum:4aab5cef
