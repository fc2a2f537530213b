// mimo3d_16qam_engine: A detector for a code with the structure (2, 4, 2).
//
// Part of mimo3d_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module mimo3d_16qam_engine (
    sys_clock,
    sys_reset,
    io_start,
    io_samples,
    io_user,
    io_last,
    io_valid,
    io_result,
    io_taken
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire io_start;
    input wire [511:0] io_samples;
    input wire [7:0] io_user;
    input wire io_last;
    output reg io_valid;
    output reg [43:0] io_result;
    input wire io_taken;

    // Stub signals
    reg correlator_start;
    reg [511:0] correlator_samples;
    reg [7:0] correlator_user;
    reg correlator_last;
    wire [691:0] correlator_result;
    wire correlator_done;
    reg factoriser_start;
    reg [691:0] factoriser_given;
    wire [608:0] factoriser_result;
    wire factoriser_done;
    reg lists_start;
    reg [608:0] lists_given;
    wire [1455:0] lists_result;
    wire lists_done;
    reg first_leaf_start;
    reg [1455:0] first_leaf_given;
    wire [1471:0] first_leaf_result;
    wire first_leaf_done;
    reg jobs_push;
    reg [1471:0] jobs_entry;
    wire jobs_valid;
    wire [1471:0] jobs_head;
    reg jobs_pop;
    reg walker_job_valid;
    reg [1471:0] walker_job;
    reg walker_completed_valid;
    reg [83:0] walker_completed;
    wire walker_leaf_valid;
    wire [101:0] walker_leaf;
    wire walker_job_done;
    reg paradec_start;
    reg [101:0] paradec_leaf;
    reg [1471:0] paradec_job;
    wire [83:0] paradec_completed;
    wire paradec_done;
    reg record_start;
    reg [83:0] record_completed;
    wire [43:0] record_result;
    wire record_done;
    reg results_push;
    reg [43:0] results_entry;
    wire results_valid;
    wire [43:0] results_head;
    reg results_pop;

    // Sub module instances
    mimo3d_16qam_correlator correlator(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(correlator_start),
        .samples(correlator_samples),
        .user(correlator_user),
        .last(correlator_last),
        .result(correlator_result),
        .done(correlator_done)
    );
    mimo3d_16qam_factoriser factoriser(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(factoriser_start),
        .given(factoriser_given),
        .result(factoriser_result),
        .done(factoriser_done)
    );
    mimo3d_16qam_lists lists(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(lists_start),
        .given(lists_given),
        .result(lists_result),
        .done(lists_done)
    );
    mimo3d_16qam_first_leaf first_leaf(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(first_leaf_start),
        .given(first_leaf_given),
        .result(first_leaf_result),
        .done(first_leaf_done)
    );
    mimo3d_16qam_jobs jobs(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .push(jobs_push),
        .entry(jobs_entry),
        .valid(jobs_valid),
        .head(jobs_head),
        .pop(jobs_pop)
    );
    mimo3d_16qam_walker walker(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .job_valid(walker_job_valid),
        .job(walker_job),
        .completed_valid(walker_completed_valid),
        .completed(walker_completed),
        .leaf_valid(walker_leaf_valid),
        .leaf(walker_leaf),
        .job_done(walker_job_done)
    );
    mimo3d_16qam_paradec paradec(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(paradec_start),
        .leaf(paradec_leaf),
        .job(paradec_job),
        .completed(paradec_completed),
        .done(paradec_done)
    );
    mimo3d_16qam_record record(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(record_start),
        .completed(record_completed),
        .result(record_result),
        .done(record_done)
    );
    mimo3d_16qam_results results(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .push(results_push),
        .entry(results_entry),
        .valid(results_valid),
        .head(results_head),
        .pop(results_pop)
    );

    // Update code
    always @(*) begin
        correlator_start = io_start;
        correlator_samples = io_samples;
        correlator_user = io_user;
        correlator_last = io_last;
        factoriser_start = correlator_done;
        factoriser_given = correlator_result;
        lists_start = factoriser_done;
        lists_given = factoriser_result;
        first_leaf_start = lists_done;
        first_leaf_given = lists_result;
        jobs_push = first_leaf_done;
        jobs_entry = first_leaf_result;
        walker_job_valid = jobs_valid;
        walker_job = jobs_head;
        jobs_pop = walker_job_done;
        paradec_start = walker_leaf_valid;
        paradec_leaf = walker_leaf;
        paradec_job = jobs_head;
        walker_completed_valid = paradec_done;
        walker_completed = paradec_completed;
        record_start = paradec_done;
        record_completed = paradec_completed;
        results_push = record_done;
        results_entry = record_result;
        results_pop = io_taken;
        io_valid = results_valid;
        io_result = results_head;
    end

endmodule
// stbc-checksum:4756030e
