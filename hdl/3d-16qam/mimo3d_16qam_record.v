// mimo3d_16qam_record: The best leaf of a codeword, and its bits.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_record (
    input  wire        clock,
    input  wire        reset,
    input  wire        start,
    // From bit 0: user u8, saturated, singular, last, level 16 x u2, total u11.8, removed_0 u8.8, tag u6, opens, closes
    input  wire [85:0] completed,
    output wire [43:0] result,     // From bit 0: symbol 8 x u4, user u8, saturated, budget_reached, singular, last
    output wire        done
);
    reg [18:0] least_total;  // u11.8
    reg [15:0] least_removed;  // u8.8
    wire [7:0] completed_user = completed[7:0];
    wire completed_saturated = completed[8];
    wire completed_singular = completed[9];
    wire completed_last = completed[10];
    wire [1:0] completed_level_0 = completed[12:11];
    wire [1:0] completed_level_1 = completed[14:13];
    wire [1:0] completed_level_2 = completed[16:15];
    wire [1:0] completed_level_3 = completed[18:17];
    wire [1:0] completed_level_4 = completed[20:19];
    wire [1:0] completed_level_5 = completed[22:21];
    wire [1:0] completed_level_6 = completed[24:23];
    wire [1:0] completed_level_7 = completed[26:25];
    wire [1:0] completed_level_8 = completed[28:27];
    wire [1:0] completed_level_9 = completed[30:29];
    wire [1:0] completed_level_10 = completed[32:31];
    wire [1:0] completed_level_11 = completed[34:33];
    wire [1:0] completed_level_12 = completed[36:35];
    wire [1:0] completed_level_13 = completed[38:37];
    wire [1:0] completed_level_14 = completed[40:39];
    wire [1:0] completed_level_15 = completed[42:41];
    wire [18:0] completed_total = completed[61:43];  // u11.8
    wire [15:0] completed_removed_0 = completed[77:62];  // u8.8
    wire completed_opens = completed[84];
    wire completed_closes = completed[85];
    wire signed [19:0] better_total_margin = completed_total - least_total;  // s12.8
    wire better_total = start && (completed_opens || better_total_margin[19]);
    wire signed [16:0] better_removed_margin = completed_removed_0 - least_removed;  // s9.8
    wire better_removed = start && (completed_opens || better_removed_margin[16]);
    wire result_fits = least_total[18:16] == 3'd0;
    // s9.8
    wire signed [16:0] result_budget_reached_margin = {1'b0, least_removed}
        - {1'b0, (result_fits ? least_total[15:0] : 16'd65535)};
    reg [1:0] best_s1_i, best_s1_q, best_s3_i, best_s3_q, best_s2_i, best_s2_q, best_s4_i, best_s4_q, best_s5_i,
        best_s5_q, best_s7_i, best_s7_q, best_s6_i, best_s6_q, best_s8_i, best_s8_q;
    reg [7:0] user, result_user;
    reg saturated, singular, last, closed, result_saturated, result_budget_reached, result_singular, result_last;
    reg [3:0] result_symbol_0, result_symbol_1, result_symbol_2, result_symbol_3, result_symbol_4, result_symbol_5,
        result_symbol_6, result_symbol_7;
    always @(posedge clock) begin
        user <= completed_user;
        saturated <= completed_saturated;
        singular <= completed_singular;
        last <= completed_last;
        case ({best_s1_i, best_s1_q})
            4'd0: result_symbol_0 <= 4'd15; 4'd1: result_symbol_0 <= 4'd7; 4'd2: result_symbol_0 <= 4'd5;
            4'd3: result_symbol_0 <= 4'd13; 4'd4: result_symbol_0 <= 4'd11; 4'd5: result_symbol_0 <= 4'd3;
            4'd6: result_symbol_0 <= 4'd1; 4'd7: result_symbol_0 <= 4'd9; 4'd8: result_symbol_0 <= 4'd10;
            4'd9: result_symbol_0 <= 4'd2; 4'd10: result_symbol_0 <= 4'd0; 4'd11: result_symbol_0 <= 4'd8;
            4'd12: result_symbol_0 <= 4'd14; 4'd13: result_symbol_0 <= 4'd6; 4'd14: result_symbol_0 <= 4'd4;
            default: result_symbol_0 <= 4'd12;
        endcase
        case ({best_s2_i, best_s2_q})
            4'd0: result_symbol_1 <= 4'd15; 4'd1: result_symbol_1 <= 4'd7; 4'd2: result_symbol_1 <= 4'd5;
            4'd3: result_symbol_1 <= 4'd13; 4'd4: result_symbol_1 <= 4'd11; 4'd5: result_symbol_1 <= 4'd3;
            4'd6: result_symbol_1 <= 4'd1; 4'd7: result_symbol_1 <= 4'd9; 4'd8: result_symbol_1 <= 4'd10;
            4'd9: result_symbol_1 <= 4'd2; 4'd10: result_symbol_1 <= 4'd0; 4'd11: result_symbol_1 <= 4'd8;
            4'd12: result_symbol_1 <= 4'd14; 4'd13: result_symbol_1 <= 4'd6; 4'd14: result_symbol_1 <= 4'd4;
            default: result_symbol_1 <= 4'd12;
        endcase
        case ({best_s3_i, best_s3_q})
            4'd0: result_symbol_2 <= 4'd15; 4'd1: result_symbol_2 <= 4'd7; 4'd2: result_symbol_2 <= 4'd5;
            4'd3: result_symbol_2 <= 4'd13; 4'd4: result_symbol_2 <= 4'd11; 4'd5: result_symbol_2 <= 4'd3;
            4'd6: result_symbol_2 <= 4'd1; 4'd7: result_symbol_2 <= 4'd9; 4'd8: result_symbol_2 <= 4'd10;
            4'd9: result_symbol_2 <= 4'd2; 4'd10: result_symbol_2 <= 4'd0; 4'd11: result_symbol_2 <= 4'd8;
            4'd12: result_symbol_2 <= 4'd14; 4'd13: result_symbol_2 <= 4'd6; 4'd14: result_symbol_2 <= 4'd4;
            default: result_symbol_2 <= 4'd12;
        endcase
        case ({best_s4_i, best_s4_q})
            4'd0: result_symbol_3 <= 4'd15; 4'd1: result_symbol_3 <= 4'd7; 4'd2: result_symbol_3 <= 4'd5;
            4'd3: result_symbol_3 <= 4'd13; 4'd4: result_symbol_3 <= 4'd11; 4'd5: result_symbol_3 <= 4'd3;
            4'd6: result_symbol_3 <= 4'd1; 4'd7: result_symbol_3 <= 4'd9; 4'd8: result_symbol_3 <= 4'd10;
            4'd9: result_symbol_3 <= 4'd2; 4'd10: result_symbol_3 <= 4'd0; 4'd11: result_symbol_3 <= 4'd8;
            4'd12: result_symbol_3 <= 4'd14; 4'd13: result_symbol_3 <= 4'd6; 4'd14: result_symbol_3 <= 4'd4;
            default: result_symbol_3 <= 4'd12;
        endcase
        case ({best_s5_i, best_s5_q})
            4'd0: result_symbol_4 <= 4'd15; 4'd1: result_symbol_4 <= 4'd7; 4'd2: result_symbol_4 <= 4'd5;
            4'd3: result_symbol_4 <= 4'd13; 4'd4: result_symbol_4 <= 4'd11; 4'd5: result_symbol_4 <= 4'd3;
            4'd6: result_symbol_4 <= 4'd1; 4'd7: result_symbol_4 <= 4'd9; 4'd8: result_symbol_4 <= 4'd10;
            4'd9: result_symbol_4 <= 4'd2; 4'd10: result_symbol_4 <= 4'd0; 4'd11: result_symbol_4 <= 4'd8;
            4'd12: result_symbol_4 <= 4'd14; 4'd13: result_symbol_4 <= 4'd6; 4'd14: result_symbol_4 <= 4'd4;
            default: result_symbol_4 <= 4'd12;
        endcase
        case ({best_s6_i, best_s6_q})
            4'd0: result_symbol_5 <= 4'd15; 4'd1: result_symbol_5 <= 4'd7; 4'd2: result_symbol_5 <= 4'd5;
            4'd3: result_symbol_5 <= 4'd13; 4'd4: result_symbol_5 <= 4'd11; 4'd5: result_symbol_5 <= 4'd3;
            4'd6: result_symbol_5 <= 4'd1; 4'd7: result_symbol_5 <= 4'd9; 4'd8: result_symbol_5 <= 4'd10;
            4'd9: result_symbol_5 <= 4'd2; 4'd10: result_symbol_5 <= 4'd0; 4'd11: result_symbol_5 <= 4'd8;
            4'd12: result_symbol_5 <= 4'd14; 4'd13: result_symbol_5 <= 4'd6; 4'd14: result_symbol_5 <= 4'd4;
            default: result_symbol_5 <= 4'd12;
        endcase
        case ({best_s7_i, best_s7_q})
            4'd0: result_symbol_6 <= 4'd15; 4'd1: result_symbol_6 <= 4'd7; 4'd2: result_symbol_6 <= 4'd5;
            4'd3: result_symbol_6 <= 4'd13; 4'd4: result_symbol_6 <= 4'd11; 4'd5: result_symbol_6 <= 4'd3;
            4'd6: result_symbol_6 <= 4'd1; 4'd7: result_symbol_6 <= 4'd9; 4'd8: result_symbol_6 <= 4'd10;
            4'd9: result_symbol_6 <= 4'd2; 4'd10: result_symbol_6 <= 4'd0; 4'd11: result_symbol_6 <= 4'd8;
            4'd12: result_symbol_6 <= 4'd14; 4'd13: result_symbol_6 <= 4'd6; 4'd14: result_symbol_6 <= 4'd4;
            default: result_symbol_6 <= 4'd12;
        endcase
        case ({best_s8_i, best_s8_q})
            4'd0: result_symbol_7 <= 4'd15; 4'd1: result_symbol_7 <= 4'd7; 4'd2: result_symbol_7 <= 4'd5;
            4'd3: result_symbol_7 <= 4'd13; 4'd4: result_symbol_7 <= 4'd11; 4'd5: result_symbol_7 <= 4'd3;
            4'd6: result_symbol_7 <= 4'd1; 4'd7: result_symbol_7 <= 4'd9; 4'd8: result_symbol_7 <= 4'd10;
            4'd9: result_symbol_7 <= 4'd2; 4'd10: result_symbol_7 <= 4'd0; 4'd11: result_symbol_7 <= 4'd8;
            4'd12: result_symbol_7 <= 4'd14; 4'd13: result_symbol_7 <= 4'd6; 4'd14: result_symbol_7 <= 4'd4;
            default: result_symbol_7 <= 4'd12;
        endcase
        result_user <= user;
        result_saturated <= saturated || !result_fits;
        result_budget_reached <= result_budget_reached_margin[16];
        result_singular <= singular;
        result_last <= last;
        if (better_total) begin
            least_total <= completed_total;
            best_s1_i <= completed_level_0;
            best_s1_q <= completed_level_1;
            best_s3_i <= completed_level_2;
            best_s3_q <= completed_level_3;
            best_s2_i <= completed_level_4;
            best_s2_q <= completed_level_5;
            best_s4_i <= completed_level_6;
            best_s4_q <= completed_level_7;
            best_s5_i <= completed_level_8;
            best_s5_q <= completed_level_9;
            best_s7_i <= completed_level_10;
            best_s7_q <= completed_level_11;
            best_s6_i <= completed_level_12;
            best_s6_q <= completed_level_13;
            best_s8_i <= completed_level_14;
            best_s8_q <= completed_level_15;
        end
        if (better_removed) least_removed <= completed_removed_0;
        if (reset) closed <= 1'b0;
        else closed <= start && completed_closes;
    end

    // ==== Bring the results together.
    reg labelled;
    always @(posedge clock)
        if (reset) labelled <= 1'b0;
        else labelled <= closed;

    assign result = {
        result_last,  // last
        result_singular,  // singular
        result_budget_reached,  // budget_reached
        result_saturated,  // saturated
        result_user,  // user
        // symbol
        result_symbol_7, result_symbol_6, result_symbol_5, result_symbol_4, result_symbol_3, result_symbol_2,
            result_symbol_1, result_symbol_0
    };
    assign done = labelled;

    // Dropped on purpose
    wire unused = &{1'b0, completed[83:78], better_total_margin[18:0], better_removed_margin[15:0],
        result_budget_reached_margin[15:0]};
endmodule

`default_nettype wire
// stbc-checksum:ad7a0932
