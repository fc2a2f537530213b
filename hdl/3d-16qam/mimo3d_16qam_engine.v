// mimo3d_16qam_engine: A detector for a code with the structure (2, 4, 2).
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_engine (
    input  wire         clock,
    input  wire         reset,
    input  wire         io_start,
    input  wire [511:0] io_samples,  // From bit 0: h 16 x s10.6, y 16 x s10.6
    input  wire   [7:0] io_user,
    input  wire         io_last,
    output wire         io_valid,
    output wire  [43:0] io_result,   // From bit 0: symbol 8 x u4, user u8, saturated, budget_reached, singular, last
    input  wire         io_taken
);
    wire front_end_done, lists_sorted, lists_done, jobs_valid, first_leaves_valid, walker_leaf_valid, walker_job_done,
        paradec_done, record_done;
    wire [608:0] front_end_result;
    wire [1439:0] lists_job;
    wire [31:0] lists_first_leaf;
    wire [1439:0] jobs_head;
    wire [31:0] first_leaves_head;
    wire [103:0] walker_leaf;
    wire [85:0] paradec_completed;
    wire [43:0] record_result;

    mimo3d_16qam_front_end front_end (
        .clock(clock), .reset(reset), .start(io_start), .samples(io_samples), .user(io_user), .last(io_last),
        .result(front_end_result), .done(front_end_done)
    );

    mimo3d_16qam_lists lists (
        .clock(clock), .reset(reset), .start(front_end_done), .given(front_end_result), .job(lists_job),
        .sorted(lists_sorted), .first_leaf(lists_first_leaf), .done(lists_done)
    );

    mimo3d_16qam_jobs_fifo jobs (
        .clock(clock), .reset(reset), .push(lists_sorted), .entry(lists_job), .valid(jobs_valid), .head(jobs_head),
        .pop(walker_job_done)
    );

    mimo3d_16qam_first_leaves_fifo first_leaves (
        .clock(clock), .reset(reset), .push(lists_done), .entry(lists_first_leaf), .valid(first_leaves_valid),
        .head(first_leaves_head), .pop(walker_job_done)
    );

    mimo3d_16qam_walker walker (
        .clock(clock), .reset(reset), .job_valid(jobs_valid && first_leaves_valid), .job(jobs_head),
        .first_leaf(first_leaves_head), .completed_valid(paradec_done), .completed(paradec_completed),
        .leaf_valid(walker_leaf_valid), .leaf(walker_leaf), .job_done(walker_job_done)
    );

    mimo3d_16qam_paradec paradec (
        .clock(clock), .reset(reset), .start(walker_leaf_valid), .leaf(walker_leaf), .job(jobs_head),
        .completed(paradec_completed), .done(paradec_done)
    );

    mimo3d_16qam_record record (
        .clock(clock), .reset(reset), .start(paradec_done), .completed(paradec_completed), .result(record_result),
        .done(record_done)
    );

    mimo3d_16qam_results_fifo results (
        .clock(clock), .reset(reset), .push(record_done), .entry(record_result), .valid(io_valid), .head(io_result),
        .pop(io_taken)
    );
endmodule

`default_nettype wire
// stbc-checksum:56b0a1c1
