// wifi_qpsk_evaluator_slicer: The level that, times the gain, is nearest to the centre, and the error that it leaves.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_evaluator_slicer (
    input  wire               clock,
    input  wire signed [14:0] centre,   // s8.7
    input  wire         [9:0] gain_x1,  // u3.7
    output reg                level,    // in cycle 2
    output reg  signed [15:0] error     // s9.7, in cycle 2
);
    // Cycle 0
    reg [14:0] magnitude;  // u8.7
    reg negative;
    always @(posedge clock) begin
        magnitude <= centre[14] ? -centre : centre;
        negative <= centre[14];
    end

    // Cycle 1
    always @(posedge clock) begin
        level <= !negative;
        error <= $signed({1'b0, magnitude}) - $signed({6'd0, gain_x1});
    end
endmodule

`default_nettype wire
// stbc-checksum:3b07d2e7
