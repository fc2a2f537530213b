// blast4_keep8_factoriser: R and z, by a Cholesky factorisation of the Gram matrix.
//
// Part of blast4_keep8. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10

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
    input wire [513:0] given;
    output reg [306:0] result;
    output reg done;

    // Local signals
    reg signed [20:0] given_gram_1_1;
    reg signed [20:0] given_gram_1_3;
    reg signed [20:0] given_gram_1_4;
    reg signed [20:0] given_gram_1_5;
    reg signed [20:0] given_gram_1_6;
    reg signed [20:0] given_gram_1_7;
    reg signed [20:0] given_gram_1_8;
    reg signed [20:0] given_matched_1;
    reg signed [20:0] given_matched_2;
    reg signed [20:0] given_gram_3_3;
    reg signed [20:0] given_gram_3_5;
    reg signed [20:0] given_gram_3_6;
    reg signed [20:0] given_gram_3_7;
    reg signed [20:0] given_gram_3_8;
    reg signed [20:0] given_matched_3;
    reg signed [20:0] given_matched_4;
    reg signed [20:0] given_gram_5_5;
    reg signed [20:0] given_gram_5_7;
    reg signed [20:0] given_gram_5_8;
    reg signed [20:0] given_matched_5;
    reg signed [20:0] given_matched_6;
    reg signed [20:0] given_gram_7_7;
    reg signed [20:0] given_matched_7;
    reg signed [20:0] given_matched_8;
    reg [7:0] given_user;
    reg given_saturated;
    reg given_last;
    reg row1_with_least_energy_less;
    reg signed [20:0] row1_least_energy_mux;
    reg signed [20:0] row1_least_energy;
    reg row1_with_least_energy_mux;
    reg row1_with_least_energy;
    reg row1_with_least_energy_less_n2;
    reg signed [20:0] row1_least_energy_mux_n2;
    reg signed [20:0] row1_least_energy_n2;
    reg [1:0] row1_with_least_energy_mux_n2;
    reg [1:0] row1_with_least_energy_n2;
    reg row1_with_least_energy_less_n3;
    reg [1:0] row1_with_least_energy_mux_n3;
    reg [1:0] row1_with_least_energy_n3;
    reg signed [20:0] given_gram_1_1_at1;
    reg signed [20:0] given_gram_3_3_at1;
    reg signed [20:0] given_gram_5_5_at1;
    reg signed [20:0] given_gram_7_7_at1;
    reg signed [20:0] row1_sorted_mux;
    reg signed [20:0] row1_sorted;
    reg signed [20:0] given_gram_1_3_at1;
    reg signed [20:0] given_gram_3_5_at1;
    reg signed [20:0] given_gram_3_7_at1;
    reg signed [20:0] row1_sorted_mux_n2;
    reg signed [20:0] row1_sorted_n2;
    reg signed [21:0] row1_sorted_neg;
    reg signed [21:0] row1_sorted_neg_n2;
    reg signed [21:0] row1_sorted_neg_n3;
    reg signed [20:0] given_gram_1_4_at1;
    reg signed [21:0] row1_sorted_reg;
    reg signed [21:0] row1_sorted_reg_n2;
    reg signed [21:0] row1_sorted_reg_n3;
    reg signed [21:0] row1_sorted_mux_n3;
    reg signed [21:0] row1_sorted_n3;
    reg signed [20:0] given_gram_1_5_at1;
    reg signed [20:0] given_gram_5_7_at1;
    reg signed [20:0] row1_sorted_mux_n4;
    reg signed [20:0] row1_sorted_n4;
    reg signed [21:0] row1_sorted_neg_n4;
    reg signed [21:0] row1_sorted_neg_n5;
    reg signed [20:0] given_gram_1_6_at1;
    reg signed [20:0] given_gram_3_6_at1;
    reg signed [21:0] row1_sorted_reg_n4;
    reg signed [21:0] row1_sorted_reg_n5;
    reg signed [21:0] row1_sorted_mux_n5;
    reg signed [21:0] row1_sorted_n5;
    reg signed [20:0] given_gram_1_7_at1;
    reg signed [20:0] row1_sorted_mux_n6;
    reg signed [20:0] row1_sorted_n6;
    reg signed [21:0] row1_sorted_neg_n6;
    reg signed [20:0] given_gram_1_8_at1;
    reg signed [20:0] given_gram_3_8_at1;
    reg signed [20:0] given_gram_5_8_at1;
    reg signed [21:0] row1_sorted_reg_n6;
    reg signed [21:0] row1_sorted_mux_n7;
    reg signed [21:0] row1_sorted_n7;
    reg signed [20:0] given_matched_1_at1;
    reg signed [20:0] given_matched_3_at1;
    reg signed [20:0] given_matched_5_at1;
    reg signed [20:0] given_matched_7_at1;
    reg signed [20:0] row1_sorted_mux_n8;
    reg signed [20:0] row1_sorted_n8;
    reg signed [20:0] given_matched_2_at1;
    reg signed [20:0] given_matched_4_at1;
    reg signed [20:0] given_matched_6_at1;
    reg signed [20:0] given_matched_8_at1;
    reg signed [20:0] row1_sorted_mux_n9;
    reg signed [20:0] row1_sorted_n9;
    reg signed [20:0] row1_sorted_mux_n10;
    reg signed [20:0] row1_sorted_n10;
    reg signed [20:0] row1_sorted_mux_n11;
    reg signed [20:0] row1_sorted_n11;
    reg signed [21:0] row1_sorted_mux_n12;
    reg signed [21:0] row1_sorted_n12;
    reg signed [20:0] row1_sorted_mux_n13;
    reg signed [20:0] row1_sorted_n13;
    reg signed [21:0] row1_sorted_mux_n14;
    reg signed [21:0] row1_sorted_n14;
    reg signed [20:0] row1_sorted_mux_n15;
    reg signed [20:0] row1_sorted_n15;
    reg signed [20:0] row1_sorted_mux_n16;
    reg signed [20:0] row1_sorted_n16;
    reg signed [20:0] row1_sorted_mux_n17;
    reg signed [20:0] row1_sorted_n17;
    reg signed [20:0] row1_sorted_mux_n18;
    reg signed [20:0] row1_sorted_n18;
    reg signed [21:0] row1_sorted_mux_n19;
    reg signed [21:0] row1_sorted_n19;
    reg signed [20:0] row1_sorted_mux_n20;
    reg signed [20:0] row1_sorted_n20;
    reg signed [20:0] row1_sorted_mux_n21;
    reg signed [20:0] row1_sorted_n21;
    reg signed [20:0] row1_sorted_mux_n22;
    reg signed [20:0] row1_sorted_n22;
    reg signed [20:0] row1_sorted_mux_n23;
    reg signed [20:0] row1_sorted_n23;
    reg signed [20:0] row1_sorted_mux_n24;
    reg signed [20:0] row1_sorted_n24;
    reg [1:0] row1_source_mux;
    reg [1:0] row1_source;
    reg row1_source_mux_n2;
    reg row1_source_n2;
    reg [1:0] row1_source_mux_n3;
    reg [1:0] row1_source_n3;
    reg [1:0] row1_source_mux_n4;
    reg [1:0] row1_source_n4;
    reg row1_too_small_less;
    reg row1_too_small;
    reg row1_pivot_less;
    reg signed row1_pivot_bits;
    reg row1_pivot_equal;
    reg [19:0] row1_pivot_bits_n2;
    reg row1_pivot_bits_n3;
    reg [19:0] row1_pivot_mux;
    reg [19:0] row1_pivot_mux_n2;
    reg [19:0] row1_pivot_mux_n3;
    reg [19:0] row1_pivot;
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
    reg [1:0] row1_root_zero_pairs_bits_n9;
    reg row1_root_zero_pairs_equal_n9;
    reg [3:0] row1_root_zero_pairs_mux_n9;
    reg [3:0] row1_root_zero_pairs;
    reg [17:0] row1_root_argument_bits;
    reg [19:0] row1_root_argument_joined;
    reg row1_root_argument_bits_n2;
    reg [19:0] row1_pivot_at5;
    reg [19:0] row1_root_argument_reg;
    reg [19:0] row1_root_argument_mux;
    reg [15:0] row1_root_argument_bits_n3;
    reg [19:0] row1_root_argument_joined_n2;
    reg row1_root_argument_bits_n4;
    reg [19:0] row1_root_argument_mux_n2;
    reg [11:0] row1_root_argument_bits_n5;
    reg [19:0] row1_root_argument_joined_n3;
    reg row1_root_argument_bits_n6;
    reg [19:0] row1_root_argument_mux_n3;
    reg [3:0] row1_root_argument_bits_n7;
    reg [19:0] row1_root_argument_joined_n4;
    reg row1_root_argument_bits_n8;
    reg [19:0] row1_root_argument_mux_n4;
    reg [16:0] row1_root_argument_bits_n9;
    reg [16:0] row1_root_argument;
    reg [5:0] row1_root_bend_bits;
    reg [10:0] row1_root_along;
    reg [16:0] row1_root_start_mux;
    reg [16:0] row1_root_start;
    reg [11:0] row1_root_fall_mux;
    reg [11:0] row1_root_fall;
    reg [7:0] row1_root_bend_mux;
    reg [7:0] row1_root_bend;
    reg [6:0] row1_root_bent_rows_bits;
    reg row1_root_bent_rows_bits_n2;
    reg row1_root_bent_rows_reg;
    reg [7:0] row1_root_bent_rows_mux;
    reg row1_root_bent_rows_bits_n3;
    reg row1_root_bent_rows_reg_n2;
    reg [7:0] row1_root_bent_rows_mux_n2;
    reg row1_root_bent_rows_bits_n4;
    reg row1_root_bent_rows_reg_n3;
    reg [7:0] row1_root_bent_rows_mux_n3;
    reg row1_root_bent_rows_bits_n5;
    reg row1_root_bent_rows_reg_n4;
    reg [7:0] row1_root_bent_rows_mux_n4;
    reg row1_root_bent_rows_bits_n6;
    reg row1_root_bent_rows_reg_n5;
    reg [7:0] row1_root_bent_rows_mux_n5;
    reg row1_root_bent_rows_bits_n7;
    reg row1_root_bent_rows_reg_n6;
    reg [7:0] row1_root_bent_rows_mux_n6;
    reg row1_root_bent_rows_bits_n8;
    reg row1_root_bent_rows_reg_n7;
    reg [7:0] row1_root_bent_rows_mux_n7;
    reg [8:0] row1_root_bent_rows_joined;
    reg [9:0] row1_root_bent_rows_sum;
    reg [9:0] row1_root_bent_rows;
    reg [8:0] row1_root_bent_rows_joined_n2;
    reg [9:0] row1_root_bent_rows_sum_n2;
    reg [9:0] row1_root_bent_rows_n2;
    reg [8:0] row1_root_bent_rows_joined_n3;
    reg [9:0] row1_root_bent_rows_sum_n3;
    reg [9:0] row1_root_bent_rows_n3;
    reg [7:0] row1_root_bent_rows_n4;
    reg [11:0] row1_root_bent_part_joined;
    reg [11:0] row1_root_bent_part_sum;
    reg [11:0] row1_root_bent_part;
    reg [9:0] row1_root_bent_part_joined_n2;
    reg [10:0] row1_root_bent_part_sum_n2;
    reg [10:0] row1_root_bent_part_n2;
    reg [14:0] row1_root_bent_joined;
    reg [14:0] row1_root_bent_sum;
    reg [14:0] row1_root_bent;
    reg [7:0] row1_root_slope_bits;
    reg valid_at1;
    reg valid_at2;
    reg valid_at3;
    reg valid_at4;
    reg valid_at5;
    reg valid_at6;
    reg valid_at7;
    reg [11:0] row1_root_fall_at8;
    reg [11:0] row1_root_slope_diff;
    reg [11:0] row1_root_slope;
    reg [10:0] row1_root_along_at7;
    reg [22:0] row1_root_descent_product;
    reg [22:0] row1_root_descent;
    reg [11:0] row1_root_mantissa_bits;
    reg [16:0] row1_root_start_at8;
    reg [16:0] row1_root_mantissa_diff;
    reg [16:0] row1_root_mantissa;
    reg row1_singular;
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
    reg signed [20:0] row1_sorted_at4;
    reg signed [21:0] row1_sorted_at4_n2;
    reg signed [20:0] row1_sorted_at4_n3;
    reg signed [21:0] row1_sorted_at4_n4;
    reg signed [20:0] row1_sorted_at4_n5;
    reg signed [21:0] row1_sorted_at4_n6;
    reg signed [20:0] row1_sorted_at4_n7;
    reg signed [20:0] row1_sorted_at4_n8;
    reg signed [21:0] row1_factor_shift_operand0_mux;
    reg signed [21:0] row1_factor_shift_operand0;
    reg [3:0] row1_root_zero_pairs_at6;
    reg signed [22:0] row1_factor_shift_exact_joined;
    reg row1_factor_shift_exact_bits;
    reg signed [22:0] row1_factor_shift_exact_mux;
    reg signed [24:0] row1_factor_shift_exact_joined_n2;
    reg row1_factor_shift_exact_bits_n2;
    reg signed [24:0] row1_factor_shift_exact_mux_n2;
    reg signed [28:0] row1_factor_shift_exact_joined_n3;
    reg row1_factor_shift_exact_bits_n3;
    reg signed [28:0] row1_factor_shift_exact_mux_n3;
    reg signed [23:0] row1_factor_shift_exact_bits_n4;
    reg signed [31:0] row1_factor_shift_exact_joined_n4;
    reg row1_factor_shift_exact_bits_n5;
    reg signed [31:0] row1_factor_shift_exact_mux_n4;
    reg signed [31:0] row1_factor_shift_exact;
    reg signed [29:0] row1_factor_shift_value_bits;
    reg signed [29:0] row1_factor_shift_value_sum;
    reg signed [28:0] row1_factor_shift_value_bits_n2;
    reg signed [11:0] row1_factor_shift_value_bits_n3;
    reg row1_factor_shift_value_equal;
    reg row1_factor_shift_value_equal_n2;
    reg row1_factor_shift_value_or;
    reg signed [17:0] row1_factor_shift_value_bits_n4;
    reg row1_factor_shift_value_bits_n5;
    reg signed [17:0] row1_factor_shift_value_mux;
    reg signed [17:0] row1_factor_shift_value_mux_n2;
    reg row1_factor_shift_value_saturated_not;
    reg signed [17:0] row1_factor_shift_value;
    reg row1_factor_shift_value_saturated;
    reg signed [17:0] row1_factor_shift_value_at9;
    reg signed [17:0] row1_factor_shift_value_at10;
    reg signed [17:0] row1_factor_shift_value_at11;
    reg signed [17:0] row1_factor_shift_value_at12;
    reg signed [17:0] row1_factor_shift_value_at13;
    reg signed [17:0] row1_factor_shift_value_at14;
    reg valid_at13;
    reg [16:0] row1_root_mantissa_at14;
    reg signed [34:0] row1_factor_exact_term_product;
    reg signed [34:0] row1_factor_exact_term;
    reg signed [19:0] row1_factor_value_bits;
    reg signed [19:0] row1_factor_value_sum;
    reg signed [18:0] row1_factor_value_bits_n2;
    reg signed [1:0] row1_factor_value_bits_n3;
    reg row1_factor_value_equal;
    reg row1_factor_value_equal_n2;
    reg row1_factor_value_or;
    reg signed [17:0] row1_factor_value_bits_n4;
    reg row1_factor_value_bits_n5;
    reg signed [17:0] row1_factor_value_mux;
    reg signed [17:0] row1_factor_value_mux_n2;
    reg row1_factor_value_saturated_not;
    reg signed [17:0] row1_factor_value;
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
    reg valid_at14;
    reg valid_at15;
    reg valid_at16;
    reg valid_at17;
    reg signed [10:0] row1_r_at18;
    reg valid_at18;
    reg signed [10:0] row1_r_at19;
    reg valid_at19;
    reg signed [10:0] row1_r_at20;
    reg valid_at20;
    reg signed [10:0] row1_r_at21;
    reg valid_at21;
    reg signed [10:0] row1_r_at22;
    reg valid_at22;
    reg signed [10:0] row1_r_at23;
    reg valid_at23;
    reg signed [10:0] row1_r_at24;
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
    reg valid_at24;
    reg signed [13:0] row1_z_at25;
    reg valid_at25;
    reg signed [13:0] row1_z_at26;
    reg signed [16:0] row1_left_operand2_bits;
    reg row1_left_operand2_bits_n2;
    reg row1_left_operand2_equal;
    reg row1_left_operand2_or;
    reg signed [17:0] row1_left_operand2_joined;
    reg signed [17:0] row1_left_operand2_bits_n3;
    reg valid_at26;
    reg valid_at27;
    reg row1_left_turn_or;
    reg valid_at28;
    reg row1_left_turn_or_n2;
    reg valid_at29;
    reg row1_left_turn_or_n3;
    reg valid_at30;
    reg row1_left_turn_or_n4;
    reg valid_at31;
    reg row1_left_turn_or_n5;
    reg valid_at32;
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
    reg signed [20:0] row1_sorted_at4_n9;
    reg signed [20:0] row1_sorted_at4_n10;
    reg signed [20:0] row1_sorted_at20;
    reg signed [21:0] row1_sorted_at4_n11;
    reg signed [21:0] row1_sorted_at20_n2;
    reg signed [20:0] row1_sorted_at4_n12;
    reg signed [20:0] row1_sorted_at20_n3;
    reg signed [21:0] row1_sorted_at4_n13;
    reg signed [21:0] row1_sorted_at20_n4;
    reg signed [20:0] row1_sorted_at4_n14;
    reg signed [20:0] row1_sorted_at20_n5;
    reg signed [20:0] row1_sorted_at4_n15;
    reg signed [20:0] row1_sorted_at20_n6;
    reg signed [20:0] row1_sorted_at4_n16;
    reg signed [20:0] row1_sorted_at20_n7;
    reg signed [20:0] row1_sorted_at4_n17;
    reg signed [20:0] row1_sorted_at20_n8;
    reg signed [21:0] row1_sorted_at4_n18;
    reg signed [21:0] row1_sorted_at20_n9;
    reg signed [20:0] row1_sorted_at4_n19;
    reg signed [20:0] row1_sorted_at20_n10;
    reg signed [20:0] row1_sorted_at4_n20;
    reg signed [20:0] row1_sorted_at20_n11;
    reg signed [20:0] row1_sorted_at4_n21;
    reg signed [20:0] row1_sorted_at20_n12;
    reg signed [20:0] row1_sorted_at4_n22;
    reg signed [20:0] row1_sorted_at20_n13;
    reg signed [20:0] row1_sorted_at4_n23;
    reg signed [20:0] row1_sorted_at20_n14;
    reg signed [21:0] row1_left_operand0_mux;
    reg signed [21:0] row1_left_operand0;
    reg signed [17:0] row1_left_operand2_reg;
    reg signed [17:0] row1_left_operand1_reg;
    reg signed [17:0] row1_left_operand2_reg_n2;
    reg signed [17:0] row1_left_operand1_reg_n2;
    reg signed [17:0] row1_left_operand2_reg_n3;
    reg signed [17:0] row1_left_operand2_reg_n4;
    reg signed [17:0] row1_left_operand1_mux;
    reg signed [17:0] row1_left_operand1;
    reg signed [17:0] row1_left_operand2_reg_n5;
    reg signed [17:0] row1_left_operand2_reg_n6;
    reg signed [17:0] row1_left_operand2_mux;
    reg signed [17:0] row1_left_operand2;
    reg signed [17:0] row1_left_operand4_mux;
    reg signed [17:0] row1_left_operand4;
    reg signed [17:0] row1_left_operand5_reg;
    reg signed [17:0] row1_left_operand5_mux;
    reg signed [17:0] row1_left_operand5;
    reg row1_left_operand6_mux;
    reg row1_left_operand6;
    reg signed [17:0] row1_left_signed_neg;
    reg signed [17:0] row1_left_signed;
    reg signed [17:0] row1_left_signed_neg_n2;
    reg signed [17:0] row1_left_signed_mux;
    reg signed [17:0] row1_left_signed_n2;
    reg signed [17:0] row1_left_operand2_at21;
    reg signed [34:0] row1_left_term_product;
    reg signed [34:0] row1_left_term;
    reg signed [17:0] row1_left_operand5_at21;
    reg signed [34:0] row1_left_term_product_n2;
    reg signed [34:0] row1_left_term_n2;
    reg signed [21:0] row1_left_operand0_at21;
    reg signed [21:0] row1_left_operand0_at22;
    reg signed [35:0] row1_left_exact_part_joined;
    reg signed [35:0] row1_left_exact_part_sum;
    reg signed [35:0] row1_left_exact_part;
    reg signed [34:0] row1_left_term_at23;
    reg signed [36:0] row1_left_exact_sum;
    reg signed [36:0] row1_left_exact;
    reg signed [23:0] row1_left_value_bits;
    reg signed [23:0] row1_left_value_sum;
    reg signed [22:0] row1_left_value_bits_n2;
    reg signed [2:0] row1_left_value_bits_n3;
    reg row1_left_value_equal;
    reg row1_left_value_equal_n2;
    reg row1_left_value_or;
    reg signed [20:0] row1_left_value_bits_n4;
    reg row1_left_value_bits_n5;
    reg signed [20:0] row1_left_value_mux;
    reg signed [20:0] row1_left_value_mux_n2;
    reg row1_left_value_saturated_not;
    reg signed [20:0] row1_left_value;
    reg row1_left_value_saturated;
    reg signed [20:0] row1_left_value_at26;
    reg row3_with_least_energy_less;
    reg signed [20:0] row3_least_energy_mux;
    reg signed [20:0] row3_least_energy;
    reg row3_with_least_energy_mux;
    reg row3_with_least_energy;
    reg valid_at33;
    reg signed [20:0] row3_least_energy_at34;
    reg row3_with_least_energy_less_n2;
    reg row3_with_least_energy_at34;
    reg [1:0] row3_with_least_energy_mux_n2;
    reg [1:0] row3_with_least_energy_n2;
    reg signed [20:0] row1_left_value_at33;
    reg signed [20:0] row1_left_value_at38;
    reg signed [20:0] row3_sorted_mux;
    reg signed [20:0] row3_sorted;
    reg signed [20:0] row1_left_value_at27;
    reg signed [20:0] row1_left_value_at34;
    reg signed [20:0] row3_sorted_mux_n2;
    reg signed [20:0] row3_sorted_n2;
    reg signed [21:0] row3_sorted_neg;
    reg signed [20:0] row1_left_value_at28;
    reg signed [21:0] row3_sorted_reg;
    reg valid_at34;
    reg signed [21:0] row3_sorted_reg_n2;
    reg signed [21:0] row3_sorted_mux_n3;
    reg signed [21:0] row3_sorted_n3;
    reg signed [20:0] row1_left_value_at29;
    reg signed [20:0] row3_sorted_mux_n4;
    reg signed [20:0] row3_sorted_n4;
    reg signed [20:0] row1_left_value_at30;
    reg signed [20:0] row1_left_value_at35;
    reg signed [21:0] row3_sorted_reg_n3;
    reg signed [21:0] row3_sorted_mux_n5;
    reg signed [21:0] row3_sorted_n5;
    reg signed [20:0] row1_left_value_at31;
    reg valid_at35;
    reg signed [20:0] row1_left_value_at36;
    reg signed [20:0] row3_sorted_mux_n6;
    reg signed [20:0] row3_sorted_n6;
    reg [1:0] row3_with_least_energy_at39;
    reg signed [20:0] row1_left_value_at32;
    reg valid_at36;
    reg signed [20:0] row1_left_value_at37;
    reg signed [20:0] row3_sorted_mux_n7;
    reg signed [20:0] row3_sorted_n7;
    reg signed [20:0] row3_sorted_mux_n8;
    reg signed [20:0] row3_sorted_n8;
    reg signed [20:0] row3_sorted_mux_n9;
    reg signed [20:0] row3_sorted_n9;
    reg signed [21:0] row3_sorted_mux_n10;
    reg signed [21:0] row3_sorted_n10;
    reg signed [20:0] row3_sorted_mux_n11;
    reg signed [20:0] row3_sorted_n11;
    reg signed [20:0] row3_sorted_mux_n12;
    reg signed [20:0] row3_sorted_n12;
    reg signed [20:0] row3_sorted_mux_n13;
    reg signed [20:0] row3_sorted_n13;
    reg signed [20:0] row3_sorted_mux_n14;
    reg signed [20:0] row3_sorted_n14;
    reg signed [20:0] row3_sorted_mux_n15;
    reg signed [20:0] row3_sorted_n15;
    reg signed [10:0] row1_r_at35;
    reg signed [10:0] row1_r_at37;
    reg signed [10:0] row3_sorted_r_mux;
    reg signed [10:0] row3_sorted_r;
    reg signed [10:0] row1_r_at36;
    reg valid_at37;
    reg signed [10:0] row1_r_at38;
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
    reg [1:0] row1_source_at36;
    reg [1:0] row3_source;
    reg row1_source_at4_n2;
    reg row1_source_at20_n2;
    reg row1_source_at36_n2;
    reg [1:0] row1_source_at4_n3;
    reg [1:0] row1_source_at20_n3;
    reg [1:0] row1_source_at36_n3;
    reg [1:0] row1_source_at4_n4;
    reg [1:0] row1_source_at20_n4;
    reg [1:0] row1_source_at36_n4;
    reg [1:0] row3_source_mux;
    reg [1:0] row3_source_n2;
    reg [1:0] row3_source_mux_n2;
    reg [1:0] row3_source_n3;
    reg [1:0] row3_source_mux_n3;
    reg [1:0] row3_source_n4;
    reg row3_too_small_less;
    reg row3_too_small;
    reg row1_singular_at5;
    reg row1_singular_at21;
    reg row1_singular_at37;
    reg row3_singular;
    reg row3_pivot_less;
    reg signed row3_pivot_bits;
    reg row3_pivot_equal;
    reg [19:0] row3_pivot_bits_n2;
    reg row3_pivot_bits_n3;
    reg [19:0] row3_pivot_mux;
    reg [19:0] row3_pivot_mux_n2;
    reg [19:0] row3_pivot_mux_n3;
    reg [19:0] row3_pivot;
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
    reg [1:0] row3_root_zero_pairs_bits_n9;
    reg row3_root_zero_pairs_equal_n9;
    reg [3:0] row3_root_zero_pairs_mux_n9;
    reg [3:0] row3_root_zero_pairs;
    reg [17:0] row3_root_argument_bits;
    reg [19:0] row3_root_argument_joined;
    reg row3_root_argument_bits_n2;
    reg [19:0] row3_pivot_at41;
    reg [19:0] row3_root_argument_reg;
    reg [19:0] row3_root_argument_mux;
    reg [15:0] row3_root_argument_bits_n3;
    reg [19:0] row3_root_argument_joined_n2;
    reg row3_root_argument_bits_n4;
    reg [19:0] row3_root_argument_mux_n2;
    reg [11:0] row3_root_argument_bits_n5;
    reg [19:0] row3_root_argument_joined_n3;
    reg row3_root_argument_bits_n6;
    reg [19:0] row3_root_argument_mux_n3;
    reg [3:0] row3_root_argument_bits_n7;
    reg [19:0] row3_root_argument_joined_n4;
    reg row3_root_argument_bits_n8;
    reg [19:0] row3_root_argument_mux_n4;
    reg [16:0] row3_root_argument_bits_n9;
    reg [16:0] row3_root_argument;
    reg [5:0] row3_root_bend_bits;
    reg [10:0] row3_root_along;
    reg [16:0] row3_root_start_mux;
    reg [16:0] row3_root_start;
    reg [11:0] row3_root_fall_mux;
    reg [11:0] row3_root_fall;
    reg [7:0] row3_root_bend_mux;
    reg [7:0] row3_root_bend;
    reg [6:0] row3_root_bent_rows_bits;
    reg row3_root_bent_rows_bits_n2;
    reg row3_root_bent_rows_reg;
    reg [7:0] row3_root_bent_rows_mux;
    reg row3_root_bent_rows_bits_n3;
    reg row3_root_bent_rows_reg_n2;
    reg [7:0] row3_root_bent_rows_mux_n2;
    reg row3_root_bent_rows_bits_n4;
    reg row3_root_bent_rows_reg_n3;
    reg [7:0] row3_root_bent_rows_mux_n3;
    reg row3_root_bent_rows_bits_n5;
    reg row3_root_bent_rows_reg_n4;
    reg [7:0] row3_root_bent_rows_mux_n4;
    reg row3_root_bent_rows_bits_n6;
    reg row3_root_bent_rows_reg_n5;
    reg [7:0] row3_root_bent_rows_mux_n5;
    reg row3_root_bent_rows_bits_n7;
    reg row3_root_bent_rows_reg_n6;
    reg [7:0] row3_root_bent_rows_mux_n6;
    reg row3_root_bent_rows_bits_n8;
    reg row3_root_bent_rows_reg_n7;
    reg [7:0] row3_root_bent_rows_mux_n7;
    reg [8:0] row3_root_bent_rows_joined;
    reg [9:0] row3_root_bent_rows_sum;
    reg [9:0] row3_root_bent_rows;
    reg [8:0] row3_root_bent_rows_joined_n2;
    reg [9:0] row3_root_bent_rows_sum_n2;
    reg [9:0] row3_root_bent_rows_n2;
    reg [8:0] row3_root_bent_rows_joined_n3;
    reg [9:0] row3_root_bent_rows_sum_n3;
    reg [9:0] row3_root_bent_rows_n3;
    reg [7:0] row3_root_bent_rows_n4;
    reg [11:0] row3_root_bent_part_joined;
    reg [11:0] row3_root_bent_part_sum;
    reg [11:0] row3_root_bent_part;
    reg [9:0] row3_root_bent_part_joined_n2;
    reg [10:0] row3_root_bent_part_sum_n2;
    reg [10:0] row3_root_bent_part_n2;
    reg [14:0] row3_root_bent_joined;
    reg [14:0] row3_root_bent_sum;
    reg [14:0] row3_root_bent;
    reg [7:0] row3_root_slope_bits;
    reg valid_at38;
    reg valid_at39;
    reg valid_at40;
    reg valid_at41;
    reg valid_at42;
    reg valid_at43;
    reg [11:0] row3_root_fall_at44;
    reg [11:0] row3_root_slope_diff;
    reg [11:0] row3_root_slope;
    reg [10:0] row3_root_along_at43;
    reg [22:0] row3_root_descent_product;
    reg [22:0] row3_root_descent;
    reg [11:0] row3_root_mantissa_bits;
    reg [16:0] row3_root_start_at44;
    reg [16:0] row3_root_mantissa_diff;
    reg [16:0] row3_root_mantissa;
    reg row3_singular_n2;
    reg valid_at44;
    reg valid_at45;
    reg row3_factor_shift_turn_or;
    reg valid_at46;
    reg row3_factor_shift_turn_or_n2;
    reg row3_factor_shift_turn_or_n3;
    reg row3_factor_shift_turn_or_n4;
    reg [1:0] row3_factor_shift_turn_joined;
    reg row3_factor_shift_turn_or_n5;
    reg row3_factor_shift_turn_or_n6;
    reg [2:0] row3_factor_shift_turn_joined_n2;
    reg [2:0] row3_factor_shift_turn;
    reg signed [20:0] row3_sorted_at40;
    reg signed [21:0] row3_sorted_at40_n2;
    reg signed [20:0] row3_sorted_at40_n3;
    reg signed [21:0] row3_sorted_at40_n4;
    reg signed [20:0] row3_sorted_at40_n5;
    reg signed [20:0] row3_sorted_at41;
    reg signed [21:0] row3_factor_shift_operand0_mux;
    reg signed [21:0] row3_factor_shift_operand0;
    reg [3:0] row3_root_zero_pairs_at42;
    reg signed [22:0] row3_factor_shift_exact_joined;
    reg row3_factor_shift_exact_bits;
    reg signed [22:0] row3_factor_shift_exact_mux;
    reg signed [24:0] row3_factor_shift_exact_joined_n2;
    reg row3_factor_shift_exact_bits_n2;
    reg signed [24:0] row3_factor_shift_exact_mux_n2;
    reg signed [28:0] row3_factor_shift_exact_joined_n3;
    reg row3_factor_shift_exact_bits_n3;
    reg signed [28:0] row3_factor_shift_exact_mux_n3;
    reg signed [23:0] row3_factor_shift_exact_bits_n4;
    reg signed [31:0] row3_factor_shift_exact_joined_n4;
    reg row3_factor_shift_exact_bits_n5;
    reg signed [31:0] row3_factor_shift_exact_mux_n4;
    reg signed [31:0] row3_factor_shift_exact;
    reg signed [29:0] row3_factor_shift_value_bits;
    reg signed [29:0] row3_factor_shift_value_sum;
    reg signed [28:0] row3_factor_shift_value_bits_n2;
    reg signed [11:0] row3_factor_shift_value_bits_n3;
    reg row3_factor_shift_value_equal;
    reg row3_factor_shift_value_equal_n2;
    reg row3_factor_shift_value_or;
    reg signed [17:0] row3_factor_shift_value_bits_n4;
    reg row3_factor_shift_value_bits_n5;
    reg signed [17:0] row3_factor_shift_value_mux;
    reg signed [17:0] row3_factor_shift_value_mux_n2;
    reg row3_factor_shift_value_saturated_not;
    reg signed [17:0] row3_factor_shift_value;
    reg row3_factor_shift_value_saturated;
    reg signed [17:0] row3_factor_shift_value_at45;
    reg signed [17:0] row3_factor_shift_value_at46;
    reg signed [17:0] row3_factor_shift_value_at47;
    reg signed [17:0] row3_factor_shift_value_at48;
    reg signed [17:0] row3_factor_shift_value_at49;
    reg signed [17:0] row3_factor_shift_value_at50;
    reg valid_at47;
    reg valid_at48;
    reg valid_at49;
    reg [16:0] row3_root_mantissa_at50;
    reg signed [34:0] row3_factor_exact_term_product;
    reg signed [34:0] row3_factor_exact_term;
    reg signed [19:0] row3_factor_value_bits;
    reg signed [19:0] row3_factor_value_sum;
    reg signed [18:0] row3_factor_value_bits_n2;
    reg signed [1:0] row3_factor_value_bits_n3;
    reg row3_factor_value_equal;
    reg row3_factor_value_equal_n2;
    reg row3_factor_value_or;
    reg signed [17:0] row3_factor_value_bits_n4;
    reg row3_factor_value_bits_n5;
    reg signed [17:0] row3_factor_value_mux;
    reg signed [17:0] row3_factor_value_mux_n2;
    reg row3_factor_value_saturated_not;
    reg signed [17:0] row3_factor_value;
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
    reg valid_at50;
    reg valid_at51;
    reg valid_at52;
    reg valid_at53;
    reg signed [10:0] row3_r_at54;
    reg valid_at54;
    reg signed [10:0] row3_r_at55;
    reg valid_at55;
    reg signed [10:0] row3_r_at56;
    reg valid_at56;
    reg signed [10:0] row3_r_at57;
    reg valid_at57;
    reg signed [10:0] row3_r_at58;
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
    reg valid_at58;
    reg signed [13:0] row3_z_at59;
    reg valid_at59;
    reg signed [13:0] row3_z_at60;
    reg signed [16:0] row3_left_operand2_bits;
    reg row3_left_operand2_bits_n2;
    reg row3_left_operand2_equal;
    reg row3_left_operand2_or;
    reg signed [17:0] row3_left_operand2_joined;
    reg signed [17:0] row3_left_operand2_bits_n3;
    reg row3_left_turn_or;
    reg valid_at60;
    reg row3_left_turn_or_n2;
    reg valid_at61;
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
    reg signed [20:0] row3_sorted_at40_n6;
    reg signed [20:0] row3_sorted_at40_n7;
    reg signed [20:0] row3_sorted_at56;
    reg signed [21:0] row3_sorted_at40_n8;
    reg signed [21:0] row3_sorted_at56_n2;
    reg signed [20:0] row3_sorted_at40_n9;
    reg signed [20:0] row3_sorted_at56_n3;
    reg signed [20:0] row3_sorted_at40_n10;
    reg signed [20:0] row3_sorted_at56_n4;
    reg signed [20:0] row3_sorted_at40_n11;
    reg signed [20:0] row3_sorted_at56_n5;
    reg signed [20:0] row3_sorted_at40_n12;
    reg signed [20:0] row3_sorted_at56_n6;
    reg signed [20:0] row3_sorted_at41_n2;
    reg signed [20:0] row3_sorted_at57;
    reg signed [21:0] row3_left_operand0_mux;
    reg signed [21:0] row3_left_operand0;
    reg signed [17:0] row3_left_operand2_reg;
    reg signed [17:0] row3_left_operand1_reg;
    reg signed [17:0] row3_left_operand2_reg_n2;
    reg signed [17:0] row3_left_operand1_reg_n2;
    reg signed [17:0] row3_left_operand1_mux;
    reg signed [17:0] row3_left_operand1;
    reg signed [17:0] row3_left_operand2_reg_n3;
    reg signed [17:0] row3_left_operand2_reg_n4;
    reg signed [17:0] row3_left_operand2_mux;
    reg signed [17:0] row3_left_operand2;
    reg signed [17:0] row3_left_operand4_mux;
    reg signed [17:0] row3_left_operand4;
    reg signed [17:0] row3_left_operand5_reg;
    reg signed [17:0] row3_left_operand5_mux;
    reg signed [17:0] row3_left_operand5;
    reg row3_left_operand6_mux;
    reg row3_left_operand6;
    reg signed [17:0] row3_left_signed_neg;
    reg signed [17:0] row3_left_signed;
    reg signed [17:0] row3_left_signed_neg_n2;
    reg signed [17:0] row3_left_signed_mux;
    reg signed [17:0] row3_left_signed_n2;
    reg signed [17:0] row3_left_operand2_at57;
    reg signed [34:0] row3_left_term_product;
    reg signed [34:0] row3_left_term;
    reg signed [17:0] row3_left_operand5_at57;
    reg signed [34:0] row3_left_term_product_n2;
    reg signed [34:0] row3_left_term_n2;
    reg signed [21:0] row3_left_operand0_at57;
    reg signed [21:0] row3_left_operand0_at58;
    reg signed [35:0] row3_left_exact_part_joined;
    reg signed [35:0] row3_left_exact_part_sum;
    reg signed [35:0] row3_left_exact_part;
    reg signed [34:0] row3_left_term_at59;
    reg signed [36:0] row3_left_exact_sum;
    reg signed [36:0] row3_left_exact;
    reg signed [23:0] row3_left_value_bits;
    reg signed [23:0] row3_left_value_sum;
    reg signed [22:0] row3_left_value_bits_n2;
    reg signed [2:0] row3_left_value_bits_n3;
    reg row3_left_value_equal;
    reg row3_left_value_equal_n2;
    reg row3_left_value_or;
    reg signed [20:0] row3_left_value_bits_n4;
    reg row3_left_value_bits_n5;
    reg signed [20:0] row3_left_value_mux;
    reg signed [20:0] row3_left_value_mux_n2;
    reg row3_left_value_saturated_not;
    reg signed [20:0] row3_left_value;
    reg row3_left_value_saturated;
    reg signed [20:0] row3_left_value_at62;
    reg row5_with_least_energy_less;
    reg row5_with_least_energy_mux;
    reg row5_with_least_energy;
    reg signed [20:0] row3_left_value_at67;
    reg signed [20:0] row5_sorted_mux;
    reg signed [20:0] row5_sorted;
    reg valid_at62;
    reg signed [20:0] row3_left_value_at63;
    reg signed [20:0] row5_sorted_n2;
    reg signed [21:0] row5_sorted_neg;
    reg valid_at63;
    reg signed [20:0] row3_left_value_at64;
    reg signed [21:0] row5_sorted_reg;
    reg signed [21:0] row5_sorted_mux_n2;
    reg signed [21:0] row5_sorted_n3;
    reg valid_at64;
    reg signed [20:0] row3_left_value_at65;
    reg signed [20:0] row5_sorted_mux_n3;
    reg signed [20:0] row5_sorted_n4;
    reg row5_with_least_energy_at68;
    reg valid_at65;
    reg signed [20:0] row3_left_value_at66;
    reg signed [20:0] row5_sorted_mux_n4;
    reg signed [20:0] row5_sorted_n5;
    reg signed [20:0] row5_sorted_mux_n5;
    reg signed [20:0] row5_sorted_n6;
    reg signed [20:0] row5_sorted_mux_n6;
    reg signed [20:0] row5_sorted_n7;
    reg signed [20:0] row5_sorted_mux_n7;
    reg signed [20:0] row5_sorted_n8;
    reg signed [10:0] row3_sorted_r_at40;
    reg signed [10:0] row3_sorted_r_at56;
    reg signed [10:0] row3_sorted_r_at40_n2;
    reg signed [10:0] row3_sorted_r_at56_n2;
    reg signed [10:0] row5_sorted_r_mux;
    reg signed [10:0] row5_sorted_r;
    reg signed [10:0] row3_sorted_r_at40_n3;
    reg signed [10:0] row3_sorted_r_at56_n3;
    reg signed [10:0] row3_sorted_r_at40_n4;
    reg signed [10:0] row3_sorted_r_at56_n4;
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
    reg [1:0] row3_source_at40;
    reg [1:0] row3_source_at56;
    reg [1:0] row5_source;
    reg [1:0] row3_source_at40_n2;
    reg [1:0] row3_source_at56_n2;
    reg [1:0] row5_source_n2;
    reg [1:0] row3_source_at40_n3;
    reg [1:0] row3_source_at56_n3;
    reg [1:0] row3_source_at40_n4;
    reg [1:0] row3_source_at56_n4;
    reg [1:0] row5_source_mux;
    reg [1:0] row5_source_n3;
    reg [1:0] row5_source_mux_n2;
    reg [1:0] row5_source_n4;
    reg row5_too_small_less;
    reg row5_too_small;
    reg row3_singular_at41;
    reg row3_singular_at57;
    reg row5_singular;
    reg row5_pivot_less;
    reg signed row5_pivot_bits;
    reg row5_pivot_equal;
    reg [19:0] row5_pivot_bits_n2;
    reg row5_pivot_bits_n3;
    reg [19:0] row5_pivot_mux;
    reg [19:0] row5_pivot_mux_n2;
    reg [19:0] row5_pivot_mux_n3;
    reg [19:0] row5_pivot;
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
    reg [1:0] row5_root_zero_pairs_bits_n9;
    reg row5_root_zero_pairs_equal_n9;
    reg [3:0] row5_root_zero_pairs_mux_n9;
    reg [3:0] row5_root_zero_pairs;
    reg [17:0] row5_root_argument_bits;
    reg [19:0] row5_root_argument_joined;
    reg row5_root_argument_bits_n2;
    reg [19:0] row5_pivot_at70;
    reg [19:0] row5_root_argument_reg;
    reg [19:0] row5_root_argument_mux;
    reg [15:0] row5_root_argument_bits_n3;
    reg [19:0] row5_root_argument_joined_n2;
    reg row5_root_argument_bits_n4;
    reg [19:0] row5_root_argument_mux_n2;
    reg [11:0] row5_root_argument_bits_n5;
    reg [19:0] row5_root_argument_joined_n3;
    reg row5_root_argument_bits_n6;
    reg [19:0] row5_root_argument_mux_n3;
    reg [3:0] row5_root_argument_bits_n7;
    reg [19:0] row5_root_argument_joined_n4;
    reg row5_root_argument_bits_n8;
    reg [19:0] row5_root_argument_mux_n4;
    reg [16:0] row5_root_argument_bits_n9;
    reg [16:0] row5_root_argument;
    reg [5:0] row5_root_bend_bits;
    reg [10:0] row5_root_along;
    reg [16:0] row5_root_start_mux;
    reg [16:0] row5_root_start;
    reg [11:0] row5_root_fall_mux;
    reg [11:0] row5_root_fall;
    reg [7:0] row5_root_bend_mux;
    reg [7:0] row5_root_bend;
    reg [6:0] row5_root_bent_rows_bits;
    reg row5_root_bent_rows_bits_n2;
    reg row5_root_bent_rows_reg;
    reg [7:0] row5_root_bent_rows_mux;
    reg row5_root_bent_rows_bits_n3;
    reg row5_root_bent_rows_reg_n2;
    reg [7:0] row5_root_bent_rows_mux_n2;
    reg row5_root_bent_rows_bits_n4;
    reg row5_root_bent_rows_reg_n3;
    reg [7:0] row5_root_bent_rows_mux_n3;
    reg row5_root_bent_rows_bits_n5;
    reg row5_root_bent_rows_reg_n4;
    reg [7:0] row5_root_bent_rows_mux_n4;
    reg row5_root_bent_rows_bits_n6;
    reg row5_root_bent_rows_reg_n5;
    reg [7:0] row5_root_bent_rows_mux_n5;
    reg row5_root_bent_rows_bits_n7;
    reg row5_root_bent_rows_reg_n6;
    reg [7:0] row5_root_bent_rows_mux_n6;
    reg row5_root_bent_rows_bits_n8;
    reg row5_root_bent_rows_reg_n7;
    reg [7:0] row5_root_bent_rows_mux_n7;
    reg [8:0] row5_root_bent_rows_joined;
    reg [9:0] row5_root_bent_rows_sum;
    reg [9:0] row5_root_bent_rows;
    reg [8:0] row5_root_bent_rows_joined_n2;
    reg [9:0] row5_root_bent_rows_sum_n2;
    reg [9:0] row5_root_bent_rows_n2;
    reg [8:0] row5_root_bent_rows_joined_n3;
    reg [9:0] row5_root_bent_rows_sum_n3;
    reg [9:0] row5_root_bent_rows_n3;
    reg [7:0] row5_root_bent_rows_n4;
    reg [11:0] row5_root_bent_part_joined;
    reg [11:0] row5_root_bent_part_sum;
    reg [11:0] row5_root_bent_part;
    reg [9:0] row5_root_bent_part_joined_n2;
    reg [10:0] row5_root_bent_part_sum_n2;
    reg [10:0] row5_root_bent_part_n2;
    reg [14:0] row5_root_bent_joined;
    reg [14:0] row5_root_bent_sum;
    reg [14:0] row5_root_bent;
    reg [7:0] row5_root_slope_bits;
    reg valid_at66;
    reg valid_at67;
    reg valid_at68;
    reg valid_at69;
    reg valid_at70;
    reg valid_at71;
    reg valid_at72;
    reg [11:0] row5_root_fall_at73;
    reg [11:0] row5_root_slope_diff;
    reg [11:0] row5_root_slope;
    reg [10:0] row5_root_along_at72;
    reg [22:0] row5_root_descent_product;
    reg [22:0] row5_root_descent;
    reg [11:0] row5_root_mantissa_bits;
    reg [16:0] row5_root_start_at73;
    reg [16:0] row5_root_mantissa_diff;
    reg [16:0] row5_root_mantissa;
    reg row5_singular_n2;
    reg valid_at73;
    reg row5_factor_shift_turn_or;
    reg [1:0] row5_factor_shift_turn_joined;
    reg row5_factor_shift_turn_or_n2;
    reg [2:0] row5_factor_shift_turn_joined_n2;
    reg [2:0] row5_factor_shift_turn;
    reg signed [20:0] row5_sorted_at69;
    reg signed [21:0] row5_sorted_at69_n2;
    reg signed [20:0] row5_sorted_at69_n3;
    reg signed [20:0] row5_sorted_at70;
    reg signed [21:0] row5_factor_shift_operand0_mux;
    reg signed [21:0] row5_factor_shift_operand0;
    reg [3:0] row5_root_zero_pairs_at71;
    reg signed [22:0] row5_factor_shift_exact_joined;
    reg row5_factor_shift_exact_bits;
    reg signed [22:0] row5_factor_shift_exact_mux;
    reg signed [24:0] row5_factor_shift_exact_joined_n2;
    reg row5_factor_shift_exact_bits_n2;
    reg signed [24:0] row5_factor_shift_exact_mux_n2;
    reg signed [28:0] row5_factor_shift_exact_joined_n3;
    reg row5_factor_shift_exact_bits_n3;
    reg signed [28:0] row5_factor_shift_exact_mux_n3;
    reg signed [23:0] row5_factor_shift_exact_bits_n4;
    reg signed [31:0] row5_factor_shift_exact_joined_n4;
    reg row5_factor_shift_exact_bits_n5;
    reg signed [31:0] row5_factor_shift_exact_mux_n4;
    reg signed [31:0] row5_factor_shift_exact;
    reg signed [29:0] row5_factor_shift_value_bits;
    reg signed [29:0] row5_factor_shift_value_sum;
    reg signed [28:0] row5_factor_shift_value_bits_n2;
    reg signed [11:0] row5_factor_shift_value_bits_n3;
    reg row5_factor_shift_value_equal;
    reg row5_factor_shift_value_equal_n2;
    reg row5_factor_shift_value_or;
    reg signed [17:0] row5_factor_shift_value_bits_n4;
    reg row5_factor_shift_value_bits_n5;
    reg signed [17:0] row5_factor_shift_value_mux;
    reg signed [17:0] row5_factor_shift_value_mux_n2;
    reg row5_factor_shift_value_saturated_not;
    reg signed [17:0] row5_factor_shift_value;
    reg row5_factor_shift_value_saturated;
    reg signed [17:0] row5_factor_shift_value_at74;
    reg signed [17:0] row5_factor_shift_value_at75;
    reg signed [17:0] row5_factor_shift_value_at76;
    reg signed [17:0] row5_factor_shift_value_at77;
    reg signed [17:0] row5_factor_shift_value_at78;
    reg signed [17:0] row5_factor_shift_value_at79;
    reg valid_at74;
    reg valid_at75;
    reg valid_at76;
    reg valid_at77;
    reg valid_at78;
    reg [16:0] row5_root_mantissa_at79;
    reg signed [34:0] row5_factor_exact_term_product;
    reg signed [34:0] row5_factor_exact_term;
    reg signed [19:0] row5_factor_value_bits;
    reg signed [19:0] row5_factor_value_sum;
    reg signed [18:0] row5_factor_value_bits_n2;
    reg signed [1:0] row5_factor_value_bits_n3;
    reg row5_factor_value_equal;
    reg row5_factor_value_equal_n2;
    reg row5_factor_value_or;
    reg signed [17:0] row5_factor_value_bits_n4;
    reg row5_factor_value_bits_n5;
    reg signed [17:0] row5_factor_value_mux;
    reg signed [17:0] row5_factor_value_mux_n2;
    reg row5_factor_value_saturated_not;
    reg signed [17:0] row5_factor_value;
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
    reg valid_at79;
    reg valid_at80;
    reg valid_at81;
    reg valid_at82;
    reg signed [10:0] row5_r_at83;
    reg valid_at83;
    reg signed [10:0] row5_r_at84;
    reg valid_at84;
    reg signed [10:0] row5_r_at85;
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
    reg valid_at85;
    reg signed [13:0] row5_z_at86;
    reg valid_at86;
    reg signed [13:0] row5_z_at87;
    reg signed [16:0] row5_left_operand2_bits;
    reg row5_left_operand2_bits_n2;
    reg row5_left_operand2_equal;
    reg row5_left_operand2_or;
    reg signed [17:0] row5_left_operand2_joined;
    reg signed [17:0] row5_left_operand2_bits_n3;
    reg [1:0] row5_left_turn_joined;
    reg [1:0] row5_left_turn;
    reg signed [20:0] row5_sorted_at69_n4;
    reg signed [20:0] row5_sorted_at69_n5;
    reg signed [20:0] row5_sorted_at85;
    reg signed [20:0] row5_sorted_at70_n2;
    reg signed [20:0] row5_sorted_at86;
    reg signed [20:0] row5_left_operand0_mux;
    reg signed [20:0] row5_left_operand0;
    reg signed [17:0] row5_left_operand2_reg;
    reg signed [17:0] row5_left_operand1_reg;
    reg signed [17:0] row5_left_operand1_mux;
    reg signed [17:0] row5_left_operand1;
    reg signed [17:0] row5_left_operand2_reg_n2;
    reg signed [17:0] row5_left_operand2_reg_n3;
    reg signed [17:0] row5_left_operand2_mux;
    reg signed [17:0] row5_left_operand2;
    reg signed [17:0] row5_left_operand4_mux;
    reg signed [17:0] row5_left_operand4;
    reg signed [17:0] row5_left_operand5_mux;
    reg signed [17:0] row5_left_operand5;
    reg row5_left_operand6_mux;
    reg row5_left_operand6;
    reg signed [17:0] row5_left_signed_neg;
    reg signed [17:0] row5_left_signed;
    reg signed [17:0] row5_left_signed_neg_n2;
    reg signed [17:0] row5_left_signed_mux;
    reg signed [17:0] row5_left_signed_n2;
    reg signed [17:0] row5_left_operand2_at86;
    reg signed [34:0] row5_left_term_product;
    reg signed [34:0] row5_left_term;
    reg signed [17:0] row5_left_operand5_at86;
    reg signed [34:0] row5_left_term_product_n2;
    reg signed [34:0] row5_left_term_n2;
    reg signed [20:0] row5_left_operand0_at86;
    reg signed [20:0] row5_left_operand0_at87;
    reg signed [34:0] row5_left_exact_part_joined;
    reg signed [35:0] row5_left_exact_part_sum;
    reg signed [35:0] row5_left_exact_part;
    reg signed [34:0] row5_left_term_at88;
    reg signed [36:0] row5_left_exact_sum;
    reg signed [36:0] row5_left_exact;
    reg signed [23:0] row5_left_value_bits;
    reg signed [23:0] row5_left_value_sum;
    reg signed [22:0] row5_left_value_bits_n2;
    reg signed [2:0] row5_left_value_bits_n3;
    reg row5_left_value_equal;
    reg row5_left_value_equal_n2;
    reg row5_left_value_or;
    reg signed [20:0] row5_left_value_bits_n4;
    reg row5_left_value_bits_n5;
    reg signed [20:0] row5_left_value_mux;
    reg signed [20:0] row5_left_value_mux_n2;
    reg row5_left_value_saturated_not;
    reg signed [20:0] row5_left_value;
    reg row5_left_value_saturated;
    reg row7_too_small_less;
    reg row7_too_small;
    reg row5_singular_at70;
    reg row5_singular_at86;
    reg row7_singular;
    reg row7_pivot_less;
    reg signed row7_pivot_bits;
    reg row7_pivot_equal;
    reg [19:0] row7_pivot_bits_n2;
    reg row7_pivot_bits_n3;
    reg [19:0] row7_pivot_mux;
    reg [19:0] row7_pivot_mux_n2;
    reg [19:0] row7_pivot_mux_n3;
    reg [19:0] row7_pivot;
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
    reg [1:0] row7_root_zero_pairs_bits_n9;
    reg row7_root_zero_pairs_equal_n9;
    reg [3:0] row7_root_zero_pairs_mux_n9;
    reg [3:0] row7_root_zero_pairs;
    reg [17:0] row7_root_argument_bits;
    reg [19:0] row7_root_argument_joined;
    reg row7_root_argument_bits_n2;
    reg [19:0] row7_pivot_at92;
    reg [19:0] row7_root_argument_reg;
    reg [19:0] row7_root_argument_mux;
    reg [15:0] row7_root_argument_bits_n3;
    reg [19:0] row7_root_argument_joined_n2;
    reg row7_root_argument_bits_n4;
    reg [19:0] row7_root_argument_mux_n2;
    reg [11:0] row7_root_argument_bits_n5;
    reg [19:0] row7_root_argument_joined_n3;
    reg row7_root_argument_bits_n6;
    reg [19:0] row7_root_argument_mux_n3;
    reg [3:0] row7_root_argument_bits_n7;
    reg [19:0] row7_root_argument_joined_n4;
    reg row7_root_argument_bits_n8;
    reg [19:0] row7_root_argument_mux_n4;
    reg [16:0] row7_root_argument_bits_n9;
    reg [16:0] row7_root_argument;
    reg [5:0] row7_root_bend_bits;
    reg [10:0] row7_root_along;
    reg [16:0] row7_root_start_mux;
    reg [16:0] row7_root_start;
    reg [11:0] row7_root_fall_mux;
    reg [11:0] row7_root_fall;
    reg [7:0] row7_root_bend_mux;
    reg [7:0] row7_root_bend;
    reg [6:0] row7_root_bent_rows_bits;
    reg row7_root_bent_rows_bits_n2;
    reg row7_root_bent_rows_reg;
    reg [7:0] row7_root_bent_rows_mux;
    reg row7_root_bent_rows_bits_n3;
    reg row7_root_bent_rows_reg_n2;
    reg [7:0] row7_root_bent_rows_mux_n2;
    reg row7_root_bent_rows_bits_n4;
    reg row7_root_bent_rows_reg_n3;
    reg [7:0] row7_root_bent_rows_mux_n3;
    reg row7_root_bent_rows_bits_n5;
    reg row7_root_bent_rows_reg_n4;
    reg [7:0] row7_root_bent_rows_mux_n4;
    reg row7_root_bent_rows_bits_n6;
    reg row7_root_bent_rows_reg_n5;
    reg [7:0] row7_root_bent_rows_mux_n5;
    reg row7_root_bent_rows_bits_n7;
    reg row7_root_bent_rows_reg_n6;
    reg [7:0] row7_root_bent_rows_mux_n6;
    reg row7_root_bent_rows_bits_n8;
    reg row7_root_bent_rows_reg_n7;
    reg [7:0] row7_root_bent_rows_mux_n7;
    reg [8:0] row7_root_bent_rows_joined;
    reg [9:0] row7_root_bent_rows_sum;
    reg [9:0] row7_root_bent_rows;
    reg [8:0] row7_root_bent_rows_joined_n2;
    reg [9:0] row7_root_bent_rows_sum_n2;
    reg [9:0] row7_root_bent_rows_n2;
    reg [8:0] row7_root_bent_rows_joined_n3;
    reg [9:0] row7_root_bent_rows_sum_n3;
    reg [9:0] row7_root_bent_rows_n3;
    reg [7:0] row7_root_bent_rows_n4;
    reg [11:0] row7_root_bent_part_joined;
    reg [11:0] row7_root_bent_part_sum;
    reg [11:0] row7_root_bent_part;
    reg [9:0] row7_root_bent_part_joined_n2;
    reg [10:0] row7_root_bent_part_sum_n2;
    reg [10:0] row7_root_bent_part_n2;
    reg [14:0] row7_root_bent_joined;
    reg [14:0] row7_root_bent_sum;
    reg [14:0] row7_root_bent;
    reg [7:0] row7_root_slope_bits;
    reg valid_at87;
    reg valid_at88;
    reg valid_at89;
    reg valid_at90;
    reg valid_at91;
    reg valid_at92;
    reg valid_at93;
    reg valid_at94;
    reg [11:0] row7_root_fall_at95;
    reg [11:0] row7_root_slope_diff;
    reg [11:0] row7_root_slope;
    reg [10:0] row7_root_along_at94;
    reg [22:0] row7_root_descent_product;
    reg [22:0] row7_root_descent;
    reg [11:0] row7_root_mantissa_bits;
    reg [16:0] row7_root_start_at95;
    reg [16:0] row7_root_mantissa_diff;
    reg [16:0] row7_root_mantissa;
    reg row7_singular_n2;
    reg [1:0] row7_factor_shift_turn_joined;
    reg [1:0] row7_factor_shift_turn;
    reg signed [20:0] row5_left_value_at92;
    reg signed [20:0] row5_left_value_at93;
    reg signed [20:0] row7_factor_shift_operand0_mux;
    reg signed [20:0] row7_factor_shift_operand0;
    reg [3:0] row7_root_zero_pairs_at93;
    reg signed [21:0] row7_factor_shift_exact_joined;
    reg row7_factor_shift_exact_bits;
    reg signed [21:0] row7_factor_shift_exact_mux;
    reg signed [23:0] row7_factor_shift_exact_joined_n2;
    reg row7_factor_shift_exact_bits_n2;
    reg signed [23:0] row7_factor_shift_exact_mux_n2;
    reg signed [27:0] row7_factor_shift_exact_joined_n3;
    reg row7_factor_shift_exact_bits_n3;
    reg signed [27:0] row7_factor_shift_exact_mux_n3;
    reg signed [23:0] row7_factor_shift_exact_bits_n4;
    reg signed [31:0] row7_factor_shift_exact_joined_n4;
    reg row7_factor_shift_exact_bits_n5;
    reg signed [31:0] row7_factor_shift_exact_mux_n4;
    reg signed [31:0] row7_factor_shift_exact;
    reg signed [29:0] row7_factor_shift_value_bits;
    reg signed [29:0] row7_factor_shift_value_sum;
    reg signed [28:0] row7_factor_shift_value_bits_n2;
    reg signed [11:0] row7_factor_shift_value_bits_n3;
    reg row7_factor_shift_value_equal;
    reg row7_factor_shift_value_equal_n2;
    reg row7_factor_shift_value_or;
    reg signed [17:0] row7_factor_shift_value_bits_n4;
    reg row7_factor_shift_value_bits_n5;
    reg signed [17:0] row7_factor_shift_value_mux;
    reg signed [17:0] row7_factor_shift_value_mux_n2;
    reg row7_factor_shift_value_saturated_not;
    reg signed [17:0] row7_factor_shift_value;
    reg row7_factor_shift_value_saturated;
    reg signed [17:0] row7_factor_shift_value_at96;
    reg signed [17:0] row7_factor_shift_value_at97;
    reg signed [17:0] row7_factor_shift_value_at98;
    reg signed [17:0] row7_factor_shift_value_at99;
    reg signed [17:0] row7_factor_shift_value_at100;
    reg signed [17:0] row7_factor_shift_value_at101;
    reg valid_at95;
    reg valid_at96;
    reg valid_at97;
    reg valid_at98;
    reg valid_at99;
    reg valid_at100;
    reg [16:0] row7_root_mantissa_at101;
    reg signed [34:0] row7_factor_exact_term_product;
    reg signed [34:0] row7_factor_exact_term;
    reg signed [19:0] row7_factor_value_bits;
    reg signed [19:0] row7_factor_value_sum;
    reg signed [18:0] row7_factor_value_bits_n2;
    reg signed [1:0] row7_factor_value_bits_n3;
    reg row7_factor_value_equal;
    reg row7_factor_value_equal_n2;
    reg row7_factor_value_or;
    reg signed [17:0] row7_factor_value_bits_n4;
    reg row7_factor_value_bits_n5;
    reg signed [17:0] row7_factor_value_mux;
    reg signed [17:0] row7_factor_value_mux_n2;
    reg row7_factor_value_saturated_not;
    reg signed [17:0] row7_factor_value;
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
    reg valid_at101;
    reg valid_at102;
    reg valid_at103;
    reg valid_at104;
    reg signed [10:0] row7_r_at105;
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
    reg valid_at105;
    reg signed [13:0] row7_z_at106;
    reg valid_at106;
    reg signed [13:0] row7_z_at107;
    reg given_saturated_at1;
    reg saturated;
    reg saturated_at9;
    reg saturated_n2;
    reg saturated_at10;
    reg saturated_n3;
    reg saturated_at11;
    reg saturated_n4;
    reg saturated_at12;
    reg saturated_n5;
    reg saturated_at13;
    reg saturated_n6;
    reg saturated_at14;
    reg saturated_n7;
    reg saturated_at15;
    reg saturated_n8;
    reg saturated_or;
    reg saturated_at16;
    reg saturated_n9;
    reg saturated_or_n2;
    reg saturated_at17;
    reg saturated_n10;
    reg saturated_at18;
    reg saturated_n11;
    reg saturated_at19;
    reg saturated_n12;
    reg saturated_at20;
    reg saturated_n13;
    reg saturated_at21;
    reg saturated_n14;
    reg saturated_at22;
    reg saturated_n15;
    reg saturated_at23;
    reg saturated_n16;
    reg saturated_or_n3;
    reg saturated_at24;
    reg saturated_n17;
    reg saturated_or_n4;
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
    reg saturated_at37;
    reg saturated_n30;
    reg saturated_at38;
    reg saturated_n31;
    reg saturated_at39;
    reg saturated_n32;
    reg saturated_at40;
    reg saturated_n33;
    reg saturated_at45;
    reg saturated_n34;
    reg saturated_at46;
    reg saturated_n35;
    reg saturated_at47;
    reg saturated_n36;
    reg saturated_at48;
    reg saturated_n37;
    reg saturated_at49;
    reg saturated_n38;
    reg saturated_at50;
    reg saturated_n39;
    reg saturated_at51;
    reg saturated_n40;
    reg saturated_or_n5;
    reg saturated_at53;
    reg saturated_n41;
    reg saturated_at54;
    reg saturated_n42;
    reg saturated_at55;
    reg saturated_n43;
    reg saturated_at56;
    reg saturated_n44;
    reg saturated_at57;
    reg saturated_n45;
    reg saturated_or_n6;
    reg saturated_at58;
    reg saturated_n46;
    reg saturated_at59;
    reg saturated_n47;
    reg saturated_at60;
    reg saturated_n48;
    reg saturated_at62;
    reg saturated_n49;
    reg saturated_at63;
    reg saturated_n50;
    reg saturated_at64;
    reg saturated_n51;
    reg saturated_at65;
    reg saturated_n52;
    reg saturated_at66;
    reg saturated_n53;
    reg saturated_at67;
    reg saturated_n54;
    reg saturated_at68;
    reg saturated_n55;
    reg saturated_at69;
    reg saturated_n56;
    reg saturated_at74;
    reg saturated_n57;
    reg saturated_at75;
    reg saturated_n58;
    reg saturated_at76;
    reg saturated_n59;
    reg saturated_at77;
    reg saturated_n60;
    reg saturated_at78;
    reg saturated_n61;
    reg saturated_or_n7;
    reg saturated_at82;
    reg saturated_n62;
    reg saturated_at83;
    reg saturated_n63;
    reg saturated_at84;
    reg saturated_n64;
    reg saturated_or_n8;
    reg saturated_at85;
    reg saturated_n65;
    reg saturated_at86;
    reg saturated_n66;
    reg saturated_at87;
    reg saturated_n67;
    reg saturated_at91;
    reg saturated_n68;
    reg saturated_at92;
    reg saturated_n69;
    reg saturated_at93;
    reg saturated_n70;
    reg saturated_at96;
    reg saturated_n71;
    reg saturated_at97;
    reg saturated_n72;
    reg saturated_at98;
    reg saturated_n73;
    reg saturated_or_n9;
    reg saturated_at104;
    reg saturated_n74;
    reg saturated_or_n10;
    reg saturated_at105;
    reg saturated_n75;
    reg saturated_at106;
    reg saturated_n76;
    reg any_saturated;
    reg signed [10:0] row1_r_at34;
    reg signed [10:0] row1_r_at50;
    reg signed [10:0] row1_r_at66;
    reg signed [10:0] row1_r_at82;
    reg signed [10:0] row1_r_at98;
    reg signed [10:0] row3_sorted_r_at40_n5;
    reg signed [10:0] row3_sorted_r_at56_n5;
    reg signed [10:0] row3_sorted_r_at72;
    reg signed [10:0] row3_sorted_r_at88;
    reg signed [10:0] row3_sorted_r_at104;
    reg signed [10:0] row3_sorted_r_at40_n6;
    reg signed [10:0] row3_sorted_r_at56_n6;
    reg signed [10:0] row3_sorted_r_at72_n2;
    reg signed [10:0] row3_sorted_r_at88_n2;
    reg signed [10:0] row3_sorted_r_at104_n2;
    reg signed [10:0] row5_sorted_r_at69;
    reg signed [10:0] row5_sorted_r_at85;
    reg signed [10:0] row5_sorted_r_at101;
    reg signed [10:0] row5_sorted_r_at69_n2;
    reg signed [10:0] row5_sorted_r_at85_n2;
    reg signed [10:0] row5_sorted_r_at101_n2;
    reg signed [10:0] row5_sorted_r_at69_n3;
    reg signed [10:0] row5_sorted_r_at85_n3;
    reg signed [10:0] row5_sorted_r_at101_n3;
    reg signed [10:0] row5_sorted_r_at69_n4;
    reg signed [10:0] row5_sorted_r_at85_n4;
    reg signed [10:0] row5_sorted_r_at101_n4;
    reg signed [13:0] row1_z_at41;
    reg signed [13:0] row1_z_at57;
    reg signed [13:0] row1_z_at73;
    reg signed [13:0] row1_z_at89;
    reg signed [13:0] row1_z_at105;
    reg signed [13:0] row1_z_at42;
    reg signed [13:0] row1_z_at58;
    reg signed [13:0] row1_z_at74;
    reg signed [13:0] row1_z_at90;
    reg signed [13:0] row1_z_at106;
    reg signed [10:0] row3_r_at70;
    reg signed [10:0] row3_r_at86;
    reg signed [10:0] row3_r_at102;
    reg signed [10:0] row5_sorted_r_at69_n5;
    reg signed [10:0] row5_sorted_r_at85_n5;
    reg signed [10:0] row5_sorted_r_at101_n5;
    reg signed [10:0] row5_sorted_r_at69_n6;
    reg signed [10:0] row5_sorted_r_at85_n6;
    reg signed [10:0] row5_sorted_r_at101_n6;
    reg signed [10:0] row5_sorted_r_at69_n7;
    reg signed [10:0] row5_sorted_r_at85_n7;
    reg signed [10:0] row5_sorted_r_at101_n7;
    reg signed [10:0] row5_sorted_r_at69_n8;
    reg signed [10:0] row5_sorted_r_at85_n8;
    reg signed [10:0] row5_sorted_r_at101_n8;
    reg signed [13:0] row3_z_at75;
    reg signed [13:0] row3_z_at91;
    reg signed [13:0] row3_z_at107;
    reg signed [13:0] row3_z_at76;
    reg signed [13:0] row3_z_at92;
    reg signed [10:0] row5_r_at99;
    reg signed [10:0] row5_r_at100;
    reg signed [10:0] row5_r_at101;
    reg signed [13:0] row5_z_at102;
    reg signed [13:0] row5_z_at103;
    reg [1:0] row5_source_at69;
    reg [1:0] row5_source_at85;
    reg [1:0] row5_source_at101;
    reg [1:0] row5_source_at69_n2;
    reg [1:0] row5_source_at85_n2;
    reg [1:0] row5_source_at101_n2;
    reg [1:0] row5_source_at69_n3;
    reg [1:0] row5_source_at85_n3;
    reg [1:0] row5_source_at101_n3;
    reg [1:0] row5_source_at69_n4;
    reg [1:0] row5_source_at85_n4;
    reg [1:0] row5_source_at101_n4;
    reg [7:0] given_user_at1;
    reg [7:0] given_user_at17;
    reg [7:0] given_user_at33;
    reg [7:0] given_user_at49;
    reg [7:0] given_user_at65;
    reg [7:0] given_user_at81;
    reg [7:0] given_user_at97;
    reg row7_singular_at92;
    reg given_last_at1;
    reg given_last_at17;
    reg given_last_at33;
    reg given_last_at49;
    reg given_last_at65;
    reg given_last_at81;
    reg given_last_at97;
    reg valid_at107;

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
                    row1_sorted_mux_n3 = {given_gram_1_4_at1[20], given_gram_1_4_at1};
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
                    row1_sorted_mux_n5 = {given_gram_1_6_at1[20], given_gram_1_6_at1};
                end
            2'd1:
                begin
                    row1_sorted_mux_n5 = {given_gram_3_6_at1[20], given_gram_3_6_at1};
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
                    row1_sorted_mux_n7 = {given_gram_1_8_at1[20], given_gram_1_8_at1};
                end
            2'd1:
                begin
                    row1_sorted_mux_n7 = {given_gram_3_8_at1[20], given_gram_3_8_at1};
                end
            2'd2:
                begin
                    row1_sorted_mux_n7 = {given_gram_5_8_at1[20], given_gram_5_8_at1};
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
                    row1_sorted_mux_n12 = {given_gram_1_6_at1[20], given_gram_1_6_at1};
                end
            2'd2:
                begin
                    row1_sorted_mux_n12 = row1_sorted_reg;
                end
            default:
                begin
                    row1_sorted_mux_n12 = {given_gram_3_6_at1[20], given_gram_3_6_at1};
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
                    row1_sorted_mux_n14 = {given_gram_3_8_at1[20], given_gram_3_8_at1};
                end
            2'd1:
                begin
                    row1_sorted_mux_n14 = {given_gram_1_8_at1[20], given_gram_1_8_at1};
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
                    row1_sorted_mux_n19 = {given_gram_5_8_at1[20], given_gram_5_8_at1};
                end
            2'd2:
                begin
                    row1_sorted_mux_n19 = {given_gram_1_8_at1[20], given_gram_1_8_at1};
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
        row1_too_small_less = $signed(row1_sorted) < $signed(21'd16);
        row1_pivot_less = $signed(row1_sorted) < $signed(21'd1);
        row1_pivot_bits = row1_sorted[20];
        row1_pivot_equal = $signed(row1_pivot_bits) == $signed(1'd0);
        row1_pivot_bits_n2 = row1_sorted[19:0];
        row1_pivot_bits_n3 = row1_sorted[20];
        if (row1_pivot_bits_n3) begin
            row1_pivot_mux = 20'd0;
        end
        else begin
            row1_pivot_mux = 20'd1048575;
        end
        if (row1_pivot_equal) begin
            row1_pivot_mux_n2 = row1_pivot_bits_n2;
        end
        else begin
            row1_pivot_mux_n2 = row1_pivot_mux;
        end
        if (row1_pivot_less) begin
            row1_pivot_mux_n3 = 20'd1;
        end
        else begin
            row1_pivot_mux_n3 = row1_pivot_mux_n2;
        end
        row1_root_zero_pairs_bits = row1_pivot[3:2];
        row1_root_zero_pairs_equal = row1_root_zero_pairs_bits == 2'd0;
        if (row1_root_zero_pairs_equal) begin
            row1_root_zero_pairs_mux = 4'd9;
        end
        else begin
            row1_root_zero_pairs_mux = 4'd8;
        end
        row1_root_zero_pairs_bits_n2 = row1_pivot[5:4];
        row1_root_zero_pairs_equal_n2 = row1_root_zero_pairs_bits_n2 == 2'd0;
        if (row1_root_zero_pairs_equal_n2) begin
            row1_root_zero_pairs_mux_n2 = row1_root_zero_pairs_mux;
        end
        else begin
            row1_root_zero_pairs_mux_n2 = 4'd7;
        end
        row1_root_zero_pairs_bits_n3 = row1_pivot[7:6];
        row1_root_zero_pairs_equal_n3 = row1_root_zero_pairs_bits_n3 == 2'd0;
        if (row1_root_zero_pairs_equal_n3) begin
            row1_root_zero_pairs_mux_n3 = row1_root_zero_pairs_mux_n2;
        end
        else begin
            row1_root_zero_pairs_mux_n3 = 4'd6;
        end
        row1_root_zero_pairs_bits_n4 = row1_pivot[9:8];
        row1_root_zero_pairs_equal_n4 = row1_root_zero_pairs_bits_n4 == 2'd0;
        if (row1_root_zero_pairs_equal_n4) begin
            row1_root_zero_pairs_mux_n4 = row1_root_zero_pairs_mux_n3;
        end
        else begin
            row1_root_zero_pairs_mux_n4 = 4'd5;
        end
        row1_root_zero_pairs_bits_n5 = row1_pivot[11:10];
        row1_root_zero_pairs_equal_n5 = row1_root_zero_pairs_bits_n5 == 2'd0;
        if (row1_root_zero_pairs_equal_n5) begin
            row1_root_zero_pairs_mux_n5 = row1_root_zero_pairs_mux_n4;
        end
        else begin
            row1_root_zero_pairs_mux_n5 = 4'd4;
        end
        row1_root_zero_pairs_bits_n6 = row1_pivot[13:12];
        row1_root_zero_pairs_equal_n6 = row1_root_zero_pairs_bits_n6 == 2'd0;
        if (row1_root_zero_pairs_equal_n6) begin
            row1_root_zero_pairs_mux_n6 = row1_root_zero_pairs_mux_n5;
        end
        else begin
            row1_root_zero_pairs_mux_n6 = 4'd3;
        end
        row1_root_zero_pairs_bits_n7 = row1_pivot[15:14];
        row1_root_zero_pairs_equal_n7 = row1_root_zero_pairs_bits_n7 == 2'd0;
        if (row1_root_zero_pairs_equal_n7) begin
            row1_root_zero_pairs_mux_n7 = row1_root_zero_pairs_mux_n6;
        end
        else begin
            row1_root_zero_pairs_mux_n7 = 4'd2;
        end
        row1_root_zero_pairs_bits_n8 = row1_pivot[17:16];
        row1_root_zero_pairs_equal_n8 = row1_root_zero_pairs_bits_n8 == 2'd0;
        if (row1_root_zero_pairs_equal_n8) begin
            row1_root_zero_pairs_mux_n8 = row1_root_zero_pairs_mux_n7;
        end
        else begin
            row1_root_zero_pairs_mux_n8 = 4'd1;
        end
        row1_root_zero_pairs_bits_n9 = row1_pivot[19:18];
        row1_root_zero_pairs_equal_n9 = row1_root_zero_pairs_bits_n9 == 2'd0;
        if (row1_root_zero_pairs_equal_n9) begin
            row1_root_zero_pairs_mux_n9 = row1_root_zero_pairs_mux_n8;
        end
        else begin
            row1_root_zero_pairs_mux_n9 = 4'd0;
        end
        row1_root_argument_bits = row1_pivot[17:0];
        row1_root_argument_joined = {row1_root_argument_bits, 2'd0};
        row1_root_argument_bits_n2 = row1_root_zero_pairs[0];
        if (row1_root_argument_bits_n2) begin
            row1_root_argument_mux = row1_root_argument_reg;
        end
        else begin
            row1_root_argument_mux = row1_pivot_at5;
        end
        row1_root_argument_bits_n3 = row1_root_argument_mux[15:0];
        row1_root_argument_joined_n2 = {row1_root_argument_bits_n3, 4'd0};
        row1_root_argument_bits_n4 = row1_root_zero_pairs[1];
        if (row1_root_argument_bits_n4) begin
            row1_root_argument_mux_n2 = row1_root_argument_joined_n2;
        end
        else begin
            row1_root_argument_mux_n2 = row1_root_argument_mux;
        end
        row1_root_argument_bits_n5 = row1_root_argument_mux_n2[11:0];
        row1_root_argument_joined_n3 = {row1_root_argument_bits_n5, 8'd0};
        row1_root_argument_bits_n6 = row1_root_zero_pairs[2];
        if (row1_root_argument_bits_n6) begin
            row1_root_argument_mux_n3 = row1_root_argument_joined_n3;
        end
        else begin
            row1_root_argument_mux_n3 = row1_root_argument_mux_n2;
        end
        row1_root_argument_bits_n7 = row1_root_argument_mux_n3[3:0];
        row1_root_argument_joined_n4 = {row1_root_argument_bits_n7, 16'd0};
        row1_root_argument_bits_n8 = row1_root_zero_pairs[3];
        if (row1_root_argument_bits_n8) begin
            row1_root_argument_mux_n4 = row1_root_argument_joined_n4;
        end
        else begin
            row1_root_argument_mux_n4 = row1_root_argument_mux_n3;
        end
        row1_root_argument_bits_n9 = row1_root_argument_mux_n4[19:3];
        row1_root_bend_bits = row1_root_argument[16:11];
        row1_root_along = row1_root_argument[10:0];
        case (row1_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row1_root_start_mux = 17'd131071;
                end
            6'd17:
                begin
                    row1_root_start_mux = 17'd127159;
                end
            6'd18:
                begin
                    row1_root_start_mux = 17'd123576;
                end
            6'd19:
                begin
                    row1_root_start_mux = 17'd120280;
                end
            6'd20:
                begin
                    row1_root_start_mux = 17'd117234;
                end
            6'd21:
                begin
                    row1_root_start_mux = 17'd114409;
                end
            6'd22:
                begin
                    row1_root_start_mux = 17'd111779;
                end
            6'd23:
                begin
                    row1_root_start_mux = 17'd109322;
                end
            6'd24:
                begin
                    row1_root_start_mux = 17'd107020;
                end
            6'd25:
                begin
                    row1_root_start_mux = 17'd104858;
                end
            6'd26:
                begin
                    row1_root_start_mux = 17'd102821;
                end
            6'd27:
                begin
                    row1_root_start_mux = 17'd100899;
                end
            6'd28:
                begin
                    row1_root_start_mux = 17'd99081;
                end
            6'd29:
                begin
                    row1_root_start_mux = 17'd97358;
                end
            6'd30:
                begin
                    row1_root_start_mux = 17'd95721;
                end
            6'd31:
                begin
                    row1_root_start_mux = 17'd94165;
                end
            6'd32:
                begin
                    row1_root_start_mux = 17'd92682;
                end
            6'd33:
                begin
                    row1_root_start_mux = 17'd91267;
                end
            6'd34:
                begin
                    row1_root_start_mux = 17'd89915;
                end
            6'd35:
                begin
                    row1_root_start_mux = 17'd88621;
                end
            6'd36:
                begin
                    row1_root_start_mux = 17'd87381;
                end
            6'd37:
                begin
                    row1_root_start_mux = 17'd86192;
                end
            6'd38:
                begin
                    row1_root_start_mux = 17'd85051;
                end
            6'd39:
                begin
                    row1_root_start_mux = 17'd83953;
                end
            6'd40:
                begin
                    row1_root_start_mux = 17'd82897;
                end
            6'd41:
                begin
                    row1_root_start_mux = 17'd81880;
                end
            6'd42:
                begin
                    row1_root_start_mux = 17'd80899;
                end
            6'd43:
                begin
                    row1_root_start_mux = 17'd79953;
                end
            6'd44:
                begin
                    row1_root_start_mux = 17'd79039;
                end
            6'd45:
                begin
                    row1_root_start_mux = 17'd78156;
                end
            6'd46:
                begin
                    row1_root_start_mux = 17'd77302;
                end
            6'd47:
                begin
                    row1_root_start_mux = 17'd76475;
                end
            6'd48:
                begin
                    row1_root_start_mux = 17'd75674;
                end
            6'd49:
                begin
                    row1_root_start_mux = 17'd74898;
                end
            6'd50:
                begin
                    row1_root_start_mux = 17'd74146;
                end
            6'd51:
                begin
                    row1_root_start_mux = 17'd73415;
                end
            6'd52:
                begin
                    row1_root_start_mux = 17'd72706;
                end
            6'd53:
                begin
                    row1_root_start_mux = 17'd72016;
                end
            6'd54:
                begin
                    row1_root_start_mux = 17'd71347;
                end
            6'd55:
                begin
                    row1_root_start_mux = 17'd70695;
                end
            6'd56:
                begin
                    row1_root_start_mux = 17'd70061;
                end
            6'd57:
                begin
                    row1_root_start_mux = 17'd69444;
                end
            6'd58:
                begin
                    row1_root_start_mux = 17'd68842;
                end
            6'd59:
                begin
                    row1_root_start_mux = 17'd68256;
                end
            6'd60:
                begin
                    row1_root_start_mux = 17'd67685;
                end
            6'd61:
                begin
                    row1_root_start_mux = 17'd67128;
                end
            6'd62:
                begin
                    row1_root_start_mux = 17'd66585;
                end
            default:
                begin
                    row1_root_start_mux = 17'd66054;
                end
        endcase
        case (row1_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row1_root_fall_mux = 12'd4090;
                end
            6'd17:
                begin
                    row1_root_fall_mux = 12'd3737;
                end
            6'd18:
                begin
                    row1_root_fall_mux = 12'd3430;
                end
            6'd19:
                begin
                    row1_root_fall_mux = 12'd3163;
                end
            6'd20:
                begin
                    row1_root_fall_mux = 12'd2928;
                end
            6'd21:
                begin
                    row1_root_fall_mux = 12'd2722;
                end
            6'd22:
                begin
                    row1_root_fall_mux = 12'd2539;
                end
            6'd23:
                begin
                    row1_root_fall_mux = 12'd2375;
                end
            6'd24:
                begin
                    row1_root_fall_mux = 12'd2228;
                end
            6'd25:
                begin
                    row1_root_fall_mux = 12'd2097;
                end
            6'd26:
                begin
                    row1_root_fall_mux = 12'd1976;
                end
            6'd27:
                begin
                    row1_root_fall_mux = 12'd1868;
                end
            6'd28:
                begin
                    row1_root_fall_mux = 12'd1768;
                end
            6'd29:
                begin
                    row1_root_fall_mux = 12'd1679;
                end
            6'd30:
                begin
                    row1_root_fall_mux = 12'd1594;
                end
            6'd31:
                begin
                    row1_root_fall_mux = 12'd1518;
                end
            6'd32:
                begin
                    row1_root_fall_mux = 12'd1448;
                end
            6'd33:
                begin
                    row1_root_fall_mux = 12'd1382;
                end
            6'd34:
                begin
                    row1_root_fall_mux = 12'd1322;
                end
            6'd35:
                begin
                    row1_root_fall_mux = 12'd1266;
                end
            6'd36:
                begin
                    row1_root_fall_mux = 12'd1213;
                end
            6'd37:
                begin
                    row1_root_fall_mux = 12'd1164;
                end
            6'd38:
                begin
                    row1_root_fall_mux = 12'd1119;
                end
            6'd39:
                begin
                    row1_root_fall_mux = 12'd1076;
                end
            6'd40:
                begin
                    row1_root_fall_mux = 12'd1036;
                end
            6'd41:
                begin
                    row1_root_fall_mux = 12'd999;
                end
            6'd42:
                begin
                    row1_root_fall_mux = 12'd963;
                end
            6'd43:
                begin
                    row1_root_fall_mux = 12'd930;
                end
            6'd44:
                begin
                    row1_root_fall_mux = 12'd898;
                end
            6'd45:
                begin
                    row1_root_fall_mux = 12'd868;
                end
            6'd46:
                begin
                    row1_root_fall_mux = 12'd840;
                end
            6'd47:
                begin
                    row1_root_fall_mux = 12'd814;
                end
            6'd48:
                begin
                    row1_root_fall_mux = 12'd788;
                end
            6'd49:
                begin
                    row1_root_fall_mux = 12'd763;
                end
            6'd50:
                begin
                    row1_root_fall_mux = 12'd742;
                end
            6'd51:
                begin
                    row1_root_fall_mux = 12'd719;
                end
            6'd52:
                begin
                    row1_root_fall_mux = 12'd700;
                end
            6'd53:
                begin
                    row1_root_fall_mux = 12'd678;
                end
            6'd54:
                begin
                    row1_root_fall_mux = 12'd661;
                end
            6'd55:
                begin
                    row1_root_fall_mux = 12'd643;
                end
            6'd56:
                begin
                    row1_root_fall_mux = 12'd625;
                end
            6'd57:
                begin
                    row1_root_fall_mux = 12'd610;
                end
            6'd58:
                begin
                    row1_root_fall_mux = 12'd594;
                end
            6'd59:
                begin
                    row1_root_fall_mux = 12'd578;
                end
            6'd60:
                begin
                    row1_root_fall_mux = 12'd564;
                end
            6'd61:
                begin
                    row1_root_fall_mux = 12'd550;
                end
            6'd62:
                begin
                    row1_root_fall_mux = 12'd537;
                end
            default:
                begin
                    row1_root_fall_mux = 12'd524;
                end
        endcase
        case (row1_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row1_root_bend_mux = 8'd178;
                end
            6'd17:
                begin
                    row1_root_bend_mux = 8'd154;
                end
            6'd18:
                begin
                    row1_root_bend_mux = 8'd134;
                end
            6'd19:
                begin
                    row1_root_bend_mux = 8'd117;
                end
            6'd20:
                begin
                    row1_root_bend_mux = 8'd103;
                end
            6'd21:
                begin
                    row1_root_bend_mux = 8'd92;
                end
            6'd22:
                begin
                    row1_root_bend_mux = 8'd82;
                end
            6'd23:
                begin
                    row1_root_bend_mux = 8'd73;
                end
            6'd24:
                begin
                    row1_root_bend_mux = 8'd66;
                end
            6'd25:
                begin
                    row1_root_bend_mux = 8'd60;
                end
            6'd26:
                begin
                    row1_root_bend_mux = 8'd54;
                end
            6'd27:
                begin
                    row1_root_bend_mux = 8'd50;
                end
            6'd28:
                begin
                    row1_root_bend_mux = 8'd45;
                end
            6'd29:
                begin
                    row1_root_bend_mux = 8'd42;
                end
            6'd30:
                begin
                    row1_root_bend_mux = 8'd38;
                end
            6'd31:
                begin
                    row1_root_bend_mux = 8'd35;
                end
            6'd32:
                begin
                    row1_root_bend_mux = 8'd33;
                end
            6'd33:
                begin
                    row1_root_bend_mux = 8'd30;
                end
            6'd34:
                begin
                    row1_root_bend_mux = 8'd28;
                end
            6'd35:
                begin
                    row1_root_bend_mux = 8'd26;
                end
            6'd36:
                begin
                    row1_root_bend_mux = 8'd24;
                end
            6'd37:
                begin
                    row1_root_bend_mux = 8'd23;
                end
            6'd38:
                begin
                    row1_root_bend_mux = 8'd21;
                end
            6'd39:
                begin
                    row1_root_bend_mux = 8'd20;
                end
            6'd40:
                begin
                    row1_root_bend_mux = 8'd19;
                end
            6'd41:
                begin
                    row1_root_bend_mux = 8'd18;
                end
            6'd42:
                begin
                    row1_root_bend_mux = 8'd17;
                end
            6'd43:
                begin
                    row1_root_bend_mux = 8'd16;
                end
            6'd44:
                begin
                    row1_root_bend_mux = 8'd15;
                end
            6'd45:
                begin
                    row1_root_bend_mux = 8'd14;
                end
            6'd46, 6'd47:
                begin
                    row1_root_bend_mux = 8'd13;
                end
            6'd48:
                begin
                    row1_root_bend_mux = 8'd12;
                end
            6'd49, 6'd50:
                begin
                    row1_root_bend_mux = 8'd11;
                end
            6'd51, 6'd52:
                begin
                    row1_root_bend_mux = 8'd10;
                end
            6'd53, 6'd54, 6'd55:
                begin
                    row1_root_bend_mux = 8'd9;
                end
            6'd56, 6'd57, 6'd58:
                begin
                    row1_root_bend_mux = 8'd8;
                end
            6'd59, 6'd60, 6'd61:
                begin
                    row1_root_bend_mux = 8'd7;
                end
            default:
                begin
                    row1_root_bend_mux = 8'd6;
                end
        endcase
        row1_root_bent_rows_bits = row1_root_along[10:4];
        row1_root_bent_rows_bits_n2 = row1_root_bent_rows_bits[0];
        if (row1_root_bent_rows_reg) begin
            row1_root_bent_rows_mux = row1_root_bend;
        end
        else begin
            row1_root_bent_rows_mux = 8'd0;
        end
        row1_root_bent_rows_bits_n3 = row1_root_bent_rows_bits[1];
        if (row1_root_bent_rows_reg_n2) begin
            row1_root_bent_rows_mux_n2 = row1_root_bend;
        end
        else begin
            row1_root_bent_rows_mux_n2 = 8'd0;
        end
        row1_root_bent_rows_bits_n4 = row1_root_bent_rows_bits[2];
        if (row1_root_bent_rows_reg_n3) begin
            row1_root_bent_rows_mux_n3 = row1_root_bend;
        end
        else begin
            row1_root_bent_rows_mux_n3 = 8'd0;
        end
        row1_root_bent_rows_bits_n5 = row1_root_bent_rows_bits[3];
        if (row1_root_bent_rows_reg_n4) begin
            row1_root_bent_rows_mux_n4 = row1_root_bend;
        end
        else begin
            row1_root_bent_rows_mux_n4 = 8'd0;
        end
        row1_root_bent_rows_bits_n6 = row1_root_bent_rows_bits[4];
        if (row1_root_bent_rows_reg_n5) begin
            row1_root_bent_rows_mux_n5 = row1_root_bend;
        end
        else begin
            row1_root_bent_rows_mux_n5 = 8'd0;
        end
        row1_root_bent_rows_bits_n7 = row1_root_bent_rows_bits[5];
        if (row1_root_bent_rows_reg_n6) begin
            row1_root_bent_rows_mux_n6 = row1_root_bend;
        end
        else begin
            row1_root_bent_rows_mux_n6 = 8'd0;
        end
        row1_root_bent_rows_bits_n8 = row1_root_bent_rows_bits[6];
        if (row1_root_bent_rows_reg_n7) begin
            row1_root_bent_rows_mux_n7 = row1_root_bend;
        end
        else begin
            row1_root_bent_rows_mux_n7 = 8'd0;
        end
        row1_root_bent_rows_joined = {row1_root_bent_rows_mux_n2, 1'd0};
        row1_root_bent_rows_sum = {2'd0, row1_root_bent_rows_mux} + {1'd0, row1_root_bent_rows_joined};
        row1_root_bent_rows_joined_n2 = {row1_root_bent_rows_mux_n4, 1'd0};
        row1_root_bent_rows_sum_n2 = {2'd0, row1_root_bent_rows_mux_n3} + {1'd0, row1_root_bent_rows_joined_n2};
        row1_root_bent_rows_joined_n3 = {row1_root_bent_rows_mux_n6, 1'd0};
        row1_root_bent_rows_sum_n3 = {2'd0, row1_root_bent_rows_mux_n5} + {1'd0, row1_root_bent_rows_joined_n3};
        row1_root_bent_part_joined = {row1_root_bent_rows_n2, 2'd0};
        row1_root_bent_part_sum = {2'd0, row1_root_bent_rows} + row1_root_bent_part_joined;
        row1_root_bent_part_joined_n2 = {row1_root_bent_rows_n4, 2'd0};
        row1_root_bent_part_sum_n2 = {1'd0, row1_root_bent_rows_n3} + {1'd0, row1_root_bent_part_joined_n2};
        row1_root_bent_joined = {row1_root_bent_part_n2, 4'd0};
        row1_root_bent_sum = {3'd0, row1_root_bent_part} + row1_root_bent_joined;
        row1_root_slope_bits = row1_root_bent[14:7];
        row1_root_slope_diff = row1_root_fall_at8 - {4'd0, row1_root_slope_bits};
        row1_root_descent_product = row1_root_slope * row1_root_along_at7;
        row1_root_mantissa_bits = row1_root_descent[22:11];
        row1_root_mantissa_diff = row1_root_start_at8 - {5'd0, row1_root_mantissa_bits};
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
                    row1_factor_shift_operand0_mux = {row1_sorted_at4[20], row1_sorted_at4};
                end
            4'd2:
                begin
                    row1_factor_shift_operand0_mux = row1_sorted_at4_n2;
                end
            4'd3:
                begin
                    row1_factor_shift_operand0_mux = {row1_sorted_at4_n3[20], row1_sorted_at4_n3};
                end
            4'd4:
                begin
                    row1_factor_shift_operand0_mux = row1_sorted_at4_n4;
                end
            4'd5:
                begin
                    row1_factor_shift_operand0_mux = {row1_sorted_at4_n5[20], row1_sorted_at4_n5};
                end
            4'd6:
                begin
                    row1_factor_shift_operand0_mux = row1_sorted_at4_n6;
                end
            4'd7:
                begin
                    row1_factor_shift_operand0_mux = {row1_sorted_at4_n7[20], row1_sorted_at4_n7};
                end
            default:
                begin
                    row1_factor_shift_operand0_mux = {row1_sorted_at4_n8[20], row1_sorted_at4_n8};
                end
        endcase
        row1_factor_shift_exact_joined = {row1_factor_shift_operand0, 1'd0};
        row1_factor_shift_exact_bits = row1_root_zero_pairs_at6[0];
        if (row1_factor_shift_exact_bits) begin
            row1_factor_shift_exact_mux = row1_factor_shift_exact_joined;
        end
        else begin
            row1_factor_shift_exact_mux = {row1_factor_shift_operand0[21], row1_factor_shift_operand0};
        end
        row1_factor_shift_exact_joined_n2 = {row1_factor_shift_exact_mux, 2'd0};
        row1_factor_shift_exact_bits_n2 = row1_root_zero_pairs_at6[1];
        if (row1_factor_shift_exact_bits_n2) begin
            row1_factor_shift_exact_mux_n2 = row1_factor_shift_exact_joined_n2;
        end
        else begin
            row1_factor_shift_exact_mux_n2 = {{2{row1_factor_shift_exact_mux[22]}}, row1_factor_shift_exact_mux};
        end
        row1_factor_shift_exact_joined_n3 = {row1_factor_shift_exact_mux_n2, 4'd0};
        row1_factor_shift_exact_bits_n3 = row1_root_zero_pairs_at6[2];
        if (row1_factor_shift_exact_bits_n3) begin
            row1_factor_shift_exact_mux_n3 = row1_factor_shift_exact_joined_n3;
        end
        else begin
            row1_factor_shift_exact_mux_n3 = {{4{row1_factor_shift_exact_mux_n2[24]}}, row1_factor_shift_exact_mux_n2};
        end
        row1_factor_shift_exact_bits_n4 = row1_factor_shift_exact_mux_n3[23:0];
        row1_factor_shift_exact_joined_n4 = {row1_factor_shift_exact_bits_n4, 8'd0};
        row1_factor_shift_exact_bits_n5 = row1_root_zero_pairs_at6[3];
        if (row1_factor_shift_exact_bits_n5) begin
            row1_factor_shift_exact_mux_n4 = row1_factor_shift_exact_joined_n4;
        end
        else begin
            row1_factor_shift_exact_mux_n4 = {{3{row1_factor_shift_exact_mux_n3[28]}}, row1_factor_shift_exact_mux_n3};
        end
        row1_factor_shift_value_bits = row1_factor_shift_exact[31:2];
        row1_factor_shift_value_sum = row1_factor_shift_value_bits + 30'd1;
        row1_factor_shift_value_bits_n2 = row1_factor_shift_value_sum[29:1];
        row1_factor_shift_value_bits_n3 = row1_factor_shift_value_bits_n2[28:17];
        row1_factor_shift_value_equal = $signed(row1_factor_shift_value_bits_n3) == $signed(12'd0);
        row1_factor_shift_value_equal_n2 = $signed(row1_factor_shift_value_bits_n3) == $signed(12'd4095);
        row1_factor_shift_value_or = row1_factor_shift_value_equal | row1_factor_shift_value_equal_n2;
        row1_factor_shift_value_bits_n4 = row1_factor_shift_value_bits_n2[17:0];
        row1_factor_shift_value_bits_n5 = row1_factor_shift_value_bits_n2[28];
        if (row1_factor_shift_value_bits_n5) begin
            row1_factor_shift_value_mux = 18'd131072;
        end
        else begin
            row1_factor_shift_value_mux = 18'd131071;
        end
        if (row1_factor_shift_value_or) begin
            row1_factor_shift_value_mux_n2 = row1_factor_shift_value_bits_n4;
        end
        else begin
            row1_factor_shift_value_mux_n2 = row1_factor_shift_value_mux;
        end
        row1_factor_shift_value_saturated_not = ~row1_factor_shift_value_or;
        row1_factor_exact_term_product = $signed(row1_factor_shift_value_at14) * $signed({1'd0, row1_root_mantissa_at14});
        row1_factor_value_bits = row1_factor_exact_term[34:15];
        row1_factor_value_sum = row1_factor_value_bits + 20'd1;
        row1_factor_value_bits_n2 = row1_factor_value_sum[19:1];
        row1_factor_value_bits_n3 = row1_factor_value_bits_n2[18:17];
        row1_factor_value_equal = $signed(row1_factor_value_bits_n3) == $signed(2'd0);
        row1_factor_value_equal_n2 = $signed(row1_factor_value_bits_n3) == $signed(2'd3);
        row1_factor_value_or = row1_factor_value_equal | row1_factor_value_equal_n2;
        row1_factor_value_bits_n4 = row1_factor_value_bits_n2[17:0];
        row1_factor_value_bits_n5 = row1_factor_value_bits_n2[18];
        if (row1_factor_value_bits_n5) begin
            row1_factor_value_mux = 18'd131072;
        end
        else begin
            row1_factor_value_mux = 18'd131071;
        end
        if (row1_factor_value_or) begin
            row1_factor_value_mux_n2 = row1_factor_value_bits_n4;
        end
        else begin
            row1_factor_value_mux_n2 = row1_factor_value_mux;
        end
        row1_factor_value_saturated_not = ~row1_factor_value_or;
        row1_r_saturated_bits = row1_factor_value[17:6];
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
        row1_z_saturated_bits = row1_factor_value[17:3];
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
        row1_left_operand2_bits = row1_factor_value[17:1];
        row1_left_operand2_bits_n2 = row1_factor_value[0];
        row1_left_operand2_equal = $signed(row1_factor_value) == $signed(18'd131072);
        row1_left_operand2_or = row1_left_operand2_bits_n2 | row1_left_operand2_equal;
        row1_left_operand2_joined = {row1_left_operand2_bits, row1_left_operand2_or};
        row1_left_operand2_bits_n3 = row1_left_operand2_joined;
        row1_left_turn_or = valid_at26 | valid_at27;
        row1_left_turn_or_n2 = row1_left_turn_or | valid_at28;
        row1_left_turn_or_n3 = row1_left_turn_or_n2 | valid_at29;
        row1_left_turn_or_n4 = row1_left_turn_or_n3 | valid_at30;
        row1_left_turn_or_n5 = row1_left_turn_or_n4 | valid_at31;
        row1_left_turn_or_n6 = row1_left_turn_or_n5 | valid_at32;
        row1_left_turn_or_n7 = valid_at22 | valid_at23;
        row1_left_turn_or_n8 = row1_left_turn_or_n7 | valid_at24;
        row1_left_turn_or_n9 = row1_left_turn_or_n8 | valid_at25;
        row1_left_turn_or_n10 = row1_left_turn_or_n9 | valid_at30;
        row1_left_turn_or_n11 = row1_left_turn_or_n10 | valid_at31;
        row1_left_turn_or_n12 = row1_left_turn_or_n11 | valid_at32;
        row1_left_turn_joined = {row1_left_turn_or_n6, row1_left_turn_or_n12};
        row1_left_turn_or_n13 = valid_at20 | valid_at21;
        row1_left_turn_or_n14 = row1_left_turn_or_n13 | valid_at24;
        row1_left_turn_or_n15 = row1_left_turn_or_n14 | valid_at25;
        row1_left_turn_or_n16 = row1_left_turn_or_n15 | valid_at28;
        row1_left_turn_or_n17 = row1_left_turn_or_n16 | valid_at29;
        row1_left_turn_or_n18 = row1_left_turn_or_n17 | valid_at32;
        row1_left_turn_joined_n2 = {row1_left_turn_joined, row1_left_turn_or_n18};
        row1_left_turn_or_n19 = valid_at19 | valid_at21;
        row1_left_turn_or_n20 = row1_left_turn_or_n19 | valid_at23;
        row1_left_turn_or_n21 = row1_left_turn_or_n20 | valid_at25;
        row1_left_turn_or_n22 = row1_left_turn_or_n21 | valid_at27;
        row1_left_turn_or_n23 = row1_left_turn_or_n22 | valid_at29;
        row1_left_turn_or_n24 = row1_left_turn_or_n23 | valid_at31;
        row1_left_turn_joined_n3 = {row1_left_turn_joined_n2, row1_left_turn_or_n24};
        case (row1_left_turn)
            4'd0:
                begin
                    row1_left_operand0_mux = {row1_sorted_at4_n9[20], row1_sorted_at4_n9};
                end
            4'd1:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20[20], row1_sorted_at20};
                end
            4'd2:
                begin
                    row1_left_operand0_mux = row1_sorted_at20_n2;
                end
            4'd3:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n3[20], row1_sorted_at20_n3};
                end
            4'd4:
                begin
                    row1_left_operand0_mux = row1_sorted_at20_n4;
                end
            4'd5:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n5[20], row1_sorted_at20_n5};
                end
            4'd6:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n6[20], row1_sorted_at20_n6};
                end
            4'd7:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n7[20], row1_sorted_at20_n7};
                end
            4'd8:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n8[20], row1_sorted_at20_n8};
                end
            4'd9:
                begin
                    row1_left_operand0_mux = row1_sorted_at20_n9;
                end
            4'd10:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n10[20], row1_sorted_at20_n10};
                end
            4'd11:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n11[20], row1_sorted_at20_n11};
                end
            4'd12:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n12[20], row1_sorted_at20_n12};
                end
            4'd13:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n13[20], row1_sorted_at20_n13};
                end
            default:
                begin
                    row1_left_operand0_mux = {row1_sorted_at20_n14[20], row1_sorted_at20_n14};
                end
        endcase
        case (row1_left_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5:
                begin
                    row1_left_operand1_mux = row1_left_operand2_reg;
                end
            4'd6:
                begin
                    row1_left_operand1_mux = row1_left_operand1_reg;
                end
            4'd7, 4'd8, 4'd9, 4'd10:
                begin
                    row1_left_operand1_mux = row1_left_operand2_reg_n2;
                end
            4'd11:
                begin
                    row1_left_operand1_mux = row1_left_operand1_reg_n2;
                end
            4'd12, 4'd13:
                begin
                    row1_left_operand1_mux = row1_left_operand2_reg_n3;
                end
            default:
                begin
                    row1_left_operand1_mux = row1_left_operand2_reg_n4;
                end
        endcase
        case (row1_left_turn)
            4'd0:
                begin
                    row1_left_operand2_mux = row1_left_operand2_reg;
                end
            4'd1, 4'd2, 4'd3, 4'd4, 4'd5:
                begin
                    row1_left_operand2_mux = row1_left_operand2_reg_n5;
                end
            4'd7:
                begin
                    row1_left_operand2_mux = row1_left_operand2_reg_n2;
                end
            4'd8, 4'd12:
                begin
                    row1_left_operand2_mux = row1_left_operand2_reg_n3;
                end
            4'd9:
                begin
                    row1_left_operand2_mux = row1_left_operand2_reg_n4;
                end
            default:
                begin
                    row1_left_operand2_mux = row1_left_operand2_reg_n6;
                end
        endcase
        case (row1_left_turn)
            4'd0:
                begin
                    row1_left_operand4_mux = row1_left_operand2_reg_n5;
                end
            4'd1, 4'd2, 4'd3, 4'd4, 4'd5:
                begin
                    row1_left_operand4_mux = row1_left_operand1_reg;
                end
            4'd6:
                begin
                    row1_left_operand4_mux = row1_left_operand2_reg;
                end
            4'd7, 4'd8, 4'd9, 4'd10:
                begin
                    row1_left_operand4_mux = row1_left_operand1_reg_n2;
                end
            4'd11:
                begin
                    row1_left_operand4_mux = row1_left_operand2_reg_n2;
                end
            4'd12, 4'd13:
                begin
                    row1_left_operand4_mux = row1_left_operand2_reg_n4;
                end
            default:
                begin
                    row1_left_operand4_mux = row1_left_operand2_reg_n3;
                end
        endcase
        case (row1_left_turn)
            4'd0, 4'd6:
                begin
                    row1_left_operand5_mux = row1_left_operand2_reg_n5;
                end
            4'd1, 4'd3, 4'd5:
                begin
                    row1_left_operand5_mux = row1_left_operand2_bits_n3;
                end
            4'd2:
                begin
                    row1_left_operand5_mux = row1_left_operand2_reg_n2;
                end
            4'd4, 4'd9:
                begin
                    row1_left_operand5_mux = row1_left_operand2_reg_n3;
                end
            4'd7:
                begin
                    row1_left_operand5_mux = row1_left_operand1_reg_n2;
                end
            4'd8, 4'd12:
                begin
                    row1_left_operand5_mux = row1_left_operand2_reg_n4;
                end
            default:
                begin
                    row1_left_operand5_mux = row1_left_operand5_reg;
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
        row1_left_signed_neg = -row1_left_operand1;
        row1_left_signed_neg_n2 = -row1_left_operand4;
        if (row1_left_operand6) begin
            row1_left_signed_mux = row1_left_signed_neg_n2;
        end
        else begin
            row1_left_signed_mux = row1_left_operand4;
        end
        row1_left_term_product = $signed(row1_left_signed) * $signed(row1_left_operand2_at21);
        row1_left_term_product_n2 = $signed(row1_left_signed_n2) * $signed(row1_left_operand5_at21);
        row1_left_exact_part_joined = {row1_left_operand0_at22, 14'd0};
        row1_left_exact_part_sum = row1_left_exact_part_joined + {row1_left_term[34], row1_left_term};
        row1_left_exact_sum = {{2{row1_left_term_at23[34]}}, row1_left_term_at23} + {row1_left_exact_part[35], row1_left_exact_part};
        row1_left_value_bits = row1_left_exact[36:13];
        row1_left_value_sum = row1_left_value_bits + 24'd1;
        row1_left_value_bits_n2 = row1_left_value_sum[23:1];
        row1_left_value_bits_n3 = row1_left_value_bits_n2[22:20];
        row1_left_value_equal = $signed(row1_left_value_bits_n3) == $signed(3'd0);
        row1_left_value_equal_n2 = $signed(row1_left_value_bits_n3) == $signed(3'd7);
        row1_left_value_or = row1_left_value_equal | row1_left_value_equal_n2;
        row1_left_value_bits_n4 = row1_left_value_bits_n2[20:0];
        row1_left_value_bits_n5 = row1_left_value_bits_n2[22];
        if (row1_left_value_bits_n5) begin
            row1_left_value_mux = 21'd1048576;
        end
        else begin
            row1_left_value_mux = 21'd1048575;
        end
        if (row1_left_value_or) begin
            row1_left_value_mux_n2 = row1_left_value_bits_n4;
        end
        else begin
            row1_left_value_mux_n2 = row1_left_value_mux;
        end
        row1_left_value_saturated_not = ~row1_left_value_or;
        row3_with_least_energy_less = $signed(row1_left_value) < $signed(row1_left_value_at26);
        if (row3_with_least_energy_less) begin
            row3_least_energy_mux = row1_left_value;
        end
        else begin
            row3_least_energy_mux = row1_left_value_at26;
        end
        if (row3_with_least_energy_less) begin
            row3_with_least_energy_mux = 1'd1;
        end
        else begin
            row3_with_least_energy_mux = 1'd0;
        end
        row3_with_least_energy_less_n2 = $signed(row1_left_value) < $signed(row3_least_energy_at34);
        if (row3_with_least_energy_less_n2) begin
            row3_with_least_energy_mux_n2 = 2'd2;
        end
        else begin
            row3_with_least_energy_mux_n2 = {1'd0, row3_with_least_energy_at34};
        end
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_mux = row1_left_value_at26;
                end
            2'd1:
                begin
                    row3_sorted_mux = row1_left_value_at33;
                end
            default:
                begin
                    row3_sorted_mux = row1_left_value_at38;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0, 2'd1:
                begin
                    row3_sorted_mux_n2 = row1_left_value_at27;
                end
            default:
                begin
                    row3_sorted_mux_n2 = row1_left_value_at34;
                end
        endcase
        row3_sorted_neg = -{row1_left_value[20], row1_left_value};
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_mux_n3 = {row1_left_value_at28[20], row1_left_value_at28};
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
                    row3_sorted_mux_n4 = row1_left_value_at34;
                end
            default:
                begin
                    row3_sorted_mux_n4 = row1_left_value_at29;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_mux_n5 = {row1_left_value_at30[20], row1_left_value_at30};
                end
            2'd1:
                begin
                    row3_sorted_mux_n5 = {row1_left_value_at35[20], row1_left_value_at35};
                end
            default:
                begin
                    row3_sorted_mux_n5 = row3_sorted_reg_n3;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_mux_n6 = row1_left_value_at31;
                end
            2'd1:
                begin
                    row3_sorted_mux_n6 = row1_left_value_at36;
                end
            default:
                begin
                    row3_sorted_mux_n6 = row1_left_value;
                end
        endcase
        case (row3_with_least_energy_at39)
            2'd0:
                begin
                    row3_sorted_mux_n7 = row1_left_value_at32;
                end
            2'd1:
                begin
                    row3_sorted_mux_n7 = row1_left_value_at37;
                end
            default:
                begin
                    row3_sorted_mux_n7 = row1_left_value;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd1:
                begin
                    row3_sorted_mux_n8 = row1_left_value_at26;
                end
            default:
                begin
                    row3_sorted_mux_n8 = row1_left_value_at33;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_mux_n9 = row1_left_value_at34;
                end
            2'd1:
                begin
                    row3_sorted_mux_n9 = row1_left_value_at29;
                end
            default:
                begin
                    row3_sorted_mux_n9 = row1_left_value_at27;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_mux_n10 = {row1_left_value_at35[20], row1_left_value_at35};
                end
            2'd1:
                begin
                    row3_sorted_mux_n10 = {row1_left_value_at30[20], row1_left_value_at30};
                end
            default:
                begin
                    row3_sorted_mux_n10 = row3_sorted_reg;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd1:
                begin
                    row3_sorted_mux_n11 = row1_left_value_at31;
                end
            default:
                begin
                    row3_sorted_mux_n11 = row1_left_value_at36;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd1:
                begin
                    row3_sorted_mux_n12 = row1_left_value_at32;
                end
            default:
                begin
                    row3_sorted_mux_n12 = row1_left_value_at37;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0, 2'd1:
                begin
                    row3_sorted_mux_n13 = row1_left_value_at38;
                end
            default:
                begin
                    row3_sorted_mux_n13 = row1_left_value_at26;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0, 2'd1:
                begin
                    row3_sorted_mux_n14 = row1_left_value;
                end
            default:
                begin
                    row3_sorted_mux_n14 = row1_left_value_at31;
                end
        endcase
        case (row3_with_least_energy_at39)
            2'd0, 2'd1:
                begin
                    row3_sorted_mux_n15 = row1_left_value;
                end
            default:
                begin
                    row3_sorted_mux_n15 = row1_left_value_at32;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_r_mux = row1_r_at35;
                end
            2'd1:
                begin
                    row3_sorted_r_mux = row1_r_at37;
                end
            default:
                begin
                    row3_sorted_r_mux = row1_r_at23;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_sorted_r_mux_n2 = row1_r_at36;
                end
            2'd1:
                begin
                    row3_sorted_r_mux_n2 = row1_r_at38;
                end
            default:
                begin
                    row3_sorted_r_mux_n2 = row1_r_at24;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd1:
                begin
                    row3_sorted_r_mux_n3 = row1_r_at35;
                end
            default:
                begin
                    row3_sorted_r_mux_n3 = row1_r_at37;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd1:
                begin
                    row3_sorted_r_mux_n4 = row1_r_at36;
                end
            default:
                begin
                    row3_sorted_r_mux_n4 = row1_r_at38;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0, 2'd1:
                begin
                    row3_sorted_r_mux_n5 = row1_r_at23;
                end
            default:
                begin
                    row3_sorted_r_mux_n5 = row1_r_at35;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0, 2'd1:
                begin
                    row3_sorted_r_mux_n6 = row1_r_at24;
                end
            default:
                begin
                    row3_sorted_r_mux_n6 = row1_r_at36;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0:
                begin
                    row3_source_mux = {1'd0, row1_source_at36_n2};
                end
            2'd1:
                begin
                    row3_source_mux = row1_source_at36_n3;
                end
            default:
                begin
                    row3_source_mux = row1_source_at36_n4;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd1:
                begin
                    row3_source_mux_n2 = {1'd0, row1_source_at36_n2};
                end
            default:
                begin
                    row3_source_mux_n2 = row1_source_at36_n3;
                end
        endcase
        case (row3_with_least_energy_n2)
            2'd0, 2'd1:
                begin
                    row3_source_mux_n3 = row1_source_at36_n4;
                end
            default:
                begin
                    row3_source_mux_n3 = {1'd0, row1_source_at36_n2};
                end
        endcase
        row3_too_small_less = $signed(row3_sorted) < $signed(21'd16);
        row3_singular = row1_singular_at37 | row3_too_small;
        row3_pivot_less = $signed(row3_sorted) < $signed(21'd1);
        row3_pivot_bits = row3_sorted[20];
        row3_pivot_equal = $signed(row3_pivot_bits) == $signed(1'd0);
        row3_pivot_bits_n2 = row3_sorted[19:0];
        row3_pivot_bits_n3 = row3_sorted[20];
        if (row3_pivot_bits_n3) begin
            row3_pivot_mux = 20'd0;
        end
        else begin
            row3_pivot_mux = 20'd1048575;
        end
        if (row3_pivot_equal) begin
            row3_pivot_mux_n2 = row3_pivot_bits_n2;
        end
        else begin
            row3_pivot_mux_n2 = row3_pivot_mux;
        end
        if (row3_pivot_less) begin
            row3_pivot_mux_n3 = 20'd1;
        end
        else begin
            row3_pivot_mux_n3 = row3_pivot_mux_n2;
        end
        row3_root_zero_pairs_bits = row3_pivot[3:2];
        row3_root_zero_pairs_equal = row3_root_zero_pairs_bits == 2'd0;
        if (row3_root_zero_pairs_equal) begin
            row3_root_zero_pairs_mux = 4'd9;
        end
        else begin
            row3_root_zero_pairs_mux = 4'd8;
        end
        row3_root_zero_pairs_bits_n2 = row3_pivot[5:4];
        row3_root_zero_pairs_equal_n2 = row3_root_zero_pairs_bits_n2 == 2'd0;
        if (row3_root_zero_pairs_equal_n2) begin
            row3_root_zero_pairs_mux_n2 = row3_root_zero_pairs_mux;
        end
        else begin
            row3_root_zero_pairs_mux_n2 = 4'd7;
        end
        row3_root_zero_pairs_bits_n3 = row3_pivot[7:6];
        row3_root_zero_pairs_equal_n3 = row3_root_zero_pairs_bits_n3 == 2'd0;
        if (row3_root_zero_pairs_equal_n3) begin
            row3_root_zero_pairs_mux_n3 = row3_root_zero_pairs_mux_n2;
        end
        else begin
            row3_root_zero_pairs_mux_n3 = 4'd6;
        end
        row3_root_zero_pairs_bits_n4 = row3_pivot[9:8];
        row3_root_zero_pairs_equal_n4 = row3_root_zero_pairs_bits_n4 == 2'd0;
        if (row3_root_zero_pairs_equal_n4) begin
            row3_root_zero_pairs_mux_n4 = row3_root_zero_pairs_mux_n3;
        end
        else begin
            row3_root_zero_pairs_mux_n4 = 4'd5;
        end
        row3_root_zero_pairs_bits_n5 = row3_pivot[11:10];
        row3_root_zero_pairs_equal_n5 = row3_root_zero_pairs_bits_n5 == 2'd0;
        if (row3_root_zero_pairs_equal_n5) begin
            row3_root_zero_pairs_mux_n5 = row3_root_zero_pairs_mux_n4;
        end
        else begin
            row3_root_zero_pairs_mux_n5 = 4'd4;
        end
        row3_root_zero_pairs_bits_n6 = row3_pivot[13:12];
        row3_root_zero_pairs_equal_n6 = row3_root_zero_pairs_bits_n6 == 2'd0;
        if (row3_root_zero_pairs_equal_n6) begin
            row3_root_zero_pairs_mux_n6 = row3_root_zero_pairs_mux_n5;
        end
        else begin
            row3_root_zero_pairs_mux_n6 = 4'd3;
        end
        row3_root_zero_pairs_bits_n7 = row3_pivot[15:14];
        row3_root_zero_pairs_equal_n7 = row3_root_zero_pairs_bits_n7 == 2'd0;
        if (row3_root_zero_pairs_equal_n7) begin
            row3_root_zero_pairs_mux_n7 = row3_root_zero_pairs_mux_n6;
        end
        else begin
            row3_root_zero_pairs_mux_n7 = 4'd2;
        end
        row3_root_zero_pairs_bits_n8 = row3_pivot[17:16];
        row3_root_zero_pairs_equal_n8 = row3_root_zero_pairs_bits_n8 == 2'd0;
        if (row3_root_zero_pairs_equal_n8) begin
            row3_root_zero_pairs_mux_n8 = row3_root_zero_pairs_mux_n7;
        end
        else begin
            row3_root_zero_pairs_mux_n8 = 4'd1;
        end
        row3_root_zero_pairs_bits_n9 = row3_pivot[19:18];
        row3_root_zero_pairs_equal_n9 = row3_root_zero_pairs_bits_n9 == 2'd0;
        if (row3_root_zero_pairs_equal_n9) begin
            row3_root_zero_pairs_mux_n9 = row3_root_zero_pairs_mux_n8;
        end
        else begin
            row3_root_zero_pairs_mux_n9 = 4'd0;
        end
        row3_root_argument_bits = row3_pivot[17:0];
        row3_root_argument_joined = {row3_root_argument_bits, 2'd0};
        row3_root_argument_bits_n2 = row3_root_zero_pairs[0];
        if (row3_root_argument_bits_n2) begin
            row3_root_argument_mux = row3_root_argument_reg;
        end
        else begin
            row3_root_argument_mux = row3_pivot_at41;
        end
        row3_root_argument_bits_n3 = row3_root_argument_mux[15:0];
        row3_root_argument_joined_n2 = {row3_root_argument_bits_n3, 4'd0};
        row3_root_argument_bits_n4 = row3_root_zero_pairs[1];
        if (row3_root_argument_bits_n4) begin
            row3_root_argument_mux_n2 = row3_root_argument_joined_n2;
        end
        else begin
            row3_root_argument_mux_n2 = row3_root_argument_mux;
        end
        row3_root_argument_bits_n5 = row3_root_argument_mux_n2[11:0];
        row3_root_argument_joined_n3 = {row3_root_argument_bits_n5, 8'd0};
        row3_root_argument_bits_n6 = row3_root_zero_pairs[2];
        if (row3_root_argument_bits_n6) begin
            row3_root_argument_mux_n3 = row3_root_argument_joined_n3;
        end
        else begin
            row3_root_argument_mux_n3 = row3_root_argument_mux_n2;
        end
        row3_root_argument_bits_n7 = row3_root_argument_mux_n3[3:0];
        row3_root_argument_joined_n4 = {row3_root_argument_bits_n7, 16'd0};
        row3_root_argument_bits_n8 = row3_root_zero_pairs[3];
        if (row3_root_argument_bits_n8) begin
            row3_root_argument_mux_n4 = row3_root_argument_joined_n4;
        end
        else begin
            row3_root_argument_mux_n4 = row3_root_argument_mux_n3;
        end
        row3_root_argument_bits_n9 = row3_root_argument_mux_n4[19:3];
        row3_root_bend_bits = row3_root_argument[16:11];
        row3_root_along = row3_root_argument[10:0];
        case (row3_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row3_root_start_mux = 17'd131071;
                end
            6'd17:
                begin
                    row3_root_start_mux = 17'd127159;
                end
            6'd18:
                begin
                    row3_root_start_mux = 17'd123576;
                end
            6'd19:
                begin
                    row3_root_start_mux = 17'd120280;
                end
            6'd20:
                begin
                    row3_root_start_mux = 17'd117234;
                end
            6'd21:
                begin
                    row3_root_start_mux = 17'd114409;
                end
            6'd22:
                begin
                    row3_root_start_mux = 17'd111779;
                end
            6'd23:
                begin
                    row3_root_start_mux = 17'd109322;
                end
            6'd24:
                begin
                    row3_root_start_mux = 17'd107020;
                end
            6'd25:
                begin
                    row3_root_start_mux = 17'd104858;
                end
            6'd26:
                begin
                    row3_root_start_mux = 17'd102821;
                end
            6'd27:
                begin
                    row3_root_start_mux = 17'd100899;
                end
            6'd28:
                begin
                    row3_root_start_mux = 17'd99081;
                end
            6'd29:
                begin
                    row3_root_start_mux = 17'd97358;
                end
            6'd30:
                begin
                    row3_root_start_mux = 17'd95721;
                end
            6'd31:
                begin
                    row3_root_start_mux = 17'd94165;
                end
            6'd32:
                begin
                    row3_root_start_mux = 17'd92682;
                end
            6'd33:
                begin
                    row3_root_start_mux = 17'd91267;
                end
            6'd34:
                begin
                    row3_root_start_mux = 17'd89915;
                end
            6'd35:
                begin
                    row3_root_start_mux = 17'd88621;
                end
            6'd36:
                begin
                    row3_root_start_mux = 17'd87381;
                end
            6'd37:
                begin
                    row3_root_start_mux = 17'd86192;
                end
            6'd38:
                begin
                    row3_root_start_mux = 17'd85051;
                end
            6'd39:
                begin
                    row3_root_start_mux = 17'd83953;
                end
            6'd40:
                begin
                    row3_root_start_mux = 17'd82897;
                end
            6'd41:
                begin
                    row3_root_start_mux = 17'd81880;
                end
            6'd42:
                begin
                    row3_root_start_mux = 17'd80899;
                end
            6'd43:
                begin
                    row3_root_start_mux = 17'd79953;
                end
            6'd44:
                begin
                    row3_root_start_mux = 17'd79039;
                end
            6'd45:
                begin
                    row3_root_start_mux = 17'd78156;
                end
            6'd46:
                begin
                    row3_root_start_mux = 17'd77302;
                end
            6'd47:
                begin
                    row3_root_start_mux = 17'd76475;
                end
            6'd48:
                begin
                    row3_root_start_mux = 17'd75674;
                end
            6'd49:
                begin
                    row3_root_start_mux = 17'd74898;
                end
            6'd50:
                begin
                    row3_root_start_mux = 17'd74146;
                end
            6'd51:
                begin
                    row3_root_start_mux = 17'd73415;
                end
            6'd52:
                begin
                    row3_root_start_mux = 17'd72706;
                end
            6'd53:
                begin
                    row3_root_start_mux = 17'd72016;
                end
            6'd54:
                begin
                    row3_root_start_mux = 17'd71347;
                end
            6'd55:
                begin
                    row3_root_start_mux = 17'd70695;
                end
            6'd56:
                begin
                    row3_root_start_mux = 17'd70061;
                end
            6'd57:
                begin
                    row3_root_start_mux = 17'd69444;
                end
            6'd58:
                begin
                    row3_root_start_mux = 17'd68842;
                end
            6'd59:
                begin
                    row3_root_start_mux = 17'd68256;
                end
            6'd60:
                begin
                    row3_root_start_mux = 17'd67685;
                end
            6'd61:
                begin
                    row3_root_start_mux = 17'd67128;
                end
            6'd62:
                begin
                    row3_root_start_mux = 17'd66585;
                end
            default:
                begin
                    row3_root_start_mux = 17'd66054;
                end
        endcase
        case (row3_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row3_root_fall_mux = 12'd4090;
                end
            6'd17:
                begin
                    row3_root_fall_mux = 12'd3737;
                end
            6'd18:
                begin
                    row3_root_fall_mux = 12'd3430;
                end
            6'd19:
                begin
                    row3_root_fall_mux = 12'd3163;
                end
            6'd20:
                begin
                    row3_root_fall_mux = 12'd2928;
                end
            6'd21:
                begin
                    row3_root_fall_mux = 12'd2722;
                end
            6'd22:
                begin
                    row3_root_fall_mux = 12'd2539;
                end
            6'd23:
                begin
                    row3_root_fall_mux = 12'd2375;
                end
            6'd24:
                begin
                    row3_root_fall_mux = 12'd2228;
                end
            6'd25:
                begin
                    row3_root_fall_mux = 12'd2097;
                end
            6'd26:
                begin
                    row3_root_fall_mux = 12'd1976;
                end
            6'd27:
                begin
                    row3_root_fall_mux = 12'd1868;
                end
            6'd28:
                begin
                    row3_root_fall_mux = 12'd1768;
                end
            6'd29:
                begin
                    row3_root_fall_mux = 12'd1679;
                end
            6'd30:
                begin
                    row3_root_fall_mux = 12'd1594;
                end
            6'd31:
                begin
                    row3_root_fall_mux = 12'd1518;
                end
            6'd32:
                begin
                    row3_root_fall_mux = 12'd1448;
                end
            6'd33:
                begin
                    row3_root_fall_mux = 12'd1382;
                end
            6'd34:
                begin
                    row3_root_fall_mux = 12'd1322;
                end
            6'd35:
                begin
                    row3_root_fall_mux = 12'd1266;
                end
            6'd36:
                begin
                    row3_root_fall_mux = 12'd1213;
                end
            6'd37:
                begin
                    row3_root_fall_mux = 12'd1164;
                end
            6'd38:
                begin
                    row3_root_fall_mux = 12'd1119;
                end
            6'd39:
                begin
                    row3_root_fall_mux = 12'd1076;
                end
            6'd40:
                begin
                    row3_root_fall_mux = 12'd1036;
                end
            6'd41:
                begin
                    row3_root_fall_mux = 12'd999;
                end
            6'd42:
                begin
                    row3_root_fall_mux = 12'd963;
                end
            6'd43:
                begin
                    row3_root_fall_mux = 12'd930;
                end
            6'd44:
                begin
                    row3_root_fall_mux = 12'd898;
                end
            6'd45:
                begin
                    row3_root_fall_mux = 12'd868;
                end
            6'd46:
                begin
                    row3_root_fall_mux = 12'd840;
                end
            6'd47:
                begin
                    row3_root_fall_mux = 12'd814;
                end
            6'd48:
                begin
                    row3_root_fall_mux = 12'd788;
                end
            6'd49:
                begin
                    row3_root_fall_mux = 12'd763;
                end
            6'd50:
                begin
                    row3_root_fall_mux = 12'd742;
                end
            6'd51:
                begin
                    row3_root_fall_mux = 12'd719;
                end
            6'd52:
                begin
                    row3_root_fall_mux = 12'd700;
                end
            6'd53:
                begin
                    row3_root_fall_mux = 12'd678;
                end
            6'd54:
                begin
                    row3_root_fall_mux = 12'd661;
                end
            6'd55:
                begin
                    row3_root_fall_mux = 12'd643;
                end
            6'd56:
                begin
                    row3_root_fall_mux = 12'd625;
                end
            6'd57:
                begin
                    row3_root_fall_mux = 12'd610;
                end
            6'd58:
                begin
                    row3_root_fall_mux = 12'd594;
                end
            6'd59:
                begin
                    row3_root_fall_mux = 12'd578;
                end
            6'd60:
                begin
                    row3_root_fall_mux = 12'd564;
                end
            6'd61:
                begin
                    row3_root_fall_mux = 12'd550;
                end
            6'd62:
                begin
                    row3_root_fall_mux = 12'd537;
                end
            default:
                begin
                    row3_root_fall_mux = 12'd524;
                end
        endcase
        case (row3_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row3_root_bend_mux = 8'd178;
                end
            6'd17:
                begin
                    row3_root_bend_mux = 8'd154;
                end
            6'd18:
                begin
                    row3_root_bend_mux = 8'd134;
                end
            6'd19:
                begin
                    row3_root_bend_mux = 8'd117;
                end
            6'd20:
                begin
                    row3_root_bend_mux = 8'd103;
                end
            6'd21:
                begin
                    row3_root_bend_mux = 8'd92;
                end
            6'd22:
                begin
                    row3_root_bend_mux = 8'd82;
                end
            6'd23:
                begin
                    row3_root_bend_mux = 8'd73;
                end
            6'd24:
                begin
                    row3_root_bend_mux = 8'd66;
                end
            6'd25:
                begin
                    row3_root_bend_mux = 8'd60;
                end
            6'd26:
                begin
                    row3_root_bend_mux = 8'd54;
                end
            6'd27:
                begin
                    row3_root_bend_mux = 8'd50;
                end
            6'd28:
                begin
                    row3_root_bend_mux = 8'd45;
                end
            6'd29:
                begin
                    row3_root_bend_mux = 8'd42;
                end
            6'd30:
                begin
                    row3_root_bend_mux = 8'd38;
                end
            6'd31:
                begin
                    row3_root_bend_mux = 8'd35;
                end
            6'd32:
                begin
                    row3_root_bend_mux = 8'd33;
                end
            6'd33:
                begin
                    row3_root_bend_mux = 8'd30;
                end
            6'd34:
                begin
                    row3_root_bend_mux = 8'd28;
                end
            6'd35:
                begin
                    row3_root_bend_mux = 8'd26;
                end
            6'd36:
                begin
                    row3_root_bend_mux = 8'd24;
                end
            6'd37:
                begin
                    row3_root_bend_mux = 8'd23;
                end
            6'd38:
                begin
                    row3_root_bend_mux = 8'd21;
                end
            6'd39:
                begin
                    row3_root_bend_mux = 8'd20;
                end
            6'd40:
                begin
                    row3_root_bend_mux = 8'd19;
                end
            6'd41:
                begin
                    row3_root_bend_mux = 8'd18;
                end
            6'd42:
                begin
                    row3_root_bend_mux = 8'd17;
                end
            6'd43:
                begin
                    row3_root_bend_mux = 8'd16;
                end
            6'd44:
                begin
                    row3_root_bend_mux = 8'd15;
                end
            6'd45:
                begin
                    row3_root_bend_mux = 8'd14;
                end
            6'd46, 6'd47:
                begin
                    row3_root_bend_mux = 8'd13;
                end
            6'd48:
                begin
                    row3_root_bend_mux = 8'd12;
                end
            6'd49, 6'd50:
                begin
                    row3_root_bend_mux = 8'd11;
                end
            6'd51, 6'd52:
                begin
                    row3_root_bend_mux = 8'd10;
                end
            6'd53, 6'd54, 6'd55:
                begin
                    row3_root_bend_mux = 8'd9;
                end
            6'd56, 6'd57, 6'd58:
                begin
                    row3_root_bend_mux = 8'd8;
                end
            6'd59, 6'd60, 6'd61:
                begin
                    row3_root_bend_mux = 8'd7;
                end
            default:
                begin
                    row3_root_bend_mux = 8'd6;
                end
        endcase
        row3_root_bent_rows_bits = row3_root_along[10:4];
        row3_root_bent_rows_bits_n2 = row3_root_bent_rows_bits[0];
        if (row3_root_bent_rows_reg) begin
            row3_root_bent_rows_mux = row3_root_bend;
        end
        else begin
            row3_root_bent_rows_mux = 8'd0;
        end
        row3_root_bent_rows_bits_n3 = row3_root_bent_rows_bits[1];
        if (row3_root_bent_rows_reg_n2) begin
            row3_root_bent_rows_mux_n2 = row3_root_bend;
        end
        else begin
            row3_root_bent_rows_mux_n2 = 8'd0;
        end
        row3_root_bent_rows_bits_n4 = row3_root_bent_rows_bits[2];
        if (row3_root_bent_rows_reg_n3) begin
            row3_root_bent_rows_mux_n3 = row3_root_bend;
        end
        else begin
            row3_root_bent_rows_mux_n3 = 8'd0;
        end
        row3_root_bent_rows_bits_n5 = row3_root_bent_rows_bits[3];
        if (row3_root_bent_rows_reg_n4) begin
            row3_root_bent_rows_mux_n4 = row3_root_bend;
        end
        else begin
            row3_root_bent_rows_mux_n4 = 8'd0;
        end
        row3_root_bent_rows_bits_n6 = row3_root_bent_rows_bits[4];
        if (row3_root_bent_rows_reg_n5) begin
            row3_root_bent_rows_mux_n5 = row3_root_bend;
        end
        else begin
            row3_root_bent_rows_mux_n5 = 8'd0;
        end
        row3_root_bent_rows_bits_n7 = row3_root_bent_rows_bits[5];
        if (row3_root_bent_rows_reg_n6) begin
            row3_root_bent_rows_mux_n6 = row3_root_bend;
        end
        else begin
            row3_root_bent_rows_mux_n6 = 8'd0;
        end
        row3_root_bent_rows_bits_n8 = row3_root_bent_rows_bits[6];
        if (row3_root_bent_rows_reg_n7) begin
            row3_root_bent_rows_mux_n7 = row3_root_bend;
        end
        else begin
            row3_root_bent_rows_mux_n7 = 8'd0;
        end
        row3_root_bent_rows_joined = {row3_root_bent_rows_mux_n2, 1'd0};
        row3_root_bent_rows_sum = {2'd0, row3_root_bent_rows_mux} + {1'd0, row3_root_bent_rows_joined};
        row3_root_bent_rows_joined_n2 = {row3_root_bent_rows_mux_n4, 1'd0};
        row3_root_bent_rows_sum_n2 = {2'd0, row3_root_bent_rows_mux_n3} + {1'd0, row3_root_bent_rows_joined_n2};
        row3_root_bent_rows_joined_n3 = {row3_root_bent_rows_mux_n6, 1'd0};
        row3_root_bent_rows_sum_n3 = {2'd0, row3_root_bent_rows_mux_n5} + {1'd0, row3_root_bent_rows_joined_n3};
        row3_root_bent_part_joined = {row3_root_bent_rows_n2, 2'd0};
        row3_root_bent_part_sum = {2'd0, row3_root_bent_rows} + row3_root_bent_part_joined;
        row3_root_bent_part_joined_n2 = {row3_root_bent_rows_n4, 2'd0};
        row3_root_bent_part_sum_n2 = {1'd0, row3_root_bent_rows_n3} + {1'd0, row3_root_bent_part_joined_n2};
        row3_root_bent_joined = {row3_root_bent_part_n2, 4'd0};
        row3_root_bent_sum = {3'd0, row3_root_bent_part} + row3_root_bent_joined;
        row3_root_slope_bits = row3_root_bent[14:7];
        row3_root_slope_diff = row3_root_fall_at44 - {4'd0, row3_root_slope_bits};
        row3_root_descent_product = row3_root_slope * row3_root_along_at43;
        row3_root_mantissa_bits = row3_root_descent[22:11];
        row3_root_mantissa_diff = row3_root_start_at44 - {5'd0, row3_root_mantissa_bits};
        row3_singular_n2 = row3_singular | row3_too_small;
        row3_factor_shift_turn_or = valid_at44 | valid_at45;
        row3_factor_shift_turn_or_n2 = row3_factor_shift_turn_or | valid_at46;
        row3_factor_shift_turn_or_n3 = valid_at42 | valid_at43;
        row3_factor_shift_turn_or_n4 = row3_factor_shift_turn_or_n3 | valid_at46;
        row3_factor_shift_turn_joined = {row3_factor_shift_turn_or_n2, row3_factor_shift_turn_or_n4};
        row3_factor_shift_turn_or_n5 = valid_at41 | valid_at43;
        row3_factor_shift_turn_or_n6 = row3_factor_shift_turn_or_n5 | valid_at45;
        row3_factor_shift_turn_joined_n2 = {row3_factor_shift_turn_joined, row3_factor_shift_turn_or_n6};
        case (row3_factor_shift_turn)
            3'd0:
                begin
                    row3_factor_shift_operand0_mux = {2'd0, row3_pivot_at41};
                end
            3'd1:
                begin
                    row3_factor_shift_operand0_mux = {row3_sorted_at40[20], row3_sorted_at40};
                end
            3'd2:
                begin
                    row3_factor_shift_operand0_mux = row3_sorted_at40_n2;
                end
            3'd3:
                begin
                    row3_factor_shift_operand0_mux = {row3_sorted_at40_n3[20], row3_sorted_at40_n3};
                end
            3'd4:
                begin
                    row3_factor_shift_operand0_mux = row3_sorted_at40_n4;
                end
            3'd5:
                begin
                    row3_factor_shift_operand0_mux = {row3_sorted_at40_n5[20], row3_sorted_at40_n5};
                end
            default:
                begin
                    row3_factor_shift_operand0_mux = {row3_sorted_at41[20], row3_sorted_at41};
                end
        endcase
        row3_factor_shift_exact_joined = {row3_factor_shift_operand0, 1'd0};
        row3_factor_shift_exact_bits = row3_root_zero_pairs_at42[0];
        if (row3_factor_shift_exact_bits) begin
            row3_factor_shift_exact_mux = row3_factor_shift_exact_joined;
        end
        else begin
            row3_factor_shift_exact_mux = {row3_factor_shift_operand0[21], row3_factor_shift_operand0};
        end
        row3_factor_shift_exact_joined_n2 = {row3_factor_shift_exact_mux, 2'd0};
        row3_factor_shift_exact_bits_n2 = row3_root_zero_pairs_at42[1];
        if (row3_factor_shift_exact_bits_n2) begin
            row3_factor_shift_exact_mux_n2 = row3_factor_shift_exact_joined_n2;
        end
        else begin
            row3_factor_shift_exact_mux_n2 = {{2{row3_factor_shift_exact_mux[22]}}, row3_factor_shift_exact_mux};
        end
        row3_factor_shift_exact_joined_n3 = {row3_factor_shift_exact_mux_n2, 4'd0};
        row3_factor_shift_exact_bits_n3 = row3_root_zero_pairs_at42[2];
        if (row3_factor_shift_exact_bits_n3) begin
            row3_factor_shift_exact_mux_n3 = row3_factor_shift_exact_joined_n3;
        end
        else begin
            row3_factor_shift_exact_mux_n3 = {{4{row3_factor_shift_exact_mux_n2[24]}}, row3_factor_shift_exact_mux_n2};
        end
        row3_factor_shift_exact_bits_n4 = row3_factor_shift_exact_mux_n3[23:0];
        row3_factor_shift_exact_joined_n4 = {row3_factor_shift_exact_bits_n4, 8'd0};
        row3_factor_shift_exact_bits_n5 = row3_root_zero_pairs_at42[3];
        if (row3_factor_shift_exact_bits_n5) begin
            row3_factor_shift_exact_mux_n4 = row3_factor_shift_exact_joined_n4;
        end
        else begin
            row3_factor_shift_exact_mux_n4 = {{3{row3_factor_shift_exact_mux_n3[28]}}, row3_factor_shift_exact_mux_n3};
        end
        row3_factor_shift_value_bits = row3_factor_shift_exact[31:2];
        row3_factor_shift_value_sum = row3_factor_shift_value_bits + 30'd1;
        row3_factor_shift_value_bits_n2 = row3_factor_shift_value_sum[29:1];
        row3_factor_shift_value_bits_n3 = row3_factor_shift_value_bits_n2[28:17];
        row3_factor_shift_value_equal = $signed(row3_factor_shift_value_bits_n3) == $signed(12'd0);
        row3_factor_shift_value_equal_n2 = $signed(row3_factor_shift_value_bits_n3) == $signed(12'd4095);
        row3_factor_shift_value_or = row3_factor_shift_value_equal | row3_factor_shift_value_equal_n2;
        row3_factor_shift_value_bits_n4 = row3_factor_shift_value_bits_n2[17:0];
        row3_factor_shift_value_bits_n5 = row3_factor_shift_value_bits_n2[28];
        if (row3_factor_shift_value_bits_n5) begin
            row3_factor_shift_value_mux = 18'd131072;
        end
        else begin
            row3_factor_shift_value_mux = 18'd131071;
        end
        if (row3_factor_shift_value_or) begin
            row3_factor_shift_value_mux_n2 = row3_factor_shift_value_bits_n4;
        end
        else begin
            row3_factor_shift_value_mux_n2 = row3_factor_shift_value_mux;
        end
        row3_factor_shift_value_saturated_not = ~row3_factor_shift_value_or;
        row3_factor_exact_term_product = $signed(row3_factor_shift_value_at50) * $signed({1'd0, row3_root_mantissa_at50});
        row3_factor_value_bits = row3_factor_exact_term[34:15];
        row3_factor_value_sum = row3_factor_value_bits + 20'd1;
        row3_factor_value_bits_n2 = row3_factor_value_sum[19:1];
        row3_factor_value_bits_n3 = row3_factor_value_bits_n2[18:17];
        row3_factor_value_equal = $signed(row3_factor_value_bits_n3) == $signed(2'd0);
        row3_factor_value_equal_n2 = $signed(row3_factor_value_bits_n3) == $signed(2'd3);
        row3_factor_value_or = row3_factor_value_equal | row3_factor_value_equal_n2;
        row3_factor_value_bits_n4 = row3_factor_value_bits_n2[17:0];
        row3_factor_value_bits_n5 = row3_factor_value_bits_n2[18];
        if (row3_factor_value_bits_n5) begin
            row3_factor_value_mux = 18'd131072;
        end
        else begin
            row3_factor_value_mux = 18'd131071;
        end
        if (row3_factor_value_or) begin
            row3_factor_value_mux_n2 = row3_factor_value_bits_n4;
        end
        else begin
            row3_factor_value_mux_n2 = row3_factor_value_mux;
        end
        row3_factor_value_saturated_not = ~row3_factor_value_or;
        row3_r_saturated_bits = row3_factor_value[17:6];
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
        row3_z_saturated_bits = row3_factor_value[17:3];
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
        row3_left_operand2_bits = row3_factor_value[17:1];
        row3_left_operand2_bits_n2 = row3_factor_value[0];
        row3_left_operand2_equal = $signed(row3_factor_value) == $signed(18'd131072);
        row3_left_operand2_or = row3_left_operand2_bits_n2 | row3_left_operand2_equal;
        row3_left_operand2_joined = {row3_left_operand2_bits, row3_left_operand2_or};
        row3_left_operand2_bits_n3 = row3_left_operand2_joined;
        row3_left_turn_or = valid_at58 | valid_at59;
        row3_left_turn_or_n2 = row3_left_turn_or | valid_at60;
        row3_left_turn_or_n3 = row3_left_turn_or_n2 | valid_at61;
        row3_left_turn_or_n4 = valid_at56 | valid_at57;
        row3_left_turn_or_n5 = row3_left_turn_or_n4 | valid_at60;
        row3_left_turn_or_n6 = row3_left_turn_or_n5 | valid_at61;
        row3_left_turn_joined = {row3_left_turn_or_n3, row3_left_turn_or_n6};
        row3_left_turn_or_n7 = valid_at55 | valid_at57;
        row3_left_turn_or_n8 = row3_left_turn_or_n7 | valid_at59;
        row3_left_turn_or_n9 = row3_left_turn_or_n8 | valid_at61;
        row3_left_turn_joined_n2 = {row3_left_turn_joined, row3_left_turn_or_n9};
        case (row3_left_turn)
            3'd0:
                begin
                    row3_left_operand0_mux = {row3_sorted_at40_n6[20], row3_sorted_at40_n6};
                end
            3'd1:
                begin
                    row3_left_operand0_mux = {row3_sorted_at56[20], row3_sorted_at56};
                end
            3'd2:
                begin
                    row3_left_operand0_mux = row3_sorted_at56_n2;
                end
            3'd3:
                begin
                    row3_left_operand0_mux = {row3_sorted_at56_n3[20], row3_sorted_at56_n3};
                end
            3'd4:
                begin
                    row3_left_operand0_mux = {row3_sorted_at56_n4[20], row3_sorted_at56_n4};
                end
            3'd5:
                begin
                    row3_left_operand0_mux = {row3_sorted_at56_n5[20], row3_sorted_at56_n5};
                end
            3'd6:
                begin
                    row3_left_operand0_mux = {row3_sorted_at56_n6[20], row3_sorted_at56_n6};
                end
            default:
                begin
                    row3_left_operand0_mux = {row3_sorted_at57[20], row3_sorted_at57};
                end
        endcase
        case (row3_left_turn)
            3'd0, 3'd1, 3'd2, 3'd3:
                begin
                    row3_left_operand1_mux = row3_left_operand2_reg;
                end
            3'd4:
                begin
                    row3_left_operand1_mux = row3_left_operand1_reg;
                end
            3'd5, 3'd6:
                begin
                    row3_left_operand1_mux = row3_left_operand2_reg_n2;
                end
            default:
                begin
                    row3_left_operand1_mux = row3_left_operand1_reg_n2;
                end
        endcase
        case (row3_left_turn)
            3'd0:
                begin
                    row3_left_operand2_mux = row3_left_operand2_reg;
                end
            3'd1, 3'd2, 3'd3:
                begin
                    row3_left_operand2_mux = row3_left_operand2_reg_n3;
                end
            3'd5:
                begin
                    row3_left_operand2_mux = row3_left_operand2_reg_n2;
                end
            default:
                begin
                    row3_left_operand2_mux = row3_left_operand2_reg_n4;
                end
        endcase
        case (row3_left_turn)
            3'd0:
                begin
                    row3_left_operand4_mux = row3_left_operand2_reg_n3;
                end
            3'd1, 3'd2, 3'd3:
                begin
                    row3_left_operand4_mux = row3_left_operand1_reg;
                end
            3'd4:
                begin
                    row3_left_operand4_mux = row3_left_operand2_reg;
                end
            3'd5, 3'd6:
                begin
                    row3_left_operand4_mux = row3_left_operand1_reg_n2;
                end
            default:
                begin
                    row3_left_operand4_mux = row3_left_operand2_reg_n2;
                end
        endcase
        case (row3_left_turn)
            3'd0, 3'd4:
                begin
                    row3_left_operand5_mux = row3_left_operand2_reg_n3;
                end
            3'd1, 3'd3:
                begin
                    row3_left_operand5_mux = row3_left_operand2_bits_n3;
                end
            3'd2:
                begin
                    row3_left_operand5_mux = row3_left_operand2_reg_n2;
                end
            3'd5:
                begin
                    row3_left_operand5_mux = row3_left_operand1_reg_n2;
                end
            default:
                begin
                    row3_left_operand5_mux = row3_left_operand5_reg;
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
        row3_left_signed_neg = -row3_left_operand1;
        row3_left_signed_neg_n2 = -row3_left_operand4;
        if (row3_left_operand6) begin
            row3_left_signed_mux = row3_left_signed_neg_n2;
        end
        else begin
            row3_left_signed_mux = row3_left_operand4;
        end
        row3_left_term_product = $signed(row3_left_signed) * $signed(row3_left_operand2_at57);
        row3_left_term_product_n2 = $signed(row3_left_signed_n2) * $signed(row3_left_operand5_at57);
        row3_left_exact_part_joined = {row3_left_operand0_at58, 14'd0};
        row3_left_exact_part_sum = row3_left_exact_part_joined + {row3_left_term[34], row3_left_term};
        row3_left_exact_sum = {{2{row3_left_term_at59[34]}}, row3_left_term_at59} + {row3_left_exact_part[35], row3_left_exact_part};
        row3_left_value_bits = row3_left_exact[36:13];
        row3_left_value_sum = row3_left_value_bits + 24'd1;
        row3_left_value_bits_n2 = row3_left_value_sum[23:1];
        row3_left_value_bits_n3 = row3_left_value_bits_n2[22:20];
        row3_left_value_equal = $signed(row3_left_value_bits_n3) == $signed(3'd0);
        row3_left_value_equal_n2 = $signed(row3_left_value_bits_n3) == $signed(3'd7);
        row3_left_value_or = row3_left_value_equal | row3_left_value_equal_n2;
        row3_left_value_bits_n4 = row3_left_value_bits_n2[20:0];
        row3_left_value_bits_n5 = row3_left_value_bits_n2[22];
        if (row3_left_value_bits_n5) begin
            row3_left_value_mux = 21'd1048576;
        end
        else begin
            row3_left_value_mux = 21'd1048575;
        end
        if (row3_left_value_or) begin
            row3_left_value_mux_n2 = row3_left_value_bits_n4;
        end
        else begin
            row3_left_value_mux_n2 = row3_left_value_mux;
        end
        row3_left_value_saturated_not = ~row3_left_value_or;
        row5_with_least_energy_less = $signed(row3_left_value) < $signed(row3_left_value_at62);
        if (row5_with_least_energy_less) begin
            row5_with_least_energy_mux = 1'd1;
        end
        else begin
            row5_with_least_energy_mux = 1'd0;
        end
        if (row5_with_least_energy) begin
            row5_sorted_mux = row3_left_value_at67;
        end
        else begin
            row5_sorted_mux = row3_left_value_at62;
        end
        row5_sorted_neg = -{row3_left_value[20], row3_left_value};
        if (row5_with_least_energy) begin
            row5_sorted_mux_n2 = row5_sorted_reg;
        end
        else begin
            row5_sorted_mux_n2 = {row3_left_value_at64[20], row3_left_value_at64};
        end
        if (row5_with_least_energy) begin
            row5_sorted_mux_n3 = row3_left_value;
        end
        else begin
            row5_sorted_mux_n3 = row3_left_value_at65;
        end
        if (row5_with_least_energy_at68) begin
            row5_sorted_mux_n4 = row3_left_value;
        end
        else begin
            row5_sorted_mux_n4 = row3_left_value_at66;
        end
        if (row5_with_least_energy) begin
            row5_sorted_mux_n5 = row3_left_value_at62;
        end
        else begin
            row5_sorted_mux_n5 = row3_left_value_at67;
        end
        if (row5_with_least_energy) begin
            row5_sorted_mux_n6 = row3_left_value_at65;
        end
        else begin
            row5_sorted_mux_n6 = row3_left_value;
        end
        if (row5_with_least_energy_at68) begin
            row5_sorted_mux_n7 = row3_left_value_at66;
        end
        else begin
            row5_sorted_mux_n7 = row3_left_value;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux = row3_sorted_r_at56_n2;
        end
        else begin
            row5_sorted_r_mux = row3_sorted_r_at56;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux_n2 = row3_sorted_r_at56_n4;
        end
        else begin
            row5_sorted_r_mux_n2 = row3_sorted_r_at56_n3;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux_n3 = row3_sorted_r_at56;
        end
        else begin
            row5_sorted_r_mux_n3 = row3_sorted_r_at56_n2;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux_n4 = row3_sorted_r_at56_n3;
        end
        else begin
            row5_sorted_r_mux_n4 = row3_sorted_r_at56_n4;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux_n5 = row3_r_at57;
        end
        else begin
            row5_sorted_r_mux_n5 = row3_r_at55;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux_n6 = row3_r_at58;
        end
        else begin
            row5_sorted_r_mux_n6 = row3_r_at56;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux_n7 = row3_r_at55;
        end
        else begin
            row5_sorted_r_mux_n7 = row3_r_at57;
        end
        if (row5_with_least_energy) begin
            row5_sorted_r_mux_n8 = row3_r_at56;
        end
        else begin
            row5_sorted_r_mux_n8 = row3_r_at58;
        end
        if (row5_with_least_energy) begin
            row5_source_mux = row3_source_at56_n4;
        end
        else begin
            row5_source_mux = row3_source_at56_n3;
        end
        if (row5_with_least_energy) begin
            row5_source_mux_n2 = row3_source_at56_n3;
        end
        else begin
            row5_source_mux_n2 = row3_source_at56_n4;
        end
        row5_too_small_less = $signed(row5_sorted) < $signed(21'd16);
        row5_singular = row3_singular_at57 | row5_too_small;
        row5_pivot_less = $signed(row5_sorted) < $signed(21'd1);
        row5_pivot_bits = row5_sorted[20];
        row5_pivot_equal = $signed(row5_pivot_bits) == $signed(1'd0);
        row5_pivot_bits_n2 = row5_sorted[19:0];
        row5_pivot_bits_n3 = row5_sorted[20];
        if (row5_pivot_bits_n3) begin
            row5_pivot_mux = 20'd0;
        end
        else begin
            row5_pivot_mux = 20'd1048575;
        end
        if (row5_pivot_equal) begin
            row5_pivot_mux_n2 = row5_pivot_bits_n2;
        end
        else begin
            row5_pivot_mux_n2 = row5_pivot_mux;
        end
        if (row5_pivot_less) begin
            row5_pivot_mux_n3 = 20'd1;
        end
        else begin
            row5_pivot_mux_n3 = row5_pivot_mux_n2;
        end
        row5_root_zero_pairs_bits = row5_pivot[3:2];
        row5_root_zero_pairs_equal = row5_root_zero_pairs_bits == 2'd0;
        if (row5_root_zero_pairs_equal) begin
            row5_root_zero_pairs_mux = 4'd9;
        end
        else begin
            row5_root_zero_pairs_mux = 4'd8;
        end
        row5_root_zero_pairs_bits_n2 = row5_pivot[5:4];
        row5_root_zero_pairs_equal_n2 = row5_root_zero_pairs_bits_n2 == 2'd0;
        if (row5_root_zero_pairs_equal_n2) begin
            row5_root_zero_pairs_mux_n2 = row5_root_zero_pairs_mux;
        end
        else begin
            row5_root_zero_pairs_mux_n2 = 4'd7;
        end
        row5_root_zero_pairs_bits_n3 = row5_pivot[7:6];
        row5_root_zero_pairs_equal_n3 = row5_root_zero_pairs_bits_n3 == 2'd0;
        if (row5_root_zero_pairs_equal_n3) begin
            row5_root_zero_pairs_mux_n3 = row5_root_zero_pairs_mux_n2;
        end
        else begin
            row5_root_zero_pairs_mux_n3 = 4'd6;
        end
        row5_root_zero_pairs_bits_n4 = row5_pivot[9:8];
        row5_root_zero_pairs_equal_n4 = row5_root_zero_pairs_bits_n4 == 2'd0;
        if (row5_root_zero_pairs_equal_n4) begin
            row5_root_zero_pairs_mux_n4 = row5_root_zero_pairs_mux_n3;
        end
        else begin
            row5_root_zero_pairs_mux_n4 = 4'd5;
        end
        row5_root_zero_pairs_bits_n5 = row5_pivot[11:10];
        row5_root_zero_pairs_equal_n5 = row5_root_zero_pairs_bits_n5 == 2'd0;
        if (row5_root_zero_pairs_equal_n5) begin
            row5_root_zero_pairs_mux_n5 = row5_root_zero_pairs_mux_n4;
        end
        else begin
            row5_root_zero_pairs_mux_n5 = 4'd4;
        end
        row5_root_zero_pairs_bits_n6 = row5_pivot[13:12];
        row5_root_zero_pairs_equal_n6 = row5_root_zero_pairs_bits_n6 == 2'd0;
        if (row5_root_zero_pairs_equal_n6) begin
            row5_root_zero_pairs_mux_n6 = row5_root_zero_pairs_mux_n5;
        end
        else begin
            row5_root_zero_pairs_mux_n6 = 4'd3;
        end
        row5_root_zero_pairs_bits_n7 = row5_pivot[15:14];
        row5_root_zero_pairs_equal_n7 = row5_root_zero_pairs_bits_n7 == 2'd0;
        if (row5_root_zero_pairs_equal_n7) begin
            row5_root_zero_pairs_mux_n7 = row5_root_zero_pairs_mux_n6;
        end
        else begin
            row5_root_zero_pairs_mux_n7 = 4'd2;
        end
        row5_root_zero_pairs_bits_n8 = row5_pivot[17:16];
        row5_root_zero_pairs_equal_n8 = row5_root_zero_pairs_bits_n8 == 2'd0;
        if (row5_root_zero_pairs_equal_n8) begin
            row5_root_zero_pairs_mux_n8 = row5_root_zero_pairs_mux_n7;
        end
        else begin
            row5_root_zero_pairs_mux_n8 = 4'd1;
        end
        row5_root_zero_pairs_bits_n9 = row5_pivot[19:18];
        row5_root_zero_pairs_equal_n9 = row5_root_zero_pairs_bits_n9 == 2'd0;
        if (row5_root_zero_pairs_equal_n9) begin
            row5_root_zero_pairs_mux_n9 = row5_root_zero_pairs_mux_n8;
        end
        else begin
            row5_root_zero_pairs_mux_n9 = 4'd0;
        end
        row5_root_argument_bits = row5_pivot[17:0];
        row5_root_argument_joined = {row5_root_argument_bits, 2'd0};
        row5_root_argument_bits_n2 = row5_root_zero_pairs[0];
        if (row5_root_argument_bits_n2) begin
            row5_root_argument_mux = row5_root_argument_reg;
        end
        else begin
            row5_root_argument_mux = row5_pivot_at70;
        end
        row5_root_argument_bits_n3 = row5_root_argument_mux[15:0];
        row5_root_argument_joined_n2 = {row5_root_argument_bits_n3, 4'd0};
        row5_root_argument_bits_n4 = row5_root_zero_pairs[1];
        if (row5_root_argument_bits_n4) begin
            row5_root_argument_mux_n2 = row5_root_argument_joined_n2;
        end
        else begin
            row5_root_argument_mux_n2 = row5_root_argument_mux;
        end
        row5_root_argument_bits_n5 = row5_root_argument_mux_n2[11:0];
        row5_root_argument_joined_n3 = {row5_root_argument_bits_n5, 8'd0};
        row5_root_argument_bits_n6 = row5_root_zero_pairs[2];
        if (row5_root_argument_bits_n6) begin
            row5_root_argument_mux_n3 = row5_root_argument_joined_n3;
        end
        else begin
            row5_root_argument_mux_n3 = row5_root_argument_mux_n2;
        end
        row5_root_argument_bits_n7 = row5_root_argument_mux_n3[3:0];
        row5_root_argument_joined_n4 = {row5_root_argument_bits_n7, 16'd0};
        row5_root_argument_bits_n8 = row5_root_zero_pairs[3];
        if (row5_root_argument_bits_n8) begin
            row5_root_argument_mux_n4 = row5_root_argument_joined_n4;
        end
        else begin
            row5_root_argument_mux_n4 = row5_root_argument_mux_n3;
        end
        row5_root_argument_bits_n9 = row5_root_argument_mux_n4[19:3];
        row5_root_bend_bits = row5_root_argument[16:11];
        row5_root_along = row5_root_argument[10:0];
        case (row5_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row5_root_start_mux = 17'd131071;
                end
            6'd17:
                begin
                    row5_root_start_mux = 17'd127159;
                end
            6'd18:
                begin
                    row5_root_start_mux = 17'd123576;
                end
            6'd19:
                begin
                    row5_root_start_mux = 17'd120280;
                end
            6'd20:
                begin
                    row5_root_start_mux = 17'd117234;
                end
            6'd21:
                begin
                    row5_root_start_mux = 17'd114409;
                end
            6'd22:
                begin
                    row5_root_start_mux = 17'd111779;
                end
            6'd23:
                begin
                    row5_root_start_mux = 17'd109322;
                end
            6'd24:
                begin
                    row5_root_start_mux = 17'd107020;
                end
            6'd25:
                begin
                    row5_root_start_mux = 17'd104858;
                end
            6'd26:
                begin
                    row5_root_start_mux = 17'd102821;
                end
            6'd27:
                begin
                    row5_root_start_mux = 17'd100899;
                end
            6'd28:
                begin
                    row5_root_start_mux = 17'd99081;
                end
            6'd29:
                begin
                    row5_root_start_mux = 17'd97358;
                end
            6'd30:
                begin
                    row5_root_start_mux = 17'd95721;
                end
            6'd31:
                begin
                    row5_root_start_mux = 17'd94165;
                end
            6'd32:
                begin
                    row5_root_start_mux = 17'd92682;
                end
            6'd33:
                begin
                    row5_root_start_mux = 17'd91267;
                end
            6'd34:
                begin
                    row5_root_start_mux = 17'd89915;
                end
            6'd35:
                begin
                    row5_root_start_mux = 17'd88621;
                end
            6'd36:
                begin
                    row5_root_start_mux = 17'd87381;
                end
            6'd37:
                begin
                    row5_root_start_mux = 17'd86192;
                end
            6'd38:
                begin
                    row5_root_start_mux = 17'd85051;
                end
            6'd39:
                begin
                    row5_root_start_mux = 17'd83953;
                end
            6'd40:
                begin
                    row5_root_start_mux = 17'd82897;
                end
            6'd41:
                begin
                    row5_root_start_mux = 17'd81880;
                end
            6'd42:
                begin
                    row5_root_start_mux = 17'd80899;
                end
            6'd43:
                begin
                    row5_root_start_mux = 17'd79953;
                end
            6'd44:
                begin
                    row5_root_start_mux = 17'd79039;
                end
            6'd45:
                begin
                    row5_root_start_mux = 17'd78156;
                end
            6'd46:
                begin
                    row5_root_start_mux = 17'd77302;
                end
            6'd47:
                begin
                    row5_root_start_mux = 17'd76475;
                end
            6'd48:
                begin
                    row5_root_start_mux = 17'd75674;
                end
            6'd49:
                begin
                    row5_root_start_mux = 17'd74898;
                end
            6'd50:
                begin
                    row5_root_start_mux = 17'd74146;
                end
            6'd51:
                begin
                    row5_root_start_mux = 17'd73415;
                end
            6'd52:
                begin
                    row5_root_start_mux = 17'd72706;
                end
            6'd53:
                begin
                    row5_root_start_mux = 17'd72016;
                end
            6'd54:
                begin
                    row5_root_start_mux = 17'd71347;
                end
            6'd55:
                begin
                    row5_root_start_mux = 17'd70695;
                end
            6'd56:
                begin
                    row5_root_start_mux = 17'd70061;
                end
            6'd57:
                begin
                    row5_root_start_mux = 17'd69444;
                end
            6'd58:
                begin
                    row5_root_start_mux = 17'd68842;
                end
            6'd59:
                begin
                    row5_root_start_mux = 17'd68256;
                end
            6'd60:
                begin
                    row5_root_start_mux = 17'd67685;
                end
            6'd61:
                begin
                    row5_root_start_mux = 17'd67128;
                end
            6'd62:
                begin
                    row5_root_start_mux = 17'd66585;
                end
            default:
                begin
                    row5_root_start_mux = 17'd66054;
                end
        endcase
        case (row5_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row5_root_fall_mux = 12'd4090;
                end
            6'd17:
                begin
                    row5_root_fall_mux = 12'd3737;
                end
            6'd18:
                begin
                    row5_root_fall_mux = 12'd3430;
                end
            6'd19:
                begin
                    row5_root_fall_mux = 12'd3163;
                end
            6'd20:
                begin
                    row5_root_fall_mux = 12'd2928;
                end
            6'd21:
                begin
                    row5_root_fall_mux = 12'd2722;
                end
            6'd22:
                begin
                    row5_root_fall_mux = 12'd2539;
                end
            6'd23:
                begin
                    row5_root_fall_mux = 12'd2375;
                end
            6'd24:
                begin
                    row5_root_fall_mux = 12'd2228;
                end
            6'd25:
                begin
                    row5_root_fall_mux = 12'd2097;
                end
            6'd26:
                begin
                    row5_root_fall_mux = 12'd1976;
                end
            6'd27:
                begin
                    row5_root_fall_mux = 12'd1868;
                end
            6'd28:
                begin
                    row5_root_fall_mux = 12'd1768;
                end
            6'd29:
                begin
                    row5_root_fall_mux = 12'd1679;
                end
            6'd30:
                begin
                    row5_root_fall_mux = 12'd1594;
                end
            6'd31:
                begin
                    row5_root_fall_mux = 12'd1518;
                end
            6'd32:
                begin
                    row5_root_fall_mux = 12'd1448;
                end
            6'd33:
                begin
                    row5_root_fall_mux = 12'd1382;
                end
            6'd34:
                begin
                    row5_root_fall_mux = 12'd1322;
                end
            6'd35:
                begin
                    row5_root_fall_mux = 12'd1266;
                end
            6'd36:
                begin
                    row5_root_fall_mux = 12'd1213;
                end
            6'd37:
                begin
                    row5_root_fall_mux = 12'd1164;
                end
            6'd38:
                begin
                    row5_root_fall_mux = 12'd1119;
                end
            6'd39:
                begin
                    row5_root_fall_mux = 12'd1076;
                end
            6'd40:
                begin
                    row5_root_fall_mux = 12'd1036;
                end
            6'd41:
                begin
                    row5_root_fall_mux = 12'd999;
                end
            6'd42:
                begin
                    row5_root_fall_mux = 12'd963;
                end
            6'd43:
                begin
                    row5_root_fall_mux = 12'd930;
                end
            6'd44:
                begin
                    row5_root_fall_mux = 12'd898;
                end
            6'd45:
                begin
                    row5_root_fall_mux = 12'd868;
                end
            6'd46:
                begin
                    row5_root_fall_mux = 12'd840;
                end
            6'd47:
                begin
                    row5_root_fall_mux = 12'd814;
                end
            6'd48:
                begin
                    row5_root_fall_mux = 12'd788;
                end
            6'd49:
                begin
                    row5_root_fall_mux = 12'd763;
                end
            6'd50:
                begin
                    row5_root_fall_mux = 12'd742;
                end
            6'd51:
                begin
                    row5_root_fall_mux = 12'd719;
                end
            6'd52:
                begin
                    row5_root_fall_mux = 12'd700;
                end
            6'd53:
                begin
                    row5_root_fall_mux = 12'd678;
                end
            6'd54:
                begin
                    row5_root_fall_mux = 12'd661;
                end
            6'd55:
                begin
                    row5_root_fall_mux = 12'd643;
                end
            6'd56:
                begin
                    row5_root_fall_mux = 12'd625;
                end
            6'd57:
                begin
                    row5_root_fall_mux = 12'd610;
                end
            6'd58:
                begin
                    row5_root_fall_mux = 12'd594;
                end
            6'd59:
                begin
                    row5_root_fall_mux = 12'd578;
                end
            6'd60:
                begin
                    row5_root_fall_mux = 12'd564;
                end
            6'd61:
                begin
                    row5_root_fall_mux = 12'd550;
                end
            6'd62:
                begin
                    row5_root_fall_mux = 12'd537;
                end
            default:
                begin
                    row5_root_fall_mux = 12'd524;
                end
        endcase
        case (row5_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row5_root_bend_mux = 8'd178;
                end
            6'd17:
                begin
                    row5_root_bend_mux = 8'd154;
                end
            6'd18:
                begin
                    row5_root_bend_mux = 8'd134;
                end
            6'd19:
                begin
                    row5_root_bend_mux = 8'd117;
                end
            6'd20:
                begin
                    row5_root_bend_mux = 8'd103;
                end
            6'd21:
                begin
                    row5_root_bend_mux = 8'd92;
                end
            6'd22:
                begin
                    row5_root_bend_mux = 8'd82;
                end
            6'd23:
                begin
                    row5_root_bend_mux = 8'd73;
                end
            6'd24:
                begin
                    row5_root_bend_mux = 8'd66;
                end
            6'd25:
                begin
                    row5_root_bend_mux = 8'd60;
                end
            6'd26:
                begin
                    row5_root_bend_mux = 8'd54;
                end
            6'd27:
                begin
                    row5_root_bend_mux = 8'd50;
                end
            6'd28:
                begin
                    row5_root_bend_mux = 8'd45;
                end
            6'd29:
                begin
                    row5_root_bend_mux = 8'd42;
                end
            6'd30:
                begin
                    row5_root_bend_mux = 8'd38;
                end
            6'd31:
                begin
                    row5_root_bend_mux = 8'd35;
                end
            6'd32:
                begin
                    row5_root_bend_mux = 8'd33;
                end
            6'd33:
                begin
                    row5_root_bend_mux = 8'd30;
                end
            6'd34:
                begin
                    row5_root_bend_mux = 8'd28;
                end
            6'd35:
                begin
                    row5_root_bend_mux = 8'd26;
                end
            6'd36:
                begin
                    row5_root_bend_mux = 8'd24;
                end
            6'd37:
                begin
                    row5_root_bend_mux = 8'd23;
                end
            6'd38:
                begin
                    row5_root_bend_mux = 8'd21;
                end
            6'd39:
                begin
                    row5_root_bend_mux = 8'd20;
                end
            6'd40:
                begin
                    row5_root_bend_mux = 8'd19;
                end
            6'd41:
                begin
                    row5_root_bend_mux = 8'd18;
                end
            6'd42:
                begin
                    row5_root_bend_mux = 8'd17;
                end
            6'd43:
                begin
                    row5_root_bend_mux = 8'd16;
                end
            6'd44:
                begin
                    row5_root_bend_mux = 8'd15;
                end
            6'd45:
                begin
                    row5_root_bend_mux = 8'd14;
                end
            6'd46, 6'd47:
                begin
                    row5_root_bend_mux = 8'd13;
                end
            6'd48:
                begin
                    row5_root_bend_mux = 8'd12;
                end
            6'd49, 6'd50:
                begin
                    row5_root_bend_mux = 8'd11;
                end
            6'd51, 6'd52:
                begin
                    row5_root_bend_mux = 8'd10;
                end
            6'd53, 6'd54, 6'd55:
                begin
                    row5_root_bend_mux = 8'd9;
                end
            6'd56, 6'd57, 6'd58:
                begin
                    row5_root_bend_mux = 8'd8;
                end
            6'd59, 6'd60, 6'd61:
                begin
                    row5_root_bend_mux = 8'd7;
                end
            default:
                begin
                    row5_root_bend_mux = 8'd6;
                end
        endcase
        row5_root_bent_rows_bits = row5_root_along[10:4];
        row5_root_bent_rows_bits_n2 = row5_root_bent_rows_bits[0];
        if (row5_root_bent_rows_reg) begin
            row5_root_bent_rows_mux = row5_root_bend;
        end
        else begin
            row5_root_bent_rows_mux = 8'd0;
        end
        row5_root_bent_rows_bits_n3 = row5_root_bent_rows_bits[1];
        if (row5_root_bent_rows_reg_n2) begin
            row5_root_bent_rows_mux_n2 = row5_root_bend;
        end
        else begin
            row5_root_bent_rows_mux_n2 = 8'd0;
        end
        row5_root_bent_rows_bits_n4 = row5_root_bent_rows_bits[2];
        if (row5_root_bent_rows_reg_n3) begin
            row5_root_bent_rows_mux_n3 = row5_root_bend;
        end
        else begin
            row5_root_bent_rows_mux_n3 = 8'd0;
        end
        row5_root_bent_rows_bits_n5 = row5_root_bent_rows_bits[3];
        if (row5_root_bent_rows_reg_n4) begin
            row5_root_bent_rows_mux_n4 = row5_root_bend;
        end
        else begin
            row5_root_bent_rows_mux_n4 = 8'd0;
        end
        row5_root_bent_rows_bits_n6 = row5_root_bent_rows_bits[4];
        if (row5_root_bent_rows_reg_n5) begin
            row5_root_bent_rows_mux_n5 = row5_root_bend;
        end
        else begin
            row5_root_bent_rows_mux_n5 = 8'd0;
        end
        row5_root_bent_rows_bits_n7 = row5_root_bent_rows_bits[5];
        if (row5_root_bent_rows_reg_n6) begin
            row5_root_bent_rows_mux_n6 = row5_root_bend;
        end
        else begin
            row5_root_bent_rows_mux_n6 = 8'd0;
        end
        row5_root_bent_rows_bits_n8 = row5_root_bent_rows_bits[6];
        if (row5_root_bent_rows_reg_n7) begin
            row5_root_bent_rows_mux_n7 = row5_root_bend;
        end
        else begin
            row5_root_bent_rows_mux_n7 = 8'd0;
        end
        row5_root_bent_rows_joined = {row5_root_bent_rows_mux_n2, 1'd0};
        row5_root_bent_rows_sum = {2'd0, row5_root_bent_rows_mux} + {1'd0, row5_root_bent_rows_joined};
        row5_root_bent_rows_joined_n2 = {row5_root_bent_rows_mux_n4, 1'd0};
        row5_root_bent_rows_sum_n2 = {2'd0, row5_root_bent_rows_mux_n3} + {1'd0, row5_root_bent_rows_joined_n2};
        row5_root_bent_rows_joined_n3 = {row5_root_bent_rows_mux_n6, 1'd0};
        row5_root_bent_rows_sum_n3 = {2'd0, row5_root_bent_rows_mux_n5} + {1'd0, row5_root_bent_rows_joined_n3};
        row5_root_bent_part_joined = {row5_root_bent_rows_n2, 2'd0};
        row5_root_bent_part_sum = {2'd0, row5_root_bent_rows} + row5_root_bent_part_joined;
        row5_root_bent_part_joined_n2 = {row5_root_bent_rows_n4, 2'd0};
        row5_root_bent_part_sum_n2 = {1'd0, row5_root_bent_rows_n3} + {1'd0, row5_root_bent_part_joined_n2};
        row5_root_bent_joined = {row5_root_bent_part_n2, 4'd0};
        row5_root_bent_sum = {3'd0, row5_root_bent_part} + row5_root_bent_joined;
        row5_root_slope_bits = row5_root_bent[14:7];
        row5_root_slope_diff = row5_root_fall_at73 - {4'd0, row5_root_slope_bits};
        row5_root_descent_product = row5_root_slope * row5_root_along_at72;
        row5_root_mantissa_bits = row5_root_descent[22:11];
        row5_root_mantissa_diff = row5_root_start_at73 - {5'd0, row5_root_mantissa_bits};
        row5_singular_n2 = row5_singular | row5_too_small;
        row5_factor_shift_turn_or = valid_at71 | valid_at72;
        row5_factor_shift_turn_joined = {valid_at73, row5_factor_shift_turn_or};
        row5_factor_shift_turn_or_n2 = valid_at70 | valid_at72;
        row5_factor_shift_turn_joined_n2 = {row5_factor_shift_turn_joined, row5_factor_shift_turn_or_n2};
        case (row5_factor_shift_turn)
            3'd0:
                begin
                    row5_factor_shift_operand0_mux = {2'd0, row5_pivot_at70};
                end
            3'd1:
                begin
                    row5_factor_shift_operand0_mux = {row5_sorted_at69[20], row5_sorted_at69};
                end
            3'd2:
                begin
                    row5_factor_shift_operand0_mux = row5_sorted_at69_n2;
                end
            3'd3:
                begin
                    row5_factor_shift_operand0_mux = {row5_sorted_at69_n3[20], row5_sorted_at69_n3};
                end
            default:
                begin
                    row5_factor_shift_operand0_mux = {row5_sorted_at70[20], row5_sorted_at70};
                end
        endcase
        row5_factor_shift_exact_joined = {row5_factor_shift_operand0, 1'd0};
        row5_factor_shift_exact_bits = row5_root_zero_pairs_at71[0];
        if (row5_factor_shift_exact_bits) begin
            row5_factor_shift_exact_mux = row5_factor_shift_exact_joined;
        end
        else begin
            row5_factor_shift_exact_mux = {row5_factor_shift_operand0[21], row5_factor_shift_operand0};
        end
        row5_factor_shift_exact_joined_n2 = {row5_factor_shift_exact_mux, 2'd0};
        row5_factor_shift_exact_bits_n2 = row5_root_zero_pairs_at71[1];
        if (row5_factor_shift_exact_bits_n2) begin
            row5_factor_shift_exact_mux_n2 = row5_factor_shift_exact_joined_n2;
        end
        else begin
            row5_factor_shift_exact_mux_n2 = {{2{row5_factor_shift_exact_mux[22]}}, row5_factor_shift_exact_mux};
        end
        row5_factor_shift_exact_joined_n3 = {row5_factor_shift_exact_mux_n2, 4'd0};
        row5_factor_shift_exact_bits_n3 = row5_root_zero_pairs_at71[2];
        if (row5_factor_shift_exact_bits_n3) begin
            row5_factor_shift_exact_mux_n3 = row5_factor_shift_exact_joined_n3;
        end
        else begin
            row5_factor_shift_exact_mux_n3 = {{4{row5_factor_shift_exact_mux_n2[24]}}, row5_factor_shift_exact_mux_n2};
        end
        row5_factor_shift_exact_bits_n4 = row5_factor_shift_exact_mux_n3[23:0];
        row5_factor_shift_exact_joined_n4 = {row5_factor_shift_exact_bits_n4, 8'd0};
        row5_factor_shift_exact_bits_n5 = row5_root_zero_pairs_at71[3];
        if (row5_factor_shift_exact_bits_n5) begin
            row5_factor_shift_exact_mux_n4 = row5_factor_shift_exact_joined_n4;
        end
        else begin
            row5_factor_shift_exact_mux_n4 = {{3{row5_factor_shift_exact_mux_n3[28]}}, row5_factor_shift_exact_mux_n3};
        end
        row5_factor_shift_value_bits = row5_factor_shift_exact[31:2];
        row5_factor_shift_value_sum = row5_factor_shift_value_bits + 30'd1;
        row5_factor_shift_value_bits_n2 = row5_factor_shift_value_sum[29:1];
        row5_factor_shift_value_bits_n3 = row5_factor_shift_value_bits_n2[28:17];
        row5_factor_shift_value_equal = $signed(row5_factor_shift_value_bits_n3) == $signed(12'd0);
        row5_factor_shift_value_equal_n2 = $signed(row5_factor_shift_value_bits_n3) == $signed(12'd4095);
        row5_factor_shift_value_or = row5_factor_shift_value_equal | row5_factor_shift_value_equal_n2;
        row5_factor_shift_value_bits_n4 = row5_factor_shift_value_bits_n2[17:0];
        row5_factor_shift_value_bits_n5 = row5_factor_shift_value_bits_n2[28];
        if (row5_factor_shift_value_bits_n5) begin
            row5_factor_shift_value_mux = 18'd131072;
        end
        else begin
            row5_factor_shift_value_mux = 18'd131071;
        end
        if (row5_factor_shift_value_or) begin
            row5_factor_shift_value_mux_n2 = row5_factor_shift_value_bits_n4;
        end
        else begin
            row5_factor_shift_value_mux_n2 = row5_factor_shift_value_mux;
        end
        row5_factor_shift_value_saturated_not = ~row5_factor_shift_value_or;
        row5_factor_exact_term_product = $signed(row5_factor_shift_value_at79) * $signed({1'd0, row5_root_mantissa_at79});
        row5_factor_value_bits = row5_factor_exact_term[34:15];
        row5_factor_value_sum = row5_factor_value_bits + 20'd1;
        row5_factor_value_bits_n2 = row5_factor_value_sum[19:1];
        row5_factor_value_bits_n3 = row5_factor_value_bits_n2[18:17];
        row5_factor_value_equal = $signed(row5_factor_value_bits_n3) == $signed(2'd0);
        row5_factor_value_equal_n2 = $signed(row5_factor_value_bits_n3) == $signed(2'd3);
        row5_factor_value_or = row5_factor_value_equal | row5_factor_value_equal_n2;
        row5_factor_value_bits_n4 = row5_factor_value_bits_n2[17:0];
        row5_factor_value_bits_n5 = row5_factor_value_bits_n2[18];
        if (row5_factor_value_bits_n5) begin
            row5_factor_value_mux = 18'd131072;
        end
        else begin
            row5_factor_value_mux = 18'd131071;
        end
        if (row5_factor_value_or) begin
            row5_factor_value_mux_n2 = row5_factor_value_bits_n4;
        end
        else begin
            row5_factor_value_mux_n2 = row5_factor_value_mux;
        end
        row5_factor_value_saturated_not = ~row5_factor_value_or;
        row5_r_saturated_bits = row5_factor_value[17:6];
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
        row5_z_saturated_bits = row5_factor_value[17:3];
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
        row5_left_operand2_bits = row5_factor_value[17:1];
        row5_left_operand2_bits_n2 = row5_factor_value[0];
        row5_left_operand2_equal = $signed(row5_factor_value) == $signed(18'd131072);
        row5_left_operand2_or = row5_left_operand2_bits_n2 | row5_left_operand2_equal;
        row5_left_operand2_joined = {row5_left_operand2_bits, row5_left_operand2_or};
        row5_left_operand2_bits_n3 = row5_left_operand2_joined;
        row5_left_turn_joined = {valid_at85, valid_at84};
        case (row5_left_turn)
            2'd0:
                begin
                    row5_left_operand0_mux = row5_sorted_at69_n4;
                end
            2'd1:
                begin
                    row5_left_operand0_mux = row5_sorted_at85;
                end
            default:
                begin
                    row5_left_operand0_mux = row5_sorted_at86;
                end
        endcase
        case (row5_left_turn)
            2'd0, 2'd1:
                begin
                    row5_left_operand1_mux = row5_left_operand2_reg;
                end
            default:
                begin
                    row5_left_operand1_mux = row5_left_operand1_reg;
                end
        endcase
        case (row5_left_turn)
            2'd0:
                begin
                    row5_left_operand2_mux = row5_left_operand2_reg;
                end
            2'd1:
                begin
                    row5_left_operand2_mux = row5_left_operand2_reg_n2;
                end
            default:
                begin
                    row5_left_operand2_mux = row5_left_operand2_reg_n3;
                end
        endcase
        case (row5_left_turn)
            2'd0:
                begin
                    row5_left_operand4_mux = row5_left_operand2_reg_n2;
                end
            2'd1:
                begin
                    row5_left_operand4_mux = row5_left_operand1_reg;
                end
            default:
                begin
                    row5_left_operand4_mux = row5_left_operand2_reg;
                end
        endcase
        case (row5_left_turn)
            2'd1:
                begin
                    row5_left_operand5_mux = row5_left_operand2_bits_n3;
                end
            default:
                begin
                    row5_left_operand5_mux = row5_left_operand2_reg_n2;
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
        row5_left_signed_neg = -row5_left_operand1;
        row5_left_signed_neg_n2 = -row5_left_operand4;
        if (row5_left_operand6) begin
            row5_left_signed_mux = row5_left_signed_neg_n2;
        end
        else begin
            row5_left_signed_mux = row5_left_operand4;
        end
        row5_left_term_product = $signed(row5_left_signed) * $signed(row5_left_operand2_at86);
        row5_left_term_product_n2 = $signed(row5_left_signed_n2) * $signed(row5_left_operand5_at86);
        row5_left_exact_part_joined = {row5_left_operand0_at87, 14'd0};
        row5_left_exact_part_sum = {row5_left_exact_part_joined[34], row5_left_exact_part_joined} + {row5_left_term[34], row5_left_term};
        row5_left_exact_sum = {{2{row5_left_term_at88[34]}}, row5_left_term_at88} + {row5_left_exact_part[35], row5_left_exact_part};
        row5_left_value_bits = row5_left_exact[36:13];
        row5_left_value_sum = row5_left_value_bits + 24'd1;
        row5_left_value_bits_n2 = row5_left_value_sum[23:1];
        row5_left_value_bits_n3 = row5_left_value_bits_n2[22:20];
        row5_left_value_equal = $signed(row5_left_value_bits_n3) == $signed(3'd0);
        row5_left_value_equal_n2 = $signed(row5_left_value_bits_n3) == $signed(3'd7);
        row5_left_value_or = row5_left_value_equal | row5_left_value_equal_n2;
        row5_left_value_bits_n4 = row5_left_value_bits_n2[20:0];
        row5_left_value_bits_n5 = row5_left_value_bits_n2[22];
        if (row5_left_value_bits_n5) begin
            row5_left_value_mux = 21'd1048576;
        end
        else begin
            row5_left_value_mux = 21'd1048575;
        end
        if (row5_left_value_or) begin
            row5_left_value_mux_n2 = row5_left_value_bits_n4;
        end
        else begin
            row5_left_value_mux_n2 = row5_left_value_mux;
        end
        row5_left_value_saturated_not = ~row5_left_value_or;
        row7_too_small_less = $signed(row5_left_value) < $signed(21'd16);
        row7_singular = row5_singular_at86 | row7_too_small;
        row7_pivot_less = $signed(row5_left_value) < $signed(21'd1);
        row7_pivot_bits = row5_left_value[20];
        row7_pivot_equal = $signed(row7_pivot_bits) == $signed(1'd0);
        row7_pivot_bits_n2 = row5_left_value[19:0];
        row7_pivot_bits_n3 = row5_left_value[20];
        if (row7_pivot_bits_n3) begin
            row7_pivot_mux = 20'd0;
        end
        else begin
            row7_pivot_mux = 20'd1048575;
        end
        if (row7_pivot_equal) begin
            row7_pivot_mux_n2 = row7_pivot_bits_n2;
        end
        else begin
            row7_pivot_mux_n2 = row7_pivot_mux;
        end
        if (row7_pivot_less) begin
            row7_pivot_mux_n3 = 20'd1;
        end
        else begin
            row7_pivot_mux_n3 = row7_pivot_mux_n2;
        end
        row7_root_zero_pairs_bits = row7_pivot[3:2];
        row7_root_zero_pairs_equal = row7_root_zero_pairs_bits == 2'd0;
        if (row7_root_zero_pairs_equal) begin
            row7_root_zero_pairs_mux = 4'd9;
        end
        else begin
            row7_root_zero_pairs_mux = 4'd8;
        end
        row7_root_zero_pairs_bits_n2 = row7_pivot[5:4];
        row7_root_zero_pairs_equal_n2 = row7_root_zero_pairs_bits_n2 == 2'd0;
        if (row7_root_zero_pairs_equal_n2) begin
            row7_root_zero_pairs_mux_n2 = row7_root_zero_pairs_mux;
        end
        else begin
            row7_root_zero_pairs_mux_n2 = 4'd7;
        end
        row7_root_zero_pairs_bits_n3 = row7_pivot[7:6];
        row7_root_zero_pairs_equal_n3 = row7_root_zero_pairs_bits_n3 == 2'd0;
        if (row7_root_zero_pairs_equal_n3) begin
            row7_root_zero_pairs_mux_n3 = row7_root_zero_pairs_mux_n2;
        end
        else begin
            row7_root_zero_pairs_mux_n3 = 4'd6;
        end
        row7_root_zero_pairs_bits_n4 = row7_pivot[9:8];
        row7_root_zero_pairs_equal_n4 = row7_root_zero_pairs_bits_n4 == 2'd0;
        if (row7_root_zero_pairs_equal_n4) begin
            row7_root_zero_pairs_mux_n4 = row7_root_zero_pairs_mux_n3;
        end
        else begin
            row7_root_zero_pairs_mux_n4 = 4'd5;
        end
        row7_root_zero_pairs_bits_n5 = row7_pivot[11:10];
        row7_root_zero_pairs_equal_n5 = row7_root_zero_pairs_bits_n5 == 2'd0;
        if (row7_root_zero_pairs_equal_n5) begin
            row7_root_zero_pairs_mux_n5 = row7_root_zero_pairs_mux_n4;
        end
        else begin
            row7_root_zero_pairs_mux_n5 = 4'd4;
        end
        row7_root_zero_pairs_bits_n6 = row7_pivot[13:12];
        row7_root_zero_pairs_equal_n6 = row7_root_zero_pairs_bits_n6 == 2'd0;
        if (row7_root_zero_pairs_equal_n6) begin
            row7_root_zero_pairs_mux_n6 = row7_root_zero_pairs_mux_n5;
        end
        else begin
            row7_root_zero_pairs_mux_n6 = 4'd3;
        end
        row7_root_zero_pairs_bits_n7 = row7_pivot[15:14];
        row7_root_zero_pairs_equal_n7 = row7_root_zero_pairs_bits_n7 == 2'd0;
        if (row7_root_zero_pairs_equal_n7) begin
            row7_root_zero_pairs_mux_n7 = row7_root_zero_pairs_mux_n6;
        end
        else begin
            row7_root_zero_pairs_mux_n7 = 4'd2;
        end
        row7_root_zero_pairs_bits_n8 = row7_pivot[17:16];
        row7_root_zero_pairs_equal_n8 = row7_root_zero_pairs_bits_n8 == 2'd0;
        if (row7_root_zero_pairs_equal_n8) begin
            row7_root_zero_pairs_mux_n8 = row7_root_zero_pairs_mux_n7;
        end
        else begin
            row7_root_zero_pairs_mux_n8 = 4'd1;
        end
        row7_root_zero_pairs_bits_n9 = row7_pivot[19:18];
        row7_root_zero_pairs_equal_n9 = row7_root_zero_pairs_bits_n9 == 2'd0;
        if (row7_root_zero_pairs_equal_n9) begin
            row7_root_zero_pairs_mux_n9 = row7_root_zero_pairs_mux_n8;
        end
        else begin
            row7_root_zero_pairs_mux_n9 = 4'd0;
        end
        row7_root_argument_bits = row7_pivot[17:0];
        row7_root_argument_joined = {row7_root_argument_bits, 2'd0};
        row7_root_argument_bits_n2 = row7_root_zero_pairs[0];
        if (row7_root_argument_bits_n2) begin
            row7_root_argument_mux = row7_root_argument_reg;
        end
        else begin
            row7_root_argument_mux = row7_pivot_at92;
        end
        row7_root_argument_bits_n3 = row7_root_argument_mux[15:0];
        row7_root_argument_joined_n2 = {row7_root_argument_bits_n3, 4'd0};
        row7_root_argument_bits_n4 = row7_root_zero_pairs[1];
        if (row7_root_argument_bits_n4) begin
            row7_root_argument_mux_n2 = row7_root_argument_joined_n2;
        end
        else begin
            row7_root_argument_mux_n2 = row7_root_argument_mux;
        end
        row7_root_argument_bits_n5 = row7_root_argument_mux_n2[11:0];
        row7_root_argument_joined_n3 = {row7_root_argument_bits_n5, 8'd0};
        row7_root_argument_bits_n6 = row7_root_zero_pairs[2];
        if (row7_root_argument_bits_n6) begin
            row7_root_argument_mux_n3 = row7_root_argument_joined_n3;
        end
        else begin
            row7_root_argument_mux_n3 = row7_root_argument_mux_n2;
        end
        row7_root_argument_bits_n7 = row7_root_argument_mux_n3[3:0];
        row7_root_argument_joined_n4 = {row7_root_argument_bits_n7, 16'd0};
        row7_root_argument_bits_n8 = row7_root_zero_pairs[3];
        if (row7_root_argument_bits_n8) begin
            row7_root_argument_mux_n4 = row7_root_argument_joined_n4;
        end
        else begin
            row7_root_argument_mux_n4 = row7_root_argument_mux_n3;
        end
        row7_root_argument_bits_n9 = row7_root_argument_mux_n4[19:3];
        row7_root_bend_bits = row7_root_argument[16:11];
        row7_root_along = row7_root_argument[10:0];
        case (row7_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row7_root_start_mux = 17'd131071;
                end
            6'd17:
                begin
                    row7_root_start_mux = 17'd127159;
                end
            6'd18:
                begin
                    row7_root_start_mux = 17'd123576;
                end
            6'd19:
                begin
                    row7_root_start_mux = 17'd120280;
                end
            6'd20:
                begin
                    row7_root_start_mux = 17'd117234;
                end
            6'd21:
                begin
                    row7_root_start_mux = 17'd114409;
                end
            6'd22:
                begin
                    row7_root_start_mux = 17'd111779;
                end
            6'd23:
                begin
                    row7_root_start_mux = 17'd109322;
                end
            6'd24:
                begin
                    row7_root_start_mux = 17'd107020;
                end
            6'd25:
                begin
                    row7_root_start_mux = 17'd104858;
                end
            6'd26:
                begin
                    row7_root_start_mux = 17'd102821;
                end
            6'd27:
                begin
                    row7_root_start_mux = 17'd100899;
                end
            6'd28:
                begin
                    row7_root_start_mux = 17'd99081;
                end
            6'd29:
                begin
                    row7_root_start_mux = 17'd97358;
                end
            6'd30:
                begin
                    row7_root_start_mux = 17'd95721;
                end
            6'd31:
                begin
                    row7_root_start_mux = 17'd94165;
                end
            6'd32:
                begin
                    row7_root_start_mux = 17'd92682;
                end
            6'd33:
                begin
                    row7_root_start_mux = 17'd91267;
                end
            6'd34:
                begin
                    row7_root_start_mux = 17'd89915;
                end
            6'd35:
                begin
                    row7_root_start_mux = 17'd88621;
                end
            6'd36:
                begin
                    row7_root_start_mux = 17'd87381;
                end
            6'd37:
                begin
                    row7_root_start_mux = 17'd86192;
                end
            6'd38:
                begin
                    row7_root_start_mux = 17'd85051;
                end
            6'd39:
                begin
                    row7_root_start_mux = 17'd83953;
                end
            6'd40:
                begin
                    row7_root_start_mux = 17'd82897;
                end
            6'd41:
                begin
                    row7_root_start_mux = 17'd81880;
                end
            6'd42:
                begin
                    row7_root_start_mux = 17'd80899;
                end
            6'd43:
                begin
                    row7_root_start_mux = 17'd79953;
                end
            6'd44:
                begin
                    row7_root_start_mux = 17'd79039;
                end
            6'd45:
                begin
                    row7_root_start_mux = 17'd78156;
                end
            6'd46:
                begin
                    row7_root_start_mux = 17'd77302;
                end
            6'd47:
                begin
                    row7_root_start_mux = 17'd76475;
                end
            6'd48:
                begin
                    row7_root_start_mux = 17'd75674;
                end
            6'd49:
                begin
                    row7_root_start_mux = 17'd74898;
                end
            6'd50:
                begin
                    row7_root_start_mux = 17'd74146;
                end
            6'd51:
                begin
                    row7_root_start_mux = 17'd73415;
                end
            6'd52:
                begin
                    row7_root_start_mux = 17'd72706;
                end
            6'd53:
                begin
                    row7_root_start_mux = 17'd72016;
                end
            6'd54:
                begin
                    row7_root_start_mux = 17'd71347;
                end
            6'd55:
                begin
                    row7_root_start_mux = 17'd70695;
                end
            6'd56:
                begin
                    row7_root_start_mux = 17'd70061;
                end
            6'd57:
                begin
                    row7_root_start_mux = 17'd69444;
                end
            6'd58:
                begin
                    row7_root_start_mux = 17'd68842;
                end
            6'd59:
                begin
                    row7_root_start_mux = 17'd68256;
                end
            6'd60:
                begin
                    row7_root_start_mux = 17'd67685;
                end
            6'd61:
                begin
                    row7_root_start_mux = 17'd67128;
                end
            6'd62:
                begin
                    row7_root_start_mux = 17'd66585;
                end
            default:
                begin
                    row7_root_start_mux = 17'd66054;
                end
        endcase
        case (row7_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row7_root_fall_mux = 12'd4090;
                end
            6'd17:
                begin
                    row7_root_fall_mux = 12'd3737;
                end
            6'd18:
                begin
                    row7_root_fall_mux = 12'd3430;
                end
            6'd19:
                begin
                    row7_root_fall_mux = 12'd3163;
                end
            6'd20:
                begin
                    row7_root_fall_mux = 12'd2928;
                end
            6'd21:
                begin
                    row7_root_fall_mux = 12'd2722;
                end
            6'd22:
                begin
                    row7_root_fall_mux = 12'd2539;
                end
            6'd23:
                begin
                    row7_root_fall_mux = 12'd2375;
                end
            6'd24:
                begin
                    row7_root_fall_mux = 12'd2228;
                end
            6'd25:
                begin
                    row7_root_fall_mux = 12'd2097;
                end
            6'd26:
                begin
                    row7_root_fall_mux = 12'd1976;
                end
            6'd27:
                begin
                    row7_root_fall_mux = 12'd1868;
                end
            6'd28:
                begin
                    row7_root_fall_mux = 12'd1768;
                end
            6'd29:
                begin
                    row7_root_fall_mux = 12'd1679;
                end
            6'd30:
                begin
                    row7_root_fall_mux = 12'd1594;
                end
            6'd31:
                begin
                    row7_root_fall_mux = 12'd1518;
                end
            6'd32:
                begin
                    row7_root_fall_mux = 12'd1448;
                end
            6'd33:
                begin
                    row7_root_fall_mux = 12'd1382;
                end
            6'd34:
                begin
                    row7_root_fall_mux = 12'd1322;
                end
            6'd35:
                begin
                    row7_root_fall_mux = 12'd1266;
                end
            6'd36:
                begin
                    row7_root_fall_mux = 12'd1213;
                end
            6'd37:
                begin
                    row7_root_fall_mux = 12'd1164;
                end
            6'd38:
                begin
                    row7_root_fall_mux = 12'd1119;
                end
            6'd39:
                begin
                    row7_root_fall_mux = 12'd1076;
                end
            6'd40:
                begin
                    row7_root_fall_mux = 12'd1036;
                end
            6'd41:
                begin
                    row7_root_fall_mux = 12'd999;
                end
            6'd42:
                begin
                    row7_root_fall_mux = 12'd963;
                end
            6'd43:
                begin
                    row7_root_fall_mux = 12'd930;
                end
            6'd44:
                begin
                    row7_root_fall_mux = 12'd898;
                end
            6'd45:
                begin
                    row7_root_fall_mux = 12'd868;
                end
            6'd46:
                begin
                    row7_root_fall_mux = 12'd840;
                end
            6'd47:
                begin
                    row7_root_fall_mux = 12'd814;
                end
            6'd48:
                begin
                    row7_root_fall_mux = 12'd788;
                end
            6'd49:
                begin
                    row7_root_fall_mux = 12'd763;
                end
            6'd50:
                begin
                    row7_root_fall_mux = 12'd742;
                end
            6'd51:
                begin
                    row7_root_fall_mux = 12'd719;
                end
            6'd52:
                begin
                    row7_root_fall_mux = 12'd700;
                end
            6'd53:
                begin
                    row7_root_fall_mux = 12'd678;
                end
            6'd54:
                begin
                    row7_root_fall_mux = 12'd661;
                end
            6'd55:
                begin
                    row7_root_fall_mux = 12'd643;
                end
            6'd56:
                begin
                    row7_root_fall_mux = 12'd625;
                end
            6'd57:
                begin
                    row7_root_fall_mux = 12'd610;
                end
            6'd58:
                begin
                    row7_root_fall_mux = 12'd594;
                end
            6'd59:
                begin
                    row7_root_fall_mux = 12'd578;
                end
            6'd60:
                begin
                    row7_root_fall_mux = 12'd564;
                end
            6'd61:
                begin
                    row7_root_fall_mux = 12'd550;
                end
            6'd62:
                begin
                    row7_root_fall_mux = 12'd537;
                end
            default:
                begin
                    row7_root_fall_mux = 12'd524;
                end
        endcase
        case (row7_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row7_root_bend_mux = 8'd178;
                end
            6'd17:
                begin
                    row7_root_bend_mux = 8'd154;
                end
            6'd18:
                begin
                    row7_root_bend_mux = 8'd134;
                end
            6'd19:
                begin
                    row7_root_bend_mux = 8'd117;
                end
            6'd20:
                begin
                    row7_root_bend_mux = 8'd103;
                end
            6'd21:
                begin
                    row7_root_bend_mux = 8'd92;
                end
            6'd22:
                begin
                    row7_root_bend_mux = 8'd82;
                end
            6'd23:
                begin
                    row7_root_bend_mux = 8'd73;
                end
            6'd24:
                begin
                    row7_root_bend_mux = 8'd66;
                end
            6'd25:
                begin
                    row7_root_bend_mux = 8'd60;
                end
            6'd26:
                begin
                    row7_root_bend_mux = 8'd54;
                end
            6'd27:
                begin
                    row7_root_bend_mux = 8'd50;
                end
            6'd28:
                begin
                    row7_root_bend_mux = 8'd45;
                end
            6'd29:
                begin
                    row7_root_bend_mux = 8'd42;
                end
            6'd30:
                begin
                    row7_root_bend_mux = 8'd38;
                end
            6'd31:
                begin
                    row7_root_bend_mux = 8'd35;
                end
            6'd32:
                begin
                    row7_root_bend_mux = 8'd33;
                end
            6'd33:
                begin
                    row7_root_bend_mux = 8'd30;
                end
            6'd34:
                begin
                    row7_root_bend_mux = 8'd28;
                end
            6'd35:
                begin
                    row7_root_bend_mux = 8'd26;
                end
            6'd36:
                begin
                    row7_root_bend_mux = 8'd24;
                end
            6'd37:
                begin
                    row7_root_bend_mux = 8'd23;
                end
            6'd38:
                begin
                    row7_root_bend_mux = 8'd21;
                end
            6'd39:
                begin
                    row7_root_bend_mux = 8'd20;
                end
            6'd40:
                begin
                    row7_root_bend_mux = 8'd19;
                end
            6'd41:
                begin
                    row7_root_bend_mux = 8'd18;
                end
            6'd42:
                begin
                    row7_root_bend_mux = 8'd17;
                end
            6'd43:
                begin
                    row7_root_bend_mux = 8'd16;
                end
            6'd44:
                begin
                    row7_root_bend_mux = 8'd15;
                end
            6'd45:
                begin
                    row7_root_bend_mux = 8'd14;
                end
            6'd46, 6'd47:
                begin
                    row7_root_bend_mux = 8'd13;
                end
            6'd48:
                begin
                    row7_root_bend_mux = 8'd12;
                end
            6'd49, 6'd50:
                begin
                    row7_root_bend_mux = 8'd11;
                end
            6'd51, 6'd52:
                begin
                    row7_root_bend_mux = 8'd10;
                end
            6'd53, 6'd54, 6'd55:
                begin
                    row7_root_bend_mux = 8'd9;
                end
            6'd56, 6'd57, 6'd58:
                begin
                    row7_root_bend_mux = 8'd8;
                end
            6'd59, 6'd60, 6'd61:
                begin
                    row7_root_bend_mux = 8'd7;
                end
            default:
                begin
                    row7_root_bend_mux = 8'd6;
                end
        endcase
        row7_root_bent_rows_bits = row7_root_along[10:4];
        row7_root_bent_rows_bits_n2 = row7_root_bent_rows_bits[0];
        if (row7_root_bent_rows_reg) begin
            row7_root_bent_rows_mux = row7_root_bend;
        end
        else begin
            row7_root_bent_rows_mux = 8'd0;
        end
        row7_root_bent_rows_bits_n3 = row7_root_bent_rows_bits[1];
        if (row7_root_bent_rows_reg_n2) begin
            row7_root_bent_rows_mux_n2 = row7_root_bend;
        end
        else begin
            row7_root_bent_rows_mux_n2 = 8'd0;
        end
        row7_root_bent_rows_bits_n4 = row7_root_bent_rows_bits[2];
        if (row7_root_bent_rows_reg_n3) begin
            row7_root_bent_rows_mux_n3 = row7_root_bend;
        end
        else begin
            row7_root_bent_rows_mux_n3 = 8'd0;
        end
        row7_root_bent_rows_bits_n5 = row7_root_bent_rows_bits[3];
        if (row7_root_bent_rows_reg_n4) begin
            row7_root_bent_rows_mux_n4 = row7_root_bend;
        end
        else begin
            row7_root_bent_rows_mux_n4 = 8'd0;
        end
        row7_root_bent_rows_bits_n6 = row7_root_bent_rows_bits[4];
        if (row7_root_bent_rows_reg_n5) begin
            row7_root_bent_rows_mux_n5 = row7_root_bend;
        end
        else begin
            row7_root_bent_rows_mux_n5 = 8'd0;
        end
        row7_root_bent_rows_bits_n7 = row7_root_bent_rows_bits[5];
        if (row7_root_bent_rows_reg_n6) begin
            row7_root_bent_rows_mux_n6 = row7_root_bend;
        end
        else begin
            row7_root_bent_rows_mux_n6 = 8'd0;
        end
        row7_root_bent_rows_bits_n8 = row7_root_bent_rows_bits[6];
        if (row7_root_bent_rows_reg_n7) begin
            row7_root_bent_rows_mux_n7 = row7_root_bend;
        end
        else begin
            row7_root_bent_rows_mux_n7 = 8'd0;
        end
        row7_root_bent_rows_joined = {row7_root_bent_rows_mux_n2, 1'd0};
        row7_root_bent_rows_sum = {2'd0, row7_root_bent_rows_mux} + {1'd0, row7_root_bent_rows_joined};
        row7_root_bent_rows_joined_n2 = {row7_root_bent_rows_mux_n4, 1'd0};
        row7_root_bent_rows_sum_n2 = {2'd0, row7_root_bent_rows_mux_n3} + {1'd0, row7_root_bent_rows_joined_n2};
        row7_root_bent_rows_joined_n3 = {row7_root_bent_rows_mux_n6, 1'd0};
        row7_root_bent_rows_sum_n3 = {2'd0, row7_root_bent_rows_mux_n5} + {1'd0, row7_root_bent_rows_joined_n3};
        row7_root_bent_part_joined = {row7_root_bent_rows_n2, 2'd0};
        row7_root_bent_part_sum = {2'd0, row7_root_bent_rows} + row7_root_bent_part_joined;
        row7_root_bent_part_joined_n2 = {row7_root_bent_rows_n4, 2'd0};
        row7_root_bent_part_sum_n2 = {1'd0, row7_root_bent_rows_n3} + {1'd0, row7_root_bent_part_joined_n2};
        row7_root_bent_joined = {row7_root_bent_part_n2, 4'd0};
        row7_root_bent_sum = {3'd0, row7_root_bent_part} + row7_root_bent_joined;
        row7_root_slope_bits = row7_root_bent[14:7];
        row7_root_slope_diff = row7_root_fall_at95 - {4'd0, row7_root_slope_bits};
        row7_root_descent_product = row7_root_slope * row7_root_along_at94;
        row7_root_mantissa_bits = row7_root_descent[22:11];
        row7_root_mantissa_diff = row7_root_start_at95 - {5'd0, row7_root_mantissa_bits};
        row7_singular_n2 = row7_singular | row7_too_small;
        row7_factor_shift_turn_joined = {valid_at93, valid_at92};
        case (row7_factor_shift_turn)
            2'd0:
                begin
                    row7_factor_shift_operand0_mux = {1'd0, row7_pivot_at92};
                end
            2'd1:
                begin
                    row7_factor_shift_operand0_mux = row5_left_value_at92;
                end
            default:
                begin
                    row7_factor_shift_operand0_mux = row5_left_value_at93;
                end
        endcase
        row7_factor_shift_exact_joined = {row7_factor_shift_operand0, 1'd0};
        row7_factor_shift_exact_bits = row7_root_zero_pairs_at93[0];
        if (row7_factor_shift_exact_bits) begin
            row7_factor_shift_exact_mux = row7_factor_shift_exact_joined;
        end
        else begin
            row7_factor_shift_exact_mux = {row7_factor_shift_operand0[20], row7_factor_shift_operand0};
        end
        row7_factor_shift_exact_joined_n2 = {row7_factor_shift_exact_mux, 2'd0};
        row7_factor_shift_exact_bits_n2 = row7_root_zero_pairs_at93[1];
        if (row7_factor_shift_exact_bits_n2) begin
            row7_factor_shift_exact_mux_n2 = row7_factor_shift_exact_joined_n2;
        end
        else begin
            row7_factor_shift_exact_mux_n2 = {{2{row7_factor_shift_exact_mux[21]}}, row7_factor_shift_exact_mux};
        end
        row7_factor_shift_exact_joined_n3 = {row7_factor_shift_exact_mux_n2, 4'd0};
        row7_factor_shift_exact_bits_n3 = row7_root_zero_pairs_at93[2];
        if (row7_factor_shift_exact_bits_n3) begin
            row7_factor_shift_exact_mux_n3 = row7_factor_shift_exact_joined_n3;
        end
        else begin
            row7_factor_shift_exact_mux_n3 = {{4{row7_factor_shift_exact_mux_n2[23]}}, row7_factor_shift_exact_mux_n2};
        end
        row7_factor_shift_exact_bits_n4 = row7_factor_shift_exact_mux_n3[23:0];
        row7_factor_shift_exact_joined_n4 = {row7_factor_shift_exact_bits_n4, 8'd0};
        row7_factor_shift_exact_bits_n5 = row7_root_zero_pairs_at93[3];
        if (row7_factor_shift_exact_bits_n5) begin
            row7_factor_shift_exact_mux_n4 = row7_factor_shift_exact_joined_n4;
        end
        else begin
            row7_factor_shift_exact_mux_n4 = {{4{row7_factor_shift_exact_mux_n3[27]}}, row7_factor_shift_exact_mux_n3};
        end
        row7_factor_shift_value_bits = row7_factor_shift_exact[31:2];
        row7_factor_shift_value_sum = row7_factor_shift_value_bits + 30'd1;
        row7_factor_shift_value_bits_n2 = row7_factor_shift_value_sum[29:1];
        row7_factor_shift_value_bits_n3 = row7_factor_shift_value_bits_n2[28:17];
        row7_factor_shift_value_equal = $signed(row7_factor_shift_value_bits_n3) == $signed(12'd0);
        row7_factor_shift_value_equal_n2 = $signed(row7_factor_shift_value_bits_n3) == $signed(12'd4095);
        row7_factor_shift_value_or = row7_factor_shift_value_equal | row7_factor_shift_value_equal_n2;
        row7_factor_shift_value_bits_n4 = row7_factor_shift_value_bits_n2[17:0];
        row7_factor_shift_value_bits_n5 = row7_factor_shift_value_bits_n2[28];
        if (row7_factor_shift_value_bits_n5) begin
            row7_factor_shift_value_mux = 18'd131072;
        end
        else begin
            row7_factor_shift_value_mux = 18'd131071;
        end
        if (row7_factor_shift_value_or) begin
            row7_factor_shift_value_mux_n2 = row7_factor_shift_value_bits_n4;
        end
        else begin
            row7_factor_shift_value_mux_n2 = row7_factor_shift_value_mux;
        end
        row7_factor_shift_value_saturated_not = ~row7_factor_shift_value_or;
        row7_factor_exact_term_product = $signed(row7_factor_shift_value_at101) * $signed({1'd0, row7_root_mantissa_at101});
        row7_factor_value_bits = row7_factor_exact_term[34:15];
        row7_factor_value_sum = row7_factor_value_bits + 20'd1;
        row7_factor_value_bits_n2 = row7_factor_value_sum[19:1];
        row7_factor_value_bits_n3 = row7_factor_value_bits_n2[18:17];
        row7_factor_value_equal = $signed(row7_factor_value_bits_n3) == $signed(2'd0);
        row7_factor_value_equal_n2 = $signed(row7_factor_value_bits_n3) == $signed(2'd3);
        row7_factor_value_or = row7_factor_value_equal | row7_factor_value_equal_n2;
        row7_factor_value_bits_n4 = row7_factor_value_bits_n2[17:0];
        row7_factor_value_bits_n5 = row7_factor_value_bits_n2[18];
        if (row7_factor_value_bits_n5) begin
            row7_factor_value_mux = 18'd131072;
        end
        else begin
            row7_factor_value_mux = 18'd131071;
        end
        if (row7_factor_value_or) begin
            row7_factor_value_mux_n2 = row7_factor_value_bits_n4;
        end
        else begin
            row7_factor_value_mux_n2 = row7_factor_value_mux;
        end
        row7_factor_value_saturated_not = ~row7_factor_value_or;
        row7_r_saturated_bits = row7_factor_value[17:6];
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
        row7_z_saturated_bits = row7_factor_value[17:3];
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
        saturated_n5 = saturated_at12 | row1_factor_shift_value_saturated;
        saturated_n6 = saturated_at13 | row1_factor_shift_value_saturated;
        saturated_n7 = saturated_at14 | row1_factor_shift_value_saturated;
        saturated_n8 = saturated_at15 | row1_factor_shift_value_saturated;
        saturated_or = row1_factor_shift_value_saturated | row1_factor_value_saturated;
        saturated_n9 = saturated_at16 | saturated_or;
        saturated_or_n2 = row1_factor_value_saturated | row1_r_saturated;
        saturated_n10 = saturated_at17 | saturated_or_n2;
        saturated_n11 = saturated_at18 | saturated_or_n2;
        saturated_n12 = saturated_at19 | saturated_or_n2;
        saturated_n13 = saturated_at20 | saturated_or_n2;
        saturated_n14 = saturated_at21 | saturated_or_n2;
        saturated_n15 = saturated_at22 | saturated_or_n2;
        saturated_n16 = saturated_at23 | saturated_or_n2;
        saturated_or_n3 = row1_factor_value_saturated | row1_z_saturated;
        saturated_n17 = saturated_at24 | saturated_or_n3;
        saturated_or_n4 = row1_z_saturated | row1_left_value_saturated;
        saturated_n18 = saturated_at25 | saturated_or_n4;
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
        saturated_n29 = saturated_at36 | row1_left_value_saturated;
        saturated_n30 = saturated_at37 | row1_left_value_saturated;
        saturated_n31 = saturated_at38 | row1_left_value_saturated;
        saturated_n32 = saturated_at39 | row1_left_value_saturated;
        saturated_n33 = saturated_at40 | row3_factor_shift_value_saturated;
        saturated_n34 = saturated_at45 | row3_factor_shift_value_saturated;
        saturated_n35 = saturated_at46 | row3_factor_shift_value_saturated;
        saturated_n36 = saturated_at47 | row3_factor_shift_value_saturated;
        saturated_n37 = saturated_at48 | row3_factor_shift_value_saturated;
        saturated_n38 = saturated_at49 | row3_factor_shift_value_saturated;
        saturated_n39 = saturated_at50 | row3_factor_shift_value_saturated;
        saturated_n40 = saturated_at51 | row3_factor_value_saturated;
        saturated_or_n5 = row3_factor_value_saturated | row3_r_saturated;
        saturated_n41 = saturated_at53 | saturated_or_n5;
        saturated_n42 = saturated_at54 | saturated_or_n5;
        saturated_n43 = saturated_at55 | saturated_or_n5;
        saturated_n44 = saturated_at56 | saturated_or_n5;
        saturated_n45 = saturated_at57 | saturated_or_n5;
        saturated_or_n6 = row3_factor_value_saturated | row3_z_saturated;
        saturated_n46 = saturated_at58 | saturated_or_n6;
        saturated_n47 = saturated_at59 | row3_z_saturated;
        saturated_n48 = saturated_at60 | row3_left_value_saturated;
        saturated_n49 = saturated_at62 | row3_left_value_saturated;
        saturated_n50 = saturated_at63 | row3_left_value_saturated;
        saturated_n51 = saturated_at64 | row3_left_value_saturated;
        saturated_n52 = saturated_at65 | row3_left_value_saturated;
        saturated_n53 = saturated_at66 | row3_left_value_saturated;
        saturated_n54 = saturated_at67 | row3_left_value_saturated;
        saturated_n55 = saturated_at68 | row3_left_value_saturated;
        saturated_n56 = saturated_at69 | row5_factor_shift_value_saturated;
        saturated_n57 = saturated_at74 | row5_factor_shift_value_saturated;
        saturated_n58 = saturated_at75 | row5_factor_shift_value_saturated;
        saturated_n59 = saturated_at76 | row5_factor_shift_value_saturated;
        saturated_n60 = saturated_at77 | row5_factor_shift_value_saturated;
        saturated_n61 = saturated_at78 | row5_factor_value_saturated;
        saturated_or_n7 = row5_factor_value_saturated | row5_r_saturated;
        saturated_n62 = saturated_at82 | saturated_or_n7;
        saturated_n63 = saturated_at83 | saturated_or_n7;
        saturated_n64 = saturated_at84 | saturated_or_n7;
        saturated_or_n8 = row5_factor_value_saturated | row5_z_saturated;
        saturated_n65 = saturated_at85 | saturated_or_n8;
        saturated_n66 = saturated_at86 | row5_z_saturated;
        saturated_n67 = saturated_at87 | row5_left_value_saturated;
        saturated_n68 = saturated_at91 | row5_left_value_saturated;
        saturated_n69 = saturated_at92 | row5_left_value_saturated;
        saturated_n70 = saturated_at93 | row7_factor_shift_value_saturated;
        saturated_n71 = saturated_at96 | row7_factor_shift_value_saturated;
        saturated_n72 = saturated_at97 | row7_factor_shift_value_saturated;
        saturated_n73 = saturated_at98 | row7_factor_value_saturated;
        saturated_or_n9 = row7_factor_value_saturated | row7_r_saturated;
        saturated_n74 = saturated_at104 | saturated_or_n9;
        saturated_or_n10 = row7_factor_value_saturated | row7_z_saturated;
        saturated_n75 = saturated_at105 | saturated_or_n10;
        saturated_n76 = saturated_at106 | row7_z_saturated;
        result[10:0] = row1_r_at98;
        result[21:11] = row3_sorted_r_at104;
        result[32:22] = row3_sorted_r_at104_n2;
        result[43:33] = row5_sorted_r_at101;
        result[54:44] = row5_sorted_r_at101_n2;
        result[65:55] = row5_sorted_r_at101_n3;
        result[76:66] = row5_sorted_r_at101_n4;
        result[90:77] = row1_z_at105;
        result[104:91] = row1_z_at106;
        result[115:105] = row3_r_at102;
        result[126:116] = row5_sorted_r_at101_n5;
        result[137:127] = row5_sorted_r_at101_n6;
        result[148:138] = row5_sorted_r_at101_n7;
        result[159:149] = row5_sorted_r_at101_n8;
        result[173:160] = row3_z_at107;
        result[187:174] = row3_z_at92;
        result[198:188] = row5_r_at99;
        result[209:199] = row5_r_at100;
        result[220:210] = row5_r_at101;
        result[234:221] = row5_z_at102;
        result[248:235] = row5_z_at103;
        result[259:249] = row7_r_at105;
        result[273:260] = row7_z_at106;
        result[287:274] = row7_z_at107;
        result[289:288] = row5_source_at101;
        result[291:290] = row5_source_at101_n2;
        result[293:292] = row5_source_at101_n3;
        result[295:294] = row5_source_at101_n4;
        result[303:296] = given_user_at97;
        result[304] = any_saturated;
        result[305] = row7_singular_at92;
        result[306] = given_last_at97;
        done = valid_at107;
    end

    always @(*) begin
        given_gram_1_1 = given[20:0];
        given_gram_1_3 = given[41:21];
        given_gram_1_4 = given[62:42];
        given_gram_1_5 = given[83:63];
        given_gram_1_6 = given[104:84];
        given_gram_1_7 = given[125:105];
        given_gram_1_8 = given[146:126];
        given_matched_1 = given[167:147];
        given_matched_2 = given[188:168];
        given_gram_3_3 = given[209:189];
        given_gram_3_5 = given[230:210];
        given_gram_3_6 = given[251:231];
        given_gram_3_7 = given[272:252];
        given_gram_3_8 = given[293:273];
        given_matched_3 = given[314:294];
        given_matched_4 = given[335:315];
        given_gram_5_5 = given[356:336];
        given_gram_5_7 = given[377:357];
        given_gram_5_8 = given[398:378];
        given_matched_5 = given[419:399];
        given_matched_6 = given[440:420];
        given_gram_7_7 = given[461:441];
        given_matched_7 = given[482:462];
        given_matched_8 = given[503:483];
        given_user = given[511:504];
        given_saturated = given[512];
        given_last = given[513];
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
        row1_sorted_neg = -{given_gram_1_4[20], given_gram_1_4};
        row1_sorted_neg_n2 = -{given_gram_3_6[20], given_gram_3_6};
        row1_sorted_neg_n3 = -{given_gram_3_8[20], given_gram_3_8};
        row1_sorted_neg_n4 = -{given_gram_1_6[20], given_gram_1_6};
        row1_sorted_neg_n5 = -{given_gram_5_8[20], given_gram_5_8};
        row1_sorted_neg_n6 = -{given_gram_1_8[20], given_gram_1_8};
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
        row1_too_small <= row1_too_small_less;
        row1_pivot <= row1_pivot_mux_n3;
        row1_root_zero_pairs <= row1_root_zero_pairs_mux_n9;
        row1_pivot_at5 <= row1_pivot;
        row1_root_argument_reg <= row1_root_argument_joined;
        row1_root_argument <= row1_root_argument_bits_n9;
        row1_root_start <= row1_root_start_mux;
        row1_root_fall <= row1_root_fall_mux;
        row1_root_bend <= row1_root_bend_mux;
        row1_root_bent_rows_reg <= row1_root_bent_rows_bits_n2;
        row1_root_bent_rows_reg_n2 <= row1_root_bent_rows_bits_n3;
        row1_root_bent_rows_reg_n3 <= row1_root_bent_rows_bits_n4;
        row1_root_bent_rows_reg_n4 <= row1_root_bent_rows_bits_n5;
        row1_root_bent_rows_reg_n5 <= row1_root_bent_rows_bits_n6;
        row1_root_bent_rows_reg_n6 <= row1_root_bent_rows_bits_n7;
        row1_root_bent_rows_reg_n7 <= row1_root_bent_rows_bits_n8;
        row1_root_bent_rows <= row1_root_bent_rows_sum;
        row1_root_bent_rows_n2 <= row1_root_bent_rows_sum_n2;
        row1_root_bent_rows_n3 <= row1_root_bent_rows_sum_n3;
        row1_root_bent_rows_n4 <= row1_root_bent_rows_mux_n7;
        row1_root_bent_part <= row1_root_bent_part_sum;
        row1_root_bent_part_n2 <= row1_root_bent_part_sum_n2;
        row1_root_bent <= row1_root_bent_sum;
        if (sys_reset) valid_at1 <= 1'd0; else valid_at1 <= start;
        if (sys_reset) valid_at2 <= 1'd0; else valid_at2 <= valid_at1;
        if (sys_reset) valid_at3 <= 1'd0; else valid_at3 <= valid_at2;
        if (sys_reset) valid_at4 <= 1'd0; else valid_at4 <= valid_at3;
        if (sys_reset) valid_at5 <= 1'd0; else valid_at5 <= valid_at4;
        if (sys_reset) valid_at6 <= 1'd0; else valid_at6 <= valid_at5;
        if (sys_reset) valid_at7 <= 1'd0; else valid_at7 <= valid_at6;
        if (valid_at7) row1_root_fall_at8 <= row1_root_fall;
        row1_root_slope <= row1_root_slope_diff;
        if (valid_at6) row1_root_along_at7 <= row1_root_along;
        row1_root_descent <= row1_root_descent_product;
        if (valid_at7) row1_root_start_at8 <= row1_root_start;
        row1_root_mantissa <= row1_root_mantissa_diff;
        if (sys_reset) valid_at8 <= 1'd0; else valid_at8 <= valid_at7;
        if (sys_reset) valid_at9 <= 1'd0; else valid_at9 <= valid_at8;
        if (sys_reset) valid_at10 <= 1'd0; else valid_at10 <= valid_at9;
        if (sys_reset) valid_at11 <= 1'd0; else valid_at11 <= valid_at10;
        if (sys_reset) valid_at12 <= 1'd0; else valid_at12 <= valid_at11;
        row1_factor_shift_turn <= row1_factor_shift_turn_joined_n3;
        if (valid_at3) row1_sorted_at4 <= row1_sorted_n2;
        if (valid_at3) row1_sorted_at4_n2 <= row1_sorted_n3;
        if (valid_at3) row1_sorted_at4_n3 <= row1_sorted_n4;
        if (valid_at3) row1_sorted_at4_n4 <= row1_sorted_n5;
        if (valid_at3) row1_sorted_at4_n5 <= row1_sorted_n6;
        if (valid_at3) row1_sorted_at4_n6 <= row1_sorted_n7;
        if (valid_at3) row1_sorted_at4_n7 <= row1_sorted_n8;
        if (valid_at3) row1_sorted_at4_n8 <= row1_sorted_n9;
        row1_factor_shift_operand0 <= row1_factor_shift_operand0_mux;
        if (valid_at5) row1_root_zero_pairs_at6 <= row1_root_zero_pairs;
        row1_factor_shift_exact <= row1_factor_shift_exact_mux_n4;
        row1_factor_shift_value <= row1_factor_shift_value_mux_n2;
        row1_factor_shift_value_saturated <= row1_factor_shift_value_saturated_not;
        row1_factor_shift_value_at9 <= row1_factor_shift_value;
        row1_factor_shift_value_at10 <= row1_factor_shift_value_at9;
        row1_factor_shift_value_at11 <= row1_factor_shift_value_at10;
        row1_factor_shift_value_at12 <= row1_factor_shift_value_at11;
        row1_factor_shift_value_at13 <= row1_factor_shift_value_at12;
        row1_factor_shift_value_at14 <= row1_factor_shift_value_at13;
        if (sys_reset) valid_at13 <= 1'd0; else valid_at13 <= valid_at12;
        if (valid_at13) row1_root_mantissa_at14 <= row1_root_mantissa;
        row1_factor_exact_term <= row1_factor_exact_term_product;
        row1_factor_value <= row1_factor_value_mux_n2;
        row1_factor_value_saturated <= row1_factor_value_saturated_not;
        row1_r <= row1_r_mux_n2;
        row1_r_saturated <= row1_r_saturated_not;
        if (sys_reset) valid_at14 <= 1'd0; else valid_at14 <= valid_at13;
        if (sys_reset) valid_at15 <= 1'd0; else valid_at15 <= valid_at14;
        if (sys_reset) valid_at16 <= 1'd0; else valid_at16 <= valid_at15;
        if (sys_reset) valid_at17 <= 1'd0; else valid_at17 <= valid_at16;
        if (valid_at17) row1_r_at18 <= row1_r;
        if (sys_reset) valid_at18 <= 1'd0; else valid_at18 <= valid_at17;
        if (valid_at18) row1_r_at19 <= row1_r;
        if (sys_reset) valid_at19 <= 1'd0; else valid_at19 <= valid_at18;
        if (valid_at19) row1_r_at20 <= row1_r;
        if (sys_reset) valid_at20 <= 1'd0; else valid_at20 <= valid_at19;
        if (valid_at20) row1_r_at21 <= row1_r;
        if (sys_reset) valid_at21 <= 1'd0; else valid_at21 <= valid_at20;
        if (valid_at21) row1_r_at22 <= row1_r;
        if (sys_reset) valid_at22 <= 1'd0; else valid_at22 <= valid_at21;
        if (valid_at22) row1_r_at23 <= row1_r;
        if (sys_reset) valid_at23 <= 1'd0; else valid_at23 <= valid_at22;
        if (valid_at23) row1_r_at24 <= row1_r;
        row1_z <= row1_z_mux_n2;
        row1_z_saturated <= row1_z_saturated_not;
        if (sys_reset) valid_at24 <= 1'd0; else valid_at24 <= valid_at23;
        if (valid_at24) row1_z_at25 <= row1_z;
        if (sys_reset) valid_at25 <= 1'd0; else valid_at25 <= valid_at24;
        if (valid_at25) row1_z_at26 <= row1_z;
        if (sys_reset) valid_at26 <= 1'd0; else valid_at26 <= valid_at25;
        if (sys_reset) valid_at27 <= 1'd0; else valid_at27 <= valid_at26;
        if (sys_reset) valid_at28 <= 1'd0; else valid_at28 <= valid_at27;
        if (sys_reset) valid_at29 <= 1'd0; else valid_at29 <= valid_at28;
        if (sys_reset) valid_at30 <= 1'd0; else valid_at30 <= valid_at29;
        if (sys_reset) valid_at31 <= 1'd0; else valid_at31 <= valid_at30;
        if (sys_reset) valid_at32 <= 1'd0; else valid_at32 <= valid_at31;
        row1_left_turn <= row1_left_turn_joined_n3;
        if (valid_at3) row1_sorted_at4_n9 <= row1_sorted_n10;
        if (valid_at3) row1_sorted_at4_n10 <= row1_sorted_n11;
        if (valid_at19) row1_sorted_at20 <= row1_sorted_at4_n10;
        if (valid_at3) row1_sorted_at4_n11 <= row1_sorted_n12;
        if (valid_at19) row1_sorted_at20_n2 <= row1_sorted_at4_n11;
        if (valid_at3) row1_sorted_at4_n12 <= row1_sorted_n13;
        if (valid_at19) row1_sorted_at20_n3 <= row1_sorted_at4_n12;
        if (valid_at3) row1_sorted_at4_n13 <= row1_sorted_n14;
        if (valid_at19) row1_sorted_at20_n4 <= row1_sorted_at4_n13;
        if (valid_at3) row1_sorted_at4_n14 <= row1_sorted_n15;
        if (valid_at19) row1_sorted_at20_n5 <= row1_sorted_at4_n14;
        if (valid_at3) row1_sorted_at4_n15 <= row1_sorted_n16;
        if (valid_at19) row1_sorted_at20_n6 <= row1_sorted_at4_n15;
        if (valid_at3) row1_sorted_at4_n16 <= row1_sorted_n17;
        if (valid_at19) row1_sorted_at20_n7 <= row1_sorted_at4_n16;
        if (valid_at3) row1_sorted_at4_n17 <= row1_sorted_n18;
        if (valid_at19) row1_sorted_at20_n8 <= row1_sorted_at4_n17;
        if (valid_at3) row1_sorted_at4_n18 <= row1_sorted_n19;
        if (valid_at19) row1_sorted_at20_n9 <= row1_sorted_at4_n18;
        if (valid_at3) row1_sorted_at4_n19 <= row1_sorted_n20;
        if (valid_at19) row1_sorted_at20_n10 <= row1_sorted_at4_n19;
        if (valid_at3) row1_sorted_at4_n20 <= row1_sorted_n21;
        if (valid_at19) row1_sorted_at20_n11 <= row1_sorted_at4_n20;
        if (valid_at3) row1_sorted_at4_n21 <= row1_sorted_n22;
        if (valid_at19) row1_sorted_at20_n12 <= row1_sorted_at4_n21;
        if (valid_at3) row1_sorted_at4_n22 <= row1_sorted_n23;
        if (valid_at19) row1_sorted_at20_n13 <= row1_sorted_at4_n22;
        if (valid_at3) row1_sorted_at4_n23 <= row1_sorted_n24;
        if (valid_at19) row1_sorted_at20_n14 <= row1_sorted_at4_n23;
        row1_left_operand0 <= row1_left_operand0_mux;
        if (valid_at17) row1_left_operand2_reg <= row1_left_operand2_bits_n3;
        if (valid_at18) row1_left_operand1_reg <= row1_left_operand2_bits_n3;
        if (valid_at19) row1_left_operand2_reg_n2 <= row1_left_operand2_bits_n3;
        if (valid_at20) row1_left_operand1_reg_n2 <= row1_left_operand2_bits_n3;
        if (valid_at21) row1_left_operand2_reg_n3 <= row1_left_operand2_bits_n3;
        if (valid_at22) row1_left_operand2_reg_n4 <= row1_left_operand2_bits_n3;
        row1_left_operand1 <= row1_left_operand1_mux;
        row1_left_operand2_reg_n5 <= row1_left_operand2_bits_n3;
        if (valid_at23) row1_left_operand2_reg_n6 <= row1_left_operand2_bits_n3;
        row1_left_operand2 <= row1_left_operand2_mux;
        row1_left_operand4 <= row1_left_operand4_mux;
        if (valid_at24) row1_left_operand5_reg <= row1_left_operand2_bits_n3;
        row1_left_operand5 <= row1_left_operand5_mux;
        row1_left_operand6 <= row1_left_operand6_mux;
        row1_left_signed <= row1_left_signed_neg;
        row1_left_signed_n2 <= row1_left_signed_mux;
        row1_left_operand2_at21 <= row1_left_operand2;
        row1_left_term <= row1_left_term_product;
        row1_left_operand5_at21 <= row1_left_operand5;
        row1_left_term_n2 <= row1_left_term_product_n2;
        row1_left_operand0_at21 <= row1_left_operand0;
        row1_left_operand0_at22 <= row1_left_operand0_at21;
        row1_left_exact_part <= row1_left_exact_part_sum;
        row1_left_term_at23 <= row1_left_term_n2;
        row1_left_exact <= row1_left_exact_sum;
        row1_left_value <= row1_left_value_mux_n2;
        row1_left_value_saturated <= row1_left_value_saturated_not;
        if (valid_at25) row1_left_value_at26 <= row1_left_value;
        row3_least_energy <= row3_least_energy_mux;
        row3_with_least_energy <= row3_with_least_energy_mux;
        if (sys_reset) valid_at33 <= 1'd0; else valid_at33 <= valid_at32;
        if (valid_at33) row3_least_energy_at34 <= row3_least_energy;
        if (valid_at33) row3_with_least_energy_at34 <= row3_with_least_energy;
        row3_with_least_energy_n2 <= row3_with_least_energy_mux_n2;
        if (valid_at32) row1_left_value_at33 <= row1_left_value;
        row1_left_value_at38 <= row1_left_value;
        row3_sorted <= row3_sorted_mux;
        if (valid_at26) row1_left_value_at27 <= row1_left_value;
        if (valid_at33) row1_left_value_at34 <= row1_left_value;
        row3_sorted_n2 <= row3_sorted_mux_n2;
        if (valid_at27) row1_left_value_at28 <= row1_left_value;
        if (valid_at27) row3_sorted_reg <= row3_sorted_neg;
        if (sys_reset) valid_at34 <= 1'd0; else valid_at34 <= valid_at33;
        if (valid_at34) row3_sorted_reg_n2 <= row3_sorted_neg;
        row3_sorted_n3 <= row3_sorted_mux_n3;
        if (valid_at28) row1_left_value_at29 <= row1_left_value;
        row3_sorted_n4 <= row3_sorted_mux_n4;
        if (valid_at29) row1_left_value_at30 <= row1_left_value;
        if (valid_at34) row1_left_value_at35 <= row1_left_value;
        if (valid_at29) row3_sorted_reg_n3 <= row3_sorted_neg;
        row3_sorted_n5 <= row3_sorted_mux_n5;
        if (valid_at30) row1_left_value_at31 <= row1_left_value;
        if (sys_reset) valid_at35 <= 1'd0; else valid_at35 <= valid_at34;
        if (valid_at35) row1_left_value_at36 <= row1_left_value;
        row3_sorted_n6 <= row3_sorted_mux_n6;
        row3_with_least_energy_at39 <= row3_with_least_energy_n2;
        if (valid_at31) row1_left_value_at32 <= row1_left_value;
        if (sys_reset) valid_at36 <= 1'd0; else valid_at36 <= valid_at35;
        if (valid_at36) row1_left_value_at37 <= row1_left_value;
        row3_sorted_n7 <= row3_sorted_mux_n7;
        row3_sorted_n8 <= row3_sorted_mux_n8;
        row3_sorted_n9 <= row3_sorted_mux_n9;
        row3_sorted_n10 <= row3_sorted_mux_n10;
        row3_sorted_n11 <= row3_sorted_mux_n11;
        row3_sorted_n12 <= row3_sorted_mux_n12;
        row3_sorted_n13 <= row3_sorted_mux_n13;
        row3_sorted_n14 <= row3_sorted_mux_n14;
        row3_sorted_n15 <= row3_sorted_mux_n15;
        if (valid_at34) row1_r_at35 <= row1_r_at19;
        if (valid_at36) row1_r_at37 <= row1_r_at21;
        row3_sorted_r <= row3_sorted_r_mux;
        if (valid_at35) row1_r_at36 <= row1_r_at20;
        if (sys_reset) valid_at37 <= 1'd0; else valid_at37 <= valid_at36;
        if (valid_at37) row1_r_at38 <= row1_r_at22;
        row3_sorted_r_n2 <= row3_sorted_r_mux_n2;
        row3_sorted_r_n3 <= row3_sorted_r_mux_n3;
        row3_sorted_r_n4 <= row3_sorted_r_mux_n4;
        row3_sorted_r_n5 <= row3_sorted_r_mux_n5;
        row3_sorted_r_n6 <= row3_sorted_r_mux_n6;
        if (valid_at3) row1_source_at4 <= row1_source;
        if (valid_at19) row1_source_at20 <= row1_source_at4;
        if (valid_at35) row1_source_at36 <= row1_source_at20;
        row3_source <= row1_source_at36;
        if (valid_at3) row1_source_at4_n2 <= row1_source_n2;
        if (valid_at19) row1_source_at20_n2 <= row1_source_at4_n2;
        if (valid_at35) row1_source_at36_n2 <= row1_source_at20_n2;
        if (valid_at3) row1_source_at4_n3 <= row1_source_n3;
        if (valid_at19) row1_source_at20_n3 <= row1_source_at4_n3;
        if (valid_at35) row1_source_at36_n3 <= row1_source_at20_n3;
        if (valid_at3) row1_source_at4_n4 <= row1_source_n4;
        if (valid_at19) row1_source_at20_n4 <= row1_source_at4_n4;
        if (valid_at35) row1_source_at36_n4 <= row1_source_at20_n4;
        row3_source_n2 <= row3_source_mux;
        row3_source_n3 <= row3_source_mux_n2;
        row3_source_n4 <= row3_source_mux_n3;
        row3_too_small <= row3_too_small_less;
        if (valid_at4) row1_singular_at5 <= row1_singular;
        if (valid_at20) row1_singular_at21 <= row1_singular_at5;
        if (valid_at36) row1_singular_at37 <= row1_singular_at21;
        row3_pivot <= row3_pivot_mux_n3;
        row3_root_zero_pairs <= row3_root_zero_pairs_mux_n9;
        row3_pivot_at41 <= row3_pivot;
        row3_root_argument_reg <= row3_root_argument_joined;
        row3_root_argument <= row3_root_argument_bits_n9;
        row3_root_start <= row3_root_start_mux;
        row3_root_fall <= row3_root_fall_mux;
        row3_root_bend <= row3_root_bend_mux;
        row3_root_bent_rows_reg <= row3_root_bent_rows_bits_n2;
        row3_root_bent_rows_reg_n2 <= row3_root_bent_rows_bits_n3;
        row3_root_bent_rows_reg_n3 <= row3_root_bent_rows_bits_n4;
        row3_root_bent_rows_reg_n4 <= row3_root_bent_rows_bits_n5;
        row3_root_bent_rows_reg_n5 <= row3_root_bent_rows_bits_n6;
        row3_root_bent_rows_reg_n6 <= row3_root_bent_rows_bits_n7;
        row3_root_bent_rows_reg_n7 <= row3_root_bent_rows_bits_n8;
        row3_root_bent_rows <= row3_root_bent_rows_sum;
        row3_root_bent_rows_n2 <= row3_root_bent_rows_sum_n2;
        row3_root_bent_rows_n3 <= row3_root_bent_rows_sum_n3;
        row3_root_bent_rows_n4 <= row3_root_bent_rows_mux_n7;
        row3_root_bent_part <= row3_root_bent_part_sum;
        row3_root_bent_part_n2 <= row3_root_bent_part_sum_n2;
        row3_root_bent <= row3_root_bent_sum;
        if (sys_reset) valid_at38 <= 1'd0; else valid_at38 <= valid_at37;
        if (sys_reset) valid_at39 <= 1'd0; else valid_at39 <= valid_at38;
        if (sys_reset) valid_at40 <= 1'd0; else valid_at40 <= valid_at39;
        if (sys_reset) valid_at41 <= 1'd0; else valid_at41 <= valid_at40;
        if (sys_reset) valid_at42 <= 1'd0; else valid_at42 <= valid_at41;
        if (sys_reset) valid_at43 <= 1'd0; else valid_at43 <= valid_at42;
        if (valid_at43) row3_root_fall_at44 <= row3_root_fall;
        row3_root_slope <= row3_root_slope_diff;
        if (valid_at42) row3_root_along_at43 <= row3_root_along;
        row3_root_descent <= row3_root_descent_product;
        if (valid_at43) row3_root_start_at44 <= row3_root_start;
        row3_root_mantissa <= row3_root_mantissa_diff;
        if (sys_reset) valid_at44 <= 1'd0; else valid_at44 <= valid_at43;
        if (sys_reset) valid_at45 <= 1'd0; else valid_at45 <= valid_at44;
        if (sys_reset) valid_at46 <= 1'd0; else valid_at46 <= valid_at45;
        row3_factor_shift_turn <= row3_factor_shift_turn_joined_n2;
        if (valid_at39) row3_sorted_at40 <= row3_sorted_n2;
        if (valid_at39) row3_sorted_at40_n2 <= row3_sorted_n3;
        if (valid_at39) row3_sorted_at40_n3 <= row3_sorted_n4;
        if (valid_at39) row3_sorted_at40_n4 <= row3_sorted_n5;
        if (valid_at39) row3_sorted_at40_n5 <= row3_sorted_n6;
        if (valid_at40) row3_sorted_at41 <= row3_sorted_n7;
        row3_factor_shift_operand0 <= row3_factor_shift_operand0_mux;
        if (valid_at41) row3_root_zero_pairs_at42 <= row3_root_zero_pairs;
        row3_factor_shift_exact <= row3_factor_shift_exact_mux_n4;
        row3_factor_shift_value <= row3_factor_shift_value_mux_n2;
        row3_factor_shift_value_saturated <= row3_factor_shift_value_saturated_not;
        row3_factor_shift_value_at45 <= row3_factor_shift_value;
        row3_factor_shift_value_at46 <= row3_factor_shift_value_at45;
        row3_factor_shift_value_at47 <= row3_factor_shift_value_at46;
        row3_factor_shift_value_at48 <= row3_factor_shift_value_at47;
        row3_factor_shift_value_at49 <= row3_factor_shift_value_at48;
        row3_factor_shift_value_at50 <= row3_factor_shift_value_at49;
        if (sys_reset) valid_at47 <= 1'd0; else valid_at47 <= valid_at46;
        if (sys_reset) valid_at48 <= 1'd0; else valid_at48 <= valid_at47;
        if (sys_reset) valid_at49 <= 1'd0; else valid_at49 <= valid_at48;
        if (valid_at49) row3_root_mantissa_at50 <= row3_root_mantissa;
        row3_factor_exact_term <= row3_factor_exact_term_product;
        row3_factor_value <= row3_factor_value_mux_n2;
        row3_factor_value_saturated <= row3_factor_value_saturated_not;
        row3_r <= row3_r_mux_n2;
        row3_r_saturated <= row3_r_saturated_not;
        if (sys_reset) valid_at50 <= 1'd0; else valid_at50 <= valid_at49;
        if (sys_reset) valid_at51 <= 1'd0; else valid_at51 <= valid_at50;
        if (sys_reset) valid_at52 <= 1'd0; else valid_at52 <= valid_at51;
        if (sys_reset) valid_at53 <= 1'd0; else valid_at53 <= valid_at52;
        if (valid_at53) row3_r_at54 <= row3_r;
        if (sys_reset) valid_at54 <= 1'd0; else valid_at54 <= valid_at53;
        if (valid_at54) row3_r_at55 <= row3_r;
        if (sys_reset) valid_at55 <= 1'd0; else valid_at55 <= valid_at54;
        if (valid_at55) row3_r_at56 <= row3_r;
        if (sys_reset) valid_at56 <= 1'd0; else valid_at56 <= valid_at55;
        if (valid_at56) row3_r_at57 <= row3_r;
        if (sys_reset) valid_at57 <= 1'd0; else valid_at57 <= valid_at56;
        if (valid_at57) row3_r_at58 <= row3_r;
        row3_z <= row3_z_mux_n2;
        row3_z_saturated <= row3_z_saturated_not;
        if (sys_reset) valid_at58 <= 1'd0; else valid_at58 <= valid_at57;
        if (valid_at58) row3_z_at59 <= row3_z;
        if (sys_reset) valid_at59 <= 1'd0; else valid_at59 <= valid_at58;
        if (valid_at59) row3_z_at60 <= row3_z;
        if (sys_reset) valid_at60 <= 1'd0; else valid_at60 <= valid_at59;
        if (sys_reset) valid_at61 <= 1'd0; else valid_at61 <= valid_at60;
        row3_left_turn <= row3_left_turn_joined_n2;
        if (valid_at39) row3_sorted_at40_n6 <= row3_sorted_n8;
        if (valid_at39) row3_sorted_at40_n7 <= row3_sorted_n9;
        if (valid_at55) row3_sorted_at56 <= row3_sorted_at40_n7;
        if (valid_at39) row3_sorted_at40_n8 <= row3_sorted_n10;
        if (valid_at55) row3_sorted_at56_n2 <= row3_sorted_at40_n8;
        if (valid_at39) row3_sorted_at40_n9 <= row3_sorted_n11;
        if (valid_at55) row3_sorted_at56_n3 <= row3_sorted_at40_n9;
        if (valid_at39) row3_sorted_at40_n10 <= row3_sorted_n12;
        if (valid_at55) row3_sorted_at56_n4 <= row3_sorted_at40_n10;
        if (valid_at39) row3_sorted_at40_n11 <= row3_sorted_n13;
        if (valid_at55) row3_sorted_at56_n5 <= row3_sorted_at40_n11;
        if (valid_at39) row3_sorted_at40_n12 <= row3_sorted_n14;
        if (valid_at55) row3_sorted_at56_n6 <= row3_sorted_at40_n12;
        if (valid_at40) row3_sorted_at41_n2 <= row3_sorted_n15;
        if (valid_at56) row3_sorted_at57 <= row3_sorted_at41_n2;
        row3_left_operand0 <= row3_left_operand0_mux;
        if (valid_at53) row3_left_operand2_reg <= row3_left_operand2_bits_n3;
        if (valid_at54) row3_left_operand1_reg <= row3_left_operand2_bits_n3;
        if (valid_at55) row3_left_operand2_reg_n2 <= row3_left_operand2_bits_n3;
        if (valid_at56) row3_left_operand1_reg_n2 <= row3_left_operand2_bits_n3;
        row3_left_operand1 <= row3_left_operand1_mux;
        row3_left_operand2_reg_n3 <= row3_left_operand2_bits_n3;
        if (valid_at57) row3_left_operand2_reg_n4 <= row3_left_operand2_bits_n3;
        row3_left_operand2 <= row3_left_operand2_mux;
        row3_left_operand4 <= row3_left_operand4_mux;
        if (valid_at58) row3_left_operand5_reg <= row3_left_operand2_bits_n3;
        row3_left_operand5 <= row3_left_operand5_mux;
        row3_left_operand6 <= row3_left_operand6_mux;
        row3_left_signed <= row3_left_signed_neg;
        row3_left_signed_n2 <= row3_left_signed_mux;
        row3_left_operand2_at57 <= row3_left_operand2;
        row3_left_term <= row3_left_term_product;
        row3_left_operand5_at57 <= row3_left_operand5;
        row3_left_term_n2 <= row3_left_term_product_n2;
        row3_left_operand0_at57 <= row3_left_operand0;
        row3_left_operand0_at58 <= row3_left_operand0_at57;
        row3_left_exact_part <= row3_left_exact_part_sum;
        row3_left_term_at59 <= row3_left_term_n2;
        row3_left_exact <= row3_left_exact_sum;
        row3_left_value <= row3_left_value_mux_n2;
        row3_left_value_saturated <= row3_left_value_saturated_not;
        if (valid_at61) row3_left_value_at62 <= row3_left_value;
        row5_with_least_energy <= row5_with_least_energy_mux;
        row3_left_value_at67 <= row3_left_value;
        row5_sorted <= row5_sorted_mux;
        if (sys_reset) valid_at62 <= 1'd0; else valid_at62 <= valid_at61;
        if (valid_at62) row3_left_value_at63 <= row3_left_value;
        row5_sorted_n2 <= row3_left_value_at63;
        if (sys_reset) valid_at63 <= 1'd0; else valid_at63 <= valid_at62;
        if (valid_at63) row3_left_value_at64 <= row3_left_value;
        if (valid_at63) row5_sorted_reg <= row5_sorted_neg;
        row5_sorted_n3 <= row5_sorted_mux_n2;
        if (sys_reset) valid_at64 <= 1'd0; else valid_at64 <= valid_at63;
        if (valid_at64) row3_left_value_at65 <= row3_left_value;
        row5_sorted_n4 <= row5_sorted_mux_n3;
        row5_with_least_energy_at68 <= row5_with_least_energy;
        if (sys_reset) valid_at65 <= 1'd0; else valid_at65 <= valid_at64;
        if (valid_at65) row3_left_value_at66 <= row3_left_value;
        row5_sorted_n5 <= row5_sorted_mux_n4;
        row5_sorted_n6 <= row5_sorted_mux_n5;
        row5_sorted_n7 <= row5_sorted_mux_n6;
        row5_sorted_n8 <= row5_sorted_mux_n7;
        if (valid_at39) row3_sorted_r_at40 <= row3_sorted_r_n3;
        if (valid_at55) row3_sorted_r_at56 <= row3_sorted_r_at40;
        if (valid_at39) row3_sorted_r_at40_n2 <= row3_sorted_r_n5;
        if (valid_at55) row3_sorted_r_at56_n2 <= row3_sorted_r_at40_n2;
        row5_sorted_r <= row5_sorted_r_mux;
        if (valid_at39) row3_sorted_r_at40_n3 <= row3_sorted_r_n4;
        if (valid_at55) row3_sorted_r_at56_n3 <= row3_sorted_r_at40_n3;
        if (valid_at39) row3_sorted_r_at40_n4 <= row3_sorted_r_n6;
        if (valid_at55) row3_sorted_r_at56_n4 <= row3_sorted_r_at40_n4;
        row5_sorted_r_n2 <= row5_sorted_r_mux_n2;
        row5_sorted_r_n3 <= row5_sorted_r_mux_n3;
        row5_sorted_r_n4 <= row5_sorted_r_mux_n4;
        row5_sorted_r_n5 <= row5_sorted_r_mux_n5;
        row5_sorted_r_n6 <= row5_sorted_r_mux_n6;
        row5_sorted_r_n7 <= row5_sorted_r_mux_n7;
        row5_sorted_r_n8 <= row5_sorted_r_mux_n8;
        if (valid_at39) row3_source_at40 <= row3_source;
        if (valid_at55) row3_source_at56 <= row3_source_at40;
        row5_source <= row3_source_at56;
        if (valid_at39) row3_source_at40_n2 <= row3_source_n2;
        if (valid_at55) row3_source_at56_n2 <= row3_source_at40_n2;
        row5_source_n2 <= row3_source_at56_n2;
        if (valid_at39) row3_source_at40_n3 <= row3_source_n3;
        if (valid_at55) row3_source_at56_n3 <= row3_source_at40_n3;
        if (valid_at39) row3_source_at40_n4 <= row3_source_n4;
        if (valid_at55) row3_source_at56_n4 <= row3_source_at40_n4;
        row5_source_n3 <= row5_source_mux;
        row5_source_n4 <= row5_source_mux_n2;
        row5_too_small <= row5_too_small_less;
        if (valid_at40) row3_singular_at41 <= row3_singular_n2;
        if (valid_at56) row3_singular_at57 <= row3_singular_at41;
        row5_pivot <= row5_pivot_mux_n3;
        row5_root_zero_pairs <= row5_root_zero_pairs_mux_n9;
        row5_pivot_at70 <= row5_pivot;
        row5_root_argument_reg <= row5_root_argument_joined;
        row5_root_argument <= row5_root_argument_bits_n9;
        row5_root_start <= row5_root_start_mux;
        row5_root_fall <= row5_root_fall_mux;
        row5_root_bend <= row5_root_bend_mux;
        row5_root_bent_rows_reg <= row5_root_bent_rows_bits_n2;
        row5_root_bent_rows_reg_n2 <= row5_root_bent_rows_bits_n3;
        row5_root_bent_rows_reg_n3 <= row5_root_bent_rows_bits_n4;
        row5_root_bent_rows_reg_n4 <= row5_root_bent_rows_bits_n5;
        row5_root_bent_rows_reg_n5 <= row5_root_bent_rows_bits_n6;
        row5_root_bent_rows_reg_n6 <= row5_root_bent_rows_bits_n7;
        row5_root_bent_rows_reg_n7 <= row5_root_bent_rows_bits_n8;
        row5_root_bent_rows <= row5_root_bent_rows_sum;
        row5_root_bent_rows_n2 <= row5_root_bent_rows_sum_n2;
        row5_root_bent_rows_n3 <= row5_root_bent_rows_sum_n3;
        row5_root_bent_rows_n4 <= row5_root_bent_rows_mux_n7;
        row5_root_bent_part <= row5_root_bent_part_sum;
        row5_root_bent_part_n2 <= row5_root_bent_part_sum_n2;
        row5_root_bent <= row5_root_bent_sum;
        if (sys_reset) valid_at66 <= 1'd0; else valid_at66 <= valid_at65;
        if (sys_reset) valid_at67 <= 1'd0; else valid_at67 <= valid_at66;
        if (sys_reset) valid_at68 <= 1'd0; else valid_at68 <= valid_at67;
        if (sys_reset) valid_at69 <= 1'd0; else valid_at69 <= valid_at68;
        if (sys_reset) valid_at70 <= 1'd0; else valid_at70 <= valid_at69;
        if (sys_reset) valid_at71 <= 1'd0; else valid_at71 <= valid_at70;
        if (sys_reset) valid_at72 <= 1'd0; else valid_at72 <= valid_at71;
        if (valid_at72) row5_root_fall_at73 <= row5_root_fall;
        row5_root_slope <= row5_root_slope_diff;
        if (valid_at71) row5_root_along_at72 <= row5_root_along;
        row5_root_descent <= row5_root_descent_product;
        if (valid_at72) row5_root_start_at73 <= row5_root_start;
        row5_root_mantissa <= row5_root_mantissa_diff;
        if (sys_reset) valid_at73 <= 1'd0; else valid_at73 <= valid_at72;
        row5_factor_shift_turn <= row5_factor_shift_turn_joined_n2;
        if (valid_at68) row5_sorted_at69 <= row5_sorted_n2;
        if (valid_at68) row5_sorted_at69_n2 <= row5_sorted_n3;
        if (valid_at68) row5_sorted_at69_n3 <= row5_sorted_n4;
        if (valid_at69) row5_sorted_at70 <= row5_sorted_n5;
        row5_factor_shift_operand0 <= row5_factor_shift_operand0_mux;
        if (valid_at70) row5_root_zero_pairs_at71 <= row5_root_zero_pairs;
        row5_factor_shift_exact <= row5_factor_shift_exact_mux_n4;
        row5_factor_shift_value <= row5_factor_shift_value_mux_n2;
        row5_factor_shift_value_saturated <= row5_factor_shift_value_saturated_not;
        row5_factor_shift_value_at74 <= row5_factor_shift_value;
        row5_factor_shift_value_at75 <= row5_factor_shift_value_at74;
        row5_factor_shift_value_at76 <= row5_factor_shift_value_at75;
        row5_factor_shift_value_at77 <= row5_factor_shift_value_at76;
        row5_factor_shift_value_at78 <= row5_factor_shift_value_at77;
        row5_factor_shift_value_at79 <= row5_factor_shift_value_at78;
        if (sys_reset) valid_at74 <= 1'd0; else valid_at74 <= valid_at73;
        if (sys_reset) valid_at75 <= 1'd0; else valid_at75 <= valid_at74;
        if (sys_reset) valid_at76 <= 1'd0; else valid_at76 <= valid_at75;
        if (sys_reset) valid_at77 <= 1'd0; else valid_at77 <= valid_at76;
        if (sys_reset) valid_at78 <= 1'd0; else valid_at78 <= valid_at77;
        if (valid_at78) row5_root_mantissa_at79 <= row5_root_mantissa;
        row5_factor_exact_term <= row5_factor_exact_term_product;
        row5_factor_value <= row5_factor_value_mux_n2;
        row5_factor_value_saturated <= row5_factor_value_saturated_not;
        row5_r <= row5_r_mux_n2;
        row5_r_saturated <= row5_r_saturated_not;
        if (sys_reset) valid_at79 <= 1'd0; else valid_at79 <= valid_at78;
        if (sys_reset) valid_at80 <= 1'd0; else valid_at80 <= valid_at79;
        if (sys_reset) valid_at81 <= 1'd0; else valid_at81 <= valid_at80;
        if (sys_reset) valid_at82 <= 1'd0; else valid_at82 <= valid_at81;
        if (valid_at82) row5_r_at83 <= row5_r;
        if (sys_reset) valid_at83 <= 1'd0; else valid_at83 <= valid_at82;
        if (valid_at83) row5_r_at84 <= row5_r;
        if (sys_reset) valid_at84 <= 1'd0; else valid_at84 <= valid_at83;
        if (valid_at84) row5_r_at85 <= row5_r;
        row5_z <= row5_z_mux_n2;
        row5_z_saturated <= row5_z_saturated_not;
        if (sys_reset) valid_at85 <= 1'd0; else valid_at85 <= valid_at84;
        if (valid_at85) row5_z_at86 <= row5_z;
        if (sys_reset) valid_at86 <= 1'd0; else valid_at86 <= valid_at85;
        if (valid_at86) row5_z_at87 <= row5_z;
        row5_left_turn <= row5_left_turn_joined;
        if (valid_at68) row5_sorted_at69_n4 <= row5_sorted_n6;
        if (valid_at68) row5_sorted_at69_n5 <= row5_sorted_n7;
        if (valid_at84) row5_sorted_at85 <= row5_sorted_at69_n5;
        if (valid_at69) row5_sorted_at70_n2 <= row5_sorted_n8;
        if (valid_at85) row5_sorted_at86 <= row5_sorted_at70_n2;
        row5_left_operand0 <= row5_left_operand0_mux;
        if (valid_at82) row5_left_operand2_reg <= row5_left_operand2_bits_n3;
        if (valid_at83) row5_left_operand1_reg <= row5_left_operand2_bits_n3;
        row5_left_operand1 <= row5_left_operand1_mux;
        row5_left_operand2_reg_n2 <= row5_left_operand2_bits_n3;
        if (valid_at84) row5_left_operand2_reg_n3 <= row5_left_operand2_bits_n3;
        row5_left_operand2 <= row5_left_operand2_mux;
        row5_left_operand4 <= row5_left_operand4_mux;
        row5_left_operand5 <= row5_left_operand5_mux;
        row5_left_operand6 <= row5_left_operand6_mux;
        row5_left_signed <= row5_left_signed_neg;
        row5_left_signed_n2 <= row5_left_signed_mux;
        row5_left_operand2_at86 <= row5_left_operand2;
        row5_left_term <= row5_left_term_product;
        row5_left_operand5_at86 <= row5_left_operand5;
        row5_left_term_n2 <= row5_left_term_product_n2;
        row5_left_operand0_at86 <= row5_left_operand0;
        row5_left_operand0_at87 <= row5_left_operand0_at86;
        row5_left_exact_part <= row5_left_exact_part_sum;
        row5_left_term_at88 <= row5_left_term_n2;
        row5_left_exact <= row5_left_exact_sum;
        row5_left_value <= row5_left_value_mux_n2;
        row5_left_value_saturated <= row5_left_value_saturated_not;
        row7_too_small <= row7_too_small_less;
        if (valid_at69) row5_singular_at70 <= row5_singular_n2;
        if (valid_at85) row5_singular_at86 <= row5_singular_at70;
        row7_pivot <= row7_pivot_mux_n3;
        row7_root_zero_pairs <= row7_root_zero_pairs_mux_n9;
        row7_pivot_at92 <= row7_pivot;
        row7_root_argument_reg <= row7_root_argument_joined;
        row7_root_argument <= row7_root_argument_bits_n9;
        row7_root_start <= row7_root_start_mux;
        row7_root_fall <= row7_root_fall_mux;
        row7_root_bend <= row7_root_bend_mux;
        row7_root_bent_rows_reg <= row7_root_bent_rows_bits_n2;
        row7_root_bent_rows_reg_n2 <= row7_root_bent_rows_bits_n3;
        row7_root_bent_rows_reg_n3 <= row7_root_bent_rows_bits_n4;
        row7_root_bent_rows_reg_n4 <= row7_root_bent_rows_bits_n5;
        row7_root_bent_rows_reg_n5 <= row7_root_bent_rows_bits_n6;
        row7_root_bent_rows_reg_n6 <= row7_root_bent_rows_bits_n7;
        row7_root_bent_rows_reg_n7 <= row7_root_bent_rows_bits_n8;
        row7_root_bent_rows <= row7_root_bent_rows_sum;
        row7_root_bent_rows_n2 <= row7_root_bent_rows_sum_n2;
        row7_root_bent_rows_n3 <= row7_root_bent_rows_sum_n3;
        row7_root_bent_rows_n4 <= row7_root_bent_rows_mux_n7;
        row7_root_bent_part <= row7_root_bent_part_sum;
        row7_root_bent_part_n2 <= row7_root_bent_part_sum_n2;
        row7_root_bent <= row7_root_bent_sum;
        if (sys_reset) valid_at87 <= 1'd0; else valid_at87 <= valid_at86;
        if (sys_reset) valid_at88 <= 1'd0; else valid_at88 <= valid_at87;
        if (sys_reset) valid_at89 <= 1'd0; else valid_at89 <= valid_at88;
        if (sys_reset) valid_at90 <= 1'd0; else valid_at90 <= valid_at89;
        if (sys_reset) valid_at91 <= 1'd0; else valid_at91 <= valid_at90;
        if (sys_reset) valid_at92 <= 1'd0; else valid_at92 <= valid_at91;
        if (sys_reset) valid_at93 <= 1'd0; else valid_at93 <= valid_at92;
        if (sys_reset) valid_at94 <= 1'd0; else valid_at94 <= valid_at93;
        if (valid_at94) row7_root_fall_at95 <= row7_root_fall;
        row7_root_slope <= row7_root_slope_diff;
        if (valid_at93) row7_root_along_at94 <= row7_root_along;
        row7_root_descent <= row7_root_descent_product;
        if (valid_at94) row7_root_start_at95 <= row7_root_start;
        row7_root_mantissa <= row7_root_mantissa_diff;
        row7_factor_shift_turn <= row7_factor_shift_turn_joined;
        if (valid_at91) row5_left_value_at92 <= row5_left_value;
        if (valid_at92) row5_left_value_at93 <= row5_left_value;
        row7_factor_shift_operand0 <= row7_factor_shift_operand0_mux;
        if (valid_at92) row7_root_zero_pairs_at93 <= row7_root_zero_pairs;
        row7_factor_shift_exact <= row7_factor_shift_exact_mux_n4;
        row7_factor_shift_value <= row7_factor_shift_value_mux_n2;
        row7_factor_shift_value_saturated <= row7_factor_shift_value_saturated_not;
        row7_factor_shift_value_at96 <= row7_factor_shift_value;
        row7_factor_shift_value_at97 <= row7_factor_shift_value_at96;
        row7_factor_shift_value_at98 <= row7_factor_shift_value_at97;
        row7_factor_shift_value_at99 <= row7_factor_shift_value_at98;
        row7_factor_shift_value_at100 <= row7_factor_shift_value_at99;
        row7_factor_shift_value_at101 <= row7_factor_shift_value_at100;
        if (sys_reset) valid_at95 <= 1'd0; else valid_at95 <= valid_at94;
        if (sys_reset) valid_at96 <= 1'd0; else valid_at96 <= valid_at95;
        if (sys_reset) valid_at97 <= 1'd0; else valid_at97 <= valid_at96;
        if (sys_reset) valid_at98 <= 1'd0; else valid_at98 <= valid_at97;
        if (sys_reset) valid_at99 <= 1'd0; else valid_at99 <= valid_at98;
        if (sys_reset) valid_at100 <= 1'd0; else valid_at100 <= valid_at99;
        if (valid_at100) row7_root_mantissa_at101 <= row7_root_mantissa;
        row7_factor_exact_term <= row7_factor_exact_term_product;
        row7_factor_value <= row7_factor_value_mux_n2;
        row7_factor_value_saturated <= row7_factor_value_saturated_not;
        row7_r <= row7_r_mux_n2;
        row7_r_saturated <= row7_r_saturated_not;
        if (sys_reset) valid_at101 <= 1'd0; else valid_at101 <= valid_at100;
        if (sys_reset) valid_at102 <= 1'd0; else valid_at102 <= valid_at101;
        if (sys_reset) valid_at103 <= 1'd0; else valid_at103 <= valid_at102;
        if (sys_reset) valid_at104 <= 1'd0; else valid_at104 <= valid_at103;
        if (valid_at104) row7_r_at105 <= row7_r;
        row7_z <= row7_z_mux_n2;
        row7_z_saturated <= row7_z_saturated_not;
        if (sys_reset) valid_at105 <= 1'd0; else valid_at105 <= valid_at104;
        if (valid_at105) row7_z_at106 <= row7_z;
        if (sys_reset) valid_at106 <= 1'd0; else valid_at106 <= valid_at105;
        if (valid_at106) row7_z_at107 <= row7_z;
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
        saturated_at36 <= saturated_n28;
        saturated_at37 <= saturated_n29;
        saturated_at38 <= saturated_n30;
        saturated_at39 <= saturated_n31;
        if (valid_at39) saturated_at40 <= saturated_n32;
        saturated_at45 <= saturated_n33;
        saturated_at46 <= saturated_n34;
        saturated_at47 <= saturated_n35;
        saturated_at48 <= saturated_n36;
        saturated_at49 <= saturated_n37;
        saturated_at50 <= saturated_n38;
        if (valid_at50) saturated_at51 <= saturated_n39;
        saturated_at53 <= saturated_n40;
        saturated_at54 <= saturated_n41;
        saturated_at55 <= saturated_n42;
        saturated_at56 <= saturated_n43;
        saturated_at57 <= saturated_n44;
        saturated_at58 <= saturated_n45;
        saturated_at59 <= saturated_n46;
        if (valid_at59) saturated_at60 <= saturated_n47;
        saturated_at62 <= saturated_n48;
        saturated_at63 <= saturated_n49;
        saturated_at64 <= saturated_n50;
        saturated_at65 <= saturated_n51;
        saturated_at66 <= saturated_n52;
        saturated_at67 <= saturated_n53;
        saturated_at68 <= saturated_n54;
        if (valid_at68) saturated_at69 <= saturated_n55;
        saturated_at74 <= saturated_n56;
        saturated_at75 <= saturated_n57;
        saturated_at76 <= saturated_n58;
        saturated_at77 <= saturated_n59;
        if (valid_at77) saturated_at78 <= saturated_n60;
        saturated_at82 <= saturated_n61;
        saturated_at83 <= saturated_n62;
        saturated_at84 <= saturated_n63;
        saturated_at85 <= saturated_n64;
        saturated_at86 <= saturated_n65;
        if (valid_at86) saturated_at87 <= saturated_n66;
        saturated_at91 <= saturated_n67;
        saturated_at92 <= saturated_n68;
        if (valid_at92) saturated_at93 <= saturated_n69;
        saturated_at96 <= saturated_n70;
        saturated_at97 <= saturated_n71;
        if (valid_at97) saturated_at98 <= saturated_n72;
        saturated_at104 <= saturated_n73;
        saturated_at105 <= saturated_n74;
        saturated_at106 <= saturated_n75;
        any_saturated <= saturated_n76;
        if (valid_at33) row1_r_at34 <= row1_r_at18;
        if (valid_at49) row1_r_at50 <= row1_r_at34;
        if (valid_at65) row1_r_at66 <= row1_r_at50;
        if (valid_at81) row1_r_at82 <= row1_r_at66;
        if (valid_at97) row1_r_at98 <= row1_r_at82;
        if (valid_at39) row3_sorted_r_at40_n5 <= row3_sorted_r;
        if (valid_at55) row3_sorted_r_at56_n5 <= row3_sorted_r_at40_n5;
        if (valid_at71) row3_sorted_r_at72 <= row3_sorted_r_at56_n5;
        if (valid_at87) row3_sorted_r_at88 <= row3_sorted_r_at72;
        if (valid_at103) row3_sorted_r_at104 <= row3_sorted_r_at88;
        if (valid_at39) row3_sorted_r_at40_n6 <= row3_sorted_r_n2;
        if (valid_at55) row3_sorted_r_at56_n6 <= row3_sorted_r_at40_n6;
        if (valid_at71) row3_sorted_r_at72_n2 <= row3_sorted_r_at56_n6;
        if (valid_at87) row3_sorted_r_at88_n2 <= row3_sorted_r_at72_n2;
        if (valid_at103) row3_sorted_r_at104_n2 <= row3_sorted_r_at88_n2;
        if (valid_at68) row5_sorted_r_at69 <= row5_sorted_r;
        if (valid_at84) row5_sorted_r_at85 <= row5_sorted_r_at69;
        if (valid_at100) row5_sorted_r_at101 <= row5_sorted_r_at85;
        if (valid_at68) row5_sorted_r_at69_n2 <= row5_sorted_r_n2;
        if (valid_at84) row5_sorted_r_at85_n2 <= row5_sorted_r_at69_n2;
        if (valid_at100) row5_sorted_r_at101_n2 <= row5_sorted_r_at85_n2;
        if (valid_at68) row5_sorted_r_at69_n3 <= row5_sorted_r_n3;
        if (valid_at84) row5_sorted_r_at85_n3 <= row5_sorted_r_at69_n3;
        if (valid_at100) row5_sorted_r_at101_n3 <= row5_sorted_r_at85_n3;
        if (valid_at68) row5_sorted_r_at69_n4 <= row5_sorted_r_n4;
        if (valid_at84) row5_sorted_r_at85_n4 <= row5_sorted_r_at69_n4;
        if (valid_at100) row5_sorted_r_at101_n4 <= row5_sorted_r_at85_n4;
        if (valid_at40) row1_z_at41 <= row1_z_at25;
        if (valid_at56) row1_z_at57 <= row1_z_at41;
        if (valid_at72) row1_z_at73 <= row1_z_at57;
        if (valid_at88) row1_z_at89 <= row1_z_at73;
        if (valid_at104) row1_z_at105 <= row1_z_at89;
        if (valid_at41) row1_z_at42 <= row1_z_at26;
        if (valid_at57) row1_z_at58 <= row1_z_at42;
        if (valid_at73) row1_z_at74 <= row1_z_at58;
        if (valid_at89) row1_z_at90 <= row1_z_at74;
        if (valid_at105) row1_z_at106 <= row1_z_at90;
        if (valid_at69) row3_r_at70 <= row3_r_at54;
        if (valid_at85) row3_r_at86 <= row3_r_at70;
        if (valid_at101) row3_r_at102 <= row3_r_at86;
        if (valid_at68) row5_sorted_r_at69_n5 <= row5_sorted_r_n5;
        if (valid_at84) row5_sorted_r_at85_n5 <= row5_sorted_r_at69_n5;
        if (valid_at100) row5_sorted_r_at101_n5 <= row5_sorted_r_at85_n5;
        if (valid_at68) row5_sorted_r_at69_n6 <= row5_sorted_r_n6;
        if (valid_at84) row5_sorted_r_at85_n6 <= row5_sorted_r_at69_n6;
        if (valid_at100) row5_sorted_r_at101_n6 <= row5_sorted_r_at85_n6;
        if (valid_at68) row5_sorted_r_at69_n7 <= row5_sorted_r_n7;
        if (valid_at84) row5_sorted_r_at85_n7 <= row5_sorted_r_at69_n7;
        if (valid_at100) row5_sorted_r_at101_n7 <= row5_sorted_r_at85_n7;
        if (valid_at68) row5_sorted_r_at69_n8 <= row5_sorted_r_n8;
        if (valid_at84) row5_sorted_r_at85_n8 <= row5_sorted_r_at69_n8;
        if (valid_at100) row5_sorted_r_at101_n8 <= row5_sorted_r_at85_n8;
        if (valid_at74) row3_z_at75 <= row3_z_at59;
        if (valid_at90) row3_z_at91 <= row3_z_at75;
        if (valid_at106) row3_z_at107 <= row3_z_at91;
        if (valid_at75) row3_z_at76 <= row3_z_at60;
        if (valid_at91) row3_z_at92 <= row3_z_at76;
        if (valid_at98) row5_r_at99 <= row5_r_at83;
        if (valid_at99) row5_r_at100 <= row5_r_at84;
        if (valid_at100) row5_r_at101 <= row5_r_at85;
        if (valid_at101) row5_z_at102 <= row5_z_at86;
        if (valid_at102) row5_z_at103 <= row5_z_at87;
        if (valid_at68) row5_source_at69 <= row5_source;
        if (valid_at84) row5_source_at85 <= row5_source_at69;
        if (valid_at100) row5_source_at101 <= row5_source_at85;
        if (valid_at68) row5_source_at69_n2 <= row5_source_n2;
        if (valid_at84) row5_source_at85_n2 <= row5_source_at69_n2;
        if (valid_at100) row5_source_at101_n2 <= row5_source_at85_n2;
        if (valid_at68) row5_source_at69_n3 <= row5_source_n3;
        if (valid_at84) row5_source_at85_n3 <= row5_source_at69_n3;
        if (valid_at100) row5_source_at101_n3 <= row5_source_at85_n3;
        if (valid_at68) row5_source_at69_n4 <= row5_source_n4;
        if (valid_at84) row5_source_at85_n4 <= row5_source_at69_n4;
        if (valid_at100) row5_source_at101_n4 <= row5_source_at85_n4;
        if (start) given_user_at1 <= given_user;
        if (valid_at16) given_user_at17 <= given_user_at1;
        if (valid_at32) given_user_at33 <= given_user_at17;
        if (valid_at48) given_user_at49 <= given_user_at33;
        if (valid_at64) given_user_at65 <= given_user_at49;
        if (valid_at80) given_user_at81 <= given_user_at65;
        if (valid_at96) given_user_at97 <= given_user_at81;
        if (valid_at91) row7_singular_at92 <= row7_singular_n2;
        if (start) given_last_at1 <= given_last;
        if (valid_at16) given_last_at17 <= given_last_at1;
        if (valid_at32) given_last_at33 <= given_last_at17;
        if (valid_at48) given_last_at49 <= given_last_at33;
        if (valid_at64) given_last_at65 <= given_last_at49;
        if (valid_at80) given_last_at81 <= given_last_at65;
        if (valid_at96) given_last_at97 <= given_last_at81;
        if (sys_reset) valid_at107 <= 1'd0; else valid_at107 <= valid_at106;
    end
endmodule
// stbc-checksum:ddada8b2
