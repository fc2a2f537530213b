// wifi_qpsk_split: Gives each list the two axes of its symbol.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_split (
    // From bit 0: gain u3.7, coupling 4 x s4.7, inner 4 x s6.7, cell 4 x u2, excess 4 x u6.7, first_distance u9.7
    input  wire [181:0] job,
    output wire  [29:0] s3,   // From bit 0: cell 2 x u2, excess 2 x u6.7
    output wire  [29:0] s4    // From bit 0: cell 2 x u2, excess 2 x u6.7
);
    wire [1:0] job_cell_0 = job[107:106];
    wire [1:0] job_cell_1 = job[109:108];
    wire [1:0] job_cell_2 = job[111:110];
    wire [1:0] job_cell_3 = job[113:112];
    wire [12:0] job_excess_0 = job[126:114];  // u6.7
    wire [12:0] job_excess_1 = job[139:127];  // u6.7
    wire [12:0] job_excess_2 = job[152:140];  // u6.7
    wire [12:0] job_excess_3 = job[165:153];  // u6.7

    assign s3 = {job_excess_1, job_excess_0, job_cell_1, job_cell_0};
    assign s4 = {job_excess_3, job_excess_2, job_cell_3, job_cell_2};

    // Dropped on purpose
    wire unused = &{1'b0, job[105:0], job[181:166]};
endmodule

`default_nettype wire
// stbc-checksum:6ceccb48
