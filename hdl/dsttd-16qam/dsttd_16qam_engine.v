// dsttd_16qam_engine: A DSTTD detector.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_engine (
    input  wire         clock,
    input  wire         reset,
    input  wire         io_start,
    input  wire [383:0] io_samples,  // From bit 0: h 16 x s10.6, y 8 x s10.6
    input  wire   [7:0] io_user,
    input  wire         io_last,
    output wire         io_valid,
    output wire  [27:0] io_result,   // From bit 0: symbol 4 x u4, user u8, saturated, budget_reached, singular, last
    input  wire         io_taken,
    output wire         has_room
);
    wire front_end_done, front_end_is_unsettled, places_is_job, verdicts_valid, jobs_valid, search_job_done,
        search_answer_valid, answers_valid, labeller_searched;
    wire [28:0] front_end_verdict;
    wire [319:0] front_end_job;
    wire [28:0] verdicts_head;
    wire [319:0] jobs_head;
    wire [16:0] search_answer;
    wire [16:0] answers_head;

    assign io_valid = verdicts_valid && (answers_valid || !labeller_searched);

    dsttd_16qam_front_end front_end (
        .clock(clock), .reset(reset), .start(io_start), .samples(io_samples), .user(io_user), .last(io_last),
        .verdict(front_end_verdict), .job(front_end_job), .done(front_end_done), .is_unsettled(front_end_is_unsettled)
    );

    dsttd_16qam_places places (
        .clock(clock), .reset(reset), .start(io_start), .estimated(front_end_done),
        .is_unsettled(front_end_is_unsettled), .job_done(search_job_done), .is_job(places_is_job), .has_room(has_room)
    );

    dsttd_16qam_verdicts_fifo verdicts (
        .clock(clock), .reset(reset), .push(front_end_done), .entry(front_end_verdict), .valid(verdicts_valid),
        .head(verdicts_head), .pop(io_taken)
    );

    dsttd_16qam_jobs_fifo jobs (
        .clock(clock), .reset(reset), .push(places_is_job), .entry(front_end_job), .valid(jobs_valid), .head(jobs_head),
        .pop(search_job_done)
    );

    dsttd_16qam_search search (
        .clock(clock), .reset(reset), .job_valid(jobs_valid), .job(jobs_head), .job_done(search_job_done),
        .answer_valid(search_answer_valid), .answer(search_answer)
    );

    dsttd_16qam_answers_fifo answers (
        .clock(clock), .reset(reset), .push(search_answer_valid), .entry(search_answer), .valid(answers_valid),
        .head(answers_head), .pop(io_taken && labeller_searched)
    );

    dsttd_16qam_labeller labeller (
        .verdict(verdicts_head), .answer(answers_head), .searched(labeller_searched), .result(io_result)
    );
endmodule

`default_nettype wire
// stbc-checksum:3d730c7c
