// dsttd_16qam_slice: One of several like units. Their step: Slice the inner symbols.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_slice (
    input  wire               clock,
    input  wire signed [15:0] centre,        // s9.7
    input  wire signed [10:0] gain_xminus1,  // s4.7
    input  wire signed [12:0] gain_xminus3,  // s6.7
    output wire         [1:0] slicer_level,  // in cycle 0
    output wire        [14:0] squared        // u8.7, in cycle 3
);
    // Cycle 0
    wire signed [16:0] slicer_beyond;  // s10.7
    dsttd_16qam_slice_0_slicer slicer (
        .clock(clock), .centre(centre), .gain_xminus1(gain_xminus1), .gain_xminus3(gain_xminus3), .level(slicer_level),
        .beyond(slicer_beyond)
    );

    // Cycle 1
    reg signed [11:0] slicer_beyond_bits_at2;  // s5.7
    reg squared_is_large_at2;
    always @(posedge clock) begin
        slicer_beyond_bits_at2 <= slicer_beyond[11:0];
        squared_is_large_at2 <= !(slicer_beyond[16:11] == 6'd0 || slicer_beyond[16:11] == -6'sd1);
    end

    // Cycle 2
    reg [22:0] squared_exact_at3;  // u9.14
    reg squared_is_large_at3;
    always @(posedge clock) begin
        squared_exact_at3 <= slicer_beyond_bits_at2 * slicer_beyond_bits_at2;
        squared_is_large_at3 <= squared_is_large_at2;
    end

    // Cycle 3
    assign squared = squared_is_large_at3 ? 15'd32767 : !squared_exact_at3[22] ? squared_exact_at3[21:7] : 15'd32767;

    // Dropped on purpose
    wire unused = &{1'b0, squared_exact_at3[6:0]};
endmodule

`default_nettype wire
// stbc-checksum:861cd2d4
