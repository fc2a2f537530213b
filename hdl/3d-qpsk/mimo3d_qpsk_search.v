// mimo3d_qpsk_search: Searches the tree of the outer symbols depth first, with a shrinking radius.
//
// Part of mimo3d_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module mimo3d_qpsk_search (
    sys_clock,
    sys_reset,
    system_valid,
    singular,
    system,
    done,
    outcome,
    budget_reached,
    taken
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire system_valid;
    input wire singular;
    input wire [666:0] system;
    output reg done;
    output reg [34:0] outcome;
    output reg budget_reached;
    input wire taken;

    // Enums
    localparam Tree_Idle = 0;
    localparam Tree_Tabulate = 1;
    localparam Tree_Fetch = 2;
    localparam Tree_Test = 3;
    localparam Tree_Leaf = 4;
    localparam Tree_Done = 5;

    // Stub signals
    reg increments_start;
    reg [666:0] increments_system;
    reg [3:0] increments_node;
    wire increments_ready;
    wire [27:0] increments_children;
    reg path_start;
    reg path_fetch;
    reg path_test;
    reg path_descend;
    reg path_advance;
    reg [27:0] path_children;
    reg [17:0] path_radius;
    wire [3:0] path_node;
    wire [7:0] path_ranks;
    wire [17:0] path_slack;
    wire path_in_sphere;
    wire path_at_leaf;
    wire path_last_sibling;
    wire path_exhausted;
    reg [666:0] canceller_system;
    reg [7:0] canceller_ranks;
    wire [150:0] canceller_leaf;
    wire [7:0] canceller_levels;
    reg paradec_start;
    reg paradec_abort;
    reg [150:0] paradec_leaf;
    reg [17:0] paradec_slack;
    wire paradec_step;
    wire paradec_ending;
    wire paradec_done;
    wire paradec_wins;
    wire [21:0] paradec_remaining;
    wire [7:0] paradec_levels;
    reg record_start;
    reg record_visit;
    reg record_wins;
    reg [21:0] record_remaining;
    reg [7:0] record_inner;
    reg [7:0] record_outer;
    wire [17:0] record_radius;
    wire record_spent;
    wire [34:0] record_outcome;
    reg [2:0] state_d;
    wire [2:0] state_q;
    reg new_leaf_d;
    wire new_leaf_q;
    reg cut_short_d;
    wire cut_short_q;

    // Local signals
    reg start;
    reg test;
    reg visit;
    reg refused;
    reg passes;
    reg moves_on;

    // Sub module instances
    mimo3d_qpsk_increments increments(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(increments_start),
        .system(increments_system),
        .node(increments_node),
        .ready(increments_ready),
        .children(increments_children)
    );
    mimo3d_qpsk_path path(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(path_start),
        .fetch(path_fetch),
        .test(path_test),
        .descend(path_descend),
        .advance(path_advance),
        .children(path_children),
        .radius(path_radius),
        .node(path_node),
        .ranks(path_ranks),
        .slack(path_slack),
        .in_sphere(path_in_sphere),
        .at_leaf(path_at_leaf),
        .last_sibling(path_last_sibling),
        .exhausted(path_exhausted)
    );
    mimo3d_qpsk_canceller canceller(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .system(canceller_system),
        .ranks(canceller_ranks),
        .leaf(canceller_leaf),
        .levels(canceller_levels)
    );
    mimo3d_qpsk_paradec paradec(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(paradec_start),
        .abort(paradec_abort),
        .leaf(paradec_leaf),
        .slack(paradec_slack),
        .step(paradec_step),
        .ending(paradec_ending),
        .done(paradec_done),
        .wins(paradec_wins),
        .remaining(paradec_remaining),
        .levels(paradec_levels)
    );
    mimo3d_qpsk_record record(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .start(record_start),
        .visit(record_visit),
        .wins(record_wins),
        .remaining(record_remaining),
        .inner(record_inner),
        .outer(record_outer),
        .radius(record_radius),
        .spent(record_spent),
        .outcome(record_outcome)
    );
    mimo3d_qpsk_register_tree state(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(state_d),
        .q(state_q)
    );
    mimo3d_qpsk_register_1bit new_leaf(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(new_leaf_d),
        .q(new_leaf_q)
    );
    mimo3d_qpsk_register_1bit cut_short(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(cut_short_d),
        .q(cut_short_q)
    );

    // Update code
    always @(*) begin
        start = system_valid & (state_q == Tree_Idle);
        test = state_q == Tree_Test;
        done = state_q == Tree_Done;
        visit = test | paradec_step;
        refused = visit & record_spent;
        passes = test & path_in_sphere;
        moves_on = paradec_ending & ~path_exhausted;
        new_leaf_d = passes & path_at_leaf & ~record_spent;
        cut_short_d = refused | (cut_short_q & ~start);
        state_d = state_q;
        case (state_q)
            Tree_Idle:
                begin
                    if (start & singular) begin
                        state_d = Tree_Done;
                    end
                    else if (start) begin
                        state_d = Tree_Tabulate;
                    end
                end
            Tree_Tabulate:
                begin
                    if (increments_ready) begin
                        state_d = Tree_Fetch;
                    end
                end
            Tree_Fetch:
                begin
                    if (~paradec_wins) begin
                        state_d = Tree_Test;
                    end
                end
            Tree_Test:
                begin
                    if (refused) begin
                        state_d = Tree_Done;
                    end
                    else if (path_in_sphere & path_at_leaf) begin
                        state_d = Tree_Leaf;
                    end
                    else if (path_exhausted & ~path_in_sphere) begin
                        state_d = Tree_Done;
                    end
                    else if (path_in_sphere | path_last_sibling) begin
                        state_d = Tree_Fetch;
                    end
                end
            Tree_Leaf:
                begin
                    if (refused | paradec_done) begin
                        state_d = Tree_Done;
                    end
                    else if (moves_on) begin
                        state_d = Tree_Fetch;
                    end
                end
            default:
                begin
                    if (taken) begin
                        state_d = Tree_Idle;
                    end
                end
        endcase
        increments_start = start;
        increments_system = system;
        increments_node = path_node;
        path_start = start;
        path_fetch = state_q == Tree_Fetch;
        path_test = test;
        path_descend = passes & ~path_at_leaf;
        path_advance = (test & ~path_in_sphere) | moves_on;
        path_children = increments_children;
        path_radius = record_radius;
        canceller_system = system;
        canceller_ranks = path_ranks;
        paradec_start = new_leaf_q;
        paradec_abort = record_spent;
        paradec_leaf = canceller_leaf;
        paradec_slack = path_slack;
        record_start = start;
        record_visit = visit;
        record_wins = paradec_wins;
        record_remaining = paradec_remaining;
        record_inner = paradec_levels;
        record_outer = canceller_levels;
        outcome = record_outcome;
        budget_reached = cut_short_q;
    end

endmodule
// stbc-checksum:2bc9de4b
