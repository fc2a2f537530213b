// dsttd_16qam_initial_estimate_slicer: The level that, times the gain, is nearest to the centre,
// and the error that it leaves.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_initial_estimate_slicer (
    input  wire               clock,
    input  wire signed [15:0] centre,  // s9.7
    input  wire         [9:0] gain,    // u3.7
    output reg          [1:0] level,   // in cycle 1
    output wire signed [15:0] beyond   // s9.7, in cycle 1
);
    // Cycle 0
    wire negative = centre[15];
    wire signed [10:0] gain_xminus1 = -gain;  // s4.7
    reg negative_at1;
    reg [14:0] past_x2_bits_at1;  // u8.7
    reg signed [11:0] past_x2_joined_at1;  // s5.7
    reg signed [10:0] gain_xminus1_at1;  // s4.7
    reg signed [12:0] gain_xminus3_at1;  // s6.7
    always @(posedge clock) begin
        negative_at1 <= negative;
        past_x2_bits_at1 <= negative ? ~centre[14:0] : centre[14:0];
        past_x2_joined_at1 <= {gain_xminus1, 1'b0};
        gain_xminus1_at1 <= gain_xminus1;
        gain_xminus3_at1 <= {3'd0, gain} - {1'b0, gain, 2'd0};
    end

    // Cycle 1
    wire signed [16:0] past_x2_doubled = {1'b0, past_x2_bits_at1, negative_at1}
        + {{4{past_x2_joined_at1[11]}}, past_x2_joined_at1, negative_at1};
    wire signed [15:0] past_x2 = past_x2_doubled[16:1];  // s9.7
    wire within_x2 = past_x2[15];
    wire ring = !within_x2;
    always @(*)
        case ({ring, negative_at1})
            2'd0: level = 2'd2; 2'd1: level = 2'd1; 2'd2: level = 2'd3; default: level = 2'd0;
        endcase
    wire signed [12:0] minus_nearest = ring ? gain_xminus3_at1 : {{2{gain_xminus1_at1[10]}}, gain_xminus1_at1};  // s6.7
    wire signed [16:0] beyond_doubled = {1'b0, past_x2_bits_at1, negative_at1}
        + {{3{minus_nearest[12]}}, minus_nearest, negative_at1};
    assign beyond = beyond_doubled[16:1];

    // Dropped on purpose
    wire unused = &{1'b0, past_x2_doubled[0], past_x2[14:0], beyond_doubled[0]};
endmodule

`default_nettype wire
// stbc-checksum:e3f45db6
