// dsttd_16qam_search_lane_2: One of the three concurrent iterations.
//
// Part of dsttd_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module dsttd_16qam_search_lane_2 (
    sys_clock,
    sys_reset,
    start,
    job,
    s3_count,
    s3_distances,
    s3_terms,
    s4_count,
    s4_distances,
    s4_terms,
    radius,
    walking,
    evaluating,
    best,
    least_removed
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire [335:0] job;
    input wire [6:0] s3_count;
    input wire [20:0] s3_distances;
    input wire [68:0] s3_terms;
    input wire [6:0] s4_count;
    input wire [20:0] s4_distances;
    input wire [68:0] s4_terms;
    input wire [17:0] radius;
    output reg walking;
    output reg evaluating;
    output reg [33:0] best;
    output reg [17:0] least_removed;

    // Stub signals
    reg walker_start;
    reg [6:0] walker_listed_s3;
    reg [6:0] walker_listed_s4;
    reg walker_reject;
    reg walker_finish;
    wire walker_propose;
    wire [6:0] walker_row;
    wire [6:0] walker_position;
    wire walker_walking;
    reg gate_start;
    reg gate_propose;
    reg [6:0] gate_row;
    reg [6:0] gate_position;
    reg [20:0] gate_s3;
    reg [20:0] gate_s4;
    reg [17:0] gate_radius;
    wire gate_pass;
    wire [24:0] gate_pair;
    wire gate_reject;
    wire gate_finish;
    wire [17:0] gate_least_removed;
    reg evaluator_start;
    reg [335:0] evaluator_job;
    reg evaluator_pass;
    reg [24:0] evaluator_pair;
    reg [68:0] evaluator_s3;
    reg [68:0] evaluator_s4;
    wire [33:0] evaluator_best;
    wire evaluator_busy;

    // Sub module instances
    dsttd_16qam_walker walker(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(walker_start),
        .listed_s3(walker_listed_s3),
        .listed_s4(walker_listed_s4),
        .reject(walker_reject),
        .finish(walker_finish),
        .propose(walker_propose),
        .row(walker_row),
        .position(walker_position),
        .walking(walker_walking)
    );
    dsttd_16qam_search_lane_2_gate gate(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(gate_start),
        .propose(gate_propose),
        .row(gate_row),
        .position(gate_position),
        .s3(gate_s3),
        .s4(gate_s4),
        .radius(gate_radius),
        .pass(gate_pass),
        .pair(gate_pair),
        .reject(gate_reject),
        .finish(gate_finish),
        .least_removed(gate_least_removed)
    );
    dsttd_16qam_evaluator evaluator(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(evaluator_start),
        .job(evaluator_job),
        .pass(evaluator_pass),
        .pair(evaluator_pair),
        .s3(evaluator_s3),
        .s4(evaluator_s4),
        .best(evaluator_best),
        .busy(evaluator_busy)
    );

    // Update code
    always @(*) begin
        walker_start = start;
        walker_listed_s3 = s3_count;
        walker_listed_s4 = s4_count;
        walker_reject = gate_reject;
        walker_finish = gate_finish;
        walking = walker_walking;
        gate_start = start;
        gate_propose = walker_propose;
        gate_row = walker_row;
        gate_position = walker_position;
        gate_s3 = s3_distances;
        gate_s4 = s4_distances;
        gate_radius = radius;
        least_removed = gate_least_removed;
        evaluator_start = start;
        evaluator_job = job;
        evaluator_pass = gate_pass;
        evaluator_pair = gate_pair;
        evaluator_s3 = s3_terms;
        evaluator_s4 = s4_terms;
        evaluating = evaluator_busy;
        best = evaluator_best;
    end

endmodule
// stbc-checksum:e2c03bc3
