// blast4_keep8_ram: A RAM with a registered read port. A word that is read while it is written is never used.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_ram #(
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
    (* no_rw_check *)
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
// stbc-checksum:7b774bc3
