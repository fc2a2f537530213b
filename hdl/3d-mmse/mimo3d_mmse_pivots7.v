// mimo3d_mmse_pivots7: Keep diagonal entries from being negative,
// and add the ridge to pivots: rotated_pivot_1 to rotated_pivot_1_v2.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_pivots7 (
    input  wire        clock,
    input  wire [18:0] ridge_at10,                 // u4.15
    input  wire [18:0] pivots6_energy_1,           // u4.15
    input  wire        valid_at17,
    input  wire        valid_at25,
    input  wire        valid_at33,
    output wire [18:0] rotated_pivot_1,            // u4.15, in cycle 36
    output wire        rotated_pivot_1_saturated   // in cycle 36
);
    // Cycle 17
    wire [18:0] ridge_at34;  // u4.15
    mimo3d_mmse_delay #(.WIDTH(19), .STAGES(3)) ridge_at34_delay
        (.clock(clock), .load({valid_at33, valid_at25, valid_at17}), .d(ridge_at10), .q(ridge_at34));

    // Cycle 36
    wire [19:0] rotated_pivot_1_exact = ridge_at34 + pivots6_energy_1;  // u5.15
    wire rotated_pivot_1_fits = !rotated_pivot_1_exact[19];
    assign rotated_pivot_1 = rotated_pivot_1_fits ? rotated_pivot_1_exact[18:0] : 19'd524287;
    assign rotated_pivot_1_saturated = !rotated_pivot_1_fits;
endmodule

`default_nettype wire
// stbc-checksum:2bb223d5
