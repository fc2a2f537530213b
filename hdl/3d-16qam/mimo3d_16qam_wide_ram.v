// mimo3d_16qam_wide_ram: A RAM with a registered read port. A word that is read while it is written is never used.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_wide_ram #(
    parameter WIDTH = 1,
    parameter ADDRESS_BITS = 1
) (
    input  wire                    clock,
    input  wire                    write,
    input  wire [ADDRESS_BITS-1:0] write_address,
    input  wire        [WIDTH-1:0] d,
    input  wire                    read,
    input  wire [ADDRESS_BITS-1:0] read_address,
    output reg         [WIDTH-1:0] q
);
    // So no tool need add logic for a collision. ramstyle is Quartus's and syn_ramstyle Synplify's; Vivado adds none.
`ifdef YOSYS
    (* no_rw_check, ram_style = "block" *)
`else
    (* ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
`endif
    reg [WIDTH-1:0] words [0:(1 << ADDRESS_BITS) - 1];

    always @(posedge clock) begin
        if (write) words[write_address] <= d;
        if (read) q <= words[read_address];
    end
endmodule

`default_nettype wire
// stbc-checksum:9b2fe2de
