// mimo3d_16qam_skid_storage: The spare and the offered result of the output stream.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_skid_storage (
    input  wire        clock,
    input  wire        reset,
    input  wire [43:0] result,      // From bit 0: symbol 8 x u4, user u8, saturated, budget_reached, singular, last
    input  wire        spare_used,
    input  wire        advance,
    output wire [31:0] tdata,       // From bit 0: symbol 8 x u4
    output wire [15:0] tuser,       // From bit 0: user u8, saturated, budget_reached, singular, zero u5
    output wire        tlast
);
    wire [3:0] result_symbol_0 = result[3:0];
    wire [3:0] result_symbol_1 = result[7:4];
    wire [3:0] result_symbol_2 = result[11:8];
    wire [3:0] result_symbol_3 = result[15:12];
    wire [3:0] result_symbol_4 = result[19:16];
    wire [3:0] result_symbol_5 = result[23:20];
    wire [3:0] result_symbol_6 = result[27:24];
    wire [3:0] result_symbol_7 = result[31:28];
    wire [7:0] result_user = result[39:32];
    wire result_saturated = result[40];
    wire result_budget_reached = result[41];
    wire result_singular = result[42];
    wire result_last = result[43];
    reg [3:0] spare_symbol_0, offered_symbol_0, spare_symbol_1, offered_symbol_1, spare_symbol_2, offered_symbol_2,
        spare_symbol_3, offered_symbol_3, spare_symbol_4, offered_symbol_4, spare_symbol_5, offered_symbol_5,
        spare_symbol_6, offered_symbol_6, spare_symbol_7, offered_symbol_7;
    reg [7:0] spare_user, offered_user;
    reg spare_saturated, offered_saturated, spare_budget_reached, offered_budget_reached, spare_singular,
        offered_singular, spare_last, offered_last;
    always @(posedge clock) begin
        if (!spare_used) begin
            spare_symbol_0 <= result_symbol_0;
            spare_symbol_1 <= result_symbol_1;
            spare_symbol_2 <= result_symbol_2;
            spare_symbol_3 <= result_symbol_3;
            spare_symbol_4 <= result_symbol_4;
            spare_symbol_5 <= result_symbol_5;
            spare_symbol_6 <= result_symbol_6;
            spare_symbol_7 <= result_symbol_7;
            spare_user <= result_user;
            spare_saturated <= result_saturated;
            spare_budget_reached <= result_budget_reached;
            spare_singular <= result_singular;
            spare_last <= result_last;
        end
        if (reset) begin
            offered_symbol_0 <= 4'd0;
            offered_symbol_1 <= 4'd0;
            offered_symbol_2 <= 4'd0;
            offered_symbol_3 <= 4'd0;
            offered_symbol_4 <= 4'd0;
            offered_symbol_5 <= 4'd0;
            offered_symbol_6 <= 4'd0;
            offered_symbol_7 <= 4'd0;
            offered_user <= 8'd0;
            offered_saturated <= 1'b0;
            offered_budget_reached <= 1'b0;
            offered_singular <= 1'b0;
            offered_last <= 1'b0;
        end else if (advance) begin
            offered_symbol_0 <= spare_used ? spare_symbol_0 : result_symbol_0;
            offered_symbol_1 <= spare_used ? spare_symbol_1 : result_symbol_1;
            offered_symbol_2 <= spare_used ? spare_symbol_2 : result_symbol_2;
            offered_symbol_3 <= spare_used ? spare_symbol_3 : result_symbol_3;
            offered_symbol_4 <= spare_used ? spare_symbol_4 : result_symbol_4;
            offered_symbol_5 <= spare_used ? spare_symbol_5 : result_symbol_5;
            offered_symbol_6 <= spare_used ? spare_symbol_6 : result_symbol_6;
            offered_symbol_7 <= spare_used ? spare_symbol_7 : result_symbol_7;
            offered_user <= spare_used ? spare_user : result_user;
            offered_saturated <= spare_used ? spare_saturated : result_saturated;
            offered_budget_reached <= spare_used ? spare_budget_reached : result_budget_reached;
            offered_singular <= spare_used ? spare_singular : result_singular;
            offered_last <= spare_used ? spare_last : result_last;
        end
    end

    assign tdata = {
        // symbol
        offered_symbol_7, offered_symbol_6, offered_symbol_5, offered_symbol_4, offered_symbol_3, offered_symbol_2,
            offered_symbol_1, offered_symbol_0
    };
    assign tuser = {5'd0, offered_singular, offered_budget_reached, offered_saturated, offered_user};
    assign tlast = offered_last;
endmodule

`default_nettype wire
// stbc-checksum:ac4a4c42
