// blast4_keep8_engine: A detector with a fixed latency.
//
// Part of blast4_keep8. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10

module blast4_keep8_engine (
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
    input wire [639:0] io_samples;
    input wire [7:0] io_user;
    input wire io_last;
    output reg io_valid;
    output reg [27:0] io_result;
    input wire io_taken;

    // Stub signals
    reg pipeline_start;
    reg [639:0] pipeline_samples;
    reg [7:0] pipeline_user;
    reg pipeline_last;
    wire [513:0] pipeline_result;
    wire pipeline_done;
    reg steps_0_start;
    reg [513:0] steps_0_given;
    wire [306:0] steps_0_result;
    wire steps_0_done;
    reg steps_1_start;
    reg [306:0] steps_1_given;
    wire [286:0] steps_1_result;
    wire steps_1_done;
    reg steps_2_start;
    reg [286:0] steps_2_given;
    wire [229:0] steps_2_result;
    wire steps_2_done;
    reg steps_3_start;
    reg [229:0] steps_3_given;
    wire [150:0] steps_3_result;
    wire steps_3_done;
    reg steps_4_start;
    reg [150:0] steps_4_given;
    wire [49:0] steps_4_result;
    wire steps_4_done;
    reg steps_5_start;
    reg [49:0] steps_5_given;
    wire [27:0] steps_5_result;
    wire steps_5_done;
    reg results_push;
    reg [27:0] results_entry;
    wire results_valid;
    wire [27:0] results_head;
    reg results_pop;

    // Sub module instances
    blast4_keep8_correlator pipeline(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(pipeline_start),
        .samples(pipeline_samples),
        .user(pipeline_user),
        .last(pipeline_last),
        .result(pipeline_result),
        .done(pipeline_done)
    );
    blast4_keep8_factoriser steps_0(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(steps_0_start),
        .given(steps_0_given),
        .result(steps_0_result),
        .done(steps_0_done)
    );
    blast4_keep8_block4 steps_1(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(steps_1_start),
        .given(steps_1_given),
        .result(steps_1_result),
        .done(steps_1_done)
    );
    blast4_keep8_block3 steps_2(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(steps_2_start),
        .given(steps_2_given),
        .result(steps_2_result),
        .done(steps_2_done)
    );
    blast4_keep8_block2 steps_3(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(steps_3_start),
        .given(steps_3_given),
        .result(steps_3_result),
        .done(steps_3_done)
    );
    blast4_keep8_block1 steps_4(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(steps_4_start),
        .given(steps_4_given),
        .result(steps_4_result),
        .done(steps_4_done)
    );
    blast4_keep8_labeller steps_5(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(steps_5_start),
        .given(steps_5_given),
        .result(steps_5_result),
        .done(steps_5_done)
    );
    blast4_keep8_fifo results(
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
        pipeline_start = io_start;
        pipeline_samples = io_samples;
        pipeline_user = io_user;
        pipeline_last = io_last;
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
        results_pop = io_taken;
        io_valid = results_valid;
        io_result = results_head;
    end

endmodule
// stbc-checksum:faf53b0c
