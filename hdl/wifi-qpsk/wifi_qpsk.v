// wifi_qpsk: A DSTTD detector, from raw H and Y to bits.
//
// lanes for dsttd-wifi, QPSK, 4 x 2 antennas.
//
// Ports (AXI4-Stream on aclk, with a synchronous, active-low aresetn):
//   s_axis_tdata
//     [15:0] h_0_0_i, s4.5
//     [31:16] h_0_0_q, s4.5
//     [47:32] h_0_1_i, s4.5
//     [63:48] h_0_1_q, s4.5
//     [79:64] h_0_2_i, s4.5
//     [95:80] h_0_2_q, s4.5
//     [111:96] h_0_3_i, s4.5
//     [127:112] h_0_3_q, s4.5
//     [143:128] h_1_0_i, s4.5
//     [159:144] h_1_0_q, s4.5
//     [175:160] h_1_1_i, s4.5
//     [191:176] h_1_1_q, s4.5
//     [207:192] h_1_2_i, s4.5
//     [223:208] h_1_2_q, s4.5
//     [239:224] h_1_3_i, s4.5
//     [255:240] h_1_3_q, s4.5
//     [271:256] y_0_0_i, s4.5
//     [287:272] y_0_0_q, s4.5
//     [303:288] y_0_1_i, s4.5
//     [319:304] y_0_1_q, s4.5
//     [335:320] y_1_0_i, s4.5
//     [351:336] y_1_0_q, s4.5
//     [367:352] y_1_1_i, s4.5
//     [383:368] y_1_1_q, s4.5
//   s_axis_tuser
//     [7:0] user, u8.0
//   m_axis_tdata
//     [1:0] symbol_0, u2.0
//     [3:2] symbol_1, u2.0
//     [5:4] symbol_2, u2.0
//     [7:6] symbol_3, u2.0
//   m_axis_tuser
//     [7:0] user, u8.0
//     [8:8] saturated, u1.0
//     [9:9] budget_reached, u1.0
//     [10:10] singular, u1.0
//     [15:11] zero, u5.0
//
// Written by stbc 0.1.0, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk --nc 4 --qam 4 --rx 2 --user-bits 8 --width 9

module wifi_qpsk (
    aclk,
    aresetn,
    s_axis_tvalid,
    s_axis_tready,
    s_axis_tdata,
    s_axis_tuser,
    s_axis_tlast,
    m_axis_tvalid,
    m_axis_tready,
    m_axis_tdata,
    m_axis_tuser,
    m_axis_tlast
);

    // Module arguments
    input wire aclk;
    input wire aresetn;
    input wire s_axis_tvalid;
    output reg s_axis_tready;
    input wire [383:0] s_axis_tdata;
    input wire [7:0] s_axis_tuser;
    input wire s_axis_tlast;
    output wire m_axis_tvalid;
    input wire m_axis_tready;
    output wire [7:0] m_axis_tdata;
    output wire [15:0] m_axis_tuser;
    output wire m_axis_tlast;

    // Stub signals
    reg admission_sys_reset;
    reg admission_valid;
    wire admission_ready;
    wire admission_accept;
    reg admission_retire;
    reg front_end_sys_reset;
    reg front_end_start;
    reg [383:0] front_end_samples;
    reg [7:0] front_end_user;
    reg front_end_last;
    wire [181:0] front_end_system;
    wire front_end_done;
    reg initial_estimate_sys_reset;
    reg initial_estimate_start;
    reg [181:0] initial_estimate_system;
    wire [33:0] initial_estimate_verdict;
    wire initial_estimate_verdict_valid;
    wire [165:0] initial_estimate_job;
    wire initial_estimate_job_valid;
    reg verdicts_sys_reset;
    reg verdicts_push;
    reg [33:0] verdicts_entry;
    wire verdicts_valid;
    wire [33:0] verdicts_head;
    reg verdicts_pop;
    reg jobs_sys_reset;
    reg jobs_push;
    reg [165:0] jobs_entry;
    wire jobs_valid;
    wire [165:0] jobs_head;
    reg jobs_pop;
    reg search_sys_reset;
    reg search_job_valid;
    reg [165:0] search_job;
    wire search_job_done;
    wire search_answer_valid;
    wire [21:0] search_answer;
    reg search_answer_taken;
    reg labeller_sys_reset;
    reg [33:0] labeller_verdict;
    reg [21:0] labeller_answer;
    wire labeller_searched;
    wire [19:0] labeller_result;
    reg skid_buffer_sys_reset;
    reg skid_buffer_valid;
    wire skid_buffer_ready;
    reg [19:0] skid_buffer_result;

    // Local signals
    reg reset;
    reg decided;
    reg retire;

    // Sub module instances
    wifi_qpsk_admission admission(
        .sys_clock(aclk),
        .sys_reset(admission_sys_reset),
        .valid(admission_valid),
        .ready(admission_ready),
        .accept(admission_accept),
        .retire(admission_retire)
    );
    wifi_qpsk_front_end front_end(
        .sys_clock(aclk),
        .sys_reset(front_end_sys_reset),
        .start(front_end_start),
        .samples(front_end_samples),
        .user(front_end_user),
        .last(front_end_last),
        .system(front_end_system),
        .done(front_end_done)
    );
    wifi_qpsk_initial_estimate initial_estimate(
        .sys_clock(aclk),
        .sys_reset(initial_estimate_sys_reset),
        .start(initial_estimate_start),
        .system(initial_estimate_system),
        .verdict(initial_estimate_verdict),
        .verdict_valid(initial_estimate_verdict_valid),
        .job(initial_estimate_job),
        .job_valid(initial_estimate_job_valid)
    );
    wifi_qpsk_verdicts verdicts(
        .sys_clock(aclk),
        .sys_reset(verdicts_sys_reset),
        .push(verdicts_push),
        .entry(verdicts_entry),
        .valid(verdicts_valid),
        .head(verdicts_head),
        .pop(verdicts_pop)
    );
    wifi_qpsk_jobs jobs(
        .sys_clock(aclk),
        .sys_reset(jobs_sys_reset),
        .push(jobs_push),
        .entry(jobs_entry),
        .valid(jobs_valid),
        .head(jobs_head),
        .pop(jobs_pop)
    );
    wifi_qpsk_search search(
        .sys_clock(aclk),
        .sys_reset(search_sys_reset),
        .job_valid(search_job_valid),
        .job(search_job),
        .job_done(search_job_done),
        .answer_valid(search_answer_valid),
        .answer(search_answer),
        .answer_taken(search_answer_taken)
    );
    wifi_qpsk_labeller labeller(
        .sys_clock(aclk),
        .sys_reset(labeller_sys_reset),
        .verdict(labeller_verdict),
        .answer(labeller_answer),
        .searched(labeller_searched),
        .result(labeller_result)
    );
    wifi_qpsk_skid_buffer skid_buffer(
        .sys_clock(aclk),
        .sys_reset(skid_buffer_sys_reset),
        .valid(skid_buffer_valid),
        .ready(skid_buffer_ready),
        .result(skid_buffer_result),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tuser(m_axis_tuser),
        .m_axis_tlast(m_axis_tlast)
    );

    // Update code
    always @(*) begin
        reset = ~aresetn;
        admission_sys_reset = reset;
        front_end_sys_reset = reset;
        initial_estimate_sys_reset = reset;
        verdicts_sys_reset = reset;
        jobs_sys_reset = reset;
        search_sys_reset = reset;
        labeller_sys_reset = reset;
        skid_buffer_sys_reset = reset;
        admission_valid = s_axis_tvalid;
        s_axis_tready = admission_ready;
        front_end_start = admission_accept;
        front_end_samples = s_axis_tdata;
        front_end_user = s_axis_tuser;
        front_end_last = s_axis_tlast;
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
        decided = verdicts_valid & (search_answer_valid | ~labeller_searched);
        retire = decided & skid_buffer_ready;
        verdicts_pop = retire;
        admission_retire = retire;
        search_answer_taken = retire & labeller_searched;
        skid_buffer_valid = decided;
        skid_buffer_result = labeller_result;
    end

endmodule
// stbc-checksum:f45ad9c9
