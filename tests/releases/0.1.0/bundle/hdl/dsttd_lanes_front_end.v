// dsttd_lanes_front_end: Swaps the layers and computes R and Q^H y from raw H and Y.
//
// Part of dsttd_lanes. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.0, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code dsttd --detector lanes --labels 3gpp --name dsttd_lanes --nc 2 --qam 4 --rx 2 --user-bits 8 --width 9

module dsttd_lanes_front_end (
    sys_clock,
    sys_reset,
    start,
    samples,
    user,
    last,
    system,
    done
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire [383:0] samples;
    input wire [7:0] user;
    input wire last;
    output reg [181:0] system;
    output reg done;

    // Local signals
    reg signed [15:0] samples_h_0_0_i;
    reg signed [15:0] samples_h_0_0_q;
    reg signed [15:0] samples_h_0_1_i;
    reg signed [15:0] samples_h_0_1_q;
    reg signed [15:0] samples_h_0_2_i;
    reg signed [15:0] samples_h_0_2_q;
    reg signed [15:0] samples_h_0_3_i;
    reg signed [15:0] samples_h_0_3_q;
    reg signed [15:0] samples_h_1_0_i;
    reg signed [15:0] samples_h_1_0_q;
    reg signed [15:0] samples_h_1_1_i;
    reg signed [15:0] samples_h_1_1_q;
    reg signed [15:0] samples_h_1_2_i;
    reg signed [15:0] samples_h_1_2_q;
    reg signed [15:0] samples_h_1_3_i;
    reg signed [15:0] samples_h_1_3_q;
    reg signed [15:0] samples_y_0_0_i;
    reg signed [15:0] samples_y_0_0_q;
    reg signed [15:0] samples_y_0_1_i;
    reg signed [15:0] samples_y_0_1_q;
    reg signed [15:0] samples_y_1_0_i;
    reg signed [15:0] samples_y_1_0_q;
    reg signed [15:0] samples_y_1_1_i;
    reg signed [15:0] samples_y_1_1_q;
    reg signed [7:0] h_0_0_i_bits;
    reg h_0_0_i_equal;
    reg h_0_0_i_equal_n2;
    reg h_0_0_i_or;
    reg signed [8:0] h_0_0_i_bits_n2;
    reg h_0_0_i_bits_n3;
    reg signed [8:0] h_0_0_i_mux;
    reg signed [8:0] h_0_0_i_mux_n2;
    reg input_clipped_not;
    reg signed [7:0] h_0_0_q_bits;
    reg h_0_0_q_equal;
    reg h_0_0_q_equal_n2;
    reg h_0_0_q_or;
    reg signed [8:0] h_0_0_q_bits_n2;
    reg h_0_0_q_bits_n3;
    reg signed [8:0] h_0_0_q_mux;
    reg signed [8:0] h_0_0_q_mux_n2;
    reg input_clipped_not_n2;
    reg signed [7:0] h_0_1_i_bits;
    reg h_0_1_i_equal;
    reg h_0_1_i_equal_n2;
    reg h_0_1_i_or;
    reg signed [8:0] h_0_1_i_bits_n2;
    reg h_0_1_i_bits_n3;
    reg signed [8:0] h_0_1_i_mux;
    reg signed [8:0] h_0_1_i_mux_n2;
    reg input_clipped_not_n3;
    reg signed [7:0] h_0_1_q_bits;
    reg h_0_1_q_equal;
    reg h_0_1_q_equal_n2;
    reg h_0_1_q_or;
    reg signed [8:0] h_0_1_q_bits_n2;
    reg h_0_1_q_bits_n3;
    reg signed [8:0] h_0_1_q_mux;
    reg signed [8:0] h_0_1_q_mux_n2;
    reg input_clipped_not_n4;
    reg signed [7:0] h_0_2_i_bits;
    reg h_0_2_i_equal;
    reg h_0_2_i_equal_n2;
    reg h_0_2_i_or;
    reg signed [8:0] h_0_2_i_bits_n2;
    reg h_0_2_i_bits_n3;
    reg signed [8:0] h_0_2_i_mux;
    reg signed [8:0] h_0_2_i_mux_n2;
    reg input_clipped_not_n5;
    reg signed [7:0] h_0_2_q_bits;
    reg h_0_2_q_equal;
    reg h_0_2_q_equal_n2;
    reg h_0_2_q_or;
    reg signed [8:0] h_0_2_q_bits_n2;
    reg h_0_2_q_bits_n3;
    reg signed [8:0] h_0_2_q_mux;
    reg signed [8:0] h_0_2_q_mux_n2;
    reg input_clipped_not_n6;
    reg signed [7:0] h_0_3_i_bits;
    reg h_0_3_i_equal;
    reg h_0_3_i_equal_n2;
    reg h_0_3_i_or;
    reg signed [8:0] h_0_3_i_bits_n2;
    reg h_0_3_i_bits_n3;
    reg signed [8:0] h_0_3_i_mux;
    reg signed [8:0] h_0_3_i_mux_n2;
    reg input_clipped_not_n7;
    reg signed [7:0] h_0_3_q_bits;
    reg h_0_3_q_equal;
    reg h_0_3_q_equal_n2;
    reg h_0_3_q_or;
    reg signed [8:0] h_0_3_q_bits_n2;
    reg h_0_3_q_bits_n3;
    reg signed [8:0] h_0_3_q_mux;
    reg signed [8:0] h_0_3_q_mux_n2;
    reg input_clipped_not_n8;
    reg signed [7:0] h_1_0_i_bits;
    reg h_1_0_i_equal;
    reg h_1_0_i_equal_n2;
    reg h_1_0_i_or;
    reg signed [8:0] h_1_0_i_bits_n2;
    reg h_1_0_i_bits_n3;
    reg signed [8:0] h_1_0_i_mux;
    reg signed [8:0] h_1_0_i_mux_n2;
    reg input_clipped_not_n9;
    reg signed [7:0] h_1_0_q_bits;
    reg h_1_0_q_equal;
    reg h_1_0_q_equal_n2;
    reg h_1_0_q_or;
    reg signed [8:0] h_1_0_q_bits_n2;
    reg h_1_0_q_bits_n3;
    reg signed [8:0] h_1_0_q_mux;
    reg signed [8:0] h_1_0_q_mux_n2;
    reg input_clipped_not_n10;
    reg signed [7:0] h_1_1_i_bits;
    reg h_1_1_i_equal;
    reg h_1_1_i_equal_n2;
    reg h_1_1_i_or;
    reg signed [8:0] h_1_1_i_bits_n2;
    reg h_1_1_i_bits_n3;
    reg signed [8:0] h_1_1_i_mux;
    reg signed [8:0] h_1_1_i_mux_n2;
    reg input_clipped_not_n11;
    reg signed [7:0] h_1_1_q_bits;
    reg h_1_1_q_equal;
    reg h_1_1_q_equal_n2;
    reg h_1_1_q_or;
    reg signed [8:0] h_1_1_q_bits_n2;
    reg h_1_1_q_bits_n3;
    reg signed [8:0] h_1_1_q_mux;
    reg signed [8:0] h_1_1_q_mux_n2;
    reg input_clipped_not_n12;
    reg signed [7:0] h_1_2_i_bits;
    reg h_1_2_i_equal;
    reg h_1_2_i_equal_n2;
    reg h_1_2_i_or;
    reg signed [8:0] h_1_2_i_bits_n2;
    reg h_1_2_i_bits_n3;
    reg signed [8:0] h_1_2_i_mux;
    reg signed [8:0] h_1_2_i_mux_n2;
    reg input_clipped_not_n13;
    reg signed [7:0] h_1_2_q_bits;
    reg h_1_2_q_equal;
    reg h_1_2_q_equal_n2;
    reg h_1_2_q_or;
    reg signed [8:0] h_1_2_q_bits_n2;
    reg h_1_2_q_bits_n3;
    reg signed [8:0] h_1_2_q_mux;
    reg signed [8:0] h_1_2_q_mux_n2;
    reg input_clipped_not_n14;
    reg signed [7:0] h_1_3_i_bits;
    reg h_1_3_i_equal;
    reg h_1_3_i_equal_n2;
    reg h_1_3_i_or;
    reg signed [8:0] h_1_3_i_bits_n2;
    reg h_1_3_i_bits_n3;
    reg signed [8:0] h_1_3_i_mux;
    reg signed [8:0] h_1_3_i_mux_n2;
    reg input_clipped_not_n15;
    reg signed [7:0] h_1_3_q_bits;
    reg h_1_3_q_equal;
    reg h_1_3_q_equal_n2;
    reg h_1_3_q_or;
    reg signed [8:0] h_1_3_q_bits_n2;
    reg h_1_3_q_bits_n3;
    reg signed [8:0] h_1_3_q_mux;
    reg signed [8:0] h_1_3_q_mux_n2;
    reg input_clipped_not_n16;
    reg signed [7:0] y_0_0_i_bits;
    reg y_0_0_i_equal;
    reg y_0_0_i_equal_n2;
    reg y_0_0_i_or;
    reg signed [8:0] y_0_0_i_bits_n2;
    reg y_0_0_i_bits_n3;
    reg signed [8:0] y_0_0_i_mux;
    reg signed [8:0] y_0_0_i_mux_n2;
    reg input_clipped_not_n17;
    reg signed [7:0] y_0_0_q_bits;
    reg y_0_0_q_equal;
    reg y_0_0_q_equal_n2;
    reg y_0_0_q_or;
    reg signed [8:0] y_0_0_q_bits_n2;
    reg y_0_0_q_bits_n3;
    reg signed [8:0] y_0_0_q_mux;
    reg signed [8:0] y_0_0_q_mux_n2;
    reg input_clipped_not_n18;
    reg signed [7:0] y_0_1_i_bits;
    reg y_0_1_i_equal;
    reg y_0_1_i_equal_n2;
    reg y_0_1_i_or;
    reg signed [8:0] y_0_1_i_bits_n2;
    reg y_0_1_i_bits_n3;
    reg signed [8:0] y_0_1_i_mux;
    reg signed [8:0] y_0_1_i_mux_n2;
    reg input_clipped_not_n19;
    reg signed [7:0] y_0_1_q_bits;
    reg y_0_1_q_equal;
    reg y_0_1_q_equal_n2;
    reg y_0_1_q_or;
    reg signed [8:0] y_0_1_q_bits_n2;
    reg y_0_1_q_bits_n3;
    reg signed [8:0] y_0_1_q_mux;
    reg signed [8:0] y_0_1_q_mux_n2;
    reg input_clipped_not_n20;
    reg signed [7:0] y_1_0_i_bits;
    reg y_1_0_i_equal;
    reg y_1_0_i_equal_n2;
    reg y_1_0_i_or;
    reg signed [8:0] y_1_0_i_bits_n2;
    reg y_1_0_i_bits_n3;
    reg signed [8:0] y_1_0_i_mux;
    reg signed [8:0] y_1_0_i_mux_n2;
    reg input_clipped_not_n21;
    reg signed [7:0] y_1_0_q_bits;
    reg y_1_0_q_equal;
    reg y_1_0_q_equal_n2;
    reg y_1_0_q_or;
    reg signed [8:0] y_1_0_q_bits_n2;
    reg y_1_0_q_bits_n3;
    reg signed [8:0] y_1_0_q_mux;
    reg signed [8:0] y_1_0_q_mux_n2;
    reg input_clipped_not_n22;
    reg signed [7:0] y_1_1_i_bits;
    reg y_1_1_i_equal;
    reg y_1_1_i_equal_n2;
    reg y_1_1_i_or;
    reg signed [8:0] y_1_1_i_bits_n2;
    reg y_1_1_i_bits_n3;
    reg signed [8:0] y_1_1_i_mux;
    reg signed [8:0] y_1_1_i_mux_n2;
    reg input_clipped_not_n23;
    reg signed [7:0] y_1_1_q_bits;
    reg y_1_1_q_equal;
    reg y_1_1_q_equal_n2;
    reg y_1_1_q_or;
    reg signed [8:0] y_1_1_q_bits_n2;
    reg y_1_1_q_bits_n3;
    reg signed [8:0] y_1_1_q_mux;
    reg signed [8:0] y_1_1_q_mux_n2;
    reg input_clipped_not_n24;
    reg input_clipped_or;
    reg input_clipped_or_n2;
    reg input_clipped_or_n3;
    reg input_clipped_or_n4;
    reg input_clipped_or_n5;
    reg input_clipped_or_n6;
    reg input_clipped_or_n7;
    reg input_clipped_or_n8;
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
    reg signed [8:0] h_0_0_i;
    reg signed [8:0] h_0_0_q;
    reg signed [8:0] h_0_1_i;
    reg signed [8:0] h_0_1_q;
    reg signed [8:0] h_0_2_i;
    reg signed [8:0] h_0_2_q;
    reg signed [8:0] h_0_3_i;
    reg signed [8:0] h_0_3_q;
    reg signed [8:0] h_1_0_i;
    reg signed [8:0] h_1_0_q;
    reg signed [8:0] h_1_1_i;
    reg signed [8:0] h_1_1_q;
    reg signed [8:0] h_1_2_i;
    reg signed [8:0] h_1_2_q;
    reg signed [8:0] h_1_3_i;
    reg signed [8:0] h_1_3_q;
    reg signed [8:0] y_0_0_i;
    reg signed [8:0] y_0_0_q;
    reg signed [8:0] y_0_1_i;
    reg signed [8:0] y_0_1_q;
    reg signed [8:0] y_1_0_i;
    reg signed [8:0] y_1_0_q;
    reg signed [8:0] y_1_1_i;
    reg signed [8:0] y_1_1_q;
    reg [7:0] user_at1;
    reg last_at1;
    reg signed [9:0] gram_operand7_neg;
    reg signed [9:0] gram_operand7_neg_n2;
    reg signed [9:0] gram_operand15_neg;
    reg signed [9:0] gram_operand15_neg_n2;
    reg signed [9:0] gram_operand5_neg;
    reg signed [9:0] gram_operand13_neg;
    reg signed [9:0] gram_operand1_neg;
    reg signed [9:0] gram_operand9_neg;
    reg signed [9:0] gram_operand7_neg_n3;
    reg signed [9:0] gram_operand7_neg_n4;
    reg signed [9:0] gram_operand15_neg_n3;
    reg signed [9:0] gram_operand15_neg_n4;
    reg signed [9:0] gram_operand7_neg_n5;
    reg signed [9:0] gram_operand15_neg_n5;
    reg valid_at1;
    reg valid_at2;
    reg valid_at3;
    reg valid_at4;
    reg valid_at5;
    reg valid_at6;
    reg valid_at7;
    reg valid_at8;
    reg valid_at9;
    reg gram_turn_or;
    reg valid_at10;
    reg gram_turn_or_n2;
    reg valid_at11;
    reg gram_turn_or_n3;
    reg valid_at12;
    reg gram_turn_or_n4;
    reg valid_at13;
    reg gram_turn_or_n5;
    reg gram_turn_or_n6;
    reg gram_turn_or_n7;
    reg gram_turn_or_n8;
    reg gram_turn_or_n9;
    reg gram_turn_or_n10;
    reg [1:0] gram_turn_joined;
    reg gram_turn_or_n11;
    reg gram_turn_or_n12;
    reg gram_turn_or_n13;
    reg gram_turn_or_n14;
    reg gram_turn_or_n15;
    reg [2:0] gram_turn_joined_n2;
    reg gram_turn_or_n16;
    reg gram_turn_or_n17;
    reg gram_turn_or_n18;
    reg gram_turn_or_n19;
    reg gram_turn_or_n20;
    reg gram_turn_or_n21;
    reg [3:0] gram_turn_joined_n3;
    reg [3:0] gram_turn;
    reg signed [8:0] gram_operand0_mux;
    reg signed [8:0] gram_operand0;
    reg signed [9:0] gram_operand1_mux;
    reg signed [9:0] gram_operand1;
    reg signed [8:0] gram_operand2_mux;
    reg signed [8:0] gram_operand2;
    reg signed [9:0] gram_operand3_mux;
    reg signed [9:0] gram_operand3;
    reg signed [8:0] gram_operand4_mux;
    reg signed [8:0] gram_operand4;
    reg signed [9:0] gram_operand5_mux;
    reg signed [9:0] gram_operand5;
    reg signed [8:0] gram_operand6_mux;
    reg signed [8:0] gram_operand6;
    reg signed [9:0] gram_operand7_mux;
    reg signed [9:0] gram_operand7;
    reg signed [8:0] gram_operand8_mux;
    reg signed [8:0] gram_operand8;
    reg signed [9:0] gram_operand9_mux;
    reg signed [9:0] gram_operand9;
    reg signed [8:0] gram_operand10_mux;
    reg signed [8:0] gram_operand10;
    reg signed [9:0] gram_operand11_mux;
    reg signed [9:0] gram_operand11;
    reg signed [8:0] gram_operand12_mux;
    reg signed [8:0] gram_operand12;
    reg signed [9:0] gram_operand13_mux;
    reg signed [9:0] gram_operand13;
    reg signed [8:0] gram_operand14_mux;
    reg signed [8:0] gram_operand14;
    reg signed [9:0] gram_operand15_mux;
    reg signed [9:0] gram_operand15;
    reg signed [17:0] gram_sum_term_product;
    reg signed [17:0] gram_sum_term;
    reg signed [17:0] gram_sum_term_product_n2;
    reg signed [17:0] gram_sum_term_n2;
    reg signed [17:0] gram_sum_term_product_n3;
    reg signed [17:0] gram_sum_term_n3;
    reg signed [17:0] gram_sum_term_product_n4;
    reg signed [17:0] gram_sum_term_n4;
    reg signed [17:0] gram_sum_term_product_n5;
    reg signed [17:0] gram_sum_term_n5;
    reg signed [17:0] gram_sum_term_product_n6;
    reg signed [17:0] gram_sum_term_n6;
    reg signed [17:0] gram_sum_term_product_n7;
    reg signed [17:0] gram_sum_term_n7;
    reg signed [17:0] gram_sum_term_product_n8;
    reg signed [17:0] gram_sum_term_n8;
    reg signed [18:0] gram_sum_part_sum;
    reg signed [18:0] gram_sum_part;
    reg signed [18:0] gram_sum_part_sum_n2;
    reg signed [18:0] gram_sum_part_n2;
    reg signed [18:0] gram_sum_part_sum_n3;
    reg signed [18:0] gram_sum_part_n3;
    reg signed [18:0] gram_sum_part_sum_n4;
    reg signed [18:0] gram_sum_part_n4;
    reg signed [19:0] gram_sum_part_sum_n5;
    reg signed [19:0] gram_sum_part_n5;
    reg signed [19:0] gram_sum_part_sum_n6;
    reg signed [19:0] gram_sum_part_n6;
    reg signed [20:0] gram_sum_sum;
    reg signed [20:0] gram_sum;
    reg signed [20:0] gram_sum_at7;
    reg signed [20:0] gram_sum_at8;
    reg swapped_less;
    reg swapped;
    reg signed [20:0] inner_energy_mux;
    reg signed [20:0] inner_energy;
    reg signed [20:0] outer_energy_mux;
    reg signed [20:0] outer_energy;
    reg valid_at14;
    reg valid_at15;
    reg valid_at16;
    reg valid_at17;
    reg swap_turn_or;
    reg swap_turn_or_n2;
    reg [1:0] swap_turn_joined;
    reg [1:0] swap_turn;
    reg swap_operand1_mux;
    reg swap_operand1;
    reg signed [20:0] gram_sum_at9;
    reg signed [20:0] gram_sum_at10;
    reg signed [20:0] gram_sum_at11;
    reg signed [20:0] gram_sum_at12;
    reg signed [20:0] gram_sum_at13;
    reg signed [20:0] gram_sum_at14;
    reg signed [20:0] gram_sum_at15;
    reg signed [20:0] gram_sum_at16;
    reg swap_cross_and;
    reg signed [20:0] swap_cross_neg;
    reg signed [20:0] swap_cross_mux;
    reg signed [20:0] swap_cross;
    reg signed [20:0] swap_inner_matched_mux;
    reg signed [20:0] swap_inner_matched;
    reg signed [20:0] swap_outer_matched_mux;
    reg signed [20:0] swap_outer_matched;
    reg [1:0] root_zero_pairs_bits;
    reg root_zero_pairs_equal;
    reg [3:0] root_zero_pairs_mux;
    reg [1:0] root_zero_pairs_bits_n2;
    reg root_zero_pairs_equal_n2;
    reg [3:0] root_zero_pairs_mux_n2;
    reg [1:0] root_zero_pairs_bits_n3;
    reg root_zero_pairs_equal_n3;
    reg [3:0] root_zero_pairs_mux_n3;
    reg [1:0] root_zero_pairs_bits_n4;
    reg root_zero_pairs_equal_n4;
    reg [3:0] root_zero_pairs_mux_n4;
    reg [1:0] root_zero_pairs_bits_n5;
    reg root_zero_pairs_equal_n5;
    reg [3:0] root_zero_pairs_mux_n5;
    reg [1:0] root_zero_pairs_bits_n6;
    reg root_zero_pairs_equal_n6;
    reg [3:0] root_zero_pairs_mux_n6;
    reg [1:0] root_zero_pairs_bits_n7;
    reg root_zero_pairs_equal_n7;
    reg [3:0] root_zero_pairs_mux_n7;
    reg [1:0] root_zero_pairs_bits_n8;
    reg root_zero_pairs_equal_n8;
    reg [3:0] root_zero_pairs_mux_n8;
    reg [1:0] root_zero_pairs_bits_n9;
    reg root_zero_pairs_equal_n9;
    reg [3:0] root_zero_pairs_mux_n9;
    reg [1:0] root_zero_pairs_bits_n10;
    reg root_zero_pairs_equal_n10;
    reg [3:0] root_zero_pairs_mux_n10;
    reg [3:0] root_zero_pairs;
    reg [19:0] root_argument_bits;
    reg [21:0] root_argument_joined;
    reg root_argument_bits_n2;
    reg signed [22:0] root_argument_mux;
    reg [17:0] root_argument_bits_n3;
    reg [21:0] root_argument_joined_n2;
    reg root_argument_bits_n4;
    reg signed [22:0] root_argument_mux_n2;
    reg [13:0] root_argument_bits_n5;
    reg [21:0] root_argument_joined_n3;
    reg root_argument_bits_n6;
    reg signed [22:0] root_argument_mux_n3;
    reg [5:0] root_argument_bits_n7;
    reg [21:0] root_argument_joined_n4;
    reg root_argument_bits_n8;
    reg signed [22:0] root_argument_mux_n4;
    reg signed [16:0] root_argument_bits_n9;
    reg [15:0] root_argument_bits_n10;
    reg [15:0] root_argument;
    reg [6:0] root_fall_bits;
    reg [8:0] root_along;
    reg [16:0] root_start_mux;
    reg [16:0] root_start;
    reg [9:0] root_fall_mux;
    reg [9:0] root_fall;
    reg [18:0] root_descent_product;
    reg [18:0] root_descent;
    reg [9:0] root_mantissa_bits;
    reg [16:0] root_mantissa_diff;
    reg [16:0] root_mantissa;
    reg valid_at18;
    reg valid_at19;
    reg valid_at20;
    reg valid_at21;
    reg valid_at22;
    reg valid_at23;
    reg valid_at24;
    reg over_r11_shift_turn_or;
    reg over_r11_shift_turn_or_n2;
    reg over_r11_shift_turn_or_n3;
    reg [1:0] over_r11_shift_turn_joined;
    reg over_r11_shift_turn_or_n4;
    reg over_r11_shift_turn_or_n5;
    reg over_r11_shift_turn_or_n6;
    reg [2:0] over_r11_shift_turn_joined_n2;
    reg over_r11_shift_turn_or_n7;
    reg over_r11_shift_turn_or_n8;
    reg over_r11_shift_turn_or_n9;
    reg [3:0] over_r11_shift_turn_joined_n3;
    reg [3:0] over_r11_shift_turn;
    reg signed [20:0] swap_inner_matched_at18;
    reg signed [20:0] swap_inner_matched_at19;
    reg signed [20:0] swap_inner_matched_at20;
    reg signed [20:0] swap_inner_matched_at21;
    reg signed [20:0] over_r11_shift_operand0_mux;
    reg signed [20:0] over_r11_shift_operand0;
    reg signed [21:0] over_r11_shift_exact_joined;
    reg signed [21:0] over_r11_shift_exact_mux;
    reg signed [20:0] over_r11_shift_exact_bits;
    reg signed [22:0] over_r11_shift_exact_joined_n2;
    reg signed [22:0] over_r11_shift_exact_mux_n2;
    reg signed [18:0] over_r11_shift_exact_bits_n2;
    reg signed [22:0] over_r11_shift_exact_joined_n3;
    reg signed [22:0] over_r11_shift_exact_mux_n3;
    reg signed [14:0] over_r11_shift_exact_bits_n3;
    reg signed [22:0] over_r11_shift_exact_joined_n4;
    reg signed [22:0] over_r11_shift_exact_mux_n4;
    reg signed [22:0] over_r11_shift_exact;
    reg signed [19:0] over_r11_shift_value_bits;
    reg signed [20:0] over_r11_shift_value_sum;
    reg signed [19:0] over_r11_shift_value_bits_n2;
    reg signed [2:0] over_r11_shift_value_bits_n3;
    reg over_r11_shift_value_equal;
    reg over_r11_shift_value_equal_n2;
    reg over_r11_shift_value_or;
    reg signed [17:0] over_r11_shift_value_bits_n4;
    reg over_r11_shift_value_bits_n5;
    reg signed [17:0] over_r11_shift_value_mux;
    reg signed [17:0] over_r11_shift_value_mux_n2;
    reg over_r11_shift_value_saturated_not;
    reg signed [17:0] over_r11_shift_value;
    reg over_r11_shift_value_saturated;
    reg signed [33:0] over_r11_exact_term_product;
    reg signed [33:0] over_r11_exact_term;
    reg signed [19:0] over_r11_value_bits;
    reg signed [19:0] over_r11_value_sum;
    reg signed [18:0] over_r11_value_bits_n2;
    reg signed [1:0] over_r11_value_bits_n3;
    reg over_r11_value_equal;
    reg over_r11_value_equal_n2;
    reg over_r11_value_or;
    reg signed [17:0] over_r11_value_bits_n4;
    reg over_r11_value_bits_n5;
    reg signed [17:0] over_r11_value_mux;
    reg signed [17:0] over_r11_value_mux_n2;
    reg over_r11_value_saturated_not;
    reg signed [17:0] over_r11_value;
    reg over_r11_value_saturated;
    reg inner_layer_silent_equal;
    reg inner_layer_silent;
    reg [34:0] r13_square_term_product;
    reg [34:0] r13_square_term;
    reg [34:0] r13_square_term_at24;
    reg [35:0] coupled_energy_part_sum;
    reg [35:0] coupled_energy_part;
    reg [35:0] coupled_energy_part_sum_n2;
    reg [35:0] coupled_energy_part_n2;
    reg [36:0] coupled_energy_sum;
    reg [36:0] coupled_energy;
    reg valid_at25;
    reg signed [20:0] outer_energy_at26;
    reg signed [34:0] r33_squared_exact_joined;
    reg signed [37:0] r33_squared_exact_diff;
    reg signed [37:0] r33_squared_exact;
    reg signed [20:0] rounding_noise_sum;
    reg signed [20:0] rounding_noise;
    reg valid_at26;
    reg signed [20:0] rounding_noise_at27;
    reg signed [24:0] layers_dependent_joined;
    reg layers_dependent_less;
    reg layers_dependent_not;
    reg layers_dependent;
    reg r33_squared_positive_bits;
    reg signed [37:0] r33_squared_positive_mux;
    reg signed [37:0] r33_squared_positive;
    reg signed [22:0] r33_squared_saturated_bits;
    reg signed [22:0] r33_squared_saturated_sum;
    reg signed [21:0] r33_squared_saturated_bits_n2;
    reg signed [8:0] r33_squared_saturated_bits_n3;
    reg r33_squared_saturated_equal;
    reg [12:0] r33_squared_bits;
    reg r33_squared_bits_n2;
    reg [12:0] r33_squared_mux;
    reg [12:0] r33_squared_mux_n2;
    reg r33_squared_saturated_not;
    reg [12:0] r33_squared;
    reg r33_squared_saturated;
    reg inner_layer_silent_at27;
    reg singular_or;
    reg singular;
    reg signed [18:0] minus_r13_neg;
    reg signed [1:0] minus_r13_bits;
    reg minus_r13_equal;
    reg minus_r13_equal_n2;
    reg minus_r13_or;
    reg signed [17:0] minus_r13_bits_n2;
    reg minus_r13_bits_n3;
    reg signed [17:0] minus_r13_mux;
    reg signed [17:0] minus_r13_mux_n2;
    reg signed [17:0] minus_r13;
    reg valid_at27;
    reg valid_at28;
    reg valid_at29;
    reg valid_at30;
    reg valid_at31;
    reg valid_at32;
    reg valid_at33;
    reg valid_at34;
    reg explained_turn_or;
    reg valid_at35;
    reg explained_turn_or_n2;
    reg valid_at36;
    reg explained_turn_or_n3;
    reg valid_at37;
    reg explained_turn_or_n4;
    reg valid_at38;
    reg explained_turn_or_n5;
    reg valid_at39;
    reg explained_turn_or_n6;
    reg valid_at40;
    reg explained_turn_or_n7;
    reg explained_turn_or_n8;
    reg explained_turn_or_n9;
    reg explained_turn_or_n10;
    reg explained_turn_or_n11;
    reg explained_turn_or_n12;
    reg explained_turn_or_n13;
    reg explained_turn_or_n14;
    reg [1:0] explained_turn_joined;
    reg explained_turn_or_n15;
    reg explained_turn_or_n16;
    reg explained_turn_or_n17;
    reg explained_turn_or_n18;
    reg explained_turn_or_n19;
    reg explained_turn_or_n20;
    reg explained_turn_or_n21;
    reg [2:0] explained_turn_joined_n2;
    reg explained_turn_or_n22;
    reg explained_turn_or_n23;
    reg explained_turn_or_n24;
    reg explained_turn_or_n25;
    reg explained_turn_or_n26;
    reg explained_turn_or_n27;
    reg explained_turn_or_n28;
    reg [3:0] explained_turn_joined_n3;
    reg [3:0] explained_turn;
    reg signed [17:0] over_r11_value_at27;
    reg signed [17:0] over_r11_value_at28;
    reg signed [17:0] over_r11_value_at29;
    reg signed [17:0] over_r11_value_at30;
    reg signed [17:0] explained_operand0_mux;
    reg signed [17:0] explained_operand0;
    reg signed [17:0] over_r11_value_at23;
    reg signed [17:0] minus_r13_at25;
    reg signed [17:0] minus_r13_at26;
    reg signed [17:0] minus_r13_at27;
    reg signed [17:0] over_r11_value_at24;
    reg signed [17:0] over_r11_value_at26;
    reg signed [17:0] over_r11_value_at25;
    reg signed [17:0] over_r11_value_at39;
    reg signed [17:0] explained_operand1_mux;
    reg signed [17:0] explained_operand1;
    reg signed [35:0] explained_sum_term_product;
    reg signed [35:0] explained_sum_term;
    reg signed [35:0] explained_sum_term_at29;
    reg signed [36:0] explained_part_sum;
    reg signed [36:0] explained_part;
    reg signed [36:0] explained_part_sum_n2;
    reg signed [36:0] explained_part_n2;
    reg signed [37:0] explained_sum;
    reg signed [37:0] explained;
    reg signed [20:0] swap_outer_matched_at18;
    reg signed [20:0] swap_outer_matched_at19;
    reg signed [20:0] swap_outer_matched_at20;
    reg signed [20:0] swap_outer_matched_at21;
    reg signed [20:0] swap_outer_matched_at22;
    reg signed [20:0] swap_outer_matched_at23;
    reg signed [20:0] swap_outer_matched_at24;
    reg signed [20:0] swap_outer_matched_at25;
    reg signed [20:0] swap_outer_matched_at26;
    reg signed [20:0] swap_outer_matched_at27;
    reg signed [20:0] swap_outer_matched_at28;
    reg signed [20:0] swap_outer_matched_at29;
    reg signed [20:0] swap_outer_matched_at30;
    reg signed [20:0] swap_outer_matched_at31;
    reg signed [20:0] swap_outer_matched_at32;
    reg signed [20:0] swap_outer_matched_at33;
    reg signed [20:0] swap_outer_matched_at34;
    reg signed [20:0] swap_outer_matched_at35;
    reg signed [20:0] swap_outer_matched_at36;
    reg signed [20:0] swap_outer_matched_at37;
    reg signed [20:0] swap_outer_matched_at38;
    reg signed [20:0] swap_outer_matched_at39;
    reg signed [20:0] swap_outer_matched_at40;
    reg signed [20:0] swap_outer_matched_at41;
    reg signed [20:0] swap_outer_matched_at42;
    reg valid_at41;
    reg valid_at42;
    reg valid_at43;
    reg r33_v3_turn_or;
    reg r33_v3_turn_or_n2;
    reg [1:0] r33_v3_turn_joined;
    reg [1:0] r33_v3_turn;
    reg signed [37:0] explained_at33;
    reg signed [37:0] explained_at37;
    reg signed [37:0] explained_at41;
    reg signed [37:0] r33_v3_operand1_mux;
    reg signed [37:0] r33_v3_operand1;
    reg signed [34:0] r33_v3_exact_joined;
    reg signed [37:0] r33_v3_exact_diff;
    reg signed [37:0] r33_v3_exact;
    reg signed [22:0] r33_v3_value_saturated_bits;
    reg signed [22:0] r33_v3_value_saturated_sum;
    reg signed [21:0] r33_v3_value_saturated_bits_n2;
    reg signed [8:0] r33_v3_value_saturated_bits_n3;
    reg r33_v3_value_saturated_equal;
    reg r33_v3_value_saturated_equal_n2;
    reg r33_v3_value_saturated_or;
    reg signed [13:0] r33_v3_value_bits;
    reg r33_v3_value_bits_n2;
    reg signed [13:0] r33_v3_value_mux;
    reg signed [13:0] r33_v3_value_mux_n2;
    reg r33_v3_value_saturated_not;
    reg signed [13:0] r33_v3_value;
    reg r33_v3_value_saturated;
    reg signed [12:0] gain_saturated_bits;
    reg signed [13:0] gain_saturated_sum;
    reg signed [12:0] gain_saturated_bits_n2;
    reg signed [3:0] gain_saturated_bits_n3;
    reg gain_saturated_equal;
    reg gain_saturated_equal_n2;
    reg gain_saturated_or;
    reg signed [9:0] gain_bits;
    reg gain_bits_n2;
    reg signed [9:0] gain_mux;
    reg signed [9:0] gain_mux_n2;
    reg gain_saturated_not;
    reg signed [9:0] gain;
    reg gain_saturated;
    reg [8:0] system_bits;
    reg signed [32:0] inner_exact_term_product;
    reg signed [32:0] inner_exact_term;
    reg signed [13:0] inner_value_saturated_bits;
    reg signed [13:0] inner_value_saturated_sum;
    reg signed [12:0] inner_value_saturated_bits_n2;
    reg signed [1:0] inner_value_saturated_bits_n3;
    reg inner_value_saturated_equal;
    reg inner_value_saturated_equal_n2;
    reg inner_value_saturated_or;
    reg signed [11:0] inner_value_bits;
    reg inner_value_bits_n2;
    reg signed [11:0] inner_value_mux;
    reg signed [11:0] inner_value_mux_n2;
    reg inner_value_saturated_not;
    reg signed [11:0] inner_value;
    reg inner_value_saturated;
    reg signed [28:0] outer_exact_term_product;
    reg signed [28:0] outer_exact_term;
    reg signed [15:0] outer_value_bits;
    reg signed [15:0] outer_value_sum;
    reg signed [14:0] outer_value_bits_n2;
    reg signed [14:0] outer_value;
    reg input_clipped_at2;
    reg input_clipped_at18;
    reg saturated;
    reg saturated_at21;
    reg saturated_n2;
    reg saturated_or;
    reg saturated_at22;
    reg saturated_n3;
    reg saturated_or_n2;
    reg saturated_at23;
    reg saturated_n4;
    reg saturated_at24;
    reg saturated_n5;
    reg saturated_at25;
    reg saturated_n6;
    reg saturated_at26;
    reg saturated_n7;
    reg saturated_at27;
    reg saturated_n8;
    reg saturated_or_n3;
    reg saturated_at28;
    reg saturated_n9;
    reg saturated_or_n4;
    reg saturated_at29;
    reg saturated_n10;
    reg saturated_or_n5;
    reg saturated_or_n6;
    reg saturated_at30;
    reg saturated_n11;
    reg saturated_or_n7;
    reg saturated_at31;
    reg saturated_n12;
    reg saturated_at32;
    reg saturated_n13;
    reg saturated_at45;
    reg saturated_n14;
    reg saturated_at46;
    reg saturated_n15;
    reg saturated_at47;
    reg saturated_n16;
    reg [8:0] system_reg;
    reg valid_at44;
    reg valid_at45;
    reg valid_at46;
    reg valid_at47;
    reg [8:0] system_reg_n2;
    reg signed [9:0] gain_at24;
    reg signed [9:0] gain_at40;
    reg signed [9:0] gain_at25;
    reg signed [9:0] gain_at41;
    reg signed [9:0] gain_at26;
    reg signed [9:0] gain_at42;
    reg signed [9:0] gain_at27;
    reg signed [9:0] gain_at43;
    reg signed [11:0] inner_value_at29;
    reg signed [11:0] inner_value_at45;
    reg signed [11:0] inner_value_at30;
    reg signed [11:0] inner_value_at46;
    reg signed [11:0] inner_value_at31;
    reg signed [11:0] inner_value_at47;
    reg signed [11:0] inner_value_at32;
    reg signed [11:0] inner_value_at48;
    reg [12:0] r33_squared_at31;
    reg [12:0] r33_squared_at47;
    reg signed [14:0] outer_value_at47;
    reg signed [14:0] outer_value_at48;
    reg signed [14:0] outer_value_at49;
    reg swapped_at25;
    reg swapped_at41;
    reg saturated_at48;
    reg singular_at31;
    reg singular_at47;
    reg [7:0] user_at17;
    reg [7:0] user_at33;
    reg valid_at48;
    reg [7:0] user_at49;
    reg last_at17;
    reg last_at33;
    reg last_at49;
    reg valid_at49;

    // Update code (custom)
    always @(*) begin
        gram_operand7_neg = -{h_0_2_q[8], h_0_2_q};
        gram_operand7_neg_n2 = -{h_0_3_i[8], h_0_3_i};
        gram_operand15_neg = -{h_1_2_q[8], h_1_2_q};
        gram_operand15_neg_n2 = -{h_1_3_i[8], h_1_3_i};
        gram_operand5_neg = -{h_0_2_i[8], h_0_2_i};
        gram_operand13_neg = -{h_1_2_i[8], h_1_2_i};
        gram_operand1_neg = -{h_0_3_q[8], h_0_3_q};
        gram_operand9_neg = -{h_1_3_q[8], h_1_3_q};
        gram_operand7_neg_n3 = -{y_0_1_i[8], y_0_1_i};
        gram_operand7_neg_n4 = -{y_0_1_q[8], y_0_1_q};
        gram_operand15_neg_n3 = -{y_1_1_i[8], y_1_1_i};
        gram_operand15_neg_n4 = -{y_1_1_q[8], y_1_1_q};
        gram_operand7_neg_n5 = -{y_0_0_i[8], y_0_0_i};
        gram_operand15_neg_n5 = -{y_1_0_i[8], y_1_0_i};
        gram_turn_or = valid_at8 | valid_at9;
        gram_turn_or_n2 = gram_turn_or | valid_at10;
        gram_turn_or_n3 = gram_turn_or_n2 | valid_at11;
        gram_turn_or_n4 = gram_turn_or_n3 | valid_at12;
        gram_turn_or_n5 = gram_turn_or_n4 | valid_at13;
        gram_turn_or_n6 = valid_at4 | valid_at5;
        gram_turn_or_n7 = gram_turn_or_n6 | valid_at6;
        gram_turn_or_n8 = gram_turn_or_n7 | valid_at7;
        gram_turn_or_n9 = gram_turn_or_n8 | valid_at12;
        gram_turn_or_n10 = gram_turn_or_n9 | valid_at13;
        gram_turn_joined = {gram_turn_or_n5, gram_turn_or_n10};
        gram_turn_or_n11 = valid_at2 | valid_at3;
        gram_turn_or_n12 = gram_turn_or_n11 | valid_at6;
        gram_turn_or_n13 = gram_turn_or_n12 | valid_at7;
        gram_turn_or_n14 = gram_turn_or_n13 | valid_at10;
        gram_turn_or_n15 = gram_turn_or_n14 | valid_at11;
        gram_turn_joined_n2 = {gram_turn_joined, gram_turn_or_n15};
        gram_turn_or_n16 = valid_at1 | valid_at3;
        gram_turn_or_n17 = gram_turn_or_n16 | valid_at5;
        gram_turn_or_n18 = gram_turn_or_n17 | valid_at7;
        gram_turn_or_n19 = gram_turn_or_n18 | valid_at9;
        gram_turn_or_n20 = gram_turn_or_n19 | valid_at11;
        gram_turn_or_n21 = gram_turn_or_n20 | valid_at13;
        gram_turn_joined_n3 = {gram_turn_joined_n2, gram_turn_or_n21};
        case (gram_turn)
            4'd0, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8, 4'd9:
                begin
                    gram_operand0_mux = h_0_0_i;
                end
            default:
                begin
                    gram_operand0_mux = h_0_2_i;
                end
        endcase
        case (gram_turn)
            4'd0:
                begin
                    gram_operand1_mux = {h_0_0_i[8], h_0_0_i};
                end
            4'd1, 4'd2:
                begin
                    gram_operand1_mux = {h_0_2_i[8], h_0_2_i};
                end
            4'd3:
                begin
                    gram_operand1_mux = gram_operand7_neg;
                end
            4'd4:
                begin
                    gram_operand1_mux = {h_0_3_i[8], h_0_3_i};
                end
            4'd5:
                begin
                    gram_operand1_mux = gram_operand1_neg;
                end
            4'd6, 4'd10:
                begin
                    gram_operand1_mux = {y_0_0_i[8], y_0_0_i};
                end
            4'd7, 4'd11:
                begin
                    gram_operand1_mux = {y_0_0_q[8], y_0_0_q};
                end
            4'd8, 4'd12:
                begin
                    gram_operand1_mux = {y_0_1_i[8], y_0_1_i};
                end
            default:
                begin
                    gram_operand1_mux = gram_operand7_neg_n4;
                end
        endcase
        case (gram_turn)
            4'd0, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8, 4'd9:
                begin
                    gram_operand2_mux = h_0_0_q;
                end
            default:
                begin
                    gram_operand2_mux = h_0_2_q;
                end
        endcase
        case (gram_turn)
            4'd0:
                begin
                    gram_operand3_mux = {h_0_0_q[8], h_0_0_q};
                end
            4'd1, 4'd2:
                begin
                    gram_operand3_mux = {h_0_2_q[8], h_0_2_q};
                end
            4'd3:
                begin
                    gram_operand3_mux = {h_0_2_i[8], h_0_2_i};
                end
            4'd4:
                begin
                    gram_operand3_mux = {h_0_3_q[8], h_0_3_q};
                end
            4'd5:
                begin
                    gram_operand3_mux = {h_0_3_i[8], h_0_3_i};
                end
            4'd6, 4'd10:
                begin
                    gram_operand3_mux = {y_0_0_q[8], y_0_0_q};
                end
            4'd7, 4'd11:
                begin
                    gram_operand3_mux = gram_operand7_neg_n5;
                end
            4'd8, 4'd12:
                begin
                    gram_operand3_mux = {y_0_1_q[8], y_0_1_q};
                end
            default:
                begin
                    gram_operand3_mux = {y_0_1_i[8], y_0_1_i};
                end
        endcase
        case (gram_turn)
            4'd0, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8, 4'd9:
                begin
                    gram_operand4_mux = h_0_1_i;
                end
            default:
                begin
                    gram_operand4_mux = h_0_3_i;
                end
        endcase
        case (gram_turn)
            4'd0:
                begin
                    gram_operand5_mux = {h_0_1_i[8], h_0_1_i};
                end
            4'd1, 4'd2:
                begin
                    gram_operand5_mux = {h_0_3_i[8], h_0_3_i};
                end
            4'd3:
                begin
                    gram_operand5_mux = {h_0_3_q[8], h_0_3_q};
                end
            4'd4:
                begin
                    gram_operand5_mux = gram_operand5_neg;
                end
            4'd5:
                begin
                    gram_operand5_mux = gram_operand7_neg;
                end
            4'd6, 4'd10:
                begin
                    gram_operand5_mux = gram_operand7_neg_n3;
                end
            4'd7, 4'd11:
                begin
                    gram_operand5_mux = {y_0_1_q[8], y_0_1_q};
                end
            4'd8, 4'd12:
                begin
                    gram_operand5_mux = {y_0_0_i[8], y_0_0_i};
                end
            default:
                begin
                    gram_operand5_mux = {y_0_0_q[8], y_0_0_q};
                end
        endcase
        case (gram_turn)
            4'd0, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8, 4'd9:
                begin
                    gram_operand6_mux = h_0_1_q;
                end
            default:
                begin
                    gram_operand6_mux = h_0_3_q;
                end
        endcase
        case (gram_turn)
            4'd0:
                begin
                    gram_operand7_mux = {h_0_1_q[8], h_0_1_q};
                end
            4'd1, 4'd2:
                begin
                    gram_operand7_mux = {h_0_3_q[8], h_0_3_q};
                end
            4'd3:
                begin
                    gram_operand7_mux = gram_operand7_neg_n2;
                end
            4'd4:
                begin
                    gram_operand7_mux = gram_operand7_neg;
                end
            4'd5:
                begin
                    gram_operand7_mux = {h_0_2_i[8], h_0_2_i};
                end
            4'd6, 4'd10:
                begin
                    gram_operand7_mux = gram_operand7_neg_n4;
                end
            4'd7, 4'd11:
                begin
                    gram_operand7_mux = gram_operand7_neg_n3;
                end
            4'd8, 4'd12:
                begin
                    gram_operand7_mux = {y_0_0_q[8], y_0_0_q};
                end
            default:
                begin
                    gram_operand7_mux = gram_operand7_neg_n5;
                end
        endcase
        case (gram_turn)
            4'd0, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8, 4'd9:
                begin
                    gram_operand8_mux = h_1_0_i;
                end
            default:
                begin
                    gram_operand8_mux = h_1_2_i;
                end
        endcase
        case (gram_turn)
            4'd0:
                begin
                    gram_operand9_mux = {h_1_0_i[8], h_1_0_i};
                end
            4'd1, 4'd2:
                begin
                    gram_operand9_mux = {h_1_2_i[8], h_1_2_i};
                end
            4'd3:
                begin
                    gram_operand9_mux = gram_operand15_neg;
                end
            4'd4:
                begin
                    gram_operand9_mux = {h_1_3_i[8], h_1_3_i};
                end
            4'd5:
                begin
                    gram_operand9_mux = gram_operand9_neg;
                end
            4'd6, 4'd10:
                begin
                    gram_operand9_mux = {y_1_0_i[8], y_1_0_i};
                end
            4'd7, 4'd11:
                begin
                    gram_operand9_mux = {y_1_0_q[8], y_1_0_q};
                end
            4'd8, 4'd12:
                begin
                    gram_operand9_mux = {y_1_1_i[8], y_1_1_i};
                end
            default:
                begin
                    gram_operand9_mux = gram_operand15_neg_n4;
                end
        endcase
        case (gram_turn)
            4'd0, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8, 4'd9:
                begin
                    gram_operand10_mux = h_1_0_q;
                end
            default:
                begin
                    gram_operand10_mux = h_1_2_q;
                end
        endcase
        case (gram_turn)
            4'd0:
                begin
                    gram_operand11_mux = {h_1_0_q[8], h_1_0_q};
                end
            4'd1, 4'd2:
                begin
                    gram_operand11_mux = {h_1_2_q[8], h_1_2_q};
                end
            4'd3:
                begin
                    gram_operand11_mux = {h_1_2_i[8], h_1_2_i};
                end
            4'd4:
                begin
                    gram_operand11_mux = {h_1_3_q[8], h_1_3_q};
                end
            4'd5:
                begin
                    gram_operand11_mux = {h_1_3_i[8], h_1_3_i};
                end
            4'd6, 4'd10:
                begin
                    gram_operand11_mux = {y_1_0_q[8], y_1_0_q};
                end
            4'd7, 4'd11:
                begin
                    gram_operand11_mux = gram_operand15_neg_n5;
                end
            4'd8, 4'd12:
                begin
                    gram_operand11_mux = {y_1_1_q[8], y_1_1_q};
                end
            default:
                begin
                    gram_operand11_mux = {y_1_1_i[8], y_1_1_i};
                end
        endcase
        case (gram_turn)
            4'd0, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8, 4'd9:
                begin
                    gram_operand12_mux = h_1_1_i;
                end
            default:
                begin
                    gram_operand12_mux = h_1_3_i;
                end
        endcase
        case (gram_turn)
            4'd0:
                begin
                    gram_operand13_mux = {h_1_1_i[8], h_1_1_i};
                end
            4'd1, 4'd2:
                begin
                    gram_operand13_mux = {h_1_3_i[8], h_1_3_i};
                end
            4'd3:
                begin
                    gram_operand13_mux = {h_1_3_q[8], h_1_3_q};
                end
            4'd4:
                begin
                    gram_operand13_mux = gram_operand13_neg;
                end
            4'd5:
                begin
                    gram_operand13_mux = gram_operand15_neg;
                end
            4'd6, 4'd10:
                begin
                    gram_operand13_mux = gram_operand15_neg_n3;
                end
            4'd7, 4'd11:
                begin
                    gram_operand13_mux = {y_1_1_q[8], y_1_1_q};
                end
            4'd8, 4'd12:
                begin
                    gram_operand13_mux = {y_1_0_i[8], y_1_0_i};
                end
            default:
                begin
                    gram_operand13_mux = {y_1_0_q[8], y_1_0_q};
                end
        endcase
        case (gram_turn)
            4'd0, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8, 4'd9:
                begin
                    gram_operand14_mux = h_1_1_q;
                end
            default:
                begin
                    gram_operand14_mux = h_1_3_q;
                end
        endcase
        case (gram_turn)
            4'd0:
                begin
                    gram_operand15_mux = {h_1_1_q[8], h_1_1_q};
                end
            4'd1, 4'd2:
                begin
                    gram_operand15_mux = {h_1_3_q[8], h_1_3_q};
                end
            4'd3:
                begin
                    gram_operand15_mux = gram_operand15_neg_n2;
                end
            4'd4:
                begin
                    gram_operand15_mux = gram_operand15_neg;
                end
            4'd5:
                begin
                    gram_operand15_mux = {h_1_2_i[8], h_1_2_i};
                end
            4'd6, 4'd10:
                begin
                    gram_operand15_mux = gram_operand15_neg_n4;
                end
            4'd7, 4'd11:
                begin
                    gram_operand15_mux = gram_operand15_neg_n3;
                end
            4'd8, 4'd12:
                begin
                    gram_operand15_mux = {y_1_0_q[8], y_1_0_q};
                end
            default:
                begin
                    gram_operand15_mux = gram_operand15_neg_n5;
                end
        endcase
        gram_sum_term_product = $signed(gram_operand0) * $signed(gram_operand1);
        gram_sum_term_product_n2 = $signed(gram_operand2) * $signed(gram_operand3);
        gram_sum_term_product_n3 = $signed(gram_operand4) * $signed(gram_operand5);
        gram_sum_term_product_n4 = $signed(gram_operand6) * $signed(gram_operand7);
        gram_sum_term_product_n5 = $signed(gram_operand8) * $signed(gram_operand9);
        gram_sum_term_product_n6 = $signed(gram_operand10) * $signed(gram_operand11);
        gram_sum_term_product_n7 = $signed(gram_operand12) * $signed(gram_operand13);
        gram_sum_term_product_n8 = $signed(gram_operand14) * $signed(gram_operand15);
        gram_sum_part_sum = {gram_sum_term[17], gram_sum_term} + {gram_sum_term_n2[17], gram_sum_term_n2};
        gram_sum_part_sum_n2 = {gram_sum_term_n3[17], gram_sum_term_n3} + {gram_sum_term_n4[17], gram_sum_term_n4};
        gram_sum_part_sum_n3 = {gram_sum_term_n5[17], gram_sum_term_n5} + {gram_sum_term_n6[17], gram_sum_term_n6};
        gram_sum_part_sum_n4 = {gram_sum_term_n7[17], gram_sum_term_n7} + {gram_sum_term_n8[17], gram_sum_term_n8};
        gram_sum_part_sum_n5 = {gram_sum_part[18], gram_sum_part} + {gram_sum_part_n2[18], gram_sum_part_n2};
        gram_sum_part_sum_n6 = {gram_sum_part_n3[18], gram_sum_part_n3} + {gram_sum_part_n4[18], gram_sum_part_n4};
        gram_sum_sum = {gram_sum_part_n5[19], gram_sum_part_n5} + {gram_sum_part_n6[19], gram_sum_part_n6};
        swapped_less = $signed(gram_sum_at8) < $signed(gram_sum_at7);
        if (swapped) begin
            inner_energy_mux = gram_sum_at8;
        end
        else begin
            inner_energy_mux = gram_sum_at7;
        end
        if (swapped) begin
            outer_energy_mux = gram_sum_at7;
        end
        else begin
            outer_energy_mux = gram_sum_at8;
        end
        swap_turn_or = valid_at16 | valid_at17;
        swap_turn_or_n2 = valid_at15 | valid_at17;
        swap_turn_joined = {swap_turn_or, swap_turn_or_n2};
        case (swap_turn)
            2'd0:
                begin
                    swap_operand1_mux = 1'd0;
                end
            default:
                begin
                    swap_operand1_mux = 1'd1;
                end
        endcase
        swap_cross_and = swapped & swap_operand1;
        swap_cross_neg = -gram_sum_at16;
        if (swap_cross_and) begin
            swap_cross_mux = swap_cross_neg;
        end
        else begin
            swap_cross_mux = gram_sum_at16;
        end
        if (swapped) begin
            swap_inner_matched_mux = gram_sum;
        end
        else begin
            swap_inner_matched_mux = gram_sum_at12;
        end
        if (swapped) begin
            swap_outer_matched_mux = gram_sum_at12;
        end
        else begin
            swap_outer_matched_mux = gram_sum;
        end
        root_zero_pairs_bits = inner_energy[3:2];
        root_zero_pairs_equal = root_zero_pairs_bits == 2'd0;
        if (root_zero_pairs_equal) begin
            root_zero_pairs_mux = 4'd10;
        end
        else begin
            root_zero_pairs_mux = 4'd9;
        end
        root_zero_pairs_bits_n2 = inner_energy[5:4];
        root_zero_pairs_equal_n2 = root_zero_pairs_bits_n2 == 2'd0;
        if (root_zero_pairs_equal_n2) begin
            root_zero_pairs_mux_n2 = root_zero_pairs_mux;
        end
        else begin
            root_zero_pairs_mux_n2 = 4'd8;
        end
        root_zero_pairs_bits_n3 = inner_energy[7:6];
        root_zero_pairs_equal_n3 = root_zero_pairs_bits_n3 == 2'd0;
        if (root_zero_pairs_equal_n3) begin
            root_zero_pairs_mux_n3 = root_zero_pairs_mux_n2;
        end
        else begin
            root_zero_pairs_mux_n3 = 4'd7;
        end
        root_zero_pairs_bits_n4 = inner_energy[9:8];
        root_zero_pairs_equal_n4 = root_zero_pairs_bits_n4 == 2'd0;
        if (root_zero_pairs_equal_n4) begin
            root_zero_pairs_mux_n4 = root_zero_pairs_mux_n3;
        end
        else begin
            root_zero_pairs_mux_n4 = 4'd6;
        end
        root_zero_pairs_bits_n5 = inner_energy[11:10];
        root_zero_pairs_equal_n5 = root_zero_pairs_bits_n5 == 2'd0;
        if (root_zero_pairs_equal_n5) begin
            root_zero_pairs_mux_n5 = root_zero_pairs_mux_n4;
        end
        else begin
            root_zero_pairs_mux_n5 = 4'd5;
        end
        root_zero_pairs_bits_n6 = inner_energy[13:12];
        root_zero_pairs_equal_n6 = root_zero_pairs_bits_n6 == 2'd0;
        if (root_zero_pairs_equal_n6) begin
            root_zero_pairs_mux_n6 = root_zero_pairs_mux_n5;
        end
        else begin
            root_zero_pairs_mux_n6 = 4'd4;
        end
        root_zero_pairs_bits_n7 = inner_energy[15:14];
        root_zero_pairs_equal_n7 = root_zero_pairs_bits_n7 == 2'd0;
        if (root_zero_pairs_equal_n7) begin
            root_zero_pairs_mux_n7 = root_zero_pairs_mux_n6;
        end
        else begin
            root_zero_pairs_mux_n7 = 4'd3;
        end
        root_zero_pairs_bits_n8 = inner_energy[17:16];
        root_zero_pairs_equal_n8 = root_zero_pairs_bits_n8 == 2'd0;
        if (root_zero_pairs_equal_n8) begin
            root_zero_pairs_mux_n8 = root_zero_pairs_mux_n7;
        end
        else begin
            root_zero_pairs_mux_n8 = 4'd2;
        end
        root_zero_pairs_bits_n9 = inner_energy[19:18];
        root_zero_pairs_equal_n9 = root_zero_pairs_bits_n9 == 2'd0;
        if (root_zero_pairs_equal_n9) begin
            root_zero_pairs_mux_n9 = root_zero_pairs_mux_n8;
        end
        else begin
            root_zero_pairs_mux_n9 = 4'd1;
        end
        root_zero_pairs_bits_n10 = {inner_energy[20], inner_energy[20]};
        root_zero_pairs_equal_n10 = root_zero_pairs_bits_n10 == 2'd0;
        if (root_zero_pairs_equal_n10) begin
            root_zero_pairs_mux_n10 = root_zero_pairs_mux_n9;
        end
        else begin
            root_zero_pairs_mux_n10 = 4'd0;
        end
        root_argument_bits = inner_energy[19:0];
        root_argument_joined = {root_argument_bits, 2'd0};
        root_argument_bits_n2 = root_zero_pairs[0];
        if (root_argument_bits_n2) begin
            root_argument_mux = {1'd0, root_argument_joined};
        end
        else begin
            root_argument_mux = {{2{inner_energy[20]}}, inner_energy};
        end
        root_argument_bits_n3 = root_argument_mux[17:0];
        root_argument_joined_n2 = {root_argument_bits_n3, 4'd0};
        root_argument_bits_n4 = root_zero_pairs[1];
        if (root_argument_bits_n4) begin
            root_argument_mux_n2 = {1'd0, root_argument_joined_n2};
        end
        else begin
            root_argument_mux_n2 = root_argument_mux;
        end
        root_argument_bits_n5 = root_argument_mux_n2[13:0];
        root_argument_joined_n3 = {root_argument_bits_n5, 8'd0};
        root_argument_bits_n6 = root_zero_pairs[2];
        if (root_argument_bits_n6) begin
            root_argument_mux_n3 = {1'd0, root_argument_joined_n3};
        end
        else begin
            root_argument_mux_n3 = root_argument_mux_n2;
        end
        root_argument_bits_n7 = root_argument_mux_n3[5:0];
        root_argument_joined_n4 = {root_argument_bits_n7, 16'd0};
        root_argument_bits_n8 = root_zero_pairs[3];
        if (root_argument_bits_n8) begin
            root_argument_mux_n4 = {1'd0, root_argument_joined_n4};
        end
        else begin
            root_argument_mux_n4 = root_argument_mux_n3;
        end
        root_argument_bits_n9 = root_argument_mux_n4[22:6];
        root_argument_bits_n10 = root_argument_bits_n9[15:0];
        root_fall_bits = root_argument[15:9];
        root_along = root_argument[8:0];
        case (root_fall_bits)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16, 7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31, 7'd32:
                begin
                    root_start_mux = 17'd65536;
                end
            7'd33:
                begin
                    root_start_mux = 17'd64535;
                end
            7'd34:
                begin
                    root_start_mux = 17'd63579;
                end
            7'd35:
                begin
                    root_start_mux = 17'd62664;
                end
            7'd36:
                begin
                    root_start_mux = 17'd61788;
                end
            7'd37:
                begin
                    root_start_mux = 17'd60947;
                end
            7'd38:
                begin
                    root_start_mux = 17'd60140;
                end
            7'd39:
                begin
                    root_start_mux = 17'd59364;
                end
            7'd40:
                begin
                    root_start_mux = 17'd58617;
                end
            7'd41:
                begin
                    root_start_mux = 17'd57898;
                end
            7'd42:
                begin
                    root_start_mux = 17'd57205;
                end
            7'd43:
                begin
                    root_start_mux = 17'd56535;
                end
            7'd44:
                begin
                    root_start_mux = 17'd55889;
                end
            7'd45:
                begin
                    root_start_mux = 17'd55265;
                end
            7'd46:
                begin
                    root_start_mux = 17'd54661;
                end
            7'd47:
                begin
                    root_start_mux = 17'd54076;
                end
            7'd48:
                begin
                    root_start_mux = 17'd53510;
                end
            7'd49:
                begin
                    root_start_mux = 17'd52961;
                end
            7'd50:
                begin
                    root_start_mux = 17'd52429;
                end
            7'd51:
                begin
                    root_start_mux = 17'd51912;
                end
            7'd52:
                begin
                    root_start_mux = 17'd51411;
                end
            7'd53:
                begin
                    root_start_mux = 17'd50923;
                end
            7'd54:
                begin
                    root_start_mux = 17'd50450;
                end
            7'd55:
                begin
                    root_start_mux = 17'd49989;
                end
            7'd56:
                begin
                    root_start_mux = 17'd49541;
                end
            7'd57:
                begin
                    root_start_mux = 17'd49104;
                end
            7'd58:
                begin
                    root_start_mux = 17'd48679;
                end
            7'd59:
                begin
                    root_start_mux = 17'd48265;
                end
            7'd60:
                begin
                    root_start_mux = 17'd47861;
                end
            7'd61:
                begin
                    root_start_mux = 17'd47467;
                end
            7'd62:
                begin
                    root_start_mux = 17'd47082;
                end
            7'd63:
                begin
                    root_start_mux = 17'd46707;
                end
            7'd64:
                begin
                    root_start_mux = 17'd46341;
                end
            7'd65:
                begin
                    root_start_mux = 17'd45983;
                end
            7'd66:
                begin
                    root_start_mux = 17'd45633;
                end
            7'd67:
                begin
                    root_start_mux = 17'd45292;
                end
            7'd68:
                begin
                    root_start_mux = 17'd44957;
                end
            7'd69:
                begin
                    root_start_mux = 17'd44630;
                end
            7'd70:
                begin
                    root_start_mux = 17'd44310;
                end
            7'd71:
                begin
                    root_start_mux = 17'd43997;
                end
            7'd72:
                begin
                    root_start_mux = 17'd43691;
                end
            7'd73:
                begin
                    root_start_mux = 17'd43390;
                end
            7'd74:
                begin
                    root_start_mux = 17'd43096;
                end
            7'd75:
                begin
                    root_start_mux = 17'd42808;
                end
            7'd76:
                begin
                    root_start_mux = 17'd42525;
                end
            7'd77:
                begin
                    root_start_mux = 17'd42248;
                end
            7'd78:
                begin
                    root_start_mux = 17'd41977;
                end
            7'd79:
                begin
                    root_start_mux = 17'd41710;
                end
            7'd80:
                begin
                    root_start_mux = 17'd41449;
                end
            7'd81:
                begin
                    root_start_mux = 17'd41192;
                end
            7'd82:
                begin
                    root_start_mux = 17'd40940;
                end
            7'd83:
                begin
                    root_start_mux = 17'd40693;
                end
            7'd84:
                begin
                    root_start_mux = 17'd40450;
                end
            7'd85:
                begin
                    root_start_mux = 17'd40211;
                end
            7'd86:
                begin
                    root_start_mux = 17'd39977;
                end
            7'd87:
                begin
                    root_start_mux = 17'd39746;
                end
            7'd88:
                begin
                    root_start_mux = 17'd39520;
                end
            7'd89:
                begin
                    root_start_mux = 17'd39297;
                end
            7'd90:
                begin
                    root_start_mux = 17'd39078;
                end
            7'd91:
                begin
                    root_start_mux = 17'd38863;
                end
            7'd92:
                begin
                    root_start_mux = 17'd38651;
                end
            7'd93:
                begin
                    root_start_mux = 17'd38443;
                end
            7'd94:
                begin
                    root_start_mux = 17'd38238;
                end
            7'd95:
                begin
                    root_start_mux = 17'd38036;
                end
            7'd96:
                begin
                    root_start_mux = 17'd37837;
                end
            7'd97:
                begin
                    root_start_mux = 17'd37642;
                end
            7'd98:
                begin
                    root_start_mux = 17'd37449;
                end
            7'd99:
                begin
                    root_start_mux = 17'd37260;
                end
            7'd100:
                begin
                    root_start_mux = 17'd37073;
                end
            7'd101:
                begin
                    root_start_mux = 17'd36889;
                end
            7'd102:
                begin
                    root_start_mux = 17'd36708;
                end
            7'd103:
                begin
                    root_start_mux = 17'd36529;
                end
            7'd104:
                begin
                    root_start_mux = 17'd36353;
                end
            7'd105:
                begin
                    root_start_mux = 17'd36179;
                end
            7'd106:
                begin
                    root_start_mux = 17'd36008;
                end
            7'd107:
                begin
                    root_start_mux = 17'd35840;
                end
            7'd108:
                begin
                    root_start_mux = 17'd35673;
                end
            7'd109:
                begin
                    root_start_mux = 17'd35509;
                end
            7'd110:
                begin
                    root_start_mux = 17'd35347;
                end
            7'd111:
                begin
                    root_start_mux = 17'd35188;
                end
            7'd112:
                begin
                    root_start_mux = 17'd35030;
                end
            7'd113:
                begin
                    root_start_mux = 17'd34875;
                end
            7'd114:
                begin
                    root_start_mux = 17'd34722;
                end
            7'd115:
                begin
                    root_start_mux = 17'd34571;
                end
            7'd116:
                begin
                    root_start_mux = 17'd34421;
                end
            7'd117:
                begin
                    root_start_mux = 17'd34274;
                end
            7'd118:
                begin
                    root_start_mux = 17'd34128;
                end
            7'd119:
                begin
                    root_start_mux = 17'd33985;
                end
            7'd120:
                begin
                    root_start_mux = 17'd33843;
                end
            7'd121:
                begin
                    root_start_mux = 17'd33703;
                end
            7'd122:
                begin
                    root_start_mux = 17'd33564;
                end
            7'd123:
                begin
                    root_start_mux = 17'd33427;
                end
            7'd124:
                begin
                    root_start_mux = 17'd33292;
                end
            7'd125:
                begin
                    root_start_mux = 17'd33159;
                end
            7'd126:
                begin
                    root_start_mux = 17'd33027;
                end
            default:
                begin
                    root_start_mux = 17'd32897;
                end
        endcase
        case (root_fall_bits)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16, 7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31, 7'd32:
                begin
                    root_fall_mux = 10'd1001;
                end
            7'd33:
                begin
                    root_fall_mux = 10'd956;
                end
            7'd34:
                begin
                    root_fall_mux = 10'd915;
                end
            7'd35:
                begin
                    root_fall_mux = 10'd876;
                end
            7'd36:
                begin
                    root_fall_mux = 10'd841;
                end
            7'd37:
                begin
                    root_fall_mux = 10'd807;
                end
            7'd38:
                begin
                    root_fall_mux = 10'd776;
                end
            7'd39:
                begin
                    root_fall_mux = 10'd747;
                end
            7'd40:
                begin
                    root_fall_mux = 10'd719;
                end
            7'd41:
                begin
                    root_fall_mux = 10'd693;
                end
            7'd42:
                begin
                    root_fall_mux = 10'd670;
                end
            7'd43:
                begin
                    root_fall_mux = 10'd646;
                end
            7'd44:
                begin
                    root_fall_mux = 10'd624;
                end
            7'd45:
                begin
                    root_fall_mux = 10'd604;
                end
            7'd46:
                begin
                    root_fall_mux = 10'd585;
                end
            7'd47:
                begin
                    root_fall_mux = 10'd566;
                end
            7'd48:
                begin
                    root_fall_mux = 10'd549;
                end
            7'd49:
                begin
                    root_fall_mux = 10'd532;
                end
            7'd50:
                begin
                    root_fall_mux = 10'd517;
                end
            7'd51:
                begin
                    root_fall_mux = 10'd501;
                end
            7'd52:
                begin
                    root_fall_mux = 10'd488;
                end
            7'd53:
                begin
                    root_fall_mux = 10'd473;
                end
            7'd54:
                begin
                    root_fall_mux = 10'd461;
                end
            7'd55:
                begin
                    root_fall_mux = 10'd448;
                end
            7'd56:
                begin
                    root_fall_mux = 10'd437;
                end
            7'd57:
                begin
                    root_fall_mux = 10'd425;
                end
            7'd58:
                begin
                    root_fall_mux = 10'd414;
                end
            7'd59:
                begin
                    root_fall_mux = 10'd404;
                end
            7'd60:
                begin
                    root_fall_mux = 10'd394;
                end
            7'd61:
                begin
                    root_fall_mux = 10'd385;
                end
            7'd62:
                begin
                    root_fall_mux = 10'd375;
                end
            7'd63:
                begin
                    root_fall_mux = 10'd366;
                end
            7'd64:
                begin
                    root_fall_mux = 10'd358;
                end
            7'd65:
                begin
                    root_fall_mux = 10'd350;
                end
            7'd66:
                begin
                    root_fall_mux = 10'd341;
                end
            7'd67:
                begin
                    root_fall_mux = 10'd335;
                end
            7'd68:
                begin
                    root_fall_mux = 10'd327;
                end
            7'd69:
                begin
                    root_fall_mux = 10'd320;
                end
            7'd70:
                begin
                    root_fall_mux = 10'd313;
                end
            7'd71:
                begin
                    root_fall_mux = 10'd306;
                end
            7'd72:
                begin
                    root_fall_mux = 10'd301;
                end
            7'd73:
                begin
                    root_fall_mux = 10'd294;
                end
            7'd74:
                begin
                    root_fall_mux = 10'd288;
                end
            7'd75:
                begin
                    root_fall_mux = 10'd283;
                end
            7'd76:
                begin
                    root_fall_mux = 10'd277;
                end
            7'd77:
                begin
                    root_fall_mux = 10'd271;
                end
            7'd78:
                begin
                    root_fall_mux = 10'd267;
                end
            7'd79:
                begin
                    root_fall_mux = 10'd261;
                end
            7'd80:
                begin
                    root_fall_mux = 10'd257;
                end
            7'd81:
                begin
                    root_fall_mux = 10'd252;
                end
            7'd82:
                begin
                    root_fall_mux = 10'd247;
                end
            7'd83:
                begin
                    root_fall_mux = 10'd243;
                end
            7'd84:
                begin
                    root_fall_mux = 10'd239;
                end
            7'd85:
                begin
                    root_fall_mux = 10'd234;
                end
            7'd86:
                begin
                    root_fall_mux = 10'd231;
                end
            7'd87:
                begin
                    root_fall_mux = 10'd226;
                end
            7'd88:
                begin
                    root_fall_mux = 10'd223;
                end
            7'd89:
                begin
                    root_fall_mux = 10'd219;
                end
            7'd90:
                begin
                    root_fall_mux = 10'd215;
                end
            7'd91:
                begin
                    root_fall_mux = 10'd212;
                end
            7'd92:
                begin
                    root_fall_mux = 10'd208;
                end
            7'd93:
                begin
                    root_fall_mux = 10'd205;
                end
            7'd94:
                begin
                    root_fall_mux = 10'd202;
                end
            7'd95:
                begin
                    root_fall_mux = 10'd199;
                end
            7'd96:
                begin
                    root_fall_mux = 10'd195;
                end
            7'd97:
                begin
                    root_fall_mux = 10'd193;
                end
            7'd98:
                begin
                    root_fall_mux = 10'd189;
                end
            7'd99:
                begin
                    root_fall_mux = 10'd187;
                end
            7'd100:
                begin
                    root_fall_mux = 10'd184;
                end
            7'd101:
                begin
                    root_fall_mux = 10'd181;
                end
            7'd102:
                begin
                    root_fall_mux = 10'd179;
                end
            7'd103:
                begin
                    root_fall_mux = 10'd176;
                end
            7'd104:
                begin
                    root_fall_mux = 10'd174;
                end
            7'd105:
                begin
                    root_fall_mux = 10'd171;
                end
            7'd106:
                begin
                    root_fall_mux = 10'd168;
                end
            7'd107:
                begin
                    root_fall_mux = 10'd167;
                end
            7'd108:
                begin
                    root_fall_mux = 10'd164;
                end
            7'd109:
                begin
                    root_fall_mux = 10'd162;
                end
            7'd110:
                begin
                    root_fall_mux = 10'd159;
                end
            7'd111:
                begin
                    root_fall_mux = 10'd158;
                end
            7'd112:
                begin
                    root_fall_mux = 10'd155;
                end
            7'd113:
                begin
                    root_fall_mux = 10'd153;
                end
            7'd114:
                begin
                    root_fall_mux = 10'd151;
                end
            7'd115:
                begin
                    root_fall_mux = 10'd150;
                end
            7'd116:
                begin
                    root_fall_mux = 10'd147;
                end
            7'd117:
                begin
                    root_fall_mux = 10'd146;
                end
            7'd118:
                begin
                    root_fall_mux = 10'd143;
                end
            7'd119:
                begin
                    root_fall_mux = 10'd142;
                end
            7'd120:
                begin
                    root_fall_mux = 10'd140;
                end
            7'd121:
                begin
                    root_fall_mux = 10'd139;
                end
            7'd122:
                begin
                    root_fall_mux = 10'd137;
                end
            7'd123:
                begin
                    root_fall_mux = 10'd135;
                end
            7'd124:
                begin
                    root_fall_mux = 10'd133;
                end
            7'd125:
                begin
                    root_fall_mux = 10'd132;
                end
            7'd126:
                begin
                    root_fall_mux = 10'd130;
                end
            default:
                begin
                    root_fall_mux = 10'd129;
                end
        endcase
        root_descent_product = root_fall * root_along;
        root_mantissa_bits = root_descent[18:9];
        root_mantissa_diff = root_start - {7'd0, root_mantissa_bits};
        over_r11_shift_turn_or = valid_at20 | valid_at21;
        over_r11_shift_turn_or_n2 = over_r11_shift_turn_or | valid_at22;
        over_r11_shift_turn_or_n3 = over_r11_shift_turn_or_n2 | valid_at23;
        over_r11_shift_turn_joined = {valid_at24, over_r11_shift_turn_or_n3};
        over_r11_shift_turn_or_n4 = valid_at18 | valid_at19;
        over_r11_shift_turn_or_n5 = over_r11_shift_turn_or_n4 | valid_at22;
        over_r11_shift_turn_or_n6 = over_r11_shift_turn_or_n5 | valid_at23;
        over_r11_shift_turn_joined_n2 = {over_r11_shift_turn_joined, over_r11_shift_turn_or_n6};
        over_r11_shift_turn_or_n7 = valid_at17 | valid_at19;
        over_r11_shift_turn_or_n8 = over_r11_shift_turn_or_n7 | valid_at21;
        over_r11_shift_turn_or_n9 = over_r11_shift_turn_or_n8 | valid_at23;
        over_r11_shift_turn_joined_n3 = {over_r11_shift_turn_joined_n2, over_r11_shift_turn_or_n9};
        case (over_r11_shift_turn)
            4'd0, 4'd1, 4'd2, 4'd3:
                begin
                    over_r11_shift_operand0_mux = swap_cross;
                end
            4'd4:
                begin
                    over_r11_shift_operand0_mux = swap_inner_matched_at18;
                end
            4'd5:
                begin
                    over_r11_shift_operand0_mux = swap_inner_matched_at19;
                end
            4'd6:
                begin
                    over_r11_shift_operand0_mux = swap_inner_matched_at20;
                end
            4'd7:
                begin
                    over_r11_shift_operand0_mux = swap_inner_matched_at21;
                end
            default:
                begin
                    over_r11_shift_operand0_mux = inner_energy;
                end
        endcase
        over_r11_shift_exact_joined = {over_r11_shift_operand0, 1'd0};
        if (root_argument_bits_n2) begin
            over_r11_shift_exact_mux = over_r11_shift_exact_joined;
        end
        else begin
            over_r11_shift_exact_mux = {over_r11_shift_operand0[20], over_r11_shift_operand0};
        end
        over_r11_shift_exact_bits = over_r11_shift_exact_mux[20:0];
        over_r11_shift_exact_joined_n2 = {over_r11_shift_exact_bits, 2'd0};
        if (root_argument_bits_n4) begin
            over_r11_shift_exact_mux_n2 = over_r11_shift_exact_joined_n2;
        end
        else begin
            over_r11_shift_exact_mux_n2 = {over_r11_shift_exact_mux[21], over_r11_shift_exact_mux};
        end
        over_r11_shift_exact_bits_n2 = over_r11_shift_exact_mux_n2[18:0];
        over_r11_shift_exact_joined_n3 = {over_r11_shift_exact_bits_n2, 4'd0};
        if (root_argument_bits_n6) begin
            over_r11_shift_exact_mux_n3 = over_r11_shift_exact_joined_n3;
        end
        else begin
            over_r11_shift_exact_mux_n3 = over_r11_shift_exact_mux_n2;
        end
        over_r11_shift_exact_bits_n3 = over_r11_shift_exact_mux_n3[14:0];
        over_r11_shift_exact_joined_n4 = {over_r11_shift_exact_bits_n3, 8'd0};
        if (root_argument_bits_n8) begin
            over_r11_shift_exact_mux_n4 = over_r11_shift_exact_joined_n4;
        end
        else begin
            over_r11_shift_exact_mux_n4 = over_r11_shift_exact_mux_n3;
        end
        over_r11_shift_value_bits = over_r11_shift_exact[22:3];
        over_r11_shift_value_sum = {over_r11_shift_value_bits[19], over_r11_shift_value_bits} + 21'd1;
        over_r11_shift_value_bits_n2 = over_r11_shift_value_sum[20:1];
        over_r11_shift_value_bits_n3 = over_r11_shift_value_bits_n2[19:17];
        over_r11_shift_value_equal = $signed(over_r11_shift_value_bits_n3) == $signed(3'd0);
        over_r11_shift_value_equal_n2 = $signed(over_r11_shift_value_bits_n3) == $signed(3'd7);
        over_r11_shift_value_or = over_r11_shift_value_equal | over_r11_shift_value_equal_n2;
        over_r11_shift_value_bits_n4 = over_r11_shift_value_bits_n2[17:0];
        over_r11_shift_value_bits_n5 = over_r11_shift_value_bits_n2[19];
        if (over_r11_shift_value_bits_n5) begin
            over_r11_shift_value_mux = 18'd131072;
        end
        else begin
            over_r11_shift_value_mux = 18'd131071;
        end
        if (over_r11_shift_value_or) begin
            over_r11_shift_value_mux_n2 = over_r11_shift_value_bits_n4;
        end
        else begin
            over_r11_shift_value_mux_n2 = over_r11_shift_value_mux;
        end
        over_r11_shift_value_saturated_not = ~over_r11_shift_value_or;
        over_r11_exact_term_product = $signed(over_r11_shift_value) * $signed({1'd0, root_mantissa});
        over_r11_value_bits = over_r11_exact_term[33:14];
        over_r11_value_sum = over_r11_value_bits + 20'd1;
        over_r11_value_bits_n2 = over_r11_value_sum[19:1];
        over_r11_value_bits_n3 = over_r11_value_bits_n2[18:17];
        over_r11_value_equal = $signed(over_r11_value_bits_n3) == $signed(2'd0);
        over_r11_value_equal_n2 = $signed(over_r11_value_bits_n3) == $signed(2'd3);
        over_r11_value_or = over_r11_value_equal | over_r11_value_equal_n2;
        over_r11_value_bits_n4 = over_r11_value_bits_n2[17:0];
        over_r11_value_bits_n5 = over_r11_value_bits_n2[18];
        if (over_r11_value_bits_n5) begin
            over_r11_value_mux = 18'd131072;
        end
        else begin
            over_r11_value_mux = 18'd131071;
        end
        if (over_r11_value_or) begin
            over_r11_value_mux_n2 = over_r11_value_bits_n4;
        end
        else begin
            over_r11_value_mux_n2 = over_r11_value_mux;
        end
        over_r11_value_saturated_not = ~over_r11_value_or;
        inner_layer_silent_equal = $signed(inner_energy) == $signed(21'd0);
        r13_square_term_product = $signed(over_r11_value) * $signed(over_r11_value);
        coupled_energy_part_sum = {1'd0, r13_square_term_at24} + {1'd0, r13_square_term};
        coupled_energy_part_sum_n2 = {1'd0, r13_square_term} + coupled_energy_part;
        coupled_energy_sum = {2'd0, r13_square_term} + {1'd0, coupled_energy_part_n2};
        r33_squared_exact_joined = {outer_energy_at26, 14'd0};
        r33_squared_exact_diff = {{3{r33_squared_exact_joined[34]}}, r33_squared_exact_joined} - {1'd0, coupled_energy};
        rounding_noise_sum = outer_energy + 21'd1024;
        layers_dependent_joined = {rounding_noise_at27, 4'd0};
        layers_dependent_less = $signed({{13{layers_dependent_joined[24]}}, layers_dependent_joined}) < $signed(r33_squared_exact);
        layers_dependent_not = ~layers_dependent_less;
        r33_squared_positive_bits = r33_squared_exact[37];
        if (r33_squared_positive_bits) begin
            r33_squared_positive_mux = 38'd0;
        end
        else begin
            r33_squared_positive_mux = r33_squared_exact;
        end
        r33_squared_saturated_bits = r33_squared_positive[37:15];
        r33_squared_saturated_sum = r33_squared_saturated_bits + 23'd1;
        r33_squared_saturated_bits_n2 = r33_squared_saturated_sum[22:1];
        r33_squared_saturated_bits_n3 = r33_squared_saturated_bits_n2[21:13];
        r33_squared_saturated_equal = $signed(r33_squared_saturated_bits_n3) == $signed(9'd0);
        r33_squared_bits = r33_squared_saturated_bits_n2[12:0];
        r33_squared_bits_n2 = r33_squared_saturated_bits_n2[21];
        if (r33_squared_bits_n2) begin
            r33_squared_mux = 13'd0;
        end
        else begin
            r33_squared_mux = 13'd8191;
        end
        if (r33_squared_saturated_equal) begin
            r33_squared_mux_n2 = r33_squared_bits;
        end
        else begin
            r33_squared_mux_n2 = r33_squared_mux;
        end
        r33_squared_saturated_not = ~r33_squared_saturated_equal;
        singular_or = layers_dependent | inner_layer_silent_at27;
        minus_r13_neg = -{over_r11_value[17], over_r11_value};
        minus_r13_bits = minus_r13_neg[18:17];
        minus_r13_equal = $signed(minus_r13_bits) == $signed(2'd0);
        minus_r13_equal_n2 = $signed(minus_r13_bits) == $signed(2'd3);
        minus_r13_or = minus_r13_equal | minus_r13_equal_n2;
        minus_r13_bits_n2 = minus_r13_neg[17:0];
        minus_r13_bits_n3 = minus_r13_neg[18];
        if (minus_r13_bits_n3) begin
            minus_r13_mux = 18'd131072;
        end
        else begin
            minus_r13_mux = 18'd131071;
        end
        if (minus_r13_or) begin
            minus_r13_mux_n2 = minus_r13_bits_n2;
        end
        else begin
            minus_r13_mux_n2 = minus_r13_mux;
        end
        explained_turn_or = valid_at33 | valid_at34;
        explained_turn_or_n2 = explained_turn_or | valid_at35;
        explained_turn_or_n3 = explained_turn_or_n2 | valid_at36;
        explained_turn_or_n4 = explained_turn_or_n3 | valid_at37;
        explained_turn_or_n5 = explained_turn_or_n4 | valid_at38;
        explained_turn_or_n6 = explained_turn_or_n5 | valid_at39;
        explained_turn_or_n7 = explained_turn_or_n6 | valid_at40;
        explained_turn_or_n8 = valid_at29 | valid_at30;
        explained_turn_or_n9 = explained_turn_or_n8 | valid_at31;
        explained_turn_or_n10 = explained_turn_or_n9 | valid_at32;
        explained_turn_or_n11 = explained_turn_or_n10 | valid_at37;
        explained_turn_or_n12 = explained_turn_or_n11 | valid_at38;
        explained_turn_or_n13 = explained_turn_or_n12 | valid_at39;
        explained_turn_or_n14 = explained_turn_or_n13 | valid_at40;
        explained_turn_joined = {explained_turn_or_n7, explained_turn_or_n14};
        explained_turn_or_n15 = valid_at27 | valid_at28;
        explained_turn_or_n16 = explained_turn_or_n15 | valid_at31;
        explained_turn_or_n17 = explained_turn_or_n16 | valid_at32;
        explained_turn_or_n18 = explained_turn_or_n17 | valid_at35;
        explained_turn_or_n19 = explained_turn_or_n18 | valid_at36;
        explained_turn_or_n20 = explained_turn_or_n19 | valid_at39;
        explained_turn_or_n21 = explained_turn_or_n20 | valid_at40;
        explained_turn_joined_n2 = {explained_turn_joined, explained_turn_or_n21};
        explained_turn_or_n22 = valid_at26 | valid_at28;
        explained_turn_or_n23 = explained_turn_or_n22 | valid_at30;
        explained_turn_or_n24 = explained_turn_or_n23 | valid_at32;
        explained_turn_or_n25 = explained_turn_or_n24 | valid_at34;
        explained_turn_or_n26 = explained_turn_or_n25 | valid_at36;
        explained_turn_or_n27 = explained_turn_or_n26 | valid_at38;
        explained_turn_or_n28 = explained_turn_or_n27 | valid_at40;
        explained_turn_joined_n3 = {explained_turn_joined_n2, explained_turn_or_n28};
        case (explained_turn)
            4'd0, 4'd1, 4'd2, 4'd3:
                begin
                    explained_operand0_mux = over_r11_value;
                end
            4'd4, 4'd8, 4'd12:
                begin
                    explained_operand0_mux = over_r11_value_at27;
                end
            4'd5, 4'd9, 4'd13:
                begin
                    explained_operand0_mux = over_r11_value_at28;
                end
            4'd6, 4'd10, 4'd14:
                begin
                    explained_operand0_mux = over_r11_value_at29;
                end
            default:
                begin
                    explained_operand0_mux = over_r11_value_at30;
                end
        endcase
        case (explained_turn)
            4'd0, 4'd5, 4'd10:
                begin
                    explained_operand1_mux = over_r11_value_at23;
                end
            4'd1, 4'd14:
                begin
                    explained_operand1_mux = minus_r13_at25;
                end
            4'd2, 4'd7:
                begin
                    explained_operand1_mux = minus_r13_at26;
                end
            4'd3, 4'd9:
                begin
                    explained_operand1_mux = minus_r13_at27;
                end
            4'd4, 4'd11:
                begin
                    explained_operand1_mux = over_r11_value_at24;
                end
            4'd6, 4'd12:
                begin
                    explained_operand1_mux = over_r11_value_at26;
                end
            4'd8, 4'd13:
                begin
                    explained_operand1_mux = over_r11_value_at25;
                end
            default:
                begin
                    explained_operand1_mux = over_r11_value_at39;
                end
        endcase
        explained_sum_term_product = $signed(explained_operand0) * $signed(explained_operand1);
        explained_part_sum = {explained_sum_term_at29[35], explained_sum_term_at29} + {explained_sum_term[35], explained_sum_term};
        explained_part_sum_n2 = {explained_sum_term[35], explained_sum_term} + explained_part;
        explained_sum = {{2{explained_sum_term[35]}}, explained_sum_term} + {explained_part_n2[36], explained_part_n2};
        r33_v3_turn_or = valid_at42 | valid_at43;
        r33_v3_turn_or_n2 = valid_at41 | valid_at43;
        r33_v3_turn_joined = {r33_v3_turn_or, r33_v3_turn_or_n2};
        case (r33_v3_turn)
            2'd0:
                begin
                    r33_v3_operand1_mux = explained_at33;
                end
            2'd1:
                begin
                    r33_v3_operand1_mux = explained_at37;
                end
            2'd2:
                begin
                    r33_v3_operand1_mux = explained_at41;
                end
            default:
                begin
                    r33_v3_operand1_mux = explained;
                end
        endcase
        r33_v3_exact_joined = {swap_outer_matched_at42, 14'd0};
        r33_v3_exact_diff = {{3{r33_v3_exact_joined[34]}}, r33_v3_exact_joined} - r33_v3_operand1;
        r33_v3_value_saturated_bits = r33_v3_exact[37:15];
        r33_v3_value_saturated_sum = r33_v3_value_saturated_bits + 23'd1;
        r33_v3_value_saturated_bits_n2 = r33_v3_value_saturated_sum[22:1];
        r33_v3_value_saturated_bits_n3 = r33_v3_value_saturated_bits_n2[21:13];
        r33_v3_value_saturated_equal = $signed(r33_v3_value_saturated_bits_n3) == $signed(9'd0);
        r33_v3_value_saturated_equal_n2 = $signed(r33_v3_value_saturated_bits_n3) == $signed(9'd511);
        r33_v3_value_saturated_or = r33_v3_value_saturated_equal | r33_v3_value_saturated_equal_n2;
        r33_v3_value_bits = r33_v3_value_saturated_bits_n2[13:0];
        r33_v3_value_bits_n2 = r33_v3_value_saturated_bits_n2[21];
        if (r33_v3_value_bits_n2) begin
            r33_v3_value_mux = 14'd8192;
        end
        else begin
            r33_v3_value_mux = 14'd8191;
        end
        if (r33_v3_value_saturated_or) begin
            r33_v3_value_mux_n2 = r33_v3_value_bits;
        end
        else begin
            r33_v3_value_mux_n2 = r33_v3_value_mux;
        end
        r33_v3_value_saturated_not = ~r33_v3_value_saturated_or;
        gain_saturated_bits = over_r11_value[17:5];
        gain_saturated_sum = {gain_saturated_bits[12], gain_saturated_bits} + 14'd1;
        gain_saturated_bits_n2 = gain_saturated_sum[13:1];
        gain_saturated_bits_n3 = gain_saturated_bits_n2[12:9];
        gain_saturated_equal = $signed(gain_saturated_bits_n3) == $signed(4'd0);
        gain_saturated_equal_n2 = $signed(gain_saturated_bits_n3) == $signed(4'd15);
        gain_saturated_or = gain_saturated_equal | gain_saturated_equal_n2;
        gain_bits = gain_saturated_bits_n2[9:0];
        gain_bits_n2 = gain_saturated_bits_n2[12];
        if (gain_bits_n2) begin
            gain_mux = 10'd512;
        end
        else begin
            gain_mux = 10'd511;
        end
        if (gain_saturated_or) begin
            gain_mux_n2 = gain_bits;
        end
        else begin
            gain_mux_n2 = gain_mux;
        end
        gain_saturated_not = ~gain_saturated_or;
        system_bits = gain[8:0];
        inner_exact_term_product = $signed(over_r11_value) * $signed(16'd23170);
        inner_value_saturated_bits = inner_exact_term[32:19];
        inner_value_saturated_sum = inner_value_saturated_bits + 14'd1;
        inner_value_saturated_bits_n2 = inner_value_saturated_sum[13:1];
        inner_value_saturated_bits_n3 = inner_value_saturated_bits_n2[12:11];
        inner_value_saturated_equal = $signed(inner_value_saturated_bits_n3) == $signed(2'd0);
        inner_value_saturated_equal_n2 = $signed(inner_value_saturated_bits_n3) == $signed(2'd3);
        inner_value_saturated_or = inner_value_saturated_equal | inner_value_saturated_equal_n2;
        inner_value_bits = inner_value_saturated_bits_n2[11:0];
        inner_value_bits_n2 = inner_value_saturated_bits_n2[12];
        if (inner_value_bits_n2) begin
            inner_value_mux = 12'd2048;
        end
        else begin
            inner_value_mux = 12'd2047;
        end
        if (inner_value_saturated_or) begin
            inner_value_mux_n2 = inner_value_bits;
        end
        else begin
            inner_value_mux_n2 = inner_value_mux;
        end
        inner_value_saturated_not = ~inner_value_saturated_or;
        outer_exact_term_product = $signed(r33_v3_value) * $signed(16'd23170);
        outer_value_bits = outer_exact_term[28:13];
        outer_value_sum = outer_value_bits + 16'd1;
        outer_value_bits_n2 = outer_value_sum[15:1];
        saturated = input_clipped_at18 | over_r11_shift_value_saturated;
        saturated_n2 = saturated_at21 | over_r11_shift_value_saturated;
        saturated_or = over_r11_shift_value_saturated | over_r11_value_saturated;
        saturated_n3 = saturated_at22 | saturated_or;
        saturated_or_n2 = saturated_or | gain_saturated;
        saturated_n4 = saturated_at23 | saturated_or_n2;
        saturated_n5 = saturated_at24 | saturated_or_n2;
        saturated_n6 = saturated_at25 | saturated_or_n2;
        saturated_n7 = saturated_at26 | saturated_or_n2;
        saturated_n8 = saturated_at27 | saturated_or;
        saturated_or_n3 = saturated_or | inner_value_saturated;
        saturated_n9 = saturated_at28 | saturated_or_n3;
        saturated_or_n4 = over_r11_value_saturated | inner_value_saturated;
        saturated_n10 = saturated_at29 | saturated_or_n4;
        saturated_or_n5 = over_r11_value_saturated | r33_squared_saturated;
        saturated_or_n6 = saturated_or_n5 | inner_value_saturated;
        saturated_n11 = saturated_at30 | saturated_or_n6;
        saturated_or_n7 = gain_saturated | inner_value_saturated;
        saturated_n12 = saturated_at31 | saturated_or_n7;
        saturated_n13 = saturated_at32 | r33_v3_value_saturated;
        saturated_n14 = saturated_at45 | r33_v3_value_saturated;
        saturated_n15 = saturated_at46 | r33_v3_value_saturated;
        saturated_n16 = saturated_at47 | r33_v3_value_saturated;
        system[8:0] = system_reg_n2;
        system[18:9] = gain_at40;
        system[28:19] = gain_at41;
        system[38:29] = gain_at42;
        system[48:39] = gain_at43;
        system[60:49] = inner_value_at45;
        system[72:61] = inner_value_at46;
        system[84:73] = inner_value_at47;
        system[96:85] = inner_value_at48;
        system[109:97] = r33_squared_at47;
        system[124:110] = outer_value_at47;
        system[139:125] = outer_value_at48;
        system[154:140] = outer_value_at49;
        system[169:155] = outer_value;
        system[170] = swapped_at41;
        system[171] = saturated_at48;
        system[172] = singular_at47;
        system[180:173] = user_at49;
        system[181] = last_at49;
        done = valid_at49;
    end

    always @(*) begin
        samples_h_0_0_i = samples[15:0];
        samples_h_0_0_q = samples[31:16];
        samples_h_0_1_i = samples[47:32];
        samples_h_0_1_q = samples[63:48];
        samples_h_0_2_i = samples[79:64];
        samples_h_0_2_q = samples[95:80];
        samples_h_0_3_i = samples[111:96];
        samples_h_0_3_q = samples[127:112];
        samples_h_1_0_i = samples[143:128];
        samples_h_1_0_q = samples[159:144];
        samples_h_1_1_i = samples[175:160];
        samples_h_1_1_q = samples[191:176];
        samples_h_1_2_i = samples[207:192];
        samples_h_1_2_q = samples[223:208];
        samples_h_1_3_i = samples[239:224];
        samples_h_1_3_q = samples[255:240];
        samples_y_0_0_i = samples[271:256];
        samples_y_0_0_q = samples[287:272];
        samples_y_0_1_i = samples[303:288];
        samples_y_0_1_q = samples[319:304];
        samples_y_1_0_i = samples[335:320];
        samples_y_1_0_q = samples[351:336];
        samples_y_1_1_i = samples[367:352];
        samples_y_1_1_q = samples[383:368];
        h_0_0_i_bits = samples_h_0_0_i[15:8];
        h_0_0_i_equal = $signed(h_0_0_i_bits) == $signed(8'd0);
        h_0_0_i_equal_n2 = $signed(h_0_0_i_bits) == $signed(8'd255);
        h_0_0_i_or = h_0_0_i_equal | h_0_0_i_equal_n2;
        h_0_0_i_bits_n2 = samples_h_0_0_i[8:0];
        h_0_0_i_bits_n3 = samples_h_0_0_i[15];
        if (h_0_0_i_bits_n3) begin
            h_0_0_i_mux = 9'd256;
        end
        else begin
            h_0_0_i_mux = 9'd255;
        end
        if (h_0_0_i_or) begin
            h_0_0_i_mux_n2 = h_0_0_i_bits_n2;
        end
        else begin
            h_0_0_i_mux_n2 = h_0_0_i_mux;
        end
        input_clipped_not = ~h_0_0_i_or;
        h_0_0_q_bits = samples_h_0_0_q[15:8];
        h_0_0_q_equal = $signed(h_0_0_q_bits) == $signed(8'd0);
        h_0_0_q_equal_n2 = $signed(h_0_0_q_bits) == $signed(8'd255);
        h_0_0_q_or = h_0_0_q_equal | h_0_0_q_equal_n2;
        h_0_0_q_bits_n2 = samples_h_0_0_q[8:0];
        h_0_0_q_bits_n3 = samples_h_0_0_q[15];
        if (h_0_0_q_bits_n3) begin
            h_0_0_q_mux = 9'd256;
        end
        else begin
            h_0_0_q_mux = 9'd255;
        end
        if (h_0_0_q_or) begin
            h_0_0_q_mux_n2 = h_0_0_q_bits_n2;
        end
        else begin
            h_0_0_q_mux_n2 = h_0_0_q_mux;
        end
        input_clipped_not_n2 = ~h_0_0_q_or;
        h_0_1_i_bits = samples_h_0_1_i[15:8];
        h_0_1_i_equal = $signed(h_0_1_i_bits) == $signed(8'd0);
        h_0_1_i_equal_n2 = $signed(h_0_1_i_bits) == $signed(8'd255);
        h_0_1_i_or = h_0_1_i_equal | h_0_1_i_equal_n2;
        h_0_1_i_bits_n2 = samples_h_0_1_i[8:0];
        h_0_1_i_bits_n3 = samples_h_0_1_i[15];
        if (h_0_1_i_bits_n3) begin
            h_0_1_i_mux = 9'd256;
        end
        else begin
            h_0_1_i_mux = 9'd255;
        end
        if (h_0_1_i_or) begin
            h_0_1_i_mux_n2 = h_0_1_i_bits_n2;
        end
        else begin
            h_0_1_i_mux_n2 = h_0_1_i_mux;
        end
        input_clipped_not_n3 = ~h_0_1_i_or;
        h_0_1_q_bits = samples_h_0_1_q[15:8];
        h_0_1_q_equal = $signed(h_0_1_q_bits) == $signed(8'd0);
        h_0_1_q_equal_n2 = $signed(h_0_1_q_bits) == $signed(8'd255);
        h_0_1_q_or = h_0_1_q_equal | h_0_1_q_equal_n2;
        h_0_1_q_bits_n2 = samples_h_0_1_q[8:0];
        h_0_1_q_bits_n3 = samples_h_0_1_q[15];
        if (h_0_1_q_bits_n3) begin
            h_0_1_q_mux = 9'd256;
        end
        else begin
            h_0_1_q_mux = 9'd255;
        end
        if (h_0_1_q_or) begin
            h_0_1_q_mux_n2 = h_0_1_q_bits_n2;
        end
        else begin
            h_0_1_q_mux_n2 = h_0_1_q_mux;
        end
        input_clipped_not_n4 = ~h_0_1_q_or;
        h_0_2_i_bits = samples_h_0_2_i[15:8];
        h_0_2_i_equal = $signed(h_0_2_i_bits) == $signed(8'd0);
        h_0_2_i_equal_n2 = $signed(h_0_2_i_bits) == $signed(8'd255);
        h_0_2_i_or = h_0_2_i_equal | h_0_2_i_equal_n2;
        h_0_2_i_bits_n2 = samples_h_0_2_i[8:0];
        h_0_2_i_bits_n3 = samples_h_0_2_i[15];
        if (h_0_2_i_bits_n3) begin
            h_0_2_i_mux = 9'd256;
        end
        else begin
            h_0_2_i_mux = 9'd255;
        end
        if (h_0_2_i_or) begin
            h_0_2_i_mux_n2 = h_0_2_i_bits_n2;
        end
        else begin
            h_0_2_i_mux_n2 = h_0_2_i_mux;
        end
        input_clipped_not_n5 = ~h_0_2_i_or;
        h_0_2_q_bits = samples_h_0_2_q[15:8];
        h_0_2_q_equal = $signed(h_0_2_q_bits) == $signed(8'd0);
        h_0_2_q_equal_n2 = $signed(h_0_2_q_bits) == $signed(8'd255);
        h_0_2_q_or = h_0_2_q_equal | h_0_2_q_equal_n2;
        h_0_2_q_bits_n2 = samples_h_0_2_q[8:0];
        h_0_2_q_bits_n3 = samples_h_0_2_q[15];
        if (h_0_2_q_bits_n3) begin
            h_0_2_q_mux = 9'd256;
        end
        else begin
            h_0_2_q_mux = 9'd255;
        end
        if (h_0_2_q_or) begin
            h_0_2_q_mux_n2 = h_0_2_q_bits_n2;
        end
        else begin
            h_0_2_q_mux_n2 = h_0_2_q_mux;
        end
        input_clipped_not_n6 = ~h_0_2_q_or;
        h_0_3_i_bits = samples_h_0_3_i[15:8];
        h_0_3_i_equal = $signed(h_0_3_i_bits) == $signed(8'd0);
        h_0_3_i_equal_n2 = $signed(h_0_3_i_bits) == $signed(8'd255);
        h_0_3_i_or = h_0_3_i_equal | h_0_3_i_equal_n2;
        h_0_3_i_bits_n2 = samples_h_0_3_i[8:0];
        h_0_3_i_bits_n3 = samples_h_0_3_i[15];
        if (h_0_3_i_bits_n3) begin
            h_0_3_i_mux = 9'd256;
        end
        else begin
            h_0_3_i_mux = 9'd255;
        end
        if (h_0_3_i_or) begin
            h_0_3_i_mux_n2 = h_0_3_i_bits_n2;
        end
        else begin
            h_0_3_i_mux_n2 = h_0_3_i_mux;
        end
        input_clipped_not_n7 = ~h_0_3_i_or;
        h_0_3_q_bits = samples_h_0_3_q[15:8];
        h_0_3_q_equal = $signed(h_0_3_q_bits) == $signed(8'd0);
        h_0_3_q_equal_n2 = $signed(h_0_3_q_bits) == $signed(8'd255);
        h_0_3_q_or = h_0_3_q_equal | h_0_3_q_equal_n2;
        h_0_3_q_bits_n2 = samples_h_0_3_q[8:0];
        h_0_3_q_bits_n3 = samples_h_0_3_q[15];
        if (h_0_3_q_bits_n3) begin
            h_0_3_q_mux = 9'd256;
        end
        else begin
            h_0_3_q_mux = 9'd255;
        end
        if (h_0_3_q_or) begin
            h_0_3_q_mux_n2 = h_0_3_q_bits_n2;
        end
        else begin
            h_0_3_q_mux_n2 = h_0_3_q_mux;
        end
        input_clipped_not_n8 = ~h_0_3_q_or;
        h_1_0_i_bits = samples_h_1_0_i[15:8];
        h_1_0_i_equal = $signed(h_1_0_i_bits) == $signed(8'd0);
        h_1_0_i_equal_n2 = $signed(h_1_0_i_bits) == $signed(8'd255);
        h_1_0_i_or = h_1_0_i_equal | h_1_0_i_equal_n2;
        h_1_0_i_bits_n2 = samples_h_1_0_i[8:0];
        h_1_0_i_bits_n3 = samples_h_1_0_i[15];
        if (h_1_0_i_bits_n3) begin
            h_1_0_i_mux = 9'd256;
        end
        else begin
            h_1_0_i_mux = 9'd255;
        end
        if (h_1_0_i_or) begin
            h_1_0_i_mux_n2 = h_1_0_i_bits_n2;
        end
        else begin
            h_1_0_i_mux_n2 = h_1_0_i_mux;
        end
        input_clipped_not_n9 = ~h_1_0_i_or;
        h_1_0_q_bits = samples_h_1_0_q[15:8];
        h_1_0_q_equal = $signed(h_1_0_q_bits) == $signed(8'd0);
        h_1_0_q_equal_n2 = $signed(h_1_0_q_bits) == $signed(8'd255);
        h_1_0_q_or = h_1_0_q_equal | h_1_0_q_equal_n2;
        h_1_0_q_bits_n2 = samples_h_1_0_q[8:0];
        h_1_0_q_bits_n3 = samples_h_1_0_q[15];
        if (h_1_0_q_bits_n3) begin
            h_1_0_q_mux = 9'd256;
        end
        else begin
            h_1_0_q_mux = 9'd255;
        end
        if (h_1_0_q_or) begin
            h_1_0_q_mux_n2 = h_1_0_q_bits_n2;
        end
        else begin
            h_1_0_q_mux_n2 = h_1_0_q_mux;
        end
        input_clipped_not_n10 = ~h_1_0_q_or;
        h_1_1_i_bits = samples_h_1_1_i[15:8];
        h_1_1_i_equal = $signed(h_1_1_i_bits) == $signed(8'd0);
        h_1_1_i_equal_n2 = $signed(h_1_1_i_bits) == $signed(8'd255);
        h_1_1_i_or = h_1_1_i_equal | h_1_1_i_equal_n2;
        h_1_1_i_bits_n2 = samples_h_1_1_i[8:0];
        h_1_1_i_bits_n3 = samples_h_1_1_i[15];
        if (h_1_1_i_bits_n3) begin
            h_1_1_i_mux = 9'd256;
        end
        else begin
            h_1_1_i_mux = 9'd255;
        end
        if (h_1_1_i_or) begin
            h_1_1_i_mux_n2 = h_1_1_i_bits_n2;
        end
        else begin
            h_1_1_i_mux_n2 = h_1_1_i_mux;
        end
        input_clipped_not_n11 = ~h_1_1_i_or;
        h_1_1_q_bits = samples_h_1_1_q[15:8];
        h_1_1_q_equal = $signed(h_1_1_q_bits) == $signed(8'd0);
        h_1_1_q_equal_n2 = $signed(h_1_1_q_bits) == $signed(8'd255);
        h_1_1_q_or = h_1_1_q_equal | h_1_1_q_equal_n2;
        h_1_1_q_bits_n2 = samples_h_1_1_q[8:0];
        h_1_1_q_bits_n3 = samples_h_1_1_q[15];
        if (h_1_1_q_bits_n3) begin
            h_1_1_q_mux = 9'd256;
        end
        else begin
            h_1_1_q_mux = 9'd255;
        end
        if (h_1_1_q_or) begin
            h_1_1_q_mux_n2 = h_1_1_q_bits_n2;
        end
        else begin
            h_1_1_q_mux_n2 = h_1_1_q_mux;
        end
        input_clipped_not_n12 = ~h_1_1_q_or;
        h_1_2_i_bits = samples_h_1_2_i[15:8];
        h_1_2_i_equal = $signed(h_1_2_i_bits) == $signed(8'd0);
        h_1_2_i_equal_n2 = $signed(h_1_2_i_bits) == $signed(8'd255);
        h_1_2_i_or = h_1_2_i_equal | h_1_2_i_equal_n2;
        h_1_2_i_bits_n2 = samples_h_1_2_i[8:0];
        h_1_2_i_bits_n3 = samples_h_1_2_i[15];
        if (h_1_2_i_bits_n3) begin
            h_1_2_i_mux = 9'd256;
        end
        else begin
            h_1_2_i_mux = 9'd255;
        end
        if (h_1_2_i_or) begin
            h_1_2_i_mux_n2 = h_1_2_i_bits_n2;
        end
        else begin
            h_1_2_i_mux_n2 = h_1_2_i_mux;
        end
        input_clipped_not_n13 = ~h_1_2_i_or;
        h_1_2_q_bits = samples_h_1_2_q[15:8];
        h_1_2_q_equal = $signed(h_1_2_q_bits) == $signed(8'd0);
        h_1_2_q_equal_n2 = $signed(h_1_2_q_bits) == $signed(8'd255);
        h_1_2_q_or = h_1_2_q_equal | h_1_2_q_equal_n2;
        h_1_2_q_bits_n2 = samples_h_1_2_q[8:0];
        h_1_2_q_bits_n3 = samples_h_1_2_q[15];
        if (h_1_2_q_bits_n3) begin
            h_1_2_q_mux = 9'd256;
        end
        else begin
            h_1_2_q_mux = 9'd255;
        end
        if (h_1_2_q_or) begin
            h_1_2_q_mux_n2 = h_1_2_q_bits_n2;
        end
        else begin
            h_1_2_q_mux_n2 = h_1_2_q_mux;
        end
        input_clipped_not_n14 = ~h_1_2_q_or;
        h_1_3_i_bits = samples_h_1_3_i[15:8];
        h_1_3_i_equal = $signed(h_1_3_i_bits) == $signed(8'd0);
        h_1_3_i_equal_n2 = $signed(h_1_3_i_bits) == $signed(8'd255);
        h_1_3_i_or = h_1_3_i_equal | h_1_3_i_equal_n2;
        h_1_3_i_bits_n2 = samples_h_1_3_i[8:0];
        h_1_3_i_bits_n3 = samples_h_1_3_i[15];
        if (h_1_3_i_bits_n3) begin
            h_1_3_i_mux = 9'd256;
        end
        else begin
            h_1_3_i_mux = 9'd255;
        end
        if (h_1_3_i_or) begin
            h_1_3_i_mux_n2 = h_1_3_i_bits_n2;
        end
        else begin
            h_1_3_i_mux_n2 = h_1_3_i_mux;
        end
        input_clipped_not_n15 = ~h_1_3_i_or;
        h_1_3_q_bits = samples_h_1_3_q[15:8];
        h_1_3_q_equal = $signed(h_1_3_q_bits) == $signed(8'd0);
        h_1_3_q_equal_n2 = $signed(h_1_3_q_bits) == $signed(8'd255);
        h_1_3_q_or = h_1_3_q_equal | h_1_3_q_equal_n2;
        h_1_3_q_bits_n2 = samples_h_1_3_q[8:0];
        h_1_3_q_bits_n3 = samples_h_1_3_q[15];
        if (h_1_3_q_bits_n3) begin
            h_1_3_q_mux = 9'd256;
        end
        else begin
            h_1_3_q_mux = 9'd255;
        end
        if (h_1_3_q_or) begin
            h_1_3_q_mux_n2 = h_1_3_q_bits_n2;
        end
        else begin
            h_1_3_q_mux_n2 = h_1_3_q_mux;
        end
        input_clipped_not_n16 = ~h_1_3_q_or;
        y_0_0_i_bits = samples_y_0_0_i[15:8];
        y_0_0_i_equal = $signed(y_0_0_i_bits) == $signed(8'd0);
        y_0_0_i_equal_n2 = $signed(y_0_0_i_bits) == $signed(8'd255);
        y_0_0_i_or = y_0_0_i_equal | y_0_0_i_equal_n2;
        y_0_0_i_bits_n2 = samples_y_0_0_i[8:0];
        y_0_0_i_bits_n3 = samples_y_0_0_i[15];
        if (y_0_0_i_bits_n3) begin
            y_0_0_i_mux = 9'd256;
        end
        else begin
            y_0_0_i_mux = 9'd255;
        end
        if (y_0_0_i_or) begin
            y_0_0_i_mux_n2 = y_0_0_i_bits_n2;
        end
        else begin
            y_0_0_i_mux_n2 = y_0_0_i_mux;
        end
        input_clipped_not_n17 = ~y_0_0_i_or;
        y_0_0_q_bits = samples_y_0_0_q[15:8];
        y_0_0_q_equal = $signed(y_0_0_q_bits) == $signed(8'd0);
        y_0_0_q_equal_n2 = $signed(y_0_0_q_bits) == $signed(8'd255);
        y_0_0_q_or = y_0_0_q_equal | y_0_0_q_equal_n2;
        y_0_0_q_bits_n2 = samples_y_0_0_q[8:0];
        y_0_0_q_bits_n3 = samples_y_0_0_q[15];
        if (y_0_0_q_bits_n3) begin
            y_0_0_q_mux = 9'd256;
        end
        else begin
            y_0_0_q_mux = 9'd255;
        end
        if (y_0_0_q_or) begin
            y_0_0_q_mux_n2 = y_0_0_q_bits_n2;
        end
        else begin
            y_0_0_q_mux_n2 = y_0_0_q_mux;
        end
        input_clipped_not_n18 = ~y_0_0_q_or;
        y_0_1_i_bits = samples_y_0_1_i[15:8];
        y_0_1_i_equal = $signed(y_0_1_i_bits) == $signed(8'd0);
        y_0_1_i_equal_n2 = $signed(y_0_1_i_bits) == $signed(8'd255);
        y_0_1_i_or = y_0_1_i_equal | y_0_1_i_equal_n2;
        y_0_1_i_bits_n2 = samples_y_0_1_i[8:0];
        y_0_1_i_bits_n3 = samples_y_0_1_i[15];
        if (y_0_1_i_bits_n3) begin
            y_0_1_i_mux = 9'd256;
        end
        else begin
            y_0_1_i_mux = 9'd255;
        end
        if (y_0_1_i_or) begin
            y_0_1_i_mux_n2 = y_0_1_i_bits_n2;
        end
        else begin
            y_0_1_i_mux_n2 = y_0_1_i_mux;
        end
        input_clipped_not_n19 = ~y_0_1_i_or;
        y_0_1_q_bits = samples_y_0_1_q[15:8];
        y_0_1_q_equal = $signed(y_0_1_q_bits) == $signed(8'd0);
        y_0_1_q_equal_n2 = $signed(y_0_1_q_bits) == $signed(8'd255);
        y_0_1_q_or = y_0_1_q_equal | y_0_1_q_equal_n2;
        y_0_1_q_bits_n2 = samples_y_0_1_q[8:0];
        y_0_1_q_bits_n3 = samples_y_0_1_q[15];
        if (y_0_1_q_bits_n3) begin
            y_0_1_q_mux = 9'd256;
        end
        else begin
            y_0_1_q_mux = 9'd255;
        end
        if (y_0_1_q_or) begin
            y_0_1_q_mux_n2 = y_0_1_q_bits_n2;
        end
        else begin
            y_0_1_q_mux_n2 = y_0_1_q_mux;
        end
        input_clipped_not_n20 = ~y_0_1_q_or;
        y_1_0_i_bits = samples_y_1_0_i[15:8];
        y_1_0_i_equal = $signed(y_1_0_i_bits) == $signed(8'd0);
        y_1_0_i_equal_n2 = $signed(y_1_0_i_bits) == $signed(8'd255);
        y_1_0_i_or = y_1_0_i_equal | y_1_0_i_equal_n2;
        y_1_0_i_bits_n2 = samples_y_1_0_i[8:0];
        y_1_0_i_bits_n3 = samples_y_1_0_i[15];
        if (y_1_0_i_bits_n3) begin
            y_1_0_i_mux = 9'd256;
        end
        else begin
            y_1_0_i_mux = 9'd255;
        end
        if (y_1_0_i_or) begin
            y_1_0_i_mux_n2 = y_1_0_i_bits_n2;
        end
        else begin
            y_1_0_i_mux_n2 = y_1_0_i_mux;
        end
        input_clipped_not_n21 = ~y_1_0_i_or;
        y_1_0_q_bits = samples_y_1_0_q[15:8];
        y_1_0_q_equal = $signed(y_1_0_q_bits) == $signed(8'd0);
        y_1_0_q_equal_n2 = $signed(y_1_0_q_bits) == $signed(8'd255);
        y_1_0_q_or = y_1_0_q_equal | y_1_0_q_equal_n2;
        y_1_0_q_bits_n2 = samples_y_1_0_q[8:0];
        y_1_0_q_bits_n3 = samples_y_1_0_q[15];
        if (y_1_0_q_bits_n3) begin
            y_1_0_q_mux = 9'd256;
        end
        else begin
            y_1_0_q_mux = 9'd255;
        end
        if (y_1_0_q_or) begin
            y_1_0_q_mux_n2 = y_1_0_q_bits_n2;
        end
        else begin
            y_1_0_q_mux_n2 = y_1_0_q_mux;
        end
        input_clipped_not_n22 = ~y_1_0_q_or;
        y_1_1_i_bits = samples_y_1_1_i[15:8];
        y_1_1_i_equal = $signed(y_1_1_i_bits) == $signed(8'd0);
        y_1_1_i_equal_n2 = $signed(y_1_1_i_bits) == $signed(8'd255);
        y_1_1_i_or = y_1_1_i_equal | y_1_1_i_equal_n2;
        y_1_1_i_bits_n2 = samples_y_1_1_i[8:0];
        y_1_1_i_bits_n3 = samples_y_1_1_i[15];
        if (y_1_1_i_bits_n3) begin
            y_1_1_i_mux = 9'd256;
        end
        else begin
            y_1_1_i_mux = 9'd255;
        end
        if (y_1_1_i_or) begin
            y_1_1_i_mux_n2 = y_1_1_i_bits_n2;
        end
        else begin
            y_1_1_i_mux_n2 = y_1_1_i_mux;
        end
        input_clipped_not_n23 = ~y_1_1_i_or;
        y_1_1_q_bits = samples_y_1_1_q[15:8];
        y_1_1_q_equal = $signed(y_1_1_q_bits) == $signed(8'd0);
        y_1_1_q_equal_n2 = $signed(y_1_1_q_bits) == $signed(8'd255);
        y_1_1_q_or = y_1_1_q_equal | y_1_1_q_equal_n2;
        y_1_1_q_bits_n2 = samples_y_1_1_q[8:0];
        y_1_1_q_bits_n3 = samples_y_1_1_q[15];
        if (y_1_1_q_bits_n3) begin
            y_1_1_q_mux = 9'd256;
        end
        else begin
            y_1_1_q_mux = 9'd255;
        end
        if (y_1_1_q_or) begin
            y_1_1_q_mux_n2 = y_1_1_q_bits_n2;
        end
        else begin
            y_1_1_q_mux_n2 = y_1_1_q_mux;
        end
        input_clipped_not_n24 = ~y_1_1_q_or;
        input_clipped_or = input_clipped_not | input_clipped_not_n2;
        input_clipped_or_n2 = input_clipped_or | input_clipped_not_n3;
        input_clipped_or_n3 = input_clipped_or_n2 | input_clipped_not_n4;
        input_clipped_or_n4 = input_clipped_or_n3 | input_clipped_not_n5;
        input_clipped_or_n5 = input_clipped_or_n4 | input_clipped_not_n6;
        input_clipped_or_n6 = input_clipped_or_n5 | input_clipped_not_n7;
        input_clipped_or_n7 = input_clipped_or_n6 | input_clipped_not_n8;
        input_clipped_or_n8 = input_clipped_or_n7 | input_clipped_not_n9;
        input_clipped_or_n9 = input_clipped_or_n8 | input_clipped_not_n10;
        input_clipped_or_n10 = input_clipped_or_n9 | input_clipped_not_n11;
        input_clipped_or_n11 = input_clipped_or_n10 | input_clipped_not_n12;
        input_clipped_or_n12 = input_clipped_or_n11 | input_clipped_not_n13;
        input_clipped_or_n13 = input_clipped_or_n12 | input_clipped_not_n14;
        input_clipped_or_n14 = input_clipped_or_n13 | input_clipped_not_n15;
        input_clipped_or_n15 = input_clipped_or_n14 | input_clipped_not_n16;
        input_clipped_or_n16 = input_clipped_or_n15 | input_clipped_not_n17;
        input_clipped_or_n17 = input_clipped_or_n16 | input_clipped_not_n18;
        input_clipped_or_n18 = input_clipped_or_n17 | input_clipped_not_n19;
        input_clipped_or_n19 = input_clipped_or_n18 | input_clipped_not_n20;
        input_clipped_or_n20 = input_clipped_or_n19 | input_clipped_not_n21;
        input_clipped_or_n21 = input_clipped_or_n20 | input_clipped_not_n22;
        input_clipped_or_n22 = input_clipped_or_n21 | input_clipped_not_n23;
        input_clipped_or_n23 = input_clipped_or_n22 | input_clipped_not_n24;
    end

    always @(posedge sys_clock) begin
        input_clipped <= input_clipped_or_n23;
        if (start) h_0_0_i <= h_0_0_i_mux_n2;
        if (start) h_0_0_q <= h_0_0_q_mux_n2;
        if (start) h_0_1_i <= h_0_1_i_mux_n2;
        if (start) h_0_1_q <= h_0_1_q_mux_n2;
        if (start) h_0_2_i <= h_0_2_i_mux_n2;
        if (start) h_0_2_q <= h_0_2_q_mux_n2;
        if (start) h_0_3_i <= h_0_3_i_mux_n2;
        if (start) h_0_3_q <= h_0_3_q_mux_n2;
        if (start) h_1_0_i <= h_1_0_i_mux_n2;
        if (start) h_1_0_q <= h_1_0_q_mux_n2;
        if (start) h_1_1_i <= h_1_1_i_mux_n2;
        if (start) h_1_1_q <= h_1_1_q_mux_n2;
        if (start) h_1_2_i <= h_1_2_i_mux_n2;
        if (start) h_1_2_q <= h_1_2_q_mux_n2;
        if (start) h_1_3_i <= h_1_3_i_mux_n2;
        if (start) h_1_3_q <= h_1_3_q_mux_n2;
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
        gram_turn <= gram_turn_joined_n3;
        gram_operand0 <= gram_operand0_mux;
        gram_operand1 <= gram_operand1_mux;
        gram_operand2 <= gram_operand2_mux;
        gram_operand3 <= gram_operand3_mux;
        gram_operand4 <= gram_operand4_mux;
        gram_operand5 <= gram_operand5_mux;
        gram_operand6 <= gram_operand6_mux;
        gram_operand7 <= gram_operand7_mux;
        gram_operand8 <= gram_operand8_mux;
        gram_operand9 <= gram_operand9_mux;
        gram_operand10 <= gram_operand10_mux;
        gram_operand11 <= gram_operand11_mux;
        gram_operand12 <= gram_operand12_mux;
        gram_operand13 <= gram_operand13_mux;
        gram_operand14 <= gram_operand14_mux;
        gram_operand15 <= gram_operand15_mux;
        gram_sum_term <= gram_sum_term_product;
        gram_sum_term_n2 <= gram_sum_term_product_n2;
        gram_sum_term_n3 <= gram_sum_term_product_n3;
        gram_sum_term_n4 <= gram_sum_term_product_n4;
        gram_sum_term_n5 <= gram_sum_term_product_n5;
        gram_sum_term_n6 <= gram_sum_term_product_n6;
        gram_sum_term_n7 <= gram_sum_term_product_n7;
        gram_sum_term_n8 <= gram_sum_term_product_n8;
        gram_sum_part <= gram_sum_part_sum;
        gram_sum_part_n2 <= gram_sum_part_sum_n2;
        gram_sum_part_n3 <= gram_sum_part_sum_n3;
        gram_sum_part_n4 <= gram_sum_part_sum_n4;
        gram_sum_part_n5 <= gram_sum_part_sum_n5;
        gram_sum_part_n6 <= gram_sum_part_sum_n6;
        gram_sum <= gram_sum_sum;
        if (valid_at6) gram_sum_at7 <= gram_sum;
        if (valid_at7) gram_sum_at8 <= gram_sum;
        if (valid_at8) swapped <= swapped_less;
        if (valid_at9) inner_energy <= inner_energy_mux;
        if (valid_at9) outer_energy <= outer_energy_mux;
        if (sys_reset) valid_at14 <= 1'd0; else valid_at14 <= valid_at13;
        if (sys_reset) valid_at15 <= 1'd0; else valid_at15 <= valid_at14;
        if (sys_reset) valid_at16 <= 1'd0; else valid_at16 <= valid_at15;
        if (sys_reset) valid_at17 <= 1'd0; else valid_at17 <= valid_at16;
        swap_turn <= swap_turn_joined;
        swap_operand1 <= swap_operand1_mux;
        gram_sum_at9 <= gram_sum;
        gram_sum_at10 <= gram_sum_at9;
        gram_sum_at11 <= gram_sum_at10;
        gram_sum_at12 <= gram_sum_at11;
        gram_sum_at13 <= gram_sum_at12;
        gram_sum_at14 <= gram_sum_at13;
        gram_sum_at15 <= gram_sum_at14;
        gram_sum_at16 <= gram_sum_at15;
        swap_cross <= swap_cross_mux;
        swap_inner_matched <= swap_inner_matched_mux;
        swap_outer_matched <= swap_outer_matched_mux;
        root_zero_pairs <= root_zero_pairs_mux_n10;
        root_argument <= root_argument_bits_n10;
        root_start <= root_start_mux;
        root_fall <= root_fall_mux;
        root_descent <= root_descent_product;
        root_mantissa <= root_mantissa_diff;
        if (sys_reset) valid_at18 <= 1'd0; else valid_at18 <= valid_at17;
        if (sys_reset) valid_at19 <= 1'd0; else valid_at19 <= valid_at18;
        if (sys_reset) valid_at20 <= 1'd0; else valid_at20 <= valid_at19;
        if (sys_reset) valid_at21 <= 1'd0; else valid_at21 <= valid_at20;
        if (sys_reset) valid_at22 <= 1'd0; else valid_at22 <= valid_at21;
        if (sys_reset) valid_at23 <= 1'd0; else valid_at23 <= valid_at22;
        if (sys_reset) valid_at24 <= 1'd0; else valid_at24 <= valid_at23;
        over_r11_shift_turn <= over_r11_shift_turn_joined_n3;
        if (valid_at17) swap_inner_matched_at18 <= swap_inner_matched;
        if (valid_at18) swap_inner_matched_at19 <= swap_inner_matched;
        if (valid_at19) swap_inner_matched_at20 <= swap_inner_matched;
        if (valid_at20) swap_inner_matched_at21 <= swap_inner_matched;
        over_r11_shift_operand0 <= over_r11_shift_operand0_mux;
        over_r11_shift_exact <= over_r11_shift_exact_mux_n4;
        over_r11_shift_value <= over_r11_shift_value_mux_n2;
        over_r11_shift_value_saturated <= over_r11_shift_value_saturated_not;
        over_r11_exact_term <= over_r11_exact_term_product;
        over_r11_value <= over_r11_value_mux_n2;
        over_r11_value_saturated <= over_r11_value_saturated_not;
        inner_layer_silent <= inner_layer_silent_equal;
        r13_square_term <= r13_square_term_product;
        r13_square_term_at24 <= r13_square_term;
        coupled_energy_part <= coupled_energy_part_sum;
        coupled_energy_part_n2 <= coupled_energy_part_sum_n2;
        coupled_energy <= coupled_energy_sum;
        if (sys_reset) valid_at25 <= 1'd0; else valid_at25 <= valid_at24;
        if (valid_at25) outer_energy_at26 <= outer_energy;
        r33_squared_exact <= r33_squared_exact_diff;
        rounding_noise <= rounding_noise_sum;
        if (sys_reset) valid_at26 <= 1'd0; else valid_at26 <= valid_at25;
        if (valid_at26) rounding_noise_at27 <= rounding_noise;
        layers_dependent <= layers_dependent_not;
        r33_squared_positive <= r33_squared_positive_mux;
        r33_squared <= r33_squared_mux_n2;
        r33_squared_saturated <= r33_squared_saturated_not;
        if (valid_at26) inner_layer_silent_at27 <= inner_layer_silent;
        singular <= singular_or;
        minus_r13 <= minus_r13_mux_n2;
        if (sys_reset) valid_at27 <= 1'd0; else valid_at27 <= valid_at26;
        if (sys_reset) valid_at28 <= 1'd0; else valid_at28 <= valid_at27;
        if (sys_reset) valid_at29 <= 1'd0; else valid_at29 <= valid_at28;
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
        explained_turn <= explained_turn_joined_n3;
        if (valid_at26) over_r11_value_at27 <= over_r11_value;
        if (valid_at27) over_r11_value_at28 <= over_r11_value;
        if (valid_at28) over_r11_value_at29 <= over_r11_value;
        if (valid_at29) over_r11_value_at30 <= over_r11_value;
        explained_operand0 <= explained_operand0_mux;
        if (valid_at22) over_r11_value_at23 <= over_r11_value;
        if (valid_at24) minus_r13_at25 <= minus_r13;
        if (valid_at25) minus_r13_at26 <= minus_r13;
        if (valid_at26) minus_r13_at27 <= minus_r13;
        if (valid_at23) over_r11_value_at24 <= over_r11_value;
        if (valid_at25) over_r11_value_at26 <= over_r11_value;
        if (valid_at24) over_r11_value_at25 <= over_r11_value;
        if (valid_at38) over_r11_value_at39 <= over_r11_value_at23;
        explained_operand1 <= explained_operand1_mux;
        explained_sum_term <= explained_sum_term_product;
        explained_sum_term_at29 <= explained_sum_term;
        explained_part <= explained_part_sum;
        explained_part_n2 <= explained_part_sum_n2;
        explained <= explained_sum;
        swap_outer_matched_at18 <= swap_outer_matched;
        swap_outer_matched_at19 <= swap_outer_matched_at18;
        swap_outer_matched_at20 <= swap_outer_matched_at19;
        swap_outer_matched_at21 <= swap_outer_matched_at20;
        swap_outer_matched_at22 <= swap_outer_matched_at21;
        swap_outer_matched_at23 <= swap_outer_matched_at22;
        swap_outer_matched_at24 <= swap_outer_matched_at23;
        swap_outer_matched_at25 <= swap_outer_matched_at24;
        swap_outer_matched_at26 <= swap_outer_matched_at25;
        swap_outer_matched_at27 <= swap_outer_matched_at26;
        swap_outer_matched_at28 <= swap_outer_matched_at27;
        swap_outer_matched_at29 <= swap_outer_matched_at28;
        swap_outer_matched_at30 <= swap_outer_matched_at29;
        swap_outer_matched_at31 <= swap_outer_matched_at30;
        swap_outer_matched_at32 <= swap_outer_matched_at31;
        swap_outer_matched_at33 <= swap_outer_matched_at32;
        swap_outer_matched_at34 <= swap_outer_matched_at33;
        swap_outer_matched_at35 <= swap_outer_matched_at34;
        swap_outer_matched_at36 <= swap_outer_matched_at35;
        swap_outer_matched_at37 <= swap_outer_matched_at36;
        swap_outer_matched_at38 <= swap_outer_matched_at37;
        swap_outer_matched_at39 <= swap_outer_matched_at38;
        swap_outer_matched_at40 <= swap_outer_matched_at39;
        swap_outer_matched_at41 <= swap_outer_matched_at40;
        swap_outer_matched_at42 <= swap_outer_matched_at41;
        if (sys_reset) valid_at41 <= 1'd0; else valid_at41 <= valid_at40;
        if (sys_reset) valid_at42 <= 1'd0; else valid_at42 <= valid_at41;
        if (sys_reset) valid_at43 <= 1'd0; else valid_at43 <= valid_at42;
        r33_v3_turn <= r33_v3_turn_joined;
        if (valid_at32) explained_at33 <= explained;
        if (valid_at36) explained_at37 <= explained;
        if (valid_at40) explained_at41 <= explained;
        r33_v3_operand1 <= r33_v3_operand1_mux;
        r33_v3_exact <= r33_v3_exact_diff;
        r33_v3_value <= r33_v3_value_mux_n2;
        r33_v3_value_saturated <= r33_v3_value_saturated_not;
        gain <= gain_mux_n2;
        gain_saturated <= gain_saturated_not;
        inner_exact_term <= inner_exact_term_product;
        inner_value <= inner_value_mux_n2;
        inner_value_saturated <= inner_value_saturated_not;
        outer_exact_term <= outer_exact_term_product;
        outer_value <= outer_value_bits_n2;
        if (valid_at1) input_clipped_at2 <= input_clipped;
        if (valid_at17) input_clipped_at18 <= input_clipped_at2;
        saturated_at21 <= saturated;
        saturated_at22 <= saturated_n2;
        saturated_at23 <= saturated_n3;
        saturated_at24 <= saturated_n4;
        saturated_at25 <= saturated_n5;
        saturated_at26 <= saturated_n6;
        saturated_at27 <= saturated_n7;
        saturated_at28 <= saturated_n8;
        saturated_at29 <= saturated_n9;
        saturated_at30 <= saturated_n10;
        saturated_at31 <= saturated_n11;
        if (valid_at31) saturated_at32 <= saturated_n12;
        saturated_at45 <= saturated_n13;
        saturated_at46 <= saturated_n14;
        saturated_at47 <= saturated_n15;
        if (valid_at31) system_reg <= system_bits;
        if (sys_reset) valid_at44 <= 1'd0; else valid_at44 <= valid_at43;
        if (sys_reset) valid_at45 <= 1'd0; else valid_at45 <= valid_at44;
        if (sys_reset) valid_at46 <= 1'd0; else valid_at46 <= valid_at45;
        if (sys_reset) valid_at47 <= 1'd0; else valid_at47 <= valid_at46;
        if (valid_at47) system_reg_n2 <= system_reg;
        if (valid_at23) gain_at24 <= gain;
        if (valid_at39) gain_at40 <= gain_at24;
        if (valid_at24) gain_at25 <= gain;
        if (valid_at40) gain_at41 <= gain_at25;
        if (valid_at25) gain_at26 <= gain;
        if (valid_at41) gain_at42 <= gain_at26;
        if (valid_at26) gain_at27 <= gain;
        if (valid_at42) gain_at43 <= gain_at27;
        if (valid_at28) inner_value_at29 <= inner_value;
        if (valid_at44) inner_value_at45 <= inner_value_at29;
        if (valid_at29) inner_value_at30 <= inner_value;
        if (valid_at45) inner_value_at46 <= inner_value_at30;
        if (valid_at30) inner_value_at31 <= inner_value;
        if (valid_at46) inner_value_at47 <= inner_value_at31;
        if (valid_at31) inner_value_at32 <= inner_value;
        if (valid_at47) inner_value_at48 <= inner_value_at32;
        if (valid_at30) r33_squared_at31 <= r33_squared;
        if (valid_at46) r33_squared_at47 <= r33_squared_at31;
        if (valid_at46) outer_value_at47 <= outer_value;
        if (valid_at47) outer_value_at48 <= outer_value;
        outer_value_at49 <= outer_value;
        if (valid_at24) swapped_at25 <= swapped;
        if (valid_at40) swapped_at41 <= swapped_at25;
        if (valid_at47) saturated_at48 <= saturated_n16;
        if (valid_at30) singular_at31 <= singular;
        if (valid_at46) singular_at47 <= singular_at31;
        if (valid_at16) user_at17 <= user_at1;
        if (valid_at32) user_at33 <= user_at17;
        if (sys_reset) valid_at48 <= 1'd0; else valid_at48 <= valid_at47;
        if (valid_at48) user_at49 <= user_at33;
        if (valid_at16) last_at17 <= last_at1;
        if (valid_at32) last_at33 <= last_at17;
        if (valid_at48) last_at49 <= last_at33;
        if (sys_reset) valid_at49 <= 1'd0; else valid_at49 <= valid_at48;
    end
endmodule
// stbc-checksum:16e493d8
