// mimo3d_16qam_trial_0: One of several like units. Their step: Try every second level of each inner group.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_trial_0 (
    input  wire               clock,
    input  wire signed [13:0] upper,         // s7.7
    input  wire signed [12:0] overlap,       // s6.7
    input  wire signed [11:0] gain_xminus1,  // s5.7
    input  wire signed [10:0] gain_x1,       // s4.7
    input  wire signed [12:0] gain_x3_at2,   // s6.7
    input  wire signed [10:0] gain_x1_at2,   // s4.7
    input  wire signed [13:0] lower,         // s7.7
    input  wire signed [12:0] second,        // s6.7
    output wire         [1:0] slicer_level,  // in cycle 3
    output reg         [15:0] distance       // u8.8, in cycle 6
);
    // Cycle 0
    reg signed [14:0] rest, second_error;  // s8.7
    always @(posedge clock) begin
        rest <= {upper[13], upper} - {{2{overlap[12]}}, overlap};
        second_error <= $signed({lower[13], lower}) - $signed({{2{second[12]}}, second});
    end

    // Cycle 1
    wire signed [16:0] slicer_error;  // s10.7
    reg [26:0] square_1;  // u13.14
    mimo3d_16qam_trial_0_slicer slicer (
        .clock(clock), .centre(rest), .gain_xminus1(gain_xminus1), .gain_x1(gain_x1), .gain_x3_at1(gain_x3_at2),
        .gain_x1_at1(gain_x1_at2), .level(slicer_level), .error(slicer_error)
    );
    always @(posedge clock) square_1 <= second_error * second_error;

    // Cycle 2
    reg [15:0] partial_1;  // u8.8
    always @(posedge clock) partial_1 <= square_1[26:22] == 5'd0 ? square_1[21:6] : 16'd65535;

    // Cycle 3
    reg [30:0] square_0;  // u17.14
    reg [15:0] partial_1_at4;  // u8.8
    always @(posedge clock) begin
        square_0 <= slicer_error * slicer_error;
        partial_1_at4 <= partial_1;
    end

    // Cycle 4
    reg [15:0] partial_0, partial_1_at5;  // u8.8
    always @(posedge clock) begin
        partial_0 <= square_0[30:22] == 9'd0 ? square_0[21:6] : 16'd65535;
        partial_1_at5 <= partial_1_at4;
    end

    // Cycle 5
    wire [16:0] distance_sum = partial_0 + partial_1_at5;
    always @(posedge clock) distance <= !distance_sum[16] ? distance_sum[15:0] : 16'd65535;

    // Dropped on purpose
    wire unused = &{1'b0, square_0[5:0], square_1[5:0]};
endmodule

`default_nettype wire
// stbc-checksum:67de1683
