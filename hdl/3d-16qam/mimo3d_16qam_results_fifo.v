// mimo3d_16qam_results_fifo: A queue. Entries move from a RAM through its output register to the head.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_results_fifo (
    input  wire        clock,
    input  wire        reset,
    input  wire        push,
    input  wire [43:0] entry,  // From bit 0: word_0 u36, word_1 u8
    output wire        valid,
    output wire [43:0] head,   // From bit 0: word_0 u36, word_1 u8
    input  wire        pop
);
    reg [11:0] written;
    reg [11:0] read;
    reg fetched;
    reg loaded;
    reg occupied;

    wire load = fetched && (pop || !loaded);
    assign valid = loaded;
    wire fetch = occupied && (load || !fetched);
    wire [11:0] after_read = read + 12'd1;
    wire empties = fetch && after_read == written;

    always @(posedge clock)
        if (reset) written <= 12'd0;
        else if (push) written <= written + 12'd1;

    always @(posedge clock)
        if (reset) read <= 12'd0;
        else if (fetch) read <= after_read;

    always @(posedge clock)
        if (reset) fetched <= 1'b0;
        else fetched <= fetch || (fetched && !load);

    always @(posedge clock)
        if (reset) loaded <= 1'b0;
        else loaded <= load || (loaded && !pop);

    always @(posedge clock)
        if (reset) occupied <= 1'b0;
        else occupied <= push || (occupied && !empties);

    mimo3d_16qam_results_fifo_storage storage (
        .clock(clock), .push(push), .write_pointer(written), .entry(entry), .fetch(fetch), .read_pointer(read),
        .load(load), .head(head)
    );
endmodule

`default_nettype wire
// stbc-checksum:598658c7
