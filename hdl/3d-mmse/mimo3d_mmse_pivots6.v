// mimo3d_mmse_pivots6: Keep diagonal entries from being negative, and add the ridge to pivots: energy_1 to energy_9.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_pivots6 (
    input  wire signed [19:0] elimination5_sum_value,  // s5.15
    output wire        [18:0] energy_1                 // u4.15, in cycle 36
);
    // Cycle 36
    assign energy_1 = !elimination5_sum_value[19] ? elimination5_sum_value[18:0] : elimination5_sum_value[19] ? 19'd0
        : 19'd524287;
endmodule

`default_nettype wire
// stbc-checksum:8b9d40ac
