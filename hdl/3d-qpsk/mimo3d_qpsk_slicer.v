// mimo3d_qpsk_slicer: The level that, times the gain, is nearest to the centre, and the error that it leaves.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_slicer (
    input  wire               clock,
    input  wire signed [15:0] centre,  // s9.7
    input  wire         [9:0] gain,    // u3.7
    output reg                level,   // in cycle 2
    output reg  signed [16:0] error    // s10.7, in cycle 2
);
    reg [9:0] gain_x1;  // u3.7
    always @(posedge clock) gain_x1 <= gain;

    // Cycle 0
    reg [15:0] magnitude;  // u9.7
    reg negative;
    always @(posedge clock) begin
        magnitude <= centre[15] ? -centre : centre;
        negative <= centre[15];
    end

    // Cycle 1
    always @(posedge clock) begin
        level <= !negative;
        error <= $signed({1'b0, magnitude}) - $signed({7'd0, gain_x1});
    end
endmodule

`default_nettype wire
// stbc-checksum:d103d58e
