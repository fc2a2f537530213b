// dsttd_layered_pivots6: Keep diagonal entries from being negative, and add the ridge to pivots: energy_1 to energy_5.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_pivots6 (
    input  wire signed [17:0] elimination5_sum_value,  // s5.13
    output wire        [16:0] energy_1                 // u4.13, in cycle 36
);
    // Cycle 36
    assign energy_1 = !elimination5_sum_value[17] ? elimination5_sum_value[16:0] : elimination5_sum_value[17] ? 17'd0
        : 17'd131071;
endmodule

`default_nettype wire
// stbc-checksum:edd7a5ff
