// mimo3d_16qam_trial_2: One of several like units. Their step: Try every second level of each inner group.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_trial_2 (
    input  wire               clock,
    input  wire signed [13:0] upper,             // s7.7
    input  wire signed [10:0] overlap,           // s4.7
    input  wire signed [11:0] gain_xminus1,      // s5.7
    input  wire signed [12:0] gain_xminus3_at1,  // s6.7
    input  wire signed [11:0] gain_xminus1_at1,  // s5.7
    input  wire signed [13:0] lower,             // s7.7
    input  wire signed [10:0] second,            // s4.7
    output wire        [15:0] distance,          // u8.8, in cycle 3
    output wire         [3:0] result_joined      // in cycle 1
);
    // Cycle 0
    wire signed [14:0] rest = {upper[13], upper} - {{4{overlap[10]}}, overlap};  // s8.7
    wire signed [14:0] second_error = $signed({lower[13], lower}) - $signed({{4{second[10]}}, second});  // s8.7
    wire [1:0] slicer_level;
    wire signed [14:0] slicer_beyond;  // s8.7
    reg signed [11:0] second_error_bits_at1;  // s5.7
    reg square_is_large_at1;
    mimo3d_16qam_trial_2_slicer slicer (
        .clock(clock), .centre(rest), .gain_xminus1(gain_xminus1), .gain_xminus3_at1(gain_xminus3_at1),
        .gain_xminus1_at1(gain_xminus1_at1), .level(slicer_level), .beyond(slicer_beyond)
    );
    always @(posedge clock) begin
        second_error_bits_at1 <= second_error[11:0];
        square_is_large_at1 <= !(second_error[14:11] == 4'd0 || second_error[14:11] == -4'sd1);
    end

    // Cycle 1
    wire square_is_large = !(slicer_beyond[14:11] == 4'd0 || slicer_beyond[14:11] == -4'sd1);
    assign result_joined = {2'd2, slicer_level};
    reg signed [11:0] slicer_beyond_bits_at2;  // s5.7
    reg [22:0] square_exact_at2;  // u9.14
    reg distance_either_at2;
    always @(posedge clock) begin
        slicer_beyond_bits_at2 <= slicer_beyond[11:0];
        square_exact_at2 <= second_error_bits_at1 * second_error_bits_at1;
        distance_either_at2 <= square_is_large || square_is_large_at1;
    end

    // Cycle 2
    reg [22:0] square_exact_at3;  // u9.14
    reg [16:0] square_exact_bits_at3;  // u9.8
    reg distance_either_at3;
    always @(posedge clock) begin
        square_exact_at3 <= slicer_beyond_bits_at2 * slicer_beyond_bits_at2;
        square_exact_bits_at3 <= square_exact_at2[22:6];
        distance_either_at3 <= distance_either_at2;
    end

    // Cycle 3
    wire [17:0] distance_squares = {1'b0, square_exact_at3[22:6]} + {1'b0, square_exact_bits_at3};  // u10.8
    assign distance = (distance_either_at3 || distance_squares[17:16] != 2'd0) ? 16'd65535 : distance_squares[15:0];

    // Dropped on purpose
    wire unused = &{1'b0, square_exact_at3[5:0], square_exact_at2[5:0]};
endmodule

`default_nettype wire
// stbc-checksum:eafa8527
