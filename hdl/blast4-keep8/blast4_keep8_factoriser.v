// blast4_keep8_factoriser: R and z, by a Cholesky factorisation of the Gram matrix.
//
// Part of blast4_keep8. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.0, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp --name blast4_keep8 --qam 16 --ridge 9 --rx 4 --structure 4,2,1 --user-bits 8 --width 10

module blast4_keep8_factoriser (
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
    input wire [479:0] given;
    output reg [320:0] result;
    output reg done;

    // Local signals
    reg signed [18:0] given_gram_1_1;
    reg signed [18:0] given_gram_1_3;
    reg signed [18:0] given_gram_1_4;
    reg signed [18:0] given_gram_1_5;
    reg signed [18:0] given_gram_1_6;
    reg signed [18:0] given_gram_1_7;
    reg signed [18:0] given_gram_1_8;
    reg signed [18:0] given_matched_1;
    reg signed [18:0] given_matched_2;
    reg signed [18:0] given_gram_3_3;
    reg signed [18:0] given_gram_3_5;
    reg signed [18:0] given_gram_3_6;
    reg signed [18:0] given_gram_3_7;
    reg signed [18:0] given_gram_3_8;
    reg signed [18:0] given_matched_3;
    reg signed [18:0] given_matched_4;
    reg signed [18:0] given_gram_5_5;
    reg signed [18:0] given_gram_5_7;
    reg signed [18:0] given_gram_5_8;
    reg signed [18:0] given_matched_5;
    reg signed [18:0] given_matched_6;
    reg signed [18:0] given_gram_7_7;
    reg signed [18:0] given_matched_7;
    reg signed [18:0] given_matched_8;
    reg [13:0] given_ridge;
    reg [7:0] given_user;
    reg given_saturated;
    reg given_last;
    reg row1_with_least_energy_less;
    reg signed [18:0] row1_least_energy_mux;
    reg signed [18:0] row1_least_energy;
    reg row1_with_least_energy_mux;
    reg row1_with_least_energy;
    reg row1_with_least_energy_less_n2;
    reg signed [18:0] row1_least_energy_mux_n2;
    reg signed [18:0] row1_least_energy_n2;
    reg [1:0] row1_with_least_energy_mux_n2;
    reg [1:0] row1_with_least_energy_n2;
    reg row1_with_least_energy_less_n3;
    reg [1:0] row1_with_least_energy_mux_n3;
    reg [1:0] row1_with_least_energy_n3;
    reg signed [18:0] given_gram_1_1_at1;
    reg signed [18:0] given_gram_3_3_at1;
    reg signed [18:0] given_gram_5_5_at1;
    reg signed [18:0] given_gram_7_7_at1;
    reg signed [18:0] row1_sorted_mux;
    reg signed [18:0] row1_sorted;
    reg signed [18:0] given_gram_1_3_at1;
    reg signed [18:0] given_gram_3_5_at1;
    reg signed [18:0] given_gram_3_7_at1;
    reg signed [18:0] row1_sorted_mux_n2;
    reg signed [18:0] row1_sorted_n2;
    reg signed [19:0] row1_sorted_neg;
    reg signed [19:0] row1_sorted_neg_n2;
    reg signed [19:0] row1_sorted_neg_n3;
    reg signed [18:0] given_gram_1_4_at1;
    reg signed [19:0] row1_sorted_reg;
    reg signed [19:0] row1_sorted_reg_n2;
    reg signed [19:0] row1_sorted_reg_n3;
    reg signed [19:0] row1_sorted_mux_n3;
    reg signed [19:0] row1_sorted_n3;
    reg signed [18:0] given_gram_1_5_at1;
    reg signed [18:0] given_gram_5_7_at1;
    reg signed [18:0] row1_sorted_mux_n4;
    reg signed [18:0] row1_sorted_n4;
    reg signed [19:0] row1_sorted_neg_n4;
    reg signed [19:0] row1_sorted_neg_n5;
    reg signed [18:0] given_gram_1_6_at1;
    reg signed [18:0] given_gram_3_6_at1;
    reg signed [19:0] row1_sorted_reg_n4;
    reg signed [19:0] row1_sorted_reg_n5;
    reg signed [19:0] row1_sorted_mux_n5;
    reg signed [19:0] row1_sorted_n5;
    reg signed [18:0] given_gram_1_7_at1;
    reg signed [18:0] row1_sorted_mux_n6;
    reg signed [18:0] row1_sorted_n6;
    reg signed [19:0] row1_sorted_neg_n6;
    reg signed [18:0] given_gram_1_8_at1;
    reg signed [18:0] given_gram_3_8_at1;
    reg signed [18:0] given_gram_5_8_at1;
    reg signed [19:0] row1_sorted_reg_n6;
    reg signed [19:0] row1_sorted_mux_n7;
    reg signed [19:0] row1_sorted_n7;
    reg signed [18:0] given_matched_1_at1;
    reg signed [18:0] given_matched_3_at1;
    reg signed [18:0] given_matched_5_at1;
    reg signed [18:0] given_matched_7_at1;
    reg signed [18:0] row1_sorted_mux_n8;
    reg signed [18:0] row1_sorted_n8;
    reg signed [18:0] given_matched_2_at1;
    reg signed [18:0] given_matched_4_at1;
    reg signed [18:0] given_matched_6_at1;
    reg signed [18:0] given_matched_8_at1;
    reg signed [18:0] row1_sorted_mux_n9;
    reg signed [18:0] row1_sorted_n9;
    reg signed [18:0] row1_sorted_mux_n10;
    reg signed [18:0] row1_sorted_n10;
    reg signed [18:0] row1_sorted_mux_n11;
    reg signed [18:0] row1_sorted_n11;
    reg signed [19:0] row1_sorted_mux_n12;
    reg signed [19:0] row1_sorted_n12;
    reg signed [18:0] row1_sorted_mux_n13;
    reg signed [18:0] row1_sorted_n13;
    reg signed [19:0] row1_sorted_mux_n14;
    reg signed [19:0] row1_sorted_n14;
    reg signed [18:0] row1_sorted_mux_n15;
    reg signed [18:0] row1_sorted_n15;
    reg signed [18:0] row1_sorted_mux_n16;
    reg signed [18:0] row1_sorted_n16;
    reg signed [18:0] row1_sorted_mux_n17;
    reg signed [18:0] row1_sorted_n17;
    reg signed [18:0] row1_sorted_mux_n18;
    reg signed [18:0] row1_sorted_n18;
    reg signed [19:0] row1_sorted_mux_n19;
    reg signed [19:0] row1_sorted_n19;
    reg signed [18:0] row1_sorted_mux_n20;
    reg signed [18:0] row1_sorted_n20;
    reg signed [18:0] row1_sorted_mux_n21;
    reg signed [18:0] row1_sorted_n21;
    reg signed [18:0] row1_sorted_mux_n22;
    reg signed [18:0] row1_sorted_n22;
    reg signed [18:0] row1_sorted_mux_n23;
    reg signed [18:0] row1_sorted_n23;
    reg signed [18:0] row1_sorted_mux_n24;
    reg signed [18:0] row1_sorted_n24;
    reg [1:0] row1_source_mux;
    reg [1:0] row1_source;
    reg row1_source_mux_n2;
    reg row1_source_n2;
    reg [1:0] row1_source_mux_n3;
    reg [1:0] row1_source_n3;
    reg [1:0] row1_source_mux_n4;
    reg [1:0] row1_source_n4;
    reg [13:0] given_ridge_at1;
    reg [14:0] row1_least_regular_sum;
    reg [14:0] row1_least_regular;
    reg signed [18:0] row1_sorted_at4;
    reg row1_too_small_less;
    reg row1_too_small;
    reg row1_pivot_less;
    reg signed row1_pivot_bits;
    reg row1_pivot_equal;
    reg [17:0] row1_pivot_bits_n2;
    reg row1_pivot_bits_n3;
    reg [17:0] row1_pivot_mux;
    reg [17:0] row1_pivot_mux_n2;
    reg [17:0] row1_pivot_mux_n3;
    reg [17:0] row1_pivot;
    reg [1:0] row1_root_zero_pairs_bits;
    reg row1_root_zero_pairs_equal;
    reg [3:0] row1_root_zero_pairs_mux;
    reg [1:0] row1_root_zero_pairs_bits_n2;
    reg row1_root_zero_pairs_equal_n2;
    reg [3:0] row1_root_zero_pairs_mux_n2;
    reg [1:0] row1_root_zero_pairs_bits_n3;
    reg row1_root_zero_pairs_equal_n3;
    reg [3:0] row1_root_zero_pairs_mux_n3;
    reg [1:0] row1_root_zero_pairs_bits_n4;
    reg row1_root_zero_pairs_equal_n4;
    reg [3:0] row1_root_zero_pairs_mux_n4;
    reg [1:0] row1_root_zero_pairs_bits_n5;
    reg row1_root_zero_pairs_equal_n5;
    reg [3:0] row1_root_zero_pairs_mux_n5;
    reg [1:0] row1_root_zero_pairs_bits_n6;
    reg row1_root_zero_pairs_equal_n6;
    reg [3:0] row1_root_zero_pairs_mux_n6;
    reg [1:0] row1_root_zero_pairs_bits_n7;
    reg row1_root_zero_pairs_equal_n7;
    reg [3:0] row1_root_zero_pairs_mux_n7;
    reg [1:0] row1_root_zero_pairs_bits_n8;
    reg row1_root_zero_pairs_equal_n8;
    reg [3:0] row1_root_zero_pairs_mux_n8;
    reg [3:0] row1_root_zero_pairs;
    reg [15:0] row1_root_argument_bits;
    reg [17:0] row1_root_argument_joined;
    reg row1_root_argument_bits_n2;
    reg [17:0] row1_pivot_at5;
    reg [17:0] row1_root_argument_reg;
    reg [17:0] row1_root_argument_mux;
    reg [13:0] row1_root_argument_bits_n3;
    reg [17:0] row1_root_argument_joined_n2;
    reg row1_root_argument_bits_n4;
    reg [17:0] row1_root_argument_mux_n2;
    reg [9:0] row1_root_argument_bits_n5;
    reg [17:0] row1_root_argument_joined_n3;
    reg row1_root_argument_bits_n6;
    reg [17:0] row1_root_argument_mux_n3;
    reg [1:0] row1_root_argument_bits_n7;
    reg [17:0] row1_root_argument_joined_n4;
    reg row1_root_argument_bits_n8;
    reg [17:0] row1_root_argument_mux_n4;
    reg [15:0] row1_root_argument_bits_n9;
    reg [15:0] row1_root_argument;
    reg [6:0] row1_root_fall_bits;
    reg [8:0] row1_root_along;
    reg [16:0] row1_root_start_mux;
    reg [16:0] row1_root_start;
    reg [9:0] row1_root_fall_mux;
    reg [9:0] row1_root_fall;
    reg [8:0] row1_root_along_at7;
    reg [18:0] row1_root_descent_product;
    reg [18:0] row1_root_descent;
    reg [9:0] row1_root_mantissa_bits;
    reg [16:0] row1_root_start_at8;
    reg [16:0] row1_root_mantissa_diff;
    reg [16:0] row1_root_mantissa;
    reg row1_singular;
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
    reg row1_factor_shift_turn_or;
    reg row1_factor_shift_turn_or_n2;
    reg row1_factor_shift_turn_or_n3;
    reg [1:0] row1_factor_shift_turn_joined;
    reg row1_factor_shift_turn_or_n4;
    reg row1_factor_shift_turn_or_n5;
    reg row1_factor_shift_turn_or_n6;
    reg [2:0] row1_factor_shift_turn_joined_n2;
    reg row1_factor_shift_turn_or_n7;
    reg row1_factor_shift_turn_or_n8;
    reg row1_factor_shift_turn_or_n9;
    reg [3:0] row1_factor_shift_turn_joined_n3;
    reg [3:0] row1_factor_shift_turn;
    reg signed [18:0] row1_sorted_at4_n2;
    reg signed [19:0] row1_sorted_at4_n3;
    reg signed [18:0] row1_sorted_at4_n4;
    reg signed [19:0] row1_sorted_at4_n5;
    reg signed [18:0] row1_sorted_at4_n6;
    reg signed [19:0] row1_sorted_at4_n7;
    reg signed [18:0] row1_sorted_at4_n8;
    reg signed [18:0] row1_sorted_at4_n9;
    reg signed [19:0] row1_factor_shift_operand0_mux;
    reg signed [19:0] row1_factor_shift_operand0;
    reg [3:0] row1_root_zero_pairs_at6;
    reg signed [20:0] row1_factor_shift_exact_joined;
    reg row1_factor_shift_exact_bits;
    reg signed [20:0] row1_factor_shift_exact_mux;
    reg signed [22:0] row1_factor_shift_exact_joined_n2;
    reg row1_factor_shift_exact_bits_n2;
    reg signed [22:0] row1_factor_shift_exact_mux_n2;
    reg signed [26:0] row1_factor_shift_exact_joined_n3;
    reg row1_factor_shift_exact_bits_n3;
    reg signed [26:0] row1_factor_shift_exact_mux_n3;
    reg signed [20:0] row1_factor_shift_exact_bits_n4;
    reg signed [28:0] row1_factor_shift_exact_joined_n4;
    reg row1_factor_shift_exact_bits_n5;
    reg signed [28:0] row1_factor_shift_exact_mux_n4;
    reg signed [28:0] row1_factor_shift_exact;
    reg signed [27:0] row1_factor_shift_value_bits;
    reg signed [27:0] row1_factor_shift_value_sum;
    reg signed [26:0] row1_factor_shift_value_bits_n2;
    reg signed [10:0] row1_factor_shift_value_bits_n3;
    reg row1_factor_shift_value_equal;
    reg row1_factor_shift_value_equal_n2;
    reg row1_factor_shift_value_or;
    reg signed [16:0] row1_factor_shift_value_bits_n4;
    reg row1_factor_shift_value_bits_n5;
    reg signed [16:0] row1_factor_shift_value_mux;
    reg signed [16:0] row1_factor_shift_value_mux_n2;
    reg row1_factor_shift_value_saturated_not;
    reg signed [16:0] row1_factor_shift_value;
    reg row1_factor_shift_value_saturated;
    reg signed [16:0] row1_factor_shift_value_at9;
    reg signed [16:0] row1_factor_shift_value_at10;
    reg [16:0] row1_root_mantissa_at10;
    reg signed [32:0] row1_factor_exact_term_product;
    reg signed [32:0] row1_factor_exact_term;
    reg signed [18:0] row1_factor_value_bits;
    reg signed [18:0] row1_factor_value_sum;
    reg signed [17:0] row1_factor_value_bits_n2;
    reg signed [1:0] row1_factor_value_bits_n3;
    reg row1_factor_value_equal;
    reg row1_factor_value_equal_n2;
    reg row1_factor_value_or;
    reg signed [16:0] row1_factor_value_bits_n4;
    reg row1_factor_value_bits_n5;
    reg signed [16:0] row1_factor_value_mux;
    reg signed [16:0] row1_factor_value_mux_n2;
    reg row1_factor_value_saturated_not;
    reg signed [16:0] row1_factor_value;
    reg row1_factor_value_saturated;
    reg signed [11:0] row1_r_saturated_bits;
    reg signed [12:0] row1_r_saturated_sum;
    reg signed [11:0] row1_r_saturated_bits_n2;
    reg signed [1:0] row1_r_saturated_bits_n3;
    reg row1_r_saturated_equal;
    reg row1_r_saturated_equal_n2;
    reg row1_r_saturated_or;
    reg signed [10:0] row1_r_bits;
    reg row1_r_bits_n2;
    reg signed [10:0] row1_r_mux;
    reg signed [10:0] row1_r_mux_n2;
    reg row1_r_saturated_not;
    reg signed [10:0] row1_r;
    reg row1_r_saturated;
    reg valid_at13;
    reg signed [10:0] row1_r_at14;
    reg valid_at14;
    reg signed [10:0] row1_r_at15;
    reg valid_at15;
    reg signed [10:0] row1_r_at16;
    reg valid_at16;
    reg signed [10:0] row1_r_at17;
    reg valid_at17;
    reg signed [10:0] row1_r_at18;
    reg valid_at18;
    reg signed [10:0] row1_r_at19;
    reg valid_at19;
    reg signed [10:0] row1_r_at20;
    reg signed [14:0] row1_z_saturated_bits;
    reg signed [15:0] row1_z_saturated_sum;
    reg signed [14:0] row1_z_saturated_bits_n2;
    reg signed [1:0] row1_z_saturated_bits_n3;
    reg row1_z_saturated_equal;
    reg row1_z_saturated_equal_n2;
    reg row1_z_saturated_or;
    reg signed [13:0] row1_z_bits;
    reg row1_z_bits_n2;
    reg signed [13:0] row1_z_mux;
    reg signed [13:0] row1_z_mux_n2;
    reg row1_z_saturated_not;
    reg signed [13:0] row1_z;
    reg row1_z_saturated;
    reg valid_at20;
    reg signed [13:0] row1_z_at21;
    reg valid_at21;
    reg signed [13:0] row1_z_at22;
    reg valid_at22;
    reg valid_at23;
    reg row1_left_turn_or;
    reg valid_at24;
    reg row1_left_turn_or_n2;
    reg valid_at25;
    reg row1_left_turn_or_n3;
    reg valid_at26;
    reg row1_left_turn_or_n4;
    reg valid_at27;
    reg row1_left_turn_or_n5;
    reg valid_at28;
    reg row1_left_turn_or_n6;
    reg row1_left_turn_or_n7;
    reg row1_left_turn_or_n8;
    reg row1_left_turn_or_n9;
    reg row1_left_turn_or_n10;
    reg row1_left_turn_or_n11;
    reg row1_left_turn_or_n12;
    reg [1:0] row1_left_turn_joined;
    reg row1_left_turn_or_n13;
    reg row1_left_turn_or_n14;
    reg row1_left_turn_or_n15;
    reg row1_left_turn_or_n16;
    reg row1_left_turn_or_n17;
    reg row1_left_turn_or_n18;
    reg [2:0] row1_left_turn_joined_n2;
    reg row1_left_turn_or_n19;
    reg row1_left_turn_or_n20;
    reg row1_left_turn_or_n21;
    reg row1_left_turn_or_n22;
    reg row1_left_turn_or_n23;
    reg row1_left_turn_or_n24;
    reg [3:0] row1_left_turn_joined_n3;
    reg [3:0] row1_left_turn;
    reg signed [18:0] row1_sorted_at4_n10;
    reg signed [18:0] row1_sorted_at4_n11;
    reg signed [19:0] row1_sorted_at4_n12;
    reg signed [18:0] row1_sorted_at4_n13;
    reg signed [19:0] row1_sorted_at4_n14;
    reg signed [18:0] row1_sorted_at4_n15;
    reg signed [18:0] row1_sorted_at20;
    reg signed [18:0] row1_sorted_at4_n16;
    reg signed [18:0] row1_sorted_at20_n2;
    reg signed [18:0] row1_sorted_at4_n17;
    reg signed [18:0] row1_sorted_at20_n3;
    reg signed [18:0] row1_sorted_at4_n18;
    reg signed [18:0] row1_sorted_at20_n4;
    reg signed [19:0] row1_sorted_at4_n19;
    reg signed [19:0] row1_sorted_at20_n5;
    reg signed [18:0] row1_sorted_at4_n20;
    reg signed [18:0] row1_sorted_at20_n6;
    reg signed [18:0] row1_sorted_at4_n21;
    reg signed [18:0] row1_sorted_at20_n7;
    reg signed [18:0] row1_sorted_at4_n22;
    reg signed [18:0] row1_sorted_at20_n8;
    reg signed [18:0] row1_sorted_at4_n23;
    reg signed [18:0] row1_sorted_at20_n9;
    reg signed [18:0] row1_sorted_at4_n24;
    reg signed [18:0] row1_sorted_at20_n10;
    reg signed [19:0] row1_left_operand0_mux;
    reg signed [19:0] row1_left_operand0;
    reg signed [16:0] row1_factor_value_at14;
    reg signed [16:0] row1_factor_value_at15;
    reg signed [16:0] row1_factor_value_at16;
    reg signed [16:0] row1_factor_value_at17;
    reg signed [16:0] row1_factor_value_at18;
    reg signed [16:0] row1_factor_value_at19;
    reg signed [16:0] row1_left_operand1_mux;
    reg signed [16:0] row1_left_operand1;
    reg signed [16:0] row1_factor_value_at16_n2;
    reg signed [16:0] row1_factor_value_at20;
    reg signed [16:0] row1_left_operand2_mux;
    reg signed [16:0] row1_left_operand2;
    reg signed [16:0] row1_left_operand4_mux;
    reg signed [16:0] row1_left_operand4;
    reg signed [16:0] row1_factor_value_at21;
    reg signed [16:0] row1_left_operand5_mux;
    reg signed [16:0] row1_left_operand5;
    reg row1_left_operand6_mux;
    reg row1_left_operand6;
    reg signed [17:0] row1_left_signed_neg;
    reg signed [17:0] row1_left_signed;
    reg signed [16:0] row1_left_operand2_at17;
    reg signed [32:0] row1_left_term_product;
    reg signed [32:0] row1_left_term;
    reg signed [17:0] row1_left_signed_neg_n2;
    reg signed [17:0] row1_left_signed_mux;
    reg signed [17:0] row1_left_signed_n2;
    reg signed [16:0] row1_left_operand5_at17;
    reg signed [33:0] row1_left_term_product_n2;
    reg signed [33:0] row1_left_term_n2;
    reg signed [19:0] row1_left_operand0_at17;
    reg signed [19:0] row1_left_operand0_at18;
    reg signed [33:0] row1_left_exact_part_joined;
    reg signed [33:0] row1_left_exact_part_sum;
    reg signed [33:0] row1_left_exact_part;
    reg signed [33:0] row1_left_term_at19;
    reg signed [34:0] row1_left_exact_sum;
    reg signed [34:0] row1_left_exact;
    reg signed [21:0] row1_left_value_bits;
    reg signed [21:0] row1_left_value_sum;
    reg signed [20:0] row1_left_value_bits_n2;
    reg signed [2:0] row1_left_value_bits_n3;
    reg row1_left_value_equal;
    reg row1_left_value_equal_n2;
    reg row1_left_value_or;
    reg signed [18:0] row1_left_value_bits_n4;
    reg row1_left_value_bits_n5;
    reg signed [18:0] row1_left_value_mux;
    reg signed [18:0] row1_left_value_mux_n2;
    reg row1_left_value_saturated_not;
    reg signed [18:0] row1_left_value;
    reg row1_left_value_saturated;
    reg signed [18:0] row1_left_value_at22;
    reg row3_with_least_energy_less;
    reg signed [18:0] row3_least_energy_mux;
    reg signed [18:0] row3_least_energy;
    reg row3_with_least_energy_mux;
    reg row3_with_least_energy;
    reg valid_at29;
    reg signed [18:0] row3_least_energy_at30;
    reg row3_with_least_energy_less_n2;
    reg row3_with_least_energy_at30;
    reg [1:0] row3_with_least_energy_mux_n2;
    reg [1:0] row3_with_least_energy_n2;
    reg signed [18:0] row1_left_value_at29;
    reg signed [18:0] row1_left_value_at34;
    reg signed [18:0] row3_sorted_mux;
    reg signed [18:0] row3_sorted;
    reg signed [18:0] row1_left_value_at23;
    reg signed [18:0] row1_left_value_at30;
    reg signed [18:0] row3_sorted_mux_n2;
    reg signed [18:0] row3_sorted_n2;
    reg signed [19:0] row3_sorted_neg;
    reg signed [18:0] row1_left_value_at24;
    reg signed [19:0] row3_sorted_reg;
    reg valid_at30;
    reg signed [19:0] row3_sorted_reg_n2;
    reg signed [19:0] row3_sorted_mux_n3;
    reg signed [19:0] row3_sorted_n3;
    reg signed [18:0] row1_left_value_at25;
    reg signed [18:0] row3_sorted_mux_n4;
    reg signed [18:0] row3_sorted_n4;
    reg signed [18:0] row1_left_value_at26;
    reg signed [18:0] row1_left_value_at31;
    reg signed [19:0] row3_sorted_reg_n3;
    reg signed [19:0] row3_sorted_mux_n5;
    reg signed [19:0] row3_sorted_n5;
    reg signed [18:0] row1_left_value_at27;
    reg valid_at31;
    reg signed [18:0] row1_left_value_at32;
    reg signed [18:0] row3_sorted_mux_n6;
    reg signed [18:0] row3_sorted_n6;
    reg [1:0] row3_with_least_energy_at35;
    reg signed [18:0] row1_left_value_at28;
    reg valid_at32;
    reg signed [18:0] row1_left_value_at33;
    reg signed [18:0] row3_sorted_mux_n7;
    reg signed [18:0] row3_sorted_n7;
    reg signed [18:0] row3_sorted_mux_n8;
    reg signed [18:0] row3_sorted_n8;
    reg signed [18:0] row3_sorted_mux_n9;
    reg signed [18:0] row3_sorted_n9;
    reg signed [19:0] row3_sorted_mux_n10;
    reg signed [19:0] row3_sorted_n10;
    reg signed [18:0] row3_sorted_mux_n11;
    reg signed [18:0] row3_sorted_n11;
    reg signed [18:0] row3_sorted_mux_n12;
    reg signed [18:0] row3_sorted_n12;
    reg signed [18:0] row3_sorted_mux_n13;
    reg signed [18:0] row3_sorted_n13;
    reg signed [18:0] row3_sorted_mux_n14;
    reg signed [18:0] row3_sorted_n14;
    reg signed [18:0] row3_sorted_mux_n15;
    reg signed [18:0] row3_sorted_n15;
    reg signed [10:0] row1_r_at31;
    reg signed [10:0] row1_r_at33;
    reg signed [10:0] row3_sorted_r_mux;
    reg signed [10:0] row3_sorted_r;
    reg signed [10:0] row1_r_at32;
    reg valid_at33;
    reg signed [10:0] row1_r_at34;
    reg signed [10:0] row3_sorted_r_mux_n2;
    reg signed [10:0] row3_sorted_r_n2;
    reg signed [10:0] row3_sorted_r_mux_n3;
    reg signed [10:0] row3_sorted_r_n3;
    reg signed [10:0] row3_sorted_r_mux_n4;
    reg signed [10:0] row3_sorted_r_n4;
    reg signed [10:0] row3_sorted_r_mux_n5;
    reg signed [10:0] row3_sorted_r_n5;
    reg signed [10:0] row3_sorted_r_mux_n6;
    reg signed [10:0] row3_sorted_r_n6;
    reg [1:0] row1_source_at4;
    reg [1:0] row1_source_at20;
    reg [1:0] row3_source;
    reg row1_source_at4_n2;
    reg row1_source_at20_n2;
    reg [1:0] row1_source_at4_n3;
    reg [1:0] row1_source_at20_n3;
    reg [1:0] row1_source_at4_n4;
    reg [1:0] row1_source_at20_n4;
    reg [1:0] row3_source_mux;
    reg [1:0] row3_source_n2;
    reg [1:0] row3_source_mux_n2;
    reg [1:0] row3_source_n3;
    reg [1:0] row3_source_mux_n3;
    reg [1:0] row3_source_n4;
    reg [13:0] given_ridge_at17;
    reg [13:0] given_ridge_at33;
    reg [14:0] row3_least_regular_sum;
    reg [14:0] row3_least_regular;
    reg signed [18:0] row3_sorted_at36;
    reg row3_too_small_less;
    reg row3_too_small;
    reg row1_singular_at6;
    reg row1_singular_at22;
    reg row3_singular;
    reg row3_pivot_less;
    reg signed row3_pivot_bits;
    reg row3_pivot_equal;
    reg [17:0] row3_pivot_bits_n2;
    reg row3_pivot_bits_n3;
    reg [17:0] row3_pivot_mux;
    reg [17:0] row3_pivot_mux_n2;
    reg [17:0] row3_pivot_mux_n3;
    reg [17:0] row3_pivot;
    reg [1:0] row3_root_zero_pairs_bits;
    reg row3_root_zero_pairs_equal;
    reg [3:0] row3_root_zero_pairs_mux;
    reg [1:0] row3_root_zero_pairs_bits_n2;
    reg row3_root_zero_pairs_equal_n2;
    reg [3:0] row3_root_zero_pairs_mux_n2;
    reg [1:0] row3_root_zero_pairs_bits_n3;
    reg row3_root_zero_pairs_equal_n3;
    reg [3:0] row3_root_zero_pairs_mux_n3;
    reg [1:0] row3_root_zero_pairs_bits_n4;
    reg row3_root_zero_pairs_equal_n4;
    reg [3:0] row3_root_zero_pairs_mux_n4;
    reg [1:0] row3_root_zero_pairs_bits_n5;
    reg row3_root_zero_pairs_equal_n5;
    reg [3:0] row3_root_zero_pairs_mux_n5;
    reg [1:0] row3_root_zero_pairs_bits_n6;
    reg row3_root_zero_pairs_equal_n6;
    reg [3:0] row3_root_zero_pairs_mux_n6;
    reg [1:0] row3_root_zero_pairs_bits_n7;
    reg row3_root_zero_pairs_equal_n7;
    reg [3:0] row3_root_zero_pairs_mux_n7;
    reg [1:0] row3_root_zero_pairs_bits_n8;
    reg row3_root_zero_pairs_equal_n8;
    reg [3:0] row3_root_zero_pairs_mux_n8;
    reg [3:0] row3_root_zero_pairs;
    reg [15:0] row3_root_argument_bits;
    reg [17:0] row3_root_argument_joined;
    reg row3_root_argument_bits_n2;
    reg [17:0] row3_pivot_at37;
    reg [17:0] row3_root_argument_reg;
    reg [17:0] row3_root_argument_mux;
    reg [13:0] row3_root_argument_bits_n3;
    reg [17:0] row3_root_argument_joined_n2;
    reg row3_root_argument_bits_n4;
    reg [17:0] row3_root_argument_mux_n2;
    reg [9:0] row3_root_argument_bits_n5;
    reg [17:0] row3_root_argument_joined_n3;
    reg row3_root_argument_bits_n6;
    reg [17:0] row3_root_argument_mux_n3;
    reg [1:0] row3_root_argument_bits_n7;
    reg [17:0] row3_root_argument_joined_n4;
    reg row3_root_argument_bits_n8;
    reg [17:0] row3_root_argument_mux_n4;
    reg [15:0] row3_root_argument_bits_n9;
    reg [15:0] row3_root_argument;
    reg [6:0] row3_root_fall_bits;
    reg [8:0] row3_root_along;
    reg [16:0] row3_root_start_mux;
    reg [16:0] row3_root_start;
    reg [9:0] row3_root_fall_mux;
    reg [9:0] row3_root_fall;
    reg [8:0] row3_root_along_at39;
    reg [18:0] row3_root_descent_product;
    reg [18:0] row3_root_descent;
    reg [9:0] row3_root_mantissa_bits;
    reg [16:0] row3_root_start_at40;
    reg [16:0] row3_root_mantissa_diff;
    reg [16:0] row3_root_mantissa;
    reg row3_singular_n2;
    reg valid_at34;
    reg valid_at35;
    reg valid_at36;
    reg valid_at37;
    reg valid_at38;
    reg valid_at39;
    reg valid_at40;
    reg valid_at41;
    reg row3_factor_shift_turn_or;
    reg valid_at42;
    reg row3_factor_shift_turn_or_n2;
    reg row3_factor_shift_turn_or_n3;
    reg row3_factor_shift_turn_or_n4;
    reg [1:0] row3_factor_shift_turn_joined;
    reg row3_factor_shift_turn_or_n5;
    reg row3_factor_shift_turn_or_n6;
    reg [2:0] row3_factor_shift_turn_joined_n2;
    reg [2:0] row3_factor_shift_turn;
    reg signed [18:0] row3_sorted_at36_n2;
    reg signed [19:0] row3_sorted_at36_n3;
    reg signed [18:0] row3_sorted_at36_n4;
    reg signed [19:0] row3_sorted_at36_n5;
    reg signed [18:0] row3_sorted_at36_n6;
    reg signed [18:0] row3_sorted_at37;
    reg signed [19:0] row3_factor_shift_operand0_mux;
    reg signed [19:0] row3_factor_shift_operand0;
    reg [3:0] row3_root_zero_pairs_at38;
    reg signed [20:0] row3_factor_shift_exact_joined;
    reg row3_factor_shift_exact_bits;
    reg signed [20:0] row3_factor_shift_exact_mux;
    reg signed [22:0] row3_factor_shift_exact_joined_n2;
    reg row3_factor_shift_exact_bits_n2;
    reg signed [22:0] row3_factor_shift_exact_mux_n2;
    reg signed [26:0] row3_factor_shift_exact_joined_n3;
    reg row3_factor_shift_exact_bits_n3;
    reg signed [26:0] row3_factor_shift_exact_mux_n3;
    reg signed [20:0] row3_factor_shift_exact_bits_n4;
    reg signed [28:0] row3_factor_shift_exact_joined_n4;
    reg row3_factor_shift_exact_bits_n5;
    reg signed [28:0] row3_factor_shift_exact_mux_n4;
    reg signed [28:0] row3_factor_shift_exact;
    reg signed [27:0] row3_factor_shift_value_bits;
    reg signed [27:0] row3_factor_shift_value_sum;
    reg signed [26:0] row3_factor_shift_value_bits_n2;
    reg signed [10:0] row3_factor_shift_value_bits_n3;
    reg row3_factor_shift_value_equal;
    reg row3_factor_shift_value_equal_n2;
    reg row3_factor_shift_value_or;
    reg signed [16:0] row3_factor_shift_value_bits_n4;
    reg row3_factor_shift_value_bits_n5;
    reg signed [16:0] row3_factor_shift_value_mux;
    reg signed [16:0] row3_factor_shift_value_mux_n2;
    reg row3_factor_shift_value_saturated_not;
    reg signed [16:0] row3_factor_shift_value;
    reg row3_factor_shift_value_saturated;
    reg signed [16:0] row3_factor_shift_value_at41;
    reg signed [16:0] row3_factor_shift_value_at42;
    reg [16:0] row3_root_mantissa_at42;
    reg signed [32:0] row3_factor_exact_term_product;
    reg signed [32:0] row3_factor_exact_term;
    reg signed [18:0] row3_factor_value_bits;
    reg signed [18:0] row3_factor_value_sum;
    reg signed [17:0] row3_factor_value_bits_n2;
    reg signed [1:0] row3_factor_value_bits_n3;
    reg row3_factor_value_equal;
    reg row3_factor_value_equal_n2;
    reg row3_factor_value_or;
    reg signed [16:0] row3_factor_value_bits_n4;
    reg row3_factor_value_bits_n5;
    reg signed [16:0] row3_factor_value_mux;
    reg signed [16:0] row3_factor_value_mux_n2;
    reg row3_factor_value_saturated_not;
    reg signed [16:0] row3_factor_value;
    reg row3_factor_value_saturated;
    reg signed [11:0] row3_r_saturated_bits;
    reg signed [12:0] row3_r_saturated_sum;
    reg signed [11:0] row3_r_saturated_bits_n2;
    reg signed [1:0] row3_r_saturated_bits_n3;
    reg row3_r_saturated_equal;
    reg row3_r_saturated_equal_n2;
    reg row3_r_saturated_or;
    reg signed [10:0] row3_r_bits;
    reg row3_r_bits_n2;
    reg signed [10:0] row3_r_mux;
    reg signed [10:0] row3_r_mux_n2;
    reg row3_r_saturated_not;
    reg signed [10:0] row3_r;
    reg row3_r_saturated;
    reg valid_at43;
    reg valid_at44;
    reg valid_at45;
    reg signed [10:0] row3_r_at46;
    reg valid_at46;
    reg signed [10:0] row3_r_at47;
    reg valid_at47;
    reg signed [10:0] row3_r_at48;
    reg valid_at48;
    reg signed [10:0] row3_r_at49;
    reg valid_at49;
    reg signed [10:0] row3_r_at50;
    reg signed [14:0] row3_z_saturated_bits;
    reg signed [15:0] row3_z_saturated_sum;
    reg signed [14:0] row3_z_saturated_bits_n2;
    reg signed [1:0] row3_z_saturated_bits_n3;
    reg row3_z_saturated_equal;
    reg row3_z_saturated_equal_n2;
    reg row3_z_saturated_or;
    reg signed [13:0] row3_z_bits;
    reg row3_z_bits_n2;
    reg signed [13:0] row3_z_mux;
    reg signed [13:0] row3_z_mux_n2;
    reg row3_z_saturated_not;
    reg signed [13:0] row3_z;
    reg row3_z_saturated;
    reg valid_at50;
    reg signed [13:0] row3_z_at51;
    reg valid_at51;
    reg signed [13:0] row3_z_at52;
    reg row3_left_turn_or;
    reg valid_at52;
    reg row3_left_turn_or_n2;
    reg valid_at53;
    reg row3_left_turn_or_n3;
    reg row3_left_turn_or_n4;
    reg row3_left_turn_or_n5;
    reg row3_left_turn_or_n6;
    reg [1:0] row3_left_turn_joined;
    reg row3_left_turn_or_n7;
    reg row3_left_turn_or_n8;
    reg row3_left_turn_or_n9;
    reg [2:0] row3_left_turn_joined_n2;
    reg [2:0] row3_left_turn;
    reg signed [18:0] row3_sorted_at36_n7;
    reg signed [18:0] row3_sorted_at36_n8;
    reg signed [19:0] row3_sorted_at36_n9;
    reg signed [18:0] row3_sorted_at36_n10;
    reg signed [18:0] row3_sorted_at36_n11;
    reg signed [18:0] row3_sorted_at36_n12;
    reg signed [18:0] row3_sorted_at52;
    reg signed [18:0] row3_sorted_at36_n13;
    reg signed [18:0] row3_sorted_at52_n2;
    reg signed [18:0] row3_sorted_at37_n2;
    reg signed [18:0] row3_sorted_at53;
    reg signed [19:0] row3_left_operand0_mux;
    reg signed [19:0] row3_left_operand0;
    reg signed [16:0] row3_factor_value_at46;
    reg signed [16:0] row3_factor_value_at47;
    reg signed [16:0] row3_factor_value_at48;
    reg signed [16:0] row3_factor_value_at49;
    reg signed [16:0] row3_left_operand1_mux;
    reg signed [16:0] row3_left_operand1;
    reg signed [16:0] row3_factor_value_at48_n2;
    reg signed [16:0] row3_factor_value_at50;
    reg signed [16:0] row3_left_operand2_mux;
    reg signed [16:0] row3_left_operand2;
    reg signed [16:0] row3_left_operand4_mux;
    reg signed [16:0] row3_left_operand4;
    reg signed [16:0] row3_factor_value_at51;
    reg signed [16:0] row3_left_operand5_mux;
    reg signed [16:0] row3_left_operand5;
    reg row3_left_operand6_mux;
    reg row3_left_operand6;
    reg signed [17:0] row3_left_signed_neg;
    reg signed [17:0] row3_left_signed;
    reg signed [16:0] row3_left_operand2_at49;
    reg signed [32:0] row3_left_term_product;
    reg signed [32:0] row3_left_term;
    reg signed [17:0] row3_left_signed_neg_n2;
    reg signed [17:0] row3_left_signed_mux;
    reg signed [17:0] row3_left_signed_n2;
    reg signed [16:0] row3_left_operand5_at49;
    reg signed [33:0] row3_left_term_product_n2;
    reg signed [33:0] row3_left_term_n2;
    reg signed [19:0] row3_left_operand0_at49;
    reg signed [19:0] row3_left_operand0_at50;
    reg signed [33:0] row3_left_exact_part_joined;
    reg signed [33:0] row3_left_exact_part_sum;
    reg signed [33:0] row3_left_exact_part;
    reg signed [33:0] row3_left_term_at51;
    reg signed [34:0] row3_left_exact_sum;
    reg signed [34:0] row3_left_exact;
    reg signed [21:0] row3_left_value_bits;
    reg signed [21:0] row3_left_value_sum;
    reg signed [20:0] row3_left_value_bits_n2;
    reg signed [2:0] row3_left_value_bits_n3;
    reg row3_left_value_equal;
    reg row3_left_value_equal_n2;
    reg row3_left_value_or;
    reg signed [18:0] row3_left_value_bits_n4;
    reg row3_left_value_bits_n5;
    reg signed [18:0] row3_left_value_mux;
    reg signed [18:0] row3_left_value_mux_n2;
    reg row3_left_value_saturated_not;
    reg signed [18:0] row3_left_value;
    reg row3_left_value_saturated;
    reg signed [18:0] row3_left_value_at54;
    reg row5_with_least_energy_less;
    reg row5_with_least_energy_mux;
    reg row5_with_least_energy;
    reg signed [18:0] row3_left_value_at59;
    reg signed [18:0] row5_sorted_mux;
    reg signed [18:0] row5_sorted;
    reg valid_at54;
    reg signed [18:0] row3_left_value_at55;
    reg signed [18:0] row5_sorted_n2;
    reg signed [19:0] row5_sorted_neg;
    reg valid_at55;
    reg signed [18:0] row3_left_value_at56;
    reg signed [19:0] row5_sorted_reg;
    reg signed [19:0] row5_sorted_mux_n2;
    reg signed [19:0] row5_sorted_n3;
    reg valid_at56;
    reg signed [18:0] row3_left_value_at57;
    reg signed [18:0] row5_sorted_mux_n3;
    reg signed [18:0] row5_sorted_n4;
    reg row5_with_least_energy_at60;
    reg valid_at57;
    reg signed [18:0] row3_left_value_at58;
    reg signed [18:0] row5_sorted_mux_n4;
    reg signed [18:0] row5_sorted_n5;
    reg signed [18:0] row5_sorted_mux_n5;
    reg signed [18:0] row5_sorted_n6;
    reg signed [18:0] row5_sorted_mux_n6;
    reg signed [18:0] row5_sorted_n7;
    reg signed [18:0] row5_sorted_mux_n7;
    reg signed [18:0] row5_sorted_n8;
    reg signed [10:0] row3_sorted_r_at36;
    reg signed [10:0] row3_sorted_r_at52;
    reg signed [10:0] row3_sorted_r_at36_n2;
    reg signed [10:0] row3_sorted_r_at52_n2;
    reg signed [10:0] row5_sorted_r_mux;
    reg signed [10:0] row5_sorted_r;
    reg signed [10:0] row3_sorted_r_at36_n3;
    reg signed [10:0] row3_sorted_r_at52_n3;
    reg signed [10:0] row3_sorted_r_at36_n4;
    reg signed [10:0] row3_sorted_r_at52_n4;
    reg signed [10:0] row5_sorted_r_mux_n2;
    reg signed [10:0] row5_sorted_r_n2;
    reg signed [10:0] row5_sorted_r_mux_n3;
    reg signed [10:0] row5_sorted_r_n3;
    reg signed [10:0] row5_sorted_r_mux_n4;
    reg signed [10:0] row5_sorted_r_n4;
    reg signed [10:0] row5_sorted_r_mux_n5;
    reg signed [10:0] row5_sorted_r_n5;
    reg signed [10:0] row5_sorted_r_mux_n6;
    reg signed [10:0] row5_sorted_r_n6;
    reg signed [10:0] row5_sorted_r_mux_n7;
    reg signed [10:0] row5_sorted_r_n7;
    reg signed [10:0] row5_sorted_r_mux_n8;
    reg signed [10:0] row5_sorted_r_n8;
    reg [1:0] row3_source_at36;
    reg [1:0] row3_source_at52;
    reg [1:0] row5_source;
    reg [1:0] row3_source_at36_n2;
    reg [1:0] row3_source_at52_n2;
    reg [1:0] row5_source_n2;
    reg [1:0] row3_source_at36_n3;
    reg [1:0] row3_source_at52_n3;
    reg [1:0] row3_source_at36_n4;
    reg [1:0] row3_source_at52_n4;
    reg [1:0] row5_source_mux;
    reg [1:0] row5_source_n3;
    reg [1:0] row5_source_mux_n2;
    reg [1:0] row5_source_n4;
    reg [13:0] given_ridge_at49;
    reg [14:0] row5_least_regular_sum;
    reg [14:0] row5_least_regular;
    reg signed [18:0] row5_sorted_at61;
    reg row5_too_small_less;
    reg row5_too_small;
    reg row3_singular_at38;
    reg row3_singular_at54;
    reg row5_singular;
    reg row5_pivot_less;
    reg signed row5_pivot_bits;
    reg row5_pivot_equal;
    reg [17:0] row5_pivot_bits_n2;
    reg row5_pivot_bits_n3;
    reg [17:0] row5_pivot_mux;
    reg [17:0] row5_pivot_mux_n2;
    reg [17:0] row5_pivot_mux_n3;
    reg [17:0] row5_pivot;
    reg [1:0] row5_root_zero_pairs_bits;
    reg row5_root_zero_pairs_equal;
    reg [3:0] row5_root_zero_pairs_mux;
    reg [1:0] row5_root_zero_pairs_bits_n2;
    reg row5_root_zero_pairs_equal_n2;
    reg [3:0] row5_root_zero_pairs_mux_n2;
    reg [1:0] row5_root_zero_pairs_bits_n3;
    reg row5_root_zero_pairs_equal_n3;
    reg [3:0] row5_root_zero_pairs_mux_n3;
    reg [1:0] row5_root_zero_pairs_bits_n4;
    reg row5_root_zero_pairs_equal_n4;
    reg [3:0] row5_root_zero_pairs_mux_n4;
    reg [1:0] row5_root_zero_pairs_bits_n5;
    reg row5_root_zero_pairs_equal_n5;
    reg [3:0] row5_root_zero_pairs_mux_n5;
    reg [1:0] row5_root_zero_pairs_bits_n6;
    reg row5_root_zero_pairs_equal_n6;
    reg [3:0] row5_root_zero_pairs_mux_n6;
    reg [1:0] row5_root_zero_pairs_bits_n7;
    reg row5_root_zero_pairs_equal_n7;
    reg [3:0] row5_root_zero_pairs_mux_n7;
    reg [1:0] row5_root_zero_pairs_bits_n8;
    reg row5_root_zero_pairs_equal_n8;
    reg [3:0] row5_root_zero_pairs_mux_n8;
    reg [3:0] row5_root_zero_pairs;
    reg [15:0] row5_root_argument_bits;
    reg [17:0] row5_root_argument_joined;
    reg row5_root_argument_bits_n2;
    reg [17:0] row5_pivot_at62;
    reg [17:0] row5_root_argument_reg;
    reg [17:0] row5_root_argument_mux;
    reg [13:0] row5_root_argument_bits_n3;
    reg [17:0] row5_root_argument_joined_n2;
    reg row5_root_argument_bits_n4;
    reg [17:0] row5_root_argument_mux_n2;
    reg [9:0] row5_root_argument_bits_n5;
    reg [17:0] row5_root_argument_joined_n3;
    reg row5_root_argument_bits_n6;
    reg [17:0] row5_root_argument_mux_n3;
    reg [1:0] row5_root_argument_bits_n7;
    reg [17:0] row5_root_argument_joined_n4;
    reg row5_root_argument_bits_n8;
    reg [17:0] row5_root_argument_mux_n4;
    reg [15:0] row5_root_argument_bits_n9;
    reg [15:0] row5_root_argument;
    reg [6:0] row5_root_fall_bits;
    reg [8:0] row5_root_along;
    reg [16:0] row5_root_start_mux;
    reg [16:0] row5_root_start;
    reg [9:0] row5_root_fall_mux;
    reg [9:0] row5_root_fall;
    reg [8:0] row5_root_along_at64;
    reg [18:0] row5_root_descent_product;
    reg [18:0] row5_root_descent;
    reg [9:0] row5_root_mantissa_bits;
    reg [16:0] row5_root_start_at65;
    reg [16:0] row5_root_mantissa_diff;
    reg [16:0] row5_root_mantissa;
    reg row5_singular_n2;
    reg valid_at58;
    reg valid_at59;
    reg valid_at60;
    reg valid_at61;
    reg valid_at62;
    reg valid_at63;
    reg valid_at64;
    reg valid_at65;
    reg row5_factor_shift_turn_or;
    reg [1:0] row5_factor_shift_turn_joined;
    reg row5_factor_shift_turn_or_n2;
    reg [2:0] row5_factor_shift_turn_joined_n2;
    reg [2:0] row5_factor_shift_turn;
    reg signed [18:0] row5_sorted_at61_n2;
    reg signed [19:0] row5_sorted_at61_n3;
    reg signed [18:0] row5_sorted_at61_n4;
    reg signed [18:0] row5_sorted_at62;
    reg signed [19:0] row5_factor_shift_operand0_mux;
    reg signed [19:0] row5_factor_shift_operand0;
    reg [3:0] row5_root_zero_pairs_at63;
    reg signed [20:0] row5_factor_shift_exact_joined;
    reg row5_factor_shift_exact_bits;
    reg signed [20:0] row5_factor_shift_exact_mux;
    reg signed [22:0] row5_factor_shift_exact_joined_n2;
    reg row5_factor_shift_exact_bits_n2;
    reg signed [22:0] row5_factor_shift_exact_mux_n2;
    reg signed [26:0] row5_factor_shift_exact_joined_n3;
    reg row5_factor_shift_exact_bits_n3;
    reg signed [26:0] row5_factor_shift_exact_mux_n3;
    reg signed [20:0] row5_factor_shift_exact_bits_n4;
    reg signed [28:0] row5_factor_shift_exact_joined_n4;
    reg row5_factor_shift_exact_bits_n5;
    reg signed [28:0] row5_factor_shift_exact_mux_n4;
    reg signed [28:0] row5_factor_shift_exact;
    reg signed [27:0] row5_factor_shift_value_bits;
    reg signed [27:0] row5_factor_shift_value_sum;
    reg signed [26:0] row5_factor_shift_value_bits_n2;
    reg signed [10:0] row5_factor_shift_value_bits_n3;
    reg row5_factor_shift_value_equal;
    reg row5_factor_shift_value_equal_n2;
    reg row5_factor_shift_value_or;
    reg signed [16:0] row5_factor_shift_value_bits_n4;
    reg row5_factor_shift_value_bits_n5;
    reg signed [16:0] row5_factor_shift_value_mux;
    reg signed [16:0] row5_factor_shift_value_mux_n2;
    reg row5_factor_shift_value_saturated_not;
    reg signed [16:0] row5_factor_shift_value;
    reg row5_factor_shift_value_saturated;
    reg signed [16:0] row5_factor_shift_value_at66;
    reg signed [16:0] row5_factor_shift_value_at67;
    reg valid_at66;
    reg [16:0] row5_root_mantissa_at67;
    reg signed [32:0] row5_factor_exact_term_product;
    reg signed [32:0] row5_factor_exact_term;
    reg signed [18:0] row5_factor_value_bits;
    reg signed [18:0] row5_factor_value_sum;
    reg signed [17:0] row5_factor_value_bits_n2;
    reg signed [1:0] row5_factor_value_bits_n3;
    reg row5_factor_value_equal;
    reg row5_factor_value_equal_n2;
    reg row5_factor_value_or;
    reg signed [16:0] row5_factor_value_bits_n4;
    reg row5_factor_value_bits_n5;
    reg signed [16:0] row5_factor_value_mux;
    reg signed [16:0] row5_factor_value_mux_n2;
    reg row5_factor_value_saturated_not;
    reg signed [16:0] row5_factor_value;
    reg row5_factor_value_saturated;
    reg signed [11:0] row5_r_saturated_bits;
    reg signed [12:0] row5_r_saturated_sum;
    reg signed [11:0] row5_r_saturated_bits_n2;
    reg signed [1:0] row5_r_saturated_bits_n3;
    reg row5_r_saturated_equal;
    reg row5_r_saturated_equal_n2;
    reg row5_r_saturated_or;
    reg signed [10:0] row5_r_bits;
    reg row5_r_bits_n2;
    reg signed [10:0] row5_r_mux;
    reg signed [10:0] row5_r_mux_n2;
    reg row5_r_saturated_not;
    reg signed [10:0] row5_r;
    reg row5_r_saturated;
    reg valid_at67;
    reg valid_at68;
    reg valid_at69;
    reg valid_at70;
    reg signed [10:0] row5_r_at71;
    reg valid_at71;
    reg signed [10:0] row5_r_at72;
    reg valid_at72;
    reg signed [10:0] row5_r_at73;
    reg signed [14:0] row5_z_saturated_bits;
    reg signed [15:0] row5_z_saturated_sum;
    reg signed [14:0] row5_z_saturated_bits_n2;
    reg signed [1:0] row5_z_saturated_bits_n3;
    reg row5_z_saturated_equal;
    reg row5_z_saturated_equal_n2;
    reg row5_z_saturated_or;
    reg signed [13:0] row5_z_bits;
    reg row5_z_bits_n2;
    reg signed [13:0] row5_z_mux;
    reg signed [13:0] row5_z_mux_n2;
    reg row5_z_saturated_not;
    reg signed [13:0] row5_z;
    reg row5_z_saturated;
    reg valid_at73;
    reg signed [13:0] row5_z_at74;
    reg valid_at74;
    reg signed [13:0] row5_z_at75;
    reg [1:0] row5_left_turn_joined;
    reg [1:0] row5_left_turn;
    reg signed [18:0] row5_sorted_at61_n5;
    reg signed [18:0] row5_sorted_at61_n6;
    reg signed [18:0] row5_sorted_at62_n2;
    reg signed [18:0] row5_left_operand0_mux;
    reg signed [18:0] row5_left_operand0;
    reg signed [16:0] row5_factor_value_at71;
    reg signed [16:0] row5_factor_value_at72;
    reg signed [16:0] row5_left_operand1_mux;
    reg signed [16:0] row5_left_operand1;
    reg signed [16:0] row5_factor_value_at73;
    reg signed [16:0] row5_factor_value_at73_n2;
    reg signed [16:0] row5_left_operand2_mux;
    reg signed [16:0] row5_left_operand2;
    reg signed [16:0] row5_left_operand4_mux;
    reg signed [16:0] row5_left_operand4;
    reg signed [16:0] row5_left_operand5_mux;
    reg signed [16:0] row5_left_operand5;
    reg row5_left_operand6_mux;
    reg row5_left_operand6;
    reg signed [17:0] row5_left_signed_neg;
    reg signed [17:0] row5_left_signed;
    reg signed [16:0] row5_left_operand2_at74;
    reg signed [32:0] row5_left_term_product;
    reg signed [32:0] row5_left_term;
    reg signed [17:0] row5_left_signed_neg_n2;
    reg signed [17:0] row5_left_signed_mux;
    reg signed [17:0] row5_left_signed_n2;
    reg signed [16:0] row5_left_operand5_at74;
    reg signed [33:0] row5_left_term_product_n2;
    reg signed [33:0] row5_left_term_n2;
    reg signed [18:0] row5_left_operand0_at74;
    reg signed [18:0] row5_left_operand0_at75;
    reg signed [32:0] row5_left_exact_part_joined;
    reg signed [33:0] row5_left_exact_part_sum;
    reg signed [33:0] row5_left_exact_part;
    reg signed [33:0] row5_left_term_at76;
    reg signed [34:0] row5_left_exact_sum;
    reg signed [34:0] row5_left_exact;
    reg signed [21:0] row5_left_value_bits;
    reg signed [21:0] row5_left_value_sum;
    reg signed [20:0] row5_left_value_bits_n2;
    reg signed [2:0] row5_left_value_bits_n3;
    reg row5_left_value_equal;
    reg row5_left_value_equal_n2;
    reg row5_left_value_or;
    reg signed [18:0] row5_left_value_bits_n4;
    reg row5_left_value_bits_n5;
    reg signed [18:0] row5_left_value_mux;
    reg signed [18:0] row5_left_value_mux_n2;
    reg row5_left_value_saturated_not;
    reg signed [18:0] row5_left_value;
    reg row5_left_value_saturated;
    reg [13:0] given_ridge_at65;
    reg [14:0] row7_least_regular_sum;
    reg [14:0] row7_least_regular;
    reg signed [18:0] row5_left_value_at79;
    reg row7_too_small_less;
    reg row7_too_small;
    reg row5_singular_at63;
    reg valid_at75;
    reg valid_at76;
    reg valid_at77;
    reg valid_at78;
    reg row5_singular_at79;
    reg row7_singular;
    reg row7_pivot_less;
    reg signed row7_pivot_bits;
    reg row7_pivot_equal;
    reg [17:0] row7_pivot_bits_n2;
    reg row7_pivot_bits_n3;
    reg [17:0] row7_pivot_mux;
    reg [17:0] row7_pivot_mux_n2;
    reg [17:0] row7_pivot_mux_n3;
    reg [17:0] row7_pivot;
    reg [1:0] row7_root_zero_pairs_bits;
    reg row7_root_zero_pairs_equal;
    reg [3:0] row7_root_zero_pairs_mux;
    reg [1:0] row7_root_zero_pairs_bits_n2;
    reg row7_root_zero_pairs_equal_n2;
    reg [3:0] row7_root_zero_pairs_mux_n2;
    reg [1:0] row7_root_zero_pairs_bits_n3;
    reg row7_root_zero_pairs_equal_n3;
    reg [3:0] row7_root_zero_pairs_mux_n3;
    reg [1:0] row7_root_zero_pairs_bits_n4;
    reg row7_root_zero_pairs_equal_n4;
    reg [3:0] row7_root_zero_pairs_mux_n4;
    reg [1:0] row7_root_zero_pairs_bits_n5;
    reg row7_root_zero_pairs_equal_n5;
    reg [3:0] row7_root_zero_pairs_mux_n5;
    reg [1:0] row7_root_zero_pairs_bits_n6;
    reg row7_root_zero_pairs_equal_n6;
    reg [3:0] row7_root_zero_pairs_mux_n6;
    reg [1:0] row7_root_zero_pairs_bits_n7;
    reg row7_root_zero_pairs_equal_n7;
    reg [3:0] row7_root_zero_pairs_mux_n7;
    reg [1:0] row7_root_zero_pairs_bits_n8;
    reg row7_root_zero_pairs_equal_n8;
    reg [3:0] row7_root_zero_pairs_mux_n8;
    reg [3:0] row7_root_zero_pairs;
    reg [15:0] row7_root_argument_bits;
    reg [17:0] row7_root_argument_joined;
    reg row7_root_argument_bits_n2;
    reg [17:0] row7_pivot_at80;
    reg [17:0] row7_root_argument_reg;
    reg [17:0] row7_root_argument_mux;
    reg [13:0] row7_root_argument_bits_n3;
    reg [17:0] row7_root_argument_joined_n2;
    reg row7_root_argument_bits_n4;
    reg [17:0] row7_root_argument_mux_n2;
    reg [9:0] row7_root_argument_bits_n5;
    reg [17:0] row7_root_argument_joined_n3;
    reg row7_root_argument_bits_n6;
    reg [17:0] row7_root_argument_mux_n3;
    reg [1:0] row7_root_argument_bits_n7;
    reg [17:0] row7_root_argument_joined_n4;
    reg row7_root_argument_bits_n8;
    reg [17:0] row7_root_argument_mux_n4;
    reg [15:0] row7_root_argument_bits_n9;
    reg [15:0] row7_root_argument;
    reg [6:0] row7_root_fall_bits;
    reg [8:0] row7_root_along;
    reg [16:0] row7_root_start_mux;
    reg [16:0] row7_root_start;
    reg [9:0] row7_root_fall_mux;
    reg [9:0] row7_root_fall;
    reg [8:0] row7_root_along_at82;
    reg [18:0] row7_root_descent_product;
    reg [18:0] row7_root_descent;
    reg [9:0] row7_root_mantissa_bits;
    reg [16:0] row7_root_start_at83;
    reg [16:0] row7_root_mantissa_diff;
    reg [16:0] row7_root_mantissa;
    reg row7_singular_n2;
    reg valid_at79;
    reg valid_at80;
    reg valid_at81;
    reg [1:0] row7_factor_shift_turn_joined;
    reg [1:0] row7_factor_shift_turn;
    reg signed [18:0] row5_left_value_at80;
    reg signed [18:0] row5_left_value_at81;
    reg signed [18:0] row7_factor_shift_operand0_mux;
    reg signed [18:0] row7_factor_shift_operand0;
    reg [3:0] row7_root_zero_pairs_at81;
    reg signed [19:0] row7_factor_shift_exact_joined;
    reg row7_factor_shift_exact_bits;
    reg signed [19:0] row7_factor_shift_exact_mux;
    reg signed [21:0] row7_factor_shift_exact_joined_n2;
    reg row7_factor_shift_exact_bits_n2;
    reg signed [21:0] row7_factor_shift_exact_mux_n2;
    reg signed [25:0] row7_factor_shift_exact_joined_n3;
    reg row7_factor_shift_exact_bits_n3;
    reg signed [25:0] row7_factor_shift_exact_mux_n3;
    reg signed [20:0] row7_factor_shift_exact_bits_n4;
    reg signed [28:0] row7_factor_shift_exact_joined_n4;
    reg row7_factor_shift_exact_bits_n5;
    reg signed [28:0] row7_factor_shift_exact_mux_n4;
    reg signed [28:0] row7_factor_shift_exact;
    reg signed [27:0] row7_factor_shift_value_bits;
    reg signed [27:0] row7_factor_shift_value_sum;
    reg signed [26:0] row7_factor_shift_value_bits_n2;
    reg signed [10:0] row7_factor_shift_value_bits_n3;
    reg row7_factor_shift_value_equal;
    reg row7_factor_shift_value_equal_n2;
    reg row7_factor_shift_value_or;
    reg signed [16:0] row7_factor_shift_value_bits_n4;
    reg row7_factor_shift_value_bits_n5;
    reg signed [16:0] row7_factor_shift_value_mux;
    reg signed [16:0] row7_factor_shift_value_mux_n2;
    reg row7_factor_shift_value_saturated_not;
    reg signed [16:0] row7_factor_shift_value;
    reg row7_factor_shift_value_saturated;
    reg signed [16:0] row7_factor_shift_value_at84;
    reg signed [16:0] row7_factor_shift_value_at85;
    reg valid_at82;
    reg valid_at83;
    reg valid_at84;
    reg [16:0] row7_root_mantissa_at85;
    reg signed [32:0] row7_factor_exact_term_product;
    reg signed [32:0] row7_factor_exact_term;
    reg signed [18:0] row7_factor_value_bits;
    reg signed [18:0] row7_factor_value_sum;
    reg signed [17:0] row7_factor_value_bits_n2;
    reg signed [1:0] row7_factor_value_bits_n3;
    reg row7_factor_value_equal;
    reg row7_factor_value_equal_n2;
    reg row7_factor_value_or;
    reg signed [16:0] row7_factor_value_bits_n4;
    reg row7_factor_value_bits_n5;
    reg signed [16:0] row7_factor_value_mux;
    reg signed [16:0] row7_factor_value_mux_n2;
    reg row7_factor_value_saturated_not;
    reg signed [16:0] row7_factor_value;
    reg row7_factor_value_saturated;
    reg signed [11:0] row7_r_saturated_bits;
    reg signed [12:0] row7_r_saturated_sum;
    reg signed [11:0] row7_r_saturated_bits_n2;
    reg signed [1:0] row7_r_saturated_bits_n3;
    reg row7_r_saturated_equal;
    reg row7_r_saturated_equal_n2;
    reg row7_r_saturated_or;
    reg signed [10:0] row7_r_bits;
    reg row7_r_bits_n2;
    reg signed [10:0] row7_r_mux;
    reg signed [10:0] row7_r_mux_n2;
    reg row7_r_saturated_not;
    reg signed [10:0] row7_r;
    reg row7_r_saturated;
    reg valid_at85;
    reg valid_at86;
    reg valid_at87;
    reg valid_at88;
    reg signed [10:0] row7_r_at89;
    reg signed [14:0] row7_z_saturated_bits;
    reg signed [15:0] row7_z_saturated_sum;
    reg signed [14:0] row7_z_saturated_bits_n2;
    reg signed [1:0] row7_z_saturated_bits_n3;
    reg row7_z_saturated_equal;
    reg row7_z_saturated_equal_n2;
    reg row7_z_saturated_or;
    reg signed [13:0] row7_z_bits;
    reg row7_z_bits_n2;
    reg signed [13:0] row7_z_mux;
    reg signed [13:0] row7_z_mux_n2;
    reg row7_z_saturated_not;
    reg signed [13:0] row7_z;
    reg row7_z_saturated;
    reg valid_at89;
    reg signed [13:0] row7_z_at90;
    reg valid_at90;
    reg signed [13:0] row7_z_at91;
    reg given_saturated_at1;
    reg saturated;
    reg saturated_at9;
    reg saturated_n2;
    reg saturated_at10;
    reg saturated_n3;
    reg saturated_at11;
    reg saturated_n4;
    reg saturated_or;
    reg saturated_at12;
    reg saturated_n5;
    reg saturated_or_n2;
    reg saturated_at13;
    reg saturated_n6;
    reg saturated_at14;
    reg saturated_n7;
    reg saturated_at15;
    reg saturated_n8;
    reg saturated_at16;
    reg saturated_n9;
    reg saturated_or_n3;
    reg saturated_at17;
    reg saturated_n10;
    reg saturated_at18;
    reg saturated_n11;
    reg saturated_at19;
    reg saturated_n12;
    reg saturated_or_n4;
    reg saturated_at20;
    reg saturated_n13;
    reg saturated_or_n5;
    reg saturated_at21;
    reg saturated_n14;
    reg saturated_at22;
    reg saturated_n15;
    reg saturated_at23;
    reg saturated_n16;
    reg saturated_at24;
    reg saturated_n17;
    reg saturated_at25;
    reg saturated_n18;
    reg saturated_at26;
    reg saturated_n19;
    reg saturated_at27;
    reg saturated_n20;
    reg saturated_at28;
    reg saturated_n21;
    reg saturated_at29;
    reg saturated_n22;
    reg saturated_at30;
    reg saturated_n23;
    reg saturated_at31;
    reg saturated_n24;
    reg saturated_at32;
    reg saturated_n25;
    reg saturated_at33;
    reg saturated_n26;
    reg saturated_at34;
    reg saturated_n27;
    reg saturated_at35;
    reg saturated_n28;
    reg saturated_at36;
    reg saturated_n29;
    reg saturated_at41;
    reg saturated_n30;
    reg saturated_at42;
    reg saturated_n31;
    reg saturated_at43;
    reg saturated_n32;
    reg saturated_or_n6;
    reg saturated_at44;
    reg saturated_n33;
    reg saturated_or_n7;
    reg saturated_at45;
    reg saturated_n34;
    reg saturated_at46;
    reg saturated_n35;
    reg saturated_or_n8;
    reg saturated_at47;
    reg saturated_n36;
    reg saturated_at48;
    reg saturated_n37;
    reg saturated_at49;
    reg saturated_n38;
    reg saturated_or_n9;
    reg saturated_at50;
    reg saturated_n39;
    reg saturated_at51;
    reg saturated_n40;
    reg saturated_at52;
    reg saturated_n41;
    reg saturated_at54;
    reg saturated_n42;
    reg saturated_at55;
    reg saturated_n43;
    reg saturated_at56;
    reg saturated_n44;
    reg saturated_at57;
    reg saturated_n45;
    reg saturated_at58;
    reg saturated_n46;
    reg saturated_at59;
    reg saturated_n47;
    reg saturated_at60;
    reg saturated_n48;
    reg saturated_at61;
    reg saturated_n49;
    reg saturated_at66;
    reg saturated_n50;
    reg saturated_at67;
    reg saturated_n51;
    reg saturated_at68;
    reg saturated_n52;
    reg saturated_or_n10;
    reg saturated_at69;
    reg saturated_n53;
    reg saturated_or_n11;
    reg saturated_at70;
    reg saturated_n54;
    reg saturated_at71;
    reg saturated_n55;
    reg saturated_at72;
    reg saturated_n56;
    reg saturated_or_n12;
    reg saturated_at73;
    reg saturated_n57;
    reg saturated_at74;
    reg saturated_n58;
    reg saturated_at75;
    reg saturated_n59;
    reg saturated_at79;
    reg saturated_n60;
    reg saturated_at80;
    reg saturated_n61;
    reg saturated_at81;
    reg saturated_n62;
    reg saturated_at84;
    reg saturated_n63;
    reg saturated_at85;
    reg saturated_n64;
    reg saturated_at86;
    reg saturated_n65;
    reg saturated_or_n13;
    reg saturated_at88;
    reg saturated_n66;
    reg saturated_or_n14;
    reg saturated_at89;
    reg saturated_n67;
    reg saturated_at90;
    reg saturated_n68;
    reg any_saturated;
    reg signed [10:0] row1_r_at30;
    reg signed [10:0] row1_r_at46;
    reg signed [10:0] row1_r_at62;
    reg signed [10:0] row1_r_at78;
    reg signed [10:0] row3_sorted_r_at36_n5;
    reg signed [10:0] row3_sorted_r_at52_n5;
    reg signed [10:0] row3_sorted_r_at68;
    reg signed [10:0] row3_sorted_r_at84;
    reg signed [10:0] row3_sorted_r_at36_n6;
    reg signed [10:0] row3_sorted_r_at52_n6;
    reg signed [10:0] row3_sorted_r_at68_n2;
    reg signed [10:0] row3_sorted_r_at84_n2;
    reg signed [10:0] row5_sorted_r_at61;
    reg signed [10:0] row5_sorted_r_at77;
    reg signed [10:0] row5_sorted_r_at61_n2;
    reg signed [10:0] row5_sorted_r_at77_n2;
    reg signed [10:0] row5_sorted_r_at61_n3;
    reg signed [10:0] row5_sorted_r_at77_n3;
    reg signed [10:0] row5_sorted_r_at61_n4;
    reg signed [10:0] row5_sorted_r_at77_n4;
    reg signed [13:0] row1_z_at37;
    reg signed [13:0] row1_z_at53;
    reg signed [13:0] row1_z_at69;
    reg signed [13:0] row1_z_at85;
    reg signed [13:0] row1_z_at38;
    reg signed [13:0] row1_z_at54;
    reg signed [13:0] row1_z_at70;
    reg signed [13:0] row1_z_at86;
    reg signed [10:0] row3_r_at62;
    reg signed [10:0] row3_r_at78;
    reg signed [10:0] row5_sorted_r_at61_n5;
    reg signed [10:0] row5_sorted_r_at77_n5;
    reg signed [10:0] row5_sorted_r_at61_n6;
    reg signed [10:0] row5_sorted_r_at77_n6;
    reg signed [10:0] row5_sorted_r_at61_n7;
    reg signed [10:0] row5_sorted_r_at77_n7;
    reg signed [10:0] row5_sorted_r_at61_n8;
    reg signed [10:0] row5_sorted_r_at77_n8;
    reg signed [13:0] row3_z_at67;
    reg signed [13:0] row3_z_at83;
    reg signed [13:0] row3_z_at68;
    reg signed [13:0] row3_z_at84;
    reg signed [10:0] row5_r_at87;
    reg signed [10:0] row5_r_at88;
    reg signed [10:0] row5_r_at89;
    reg signed [13:0] row5_z_at90;
    reg signed [13:0] row5_z_at91;
    reg [1:0] row5_source_at61;
    reg [1:0] row5_source_at77;
    reg [1:0] row5_source_at61_n2;
    reg [1:0] row5_source_at77_n2;
    reg [1:0] row5_source_at61_n3;
    reg [1:0] row5_source_at77_n3;
    reg [1:0] row5_source_at61_n4;
    reg [1:0] row5_source_at77_n4;
    reg [13:0] given_ridge_at81;
    reg [7:0] given_user_at1;
    reg [7:0] given_user_at17;
    reg [7:0] given_user_at33;
    reg [7:0] given_user_at49;
    reg [7:0] given_user_at65;
    reg [7:0] given_user_at81;
    reg row7_singular_at81;
    reg given_last_at1;
    reg given_last_at17;
    reg given_last_at33;
    reg given_last_at49;
    reg given_last_at65;
    reg given_last_at81;
    reg valid_at91;

    // Update code (custom)
    always @(*) begin
        row1_with_least_energy_less_n3 = $signed(row1_least_energy_n2) < $signed(row1_least_energy);
        if (row1_with_least_energy_less_n3) begin
            row1_with_least_energy_mux_n3 = row1_with_least_energy_n2;
        end
        else begin
            row1_with_least_energy_mux_n3 = {1'd0, row1_with_least_energy};
        end
        case (row1_with_least_energy_n3)
            2'd0:
                begin
                    row1_sorted_mux = given_gram_1_1_at1;
                end
            2'd1:
                begin
                    row1_sorted_mux = given_gram_3_3_at1;
                end
            2'd2:
                begin
                    row1_sorted_mux = given_gram_5_5_at1;
                end
            default:
                begin
                    row1_sorted_mux = given_gram_7_7_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0, 2'd1:
                begin
                    row1_sorted_mux_n2 = given_gram_1_3_at1;
                end
            2'd2:
                begin
                    row1_sorted_mux_n2 = given_gram_3_5_at1;
                end
            default:
                begin
                    row1_sorted_mux_n2 = given_gram_3_7_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0:
                begin
                    row1_sorted_mux_n3 = {given_gram_1_4_at1[18], given_gram_1_4_at1};
                end
            2'd1:
                begin
                    row1_sorted_mux_n3 = row1_sorted_reg;
                end
            2'd2:
                begin
                    row1_sorted_mux_n3 = row1_sorted_reg_n2;
                end
            default:
                begin
                    row1_sorted_mux_n3 = row1_sorted_reg_n3;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0, 2'd2:
                begin
                    row1_sorted_mux_n4 = given_gram_1_5_at1;
                end
            2'd1:
                begin
                    row1_sorted_mux_n4 = given_gram_3_5_at1;
                end
            default:
                begin
                    row1_sorted_mux_n4 = given_gram_5_7_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0:
                begin
                    row1_sorted_mux_n5 = {given_gram_1_6_at1[18], given_gram_1_6_at1};
                end
            2'd1:
                begin
                    row1_sorted_mux_n5 = {given_gram_3_6_at1[18], given_gram_3_6_at1};
                end
            2'd2:
                begin
                    row1_sorted_mux_n5 = row1_sorted_reg_n4;
                end
            default:
                begin
                    row1_sorted_mux_n5 = row1_sorted_reg_n5;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd1:
                begin
                    row1_sorted_mux_n6 = given_gram_3_7_at1;
                end
            2'd2:
                begin
                    row1_sorted_mux_n6 = given_gram_5_7_at1;
                end
            default:
                begin
                    row1_sorted_mux_n6 = given_gram_1_7_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0:
                begin
                    row1_sorted_mux_n7 = {given_gram_1_8_at1[18], given_gram_1_8_at1};
                end
            2'd1:
                begin
                    row1_sorted_mux_n7 = {given_gram_3_8_at1[18], given_gram_3_8_at1};
                end
            2'd2:
                begin
                    row1_sorted_mux_n7 = {given_gram_5_8_at1[18], given_gram_5_8_at1};
                end
            default:
                begin
                    row1_sorted_mux_n7 = row1_sorted_reg_n6;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0:
                begin
                    row1_sorted_mux_n8 = given_matched_1_at1;
                end
            2'd1:
                begin
                    row1_sorted_mux_n8 = given_matched_3_at1;
                end
            2'd2:
                begin
                    row1_sorted_mux_n8 = given_matched_5_at1;
                end
            default:
                begin
                    row1_sorted_mux_n8 = given_matched_7_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0:
                begin
                    row1_sorted_mux_n9 = given_matched_2_at1;
                end
            2'd1:
                begin
                    row1_sorted_mux_n9 = given_matched_4_at1;
                end
            2'd2:
                begin
                    row1_sorted_mux_n9 = given_matched_6_at1;
                end
            default:
                begin
                    row1_sorted_mux_n9 = given_matched_8_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd1:
                begin
                    row1_sorted_mux_n10 = given_gram_1_1_at1;
                end
            default:
                begin
                    row1_sorted_mux_n10 = given_gram_3_3_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd1:
                begin
                    row1_sorted_mux_n11 = given_gram_1_5_at1;
                end
            2'd2:
                begin
                    row1_sorted_mux_n11 = given_gram_1_3_at1;
                end
            default:
                begin
                    row1_sorted_mux_n11 = given_gram_3_5_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd1:
                begin
                    row1_sorted_mux_n12 = {given_gram_1_6_at1[18], given_gram_1_6_at1};
                end
            2'd2:
                begin
                    row1_sorted_mux_n12 = row1_sorted_reg;
                end
            default:
                begin
                    row1_sorted_mux_n12 = {given_gram_3_6_at1[18], given_gram_3_6_at1};
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0, 2'd2:
                begin
                    row1_sorted_mux_n13 = given_gram_3_7_at1;
                end
            2'd1:
                begin
                    row1_sorted_mux_n13 = given_gram_1_7_at1;
                end
            default:
                begin
                    row1_sorted_mux_n13 = given_gram_1_3_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0, 2'd2:
                begin
                    row1_sorted_mux_n14 = {given_gram_3_8_at1[18], given_gram_3_8_at1};
                end
            2'd1:
                begin
                    row1_sorted_mux_n14 = {given_gram_1_8_at1[18], given_gram_1_8_at1};
                end
            default:
                begin
                    row1_sorted_mux_n14 = row1_sorted_reg;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd1:
                begin
                    row1_sorted_mux_n15 = given_matched_1_at1;
                end
            default:
                begin
                    row1_sorted_mux_n15 = given_matched_3_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd1:
                begin
                    row1_sorted_mux_n16 = given_matched_2_at1;
                end
            default:
                begin
                    row1_sorted_mux_n16 = given_matched_4_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd2:
                begin
                    row1_sorted_mux_n17 = given_gram_1_1_at1;
                end
            default:
                begin
                    row1_sorted_mux_n17 = given_gram_5_5_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0, 2'd1:
                begin
                    row1_sorted_mux_n18 = given_gram_5_7_at1;
                end
            2'd2:
                begin
                    row1_sorted_mux_n18 = given_gram_1_7_at1;
                end
            default:
                begin
                    row1_sorted_mux_n18 = given_gram_1_5_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0, 2'd1:
                begin
                    row1_sorted_mux_n19 = {given_gram_5_8_at1[18], given_gram_5_8_at1};
                end
            2'd2:
                begin
                    row1_sorted_mux_n19 = {given_gram_1_8_at1[18], given_gram_1_8_at1};
                end
            default:
                begin
                    row1_sorted_mux_n19 = row1_sorted_reg_n4;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd2:
                begin
                    row1_sorted_mux_n20 = given_matched_1_at1;
                end
            default:
                begin
                    row1_sorted_mux_n20 = given_matched_5_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd2:
                begin
                    row1_sorted_mux_n21 = given_matched_2_at1;
                end
            default:
                begin
                    row1_sorted_mux_n21 = given_matched_6_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0, 2'd1, 2'd2:
                begin
                    row1_sorted_mux_n22 = given_gram_7_7_at1;
                end
            default:
                begin
                    row1_sorted_mux_n22 = given_gram_1_1_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0, 2'd1, 2'd2:
                begin
                    row1_sorted_mux_n23 = given_matched_7_at1;
                end
            default:
                begin
                    row1_sorted_mux_n23 = given_matched_1_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0, 2'd1, 2'd2:
                begin
                    row1_sorted_mux_n24 = given_matched_8_at1;
                end
            default:
                begin
                    row1_sorted_mux_n24 = given_matched_2_at1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0:
                begin
                    row1_source_mux = 2'd0;
                end
            2'd1:
                begin
                    row1_source_mux = 2'd1;
                end
            2'd2:
                begin
                    row1_source_mux = 2'd2;
                end
            default:
                begin
                    row1_source_mux = 2'd3;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd1:
                begin
                    row1_source_mux_n2 = 1'd0;
                end
            default:
                begin
                    row1_source_mux_n2 = 1'd1;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd2:
                begin
                    row1_source_mux_n3 = 2'd0;
                end
            default:
                begin
                    row1_source_mux_n3 = 2'd2;
                end
        endcase
        case (row1_with_least_energy_n3)
            2'd0, 2'd1, 2'd2:
                begin
                    row1_source_mux_n4 = 2'd3;
                end
            default:
                begin
                    row1_source_mux_n4 = 2'd0;
                end
        endcase
        row1_least_regular_sum = {1'd0, given_ridge_at1} + 15'd8;
        row1_too_small_less = $signed(row1_sorted_at4) < $signed({4'd0, row1_least_regular});
        row1_pivot_less = $signed(row1_sorted) < $signed(19'd1);
        row1_pivot_bits = row1_sorted[18];
        row1_pivot_equal = $signed(row1_pivot_bits) == $signed(1'd0);
        row1_pivot_bits_n2 = row1_sorted[17:0];
        row1_pivot_bits_n3 = row1_sorted[18];
        if (row1_pivot_bits_n3) begin
            row1_pivot_mux = 18'd0;
        end
        else begin
            row1_pivot_mux = 18'd262143;
        end
        if (row1_pivot_equal) begin
            row1_pivot_mux_n2 = row1_pivot_bits_n2;
        end
        else begin
            row1_pivot_mux_n2 = row1_pivot_mux;
        end
        if (row1_pivot_less) begin
            row1_pivot_mux_n3 = 18'd1;
        end
        else begin
            row1_pivot_mux_n3 = row1_pivot_mux_n2;
        end
        row1_root_zero_pairs_bits = row1_pivot[3:2];
        row1_root_zero_pairs_equal = row1_root_zero_pairs_bits == 2'd0;
        if (row1_root_zero_pairs_equal) begin
            row1_root_zero_pairs_mux = 4'd8;
        end
        else begin
            row1_root_zero_pairs_mux = 4'd7;
        end
        row1_root_zero_pairs_bits_n2 = row1_pivot[5:4];
        row1_root_zero_pairs_equal_n2 = row1_root_zero_pairs_bits_n2 == 2'd0;
        if (row1_root_zero_pairs_equal_n2) begin
            row1_root_zero_pairs_mux_n2 = row1_root_zero_pairs_mux;
        end
        else begin
            row1_root_zero_pairs_mux_n2 = 4'd6;
        end
        row1_root_zero_pairs_bits_n3 = row1_pivot[7:6];
        row1_root_zero_pairs_equal_n3 = row1_root_zero_pairs_bits_n3 == 2'd0;
        if (row1_root_zero_pairs_equal_n3) begin
            row1_root_zero_pairs_mux_n3 = row1_root_zero_pairs_mux_n2;
        end
        else begin
            row1_root_zero_pairs_mux_n3 = 4'd5;
        end
        row1_root_zero_pairs_bits_n4 = row1_pivot[9:8];
        row1_root_zero_pairs_equal_n4 = row1_root_zero_pairs_bits_n4 == 2'd0;
        if (row1_root_zero_pairs_equal_n4) begin
            row1_root_zero_pairs_mux_n4 = row1_root_zero_pairs_mux_n3;
        end
        else begin
            row1_root_zero_pairs_mux_n4 = 4'd4;
        end
        row1_root_zero_pairs_bits_n5 = row1_pivot[11:10];
        row1_root_zero_pairs_equal_n5 = row1_root_zero_pairs_bits_n5 == 2'd0;
        if (row1_root_zero_pairs_equal_n5) begin
            row1_root_zero_pairs_mux_n5 = row1_root_zero_pairs_mux_n4;
        end
        else begin
            row1_root_zero_pairs_mux_n5 = 4'd3;
        end
        row1_root_zero_pairs_bits_n6 = row1_pivot[13:12];
        row1_root_zero_pairs_equal_n6 = row1_root_zero_pairs_bits_n6 == 2'd0;
        if (row1_root_zero_pairs_equal_n6) begin
            row1_root_zero_pairs_mux_n6 = row1_root_zero_pairs_mux_n5;
        end
        else begin
            row1_root_zero_pairs_mux_n6 = 4'd2;
        end
        row1_root_zero_pairs_bits_n7 = row1_pivot[15:14];
        row1_root_zero_pairs_equal_n7 = row1_root_zero_pairs_bits_n7 == 2'd0;
        if (row1_root_zero_pairs_equal_n7) begin
            row1_root_zero_pairs_mux_n7 = row1_root_zero_pairs_mux_n6;
        end
        else begin
            row1_root_zero_pairs_mux_n7 = 4'd1;
        end
        row1_root_zero_pairs_bits_n8 = row1_pivot[17:16];
        row1_root_zero_pairs_equal_n8 = row1_root_zero_pairs_bits_n8 == 2'd0;
        if (row1_root_zero_pairs_equal_n8) begin
            row1_root_zero_pairs_mux_n8 = row1_root_zero_pairs_mux_n7;
        end
        else begin
            row1_root_zero_pairs_mux_n8 = 4'd0;
        end
        row1_root_argument_bits = row1_pivot[15:0];
        row1_root_argument_joined = {row1_root_argument_bits, 2'd0};
        row1_root_argument_bits_n2 = row1_root_zero_pairs[0];
        if (row1_root_argument_bits_n2) begin
            row1_root_argument_mux = row1_root_argument_reg;
        end
        else begin
            row1_root_argument_mux = row1_pivot_at5;
        end
        row1_root_argument_bits_n3 = row1_root_argument_mux[13:0];
        row1_root_argument_joined_n2 = {row1_root_argument_bits_n3, 4'd0};
        row1_root_argument_bits_n4 = row1_root_zero_pairs[1];
        if (row1_root_argument_bits_n4) begin
            row1_root_argument_mux_n2 = row1_root_argument_joined_n2;
        end
        else begin
            row1_root_argument_mux_n2 = row1_root_argument_mux;
        end
        row1_root_argument_bits_n5 = row1_root_argument_mux_n2[9:0];
        row1_root_argument_joined_n3 = {row1_root_argument_bits_n5, 8'd0};
        row1_root_argument_bits_n6 = row1_root_zero_pairs[2];
        if (row1_root_argument_bits_n6) begin
            row1_root_argument_mux_n3 = row1_root_argument_joined_n3;
        end
        else begin
            row1_root_argument_mux_n3 = row1_root_argument_mux_n2;
        end
        row1_root_argument_bits_n7 = row1_root_argument_mux_n3[1:0];
        row1_root_argument_joined_n4 = {row1_root_argument_bits_n7, 16'd0};
        row1_root_argument_bits_n8 = row1_root_zero_pairs[3];
        if (row1_root_argument_bits_n8) begin
            row1_root_argument_mux_n4 = row1_root_argument_joined_n4;
        end
        else begin
            row1_root_argument_mux_n4 = row1_root_argument_mux_n3;
        end
        row1_root_argument_bits_n9 = row1_root_argument_mux_n4[17:2];
        row1_root_fall_bits = row1_root_argument[15:9];
        row1_root_along = row1_root_argument[8:0];
        case (row1_root_fall_bits)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16, 7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31, 7'd32:
                begin
                    row1_root_start_mux = 17'd65536;
                end
            7'd33:
                begin
                    row1_root_start_mux = 17'd64535;
                end
            7'd34:
                begin
                    row1_root_start_mux = 17'd63579;
                end
            7'd35:
                begin
                    row1_root_start_mux = 17'd62664;
                end
            7'd36:
                begin
                    row1_root_start_mux = 17'd61788;
                end
            7'd37:
                begin
                    row1_root_start_mux = 17'd60947;
                end
            7'd38:
                begin
                    row1_root_start_mux = 17'd60140;
                end
            7'd39:
                begin
                    row1_root_start_mux = 17'd59364;
                end
            7'd40:
                begin
                    row1_root_start_mux = 17'd58617;
                end
            7'd41:
                begin
                    row1_root_start_mux = 17'd57898;
                end
            7'd42:
                begin
                    row1_root_start_mux = 17'd57205;
                end
            7'd43:
                begin
                    row1_root_start_mux = 17'd56535;
                end
            7'd44:
                begin
                    row1_root_start_mux = 17'd55889;
                end
            7'd45:
                begin
                    row1_root_start_mux = 17'd55265;
                end
            7'd46:
                begin
                    row1_root_start_mux = 17'd54661;
                end
            7'd47:
                begin
                    row1_root_start_mux = 17'd54076;
                end
            7'd48:
                begin
                    row1_root_start_mux = 17'd53510;
                end
            7'd49:
                begin
                    row1_root_start_mux = 17'd52961;
                end
            7'd50:
                begin
                    row1_root_start_mux = 17'd52429;
                end
            7'd51:
                begin
                    row1_root_start_mux = 17'd51912;
                end
            7'd52:
                begin
                    row1_root_start_mux = 17'd51411;
                end
            7'd53:
                begin
                    row1_root_start_mux = 17'd50923;
                end
            7'd54:
                begin
                    row1_root_start_mux = 17'd50450;
                end
            7'd55:
                begin
                    row1_root_start_mux = 17'd49989;
                end
            7'd56:
                begin
                    row1_root_start_mux = 17'd49541;
                end
            7'd57:
                begin
                    row1_root_start_mux = 17'd49104;
                end
            7'd58:
                begin
                    row1_root_start_mux = 17'd48679;
                end
            7'd59:
                begin
                    row1_root_start_mux = 17'd48265;
                end
            7'd60:
                begin
                    row1_root_start_mux = 17'd47861;
                end
            7'd61:
                begin
                    row1_root_start_mux = 17'd47467;
                end
            7'd62:
                begin
                    row1_root_start_mux = 17'd47082;
                end
            7'd63:
                begin
                    row1_root_start_mux = 17'd46707;
                end
            7'd64:
                begin
                    row1_root_start_mux = 17'd46341;
                end
            7'd65:
                begin
                    row1_root_start_mux = 17'd45983;
                end
            7'd66:
                begin
                    row1_root_start_mux = 17'd45633;
                end
            7'd67:
                begin
                    row1_root_start_mux = 17'd45292;
                end
            7'd68:
                begin
                    row1_root_start_mux = 17'd44957;
                end
            7'd69:
                begin
                    row1_root_start_mux = 17'd44630;
                end
            7'd70:
                begin
                    row1_root_start_mux = 17'd44310;
                end
            7'd71:
                begin
                    row1_root_start_mux = 17'd43997;
                end
            7'd72:
                begin
                    row1_root_start_mux = 17'd43691;
                end
            7'd73:
                begin
                    row1_root_start_mux = 17'd43390;
                end
            7'd74:
                begin
                    row1_root_start_mux = 17'd43096;
                end
            7'd75:
                begin
                    row1_root_start_mux = 17'd42808;
                end
            7'd76:
                begin
                    row1_root_start_mux = 17'd42525;
                end
            7'd77:
                begin
                    row1_root_start_mux = 17'd42248;
                end
            7'd78:
                begin
                    row1_root_start_mux = 17'd41977;
                end
            7'd79:
                begin
                    row1_root_start_mux = 17'd41710;
                end
            7'd80:
                begin
                    row1_root_start_mux = 17'd41449;
                end
            7'd81:
                begin
                    row1_root_start_mux = 17'd41192;
                end
            7'd82:
                begin
                    row1_root_start_mux = 17'd40940;
                end
            7'd83:
                begin
                    row1_root_start_mux = 17'd40693;
                end
            7'd84:
                begin
                    row1_root_start_mux = 17'd40450;
                end
            7'd85:
                begin
                    row1_root_start_mux = 17'd40211;
                end
            7'd86:
                begin
                    row1_root_start_mux = 17'd39977;
                end
            7'd87:
                begin
                    row1_root_start_mux = 17'd39746;
                end
            7'd88:
                begin
                    row1_root_start_mux = 17'd39520;
                end
            7'd89:
                begin
                    row1_root_start_mux = 17'd39297;
                end
            7'd90:
                begin
                    row1_root_start_mux = 17'd39078;
                end
            7'd91:
                begin
                    row1_root_start_mux = 17'd38863;
                end
            7'd92:
                begin
                    row1_root_start_mux = 17'd38651;
                end
            7'd93:
                begin
                    row1_root_start_mux = 17'd38443;
                end
            7'd94:
                begin
                    row1_root_start_mux = 17'd38238;
                end
            7'd95:
                begin
                    row1_root_start_mux = 17'd38036;
                end
            7'd96:
                begin
                    row1_root_start_mux = 17'd37837;
                end
            7'd97:
                begin
                    row1_root_start_mux = 17'd37642;
                end
            7'd98:
                begin
                    row1_root_start_mux = 17'd37449;
                end
            7'd99:
                begin
                    row1_root_start_mux = 17'd37260;
                end
            7'd100:
                begin
                    row1_root_start_mux = 17'd37073;
                end
            7'd101:
                begin
                    row1_root_start_mux = 17'd36889;
                end
            7'd102:
                begin
                    row1_root_start_mux = 17'd36708;
                end
            7'd103:
                begin
                    row1_root_start_mux = 17'd36529;
                end
            7'd104:
                begin
                    row1_root_start_mux = 17'd36353;
                end
            7'd105:
                begin
                    row1_root_start_mux = 17'd36179;
                end
            7'd106:
                begin
                    row1_root_start_mux = 17'd36008;
                end
            7'd107:
                begin
                    row1_root_start_mux = 17'd35840;
                end
            7'd108:
                begin
                    row1_root_start_mux = 17'd35673;
                end
            7'd109:
                begin
                    row1_root_start_mux = 17'd35509;
                end
            7'd110:
                begin
                    row1_root_start_mux = 17'd35347;
                end
            7'd111:
                begin
                    row1_root_start_mux = 17'd35188;
                end
            7'd112:
                begin
                    row1_root_start_mux = 17'd35030;
                end
            7'd113:
                begin
                    row1_root_start_mux = 17'd34875;
                end
            7'd114:
                begin
                    row1_root_start_mux = 17'd34722;
                end
            7'd115:
                begin
                    row1_root_start_mux = 17'd34571;
                end
            7'd116:
                begin
                    row1_root_start_mux = 17'd34421;
                end
            7'd117:
                begin
                    row1_root_start_mux = 17'd34274;
                end
            7'd118:
                begin
                    row1_root_start_mux = 17'd34128;
                end
            7'd119:
                begin
                    row1_root_start_mux = 17'd33985;
                end
            7'd120:
                begin
                    row1_root_start_mux = 17'd33843;
                end
            7'd121:
                begin
                    row1_root_start_mux = 17'd33703;
                end
            7'd122:
                begin
                    row1_root_start_mux = 17'd33564;
                end
            7'd123:
                begin
                    row1_root_start_mux = 17'd33427;
                end
            7'd124:
                begin
                    row1_root_start_mux = 17'd33292;
                end
            7'd125:
                begin
                    row1_root_start_mux = 17'd33159;
                end
            7'd126:
                begin
                    row1_root_start_mux = 17'd33027;
                end
            default:
                begin
                    row1_root_start_mux = 17'd32897;
                end
        endcase
        case (row1_root_fall_bits)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16, 7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31, 7'd32:
                begin
                    row1_root_fall_mux = 10'd1001;
                end
            7'd33:
                begin
                    row1_root_fall_mux = 10'd956;
                end
            7'd34:
                begin
                    row1_root_fall_mux = 10'd915;
                end
            7'd35:
                begin
                    row1_root_fall_mux = 10'd876;
                end
            7'd36:
                begin
                    row1_root_fall_mux = 10'd841;
                end
            7'd37:
                begin
                    row1_root_fall_mux = 10'd807;
                end
            7'd38:
                begin
                    row1_root_fall_mux = 10'd776;
                end
            7'd39:
                begin
                    row1_root_fall_mux = 10'd747;
                end
            7'd40:
                begin
                    row1_root_fall_mux = 10'd719;
                end
            7'd41:
                begin
                    row1_root_fall_mux = 10'd693;
                end
            7'd42:
                begin
                    row1_root_fall_mux = 10'd670;
                end
            7'd43:
                begin
                    row1_root_fall_mux = 10'd646;
                end
            7'd44:
                begin
                    row1_root_fall_mux = 10'd624;
                end
            7'd45:
                begin
                    row1_root_fall_mux = 10'd604;
                end
            7'd46:
                begin
                    row1_root_fall_mux = 10'd585;
                end
            7'd47:
                begin
                    row1_root_fall_mux = 10'd566;
                end
            7'd48:
                begin
                    row1_root_fall_mux = 10'd549;
                end
            7'd49:
                begin
                    row1_root_fall_mux = 10'd532;
                end
            7'd50:
                begin
                    row1_root_fall_mux = 10'd517;
                end
            7'd51:
                begin
                    row1_root_fall_mux = 10'd501;
                end
            7'd52:
                begin
                    row1_root_fall_mux = 10'd488;
                end
            7'd53:
                begin
                    row1_root_fall_mux = 10'd473;
                end
            7'd54:
                begin
                    row1_root_fall_mux = 10'd461;
                end
            7'd55:
                begin
                    row1_root_fall_mux = 10'd448;
                end
            7'd56:
                begin
                    row1_root_fall_mux = 10'd437;
                end
            7'd57:
                begin
                    row1_root_fall_mux = 10'd425;
                end
            7'd58:
                begin
                    row1_root_fall_mux = 10'd414;
                end
            7'd59:
                begin
                    row1_root_fall_mux = 10'd404;
                end
            7'd60:
                begin
                    row1_root_fall_mux = 10'd394;
                end
            7'd61:
                begin
                    row1_root_fall_mux = 10'd385;
                end
            7'd62:
                begin
                    row1_root_fall_mux = 10'd375;
                end
            7'd63:
                begin
                    row1_root_fall_mux = 10'd366;
                end
            7'd64:
                begin
                    row1_root_fall_mux = 10'd358;
                end
            7'd65:
                begin
                    row1_root_fall_mux = 10'd350;
                end
            7'd66:
                begin
                    row1_root_fall_mux = 10'd341;
                end
            7'd67:
                begin
                    row1_root_fall_mux = 10'd335;
                end
            7'd68:
                begin
                    row1_root_fall_mux = 10'd327;
                end
            7'd69:
                begin
                    row1_root_fall_mux = 10'd320;
                end
            7'd70:
                begin
                    row1_root_fall_mux = 10'd313;
                end
            7'd71:
                begin
                    row1_root_fall_mux = 10'd306;
                end
            7'd72:
                begin
                    row1_root_fall_mux = 10'd301;
                end
            7'd73:
                begin
                    row1_root_fall_mux = 10'd294;
                end
            7'd74:
                begin
                    row1_root_fall_mux = 10'd288;
                end
            7'd75:
                begin
                    row1_root_fall_mux = 10'd283;
                end
            7'd76:
                begin
                    row1_root_fall_mux = 10'd277;
                end
            7'd77:
                begin
                    row1_root_fall_mux = 10'd271;
                end
            7'd78:
                begin
                    row1_root_fall_mux = 10'd267;
                end
            7'd79:
                begin
                    row1_root_fall_mux = 10'd261;
                end
            7'd80:
                begin
                    row1_root_fall_mux = 10'd257;
                end
            7'd81:
                begin
                    row1_root_fall_mux = 10'd252;
                end
            7'd82:
                begin
                    row1_root_fall_mux = 10'd247;
                end
            7'd83:
                begin
                    row1_root_fall_mux = 10'd243;
                end
            7'd84:
                begin
                    row1_root_fall_mux = 10'd239;
                end
            7'd85:
                begin
                    row1_root_fall_mux = 10'd234;
                end
            7'd86:
                begin
                    row1_root_fall_mux = 10'd231;
                end
            7'd87:
                begin
                    row1_root_fall_mux = 10'd226;
                end
            7'd88:
                begin
                    row1_root_fall_mux = 10'd223;
                end
            7'd89:
                begin
                    row1_root_fall_mux = 10'd219;
                end
            7'd90:
                begin
                    row1_root_fall_mux = 10'd215;
                end
            7'd91:
                begin
                    row1_root_fall_mux = 10'd212;
                end
            7'd92:
                begin
                    row1_root_fall_mux = 10'd208;
                end
            7'd93:
                begin
                    row1_root_fall_mux = 10'd205;
                end
            7'd94:
                begin
                    row1_root_fall_mux = 10'd202;
                end
            7'd95:
                begin
                    row1_root_fall_mux = 10'd199;
                end
            7'd96:
                begin
                    row1_root_fall_mux = 10'd195;
                end
            7'd97:
                begin
                    row1_root_fall_mux = 10'd193;
                end
            7'd98:
                begin
                    row1_root_fall_mux = 10'd189;
                end
            7'd99:
                begin
                    row1_root_fall_mux = 10'd187;
                end
            7'd100:
                begin
                    row1_root_fall_mux = 10'd184;
                end
            7'd101:
                begin
                    row1_root_fall_mux = 10'd181;
                end
            7'd102:
                begin
                    row1_root_fall_mux = 10'd179;
                end
            7'd103:
                begin
                    row1_root_fall_mux = 10'd176;
                end
            7'd104:
                begin
                    row1_root_fall_mux = 10'd174;
                end
            7'd105:
                begin
                    row1_root_fall_mux = 10'd171;
                end
            7'd106:
                begin
                    row1_root_fall_mux = 10'd168;
                end
            7'd107:
                begin
                    row1_root_fall_mux = 10'd167;
                end
            7'd108:
                begin
                    row1_root_fall_mux = 10'd164;
                end
            7'd109:
                begin
                    row1_root_fall_mux = 10'd162;
                end
            7'd110:
                begin
                    row1_root_fall_mux = 10'd159;
                end
            7'd111:
                begin
                    row1_root_fall_mux = 10'd158;
                end
            7'd112:
                begin
                    row1_root_fall_mux = 10'd155;
                end
            7'd113:
                begin
                    row1_root_fall_mux = 10'd153;
                end
            7'd114:
                begin
                    row1_root_fall_mux = 10'd151;
                end
            7'd115:
                begin
                    row1_root_fall_mux = 10'd150;
                end
            7'd116:
                begin
                    row1_root_fall_mux = 10'd147;
                end
            7'd117:
                begin
                    row1_root_fall_mux = 10'd146;
                end
            7'd118:
                begin
                    row1_root_fall_mux = 10'd143;
                end
            7'd119:
                begin
                    row1_root_fall_mux = 10'd142;
                end
            7'd120:
                begin
                    row1_root_fall_mux = 10'd140;
                end
            7'd121:
                begin
                    row1_root_fall_mux = 10'd139;
                end
            7'd122:
                begin
                    row1_root_fall_mux = 10'd137;
                end
            7'd123:
                begin
                    row1_root_fall_mux = 10'd135;
                end
            7'd124:
                begin
                    row1_root_fall_mux = 10'd133;
                end
            7'd125:
                begin
                    row1_root_fall_mux = 10'd132;
                end
            7'd126:
                begin
                    row1_root_fall_mux = 10'd130;
                end
            default:
                begin
                    row1_root_fall_mux = 10'd129;
                end
        endcase
        row1_root_descent_product = row1_root_fall * row1_root_along_at7;
        row1_root_mantissa_bits = row1_root_descent[18:9];
        row1_root_mantissa_diff = row1_root_start_at8 - {7'd0, row1_root_mantissa_bits};
        row1_singular = row1_too_small | row1_too_small;
        row1_factor_shift_turn_or = valid_at8 | valid_at9;
        row1_factor_shift_turn_or_n2 = row1_factor_shift_turn_or | valid_at10;
        row1_factor_shift_turn_or_n3 = row1_factor_shift_turn_or_n2 | valid_at11;
        row1_factor_shift_turn_joined = {valid_at12, row1_factor_shift_turn_or_n3};
        row1_factor_shift_turn_or_n4 = valid_at6 | valid_at7;
        row1_factor_shift_turn_or_n5 = row1_factor_shift_turn_or_n4 | valid_at10;
        row1_factor_shift_turn_or_n6 = row1_factor_shift_turn_or_n5 | valid_at11;
        row1_factor_shift_turn_joined_n2 = {row1_factor_shift_turn_joined, row1_factor_shift_turn_or_n6};
        row1_factor_shift_turn_or_n7 = valid_at5 | valid_at7;
        row1_factor_shift_turn_or_n8 = row1_factor_shift_turn_or_n7 | valid_at9;
        row1_factor_shift_turn_or_n9 = row1_factor_shift_turn_or_n8 | valid_at11;
        row1_factor_shift_turn_joined_n3 = {row1_factor_shift_turn_joined_n2, row1_factor_shift_turn_or_n9};
        case (row1_factor_shift_turn)
            4'd0:
                begin
                    row1_factor_shift_operand0_mux = {2'd0, row1_pivot_at5};
                end
            4'd1:
                begin
                    row1_factor_shift_operand0_mux = {row1_sorted_at4_n2[18], row1_sorted_at4_n2};
                end
            4'd2:
                begin
                    row1_factor_shift_operand0_mux = row1_sorted_at4_n3;
                end
            4'd3:
                begin
                    row1_factor_shift_operand0_mux = {row1_sorted_at4_n4[18], row1_sorted_at4_n4};
                end
            4'd4:
                begin
                    row1_factor_shift_operand0_mux = row1_sorted_at4_n5;
                end
            4'd5:
                begin
                    row1_factor_shift_operand0_mux = {row1_sorted_at4_n6[18], row1_sorted_at4_n6};
                end
            4'd6:
                begin
                    row1_factor_shift_operand0_mux = row1_sorted_at4_n7;
                end
            4'd7:
                begin
                    row1_factor_shift_operand0_mux = {row1_sorted_at4_n8[18], row1_sorted_at4_n8};
                end
            default:
                begin
                    row1_factor_shift_operand0_mux = {row1_sorted_at4_n9[18], row1_sorted_at4_n9};
                end
        endcase
        row1_factor_shift_exact_joined = {row1_factor_shift_operand0, 1'd0};
        row1_factor_shift_exact_bits = row1_root_zero_pairs_at6[0];
        if (row1_factor_shift_exact_bits) begin
            row1_factor_shift_exact_mux = row1_factor_shift_exact_joined;
        end
        else begin
            row1_factor_shift_exact_mux = {row1_factor_shift_operand0[19], row1_factor_shift_operand0};
        end
        row1_factor_shift_exact_joined_n2 = {row1_factor_shift_exact_mux, 2'd0};
        row1_factor_shift_exact_bits_n2 = row1_root_zero_pairs_at6[1];
        if (row1_factor_shift_exact_bits_n2) begin
            row1_factor_shift_exact_mux_n2 = row1_factor_shift_exact_joined_n2;
        end
        else begin
            row1_factor_shift_exact_mux_n2 = {{2{row1_factor_shift_exact_mux[20]}}, row1_factor_shift_exact_mux};
        end
        row1_factor_shift_exact_joined_n3 = {row1_factor_shift_exact_mux_n2, 4'd0};
        row1_factor_shift_exact_bits_n3 = row1_root_zero_pairs_at6[2];
        if (row1_factor_shift_exact_bits_n3) begin
            row1_factor_shift_exact_mux_n3 = row1_factor_shift_exact_joined_n3;
        end
        else begin
            row1_factor_shift_exact_mux_n3 = {{4{row1_factor_shift_exact_mux_n2[22]}}, row1_factor_shift_exact_mux_n2};
        end
        row1_factor_shift_exact_bits_n4 = row1_factor_shift_exact_mux_n3[20:0];
        row1_factor_shift_exact_joined_n4 = {row1_factor_shift_exact_bits_n4, 8'd0};
        row1_factor_shift_exact_bits_n5 = row1_root_zero_pairs_at6[3];
        if (row1_factor_shift_exact_bits_n5) begin
            row1_factor_shift_exact_mux_n4 = row1_factor_shift_exact_joined_n4;
        end
        else begin
            row1_factor_shift_exact_mux_n4 = {{2{row1_factor_shift_exact_mux_n3[26]}}, row1_factor_shift_exact_mux_n3};
        end
        row1_factor_shift_value_bits = row1_factor_shift_exact[28:1];
        row1_factor_shift_value_sum = row1_factor_shift_value_bits + 28'd1;
        row1_factor_shift_value_bits_n2 = row1_factor_shift_value_sum[27:1];
        row1_factor_shift_value_bits_n3 = row1_factor_shift_value_bits_n2[26:16];
        row1_factor_shift_value_equal = $signed(row1_factor_shift_value_bits_n3) == $signed(11'd0);
        row1_factor_shift_value_equal_n2 = $signed(row1_factor_shift_value_bits_n3) == $signed(11'd2047);
        row1_factor_shift_value_or = row1_factor_shift_value_equal | row1_factor_shift_value_equal_n2;
        row1_factor_shift_value_bits_n4 = row1_factor_shift_value_bits_n2[16:0];
        row1_factor_shift_value_bits_n5 = row1_factor_shift_value_bits_n2[26];
        if (row1_factor_shift_value_bits_n5) begin
            row1_factor_shift_value_mux = 17'd65536;
        end
        else begin
            row1_factor_shift_value_mux = 17'd65535;
        end
        if (row1_factor_shift_value_or) begin
            row1_factor_shift_value_mux_n2 = row1_factor_shift_value_bits_n4;
        end
        else begin
            row1_factor_shift_value_mux_n2 = row1_factor_shift_value_mux;
        end
        row1_factor_shift_value_saturated_not = ~row1_factor_shift_value_or;
        row1_factor_exact_term_product = $signed(row1_factor_shift_value_at10) * $signed({1'd0, row1_root_mantissa_at10});
        row1_factor_value_bits = row1_factor_exact_term[32:14];
        row1_factor_value_sum = row1_factor_value_bits + 19'd1;
        row1_factor_value_bits_n2 = row1_factor_value_sum[18:1];
        row1_factor_value_bits_n3 = row1_factor_value_bits_n2[17:16];
        row1_factor_value_equal = $signed(row1_factor_value_bits_n3) == $signed(2'd0);
        row1_factor_value_equal_n2 = $signed(row1_factor_value_bits_n3) == $signed(2'd3);
        row1_factor_value_or = row1_factor_value_equal | row1_factor_value_equal_n2;
        row1_factor_value_bits_n4 = row1_factor_value_bits_n2[16:0];
        row1_factor_value_bits_n5 = row1_factor_value_bits_n2[17];
        if (row1_factor_value_bits_n5) begin
            row1_factor_value_mux = 17'd65536;
        end
        else begin
            row1_factor_value_mux = 17'd65535;
        end
        if (row1_factor_value_or) begin
            row1_factor_value_mux_n2 = row1_factor_value_bits_n4;
        end
        else begin
            row1_factor_value_mux_n2 = row1_factor_value_mux;
        end
        row1_factor_value_saturated_not = ~row1_factor_value_or;
        row1_r_saturated_bits = row1_factor_value[16:5];
        row1_r_saturated_sum = {row1_r_saturated_bits[11], row1_r_saturated_bits} + 13'd1;
        row1_r_saturated_bits_n2 = row1_r_saturated_sum[12:1];
        row1_r_saturated_bits_n3 = row1_r_saturated_bits_n2[11:10];
        row1_r_saturated_equal = $signed(row1_r_saturated_bits_n3) == $signed(2'd0);
        row1_r_saturated_equal_n2 = $signed(row1_r_saturated_bits_n3) == $signed(2'd3);
        row1_r_saturated_or = row1_r_saturated_equal | row1_r_saturated_equal_n2;
        row1_r_bits = row1_r_saturated_bits_n2[10:0];
        row1_r_bits_n2 = row1_r_saturated_bits_n2[11];
        if (row1_r_bits_n2) begin
            row1_r_mux = 11'd1024;
        end
        else begin
            row1_r_mux = 11'd1023;
        end
        if (row1_r_saturated_or) begin
            row1_r_mux_n2 = row1_r_bits;
        end
        else begin
            row1_r_mux_n2 = row1_r_mux;
        end
        row1_r_saturated_not = ~row1_r_saturated_or;
        row1_z_saturated_bits = row1_factor_value[16:2];
        row1_z_saturated_sum = {row1_z_saturated_bits[14], row1_z_saturated_bits} + 16'd1;
        row1_z_saturated_bits_n2 = row1_z_saturated_sum[15:1];
        row1_z_saturated_bits_n3 = row1_z_saturated_bits_n2[14:13];
        row1_z_saturated_equal = $signed(row1_z_saturated_bits_n3) == $signed(2'd0);
        row1_z_saturated_equal_n2 = $signed(row1_z_saturated_bits_n3) == $signed(2'd3);
        row1_z_saturated_or = row1_z_saturated_equal | row1_z_saturated_equal_n2;
        row1_z_bits = row1_z_saturated_bits_n2[13:0];
        row1_z_bits_n2 = row1_z_saturated_bits_n2[14];
        if (row1_z_bits_n2) begin
            row1_z_mux = 14'd8192;
        end
        else begin
            row1_z_mux = 14'd8191;
        end
        if (row1_z_saturated_or) begin
            row1_z_mux_n2 = row1_z_bits;
        end
        else begin
            row1_z_mux_n2 = row1_z_mux;
        end
        row1_z_saturated_not = ~row1_z_saturated_or;
        row1_left_turn_or = valid_at22 | valid_at23;
        row1_left_turn_or_n2 = row1_left_turn_or | valid_at24;
        row1_left_turn_or_n3 = row1_left_turn_or_n2 | valid_at25;
        row1_left_turn_or_n4 = row1_left_turn_or_n3 | valid_at26;
        row1_left_turn_or_n5 = row1_left_turn_or_n4 | valid_at27;
        row1_left_turn_or_n6 = row1_left_turn_or_n5 | valid_at28;
        row1_left_turn_or_n7 = valid_at18 | valid_at19;
        row1_left_turn_or_n8 = row1_left_turn_or_n7 | valid_at20;
        row1_left_turn_or_n9 = row1_left_turn_or_n8 | valid_at21;
        row1_left_turn_or_n10 = row1_left_turn_or_n9 | valid_at26;
        row1_left_turn_or_n11 = row1_left_turn_or_n10 | valid_at27;
        row1_left_turn_or_n12 = row1_left_turn_or_n11 | valid_at28;
        row1_left_turn_joined = {row1_left_turn_or_n6, row1_left_turn_or_n12};
        row1_left_turn_or_n13 = valid_at16 | valid_at17;
        row1_left_turn_or_n14 = row1_left_turn_or_n13 | valid_at20;
        row1_left_turn_or_n15 = row1_left_turn_or_n14 | valid_at21;
        row1_left_turn_or_n16 = row1_left_turn_or_n15 | valid_at24;
        row1_left_turn_or_n17 = row1_left_turn_or_n16 | valid_at25;
        row1_left_turn_or_n18 = row1_left_turn_or_n17 | valid_at28;
        row1_left_turn_joined_n2 = {row1_left_turn_joined, row1_left_turn_or_n18};
        row1_left_turn_or_n19 = valid_at15 | valid_at17;
        row1_left_turn_or_n20 = row1_left_turn_or_n19 | valid_at19;
        row1_left_turn_or_n21 = row1_left_turn_or_n20 | valid_at21;
        row1_left_turn_or_n22 = row1_left_turn_or_n21 | valid_at23;
        row1_left_turn_or_n23 = row1_left_turn_or_n22 | valid_at25;
        row1_left_turn_or_n24 = row1_left_turn_or_n23 | valid_at27;
        row1_left_turn_joined_n3 = {row1_left_turn_joined_n2, row1_left_turn_or_n24};
        case (row1_left_turn)
            4'd0:
                begin
                    row1_left_operand0_mux = {row1_sorted_at4_n10[18], row1_sorted_at4_n10};
                end
            4'd1:
                begin
                    row1_left_operand0_mux = {row1_sorted_at4_n11[18], row1_sorted_at4_n11};
                end
            4'd2:
                begin
                    row1_left_operand0_mux = row1_sorted_at4_n12;
                end
            4'd3:
                begin
                    row1_left_operand0_mux = {row1_sorted_at4_n13[18], row1_sorted_at4_n13};
                end
            4'd4:
                begin
                    row1_left_operand0_mux = row1_sorted_at4_n14;
                end
            4'd5:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20[18], row1_sorted_at20};
                end
            4'd6:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n2[18], row1_sorted_at20_n2};
                end
            4'd7:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n3[18], row1_sorted_at20_n3};
                end
            4'd8:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n4[18], row1_sorted_at20_n4};
                end
            4'd9:
                begin
                    row1_left_operand0_mux = row1_sorted_at20_n5;
                end
            4'd10:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n6[18], row1_sorted_at20_n6};
                end
            4'd11:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n7[18], row1_sorted_at20_n7};
                end
            4'd12:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n8[18], row1_sorted_at20_n8};
                end
            4'd13:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n9[18], row1_sorted_at20_n9};
                end
            default:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n10[18], row1_sorted_at20_n10};
                end
        endcase
        case (row1_left_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5:
                begin
                    row1_left_operand1_mux = row1_factor_value_at14;
                end
            4'd6:
                begin
                    row1_left_operand1_mux = row1_factor_value_at15;
                end
            4'd7, 4'd8, 4'd9, 4'd10:
                begin
                    row1_left_operand1_mux = row1_factor_value_at16;
                end
            4'd11:
                begin
                    row1_left_operand1_mux = row1_factor_value_at17;
                end
            4'd12, 4'd13:
                begin
                    row1_left_operand1_mux = row1_factor_value_at18;
                end
            default:
                begin
                    row1_left_operand1_mux = row1_factor_value_at19;
                end
        endcase
        case (row1_left_turn)
            4'd0:
                begin
                    row1_left_operand2_mux = row1_factor_value_at14;
                end
            4'd1, 4'd2, 4'd3, 4'd4, 4'd5:
                begin
                    row1_left_operand2_mux = row1_factor_value_at16_n2;
                end
            4'd7:
                begin
                    row1_left_operand2_mux = row1_factor_value_at16;
                end
            4'd8, 4'd12:
                begin
                    row1_left_operand2_mux = row1_factor_value_at18;
                end
            4'd9:
                begin
                    row1_left_operand2_mux = row1_factor_value_at19;
                end
            default:
                begin
                    row1_left_operand2_mux = row1_factor_value_at20;
                end
        endcase
        case (row1_left_turn)
            4'd0:
                begin
                    row1_left_operand4_mux = row1_factor_value_at16_n2;
                end
            4'd1, 4'd2, 4'd3, 4'd4, 4'd5:
                begin
                    row1_left_operand4_mux = row1_factor_value_at15;
                end
            4'd6:
                begin
                    row1_left_operand4_mux = row1_factor_value_at14;
                end
            4'd7, 4'd8, 4'd9, 4'd10:
                begin
                    row1_left_operand4_mux = row1_factor_value_at17;
                end
            4'd11:
                begin
                    row1_left_operand4_mux = row1_factor_value_at16;
                end
            4'd12, 4'd13:
                begin
                    row1_left_operand4_mux = row1_factor_value_at19;
                end
            default:
                begin
                    row1_left_operand4_mux = row1_factor_value_at18;
                end
        endcase
        case (row1_left_turn)
            4'd0, 4'd6:
                begin
                    row1_left_operand5_mux = row1_factor_value_at16_n2;
                end
            4'd1, 4'd3, 4'd5:
                begin
                    row1_left_operand5_mux = row1_factor_value;
                end
            4'd2:
                begin
                    row1_left_operand5_mux = row1_factor_value_at16;
                end
            4'd4, 4'd9:
                begin
                    row1_left_operand5_mux = row1_factor_value_at18;
                end
            4'd7:
                begin
                    row1_left_operand5_mux = row1_factor_value_at17;
                end
            4'd8, 4'd12:
                begin
                    row1_left_operand5_mux = row1_factor_value_at19;
                end
            default:
                begin
                    row1_left_operand5_mux = row1_factor_value_at21;
                end
        endcase
        case (row1_left_turn)
            4'd2, 4'd4, 4'd5, 4'd9, 4'd10, 4'd13:
                begin
                    row1_left_operand6_mux = 1'd0;
                end
            default:
                begin
                    row1_left_operand6_mux = 1'd1;
                end
        endcase
        row1_left_signed_neg = -{row1_left_operand1[16], row1_left_operand1};
        row1_left_term_product = $signed(row1_left_signed) * $signed(row1_left_operand2_at17);
        row1_left_signed_neg_n2 = -{row1_left_operand4[16], row1_left_operand4};
        if (row1_left_operand6) begin
            row1_left_signed_mux = row1_left_signed_neg_n2;
        end
        else begin
            row1_left_signed_mux = {row1_left_operand4[16], row1_left_operand4};
        end
        row1_left_term_product_n2 = $signed(row1_left_signed_n2) * $signed(row1_left_operand5_at17);
        row1_left_exact_part_joined = {row1_left_operand0_at18, 14'd0};
        row1_left_exact_part_sum = row1_left_exact_part_joined + {row1_left_term[32], row1_left_term};
        row1_left_exact_sum = {row1_left_term_at19[33], row1_left_term_at19} + {row1_left_exact_part[33], row1_left_exact_part};
        row1_left_value_bits = row1_left_exact[34:13];
        row1_left_value_sum = row1_left_value_bits + 22'd1;
        row1_left_value_bits_n2 = row1_left_value_sum[21:1];
        row1_left_value_bits_n3 = row1_left_value_bits_n2[20:18];
        row1_left_value_equal = $signed(row1_left_value_bits_n3) == $signed(3'd0);
        row1_left_value_equal_n2 = $signed(row1_left_value_bits_n3) == $signed(3'd7);
        row1_left_value_or = row1_left_value_equal | row1_left_value_equal_n2;
        row1_left_value_bits_n4 = row1_left_value_bits_n2[18:0];
        row1_left_value_bits_n5 = row1_left_value_bits_n2[20];
        if (row1_left_value_bits_n5) begin
            row1_left_value_mux = 19'd262144;
        end
        else begin
            row1_left_value_mux = 19'd262143;
        end
        if (row1_left_value_or) begin
            row1_left_value_mux_n2 = row1_left_value_bits_n4;
        end
        else begin
            row1_left_value_mux_n2 = row1_left_value_mux;
        end
        row1_left_value_saturated_not = ~row1_left_value_or;
        row3_with_least_energy_less = $signed(row1_left_value) < $signed(row1_left_value_at22);
        if (row3_with_least_energy_less) begin
            row3_least_energy_mux = row1_left_value;
        end
        else begin
            row3_least_energy_mux = row1_left_value_at22;
        end
        if (row3_with_least_energy_less) begin
            row3_with_least_energy_mux = 1'd1;
        end
        else begin
            row3_with_least_energy_mux = 1'd0;
        end
        row3_with_least_energy_less_n2 = $signed(row1_left_value) < $signed(row3_least_energy_at30);
        if (row3_with_least_energy_less_n2) begin
            row3_with_least_energy_mux_n2 = 2'd2;
        end
        else begin
            row3_with_least_energy_mux_n2 = {1'd0, row3_with_least_energy_at30};
        end
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_mux = row1_left_value_at22;
                end
            2'd1:
                begin
                    row3_sorted_mux = row1_left_value_at29;
                end
            default:
                begin
                    row3_sorted_mux = row1_left_value_at34;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0, 2'd1:
                begin
                    row3_sorted_mux_n2 = row1_left_value_at23;
                end
            default:
                begin
                    row3_sorted_mux_n2 = row1_left_value_at30;
                end
        endcase
        row3_sorted_neg = -{row1_left_value[18], row1_left_value};
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_mux_n3 = {row1_left_value_at24[18], row1_left_value_at24};
                end
            2'd1:
                begin
                    row3_sorted_mux_n3 = row3_sorted_reg;
                end
            default:
                begin
                    row3_sorted_mux_n3 = row3_sorted_reg_n2;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd1:
                begin
                    row3_sorted_mux_n4 = row1_left_value_at30;
                end
            default:
                begin
                    row3_sorted_mux_n4 = row1_left_value_at25;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_mux_n5 = {row1_left_value_at26[18], row1_left_value_at26};
                end
            2'd1:
                begin
                    row3_sorted_mux_n5 = {row1_left_value_at31[18], row1_left_value_at31};
                end
            default:
                begin
                    row3_sorted_mux_n5 = row3_sorted_reg_n3;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_mux_n6 = row1_left_value_at27;
                end
            2'd1:
                begin
                    row3_sorted_mux_n6 = row1_left_value_at32;
                end
            default:
                begin
                    row3_sorted_mux_n6 = row1_left_value;
                end
        endcase
        case (row3_with_least_energy_at35)
            2'd0:
                begin
                    row3_sorted_mux_n7 = row1_left_value_at28;
                end
            2'd1:
                begin
                    row3_sorted_mux_n7 = row1_left_value_at33;
                end
            default:
                begin
                    row3_sorted_mux_n7 = row1_left_value;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd1:
                begin
                    row3_sorted_mux_n8 = row1_left_value_at22;
                end
            default:
                begin
                    row3_sorted_mux_n8 = row1_left_value_at29;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_mux_n9 = row1_left_value_at30;
                end
            2'd1:
                begin
                    row3_sorted_mux_n9 = row1_left_value_at25;
                end
            default:
                begin
                    row3_sorted_mux_n9 = row1_left_value_at23;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_mux_n10 = {row1_left_value_at31[18], row1_left_value_at31};
                end
            2'd1:
                begin
                    row3_sorted_mux_n10 = {row1_left_value_at26[18], row1_left_value_at26};
                end
            default:
                begin
                    row3_sorted_mux_n10 = row3_sorted_reg;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd1:
                begin
                    row3_sorted_mux_n11 = row1_left_value_at27;
                end
            default:
                begin
                    row3_sorted_mux_n11 = row1_left_value_at32;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd1:
                begin
                    row3_sorted_mux_n12 = row1_left_value_at28;
                end
            default:
                begin
                    row3_sorted_mux_n12 = row1_left_value_at33;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0, 2'd1:
                begin
                    row3_sorted_mux_n13 = row1_left_value_at34;
                end
            default:
                begin
                    row3_sorted_mux_n13 = row1_left_value_at22;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0, 2'd1:
                begin
                    row3_sorted_mux_n14 = row1_left_value;
                end
            default:
                begin
                    row3_sorted_mux_n14 = row1_left_value_at27;
                end
        endcase
        case (row3_with_least_energy_at35)
            2'd0, 2'd1:
                begin
                    row3_sorted_mux_n15 = row1_left_value;
                end
            default:
                begin
                    row3_sorted_mux_n15 = row1_left_value_at28;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_r_mux = row1_r_at31;
                end
            2'd1:
                begin
                    row3_sorted_r_mux = row1_r_at33;
                end
            default:
                begin
                    row3_sorted_r_mux = row1_r_at19;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_r_mux_n2 = row1_r_at32;
                end
            2'd1:
                begin
                    row3_sorted_r_mux_n2 = row1_r_at34;
                end
            default:
                begin
                    row3_sorted_r_mux_n2 = row1_r_at20;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd1:
                begin
                    row3_sorted_r_mux_n3 = row1_r_at31;
                end
            default:
                begin
                    row3_sorted_r_mux_n3 = row1_r_at33;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd1:
                begin
                    row3_sorted_r_mux_n4 = row1_r_at32;
                end
            default:
                begin
                    row3_sorted_r_mux_n4 = row1_r_at34;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0, 2'd1:
                begin
                    row3_sorted_r_mux_n5 = row1_r_at19;
                end
            default:
                begin
                    row3_sorted_r_mux_n5 = row1_r_at31;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0, 2'd1:
                begin
                    row3_sorted_r_mux_n6 = row1_r_at20;
                end
            default:
                begin
                    row3_sorted_r_mux_n6 = row1_r_at32;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_source_mux = {1'd0, row1_source_at20_n2};
                end
            2'd1:
                begin
                    row3_source_mux = row1_source_at20_n3;
                end
            default:
                begin
                    row3_source_mux = row1_source_at20_n4;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd1:
                begin
                    row3_source_mux_n2 = {1'd0, row1_source_at20_n2};
                end
            default:
                begin
                    row3_source_mux_n2 = row1_source_at20_n3;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0, 2'd1:
                begin
                    row3_source_mux_n3 = row1_source_at20_n4;
                end
            default:
                begin
                    row3_source_mux_n3 = {1'd0, row1_source_at20_n2};
                end
        endcase
        row3_least_regular_sum = {1'd0, given_ridge_at33} + 15'd8;
        row3_too_small_less = $signed(row3_sorted_at36) < $signed({4'd0, row3_least_regular});
        row3_singular = row1_singular_at22 | row3_too_small;
        row3_pivot_less = $signed(row3_sorted) < $signed(19'd1);
        row3_pivot_bits = row3_sorted[18];
        row3_pivot_equal = $signed(row3_pivot_bits) == $signed(1'd0);
        row3_pivot_bits_n2 = row3_sorted[17:0];
        row3_pivot_bits_n3 = row3_sorted[18];
        if (row3_pivot_bits_n3) begin
            row3_pivot_mux = 18'd0;
        end
        else begin
            row3_pivot_mux = 18'd262143;
        end
        if (row3_pivot_equal) begin
            row3_pivot_mux_n2 = row3_pivot_bits_n2;
        end
        else begin
            row3_pivot_mux_n2 = row3_pivot_mux;
        end
        if (row3_pivot_less) begin
            row3_pivot_mux_n3 = 18'd1;
        end
        else begin
            row3_pivot_mux_n3 = row3_pivot_mux_n2;
        end
        row3_root_zero_pairs_bits = row3_pivot[3:2];
        row3_root_zero_pairs_equal = row3_root_zero_pairs_bits == 2'd0;
        if (row3_root_zero_pairs_equal) begin
            row3_root_zero_pairs_mux = 4'd8;
        end
        else begin
            row3_root_zero_pairs_mux = 4'd7;
        end
        row3_root_zero_pairs_bits_n2 = row3_pivot[5:4];
        row3_root_zero_pairs_equal_n2 = row3_root_zero_pairs_bits_n2 == 2'd0;
        if (row3_root_zero_pairs_equal_n2) begin
            row3_root_zero_pairs_mux_n2 = row3_root_zero_pairs_mux;
        end
        else begin
            row3_root_zero_pairs_mux_n2 = 4'd6;
        end
        row3_root_zero_pairs_bits_n3 = row3_pivot[7:6];
        row3_root_zero_pairs_equal_n3 = row3_root_zero_pairs_bits_n3 == 2'd0;
        if (row3_root_zero_pairs_equal_n3) begin
            row3_root_zero_pairs_mux_n3 = row3_root_zero_pairs_mux_n2;
        end
        else begin
            row3_root_zero_pairs_mux_n3 = 4'd5;
        end
        row3_root_zero_pairs_bits_n4 = row3_pivot[9:8];
        row3_root_zero_pairs_equal_n4 = row3_root_zero_pairs_bits_n4 == 2'd0;
        if (row3_root_zero_pairs_equal_n4) begin
            row3_root_zero_pairs_mux_n4 = row3_root_zero_pairs_mux_n3;
        end
        else begin
            row3_root_zero_pairs_mux_n4 = 4'd4;
        end
        row3_root_zero_pairs_bits_n5 = row3_pivot[11:10];
        row3_root_zero_pairs_equal_n5 = row3_root_zero_pairs_bits_n5 == 2'd0;
        if (row3_root_zero_pairs_equal_n5) begin
            row3_root_zero_pairs_mux_n5 = row3_root_zero_pairs_mux_n4;
        end
        else begin
            row3_root_zero_pairs_mux_n5 = 4'd3;
        end
        row3_root_zero_pairs_bits_n6 = row3_pivot[13:12];
        row3_root_zero_pairs_equal_n6 = row3_root_zero_pairs_bits_n6 == 2'd0;
        if (row3_root_zero_pairs_equal_n6) begin
            row3_root_zero_pairs_mux_n6 = row3_root_zero_pairs_mux_n5;
        end
        else begin
            row3_root_zero_pairs_mux_n6 = 4'd2;
        end
        row3_root_zero_pairs_bits_n7 = row3_pivot[15:14];
        row3_root_zero_pairs_equal_n7 = row3_root_zero_pairs_bits_n7 == 2'd0;
        if (row3_root_zero_pairs_equal_n7) begin
            row3_root_zero_pairs_mux_n7 = row3_root_zero_pairs_mux_n6;
        end
        else begin
            row3_root_zero_pairs_mux_n7 = 4'd1;
        end
        row3_root_zero_pairs_bits_n8 = row3_pivot[17:16];
        row3_root_zero_pairs_equal_n8 = row3_root_zero_pairs_bits_n8 == 2'd0;
        if (row3_root_zero_pairs_equal_n8) begin
            row3_root_zero_pairs_mux_n8 = row3_root_zero_pairs_mux_n7;
        end
        else begin
            row3_root_zero_pairs_mux_n8 = 4'd0;
        end
        row3_root_argument_bits = row3_pivot[15:0];
        row3_root_argument_joined = {row3_root_argument_bits, 2'd0};
        row3_root_argument_bits_n2 = row3_root_zero_pairs[0];
        if (row3_root_argument_bits_n2) begin
            row3_root_argument_mux = row3_root_argument_reg;
        end
        else begin
            row3_root_argument_mux = row3_pivot_at37;
        end
        row3_root_argument_bits_n3 = row3_root_argument_mux[13:0];
        row3_root_argument_joined_n2 = {row3_root_argument_bits_n3, 4'd0};
        row3_root_argument_bits_n4 = row3_root_zero_pairs[1];
        if (row3_root_argument_bits_n4) begin
            row3_root_argument_mux_n2 = row3_root_argument_joined_n2;
        end
        else begin
            row3_root_argument_mux_n2 = row3_root_argument_mux;
        end
        row3_root_argument_bits_n5 = row3_root_argument_mux_n2[9:0];
        row3_root_argument_joined_n3 = {row3_root_argument_bits_n5, 8'd0};
        row3_root_argument_bits_n6 = row3_root_zero_pairs[2];
        if (row3_root_argument_bits_n6) begin
            row3_root_argument_mux_n3 = row3_root_argument_joined_n3;
        end
        else begin
            row3_root_argument_mux_n3 = row3_root_argument_mux_n2;
        end
        row3_root_argument_bits_n7 = row3_root_argument_mux_n3[1:0];
        row3_root_argument_joined_n4 = {row3_root_argument_bits_n7, 16'd0};
        row3_root_argument_bits_n8 = row3_root_zero_pairs[3];
        if (row3_root_argument_bits_n8) begin
            row3_root_argument_mux_n4 = row3_root_argument_joined_n4;
        end
        else begin
            row3_root_argument_mux_n4 = row3_root_argument_mux_n3;
        end
        row3_root_argument_bits_n9 = row3_root_argument_mux_n4[17:2];
        row3_root_fall_bits = row3_root_argument[15:9];
        row3_root_along = row3_root_argument[8:0];
        case (row3_root_fall_bits)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16, 7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31, 7'd32:
                begin
                    row3_root_start_mux = 17'd65536;
                end
            7'd33:
                begin
                    row3_root_start_mux = 17'd64535;
                end
            7'd34:
                begin
                    row3_root_start_mux = 17'd63579;
                end
            7'd35:
                begin
                    row3_root_start_mux = 17'd62664;
                end
            7'd36:
                begin
                    row3_root_start_mux = 17'd61788;
                end
            7'd37:
                begin
                    row3_root_start_mux = 17'd60947;
                end
            7'd38:
                begin
                    row3_root_start_mux = 17'd60140;
                end
            7'd39:
                begin
                    row3_root_start_mux = 17'd59364;
                end
            7'd40:
                begin
                    row3_root_start_mux = 17'd58617;
                end
            7'd41:
                begin
                    row3_root_start_mux = 17'd57898;
                end
            7'd42:
                begin
                    row3_root_start_mux = 17'd57205;
                end
            7'd43:
                begin
                    row3_root_start_mux = 17'd56535;
                end
            7'd44:
                begin
                    row3_root_start_mux = 17'd55889;
                end
            7'd45:
                begin
                    row3_root_start_mux = 17'd55265;
                end
            7'd46:
                begin
                    row3_root_start_mux = 17'd54661;
                end
            7'd47:
                begin
                    row3_root_start_mux = 17'd54076;
                end
            7'd48:
                begin
                    row3_root_start_mux = 17'd53510;
                end
            7'd49:
                begin
                    row3_root_start_mux = 17'd52961;
                end
            7'd50:
                begin
                    row3_root_start_mux = 17'd52429;
                end
            7'd51:
                begin
                    row3_root_start_mux = 17'd51912;
                end
            7'd52:
                begin
                    row3_root_start_mux = 17'd51411;
                end
            7'd53:
                begin
                    row3_root_start_mux = 17'd50923;
                end
            7'd54:
                begin
                    row3_root_start_mux = 17'd50450;
                end
            7'd55:
                begin
                    row3_root_start_mux = 17'd49989;
                end
            7'd56:
                begin
                    row3_root_start_mux = 17'd49541;
                end
            7'd57:
                begin
                    row3_root_start_mux = 17'd49104;
                end
            7'd58:
                begin
                    row3_root_start_mux = 17'd48679;
                end
            7'd59:
                begin
                    row3_root_start_mux = 17'd48265;
                end
            7'd60:
                begin
                    row3_root_start_mux = 17'd47861;
                end
            7'd61:
                begin
                    row3_root_start_mux = 17'd47467;
                end
            7'd62:
                begin
                    row3_root_start_mux = 17'd47082;
                end
            7'd63:
                begin
                    row3_root_start_mux = 17'd46707;
                end
            7'd64:
                begin
                    row3_root_start_mux = 17'd46341;
                end
            7'd65:
                begin
                    row3_root_start_mux = 17'd45983;
                end
            7'd66:
                begin
                    row3_root_start_mux = 17'd45633;
                end
            7'd67:
                begin
                    row3_root_start_mux = 17'd45292;
                end
            7'd68:
                begin
                    row3_root_start_mux = 17'd44957;
                end
            7'd69:
                begin
                    row3_root_start_mux = 17'd44630;
                end
            7'd70:
                begin
                    row3_root_start_mux = 17'd44310;
                end
            7'd71:
                begin
                    row3_root_start_mux = 17'd43997;
                end
            7'd72:
                begin
                    row3_root_start_mux = 17'd43691;
                end
            7'd73:
                begin
                    row3_root_start_mux = 17'd43390;
                end
            7'd74:
                begin
                    row3_root_start_mux = 17'd43096;
                end
            7'd75:
                begin
                    row3_root_start_mux = 17'd42808;
                end
            7'd76:
                begin
                    row3_root_start_mux = 17'd42525;
                end
            7'd77:
                begin
                    row3_root_start_mux = 17'd42248;
                end
            7'd78:
                begin
                    row3_root_start_mux = 17'd41977;
                end
            7'd79:
                begin
                    row3_root_start_mux = 17'd41710;
                end
            7'd80:
                begin
                    row3_root_start_mux = 17'd41449;
                end
            7'd81:
                begin
                    row3_root_start_mux = 17'd41192;
                end
            7'd82:
                begin
                    row3_root_start_mux = 17'd40940;
                end
            7'd83:
                begin
                    row3_root_start_mux = 17'd40693;
                end
            7'd84:
                begin
                    row3_root_start_mux = 17'd40450;
                end
            7'd85:
                begin
                    row3_root_start_mux = 17'd40211;
                end
            7'd86:
                begin
                    row3_root_start_mux = 17'd39977;
                end
            7'd87:
                begin
                    row3_root_start_mux = 17'd39746;
                end
            7'd88:
                begin
                    row3_root_start_mux = 17'd39520;
                end
            7'd89:
                begin
                    row3_root_start_mux = 17'd39297;
                end
            7'd90:
                begin
                    row3_root_start_mux = 17'd39078;
                end
            7'd91:
                begin
                    row3_root_start_mux = 17'd38863;
                end
            7'd92:
                begin
                    row3_root_start_mux = 17'd38651;
                end
            7'd93:
                begin
                    row3_root_start_mux = 17'd38443;
                end
            7'd94:
                begin
                    row3_root_start_mux = 17'd38238;
                end
            7'd95:
                begin
                    row3_root_start_mux = 17'd38036;
                end
            7'd96:
                begin
                    row3_root_start_mux = 17'd37837;
                end
            7'd97:
                begin
                    row3_root_start_mux = 17'd37642;
                end
            7'd98:
                begin
                    row3_root_start_mux = 17'd37449;
                end
            7'd99:
                begin
                    row3_root_start_mux = 17'd37260;
                end
            7'd100:
                begin
                    row3_root_start_mux = 17'd37073;
                end
            7'd101:
                begin
                    row3_root_start_mux = 17'd36889;
                end
            7'd102:
                begin
                    row3_root_start_mux = 17'd36708;
                end
            7'd103:
                begin
                    row3_root_start_mux = 17'd36529;
                end
            7'd104:
                begin
                    row3_root_start_mux = 17'd36353;
                end
            7'd105:
                begin
                    row3_root_start_mux = 17'd36179;
                end
            7'd106:
                begin
                    row3_root_start_mux = 17'd36008;
                end
            7'd107:
                begin
                    row3_root_start_mux = 17'd35840;
                end
            7'd108:
                begin
                    row3_root_start_mux = 17'd35673;
                end
            7'd109:
                begin
                    row3_root_start_mux = 17'd35509;
                end
            7'd110:
                begin
                    row3_root_start_mux = 17'd35347;
                end
            7'd111:
                begin
                    row3_root_start_mux = 17'd35188;
                end
            7'd112:
                begin
                    row3_root_start_mux = 17'd35030;
                end
            7'd113:
                begin
                    row3_root_start_mux = 17'd34875;
                end
            7'd114:
                begin
                    row3_root_start_mux = 17'd34722;
                end
            7'd115:
                begin
                    row3_root_start_mux = 17'd34571;
                end
            7'd116:
                begin
                    row3_root_start_mux = 17'd34421;
                end
            7'd117:
                begin
                    row3_root_start_mux = 17'd34274;
                end
            7'd118:
                begin
                    row3_root_start_mux = 17'd34128;
                end
            7'd119:
                begin
                    row3_root_start_mux = 17'd33985;
                end
            7'd120:
                begin
                    row3_root_start_mux = 17'd33843;
                end
            7'd121:
                begin
                    row3_root_start_mux = 17'd33703;
                end
            7'd122:
                begin
                    row3_root_start_mux = 17'd33564;
                end
            7'd123:
                begin
                    row3_root_start_mux = 17'd33427;
                end
            7'd124:
                begin
                    row3_root_start_mux = 17'd33292;
                end
            7'd125:
                begin
                    row3_root_start_mux = 17'd33159;
                end
            7'd126:
                begin
                    row3_root_start_mux = 17'd33027;
                end
            default:
                begin
                    row3_root_start_mux = 17'd32897;
                end
        endcase
        case (row3_root_fall_bits)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16, 7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31, 7'd32:
                begin
                    row3_root_fall_mux = 10'd1001;
                end
            7'd33:
                begin
                    row3_root_fall_mux = 10'd956;
                end
            7'd34:
                begin
                    row3_root_fall_mux = 10'd915;
                end
            7'd35:
                begin
                    row3_root_fall_mux = 10'd876;
                end
            7'd36:
                begin
                    row3_root_fall_mux = 10'd841;
                end
            7'd37:
                begin
                    row3_root_fall_mux = 10'd807;
                end
            7'd38:
                begin
                    row3_root_fall_mux = 10'd776;
                end
            7'd39:
                begin
                    row3_root_fall_mux = 10'd747;
                end
            7'd40:
                begin
                    row3_root_fall_mux = 10'd719;
                end
            7'd41:
                begin
                    row3_root_fall_mux = 10'd693;
                end
            7'd42:
                begin
                    row3_root_fall_mux = 10'd670;
                end
            7'd43:
                begin
                    row3_root_fall_mux = 10'd646;
                end
            7'd44:
                begin
                    row3_root_fall_mux = 10'd624;
                end
            7'd45:
                begin
                    row3_root_fall_mux = 10'd604;
                end
            7'd46:
                begin
                    row3_root_fall_mux = 10'd585;
                end
            7'd47:
                begin
                    row3_root_fall_mux = 10'd566;
                end
            7'd48:
                begin
                    row3_root_fall_mux = 10'd549;
                end
            7'd49:
                begin
                    row3_root_fall_mux = 10'd532;
                end
            7'd50:
                begin
                    row3_root_fall_mux = 10'd517;
                end
            7'd51:
                begin
                    row3_root_fall_mux = 10'd501;
                end
            7'd52:
                begin
                    row3_root_fall_mux = 10'd488;
                end
            7'd53:
                begin
                    row3_root_fall_mux = 10'd473;
                end
            7'd54:
                begin
                    row3_root_fall_mux = 10'd461;
                end
            7'd55:
                begin
                    row3_root_fall_mux = 10'd448;
                end
            7'd56:
                begin
                    row3_root_fall_mux = 10'd437;
                end
            7'd57:
                begin
                    row3_root_fall_mux = 10'd425;
                end
            7'd58:
                begin
                    row3_root_fall_mux = 10'd414;
                end
            7'd59:
                begin
                    row3_root_fall_mux = 10'd404;
                end
            7'd60:
                begin
                    row3_root_fall_mux = 10'd394;
                end
            7'd61:
                begin
                    row3_root_fall_mux = 10'd385;
                end
            7'd62:
                begin
                    row3_root_fall_mux = 10'd375;
                end
            7'd63:
                begin
                    row3_root_fall_mux = 10'd366;
                end
            7'd64:
                begin
                    row3_root_fall_mux = 10'd358;
                end
            7'd65:
                begin
                    row3_root_fall_mux = 10'd350;
                end
            7'd66:
                begin
                    row3_root_fall_mux = 10'd341;
                end
            7'd67:
                begin
                    row3_root_fall_mux = 10'd335;
                end
            7'd68:
                begin
                    row3_root_fall_mux = 10'd327;
                end
            7'd69:
                begin
                    row3_root_fall_mux = 10'd320;
                end
            7'd70:
                begin
                    row3_root_fall_mux = 10'd313;
                end
            7'd71:
                begin
                    row3_root_fall_mux = 10'd306;
                end
            7'd72:
                begin
                    row3_root_fall_mux = 10'd301;
                end
            7'd73:
                begin
                    row3_root_fall_mux = 10'd294;
                end
            7'd74:
                begin
                    row3_root_fall_mux = 10'd288;
                end
            7'd75:
                begin
                    row3_root_fall_mux = 10'd283;
                end
            7'd76:
                begin
                    row3_root_fall_mux = 10'd277;
                end
            7'd77:
                begin
                    row3_root_fall_mux = 10'd271;
                end
            7'd78:
                begin
                    row3_root_fall_mux = 10'd267;
                end
            7'd79:
                begin
                    row3_root_fall_mux = 10'd261;
                end
            7'd80:
                begin
                    row3_root_fall_mux = 10'd257;
                end
            7'd81:
                begin
                    row3_root_fall_mux = 10'd252;
                end
            7'd82:
                begin
                    row3_root_fall_mux = 10'd247;
                end
            7'd83:
                begin
                    row3_root_fall_mux = 10'd243;
                end
            7'd84:
                begin
                    row3_root_fall_mux = 10'd239;
                end
            7'd85:
                begin
                    row3_root_fall_mux = 10'd234;
                end
            7'd86:
                begin
                    row3_root_fall_mux = 10'd231;
                end
            7'd87:
                begin
                    row3_root_fall_mux = 10'd226;
                end
            7'd88:
                begin
                    row3_root_fall_mux = 10'd223;
                end
            7'd89:
                begin
                    row3_root_fall_mux = 10'd219;
                end
            7'd90:
                begin
                    row3_root_fall_mux = 10'd215;
                end
            7'd91:
                begin
                    row3_root_fall_mux = 10'd212;
                end
            7'd92:
                begin
                    row3_root_fall_mux = 10'd208;
                end
            7'd93:
                begin
                    row3_root_fall_mux = 10'd205;
                end
            7'd94:
                begin
                    row3_root_fall_mux = 10'd202;
                end
            7'd95:
                begin
                    row3_root_fall_mux = 10'd199;
                end
            7'd96:
                begin
                    row3_root_fall_mux = 10'd195;
                end
            7'd97:
                begin
                    row3_root_fall_mux = 10'd193;
                end
            7'd98:
                begin
                    row3_root_fall_mux = 10'd189;
                end
            7'd99:
                begin
                    row3_root_fall_mux = 10'd187;
                end
            7'd100:
                begin
                    row3_root_fall_mux = 10'd184;
                end
            7'd101:
                begin
                    row3_root_fall_mux = 10'd181;
                end
            7'd102:
                begin
                    row3_root_fall_mux = 10'd179;
                end
            7'd103:
                begin
                    row3_root_fall_mux = 10'd176;
                end
            7'd104:
                begin
                    row3_root_fall_mux = 10'd174;
                end
            7'd105:
                begin
                    row3_root_fall_mux = 10'd171;
                end
            7'd106:
                begin
                    row3_root_fall_mux = 10'd168;
                end
            7'd107:
                begin
                    row3_root_fall_mux = 10'd167;
                end
            7'd108:
                begin
                    row3_root_fall_mux = 10'd164;
                end
            7'd109:
                begin
                    row3_root_fall_mux = 10'd162;
                end
            7'd110:
                begin
                    row3_root_fall_mux = 10'd159;
                end
            7'd111:
                begin
                    row3_root_fall_mux = 10'd158;
                end
            7'd112:
                begin
                    row3_root_fall_mux = 10'd155;
                end
            7'd113:
                begin
                    row3_root_fall_mux = 10'd153;
                end
            7'd114:
                begin
                    row3_root_fall_mux = 10'd151;
                end
            7'd115:
                begin
                    row3_root_fall_mux = 10'd150;
                end
            7'd116:
                begin
                    row3_root_fall_mux = 10'd147;
                end
            7'd117:
                begin
                    row3_root_fall_mux = 10'd146;
                end
            7'd118:
                begin
                    row3_root_fall_mux = 10'd143;
                end
            7'd119:
                begin
                    row3_root_fall_mux = 10'd142;
                end
            7'd120:
                begin
                    row3_root_fall_mux = 10'd140;
                end
            7'd121:
                begin
                    row3_root_fall_mux = 10'd139;
                end
            7'd122:
                begin
                    row3_root_fall_mux = 10'd137;
                end
            7'd123:
                begin
                    row3_root_fall_mux = 10'd135;
                end
            7'd124:
                begin
                    row3_root_fall_mux = 10'd133;
                end
            7'd125:
                begin
                    row3_root_fall_mux = 10'd132;
                end
            7'd126:
                begin
                    row3_root_fall_mux = 10'd130;
                end
            default:
                begin
                    row3_root_fall_mux = 10'd129;
                end
        endcase
        row3_root_descent_product = row3_root_fall * row3_root_along_at39;
        row3_root_mantissa_bits = row3_root_descent[18:9];
        row3_root_mantissa_diff = row3_root_start_at40 - {7'd0, row3_root_mantissa_bits};
        row3_singular_n2 = row3_singular | row3_too_small;
        row3_factor_shift_turn_or = valid_at40 | valid_at41;
        row3_factor_shift_turn_or_n2 = row3_factor_shift_turn_or | valid_at42;
        row3_factor_shift_turn_or_n3 = valid_at38 | valid_at39;
        row3_factor_shift_turn_or_n4 = row3_factor_shift_turn_or_n3 | valid_at42;
        row3_factor_shift_turn_joined = {row3_factor_shift_turn_or_n2, row3_factor_shift_turn_or_n4};
        row3_factor_shift_turn_or_n5 = valid_at37 | valid_at39;
        row3_factor_shift_turn_or_n6 = row3_factor_shift_turn_or_n5 | valid_at41;
        row3_factor_shift_turn_joined_n2 = {row3_factor_shift_turn_joined, row3_factor_shift_turn_or_n6};
        case (row3_factor_shift_turn)
            3'd0:
                begin
                    row3_factor_shift_operand0_mux = {2'd0, row3_pivot_at37};
                end
            3'd1:
                begin
                    row3_factor_shift_operand0_mux = {row3_sorted_at36_n2[18], row3_sorted_at36_n2};
                end
            3'd2:
                begin
                    row3_factor_shift_operand0_mux = row3_sorted_at36_n3;
                end
            3'd3:
                begin
                    row3_factor_shift_operand0_mux = {row3_sorted_at36_n4[18], row3_sorted_at36_n4};
                end
            3'd4:
                begin
                    row3_factor_shift_operand0_mux = row3_sorted_at36_n5;
                end
            3'd5:
                begin
                    row3_factor_shift_operand0_mux = {row3_sorted_at36_n6[18], row3_sorted_at36_n6};
                end
            default:
                begin
                    row3_factor_shift_operand0_mux = {row3_sorted_at37[18], row3_sorted_at37};
                end
        endcase
        row3_factor_shift_exact_joined = {row3_factor_shift_operand0, 1'd0};
        row3_factor_shift_exact_bits = row3_root_zero_pairs_at38[0];
        if (row3_factor_shift_exact_bits) begin
            row3_factor_shift_exact_mux = row3_factor_shift_exact_joined;
        end
        else begin
            row3_factor_shift_exact_mux = {row3_factor_shift_operand0[19], row3_factor_shift_operand0};
        end
        row3_factor_shift_exact_joined_n2 = {row3_factor_shift_exact_mux, 2'd0};
        row3_factor_shift_exact_bits_n2 = row3_root_zero_pairs_at38[1];
        if (row3_factor_shift_exact_bits_n2) begin
            row3_factor_shift_exact_mux_n2 = row3_factor_shift_exact_joined_n2;
        end
        else begin
            row3_factor_shift_exact_mux_n2 = {{2{row3_factor_shift_exact_mux[20]}}, row3_factor_shift_exact_mux};
        end
        row3_factor_shift_exact_joined_n3 = {row3_factor_shift_exact_mux_n2, 4'd0};
        row3_factor_shift_exact_bits_n3 = row3_root_zero_pairs_at38[2];
        if (row3_factor_shift_exact_bits_n3) begin
            row3_factor_shift_exact_mux_n3 = row3_factor_shift_exact_joined_n3;
        end
        else begin
            row3_factor_shift_exact_mux_n3 = {{4{row3_factor_shift_exact_mux_n2[22]}}, row3_factor_shift_exact_mux_n2};
        end
        row3_factor_shift_exact_bits_n4 = row3_factor_shift_exact_mux_n3[20:0];
        row3_factor_shift_exact_joined_n4 = {row3_factor_shift_exact_bits_n4, 8'd0};
        row3_factor_shift_exact_bits_n5 = row3_root_zero_pairs_at38[3];
        if (row3_factor_shift_exact_bits_n5) begin
            row3_factor_shift_exact_mux_n4 = row3_factor_shift_exact_joined_n4;
        end
        else begin
            row3_factor_shift_exact_mux_n4 = {{2{row3_factor_shift_exact_mux_n3[26]}}, row3_factor_shift_exact_mux_n3};
        end
        row3_factor_shift_value_bits = row3_factor_shift_exact[28:1];
        row3_factor_shift_value_sum = row3_factor_shift_value_bits + 28'd1;
        row3_factor_shift_value_bits_n2 = row3_factor_shift_value_sum[27:1];
        row3_factor_shift_value_bits_n3 = row3_factor_shift_value_bits_n2[26:16];
        row3_factor_shift_value_equal = $signed(row3_factor_shift_value_bits_n3) == $signed(11'd0);
        row3_factor_shift_value_equal_n2 = $signed(row3_factor_shift_value_bits_n3) == $signed(11'd2047);
        row3_factor_shift_value_or = row3_factor_shift_value_equal | row3_factor_shift_value_equal_n2;
        row3_factor_shift_value_bits_n4 = row3_factor_shift_value_bits_n2[16:0];
        row3_factor_shift_value_bits_n5 = row3_factor_shift_value_bits_n2[26];
        if (row3_factor_shift_value_bits_n5) begin
            row3_factor_shift_value_mux = 17'd65536;
        end
        else begin
            row3_factor_shift_value_mux = 17'd65535;
        end
        if (row3_factor_shift_value_or) begin
            row3_factor_shift_value_mux_n2 = row3_factor_shift_value_bits_n4;
        end
        else begin
            row3_factor_shift_value_mux_n2 = row3_factor_shift_value_mux;
        end
        row3_factor_shift_value_saturated_not = ~row3_factor_shift_value_or;
        row3_factor_exact_term_product = $signed(row3_factor_shift_value_at42) * $signed({1'd0, row3_root_mantissa_at42});
        row3_factor_value_bits = row3_factor_exact_term[32:14];
        row3_factor_value_sum = row3_factor_value_bits + 19'd1;
        row3_factor_value_bits_n2 = row3_factor_value_sum[18:1];
        row3_factor_value_bits_n3 = row3_factor_value_bits_n2[17:16];
        row3_factor_value_equal = $signed(row3_factor_value_bits_n3) == $signed(2'd0);
        row3_factor_value_equal_n2 = $signed(row3_factor_value_bits_n3) == $signed(2'd3);
        row3_factor_value_or = row3_factor_value_equal | row3_factor_value_equal_n2;
        row3_factor_value_bits_n4 = row3_factor_value_bits_n2[16:0];
        row3_factor_value_bits_n5 = row3_factor_value_bits_n2[17];
        if (row3_factor_value_bits_n5) begin
            row3_factor_value_mux = 17'd65536;
        end
        else begin
            row3_factor_value_mux = 17'd65535;
        end
        if (row3_factor_value_or) begin
            row3_factor_value_mux_n2 = row3_factor_value_bits_n4;
        end
        else begin
            row3_factor_value_mux_n2 = row3_factor_value_mux;
        end
        row3_factor_value_saturated_not = ~row3_factor_value_or;
        row3_r_saturated_bits = row3_factor_value[16:5];
        row3_r_saturated_sum = {row3_r_saturated_bits[11], row3_r_saturated_bits} + 13'd1;
        row3_r_saturated_bits_n2 = row3_r_saturated_sum[12:1];
        row3_r_saturated_bits_n3 = row3_r_saturated_bits_n2[11:10];
        row3_r_saturated_equal = $signed(row3_r_saturated_bits_n3) == $signed(2'd0);
        row3_r_saturated_equal_n2 = $signed(row3_r_saturated_bits_n3) == $signed(2'd3);
        row3_r_saturated_or = row3_r_saturated_equal | row3_r_saturated_equal_n2;
        row3_r_bits = row3_r_saturated_bits_n2[10:0];
        row3_r_bits_n2 = row3_r_saturated_bits_n2[11];
        if (row3_r_bits_n2) begin
            row3_r_mux = 11'd1024;
        end
        else begin
            row3_r_mux = 11'd1023;
        end
        if (row3_r_saturated_or) begin
            row3_r_mux_n2 = row3_r_bits;
        end
        else begin
            row3_r_mux_n2 = row3_r_mux;
        end
        row3_r_saturated_not = ~row3_r_saturated_or;
        row3_z_saturated_bits = row3_factor_value[16:2];
        row3_z_saturated_sum = {row3_z_saturated_bits[14], row3_z_saturated_bits} + 16'd1;
        row3_z_saturated_bits_n2 = row3_z_saturated_sum[15:1];
        row3_z_saturated_bits_n3 = row3_z_saturated_bits_n2[14:13];
        row3_z_saturated_equal = $signed(row3_z_saturated_bits_n3) == $signed(2'd0);
        row3_z_saturated_equal_n2 = $signed(row3_z_saturated_bits_n3) == $signed(2'd3);
        row3_z_saturated_or = row3_z_saturated_equal | row3_z_saturated_equal_n2;
        row3_z_bits = row3_z_saturated_bits_n2[13:0];
        row3_z_bits_n2 = row3_z_saturated_bits_n2[14];
        if (row3_z_bits_n2) begin
            row3_z_mux = 14'd8192;
        end
        else begin
            row3_z_mux = 14'd8191;
        end
        if (row3_z_saturated_or) begin
            row3_z_mux_n2 = row3_z_bits;
        end
        else begin
            row3_z_mux_n2 = row3_z_mux;
        end
        row3_z_saturated_not = ~row3_z_saturated_or;
        row3_left_turn_or = valid_at50 | valid_at51;
        row3_left_turn_or_n2 = row3_left_turn_or | valid_at52;
        row3_left_turn_or_n3 = row3_left_turn_or_n2 | valid_at53;
        row3_left_turn_or_n4 = valid_at48 | valid_at49;
        row3_left_turn_or_n5 = row3_left_turn_or_n4 | valid_at52;
        row3_left_turn_or_n6 = row3_left_turn_or_n5 | valid_at53;
        row3_left_turn_joined = {row3_left_turn_or_n3, row3_left_turn_or_n6};
        row3_left_turn_or_n7 = valid_at47 | valid_at49;
        row3_left_turn_or_n8 = row3_left_turn_or_n7 | valid_at51;
        row3_left_turn_or_n9 = row3_left_turn_or_n8 | valid_at53;
        row3_left_turn_joined_n2 = {row3_left_turn_joined, row3_left_turn_or_n9};
        case (row3_left_turn)
            3'd0:
                begin
                    row3_left_operand0_mux = {row3_sorted_at36_n7[18], row3_sorted_at36_n7};
                end
            3'd1:
                begin
                    row3_left_operand0_mux = {row3_sorted_at36_n8[18], row3_sorted_at36_n8};
                end
            3'd2:
                begin
                    row3_left_operand0_mux = row3_sorted_at36_n9;
                end
            3'd3:
                begin
                    row3_left_operand0_mux = {row3_sorted_at36_n10[18], row3_sorted_at36_n10};
                end
            3'd4:
                begin
                    row3_left_operand0_mux = {row3_sorted_at36_n11[18], row3_sorted_at36_n11};
                end
            3'd5:
                begin
                    row3_left_operand0_mux = {row3_sorted_at52[18], row3_sorted_at52};
                end
            3'd6:
                begin
                    row3_left_operand0_mux = {row3_sorted_at52_n2[18], row3_sorted_at52_n2};
                end
            default:
                begin
                    row3_left_operand0_mux = {row3_sorted_at53[18], row3_sorted_at53};
                end
        endcase
        case (row3_left_turn)
            3'd0, 3'd1, 3'd2, 3'd3:
                begin
                    row3_left_operand1_mux = row3_factor_value_at46;
                end
            3'd4:
                begin
                    row3_left_operand1_mux = row3_factor_value_at47;
                end
            3'd5, 3'd6:
                begin
                    row3_left_operand1_mux = row3_factor_value_at48;
                end
            default:
                begin
                    row3_left_operand1_mux = row3_factor_value_at49;
                end
        endcase
        case (row3_left_turn)
            3'd0:
                begin
                    row3_left_operand2_mux = row3_factor_value_at46;
                end
            3'd1, 3'd2, 3'd3:
                begin
                    row3_left_operand2_mux = row3_factor_value_at48_n2;
                end
            3'd5:
                begin
                    row3_left_operand2_mux = row3_factor_value_at48;
                end
            default:
                begin
                    row3_left_operand2_mux = row3_factor_value_at50;
                end
        endcase
        case (row3_left_turn)
            3'd0:
                begin
                    row3_left_operand4_mux = row3_factor_value_at48_n2;
                end
            3'd1, 3'd2, 3'd3:
                begin
                    row3_left_operand4_mux = row3_factor_value_at47;
                end
            3'd4:
                begin
                    row3_left_operand4_mux = row3_factor_value_at46;
                end
            3'd5, 3'd6:
                begin
                    row3_left_operand4_mux = row3_factor_value_at49;
                end
            default:
                begin
                    row3_left_operand4_mux = row3_factor_value_at48;
                end
        endcase
        case (row3_left_turn)
            3'd0, 3'd4:
                begin
                    row3_left_operand5_mux = row3_factor_value_at48_n2;
                end
            3'd1, 3'd3:
                begin
                    row3_left_operand5_mux = row3_factor_value;
                end
            3'd2:
                begin
                    row3_left_operand5_mux = row3_factor_value_at48;
                end
            3'd5:
                begin
                    row3_left_operand5_mux = row3_factor_value_at49;
                end
            default:
                begin
                    row3_left_operand5_mux = row3_factor_value_at51;
                end
        endcase
        case (row3_left_turn)
            3'd2, 3'd3, 3'd6:
                begin
                    row3_left_operand6_mux = 1'd0;
                end
            default:
                begin
                    row3_left_operand6_mux = 1'd1;
                end
        endcase
        row3_left_signed_neg = -{row3_left_operand1[16], row3_left_operand1};
        row3_left_term_product = $signed(row3_left_signed) * $signed(row3_left_operand2_at49);
        row3_left_signed_neg_n2 = -{row3_left_operand4[16], row3_left_operand4};
        if (row3_left_operand6) begin
            row3_left_signed_mux = row3_left_signed_neg_n2;
        end
        else begin
            row3_left_signed_mux = {row3_left_operand4[16], row3_left_operand4};
        end
        row3_left_term_product_n2 = $signed(row3_left_signed_n2) * $signed(row3_left_operand5_at49);
        row3_left_exact_part_joined = {row3_left_operand0_at50, 14'd0};
        row3_left_exact_part_sum = row3_left_exact_part_joined + {row3_left_term[32], row3_left_term};
        row3_left_exact_sum = {row3_left_term_at51[33], row3_left_term_at51} + {row3_left_exact_part[33], row3_left_exact_part};
        row3_left_value_bits = row3_left_exact[34:13];
        row3_left_value_sum = row3_left_value_bits + 22'd1;
        row3_left_value_bits_n2 = row3_left_value_sum[21:1];
        row3_left_value_bits_n3 = row3_left_value_bits_n2[20:18];
        row3_left_value_equal = $signed(row3_left_value_bits_n3) == $signed(3'd0);
        row3_left_value_equal_n2 = $signed(row3_left_value_bits_n3) == $signed(3'd7);
        row3_left_value_or = row3_left_value_equal | row3_left_value_equal_n2;
        row3_left_value_bits_n4 = row3_left_value_bits_n2[18:0];
        row3_left_value_bits_n5 = row3_left_value_bits_n2[20];
        if (row3_left_value_bits_n5) begin
            row3_left_value_mux = 19'd262144;
        end
        else begin
            row3_left_value_mux = 19'd262143;
        end
        if (row3_left_value_or) begin
            row3_left_value_mux_n2 = row3_left_value_bits_n4;
        end
        else begin
            row3_left_value_mux_n2 = row3_left_value_mux;
        end
        row3_left_value_saturated_not = ~row3_left_value_or;
        row5_with_least_energy_less = $signed(row3_left_value) < $signed(row3_left_value_at54);
        if (row5_with_least_energy_less) begin
            row5_with_least_energy_mux = 1'd1;
        end
        else begin
            row5_with_least_energy_mux = 1'd0;
        end
        if (row5_with_least_energy) begin
            row5_sorted_mux = row3_left_value_at59;
        end
        else begin
            row5_sorted_mux = row3_left_value_at54;
        end
        row5_sorted_neg = -{row3_left_value[18], row3_left_value};
        if (row5_with_least_energy) begin
            row5_sorted_mux_n2 = row5_sorted_reg;
        end
        else begin
            row5_sorted_mux_n2 = {row3_left_value_at56[18], row3_left_value_at56};
        end
        if (row5_with_least_energy) begin
            row5_sorted_mux_n3 = row3_left_value;
        end
        else begin
            row5_sorted_mux_n3 = row3_left_value_at57;
        end
        if (row5_with_least_energy_at60) begin
            row5_sorted_mux_n4 = row3_left_value;
        end
        else begin
            row5_sorted_mux_n4 = row3_left_value_at58;
        end
        if (row5_with_least_energy) begin
            row5_sorted_mux_n5 = row3_left_value_at54;
        end
        else begin
            row5_sorted_mux_n5 = row3_left_value_at59;
        end
        if (row5_with_least_energy) begin
            row5_sorted_mux_n6 = row3_left_value_at57;
        end
        else begin
            row5_sorted_mux_n6 = row3_left_value;
        end
        if (row5_with_least_energy_at60) begin
            row5_sorted_mux_n7 = row3_left_value_at58;
        end
        else begin
            row5_sorted_mux_n7 = row3_left_value;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux = row3_sorted_r_at52_n2;
        end
        else begin
            row5_sorted_r_mux = row3_sorted_r_at52;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux_n2 = row3_sorted_r_at52_n4;
        end
        else begin
            row5_sorted_r_mux_n2 = row3_sorted_r_at52_n3;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux_n3 = row3_sorted_r_at52;
        end
        else begin
            row5_sorted_r_mux_n3 = row3_sorted_r_at52_n2;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux_n4 = row3_sorted_r_at52_n3;
        end
        else begin
            row5_sorted_r_mux_n4 = row3_sorted_r_at52_n4;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux_n5 = row3_r_at49;
        end
        else begin
            row5_sorted_r_mux_n5 = row3_r_at47;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux_n6 = row3_r_at50;
        end
        else begin
            row5_sorted_r_mux_n6 = row3_r_at48;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux_n7 = row3_r_at47;
        end
        else begin
            row5_sorted_r_mux_n7 = row3_r_at49;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux_n8 = row3_r_at48;
        end
        else begin
            row5_sorted_r_mux_n8 = row3_r_at50;
        end
        if (row5_with_least_energy) begin
            row5_source_mux = row3_source_at52_n4;
        end
        else begin
            row5_source_mux = row3_source_at52_n3;
        end
        if (row5_with_least_energy) begin
            row5_source_mux_n2 = row3_source_at52_n3;
        end
        else begin
            row5_source_mux_n2 = row3_source_at52_n4;
        end
        row5_least_regular_sum = {1'd0, given_ridge_at49} + 15'd8;
        row5_too_small_less = $signed(row5_sorted_at61) < $signed({4'd0, row5_least_regular});
        row5_singular = row3_singular_at54 | row5_too_small;
        row5_pivot_less = $signed(row5_sorted) < $signed(19'd1);
        row5_pivot_bits = row5_sorted[18];
        row5_pivot_equal = $signed(row5_pivot_bits) == $signed(1'd0);
        row5_pivot_bits_n2 = row5_sorted[17:0];
        row5_pivot_bits_n3 = row5_sorted[18];
        if (row5_pivot_bits_n3) begin
            row5_pivot_mux = 18'd0;
        end
        else begin
            row5_pivot_mux = 18'd262143;
        end
        if (row5_pivot_equal) begin
            row5_pivot_mux_n2 = row5_pivot_bits_n2;
        end
        else begin
            row5_pivot_mux_n2 = row5_pivot_mux;
        end
        if (row5_pivot_less) begin
            row5_pivot_mux_n3 = 18'd1;
        end
        else begin
            row5_pivot_mux_n3 = row5_pivot_mux_n2;
        end
        row5_root_zero_pairs_bits = row5_pivot[3:2];
        row5_root_zero_pairs_equal = row5_root_zero_pairs_bits == 2'd0;
        if (row5_root_zero_pairs_equal) begin
            row5_root_zero_pairs_mux = 4'd8;
        end
        else begin
            row5_root_zero_pairs_mux = 4'd7;
        end
        row5_root_zero_pairs_bits_n2 = row5_pivot[5:4];
        row5_root_zero_pairs_equal_n2 = row5_root_zero_pairs_bits_n2 == 2'd0;
        if (row5_root_zero_pairs_equal_n2) begin
            row5_root_zero_pairs_mux_n2 = row5_root_zero_pairs_mux;
        end
        else begin
            row5_root_zero_pairs_mux_n2 = 4'd6;
        end
        row5_root_zero_pairs_bits_n3 = row5_pivot[7:6];
        row5_root_zero_pairs_equal_n3 = row5_root_zero_pairs_bits_n3 == 2'd0;
        if (row5_root_zero_pairs_equal_n3) begin
            row5_root_zero_pairs_mux_n3 = row5_root_zero_pairs_mux_n2;
        end
        else begin
            row5_root_zero_pairs_mux_n3 = 4'd5;
        end
        row5_root_zero_pairs_bits_n4 = row5_pivot[9:8];
        row5_root_zero_pairs_equal_n4 = row5_root_zero_pairs_bits_n4 == 2'd0;
        if (row5_root_zero_pairs_equal_n4) begin
            row5_root_zero_pairs_mux_n4 = row5_root_zero_pairs_mux_n3;
        end
        else begin
            row5_root_zero_pairs_mux_n4 = 4'd4;
        end
        row5_root_zero_pairs_bits_n5 = row5_pivot[11:10];
        row5_root_zero_pairs_equal_n5 = row5_root_zero_pairs_bits_n5 == 2'd0;
        if (row5_root_zero_pairs_equal_n5) begin
            row5_root_zero_pairs_mux_n5 = row5_root_zero_pairs_mux_n4;
        end
        else begin
            row5_root_zero_pairs_mux_n5 = 4'd3;
        end
        row5_root_zero_pairs_bits_n6 = row5_pivot[13:12];
        row5_root_zero_pairs_equal_n6 = row5_root_zero_pairs_bits_n6 == 2'd0;
        if (row5_root_zero_pairs_equal_n6) begin
            row5_root_zero_pairs_mux_n6 = row5_root_zero_pairs_mux_n5;
        end
        else begin
            row5_root_zero_pairs_mux_n6 = 4'd2;
        end
        row5_root_zero_pairs_bits_n7 = row5_pivot[15:14];
        row5_root_zero_pairs_equal_n7 = row5_root_zero_pairs_bits_n7 == 2'd0;
        if (row5_root_zero_pairs_equal_n7) begin
            row5_root_zero_pairs_mux_n7 = row5_root_zero_pairs_mux_n6;
        end
        else begin
            row5_root_zero_pairs_mux_n7 = 4'd1;
        end
        row5_root_zero_pairs_bits_n8 = row5_pivot[17:16];
        row5_root_zero_pairs_equal_n8 = row5_root_zero_pairs_bits_n8 == 2'd0;
        if (row5_root_zero_pairs_equal_n8) begin
            row5_root_zero_pairs_mux_n8 = row5_root_zero_pairs_mux_n7;
        end
        else begin
            row5_root_zero_pairs_mux_n8 = 4'd0;
        end
        row5_root_argument_bits = row5_pivot[15:0];
        row5_root_argument_joined = {row5_root_argument_bits, 2'd0};
        row5_root_argument_bits_n2 = row5_root_zero_pairs[0];
        if (row5_root_argument_bits_n2) begin
            row5_root_argument_mux = row5_root_argument_reg;
        end
        else begin
            row5_root_argument_mux = row5_pivot_at62;
        end
        row5_root_argument_bits_n3 = row5_root_argument_mux[13:0];
        row5_root_argument_joined_n2 = {row5_root_argument_bits_n3, 4'd0};
        row5_root_argument_bits_n4 = row5_root_zero_pairs[1];
        if (row5_root_argument_bits_n4) begin
            row5_root_argument_mux_n2 = row5_root_argument_joined_n2;
        end
        else begin
            row5_root_argument_mux_n2 = row5_root_argument_mux;
        end
        row5_root_argument_bits_n5 = row5_root_argument_mux_n2[9:0];
        row5_root_argument_joined_n3 = {row5_root_argument_bits_n5, 8'd0};
        row5_root_argument_bits_n6 = row5_root_zero_pairs[2];
        if (row5_root_argument_bits_n6) begin
            row5_root_argument_mux_n3 = row5_root_argument_joined_n3;
        end
        else begin
            row5_root_argument_mux_n3 = row5_root_argument_mux_n2;
        end
        row5_root_argument_bits_n7 = row5_root_argument_mux_n3[1:0];
        row5_root_argument_joined_n4 = {row5_root_argument_bits_n7, 16'd0};
        row5_root_argument_bits_n8 = row5_root_zero_pairs[3];
        if (row5_root_argument_bits_n8) begin
            row5_root_argument_mux_n4 = row5_root_argument_joined_n4;
        end
        else begin
            row5_root_argument_mux_n4 = row5_root_argument_mux_n3;
        end
        row5_root_argument_bits_n9 = row5_root_argument_mux_n4[17:2];
        row5_root_fall_bits = row5_root_argument[15:9];
        row5_root_along = row5_root_argument[8:0];
        case (row5_root_fall_bits)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16, 7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31, 7'd32:
                begin
                    row5_root_start_mux = 17'd65536;
                end
            7'd33:
                begin
                    row5_root_start_mux = 17'd64535;
                end
            7'd34:
                begin
                    row5_root_start_mux = 17'd63579;
                end
            7'd35:
                begin
                    row5_root_start_mux = 17'd62664;
                end
            7'd36:
                begin
                    row5_root_start_mux = 17'd61788;
                end
            7'd37:
                begin
                    row5_root_start_mux = 17'd60947;
                end
            7'd38:
                begin
                    row5_root_start_mux = 17'd60140;
                end
            7'd39:
                begin
                    row5_root_start_mux = 17'd59364;
                end
            7'd40:
                begin
                    row5_root_start_mux = 17'd58617;
                end
            7'd41:
                begin
                    row5_root_start_mux = 17'd57898;
                end
            7'd42:
                begin
                    row5_root_start_mux = 17'd57205;
                end
            7'd43:
                begin
                    row5_root_start_mux = 17'd56535;
                end
            7'd44:
                begin
                    row5_root_start_mux = 17'd55889;
                end
            7'd45:
                begin
                    row5_root_start_mux = 17'd55265;
                end
            7'd46:
                begin
                    row5_root_start_mux = 17'd54661;
                end
            7'd47:
                begin
                    row5_root_start_mux = 17'd54076;
                end
            7'd48:
                begin
                    row5_root_start_mux = 17'd53510;
                end
            7'd49:
                begin
                    row5_root_start_mux = 17'd52961;
                end
            7'd50:
                begin
                    row5_root_start_mux = 17'd52429;
                end
            7'd51:
                begin
                    row5_root_start_mux = 17'd51912;
                end
            7'd52:
                begin
                    row5_root_start_mux = 17'd51411;
                end
            7'd53:
                begin
                    row5_root_start_mux = 17'd50923;
                end
            7'd54:
                begin
                    row5_root_start_mux = 17'd50450;
                end
            7'd55:
                begin
                    row5_root_start_mux = 17'd49989;
                end
            7'd56:
                begin
                    row5_root_start_mux = 17'd49541;
                end
            7'd57:
                begin
                    row5_root_start_mux = 17'd49104;
                end
            7'd58:
                begin
                    row5_root_start_mux = 17'd48679;
                end
            7'd59:
                begin
                    row5_root_start_mux = 17'd48265;
                end
            7'd60:
                begin
                    row5_root_start_mux = 17'd47861;
                end
            7'd61:
                begin
                    row5_root_start_mux = 17'd47467;
                end
            7'd62:
                begin
                    row5_root_start_mux = 17'd47082;
                end
            7'd63:
                begin
                    row5_root_start_mux = 17'd46707;
                end
            7'd64:
                begin
                    row5_root_start_mux = 17'd46341;
                end
            7'd65:
                begin
                    row5_root_start_mux = 17'd45983;
                end
            7'd66:
                begin
                    row5_root_start_mux = 17'd45633;
                end
            7'd67:
                begin
                    row5_root_start_mux = 17'd45292;
                end
            7'd68:
                begin
                    row5_root_start_mux = 17'd44957;
                end
            7'd69:
                begin
                    row5_root_start_mux = 17'd44630;
                end
            7'd70:
                begin
                    row5_root_start_mux = 17'd44310;
                end
            7'd71:
                begin
                    row5_root_start_mux = 17'd43997;
                end
            7'd72:
                begin
                    row5_root_start_mux = 17'd43691;
                end
            7'd73:
                begin
                    row5_root_start_mux = 17'd43390;
                end
            7'd74:
                begin
                    row5_root_start_mux = 17'd43096;
                end
            7'd75:
                begin
                    row5_root_start_mux = 17'd42808;
                end
            7'd76:
                begin
                    row5_root_start_mux = 17'd42525;
                end
            7'd77:
                begin
                    row5_root_start_mux = 17'd42248;
                end
            7'd78:
                begin
                    row5_root_start_mux = 17'd41977;
                end
            7'd79:
                begin
                    row5_root_start_mux = 17'd41710;
                end
            7'd80:
                begin
                    row5_root_start_mux = 17'd41449;
                end
            7'd81:
                begin
                    row5_root_start_mux = 17'd41192;
                end
            7'd82:
                begin
                    row5_root_start_mux = 17'd40940;
                end
            7'd83:
                begin
                    row5_root_start_mux = 17'd40693;
                end
            7'd84:
                begin
                    row5_root_start_mux = 17'd40450;
                end
            7'd85:
                begin
                    row5_root_start_mux = 17'd40211;
                end
            7'd86:
                begin
                    row5_root_start_mux = 17'd39977;
                end
            7'd87:
                begin
                    row5_root_start_mux = 17'd39746;
                end
            7'd88:
                begin
                    row5_root_start_mux = 17'd39520;
                end
            7'd89:
                begin
                    row5_root_start_mux = 17'd39297;
                end
            7'd90:
                begin
                    row5_root_start_mux = 17'd39078;
                end
            7'd91:
                begin
                    row5_root_start_mux = 17'd38863;
                end
            7'd92:
                begin
                    row5_root_start_mux = 17'd38651;
                end
            7'd93:
                begin
                    row5_root_start_mux = 17'd38443;
                end
            7'd94:
                begin
                    row5_root_start_mux = 17'd38238;
                end
            7'd95:
                begin
                    row5_root_start_mux = 17'd38036;
                end
            7'd96:
                begin
                    row5_root_start_mux = 17'd37837;
                end
            7'd97:
                begin
                    row5_root_start_mux = 17'd37642;
                end
            7'd98:
                begin
                    row5_root_start_mux = 17'd37449;
                end
            7'd99:
                begin
                    row5_root_start_mux = 17'd37260;
                end
            7'd100:
                begin
                    row5_root_start_mux = 17'd37073;
                end
            7'd101:
                begin
                    row5_root_start_mux = 17'd36889;
                end
            7'd102:
                begin
                    row5_root_start_mux = 17'd36708;
                end
            7'd103:
                begin
                    row5_root_start_mux = 17'd36529;
                end
            7'd104:
                begin
                    row5_root_start_mux = 17'd36353;
                end
            7'd105:
                begin
                    row5_root_start_mux = 17'd36179;
                end
            7'd106:
                begin
                    row5_root_start_mux = 17'd36008;
                end
            7'd107:
                begin
                    row5_root_start_mux = 17'd35840;
                end
            7'd108:
                begin
                    row5_root_start_mux = 17'd35673;
                end
            7'd109:
                begin
                    row5_root_start_mux = 17'd35509;
                end
            7'd110:
                begin
                    row5_root_start_mux = 17'd35347;
                end
            7'd111:
                begin
                    row5_root_start_mux = 17'd35188;
                end
            7'd112:
                begin
                    row5_root_start_mux = 17'd35030;
                end
            7'd113:
                begin
                    row5_root_start_mux = 17'd34875;
                end
            7'd114:
                begin
                    row5_root_start_mux = 17'd34722;
                end
            7'd115:
                begin
                    row5_root_start_mux = 17'd34571;
                end
            7'd116:
                begin
                    row5_root_start_mux = 17'd34421;
                end
            7'd117:
                begin
                    row5_root_start_mux = 17'd34274;
                end
            7'd118:
                begin
                    row5_root_start_mux = 17'd34128;
                end
            7'd119:
                begin
                    row5_root_start_mux = 17'd33985;
                end
            7'd120:
                begin
                    row5_root_start_mux = 17'd33843;
                end
            7'd121:
                begin
                    row5_root_start_mux = 17'd33703;
                end
            7'd122:
                begin
                    row5_root_start_mux = 17'd33564;
                end
            7'd123:
                begin
                    row5_root_start_mux = 17'd33427;
                end
            7'd124:
                begin
                    row5_root_start_mux = 17'd33292;
                end
            7'd125:
                begin
                    row5_root_start_mux = 17'd33159;
                end
            7'd126:
                begin
                    row5_root_start_mux = 17'd33027;
                end
            default:
                begin
                    row5_root_start_mux = 17'd32897;
                end
        endcase
        case (row5_root_fall_bits)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16, 7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31, 7'd32:
                begin
                    row5_root_fall_mux = 10'd1001;
                end
            7'd33:
                begin
                    row5_root_fall_mux = 10'd956;
                end
            7'd34:
                begin
                    row5_root_fall_mux = 10'd915;
                end
            7'd35:
                begin
                    row5_root_fall_mux = 10'd876;
                end
            7'd36:
                begin
                    row5_root_fall_mux = 10'd841;
                end
            7'd37:
                begin
                    row5_root_fall_mux = 10'd807;
                end
            7'd38:
                begin
                    row5_root_fall_mux = 10'd776;
                end
            7'd39:
                begin
                    row5_root_fall_mux = 10'd747;
                end
            7'd40:
                begin
                    row5_root_fall_mux = 10'd719;
                end
            7'd41:
                begin
                    row5_root_fall_mux = 10'd693;
                end
            7'd42:
                begin
                    row5_root_fall_mux = 10'd670;
                end
            7'd43:
                begin
                    row5_root_fall_mux = 10'd646;
                end
            7'd44:
                begin
                    row5_root_fall_mux = 10'd624;
                end
            7'd45:
                begin
                    row5_root_fall_mux = 10'd604;
                end
            7'd46:
                begin
                    row5_root_fall_mux = 10'd585;
                end
            7'd47:
                begin
                    row5_root_fall_mux = 10'd566;
                end
            7'd48:
                begin
                    row5_root_fall_mux = 10'd549;
                end
            7'd49:
                begin
                    row5_root_fall_mux = 10'd532;
                end
            7'd50:
                begin
                    row5_root_fall_mux = 10'd517;
                end
            7'd51:
                begin
                    row5_root_fall_mux = 10'd501;
                end
            7'd52:
                begin
                    row5_root_fall_mux = 10'd488;
                end
            7'd53:
                begin
                    row5_root_fall_mux = 10'd473;
                end
            7'd54:
                begin
                    row5_root_fall_mux = 10'd461;
                end
            7'd55:
                begin
                    row5_root_fall_mux = 10'd448;
                end
            7'd56:
                begin
                    row5_root_fall_mux = 10'd437;
                end
            7'd57:
                begin
                    row5_root_fall_mux = 10'd425;
                end
            7'd58:
                begin
                    row5_root_fall_mux = 10'd414;
                end
            7'd59:
                begin
                    row5_root_fall_mux = 10'd404;
                end
            7'd60:
                begin
                    row5_root_fall_mux = 10'd394;
                end
            7'd61:
                begin
                    row5_root_fall_mux = 10'd385;
                end
            7'd62:
                begin
                    row5_root_fall_mux = 10'd375;
                end
            7'd63:
                begin
                    row5_root_fall_mux = 10'd366;
                end
            7'd64:
                begin
                    row5_root_fall_mux = 10'd358;
                end
            7'd65:
                begin
                    row5_root_fall_mux = 10'd350;
                end
            7'd66:
                begin
                    row5_root_fall_mux = 10'd341;
                end
            7'd67:
                begin
                    row5_root_fall_mux = 10'd335;
                end
            7'd68:
                begin
                    row5_root_fall_mux = 10'd327;
                end
            7'd69:
                begin
                    row5_root_fall_mux = 10'd320;
                end
            7'd70:
                begin
                    row5_root_fall_mux = 10'd313;
                end
            7'd71:
                begin
                    row5_root_fall_mux = 10'd306;
                end
            7'd72:
                begin
                    row5_root_fall_mux = 10'd301;
                end
            7'd73:
                begin
                    row5_root_fall_mux = 10'd294;
                end
            7'd74:
                begin
                    row5_root_fall_mux = 10'd288;
                end
            7'd75:
                begin
                    row5_root_fall_mux = 10'd283;
                end
            7'd76:
                begin
                    row5_root_fall_mux = 10'd277;
                end
            7'd77:
                begin
                    row5_root_fall_mux = 10'd271;
                end
            7'd78:
                begin
                    row5_root_fall_mux = 10'd267;
                end
            7'd79:
                begin
                    row5_root_fall_mux = 10'd261;
                end
            7'd80:
                begin
                    row5_root_fall_mux = 10'd257;
                end
            7'd81:
                begin
                    row5_root_fall_mux = 10'd252;
                end
            7'd82:
                begin
                    row5_root_fall_mux = 10'd247;
                end
            7'd83:
                begin
                    row5_root_fall_mux = 10'd243;
                end
            7'd84:
                begin
                    row5_root_fall_mux = 10'd239;
                end
            7'd85:
                begin
                    row5_root_fall_mux = 10'd234;
                end
            7'd86:
                begin
                    row5_root_fall_mux = 10'd231;
                end
            7'd87:
                begin
                    row5_root_fall_mux = 10'd226;
                end
            7'd88:
                begin
                    row5_root_fall_mux = 10'd223;
                end
            7'd89:
                begin
                    row5_root_fall_mux = 10'd219;
                end
            7'd90:
                begin
                    row5_root_fall_mux = 10'd215;
                end
            7'd91:
                begin
                    row5_root_fall_mux = 10'd212;
                end
            7'd92:
                begin
                    row5_root_fall_mux = 10'd208;
                end
            7'd93:
                begin
                    row5_root_fall_mux = 10'd205;
                end
            7'd94:
                begin
                    row5_root_fall_mux = 10'd202;
                end
            7'd95:
                begin
                    row5_root_fall_mux = 10'd199;
                end
            7'd96:
                begin
                    row5_root_fall_mux = 10'd195;
                end
            7'd97:
                begin
                    row5_root_fall_mux = 10'd193;
                end
            7'd98:
                begin
                    row5_root_fall_mux = 10'd189;
                end
            7'd99:
                begin
                    row5_root_fall_mux = 10'd187;
                end
            7'd100:
                begin
                    row5_root_fall_mux = 10'd184;
                end
            7'd101:
                begin
                    row5_root_fall_mux = 10'd181;
                end
            7'd102:
                begin
                    row5_root_fall_mux = 10'd179;
                end
            7'd103:
                begin
                    row5_root_fall_mux = 10'd176;
                end
            7'd104:
                begin
                    row5_root_fall_mux = 10'd174;
                end
            7'd105:
                begin
                    row5_root_fall_mux = 10'd171;
                end
            7'd106:
                begin
                    row5_root_fall_mux = 10'd168;
                end
            7'd107:
                begin
                    row5_root_fall_mux = 10'd167;
                end
            7'd108:
                begin
                    row5_root_fall_mux = 10'd164;
                end
            7'd109:
                begin
                    row5_root_fall_mux = 10'd162;
                end
            7'd110:
                begin
                    row5_root_fall_mux = 10'd159;
                end
            7'd111:
                begin
                    row5_root_fall_mux = 10'd158;
                end
            7'd112:
                begin
                    row5_root_fall_mux = 10'd155;
                end
            7'd113:
                begin
                    row5_root_fall_mux = 10'd153;
                end
            7'd114:
                begin
                    row5_root_fall_mux = 10'd151;
                end
            7'd115:
                begin
                    row5_root_fall_mux = 10'd150;
                end
            7'd116:
                begin
                    row5_root_fall_mux = 10'd147;
                end
            7'd117:
                begin
                    row5_root_fall_mux = 10'd146;
                end
            7'd118:
                begin
                    row5_root_fall_mux = 10'd143;
                end
            7'd119:
                begin
                    row5_root_fall_mux = 10'd142;
                end
            7'd120:
                begin
                    row5_root_fall_mux = 10'd140;
                end
            7'd121:
                begin
                    row5_root_fall_mux = 10'd139;
                end
            7'd122:
                begin
                    row5_root_fall_mux = 10'd137;
                end
            7'd123:
                begin
                    row5_root_fall_mux = 10'd135;
                end
            7'd124:
                begin
                    row5_root_fall_mux = 10'd133;
                end
            7'd125:
                begin
                    row5_root_fall_mux = 10'd132;
                end
            7'd126:
                begin
                    row5_root_fall_mux = 10'd130;
                end
            default:
                begin
                    row5_root_fall_mux = 10'd129;
                end
        endcase
        row5_root_descent_product = row5_root_fall * row5_root_along_at64;
        row5_root_mantissa_bits = row5_root_descent[18:9];
        row5_root_mantissa_diff = row5_root_start_at65 - {7'd0, row5_root_mantissa_bits};
        row5_singular_n2 = row5_singular | row5_too_small;
        row5_factor_shift_turn_or = valid_at63 | valid_at64;
        row5_factor_shift_turn_joined = {valid_at65, row5_factor_shift_turn_or};
        row5_factor_shift_turn_or_n2 = valid_at62 | valid_at64;
        row5_factor_shift_turn_joined_n2 = {row5_factor_shift_turn_joined, row5_factor_shift_turn_or_n2};
        case (row5_factor_shift_turn)
            3'd0:
                begin
                    row5_factor_shift_operand0_mux = {2'd0, row5_pivot_at62};
                end
            3'd1:
                begin
                    row5_factor_shift_operand0_mux = {row5_sorted_at61_n2[18], row5_sorted_at61_n2};
                end
            3'd2:
                begin
                    row5_factor_shift_operand0_mux = row5_sorted_at61_n3;
                end
            3'd3:
                begin
                    row5_factor_shift_operand0_mux = {row5_sorted_at61_n4[18], row5_sorted_at61_n4};
                end
            default:
                begin
                    row5_factor_shift_operand0_mux = {row5_sorted_at62[18], row5_sorted_at62};
                end
        endcase
        row5_factor_shift_exact_joined = {row5_factor_shift_operand0, 1'd0};
        row5_factor_shift_exact_bits = row5_root_zero_pairs_at63[0];
        if (row5_factor_shift_exact_bits) begin
            row5_factor_shift_exact_mux = row5_factor_shift_exact_joined;
        end
        else begin
            row5_factor_shift_exact_mux = {row5_factor_shift_operand0[19], row5_factor_shift_operand0};
        end
        row5_factor_shift_exact_joined_n2 = {row5_factor_shift_exact_mux, 2'd0};
        row5_factor_shift_exact_bits_n2 = row5_root_zero_pairs_at63[1];
        if (row5_factor_shift_exact_bits_n2) begin
            row5_factor_shift_exact_mux_n2 = row5_factor_shift_exact_joined_n2;
        end
        else begin
            row5_factor_shift_exact_mux_n2 = {{2{row5_factor_shift_exact_mux[20]}}, row5_factor_shift_exact_mux};
        end
        row5_factor_shift_exact_joined_n3 = {row5_factor_shift_exact_mux_n2, 4'd0};
        row5_factor_shift_exact_bits_n3 = row5_root_zero_pairs_at63[2];
        if (row5_factor_shift_exact_bits_n3) begin
            row5_factor_shift_exact_mux_n3 = row5_factor_shift_exact_joined_n3;
        end
        else begin
            row5_factor_shift_exact_mux_n3 = {{4{row5_factor_shift_exact_mux_n2[22]}}, row5_factor_shift_exact_mux_n2};
        end
        row5_factor_shift_exact_bits_n4 = row5_factor_shift_exact_mux_n3[20:0];
        row5_factor_shift_exact_joined_n4 = {row5_factor_shift_exact_bits_n4, 8'd0};
        row5_factor_shift_exact_bits_n5 = row5_root_zero_pairs_at63[3];
        if (row5_factor_shift_exact_bits_n5) begin
            row5_factor_shift_exact_mux_n4 = row5_factor_shift_exact_joined_n4;
        end
        else begin
            row5_factor_shift_exact_mux_n4 = {{2{row5_factor_shift_exact_mux_n3[26]}}, row5_factor_shift_exact_mux_n3};
        end
        row5_factor_shift_value_bits = row5_factor_shift_exact[28:1];
        row5_factor_shift_value_sum = row5_factor_shift_value_bits + 28'd1;
        row5_factor_shift_value_bits_n2 = row5_factor_shift_value_sum[27:1];
        row5_factor_shift_value_bits_n3 = row5_factor_shift_value_bits_n2[26:16];
        row5_factor_shift_value_equal = $signed(row5_factor_shift_value_bits_n3) == $signed(11'd0);
        row5_factor_shift_value_equal_n2 = $signed(row5_factor_shift_value_bits_n3) == $signed(11'd2047);
        row5_factor_shift_value_or = row5_factor_shift_value_equal | row5_factor_shift_value_equal_n2;
        row5_factor_shift_value_bits_n4 = row5_factor_shift_value_bits_n2[16:0];
        row5_factor_shift_value_bits_n5 = row5_factor_shift_value_bits_n2[26];
        if (row5_factor_shift_value_bits_n5) begin
            row5_factor_shift_value_mux = 17'd65536;
        end
        else begin
            row5_factor_shift_value_mux = 17'd65535;
        end
        if (row5_factor_shift_value_or) begin
            row5_factor_shift_value_mux_n2 = row5_factor_shift_value_bits_n4;
        end
        else begin
            row5_factor_shift_value_mux_n2 = row5_factor_shift_value_mux;
        end
        row5_factor_shift_value_saturated_not = ~row5_factor_shift_value_or;
        row5_factor_exact_term_product = $signed(row5_factor_shift_value_at67) * $signed({1'd0, row5_root_mantissa_at67});
        row5_factor_value_bits = row5_factor_exact_term[32:14];
        row5_factor_value_sum = row5_factor_value_bits + 19'd1;
        row5_factor_value_bits_n2 = row5_factor_value_sum[18:1];
        row5_factor_value_bits_n3 = row5_factor_value_bits_n2[17:16];
        row5_factor_value_equal = $signed(row5_factor_value_bits_n3) == $signed(2'd0);
        row5_factor_value_equal_n2 = $signed(row5_factor_value_bits_n3) == $signed(2'd3);
        row5_factor_value_or = row5_factor_value_equal | row5_factor_value_equal_n2;
        row5_factor_value_bits_n4 = row5_factor_value_bits_n2[16:0];
        row5_factor_value_bits_n5 = row5_factor_value_bits_n2[17];
        if (row5_factor_value_bits_n5) begin
            row5_factor_value_mux = 17'd65536;
        end
        else begin
            row5_factor_value_mux = 17'd65535;
        end
        if (row5_factor_value_or) begin
            row5_factor_value_mux_n2 = row5_factor_value_bits_n4;
        end
        else begin
            row5_factor_value_mux_n2 = row5_factor_value_mux;
        end
        row5_factor_value_saturated_not = ~row5_factor_value_or;
        row5_r_saturated_bits = row5_factor_value[16:5];
        row5_r_saturated_sum = {row5_r_saturated_bits[11], row5_r_saturated_bits} + 13'd1;
        row5_r_saturated_bits_n2 = row5_r_saturated_sum[12:1];
        row5_r_saturated_bits_n3 = row5_r_saturated_bits_n2[11:10];
        row5_r_saturated_equal = $signed(row5_r_saturated_bits_n3) == $signed(2'd0);
        row5_r_saturated_equal_n2 = $signed(row5_r_saturated_bits_n3) == $signed(2'd3);
        row5_r_saturated_or = row5_r_saturated_equal | row5_r_saturated_equal_n2;
        row5_r_bits = row5_r_saturated_bits_n2[10:0];
        row5_r_bits_n2 = row5_r_saturated_bits_n2[11];
        if (row5_r_bits_n2) begin
            row5_r_mux = 11'd1024;
        end
        else begin
            row5_r_mux = 11'd1023;
        end
        if (row5_r_saturated_or) begin
            row5_r_mux_n2 = row5_r_bits;
        end
        else begin
            row5_r_mux_n2 = row5_r_mux;
        end
        row5_r_saturated_not = ~row5_r_saturated_or;
        row5_z_saturated_bits = row5_factor_value[16:2];
        row5_z_saturated_sum = {row5_z_saturated_bits[14], row5_z_saturated_bits} + 16'd1;
        row5_z_saturated_bits_n2 = row5_z_saturated_sum[15:1];
        row5_z_saturated_bits_n3 = row5_z_saturated_bits_n2[14:13];
        row5_z_saturated_equal = $signed(row5_z_saturated_bits_n3) == $signed(2'd0);
        row5_z_saturated_equal_n2 = $signed(row5_z_saturated_bits_n3) == $signed(2'd3);
        row5_z_saturated_or = row5_z_saturated_equal | row5_z_saturated_equal_n2;
        row5_z_bits = row5_z_saturated_bits_n2[13:0];
        row5_z_bits_n2 = row5_z_saturated_bits_n2[14];
        if (row5_z_bits_n2) begin
            row5_z_mux = 14'd8192;
        end
        else begin
            row5_z_mux = 14'd8191;
        end
        if (row5_z_saturated_or) begin
            row5_z_mux_n2 = row5_z_bits;
        end
        else begin
            row5_z_mux_n2 = row5_z_mux;
        end
        row5_z_saturated_not = ~row5_z_saturated_or;
        row5_left_turn_joined = {valid_at73, valid_at72};
        case (row5_left_turn)
            2'd0:
                begin
                    row5_left_operand0_mux = row5_sorted_at61_n5;
                end
            2'd1:
                begin
                    row5_left_operand0_mux = row5_sorted_at61_n6;
                end
            default:
                begin
                    row5_left_operand0_mux = row5_sorted_at62_n2;
                end
        endcase
        case (row5_left_turn)
            2'd0, 2'd1:
                begin
                    row5_left_operand1_mux = row5_factor_value_at71;
                end
            default:
                begin
                    row5_left_operand1_mux = row5_factor_value_at72;
                end
        endcase
        case (row5_left_turn)
            2'd0:
                begin
                    row5_left_operand2_mux = row5_factor_value_at71;
                end
            2'd1:
                begin
                    row5_left_operand2_mux = row5_factor_value_at73;
                end
            default:
                begin
                    row5_left_operand2_mux = row5_factor_value_at73_n2;
                end
        endcase
        case (row5_left_turn)
            2'd0:
                begin
                    row5_left_operand4_mux = row5_factor_value_at73;
                end
            2'd1:
                begin
                    row5_left_operand4_mux = row5_factor_value_at72;
                end
            default:
                begin
                    row5_left_operand4_mux = row5_factor_value_at71;
                end
        endcase
        case (row5_left_turn)
            2'd1:
                begin
                    row5_left_operand5_mux = row5_factor_value;
                end
            default:
                begin
                    row5_left_operand5_mux = row5_factor_value_at73;
                end
        endcase
        case (row5_left_turn)
            2'd1:
                begin
                    row5_left_operand6_mux = 1'd0;
                end
            default:
                begin
                    row5_left_operand6_mux = 1'd1;
                end
        endcase
        row5_left_signed_neg = -{row5_left_operand1[16], row5_left_operand1};
        row5_left_term_product = $signed(row5_left_signed) * $signed(row5_left_operand2_at74);
        row5_left_signed_neg_n2 = -{row5_left_operand4[16], row5_left_operand4};
        if (row5_left_operand6) begin
            row5_left_signed_mux = row5_left_signed_neg_n2;
        end
        else begin
            row5_left_signed_mux = {row5_left_operand4[16], row5_left_operand4};
        end
        row5_left_term_product_n2 = $signed(row5_left_signed_n2) * $signed(row5_left_operand5_at74);
        row5_left_exact_part_joined = {row5_left_operand0_at75, 14'd0};
        row5_left_exact_part_sum = {row5_left_exact_part_joined[32], row5_left_exact_part_joined} + {row5_left_term[32], row5_left_term};
        row5_left_exact_sum = {row5_left_term_at76[33], row5_left_term_at76} + {row5_left_exact_part[33], row5_left_exact_part};
        row5_left_value_bits = row5_left_exact[34:13];
        row5_left_value_sum = row5_left_value_bits + 22'd1;
        row5_left_value_bits_n2 = row5_left_value_sum[21:1];
        row5_left_value_bits_n3 = row5_left_value_bits_n2[20:18];
        row5_left_value_equal = $signed(row5_left_value_bits_n3) == $signed(3'd0);
        row5_left_value_equal_n2 = $signed(row5_left_value_bits_n3) == $signed(3'd7);
        row5_left_value_or = row5_left_value_equal | row5_left_value_equal_n2;
        row5_left_value_bits_n4 = row5_left_value_bits_n2[18:0];
        row5_left_value_bits_n5 = row5_left_value_bits_n2[20];
        if (row5_left_value_bits_n5) begin
            row5_left_value_mux = 19'd262144;
        end
        else begin
            row5_left_value_mux = 19'd262143;
        end
        if (row5_left_value_or) begin
            row5_left_value_mux_n2 = row5_left_value_bits_n4;
        end
        else begin
            row5_left_value_mux_n2 = row5_left_value_mux;
        end
        row5_left_value_saturated_not = ~row5_left_value_or;
        row7_least_regular_sum = {1'd0, given_ridge_at65} + 15'd8;
        row7_too_small_less = $signed(row5_left_value_at79) < $signed({4'd0, row7_least_regular});
        row7_singular = row5_singular_at79 | row7_too_small;
        row7_pivot_less = $signed(row5_left_value) < $signed(19'd1);
        row7_pivot_bits = row5_left_value[18];
        row7_pivot_equal = $signed(row7_pivot_bits) == $signed(1'd0);
        row7_pivot_bits_n2 = row5_left_value[17:0];
        row7_pivot_bits_n3 = row5_left_value[18];
        if (row7_pivot_bits_n3) begin
            row7_pivot_mux = 18'd0;
        end
        else begin
            row7_pivot_mux = 18'd262143;
        end
        if (row7_pivot_equal) begin
            row7_pivot_mux_n2 = row7_pivot_bits_n2;
        end
        else begin
            row7_pivot_mux_n2 = row7_pivot_mux;
        end
        if (row7_pivot_less) begin
            row7_pivot_mux_n3 = 18'd1;
        end
        else begin
            row7_pivot_mux_n3 = row7_pivot_mux_n2;
        end
        row7_root_zero_pairs_bits = row7_pivot[3:2];
        row7_root_zero_pairs_equal = row7_root_zero_pairs_bits == 2'd0;
        if (row7_root_zero_pairs_equal) begin
            row7_root_zero_pairs_mux = 4'd8;
        end
        else begin
            row7_root_zero_pairs_mux = 4'd7;
        end
        row7_root_zero_pairs_bits_n2 = row7_pivot[5:4];
        row7_root_zero_pairs_equal_n2 = row7_root_zero_pairs_bits_n2 == 2'd0;
        if (row7_root_zero_pairs_equal_n2) begin
            row7_root_zero_pairs_mux_n2 = row7_root_zero_pairs_mux;
        end
        else begin
            row7_root_zero_pairs_mux_n2 = 4'd6;
        end
        row7_root_zero_pairs_bits_n3 = row7_pivot[7:6];
        row7_root_zero_pairs_equal_n3 = row7_root_zero_pairs_bits_n3 == 2'd0;
        if (row7_root_zero_pairs_equal_n3) begin
            row7_root_zero_pairs_mux_n3 = row7_root_zero_pairs_mux_n2;
        end
        else begin
            row7_root_zero_pairs_mux_n3 = 4'd5;
        end
        row7_root_zero_pairs_bits_n4 = row7_pivot[9:8];
        row7_root_zero_pairs_equal_n4 = row7_root_zero_pairs_bits_n4 == 2'd0;
        if (row7_root_zero_pairs_equal_n4) begin
            row7_root_zero_pairs_mux_n4 = row7_root_zero_pairs_mux_n3;
        end
        else begin
            row7_root_zero_pairs_mux_n4 = 4'd4;
        end
        row7_root_zero_pairs_bits_n5 = row7_pivot[11:10];
        row7_root_zero_pairs_equal_n5 = row7_root_zero_pairs_bits_n5 == 2'd0;
        if (row7_root_zero_pairs_equal_n5) begin
            row7_root_zero_pairs_mux_n5 = row7_root_zero_pairs_mux_n4;
        end
        else begin
            row7_root_zero_pairs_mux_n5 = 4'd3;
        end
        row7_root_zero_pairs_bits_n6 = row7_pivot[13:12];
        row7_root_zero_pairs_equal_n6 = row7_root_zero_pairs_bits_n6 == 2'd0;
        if (row7_root_zero_pairs_equal_n6) begin
            row7_root_zero_pairs_mux_n6 = row7_root_zero_pairs_mux_n5;
        end
        else begin
            row7_root_zero_pairs_mux_n6 = 4'd2;
        end
        row7_root_zero_pairs_bits_n7 = row7_pivot[15:14];
        row7_root_zero_pairs_equal_n7 = row7_root_zero_pairs_bits_n7 == 2'd0;
        if (row7_root_zero_pairs_equal_n7) begin
            row7_root_zero_pairs_mux_n7 = row7_root_zero_pairs_mux_n6;
        end
        else begin
            row7_root_zero_pairs_mux_n7 = 4'd1;
        end
        row7_root_zero_pairs_bits_n8 = row7_pivot[17:16];
        row7_root_zero_pairs_equal_n8 = row7_root_zero_pairs_bits_n8 == 2'd0;
        if (row7_root_zero_pairs_equal_n8) begin
            row7_root_zero_pairs_mux_n8 = row7_root_zero_pairs_mux_n7;
        end
        else begin
            row7_root_zero_pairs_mux_n8 = 4'd0;
        end
        row7_root_argument_bits = row7_pivot[15:0];
        row7_root_argument_joined = {row7_root_argument_bits, 2'd0};
        row7_root_argument_bits_n2 = row7_root_zero_pairs[0];
        if (row7_root_argument_bits_n2) begin
            row7_root_argument_mux = row7_root_argument_reg;
        end
        else begin
            row7_root_argument_mux = row7_pivot_at80;
        end
        row7_root_argument_bits_n3 = row7_root_argument_mux[13:0];
        row7_root_argument_joined_n2 = {row7_root_argument_bits_n3, 4'd0};
        row7_root_argument_bits_n4 = row7_root_zero_pairs[1];
        if (row7_root_argument_bits_n4) begin
            row7_root_argument_mux_n2 = row7_root_argument_joined_n2;
        end
        else begin
            row7_root_argument_mux_n2 = row7_root_argument_mux;
        end
        row7_root_argument_bits_n5 = row7_root_argument_mux_n2[9:0];
        row7_root_argument_joined_n3 = {row7_root_argument_bits_n5, 8'd0};
        row7_root_argument_bits_n6 = row7_root_zero_pairs[2];
        if (row7_root_argument_bits_n6) begin
            row7_root_argument_mux_n3 = row7_root_argument_joined_n3;
        end
        else begin
            row7_root_argument_mux_n3 = row7_root_argument_mux_n2;
        end
        row7_root_argument_bits_n7 = row7_root_argument_mux_n3[1:0];
        row7_root_argument_joined_n4 = {row7_root_argument_bits_n7, 16'd0};
        row7_root_argument_bits_n8 = row7_root_zero_pairs[3];
        if (row7_root_argument_bits_n8) begin
            row7_root_argument_mux_n4 = row7_root_argument_joined_n4;
        end
        else begin
            row7_root_argument_mux_n4 = row7_root_argument_mux_n3;
        end
        row7_root_argument_bits_n9 = row7_root_argument_mux_n4[17:2];
        row7_root_fall_bits = row7_root_argument[15:9];
        row7_root_along = row7_root_argument[8:0];
        case (row7_root_fall_bits)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16, 7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31, 7'd32:
                begin
                    row7_root_start_mux = 17'd65536;
                end
            7'd33:
                begin
                    row7_root_start_mux = 17'd64535;
                end
            7'd34:
                begin
                    row7_root_start_mux = 17'd63579;
                end
            7'd35:
                begin
                    row7_root_start_mux = 17'd62664;
                end
            7'd36:
                begin
                    row7_root_start_mux = 17'd61788;
                end
            7'd37:
                begin
                    row7_root_start_mux = 17'd60947;
                end
            7'd38:
                begin
                    row7_root_start_mux = 17'd60140;
                end
            7'd39:
                begin
                    row7_root_start_mux = 17'd59364;
                end
            7'd40:
                begin
                    row7_root_start_mux = 17'd58617;
                end
            7'd41:
                begin
                    row7_root_start_mux = 17'd57898;
                end
            7'd42:
                begin
                    row7_root_start_mux = 17'd57205;
                end
            7'd43:
                begin
                    row7_root_start_mux = 17'd56535;
                end
            7'd44:
                begin
                    row7_root_start_mux = 17'd55889;
                end
            7'd45:
                begin
                    row7_root_start_mux = 17'd55265;
                end
            7'd46:
                begin
                    row7_root_start_mux = 17'd54661;
                end
            7'd47:
                begin
                    row7_root_start_mux = 17'd54076;
                end
            7'd48:
                begin
                    row7_root_start_mux = 17'd53510;
                end
            7'd49:
                begin
                    row7_root_start_mux = 17'd52961;
                end
            7'd50:
                begin
                    row7_root_start_mux = 17'd52429;
                end
            7'd51:
                begin
                    row7_root_start_mux = 17'd51912;
                end
            7'd52:
                begin
                    row7_root_start_mux = 17'd51411;
                end
            7'd53:
                begin
                    row7_root_start_mux = 17'd50923;
                end
            7'd54:
                begin
                    row7_root_start_mux = 17'd50450;
                end
            7'd55:
                begin
                    row7_root_start_mux = 17'd49989;
                end
            7'd56:
                begin
                    row7_root_start_mux = 17'd49541;
                end
            7'd57:
                begin
                    row7_root_start_mux = 17'd49104;
                end
            7'd58:
                begin
                    row7_root_start_mux = 17'd48679;
                end
            7'd59:
                begin
                    row7_root_start_mux = 17'd48265;
                end
            7'd60:
                begin
                    row7_root_start_mux = 17'd47861;
                end
            7'd61:
                begin
                    row7_root_start_mux = 17'd47467;
                end
            7'd62:
                begin
                    row7_root_start_mux = 17'd47082;
                end
            7'd63:
                begin
                    row7_root_start_mux = 17'd46707;
                end
            7'd64:
                begin
                    row7_root_start_mux = 17'd46341;
                end
            7'd65:
                begin
                    row7_root_start_mux = 17'd45983;
                end
            7'd66:
                begin
                    row7_root_start_mux = 17'd45633;
                end
            7'd67:
                begin
                    row7_root_start_mux = 17'd45292;
                end
            7'd68:
                begin
                    row7_root_start_mux = 17'd44957;
                end
            7'd69:
                begin
                    row7_root_start_mux = 17'd44630;
                end
            7'd70:
                begin
                    row7_root_start_mux = 17'd44310;
                end
            7'd71:
                begin
                    row7_root_start_mux = 17'd43997;
                end
            7'd72:
                begin
                    row7_root_start_mux = 17'd43691;
                end
            7'd73:
                begin
                    row7_root_start_mux = 17'd43390;
                end
            7'd74:
                begin
                    row7_root_start_mux = 17'd43096;
                end
            7'd75:
                begin
                    row7_root_start_mux = 17'd42808;
                end
            7'd76:
                begin
                    row7_root_start_mux = 17'd42525;
                end
            7'd77:
                begin
                    row7_root_start_mux = 17'd42248;
                end
            7'd78:
                begin
                    row7_root_start_mux = 17'd41977;
                end
            7'd79:
                begin
                    row7_root_start_mux = 17'd41710;
                end
            7'd80:
                begin
                    row7_root_start_mux = 17'd41449;
                end
            7'd81:
                begin
                    row7_root_start_mux = 17'd41192;
                end
            7'd82:
                begin
                    row7_root_start_mux = 17'd40940;
                end
            7'd83:
                begin
                    row7_root_start_mux = 17'd40693;
                end
            7'd84:
                begin
                    row7_root_start_mux = 17'd40450;
                end
            7'd85:
                begin
                    row7_root_start_mux = 17'd40211;
                end
            7'd86:
                begin
                    row7_root_start_mux = 17'd39977;
                end
            7'd87:
                begin
                    row7_root_start_mux = 17'd39746;
                end
            7'd88:
                begin
                    row7_root_start_mux = 17'd39520;
                end
            7'd89:
                begin
                    row7_root_start_mux = 17'd39297;
                end
            7'd90:
                begin
                    row7_root_start_mux = 17'd39078;
                end
            7'd91:
                begin
                    row7_root_start_mux = 17'd38863;
                end
            7'd92:
                begin
                    row7_root_start_mux = 17'd38651;
                end
            7'd93:
                begin
                    row7_root_start_mux = 17'd38443;
                end
            7'd94:
                begin
                    row7_root_start_mux = 17'd38238;
                end
            7'd95:
                begin
                    row7_root_start_mux = 17'd38036;
                end
            7'd96:
                begin
                    row7_root_start_mux = 17'd37837;
                end
            7'd97:
                begin
                    row7_root_start_mux = 17'd37642;
                end
            7'd98:
                begin
                    row7_root_start_mux = 17'd37449;
                end
            7'd99:
                begin
                    row7_root_start_mux = 17'd37260;
                end
            7'd100:
                begin
                    row7_root_start_mux = 17'd37073;
                end
            7'd101:
                begin
                    row7_root_start_mux = 17'd36889;
                end
            7'd102:
                begin
                    row7_root_start_mux = 17'd36708;
                end
            7'd103:
                begin
                    row7_root_start_mux = 17'd36529;
                end
            7'd104:
                begin
                    row7_root_start_mux = 17'd36353;
                end
            7'd105:
                begin
                    row7_root_start_mux = 17'd36179;
                end
            7'd106:
                begin
                    row7_root_start_mux = 17'd36008;
                end
            7'd107:
                begin
                    row7_root_start_mux = 17'd35840;
                end
            7'd108:
                begin
                    row7_root_start_mux = 17'd35673;
                end
            7'd109:
                begin
                    row7_root_start_mux = 17'd35509;
                end
            7'd110:
                begin
                    row7_root_start_mux = 17'd35347;
                end
            7'd111:
                begin
                    row7_root_start_mux = 17'd35188;
                end
            7'd112:
                begin
                    row7_root_start_mux = 17'd35030;
                end
            7'd113:
                begin
                    row7_root_start_mux = 17'd34875;
                end
            7'd114:
                begin
                    row7_root_start_mux = 17'd34722;
                end
            7'd115:
                begin
                    row7_root_start_mux = 17'd34571;
                end
            7'd116:
                begin
                    row7_root_start_mux = 17'd34421;
                end
            7'd117:
                begin
                    row7_root_start_mux = 17'd34274;
                end
            7'd118:
                begin
                    row7_root_start_mux = 17'd34128;
                end
            7'd119:
                begin
                    row7_root_start_mux = 17'd33985;
                end
            7'd120:
                begin
                    row7_root_start_mux = 17'd33843;
                end
            7'd121:
                begin
                    row7_root_start_mux = 17'd33703;
                end
            7'd122:
                begin
                    row7_root_start_mux = 17'd33564;
                end
            7'd123:
                begin
                    row7_root_start_mux = 17'd33427;
                end
            7'd124:
                begin
                    row7_root_start_mux = 17'd33292;
                end
            7'd125:
                begin
                    row7_root_start_mux = 17'd33159;
                end
            7'd126:
                begin
                    row7_root_start_mux = 17'd33027;
                end
            default:
                begin
                    row7_root_start_mux = 17'd32897;
                end
        endcase
        case (row7_root_fall_bits)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16, 7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31, 7'd32:
                begin
                    row7_root_fall_mux = 10'd1001;
                end
            7'd33:
                begin
                    row7_root_fall_mux = 10'd956;
                end
            7'd34:
                begin
                    row7_root_fall_mux = 10'd915;
                end
            7'd35:
                begin
                    row7_root_fall_mux = 10'd876;
                end
            7'd36:
                begin
                    row7_root_fall_mux = 10'd841;
                end
            7'd37:
                begin
                    row7_root_fall_mux = 10'd807;
                end
            7'd38:
                begin
                    row7_root_fall_mux = 10'd776;
                end
            7'd39:
                begin
                    row7_root_fall_mux = 10'd747;
                end
            7'd40:
                begin
                    row7_root_fall_mux = 10'd719;
                end
            7'd41:
                begin
                    row7_root_fall_mux = 10'd693;
                end
            7'd42:
                begin
                    row7_root_fall_mux = 10'd670;
                end
            7'd43:
                begin
                    row7_root_fall_mux = 10'd646;
                end
            7'd44:
                begin
                    row7_root_fall_mux = 10'd624;
                end
            7'd45:
                begin
                    row7_root_fall_mux = 10'd604;
                end
            7'd46:
                begin
                    row7_root_fall_mux = 10'd585;
                end
            7'd47:
                begin
                    row7_root_fall_mux = 10'd566;
                end
            7'd48:
                begin
                    row7_root_fall_mux = 10'd549;
                end
            7'd49:
                begin
                    row7_root_fall_mux = 10'd532;
                end
            7'd50:
                begin
                    row7_root_fall_mux = 10'd517;
                end
            7'd51:
                begin
                    row7_root_fall_mux = 10'd501;
                end
            7'd52:
                begin
                    row7_root_fall_mux = 10'd488;
                end
            7'd53:
                begin
                    row7_root_fall_mux = 10'd473;
                end
            7'd54:
                begin
                    row7_root_fall_mux = 10'd461;
                end
            7'd55:
                begin
                    row7_root_fall_mux = 10'd448;
                end
            7'd56:
                begin
                    row7_root_fall_mux = 10'd437;
                end
            7'd57:
                begin
                    row7_root_fall_mux = 10'd425;
                end
            7'd58:
                begin
                    row7_root_fall_mux = 10'd414;
                end
            7'd59:
                begin
                    row7_root_fall_mux = 10'd404;
                end
            7'd60:
                begin
                    row7_root_fall_mux = 10'd394;
                end
            7'd61:
                begin
                    row7_root_fall_mux = 10'd385;
                end
            7'd62:
                begin
                    row7_root_fall_mux = 10'd375;
                end
            7'd63:
                begin
                    row7_root_fall_mux = 10'd366;
                end
            7'd64:
                begin
                    row7_root_fall_mux = 10'd358;
                end
            7'd65:
                begin
                    row7_root_fall_mux = 10'd350;
                end
            7'd66:
                begin
                    row7_root_fall_mux = 10'd341;
                end
            7'd67:
                begin
                    row7_root_fall_mux = 10'd335;
                end
            7'd68:
                begin
                    row7_root_fall_mux = 10'd327;
                end
            7'd69:
                begin
                    row7_root_fall_mux = 10'd320;
                end
            7'd70:
                begin
                    row7_root_fall_mux = 10'd313;
                end
            7'd71:
                begin
                    row7_root_fall_mux = 10'd306;
                end
            7'd72:
                begin
                    row7_root_fall_mux = 10'd301;
                end
            7'd73:
                begin
                    row7_root_fall_mux = 10'd294;
                end
            7'd74:
                begin
                    row7_root_fall_mux = 10'd288;
                end
            7'd75:
                begin
                    row7_root_fall_mux = 10'd283;
                end
            7'd76:
                begin
                    row7_root_fall_mux = 10'd277;
                end
            7'd77:
                begin
                    row7_root_fall_mux = 10'd271;
                end
            7'd78:
                begin
                    row7_root_fall_mux = 10'd267;
                end
            7'd79:
                begin
                    row7_root_fall_mux = 10'd261;
                end
            7'd80:
                begin
                    row7_root_fall_mux = 10'd257;
                end
            7'd81:
                begin
                    row7_root_fall_mux = 10'd252;
                end
            7'd82:
                begin
                    row7_root_fall_mux = 10'd247;
                end
            7'd83:
                begin
                    row7_root_fall_mux = 10'd243;
                end
            7'd84:
                begin
                    row7_root_fall_mux = 10'd239;
                end
            7'd85:
                begin
                    row7_root_fall_mux = 10'd234;
                end
            7'd86:
                begin
                    row7_root_fall_mux = 10'd231;
                end
            7'd87:
                begin
                    row7_root_fall_mux = 10'd226;
                end
            7'd88:
                begin
                    row7_root_fall_mux = 10'd223;
                end
            7'd89:
                begin
                    row7_root_fall_mux = 10'd219;
                end
            7'd90:
                begin
                    row7_root_fall_mux = 10'd215;
                end
            7'd91:
                begin
                    row7_root_fall_mux = 10'd212;
                end
            7'd92:
                begin
                    row7_root_fall_mux = 10'd208;
                end
            7'd93:
                begin
                    row7_root_fall_mux = 10'd205;
                end
            7'd94:
                begin
                    row7_root_fall_mux = 10'd202;
                end
            7'd95:
                begin
                    row7_root_fall_mux = 10'd199;
                end
            7'd96:
                begin
                    row7_root_fall_mux = 10'd195;
                end
            7'd97:
                begin
                    row7_root_fall_mux = 10'd193;
                end
            7'd98:
                begin
                    row7_root_fall_mux = 10'd189;
                end
            7'd99:
                begin
                    row7_root_fall_mux = 10'd187;
                end
            7'd100:
                begin
                    row7_root_fall_mux = 10'd184;
                end
            7'd101:
                begin
                    row7_root_fall_mux = 10'd181;
                end
            7'd102:
                begin
                    row7_root_fall_mux = 10'd179;
                end
            7'd103:
                begin
                    row7_root_fall_mux = 10'd176;
                end
            7'd104:
                begin
                    row7_root_fall_mux = 10'd174;
                end
            7'd105:
                begin
                    row7_root_fall_mux = 10'd171;
                end
            7'd106:
                begin
                    row7_root_fall_mux = 10'd168;
                end
            7'd107:
                begin
                    row7_root_fall_mux = 10'd167;
                end
            7'd108:
                begin
                    row7_root_fall_mux = 10'd164;
                end
            7'd109:
                begin
                    row7_root_fall_mux = 10'd162;
                end
            7'd110:
                begin
                    row7_root_fall_mux = 10'd159;
                end
            7'd111:
                begin
                    row7_root_fall_mux = 10'd158;
                end
            7'd112:
                begin
                    row7_root_fall_mux = 10'd155;
                end
            7'd113:
                begin
                    row7_root_fall_mux = 10'd153;
                end
            7'd114:
                begin
                    row7_root_fall_mux = 10'd151;
                end
            7'd115:
                begin
                    row7_root_fall_mux = 10'd150;
                end
            7'd116:
                begin
                    row7_root_fall_mux = 10'd147;
                end
            7'd117:
                begin
                    row7_root_fall_mux = 10'd146;
                end
            7'd118:
                begin
                    row7_root_fall_mux = 10'd143;
                end
            7'd119:
                begin
                    row7_root_fall_mux = 10'd142;
                end
            7'd120:
                begin
                    row7_root_fall_mux = 10'd140;
                end
            7'd121:
                begin
                    row7_root_fall_mux = 10'd139;
                end
            7'd122:
                begin
                    row7_root_fall_mux = 10'd137;
                end
            7'd123:
                begin
                    row7_root_fall_mux = 10'd135;
                end
            7'd124:
                begin
                    row7_root_fall_mux = 10'd133;
                end
            7'd125:
                begin
                    row7_root_fall_mux = 10'd132;
                end
            7'd126:
                begin
                    row7_root_fall_mux = 10'd130;
                end
            default:
                begin
                    row7_root_fall_mux = 10'd129;
                end
        endcase
        row7_root_descent_product = row7_root_fall * row7_root_along_at82;
        row7_root_mantissa_bits = row7_root_descent[18:9];
        row7_root_mantissa_diff = row7_root_start_at83 - {7'd0, row7_root_mantissa_bits};
        row7_singular_n2 = row7_singular | row7_too_small;
        row7_factor_shift_turn_joined = {valid_at81, valid_at80};
        case (row7_factor_shift_turn)
            2'd0:
                begin
                    row7_factor_shift_operand0_mux = {1'd0, row7_pivot_at80};
                end
            2'd1:
                begin
                    row7_factor_shift_operand0_mux = row5_left_value_at80;
                end
            default:
                begin
                    row7_factor_shift_operand0_mux = row5_left_value_at81;
                end
        endcase
        row7_factor_shift_exact_joined = {row7_factor_shift_operand0, 1'd0};
        row7_factor_shift_exact_bits = row7_root_zero_pairs_at81[0];
        if (row7_factor_shift_exact_bits) begin
            row7_factor_shift_exact_mux = row7_factor_shift_exact_joined;
        end
        else begin
            row7_factor_shift_exact_mux = {row7_factor_shift_operand0[18], row7_factor_shift_operand0};
        end
        row7_factor_shift_exact_joined_n2 = {row7_factor_shift_exact_mux, 2'd0};
        row7_factor_shift_exact_bits_n2 = row7_root_zero_pairs_at81[1];
        if (row7_factor_shift_exact_bits_n2) begin
            row7_factor_shift_exact_mux_n2 = row7_factor_shift_exact_joined_n2;
        end
        else begin
            row7_factor_shift_exact_mux_n2 = {{2{row7_factor_shift_exact_mux[19]}}, row7_factor_shift_exact_mux};
        end
        row7_factor_shift_exact_joined_n3 = {row7_factor_shift_exact_mux_n2, 4'd0};
        row7_factor_shift_exact_bits_n3 = row7_root_zero_pairs_at81[2];
        if (row7_factor_shift_exact_bits_n3) begin
            row7_factor_shift_exact_mux_n3 = row7_factor_shift_exact_joined_n3;
        end
        else begin
            row7_factor_shift_exact_mux_n3 = {{4{row7_factor_shift_exact_mux_n2[21]}}, row7_factor_shift_exact_mux_n2};
        end
        row7_factor_shift_exact_bits_n4 = row7_factor_shift_exact_mux_n3[20:0];
        row7_factor_shift_exact_joined_n4 = {row7_factor_shift_exact_bits_n4, 8'd0};
        row7_factor_shift_exact_bits_n5 = row7_root_zero_pairs_at81[3];
        if (row7_factor_shift_exact_bits_n5) begin
            row7_factor_shift_exact_mux_n4 = row7_factor_shift_exact_joined_n4;
        end
        else begin
            row7_factor_shift_exact_mux_n4 = {{3{row7_factor_shift_exact_mux_n3[25]}}, row7_factor_shift_exact_mux_n3};
        end
        row7_factor_shift_value_bits = row7_factor_shift_exact[28:1];
        row7_factor_shift_value_sum = row7_factor_shift_value_bits + 28'd1;
        row7_factor_shift_value_bits_n2 = row7_factor_shift_value_sum[27:1];
        row7_factor_shift_value_bits_n3 = row7_factor_shift_value_bits_n2[26:16];
        row7_factor_shift_value_equal = $signed(row7_factor_shift_value_bits_n3) == $signed(11'd0);
        row7_factor_shift_value_equal_n2 = $signed(row7_factor_shift_value_bits_n3) == $signed(11'd2047);
        row7_factor_shift_value_or = row7_factor_shift_value_equal | row7_factor_shift_value_equal_n2;
        row7_factor_shift_value_bits_n4 = row7_factor_shift_value_bits_n2[16:0];
        row7_factor_shift_value_bits_n5 = row7_factor_shift_value_bits_n2[26];
        if (row7_factor_shift_value_bits_n5) begin
            row7_factor_shift_value_mux = 17'd65536;
        end
        else begin
            row7_factor_shift_value_mux = 17'd65535;
        end
        if (row7_factor_shift_value_or) begin
            row7_factor_shift_value_mux_n2 = row7_factor_shift_value_bits_n4;
        end
        else begin
            row7_factor_shift_value_mux_n2 = row7_factor_shift_value_mux;
        end
        row7_factor_shift_value_saturated_not = ~row7_factor_shift_value_or;
        row7_factor_exact_term_product = $signed(row7_factor_shift_value_at85) * $signed({1'd0, row7_root_mantissa_at85});
        row7_factor_value_bits = row7_factor_exact_term[32:14];
        row7_factor_value_sum = row7_factor_value_bits + 19'd1;
        row7_factor_value_bits_n2 = row7_factor_value_sum[18:1];
        row7_factor_value_bits_n3 = row7_factor_value_bits_n2[17:16];
        row7_factor_value_equal = $signed(row7_factor_value_bits_n3) == $signed(2'd0);
        row7_factor_value_equal_n2 = $signed(row7_factor_value_bits_n3) == $signed(2'd3);
        row7_factor_value_or = row7_factor_value_equal | row7_factor_value_equal_n2;
        row7_factor_value_bits_n4 = row7_factor_value_bits_n2[16:0];
        row7_factor_value_bits_n5 = row7_factor_value_bits_n2[17];
        if (row7_factor_value_bits_n5) begin
            row7_factor_value_mux = 17'd65536;
        end
        else begin
            row7_factor_value_mux = 17'd65535;
        end
        if (row7_factor_value_or) begin
            row7_factor_value_mux_n2 = row7_factor_value_bits_n4;
        end
        else begin
            row7_factor_value_mux_n2 = row7_factor_value_mux;
        end
        row7_factor_value_saturated_not = ~row7_factor_value_or;
        row7_r_saturated_bits = row7_factor_value[16:5];
        row7_r_saturated_sum = {row7_r_saturated_bits[11], row7_r_saturated_bits} + 13'd1;
        row7_r_saturated_bits_n2 = row7_r_saturated_sum[12:1];
        row7_r_saturated_bits_n3 = row7_r_saturated_bits_n2[11:10];
        row7_r_saturated_equal = $signed(row7_r_saturated_bits_n3) == $signed(2'd0);
        row7_r_saturated_equal_n2 = $signed(row7_r_saturated_bits_n3) == $signed(2'd3);
        row7_r_saturated_or = row7_r_saturated_equal | row7_r_saturated_equal_n2;
        row7_r_bits = row7_r_saturated_bits_n2[10:0];
        row7_r_bits_n2 = row7_r_saturated_bits_n2[11];
        if (row7_r_bits_n2) begin
            row7_r_mux = 11'd1024;
        end
        else begin
            row7_r_mux = 11'd1023;
        end
        if (row7_r_saturated_or) begin
            row7_r_mux_n2 = row7_r_bits;
        end
        else begin
            row7_r_mux_n2 = row7_r_mux;
        end
        row7_r_saturated_not = ~row7_r_saturated_or;
        row7_z_saturated_bits = row7_factor_value[16:2];
        row7_z_saturated_sum = {row7_z_saturated_bits[14], row7_z_saturated_bits} + 16'd1;
        row7_z_saturated_bits_n2 = row7_z_saturated_sum[15:1];
        row7_z_saturated_bits_n3 = row7_z_saturated_bits_n2[14:13];
        row7_z_saturated_equal = $signed(row7_z_saturated_bits_n3) == $signed(2'd0);
        row7_z_saturated_equal_n2 = $signed(row7_z_saturated_bits_n3) == $signed(2'd3);
        row7_z_saturated_or = row7_z_saturated_equal | row7_z_saturated_equal_n2;
        row7_z_bits = row7_z_saturated_bits_n2[13:0];
        row7_z_bits_n2 = row7_z_saturated_bits_n2[14];
        if (row7_z_bits_n2) begin
            row7_z_mux = 14'd8192;
        end
        else begin
            row7_z_mux = 14'd8191;
        end
        if (row7_z_saturated_or) begin
            row7_z_mux_n2 = row7_z_bits;
        end
        else begin
            row7_z_mux_n2 = row7_z_mux;
        end
        row7_z_saturated_not = ~row7_z_saturated_or;
        saturated = given_saturated_at1 | row1_factor_shift_value_saturated;
        saturated_n2 = saturated_at9 | row1_factor_shift_value_saturated;
        saturated_n3 = saturated_at10 | row1_factor_shift_value_saturated;
        saturated_n4 = saturated_at11 | row1_factor_shift_value_saturated;
        saturated_or = row1_factor_shift_value_saturated | row1_factor_value_saturated;
        saturated_n5 = saturated_at12 | saturated_or;
        saturated_or_n2 = saturated_or | row1_r_saturated;
        saturated_n6 = saturated_at13 | saturated_or_n2;
        saturated_n7 = saturated_at14 | saturated_or_n2;
        saturated_n8 = saturated_at15 | saturated_or_n2;
        saturated_n9 = saturated_at16 | saturated_or_n2;
        saturated_or_n3 = row1_factor_value_saturated | row1_r_saturated;
        saturated_n10 = saturated_at17 | saturated_or_n3;
        saturated_n11 = saturated_at18 | saturated_or_n3;
        saturated_n12 = saturated_at19 | saturated_or_n3;
        saturated_or_n4 = row1_factor_value_saturated | row1_z_saturated;
        saturated_n13 = saturated_at20 | saturated_or_n4;
        saturated_or_n5 = row1_z_saturated | row1_left_value_saturated;
        saturated_n14 = saturated_at21 | saturated_or_n5;
        saturated_n15 = saturated_at22 | row1_left_value_saturated;
        saturated_n16 = saturated_at23 | row1_left_value_saturated;
        saturated_n17 = saturated_at24 | row1_left_value_saturated;
        saturated_n18 = saturated_at25 | row1_left_value_saturated;
        saturated_n19 = saturated_at26 | row1_left_value_saturated;
        saturated_n20 = saturated_at27 | row1_left_value_saturated;
        saturated_n21 = saturated_at28 | row1_left_value_saturated;
        saturated_n22 = saturated_at29 | row1_left_value_saturated;
        saturated_n23 = saturated_at30 | row1_left_value_saturated;
        saturated_n24 = saturated_at31 | row1_left_value_saturated;
        saturated_n25 = saturated_at32 | row1_left_value_saturated;
        saturated_n26 = saturated_at33 | row1_left_value_saturated;
        saturated_n27 = saturated_at34 | row1_left_value_saturated;
        saturated_n28 = saturated_at35 | row1_left_value_saturated;
        saturated_n29 = saturated_at36 | row3_factor_shift_value_saturated;
        saturated_n30 = saturated_at41 | row3_factor_shift_value_saturated;
        saturated_n31 = saturated_at42 | row3_factor_shift_value_saturated;
        saturated_n32 = saturated_at43 | row3_factor_shift_value_saturated;
        saturated_or_n6 = row3_factor_shift_value_saturated | row3_factor_value_saturated;
        saturated_n33 = saturated_at44 | saturated_or_n6;
        saturated_or_n7 = saturated_or_n6 | row3_r_saturated;
        saturated_n34 = saturated_at45 | saturated_or_n7;
        saturated_n35 = saturated_at46 | saturated_or_n7;
        saturated_or_n8 = row3_factor_value_saturated | row3_r_saturated;
        saturated_n36 = saturated_at47 | saturated_or_n8;
        saturated_n37 = saturated_at48 | saturated_or_n8;
        saturated_n38 = saturated_at49 | saturated_or_n8;
        saturated_or_n9 = row3_factor_value_saturated | row3_z_saturated;
        saturated_n39 = saturated_at50 | saturated_or_n9;
        saturated_n40 = saturated_at51 | row3_z_saturated;
        saturated_n41 = saturated_at52 | row3_left_value_saturated;
        saturated_n42 = saturated_at54 | row3_left_value_saturated;
        saturated_n43 = saturated_at55 | row3_left_value_saturated;
        saturated_n44 = saturated_at56 | row3_left_value_saturated;
        saturated_n45 = saturated_at57 | row3_left_value_saturated;
        saturated_n46 = saturated_at58 | row3_left_value_saturated;
        saturated_n47 = saturated_at59 | row3_left_value_saturated;
        saturated_n48 = saturated_at60 | row3_left_value_saturated;
        saturated_n49 = saturated_at61 | row5_factor_shift_value_saturated;
        saturated_n50 = saturated_at66 | row5_factor_shift_value_saturated;
        saturated_n51 = saturated_at67 | row5_factor_shift_value_saturated;
        saturated_n52 = saturated_at68 | row5_factor_shift_value_saturated;
        saturated_or_n10 = row5_factor_shift_value_saturated | row5_factor_value_saturated;
        saturated_n53 = saturated_at69 | saturated_or_n10;
        saturated_or_n11 = row5_factor_value_saturated | row5_r_saturated;
        saturated_n54 = saturated_at70 | saturated_or_n11;
        saturated_n55 = saturated_at71 | saturated_or_n11;
        saturated_n56 = saturated_at72 | saturated_or_n11;
        saturated_or_n12 = row5_factor_value_saturated | row5_z_saturated;
        saturated_n57 = saturated_at73 | saturated_or_n12;
        saturated_n58 = saturated_at74 | row5_z_saturated;
        saturated_n59 = saturated_at75 | row5_left_value_saturated;
        saturated_n60 = saturated_at79 | row5_left_value_saturated;
        saturated_n61 = saturated_at80 | row5_left_value_saturated;
        saturated_n62 = saturated_at81 | row7_factor_shift_value_saturated;
        saturated_n63 = saturated_at84 | row7_factor_shift_value_saturated;
        saturated_n64 = saturated_at85 | row7_factor_shift_value_saturated;
        saturated_n65 = saturated_at86 | row7_factor_value_saturated;
        saturated_or_n13 = row7_factor_value_saturated | row7_r_saturated;
        saturated_n66 = saturated_at88 | saturated_or_n13;
        saturated_or_n14 = row7_factor_value_saturated | row7_z_saturated;
        saturated_n67 = saturated_at89 | saturated_or_n14;
        saturated_n68 = saturated_at90 | row7_z_saturated;
        result[10:0] = row1_r_at78;
        result[21:11] = row3_sorted_r_at84;
        result[32:22] = row3_sorted_r_at84_n2;
        result[43:33] = row5_sorted_r_at77;
        result[54:44] = row5_sorted_r_at77_n2;
        result[65:55] = row5_sorted_r_at77_n3;
        result[76:66] = row5_sorted_r_at77_n4;
        result[90:77] = row1_z_at85;
        result[104:91] = row1_z_at86;
        result[115:105] = row3_r_at78;
        result[126:116] = row5_sorted_r_at77_n5;
        result[137:127] = row5_sorted_r_at77_n6;
        result[148:138] = row5_sorted_r_at77_n7;
        result[159:149] = row5_sorted_r_at77_n8;
        result[173:160] = row3_z_at83;
        result[187:174] = row3_z_at84;
        result[198:188] = row5_r_at87;
        result[209:199] = row5_r_at88;
        result[220:210] = row5_r_at89;
        result[234:221] = row5_z_at90;
        result[248:235] = row5_z_at91;
        result[259:249] = row7_r_at89;
        result[273:260] = row7_z_at90;
        result[287:274] = row7_z_at91;
        result[289:288] = row5_source_at77;
        result[291:290] = row5_source_at77_n2;
        result[293:292] = row5_source_at77_n3;
        result[295:294] = row5_source_at77_n4;
        result[309:296] = given_ridge_at81;
        result[317:310] = given_user_at81;
        result[318] = any_saturated;
        result[319] = row7_singular_at81;
        result[320] = given_last_at81;
        done = valid_at91;
    end

    always @(*) begin
        given_gram_1_1 = given[18:0];
        given_gram_1_3 = given[37:19];
        given_gram_1_4 = given[56:38];
        given_gram_1_5 = given[75:57];
        given_gram_1_6 = given[94:76];
        given_gram_1_7 = given[113:95];
        given_gram_1_8 = given[132:114];
        given_matched_1 = given[151:133];
        given_matched_2 = given[170:152];
        given_gram_3_3 = given[189:171];
        given_gram_3_5 = given[208:190];
        given_gram_3_6 = given[227:209];
        given_gram_3_7 = given[246:228];
        given_gram_3_8 = given[265:247];
        given_matched_3 = given[284:266];
        given_matched_4 = given[303:285];
        given_gram_5_5 = given[322:304];
        given_gram_5_7 = given[341:323];
        given_gram_5_8 = given[360:342];
        given_matched_5 = given[379:361];
        given_matched_6 = given[398:380];
        given_gram_7_7 = given[417:399];
        given_matched_7 = given[436:418];
        given_matched_8 = given[455:437];
        given_ridge = given[469:456];
        given_user = given[477:470];
        given_saturated = given[478];
        given_last = given[479];
        row1_with_least_energy_less = $signed(given_gram_3_3) < $signed(given_gram_1_1);
        if (row1_with_least_energy_less) begin
            row1_least_energy_mux = given_gram_3_3;
        end
        else begin
            row1_least_energy_mux = given_gram_1_1;
        end
        if (row1_with_least_energy_less) begin
            row1_with_least_energy_mux = 1'd1;
        end
        else begin
            row1_with_least_energy_mux = 1'd0;
        end
        row1_with_least_energy_less_n2 = $signed(given_gram_7_7) < $signed(given_gram_5_5);
        if (row1_with_least_energy_less_n2) begin
            row1_least_energy_mux_n2 = given_gram_7_7;
        end
        else begin
            row1_least_energy_mux_n2 = given_gram_5_5;
        end
        if (row1_with_least_energy_less_n2) begin
            row1_with_least_energy_mux_n2 = 2'd3;
        end
        else begin
            row1_with_least_energy_mux_n2 = 2'd2;
        end
        row1_sorted_neg = -{given_gram_1_4[18], given_gram_1_4};
        row1_sorted_neg_n2 = -{given_gram_3_6[18], given_gram_3_6};
        row1_sorted_neg_n3 = -{given_gram_3_8[18], given_gram_3_8};
        row1_sorted_neg_n4 = -{given_gram_1_6[18], given_gram_1_6};
        row1_sorted_neg_n5 = -{given_gram_5_8[18], given_gram_5_8};
        row1_sorted_neg_n6 = -{given_gram_1_8[18], given_gram_1_8};
    end

    always @(posedge sys_clock) begin
        row1_least_energy <= row1_least_energy_mux;
        row1_with_least_energy <= row1_with_least_energy_mux;
        row1_least_energy_n2 <= row1_least_energy_mux_n2;
        row1_with_least_energy_n2 <= row1_with_least_energy_mux_n2;
        row1_with_least_energy_n3 <= row1_with_least_energy_mux_n3;
        if (start) given_gram_1_1_at1 <= given_gram_1_1;
        if (start) given_gram_3_3_at1 <= given_gram_3_3;
        if (start) given_gram_5_5_at1 <= given_gram_5_5;
        if (start) given_gram_7_7_at1 <= given_gram_7_7;
        row1_sorted <= row1_sorted_mux;
        if (start) given_gram_1_3_at1 <= given_gram_1_3;
        if (start) given_gram_3_5_at1 <= given_gram_3_5;
        if (start) given_gram_3_7_at1 <= given_gram_3_7;
        row1_sorted_n2 <= row1_sorted_mux_n2;
        if (start) given_gram_1_4_at1 <= given_gram_1_4;
        if (start) row1_sorted_reg <= row1_sorted_neg;
        if (start) row1_sorted_reg_n2 <= row1_sorted_neg_n2;
        if (start) row1_sorted_reg_n3 <= row1_sorted_neg_n3;
        row1_sorted_n3 <= row1_sorted_mux_n3;
        if (start) given_gram_1_5_at1 <= given_gram_1_5;
        if (start) given_gram_5_7_at1 <= given_gram_5_7;
        row1_sorted_n4 <= row1_sorted_mux_n4;
        if (start) given_gram_1_6_at1 <= given_gram_1_6;
        if (start) given_gram_3_6_at1 <= given_gram_3_6;
        if (start) row1_sorted_reg_n4 <= row1_sorted_neg_n4;
        if (start) row1_sorted_reg_n5 <= row1_sorted_neg_n5;
        row1_sorted_n5 <= row1_sorted_mux_n5;
        if (start) given_gram_1_7_at1 <= given_gram_1_7;
        row1_sorted_n6 <= row1_sorted_mux_n6;
        if (start) given_gram_1_8_at1 <= given_gram_1_8;
        if (start) given_gram_3_8_at1 <= given_gram_3_8;
        if (start) given_gram_5_8_at1 <= given_gram_5_8;
        if (start) row1_sorted_reg_n6 <= row1_sorted_neg_n6;
        row1_sorted_n7 <= row1_sorted_mux_n7;
        if (start) given_matched_1_at1 <= given_matched_1;
        if (start) given_matched_3_at1 <= given_matched_3;
        if (start) given_matched_5_at1 <= given_matched_5;
        if (start) given_matched_7_at1 <= given_matched_7;
        row1_sorted_n8 <= row1_sorted_mux_n8;
        if (start) given_matched_2_at1 <= given_matched_2;
        if (start) given_matched_4_at1 <= given_matched_4;
        if (start) given_matched_6_at1 <= given_matched_6;
        if (start) given_matched_8_at1 <= given_matched_8;
        row1_sorted_n9 <= row1_sorted_mux_n9;
        row1_sorted_n10 <= row1_sorted_mux_n10;
        row1_sorted_n11 <= row1_sorted_mux_n11;
        row1_sorted_n12 <= row1_sorted_mux_n12;
        row1_sorted_n13 <= row1_sorted_mux_n13;
        row1_sorted_n14 <= row1_sorted_mux_n14;
        row1_sorted_n15 <= row1_sorted_mux_n15;
        row1_sorted_n16 <= row1_sorted_mux_n16;
        row1_sorted_n17 <= row1_sorted_mux_n17;
        row1_sorted_n18 <= row1_sorted_mux_n18;
        row1_sorted_n19 <= row1_sorted_mux_n19;
        row1_sorted_n20 <= row1_sorted_mux_n20;
        row1_sorted_n21 <= row1_sorted_mux_n21;
        row1_sorted_n22 <= row1_sorted_mux_n22;
        row1_sorted_n23 <= row1_sorted_mux_n23;
        row1_sorted_n24 <= row1_sorted_mux_n24;
        row1_source <= row1_source_mux;
        row1_source_n2 <= row1_source_mux_n2;
        row1_source_n3 <= row1_source_mux_n3;
        row1_source_n4 <= row1_source_mux_n4;
        if (start) given_ridge_at1 <= given_ridge;
        row1_least_regular <= row1_least_regular_sum;
        row1_sorted_at4 <= row1_sorted;
        row1_too_small <= row1_too_small_less;
        row1_pivot <= row1_pivot_mux_n3;
        row1_root_zero_pairs <= row1_root_zero_pairs_mux_n8;
        row1_pivot_at5 <= row1_pivot;
        row1_root_argument_reg <= row1_root_argument_joined;
        row1_root_argument <= row1_root_argument_bits_n9;
        row1_root_start <= row1_root_start_mux;
        row1_root_fall <= row1_root_fall_mux;
        row1_root_along_at7 <= row1_root_along;
        row1_root_descent <= row1_root_descent_product;
        row1_root_start_at8 <= row1_root_start;
        row1_root_mantissa <= row1_root_mantissa_diff;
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
        row1_factor_shift_turn <= row1_factor_shift_turn_joined_n3;
        if (valid_at3) row1_sorted_at4_n2 <= row1_sorted_n2;
        if (valid_at3) row1_sorted_at4_n3 <= row1_sorted_n3;
        if (valid_at3) row1_sorted_at4_n4 <= row1_sorted_n4;
        if (valid_at3) row1_sorted_at4_n5 <= row1_sorted_n5;
        if (valid_at3) row1_sorted_at4_n6 <= row1_sorted_n6;
        if (valid_at3) row1_sorted_at4_n7 <= row1_sorted_n7;
        if (valid_at3) row1_sorted_at4_n8 <= row1_sorted_n8;
        if (valid_at3) row1_sorted_at4_n9 <= row1_sorted_n9;
        row1_factor_shift_operand0 <= row1_factor_shift_operand0_mux;
        if (valid_at5) row1_root_zero_pairs_at6 <= row1_root_zero_pairs;
        row1_factor_shift_exact <= row1_factor_shift_exact_mux_n4;
        row1_factor_shift_value <= row1_factor_shift_value_mux_n2;
        row1_factor_shift_value_saturated <= row1_factor_shift_value_saturated_not;
        row1_factor_shift_value_at9 <= row1_factor_shift_value;
        row1_factor_shift_value_at10 <= row1_factor_shift_value_at9;
        if (valid_at9) row1_root_mantissa_at10 <= row1_root_mantissa;
        row1_factor_exact_term <= row1_factor_exact_term_product;
        row1_factor_value <= row1_factor_value_mux_n2;
        row1_factor_value_saturated <= row1_factor_value_saturated_not;
        row1_r <= row1_r_mux_n2;
        row1_r_saturated <= row1_r_saturated_not;
        if (sys_reset) valid_at13 <= 1'd0; else valid_at13 <= valid_at12;
        if (valid_at13) row1_r_at14 <= row1_r;
        if (sys_reset) valid_at14 <= 1'd0; else valid_at14 <= valid_at13;
        if (valid_at14) row1_r_at15 <= row1_r;
        if (sys_reset) valid_at15 <= 1'd0; else valid_at15 <= valid_at14;
        if (valid_at15) row1_r_at16 <= row1_r;
        if (sys_reset) valid_at16 <= 1'd0; else valid_at16 <= valid_at15;
        if (valid_at16) row1_r_at17 <= row1_r;
        if (sys_reset) valid_at17 <= 1'd0; else valid_at17 <= valid_at16;
        if (valid_at17) row1_r_at18 <= row1_r;
        if (sys_reset) valid_at18 <= 1'd0; else valid_at18 <= valid_at17;
        if (valid_at18) row1_r_at19 <= row1_r;
        if (sys_reset) valid_at19 <= 1'd0; else valid_at19 <= valid_at18;
        if (valid_at19) row1_r_at20 <= row1_r;
        row1_z <= row1_z_mux_n2;
        row1_z_saturated <= row1_z_saturated_not;
        if (sys_reset) valid_at20 <= 1'd0; else valid_at20 <= valid_at19;
        if (valid_at20) row1_z_at21 <= row1_z;
        if (sys_reset) valid_at21 <= 1'd0; else valid_at21 <= valid_at20;
        if (valid_at21) row1_z_at22 <= row1_z;
        if (sys_reset) valid_at22 <= 1'd0; else valid_at22 <= valid_at21;
        if (sys_reset) valid_at23 <= 1'd0; else valid_at23 <= valid_at22;
        if (sys_reset) valid_at24 <= 1'd0; else valid_at24 <= valid_at23;
        if (sys_reset) valid_at25 <= 1'd0; else valid_at25 <= valid_at24;
        if (sys_reset) valid_at26 <= 1'd0; else valid_at26 <= valid_at25;
        if (sys_reset) valid_at27 <= 1'd0; else valid_at27 <= valid_at26;
        if (sys_reset) valid_at28 <= 1'd0; else valid_at28 <= valid_at27;
        row1_left_turn <= row1_left_turn_joined_n3;
        if (valid_at3) row1_sorted_at4_n10 <= row1_sorted_n10;
        if (valid_at3) row1_sorted_at4_n11 <= row1_sorted_n11;
        if (valid_at3) row1_sorted_at4_n12 <= row1_sorted_n12;
        if (valid_at3) row1_sorted_at4_n13 <= row1_sorted_n13;
        if (valid_at3) row1_sorted_at4_n14 <= row1_sorted_n14;
        if (valid_at3) row1_sorted_at4_n15 <= row1_sorted_n15;
        if (valid_at19) row1_sorted_at20 <= row1_sorted_at4_n15;
        if (valid_at3) row1_sorted_at4_n16 <= row1_sorted_n16;
        if (valid_at19) row1_sorted_at20_n2 <= row1_sorted_at4_n16;
        if (valid_at3) row1_sorted_at4_n17 <= row1_sorted_n17;
        if (valid_at19) row1_sorted_at20_n3 <= row1_sorted_at4_n17;
        if (valid_at3) row1_sorted_at4_n18 <= row1_sorted_n18;
        if (valid_at19) row1_sorted_at20_n4 <= row1_sorted_at4_n18;
        if (valid_at3) row1_sorted_at4_n19 <= row1_sorted_n19;
        if (valid_at19) row1_sorted_at20_n5 <= row1_sorted_at4_n19;
        if (valid_at3) row1_sorted_at4_n20 <= row1_sorted_n20;
        if (valid_at19) row1_sorted_at20_n6 <= row1_sorted_at4_n20;
        if (valid_at3) row1_sorted_at4_n21 <= row1_sorted_n21;
        if (valid_at19) row1_sorted_at20_n7 <= row1_sorted_at4_n21;
        if (valid_at3) row1_sorted_at4_n22 <= row1_sorted_n22;
        if (valid_at19) row1_sorted_at20_n8 <= row1_sorted_at4_n22;
        if (valid_at3) row1_sorted_at4_n23 <= row1_sorted_n23;
        if (valid_at19) row1_sorted_at20_n9 <= row1_sorted_at4_n23;
        if (valid_at3) row1_sorted_at4_n24 <= row1_sorted_n24;
        if (valid_at19) row1_sorted_at20_n10 <= row1_sorted_at4_n24;
        row1_left_operand0 <= row1_left_operand0_mux;
        if (valid_at13) row1_factor_value_at14 <= row1_factor_value;
        if (valid_at14) row1_factor_value_at15 <= row1_factor_value;
        if (valid_at15) row1_factor_value_at16 <= row1_factor_value;
        if (valid_at16) row1_factor_value_at17 <= row1_factor_value;
        if (valid_at17) row1_factor_value_at18 <= row1_factor_value;
        if (valid_at18) row1_factor_value_at19 <= row1_factor_value;
        row1_left_operand1 <= row1_left_operand1_mux;
        row1_factor_value_at16_n2 <= row1_factor_value;
        if (valid_at19) row1_factor_value_at20 <= row1_factor_value;
        row1_left_operand2 <= row1_left_operand2_mux;
        row1_left_operand4 <= row1_left_operand4_mux;
        if (valid_at20) row1_factor_value_at21 <= row1_factor_value;
        row1_left_operand5 <= row1_left_operand5_mux;
        row1_left_operand6 <= row1_left_operand6_mux;
        row1_left_signed <= row1_left_signed_neg;
        row1_left_operand2_at17 <= row1_left_operand2;
        row1_left_term <= row1_left_term_product;
        row1_left_signed_n2 <= row1_left_signed_mux;
        row1_left_operand5_at17 <= row1_left_operand5;
        row1_left_term_n2 <= row1_left_term_product_n2;
        row1_left_operand0_at17 <= row1_left_operand0;
        row1_left_operand0_at18 <= row1_left_operand0_at17;
        row1_left_exact_part <= row1_left_exact_part_sum;
        row1_left_term_at19 <= row1_left_term_n2;
        row1_left_exact <= row1_left_exact_sum;
        row1_left_value <= row1_left_value_mux_n2;
        row1_left_value_saturated <= row1_left_value_saturated_not;
        if (valid_at21) row1_left_value_at22 <= row1_left_value;
        row3_least_energy <= row3_least_energy_mux;
        row3_with_least_energy <= row3_with_least_energy_mux;
        if (sys_reset) valid_at29 <= 1'd0; else valid_at29 <= valid_at28;
        if (valid_at29) row3_least_energy_at30 <= row3_least_energy;
        if (valid_at29) row3_with_least_energy_at30 <= row3_with_least_energy;
        row3_with_least_energy_n2 <= row3_with_least_energy_mux_n2;
        if (valid_at28) row1_left_value_at29 <= row1_left_value;
        row1_left_value_at34 <= row1_left_value;
        row3_sorted <= row3_sorted_mux;
        if (valid_at22) row1_left_value_at23 <= row1_left_value;
        if (valid_at29) row1_left_value_at30 <= row1_left_value;
        row3_sorted_n2 <= row3_sorted_mux_n2;
        if (valid_at23) row1_left_value_at24 <= row1_left_value;
        if (valid_at23) row3_sorted_reg <= row3_sorted_neg;
        if (sys_reset) valid_at30 <= 1'd0; else valid_at30 <= valid_at29;
        if (valid_at30) row3_sorted_reg_n2 <= row3_sorted_neg;
        row3_sorted_n3 <= row3_sorted_mux_n3;
        if (valid_at24) row1_left_value_at25 <= row1_left_value;
        row3_sorted_n4 <= row3_sorted_mux_n4;
        if (valid_at25) row1_left_value_at26 <= row1_left_value;
        if (valid_at30) row1_left_value_at31 <= row1_left_value;
        if (valid_at25) row3_sorted_reg_n3 <= row3_sorted_neg;
        row3_sorted_n5 <= row3_sorted_mux_n5;
        if (valid_at26) row1_left_value_at27 <= row1_left_value;
        if (sys_reset) valid_at31 <= 1'd0; else valid_at31 <= valid_at30;
        if (valid_at31) row1_left_value_at32 <= row1_left_value;
        row3_sorted_n6 <= row3_sorted_mux_n6;
        row3_with_least_energy_at35 <= row3_with_least_energy_n2;
        if (valid_at27) row1_left_value_at28 <= row1_left_value;
        if (sys_reset) valid_at32 <= 1'd0; else valid_at32 <= valid_at31;
        if (valid_at32) row1_left_value_at33 <= row1_left_value;
        row3_sorted_n7 <= row3_sorted_mux_n7;
        row3_sorted_n8 <= row3_sorted_mux_n8;
        row3_sorted_n9 <= row3_sorted_mux_n9;
        row3_sorted_n10 <= row3_sorted_mux_n10;
        row3_sorted_n11 <= row3_sorted_mux_n11;
        row3_sorted_n12 <= row3_sorted_mux_n12;
        row3_sorted_n13 <= row3_sorted_mux_n13;
        row3_sorted_n14 <= row3_sorted_mux_n14;
        row3_sorted_n15 <= row3_sorted_mux_n15;
        if (valid_at30) row1_r_at31 <= row1_r_at15;
        if (valid_at32) row1_r_at33 <= row1_r_at17;
        row3_sorted_r <= row3_sorted_r_mux;
        if (valid_at31) row1_r_at32 <= row1_r_at16;
        if (sys_reset) valid_at33 <= 1'd0; else valid_at33 <= valid_at32;
        if (valid_at33) row1_r_at34 <= row1_r_at18;
        row3_sorted_r_n2 <= row3_sorted_r_mux_n2;
        row3_sorted_r_n3 <= row3_sorted_r_mux_n3;
        row3_sorted_r_n4 <= row3_sorted_r_mux_n4;
        row3_sorted_r_n5 <= row3_sorted_r_mux_n5;
        row3_sorted_r_n6 <= row3_sorted_r_mux_n6;
        if (valid_at3) row1_source_at4 <= row1_source;
        if (valid_at19) row1_source_at20 <= row1_source_at4;
        row3_source <= row1_source_at20;
        if (valid_at3) row1_source_at4_n2 <= row1_source_n2;
        if (valid_at19) row1_source_at20_n2 <= row1_source_at4_n2;
        if (valid_at3) row1_source_at4_n3 <= row1_source_n3;
        if (valid_at19) row1_source_at20_n3 <= row1_source_at4_n3;
        if (valid_at3) row1_source_at4_n4 <= row1_source_n4;
        if (valid_at19) row1_source_at20_n4 <= row1_source_at4_n4;
        row3_source_n2 <= row3_source_mux;
        row3_source_n3 <= row3_source_mux_n2;
        row3_source_n4 <= row3_source_mux_n3;
        if (valid_at16) given_ridge_at17 <= given_ridge_at1;
        if (valid_at32) given_ridge_at33 <= given_ridge_at17;
        row3_least_regular <= row3_least_regular_sum;
        row3_sorted_at36 <= row3_sorted;
        row3_too_small <= row3_too_small_less;
        if (valid_at5) row1_singular_at6 <= row1_singular;
        if (valid_at21) row1_singular_at22 <= row1_singular_at6;
        row3_pivot <= row3_pivot_mux_n3;
        row3_root_zero_pairs <= row3_root_zero_pairs_mux_n8;
        row3_pivot_at37 <= row3_pivot;
        row3_root_argument_reg <= row3_root_argument_joined;
        row3_root_argument <= row3_root_argument_bits_n9;
        row3_root_start <= row3_root_start_mux;
        row3_root_fall <= row3_root_fall_mux;
        row3_root_along_at39 <= row3_root_along;
        row3_root_descent <= row3_root_descent_product;
        row3_root_start_at40 <= row3_root_start;
        row3_root_mantissa <= row3_root_mantissa_diff;
        if (sys_reset) valid_at34 <= 1'd0; else valid_at34 <= valid_at33;
        if (sys_reset) valid_at35 <= 1'd0; else valid_at35 <= valid_at34;
        if (sys_reset) valid_at36 <= 1'd0; else valid_at36 <= valid_at35;
        if (sys_reset) valid_at37 <= 1'd0; else valid_at37 <= valid_at36;
        if (sys_reset) valid_at38 <= 1'd0; else valid_at38 <= valid_at37;
        if (sys_reset) valid_at39 <= 1'd0; else valid_at39 <= valid_at38;
        if (sys_reset) valid_at40 <= 1'd0; else valid_at40 <= valid_at39;
        if (sys_reset) valid_at41 <= 1'd0; else valid_at41 <= valid_at40;
        if (sys_reset) valid_at42 <= 1'd0; else valid_at42 <= valid_at41;
        row3_factor_shift_turn <= row3_factor_shift_turn_joined_n2;
        if (valid_at35) row3_sorted_at36_n2 <= row3_sorted_n2;
        if (valid_at35) row3_sorted_at36_n3 <= row3_sorted_n3;
        if (valid_at35) row3_sorted_at36_n4 <= row3_sorted_n4;
        if (valid_at35) row3_sorted_at36_n5 <= row3_sorted_n5;
        if (valid_at35) row3_sorted_at36_n6 <= row3_sorted_n6;
        if (valid_at36) row3_sorted_at37 <= row3_sorted_n7;
        row3_factor_shift_operand0 <= row3_factor_shift_operand0_mux;
        if (valid_at37) row3_root_zero_pairs_at38 <= row3_root_zero_pairs;
        row3_factor_shift_exact <= row3_factor_shift_exact_mux_n4;
        row3_factor_shift_value <= row3_factor_shift_value_mux_n2;
        row3_factor_shift_value_saturated <= row3_factor_shift_value_saturated_not;
        row3_factor_shift_value_at41 <= row3_factor_shift_value;
        row3_factor_shift_value_at42 <= row3_factor_shift_value_at41;
        if (valid_at41) row3_root_mantissa_at42 <= row3_root_mantissa;
        row3_factor_exact_term <= row3_factor_exact_term_product;
        row3_factor_value <= row3_factor_value_mux_n2;
        row3_factor_value_saturated <= row3_factor_value_saturated_not;
        row3_r <= row3_r_mux_n2;
        row3_r_saturated <= row3_r_saturated_not;
        if (sys_reset) valid_at43 <= 1'd0; else valid_at43 <= valid_at42;
        if (sys_reset) valid_at44 <= 1'd0; else valid_at44 <= valid_at43;
        if (sys_reset) valid_at45 <= 1'd0; else valid_at45 <= valid_at44;
        if (valid_at45) row3_r_at46 <= row3_r;
        if (sys_reset) valid_at46 <= 1'd0; else valid_at46 <= valid_at45;
        if (valid_at46) row3_r_at47 <= row3_r;
        if (sys_reset) valid_at47 <= 1'd0; else valid_at47 <= valid_at46;
        if (valid_at47) row3_r_at48 <= row3_r;
        if (sys_reset) valid_at48 <= 1'd0; else valid_at48 <= valid_at47;
        if (valid_at48) row3_r_at49 <= row3_r;
        if (sys_reset) valid_at49 <= 1'd0; else valid_at49 <= valid_at48;
        if (valid_at49) row3_r_at50 <= row3_r;
        row3_z <= row3_z_mux_n2;
        row3_z_saturated <= row3_z_saturated_not;
        if (sys_reset) valid_at50 <= 1'd0; else valid_at50 <= valid_at49;
        if (valid_at50) row3_z_at51 <= row3_z;
        if (sys_reset) valid_at51 <= 1'd0; else valid_at51 <= valid_at50;
        if (valid_at51) row3_z_at52 <= row3_z;
        if (sys_reset) valid_at52 <= 1'd0; else valid_at52 <= valid_at51;
        if (sys_reset) valid_at53 <= 1'd0; else valid_at53 <= valid_at52;
        row3_left_turn <= row3_left_turn_joined_n2;
        if (valid_at35) row3_sorted_at36_n7 <= row3_sorted_n8;
        if (valid_at35) row3_sorted_at36_n8 <= row3_sorted_n9;
        if (valid_at35) row3_sorted_at36_n9 <= row3_sorted_n10;
        if (valid_at35) row3_sorted_at36_n10 <= row3_sorted_n11;
        if (valid_at35) row3_sorted_at36_n11 <= row3_sorted_n12;
        if (valid_at35) row3_sorted_at36_n12 <= row3_sorted_n13;
        if (valid_at51) row3_sorted_at52 <= row3_sorted_at36_n12;
        if (valid_at35) row3_sorted_at36_n13 <= row3_sorted_n14;
        if (valid_at51) row3_sorted_at52_n2 <= row3_sorted_at36_n13;
        if (valid_at36) row3_sorted_at37_n2 <= row3_sorted_n15;
        if (valid_at52) row3_sorted_at53 <= row3_sorted_at37_n2;
        row3_left_operand0 <= row3_left_operand0_mux;
        if (valid_at45) row3_factor_value_at46 <= row3_factor_value;
        if (valid_at46) row3_factor_value_at47 <= row3_factor_value;
        if (valid_at47) row3_factor_value_at48 <= row3_factor_value;
        if (valid_at48) row3_factor_value_at49 <= row3_factor_value;
        row3_left_operand1 <= row3_left_operand1_mux;
        row3_factor_value_at48_n2 <= row3_factor_value;
        if (valid_at49) row3_factor_value_at50 <= row3_factor_value;
        row3_left_operand2 <= row3_left_operand2_mux;
        row3_left_operand4 <= row3_left_operand4_mux;
        if (valid_at50) row3_factor_value_at51 <= row3_factor_value;
        row3_left_operand5 <= row3_left_operand5_mux;
        row3_left_operand6 <= row3_left_operand6_mux;
        row3_left_signed <= row3_left_signed_neg;
        row3_left_operand2_at49 <= row3_left_operand2;
        row3_left_term <= row3_left_term_product;
        row3_left_signed_n2 <= row3_left_signed_mux;
        row3_left_operand5_at49 <= row3_left_operand5;
        row3_left_term_n2 <= row3_left_term_product_n2;
        row3_left_operand0_at49 <= row3_left_operand0;
        row3_left_operand0_at50 <= row3_left_operand0_at49;
        row3_left_exact_part <= row3_left_exact_part_sum;
        row3_left_term_at51 <= row3_left_term_n2;
        row3_left_exact <= row3_left_exact_sum;
        row3_left_value <= row3_left_value_mux_n2;
        row3_left_value_saturated <= row3_left_value_saturated_not;
        if (valid_at53) row3_left_value_at54 <= row3_left_value;
        row5_with_least_energy <= row5_with_least_energy_mux;
        row3_left_value_at59 <= row3_left_value;
        row5_sorted <= row5_sorted_mux;
        if (sys_reset) valid_at54 <= 1'd0; else valid_at54 <= valid_at53;
        if (valid_at54) row3_left_value_at55 <= row3_left_value;
        row5_sorted_n2 <= row3_left_value_at55;
        if (sys_reset) valid_at55 <= 1'd0; else valid_at55 <= valid_at54;
        if (valid_at55) row3_left_value_at56 <= row3_left_value;
        if (valid_at55) row5_sorted_reg <= row5_sorted_neg;
        row5_sorted_n3 <= row5_sorted_mux_n2;
        if (sys_reset) valid_at56 <= 1'd0; else valid_at56 <= valid_at55;
        if (valid_at56) row3_left_value_at57 <= row3_left_value;
        row5_sorted_n4 <= row5_sorted_mux_n3;
        row5_with_least_energy_at60 <= row5_with_least_energy;
        if (sys_reset) valid_at57 <= 1'd0; else valid_at57 <= valid_at56;
        if (valid_at57) row3_left_value_at58 <= row3_left_value;
        row5_sorted_n5 <= row5_sorted_mux_n4;
        row5_sorted_n6 <= row5_sorted_mux_n5;
        row5_sorted_n7 <= row5_sorted_mux_n6;
        row5_sorted_n8 <= row5_sorted_mux_n7;
        if (valid_at35) row3_sorted_r_at36 <= row3_sorted_r_n3;
        if (valid_at51) row3_sorted_r_at52 <= row3_sorted_r_at36;
        if (valid_at35) row3_sorted_r_at36_n2 <= row3_sorted_r_n5;
        if (valid_at51) row3_sorted_r_at52_n2 <= row3_sorted_r_at36_n2;
        row5_sorted_r <= row5_sorted_r_mux;
        if (valid_at35) row3_sorted_r_at36_n3 <= row3_sorted_r_n4;
        if (valid_at51) row3_sorted_r_at52_n3 <= row3_sorted_r_at36_n3;
        if (valid_at35) row3_sorted_r_at36_n4 <= row3_sorted_r_n6;
        if (valid_at51) row3_sorted_r_at52_n4 <= row3_sorted_r_at36_n4;
        row5_sorted_r_n2 <= row5_sorted_r_mux_n2;
        row5_sorted_r_n3 <= row5_sorted_r_mux_n3;
        row5_sorted_r_n4 <= row5_sorted_r_mux_n4;
        row5_sorted_r_n5 <= row5_sorted_r_mux_n5;
        row5_sorted_r_n6 <= row5_sorted_r_mux_n6;
        row5_sorted_r_n7 <= row5_sorted_r_mux_n7;
        row5_sorted_r_n8 <= row5_sorted_r_mux_n8;
        if (valid_at35) row3_source_at36 <= row3_source;
        if (valid_at51) row3_source_at52 <= row3_source_at36;
        row5_source <= row3_source_at52;
        if (valid_at35) row3_source_at36_n2 <= row3_source_n2;
        if (valid_at51) row3_source_at52_n2 <= row3_source_at36_n2;
        row5_source_n2 <= row3_source_at52_n2;
        if (valid_at35) row3_source_at36_n3 <= row3_source_n3;
        if (valid_at51) row3_source_at52_n3 <= row3_source_at36_n3;
        if (valid_at35) row3_source_at36_n4 <= row3_source_n4;
        if (valid_at51) row3_source_at52_n4 <= row3_source_at36_n4;
        row5_source_n3 <= row5_source_mux;
        row5_source_n4 <= row5_source_mux_n2;
        if (valid_at48) given_ridge_at49 <= given_ridge_at33;
        row5_least_regular <= row5_least_regular_sum;
        row5_sorted_at61 <= row5_sorted;
        row5_too_small <= row5_too_small_less;
        if (valid_at37) row3_singular_at38 <= row3_singular_n2;
        if (valid_at53) row3_singular_at54 <= row3_singular_at38;
        row5_pivot <= row5_pivot_mux_n3;
        row5_root_zero_pairs <= row5_root_zero_pairs_mux_n8;
        row5_pivot_at62 <= row5_pivot;
        row5_root_argument_reg <= row5_root_argument_joined;
        row5_root_argument <= row5_root_argument_bits_n9;
        row5_root_start <= row5_root_start_mux;
        row5_root_fall <= row5_root_fall_mux;
        row5_root_along_at64 <= row5_root_along;
        row5_root_descent <= row5_root_descent_product;
        row5_root_start_at65 <= row5_root_start;
        row5_root_mantissa <= row5_root_mantissa_diff;
        if (sys_reset) valid_at58 <= 1'd0; else valid_at58 <= valid_at57;
        if (sys_reset) valid_at59 <= 1'd0; else valid_at59 <= valid_at58;
        if (sys_reset) valid_at60 <= 1'd0; else valid_at60 <= valid_at59;
        if (sys_reset) valid_at61 <= 1'd0; else valid_at61 <= valid_at60;
        if (sys_reset) valid_at62 <= 1'd0; else valid_at62 <= valid_at61;
        if (sys_reset) valid_at63 <= 1'd0; else valid_at63 <= valid_at62;
        if (sys_reset) valid_at64 <= 1'd0; else valid_at64 <= valid_at63;
        if (sys_reset) valid_at65 <= 1'd0; else valid_at65 <= valid_at64;
        row5_factor_shift_turn <= row5_factor_shift_turn_joined_n2;
        if (valid_at60) row5_sorted_at61_n2 <= row5_sorted_n2;
        if (valid_at60) row5_sorted_at61_n3 <= row5_sorted_n3;
        if (valid_at60) row5_sorted_at61_n4 <= row5_sorted_n4;
        if (valid_at61) row5_sorted_at62 <= row5_sorted_n5;
        row5_factor_shift_operand0 <= row5_factor_shift_operand0_mux;
        if (valid_at62) row5_root_zero_pairs_at63 <= row5_root_zero_pairs;
        row5_factor_shift_exact <= row5_factor_shift_exact_mux_n4;
        row5_factor_shift_value <= row5_factor_shift_value_mux_n2;
        row5_factor_shift_value_saturated <= row5_factor_shift_value_saturated_not;
        row5_factor_shift_value_at66 <= row5_factor_shift_value;
        row5_factor_shift_value_at67 <= row5_factor_shift_value_at66;
        if (sys_reset) valid_at66 <= 1'd0; else valid_at66 <= valid_at65;
        if (valid_at66) row5_root_mantissa_at67 <= row5_root_mantissa;
        row5_factor_exact_term <= row5_factor_exact_term_product;
        row5_factor_value <= row5_factor_value_mux_n2;
        row5_factor_value_saturated <= row5_factor_value_saturated_not;
        row5_r <= row5_r_mux_n2;
        row5_r_saturated <= row5_r_saturated_not;
        if (sys_reset) valid_at67 <= 1'd0; else valid_at67 <= valid_at66;
        if (sys_reset) valid_at68 <= 1'd0; else valid_at68 <= valid_at67;
        if (sys_reset) valid_at69 <= 1'd0; else valid_at69 <= valid_at68;
        if (sys_reset) valid_at70 <= 1'd0; else valid_at70 <= valid_at69;
        if (valid_at70) row5_r_at71 <= row5_r;
        if (sys_reset) valid_at71 <= 1'd0; else valid_at71 <= valid_at70;
        if (valid_at71) row5_r_at72 <= row5_r;
        if (sys_reset) valid_at72 <= 1'd0; else valid_at72 <= valid_at71;
        if (valid_at72) row5_r_at73 <= row5_r;
        row5_z <= row5_z_mux_n2;
        row5_z_saturated <= row5_z_saturated_not;
        if (sys_reset) valid_at73 <= 1'd0; else valid_at73 <= valid_at72;
        if (valid_at73) row5_z_at74 <= row5_z;
        if (sys_reset) valid_at74 <= 1'd0; else valid_at74 <= valid_at73;
        if (valid_at74) row5_z_at75 <= row5_z;
        row5_left_turn <= row5_left_turn_joined;
        if (valid_at60) row5_sorted_at61_n5 <= row5_sorted_n6;
        if (valid_at60) row5_sorted_at61_n6 <= row5_sorted_n7;
        if (valid_at61) row5_sorted_at62_n2 <= row5_sorted_n8;
        row5_left_operand0 <= row5_left_operand0_mux;
        if (valid_at70) row5_factor_value_at71 <= row5_factor_value;
        if (valid_at71) row5_factor_value_at72 <= row5_factor_value;
        row5_left_operand1 <= row5_left_operand1_mux;
        row5_factor_value_at73 <= row5_factor_value;
        if (valid_at72) row5_factor_value_at73_n2 <= row5_factor_value;
        row5_left_operand2 <= row5_left_operand2_mux;
        row5_left_operand4 <= row5_left_operand4_mux;
        row5_left_operand5 <= row5_left_operand5_mux;
        row5_left_operand6 <= row5_left_operand6_mux;
        row5_left_signed <= row5_left_signed_neg;
        row5_left_operand2_at74 <= row5_left_operand2;
        row5_left_term <= row5_left_term_product;
        row5_left_signed_n2 <= row5_left_signed_mux;
        row5_left_operand5_at74 <= row5_left_operand5;
        row5_left_term_n2 <= row5_left_term_product_n2;
        row5_left_operand0_at74 <= row5_left_operand0;
        row5_left_operand0_at75 <= row5_left_operand0_at74;
        row5_left_exact_part <= row5_left_exact_part_sum;
        row5_left_term_at76 <= row5_left_term_n2;
        row5_left_exact <= row5_left_exact_sum;
        row5_left_value <= row5_left_value_mux_n2;
        row5_left_value_saturated <= row5_left_value_saturated_not;
        if (valid_at64) given_ridge_at65 <= given_ridge_at49;
        row7_least_regular <= row7_least_regular_sum;
        row5_left_value_at79 <= row5_left_value;
        row7_too_small <= row7_too_small_less;
        if (valid_at62) row5_singular_at63 <= row5_singular_n2;
        if (sys_reset) valid_at75 <= 1'd0; else valid_at75 <= valid_at74;
        if (sys_reset) valid_at76 <= 1'd0; else valid_at76 <= valid_at75;
        if (sys_reset) valid_at77 <= 1'd0; else valid_at77 <= valid_at76;
        if (sys_reset) valid_at78 <= 1'd0; else valid_at78 <= valid_at77;
        if (valid_at78) row5_singular_at79 <= row5_singular_at63;
        row7_pivot <= row7_pivot_mux_n3;
        row7_root_zero_pairs <= row7_root_zero_pairs_mux_n8;
        row7_pivot_at80 <= row7_pivot;
        row7_root_argument_reg <= row7_root_argument_joined;
        row7_root_argument <= row7_root_argument_bits_n9;
        row7_root_start <= row7_root_start_mux;
        row7_root_fall <= row7_root_fall_mux;
        row7_root_along_at82 <= row7_root_along;
        row7_root_descent <= row7_root_descent_product;
        row7_root_start_at83 <= row7_root_start;
        row7_root_mantissa <= row7_root_mantissa_diff;
        if (sys_reset) valid_at79 <= 1'd0; else valid_at79 <= valid_at78;
        if (sys_reset) valid_at80 <= 1'd0; else valid_at80 <= valid_at79;
        if (sys_reset) valid_at81 <= 1'd0; else valid_at81 <= valid_at80;
        row7_factor_shift_turn <= row7_factor_shift_turn_joined;
        if (valid_at79) row5_left_value_at80 <= row5_left_value;
        if (valid_at80) row5_left_value_at81 <= row5_left_value;
        row7_factor_shift_operand0 <= row7_factor_shift_operand0_mux;
        if (valid_at80) row7_root_zero_pairs_at81 <= row7_root_zero_pairs;
        row7_factor_shift_exact <= row7_factor_shift_exact_mux_n4;
        row7_factor_shift_value <= row7_factor_shift_value_mux_n2;
        row7_factor_shift_value_saturated <= row7_factor_shift_value_saturated_not;
        row7_factor_shift_value_at84 <= row7_factor_shift_value;
        row7_factor_shift_value_at85 <= row7_factor_shift_value_at84;
        if (sys_reset) valid_at82 <= 1'd0; else valid_at82 <= valid_at81;
        if (sys_reset) valid_at83 <= 1'd0; else valid_at83 <= valid_at82;
        if (sys_reset) valid_at84 <= 1'd0; else valid_at84 <= valid_at83;
        if (valid_at84) row7_root_mantissa_at85 <= row7_root_mantissa;
        row7_factor_exact_term <= row7_factor_exact_term_product;
        row7_factor_value <= row7_factor_value_mux_n2;
        row7_factor_value_saturated <= row7_factor_value_saturated_not;
        row7_r <= row7_r_mux_n2;
        row7_r_saturated <= row7_r_saturated_not;
        if (sys_reset) valid_at85 <= 1'd0; else valid_at85 <= valid_at84;
        if (sys_reset) valid_at86 <= 1'd0; else valid_at86 <= valid_at85;
        if (sys_reset) valid_at87 <= 1'd0; else valid_at87 <= valid_at86;
        if (sys_reset) valid_at88 <= 1'd0; else valid_at88 <= valid_at87;
        if (valid_at88) row7_r_at89 <= row7_r;
        row7_z <= row7_z_mux_n2;
        row7_z_saturated <= row7_z_saturated_not;
        if (sys_reset) valid_at89 <= 1'd0; else valid_at89 <= valid_at88;
        if (valid_at89) row7_z_at90 <= row7_z;
        if (sys_reset) valid_at90 <= 1'd0; else valid_at90 <= valid_at89;
        if (valid_at90) row7_z_at91 <= row7_z;
        if (start) given_saturated_at1 <= given_saturated;
        saturated_at9 <= saturated;
        saturated_at10 <= saturated_n2;
        saturated_at11 <= saturated_n3;
        saturated_at12 <= saturated_n4;
        saturated_at13 <= saturated_n5;
        saturated_at14 <= saturated_n6;
        saturated_at15 <= saturated_n7;
        saturated_at16 <= saturated_n8;
        saturated_at17 <= saturated_n9;
        saturated_at18 <= saturated_n10;
        saturated_at19 <= saturated_n11;
        saturated_at20 <= saturated_n12;
        saturated_at21 <= saturated_n13;
        saturated_at22 <= saturated_n14;
        saturated_at23 <= saturated_n15;
        saturated_at24 <= saturated_n16;
        saturated_at25 <= saturated_n17;
        saturated_at26 <= saturated_n18;
        saturated_at27 <= saturated_n19;
        saturated_at28 <= saturated_n20;
        saturated_at29 <= saturated_n21;
        saturated_at30 <= saturated_n22;
        saturated_at31 <= saturated_n23;
        saturated_at32 <= saturated_n24;
        saturated_at33 <= saturated_n25;
        saturated_at34 <= saturated_n26;
        saturated_at35 <= saturated_n27;
        if (valid_at35) saturated_at36 <= saturated_n28;
        saturated_at41 <= saturated_n29;
        saturated_at42 <= saturated_n30;
        saturated_at43 <= saturated_n31;
        saturated_at44 <= saturated_n32;
        saturated_at45 <= saturated_n33;
        saturated_at46 <= saturated_n34;
        saturated_at47 <= saturated_n35;
        saturated_at48 <= saturated_n36;
        saturated_at49 <= saturated_n37;
        saturated_at50 <= saturated_n38;
        saturated_at51 <= saturated_n39;
        if (valid_at51) saturated_at52 <= saturated_n40;
        saturated_at54 <= saturated_n41;
        saturated_at55 <= saturated_n42;
        saturated_at56 <= saturated_n43;
        saturated_at57 <= saturated_n44;
        saturated_at58 <= saturated_n45;
        saturated_at59 <= saturated_n46;
        saturated_at60 <= saturated_n47;
        if (valid_at60) saturated_at61 <= saturated_n48;
        saturated_at66 <= saturated_n49;
        saturated_at67 <= saturated_n50;
        saturated_at68 <= saturated_n51;
        saturated_at69 <= saturated_n52;
        saturated_at70 <= saturated_n53;
        saturated_at71 <= saturated_n54;
        saturated_at72 <= saturated_n55;
        saturated_at73 <= saturated_n56;
        saturated_at74 <= saturated_n57;
        if (valid_at74) saturated_at75 <= saturated_n58;
        saturated_at79 <= saturated_n59;
        saturated_at80 <= saturated_n60;
        if (valid_at80) saturated_at81 <= saturated_n61;
        saturated_at84 <= saturated_n62;
        saturated_at85 <= saturated_n63;
        if (valid_at85) saturated_at86 <= saturated_n64;
        saturated_at88 <= saturated_n65;
        saturated_at89 <= saturated_n66;
        saturated_at90 <= saturated_n67;
        any_saturated <= saturated_n68;
        if (valid_at29) row1_r_at30 <= row1_r_at14;
        if (valid_at45) row1_r_at46 <= row1_r_at30;
        if (valid_at61) row1_r_at62 <= row1_r_at46;
        if (valid_at77) row1_r_at78 <= row1_r_at62;
        if (valid_at35) row3_sorted_r_at36_n5 <= row3_sorted_r;
        if (valid_at51) row3_sorted_r_at52_n5 <= row3_sorted_r_at36_n5;
        if (valid_at67) row3_sorted_r_at68 <= row3_sorted_r_at52_n5;
        if (valid_at83) row3_sorted_r_at84 <= row3_sorted_r_at68;
        if (valid_at35) row3_sorted_r_at36_n6 <= row3_sorted_r_n2;
        if (valid_at51) row3_sorted_r_at52_n6 <= row3_sorted_r_at36_n6;
        if (valid_at67) row3_sorted_r_at68_n2 <= row3_sorted_r_at52_n6;
        if (valid_at83) row3_sorted_r_at84_n2 <= row3_sorted_r_at68_n2;
        if (valid_at60) row5_sorted_r_at61 <= row5_sorted_r;
        if (valid_at76) row5_sorted_r_at77 <= row5_sorted_r_at61;
        if (valid_at60) row5_sorted_r_at61_n2 <= row5_sorted_r_n2;
        if (valid_at76) row5_sorted_r_at77_n2 <= row5_sorted_r_at61_n2;
        if (valid_at60) row5_sorted_r_at61_n3 <= row5_sorted_r_n3;
        if (valid_at76) row5_sorted_r_at77_n3 <= row5_sorted_r_at61_n3;
        if (valid_at60) row5_sorted_r_at61_n4 <= row5_sorted_r_n4;
        if (valid_at76) row5_sorted_r_at77_n4 <= row5_sorted_r_at61_n4;
        if (valid_at36) row1_z_at37 <= row1_z_at21;
        if (valid_at52) row1_z_at53 <= row1_z_at37;
        if (valid_at68) row1_z_at69 <= row1_z_at53;
        if (valid_at84) row1_z_at85 <= row1_z_at69;
        if (valid_at37) row1_z_at38 <= row1_z_at22;
        if (valid_at53) row1_z_at54 <= row1_z_at38;
        if (valid_at69) row1_z_at70 <= row1_z_at54;
        if (valid_at85) row1_z_at86 <= row1_z_at70;
        if (valid_at61) row3_r_at62 <= row3_r_at46;
        if (valid_at77) row3_r_at78 <= row3_r_at62;
        if (valid_at60) row5_sorted_r_at61_n5 <= row5_sorted_r_n5;
        if (valid_at76) row5_sorted_r_at77_n5 <= row5_sorted_r_at61_n5;
        if (valid_at60) row5_sorted_r_at61_n6 <= row5_sorted_r_n6;
        if (valid_at76) row5_sorted_r_at77_n6 <= row5_sorted_r_at61_n6;
        if (valid_at60) row5_sorted_r_at61_n7 <= row5_sorted_r_n7;
        if (valid_at76) row5_sorted_r_at77_n7 <= row5_sorted_r_at61_n7;
        if (valid_at60) row5_sorted_r_at61_n8 <= row5_sorted_r_n8;
        if (valid_at76) row5_sorted_r_at77_n8 <= row5_sorted_r_at61_n8;
        if (valid_at66) row3_z_at67 <= row3_z_at51;
        if (valid_at82) row3_z_at83 <= row3_z_at67;
        if (valid_at67) row3_z_at68 <= row3_z_at52;
        if (valid_at83) row3_z_at84 <= row3_z_at68;
        if (valid_at86) row5_r_at87 <= row5_r_at71;
        if (valid_at87) row5_r_at88 <= row5_r_at72;
        if (valid_at88) row5_r_at89 <= row5_r_at73;
        if (valid_at89) row5_z_at90 <= row5_z_at74;
        if (valid_at90) row5_z_at91 <= row5_z_at75;
        if (valid_at60) row5_source_at61 <= row5_source;
        if (valid_at76) row5_source_at77 <= row5_source_at61;
        if (valid_at60) row5_source_at61_n2 <= row5_source_n2;
        if (valid_at76) row5_source_at77_n2 <= row5_source_at61_n2;
        if (valid_at60) row5_source_at61_n3 <= row5_source_n3;
        if (valid_at76) row5_source_at77_n3 <= row5_source_at61_n3;
        if (valid_at60) row5_source_at61_n4 <= row5_source_n4;
        if (valid_at76) row5_source_at77_n4 <= row5_source_at61_n4;
        if (valid_at80) given_ridge_at81 <= given_ridge_at65;
        if (start) given_user_at1 <= given_user;
        if (valid_at16) given_user_at17 <= given_user_at1;
        if (valid_at32) given_user_at33 <= given_user_at17;
        if (valid_at48) given_user_at49 <= given_user_at33;
        if (valid_at64) given_user_at65 <= given_user_at49;
        if (valid_at80) given_user_at81 <= given_user_at65;
        if (valid_at80) row7_singular_at81 <= row7_singular_n2;
        if (start) given_last_at1 <= given_last;
        if (valid_at16) given_last_at17 <= given_last_at1;
        if (valid_at32) given_last_at33 <= given_last_at17;
        if (valid_at48) given_last_at49 <= given_last_at33;
        if (valid_at64) given_last_at65 <= given_last_at49;
        if (valid_at80) given_last_at81 <= given_last_at65;
        if (sys_reset) valid_at91 <= 1'd0; else valid_at91 <= valid_at90;
    end
endmodule
// stbc-checksum:873c9f41
