// dsttd_16qam_initial_estimate_slicer: The level that, times the gain, is nearest to the centre,
// and the error that it leaves.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_initial_estimate_slicer (
    input  wire               clock,
    input  wire signed [15:0] centre,        // s9.7
    input  wire signed [10:0] gain_xminus1,  // s4.7
    input  wire signed [15:0] centre_at1,    // s9.7
    input  wire         [9:0] gain_x1,       // u3.7
    input  wire        [11:0] gain_x3_at2,   // u5.7
    input  wire         [9:0] gain_x1_at2,   // u3.7
    output reg          [1:0] level,         // in cycle 3
    output reg  signed [16:0] error          // s10.7, in cycle 3
);
    // Cycle 0
    reg [15:0] magnitude;  // u9.7
    reg negative;
    always @(posedge clock) begin
        magnitude <= centre[15] ? -centre : centre;
        negative <= centre[15];
    end

    // Cycle 1
    wire within_x2 = $signed({{4{gain_xminus1[10]}}, gain_xminus1, 1'b0}) < centre_at1
        && centre_at1 < $signed({5'd0, gain_x1, 1'b0});
    reg ring, negative_at2;
    reg [15:0] magnitude_at2;  // u9.7
    always @(posedge clock) begin
        ring <= !within_x2;
        negative_at2 <= negative;
        magnitude_at2 <= magnitude;
    end

    // Cycle 2
    always @(posedge clock) begin
        case ({ring, negative_at2})
            2'd0: level <= 2'd2; 2'd1: level <= 2'd1; 2'd2: level <= 2'd3; default: level <= 2'd0;
        endcase
        error <= $signed({1'b0, magnitude_at2}) - $signed({5'd0, (ring ? gain_x3_at2 : {2'd0, gain_x1_at2})});
    end
endmodule

`default_nettype wire
// stbc-checksum:3cb0a5ff
