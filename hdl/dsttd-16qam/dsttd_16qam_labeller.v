// dsttd_16qam_labeller: Undoes the layer swap and turns levels into bits.
//
// Part of dsttd_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module dsttd_16qam_labeller (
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
    input wire [46:0] verdict;
    input wire [34:0] answer;
    output reg searched;
    output reg [27:0] result;

    // Local signals
    reg verdict_searched;
    reg [33:0] verdict_first;
    reg verdict_swapped;
    reg verdict_saturated;
    reg verdict_singular;
    reg [7:0] verdict_user;
    reg verdict_last;
    reg [33:0] answer_best;
    reg answer_budget_reached;
    reg [33:0] best;
    reg [1:0] s3_bits;
    reg [1:0] s3_bits_n2;
    reg [1:0] s1_mux;
    reg [1:0] s3_bits_n3;
    reg [1:0] s3_bits_n4;
    reg [1:0] s1_mux_n2;
    reg [3:0] s1_joined;
    reg [3:0] s1;
    reg [1:0] s4_bits;
    reg [1:0] s4_bits_n2;
    reg [1:0] s2_mux;
    reg [1:0] s4_bits_n3;
    reg [1:0] s4_bits_n4;
    reg [1:0] s2_mux_n2;
    reg [3:0] s2_joined;
    reg [3:0] s2;
    reg [1:0] s3_mux;
    reg [1:0] s3_mux_n2;
    reg [3:0] s3_joined;
    reg [3:0] s3;
    reg [1:0] s4_mux;
    reg [1:0] s4_mux_n2;
    reg [3:0] s4_joined;
    reg [3:0] s4;
    reg [17:0] result_bits;
    reg [2:0] result_bits_n2;
    reg result_equal;
    reg result_not;
    reg result_or;
    reg result_and;

    // Update code (custom)
    always @(*) begin
        verdict_searched = verdict[0];
        verdict_first = verdict[34:1];
        verdict_swapped = verdict[35];
        verdict_saturated = verdict[36];
        verdict_singular = verdict[37];
        verdict_user = verdict[45:38];
        verdict_last = verdict[46];
        answer_best = answer[33:0];
        answer_budget_reached = answer[34];
        if (verdict_searched) begin
            best = answer_best;
        end
        else begin
            best = verdict_first;
        end
        s3_bits = best[15:14];
        s3_bits_n2 = best[7:6];
        if (verdict_swapped) begin
            s1_mux = s3_bits;
        end
        else begin
            s1_mux = s3_bits_n2;
        end
        s3_bits_n3 = best[13:12];
        s3_bits_n4 = best[5:4];
        if (verdict_swapped) begin
            s1_mux_n2 = s3_bits_n3;
        end
        else begin
            s1_mux_n2 = s3_bits_n4;
        end
        s1_joined = {s1_mux, s1_mux_n2};
        case (s1_joined)
            4'd0:
                begin
                    s1 = 4'd15;
                end
            4'd1:
                begin
                    s1 = 4'd7;
                end
            4'd2:
                begin
                    s1 = 4'd5;
                end
            4'd3:
                begin
                    s1 = 4'd13;
                end
            4'd4:
                begin
                    s1 = 4'd11;
                end
            4'd5:
                begin
                    s1 = 4'd3;
                end
            4'd6:
                begin
                    s1 = 4'd1;
                end
            4'd7:
                begin
                    s1 = 4'd9;
                end
            4'd8:
                begin
                    s1 = 4'd10;
                end
            4'd9:
                begin
                    s1 = 4'd2;
                end
            4'd10:
                begin
                    s1 = 4'd0;
                end
            4'd11:
                begin
                    s1 = 4'd8;
                end
            4'd12:
                begin
                    s1 = 4'd14;
                end
            4'd13:
                begin
                    s1 = 4'd6;
                end
            4'd14:
                begin
                    s1 = 4'd4;
                end
            default:
                begin
                    s1 = 4'd12;
                end
        endcase
        s4_bits = best[11:10];
        s4_bits_n2 = best[3:2];
        if (verdict_swapped) begin
            s2_mux = s4_bits;
        end
        else begin
            s2_mux = s4_bits_n2;
        end
        s4_bits_n3 = best[9:8];
        s4_bits_n4 = best[1:0];
        if (verdict_swapped) begin
            s2_mux_n2 = s4_bits_n3;
        end
        else begin
            s2_mux_n2 = s4_bits_n4;
        end
        s2_joined = {s2_mux, s2_mux_n2};
        case (s2_joined)
            4'd0:
                begin
                    s2 = 4'd15;
                end
            4'd1:
                begin
                    s2 = 4'd7;
                end
            4'd2:
                begin
                    s2 = 4'd5;
                end
            4'd3:
                begin
                    s2 = 4'd13;
                end
            4'd4:
                begin
                    s2 = 4'd11;
                end
            4'd5:
                begin
                    s2 = 4'd3;
                end
            4'd6:
                begin
                    s2 = 4'd1;
                end
            4'd7:
                begin
                    s2 = 4'd9;
                end
            4'd8:
                begin
                    s2 = 4'd10;
                end
            4'd9:
                begin
                    s2 = 4'd2;
                end
            4'd10:
                begin
                    s2 = 4'd0;
                end
            4'd11:
                begin
                    s2 = 4'd8;
                end
            4'd12:
                begin
                    s2 = 4'd14;
                end
            4'd13:
                begin
                    s2 = 4'd6;
                end
            4'd14:
                begin
                    s2 = 4'd4;
                end
            default:
                begin
                    s2 = 4'd12;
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
            4'd0:
                begin
                    s3 = 4'd15;
                end
            4'd1:
                begin
                    s3 = 4'd7;
                end
            4'd2:
                begin
                    s3 = 4'd5;
                end
            4'd3:
                begin
                    s3 = 4'd13;
                end
            4'd4:
                begin
                    s3 = 4'd11;
                end
            4'd5:
                begin
                    s3 = 4'd3;
                end
            4'd6:
                begin
                    s3 = 4'd1;
                end
            4'd7:
                begin
                    s3 = 4'd9;
                end
            4'd8:
                begin
                    s3 = 4'd10;
                end
            4'd9:
                begin
                    s3 = 4'd2;
                end
            4'd10:
                begin
                    s3 = 4'd0;
                end
            4'd11:
                begin
                    s3 = 4'd8;
                end
            4'd12:
                begin
                    s3 = 4'd14;
                end
            4'd13:
                begin
                    s3 = 4'd6;
                end
            4'd14:
                begin
                    s3 = 4'd4;
                end
            default:
                begin
                    s3 = 4'd12;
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
            4'd0:
                begin
                    s4 = 4'd15;
                end
            4'd1:
                begin
                    s4 = 4'd7;
                end
            4'd2:
                begin
                    s4 = 4'd5;
                end
            4'd3:
                begin
                    s4 = 4'd13;
                end
            4'd4:
                begin
                    s4 = 4'd11;
                end
            4'd5:
                begin
                    s4 = 4'd3;
                end
            4'd6:
                begin
                    s4 = 4'd1;
                end
            4'd7:
                begin
                    s4 = 4'd9;
                end
            4'd8:
                begin
                    s4 = 4'd10;
                end
            4'd9:
                begin
                    s4 = 4'd2;
                end
            4'd10:
                begin
                    s4 = 4'd0;
                end
            4'd11:
                begin
                    s4 = 4'd8;
                end
            4'd12:
                begin
                    s4 = 4'd14;
                end
            4'd13:
                begin
                    s4 = 4'd6;
                end
            4'd14:
                begin
                    s4 = 4'd4;
                end
            default:
                begin
                    s4 = 4'd12;
                end
        endcase
        result_bits = best[33:16];
        result_bits_n2 = result_bits[17:15];
        result_equal = result_bits_n2 == 3'd0;
        result_not = ~result_equal;
        result_or = verdict_saturated | result_not;
        result_and = verdict_searched & answer_budget_reached;
        searched = verdict_searched;
        result[3:0] = s1;
        result[7:4] = s2;
        result[11:8] = s3;
        result[15:12] = s4;
        result[23:16] = verdict_user;
        result[24] = result_or;
        result[25] = result_and;
        result[26] = verdict_singular;
        result[27] = verdict_last;
    end

endmodule
// stbc-checksum:c0ed8216
