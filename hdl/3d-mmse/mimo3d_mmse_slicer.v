// mimo3d_mmse_slicer: The level that, times the gain, is nearest to the centre, and the error that it leaves.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_slicer (
    input  wire signed [19:0] centre,        // s7.13
    input  wire signed [19:0] gain_xminus1,  // s5.15
    output wire        [19:0] magnitude,     // u7.13, in cycle 0
    output wire               ring,          // in cycle 0
    output reg          [1:0] level          // in cycle 0
);
    // Cycle 0
    wire negative = centre[19];
    assign magnitude = negative ? -centre : centre;
    wire signed [23:0] past_x2_doubled = {2'd0, (centre[19] ? ~{centre[18:0], 2'd0} : {centre[18:0], 2'd0}), centre[19]}
        + {{2{gain_xminus1[19]}}, gain_xminus1, 1'b0, centre[19]};
    wire signed [22:0] past_x2 = past_x2_doubled[23:1];  // s8.15
    wire within_x2 = past_x2[22];
    assign ring = !within_x2;
    always @(*)
        case ({ring, negative})
            2'd0: level = 2'd2; 2'd1: level = 2'd1; 2'd2: level = 2'd3; default: level = 2'd0;
        endcase

    // Dropped on purpose
    wire unused = &{1'b0, past_x2_doubled[0], past_x2[21:0]};
endmodule

`default_nettype wire
// stbc-checksum:11ab530a
