// mimo3d_16qam_results_fifo_storage: A queue's RAM and head register, field by field.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_results_fifo_storage (
    input  wire        clock,
    input  wire        push,
    input  wire [11:0] write_pointer,
    input  wire [43:0] entry,          // From bit 0: word_0 u36, word_1 u8
    input  wire        fetch,
    input  wire [11:0] read_pointer,
    input  wire        load,
    output wire [43:0] head            // From bit 0: word_0 u36, word_1 u8
);
    wire [4:0] write_address = write_pointer[4:0];
    wire [35:0] entry_word_0 = entry[35:0];
    wire [7:0] entry_word_1 = entry[43:36];
    wire [4:0] read_address = read_pointer[4:0];
    wire [35:0] fetched_word_0;
    reg [35:0] head_word_0;
    wire [7:0] fetched_word_1;
    reg [7:0] head_word_1;
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_0_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_0), .read(fetch),
        .read_address(read_address), .q(fetched_word_0));
    mimo3d_16qam_ram #(.WIDTH(8), .ADDRESS_BITS(5)) fetched_word_1_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_1), .read(fetch),
        .read_address(read_address), .q(fetched_word_1));
    always @(posedge clock)
        if (load) begin
            head_word_0 <= fetched_word_0;
            head_word_1 <= fetched_word_1;
        end

    assign head = {head_word_1, head_word_0};

    // Dropped on purpose
    wire unused = &{1'b0, write_pointer[11:5], read_pointer[11:5]};
endmodule

`default_nettype wire
// stbc-checksum:55d1f550
