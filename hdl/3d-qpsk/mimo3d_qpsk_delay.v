// mimo3d_qpsk_delay: A row of registers. Each takes the value before it in the cycles in which its bit of `load` is
// set.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_delay #(
    parameter WIDTH = 1,
    parameter STAGES = 1
) (
    input  wire              clock,
    input  wire [STAGES-1:0] load,
    input  wire  [WIDTH-1:0] d,
    output wire  [WIDTH-1:0] q
);
    genvar stage;
    generate
        for (stage = 0; stage < STAGES; stage = stage + 1) begin : stages
            reg [WIDTH-1:0] held;
            if (stage == 0) begin : first
                always @(posedge clock) if (load[stage]) held <= d;
            end else begin : later
                always @(posedge clock) if (load[stage]) held <= stages[stage-1].held;
            end
        end
    endgenerate
    assign q = stages[STAGES-1].held;
endmodule

`default_nettype wire
// stbc-checksum:9b96d5bd
