// mimo3d_qpsk_branch: Finds the best two PAM symbols of one group, a candidate for each step.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_branch (
    input  wire               clock,
    input  wire               reset,
    input  wire               start,
    // From bit 0: gain_first u3.7, gain_overlap s4.7, gain_second u3.7, centre 2 x s8.7
    input  wire        [60:0] group,
    input  wire               rank,
    input  wire               step,
    input  wire               last_step,
    input  wire signed [21:0] remaining,  // s14.8
    output wire               running,
    output wire        [18:0] finished,   // u11.8
    output wire         [1:0] levels      // From bit 0: member 2 x u1
);
    wire [9:0] group_gain_first = group[9:0];  // u3.7
    wire signed [10:0] group_gain_overlap = group[20:10];  // s4.7
    wire [9:0] group_gain_second = group[30:21];  // u3.7
    wire signed [14:0] group_centre_0 = group[45:31];  // s8.7
    wire signed [14:0] group_centre_1 = group[60:46];  // s8.7

    // ==== Try the second level of this rank.
    reg [9:0] gain_x1;  // u3.7
    reg signed [10:0] gain_xminus1;  // s4.7
    reg centre_zone, centre_negative;
    wire centre_within_x1 = $signed({{4{gain_xminus1[10]}}, gain_xminus1}) < group_centre_1
        && group_centre_1 < $signed({5'd0, gain_x1});
    wire [1:0] centre_cell = {centre_zone, centre_negative};
    reg signed [11:0] gain_overlap_xminus1;  // s5.7
    reg signed [10:0] gain_overlap_x1;  // s4.7
    always @(posedge clock) begin
        gain_x1 <= group_gain_second;
        gain_xminus1 <= -group_gain_second;
        centre_zone <= !centre_within_x1;
        centre_negative <= group_centre_1[14];
        gain_overlap_xminus1 <= -group_gain_overlap;
        gain_overlap_x1 <= group_gain_overlap;
    end

    // Cycle 0
    reg second_level;
    always @(*)
        case ({centre_cell, rank}) 3'd1, 3'd2, 3'd5, 3'd6: second_level = 1'b0; default: second_level = 1'b1; endcase
    wire signed [11:0] rest_chosen = second_level ? {gain_overlap_x1[10], gain_overlap_x1} : gain_overlap_xminus1;
    reg signed [15:0] rest, second_error;  // s9.7
    always @(posedge clock) begin
        rest <= {group_centre_0[14], group_centre_0} - {{4{rest_chosen[11]}}, rest_chosen};
        second_error <= $signed({group_centre_1[14], group_centre_1})
            - $signed(second_level ? {6'd0, gain_x1} : {{5{gain_xminus1[10]}}, gain_xminus1});
    end

    // ==== Slice the first level, and add up the distance.
    // Cycle 1
    wire first_slicer_level;
    wire signed [16:0] first_slicer_error;  // s10.7
    reg [28:0] second_squared;  // u15.14
    mimo3d_qpsk_slicer first_slicer (
        .clock(clock), .centre(rest), .gain(group_gain_first), .level(first_slicer_level), .error(first_slicer_error)
    );
    always @(posedge clock) second_squared <= second_error * second_error;

    // Cycle 2
    reg [13:0] partial_distance;  // u6.8
    always @(posedge clock) partial_distance <= second_squared[28:20] == 9'd0 ? second_squared[19:6] : 14'd16383;

    // Cycle 3
    reg [31:0] first_squared;  // u18.14
    reg [13:0] partial_distance_at4;  // u6.8
    always @(posedge clock) begin
        first_squared <= first_slicer_error * first_slicer_error;
        partial_distance_at4 <= partial_distance;
    end

    // Cycle 4
    reg [14:0] distance;  // u7.8
    reg [13:0] partial_distance_at5;  // u6.8
    always @(posedge clock) begin
        distance <= {1'b0, partial_distance_at4} + {1'b0, (first_squared[31:20] == 12'd0 ? first_squared[19:6]
            : 14'd16383)};
        partial_distance_at5 <= partial_distance_at4;
    end

    // ==== Keep the best, and stop once no later rank can win.
    reg active;
    wire ends_both = step && active;
    reg first_slicer_level_at4, first_slicer_level_at5;
    wire second_level_at5;
    mimo3d_qpsk_delay #(.WIDTH(1), .STAGES(5)) second_level_at5_delay
        (.clock(clock), .load({5{1'b1}}), .d(second_level), .q(second_level_at5));
    always @(posedge clock) begin
        first_slicer_level_at4 <= first_slicer_level;
        first_slicer_level_at5 <= first_slicer_level_at4;
    end

    // Cycle 5
    reg [18:0] least;  // u11.8
    wire stops = least < {5'd0, partial_distance_at5} || remaining < $signed({8'd0, partial_distance_at5});
    wire improves = ends_both && !stops && {4'd0, distance} < least;
    wire ends = ends_both && (stops || last_step);
    reg [18:0] final_distance;  // u11.8
    reg best_first, best_second;
    always @(posedge clock) begin
        if (improves) begin
            best_first <= first_slicer_level_at5;
            best_second <= second_level_at5;
        end
        if (start || improves) least <= start ? 19'd262144 : {4'd0, distance};
        if (start) final_distance <= 19'd0;
        else if (ends) final_distance <= improves ? {4'd0, distance} : least;
        if (reset) active <= 1'b0;
        else if (start || ends) active <= start;
    end

    assign running = active;
    assign finished = final_distance;
    assign levels = {best_second, best_first};

    // Dropped on purpose
    wire unused = &{1'b0, second_squared[5:0], first_squared[5:0]};
endmodule

`default_nettype wire
// stbc-checksum:786e0e03
