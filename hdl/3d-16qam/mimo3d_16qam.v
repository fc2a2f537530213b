// mimo3d_16qam: A detector for a code with the structure (2, 4, 2), from raw H and Y to bits.
//
// block-search for 3d, 16-QAM, 4 x 2 antennas.
//
// Ports (AXI4-Stream on aclk, with a synchronous, active-low aresetn):
//   s_axis_tdata
//     [15:0] h_0_0_i, s4.6
//     [31:16] h_0_0_q, s4.6
//     [47:32] h_0_1_i, s4.6
//     [63:48] h_0_1_q, s4.6
//     [79:64] h_0_2_i, s4.6
//     [95:80] h_0_2_q, s4.6
//     [111:96] h_0_3_i, s4.6
//     [127:112] h_0_3_q, s4.6
//     [143:128] h_1_0_i, s4.6
//     [159:144] h_1_0_q, s4.6
//     [175:160] h_1_1_i, s4.6
//     [191:176] h_1_1_q, s4.6
//     [207:192] h_1_2_i, s4.6
//     [223:208] h_1_2_q, s4.6
//     [239:224] h_1_3_i, s4.6
//     [255:240] h_1_3_q, s4.6
//     [271:256] y_0_0_i, s4.6
//     [287:272] y_0_0_q, s4.6
//     [303:288] y_0_1_i, s4.6
//     [319:304] y_0_1_q, s4.6
//     [335:320] y_0_2_i, s4.6
//     [351:336] y_0_2_q, s4.6
//     [367:352] y_0_3_i, s4.6
//     [383:368] y_0_3_q, s4.6
//     [399:384] y_1_0_i, s4.6
//     [415:400] y_1_0_q, s4.6
//     [431:416] y_1_1_i, s4.6
//     [447:432] y_1_1_q, s4.6
//     [463:448] y_1_2_i, s4.6
//     [479:464] y_1_2_q, s4.6
//     [495:480] y_1_3_i, s4.6
//     [511:496] y_1_3_q, s4.6
//   s_axis_tuser
//     [7:0] user, u8.0
//   m_axis_tdata
//     [3:0] symbol_0, u4.0
//     [7:4] symbol_1, u4.0
//     [11:8] symbol_2, u4.0
//     [15:12] symbol_3, u4.0
//     [19:16] symbol_4, u4.0
//     [23:20] symbol_5, u4.0
//     [27:24] symbol_6, u4.0
//     [31:28] symbol_7, u4.0
//   m_axis_tuser
//     [7:0] user, u8.0
//     [8:8] saturated, u1.0
//     [9:9] budget_reached, u1.0
//     [10:10] singular, u1.0
//     [15:11] zero, u5.0
//
// Written by stbc 0.1.0, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp --name mimo3d_16qam --qam 16 --rx 2 --user-bits 8 --width 10

module mimo3d_16qam (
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
    input wire [511:0] s_axis_tdata;
    input wire [7:0] s_axis_tuser;
    input wire s_axis_tlast;
    output wire m_axis_tvalid;
    input wire m_axis_tready;
    output wire [31:0] m_axis_tdata;
    output wire [15:0] m_axis_tuser;
    output wire m_axis_tlast;

    // Stub signals
    reg admission_sys_reset;
    reg admission_valid;
    wire admission_ready;
    wire admission_accept;
    reg admission_retire;
    reg correlator_sys_reset;
    reg correlator_start;
    reg [511:0] correlator_samples;
    reg [7:0] correlator_user;
    reg correlator_last;
    wire [598:0] correlator_result;
    wire correlator_done;
    reg factoriser_sys_reset;
    reg factoriser_start;
    reg [598:0] factoriser_given;
    wire [608:0] factoriser_result;
    wire factoriser_done;
    reg lists_sys_reset;
    reg lists_start;
    reg [608:0] lists_given;
    wire [1308:0] lists_result;
    wire lists_done;
    reg first_leaf_sys_reset;
    reg first_leaf_start;
    reg [1308:0] first_leaf_given;
    wire [1321:0] first_leaf_result;
    wire first_leaf_done;
    reg jobs_sys_reset;
    reg jobs_push;
    reg [1321:0] jobs_entry;
    wire jobs_valid;
    wire [1321:0] jobs_head;
    reg jobs_pop;
    reg walker_sys_reset;
    reg walker_job_valid;
    reg [1321:0] walker_job;
    reg walker_completed_valid;
    reg [77:0] walker_completed;
    wire walker_leaf_valid;
    wire [86:0] walker_leaf;
    wire walker_job_done;
    reg paradec_sys_reset;
    reg paradec_start;
    reg [86:0] paradec_leaf;
    reg [1321:0] paradec_job;
    wire [77:0] paradec_completed;
    wire paradec_done;
    reg record_sys_reset;
    reg record_start;
    reg [77:0] record_completed;
    wire [43:0] record_result;
    wire record_done;
    reg results_sys_reset;
    reg results_push;
    reg [43:0] results_entry;
    wire results_valid;
    wire [43:0] results_head;
    reg results_pop;
    reg skid_buffer_sys_reset;
    reg skid_buffer_valid;
    wire skid_buffer_ready;
    reg [43:0] skid_buffer_result;

    // Local signals
    reg reset;
    reg retire;

    // Sub module instances
    mimo3d_16qam_admission admission(
        .sys_clock(aclk),
        .sys_reset(admission_sys_reset),
        .valid(admission_valid),
        .ready(admission_ready),
        .accept(admission_accept),
        .retire(admission_retire)
    );
    mimo3d_16qam_correlator correlator(
        .sys_clock(aclk),
        .sys_reset(correlator_sys_reset),
        .start(correlator_start),
        .samples(correlator_samples),
        .user(correlator_user),
        .last(correlator_last),
        .result(correlator_result),
        .done(correlator_done)
    );
    mimo3d_16qam_factoriser factoriser(
        .sys_clock(aclk),
        .sys_reset(factoriser_sys_reset),
        .start(factoriser_start),
        .given(factoriser_given),
        .result(factoriser_result),
        .done(factoriser_done)
    );
    mimo3d_16qam_lists lists(
        .sys_clock(aclk),
        .sys_reset(lists_sys_reset),
        .start(lists_start),
        .given(lists_given),
        .result(lists_result),
        .done(lists_done)
    );
    mimo3d_16qam_first_leaf first_leaf(
        .sys_clock(aclk),
        .sys_reset(first_leaf_sys_reset),
        .start(first_leaf_start),
        .given(first_leaf_given),
        .result(first_leaf_result),
        .done(first_leaf_done)
    );
    mimo3d_16qam_jobs jobs(
        .sys_clock(aclk),
        .sys_reset(jobs_sys_reset),
        .push(jobs_push),
        .entry(jobs_entry),
        .valid(jobs_valid),
        .head(jobs_head),
        .pop(jobs_pop)
    );
    mimo3d_16qam_walker walker(
        .sys_clock(aclk),
        .sys_reset(walker_sys_reset),
        .job_valid(walker_job_valid),
        .job(walker_job),
        .completed_valid(walker_completed_valid),
        .completed(walker_completed),
        .leaf_valid(walker_leaf_valid),
        .leaf(walker_leaf),
        .job_done(walker_job_done)
    );
    mimo3d_16qam_paradec paradec(
        .sys_clock(aclk),
        .sys_reset(paradec_sys_reset),
        .start(paradec_start),
        .leaf(paradec_leaf),
        .job(paradec_job),
        .completed(paradec_completed),
        .done(paradec_done)
    );
    mimo3d_16qam_record record(
        .sys_clock(aclk),
        .sys_reset(record_sys_reset),
        .start(record_start),
        .completed(record_completed),
        .result(record_result),
        .done(record_done)
    );
    mimo3d_16qam_results results(
        .sys_clock(aclk),
        .sys_reset(results_sys_reset),
        .push(results_push),
        .entry(results_entry),
        .valid(results_valid),
        .head(results_head),
        .pop(results_pop)
    );
    mimo3d_16qam_skid_buffer skid_buffer(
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
        correlator_sys_reset = reset;
        factoriser_sys_reset = reset;
        lists_sys_reset = reset;
        first_leaf_sys_reset = reset;
        jobs_sys_reset = reset;
        walker_sys_reset = reset;
        paradec_sys_reset = reset;
        record_sys_reset = reset;
        results_sys_reset = reset;
        skid_buffer_sys_reset = reset;
        admission_valid = s_axis_tvalid;
        s_axis_tready = admission_ready;
        correlator_start = admission_accept;
        correlator_samples = s_axis_tdata;
        correlator_user = s_axis_tuser;
        correlator_last = s_axis_tlast;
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
        retire = results_valid & skid_buffer_ready;
        results_pop = retire;
        admission_retire = retire;
        skid_buffer_valid = results_valid;
        skid_buffer_result = results_head;
    end

endmodule
// stbc-checksum:cc1d8ca8
