// mimo3d_16qam_trial_0_slicer: The level that, times the gain, is nearest to the centre, and the error that it leaves.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_trial_0_slicer (
    input  wire               clock,
    input  wire signed [14:0] centre,              // s8.7
    input  wire signed [12:0] gain_xminus1_0_at1,  // s6.7
    input  wire signed [12:0] gain_xminus3_at1,    // s6.7
    input  wire signed [11:0] gain_xminus1_1_at1,  // s5.7
    output reg          [1:0] level,               // in cycle 1
    output wire signed [14:0] beyond               // s8.7, in cycle 1
);
    // Cycle 0
    wire negative = centre[14];
    reg negative_at1;
    reg [13:0] past_x2_bits_at1;  // u7.7
    always @(posedge clock) begin
        negative_at1 <= negative;
        past_x2_bits_at1 <= negative ? ~centre[13:0] : centre[13:0];
    end

    // Cycle 1
    wire signed [15:0] past_x2_doubled = {1'b0, past_x2_bits_at1, negative_at1}
        + {{2{gain_xminus1_0_at1[12]}}, gain_xminus1_0_at1, negative_at1};
    wire signed [14:0] past_x2 = past_x2_doubled[15:1];  // s8.7
    wire within_x2 = past_x2[14];
    wire ring = !within_x2;
    always @(*)
        case ({ring, negative_at1})
            2'd0: level = 2'd2; 2'd1: level = 2'd1; 2'd2: level = 2'd3; default: level = 2'd0;
        endcase
    wire signed [12:0] minus_nearest = ring ? gain_xminus3_at1 : {gain_xminus1_1_at1[11], gain_xminus1_1_at1};  // s6.7
    wire signed [15:0] beyond_doubled = {1'b0, past_x2_bits_at1, negative_at1}
        + {{2{minus_nearest[12]}}, minus_nearest, negative_at1};
    assign beyond = beyond_doubled[15:1];

    // Dropped on purpose
    wire unused = &{1'b0, past_x2_doubled[0], past_x2[13:0], beyond_doubled[0]};
endmodule

`default_nettype wire
// stbc-checksum:5802b28d
