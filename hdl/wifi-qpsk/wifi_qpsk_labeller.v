// wifi_qpsk_labeller: Undoes the layer swap and turns levels into bits.
//
// Part of wifi_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk --nc 4 --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module wifi_qpsk_labeller (
    sys_clock,
    sys_reset,
    verdict,
    answer,
    searched,
    result
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire [36:0] verdict;
    input wire [24:0] answer;
    output reg searched;
    output reg [19:0] result;

    // Local signals
    reg verdict_searched;
    reg [23:0] verdict_first;
    reg verdict_swapped;
    reg verdict_saturated;
    reg verdict_singular;
    reg [7:0] verdict_user;
    reg verdict_last;
    reg [23:0] answer_best;
    reg answer_budget_reached;
    reg [23:0] best;
    reg s3_bits;
    reg s3_bits_n2;
    reg s1_mux;
    reg s3_bits_n3;
    reg s3_bits_n4;
    reg s1_mux_n2;
    reg [1:0] s1_joined;
    reg [1:0] s1;
    reg s4_bits;
    reg s4_bits_n2;
    reg s2_mux;
    reg s4_bits_n3;
    reg s4_bits_n4;
    reg s2_mux_n2;
    reg [1:0] s2_joined;
    reg [1:0] s2;
    reg s3_mux;
    reg s3_mux_n2;
    reg [1:0] s3_joined;
    reg [1:0] s3;
    reg s4_mux;
    reg s4_mux_n2;
    reg [1:0] s4_joined;
    reg [1:0] s4;
    reg [15:0] result_bits;
    reg [2:0] result_bits_n2;
    reg result_equal;
    reg result_not;
    reg result_or;
    reg result_and;

    // Update code (custom)
    always @(*) begin
        verdict_searched = verdict[0];
        verdict_first = verdict[24:1];
        verdict_swapped = verdict[25];
        verdict_saturated = verdict[26];
        verdict_singular = verdict[27];
        verdict_user = verdict[35:28];
        verdict_last = verdict[36];
        answer_best = answer[23:0];
        answer_budget_reached = answer[24];
        if (verdict_searched) begin
            best = answer_best;
        end
        else begin
            best = verdict_first;
        end
        s3_bits = best[7];
        s3_bits_n2 = best[3];
        if (verdict_swapped) begin
            s1_mux = s3_bits;
        end
        else begin
            s1_mux = s3_bits_n2;
        end
        s3_bits_n3 = best[6];
        s3_bits_n4 = best[2];
        if (verdict_swapped) begin
            s1_mux_n2 = s3_bits_n3;
        end
        else begin
            s1_mux_n2 = s3_bits_n4;
        end
        s1_joined = {s1_mux, s1_mux_n2};
        case (s1_joined)
            2'd0:
                begin
                    s1 = 2'd0;
                end
            2'd1:
                begin
                    s1 = 2'd2;
                end
            2'd2:
                begin
                    s1 = 2'd1;
                end
            default:
                begin
                    s1 = 2'd3;
                end
        endcase
        s4_bits = best[5];
        s4_bits_n2 = best[1];
        if (verdict_swapped) begin
            s2_mux = s4_bits;
        end
        else begin
            s2_mux = s4_bits_n2;
        end
        s4_bits_n3 = best[4];
        s4_bits_n4 = best[0];
        if (verdict_swapped) begin
            s2_mux_n2 = s4_bits_n3;
        end
        else begin
            s2_mux_n2 = s4_bits_n4;
        end
        s2_joined = {s2_mux, s2_mux_n2};
        case (s2_joined)
            2'd0:
                begin
                    s2 = 2'd0;
                end
            2'd1:
                begin
                    s2 = 2'd2;
                end
            2'd2:
                begin
                    s2 = 2'd1;
                end
            default:
                begin
                    s2 = 2'd3;
                end
        endcase
        if (verdict_swapped) begin
            s3_mux = s3_bits_n2;
        end
        else begin
            s3_mux = s3_bits;
        end
        if (verdict_swapped) begin
            s3_mux_n2 = s3_bits_n4;
        end
        else begin
            s3_mux_n2 = s3_bits_n3;
        end
        s3_joined = {s3_mux, s3_mux_n2};
        case (s3_joined)
            2'd0:
                begin
                    s3 = 2'd0;
                end
            2'd1:
                begin
                    s3 = 2'd2;
                end
            2'd2:
                begin
                    s3 = 2'd1;
                end
            default:
                begin
                    s3 = 2'd3;
                end
        endcase
        if (verdict_swapped) begin
            s4_mux = s4_bits_n2;
        end
        else begin
            s4_mux = s4_bits;
        end
        if (verdict_swapped) begin
            s4_mux_n2 = s4_bits_n4;
        end
        else begin
            s4_mux_n2 = s4_bits_n3;
        end
        s4_joined = {s4_mux, s4_mux_n2};
        case (s4_joined)
            2'd0:
                begin
                    s4 = 2'd0;
                end
            2'd1:
                begin
                    s4 = 2'd2;
                end
            2'd2:
                begin
                    s4 = 2'd1;
                end
            default:
                begin
                    s4 = 2'd3;
                end
        endcase
        result_bits = best[23:8];
        result_bits_n2 = result_bits[15:13];
        result_equal = result_bits_n2 == 3'd0;
        result_not = ~result_equal;
        result_or = verdict_saturated | result_not;
        result_and = verdict_searched & answer_budget_reached;
        searched = verdict_searched;
        result[1:0] = s1;
        result[3:2] = s2;
        result[5:4] = s3;
        result[7:6] = s4;
        result[15:8] = verdict_user;
        result[16] = result_or;
        result[17] = result_and;
        result[18] = verdict_singular;
        result[19] = verdict_last;
    end

endmodule
// stbc-checksum:1695cd28
