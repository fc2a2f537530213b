// dsttd_16qam_labeller: Undoes the layer swap and turns levels into bits.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_labeller (
    input  wire [28:0] verdict,   // From bit 0: searched, levels u16, swapped, saturated, singular, user u8, last
    input  wire [16:0] answer,    // From bit 0: saturated, levels u16
    output wire        searched,
    output wire [27:0] result     // From bit 0: symbol 4 x u4, user u8, saturated, budget_reached, singular, last
);
    wire verdict_searched = verdict[0];
    wire [15:0] verdict_levels = verdict[16:1];
    wire verdict_swapped = verdict[17];
    wire verdict_saturated = verdict[18];
    wire verdict_singular = verdict[19];
    wire [7:0] verdict_user = verdict[27:20];
    wire verdict_last = verdict[28];
    wire answer_saturated = answer[0];
    wire [15:0] answer_levels = answer[16:1];
    wire [15:0] best = verdict_searched ? answer_levels : verdict_levels;
    reg [3:0] s1;
    always @(*)
        case ({(verdict_swapped ? best[15:14] : best[7:6]), (verdict_swapped ? best[13:12] : best[5:4])})
            4'd0: s1 = 4'd15; 4'd1: s1 = 4'd7; 4'd2: s1 = 4'd5; 4'd3: s1 = 4'd13; 4'd4: s1 = 4'd11; 4'd5: s1 = 4'd3;
            4'd6: s1 = 4'd1; 4'd7: s1 = 4'd9; 4'd8: s1 = 4'd10; 4'd9: s1 = 4'd2; 4'd10: s1 = 4'd0; 4'd11: s1 = 4'd8;
            4'd12: s1 = 4'd14; 4'd13: s1 = 4'd6; 4'd14: s1 = 4'd4; default: s1 = 4'd12;
        endcase
    reg [3:0] s2;
    always @(*)
        case ({(verdict_swapped ? best[11:10] : best[3:2]), (verdict_swapped ? best[9:8] : best[1:0])})
            4'd0: s2 = 4'd15; 4'd1: s2 = 4'd7; 4'd2: s2 = 4'd5; 4'd3: s2 = 4'd13; 4'd4: s2 = 4'd11; 4'd5: s2 = 4'd3;
            4'd6: s2 = 4'd1; 4'd7: s2 = 4'd9; 4'd8: s2 = 4'd10; 4'd9: s2 = 4'd2; 4'd10: s2 = 4'd0; 4'd11: s2 = 4'd8;
            4'd12: s2 = 4'd14; 4'd13: s2 = 4'd6; 4'd14: s2 = 4'd4; default: s2 = 4'd12;
        endcase
    reg [3:0] s3;
    always @(*)
        case ({(verdict_swapped ? best[7:6] : best[15:14]), (verdict_swapped ? best[5:4] : best[13:12])})
            4'd0: s3 = 4'd15; 4'd1: s3 = 4'd7; 4'd2: s3 = 4'd5; 4'd3: s3 = 4'd13; 4'd4: s3 = 4'd11; 4'd5: s3 = 4'd3;
            4'd6: s3 = 4'd1; 4'd7: s3 = 4'd9; 4'd8: s3 = 4'd10; 4'd9: s3 = 4'd2; 4'd10: s3 = 4'd0; 4'd11: s3 = 4'd8;
            4'd12: s3 = 4'd14; 4'd13: s3 = 4'd6; 4'd14: s3 = 4'd4; default: s3 = 4'd12;
        endcase
    reg [3:0] s4;
    always @(*)
        case ({(verdict_swapped ? best[3:2] : best[11:10]), (verdict_swapped ? best[1:0] : best[9:8])})
            4'd0: s4 = 4'd15; 4'd1: s4 = 4'd7; 4'd2: s4 = 4'd5; 4'd3: s4 = 4'd13; 4'd4: s4 = 4'd11; 4'd5: s4 = 4'd3;
            4'd6: s4 = 4'd1; 4'd7: s4 = 4'd9; 4'd8: s4 = 4'd10; 4'd9: s4 = 4'd2; 4'd10: s4 = 4'd0; 4'd11: s4 = 4'd8;
            4'd12: s4 = 4'd14; 4'd13: s4 = 4'd6; 4'd14: s4 = 4'd4; default: s4 = 4'd12;
        endcase

    assign searched = verdict_searched;
    assign result = {
        verdict_last,  // last
        verdict_singular,  // singular
        1'b0,  // budget_reached
        verdict_saturated || (verdict_searched && answer_saturated),  // saturated
        verdict_user,  // user
        s4, s3, s2, s1  // symbol
    };
endmodule

`default_nettype wire
// stbc-checksum:c5a98813
