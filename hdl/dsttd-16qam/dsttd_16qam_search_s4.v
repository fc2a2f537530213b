// dsttd_16qam_search_s4: Lists the points for one outer symbol by rising distance.
//
// Part of dsttd_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module dsttd_16qam_search_s4 (
    sys_clock,
    sys_reset,
    restart,
    job,
    count,
    distances,
    terms
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire restart;
    input wire [335:0] job;
    output reg [6:0] count;
    output reg [20:0] distances;
    output reg [68:0] terms;

    // Local signals
    reg signed [10:0] job_coupling_0;
    reg signed [10:0] job_coupling_1;
    reg signed [10:0] job_coupling_2;
    reg signed [10:0] job_coupling_3;
    reg signed [13:0] job_inner_2;
    reg signed [13:0] job_inner_3;
    reg [2:0] job_cell_2;
    reg [2:0] job_cell_3;
    reg [14:0] job_excess_6;
    reg [14:0] job_excess_7;
    reg [14:0] job_excess_8;
    reg [14:0] job_excess_9;
    reg [14:0] job_excess_10;
    reg [14:0] job_excess_11;
    reg [20:0] queue0;
    reg [20:0] queue1;
    reg [20:0] queue2;
    reg [20:0] queue3;
    reg inserting;
    reg inserting_not;
    reg [1:0] rank_i;
    reg [1:0] rank_q;
    reg [14:0] successor_mux;
    reg [14:0] successor_mux_n2;
    reg [15:0] successor_sum;
    reg successor_equal;
    reg [2:0] successor_sum_n2;
    reg [16:0] successor_joined;
    reg [18:0] successor_joined_n2;
    reg [1:0] successor_bits;
    reg [20:0] successor_joined_n3;
    reg [20:0] successor;
    reg queue1_ahead;
    reg [20:0] queue0_mux;
    reg [20:0] queue0_mux_n2;
    reg queue0_or;
    reg [20:0] queue1_mux;
    reg queue2_ahead;
    reg [20:0] queue1_mux_n2;
    reg [16:0] queue1_joined;
    reg [18:0] queue1_joined_n2;
    reg [20:0] queue1_mux_n3;
    reg [20:0] queue2_mux;
    reg queue3_ahead;
    reg [20:0] queue2_mux_n2;
    reg [16:0] queue2_joined;
    reg [18:0] queue2_joined_n2;
    reg [20:0] queue2_mux_n3;
    reg [20:0] queue3_mux;
    reg [16:0] queue3_joined;
    reg [18:0] queue3_joined_n2;
    reg [20:0] queue3_mux_n2;
    reg [15:0] head_distance;
    reg [4:0] level_i_joined;
    reg [1:0] level_i_mux;
    reg [4:0] level_q_joined;
    reg [1:0] level_q_mux;
    reg [6:0] listed;
    reg write_less;
    reg write;
    reg [7:0] listed_sum;
    reg [6:0] listed_bits;
    reg listed_or;
    reg [3:0] rank;
    reg [1:0] level_i;
    reg [1:0] level_q;
    reg signed [12:0] coupling0_xminus3_joined;
    reg signed [13:0] coupling0_xminus3_diff;
    reg signed [12:0] coupling0_xminus3_bits;
    reg signed [12:0] coupling0_xminus3;
    reg signed [11:0] coupling0_xminus1_neg;
    reg signed [11:0] coupling0_xminus1;
    reg signed [10:0] coupling0_x1;
    reg signed [13:0] coupling0_x3_diff;
    reg signed [12:0] coupling0_x3_bits;
    reg signed [12:0] coupling0_x3;
    reg signed [12:0] coupling1_xminus3_joined;
    reg signed [13:0] coupling1_xminus3_diff;
    reg signed [12:0] coupling1_xminus3_bits;
    reg signed [12:0] coupling1_xminus3;
    reg signed [11:0] coupling1_xminus1_neg;
    reg signed [11:0] coupling1_xminus1;
    reg signed [10:0] coupling1_x1;
    reg signed [13:0] coupling1_x3_diff;
    reg signed [12:0] coupling1_x3_bits;
    reg signed [12:0] coupling1_x3;
    reg signed [12:0] coupling2_xminus3_joined;
    reg signed [13:0] coupling2_xminus3_diff;
    reg signed [12:0] coupling2_xminus3_bits;
    reg signed [12:0] coupling2_xminus3;
    reg signed [11:0] coupling2_xminus1_neg;
    reg signed [11:0] coupling2_xminus1;
    reg signed [10:0] coupling2_x1;
    reg signed [13:0] coupling2_x3_diff;
    reg signed [12:0] coupling2_x3_bits;
    reg signed [12:0] coupling2_x3;
    reg signed [12:0] coupling3_x3_joined;
    reg signed [13:0] coupling3_xminus3_diff;
    reg signed [12:0] coupling3_xminus3_bits;
    reg signed [12:0] coupling3_xminus3;
    reg signed [11:0] coupling3_xminus1_neg;
    reg signed [11:0] coupling3_xminus1;
    reg signed [10:0] coupling3_x1;
    reg signed [13:0] coupling3_x3_diff;
    reg signed [12:0] coupling3_x3_bits;
    reg signed [12:0] coupling3_x3;
    reg signed [12:0] row0_product0_mux;
    reg signed [12:0] row0_product0;
    reg signed [12:0] row0_product1_mux;
    reg signed [12:0] row0_product1;
    reg signed [13:0] row0_term_sum;
    reg signed [13:0] row0_term;
    reg signed [12:0] row1_product0_mux;
    reg signed [12:0] row1_product0;
    reg signed [12:0] row1_product1_mux;
    reg signed [12:0] row1_product1;
    reg signed [13:0] row1_term_sum;
    reg signed [13:0] row1_term;
    reg signed [12:0] row2_product0_mux;
    reg signed [12:0] row2_product0;
    reg signed [12:0] row2_product1_mux;
    reg signed [12:0] row2_product1;
    reg signed [13:0] row2_term_sum;
    reg signed [14:0] row2_term_sum_n2;
    reg signed [14:0] row2_term;
    reg signed [12:0] row3_product0_mux;
    reg signed [12:0] row3_product0;
    reg signed [12:0] row3_product1_mux;
    reg signed [12:0] row3_product1;
    reg signed [13:0] row3_term_sum;
    reg signed [14:0] row3_term_sum_n2;
    reg signed [14:0] row3_term;
    reg write_at1;
    reg write_at2;
    reg write_at3;
    reg [3:0] rank_at1;
    reg [3:0] rank_at2;
    reg [3:0] rank_at3;
    reg [1:0] level_i_at2;
    reg [1:0] level_i_at3;
    reg [1:0] level_q_at2;
    reg [1:0] level_q_at3;

    // Update code (custom)
    always @(*) begin
        inserting_not = ~inserting;
        rank_i = queue0[3:2];
        rank_q = queue0[1:0];
        successor_equal = rank_q == 2'd3;
        successor_sum_n2 = {1'd0, rank_q} + 3'd1;
        successor_bits = successor_sum_n2[1:0];
        queue1_ahead = queue1 < successor;
        if (queue1_ahead) begin
            queue0_mux = queue1;
        end
        else begin
            queue0_mux = successor;
        end
        if (queue1_ahead) begin
            queue1_mux = successor;
        end
        else begin
            queue1_mux = queue1;
        end
        queue2_ahead = queue2 < successor;
        if (queue2_ahead) begin
            queue1_mux_n2 = queue2;
        end
        else begin
            queue1_mux_n2 = queue1_mux;
        end
        if (queue2_ahead) begin
            queue2_mux = successor;
        end
        else begin
            queue2_mux = queue2;
        end
        queue3_ahead = queue3 < successor;
        if (queue3_ahead) begin
            queue2_mux_n2 = queue3;
        end
        else begin
            queue2_mux_n2 = queue2_mux;
        end
        if (queue3_ahead) begin
            queue3_mux = successor;
        end
        else begin
            queue3_mux = queue3;
        end
        head_distance = queue0[19:4];
        write_less = listed < 7'd16;
        write = inserting_not & write_less;
        listed_sum = {1'd0, listed} + 8'd1;
        listed_bits = listed_sum[6:0];
        rank = listed[3:0];
        case (level_i)
            2'd0:
                begin
                    row0_product0_mux = coupling2_x3;
                end
            2'd1:
                begin
                    row0_product0_mux = {{2{coupling2_x1[10]}}, coupling2_x1};
                end
            2'd2:
                begin
                    row0_product0_mux = {coupling2_xminus1[11], coupling2_xminus1};
                end
            default:
                begin
                    row0_product0_mux = coupling2_xminus3;
                end
        endcase
        case (level_q)
            2'd0:
                begin
                    row0_product1_mux = coupling3_x3;
                end
            2'd1:
                begin
                    row0_product1_mux = {{2{coupling3_x1[10]}}, coupling3_x1};
                end
            2'd2:
                begin
                    row0_product1_mux = {coupling3_xminus1[11], coupling3_xminus1};
                end
            default:
                begin
                    row0_product1_mux = coupling3_xminus3;
                end
        endcase
        row0_term_sum = {row0_product0[12], row0_product0} + {row0_product1[12], row0_product1};
        case (level_i)
            2'd0:
                begin
                    row1_product0_mux = coupling3_xminus3;
                end
            2'd1:
                begin
                    row1_product0_mux = {coupling3_xminus1[11], coupling3_xminus1};
                end
            2'd2:
                begin
                    row1_product0_mux = {{2{coupling3_x1[10]}}, coupling3_x1};
                end
            default:
                begin
                    row1_product0_mux = coupling3_x3;
                end
        endcase
        case (level_q)
            2'd0:
                begin
                    row1_product1_mux = coupling2_x3;
                end
            2'd1:
                begin
                    row1_product1_mux = {{2{coupling2_x1[10]}}, coupling2_x1};
                end
            2'd2:
                begin
                    row1_product1_mux = {coupling2_xminus1[11], coupling2_xminus1};
                end
            default:
                begin
                    row1_product1_mux = coupling2_xminus3;
                end
        endcase
        row1_term_sum = {row1_product0[12], row1_product0} + {row1_product1[12], row1_product1};
        case (level_i)
            2'd0:
                begin
                    row2_product0_mux = coupling0_x3;
                end
            2'd1:
                begin
                    row2_product0_mux = {{2{coupling0_x1[10]}}, coupling0_x1};
                end
            2'd2:
                begin
                    row2_product0_mux = {coupling0_xminus1[11], coupling0_xminus1};
                end
            default:
                begin
                    row2_product0_mux = coupling0_xminus3;
                end
        endcase
        case (level_q)
            2'd0:
                begin
                    row2_product1_mux = coupling1_xminus3;
                end
            2'd1:
                begin
                    row2_product1_mux = {coupling1_xminus1[11], coupling1_xminus1};
                end
            2'd2:
                begin
                    row2_product1_mux = {{2{coupling1_x1[10]}}, coupling1_x1};
                end
            default:
                begin
                    row2_product1_mux = coupling1_x3;
                end
        endcase
        row2_term_sum = {row2_product0[12], row2_product0} + {row2_product1[12], row2_product1};
        case (level_i)
            2'd0:
                begin
                    row3_product0_mux = coupling1_x3;
                end
            2'd1:
                begin
                    row3_product0_mux = {{2{coupling1_x1[10]}}, coupling1_x1};
                end
            2'd2:
                begin
                    row3_product0_mux = {coupling1_xminus1[11], coupling1_xminus1};
                end
            default:
                begin
                    row3_product0_mux = coupling1_xminus3;
                end
        endcase
        case (level_q)
            2'd0:
                begin
                    row3_product1_mux = coupling0_x3;
                end
            2'd1:
                begin
                    row3_product1_mux = {{2{coupling0_x1[10]}}, coupling0_x1};
                end
            2'd2:
                begin
                    row3_product1_mux = {coupling0_xminus1[11], coupling0_xminus1};
                end
            default:
                begin
                    row3_product1_mux = coupling0_xminus3;
                end
        endcase
        row3_term_sum = {row3_product0[12], row3_product0} + {row3_product1[12], row3_product1};
        count = listed;
        distances[0] = write;
        distances[4:1] = rank;
        distances[20:5] = head_distance;
        terms[0] = write_at3;
        terms[4:1] = rank_at3;
        terms[6:5] = level_i_at3;
        terms[8:7] = level_q_at3;
        terms[23:9] = {row0_term[13], row0_term};
        terms[38:24] = {row1_term[13], row1_term};
        terms[53:39] = row2_term;
        terms[68:54] = row3_term;
    end

    always @(*) begin
        job_coupling_0 = job[20:10];
        job_coupling_1 = job[31:21];
        job_coupling_2 = job[42:32];
        job_coupling_3 = job[53:43];
        job_inner_2 = job[95:82];
        job_inner_3 = job[109:96];
        job_cell_2 = job[118:116];
        job_cell_3 = job[121:119];
        job_excess_6 = job[226:212];
        job_excess_7 = job[241:227];
        job_excess_8 = job[256:242];
        job_excess_9 = job[271:257];
        job_excess_10 = job[286:272];
        job_excess_11 = job[301:287];
        case (rank_i)
            2'd0:
                begin
                    successor_mux = 15'd0;
                end
            2'd1:
                begin
                    successor_mux = job_excess_6;
                end
            2'd2:
                begin
                    successor_mux = job_excess_7;
                end
            default:
                begin
                    successor_mux = job_excess_8;
                end
        endcase
        case (rank_q)
            2'd0:
                begin
                    successor_mux_n2 = job_excess_9;
                end
            2'd1:
                begin
                    successor_mux_n2 = job_excess_10;
                end
            default:
                begin
                    successor_mux_n2 = job_excess_11;
                end
        endcase
        successor_sum = {1'd0, successor_mux} + {1'd0, successor_mux_n2};
        successor_joined = {successor_equal, successor_sum};
        successor_joined_n2 = {successor_joined, rank_i};
        successor_joined_n3 = {successor_joined_n2, successor_bits};
        if (restart) begin
            queue0_mux_n2 = 21'd0;
        end
        else begin
            queue0_mux_n2 = queue0_mux;
        end
        queue0_or = restart | inserting;
        queue1_joined = {job_excess_6, 2'd1};
        queue1_joined_n2 = {queue1_joined, 2'd0};
        if (restart) begin
            queue1_mux_n3 = {2'd0, queue1_joined_n2};
        end
        else begin
            queue1_mux_n3 = queue1_mux_n2;
        end
        queue2_joined = {job_excess_7, 2'd2};
        queue2_joined_n2 = {queue2_joined, 2'd0};
        if (restart) begin
            queue2_mux_n3 = {2'd0, queue2_joined_n2};
        end
        else begin
            queue2_mux_n3 = queue2_mux_n2;
        end
        queue3_joined = {job_excess_8, 2'd3};
        queue3_joined_n2 = {queue3_joined, 2'd0};
        if (restart) begin
            queue3_mux_n2 = {2'd0, queue3_joined_n2};
        end
        else begin
            queue3_mux_n2 = queue3_mux;
        end
        level_i_joined = {job_cell_2, rank_i};
        case (level_i_joined)
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30:
                begin
                    level_i_mux = 2'd2;
                end
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29:
                begin
                    level_i_mux = 2'd1;
                end
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28:
                begin
                    level_i_mux = 2'd0;
                end
            default:
                begin
                    level_i_mux = 2'd3;
                end
        endcase
        level_q_joined = {job_cell_3, rank_q};
        case (level_q_joined)
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30:
                begin
                    level_q_mux = 2'd2;
                end
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29:
                begin
                    level_q_mux = 2'd1;
                end
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28:
                begin
                    level_q_mux = 2'd0;
                end
            default:
                begin
                    level_q_mux = 2'd3;
                end
        endcase
        listed_or = restart | sys_reset;
        coupling0_xminus3_joined = {job_coupling_0, 2'd0};
        coupling0_xminus3_diff = {{3{job_coupling_0[10]}}, job_coupling_0} - {coupling0_xminus3_joined[12], coupling0_xminus3_joined};
        coupling0_xminus3_bits = coupling0_xminus3_diff[12:0];
        coupling0_xminus1_neg = -{job_coupling_0[10], job_coupling_0};
        coupling0_x3_diff = {coupling0_xminus3_joined[12], coupling0_xminus3_joined} - {{3{job_coupling_0[10]}}, job_coupling_0};
        coupling0_x3_bits = coupling0_x3_diff[12:0];
        coupling1_xminus3_joined = {job_coupling_1, 2'd0};
        coupling1_xminus3_diff = {{3{job_coupling_1[10]}}, job_coupling_1} - {coupling1_xminus3_joined[12], coupling1_xminus3_joined};
        coupling1_xminus3_bits = coupling1_xminus3_diff[12:0];
        coupling1_xminus1_neg = -{job_coupling_1[10], job_coupling_1};
        coupling1_x3_diff = {coupling1_xminus3_joined[12], coupling1_xminus3_joined} - {{3{job_coupling_1[10]}}, job_coupling_1};
        coupling1_x3_bits = coupling1_x3_diff[12:0];
        coupling2_xminus3_joined = {job_coupling_2, 2'd0};
        coupling2_xminus3_diff = {{3{job_coupling_2[10]}}, job_coupling_2} - {coupling2_xminus3_joined[12], coupling2_xminus3_joined};
        coupling2_xminus3_bits = coupling2_xminus3_diff[12:0];
        coupling2_xminus1_neg = -{job_coupling_2[10], job_coupling_2};
        coupling2_x3_diff = {coupling2_xminus3_joined[12], coupling2_xminus3_joined} - {{3{job_coupling_2[10]}}, job_coupling_2};
        coupling2_x3_bits = coupling2_x3_diff[12:0];
        coupling3_x3_joined = {job_coupling_3, 2'd0};
        coupling3_xminus3_diff = {{3{job_coupling_3[10]}}, job_coupling_3} - {coupling3_x3_joined[12], coupling3_x3_joined};
        coupling3_xminus3_bits = coupling3_xminus3_diff[12:0];
        coupling3_xminus1_neg = -{job_coupling_3[10], job_coupling_3};
        coupling3_x3_diff = {coupling3_x3_joined[12], coupling3_x3_joined} - {{3{job_coupling_3[10]}}, job_coupling_3};
        coupling3_x3_bits = coupling3_x3_diff[12:0];
        row2_term_sum_n2 = {row2_term_sum[13], row2_term_sum} + {job_inner_2[13], job_inner_2};
        row3_term_sum_n2 = {row3_term_sum[13], row3_term_sum} + {job_inner_3[13], job_inner_3};
    end

    always @(posedge sys_clock) begin
        if (queue0_or) queue0 <= queue0_mux_n2;
        if (queue0_or) queue1 <= queue1_mux_n3;
        if (queue0_or) queue2 <= queue2_mux_n3;
        if (queue0_or) queue3 <= queue3_mux_n2;
        if (restart) inserting <= 1'd0; else inserting <= inserting_not;
        successor <= successor_joined_n3;
        if (listed_or) listed <= 7'd0; else if (write) listed <= listed_bits;
        level_i <= level_i_mux;
        level_q <= level_q_mux;
        coupling0_xminus3 <= coupling0_xminus3_bits;
        coupling0_xminus1 <= coupling0_xminus1_neg;
        coupling0_x1 <= job_coupling_0;
        coupling0_x3 <= coupling0_x3_bits;
        coupling1_xminus3 <= coupling1_xminus3_bits;
        coupling1_xminus1 <= coupling1_xminus1_neg;
        coupling1_x1 <= job_coupling_1;
        coupling1_x3 <= coupling1_x3_bits;
        coupling2_xminus3 <= coupling2_xminus3_bits;
        coupling2_xminus1 <= coupling2_xminus1_neg;
        coupling2_x1 <= job_coupling_2;
        coupling2_x3 <= coupling2_x3_bits;
        coupling3_xminus3 <= coupling3_xminus3_bits;
        coupling3_xminus1 <= coupling3_xminus1_neg;
        coupling3_x1 <= job_coupling_3;
        coupling3_x3 <= coupling3_x3_bits;
        row0_product0 <= row0_product0_mux;
        row0_product1 <= row0_product1_mux;
        row0_term <= row0_term_sum;
        row1_product0 <= row1_product0_mux;
        row1_product1 <= row1_product1_mux;
        row1_term <= row1_term_sum;
        row2_product0 <= row2_product0_mux;
        row2_product1 <= row2_product1_mux;
        row2_term <= row2_term_sum_n2;
        row3_product0 <= row3_product0_mux;
        row3_product1 <= row3_product1_mux;
        row3_term <= row3_term_sum_n2;
        write_at1 <= write;
        write_at2 <= write_at1;
        write_at3 <= write_at2;
        rank_at1 <= rank;
        rank_at2 <= rank_at1;
        rank_at3 <= rank_at2;
        level_i_at2 <= level_i;
        level_i_at3 <= level_i_at2;
        level_q_at2 <= level_q;
        level_q_at3 <= level_q_at2;
    end
endmodule
// stbc-checksum:3032c507
