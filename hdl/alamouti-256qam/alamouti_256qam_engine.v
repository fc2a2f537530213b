// alamouti_256qam_engine: A detector with a fixed latency.
//
// Part of alamouti_256qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 1 --code alamouti --detector combiner --labels 3gpp --name alamouti_256qam --qam 256 --revision 2 --rx 2 --user-bits 8 --width 11

module alamouti_256qam_engine (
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
    input wire [255:0] io_samples;
    input wire [7:0] io_user;
    input wire io_last;
    output reg io_valid;
    output reg [27:0] io_result;
    input wire io_taken;

    // Stub signals
    reg pipeline_start;
    reg [255:0] pipeline_samples;
    reg [7:0] pipeline_user;
    reg pipeline_last;
    wire [27:0] pipeline_result;
    wire pipeline_done;
    reg results_push;
    reg [27:0] results_entry;
    wire results_valid;
    wire [27:0] results_head;
    reg results_pop;

    // Sub module instances
    alamouti_256qam_pipeline pipeline(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(pipeline_start),
        .samples(pipeline_samples),
        .user(pipeline_user),
        .last(pipeline_last),
        .result(pipeline_result),
        .done(pipeline_done)
    );
    alamouti_256qam_fifo results(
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
        results_push = pipeline_done;
        results_entry = pipeline_result;
        results_pop = io_taken;
        io_valid = results_valid;
        io_result = results_head;
    end

endmodule
// stbc-checksum:ac573cea
