// wifi_qpsk_engine: A DSTTD detector.
//
// Part of wifi_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk --nc 4 --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module wifi_qpsk_engine (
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
    input wire [383:0] io_samples;
    input wire [7:0] io_user;
    input wire io_last;
    output reg io_valid;
    output reg [19:0] io_result;
    input wire io_taken;

    // Stub signals
    reg front_end_start;
    reg [383:0] front_end_samples;
    reg [7:0] front_end_user;
    reg front_end_last;
    wire [200:0] front_end_system;
    wire front_end_done;
    reg initial_estimate_start;
    reg [200:0] initial_estimate_system;
    wire [36:0] initial_estimate_verdict;
    wire initial_estimate_verdict_valid;
    wire [189:0] initial_estimate_job;
    wire initial_estimate_job_valid;
    reg verdicts_push;
    reg [36:0] verdicts_entry;
    wire verdicts_valid;
    wire [36:0] verdicts_head;
    reg verdicts_pop;
    reg jobs_push;
    reg [189:0] jobs_entry;
    wire jobs_valid;
    wire [189:0] jobs_head;
    reg jobs_pop;
    reg search_job_valid;
    reg [189:0] search_job;
    wire search_job_done;
    wire search_answer_valid;
    wire [24:0] search_answer;
    reg search_answer_taken;
    reg [36:0] labeller_verdict;
    reg [24:0] labeller_answer;
    wire labeller_searched;
    wire [19:0] labeller_result;

    // Sub module instances
    wifi_qpsk_front_end front_end(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(front_end_start),
        .samples(front_end_samples),
        .user(front_end_user),
        .last(front_end_last),
        .system(front_end_system),
        .done(front_end_done)
    );
    wifi_qpsk_initial_estimate initial_estimate(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(initial_estimate_start),
        .system(initial_estimate_system),
        .verdict(initial_estimate_verdict),
        .verdict_valid(initial_estimate_verdict_valid),
        .job(initial_estimate_job),
        .job_valid(initial_estimate_job_valid)
    );
    wifi_qpsk_verdicts verdicts(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .push(verdicts_push),
        .entry(verdicts_entry),
        .valid(verdicts_valid),
        .head(verdicts_head),
        .pop(verdicts_pop)
    );
    wifi_qpsk_jobs jobs(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .push(jobs_push),
        .entry(jobs_entry),
        .valid(jobs_valid),
        .head(jobs_head),
        .pop(jobs_pop)
    );
    wifi_qpsk_search search(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .job_valid(search_job_valid),
        .job(search_job),
        .job_done(search_job_done),
        .answer_valid(search_answer_valid),
        .answer(search_answer),
        .answer_taken(search_answer_taken)
    );
    wifi_qpsk_labeller labeller(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .verdict(labeller_verdict),
        .answer(labeller_answer),
        .searched(labeller_searched),
        .result(labeller_result)
    );

    // Update code
    always @(*) begin
        front_end_start = io_start;
        front_end_samples = io_samples;
        front_end_user = io_user;
        front_end_last = io_last;
        initial_estimate_start = front_end_done;
        initial_estimate_system = front_end_system;
        verdicts_push = initial_estimate_verdict_valid;
        verdicts_entry = initial_estimate_verdict;
        jobs_push = initial_estimate_job_valid;
        jobs_entry = initial_estimate_job;
        search_job_valid = jobs_valid;
        search_job = jobs_head;
        jobs_pop = search_job_done;
        labeller_verdict = verdicts_head;
        labeller_answer = search_answer;
        io_valid = verdicts_valid & (search_answer_valid | ~labeller_searched);
        verdicts_pop = io_taken;
        search_answer_taken = io_taken & labeller_searched;
        io_result = labeller_result;
    end

endmodule
// stbc-checksum:c61ca7a3
