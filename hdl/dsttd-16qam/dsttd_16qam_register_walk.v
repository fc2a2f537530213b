// dsttd_16qam_register_walk: A control register with a synchronous reset.
//
// Part of dsttd_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module dsttd_16qam_register_walk (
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

    // Enums
    localparam Walk_Idle = 0;
    localparam Walk_Walking = 1;

    // Update code (custom)
    always @(posedge sys_clock) q <= sys_reset ? 1'd0 : d;
endmodule
// stbc-checksum:397dcfd2
