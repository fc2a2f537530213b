// wifi_qpsk_initial_estimate_slicer: The level that, times the gain, is nearest to the centre,
// and the error that it leaves.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_initial_estimate_slicer (
    input  wire signed [13:0] centre,  // s7.7
    input  wire         [9:0] gain,    // u3.7
    output wire               level,   // in cycle 0
    output wire signed [14:0] beyond   // s8.7, in cycle 0
);
    // Cycle 0
    wire negative = centre[13];
    assign level = !negative;
    wire signed [10:0] gain_xminus1 = -gain;  // s4.7
    wire signed [15:0] beyond_doubled = {2'd0, (negative ? ~centre[12:0] : centre[12:0]), negative}
        + {{4{gain_xminus1[10]}}, gain_xminus1, negative};
    assign beyond = beyond_doubled[15:1];

    // Dropped on purpose
    wire unused = &{1'b0, beyond_doubled[0]};
endmodule

`default_nettype wire
// stbc-checksum:b5115bc8
