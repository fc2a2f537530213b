// mimo3d_16qam_first_leaf_slicer: The level that, times the gain, is nearest to the centre,
// and the error that it leaves.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_first_leaf_slicer (
    input  wire               clock,
    input  wire signed [14:0] centre,  // s8.7
    input  wire signed [10:0] gain,    // s4.7
    output reg  signed [16:0] error    // s10.7, in cycle 5
);
    // Cycle 0
    reg signed [11:0] gain_xminus1;  // s5.7
    reg signed [10:0] gain_x1;  // s4.7
    reg signed [12:0] gain_x3;  // s6.7
    always @(posedge clock) begin
        gain_xminus1 <= -gain;
        gain_x1 <= gain;
        gain_x3 <= {gain, 2'd0} - {{2{gain[10]}}, gain};
    end

    // Cycle 1
    reg signed [11:0] gain_xminus1_at2;  // s6.6
    reg signed [10:0] gain_x1_at2;  // s5.6
    wire signed [12:0] gain_x3_at4;  // s6.7
    mimo3d_16qam_delay #(.WIDTH(13), .STAGES(3)) gain_x3_at4_delay
        (.clock(clock), .load({3{1'b1}}), .d(gain_x3), .q(gain_x3_at4));
    always @(posedge clock) begin
        gain_xminus1_at2 <= gain_xminus1;
        gain_x1_at2 <= gain_x1;
    end

    // Cycle 2
    reg signed [11:0] gain_xminus1_at3;  // s6.6
    reg signed [10:0] gain_x1_at3;  // s5.6
    always @(posedge clock) begin
        gain_xminus1_at3 <= gain_xminus1_at2;
        gain_x1_at3 <= gain_x1_at2;
    end

    // Cycle 3
    wire within_x2 = $signed({{2{gain_xminus1_at3[11]}}, gain_xminus1_at3, 1'b0}) < centre
        && centre < $signed({{3{gain_x1_at3[10]}}, gain_x1_at3, 1'b0});
    reg [14:0] magnitude;  // u8.7
    reg ring;
    reg signed [10:0] gain_x1_at4;  // s4.7
    always @(posedge clock) begin
        magnitude <= centre[14] ? -centre : centre;
        ring <= !within_x2;
        gain_x1_at4 <= gain_x1_at3;
    end

    // Cycle 4
    always @(posedge clock)
        error <= $signed({2'd0, magnitude}) - $signed(ring ? {{4{gain_x3_at4[12]}}, gain_x3_at4}
            : {{6{gain_x1_at4[10]}}, gain_x1_at4});
endmodule

`default_nettype wire
// stbc-checksum:9a87b3c0
