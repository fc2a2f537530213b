// blast4_keep8_admission: Paces the input and stops it when the queues have no room.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_admission (
    input  wire clock,
    input  wire reset,
    input  wire valid,
    output wire ready,
    output wire accept,
    input  wire retire
);
    localparam [11:0] PAUSE_LENGTH = 12'd15;
    localparam [11:0] LAST_PLACE = 12'd18;
    reg open;
    reg [11:0] pause;
    reg [11:0] in_flight;

    assign ready = open;
    assign accept = valid && open;
    wire rested = accept ? PAUSE_LENGTH < 12'd1 : !(|pause) || pause == 12'd1;
    wire full = in_flight > LAST_PLACE;
    wire filling = in_flight == LAST_PLACE;

    always @(posedge clock)
        if (reset) open <= 1'b0;
        else if (full || (filling && accept)) open <= 1'b0;
        else open <= rested;

    always @(posedge clock)
        if (reset) pause <= 12'd0;
        else if (accept) pause <= PAUSE_LENGTH;
        else if (|pause) pause <= pause - 12'd1;

    always @(posedge clock)
        if (reset) in_flight <= 12'd0;
        else if (accept && !retire) in_flight <= in_flight + 12'd1;
        else if (retire && !accept) in_flight <= in_flight - 12'd1;
endmodule

`default_nettype wire
// stbc-checksum:89e0d9d5
