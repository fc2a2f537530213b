// blast4_keep8_labeller: Puts the best path's symbols in their order, and looks up their bits.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_labeller (
    input  wire        clock,
    input  wire        start,
    input  wire  [1:0] given_source_1,
    input  wire  [1:0] given_source_2,
    input  wire  [1:0] given_source_3,
    input  wire        given_saturated,
    input  wire [14:0] block1_leaving_parent_metric,  // u8.7
    input  wire [15:0] block1_path_at177,
    input  wire        valid_at16,
    input  wire        valid_at32,
    input  wire        valid_at48,
    input  wire        valid_at64,
    input  wire        valid_at80,
    input  wire        valid_at96,
    input  wire        valid_at112,
    input  wire        valid_at128,
    input  wire        valid_at144,
    input  wire        valid_at160,
    input  wire        valid_at176,
    output wire  [3:0] symbol_0,                      // in cycle 177
    output wire  [3:0] symbol_1,                      // in cycle 177
    output wire  [3:0] symbol_2,                      // in cycle 177
    output wire  [3:0] symbol_3,                      // in cycle 177
    output wire        saturated                      // in cycle 177
);
    // Cycle 0
    wire symbol_equal_0_at177, symbol_equal_1_at177, symbol_equal_2_at177, symbol_equal_3_at177, symbol_equal_4_at177,
        symbol_equal_5_at177, symbol_equal_6_at177, symbol_equal_7_at177, symbol_equal_8_at177, symbol_equal_9_at177,
        symbol_equal_10_at177, symbol_equal_11_at177, given_saturated_at177;
    blast4_keep8_delay #(.WIDTH(1), .STAGES(12)) symbol_equal_0_at177_delay
        (.clock(clock), .load({valid_at176, valid_at160, valid_at144, valid_at128, valid_at112, valid_at96, valid_at80,
        valid_at64, valid_at48, valid_at32, valid_at16, start}), .d(given_source_1 == 2'd0), .q(symbol_equal_0_at177));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(12)) symbol_equal_1_at177_delay
        (.clock(clock), .load({valid_at176, valid_at160, valid_at144, valid_at128, valid_at112, valid_at96, valid_at80,
        valid_at64, valid_at48, valid_at32, valid_at16, start}), .d(given_source_2 == 2'd0), .q(symbol_equal_1_at177));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(12)) symbol_equal_2_at177_delay
        (.clock(clock), .load({valid_at176, valid_at160, valid_at144, valid_at128, valid_at112, valid_at96, valid_at80,
        valid_at64, valid_at48, valid_at32, valid_at16, start}), .d(given_source_3 == 2'd0), .q(symbol_equal_2_at177));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(12)) symbol_equal_3_at177_delay
        (.clock(clock), .load({valid_at176, valid_at160, valid_at144, valid_at128, valid_at112, valid_at96, valid_at80,
        valid_at64, valid_at48, valid_at32, valid_at16, start}), .d(given_source_1 == 2'd1), .q(symbol_equal_3_at177));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(12)) symbol_equal_4_at177_delay
        (.clock(clock), .load({valid_at176, valid_at160, valid_at144, valid_at128, valid_at112, valid_at96, valid_at80,
        valid_at64, valid_at48, valid_at32, valid_at16, start}), .d(given_source_2 == 2'd1), .q(symbol_equal_4_at177));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(12)) symbol_equal_5_at177_delay
        (.clock(clock), .load({valid_at176, valid_at160, valid_at144, valid_at128, valid_at112, valid_at96, valid_at80,
        valid_at64, valid_at48, valid_at32, valid_at16, start}), .d(given_source_3 == 2'd1), .q(symbol_equal_5_at177));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(12)) symbol_equal_6_at177_delay
        (.clock(clock), .load({valid_at176, valid_at160, valid_at144, valid_at128, valid_at112, valid_at96, valid_at80,
        valid_at64, valid_at48, valid_at32, valid_at16, start}), .d(given_source_1 == 2'd2), .q(symbol_equal_6_at177));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(12)) symbol_equal_7_at177_delay
        (.clock(clock), .load({valid_at176, valid_at160, valid_at144, valid_at128, valid_at112, valid_at96, valid_at80,
        valid_at64, valid_at48, valid_at32, valid_at16, start}), .d(given_source_2 == 2'd2), .q(symbol_equal_7_at177));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(12)) symbol_equal_8_at177_delay
        (.clock(clock), .load({valid_at176, valid_at160, valid_at144, valid_at128, valid_at112, valid_at96, valid_at80,
        valid_at64, valid_at48, valid_at32, valid_at16, start}), .d(given_source_3 == 2'd2), .q(symbol_equal_8_at177));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(12)) symbol_equal_9_at177_delay
        (.clock(clock), .load({valid_at176, valid_at160, valid_at144, valid_at128, valid_at112, valid_at96, valid_at80,
        valid_at64, valid_at48, valid_at32, valid_at16, start}), .d(given_source_1 == 2'd3), .q(symbol_equal_9_at177));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(12)) symbol_equal_10_at177_delay
        (.clock(clock), .load({valid_at176, valid_at160, valid_at144, valid_at128, valid_at112, valid_at96, valid_at80,
        valid_at64, valid_at48, valid_at32, valid_at16, start}), .d(given_source_2 == 2'd3), .q(symbol_equal_10_at177));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(12)) symbol_equal_11_at177_delay
        (.clock(clock), .load({valid_at176, valid_at160, valid_at144, valid_at128, valid_at112, valid_at96, valid_at80,
        valid_at64, valid_at48, valid_at32, valid_at16, start}), .d(given_source_3 == 2'd3), .q(symbol_equal_11_at177));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(12)) given_saturated_at177_delay
        (.clock(clock), .load({valid_at176, valid_at160, valid_at144, valid_at128, valid_at112, valid_at96, valid_at80,
        valid_at64, valid_at48, valid_at32, valid_at16, start}), .d(given_saturated), .q(given_saturated_at177));

    // Cycle 174
    wire path_equal_at177;
    blast4_keep8_delay #(.WIDTH(1), .STAGES(3)) path_equal_at177_delay
        (.clock(clock), .load({3{1'b1}}), .d(block1_leaving_parent_metric == 15'd32767), .q(path_equal_at177));

    // Cycle 177
    wire [16:0] path = {block1_path_at177, path_equal_at177};
    reg [3:0] bits_0;
    always @(*)
        case ({path[2:1], path[4:3]})
            4'd0: bits_0 = 4'd15; 4'd1: bits_0 = 4'd7; 4'd2: bits_0 = 4'd5; 4'd3: bits_0 = 4'd13; 4'd4: bits_0 = 4'd11;
            4'd5: bits_0 = 4'd3; 4'd6: bits_0 = 4'd1; 4'd7: bits_0 = 4'd9; 4'd8: bits_0 = 4'd10; 4'd9: bits_0 = 4'd2;
            4'd10: bits_0 = 4'd0; 4'd11: bits_0 = 4'd8; 4'd12: bits_0 = 4'd14; 4'd13: bits_0 = 4'd6;
            4'd14: bits_0 = 4'd4; default: bits_0 = 4'd12;
        endcase
    reg [3:0] bits_1;
    always @(*)
        case ({path[6:5], path[8:7]})
            4'd0: bits_1 = 4'd15; 4'd1: bits_1 = 4'd7; 4'd2: bits_1 = 4'd5; 4'd3: bits_1 = 4'd13; 4'd4: bits_1 = 4'd11;
            4'd5: bits_1 = 4'd3; 4'd6: bits_1 = 4'd1; 4'd7: bits_1 = 4'd9; 4'd8: bits_1 = 4'd10; 4'd9: bits_1 = 4'd2;
            4'd10: bits_1 = 4'd0; 4'd11: bits_1 = 4'd8; 4'd12: bits_1 = 4'd14; 4'd13: bits_1 = 4'd6;
            4'd14: bits_1 = 4'd4; default: bits_1 = 4'd12;
        endcase
    reg [3:0] bits_2;
    always @(*)
        case ({path[10:9], path[12:11]})
            4'd0: bits_2 = 4'd15; 4'd1: bits_2 = 4'd7; 4'd2: bits_2 = 4'd5; 4'd3: bits_2 = 4'd13; 4'd4: bits_2 = 4'd11;
            4'd5: bits_2 = 4'd3; 4'd6: bits_2 = 4'd1; 4'd7: bits_2 = 4'd9; 4'd8: bits_2 = 4'd10; 4'd9: bits_2 = 4'd2;
            4'd10: bits_2 = 4'd0; 4'd11: bits_2 = 4'd8; 4'd12: bits_2 = 4'd14; 4'd13: bits_2 = 4'd6;
            4'd14: bits_2 = 4'd4; default: bits_2 = 4'd12;
        endcase
    reg [3:0] bits_3;
    always @(*)
        case ({path[14:13], path[16:15]})
            4'd0: bits_3 = 4'd15; 4'd1: bits_3 = 4'd7; 4'd2: bits_3 = 4'd5; 4'd3: bits_3 = 4'd13; 4'd4: bits_3 = 4'd11;
            4'd5: bits_3 = 4'd3; 4'd6: bits_3 = 4'd1; 4'd7: bits_3 = 4'd9; 4'd8: bits_3 = 4'd10; 4'd9: bits_3 = 4'd2;
            4'd10: bits_3 = 4'd0; 4'd11: bits_3 = 4'd8; 4'd12: bits_3 = 4'd14; 4'd13: bits_3 = 4'd6;
            4'd14: bits_3 = 4'd4; default: bits_3 = 4'd12;
        endcase
    assign symbol_0 = symbol_equal_2_at177 ? bits_3 : symbol_equal_1_at177 ? bits_2 : symbol_equal_0_at177 ? bits_1
        : bits_0;
    assign symbol_1 = symbol_equal_5_at177 ? bits_3 : symbol_equal_4_at177 ? bits_2 : symbol_equal_3_at177 ? bits_1
        : bits_0;
    assign symbol_2 = symbol_equal_8_at177 ? bits_3 : symbol_equal_7_at177 ? bits_2 : symbol_equal_6_at177 ? bits_1
        : bits_0;
    assign symbol_3 = symbol_equal_11_at177 ? bits_3 : symbol_equal_10_at177 ? bits_2 : symbol_equal_9_at177 ? bits_1
        : bits_0;
    assign saturated = given_saturated_at177 || path[0];
endmodule

`default_nettype wire
// stbc-checksum:f0498634
