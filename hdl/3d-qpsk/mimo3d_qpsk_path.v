// mimo3d_qpsk_path: Keeps the path from the root, and tests nodes against the radius.
//
// Part of mimo3d_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module mimo3d_qpsk_path (
    sys_clock,
    sys_reset,
    start,
    fetch,
    test,
    descend,
    advance,
    children,
    radius,
    node,
    ranks,
    slack,
    in_sphere,
    at_leaf,
    last_sibling,
    exhausted
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire fetch;
    input wire test;
    input wire descend;
    input wire advance;
    input wire [27:0] children;
    input wire [17:0] radius;
    output reg [3:0] node;
    output reg [7:0] ranks;
    output reg [17:0] slack;
    output reg in_sphere;
    output reg at_leaf;
    output reg last_sibling;
    output reg exhausted;

    // Local signals
    reg [13:0] children_rank_0;
    reg [13:0] children_rank_1;
    reg [2:0] depth;
    reg rank_at_depth0;
    reg rank_at_depth1;
    reg rank_at_depth2;
    reg rank_at_depth3;
    reg rank_at_depth4;
    reg rank_at_depth5;
    reg rank_at_depth6;
    reg rank_at_depth7;
    reg depth7_moves_less;
    reg depth7_moves;
    reg [1:0] rank_at_depth7_sum;
    reg rank_at_depth7_bits;
    reg rank_at_depth7_and;
    reg next_depth_equal;
    reg next_depth_not;
    reg next_depth_and;
    reg [2:0] next_depth_mux;
    reg depth6_moves_not;
    reg depth6_moves_less;
    reg depth6_moves_not_n2;
    reg depth6_moves;
    reg [1:0] rank_at_depth6_sum;
    reg rank_at_depth6_bits;
    reg rank_at_depth6_and;
    reg next_depth_equal_n2;
    reg next_depth_not_n2;
    reg next_depth_and_n2;
    reg [2:0] next_depth_mux_n2;
    reg depth5_moves_not;
    reg depth5_moves_and;
    reg depth5_moves_less;
    reg depth5_moves_not_n2;
    reg depth5_moves;
    reg [1:0] rank_at_depth5_sum;
    reg rank_at_depth5_bits;
    reg rank_at_depth5_and;
    reg next_depth_equal_n3;
    reg next_depth_not_n3;
    reg next_depth_and_n3;
    reg [2:0] next_depth_mux_n3;
    reg depth4_moves_not;
    reg depth4_moves_and;
    reg depth4_moves_less;
    reg depth4_moves_not_n2;
    reg depth4_moves;
    reg [1:0] rank_at_depth4_sum;
    reg rank_at_depth4_bits;
    reg rank_at_depth4_and;
    reg next_depth_equal_n4;
    reg next_depth_not_n4;
    reg next_depth_and_n4;
    reg [2:0] next_depth_mux_n4;
    reg depth3_moves_not;
    reg depth3_moves_and;
    reg depth3_moves_less;
    reg depth3_moves_not_n2;
    reg depth3_moves;
    reg [1:0] rank_at_depth3_sum;
    reg rank_at_depth3_bits;
    reg rank_at_depth3_and;
    reg next_depth_equal_n5;
    reg next_depth_not_n5;
    reg next_depth_and_n5;
    reg [2:0] next_depth_mux_n5;
    reg depth2_moves_not;
    reg depth2_moves_and;
    reg depth2_moves_less;
    reg depth2_moves_not_n2;
    reg depth2_moves;
    reg [1:0] rank_at_depth2_sum;
    reg rank_at_depth2_bits;
    reg rank_at_depth2_and;
    reg next_depth_equal_n6;
    reg next_depth_not_n6;
    reg next_depth_and_n6;
    reg [2:0] next_depth_mux_n6;
    reg depth1_moves_not;
    reg depth1_moves_and;
    reg depth1_moves_less;
    reg depth1_moves_not_n2;
    reg depth1_moves;
    reg [1:0] rank_at_depth1_sum;
    reg rank_at_depth1_bits;
    reg rank_at_depth1_and;
    reg depth0_moves_equal;
    reg depth0_moves_not;
    reg depth0_moves_and;
    reg [2:0] next_depth_mux_n7;
    reg depth0_moves_not_n2;
    reg depth0_moves;
    reg [1:0] rank_at_depth0_sum;
    reg rank_at_depth0_bits;
    reg rank_at_depth0_and;
    reg exhausted_equal;
    reg exhausted_not;
    reg exhausted_and;
    reg [2:0] next_depth;
    reg exhausted_not_n2;
    reg exhausted_and_n2;
    reg [3:0] depth_sum;
    reg [2:0] depth_bits;
    reg [2:0] depth_mux;
    reg depth_or;
    reg node_mux;
    reg sibling;
    reg sibling_mux;
    reg [1:0] sibling_sum;
    reg sibling_bits;
    reg sibling_mux_n2;
    reg [13:0] increment;
    reg [17:0] distance_above_depth1;
    reg [17:0] distance_above_depth2;
    reg [17:0] distance_above_depth3;
    reg [17:0] distance_above_depth4;
    reg [17:0] distance_above_depth5;
    reg [17:0] distance_above_depth6;
    reg [17:0] distance_above_depth7;
    reg [17:0] parent_distance;
    reg signed [18:0] room_diff;
    reg signed [18:0] room;
    reg [17:0] base;
    reg [18:0] partial_distance_sum;
    reg [17:0] partial_distance;
    reg distance_above_depth1_equal;
    reg distance_above_depth1_and;
    reg distance_above_depth2_equal;
    reg distance_above_depth2_and;
    reg distance_above_depth3_equal;
    reg distance_above_depth3_and;
    reg distance_above_depth4_equal;
    reg distance_above_depth4_and;
    reg distance_above_depth5_equal;
    reg distance_above_depth5_and;
    reg distance_above_depth6_equal;
    reg distance_above_depth6_and;
    reg distance_above_depth7_equal;
    reg distance_above_depth7_and;
    reg signed [19:0] leaf_slack_diff;
    reg [17:0] leaf_slack_bits;
    reg [17:0] leaf_slack;
    reg in_sphere_less;
    reg at_leaf_equal;
    reg last_sibling_equal;

    // Update code (custom)
    always @(*) begin
        depth7_moves_less = depth < 3'd7;
        depth7_moves = ~depth7_moves_less;
        rank_at_depth7_sum = {1'd0, rank_at_depth7} + 2'd1;
        rank_at_depth7_bits = rank_at_depth7_sum[0];
        next_depth_equal = rank_at_depth7 == 1'd1;
        next_depth_not = ~next_depth_equal;
        next_depth_and = depth7_moves & next_depth_not;
        if (next_depth_and) begin
            next_depth_mux = 3'd7;
        end
        else begin
            next_depth_mux = 3'd0;
        end
        depth6_moves_not = ~next_depth_and;
        depth6_moves_less = depth < 3'd6;
        depth6_moves_not_n2 = ~depth6_moves_less;
        depth6_moves = depth6_moves_not & depth6_moves_not_n2;
        rank_at_depth6_sum = {1'd0, rank_at_depth6} + 2'd1;
        rank_at_depth6_bits = rank_at_depth6_sum[0];
        next_depth_equal_n2 = rank_at_depth6 == 1'd1;
        next_depth_not_n2 = ~next_depth_equal_n2;
        next_depth_and_n2 = depth6_moves & next_depth_not_n2;
        if (next_depth_and_n2) begin
            next_depth_mux_n2 = 3'd6;
        end
        else begin
            next_depth_mux_n2 = next_depth_mux;
        end
        depth5_moves_not = ~next_depth_and_n2;
        depth5_moves_and = depth6_moves_not & depth5_moves_not;
        depth5_moves_less = depth < 3'd5;
        depth5_moves_not_n2 = ~depth5_moves_less;
        depth5_moves = depth5_moves_and & depth5_moves_not_n2;
        rank_at_depth5_sum = {1'd0, rank_at_depth5} + 2'd1;
        rank_at_depth5_bits = rank_at_depth5_sum[0];
        next_depth_equal_n3 = rank_at_depth5 == 1'd1;
        next_depth_not_n3 = ~next_depth_equal_n3;
        next_depth_and_n3 = depth5_moves & next_depth_not_n3;
        if (next_depth_and_n3) begin
            next_depth_mux_n3 = 3'd5;
        end
        else begin
            next_depth_mux_n3 = next_depth_mux_n2;
        end
        depth4_moves_not = ~next_depth_and_n3;
        depth4_moves_and = depth5_moves_and & depth4_moves_not;
        depth4_moves_less = depth < 3'd4;
        depth4_moves_not_n2 = ~depth4_moves_less;
        depth4_moves = depth4_moves_and & depth4_moves_not_n2;
        rank_at_depth4_sum = {1'd0, rank_at_depth4} + 2'd1;
        rank_at_depth4_bits = rank_at_depth4_sum[0];
        next_depth_equal_n4 = rank_at_depth4 == 1'd1;
        next_depth_not_n4 = ~next_depth_equal_n4;
        next_depth_and_n4 = depth4_moves & next_depth_not_n4;
        if (next_depth_and_n4) begin
            next_depth_mux_n4 = 3'd4;
        end
        else begin
            next_depth_mux_n4 = next_depth_mux_n3;
        end
        depth3_moves_not = ~next_depth_and_n4;
        depth3_moves_and = depth4_moves_and & depth3_moves_not;
        depth3_moves_less = depth < 3'd3;
        depth3_moves_not_n2 = ~depth3_moves_less;
        depth3_moves = depth3_moves_and & depth3_moves_not_n2;
        rank_at_depth3_sum = {1'd0, rank_at_depth3} + 2'd1;
        rank_at_depth3_bits = rank_at_depth3_sum[0];
        next_depth_equal_n5 = rank_at_depth3 == 1'd1;
        next_depth_not_n5 = ~next_depth_equal_n5;
        next_depth_and_n5 = depth3_moves & next_depth_not_n5;
        if (next_depth_and_n5) begin
            next_depth_mux_n5 = 3'd3;
        end
        else begin
            next_depth_mux_n5 = next_depth_mux_n4;
        end
        depth2_moves_not = ~next_depth_and_n5;
        depth2_moves_and = depth3_moves_and & depth2_moves_not;
        depth2_moves_less = depth < 3'd2;
        depth2_moves_not_n2 = ~depth2_moves_less;
        depth2_moves = depth2_moves_and & depth2_moves_not_n2;
        rank_at_depth2_sum = {1'd0, rank_at_depth2} + 2'd1;
        rank_at_depth2_bits = rank_at_depth2_sum[0];
        next_depth_equal_n6 = rank_at_depth2 == 1'd1;
        next_depth_not_n6 = ~next_depth_equal_n6;
        next_depth_and_n6 = depth2_moves & next_depth_not_n6;
        if (next_depth_and_n6) begin
            next_depth_mux_n6 = 3'd2;
        end
        else begin
            next_depth_mux_n6 = next_depth_mux_n5;
        end
        depth1_moves_not = ~next_depth_and_n6;
        depth1_moves_and = depth2_moves_and & depth1_moves_not;
        depth1_moves_less = depth < 3'd1;
        depth1_moves_not_n2 = ~depth1_moves_less;
        depth1_moves = depth1_moves_and & depth1_moves_not_n2;
        rank_at_depth1_sum = {1'd0, rank_at_depth1} + 2'd1;
        rank_at_depth1_bits = rank_at_depth1_sum[0];
        depth0_moves_equal = rank_at_depth1 == 1'd1;
        depth0_moves_not = ~depth0_moves_equal;
        depth0_moves_and = depth1_moves & depth0_moves_not;
        if (depth0_moves_and) begin
            next_depth_mux_n7 = 3'd1;
        end
        else begin
            next_depth_mux_n7 = next_depth_mux_n6;
        end
        depth0_moves_not_n2 = ~depth0_moves_and;
        depth0_moves = depth1_moves_and & depth0_moves_not_n2;
        rank_at_depth0_sum = {1'd0, rank_at_depth0} + 2'd1;
        rank_at_depth0_bits = rank_at_depth0_sum[0];
        exhausted_equal = rank_at_depth0 == 1'd1;
        exhausted_not = ~exhausted_equal;
        exhausted_and = depth0_moves & exhausted_not;
        if (exhausted_and) begin
            next_depth = 3'd0;
        end
        else begin
            next_depth = next_depth_mux_n7;
        end
        exhausted_not_n2 = ~exhausted_and;
        exhausted_and_n2 = depth0_moves & exhausted_not_n2;
        depth_sum = {1'd0, depth} + 4'd1;
        depth_bits = depth_sum[2:0];
        case (depth)
            3'd0, 3'd1, 3'd4, 3'd5:
                begin
                    node_mux = 1'd0;
                end
            3'd2:
                begin
                    node_mux = rank_at_depth0;
                end
            3'd3:
                begin
                    node_mux = rank_at_depth1;
                end
            3'd6:
                begin
                    node_mux = rank_at_depth4;
                end
            default:
                begin
                    node_mux = rank_at_depth5;
                end
        endcase
        case (depth)
            3'd0:
                begin
                    sibling_mux = rank_at_depth0;
                end
            3'd1:
                begin
                    sibling_mux = rank_at_depth1;
                end
            3'd2:
                begin
                    sibling_mux = rank_at_depth2;
                end
            3'd3:
                begin
                    sibling_mux = rank_at_depth3;
                end
            3'd4:
                begin
                    sibling_mux = rank_at_depth4;
                end
            3'd5:
                begin
                    sibling_mux = rank_at_depth5;
                end
            3'd6:
                begin
                    sibling_mux = rank_at_depth6;
                end
            default:
                begin
                    sibling_mux = rank_at_depth7;
                end
        endcase
        sibling_sum = {1'd0, sibling} + 2'd1;
        sibling_bits = sibling_sum[0];
        case (depth)
            3'd0:
                begin
                    parent_distance = 18'd0;
                end
            3'd1:
                begin
                    parent_distance = distance_above_depth1;
                end
            3'd2:
                begin
                    parent_distance = distance_above_depth2;
                end
            3'd3:
                begin
                    parent_distance = distance_above_depth3;
                end
            3'd4:
                begin
                    parent_distance = distance_above_depth4;
                end
            3'd5:
                begin
                    parent_distance = distance_above_depth5;
                end
            3'd6:
                begin
                    parent_distance = distance_above_depth6;
                end
            default:
                begin
                    parent_distance = distance_above_depth7;
                end
        endcase
        distance_above_depth1_equal = depth == 3'd0;
        distance_above_depth2_equal = depth == 3'd1;
        distance_above_depth3_equal = depth == 3'd2;
        distance_above_depth4_equal = depth == 3'd3;
        distance_above_depth5_equal = depth == 3'd4;
        distance_above_depth6_equal = depth == 3'd5;
        distance_above_depth7_equal = depth == 3'd6;
        at_leaf_equal = depth == 3'd7;
        last_sibling_equal = sibling == 1'd1;
        node[2:0] = depth;
        node[3] = node_mux;
        ranks[0] = rank_at_depth7;
        ranks[1] = rank_at_depth6;
        ranks[2] = rank_at_depth5;
        ranks[3] = rank_at_depth4;
        ranks[4] = rank_at_depth3;
        ranks[5] = rank_at_depth2;
        ranks[6] = rank_at_depth1;
        ranks[7] = rank_at_depth0;
        slack = leaf_slack;
        at_leaf = at_leaf_equal;
        last_sibling = last_sibling_equal;
        exhausted = exhausted_and_n2;
    end

    always @(*) begin
        children_rank_0 = children[13:0];
        children_rank_1 = children[27:14];
        rank_at_depth7_and = advance & depth7_moves;
        rank_at_depth6_and = advance & depth6_moves;
        rank_at_depth5_and = advance & depth5_moves;
        rank_at_depth4_and = advance & depth4_moves;
        rank_at_depth3_and = advance & depth3_moves;
        rank_at_depth2_and = advance & depth2_moves;
        rank_at_depth1_and = advance & depth1_moves;
        rank_at_depth0_and = advance & depth0_moves;
        if (descend) begin
            depth_mux = depth_bits;
        end
        else begin
            depth_mux = next_depth;
        end
        depth_or = descend | advance;
        if (fetch) begin
            sibling_mux_n2 = sibling_mux;
        end
        else begin
            sibling_mux_n2 = sibling_bits;
        end
        if (sibling) begin
            increment = children_rank_1;
        end
        else begin
            increment = children_rank_0;
        end
        room_diff = {1'd0, radius} - {1'd0, parent_distance};
        partial_distance_sum = {1'd0, base} + {5'd0, increment};
        partial_distance = partial_distance_sum[17:0];
        distance_above_depth1_and = test & distance_above_depth1_equal;
        distance_above_depth2_and = test & distance_above_depth2_equal;
        distance_above_depth3_and = test & distance_above_depth3_equal;
        distance_above_depth4_and = test & distance_above_depth4_equal;
        distance_above_depth5_and = test & distance_above_depth5_equal;
        distance_above_depth6_and = test & distance_above_depth6_equal;
        distance_above_depth7_and = test & distance_above_depth7_equal;
        leaf_slack_diff = {room[18], room} - {6'd0, increment};
        leaf_slack_bits = leaf_slack_diff[17:0];
        in_sphere_less = $signed({5'd0, increment}) < $signed(room);
        in_sphere = in_sphere_less;
    end

    always @(posedge sys_clock) begin
        if (start) depth <= 3'd0; else if (depth_or) depth <= depth_mux;
        if (start) rank_at_depth0 <= 1'd0; else if (rank_at_depth0_and) rank_at_depth0 <= rank_at_depth0_bits;
        if (start) rank_at_depth1 <= 1'd0; else if (rank_at_depth1_and) rank_at_depth1 <= rank_at_depth1_bits;
        if (start) rank_at_depth2 <= 1'd0; else if (rank_at_depth2_and) rank_at_depth2 <= rank_at_depth2_bits;
        if (start) rank_at_depth3 <= 1'd0; else if (rank_at_depth3_and) rank_at_depth3 <= rank_at_depth3_bits;
        if (start) rank_at_depth4 <= 1'd0; else if (rank_at_depth4_and) rank_at_depth4 <= rank_at_depth4_bits;
        if (start) rank_at_depth5 <= 1'd0; else if (rank_at_depth5_and) rank_at_depth5 <= rank_at_depth5_bits;
        if (start) rank_at_depth6 <= 1'd0; else if (rank_at_depth6_and) rank_at_depth6 <= rank_at_depth6_bits;
        if (start) rank_at_depth7 <= 1'd0; else if (rank_at_depth7_and) rank_at_depth7 <= rank_at_depth7_bits;
        sibling <= sibling_mux_n2;
        if (distance_above_depth1_and) distance_above_depth1 <= partial_distance;
        if (distance_above_depth2_and) distance_above_depth2 <= partial_distance;
        if (distance_above_depth3_and) distance_above_depth3 <= partial_distance;
        if (distance_above_depth4_and) distance_above_depth4 <= partial_distance;
        if (distance_above_depth5_and) distance_above_depth5 <= partial_distance;
        if (distance_above_depth6_and) distance_above_depth6 <= partial_distance;
        if (distance_above_depth7_and) distance_above_depth7 <= partial_distance;
        if (fetch) room <= room_diff;
        if (fetch) base <= parent_distance;
        if (test) leaf_slack <= leaf_slack_bits;
    end
endmodule
// stbc-checksum:934e3a03
