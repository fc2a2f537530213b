// alamouti_256qam_pipeline: Combines the samples of an orthogonal code, and slices against multiples of c |H|^2.
//
// Part of alamouti_256qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 1 --code alamouti --detector combiner --labels 3gpp --name alamouti_256qam --qam 256 --revision 2 --rx 2 --user-bits 8 --width 11

module alamouti_256qam_pipeline (
    sys_clock,
    sys_reset,
    start,
    samples,
    user,
    last,
    result,
    done
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire [255:0] samples;
    input wire [7:0] user;
    input wire last;
    output reg [27:0] result;
    output reg done;

    // Local signals
    reg signed [15:0] samples_h_0_0_i;
    reg signed [15:0] samples_h_0_0_q;
    reg signed [15:0] samples_h_0_1_i;
    reg signed [15:0] samples_h_0_1_q;
    reg signed [15:0] samples_h_1_0_i;
    reg signed [15:0] samples_h_1_0_q;
    reg signed [15:0] samples_h_1_1_i;
    reg signed [15:0] samples_h_1_1_q;
    reg signed [15:0] samples_y_0_0_i;
    reg signed [15:0] samples_y_0_0_q;
    reg signed [15:0] samples_y_0_1_i;
    reg signed [15:0] samples_y_0_1_q;
    reg signed [15:0] samples_y_1_0_i;
    reg signed [15:0] samples_y_1_0_q;
    reg signed [15:0] samples_y_1_1_i;
    reg signed [15:0] samples_y_1_1_q;
    reg signed [5:0] h_0_0_i_bits;
    reg h_0_0_i_equal;
    reg h_0_0_i_equal_n2;
    reg h_0_0_i_or;
    reg signed [10:0] h_0_0_i_bits_n2;
    reg h_0_0_i_bits_n3;
    reg signed [10:0] h_0_0_i_mux;
    reg signed [10:0] h_0_0_i_mux_n2;
    reg input_clipped_not;
    reg signed [5:0] h_0_0_q_bits;
    reg h_0_0_q_equal;
    reg h_0_0_q_equal_n2;
    reg h_0_0_q_or;
    reg signed [10:0] h_0_0_q_bits_n2;
    reg h_0_0_q_bits_n3;
    reg signed [10:0] h_0_0_q_mux;
    reg signed [10:0] h_0_0_q_mux_n2;
    reg input_clipped_not_n2;
    reg signed [5:0] h_0_1_i_bits;
    reg h_0_1_i_equal;
    reg h_0_1_i_equal_n2;
    reg h_0_1_i_or;
    reg signed [10:0] h_0_1_i_bits_n2;
    reg h_0_1_i_bits_n3;
    reg signed [10:0] h_0_1_i_mux;
    reg signed [10:0] h_0_1_i_mux_n2;
    reg input_clipped_not_n3;
    reg signed [5:0] h_0_1_q_bits;
    reg h_0_1_q_equal;
    reg h_0_1_q_equal_n2;
    reg h_0_1_q_or;
    reg signed [10:0] h_0_1_q_bits_n2;
    reg h_0_1_q_bits_n3;
    reg signed [10:0] h_0_1_q_mux;
    reg signed [10:0] h_0_1_q_mux_n2;
    reg input_clipped_not_n4;
    reg signed [5:0] h_1_0_i_bits;
    reg h_1_0_i_equal;
    reg h_1_0_i_equal_n2;
    reg h_1_0_i_or;
    reg signed [10:0] h_1_0_i_bits_n2;
    reg h_1_0_i_bits_n3;
    reg signed [10:0] h_1_0_i_mux;
    reg signed [10:0] h_1_0_i_mux_n2;
    reg input_clipped_not_n5;
    reg signed [5:0] h_1_0_q_bits;
    reg h_1_0_q_equal;
    reg h_1_0_q_equal_n2;
    reg h_1_0_q_or;
    reg signed [10:0] h_1_0_q_bits_n2;
    reg h_1_0_q_bits_n3;
    reg signed [10:0] h_1_0_q_mux;
    reg signed [10:0] h_1_0_q_mux_n2;
    reg input_clipped_not_n6;
    reg signed [5:0] h_1_1_i_bits;
    reg h_1_1_i_equal;
    reg h_1_1_i_equal_n2;
    reg h_1_1_i_or;
    reg signed [10:0] h_1_1_i_bits_n2;
    reg h_1_1_i_bits_n3;
    reg signed [10:0] h_1_1_i_mux;
    reg signed [10:0] h_1_1_i_mux_n2;
    reg input_clipped_not_n7;
    reg signed [5:0] h_1_1_q_bits;
    reg h_1_1_q_equal;
    reg h_1_1_q_equal_n2;
    reg h_1_1_q_or;
    reg signed [10:0] h_1_1_q_bits_n2;
    reg h_1_1_q_bits_n3;
    reg signed [10:0] h_1_1_q_mux;
    reg signed [10:0] h_1_1_q_mux_n2;
    reg input_clipped_not_n8;
    reg signed [5:0] input_clipped_bits;
    reg input_clipped_equal;
    reg input_clipped_equal_n2;
    reg input_clipped_or;
    reg signed [10:0] y_0_0_i_bits;
    reg y_0_0_i_bits_n2;
    reg signed [10:0] y_0_0_i_mux;
    reg signed [10:0] y_0_0_i_mux_n2;
    reg input_clipped_not_n9;
    reg signed [5:0] input_clipped_bits_n2;
    reg input_clipped_equal_n3;
    reg input_clipped_equal_n4;
    reg input_clipped_or_n2;
    reg signed [10:0] y_0_0_q_bits;
    reg y_0_0_q_bits_n2;
    reg signed [10:0] y_0_0_q_mux;
    reg signed [10:0] y_0_0_q_mux_n2;
    reg input_clipped_not_n10;
    reg signed [5:0] input_clipped_bits_n3;
    reg input_clipped_equal_n5;
    reg input_clipped_equal_n6;
    reg input_clipped_or_n3;
    reg signed [10:0] y_0_1_i_bits;
    reg y_0_1_i_bits_n2;
    reg signed [10:0] y_0_1_i_mux;
    reg signed [10:0] y_0_1_i_mux_n2;
    reg input_clipped_not_n11;
    reg signed [5:0] input_clipped_bits_n4;
    reg input_clipped_equal_n7;
    reg input_clipped_equal_n8;
    reg input_clipped_or_n4;
    reg signed [10:0] y_0_1_q_bits;
    reg y_0_1_q_bits_n2;
    reg signed [10:0] y_0_1_q_mux;
    reg signed [10:0] y_0_1_q_mux_n2;
    reg input_clipped_not_n12;
    reg signed [5:0] input_clipped_bits_n5;
    reg input_clipped_equal_n9;
    reg input_clipped_equal_n10;
    reg input_clipped_or_n5;
    reg signed [10:0] y_1_0_i_bits;
    reg y_1_0_i_bits_n2;
    reg signed [10:0] y_1_0_i_mux;
    reg signed [10:0] y_1_0_i_mux_n2;
    reg input_clipped_not_n13;
    reg signed [5:0] input_clipped_bits_n6;
    reg input_clipped_equal_n11;
    reg input_clipped_equal_n12;
    reg input_clipped_or_n6;
    reg signed [10:0] y_1_0_q_bits;
    reg y_1_0_q_bits_n2;
    reg signed [10:0] y_1_0_q_mux;
    reg signed [10:0] y_1_0_q_mux_n2;
    reg input_clipped_not_n14;
    reg signed [5:0] input_clipped_bits_n7;
    reg input_clipped_equal_n13;
    reg input_clipped_equal_n14;
    reg input_clipped_or_n7;
    reg signed [10:0] y_1_1_i_bits;
    reg y_1_1_i_bits_n2;
    reg signed [10:0] y_1_1_i_mux;
    reg signed [10:0] y_1_1_i_mux_n2;
    reg input_clipped_not_n15;
    reg signed [5:0] input_clipped_bits_n8;
    reg input_clipped_equal_n15;
    reg input_clipped_equal_n16;
    reg input_clipped_or_n8;
    reg signed [10:0] y_1_1_q_bits;
    reg y_1_1_q_bits_n2;
    reg signed [10:0] y_1_1_q_mux;
    reg signed [10:0] y_1_1_q_mux_n2;
    reg input_clipped_not_n16;
    reg input_clipped_or_n9;
    reg input_clipped_or_n10;
    reg input_clipped_or_n11;
    reg input_clipped_or_n12;
    reg input_clipped_or_n13;
    reg input_clipped_or_n14;
    reg input_clipped_or_n15;
    reg input_clipped_or_n16;
    reg input_clipped_or_n17;
    reg input_clipped_or_n18;
    reg input_clipped_or_n19;
    reg input_clipped_or_n20;
    reg input_clipped_or_n21;
    reg input_clipped_or_n22;
    reg input_clipped_or_n23;
    reg input_clipped;
    reg signed [10:0] h_0_0_i;
    reg signed [10:0] h_0_0_q;
    reg signed [10:0] h_0_1_i;
    reg signed [10:0] h_0_1_q;
    reg signed [10:0] h_1_0_i;
    reg signed [10:0] h_1_0_q;
    reg signed [10:0] h_1_1_i;
    reg signed [10:0] h_1_1_q;
    reg signed [10:0] y_0_0_i;
    reg signed [10:0] y_0_0_q;
    reg signed [10:0] y_0_1_i;
    reg signed [10:0] y_0_1_q;
    reg signed [10:0] y_1_0_i;
    reg signed [10:0] y_1_0_q;
    reg signed [10:0] y_1_1_i;
    reg signed [10:0] y_1_1_q;
    reg [7:0] user_at1;
    reg last_at1;
    reg signed [10:0] factor;
    reg signed [10:0] factor_n2;
    reg signed [10:0] factor_n3;
    reg signed [10:0] factor_n4;
    reg signed [10:0] factor_n5;
    reg signed [10:0] factor_n6;
    reg signed [10:0] factor_n7;
    reg signed [10:0] factor_n8;
    reg signed [11:0] factor_diff;
    reg signed [11:0] factor_n9;
    reg signed [11:0] factor_diff_n2;
    reg signed [11:0] factor_n10;
    reg signed [11:0] factor_diff_n3;
    reg signed [11:0] factor_n11;
    reg signed [11:0] factor_diff_n4;
    reg signed [11:0] factor_n12;
    reg signed [11:0] factor_diff_n5;
    reg signed [11:0] factor_n13;
    reg signed [11:0] factor_diff_n6;
    reg signed [11:0] factor_n14;
    reg [20:0] multiplier0_product_term_product;
    reg [20:0] multiplier0_product_term;
    reg [20:0] multiplier1_product_term_product;
    reg [20:0] multiplier1_product_term;
    reg [20:0] multiplier2_product_term_product;
    reg [20:0] multiplier2_product_term;
    reg [20:0] multiplier3_product_term_product;
    reg [20:0] multiplier3_product_term;
    reg [20:0] multiplier4_product_term_product;
    reg [20:0] multiplier4_product_term;
    reg [20:0] multiplier5_product_term_product;
    reg [20:0] multiplier5_product_term;
    reg [20:0] multiplier6_product_term_product;
    reg [20:0] multiplier6_product_term;
    reg [20:0] multiplier7_product_term_product;
    reg [20:0] multiplier7_product_term;
    reg signed [10:0] h_0_0_i_at2;
    reg signed [21:0] multiplier8_product_term_product;
    reg signed [21:0] multiplier8_product_term;
    reg signed [10:0] h_0_0_q_at2;
    reg signed [21:0] multiplier9_product_term_product;
    reg signed [21:0] multiplier9_product_term;
    reg signed [10:0] h_0_1_i_at2;
    reg signed [21:0] multiplier10_product_term_product;
    reg signed [21:0] multiplier10_product_term;
    reg signed [10:0] h_0_1_q_at2;
    reg signed [21:0] multiplier11_product_term_product;
    reg signed [21:0] multiplier11_product_term;
    reg signed [10:0] h_1_0_i_at2;
    reg signed [21:0] multiplier12_product_term_product;
    reg signed [21:0] multiplier12_product_term;
    reg signed [10:0] h_1_0_q_at2;
    reg signed [21:0] multiplier13_product_term_product;
    reg signed [21:0] multiplier13_product_term;
    reg signed [10:0] h_1_1_i_at2;
    reg signed [21:0] multiplier14_product_term_product;
    reg signed [21:0] multiplier14_product_term;
    reg signed [10:0] h_1_1_q_at2;
    reg signed [21:0] multiplier15_product_term_product;
    reg signed [21:0] multiplier15_product_term;
    reg signed [21:0] multiplier16_product_term_product;
    reg signed [21:0] multiplier16_product_term;
    reg signed [20:0] multiplier17_product_term_product;
    reg signed [20:0] multiplier17_product_term;
    reg signed [20:0] multiplier18_product_term_product;
    reg signed [20:0] multiplier18_product_term;
    reg signed [21:0] multiplier19_product_term_product;
    reg signed [21:0] multiplier19_product_term;
    reg signed [21:0] multiplier20_product_term_product;
    reg signed [21:0] multiplier20_product_term;
    reg signed [20:0] multiplier21_product_term_product;
    reg signed [20:0] multiplier21_product_term;
    reg signed [20:0] multiplier22_product_term_product;
    reg signed [20:0] multiplier22_product_term;
    reg signed [21:0] multiplier23_product_term_product;
    reg signed [21:0] multiplier23_product_term;
    reg signed [20:0] multiplier24_product_term_product;
    reg signed [20:0] multiplier24_product_term;
    reg signed [20:0] multiplier25_product_term_product;
    reg signed [20:0] multiplier25_product_term;
    reg signed [21:0] multiplier26_product_term_product;
    reg signed [21:0] multiplier26_product_term;
    reg signed [21:0] multiplier27_product_term_product;
    reg signed [21:0] multiplier27_product_term;
    reg signed [20:0] multiplier28_product_term_product;
    reg signed [20:0] multiplier28_product_term;
    reg signed [20:0] multiplier29_product_term_product;
    reg signed [20:0] multiplier29_product_term;
    reg signed [21:0] multiplier30_product_term_product;
    reg signed [21:0] multiplier30_product_term;
    reg signed [21:0] multiplier31_product_term_product;
    reg signed [21:0] multiplier31_product_term;
    reg signed [21:0] multiplier32_product_term_product;
    reg signed [21:0] multiplier32_product_term;
    reg signed [20:0] multiplier33_product_term_product;
    reg signed [20:0] multiplier33_product_term;
    reg signed [21:0] multiplier34_product_term_product;
    reg signed [21:0] multiplier34_product_term;
    reg signed [20:0] multiplier35_product_term_product;
    reg signed [20:0] multiplier35_product_term;
    reg signed [21:0] multiplier36_product_term_product;
    reg signed [21:0] multiplier36_product_term;
    reg signed [20:0] multiplier37_product_term_product;
    reg signed [20:0] multiplier37_product_term;
    reg signed [21:0] multiplier38_product_term_product;
    reg signed [21:0] multiplier38_product_term;
    reg signed [20:0] multiplier39_product_term_product;
    reg signed [20:0] multiplier39_product_term;
    reg [21:0] energy_exact_part_sum;
    reg [21:0] energy_exact_part;
    reg [21:0] energy_exact_part_sum_n2;
    reg [21:0] energy_exact_part_n2;
    reg [21:0] energy_exact_part_sum_n3;
    reg [21:0] energy_exact_part_n3;
    reg [21:0] energy_exact_part_sum_n4;
    reg [21:0] energy_exact_part_n4;
    reg [22:0] energy_exact_part_sum_n5;
    reg [22:0] energy_exact_part_n5;
    reg [22:0] energy_exact_part_sum_n6;
    reg [22:0] energy_exact_part_n6;
    reg [23:0] energy_exact_sum;
    reg [23:0] energy_exact;
    reg [22:0] energy_bits;
    reg [22:0] energy_sum;
    reg [21:0] energy_bits_n2;
    reg [21:0] energy;
    reg signed [22:0] s1_i_exact_part_sum;
    reg signed [22:0] s1_i_exact_part;
    reg signed [22:0] s1_i_exact_part_sum_n2;
    reg signed [22:0] s1_i_exact_part_n2;
    reg signed [22:0] s1_i_exact_part_sum_n3;
    reg signed [22:0] s1_i_exact_part_n3;
    reg signed [22:0] s1_i_exact_part_sum_n4;
    reg signed [22:0] s1_i_exact_part_n4;
    reg signed [23:0] s1_i_exact_part_sum_n5;
    reg signed [23:0] s1_i_exact_part_n5;
    reg signed [23:0] s1_i_exact_part_sum_n6;
    reg signed [23:0] s1_i_exact_part_n6;
    reg signed [24:0] s1_i_exact_sum;
    reg signed [24:0] s1_i_exact;
    reg signed [20:0] s1_i_matched_bits;
    reg signed [20:0] s1_i_matched_sum;
    reg signed [19:0] s1_i_matched_bits_n2;
    reg signed [19:0] s1_i_matched;
    reg signed [19:0] s1_i_centre;
    reg signed [21:0] s1_q_exact_part_sum;
    reg signed [21:0] s1_q_exact_part;
    reg signed [21:0] s1_q_exact_part_sum_n2;
    reg signed [21:0] s1_q_exact_part_n2;
    reg signed [21:0] s1_q_exact_part_sum_n3;
    reg signed [21:0] s1_q_exact_part_n3;
    reg signed [21:0] s1_q_exact_part_sum_n4;
    reg signed [21:0] s1_q_exact_part_n4;
    reg signed [22:0] s1_q_exact_part_sum_n5;
    reg signed [22:0] s1_q_exact_part_n5;
    reg signed [22:0] s1_q_exact_part_sum_n6;
    reg signed [22:0] s1_q_exact_part_n6;
    reg signed [23:0] s1_q_exact_sum;
    reg signed [23:0] s1_q_exact;
    reg signed [19:0] s1_q_matched_bits;
    reg signed [19:0] s1_q_matched_sum;
    reg signed [18:0] s1_q_matched_bits_n2;
    reg signed [18:0] s1_q_matched;
    reg signed [18:0] s1_q_centre;
    reg signed [21:0] gain_exact_minus_neg;
    reg signed [21:0] gain_exact_minus;
    reg [25:0] gain_exact_part_joined;
    reg [25:0] gain_exact_part_sum;
    reg [25:0] gain_exact_part;
    reg [23:0] gain_exact_part_joined_n2;
    reg [23:0] gain_exact_part_sum_n2;
    reg [23:0] gain_exact_part_n2;
    reg signed [27:0] gain_exact_part_joined_n3;
    reg signed [27:0] gain_exact_part_sum_n3;
    reg signed [27:0] gain_exact_part_n3;
    reg [23:0] gain_exact_part_at8;
    reg [32:0] gain_exact_joined;
    reg signed [33:0] gain_exact_sum;
    reg signed [33:0] gain_exact;
    reg signed [19:0] gain_saturated_bits;
    reg signed [19:0] gain_saturated_sum;
    reg signed [18:0] gain_saturated_bits_n2;
    reg signed gain_saturated_bits_n3;
    reg gain_saturated_equal;
    reg [21:0] gain_bits;
    reg gain_bits_n2;
    reg [21:0] gain_mux;
    reg [21:0] gain_mux_n2;
    reg gain_saturated_not;
    reg [21:0] gain;
    reg gain_saturated;
    reg s1_i_negative_bits;
    reg signed [22:0] s1_i_gain_xminus2_neg;
    reg signed [22:0] s1_i_gain_xminus2;
    reg [21:0] s1_i_gain_x2;
    reg signed [19:0] s1_i_centre_at9;
    reg signed [19:0] s1_i_centre_at10;
    reg signed [19:0] s1_i_centre_at11;
    reg signed [21:0] s1_i_ring_joined;
    reg s1_i_ring_less;
    reg s1_i_ring_less_n2;
    reg s1_i_ring_and;
    reg s1_i_ring_mux;
    reg signed [20:0] s1_i_ring_joined_n2;
    reg s1_i_ring_less_n3;
    reg s1_i_ring_less_n4;
    reg s1_i_ring_and_n2;
    reg [1:0] s1_i_ring_mux_n2;
    reg [23:0] s1_i_gain_x6_joined;
    reg signed [24:0] s1_i_gain_xminus6_diff;
    reg signed [24:0] s1_i_gain_xminus6_bits;
    reg signed [24:0] s1_i_gain_xminus6;
    reg signed [24:0] s1_i_gain_x6_diff;
    reg [23:0] s1_i_gain_x6_bits;
    reg [23:0] s1_i_gain_x6;
    reg s1_i_ring_less_n5;
    reg s1_i_ring_less_n6;
    reg s1_i_ring_and_n3;
    reg [1:0] s1_i_ring_mux_n3;
    reg s1_i_ring_less_n7;
    reg s1_i_ring_less_n8;
    reg s1_i_ring_and_n4;
    reg [2:0] s1_i_ring_mux_n4;
    reg signed [24:0] s1_i_gain_xminus10_joined;
    reg signed [25:0] s1_i_gain_xminus10_diff;
    reg signed [25:0] s1_i_gain_xminus10;
    reg [24:0] s1_i_gain_x10_sum;
    reg [24:0] s1_i_gain_x10;
    reg s1_i_ring_less_n9;
    reg s1_i_ring_less_n10;
    reg s1_i_ring_and_n5;
    reg [2:0] s1_i_ring_mux_n5;
    reg s1_i_ring_less_n11;
    reg s1_i_ring_less_n12;
    reg s1_i_ring_and_n6;
    reg [2:0] s1_i_ring_mux_n6;
    reg [24:0] s1_i_gain_x14_joined;
    reg signed [25:0] s1_i_gain_xminus14_diff;
    reg signed [25:0] s1_i_gain_xminus14_bits;
    reg signed [25:0] s1_i_gain_xminus14;
    reg signed [25:0] s1_i_gain_x14_diff;
    reg [24:0] s1_i_gain_x14_bits;
    reg [24:0] s1_i_gain_x14;
    reg s1_i_ring_less_n13;
    reg s1_i_ring_less_n14;
    reg s1_i_ring_and_n7;
    reg [2:0] s1_i_ring_mux_n7;
    reg [2:0] s1_i_ring;
    reg s1_i_negative;
    reg s1_q_negative_bits;
    reg signed [18:0] s1_q_centre_at9;
    reg signed [18:0] s1_q_centre_at10;
    reg signed [18:0] s1_q_centre_at11;
    reg signed [20:0] s1_q_ring_joined;
    reg s1_q_ring_less;
    reg s1_q_ring_less_n2;
    reg s1_q_ring_and;
    reg s1_q_ring_mux;
    reg signed [19:0] s1_q_ring_joined_n2;
    reg s1_q_ring_less_n3;
    reg s1_q_ring_less_n4;
    reg s1_q_ring_and_n2;
    reg [1:0] s1_q_ring_mux_n2;
    reg s1_q_ring_less_n5;
    reg s1_q_ring_less_n6;
    reg s1_q_ring_and_n3;
    reg [1:0] s1_q_ring_mux_n3;
    reg s1_q_ring_less_n7;
    reg s1_q_ring_less_n8;
    reg s1_q_ring_and_n4;
    reg [2:0] s1_q_ring_mux_n4;
    reg s1_q_ring_less_n9;
    reg s1_q_ring_less_n10;
    reg s1_q_ring_and_n5;
    reg [2:0] s1_q_ring_mux_n5;
    reg s1_q_ring_less_n11;
    reg s1_q_ring_less_n12;
    reg s1_q_ring_and_n6;
    reg [2:0] s1_q_ring_mux_n6;
    reg s1_q_ring_less_n13;
    reg s1_q_ring_less_n14;
    reg s1_q_ring_and_n7;
    reg [2:0] s1_q_ring_mux_n7;
    reg [2:0] s1_q_ring;
    reg s1_q_negative;
    reg s1_i_negative_at10;
    reg s1_i_negative_at11;
    reg s1_i_negative_at12;
    reg [3:0] s1_i_level_joined;
    reg [3:0] s1_i_level_mux;
    reg [3:0] s1_i_level;
    reg s1_q_negative_at10;
    reg s1_q_negative_at11;
    reg s1_q_negative_at12;
    reg [3:0] s1_q_level_joined;
    reg [3:0] s1_q_level_mux;
    reg [3:0] s1_q_level;
    reg [7:0] s1_bits_joined;
    reg [7:0] s1_bits_mux;
    reg [7:0] s1_bits;
    reg signed [21:0] s2_i_exact_part_sum;
    reg signed [21:0] s2_i_exact_part;
    reg signed [22:0] s2_i_exact_part_sum_n2;
    reg signed [22:0] s2_i_exact_part_n2;
    reg signed [21:0] s2_i_exact_part_sum_n3;
    reg signed [21:0] s2_i_exact_part_n3;
    reg signed [22:0] s2_i_exact_part_sum_n4;
    reg signed [22:0] s2_i_exact_part_n4;
    reg signed [22:0] s2_i_exact_part_sum_n5;
    reg signed [22:0] s2_i_exact_part_n5;
    reg signed [22:0] s2_i_exact_part_sum_n6;
    reg signed [22:0] s2_i_exact_part_n6;
    reg signed [23:0] s2_i_exact_sum;
    reg signed [23:0] s2_i_exact;
    reg signed [19:0] s2_i_matched_bits;
    reg signed [19:0] s2_i_matched_sum;
    reg signed [18:0] s2_i_matched_bits_n2;
    reg signed [18:0] s2_i_matched;
    reg signed [18:0] s2_i_centre;
    reg signed [21:0] s2_q_exact_part_sum;
    reg signed [21:0] s2_q_exact_part;
    reg signed [21:0] s2_q_exact_part_sum_n2;
    reg signed [21:0] s2_q_exact_part_n2;
    reg signed [21:0] s2_q_exact_part_sum_n3;
    reg signed [21:0] s2_q_exact_part_n3;
    reg signed [21:0] s2_q_exact_part_sum_n4;
    reg signed [21:0] s2_q_exact_part_n4;
    reg signed [22:0] s2_q_exact_part_sum_n5;
    reg signed [22:0] s2_q_exact_part_n5;
    reg signed [22:0] s2_q_exact_part_sum_n6;
    reg signed [22:0] s2_q_exact_part_n6;
    reg signed [23:0] s2_q_exact_sum;
    reg signed [23:0] s2_q_exact;
    reg signed [19:0] s2_q_matched_bits;
    reg signed [19:0] s2_q_matched_sum;
    reg signed [18:0] s2_q_matched_bits_n2;
    reg signed [18:0] s2_q_matched;
    reg signed [18:0] s2_q_centre;
    reg s2_i_negative_bits;
    reg signed [18:0] s2_i_centre_at9;
    reg signed [18:0] s2_i_centre_at10;
    reg signed [18:0] s2_i_centre_at11;
    reg signed [20:0] s2_i_ring_joined;
    reg s2_i_ring_less;
    reg s2_i_ring_less_n2;
    reg s2_i_ring_and;
    reg s2_i_ring_mux;
    reg signed [19:0] s2_i_ring_joined_n2;
    reg s2_i_ring_less_n3;
    reg s2_i_ring_less_n4;
    reg s2_i_ring_and_n2;
    reg [1:0] s2_i_ring_mux_n2;
    reg s2_i_ring_less_n5;
    reg s2_i_ring_less_n6;
    reg s2_i_ring_and_n3;
    reg [1:0] s2_i_ring_mux_n3;
    reg s2_i_ring_less_n7;
    reg s2_i_ring_less_n8;
    reg s2_i_ring_and_n4;
    reg [2:0] s2_i_ring_mux_n4;
    reg s2_i_ring_less_n9;
    reg s2_i_ring_less_n10;
    reg s2_i_ring_and_n5;
    reg [2:0] s2_i_ring_mux_n5;
    reg s2_i_ring_less_n11;
    reg s2_i_ring_less_n12;
    reg s2_i_ring_and_n6;
    reg [2:0] s2_i_ring_mux_n6;
    reg s2_i_ring_less_n13;
    reg s2_i_ring_less_n14;
    reg s2_i_ring_and_n7;
    reg [2:0] s2_i_ring_mux_n7;
    reg [2:0] s2_i_ring;
    reg s2_i_negative;
    reg s2_q_negative_bits;
    reg signed [18:0] s2_q_centre_at9;
    reg signed [18:0] s2_q_centre_at10;
    reg signed [18:0] s2_q_centre_at11;
    reg signed [20:0] s2_q_ring_joined;
    reg s2_q_ring_less;
    reg s2_q_ring_less_n2;
    reg s2_q_ring_and;
    reg s2_q_ring_mux;
    reg signed [19:0] s2_q_ring_joined_n2;
    reg s2_q_ring_less_n3;
    reg s2_q_ring_less_n4;
    reg s2_q_ring_and_n2;
    reg [1:0] s2_q_ring_mux_n2;
    reg s2_q_ring_less_n5;
    reg s2_q_ring_less_n6;
    reg s2_q_ring_and_n3;
    reg [1:0] s2_q_ring_mux_n3;
    reg s2_q_ring_less_n7;
    reg s2_q_ring_less_n8;
    reg s2_q_ring_and_n4;
    reg [2:0] s2_q_ring_mux_n4;
    reg s2_q_ring_less_n9;
    reg s2_q_ring_less_n10;
    reg s2_q_ring_and_n5;
    reg [2:0] s2_q_ring_mux_n5;
    reg s2_q_ring_less_n11;
    reg s2_q_ring_less_n12;
    reg s2_q_ring_and_n6;
    reg [2:0] s2_q_ring_mux_n6;
    reg s2_q_ring_less_n13;
    reg s2_q_ring_less_n14;
    reg s2_q_ring_and_n7;
    reg [2:0] s2_q_ring_mux_n7;
    reg [2:0] s2_q_ring;
    reg s2_q_negative;
    reg s2_i_negative_at10;
    reg s2_i_negative_at11;
    reg s2_i_negative_at12;
    reg [3:0] s2_i_level_joined;
    reg [3:0] s2_i_level_mux;
    reg [3:0] s2_i_level;
    reg s2_q_negative_at10;
    reg s2_q_negative_at11;
    reg s2_q_negative_at12;
    reg [3:0] s2_q_level_joined;
    reg [3:0] s2_q_level_mux;
    reg [3:0] s2_q_level;
    reg [7:0] s2_bits_joined;
    reg [7:0] s2_bits_mux;
    reg [7:0] s2_bits;
    reg saturated_or;
    reg input_clipped_at2;
    reg input_clipped_at3;
    reg input_clipped_at4;
    reg input_clipped_at5;
    reg input_clipped_at6;
    reg input_clipped_at7;
    reg input_clipped_at8;
    reg input_clipped_at9;
    reg input_clipped_at10;
    reg saturated;
    reg singular_equal;
    reg singular;
    reg [7:0] user_at2;
    reg [7:0] user_at3;
    reg [7:0] user_at4;
    reg [7:0] user_at5;
    reg [7:0] user_at6;
    reg [7:0] user_at7;
    reg [7:0] user_at8;
    reg [7:0] user_at9;
    reg [7:0] user_at10;
    reg [7:0] user_at11;
    reg [7:0] user_at12;
    reg [7:0] user_at13;
    reg [7:0] user_at14;
    reg saturated_at11;
    reg saturated_at12;
    reg saturated_at13;
    reg saturated_at14;
    reg singular_at7;
    reg singular_at8;
    reg singular_at9;
    reg singular_at10;
    reg singular_at11;
    reg singular_at12;
    reg singular_at13;
    reg singular_at14;
    reg last_at2;
    reg last_at3;
    reg last_at4;
    reg last_at5;
    reg last_at6;
    reg last_at7;
    reg last_at8;
    reg last_at9;
    reg last_at10;
    reg last_at11;
    reg last_at12;
    reg last_at13;
    reg last_at14;
    reg valid_at1;
    reg valid_at2;
    reg valid_at3;
    reg valid_at4;
    reg valid_at5;
    reg valid_at6;
    reg valid_at7;
    reg valid_at8;
    reg valid_at9;
    reg valid_at10;
    reg valid_at11;
    reg valid_at12;
    reg valid_at13;
    reg valid_at14;

    // Update code (custom)
    always @(*) begin
        factor_diff = 12'd0 - {y_0_0_i[10], y_0_0_i};
        factor_diff_n2 = 12'd0 - {y_0_1_q[10], y_0_1_q};
        factor_diff_n3 = 12'd0 - {y_1_0_i[10], y_1_0_i};
        factor_diff_n4 = 12'd0 - {y_1_1_q[10], y_1_1_q};
        factor_diff_n5 = 12'd0 - {y_0_1_i[10], y_0_1_i};
        factor_diff_n6 = 12'd0 - {y_1_1_i[10], y_1_1_i};
        multiplier0_product_term_product = $signed(h_0_0_i) * $signed(h_0_0_i);
        multiplier1_product_term_product = $signed(h_0_0_q) * $signed(h_0_0_q);
        multiplier2_product_term_product = $signed(h_0_1_i) * $signed(h_0_1_i);
        multiplier3_product_term_product = $signed(h_0_1_q) * $signed(h_0_1_q);
        multiplier4_product_term_product = $signed(h_1_0_i) * $signed(h_1_0_i);
        multiplier5_product_term_product = $signed(h_1_0_q) * $signed(h_1_0_q);
        multiplier6_product_term_product = $signed(h_1_1_i) * $signed(h_1_1_i);
        multiplier7_product_term_product = $signed(h_1_1_q) * $signed(h_1_1_q);
        multiplier8_product_term_product = $signed(h_0_0_i_at2) * $signed(factor);
        multiplier9_product_term_product = $signed(h_0_0_q_at2) * $signed(factor_n2);
        multiplier10_product_term_product = $signed(h_0_1_i_at2) * $signed(factor_n3);
        multiplier11_product_term_product = $signed(h_0_1_q_at2) * $signed(factor_n4);
        multiplier12_product_term_product = $signed(h_1_0_i_at2) * $signed(factor_n5);
        multiplier13_product_term_product = $signed(h_1_0_q_at2) * $signed(factor_n6);
        multiplier14_product_term_product = $signed(h_1_1_i_at2) * $signed(factor_n7);
        multiplier15_product_term_product = $signed(h_1_1_q_at2) * $signed(factor_n8);
        multiplier16_product_term_product = $signed(h_0_0_i_at2) * $signed(factor_n2);
        multiplier17_product_term_product = $signed(h_0_0_q_at2) * $signed(factor_n9);
        multiplier18_product_term_product = $signed(h_0_1_i_at2) * $signed(factor_n10);
        multiplier19_product_term_product = $signed(h_0_1_q_at2) * $signed(factor_n3);
        multiplier20_product_term_product = $signed(h_1_0_i_at2) * $signed(factor_n6);
        multiplier21_product_term_product = $signed(h_1_0_q_at2) * $signed(factor_n11);
        multiplier22_product_term_product = $signed(h_1_1_i_at2) * $signed(factor_n12);
        multiplier23_product_term_product = $signed(h_1_1_q_at2) * $signed(factor_n7);
        multiplier24_product_term_product = $signed(h_0_0_i_at2) * $signed(factor_n13);
        multiplier25_product_term_product = $signed(h_0_0_q_at2) * $signed(factor_n10);
        multiplier26_product_term_product = $signed(h_0_1_i_at2) * $signed(factor);
        multiplier27_product_term_product = $signed(h_0_1_q_at2) * $signed(factor_n2);
        multiplier28_product_term_product = $signed(h_1_0_i_at2) * $signed(factor_n14);
        multiplier29_product_term_product = $signed(h_1_0_q_at2) * $signed(factor_n12);
        multiplier30_product_term_product = $signed(h_1_1_i_at2) * $signed(factor_n5);
        multiplier31_product_term_product = $signed(h_1_1_q_at2) * $signed(factor_n6);
        multiplier32_product_term_product = $signed(h_0_0_i_at2) * $signed(factor_n4);
        multiplier33_product_term_product = $signed(h_0_0_q_at2) * $signed(factor_n13);
        multiplier34_product_term_product = $signed(h_0_1_i_at2) * $signed(factor_n2);
        multiplier35_product_term_product = $signed(h_0_1_q_at2) * $signed(factor_n9);
        multiplier36_product_term_product = $signed(h_1_0_i_at2) * $signed(factor_n8);
        multiplier37_product_term_product = $signed(h_1_0_q_at2) * $signed(factor_n14);
        multiplier38_product_term_product = $signed(h_1_1_i_at2) * $signed(factor_n6);
        multiplier39_product_term_product = $signed(h_1_1_q_at2) * $signed(factor_n11);
        energy_exact_part_sum = {1'd0, multiplier0_product_term} + {1'd0, multiplier1_product_term};
        energy_exact_part_sum_n2 = {1'd0, multiplier2_product_term} + {1'd0, multiplier3_product_term};
        energy_exact_part_sum_n3 = {1'd0, multiplier4_product_term} + {1'd0, multiplier5_product_term};
        energy_exact_part_sum_n4 = {1'd0, multiplier6_product_term} + {1'd0, multiplier7_product_term};
        energy_exact_part_sum_n5 = {1'd0, energy_exact_part} + {1'd0, energy_exact_part_n2};
        energy_exact_part_sum_n6 = {1'd0, energy_exact_part_n3} + {1'd0, energy_exact_part_n4};
        energy_exact_sum = {1'd0, energy_exact_part_n5} + {1'd0, energy_exact_part_n6};
        energy_bits = energy_exact[23:1];
        energy_sum = energy_bits + 23'd1;
        energy_bits_n2 = energy_sum[22:1];
        s1_i_exact_part_sum = {multiplier8_product_term[21], multiplier8_product_term} + {multiplier9_product_term[21], multiplier9_product_term};
        s1_i_exact_part_sum_n2 = {multiplier10_product_term[21], multiplier10_product_term} + {multiplier11_product_term[21], multiplier11_product_term};
        s1_i_exact_part_sum_n3 = {multiplier12_product_term[21], multiplier12_product_term} + {multiplier13_product_term[21], multiplier13_product_term};
        s1_i_exact_part_sum_n4 = {multiplier14_product_term[21], multiplier14_product_term} + {multiplier15_product_term[21], multiplier15_product_term};
        s1_i_exact_part_sum_n5 = {s1_i_exact_part[22], s1_i_exact_part} + {s1_i_exact_part_n2[22], s1_i_exact_part_n2};
        s1_i_exact_part_sum_n6 = {s1_i_exact_part_n3[22], s1_i_exact_part_n3} + {s1_i_exact_part_n4[22], s1_i_exact_part_n4};
        s1_i_exact_sum = {s1_i_exact_part_n5[23], s1_i_exact_part_n5} + {s1_i_exact_part_n6[23], s1_i_exact_part_n6};
        s1_i_matched_bits = s1_i_exact[24:4];
        s1_i_matched_sum = s1_i_matched_bits + 21'd1;
        s1_i_matched_bits_n2 = s1_i_matched_sum[20:1];
        s1_q_exact_part_sum = multiplier16_product_term + {multiplier17_product_term[20], multiplier17_product_term};
        s1_q_exact_part_sum_n2 = {multiplier18_product_term[20], multiplier18_product_term} + multiplier19_product_term;
        s1_q_exact_part_sum_n3 = multiplier20_product_term + {multiplier21_product_term[20], multiplier21_product_term};
        s1_q_exact_part_sum_n4 = {multiplier22_product_term[20], multiplier22_product_term} + multiplier23_product_term;
        s1_q_exact_part_sum_n5 = {s1_q_exact_part[21], s1_q_exact_part} + {s1_q_exact_part_n2[21], s1_q_exact_part_n2};
        s1_q_exact_part_sum_n6 = {s1_q_exact_part_n3[21], s1_q_exact_part_n3} + {s1_q_exact_part_n4[21], s1_q_exact_part_n4};
        s1_q_exact_sum = {s1_q_exact_part_n5[22], s1_q_exact_part_n5} + {s1_q_exact_part_n6[22], s1_q_exact_part_n6};
        s1_q_matched_bits = s1_q_exact[23:4];
        s1_q_matched_sum = s1_q_matched_bits + 20'd1;
        s1_q_matched_bits_n2 = s1_q_matched_sum[19:1];
        gain_exact_minus_neg = -energy;
        gain_exact_part_joined = {energy, 4'd0};
        gain_exact_part_sum = {4'd0, energy} + gain_exact_part_joined;
        gain_exact_part_joined_n2 = {energy, 2'd0};
        gain_exact_part_sum_n2 = {2'd0, energy} + gain_exact_part_joined_n2;
        gain_exact_part_joined_n3 = {gain_exact_minus, 6'd0};
        gain_exact_part_sum_n3 = gain_exact_part_joined_n3 + {2'd0, gain_exact_part};
        gain_exact_joined = {gain_exact_part_at8, 9'd0};
        gain_exact_sum = {1'd0, gain_exact_joined} + {{6{gain_exact_part_n3[27]}}, gain_exact_part_n3};
        gain_saturated_bits = gain_exact[33:14];
        gain_saturated_sum = gain_saturated_bits + 20'd1;
        gain_saturated_bits_n2 = gain_saturated_sum[19:1];
        gain_saturated_bits_n3 = gain_saturated_bits_n2[18];
        gain_saturated_equal = $signed(gain_saturated_bits_n3) == $signed(1'd0);
        gain_bits = {{3{gain_saturated_bits_n2[18]}}, gain_saturated_bits_n2};
        gain_bits_n2 = gain_saturated_bits_n2[18];
        if (gain_bits_n2) begin
            gain_mux = 22'd0;
        end
        else begin
            gain_mux = 22'd4194303;
        end
        if (gain_saturated_equal) begin
            gain_mux_n2 = gain_bits;
        end
        else begin
            gain_mux_n2 = gain_mux;
        end
        gain_saturated_not = ~gain_saturated_equal;
        s1_i_negative_bits = s1_i_centre[19];
        s1_i_gain_xminus2_neg = -{1'd0, gain};
        s1_i_ring_joined = {s1_i_centre_at11, 2'd0};
        s1_i_ring_less = $signed(s1_i_gain_xminus2) < $signed({s1_i_ring_joined[21], s1_i_ring_joined});
        s1_i_ring_less_n2 = $signed({s1_i_ring_joined[21], s1_i_ring_joined}) < $signed({1'd0, s1_i_gain_x2});
        s1_i_ring_and = s1_i_ring_less & s1_i_ring_less_n2;
        if (s1_i_ring_and) begin
            s1_i_ring_mux = 1'd0;
        end
        else begin
            s1_i_ring_mux = 1'd1;
        end
        s1_i_ring_joined_n2 = {s1_i_centre_at11, 1'd0};
        s1_i_ring_less_n3 = $signed(s1_i_gain_xminus2) < $signed({{2{s1_i_ring_joined_n2[20]}}, s1_i_ring_joined_n2});
        s1_i_ring_less_n4 = $signed({{2{s1_i_ring_joined_n2[20]}}, s1_i_ring_joined_n2}) < $signed({1'd0, s1_i_gain_x2});
        s1_i_ring_and_n2 = s1_i_ring_less_n3 & s1_i_ring_less_n4;
        if (s1_i_ring_and_n2) begin
            s1_i_ring_mux_n2 = {1'd0, s1_i_ring_mux};
        end
        else begin
            s1_i_ring_mux_n2 = 2'd2;
        end
        s1_i_gain_x6_joined = {gain, 2'd0};
        s1_i_gain_xminus6_diff = {3'd0, gain} - {1'd0, s1_i_gain_x6_joined};
        s1_i_gain_xminus6_bits = s1_i_gain_xminus6_diff;
        s1_i_gain_x6_diff = {1'd0, s1_i_gain_x6_joined} - {3'd0, gain};
        s1_i_gain_x6_bits = s1_i_gain_x6_diff[23:0];
        s1_i_ring_less_n5 = $signed(s1_i_gain_xminus6) < $signed({{3{s1_i_ring_joined[21]}}, s1_i_ring_joined});
        s1_i_ring_less_n6 = $signed({{3{s1_i_ring_joined[21]}}, s1_i_ring_joined}) < $signed({1'd0, s1_i_gain_x6});
        s1_i_ring_and_n3 = s1_i_ring_less_n5 & s1_i_ring_less_n6;
        if (s1_i_ring_and_n3) begin
            s1_i_ring_mux_n3 = s1_i_ring_mux_n2;
        end
        else begin
            s1_i_ring_mux_n3 = 2'd3;
        end
        s1_i_ring_less_n7 = $signed(s1_i_gain_xminus2) < $signed({{3{s1_i_centre_at11[19]}}, s1_i_centre_at11});
        s1_i_ring_less_n8 = $signed({{3{s1_i_centre_at11[19]}}, s1_i_centre_at11}) < $signed({1'd0, s1_i_gain_x2});
        s1_i_ring_and_n4 = s1_i_ring_less_n7 & s1_i_ring_less_n8;
        if (s1_i_ring_and_n4) begin
            s1_i_ring_mux_n4 = {1'd0, s1_i_ring_mux_n3};
        end
        else begin
            s1_i_ring_mux_n4 = 3'd4;
        end
        s1_i_gain_xminus10_joined = {s1_i_gain_xminus2_neg, 2'd0};
        s1_i_gain_xminus10_diff = {s1_i_gain_xminus10_joined[24], s1_i_gain_xminus10_joined} - {4'd0, gain};
        s1_i_gain_x10_sum = {1'd0, s1_i_gain_x6_joined} + {3'd0, gain};
        s1_i_ring_less_n9 = $signed(s1_i_gain_xminus10) < $signed({{4{s1_i_ring_joined[21]}}, s1_i_ring_joined});
        s1_i_ring_less_n10 = $signed({{4{s1_i_ring_joined[21]}}, s1_i_ring_joined}) < $signed({1'd0, s1_i_gain_x10});
        s1_i_ring_and_n5 = s1_i_ring_less_n9 & s1_i_ring_less_n10;
        if (s1_i_ring_and_n5) begin
            s1_i_ring_mux_n5 = s1_i_ring_mux_n4;
        end
        else begin
            s1_i_ring_mux_n5 = 3'd5;
        end
        s1_i_ring_less_n11 = $signed(s1_i_gain_xminus6) < $signed({{4{s1_i_ring_joined_n2[20]}}, s1_i_ring_joined_n2});
        s1_i_ring_less_n12 = $signed({{4{s1_i_ring_joined_n2[20]}}, s1_i_ring_joined_n2}) < $signed({1'd0, s1_i_gain_x6});
        s1_i_ring_and_n6 = s1_i_ring_less_n11 & s1_i_ring_less_n12;
        if (s1_i_ring_and_n6) begin
            s1_i_ring_mux_n6 = s1_i_ring_mux_n5;
        end
        else begin
            s1_i_ring_mux_n6 = 3'd6;
        end
        s1_i_gain_x14_joined = {gain, 3'd0};
        s1_i_gain_xminus14_diff = {4'd0, gain} - {1'd0, s1_i_gain_x14_joined};
        s1_i_gain_xminus14_bits = s1_i_gain_xminus14_diff;
        s1_i_gain_x14_diff = {1'd0, s1_i_gain_x14_joined} - {4'd0, gain};
        s1_i_gain_x14_bits = s1_i_gain_x14_diff[24:0];
        s1_i_ring_less_n13 = $signed(s1_i_gain_xminus14) < $signed({{4{s1_i_ring_joined[21]}}, s1_i_ring_joined});
        s1_i_ring_less_n14 = $signed({{4{s1_i_ring_joined[21]}}, s1_i_ring_joined}) < $signed({1'd0, s1_i_gain_x14});
        s1_i_ring_and_n7 = s1_i_ring_less_n13 & s1_i_ring_less_n14;
        if (s1_i_ring_and_n7) begin
            s1_i_ring_mux_n7 = s1_i_ring_mux_n6;
        end
        else begin
            s1_i_ring_mux_n7 = 3'd7;
        end
        s1_q_negative_bits = s1_q_centre[18];
        s1_q_ring_joined = {s1_q_centre_at11, 2'd0};
        s1_q_ring_less = $signed(s1_i_gain_xminus2) < $signed({{2{s1_q_ring_joined[20]}}, s1_q_ring_joined});
        s1_q_ring_less_n2 = $signed({{2{s1_q_ring_joined[20]}}, s1_q_ring_joined}) < $signed({1'd0, s1_i_gain_x2});
        s1_q_ring_and = s1_q_ring_less & s1_q_ring_less_n2;
        if (s1_q_ring_and) begin
            s1_q_ring_mux = 1'd0;
        end
        else begin
            s1_q_ring_mux = 1'd1;
        end
        s1_q_ring_joined_n2 = {s1_q_centre_at11, 1'd0};
        s1_q_ring_less_n3 = $signed(s1_i_gain_xminus2) < $signed({{3{s1_q_ring_joined_n2[19]}}, s1_q_ring_joined_n2});
        s1_q_ring_less_n4 = $signed({{3{s1_q_ring_joined_n2[19]}}, s1_q_ring_joined_n2}) < $signed({1'd0, s1_i_gain_x2});
        s1_q_ring_and_n2 = s1_q_ring_less_n3 & s1_q_ring_less_n4;
        if (s1_q_ring_and_n2) begin
            s1_q_ring_mux_n2 = {1'd0, s1_q_ring_mux};
        end
        else begin
            s1_q_ring_mux_n2 = 2'd2;
        end
        s1_q_ring_less_n5 = $signed(s1_i_gain_xminus6) < $signed({{4{s1_q_ring_joined[20]}}, s1_q_ring_joined});
        s1_q_ring_less_n6 = $signed({{4{s1_q_ring_joined[20]}}, s1_q_ring_joined}) < $signed({1'd0, s1_i_gain_x6});
        s1_q_ring_and_n3 = s1_q_ring_less_n5 & s1_q_ring_less_n6;
        if (s1_q_ring_and_n3) begin
            s1_q_ring_mux_n3 = s1_q_ring_mux_n2;
        end
        else begin
            s1_q_ring_mux_n3 = 2'd3;
        end
        s1_q_ring_less_n7 = $signed(s1_i_gain_xminus2) < $signed({{4{s1_q_centre_at11[18]}}, s1_q_centre_at11});
        s1_q_ring_less_n8 = $signed({{4{s1_q_centre_at11[18]}}, s1_q_centre_at11}) < $signed({1'd0, s1_i_gain_x2});
        s1_q_ring_and_n4 = s1_q_ring_less_n7 & s1_q_ring_less_n8;
        if (s1_q_ring_and_n4) begin
            s1_q_ring_mux_n4 = {1'd0, s1_q_ring_mux_n3};
        end
        else begin
            s1_q_ring_mux_n4 = 3'd4;
        end
        s1_q_ring_less_n9 = $signed(s1_i_gain_xminus10) < $signed({{5{s1_q_ring_joined[20]}}, s1_q_ring_joined});
        s1_q_ring_less_n10 = $signed({{5{s1_q_ring_joined[20]}}, s1_q_ring_joined}) < $signed({1'd0, s1_i_gain_x10});
        s1_q_ring_and_n5 = s1_q_ring_less_n9 & s1_q_ring_less_n10;
        if (s1_q_ring_and_n5) begin
            s1_q_ring_mux_n5 = s1_q_ring_mux_n4;
        end
        else begin
            s1_q_ring_mux_n5 = 3'd5;
        end
        s1_q_ring_less_n11 = $signed(s1_i_gain_xminus6) < $signed({{5{s1_q_ring_joined_n2[19]}}, s1_q_ring_joined_n2});
        s1_q_ring_less_n12 = $signed({{5{s1_q_ring_joined_n2[19]}}, s1_q_ring_joined_n2}) < $signed({1'd0, s1_i_gain_x6});
        s1_q_ring_and_n6 = s1_q_ring_less_n11 & s1_q_ring_less_n12;
        if (s1_q_ring_and_n6) begin
            s1_q_ring_mux_n6 = s1_q_ring_mux_n5;
        end
        else begin
            s1_q_ring_mux_n6 = 3'd6;
        end
        s1_q_ring_less_n13 = $signed(s1_i_gain_xminus14) < $signed({{5{s1_q_ring_joined[20]}}, s1_q_ring_joined});
        s1_q_ring_less_n14 = $signed({{5{s1_q_ring_joined[20]}}, s1_q_ring_joined}) < $signed({1'd0, s1_i_gain_x14});
        s1_q_ring_and_n7 = s1_q_ring_less_n13 & s1_q_ring_less_n14;
        if (s1_q_ring_and_n7) begin
            s1_q_ring_mux_n7 = s1_q_ring_mux_n6;
        end
        else begin
            s1_q_ring_mux_n7 = 3'd7;
        end
        s1_i_level_joined = {s1_i_ring, s1_i_negative_at12};
        case (s1_i_level_joined)
            4'd0:
                begin
                    s1_i_level_mux = 4'd8;
                end
            4'd1:
                begin
                    s1_i_level_mux = 4'd7;
                end
            4'd2:
                begin
                    s1_i_level_mux = 4'd9;
                end
            4'd3:
                begin
                    s1_i_level_mux = 4'd6;
                end
            4'd4:
                begin
                    s1_i_level_mux = 4'd10;
                end
            4'd5:
                begin
                    s1_i_level_mux = 4'd5;
                end
            4'd6:
                begin
                    s1_i_level_mux = 4'd11;
                end
            4'd7:
                begin
                    s1_i_level_mux = 4'd4;
                end
            4'd8:
                begin
                    s1_i_level_mux = 4'd12;
                end
            4'd9:
                begin
                    s1_i_level_mux = 4'd3;
                end
            4'd10:
                begin
                    s1_i_level_mux = 4'd13;
                end
            4'd11:
                begin
                    s1_i_level_mux = 4'd2;
                end
            4'd12:
                begin
                    s1_i_level_mux = 4'd14;
                end
            4'd13:
                begin
                    s1_i_level_mux = 4'd1;
                end
            4'd14:
                begin
                    s1_i_level_mux = 4'd15;
                end
            default:
                begin
                    s1_i_level_mux = 4'd0;
                end
        endcase
        s1_q_level_joined = {s1_q_ring, s1_q_negative_at12};
        case (s1_q_level_joined)
            4'd0:
                begin
                    s1_q_level_mux = 4'd8;
                end
            4'd1:
                begin
                    s1_q_level_mux = 4'd7;
                end
            4'd2:
                begin
                    s1_q_level_mux = 4'd9;
                end
            4'd3:
                begin
                    s1_q_level_mux = 4'd6;
                end
            4'd4:
                begin
                    s1_q_level_mux = 4'd10;
                end
            4'd5:
                begin
                    s1_q_level_mux = 4'd5;
                end
            4'd6:
                begin
                    s1_q_level_mux = 4'd11;
                end
            4'd7:
                begin
                    s1_q_level_mux = 4'd4;
                end
            4'd8:
                begin
                    s1_q_level_mux = 4'd12;
                end
            4'd9:
                begin
                    s1_q_level_mux = 4'd3;
                end
            4'd10:
                begin
                    s1_q_level_mux = 4'd13;
                end
            4'd11:
                begin
                    s1_q_level_mux = 4'd2;
                end
            4'd12:
                begin
                    s1_q_level_mux = 4'd14;
                end
            4'd13:
                begin
                    s1_q_level_mux = 4'd1;
                end
            4'd14:
                begin
                    s1_q_level_mux = 4'd15;
                end
            default:
                begin
                    s1_q_level_mux = 4'd0;
                end
        endcase
        s1_bits_joined = {s1_i_level, s1_q_level};
        case (s1_bits_joined)
            8'd0:
                begin
                    s1_bits_mux = 8'd255;
                end
            8'd1:
                begin
                    s1_bits_mux = 8'd127;
                end
            8'd2:
                begin
                    s1_bits_mux = 8'd95;
                end
            8'd3:
                begin
                    s1_bits_mux = 8'd223;
                end
            8'd4:
                begin
                    s1_bits_mux = 8'd215;
                end
            8'd5:
                begin
                    s1_bits_mux = 8'd87;
                end
            8'd6:
                begin
                    s1_bits_mux = 8'd119;
                end
            8'd7:
                begin
                    s1_bits_mux = 8'd247;
                end
            8'd8:
                begin
                    s1_bits_mux = 8'd245;
                end
            8'd9:
                begin
                    s1_bits_mux = 8'd117;
                end
            8'd10:
                begin
                    s1_bits_mux = 8'd85;
                end
            8'd11:
                begin
                    s1_bits_mux = 8'd213;
                end
            8'd12:
                begin
                    s1_bits_mux = 8'd221;
                end
            8'd13:
                begin
                    s1_bits_mux = 8'd93;
                end
            8'd14:
                begin
                    s1_bits_mux = 8'd125;
                end
            8'd15:
                begin
                    s1_bits_mux = 8'd253;
                end
            8'd16:
                begin
                    s1_bits_mux = 8'd191;
                end
            8'd17:
                begin
                    s1_bits_mux = 8'd63;
                end
            8'd18:
                begin
                    s1_bits_mux = 8'd31;
                end
            8'd19:
                begin
                    s1_bits_mux = 8'd159;
                end
            8'd20:
                begin
                    s1_bits_mux = 8'd151;
                end
            8'd21:
                begin
                    s1_bits_mux = 8'd23;
                end
            8'd22:
                begin
                    s1_bits_mux = 8'd55;
                end
            8'd23:
                begin
                    s1_bits_mux = 8'd183;
                end
            8'd24:
                begin
                    s1_bits_mux = 8'd181;
                end
            8'd25:
                begin
                    s1_bits_mux = 8'd53;
                end
            8'd26:
                begin
                    s1_bits_mux = 8'd21;
                end
            8'd27:
                begin
                    s1_bits_mux = 8'd149;
                end
            8'd28:
                begin
                    s1_bits_mux = 8'd157;
                end
            8'd29:
                begin
                    s1_bits_mux = 8'd29;
                end
            8'd30:
                begin
                    s1_bits_mux = 8'd61;
                end
            8'd31:
                begin
                    s1_bits_mux = 8'd189;
                end
            8'd32:
                begin
                    s1_bits_mux = 8'd175;
                end
            8'd33:
                begin
                    s1_bits_mux = 8'd47;
                end
            8'd34:
                begin
                    s1_bits_mux = 8'd15;
                end
            8'd35:
                begin
                    s1_bits_mux = 8'd143;
                end
            8'd36:
                begin
                    s1_bits_mux = 8'd135;
                end
            8'd37:
                begin
                    s1_bits_mux = 8'd7;
                end
            8'd38:
                begin
                    s1_bits_mux = 8'd39;
                end
            8'd39:
                begin
                    s1_bits_mux = 8'd167;
                end
            8'd40:
                begin
                    s1_bits_mux = 8'd165;
                end
            8'd41:
                begin
                    s1_bits_mux = 8'd37;
                end
            8'd42:
                begin
                    s1_bits_mux = 8'd5;
                end
            8'd43:
                begin
                    s1_bits_mux = 8'd133;
                end
            8'd44:
                begin
                    s1_bits_mux = 8'd141;
                end
            8'd45:
                begin
                    s1_bits_mux = 8'd13;
                end
            8'd46:
                begin
                    s1_bits_mux = 8'd45;
                end
            8'd47:
                begin
                    s1_bits_mux = 8'd173;
                end
            8'd48:
                begin
                    s1_bits_mux = 8'd239;
                end
            8'd49:
                begin
                    s1_bits_mux = 8'd111;
                end
            8'd50:
                begin
                    s1_bits_mux = 8'd79;
                end
            8'd51:
                begin
                    s1_bits_mux = 8'd207;
                end
            8'd52:
                begin
                    s1_bits_mux = 8'd199;
                end
            8'd53:
                begin
                    s1_bits_mux = 8'd71;
                end
            8'd54:
                begin
                    s1_bits_mux = 8'd103;
                end
            8'd55:
                begin
                    s1_bits_mux = 8'd231;
                end
            8'd56:
                begin
                    s1_bits_mux = 8'd229;
                end
            8'd57:
                begin
                    s1_bits_mux = 8'd101;
                end
            8'd58:
                begin
                    s1_bits_mux = 8'd69;
                end
            8'd59:
                begin
                    s1_bits_mux = 8'd197;
                end
            8'd60:
                begin
                    s1_bits_mux = 8'd205;
                end
            8'd61:
                begin
                    s1_bits_mux = 8'd77;
                end
            8'd62:
                begin
                    s1_bits_mux = 8'd109;
                end
            8'd63:
                begin
                    s1_bits_mux = 8'd237;
                end
            8'd64:
                begin
                    s1_bits_mux = 8'd235;
                end
            8'd65:
                begin
                    s1_bits_mux = 8'd107;
                end
            8'd66:
                begin
                    s1_bits_mux = 8'd75;
                end
            8'd67:
                begin
                    s1_bits_mux = 8'd203;
                end
            8'd68:
                begin
                    s1_bits_mux = 8'd195;
                end
            8'd69:
                begin
                    s1_bits_mux = 8'd67;
                end
            8'd70:
                begin
                    s1_bits_mux = 8'd99;
                end
            8'd71:
                begin
                    s1_bits_mux = 8'd227;
                end
            8'd72:
                begin
                    s1_bits_mux = 8'd225;
                end
            8'd73:
                begin
                    s1_bits_mux = 8'd97;
                end
            8'd74:
                begin
                    s1_bits_mux = 8'd65;
                end
            8'd75:
                begin
                    s1_bits_mux = 8'd193;
                end
            8'd76:
                begin
                    s1_bits_mux = 8'd201;
                end
            8'd77:
                begin
                    s1_bits_mux = 8'd73;
                end
            8'd78:
                begin
                    s1_bits_mux = 8'd105;
                end
            8'd79:
                begin
                    s1_bits_mux = 8'd233;
                end
            8'd80:
                begin
                    s1_bits_mux = 8'd171;
                end
            8'd81:
                begin
                    s1_bits_mux = 8'd43;
                end
            8'd82:
                begin
                    s1_bits_mux = 8'd11;
                end
            8'd83:
                begin
                    s1_bits_mux = 8'd139;
                end
            8'd84:
                begin
                    s1_bits_mux = 8'd131;
                end
            8'd85:
                begin
                    s1_bits_mux = 8'd3;
                end
            8'd86:
                begin
                    s1_bits_mux = 8'd35;
                end
            8'd87:
                begin
                    s1_bits_mux = 8'd163;
                end
            8'd88:
                begin
                    s1_bits_mux = 8'd161;
                end
            8'd89:
                begin
                    s1_bits_mux = 8'd33;
                end
            8'd90:
                begin
                    s1_bits_mux = 8'd1;
                end
            8'd91:
                begin
                    s1_bits_mux = 8'd129;
                end
            8'd92:
                begin
                    s1_bits_mux = 8'd137;
                end
            8'd93:
                begin
                    s1_bits_mux = 8'd9;
                end
            8'd94:
                begin
                    s1_bits_mux = 8'd41;
                end
            8'd95:
                begin
                    s1_bits_mux = 8'd169;
                end
            8'd96:
                begin
                    s1_bits_mux = 8'd187;
                end
            8'd97:
                begin
                    s1_bits_mux = 8'd59;
                end
            8'd98:
                begin
                    s1_bits_mux = 8'd27;
                end
            8'd99:
                begin
                    s1_bits_mux = 8'd155;
                end
            8'd100:
                begin
                    s1_bits_mux = 8'd147;
                end
            8'd101:
                begin
                    s1_bits_mux = 8'd19;
                end
            8'd102:
                begin
                    s1_bits_mux = 8'd51;
                end
            8'd103:
                begin
                    s1_bits_mux = 8'd179;
                end
            8'd104:
                begin
                    s1_bits_mux = 8'd177;
                end
            8'd105:
                begin
                    s1_bits_mux = 8'd49;
                end
            8'd106:
                begin
                    s1_bits_mux = 8'd17;
                end
            8'd107:
                begin
                    s1_bits_mux = 8'd145;
                end
            8'd108:
                begin
                    s1_bits_mux = 8'd153;
                end
            8'd109:
                begin
                    s1_bits_mux = 8'd25;
                end
            8'd110:
                begin
                    s1_bits_mux = 8'd57;
                end
            8'd111:
                begin
                    s1_bits_mux = 8'd185;
                end
            8'd112:
                begin
                    s1_bits_mux = 8'd251;
                end
            8'd113:
                begin
                    s1_bits_mux = 8'd123;
                end
            8'd114:
                begin
                    s1_bits_mux = 8'd91;
                end
            8'd115:
                begin
                    s1_bits_mux = 8'd219;
                end
            8'd116:
                begin
                    s1_bits_mux = 8'd211;
                end
            8'd117:
                begin
                    s1_bits_mux = 8'd83;
                end
            8'd118:
                begin
                    s1_bits_mux = 8'd115;
                end
            8'd119:
                begin
                    s1_bits_mux = 8'd243;
                end
            8'd120:
                begin
                    s1_bits_mux = 8'd241;
                end
            8'd121:
                begin
                    s1_bits_mux = 8'd113;
                end
            8'd122:
                begin
                    s1_bits_mux = 8'd81;
                end
            8'd123:
                begin
                    s1_bits_mux = 8'd209;
                end
            8'd124:
                begin
                    s1_bits_mux = 8'd217;
                end
            8'd125:
                begin
                    s1_bits_mux = 8'd89;
                end
            8'd126:
                begin
                    s1_bits_mux = 8'd121;
                end
            8'd127:
                begin
                    s1_bits_mux = 8'd249;
                end
            8'd128:
                begin
                    s1_bits_mux = 8'd250;
                end
            8'd129:
                begin
                    s1_bits_mux = 8'd122;
                end
            8'd130:
                begin
                    s1_bits_mux = 8'd90;
                end
            8'd131:
                begin
                    s1_bits_mux = 8'd218;
                end
            8'd132:
                begin
                    s1_bits_mux = 8'd210;
                end
            8'd133:
                begin
                    s1_bits_mux = 8'd82;
                end
            8'd134:
                begin
                    s1_bits_mux = 8'd114;
                end
            8'd135:
                begin
                    s1_bits_mux = 8'd242;
                end
            8'd136:
                begin
                    s1_bits_mux = 8'd240;
                end
            8'd137:
                begin
                    s1_bits_mux = 8'd112;
                end
            8'd138:
                begin
                    s1_bits_mux = 8'd80;
                end
            8'd139:
                begin
                    s1_bits_mux = 8'd208;
                end
            8'd140:
                begin
                    s1_bits_mux = 8'd216;
                end
            8'd141:
                begin
                    s1_bits_mux = 8'd88;
                end
            8'd142:
                begin
                    s1_bits_mux = 8'd120;
                end
            8'd143:
                begin
                    s1_bits_mux = 8'd248;
                end
            8'd144:
                begin
                    s1_bits_mux = 8'd186;
                end
            8'd145:
                begin
                    s1_bits_mux = 8'd58;
                end
            8'd146:
                begin
                    s1_bits_mux = 8'd26;
                end
            8'd147:
                begin
                    s1_bits_mux = 8'd154;
                end
            8'd148:
                begin
                    s1_bits_mux = 8'd146;
                end
            8'd149:
                begin
                    s1_bits_mux = 8'd18;
                end
            8'd150:
                begin
                    s1_bits_mux = 8'd50;
                end
            8'd151:
                begin
                    s1_bits_mux = 8'd178;
                end
            8'd152:
                begin
                    s1_bits_mux = 8'd176;
                end
            8'd153:
                begin
                    s1_bits_mux = 8'd48;
                end
            8'd154:
                begin
                    s1_bits_mux = 8'd16;
                end
            8'd155:
                begin
                    s1_bits_mux = 8'd144;
                end
            8'd156:
                begin
                    s1_bits_mux = 8'd152;
                end
            8'd157:
                begin
                    s1_bits_mux = 8'd24;
                end
            8'd158:
                begin
                    s1_bits_mux = 8'd56;
                end
            8'd159:
                begin
                    s1_bits_mux = 8'd184;
                end
            8'd160:
                begin
                    s1_bits_mux = 8'd170;
                end
            8'd161:
                begin
                    s1_bits_mux = 8'd42;
                end
            8'd162:
                begin
                    s1_bits_mux = 8'd10;
                end
            8'd163:
                begin
                    s1_bits_mux = 8'd138;
                end
            8'd164:
                begin
                    s1_bits_mux = 8'd130;
                end
            8'd165:
                begin
                    s1_bits_mux = 8'd2;
                end
            8'd166:
                begin
                    s1_bits_mux = 8'd34;
                end
            8'd167:
                begin
                    s1_bits_mux = 8'd162;
                end
            8'd168:
                begin
                    s1_bits_mux = 8'd160;
                end
            8'd169:
                begin
                    s1_bits_mux = 8'd32;
                end
            8'd170:
                begin
                    s1_bits_mux = 8'd0;
                end
            8'd171:
                begin
                    s1_bits_mux = 8'd128;
                end
            8'd172:
                begin
                    s1_bits_mux = 8'd136;
                end
            8'd173:
                begin
                    s1_bits_mux = 8'd8;
                end
            8'd174:
                begin
                    s1_bits_mux = 8'd40;
                end
            8'd175:
                begin
                    s1_bits_mux = 8'd168;
                end
            8'd176:
                begin
                    s1_bits_mux = 8'd234;
                end
            8'd177:
                begin
                    s1_bits_mux = 8'd106;
                end
            8'd178:
                begin
                    s1_bits_mux = 8'd74;
                end
            8'd179:
                begin
                    s1_bits_mux = 8'd202;
                end
            8'd180:
                begin
                    s1_bits_mux = 8'd194;
                end
            8'd181:
                begin
                    s1_bits_mux = 8'd66;
                end
            8'd182:
                begin
                    s1_bits_mux = 8'd98;
                end
            8'd183:
                begin
                    s1_bits_mux = 8'd226;
                end
            8'd184:
                begin
                    s1_bits_mux = 8'd224;
                end
            8'd185:
                begin
                    s1_bits_mux = 8'd96;
                end
            8'd186:
                begin
                    s1_bits_mux = 8'd64;
                end
            8'd187:
                begin
                    s1_bits_mux = 8'd192;
                end
            8'd188:
                begin
                    s1_bits_mux = 8'd200;
                end
            8'd189:
                begin
                    s1_bits_mux = 8'd72;
                end
            8'd190:
                begin
                    s1_bits_mux = 8'd104;
                end
            8'd191:
                begin
                    s1_bits_mux = 8'd232;
                end
            8'd192:
                begin
                    s1_bits_mux = 8'd238;
                end
            8'd193:
                begin
                    s1_bits_mux = 8'd110;
                end
            8'd194:
                begin
                    s1_bits_mux = 8'd78;
                end
            8'd195:
                begin
                    s1_bits_mux = 8'd206;
                end
            8'd196:
                begin
                    s1_bits_mux = 8'd198;
                end
            8'd197:
                begin
                    s1_bits_mux = 8'd70;
                end
            8'd198:
                begin
                    s1_bits_mux = 8'd102;
                end
            8'd199:
                begin
                    s1_bits_mux = 8'd230;
                end
            8'd200:
                begin
                    s1_bits_mux = 8'd228;
                end
            8'd201:
                begin
                    s1_bits_mux = 8'd100;
                end
            8'd202:
                begin
                    s1_bits_mux = 8'd68;
                end
            8'd203:
                begin
                    s1_bits_mux = 8'd196;
                end
            8'd204:
                begin
                    s1_bits_mux = 8'd204;
                end
            8'd205:
                begin
                    s1_bits_mux = 8'd76;
                end
            8'd206:
                begin
                    s1_bits_mux = 8'd108;
                end
            8'd207:
                begin
                    s1_bits_mux = 8'd236;
                end
            8'd208:
                begin
                    s1_bits_mux = 8'd174;
                end
            8'd209:
                begin
                    s1_bits_mux = 8'd46;
                end
            8'd210:
                begin
                    s1_bits_mux = 8'd14;
                end
            8'd211:
                begin
                    s1_bits_mux = 8'd142;
                end
            8'd212:
                begin
                    s1_bits_mux = 8'd134;
                end
            8'd213:
                begin
                    s1_bits_mux = 8'd6;
                end
            8'd214:
                begin
                    s1_bits_mux = 8'd38;
                end
            8'd215:
                begin
                    s1_bits_mux = 8'd166;
                end
            8'd216:
                begin
                    s1_bits_mux = 8'd164;
                end
            8'd217:
                begin
                    s1_bits_mux = 8'd36;
                end
            8'd218:
                begin
                    s1_bits_mux = 8'd4;
                end
            8'd219:
                begin
                    s1_bits_mux = 8'd132;
                end
            8'd220:
                begin
                    s1_bits_mux = 8'd140;
                end
            8'd221:
                begin
                    s1_bits_mux = 8'd12;
                end
            8'd222:
                begin
                    s1_bits_mux = 8'd44;
                end
            8'd223:
                begin
                    s1_bits_mux = 8'd172;
                end
            8'd224:
                begin
                    s1_bits_mux = 8'd190;
                end
            8'd225:
                begin
                    s1_bits_mux = 8'd62;
                end
            8'd226:
                begin
                    s1_bits_mux = 8'd30;
                end
            8'd227:
                begin
                    s1_bits_mux = 8'd158;
                end
            8'd228:
                begin
                    s1_bits_mux = 8'd150;
                end
            8'd229:
                begin
                    s1_bits_mux = 8'd22;
                end
            8'd230:
                begin
                    s1_bits_mux = 8'd54;
                end
            8'd231:
                begin
                    s1_bits_mux = 8'd182;
                end
            8'd232:
                begin
                    s1_bits_mux = 8'd180;
                end
            8'd233:
                begin
                    s1_bits_mux = 8'd52;
                end
            8'd234:
                begin
                    s1_bits_mux = 8'd20;
                end
            8'd235:
                begin
                    s1_bits_mux = 8'd148;
                end
            8'd236:
                begin
                    s1_bits_mux = 8'd156;
                end
            8'd237:
                begin
                    s1_bits_mux = 8'd28;
                end
            8'd238:
                begin
                    s1_bits_mux = 8'd60;
                end
            8'd239:
                begin
                    s1_bits_mux = 8'd188;
                end
            8'd240:
                begin
                    s1_bits_mux = 8'd254;
                end
            8'd241:
                begin
                    s1_bits_mux = 8'd126;
                end
            8'd242:
                begin
                    s1_bits_mux = 8'd94;
                end
            8'd243:
                begin
                    s1_bits_mux = 8'd222;
                end
            8'd244:
                begin
                    s1_bits_mux = 8'd214;
                end
            8'd245:
                begin
                    s1_bits_mux = 8'd86;
                end
            8'd246:
                begin
                    s1_bits_mux = 8'd118;
                end
            8'd247:
                begin
                    s1_bits_mux = 8'd246;
                end
            8'd248:
                begin
                    s1_bits_mux = 8'd244;
                end
            8'd249:
                begin
                    s1_bits_mux = 8'd116;
                end
            8'd250:
                begin
                    s1_bits_mux = 8'd84;
                end
            8'd251:
                begin
                    s1_bits_mux = 8'd212;
                end
            8'd252:
                begin
                    s1_bits_mux = 8'd220;
                end
            8'd253:
                begin
                    s1_bits_mux = 8'd92;
                end
            8'd254:
                begin
                    s1_bits_mux = 8'd124;
                end
            default:
                begin
                    s1_bits_mux = 8'd252;
                end
        endcase
        s2_i_exact_part_sum = {multiplier24_product_term[20], multiplier24_product_term} + {multiplier25_product_term[20], multiplier25_product_term};
        s2_i_exact_part_sum_n2 = {multiplier26_product_term[21], multiplier26_product_term} + {multiplier27_product_term[21], multiplier27_product_term};
        s2_i_exact_part_sum_n3 = {multiplier28_product_term[20], multiplier28_product_term} + {multiplier29_product_term[20], multiplier29_product_term};
        s2_i_exact_part_sum_n4 = {multiplier30_product_term[21], multiplier30_product_term} + {multiplier31_product_term[21], multiplier31_product_term};
        s2_i_exact_part_sum_n5 = {s2_i_exact_part[21], s2_i_exact_part} + s2_i_exact_part_n2;
        s2_i_exact_part_sum_n6 = {s2_i_exact_part_n3[21], s2_i_exact_part_n3} + s2_i_exact_part_n4;
        s2_i_exact_sum = {s2_i_exact_part_n5[22], s2_i_exact_part_n5} + {s2_i_exact_part_n6[22], s2_i_exact_part_n6};
        s2_i_matched_bits = s2_i_exact[23:4];
        s2_i_matched_sum = s2_i_matched_bits + 20'd1;
        s2_i_matched_bits_n2 = s2_i_matched_sum[19:1];
        s2_q_exact_part_sum = multiplier32_product_term + {multiplier33_product_term[20], multiplier33_product_term};
        s2_q_exact_part_sum_n2 = multiplier34_product_term + {multiplier35_product_term[20], multiplier35_product_term};
        s2_q_exact_part_sum_n3 = multiplier36_product_term + {multiplier37_product_term[20], multiplier37_product_term};
        s2_q_exact_part_sum_n4 = multiplier38_product_term + {multiplier39_product_term[20], multiplier39_product_term};
        s2_q_exact_part_sum_n5 = {s2_q_exact_part[21], s2_q_exact_part} + {s2_q_exact_part_n2[21], s2_q_exact_part_n2};
        s2_q_exact_part_sum_n6 = {s2_q_exact_part_n3[21], s2_q_exact_part_n3} + {s2_q_exact_part_n4[21], s2_q_exact_part_n4};
        s2_q_exact_sum = {s2_q_exact_part_n5[22], s2_q_exact_part_n5} + {s2_q_exact_part_n6[22], s2_q_exact_part_n6};
        s2_q_matched_bits = s2_q_exact[23:4];
        s2_q_matched_sum = s2_q_matched_bits + 20'd1;
        s2_q_matched_bits_n2 = s2_q_matched_sum[19:1];
        s2_i_negative_bits = s2_i_centre[18];
        s2_i_ring_joined = {s2_i_centre_at11, 2'd0};
        s2_i_ring_less = $signed(s1_i_gain_xminus2) < $signed({{2{s2_i_ring_joined[20]}}, s2_i_ring_joined});
        s2_i_ring_less_n2 = $signed({{2{s2_i_ring_joined[20]}}, s2_i_ring_joined}) < $signed({1'd0, s1_i_gain_x2});
        s2_i_ring_and = s2_i_ring_less & s2_i_ring_less_n2;
        if (s2_i_ring_and) begin
            s2_i_ring_mux = 1'd0;
        end
        else begin
            s2_i_ring_mux = 1'd1;
        end
        s2_i_ring_joined_n2 = {s2_i_centre_at11, 1'd0};
        s2_i_ring_less_n3 = $signed(s1_i_gain_xminus2) < $signed({{3{s2_i_ring_joined_n2[19]}}, s2_i_ring_joined_n2});
        s2_i_ring_less_n4 = $signed({{3{s2_i_ring_joined_n2[19]}}, s2_i_ring_joined_n2}) < $signed({1'd0, s1_i_gain_x2});
        s2_i_ring_and_n2 = s2_i_ring_less_n3 & s2_i_ring_less_n4;
        if (s2_i_ring_and_n2) begin
            s2_i_ring_mux_n2 = {1'd0, s2_i_ring_mux};
        end
        else begin
            s2_i_ring_mux_n2 = 2'd2;
        end
        s2_i_ring_less_n5 = $signed(s1_i_gain_xminus6) < $signed({{4{s2_i_ring_joined[20]}}, s2_i_ring_joined});
        s2_i_ring_less_n6 = $signed({{4{s2_i_ring_joined[20]}}, s2_i_ring_joined}) < $signed({1'd0, s1_i_gain_x6});
        s2_i_ring_and_n3 = s2_i_ring_less_n5 & s2_i_ring_less_n6;
        if (s2_i_ring_and_n3) begin
            s2_i_ring_mux_n3 = s2_i_ring_mux_n2;
        end
        else begin
            s2_i_ring_mux_n3 = 2'd3;
        end
        s2_i_ring_less_n7 = $signed(s1_i_gain_xminus2) < $signed({{4{s2_i_centre_at11[18]}}, s2_i_centre_at11});
        s2_i_ring_less_n8 = $signed({{4{s2_i_centre_at11[18]}}, s2_i_centre_at11}) < $signed({1'd0, s1_i_gain_x2});
        s2_i_ring_and_n4 = s2_i_ring_less_n7 & s2_i_ring_less_n8;
        if (s2_i_ring_and_n4) begin
            s2_i_ring_mux_n4 = {1'd0, s2_i_ring_mux_n3};
        end
        else begin
            s2_i_ring_mux_n4 = 3'd4;
        end
        s2_i_ring_less_n9 = $signed(s1_i_gain_xminus10) < $signed({{5{s2_i_ring_joined[20]}}, s2_i_ring_joined});
        s2_i_ring_less_n10 = $signed({{5{s2_i_ring_joined[20]}}, s2_i_ring_joined}) < $signed({1'd0, s1_i_gain_x10});
        s2_i_ring_and_n5 = s2_i_ring_less_n9 & s2_i_ring_less_n10;
        if (s2_i_ring_and_n5) begin
            s2_i_ring_mux_n5 = s2_i_ring_mux_n4;
        end
        else begin
            s2_i_ring_mux_n5 = 3'd5;
        end
        s2_i_ring_less_n11 = $signed(s1_i_gain_xminus6) < $signed({{5{s2_i_ring_joined_n2[19]}}, s2_i_ring_joined_n2});
        s2_i_ring_less_n12 = $signed({{5{s2_i_ring_joined_n2[19]}}, s2_i_ring_joined_n2}) < $signed({1'd0, s1_i_gain_x6});
        s2_i_ring_and_n6 = s2_i_ring_less_n11 & s2_i_ring_less_n12;
        if (s2_i_ring_and_n6) begin
            s2_i_ring_mux_n6 = s2_i_ring_mux_n5;
        end
        else begin
            s2_i_ring_mux_n6 = 3'd6;
        end
        s2_i_ring_less_n13 = $signed(s1_i_gain_xminus14) < $signed({{5{s2_i_ring_joined[20]}}, s2_i_ring_joined});
        s2_i_ring_less_n14 = $signed({{5{s2_i_ring_joined[20]}}, s2_i_ring_joined}) < $signed({1'd0, s1_i_gain_x14});
        s2_i_ring_and_n7 = s2_i_ring_less_n13 & s2_i_ring_less_n14;
        if (s2_i_ring_and_n7) begin
            s2_i_ring_mux_n7 = s2_i_ring_mux_n6;
        end
        else begin
            s2_i_ring_mux_n7 = 3'd7;
        end
        s2_q_negative_bits = s2_q_centre[18];
        s2_q_ring_joined = {s2_q_centre_at11, 2'd0};
        s2_q_ring_less = $signed(s1_i_gain_xminus2) < $signed({{2{s2_q_ring_joined[20]}}, s2_q_ring_joined});
        s2_q_ring_less_n2 = $signed({{2{s2_q_ring_joined[20]}}, s2_q_ring_joined}) < $signed({1'd0, s1_i_gain_x2});
        s2_q_ring_and = s2_q_ring_less & s2_q_ring_less_n2;
        if (s2_q_ring_and) begin
            s2_q_ring_mux = 1'd0;
        end
        else begin
            s2_q_ring_mux = 1'd1;
        end
        s2_q_ring_joined_n2 = {s2_q_centre_at11, 1'd0};
        s2_q_ring_less_n3 = $signed(s1_i_gain_xminus2) < $signed({{3{s2_q_ring_joined_n2[19]}}, s2_q_ring_joined_n2});
        s2_q_ring_less_n4 = $signed({{3{s2_q_ring_joined_n2[19]}}, s2_q_ring_joined_n2}) < $signed({1'd0, s1_i_gain_x2});
        s2_q_ring_and_n2 = s2_q_ring_less_n3 & s2_q_ring_less_n4;
        if (s2_q_ring_and_n2) begin
            s2_q_ring_mux_n2 = {1'd0, s2_q_ring_mux};
        end
        else begin
            s2_q_ring_mux_n2 = 2'd2;
        end
        s2_q_ring_less_n5 = $signed(s1_i_gain_xminus6) < $signed({{4{s2_q_ring_joined[20]}}, s2_q_ring_joined});
        s2_q_ring_less_n6 = $signed({{4{s2_q_ring_joined[20]}}, s2_q_ring_joined}) < $signed({1'd0, s1_i_gain_x6});
        s2_q_ring_and_n3 = s2_q_ring_less_n5 & s2_q_ring_less_n6;
        if (s2_q_ring_and_n3) begin
            s2_q_ring_mux_n3 = s2_q_ring_mux_n2;
        end
        else begin
            s2_q_ring_mux_n3 = 2'd3;
        end
        s2_q_ring_less_n7 = $signed(s1_i_gain_xminus2) < $signed({{4{s2_q_centre_at11[18]}}, s2_q_centre_at11});
        s2_q_ring_less_n8 = $signed({{4{s2_q_centre_at11[18]}}, s2_q_centre_at11}) < $signed({1'd0, s1_i_gain_x2});
        s2_q_ring_and_n4 = s2_q_ring_less_n7 & s2_q_ring_less_n8;
        if (s2_q_ring_and_n4) begin
            s2_q_ring_mux_n4 = {1'd0, s2_q_ring_mux_n3};
        end
        else begin
            s2_q_ring_mux_n4 = 3'd4;
        end
        s2_q_ring_less_n9 = $signed(s1_i_gain_xminus10) < $signed({{5{s2_q_ring_joined[20]}}, s2_q_ring_joined});
        s2_q_ring_less_n10 = $signed({{5{s2_q_ring_joined[20]}}, s2_q_ring_joined}) < $signed({1'd0, s1_i_gain_x10});
        s2_q_ring_and_n5 = s2_q_ring_less_n9 & s2_q_ring_less_n10;
        if (s2_q_ring_and_n5) begin
            s2_q_ring_mux_n5 = s2_q_ring_mux_n4;
        end
        else begin
            s2_q_ring_mux_n5 = 3'd5;
        end
        s2_q_ring_less_n11 = $signed(s1_i_gain_xminus6) < $signed({{5{s2_q_ring_joined_n2[19]}}, s2_q_ring_joined_n2});
        s2_q_ring_less_n12 = $signed({{5{s2_q_ring_joined_n2[19]}}, s2_q_ring_joined_n2}) < $signed({1'd0, s1_i_gain_x6});
        s2_q_ring_and_n6 = s2_q_ring_less_n11 & s2_q_ring_less_n12;
        if (s2_q_ring_and_n6) begin
            s2_q_ring_mux_n6 = s2_q_ring_mux_n5;
        end
        else begin
            s2_q_ring_mux_n6 = 3'd6;
        end
        s2_q_ring_less_n13 = $signed(s1_i_gain_xminus14) < $signed({{5{s2_q_ring_joined[20]}}, s2_q_ring_joined});
        s2_q_ring_less_n14 = $signed({{5{s2_q_ring_joined[20]}}, s2_q_ring_joined}) < $signed({1'd0, s1_i_gain_x14});
        s2_q_ring_and_n7 = s2_q_ring_less_n13 & s2_q_ring_less_n14;
        if (s2_q_ring_and_n7) begin
            s2_q_ring_mux_n7 = s2_q_ring_mux_n6;
        end
        else begin
            s2_q_ring_mux_n7 = 3'd7;
        end
        s2_i_level_joined = {s2_i_ring, s2_i_negative_at12};
        case (s2_i_level_joined)
            4'd0:
                begin
                    s2_i_level_mux = 4'd8;
                end
            4'd1:
                begin
                    s2_i_level_mux = 4'd7;
                end
            4'd2:
                begin
                    s2_i_level_mux = 4'd9;
                end
            4'd3:
                begin
                    s2_i_level_mux = 4'd6;
                end
            4'd4:
                begin
                    s2_i_level_mux = 4'd10;
                end
            4'd5:
                begin
                    s2_i_level_mux = 4'd5;
                end
            4'd6:
                begin
                    s2_i_level_mux = 4'd11;
                end
            4'd7:
                begin
                    s2_i_level_mux = 4'd4;
                end
            4'd8:
                begin
                    s2_i_level_mux = 4'd12;
                end
            4'd9:
                begin
                    s2_i_level_mux = 4'd3;
                end
            4'd10:
                begin
                    s2_i_level_mux = 4'd13;
                end
            4'd11:
                begin
                    s2_i_level_mux = 4'd2;
                end
            4'd12:
                begin
                    s2_i_level_mux = 4'd14;
                end
            4'd13:
                begin
                    s2_i_level_mux = 4'd1;
                end
            4'd14:
                begin
                    s2_i_level_mux = 4'd15;
                end
            default:
                begin
                    s2_i_level_mux = 4'd0;
                end
        endcase
        s2_q_level_joined = {s2_q_ring, s2_q_negative_at12};
        case (s2_q_level_joined)
            4'd0:
                begin
                    s2_q_level_mux = 4'd8;
                end
            4'd1:
                begin
                    s2_q_level_mux = 4'd7;
                end
            4'd2:
                begin
                    s2_q_level_mux = 4'd9;
                end
            4'd3:
                begin
                    s2_q_level_mux = 4'd6;
                end
            4'd4:
                begin
                    s2_q_level_mux = 4'd10;
                end
            4'd5:
                begin
                    s2_q_level_mux = 4'd5;
                end
            4'd6:
                begin
                    s2_q_level_mux = 4'd11;
                end
            4'd7:
                begin
                    s2_q_level_mux = 4'd4;
                end
            4'd8:
                begin
                    s2_q_level_mux = 4'd12;
                end
            4'd9:
                begin
                    s2_q_level_mux = 4'd3;
                end
            4'd10:
                begin
                    s2_q_level_mux = 4'd13;
                end
            4'd11:
                begin
                    s2_q_level_mux = 4'd2;
                end
            4'd12:
                begin
                    s2_q_level_mux = 4'd14;
                end
            4'd13:
                begin
                    s2_q_level_mux = 4'd1;
                end
            4'd14:
                begin
                    s2_q_level_mux = 4'd15;
                end
            default:
                begin
                    s2_q_level_mux = 4'd0;
                end
        endcase
        s2_bits_joined = {s2_i_level, s2_q_level};
        case (s2_bits_joined)
            8'd0:
                begin
                    s2_bits_mux = 8'd255;
                end
            8'd1:
                begin
                    s2_bits_mux = 8'd127;
                end
            8'd2:
                begin
                    s2_bits_mux = 8'd95;
                end
            8'd3:
                begin
                    s2_bits_mux = 8'd223;
                end
            8'd4:
                begin
                    s2_bits_mux = 8'd215;
                end
            8'd5:
                begin
                    s2_bits_mux = 8'd87;
                end
            8'd6:
                begin
                    s2_bits_mux = 8'd119;
                end
            8'd7:
                begin
                    s2_bits_mux = 8'd247;
                end
            8'd8:
                begin
                    s2_bits_mux = 8'd245;
                end
            8'd9:
                begin
                    s2_bits_mux = 8'd117;
                end
            8'd10:
                begin
                    s2_bits_mux = 8'd85;
                end
            8'd11:
                begin
                    s2_bits_mux = 8'd213;
                end
            8'd12:
                begin
                    s2_bits_mux = 8'd221;
                end
            8'd13:
                begin
                    s2_bits_mux = 8'd93;
                end
            8'd14:
                begin
                    s2_bits_mux = 8'd125;
                end
            8'd15:
                begin
                    s2_bits_mux = 8'd253;
                end
            8'd16:
                begin
                    s2_bits_mux = 8'd191;
                end
            8'd17:
                begin
                    s2_bits_mux = 8'd63;
                end
            8'd18:
                begin
                    s2_bits_mux = 8'd31;
                end
            8'd19:
                begin
                    s2_bits_mux = 8'd159;
                end
            8'd20:
                begin
                    s2_bits_mux = 8'd151;
                end
            8'd21:
                begin
                    s2_bits_mux = 8'd23;
                end
            8'd22:
                begin
                    s2_bits_mux = 8'd55;
                end
            8'd23:
                begin
                    s2_bits_mux = 8'd183;
                end
            8'd24:
                begin
                    s2_bits_mux = 8'd181;
                end
            8'd25:
                begin
                    s2_bits_mux = 8'd53;
                end
            8'd26:
                begin
                    s2_bits_mux = 8'd21;
                end
            8'd27:
                begin
                    s2_bits_mux = 8'd149;
                end
            8'd28:
                begin
                    s2_bits_mux = 8'd157;
                end
            8'd29:
                begin
                    s2_bits_mux = 8'd29;
                end
            8'd30:
                begin
                    s2_bits_mux = 8'd61;
                end
            8'd31:
                begin
                    s2_bits_mux = 8'd189;
                end
            8'd32:
                begin
                    s2_bits_mux = 8'd175;
                end
            8'd33:
                begin
                    s2_bits_mux = 8'd47;
                end
            8'd34:
                begin
                    s2_bits_mux = 8'd15;
                end
            8'd35:
                begin
                    s2_bits_mux = 8'd143;
                end
            8'd36:
                begin
                    s2_bits_mux = 8'd135;
                end
            8'd37:
                begin
                    s2_bits_mux = 8'd7;
                end
            8'd38:
                begin
                    s2_bits_mux = 8'd39;
                end
            8'd39:
                begin
                    s2_bits_mux = 8'd167;
                end
            8'd40:
                begin
                    s2_bits_mux = 8'd165;
                end
            8'd41:
                begin
                    s2_bits_mux = 8'd37;
                end
            8'd42:
                begin
                    s2_bits_mux = 8'd5;
                end
            8'd43:
                begin
                    s2_bits_mux = 8'd133;
                end
            8'd44:
                begin
                    s2_bits_mux = 8'd141;
                end
            8'd45:
                begin
                    s2_bits_mux = 8'd13;
                end
            8'd46:
                begin
                    s2_bits_mux = 8'd45;
                end
            8'd47:
                begin
                    s2_bits_mux = 8'd173;
                end
            8'd48:
                begin
                    s2_bits_mux = 8'd239;
                end
            8'd49:
                begin
                    s2_bits_mux = 8'd111;
                end
            8'd50:
                begin
                    s2_bits_mux = 8'd79;
                end
            8'd51:
                begin
                    s2_bits_mux = 8'd207;
                end
            8'd52:
                begin
                    s2_bits_mux = 8'd199;
                end
            8'd53:
                begin
                    s2_bits_mux = 8'd71;
                end
            8'd54:
                begin
                    s2_bits_mux = 8'd103;
                end
            8'd55:
                begin
                    s2_bits_mux = 8'd231;
                end
            8'd56:
                begin
                    s2_bits_mux = 8'd229;
                end
            8'd57:
                begin
                    s2_bits_mux = 8'd101;
                end
            8'd58:
                begin
                    s2_bits_mux = 8'd69;
                end
            8'd59:
                begin
                    s2_bits_mux = 8'd197;
                end
            8'd60:
                begin
                    s2_bits_mux = 8'd205;
                end
            8'd61:
                begin
                    s2_bits_mux = 8'd77;
                end
            8'd62:
                begin
                    s2_bits_mux = 8'd109;
                end
            8'd63:
                begin
                    s2_bits_mux = 8'd237;
                end
            8'd64:
                begin
                    s2_bits_mux = 8'd235;
                end
            8'd65:
                begin
                    s2_bits_mux = 8'd107;
                end
            8'd66:
                begin
                    s2_bits_mux = 8'd75;
                end
            8'd67:
                begin
                    s2_bits_mux = 8'd203;
                end
            8'd68:
                begin
                    s2_bits_mux = 8'd195;
                end
            8'd69:
                begin
                    s2_bits_mux = 8'd67;
                end
            8'd70:
                begin
                    s2_bits_mux = 8'd99;
                end
            8'd71:
                begin
                    s2_bits_mux = 8'd227;
                end
            8'd72:
                begin
                    s2_bits_mux = 8'd225;
                end
            8'd73:
                begin
                    s2_bits_mux = 8'd97;
                end
            8'd74:
                begin
                    s2_bits_mux = 8'd65;
                end
            8'd75:
                begin
                    s2_bits_mux = 8'd193;
                end
            8'd76:
                begin
                    s2_bits_mux = 8'd201;
                end
            8'd77:
                begin
                    s2_bits_mux = 8'd73;
                end
            8'd78:
                begin
                    s2_bits_mux = 8'd105;
                end
            8'd79:
                begin
                    s2_bits_mux = 8'd233;
                end
            8'd80:
                begin
                    s2_bits_mux = 8'd171;
                end
            8'd81:
                begin
                    s2_bits_mux = 8'd43;
                end
            8'd82:
                begin
                    s2_bits_mux = 8'd11;
                end
            8'd83:
                begin
                    s2_bits_mux = 8'd139;
                end
            8'd84:
                begin
                    s2_bits_mux = 8'd131;
                end
            8'd85:
                begin
                    s2_bits_mux = 8'd3;
                end
            8'd86:
                begin
                    s2_bits_mux = 8'd35;
                end
            8'd87:
                begin
                    s2_bits_mux = 8'd163;
                end
            8'd88:
                begin
                    s2_bits_mux = 8'd161;
                end
            8'd89:
                begin
                    s2_bits_mux = 8'd33;
                end
            8'd90:
                begin
                    s2_bits_mux = 8'd1;
                end
            8'd91:
                begin
                    s2_bits_mux = 8'd129;
                end
            8'd92:
                begin
                    s2_bits_mux = 8'd137;
                end
            8'd93:
                begin
                    s2_bits_mux = 8'd9;
                end
            8'd94:
                begin
                    s2_bits_mux = 8'd41;
                end
            8'd95:
                begin
                    s2_bits_mux = 8'd169;
                end
            8'd96:
                begin
                    s2_bits_mux = 8'd187;
                end
            8'd97:
                begin
                    s2_bits_mux = 8'd59;
                end
            8'd98:
                begin
                    s2_bits_mux = 8'd27;
                end
            8'd99:
                begin
                    s2_bits_mux = 8'd155;
                end
            8'd100:
                begin
                    s2_bits_mux = 8'd147;
                end
            8'd101:
                begin
                    s2_bits_mux = 8'd19;
                end
            8'd102:
                begin
                    s2_bits_mux = 8'd51;
                end
            8'd103:
                begin
                    s2_bits_mux = 8'd179;
                end
            8'd104:
                begin
                    s2_bits_mux = 8'd177;
                end
            8'd105:
                begin
                    s2_bits_mux = 8'd49;
                end
            8'd106:
                begin
                    s2_bits_mux = 8'd17;
                end
            8'd107:
                begin
                    s2_bits_mux = 8'd145;
                end
            8'd108:
                begin
                    s2_bits_mux = 8'd153;
                end
            8'd109:
                begin
                    s2_bits_mux = 8'd25;
                end
            8'd110:
                begin
                    s2_bits_mux = 8'd57;
                end
            8'd111:
                begin
                    s2_bits_mux = 8'd185;
                end
            8'd112:
                begin
                    s2_bits_mux = 8'd251;
                end
            8'd113:
                begin
                    s2_bits_mux = 8'd123;
                end
            8'd114:
                begin
                    s2_bits_mux = 8'd91;
                end
            8'd115:
                begin
                    s2_bits_mux = 8'd219;
                end
            8'd116:
                begin
                    s2_bits_mux = 8'd211;
                end
            8'd117:
                begin
                    s2_bits_mux = 8'd83;
                end
            8'd118:
                begin
                    s2_bits_mux = 8'd115;
                end
            8'd119:
                begin
                    s2_bits_mux = 8'd243;
                end
            8'd120:
                begin
                    s2_bits_mux = 8'd241;
                end
            8'd121:
                begin
                    s2_bits_mux = 8'd113;
                end
            8'd122:
                begin
                    s2_bits_mux = 8'd81;
                end
            8'd123:
                begin
                    s2_bits_mux = 8'd209;
                end
            8'd124:
                begin
                    s2_bits_mux = 8'd217;
                end
            8'd125:
                begin
                    s2_bits_mux = 8'd89;
                end
            8'd126:
                begin
                    s2_bits_mux = 8'd121;
                end
            8'd127:
                begin
                    s2_bits_mux = 8'd249;
                end
            8'd128:
                begin
                    s2_bits_mux = 8'd250;
                end
            8'd129:
                begin
                    s2_bits_mux = 8'd122;
                end
            8'd130:
                begin
                    s2_bits_mux = 8'd90;
                end
            8'd131:
                begin
                    s2_bits_mux = 8'd218;
                end
            8'd132:
                begin
                    s2_bits_mux = 8'd210;
                end
            8'd133:
                begin
                    s2_bits_mux = 8'd82;
                end
            8'd134:
                begin
                    s2_bits_mux = 8'd114;
                end
            8'd135:
                begin
                    s2_bits_mux = 8'd242;
                end
            8'd136:
                begin
                    s2_bits_mux = 8'd240;
                end
            8'd137:
                begin
                    s2_bits_mux = 8'd112;
                end
            8'd138:
                begin
                    s2_bits_mux = 8'd80;
                end
            8'd139:
                begin
                    s2_bits_mux = 8'd208;
                end
            8'd140:
                begin
                    s2_bits_mux = 8'd216;
                end
            8'd141:
                begin
                    s2_bits_mux = 8'd88;
                end
            8'd142:
                begin
                    s2_bits_mux = 8'd120;
                end
            8'd143:
                begin
                    s2_bits_mux = 8'd248;
                end
            8'd144:
                begin
                    s2_bits_mux = 8'd186;
                end
            8'd145:
                begin
                    s2_bits_mux = 8'd58;
                end
            8'd146:
                begin
                    s2_bits_mux = 8'd26;
                end
            8'd147:
                begin
                    s2_bits_mux = 8'd154;
                end
            8'd148:
                begin
                    s2_bits_mux = 8'd146;
                end
            8'd149:
                begin
                    s2_bits_mux = 8'd18;
                end
            8'd150:
                begin
                    s2_bits_mux = 8'd50;
                end
            8'd151:
                begin
                    s2_bits_mux = 8'd178;
                end
            8'd152:
                begin
                    s2_bits_mux = 8'd176;
                end
            8'd153:
                begin
                    s2_bits_mux = 8'd48;
                end
            8'd154:
                begin
                    s2_bits_mux = 8'd16;
                end
            8'd155:
                begin
                    s2_bits_mux = 8'd144;
                end
            8'd156:
                begin
                    s2_bits_mux = 8'd152;
                end
            8'd157:
                begin
                    s2_bits_mux = 8'd24;
                end
            8'd158:
                begin
                    s2_bits_mux = 8'd56;
                end
            8'd159:
                begin
                    s2_bits_mux = 8'd184;
                end
            8'd160:
                begin
                    s2_bits_mux = 8'd170;
                end
            8'd161:
                begin
                    s2_bits_mux = 8'd42;
                end
            8'd162:
                begin
                    s2_bits_mux = 8'd10;
                end
            8'd163:
                begin
                    s2_bits_mux = 8'd138;
                end
            8'd164:
                begin
                    s2_bits_mux = 8'd130;
                end
            8'd165:
                begin
                    s2_bits_mux = 8'd2;
                end
            8'd166:
                begin
                    s2_bits_mux = 8'd34;
                end
            8'd167:
                begin
                    s2_bits_mux = 8'd162;
                end
            8'd168:
                begin
                    s2_bits_mux = 8'd160;
                end
            8'd169:
                begin
                    s2_bits_mux = 8'd32;
                end
            8'd170:
                begin
                    s2_bits_mux = 8'd0;
                end
            8'd171:
                begin
                    s2_bits_mux = 8'd128;
                end
            8'd172:
                begin
                    s2_bits_mux = 8'd136;
                end
            8'd173:
                begin
                    s2_bits_mux = 8'd8;
                end
            8'd174:
                begin
                    s2_bits_mux = 8'd40;
                end
            8'd175:
                begin
                    s2_bits_mux = 8'd168;
                end
            8'd176:
                begin
                    s2_bits_mux = 8'd234;
                end
            8'd177:
                begin
                    s2_bits_mux = 8'd106;
                end
            8'd178:
                begin
                    s2_bits_mux = 8'd74;
                end
            8'd179:
                begin
                    s2_bits_mux = 8'd202;
                end
            8'd180:
                begin
                    s2_bits_mux = 8'd194;
                end
            8'd181:
                begin
                    s2_bits_mux = 8'd66;
                end
            8'd182:
                begin
                    s2_bits_mux = 8'd98;
                end
            8'd183:
                begin
                    s2_bits_mux = 8'd226;
                end
            8'd184:
                begin
                    s2_bits_mux = 8'd224;
                end
            8'd185:
                begin
                    s2_bits_mux = 8'd96;
                end
            8'd186:
                begin
                    s2_bits_mux = 8'd64;
                end
            8'd187:
                begin
                    s2_bits_mux = 8'd192;
                end
            8'd188:
                begin
                    s2_bits_mux = 8'd200;
                end
            8'd189:
                begin
                    s2_bits_mux = 8'd72;
                end
            8'd190:
                begin
                    s2_bits_mux = 8'd104;
                end
            8'd191:
                begin
                    s2_bits_mux = 8'd232;
                end
            8'd192:
                begin
                    s2_bits_mux = 8'd238;
                end
            8'd193:
                begin
                    s2_bits_mux = 8'd110;
                end
            8'd194:
                begin
                    s2_bits_mux = 8'd78;
                end
            8'd195:
                begin
                    s2_bits_mux = 8'd206;
                end
            8'd196:
                begin
                    s2_bits_mux = 8'd198;
                end
            8'd197:
                begin
                    s2_bits_mux = 8'd70;
                end
            8'd198:
                begin
                    s2_bits_mux = 8'd102;
                end
            8'd199:
                begin
                    s2_bits_mux = 8'd230;
                end
            8'd200:
                begin
                    s2_bits_mux = 8'd228;
                end
            8'd201:
                begin
                    s2_bits_mux = 8'd100;
                end
            8'd202:
                begin
                    s2_bits_mux = 8'd68;
                end
            8'd203:
                begin
                    s2_bits_mux = 8'd196;
                end
            8'd204:
                begin
                    s2_bits_mux = 8'd204;
                end
            8'd205:
                begin
                    s2_bits_mux = 8'd76;
                end
            8'd206:
                begin
                    s2_bits_mux = 8'd108;
                end
            8'd207:
                begin
                    s2_bits_mux = 8'd236;
                end
            8'd208:
                begin
                    s2_bits_mux = 8'd174;
                end
            8'd209:
                begin
                    s2_bits_mux = 8'd46;
                end
            8'd210:
                begin
                    s2_bits_mux = 8'd14;
                end
            8'd211:
                begin
                    s2_bits_mux = 8'd142;
                end
            8'd212:
                begin
                    s2_bits_mux = 8'd134;
                end
            8'd213:
                begin
                    s2_bits_mux = 8'd6;
                end
            8'd214:
                begin
                    s2_bits_mux = 8'd38;
                end
            8'd215:
                begin
                    s2_bits_mux = 8'd166;
                end
            8'd216:
                begin
                    s2_bits_mux = 8'd164;
                end
            8'd217:
                begin
                    s2_bits_mux = 8'd36;
                end
            8'd218:
                begin
                    s2_bits_mux = 8'd4;
                end
            8'd219:
                begin
                    s2_bits_mux = 8'd132;
                end
            8'd220:
                begin
                    s2_bits_mux = 8'd140;
                end
            8'd221:
                begin
                    s2_bits_mux = 8'd12;
                end
            8'd222:
                begin
                    s2_bits_mux = 8'd44;
                end
            8'd223:
                begin
                    s2_bits_mux = 8'd172;
                end
            8'd224:
                begin
                    s2_bits_mux = 8'd190;
                end
            8'd225:
                begin
                    s2_bits_mux = 8'd62;
                end
            8'd226:
                begin
                    s2_bits_mux = 8'd30;
                end
            8'd227:
                begin
                    s2_bits_mux = 8'd158;
                end
            8'd228:
                begin
                    s2_bits_mux = 8'd150;
                end
            8'd229:
                begin
                    s2_bits_mux = 8'd22;
                end
            8'd230:
                begin
                    s2_bits_mux = 8'd54;
                end
            8'd231:
                begin
                    s2_bits_mux = 8'd182;
                end
            8'd232:
                begin
                    s2_bits_mux = 8'd180;
                end
            8'd233:
                begin
                    s2_bits_mux = 8'd52;
                end
            8'd234:
                begin
                    s2_bits_mux = 8'd20;
                end
            8'd235:
                begin
                    s2_bits_mux = 8'd148;
                end
            8'd236:
                begin
                    s2_bits_mux = 8'd156;
                end
            8'd237:
                begin
                    s2_bits_mux = 8'd28;
                end
            8'd238:
                begin
                    s2_bits_mux = 8'd60;
                end
            8'd239:
                begin
                    s2_bits_mux = 8'd188;
                end
            8'd240:
                begin
                    s2_bits_mux = 8'd254;
                end
            8'd241:
                begin
                    s2_bits_mux = 8'd126;
                end
            8'd242:
                begin
                    s2_bits_mux = 8'd94;
                end
            8'd243:
                begin
                    s2_bits_mux = 8'd222;
                end
            8'd244:
                begin
                    s2_bits_mux = 8'd214;
                end
            8'd245:
                begin
                    s2_bits_mux = 8'd86;
                end
            8'd246:
                begin
                    s2_bits_mux = 8'd118;
                end
            8'd247:
                begin
                    s2_bits_mux = 8'd246;
                end
            8'd248:
                begin
                    s2_bits_mux = 8'd244;
                end
            8'd249:
                begin
                    s2_bits_mux = 8'd116;
                end
            8'd250:
                begin
                    s2_bits_mux = 8'd84;
                end
            8'd251:
                begin
                    s2_bits_mux = 8'd212;
                end
            8'd252:
                begin
                    s2_bits_mux = 8'd220;
                end
            8'd253:
                begin
                    s2_bits_mux = 8'd92;
                end
            8'd254:
                begin
                    s2_bits_mux = 8'd124;
                end
            default:
                begin
                    s2_bits_mux = 8'd252;
                end
        endcase
        saturated_or = gain_saturated | gain_saturated;
        saturated = input_clipped_at10 | saturated_or;
        singular_equal = energy_exact == 24'd0;
        result[7:0] = s1_bits;
        result[15:8] = s2_bits;
        result[23:16] = user_at14;
        result[24] = saturated_at14;
        result[25] = 1'd0;
        result[26] = singular_at14;
        result[27] = last_at14;
        done = valid_at14;
    end

    always @(*) begin
        samples_h_0_0_i = samples[15:0];
        samples_h_0_0_q = samples[31:16];
        samples_h_0_1_i = samples[47:32];
        samples_h_0_1_q = samples[63:48];
        samples_h_1_0_i = samples[79:64];
        samples_h_1_0_q = samples[95:80];
        samples_h_1_1_i = samples[111:96];
        samples_h_1_1_q = samples[127:112];
        samples_y_0_0_i = samples[143:128];
        samples_y_0_0_q = samples[159:144];
        samples_y_0_1_i = samples[175:160];
        samples_y_0_1_q = samples[191:176];
        samples_y_1_0_i = samples[207:192];
        samples_y_1_0_q = samples[223:208];
        samples_y_1_1_i = samples[239:224];
        samples_y_1_1_q = samples[255:240];
        h_0_0_i_bits = samples_h_0_0_i[15:10];
        h_0_0_i_equal = $signed(h_0_0_i_bits) == $signed(6'd0);
        h_0_0_i_equal_n2 = $signed(h_0_0_i_bits) == $signed(6'd63);
        h_0_0_i_or = h_0_0_i_equal | h_0_0_i_equal_n2;
        h_0_0_i_bits_n2 = samples_h_0_0_i[10:0];
        h_0_0_i_bits_n3 = samples_h_0_0_i[15];
        if (h_0_0_i_bits_n3) begin
            h_0_0_i_mux = 11'd1024;
        end
        else begin
            h_0_0_i_mux = 11'd1023;
        end
        if (h_0_0_i_or) begin
            h_0_0_i_mux_n2 = h_0_0_i_bits_n2;
        end
        else begin
            h_0_0_i_mux_n2 = h_0_0_i_mux;
        end
        input_clipped_not = ~h_0_0_i_or;
        h_0_0_q_bits = samples_h_0_0_q[15:10];
        h_0_0_q_equal = $signed(h_0_0_q_bits) == $signed(6'd0);
        h_0_0_q_equal_n2 = $signed(h_0_0_q_bits) == $signed(6'd63);
        h_0_0_q_or = h_0_0_q_equal | h_0_0_q_equal_n2;
        h_0_0_q_bits_n2 = samples_h_0_0_q[10:0];
        h_0_0_q_bits_n3 = samples_h_0_0_q[15];
        if (h_0_0_q_bits_n3) begin
            h_0_0_q_mux = 11'd1024;
        end
        else begin
            h_0_0_q_mux = 11'd1023;
        end
        if (h_0_0_q_or) begin
            h_0_0_q_mux_n2 = h_0_0_q_bits_n2;
        end
        else begin
            h_0_0_q_mux_n2 = h_0_0_q_mux;
        end
        input_clipped_not_n2 = ~h_0_0_q_or;
        h_0_1_i_bits = samples_h_0_1_i[15:10];
        h_0_1_i_equal = $signed(h_0_1_i_bits) == $signed(6'd0);
        h_0_1_i_equal_n2 = $signed(h_0_1_i_bits) == $signed(6'd63);
        h_0_1_i_or = h_0_1_i_equal | h_0_1_i_equal_n2;
        h_0_1_i_bits_n2 = samples_h_0_1_i[10:0];
        h_0_1_i_bits_n3 = samples_h_0_1_i[15];
        if (h_0_1_i_bits_n3) begin
            h_0_1_i_mux = 11'd1024;
        end
        else begin
            h_0_1_i_mux = 11'd1023;
        end
        if (h_0_1_i_or) begin
            h_0_1_i_mux_n2 = h_0_1_i_bits_n2;
        end
        else begin
            h_0_1_i_mux_n2 = h_0_1_i_mux;
        end
        input_clipped_not_n3 = ~h_0_1_i_or;
        h_0_1_q_bits = samples_h_0_1_q[15:10];
        h_0_1_q_equal = $signed(h_0_1_q_bits) == $signed(6'd0);
        h_0_1_q_equal_n2 = $signed(h_0_1_q_bits) == $signed(6'd63);
        h_0_1_q_or = h_0_1_q_equal | h_0_1_q_equal_n2;
        h_0_1_q_bits_n2 = samples_h_0_1_q[10:0];
        h_0_1_q_bits_n3 = samples_h_0_1_q[15];
        if (h_0_1_q_bits_n3) begin
            h_0_1_q_mux = 11'd1024;
        end
        else begin
            h_0_1_q_mux = 11'd1023;
        end
        if (h_0_1_q_or) begin
            h_0_1_q_mux_n2 = h_0_1_q_bits_n2;
        end
        else begin
            h_0_1_q_mux_n2 = h_0_1_q_mux;
        end
        input_clipped_not_n4 = ~h_0_1_q_or;
        h_1_0_i_bits = samples_h_1_0_i[15:10];
        h_1_0_i_equal = $signed(h_1_0_i_bits) == $signed(6'd0);
        h_1_0_i_equal_n2 = $signed(h_1_0_i_bits) == $signed(6'd63);
        h_1_0_i_or = h_1_0_i_equal | h_1_0_i_equal_n2;
        h_1_0_i_bits_n2 = samples_h_1_0_i[10:0];
        h_1_0_i_bits_n3 = samples_h_1_0_i[15];
        if (h_1_0_i_bits_n3) begin
            h_1_0_i_mux = 11'd1024;
        end
        else begin
            h_1_0_i_mux = 11'd1023;
        end
        if (h_1_0_i_or) begin
            h_1_0_i_mux_n2 = h_1_0_i_bits_n2;
        end
        else begin
            h_1_0_i_mux_n2 = h_1_0_i_mux;
        end
        input_clipped_not_n5 = ~h_1_0_i_or;
        h_1_0_q_bits = samples_h_1_0_q[15:10];
        h_1_0_q_equal = $signed(h_1_0_q_bits) == $signed(6'd0);
        h_1_0_q_equal_n2 = $signed(h_1_0_q_bits) == $signed(6'd63);
        h_1_0_q_or = h_1_0_q_equal | h_1_0_q_equal_n2;
        h_1_0_q_bits_n2 = samples_h_1_0_q[10:0];
        h_1_0_q_bits_n3 = samples_h_1_0_q[15];
        if (h_1_0_q_bits_n3) begin
            h_1_0_q_mux = 11'd1024;
        end
        else begin
            h_1_0_q_mux = 11'd1023;
        end
        if (h_1_0_q_or) begin
            h_1_0_q_mux_n2 = h_1_0_q_bits_n2;
        end
        else begin
            h_1_0_q_mux_n2 = h_1_0_q_mux;
        end
        input_clipped_not_n6 = ~h_1_0_q_or;
        h_1_1_i_bits = samples_h_1_1_i[15:10];
        h_1_1_i_equal = $signed(h_1_1_i_bits) == $signed(6'd0);
        h_1_1_i_equal_n2 = $signed(h_1_1_i_bits) == $signed(6'd63);
        h_1_1_i_or = h_1_1_i_equal | h_1_1_i_equal_n2;
        h_1_1_i_bits_n2 = samples_h_1_1_i[10:0];
        h_1_1_i_bits_n3 = samples_h_1_1_i[15];
        if (h_1_1_i_bits_n3) begin
            h_1_1_i_mux = 11'd1024;
        end
        else begin
            h_1_1_i_mux = 11'd1023;
        end
        if (h_1_1_i_or) begin
            h_1_1_i_mux_n2 = h_1_1_i_bits_n2;
        end
        else begin
            h_1_1_i_mux_n2 = h_1_1_i_mux;
        end
        input_clipped_not_n7 = ~h_1_1_i_or;
        h_1_1_q_bits = samples_h_1_1_q[15:10];
        h_1_1_q_equal = $signed(h_1_1_q_bits) == $signed(6'd0);
        h_1_1_q_equal_n2 = $signed(h_1_1_q_bits) == $signed(6'd63);
        h_1_1_q_or = h_1_1_q_equal | h_1_1_q_equal_n2;
        h_1_1_q_bits_n2 = samples_h_1_1_q[10:0];
        h_1_1_q_bits_n3 = samples_h_1_1_q[15];
        if (h_1_1_q_bits_n3) begin
            h_1_1_q_mux = 11'd1024;
        end
        else begin
            h_1_1_q_mux = 11'd1023;
        end
        if (h_1_1_q_or) begin
            h_1_1_q_mux_n2 = h_1_1_q_bits_n2;
        end
        else begin
            h_1_1_q_mux_n2 = h_1_1_q_mux;
        end
        input_clipped_not_n8 = ~h_1_1_q_or;
        input_clipped_bits = samples_y_0_0_i[15:10];
        input_clipped_equal = $signed(input_clipped_bits) == $signed(6'd0);
        input_clipped_equal_n2 = $signed(input_clipped_bits) == $signed(6'd63);
        input_clipped_or = input_clipped_equal | input_clipped_equal_n2;
        y_0_0_i_bits = samples_y_0_0_i[10:0];
        y_0_0_i_bits_n2 = samples_y_0_0_i[15];
        if (y_0_0_i_bits_n2) begin
            y_0_0_i_mux = 11'd1024;
        end
        else begin
            y_0_0_i_mux = 11'd1023;
        end
        if (input_clipped_or) begin
            y_0_0_i_mux_n2 = y_0_0_i_bits;
        end
        else begin
            y_0_0_i_mux_n2 = y_0_0_i_mux;
        end
        input_clipped_not_n9 = ~input_clipped_or;
        input_clipped_bits_n2 = samples_y_0_0_q[15:10];
        input_clipped_equal_n3 = $signed(input_clipped_bits_n2) == $signed(6'd0);
        input_clipped_equal_n4 = $signed(input_clipped_bits_n2) == $signed(6'd63);
        input_clipped_or_n2 = input_clipped_equal_n3 | input_clipped_equal_n4;
        y_0_0_q_bits = samples_y_0_0_q[10:0];
        y_0_0_q_bits_n2 = samples_y_0_0_q[15];
        if (y_0_0_q_bits_n2) begin
            y_0_0_q_mux = 11'd1024;
        end
        else begin
            y_0_0_q_mux = 11'd1023;
        end
        if (input_clipped_or_n2) begin
            y_0_0_q_mux_n2 = y_0_0_q_bits;
        end
        else begin
            y_0_0_q_mux_n2 = y_0_0_q_mux;
        end
        input_clipped_not_n10 = ~input_clipped_or_n2;
        input_clipped_bits_n3 = samples_y_0_1_i[15:10];
        input_clipped_equal_n5 = $signed(input_clipped_bits_n3) == $signed(6'd0);
        input_clipped_equal_n6 = $signed(input_clipped_bits_n3) == $signed(6'd63);
        input_clipped_or_n3 = input_clipped_equal_n5 | input_clipped_equal_n6;
        y_0_1_i_bits = samples_y_0_1_i[10:0];
        y_0_1_i_bits_n2 = samples_y_0_1_i[15];
        if (y_0_1_i_bits_n2) begin
            y_0_1_i_mux = 11'd1024;
        end
        else begin
            y_0_1_i_mux = 11'd1023;
        end
        if (input_clipped_or_n3) begin
            y_0_1_i_mux_n2 = y_0_1_i_bits;
        end
        else begin
            y_0_1_i_mux_n2 = y_0_1_i_mux;
        end
        input_clipped_not_n11 = ~input_clipped_or_n3;
        input_clipped_bits_n4 = samples_y_0_1_q[15:10];
        input_clipped_equal_n7 = $signed(input_clipped_bits_n4) == $signed(6'd0);
        input_clipped_equal_n8 = $signed(input_clipped_bits_n4) == $signed(6'd63);
        input_clipped_or_n4 = input_clipped_equal_n7 | input_clipped_equal_n8;
        y_0_1_q_bits = samples_y_0_1_q[10:0];
        y_0_1_q_bits_n2 = samples_y_0_1_q[15];
        if (y_0_1_q_bits_n2) begin
            y_0_1_q_mux = 11'd1024;
        end
        else begin
            y_0_1_q_mux = 11'd1023;
        end
        if (input_clipped_or_n4) begin
            y_0_1_q_mux_n2 = y_0_1_q_bits;
        end
        else begin
            y_0_1_q_mux_n2 = y_0_1_q_mux;
        end
        input_clipped_not_n12 = ~input_clipped_or_n4;
        input_clipped_bits_n5 = samples_y_1_0_i[15:10];
        input_clipped_equal_n9 = $signed(input_clipped_bits_n5) == $signed(6'd0);
        input_clipped_equal_n10 = $signed(input_clipped_bits_n5) == $signed(6'd63);
        input_clipped_or_n5 = input_clipped_equal_n9 | input_clipped_equal_n10;
        y_1_0_i_bits = samples_y_1_0_i[10:0];
        y_1_0_i_bits_n2 = samples_y_1_0_i[15];
        if (y_1_0_i_bits_n2) begin
            y_1_0_i_mux = 11'd1024;
        end
        else begin
            y_1_0_i_mux = 11'd1023;
        end
        if (input_clipped_or_n5) begin
            y_1_0_i_mux_n2 = y_1_0_i_bits;
        end
        else begin
            y_1_0_i_mux_n2 = y_1_0_i_mux;
        end
        input_clipped_not_n13 = ~input_clipped_or_n5;
        input_clipped_bits_n6 = samples_y_1_0_q[15:10];
        input_clipped_equal_n11 = $signed(input_clipped_bits_n6) == $signed(6'd0);
        input_clipped_equal_n12 = $signed(input_clipped_bits_n6) == $signed(6'd63);
        input_clipped_or_n6 = input_clipped_equal_n11 | input_clipped_equal_n12;
        y_1_0_q_bits = samples_y_1_0_q[10:0];
        y_1_0_q_bits_n2 = samples_y_1_0_q[15];
        if (y_1_0_q_bits_n2) begin
            y_1_0_q_mux = 11'd1024;
        end
        else begin
            y_1_0_q_mux = 11'd1023;
        end
        if (input_clipped_or_n6) begin
            y_1_0_q_mux_n2 = y_1_0_q_bits;
        end
        else begin
            y_1_0_q_mux_n2 = y_1_0_q_mux;
        end
        input_clipped_not_n14 = ~input_clipped_or_n6;
        input_clipped_bits_n7 = samples_y_1_1_i[15:10];
        input_clipped_equal_n13 = $signed(input_clipped_bits_n7) == $signed(6'd0);
        input_clipped_equal_n14 = $signed(input_clipped_bits_n7) == $signed(6'd63);
        input_clipped_or_n7 = input_clipped_equal_n13 | input_clipped_equal_n14;
        y_1_1_i_bits = samples_y_1_1_i[10:0];
        y_1_1_i_bits_n2 = samples_y_1_1_i[15];
        if (y_1_1_i_bits_n2) begin
            y_1_1_i_mux = 11'd1024;
        end
        else begin
            y_1_1_i_mux = 11'd1023;
        end
        if (input_clipped_or_n7) begin
            y_1_1_i_mux_n2 = y_1_1_i_bits;
        end
        else begin
            y_1_1_i_mux_n2 = y_1_1_i_mux;
        end
        input_clipped_not_n15 = ~input_clipped_or_n7;
        input_clipped_bits_n8 = samples_y_1_1_q[15:10];
        input_clipped_equal_n15 = $signed(input_clipped_bits_n8) == $signed(6'd0);
        input_clipped_equal_n16 = $signed(input_clipped_bits_n8) == $signed(6'd63);
        input_clipped_or_n8 = input_clipped_equal_n15 | input_clipped_equal_n16;
        y_1_1_q_bits = samples_y_1_1_q[10:0];
        y_1_1_q_bits_n2 = samples_y_1_1_q[15];
        if (y_1_1_q_bits_n2) begin
            y_1_1_q_mux = 11'd1024;
        end
        else begin
            y_1_1_q_mux = 11'd1023;
        end
        if (input_clipped_or_n8) begin
            y_1_1_q_mux_n2 = y_1_1_q_bits;
        end
        else begin
            y_1_1_q_mux_n2 = y_1_1_q_mux;
        end
        input_clipped_not_n16 = ~input_clipped_or_n8;
        input_clipped_or_n9 = input_clipped_not | input_clipped_not_n2;
        input_clipped_or_n10 = input_clipped_or_n9 | input_clipped_not_n3;
        input_clipped_or_n11 = input_clipped_or_n10 | input_clipped_not_n4;
        input_clipped_or_n12 = input_clipped_or_n11 | input_clipped_not_n5;
        input_clipped_or_n13 = input_clipped_or_n12 | input_clipped_not_n6;
        input_clipped_or_n14 = input_clipped_or_n13 | input_clipped_not_n7;
        input_clipped_or_n15 = input_clipped_or_n14 | input_clipped_not_n8;
        input_clipped_or_n16 = input_clipped_or_n15 | input_clipped_not_n9;
        input_clipped_or_n17 = input_clipped_or_n16 | input_clipped_not_n10;
        input_clipped_or_n18 = input_clipped_or_n17 | input_clipped_not_n11;
        input_clipped_or_n19 = input_clipped_or_n18 | input_clipped_not_n12;
        input_clipped_or_n20 = input_clipped_or_n19 | input_clipped_not_n13;
        input_clipped_or_n21 = input_clipped_or_n20 | input_clipped_not_n14;
        input_clipped_or_n22 = input_clipped_or_n21 | input_clipped_not_n15;
        input_clipped_or_n23 = input_clipped_or_n22 | input_clipped_not_n16;
    end

    always @(posedge sys_clock) begin
        input_clipped <= input_clipped_or_n23;
        if (start) h_0_0_i <= h_0_0_i_mux_n2;
        if (start) h_0_0_q <= h_0_0_q_mux_n2;
        if (start) h_0_1_i <= h_0_1_i_mux_n2;
        if (start) h_0_1_q <= h_0_1_q_mux_n2;
        if (start) h_1_0_i <= h_1_0_i_mux_n2;
        if (start) h_1_0_q <= h_1_0_q_mux_n2;
        if (start) h_1_1_i <= h_1_1_i_mux_n2;
        if (start) h_1_1_q <= h_1_1_q_mux_n2;
        if (start) y_0_0_i <= y_0_0_i_mux_n2;
        if (start) y_0_0_q <= y_0_0_q_mux_n2;
        if (start) y_0_1_i <= y_0_1_i_mux_n2;
        if (start) y_0_1_q <= y_0_1_q_mux_n2;
        if (start) y_1_0_i <= y_1_0_i_mux_n2;
        if (start) y_1_0_q <= y_1_0_q_mux_n2;
        if (start) y_1_1_i <= y_1_1_i_mux_n2;
        if (start) y_1_1_q <= y_1_1_q_mux_n2;
        if (start) user_at1 <= user;
        if (start) last_at1 <= last;
        factor <= y_0_0_i;
        factor_n2 <= y_0_0_q;
        factor_n3 <= y_0_1_i;
        factor_n4 <= y_0_1_q;
        factor_n5 <= y_1_0_i;
        factor_n6 <= y_1_0_q;
        factor_n7 <= y_1_1_i;
        factor_n8 <= y_1_1_q;
        factor_n9 <= factor_diff;
        factor_n10 <= factor_diff_n2;
        factor_n11 <= factor_diff_n3;
        factor_n12 <= factor_diff_n4;
        factor_n13 <= factor_diff_n5;
        factor_n14 <= factor_diff_n6;
        multiplier0_product_term <= multiplier0_product_term_product;
        multiplier1_product_term <= multiplier1_product_term_product;
        multiplier2_product_term <= multiplier2_product_term_product;
        multiplier3_product_term <= multiplier3_product_term_product;
        multiplier4_product_term <= multiplier4_product_term_product;
        multiplier5_product_term <= multiplier5_product_term_product;
        multiplier6_product_term <= multiplier6_product_term_product;
        multiplier7_product_term <= multiplier7_product_term_product;
        h_0_0_i_at2 <= h_0_0_i;
        multiplier8_product_term <= multiplier8_product_term_product;
        h_0_0_q_at2 <= h_0_0_q;
        multiplier9_product_term <= multiplier9_product_term_product;
        h_0_1_i_at2 <= h_0_1_i;
        multiplier10_product_term <= multiplier10_product_term_product;
        h_0_1_q_at2 <= h_0_1_q;
        multiplier11_product_term <= multiplier11_product_term_product;
        h_1_0_i_at2 <= h_1_0_i;
        multiplier12_product_term <= multiplier12_product_term_product;
        h_1_0_q_at2 <= h_1_0_q;
        multiplier13_product_term <= multiplier13_product_term_product;
        h_1_1_i_at2 <= h_1_1_i;
        multiplier14_product_term <= multiplier14_product_term_product;
        h_1_1_q_at2 <= h_1_1_q;
        multiplier15_product_term <= multiplier15_product_term_product;
        multiplier16_product_term <= multiplier16_product_term_product;
        multiplier17_product_term <= multiplier17_product_term_product;
        multiplier18_product_term <= multiplier18_product_term_product;
        multiplier19_product_term <= multiplier19_product_term_product;
        multiplier20_product_term <= multiplier20_product_term_product;
        multiplier21_product_term <= multiplier21_product_term_product;
        multiplier22_product_term <= multiplier22_product_term_product;
        multiplier23_product_term <= multiplier23_product_term_product;
        multiplier24_product_term <= multiplier24_product_term_product;
        multiplier25_product_term <= multiplier25_product_term_product;
        multiplier26_product_term <= multiplier26_product_term_product;
        multiplier27_product_term <= multiplier27_product_term_product;
        multiplier28_product_term <= multiplier28_product_term_product;
        multiplier29_product_term <= multiplier29_product_term_product;
        multiplier30_product_term <= multiplier30_product_term_product;
        multiplier31_product_term <= multiplier31_product_term_product;
        multiplier32_product_term <= multiplier32_product_term_product;
        multiplier33_product_term <= multiplier33_product_term_product;
        multiplier34_product_term <= multiplier34_product_term_product;
        multiplier35_product_term <= multiplier35_product_term_product;
        multiplier36_product_term <= multiplier36_product_term_product;
        multiplier37_product_term <= multiplier37_product_term_product;
        multiplier38_product_term <= multiplier38_product_term_product;
        multiplier39_product_term <= multiplier39_product_term_product;
        energy_exact_part <= energy_exact_part_sum;
        energy_exact_part_n2 <= energy_exact_part_sum_n2;
        energy_exact_part_n3 <= energy_exact_part_sum_n3;
        energy_exact_part_n4 <= energy_exact_part_sum_n4;
        energy_exact_part_n5 <= energy_exact_part_sum_n5;
        energy_exact_part_n6 <= energy_exact_part_sum_n6;
        energy_exact <= energy_exact_sum;
        energy <= energy_bits_n2;
        s1_i_exact_part <= s1_i_exact_part_sum;
        s1_i_exact_part_n2 <= s1_i_exact_part_sum_n2;
        s1_i_exact_part_n3 <= s1_i_exact_part_sum_n3;
        s1_i_exact_part_n4 <= s1_i_exact_part_sum_n4;
        s1_i_exact_part_n5 <= s1_i_exact_part_sum_n5;
        s1_i_exact_part_n6 <= s1_i_exact_part_sum_n6;
        s1_i_exact <= s1_i_exact_sum;
        s1_i_matched <= s1_i_matched_bits_n2;
        s1_i_centre <= s1_i_matched;
        s1_q_exact_part <= s1_q_exact_part_sum;
        s1_q_exact_part_n2 <= s1_q_exact_part_sum_n2;
        s1_q_exact_part_n3 <= s1_q_exact_part_sum_n3;
        s1_q_exact_part_n4 <= s1_q_exact_part_sum_n4;
        s1_q_exact_part_n5 <= s1_q_exact_part_sum_n5;
        s1_q_exact_part_n6 <= s1_q_exact_part_sum_n6;
        s1_q_exact <= s1_q_exact_sum;
        s1_q_matched <= s1_q_matched_bits_n2;
        s1_q_centre <= s1_q_matched;
        gain_exact_minus <= gain_exact_minus_neg;
        gain_exact_part <= gain_exact_part_sum;
        gain_exact_part_n2 <= gain_exact_part_sum_n2;
        gain_exact_part_n3 <= gain_exact_part_sum_n3;
        gain_exact_part_at8 <= gain_exact_part_n2;
        gain_exact <= gain_exact_sum;
        gain <= gain_mux_n2;
        gain_saturated <= gain_saturated_not;
        s1_i_gain_xminus2 <= s1_i_gain_xminus2_neg;
        s1_i_gain_x2 <= gain;
        s1_i_centre_at9 <= s1_i_centre;
        s1_i_centre_at10 <= s1_i_centre_at9;
        s1_i_centre_at11 <= s1_i_centre_at10;
        s1_i_gain_xminus6 <= s1_i_gain_xminus6_bits;
        s1_i_gain_x6 <= s1_i_gain_x6_bits;
        s1_i_gain_xminus10 <= s1_i_gain_xminus10_diff;
        s1_i_gain_x10 <= s1_i_gain_x10_sum;
        s1_i_gain_xminus14 <= s1_i_gain_xminus14_bits;
        s1_i_gain_x14 <= s1_i_gain_x14_bits;
        s1_i_ring <= s1_i_ring_mux_n7;
        s1_i_negative <= s1_i_negative_bits;
        s1_q_centre_at9 <= s1_q_centre;
        s1_q_centre_at10 <= s1_q_centre_at9;
        s1_q_centre_at11 <= s1_q_centre_at10;
        s1_q_ring <= s1_q_ring_mux_n7;
        s1_q_negative <= s1_q_negative_bits;
        s1_i_negative_at10 <= s1_i_negative;
        s1_i_negative_at11 <= s1_i_negative_at10;
        s1_i_negative_at12 <= s1_i_negative_at11;
        s1_i_level <= s1_i_level_mux;
        s1_q_negative_at10 <= s1_q_negative;
        s1_q_negative_at11 <= s1_q_negative_at10;
        s1_q_negative_at12 <= s1_q_negative_at11;
        s1_q_level <= s1_q_level_mux;
        s1_bits <= s1_bits_mux;
        s2_i_exact_part <= s2_i_exact_part_sum;
        s2_i_exact_part_n2 <= s2_i_exact_part_sum_n2;
        s2_i_exact_part_n3 <= s2_i_exact_part_sum_n3;
        s2_i_exact_part_n4 <= s2_i_exact_part_sum_n4;
        s2_i_exact_part_n5 <= s2_i_exact_part_sum_n5;
        s2_i_exact_part_n6 <= s2_i_exact_part_sum_n6;
        s2_i_exact <= s2_i_exact_sum;
        s2_i_matched <= s2_i_matched_bits_n2;
        s2_i_centre <= s2_i_matched;
        s2_q_exact_part <= s2_q_exact_part_sum;
        s2_q_exact_part_n2 <= s2_q_exact_part_sum_n2;
        s2_q_exact_part_n3 <= s2_q_exact_part_sum_n3;
        s2_q_exact_part_n4 <= s2_q_exact_part_sum_n4;
        s2_q_exact_part_n5 <= s2_q_exact_part_sum_n5;
        s2_q_exact_part_n6 <= s2_q_exact_part_sum_n6;
        s2_q_exact <= s2_q_exact_sum;
        s2_q_matched <= s2_q_matched_bits_n2;
        s2_q_centre <= s2_q_matched;
        s2_i_centre_at9 <= s2_i_centre;
        s2_i_centre_at10 <= s2_i_centre_at9;
        s2_i_centre_at11 <= s2_i_centre_at10;
        s2_i_ring <= s2_i_ring_mux_n7;
        s2_i_negative <= s2_i_negative_bits;
        s2_q_centre_at9 <= s2_q_centre;
        s2_q_centre_at10 <= s2_q_centre_at9;
        s2_q_centre_at11 <= s2_q_centre_at10;
        s2_q_ring <= s2_q_ring_mux_n7;
        s2_q_negative <= s2_q_negative_bits;
        s2_i_negative_at10 <= s2_i_negative;
        s2_i_negative_at11 <= s2_i_negative_at10;
        s2_i_negative_at12 <= s2_i_negative_at11;
        s2_i_level <= s2_i_level_mux;
        s2_q_negative_at10 <= s2_q_negative;
        s2_q_negative_at11 <= s2_q_negative_at10;
        s2_q_negative_at12 <= s2_q_negative_at11;
        s2_q_level <= s2_q_level_mux;
        s2_bits <= s2_bits_mux;
        input_clipped_at2 <= input_clipped;
        input_clipped_at3 <= input_clipped_at2;
        input_clipped_at4 <= input_clipped_at3;
        input_clipped_at5 <= input_clipped_at4;
        input_clipped_at6 <= input_clipped_at5;
        input_clipped_at7 <= input_clipped_at6;
        input_clipped_at8 <= input_clipped_at7;
        input_clipped_at9 <= input_clipped_at8;
        input_clipped_at10 <= input_clipped_at9;
        singular <= singular_equal;
        user_at2 <= user_at1;
        user_at3 <= user_at2;
        user_at4 <= user_at3;
        user_at5 <= user_at4;
        user_at6 <= user_at5;
        user_at7 <= user_at6;
        user_at8 <= user_at7;
        user_at9 <= user_at8;
        user_at10 <= user_at9;
        user_at11 <= user_at10;
        user_at12 <= user_at11;
        user_at13 <= user_at12;
        user_at14 <= user_at13;
        saturated_at11 <= saturated;
        saturated_at12 <= saturated_at11;
        saturated_at13 <= saturated_at12;
        saturated_at14 <= saturated_at13;
        singular_at7 <= singular;
        singular_at8 <= singular_at7;
        singular_at9 <= singular_at8;
        singular_at10 <= singular_at9;
        singular_at11 <= singular_at10;
        singular_at12 <= singular_at11;
        singular_at13 <= singular_at12;
        singular_at14 <= singular_at13;
        last_at2 <= last_at1;
        last_at3 <= last_at2;
        last_at4 <= last_at3;
        last_at5 <= last_at4;
        last_at6 <= last_at5;
        last_at7 <= last_at6;
        last_at8 <= last_at7;
        last_at9 <= last_at8;
        last_at10 <= last_at9;
        last_at11 <= last_at10;
        last_at12 <= last_at11;
        last_at13 <= last_at12;
        last_at14 <= last_at13;
        if (sys_reset) valid_at1 <= 1'd0; else valid_at1 <= start;
        if (sys_reset) valid_at2 <= 1'd0; else valid_at2 <= valid_at1;
        if (sys_reset) valid_at3 <= 1'd0; else valid_at3 <= valid_at2;
        if (sys_reset) valid_at4 <= 1'd0; else valid_at4 <= valid_at3;
        if (sys_reset) valid_at5 <= 1'd0; else valid_at5 <= valid_at4;
        if (sys_reset) valid_at6 <= 1'd0; else valid_at6 <= valid_at5;
        if (sys_reset) valid_at7 <= 1'd0; else valid_at7 <= valid_at6;
        if (sys_reset) valid_at8 <= 1'd0; else valid_at8 <= valid_at7;
        if (sys_reset) valid_at9 <= 1'd0; else valid_at9 <= valid_at8;
        if (sys_reset) valid_at10 <= 1'd0; else valid_at10 <= valid_at9;
        if (sys_reset) valid_at11 <= 1'd0; else valid_at11 <= valid_at10;
        if (sys_reset) valid_at12 <= 1'd0; else valid_at12 <= valid_at11;
        if (sys_reset) valid_at13 <= 1'd0; else valid_at13 <= valid_at12;
        if (sys_reset) valid_at14 <= 1'd0; else valid_at14 <= valid_at13;
    end
endmodule
// stbc-checksum:f53116ea
