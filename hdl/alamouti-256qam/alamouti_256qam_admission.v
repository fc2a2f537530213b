// alamouti_256qam_admission: Paces the input and stops it when the queues have no room.
//
// Part of alamouti_256qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 1 --code alamouti --detector combiner --labels 3gpp --name alamouti_256qam
//   --qam 256 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module alamouti_256qam_admission (
    input  wire clock,
    input  wire reset,
    input  wire valid,
    output wire ready,
    output wire accept,
    input  wire retire
);
    localparam [6:0] PAUSE_LENGTH = 7'd0;
    localparam [6:0] LAST_PLACE = 7'd15;
    reg open;
    reg [6:0] pause;
    reg [6:0] in_flight;

    assign ready = open;
    assign accept = valid && open;
    wire rested = accept ? PAUSE_LENGTH < 7'd1 : !(|pause) || pause == 7'd1;
    wire full = in_flight > LAST_PLACE;
    wire filling = in_flight == LAST_PLACE;

    always @(posedge clock)
        if (reset) open <= 1'b0;
        else if (full || (filling && accept)) open <= 1'b0;
        else open <= rested;

    always @(posedge clock)
        if (reset) pause <= 7'd0;
        else if (accept) pause <= PAUSE_LENGTH;
        else if (|pause) pause <= pause - 7'd1;

    always @(posedge clock)
        if (reset) in_flight <= 7'd0;
        else if (accept && !retire) in_flight <= in_flight + 7'd1;
        else if (retire && !accept) in_flight <= in_flight - 7'd1;
endmodule

`default_nettype wire
// stbc-checksum:cc0575c1
