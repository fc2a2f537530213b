// wifi_qpsk_search_s4: Lists the points for one outer symbol by rising distance.
//
// Part of wifi_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk --nc 4 --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module wifi_qpsk_search_s4 (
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
    input wire [189:0] job;
    output reg [6:0] count;
    output reg [16:0] distances;
    output reg [60:0] terms;

    // Local signals
    reg signed [10:0] job_coupling_0;
    reg signed [10:0] job_coupling_1;
    reg signed [10:0] job_coupling_2;
    reg signed [10:0] job_coupling_3;
    reg signed [12:0] job_inner_2;
    reg signed [12:0] job_inner_3;
    reg [1:0] job_cell_2;
    reg [1:0] job_cell_3;
    reg [12:0] job_excess_2;
    reg [12:0] job_excess_3;
    reg [16:0] queue0;
    reg [16:0] queue1;
    reg inserting;
    reg inserting_not;
    reg rank_i;
    reg rank_q;
    reg [12:0] successor_mux;
    reg [13:0] successor_sum;
    reg successor_equal;
    reg [1:0] successor_sum_n2;
    reg [14:0] successor_joined;
    reg [15:0] successor_joined_n2;
    reg successor_bits;
    reg [16:0] successor_joined_n3;
    reg [16:0] successor;
    reg queue1_ahead;
    reg [16:0] queue0_mux;
    reg [16:0] queue0_mux_n2;
    reg queue0_or;
    reg [16:0] queue1_mux;
    reg [13:0] queue1_joined;
    reg [14:0] queue1_joined_n2;
    reg [16:0] queue1_mux_n2;
    reg [13:0] head_distance;
    reg [2:0] level_i_joined;
    reg level_i_mux;
    reg [2:0] level_q_joined;
    reg level_q_mux;
    reg [6:0] listed;
    reg write_less;
    reg write;
    reg [7:0] listed_sum;
    reg [6:0] listed_bits;
    reg listed_or;
    reg [1:0] rank;
    reg level_i;
    reg level_q;
    reg signed [11:0] coupling0_xminus1_neg;
    reg signed [11:0] coupling0_xminus1;
    reg signed [10:0] coupling0_x1;
    reg signed [11:0] coupling1_xminus1_neg;
    reg signed [11:0] coupling1_xminus1;
    reg signed [10:0] coupling1_x1;
    reg signed [11:0] coupling2_xminus1_neg;
    reg signed [11:0] coupling2_xminus1;
    reg signed [10:0] coupling2_x1;
    reg signed [11:0] coupling3_xminus1_neg;
    reg signed [11:0] coupling3_xminus1;
    reg signed [10:0] coupling3_x1;
    reg signed [11:0] row0_product0_mux;
    reg signed [11:0] row0_product0;
    reg signed [11:0] row0_product1_mux;
    reg signed [11:0] row0_product1;
    reg signed [12:0] row0_term_sum;
    reg signed [12:0] row0_term;
    reg signed [11:0] row1_product0_mux;
    reg signed [11:0] row1_product0;
    reg signed [11:0] row1_product1_mux;
    reg signed [11:0] row1_product1;
    reg signed [12:0] row1_term_sum;
    reg signed [12:0] row1_term;
    reg signed [11:0] row2_product0_mux;
    reg signed [11:0] row2_product0;
    reg signed [11:0] row2_product1_mux;
    reg signed [11:0] row2_product1;
    reg signed [12:0] row2_term_sum;
    reg signed [13:0] row2_term_sum_n2;
    reg signed [13:0] row2_term;
    reg signed [11:0] row3_product0_mux;
    reg signed [11:0] row3_product0;
    reg signed [11:0] row3_product1_mux;
    reg signed [11:0] row3_product1;
    reg signed [12:0] row3_term_sum;
    reg signed [13:0] row3_term_sum_n2;
    reg signed [13:0] row3_term;
    reg write_at1;
    reg write_at2;
    reg write_at3;
    reg [1:0] rank_at1;
    reg [1:0] rank_at2;
    reg [1:0] rank_at3;
    reg level_i_at2;
    reg level_i_at3;
    reg level_q_at2;
    reg level_q_at3;

    // Update code (custom)
    always @(*) begin
        inserting_not = ~inserting;
        rank_i = queue0[1];
        rank_q = queue0[0];
        successor_equal = rank_q == 1'd1;
        successor_sum_n2 = {1'd0, rank_q} + 2'd1;
        successor_bits = successor_sum_n2[0];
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
        head_distance = queue0[15:2];
        write_less = listed < 7'd4;
        write = inserting_not & write_less;
        listed_sum = {1'd0, listed} + 8'd1;
        listed_bits = listed_sum[6:0];
        rank = listed[1:0];
        if (level_i) begin
            row0_product0_mux = coupling2_xminus1;
        end
        else begin
            row0_product0_mux = {coupling2_x1[10], coupling2_x1};
        end
        if (level_q) begin
            row0_product1_mux = coupling3_xminus1;
        end
        else begin
            row0_product1_mux = {coupling3_x1[10], coupling3_x1};
        end
        row0_term_sum = {row0_product0[11], row0_product0} + {row0_product1[11], row0_product1};
        if (level_i) begin
            row1_product0_mux = coupling3_xminus1;
        end
        else begin
            row1_product0_mux = {coupling3_x1[10], coupling3_x1};
        end
        if (level_q) begin
            row1_product1_mux = {coupling2_x1[10], coupling2_x1};
        end
        else begin
            row1_product1_mux = coupling2_xminus1;
        end
        row1_term_sum = {row1_product0[11], row1_product0} + {row1_product1[11], row1_product1};
        if (level_i) begin
            row2_product0_mux = coupling0_xminus1;
        end
        else begin
            row2_product0_mux = {coupling0_x1[10], coupling0_x1};
        end
        if (level_q) begin
            row2_product1_mux = coupling1_xminus1;
        end
        else begin
            row2_product1_mux = {coupling1_x1[10], coupling1_x1};
        end
        row2_term_sum = {row2_product0[11], row2_product0} + {row2_product1[11], row2_product1};
        if (level_i) begin
            row3_product0_mux = {coupling1_x1[10], coupling1_x1};
        end
        else begin
            row3_product0_mux = coupling1_xminus1;
        end
        if (level_q) begin
            row3_product1_mux = coupling0_xminus1;
        end
        else begin
            row3_product1_mux = {coupling0_x1[10], coupling0_x1};
        end
        row3_term_sum = {row3_product0[11], row3_product0} + {row3_product1[11], row3_product1};
        count = listed;
        distances[0] = write;
        distances[2:1] = rank;
        distances[16:3] = head_distance;
        terms[0] = write_at3;
        terms[2:1] = rank_at3;
        terms[3] = level_i_at3;
        terms[4] = level_q_at3;
        terms[18:5] = {row0_term[12], row0_term};
        terms[32:19] = {row1_term[12], row1_term};
        terms[46:33] = row2_term;
        terms[60:47] = row3_term;
    end

    always @(*) begin
        job_coupling_0 = job[20:10];
        job_coupling_1 = job[31:21];
        job_coupling_2 = job[42:32];
        job_coupling_3 = job[53:43];
        job_inner_2 = job[92:80];
        job_inner_3 = job[105:93];
        job_cell_2 = job[111:110];
        job_cell_3 = job[113:112];
        job_excess_2 = job[152:140];
        job_excess_3 = job[165:153];
        if (rank_i) begin
            successor_mux = job_excess_2;
        end
        else begin
            successor_mux = 13'd0;
        end
        successor_sum = {1'd0, successor_mux} + {1'd0, job_excess_3};
        successor_joined = {successor_equal, successor_sum};
        successor_joined_n2 = {successor_joined, rank_i};
        successor_joined_n3 = {successor_joined_n2, successor_bits};
        if (restart) begin
            queue0_mux_n2 = 17'd0;
        end
        else begin
            queue0_mux_n2 = queue0_mux;
        end
        queue0_or = restart | inserting;
        queue1_joined = {job_excess_2, 1'd1};
        queue1_joined_n2 = {queue1_joined, 1'd0};
        if (restart) begin
            queue1_mux_n2 = {2'd0, queue1_joined_n2};
        end
        else begin
            queue1_mux_n2 = queue1_mux;
        end
        level_i_joined = {job_cell_2, rank_i};
        case (level_i_joined)
            3'd1, 3'd2, 3'd5, 3'd6:
                begin
                    level_i_mux = 1'd0;
                end
            default:
                begin
                    level_i_mux = 1'd1;
                end
        endcase
        level_q_joined = {job_cell_3, rank_q};
        case (level_q_joined)
            3'd1, 3'd2, 3'd5, 3'd6:
                begin
                    level_q_mux = 1'd0;
                end
            default:
                begin
                    level_q_mux = 1'd1;
                end
        endcase
        listed_or = restart | sys_reset;
        coupling0_xminus1_neg = -{job_coupling_0[10], job_coupling_0};
        coupling1_xminus1_neg = -{job_coupling_1[10], job_coupling_1};
        coupling2_xminus1_neg = -{job_coupling_2[10], job_coupling_2};
        coupling3_xminus1_neg = -{job_coupling_3[10], job_coupling_3};
        row2_term_sum_n2 = {row2_term_sum[12], row2_term_sum} + {job_inner_2[12], job_inner_2};
        row3_term_sum_n2 = {row3_term_sum[12], row3_term_sum} + {job_inner_3[12], job_inner_3};
    end

    always @(posedge sys_clock) begin
        if (queue0_or) queue0 <= queue0_mux_n2;
        if (queue0_or) queue1 <= queue1_mux_n2;
        if (restart) inserting <= 1'd0; else inserting <= inserting_not;
        successor <= successor_joined_n3;
        if (listed_or) listed <= 7'd0; else if (write) listed <= listed_bits;
        level_i <= level_i_mux;
        level_q <= level_q_mux;
        coupling0_xminus1 <= coupling0_xminus1_neg;
        coupling0_x1 <= job_coupling_0;
        coupling1_xminus1 <= coupling1_xminus1_neg;
        coupling1_x1 <= job_coupling_1;
        coupling2_xminus1 <= coupling2_xminus1_neg;
        coupling2_x1 <= job_coupling_2;
        coupling3_xminus1 <= coupling3_xminus1_neg;
        coupling3_x1 <= job_coupling_3;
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
// stbc-checksum:c4bea59d
