// dsttd_16qam_evaluator: Slices the inner symbols for each pair, and keeps the best codeword.
//
// Part of dsttd_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module dsttd_16qam_evaluator (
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
    input wire [335:0] job;
    input wire pass;
    input wire [24:0] pair;
    input wire [68:0] s3;
    input wire [68:0] s4;
    output reg [33:0] best;
    output reg busy;

    // Local signals
    reg [9:0] job_gain;
    reg [33:0] job_first;
    reg [3:0] pair_rank_0;
    reg [3:0] pair_rank_1;
    reg [16:0] pair_distance;
    reg s3_write;
    reg [3:0] s3_rank;
    reg [1:0] s3_level_0;
    reg [1:0] s3_level_1;
    reg signed [14:0] s3_term_0;
    reg signed [14:0] s3_term_1;
    reg signed [14:0] s3_term_2;
    reg signed [14:0] s3_term_3;
    reg [1:0] s3_listed_level0;
    reg [1:0] s3_listed_level1;
    reg signed [14:0] s3_listed_term0;
    reg signed [14:0] s3_listed_term1;
    reg signed [14:0] s3_listed_term2;
    reg signed [14:0] s3_listed_term3;
    reg s4_write;
    reg [3:0] s4_rank;
    reg [1:0] s4_level_0;
    reg [1:0] s4_level_1;
    reg signed [14:0] s4_term_0;
    reg signed [14:0] s4_term_1;
    reg signed [14:0] s4_term_2;
    reg signed [14:0] s4_term_3;
    reg [1:0] s4_listed_level0;
    reg [1:0] s4_listed_level1;
    reg signed [14:0] s4_listed_term0;
    reg signed [14:0] s4_listed_term1;
    reg signed [14:0] s4_listed_term2;
    reg signed [14:0] s4_listed_term3;
    reg [9:0] gain;
    reg signed [15:0] centre0_sum;
    reg signed [15:0] centre0;
    reg signed [15:0] centre1_sum;
    reg signed [15:0] centre1;
    reg s1_i_negative_bits;
    reg signed [16:0] s1_i_magnitude_neg;
    reg signed [16:0] s1_i_magnitude_mux;
    reg [15:0] s1_i_magnitude_bits;
    reg [15:0] s1_i_magnitude;
    reg signed [10:0] s1_i_gain_xminus2_neg;
    reg signed [10:0] s1_i_gain_xminus2;
    reg [9:0] s1_i_gain_x2;
    reg signed [11:0] s2_q_ring_joined;
    reg s1_i_ring_less;
    reg [10:0] s2_q_ring_joined_n2;
    reg s1_i_ring_less_n2;
    reg s1_i_ring_and;
    reg s1_i_ring_mux;
    reg s1_i_ring;
    reg s1_i_negative;
    reg s1_q_negative_bits;
    reg signed [16:0] s1_q_magnitude_neg;
    reg signed [16:0] s1_q_magnitude_mux;
    reg [15:0] s1_q_magnitude_bits;
    reg [15:0] s1_q_magnitude;
    reg s1_q_ring_less;
    reg s1_q_ring_less_n2;
    reg s1_q_ring_and;
    reg s1_q_ring_mux;
    reg s1_q_ring;
    reg s1_q_negative;
    reg [1:0] s1_i_level_joined;
    reg [1:0] s1_i_level_mux;
    reg [11:0] s1_i_gain_x3_joined;
    reg signed [12:0] s1_i_gain_x3_diff;
    reg [11:0] s1_i_gain_x3_bits;
    reg [11:0] s1_i_gain_x3;
    reg [11:0] s1_i_error_mux;
    reg signed [16:0] s1_i_error_diff;
    reg [1:0] s1_i_level;
    reg signed [16:0] s1_i_error;
    reg [1:0] s1_q_level_joined;
    reg [1:0] s1_q_level_mux;
    reg [11:0] s1_q_error_mux;
    reg signed [16:0] s1_q_error_diff;
    reg [1:0] s1_q_level;
    reg signed [16:0] s1_q_error;
    reg [31:0] s1_i_squared_product;
    reg [31:0] s1_i_squared;
    reg [24:0] s1_distance_bits;
    reg [9:0] s1_distance_bits_n2;
    reg s1_distance_equal;
    reg [14:0] s1_distance_bits_n3;
    reg [14:0] s1_distance_mux;
    reg [31:0] s1_q_squared_product;
    reg [31:0] s1_q_squared;
    reg [24:0] s1_distance_bits_n4;
    reg [9:0] s1_distance_bits_n5;
    reg s1_distance_equal_n2;
    reg [14:0] s1_distance_bits_n6;
    reg [14:0] s1_distance_mux_n2;
    reg [15:0] s1_distance_sum;
    reg [15:0] s1_distance;
    reg signed [15:0] centre2_sum;
    reg signed [15:0] centre2;
    reg signed [15:0] centre3_sum;
    reg signed [15:0] centre3;
    reg s2_i_negative_bits;
    reg signed [16:0] s2_i_magnitude_neg;
    reg signed [16:0] s2_i_magnitude_mux;
    reg [15:0] s2_i_magnitude_bits;
    reg [15:0] s2_i_magnitude;
    reg s2_i_ring_less;
    reg s2_i_ring_less_n2;
    reg s2_i_ring_and;
    reg s2_i_ring_mux;
    reg s2_i_ring;
    reg s2_i_negative;
    reg s2_q_negative_bits;
    reg signed [16:0] s2_q_magnitude_neg;
    reg signed [16:0] s2_q_magnitude_mux;
    reg [15:0] s2_q_magnitude_bits;
    reg [15:0] s2_q_magnitude;
    reg s2_q_ring_less;
    reg s2_q_ring_less_n2;
    reg s2_q_ring_and;
    reg s2_q_ring_mux;
    reg s2_q_ring;
    reg s2_q_negative;
    reg [1:0] s2_i_level_joined;
    reg [1:0] s2_i_level_mux;
    reg [11:0] s2_i_error_mux;
    reg signed [16:0] s2_i_error_diff;
    reg [1:0] s2_i_level;
    reg signed [16:0] s2_i_error;
    reg [1:0] s2_q_level_joined;
    reg [1:0] s2_q_level_mux;
    reg [11:0] s2_q_error_mux;
    reg signed [16:0] s2_q_error_diff;
    reg [1:0] s2_q_level;
    reg signed [16:0] s2_q_error;
    reg [31:0] s2_i_squared_product;
    reg [31:0] s2_i_squared;
    reg [24:0] s2_distance_bits;
    reg [9:0] s2_distance_bits_n2;
    reg s2_distance_equal;
    reg [14:0] s2_distance_bits_n3;
    reg [14:0] s2_distance_mux;
    reg [31:0] s2_q_squared_product;
    reg [31:0] s2_q_squared;
    reg [24:0] s2_distance_bits_n4;
    reg [9:0] s2_distance_bits_n5;
    reg s2_distance_equal_n2;
    reg [14:0] s2_distance_bits_n6;
    reg [14:0] s2_distance_mux_n2;
    reg [15:0] s2_distance_sum;
    reg [15:0] s2_distance;
    reg [16:0] pair_distance_at1;
    reg [16:0] pair_distance_at2;
    reg [16:0] pair_distance_at3;
    reg [16:0] pair_distance_at4;
    reg [16:0] pair_distance_at5;
    reg [16:0] pair_distance_at6;
    reg [17:0] distance_part_sum;
    reg [17:0] distance_part;
    reg [15:0] s2_distance_at7;
    reg [17:0] distance_sum;
    reg [17:0] distance;
    reg [3:0] levels_joined;
    reg [5:0] levels_joined_n2;
    reg [7:0] levels_joined_n3;
    reg [7:0] levels_reg;
    reg [7:0] levels_reg_n2;
    reg [7:0] levels_reg_n3;
    reg [9:0] levels_joined_n4;
    reg [11:0] levels_joined_n5;
    reg [13:0] levels_joined_n6;
    reg [15:0] levels;
    reg [15:0] levels_at5;
    reg [15:0] levels_at6;
    reg [15:0] levels_at7;
    reg [15:0] levels_at8;
    reg [33:0] estimate;
    reg [33:0] best_so_far;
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
    reg [33:0] best_so_far_mux;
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
        centre0_sum = {s3_listed_term0[14], s3_listed_term0} + {s4_listed_term0[14], s4_listed_term0};
        centre1_sum = {s3_listed_term1[14], s3_listed_term1} + {s4_listed_term1[14], s4_listed_term1};
        s1_i_negative_bits = centre0[15];
        s1_i_magnitude_neg = -{centre0[15], centre0};
        if (s1_i_negative_bits) begin
            s1_i_magnitude_mux = s1_i_magnitude_neg;
        end
        else begin
            s1_i_magnitude_mux = {centre0[15], centre0};
        end
        s1_i_magnitude_bits = s1_i_magnitude_mux[15:0];
        s1_i_gain_xminus2_neg = -{1'd0, gain};
        s2_q_ring_joined = {s1_i_gain_xminus2, 1'd0};
        s1_i_ring_less = $signed({{4{s2_q_ring_joined[11]}}, s2_q_ring_joined}) < $signed(centre0);
        s2_q_ring_joined_n2 = {s1_i_gain_x2, 1'd0};
        s1_i_ring_less_n2 = $signed(centre0) < $signed({5'd0, s2_q_ring_joined_n2});
        s1_i_ring_and = s1_i_ring_less & s1_i_ring_less_n2;
        if (s1_i_ring_and) begin
            s1_i_ring_mux = 1'd0;
        end
        else begin
            s1_i_ring_mux = 1'd1;
        end
        s1_q_negative_bits = centre1[15];
        s1_q_magnitude_neg = -{centre1[15], centre1};
        if (s1_q_negative_bits) begin
            s1_q_magnitude_mux = s1_q_magnitude_neg;
        end
        else begin
            s1_q_magnitude_mux = {centre1[15], centre1};
        end
        s1_q_magnitude_bits = s1_q_magnitude_mux[15:0];
        s1_q_ring_less = $signed({{4{s2_q_ring_joined[11]}}, s2_q_ring_joined}) < $signed(centre1);
        s1_q_ring_less_n2 = $signed(centre1) < $signed({5'd0, s2_q_ring_joined_n2});
        s1_q_ring_and = s1_q_ring_less & s1_q_ring_less_n2;
        if (s1_q_ring_and) begin
            s1_q_ring_mux = 1'd0;
        end
        else begin
            s1_q_ring_mux = 1'd1;
        end
        s1_i_level_joined = {s1_i_ring, s1_i_negative};
        case (s1_i_level_joined)
            2'd0:
                begin
                    s1_i_level_mux = 2'd2;
                end
            2'd1:
                begin
                    s1_i_level_mux = 2'd1;
                end
            2'd2:
                begin
                    s1_i_level_mux = 2'd3;
                end
            default:
                begin
                    s1_i_level_mux = 2'd0;
                end
        endcase
        s1_i_gain_x3_joined = {gain, 2'd0};
        s1_i_gain_x3_diff = {1'd0, s1_i_gain_x3_joined} - {3'd0, gain};
        s1_i_gain_x3_bits = s1_i_gain_x3_diff[11:0];
        if (s1_i_ring) begin
            s1_i_error_mux = s1_i_gain_x3;
        end
        else begin
            s1_i_error_mux = {2'd0, s1_i_gain_x2};
        end
        s1_i_error_diff = {1'd0, s1_i_magnitude} - {5'd0, s1_i_error_mux};
        s1_q_level_joined = {s1_q_ring, s1_q_negative};
        case (s1_q_level_joined)
            2'd0:
                begin
                    s1_q_level_mux = 2'd2;
                end
            2'd1:
                begin
                    s1_q_level_mux = 2'd1;
                end
            2'd2:
                begin
                    s1_q_level_mux = 2'd3;
                end
            default:
                begin
                    s1_q_level_mux = 2'd0;
                end
        endcase
        if (s1_q_ring) begin
            s1_q_error_mux = s1_i_gain_x3;
        end
        else begin
            s1_q_error_mux = {2'd0, s1_i_gain_x2};
        end
        s1_q_error_diff = {1'd0, s1_q_magnitude} - {5'd0, s1_q_error_mux};
        s1_i_squared_product = $signed(s1_i_error) * $signed(s1_i_error);
        s1_distance_bits = s1_i_squared[31:7];
        s1_distance_bits_n2 = s1_distance_bits[24:15];
        s1_distance_equal = s1_distance_bits_n2 == 10'd0;
        s1_distance_bits_n3 = s1_distance_bits[14:0];
        if (s1_distance_equal) begin
            s1_distance_mux = s1_distance_bits_n3;
        end
        else begin
            s1_distance_mux = 15'd32767;
        end
        s1_q_squared_product = $signed(s1_q_error) * $signed(s1_q_error);
        s1_distance_bits_n4 = s1_q_squared[31:7];
        s1_distance_bits_n5 = s1_distance_bits_n4[24:15];
        s1_distance_equal_n2 = s1_distance_bits_n5 == 10'd0;
        s1_distance_bits_n6 = s1_distance_bits_n4[14:0];
        if (s1_distance_equal_n2) begin
            s1_distance_mux_n2 = s1_distance_bits_n6;
        end
        else begin
            s1_distance_mux_n2 = 15'd32767;
        end
        s1_distance_sum = {1'd0, s1_distance_mux} + {1'd0, s1_distance_mux_n2};
        centre2_sum = {s3_listed_term2[14], s3_listed_term2} + {s4_listed_term2[14], s4_listed_term2};
        centre3_sum = {s3_listed_term3[14], s3_listed_term3} + {s4_listed_term3[14], s4_listed_term3};
        s2_i_negative_bits = centre2[15];
        s2_i_magnitude_neg = -{centre2[15], centre2};
        if (s2_i_negative_bits) begin
            s2_i_magnitude_mux = s2_i_magnitude_neg;
        end
        else begin
            s2_i_magnitude_mux = {centre2[15], centre2};
        end
        s2_i_magnitude_bits = s2_i_magnitude_mux[15:0];
        s2_i_ring_less = $signed({{4{s2_q_ring_joined[11]}}, s2_q_ring_joined}) < $signed(centre2);
        s2_i_ring_less_n2 = $signed(centre2) < $signed({5'd0, s2_q_ring_joined_n2});
        s2_i_ring_and = s2_i_ring_less & s2_i_ring_less_n2;
        if (s2_i_ring_and) begin
            s2_i_ring_mux = 1'd0;
        end
        else begin
            s2_i_ring_mux = 1'd1;
        end
        s2_q_negative_bits = centre3[15];
        s2_q_magnitude_neg = -{centre3[15], centre3};
        if (s2_q_negative_bits) begin
            s2_q_magnitude_mux = s2_q_magnitude_neg;
        end
        else begin
            s2_q_magnitude_mux = {centre3[15], centre3};
        end
        s2_q_magnitude_bits = s2_q_magnitude_mux[15:0];
        s2_q_ring_less = $signed({{4{s2_q_ring_joined[11]}}, s2_q_ring_joined}) < $signed(centre3);
        s2_q_ring_less_n2 = $signed(centre3) < $signed({5'd0, s2_q_ring_joined_n2});
        s2_q_ring_and = s2_q_ring_less & s2_q_ring_less_n2;
        if (s2_q_ring_and) begin
            s2_q_ring_mux = 1'd0;
        end
        else begin
            s2_q_ring_mux = 1'd1;
        end
        s2_i_level_joined = {s2_i_ring, s2_i_negative};
        case (s2_i_level_joined)
            2'd0:
                begin
                    s2_i_level_mux = 2'd2;
                end
            2'd1:
                begin
                    s2_i_level_mux = 2'd1;
                end
            2'd2:
                begin
                    s2_i_level_mux = 2'd3;
                end
            default:
                begin
                    s2_i_level_mux = 2'd0;
                end
        endcase
        if (s2_i_ring) begin
            s2_i_error_mux = s1_i_gain_x3;
        end
        else begin
            s2_i_error_mux = {2'd0, s1_i_gain_x2};
        end
        s2_i_error_diff = {1'd0, s2_i_magnitude} - {5'd0, s2_i_error_mux};
        s2_q_level_joined = {s2_q_ring, s2_q_negative};
        case (s2_q_level_joined)
            2'd0:
                begin
                    s2_q_level_mux = 2'd2;
                end
            2'd1:
                begin
                    s2_q_level_mux = 2'd1;
                end
            2'd2:
                begin
                    s2_q_level_mux = 2'd3;
                end
            default:
                begin
                    s2_q_level_mux = 2'd0;
                end
        endcase
        if (s2_q_ring) begin
            s2_q_error_mux = s1_i_gain_x3;
        end
        else begin
            s2_q_error_mux = {2'd0, s1_i_gain_x2};
        end
        s2_q_error_diff = {1'd0, s2_q_magnitude} - {5'd0, s2_q_error_mux};
        s2_i_squared_product = $signed(s2_i_error) * $signed(s2_i_error);
        s2_distance_bits = s2_i_squared[31:7];
        s2_distance_bits_n2 = s2_distance_bits[24:15];
        s2_distance_equal = s2_distance_bits_n2 == 10'd0;
        s2_distance_bits_n3 = s2_distance_bits[14:0];
        if (s2_distance_equal) begin
            s2_distance_mux = s2_distance_bits_n3;
        end
        else begin
            s2_distance_mux = 15'd32767;
        end
        s2_q_squared_product = $signed(s2_q_error) * $signed(s2_q_error);
        s2_distance_bits_n4 = s2_q_squared[31:7];
        s2_distance_bits_n5 = s2_distance_bits_n4[24:15];
        s2_distance_equal_n2 = s2_distance_bits_n5 == 10'd0;
        s2_distance_bits_n6 = s2_distance_bits_n4[14:0];
        if (s2_distance_equal_n2) begin
            s2_distance_mux_n2 = s2_distance_bits_n6;
        end
        else begin
            s2_distance_mux_n2 = 15'd32767;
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
        job_first = job[335:302];
        pair_rank_0 = pair[3:0];
        pair_rank_1 = pair[7:4];
        pair_distance = pair[24:8];
        s3_write = s3[0];
        s3_rank = s3[4:1];
        s3_level_0 = s3[6:5];
        s3_level_1 = s3[8:7];
        s3_term_0 = s3[23:9];
        s3_term_1 = s3[38:24];
        s3_term_2 = s3[53:39];
        s3_term_3 = s3[68:54];
        s4_write = s4[0];
        s4_rank = s4[4:1];
        s4_level_0 = s4[6:5];
        s4_level_1 = s4[8:7];
        s4_term_0 = s4[23:9];
        s4_term_1 = s4[38:24];
        s4_term_2 = s4[53:39];
        s4_term_3 = s4[68:54];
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

    (* no_rw_check *) reg [1:0] s3_listed_level0_ram [0:15];
    (* no_rw_check *) reg [1:0] s3_listed_level1_ram [0:15];
    (* no_rw_check *) reg [14:0] s3_listed_term0_ram [0:15];
    (* no_rw_check *) reg [14:0] s3_listed_term1_ram [0:15];
    (* no_rw_check *) reg [14:0] s3_listed_term2_ram [0:15];
    (* no_rw_check *) reg [14:0] s3_listed_term3_ram [0:15];
    (* no_rw_check *) reg [1:0] s4_listed_level0_ram [0:15];
    (* no_rw_check *) reg [1:0] s4_listed_level1_ram [0:15];
    (* no_rw_check *) reg [14:0] s4_listed_term0_ram [0:15];
    (* no_rw_check *) reg [14:0] s4_listed_term1_ram [0:15];
    (* no_rw_check *) reg [14:0] s4_listed_term2_ram [0:15];
    (* no_rw_check *) reg [14:0] s4_listed_term3_ram [0:15];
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
        s1_i_gain_xminus2 <= s1_i_gain_xminus2_neg;
        s1_i_gain_x2 <= gain;
        s1_i_ring <= s1_i_ring_mux;
        s1_i_negative <= s1_i_negative_bits;
        s1_q_magnitude <= s1_q_magnitude_bits;
        s1_q_ring <= s1_q_ring_mux;
        s1_q_negative <= s1_q_negative_bits;
        s1_i_gain_x3 <= s1_i_gain_x3_bits;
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
        s2_i_ring <= s2_i_ring_mux;
        s2_i_negative <= s2_i_negative_bits;
        s2_q_magnitude <= s2_q_magnitude_bits;
        s2_q_ring <= s2_q_ring_mux;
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
// stbc-checksum:635342b9
