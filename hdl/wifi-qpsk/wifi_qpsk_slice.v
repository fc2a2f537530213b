// wifi_qpsk_slice: One of several like units. Their step: Slice the inner symbols.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_slice (
    input  wire               clock,
    input  wire signed [14:0] centre,        // s8.7
    input  wire signed [10:0] gain_xminus1,  // s4.7
    output wire               slicer_level,  // in cycle 0
    output wire        [12:0] squared        // u6.7, in cycle 2
);
    // Cycle 0
    wire signed [15:0] slicer_beyond;  // s9.7
    reg signed [10:0] slicer_beyond_bits_at1;  // s4.7
    reg squared_is_large_at1;
    wifi_qpsk_slice_0_slicer slicer (
        .centre(centre), .gain_xminus1(gain_xminus1), .level(slicer_level), .beyond(slicer_beyond)
    );
    always @(posedge clock) begin
        slicer_beyond_bits_at1 <= slicer_beyond[10:0];
        squared_is_large_at1 <= !(slicer_beyond[15:10] == 6'd0 || slicer_beyond[15:10] == -6'sd1);
    end

    // Cycle 1
    reg [20:0] squared_exact_at2;  // u7.14
    reg squared_is_large_at2;
    always @(posedge clock) begin
        squared_exact_at2 <= slicer_beyond_bits_at1 * slicer_beyond_bits_at1;
        squared_is_large_at2 <= squared_is_large_at1;
    end

    // Cycle 2
    assign squared = squared_is_large_at2 ? 13'd8191 : !squared_exact_at2[20] ? squared_exact_at2[19:7] : 13'd8191;

    // Dropped on purpose
    wire unused = &{1'b0, squared_exact_at2[6:0]};
endmodule

`default_nettype wire
// stbc-checksum:f1e5a0f1
