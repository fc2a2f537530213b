// wifi_qpsk_search: Runs the three lanes over the sorted candidates of one codeword after another.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_search (
    input  wire         clock,
    input  wire         reset,
    input  wire         job_valid,
    // From bit 0: gain u3.7, coupling 4 x s4.7, inner 4 x s6.7, cell 4 x u2, excess 4 x u6.7, first_distance u9.7
    input  wire [181:0] job,
    output wire         job_done,
    output wire         answer_valid,
    output wire   [9:0] answer         // From bit 0: saturated, budget_reached, levels u8
);
    wire walker_idle, walker_step, walker_leaves, walker_closes, s3_listed, s3_is_last, s4_listed, s4_is_last,
        stop_rule_has_two_more_rows, stop_rule_next_has_two_rows, canceller_done, canceller_is_rested, lane_0_done,
        lane_1_done, lane_2_done;
    wire [5:0] walker_row;
    wire [5:0] walker_position;
    wire [29:0] split_s3;
    wire [29:0] split_s4;
    wire [15:0] s3_at_position;
    wire [15:0] s3_at_row;
    wire [15:0] s4_at_position;
    wire [15:0] s4_at_row;
    wire [15:0] stop_rule_radius;
    wire [91:0] canceller_below;
    wire [91:0] canceller_above;
    wire [91:0] canceller_diagonal;
    wire [26:0] lane_0_result;
    wire [26:0] lane_1_result;
    wire [26:0] lane_2_result;
    wire [15:0] selection_best_distance;

    wifi_qpsk_walker walker (
        .clock(clock), .reset(reset), .job_valid(job_valid), .listed_s3(s3_listed), .listed_s4(s4_listed),
        .is_rested(canceller_is_rested), .s3_is_last(s3_is_last), .s4_is_last(s4_is_last),
        .has_two_more_rows(stop_rule_has_two_more_rows), .next_has_two_rows(stop_rule_next_has_two_rows),
        .idle(walker_idle), .step(walker_step), .row(walker_row), .position(walker_position), .leaves(walker_leaves),
        .closes(walker_closes), .job_done(job_done)
    );

    wifi_qpsk_split split (
        .job(job), .s3(split_s3), .s4(split_s4)
    );

    wifi_qpsk_candidates s3 (
        .clock(clock), .reset(reset), .restart(walker_idle), .leaves(walker_leaves), .closes(walker_closes),
        .axes(split_s3), .row(walker_row), .position(walker_position), .radius(stop_rule_radius), .listed(s3_listed),
        .is_last(s3_is_last), .at_position(s3_at_position), .at_row(s3_at_row)
    );

    wifi_qpsk_candidates s4 (
        .clock(clock), .reset(reset), .restart(walker_idle), .leaves(walker_leaves), .closes(walker_closes),
        .axes(split_s4), .row(walker_row), .position(walker_position), .radius(stop_rule_radius), .listed(s4_listed),
        .is_last(s4_is_last), .at_position(s4_at_position), .at_row(s4_at_row)
    );

    wifi_qpsk_stop_rule stop_rule (
        .clock(clock), .step(walker_step), .row(walker_row), .position(walker_position), .s3_at_row(s3_at_row),
        .s3_at_position(s3_at_position), .s4_at_row(s4_at_row), .s4_at_position(s4_at_position), .job(job),
        .best_distance(selection_best_distance), .radius(stop_rule_radius),
        .has_two_more_rows(stop_rule_has_two_more_rows), .next_has_two_rows(stop_rule_next_has_two_rows)
    );

    wifi_qpsk_canceller canceller (
        .clock(clock), .reset(reset), .step(walker_step), .row(walker_row), .position(walker_position),
        .s3_at_row(s3_at_row), .s3_at_position(s3_at_position), .s4_at_row(s4_at_row), .s4_at_position(s4_at_position),
        .closes(walker_closes), .job(job), .below(canceller_below), .above(canceller_above),
        .diagonal(canceller_diagonal), .done(canceller_done), .is_rested(canceller_is_rested)
    );

    wifi_qpsk_lane lane_0 (
        .clock(clock), .reset(reset), .start(canceller_done), .given(canceller_below), .result(lane_0_result),
        .done(lane_0_done)
    );

    wifi_qpsk_lane lane_1 (
        .clock(clock), .reset(reset), .start(canceller_done), .given(canceller_above), .result(lane_1_result),
        .done(lane_1_done)
    );

    wifi_qpsk_lane lane_2 (
        .clock(clock), .reset(reset), .start(canceller_done), .given(canceller_diagonal), .result(lane_2_result),
        .done(lane_2_done)
    );

    wifi_qpsk_selection selection (
        .clock(clock), .reset(reset), .start(lane_0_done), .below(lane_0_result), .above(lane_1_result),
        .diagonal(lane_2_result), .best_distance(selection_best_distance), .answer(answer), .done(answer_valid)
    );

    // Dropped on purpose
    wire unused = &{1'b0, lane_1_done, lane_2_done};
endmodule

`default_nettype wire
// stbc-checksum:27db9dbc
