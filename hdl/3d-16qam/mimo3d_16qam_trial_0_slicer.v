// mimo3d_16qam_trial_0_slicer: The level that, times the gain, is nearest to the centre, and the error that it leaves.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_trial_0_slicer (
    input  wire               clock,
    input  wire signed [14:0] centre,        // s8.7
    input  wire signed [11:0] gain_xminus1,  // s5.7
    input  wire signed [10:0] gain_x1,       // s4.7
    input  wire signed [12:0] gain_x3_at1,   // s6.7
    input  wire signed [10:0] gain_x1_at1,   // s4.7
    output reg          [1:0] level,         // in cycle 2
    output reg  signed [16:0] error          // s10.7, in cycle 2
);
    // Cycle 0
    wire within_x2 = $signed({{2{gain_xminus1[11]}}, gain_xminus1, 1'b0}) < centre
        && centre < $signed({{3{gain_x1[10]}}, gain_x1, 1'b0});
    reg [14:0] magnitude;  // u8.7
    reg ring, negative;
    always @(posedge clock) begin
        magnitude <= centre[14] ? -centre : centre;
        ring <= !within_x2;
        negative <= centre[14];
    end

    // Cycle 1
    always @(posedge clock) begin
        case ({ring, negative})
            2'd0: level <= 2'd2; 2'd1: level <= 2'd1; 2'd2: level <= 2'd3; default: level <= 2'd0;
        endcase
        error <= $signed({2'd0, magnitude}) - $signed(ring ? {{4{gain_x3_at1[12]}}, gain_x3_at1}
            : {{6{gain_x1_at1[10]}}, gain_x1_at1});
    end
endmodule

`default_nettype wire
// stbc-checksum:e1f73e44
