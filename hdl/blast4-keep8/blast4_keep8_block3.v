// blast4_keep8_block3: Extends the surviving paths by the real symbols in columns 6 down to 5.
//
// Part of blast4_keep8. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10

module blast4_keep8_block3 (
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
    input wire [286:0] given;
    output reg [229:0] result;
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
    reg signed [10:0] given_r_3_3;
    reg signed [10:0] given_r_3_5;
    reg signed [10:0] given_r_3_6;
    reg signed [10:0] given_r_3_7;
    reg signed [10:0] given_r_3_8;
    reg signed [13:0] given_z_3;
    reg signed [13:0] given_z_4;
    reg signed [10:0] given_r_5_5;
    reg signed [10:0] given_r_5_7;
    reg signed [10:0] given_r_5_8;
    reg signed [13:0] given_z_5;
    reg signed [13:0] given_z_6;
    reg [1:0] given_source_0;
    reg [1:0] given_source_1;
    reg [1:0] given_source_2;
    reg [1:0] given_source_3;
    reg [7:0] given_user;
    reg given_saturated;
    reg given_singular;
    reg given_last;
    reg [14:0] given_metric;
    reg [3:0] given_path;
    reg [14:0] ancestor_metric;
    reg [3:0] ancestor_path;
    reg [3:0] arriving;
    reg [4:0] arriving_sum;
    reg [3:0] arriving_bits;
    reg arriving_equal;
    reg arriving_not;
    reg [2:0] x6_candidate_bits;
    reg x6_level_bits;
    reg [1:0] x6_cancel7_bits;
    reg [1:0] x6_cancel8_bits;
    reg [1:0] x6_level_joined;
    reg signed [10:0] given_r_5_8_at1;
    reg signed [12:0] x6_r_x3_joined;
    reg signed [13:0] x6_r_xminus3_diff;
    reg signed [12:0] x6_r_xminus3_bits;
    reg signed [12:0] x6_r_xminus3;
    reg signed [11:0] x6_r_xminus1_neg;
    reg signed [11:0] x6_r_xminus1;
    reg signed [10:0] x6_r_x1;
    reg signed [13:0] x6_r_x3_diff;
    reg signed [12:0] x6_r_x3_bits;
    reg signed [12:0] x6_r_x3;
    reg [1:0] x6_cancel7_reg;
    reg signed [12:0] x6_cancel7_mux;
    reg signed [12:0] x6_cancel7;
    reg signed [10:0] given_r_5_7_at1;
    reg signed [12:0] x6_r_xminus3_joined;
    reg signed [13:0] x6_r_xminus3_diff_n2;
    reg signed [12:0] x6_r_xminus3_bits_n2;
    reg signed [12:0] x6_r_xminus3_n2;
    reg signed [11:0] x6_r_xminus1_neg_n2;
    reg signed [11:0] x6_r_xminus1_n2;
    reg signed [10:0] x6_r_x1_n2;
    reg signed [13:0] x6_r_x3_diff_n2;
    reg signed [12:0] x6_r_x3_bits_n2;
    reg signed [12:0] x6_r_x3_n2;
    reg [1:0] x6_cancel8_reg;
    reg signed [12:0] x6_cancel8_mux;
    reg signed [12:0] x6_cancel8;
    reg signed [13:0] given_z_6_at1;
    reg valid_at1;
    reg valid_at2;
    reg signed [13:0] given_z_6_at3;
    reg signed [13:0] x6_cancelled_part_sum;
    reg signed [13:0] x6_cancelled_part;
    reg signed [13:0] given_z_6_at4;
    reg signed [14:0] x6_cancelled_sum;
    reg signed [14:0] x6_cancelled;
    reg signed [1:0] x6_residual_bits;
    reg x6_residual_equal;
    reg x6_residual_equal_n2;
    reg x6_residual_or;
    reg signed [13:0] x6_residual_bits_n2;
    reg x6_residual_bits_n3;
    reg signed [13:0] x6_residual_mux;
    reg signed [13:0] x6_residual_mux_n2;
    reg signed [13:0] x6_residual;
    reg signed [10:0] given_r_5_5_at1;
    reg valid_at3;
    reg valid_at4;
    reg signed [10:0] given_r_5_5_at5;
    reg x6_negative_bits;
    reg signed [10:0] x6_gain_x1;
    reg signed [12:0] x6_gain_x3_joined;
    reg signed [13:0] x6_gain_x3_diff;
    reg signed [12:0] x6_gain_x3_bits;
    reg signed [12:0] x6_gain_x3;
    reg signed [11:0] x6_gain_xminus1_neg;
    reg signed [11:0] x6_gain_xminus1;
    reg x6_zone_less;
    reg x6_zone_less_n2;
    reg x6_zone_and;
    reg x6_zone_mux;
    reg signed [12:0] x6_zone_joined;
    reg x6_zone_less_n3;
    reg signed [11:0] x6_zone_joined_n2;
    reg x6_zone_less_n4;
    reg x6_zone_and_n2;
    reg [1:0] x6_zone_mux_n2;
    reg signed [13:0] x6_gain_xminus3_diff;
    reg signed [12:0] x6_gain_xminus3_bits;
    reg signed [12:0] x6_gain_xminus3;
    reg x6_zone_less_n5;
    reg x6_zone_less_n6;
    reg x6_zone_and_n3;
    reg [1:0] x6_zone_mux_n3;
    reg [1:0] x6_zone;
    reg x6_negative;
    reg [2:0] x6_cell;
    reg signed [10:0] x6_gain_x1_at7;
    reg signed [12:0] x6_gain_x3_at7;
    reg [1:0] x6_level_reg;
    reg [1:0] x6_level_reg_n2;
    reg [1:0] x6_level_reg_n3;
    reg [1:0] x6_level_reg_n4;
    reg [1:0] x6_level_reg_n5;
    reg [1:0] x6_level_reg_n6;
    reg [4:0] x6_level_joined_n2;
    reg [1:0] x6_level_mux;
    reg [1:0] x6_level;
    reg signed [12:0] x6_gain_xminus3_at7;
    reg signed [12:0] x6_gain_xminus3_at8;
    reg signed [11:0] x6_gain_xminus1_at7;
    reg signed [11:0] x6_gain_xminus1_at8;
    reg signed [10:0] x6_gain_x1_at8;
    reg signed [12:0] x6_gain_x3_at8;
    reg signed [12:0] x6_explained_mux;
    reg signed [12:0] x6_explained;
    reg signed [13:0] x6_residual_at7;
    reg signed [13:0] x6_residual_at8;
    reg signed [13:0] x6_residual_at9;
    reg signed [14:0] x6_error_diff;
    reg signed [14:0] x6_error;
    reg [26:0] x6_square_product;
    reg [26:0] x6_square;
    reg [19:0] x6_distance_bits;
    reg [4:0] x6_distance_bits_n2;
    reg x6_distance_equal;
    reg [14:0] x6_distance_bits_n3;
    reg [14:0] x6_distance_mux;
    reg [14:0] x6_distance;
    reg [1:0] x6_level_joined_n3;
    reg [1:0] x6_level_reg_n7;
    reg [1:0] x6_level_reg_n8;
    reg [1:0] x6_level_reg_n9;
    reg [1:0] x6_level_reg_n10;
    reg [1:0] x6_level_reg_n11;
    reg [1:0] x6_level_reg_n12;
    reg [4:0] x6_level_joined_n4;
    reg [1:0] x6_level_mux_n2;
    reg [1:0] x6_level_n2;
    reg signed [12:0] x6_explained_mux_n2;
    reg signed [12:0] x6_explained_n2;
    reg signed [14:0] x6_error_diff_n2;
    reg signed [14:0] x6_error_n2;
    reg [26:0] x6_square_product_n2;
    reg [26:0] x6_square_n2;
    reg [19:0] x6_distance_bits_n4;
    reg [4:0] x6_distance_bits_n5;
    reg x6_distance_equal_n2;
    reg [14:0] x6_distance_bits_n6;
    reg [14:0] x6_distance_mux_n2;
    reg [14:0] x6_distance_n2;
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
    reg [15:0] x6_metric_sum;
    reg x6_metric_bits;
    reg x6_metric_equal;
    reg [14:0] x6_metric_bits_n2;
    reg [14:0] x6_metric_mux;
    reg [14:0] x6_metric;
    reg [2:0] x6_candidate_reg;
    reg [2:0] x6_candidate_reg_n2;
    reg [2:0] x6_candidate_reg_n3;
    reg [2:0] x6_candidate_reg_n4;
    reg [2:0] x6_candidate_reg_n5;
    reg [2:0] x6_candidate_reg_n6;
    reg [2:0] x6_candidate_reg_n7;
    reg [4:0] x6_candidate_joined;
    reg [4:0] x6_candidate;
    reg [15:0] x6_metric_sum_n2;
    reg x6_metric_bits_n3;
    reg x6_metric_equal_n2;
    reg [14:0] x6_metric_bits_n4;
    reg [14:0] x6_metric_mux_n2;
    reg [14:0] x6_metric_n2;
    reg [4:0] x6_candidate_joined_n2;
    reg [4:0] x6_candidate_n2;
    reg [4:0] x6_candidate_at10;
    reg [4:0] x6_candidate_at11;
    reg [4:0] x6_candidate_at12;
    reg [4:0] x6_candidate_at13;
    reg [4:0] x6_candidate_at10_n2;
    reg [4:0] x6_candidate_at11_n2;
    reg [4:0] x6_candidate_at12_n2;
    reg [4:0] x6_candidate_at13_n2;
    reg [14:0] x6_best0_metric;
    reg [4:0] x6_best0_payload;
    reg [14:0] x6_best1_metric;
    reg [4:0] x6_best1_payload;
    reg [14:0] x6_best2_metric;
    reg [4:0] x6_best2_payload;
    reg [14:0] x6_best3_metric;
    reg [4:0] x6_best3_payload;
    reg [14:0] x6_best4_metric;
    reg [4:0] x6_best4_payload;
    reg [14:0] x6_best5_metric;
    reg [4:0] x6_best5_payload;
    reg [14:0] x6_best6_metric;
    reg [4:0] x6_best6_payload;
    reg [14:0] x6_best7_metric;
    reg [4:0] x6_best7_payload;
    reg valid_at5;
    reg valid_at6;
    reg valid_at7;
    reg valid_at8;
    reg valid_at9;
    reg valid_at10;
    reg valid_at11;
    reg valid_at12;
    reg valid_at13;
    reg x6_unfilled1_or;
    reg x6_unfilled1;
    reg x6_unfilled2_or;
    reg x6_unfilled2;
    reg x6_unfilled3_or;
    reg x6_unfilled3;
    reg x6_lane0_beats0_less;
    reg x6_lane0_beats0;
    reg x6_lane1_beats0_less;
    reg x6_lane1_beats0;
    reg [14:0] x6_best1_metric_mux;
    reg [4:0] x6_best1_payload_mux;
    reg [14:0] x6_best1_metric_mux_n2;
    reg [4:0] x6_best1_payload_mux_n2;
    reg x6_lane0_beats1_less;
    reg x6_lane0_beats1;
    reg [14:0] x6_best2_metric_mux;
    reg [4:0] x6_best2_payload_mux;
    reg x6_lane1_beats1_less;
    reg x6_lane1_beats1;
    reg [14:0] x6_best2_metric_mux_n2;
    reg [4:0] x6_best2_payload_mux_n2;
    reg [14:0] x6_best2_metric_mux_n3;
    reg [4:0] x6_best2_payload_mux_n3;
    reg x6_lane0_beats2_less;
    reg x6_lane0_beats2;
    reg [14:0] x6_best3_metric_mux;
    reg [4:0] x6_best3_payload_mux;
    reg x6_lane1_beats2_less;
    reg x6_lane1_beats2;
    reg [14:0] x6_best3_metric_mux_n2;
    reg [4:0] x6_best3_payload_mux_n2;
    reg [14:0] x6_best3_metric_mux_n3;
    reg [4:0] x6_best3_payload_mux_n3;
    reg x6_lane0_beats3_less;
    reg x6_lane0_beats3;
    reg [14:0] x6_best4_metric_mux;
    reg [4:0] x6_best4_payload_mux;
    reg x6_lane1_beats3_less;
    reg x6_lane1_beats3;
    reg [14:0] x6_best4_metric_mux_n2;
    reg [4:0] x6_best4_payload_mux_n2;
    reg [14:0] x6_best4_metric_mux_n3;
    reg [4:0] x6_best4_payload_mux_n3;
    reg x6_lane0_beats4_less;
    reg x6_lane0_beats4;
    reg [14:0] x6_best5_metric_mux;
    reg [4:0] x6_best5_payload_mux;
    reg x6_lane1_beats4_less;
    reg x6_lane1_beats4;
    reg [14:0] x6_best5_metric_mux_n2;
    reg [4:0] x6_best5_payload_mux_n2;
    reg [14:0] x6_best5_metric_mux_n3;
    reg [4:0] x6_best5_payload_mux_n3;
    reg x6_lane0_beats5_less;
    reg x6_lane0_beats5;
    reg [14:0] x6_best6_metric_mux;
    reg [4:0] x6_best6_payload_mux;
    reg x6_lane1_beats5_less;
    reg x6_lane1_beats5;
    reg [14:0] x6_best6_metric_mux_n2;
    reg [4:0] x6_best6_payload_mux_n2;
    reg [14:0] x6_best6_metric_mux_n3;
    reg [4:0] x6_best6_payload_mux_n3;
    reg x6_lane0_beats6_less;
    reg x6_lane0_beats6;
    reg [14:0] x6_best7_metric_mux;
    reg [4:0] x6_best7_payload_mux;
    reg x6_lane1_beats6_less;
    reg x6_lane1_beats6;
    reg [14:0] x6_best7_metric_mux_n2;
    reg [4:0] x6_best7_payload_mux_n2;
    reg [14:0] x6_best7_metric_mux_n3;
    reg [4:0] x6_best7_payload_mux_n3;
    reg x6_lane0_beats7_less;
    reg x6_lane0_beats7;
    reg signed [12:0] x5_cancel7_mux;
    reg signed [12:0] x5_cancel7;
    reg signed [12:0] x5_cancel8_mux;
    reg signed [12:0] x5_cancel8;
    reg signed [13:0] given_z_5_at1;
    reg signed [13:0] given_z_5_at3;
    reg signed [13:0] x5_cancelled_part_sum;
    reg signed [13:0] x5_cancelled_part;
    reg signed [13:0] given_z_5_at4;
    reg signed [14:0] x5_cancelled_sum;
    reg signed [14:0] x5_cancelled;
    reg signed [1:0] x5_residual_bits;
    reg x5_residual_equal;
    reg x5_residual_equal_n2;
    reg x5_residual_or;
    reg signed [13:0] x5_residual_bits_n2;
    reg x5_residual_bits_n3;
    reg signed [13:0] x5_residual_mux;
    reg signed [13:0] x5_residual_mux_n2;
    reg signed [13:0] x5_residual;
    reg x5_negative_bits;
    reg x5_zone_less;
    reg x5_zone_less_n2;
    reg x5_zone_and;
    reg x5_zone_mux;
    reg x5_zone_less_n3;
    reg x5_zone_less_n4;
    reg x5_zone_and_n2;
    reg [1:0] x5_zone_mux_n2;
    reg x5_zone_less_n5;
    reg x5_zone_less_n6;
    reg x5_zone_and_n3;
    reg [1:0] x5_zone_mux_n3;
    reg [1:0] x5_zone;
    reg x5_negative;
    reg [2:0] x5_cell;
    reg [4:0] x5_level_joined;
    reg [1:0] x5_level_mux;
    reg [1:0] x5_level;
    reg signed [12:0] x5_explained_mux;
    reg signed [12:0] x5_explained;
    reg signed [13:0] x5_residual_at7;
    reg signed [13:0] x5_residual_at8;
    reg signed [13:0] x5_residual_at9;
    reg signed [14:0] x5_error_diff;
    reg signed [14:0] x5_error;
    reg [26:0] x5_square_product;
    reg [26:0] x5_square;
    reg [19:0] x5_distance_bits;
    reg [4:0] x5_distance_bits_n2;
    reg x5_distance_equal;
    reg [14:0] x5_distance_bits_n3;
    reg [14:0] x5_distance_mux;
    reg [14:0] x5_distance;
    reg [4:0] x5_level_joined_n2;
    reg [1:0] x5_level_mux_n2;
    reg [1:0] x5_level_n2;
    reg signed [12:0] x5_explained_mux_n2;
    reg signed [12:0] x5_explained_n2;
    reg signed [14:0] x5_error_diff_n2;
    reg signed [14:0] x5_error_n2;
    reg [26:0] x5_square_product_n2;
    reg [26:0] x5_square_n2;
    reg [19:0] x5_distance_bits_n4;
    reg [4:0] x5_distance_bits_n5;
    reg x5_distance_equal_n2;
    reg [14:0] x5_distance_bits_n6;
    reg [14:0] x5_distance_mux_n2;
    reg [14:0] x5_distance_n2;
    reg [3:0] x5_reading;
    reg [4:0] x5_reading_sum;
    reg [3:0] x5_reading_bits;
    reg x5_reading_equal;
    reg x5_reading_not;
    reg valid_at14;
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
    reg [2:0] x5_parent_bits;
    reg x5_shared0_read_bits;
    reg [14:0] x6_best0_metric_at30;
    reg [14:0] x6_best1_metric_at30;
    reg [14:0] x6_best2_metric_at30;
    reg [14:0] x6_best3_metric_at30;
    reg [14:0] x6_best4_metric_at30;
    reg [14:0] x6_best5_metric_at30;
    reg [14:0] x6_best6_metric_at30;
    reg [14:0] x6_best7_metric_at30;
    reg [14:0] x5_parent_metric_mux;
    reg [14:0] x5_parent_metric;
    reg [4:0] x6_best0_payload_at30;
    reg [4:0] x6_best1_payload_at30;
    reg [4:0] x6_best2_payload_at30;
    reg [4:0] x6_best3_payload_at30;
    reg [4:0] x6_best4_payload_at30;
    reg [4:0] x6_best5_payload_at30;
    reg [4:0] x6_best6_payload_at30;
    reg [4:0] x6_best7_payload_at30;
    reg [4:0] x5_parent_mux;
    reg [4:0] x5_parent;
    reg [2:0] x5_shared0_read_bits_n2;
    reg x5_shared0_read_reg;
    reg [3:0] x5_shared0_read_joined;
    reg x5_shared_writing;
    reg x5_shared_writing_not;
    reg x5_shared_writing_and;
    reg x5_shared_writing_or;
    reg [1:0] x5_shared_write_page;
    reg [2:0] x5_shared_write_page_sum;
    reg [1:0] x5_shared_write_page_bits;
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
    reg [5:0] x5_shared0_read_joined_n2;
    reg [1:0] x5_shared_read_page;
    reg valid_at30;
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
    reg [2:0] x5_shared_read_page_sum;
    reg [1:0] x5_shared_read_page_bits;
    reg [5:0] x5_shared0_read_joined_n3;
    reg [14:0] x5_shared0_read;
    reg [14:0] x5_shared0;
    reg [1:0] x5_level_at9;
    reg [1:0] x5_level_at10;
    reg [1:0] x5_level_at11;
    reg [1:0] x5_level_at12;
    reg [1:0] x5_shared1_read;
    reg [1:0] x5_shared1;
    reg [14:0] x5_shared2_read;
    reg [14:0] x5_shared2;
    reg [1:0] x5_level_at9_n2;
    reg [1:0] x5_level_at10_n2;
    reg [1:0] x5_level_at11_n2;
    reg [1:0] x5_level_at12_n2;
    reg [1:0] x5_shared3_read;
    reg [1:0] x5_shared3;
    reg [14:0] x5_parent_metric_at32;
    reg [14:0] x5_parent_metric_at33;
    reg [15:0] x5_metric_sum;
    reg x5_metric_bits;
    reg x5_metric_equal;
    reg [14:0] x5_metric_bits_n2;
    reg [14:0] x5_metric_mux;
    reg [14:0] x5_metric;
    reg [4:0] x5_parent_at32;
    reg [4:0] x5_parent_at33;
    reg [6:0] x5_candidate_joined;
    reg [6:0] x5_candidate;
    reg [15:0] x5_metric_sum_n2;
    reg x5_metric_bits_n3;
    reg x5_metric_equal_n2;
    reg [14:0] x5_metric_bits_n4;
    reg [14:0] x5_metric_mux_n2;
    reg [14:0] x5_metric_n2;
    reg [6:0] x5_candidate_joined_n2;
    reg [6:0] x5_candidate_n2;
    reg [14:0] x5_best0_metric;
    reg [6:0] x5_best0_payload;
    reg [14:0] x5_best1_metric;
    reg [6:0] x5_best1_payload;
    reg [14:0] x5_best2_metric;
    reg [6:0] x5_best2_payload;
    reg [14:0] x5_best3_metric;
    reg [6:0] x5_best3_payload;
    reg [14:0] x5_best4_metric;
    reg [6:0] x5_best4_payload;
    reg [14:0] x5_best5_metric;
    reg [6:0] x5_best5_payload;
    reg [14:0] x5_best6_metric;
    reg [6:0] x5_best6_payload;
    reg [14:0] x5_best7_metric;
    reg [6:0] x5_best7_payload;
    reg x5_unfilled1_or;
    reg x5_unfilled1;
    reg x5_unfilled2_or;
    reg x5_unfilled2;
    reg x5_unfilled3_or;
    reg x5_unfilled3;
    reg x5_lane0_beats0_less;
    reg x5_lane0_beats0;
    reg x5_lane1_beats0_less;
    reg x5_lane1_beats0;
    reg [14:0] x5_best1_metric_mux;
    reg [6:0] x5_best1_payload_mux;
    reg [14:0] x5_best1_metric_mux_n2;
    reg [6:0] x5_best1_payload_mux_n2;
    reg x5_lane0_beats1_less;
    reg x5_lane0_beats1;
    reg [14:0] x5_best2_metric_mux;
    reg [6:0] x5_best2_payload_mux;
    reg x5_lane1_beats1_less;
    reg x5_lane1_beats1;
    reg [14:0] x5_best2_metric_mux_n2;
    reg [6:0] x5_best2_payload_mux_n2;
    reg [14:0] x5_best2_metric_mux_n3;
    reg [6:0] x5_best2_payload_mux_n3;
    reg x5_lane0_beats2_less;
    reg x5_lane0_beats2;
    reg [14:0] x5_best3_metric_mux;
    reg [6:0] x5_best3_payload_mux;
    reg x5_lane1_beats2_less;
    reg x5_lane1_beats2;
    reg [14:0] x5_best3_metric_mux_n2;
    reg [6:0] x5_best3_payload_mux_n2;
    reg [14:0] x5_best3_metric_mux_n3;
    reg [6:0] x5_best3_payload_mux_n3;
    reg x5_lane0_beats3_less;
    reg x5_lane0_beats3;
    reg [14:0] x5_best4_metric_mux;
    reg [6:0] x5_best4_payload_mux;
    reg x5_lane1_beats3_less;
    reg x5_lane1_beats3;
    reg [14:0] x5_best4_metric_mux_n2;
    reg [6:0] x5_best4_payload_mux_n2;
    reg [14:0] x5_best4_metric_mux_n3;
    reg [6:0] x5_best4_payload_mux_n3;
    reg x5_lane0_beats4_less;
    reg x5_lane0_beats4;
    reg [14:0] x5_best5_metric_mux;
    reg [6:0] x5_best5_payload_mux;
    reg x5_lane1_beats4_less;
    reg x5_lane1_beats4;
    reg [14:0] x5_best5_metric_mux_n2;
    reg [6:0] x5_best5_payload_mux_n2;
    reg [14:0] x5_best5_metric_mux_n3;
    reg [6:0] x5_best5_payload_mux_n3;
    reg x5_lane0_beats5_less;
    reg x5_lane0_beats5;
    reg [14:0] x5_best6_metric_mux;
    reg [6:0] x5_best6_payload_mux;
    reg x5_lane1_beats5_less;
    reg x5_lane1_beats5;
    reg [14:0] x5_best6_metric_mux_n2;
    reg [6:0] x5_best6_payload_mux_n2;
    reg [14:0] x5_best6_metric_mux_n3;
    reg [6:0] x5_best6_payload_mux_n3;
    reg x5_lane0_beats6_less;
    reg x5_lane0_beats6;
    reg [14:0] x5_best7_metric_mux;
    reg [6:0] x5_best7_payload_mux;
    reg x5_lane1_beats6_less;
    reg x5_lane1_beats6;
    reg [14:0] x5_best7_metric_mux_n2;
    reg [6:0] x5_best7_payload_mux_n2;
    reg [14:0] x5_best7_metric_mux_n3;
    reg [6:0] x5_best7_payload_mux_n3;
    reg x5_lane0_beats7_less;
    reg x5_lane0_beats7;
    reg [3:0] leaving_reading;
    reg [4:0] leaving_reading_sum;
    reg [3:0] leaving_reading_bits;
    reg leaving_reading_equal;
    reg leaving_reading_not;
    reg valid_at47;
    reg valid_at48;
    reg valid_at49;
    reg valid_at50;
    reg [2:0] leaving_parent_bits;
    reg [14:0] x5_best0_metric_at51;
    reg [14:0] x5_best1_metric_at51;
    reg [14:0] x5_best2_metric_at51;
    reg [14:0] x5_best3_metric_at51;
    reg [14:0] x5_best4_metric_at51;
    reg [14:0] x5_best5_metric_at51;
    reg [14:0] x5_best6_metric_at51;
    reg [14:0] x5_best7_metric_at51;
    reg [14:0] leaving_parent_metric_mux;
    reg [14:0] leaving_parent_metric;
    reg [6:0] x5_best0_payload_at51;
    reg [6:0] x5_best1_payload_at51;
    reg [6:0] x5_best2_payload_at51;
    reg [6:0] x5_best3_payload_at51;
    reg [6:0] x5_best4_payload_at51;
    reg [6:0] x5_best5_payload_at51;
    reg [6:0] x5_best6_payload_at51;
    reg [6:0] x5_best7_payload_at51;
    reg [6:0] leaving_parent_mux;
    reg [6:0] leaving_parent;
    reg [2:0] paths0_read_bits;
    reg paths_writing;
    reg paths_writing_not;
    reg paths_writing_and;
    reg paths_writing_or;
    reg [2:0] paths_write_page;
    reg [3:0] paths_write_page_sum;
    reg [2:0] paths_write_page_bits;
    reg [5:0] paths0_read_joined;
    reg [2:0] paths_read_page;
    reg valid_at51;
    reg valid_at52;
    reg valid_at53;
    reg valid_at54;
    reg valid_at55;
    reg valid_at56;
    reg valid_at57;
    reg valid_at58;
    reg valid_at59;
    reg valid_at60;
    reg valid_at61;
    reg valid_at62;
    reg valid_at63;
    reg valid_at64;
    reg valid_at65;
    reg valid_at66;
    reg valid_at67;
    reg [3:0] paths_read_page_sum;
    reg [2:0] paths_read_page_bits;
    reg [5:0] paths0_read_joined_n2;
    reg [3:0] paths0_read;
    reg [3:0] paths0;
    reg [3:0] result_bits;
    reg [3:0] result_reg;
    reg [3:0] result_reg_n2;
    reg [7:0] result_joined;
    reg signed [10:0] given_r_1_1_at1;
    reg signed [10:0] given_r_1_1_at17;
    reg signed [10:0] given_r_1_1_at33;
    reg signed [10:0] given_r_1_1_at49;
    reg signed [10:0] given_r_1_3_at1;
    reg signed [10:0] given_r_1_3_at17;
    reg signed [10:0] given_r_1_3_at33;
    reg signed [10:0] given_r_1_3_at49;
    reg signed [10:0] given_r_1_4_at1;
    reg signed [10:0] given_r_1_4_at17;
    reg signed [10:0] given_r_1_4_at33;
    reg signed [10:0] given_r_1_4_at49;
    reg signed [10:0] given_r_1_5_at1;
    reg signed [10:0] given_r_1_5_at17;
    reg signed [10:0] given_r_1_5_at33;
    reg signed [10:0] given_r_1_5_at49;
    reg signed [10:0] given_r_1_6_at1;
    reg signed [10:0] given_r_1_6_at17;
    reg signed [10:0] given_r_1_6_at33;
    reg signed [10:0] given_r_1_6_at49;
    reg signed [10:0] given_r_1_7_at1;
    reg signed [10:0] given_r_1_7_at17;
    reg signed [10:0] given_r_1_7_at33;
    reg signed [10:0] given_r_1_7_at49;
    reg signed [10:0] given_r_1_8_at1;
    reg signed [10:0] given_r_1_8_at17;
    reg signed [10:0] given_r_1_8_at33;
    reg signed [10:0] given_r_1_8_at49;
    reg signed [13:0] given_z_1_at1;
    reg signed [13:0] given_z_1_at17;
    reg signed [13:0] given_z_1_at33;
    reg signed [13:0] given_z_1_at49;
    reg signed [13:0] given_z_2_at1;
    reg signed [13:0] given_z_2_at17;
    reg signed [13:0] given_z_2_at33;
    reg signed [13:0] given_z_2_at49;
    reg signed [10:0] given_r_3_3_at1;
    reg signed [10:0] given_r_3_3_at17;
    reg signed [10:0] given_r_3_3_at33;
    reg signed [10:0] given_r_3_3_at49;
    reg signed [10:0] given_r_3_5_at1;
    reg signed [10:0] given_r_3_5_at17;
    reg signed [10:0] given_r_3_5_at33;
    reg signed [10:0] given_r_3_5_at49;
    reg signed [10:0] given_r_3_6_at1;
    reg signed [10:0] given_r_3_6_at17;
    reg signed [10:0] given_r_3_6_at33;
    reg signed [10:0] given_r_3_6_at49;
    reg signed [10:0] given_r_3_7_at1;
    reg signed [10:0] given_r_3_7_at17;
    reg signed [10:0] given_r_3_7_at33;
    reg signed [10:0] given_r_3_7_at49;
    reg signed [10:0] given_r_3_8_at1;
    reg signed [10:0] given_r_3_8_at17;
    reg signed [10:0] given_r_3_8_at33;
    reg signed [10:0] given_r_3_8_at49;
    reg signed [13:0] given_z_3_at1;
    reg signed [13:0] given_z_3_at17;
    reg signed [13:0] given_z_3_at33;
    reg signed [13:0] given_z_3_at49;
    reg signed [13:0] given_z_4_at1;
    reg signed [13:0] given_z_4_at17;
    reg signed [13:0] given_z_4_at33;
    reg signed [13:0] given_z_4_at49;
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
    reg [14:0] leaving_parent_metric_at53;
    reg [14:0] leaving_parent_metric_at54;

    // Update code (custom)
    always @(*) begin
        arriving_sum = {1'd0, arriving} + 5'd1;
        arriving_bits = arriving_sum[3:0];
        arriving_equal = arriving == 4'd15;
        arriving_not = ~arriving_equal;
        x6_candidate_bits = arriving[3:1];
        x6_level_bits = arriving[0];
        x6_cancel7_bits = ancestor_path[1:0];
        x6_cancel8_bits = ancestor_path[3:2];
        x6_level_joined = {x6_level_bits, 1'd0};
        x6_r_x3_joined = {given_r_5_8_at1, 2'd0};
        x6_r_xminus3_diff = {{3{given_r_5_8_at1[10]}}, given_r_5_8_at1} - {x6_r_x3_joined[12], x6_r_x3_joined};
        x6_r_xminus3_bits = x6_r_xminus3_diff[12:0];
        x6_r_xminus1_neg = -{given_r_5_8_at1[10], given_r_5_8_at1};
        x6_r_x3_diff = {x6_r_x3_joined[12], x6_r_x3_joined} - {{3{given_r_5_8_at1[10]}}, given_r_5_8_at1};
        x6_r_x3_bits = x6_r_x3_diff[12:0];
        case (x6_cancel7_reg)
            2'd0:
                begin
                    x6_cancel7_mux = x6_r_xminus3;
                end
            2'd1:
                begin
                    x6_cancel7_mux = {x6_r_xminus1[11], x6_r_xminus1};
                end
            2'd2:
                begin
                    x6_cancel7_mux = {{2{x6_r_x1[10]}}, x6_r_x1};
                end
            default:
                begin
                    x6_cancel7_mux = x6_r_x3;
                end
        endcase
        x6_r_xminus3_joined = {given_r_5_7_at1, 2'd0};
        x6_r_xminus3_diff_n2 = {{3{given_r_5_7_at1[10]}}, given_r_5_7_at1} - {x6_r_xminus3_joined[12], x6_r_xminus3_joined};
        x6_r_xminus3_bits_n2 = x6_r_xminus3_diff_n2[12:0];
        x6_r_xminus1_neg_n2 = -{given_r_5_7_at1[10], given_r_5_7_at1};
        x6_r_x3_diff_n2 = {x6_r_xminus3_joined[12], x6_r_xminus3_joined} - {{3{given_r_5_7_at1[10]}}, given_r_5_7_at1};
        x6_r_x3_bits_n2 = x6_r_x3_diff_n2[12:0];
        case (x6_cancel8_reg)
            2'd0:
                begin
                    x6_cancel8_mux = x6_r_x3_n2;
                end
            2'd1:
                begin
                    x6_cancel8_mux = {{2{x6_r_x1_n2[10]}}, x6_r_x1_n2};
                end
            2'd2:
                begin
                    x6_cancel8_mux = {x6_r_xminus1_n2[11], x6_r_xminus1_n2};
                end
            default:
                begin
                    x6_cancel8_mux = x6_r_xminus3_n2;
                end
        endcase
        x6_cancelled_part_sum = {x6_cancel7[12], x6_cancel7} + {x6_cancel8[12], x6_cancel8};
        x6_cancelled_sum = {given_z_6_at4[13], given_z_6_at4} + {x6_cancelled_part[13], x6_cancelled_part};
        x6_residual_bits = x6_cancelled[14:13];
        x6_residual_equal = $signed(x6_residual_bits) == $signed(2'd0);
        x6_residual_equal_n2 = $signed(x6_residual_bits) == $signed(2'd3);
        x6_residual_or = x6_residual_equal | x6_residual_equal_n2;
        x6_residual_bits_n2 = x6_cancelled[13:0];
        x6_residual_bits_n3 = x6_cancelled[14];
        if (x6_residual_bits_n3) begin
            x6_residual_mux = 14'd8192;
        end
        else begin
            x6_residual_mux = 14'd8191;
        end
        if (x6_residual_or) begin
            x6_residual_mux_n2 = x6_residual_bits_n2;
        end
        else begin
            x6_residual_mux_n2 = x6_residual_mux;
        end
        x6_negative_bits = x6_residual[13];
        x6_gain_x3_joined = {given_r_5_5_at5, 2'd0};
        x6_gain_x3_diff = {x6_gain_x3_joined[12], x6_gain_x3_joined} - {{3{given_r_5_5_at5[10]}}, given_r_5_5_at5};
        x6_gain_x3_bits = x6_gain_x3_diff[12:0];
        x6_gain_xminus1_neg = -{given_r_5_5_at5[10], given_r_5_5_at5};
        x6_zone_less = $signed({{2{x6_gain_xminus1[11]}}, x6_gain_xminus1}) < $signed(x6_residual);
        x6_zone_less_n2 = $signed(x6_residual) < $signed({{3{x6_gain_x1[10]}}, x6_gain_x1});
        x6_zone_and = x6_zone_less & x6_zone_less_n2;
        if (x6_zone_and) begin
            x6_zone_mux = 1'd0;
        end
        else begin
            x6_zone_mux = 1'd1;
        end
        x6_zone_joined = {x6_gain_xminus1, 1'd0};
        x6_zone_less_n3 = $signed({x6_zone_joined[12], x6_zone_joined}) < $signed(x6_residual);
        x6_zone_joined_n2 = {x6_gain_x1, 1'd0};
        x6_zone_less_n4 = $signed(x6_residual) < $signed({{2{x6_zone_joined_n2[11]}}, x6_zone_joined_n2});
        x6_zone_and_n2 = x6_zone_less_n3 & x6_zone_less_n4;
        if (x6_zone_and_n2) begin
            x6_zone_mux_n2 = {1'd0, x6_zone_mux};
        end
        else begin
            x6_zone_mux_n2 = 2'd2;
        end
        x6_gain_xminus3_diff = {{3{given_r_5_5_at5[10]}}, given_r_5_5_at5} - {x6_gain_x3_joined[12], x6_gain_x3_joined};
        x6_gain_xminus3_bits = x6_gain_xminus3_diff[12:0];
        x6_zone_less_n5 = $signed({x6_gain_xminus3[12], x6_gain_xminus3}) < $signed(x6_residual);
        x6_zone_less_n6 = $signed(x6_residual) < $signed({x6_gain_x3[12], x6_gain_x3});
        x6_zone_and_n3 = x6_zone_less_n5 & x6_zone_less_n6;
        if (x6_zone_and_n3) begin
            x6_zone_mux_n3 = x6_zone_mux_n2;
        end
        else begin
            x6_zone_mux_n3 = 2'd3;
        end
        x6_cell = {x6_zone, x6_negative};
        x6_level_joined_n2 = {x6_cell, x6_level_reg_n6};
        case (x6_level_joined_n2)
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29:
                begin
                    x6_level_mux = 2'd1;
                end
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24:
                begin
                    x6_level_mux = 2'd3;
                end
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28:
                begin
                    x6_level_mux = 2'd0;
                end
            default:
                begin
                    x6_level_mux = 2'd2;
                end
        endcase
        case (x6_level)
            2'd0:
                begin
                    x6_explained_mux = x6_gain_xminus3_at8;
                end
            2'd1:
                begin
                    x6_explained_mux = {x6_gain_xminus1_at8[11], x6_gain_xminus1_at8};
                end
            2'd2:
                begin
                    x6_explained_mux = {{2{x6_gain_x1_at8[10]}}, x6_gain_x1_at8};
                end
            default:
                begin
                    x6_explained_mux = x6_gain_x3_at8;
                end
        endcase
        x6_error_diff = {x6_residual_at9[13], x6_residual_at9} - {{2{x6_explained[12]}}, x6_explained};
        x6_square_product = $signed(x6_error) * $signed(x6_error);
        x6_distance_bits = x6_square[26:7];
        x6_distance_bits_n2 = x6_distance_bits[19:15];
        x6_distance_equal = x6_distance_bits_n2 == 5'd0;
        x6_distance_bits_n3 = x6_distance_bits[14:0];
        if (x6_distance_equal) begin
            x6_distance_mux = x6_distance_bits_n3;
        end
        else begin
            x6_distance_mux = 15'd32767;
        end
        x6_level_joined_n3 = {x6_level_bits, 1'd1};
        x6_level_joined_n4 = {x6_cell, x6_level_reg_n12};
        case (x6_level_joined_n4)
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30:
                begin
                    x6_level_mux_n2 = 2'd2;
                end
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29:
                begin
                    x6_level_mux_n2 = 2'd1;
                end
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28:
                begin
                    x6_level_mux_n2 = 2'd0;
                end
            default:
                begin
                    x6_level_mux_n2 = 2'd3;
                end
        endcase
        case (x6_level_n2)
            2'd0:
                begin
                    x6_explained_mux_n2 = x6_gain_xminus3_at8;
                end
            2'd1:
                begin
                    x6_explained_mux_n2 = {x6_gain_xminus1_at8[11], x6_gain_xminus1_at8};
                end
            2'd2:
                begin
                    x6_explained_mux_n2 = {{2{x6_gain_x1_at8[10]}}, x6_gain_x1_at8};
                end
            default:
                begin
                    x6_explained_mux_n2 = x6_gain_x3_at8;
                end
        endcase
        x6_error_diff_n2 = {x6_residual_at9[13], x6_residual_at9} - {{2{x6_explained_n2[12]}}, x6_explained_n2};
        x6_square_product_n2 = $signed(x6_error_n2) * $signed(x6_error_n2);
        x6_distance_bits_n4 = x6_square_n2[26:7];
        x6_distance_bits_n5 = x6_distance_bits_n4[19:15];
        x6_distance_equal_n2 = x6_distance_bits_n5 == 5'd0;
        x6_distance_bits_n6 = x6_distance_bits_n4[14:0];
        if (x6_distance_equal_n2) begin
            x6_distance_mux_n2 = x6_distance_bits_n6;
        end
        else begin
            x6_distance_mux_n2 = 15'd32767;
        end
        x6_metric_sum = {1'd0, ancestor_metric_at12} + {1'd0, x6_distance};
        x6_metric_bits = x6_metric_sum[15];
        x6_metric_equal = x6_metric_bits == 1'd0;
        x6_metric_bits_n2 = x6_metric_sum[14:0];
        if (x6_metric_equal) begin
            x6_metric_mux = x6_metric_bits_n2;
        end
        else begin
            x6_metric_mux = 15'd32767;
        end
        x6_candidate_joined = {x6_candidate_reg_n7, x6_level};
        x6_metric_sum_n2 = {1'd0, ancestor_metric_at12} + {1'd0, x6_distance_n2};
        x6_metric_bits_n3 = x6_metric_sum_n2[15];
        x6_metric_equal_n2 = x6_metric_bits_n3 == 1'd0;
        x6_metric_bits_n4 = x6_metric_sum_n2[14:0];
        if (x6_metric_equal_n2) begin
            x6_metric_mux_n2 = x6_metric_bits_n4;
        end
        else begin
            x6_metric_mux_n2 = 15'd32767;
        end
        x6_candidate_joined_n2 = {x6_candidate_reg_n7, x6_level_n2};
        x6_unfilled1_or = valid_at12 | valid_at13;
        x6_unfilled2_or = valid_at12 | x6_unfilled1;
        x6_unfilled3_or = valid_at12 | x6_unfilled2;
        x6_lane0_beats0_less = x6_metric < x6_best0_metric;
        x6_lane0_beats0 = valid_at13 | x6_lane0_beats0_less;
        x6_lane1_beats0_less = x6_metric_n2 < x6_best0_metric;
        x6_lane1_beats0 = valid_at13 | x6_lane1_beats0_less;
        if (x6_lane1_beats0) begin
            x6_best1_metric_mux = x6_metric_n2;
        end
        else begin
            x6_best1_metric_mux = x6_best0_metric;
        end
        if (x6_lane1_beats0) begin
            x6_best1_payload_mux = x6_candidate_at13_n2;
        end
        else begin
            x6_best1_payload_mux = x6_best0_payload;
        end
        if (x6_lane0_beats0) begin
            x6_best1_metric_mux_n2 = x6_best1_metric_mux;
        end
        else begin
            x6_best1_metric_mux_n2 = x6_metric;
        end
        if (x6_lane0_beats0) begin
            x6_best1_payload_mux_n2 = x6_best1_payload_mux;
        end
        else begin
            x6_best1_payload_mux_n2 = x6_candidate_at13;
        end
        x6_lane0_beats1_less = x6_metric < x6_best1_metric;
        x6_lane0_beats1 = valid_at13 | x6_lane0_beats1_less;
        if (x6_lane1_beats0) begin
            x6_best2_metric_mux = x6_best0_metric;
        end
        else begin
            x6_best2_metric_mux = x6_metric_n2;
        end
        if (x6_lane1_beats0) begin
            x6_best2_payload_mux = x6_best0_payload;
        end
        else begin
            x6_best2_payload_mux = x6_candidate_at13_n2;
        end
        x6_lane1_beats1_less = x6_metric_n2 < x6_best1_metric;
        x6_lane1_beats1 = valid_at13 | x6_lane1_beats1_less;
        if (x6_lane1_beats1) begin
            x6_best2_metric_mux_n2 = x6_best2_metric_mux;
        end
        else begin
            x6_best2_metric_mux_n2 = x6_best1_metric;
        end
        if (x6_lane1_beats1) begin
            x6_best2_payload_mux_n2 = x6_best2_payload_mux;
        end
        else begin
            x6_best2_payload_mux_n2 = x6_best1_payload;
        end
        if (x6_lane0_beats1) begin
            x6_best2_metric_mux_n3 = x6_best2_metric_mux_n2;
        end
        else begin
            x6_best2_metric_mux_n3 = x6_metric;
        end
        if (x6_lane0_beats1) begin
            x6_best2_payload_mux_n3 = x6_best2_payload_mux_n2;
        end
        else begin
            x6_best2_payload_mux_n3 = x6_candidate_at13;
        end
        x6_lane0_beats2_less = x6_metric < x6_best2_metric;
        x6_lane0_beats2 = x6_unfilled1 | x6_lane0_beats2_less;
        if (x6_lane1_beats1) begin
            x6_best3_metric_mux = x6_best1_metric;
        end
        else begin
            x6_best3_metric_mux = x6_metric_n2;
        end
        if (x6_lane1_beats1) begin
            x6_best3_payload_mux = x6_best1_payload;
        end
        else begin
            x6_best3_payload_mux = x6_candidate_at13_n2;
        end
        x6_lane1_beats2_less = x6_metric_n2 < x6_best2_metric;
        x6_lane1_beats2 = x6_unfilled1 | x6_lane1_beats2_less;
        if (x6_lane1_beats2) begin
            x6_best3_metric_mux_n2 = x6_best3_metric_mux;
        end
        else begin
            x6_best3_metric_mux_n2 = x6_best2_metric;
        end
        if (x6_lane1_beats2) begin
            x6_best3_payload_mux_n2 = x6_best3_payload_mux;
        end
        else begin
            x6_best3_payload_mux_n2 = x6_best2_payload;
        end
        if (x6_lane0_beats2) begin
            x6_best3_metric_mux_n3 = x6_best3_metric_mux_n2;
        end
        else begin
            x6_best3_metric_mux_n3 = x6_metric;
        end
        if (x6_lane0_beats2) begin
            x6_best3_payload_mux_n3 = x6_best3_payload_mux_n2;
        end
        else begin
            x6_best3_payload_mux_n3 = x6_candidate_at13;
        end
        x6_lane0_beats3_less = x6_metric < x6_best3_metric;
        x6_lane0_beats3 = x6_unfilled1 | x6_lane0_beats3_less;
        if (x6_lane1_beats2) begin
            x6_best4_metric_mux = x6_best2_metric;
        end
        else begin
            x6_best4_metric_mux = x6_metric_n2;
        end
        if (x6_lane1_beats2) begin
            x6_best4_payload_mux = x6_best2_payload;
        end
        else begin
            x6_best4_payload_mux = x6_candidate_at13_n2;
        end
        x6_lane1_beats3_less = x6_metric_n2 < x6_best3_metric;
        x6_lane1_beats3 = x6_unfilled1 | x6_lane1_beats3_less;
        if (x6_lane1_beats3) begin
            x6_best4_metric_mux_n2 = x6_best4_metric_mux;
        end
        else begin
            x6_best4_metric_mux_n2 = x6_best3_metric;
        end
        if (x6_lane1_beats3) begin
            x6_best4_payload_mux_n2 = x6_best4_payload_mux;
        end
        else begin
            x6_best4_payload_mux_n2 = x6_best3_payload;
        end
        if (x6_lane0_beats3) begin
            x6_best4_metric_mux_n3 = x6_best4_metric_mux_n2;
        end
        else begin
            x6_best4_metric_mux_n3 = x6_metric;
        end
        if (x6_lane0_beats3) begin
            x6_best4_payload_mux_n3 = x6_best4_payload_mux_n2;
        end
        else begin
            x6_best4_payload_mux_n3 = x6_candidate_at13;
        end
        x6_lane0_beats4_less = x6_metric < x6_best4_metric;
        x6_lane0_beats4 = x6_unfilled2 | x6_lane0_beats4_less;
        if (x6_lane1_beats3) begin
            x6_best5_metric_mux = x6_best3_metric;
        end
        else begin
            x6_best5_metric_mux = x6_metric_n2;
        end
        if (x6_lane1_beats3) begin
            x6_best5_payload_mux = x6_best3_payload;
        end
        else begin
            x6_best5_payload_mux = x6_candidate_at13_n2;
        end
        x6_lane1_beats4_less = x6_metric_n2 < x6_best4_metric;
        x6_lane1_beats4 = x6_unfilled2 | x6_lane1_beats4_less;
        if (x6_lane1_beats4) begin
            x6_best5_metric_mux_n2 = x6_best5_metric_mux;
        end
        else begin
            x6_best5_metric_mux_n2 = x6_best4_metric;
        end
        if (x6_lane1_beats4) begin
            x6_best5_payload_mux_n2 = x6_best5_payload_mux;
        end
        else begin
            x6_best5_payload_mux_n2 = x6_best4_payload;
        end
        if (x6_lane0_beats4) begin
            x6_best5_metric_mux_n3 = x6_best5_metric_mux_n2;
        end
        else begin
            x6_best5_metric_mux_n3 = x6_metric;
        end
        if (x6_lane0_beats4) begin
            x6_best5_payload_mux_n3 = x6_best5_payload_mux_n2;
        end
        else begin
            x6_best5_payload_mux_n3 = x6_candidate_at13;
        end
        x6_lane0_beats5_less = x6_metric < x6_best5_metric;
        x6_lane0_beats5 = x6_unfilled2 | x6_lane0_beats5_less;
        if (x6_lane1_beats4) begin
            x6_best6_metric_mux = x6_best4_metric;
        end
        else begin
            x6_best6_metric_mux = x6_metric_n2;
        end
        if (x6_lane1_beats4) begin
            x6_best6_payload_mux = x6_best4_payload;
        end
        else begin
            x6_best6_payload_mux = x6_candidate_at13_n2;
        end
        x6_lane1_beats5_less = x6_metric_n2 < x6_best5_metric;
        x6_lane1_beats5 = x6_unfilled2 | x6_lane1_beats5_less;
        if (x6_lane1_beats5) begin
            x6_best6_metric_mux_n2 = x6_best6_metric_mux;
        end
        else begin
            x6_best6_metric_mux_n2 = x6_best5_metric;
        end
        if (x6_lane1_beats5) begin
            x6_best6_payload_mux_n2 = x6_best6_payload_mux;
        end
        else begin
            x6_best6_payload_mux_n2 = x6_best5_payload;
        end
        if (x6_lane0_beats5) begin
            x6_best6_metric_mux_n3 = x6_best6_metric_mux_n2;
        end
        else begin
            x6_best6_metric_mux_n3 = x6_metric;
        end
        if (x6_lane0_beats5) begin
            x6_best6_payload_mux_n3 = x6_best6_payload_mux_n2;
        end
        else begin
            x6_best6_payload_mux_n3 = x6_candidate_at13;
        end
        x6_lane0_beats6_less = x6_metric < x6_best6_metric;
        x6_lane0_beats6 = x6_unfilled3 | x6_lane0_beats6_less;
        if (x6_lane1_beats5) begin
            x6_best7_metric_mux = x6_best5_metric;
        end
        else begin
            x6_best7_metric_mux = x6_metric_n2;
        end
        if (x6_lane1_beats5) begin
            x6_best7_payload_mux = x6_best5_payload;
        end
        else begin
            x6_best7_payload_mux = x6_candidate_at13_n2;
        end
        x6_lane1_beats6_less = x6_metric_n2 < x6_best6_metric;
        x6_lane1_beats6 = x6_unfilled3 | x6_lane1_beats6_less;
        if (x6_lane1_beats6) begin
            x6_best7_metric_mux_n2 = x6_best7_metric_mux;
        end
        else begin
            x6_best7_metric_mux_n2 = x6_best6_metric;
        end
        if (x6_lane1_beats6) begin
            x6_best7_payload_mux_n2 = x6_best7_payload_mux;
        end
        else begin
            x6_best7_payload_mux_n2 = x6_best6_payload;
        end
        if (x6_lane0_beats6) begin
            x6_best7_metric_mux_n3 = x6_best7_metric_mux_n2;
        end
        else begin
            x6_best7_metric_mux_n3 = x6_metric;
        end
        if (x6_lane0_beats6) begin
            x6_best7_payload_mux_n3 = x6_best7_payload_mux_n2;
        end
        else begin
            x6_best7_payload_mux_n3 = x6_candidate_at13;
        end
        x6_lane0_beats7_less = x6_metric < x6_best7_metric;
        x6_lane0_beats7 = x6_unfilled3 | x6_lane0_beats7_less;
        case (x6_cancel7_reg)
            2'd0:
                begin
                    x5_cancel7_mux = x6_r_x3_n2;
                end
            2'd1:
                begin
                    x5_cancel7_mux = {{2{x6_r_x1_n2[10]}}, x6_r_x1_n2};
                end
            2'd2:
                begin
                    x5_cancel7_mux = {x6_r_xminus1_n2[11], x6_r_xminus1_n2};
                end
            default:
                begin
                    x5_cancel7_mux = x6_r_xminus3_n2;
                end
        endcase
        case (x6_cancel8_reg)
            2'd0:
                begin
                    x5_cancel8_mux = x6_r_x3;
                end
            2'd1:
                begin
                    x5_cancel8_mux = {{2{x6_r_x1[10]}}, x6_r_x1};
                end
            2'd2:
                begin
                    x5_cancel8_mux = {x6_r_xminus1[11], x6_r_xminus1};
                end
            default:
                begin
                    x5_cancel8_mux = x6_r_xminus3;
                end
        endcase
        x5_cancelled_part_sum = {x5_cancel7[12], x5_cancel7} + {x5_cancel8[12], x5_cancel8};
        x5_cancelled_sum = {given_z_5_at4[13], given_z_5_at4} + {x5_cancelled_part[13], x5_cancelled_part};
        x5_residual_bits = x5_cancelled[14:13];
        x5_residual_equal = $signed(x5_residual_bits) == $signed(2'd0);
        x5_residual_equal_n2 = $signed(x5_residual_bits) == $signed(2'd3);
        x5_residual_or = x5_residual_equal | x5_residual_equal_n2;
        x5_residual_bits_n2 = x5_cancelled[13:0];
        x5_residual_bits_n3 = x5_cancelled[14];
        if (x5_residual_bits_n3) begin
            x5_residual_mux = 14'd8192;
        end
        else begin
            x5_residual_mux = 14'd8191;
        end
        if (x5_residual_or) begin
            x5_residual_mux_n2 = x5_residual_bits_n2;
        end
        else begin
            x5_residual_mux_n2 = x5_residual_mux;
        end
        x5_negative_bits = x5_residual[13];
        x5_zone_less = $signed({{2{x6_gain_xminus1[11]}}, x6_gain_xminus1}) < $signed(x5_residual);
        x5_zone_less_n2 = $signed(x5_residual) < $signed({{3{x6_gain_x1[10]}}, x6_gain_x1});
        x5_zone_and = x5_zone_less & x5_zone_less_n2;
        if (x5_zone_and) begin
            x5_zone_mux = 1'd0;
        end
        else begin
            x5_zone_mux = 1'd1;
        end
        x5_zone_less_n3 = $signed({x6_zone_joined[12], x6_zone_joined}) < $signed(x5_residual);
        x5_zone_less_n4 = $signed(x5_residual) < $signed({{2{x6_zone_joined_n2[11]}}, x6_zone_joined_n2});
        x5_zone_and_n2 = x5_zone_less_n3 & x5_zone_less_n4;
        if (x5_zone_and_n2) begin
            x5_zone_mux_n2 = {1'd0, x5_zone_mux};
        end
        else begin
            x5_zone_mux_n2 = 2'd2;
        end
        x5_zone_less_n5 = $signed({x6_gain_xminus3[12], x6_gain_xminus3}) < $signed(x5_residual);
        x5_zone_less_n6 = $signed(x5_residual) < $signed({x6_gain_x3[12], x6_gain_x3});
        x5_zone_and_n3 = x5_zone_less_n5 & x5_zone_less_n6;
        if (x5_zone_and_n3) begin
            x5_zone_mux_n3 = x5_zone_mux_n2;
        end
        else begin
            x5_zone_mux_n3 = 2'd3;
        end
        x5_cell = {x5_zone, x5_negative};
        x5_level_joined = {x5_cell, x6_level_reg_n6};
        case (x5_level_joined)
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29:
                begin
                    x5_level_mux = 2'd1;
                end
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24:
                begin
                    x5_level_mux = 2'd3;
                end
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28:
                begin
                    x5_level_mux = 2'd0;
                end
            default:
                begin
                    x5_level_mux = 2'd2;
                end
        endcase
        case (x5_level)
            2'd0:
                begin
                    x5_explained_mux = x6_gain_xminus3_at8;
                end
            2'd1:
                begin
                    x5_explained_mux = {x6_gain_xminus1_at8[11], x6_gain_xminus1_at8};
                end
            2'd2:
                begin
                    x5_explained_mux = {{2{x6_gain_x1_at8[10]}}, x6_gain_x1_at8};
                end
            default:
                begin
                    x5_explained_mux = x6_gain_x3_at8;
                end
        endcase
        x5_error_diff = {x5_residual_at9[13], x5_residual_at9} - {{2{x5_explained[12]}}, x5_explained};
        x5_square_product = $signed(x5_error) * $signed(x5_error);
        x5_distance_bits = x5_square[26:7];
        x5_distance_bits_n2 = x5_distance_bits[19:15];
        x5_distance_equal = x5_distance_bits_n2 == 5'd0;
        x5_distance_bits_n3 = x5_distance_bits[14:0];
        if (x5_distance_equal) begin
            x5_distance_mux = x5_distance_bits_n3;
        end
        else begin
            x5_distance_mux = 15'd32767;
        end
        x5_level_joined_n2 = {x5_cell, x6_level_reg_n12};
        case (x5_level_joined_n2)
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30:
                begin
                    x5_level_mux_n2 = 2'd2;
                end
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29:
                begin
                    x5_level_mux_n2 = 2'd1;
                end
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28:
                begin
                    x5_level_mux_n2 = 2'd0;
                end
            default:
                begin
                    x5_level_mux_n2 = 2'd3;
                end
        endcase
        case (x5_level_n2)
            2'd0:
                begin
                    x5_explained_mux_n2 = x6_gain_xminus3_at8;
                end
            2'd1:
                begin
                    x5_explained_mux_n2 = {x6_gain_xminus1_at8[11], x6_gain_xminus1_at8};
                end
            2'd2:
                begin
                    x5_explained_mux_n2 = {{2{x6_gain_x1_at8[10]}}, x6_gain_x1_at8};
                end
            default:
                begin
                    x5_explained_mux_n2 = x6_gain_x3_at8;
                end
        endcase
        x5_error_diff_n2 = {x5_residual_at9[13], x5_residual_at9} - {{2{x5_explained_n2[12]}}, x5_explained_n2};
        x5_square_product_n2 = $signed(x5_error_n2) * $signed(x5_error_n2);
        x5_distance_bits_n4 = x5_square_n2[26:7];
        x5_distance_bits_n5 = x5_distance_bits_n4[19:15];
        x5_distance_equal_n2 = x5_distance_bits_n5 == 5'd0;
        x5_distance_bits_n6 = x5_distance_bits_n4[14:0];
        if (x5_distance_equal_n2) begin
            x5_distance_mux_n2 = x5_distance_bits_n6;
        end
        else begin
            x5_distance_mux_n2 = 15'd32767;
        end
        x5_reading_sum = {1'd0, x5_reading} + 5'd1;
        x5_reading_bits = x5_reading_sum[3:0];
        x5_reading_equal = x5_reading == 4'd15;
        x5_reading_not = ~x5_reading_equal;
        x5_parent_bits = x5_reading[3:1];
        x5_shared0_read_bits = x5_reading[0];
        case (x5_parent_bits)
            3'd0:
                begin
                    x5_parent_metric_mux = x6_best0_metric_at30;
                end
            3'd1:
                begin
                    x5_parent_metric_mux = x6_best1_metric_at30;
                end
            3'd2:
                begin
                    x5_parent_metric_mux = x6_best2_metric_at30;
                end
            3'd3:
                begin
                    x5_parent_metric_mux = x6_best3_metric_at30;
                end
            3'd4:
                begin
                    x5_parent_metric_mux = x6_best4_metric_at30;
                end
            3'd5:
                begin
                    x5_parent_metric_mux = x6_best5_metric_at30;
                end
            3'd6:
                begin
                    x5_parent_metric_mux = x6_best6_metric_at30;
                end
            default:
                begin
                    x5_parent_metric_mux = x6_best7_metric_at30;
                end
        endcase
        case (x5_parent_bits)
            3'd0:
                begin
                    x5_parent_mux = x6_best0_payload_at30;
                end
            3'd1:
                begin
                    x5_parent_mux = x6_best1_payload_at30;
                end
            3'd2:
                begin
                    x5_parent_mux = x6_best2_payload_at30;
                end
            3'd3:
                begin
                    x5_parent_mux = x6_best3_payload_at30;
                end
            3'd4:
                begin
                    x5_parent_mux = x6_best4_payload_at30;
                end
            3'd5:
                begin
                    x5_parent_mux = x6_best5_payload_at30;
                end
            3'd6:
                begin
                    x5_parent_mux = x6_best6_payload_at30;
                end
            default:
                begin
                    x5_parent_mux = x6_best7_payload_at30;
                end
        endcase
        x5_shared0_read_bits_n2 = x5_parent[4:2];
        x5_shared0_read_joined = {x5_shared0_read_bits_n2, x5_shared0_read_reg};
        x5_shared_writing_not = ~valid_at27;
        x5_shared_writing_and = x5_shared_writing & x5_shared_writing_not;
        x5_shared_writing_or = valid_at11 | x5_shared_writing_and;
        x5_shared_write_page_sum = {1'd0, x5_shared_write_page} + 3'd1;
        x5_shared_write_page_bits = x5_shared_write_page_sum[1:0];
        x5_shared0_read_joined_n2 = {x5_shared_write_page, arriving_at12};
        x5_shared_read_page_sum = {1'd0, x5_shared_read_page} + 3'd1;
        x5_shared_read_page_bits = x5_shared_read_page_sum[1:0];
        x5_shared0_read_joined_n3 = {x5_shared_read_page, x5_shared0_read_joined};
        x5_metric_sum = {1'd0, x5_parent_metric_at33} + {1'd0, x5_shared0};
        x5_metric_bits = x5_metric_sum[15];
        x5_metric_equal = x5_metric_bits == 1'd0;
        x5_metric_bits_n2 = x5_metric_sum[14:0];
        if (x5_metric_equal) begin
            x5_metric_mux = x5_metric_bits_n2;
        end
        else begin
            x5_metric_mux = 15'd32767;
        end
        x5_candidate_joined = {x5_parent_at33, x5_shared1};
        x5_metric_sum_n2 = {1'd0, x5_parent_metric_at33} + {1'd0, x5_shared2};
        x5_metric_bits_n3 = x5_metric_sum_n2[15];
        x5_metric_equal_n2 = x5_metric_bits_n3 == 1'd0;
        x5_metric_bits_n4 = x5_metric_sum_n2[14:0];
        if (x5_metric_equal_n2) begin
            x5_metric_mux_n2 = x5_metric_bits_n4;
        end
        else begin
            x5_metric_mux_n2 = 15'd32767;
        end
        x5_candidate_joined_n2 = {x5_parent_at33, x5_shared3};
        x5_unfilled1_or = valid_at33 | valid_at34;
        x5_unfilled2_or = valid_at33 | x5_unfilled1;
        x5_unfilled3_or = valid_at33 | x5_unfilled2;
        x5_lane0_beats0_less = x5_metric < x5_best0_metric;
        x5_lane0_beats0 = valid_at34 | x5_lane0_beats0_less;
        x5_lane1_beats0_less = x5_metric_n2 < x5_best0_metric;
        x5_lane1_beats0 = valid_at34 | x5_lane1_beats0_less;
        if (x5_lane1_beats0) begin
            x5_best1_metric_mux = x5_metric_n2;
        end
        else begin
            x5_best1_metric_mux = x5_best0_metric;
        end
        if (x5_lane1_beats0) begin
            x5_best1_payload_mux = x5_candidate_n2;
        end
        else begin
            x5_best1_payload_mux = x5_best0_payload;
        end
        if (x5_lane0_beats0) begin
            x5_best1_metric_mux_n2 = x5_best1_metric_mux;
        end
        else begin
            x5_best1_metric_mux_n2 = x5_metric;
        end
        if (x5_lane0_beats0) begin
            x5_best1_payload_mux_n2 = x5_best1_payload_mux;
        end
        else begin
            x5_best1_payload_mux_n2 = x5_candidate;
        end
        x5_lane0_beats1_less = x5_metric < x5_best1_metric;
        x5_lane0_beats1 = valid_at34 | x5_lane0_beats1_less;
        if (x5_lane1_beats0) begin
            x5_best2_metric_mux = x5_best0_metric;
        end
        else begin
            x5_best2_metric_mux = x5_metric_n2;
        end
        if (x5_lane1_beats0) begin
            x5_best2_payload_mux = x5_best0_payload;
        end
        else begin
            x5_best2_payload_mux = x5_candidate_n2;
        end
        x5_lane1_beats1_less = x5_metric_n2 < x5_best1_metric;
        x5_lane1_beats1 = valid_at34 | x5_lane1_beats1_less;
        if (x5_lane1_beats1) begin
            x5_best2_metric_mux_n2 = x5_best2_metric_mux;
        end
        else begin
            x5_best2_metric_mux_n2 = x5_best1_metric;
        end
        if (x5_lane1_beats1) begin
            x5_best2_payload_mux_n2 = x5_best2_payload_mux;
        end
        else begin
            x5_best2_payload_mux_n2 = x5_best1_payload;
        end
        if (x5_lane0_beats1) begin
            x5_best2_metric_mux_n3 = x5_best2_metric_mux_n2;
        end
        else begin
            x5_best2_metric_mux_n3 = x5_metric;
        end
        if (x5_lane0_beats1) begin
            x5_best2_payload_mux_n3 = x5_best2_payload_mux_n2;
        end
        else begin
            x5_best2_payload_mux_n3 = x5_candidate;
        end
        x5_lane0_beats2_less = x5_metric < x5_best2_metric;
        x5_lane0_beats2 = x5_unfilled1 | x5_lane0_beats2_less;
        if (x5_lane1_beats1) begin
            x5_best3_metric_mux = x5_best1_metric;
        end
        else begin
            x5_best3_metric_mux = x5_metric_n2;
        end
        if (x5_lane1_beats1) begin
            x5_best3_payload_mux = x5_best1_payload;
        end
        else begin
            x5_best3_payload_mux = x5_candidate_n2;
        end
        x5_lane1_beats2_less = x5_metric_n2 < x5_best2_metric;
        x5_lane1_beats2 = x5_unfilled1 | x5_lane1_beats2_less;
        if (x5_lane1_beats2) begin
            x5_best3_metric_mux_n2 = x5_best3_metric_mux;
        end
        else begin
            x5_best3_metric_mux_n2 = x5_best2_metric;
        end
        if (x5_lane1_beats2) begin
            x5_best3_payload_mux_n2 = x5_best3_payload_mux;
        end
        else begin
            x5_best3_payload_mux_n2 = x5_best2_payload;
        end
        if (x5_lane0_beats2) begin
            x5_best3_metric_mux_n3 = x5_best3_metric_mux_n2;
        end
        else begin
            x5_best3_metric_mux_n3 = x5_metric;
        end
        if (x5_lane0_beats2) begin
            x5_best3_payload_mux_n3 = x5_best3_payload_mux_n2;
        end
        else begin
            x5_best3_payload_mux_n3 = x5_candidate;
        end
        x5_lane0_beats3_less = x5_metric < x5_best3_metric;
        x5_lane0_beats3 = x5_unfilled1 | x5_lane0_beats3_less;
        if (x5_lane1_beats2) begin
            x5_best4_metric_mux = x5_best2_metric;
        end
        else begin
            x5_best4_metric_mux = x5_metric_n2;
        end
        if (x5_lane1_beats2) begin
            x5_best4_payload_mux = x5_best2_payload;
        end
        else begin
            x5_best4_payload_mux = x5_candidate_n2;
        end
        x5_lane1_beats3_less = x5_metric_n2 < x5_best3_metric;
        x5_lane1_beats3 = x5_unfilled1 | x5_lane1_beats3_less;
        if (x5_lane1_beats3) begin
            x5_best4_metric_mux_n2 = x5_best4_metric_mux;
        end
        else begin
            x5_best4_metric_mux_n2 = x5_best3_metric;
        end
        if (x5_lane1_beats3) begin
            x5_best4_payload_mux_n2 = x5_best4_payload_mux;
        end
        else begin
            x5_best4_payload_mux_n2 = x5_best3_payload;
        end
        if (x5_lane0_beats3) begin
            x5_best4_metric_mux_n3 = x5_best4_metric_mux_n2;
        end
        else begin
            x5_best4_metric_mux_n3 = x5_metric;
        end
        if (x5_lane0_beats3) begin
            x5_best4_payload_mux_n3 = x5_best4_payload_mux_n2;
        end
        else begin
            x5_best4_payload_mux_n3 = x5_candidate;
        end
        x5_lane0_beats4_less = x5_metric < x5_best4_metric;
        x5_lane0_beats4 = x5_unfilled2 | x5_lane0_beats4_less;
        if (x5_lane1_beats3) begin
            x5_best5_metric_mux = x5_best3_metric;
        end
        else begin
            x5_best5_metric_mux = x5_metric_n2;
        end
        if (x5_lane1_beats3) begin
            x5_best5_payload_mux = x5_best3_payload;
        end
        else begin
            x5_best5_payload_mux = x5_candidate_n2;
        end
        x5_lane1_beats4_less = x5_metric_n2 < x5_best4_metric;
        x5_lane1_beats4 = x5_unfilled2 | x5_lane1_beats4_less;
        if (x5_lane1_beats4) begin
            x5_best5_metric_mux_n2 = x5_best5_metric_mux;
        end
        else begin
            x5_best5_metric_mux_n2 = x5_best4_metric;
        end
        if (x5_lane1_beats4) begin
            x5_best5_payload_mux_n2 = x5_best5_payload_mux;
        end
        else begin
            x5_best5_payload_mux_n2 = x5_best4_payload;
        end
        if (x5_lane0_beats4) begin
            x5_best5_metric_mux_n3 = x5_best5_metric_mux_n2;
        end
        else begin
            x5_best5_metric_mux_n3 = x5_metric;
        end
        if (x5_lane0_beats4) begin
            x5_best5_payload_mux_n3 = x5_best5_payload_mux_n2;
        end
        else begin
            x5_best5_payload_mux_n3 = x5_candidate;
        end
        x5_lane0_beats5_less = x5_metric < x5_best5_metric;
        x5_lane0_beats5 = x5_unfilled2 | x5_lane0_beats5_less;
        if (x5_lane1_beats4) begin
            x5_best6_metric_mux = x5_best4_metric;
        end
        else begin
            x5_best6_metric_mux = x5_metric_n2;
        end
        if (x5_lane1_beats4) begin
            x5_best6_payload_mux = x5_best4_payload;
        end
        else begin
            x5_best6_payload_mux = x5_candidate_n2;
        end
        x5_lane1_beats5_less = x5_metric_n2 < x5_best5_metric;
        x5_lane1_beats5 = x5_unfilled2 | x5_lane1_beats5_less;
        if (x5_lane1_beats5) begin
            x5_best6_metric_mux_n2 = x5_best6_metric_mux;
        end
        else begin
            x5_best6_metric_mux_n2 = x5_best5_metric;
        end
        if (x5_lane1_beats5) begin
            x5_best6_payload_mux_n2 = x5_best6_payload_mux;
        end
        else begin
            x5_best6_payload_mux_n2 = x5_best5_payload;
        end
        if (x5_lane0_beats5) begin
            x5_best6_metric_mux_n3 = x5_best6_metric_mux_n2;
        end
        else begin
            x5_best6_metric_mux_n3 = x5_metric;
        end
        if (x5_lane0_beats5) begin
            x5_best6_payload_mux_n3 = x5_best6_payload_mux_n2;
        end
        else begin
            x5_best6_payload_mux_n3 = x5_candidate;
        end
        x5_lane0_beats6_less = x5_metric < x5_best6_metric;
        x5_lane0_beats6 = x5_unfilled3 | x5_lane0_beats6_less;
        if (x5_lane1_beats5) begin
            x5_best7_metric_mux = x5_best5_metric;
        end
        else begin
            x5_best7_metric_mux = x5_metric_n2;
        end
        if (x5_lane1_beats5) begin
            x5_best7_payload_mux = x5_best5_payload;
        end
        else begin
            x5_best7_payload_mux = x5_candidate_n2;
        end
        x5_lane1_beats6_less = x5_metric_n2 < x5_best6_metric;
        x5_lane1_beats6 = x5_unfilled3 | x5_lane1_beats6_less;
        if (x5_lane1_beats6) begin
            x5_best7_metric_mux_n2 = x5_best7_metric_mux;
        end
        else begin
            x5_best7_metric_mux_n2 = x5_best6_metric;
        end
        if (x5_lane1_beats6) begin
            x5_best7_payload_mux_n2 = x5_best7_payload_mux;
        end
        else begin
            x5_best7_payload_mux_n2 = x5_best6_payload;
        end
        if (x5_lane0_beats6) begin
            x5_best7_metric_mux_n3 = x5_best7_metric_mux_n2;
        end
        else begin
            x5_best7_metric_mux_n3 = x5_metric;
        end
        if (x5_lane0_beats6) begin
            x5_best7_payload_mux_n3 = x5_best7_payload_mux_n2;
        end
        else begin
            x5_best7_payload_mux_n3 = x5_candidate;
        end
        x5_lane0_beats7_less = x5_metric < x5_best7_metric;
        x5_lane0_beats7 = x5_unfilled3 | x5_lane0_beats7_less;
        leaving_reading_sum = {1'd0, leaving_reading} + 5'd1;
        leaving_reading_bits = leaving_reading_sum[3:0];
        leaving_reading_equal = leaving_reading == 4'd15;
        leaving_reading_not = ~leaving_reading_equal;
        leaving_parent_bits = leaving_reading[3:1];
        case (leaving_parent_bits)
            3'd0:
                begin
                    leaving_parent_metric_mux = x5_best0_metric_at51;
                end
            3'd1:
                begin
                    leaving_parent_metric_mux = x5_best1_metric_at51;
                end
            3'd2:
                begin
                    leaving_parent_metric_mux = x5_best2_metric_at51;
                end
            3'd3:
                begin
                    leaving_parent_metric_mux = x5_best3_metric_at51;
                end
            3'd4:
                begin
                    leaving_parent_metric_mux = x5_best4_metric_at51;
                end
            3'd5:
                begin
                    leaving_parent_metric_mux = x5_best5_metric_at51;
                end
            3'd6:
                begin
                    leaving_parent_metric_mux = x5_best6_metric_at51;
                end
            default:
                begin
                    leaving_parent_metric_mux = x5_best7_metric_at51;
                end
        endcase
        case (leaving_parent_bits)
            3'd0:
                begin
                    leaving_parent_mux = x5_best0_payload_at51;
                end
            3'd1:
                begin
                    leaving_parent_mux = x5_best1_payload_at51;
                end
            3'd2:
                begin
                    leaving_parent_mux = x5_best2_payload_at51;
                end
            3'd3:
                begin
                    leaving_parent_mux = x5_best3_payload_at51;
                end
            3'd4:
                begin
                    leaving_parent_mux = x5_best4_payload_at51;
                end
            3'd5:
                begin
                    leaving_parent_mux = x5_best5_payload_at51;
                end
            3'd6:
                begin
                    leaving_parent_mux = x5_best6_payload_at51;
                end
            default:
                begin
                    leaving_parent_mux = x5_best7_payload_at51;
                end
        endcase
        paths0_read_bits = leaving_parent[6:4];
        paths_writing_not = ~valid_at16;
        paths_writing_and = paths_writing & paths_writing_not;
        paths_write_page_sum = {1'd0, paths_write_page} + 4'd1;
        paths_write_page_bits = paths_write_page_sum[2:0];
        paths0_read_joined = {paths_write_page, x6_candidate_bits};
        paths_read_page_sum = {1'd0, paths_read_page} + 4'd1;
        paths_read_page_bits = paths_read_page_sum[2:0];
        paths0_read_joined_n2 = {paths_read_page, paths0_read_bits};
        result_bits = leaving_parent[3:0];
        result_joined = {paths0, result_reg_n2};
        result[10:0] = given_r_1_1_at49;
        result[21:11] = given_r_1_3_at49;
        result[32:22] = given_r_1_4_at49;
        result[43:33] = given_r_1_5_at49;
        result[54:44] = given_r_1_6_at49;
        result[65:55] = given_r_1_7_at49;
        result[76:66] = given_r_1_8_at49;
        result[90:77] = given_z_1_at49;
        result[104:91] = given_z_2_at49;
        result[115:105] = given_r_3_3_at49;
        result[126:116] = given_r_3_5_at49;
        result[137:127] = given_r_3_6_at49;
        result[148:138] = given_r_3_7_at49;
        result[159:149] = given_r_3_8_at49;
        result[173:160] = given_z_3_at49;
        result[187:174] = given_z_4_at49;
        result[189:188] = given_source_0_at49;
        result[191:190] = given_source_1_at49;
        result[193:192] = given_source_2_at49;
        result[195:194] = given_source_3_at49;
        result[203:196] = given_user_at49;
        result[204] = given_saturated_at49;
        result[205] = given_singular_at49;
        result[206] = given_last_at49;
        result[221:207] = leaving_parent_metric_at54;
        result[229:222] = result_joined;
        done = valid_at54;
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
        given_r_3_3 = given[115:105];
        given_r_3_5 = given[126:116];
        given_r_3_6 = given[137:127];
        given_r_3_7 = given[148:138];
        given_r_3_8 = given[159:149];
        given_z_3 = given[173:160];
        given_z_4 = given[187:174];
        given_r_5_5 = given[198:188];
        given_r_5_7 = given[209:199];
        given_r_5_8 = given[220:210];
        given_z_5 = given[234:221];
        given_z_6 = given[248:235];
        given_source_0 = given[250:249];
        given_source_1 = given[252:251];
        given_source_2 = given[254:253];
        given_source_3 = given[256:255];
        given_user = given[264:257];
        given_saturated = given[265];
        given_singular = given[266];
        given_last = given[267];
        given_metric = given[282:268];
        given_path = given[286:283];
        paths_writing_or = start | paths_writing_and;
    end

    (* no_rw_check *) reg [14:0] x5_shared0_read_ram [0:63];
    (* no_rw_check *) reg [1:0] x5_shared1_read_ram [0:63];
    (* no_rw_check *) reg [14:0] x5_shared2_read_ram [0:63];
    (* no_rw_check *) reg [1:0] x5_shared3_read_ram [0:63];
    (* no_rw_check *) reg [3:0] paths0_read_ram [0:63];
    always @(posedge sys_clock) begin
        ancestor_metric <= given_metric;
        ancestor_path <= given_path;
        if (start) arriving <= 4'd0; else if (arriving_not) arriving <= arriving_bits;
        if (start) given_r_5_8_at1 <= given_r_5_8;
        x6_r_xminus3 <= x6_r_xminus3_bits;
        x6_r_xminus1 <= x6_r_xminus1_neg;
        x6_r_x1 <= given_r_5_8_at1;
        x6_r_x3 <= x6_r_x3_bits;
        x6_cancel7_reg <= x6_cancel7_bits;
        x6_cancel7 <= x6_cancel7_mux;
        if (start) given_r_5_7_at1 <= given_r_5_7;
        x6_r_xminus3_n2 <= x6_r_xminus3_bits_n2;
        x6_r_xminus1_n2 <= x6_r_xminus1_neg_n2;
        x6_r_x1_n2 <= given_r_5_7_at1;
        x6_r_x3_n2 <= x6_r_x3_bits_n2;
        x6_cancel8_reg <= x6_cancel8_bits;
        x6_cancel8 <= x6_cancel8_mux;
        if (start) given_z_6_at1 <= given_z_6;
        if (sys_reset) valid_at1 <= 1'd0; else valid_at1 <= start;
        if (sys_reset) valid_at2 <= 1'd0; else valid_at2 <= valid_at1;
        if (valid_at2) given_z_6_at3 <= given_z_6_at1;
        x6_cancelled_part <= x6_cancelled_part_sum;
        given_z_6_at4 <= given_z_6_at3;
        x6_cancelled <= x6_cancelled_sum;
        x6_residual <= x6_residual_mux_n2;
        if (start) given_r_5_5_at1 <= given_r_5_5;
        if (sys_reset) valid_at3 <= 1'd0; else valid_at3 <= valid_at2;
        if (sys_reset) valid_at4 <= 1'd0; else valid_at4 <= valid_at3;
        if (valid_at4) given_r_5_5_at5 <= given_r_5_5_at1;
        x6_gain_x1 <= given_r_5_5_at5;
        x6_gain_x3 <= x6_gain_x3_bits;
        x6_gain_xminus1 <= x6_gain_xminus1_neg;
        x6_gain_xminus3 <= x6_gain_xminus3_bits;
        x6_zone <= x6_zone_mux_n3;
        x6_negative <= x6_negative_bits;
        x6_gain_x1_at7 <= x6_gain_x1;
        x6_gain_x3_at7 <= x6_gain_x3;
        x6_level_reg <= x6_level_joined;
        x6_level_reg_n2 <= x6_level_reg;
        x6_level_reg_n3 <= x6_level_reg_n2;
        x6_level_reg_n4 <= x6_level_reg_n3;
        x6_level_reg_n5 <= x6_level_reg_n4;
        x6_level_reg_n6 <= x6_level_reg_n5;
        x6_level <= x6_level_mux;
        x6_gain_xminus3_at7 <= x6_gain_xminus3;
        x6_gain_xminus3_at8 <= x6_gain_xminus3_at7;
        x6_gain_xminus1_at7 <= x6_gain_xminus1;
        x6_gain_xminus1_at8 <= x6_gain_xminus1_at7;
        x6_gain_x1_at8 <= x6_gain_x1_at7;
        x6_gain_x3_at8 <= x6_gain_x3_at7;
        x6_explained <= x6_explained_mux;
        x6_residual_at7 <= x6_residual;
        x6_residual_at8 <= x6_residual_at7;
        x6_residual_at9 <= x6_residual_at8;
        x6_error <= x6_error_diff;
        x6_square <= x6_square_product;
        x6_distance <= x6_distance_mux;
        x6_level_reg_n7 <= x6_level_joined_n3;
        x6_level_reg_n8 <= x6_level_reg_n7;
        x6_level_reg_n9 <= x6_level_reg_n8;
        x6_level_reg_n10 <= x6_level_reg_n9;
        x6_level_reg_n11 <= x6_level_reg_n10;
        x6_level_reg_n12 <= x6_level_reg_n11;
        x6_level_n2 <= x6_level_mux_n2;
        x6_explained_n2 <= x6_explained_mux_n2;
        x6_error_n2 <= x6_error_diff_n2;
        x6_square_n2 <= x6_square_product_n2;
        x6_distance_n2 <= x6_distance_mux_n2;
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
        x6_metric <= x6_metric_mux;
        x6_candidate_reg <= x6_candidate_bits;
        x6_candidate_reg_n2 <= x6_candidate_reg;
        x6_candidate_reg_n3 <= x6_candidate_reg_n2;
        x6_candidate_reg_n4 <= x6_candidate_reg_n3;
        x6_candidate_reg_n5 <= x6_candidate_reg_n4;
        x6_candidate_reg_n6 <= x6_candidate_reg_n5;
        x6_candidate_reg_n7 <= x6_candidate_reg_n6;
        x6_candidate <= x6_candidate_joined;
        x6_metric_n2 <= x6_metric_mux_n2;
        x6_candidate_n2 <= x6_candidate_joined_n2;
        x6_candidate_at10 <= x6_candidate;
        x6_candidate_at11 <= x6_candidate_at10;
        x6_candidate_at12 <= x6_candidate_at11;
        x6_candidate_at13 <= x6_candidate_at12;
        x6_candidate_at10_n2 <= x6_candidate_n2;
        x6_candidate_at11_n2 <= x6_candidate_at10_n2;
        x6_candidate_at12_n2 <= x6_candidate_at11_n2;
        x6_candidate_at13_n2 <= x6_candidate_at12_n2;
        if (x6_lane0_beats0) x6_best0_metric <= x6_metric;
        if (x6_lane0_beats0) x6_best0_payload <= x6_candidate_at13;
        if (x6_lane0_beats1) x6_best1_metric <= x6_best1_metric_mux_n2;
        if (x6_lane0_beats1) x6_best1_payload <= x6_best1_payload_mux_n2;
        if (x6_lane0_beats2) x6_best2_metric <= x6_best2_metric_mux_n3;
        if (x6_lane0_beats2) x6_best2_payload <= x6_best2_payload_mux_n3;
        if (x6_lane0_beats3) x6_best3_metric <= x6_best3_metric_mux_n3;
        if (x6_lane0_beats3) x6_best3_payload <= x6_best3_payload_mux_n3;
        if (x6_lane0_beats4) x6_best4_metric <= x6_best4_metric_mux_n3;
        if (x6_lane0_beats4) x6_best4_payload <= x6_best4_payload_mux_n3;
        if (x6_lane0_beats5) x6_best5_metric <= x6_best5_metric_mux_n3;
        if (x6_lane0_beats5) x6_best5_payload <= x6_best5_payload_mux_n3;
        if (x6_lane0_beats6) x6_best6_metric <= x6_best6_metric_mux_n3;
        if (x6_lane0_beats6) x6_best6_payload <= x6_best6_payload_mux_n3;
        if (x6_lane0_beats7) x6_best7_metric <= x6_best7_metric_mux_n3;
        if (x6_lane0_beats7) x6_best7_payload <= x6_best7_payload_mux_n3;
        if (sys_reset) valid_at5 <= 1'd0; else valid_at5 <= valid_at4;
        if (sys_reset) valid_at6 <= 1'd0; else valid_at6 <= valid_at5;
        if (sys_reset) valid_at7 <= 1'd0; else valid_at7 <= valid_at6;
        if (sys_reset) valid_at8 <= 1'd0; else valid_at8 <= valid_at7;
        if (sys_reset) valid_at9 <= 1'd0; else valid_at9 <= valid_at8;
        if (sys_reset) valid_at10 <= 1'd0; else valid_at10 <= valid_at9;
        if (sys_reset) valid_at11 <= 1'd0; else valid_at11 <= valid_at10;
        if (sys_reset) valid_at12 <= 1'd0; else valid_at12 <= valid_at11;
        if (sys_reset) valid_at13 <= 1'd0; else valid_at13 <= valid_at12;
        x6_unfilled1 <= x6_unfilled1_or;
        x6_unfilled2 <= x6_unfilled2_or;
        x6_unfilled3 <= x6_unfilled3_or;
        x5_cancel7 <= x5_cancel7_mux;
        x5_cancel8 <= x5_cancel8_mux;
        if (start) given_z_5_at1 <= given_z_5;
        if (valid_at2) given_z_5_at3 <= given_z_5_at1;
        x5_cancelled_part <= x5_cancelled_part_sum;
        given_z_5_at4 <= given_z_5_at3;
        x5_cancelled <= x5_cancelled_sum;
        x5_residual <= x5_residual_mux_n2;
        x5_zone <= x5_zone_mux_n3;
        x5_negative <= x5_negative_bits;
        x5_level <= x5_level_mux;
        x5_explained <= x5_explained_mux;
        x5_residual_at7 <= x5_residual;
        x5_residual_at8 <= x5_residual_at7;
        x5_residual_at9 <= x5_residual_at8;
        x5_error <= x5_error_diff;
        x5_square <= x5_square_product;
        x5_distance <= x5_distance_mux;
        x5_level_n2 <= x5_level_mux_n2;
        x5_explained_n2 <= x5_explained_mux_n2;
        x5_error_n2 <= x5_error_diff_n2;
        x5_square_n2 <= x5_square_product_n2;
        x5_distance_n2 <= x5_distance_mux_n2;
        if (valid_at29) x5_reading <= 4'd0; else if (x5_reading_not) x5_reading <= x5_reading_bits;
        if (sys_reset) valid_at14 <= 1'd0; else valid_at14 <= valid_at13;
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
        if (valid_at29) x6_best0_metric_at30 <= x6_best0_metric;
        if (valid_at29) x6_best1_metric_at30 <= x6_best1_metric;
        if (valid_at29) x6_best2_metric_at30 <= x6_best2_metric;
        if (valid_at29) x6_best3_metric_at30 <= x6_best3_metric;
        if (valid_at29) x6_best4_metric_at30 <= x6_best4_metric;
        if (valid_at29) x6_best5_metric_at30 <= x6_best5_metric;
        if (valid_at29) x6_best6_metric_at30 <= x6_best6_metric;
        if (valid_at29) x6_best7_metric_at30 <= x6_best7_metric;
        x5_parent_metric <= x5_parent_metric_mux;
        if (valid_at29) x6_best0_payload_at30 <= x6_best0_payload;
        if (valid_at29) x6_best1_payload_at30 <= x6_best1_payload;
        if (valid_at29) x6_best2_payload_at30 <= x6_best2_payload;
        if (valid_at29) x6_best3_payload_at30 <= x6_best3_payload;
        if (valid_at29) x6_best4_payload_at30 <= x6_best4_payload;
        if (valid_at29) x6_best5_payload_at30 <= x6_best5_payload;
        if (valid_at29) x6_best6_payload_at30 <= x6_best6_payload;
        if (valid_at29) x6_best7_payload_at30 <= x6_best7_payload;
        x5_parent <= x5_parent_mux;
        x5_shared0_read_reg <= x5_shared0_read_bits;
        if (sys_reset) x5_shared_writing <= 1'd0; else x5_shared_writing <= x5_shared_writing_or;
        if (sys_reset) x5_shared_write_page <= 2'd0; else if (valid_at27) x5_shared_write_page <= x5_shared_write_page_bits;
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
        if (sys_reset) x5_shared_read_page <= 2'd0; else if (valid_at46) x5_shared_read_page <= x5_shared_read_page_bits;
        if (sys_reset) valid_at30 <= 1'd0; else valid_at30 <= valid_at29;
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
        if (x5_shared_writing) x5_shared0_read_ram[x5_shared0_read_joined_n2] <= x5_distance;
        x5_shared0_read <= x5_shared0_read_ram[x5_shared0_read_joined_n3];
        x5_shared0 <= x5_shared0_read;
        x5_level_at9 <= x5_level;
        x5_level_at10 <= x5_level_at9;
        x5_level_at11 <= x5_level_at10;
        x5_level_at12 <= x5_level_at11;
        if (x5_shared_writing) x5_shared1_read_ram[x5_shared0_read_joined_n2] <= x5_level_at12;
        x5_shared1_read <= x5_shared1_read_ram[x5_shared0_read_joined_n3];
        x5_shared1 <= x5_shared1_read;
        if (x5_shared_writing) x5_shared2_read_ram[x5_shared0_read_joined_n2] <= x5_distance_n2;
        x5_shared2_read <= x5_shared2_read_ram[x5_shared0_read_joined_n3];
        x5_shared2 <= x5_shared2_read;
        x5_level_at9_n2 <= x5_level_n2;
        x5_level_at10_n2 <= x5_level_at9_n2;
        x5_level_at11_n2 <= x5_level_at10_n2;
        x5_level_at12_n2 <= x5_level_at11_n2;
        if (x5_shared_writing) x5_shared3_read_ram[x5_shared0_read_joined_n2] <= x5_level_at12_n2;
        x5_shared3_read <= x5_shared3_read_ram[x5_shared0_read_joined_n3];
        x5_shared3 <= x5_shared3_read;
        x5_parent_metric_at32 <= x5_parent_metric;
        x5_parent_metric_at33 <= x5_parent_metric_at32;
        x5_metric <= x5_metric_mux;
        x5_parent_at32 <= x5_parent;
        x5_parent_at33 <= x5_parent_at32;
        x5_candidate <= x5_candidate_joined;
        x5_metric_n2 <= x5_metric_mux_n2;
        x5_candidate_n2 <= x5_candidate_joined_n2;
        if (x5_lane0_beats0) x5_best0_metric <= x5_metric;
        if (x5_lane0_beats0) x5_best0_payload <= x5_candidate;
        if (x5_lane0_beats1) x5_best1_metric <= x5_best1_metric_mux_n2;
        if (x5_lane0_beats1) x5_best1_payload <= x5_best1_payload_mux_n2;
        if (x5_lane0_beats2) x5_best2_metric <= x5_best2_metric_mux_n3;
        if (x5_lane0_beats2) x5_best2_payload <= x5_best2_payload_mux_n3;
        if (x5_lane0_beats3) x5_best3_metric <= x5_best3_metric_mux_n3;
        if (x5_lane0_beats3) x5_best3_payload <= x5_best3_payload_mux_n3;
        if (x5_lane0_beats4) x5_best4_metric <= x5_best4_metric_mux_n3;
        if (x5_lane0_beats4) x5_best4_payload <= x5_best4_payload_mux_n3;
        if (x5_lane0_beats5) x5_best5_metric <= x5_best5_metric_mux_n3;
        if (x5_lane0_beats5) x5_best5_payload <= x5_best5_payload_mux_n3;
        if (x5_lane0_beats6) x5_best6_metric <= x5_best6_metric_mux_n3;
        if (x5_lane0_beats6) x5_best6_payload <= x5_best6_payload_mux_n3;
        if (x5_lane0_beats7) x5_best7_metric <= x5_best7_metric_mux_n3;
        if (x5_lane0_beats7) x5_best7_payload <= x5_best7_payload_mux_n3;
        x5_unfilled1 <= x5_unfilled1_or;
        x5_unfilled2 <= x5_unfilled2_or;
        x5_unfilled3 <= x5_unfilled3_or;
        if (valid_at50) leaving_reading <= 4'd0; else if (leaving_reading_not) leaving_reading <= leaving_reading_bits;
        if (sys_reset) valid_at47 <= 1'd0; else valid_at47 <= valid_at46;
        if (sys_reset) valid_at48 <= 1'd0; else valid_at48 <= valid_at47;
        if (sys_reset) valid_at49 <= 1'd0; else valid_at49 <= valid_at48;
        if (sys_reset) valid_at50 <= 1'd0; else valid_at50 <= valid_at49;
        if (valid_at50) x5_best0_metric_at51 <= x5_best0_metric;
        if (valid_at50) x5_best1_metric_at51 <= x5_best1_metric;
        if (valid_at50) x5_best2_metric_at51 <= x5_best2_metric;
        if (valid_at50) x5_best3_metric_at51 <= x5_best3_metric;
        if (valid_at50) x5_best4_metric_at51 <= x5_best4_metric;
        if (valid_at50) x5_best5_metric_at51 <= x5_best5_metric;
        if (valid_at50) x5_best6_metric_at51 <= x5_best6_metric;
        if (valid_at50) x5_best7_metric_at51 <= x5_best7_metric;
        leaving_parent_metric <= leaving_parent_metric_mux;
        if (valid_at50) x5_best0_payload_at51 <= x5_best0_payload;
        if (valid_at50) x5_best1_payload_at51 <= x5_best1_payload;
        if (valid_at50) x5_best2_payload_at51 <= x5_best2_payload;
        if (valid_at50) x5_best3_payload_at51 <= x5_best3_payload;
        if (valid_at50) x5_best4_payload_at51 <= x5_best4_payload;
        if (valid_at50) x5_best5_payload_at51 <= x5_best5_payload;
        if (valid_at50) x5_best6_payload_at51 <= x5_best6_payload;
        if (valid_at50) x5_best7_payload_at51 <= x5_best7_payload;
        leaving_parent <= leaving_parent_mux;
        if (sys_reset) paths_writing <= 1'd0; else paths_writing <= paths_writing_or;
        if (sys_reset) paths_write_page <= 3'd0; else if (valid_at16) paths_write_page <= paths_write_page_bits;
        if (sys_reset) paths_read_page <= 3'd0; else if (valid_at67) paths_read_page <= paths_read_page_bits;
        if (sys_reset) valid_at51 <= 1'd0; else valid_at51 <= valid_at50;
        if (sys_reset) valid_at52 <= 1'd0; else valid_at52 <= valid_at51;
        if (sys_reset) valid_at53 <= 1'd0; else valid_at53 <= valid_at52;
        if (sys_reset) valid_at54 <= 1'd0; else valid_at54 <= valid_at53;
        if (sys_reset) valid_at55 <= 1'd0; else valid_at55 <= valid_at54;
        if (sys_reset) valid_at56 <= 1'd0; else valid_at56 <= valid_at55;
        if (sys_reset) valid_at57 <= 1'd0; else valid_at57 <= valid_at56;
        if (sys_reset) valid_at58 <= 1'd0; else valid_at58 <= valid_at57;
        if (sys_reset) valid_at59 <= 1'd0; else valid_at59 <= valid_at58;
        if (sys_reset) valid_at60 <= 1'd0; else valid_at60 <= valid_at59;
        if (sys_reset) valid_at61 <= 1'd0; else valid_at61 <= valid_at60;
        if (sys_reset) valid_at62 <= 1'd0; else valid_at62 <= valid_at61;
        if (sys_reset) valid_at63 <= 1'd0; else valid_at63 <= valid_at62;
        if (sys_reset) valid_at64 <= 1'd0; else valid_at64 <= valid_at63;
        if (sys_reset) valid_at65 <= 1'd0; else valid_at65 <= valid_at64;
        if (sys_reset) valid_at66 <= 1'd0; else valid_at66 <= valid_at65;
        if (sys_reset) valid_at67 <= 1'd0; else valid_at67 <= valid_at66;
        if (paths_writing) paths0_read_ram[paths0_read_joined] <= ancestor_path;
        paths0_read <= paths0_read_ram[paths0_read_joined_n2];
        paths0 <= paths0_read;
        result_reg <= result_bits;
        result_reg_n2 <= result_reg;
        if (start) given_r_1_1_at1 <= given_r_1_1;
        if (valid_at16) given_r_1_1_at17 <= given_r_1_1_at1;
        if (valid_at32) given_r_1_1_at33 <= given_r_1_1_at17;
        if (valid_at48) given_r_1_1_at49 <= given_r_1_1_at33;
        if (start) given_r_1_3_at1 <= given_r_1_3;
        if (valid_at16) given_r_1_3_at17 <= given_r_1_3_at1;
        if (valid_at32) given_r_1_3_at33 <= given_r_1_3_at17;
        if (valid_at48) given_r_1_3_at49 <= given_r_1_3_at33;
        if (start) given_r_1_4_at1 <= given_r_1_4;
        if (valid_at16) given_r_1_4_at17 <= given_r_1_4_at1;
        if (valid_at32) given_r_1_4_at33 <= given_r_1_4_at17;
        if (valid_at48) given_r_1_4_at49 <= given_r_1_4_at33;
        if (start) given_r_1_5_at1 <= given_r_1_5;
        if (valid_at16) given_r_1_5_at17 <= given_r_1_5_at1;
        if (valid_at32) given_r_1_5_at33 <= given_r_1_5_at17;
        if (valid_at48) given_r_1_5_at49 <= given_r_1_5_at33;
        if (start) given_r_1_6_at1 <= given_r_1_6;
        if (valid_at16) given_r_1_6_at17 <= given_r_1_6_at1;
        if (valid_at32) given_r_1_6_at33 <= given_r_1_6_at17;
        if (valid_at48) given_r_1_6_at49 <= given_r_1_6_at33;
        if (start) given_r_1_7_at1 <= given_r_1_7;
        if (valid_at16) given_r_1_7_at17 <= given_r_1_7_at1;
        if (valid_at32) given_r_1_7_at33 <= given_r_1_7_at17;
        if (valid_at48) given_r_1_7_at49 <= given_r_1_7_at33;
        if (start) given_r_1_8_at1 <= given_r_1_8;
        if (valid_at16) given_r_1_8_at17 <= given_r_1_8_at1;
        if (valid_at32) given_r_1_8_at33 <= given_r_1_8_at17;
        if (valid_at48) given_r_1_8_at49 <= given_r_1_8_at33;
        if (start) given_z_1_at1 <= given_z_1;
        if (valid_at16) given_z_1_at17 <= given_z_1_at1;
        if (valid_at32) given_z_1_at33 <= given_z_1_at17;
        if (valid_at48) given_z_1_at49 <= given_z_1_at33;
        if (start) given_z_2_at1 <= given_z_2;
        if (valid_at16) given_z_2_at17 <= given_z_2_at1;
        if (valid_at32) given_z_2_at33 <= given_z_2_at17;
        if (valid_at48) given_z_2_at49 <= given_z_2_at33;
        if (start) given_r_3_3_at1 <= given_r_3_3;
        if (valid_at16) given_r_3_3_at17 <= given_r_3_3_at1;
        if (valid_at32) given_r_3_3_at33 <= given_r_3_3_at17;
        if (valid_at48) given_r_3_3_at49 <= given_r_3_3_at33;
        if (start) given_r_3_5_at1 <= given_r_3_5;
        if (valid_at16) given_r_3_5_at17 <= given_r_3_5_at1;
        if (valid_at32) given_r_3_5_at33 <= given_r_3_5_at17;
        if (valid_at48) given_r_3_5_at49 <= given_r_3_5_at33;
        if (start) given_r_3_6_at1 <= given_r_3_6;
        if (valid_at16) given_r_3_6_at17 <= given_r_3_6_at1;
        if (valid_at32) given_r_3_6_at33 <= given_r_3_6_at17;
        if (valid_at48) given_r_3_6_at49 <= given_r_3_6_at33;
        if (start) given_r_3_7_at1 <= given_r_3_7;
        if (valid_at16) given_r_3_7_at17 <= given_r_3_7_at1;
        if (valid_at32) given_r_3_7_at33 <= given_r_3_7_at17;
        if (valid_at48) given_r_3_7_at49 <= given_r_3_7_at33;
        if (start) given_r_3_8_at1 <= given_r_3_8;
        if (valid_at16) given_r_3_8_at17 <= given_r_3_8_at1;
        if (valid_at32) given_r_3_8_at33 <= given_r_3_8_at17;
        if (valid_at48) given_r_3_8_at49 <= given_r_3_8_at33;
        if (start) given_z_3_at1 <= given_z_3;
        if (valid_at16) given_z_3_at17 <= given_z_3_at1;
        if (valid_at32) given_z_3_at33 <= given_z_3_at17;
        if (valid_at48) given_z_3_at49 <= given_z_3_at33;
        if (start) given_z_4_at1 <= given_z_4;
        if (valid_at16) given_z_4_at17 <= given_z_4_at1;
        if (valid_at32) given_z_4_at33 <= given_z_4_at17;
        if (valid_at48) given_z_4_at49 <= given_z_4_at33;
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
        leaving_parent_metric_at53 <= leaving_parent_metric;
        leaving_parent_metric_at54 <= leaving_parent_metric_at53;
    end
endmodule
// stbc-checksum:14008e8e
