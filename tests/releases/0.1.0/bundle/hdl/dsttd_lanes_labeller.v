// dsttd_lanes_labeller: Undoes the layer swap and turns levels into bits.
//
// Part of dsttd_lanes. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.0, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code dsttd --detector lanes --labels 3gpp --name dsttd_lanes --nc 2 --qam 4 --rx 2 --user-bits 8 --width 9

module dsttd_lanes_labeller (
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
    input wire [33:0] verdict;
    input wire [21:0] answer;
    output reg searched;
    output reg [19:0] result;

    // Local signals
    reg verdict_searched;
    reg [20:0] verdict_first;
    reg verdict_swapped;
    reg verdict_saturated;
    reg verdict_singular;
    reg [7:0] verdict_user;
    reg verdict_last;
    reg [20:0] answer_best;
    reg answer_budget_reached;
    reg [20:0] best;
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
    reg [12:0] result_bits;
    reg [2:0] result_bits_n2;
    reg result_equal;
    reg result_not;
    reg result_or;
    reg result_and;

    // Update code (custom)
    always @(*) begin
        verdict_searched = verdict[0];
        verdict_first = verdict[21:1];
        verdict_swapped = verdict[22];
        verdict_saturated = verdict[23];
        verdict_singular = verdict[24];
        verdict_user = verdict[32:25];
        verdict_last = verdict[33];
        answer_best = answer[20:0];
        answer_budget_reached = answer[21];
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
                    s1 = 2'd3;
                end
            2'd1:
                begin
                    s1 = 2'd1;
                end
            2'd2:
                begin
                    s1 = 2'd2;
                end
            default:
                begin
                    s1 = 2'd0;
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
                    s2 = 2'd3;
                end
            2'd1:
                begin
                    s2 = 2'd1;
                end
            2'd2:
                begin
                    s2 = 2'd2;
                end
            default:
                begin
                    s2 = 2'd0;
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
                    s3 = 2'd3;
                end
            2'd1:
                begin
                    s3 = 2'd1;
                end
            2'd2:
                begin
                    s3 = 2'd2;
                end
            default:
                begin
                    s3 = 2'd0;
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
                    s4 = 2'd3;
                end
            2'd1:
                begin
                    s4 = 2'd1;
                end
            2'd2:
                begin
                    s4 = 2'd2;
                end
            default:
                begin
                    s4 = 2'd0;
                end
        endcase
        result_bits = best[20:8];
        result_bits_n2 = result_bits[12:10];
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
// stbc-checksum:c7c42b53
