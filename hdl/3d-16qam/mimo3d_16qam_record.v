// mimo3d_16qam_record: The best leaf of a codeword, and its bits.
//
// Part of mimo3d_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module mimo3d_16qam_record (
    sys_clock,
    sys_reset,
    start,
    completed,
    result,
    done
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire [83:0] completed;
    output reg [43:0] result;
    output reg done;

    // Local signals
    reg [7:0] completed_user;
    reg completed_saturated;
    reg completed_singular;
    reg completed_last;
    reg [1:0] completed_level_0;
    reg [1:0] completed_level_1;
    reg [1:0] completed_level_2;
    reg [1:0] completed_level_3;
    reg [1:0] completed_level_4;
    reg [1:0] completed_level_5;
    reg [1:0] completed_level_6;
    reg [1:0] completed_level_7;
    reg [1:0] completed_level_8;
    reg [1:0] completed_level_9;
    reg [1:0] completed_level_10;
    reg [1:0] completed_level_11;
    reg [1:0] completed_level_12;
    reg [1:0] completed_level_13;
    reg [1:0] completed_level_14;
    reg [1:0] completed_level_15;
    reg [18:0] completed_total;
    reg [15:0] completed_removed_0;
    reg completed_opens;
    reg completed_closes;
    reg [18:0] least_total;
    reg better_total_less;
    reg better_total_or;
    reg better_total;
    reg [15:0] least_removed;
    reg better_removed_less;
    reg better_removed_or;
    reg better_removed;
    reg [1:0] best_s1_i;
    reg [1:0] best_s1_q;
    reg [1:0] best_s3_i;
    reg [1:0] best_s3_q;
    reg [1:0] best_s2_i;
    reg [1:0] best_s2_q;
    reg [1:0] best_s4_i;
    reg [1:0] best_s4_q;
    reg [1:0] best_s5_i;
    reg [1:0] best_s5_q;
    reg [1:0] best_s7_i;
    reg [1:0] best_s7_q;
    reg [1:0] best_s6_i;
    reg [1:0] best_s6_q;
    reg [1:0] best_s8_i;
    reg [1:0] best_s8_q;
    reg [2:0] result_budget_reached_bits;
    reg result_budget_reached_equal;
    reg [15:0] result_budget_reached_bits_n2;
    reg [15:0] result_budget_reached_mux;
    reg result_saturated_not;
    reg [7:0] user;
    reg saturated;
    reg singular;
    reg last;
    reg [3:0] result_symbol_0_joined;
    reg [3:0] result_symbol_0_mux;
    reg [3:0] result_symbol_1_joined;
    reg [3:0] result_symbol_1_mux;
    reg [3:0] result_symbol_2_joined;
    reg [3:0] result_symbol_2_mux;
    reg [3:0] result_symbol_3_joined;
    reg [3:0] result_symbol_3_mux;
    reg [3:0] result_symbol_4_joined;
    reg [3:0] result_symbol_4_mux;
    reg [3:0] result_symbol_5_joined;
    reg [3:0] result_symbol_5_mux;
    reg [3:0] result_symbol_6_joined;
    reg [3:0] result_symbol_6_mux;
    reg [3:0] result_symbol_7_joined;
    reg [3:0] result_symbol_7_mux;
    reg result_saturated_or;
    reg result_budget_reached_less;
    reg closed_and;
    reg closed;
    reg [3:0] result_symbol_0;
    reg [3:0] result_symbol_1;
    reg [3:0] result_symbol_2;
    reg [3:0] result_symbol_3;
    reg [3:0] result_symbol_4;
    reg [3:0] result_symbol_5;
    reg [3:0] result_symbol_6;
    reg [3:0] result_symbol_7;
    reg [7:0] result_user;
    reg result_saturated;
    reg result_budget_reached;
    reg result_singular;
    reg result_last;
    reg labelled;

    // Update code (custom)
    always @(*) begin
        result_budget_reached_bits = least_total[18:16];
        result_budget_reached_equal = result_budget_reached_bits == 3'd0;
        result_budget_reached_bits_n2 = least_total[15:0];
        if (result_budget_reached_equal) begin
            result_budget_reached_mux = result_budget_reached_bits_n2;
        end
        else begin
            result_budget_reached_mux = 16'd65535;
        end
        result_saturated_not = ~result_budget_reached_equal;
        result_symbol_0_joined = {best_s1_i, best_s1_q};
        case (result_symbol_0_joined)
            4'd0:
                begin
                    result_symbol_0_mux = 4'd15;
                end
            4'd1:
                begin
                    result_symbol_0_mux = 4'd7;
                end
            4'd2:
                begin
                    result_symbol_0_mux = 4'd5;
                end
            4'd3:
                begin
                    result_symbol_0_mux = 4'd13;
                end
            4'd4:
                begin
                    result_symbol_0_mux = 4'd11;
                end
            4'd5:
                begin
                    result_symbol_0_mux = 4'd3;
                end
            4'd6:
                begin
                    result_symbol_0_mux = 4'd1;
                end
            4'd7:
                begin
                    result_symbol_0_mux = 4'd9;
                end
            4'd8:
                begin
                    result_symbol_0_mux = 4'd10;
                end
            4'd9:
                begin
                    result_symbol_0_mux = 4'd2;
                end
            4'd10:
                begin
                    result_symbol_0_mux = 4'd0;
                end
            4'd11:
                begin
                    result_symbol_0_mux = 4'd8;
                end
            4'd12:
                begin
                    result_symbol_0_mux = 4'd14;
                end
            4'd13:
                begin
                    result_symbol_0_mux = 4'd6;
                end
            4'd14:
                begin
                    result_symbol_0_mux = 4'd4;
                end
            default:
                begin
                    result_symbol_0_mux = 4'd12;
                end
        endcase
        result_symbol_1_joined = {best_s2_i, best_s2_q};
        case (result_symbol_1_joined)
            4'd0:
                begin
                    result_symbol_1_mux = 4'd15;
                end
            4'd1:
                begin
                    result_symbol_1_mux = 4'd7;
                end
            4'd2:
                begin
                    result_symbol_1_mux = 4'd5;
                end
            4'd3:
                begin
                    result_symbol_1_mux = 4'd13;
                end
            4'd4:
                begin
                    result_symbol_1_mux = 4'd11;
                end
            4'd5:
                begin
                    result_symbol_1_mux = 4'd3;
                end
            4'd6:
                begin
                    result_symbol_1_mux = 4'd1;
                end
            4'd7:
                begin
                    result_symbol_1_mux = 4'd9;
                end
            4'd8:
                begin
                    result_symbol_1_mux = 4'd10;
                end
            4'd9:
                begin
                    result_symbol_1_mux = 4'd2;
                end
            4'd10:
                begin
                    result_symbol_1_mux = 4'd0;
                end
            4'd11:
                begin
                    result_symbol_1_mux = 4'd8;
                end
            4'd12:
                begin
                    result_symbol_1_mux = 4'd14;
                end
            4'd13:
                begin
                    result_symbol_1_mux = 4'd6;
                end
            4'd14:
                begin
                    result_symbol_1_mux = 4'd4;
                end
            default:
                begin
                    result_symbol_1_mux = 4'd12;
                end
        endcase
        result_symbol_2_joined = {best_s3_i, best_s3_q};
        case (result_symbol_2_joined)
            4'd0:
                begin
                    result_symbol_2_mux = 4'd15;
                end
            4'd1:
                begin
                    result_symbol_2_mux = 4'd7;
                end
            4'd2:
                begin
                    result_symbol_2_mux = 4'd5;
                end
            4'd3:
                begin
                    result_symbol_2_mux = 4'd13;
                end
            4'd4:
                begin
                    result_symbol_2_mux = 4'd11;
                end
            4'd5:
                begin
                    result_symbol_2_mux = 4'd3;
                end
            4'd6:
                begin
                    result_symbol_2_mux = 4'd1;
                end
            4'd7:
                begin
                    result_symbol_2_mux = 4'd9;
                end
            4'd8:
                begin
                    result_symbol_2_mux = 4'd10;
                end
            4'd9:
                begin
                    result_symbol_2_mux = 4'd2;
                end
            4'd10:
                begin
                    result_symbol_2_mux = 4'd0;
                end
            4'd11:
                begin
                    result_symbol_2_mux = 4'd8;
                end
            4'd12:
                begin
                    result_symbol_2_mux = 4'd14;
                end
            4'd13:
                begin
                    result_symbol_2_mux = 4'd6;
                end
            4'd14:
                begin
                    result_symbol_2_mux = 4'd4;
                end
            default:
                begin
                    result_symbol_2_mux = 4'd12;
                end
        endcase
        result_symbol_3_joined = {best_s4_i, best_s4_q};
        case (result_symbol_3_joined)
            4'd0:
                begin
                    result_symbol_3_mux = 4'd15;
                end
            4'd1:
                begin
                    result_symbol_3_mux = 4'd7;
                end
            4'd2:
                begin
                    result_symbol_3_mux = 4'd5;
                end
            4'd3:
                begin
                    result_symbol_3_mux = 4'd13;
                end
            4'd4:
                begin
                    result_symbol_3_mux = 4'd11;
                end
            4'd5:
                begin
                    result_symbol_3_mux = 4'd3;
                end
            4'd6:
                begin
                    result_symbol_3_mux = 4'd1;
                end
            4'd7:
                begin
                    result_symbol_3_mux = 4'd9;
                end
            4'd8:
                begin
                    result_symbol_3_mux = 4'd10;
                end
            4'd9:
                begin
                    result_symbol_3_mux = 4'd2;
                end
            4'd10:
                begin
                    result_symbol_3_mux = 4'd0;
                end
            4'd11:
                begin
                    result_symbol_3_mux = 4'd8;
                end
            4'd12:
                begin
                    result_symbol_3_mux = 4'd14;
                end
            4'd13:
                begin
                    result_symbol_3_mux = 4'd6;
                end
            4'd14:
                begin
                    result_symbol_3_mux = 4'd4;
                end
            default:
                begin
                    result_symbol_3_mux = 4'd12;
                end
        endcase
        result_symbol_4_joined = {best_s5_i, best_s5_q};
        case (result_symbol_4_joined)
            4'd0:
                begin
                    result_symbol_4_mux = 4'd15;
                end
            4'd1:
                begin
                    result_symbol_4_mux = 4'd7;
                end
            4'd2:
                begin
                    result_symbol_4_mux = 4'd5;
                end
            4'd3:
                begin
                    result_symbol_4_mux = 4'd13;
                end
            4'd4:
                begin
                    result_symbol_4_mux = 4'd11;
                end
            4'd5:
                begin
                    result_symbol_4_mux = 4'd3;
                end
            4'd6:
                begin
                    result_symbol_4_mux = 4'd1;
                end
            4'd7:
                begin
                    result_symbol_4_mux = 4'd9;
                end
            4'd8:
                begin
                    result_symbol_4_mux = 4'd10;
                end
            4'd9:
                begin
                    result_symbol_4_mux = 4'd2;
                end
            4'd10:
                begin
                    result_symbol_4_mux = 4'd0;
                end
            4'd11:
                begin
                    result_symbol_4_mux = 4'd8;
                end
            4'd12:
                begin
                    result_symbol_4_mux = 4'd14;
                end
            4'd13:
                begin
                    result_symbol_4_mux = 4'd6;
                end
            4'd14:
                begin
                    result_symbol_4_mux = 4'd4;
                end
            default:
                begin
                    result_symbol_4_mux = 4'd12;
                end
        endcase
        result_symbol_5_joined = {best_s6_i, best_s6_q};
        case (result_symbol_5_joined)
            4'd0:
                begin
                    result_symbol_5_mux = 4'd15;
                end
            4'd1:
                begin
                    result_symbol_5_mux = 4'd7;
                end
            4'd2:
                begin
                    result_symbol_5_mux = 4'd5;
                end
            4'd3:
                begin
                    result_symbol_5_mux = 4'd13;
                end
            4'd4:
                begin
                    result_symbol_5_mux = 4'd11;
                end
            4'd5:
                begin
                    result_symbol_5_mux = 4'd3;
                end
            4'd6:
                begin
                    result_symbol_5_mux = 4'd1;
                end
            4'd7:
                begin
                    result_symbol_5_mux = 4'd9;
                end
            4'd8:
                begin
                    result_symbol_5_mux = 4'd10;
                end
            4'd9:
                begin
                    result_symbol_5_mux = 4'd2;
                end
            4'd10:
                begin
                    result_symbol_5_mux = 4'd0;
                end
            4'd11:
                begin
                    result_symbol_5_mux = 4'd8;
                end
            4'd12:
                begin
                    result_symbol_5_mux = 4'd14;
                end
            4'd13:
                begin
                    result_symbol_5_mux = 4'd6;
                end
            4'd14:
                begin
                    result_symbol_5_mux = 4'd4;
                end
            default:
                begin
                    result_symbol_5_mux = 4'd12;
                end
        endcase
        result_symbol_6_joined = {best_s7_i, best_s7_q};
        case (result_symbol_6_joined)
            4'd0:
                begin
                    result_symbol_6_mux = 4'd15;
                end
            4'd1:
                begin
                    result_symbol_6_mux = 4'd7;
                end
            4'd2:
                begin
                    result_symbol_6_mux = 4'd5;
                end
            4'd3:
                begin
                    result_symbol_6_mux = 4'd13;
                end
            4'd4:
                begin
                    result_symbol_6_mux = 4'd11;
                end
            4'd5:
                begin
                    result_symbol_6_mux = 4'd3;
                end
            4'd6:
                begin
                    result_symbol_6_mux = 4'd1;
                end
            4'd7:
                begin
                    result_symbol_6_mux = 4'd9;
                end
            4'd8:
                begin
                    result_symbol_6_mux = 4'd10;
                end
            4'd9:
                begin
                    result_symbol_6_mux = 4'd2;
                end
            4'd10:
                begin
                    result_symbol_6_mux = 4'd0;
                end
            4'd11:
                begin
                    result_symbol_6_mux = 4'd8;
                end
            4'd12:
                begin
                    result_symbol_6_mux = 4'd14;
                end
            4'd13:
                begin
                    result_symbol_6_mux = 4'd6;
                end
            4'd14:
                begin
                    result_symbol_6_mux = 4'd4;
                end
            default:
                begin
                    result_symbol_6_mux = 4'd12;
                end
        endcase
        result_symbol_7_joined = {best_s8_i, best_s8_q};
        case (result_symbol_7_joined)
            4'd0:
                begin
                    result_symbol_7_mux = 4'd15;
                end
            4'd1:
                begin
                    result_symbol_7_mux = 4'd7;
                end
            4'd2:
                begin
                    result_symbol_7_mux = 4'd5;
                end
            4'd3:
                begin
                    result_symbol_7_mux = 4'd13;
                end
            4'd4:
                begin
                    result_symbol_7_mux = 4'd11;
                end
            4'd5:
                begin
                    result_symbol_7_mux = 4'd3;
                end
            4'd6:
                begin
                    result_symbol_7_mux = 4'd1;
                end
            4'd7:
                begin
                    result_symbol_7_mux = 4'd9;
                end
            4'd8:
                begin
                    result_symbol_7_mux = 4'd10;
                end
            4'd9:
                begin
                    result_symbol_7_mux = 4'd2;
                end
            4'd10:
                begin
                    result_symbol_7_mux = 4'd0;
                end
            4'd11:
                begin
                    result_symbol_7_mux = 4'd8;
                end
            4'd12:
                begin
                    result_symbol_7_mux = 4'd14;
                end
            4'd13:
                begin
                    result_symbol_7_mux = 4'd6;
                end
            4'd14:
                begin
                    result_symbol_7_mux = 4'd4;
                end
            default:
                begin
                    result_symbol_7_mux = 4'd12;
                end
        endcase
        result_saturated_or = saturated | result_saturated_not;
        result_budget_reached_less = least_removed < result_budget_reached_mux;
        result[3:0] = result_symbol_0;
        result[7:4] = result_symbol_1;
        result[11:8] = result_symbol_2;
        result[15:12] = result_symbol_3;
        result[19:16] = result_symbol_4;
        result[23:20] = result_symbol_5;
        result[27:24] = result_symbol_6;
        result[31:28] = result_symbol_7;
        result[39:32] = result_user;
        result[40] = result_saturated;
        result[41] = result_budget_reached;
        result[42] = result_singular;
        result[43] = result_last;
        done = labelled;
    end

    always @(*) begin
        completed_user = completed[7:0];
        completed_saturated = completed[8];
        completed_singular = completed[9];
        completed_last = completed[10];
        completed_level_0 = completed[12:11];
        completed_level_1 = completed[14:13];
        completed_level_2 = completed[16:15];
        completed_level_3 = completed[18:17];
        completed_level_4 = completed[20:19];
        completed_level_5 = completed[22:21];
        completed_level_6 = completed[24:23];
        completed_level_7 = completed[26:25];
        completed_level_8 = completed[28:27];
        completed_level_9 = completed[30:29];
        completed_level_10 = completed[32:31];
        completed_level_11 = completed[34:33];
        completed_level_12 = completed[36:35];
        completed_level_13 = completed[38:37];
        completed_level_14 = completed[40:39];
        completed_level_15 = completed[42:41];
        completed_total = completed[61:43];
        completed_removed_0 = completed[77:62];
        completed_opens = completed[82];
        completed_closes = completed[83];
        better_total_less = completed_total < least_total;
        better_total_or = completed_opens | better_total_less;
        better_total = start & better_total_or;
        better_removed_less = completed_removed_0 < least_removed;
        better_removed_or = completed_opens | better_removed_less;
        better_removed = start & better_removed_or;
        closed_and = start & completed_closes;
    end

    always @(posedge sys_clock) begin
        if (better_total) least_total <= completed_total;
        if (better_removed) least_removed <= completed_removed_0;
        if (better_total) best_s1_i <= completed_level_0;
        if (better_total) best_s1_q <= completed_level_1;
        if (better_total) best_s3_i <= completed_level_2;
        if (better_total) best_s3_q <= completed_level_3;
        if (better_total) best_s2_i <= completed_level_4;
        if (better_total) best_s2_q <= completed_level_5;
        if (better_total) best_s4_i <= completed_level_6;
        if (better_total) best_s4_q <= completed_level_7;
        if (better_total) best_s5_i <= completed_level_8;
        if (better_total) best_s5_q <= completed_level_9;
        if (better_total) best_s7_i <= completed_level_10;
        if (better_total) best_s7_q <= completed_level_11;
        if (better_total) best_s6_i <= completed_level_12;
        if (better_total) best_s6_q <= completed_level_13;
        if (better_total) best_s8_i <= completed_level_14;
        if (better_total) best_s8_q <= completed_level_15;
        user <= completed_user;
        saturated <= completed_saturated;
        singular <= completed_singular;
        last <= completed_last;
        if (sys_reset) closed <= 1'd0; else closed <= closed_and;
        result_symbol_0 <= result_symbol_0_mux;
        result_symbol_1 <= result_symbol_1_mux;
        result_symbol_2 <= result_symbol_2_mux;
        result_symbol_3 <= result_symbol_3_mux;
        result_symbol_4 <= result_symbol_4_mux;
        result_symbol_5 <= result_symbol_5_mux;
        result_symbol_6 <= result_symbol_6_mux;
        result_symbol_7 <= result_symbol_7_mux;
        result_user <= user;
        result_saturated <= result_saturated_or;
        result_budget_reached <= result_budget_reached_less;
        result_singular <= singular;
        result_last <= last;
        if (sys_reset) labelled <= 1'd0; else labelled <= closed;
    end
endmodule
// stbc-checksum:dbda18d8
