// wifi_qpsk_engine: A DSTTD detector.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_engine (
    input  wire         clock,
    input  wire         reset,
    input  wire         io_start,
    input  wire [383:0] io_samples,  // From bit 0: h 16 x s11.5, y 8 x s11.5
    input  wire   [7:0] io_user,
    input  wire         io_last,
    output wire         io_valid,
    output wire  [19:0] io_result,   // From bit 0: symbol 4 x u2, user u8, saturated, budget_reached, singular, last
    input  wire         io_taken,
    output wire         has_room
);
    wire front_end_done, front_end_is_unsettled, places_is_job, verdicts_valid, jobs_valid, search_job_done,
        search_answer_valid, answers_valid, labeller_searched;
    wire [20:0] front_end_verdict;
    wire [181:0] front_end_job;
    wire [20:0] verdicts_head;
    wire [181:0] jobs_head;
    wire [9:0] search_answer;
    wire [9:0] answers_head;

    assign io_valid = verdicts_valid && (answers_valid || !labeller_searched);

    wifi_qpsk_front_end front_end (
        .clock(clock), .reset(reset), .start(io_start), .samples(io_samples), .user(io_user), .last(io_last),
        .verdict(front_end_verdict), .job(front_end_job), .done(front_end_done), .is_unsettled(front_end_is_unsettled)
    );

    wifi_qpsk_places places (
        .clock(clock), .reset(reset), .start(io_start), .estimated(front_end_done),
        .is_unsettled(front_end_is_unsettled), .job_done(search_job_done), .is_job(places_is_job), .has_room(has_room)
    );

    wifi_qpsk_verdicts_fifo verdicts (
        .clock(clock), .reset(reset), .push(front_end_done), .entry(front_end_verdict), .valid(verdicts_valid),
        .head(verdicts_head), .pop(io_taken)
    );

    wifi_qpsk_jobs_fifo jobs (
        .clock(clock), .reset(reset), .push(places_is_job), .entry(front_end_job), .valid(jobs_valid), .head(jobs_head),
        .pop(search_job_done)
    );

    wifi_qpsk_search search (
        .clock(clock), .reset(reset), .job_valid(jobs_valid), .job(jobs_head), .job_done(search_job_done),
        .answer_valid(search_answer_valid), .answer(search_answer)
    );

    wifi_qpsk_answers_fifo answers (
        .clock(clock), .reset(reset), .push(search_answer_valid), .entry(search_answer), .valid(answers_valid),
        .head(answers_head), .pop(io_taken && labeller_searched)
    );

    wifi_qpsk_labeller labeller (
        .verdict(verdicts_head), .answer(answers_head), .searched(labeller_searched), .result(io_result)
    );
endmodule

`default_nettype wire
// stbc-checksum:8eda16ec
