// mimo3d_qpsk_branch: Finds the best two PAM symbols of one group, with a candidate in each step.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_branch (
    input  wire               clock,
    input  wire         [1:0] cell_value,
    input  wire               rank,
    input  wire signed [10:0] operand_0,
    input  wire signed [10:0] overlap,               // s4.7
    input  wire signed [14:0] upper,                 // s8.7
    input  wire signed [10:0] operand_1,
    input  wire         [9:0] second_gain,           // u3.7
    input  wire signed [14:0] lower,                 // s8.7
    input  wire signed [10:0] gain_xminus1,          // s4.7
    input  wire               valid_at4,
    output reg         [14:0] best0_metric,          // in cycle 5
    output wire               best0_payload_bits_0,  // in cycle 6
    output wire               best0_payload_bits_1   // in cycle 6
);
    // ==== Try the second level of this rank.
    // Cycle 0
    reg second_level;
    always @(*)
        case ({cell_value, rank}) 3'd1, 3'd2, 3'd5, 3'd6: second_level = 1'b0; default: second_level = 1'b1; endcase
    wire signed [15:0] rest_doubled = {(second_level ? {{4{operand_0[10]}}, operand_0} : {{4{overlap[10]}}, overlap}),
        second_level} + {upper, second_level};
    wire signed [14:0] rest = rest_doubled[15:1];  // s8.7
    wire signed [15:0] second_error_doubled = {(second_level ? {{4{operand_1[10]}}, operand_1} : {5'd0, second_gain}),
        second_level} + {lower, second_level};
    wire signed [14:0] second_error = second_error_doubled[15:1];  // s8.7
    reg signed [10:0] second_error_bits_at1;  // s4.7
    reg partial_is_large_equal_0_at1, partial_is_large_equal_1_at1;
    always @(posedge clock) begin
        second_error_bits_at1 <= second_error[10:0];
        partial_is_large_equal_0_at1 <= second_error[14:10] == 5'd0;
        partial_is_large_equal_1_at1 <= second_error[14:10] == -5'sd1;
    end

    // Cycle 1
    reg [20:0] partial_exact_at2;  // u7.14
    reg partial_is_large_at2;
    always @(posedge clock) begin
        partial_exact_at2 <= second_error_bits_at1 * second_error_bits_at1;
        partial_is_large_at2 <= !(partial_is_large_equal_0_at1 || partial_is_large_equal_1_at1);
    end

    // ==== Slice the first level, and keep the best pair.
    reg [13:0] partial_at3;  // u6.8
    always @(posedge clock)
        partial_at3 <= partial_is_large_at2 ? 14'd16383 : !partial_exact_at2[20] ? partial_exact_at2[19:6] : 14'd16383;

    // Cycle 0
    wire first_slicer_level;
    wire signed [14:0] first_slicer_beyond;  // s8.7
    wire [1:0] best0_payload_joined_at4;
    mimo3d_qpsk_delay #(.WIDTH(2), .STAGES(4)) best0_payload_joined_at4_delay
        (.clock(clock), .load({4{1'b1}}), .d({second_level, first_slicer_level}), .q(best0_payload_joined_at4));
    mimo3d_qpsk_slicer first_slicer (
        .clock(clock), .centre(rest), .gain_xminus1(gain_xminus1), .level(first_slicer_level),
        .beyond(first_slicer_beyond)
    );

    // Cycle 1
    reg signed [10:0] first_slicer_beyond_bits_at2;  // s4.7
    reg first_squared_is_large_at2;
    always @(posedge clock) begin
        first_slicer_beyond_bits_at2 <= first_slicer_beyond[10:0];
        first_squared_is_large_at2 <= !(first_slicer_beyond[14:10] == 5'd0 || first_slicer_beyond[14:10] == -5'sd1);
    end

    // Cycle 2
    reg [20:0] first_squared_exact_at3;  // u7.14
    reg first_squared_is_large_at3;
    always @(posedge clock) begin
        first_squared_exact_at3 <= first_slicer_beyond_bits_at2 * first_slicer_beyond_bits_at2;
        first_squared_is_large_at3 <= first_squared_is_large_at2;
    end

    // Cycle 3
    // u6.8
    wire [13:0] first_squared = first_squared_is_large_at3 ? 14'd16383
        : !first_squared_exact_at3[20] ? first_squared_exact_at3[19:6] : 14'd16383;
    reg [14:0] distance_at4;  // u7.8
    always @(posedge clock) distance_at4 <= partial_at3 + first_squared;

    // Cycle 4
    wire signed [15:0] input0_beats0_margin = distance_at4 - best0_metric;  // s8.8
    wire input0_beats0 = valid_at4 || input0_beats0_margin[15];
    reg [1:0] best0_payload;
    always @(posedge clock)
        if (input0_beats0) begin
            best0_metric <= distance_at4;
            best0_payload <= best0_payload_joined_at4;
        end

    // Cycle 6
    assign best0_payload_bits_0 = best0_payload[0];
    assign best0_payload_bits_1 = best0_payload[1];

    // Dropped on purpose
    wire unused = &{1'b0, rest_doubled[0], second_error_doubled[0], partial_exact_at2[5:0],
        first_squared_exact_at3[5:0], input0_beats0_margin[14:0]};
endmodule

`default_nettype wire
// stbc-checksum:3d580fe5
