// mimo3d_mmse_pivots12: Keep diagonal entries from being negative,
// and add the ridge to pivots: rotated_energy_1 to rotated_energy_3.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_pivots12 (
    input  wire signed [19:0] elimination10_sum_value,  // s5.15
    output wire        [18:0] rotated_energy_1          // u4.15, in cycle 56
);
    // Cycle 56
    assign rotated_energy_1 = !elimination10_sum_value[19] ? elimination10_sum_value[18:0]
        : elimination10_sum_value[19] ? 19'd0 : 19'd524287;
endmodule

`default_nettype wire
// stbc-checksum:6e226d4e
