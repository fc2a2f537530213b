// alamouti_256qam_register_7bit: A control register with a synchronous reset.
//
// Part of alamouti_256qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 1 --code alamouti --detector combiner --labels 3gpp --name alamouti_256qam --qam 256 --revision 2 --rx 2 --user-bits 8 --width 11

module alamouti_256qam_register_7bit (
    sys_clock,
    sys_reset,
    d,
    q
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire [6:0] d;
    output reg [6:0] q;

    // Update code (custom)
    always @(posedge sys_clock) q <= sys_reset ? 7'd0 : d;
endmodule
// stbc-checksum:03827509
