// dsttd_16qam_jobs_fifo: A queue whose head is the output register of its RAM.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_jobs_fifo (
    input  wire         clock,
    input  wire         reset,
    input  wire         push,
    input  wire [319:0] entry,  // From bit 0: word 8 x u36, word_8 u32
    output wire         valid,
    output wire [319:0] head,   // From bit 0: word 8 x u36, word_8 u32
    input  wire         pop
);
    reg [6:0] written;
    reg [6:0] read;
    reg fetched;
    reg occupied;

    wire load = pop;
    assign valid = fetched;
    wire fetch = occupied && (load || !fetched);
    wire [6:0] after_read = read + 7'd1;
    wire empties = fetch && after_read == written;

    always @(posedge clock)
        if (reset) written <= 7'd0;
        else if (push) written <= written + 7'd1;

    always @(posedge clock)
        if (reset) read <= 7'd0;
        else if (fetch) read <= after_read;

    always @(posedge clock)
        if (reset) fetched <= 1'b0;
        else fetched <= fetch || (fetched && !load);

    always @(posedge clock)
        if (reset) occupied <= 1'b0;
        else occupied <= push || (occupied && !empties);

    dsttd_16qam_jobs_fifo_storage storage (
        .clock(clock), .push(push), .write_pointer(written), .entry(entry), .fetch(fetch), .read_pointer(read),
        .load(load), .head(head)
    );
endmodule

`default_nettype wire
// stbc-checksum:8f17091c
