// mimo3d_qpsk_paradec: Decides the inner symbols of a leaf, in four branches that are clocked in lockstep.
//
// Part of mimo3d_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module mimo3d_qpsk_paradec (
    sys_clock,
    sys_reset,
    start,
    abort,
    leaf,
    slack,
    step,
    ending,
    done,
    wins,
    remaining,
    levels
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire abort;
    input wire [150:0] leaf;
    input wire [17:0] slack;
    output reg step;
    output reg ending;
    output reg done;
    output reg wins;
    output reg [21:0] remaining;
    output reg [7:0] levels;

    // Constant declarations
    localparam zero = 5'b0;
    localparam one = 5'b1;
    localparam filled_age = 5'b110;
    localparam last_age = 5'b1001;

    // Enums
    localparam Lockstep_Idle = 0;
    localparam Lockstep_Filling = 1;
    localparam Lockstep_Step = 2;
    localparam Lockstep_Share = 3;
    localparam Lockstep_Finished = 4;

    // Stub signals
    reg branch_0_start;
    reg [60:0] branch_0_group;
    reg branch_0_rank;
    reg branch_0_step;
    reg branch_0_last_step;
    reg [21:0] branch_0_remaining;
    wire branch_0_running;
    wire [18:0] branch_0_finished;
    wire [1:0] branch_0_levels;
    reg branch_1_start;
    reg [60:0] branch_1_group;
    reg branch_1_rank;
    reg branch_1_step;
    reg branch_1_last_step;
    reg [21:0] branch_1_remaining;
    wire branch_1_running;
    wire [18:0] branch_1_finished;
    wire [1:0] branch_1_levels;
    reg branch_2_start;
    reg [60:0] branch_2_group;
    reg branch_2_rank;
    reg branch_2_step;
    reg branch_2_last_step;
    reg [21:0] branch_2_remaining;
    wire branch_2_running;
    wire [18:0] branch_2_finished;
    wire [1:0] branch_2_levels;
    reg branch_3_start;
    reg [60:0] branch_3_group;
    reg branch_3_rank;
    reg branch_3_step;
    reg branch_3_last_step;
    reg [21:0] branch_3_remaining;
    wire branch_3_running;
    wire [18:0] branch_3_finished;
    wire [1:0] branch_3_levels;
    reg [4:0] exchange_age;
    reg [150:0] exchange_leaf;
    reg [17:0] exchange_slack;
    reg [18:0] exchange_finished_0;
    reg [18:0] exchange_finished_1;
    reg [18:0] exchange_finished_2;
    reg [18:0] exchange_finished_3;
    reg [1:0] exchange_levels_0;
    reg [1:0] exchange_levels_1;
    reg [1:0] exchange_levels_2;
    reg [1:0] exchange_levels_3;
    wire [60:0] exchange_group_0;
    wire [60:0] exchange_group_1;
    wire [60:0] exchange_group_2;
    wire [60:0] exchange_group_3;
    wire exchange_rank;
    wire [21:0] exchange_remaining;
    wire exchange_positive;
    wire [7:0] exchange_levels;
    reg [2:0] state_d;
    wire [2:0] state_q;
    reg [4:0] age_d;
    wire [4:0] age_q;

    // Local signals
    reg running;
    reg last_step;

    // Sub module instances
    mimo3d_qpsk_branch branch_0(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(branch_0_start),
        .group(branch_0_group),
        .rank(branch_0_rank),
        .step(branch_0_step),
        .last_step(branch_0_last_step),
        .remaining(branch_0_remaining),
        .running(branch_0_running),
        .finished(branch_0_finished),
        .levels(branch_0_levels)
    );
    mimo3d_qpsk_branch branch_1(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(branch_1_start),
        .group(branch_1_group),
        .rank(branch_1_rank),
        .step(branch_1_step),
        .last_step(branch_1_last_step),
        .remaining(branch_1_remaining),
        .running(branch_1_running),
        .finished(branch_1_finished),
        .levels(branch_1_levels)
    );
    mimo3d_qpsk_branch branch_2(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(branch_2_start),
        .group(branch_2_group),
        .rank(branch_2_rank),
        .step(branch_2_step),
        .last_step(branch_2_last_step),
        .remaining(branch_2_remaining),
        .running(branch_2_running),
        .finished(branch_2_finished),
        .levels(branch_2_levels)
    );
    mimo3d_qpsk_branch branch_3(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(branch_3_start),
        .group(branch_3_group),
        .rank(branch_3_rank),
        .step(branch_3_step),
        .last_step(branch_3_last_step),
        .remaining(branch_3_remaining),
        .running(branch_3_running),
        .finished(branch_3_finished),
        .levels(branch_3_levels)
    );
    mimo3d_qpsk_exchange exchange(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .age(exchange_age),
        .leaf(exchange_leaf),
        .slack(exchange_slack),
        .finished_0(exchange_finished_0),
        .finished_1(exchange_finished_1),
        .finished_2(exchange_finished_2),
        .finished_3(exchange_finished_3),
        .levels_0(exchange_levels_0),
        .levels_1(exchange_levels_1),
        .levels_2(exchange_levels_2),
        .levels_3(exchange_levels_3),
        .group_0(exchange_group_0),
        .group_1(exchange_group_1),
        .group_2(exchange_group_2),
        .group_3(exchange_group_3),
        .rank(exchange_rank),
        .remaining(exchange_remaining),
        .positive(exchange_positive),
        .levels(exchange_levels)
    );
    mimo3d_qpsk_register_lockstep state(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(state_d),
        .q(state_q)
    );
    mimo3d_qpsk_register_5bit age(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(age_d),
        .q(age_q)
    );

    // Update code
    always @(*) begin
        step = state_q == Lockstep_Step;
        done = state_q == Lockstep_Finished;
        wins = done & exchange_positive;
        last_step = age_q == last_age;
        running = branch_0_running | branch_1_running | branch_2_running | branch_3_running;
        ending = ~running & (state_q == Lockstep_Share);
        state_d = state_q;
        age_d = age_q + one;
        case (state_q)
            Lockstep_Idle:
                begin
                    age_d = zero;
                    if (start) begin
                        state_d = Lockstep_Filling;
                    end
                end
            Lockstep_Filling:
                begin
                    if (age_q == filled_age) begin
                        state_d = Lockstep_Step;
                    end
                end
            Lockstep_Step:
                begin
                    if (abort) begin
                        state_d = Lockstep_Idle;
                    end
                    else begin
                        state_d = Lockstep_Share;
                    end
                end
            Lockstep_Share:
                begin
                    if (running) begin
                        state_d = Lockstep_Step;
                    end
                    else begin
                        state_d = Lockstep_Finished;
                    end
                end
            default:
                begin
                    state_d = Lockstep_Idle;
                end
        endcase
        branch_0_start = start;
        branch_0_rank = exchange_rank;
        branch_0_step = step;
        branch_0_last_step = last_step;
        branch_0_remaining = exchange_remaining;
        branch_1_start = start;
        branch_1_rank = exchange_rank;
        branch_1_step = step;
        branch_1_last_step = last_step;
        branch_1_remaining = exchange_remaining;
        branch_2_start = start;
        branch_2_rank = exchange_rank;
        branch_2_step = step;
        branch_2_last_step = last_step;
        branch_2_remaining = exchange_remaining;
        branch_3_start = start;
        branch_3_rank = exchange_rank;
        branch_3_step = step;
        branch_3_last_step = last_step;
        branch_3_remaining = exchange_remaining;
        branch_0_group = exchange_group_0;
        branch_1_group = exchange_group_1;
        branch_2_group = exchange_group_2;
        branch_3_group = exchange_group_3;
        exchange_finished_0 = branch_0_finished;
        exchange_finished_1 = branch_1_finished;
        exchange_finished_2 = branch_2_finished;
        exchange_finished_3 = branch_3_finished;
        exchange_levels_0 = branch_0_levels;
        exchange_levels_1 = branch_1_levels;
        exchange_levels_2 = branch_2_levels;
        exchange_levels_3 = branch_3_levels;
        exchange_age = age_q;
        exchange_leaf = leaf;
        exchange_slack = slack;
        remaining = exchange_remaining;
        levels = exchange_levels;
    end

endmodule
// stbc-checksum:a173f05a
