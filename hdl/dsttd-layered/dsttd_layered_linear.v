// dsttd_layered_linear: One of several like units. Their step: Demap each axis behind the MMSE filter.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_linear (
    input  wire               clock,
    input  wire signed [13:0] pull,                 // s8.6
    input  wire        [11:0] gain,                 // u4.8
    input  wire               toll_class_at2,
    output wire         [2:0] demapper_gray_cell,   // in cycle 2
    output wire  signed [6:0] demapper_slot0_flip,  // in cycle 5
    output wire  signed [6:0] demapper_slot1_flip   // in cycle 5
);
    // Cycle 0
    dsttd_layered_linear_0_demapper demapper (
        .clock(clock), .gain(gain), .rest(pull[13:2]), .toll_class_at2(toll_class_at2), .gray_cell(demapper_gray_cell),
        .slot0_flip(demapper_slot0_flip), .slot1_flip(demapper_slot1_flip)
    );

    // Dropped on purpose
    wire unused = &{1'b0, pull[1:0]};
endmodule

`default_nettype wire
// stbc-checksum:1e3344f1
