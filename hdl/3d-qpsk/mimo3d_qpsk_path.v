// mimo3d_qpsk_path: Walks the tree, and tests all children of a node against the radius at once.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_path (
    input  wire        clock,
    input  wire        reset,
    input  wire        start,
    input  wire        waits,
    input  wire        stop,
    input  wire [27:0] children,       // From bit 0: rank 2 x u6.8
    input  wire [17:0] radius,         // u10.8
    output wire  [3:0] node,           // From bit 0: depth u3, partner
    output wire        enters,
    output wire        leaf,
    output wire  [7:0] ranks,          // From bit 0: real 8 x u1
    output wire [17:0] distance,       // u10.8
    output wire        at_last_level,
    output wire        walking
);
    wire [13:0] children_rank_0 = children[13:0];  // u6.8
    wire [13:0] children_rank_1 = children[27:14];  // u6.8

    // ==== Fetch: the room under the radius, the children that are left, and where to go on if none passes.
    reg [2:0] depth;
    reg rank_at_depth0, rank_at_depth1, rank_at_depth4, rank_at_depth5;
    reg node_partner_chosen;
    always @(*)
        case (depth)
            3'd0, 3'd1, 3'd4, 3'd5: node_partner_chosen = 1'b0; 3'd2: node_partner_chosen = rank_at_depth0;
            3'd3: node_partner_chosen = rank_at_depth1; 3'd6: node_partner_chosen = rank_at_depth4;
            default: node_partner_chosen = rank_at_depth5;
        endcase

    // ==== Bring the results together.
    reg entering, went_back, rank_at_depth2, rank_at_depth3, rank_at_depth6, rank_at_depth7, has_more_at_depth1,
        has_more_at_depth2, has_more_at_depth3, has_more_at_depth4, has_more_at_depth5, has_more_at_depth6,
        rank1_is_left, rank0_is_left;
    reg [17:0] base, earlier_base;  // u10.8
    reg [13:0] increment;  // u6.8
    reg signed [19:0] room;  // s12.8
    wire [17:0] parent = went_back ? earlier_base : base;  // u10.8
    wire [13:0] step = entering ? increment : 14'd0;  // u6.8
    wire signed [18:0] room_difference = radius - parent;
    reg tested;
    always @(*)
        case (depth)
            3'd0: tested = rank_at_depth0; 3'd1: tested = rank_at_depth1; 3'd2: tested = rank_at_depth2;
            3'd3: tested = rank_at_depth3; 3'd4: tested = rank_at_depth4; 3'd5: tested = rank_at_depth5;
            3'd6: tested = rank_at_depth6; default: tested = rank_at_depth7;
        endcase
    reg can_go_back_chosen_0;
    always @(*) case (depth) 3'd0, 3'd1: can_go_back_chosen_0 = 1'b0; default: can_go_back_chosen_0 = 1'b1; endcase
    wire can_go_back_both_0 = has_more_at_depth1 && can_go_back_chosen_0;
    reg can_go_back_chosen_1;
    always @(*)
        case (depth) 3'd0, 3'd1, 3'd2: can_go_back_chosen_1 = 1'b0; default: can_go_back_chosen_1 = 1'b1; endcase
    wire can_go_back_both_1 = has_more_at_depth2 && can_go_back_chosen_1;
    wire [1:0] back_chosen_0 = can_go_back_both_1 ? 2'd2 : {1'b0, can_go_back_both_0};
    reg can_go_back_chosen_2;
    always @(*)
        case (depth) 3'd0, 3'd1, 3'd2, 3'd3: can_go_back_chosen_2 = 1'b0; default: can_go_back_chosen_2 = 1'b1; endcase
    wire can_go_back_both_2 = has_more_at_depth3 && can_go_back_chosen_2;
    reg back_chosen_1;
    always @(*)
        case (depth) 3'd0, 3'd1, 3'd2, 3'd3, 3'd4: back_chosen_1 = 1'b0; default: back_chosen_1 = 1'b1; endcase
    wire back_both_0 = has_more_at_depth4 && back_chosen_1;
    wire [2:0] back_chosen_2 = back_both_0 ? 3'd4 : {1'b0, (can_go_back_both_2 ? 2'd3 : back_chosen_0)};
    reg back_chosen_3;
    always @(*)
        case (depth) 3'd0, 3'd1, 3'd2, 3'd3, 3'd4, 3'd5: back_chosen_3 = 1'b0; default: back_chosen_3 = 1'b1; endcase
    wire back_both_1 = has_more_at_depth5 && back_chosen_3;
    reg back_chosen_4;
    always @(*)
        case (depth)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4, 3'd5, 3'd6: back_chosen_4 = 1'b0; default: back_chosen_4 = 1'b1;
        endcase
    wire back_both_2 = has_more_at_depth6 && back_chosen_4;
    reg can_go_back_chosen_3;
    always @(*) case (depth) 3'd0: can_go_back_chosen_3 = 1'b0; default: can_go_back_chosen_3 = 1'b1; endcase
    wire is_last_level = depth == 3'd7;
    wire signed [19:0] rank1_passes_margin = {6'd0, children_rank_1} - room;  // s12.8
    wire rank1_passes = rank1_is_left && rank1_passes_margin[19];
    wire signed [19:0] rank0_passes_margin = {6'd0, children_rank_0} - room;  // s12.8
    wire rank0_passes = rank0_is_left && rank0_passes_margin[19];
    wire found = rank1_passes || rank0_passes;
    reg testing, has_more_at_depth0, can_go_back, at_leaf;
    reg [2:0] back;
    reg [17:0] node_distance;  // u10.8
    always @(posedge clock) begin
        room <= {room_difference[18], room_difference} - {6'd0, step};
        back <= back_both_2 ? 3'd6 : back_both_1 ? 3'd5 : back_chosen_2;
        can_go_back <= (has_more_at_depth0 && can_go_back_chosen_3) || can_go_back_both_0 || can_go_back_both_1
            || can_go_back_both_2 || back_both_0 || back_both_1 || back_both_2;
        node_distance <= base + {4'd0, increment};
        if (reset) at_leaf <= 1'b0;
        else at_leaf <= testing && found && is_last_level;
        if (start) base <= 18'd0;
        else base <= parent + {4'd0, step};
    end

    // ==== Test: take the first child that passes, and note whether another does.
    wire first = !rank0_passes;
    wire others = rank0_passes && rank1_passes;
    wire tests_depth0 = testing && depth == 3'd0;
    wire tests_depth1 = testing && depth == 3'd1;
    wire tests_depth2 = testing && depth == 3'd2;
    wire tests_depth3 = testing && depth == 3'd3;
    wire tests_depth4 = testing && depth == 3'd4;
    wire tests_depth5 = testing && depth == 3'd5;
    wire tests_depth6 = testing && depth == 3'd6;
    wire tests_depth7 = testing && is_last_level;
    reg is_new;
    reg [17:0] base_at_depth1, base_at_depth2, base_at_depth3, base_at_depth4, base_at_depth5, base_at_depth6;  // u10.8
    always @(posedge clock) begin
        increment <= rank0_passes ? children_rank_0 : children_rank_1;
        case (back)
            3'd0: earlier_base <= 18'd0; 3'd1: earlier_base <= base_at_depth1; 3'd2: earlier_base <= base_at_depth2;
            3'd3: earlier_base <= base_at_depth3; 3'd4: earlier_base <= base_at_depth4;
            3'd5: earlier_base <= base_at_depth5; default: earlier_base <= base_at_depth6;
        endcase
        rank1_is_left <= is_new || !tested;
        rank0_is_left <= is_new;
        if (tests_depth0) rank_at_depth0 <= first;
        if (tests_depth1) begin
            rank_at_depth1 <= first;
            base_at_depth1 <= base;
        end
        if (tests_depth2) begin
            rank_at_depth2 <= first;
            base_at_depth2 <= base;
        end
        if (tests_depth3) begin
            rank_at_depth3 <= first;
            base_at_depth3 <= base;
        end
        if (tests_depth4) begin
            rank_at_depth4 <= first;
            base_at_depth4 <= base;
        end
        if (tests_depth5) begin
            rank_at_depth5 <= first;
            base_at_depth5 <= base;
        end
        if (tests_depth6) begin
            rank_at_depth6 <= first;
            base_at_depth6 <= base;
        end
        if (tests_depth7) rank_at_depth7 <= first;
        if (start) has_more_at_depth0 <= 1'b0;
        else if (tests_depth0) has_more_at_depth0 <= others;
        if (start) has_more_at_depth1 <= 1'b0;
        else if (tests_depth1) has_more_at_depth1 <= others;
        if (start) has_more_at_depth2 <= 1'b0;
        else if (tests_depth2) has_more_at_depth2 <= others;
        if (start) has_more_at_depth3 <= 1'b0;
        else if (tests_depth3) has_more_at_depth3 <= others;
        if (start) has_more_at_depth4 <= 1'b0;
        else if (tests_depth4) has_more_at_depth4 <= others;
        if (start) has_more_at_depth5 <= 1'b0;
        else if (tests_depth5) has_more_at_depth5 <= others;
        if (start) has_more_at_depth6 <= 1'b0;
        else if (tests_depth6) has_more_at_depth6 <= others;
    end

    // ==== Go down to that child, stay among the leaves, or go back.
    wire descends = found && !is_last_level;
    wire stays = others && is_last_level;
    reg fetching;
    always @(posedge clock) begin
        if (start || testing) is_new <= start || descends;
        if (reset) begin
            entering <= 1'b0;
            went_back <= 1'b0;
        end else begin
            entering <= testing && descends;
            went_back <= testing && !descends && !stays;
        end
        if (start) depth <= 3'd0;
        else if (testing) depth <= descends ? depth + 3'd1 : stays ? depth : back;
        if (stop || reset) begin
            fetching <= 1'b0;
            testing <= 1'b0;
        end else begin
            fetching <= start || (testing && (descends || stays || can_go_back)) || (fetching && waits);
            testing <= fetching && !waits;
        end
    end

    assign node = {node_partner_chosen, depth};
    assign enters = entering;
    assign leaf = at_leaf;
    assign ranks = {
        // real
        rank_at_depth0, rank_at_depth1, rank_at_depth2, rank_at_depth3, rank_at_depth4, rank_at_depth5, rank_at_depth6,
            rank_at_depth7
    };
    assign distance = node_distance;
    assign at_last_level = is_last_level;
    assign walking = fetching || testing;

    // Dropped on purpose
    wire unused = &{1'b0, rank1_passes_margin[18:0], rank0_passes_margin[18:0]};
endmodule

`default_nettype wire
// stbc-checksum:d2dd75de
