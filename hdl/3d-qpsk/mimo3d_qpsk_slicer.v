// mimo3d_qpsk_slicer: The level that, times the gain, is nearest to the centre, and the error that it leaves.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_slicer (
    input  wire               clock,
    input  wire signed [14:0] centre,        // s8.7
    input  wire signed [10:0] gain_xminus1,  // s4.7
    output wire               level,         // in cycle 0
    output wire signed [14:0] beyond         // s8.7, in cycle 1
);
    // Cycle 0
    wire negative = centre[14];
    assign level = !negative;
    reg negative_at1;
    reg [13:0] beyond_bits_at1;  // u7.7
    always @(posedge clock) begin
        negative_at1 <= negative;
        beyond_bits_at1 <= negative ? ~centre[13:0] : centre[13:0];
    end

    // Cycle 1
    wire signed [15:0] beyond_doubled = {1'b0, beyond_bits_at1, negative_at1}
        + {{4{gain_xminus1[10]}}, gain_xminus1, negative_at1};
    assign beyond = beyond_doubled[15:1];

    // Dropped on purpose
    wire unused = &{1'b0, beyond_doubled[0]};
endmodule

`default_nettype wire
// stbc-checksum:55043bcc
