// wifi_qpsk_labeller: Undoes the layer swap and turns levels into bits.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_labeller (
    input  wire [20:0] verdict,   // From bit 0: searched, levels u8, swapped, saturated, singular, user u8, last
    input  wire  [9:0] answer,    // From bit 0: saturated, budget_reached, levels u8
    output wire        searched,
    output wire [19:0] result     // From bit 0: symbol 4 x u2, user u8, saturated, budget_reached, singular, last
);
    wire verdict_searched = verdict[0];
    wire [7:0] verdict_levels = verdict[8:1];
    wire verdict_swapped = verdict[9];
    wire verdict_saturated = verdict[10];
    wire verdict_singular = verdict[11];
    wire [7:0] verdict_user = verdict[19:12];
    wire verdict_last = verdict[20];
    wire answer_saturated = answer[0];
    wire answer_budget_reached = answer[1];
    wire [7:0] answer_levels = answer[9:2];
    wire [7:0] best = verdict_searched ? answer_levels : verdict_levels;
    reg [1:0] s1;
    always @(*)
        case ({(verdict_swapped ? best[7] : best[3]), (verdict_swapped ? best[6] : best[2])})
            2'd0: s1 = 2'd0; 2'd1: s1 = 2'd2; 2'd2: s1 = 2'd1; default: s1 = 2'd3;
        endcase
    reg [1:0] s2;
    always @(*)
        case ({(verdict_swapped ? best[5] : best[1]), (verdict_swapped ? best[4] : best[0])})
            2'd0: s2 = 2'd0; 2'd1: s2 = 2'd2; 2'd2: s2 = 2'd1; default: s2 = 2'd3;
        endcase
    reg [1:0] s3;
    always @(*)
        case ({(verdict_swapped ? best[3] : best[7]), (verdict_swapped ? best[2] : best[6])})
            2'd0: s3 = 2'd0; 2'd1: s3 = 2'd2; 2'd2: s3 = 2'd1; default: s3 = 2'd3;
        endcase
    reg [1:0] s4;
    always @(*)
        case ({(verdict_swapped ? best[1] : best[5]), (verdict_swapped ? best[0] : best[4])})
            2'd0: s4 = 2'd0; 2'd1: s4 = 2'd2; 2'd2: s4 = 2'd1; default: s4 = 2'd3;
        endcase

    assign searched = verdict_searched;
    assign result = {
        verdict_last,  // last
        verdict_singular,  // singular
        verdict_searched && answer_budget_reached,  // budget_reached
        verdict_saturated || (verdict_searched && answer_saturated),  // saturated
        verdict_user,  // user
        s4, s3, s2, s1  // symbol
    };
endmodule

`default_nettype wire
// stbc-checksum:b164a9ff
