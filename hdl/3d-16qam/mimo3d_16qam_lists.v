// mimo3d_16qam_lists: Sorts the candidates of each of the four outer groups by distance.
//
// Part of mimo3d_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module mimo3d_16qam_lists (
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
    input wire [608:0] given;
    output reg [1455:0] result;
    output reg done;

    // Local signals
    reg signed [10:0] given_r_1_1;
    reg signed [10:0] given_r_1_5;
    reg signed [10:0] given_r_1_9;
    reg signed [10:0] given_r_1_11;
    reg signed [10:0] given_r_1_12;
    reg signed [10:0] given_r_1_13;
    reg signed [10:0] given_r_1_14;
    reg signed [10:0] given_r_1_15;
    reg signed [10:0] given_r_1_16;
    reg signed [13:0] given_z_1;
    reg signed [13:0] given_z_2;
    reg signed [10:0] given_r_3_11;
    reg signed [10:0] given_r_3_13;
    reg signed [10:0] given_r_3_14;
    reg signed [10:0] given_r_3_15;
    reg signed [10:0] given_r_3_16;
    reg signed [13:0] given_z_3;
    reg signed [13:0] given_z_4;
    reg signed [10:0] given_r_5_5;
    reg signed [10:0] given_r_5_9;
    reg signed [10:0] given_r_5_10;
    reg signed [10:0] given_r_5_11;
    reg signed [10:0] given_r_5_12;
    reg signed [10:0] given_r_5_13;
    reg signed [10:0] given_r_5_14;
    reg signed [10:0] given_r_5_15;
    reg signed [10:0] given_r_5_16;
    reg signed [13:0] given_z_5;
    reg signed [13:0] given_z_6;
    reg signed [10:0] given_r_7_9;
    reg signed [10:0] given_r_7_10;
    reg signed [10:0] given_r_7_11;
    reg signed [10:0] given_r_7_12;
    reg signed [10:0] given_r_7_13;
    reg signed [10:0] given_r_7_14;
    reg signed [10:0] given_r_7_15;
    reg signed [10:0] given_r_7_16;
    reg signed [13:0] given_z_7;
    reg signed [13:0] given_z_8;
    reg signed [10:0] given_r_9_9;
    reg signed [10:0] given_r_9_13;
    reg signed [13:0] given_z_9;
    reg signed [13:0] given_z_10;
    reg signed [13:0] given_z_11;
    reg signed [13:0] given_z_12;
    reg signed [10:0] given_r_13_13;
    reg signed [13:0] given_z_13;
    reg signed [13:0] given_z_14;
    reg signed [13:0] given_z_15;
    reg signed [13:0] given_z_16;
    reg [7:0] given_user;
    reg given_saturated;
    reg given_singular;
    reg given_last;
    reg [3:0] turn;
    reg [4:0] turn_sum;
    reg [3:0] turn_bits;
    reg turn_equal;
    reg turn_not;
    reg [1:0] list0_first_bits;
    reg [1:0] list0_second_bits;
    reg signed [13:0] given_z_9_at1;
    reg signed [10:0] given_r_9_13_at1;
    reg signed [12:0] list0_overlap_x3_joined;
    reg signed [13:0] list0_overlap_xminus3_diff;
    reg signed [12:0] list0_overlap_xminus3_bits;
    reg signed [12:0] list0_overlap_xminus3;
    reg signed [11:0] list0_overlap_xminus1_neg;
    reg signed [11:0] list0_overlap_xminus1;
    reg signed [10:0] list0_overlap_x1;
    reg signed [13:0] list0_overlap_x3_diff;
    reg signed [12:0] list0_overlap_x3_bits;
    reg signed [12:0] list0_overlap_x3;
    reg [1:0] list0_second_reg;
    reg signed [12:0] list0_overlap_mux;
    reg signed [12:0] list0_overlap;
    reg signed [13:0] given_z_9_at2;
    reg signed [13:0] given_z_9_at3;
    reg signed [14:0] list0_rest_diff;
    reg signed [14:0] list0_rest;
    reg signed [10:0] given_r_9_9_at1;
    reg signed [12:0] list0_first_x3_joined;
    reg signed [13:0] list0_first_xminus3_diff;
    reg signed [12:0] list0_first_xminus3_bits;
    reg signed [12:0] list0_first_xminus3;
    reg signed [11:0] list0_first_xminus1_neg;
    reg signed [11:0] list0_first_xminus1;
    reg signed [10:0] list0_first_x1;
    reg signed [13:0] list0_first_x3_diff;
    reg signed [12:0] list0_first_x3_bits;
    reg signed [12:0] list0_first_x3;
    reg [1:0] list0_first_reg;
    reg signed [12:0] list0_first_mux;
    reg signed [12:0] list0_first;
    reg signed [12:0] list0_first_at4;
    reg signed [14:0] list0_error_diff;
    reg signed [13:0] given_z_13_at1;
    reg signed [10:0] given_r_13_13_at1;
    reg signed [12:0] list0_second_x3_joined;
    reg signed [13:0] list0_second_xminus3_diff;
    reg signed [12:0] list0_second_xminus3_bits;
    reg signed [12:0] list0_second_xminus3;
    reg signed [11:0] list0_second_xminus1_neg;
    reg signed [11:0] list0_second_xminus1;
    reg signed [10:0] list0_second_x1;
    reg signed [13:0] list0_second_x3_diff;
    reg signed [12:0] list0_second_x3_bits;
    reg signed [12:0] list0_second_x3;
    reg signed [12:0] list0_second_mux;
    reg signed [12:0] list0_second;
    reg signed [13:0] given_z_13_at2;
    reg signed [13:0] given_z_13_at3;
    reg signed [14:0] list0_error_diff_n2;
    reg signed [14:0] list0_error;
    reg signed [14:0] list0_error_n2;
    reg [27:0] list0_square_product;
    reg [27:0] list0_square;
    reg [21:0] list0_partial_bits;
    reg [5:0] list0_partial_bits_n2;
    reg list0_partial_equal;
    reg [15:0] list0_partial_bits_n3;
    reg [15:0] list0_partial_mux;
    reg [15:0] list0_partial;
    reg [26:0] list0_square_product_n2;
    reg [26:0] list0_square_n2;
    reg [20:0] list0_partial_bits_n4;
    reg [4:0] list0_partial_bits_n5;
    reg list0_partial_equal_n2;
    reg [15:0] list0_partial_bits_n6;
    reg [15:0] list0_partial_mux_n2;
    reg [15:0] list0_partial_n2;
    reg [15:0] list0_partial_at7;
    reg [16:0] list0_distance_sum;
    reg list0_distance_bits;
    reg list0_distance_equal;
    reg [15:0] list0_distance_bits_n2;
    reg [15:0] list0_distance_mux;
    reg [15:0] list0_distance;
    reg [3:0] turn_at2;
    reg [3:0] turn_at3;
    reg [3:0] turn_at4;
    reg [3:0] turn_at5;
    reg [3:0] turn_at6;
    reg [3:0] turn_at7;
    reg [3:0] turn_at8;
    reg [15:0] list0_best0_metric;
    reg [3:0] list0_best0_payload;
    reg [15:0] list0_best1_metric;
    reg [3:0] list0_best1_payload;
    reg [15:0] list0_best2_metric;
    reg [3:0] list0_best2_payload;
    reg [15:0] list0_best3_metric;
    reg [3:0] list0_best3_payload;
    reg [15:0] list0_best4_metric;
    reg [3:0] list0_best4_payload;
    reg [15:0] list0_best5_metric;
    reg [3:0] list0_best5_payload;
    reg [15:0] list0_best6_metric;
    reg [3:0] list0_best6_payload;
    reg [15:0] list0_best7_metric;
    reg [3:0] list0_best7_payload;
    reg [15:0] list0_best8_metric;
    reg [3:0] list0_best8_payload;
    reg [15:0] list0_best9_metric;
    reg [3:0] list0_best9_payload;
    reg [15:0] list0_best10_metric;
    reg [3:0] list0_best10_payload;
    reg [15:0] list0_best11_metric;
    reg [3:0] list0_best11_payload;
    reg [15:0] list0_best12_metric;
    reg [3:0] list0_best12_payload;
    reg valid_at1;
    reg valid_at2;
    reg valid_at3;
    reg valid_at4;
    reg valid_at5;
    reg valid_at6;
    reg valid_at7;
    reg valid_at8;
    reg list0_unfilled1_or;
    reg list0_unfilled1;
    reg list0_unfilled2_or;
    reg list0_unfilled2;
    reg list0_unfilled3_or;
    reg list0_unfilled3;
    reg list0_unfilled4_or;
    reg list0_unfilled4;
    reg list0_unfilled5_or;
    reg list0_unfilled5;
    reg list0_unfilled6_or;
    reg list0_unfilled6;
    reg list0_unfilled7_or;
    reg list0_unfilled7;
    reg list0_unfilled8_or;
    reg list0_unfilled8;
    reg list0_unfilled9_or;
    reg list0_unfilled9;
    reg list0_unfilled10_or;
    reg list0_unfilled10;
    reg list0_unfilled11_or;
    reg list0_unfilled11;
    reg list0_unfilled12_or;
    reg list0_unfilled12;
    reg list0_lane0_beats0_less;
    reg list0_lane0_beats0;
    reg [15:0] list0_best1_metric_mux;
    reg [3:0] list0_best1_payload_mux;
    reg list0_lane0_beats1_less;
    reg list0_lane0_beats1;
    reg [15:0] list0_best2_metric_mux;
    reg [3:0] list0_best2_payload_mux;
    reg list0_lane0_beats2_less;
    reg list0_lane0_beats2;
    reg [15:0] list0_best3_metric_mux;
    reg [3:0] list0_best3_payload_mux;
    reg list0_lane0_beats3_less;
    reg list0_lane0_beats3;
    reg [15:0] list0_best4_metric_mux;
    reg [3:0] list0_best4_payload_mux;
    reg list0_lane0_beats4_less;
    reg list0_lane0_beats4;
    reg [15:0] list0_best5_metric_mux;
    reg [3:0] list0_best5_payload_mux;
    reg list0_lane0_beats5_less;
    reg list0_lane0_beats5;
    reg [15:0] list0_best6_metric_mux;
    reg [3:0] list0_best6_payload_mux;
    reg list0_lane0_beats6_less;
    reg list0_lane0_beats6;
    reg [15:0] list0_best7_metric_mux;
    reg [3:0] list0_best7_payload_mux;
    reg list0_lane0_beats7_less;
    reg list0_lane0_beats7;
    reg [15:0] list0_best8_metric_mux;
    reg [3:0] list0_best8_payload_mux;
    reg list0_lane0_beats8_less;
    reg list0_lane0_beats8;
    reg [15:0] list0_best9_metric_mux;
    reg [3:0] list0_best9_payload_mux;
    reg list0_lane0_beats9_less;
    reg list0_lane0_beats9;
    reg [15:0] list0_best10_metric_mux;
    reg [3:0] list0_best10_payload_mux;
    reg list0_lane0_beats10_less;
    reg list0_lane0_beats10;
    reg [15:0] list0_best11_metric_mux;
    reg [3:0] list0_best11_payload_mux;
    reg list0_lane0_beats11_less;
    reg list0_lane0_beats11;
    reg [15:0] list0_best12_metric_mux;
    reg [3:0] list0_best12_payload_mux;
    reg list0_lane0_beats12_less;
    reg list0_lane0_beats12;
    reg signed [13:0] given_z_10_at1;
    reg signed [13:0] given_z_10_at2;
    reg signed [13:0] given_z_10_at3;
    reg signed [14:0] list1_rest_diff;
    reg signed [14:0] list1_rest;
    reg signed [14:0] list1_error_diff;
    reg signed [13:0] given_z_14_at1;
    reg signed [13:0] given_z_14_at2;
    reg signed [13:0] given_z_14_at3;
    reg signed [14:0] list1_error_diff_n2;
    reg signed [14:0] list1_error;
    reg signed [14:0] list1_error_n2;
    reg [27:0] list1_square_product;
    reg [27:0] list1_square;
    reg [21:0] list1_partial_bits;
    reg [5:0] list1_partial_bits_n2;
    reg list1_partial_equal;
    reg [15:0] list1_partial_bits_n3;
    reg [15:0] list1_partial_mux;
    reg [15:0] list1_partial;
    reg [26:0] list1_square_product_n2;
    reg [26:0] list1_square_n2;
    reg [20:0] list1_partial_bits_n4;
    reg [4:0] list1_partial_bits_n5;
    reg list1_partial_equal_n2;
    reg [15:0] list1_partial_bits_n6;
    reg [15:0] list1_partial_mux_n2;
    reg [15:0] list1_partial_n2;
    reg [15:0] list1_partial_at7;
    reg [16:0] list1_distance_sum;
    reg list1_distance_bits;
    reg list1_distance_equal;
    reg [15:0] list1_distance_bits_n2;
    reg [15:0] list1_distance_mux;
    reg [15:0] list1_distance;
    reg [15:0] list1_best0_metric;
    reg [3:0] list1_best0_payload;
    reg [15:0] list1_best1_metric;
    reg [3:0] list1_best1_payload;
    reg [15:0] list1_best2_metric;
    reg [3:0] list1_best2_payload;
    reg [15:0] list1_best3_metric;
    reg [3:0] list1_best3_payload;
    reg [15:0] list1_best4_metric;
    reg [3:0] list1_best4_payload;
    reg [15:0] list1_best5_metric;
    reg [3:0] list1_best5_payload;
    reg [15:0] list1_best6_metric;
    reg [3:0] list1_best6_payload;
    reg [15:0] list1_best7_metric;
    reg [3:0] list1_best7_payload;
    reg [15:0] list1_best8_metric;
    reg [3:0] list1_best8_payload;
    reg [15:0] list1_best9_metric;
    reg [3:0] list1_best9_payload;
    reg [15:0] list1_best10_metric;
    reg [3:0] list1_best10_payload;
    reg [15:0] list1_best11_metric;
    reg [3:0] list1_best11_payload;
    reg [15:0] list1_best12_metric;
    reg [3:0] list1_best12_payload;
    reg list1_lane0_beats0_less;
    reg list1_lane0_beats0;
    reg [15:0] list1_best1_metric_mux;
    reg [3:0] list1_best1_payload_mux;
    reg list1_lane0_beats1_less;
    reg list1_lane0_beats1;
    reg [15:0] list1_best2_metric_mux;
    reg [3:0] list1_best2_payload_mux;
    reg list1_lane0_beats2_less;
    reg list1_lane0_beats2;
    reg [15:0] list1_best3_metric_mux;
    reg [3:0] list1_best3_payload_mux;
    reg list1_lane0_beats3_less;
    reg list1_lane0_beats3;
    reg [15:0] list1_best4_metric_mux;
    reg [3:0] list1_best4_payload_mux;
    reg list1_lane0_beats4_less;
    reg list1_lane0_beats4;
    reg [15:0] list1_best5_metric_mux;
    reg [3:0] list1_best5_payload_mux;
    reg list1_lane0_beats5_less;
    reg list1_lane0_beats5;
    reg [15:0] list1_best6_metric_mux;
    reg [3:0] list1_best6_payload_mux;
    reg list1_lane0_beats6_less;
    reg list1_lane0_beats6;
    reg [15:0] list1_best7_metric_mux;
    reg [3:0] list1_best7_payload_mux;
    reg list1_lane0_beats7_less;
    reg list1_lane0_beats7;
    reg [15:0] list1_best8_metric_mux;
    reg [3:0] list1_best8_payload_mux;
    reg list1_lane0_beats8_less;
    reg list1_lane0_beats8;
    reg [15:0] list1_best9_metric_mux;
    reg [3:0] list1_best9_payload_mux;
    reg list1_lane0_beats9_less;
    reg list1_lane0_beats9;
    reg [15:0] list1_best10_metric_mux;
    reg [3:0] list1_best10_payload_mux;
    reg list1_lane0_beats10_less;
    reg list1_lane0_beats10;
    reg [15:0] list1_best11_metric_mux;
    reg [3:0] list1_best11_payload_mux;
    reg list1_lane0_beats11_less;
    reg list1_lane0_beats11;
    reg [15:0] list1_best12_metric_mux;
    reg [3:0] list1_best12_payload_mux;
    reg list1_lane0_beats12_less;
    reg list1_lane0_beats12;
    reg signed [13:0] given_z_11_at1;
    reg signed [13:0] given_z_11_at2;
    reg signed [13:0] given_z_11_at3;
    reg signed [14:0] list2_rest_diff;
    reg signed [14:0] list2_rest;
    reg signed [14:0] list2_error_diff;
    reg signed [13:0] given_z_15_at1;
    reg signed [13:0] given_z_15_at2;
    reg signed [13:0] given_z_15_at3;
    reg signed [14:0] list2_error_diff_n2;
    reg signed [14:0] list2_error;
    reg signed [14:0] list2_error_n2;
    reg [27:0] list2_square_product;
    reg [27:0] list2_square;
    reg [21:0] list2_partial_bits;
    reg [5:0] list2_partial_bits_n2;
    reg list2_partial_equal;
    reg [15:0] list2_partial_bits_n3;
    reg [15:0] list2_partial_mux;
    reg [15:0] list2_partial;
    reg [26:0] list2_square_product_n2;
    reg [26:0] list2_square_n2;
    reg [20:0] list2_partial_bits_n4;
    reg [4:0] list2_partial_bits_n5;
    reg list2_partial_equal_n2;
    reg [15:0] list2_partial_bits_n6;
    reg [15:0] list2_partial_mux_n2;
    reg [15:0] list2_partial_n2;
    reg [15:0] list2_partial_at7;
    reg [16:0] list2_distance_sum;
    reg list2_distance_bits;
    reg list2_distance_equal;
    reg [15:0] list2_distance_bits_n2;
    reg [15:0] list2_distance_mux;
    reg [15:0] list2_distance;
    reg [15:0] list2_best0_metric;
    reg [3:0] list2_best0_payload;
    reg [15:0] list2_best1_metric;
    reg [3:0] list2_best1_payload;
    reg [15:0] list2_best2_metric;
    reg [3:0] list2_best2_payload;
    reg [15:0] list2_best3_metric;
    reg [3:0] list2_best3_payload;
    reg [15:0] list2_best4_metric;
    reg [3:0] list2_best4_payload;
    reg [15:0] list2_best5_metric;
    reg [3:0] list2_best5_payload;
    reg [15:0] list2_best6_metric;
    reg [3:0] list2_best6_payload;
    reg [15:0] list2_best7_metric;
    reg [3:0] list2_best7_payload;
    reg [15:0] list2_best8_metric;
    reg [3:0] list2_best8_payload;
    reg [15:0] list2_best9_metric;
    reg [3:0] list2_best9_payload;
    reg [15:0] list2_best10_metric;
    reg [3:0] list2_best10_payload;
    reg [15:0] list2_best11_metric;
    reg [3:0] list2_best11_payload;
    reg [15:0] list2_best12_metric;
    reg [3:0] list2_best12_payload;
    reg list2_lane0_beats0_less;
    reg list2_lane0_beats0;
    reg [15:0] list2_best1_metric_mux;
    reg [3:0] list2_best1_payload_mux;
    reg list2_lane0_beats1_less;
    reg list2_lane0_beats1;
    reg [15:0] list2_best2_metric_mux;
    reg [3:0] list2_best2_payload_mux;
    reg list2_lane0_beats2_less;
    reg list2_lane0_beats2;
    reg [15:0] list2_best3_metric_mux;
    reg [3:0] list2_best3_payload_mux;
    reg list2_lane0_beats3_less;
    reg list2_lane0_beats3;
    reg [15:0] list2_best4_metric_mux;
    reg [3:0] list2_best4_payload_mux;
    reg list2_lane0_beats4_less;
    reg list2_lane0_beats4;
    reg [15:0] list2_best5_metric_mux;
    reg [3:0] list2_best5_payload_mux;
    reg list2_lane0_beats5_less;
    reg list2_lane0_beats5;
    reg [15:0] list2_best6_metric_mux;
    reg [3:0] list2_best6_payload_mux;
    reg list2_lane0_beats6_less;
    reg list2_lane0_beats6;
    reg [15:0] list2_best7_metric_mux;
    reg [3:0] list2_best7_payload_mux;
    reg list2_lane0_beats7_less;
    reg list2_lane0_beats7;
    reg [15:0] list2_best8_metric_mux;
    reg [3:0] list2_best8_payload_mux;
    reg list2_lane0_beats8_less;
    reg list2_lane0_beats8;
    reg [15:0] list2_best9_metric_mux;
    reg [3:0] list2_best9_payload_mux;
    reg list2_lane0_beats9_less;
    reg list2_lane0_beats9;
    reg [15:0] list2_best10_metric_mux;
    reg [3:0] list2_best10_payload_mux;
    reg list2_lane0_beats10_less;
    reg list2_lane0_beats10;
    reg [15:0] list2_best11_metric_mux;
    reg [3:0] list2_best11_payload_mux;
    reg list2_lane0_beats11_less;
    reg list2_lane0_beats11;
    reg [15:0] list2_best12_metric_mux;
    reg [3:0] list2_best12_payload_mux;
    reg list2_lane0_beats12_less;
    reg list2_lane0_beats12;
    reg signed [13:0] given_z_12_at1;
    reg signed [13:0] given_z_12_at2;
    reg signed [13:0] given_z_12_at3;
    reg signed [14:0] list3_rest_diff;
    reg signed [14:0] list3_rest;
    reg signed [14:0] list3_error_diff;
    reg signed [13:0] given_z_16_at1;
    reg signed [13:0] given_z_16_at2;
    reg signed [13:0] given_z_16_at3;
    reg signed [14:0] list3_error_diff_n2;
    reg signed [14:0] list3_error;
    reg signed [14:0] list3_error_n2;
    reg [27:0] list3_square_product;
    reg [27:0] list3_square;
    reg [21:0] list3_partial_bits;
    reg [5:0] list3_partial_bits_n2;
    reg list3_partial_equal;
    reg [15:0] list3_partial_bits_n3;
    reg [15:0] list3_partial_mux;
    reg [15:0] list3_partial;
    reg [26:0] list3_square_product_n2;
    reg [26:0] list3_square_n2;
    reg [20:0] list3_partial_bits_n4;
    reg [4:0] list3_partial_bits_n5;
    reg list3_partial_equal_n2;
    reg [15:0] list3_partial_bits_n6;
    reg [15:0] list3_partial_mux_n2;
    reg [15:0] list3_partial_n2;
    reg [15:0] list3_partial_at7;
    reg [16:0] list3_distance_sum;
    reg list3_distance_bits;
    reg list3_distance_equal;
    reg [15:0] list3_distance_bits_n2;
    reg [15:0] list3_distance_mux;
    reg [15:0] list3_distance;
    reg [15:0] list3_best0_metric;
    reg [3:0] list3_best0_payload;
    reg [15:0] list3_best1_metric;
    reg [3:0] list3_best1_payload;
    reg [15:0] list3_best2_metric;
    reg [3:0] list3_best2_payload;
    reg [15:0] list3_best3_metric;
    reg [3:0] list3_best3_payload;
    reg [15:0] list3_best4_metric;
    reg [3:0] list3_best4_payload;
    reg [15:0] list3_best5_metric;
    reg [3:0] list3_best5_payload;
    reg [15:0] list3_best6_metric;
    reg [3:0] list3_best6_payload;
    reg [15:0] list3_best7_metric;
    reg [3:0] list3_best7_payload;
    reg [15:0] list3_best8_metric;
    reg [3:0] list3_best8_payload;
    reg [15:0] list3_best9_metric;
    reg [3:0] list3_best9_payload;
    reg [15:0] list3_best10_metric;
    reg [3:0] list3_best10_payload;
    reg [15:0] list3_best11_metric;
    reg [3:0] list3_best11_payload;
    reg [15:0] list3_best12_metric;
    reg [3:0] list3_best12_payload;
    reg list3_lane0_beats0_less;
    reg list3_lane0_beats0;
    reg [15:0] list3_best1_metric_mux;
    reg [3:0] list3_best1_payload_mux;
    reg list3_lane0_beats1_less;
    reg list3_lane0_beats1;
    reg [15:0] list3_best2_metric_mux;
    reg [3:0] list3_best2_payload_mux;
    reg list3_lane0_beats2_less;
    reg list3_lane0_beats2;
    reg [15:0] list3_best3_metric_mux;
    reg [3:0] list3_best3_payload_mux;
    reg list3_lane0_beats3_less;
    reg list3_lane0_beats3;
    reg [15:0] list3_best4_metric_mux;
    reg [3:0] list3_best4_payload_mux;
    reg list3_lane0_beats4_less;
    reg list3_lane0_beats4;
    reg [15:0] list3_best5_metric_mux;
    reg [3:0] list3_best5_payload_mux;
    reg list3_lane0_beats5_less;
    reg list3_lane0_beats5;
    reg [15:0] list3_best6_metric_mux;
    reg [3:0] list3_best6_payload_mux;
    reg list3_lane0_beats6_less;
    reg list3_lane0_beats6;
    reg [15:0] list3_best7_metric_mux;
    reg [3:0] list3_best7_payload_mux;
    reg list3_lane0_beats7_less;
    reg list3_lane0_beats7;
    reg [15:0] list3_best8_metric_mux;
    reg [3:0] list3_best8_payload_mux;
    reg list3_lane0_beats8_less;
    reg list3_lane0_beats8;
    reg [15:0] list3_best9_metric_mux;
    reg [3:0] list3_best9_payload_mux;
    reg list3_lane0_beats9_less;
    reg list3_lane0_beats9;
    reg [15:0] list3_best10_metric_mux;
    reg [3:0] list3_best10_payload_mux;
    reg list3_lane0_beats10_less;
    reg list3_lane0_beats10;
    reg [15:0] list3_best11_metric_mux;
    reg [3:0] list3_best11_payload_mux;
    reg list3_lane0_beats11_less;
    reg list3_lane0_beats11;
    reg [15:0] list3_best12_metric_mux;
    reg [3:0] list3_best12_payload_mux;
    reg list3_lane0_beats12_less;
    reg list3_lane0_beats12;
    reg [16:0] nearest_part_sum;
    reg [16:0] nearest_part;
    reg [16:0] nearest_part_sum_n2;
    reg [16:0] nearest_part_n2;
    reg [17:0] nearest_sum;
    reg [17:0] nearest;
    reg [1:0] base_bits;
    reg base_equal;
    reg [15:0] base_bits_n2;
    reg [15:0] base_mux;
    reg [15:0] base;
    reg signed [16:0] gap_diff;
    reg [15:0] gap_bits;
    reg valid_at9;
    reg valid_at10;
    reg valid_at11;
    reg valid_at12;
    reg valid_at13;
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
    reg [15:0] gap;
    reg signed [16:0] gap_diff_n2;
    reg [15:0] gap_bits_n2;
    reg [15:0] gap_n2;
    reg signed [16:0] gap_diff_n3;
    reg [15:0] gap_bits_n3;
    reg [15:0] gap_n3;
    reg signed [16:0] gap_diff_n4;
    reg [15:0] gap_bits_n4;
    reg [15:0] gap_n4;
    reg signed [16:0] gap_diff_n5;
    reg [15:0] gap_bits_n5;
    reg [15:0] gap_n5;
    reg signed [16:0] gap_diff_n6;
    reg [15:0] gap_bits_n6;
    reg [15:0] gap_n6;
    reg signed [16:0] gap_diff_n7;
    reg [15:0] gap_bits_n7;
    reg [15:0] gap_n7;
    reg signed [16:0] gap_diff_n8;
    reg [15:0] gap_bits_n8;
    reg [15:0] gap_n8;
    reg signed [16:0] gap_diff_n9;
    reg [15:0] gap_bits_n9;
    reg [15:0] gap_n9;
    reg signed [16:0] gap_diff_n10;
    reg [15:0] gap_bits_n10;
    reg [15:0] gap_n10;
    reg signed [16:0] gap_diff_n11;
    reg [15:0] gap_bits_n11;
    reg [15:0] gap_n11;
    reg signed [16:0] gap_diff_n12;
    reg [15:0] gap_bits_n12;
    reg [15:0] gap_n12;
    reg signed [16:0] gap_diff_n13;
    reg [15:0] gap_bits_n13;
    reg [15:0] gap_n13;
    reg signed [16:0] gap_diff_n14;
    reg [15:0] gap_bits_n14;
    reg [15:0] gap_n14;
    reg signed [16:0] gap_diff_n15;
    reg [15:0] gap_bits_n15;
    reg [15:0] gap_n15;
    reg signed [16:0] gap_diff_n16;
    reg [15:0] gap_bits_n16;
    reg [15:0] gap_n16;
    reg signed [16:0] gap_diff_n17;
    reg [15:0] gap_bits_n17;
    reg [15:0] gap_n17;
    reg signed [16:0] gap_diff_n18;
    reg [15:0] gap_bits_n18;
    reg [15:0] gap_n18;
    reg signed [16:0] gap_diff_n19;
    reg [15:0] gap_bits_n19;
    reg [15:0] gap_n19;
    reg signed [16:0] gap_diff_n20;
    reg [15:0] gap_bits_n20;
    reg [15:0] gap_n20;
    reg signed [16:0] gap_diff_n21;
    reg [15:0] gap_bits_n21;
    reg [15:0] gap_n21;
    reg signed [16:0] gap_diff_n22;
    reg [15:0] gap_bits_n22;
    reg [15:0] gap_n22;
    reg signed [16:0] gap_diff_n23;
    reg [15:0] gap_bits_n23;
    reg [15:0] gap_n23;
    reg signed [16:0] gap_diff_n24;
    reg [15:0] gap_bits_n24;
    reg [15:0] gap_n24;
    reg signed [16:0] gap_diff_n25;
    reg [15:0] gap_bits_n25;
    reg [15:0] gap_n25;
    reg signed [16:0] gap_diff_n26;
    reg [15:0] gap_bits_n26;
    reg [15:0] gap_n26;
    reg signed [16:0] gap_diff_n27;
    reg [15:0] gap_bits_n27;
    reg [15:0] gap_n27;
    reg signed [16:0] gap_diff_n28;
    reg [15:0] gap_bits_n28;
    reg [15:0] gap_n28;
    reg signed [16:0] gap_diff_n29;
    reg [15:0] gap_bits_n29;
    reg [15:0] gap_n29;
    reg signed [16:0] gap_diff_n30;
    reg [15:0] gap_bits_n30;
    reg [15:0] gap_n30;
    reg signed [16:0] gap_diff_n31;
    reg [15:0] gap_bits_n31;
    reg [15:0] gap_n31;
    reg signed [16:0] gap_diff_n32;
    reg [15:0] gap_bits_n32;
    reg [15:0] gap_n32;
    reg signed [16:0] gap_diff_n33;
    reg [15:0] gap_bits_n33;
    reg [15:0] gap_n33;
    reg signed [16:0] gap_diff_n34;
    reg [15:0] gap_bits_n34;
    reg [15:0] gap_n34;
    reg signed [16:0] gap_diff_n35;
    reg [15:0] gap_bits_n35;
    reg [15:0] gap_n35;
    reg signed [16:0] gap_diff_n36;
    reg [15:0] gap_bits_n36;
    reg [15:0] gap_n36;
    reg signed [16:0] gap_diff_n37;
    reg [15:0] gap_bits_n37;
    reg [15:0] gap_n37;
    reg signed [16:0] gap_diff_n38;
    reg [15:0] gap_bits_n38;
    reg [15:0] gap_n38;
    reg signed [16:0] gap_diff_n39;
    reg [15:0] gap_bits_n39;
    reg [15:0] gap_n39;
    reg signed [16:0] gap_diff_n40;
    reg [15:0] gap_bits_n40;
    reg [15:0] gap_n40;
    reg signed [16:0] gap_diff_n41;
    reg [15:0] gap_bits_n41;
    reg [15:0] gap_n41;
    reg signed [16:0] gap_diff_n42;
    reg [15:0] gap_bits_n42;
    reg [15:0] gap_n42;
    reg signed [16:0] gap_diff_n43;
    reg [15:0] gap_bits_n43;
    reg [15:0] gap_n43;
    reg signed [16:0] gap_diff_n44;
    reg [15:0] gap_bits_n44;
    reg [15:0] gap_n44;
    reg signed [16:0] gap_diff_n45;
    reg [15:0] gap_bits_n45;
    reg [15:0] gap_n45;
    reg signed [16:0] gap_diff_n46;
    reg [15:0] gap_bits_n46;
    reg [15:0] gap_n46;
    reg signed [16:0] gap_diff_n47;
    reg [15:0] gap_bits_n47;
    reg [15:0] gap_n47;
    reg signed [16:0] gap_diff_n48;
    reg [15:0] gap_bits_n48;
    reg [15:0] gap_n48;
    reg signed [10:0] given_r_1_1_at1;
    reg signed [10:0] given_r_1_1_at25;
    reg signed [10:0] given_r_1_5_at1;
    reg signed [10:0] given_r_1_5_at25;
    reg signed [10:0] given_r_1_9_at1;
    reg signed [10:0] given_r_1_9_at25;
    reg signed [10:0] given_r_1_11_at1;
    reg signed [10:0] given_r_1_11_at25;
    reg signed [10:0] given_r_1_12_at1;
    reg signed [10:0] given_r_1_12_at25;
    reg signed [10:0] given_r_1_13_at1;
    reg signed [10:0] given_r_1_13_at25;
    reg signed [10:0] given_r_1_14_at1;
    reg signed [10:0] given_r_1_14_at25;
    reg signed [10:0] given_r_1_15_at1;
    reg signed [10:0] given_r_1_15_at25;
    reg signed [10:0] given_r_1_16_at1;
    reg signed [10:0] given_r_1_16_at25;
    reg signed [13:0] given_z_1_at1;
    reg signed [13:0] given_z_1_at25;
    reg signed [13:0] given_z_2_at1;
    reg signed [13:0] given_z_2_at25;
    reg signed [10:0] given_r_3_11_at1;
    reg signed [10:0] given_r_3_11_at25;
    reg signed [10:0] given_r_3_13_at1;
    reg signed [10:0] given_r_3_13_at25;
    reg signed [10:0] given_r_3_14_at1;
    reg signed [10:0] given_r_3_14_at25;
    reg signed [10:0] given_r_3_15_at1;
    reg signed [10:0] given_r_3_15_at25;
    reg signed [10:0] given_r_3_16_at1;
    reg signed [10:0] given_r_3_16_at25;
    reg signed [13:0] given_z_3_at1;
    reg signed [13:0] given_z_3_at25;
    reg signed [13:0] given_z_4_at1;
    reg signed [13:0] given_z_4_at25;
    reg signed [10:0] given_r_5_5_at1;
    reg signed [10:0] given_r_5_5_at25;
    reg signed [10:0] given_r_5_9_at1;
    reg signed [10:0] given_r_5_9_at25;
    reg signed [10:0] given_r_5_10_at1;
    reg signed [10:0] given_r_5_10_at25;
    reg signed [10:0] given_r_5_11_at1;
    reg signed [10:0] given_r_5_11_at25;
    reg signed [10:0] given_r_5_12_at1;
    reg signed [10:0] given_r_5_12_at25;
    reg signed [10:0] given_r_5_13_at1;
    reg signed [10:0] given_r_5_13_at25;
    reg signed [10:0] given_r_5_14_at1;
    reg signed [10:0] given_r_5_14_at25;
    reg signed [10:0] given_r_5_15_at1;
    reg signed [10:0] given_r_5_15_at25;
    reg signed [10:0] given_r_5_16_at1;
    reg signed [10:0] given_r_5_16_at25;
    reg signed [13:0] given_z_5_at1;
    reg signed [13:0] given_z_5_at25;
    reg signed [13:0] given_z_6_at1;
    reg signed [13:0] given_z_6_at25;
    reg signed [10:0] given_r_7_9_at1;
    reg signed [10:0] given_r_7_9_at25;
    reg signed [10:0] given_r_7_10_at1;
    reg signed [10:0] given_r_7_10_at25;
    reg signed [10:0] given_r_7_11_at1;
    reg signed [10:0] given_r_7_11_at25;
    reg signed [10:0] given_r_7_12_at1;
    reg signed [10:0] given_r_7_12_at25;
    reg signed [10:0] given_r_7_13_at1;
    reg signed [10:0] given_r_7_13_at25;
    reg signed [10:0] given_r_7_14_at1;
    reg signed [10:0] given_r_7_14_at25;
    reg signed [10:0] given_r_7_15_at1;
    reg signed [10:0] given_r_7_15_at25;
    reg signed [10:0] given_r_7_16_at1;
    reg signed [10:0] given_r_7_16_at25;
    reg signed [13:0] given_z_7_at1;
    reg signed [13:0] given_z_7_at25;
    reg signed [13:0] given_z_8_at1;
    reg signed [13:0] given_z_8_at25;
    reg [7:0] given_user_at1;
    reg [7:0] given_user_at25;
    reg given_saturated_at1;
    reg given_saturated_at25;
    reg given_singular_at1;
    reg given_singular_at25;
    reg given_last_at1;
    reg given_last_at25;
    reg [3:0] list0_best0_payload_at25;
    reg [3:0] list0_best1_payload_at25;
    reg [3:0] list0_best2_payload_at25;
    reg [3:0] list0_best3_payload_at25;
    reg [3:0] list0_best4_payload_at25;
    reg [3:0] list0_best5_payload_at25;
    reg [3:0] list0_best6_payload_at25;
    reg [3:0] list0_best7_payload_at25;
    reg [3:0] list0_best8_payload_at25;
    reg [3:0] list0_best9_payload_at25;
    reg [3:0] list0_best10_payload_at25;
    reg [3:0] list0_best11_payload_at25;
    reg [3:0] list0_best12_payload_at25;
    reg [3:0] list1_best0_payload_at25;
    reg [3:0] list1_best1_payload_at25;
    reg [3:0] list1_best2_payload_at25;
    reg [3:0] list1_best3_payload_at25;
    reg [3:0] list1_best4_payload_at25;
    reg [3:0] list1_best5_payload_at25;
    reg [3:0] list1_best6_payload_at25;
    reg [3:0] list1_best7_payload_at25;
    reg [3:0] list1_best8_payload_at25;
    reg [3:0] list1_best9_payload_at25;
    reg [3:0] list1_best10_payload_at25;
    reg [3:0] list1_best11_payload_at25;
    reg [3:0] list1_best12_payload_at25;
    reg [3:0] list2_best0_payload_at25;
    reg [3:0] list2_best1_payload_at25;
    reg [3:0] list2_best2_payload_at25;
    reg [3:0] list2_best3_payload_at25;
    reg [3:0] list2_best4_payload_at25;
    reg [3:0] list2_best5_payload_at25;
    reg [3:0] list2_best6_payload_at25;
    reg [3:0] list2_best7_payload_at25;
    reg [3:0] list2_best8_payload_at25;
    reg [3:0] list2_best9_payload_at25;
    reg [3:0] list2_best10_payload_at25;
    reg [3:0] list2_best11_payload_at25;
    reg [3:0] list2_best12_payload_at25;
    reg [3:0] list3_best0_payload_at25;
    reg [3:0] list3_best1_payload_at25;
    reg [3:0] list3_best2_payload_at25;
    reg [3:0] list3_best3_payload_at25;
    reg [3:0] list3_best4_payload_at25;
    reg [3:0] list3_best5_payload_at25;
    reg [3:0] list3_best6_payload_at25;
    reg [3:0] list3_best7_payload_at25;
    reg [3:0] list3_best8_payload_at25;
    reg [3:0] list3_best9_payload_at25;
    reg [3:0] list3_best10_payload_at25;
    reg [3:0] list3_best11_payload_at25;
    reg [3:0] list3_best12_payload_at25;
    reg valid_at25;
    reg valid_at26;
    reg valid_at27;

    // Update code (custom)
    always @(*) begin
        turn_sum = {1'd0, turn} + 5'd1;
        turn_bits = turn_sum[3:0];
        turn_equal = turn == 4'd15;
        turn_not = ~turn_equal;
        list0_first_bits = turn[1:0];
        list0_second_bits = turn[3:2];
        list0_overlap_x3_joined = {given_r_9_13_at1, 2'd0};
        list0_overlap_xminus3_diff = {{3{given_r_9_13_at1[10]}}, given_r_9_13_at1} - {list0_overlap_x3_joined[12], list0_overlap_x3_joined};
        list0_overlap_xminus3_bits = list0_overlap_xminus3_diff[12:0];
        list0_overlap_xminus1_neg = -{given_r_9_13_at1[10], given_r_9_13_at1};
        list0_overlap_x3_diff = {list0_overlap_x3_joined[12], list0_overlap_x3_joined} - {{3{given_r_9_13_at1[10]}}, given_r_9_13_at1};
        list0_overlap_x3_bits = list0_overlap_x3_diff[12:0];
        case (list0_second_reg)
            2'd0:
                begin
                    list0_overlap_mux = list0_overlap_xminus3;
                end
            2'd1:
                begin
                    list0_overlap_mux = {list0_overlap_xminus1[11], list0_overlap_xminus1};
                end
            2'd2:
                begin
                    list0_overlap_mux = {{2{list0_overlap_x1[10]}}, list0_overlap_x1};
                end
            default:
                begin
                    list0_overlap_mux = list0_overlap_x3;
                end
        endcase
        list0_rest_diff = {given_z_9_at3[13], given_z_9_at3} - {{2{list0_overlap[12]}}, list0_overlap};
        list0_first_x3_joined = {given_r_9_9_at1, 2'd0};
        list0_first_xminus3_diff = {{3{given_r_9_9_at1[10]}}, given_r_9_9_at1} - {list0_first_x3_joined[12], list0_first_x3_joined};
        list0_first_xminus3_bits = list0_first_xminus3_diff[12:0];
        list0_first_xminus1_neg = -{given_r_9_9_at1[10], given_r_9_9_at1};
        list0_first_x3_diff = {list0_first_x3_joined[12], list0_first_x3_joined} - {{3{given_r_9_9_at1[10]}}, given_r_9_9_at1};
        list0_first_x3_bits = list0_first_x3_diff[12:0];
        case (list0_first_reg)
            2'd0:
                begin
                    list0_first_mux = list0_first_xminus3;
                end
            2'd1:
                begin
                    list0_first_mux = {list0_first_xminus1[11], list0_first_xminus1};
                end
            2'd2:
                begin
                    list0_first_mux = {{2{list0_first_x1[10]}}, list0_first_x1};
                end
            default:
                begin
                    list0_first_mux = list0_first_x3;
                end
        endcase
        list0_error_diff = list0_rest - {{2{list0_first_at4[12]}}, list0_first_at4};
        list0_second_x3_joined = {given_r_13_13_at1, 2'd0};
        list0_second_xminus3_diff = {{3{given_r_13_13_at1[10]}}, given_r_13_13_at1} - {list0_second_x3_joined[12], list0_second_x3_joined};
        list0_second_xminus3_bits = list0_second_xminus3_diff[12:0];
        list0_second_xminus1_neg = -{given_r_13_13_at1[10], given_r_13_13_at1};
        list0_second_x3_diff = {list0_second_x3_joined[12], list0_second_x3_joined} - {{3{given_r_13_13_at1[10]}}, given_r_13_13_at1};
        list0_second_x3_bits = list0_second_x3_diff[12:0];
        case (list0_second_reg)
            2'd0:
                begin
                    list0_second_mux = list0_second_xminus3;
                end
            2'd1:
                begin
                    list0_second_mux = {list0_second_xminus1[11], list0_second_xminus1};
                end
            2'd2:
                begin
                    list0_second_mux = {{2{list0_second_x1[10]}}, list0_second_x1};
                end
            default:
                begin
                    list0_second_mux = list0_second_x3;
                end
        endcase
        list0_error_diff_n2 = {given_z_13_at3[13], given_z_13_at3} - {{2{list0_second[12]}}, list0_second};
        list0_square_product = $signed(list0_error) * $signed(list0_error);
        list0_partial_bits = list0_square[27:6];
        list0_partial_bits_n2 = list0_partial_bits[21:16];
        list0_partial_equal = list0_partial_bits_n2 == 6'd0;
        list0_partial_bits_n3 = list0_partial_bits[15:0];
        if (list0_partial_equal) begin
            list0_partial_mux = list0_partial_bits_n3;
        end
        else begin
            list0_partial_mux = 16'd65535;
        end
        list0_square_product_n2 = $signed(list0_error_n2) * $signed(list0_error_n2);
        list0_partial_bits_n4 = list0_square_n2[26:6];
        list0_partial_bits_n5 = list0_partial_bits_n4[20:16];
        list0_partial_equal_n2 = list0_partial_bits_n5 == 5'd0;
        list0_partial_bits_n6 = list0_partial_bits_n4[15:0];
        if (list0_partial_equal_n2) begin
            list0_partial_mux_n2 = list0_partial_bits_n6;
        end
        else begin
            list0_partial_mux_n2 = 16'd65535;
        end
        list0_distance_sum = {1'd0, list0_partial} + {1'd0, list0_partial_at7};
        list0_distance_bits = list0_distance_sum[16];
        list0_distance_equal = list0_distance_bits == 1'd0;
        list0_distance_bits_n2 = list0_distance_sum[15:0];
        if (list0_distance_equal) begin
            list0_distance_mux = list0_distance_bits_n2;
        end
        else begin
            list0_distance_mux = 16'd65535;
        end
        list0_unfilled1_or = valid_at7 | valid_at8;
        list0_unfilled2_or = valid_at7 | list0_unfilled1;
        list0_unfilled3_or = valid_at7 | list0_unfilled2;
        list0_unfilled4_or = valid_at7 | list0_unfilled3;
        list0_unfilled5_or = valid_at7 | list0_unfilled4;
        list0_unfilled6_or = valid_at7 | list0_unfilled5;
        list0_unfilled7_or = valid_at7 | list0_unfilled6;
        list0_unfilled8_or = valid_at7 | list0_unfilled7;
        list0_unfilled9_or = valid_at7 | list0_unfilled8;
        list0_unfilled10_or = valid_at7 | list0_unfilled9;
        list0_unfilled11_or = valid_at7 | list0_unfilled10;
        list0_unfilled12_or = valid_at7 | list0_unfilled11;
        list0_lane0_beats0_less = list0_distance < list0_best0_metric;
        list0_lane0_beats0 = valid_at8 | list0_lane0_beats0_less;
        if (list0_lane0_beats0) begin
            list0_best1_metric_mux = list0_best0_metric;
        end
        else begin
            list0_best1_metric_mux = list0_distance;
        end
        if (list0_lane0_beats0) begin
            list0_best1_payload_mux = list0_best0_payload;
        end
        else begin
            list0_best1_payload_mux = turn_at8;
        end
        list0_lane0_beats1_less = list0_distance < list0_best1_metric;
        list0_lane0_beats1 = list0_unfilled1 | list0_lane0_beats1_less;
        if (list0_lane0_beats1) begin
            list0_best2_metric_mux = list0_best1_metric;
        end
        else begin
            list0_best2_metric_mux = list0_distance;
        end
        if (list0_lane0_beats1) begin
            list0_best2_payload_mux = list0_best1_payload;
        end
        else begin
            list0_best2_payload_mux = turn_at8;
        end
        list0_lane0_beats2_less = list0_distance < list0_best2_metric;
        list0_lane0_beats2 = list0_unfilled2 | list0_lane0_beats2_less;
        if (list0_lane0_beats2) begin
            list0_best3_metric_mux = list0_best2_metric;
        end
        else begin
            list0_best3_metric_mux = list0_distance;
        end
        if (list0_lane0_beats2) begin
            list0_best3_payload_mux = list0_best2_payload;
        end
        else begin
            list0_best3_payload_mux = turn_at8;
        end
        list0_lane0_beats3_less = list0_distance < list0_best3_metric;
        list0_lane0_beats3 = list0_unfilled3 | list0_lane0_beats3_less;
        if (list0_lane0_beats3) begin
            list0_best4_metric_mux = list0_best3_metric;
        end
        else begin
            list0_best4_metric_mux = list0_distance;
        end
        if (list0_lane0_beats3) begin
            list0_best4_payload_mux = list0_best3_payload;
        end
        else begin
            list0_best4_payload_mux = turn_at8;
        end
        list0_lane0_beats4_less = list0_distance < list0_best4_metric;
        list0_lane0_beats4 = list0_unfilled4 | list0_lane0_beats4_less;
        if (list0_lane0_beats4) begin
            list0_best5_metric_mux = list0_best4_metric;
        end
        else begin
            list0_best5_metric_mux = list0_distance;
        end
        if (list0_lane0_beats4) begin
            list0_best5_payload_mux = list0_best4_payload;
        end
        else begin
            list0_best5_payload_mux = turn_at8;
        end
        list0_lane0_beats5_less = list0_distance < list0_best5_metric;
        list0_lane0_beats5 = list0_unfilled5 | list0_lane0_beats5_less;
        if (list0_lane0_beats5) begin
            list0_best6_metric_mux = list0_best5_metric;
        end
        else begin
            list0_best6_metric_mux = list0_distance;
        end
        if (list0_lane0_beats5) begin
            list0_best6_payload_mux = list0_best5_payload;
        end
        else begin
            list0_best6_payload_mux = turn_at8;
        end
        list0_lane0_beats6_less = list0_distance < list0_best6_metric;
        list0_lane0_beats6 = list0_unfilled6 | list0_lane0_beats6_less;
        if (list0_lane0_beats6) begin
            list0_best7_metric_mux = list0_best6_metric;
        end
        else begin
            list0_best7_metric_mux = list0_distance;
        end
        if (list0_lane0_beats6) begin
            list0_best7_payload_mux = list0_best6_payload;
        end
        else begin
            list0_best7_payload_mux = turn_at8;
        end
        list0_lane0_beats7_less = list0_distance < list0_best7_metric;
        list0_lane0_beats7 = list0_unfilled7 | list0_lane0_beats7_less;
        if (list0_lane0_beats7) begin
            list0_best8_metric_mux = list0_best7_metric;
        end
        else begin
            list0_best8_metric_mux = list0_distance;
        end
        if (list0_lane0_beats7) begin
            list0_best8_payload_mux = list0_best7_payload;
        end
        else begin
            list0_best8_payload_mux = turn_at8;
        end
        list0_lane0_beats8_less = list0_distance < list0_best8_metric;
        list0_lane0_beats8 = list0_unfilled8 | list0_lane0_beats8_less;
        if (list0_lane0_beats8) begin
            list0_best9_metric_mux = list0_best8_metric;
        end
        else begin
            list0_best9_metric_mux = list0_distance;
        end
        if (list0_lane0_beats8) begin
            list0_best9_payload_mux = list0_best8_payload;
        end
        else begin
            list0_best9_payload_mux = turn_at8;
        end
        list0_lane0_beats9_less = list0_distance < list0_best9_metric;
        list0_lane0_beats9 = list0_unfilled9 | list0_lane0_beats9_less;
        if (list0_lane0_beats9) begin
            list0_best10_metric_mux = list0_best9_metric;
        end
        else begin
            list0_best10_metric_mux = list0_distance;
        end
        if (list0_lane0_beats9) begin
            list0_best10_payload_mux = list0_best9_payload;
        end
        else begin
            list0_best10_payload_mux = turn_at8;
        end
        list0_lane0_beats10_less = list0_distance < list0_best10_metric;
        list0_lane0_beats10 = list0_unfilled10 | list0_lane0_beats10_less;
        if (list0_lane0_beats10) begin
            list0_best11_metric_mux = list0_best10_metric;
        end
        else begin
            list0_best11_metric_mux = list0_distance;
        end
        if (list0_lane0_beats10) begin
            list0_best11_payload_mux = list0_best10_payload;
        end
        else begin
            list0_best11_payload_mux = turn_at8;
        end
        list0_lane0_beats11_less = list0_distance < list0_best11_metric;
        list0_lane0_beats11 = list0_unfilled11 | list0_lane0_beats11_less;
        if (list0_lane0_beats11) begin
            list0_best12_metric_mux = list0_best11_metric;
        end
        else begin
            list0_best12_metric_mux = list0_distance;
        end
        if (list0_lane0_beats11) begin
            list0_best12_payload_mux = list0_best11_payload;
        end
        else begin
            list0_best12_payload_mux = turn_at8;
        end
        list0_lane0_beats12_less = list0_distance < list0_best12_metric;
        list0_lane0_beats12 = list0_unfilled12 | list0_lane0_beats12_less;
        list1_rest_diff = {given_z_10_at3[13], given_z_10_at3} - {{2{list0_overlap[12]}}, list0_overlap};
        list1_error_diff = list1_rest - {{2{list0_first_at4[12]}}, list0_first_at4};
        list1_error_diff_n2 = {given_z_14_at3[13], given_z_14_at3} - {{2{list0_second[12]}}, list0_second};
        list1_square_product = $signed(list1_error) * $signed(list1_error);
        list1_partial_bits = list1_square[27:6];
        list1_partial_bits_n2 = list1_partial_bits[21:16];
        list1_partial_equal = list1_partial_bits_n2 == 6'd0;
        list1_partial_bits_n3 = list1_partial_bits[15:0];
        if (list1_partial_equal) begin
            list1_partial_mux = list1_partial_bits_n3;
        end
        else begin
            list1_partial_mux = 16'd65535;
        end
        list1_square_product_n2 = $signed(list1_error_n2) * $signed(list1_error_n2);
        list1_partial_bits_n4 = list1_square_n2[26:6];
        list1_partial_bits_n5 = list1_partial_bits_n4[20:16];
        list1_partial_equal_n2 = list1_partial_bits_n5 == 5'd0;
        list1_partial_bits_n6 = list1_partial_bits_n4[15:0];
        if (list1_partial_equal_n2) begin
            list1_partial_mux_n2 = list1_partial_bits_n6;
        end
        else begin
            list1_partial_mux_n2 = 16'd65535;
        end
        list1_distance_sum = {1'd0, list1_partial} + {1'd0, list1_partial_at7};
        list1_distance_bits = list1_distance_sum[16];
        list1_distance_equal = list1_distance_bits == 1'd0;
        list1_distance_bits_n2 = list1_distance_sum[15:0];
        if (list1_distance_equal) begin
            list1_distance_mux = list1_distance_bits_n2;
        end
        else begin
            list1_distance_mux = 16'd65535;
        end
        list1_lane0_beats0_less = list1_distance < list1_best0_metric;
        list1_lane0_beats0 = valid_at8 | list1_lane0_beats0_less;
        if (list1_lane0_beats0) begin
            list1_best1_metric_mux = list1_best0_metric;
        end
        else begin
            list1_best1_metric_mux = list1_distance;
        end
        if (list1_lane0_beats0) begin
            list1_best1_payload_mux = list1_best0_payload;
        end
        else begin
            list1_best1_payload_mux = turn_at8;
        end
        list1_lane0_beats1_less = list1_distance < list1_best1_metric;
        list1_lane0_beats1 = list0_unfilled1 | list1_lane0_beats1_less;
        if (list1_lane0_beats1) begin
            list1_best2_metric_mux = list1_best1_metric;
        end
        else begin
            list1_best2_metric_mux = list1_distance;
        end
        if (list1_lane0_beats1) begin
            list1_best2_payload_mux = list1_best1_payload;
        end
        else begin
            list1_best2_payload_mux = turn_at8;
        end
        list1_lane0_beats2_less = list1_distance < list1_best2_metric;
        list1_lane0_beats2 = list0_unfilled2 | list1_lane0_beats2_less;
        if (list1_lane0_beats2) begin
            list1_best3_metric_mux = list1_best2_metric;
        end
        else begin
            list1_best3_metric_mux = list1_distance;
        end
        if (list1_lane0_beats2) begin
            list1_best3_payload_mux = list1_best2_payload;
        end
        else begin
            list1_best3_payload_mux = turn_at8;
        end
        list1_lane0_beats3_less = list1_distance < list1_best3_metric;
        list1_lane0_beats3 = list0_unfilled3 | list1_lane0_beats3_less;
        if (list1_lane0_beats3) begin
            list1_best4_metric_mux = list1_best3_metric;
        end
        else begin
            list1_best4_metric_mux = list1_distance;
        end
        if (list1_lane0_beats3) begin
            list1_best4_payload_mux = list1_best3_payload;
        end
        else begin
            list1_best4_payload_mux = turn_at8;
        end
        list1_lane0_beats4_less = list1_distance < list1_best4_metric;
        list1_lane0_beats4 = list0_unfilled4 | list1_lane0_beats4_less;
        if (list1_lane0_beats4) begin
            list1_best5_metric_mux = list1_best4_metric;
        end
        else begin
            list1_best5_metric_mux = list1_distance;
        end
        if (list1_lane0_beats4) begin
            list1_best5_payload_mux = list1_best4_payload;
        end
        else begin
            list1_best5_payload_mux = turn_at8;
        end
        list1_lane0_beats5_less = list1_distance < list1_best5_metric;
        list1_lane0_beats5 = list0_unfilled5 | list1_lane0_beats5_less;
        if (list1_lane0_beats5) begin
            list1_best6_metric_mux = list1_best5_metric;
        end
        else begin
            list1_best6_metric_mux = list1_distance;
        end
        if (list1_lane0_beats5) begin
            list1_best6_payload_mux = list1_best5_payload;
        end
        else begin
            list1_best6_payload_mux = turn_at8;
        end
        list1_lane0_beats6_less = list1_distance < list1_best6_metric;
        list1_lane0_beats6 = list0_unfilled6 | list1_lane0_beats6_less;
        if (list1_lane0_beats6) begin
            list1_best7_metric_mux = list1_best6_metric;
        end
        else begin
            list1_best7_metric_mux = list1_distance;
        end
        if (list1_lane0_beats6) begin
            list1_best7_payload_mux = list1_best6_payload;
        end
        else begin
            list1_best7_payload_mux = turn_at8;
        end
        list1_lane0_beats7_less = list1_distance < list1_best7_metric;
        list1_lane0_beats7 = list0_unfilled7 | list1_lane0_beats7_less;
        if (list1_lane0_beats7) begin
            list1_best8_metric_mux = list1_best7_metric;
        end
        else begin
            list1_best8_metric_mux = list1_distance;
        end
        if (list1_lane0_beats7) begin
            list1_best8_payload_mux = list1_best7_payload;
        end
        else begin
            list1_best8_payload_mux = turn_at8;
        end
        list1_lane0_beats8_less = list1_distance < list1_best8_metric;
        list1_lane0_beats8 = list0_unfilled8 | list1_lane0_beats8_less;
        if (list1_lane0_beats8) begin
            list1_best9_metric_mux = list1_best8_metric;
        end
        else begin
            list1_best9_metric_mux = list1_distance;
        end
        if (list1_lane0_beats8) begin
            list1_best9_payload_mux = list1_best8_payload;
        end
        else begin
            list1_best9_payload_mux = turn_at8;
        end
        list1_lane0_beats9_less = list1_distance < list1_best9_metric;
        list1_lane0_beats9 = list0_unfilled9 | list1_lane0_beats9_less;
        if (list1_lane0_beats9) begin
            list1_best10_metric_mux = list1_best9_metric;
        end
        else begin
            list1_best10_metric_mux = list1_distance;
        end
        if (list1_lane0_beats9) begin
            list1_best10_payload_mux = list1_best9_payload;
        end
        else begin
            list1_best10_payload_mux = turn_at8;
        end
        list1_lane0_beats10_less = list1_distance < list1_best10_metric;
        list1_lane0_beats10 = list0_unfilled10 | list1_lane0_beats10_less;
        if (list1_lane0_beats10) begin
            list1_best11_metric_mux = list1_best10_metric;
        end
        else begin
            list1_best11_metric_mux = list1_distance;
        end
        if (list1_lane0_beats10) begin
            list1_best11_payload_mux = list1_best10_payload;
        end
        else begin
            list1_best11_payload_mux = turn_at8;
        end
        list1_lane0_beats11_less = list1_distance < list1_best11_metric;
        list1_lane0_beats11 = list0_unfilled11 | list1_lane0_beats11_less;
        if (list1_lane0_beats11) begin
            list1_best12_metric_mux = list1_best11_metric;
        end
        else begin
            list1_best12_metric_mux = list1_distance;
        end
        if (list1_lane0_beats11) begin
            list1_best12_payload_mux = list1_best11_payload;
        end
        else begin
            list1_best12_payload_mux = turn_at8;
        end
        list1_lane0_beats12_less = list1_distance < list1_best12_metric;
        list1_lane0_beats12 = list0_unfilled12 | list1_lane0_beats12_less;
        list2_rest_diff = {given_z_11_at3[13], given_z_11_at3} - {{2{list0_overlap[12]}}, list0_overlap};
        list2_error_diff = list2_rest - {{2{list0_first_at4[12]}}, list0_first_at4};
        list2_error_diff_n2 = {given_z_15_at3[13], given_z_15_at3} - {{2{list0_second[12]}}, list0_second};
        list2_square_product = $signed(list2_error) * $signed(list2_error);
        list2_partial_bits = list2_square[27:6];
        list2_partial_bits_n2 = list2_partial_bits[21:16];
        list2_partial_equal = list2_partial_bits_n2 == 6'd0;
        list2_partial_bits_n3 = list2_partial_bits[15:0];
        if (list2_partial_equal) begin
            list2_partial_mux = list2_partial_bits_n3;
        end
        else begin
            list2_partial_mux = 16'd65535;
        end
        list2_square_product_n2 = $signed(list2_error_n2) * $signed(list2_error_n2);
        list2_partial_bits_n4 = list2_square_n2[26:6];
        list2_partial_bits_n5 = list2_partial_bits_n4[20:16];
        list2_partial_equal_n2 = list2_partial_bits_n5 == 5'd0;
        list2_partial_bits_n6 = list2_partial_bits_n4[15:0];
        if (list2_partial_equal_n2) begin
            list2_partial_mux_n2 = list2_partial_bits_n6;
        end
        else begin
            list2_partial_mux_n2 = 16'd65535;
        end
        list2_distance_sum = {1'd0, list2_partial} + {1'd0, list2_partial_at7};
        list2_distance_bits = list2_distance_sum[16];
        list2_distance_equal = list2_distance_bits == 1'd0;
        list2_distance_bits_n2 = list2_distance_sum[15:0];
        if (list2_distance_equal) begin
            list2_distance_mux = list2_distance_bits_n2;
        end
        else begin
            list2_distance_mux = 16'd65535;
        end
        list2_lane0_beats0_less = list2_distance < list2_best0_metric;
        list2_lane0_beats0 = valid_at8 | list2_lane0_beats0_less;
        if (list2_lane0_beats0) begin
            list2_best1_metric_mux = list2_best0_metric;
        end
        else begin
            list2_best1_metric_mux = list2_distance;
        end
        if (list2_lane0_beats0) begin
            list2_best1_payload_mux = list2_best0_payload;
        end
        else begin
            list2_best1_payload_mux = turn_at8;
        end
        list2_lane0_beats1_less = list2_distance < list2_best1_metric;
        list2_lane0_beats1 = list0_unfilled1 | list2_lane0_beats1_less;
        if (list2_lane0_beats1) begin
            list2_best2_metric_mux = list2_best1_metric;
        end
        else begin
            list2_best2_metric_mux = list2_distance;
        end
        if (list2_lane0_beats1) begin
            list2_best2_payload_mux = list2_best1_payload;
        end
        else begin
            list2_best2_payload_mux = turn_at8;
        end
        list2_lane0_beats2_less = list2_distance < list2_best2_metric;
        list2_lane0_beats2 = list0_unfilled2 | list2_lane0_beats2_less;
        if (list2_lane0_beats2) begin
            list2_best3_metric_mux = list2_best2_metric;
        end
        else begin
            list2_best3_metric_mux = list2_distance;
        end
        if (list2_lane0_beats2) begin
            list2_best3_payload_mux = list2_best2_payload;
        end
        else begin
            list2_best3_payload_mux = turn_at8;
        end
        list2_lane0_beats3_less = list2_distance < list2_best3_metric;
        list2_lane0_beats3 = list0_unfilled3 | list2_lane0_beats3_less;
        if (list2_lane0_beats3) begin
            list2_best4_metric_mux = list2_best3_metric;
        end
        else begin
            list2_best4_metric_mux = list2_distance;
        end
        if (list2_lane0_beats3) begin
            list2_best4_payload_mux = list2_best3_payload;
        end
        else begin
            list2_best4_payload_mux = turn_at8;
        end
        list2_lane0_beats4_less = list2_distance < list2_best4_metric;
        list2_lane0_beats4 = list0_unfilled4 | list2_lane0_beats4_less;
        if (list2_lane0_beats4) begin
            list2_best5_metric_mux = list2_best4_metric;
        end
        else begin
            list2_best5_metric_mux = list2_distance;
        end
        if (list2_lane0_beats4) begin
            list2_best5_payload_mux = list2_best4_payload;
        end
        else begin
            list2_best5_payload_mux = turn_at8;
        end
        list2_lane0_beats5_less = list2_distance < list2_best5_metric;
        list2_lane0_beats5 = list0_unfilled5 | list2_lane0_beats5_less;
        if (list2_lane0_beats5) begin
            list2_best6_metric_mux = list2_best5_metric;
        end
        else begin
            list2_best6_metric_mux = list2_distance;
        end
        if (list2_lane0_beats5) begin
            list2_best6_payload_mux = list2_best5_payload;
        end
        else begin
            list2_best6_payload_mux = turn_at8;
        end
        list2_lane0_beats6_less = list2_distance < list2_best6_metric;
        list2_lane0_beats6 = list0_unfilled6 | list2_lane0_beats6_less;
        if (list2_lane0_beats6) begin
            list2_best7_metric_mux = list2_best6_metric;
        end
        else begin
            list2_best7_metric_mux = list2_distance;
        end
        if (list2_lane0_beats6) begin
            list2_best7_payload_mux = list2_best6_payload;
        end
        else begin
            list2_best7_payload_mux = turn_at8;
        end
        list2_lane0_beats7_less = list2_distance < list2_best7_metric;
        list2_lane0_beats7 = list0_unfilled7 | list2_lane0_beats7_less;
        if (list2_lane0_beats7) begin
            list2_best8_metric_mux = list2_best7_metric;
        end
        else begin
            list2_best8_metric_mux = list2_distance;
        end
        if (list2_lane0_beats7) begin
            list2_best8_payload_mux = list2_best7_payload;
        end
        else begin
            list2_best8_payload_mux = turn_at8;
        end
        list2_lane0_beats8_less = list2_distance < list2_best8_metric;
        list2_lane0_beats8 = list0_unfilled8 | list2_lane0_beats8_less;
        if (list2_lane0_beats8) begin
            list2_best9_metric_mux = list2_best8_metric;
        end
        else begin
            list2_best9_metric_mux = list2_distance;
        end
        if (list2_lane0_beats8) begin
            list2_best9_payload_mux = list2_best8_payload;
        end
        else begin
            list2_best9_payload_mux = turn_at8;
        end
        list2_lane0_beats9_less = list2_distance < list2_best9_metric;
        list2_lane0_beats9 = list0_unfilled9 | list2_lane0_beats9_less;
        if (list2_lane0_beats9) begin
            list2_best10_metric_mux = list2_best9_metric;
        end
        else begin
            list2_best10_metric_mux = list2_distance;
        end
        if (list2_lane0_beats9) begin
            list2_best10_payload_mux = list2_best9_payload;
        end
        else begin
            list2_best10_payload_mux = turn_at8;
        end
        list2_lane0_beats10_less = list2_distance < list2_best10_metric;
        list2_lane0_beats10 = list0_unfilled10 | list2_lane0_beats10_less;
        if (list2_lane0_beats10) begin
            list2_best11_metric_mux = list2_best10_metric;
        end
        else begin
            list2_best11_metric_mux = list2_distance;
        end
        if (list2_lane0_beats10) begin
            list2_best11_payload_mux = list2_best10_payload;
        end
        else begin
            list2_best11_payload_mux = turn_at8;
        end
        list2_lane0_beats11_less = list2_distance < list2_best11_metric;
        list2_lane0_beats11 = list0_unfilled11 | list2_lane0_beats11_less;
        if (list2_lane0_beats11) begin
            list2_best12_metric_mux = list2_best11_metric;
        end
        else begin
            list2_best12_metric_mux = list2_distance;
        end
        if (list2_lane0_beats11) begin
            list2_best12_payload_mux = list2_best11_payload;
        end
        else begin
            list2_best12_payload_mux = turn_at8;
        end
        list2_lane0_beats12_less = list2_distance < list2_best12_metric;
        list2_lane0_beats12 = list0_unfilled12 | list2_lane0_beats12_less;
        list3_rest_diff = {given_z_12_at3[13], given_z_12_at3} - {{2{list0_overlap[12]}}, list0_overlap};
        list3_error_diff = list3_rest - {{2{list0_first_at4[12]}}, list0_first_at4};
        list3_error_diff_n2 = {given_z_16_at3[13], given_z_16_at3} - {{2{list0_second[12]}}, list0_second};
        list3_square_product = $signed(list3_error) * $signed(list3_error);
        list3_partial_bits = list3_square[27:6];
        list3_partial_bits_n2 = list3_partial_bits[21:16];
        list3_partial_equal = list3_partial_bits_n2 == 6'd0;
        list3_partial_bits_n3 = list3_partial_bits[15:0];
        if (list3_partial_equal) begin
            list3_partial_mux = list3_partial_bits_n3;
        end
        else begin
            list3_partial_mux = 16'd65535;
        end
        list3_square_product_n2 = $signed(list3_error_n2) * $signed(list3_error_n2);
        list3_partial_bits_n4 = list3_square_n2[26:6];
        list3_partial_bits_n5 = list3_partial_bits_n4[20:16];
        list3_partial_equal_n2 = list3_partial_bits_n5 == 5'd0;
        list3_partial_bits_n6 = list3_partial_bits_n4[15:0];
        if (list3_partial_equal_n2) begin
            list3_partial_mux_n2 = list3_partial_bits_n6;
        end
        else begin
            list3_partial_mux_n2 = 16'd65535;
        end
        list3_distance_sum = {1'd0, list3_partial} + {1'd0, list3_partial_at7};
        list3_distance_bits = list3_distance_sum[16];
        list3_distance_equal = list3_distance_bits == 1'd0;
        list3_distance_bits_n2 = list3_distance_sum[15:0];
        if (list3_distance_equal) begin
            list3_distance_mux = list3_distance_bits_n2;
        end
        else begin
            list3_distance_mux = 16'd65535;
        end
        list3_lane0_beats0_less = list3_distance < list3_best0_metric;
        list3_lane0_beats0 = valid_at8 | list3_lane0_beats0_less;
        if (list3_lane0_beats0) begin
            list3_best1_metric_mux = list3_best0_metric;
        end
        else begin
            list3_best1_metric_mux = list3_distance;
        end
        if (list3_lane0_beats0) begin
            list3_best1_payload_mux = list3_best0_payload;
        end
        else begin
            list3_best1_payload_mux = turn_at8;
        end
        list3_lane0_beats1_less = list3_distance < list3_best1_metric;
        list3_lane0_beats1 = list0_unfilled1 | list3_lane0_beats1_less;
        if (list3_lane0_beats1) begin
            list3_best2_metric_mux = list3_best1_metric;
        end
        else begin
            list3_best2_metric_mux = list3_distance;
        end
        if (list3_lane0_beats1) begin
            list3_best2_payload_mux = list3_best1_payload;
        end
        else begin
            list3_best2_payload_mux = turn_at8;
        end
        list3_lane0_beats2_less = list3_distance < list3_best2_metric;
        list3_lane0_beats2 = list0_unfilled2 | list3_lane0_beats2_less;
        if (list3_lane0_beats2) begin
            list3_best3_metric_mux = list3_best2_metric;
        end
        else begin
            list3_best3_metric_mux = list3_distance;
        end
        if (list3_lane0_beats2) begin
            list3_best3_payload_mux = list3_best2_payload;
        end
        else begin
            list3_best3_payload_mux = turn_at8;
        end
        list3_lane0_beats3_less = list3_distance < list3_best3_metric;
        list3_lane0_beats3 = list0_unfilled3 | list3_lane0_beats3_less;
        if (list3_lane0_beats3) begin
            list3_best4_metric_mux = list3_best3_metric;
        end
        else begin
            list3_best4_metric_mux = list3_distance;
        end
        if (list3_lane0_beats3) begin
            list3_best4_payload_mux = list3_best3_payload;
        end
        else begin
            list3_best4_payload_mux = turn_at8;
        end
        list3_lane0_beats4_less = list3_distance < list3_best4_metric;
        list3_lane0_beats4 = list0_unfilled4 | list3_lane0_beats4_less;
        if (list3_lane0_beats4) begin
            list3_best5_metric_mux = list3_best4_metric;
        end
        else begin
            list3_best5_metric_mux = list3_distance;
        end
        if (list3_lane0_beats4) begin
            list3_best5_payload_mux = list3_best4_payload;
        end
        else begin
            list3_best5_payload_mux = turn_at8;
        end
        list3_lane0_beats5_less = list3_distance < list3_best5_metric;
        list3_lane0_beats5 = list0_unfilled5 | list3_lane0_beats5_less;
        if (list3_lane0_beats5) begin
            list3_best6_metric_mux = list3_best5_metric;
        end
        else begin
            list3_best6_metric_mux = list3_distance;
        end
        if (list3_lane0_beats5) begin
            list3_best6_payload_mux = list3_best5_payload;
        end
        else begin
            list3_best6_payload_mux = turn_at8;
        end
        list3_lane0_beats6_less = list3_distance < list3_best6_metric;
        list3_lane0_beats6 = list0_unfilled6 | list3_lane0_beats6_less;
        if (list3_lane0_beats6) begin
            list3_best7_metric_mux = list3_best6_metric;
        end
        else begin
            list3_best7_metric_mux = list3_distance;
        end
        if (list3_lane0_beats6) begin
            list3_best7_payload_mux = list3_best6_payload;
        end
        else begin
            list3_best7_payload_mux = turn_at8;
        end
        list3_lane0_beats7_less = list3_distance < list3_best7_metric;
        list3_lane0_beats7 = list0_unfilled7 | list3_lane0_beats7_less;
        if (list3_lane0_beats7) begin
            list3_best8_metric_mux = list3_best7_metric;
        end
        else begin
            list3_best8_metric_mux = list3_distance;
        end
        if (list3_lane0_beats7) begin
            list3_best8_payload_mux = list3_best7_payload;
        end
        else begin
            list3_best8_payload_mux = turn_at8;
        end
        list3_lane0_beats8_less = list3_distance < list3_best8_metric;
        list3_lane0_beats8 = list0_unfilled8 | list3_lane0_beats8_less;
        if (list3_lane0_beats8) begin
            list3_best9_metric_mux = list3_best8_metric;
        end
        else begin
            list3_best9_metric_mux = list3_distance;
        end
        if (list3_lane0_beats8) begin
            list3_best9_payload_mux = list3_best8_payload;
        end
        else begin
            list3_best9_payload_mux = turn_at8;
        end
        list3_lane0_beats9_less = list3_distance < list3_best9_metric;
        list3_lane0_beats9 = list0_unfilled9 | list3_lane0_beats9_less;
        if (list3_lane0_beats9) begin
            list3_best10_metric_mux = list3_best9_metric;
        end
        else begin
            list3_best10_metric_mux = list3_distance;
        end
        if (list3_lane0_beats9) begin
            list3_best10_payload_mux = list3_best9_payload;
        end
        else begin
            list3_best10_payload_mux = turn_at8;
        end
        list3_lane0_beats10_less = list3_distance < list3_best10_metric;
        list3_lane0_beats10 = list0_unfilled10 | list3_lane0_beats10_less;
        if (list3_lane0_beats10) begin
            list3_best11_metric_mux = list3_best10_metric;
        end
        else begin
            list3_best11_metric_mux = list3_distance;
        end
        if (list3_lane0_beats10) begin
            list3_best11_payload_mux = list3_best10_payload;
        end
        else begin
            list3_best11_payload_mux = turn_at8;
        end
        list3_lane0_beats11_less = list3_distance < list3_best11_metric;
        list3_lane0_beats11 = list0_unfilled11 | list3_lane0_beats11_less;
        if (list3_lane0_beats11) begin
            list3_best12_metric_mux = list3_best11_metric;
        end
        else begin
            list3_best12_metric_mux = list3_distance;
        end
        if (list3_lane0_beats11) begin
            list3_best12_payload_mux = list3_best11_payload;
        end
        else begin
            list3_best12_payload_mux = turn_at8;
        end
        list3_lane0_beats12_less = list3_distance < list3_best12_metric;
        list3_lane0_beats12 = list0_unfilled12 | list3_lane0_beats12_less;
        nearest_part_sum = {1'd0, list0_best0_metric} + {1'd0, list1_best0_metric};
        nearest_part_sum_n2 = {1'd0, list2_best0_metric} + {1'd0, list3_best0_metric};
        nearest_sum = {1'd0, nearest_part} + {1'd0, nearest_part_n2};
        base_bits = nearest[17:16];
        base_equal = base_bits == 2'd0;
        base_bits_n2 = nearest[15:0];
        if (base_equal) begin
            base_mux = base_bits_n2;
        end
        else begin
            base_mux = 16'd65535;
        end
        gap_diff = {1'd0, list0_best1_metric} - {1'd0, list0_best0_metric};
        gap_bits = gap_diff[15:0];
        gap_diff_n2 = {1'd0, list0_best2_metric} - {1'd0, list0_best1_metric};
        gap_bits_n2 = gap_diff_n2[15:0];
        gap_diff_n3 = {1'd0, list0_best3_metric} - {1'd0, list0_best2_metric};
        gap_bits_n3 = gap_diff_n3[15:0];
        gap_diff_n4 = {1'd0, list0_best4_metric} - {1'd0, list0_best3_metric};
        gap_bits_n4 = gap_diff_n4[15:0];
        gap_diff_n5 = {1'd0, list0_best5_metric} - {1'd0, list0_best4_metric};
        gap_bits_n5 = gap_diff_n5[15:0];
        gap_diff_n6 = {1'd0, list0_best6_metric} - {1'd0, list0_best5_metric};
        gap_bits_n6 = gap_diff_n6[15:0];
        gap_diff_n7 = {1'd0, list0_best7_metric} - {1'd0, list0_best6_metric};
        gap_bits_n7 = gap_diff_n7[15:0];
        gap_diff_n8 = {1'd0, list0_best8_metric} - {1'd0, list0_best7_metric};
        gap_bits_n8 = gap_diff_n8[15:0];
        gap_diff_n9 = {1'd0, list0_best9_metric} - {1'd0, list0_best8_metric};
        gap_bits_n9 = gap_diff_n9[15:0];
        gap_diff_n10 = {1'd0, list0_best10_metric} - {1'd0, list0_best9_metric};
        gap_bits_n10 = gap_diff_n10[15:0];
        gap_diff_n11 = {1'd0, list0_best11_metric} - {1'd0, list0_best10_metric};
        gap_bits_n11 = gap_diff_n11[15:0];
        gap_diff_n12 = {1'd0, list0_best12_metric} - {1'd0, list0_best11_metric};
        gap_bits_n12 = gap_diff_n12[15:0];
        gap_diff_n13 = {1'd0, list1_best1_metric} - {1'd0, list1_best0_metric};
        gap_bits_n13 = gap_diff_n13[15:0];
        gap_diff_n14 = {1'd0, list1_best2_metric} - {1'd0, list1_best1_metric};
        gap_bits_n14 = gap_diff_n14[15:0];
        gap_diff_n15 = {1'd0, list1_best3_metric} - {1'd0, list1_best2_metric};
        gap_bits_n15 = gap_diff_n15[15:0];
        gap_diff_n16 = {1'd0, list1_best4_metric} - {1'd0, list1_best3_metric};
        gap_bits_n16 = gap_diff_n16[15:0];
        gap_diff_n17 = {1'd0, list1_best5_metric} - {1'd0, list1_best4_metric};
        gap_bits_n17 = gap_diff_n17[15:0];
        gap_diff_n18 = {1'd0, list1_best6_metric} - {1'd0, list1_best5_metric};
        gap_bits_n18 = gap_diff_n18[15:0];
        gap_diff_n19 = {1'd0, list1_best7_metric} - {1'd0, list1_best6_metric};
        gap_bits_n19 = gap_diff_n19[15:0];
        gap_diff_n20 = {1'd0, list1_best8_metric} - {1'd0, list1_best7_metric};
        gap_bits_n20 = gap_diff_n20[15:0];
        gap_diff_n21 = {1'd0, list1_best9_metric} - {1'd0, list1_best8_metric};
        gap_bits_n21 = gap_diff_n21[15:0];
        gap_diff_n22 = {1'd0, list1_best10_metric} - {1'd0, list1_best9_metric};
        gap_bits_n22 = gap_diff_n22[15:0];
        gap_diff_n23 = {1'd0, list1_best11_metric} - {1'd0, list1_best10_metric};
        gap_bits_n23 = gap_diff_n23[15:0];
        gap_diff_n24 = {1'd0, list1_best12_metric} - {1'd0, list1_best11_metric};
        gap_bits_n24 = gap_diff_n24[15:0];
        gap_diff_n25 = {1'd0, list2_best1_metric} - {1'd0, list2_best0_metric};
        gap_bits_n25 = gap_diff_n25[15:0];
        gap_diff_n26 = {1'd0, list2_best2_metric} - {1'd0, list2_best1_metric};
        gap_bits_n26 = gap_diff_n26[15:0];
        gap_diff_n27 = {1'd0, list2_best3_metric} - {1'd0, list2_best2_metric};
        gap_bits_n27 = gap_diff_n27[15:0];
        gap_diff_n28 = {1'd0, list2_best4_metric} - {1'd0, list2_best3_metric};
        gap_bits_n28 = gap_diff_n28[15:0];
        gap_diff_n29 = {1'd0, list2_best5_metric} - {1'd0, list2_best4_metric};
        gap_bits_n29 = gap_diff_n29[15:0];
        gap_diff_n30 = {1'd0, list2_best6_metric} - {1'd0, list2_best5_metric};
        gap_bits_n30 = gap_diff_n30[15:0];
        gap_diff_n31 = {1'd0, list2_best7_metric} - {1'd0, list2_best6_metric};
        gap_bits_n31 = gap_diff_n31[15:0];
        gap_diff_n32 = {1'd0, list2_best8_metric} - {1'd0, list2_best7_metric};
        gap_bits_n32 = gap_diff_n32[15:0];
        gap_diff_n33 = {1'd0, list2_best9_metric} - {1'd0, list2_best8_metric};
        gap_bits_n33 = gap_diff_n33[15:0];
        gap_diff_n34 = {1'd0, list2_best10_metric} - {1'd0, list2_best9_metric};
        gap_bits_n34 = gap_diff_n34[15:0];
        gap_diff_n35 = {1'd0, list2_best11_metric} - {1'd0, list2_best10_metric};
        gap_bits_n35 = gap_diff_n35[15:0];
        gap_diff_n36 = {1'd0, list2_best12_metric} - {1'd0, list2_best11_metric};
        gap_bits_n36 = gap_diff_n36[15:0];
        gap_diff_n37 = {1'd0, list3_best1_metric} - {1'd0, list3_best0_metric};
        gap_bits_n37 = gap_diff_n37[15:0];
        gap_diff_n38 = {1'd0, list3_best2_metric} - {1'd0, list3_best1_metric};
        gap_bits_n38 = gap_diff_n38[15:0];
        gap_diff_n39 = {1'd0, list3_best3_metric} - {1'd0, list3_best2_metric};
        gap_bits_n39 = gap_diff_n39[15:0];
        gap_diff_n40 = {1'd0, list3_best4_metric} - {1'd0, list3_best3_metric};
        gap_bits_n40 = gap_diff_n40[15:0];
        gap_diff_n41 = {1'd0, list3_best5_metric} - {1'd0, list3_best4_metric};
        gap_bits_n41 = gap_diff_n41[15:0];
        gap_diff_n42 = {1'd0, list3_best6_metric} - {1'd0, list3_best5_metric};
        gap_bits_n42 = gap_diff_n42[15:0];
        gap_diff_n43 = {1'd0, list3_best7_metric} - {1'd0, list3_best6_metric};
        gap_bits_n43 = gap_diff_n43[15:0];
        gap_diff_n44 = {1'd0, list3_best8_metric} - {1'd0, list3_best7_metric};
        gap_bits_n44 = gap_diff_n44[15:0];
        gap_diff_n45 = {1'd0, list3_best9_metric} - {1'd0, list3_best8_metric};
        gap_bits_n45 = gap_diff_n45[15:0];
        gap_diff_n46 = {1'd0, list3_best10_metric} - {1'd0, list3_best9_metric};
        gap_bits_n46 = gap_diff_n46[15:0];
        gap_diff_n47 = {1'd0, list3_best11_metric} - {1'd0, list3_best10_metric};
        gap_bits_n47 = gap_diff_n47[15:0];
        gap_diff_n48 = {1'd0, list3_best12_metric} - {1'd0, list3_best11_metric};
        gap_bits_n48 = gap_diff_n48[15:0];
        result[10:0] = given_r_1_1_at25;
        result[21:11] = given_r_1_5_at25;
        result[32:22] = given_r_1_9_at25;
        result[43:33] = given_r_1_11_at25;
        result[54:44] = given_r_1_12_at25;
        result[65:55] = given_r_1_13_at25;
        result[76:66] = given_r_1_14_at25;
        result[87:77] = given_r_1_15_at25;
        result[98:88] = given_r_1_16_at25;
        result[112:99] = given_z_1_at25;
        result[126:113] = given_z_2_at25;
        result[137:127] = given_r_3_11_at25;
        result[148:138] = given_r_3_13_at25;
        result[159:149] = given_r_3_14_at25;
        result[170:160] = given_r_3_15_at25;
        result[181:171] = given_r_3_16_at25;
        result[195:182] = given_z_3_at25;
        result[209:196] = given_z_4_at25;
        result[220:210] = given_r_5_5_at25;
        result[231:221] = given_r_5_9_at25;
        result[242:232] = given_r_5_10_at25;
        result[253:243] = given_r_5_11_at25;
        result[264:254] = given_r_5_12_at25;
        result[275:265] = given_r_5_13_at25;
        result[286:276] = given_r_5_14_at25;
        result[297:287] = given_r_5_15_at25;
        result[308:298] = given_r_5_16_at25;
        result[322:309] = given_z_5_at25;
        result[336:323] = given_z_6_at25;
        result[347:337] = given_r_7_9_at25;
        result[358:348] = given_r_7_10_at25;
        result[369:359] = given_r_7_11_at25;
        result[380:370] = given_r_7_12_at25;
        result[391:381] = given_r_7_13_at25;
        result[402:392] = given_r_7_14_at25;
        result[413:403] = given_r_7_15_at25;
        result[424:414] = given_r_7_16_at25;
        result[438:425] = given_z_7_at25;
        result[452:439] = given_z_8_at25;
        result[460:453] = given_user_at25;
        result[461] = given_saturated_at25;
        result[462] = given_singular_at25;
        result[463] = given_last_at25;
        result[479:464] = base;
        result[483:480] = list0_best0_payload_at25;
        result[487:484] = list0_best1_payload_at25;
        result[491:488] = list0_best2_payload_at25;
        result[495:492] = list0_best3_payload_at25;
        result[499:496] = list0_best4_payload_at25;
        result[503:500] = list0_best5_payload_at25;
        result[507:504] = list0_best6_payload_at25;
        result[511:508] = list0_best7_payload_at25;
        result[515:512] = list0_best8_payload_at25;
        result[519:516] = list0_best9_payload_at25;
        result[523:520] = list0_best10_payload_at25;
        result[527:524] = list0_best11_payload_at25;
        result[531:528] = list0_best12_payload_at25;
        result[547:532] = gap;
        result[563:548] = gap_n2;
        result[579:564] = gap_n3;
        result[595:580] = gap_n4;
        result[611:596] = gap_n5;
        result[627:612] = gap_n6;
        result[643:628] = gap_n7;
        result[659:644] = gap_n8;
        result[675:660] = gap_n9;
        result[691:676] = gap_n10;
        result[707:692] = gap_n11;
        result[723:708] = gap_n12;
        result[727:724] = list1_best0_payload_at25;
        result[731:728] = list1_best1_payload_at25;
        result[735:732] = list1_best2_payload_at25;
        result[739:736] = list1_best3_payload_at25;
        result[743:740] = list1_best4_payload_at25;
        result[747:744] = list1_best5_payload_at25;
        result[751:748] = list1_best6_payload_at25;
        result[755:752] = list1_best7_payload_at25;
        result[759:756] = list1_best8_payload_at25;
        result[763:760] = list1_best9_payload_at25;
        result[767:764] = list1_best10_payload_at25;
        result[771:768] = list1_best11_payload_at25;
        result[775:772] = list1_best12_payload_at25;
        result[791:776] = gap_n13;
        result[807:792] = gap_n14;
        result[823:808] = gap_n15;
        result[839:824] = gap_n16;
        result[855:840] = gap_n17;
        result[871:856] = gap_n18;
        result[887:872] = gap_n19;
        result[903:888] = gap_n20;
        result[919:904] = gap_n21;
        result[935:920] = gap_n22;
        result[951:936] = gap_n23;
        result[967:952] = gap_n24;
        result[971:968] = list2_best0_payload_at25;
        result[975:972] = list2_best1_payload_at25;
        result[979:976] = list2_best2_payload_at25;
        result[983:980] = list2_best3_payload_at25;
        result[987:984] = list2_best4_payload_at25;
        result[991:988] = list2_best5_payload_at25;
        result[995:992] = list2_best6_payload_at25;
        result[999:996] = list2_best7_payload_at25;
        result[1003:1000] = list2_best8_payload_at25;
        result[1007:1004] = list2_best9_payload_at25;
        result[1011:1008] = list2_best10_payload_at25;
        result[1015:1012] = list2_best11_payload_at25;
        result[1019:1016] = list2_best12_payload_at25;
        result[1035:1020] = gap_n25;
        result[1051:1036] = gap_n26;
        result[1067:1052] = gap_n27;
        result[1083:1068] = gap_n28;
        result[1099:1084] = gap_n29;
        result[1115:1100] = gap_n30;
        result[1131:1116] = gap_n31;
        result[1147:1132] = gap_n32;
        result[1163:1148] = gap_n33;
        result[1179:1164] = gap_n34;
        result[1195:1180] = gap_n35;
        result[1211:1196] = gap_n36;
        result[1215:1212] = list3_best0_payload_at25;
        result[1219:1216] = list3_best1_payload_at25;
        result[1223:1220] = list3_best2_payload_at25;
        result[1227:1224] = list3_best3_payload_at25;
        result[1231:1228] = list3_best4_payload_at25;
        result[1235:1232] = list3_best5_payload_at25;
        result[1239:1236] = list3_best6_payload_at25;
        result[1243:1240] = list3_best7_payload_at25;
        result[1247:1244] = list3_best8_payload_at25;
        result[1251:1248] = list3_best9_payload_at25;
        result[1255:1252] = list3_best10_payload_at25;
        result[1259:1256] = list3_best11_payload_at25;
        result[1263:1260] = list3_best12_payload_at25;
        result[1279:1264] = gap_n37;
        result[1295:1280] = gap_n38;
        result[1311:1296] = gap_n39;
        result[1327:1312] = gap_n40;
        result[1343:1328] = gap_n41;
        result[1359:1344] = gap_n42;
        result[1375:1360] = gap_n43;
        result[1391:1376] = gap_n44;
        result[1407:1392] = gap_n45;
        result[1423:1408] = gap_n46;
        result[1439:1424] = gap_n47;
        result[1455:1440] = gap_n48;
        done = valid_at27;
    end

    always @(*) begin
        given_r_1_1 = given[10:0];
        given_r_1_5 = given[21:11];
        given_r_1_9 = given[32:22];
        given_r_1_11 = given[43:33];
        given_r_1_12 = given[54:44];
        given_r_1_13 = given[65:55];
        given_r_1_14 = given[76:66];
        given_r_1_15 = given[87:77];
        given_r_1_16 = given[98:88];
        given_z_1 = given[112:99];
        given_z_2 = given[126:113];
        given_r_3_11 = given[137:127];
        given_r_3_13 = given[148:138];
        given_r_3_14 = given[159:149];
        given_r_3_15 = given[170:160];
        given_r_3_16 = given[181:171];
        given_z_3 = given[195:182];
        given_z_4 = given[209:196];
        given_r_5_5 = given[220:210];
        given_r_5_9 = given[231:221];
        given_r_5_10 = given[242:232];
        given_r_5_11 = given[253:243];
        given_r_5_12 = given[264:254];
        given_r_5_13 = given[275:265];
        given_r_5_14 = given[286:276];
        given_r_5_15 = given[297:287];
        given_r_5_16 = given[308:298];
        given_z_5 = given[322:309];
        given_z_6 = given[336:323];
        given_r_7_9 = given[347:337];
        given_r_7_10 = given[358:348];
        given_r_7_11 = given[369:359];
        given_r_7_12 = given[380:370];
        given_r_7_13 = given[391:381];
        given_r_7_14 = given[402:392];
        given_r_7_15 = given[413:403];
        given_r_7_16 = given[424:414];
        given_z_7 = given[438:425];
        given_z_8 = given[452:439];
        given_r_9_9 = given[463:453];
        given_r_9_13 = given[474:464];
        given_z_9 = given[488:475];
        given_z_10 = given[502:489];
        given_z_11 = given[516:503];
        given_z_12 = given[530:517];
        given_r_13_13 = given[541:531];
        given_z_13 = given[555:542];
        given_z_14 = given[569:556];
        given_z_15 = given[583:570];
        given_z_16 = given[597:584];
        given_user = given[605:598];
        given_saturated = given[606];
        given_singular = given[607];
        given_last = given[608];
    end

    always @(posedge sys_clock) begin
        if (start) turn <= 4'd0; else if (turn_not) turn <= turn_bits;
        if (start) given_z_9_at1 <= given_z_9;
        if (start) given_r_9_13_at1 <= given_r_9_13;
        list0_overlap_xminus3 <= list0_overlap_xminus3_bits;
        list0_overlap_xminus1 <= list0_overlap_xminus1_neg;
        list0_overlap_x1 <= given_r_9_13_at1;
        list0_overlap_x3 <= list0_overlap_x3_bits;
        list0_second_reg <= list0_second_bits;
        list0_overlap <= list0_overlap_mux;
        given_z_9_at2 <= given_z_9_at1;
        given_z_9_at3 <= given_z_9_at2;
        list0_rest <= list0_rest_diff;
        if (start) given_r_9_9_at1 <= given_r_9_9;
        list0_first_xminus3 <= list0_first_xminus3_bits;
        list0_first_xminus1 <= list0_first_xminus1_neg;
        list0_first_x1 <= given_r_9_9_at1;
        list0_first_x3 <= list0_first_x3_bits;
        list0_first_reg <= list0_first_bits;
        list0_first <= list0_first_mux;
        list0_first_at4 <= list0_first;
        if (start) given_z_13_at1 <= given_z_13;
        if (start) given_r_13_13_at1 <= given_r_13_13;
        list0_second_xminus3 <= list0_second_xminus3_bits;
        list0_second_xminus1 <= list0_second_xminus1_neg;
        list0_second_x1 <= given_r_13_13_at1;
        list0_second_x3 <= list0_second_x3_bits;
        list0_second <= list0_second_mux;
        given_z_13_at2 <= given_z_13_at1;
        given_z_13_at3 <= given_z_13_at2;
        list0_error <= list0_error_diff;
        list0_error_n2 <= list0_error_diff_n2;
        list0_square <= list0_square_product;
        list0_partial <= list0_partial_mux;
        list0_square_n2 <= list0_square_product_n2;
        list0_partial_n2 <= list0_partial_mux_n2;
        list0_partial_at7 <= list0_partial_n2;
        list0_distance <= list0_distance_mux;
        turn_at2 <= turn;
        turn_at3 <= turn_at2;
        turn_at4 <= turn_at3;
        turn_at5 <= turn_at4;
        turn_at6 <= turn_at5;
        turn_at7 <= turn_at6;
        turn_at8 <= turn_at7;
        if (list0_lane0_beats0) list0_best0_metric <= list0_distance;
        if (list0_lane0_beats0) list0_best0_payload <= turn_at8;
        if (list0_lane0_beats1) list0_best1_metric <= list0_best1_metric_mux;
        if (list0_lane0_beats1) list0_best1_payload <= list0_best1_payload_mux;
        if (list0_lane0_beats2) list0_best2_metric <= list0_best2_metric_mux;
        if (list0_lane0_beats2) list0_best2_payload <= list0_best2_payload_mux;
        if (list0_lane0_beats3) list0_best3_metric <= list0_best3_metric_mux;
        if (list0_lane0_beats3) list0_best3_payload <= list0_best3_payload_mux;
        if (list0_lane0_beats4) list0_best4_metric <= list0_best4_metric_mux;
        if (list0_lane0_beats4) list0_best4_payload <= list0_best4_payload_mux;
        if (list0_lane0_beats5) list0_best5_metric <= list0_best5_metric_mux;
        if (list0_lane0_beats5) list0_best5_payload <= list0_best5_payload_mux;
        if (list0_lane0_beats6) list0_best6_metric <= list0_best6_metric_mux;
        if (list0_lane0_beats6) list0_best6_payload <= list0_best6_payload_mux;
        if (list0_lane0_beats7) list0_best7_metric <= list0_best7_metric_mux;
        if (list0_lane0_beats7) list0_best7_payload <= list0_best7_payload_mux;
        if (list0_lane0_beats8) list0_best8_metric <= list0_best8_metric_mux;
        if (list0_lane0_beats8) list0_best8_payload <= list0_best8_payload_mux;
        if (list0_lane0_beats9) list0_best9_metric <= list0_best9_metric_mux;
        if (list0_lane0_beats9) list0_best9_payload <= list0_best9_payload_mux;
        if (list0_lane0_beats10) list0_best10_metric <= list0_best10_metric_mux;
        if (list0_lane0_beats10) list0_best10_payload <= list0_best10_payload_mux;
        if (list0_lane0_beats11) list0_best11_metric <= list0_best11_metric_mux;
        if (list0_lane0_beats11) list0_best11_payload <= list0_best11_payload_mux;
        if (list0_lane0_beats12) list0_best12_metric <= list0_best12_metric_mux;
        if (list0_lane0_beats12) list0_best12_payload <= list0_best12_payload_mux;
        if (sys_reset) valid_at1 <= 1'd0; else valid_at1 <= start;
        if (sys_reset) valid_at2 <= 1'd0; else valid_at2 <= valid_at1;
        if (sys_reset) valid_at3 <= 1'd0; else valid_at3 <= valid_at2;
        if (sys_reset) valid_at4 <= 1'd0; else valid_at4 <= valid_at3;
        if (sys_reset) valid_at5 <= 1'd0; else valid_at5 <= valid_at4;
        if (sys_reset) valid_at6 <= 1'd0; else valid_at6 <= valid_at5;
        if (sys_reset) valid_at7 <= 1'd0; else valid_at7 <= valid_at6;
        if (sys_reset) valid_at8 <= 1'd0; else valid_at8 <= valid_at7;
        list0_unfilled1 <= list0_unfilled1_or;
        list0_unfilled2 <= list0_unfilled2_or;
        list0_unfilled3 <= list0_unfilled3_or;
        list0_unfilled4 <= list0_unfilled4_or;
        list0_unfilled5 <= list0_unfilled5_or;
        list0_unfilled6 <= list0_unfilled6_or;
        list0_unfilled7 <= list0_unfilled7_or;
        list0_unfilled8 <= list0_unfilled8_or;
        list0_unfilled9 <= list0_unfilled9_or;
        list0_unfilled10 <= list0_unfilled10_or;
        list0_unfilled11 <= list0_unfilled11_or;
        list0_unfilled12 <= list0_unfilled12_or;
        if (start) given_z_10_at1 <= given_z_10;
        given_z_10_at2 <= given_z_10_at1;
        given_z_10_at3 <= given_z_10_at2;
        list1_rest <= list1_rest_diff;
        if (start) given_z_14_at1 <= given_z_14;
        given_z_14_at2 <= given_z_14_at1;
        given_z_14_at3 <= given_z_14_at2;
        list1_error <= list1_error_diff;
        list1_error_n2 <= list1_error_diff_n2;
        list1_square <= list1_square_product;
        list1_partial <= list1_partial_mux;
        list1_square_n2 <= list1_square_product_n2;
        list1_partial_n2 <= list1_partial_mux_n2;
        list1_partial_at7 <= list1_partial_n2;
        list1_distance <= list1_distance_mux;
        if (list1_lane0_beats0) list1_best0_metric <= list1_distance;
        if (list1_lane0_beats0) list1_best0_payload <= turn_at8;
        if (list1_lane0_beats1) list1_best1_metric <= list1_best1_metric_mux;
        if (list1_lane0_beats1) list1_best1_payload <= list1_best1_payload_mux;
        if (list1_lane0_beats2) list1_best2_metric <= list1_best2_metric_mux;
        if (list1_lane0_beats2) list1_best2_payload <= list1_best2_payload_mux;
        if (list1_lane0_beats3) list1_best3_metric <= list1_best3_metric_mux;
        if (list1_lane0_beats3) list1_best3_payload <= list1_best3_payload_mux;
        if (list1_lane0_beats4) list1_best4_metric <= list1_best4_metric_mux;
        if (list1_lane0_beats4) list1_best4_payload <= list1_best4_payload_mux;
        if (list1_lane0_beats5) list1_best5_metric <= list1_best5_metric_mux;
        if (list1_lane0_beats5) list1_best5_payload <= list1_best5_payload_mux;
        if (list1_lane0_beats6) list1_best6_metric <= list1_best6_metric_mux;
        if (list1_lane0_beats6) list1_best6_payload <= list1_best6_payload_mux;
        if (list1_lane0_beats7) list1_best7_metric <= list1_best7_metric_mux;
        if (list1_lane0_beats7) list1_best7_payload <= list1_best7_payload_mux;
        if (list1_lane0_beats8) list1_best8_metric <= list1_best8_metric_mux;
        if (list1_lane0_beats8) list1_best8_payload <= list1_best8_payload_mux;
        if (list1_lane0_beats9) list1_best9_metric <= list1_best9_metric_mux;
        if (list1_lane0_beats9) list1_best9_payload <= list1_best9_payload_mux;
        if (list1_lane0_beats10) list1_best10_metric <= list1_best10_metric_mux;
        if (list1_lane0_beats10) list1_best10_payload <= list1_best10_payload_mux;
        if (list1_lane0_beats11) list1_best11_metric <= list1_best11_metric_mux;
        if (list1_lane0_beats11) list1_best11_payload <= list1_best11_payload_mux;
        if (list1_lane0_beats12) list1_best12_metric <= list1_best12_metric_mux;
        if (list1_lane0_beats12) list1_best12_payload <= list1_best12_payload_mux;
        if (start) given_z_11_at1 <= given_z_11;
        given_z_11_at2 <= given_z_11_at1;
        given_z_11_at3 <= given_z_11_at2;
        list2_rest <= list2_rest_diff;
        if (start) given_z_15_at1 <= given_z_15;
        given_z_15_at2 <= given_z_15_at1;
        given_z_15_at3 <= given_z_15_at2;
        list2_error <= list2_error_diff;
        list2_error_n2 <= list2_error_diff_n2;
        list2_square <= list2_square_product;
        list2_partial <= list2_partial_mux;
        list2_square_n2 <= list2_square_product_n2;
        list2_partial_n2 <= list2_partial_mux_n2;
        list2_partial_at7 <= list2_partial_n2;
        list2_distance <= list2_distance_mux;
        if (list2_lane0_beats0) list2_best0_metric <= list2_distance;
        if (list2_lane0_beats0) list2_best0_payload <= turn_at8;
        if (list2_lane0_beats1) list2_best1_metric <= list2_best1_metric_mux;
        if (list2_lane0_beats1) list2_best1_payload <= list2_best1_payload_mux;
        if (list2_lane0_beats2) list2_best2_metric <= list2_best2_metric_mux;
        if (list2_lane0_beats2) list2_best2_payload <= list2_best2_payload_mux;
        if (list2_lane0_beats3) list2_best3_metric <= list2_best3_metric_mux;
        if (list2_lane0_beats3) list2_best3_payload <= list2_best3_payload_mux;
        if (list2_lane0_beats4) list2_best4_metric <= list2_best4_metric_mux;
        if (list2_lane0_beats4) list2_best4_payload <= list2_best4_payload_mux;
        if (list2_lane0_beats5) list2_best5_metric <= list2_best5_metric_mux;
        if (list2_lane0_beats5) list2_best5_payload <= list2_best5_payload_mux;
        if (list2_lane0_beats6) list2_best6_metric <= list2_best6_metric_mux;
        if (list2_lane0_beats6) list2_best6_payload <= list2_best6_payload_mux;
        if (list2_lane0_beats7) list2_best7_metric <= list2_best7_metric_mux;
        if (list2_lane0_beats7) list2_best7_payload <= list2_best7_payload_mux;
        if (list2_lane0_beats8) list2_best8_metric <= list2_best8_metric_mux;
        if (list2_lane0_beats8) list2_best8_payload <= list2_best8_payload_mux;
        if (list2_lane0_beats9) list2_best9_metric <= list2_best9_metric_mux;
        if (list2_lane0_beats9) list2_best9_payload <= list2_best9_payload_mux;
        if (list2_lane0_beats10) list2_best10_metric <= list2_best10_metric_mux;
        if (list2_lane0_beats10) list2_best10_payload <= list2_best10_payload_mux;
        if (list2_lane0_beats11) list2_best11_metric <= list2_best11_metric_mux;
        if (list2_lane0_beats11) list2_best11_payload <= list2_best11_payload_mux;
        if (list2_lane0_beats12) list2_best12_metric <= list2_best12_metric_mux;
        if (list2_lane0_beats12) list2_best12_payload <= list2_best12_payload_mux;
        if (start) given_z_12_at1 <= given_z_12;
        given_z_12_at2 <= given_z_12_at1;
        given_z_12_at3 <= given_z_12_at2;
        list3_rest <= list3_rest_diff;
        if (start) given_z_16_at1 <= given_z_16;
        given_z_16_at2 <= given_z_16_at1;
        given_z_16_at3 <= given_z_16_at2;
        list3_error <= list3_error_diff;
        list3_error_n2 <= list3_error_diff_n2;
        list3_square <= list3_square_product;
        list3_partial <= list3_partial_mux;
        list3_square_n2 <= list3_square_product_n2;
        list3_partial_n2 <= list3_partial_mux_n2;
        list3_partial_at7 <= list3_partial_n2;
        list3_distance <= list3_distance_mux;
        if (list3_lane0_beats0) list3_best0_metric <= list3_distance;
        if (list3_lane0_beats0) list3_best0_payload <= turn_at8;
        if (list3_lane0_beats1) list3_best1_metric <= list3_best1_metric_mux;
        if (list3_lane0_beats1) list3_best1_payload <= list3_best1_payload_mux;
        if (list3_lane0_beats2) list3_best2_metric <= list3_best2_metric_mux;
        if (list3_lane0_beats2) list3_best2_payload <= list3_best2_payload_mux;
        if (list3_lane0_beats3) list3_best3_metric <= list3_best3_metric_mux;
        if (list3_lane0_beats3) list3_best3_payload <= list3_best3_payload_mux;
        if (list3_lane0_beats4) list3_best4_metric <= list3_best4_metric_mux;
        if (list3_lane0_beats4) list3_best4_payload <= list3_best4_payload_mux;
        if (list3_lane0_beats5) list3_best5_metric <= list3_best5_metric_mux;
        if (list3_lane0_beats5) list3_best5_payload <= list3_best5_payload_mux;
        if (list3_lane0_beats6) list3_best6_metric <= list3_best6_metric_mux;
        if (list3_lane0_beats6) list3_best6_payload <= list3_best6_payload_mux;
        if (list3_lane0_beats7) list3_best7_metric <= list3_best7_metric_mux;
        if (list3_lane0_beats7) list3_best7_payload <= list3_best7_payload_mux;
        if (list3_lane0_beats8) list3_best8_metric <= list3_best8_metric_mux;
        if (list3_lane0_beats8) list3_best8_payload <= list3_best8_payload_mux;
        if (list3_lane0_beats9) list3_best9_metric <= list3_best9_metric_mux;
        if (list3_lane0_beats9) list3_best9_payload <= list3_best9_payload_mux;
        if (list3_lane0_beats10) list3_best10_metric <= list3_best10_metric_mux;
        if (list3_lane0_beats10) list3_best10_payload <= list3_best10_payload_mux;
        if (list3_lane0_beats11) list3_best11_metric <= list3_best11_metric_mux;
        if (list3_lane0_beats11) list3_best11_payload <= list3_best11_payload_mux;
        if (list3_lane0_beats12) list3_best12_metric <= list3_best12_metric_mux;
        if (list3_lane0_beats12) list3_best12_payload <= list3_best12_payload_mux;
        nearest_part <= nearest_part_sum;
        nearest_part_n2 <= nearest_part_sum_n2;
        nearest <= nearest_sum;
        base <= base_mux;
        if (sys_reset) valid_at9 <= 1'd0; else valid_at9 <= valid_at8;
        if (sys_reset) valid_at10 <= 1'd0; else valid_at10 <= valid_at9;
        if (sys_reset) valid_at11 <= 1'd0; else valid_at11 <= valid_at10;
        if (sys_reset) valid_at12 <= 1'd0; else valid_at12 <= valid_at11;
        if (sys_reset) valid_at13 <= 1'd0; else valid_at13 <= valid_at12;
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
        if (valid_at24) gap <= gap_bits;
        if (valid_at24) gap_n2 <= gap_bits_n2;
        if (valid_at24) gap_n3 <= gap_bits_n3;
        if (valid_at24) gap_n4 <= gap_bits_n4;
        if (valid_at24) gap_n5 <= gap_bits_n5;
        if (valid_at24) gap_n6 <= gap_bits_n6;
        if (valid_at24) gap_n7 <= gap_bits_n7;
        if (valid_at24) gap_n8 <= gap_bits_n8;
        if (valid_at24) gap_n9 <= gap_bits_n9;
        if (valid_at24) gap_n10 <= gap_bits_n10;
        if (valid_at24) gap_n11 <= gap_bits_n11;
        if (valid_at24) gap_n12 <= gap_bits_n12;
        if (valid_at24) gap_n13 <= gap_bits_n13;
        if (valid_at24) gap_n14 <= gap_bits_n14;
        if (valid_at24) gap_n15 <= gap_bits_n15;
        if (valid_at24) gap_n16 <= gap_bits_n16;
        if (valid_at24) gap_n17 <= gap_bits_n17;
        if (valid_at24) gap_n18 <= gap_bits_n18;
        if (valid_at24) gap_n19 <= gap_bits_n19;
        if (valid_at24) gap_n20 <= gap_bits_n20;
        if (valid_at24) gap_n21 <= gap_bits_n21;
        if (valid_at24) gap_n22 <= gap_bits_n22;
        if (valid_at24) gap_n23 <= gap_bits_n23;
        if (valid_at24) gap_n24 <= gap_bits_n24;
        if (valid_at24) gap_n25 <= gap_bits_n25;
        if (valid_at24) gap_n26 <= gap_bits_n26;
        if (valid_at24) gap_n27 <= gap_bits_n27;
        if (valid_at24) gap_n28 <= gap_bits_n28;
        if (valid_at24) gap_n29 <= gap_bits_n29;
        if (valid_at24) gap_n30 <= gap_bits_n30;
        if (valid_at24) gap_n31 <= gap_bits_n31;
        if (valid_at24) gap_n32 <= gap_bits_n32;
        if (valid_at24) gap_n33 <= gap_bits_n33;
        if (valid_at24) gap_n34 <= gap_bits_n34;
        if (valid_at24) gap_n35 <= gap_bits_n35;
        if (valid_at24) gap_n36 <= gap_bits_n36;
        if (valid_at24) gap_n37 <= gap_bits_n37;
        if (valid_at24) gap_n38 <= gap_bits_n38;
        if (valid_at24) gap_n39 <= gap_bits_n39;
        if (valid_at24) gap_n40 <= gap_bits_n40;
        if (valid_at24) gap_n41 <= gap_bits_n41;
        if (valid_at24) gap_n42 <= gap_bits_n42;
        if (valid_at24) gap_n43 <= gap_bits_n43;
        if (valid_at24) gap_n44 <= gap_bits_n44;
        if (valid_at24) gap_n45 <= gap_bits_n45;
        if (valid_at24) gap_n46 <= gap_bits_n46;
        if (valid_at24) gap_n47 <= gap_bits_n47;
        if (valid_at24) gap_n48 <= gap_bits_n48;
        if (start) given_r_1_1_at1 <= given_r_1_1;
        if (valid_at24) given_r_1_1_at25 <= given_r_1_1_at1;
        if (start) given_r_1_5_at1 <= given_r_1_5;
        if (valid_at24) given_r_1_5_at25 <= given_r_1_5_at1;
        if (start) given_r_1_9_at1 <= given_r_1_9;
        if (valid_at24) given_r_1_9_at25 <= given_r_1_9_at1;
        if (start) given_r_1_11_at1 <= given_r_1_11;
        if (valid_at24) given_r_1_11_at25 <= given_r_1_11_at1;
        if (start) given_r_1_12_at1 <= given_r_1_12;
        if (valid_at24) given_r_1_12_at25 <= given_r_1_12_at1;
        if (start) given_r_1_13_at1 <= given_r_1_13;
        if (valid_at24) given_r_1_13_at25 <= given_r_1_13_at1;
        if (start) given_r_1_14_at1 <= given_r_1_14;
        if (valid_at24) given_r_1_14_at25 <= given_r_1_14_at1;
        if (start) given_r_1_15_at1 <= given_r_1_15;
        if (valid_at24) given_r_1_15_at25 <= given_r_1_15_at1;
        if (start) given_r_1_16_at1 <= given_r_1_16;
        if (valid_at24) given_r_1_16_at25 <= given_r_1_16_at1;
        if (start) given_z_1_at1 <= given_z_1;
        if (valid_at24) given_z_1_at25 <= given_z_1_at1;
        if (start) given_z_2_at1 <= given_z_2;
        if (valid_at24) given_z_2_at25 <= given_z_2_at1;
        if (start) given_r_3_11_at1 <= given_r_3_11;
        if (valid_at24) given_r_3_11_at25 <= given_r_3_11_at1;
        if (start) given_r_3_13_at1 <= given_r_3_13;
        if (valid_at24) given_r_3_13_at25 <= given_r_3_13_at1;
        if (start) given_r_3_14_at1 <= given_r_3_14;
        if (valid_at24) given_r_3_14_at25 <= given_r_3_14_at1;
        if (start) given_r_3_15_at1 <= given_r_3_15;
        if (valid_at24) given_r_3_15_at25 <= given_r_3_15_at1;
        if (start) given_r_3_16_at1 <= given_r_3_16;
        if (valid_at24) given_r_3_16_at25 <= given_r_3_16_at1;
        if (start) given_z_3_at1 <= given_z_3;
        if (valid_at24) given_z_3_at25 <= given_z_3_at1;
        if (start) given_z_4_at1 <= given_z_4;
        if (valid_at24) given_z_4_at25 <= given_z_4_at1;
        if (start) given_r_5_5_at1 <= given_r_5_5;
        if (valid_at24) given_r_5_5_at25 <= given_r_5_5_at1;
        if (start) given_r_5_9_at1 <= given_r_5_9;
        if (valid_at24) given_r_5_9_at25 <= given_r_5_9_at1;
        if (start) given_r_5_10_at1 <= given_r_5_10;
        if (valid_at24) given_r_5_10_at25 <= given_r_5_10_at1;
        if (start) given_r_5_11_at1 <= given_r_5_11;
        if (valid_at24) given_r_5_11_at25 <= given_r_5_11_at1;
        if (start) given_r_5_12_at1 <= given_r_5_12;
        if (valid_at24) given_r_5_12_at25 <= given_r_5_12_at1;
        if (start) given_r_5_13_at1 <= given_r_5_13;
        if (valid_at24) given_r_5_13_at25 <= given_r_5_13_at1;
        if (start) given_r_5_14_at1 <= given_r_5_14;
        if (valid_at24) given_r_5_14_at25 <= given_r_5_14_at1;
        if (start) given_r_5_15_at1 <= given_r_5_15;
        if (valid_at24) given_r_5_15_at25 <= given_r_5_15_at1;
        if (start) given_r_5_16_at1 <= given_r_5_16;
        if (valid_at24) given_r_5_16_at25 <= given_r_5_16_at1;
        if (start) given_z_5_at1 <= given_z_5;
        if (valid_at24) given_z_5_at25 <= given_z_5_at1;
        if (start) given_z_6_at1 <= given_z_6;
        if (valid_at24) given_z_6_at25 <= given_z_6_at1;
        if (start) given_r_7_9_at1 <= given_r_7_9;
        if (valid_at24) given_r_7_9_at25 <= given_r_7_9_at1;
        if (start) given_r_7_10_at1 <= given_r_7_10;
        if (valid_at24) given_r_7_10_at25 <= given_r_7_10_at1;
        if (start) given_r_7_11_at1 <= given_r_7_11;
        if (valid_at24) given_r_7_11_at25 <= given_r_7_11_at1;
        if (start) given_r_7_12_at1 <= given_r_7_12;
        if (valid_at24) given_r_7_12_at25 <= given_r_7_12_at1;
        if (start) given_r_7_13_at1 <= given_r_7_13;
        if (valid_at24) given_r_7_13_at25 <= given_r_7_13_at1;
        if (start) given_r_7_14_at1 <= given_r_7_14;
        if (valid_at24) given_r_7_14_at25 <= given_r_7_14_at1;
        if (start) given_r_7_15_at1 <= given_r_7_15;
        if (valid_at24) given_r_7_15_at25 <= given_r_7_15_at1;
        if (start) given_r_7_16_at1 <= given_r_7_16;
        if (valid_at24) given_r_7_16_at25 <= given_r_7_16_at1;
        if (start) given_z_7_at1 <= given_z_7;
        if (valid_at24) given_z_7_at25 <= given_z_7_at1;
        if (start) given_z_8_at1 <= given_z_8;
        if (valid_at24) given_z_8_at25 <= given_z_8_at1;
        if (start) given_user_at1 <= given_user;
        if (valid_at24) given_user_at25 <= given_user_at1;
        if (start) given_saturated_at1 <= given_saturated;
        if (valid_at24) given_saturated_at25 <= given_saturated_at1;
        if (start) given_singular_at1 <= given_singular;
        if (valid_at24) given_singular_at25 <= given_singular_at1;
        if (start) given_last_at1 <= given_last;
        if (valid_at24) given_last_at25 <= given_last_at1;
        if (valid_at24) list0_best0_payload_at25 <= list0_best0_payload;
        if (valid_at24) list0_best1_payload_at25 <= list0_best1_payload;
        if (valid_at24) list0_best2_payload_at25 <= list0_best2_payload;
        if (valid_at24) list0_best3_payload_at25 <= list0_best3_payload;
        if (valid_at24) list0_best4_payload_at25 <= list0_best4_payload;
        if (valid_at24) list0_best5_payload_at25 <= list0_best5_payload;
        if (valid_at24) list0_best6_payload_at25 <= list0_best6_payload;
        if (valid_at24) list0_best7_payload_at25 <= list0_best7_payload;
        if (valid_at24) list0_best8_payload_at25 <= list0_best8_payload;
        if (valid_at24) list0_best9_payload_at25 <= list0_best9_payload;
        if (valid_at24) list0_best10_payload_at25 <= list0_best10_payload;
        if (valid_at24) list0_best11_payload_at25 <= list0_best11_payload;
        if (valid_at24) list0_best12_payload_at25 <= list0_best12_payload;
        if (valid_at24) list1_best0_payload_at25 <= list1_best0_payload;
        if (valid_at24) list1_best1_payload_at25 <= list1_best1_payload;
        if (valid_at24) list1_best2_payload_at25 <= list1_best2_payload;
        if (valid_at24) list1_best3_payload_at25 <= list1_best3_payload;
        if (valid_at24) list1_best4_payload_at25 <= list1_best4_payload;
        if (valid_at24) list1_best5_payload_at25 <= list1_best5_payload;
        if (valid_at24) list1_best6_payload_at25 <= list1_best6_payload;
        if (valid_at24) list1_best7_payload_at25 <= list1_best7_payload;
        if (valid_at24) list1_best8_payload_at25 <= list1_best8_payload;
        if (valid_at24) list1_best9_payload_at25 <= list1_best9_payload;
        if (valid_at24) list1_best10_payload_at25 <= list1_best10_payload;
        if (valid_at24) list1_best11_payload_at25 <= list1_best11_payload;
        if (valid_at24) list1_best12_payload_at25 <= list1_best12_payload;
        if (valid_at24) list2_best0_payload_at25 <= list2_best0_payload;
        if (valid_at24) list2_best1_payload_at25 <= list2_best1_payload;
        if (valid_at24) list2_best2_payload_at25 <= list2_best2_payload;
        if (valid_at24) list2_best3_payload_at25 <= list2_best3_payload;
        if (valid_at24) list2_best4_payload_at25 <= list2_best4_payload;
        if (valid_at24) list2_best5_payload_at25 <= list2_best5_payload;
        if (valid_at24) list2_best6_payload_at25 <= list2_best6_payload;
        if (valid_at24) list2_best7_payload_at25 <= list2_best7_payload;
        if (valid_at24) list2_best8_payload_at25 <= list2_best8_payload;
        if (valid_at24) list2_best9_payload_at25 <= list2_best9_payload;
        if (valid_at24) list2_best10_payload_at25 <= list2_best10_payload;
        if (valid_at24) list2_best11_payload_at25 <= list2_best11_payload;
        if (valid_at24) list2_best12_payload_at25 <= list2_best12_payload;
        if (valid_at24) list3_best0_payload_at25 <= list3_best0_payload;
        if (valid_at24) list3_best1_payload_at25 <= list3_best1_payload;
        if (valid_at24) list3_best2_payload_at25 <= list3_best2_payload;
        if (valid_at24) list3_best3_payload_at25 <= list3_best3_payload;
        if (valid_at24) list3_best4_payload_at25 <= list3_best4_payload;
        if (valid_at24) list3_best5_payload_at25 <= list3_best5_payload;
        if (valid_at24) list3_best6_payload_at25 <= list3_best6_payload;
        if (valid_at24) list3_best7_payload_at25 <= list3_best7_payload;
        if (valid_at24) list3_best8_payload_at25 <= list3_best8_payload;
        if (valid_at24) list3_best9_payload_at25 <= list3_best9_payload;
        if (valid_at24) list3_best10_payload_at25 <= list3_best10_payload;
        if (valid_at24) list3_best11_payload_at25 <= list3_best11_payload;
        if (valid_at24) list3_best12_payload_at25 <= list3_best12_payload;
        if (sys_reset) valid_at25 <= 1'd0; else valid_at25 <= valid_at24;
        if (sys_reset) valid_at26 <= 1'd0; else valid_at26 <= valid_at25;
        if (sys_reset) valid_at27 <= 1'd0; else valid_at27 <= valid_at26;
    end
endmodule
// stbc-checksum:1223fec8
