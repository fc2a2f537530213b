// mimo3d_qpsk_fifo: A queue whose head is the output register of its RAM.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_fifo (
    input  wire         clock,
    input  wire         reset,
    input  wire         push,
    // From bit 0: inner_first u3.7, inner_overlap s4.7, inner_second u3.7, outer_first u3.7, outer_overlap s4.7,
    // outer_second u3.7, coupling 32 x s4.7, z 16 x s6.7, cell 8 x u2, nearest 16 x u1, halves_switched,
    // pairs_switched, saturated, singular, user u8, last
    input  wire [666:0] entry,
    output wire         valid,
    // From bit 0: inner_first u3.7, inner_overlap s4.7, inner_second u3.7, outer_first u3.7, outer_overlap s4.7,
    // outer_second u3.7, coupling 32 x s4.7, z 16 x s6.7, cell 8 x u2, nearest 16 x u1, halves_switched,
    // pairs_switched, saturated, singular, user u8, last
    output wire [666:0] head,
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

    mimo3d_qpsk_fifo_storage storage (
        .clock(clock), .push(push), .write_pointer(written), .entry(entry), .fetch(fetch), .read_pointer(read),
        .load(load), .head(head)
    );
endmodule

`default_nettype wire
// stbc-checksum:dfdc0aa8
