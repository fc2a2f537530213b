// blast4_keep8: A detector with a fixed latency, from raw H and Y to bits.
//
// qrdm for blast-4, 16-QAM, 4 x 4 antennas.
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
//     [271:256] h_2_0_i, s4.6
//     [287:272] h_2_0_q, s4.6
//     [303:288] h_2_1_i, s4.6
//     [319:304] h_2_1_q, s4.6
//     [335:320] h_2_2_i, s4.6
//     [351:336] h_2_2_q, s4.6
//     [367:352] h_2_3_i, s4.6
//     [383:368] h_2_3_q, s4.6
//     [399:384] h_3_0_i, s4.6
//     [415:400] h_3_0_q, s4.6
//     [431:416] h_3_1_i, s4.6
//     [447:432] h_3_1_q, s4.6
//     [463:448] h_3_2_i, s4.6
//     [479:464] h_3_2_q, s4.6
//     [495:480] h_3_3_i, s4.6
//     [511:496] h_3_3_q, s4.6
//     [527:512] y_0_0_i, s4.6
//     [543:528] y_0_0_q, s4.6
//     [559:544] y_1_0_i, s4.6
//     [575:560] y_1_0_q, s4.6
//     [591:576] y_2_0_i, s4.6
//     [607:592] y_2_0_q, s4.6
//     [623:608] y_3_0_i, s4.6
//     [639:624] y_3_0_q, s4.6
//   s_axis_tuser
//     [7:0] user, u8.0
//   m_axis_tdata
//     [3:0] symbol_0, u4.0
//     [7:4] symbol_1, u4.0
//     [11:8] symbol_2, u4.0
//     [15:12] symbol_3, u4.0
//   m_axis_tuser
//     [7:0] user, u8.0
//     [8:8] saturated, u1.0
//     [9:9] budget_reached, u1.0
//     [10:10] singular, u1.0
//     [15:11] zero, u5.0
//
// Written by stbc 0.1.0, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp --name blast4_keep8 --qam 16 --ridge 9 --rx 4 --structure 4,2,1 --user-bits 8 --width 10

module blast4_keep8 (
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
    input wire [639:0] s_axis_tdata;
    input wire [7:0] s_axis_tuser;
    input wire s_axis_tlast;
    output wire m_axis_tvalid;
    input wire m_axis_tready;
    output wire [15:0] m_axis_tdata;
    output wire [15:0] m_axis_tuser;
    output wire m_axis_tlast;

    // Stub signals
    reg admission_sys_reset;
    reg admission_valid;
    wire admission_ready;
    wire admission_accept;
    reg admission_retire;
    reg pipeline_sys_reset;
    reg pipeline_start;
    reg [639:0] pipeline_samples;
    reg [7:0] pipeline_user;
    reg pipeline_last;
    wire [479:0] pipeline_result;
    wire pipeline_done;
    reg steps_0_sys_reset;
    reg steps_0_start;
    reg [479:0] steps_0_given;
    wire [320:0] steps_0_result;
    wire steps_0_done;
    reg steps_1_sys_reset;
    reg steps_1_start;
    reg [320:0] steps_1_given;
    wire [298:0] steps_1_result;
    wire steps_1_done;
    reg steps_2_sys_reset;
    reg steps_2_start;
    reg [298:0] steps_2_given;
    wire [241:0] steps_2_result;
    wire steps_2_done;
    reg steps_3_sys_reset;
    reg steps_3_start;
    reg [241:0] steps_3_given;
    wire [162:0] steps_3_result;
    wire steps_3_done;
    reg steps_4_sys_reset;
    reg steps_4_start;
    reg [162:0] steps_4_given;
    wire [61:0] steps_4_result;
    wire steps_4_done;
    reg steps_5_sys_reset;
    reg steps_5_start;
    reg [61:0] steps_5_given;
    wire [27:0] steps_5_result;
    wire steps_5_done;
    reg results_sys_reset;
    reg results_push;
    reg [27:0] results_entry;
    wire results_valid;
    wire [27:0] results_head;
    reg results_pop;
    reg skid_buffer_sys_reset;
    reg skid_buffer_valid;
    wire skid_buffer_ready;
    reg [27:0] skid_buffer_result;

    // Local signals
    reg reset;
    reg retire;

    // Sub module instances
    blast4_keep8_admission admission(
        .sys_clock(aclk),
        .sys_reset(admission_sys_reset),
        .valid(admission_valid),
        .ready(admission_ready),
        .accept(admission_accept),
        .retire(admission_retire)
    );
    blast4_keep8_correlator pipeline(
        .sys_clock(aclk),
        .sys_reset(pipeline_sys_reset),
        .start(pipeline_start),
        .samples(pipeline_samples),
        .user(pipeline_user),
        .last(pipeline_last),
        .result(pipeline_result),
        .done(pipeline_done)
    );
    blast4_keep8_factoriser steps_0(
        .sys_clock(aclk),
        .sys_reset(steps_0_sys_reset),
        .start(steps_0_start),
        .given(steps_0_given),
        .result(steps_0_result),
        .done(steps_0_done)
    );
    blast4_keep8_block4 steps_1(
        .sys_clock(aclk),
        .sys_reset(steps_1_sys_reset),
        .start(steps_1_start),
        .given(steps_1_given),
        .result(steps_1_result),
        .done(steps_1_done)
    );
    blast4_keep8_block3 steps_2(
        .sys_clock(aclk),
        .sys_reset(steps_2_sys_reset),
        .start(steps_2_start),
        .given(steps_2_given),
        .result(steps_2_result),
        .done(steps_2_done)
    );
    blast4_keep8_block2 steps_3(
        .sys_clock(aclk),
        .sys_reset(steps_3_sys_reset),
        .start(steps_3_start),
        .given(steps_3_given),
        .result(steps_3_result),
        .done(steps_3_done)
    );
    blast4_keep8_block1 steps_4(
        .sys_clock(aclk),
        .sys_reset(steps_4_sys_reset),
        .start(steps_4_start),
        .given(steps_4_given),
        .result(steps_4_result),
        .done(steps_4_done)
    );
    blast4_keep8_labeller steps_5(
        .sys_clock(aclk),
        .sys_reset(steps_5_sys_reset),
        .start(steps_5_start),
        .given(steps_5_given),
        .result(steps_5_result),
        .done(steps_5_done)
    );
    blast4_keep8_fifo results(
        .sys_clock(aclk),
        .sys_reset(results_sys_reset),
        .push(results_push),
        .entry(results_entry),
        .valid(results_valid),
        .head(results_head),
        .pop(results_pop)
    );
    blast4_keep8_skid_buffer skid_buffer(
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
        pipeline_sys_reset = reset;
        results_sys_reset = reset;
        skid_buffer_sys_reset = reset;
        steps_0_sys_reset = reset;
        steps_1_sys_reset = reset;
        steps_2_sys_reset = reset;
        steps_3_sys_reset = reset;
        steps_4_sys_reset = reset;
        steps_5_sys_reset = reset;
        admission_valid = s_axis_tvalid;
        s_axis_tready = admission_ready;
        pipeline_start = admission_accept;
        pipeline_samples = s_axis_tdata;
        pipeline_user = s_axis_tuser;
        pipeline_last = s_axis_tlast;
        steps_0_start = pipeline_done;
        steps_0_given = pipeline_result;
        steps_1_start = steps_0_done;
        steps_1_given = steps_0_result;
        steps_2_start = steps_1_done;
        steps_2_given = steps_1_result;
        steps_3_start = steps_2_done;
        steps_3_given = steps_2_result;
        steps_4_start = steps_3_done;
        steps_4_given = steps_3_result;
        steps_5_start = steps_4_done;
        steps_5_given = steps_4_result;
        results_push = steps_5_done;
        results_entry = steps_5_result;
        retire = results_valid & skid_buffer_ready;
        results_pop = retire;
        admission_retire = retire;
        skid_buffer_valid = results_valid;
        skid_buffer_result = results_head;
    end

endmodule
// stbc-checksum:6c40b6ba
