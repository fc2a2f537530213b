// wifi_qpsk_places: Counts the free places in the queue of jobs.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_places (
    input  wire clock,
    input  wire reset,
    input  wire start,
    input  wire estimated,
    input  wire is_unsettled,
    input  wire job_done,
    output wire is_job,
    output wire has_room
);
    wire settles = estimated && !is_unsettled;
    wire [1:0] freed = settles + job_done;
    reg [4:0] taken;
    always @(posedge clock)
        if (reset) taken <= 5'd0;
        else taken <= taken + {4'd0, start} - {3'd0, freed};

    assign is_job = estimated && is_unsettled;
    assign has_room = !(taken == 5'd16 || (start && taken == 5'd15));
endmodule

`default_nettype wire
// stbc-checksum:9517b33d
