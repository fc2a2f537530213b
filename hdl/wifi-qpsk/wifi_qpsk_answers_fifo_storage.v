// wifi_qpsk_answers_fifo_storage: A queue's RAM and head register, field by field.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_answers_fifo_storage (
    input  wire       clock,
    input  wire       push,
    input  wire [6:0] write_pointer,
    input  wire [9:0] entry,
    input  wire       fetch,
    input  wire [6:0] read_pointer,
    input  wire       load,
    output wire [9:0] head
);
    wire [4:0] write_address = write_pointer[4:0];
    wire [4:0] read_address = read_pointer[4:0];
    wire [9:0] fetched_word_0;
    reg [9:0] head_word_0;
    wifi_qpsk_ram #(.WIDTH(10), .ADDRESS_BITS(5)) fetched_word_0_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry), .read(fetch),
        .read_address(read_address), .q(fetched_word_0));
    always @(posedge clock) if (load) head_word_0 <= fetched_word_0;

    assign head = head_word_0;

    // Dropped on purpose
    wire unused = &{1'b0, write_pointer[6:5], read_pointer[6:5]};
endmodule

`default_nettype wire
// stbc-checksum:661a13ae
