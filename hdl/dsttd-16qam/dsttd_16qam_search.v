// dsttd_16qam_search: Runs the three lanes over the sorted candidates of one codeword after another.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_search (
    input  wire         clock,
    input  wire         reset,
    input  wire         job_valid,
    // From bit 0: gain u3.7, coupling 4 x s4.7, inner 4 x s7.7, cell 4 x u3, excess 12 x u8.7, first_distance u11.7
    input  wire [319:0] job,
    output wire         job_done,
    output wire         answer_valid,
    output wire  [16:0] answer         // From bit 0: saturated, levels u16
);
    wire walker_idle, walker_step, walker_leaves, walker_closes, s3_listed, s3_is_last, s4_listed, s4_is_last,
        stop_rule_has_two_more_rows, stop_rule_next_has_two_rows, canceller_done, canceller_is_rested, lane_0_done,
        lane_1_done, lane_2_done;
    wire [5:0] walker_row;
    wire [5:0] walker_position;
    wire [95:0] split_s3;
    wire [95:0] split_s4;
    wire [19:0] s3_at_position;
    wire [19:0] s3_at_row;
    wire [19:0] s4_at_position;
    wire [19:0] s4_at_row;
    wire [17:0] stop_rule_radius;
    wire [100:0] canceller_below;
    wire [100:0] canceller_above;
    wire [100:0] canceller_diagonal;
    wire [35:0] lane_0_result;
    wire [35:0] lane_1_result;
    wire [35:0] lane_2_result;
    wire [17:0] selection_best_distance;

    dsttd_16qam_walker walker (
        .clock(clock), .reset(reset), .job_valid(job_valid), .listed_s3(s3_listed), .listed_s4(s4_listed),
        .is_rested(canceller_is_rested), .s3_is_last(s3_is_last), .s4_is_last(s4_is_last),
        .has_two_more_rows(stop_rule_has_two_more_rows), .next_has_two_rows(stop_rule_next_has_two_rows),
        .idle(walker_idle), .step(walker_step), .row(walker_row), .position(walker_position), .leaves(walker_leaves),
        .closes(walker_closes), .job_done(job_done)
    );

    dsttd_16qam_split split (
        .job(job), .s3(split_s3), .s4(split_s4)
    );

    dsttd_16qam_candidates s3 (
        .clock(clock), .reset(reset), .restart(walker_idle), .leaves(walker_leaves), .closes(walker_closes),
        .axes(split_s3), .row(walker_row), .position(walker_position), .radius(stop_rule_radius), .listed(s3_listed),
        .is_last(s3_is_last), .at_position(s3_at_position), .at_row(s3_at_row)
    );

    dsttd_16qam_candidates s4 (
        .clock(clock), .reset(reset), .restart(walker_idle), .leaves(walker_leaves), .closes(walker_closes),
        .axes(split_s4), .row(walker_row), .position(walker_position), .radius(stop_rule_radius), .listed(s4_listed),
        .is_last(s4_is_last), .at_position(s4_at_position), .at_row(s4_at_row)
    );

    dsttd_16qam_stop_rule stop_rule (
        .clock(clock), .step(walker_step), .row(walker_row), .position(walker_position), .s3_at_row(s3_at_row),
        .s3_at_position(s3_at_position), .s4_at_row(s4_at_row), .s4_at_position(s4_at_position), .job(job),
        .best_distance(selection_best_distance), .radius(stop_rule_radius),
        .has_two_more_rows(stop_rule_has_two_more_rows), .next_has_two_rows(stop_rule_next_has_two_rows)
    );

    dsttd_16qam_canceller canceller (
        .clock(clock), .reset(reset), .step(walker_step), .row(walker_row), .position(walker_position),
        .s3_at_row(s3_at_row), .s3_at_position(s3_at_position), .s4_at_row(s4_at_row), .s4_at_position(s4_at_position),
        .closes(walker_closes), .job(job), .below(canceller_below), .above(canceller_above),
        .diagonal(canceller_diagonal), .done(canceller_done), .is_rested(canceller_is_rested)
    );

    dsttd_16qam_lane lane_0 (
        .clock(clock), .reset(reset), .start(canceller_done), .given(canceller_below), .result(lane_0_result),
        .done(lane_0_done)
    );

    dsttd_16qam_lane lane_1 (
        .clock(clock), .reset(reset), .start(canceller_done), .given(canceller_above), .result(lane_1_result),
        .done(lane_1_done)
    );

    dsttd_16qam_lane lane_2 (
        .clock(clock), .reset(reset), .start(canceller_done), .given(canceller_diagonal), .result(lane_2_result),
        .done(lane_2_done)
    );

    dsttd_16qam_selection selection (
        .clock(clock), .reset(reset), .start(lane_0_done), .below(lane_0_result), .above(lane_1_result),
        .diagonal(lane_2_result), .best_distance(selection_best_distance), .answer(answer), .done(answer_valid)
    );

    // Dropped on purpose
    wire unused = &{1'b0, lane_1_done, lane_2_done};
endmodule

`default_nettype wire
// stbc-checksum:9a8f8e55
