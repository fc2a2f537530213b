// blast4_keep8_register_12bit: A control register with a synchronous reset.
//
// Part of blast4_keep8. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10

module blast4_keep8_register_12bit (
    sys_clock,
    sys_reset,
    d,
    q
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire [11:0] d;
    output reg [11:0] q;

    // Update code (custom)
    always @(posedge sys_clock) q <= sys_reset ? 12'd0 : d;
endmodule
// stbc-checksum:b6d95402
