// wifi_qpsk_evaluator: Slices the inner symbols for each pair, and keeps the best codeword.
//
// Part of wifi_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk --nc 4 --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module wifi_qpsk_evaluator (
    sys_clock,
    sys_reset,
    start,
    job,
    pass,
    pair,
    s3,
    s4,
    best,
    busy
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire [189:0] job;
    input wire pass;
    input wire [18:0] pair;
    input wire [60:0] s3;
    input wire [60:0] s4;
    output reg [23:0] best;
    output reg busy;

    // Local signals
    reg [9:0] job_gain;
    reg [23:0] job_first;
    reg [1:0] pair_rank_0;
    reg [1:0] pair_rank_1;
    reg [14:0] pair_distance;
    reg s3_write;
    reg [1:0] s3_rank;
    reg s3_level_0;
    reg s3_level_1;
    reg signed [13:0] s3_term_0;
    reg signed [13:0] s3_term_1;
    reg signed [13:0] s3_term_2;
    reg signed [13:0] s3_term_3;
    reg s3_listed_level0;
    reg s3_listed_level1;
    reg signed [13:0] s3_listed_term0;
    reg signed [13:0] s3_listed_term1;
    reg signed [13:0] s3_listed_term2;
    reg signed [13:0] s3_listed_term3;
    reg s4_write;
    reg [1:0] s4_rank;
    reg s4_level_0;
    reg s4_level_1;
    reg signed [13:0] s4_term_0;
    reg signed [13:0] s4_term_1;
    reg signed [13:0] s4_term_2;
    reg signed [13:0] s4_term_3;
    reg s4_listed_level0;
    reg s4_listed_level1;
    reg signed [13:0] s4_listed_term0;
    reg signed [13:0] s4_listed_term1;
    reg signed [13:0] s4_listed_term2;
    reg signed [13:0] s4_listed_term3;
    reg [9:0] gain;
    reg signed [14:0] centre0_sum;
    reg signed [14:0] centre0;
    reg signed [14:0] centre1_sum;
    reg signed [14:0] centre1;
    reg s1_i_negative_bits;
    reg signed [15:0] s1_i_magnitude_neg;
    reg signed [15:0] s1_i_magnitude_mux;
    reg [14:0] s1_i_magnitude_bits;
    reg [14:0] s1_i_magnitude;
    reg s1_i_negative;
    reg s1_q_negative_bits;
    reg signed [15:0] s1_q_magnitude_neg;
    reg signed [15:0] s1_q_magnitude_mux;
    reg [14:0] s1_q_magnitude_bits;
    reg [14:0] s1_q_magnitude;
    reg s1_q_negative;
    reg s1_i_level_mux;
    reg [9:0] s1_i_gain_x1;
    reg signed [15:0] s1_i_error_diff;
    reg s1_i_level;
    reg signed [15:0] s1_i_error;
    reg s1_q_level_mux;
    reg signed [15:0] s1_q_error_diff;
    reg s1_q_level;
    reg signed [15:0] s1_q_error;
    reg [29:0] s1_i_squared_product;
    reg [29:0] s1_i_squared;
    reg [22:0] s1_distance_bits;
    reg [9:0] s1_distance_bits_n2;
    reg s1_distance_equal;
    reg [12:0] s1_distance_bits_n3;
    reg [12:0] s1_distance_mux;
    reg [29:0] s1_q_squared_product;
    reg [29:0] s1_q_squared;
    reg [22:0] s1_distance_bits_n4;
    reg [9:0] s1_distance_bits_n5;
    reg s1_distance_equal_n2;
    reg [12:0] s1_distance_bits_n6;
    reg [12:0] s1_distance_mux_n2;
    reg [13:0] s1_distance_sum;
    reg [13:0] s1_distance;
    reg signed [14:0] centre2_sum;
    reg signed [14:0] centre2;
    reg signed [14:0] centre3_sum;
    reg signed [14:0] centre3;
    reg s2_i_negative_bits;
    reg signed [15:0] s2_i_magnitude_neg;
    reg signed [15:0] s2_i_magnitude_mux;
    reg [14:0] s2_i_magnitude_bits;
    reg [14:0] s2_i_magnitude;
    reg s2_i_negative;
    reg s2_q_negative_bits;
    reg signed [15:0] s2_q_magnitude_neg;
    reg signed [15:0] s2_q_magnitude_mux;
    reg [14:0] s2_q_magnitude_bits;
    reg [14:0] s2_q_magnitude;
    reg s2_q_negative;
    reg s2_i_level_mux;
    reg signed [15:0] s2_i_error_diff;
    reg s2_i_level;
    reg signed [15:0] s2_i_error;
    reg s2_q_level_mux;
    reg signed [15:0] s2_q_error_diff;
    reg s2_q_level;
    reg signed [15:0] s2_q_error;
    reg [29:0] s2_i_squared_product;
    reg [29:0] s2_i_squared;
    reg [22:0] s2_distance_bits;
    reg [9:0] s2_distance_bits_n2;
    reg s2_distance_equal;
    reg [12:0] s2_distance_bits_n3;
    reg [12:0] s2_distance_mux;
    reg [29:0] s2_q_squared_product;
    reg [29:0] s2_q_squared;
    reg [22:0] s2_distance_bits_n4;
    reg [9:0] s2_distance_bits_n5;
    reg s2_distance_equal_n2;
    reg [12:0] s2_distance_bits_n6;
    reg [12:0] s2_distance_mux_n2;
    reg [13:0] s2_distance_sum;
    reg [13:0] s2_distance;
    reg [14:0] pair_distance_at1;
    reg [14:0] pair_distance_at2;
    reg [14:0] pair_distance_at3;
    reg [14:0] pair_distance_at4;
    reg [14:0] pair_distance_at5;
    reg [14:0] pair_distance_at6;
    reg [15:0] distance_part_sum;
    reg [15:0] distance_part;
    reg [13:0] s2_distance_at7;
    reg [15:0] distance_sum;
    reg [15:0] distance;
    reg [1:0] levels_joined;
    reg [2:0] levels_joined_n2;
    reg [3:0] levels_joined_n3;
    reg [3:0] levels_reg;
    reg [3:0] levels_reg_n2;
    reg [3:0] levels_reg_n3;
    reg [4:0] levels_joined_n4;
    reg [5:0] levels_joined_n5;
    reg [6:0] levels_joined_n6;
    reg [7:0] levels;
    reg [7:0] levels_at5;
    reg [7:0] levels_at6;
    reg [7:0] levels_at7;
    reg [7:0] levels_at8;
    reg [23:0] estimate;
    reg [23:0] best_so_far;
    reg valid_at1;
    reg valid_at2;
    reg valid_at3;
    reg valid_at4;
    reg valid_at5;
    reg valid_at6;
    reg valid_at7;
    reg valid_at8;
    reg improves_less;
    reg improves;
    reg [23:0] best_so_far_mux;
    reg best_so_far_or;
    reg evaluating_or;
    reg evaluating_or_n2;
    reg evaluating_or_n3;
    reg evaluating_or_n4;
    reg evaluating_or_n5;
    reg evaluating_or_n6;
    reg evaluating_or_n7;
    reg evaluating_or_n8;
    reg evaluating;

    // Update code (custom)
    always @(*) begin
        centre0_sum = {s3_listed_term0[13], s3_listed_term0} + {s4_listed_term0[13], s4_listed_term0};
        centre1_sum = {s3_listed_term1[13], s3_listed_term1} + {s4_listed_term1[13], s4_listed_term1};
        s1_i_negative_bits = centre0[14];
        s1_i_magnitude_neg = -{centre0[14], centre0};
        if (s1_i_negative_bits) begin
            s1_i_magnitude_mux = s1_i_magnitude_neg;
        end
        else begin
            s1_i_magnitude_mux = {centre0[14], centre0};
        end
        s1_i_magnitude_bits = s1_i_magnitude_mux[14:0];
        s1_q_negative_bits = centre1[14];
        s1_q_magnitude_neg = -{centre1[14], centre1};
        if (s1_q_negative_bits) begin
            s1_q_magnitude_mux = s1_q_magnitude_neg;
        end
        else begin
            s1_q_magnitude_mux = {centre1[14], centre1};
        end
        s1_q_magnitude_bits = s1_q_magnitude_mux[14:0];
        if (s1_i_negative) begin
            s1_i_level_mux = 1'd0;
        end
        else begin
            s1_i_level_mux = 1'd1;
        end
        s1_i_error_diff = {1'd0, s1_i_magnitude} - {6'd0, s1_i_gain_x1};
        if (s1_q_negative) begin
            s1_q_level_mux = 1'd0;
        end
        else begin
            s1_q_level_mux = 1'd1;
        end
        s1_q_error_diff = {1'd0, s1_q_magnitude} - {6'd0, s1_i_gain_x1};
        s1_i_squared_product = $signed(s1_i_error) * $signed(s1_i_error);
        s1_distance_bits = s1_i_squared[29:7];
        s1_distance_bits_n2 = s1_distance_bits[22:13];
        s1_distance_equal = s1_distance_bits_n2 == 10'd0;
        s1_distance_bits_n3 = s1_distance_bits[12:0];
        if (s1_distance_equal) begin
            s1_distance_mux = s1_distance_bits_n3;
        end
        else begin
            s1_distance_mux = 13'd8191;
        end
        s1_q_squared_product = $signed(s1_q_error) * $signed(s1_q_error);
        s1_distance_bits_n4 = s1_q_squared[29:7];
        s1_distance_bits_n5 = s1_distance_bits_n4[22:13];
        s1_distance_equal_n2 = s1_distance_bits_n5 == 10'd0;
        s1_distance_bits_n6 = s1_distance_bits_n4[12:0];
        if (s1_distance_equal_n2) begin
            s1_distance_mux_n2 = s1_distance_bits_n6;
        end
        else begin
            s1_distance_mux_n2 = 13'd8191;
        end
        s1_distance_sum = {1'd0, s1_distance_mux} + {1'd0, s1_distance_mux_n2};
        centre2_sum = {s3_listed_term2[13], s3_listed_term2} + {s4_listed_term2[13], s4_listed_term2};
        centre3_sum = {s3_listed_term3[13], s3_listed_term3} + {s4_listed_term3[13], s4_listed_term3};
        s2_i_negative_bits = centre2[14];
        s2_i_magnitude_neg = -{centre2[14], centre2};
        if (s2_i_negative_bits) begin
            s2_i_magnitude_mux = s2_i_magnitude_neg;
        end
        else begin
            s2_i_magnitude_mux = {centre2[14], centre2};
        end
        s2_i_magnitude_bits = s2_i_magnitude_mux[14:0];
        s2_q_negative_bits = centre3[14];
        s2_q_magnitude_neg = -{centre3[14], centre3};
        if (s2_q_negative_bits) begin
            s2_q_magnitude_mux = s2_q_magnitude_neg;
        end
        else begin
            s2_q_magnitude_mux = {centre3[14], centre3};
        end
        s2_q_magnitude_bits = s2_q_magnitude_mux[14:0];
        if (s2_i_negative) begin
            s2_i_level_mux = 1'd0;
        end
        else begin
            s2_i_level_mux = 1'd1;
        end
        s2_i_error_diff = {1'd0, s2_i_magnitude} - {6'd0, s1_i_gain_x1};
        if (s2_q_negative) begin
            s2_q_level_mux = 1'd0;
        end
        else begin
            s2_q_level_mux = 1'd1;
        end
        s2_q_error_diff = {1'd0, s2_q_magnitude} - {6'd0, s1_i_gain_x1};
        s2_i_squared_product = $signed(s2_i_error) * $signed(s2_i_error);
        s2_distance_bits = s2_i_squared[29:7];
        s2_distance_bits_n2 = s2_distance_bits[22:13];
        s2_distance_equal = s2_distance_bits_n2 == 10'd0;
        s2_distance_bits_n3 = s2_distance_bits[12:0];
        if (s2_distance_equal) begin
            s2_distance_mux = s2_distance_bits_n3;
        end
        else begin
            s2_distance_mux = 13'd8191;
        end
        s2_q_squared_product = $signed(s2_q_error) * $signed(s2_q_error);
        s2_distance_bits_n4 = s2_q_squared[29:7];
        s2_distance_bits_n5 = s2_distance_bits_n4[22:13];
        s2_distance_equal_n2 = s2_distance_bits_n5 == 10'd0;
        s2_distance_bits_n6 = s2_distance_bits_n4[12:0];
        if (s2_distance_equal_n2) begin
            s2_distance_mux_n2 = s2_distance_bits_n6;
        end
        else begin
            s2_distance_mux_n2 = 13'd8191;
        end
        s2_distance_sum = {1'd0, s2_distance_mux} + {1'd0, s2_distance_mux_n2};
        distance_part_sum = {1'd0, pair_distance_at6} + {2'd0, s1_distance};
        distance_sum = {2'd0, s2_distance_at7} + distance_part;
        levels_joined = {s3_listed_level0, s3_listed_level1};
        levels_joined_n2 = {levels_joined, s4_listed_level0};
        levels_joined_n3 = {levels_joined_n2, s4_listed_level1};
        levels_joined_n4 = {levels_reg_n3, s1_i_level};
        levels_joined_n5 = {levels_joined_n4, s1_q_level};
        levels_joined_n6 = {levels_joined_n5, s2_i_level};
        levels = {levels_joined_n6, s2_q_level};
        estimate = {distance, levels_at8};
        improves_less = estimate < best_so_far;
        improves = valid_at8 & improves_less;
        best = best_so_far;
        busy = evaluating;
    end

    always @(*) begin
        job_gain = job[9:0];
        job_first = job[189:166];
        pair_rank_0 = pair[1:0];
        pair_rank_1 = pair[3:2];
        pair_distance = pair[18:4];
        s3_write = s3[0];
        s3_rank = s3[2:1];
        s3_level_0 = s3[3];
        s3_level_1 = s3[4];
        s3_term_0 = s3[18:5];
        s3_term_1 = s3[32:19];
        s3_term_2 = s3[46:33];
        s3_term_3 = s3[60:47];
        s4_write = s4[0];
        s4_rank = s4[2:1];
        s4_level_0 = s4[3];
        s4_level_1 = s4[4];
        s4_term_0 = s4[18:5];
        s4_term_1 = s4[32:19];
        s4_term_2 = s4[46:33];
        s4_term_3 = s4[60:47];
        if (start) begin
            best_so_far_mux = job_first;
        end
        else begin
            best_so_far_mux = estimate;
        end
        best_so_far_or = start | improves;
        evaluating_or = pass | valid_at1;
        evaluating_or_n2 = evaluating_or | valid_at2;
        evaluating_or_n3 = evaluating_or_n2 | valid_at3;
        evaluating_or_n4 = evaluating_or_n3 | valid_at4;
        evaluating_or_n5 = evaluating_or_n4 | valid_at5;
        evaluating_or_n6 = evaluating_or_n5 | valid_at6;
        evaluating_or_n7 = evaluating_or_n6 | valid_at7;
        evaluating_or_n8 = evaluating_or_n7 | valid_at8;
    end

    (* no_rw_check *) reg [0:0] s3_listed_level0_ram [0:3];
    (* no_rw_check *) reg [0:0] s3_listed_level1_ram [0:3];
    (* no_rw_check *) reg [13:0] s3_listed_term0_ram [0:3];
    (* no_rw_check *) reg [13:0] s3_listed_term1_ram [0:3];
    (* no_rw_check *) reg [13:0] s3_listed_term2_ram [0:3];
    (* no_rw_check *) reg [13:0] s3_listed_term3_ram [0:3];
    (* no_rw_check *) reg [0:0] s4_listed_level0_ram [0:3];
    (* no_rw_check *) reg [0:0] s4_listed_level1_ram [0:3];
    (* no_rw_check *) reg [13:0] s4_listed_term0_ram [0:3];
    (* no_rw_check *) reg [13:0] s4_listed_term1_ram [0:3];
    (* no_rw_check *) reg [13:0] s4_listed_term2_ram [0:3];
    (* no_rw_check *) reg [13:0] s4_listed_term3_ram [0:3];
    always @(posedge sys_clock) begin
        if (s3_write) s3_listed_level0_ram[s3_rank] <= s3_level_0;
        s3_listed_level0 <= s3_listed_level0_ram[pair_rank_0];
        if (s3_write) s3_listed_level1_ram[s3_rank] <= s3_level_1;
        s3_listed_level1 <= s3_listed_level1_ram[pair_rank_0];
        if (s3_write) s3_listed_term0_ram[s3_rank] <= s3_term_0;
        s3_listed_term0 <= s3_listed_term0_ram[pair_rank_0];
        if (s3_write) s3_listed_term1_ram[s3_rank] <= s3_term_1;
        s3_listed_term1 <= s3_listed_term1_ram[pair_rank_0];
        if (s3_write) s3_listed_term2_ram[s3_rank] <= s3_term_2;
        s3_listed_term2 <= s3_listed_term2_ram[pair_rank_0];
        if (s3_write) s3_listed_term3_ram[s3_rank] <= s3_term_3;
        s3_listed_term3 <= s3_listed_term3_ram[pair_rank_0];
        if (s4_write) s4_listed_level0_ram[s4_rank] <= s4_level_0;
        s4_listed_level0 <= s4_listed_level0_ram[pair_rank_1];
        if (s4_write) s4_listed_level1_ram[s4_rank] <= s4_level_1;
        s4_listed_level1 <= s4_listed_level1_ram[pair_rank_1];
        if (s4_write) s4_listed_term0_ram[s4_rank] <= s4_term_0;
        s4_listed_term0 <= s4_listed_term0_ram[pair_rank_1];
        if (s4_write) s4_listed_term1_ram[s4_rank] <= s4_term_1;
        s4_listed_term1 <= s4_listed_term1_ram[pair_rank_1];
        if (s4_write) s4_listed_term2_ram[s4_rank] <= s4_term_2;
        s4_listed_term2 <= s4_listed_term2_ram[pair_rank_1];
        if (s4_write) s4_listed_term3_ram[s4_rank] <= s4_term_3;
        s4_listed_term3 <= s4_listed_term3_ram[pair_rank_1];
        if (start) gain <= job_gain;
        centre0 <= centre0_sum;
        centre1 <= centre1_sum;
        s1_i_magnitude <= s1_i_magnitude_bits;
        s1_i_negative <= s1_i_negative_bits;
        s1_q_magnitude <= s1_q_magnitude_bits;
        s1_q_negative <= s1_q_negative_bits;
        s1_i_gain_x1 <= gain;
        s1_i_level <= s1_i_level_mux;
        s1_i_error <= s1_i_error_diff;
        s1_q_level <= s1_q_level_mux;
        s1_q_error <= s1_q_error_diff;
        s1_i_squared <= s1_i_squared_product;
        s1_q_squared <= s1_q_squared_product;
        s1_distance <= s1_distance_sum;
        centre2 <= centre2_sum;
        centre3 <= centre3_sum;
        s2_i_magnitude <= s2_i_magnitude_bits;
        s2_i_negative <= s2_i_negative_bits;
        s2_q_magnitude <= s2_q_magnitude_bits;
        s2_q_negative <= s2_q_negative_bits;
        s2_i_level <= s2_i_level_mux;
        s2_i_error <= s2_i_error_diff;
        s2_q_level <= s2_q_level_mux;
        s2_q_error <= s2_q_error_diff;
        s2_i_squared <= s2_i_squared_product;
        s2_q_squared <= s2_q_squared_product;
        s2_distance <= s2_distance_sum;
        pair_distance_at1 <= pair_distance;
        pair_distance_at2 <= pair_distance_at1;
        pair_distance_at3 <= pair_distance_at2;
        pair_distance_at4 <= pair_distance_at3;
        pair_distance_at5 <= pair_distance_at4;
        pair_distance_at6 <= pair_distance_at5;
        distance_part <= distance_part_sum;
        s2_distance_at7 <= s2_distance;
        distance <= distance_sum;
        levels_reg <= levels_joined_n3;
        levels_reg_n2 <= levels_reg;
        levels_reg_n3 <= levels_reg_n2;
        levels_at5 <= levels;
        levels_at6 <= levels_at5;
        levels_at7 <= levels_at6;
        levels_at8 <= levels_at7;
        if (best_so_far_or) best_so_far <= best_so_far_mux;
        if (sys_reset) valid_at1 <= 1'd0; else valid_at1 <= pass;
        if (sys_reset) valid_at2 <= 1'd0; else valid_at2 <= valid_at1;
        if (sys_reset) valid_at3 <= 1'd0; else valid_at3 <= valid_at2;
        if (sys_reset) valid_at4 <= 1'd0; else valid_at4 <= valid_at3;
        if (sys_reset) valid_at5 <= 1'd0; else valid_at5 <= valid_at4;
        if (sys_reset) valid_at6 <= 1'd0; else valid_at6 <= valid_at5;
        if (sys_reset) valid_at7 <= 1'd0; else valid_at7 <= valid_at6;
        if (sys_reset) valid_at8 <= 1'd0; else valid_at8 <= valid_at7;
        if (sys_reset) evaluating <= 1'd0; else evaluating <= evaluating_or_n8;
    end
endmodule
// stbc-checksum:a2132cad
