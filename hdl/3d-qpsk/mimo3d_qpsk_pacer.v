// mimo3d_qpsk_pacer: Holds the walk back for the branches, and waits for the last node's effect.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_pacer (
    input  wire clock,
    input  wire reset,
    input  wire start,
    input  wire enters,
    input  wire leaf,
    input  wire at_last_level,
    input  wire has_radius,
    output wire waits,
    output wire under_way
);
    // ==== Without a radius every node would pass, so the first leaf is awaited. Each leaf takes a cycle for each rank.
    reg had_leaf;
    always @(posedge clock)
        if (start) had_leaf <= 1'b0;
        else if (leaf) had_leaf <= 1'b1;

    // ==== Count down from each node.
    reg [4:0] cycles_left;
    wire announced = enters || leaf;
    wire is_under_way = announced || cycles_left != 5'd0;
    always @(posedge clock)
        if (reset) cycles_left <= 5'd0;
        else if (is_under_way) cycles_left <= announced ? 5'd16 : cycles_left - 5'd1;

    assign waits = (leaf || had_leaf) && !has_radius;
    assign under_way = is_under_way;

    // Dropped on purpose
    wire unused = &{1'b0, at_last_level};
endmodule

`default_nettype wire
// stbc-checksum:d32c5d8e
