// mimo3d_qpsk_engine: A 3D MIMO detector.
//
// Part of mimo3d_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module mimo3d_qpsk_engine (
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
    output reg [27:0] io_result;
    input wire io_taken;

    // Stub signals
    reg front_end_start;
    reg [511:0] front_end_samples;
    reg [7:0] front_end_user;
    reg front_end_last;
    wire [666:0] front_end_system;
    wire front_end_done;
    reg systems_push;
    reg [666:0] systems_entry;
    wire systems_valid;
    wire [666:0] systems_head;
    reg systems_pop;
    reg search_system_valid;
    reg search_singular;
    reg [666:0] search_system;
    wire search_done;
    wire [34:0] search_outcome;
    wire search_budget_reached;
    reg search_taken;
    reg [666:0] labeller_system;
    reg [34:0] labeller_outcome;
    reg labeller_budget_reached;
    wire labeller_singular;
    wire [27:0] labeller_result;

    // Sub module instances
    mimo3d_qpsk_front_end front_end(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(front_end_start),
        .samples(front_end_samples),
        .user(front_end_user),
        .last(front_end_last),
        .system(front_end_system),
        .done(front_end_done)
    );
    mimo3d_qpsk_fifo systems(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .push(systems_push),
        .entry(systems_entry),
        .valid(systems_valid),
        .head(systems_head),
        .pop(systems_pop)
    );
    mimo3d_qpsk_search search(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .system_valid(search_system_valid),
        .singular(search_singular),
        .system(search_system),
        .done(search_done),
        .outcome(search_outcome),
        .budget_reached(search_budget_reached),
        .taken(search_taken)
    );
    mimo3d_qpsk_labeller labeller(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .system(labeller_system),
        .outcome(labeller_outcome),
        .budget_reached(labeller_budget_reached),
        .singular(labeller_singular),
        .result(labeller_result)
    );

    // Update code
    always @(*) begin
        front_end_start = io_start;
        front_end_samples = io_samples;
        front_end_user = io_user;
        front_end_last = io_last;
        systems_push = front_end_done;
        systems_entry = front_end_system;
        search_system_valid = systems_valid;
        search_system = systems_head;
        search_singular = labeller_singular;
        labeller_system = systems_head;
        labeller_outcome = search_outcome;
        labeller_budget_reached = search_budget_reached;
        search_taken = io_taken;
        systems_pop = io_taken;
        io_valid = search_done;
        io_result = labeller_result;
    end

endmodule
// stbc-checksum:a183bb42
