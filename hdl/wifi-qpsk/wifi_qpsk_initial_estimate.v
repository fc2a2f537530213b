// wifi_qpsk_initial_estimate: Completes the first pair, and settles the codewords that need no search.
//
// Part of wifi_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk --nc 4 --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module wifi_qpsk_initial_estimate (
    sys_clock,
    sys_reset,
    start,
    system,
    verdict,
    verdict_valid,
    job,
    job_valid
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire [200:0] system;
    output reg [36:0] verdict;
    output reg verdict_valid;
    output reg [189:0] job;
    output reg job_valid;

    // Local signals
    reg [9:0] system_gain;
    reg signed [10:0] system_coupling_0;
    reg signed [10:0] system_coupling_1;
    reg signed [10:0] system_coupling_2;
    reg signed [10:0] system_coupling_3;
    reg signed [12:0] system_inner_0;
    reg signed [12:0] system_inner_1;
    reg signed [12:0] system_inner_2;
    reg signed [12:0] system_inner_3;
    reg [14:0] system_energy;
    reg signed [16:0] system_outer_0;
    reg signed [16:0] system_outer_1;
    reg signed [16:0] system_outer_2;
    reg signed [16:0] system_outer_3;
    reg system_swapped;
    reg system_saturated;
    reg system_singular;
    reg [7:0] system_user;
    reg system_last;
    reg [9:0] system_gain_at1;
    reg signed [10:0] system_coupling_0_at1;
    reg signed [10:0] system_coupling_1_at1;
    reg signed [10:0] system_coupling_2_at1;
    reg signed [10:0] system_coupling_3_at1;
    reg signed [12:0] system_inner_0_at1;
    reg signed [12:0] system_inner_1_at1;
    reg signed [12:0] system_inner_2_at1;
    reg signed [12:0] system_inner_3_at1;
    reg [14:0] system_energy_at1;
    reg signed [16:0] system_outer_0_at1;
    reg signed [16:0] system_outer_1_at1;
    reg signed [16:0] system_outer_2_at1;
    reg signed [16:0] system_outer_3_at1;
    reg system_swapped_at1;
    reg system_saturated_at1;
    reg system_singular_at1;
    reg [7:0] system_user_at1;
    reg system_last_at1;
    reg valid_at1;
    reg valid_at2;
    reg valid_at3;
    reg axis_turn_or;
    reg axis_turn_or_n2;
    reg [1:0] axis_turn_joined;
    reg [1:0] axis_turn;
    reg signed [16:0] axis_operand0_mux;
    reg signed [16:0] axis_operand0;
    reg [14:0] system_energy_at2;
    reg axis_magnitude_bits;
    reg signed [17:0] axis_magnitude_neg;
    reg signed [17:0] axis_magnitude_mux;
    reg [16:0] axis_magnitude_bits_n2;
    reg [16:0] axis_magnitude;
    reg [14:0] axis_gain_x1;
    reg signed [15:0] axis_gain_xminus1_neg;
    reg signed [15:0] axis_gain_xminus1;
    reg signed [16:0] axis_operand0_at3;
    reg axis_zone_less;
    reg axis_zone_less_n2;
    reg axis_zone_and;
    reg axis_zone_mux;
    reg axis_zone;
    reg axis_negative;
    reg axis_negative_at4;
    reg [1:0] axis_cell;
    reg [14:0] axis_gain_x1_at4;
    reg [16:0] axis_magnitude_at4;
    reg signed [17:0] axis_offset_diff;
    reg signed [17:0] axis_offset;
    reg signed [17:0] axis_offset_xminus1_neg;
    reg signed [17:0] axis_offset_xminus1;
    reg [14:0] axis_rank1_curve;
    reg signed [17:0] axis_rank1_slope;
    reg [14:0] axis_rank1_curve_at6;
    reg [14:0] axis_rank1_curve_at7;
    reg signed [18:0] axis_rank1_exact_diff;
    reg signed [18:0] axis_rank1_exact;
    reg signed [17:0] axis_rank1_excess_bits;
    reg signed [4:0] axis_rank1_excess_bits_n2;
    reg axis_rank1_excess_equal;
    reg [12:0] axis_rank1_excess_bits_n3;
    reg axis_rank1_excess_bits_n4;
    reg [12:0] axis_rank1_excess_mux;
    reg [12:0] axis_rank1_excess_mux_n2;
    reg [12:0] axis_rank1_excess;
    reg [12:0] axis_rank1_excess_at10;
    reg s3_least_step_less;
    reg [12:0] s3_least_step_mux;
    reg [12:0] s3_least_step;
    reg [2:0] s3_level_joined;
    reg s3_level_mux;
    reg s3_level;
    reg cancel_product0_mux;
    reg valid_at4;
    reg valid_at5;
    reg valid_at6;
    reg valid_at7;
    reg valid_at8;
    reg valid_at9;
    reg valid_at10;
    reg cancel_turn_or;
    reg cancel_turn_or_n2;
    reg [1:0] cancel_turn_joined;
    reg [1:0] cancel_turn;
    reg signed [12:0] system_inner_0_at5;
    reg signed [12:0] system_inner_1_at5;
    reg signed [12:0] system_inner_1_at9;
    reg signed [12:0] system_inner_2_at5;
    reg signed [12:0] system_inner_2_at9;
    reg signed [12:0] system_inner_3_at5;
    reg signed [12:0] system_inner_3_at9;
    reg signed [12:0] cancel_operand0_mux;
    reg signed [12:0] cancel_operand0;
    reg cancel_product0_reg;
    reg cancel_product0_reg_n2;
    reg cancel_product0_reg_n3;
    reg cancel_product0_reg_n4;
    reg cancel_operand3_reg;
    reg s3_level_at6;
    reg cancel_operand2_reg;
    reg s3_level_at8;
    reg cancel_operand2_mux;
    reg cancel_operand2;
    reg s3_level_at9;
    reg s3_level_at10;
    reg cancel_operand3_reg_n2;
    reg cancel_operand3_mux;
    reg cancel_operand3;
    reg cancel_operand4_reg;
    reg s3_level_at7;
    reg cancel_operand4_mux;
    reg cancel_operand4;
    reg signed [10:0] system_coupling_0_at5;
    reg signed [10:0] system_coupling_0_at9;
    reg signed [10:0] system_coupling_1_at5;
    reg signed [10:0] system_coupling_1_at9;
    reg signed [10:0] system_coupling_2_at5;
    reg signed [10:0] system_coupling_2_at9;
    reg signed [10:0] system_coupling_3_at5;
    reg signed [10:0] system_coupling_3_at9;
    reg signed [11:0] cancel_product0_xminus1_neg;
    reg signed [11:0] cancel_product0_xminus1;
    reg signed [10:0] cancel_product0_x1;
    reg cancel_product0_reg_n5;
    reg signed [11:0] cancel_product0_mux_n2;
    reg signed [11:0] cancel_product0;
    reg signed [11:0] cancel_product1_xminus1_neg;
    reg signed [11:0] cancel_product1_xminus1;
    reg signed [10:0] cancel_product1_x1;
    reg cancel_operand2_at10;
    reg signed [11:0] cancel_product1_mux;
    reg signed [11:0] cancel_product1;
    reg signed [11:0] cancel_product2_xminus1_neg;
    reg signed [11:0] cancel_product2_xminus1;
    reg signed [10:0] cancel_product2_x1;
    reg cancel_operand3_at10;
    reg signed [11:0] cancel_product2_mux;
    reg signed [11:0] cancel_product2;
    reg signed [11:0] cancel_product3_xminus1_neg;
    reg signed [11:0] cancel_product3_xminus1;
    reg signed [10:0] cancel_product3_x1;
    reg cancel_operand4_at10;
    reg signed [11:0] cancel_product3_mux;
    reg signed [11:0] cancel_product3;
    reg signed [12:0] cancel_operand0_at10;
    reg signed [12:0] cancel_operand0_at11;
    reg signed [13:0] cancel_centre_part_sum;
    reg signed [13:0] cancel_centre_part;
    reg signed [12:0] cancel_centre_part_sum_n2;
    reg signed [12:0] cancel_centre_part_n2;
    reg signed [11:0] cancel_product3_at12;
    reg signed [13:0] cancel_centre_part_sum_n3;
    reg signed [13:0] cancel_centre_part_n3;
    reg signed [12:0] cancel_centre_part_at13;
    reg signed [13:0] cancel_centre_sum;
    reg signed [13:0] cancel_centre;
    reg valid_at11;
    reg valid_at12;
    reg valid_at13;
    reg valid_at14;
    reg valid_at15;
    reg valid_at16;
    reg slice_turn;
    reg signed [13:0] cancel_centre_at15;
    reg signed [13:0] cancel_centre_at17;
    reg signed [13:0] slice_operand0_mux;
    reg signed [13:0] slice_operand0;
    reg signed [13:0] slice_operand1_mux;
    reg signed [13:0] slice_operand1;
    reg [9:0] system_gain_at5;
    reg [9:0] system_gain_at9;
    reg [9:0] system_gain_at13;
    reg [9:0] system_gain_at17;
    reg slice_i_magnitude_bits;
    reg signed [14:0] slice_i_magnitude_neg;
    reg signed [14:0] slice_i_magnitude_mux;
    reg [13:0] slice_i_magnitude_bits_n2;
    reg [13:0] slice_i_magnitude;
    reg slice_i_negative;
    reg slice_q_magnitude_bits;
    reg signed [14:0] slice_q_magnitude_neg;
    reg signed [14:0] slice_q_magnitude_mux;
    reg [13:0] slice_q_magnitude_bits_n2;
    reg [13:0] slice_q_magnitude;
    reg slice_q_negative;
    reg slice_i_level_mux;
    reg [9:0] slice_i_gain_x1;
    reg signed [14:0] slice_i_error_diff;
    reg slice_i_level;
    reg signed [14:0] slice_i_error;
    reg slice_q_level_mux;
    reg signed [14:0] slice_q_error_diff;
    reg slice_q_level;
    reg signed [14:0] slice_q_error;
    reg [27:0] slice_i_squared_product;
    reg [27:0] slice_i_squared;
    reg [20:0] slice_distance_bits;
    reg [7:0] slice_distance_bits_n2;
    reg slice_distance_equal;
    reg [12:0] slice_distance_bits_n3;
    reg [12:0] slice_distance_mux;
    reg [27:0] slice_q_squared_product;
    reg [27:0] slice_q_squared;
    reg [20:0] slice_distance_bits_n4;
    reg [7:0] slice_distance_bits_n5;
    reg slice_distance_equal_n2;
    reg [12:0] slice_distance_bits_n6;
    reg [12:0] slice_distance_mux_n2;
    reg [13:0] slice_distance_sum;
    reg [13:0] slice_distance;
    reg [13:0] slice_distance_at22;
    reg [14:0] inner_distance_sum;
    reg [14:0] inner_distance;
    reg [12:0] s3_least_step_at12;
    reg least_gap_less;
    reg [12:0] least_gap_mux;
    reg [12:0] least_gap;
    reg [12:0] least_gap_at15;
    reg valid_at17;
    reg valid_at18;
    reg [12:0] least_gap_at19;
    reg valid_at19;
    reg valid_at20;
    reg valid_at21;
    reg valid_at22;
    reg [12:0] least_gap_at23;
    reg searched_less;
    reg searched_not;
    reg searched_not_n2;
    reg searched_reg;
    reg searched_reg_n2;
    reg searched_reg_n3;
    reg searched_reg_n4;
    reg searched_reg_n5;
    reg searched_and;
    reg searched;
    reg [14:0] first_distance;
    reg [1:0] levels_joined;
    reg [1:0] levels_reg;
    reg [2:0] levels_joined_n2;
    reg [2:0] levels_reg_n2;
    reg [3:0] levels_joined_n3;
    reg [3:0] levels_reg_n3;
    reg [3:0] levels_reg_n4;
    reg [3:0] levels_reg_n5;
    reg [4:0] levels_joined_n4;
    reg [5:0] levels_joined_n5;
    reg [5:0] levels_reg_n6;
    reg [6:0] levels_joined_n6;
    reg [7:0] levels;
    reg [7:0] levels_at21;
    reg [22:0] first;
    reg system_swapped_at5;
    reg system_swapped_at9;
    reg system_swapped_at13;
    reg system_swapped_at17;
    reg system_swapped_at21;
    reg system_saturated_at5;
    reg system_saturated_at9;
    reg system_saturated_at13;
    reg system_saturated_at17;
    reg system_saturated_at21;
    reg system_singular_at5;
    reg system_singular_at9;
    reg system_singular_at13;
    reg system_singular_at17;
    reg system_singular_at21;
    reg [7:0] system_user_at5;
    reg [7:0] system_user_at9;
    reg [7:0] system_user_at13;
    reg [7:0] system_user_at17;
    reg [7:0] system_user_at21;
    reg system_last_at5;
    reg system_last_at9;
    reg system_last_at13;
    reg system_last_at17;
    reg system_last_at21;
    reg valid_at23;
    reg valid_at24;
    reg [9:0] system_gain_at21;
    reg signed [10:0] system_coupling_0_at13;
    reg signed [10:0] system_coupling_0_at17;
    reg signed [10:0] system_coupling_0_at21;
    reg signed [10:0] system_coupling_1_at13;
    reg signed [10:0] system_coupling_1_at17;
    reg signed [10:0] system_coupling_1_at21;
    reg signed [10:0] system_coupling_2_at13;
    reg signed [10:0] system_coupling_2_at17;
    reg signed [10:0] system_coupling_2_at21;
    reg signed [10:0] system_coupling_3_at13;
    reg signed [10:0] system_coupling_3_at17;
    reg signed [10:0] system_coupling_3_at21;
    reg signed [12:0] system_inner_0_at9;
    reg signed [12:0] system_inner_0_at13;
    reg signed [12:0] system_inner_0_at17;
    reg signed [12:0] system_inner_0_at21;
    reg signed [12:0] system_inner_1_at13;
    reg signed [12:0] system_inner_1_at17;
    reg signed [12:0] system_inner_1_at21;
    reg signed [12:0] system_inner_2_at13;
    reg signed [12:0] system_inner_2_at17;
    reg signed [12:0] system_inner_2_at21;
    reg signed [12:0] system_inner_3_at13;
    reg signed [12:0] system_inner_3_at17;
    reg signed [12:0] system_inner_3_at21;
    reg [1:0] axis_cell_at5;
    reg [1:0] axis_cell_at9;
    reg [1:0] axis_cell_at13;
    reg [1:0] axis_cell_at17;
    reg [1:0] axis_cell_at21;
    reg [1:0] axis_cell_at6;
    reg [1:0] axis_cell_at10;
    reg [1:0] axis_cell_at14;
    reg [1:0] axis_cell_at18;
    reg [1:0] axis_cell_at22;
    reg [1:0] axis_cell_at7;
    reg [1:0] axis_cell_at11;
    reg [1:0] axis_cell_at15;
    reg [1:0] axis_cell_at19;
    reg [1:0] axis_cell_at23;
    reg [1:0] axis_cell_at8;
    reg [1:0] axis_cell_at12;
    reg [1:0] axis_cell_at16;
    reg [1:0] axis_cell_at20;
    reg [1:0] axis_cell_at24;
    reg [12:0] axis_rank1_excess_at10_n2;
    reg [12:0] axis_rank1_excess_at14;
    reg [12:0] axis_rank1_excess_at18;
    reg [12:0] axis_rank1_excess_at22;
    reg [12:0] axis_rank1_excess_at11;
    reg [12:0] axis_rank1_excess_at15;
    reg [12:0] axis_rank1_excess_at19;
    reg [12:0] axis_rank1_excess_at23;
    reg [12:0] axis_rank1_excess_at12;
    reg [12:0] axis_rank1_excess_at16;
    reg [12:0] axis_rank1_excess_at20;
    reg [12:0] axis_rank1_excess_at24;
    reg [12:0] axis_rank1_excess_at13;
    reg [12:0] axis_rank1_excess_at17;
    reg [12:0] axis_rank1_excess_at21;
    reg job_valid_and;

    // Update code (custom)
    always @(*) begin
        axis_turn_or = valid_at2 | valid_at3;
        axis_turn_or_n2 = valid_at1 | valid_at3;
        axis_turn_joined = {axis_turn_or, axis_turn_or_n2};
        case (axis_turn)
            2'd0:
                begin
                    axis_operand0_mux = system_outer_0_at1;
                end
            2'd1:
                begin
                    axis_operand0_mux = system_outer_1_at1;
                end
            2'd2:
                begin
                    axis_operand0_mux = system_outer_2_at1;
                end
            default:
                begin
                    axis_operand0_mux = system_outer_3_at1;
                end
        endcase
        axis_magnitude_bits = axis_operand0[16];
        axis_magnitude_neg = -{axis_operand0[16], axis_operand0};
        if (axis_magnitude_bits) begin
            axis_magnitude_mux = axis_magnitude_neg;
        end
        else begin
            axis_magnitude_mux = {axis_operand0[16], axis_operand0};
        end
        axis_magnitude_bits_n2 = axis_magnitude_mux[16:0];
        axis_gain_xminus1_neg = -{1'd0, system_energy_at2};
        axis_zone_less = $signed({axis_gain_xminus1[15], axis_gain_xminus1}) < $signed(axis_operand0_at3);
        axis_zone_less_n2 = $signed(axis_operand0_at3) < $signed({2'd0, axis_gain_x1});
        axis_zone_and = axis_zone_less & axis_zone_less_n2;
        if (axis_zone_and) begin
            axis_zone_mux = 1'd0;
        end
        else begin
            axis_zone_mux = 1'd1;
        end
        axis_cell = {axis_zone, axis_negative_at4};
        axis_offset_diff = {1'd0, axis_magnitude_at4} - {3'd0, axis_gain_x1_at4};
        axis_offset_xminus1_neg = -axis_offset;
        axis_rank1_exact_diff = {4'd0, axis_rank1_curve_at7} - {axis_rank1_slope[17], axis_rank1_slope};
        axis_rank1_excess_bits = axis_rank1_exact[18:1];
        axis_rank1_excess_bits_n2 = axis_rank1_excess_bits[17:13];
        axis_rank1_excess_equal = $signed(axis_rank1_excess_bits_n2) == $signed(5'd0);
        axis_rank1_excess_bits_n3 = axis_rank1_excess_bits[12:0];
        axis_rank1_excess_bits_n4 = axis_rank1_excess_bits[17];
        if (axis_rank1_excess_bits_n4) begin
            axis_rank1_excess_mux = 13'd0;
        end
        else begin
            axis_rank1_excess_mux = 13'd8191;
        end
        if (axis_rank1_excess_equal) begin
            axis_rank1_excess_mux_n2 = axis_rank1_excess_bits_n3;
        end
        else begin
            axis_rank1_excess_mux_n2 = axis_rank1_excess_mux;
        end
        s3_least_step_less = axis_rank1_excess < axis_rank1_excess_at10;
        if (s3_least_step_less) begin
            s3_least_step_mux = axis_rank1_excess;
        end
        else begin
            s3_least_step_mux = axis_rank1_excess_at10;
        end
        s3_level_joined = {axis_cell, 1'd0};
        case (s3_level_joined)
            3'd0, 3'd3, 3'd4:
                begin
                    s3_level_mux = 1'd1;
                end
            default:
                begin
                    s3_level_mux = 1'd0;
                end
        endcase
        if (s3_level) begin
            cancel_product0_mux = 1'd0;
        end
        else begin
            cancel_product0_mux = 1'd1;
        end
        cancel_turn_or = valid_at9 | valid_at10;
        cancel_turn_or_n2 = valid_at8 | valid_at10;
        cancel_turn_joined = {cancel_turn_or, cancel_turn_or_n2};
        case (cancel_turn)
            2'd0:
                begin
                    cancel_operand0_mux = system_inner_0_at5;
                end
            2'd1:
                begin
                    cancel_operand0_mux = system_inner_1_at9;
                end
            2'd2:
                begin
                    cancel_operand0_mux = system_inner_2_at9;
                end
            default:
                begin
                    cancel_operand0_mux = system_inner_3_at9;
                end
        endcase
        case (cancel_turn)
            2'd0:
                begin
                    cancel_operand2_mux = cancel_operand3_reg;
                end
            2'd1:
                begin
                    cancel_operand2_mux = s3_level_at6;
                end
            2'd2:
                begin
                    cancel_operand2_mux = cancel_operand2_reg;
                end
            default:
                begin
                    cancel_operand2_mux = s3_level_at8;
                end
        endcase
        case (cancel_turn)
            2'd0:
                begin
                    cancel_operand3_mux = cancel_product0_reg;
                end
            2'd1:
                begin
                    cancel_operand3_mux = s3_level_at9;
                end
            2'd2:
                begin
                    cancel_operand3_mux = s3_level_at10;
                end
            default:
                begin
                    cancel_operand3_mux = cancel_operand3_reg_n2;
                end
        endcase
        case (cancel_turn)
            2'd0:
                begin
                    cancel_operand4_mux = cancel_product0_mux;
                end
            2'd1:
                begin
                    cancel_operand4_mux = cancel_operand4_reg;
                end
            2'd2:
                begin
                    cancel_operand4_mux = s3_level_at7;
                end
            default:
                begin
                    cancel_operand4_mux = s3_level_at10;
                end
        endcase
        cancel_product0_xminus1_neg = -{system_coupling_0_at9[10], system_coupling_0_at9};
        if (cancel_product0_reg_n5) begin
            cancel_product0_mux_n2 = {cancel_product0_x1[10], cancel_product0_x1};
        end
        else begin
            cancel_product0_mux_n2 = cancel_product0_xminus1;
        end
        cancel_product1_xminus1_neg = -{system_coupling_1_at9[10], system_coupling_1_at9};
        if (cancel_operand2_at10) begin
            cancel_product1_mux = {cancel_product1_x1[10], cancel_product1_x1};
        end
        else begin
            cancel_product1_mux = cancel_product1_xminus1;
        end
        cancel_product2_xminus1_neg = -{system_coupling_2_at9[10], system_coupling_2_at9};
        if (cancel_operand3_at10) begin
            cancel_product2_mux = {cancel_product2_x1[10], cancel_product2_x1};
        end
        else begin
            cancel_product2_mux = cancel_product2_xminus1;
        end
        cancel_product3_xminus1_neg = -{system_coupling_3_at9[10], system_coupling_3_at9};
        if (cancel_operand4_at10) begin
            cancel_product3_mux = {cancel_product3_x1[10], cancel_product3_x1};
        end
        else begin
            cancel_product3_mux = cancel_product3_xminus1;
        end
        cancel_centre_part_sum = {cancel_operand0_at11[12], cancel_operand0_at11} + {{2{cancel_product0[11]}}, cancel_product0};
        cancel_centre_part_sum_n2 = {cancel_product1[11], cancel_product1} + {cancel_product2[11], cancel_product2};
        cancel_centre_part_sum_n3 = {{2{cancel_product3_at12[11]}}, cancel_product3_at12} + cancel_centre_part;
        cancel_centre_sum = {cancel_centre_part_at13[12], cancel_centre_part_at13} + cancel_centre_part_n3;
        if (slice_turn) begin
            slice_operand0_mux = cancel_centre_at17;
        end
        else begin
            slice_operand0_mux = cancel_centre_at15;
        end
        if (slice_turn) begin
            slice_operand1_mux = cancel_centre;
        end
        else begin
            slice_operand1_mux = cancel_centre_at17;
        end
        slice_i_magnitude_bits = slice_operand0[13];
        slice_i_magnitude_neg = -{slice_operand0[13], slice_operand0};
        if (slice_i_magnitude_bits) begin
            slice_i_magnitude_mux = slice_i_magnitude_neg;
        end
        else begin
            slice_i_magnitude_mux = {slice_operand0[13], slice_operand0};
        end
        slice_i_magnitude_bits_n2 = slice_i_magnitude_mux[13:0];
        slice_q_magnitude_bits = slice_operand1[13];
        slice_q_magnitude_neg = -{slice_operand1[13], slice_operand1};
        if (slice_q_magnitude_bits) begin
            slice_q_magnitude_mux = slice_q_magnitude_neg;
        end
        else begin
            slice_q_magnitude_mux = {slice_operand1[13], slice_operand1};
        end
        slice_q_magnitude_bits_n2 = slice_q_magnitude_mux[13:0];
        if (slice_i_negative) begin
            slice_i_level_mux = 1'd0;
        end
        else begin
            slice_i_level_mux = 1'd1;
        end
        slice_i_error_diff = {1'd0, slice_i_magnitude} - {5'd0, slice_i_gain_x1};
        if (slice_q_negative) begin
            slice_q_level_mux = 1'd0;
        end
        else begin
            slice_q_level_mux = 1'd1;
        end
        slice_q_error_diff = {1'd0, slice_q_magnitude} - {5'd0, slice_i_gain_x1};
        slice_i_squared_product = $signed(slice_i_error) * $signed(slice_i_error);
        slice_distance_bits = slice_i_squared[27:7];
        slice_distance_bits_n2 = slice_distance_bits[20:13];
        slice_distance_equal = slice_distance_bits_n2 == 8'd0;
        slice_distance_bits_n3 = slice_distance_bits[12:0];
        if (slice_distance_equal) begin
            slice_distance_mux = slice_distance_bits_n3;
        end
        else begin
            slice_distance_mux = 13'd8191;
        end
        slice_q_squared_product = $signed(slice_q_error) * $signed(slice_q_error);
        slice_distance_bits_n4 = slice_q_squared[27:7];
        slice_distance_bits_n5 = slice_distance_bits_n4[20:13];
        slice_distance_equal_n2 = slice_distance_bits_n5 == 8'd0;
        slice_distance_bits_n6 = slice_distance_bits_n4[12:0];
        if (slice_distance_equal_n2) begin
            slice_distance_mux_n2 = slice_distance_bits_n6;
        end
        else begin
            slice_distance_mux_n2 = 13'd8191;
        end
        slice_distance_sum = {1'd0, slice_distance_mux} + {1'd0, slice_distance_mux_n2};
        inner_distance_sum = {1'd0, slice_distance_at22} + {1'd0, slice_distance};
        least_gap_less = s3_least_step < s3_least_step_at12;
        if (least_gap_less) begin
            least_gap_mux = s3_least_step;
        end
        else begin
            least_gap_mux = s3_least_step_at12;
        end
        searched_less = inner_distance < {2'd0, least_gap_at23};
        searched_not = ~searched_less;
        searched_not_n2 = ~system_singular_at1;
        searched_and = searched_not & searched_reg_n5;
        levels_joined = {s3_level_at9, s3_level};
        levels_joined_n2 = {levels_reg, s3_level};
        levels_joined_n3 = {levels_reg_n2, s3_level};
        levels_joined_n4 = {levels_reg_n5, slice_i_level};
        levels_joined_n5 = {levels_joined_n4, slice_q_level};
        levels_joined_n6 = {levels_reg_n6, slice_i_level};
        levels = {levels_joined_n6, slice_q_level};
        first = {first_distance, levels_at21};
        job_valid_and = valid_at24 & searched;
        verdict[0] = searched;
        verdict[24:1] = {1'd0, first};
        verdict[25] = system_swapped_at21;
        verdict[26] = system_saturated_at21;
        verdict[27] = system_singular_at21;
        verdict[35:28] = system_user_at21;
        verdict[36] = system_last_at21;
        verdict_valid = valid_at24;
        job[9:0] = system_gain_at21;
        job[20:10] = system_coupling_0_at21;
        job[31:21] = system_coupling_1_at21;
        job[42:32] = system_coupling_2_at21;
        job[53:43] = system_coupling_3_at21;
        job[66:54] = system_inner_0_at21;
        job[79:67] = system_inner_1_at21;
        job[92:80] = system_inner_2_at21;
        job[105:93] = system_inner_3_at21;
        job[107:106] = axis_cell_at21;
        job[109:108] = axis_cell_at22;
        job[111:110] = axis_cell_at23;
        job[113:112] = axis_cell_at24;
        job[126:114] = axis_rank1_excess_at22;
        job[139:127] = axis_rank1_excess_at23;
        job[152:140] = axis_rank1_excess_at24;
        job[165:153] = axis_rank1_excess_at21;
        job[189:166] = {1'd0, first};
        job_valid = job_valid_and;
    end

    always @(*) begin
        system_gain = system[9:0];
        system_coupling_0 = system[20:10];
        system_coupling_1 = system[31:21];
        system_coupling_2 = system[42:32];
        system_coupling_3 = system[53:43];
        system_inner_0 = system[66:54];
        system_inner_1 = system[79:67];
        system_inner_2 = system[92:80];
        system_inner_3 = system[105:93];
        system_energy = system[120:106];
        system_outer_0 = system[137:121];
        system_outer_1 = system[154:138];
        system_outer_2 = system[171:155];
        system_outer_3 = system[188:172];
        system_swapped = system[189];
        system_saturated = system[190];
        system_singular = system[191];
        system_user = system[199:192];
        system_last = system[200];
    end

    always @(posedge sys_clock) begin
        if (start) system_gain_at1 <= system_gain;
        if (start) system_coupling_0_at1 <= system_coupling_0;
        if (start) system_coupling_1_at1 <= system_coupling_1;
        if (start) system_coupling_2_at1 <= system_coupling_2;
        if (start) system_coupling_3_at1 <= system_coupling_3;
        if (start) system_inner_0_at1 <= system_inner_0;
        if (start) system_inner_1_at1 <= system_inner_1;
        if (start) system_inner_2_at1 <= system_inner_2;
        if (start) system_inner_3_at1 <= system_inner_3;
        if (start) system_energy_at1 <= system_energy;
        if (start) system_outer_0_at1 <= system_outer_0;
        if (start) system_outer_1_at1 <= system_outer_1;
        if (start) system_outer_2_at1 <= system_outer_2;
        if (start) system_outer_3_at1 <= system_outer_3;
        if (start) system_swapped_at1 <= system_swapped;
        if (start) system_saturated_at1 <= system_saturated;
        if (start) system_singular_at1 <= system_singular;
        if (start) system_user_at1 <= system_user;
        if (start) system_last_at1 <= system_last;
        if (sys_reset) valid_at1 <= 1'd0; else valid_at1 <= start;
        if (sys_reset) valid_at2 <= 1'd0; else valid_at2 <= valid_at1;
        if (sys_reset) valid_at3 <= 1'd0; else valid_at3 <= valid_at2;
        axis_turn <= axis_turn_joined;
        axis_operand0 <= axis_operand0_mux;
        if (valid_at1) system_energy_at2 <= system_energy_at1;
        axis_magnitude <= axis_magnitude_bits_n2;
        axis_gain_x1 <= system_energy_at2;
        axis_gain_xminus1 <= axis_gain_xminus1_neg;
        axis_operand0_at3 <= axis_operand0;
        axis_zone <= axis_zone_mux;
        axis_negative <= axis_magnitude_bits;
        axis_negative_at4 <= axis_negative;
        axis_gain_x1_at4 <= axis_gain_x1;
        axis_magnitude_at4 <= axis_magnitude;
        axis_offset <= axis_offset_diff;
        axis_offset_xminus1 <= axis_offset_xminus1_neg;
        axis_rank1_curve <= axis_gain_x1_at4;
        axis_rank1_slope <= axis_offset_xminus1;
        axis_rank1_curve_at6 <= axis_rank1_curve;
        axis_rank1_curve_at7 <= axis_rank1_curve_at6;
        axis_rank1_exact <= axis_rank1_exact_diff;
        axis_rank1_excess <= axis_rank1_excess_mux_n2;
        axis_rank1_excess_at10 <= axis_rank1_excess;
        s3_least_step <= s3_least_step_mux;
        s3_level <= s3_level_mux;
        if (sys_reset) valid_at4 <= 1'd0; else valid_at4 <= valid_at3;
        if (sys_reset) valid_at5 <= 1'd0; else valid_at5 <= valid_at4;
        if (sys_reset) valid_at6 <= 1'd0; else valid_at6 <= valid_at5;
        if (sys_reset) valid_at7 <= 1'd0; else valid_at7 <= valid_at6;
        if (sys_reset) valid_at8 <= 1'd0; else valid_at8 <= valid_at7;
        if (sys_reset) valid_at9 <= 1'd0; else valid_at9 <= valid_at8;
        if (sys_reset) valid_at10 <= 1'd0; else valid_at10 <= valid_at9;
        cancel_turn <= cancel_turn_joined;
        if (valid_at4) system_inner_0_at5 <= system_inner_0_at1;
        if (valid_at4) system_inner_1_at5 <= system_inner_1_at1;
        if (valid_at8) system_inner_1_at9 <= system_inner_1_at5;
        if (valid_at4) system_inner_2_at5 <= system_inner_2_at1;
        if (valid_at8) system_inner_2_at9 <= system_inner_2_at5;
        if (valid_at4) system_inner_3_at5 <= system_inner_3_at1;
        if (valid_at8) system_inner_3_at9 <= system_inner_3_at5;
        cancel_operand0 <= cancel_operand0_mux;
        cancel_product0_reg <= cancel_product0_mux;
        cancel_product0_reg_n2 <= cancel_product0_reg;
        cancel_product0_reg_n3 <= cancel_product0_reg_n2;
        cancel_product0_reg_n4 <= cancel_product0_reg_n3;
        if (valid_at6) cancel_operand3_reg <= cancel_product0_mux;
        if (valid_at5) s3_level_at6 <= s3_level;
        if (valid_at8) cancel_operand2_reg <= cancel_product0_mux;
        if (valid_at7) s3_level_at8 <= s3_level;
        cancel_operand2 <= cancel_operand2_mux;
        s3_level_at9 <= s3_level;
        if (valid_at9) s3_level_at10 <= s3_level_at6;
        if (valid_at10) cancel_operand3_reg_n2 <= cancel_operand3_reg;
        cancel_operand3 <= cancel_operand3_mux;
        if (valid_at7) cancel_operand4_reg <= cancel_product0_mux;
        if (valid_at6) s3_level_at7 <= s3_level;
        cancel_operand4 <= cancel_operand4_mux;
        if (valid_at4) system_coupling_0_at5 <= system_coupling_0_at1;
        if (valid_at8) system_coupling_0_at9 <= system_coupling_0_at5;
        if (valid_at4) system_coupling_1_at5 <= system_coupling_1_at1;
        if (valid_at8) system_coupling_1_at9 <= system_coupling_1_at5;
        if (valid_at4) system_coupling_2_at5 <= system_coupling_2_at1;
        if (valid_at8) system_coupling_2_at9 <= system_coupling_2_at5;
        if (valid_at4) system_coupling_3_at5 <= system_coupling_3_at1;
        if (valid_at8) system_coupling_3_at9 <= system_coupling_3_at5;
        cancel_product0_xminus1 <= cancel_product0_xminus1_neg;
        cancel_product0_x1 <= system_coupling_0_at9;
        cancel_product0_reg_n5 <= cancel_product0_reg_n4;
        cancel_product0 <= cancel_product0_mux_n2;
        cancel_product1_xminus1 <= cancel_product1_xminus1_neg;
        cancel_product1_x1 <= system_coupling_1_at9;
        cancel_operand2_at10 <= cancel_operand2;
        cancel_product1 <= cancel_product1_mux;
        cancel_product2_xminus1 <= cancel_product2_xminus1_neg;
        cancel_product2_x1 <= system_coupling_2_at9;
        cancel_operand3_at10 <= cancel_operand3;
        cancel_product2 <= cancel_product2_mux;
        cancel_product3_xminus1 <= cancel_product3_xminus1_neg;
        cancel_product3_x1 <= system_coupling_3_at9;
        cancel_operand4_at10 <= cancel_operand4;
        cancel_product3 <= cancel_product3_mux;
        cancel_operand0_at10 <= cancel_operand0;
        cancel_operand0_at11 <= cancel_operand0_at10;
        cancel_centre_part <= cancel_centre_part_sum;
        cancel_centre_part_n2 <= cancel_centre_part_sum_n2;
        cancel_product3_at12 <= cancel_product3;
        cancel_centre_part_n3 <= cancel_centre_part_sum_n3;
        cancel_centre_part_at13 <= cancel_centre_part_n2;
        cancel_centre <= cancel_centre_sum;
        if (sys_reset) valid_at11 <= 1'd0; else valid_at11 <= valid_at10;
        if (sys_reset) valid_at12 <= 1'd0; else valid_at12 <= valid_at11;
        if (sys_reset) valid_at13 <= 1'd0; else valid_at13 <= valid_at12;
        if (sys_reset) valid_at14 <= 1'd0; else valid_at14 <= valid_at13;
        if (sys_reset) valid_at15 <= 1'd0; else valid_at15 <= valid_at14;
        if (sys_reset) valid_at16 <= 1'd0; else valid_at16 <= valid_at15;
        slice_turn <= valid_at16;
        if (valid_at14) cancel_centre_at15 <= cancel_centre;
        cancel_centre_at17 <= cancel_centre;
        slice_operand0 <= slice_operand0_mux;
        slice_operand1 <= slice_operand1_mux;
        if (valid_at4) system_gain_at5 <= system_gain_at1;
        if (valid_at8) system_gain_at9 <= system_gain_at5;
        if (valid_at12) system_gain_at13 <= system_gain_at9;
        if (valid_at16) system_gain_at17 <= system_gain_at13;
        slice_i_magnitude <= slice_i_magnitude_bits_n2;
        slice_i_negative <= slice_i_magnitude_bits;
        slice_q_magnitude <= slice_q_magnitude_bits_n2;
        slice_q_negative <= slice_q_magnitude_bits;
        slice_i_gain_x1 <= system_gain_at17;
        slice_i_level <= slice_i_level_mux;
        slice_i_error <= slice_i_error_diff;
        slice_q_level <= slice_q_level_mux;
        slice_q_error <= slice_q_error_diff;
        slice_i_squared <= slice_i_squared_product;
        slice_q_squared <= slice_q_squared_product;
        slice_distance <= slice_distance_sum;
        slice_distance_at22 <= slice_distance;
        inner_distance <= inner_distance_sum;
        if (valid_at11) s3_least_step_at12 <= s3_least_step;
        least_gap <= least_gap_mux;
        if (valid_at14) least_gap_at15 <= least_gap;
        if (sys_reset) valid_at17 <= 1'd0; else valid_at17 <= valid_at16;
        if (sys_reset) valid_at18 <= 1'd0; else valid_at18 <= valid_at17;
        if (valid_at18) least_gap_at19 <= least_gap_at15;
        if (sys_reset) valid_at19 <= 1'd0; else valid_at19 <= valid_at18;
        if (sys_reset) valid_at20 <= 1'd0; else valid_at20 <= valid_at19;
        if (sys_reset) valid_at21 <= 1'd0; else valid_at21 <= valid_at20;
        if (sys_reset) valid_at22 <= 1'd0; else valid_at22 <= valid_at21;
        if (valid_at22) least_gap_at23 <= least_gap_at19;
        if (valid_at4) searched_reg <= searched_not_n2;
        if (valid_at8) searched_reg_n2 <= searched_reg;
        if (valid_at12) searched_reg_n3 <= searched_reg_n2;
        if (valid_at16) searched_reg_n4 <= searched_reg_n3;
        if (valid_at20) searched_reg_n5 <= searched_reg_n4;
        searched <= searched_and;
        first_distance <= inner_distance;
        levels_reg <= levels_joined;
        levels_reg_n2 <= levels_joined_n2;
        if (valid_at8) levels_reg_n3 <= levels_joined_n3;
        if (valid_at12) levels_reg_n4 <= levels_reg_n3;
        if (valid_at16) levels_reg_n5 <= levels_reg_n4;
        levels_reg_n6 <= levels_joined_n5;
        if (valid_at20) levels_at21 <= levels;
        if (valid_at4) system_swapped_at5 <= system_swapped_at1;
        if (valid_at8) system_swapped_at9 <= system_swapped_at5;
        if (valid_at12) system_swapped_at13 <= system_swapped_at9;
        if (valid_at16) system_swapped_at17 <= system_swapped_at13;
        if (valid_at20) system_swapped_at21 <= system_swapped_at17;
        if (valid_at4) system_saturated_at5 <= system_saturated_at1;
        if (valid_at8) system_saturated_at9 <= system_saturated_at5;
        if (valid_at12) system_saturated_at13 <= system_saturated_at9;
        if (valid_at16) system_saturated_at17 <= system_saturated_at13;
        if (valid_at20) system_saturated_at21 <= system_saturated_at17;
        if (valid_at4) system_singular_at5 <= system_singular_at1;
        if (valid_at8) system_singular_at9 <= system_singular_at5;
        if (valid_at12) system_singular_at13 <= system_singular_at9;
        if (valid_at16) system_singular_at17 <= system_singular_at13;
        if (valid_at20) system_singular_at21 <= system_singular_at17;
        if (valid_at4) system_user_at5 <= system_user_at1;
        if (valid_at8) system_user_at9 <= system_user_at5;
        if (valid_at12) system_user_at13 <= system_user_at9;
        if (valid_at16) system_user_at17 <= system_user_at13;
        if (valid_at20) system_user_at21 <= system_user_at17;
        if (valid_at4) system_last_at5 <= system_last_at1;
        if (valid_at8) system_last_at9 <= system_last_at5;
        if (valid_at12) system_last_at13 <= system_last_at9;
        if (valid_at16) system_last_at17 <= system_last_at13;
        if (valid_at20) system_last_at21 <= system_last_at17;
        if (sys_reset) valid_at23 <= 1'd0; else valid_at23 <= valid_at22;
        if (sys_reset) valid_at24 <= 1'd0; else valid_at24 <= valid_at23;
        if (valid_at20) system_gain_at21 <= system_gain_at17;
        if (valid_at12) system_coupling_0_at13 <= system_coupling_0_at9;
        if (valid_at16) system_coupling_0_at17 <= system_coupling_0_at13;
        if (valid_at20) system_coupling_0_at21 <= system_coupling_0_at17;
        if (valid_at12) system_coupling_1_at13 <= system_coupling_1_at9;
        if (valid_at16) system_coupling_1_at17 <= system_coupling_1_at13;
        if (valid_at20) system_coupling_1_at21 <= system_coupling_1_at17;
        if (valid_at12) system_coupling_2_at13 <= system_coupling_2_at9;
        if (valid_at16) system_coupling_2_at17 <= system_coupling_2_at13;
        if (valid_at20) system_coupling_2_at21 <= system_coupling_2_at17;
        if (valid_at12) system_coupling_3_at13 <= system_coupling_3_at9;
        if (valid_at16) system_coupling_3_at17 <= system_coupling_3_at13;
        if (valid_at20) system_coupling_3_at21 <= system_coupling_3_at17;
        if (valid_at8) system_inner_0_at9 <= system_inner_0_at5;
        if (valid_at12) system_inner_0_at13 <= system_inner_0_at9;
        if (valid_at16) system_inner_0_at17 <= system_inner_0_at13;
        if (valid_at20) system_inner_0_at21 <= system_inner_0_at17;
        if (valid_at12) system_inner_1_at13 <= system_inner_1_at9;
        if (valid_at16) system_inner_1_at17 <= system_inner_1_at13;
        if (valid_at20) system_inner_1_at21 <= system_inner_1_at17;
        if (valid_at12) system_inner_2_at13 <= system_inner_2_at9;
        if (valid_at16) system_inner_2_at17 <= system_inner_2_at13;
        if (valid_at20) system_inner_2_at21 <= system_inner_2_at17;
        if (valid_at12) system_inner_3_at13 <= system_inner_3_at9;
        if (valid_at16) system_inner_3_at17 <= system_inner_3_at13;
        if (valid_at20) system_inner_3_at21 <= system_inner_3_at17;
        if (valid_at4) axis_cell_at5 <= axis_cell;
        if (valid_at8) axis_cell_at9 <= axis_cell_at5;
        if (valid_at12) axis_cell_at13 <= axis_cell_at9;
        if (valid_at16) axis_cell_at17 <= axis_cell_at13;
        if (valid_at20) axis_cell_at21 <= axis_cell_at17;
        if (valid_at5) axis_cell_at6 <= axis_cell;
        if (valid_at9) axis_cell_at10 <= axis_cell_at6;
        if (valid_at13) axis_cell_at14 <= axis_cell_at10;
        if (valid_at17) axis_cell_at18 <= axis_cell_at14;
        if (valid_at21) axis_cell_at22 <= axis_cell_at18;
        if (valid_at6) axis_cell_at7 <= axis_cell;
        if (valid_at10) axis_cell_at11 <= axis_cell_at7;
        if (valid_at14) axis_cell_at15 <= axis_cell_at11;
        if (valid_at18) axis_cell_at19 <= axis_cell_at15;
        if (valid_at22) axis_cell_at23 <= axis_cell_at19;
        if (valid_at7) axis_cell_at8 <= axis_cell;
        if (valid_at11) axis_cell_at12 <= axis_cell_at8;
        if (valid_at15) axis_cell_at16 <= axis_cell_at12;
        if (valid_at19) axis_cell_at20 <= axis_cell_at16;
        if (valid_at23) axis_cell_at24 <= axis_cell_at20;
        if (valid_at9) axis_rank1_excess_at10_n2 <= axis_rank1_excess;
        if (valid_at13) axis_rank1_excess_at14 <= axis_rank1_excess_at10_n2;
        if (valid_at17) axis_rank1_excess_at18 <= axis_rank1_excess_at14;
        if (valid_at21) axis_rank1_excess_at22 <= axis_rank1_excess_at18;
        if (valid_at10) axis_rank1_excess_at11 <= axis_rank1_excess;
        if (valid_at14) axis_rank1_excess_at15 <= axis_rank1_excess_at11;
        if (valid_at18) axis_rank1_excess_at19 <= axis_rank1_excess_at15;
        if (valid_at22) axis_rank1_excess_at23 <= axis_rank1_excess_at19;
        if (valid_at11) axis_rank1_excess_at12 <= axis_rank1_excess;
        if (valid_at15) axis_rank1_excess_at16 <= axis_rank1_excess_at12;
        if (valid_at19) axis_rank1_excess_at20 <= axis_rank1_excess_at16;
        if (valid_at23) axis_rank1_excess_at24 <= axis_rank1_excess_at20;
        if (valid_at12) axis_rank1_excess_at13 <= axis_rank1_excess;
        if (valid_at16) axis_rank1_excess_at17 <= axis_rank1_excess_at13;
        if (valid_at20) axis_rank1_excess_at21 <= axis_rank1_excess_at17;
    end
endmodule
// stbc-checksum:76cadd30
