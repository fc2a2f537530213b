// wifi_qpsk_search: Runs the three lanes over the sorted candidates of one codeword.
//
// Part of wifi_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk --nc 4 --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module wifi_qpsk_search (
    sys_clock,
    sys_reset,
    job_valid,
    job,
    job_done,
    answer_valid,
    answer,
    answer_taken
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire job_valid;
    input wire [189:0] job;
    output reg job_done;
    output reg answer_valid;
    output reg [24:0] answer;
    input wire answer_taken;

    // Enums
    localparam Phase_Idle = 0;
    localparam Phase_Walking = 1;
    localparam Phase_Draining = 2;

    // Stub signals
    reg s3_restart;
    reg [189:0] s3_job;
    wire [6:0] s3_count;
    wire [16:0] s3_distances;
    wire [60:0] s3_terms;
    reg s4_restart;
    reg [189:0] s4_job;
    wire [6:0] s4_count;
    wire [16:0] s4_distances;
    wire [60:0] s4_terms;
    reg lane_0_start;
    reg [189:0] lane_0_job;
    reg [6:0] lane_0_s3_count;
    reg [16:0] lane_0_s3_distances;
    reg [60:0] lane_0_s3_terms;
    reg [6:0] lane_0_s4_count;
    reg [16:0] lane_0_s4_distances;
    reg [60:0] lane_0_s4_terms;
    reg [15:0] lane_0_radius;
    wire lane_0_walking;
    wire lane_0_evaluating;
    wire [23:0] lane_0_best;
    wire [15:0] lane_0_least_removed;
    reg lane_1_start;
    reg [189:0] lane_1_job;
    reg [6:0] lane_1_s3_count;
    reg [16:0] lane_1_s3_distances;
    reg [60:0] lane_1_s3_terms;
    reg [6:0] lane_1_s4_count;
    reg [16:0] lane_1_s4_distances;
    reg [60:0] lane_1_s4_terms;
    reg [15:0] lane_1_radius;
    wire lane_1_walking;
    wire lane_1_evaluating;
    wire [23:0] lane_1_best;
    wire [15:0] lane_1_least_removed;
    reg lane_2_start;
    reg [189:0] lane_2_job;
    reg [6:0] lane_2_s3_count;
    reg [16:0] lane_2_s3_distances;
    reg [60:0] lane_2_s3_terms;
    reg [6:0] lane_2_s4_count;
    reg [16:0] lane_2_s4_distances;
    reg [60:0] lane_2_s4_terms;
    reg [15:0] lane_2_radius;
    wire lane_2_walking;
    wire lane_2_evaluating;
    wire [23:0] lane_2_best;
    wire [15:0] lane_2_least_removed;
    reg [23:0] selection_best_0;
    reg [23:0] selection_best_1;
    reg [23:0] selection_best_2;
    reg [15:0] selection_least_removed_0;
    reg [15:0] selection_least_removed_1;
    reg [15:0] selection_least_removed_2;
    reg selection_capture;
    wire [15:0] selection_radius;
    wire [24:0] selection_answer;
    reg [1:0] phase_d;
    wire [1:0] phase_q;
    reg listing_d;
    wire listing_q;
    reg answered_d;
    wire answered_q;

    // Local signals
    reg restart;
    reg start;
    reg capture;
    reg walking;
    reg evaluating;

    // Sub module instances
    wifi_qpsk_search_s3 s3(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .restart(s3_restart),
        .job(s3_job),
        .count(s3_count),
        .distances(s3_distances),
        .terms(s3_terms)
    );
    wifi_qpsk_search_s4 s4(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .restart(s4_restart),
        .job(s4_job),
        .count(s4_count),
        .distances(s4_distances),
        .terms(s4_terms)
    );
    wifi_qpsk_search_lane_0 lane_0(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(lane_0_start),
        .job(lane_0_job),
        .s3_count(lane_0_s3_count),
        .s3_distances(lane_0_s3_distances),
        .s3_terms(lane_0_s3_terms),
        .s4_count(lane_0_s4_count),
        .s4_distances(lane_0_s4_distances),
        .s4_terms(lane_0_s4_terms),
        .radius(lane_0_radius),
        .walking(lane_0_walking),
        .evaluating(lane_0_evaluating),
        .best(lane_0_best),
        .least_removed(lane_0_least_removed)
    );
    wifi_qpsk_search_lane_1 lane_1(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(lane_1_start),
        .job(lane_1_job),
        .s3_count(lane_1_s3_count),
        .s3_distances(lane_1_s3_distances),
        .s3_terms(lane_1_s3_terms),
        .s4_count(lane_1_s4_count),
        .s4_distances(lane_1_s4_distances),
        .s4_terms(lane_1_s4_terms),
        .radius(lane_1_radius),
        .walking(lane_1_walking),
        .evaluating(lane_1_evaluating),
        .best(lane_1_best),
        .least_removed(lane_1_least_removed)
    );
    wifi_qpsk_search_lane_2 lane_2(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(lane_2_start),
        .job(lane_2_job),
        .s3_count(lane_2_s3_count),
        .s3_distances(lane_2_s3_distances),
        .s3_terms(lane_2_s3_terms),
        .s4_count(lane_2_s4_count),
        .s4_distances(lane_2_s4_distances),
        .s4_terms(lane_2_s4_terms),
        .radius(lane_2_radius),
        .walking(lane_2_walking),
        .evaluating(lane_2_evaluating),
        .best(lane_2_best),
        .least_removed(lane_2_least_removed)
    );
    wifi_qpsk_selection selection(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .best_0(selection_best_0),
        .best_1(selection_best_1),
        .best_2(selection_best_2),
        .least_removed_0(selection_least_removed_0),
        .least_removed_1(selection_least_removed_1),
        .least_removed_2(selection_least_removed_2),
        .capture(selection_capture),
        .radius(selection_radius),
        .answer(selection_answer)
    );
    wifi_qpsk_register_phase phase(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(phase_d),
        .q(phase_q)
    );
    wifi_qpsk_register_1bit listing(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(listing_d),
        .q(listing_q)
    );
    wifi_qpsk_register_1bit answered(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(answered_d),
        .q(answered_q)
    );

    // Update code
    always @(*) begin
        walking = lane_0_walking | lane_1_walking | lane_2_walking;
        evaluating = lane_0_evaluating | lane_1_evaluating | lane_2_evaluating;
        case (phase_q)
            Phase_Idle:
                begin
                    start = listing_q;
                    job_done = 1'b0;
                    capture = 1'b0;
                end
            Phase_Walking:
                begin
                    start = 1'b0;
                    job_done = ~walking;
                    capture = 1'b0;
                end
            default:
                begin
                    start = 1'b0;
                    job_done = 1'b0;
                    capture = ~evaluating & ~answered_q;
                end
        endcase
        if (start) begin
            phase_d = Phase_Walking;
        end
        else if (job_done) begin
            phase_d = Phase_Draining;
        end
        else if (capture) begin
            phase_d = Phase_Idle;
        end
        else begin
            phase_d = phase_q;
        end
        restart = job_valid & ~listing_q;
        listing_d = job_valid & ~job_done;
        s3_restart = restart;
        s3_job = job;
        s4_restart = restart;
        s4_job = job;
        lane_0_start = start;
        lane_0_job = job;
        lane_0_s3_count = s3_count;
        lane_0_s3_distances = s3_distances;
        lane_0_s3_terms = s3_terms;
        lane_0_s4_count = s4_count;
        lane_0_s4_distances = s4_distances;
        lane_0_s4_terms = s4_terms;
        lane_0_radius = selection_radius;
        lane_1_start = start;
        lane_1_job = job;
        lane_1_s3_count = s3_count;
        lane_1_s3_distances = s3_distances;
        lane_1_s3_terms = s3_terms;
        lane_1_s4_count = s4_count;
        lane_1_s4_distances = s4_distances;
        lane_1_s4_terms = s4_terms;
        lane_1_radius = selection_radius;
        lane_2_start = start;
        lane_2_job = job;
        lane_2_s3_count = s3_count;
        lane_2_s3_distances = s3_distances;
        lane_2_s3_terms = s3_terms;
        lane_2_s4_count = s4_count;
        lane_2_s4_distances = s4_distances;
        lane_2_s4_terms = s4_terms;
        lane_2_radius = selection_radius;
        selection_best_0 = lane_0_best;
        selection_best_1 = lane_1_best;
        selection_best_2 = lane_2_best;
        selection_least_removed_0 = lane_0_least_removed;
        selection_least_removed_1 = lane_1_least_removed;
        selection_least_removed_2 = lane_2_least_removed;
        selection_capture = capture;
        answered_d = capture | (answered_q & ~answer_taken);
        answer_valid = answered_q;
        answer = selection_answer;
    end

endmodule
// stbc-checksum:3cc7d739
