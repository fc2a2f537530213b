// blast4_keep8_block1: Extends the surviving paths by the real symbols in columns 2 down to 1.
//
// Part of blast4_keep8. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10

module blast4_keep8_block1 (
    sys_clock,
    sys_reset,
    start,
    given,
    result,
    done
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire [150:0] given;
    output reg [49:0] result;
    output reg done;

    // Local signals
    reg signed [10:0] given_r_1_1;
    reg signed [10:0] given_r_1_3;
    reg signed [10:0] given_r_1_4;
    reg signed [10:0] given_r_1_5;
    reg signed [10:0] given_r_1_6;
    reg signed [10:0] given_r_1_7;
    reg signed [10:0] given_r_1_8;
    reg signed [13:0] given_z_1;
    reg signed [13:0] given_z_2;
    reg [1:0] given_source_0;
    reg [1:0] given_source_1;
    reg [1:0] given_source_2;
    reg [1:0] given_source_3;
    reg [7:0] given_user;
    reg given_saturated;
    reg given_singular;
    reg given_last;
    reg [14:0] given_metric;
    reg [11:0] given_path;
    reg [14:0] ancestor_metric;
    reg [11:0] ancestor_path;
    reg [3:0] arriving;
    reg [4:0] arriving_sum;
    reg [3:0] arriving_bits;
    reg arriving_equal;
    reg arriving_not;
    reg [2:0] x2_candidate_bits;
    reg x2_level_bits;
    reg [1:0] x2_cancel3_bits;
    reg [1:0] x2_cancel4_bits;
    reg [1:0] x2_cancel5_bits;
    reg [1:0] x2_cancel6_bits;
    reg [1:0] x2_cancel7_bits;
    reg [1:0] x2_cancel8_bits;
    reg [1:0] x2_level_joined;
    reg signed [10:0] given_r_1_4_at1;
    reg signed [12:0] x2_r_x3_joined;
    reg signed [13:0] x2_r_xminus3_diff;
    reg signed [12:0] x2_r_xminus3_bits;
    reg signed [12:0] x2_r_xminus3;
    reg signed [11:0] x2_r_xminus1_neg;
    reg signed [11:0] x2_r_xminus1;
    reg signed [10:0] x2_r_x1;
    reg signed [13:0] x2_r_x3_diff;
    reg signed [12:0] x2_r_x3_bits;
    reg signed [12:0] x2_r_x3;
    reg [1:0] x2_cancel3_reg;
    reg signed [12:0] x2_cancel3_mux;
    reg signed [12:0] x2_cancel3;
    reg signed [10:0] given_r_1_3_at1;
    reg signed [12:0] x2_r_xminus3_joined;
    reg signed [13:0] x2_r_xminus3_diff_n2;
    reg signed [12:0] x2_r_xminus3_bits_n2;
    reg signed [12:0] x2_r_xminus3_n2;
    reg signed [11:0] x2_r_xminus1_neg_n2;
    reg signed [11:0] x2_r_xminus1_n2;
    reg signed [10:0] x2_r_x1_n2;
    reg signed [13:0] x2_r_x3_diff_n2;
    reg signed [12:0] x2_r_x3_bits_n2;
    reg signed [12:0] x2_r_x3_n2;
    reg [1:0] x2_cancel4_reg;
    reg signed [12:0] x2_cancel4_mux;
    reg signed [12:0] x2_cancel4;
    reg signed [10:0] given_r_1_6_at1;
    reg signed [12:0] x2_r_x3_joined_n2;
    reg signed [13:0] x2_r_xminus3_diff_n3;
    reg signed [12:0] x2_r_xminus3_bits_n3;
    reg signed [12:0] x2_r_xminus3_n3;
    reg signed [11:0] x2_r_xminus1_neg_n3;
    reg signed [11:0] x2_r_xminus1_n3;
    reg signed [10:0] x2_r_x1_n3;
    reg signed [13:0] x2_r_x3_diff_n3;
    reg signed [12:0] x2_r_x3_bits_n3;
    reg signed [12:0] x2_r_x3_n3;
    reg [1:0] x2_cancel5_reg;
    reg signed [12:0] x2_cancel5_mux;
    reg signed [12:0] x2_cancel5;
    reg signed [10:0] given_r_1_5_at1;
    reg signed [12:0] x2_r_xminus3_joined_n2;
    reg signed [13:0] x2_r_xminus3_diff_n4;
    reg signed [12:0] x2_r_xminus3_bits_n4;
    reg signed [12:0] x2_r_xminus3_n4;
    reg signed [11:0] x2_r_xminus1_neg_n4;
    reg signed [11:0] x2_r_xminus1_n4;
    reg signed [10:0] x2_r_x1_n4;
    reg signed [13:0] x2_r_x3_diff_n4;
    reg signed [12:0] x2_r_x3_bits_n4;
    reg signed [12:0] x2_r_x3_n4;
    reg [1:0] x2_cancel6_reg;
    reg signed [12:0] x2_cancel6_mux;
    reg signed [12:0] x2_cancel6;
    reg signed [10:0] given_r_1_8_at1;
    reg signed [12:0] x2_r_x3_joined_n3;
    reg signed [13:0] x2_r_xminus3_diff_n5;
    reg signed [12:0] x2_r_xminus3_bits_n5;
    reg signed [12:0] x2_r_xminus3_n5;
    reg signed [11:0] x2_r_xminus1_neg_n5;
    reg signed [11:0] x2_r_xminus1_n5;
    reg signed [10:0] x2_r_x1_n5;
    reg signed [13:0] x2_r_x3_diff_n5;
    reg signed [12:0] x2_r_x3_bits_n5;
    reg signed [12:0] x2_r_x3_n5;
    reg [1:0] x2_cancel7_reg;
    reg signed [12:0] x2_cancel7_mux;
    reg signed [12:0] x2_cancel7;
    reg signed [10:0] given_r_1_7_at1;
    reg signed [12:0] x2_r_xminus3_joined_n3;
    reg signed [13:0] x2_r_xminus3_diff_n6;
    reg signed [12:0] x2_r_xminus3_bits_n6;
    reg signed [12:0] x2_r_xminus3_n6;
    reg signed [11:0] x2_r_xminus1_neg_n6;
    reg signed [11:0] x2_r_xminus1_n6;
    reg signed [10:0] x2_r_x1_n6;
    reg signed [13:0] x2_r_x3_diff_n6;
    reg signed [12:0] x2_r_x3_bits_n6;
    reg signed [12:0] x2_r_x3_n6;
    reg [1:0] x2_cancel8_reg;
    reg signed [12:0] x2_cancel8_mux;
    reg signed [12:0] x2_cancel8;
    reg signed [13:0] given_z_2_at1;
    reg valid_at1;
    reg valid_at2;
    reg signed [13:0] given_z_2_at3;
    reg signed [13:0] x2_cancelled_part_sum;
    reg signed [13:0] x2_cancelled_part;
    reg signed [13:0] x2_cancelled_part_sum_n2;
    reg signed [13:0] x2_cancelled_part_n2;
    reg signed [13:0] x2_cancelled_part_sum_n3;
    reg signed [13:0] x2_cancelled_part_n3;
    reg signed [13:0] given_z_2_at4;
    reg signed [14:0] x2_cancelled_part_sum_n4;
    reg signed [14:0] x2_cancelled_part_n4;
    reg signed [14:0] x2_cancelled_part_sum_n5;
    reg signed [14:0] x2_cancelled_part_n5;
    reg signed [15:0] x2_cancelled_sum;
    reg signed [15:0] x2_cancelled;
    reg signed [2:0] x2_residual_bits;
    reg x2_residual_equal;
    reg x2_residual_equal_n2;
    reg x2_residual_or;
    reg signed [13:0] x2_residual_bits_n2;
    reg x2_residual_bits_n3;
    reg signed [13:0] x2_residual_mux;
    reg signed [13:0] x2_residual_mux_n2;
    reg signed [13:0] x2_residual;
    reg signed [10:0] given_r_1_1_at1;
    reg valid_at3;
    reg valid_at4;
    reg valid_at5;
    reg signed [10:0] given_r_1_1_at6;
    reg x2_negative_bits;
    reg signed [10:0] x2_gain_x1;
    reg signed [12:0] x2_gain_x3_joined;
    reg signed [13:0] x2_gain_x3_diff;
    reg signed [12:0] x2_gain_x3_bits;
    reg signed [12:0] x2_gain_x3;
    reg signed [11:0] x2_gain_xminus1_neg;
    reg signed [11:0] x2_gain_xminus1;
    reg x2_zone_less;
    reg x2_zone_less_n2;
    reg x2_zone_and;
    reg x2_zone_mux;
    reg signed [12:0] x2_zone_joined;
    reg x2_zone_less_n3;
    reg signed [11:0] x2_zone_joined_n2;
    reg x2_zone_less_n4;
    reg x2_zone_and_n2;
    reg [1:0] x2_zone_mux_n2;
    reg signed [13:0] x2_gain_xminus3_diff;
    reg signed [12:0] x2_gain_xminus3_bits;
    reg signed [12:0] x2_gain_xminus3;
    reg x2_zone_less_n5;
    reg x2_zone_less_n6;
    reg x2_zone_and_n3;
    reg [1:0] x2_zone_mux_n3;
    reg [1:0] x2_zone;
    reg x2_negative;
    reg [2:0] x2_cell;
    reg signed [10:0] x2_gain_x1_at8;
    reg signed [12:0] x2_gain_x3_at8;
    reg [1:0] x2_level_reg;
    reg [1:0] x2_level_reg_n2;
    reg [1:0] x2_level_reg_n3;
    reg [1:0] x2_level_reg_n4;
    reg [1:0] x2_level_reg_n5;
    reg [1:0] x2_level_reg_n6;
    reg [1:0] x2_level_reg_n7;
    reg [4:0] x2_level_joined_n2;
    reg [1:0] x2_level_mux;
    reg [1:0] x2_level;
    reg signed [12:0] x2_gain_xminus3_at8;
    reg signed [12:0] x2_gain_xminus3_at9;
    reg signed [11:0] x2_gain_xminus1_at8;
    reg signed [11:0] x2_gain_xminus1_at9;
    reg signed [10:0] x2_gain_x1_at9;
    reg signed [12:0] x2_gain_x3_at9;
    reg signed [12:0] x2_explained_mux;
    reg signed [12:0] x2_explained;
    reg signed [13:0] x2_residual_at8;
    reg signed [13:0] x2_residual_at9;
    reg signed [13:0] x2_residual_at10;
    reg signed [14:0] x2_error_diff;
    reg signed [14:0] x2_error;
    reg [26:0] x2_square_product;
    reg [26:0] x2_square;
    reg [19:0] x2_distance_bits;
    reg [4:0] x2_distance_bits_n2;
    reg x2_distance_equal;
    reg [14:0] x2_distance_bits_n3;
    reg [14:0] x2_distance_mux;
    reg [14:0] x2_distance;
    reg [1:0] x2_level_joined_n3;
    reg [1:0] x2_level_reg_n8;
    reg [1:0] x2_level_reg_n9;
    reg [1:0] x2_level_reg_n10;
    reg [1:0] x2_level_reg_n11;
    reg [1:0] x2_level_reg_n12;
    reg [1:0] x2_level_reg_n13;
    reg [1:0] x2_level_reg_n14;
    reg [4:0] x2_level_joined_n4;
    reg [1:0] x2_level_mux_n2;
    reg [1:0] x2_level_n2;
    reg signed [12:0] x2_explained_mux_n2;
    reg signed [12:0] x2_explained_n2;
    reg signed [14:0] x2_error_diff_n2;
    reg signed [14:0] x2_error_n2;
    reg [26:0] x2_square_product_n2;
    reg [26:0] x2_square_n2;
    reg [19:0] x2_distance_bits_n4;
    reg [4:0] x2_distance_bits_n5;
    reg x2_distance_equal_n2;
    reg [14:0] x2_distance_bits_n6;
    reg [14:0] x2_distance_mux_n2;
    reg [14:0] x2_distance_n2;
    reg [14:0] ancestor_metric_at2;
    reg [14:0] ancestor_metric_at3;
    reg [14:0] ancestor_metric_at4;
    reg [14:0] ancestor_metric_at5;
    reg [14:0] ancestor_metric_at6;
    reg [14:0] ancestor_metric_at7;
    reg [14:0] ancestor_metric_at8;
    reg [14:0] ancestor_metric_at9;
    reg [14:0] ancestor_metric_at10;
    reg [14:0] ancestor_metric_at11;
    reg [14:0] ancestor_metric_at12;
    reg [14:0] ancestor_metric_at13;
    reg [15:0] x2_metric_sum;
    reg x2_metric_bits;
    reg x2_metric_equal;
    reg [14:0] x2_metric_bits_n2;
    reg [14:0] x2_metric_mux;
    reg [14:0] x2_metric;
    reg [2:0] x2_candidate_reg;
    reg [2:0] x2_candidate_reg_n2;
    reg [2:0] x2_candidate_reg_n3;
    reg [2:0] x2_candidate_reg_n4;
    reg [2:0] x2_candidate_reg_n5;
    reg [2:0] x2_candidate_reg_n6;
    reg [2:0] x2_candidate_reg_n7;
    reg [2:0] x2_candidate_reg_n8;
    reg [4:0] x2_candidate_joined;
    reg [4:0] x2_candidate;
    reg [15:0] x2_metric_sum_n2;
    reg x2_metric_bits_n3;
    reg x2_metric_equal_n2;
    reg [14:0] x2_metric_bits_n4;
    reg [14:0] x2_metric_mux_n2;
    reg [14:0] x2_metric_n2;
    reg [4:0] x2_candidate_joined_n2;
    reg [4:0] x2_candidate_n2;
    reg [4:0] x2_candidate_at11;
    reg [4:0] x2_candidate_at12;
    reg [4:0] x2_candidate_at13;
    reg [4:0] x2_candidate_at14;
    reg [4:0] x2_candidate_at11_n2;
    reg [4:0] x2_candidate_at12_n2;
    reg [4:0] x2_candidate_at13_n2;
    reg [4:0] x2_candidate_at14_n2;
    reg [14:0] x2_best0_metric;
    reg [4:0] x2_best0_payload;
    reg [14:0] x2_best1_metric;
    reg [4:0] x2_best1_payload;
    reg [14:0] x2_best2_metric;
    reg [4:0] x2_best2_payload;
    reg [14:0] x2_best3_metric;
    reg [4:0] x2_best3_payload;
    reg [14:0] x2_best4_metric;
    reg [4:0] x2_best4_payload;
    reg [14:0] x2_best5_metric;
    reg [4:0] x2_best5_payload;
    reg [14:0] x2_best6_metric;
    reg [4:0] x2_best6_payload;
    reg [14:0] x2_best7_metric;
    reg [4:0] x2_best7_payload;
    reg valid_at6;
    reg valid_at7;
    reg valid_at8;
    reg valid_at9;
    reg valid_at10;
    reg valid_at11;
    reg valid_at12;
    reg valid_at13;
    reg valid_at14;
    reg x2_unfilled1_or;
    reg x2_unfilled1;
    reg x2_unfilled2_or;
    reg x2_unfilled2;
    reg x2_unfilled3_or;
    reg x2_unfilled3;
    reg x2_lane0_beats0_less;
    reg x2_lane0_beats0;
    reg x2_lane1_beats0_less;
    reg x2_lane1_beats0;
    reg [14:0] x2_best1_metric_mux;
    reg [4:0] x2_best1_payload_mux;
    reg [14:0] x2_best1_metric_mux_n2;
    reg [4:0] x2_best1_payload_mux_n2;
    reg x2_lane0_beats1_less;
    reg x2_lane0_beats1;
    reg [14:0] x2_best2_metric_mux;
    reg [4:0] x2_best2_payload_mux;
    reg x2_lane1_beats1_less;
    reg x2_lane1_beats1;
    reg [14:0] x2_best2_metric_mux_n2;
    reg [4:0] x2_best2_payload_mux_n2;
    reg [14:0] x2_best2_metric_mux_n3;
    reg [4:0] x2_best2_payload_mux_n3;
    reg x2_lane0_beats2_less;
    reg x2_lane0_beats2;
    reg [14:0] x2_best3_metric_mux;
    reg [4:0] x2_best3_payload_mux;
    reg x2_lane1_beats2_less;
    reg x2_lane1_beats2;
    reg [14:0] x2_best3_metric_mux_n2;
    reg [4:0] x2_best3_payload_mux_n2;
    reg [14:0] x2_best3_metric_mux_n3;
    reg [4:0] x2_best3_payload_mux_n3;
    reg x2_lane0_beats3_less;
    reg x2_lane0_beats3;
    reg [14:0] x2_best4_metric_mux;
    reg [4:0] x2_best4_payload_mux;
    reg x2_lane1_beats3_less;
    reg x2_lane1_beats3;
    reg [14:0] x2_best4_metric_mux_n2;
    reg [4:0] x2_best4_payload_mux_n2;
    reg [14:0] x2_best4_metric_mux_n3;
    reg [4:0] x2_best4_payload_mux_n3;
    reg x2_lane0_beats4_less;
    reg x2_lane0_beats4;
    reg [14:0] x2_best5_metric_mux;
    reg [4:0] x2_best5_payload_mux;
    reg x2_lane1_beats4_less;
    reg x2_lane1_beats4;
    reg [14:0] x2_best5_metric_mux_n2;
    reg [4:0] x2_best5_payload_mux_n2;
    reg [14:0] x2_best5_metric_mux_n3;
    reg [4:0] x2_best5_payload_mux_n3;
    reg x2_lane0_beats5_less;
    reg x2_lane0_beats5;
    reg [14:0] x2_best6_metric_mux;
    reg [4:0] x2_best6_payload_mux;
    reg x2_lane1_beats5_less;
    reg x2_lane1_beats5;
    reg [14:0] x2_best6_metric_mux_n2;
    reg [4:0] x2_best6_payload_mux_n2;
    reg [14:0] x2_best6_metric_mux_n3;
    reg [4:0] x2_best6_payload_mux_n3;
    reg x2_lane0_beats6_less;
    reg x2_lane0_beats6;
    reg [14:0] x2_best7_metric_mux;
    reg [4:0] x2_best7_payload_mux;
    reg x2_lane1_beats6_less;
    reg x2_lane1_beats6;
    reg [14:0] x2_best7_metric_mux_n2;
    reg [4:0] x2_best7_payload_mux_n2;
    reg [14:0] x2_best7_metric_mux_n3;
    reg [4:0] x2_best7_payload_mux_n3;
    reg x2_lane0_beats7_less;
    reg x2_lane0_beats7;
    reg signed [12:0] x1_cancel3_mux;
    reg signed [12:0] x1_cancel3;
    reg signed [12:0] x1_cancel4_mux;
    reg signed [12:0] x1_cancel4;
    reg signed [12:0] x1_cancel5_mux;
    reg signed [12:0] x1_cancel5;
    reg signed [12:0] x1_cancel6_mux;
    reg signed [12:0] x1_cancel6;
    reg signed [12:0] x1_cancel7_mux;
    reg signed [12:0] x1_cancel7;
    reg signed [12:0] x1_cancel8_mux;
    reg signed [12:0] x1_cancel8;
    reg signed [13:0] given_z_1_at1;
    reg signed [13:0] given_z_1_at3;
    reg signed [13:0] x1_cancelled_part_sum;
    reg signed [13:0] x1_cancelled_part;
    reg signed [13:0] x1_cancelled_part_sum_n2;
    reg signed [13:0] x1_cancelled_part_n2;
    reg signed [13:0] x1_cancelled_part_sum_n3;
    reg signed [13:0] x1_cancelled_part_n3;
    reg signed [13:0] given_z_1_at4;
    reg signed [14:0] x1_cancelled_part_sum_n4;
    reg signed [14:0] x1_cancelled_part_n4;
    reg signed [14:0] x1_cancelled_part_sum_n5;
    reg signed [14:0] x1_cancelled_part_n5;
    reg signed [15:0] x1_cancelled_sum;
    reg signed [15:0] x1_cancelled;
    reg signed [2:0] x1_residual_bits;
    reg x1_residual_equal;
    reg x1_residual_equal_n2;
    reg x1_residual_or;
    reg signed [13:0] x1_residual_bits_n2;
    reg x1_residual_bits_n3;
    reg signed [13:0] x1_residual_mux;
    reg signed [13:0] x1_residual_mux_n2;
    reg signed [13:0] x1_residual;
    reg x1_negative_bits;
    reg x1_zone_less;
    reg x1_zone_less_n2;
    reg x1_zone_and;
    reg x1_zone_mux;
    reg x1_zone_less_n3;
    reg x1_zone_less_n4;
    reg x1_zone_and_n2;
    reg [1:0] x1_zone_mux_n2;
    reg x1_zone_less_n5;
    reg x1_zone_less_n6;
    reg x1_zone_and_n3;
    reg [1:0] x1_zone_mux_n3;
    reg [1:0] x1_zone;
    reg x1_negative;
    reg [2:0] x1_cell;
    reg [4:0] x1_level_joined;
    reg [1:0] x1_level_mux;
    reg [1:0] x1_level;
    reg signed [12:0] x1_explained_mux;
    reg signed [12:0] x1_explained;
    reg signed [13:0] x1_residual_at8;
    reg signed [13:0] x1_residual_at9;
    reg signed [13:0] x1_residual_at10;
    reg signed [14:0] x1_error_diff;
    reg signed [14:0] x1_error;
    reg [26:0] x1_square_product;
    reg [26:0] x1_square;
    reg [19:0] x1_distance_bits;
    reg [4:0] x1_distance_bits_n2;
    reg x1_distance_equal;
    reg [14:0] x1_distance_bits_n3;
    reg [14:0] x1_distance_mux;
    reg [14:0] x1_distance;
    reg [3:0] x1_reading;
    reg [4:0] x1_reading_sum;
    reg [3:0] x1_reading_bits;
    reg x1_reading_equal;
    reg x1_reading_not;
    reg valid_at15;
    reg valid_at16;
    reg valid_at17;
    reg valid_at18;
    reg valid_at19;
    reg valid_at20;
    reg valid_at21;
    reg valid_at22;
    reg valid_at23;
    reg valid_at24;
    reg valid_at25;
    reg valid_at26;
    reg valid_at27;
    reg valid_at28;
    reg valid_at29;
    reg valid_at30;
    reg [2:0] x1_parent_bits;
    reg x1_shared0_read_bits;
    reg [14:0] x2_best0_metric_at31;
    reg [14:0] x2_best1_metric_at31;
    reg [14:0] x2_best2_metric_at31;
    reg [14:0] x2_best3_metric_at31;
    reg [14:0] x2_best4_metric_at31;
    reg [14:0] x2_best5_metric_at31;
    reg [14:0] x2_best6_metric_at31;
    reg [14:0] x2_best7_metric_at31;
    reg [14:0] x1_parent_metric_mux;
    reg [14:0] x1_parent_metric;
    reg [4:0] x2_best0_payload_at31;
    reg [4:0] x2_best1_payload_at31;
    reg [4:0] x2_best2_payload_at31;
    reg [4:0] x2_best3_payload_at31;
    reg [4:0] x2_best4_payload_at31;
    reg [4:0] x2_best5_payload_at31;
    reg [4:0] x2_best6_payload_at31;
    reg [4:0] x2_best7_payload_at31;
    reg [4:0] x1_parent_mux;
    reg [4:0] x1_parent;
    reg [2:0] x1_shared0_read_bits_n2;
    reg x1_shared0_read_reg;
    reg [3:0] x1_shared0_read_joined;
    reg x1_shared_writing;
    reg x1_shared_writing_not;
    reg x1_shared_writing_and;
    reg x1_shared_writing_or;
    reg [1:0] x1_shared_write_page;
    reg [2:0] x1_shared_write_page_sum;
    reg [1:0] x1_shared_write_page_bits;
    reg [3:0] arriving_at2;
    reg [3:0] arriving_at3;
    reg [3:0] arriving_at4;
    reg [3:0] arriving_at5;
    reg [3:0] arriving_at6;
    reg [3:0] arriving_at7;
    reg [3:0] arriving_at8;
    reg [3:0] arriving_at9;
    reg [3:0] arriving_at10;
    reg [3:0] arriving_at11;
    reg [3:0] arriving_at12;
    reg [3:0] arriving_at13;
    reg [5:0] x1_shared0_read_joined_n2;
    reg [1:0] x1_shared_read_page;
    reg valid_at31;
    reg valid_at32;
    reg valid_at33;
    reg valid_at34;
    reg valid_at35;
    reg valid_at36;
    reg valid_at37;
    reg valid_at38;
    reg valid_at39;
    reg valid_at40;
    reg valid_at41;
    reg valid_at42;
    reg valid_at43;
    reg valid_at44;
    reg valid_at45;
    reg valid_at46;
    reg valid_at47;
    reg [2:0] x1_shared_read_page_sum;
    reg [1:0] x1_shared_read_page_bits;
    reg [5:0] x1_shared0_read_joined_n3;
    reg [14:0] x1_shared0_read;
    reg [14:0] x1_shared0;
    reg [1:0] x1_level_at10;
    reg [1:0] x1_level_at11;
    reg [1:0] x1_level_at12;
    reg [1:0] x1_level_at13;
    reg [1:0] x1_shared1_read;
    reg [1:0] x1_shared1;
    reg [14:0] x1_parent_metric_at33;
    reg [14:0] x1_parent_metric_at34;
    reg [15:0] x1_metric_sum;
    reg x1_metric_bits;
    reg x1_metric_equal;
    reg [14:0] x1_metric_bits_n2;
    reg [14:0] x1_metric_mux;
    reg [14:0] x1_metric;
    reg [4:0] x1_parent_at33;
    reg [4:0] x1_parent_at34;
    reg [6:0] x1_candidate_joined;
    reg [6:0] x1_candidate;
    reg [14:0] x1_best0_metric;
    reg [6:0] x1_best0_payload;
    reg x1_lane0_beats0_less;
    reg x1_lane0_beats0;
    reg [14:0] x1_best0_metric_at52;
    reg [14:0] leaving_parent_metric;
    reg [6:0] x1_best0_payload_at52;
    reg [6:0] leaving_parent;
    reg [2:0] paths0_read_bits;
    reg paths_writing;
    reg paths_writing_not;
    reg paths_writing_and;
    reg paths_writing_or;
    reg [1:0] paths_write_page;
    reg [2:0] paths_write_page_sum;
    reg [1:0] paths_write_page_bits;
    reg [4:0] paths0_read_joined;
    reg [1:0] paths_read_page;
    reg valid_at48;
    reg valid_at49;
    reg valid_at50;
    reg valid_at51;
    reg valid_at52;
    reg valid_at53;
    reg [2:0] paths_read_page_sum;
    reg [1:0] paths_read_page_bits;
    reg [4:0] paths0_read_joined_n2;
    reg [11:0] paths0_read;
    reg [11:0] paths0;
    reg [3:0] result_bits;
    reg [3:0] result_reg;
    reg [3:0] result_reg_n2;
    reg [15:0] result_joined;
    reg [1:0] given_source_0_at1;
    reg [1:0] given_source_0_at17;
    reg [1:0] given_source_0_at33;
    reg [1:0] given_source_0_at49;
    reg [1:0] given_source_1_at1;
    reg [1:0] given_source_1_at17;
    reg [1:0] given_source_1_at33;
    reg [1:0] given_source_1_at49;
    reg [1:0] given_source_2_at1;
    reg [1:0] given_source_2_at17;
    reg [1:0] given_source_2_at33;
    reg [1:0] given_source_2_at49;
    reg [1:0] given_source_3_at1;
    reg [1:0] given_source_3_at17;
    reg [1:0] given_source_3_at33;
    reg [1:0] given_source_3_at49;
    reg [7:0] given_user_at1;
    reg [7:0] given_user_at17;
    reg [7:0] given_user_at33;
    reg [7:0] given_user_at49;
    reg given_saturated_at1;
    reg given_saturated_at17;
    reg given_saturated_at33;
    reg given_saturated_at49;
    reg given_singular_at1;
    reg given_singular_at17;
    reg given_singular_at33;
    reg given_singular_at49;
    reg given_last_at1;
    reg given_last_at17;
    reg given_last_at33;
    reg given_last_at49;
    reg [14:0] leaving_parent_metric_at54;
    reg [14:0] leaving_parent_metric_at55;
    reg valid_at54;
    reg valid_at55;

    // Update code (custom)
    always @(*) begin
        arriving_sum = {1'd0, arriving} + 5'd1;
        arriving_bits = arriving_sum[3:0];
        arriving_equal = arriving == 4'd15;
        arriving_not = ~arriving_equal;
        x2_candidate_bits = arriving[3:1];
        x2_level_bits = arriving[0];
        x2_cancel3_bits = ancestor_path[1:0];
        x2_cancel4_bits = ancestor_path[3:2];
        x2_cancel5_bits = ancestor_path[5:4];
        x2_cancel6_bits = ancestor_path[7:6];
        x2_cancel7_bits = ancestor_path[9:8];
        x2_cancel8_bits = ancestor_path[11:10];
        x2_level_joined = {x2_level_bits, 1'd0};
        x2_r_x3_joined = {given_r_1_4_at1, 2'd0};
        x2_r_xminus3_diff = {{3{given_r_1_4_at1[10]}}, given_r_1_4_at1} - {x2_r_x3_joined[12], x2_r_x3_joined};
        x2_r_xminus3_bits = x2_r_xminus3_diff[12:0];
        x2_r_xminus1_neg = -{given_r_1_4_at1[10], given_r_1_4_at1};
        x2_r_x3_diff = {x2_r_x3_joined[12], x2_r_x3_joined} - {{3{given_r_1_4_at1[10]}}, given_r_1_4_at1};
        x2_r_x3_bits = x2_r_x3_diff[12:0];
        case (x2_cancel3_reg)
            2'd0:
                begin
                    x2_cancel3_mux = x2_r_xminus3;
                end
            2'd1:
                begin
                    x2_cancel3_mux = {x2_r_xminus1[11], x2_r_xminus1};
                end
            2'd2:
                begin
                    x2_cancel3_mux = {{2{x2_r_x1[10]}}, x2_r_x1};
                end
            default:
                begin
                    x2_cancel3_mux = x2_r_x3;
                end
        endcase
        x2_r_xminus3_joined = {given_r_1_3_at1, 2'd0};
        x2_r_xminus3_diff_n2 = {{3{given_r_1_3_at1[10]}}, given_r_1_3_at1} - {x2_r_xminus3_joined[12], x2_r_xminus3_joined};
        x2_r_xminus3_bits_n2 = x2_r_xminus3_diff_n2[12:0];
        x2_r_xminus1_neg_n2 = -{given_r_1_3_at1[10], given_r_1_3_at1};
        x2_r_x3_diff_n2 = {x2_r_xminus3_joined[12], x2_r_xminus3_joined} - {{3{given_r_1_3_at1[10]}}, given_r_1_3_at1};
        x2_r_x3_bits_n2 = x2_r_x3_diff_n2[12:0];
        case (x2_cancel4_reg)
            2'd0:
                begin
                    x2_cancel4_mux = x2_r_x3_n2;
                end
            2'd1:
                begin
                    x2_cancel4_mux = {{2{x2_r_x1_n2[10]}}, x2_r_x1_n2};
                end
            2'd2:
                begin
                    x2_cancel4_mux = {x2_r_xminus1_n2[11], x2_r_xminus1_n2};
                end
            default:
                begin
                    x2_cancel4_mux = x2_r_xminus3_n2;
                end
        endcase
        x2_r_x3_joined_n2 = {given_r_1_6_at1, 2'd0};
        x2_r_xminus3_diff_n3 = {{3{given_r_1_6_at1[10]}}, given_r_1_6_at1} - {x2_r_x3_joined_n2[12], x2_r_x3_joined_n2};
        x2_r_xminus3_bits_n3 = x2_r_xminus3_diff_n3[12:0];
        x2_r_xminus1_neg_n3 = -{given_r_1_6_at1[10], given_r_1_6_at1};
        x2_r_x3_diff_n3 = {x2_r_x3_joined_n2[12], x2_r_x3_joined_n2} - {{3{given_r_1_6_at1[10]}}, given_r_1_6_at1};
        x2_r_x3_bits_n3 = x2_r_x3_diff_n3[12:0];
        case (x2_cancel5_reg)
            2'd0:
                begin
                    x2_cancel5_mux = x2_r_xminus3_n3;
                end
            2'd1:
                begin
                    x2_cancel5_mux = {x2_r_xminus1_n3[11], x2_r_xminus1_n3};
                end
            2'd2:
                begin
                    x2_cancel5_mux = {{2{x2_r_x1_n3[10]}}, x2_r_x1_n3};
                end
            default:
                begin
                    x2_cancel5_mux = x2_r_x3_n3;
                end
        endcase
        x2_r_xminus3_joined_n2 = {given_r_1_5_at1, 2'd0};
        x2_r_xminus3_diff_n4 = {{3{given_r_1_5_at1[10]}}, given_r_1_5_at1} - {x2_r_xminus3_joined_n2[12], x2_r_xminus3_joined_n2};
        x2_r_xminus3_bits_n4 = x2_r_xminus3_diff_n4[12:0];
        x2_r_xminus1_neg_n4 = -{given_r_1_5_at1[10], given_r_1_5_at1};
        x2_r_x3_diff_n4 = {x2_r_xminus3_joined_n2[12], x2_r_xminus3_joined_n2} - {{3{given_r_1_5_at1[10]}}, given_r_1_5_at1};
        x2_r_x3_bits_n4 = x2_r_x3_diff_n4[12:0];
        case (x2_cancel6_reg)
            2'd0:
                begin
                    x2_cancel6_mux = x2_r_x3_n4;
                end
            2'd1:
                begin
                    x2_cancel6_mux = {{2{x2_r_x1_n4[10]}}, x2_r_x1_n4};
                end
            2'd2:
                begin
                    x2_cancel6_mux = {x2_r_xminus1_n4[11], x2_r_xminus1_n4};
                end
            default:
                begin
                    x2_cancel6_mux = x2_r_xminus3_n4;
                end
        endcase
        x2_r_x3_joined_n3 = {given_r_1_8_at1, 2'd0};
        x2_r_xminus3_diff_n5 = {{3{given_r_1_8_at1[10]}}, given_r_1_8_at1} - {x2_r_x3_joined_n3[12], x2_r_x3_joined_n3};
        x2_r_xminus3_bits_n5 = x2_r_xminus3_diff_n5[12:0];
        x2_r_xminus1_neg_n5 = -{given_r_1_8_at1[10], given_r_1_8_at1};
        x2_r_x3_diff_n5 = {x2_r_x3_joined_n3[12], x2_r_x3_joined_n3} - {{3{given_r_1_8_at1[10]}}, given_r_1_8_at1};
        x2_r_x3_bits_n5 = x2_r_x3_diff_n5[12:0];
        case (x2_cancel7_reg)
            2'd0:
                begin
                    x2_cancel7_mux = x2_r_xminus3_n5;
                end
            2'd1:
                begin
                    x2_cancel7_mux = {x2_r_xminus1_n5[11], x2_r_xminus1_n5};
                end
            2'd2:
                begin
                    x2_cancel7_mux = {{2{x2_r_x1_n5[10]}}, x2_r_x1_n5};
                end
            default:
                begin
                    x2_cancel7_mux = x2_r_x3_n5;
                end
        endcase
        x2_r_xminus3_joined_n3 = {given_r_1_7_at1, 2'd0};
        x2_r_xminus3_diff_n6 = {{3{given_r_1_7_at1[10]}}, given_r_1_7_at1} - {x2_r_xminus3_joined_n3[12], x2_r_xminus3_joined_n3};
        x2_r_xminus3_bits_n6 = x2_r_xminus3_diff_n6[12:0];
        x2_r_xminus1_neg_n6 = -{given_r_1_7_at1[10], given_r_1_7_at1};
        x2_r_x3_diff_n6 = {x2_r_xminus3_joined_n3[12], x2_r_xminus3_joined_n3} - {{3{given_r_1_7_at1[10]}}, given_r_1_7_at1};
        x2_r_x3_bits_n6 = x2_r_x3_diff_n6[12:0];
        case (x2_cancel8_reg)
            2'd0:
                begin
                    x2_cancel8_mux = x2_r_x3_n6;
                end
            2'd1:
                begin
                    x2_cancel8_mux = {{2{x2_r_x1_n6[10]}}, x2_r_x1_n6};
                end
            2'd2:
                begin
                    x2_cancel8_mux = {x2_r_xminus1_n6[11], x2_r_xminus1_n6};
                end
            default:
                begin
                    x2_cancel8_mux = x2_r_xminus3_n6;
                end
        endcase
        x2_cancelled_part_sum = {x2_cancel3[12], x2_cancel3} + {x2_cancel4[12], x2_cancel4};
        x2_cancelled_part_sum_n2 = {x2_cancel5[12], x2_cancel5} + {x2_cancel6[12], x2_cancel6};
        x2_cancelled_part_sum_n3 = {x2_cancel7[12], x2_cancel7} + {x2_cancel8[12], x2_cancel8};
        x2_cancelled_part_sum_n4 = {given_z_2_at4[13], given_z_2_at4} + {x2_cancelled_part[13], x2_cancelled_part};
        x2_cancelled_part_sum_n5 = {x2_cancelled_part_n2[13], x2_cancelled_part_n2} + {x2_cancelled_part_n3[13], x2_cancelled_part_n3};
        x2_cancelled_sum = {x2_cancelled_part_n4[14], x2_cancelled_part_n4} + {x2_cancelled_part_n5[14], x2_cancelled_part_n5};
        x2_residual_bits = x2_cancelled[15:13];
        x2_residual_equal = $signed(x2_residual_bits) == $signed(3'd0);
        x2_residual_equal_n2 = $signed(x2_residual_bits) == $signed(3'd7);
        x2_residual_or = x2_residual_equal | x2_residual_equal_n2;
        x2_residual_bits_n2 = x2_cancelled[13:0];
        x2_residual_bits_n3 = x2_cancelled[15];
        if (x2_residual_bits_n3) begin
            x2_residual_mux = 14'd8192;
        end
        else begin
            x2_residual_mux = 14'd8191;
        end
        if (x2_residual_or) begin
            x2_residual_mux_n2 = x2_residual_bits_n2;
        end
        else begin
            x2_residual_mux_n2 = x2_residual_mux;
        end
        x2_negative_bits = x2_residual[13];
        x2_gain_x3_joined = {given_r_1_1_at6, 2'd0};
        x2_gain_x3_diff = {x2_gain_x3_joined[12], x2_gain_x3_joined} - {{3{given_r_1_1_at6[10]}}, given_r_1_1_at6};
        x2_gain_x3_bits = x2_gain_x3_diff[12:0];
        x2_gain_xminus1_neg = -{given_r_1_1_at6[10], given_r_1_1_at6};
        x2_zone_less = $signed({{2{x2_gain_xminus1[11]}}, x2_gain_xminus1}) < $signed(x2_residual);
        x2_zone_less_n2 = $signed(x2_residual) < $signed({{3{x2_gain_x1[10]}}, x2_gain_x1});
        x2_zone_and = x2_zone_less & x2_zone_less_n2;
        if (x2_zone_and) begin
            x2_zone_mux = 1'd0;
        end
        else begin
            x2_zone_mux = 1'd1;
        end
        x2_zone_joined = {x2_gain_xminus1, 1'd0};
        x2_zone_less_n3 = $signed({x2_zone_joined[12], x2_zone_joined}) < $signed(x2_residual);
        x2_zone_joined_n2 = {x2_gain_x1, 1'd0};
        x2_zone_less_n4 = $signed(x2_residual) < $signed({{2{x2_zone_joined_n2[11]}}, x2_zone_joined_n2});
        x2_zone_and_n2 = x2_zone_less_n3 & x2_zone_less_n4;
        if (x2_zone_and_n2) begin
            x2_zone_mux_n2 = {1'd0, x2_zone_mux};
        end
        else begin
            x2_zone_mux_n2 = 2'd2;
        end
        x2_gain_xminus3_diff = {{3{given_r_1_1_at6[10]}}, given_r_1_1_at6} - {x2_gain_x3_joined[12], x2_gain_x3_joined};
        x2_gain_xminus3_bits = x2_gain_xminus3_diff[12:0];
        x2_zone_less_n5 = $signed({x2_gain_xminus3[12], x2_gain_xminus3}) < $signed(x2_residual);
        x2_zone_less_n6 = $signed(x2_residual) < $signed({x2_gain_x3[12], x2_gain_x3});
        x2_zone_and_n3 = x2_zone_less_n5 & x2_zone_less_n6;
        if (x2_zone_and_n3) begin
            x2_zone_mux_n3 = x2_zone_mux_n2;
        end
        else begin
            x2_zone_mux_n3 = 2'd3;
        end
        x2_cell = {x2_zone, x2_negative};
        x2_level_joined_n2 = {x2_cell, x2_level_reg_n7};
        case (x2_level_joined_n2)
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29:
                begin
                    x2_level_mux = 2'd1;
                end
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24:
                begin
                    x2_level_mux = 2'd3;
                end
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28:
                begin
                    x2_level_mux = 2'd0;
                end
            default:
                begin
                    x2_level_mux = 2'd2;
                end
        endcase
        case (x2_level)
            2'd0:
                begin
                    x2_explained_mux = x2_gain_xminus3_at9;
                end
            2'd1:
                begin
                    x2_explained_mux = {x2_gain_xminus1_at9[11], x2_gain_xminus1_at9};
                end
            2'd2:
                begin
                    x2_explained_mux = {{2{x2_gain_x1_at9[10]}}, x2_gain_x1_at9};
                end
            default:
                begin
                    x2_explained_mux = x2_gain_x3_at9;
                end
        endcase
        x2_error_diff = {x2_residual_at10[13], x2_residual_at10} - {{2{x2_explained[12]}}, x2_explained};
        x2_square_product = $signed(x2_error) * $signed(x2_error);
        x2_distance_bits = x2_square[26:7];
        x2_distance_bits_n2 = x2_distance_bits[19:15];
        x2_distance_equal = x2_distance_bits_n2 == 5'd0;
        x2_distance_bits_n3 = x2_distance_bits[14:0];
        if (x2_distance_equal) begin
            x2_distance_mux = x2_distance_bits_n3;
        end
        else begin
            x2_distance_mux = 15'd32767;
        end
        x2_level_joined_n3 = {x2_level_bits, 1'd1};
        x2_level_joined_n4 = {x2_cell, x2_level_reg_n14};
        case (x2_level_joined_n4)
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30:
                begin
                    x2_level_mux_n2 = 2'd2;
                end
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29:
                begin
                    x2_level_mux_n2 = 2'd1;
                end
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28:
                begin
                    x2_level_mux_n2 = 2'd0;
                end
            default:
                begin
                    x2_level_mux_n2 = 2'd3;
                end
        endcase
        case (x2_level_n2)
            2'd0:
                begin
                    x2_explained_mux_n2 = x2_gain_xminus3_at9;
                end
            2'd1:
                begin
                    x2_explained_mux_n2 = {x2_gain_xminus1_at9[11], x2_gain_xminus1_at9};
                end
            2'd2:
                begin
                    x2_explained_mux_n2 = {{2{x2_gain_x1_at9[10]}}, x2_gain_x1_at9};
                end
            default:
                begin
                    x2_explained_mux_n2 = x2_gain_x3_at9;
                end
        endcase
        x2_error_diff_n2 = {x2_residual_at10[13], x2_residual_at10} - {{2{x2_explained_n2[12]}}, x2_explained_n2};
        x2_square_product_n2 = $signed(x2_error_n2) * $signed(x2_error_n2);
        x2_distance_bits_n4 = x2_square_n2[26:7];
        x2_distance_bits_n5 = x2_distance_bits_n4[19:15];
        x2_distance_equal_n2 = x2_distance_bits_n5 == 5'd0;
        x2_distance_bits_n6 = x2_distance_bits_n4[14:0];
        if (x2_distance_equal_n2) begin
            x2_distance_mux_n2 = x2_distance_bits_n6;
        end
        else begin
            x2_distance_mux_n2 = 15'd32767;
        end
        x2_metric_sum = {1'd0, ancestor_metric_at13} + {1'd0, x2_distance};
        x2_metric_bits = x2_metric_sum[15];
        x2_metric_equal = x2_metric_bits == 1'd0;
        x2_metric_bits_n2 = x2_metric_sum[14:0];
        if (x2_metric_equal) begin
            x2_metric_mux = x2_metric_bits_n2;
        end
        else begin
            x2_metric_mux = 15'd32767;
        end
        x2_candidate_joined = {x2_candidate_reg_n8, x2_level};
        x2_metric_sum_n2 = {1'd0, ancestor_metric_at13} + {1'd0, x2_distance_n2};
        x2_metric_bits_n3 = x2_metric_sum_n2[15];
        x2_metric_equal_n2 = x2_metric_bits_n3 == 1'd0;
        x2_metric_bits_n4 = x2_metric_sum_n2[14:0];
        if (x2_metric_equal_n2) begin
            x2_metric_mux_n2 = x2_metric_bits_n4;
        end
        else begin
            x2_metric_mux_n2 = 15'd32767;
        end
        x2_candidate_joined_n2 = {x2_candidate_reg_n8, x2_level_n2};
        x2_unfilled1_or = valid_at13 | valid_at14;
        x2_unfilled2_or = valid_at13 | x2_unfilled1;
        x2_unfilled3_or = valid_at13 | x2_unfilled2;
        x2_lane0_beats0_less = x2_metric < x2_best0_metric;
        x2_lane0_beats0 = valid_at14 | x2_lane0_beats0_less;
        x2_lane1_beats0_less = x2_metric_n2 < x2_best0_metric;
        x2_lane1_beats0 = valid_at14 | x2_lane1_beats0_less;
        if (x2_lane1_beats0) begin
            x2_best1_metric_mux = x2_metric_n2;
        end
        else begin
            x2_best1_metric_mux = x2_best0_metric;
        end
        if (x2_lane1_beats0) begin
            x2_best1_payload_mux = x2_candidate_at14_n2;
        end
        else begin
            x2_best1_payload_mux = x2_best0_payload;
        end
        if (x2_lane0_beats0) begin
            x2_best1_metric_mux_n2 = x2_best1_metric_mux;
        end
        else begin
            x2_best1_metric_mux_n2 = x2_metric;
        end
        if (x2_lane0_beats0) begin
            x2_best1_payload_mux_n2 = x2_best1_payload_mux;
        end
        else begin
            x2_best1_payload_mux_n2 = x2_candidate_at14;
        end
        x2_lane0_beats1_less = x2_metric < x2_best1_metric;
        x2_lane0_beats1 = valid_at14 | x2_lane0_beats1_less;
        if (x2_lane1_beats0) begin
            x2_best2_metric_mux = x2_best0_metric;
        end
        else begin
            x2_best2_metric_mux = x2_metric_n2;
        end
        if (x2_lane1_beats0) begin
            x2_best2_payload_mux = x2_best0_payload;
        end
        else begin
            x2_best2_payload_mux = x2_candidate_at14_n2;
        end
        x2_lane1_beats1_less = x2_metric_n2 < x2_best1_metric;
        x2_lane1_beats1 = valid_at14 | x2_lane1_beats1_less;
        if (x2_lane1_beats1) begin
            x2_best2_metric_mux_n2 = x2_best2_metric_mux;
        end
        else begin
            x2_best2_metric_mux_n2 = x2_best1_metric;
        end
        if (x2_lane1_beats1) begin
            x2_best2_payload_mux_n2 = x2_best2_payload_mux;
        end
        else begin
            x2_best2_payload_mux_n2 = x2_best1_payload;
        end
        if (x2_lane0_beats1) begin
            x2_best2_metric_mux_n3 = x2_best2_metric_mux_n2;
        end
        else begin
            x2_best2_metric_mux_n3 = x2_metric;
        end
        if (x2_lane0_beats1) begin
            x2_best2_payload_mux_n3 = x2_best2_payload_mux_n2;
        end
        else begin
            x2_best2_payload_mux_n3 = x2_candidate_at14;
        end
        x2_lane0_beats2_less = x2_metric < x2_best2_metric;
        x2_lane0_beats2 = x2_unfilled1 | x2_lane0_beats2_less;
        if (x2_lane1_beats1) begin
            x2_best3_metric_mux = x2_best1_metric;
        end
        else begin
            x2_best3_metric_mux = x2_metric_n2;
        end
        if (x2_lane1_beats1) begin
            x2_best3_payload_mux = x2_best1_payload;
        end
        else begin
            x2_best3_payload_mux = x2_candidate_at14_n2;
        end
        x2_lane1_beats2_less = x2_metric_n2 < x2_best2_metric;
        x2_lane1_beats2 = x2_unfilled1 | x2_lane1_beats2_less;
        if (x2_lane1_beats2) begin
            x2_best3_metric_mux_n2 = x2_best3_metric_mux;
        end
        else begin
            x2_best3_metric_mux_n2 = x2_best2_metric;
        end
        if (x2_lane1_beats2) begin
            x2_best3_payload_mux_n2 = x2_best3_payload_mux;
        end
        else begin
            x2_best3_payload_mux_n2 = x2_best2_payload;
        end
        if (x2_lane0_beats2) begin
            x2_best3_metric_mux_n3 = x2_best3_metric_mux_n2;
        end
        else begin
            x2_best3_metric_mux_n3 = x2_metric;
        end
        if (x2_lane0_beats2) begin
            x2_best3_payload_mux_n3 = x2_best3_payload_mux_n2;
        end
        else begin
            x2_best3_payload_mux_n3 = x2_candidate_at14;
        end
        x2_lane0_beats3_less = x2_metric < x2_best3_metric;
        x2_lane0_beats3 = x2_unfilled1 | x2_lane0_beats3_less;
        if (x2_lane1_beats2) begin
            x2_best4_metric_mux = x2_best2_metric;
        end
        else begin
            x2_best4_metric_mux = x2_metric_n2;
        end
        if (x2_lane1_beats2) begin
            x2_best4_payload_mux = x2_best2_payload;
        end
        else begin
            x2_best4_payload_mux = x2_candidate_at14_n2;
        end
        x2_lane1_beats3_less = x2_metric_n2 < x2_best3_metric;
        x2_lane1_beats3 = x2_unfilled1 | x2_lane1_beats3_less;
        if (x2_lane1_beats3) begin
            x2_best4_metric_mux_n2 = x2_best4_metric_mux;
        end
        else begin
            x2_best4_metric_mux_n2 = x2_best3_metric;
        end
        if (x2_lane1_beats3) begin
            x2_best4_payload_mux_n2 = x2_best4_payload_mux;
        end
        else begin
            x2_best4_payload_mux_n2 = x2_best3_payload;
        end
        if (x2_lane0_beats3) begin
            x2_best4_metric_mux_n3 = x2_best4_metric_mux_n2;
        end
        else begin
            x2_best4_metric_mux_n3 = x2_metric;
        end
        if (x2_lane0_beats3) begin
            x2_best4_payload_mux_n3 = x2_best4_payload_mux_n2;
        end
        else begin
            x2_best4_payload_mux_n3 = x2_candidate_at14;
        end
        x2_lane0_beats4_less = x2_metric < x2_best4_metric;
        x2_lane0_beats4 = x2_unfilled2 | x2_lane0_beats4_less;
        if (x2_lane1_beats3) begin
            x2_best5_metric_mux = x2_best3_metric;
        end
        else begin
            x2_best5_metric_mux = x2_metric_n2;
        end
        if (x2_lane1_beats3) begin
            x2_best5_payload_mux = x2_best3_payload;
        end
        else begin
            x2_best5_payload_mux = x2_candidate_at14_n2;
        end
        x2_lane1_beats4_less = x2_metric_n2 < x2_best4_metric;
        x2_lane1_beats4 = x2_unfilled2 | x2_lane1_beats4_less;
        if (x2_lane1_beats4) begin
            x2_best5_metric_mux_n2 = x2_best5_metric_mux;
        end
        else begin
            x2_best5_metric_mux_n2 = x2_best4_metric;
        end
        if (x2_lane1_beats4) begin
            x2_best5_payload_mux_n2 = x2_best5_payload_mux;
        end
        else begin
            x2_best5_payload_mux_n2 = x2_best4_payload;
        end
        if (x2_lane0_beats4) begin
            x2_best5_metric_mux_n3 = x2_best5_metric_mux_n2;
        end
        else begin
            x2_best5_metric_mux_n3 = x2_metric;
        end
        if (x2_lane0_beats4) begin
            x2_best5_payload_mux_n3 = x2_best5_payload_mux_n2;
        end
        else begin
            x2_best5_payload_mux_n3 = x2_candidate_at14;
        end
        x2_lane0_beats5_less = x2_metric < x2_best5_metric;
        x2_lane0_beats5 = x2_unfilled2 | x2_lane0_beats5_less;
        if (x2_lane1_beats4) begin
            x2_best6_metric_mux = x2_best4_metric;
        end
        else begin
            x2_best6_metric_mux = x2_metric_n2;
        end
        if (x2_lane1_beats4) begin
            x2_best6_payload_mux = x2_best4_payload;
        end
        else begin
            x2_best6_payload_mux = x2_candidate_at14_n2;
        end
        x2_lane1_beats5_less = x2_metric_n2 < x2_best5_metric;
        x2_lane1_beats5 = x2_unfilled2 | x2_lane1_beats5_less;
        if (x2_lane1_beats5) begin
            x2_best6_metric_mux_n2 = x2_best6_metric_mux;
        end
        else begin
            x2_best6_metric_mux_n2 = x2_best5_metric;
        end
        if (x2_lane1_beats5) begin
            x2_best6_payload_mux_n2 = x2_best6_payload_mux;
        end
        else begin
            x2_best6_payload_mux_n2 = x2_best5_payload;
        end
        if (x2_lane0_beats5) begin
            x2_best6_metric_mux_n3 = x2_best6_metric_mux_n2;
        end
        else begin
            x2_best6_metric_mux_n3 = x2_metric;
        end
        if (x2_lane0_beats5) begin
            x2_best6_payload_mux_n3 = x2_best6_payload_mux_n2;
        end
        else begin
            x2_best6_payload_mux_n3 = x2_candidate_at14;
        end
        x2_lane0_beats6_less = x2_metric < x2_best6_metric;
        x2_lane0_beats6 = x2_unfilled3 | x2_lane0_beats6_less;
        if (x2_lane1_beats5) begin
            x2_best7_metric_mux = x2_best5_metric;
        end
        else begin
            x2_best7_metric_mux = x2_metric_n2;
        end
        if (x2_lane1_beats5) begin
            x2_best7_payload_mux = x2_best5_payload;
        end
        else begin
            x2_best7_payload_mux = x2_candidate_at14_n2;
        end
        x2_lane1_beats6_less = x2_metric_n2 < x2_best6_metric;
        x2_lane1_beats6 = x2_unfilled3 | x2_lane1_beats6_less;
        if (x2_lane1_beats6) begin
            x2_best7_metric_mux_n2 = x2_best7_metric_mux;
        end
        else begin
            x2_best7_metric_mux_n2 = x2_best6_metric;
        end
        if (x2_lane1_beats6) begin
            x2_best7_payload_mux_n2 = x2_best7_payload_mux;
        end
        else begin
            x2_best7_payload_mux_n2 = x2_best6_payload;
        end
        if (x2_lane0_beats6) begin
            x2_best7_metric_mux_n3 = x2_best7_metric_mux_n2;
        end
        else begin
            x2_best7_metric_mux_n3 = x2_metric;
        end
        if (x2_lane0_beats6) begin
            x2_best7_payload_mux_n3 = x2_best7_payload_mux_n2;
        end
        else begin
            x2_best7_payload_mux_n3 = x2_candidate_at14;
        end
        x2_lane0_beats7_less = x2_metric < x2_best7_metric;
        x2_lane0_beats7 = x2_unfilled3 | x2_lane0_beats7_less;
        case (x2_cancel3_reg)
            2'd0:
                begin
                    x1_cancel3_mux = x2_r_x3_n2;
                end
            2'd1:
                begin
                    x1_cancel3_mux = {{2{x2_r_x1_n2[10]}}, x2_r_x1_n2};
                end
            2'd2:
                begin
                    x1_cancel3_mux = {x2_r_xminus1_n2[11], x2_r_xminus1_n2};
                end
            default:
                begin
                    x1_cancel3_mux = x2_r_xminus3_n2;
                end
        endcase
        case (x2_cancel4_reg)
            2'd0:
                begin
                    x1_cancel4_mux = x2_r_x3;
                end
            2'd1:
                begin
                    x1_cancel4_mux = {{2{x2_r_x1[10]}}, x2_r_x1};
                end
            2'd2:
                begin
                    x1_cancel4_mux = {x2_r_xminus1[11], x2_r_xminus1};
                end
            default:
                begin
                    x1_cancel4_mux = x2_r_xminus3;
                end
        endcase
        case (x2_cancel5_reg)
            2'd0:
                begin
                    x1_cancel5_mux = x2_r_x3_n4;
                end
            2'd1:
                begin
                    x1_cancel5_mux = {{2{x2_r_x1_n4[10]}}, x2_r_x1_n4};
                end
            2'd2:
                begin
                    x1_cancel5_mux = {x2_r_xminus1_n4[11], x2_r_xminus1_n4};
                end
            default:
                begin
                    x1_cancel5_mux = x2_r_xminus3_n4;
                end
        endcase
        case (x2_cancel6_reg)
            2'd0:
                begin
                    x1_cancel6_mux = x2_r_x3_n3;
                end
            2'd1:
                begin
                    x1_cancel6_mux = {{2{x2_r_x1_n3[10]}}, x2_r_x1_n3};
                end
            2'd2:
                begin
                    x1_cancel6_mux = {x2_r_xminus1_n3[11], x2_r_xminus1_n3};
                end
            default:
                begin
                    x1_cancel6_mux = x2_r_xminus3_n3;
                end
        endcase
        case (x2_cancel7_reg)
            2'd0:
                begin
                    x1_cancel7_mux = x2_r_x3_n6;
                end
            2'd1:
                begin
                    x1_cancel7_mux = {{2{x2_r_x1_n6[10]}}, x2_r_x1_n6};
                end
            2'd2:
                begin
                    x1_cancel7_mux = {x2_r_xminus1_n6[11], x2_r_xminus1_n6};
                end
            default:
                begin
                    x1_cancel7_mux = x2_r_xminus3_n6;
                end
        endcase
        case (x2_cancel8_reg)
            2'd0:
                begin
                    x1_cancel8_mux = x2_r_x3_n5;
                end
            2'd1:
                begin
                    x1_cancel8_mux = {{2{x2_r_x1_n5[10]}}, x2_r_x1_n5};
                end
            2'd2:
                begin
                    x1_cancel8_mux = {x2_r_xminus1_n5[11], x2_r_xminus1_n5};
                end
            default:
                begin
                    x1_cancel8_mux = x2_r_xminus3_n5;
                end
        endcase
        x1_cancelled_part_sum = {x1_cancel3[12], x1_cancel3} + {x1_cancel4[12], x1_cancel4};
        x1_cancelled_part_sum_n2 = {x1_cancel5[12], x1_cancel5} + {x1_cancel6[12], x1_cancel6};
        x1_cancelled_part_sum_n3 = {x1_cancel7[12], x1_cancel7} + {x1_cancel8[12], x1_cancel8};
        x1_cancelled_part_sum_n4 = {given_z_1_at4[13], given_z_1_at4} + {x1_cancelled_part[13], x1_cancelled_part};
        x1_cancelled_part_sum_n5 = {x1_cancelled_part_n2[13], x1_cancelled_part_n2} + {x1_cancelled_part_n3[13], x1_cancelled_part_n3};
        x1_cancelled_sum = {x1_cancelled_part_n4[14], x1_cancelled_part_n4} + {x1_cancelled_part_n5[14], x1_cancelled_part_n5};
        x1_residual_bits = x1_cancelled[15:13];
        x1_residual_equal = $signed(x1_residual_bits) == $signed(3'd0);
        x1_residual_equal_n2 = $signed(x1_residual_bits) == $signed(3'd7);
        x1_residual_or = x1_residual_equal | x1_residual_equal_n2;
        x1_residual_bits_n2 = x1_cancelled[13:0];
        x1_residual_bits_n3 = x1_cancelled[15];
        if (x1_residual_bits_n3) begin
            x1_residual_mux = 14'd8192;
        end
        else begin
            x1_residual_mux = 14'd8191;
        end
        if (x1_residual_or) begin
            x1_residual_mux_n2 = x1_residual_bits_n2;
        end
        else begin
            x1_residual_mux_n2 = x1_residual_mux;
        end
        x1_negative_bits = x1_residual[13];
        x1_zone_less = $signed({{2{x2_gain_xminus1[11]}}, x2_gain_xminus1}) < $signed(x1_residual);
        x1_zone_less_n2 = $signed(x1_residual) < $signed({{3{x2_gain_x1[10]}}, x2_gain_x1});
        x1_zone_and = x1_zone_less & x1_zone_less_n2;
        if (x1_zone_and) begin
            x1_zone_mux = 1'd0;
        end
        else begin
            x1_zone_mux = 1'd1;
        end
        x1_zone_less_n3 = $signed({x2_zone_joined[12], x2_zone_joined}) < $signed(x1_residual);
        x1_zone_less_n4 = $signed(x1_residual) < $signed({{2{x2_zone_joined_n2[11]}}, x2_zone_joined_n2});
        x1_zone_and_n2 = x1_zone_less_n3 & x1_zone_less_n4;
        if (x1_zone_and_n2) begin
            x1_zone_mux_n2 = {1'd0, x1_zone_mux};
        end
        else begin
            x1_zone_mux_n2 = 2'd2;
        end
        x1_zone_less_n5 = $signed({x2_gain_xminus3[12], x2_gain_xminus3}) < $signed(x1_residual);
        x1_zone_less_n6 = $signed(x1_residual) < $signed({x2_gain_x3[12], x2_gain_x3});
        x1_zone_and_n3 = x1_zone_less_n5 & x1_zone_less_n6;
        if (x1_zone_and_n3) begin
            x1_zone_mux_n3 = x1_zone_mux_n2;
        end
        else begin
            x1_zone_mux_n3 = 2'd3;
        end
        x1_cell = {x1_zone, x1_negative};
        x1_level_joined = {x1_cell, x2_level_reg_n7};
        case (x1_level_joined)
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29:
                begin
                    x1_level_mux = 2'd1;
                end
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24:
                begin
                    x1_level_mux = 2'd3;
                end
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28:
                begin
                    x1_level_mux = 2'd0;
                end
            default:
                begin
                    x1_level_mux = 2'd2;
                end
        endcase
        case (x1_level)
            2'd0:
                begin
                    x1_explained_mux = x2_gain_xminus3_at9;
                end
            2'd1:
                begin
                    x1_explained_mux = {x2_gain_xminus1_at9[11], x2_gain_xminus1_at9};
                end
            2'd2:
                begin
                    x1_explained_mux = {{2{x2_gain_x1_at9[10]}}, x2_gain_x1_at9};
                end
            default:
                begin
                    x1_explained_mux = x2_gain_x3_at9;
                end
        endcase
        x1_error_diff = {x1_residual_at10[13], x1_residual_at10} - {{2{x1_explained[12]}}, x1_explained};
        x1_square_product = $signed(x1_error) * $signed(x1_error);
        x1_distance_bits = x1_square[26:7];
        x1_distance_bits_n2 = x1_distance_bits[19:15];
        x1_distance_equal = x1_distance_bits_n2 == 5'd0;
        x1_distance_bits_n3 = x1_distance_bits[14:0];
        if (x1_distance_equal) begin
            x1_distance_mux = x1_distance_bits_n3;
        end
        else begin
            x1_distance_mux = 15'd32767;
        end
        x1_reading_sum = {1'd0, x1_reading} + 5'd1;
        x1_reading_bits = x1_reading_sum[3:0];
        x1_reading_equal = x1_reading == 4'd15;
        x1_reading_not = ~x1_reading_equal;
        x1_parent_bits = x1_reading[3:1];
        x1_shared0_read_bits = x1_reading[0];
        case (x1_parent_bits)
            3'd0:
                begin
                    x1_parent_metric_mux = x2_best0_metric_at31;
                end
            3'd1:
                begin
                    x1_parent_metric_mux = x2_best1_metric_at31;
                end
            3'd2:
                begin
                    x1_parent_metric_mux = x2_best2_metric_at31;
                end
            3'd3:
                begin
                    x1_parent_metric_mux = x2_best3_metric_at31;
                end
            3'd4:
                begin
                    x1_parent_metric_mux = x2_best4_metric_at31;
                end
            3'd5:
                begin
                    x1_parent_metric_mux = x2_best5_metric_at31;
                end
            3'd6:
                begin
                    x1_parent_metric_mux = x2_best6_metric_at31;
                end
            default:
                begin
                    x1_parent_metric_mux = x2_best7_metric_at31;
                end
        endcase
        case (x1_parent_bits)
            3'd0:
                begin
                    x1_parent_mux = x2_best0_payload_at31;
                end
            3'd1:
                begin
                    x1_parent_mux = x2_best1_payload_at31;
                end
            3'd2:
                begin
                    x1_parent_mux = x2_best2_payload_at31;
                end
            3'd3:
                begin
                    x1_parent_mux = x2_best3_payload_at31;
                end
            3'd4:
                begin
                    x1_parent_mux = x2_best4_payload_at31;
                end
            3'd5:
                begin
                    x1_parent_mux = x2_best5_payload_at31;
                end
            3'd6:
                begin
                    x1_parent_mux = x2_best6_payload_at31;
                end
            default:
                begin
                    x1_parent_mux = x2_best7_payload_at31;
                end
        endcase
        x1_shared0_read_bits_n2 = x1_parent[4:2];
        x1_shared0_read_joined = {x1_shared0_read_bits_n2, x1_shared0_read_reg};
        x1_shared_writing_not = ~valid_at28;
        x1_shared_writing_and = x1_shared_writing & x1_shared_writing_not;
        x1_shared_writing_or = valid_at12 | x1_shared_writing_and;
        x1_shared_write_page_sum = {1'd0, x1_shared_write_page} + 3'd1;
        x1_shared_write_page_bits = x1_shared_write_page_sum[1:0];
        x1_shared0_read_joined_n2 = {x1_shared_write_page, arriving_at13};
        x1_shared_read_page_sum = {1'd0, x1_shared_read_page} + 3'd1;
        x1_shared_read_page_bits = x1_shared_read_page_sum[1:0];
        x1_shared0_read_joined_n3 = {x1_shared_read_page, x1_shared0_read_joined};
        x1_metric_sum = {1'd0, x1_parent_metric_at34} + {1'd0, x1_shared0};
        x1_metric_bits = x1_metric_sum[15];
        x1_metric_equal = x1_metric_bits == 1'd0;
        x1_metric_bits_n2 = x1_metric_sum[14:0];
        if (x1_metric_equal) begin
            x1_metric_mux = x1_metric_bits_n2;
        end
        else begin
            x1_metric_mux = 15'd32767;
        end
        x1_candidate_joined = {x1_parent_at34, x1_shared1};
        x1_lane0_beats0_less = x1_metric < x1_best0_metric;
        x1_lane0_beats0 = valid_at35 | x1_lane0_beats0_less;
        paths0_read_bits = leaving_parent[6:4];
        paths_writing_not = ~valid_at16;
        paths_writing_and = paths_writing & paths_writing_not;
        paths_write_page_sum = {1'd0, paths_write_page} + 3'd1;
        paths_write_page_bits = paths_write_page_sum[1:0];
        paths0_read_joined = {paths_write_page, x2_candidate_bits};
        paths_read_page_sum = {1'd0, paths_read_page} + 3'd1;
        paths_read_page_bits = paths_read_page_sum[1:0];
        paths0_read_joined_n2 = {paths_read_page, paths0_read_bits};
        result_bits = leaving_parent[3:0];
        result_joined = {paths0, result_reg_n2};
        result[1:0] = given_source_0_at49;
        result[3:2] = given_source_1_at49;
        result[5:4] = given_source_2_at49;
        result[7:6] = given_source_3_at49;
        result[15:8] = given_user_at49;
        result[16] = given_saturated_at49;
        result[17] = given_singular_at49;
        result[18] = given_last_at49;
        result[33:19] = leaving_parent_metric_at55;
        result[49:34] = result_joined;
        done = valid_at55;
    end

    always @(*) begin
        given_r_1_1 = given[10:0];
        given_r_1_3 = given[21:11];
        given_r_1_4 = given[32:22];
        given_r_1_5 = given[43:33];
        given_r_1_6 = given[54:44];
        given_r_1_7 = given[65:55];
        given_r_1_8 = given[76:66];
        given_z_1 = given[90:77];
        given_z_2 = given[104:91];
        given_source_0 = given[106:105];
        given_source_1 = given[108:107];
        given_source_2 = given[110:109];
        given_source_3 = given[112:111];
        given_user = given[120:113];
        given_saturated = given[121];
        given_singular = given[122];
        given_last = given[123];
        given_metric = given[138:124];
        given_path = given[150:139];
        paths_writing_or = start | paths_writing_and;
    end

    (* no_rw_check *) reg [14:0] x1_shared0_read_ram [0:63];
    (* no_rw_check *) reg [1:0] x1_shared1_read_ram [0:63];
    (* no_rw_check *) reg [11:0] paths0_read_ram [0:31];
    always @(posedge sys_clock) begin
        ancestor_metric <= given_metric;
        ancestor_path <= given_path;
        if (start) arriving <= 4'd0; else if (arriving_not) arriving <= arriving_bits;
        if (start) given_r_1_4_at1 <= given_r_1_4;
        x2_r_xminus3 <= x2_r_xminus3_bits;
        x2_r_xminus1 <= x2_r_xminus1_neg;
        x2_r_x1 <= given_r_1_4_at1;
        x2_r_x3 <= x2_r_x3_bits;
        x2_cancel3_reg <= x2_cancel3_bits;
        x2_cancel3 <= x2_cancel3_mux;
        if (start) given_r_1_3_at1 <= given_r_1_3;
        x2_r_xminus3_n2 <= x2_r_xminus3_bits_n2;
        x2_r_xminus1_n2 <= x2_r_xminus1_neg_n2;
        x2_r_x1_n2 <= given_r_1_3_at1;
        x2_r_x3_n2 <= x2_r_x3_bits_n2;
        x2_cancel4_reg <= x2_cancel4_bits;
        x2_cancel4 <= x2_cancel4_mux;
        if (start) given_r_1_6_at1 <= given_r_1_6;
        x2_r_xminus3_n3 <= x2_r_xminus3_bits_n3;
        x2_r_xminus1_n3 <= x2_r_xminus1_neg_n3;
        x2_r_x1_n3 <= given_r_1_6_at1;
        x2_r_x3_n3 <= x2_r_x3_bits_n3;
        x2_cancel5_reg <= x2_cancel5_bits;
        x2_cancel5 <= x2_cancel5_mux;
        if (start) given_r_1_5_at1 <= given_r_1_5;
        x2_r_xminus3_n4 <= x2_r_xminus3_bits_n4;
        x2_r_xminus1_n4 <= x2_r_xminus1_neg_n4;
        x2_r_x1_n4 <= given_r_1_5_at1;
        x2_r_x3_n4 <= x2_r_x3_bits_n4;
        x2_cancel6_reg <= x2_cancel6_bits;
        x2_cancel6 <= x2_cancel6_mux;
        if (start) given_r_1_8_at1 <= given_r_1_8;
        x2_r_xminus3_n5 <= x2_r_xminus3_bits_n5;
        x2_r_xminus1_n5 <= x2_r_xminus1_neg_n5;
        x2_r_x1_n5 <= given_r_1_8_at1;
        x2_r_x3_n5 <= x2_r_x3_bits_n5;
        x2_cancel7_reg <= x2_cancel7_bits;
        x2_cancel7 <= x2_cancel7_mux;
        if (start) given_r_1_7_at1 <= given_r_1_7;
        x2_r_xminus3_n6 <= x2_r_xminus3_bits_n6;
        x2_r_xminus1_n6 <= x2_r_xminus1_neg_n6;
        x2_r_x1_n6 <= given_r_1_7_at1;
        x2_r_x3_n6 <= x2_r_x3_bits_n6;
        x2_cancel8_reg <= x2_cancel8_bits;
        x2_cancel8 <= x2_cancel8_mux;
        if (start) given_z_2_at1 <= given_z_2;
        if (sys_reset) valid_at1 <= 1'd0; else valid_at1 <= start;
        if (sys_reset) valid_at2 <= 1'd0; else valid_at2 <= valid_at1;
        if (valid_at2) given_z_2_at3 <= given_z_2_at1;
        x2_cancelled_part <= x2_cancelled_part_sum;
        x2_cancelled_part_n2 <= x2_cancelled_part_sum_n2;
        x2_cancelled_part_n3 <= x2_cancelled_part_sum_n3;
        given_z_2_at4 <= given_z_2_at3;
        x2_cancelled_part_n4 <= x2_cancelled_part_sum_n4;
        x2_cancelled_part_n5 <= x2_cancelled_part_sum_n5;
        x2_cancelled <= x2_cancelled_sum;
        x2_residual <= x2_residual_mux_n2;
        if (start) given_r_1_1_at1 <= given_r_1_1;
        if (sys_reset) valid_at3 <= 1'd0; else valid_at3 <= valid_at2;
        if (sys_reset) valid_at4 <= 1'd0; else valid_at4 <= valid_at3;
        if (sys_reset) valid_at5 <= 1'd0; else valid_at5 <= valid_at4;
        if (valid_at5) given_r_1_1_at6 <= given_r_1_1_at1;
        x2_gain_x1 <= given_r_1_1_at6;
        x2_gain_x3 <= x2_gain_x3_bits;
        x2_gain_xminus1 <= x2_gain_xminus1_neg;
        x2_gain_xminus3 <= x2_gain_xminus3_bits;
        x2_zone <= x2_zone_mux_n3;
        x2_negative <= x2_negative_bits;
        x2_gain_x1_at8 <= x2_gain_x1;
        x2_gain_x3_at8 <= x2_gain_x3;
        x2_level_reg <= x2_level_joined;
        x2_level_reg_n2 <= x2_level_reg;
        x2_level_reg_n3 <= x2_level_reg_n2;
        x2_level_reg_n4 <= x2_level_reg_n3;
        x2_level_reg_n5 <= x2_level_reg_n4;
        x2_level_reg_n6 <= x2_level_reg_n5;
        x2_level_reg_n7 <= x2_level_reg_n6;
        x2_level <= x2_level_mux;
        x2_gain_xminus3_at8 <= x2_gain_xminus3;
        x2_gain_xminus3_at9 <= x2_gain_xminus3_at8;
        x2_gain_xminus1_at8 <= x2_gain_xminus1;
        x2_gain_xminus1_at9 <= x2_gain_xminus1_at8;
        x2_gain_x1_at9 <= x2_gain_x1_at8;
        x2_gain_x3_at9 <= x2_gain_x3_at8;
        x2_explained <= x2_explained_mux;
        x2_residual_at8 <= x2_residual;
        x2_residual_at9 <= x2_residual_at8;
        x2_residual_at10 <= x2_residual_at9;
        x2_error <= x2_error_diff;
        x2_square <= x2_square_product;
        x2_distance <= x2_distance_mux;
        x2_level_reg_n8 <= x2_level_joined_n3;
        x2_level_reg_n9 <= x2_level_reg_n8;
        x2_level_reg_n10 <= x2_level_reg_n9;
        x2_level_reg_n11 <= x2_level_reg_n10;
        x2_level_reg_n12 <= x2_level_reg_n11;
        x2_level_reg_n13 <= x2_level_reg_n12;
        x2_level_reg_n14 <= x2_level_reg_n13;
        x2_level_n2 <= x2_level_mux_n2;
        x2_explained_n2 <= x2_explained_mux_n2;
        x2_error_n2 <= x2_error_diff_n2;
        x2_square_n2 <= x2_square_product_n2;
        x2_distance_n2 <= x2_distance_mux_n2;
        ancestor_metric_at2 <= ancestor_metric;
        ancestor_metric_at3 <= ancestor_metric_at2;
        ancestor_metric_at4 <= ancestor_metric_at3;
        ancestor_metric_at5 <= ancestor_metric_at4;
        ancestor_metric_at6 <= ancestor_metric_at5;
        ancestor_metric_at7 <= ancestor_metric_at6;
        ancestor_metric_at8 <= ancestor_metric_at7;
        ancestor_metric_at9 <= ancestor_metric_at8;
        ancestor_metric_at10 <= ancestor_metric_at9;
        ancestor_metric_at11 <= ancestor_metric_at10;
        ancestor_metric_at12 <= ancestor_metric_at11;
        ancestor_metric_at13 <= ancestor_metric_at12;
        x2_metric <= x2_metric_mux;
        x2_candidate_reg <= x2_candidate_bits;
        x2_candidate_reg_n2 <= x2_candidate_reg;
        x2_candidate_reg_n3 <= x2_candidate_reg_n2;
        x2_candidate_reg_n4 <= x2_candidate_reg_n3;
        x2_candidate_reg_n5 <= x2_candidate_reg_n4;
        x2_candidate_reg_n6 <= x2_candidate_reg_n5;
        x2_candidate_reg_n7 <= x2_candidate_reg_n6;
        x2_candidate_reg_n8 <= x2_candidate_reg_n7;
        x2_candidate <= x2_candidate_joined;
        x2_metric_n2 <= x2_metric_mux_n2;
        x2_candidate_n2 <= x2_candidate_joined_n2;
        x2_candidate_at11 <= x2_candidate;
        x2_candidate_at12 <= x2_candidate_at11;
        x2_candidate_at13 <= x2_candidate_at12;
        x2_candidate_at14 <= x2_candidate_at13;
        x2_candidate_at11_n2 <= x2_candidate_n2;
        x2_candidate_at12_n2 <= x2_candidate_at11_n2;
        x2_candidate_at13_n2 <= x2_candidate_at12_n2;
        x2_candidate_at14_n2 <= x2_candidate_at13_n2;
        if (x2_lane0_beats0) x2_best0_metric <= x2_metric;
        if (x2_lane0_beats0) x2_best0_payload <= x2_candidate_at14;
        if (x2_lane0_beats1) x2_best1_metric <= x2_best1_metric_mux_n2;
        if (x2_lane0_beats1) x2_best1_payload <= x2_best1_payload_mux_n2;
        if (x2_lane0_beats2) x2_best2_metric <= x2_best2_metric_mux_n3;
        if (x2_lane0_beats2) x2_best2_payload <= x2_best2_payload_mux_n3;
        if (x2_lane0_beats3) x2_best3_metric <= x2_best3_metric_mux_n3;
        if (x2_lane0_beats3) x2_best3_payload <= x2_best3_payload_mux_n3;
        if (x2_lane0_beats4) x2_best4_metric <= x2_best4_metric_mux_n3;
        if (x2_lane0_beats4) x2_best4_payload <= x2_best4_payload_mux_n3;
        if (x2_lane0_beats5) x2_best5_metric <= x2_best5_metric_mux_n3;
        if (x2_lane0_beats5) x2_best5_payload <= x2_best5_payload_mux_n3;
        if (x2_lane0_beats6) x2_best6_metric <= x2_best6_metric_mux_n3;
        if (x2_lane0_beats6) x2_best6_payload <= x2_best6_payload_mux_n3;
        if (x2_lane0_beats7) x2_best7_metric <= x2_best7_metric_mux_n3;
        if (x2_lane0_beats7) x2_best7_payload <= x2_best7_payload_mux_n3;
        if (sys_reset) valid_at6 <= 1'd0; else valid_at6 <= valid_at5;
        if (sys_reset) valid_at7 <= 1'd0; else valid_at7 <= valid_at6;
        if (sys_reset) valid_at8 <= 1'd0; else valid_at8 <= valid_at7;
        if (sys_reset) valid_at9 <= 1'd0; else valid_at9 <= valid_at8;
        if (sys_reset) valid_at10 <= 1'd0; else valid_at10 <= valid_at9;
        if (sys_reset) valid_at11 <= 1'd0; else valid_at11 <= valid_at10;
        if (sys_reset) valid_at12 <= 1'd0; else valid_at12 <= valid_at11;
        if (sys_reset) valid_at13 <= 1'd0; else valid_at13 <= valid_at12;
        if (sys_reset) valid_at14 <= 1'd0; else valid_at14 <= valid_at13;
        x2_unfilled1 <= x2_unfilled1_or;
        x2_unfilled2 <= x2_unfilled2_or;
        x2_unfilled3 <= x2_unfilled3_or;
        x1_cancel3 <= x1_cancel3_mux;
        x1_cancel4 <= x1_cancel4_mux;
        x1_cancel5 <= x1_cancel5_mux;
        x1_cancel6 <= x1_cancel6_mux;
        x1_cancel7 <= x1_cancel7_mux;
        x1_cancel8 <= x1_cancel8_mux;
        if (start) given_z_1_at1 <= given_z_1;
        if (valid_at2) given_z_1_at3 <= given_z_1_at1;
        x1_cancelled_part <= x1_cancelled_part_sum;
        x1_cancelled_part_n2 <= x1_cancelled_part_sum_n2;
        x1_cancelled_part_n3 <= x1_cancelled_part_sum_n3;
        given_z_1_at4 <= given_z_1_at3;
        x1_cancelled_part_n4 <= x1_cancelled_part_sum_n4;
        x1_cancelled_part_n5 <= x1_cancelled_part_sum_n5;
        x1_cancelled <= x1_cancelled_sum;
        x1_residual <= x1_residual_mux_n2;
        x1_zone <= x1_zone_mux_n3;
        x1_negative <= x1_negative_bits;
        x1_level <= x1_level_mux;
        x1_explained <= x1_explained_mux;
        x1_residual_at8 <= x1_residual;
        x1_residual_at9 <= x1_residual_at8;
        x1_residual_at10 <= x1_residual_at9;
        x1_error <= x1_error_diff;
        x1_square <= x1_square_product;
        x1_distance <= x1_distance_mux;
        if (valid_at30) x1_reading <= 4'd0; else if (x1_reading_not) x1_reading <= x1_reading_bits;
        if (sys_reset) valid_at15 <= 1'd0; else valid_at15 <= valid_at14;
        if (sys_reset) valid_at16 <= 1'd0; else valid_at16 <= valid_at15;
        if (sys_reset) valid_at17 <= 1'd0; else valid_at17 <= valid_at16;
        if (sys_reset) valid_at18 <= 1'd0; else valid_at18 <= valid_at17;
        if (sys_reset) valid_at19 <= 1'd0; else valid_at19 <= valid_at18;
        if (sys_reset) valid_at20 <= 1'd0; else valid_at20 <= valid_at19;
        if (sys_reset) valid_at21 <= 1'd0; else valid_at21 <= valid_at20;
        if (sys_reset) valid_at22 <= 1'd0; else valid_at22 <= valid_at21;
        if (sys_reset) valid_at23 <= 1'd0; else valid_at23 <= valid_at22;
        if (sys_reset) valid_at24 <= 1'd0; else valid_at24 <= valid_at23;
        if (sys_reset) valid_at25 <= 1'd0; else valid_at25 <= valid_at24;
        if (sys_reset) valid_at26 <= 1'd0; else valid_at26 <= valid_at25;
        if (sys_reset) valid_at27 <= 1'd0; else valid_at27 <= valid_at26;
        if (sys_reset) valid_at28 <= 1'd0; else valid_at28 <= valid_at27;
        if (sys_reset) valid_at29 <= 1'd0; else valid_at29 <= valid_at28;
        if (sys_reset) valid_at30 <= 1'd0; else valid_at30 <= valid_at29;
        if (valid_at30) x2_best0_metric_at31 <= x2_best0_metric;
        if (valid_at30) x2_best1_metric_at31 <= x2_best1_metric;
        if (valid_at30) x2_best2_metric_at31 <= x2_best2_metric;
        if (valid_at30) x2_best3_metric_at31 <= x2_best3_metric;
        if (valid_at30) x2_best4_metric_at31 <= x2_best4_metric;
        if (valid_at30) x2_best5_metric_at31 <= x2_best5_metric;
        if (valid_at30) x2_best6_metric_at31 <= x2_best6_metric;
        if (valid_at30) x2_best7_metric_at31 <= x2_best7_metric;
        x1_parent_metric <= x1_parent_metric_mux;
        if (valid_at30) x2_best0_payload_at31 <= x2_best0_payload;
        if (valid_at30) x2_best1_payload_at31 <= x2_best1_payload;
        if (valid_at30) x2_best2_payload_at31 <= x2_best2_payload;
        if (valid_at30) x2_best3_payload_at31 <= x2_best3_payload;
        if (valid_at30) x2_best4_payload_at31 <= x2_best4_payload;
        if (valid_at30) x2_best5_payload_at31 <= x2_best5_payload;
        if (valid_at30) x2_best6_payload_at31 <= x2_best6_payload;
        if (valid_at30) x2_best7_payload_at31 <= x2_best7_payload;
        x1_parent <= x1_parent_mux;
        x1_shared0_read_reg <= x1_shared0_read_bits;
        if (sys_reset) x1_shared_writing <= 1'd0; else x1_shared_writing <= x1_shared_writing_or;
        if (sys_reset) x1_shared_write_page <= 2'd0; else if (valid_at28) x1_shared_write_page <= x1_shared_write_page_bits;
        arriving_at2 <= arriving;
        arriving_at3 <= arriving_at2;
        arriving_at4 <= arriving_at3;
        arriving_at5 <= arriving_at4;
        arriving_at6 <= arriving_at5;
        arriving_at7 <= arriving_at6;
        arriving_at8 <= arriving_at7;
        arriving_at9 <= arriving_at8;
        arriving_at10 <= arriving_at9;
        arriving_at11 <= arriving_at10;
        arriving_at12 <= arriving_at11;
        arriving_at13 <= arriving_at12;
        if (sys_reset) x1_shared_read_page <= 2'd0; else if (valid_at47) x1_shared_read_page <= x1_shared_read_page_bits;
        if (sys_reset) valid_at31 <= 1'd0; else valid_at31 <= valid_at30;
        if (sys_reset) valid_at32 <= 1'd0; else valid_at32 <= valid_at31;
        if (sys_reset) valid_at33 <= 1'd0; else valid_at33 <= valid_at32;
        if (sys_reset) valid_at34 <= 1'd0; else valid_at34 <= valid_at33;
        if (sys_reset) valid_at35 <= 1'd0; else valid_at35 <= valid_at34;
        if (sys_reset) valid_at36 <= 1'd0; else valid_at36 <= valid_at35;
        if (sys_reset) valid_at37 <= 1'd0; else valid_at37 <= valid_at36;
        if (sys_reset) valid_at38 <= 1'd0; else valid_at38 <= valid_at37;
        if (sys_reset) valid_at39 <= 1'd0; else valid_at39 <= valid_at38;
        if (sys_reset) valid_at40 <= 1'd0; else valid_at40 <= valid_at39;
        if (sys_reset) valid_at41 <= 1'd0; else valid_at41 <= valid_at40;
        if (sys_reset) valid_at42 <= 1'd0; else valid_at42 <= valid_at41;
        if (sys_reset) valid_at43 <= 1'd0; else valid_at43 <= valid_at42;
        if (sys_reset) valid_at44 <= 1'd0; else valid_at44 <= valid_at43;
        if (sys_reset) valid_at45 <= 1'd0; else valid_at45 <= valid_at44;
        if (sys_reset) valid_at46 <= 1'd0; else valid_at46 <= valid_at45;
        if (sys_reset) valid_at47 <= 1'd0; else valid_at47 <= valid_at46;
        if (x1_shared_writing) x1_shared0_read_ram[x1_shared0_read_joined_n2] <= x1_distance;
        x1_shared0_read <= x1_shared0_read_ram[x1_shared0_read_joined_n3];
        x1_shared0 <= x1_shared0_read;
        x1_level_at10 <= x1_level;
        x1_level_at11 <= x1_level_at10;
        x1_level_at12 <= x1_level_at11;
        x1_level_at13 <= x1_level_at12;
        if (x1_shared_writing) x1_shared1_read_ram[x1_shared0_read_joined_n2] <= x1_level_at13;
        x1_shared1_read <= x1_shared1_read_ram[x1_shared0_read_joined_n3];
        x1_shared1 <= x1_shared1_read;
        x1_parent_metric_at33 <= x1_parent_metric;
        x1_parent_metric_at34 <= x1_parent_metric_at33;
        x1_metric <= x1_metric_mux;
        x1_parent_at33 <= x1_parent;
        x1_parent_at34 <= x1_parent_at33;
        x1_candidate <= x1_candidate_joined;
        if (x1_lane0_beats0) x1_best0_metric <= x1_metric;
        if (x1_lane0_beats0) x1_best0_payload <= x1_candidate;
        x1_best0_metric_at52 <= x1_best0_metric;
        leaving_parent_metric <= x1_best0_metric_at52;
        x1_best0_payload_at52 <= x1_best0_payload;
        leaving_parent <= x1_best0_payload_at52;
        if (sys_reset) paths_writing <= 1'd0; else paths_writing <= paths_writing_or;
        if (sys_reset) paths_write_page <= 2'd0; else if (valid_at16) paths_write_page <= paths_write_page_bits;
        if (sys_reset) paths_read_page <= 2'd0; else if (valid_at53) paths_read_page <= paths_read_page_bits;
        if (sys_reset) valid_at48 <= 1'd0; else valid_at48 <= valid_at47;
        if (sys_reset) valid_at49 <= 1'd0; else valid_at49 <= valid_at48;
        if (sys_reset) valid_at50 <= 1'd0; else valid_at50 <= valid_at49;
        if (sys_reset) valid_at51 <= 1'd0; else valid_at51 <= valid_at50;
        if (sys_reset) valid_at52 <= 1'd0; else valid_at52 <= valid_at51;
        if (sys_reset) valid_at53 <= 1'd0; else valid_at53 <= valid_at52;
        if (paths_writing) paths0_read_ram[paths0_read_joined] <= ancestor_path;
        paths0_read <= paths0_read_ram[paths0_read_joined_n2];
        paths0 <= paths0_read;
        result_reg <= result_bits;
        result_reg_n2 <= result_reg;
        if (start) given_source_0_at1 <= given_source_0;
        if (valid_at16) given_source_0_at17 <= given_source_0_at1;
        if (valid_at32) given_source_0_at33 <= given_source_0_at17;
        if (valid_at48) given_source_0_at49 <= given_source_0_at33;
        if (start) given_source_1_at1 <= given_source_1;
        if (valid_at16) given_source_1_at17 <= given_source_1_at1;
        if (valid_at32) given_source_1_at33 <= given_source_1_at17;
        if (valid_at48) given_source_1_at49 <= given_source_1_at33;
        if (start) given_source_2_at1 <= given_source_2;
        if (valid_at16) given_source_2_at17 <= given_source_2_at1;
        if (valid_at32) given_source_2_at33 <= given_source_2_at17;
        if (valid_at48) given_source_2_at49 <= given_source_2_at33;
        if (start) given_source_3_at1 <= given_source_3;
        if (valid_at16) given_source_3_at17 <= given_source_3_at1;
        if (valid_at32) given_source_3_at33 <= given_source_3_at17;
        if (valid_at48) given_source_3_at49 <= given_source_3_at33;
        if (start) given_user_at1 <= given_user;
        if (valid_at16) given_user_at17 <= given_user_at1;
        if (valid_at32) given_user_at33 <= given_user_at17;
        if (valid_at48) given_user_at49 <= given_user_at33;
        if (start) given_saturated_at1 <= given_saturated;
        if (valid_at16) given_saturated_at17 <= given_saturated_at1;
        if (valid_at32) given_saturated_at33 <= given_saturated_at17;
        if (valid_at48) given_saturated_at49 <= given_saturated_at33;
        if (start) given_singular_at1 <= given_singular;
        if (valid_at16) given_singular_at17 <= given_singular_at1;
        if (valid_at32) given_singular_at33 <= given_singular_at17;
        if (valid_at48) given_singular_at49 <= given_singular_at33;
        if (start) given_last_at1 <= given_last;
        if (valid_at16) given_last_at17 <= given_last_at1;
        if (valid_at32) given_last_at33 <= given_last_at17;
        if (valid_at48) given_last_at49 <= given_last_at33;
        leaving_parent_metric_at54 <= leaving_parent_metric;
        leaving_parent_metric_at55 <= leaving_parent_metric_at54;
        if (sys_reset) valid_at54 <= 1'd0; else valid_at54 <= valid_at53;
        if (sys_reset) valid_at55 <= 1'd0; else valid_at55 <= valid_at54;
    end
endmodule
// stbc-checksum:cd6a9b80
