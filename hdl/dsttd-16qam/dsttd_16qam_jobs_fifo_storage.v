// dsttd_16qam_jobs_fifo_storage: A queue's RAM and head register, field by field.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_jobs_fifo_storage (
    input  wire         clock,
    input  wire         push,
    input  wire   [6:0] write_pointer,
    input  wire [319:0] entry,          // From bit 0: word 8 x u36, word_8 u32
    input  wire         fetch,
    input  wire   [6:0] read_pointer,
    input  wire         load,
    output wire [319:0] head            // From bit 0: word 8 x u36, word_8 u32
);
    wire [3:0] write_address = write_pointer[3:0];
    wire [35:0] entry_word_0 = entry[35:0];
    wire [35:0] entry_word_1 = entry[71:36];
    wire [35:0] entry_word_2 = entry[107:72];
    wire [35:0] entry_word_3 = entry[143:108];
    wire [35:0] entry_word_4 = entry[179:144];
    wire [35:0] entry_word_5 = entry[215:180];
    wire [35:0] entry_word_6 = entry[251:216];
    wire [35:0] entry_word_7 = entry[287:252];
    wire [31:0] entry_word_8 = entry[319:288];
    wire [3:0] read_address = read_pointer[3:0];
    wire [35:0] fetched_word_0, fetched_word_1, fetched_word_2, fetched_word_3, fetched_word_4, fetched_word_5,
        fetched_word_6, fetched_word_7;
    wire [31:0] fetched_word_8;
    dsttd_16qam_ram #(.WIDTH(36), .ADDRESS_BITS(4)) fetched_word_0_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_0), .read(fetch),
        .read_address(read_address), .q(fetched_word_0));
    dsttd_16qam_ram #(.WIDTH(36), .ADDRESS_BITS(4)) fetched_word_1_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_1), .read(fetch),
        .read_address(read_address), .q(fetched_word_1));
    dsttd_16qam_ram #(.WIDTH(36), .ADDRESS_BITS(4)) fetched_word_2_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_2), .read(fetch),
        .read_address(read_address), .q(fetched_word_2));
    dsttd_16qam_ram #(.WIDTH(36), .ADDRESS_BITS(4)) fetched_word_3_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_3), .read(fetch),
        .read_address(read_address), .q(fetched_word_3));
    dsttd_16qam_ram #(.WIDTH(36), .ADDRESS_BITS(4)) fetched_word_4_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_4), .read(fetch),
        .read_address(read_address), .q(fetched_word_4));
    dsttd_16qam_ram #(.WIDTH(36), .ADDRESS_BITS(4)) fetched_word_5_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_5), .read(fetch),
        .read_address(read_address), .q(fetched_word_5));
    dsttd_16qam_ram #(.WIDTH(36), .ADDRESS_BITS(4)) fetched_word_6_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_6), .read(fetch),
        .read_address(read_address), .q(fetched_word_6));
    dsttd_16qam_ram #(.WIDTH(36), .ADDRESS_BITS(4)) fetched_word_7_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_7), .read(fetch),
        .read_address(read_address), .q(fetched_word_7));
    dsttd_16qam_ram #(.WIDTH(32), .ADDRESS_BITS(4)) fetched_word_8_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_8), .read(fetch),
        .read_address(read_address), .q(fetched_word_8));

    assign head = {
        // word
        fetched_word_8, fetched_word_7, fetched_word_6, fetched_word_5, fetched_word_4, fetched_word_3, fetched_word_2,
            fetched_word_1, fetched_word_0
    };

    // Dropped on purpose
    wire unused = &{1'b0, load, write_pointer[6:4], read_pointer[6:4]};
endmodule

`default_nettype wire
// stbc-checksum:c5196c6f
