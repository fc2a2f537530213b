// wifi_qpsk_register_1bit: A control register with a synchronous reset.
//
// Part of wifi_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk --nc 4 --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module wifi_qpsk_register_1bit (
    sys_clock,
    sys_reset,
    d,
    q
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire d;
    output reg q;

    // Update code (custom)
    always @(posedge sys_clock) q <= sys_reset ? 1'd0 : d;
endmodule
// stbc-checksum:6b1886ae
