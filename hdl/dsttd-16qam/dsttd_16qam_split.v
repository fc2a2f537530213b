// dsttd_16qam_split: Gives each list the two axes of its symbol.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_split (
    // From bit 0: gain u3.7, coupling 4 x s4.7, inner 4 x s7.7, cell 4 x u3, excess 12 x u8.7, first_distance u11.7
    input  wire [319:0] job,
    output wire  [95:0] s3,   // From bit 0: cell 2 x u3, excess 6 x u8.7
    output wire  [95:0] s4    // From bit 0: cell 2 x u3, excess 6 x u8.7
);
    wire [2:0] job_cell_0 = job[112:110];
    wire [2:0] job_cell_1 = job[115:113];
    wire [2:0] job_cell_2 = job[118:116];
    wire [2:0] job_cell_3 = job[121:119];
    wire [14:0] job_excess_0 = job[136:122];  // u8.7
    wire [14:0] job_excess_1 = job[151:137];  // u8.7
    wire [14:0] job_excess_2 = job[166:152];  // u8.7
    wire [14:0] job_excess_3 = job[181:167];  // u8.7
    wire [14:0] job_excess_4 = job[196:182];  // u8.7
    wire [14:0] job_excess_5 = job[211:197];  // u8.7
    wire [14:0] job_excess_6 = job[226:212];  // u8.7
    wire [14:0] job_excess_7 = job[241:227];  // u8.7
    wire [14:0] job_excess_8 = job[256:242];  // u8.7
    wire [14:0] job_excess_9 = job[271:257];  // u8.7
    wire [14:0] job_excess_10 = job[286:272];  // u8.7
    wire [14:0] job_excess_11 = job[301:287];  // u8.7

    assign s3 = {
        job_excess_5, job_excess_4, job_excess_3, job_excess_2, job_excess_1, job_excess_0,  // excess
        job_cell_1, job_cell_0  // cell
    };
    assign s4 = {
        job_excess_11, job_excess_10, job_excess_9, job_excess_8, job_excess_7, job_excess_6,  // excess
        job_cell_3, job_cell_2  // cell
    };

    // Dropped on purpose
    wire unused = &{1'b0, job[109:0], job[319:302]};
endmodule

`default_nettype wire
// stbc-checksum:53ed5267
