// mimo3d_16qam_factoriser: R and z, by a Cholesky factorisation of the Gram matrix.
//
// Part of mimo3d_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module mimo3d_16qam_factoriser (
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
    input wire [691:0] given;
    output reg [608:0] result;
    output reg done;

    // Local signals
    reg signed [21:0] given_gram_1_1;
    reg signed [21:0] given_gram_1_5;
    reg signed [21:0] given_gram_1_9;
    reg signed [21:0] given_gram_1_11;
    reg signed [21:0] given_gram_1_12;
    reg signed [21:0] given_gram_1_13;
    reg signed [21:0] given_gram_1_14;
    reg signed [21:0] given_gram_1_15;
    reg signed [21:0] given_gram_1_16;
    reg signed [21:0] given_matched_1;
    reg signed [21:0] given_matched_2;
    reg signed [21:0] given_gram_3_11;
    reg signed [21:0] given_gram_3_13;
    reg signed [21:0] given_gram_3_14;
    reg signed [21:0] given_gram_3_15;
    reg signed [21:0] given_gram_3_16;
    reg signed [21:0] given_matched_3;
    reg signed [21:0] given_matched_4;
    reg signed [21:0] given_gram_5_5;
    reg signed [21:0] given_matched_5;
    reg signed [21:0] given_matched_6;
    reg signed [21:0] given_matched_7;
    reg signed [21:0] given_matched_8;
    reg signed [21:0] given_matched_9;
    reg signed [21:0] given_matched_10;
    reg signed [21:0] given_matched_11;
    reg signed [21:0] given_matched_12;
    reg signed [21:0] given_matched_13;
    reg signed [21:0] given_matched_14;
    reg signed [21:0] given_matched_15;
    reg signed [21:0] given_matched_16;
    reg [7:0] given_user;
    reg given_saturated;
    reg given_last;
    reg signed [6:0] row13_least_regular_bits;
    reg signed [7:0] row1_least_regular_joined;
    reg signed [8:0] row1_least_regular_sum;
    reg signed [8:0] row1_least_regular;
    reg signed [21:0] given_gram_1_1_at1;
    reg signed [22:0] row1_too_small_joined;
    reg row1_too_small_less;
    reg row1_too_small;
    reg signed [22:0] row1_pivot_joined;
    reg row1_pivot_less;
    reg signed row1_pivot_bits;
    reg row1_pivot_equal;
    reg [21:0] row1_pivot_bits_n2;
    reg row1_pivot_bits_n3;
    reg [21:0] row1_pivot_mux;
    reg [21:0] row1_pivot_mux_n2;
    reg [21:0] row1_pivot_mux_n3;
    reg [21:0] row1_pivot;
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
    reg [1:0] row1_root_zero_pairs_bits_n10;
    reg row1_root_zero_pairs_equal_n10;
    reg [3:0] row1_root_zero_pairs_mux_n10;
    reg [3:0] row1_root_zero_pairs;
    reg [19:0] row1_root_argument_bits;
    reg [21:0] row1_root_argument_joined;
    reg row1_root_argument_bits_n2;
    reg [21:0] row1_pivot_at2;
    reg [21:0] row1_root_argument_reg;
    reg [21:0] row1_root_argument_mux;
    reg [17:0] row1_root_argument_bits_n3;
    reg [21:0] row1_root_argument_joined_n2;
    reg row1_root_argument_bits_n4;
    reg [21:0] row1_root_argument_mux_n2;
    reg [13:0] row1_root_argument_bits_n5;
    reg [21:0] row1_root_argument_joined_n3;
    reg row1_root_argument_bits_n6;
    reg [21:0] row1_root_argument_mux_n3;
    reg [5:0] row1_root_argument_bits_n7;
    reg [21:0] row1_root_argument_joined_n4;
    reg row1_root_argument_bits_n8;
    reg [21:0] row1_root_argument_mux_n4;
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
    reg [11:0] row1_root_fall_at5;
    reg [11:0] row1_root_slope_diff;
    reg [11:0] row1_root_slope;
    reg [10:0] row1_root_along_at4;
    reg [22:0] row1_root_descent_product;
    reg [22:0] row1_root_descent;
    reg [11:0] row1_root_mantissa_bits;
    reg [16:0] row1_root_start_at5;
    reg [16:0] row1_root_mantissa_diff;
    reg [16:0] row1_root_mantissa;
    reg row1_singular;
    reg row1_singular_n2;
    reg row1_singular_n3;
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
    reg valid_at15;
    reg valid_at16;
    reg valid_at17;
    reg valid_at18;
    reg row1_factor_shift_turn_or;
    reg row1_factor_shift_turn_or_n2;
    reg row1_factor_shift_turn_or_n3;
    reg row1_factor_shift_turn_or_n4;
    reg row1_factor_shift_turn_or_n5;
    reg row1_factor_shift_turn_or_n6;
    reg row1_factor_shift_turn_or_n7;
    reg row1_factor_shift_turn_or_n8;
    reg [1:0] row1_factor_shift_turn_joined;
    reg row1_factor_shift_turn_or_n9;
    reg row1_factor_shift_turn_or_n10;
    reg row1_factor_shift_turn_or_n11;
    reg row1_factor_shift_turn_or_n12;
    reg row1_factor_shift_turn_or_n13;
    reg row1_factor_shift_turn_or_n14;
    reg row1_factor_shift_turn_or_n15;
    reg [2:0] row1_factor_shift_turn_joined_n2;
    reg row1_factor_shift_turn_or_n16;
    reg row1_factor_shift_turn_or_n17;
    reg row1_factor_shift_turn_or_n18;
    reg row1_factor_shift_turn_or_n19;
    reg row1_factor_shift_turn_or_n20;
    reg row1_factor_shift_turn_or_n21;
    reg row1_factor_shift_turn_or_n22;
    reg [3:0] row1_factor_shift_turn_joined_n3;
    reg row1_factor_shift_turn_or_n23;
    reg row1_factor_shift_turn_or_n24;
    reg row1_factor_shift_turn_or_n25;
    reg row1_factor_shift_turn_or_n26;
    reg row1_factor_shift_turn_or_n27;
    reg row1_factor_shift_turn_or_n28;
    reg row1_factor_shift_turn_or_n29;
    reg row1_factor_shift_turn_or_n30;
    reg [4:0] row1_factor_shift_turn_joined_n4;
    reg [4:0] row1_factor_shift_turn;
    reg signed [21:0] given_gram_1_5_at1;
    reg signed [21:0] given_gram_1_9_at1;
    reg signed [21:0] given_gram_1_11_at1;
    reg signed [21:0] given_gram_1_12_at1;
    reg signed [21:0] given_gram_1_13_at1;
    reg signed [21:0] given_gram_1_14_at1;
    reg signed [21:0] given_gram_1_15_at1;
    reg signed [21:0] given_gram_1_16_at1;
    reg signed [21:0] given_matched_1_at1;
    reg signed [21:0] given_matched_2_at1;
    reg signed [21:0] given_gram_3_11_at1;
    reg signed [21:0] given_gram_3_13_at1;
    reg signed [21:0] given_gram_3_14_at1;
    reg signed [21:0] given_gram_3_15_at1;
    reg signed [21:0] given_gram_3_16_at1;
    reg signed [21:0] given_matched_3_at1;
    reg signed [21:0] given_matched_4_at1;
    reg signed [22:0] row1_factor_shift_operand0_joined;
    reg signed [22:0] row1_factor_shift_operand0_joined_n2;
    reg signed [22:0] row1_factor_shift_operand0_joined_n3;
    reg signed [22:0] row1_factor_shift_operand0_joined_n4;
    reg signed [22:0] row1_factor_shift_operand0_joined_n5;
    reg signed [22:0] row1_factor_shift_operand0_joined_n6;
    reg signed [22:0] row1_factor_shift_operand0_joined_n7;
    reg signed [22:0] row1_factor_shift_operand0_joined_n8;
    reg signed [22:0] row1_factor_shift_operand0_joined_n9;
    reg signed [22:0] row1_factor_shift_operand0_joined_n10;
    reg signed [22:0] row1_factor_shift_operand0_joined_n11;
    reg signed [22:0] row1_factor_shift_operand0_joined_n12;
    reg signed [22:0] row1_factor_shift_operand0_joined_n13;
    reg signed [22:0] row1_factor_shift_operand0_joined_n14;
    reg signed [22:0] row1_factor_shift_operand0_joined_n15;
    reg signed [22:0] row1_factor_shift_operand0_joined_n16;
    reg signed [22:0] row1_factor_shift_operand0_joined_n17;
    reg signed [22:0] row1_factor_shift_operand0_mux;
    reg signed [22:0] row1_factor_shift_operand0;
    reg [3:0] row1_root_zero_pairs_at3;
    reg signed [23:0] row1_factor_shift_exact_joined;
    reg row1_factor_shift_exact_bits;
    reg signed [23:0] row1_factor_shift_exact_mux;
    reg signed [25:0] row1_factor_shift_exact_joined_n2;
    reg row1_factor_shift_exact_bits_n2;
    reg signed [25:0] row1_factor_shift_exact_mux_n2;
    reg signed [29:0] row1_factor_shift_exact_joined_n3;
    reg row1_factor_shift_exact_bits_n3;
    reg signed [29:0] row1_factor_shift_exact_mux_n3;
    reg signed [26:0] row1_factor_shift_exact_bits_n4;
    reg signed [34:0] row1_factor_shift_exact_joined_n4;
    reg row1_factor_shift_exact_bits_n5;
    reg signed [34:0] row1_factor_shift_exact_mux_n4;
    reg signed [34:0] row1_factor_shift_exact;
    reg signed [31:0] row1_factor_shift_value_bits;
    reg signed [31:0] row1_factor_shift_value_sum;
    reg signed [30:0] row1_factor_shift_value_bits_n2;
    reg signed [12:0] row1_factor_shift_value_bits_n3;
    reg row1_factor_shift_value_equal;
    reg row1_factor_shift_value_equal_n2;
    reg row1_factor_shift_value_or;
    reg signed [18:0] row1_factor_shift_value_bits_n4;
    reg row1_factor_shift_value_bits_n5;
    reg signed [18:0] row1_factor_shift_value_mux;
    reg signed [18:0] row1_factor_shift_value_mux_n2;
    reg row1_factor_shift_value_saturated_not;
    reg signed [18:0] row1_factor_shift_value;
    reg row1_factor_shift_value_saturated;
    reg signed [18:0] row1_factor_shift_value_at6;
    reg signed [18:0] row1_factor_shift_value_at7;
    reg signed [18:0] row1_factor_shift_value_at8;
    reg signed [18:0] row1_factor_shift_value_at9;
    reg signed [18:0] row1_factor_shift_value_at10;
    reg signed [18:0] row1_factor_shift_value_at11;
    reg [16:0] row1_root_mantissa_at11;
    reg signed [17:0] row1_factor_exact_term_bits;
    reg row1_factor_exact_term_low_rows_bits;
    reg [16:0] row1_factor_exact_term_low_rows_mux;
    reg [16:0] row1_factor_exact_term_low_rows;
    reg signed [34:0] row1_factor_exact_term_product;
    reg signed [34:0] row1_factor_exact_term;
    reg signed [35:0] row1_factor_exact_joined;
    reg signed [35:0] row1_factor_exact_sum;
    reg signed [35:0] row1_factor_exact;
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
    reg signed [10:0] row1_r_at16;
    reg signed [10:0] row1_r_at17;
    reg signed [10:0] row1_r_at18;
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
    reg valid_at26;
    reg signed [10:0] row1_r_at27;
    reg valid_at27;
    reg signed [10:0] row1_r_at28;
    reg valid_at28;
    reg signed [10:0] row1_r_at29;
    reg valid_at29;
    reg signed [10:0] row1_r_at30;
    reg valid_at30;
    reg signed [10:0] row1_r_at31;
    reg valid_at31;
    reg signed [13:0] row1_z_at32;
    reg valid_at32;
    reg signed [13:0] row1_z_at33;
    reg signed [16:0] row1_left0_operand2_bits;
    reg row1_left0_operand2_bits_n2;
    reg row1_left0_operand2_equal;
    reg row1_left0_operand2_or;
    reg signed [17:0] row1_left0_operand2_joined;
    reg signed [17:0] row1_left0_operand2_bits_n3;
    reg signed [22:0] row1_left0_operand0_neg;
    reg signed [22:0] row1_left0_operand0_neg_n2;
    reg signed [22:0] row1_left0_operand0_neg_n3;
    reg signed [22:0] row1_left0_operand0_neg_n4;
    reg signed [22:0] row1_left0_operand0_neg_n5;
    reg signed [22:0] row1_left0_operand0_neg_n6;
    reg signed [22:0] row1_left0_operand0_neg_n7;
    reg signed [22:0] row1_left0_operand0_neg_n8;
    reg signed [22:0] row1_left0_operand0_neg_n9;
    reg signed [22:0] row1_left0_operand0_neg_n10;
    reg signed [22:0] row1_left0_operand0_neg_n11;
    reg signed [22:0] row1_left0_operand0_neg_n12;
    reg row1_left0_turn_or;
    reg row1_left0_turn_or_n2;
    reg valid_at33;
    reg row1_left0_turn_or_n3;
    reg valid_at34;
    reg row1_left0_turn_or_n4;
    reg valid_at35;
    reg row1_left0_turn_or_n5;
    reg valid_at36;
    reg row1_left0_turn_or_n6;
    reg valid_at37;
    reg row1_left0_turn_or_n7;
    reg row1_left0_turn_or_n8;
    reg row1_left0_turn_or_n9;
    reg row1_left0_turn_or_n10;
    reg row1_left0_turn_or_n11;
    reg row1_left0_turn_or_n12;
    reg row1_left0_turn_or_n13;
    reg row1_left0_turn_or_n14;
    reg [1:0] row1_left0_turn_joined;
    reg row1_left0_turn_or_n15;
    reg row1_left0_turn_or_n16;
    reg row1_left0_turn_or_n17;
    reg row1_left0_turn_or_n18;
    reg row1_left0_turn_or_n19;
    reg row1_left0_turn_or_n20;
    reg row1_left0_turn_or_n21;
    reg row1_left0_turn_or_n22;
    reg row1_left0_turn_or_n23;
    reg row1_left0_turn_or_n24;
    reg row1_left0_turn_or_n25;
    reg [2:0] row1_left0_turn_joined_n2;
    reg row1_left0_turn_or_n26;
    reg row1_left0_turn_or_n27;
    reg row1_left0_turn_or_n28;
    reg row1_left0_turn_or_n29;
    reg row1_left0_turn_or_n30;
    reg row1_left0_turn_or_n31;
    reg row1_left0_turn_or_n32;
    reg row1_left0_turn_or_n33;
    reg row1_left0_turn_or_n34;
    reg row1_left0_turn_or_n35;
    reg row1_left0_turn_or_n36;
    reg [3:0] row1_left0_turn_joined_n3;
    reg row1_left0_turn_or_n37;
    reg row1_left0_turn_or_n38;
    reg row1_left0_turn_or_n39;
    reg row1_left0_turn_or_n40;
    reg row1_left0_turn_or_n41;
    reg row1_left0_turn_or_n42;
    reg row1_left0_turn_or_n43;
    reg row1_left0_turn_or_n44;
    reg row1_left0_turn_or_n45;
    reg row1_left0_turn_or_n46;
    reg row1_left0_turn_or_n47;
    reg [4:0] row1_left0_turn_joined_n4;
    reg [4:0] row1_left0_turn;
    reg signed [21:0] given_gram_5_5_at1;
    reg signed [22:0] row1_left0_operand0_reg;
    reg signed [22:0] row1_left0_operand0_reg_n2;
    reg signed [22:0] row1_left0_operand0_reg_n3;
    reg signed [22:0] row1_left0_operand0_reg_n4;
    reg signed [22:0] row1_left0_operand0_reg_n5;
    reg signed [22:0] row1_left0_operand0_reg_n6;
    reg signed [22:0] row1_left0_operand0_reg_n7;
    reg signed [21:0] given_matched_5_at1;
    reg signed [21:0] given_matched_6_at1;
    reg signed [21:0] given_matched_6_at25;
    reg signed [22:0] row1_left0_operand0_reg_n8;
    reg signed [22:0] row1_left0_operand0_reg_n9;
    reg signed [22:0] row1_left0_operand0_reg_n10;
    reg signed [22:0] row1_left0_operand0_reg_n11;
    reg signed [22:0] row1_left0_operand0_reg_n12;
    reg signed [22:0] row1_left0_operand0_reg_n13;
    reg signed [22:0] row1_left0_operand0_reg_n14;
    reg signed [22:0] row1_left0_operand0_reg_n15;
    reg signed [21:0] given_gram_1_12_at25;
    reg signed [21:0] given_gram_1_11_at25;
    reg signed [22:0] row1_left0_operand0_reg_n16;
    reg signed [22:0] row1_left0_operand0_reg_n17;
    reg signed [21:0] given_gram_3_11_at25;
    reg signed [21:0] given_matched_7_at1;
    reg signed [21:0] given_matched_7_at25;
    reg signed [21:0] given_matched_8_at1;
    reg signed [21:0] given_matched_8_at25;
    reg signed [21:0] given_gram_1_1_at1_n2;
    reg signed [21:0] given_gram_1_1_at25;
    reg signed [22:0] row1_left0_operand0_mux;
    reg signed [22:0] row1_left0_operand0;
    reg signed [17:0] row1_left0_operand2_reg;
    reg signed [17:0] row1_left0_operand1_reg;
    reg signed [17:0] row1_left0_operand2_reg_n2;
    reg signed [17:0] row1_left0_operand1_mux;
    reg signed [17:0] row1_left0_operand1;
    reg signed [17:0] row1_left0_operand2_reg_n3;
    reg signed [17:0] row1_left0_operand2_reg_n4;
    reg signed [17:0] row1_left0_operand2_reg_n5;
    reg signed [17:0] row1_left0_operand2_reg_n6;
    reg signed [17:0] row1_left0_operand2_reg_n7;
    reg signed [17:0] row1_left0_operand2_reg_n8;
    reg signed [17:0] row1_left0_operand2_reg_n9;
    reg signed [17:0] row1_left0_operand2_reg_n10;
    reg signed [17:0] row1_left0_operand2_reg_n11;
    reg signed [17:0] row1_left0_operand2_mux;
    reg signed [17:0] row1_left0_operand2;
    reg row1_left0_operand3_mux;
    reg row1_left0_operand3;
    reg signed [17:0] row1_left0_operand4_mux;
    reg signed [17:0] row1_left0_operand4;
    reg signed [17:0] row1_left0_operand5_mux;
    reg signed [17:0] row1_left0_operand5;
    reg row1_left0_operand6_mux;
    reg row1_left0_operand6;
    reg signed [17:0] row1_left0_operand7_mux;
    reg signed [17:0] row1_left0_operand7;
    reg signed [17:0] row1_left0_operand8_mux;
    reg signed [17:0] row1_left0_operand8;
    reg signed [17:0] row1_left0_operand10_mux;
    reg signed [17:0] row1_left0_operand10;
    reg signed [17:0] row1_left0_operand11_mux;
    reg signed [17:0] row1_left0_operand11;
    reg row1_left0_operand12_mux;
    reg row1_left0_operand12;
    reg signed [17:0] row1_left0_signed_neg;
    reg signed [17:0] row1_left0_signed_mux;
    reg signed [17:0] row1_left0_signed;
    reg signed [17:0] row1_left0_signed_neg_n2;
    reg signed [17:0] row1_left0_signed_mux_n2;
    reg signed [17:0] row1_left0_signed_n2;
    reg signed [17:0] row1_left0_signed_neg_n3;
    reg signed [17:0] row1_left0_signed_mux_n3;
    reg signed [17:0] row1_left0_signed_n3;
    reg signed [17:0] row1_left0_signed_neg_n4;
    reg signed [17:0] row1_left0_signed_mux_n4;
    reg signed [17:0] row1_left0_signed_n4;
    reg signed [17:0] row1_left0_operand2_at17;
    reg signed [34:0] row1_left0_term_product;
    reg signed [34:0] row1_left0_term;
    reg signed [17:0] row1_left0_operand5_at17;
    reg signed [34:0] row1_left0_term_product_n2;
    reg signed [34:0] row1_left0_term_n2;
    reg signed [17:0] row1_left0_operand8_at17;
    reg signed [34:0] row1_left0_term_product_n3;
    reg signed [34:0] row1_left0_term_n3;
    reg signed [17:0] row1_left0_operand11_at17;
    reg signed [34:0] row1_left0_term_product_n4;
    reg signed [34:0] row1_left0_term_n4;
    reg signed [22:0] row1_left0_operand0_at17;
    reg signed [22:0] row1_left0_operand0_at18;
    reg signed [35:0] row1_left0_exact_part_joined;
    reg signed [35:0] row1_left0_exact_part_sum;
    reg signed [35:0] row1_left0_exact_part;
    reg signed [35:0] row1_left0_exact_part_sum_n2;
    reg signed [35:0] row1_left0_exact_part_n2;
    reg signed [34:0] row1_left0_term_at19;
    reg signed [36:0] row1_left0_exact_part_sum_n3;
    reg signed [36:0] row1_left0_exact_part_n3;
    reg signed [35:0] row1_left0_exact_part_at20;
    reg signed [37:0] row1_left0_exact_sum;
    reg signed [37:0] row1_left0_exact;
    reg signed [25:0] row1_left0_value_bits;
    reg signed [25:0] row1_left0_value_sum;
    reg signed [24:0] row1_left0_value_bits_n2;
    reg signed [3:0] row1_left0_value_bits_n3;
    reg row1_left0_value_equal;
    reg row1_left0_value_equal_n2;
    reg row1_left0_value_or;
    reg signed [21:0] row1_left0_value_bits_n4;
    reg row1_left0_value_bits_n5;
    reg signed [21:0] row1_left0_value_mux;
    reg signed [21:0] row1_left0_value_mux_n2;
    reg row1_left0_value_saturated_not;
    reg signed [21:0] row1_left0_value;
    reg row1_left0_value_saturated;
    reg row1_left1_turn_or;
    reg row1_left1_turn_or_n2;
    reg row1_left1_turn_or_n3;
    reg valid_at38;
    reg row1_left1_turn_or_n4;
    reg valid_at39;
    reg row1_left1_turn_or_n5;
    reg valid_at40;
    reg row1_left1_turn_or_n6;
    reg valid_at41;
    reg row1_left1_turn_or_n7;
    reg row1_left1_turn_or_n8;
    reg row1_left1_turn_or_n9;
    reg row1_left1_turn_or_n10;
    reg row1_left1_turn_or_n11;
    reg [1:0] row1_left1_turn_joined;
    reg row1_left1_turn_or_n12;
    reg row1_left1_turn_or_n13;
    reg row1_left1_turn_or_n14;
    reg row1_left1_turn_or_n15;
    reg row1_left1_turn_or_n16;
    reg row1_left1_turn_or_n17;
    reg row1_left1_turn_or_n18;
    reg [2:0] row1_left1_turn_joined_n2;
    reg row1_left1_turn_or_n19;
    reg row1_left1_turn_or_n20;
    reg row1_left1_turn_or_n21;
    reg row1_left1_turn_or_n22;
    reg row1_left1_turn_or_n23;
    reg row1_left1_turn_or_n24;
    reg row1_left1_turn_or_n25;
    reg [3:0] row1_left1_turn_joined_n3;
    reg [3:0] row1_left1_turn;
    reg signed [21:0] given_gram_1_5_at25;
    reg signed [21:0] given_matched_9_at1;
    reg signed [21:0] given_matched_9_at25;
    reg signed [21:0] given_matched_10_at1;
    reg signed [21:0] given_matched_10_at25;
    reg signed [21:0] given_matched_11_at1;
    reg signed [21:0] given_matched_11_at25;
    reg signed [21:0] given_matched_12_at1;
    reg signed [21:0] given_matched_12_at25;
    reg signed [21:0] given_gram_5_5_at25;
    reg signed [21:0] given_matched_13_at1;
    reg signed [21:0] given_matched_13_at25;
    reg signed [21:0] given_matched_14_at1;
    reg signed [21:0] given_matched_14_at25;
    reg signed [21:0] given_matched_15_at1;
    reg signed [21:0] given_matched_15_at25;
    reg signed [21:0] given_matched_16_at1;
    reg signed [21:0] given_matched_16_at25;
    reg signed [21:0] row1_left1_operand0_mux;
    reg signed [21:0] row1_left1_operand0;
    reg signed [17:0] row1_left1_operand2_reg;
    reg signed [17:0] row1_left1_operand2_reg_n2;
    reg signed [17:0] row1_left1_operand2_reg_n3;
    reg signed [17:0] row1_left1_operand2_reg_n4;
    reg signed [17:0] row1_left1_operand1_mux;
    reg signed [17:0] row1_left1_operand1;
    reg signed [17:0] row1_left1_operand2_reg_n5;
    reg signed [17:0] row1_left1_operand2_mux;
    reg signed [17:0] row1_left1_operand2;
    reg row1_left1_operand3_mux;
    reg row1_left1_operand3;
    reg signed [17:0] row1_left1_operand4_mux;
    reg signed [17:0] row1_left1_operand4;
    reg signed [17:0] row1_left1_operand5_reg;
    reg signed [17:0] row1_left1_operand5_mux;
    reg signed [17:0] row1_left1_operand5;
    reg row1_left1_operand6_mux;
    reg row1_left1_operand6;
    reg signed [17:0] row1_left1_operand7_mux;
    reg signed [17:0] row1_left1_operand7;
    reg signed [17:0] row1_left1_operand8_mux;
    reg signed [17:0] row1_left1_operand8;
    reg row1_left1_operand9_mux;
    reg row1_left1_operand9;
    reg signed [17:0] row1_left1_operand10_mux;
    reg signed [17:0] row1_left1_operand10;
    reg signed [17:0] row1_left1_operand11_mux;
    reg signed [17:0] row1_left1_operand11;
    reg row1_left1_operand12_mux;
    reg row1_left1_operand12;
    reg signed [17:0] row1_left1_signed_neg;
    reg signed [17:0] row1_left1_signed_mux;
    reg signed [17:0] row1_left1_signed;
    reg signed [17:0] row1_left1_signed_neg_n2;
    reg signed [17:0] row1_left1_signed_mux_n2;
    reg signed [17:0] row1_left1_signed_n2;
    reg signed [17:0] row1_left1_signed_neg_n3;
    reg signed [17:0] row1_left1_signed_mux_n3;
    reg signed [17:0] row1_left1_signed_n3;
    reg signed [17:0] row1_left1_signed_neg_n4;
    reg signed [17:0] row1_left1_signed_mux_n4;
    reg signed [17:0] row1_left1_signed_n4;
    reg signed [17:0] row1_left1_operand2_at29;
    reg signed [34:0] row1_left1_term_product;
    reg signed [34:0] row1_left1_term;
    reg signed [17:0] row1_left1_operand5_at29;
    reg signed [34:0] row1_left1_term_product_n2;
    reg signed [34:0] row1_left1_term_n2;
    reg signed [17:0] row1_left1_operand8_at29;
    reg signed [34:0] row1_left1_term_product_n3;
    reg signed [34:0] row1_left1_term_n3;
    reg signed [17:0] row1_left1_operand11_at29;
    reg signed [34:0] row1_left1_term_product_n4;
    reg signed [34:0] row1_left1_term_n4;
    reg signed [21:0] row1_left1_operand0_at29;
    reg signed [21:0] row1_left1_operand0_at30;
    reg signed [34:0] row1_left1_exact_part_joined;
    reg signed [35:0] row1_left1_exact_part_sum;
    reg signed [35:0] row1_left1_exact_part;
    reg signed [35:0] row1_left1_exact_part_sum_n2;
    reg signed [35:0] row1_left1_exact_part_n2;
    reg signed [34:0] row1_left1_term_at31;
    reg signed [36:0] row1_left1_exact_part_sum_n3;
    reg signed [36:0] row1_left1_exact_part_n3;
    reg signed [35:0] row1_left1_exact_part_at32;
    reg signed [37:0] row1_left1_exact_sum;
    reg signed [37:0] row1_left1_exact;
    reg signed [25:0] row1_left1_value_bits;
    reg signed [25:0] row1_left1_value_sum;
    reg signed [24:0] row1_left1_value_bits_n2;
    reg signed [3:0] row1_left1_value_bits_n3;
    reg row1_left1_value_equal;
    reg row1_left1_value_equal_n2;
    reg row1_left1_value_or;
    reg signed [21:0] row1_left1_value_bits_n4;
    reg row1_left1_value_bits_n5;
    reg signed [21:0] row1_left1_value_mux;
    reg signed [21:0] row1_left1_value_mux_n2;
    reg row1_left1_value_saturated_not;
    reg signed [21:0] row1_left1_value;
    reg row1_left1_value_saturated;
    reg signed [6:0] row13_least_regular_reg;
    reg signed [7:0] row5_least_regular_joined;
    reg signed [8:0] row5_least_regular_sum;
    reg signed [8:0] row5_least_regular;
    reg signed [21:0] row1_left0_value_at23;
    reg signed [22:0] row5_too_small_joined;
    reg row5_too_small_less;
    reg row5_too_small;
    reg row1_singular_at3;
    reg row5_singular;
    reg signed [22:0] row5_pivot_joined;
    reg row5_pivot_less;
    reg signed row5_pivot_bits;
    reg row5_pivot_equal;
    reg [21:0] row5_pivot_bits_n2;
    reg row5_pivot_bits_n3;
    reg [21:0] row5_pivot_mux;
    reg [21:0] row5_pivot_mux_n2;
    reg [21:0] row5_pivot_mux_n3;
    reg [21:0] row5_pivot;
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
    reg [1:0] row5_root_zero_pairs_bits_n10;
    reg row5_root_zero_pairs_equal_n10;
    reg [3:0] row5_root_zero_pairs_mux_n10;
    reg [3:0] row5_root_zero_pairs;
    reg [19:0] row5_root_argument_bits;
    reg [21:0] row5_root_argument_joined;
    reg row5_root_argument_bits_n2;
    reg [21:0] row5_pivot_at24;
    reg [21:0] row5_root_argument_reg;
    reg [21:0] row5_root_argument_mux;
    reg [17:0] row5_root_argument_bits_n3;
    reg [21:0] row5_root_argument_joined_n2;
    reg row5_root_argument_bits_n4;
    reg [21:0] row5_root_argument_mux_n2;
    reg [13:0] row5_root_argument_bits_n5;
    reg [21:0] row5_root_argument_joined_n3;
    reg row5_root_argument_bits_n6;
    reg [21:0] row5_root_argument_mux_n3;
    reg [5:0] row5_root_argument_bits_n7;
    reg [21:0] row5_root_argument_joined_n4;
    reg row5_root_argument_bits_n8;
    reg [21:0] row5_root_argument_mux_n4;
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
    reg [11:0] row5_root_fall_at27;
    reg [11:0] row5_root_slope_diff;
    reg [11:0] row5_root_slope;
    reg [10:0] row5_root_along_at26;
    reg [22:0] row5_root_descent_product;
    reg [22:0] row5_root_descent;
    reg [11:0] row5_root_mantissa_bits;
    reg [16:0] row5_root_start_at27;
    reg [16:0] row5_root_mantissa_diff;
    reg [16:0] row5_root_mantissa;
    reg row5_singular_n2;
    reg row5_singular_n3;
    reg row5_singular_n4;
    reg row5_factor_shift_turn_or;
    reg row5_factor_shift_turn_or_n2;
    reg valid_at42;
    reg row5_factor_shift_turn_or_n3;
    reg valid_at43;
    reg row5_factor_shift_turn_or_n4;
    reg row5_factor_shift_turn_or_n5;
    reg row5_factor_shift_turn_or_n6;
    reg row5_factor_shift_turn_or_n7;
    reg row5_factor_shift_turn_or_n8;
    reg row5_factor_shift_turn_or_n9;
    reg row5_factor_shift_turn_or_n10;
    reg row5_factor_shift_turn_or_n11;
    reg [1:0] row5_factor_shift_turn_joined;
    reg row5_factor_shift_turn_or_n12;
    reg row5_factor_shift_turn_or_n13;
    reg row5_factor_shift_turn_or_n14;
    reg row5_factor_shift_turn_or_n15;
    reg row5_factor_shift_turn_or_n16;
    reg row5_factor_shift_turn_or_n17;
    reg row5_factor_shift_turn_or_n18;
    reg row5_factor_shift_turn_or_n19;
    reg [2:0] row5_factor_shift_turn_joined_n2;
    reg row5_factor_shift_turn_or_n20;
    reg row5_factor_shift_turn_or_n21;
    reg row5_factor_shift_turn_or_n22;
    reg row5_factor_shift_turn_or_n23;
    reg row5_factor_shift_turn_or_n24;
    reg row5_factor_shift_turn_or_n25;
    reg row5_factor_shift_turn_or_n26;
    reg row5_factor_shift_turn_or_n27;
    reg row5_factor_shift_turn_or_n28;
    reg [3:0] row5_factor_shift_turn_joined_n3;
    reg row5_factor_shift_turn_or_n29;
    reg row5_factor_shift_turn_or_n30;
    reg row5_factor_shift_turn_or_n31;
    reg row5_factor_shift_turn_or_n32;
    reg row5_factor_shift_turn_or_n33;
    reg row5_factor_shift_turn_or_n34;
    reg row5_factor_shift_turn_or_n35;
    reg row5_factor_shift_turn_or_n36;
    reg row5_factor_shift_turn_or_n37;
    reg [4:0] row5_factor_shift_turn_joined_n4;
    reg [4:0] row5_factor_shift_turn;
    reg signed [21:0] row1_left0_value_at24;
    reg signed [21:0] row1_left0_value_at25;
    reg signed [21:0] row1_left0_value_at26;
    reg signed [21:0] row1_left0_value_at27;
    reg signed [21:0] row1_left0_value_at28;
    reg signed [21:0] row1_left0_value_at29;
    reg signed [21:0] row1_left0_value_at30;
    reg signed [21:0] row1_left0_value_at31;
    reg signed [21:0] row1_left0_value_at32;
    reg signed [21:0] row1_left0_value_at33;
    reg signed [21:0] row1_left0_value_at34;
    reg signed [21:0] row1_left0_value_at35;
    reg signed [21:0] row1_left0_value_at36;
    reg signed [21:0] row1_left0_value_at37;
    reg signed [21:0] row1_left0_value_at38;
    reg signed [21:0] row1_left0_value_at39;
    reg signed [21:0] row1_left0_value_at40;
    reg signed [21:0] row1_left0_value_at41;
    reg signed [21:0] row1_left0_value_at42;
    reg signed [21:0] row1_left0_value_at43;
    reg signed [22:0] row5_factor_shift_operand0_joined;
    reg signed [22:0] row5_factor_shift_operand0_joined_n2;
    reg signed [22:0] row5_factor_shift_operand0_joined_n3;
    reg signed [22:0] row5_factor_shift_operand0_joined_n4;
    reg signed [22:0] row5_factor_shift_operand0_joined_n5;
    reg signed [22:0] row5_factor_shift_operand0_joined_n6;
    reg signed [22:0] row5_factor_shift_operand0_joined_n7;
    reg signed [22:0] row5_factor_shift_operand0_joined_n8;
    reg signed [22:0] row5_factor_shift_operand0_joined_n9;
    reg signed [22:0] row5_factor_shift_operand0_joined_n10;
    reg signed [22:0] row5_factor_shift_operand0_joined_n11;
    reg signed [22:0] row5_factor_shift_operand0_joined_n12;
    reg signed [22:0] row5_factor_shift_operand0_joined_n13;
    reg signed [22:0] row5_factor_shift_operand0_joined_n14;
    reg signed [22:0] row5_factor_shift_operand0_joined_n15;
    reg signed [22:0] row5_factor_shift_operand0_joined_n16;
    reg signed [22:0] row5_factor_shift_operand0_joined_n17;
    reg signed [22:0] row5_factor_shift_operand0_joined_n18;
    reg signed [22:0] row5_factor_shift_operand0_joined_n19;
    reg signed [22:0] row5_factor_shift_operand0_joined_n20;
    reg signed [22:0] row5_factor_shift_operand0_mux;
    reg signed [22:0] row5_factor_shift_operand0;
    reg [3:0] row5_root_zero_pairs_at25;
    reg signed [23:0] row5_factor_shift_exact_joined;
    reg row5_factor_shift_exact_bits;
    reg signed [23:0] row5_factor_shift_exact_mux;
    reg signed [25:0] row5_factor_shift_exact_joined_n2;
    reg row5_factor_shift_exact_bits_n2;
    reg signed [25:0] row5_factor_shift_exact_mux_n2;
    reg signed [29:0] row5_factor_shift_exact_joined_n3;
    reg row5_factor_shift_exact_bits_n3;
    reg signed [29:0] row5_factor_shift_exact_mux_n3;
    reg signed [26:0] row5_factor_shift_exact_bits_n4;
    reg signed [34:0] row5_factor_shift_exact_joined_n4;
    reg row5_factor_shift_exact_bits_n5;
    reg signed [34:0] row5_factor_shift_exact_mux_n4;
    reg signed [34:0] row5_factor_shift_exact;
    reg signed [31:0] row5_factor_shift_value_bits;
    reg signed [31:0] row5_factor_shift_value_sum;
    reg signed [30:0] row5_factor_shift_value_bits_n2;
    reg signed [12:0] row5_factor_shift_value_bits_n3;
    reg row5_factor_shift_value_equal;
    reg row5_factor_shift_value_equal_n2;
    reg row5_factor_shift_value_or;
    reg signed [18:0] row5_factor_shift_value_bits_n4;
    reg row5_factor_shift_value_bits_n5;
    reg signed [18:0] row5_factor_shift_value_mux;
    reg signed [18:0] row5_factor_shift_value_mux_n2;
    reg row5_factor_shift_value_saturated_not;
    reg signed [18:0] row5_factor_shift_value;
    reg row5_factor_shift_value_saturated;
    reg signed [18:0] row5_factor_shift_value_at28;
    reg signed [18:0] row5_factor_shift_value_at29;
    reg signed [18:0] row5_factor_shift_value_at30;
    reg signed [18:0] row5_factor_shift_value_at31;
    reg signed [18:0] row5_factor_shift_value_at32;
    reg signed [18:0] row5_factor_shift_value_at33;
    reg [16:0] row5_root_mantissa_at33;
    reg signed [17:0] row5_factor_exact_term_bits;
    reg row5_factor_exact_term_low_rows_bits;
    reg [16:0] row5_factor_exact_term_low_rows_mux;
    reg [16:0] row5_factor_exact_term_low_rows;
    reg signed [34:0] row5_factor_exact_term_product;
    reg signed [34:0] row5_factor_exact_term;
    reg signed [35:0] row5_factor_exact_joined;
    reg signed [35:0] row5_factor_exact_sum;
    reg signed [35:0] row5_factor_exact;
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
    reg signed [10:0] row5_r_at38;
    reg signed [10:0] row5_r_at39;
    reg signed [10:0] row5_r_at40;
    reg signed [10:0] row5_r_at41;
    reg signed [10:0] row5_r_at42;
    reg signed [10:0] row5_r_at43;
    reg signed [10:0] row5_r_at44;
    reg valid_at44;
    reg signed [10:0] row5_r_at45;
    reg valid_at45;
    reg signed [10:0] row5_r_at46;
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
    reg valid_at46;
    reg signed [13:0] row5_z_at47;
    reg valid_at47;
    reg signed [13:0] row5_z_at48;
    reg valid_at48;
    reg signed [10:0] row5_r_at49;
    reg valid_at49;
    reg signed [10:0] row5_r_at50;
    reg valid_at50;
    reg signed [10:0] row5_r_at51;
    reg valid_at51;
    reg signed [10:0] row5_r_at52;
    reg valid_at52;
    reg signed [10:0] row5_r_at53;
    reg valid_at53;
    reg signed [10:0] row5_r_at54;
    reg valid_at54;
    reg signed [10:0] row5_r_at55;
    reg valid_at55;
    reg signed [10:0] row5_r_at56;
    reg valid_at56;
    reg signed [13:0] row5_z_at57;
    reg valid_at57;
    reg signed [13:0] row5_z_at58;
    reg signed [16:0] row5_left_operand2_bits;
    reg row5_left_operand2_bits_n2;
    reg row5_left_operand2_equal;
    reg row5_left_operand2_or;
    reg signed [17:0] row5_left_operand2_joined;
    reg signed [17:0] row5_left_operand2_bits_n3;
    reg valid_at58;
    reg valid_at59;
    reg valid_at60;
    reg valid_at61;
    reg valid_at62;
    reg row5_left_turn_or;
    reg valid_at63;
    reg row5_left_turn_or_n2;
    reg row5_left_turn_or_n3;
    reg row5_left_turn_or_n4;
    reg row5_left_turn_or_n5;
    reg [1:0] row5_left_turn_joined;
    reg row5_left_turn_or_n6;
    reg row5_left_turn_or_n7;
    reg row5_left_turn_or_n8;
    reg row5_left_turn_or_n9;
    reg [2:0] row5_left_turn_joined_n2;
    reg row5_left_turn_or_n10;
    reg row5_left_turn_or_n11;
    reg row5_left_turn_or_n12;
    reg row5_left_turn_or_n13;
    reg [3:0] row5_left_turn_joined_n3;
    reg [3:0] row5_left_turn;
    reg signed [21:0] row1_left0_value_at44;
    reg signed [21:0] row1_left1_value_at35;
    reg signed [21:0] row1_left1_value_at39;
    reg signed [21:0] row1_left1_value_at40;
    reg signed [21:0] row1_left1_value_at43;
    reg signed [21:0] row1_left1_value_at44;
    reg signed [21:0] row1_left1_value_at45;
    reg signed [21:0] row1_left1_value_at46;
    reg signed [21:0] row1_left1_value_at47;
    reg signed [21:0] row1_left1_value_at49;
    reg signed [21:0] row1_left1_value_at50;
    reg signed [21:0] row5_left_operand0_mux;
    reg signed [21:0] row5_left_operand0;
    reg signed [17:0] row5_left_operand2_reg;
    reg signed [17:0] row5_left_operand1_reg;
    reg signed [17:0] row5_left_operand1_reg_n2;
    reg signed [17:0] row5_left_operand1_reg_n3;
    reg signed [17:0] row5_left_operand2_reg_n2;
    reg signed [17:0] row5_left_operand1_reg_n4;
    reg signed [17:0] row5_left_operand1_reg_n5;
    reg signed [17:0] row5_left_operand1_reg_n6;
    reg signed [17:0] row5_left_operand1_mux;
    reg signed [17:0] row5_left_operand1;
    reg signed [17:0] row5_left_operand2_reg_n3;
    reg signed [17:0] row5_left_operand2_mux;
    reg signed [17:0] row5_left_operand2;
    reg signed [17:0] row5_left_operand4_mux;
    reg signed [17:0] row5_left_operand4;
    reg signed [17:0] row5_left_operand5_reg;
    reg signed [17:0] row5_left_operand5_mux;
    reg signed [17:0] row5_left_operand5;
    reg row5_left_operand6_mux;
    reg row5_left_operand6;
    reg signed [17:0] row5_left_operand10_reg;
    reg signed [17:0] row5_left_operand11_reg;
    reg signed [17:0] row5_left_operand10_reg_n2;
    reg signed [17:0] row5_left_operand10_reg_n3;
    reg signed [17:0] row5_left_operand10_reg_n4;
    reg signed [17:0] row5_left_operand11_reg_n2;
    reg signed [17:0] row5_left_operand10_reg_n5;
    reg signed [17:0] row5_left_operand10_reg_n6;
    reg signed [17:0] row5_left_operand7_mux;
    reg signed [17:0] row5_left_operand7;
    reg signed [17:0] row5_left_operand11_reg_n3;
    reg signed [17:0] row5_left_operand8_reg;
    reg signed [17:0] row5_left_operand8_mux;
    reg signed [17:0] row5_left_operand8;
    reg signed [17:0] row5_left_operand10_mux;
    reg signed [17:0] row5_left_operand10;
    reg signed [17:0] row5_left_operand11_reg_n4;
    reg signed [17:0] row5_left_operand11_mux;
    reg signed [17:0] row5_left_operand11;
    reg signed [17:0] row5_left_signed_neg;
    reg signed [17:0] row5_left_signed;
    reg signed [17:0] row5_left_signed_neg_n2;
    reg signed [17:0] row5_left_signed_mux;
    reg signed [17:0] row5_left_signed_n2;
    reg signed [17:0] row5_left_signed_neg_n3;
    reg signed [17:0] row5_left_signed_n3;
    reg signed [17:0] row5_left_signed_neg_n4;
    reg signed [17:0] row5_left_signed_mux_n2;
    reg signed [17:0] row5_left_signed_n4;
    reg signed [17:0] row5_left_operand2_at56;
    reg signed [34:0] row5_left_term_product;
    reg signed [34:0] row5_left_term;
    reg signed [17:0] row5_left_operand5_at56;
    reg signed [34:0] row5_left_term_product_n2;
    reg signed [34:0] row5_left_term_n2;
    reg signed [17:0] row5_left_operand8_at56;
    reg signed [34:0] row5_left_term_product_n3;
    reg signed [34:0] row5_left_term_n3;
    reg signed [17:0] row5_left_operand11_at56;
    reg signed [34:0] row5_left_term_product_n4;
    reg signed [34:0] row5_left_term_n4;
    reg signed [21:0] row5_left_operand0_at56;
    reg signed [21:0] row5_left_operand0_at57;
    reg signed [34:0] row5_left_exact_part_joined;
    reg signed [35:0] row5_left_exact_part_sum;
    reg signed [35:0] row5_left_exact_part;
    reg signed [35:0] row5_left_exact_part_sum_n2;
    reg signed [35:0] row5_left_exact_part_n2;
    reg signed [34:0] row5_left_term_at58;
    reg signed [36:0] row5_left_exact_part_sum_n3;
    reg signed [36:0] row5_left_exact_part_n3;
    reg signed [35:0] row5_left_exact_part_at59;
    reg signed [37:0] row5_left_exact_sum;
    reg signed [37:0] row5_left_exact;
    reg signed [25:0] row5_left_value_bits;
    reg signed [25:0] row5_left_value_sum;
    reg signed [24:0] row5_left_value_bits_n2;
    reg signed [3:0] row5_left_value_bits_n3;
    reg row5_left_value_equal;
    reg row5_left_value_equal_n2;
    reg row5_left_value_or;
    reg signed [21:0] row5_left_value_bits_n4;
    reg row5_left_value_bits_n5;
    reg signed [21:0] row5_left_value_mux;
    reg signed [21:0] row5_left_value_mux_n2;
    reg row5_left_value_saturated_not;
    reg signed [21:0] row5_left_value;
    reg row5_left_value_saturated;
    reg signed [6:0] row13_least_regular_reg_n2;
    reg signed [6:0] row13_least_regular_reg_n3;
    reg signed [7:0] row9_least_regular_joined;
    reg signed [8:0] row9_least_regular_sum;
    reg signed [8:0] row9_least_regular;
    reg signed [21:0] row5_left_value_at62;
    reg signed [22:0] row9_too_small_joined;
    reg row9_too_small_less;
    reg row9_too_small;
    reg row5_singular_at25;
    reg row5_singular_at49;
    reg row9_singular;
    reg signed [22:0] row9_pivot_joined;
    reg row9_pivot_less;
    reg signed row9_pivot_bits;
    reg row9_pivot_equal;
    reg [21:0] row9_pivot_bits_n2;
    reg row9_pivot_bits_n3;
    reg [21:0] row9_pivot_mux;
    reg [21:0] row9_pivot_mux_n2;
    reg [21:0] row9_pivot_mux_n3;
    reg [21:0] row9_pivot;
    reg [1:0] row9_root_zero_pairs_bits;
    reg row9_root_zero_pairs_equal;
    reg [3:0] row9_root_zero_pairs_mux;
    reg [1:0] row9_root_zero_pairs_bits_n2;
    reg row9_root_zero_pairs_equal_n2;
    reg [3:0] row9_root_zero_pairs_mux_n2;
    reg [1:0] row9_root_zero_pairs_bits_n3;
    reg row9_root_zero_pairs_equal_n3;
    reg [3:0] row9_root_zero_pairs_mux_n3;
    reg [1:0] row9_root_zero_pairs_bits_n4;
    reg row9_root_zero_pairs_equal_n4;
    reg [3:0] row9_root_zero_pairs_mux_n4;
    reg [1:0] row9_root_zero_pairs_bits_n5;
    reg row9_root_zero_pairs_equal_n5;
    reg [3:0] row9_root_zero_pairs_mux_n5;
    reg [1:0] row9_root_zero_pairs_bits_n6;
    reg row9_root_zero_pairs_equal_n6;
    reg [3:0] row9_root_zero_pairs_mux_n6;
    reg [1:0] row9_root_zero_pairs_bits_n7;
    reg row9_root_zero_pairs_equal_n7;
    reg [3:0] row9_root_zero_pairs_mux_n7;
    reg [1:0] row9_root_zero_pairs_bits_n8;
    reg row9_root_zero_pairs_equal_n8;
    reg [3:0] row9_root_zero_pairs_mux_n8;
    reg [1:0] row9_root_zero_pairs_bits_n9;
    reg row9_root_zero_pairs_equal_n9;
    reg [3:0] row9_root_zero_pairs_mux_n9;
    reg [1:0] row9_root_zero_pairs_bits_n10;
    reg row9_root_zero_pairs_equal_n10;
    reg [3:0] row9_root_zero_pairs_mux_n10;
    reg [3:0] row9_root_zero_pairs;
    reg [19:0] row9_root_argument_bits;
    reg [21:0] row9_root_argument_joined;
    reg row9_root_argument_bits_n2;
    reg [21:0] row9_pivot_at63;
    reg [21:0] row9_root_argument_reg;
    reg [21:0] row9_root_argument_mux;
    reg [17:0] row9_root_argument_bits_n3;
    reg [21:0] row9_root_argument_joined_n2;
    reg row9_root_argument_bits_n4;
    reg [21:0] row9_root_argument_mux_n2;
    reg [13:0] row9_root_argument_bits_n5;
    reg [21:0] row9_root_argument_joined_n3;
    reg row9_root_argument_bits_n6;
    reg [21:0] row9_root_argument_mux_n3;
    reg [5:0] row9_root_argument_bits_n7;
    reg [21:0] row9_root_argument_joined_n4;
    reg row9_root_argument_bits_n8;
    reg [21:0] row9_root_argument_mux_n4;
    reg [16:0] row9_root_argument_bits_n9;
    reg [16:0] row9_root_argument;
    reg [5:0] row9_root_bend_bits;
    reg [10:0] row9_root_along;
    reg [16:0] row9_root_start_mux;
    reg [16:0] row9_root_start;
    reg [11:0] row9_root_fall_mux;
    reg [11:0] row9_root_fall;
    reg [7:0] row9_root_bend_mux;
    reg [7:0] row9_root_bend;
    reg [6:0] row9_root_bent_rows_bits;
    reg row9_root_bent_rows_bits_n2;
    reg row9_root_bent_rows_reg;
    reg [7:0] row9_root_bent_rows_mux;
    reg row9_root_bent_rows_bits_n3;
    reg row9_root_bent_rows_reg_n2;
    reg [7:0] row9_root_bent_rows_mux_n2;
    reg row9_root_bent_rows_bits_n4;
    reg row9_root_bent_rows_reg_n3;
    reg [7:0] row9_root_bent_rows_mux_n3;
    reg row9_root_bent_rows_bits_n5;
    reg row9_root_bent_rows_reg_n4;
    reg [7:0] row9_root_bent_rows_mux_n4;
    reg row9_root_bent_rows_bits_n6;
    reg row9_root_bent_rows_reg_n5;
    reg [7:0] row9_root_bent_rows_mux_n5;
    reg row9_root_bent_rows_bits_n7;
    reg row9_root_bent_rows_reg_n6;
    reg [7:0] row9_root_bent_rows_mux_n6;
    reg row9_root_bent_rows_bits_n8;
    reg row9_root_bent_rows_reg_n7;
    reg [7:0] row9_root_bent_rows_mux_n7;
    reg [8:0] row9_root_bent_rows_joined;
    reg [9:0] row9_root_bent_rows_sum;
    reg [9:0] row9_root_bent_rows;
    reg [8:0] row9_root_bent_rows_joined_n2;
    reg [9:0] row9_root_bent_rows_sum_n2;
    reg [9:0] row9_root_bent_rows_n2;
    reg [8:0] row9_root_bent_rows_joined_n3;
    reg [9:0] row9_root_bent_rows_sum_n3;
    reg [9:0] row9_root_bent_rows_n3;
    reg [7:0] row9_root_bent_rows_n4;
    reg [11:0] row9_root_bent_part_joined;
    reg [11:0] row9_root_bent_part_sum;
    reg [11:0] row9_root_bent_part;
    reg [9:0] row9_root_bent_part_joined_n2;
    reg [10:0] row9_root_bent_part_sum_n2;
    reg [10:0] row9_root_bent_part_n2;
    reg [14:0] row9_root_bent_joined;
    reg [14:0] row9_root_bent_sum;
    reg [14:0] row9_root_bent;
    reg [7:0] row9_root_slope_bits;
    reg valid_at64;
    reg valid_at65;
    reg [11:0] row9_root_fall_at66;
    reg [11:0] row9_root_slope_diff;
    reg [11:0] row9_root_slope;
    reg [10:0] row9_root_along_at65;
    reg [22:0] row9_root_descent_product;
    reg [22:0] row9_root_descent;
    reg [11:0] row9_root_mantissa_bits;
    reg [16:0] row9_root_start_at66;
    reg [16:0] row9_root_mantissa_diff;
    reg [16:0] row9_root_mantissa;
    reg row9_singular_n2;
    reg row9_singular_n3;
    reg row9_singular_n4;
    reg valid_at66;
    reg valid_at67;
    reg row9_factor_shift_turn_or;
    reg row9_factor_shift_turn_or_n2;
    reg [1:0] row9_factor_shift_turn_joined;
    reg row9_factor_shift_turn_or_n3;
    reg row9_factor_shift_turn_or_n4;
    reg [2:0] row9_factor_shift_turn_joined_n2;
    reg [2:0] row9_factor_shift_turn;
    reg signed [21:0] row5_left_value_at63;
    reg signed [21:0] row5_left_value_at64;
    reg signed [21:0] row5_left_value_at65;
    reg signed [21:0] row5_left_value_at66;
    reg signed [21:0] row5_left_value_at67;
    reg signed [22:0] row9_factor_shift_operand0_joined;
    reg signed [22:0] row9_factor_shift_operand0_joined_n2;
    reg signed [22:0] row9_factor_shift_operand0_joined_n3;
    reg signed [22:0] row9_factor_shift_operand0_joined_n4;
    reg signed [22:0] row9_factor_shift_operand0_joined_n5;
    reg signed [22:0] row9_factor_shift_operand0_mux;
    reg signed [22:0] row9_factor_shift_operand0;
    reg [3:0] row9_root_zero_pairs_at64;
    reg signed [23:0] row9_factor_shift_exact_joined;
    reg row9_factor_shift_exact_bits;
    reg signed [23:0] row9_factor_shift_exact_mux;
    reg signed [25:0] row9_factor_shift_exact_joined_n2;
    reg row9_factor_shift_exact_bits_n2;
    reg signed [25:0] row9_factor_shift_exact_mux_n2;
    reg signed [29:0] row9_factor_shift_exact_joined_n3;
    reg row9_factor_shift_exact_bits_n3;
    reg signed [29:0] row9_factor_shift_exact_mux_n3;
    reg signed [26:0] row9_factor_shift_exact_bits_n4;
    reg signed [34:0] row9_factor_shift_exact_joined_n4;
    reg row9_factor_shift_exact_bits_n5;
    reg signed [34:0] row9_factor_shift_exact_mux_n4;
    reg signed [34:0] row9_factor_shift_exact;
    reg signed [31:0] row9_factor_shift_value_bits;
    reg signed [31:0] row9_factor_shift_value_sum;
    reg signed [30:0] row9_factor_shift_value_bits_n2;
    reg signed [12:0] row9_factor_shift_value_bits_n3;
    reg row9_factor_shift_value_equal;
    reg row9_factor_shift_value_equal_n2;
    reg row9_factor_shift_value_or;
    reg signed [18:0] row9_factor_shift_value_bits_n4;
    reg row9_factor_shift_value_bits_n5;
    reg signed [18:0] row9_factor_shift_value_mux;
    reg signed [18:0] row9_factor_shift_value_mux_n2;
    reg row9_factor_shift_value_saturated_not;
    reg signed [18:0] row9_factor_shift_value;
    reg row9_factor_shift_value_saturated;
    reg signed [18:0] row9_factor_shift_value_at67;
    reg signed [18:0] row9_factor_shift_value_at68;
    reg signed [18:0] row9_factor_shift_value_at69;
    reg signed [18:0] row9_factor_shift_value_at70;
    reg signed [18:0] row9_factor_shift_value_at71;
    reg signed [18:0] row9_factor_shift_value_at72;
    reg valid_at68;
    reg valid_at69;
    reg valid_at70;
    reg valid_at71;
    reg [16:0] row9_root_mantissa_at72;
    reg signed [17:0] row9_factor_exact_term_bits;
    reg row9_factor_exact_term_low_rows_bits;
    reg [16:0] row9_factor_exact_term_low_rows_mux;
    reg [16:0] row9_factor_exact_term_low_rows;
    reg signed [34:0] row9_factor_exact_term_product;
    reg signed [34:0] row9_factor_exact_term;
    reg signed [35:0] row9_factor_exact_joined;
    reg signed [35:0] row9_factor_exact_sum;
    reg signed [35:0] row9_factor_exact;
    reg signed [19:0] row9_factor_value_bits;
    reg signed [19:0] row9_factor_value_sum;
    reg signed [18:0] row9_factor_value_bits_n2;
    reg signed [1:0] row9_factor_value_bits_n3;
    reg row9_factor_value_equal;
    reg row9_factor_value_equal_n2;
    reg row9_factor_value_or;
    reg signed [17:0] row9_factor_value_bits_n4;
    reg row9_factor_value_bits_n5;
    reg signed [17:0] row9_factor_value_mux;
    reg signed [17:0] row9_factor_value_mux_n2;
    reg row9_factor_value_saturated_not;
    reg signed [17:0] row9_factor_value;
    reg row9_factor_value_saturated;
    reg signed [11:0] row9_r_saturated_bits;
    reg signed [12:0] row9_r_saturated_sum;
    reg signed [11:0] row9_r_saturated_bits_n2;
    reg signed [1:0] row9_r_saturated_bits_n3;
    reg row9_r_saturated_equal;
    reg row9_r_saturated_equal_n2;
    reg row9_r_saturated_or;
    reg signed [10:0] row9_r_bits;
    reg row9_r_bits_n2;
    reg signed [10:0] row9_r_mux;
    reg signed [10:0] row9_r_mux_n2;
    reg row9_r_saturated_not;
    reg signed [10:0] row9_r;
    reg row9_r_saturated;
    reg valid_at72;
    reg valid_at73;
    reg valid_at74;
    reg valid_at75;
    reg valid_at76;
    reg signed [10:0] row9_r_at77;
    reg valid_at77;
    reg signed [10:0] row9_r_at78;
    reg signed [14:0] row9_z_saturated_bits;
    reg signed [15:0] row9_z_saturated_sum;
    reg signed [14:0] row9_z_saturated_bits_n2;
    reg signed [1:0] row9_z_saturated_bits_n3;
    reg row9_z_saturated_equal;
    reg row9_z_saturated_equal_n2;
    reg row9_z_saturated_or;
    reg signed [13:0] row9_z_bits;
    reg row9_z_bits_n2;
    reg signed [13:0] row9_z_mux;
    reg signed [13:0] row9_z_mux_n2;
    reg row9_z_saturated_not;
    reg signed [13:0] row9_z;
    reg row9_z_saturated;
    reg valid_at78;
    reg signed [13:0] row9_z_at79;
    reg valid_at79;
    reg signed [13:0] row9_z_at80;
    reg valid_at80;
    reg signed [13:0] row9_z_at81;
    reg valid_at81;
    reg signed [13:0] row9_z_at82;
    reg signed [16:0] row9_left_term_bits;
    reg row9_left_term_bits_n2;
    reg row9_left_term_equal;
    reg row9_left_term_or;
    reg signed [17:0] row9_left_term_joined;
    reg signed [17:0] row9_left_term_bits_n3;
    reg signed [21:0] row5_left_value_at69;
    reg signed [21:0] row5_left_value_at70;
    reg signed [21:0] row5_left_value_at71;
    reg signed [21:0] row5_left_value_at72;
    reg signed [21:0] row5_left_value_at73;
    reg signed [21:0] row5_left_value_at74;
    reg signed [21:0] row5_left_value_at75;
    reg signed [21:0] row5_left_value_at76;
    reg signed [21:0] row5_left_value_at77;
    reg signed [17:0] row9_left_term_reg;
    reg signed [17:0] row9_left_signed_reg;
    reg signed [17:0] row9_left_signed_neg;
    reg signed [17:0] row9_left_signed;
    reg signed [17:0] row9_left_term_reg_n2;
    reg signed [34:0] row9_left_term_product;
    reg signed [34:0] row9_left_term;
    reg signed [21:0] row5_left_value_at78;
    reg signed [21:0] row5_left_value_at79;
    reg signed [34:0] row9_left_exact_joined;
    reg signed [35:0] row9_left_exact_sum;
    reg signed [35:0] row9_left_exact;
    reg signed [23:0] row9_left_value_bits;
    reg signed [23:0] row9_left_value_sum;
    reg signed [22:0] row9_left_value_bits_n2;
    reg signed [1:0] row9_left_value_bits_n3;
    reg row9_left_value_equal;
    reg row9_left_value_equal_n2;
    reg row9_left_value_or;
    reg signed [21:0] row9_left_value_bits_n4;
    reg row9_left_value_bits_n5;
    reg signed [21:0] row9_left_value_mux;
    reg signed [21:0] row9_left_value_mux_n2;
    reg row9_left_value_saturated_not;
    reg signed [21:0] row9_left_value;
    reg row9_left_value_saturated;
    reg signed [6:0] row13_least_regular_reg_n4;
    reg signed [7:0] row13_least_regular_joined;
    reg signed [8:0] row13_least_regular_sum;
    reg signed [8:0] row13_least_regular;
    reg signed [21:0] row9_left_value_at82;
    reg signed [22:0] row13_too_small_joined;
    reg row13_too_small_less;
    reg row13_too_small;
    reg row9_singular_at64;
    reg row13_singular;
    reg signed [22:0] row13_pivot_joined;
    reg row13_pivot_less;
    reg signed row13_pivot_bits;
    reg row13_pivot_equal;
    reg [21:0] row13_pivot_bits_n2;
    reg row13_pivot_bits_n3;
    reg [21:0] row13_pivot_mux;
    reg [21:0] row13_pivot_mux_n2;
    reg [21:0] row13_pivot_mux_n3;
    reg [21:0] row13_pivot;
    reg [1:0] row13_root_zero_pairs_bits;
    reg row13_root_zero_pairs_equal;
    reg [3:0] row13_root_zero_pairs_mux;
    reg [1:0] row13_root_zero_pairs_bits_n2;
    reg row13_root_zero_pairs_equal_n2;
    reg [3:0] row13_root_zero_pairs_mux_n2;
    reg [1:0] row13_root_zero_pairs_bits_n3;
    reg row13_root_zero_pairs_equal_n3;
    reg [3:0] row13_root_zero_pairs_mux_n3;
    reg [1:0] row13_root_zero_pairs_bits_n4;
    reg row13_root_zero_pairs_equal_n4;
    reg [3:0] row13_root_zero_pairs_mux_n4;
    reg [1:0] row13_root_zero_pairs_bits_n5;
    reg row13_root_zero_pairs_equal_n5;
    reg [3:0] row13_root_zero_pairs_mux_n5;
    reg [1:0] row13_root_zero_pairs_bits_n6;
    reg row13_root_zero_pairs_equal_n6;
    reg [3:0] row13_root_zero_pairs_mux_n6;
    reg [1:0] row13_root_zero_pairs_bits_n7;
    reg row13_root_zero_pairs_equal_n7;
    reg [3:0] row13_root_zero_pairs_mux_n7;
    reg [1:0] row13_root_zero_pairs_bits_n8;
    reg row13_root_zero_pairs_equal_n8;
    reg [3:0] row13_root_zero_pairs_mux_n8;
    reg [1:0] row13_root_zero_pairs_bits_n9;
    reg row13_root_zero_pairs_equal_n9;
    reg [3:0] row13_root_zero_pairs_mux_n9;
    reg [1:0] row13_root_zero_pairs_bits_n10;
    reg row13_root_zero_pairs_equal_n10;
    reg [3:0] row13_root_zero_pairs_mux_n10;
    reg [3:0] row13_root_zero_pairs;
    reg [19:0] row13_root_argument_bits;
    reg [21:0] row13_root_argument_joined;
    reg row13_root_argument_bits_n2;
    reg [21:0] row13_pivot_at83;
    reg [21:0] row13_root_argument_reg;
    reg [21:0] row13_root_argument_mux;
    reg [17:0] row13_root_argument_bits_n3;
    reg [21:0] row13_root_argument_joined_n2;
    reg row13_root_argument_bits_n4;
    reg [21:0] row13_root_argument_mux_n2;
    reg [13:0] row13_root_argument_bits_n5;
    reg [21:0] row13_root_argument_joined_n3;
    reg row13_root_argument_bits_n6;
    reg [21:0] row13_root_argument_mux_n3;
    reg [5:0] row13_root_argument_bits_n7;
    reg [21:0] row13_root_argument_joined_n4;
    reg row13_root_argument_bits_n8;
    reg [21:0] row13_root_argument_mux_n4;
    reg [16:0] row13_root_argument_bits_n9;
    reg [16:0] row13_root_argument;
    reg [5:0] row13_root_bend_bits;
    reg [10:0] row13_root_along;
    reg [16:0] row13_root_start_mux;
    reg [16:0] row13_root_start;
    reg [11:0] row13_root_fall_mux;
    reg [11:0] row13_root_fall;
    reg [7:0] row13_root_bend_mux;
    reg [7:0] row13_root_bend;
    reg [6:0] row13_root_bent_rows_bits;
    reg row13_root_bent_rows_bits_n2;
    reg row13_root_bent_rows_reg;
    reg [7:0] row13_root_bent_rows_mux;
    reg row13_root_bent_rows_bits_n3;
    reg row13_root_bent_rows_reg_n2;
    reg [7:0] row13_root_bent_rows_mux_n2;
    reg row13_root_bent_rows_bits_n4;
    reg row13_root_bent_rows_reg_n3;
    reg [7:0] row13_root_bent_rows_mux_n3;
    reg row13_root_bent_rows_bits_n5;
    reg row13_root_bent_rows_reg_n4;
    reg [7:0] row13_root_bent_rows_mux_n4;
    reg row13_root_bent_rows_bits_n6;
    reg row13_root_bent_rows_reg_n5;
    reg [7:0] row13_root_bent_rows_mux_n5;
    reg row13_root_bent_rows_bits_n7;
    reg row13_root_bent_rows_reg_n6;
    reg [7:0] row13_root_bent_rows_mux_n6;
    reg row13_root_bent_rows_bits_n8;
    reg row13_root_bent_rows_reg_n7;
    reg [7:0] row13_root_bent_rows_mux_n7;
    reg [8:0] row13_root_bent_rows_joined;
    reg [9:0] row13_root_bent_rows_sum;
    reg [9:0] row13_root_bent_rows;
    reg [8:0] row13_root_bent_rows_joined_n2;
    reg [9:0] row13_root_bent_rows_sum_n2;
    reg [9:0] row13_root_bent_rows_n2;
    reg [8:0] row13_root_bent_rows_joined_n3;
    reg [9:0] row13_root_bent_rows_sum_n3;
    reg [9:0] row13_root_bent_rows_n3;
    reg [7:0] row13_root_bent_rows_n4;
    reg [11:0] row13_root_bent_part_joined;
    reg [11:0] row13_root_bent_part_sum;
    reg [11:0] row13_root_bent_part;
    reg [9:0] row13_root_bent_part_joined_n2;
    reg [10:0] row13_root_bent_part_sum_n2;
    reg [10:0] row13_root_bent_part_n2;
    reg [14:0] row13_root_bent_joined;
    reg [14:0] row13_root_bent_sum;
    reg [14:0] row13_root_bent;
    reg [7:0] row13_root_slope_bits;
    reg valid_at82;
    reg valid_at83;
    reg valid_at84;
    reg valid_at85;
    reg [11:0] row13_root_fall_at86;
    reg [11:0] row13_root_slope_diff;
    reg [11:0] row13_root_slope;
    reg [10:0] row13_root_along_at85;
    reg [22:0] row13_root_descent_product;
    reg [22:0] row13_root_descent;
    reg [11:0] row13_root_mantissa_bits;
    reg [16:0] row13_root_start_at86;
    reg [16:0] row13_root_mantissa_diff;
    reg [16:0] row13_root_mantissa;
    reg row13_singular_n2;
    reg row13_singular_n3;
    reg row13_singular_n4;
    reg valid_at86;
    reg row13_factor_shift_turn_or;
    reg [1:0] row13_factor_shift_turn_joined;
    reg row13_factor_shift_turn_or_n2;
    reg [2:0] row13_factor_shift_turn_joined_n2;
    reg [2:0] row13_factor_shift_turn;
    reg signed [21:0] row9_left_value_at83;
    reg signed [21:0] row9_left_value_at84;
    reg signed [21:0] row9_left_value_at85;
    reg signed [21:0] row9_left_value_at86;
    reg signed [22:0] row13_factor_shift_operand0_joined;
    reg signed [22:0] row13_factor_shift_operand0_joined_n2;
    reg signed [22:0] row13_factor_shift_operand0_joined_n3;
    reg signed [22:0] row13_factor_shift_operand0_joined_n4;
    reg signed [22:0] row13_factor_shift_operand0_mux;
    reg signed [22:0] row13_factor_shift_operand0;
    reg [3:0] row13_root_zero_pairs_at84;
    reg signed [23:0] row13_factor_shift_exact_joined;
    reg row13_factor_shift_exact_bits;
    reg signed [23:0] row13_factor_shift_exact_mux;
    reg signed [25:0] row13_factor_shift_exact_joined_n2;
    reg row13_factor_shift_exact_bits_n2;
    reg signed [25:0] row13_factor_shift_exact_mux_n2;
    reg signed [29:0] row13_factor_shift_exact_joined_n3;
    reg row13_factor_shift_exact_bits_n3;
    reg signed [29:0] row13_factor_shift_exact_mux_n3;
    reg signed [26:0] row13_factor_shift_exact_bits_n4;
    reg signed [34:0] row13_factor_shift_exact_joined_n4;
    reg row13_factor_shift_exact_bits_n5;
    reg signed [34:0] row13_factor_shift_exact_mux_n4;
    reg signed [34:0] row13_factor_shift_exact;
    reg signed [31:0] row13_factor_shift_value_bits;
    reg signed [31:0] row13_factor_shift_value_sum;
    reg signed [30:0] row13_factor_shift_value_bits_n2;
    reg signed [12:0] row13_factor_shift_value_bits_n3;
    reg row13_factor_shift_value_equal;
    reg row13_factor_shift_value_equal_n2;
    reg row13_factor_shift_value_or;
    reg signed [18:0] row13_factor_shift_value_bits_n4;
    reg row13_factor_shift_value_bits_n5;
    reg signed [18:0] row13_factor_shift_value_mux;
    reg signed [18:0] row13_factor_shift_value_mux_n2;
    reg row13_factor_shift_value_saturated_not;
    reg signed [18:0] row13_factor_shift_value;
    reg row13_factor_shift_value_saturated;
    reg signed [18:0] row13_factor_shift_value_at87;
    reg signed [18:0] row13_factor_shift_value_at88;
    reg signed [18:0] row13_factor_shift_value_at89;
    reg signed [18:0] row13_factor_shift_value_at90;
    reg signed [18:0] row13_factor_shift_value_at91;
    reg signed [18:0] row13_factor_shift_value_at92;
    reg valid_at87;
    reg valid_at88;
    reg valid_at89;
    reg valid_at90;
    reg valid_at91;
    reg [16:0] row13_root_mantissa_at92;
    reg signed [17:0] row13_factor_exact_term_bits;
    reg row13_factor_exact_term_low_rows_bits;
    reg [16:0] row13_factor_exact_term_low_rows_mux;
    reg [16:0] row13_factor_exact_term_low_rows;
    reg signed [34:0] row13_factor_exact_term_product;
    reg signed [34:0] row13_factor_exact_term;
    reg signed [35:0] row13_factor_exact_joined;
    reg signed [35:0] row13_factor_exact_sum;
    reg signed [35:0] row13_factor_exact;
    reg signed [19:0] row13_factor_value_bits;
    reg signed [19:0] row13_factor_value_sum;
    reg signed [18:0] row13_factor_value_bits_n2;
    reg signed [1:0] row13_factor_value_bits_n3;
    reg row13_factor_value_equal;
    reg row13_factor_value_equal_n2;
    reg row13_factor_value_or;
    reg signed [17:0] row13_factor_value_bits_n4;
    reg row13_factor_value_bits_n5;
    reg signed [17:0] row13_factor_value_mux;
    reg signed [17:0] row13_factor_value_mux_n2;
    reg row13_factor_value_saturated_not;
    reg signed [17:0] row13_factor_value;
    reg row13_factor_value_saturated;
    reg signed [11:0] row13_r_saturated_bits;
    reg signed [12:0] row13_r_saturated_sum;
    reg signed [11:0] row13_r_saturated_bits_n2;
    reg signed [1:0] row13_r_saturated_bits_n3;
    reg row13_r_saturated_equal;
    reg row13_r_saturated_equal_n2;
    reg row13_r_saturated_or;
    reg signed [10:0] row13_r_bits;
    reg row13_r_bits_n2;
    reg signed [10:0] row13_r_mux;
    reg signed [10:0] row13_r_mux_n2;
    reg row13_r_saturated_not;
    reg signed [10:0] row13_r;
    reg row13_r_saturated;
    reg valid_at92;
    reg valid_at93;
    reg valid_at94;
    reg valid_at95;
    reg valid_at96;
    reg signed [10:0] row13_r_at97;
    reg signed [14:0] row13_z_saturated_bits;
    reg signed [15:0] row13_z_saturated_sum;
    reg signed [14:0] row13_z_saturated_bits_n2;
    reg signed [1:0] row13_z_saturated_bits_n3;
    reg row13_z_saturated_equal;
    reg row13_z_saturated_equal_n2;
    reg row13_z_saturated_or;
    reg signed [13:0] row13_z_bits;
    reg row13_z_bits_n2;
    reg signed [13:0] row13_z_mux;
    reg signed [13:0] row13_z_mux_n2;
    reg row13_z_saturated_not;
    reg signed [13:0] row13_z;
    reg row13_z_saturated;
    reg valid_at97;
    reg signed [13:0] row13_z_at98;
    reg valid_at98;
    reg signed [13:0] row13_z_at99;
    reg valid_at99;
    reg signed [13:0] row13_z_at100;
    reg valid_at100;
    reg signed [13:0] row13_z_at101;
    reg given_saturated_at1;
    reg saturated;
    reg saturated_at6;
    reg saturated_n2;
    reg saturated_at7;
    reg saturated_n3;
    reg saturated_at8;
    reg saturated_n4;
    reg saturated_at9;
    reg saturated_n5;
    reg saturated_at10;
    reg saturated_n6;
    reg saturated_at11;
    reg saturated_n7;
    reg saturated_at12;
    reg saturated_n8;
    reg saturated_at13;
    reg saturated_n9;
    reg saturated_or;
    reg saturated_at14;
    reg saturated_n10;
    reg saturated_or_n2;
    reg saturated_at15;
    reg saturated_n11;
    reg saturated_at16;
    reg saturated_n12;
    reg saturated_at17;
    reg saturated_n13;
    reg saturated_at18;
    reg saturated_n14;
    reg saturated_at19;
    reg saturated_n15;
    reg saturated_at20;
    reg saturated_n16;
    reg saturated_at21;
    reg saturated_n17;
    reg saturated_or_n3;
    reg saturated_at22;
    reg saturated_n18;
    reg saturated_or_n4;
    reg saturated_or_n5;
    reg saturated_at23;
    reg saturated_n19;
    reg saturated_or_n6;
    reg saturated_or_n7;
    reg saturated_at24;
    reg saturated_n20;
    reg saturated_at25;
    reg saturated_n21;
    reg saturated_at26;
    reg saturated_n22;
    reg saturated_or_n8;
    reg saturated_at27;
    reg saturated_n23;
    reg saturated_at28;
    reg saturated_n24;
    reg saturated_at29;
    reg saturated_n25;
    reg saturated_at30;
    reg saturated_n26;
    reg saturated_or_n9;
    reg saturated_at31;
    reg saturated_n27;
    reg saturated_or_n10;
    reg saturated_or_n11;
    reg saturated_at32;
    reg saturated_n28;
    reg saturated_or_n12;
    reg saturated_at33;
    reg saturated_n29;
    reg saturated_or_n13;
    reg saturated_or_n14;
    reg saturated_at34;
    reg saturated_n30;
    reg saturated_at35;
    reg saturated_n31;
    reg saturated_or_n15;
    reg saturated_at36;
    reg saturated_n32;
    reg saturated_or_n16;
    reg saturated_at37;
    reg saturated_n33;
    reg saturated_at38;
    reg saturated_n34;
    reg saturated_at39;
    reg saturated_n35;
    reg saturated_at40;
    reg saturated_n36;
    reg saturated_at41;
    reg saturated_n37;
    reg saturated_at42;
    reg saturated_n38;
    reg saturated_at43;
    reg saturated_n39;
    reg saturated_at44;
    reg saturated_n40;
    reg saturated_at45;
    reg saturated_n41;
    reg saturated_or_n17;
    reg saturated_or_n18;
    reg saturated_or_n19;
    reg saturated_at46;
    reg saturated_n42;
    reg saturated_at47;
    reg saturated_n43;
    reg saturated_or_n20;
    reg saturated_or_n21;
    reg saturated_at48;
    reg saturated_n44;
    reg saturated_at49;
    reg saturated_n45;
    reg saturated_or_n22;
    reg saturated_at50;
    reg saturated_n46;
    reg saturated_at51;
    reg saturated_n47;
    reg saturated_at52;
    reg saturated_n48;
    reg saturated_at53;
    reg saturated_n49;
    reg saturated_at54;
    reg saturated_n50;
    reg saturated_at55;
    reg saturated_n51;
    reg saturated_or_n23;
    reg saturated_at56;
    reg saturated_n52;
    reg saturated_at57;
    reg saturated_n53;
    reg saturated_at58;
    reg saturated_n54;
    reg saturated_at62;
    reg saturated_n55;
    reg saturated_at63;
    reg saturated_n56;
    reg saturated_at64;
    reg saturated_n57;
    reg saturated_at65;
    reg saturated_n58;
    reg saturated_or_n24;
    reg saturated_at66;
    reg saturated_n59;
    reg saturated_at67;
    reg saturated_n60;
    reg saturated_at68;
    reg saturated_n61;
    reg saturated_at69;
    reg saturated_n62;
    reg saturated_at70;
    reg saturated_n63;
    reg saturated_at71;
    reg saturated_n64;
    reg saturated_at72;
    reg saturated_n65;
    reg saturated_or_n25;
    reg saturated_at76;
    reg saturated_n66;
    reg saturated_at77;
    reg saturated_n67;
    reg saturated_or_n26;
    reg saturated_at78;
    reg saturated_n68;
    reg saturated_at79;
    reg saturated_n69;
    reg saturated_at80;
    reg saturated_n70;
    reg saturated_or_n27;
    reg saturated_at81;
    reg saturated_n71;
    reg saturated_at82;
    reg saturated_n72;
    reg saturated_at83;
    reg saturated_n73;
    reg saturated_at84;
    reg saturated_n74;
    reg saturated_at85;
    reg saturated_n75;
    reg saturated_at86;
    reg saturated_n76;
    reg saturated_at87;
    reg saturated_n77;
    reg saturated_at88;
    reg saturated_n78;
    reg saturated_at89;
    reg saturated_n79;
    reg saturated_at90;
    reg saturated_n80;
    reg saturated_at91;
    reg saturated_n81;
    reg saturated_or_n28;
    reg saturated_at96;
    reg saturated_n82;
    reg saturated_or_n29;
    reg saturated_at97;
    reg saturated_n83;
    reg saturated_at98;
    reg saturated_n84;
    reg saturated_at99;
    reg saturated_n85;
    reg saturated_at100;
    reg saturated_n86;
    reg any_saturated;
    reg signed [10:0] row1_r_at40;
    reg signed [10:0] row1_r_at64;
    reg signed [10:0] row1_r_at88;
    reg signed [10:0] row1_r_at41;
    reg signed [10:0] row1_r_at65;
    reg signed [10:0] row1_r_at89;
    reg signed [10:0] row1_r_at42;
    reg signed [10:0] row1_r_at66;
    reg signed [10:0] row1_r_at90;
    reg signed [10:0] row1_r_at43;
    reg signed [10:0] row1_r_at67;
    reg signed [10:0] row1_r_at91;
    reg signed [10:0] row1_r_at44;
    reg signed [10:0] row1_r_at68;
    reg signed [10:0] row1_r_at92;
    reg signed [10:0] row1_r_at45;
    reg signed [10:0] row1_r_at69;
    reg signed [10:0] row1_r_at93;
    reg signed [10:0] row1_r_at46;
    reg signed [10:0] row1_r_at70;
    reg signed [10:0] row1_r_at94;
    reg signed [10:0] row1_r_at47;
    reg signed [10:0] row1_r_at71;
    reg signed [10:0] row1_r_at95;
    reg signed [10:0] row1_r_at48;
    reg signed [10:0] row1_r_at72;
    reg signed [10:0] row1_r_at96;
    reg signed [13:0] row1_z_at49;
    reg signed [13:0] row1_z_at73;
    reg signed [13:0] row1_z_at97;
    reg signed [13:0] row1_z_at50;
    reg signed [13:0] row1_z_at74;
    reg signed [13:0] row1_z_at98;
    reg signed [10:0] row1_r_at51;
    reg signed [10:0] row1_r_at75;
    reg signed [10:0] row1_r_at99;
    reg signed [10:0] row1_r_at52;
    reg signed [10:0] row1_r_at76;
    reg signed [10:0] row1_r_at100;
    reg signed [10:0] row1_r_at53;
    reg signed [10:0] row1_r_at77;
    reg signed [10:0] row1_r_at101;
    reg signed [10:0] row1_r_at54;
    reg signed [10:0] row1_r_at78;
    reg signed [10:0] row1_r_at55;
    reg signed [10:0] row1_r_at79;
    reg signed [13:0] row1_z_at56;
    reg signed [13:0] row1_z_at80;
    reg signed [13:0] row1_z_at57;
    reg signed [13:0] row1_z_at81;
    reg signed [10:0] row5_r_at62;
    reg signed [10:0] row5_r_at86;
    reg signed [10:0] row5_r_at63;
    reg signed [10:0] row5_r_at87;
    reg signed [10:0] row5_r_at64;
    reg signed [10:0] row5_r_at88;
    reg signed [10:0] row5_r_at65;
    reg signed [10:0] row5_r_at89;
    reg signed [10:0] row5_r_at66;
    reg signed [10:0] row5_r_at90;
    reg signed [10:0] row5_r_at67;
    reg signed [10:0] row5_r_at91;
    reg signed [10:0] row5_r_at68;
    reg signed [10:0] row5_r_at92;
    reg signed [10:0] row5_r_at69;
    reg signed [10:0] row5_r_at93;
    reg signed [10:0] row5_r_at70;
    reg signed [10:0] row5_r_at94;
    reg signed [13:0] row5_z_at71;
    reg signed [13:0] row5_z_at95;
    reg signed [13:0] row5_z_at72;
    reg signed [13:0] row5_z_at96;
    reg signed [10:0] row5_r_at73;
    reg signed [10:0] row5_r_at97;
    reg signed [10:0] row5_r_at74;
    reg signed [10:0] row5_r_at98;
    reg signed [10:0] row5_r_at75;
    reg signed [10:0] row5_r_at99;
    reg signed [10:0] row5_r_at76;
    reg signed [10:0] row5_r_at100;
    reg signed [10:0] row5_r_at77;
    reg signed [10:0] row5_r_at101;
    reg signed [10:0] row5_r_at78;
    reg signed [10:0] row5_r_at79;
    reg signed [10:0] row5_r_at80;
    reg signed [13:0] row5_z_at81;
    reg signed [13:0] row5_z_at82;
    reg signed [10:0] row9_r_at101;
    reg [7:0] given_user_at1;
    reg [7:0] given_user_at25;
    reg [7:0] given_user_at49;
    reg [7:0] given_user_at73;
    reg [7:0] given_user_at97;
    reg row13_singular_at84;
    reg given_last_at1;
    reg given_last_at25;
    reg given_last_at49;
    reg given_last_at73;
    reg given_last_at97;
    reg valid_at101;

    // Update code (custom)
    always @(*) begin
        row1_too_small_joined = {given_gram_1_1_at1, 1'd0};
        row1_too_small_less = $signed(row1_too_small_joined) < $signed({{14{row1_least_regular[8]}}, row1_least_regular});
        row1_root_zero_pairs_bits = row1_pivot[3:2];
        row1_root_zero_pairs_equal = row1_root_zero_pairs_bits == 2'd0;
        if (row1_root_zero_pairs_equal) begin
            row1_root_zero_pairs_mux = 4'd10;
        end
        else begin
            row1_root_zero_pairs_mux = 4'd9;
        end
        row1_root_zero_pairs_bits_n2 = row1_pivot[5:4];
        row1_root_zero_pairs_equal_n2 = row1_root_zero_pairs_bits_n2 == 2'd0;
        if (row1_root_zero_pairs_equal_n2) begin
            row1_root_zero_pairs_mux_n2 = row1_root_zero_pairs_mux;
        end
        else begin
            row1_root_zero_pairs_mux_n2 = 4'd8;
        end
        row1_root_zero_pairs_bits_n3 = row1_pivot[7:6];
        row1_root_zero_pairs_equal_n3 = row1_root_zero_pairs_bits_n3 == 2'd0;
        if (row1_root_zero_pairs_equal_n3) begin
            row1_root_zero_pairs_mux_n3 = row1_root_zero_pairs_mux_n2;
        end
        else begin
            row1_root_zero_pairs_mux_n3 = 4'd7;
        end
        row1_root_zero_pairs_bits_n4 = row1_pivot[9:8];
        row1_root_zero_pairs_equal_n4 = row1_root_zero_pairs_bits_n4 == 2'd0;
        if (row1_root_zero_pairs_equal_n4) begin
            row1_root_zero_pairs_mux_n4 = row1_root_zero_pairs_mux_n3;
        end
        else begin
            row1_root_zero_pairs_mux_n4 = 4'd6;
        end
        row1_root_zero_pairs_bits_n5 = row1_pivot[11:10];
        row1_root_zero_pairs_equal_n5 = row1_root_zero_pairs_bits_n5 == 2'd0;
        if (row1_root_zero_pairs_equal_n5) begin
            row1_root_zero_pairs_mux_n5 = row1_root_zero_pairs_mux_n4;
        end
        else begin
            row1_root_zero_pairs_mux_n5 = 4'd5;
        end
        row1_root_zero_pairs_bits_n6 = row1_pivot[13:12];
        row1_root_zero_pairs_equal_n6 = row1_root_zero_pairs_bits_n6 == 2'd0;
        if (row1_root_zero_pairs_equal_n6) begin
            row1_root_zero_pairs_mux_n6 = row1_root_zero_pairs_mux_n5;
        end
        else begin
            row1_root_zero_pairs_mux_n6 = 4'd4;
        end
        row1_root_zero_pairs_bits_n7 = row1_pivot[15:14];
        row1_root_zero_pairs_equal_n7 = row1_root_zero_pairs_bits_n7 == 2'd0;
        if (row1_root_zero_pairs_equal_n7) begin
            row1_root_zero_pairs_mux_n7 = row1_root_zero_pairs_mux_n6;
        end
        else begin
            row1_root_zero_pairs_mux_n7 = 4'd3;
        end
        row1_root_zero_pairs_bits_n8 = row1_pivot[17:16];
        row1_root_zero_pairs_equal_n8 = row1_root_zero_pairs_bits_n8 == 2'd0;
        if (row1_root_zero_pairs_equal_n8) begin
            row1_root_zero_pairs_mux_n8 = row1_root_zero_pairs_mux_n7;
        end
        else begin
            row1_root_zero_pairs_mux_n8 = 4'd2;
        end
        row1_root_zero_pairs_bits_n9 = row1_pivot[19:18];
        row1_root_zero_pairs_equal_n9 = row1_root_zero_pairs_bits_n9 == 2'd0;
        if (row1_root_zero_pairs_equal_n9) begin
            row1_root_zero_pairs_mux_n9 = row1_root_zero_pairs_mux_n8;
        end
        else begin
            row1_root_zero_pairs_mux_n9 = 4'd1;
        end
        row1_root_zero_pairs_bits_n10 = row1_pivot[21:20];
        row1_root_zero_pairs_equal_n10 = row1_root_zero_pairs_bits_n10 == 2'd0;
        if (row1_root_zero_pairs_equal_n10) begin
            row1_root_zero_pairs_mux_n10 = row1_root_zero_pairs_mux_n9;
        end
        else begin
            row1_root_zero_pairs_mux_n10 = 4'd0;
        end
        row1_root_argument_bits = row1_pivot[19:0];
        row1_root_argument_joined = {row1_root_argument_bits, 2'd0};
        row1_root_argument_bits_n2 = row1_root_zero_pairs[0];
        if (row1_root_argument_bits_n2) begin
            row1_root_argument_mux = row1_root_argument_reg;
        end
        else begin
            row1_root_argument_mux = row1_pivot_at2;
        end
        row1_root_argument_bits_n3 = row1_root_argument_mux[17:0];
        row1_root_argument_joined_n2 = {row1_root_argument_bits_n3, 4'd0};
        row1_root_argument_bits_n4 = row1_root_zero_pairs[1];
        if (row1_root_argument_bits_n4) begin
            row1_root_argument_mux_n2 = row1_root_argument_joined_n2;
        end
        else begin
            row1_root_argument_mux_n2 = row1_root_argument_mux;
        end
        row1_root_argument_bits_n5 = row1_root_argument_mux_n2[13:0];
        row1_root_argument_joined_n3 = {row1_root_argument_bits_n5, 8'd0};
        row1_root_argument_bits_n6 = row1_root_zero_pairs[2];
        if (row1_root_argument_bits_n6) begin
            row1_root_argument_mux_n3 = row1_root_argument_joined_n3;
        end
        else begin
            row1_root_argument_mux_n3 = row1_root_argument_mux_n2;
        end
        row1_root_argument_bits_n7 = row1_root_argument_mux_n3[5:0];
        row1_root_argument_joined_n4 = {row1_root_argument_bits_n7, 16'd0};
        row1_root_argument_bits_n8 = row1_root_zero_pairs[3];
        if (row1_root_argument_bits_n8) begin
            row1_root_argument_mux_n4 = row1_root_argument_joined_n4;
        end
        else begin
            row1_root_argument_mux_n4 = row1_root_argument_mux_n3;
        end
        row1_root_argument_bits_n9 = row1_root_argument_mux_n4[21:5];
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
        row1_root_slope_diff = row1_root_fall_at5 - {4'd0, row1_root_slope_bits};
        row1_root_descent_product = row1_root_slope * row1_root_along_at4;
        row1_root_mantissa_bits = row1_root_descent[22:11];
        row1_root_mantissa_diff = row1_root_start_at5 - {5'd0, row1_root_mantissa_bits};
        row1_singular = row1_too_small | row1_too_small;
        row1_singular_n2 = row1_singular | row1_too_small;
        row1_singular_n3 = row1_singular_n2 | row1_too_small;
        row1_factor_shift_turn_or = valid_at17 | valid_at18;
        row1_factor_shift_turn_or_n2 = valid_at9 | valid_at10;
        row1_factor_shift_turn_or_n3 = row1_factor_shift_turn_or_n2 | valid_at11;
        row1_factor_shift_turn_or_n4 = row1_factor_shift_turn_or_n3 | valid_at12;
        row1_factor_shift_turn_or_n5 = row1_factor_shift_turn_or_n4 | valid_at13;
        row1_factor_shift_turn_or_n6 = row1_factor_shift_turn_or_n5 | valid_at14;
        row1_factor_shift_turn_or_n7 = row1_factor_shift_turn_or_n6 | valid_at15;
        row1_factor_shift_turn_or_n8 = row1_factor_shift_turn_or_n7 | valid_at16;
        row1_factor_shift_turn_joined = {row1_factor_shift_turn_or, row1_factor_shift_turn_or_n8};
        row1_factor_shift_turn_or_n9 = valid_at5 | valid_at6;
        row1_factor_shift_turn_or_n10 = row1_factor_shift_turn_or_n9 | valid_at7;
        row1_factor_shift_turn_or_n11 = row1_factor_shift_turn_or_n10 | valid_at8;
        row1_factor_shift_turn_or_n12 = row1_factor_shift_turn_or_n11 | valid_at13;
        row1_factor_shift_turn_or_n13 = row1_factor_shift_turn_or_n12 | valid_at14;
        row1_factor_shift_turn_or_n14 = row1_factor_shift_turn_or_n13 | valid_at15;
        row1_factor_shift_turn_or_n15 = row1_factor_shift_turn_or_n14 | valid_at16;
        row1_factor_shift_turn_joined_n2 = {row1_factor_shift_turn_joined, row1_factor_shift_turn_or_n15};
        row1_factor_shift_turn_or_n16 = valid_at3 | valid_at4;
        row1_factor_shift_turn_or_n17 = row1_factor_shift_turn_or_n16 | valid_at7;
        row1_factor_shift_turn_or_n18 = row1_factor_shift_turn_or_n17 | valid_at8;
        row1_factor_shift_turn_or_n19 = row1_factor_shift_turn_or_n18 | valid_at11;
        row1_factor_shift_turn_or_n20 = row1_factor_shift_turn_or_n19 | valid_at12;
        row1_factor_shift_turn_or_n21 = row1_factor_shift_turn_or_n20 | valid_at15;
        row1_factor_shift_turn_or_n22 = row1_factor_shift_turn_or_n21 | valid_at16;
        row1_factor_shift_turn_joined_n3 = {row1_factor_shift_turn_joined_n2, row1_factor_shift_turn_or_n22};
        row1_factor_shift_turn_or_n23 = valid_at2 | valid_at4;
        row1_factor_shift_turn_or_n24 = row1_factor_shift_turn_or_n23 | valid_at6;
        row1_factor_shift_turn_or_n25 = row1_factor_shift_turn_or_n24 | valid_at8;
        row1_factor_shift_turn_or_n26 = row1_factor_shift_turn_or_n25 | valid_at10;
        row1_factor_shift_turn_or_n27 = row1_factor_shift_turn_or_n26 | valid_at12;
        row1_factor_shift_turn_or_n28 = row1_factor_shift_turn_or_n27 | valid_at14;
        row1_factor_shift_turn_or_n29 = row1_factor_shift_turn_or_n28 | valid_at16;
        row1_factor_shift_turn_or_n30 = row1_factor_shift_turn_or_n29 | valid_at18;
        row1_factor_shift_turn_joined_n4 = {row1_factor_shift_turn_joined_n3, row1_factor_shift_turn_or_n30};
        row1_factor_shift_operand0_joined = {given_gram_1_5_at1, 1'd0};
        row1_factor_shift_operand0_joined_n2 = {given_gram_1_9_at1, 1'd0};
        row1_factor_shift_operand0_joined_n3 = {given_gram_1_11_at1, 1'd0};
        row1_factor_shift_operand0_joined_n4 = {given_gram_1_12_at1, 1'd0};
        row1_factor_shift_operand0_joined_n5 = {given_gram_1_13_at1, 1'd0};
        row1_factor_shift_operand0_joined_n6 = {given_gram_1_14_at1, 1'd0};
        row1_factor_shift_operand0_joined_n7 = {given_gram_1_15_at1, 1'd0};
        row1_factor_shift_operand0_joined_n8 = {given_gram_1_16_at1, 1'd0};
        row1_factor_shift_operand0_joined_n9 = {given_matched_1_at1, 1'd0};
        row1_factor_shift_operand0_joined_n10 = {given_matched_2_at1, 1'd0};
        row1_factor_shift_operand0_joined_n11 = {given_gram_3_11_at1, 1'd0};
        row1_factor_shift_operand0_joined_n12 = {given_gram_3_13_at1, 1'd0};
        row1_factor_shift_operand0_joined_n13 = {given_gram_3_14_at1, 1'd0};
        row1_factor_shift_operand0_joined_n14 = {given_gram_3_15_at1, 1'd0};
        row1_factor_shift_operand0_joined_n15 = {given_gram_3_16_at1, 1'd0};
        row1_factor_shift_operand0_joined_n16 = {given_matched_3_at1, 1'd0};
        row1_factor_shift_operand0_joined_n17 = {given_matched_4_at1, 1'd0};
        case (row1_factor_shift_turn)
            5'd0:
                begin
                    row1_factor_shift_operand0_mux = {1'd0, row1_pivot_at2};
                end
            5'd1:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined;
                end
            5'd2:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n2;
                end
            5'd3:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n3;
                end
            5'd4:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n4;
                end
            5'd5:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n5;
                end
            5'd6:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n6;
                end
            5'd7:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n7;
                end
            5'd8:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n8;
                end
            5'd9:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n9;
                end
            5'd10:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n10;
                end
            5'd11:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n11;
                end
            5'd12:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n12;
                end
            5'd13:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n13;
                end
            5'd14:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n14;
                end
            5'd15:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n15;
                end
            5'd16:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n16;
                end
            default:
                begin
                    row1_factor_shift_operand0_mux = row1_factor_shift_operand0_joined_n17;
                end
        endcase
        row1_factor_shift_exact_joined = {row1_factor_shift_operand0, 1'd0};
        row1_factor_shift_exact_bits = row1_root_zero_pairs_at3[0];
        if (row1_factor_shift_exact_bits) begin
            row1_factor_shift_exact_mux = row1_factor_shift_exact_joined;
        end
        else begin
            row1_factor_shift_exact_mux = {row1_factor_shift_operand0[22], row1_factor_shift_operand0};
        end
        row1_factor_shift_exact_joined_n2 = {row1_factor_shift_exact_mux, 2'd0};
        row1_factor_shift_exact_bits_n2 = row1_root_zero_pairs_at3[1];
        if (row1_factor_shift_exact_bits_n2) begin
            row1_factor_shift_exact_mux_n2 = row1_factor_shift_exact_joined_n2;
        end
        else begin
            row1_factor_shift_exact_mux_n2 = {{2{row1_factor_shift_exact_mux[23]}}, row1_factor_shift_exact_mux};
        end
        row1_factor_shift_exact_joined_n3 = {row1_factor_shift_exact_mux_n2, 4'd0};
        row1_factor_shift_exact_bits_n3 = row1_root_zero_pairs_at3[2];
        if (row1_factor_shift_exact_bits_n3) begin
            row1_factor_shift_exact_mux_n3 = row1_factor_shift_exact_joined_n3;
        end
        else begin
            row1_factor_shift_exact_mux_n3 = {{4{row1_factor_shift_exact_mux_n2[25]}}, row1_factor_shift_exact_mux_n2};
        end
        row1_factor_shift_exact_bits_n4 = row1_factor_shift_exact_mux_n3[26:0];
        row1_factor_shift_exact_joined_n4 = {row1_factor_shift_exact_bits_n4, 8'd0};
        row1_factor_shift_exact_bits_n5 = row1_root_zero_pairs_at3[3];
        if (row1_factor_shift_exact_bits_n5) begin
            row1_factor_shift_exact_mux_n4 = row1_factor_shift_exact_joined_n4;
        end
        else begin
            row1_factor_shift_exact_mux_n4 = {{5{row1_factor_shift_exact_mux_n3[29]}}, row1_factor_shift_exact_mux_n3};
        end
        row1_factor_shift_value_bits = row1_factor_shift_exact[34:3];
        row1_factor_shift_value_sum = row1_factor_shift_value_bits + 32'd1;
        row1_factor_shift_value_bits_n2 = row1_factor_shift_value_sum[31:1];
        row1_factor_shift_value_bits_n3 = row1_factor_shift_value_bits_n2[30:18];
        row1_factor_shift_value_equal = $signed(row1_factor_shift_value_bits_n3) == $signed(13'd0);
        row1_factor_shift_value_equal_n2 = $signed(row1_factor_shift_value_bits_n3) == $signed(13'd8191);
        row1_factor_shift_value_or = row1_factor_shift_value_equal | row1_factor_shift_value_equal_n2;
        row1_factor_shift_value_bits_n4 = row1_factor_shift_value_bits_n2[18:0];
        row1_factor_shift_value_bits_n5 = row1_factor_shift_value_bits_n2[30];
        if (row1_factor_shift_value_bits_n5) begin
            row1_factor_shift_value_mux = 19'd262144;
        end
        else begin
            row1_factor_shift_value_mux = 19'd262143;
        end
        if (row1_factor_shift_value_or) begin
            row1_factor_shift_value_mux_n2 = row1_factor_shift_value_bits_n4;
        end
        else begin
            row1_factor_shift_value_mux_n2 = row1_factor_shift_value_mux;
        end
        row1_factor_shift_value_saturated_not = ~row1_factor_shift_value_or;
        row1_factor_exact_term_bits = row1_factor_shift_value_at11[18:1];
        row1_factor_exact_term_low_rows_bits = row1_factor_shift_value_at11[0];
        if (row1_factor_exact_term_low_rows_bits) begin
            row1_factor_exact_term_low_rows_mux = row1_root_mantissa_at11;
        end
        else begin
            row1_factor_exact_term_low_rows_mux = 17'd0;
        end
        row1_factor_exact_term_product = $signed(row1_factor_exact_term_bits) * $signed({1'd0, row1_root_mantissa_at11});
        row1_factor_exact_joined = {row1_factor_exact_term, 1'd0};
        row1_factor_exact_sum = row1_factor_exact_joined + {19'd0, row1_factor_exact_term_low_rows};
        row1_factor_value_bits = row1_factor_exact[35:16];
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
        row1_left0_operand2_bits = row1_factor_value[17:1];
        row1_left0_operand2_bits_n2 = row1_factor_value[0];
        row1_left0_operand2_equal = $signed(row1_factor_value) == $signed(18'd131072);
        row1_left0_operand2_or = row1_left0_operand2_bits_n2 | row1_left0_operand2_equal;
        row1_left0_operand2_joined = {row1_left0_operand2_bits, row1_left0_operand2_or};
        row1_left0_operand2_bits_n3 = row1_left0_operand2_joined;
        row1_left0_turn_or = valid_at30 | valid_at31;
        row1_left0_turn_or_n2 = row1_left0_turn_or | valid_at32;
        row1_left0_turn_or_n3 = row1_left0_turn_or_n2 | valid_at33;
        row1_left0_turn_or_n4 = row1_left0_turn_or_n3 | valid_at34;
        row1_left0_turn_or_n5 = row1_left0_turn_or_n4 | valid_at35;
        row1_left0_turn_or_n6 = row1_left0_turn_or_n5 | valid_at36;
        row1_left0_turn_or_n7 = row1_left0_turn_or_n6 | valid_at37;
        row1_left0_turn_or_n8 = valid_at22 | valid_at23;
        row1_left0_turn_or_n9 = row1_left0_turn_or_n8 | valid_at24;
        row1_left0_turn_or_n10 = row1_left0_turn_or_n9 | valid_at25;
        row1_left0_turn_or_n11 = row1_left0_turn_or_n10 | valid_at26;
        row1_left0_turn_or_n12 = row1_left0_turn_or_n11 | valid_at27;
        row1_left0_turn_or_n13 = row1_left0_turn_or_n12 | valid_at28;
        row1_left0_turn_or_n14 = row1_left0_turn_or_n13 | valid_at29;
        row1_left0_turn_joined = {row1_left0_turn_or_n7, row1_left0_turn_or_n14};
        row1_left0_turn_or_n15 = valid_at18 | valid_at19;
        row1_left0_turn_or_n16 = row1_left0_turn_or_n15 | valid_at20;
        row1_left0_turn_or_n17 = row1_left0_turn_or_n16 | valid_at21;
        row1_left0_turn_or_n18 = row1_left0_turn_or_n17 | valid_at26;
        row1_left0_turn_or_n19 = row1_left0_turn_or_n18 | valid_at27;
        row1_left0_turn_or_n20 = row1_left0_turn_or_n19 | valid_at28;
        row1_left0_turn_or_n21 = row1_left0_turn_or_n20 | valid_at29;
        row1_left0_turn_or_n22 = row1_left0_turn_or_n21 | valid_at34;
        row1_left0_turn_or_n23 = row1_left0_turn_or_n22 | valid_at35;
        row1_left0_turn_or_n24 = row1_left0_turn_or_n23 | valid_at36;
        row1_left0_turn_or_n25 = row1_left0_turn_or_n24 | valid_at37;
        row1_left0_turn_joined_n2 = {row1_left0_turn_joined, row1_left0_turn_or_n25};
        row1_left0_turn_or_n26 = valid_at16 | valid_at17;
        row1_left0_turn_or_n27 = row1_left0_turn_or_n26 | valid_at20;
        row1_left0_turn_or_n28 = row1_left0_turn_or_n27 | valid_at21;
        row1_left0_turn_or_n29 = row1_left0_turn_or_n28 | valid_at24;
        row1_left0_turn_or_n30 = row1_left0_turn_or_n29 | valid_at25;
        row1_left0_turn_or_n31 = row1_left0_turn_or_n30 | valid_at28;
        row1_left0_turn_or_n32 = row1_left0_turn_or_n31 | valid_at29;
        row1_left0_turn_or_n33 = row1_left0_turn_or_n32 | valid_at32;
        row1_left0_turn_or_n34 = row1_left0_turn_or_n33 | valid_at33;
        row1_left0_turn_or_n35 = row1_left0_turn_or_n34 | valid_at36;
        row1_left0_turn_or_n36 = row1_left0_turn_or_n35 | valid_at37;
        row1_left0_turn_joined_n3 = {row1_left0_turn_joined_n2, row1_left0_turn_or_n36};
        row1_left0_turn_or_n37 = valid_at15 | valid_at17;
        row1_left0_turn_or_n38 = row1_left0_turn_or_n37 | valid_at19;
        row1_left0_turn_or_n39 = row1_left0_turn_or_n38 | valid_at21;
        row1_left0_turn_or_n40 = row1_left0_turn_or_n39 | valid_at23;
        row1_left0_turn_or_n41 = row1_left0_turn_or_n40 | valid_at25;
        row1_left0_turn_or_n42 = row1_left0_turn_or_n41 | valid_at27;
        row1_left0_turn_or_n43 = row1_left0_turn_or_n42 | valid_at29;
        row1_left0_turn_or_n44 = row1_left0_turn_or_n43 | valid_at31;
        row1_left0_turn_or_n45 = row1_left0_turn_or_n44 | valid_at33;
        row1_left0_turn_or_n46 = row1_left0_turn_or_n45 | valid_at35;
        row1_left0_turn_or_n47 = row1_left0_turn_or_n46 | valid_at37;
        row1_left0_turn_joined_n4 = {row1_left0_turn_joined_n3, row1_left0_turn_or_n47};
        case (row1_left0_turn)
            5'd0:
                begin
                    row1_left0_operand0_mux = {given_gram_5_5_at1[21], given_gram_5_5_at1};
                end
            5'd1:
                begin
                    row1_left0_operand0_mux = row1_left0_operand0_reg;
                end
            5'd2:
                begin
                    row1_left0_operand0_mux = row1_left0_operand0_reg_n2;
                end
            5'd3:
                begin
                    row1_left0_operand0_mux = row1_left0_operand0_reg_n3;
                end
            5'd4:
                begin
                    row1_left0_operand0_mux = row1_left0_operand0_reg_n4;
                end
            5'd5:
                begin
                    row1_left0_operand0_mux = row1_left0_operand0_reg_n5;
                end
            5'd6:
                begin
                    row1_left0_operand0_mux = {given_gram_1_9_at1[21], given_gram_1_9_at1};
                end
            5'd7:
                begin
                    row1_left0_operand0_mux = row1_left0_operand0_reg_n6;
                end
            5'd8:
                begin
                    row1_left0_operand0_mux = row1_left0_operand0_reg_n7;
                end
            5'd9:
                begin
                    row1_left0_operand0_mux = {given_matched_5_at1[21], given_matched_5_at1};
                end
            5'd10:
                begin
                    row1_left0_operand0_mux = {given_matched_6_at25[21], given_matched_6_at25};
                end
            5'd11:
                begin
                    row1_left0_operand0_mux = row1_left0_operand0_reg_n9;
                end
            5'd12:
                begin
                    row1_left0_operand0_mux = row1_left0_operand0_reg_n11;
                end
            5'd13:
                begin
                    row1_left0_operand0_mux = row1_left0_operand0_reg_n13;
                end
            5'd14:
                begin
                    row1_left0_operand0_mux = row1_left0_operand0_reg_n15;
                end
            5'd15:
                begin
                    row1_left0_operand0_mux = {given_gram_1_12_at25[21], given_gram_1_12_at25};
                end
            5'd16:
                begin
                    row1_left0_operand0_mux = {given_gram_1_11_at25[21], given_gram_1_11_at25};
                end
            5'd17:
                begin
                    row1_left0_operand0_mux = row1_left0_operand0_reg_n17;
                end
            5'd18:
                begin
                    row1_left0_operand0_mux = {given_gram_3_11_at25[21], given_gram_3_11_at25};
                end
            5'd19:
                begin
                    row1_left0_operand0_mux = {given_matched_7_at25[21], given_matched_7_at25};
                end
            5'd20:
                begin
                    row1_left0_operand0_mux = {given_matched_8_at25[21], given_matched_8_at25};
                end
            5'd21:
                begin
                    row1_left0_operand0_mux = {given_gram_1_1_at25[21], given_gram_1_1_at25};
                end
            default:
                begin
                    row1_left0_operand0_mux = 23'd0;
                end
        endcase
        case (row1_left0_turn)
            5'd0:
                begin
                    row1_left0_operand1_mux = row1_left0_operand2_bits_n3;
                end
            5'd1:
                begin
                    row1_left0_operand1_mux = row1_left0_operand2_reg;
                end
            5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd16, 5'd17, 5'd18, 5'd19, 5'd20:
                begin
                    row1_left0_operand1_mux = row1_left0_operand1_reg;
                end
            default:
                begin
                    row1_left0_operand1_mux = row1_left0_operand2_reg_n2;
                end
        endcase
        case (row1_left0_turn)
            5'd0, 5'd1:
                begin
                    row1_left0_operand2_mux = row1_left0_operand2_bits_n3;
                end
            5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10:
                begin
                    row1_left0_operand2_mux = row1_left0_operand2_reg;
                end
            5'd12, 5'd22:
                begin
                    row1_left0_operand2_mux = row1_left0_operand2_reg_n4;
                end
            5'd13, 5'd14:
                begin
                    row1_left0_operand2_mux = row1_left0_operand2_reg_n5;
                end
            5'd15:
                begin
                    row1_left0_operand2_mux = row1_left0_operand2_reg_n6;
                end
            5'd16:
                begin
                    row1_left0_operand2_mux = row1_left0_operand2_reg_n7;
                end
            5'd17:
                begin
                    row1_left0_operand2_mux = row1_left0_operand2_reg_n8;
                end
            5'd18:
                begin
                    row1_left0_operand2_mux = row1_left0_operand2_reg_n9;
                end
            5'd19:
                begin
                    row1_left0_operand2_mux = row1_left0_operand2_reg_n10;
                end
            5'd20:
                begin
                    row1_left0_operand2_mux = row1_left0_operand2_reg_n11;
                end
            5'd21:
                begin
                    row1_left0_operand2_mux = row1_left0_operand2_reg_n2;
                end
            default:
                begin
                    row1_left0_operand2_mux = row1_left0_operand2_reg_n3;
                end
        endcase
        case (row1_left0_turn)
            5'd2, 5'd11, 5'd12, 5'd14:
                begin
                    row1_left0_operand3_mux = 1'd0;
                end
            default:
                begin
                    row1_left0_operand3_mux = 1'd1;
                end
        endcase
        case (row1_left0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd16, 5'd17, 5'd18, 5'd19, 5'd20:
                begin
                    row1_left0_operand4_mux = 18'd0;
                end
            default:
                begin
                    row1_left0_operand4_mux = row1_left0_operand2_reg_n2;
                end
        endcase
        case (row1_left0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd16, 5'd17, 5'd18, 5'd19, 5'd20:
                begin
                    row1_left0_operand5_mux = 18'd0;
                end
            5'd21:
                begin
                    row1_left0_operand5_mux = row1_left0_operand2_reg_n2;
                end
            5'd22:
                begin
                    row1_left0_operand5_mux = row1_left0_operand2_reg_n3;
                end
            default:
                begin
                    row1_left0_operand5_mux = row1_left0_operand2_reg_n4;
                end
        endcase
        case (row1_left0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd16, 5'd17, 5'd18, 5'd19, 5'd20, 5'd22:
                begin
                    row1_left0_operand6_mux = 1'd0;
                end
            default:
                begin
                    row1_left0_operand6_mux = 1'd1;
                end
        endcase
        case (row1_left0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd16, 5'd17, 5'd18, 5'd19, 5'd20:
                begin
                    row1_left0_operand7_mux = 18'd0;
                end
            default:
                begin
                    row1_left0_operand7_mux = row1_left0_operand2_reg_n3;
                end
        endcase
        case (row1_left0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd16, 5'd17, 5'd18, 5'd19, 5'd20:
                begin
                    row1_left0_operand8_mux = 18'd0;
                end
            5'd21:
                begin
                    row1_left0_operand8_mux = row1_left0_operand2_reg_n3;
                end
            default:
                begin
                    row1_left0_operand8_mux = row1_left0_operand2_reg_n5;
                end
        endcase
        case (row1_left0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd16, 5'd17, 5'd18, 5'd19, 5'd20:
                begin
                    row1_left0_operand10_mux = 18'd0;
                end
            default:
                begin
                    row1_left0_operand10_mux = row1_left0_operand2_reg_n4;
                end
        endcase
        case (row1_left0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd16, 5'd17, 5'd18, 5'd19, 5'd20:
                begin
                    row1_left0_operand11_mux = 18'd0;
                end
            5'd21:
                begin
                    row1_left0_operand11_mux = row1_left0_operand2_reg_n4;
                end
            default:
                begin
                    row1_left0_operand11_mux = row1_left0_operand2_reg_n5;
                end
        endcase
        case (row1_left0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd16, 5'd17, 5'd18, 5'd19, 5'd20:
                begin
                    row1_left0_operand12_mux = 1'd0;
                end
            default:
                begin
                    row1_left0_operand12_mux = 1'd1;
                end
        endcase
        row1_left0_signed_neg = -row1_left0_operand1;
        if (row1_left0_operand3) begin
            row1_left0_signed_mux = row1_left0_signed_neg;
        end
        else begin
            row1_left0_signed_mux = row1_left0_operand1;
        end
        row1_left0_signed_neg_n2 = -row1_left0_operand4;
        if (row1_left0_operand6) begin
            row1_left0_signed_mux_n2 = row1_left0_signed_neg_n2;
        end
        else begin
            row1_left0_signed_mux_n2 = row1_left0_operand4;
        end
        row1_left0_signed_neg_n3 = -row1_left0_operand7;
        if (row1_left0_operand6) begin
            row1_left0_signed_mux_n3 = row1_left0_signed_neg_n3;
        end
        else begin
            row1_left0_signed_mux_n3 = row1_left0_operand7;
        end
        row1_left0_signed_neg_n4 = -row1_left0_operand10;
        if (row1_left0_operand12) begin
            row1_left0_signed_mux_n4 = row1_left0_signed_neg_n4;
        end
        else begin
            row1_left0_signed_mux_n4 = row1_left0_operand10;
        end
        row1_left0_term_product = $signed(row1_left0_signed) * $signed(row1_left0_operand2_at17);
        row1_left0_term_product_n2 = $signed(row1_left0_signed_n2) * $signed(row1_left0_operand5_at17);
        row1_left0_term_product_n3 = $signed(row1_left0_signed_n3) * $signed(row1_left0_operand8_at17);
        row1_left0_term_product_n4 = $signed(row1_left0_signed_n4) * $signed(row1_left0_operand11_at17);
        row1_left0_exact_part_joined = {row1_left0_operand0_at18, 13'd0};
        row1_left0_exact_part_sum = row1_left0_exact_part_joined + {row1_left0_term[34], row1_left0_term};
        row1_left0_exact_part_sum_n2 = {row1_left0_term_n2[34], row1_left0_term_n2} + {row1_left0_term_n3[34], row1_left0_term_n3};
        row1_left0_exact_part_sum_n3 = {{2{row1_left0_term_at19[34]}}, row1_left0_term_at19} + {row1_left0_exact_part[35], row1_left0_exact_part};
        row1_left0_exact_sum = {{2{row1_left0_exact_part_at20[35]}}, row1_left0_exact_part_at20} + {row1_left0_exact_part_n3[36], row1_left0_exact_part_n3};
        row1_left0_value_bits = row1_left0_exact[37:12];
        row1_left0_value_sum = row1_left0_value_bits + 26'd1;
        row1_left0_value_bits_n2 = row1_left0_value_sum[25:1];
        row1_left0_value_bits_n3 = row1_left0_value_bits_n2[24:21];
        row1_left0_value_equal = $signed(row1_left0_value_bits_n3) == $signed(4'd0);
        row1_left0_value_equal_n2 = $signed(row1_left0_value_bits_n3) == $signed(4'd15);
        row1_left0_value_or = row1_left0_value_equal | row1_left0_value_equal_n2;
        row1_left0_value_bits_n4 = row1_left0_value_bits_n2[21:0];
        row1_left0_value_bits_n5 = row1_left0_value_bits_n2[24];
        if (row1_left0_value_bits_n5) begin
            row1_left0_value_mux = 22'd2097152;
        end
        else begin
            row1_left0_value_mux = 22'd2097151;
        end
        if (row1_left0_value_or) begin
            row1_left0_value_mux_n2 = row1_left0_value_bits_n4;
        end
        else begin
            row1_left0_value_mux_n2 = row1_left0_value_mux;
        end
        row1_left0_value_saturated_not = ~row1_left0_value_or;
        row1_left1_turn_or = valid_at34 | valid_at35;
        row1_left1_turn_or_n2 = row1_left1_turn_or | valid_at36;
        row1_left1_turn_or_n3 = row1_left1_turn_or_n2 | valid_at37;
        row1_left1_turn_or_n4 = row1_left1_turn_or_n3 | valid_at38;
        row1_left1_turn_or_n5 = row1_left1_turn_or_n4 | valid_at39;
        row1_left1_turn_or_n6 = row1_left1_turn_or_n5 | valid_at40;
        row1_left1_turn_or_n7 = row1_left1_turn_or_n6 | valid_at41;
        row1_left1_turn_or_n8 = row1_left0_turn_or_n3 | valid_at38;
        row1_left1_turn_or_n9 = row1_left1_turn_or_n8 | valid_at39;
        row1_left1_turn_or_n10 = row1_left1_turn_or_n9 | valid_at40;
        row1_left1_turn_or_n11 = row1_left1_turn_or_n10 | valid_at41;
        row1_left1_turn_joined = {row1_left1_turn_or_n7, row1_left1_turn_or_n11};
        row1_left1_turn_or_n12 = valid_at28 | valid_at29;
        row1_left1_turn_or_n13 = row1_left1_turn_or_n12 | valid_at32;
        row1_left1_turn_or_n14 = row1_left1_turn_or_n13 | valid_at33;
        row1_left1_turn_or_n15 = row1_left1_turn_or_n14 | valid_at36;
        row1_left1_turn_or_n16 = row1_left1_turn_or_n15 | valid_at37;
        row1_left1_turn_or_n17 = row1_left1_turn_or_n16 | valid_at40;
        row1_left1_turn_or_n18 = row1_left1_turn_or_n17 | valid_at41;
        row1_left1_turn_joined_n2 = {row1_left1_turn_joined, row1_left1_turn_or_n18};
        row1_left1_turn_or_n19 = valid_at27 | valid_at29;
        row1_left1_turn_or_n20 = row1_left1_turn_or_n19 | valid_at31;
        row1_left1_turn_or_n21 = row1_left1_turn_or_n20 | valid_at33;
        row1_left1_turn_or_n22 = row1_left1_turn_or_n21 | valid_at35;
        row1_left1_turn_or_n23 = row1_left1_turn_or_n22 | valid_at37;
        row1_left1_turn_or_n24 = row1_left1_turn_or_n23 | valid_at39;
        row1_left1_turn_or_n25 = row1_left1_turn_or_n24 | valid_at41;
        row1_left1_turn_joined_n3 = {row1_left1_turn_joined_n2, row1_left1_turn_or_n25};
        case (row1_left1_turn)
            4'd0, 4'd7:
                begin
                    row1_left1_operand0_mux = given_gram_1_5_at25;
                end
            4'd1, 4'd2, 4'd3:
                begin
                    row1_left1_operand0_mux = 22'd0;
                end
            4'd4:
                begin
                    row1_left1_operand0_mux = given_matched_9_at25;
                end
            4'd5:
                begin
                    row1_left1_operand0_mux = given_matched_10_at25;
                end
            4'd6:
                begin
                    row1_left1_operand0_mux = given_gram_1_1_at25;
                end
            4'd8:
                begin
                    row1_left1_operand0_mux = given_matched_11_at25;
                end
            4'd9:
                begin
                    row1_left1_operand0_mux = given_matched_12_at25;
                end
            4'd10, 4'd13:
                begin
                    row1_left1_operand0_mux = given_gram_5_5_at25;
                end
            4'd11:
                begin
                    row1_left1_operand0_mux = given_matched_13_at25;
                end
            4'd12:
                begin
                    row1_left1_operand0_mux = given_matched_14_at25;
                end
            4'd14:
                begin
                    row1_left1_operand0_mux = given_matched_15_at25;
                end
            default:
                begin
                    row1_left1_operand0_mux = given_matched_16_at25;
                end
        endcase
        case (row1_left1_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5:
                begin
                    row1_left1_operand1_mux = row1_left0_operand2_reg_n2;
                end
            4'd6, 4'd7, 4'd8:
                begin
                    row1_left1_operand1_mux = row1_left0_operand2_reg_n4;
                end
            4'd9:
                begin
                    row1_left1_operand1_mux = row1_left0_operand2_reg_n3;
                end
            4'd10, 4'd11:
                begin
                    row1_left1_operand1_mux = row1_left1_operand2_reg;
                end
            4'd12:
                begin
                    row1_left1_operand1_mux = row1_left1_operand2_reg_n2;
                end
            4'd13, 4'd14:
                begin
                    row1_left1_operand1_mux = row1_left1_operand2_reg_n3;
                end
            default:
                begin
                    row1_left1_operand1_mux = row1_left1_operand2_reg_n4;
                end
        endcase
        case (row1_left1_turn)
            4'd0, 4'd10:
                begin
                    row1_left1_operand2_mux = row1_left1_operand2_reg;
                end
            4'd1:
                begin
                    row1_left1_operand2_mux = row1_left1_operand2_reg_n2;
                end
            4'd2, 4'd7, 4'd13:
                begin
                    row1_left1_operand2_mux = row1_left1_operand2_reg_n3;
                end
            4'd3:
                begin
                    row1_left1_operand2_mux = row1_left1_operand2_reg_n4;
                end
            4'd6:
                begin
                    row1_left1_operand2_mux = row1_left0_operand2_reg_n4;
                end
            default:
                begin
                    row1_left1_operand2_mux = row1_left1_operand2_reg_n5;
                end
        endcase
        case (row1_left1_turn)
            4'd5:
                begin
                    row1_left1_operand3_mux = 1'd0;
                end
            default:
                begin
                    row1_left1_operand3_mux = 1'd1;
                end
        endcase
        case (row1_left1_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5:
                begin
                    row1_left1_operand4_mux = row1_left0_operand2_reg_n2;
                end
            4'd6, 4'd7, 4'd8:
                begin
                    row1_left1_operand4_mux = row1_left0_operand2_reg_n3;
                end
            4'd9:
                begin
                    row1_left1_operand4_mux = row1_left0_operand2_reg_n4;
                end
            4'd10, 4'd11:
                begin
                    row1_left1_operand4_mux = row1_left1_operand2_reg_n2;
                end
            4'd12:
                begin
                    row1_left1_operand4_mux = row1_left1_operand2_reg;
                end
            4'd13, 4'd14:
                begin
                    row1_left1_operand4_mux = row1_left1_operand2_reg_n4;
                end
            default:
                begin
                    row1_left1_operand4_mux = row1_left1_operand2_reg_n3;
                end
        endcase
        case (row1_left1_turn)
            4'd0, 4'd10:
                begin
                    row1_left1_operand5_mux = row1_left1_operand2_reg_n2;
                end
            4'd1:
                begin
                    row1_left1_operand5_mux = row1_left1_operand2_reg;
                end
            4'd2, 4'd7, 4'd13:
                begin
                    row1_left1_operand5_mux = row1_left1_operand2_reg_n4;
                end
            4'd3:
                begin
                    row1_left1_operand5_mux = row1_left1_operand2_reg_n3;
                end
            4'd6:
                begin
                    row1_left1_operand5_mux = row1_left0_operand2_reg_n3;
                end
            default:
                begin
                    row1_left1_operand5_mux = row1_left1_operand5_reg;
                end
        endcase
        case (row1_left1_turn)
            4'd0, 4'd2, 4'd8, 4'd11, 4'd14:
                begin
                    row1_left1_operand6_mux = 1'd0;
                end
            default:
                begin
                    row1_left1_operand6_mux = 1'd1;
                end
        endcase
        case (row1_left1_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4:
                begin
                    row1_left1_operand7_mux = row1_left0_operand2_reg_n3;
                end
            4'd5:
                begin
                    row1_left1_operand7_mux = row1_left0_operand2_reg_n4;
                end
            4'd6, 4'd7, 4'd8, 4'd9:
                begin
                    row1_left1_operand7_mux = row1_left0_operand2_reg_n5;
                end
            4'd10, 4'd11:
                begin
                    row1_left1_operand7_mux = row1_left0_operand2_reg_n6;
                end
            4'd12:
                begin
                    row1_left1_operand7_mux = row1_left0_operand2_reg_n7;
                end
            4'd13, 4'd14:
                begin
                    row1_left1_operand7_mux = row1_left0_operand2_reg_n8;
                end
            default:
                begin
                    row1_left1_operand7_mux = row1_left0_operand2_reg_n9;
                end
        endcase
        case (row1_left1_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4:
                begin
                    row1_left1_operand8_mux = row1_left0_operand2_reg;
                end
            4'd6:
                begin
                    row1_left1_operand8_mux = row1_left0_operand2_reg_n5;
                end
            4'd7, 4'd13:
                begin
                    row1_left1_operand8_mux = row1_left0_operand2_reg_n8;
                end
            4'd10:
                begin
                    row1_left1_operand8_mux = row1_left0_operand2_reg_n6;
                end
            default:
                begin
                    row1_left1_operand8_mux = row1_left0_operand2_reg_n10;
                end
        endcase
        case (row1_left1_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd9:
                begin
                    row1_left1_operand9_mux = 1'd0;
                end
            default:
                begin
                    row1_left1_operand9_mux = 1'd1;
                end
        endcase
        case (row1_left1_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4:
                begin
                    row1_left1_operand10_mux = row1_left0_operand2_reg_n4;
                end
            4'd5:
                begin
                    row1_left1_operand10_mux = row1_left0_operand2_reg_n3;
                end
            4'd6, 4'd7, 4'd8, 4'd9:
                begin
                    row1_left1_operand10_mux = row1_left0_operand2_reg_n5;
                end
            4'd10, 4'd11:
                begin
                    row1_left1_operand10_mux = row1_left0_operand2_reg_n7;
                end
            4'd12:
                begin
                    row1_left1_operand10_mux = row1_left0_operand2_reg_n6;
                end
            4'd13, 4'd14:
                begin
                    row1_left1_operand10_mux = row1_left0_operand2_reg_n9;
                end
            default:
                begin
                    row1_left1_operand10_mux = row1_left0_operand2_reg_n8;
                end
        endcase
        case (row1_left1_turn)
            4'd0, 4'd2, 4'd4:
                begin
                    row1_left1_operand11_mux = row1_left0_operand2_bits_n3;
                end
            4'd1:
                begin
                    row1_left1_operand11_mux = row1_left0_operand2_reg_n6;
                end
            4'd3:
                begin
                    row1_left1_operand11_mux = row1_left0_operand2_reg_n8;
                end
            4'd5:
                begin
                    row1_left1_operand11_mux = row1_left0_operand2_reg;
                end
            4'd6:
                begin
                    row1_left1_operand11_mux = row1_left0_operand2_reg_n5;
                end
            4'd7, 4'd13:
                begin
                    row1_left1_operand11_mux = row1_left0_operand2_reg_n9;
                end
            4'd10:
                begin
                    row1_left1_operand11_mux = row1_left0_operand2_reg_n7;
                end
            default:
                begin
                    row1_left1_operand11_mux = row1_left0_operand2_reg_n11;
                end
        endcase
        case (row1_left1_turn)
            4'd0, 4'd2, 4'd5, 4'd7, 4'd11, 4'd14:
                begin
                    row1_left1_operand12_mux = 1'd0;
                end
            default:
                begin
                    row1_left1_operand12_mux = 1'd1;
                end
        endcase
        row1_left1_signed_neg = -row1_left1_operand1;
        if (row1_left1_operand3) begin
            row1_left1_signed_mux = row1_left1_signed_neg;
        end
        else begin
            row1_left1_signed_mux = row1_left1_operand1;
        end
        row1_left1_signed_neg_n2 = -row1_left1_operand4;
        if (row1_left1_operand6) begin
            row1_left1_signed_mux_n2 = row1_left1_signed_neg_n2;
        end
        else begin
            row1_left1_signed_mux_n2 = row1_left1_operand4;
        end
        row1_left1_signed_neg_n3 = -row1_left1_operand7;
        if (row1_left1_operand9) begin
            row1_left1_signed_mux_n3 = row1_left1_signed_neg_n3;
        end
        else begin
            row1_left1_signed_mux_n3 = row1_left1_operand7;
        end
        row1_left1_signed_neg_n4 = -row1_left1_operand10;
        if (row1_left1_operand12) begin
            row1_left1_signed_mux_n4 = row1_left1_signed_neg_n4;
        end
        else begin
            row1_left1_signed_mux_n4 = row1_left1_operand10;
        end
        row1_left1_term_product = $signed(row1_left1_signed) * $signed(row1_left1_operand2_at29);
        row1_left1_term_product_n2 = $signed(row1_left1_signed_n2) * $signed(row1_left1_operand5_at29);
        row1_left1_term_product_n3 = $signed(row1_left1_signed_n3) * $signed(row1_left1_operand8_at29);
        row1_left1_term_product_n4 = $signed(row1_left1_signed_n4) * $signed(row1_left1_operand11_at29);
        row1_left1_exact_part_joined = {row1_left1_operand0_at30, 13'd0};
        row1_left1_exact_part_sum = {row1_left1_exact_part_joined[34], row1_left1_exact_part_joined} + {row1_left1_term[34], row1_left1_term};
        row1_left1_exact_part_sum_n2 = {row1_left1_term_n2[34], row1_left1_term_n2} + {row1_left1_term_n3[34], row1_left1_term_n3};
        row1_left1_exact_part_sum_n3 = {{2{row1_left1_term_at31[34]}}, row1_left1_term_at31} + {row1_left1_exact_part[35], row1_left1_exact_part};
        row1_left1_exact_sum = {{2{row1_left1_exact_part_at32[35]}}, row1_left1_exact_part_at32} + {row1_left1_exact_part_n3[36], row1_left1_exact_part_n3};
        row1_left1_value_bits = row1_left1_exact[37:12];
        row1_left1_value_sum = row1_left1_value_bits + 26'd1;
        row1_left1_value_bits_n2 = row1_left1_value_sum[25:1];
        row1_left1_value_bits_n3 = row1_left1_value_bits_n2[24:21];
        row1_left1_value_equal = $signed(row1_left1_value_bits_n3) == $signed(4'd0);
        row1_left1_value_equal_n2 = $signed(row1_left1_value_bits_n3) == $signed(4'd15);
        row1_left1_value_or = row1_left1_value_equal | row1_left1_value_equal_n2;
        row1_left1_value_bits_n4 = row1_left1_value_bits_n2[21:0];
        row1_left1_value_bits_n5 = row1_left1_value_bits_n2[24];
        if (row1_left1_value_bits_n5) begin
            row1_left1_value_mux = 22'd2097152;
        end
        else begin
            row1_left1_value_mux = 22'd2097151;
        end
        if (row1_left1_value_or) begin
            row1_left1_value_mux_n2 = row1_left1_value_bits_n4;
        end
        else begin
            row1_left1_value_mux_n2 = row1_left1_value_mux;
        end
        row1_left1_value_saturated_not = ~row1_left1_value_or;
        row5_least_regular_joined = {row13_least_regular_reg, 1'd0};
        row5_least_regular_sum = {row5_least_regular_joined[7], row5_least_regular_joined} + 9'd8;
        row5_too_small_joined = {row1_left0_value_at23, 1'd0};
        row5_too_small_less = $signed(row5_too_small_joined) < $signed({{14{row5_least_regular[8]}}, row5_least_regular});
        row5_singular = row1_singular_at3 | row5_too_small;
        row5_pivot_joined = {row1_left0_value, 1'd0};
        row5_pivot_less = $signed(row5_pivot_joined) < $signed(23'd1);
        row5_pivot_bits = row5_pivot_joined[22];
        row5_pivot_equal = $signed(row5_pivot_bits) == $signed(1'd0);
        row5_pivot_bits_n2 = row5_pivot_joined[21:0];
        row5_pivot_bits_n3 = row5_pivot_joined[22];
        if (row5_pivot_bits_n3) begin
            row5_pivot_mux = 22'd0;
        end
        else begin
            row5_pivot_mux = 22'd4194303;
        end
        if (row5_pivot_equal) begin
            row5_pivot_mux_n2 = row5_pivot_bits_n2;
        end
        else begin
            row5_pivot_mux_n2 = row5_pivot_mux;
        end
        if (row5_pivot_less) begin
            row5_pivot_mux_n3 = 22'd1;
        end
        else begin
            row5_pivot_mux_n3 = row5_pivot_mux_n2;
        end
        row5_root_zero_pairs_bits = row5_pivot[3:2];
        row5_root_zero_pairs_equal = row5_root_zero_pairs_bits == 2'd0;
        if (row5_root_zero_pairs_equal) begin
            row5_root_zero_pairs_mux = 4'd10;
        end
        else begin
            row5_root_zero_pairs_mux = 4'd9;
        end
        row5_root_zero_pairs_bits_n2 = row5_pivot[5:4];
        row5_root_zero_pairs_equal_n2 = row5_root_zero_pairs_bits_n2 == 2'd0;
        if (row5_root_zero_pairs_equal_n2) begin
            row5_root_zero_pairs_mux_n2 = row5_root_zero_pairs_mux;
        end
        else begin
            row5_root_zero_pairs_mux_n2 = 4'd8;
        end
        row5_root_zero_pairs_bits_n3 = row5_pivot[7:6];
        row5_root_zero_pairs_equal_n3 = row5_root_zero_pairs_bits_n3 == 2'd0;
        if (row5_root_zero_pairs_equal_n3) begin
            row5_root_zero_pairs_mux_n3 = row5_root_zero_pairs_mux_n2;
        end
        else begin
            row5_root_zero_pairs_mux_n3 = 4'd7;
        end
        row5_root_zero_pairs_bits_n4 = row5_pivot[9:8];
        row5_root_zero_pairs_equal_n4 = row5_root_zero_pairs_bits_n4 == 2'd0;
        if (row5_root_zero_pairs_equal_n4) begin
            row5_root_zero_pairs_mux_n4 = row5_root_zero_pairs_mux_n3;
        end
        else begin
            row5_root_zero_pairs_mux_n4 = 4'd6;
        end
        row5_root_zero_pairs_bits_n5 = row5_pivot[11:10];
        row5_root_zero_pairs_equal_n5 = row5_root_zero_pairs_bits_n5 == 2'd0;
        if (row5_root_zero_pairs_equal_n5) begin
            row5_root_zero_pairs_mux_n5 = row5_root_zero_pairs_mux_n4;
        end
        else begin
            row5_root_zero_pairs_mux_n5 = 4'd5;
        end
        row5_root_zero_pairs_bits_n6 = row5_pivot[13:12];
        row5_root_zero_pairs_equal_n6 = row5_root_zero_pairs_bits_n6 == 2'd0;
        if (row5_root_zero_pairs_equal_n6) begin
            row5_root_zero_pairs_mux_n6 = row5_root_zero_pairs_mux_n5;
        end
        else begin
            row5_root_zero_pairs_mux_n6 = 4'd4;
        end
        row5_root_zero_pairs_bits_n7 = row5_pivot[15:14];
        row5_root_zero_pairs_equal_n7 = row5_root_zero_pairs_bits_n7 == 2'd0;
        if (row5_root_zero_pairs_equal_n7) begin
            row5_root_zero_pairs_mux_n7 = row5_root_zero_pairs_mux_n6;
        end
        else begin
            row5_root_zero_pairs_mux_n7 = 4'd3;
        end
        row5_root_zero_pairs_bits_n8 = row5_pivot[17:16];
        row5_root_zero_pairs_equal_n8 = row5_root_zero_pairs_bits_n8 == 2'd0;
        if (row5_root_zero_pairs_equal_n8) begin
            row5_root_zero_pairs_mux_n8 = row5_root_zero_pairs_mux_n7;
        end
        else begin
            row5_root_zero_pairs_mux_n8 = 4'd2;
        end
        row5_root_zero_pairs_bits_n9 = row5_pivot[19:18];
        row5_root_zero_pairs_equal_n9 = row5_root_zero_pairs_bits_n9 == 2'd0;
        if (row5_root_zero_pairs_equal_n9) begin
            row5_root_zero_pairs_mux_n9 = row5_root_zero_pairs_mux_n8;
        end
        else begin
            row5_root_zero_pairs_mux_n9 = 4'd1;
        end
        row5_root_zero_pairs_bits_n10 = row5_pivot[21:20];
        row5_root_zero_pairs_equal_n10 = row5_root_zero_pairs_bits_n10 == 2'd0;
        if (row5_root_zero_pairs_equal_n10) begin
            row5_root_zero_pairs_mux_n10 = row5_root_zero_pairs_mux_n9;
        end
        else begin
            row5_root_zero_pairs_mux_n10 = 4'd0;
        end
        row5_root_argument_bits = row5_pivot[19:0];
        row5_root_argument_joined = {row5_root_argument_bits, 2'd0};
        row5_root_argument_bits_n2 = row5_root_zero_pairs[0];
        if (row5_root_argument_bits_n2) begin
            row5_root_argument_mux = row5_root_argument_reg;
        end
        else begin
            row5_root_argument_mux = row5_pivot_at24;
        end
        row5_root_argument_bits_n3 = row5_root_argument_mux[17:0];
        row5_root_argument_joined_n2 = {row5_root_argument_bits_n3, 4'd0};
        row5_root_argument_bits_n4 = row5_root_zero_pairs[1];
        if (row5_root_argument_bits_n4) begin
            row5_root_argument_mux_n2 = row5_root_argument_joined_n2;
        end
        else begin
            row5_root_argument_mux_n2 = row5_root_argument_mux;
        end
        row5_root_argument_bits_n5 = row5_root_argument_mux_n2[13:0];
        row5_root_argument_joined_n3 = {row5_root_argument_bits_n5, 8'd0};
        row5_root_argument_bits_n6 = row5_root_zero_pairs[2];
        if (row5_root_argument_bits_n6) begin
            row5_root_argument_mux_n3 = row5_root_argument_joined_n3;
        end
        else begin
            row5_root_argument_mux_n3 = row5_root_argument_mux_n2;
        end
        row5_root_argument_bits_n7 = row5_root_argument_mux_n3[5:0];
        row5_root_argument_joined_n4 = {row5_root_argument_bits_n7, 16'd0};
        row5_root_argument_bits_n8 = row5_root_zero_pairs[3];
        if (row5_root_argument_bits_n8) begin
            row5_root_argument_mux_n4 = row5_root_argument_joined_n4;
        end
        else begin
            row5_root_argument_mux_n4 = row5_root_argument_mux_n3;
        end
        row5_root_argument_bits_n9 = row5_root_argument_mux_n4[21:5];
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
        row5_root_slope_diff = row5_root_fall_at27 - {4'd0, row5_root_slope_bits};
        row5_root_descent_product = row5_root_slope * row5_root_along_at26;
        row5_root_mantissa_bits = row5_root_descent[22:11];
        row5_root_mantissa_diff = row5_root_start_at27 - {5'd0, row5_root_mantissa_bits};
        row5_singular_n2 = row5_singular | row5_too_small;
        row5_singular_n3 = row5_singular_n2 | row5_too_small;
        row5_singular_n4 = row5_singular_n3 | row5_too_small;
        row5_factor_shift_turn_or = valid_at39 | valid_at40;
        row5_factor_shift_turn_or_n2 = row5_factor_shift_turn_or | valid_at41;
        row5_factor_shift_turn_or_n3 = row5_factor_shift_turn_or_n2 | valid_at42;
        row5_factor_shift_turn_or_n4 = row5_factor_shift_turn_or_n3 | valid_at43;
        row5_factor_shift_turn_or_n5 = valid_at31 | valid_at32;
        row5_factor_shift_turn_or_n6 = row5_factor_shift_turn_or_n5 | valid_at33;
        row5_factor_shift_turn_or_n7 = row5_factor_shift_turn_or_n6 | valid_at34;
        row5_factor_shift_turn_or_n8 = row5_factor_shift_turn_or_n7 | valid_at35;
        row5_factor_shift_turn_or_n9 = row5_factor_shift_turn_or_n8 | valid_at36;
        row5_factor_shift_turn_or_n10 = row5_factor_shift_turn_or_n9 | valid_at37;
        row5_factor_shift_turn_or_n11 = row5_factor_shift_turn_or_n10 | valid_at38;
        row5_factor_shift_turn_joined = {row5_factor_shift_turn_or_n4, row5_factor_shift_turn_or_n11};
        row5_factor_shift_turn_or_n12 = valid_at27 | valid_at28;
        row5_factor_shift_turn_or_n13 = row5_factor_shift_turn_or_n12 | valid_at29;
        row5_factor_shift_turn_or_n14 = row5_factor_shift_turn_or_n13 | valid_at30;
        row5_factor_shift_turn_or_n15 = row5_factor_shift_turn_or_n14 | valid_at35;
        row5_factor_shift_turn_or_n16 = row5_factor_shift_turn_or_n15 | valid_at36;
        row5_factor_shift_turn_or_n17 = row5_factor_shift_turn_or_n16 | valid_at37;
        row5_factor_shift_turn_or_n18 = row5_factor_shift_turn_or_n17 | valid_at38;
        row5_factor_shift_turn_or_n19 = row5_factor_shift_turn_or_n18 | valid_at43;
        row5_factor_shift_turn_joined_n2 = {row5_factor_shift_turn_joined, row5_factor_shift_turn_or_n19};
        row5_factor_shift_turn_or_n20 = valid_at25 | valid_at26;
        row5_factor_shift_turn_or_n21 = row5_factor_shift_turn_or_n20 | valid_at29;
        row5_factor_shift_turn_or_n22 = row5_factor_shift_turn_or_n21 | valid_at30;
        row5_factor_shift_turn_or_n23 = row5_factor_shift_turn_or_n22 | valid_at33;
        row5_factor_shift_turn_or_n24 = row5_factor_shift_turn_or_n23 | valid_at34;
        row5_factor_shift_turn_or_n25 = row5_factor_shift_turn_or_n24 | valid_at37;
        row5_factor_shift_turn_or_n26 = row5_factor_shift_turn_or_n25 | valid_at38;
        row5_factor_shift_turn_or_n27 = row5_factor_shift_turn_or_n26 | valid_at41;
        row5_factor_shift_turn_or_n28 = row5_factor_shift_turn_or_n27 | valid_at42;
        row5_factor_shift_turn_joined_n3 = {row5_factor_shift_turn_joined_n2, row5_factor_shift_turn_or_n28};
        row5_factor_shift_turn_or_n29 = valid_at24 | valid_at26;
        row5_factor_shift_turn_or_n30 = row5_factor_shift_turn_or_n29 | valid_at28;
        row5_factor_shift_turn_or_n31 = row5_factor_shift_turn_or_n30 | valid_at30;
        row5_factor_shift_turn_or_n32 = row5_factor_shift_turn_or_n31 | valid_at32;
        row5_factor_shift_turn_or_n33 = row5_factor_shift_turn_or_n32 | valid_at34;
        row5_factor_shift_turn_or_n34 = row5_factor_shift_turn_or_n33 | valid_at36;
        row5_factor_shift_turn_or_n35 = row5_factor_shift_turn_or_n34 | valid_at38;
        row5_factor_shift_turn_or_n36 = row5_factor_shift_turn_or_n35 | valid_at40;
        row5_factor_shift_turn_or_n37 = row5_factor_shift_turn_or_n36 | valid_at42;
        row5_factor_shift_turn_joined_n4 = {row5_factor_shift_turn_joined_n3, row5_factor_shift_turn_or_n37};
        row5_factor_shift_operand0_joined = {row1_left0_value_at24, 1'd0};
        row5_factor_shift_operand0_joined_n2 = {row1_left0_value_at25, 1'd0};
        row5_factor_shift_operand0_joined_n3 = {row1_left0_value_at26, 1'd0};
        row5_factor_shift_operand0_joined_n4 = {row1_left0_value_at27, 1'd0};
        row5_factor_shift_operand0_joined_n5 = {row1_left0_value_at28, 1'd0};
        row5_factor_shift_operand0_joined_n6 = {row1_left0_value_at29, 1'd0};
        row5_factor_shift_operand0_joined_n7 = {row1_left0_value_at30, 1'd0};
        row5_factor_shift_operand0_joined_n8 = {row1_left0_value_at31, 1'd0};
        row5_factor_shift_operand0_joined_n9 = {row1_left0_value_at32, 1'd0};
        row5_factor_shift_operand0_joined_n10 = {row1_left0_value_at33, 1'd0};
        row5_factor_shift_operand0_joined_n11 = {row1_left0_value_at34, 1'd0};
        row5_factor_shift_operand0_joined_n12 = {row1_left0_value_at35, 1'd0};
        row5_factor_shift_operand0_joined_n13 = {row1_left0_value_at36, 1'd0};
        row5_factor_shift_operand0_joined_n14 = {row1_left0_value_at37, 1'd0};
        row5_factor_shift_operand0_joined_n15 = {row1_left0_value_at38, 1'd0};
        row5_factor_shift_operand0_joined_n16 = {row1_left0_value_at39, 1'd0};
        row5_factor_shift_operand0_joined_n17 = {row1_left0_value_at40, 1'd0};
        row5_factor_shift_operand0_joined_n18 = {row1_left0_value_at41, 1'd0};
        row5_factor_shift_operand0_joined_n19 = {row1_left0_value_at42, 1'd0};
        row5_factor_shift_operand0_joined_n20 = {row1_left0_value_at43, 1'd0};
        case (row5_factor_shift_turn)
            5'd0:
                begin
                    row5_factor_shift_operand0_mux = {1'd0, row5_pivot_at24};
                end
            5'd1:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined;
                end
            5'd2:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n2;
                end
            5'd3:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n3;
                end
            5'd4:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n4;
                end
            5'd5:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n5;
                end
            5'd6:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n6;
                end
            5'd7:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n7;
                end
            5'd8:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n8;
                end
            5'd9:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n9;
                end
            5'd10:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n10;
                end
            5'd11:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n11;
                end
            5'd12:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n12;
                end
            5'd13:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n13;
                end
            5'd14:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n14;
                end
            5'd15:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n15;
                end
            5'd16:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n16;
                end
            5'd17:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n17;
                end
            5'd18:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n18;
                end
            5'd19:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n19;
                end
            default:
                begin
                    row5_factor_shift_operand0_mux = row5_factor_shift_operand0_joined_n20;
                end
        endcase
        row5_factor_shift_exact_joined = {row5_factor_shift_operand0, 1'd0};
        row5_factor_shift_exact_bits = row5_root_zero_pairs_at25[0];
        if (row5_factor_shift_exact_bits) begin
            row5_factor_shift_exact_mux = row5_factor_shift_exact_joined;
        end
        else begin
            row5_factor_shift_exact_mux = {row5_factor_shift_operand0[22], row5_factor_shift_operand0};
        end
        row5_factor_shift_exact_joined_n2 = {row5_factor_shift_exact_mux, 2'd0};
        row5_factor_shift_exact_bits_n2 = row5_root_zero_pairs_at25[1];
        if (row5_factor_shift_exact_bits_n2) begin
            row5_factor_shift_exact_mux_n2 = row5_factor_shift_exact_joined_n2;
        end
        else begin
            row5_factor_shift_exact_mux_n2 = {{2{row5_factor_shift_exact_mux[23]}}, row5_factor_shift_exact_mux};
        end
        row5_factor_shift_exact_joined_n3 = {row5_factor_shift_exact_mux_n2, 4'd0};
        row5_factor_shift_exact_bits_n3 = row5_root_zero_pairs_at25[2];
        if (row5_factor_shift_exact_bits_n3) begin
            row5_factor_shift_exact_mux_n3 = row5_factor_shift_exact_joined_n3;
        end
        else begin
            row5_factor_shift_exact_mux_n3 = {{4{row5_factor_shift_exact_mux_n2[25]}}, row5_factor_shift_exact_mux_n2};
        end
        row5_factor_shift_exact_bits_n4 = row5_factor_shift_exact_mux_n3[26:0];
        row5_factor_shift_exact_joined_n4 = {row5_factor_shift_exact_bits_n4, 8'd0};
        row5_factor_shift_exact_bits_n5 = row5_root_zero_pairs_at25[3];
        if (row5_factor_shift_exact_bits_n5) begin
            row5_factor_shift_exact_mux_n4 = row5_factor_shift_exact_joined_n4;
        end
        else begin
            row5_factor_shift_exact_mux_n4 = {{5{row5_factor_shift_exact_mux_n3[29]}}, row5_factor_shift_exact_mux_n3};
        end
        row5_factor_shift_value_bits = row5_factor_shift_exact[34:3];
        row5_factor_shift_value_sum = row5_factor_shift_value_bits + 32'd1;
        row5_factor_shift_value_bits_n2 = row5_factor_shift_value_sum[31:1];
        row5_factor_shift_value_bits_n3 = row5_factor_shift_value_bits_n2[30:18];
        row5_factor_shift_value_equal = $signed(row5_factor_shift_value_bits_n3) == $signed(13'd0);
        row5_factor_shift_value_equal_n2 = $signed(row5_factor_shift_value_bits_n3) == $signed(13'd8191);
        row5_factor_shift_value_or = row5_factor_shift_value_equal | row5_factor_shift_value_equal_n2;
        row5_factor_shift_value_bits_n4 = row5_factor_shift_value_bits_n2[18:0];
        row5_factor_shift_value_bits_n5 = row5_factor_shift_value_bits_n2[30];
        if (row5_factor_shift_value_bits_n5) begin
            row5_factor_shift_value_mux = 19'd262144;
        end
        else begin
            row5_factor_shift_value_mux = 19'd262143;
        end
        if (row5_factor_shift_value_or) begin
            row5_factor_shift_value_mux_n2 = row5_factor_shift_value_bits_n4;
        end
        else begin
            row5_factor_shift_value_mux_n2 = row5_factor_shift_value_mux;
        end
        row5_factor_shift_value_saturated_not = ~row5_factor_shift_value_or;
        row5_factor_exact_term_bits = row5_factor_shift_value_at33[18:1];
        row5_factor_exact_term_low_rows_bits = row5_factor_shift_value_at33[0];
        if (row5_factor_exact_term_low_rows_bits) begin
            row5_factor_exact_term_low_rows_mux = row5_root_mantissa_at33;
        end
        else begin
            row5_factor_exact_term_low_rows_mux = 17'd0;
        end
        row5_factor_exact_term_product = $signed(row5_factor_exact_term_bits) * $signed({1'd0, row5_root_mantissa_at33});
        row5_factor_exact_joined = {row5_factor_exact_term, 1'd0};
        row5_factor_exact_sum = row5_factor_exact_joined + {19'd0, row5_factor_exact_term_low_rows};
        row5_factor_value_bits = row5_factor_exact[35:16];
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
        row5_left_turn_or = valid_at61 | valid_at62;
        row5_left_turn_or_n2 = row5_left_turn_or | valid_at63;
        row5_left_turn_or_n3 = valid_at57 | valid_at58;
        row5_left_turn_or_n4 = row5_left_turn_or_n3 | valid_at59;
        row5_left_turn_or_n5 = row5_left_turn_or_n4 | valid_at60;
        row5_left_turn_joined = {row5_left_turn_or_n2, row5_left_turn_or_n5};
        row5_left_turn_or_n6 = valid_at55 | valid_at56;
        row5_left_turn_or_n7 = row5_left_turn_or_n6 | valid_at59;
        row5_left_turn_or_n8 = row5_left_turn_or_n7 | valid_at60;
        row5_left_turn_or_n9 = row5_left_turn_or_n8 | valid_at63;
        row5_left_turn_joined_n2 = {row5_left_turn_joined, row5_left_turn_or_n9};
        row5_left_turn_or_n10 = valid_at54 | valid_at56;
        row5_left_turn_or_n11 = row5_left_turn_or_n10 | valid_at58;
        row5_left_turn_or_n12 = row5_left_turn_or_n11 | valid_at60;
        row5_left_turn_or_n13 = row5_left_turn_or_n12 | valid_at62;
        row5_left_turn_joined_n3 = {row5_left_turn_joined_n2, row5_left_turn_or_n13};
        case (row5_left_turn)
            4'd0:
                begin
                    row5_left_operand0_mux = row1_left0_value_at44;
                end
            4'd1:
                begin
                    row5_left_operand0_mux = row1_left1_value_at35;
                end
            4'd2:
                begin
                    row5_left_operand0_mux = row1_left1_value_at39;
                end
            4'd3:
                begin
                    row5_left_operand0_mux = row1_left1_value_at40;
                end
            4'd4:
                begin
                    row5_left_operand0_mux = row1_left1_value_at43;
                end
            4'd5:
                begin
                    row5_left_operand0_mux = row1_left1_value_at44;
                end
            4'd6:
                begin
                    row5_left_operand0_mux = row1_left1_value_at45;
                end
            4'd7:
                begin
                    row5_left_operand0_mux = row1_left1_value_at46;
                end
            4'd8:
                begin
                    row5_left_operand0_mux = row1_left1_value_at47;
                end
            4'd9:
                begin
                    row5_left_operand0_mux = row1_left1_value_at49;
                end
            default:
                begin
                    row5_left_operand0_mux = row1_left1_value_at50;
                end
        endcase
        case (row5_left_turn)
            4'd0, 4'd1, 4'd2:
                begin
                    row5_left_operand1_mux = row5_left_operand2_reg;
                end
            4'd3:
                begin
                    row5_left_operand1_mux = row5_left_operand1_reg;
                end
            4'd4:
                begin
                    row5_left_operand1_mux = row5_left_operand1_reg_n2;
                end
            4'd5:
                begin
                    row5_left_operand1_mux = row5_left_operand1_reg_n3;
                end
            4'd6, 4'd7:
                begin
                    row5_left_operand1_mux = row5_left_operand2_reg_n2;
                end
            4'd8:
                begin
                    row5_left_operand1_mux = row5_left_operand1_reg_n4;
                end
            4'd9:
                begin
                    row5_left_operand1_mux = row5_left_operand1_reg_n5;
                end
            default:
                begin
                    row5_left_operand1_mux = row5_left_operand1_reg_n6;
                end
        endcase
        case (row5_left_turn)
            4'd0:
                begin
                    row5_left_operand2_mux = row5_left_operand2_reg;
                end
            4'd1, 4'd6:
                begin
                    row5_left_operand2_mux = row5_left_operand2_reg_n2;
                end
            default:
                begin
                    row5_left_operand2_mux = row5_left_operand2_reg_n3;
                end
        endcase
        case (row5_left_turn)
            4'd0, 4'd1, 4'd2:
                begin
                    row5_left_operand4_mux = row5_left_operand1_reg;
                end
            4'd3:
                begin
                    row5_left_operand4_mux = row5_left_operand2_reg;
                end
            4'd4:
                begin
                    row5_left_operand4_mux = row5_left_operand1_reg_n3;
                end
            4'd5:
                begin
                    row5_left_operand4_mux = row5_left_operand1_reg_n2;
                end
            4'd6, 4'd7:
                begin
                    row5_left_operand4_mux = row5_left_operand1_reg_n4;
                end
            4'd8:
                begin
                    row5_left_operand4_mux = row5_left_operand2_reg_n2;
                end
            4'd9:
                begin
                    row5_left_operand4_mux = row5_left_operand1_reg_n6;
                end
            default:
                begin
                    row5_left_operand4_mux = row5_left_operand1_reg_n5;
                end
        endcase
        case (row5_left_turn)
            4'd0:
                begin
                    row5_left_operand5_mux = row5_left_operand1_reg;
                end
            4'd1, 4'd6:
                begin
                    row5_left_operand5_mux = row5_left_operand1_reg_n4;
                end
            default:
                begin
                    row5_left_operand5_mux = row5_left_operand5_reg;
                end
        endcase
        case (row5_left_turn)
            4'd2, 4'd4, 4'd7, 4'd9:
                begin
                    row5_left_operand6_mux = 1'd0;
                end
            default:
                begin
                    row5_left_operand6_mux = 1'd1;
                end
        endcase
        case (row5_left_turn)
            4'd0, 4'd1, 4'd2:
                begin
                    row5_left_operand7_mux = row5_left_operand10_reg;
                end
            4'd3:
                begin
                    row5_left_operand7_mux = row5_left_operand11_reg;
                end
            4'd4:
                begin
                    row5_left_operand7_mux = row5_left_operand10_reg_n2;
                end
            4'd5:
                begin
                    row5_left_operand7_mux = row5_left_operand10_reg_n3;
                end
            4'd6, 4'd7:
                begin
                    row5_left_operand7_mux = row5_left_operand10_reg_n4;
                end
            4'd8:
                begin
                    row5_left_operand7_mux = row5_left_operand11_reg_n2;
                end
            4'd9:
                begin
                    row5_left_operand7_mux = row5_left_operand10_reg_n5;
                end
            default:
                begin
                    row5_left_operand7_mux = row5_left_operand10_reg_n6;
                end
        endcase
        case (row5_left_turn)
            4'd0:
                begin
                    row5_left_operand8_mux = row5_left_operand10_reg;
                end
            4'd1, 4'd6:
                begin
                    row5_left_operand8_mux = row5_left_operand10_reg_n4;
                end
            4'd2:
                begin
                    row5_left_operand8_mux = row5_left_operand11_reg_n3;
                end
            default:
                begin
                    row5_left_operand8_mux = row5_left_operand8_reg;
                end
        endcase
        case (row5_left_turn)
            4'd0, 4'd1, 4'd2:
                begin
                    row5_left_operand10_mux = row5_left_operand11_reg;
                end
            4'd3:
                begin
                    row5_left_operand10_mux = row5_left_operand10_reg;
                end
            4'd4:
                begin
                    row5_left_operand10_mux = row5_left_operand10_reg_n3;
                end
            4'd5:
                begin
                    row5_left_operand10_mux = row5_left_operand10_reg_n2;
                end
            4'd6, 4'd7:
                begin
                    row5_left_operand10_mux = row5_left_operand11_reg_n2;
                end
            4'd8:
                begin
                    row5_left_operand10_mux = row5_left_operand10_reg_n4;
                end
            4'd9:
                begin
                    row5_left_operand10_mux = row5_left_operand10_reg_n6;
                end
            default:
                begin
                    row5_left_operand10_mux = row5_left_operand10_reg_n5;
                end
        endcase
        case (row5_left_turn)
            4'd0:
                begin
                    row5_left_operand11_mux = row5_left_operand11_reg;
                end
            4'd1, 4'd6:
                begin
                    row5_left_operand11_mux = row5_left_operand11_reg_n2;
                end
            4'd2:
                begin
                    row5_left_operand11_mux = row5_left_operand2_bits_n3;
                end
            4'd3:
                begin
                    row5_left_operand11_mux = row5_left_operand11_reg_n3;
                end
            default:
                begin
                    row5_left_operand11_mux = row5_left_operand11_reg_n4;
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
        row5_left_signed_neg_n3 = -row5_left_operand7;
        row5_left_signed_neg_n4 = -row5_left_operand10;
        if (row5_left_operand6) begin
            row5_left_signed_mux_n2 = row5_left_signed_neg_n4;
        end
        else begin
            row5_left_signed_mux_n2 = row5_left_operand10;
        end
        row5_left_term_product = $signed(row5_left_signed) * $signed(row5_left_operand2_at56);
        row5_left_term_product_n2 = $signed(row5_left_signed_n2) * $signed(row5_left_operand5_at56);
        row5_left_term_product_n3 = $signed(row5_left_signed_n3) * $signed(row5_left_operand8_at56);
        row5_left_term_product_n4 = $signed(row5_left_signed_n4) * $signed(row5_left_operand11_at56);
        row5_left_exact_part_joined = {row5_left_operand0_at57, 13'd0};
        row5_left_exact_part_sum = {row5_left_exact_part_joined[34], row5_left_exact_part_joined} + {row5_left_term[34], row5_left_term};
        row5_left_exact_part_sum_n2 = {row5_left_term_n2[34], row5_left_term_n2} + {row5_left_term_n3[34], row5_left_term_n3};
        row5_left_exact_part_sum_n3 = {{2{row5_left_term_at58[34]}}, row5_left_term_at58} + {row5_left_exact_part[35], row5_left_exact_part};
        row5_left_exact_sum = {{2{row5_left_exact_part_at59[35]}}, row5_left_exact_part_at59} + {row5_left_exact_part_n3[36], row5_left_exact_part_n3};
        row5_left_value_bits = row5_left_exact[37:12];
        row5_left_value_sum = row5_left_value_bits + 26'd1;
        row5_left_value_bits_n2 = row5_left_value_sum[25:1];
        row5_left_value_bits_n3 = row5_left_value_bits_n2[24:21];
        row5_left_value_equal = $signed(row5_left_value_bits_n3) == $signed(4'd0);
        row5_left_value_equal_n2 = $signed(row5_left_value_bits_n3) == $signed(4'd15);
        row5_left_value_or = row5_left_value_equal | row5_left_value_equal_n2;
        row5_left_value_bits_n4 = row5_left_value_bits_n2[21:0];
        row5_left_value_bits_n5 = row5_left_value_bits_n2[24];
        if (row5_left_value_bits_n5) begin
            row5_left_value_mux = 22'd2097152;
        end
        else begin
            row5_left_value_mux = 22'd2097151;
        end
        if (row5_left_value_or) begin
            row5_left_value_mux_n2 = row5_left_value_bits_n4;
        end
        else begin
            row5_left_value_mux_n2 = row5_left_value_mux;
        end
        row5_left_value_saturated_not = ~row5_left_value_or;
        row9_least_regular_joined = {row13_least_regular_reg_n3, 1'd0};
        row9_least_regular_sum = {row9_least_regular_joined[7], row9_least_regular_joined} + 9'd8;
        row9_too_small_joined = {row5_left_value_at62, 1'd0};
        row9_too_small_less = $signed(row9_too_small_joined) < $signed({{14{row9_least_regular[8]}}, row9_least_regular});
        row9_singular = row5_singular_at49 | row9_too_small;
        row9_pivot_joined = {row5_left_value, 1'd0};
        row9_pivot_less = $signed(row9_pivot_joined) < $signed(23'd1);
        row9_pivot_bits = row9_pivot_joined[22];
        row9_pivot_equal = $signed(row9_pivot_bits) == $signed(1'd0);
        row9_pivot_bits_n2 = row9_pivot_joined[21:0];
        row9_pivot_bits_n3 = row9_pivot_joined[22];
        if (row9_pivot_bits_n3) begin
            row9_pivot_mux = 22'd0;
        end
        else begin
            row9_pivot_mux = 22'd4194303;
        end
        if (row9_pivot_equal) begin
            row9_pivot_mux_n2 = row9_pivot_bits_n2;
        end
        else begin
            row9_pivot_mux_n2 = row9_pivot_mux;
        end
        if (row9_pivot_less) begin
            row9_pivot_mux_n3 = 22'd1;
        end
        else begin
            row9_pivot_mux_n3 = row9_pivot_mux_n2;
        end
        row9_root_zero_pairs_bits = row9_pivot[3:2];
        row9_root_zero_pairs_equal = row9_root_zero_pairs_bits == 2'd0;
        if (row9_root_zero_pairs_equal) begin
            row9_root_zero_pairs_mux = 4'd10;
        end
        else begin
            row9_root_zero_pairs_mux = 4'd9;
        end
        row9_root_zero_pairs_bits_n2 = row9_pivot[5:4];
        row9_root_zero_pairs_equal_n2 = row9_root_zero_pairs_bits_n2 == 2'd0;
        if (row9_root_zero_pairs_equal_n2) begin
            row9_root_zero_pairs_mux_n2 = row9_root_zero_pairs_mux;
        end
        else begin
            row9_root_zero_pairs_mux_n2 = 4'd8;
        end
        row9_root_zero_pairs_bits_n3 = row9_pivot[7:6];
        row9_root_zero_pairs_equal_n3 = row9_root_zero_pairs_bits_n3 == 2'd0;
        if (row9_root_zero_pairs_equal_n3) begin
            row9_root_zero_pairs_mux_n3 = row9_root_zero_pairs_mux_n2;
        end
        else begin
            row9_root_zero_pairs_mux_n3 = 4'd7;
        end
        row9_root_zero_pairs_bits_n4 = row9_pivot[9:8];
        row9_root_zero_pairs_equal_n4 = row9_root_zero_pairs_bits_n4 == 2'd0;
        if (row9_root_zero_pairs_equal_n4) begin
            row9_root_zero_pairs_mux_n4 = row9_root_zero_pairs_mux_n3;
        end
        else begin
            row9_root_zero_pairs_mux_n4 = 4'd6;
        end
        row9_root_zero_pairs_bits_n5 = row9_pivot[11:10];
        row9_root_zero_pairs_equal_n5 = row9_root_zero_pairs_bits_n5 == 2'd0;
        if (row9_root_zero_pairs_equal_n5) begin
            row9_root_zero_pairs_mux_n5 = row9_root_zero_pairs_mux_n4;
        end
        else begin
            row9_root_zero_pairs_mux_n5 = 4'd5;
        end
        row9_root_zero_pairs_bits_n6 = row9_pivot[13:12];
        row9_root_zero_pairs_equal_n6 = row9_root_zero_pairs_bits_n6 == 2'd0;
        if (row9_root_zero_pairs_equal_n6) begin
            row9_root_zero_pairs_mux_n6 = row9_root_zero_pairs_mux_n5;
        end
        else begin
            row9_root_zero_pairs_mux_n6 = 4'd4;
        end
        row9_root_zero_pairs_bits_n7 = row9_pivot[15:14];
        row9_root_zero_pairs_equal_n7 = row9_root_zero_pairs_bits_n7 == 2'd0;
        if (row9_root_zero_pairs_equal_n7) begin
            row9_root_zero_pairs_mux_n7 = row9_root_zero_pairs_mux_n6;
        end
        else begin
            row9_root_zero_pairs_mux_n7 = 4'd3;
        end
        row9_root_zero_pairs_bits_n8 = row9_pivot[17:16];
        row9_root_zero_pairs_equal_n8 = row9_root_zero_pairs_bits_n8 == 2'd0;
        if (row9_root_zero_pairs_equal_n8) begin
            row9_root_zero_pairs_mux_n8 = row9_root_zero_pairs_mux_n7;
        end
        else begin
            row9_root_zero_pairs_mux_n8 = 4'd2;
        end
        row9_root_zero_pairs_bits_n9 = row9_pivot[19:18];
        row9_root_zero_pairs_equal_n9 = row9_root_zero_pairs_bits_n9 == 2'd0;
        if (row9_root_zero_pairs_equal_n9) begin
            row9_root_zero_pairs_mux_n9 = row9_root_zero_pairs_mux_n8;
        end
        else begin
            row9_root_zero_pairs_mux_n9 = 4'd1;
        end
        row9_root_zero_pairs_bits_n10 = row9_pivot[21:20];
        row9_root_zero_pairs_equal_n10 = row9_root_zero_pairs_bits_n10 == 2'd0;
        if (row9_root_zero_pairs_equal_n10) begin
            row9_root_zero_pairs_mux_n10 = row9_root_zero_pairs_mux_n9;
        end
        else begin
            row9_root_zero_pairs_mux_n10 = 4'd0;
        end
        row9_root_argument_bits = row9_pivot[19:0];
        row9_root_argument_joined = {row9_root_argument_bits, 2'd0};
        row9_root_argument_bits_n2 = row9_root_zero_pairs[0];
        if (row9_root_argument_bits_n2) begin
            row9_root_argument_mux = row9_root_argument_reg;
        end
        else begin
            row9_root_argument_mux = row9_pivot_at63;
        end
        row9_root_argument_bits_n3 = row9_root_argument_mux[17:0];
        row9_root_argument_joined_n2 = {row9_root_argument_bits_n3, 4'd0};
        row9_root_argument_bits_n4 = row9_root_zero_pairs[1];
        if (row9_root_argument_bits_n4) begin
            row9_root_argument_mux_n2 = row9_root_argument_joined_n2;
        end
        else begin
            row9_root_argument_mux_n2 = row9_root_argument_mux;
        end
        row9_root_argument_bits_n5 = row9_root_argument_mux_n2[13:0];
        row9_root_argument_joined_n3 = {row9_root_argument_bits_n5, 8'd0};
        row9_root_argument_bits_n6 = row9_root_zero_pairs[2];
        if (row9_root_argument_bits_n6) begin
            row9_root_argument_mux_n3 = row9_root_argument_joined_n3;
        end
        else begin
            row9_root_argument_mux_n3 = row9_root_argument_mux_n2;
        end
        row9_root_argument_bits_n7 = row9_root_argument_mux_n3[5:0];
        row9_root_argument_joined_n4 = {row9_root_argument_bits_n7, 16'd0};
        row9_root_argument_bits_n8 = row9_root_zero_pairs[3];
        if (row9_root_argument_bits_n8) begin
            row9_root_argument_mux_n4 = row9_root_argument_joined_n4;
        end
        else begin
            row9_root_argument_mux_n4 = row9_root_argument_mux_n3;
        end
        row9_root_argument_bits_n9 = row9_root_argument_mux_n4[21:5];
        row9_root_bend_bits = row9_root_argument[16:11];
        row9_root_along = row9_root_argument[10:0];
        case (row9_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row9_root_start_mux = 17'd131071;
                end
            6'd17:
                begin
                    row9_root_start_mux = 17'd127159;
                end
            6'd18:
                begin
                    row9_root_start_mux = 17'd123576;
                end
            6'd19:
                begin
                    row9_root_start_mux = 17'd120280;
                end
            6'd20:
                begin
                    row9_root_start_mux = 17'd117234;
                end
            6'd21:
                begin
                    row9_root_start_mux = 17'd114409;
                end
            6'd22:
                begin
                    row9_root_start_mux = 17'd111779;
                end
            6'd23:
                begin
                    row9_root_start_mux = 17'd109322;
                end
            6'd24:
                begin
                    row9_root_start_mux = 17'd107020;
                end
            6'd25:
                begin
                    row9_root_start_mux = 17'd104858;
                end
            6'd26:
                begin
                    row9_root_start_mux = 17'd102821;
                end
            6'd27:
                begin
                    row9_root_start_mux = 17'd100899;
                end
            6'd28:
                begin
                    row9_root_start_mux = 17'd99081;
                end
            6'd29:
                begin
                    row9_root_start_mux = 17'd97358;
                end
            6'd30:
                begin
                    row9_root_start_mux = 17'd95721;
                end
            6'd31:
                begin
                    row9_root_start_mux = 17'd94165;
                end
            6'd32:
                begin
                    row9_root_start_mux = 17'd92682;
                end
            6'd33:
                begin
                    row9_root_start_mux = 17'd91267;
                end
            6'd34:
                begin
                    row9_root_start_mux = 17'd89915;
                end
            6'd35:
                begin
                    row9_root_start_mux = 17'd88621;
                end
            6'd36:
                begin
                    row9_root_start_mux = 17'd87381;
                end
            6'd37:
                begin
                    row9_root_start_mux = 17'd86192;
                end
            6'd38:
                begin
                    row9_root_start_mux = 17'd85051;
                end
            6'd39:
                begin
                    row9_root_start_mux = 17'd83953;
                end
            6'd40:
                begin
                    row9_root_start_mux = 17'd82897;
                end
            6'd41:
                begin
                    row9_root_start_mux = 17'd81880;
                end
            6'd42:
                begin
                    row9_root_start_mux = 17'd80899;
                end
            6'd43:
                begin
                    row9_root_start_mux = 17'd79953;
                end
            6'd44:
                begin
                    row9_root_start_mux = 17'd79039;
                end
            6'd45:
                begin
                    row9_root_start_mux = 17'd78156;
                end
            6'd46:
                begin
                    row9_root_start_mux = 17'd77302;
                end
            6'd47:
                begin
                    row9_root_start_mux = 17'd76475;
                end
            6'd48:
                begin
                    row9_root_start_mux = 17'd75674;
                end
            6'd49:
                begin
                    row9_root_start_mux = 17'd74898;
                end
            6'd50:
                begin
                    row9_root_start_mux = 17'd74146;
                end
            6'd51:
                begin
                    row9_root_start_mux = 17'd73415;
                end
            6'd52:
                begin
                    row9_root_start_mux = 17'd72706;
                end
            6'd53:
                begin
                    row9_root_start_mux = 17'd72016;
                end
            6'd54:
                begin
                    row9_root_start_mux = 17'd71347;
                end
            6'd55:
                begin
                    row9_root_start_mux = 17'd70695;
                end
            6'd56:
                begin
                    row9_root_start_mux = 17'd70061;
                end
            6'd57:
                begin
                    row9_root_start_mux = 17'd69444;
                end
            6'd58:
                begin
                    row9_root_start_mux = 17'd68842;
                end
            6'd59:
                begin
                    row9_root_start_mux = 17'd68256;
                end
            6'd60:
                begin
                    row9_root_start_mux = 17'd67685;
                end
            6'd61:
                begin
                    row9_root_start_mux = 17'd67128;
                end
            6'd62:
                begin
                    row9_root_start_mux = 17'd66585;
                end
            default:
                begin
                    row9_root_start_mux = 17'd66054;
                end
        endcase
        case (row9_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row9_root_fall_mux = 12'd4090;
                end
            6'd17:
                begin
                    row9_root_fall_mux = 12'd3737;
                end
            6'd18:
                begin
                    row9_root_fall_mux = 12'd3430;
                end
            6'd19:
                begin
                    row9_root_fall_mux = 12'd3163;
                end
            6'd20:
                begin
                    row9_root_fall_mux = 12'd2928;
                end
            6'd21:
                begin
                    row9_root_fall_mux = 12'd2722;
                end
            6'd22:
                begin
                    row9_root_fall_mux = 12'd2539;
                end
            6'd23:
                begin
                    row9_root_fall_mux = 12'd2375;
                end
            6'd24:
                begin
                    row9_root_fall_mux = 12'd2228;
                end
            6'd25:
                begin
                    row9_root_fall_mux = 12'd2097;
                end
            6'd26:
                begin
                    row9_root_fall_mux = 12'd1976;
                end
            6'd27:
                begin
                    row9_root_fall_mux = 12'd1868;
                end
            6'd28:
                begin
                    row9_root_fall_mux = 12'd1768;
                end
            6'd29:
                begin
                    row9_root_fall_mux = 12'd1679;
                end
            6'd30:
                begin
                    row9_root_fall_mux = 12'd1594;
                end
            6'd31:
                begin
                    row9_root_fall_mux = 12'd1518;
                end
            6'd32:
                begin
                    row9_root_fall_mux = 12'd1448;
                end
            6'd33:
                begin
                    row9_root_fall_mux = 12'd1382;
                end
            6'd34:
                begin
                    row9_root_fall_mux = 12'd1322;
                end
            6'd35:
                begin
                    row9_root_fall_mux = 12'd1266;
                end
            6'd36:
                begin
                    row9_root_fall_mux = 12'd1213;
                end
            6'd37:
                begin
                    row9_root_fall_mux = 12'd1164;
                end
            6'd38:
                begin
                    row9_root_fall_mux = 12'd1119;
                end
            6'd39:
                begin
                    row9_root_fall_mux = 12'd1076;
                end
            6'd40:
                begin
                    row9_root_fall_mux = 12'd1036;
                end
            6'd41:
                begin
                    row9_root_fall_mux = 12'd999;
                end
            6'd42:
                begin
                    row9_root_fall_mux = 12'd963;
                end
            6'd43:
                begin
                    row9_root_fall_mux = 12'd930;
                end
            6'd44:
                begin
                    row9_root_fall_mux = 12'd898;
                end
            6'd45:
                begin
                    row9_root_fall_mux = 12'd868;
                end
            6'd46:
                begin
                    row9_root_fall_mux = 12'd840;
                end
            6'd47:
                begin
                    row9_root_fall_mux = 12'd814;
                end
            6'd48:
                begin
                    row9_root_fall_mux = 12'd788;
                end
            6'd49:
                begin
                    row9_root_fall_mux = 12'd763;
                end
            6'd50:
                begin
                    row9_root_fall_mux = 12'd742;
                end
            6'd51:
                begin
                    row9_root_fall_mux = 12'd719;
                end
            6'd52:
                begin
                    row9_root_fall_mux = 12'd700;
                end
            6'd53:
                begin
                    row9_root_fall_mux = 12'd678;
                end
            6'd54:
                begin
                    row9_root_fall_mux = 12'd661;
                end
            6'd55:
                begin
                    row9_root_fall_mux = 12'd643;
                end
            6'd56:
                begin
                    row9_root_fall_mux = 12'd625;
                end
            6'd57:
                begin
                    row9_root_fall_mux = 12'd610;
                end
            6'd58:
                begin
                    row9_root_fall_mux = 12'd594;
                end
            6'd59:
                begin
                    row9_root_fall_mux = 12'd578;
                end
            6'd60:
                begin
                    row9_root_fall_mux = 12'd564;
                end
            6'd61:
                begin
                    row9_root_fall_mux = 12'd550;
                end
            6'd62:
                begin
                    row9_root_fall_mux = 12'd537;
                end
            default:
                begin
                    row9_root_fall_mux = 12'd524;
                end
        endcase
        case (row9_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row9_root_bend_mux = 8'd178;
                end
            6'd17:
                begin
                    row9_root_bend_mux = 8'd154;
                end
            6'd18:
                begin
                    row9_root_bend_mux = 8'd134;
                end
            6'd19:
                begin
                    row9_root_bend_mux = 8'd117;
                end
            6'd20:
                begin
                    row9_root_bend_mux = 8'd103;
                end
            6'd21:
                begin
                    row9_root_bend_mux = 8'd92;
                end
            6'd22:
                begin
                    row9_root_bend_mux = 8'd82;
                end
            6'd23:
                begin
                    row9_root_bend_mux = 8'd73;
                end
            6'd24:
                begin
                    row9_root_bend_mux = 8'd66;
                end
            6'd25:
                begin
                    row9_root_bend_mux = 8'd60;
                end
            6'd26:
                begin
                    row9_root_bend_mux = 8'd54;
                end
            6'd27:
                begin
                    row9_root_bend_mux = 8'd50;
                end
            6'd28:
                begin
                    row9_root_bend_mux = 8'd45;
                end
            6'd29:
                begin
                    row9_root_bend_mux = 8'd42;
                end
            6'd30:
                begin
                    row9_root_bend_mux = 8'd38;
                end
            6'd31:
                begin
                    row9_root_bend_mux = 8'd35;
                end
            6'd32:
                begin
                    row9_root_bend_mux = 8'd33;
                end
            6'd33:
                begin
                    row9_root_bend_mux = 8'd30;
                end
            6'd34:
                begin
                    row9_root_bend_mux = 8'd28;
                end
            6'd35:
                begin
                    row9_root_bend_mux = 8'd26;
                end
            6'd36:
                begin
                    row9_root_bend_mux = 8'd24;
                end
            6'd37:
                begin
                    row9_root_bend_mux = 8'd23;
                end
            6'd38:
                begin
                    row9_root_bend_mux = 8'd21;
                end
            6'd39:
                begin
                    row9_root_bend_mux = 8'd20;
                end
            6'd40:
                begin
                    row9_root_bend_mux = 8'd19;
                end
            6'd41:
                begin
                    row9_root_bend_mux = 8'd18;
                end
            6'd42:
                begin
                    row9_root_bend_mux = 8'd17;
                end
            6'd43:
                begin
                    row9_root_bend_mux = 8'd16;
                end
            6'd44:
                begin
                    row9_root_bend_mux = 8'd15;
                end
            6'd45:
                begin
                    row9_root_bend_mux = 8'd14;
                end
            6'd46, 6'd47:
                begin
                    row9_root_bend_mux = 8'd13;
                end
            6'd48:
                begin
                    row9_root_bend_mux = 8'd12;
                end
            6'd49, 6'd50:
                begin
                    row9_root_bend_mux = 8'd11;
                end
            6'd51, 6'd52:
                begin
                    row9_root_bend_mux = 8'd10;
                end
            6'd53, 6'd54, 6'd55:
                begin
                    row9_root_bend_mux = 8'd9;
                end
            6'd56, 6'd57, 6'd58:
                begin
                    row9_root_bend_mux = 8'd8;
                end
            6'd59, 6'd60, 6'd61:
                begin
                    row9_root_bend_mux = 8'd7;
                end
            default:
                begin
                    row9_root_bend_mux = 8'd6;
                end
        endcase
        row9_root_bent_rows_bits = row9_root_along[10:4];
        row9_root_bent_rows_bits_n2 = row9_root_bent_rows_bits[0];
        if (row9_root_bent_rows_reg) begin
            row9_root_bent_rows_mux = row9_root_bend;
        end
        else begin
            row9_root_bent_rows_mux = 8'd0;
        end
        row9_root_bent_rows_bits_n3 = row9_root_bent_rows_bits[1];
        if (row9_root_bent_rows_reg_n2) begin
            row9_root_bent_rows_mux_n2 = row9_root_bend;
        end
        else begin
            row9_root_bent_rows_mux_n2 = 8'd0;
        end
        row9_root_bent_rows_bits_n4 = row9_root_bent_rows_bits[2];
        if (row9_root_bent_rows_reg_n3) begin
            row9_root_bent_rows_mux_n3 = row9_root_bend;
        end
        else begin
            row9_root_bent_rows_mux_n3 = 8'd0;
        end
        row9_root_bent_rows_bits_n5 = row9_root_bent_rows_bits[3];
        if (row9_root_bent_rows_reg_n4) begin
            row9_root_bent_rows_mux_n4 = row9_root_bend;
        end
        else begin
            row9_root_bent_rows_mux_n4 = 8'd0;
        end
        row9_root_bent_rows_bits_n6 = row9_root_bent_rows_bits[4];
        if (row9_root_bent_rows_reg_n5) begin
            row9_root_bent_rows_mux_n5 = row9_root_bend;
        end
        else begin
            row9_root_bent_rows_mux_n5 = 8'd0;
        end
        row9_root_bent_rows_bits_n7 = row9_root_bent_rows_bits[5];
        if (row9_root_bent_rows_reg_n6) begin
            row9_root_bent_rows_mux_n6 = row9_root_bend;
        end
        else begin
            row9_root_bent_rows_mux_n6 = 8'd0;
        end
        row9_root_bent_rows_bits_n8 = row9_root_bent_rows_bits[6];
        if (row9_root_bent_rows_reg_n7) begin
            row9_root_bent_rows_mux_n7 = row9_root_bend;
        end
        else begin
            row9_root_bent_rows_mux_n7 = 8'd0;
        end
        row9_root_bent_rows_joined = {row9_root_bent_rows_mux_n2, 1'd0};
        row9_root_bent_rows_sum = {2'd0, row9_root_bent_rows_mux} + {1'd0, row9_root_bent_rows_joined};
        row9_root_bent_rows_joined_n2 = {row9_root_bent_rows_mux_n4, 1'd0};
        row9_root_bent_rows_sum_n2 = {2'd0, row9_root_bent_rows_mux_n3} + {1'd0, row9_root_bent_rows_joined_n2};
        row9_root_bent_rows_joined_n3 = {row9_root_bent_rows_mux_n6, 1'd0};
        row9_root_bent_rows_sum_n3 = {2'd0, row9_root_bent_rows_mux_n5} + {1'd0, row9_root_bent_rows_joined_n3};
        row9_root_bent_part_joined = {row9_root_bent_rows_n2, 2'd0};
        row9_root_bent_part_sum = {2'd0, row9_root_bent_rows} + row9_root_bent_part_joined;
        row9_root_bent_part_joined_n2 = {row9_root_bent_rows_n4, 2'd0};
        row9_root_bent_part_sum_n2 = {1'd0, row9_root_bent_rows_n3} + {1'd0, row9_root_bent_part_joined_n2};
        row9_root_bent_joined = {row9_root_bent_part_n2, 4'd0};
        row9_root_bent_sum = {3'd0, row9_root_bent_part} + row9_root_bent_joined;
        row9_root_slope_bits = row9_root_bent[14:7];
        row9_root_slope_diff = row9_root_fall_at66 - {4'd0, row9_root_slope_bits};
        row9_root_descent_product = row9_root_slope * row9_root_along_at65;
        row9_root_mantissa_bits = row9_root_descent[22:11];
        row9_root_mantissa_diff = row9_root_start_at66 - {5'd0, row9_root_mantissa_bits};
        row9_singular_n2 = row9_singular | row9_too_small;
        row9_singular_n3 = row9_singular_n2 | row9_too_small;
        row9_singular_n4 = row9_singular_n3 | row9_too_small;
        row9_factor_shift_turn_or = valid_at66 | valid_at67;
        row9_factor_shift_turn_or_n2 = valid_at64 | valid_at65;
        row9_factor_shift_turn_joined = {row9_factor_shift_turn_or, row9_factor_shift_turn_or_n2};
        row9_factor_shift_turn_or_n3 = valid_at63 | valid_at65;
        row9_factor_shift_turn_or_n4 = row9_factor_shift_turn_or_n3 | valid_at67;
        row9_factor_shift_turn_joined_n2 = {row9_factor_shift_turn_joined, row9_factor_shift_turn_or_n4};
        row9_factor_shift_operand0_joined = {row5_left_value_at63, 1'd0};
        row9_factor_shift_operand0_joined_n2 = {row5_left_value_at64, 1'd0};
        row9_factor_shift_operand0_joined_n3 = {row5_left_value_at65, 1'd0};
        row9_factor_shift_operand0_joined_n4 = {row5_left_value_at66, 1'd0};
        row9_factor_shift_operand0_joined_n5 = {row5_left_value_at67, 1'd0};
        case (row9_factor_shift_turn)
            3'd0:
                begin
                    row9_factor_shift_operand0_mux = {1'd0, row9_pivot_at63};
                end
            3'd1:
                begin
                    row9_factor_shift_operand0_mux = row9_factor_shift_operand0_joined;
                end
            3'd2:
                begin
                    row9_factor_shift_operand0_mux = row9_factor_shift_operand0_joined_n2;
                end
            3'd3:
                begin
                    row9_factor_shift_operand0_mux = row9_factor_shift_operand0_joined_n3;
                end
            3'd4:
                begin
                    row9_factor_shift_operand0_mux = row9_factor_shift_operand0_joined_n4;
                end
            default:
                begin
                    row9_factor_shift_operand0_mux = row9_factor_shift_operand0_joined_n5;
                end
        endcase
        row9_factor_shift_exact_joined = {row9_factor_shift_operand0, 1'd0};
        row9_factor_shift_exact_bits = row9_root_zero_pairs_at64[0];
        if (row9_factor_shift_exact_bits) begin
            row9_factor_shift_exact_mux = row9_factor_shift_exact_joined;
        end
        else begin
            row9_factor_shift_exact_mux = {row9_factor_shift_operand0[22], row9_factor_shift_operand0};
        end
        row9_factor_shift_exact_joined_n2 = {row9_factor_shift_exact_mux, 2'd0};
        row9_factor_shift_exact_bits_n2 = row9_root_zero_pairs_at64[1];
        if (row9_factor_shift_exact_bits_n2) begin
            row9_factor_shift_exact_mux_n2 = row9_factor_shift_exact_joined_n2;
        end
        else begin
            row9_factor_shift_exact_mux_n2 = {{2{row9_factor_shift_exact_mux[23]}}, row9_factor_shift_exact_mux};
        end
        row9_factor_shift_exact_joined_n3 = {row9_factor_shift_exact_mux_n2, 4'd0};
        row9_factor_shift_exact_bits_n3 = row9_root_zero_pairs_at64[2];
        if (row9_factor_shift_exact_bits_n3) begin
            row9_factor_shift_exact_mux_n3 = row9_factor_shift_exact_joined_n3;
        end
        else begin
            row9_factor_shift_exact_mux_n3 = {{4{row9_factor_shift_exact_mux_n2[25]}}, row9_factor_shift_exact_mux_n2};
        end
        row9_factor_shift_exact_bits_n4 = row9_factor_shift_exact_mux_n3[26:0];
        row9_factor_shift_exact_joined_n4 = {row9_factor_shift_exact_bits_n4, 8'd0};
        row9_factor_shift_exact_bits_n5 = row9_root_zero_pairs_at64[3];
        if (row9_factor_shift_exact_bits_n5) begin
            row9_factor_shift_exact_mux_n4 = row9_factor_shift_exact_joined_n4;
        end
        else begin
            row9_factor_shift_exact_mux_n4 = {{5{row9_factor_shift_exact_mux_n3[29]}}, row9_factor_shift_exact_mux_n3};
        end
        row9_factor_shift_value_bits = row9_factor_shift_exact[34:3];
        row9_factor_shift_value_sum = row9_factor_shift_value_bits + 32'd1;
        row9_factor_shift_value_bits_n2 = row9_factor_shift_value_sum[31:1];
        row9_factor_shift_value_bits_n3 = row9_factor_shift_value_bits_n2[30:18];
        row9_factor_shift_value_equal = $signed(row9_factor_shift_value_bits_n3) == $signed(13'd0);
        row9_factor_shift_value_equal_n2 = $signed(row9_factor_shift_value_bits_n3) == $signed(13'd8191);
        row9_factor_shift_value_or = row9_factor_shift_value_equal | row9_factor_shift_value_equal_n2;
        row9_factor_shift_value_bits_n4 = row9_factor_shift_value_bits_n2[18:0];
        row9_factor_shift_value_bits_n5 = row9_factor_shift_value_bits_n2[30];
        if (row9_factor_shift_value_bits_n5) begin
            row9_factor_shift_value_mux = 19'd262144;
        end
        else begin
            row9_factor_shift_value_mux = 19'd262143;
        end
        if (row9_factor_shift_value_or) begin
            row9_factor_shift_value_mux_n2 = row9_factor_shift_value_bits_n4;
        end
        else begin
            row9_factor_shift_value_mux_n2 = row9_factor_shift_value_mux;
        end
        row9_factor_shift_value_saturated_not = ~row9_factor_shift_value_or;
        row9_factor_exact_term_bits = row9_factor_shift_value_at72[18:1];
        row9_factor_exact_term_low_rows_bits = row9_factor_shift_value_at72[0];
        if (row9_factor_exact_term_low_rows_bits) begin
            row9_factor_exact_term_low_rows_mux = row9_root_mantissa_at72;
        end
        else begin
            row9_factor_exact_term_low_rows_mux = 17'd0;
        end
        row9_factor_exact_term_product = $signed(row9_factor_exact_term_bits) * $signed({1'd0, row9_root_mantissa_at72});
        row9_factor_exact_joined = {row9_factor_exact_term, 1'd0};
        row9_factor_exact_sum = row9_factor_exact_joined + {19'd0, row9_factor_exact_term_low_rows};
        row9_factor_value_bits = row9_factor_exact[35:16];
        row9_factor_value_sum = row9_factor_value_bits + 20'd1;
        row9_factor_value_bits_n2 = row9_factor_value_sum[19:1];
        row9_factor_value_bits_n3 = row9_factor_value_bits_n2[18:17];
        row9_factor_value_equal = $signed(row9_factor_value_bits_n3) == $signed(2'd0);
        row9_factor_value_equal_n2 = $signed(row9_factor_value_bits_n3) == $signed(2'd3);
        row9_factor_value_or = row9_factor_value_equal | row9_factor_value_equal_n2;
        row9_factor_value_bits_n4 = row9_factor_value_bits_n2[17:0];
        row9_factor_value_bits_n5 = row9_factor_value_bits_n2[18];
        if (row9_factor_value_bits_n5) begin
            row9_factor_value_mux = 18'd131072;
        end
        else begin
            row9_factor_value_mux = 18'd131071;
        end
        if (row9_factor_value_or) begin
            row9_factor_value_mux_n2 = row9_factor_value_bits_n4;
        end
        else begin
            row9_factor_value_mux_n2 = row9_factor_value_mux;
        end
        row9_factor_value_saturated_not = ~row9_factor_value_or;
        row9_r_saturated_bits = row9_factor_value[17:6];
        row9_r_saturated_sum = {row9_r_saturated_bits[11], row9_r_saturated_bits} + 13'd1;
        row9_r_saturated_bits_n2 = row9_r_saturated_sum[12:1];
        row9_r_saturated_bits_n3 = row9_r_saturated_bits_n2[11:10];
        row9_r_saturated_equal = $signed(row9_r_saturated_bits_n3) == $signed(2'd0);
        row9_r_saturated_equal_n2 = $signed(row9_r_saturated_bits_n3) == $signed(2'd3);
        row9_r_saturated_or = row9_r_saturated_equal | row9_r_saturated_equal_n2;
        row9_r_bits = row9_r_saturated_bits_n2[10:0];
        row9_r_bits_n2 = row9_r_saturated_bits_n2[11];
        if (row9_r_bits_n2) begin
            row9_r_mux = 11'd1024;
        end
        else begin
            row9_r_mux = 11'd1023;
        end
        if (row9_r_saturated_or) begin
            row9_r_mux_n2 = row9_r_bits;
        end
        else begin
            row9_r_mux_n2 = row9_r_mux;
        end
        row9_r_saturated_not = ~row9_r_saturated_or;
        row9_z_saturated_bits = row9_factor_value[17:3];
        row9_z_saturated_sum = {row9_z_saturated_bits[14], row9_z_saturated_bits} + 16'd1;
        row9_z_saturated_bits_n2 = row9_z_saturated_sum[15:1];
        row9_z_saturated_bits_n3 = row9_z_saturated_bits_n2[14:13];
        row9_z_saturated_equal = $signed(row9_z_saturated_bits_n3) == $signed(2'd0);
        row9_z_saturated_equal_n2 = $signed(row9_z_saturated_bits_n3) == $signed(2'd3);
        row9_z_saturated_or = row9_z_saturated_equal | row9_z_saturated_equal_n2;
        row9_z_bits = row9_z_saturated_bits_n2[13:0];
        row9_z_bits_n2 = row9_z_saturated_bits_n2[14];
        if (row9_z_bits_n2) begin
            row9_z_mux = 14'd8192;
        end
        else begin
            row9_z_mux = 14'd8191;
        end
        if (row9_z_saturated_or) begin
            row9_z_mux_n2 = row9_z_bits;
        end
        else begin
            row9_z_mux_n2 = row9_z_mux;
        end
        row9_z_saturated_not = ~row9_z_saturated_or;
        row9_left_term_bits = row9_factor_value[17:1];
        row9_left_term_bits_n2 = row9_factor_value[0];
        row9_left_term_equal = $signed(row9_factor_value) == $signed(18'd131072);
        row9_left_term_or = row9_left_term_bits_n2 | row9_left_term_equal;
        row9_left_term_joined = {row9_left_term_bits, row9_left_term_or};
        row9_left_term_bits_n3 = row9_left_term_joined;
        row9_left_signed_neg = -row9_left_signed_reg;
        row9_left_term_product = $signed(row9_left_signed) * $signed(row9_left_term_reg_n2);
        row9_left_exact_joined = {row5_left_value_at79, 13'd0};
        row9_left_exact_sum = {row9_left_exact_joined[34], row9_left_exact_joined} + {row9_left_term[34], row9_left_term};
        row9_left_value_bits = row9_left_exact[35:12];
        row9_left_value_sum = row9_left_value_bits + 24'd1;
        row9_left_value_bits_n2 = row9_left_value_sum[23:1];
        row9_left_value_bits_n3 = row9_left_value_bits_n2[22:21];
        row9_left_value_equal = $signed(row9_left_value_bits_n3) == $signed(2'd0);
        row9_left_value_equal_n2 = $signed(row9_left_value_bits_n3) == $signed(2'd3);
        row9_left_value_or = row9_left_value_equal | row9_left_value_equal_n2;
        row9_left_value_bits_n4 = row9_left_value_bits_n2[21:0];
        row9_left_value_bits_n5 = row9_left_value_bits_n2[22];
        if (row9_left_value_bits_n5) begin
            row9_left_value_mux = 22'd2097152;
        end
        else begin
            row9_left_value_mux = 22'd2097151;
        end
        if (row9_left_value_or) begin
            row9_left_value_mux_n2 = row9_left_value_bits_n4;
        end
        else begin
            row9_left_value_mux_n2 = row9_left_value_mux;
        end
        row9_left_value_saturated_not = ~row9_left_value_or;
        row13_least_regular_joined = {row13_least_regular_reg_n4, 1'd0};
        row13_least_regular_sum = {row13_least_regular_joined[7], row13_least_regular_joined} + 9'd8;
        row13_too_small_joined = {row9_left_value_at82, 1'd0};
        row13_too_small_less = $signed(row13_too_small_joined) < $signed({{14{row13_least_regular[8]}}, row13_least_regular});
        row13_singular = row9_singular_at64 | row13_too_small;
        row13_pivot_joined = {row9_left_value, 1'd0};
        row13_pivot_less = $signed(row13_pivot_joined) < $signed(23'd1);
        row13_pivot_bits = row13_pivot_joined[22];
        row13_pivot_equal = $signed(row13_pivot_bits) == $signed(1'd0);
        row13_pivot_bits_n2 = row13_pivot_joined[21:0];
        row13_pivot_bits_n3 = row13_pivot_joined[22];
        if (row13_pivot_bits_n3) begin
            row13_pivot_mux = 22'd0;
        end
        else begin
            row13_pivot_mux = 22'd4194303;
        end
        if (row13_pivot_equal) begin
            row13_pivot_mux_n2 = row13_pivot_bits_n2;
        end
        else begin
            row13_pivot_mux_n2 = row13_pivot_mux;
        end
        if (row13_pivot_less) begin
            row13_pivot_mux_n3 = 22'd1;
        end
        else begin
            row13_pivot_mux_n3 = row13_pivot_mux_n2;
        end
        row13_root_zero_pairs_bits = row13_pivot[3:2];
        row13_root_zero_pairs_equal = row13_root_zero_pairs_bits == 2'd0;
        if (row13_root_zero_pairs_equal) begin
            row13_root_zero_pairs_mux = 4'd10;
        end
        else begin
            row13_root_zero_pairs_mux = 4'd9;
        end
        row13_root_zero_pairs_bits_n2 = row13_pivot[5:4];
        row13_root_zero_pairs_equal_n2 = row13_root_zero_pairs_bits_n2 == 2'd0;
        if (row13_root_zero_pairs_equal_n2) begin
            row13_root_zero_pairs_mux_n2 = row13_root_zero_pairs_mux;
        end
        else begin
            row13_root_zero_pairs_mux_n2 = 4'd8;
        end
        row13_root_zero_pairs_bits_n3 = row13_pivot[7:6];
        row13_root_zero_pairs_equal_n3 = row13_root_zero_pairs_bits_n3 == 2'd0;
        if (row13_root_zero_pairs_equal_n3) begin
            row13_root_zero_pairs_mux_n3 = row13_root_zero_pairs_mux_n2;
        end
        else begin
            row13_root_zero_pairs_mux_n3 = 4'd7;
        end
        row13_root_zero_pairs_bits_n4 = row13_pivot[9:8];
        row13_root_zero_pairs_equal_n4 = row13_root_zero_pairs_bits_n4 == 2'd0;
        if (row13_root_zero_pairs_equal_n4) begin
            row13_root_zero_pairs_mux_n4 = row13_root_zero_pairs_mux_n3;
        end
        else begin
            row13_root_zero_pairs_mux_n4 = 4'd6;
        end
        row13_root_zero_pairs_bits_n5 = row13_pivot[11:10];
        row13_root_zero_pairs_equal_n5 = row13_root_zero_pairs_bits_n5 == 2'd0;
        if (row13_root_zero_pairs_equal_n5) begin
            row13_root_zero_pairs_mux_n5 = row13_root_zero_pairs_mux_n4;
        end
        else begin
            row13_root_zero_pairs_mux_n5 = 4'd5;
        end
        row13_root_zero_pairs_bits_n6 = row13_pivot[13:12];
        row13_root_zero_pairs_equal_n6 = row13_root_zero_pairs_bits_n6 == 2'd0;
        if (row13_root_zero_pairs_equal_n6) begin
            row13_root_zero_pairs_mux_n6 = row13_root_zero_pairs_mux_n5;
        end
        else begin
            row13_root_zero_pairs_mux_n6 = 4'd4;
        end
        row13_root_zero_pairs_bits_n7 = row13_pivot[15:14];
        row13_root_zero_pairs_equal_n7 = row13_root_zero_pairs_bits_n7 == 2'd0;
        if (row13_root_zero_pairs_equal_n7) begin
            row13_root_zero_pairs_mux_n7 = row13_root_zero_pairs_mux_n6;
        end
        else begin
            row13_root_zero_pairs_mux_n7 = 4'd3;
        end
        row13_root_zero_pairs_bits_n8 = row13_pivot[17:16];
        row13_root_zero_pairs_equal_n8 = row13_root_zero_pairs_bits_n8 == 2'd0;
        if (row13_root_zero_pairs_equal_n8) begin
            row13_root_zero_pairs_mux_n8 = row13_root_zero_pairs_mux_n7;
        end
        else begin
            row13_root_zero_pairs_mux_n8 = 4'd2;
        end
        row13_root_zero_pairs_bits_n9 = row13_pivot[19:18];
        row13_root_zero_pairs_equal_n9 = row13_root_zero_pairs_bits_n9 == 2'd0;
        if (row13_root_zero_pairs_equal_n9) begin
            row13_root_zero_pairs_mux_n9 = row13_root_zero_pairs_mux_n8;
        end
        else begin
            row13_root_zero_pairs_mux_n9 = 4'd1;
        end
        row13_root_zero_pairs_bits_n10 = row13_pivot[21:20];
        row13_root_zero_pairs_equal_n10 = row13_root_zero_pairs_bits_n10 == 2'd0;
        if (row13_root_zero_pairs_equal_n10) begin
            row13_root_zero_pairs_mux_n10 = row13_root_zero_pairs_mux_n9;
        end
        else begin
            row13_root_zero_pairs_mux_n10 = 4'd0;
        end
        row13_root_argument_bits = row13_pivot[19:0];
        row13_root_argument_joined = {row13_root_argument_bits, 2'd0};
        row13_root_argument_bits_n2 = row13_root_zero_pairs[0];
        if (row13_root_argument_bits_n2) begin
            row13_root_argument_mux = row13_root_argument_reg;
        end
        else begin
            row13_root_argument_mux = row13_pivot_at83;
        end
        row13_root_argument_bits_n3 = row13_root_argument_mux[17:0];
        row13_root_argument_joined_n2 = {row13_root_argument_bits_n3, 4'd0};
        row13_root_argument_bits_n4 = row13_root_zero_pairs[1];
        if (row13_root_argument_bits_n4) begin
            row13_root_argument_mux_n2 = row13_root_argument_joined_n2;
        end
        else begin
            row13_root_argument_mux_n2 = row13_root_argument_mux;
        end
        row13_root_argument_bits_n5 = row13_root_argument_mux_n2[13:0];
        row13_root_argument_joined_n3 = {row13_root_argument_bits_n5, 8'd0};
        row13_root_argument_bits_n6 = row13_root_zero_pairs[2];
        if (row13_root_argument_bits_n6) begin
            row13_root_argument_mux_n3 = row13_root_argument_joined_n3;
        end
        else begin
            row13_root_argument_mux_n3 = row13_root_argument_mux_n2;
        end
        row13_root_argument_bits_n7 = row13_root_argument_mux_n3[5:0];
        row13_root_argument_joined_n4 = {row13_root_argument_bits_n7, 16'd0};
        row13_root_argument_bits_n8 = row13_root_zero_pairs[3];
        if (row13_root_argument_bits_n8) begin
            row13_root_argument_mux_n4 = row13_root_argument_joined_n4;
        end
        else begin
            row13_root_argument_mux_n4 = row13_root_argument_mux_n3;
        end
        row13_root_argument_bits_n9 = row13_root_argument_mux_n4[21:5];
        row13_root_bend_bits = row13_root_argument[16:11];
        row13_root_along = row13_root_argument[10:0];
        case (row13_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row13_root_start_mux = 17'd131071;
                end
            6'd17:
                begin
                    row13_root_start_mux = 17'd127159;
                end
            6'd18:
                begin
                    row13_root_start_mux = 17'd123576;
                end
            6'd19:
                begin
                    row13_root_start_mux = 17'd120280;
                end
            6'd20:
                begin
                    row13_root_start_mux = 17'd117234;
                end
            6'd21:
                begin
                    row13_root_start_mux = 17'd114409;
                end
            6'd22:
                begin
                    row13_root_start_mux = 17'd111779;
                end
            6'd23:
                begin
                    row13_root_start_mux = 17'd109322;
                end
            6'd24:
                begin
                    row13_root_start_mux = 17'd107020;
                end
            6'd25:
                begin
                    row13_root_start_mux = 17'd104858;
                end
            6'd26:
                begin
                    row13_root_start_mux = 17'd102821;
                end
            6'd27:
                begin
                    row13_root_start_mux = 17'd100899;
                end
            6'd28:
                begin
                    row13_root_start_mux = 17'd99081;
                end
            6'd29:
                begin
                    row13_root_start_mux = 17'd97358;
                end
            6'd30:
                begin
                    row13_root_start_mux = 17'd95721;
                end
            6'd31:
                begin
                    row13_root_start_mux = 17'd94165;
                end
            6'd32:
                begin
                    row13_root_start_mux = 17'd92682;
                end
            6'd33:
                begin
                    row13_root_start_mux = 17'd91267;
                end
            6'd34:
                begin
                    row13_root_start_mux = 17'd89915;
                end
            6'd35:
                begin
                    row13_root_start_mux = 17'd88621;
                end
            6'd36:
                begin
                    row13_root_start_mux = 17'd87381;
                end
            6'd37:
                begin
                    row13_root_start_mux = 17'd86192;
                end
            6'd38:
                begin
                    row13_root_start_mux = 17'd85051;
                end
            6'd39:
                begin
                    row13_root_start_mux = 17'd83953;
                end
            6'd40:
                begin
                    row13_root_start_mux = 17'd82897;
                end
            6'd41:
                begin
                    row13_root_start_mux = 17'd81880;
                end
            6'd42:
                begin
                    row13_root_start_mux = 17'd80899;
                end
            6'd43:
                begin
                    row13_root_start_mux = 17'd79953;
                end
            6'd44:
                begin
                    row13_root_start_mux = 17'd79039;
                end
            6'd45:
                begin
                    row13_root_start_mux = 17'd78156;
                end
            6'd46:
                begin
                    row13_root_start_mux = 17'd77302;
                end
            6'd47:
                begin
                    row13_root_start_mux = 17'd76475;
                end
            6'd48:
                begin
                    row13_root_start_mux = 17'd75674;
                end
            6'd49:
                begin
                    row13_root_start_mux = 17'd74898;
                end
            6'd50:
                begin
                    row13_root_start_mux = 17'd74146;
                end
            6'd51:
                begin
                    row13_root_start_mux = 17'd73415;
                end
            6'd52:
                begin
                    row13_root_start_mux = 17'd72706;
                end
            6'd53:
                begin
                    row13_root_start_mux = 17'd72016;
                end
            6'd54:
                begin
                    row13_root_start_mux = 17'd71347;
                end
            6'd55:
                begin
                    row13_root_start_mux = 17'd70695;
                end
            6'd56:
                begin
                    row13_root_start_mux = 17'd70061;
                end
            6'd57:
                begin
                    row13_root_start_mux = 17'd69444;
                end
            6'd58:
                begin
                    row13_root_start_mux = 17'd68842;
                end
            6'd59:
                begin
                    row13_root_start_mux = 17'd68256;
                end
            6'd60:
                begin
                    row13_root_start_mux = 17'd67685;
                end
            6'd61:
                begin
                    row13_root_start_mux = 17'd67128;
                end
            6'd62:
                begin
                    row13_root_start_mux = 17'd66585;
                end
            default:
                begin
                    row13_root_start_mux = 17'd66054;
                end
        endcase
        case (row13_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row13_root_fall_mux = 12'd4090;
                end
            6'd17:
                begin
                    row13_root_fall_mux = 12'd3737;
                end
            6'd18:
                begin
                    row13_root_fall_mux = 12'd3430;
                end
            6'd19:
                begin
                    row13_root_fall_mux = 12'd3163;
                end
            6'd20:
                begin
                    row13_root_fall_mux = 12'd2928;
                end
            6'd21:
                begin
                    row13_root_fall_mux = 12'd2722;
                end
            6'd22:
                begin
                    row13_root_fall_mux = 12'd2539;
                end
            6'd23:
                begin
                    row13_root_fall_mux = 12'd2375;
                end
            6'd24:
                begin
                    row13_root_fall_mux = 12'd2228;
                end
            6'd25:
                begin
                    row13_root_fall_mux = 12'd2097;
                end
            6'd26:
                begin
                    row13_root_fall_mux = 12'd1976;
                end
            6'd27:
                begin
                    row13_root_fall_mux = 12'd1868;
                end
            6'd28:
                begin
                    row13_root_fall_mux = 12'd1768;
                end
            6'd29:
                begin
                    row13_root_fall_mux = 12'd1679;
                end
            6'd30:
                begin
                    row13_root_fall_mux = 12'd1594;
                end
            6'd31:
                begin
                    row13_root_fall_mux = 12'd1518;
                end
            6'd32:
                begin
                    row13_root_fall_mux = 12'd1448;
                end
            6'd33:
                begin
                    row13_root_fall_mux = 12'd1382;
                end
            6'd34:
                begin
                    row13_root_fall_mux = 12'd1322;
                end
            6'd35:
                begin
                    row13_root_fall_mux = 12'd1266;
                end
            6'd36:
                begin
                    row13_root_fall_mux = 12'd1213;
                end
            6'd37:
                begin
                    row13_root_fall_mux = 12'd1164;
                end
            6'd38:
                begin
                    row13_root_fall_mux = 12'd1119;
                end
            6'd39:
                begin
                    row13_root_fall_mux = 12'd1076;
                end
            6'd40:
                begin
                    row13_root_fall_mux = 12'd1036;
                end
            6'd41:
                begin
                    row13_root_fall_mux = 12'd999;
                end
            6'd42:
                begin
                    row13_root_fall_mux = 12'd963;
                end
            6'd43:
                begin
                    row13_root_fall_mux = 12'd930;
                end
            6'd44:
                begin
                    row13_root_fall_mux = 12'd898;
                end
            6'd45:
                begin
                    row13_root_fall_mux = 12'd868;
                end
            6'd46:
                begin
                    row13_root_fall_mux = 12'd840;
                end
            6'd47:
                begin
                    row13_root_fall_mux = 12'd814;
                end
            6'd48:
                begin
                    row13_root_fall_mux = 12'd788;
                end
            6'd49:
                begin
                    row13_root_fall_mux = 12'd763;
                end
            6'd50:
                begin
                    row13_root_fall_mux = 12'd742;
                end
            6'd51:
                begin
                    row13_root_fall_mux = 12'd719;
                end
            6'd52:
                begin
                    row13_root_fall_mux = 12'd700;
                end
            6'd53:
                begin
                    row13_root_fall_mux = 12'd678;
                end
            6'd54:
                begin
                    row13_root_fall_mux = 12'd661;
                end
            6'd55:
                begin
                    row13_root_fall_mux = 12'd643;
                end
            6'd56:
                begin
                    row13_root_fall_mux = 12'd625;
                end
            6'd57:
                begin
                    row13_root_fall_mux = 12'd610;
                end
            6'd58:
                begin
                    row13_root_fall_mux = 12'd594;
                end
            6'd59:
                begin
                    row13_root_fall_mux = 12'd578;
                end
            6'd60:
                begin
                    row13_root_fall_mux = 12'd564;
                end
            6'd61:
                begin
                    row13_root_fall_mux = 12'd550;
                end
            6'd62:
                begin
                    row13_root_fall_mux = 12'd537;
                end
            default:
                begin
                    row13_root_fall_mux = 12'd524;
                end
        endcase
        case (row13_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    row13_root_bend_mux = 8'd178;
                end
            6'd17:
                begin
                    row13_root_bend_mux = 8'd154;
                end
            6'd18:
                begin
                    row13_root_bend_mux = 8'd134;
                end
            6'd19:
                begin
                    row13_root_bend_mux = 8'd117;
                end
            6'd20:
                begin
                    row13_root_bend_mux = 8'd103;
                end
            6'd21:
                begin
                    row13_root_bend_mux = 8'd92;
                end
            6'd22:
                begin
                    row13_root_bend_mux = 8'd82;
                end
            6'd23:
                begin
                    row13_root_bend_mux = 8'd73;
                end
            6'd24:
                begin
                    row13_root_bend_mux = 8'd66;
                end
            6'd25:
                begin
                    row13_root_bend_mux = 8'd60;
                end
            6'd26:
                begin
                    row13_root_bend_mux = 8'd54;
                end
            6'd27:
                begin
                    row13_root_bend_mux = 8'd50;
                end
            6'd28:
                begin
                    row13_root_bend_mux = 8'd45;
                end
            6'd29:
                begin
                    row13_root_bend_mux = 8'd42;
                end
            6'd30:
                begin
                    row13_root_bend_mux = 8'd38;
                end
            6'd31:
                begin
                    row13_root_bend_mux = 8'd35;
                end
            6'd32:
                begin
                    row13_root_bend_mux = 8'd33;
                end
            6'd33:
                begin
                    row13_root_bend_mux = 8'd30;
                end
            6'd34:
                begin
                    row13_root_bend_mux = 8'd28;
                end
            6'd35:
                begin
                    row13_root_bend_mux = 8'd26;
                end
            6'd36:
                begin
                    row13_root_bend_mux = 8'd24;
                end
            6'd37:
                begin
                    row13_root_bend_mux = 8'd23;
                end
            6'd38:
                begin
                    row13_root_bend_mux = 8'd21;
                end
            6'd39:
                begin
                    row13_root_bend_mux = 8'd20;
                end
            6'd40:
                begin
                    row13_root_bend_mux = 8'd19;
                end
            6'd41:
                begin
                    row13_root_bend_mux = 8'd18;
                end
            6'd42:
                begin
                    row13_root_bend_mux = 8'd17;
                end
            6'd43:
                begin
                    row13_root_bend_mux = 8'd16;
                end
            6'd44:
                begin
                    row13_root_bend_mux = 8'd15;
                end
            6'd45:
                begin
                    row13_root_bend_mux = 8'd14;
                end
            6'd46, 6'd47:
                begin
                    row13_root_bend_mux = 8'd13;
                end
            6'd48:
                begin
                    row13_root_bend_mux = 8'd12;
                end
            6'd49, 6'd50:
                begin
                    row13_root_bend_mux = 8'd11;
                end
            6'd51, 6'd52:
                begin
                    row13_root_bend_mux = 8'd10;
                end
            6'd53, 6'd54, 6'd55:
                begin
                    row13_root_bend_mux = 8'd9;
                end
            6'd56, 6'd57, 6'd58:
                begin
                    row13_root_bend_mux = 8'd8;
                end
            6'd59, 6'd60, 6'd61:
                begin
                    row13_root_bend_mux = 8'd7;
                end
            default:
                begin
                    row13_root_bend_mux = 8'd6;
                end
        endcase
        row13_root_bent_rows_bits = row13_root_along[10:4];
        row13_root_bent_rows_bits_n2 = row13_root_bent_rows_bits[0];
        if (row13_root_bent_rows_reg) begin
            row13_root_bent_rows_mux = row13_root_bend;
        end
        else begin
            row13_root_bent_rows_mux = 8'd0;
        end
        row13_root_bent_rows_bits_n3 = row13_root_bent_rows_bits[1];
        if (row13_root_bent_rows_reg_n2) begin
            row13_root_bent_rows_mux_n2 = row13_root_bend;
        end
        else begin
            row13_root_bent_rows_mux_n2 = 8'd0;
        end
        row13_root_bent_rows_bits_n4 = row13_root_bent_rows_bits[2];
        if (row13_root_bent_rows_reg_n3) begin
            row13_root_bent_rows_mux_n3 = row13_root_bend;
        end
        else begin
            row13_root_bent_rows_mux_n3 = 8'd0;
        end
        row13_root_bent_rows_bits_n5 = row13_root_bent_rows_bits[3];
        if (row13_root_bent_rows_reg_n4) begin
            row13_root_bent_rows_mux_n4 = row13_root_bend;
        end
        else begin
            row13_root_bent_rows_mux_n4 = 8'd0;
        end
        row13_root_bent_rows_bits_n6 = row13_root_bent_rows_bits[4];
        if (row13_root_bent_rows_reg_n5) begin
            row13_root_bent_rows_mux_n5 = row13_root_bend;
        end
        else begin
            row13_root_bent_rows_mux_n5 = 8'd0;
        end
        row13_root_bent_rows_bits_n7 = row13_root_bent_rows_bits[5];
        if (row13_root_bent_rows_reg_n6) begin
            row13_root_bent_rows_mux_n6 = row13_root_bend;
        end
        else begin
            row13_root_bent_rows_mux_n6 = 8'd0;
        end
        row13_root_bent_rows_bits_n8 = row13_root_bent_rows_bits[6];
        if (row13_root_bent_rows_reg_n7) begin
            row13_root_bent_rows_mux_n7 = row13_root_bend;
        end
        else begin
            row13_root_bent_rows_mux_n7 = 8'd0;
        end
        row13_root_bent_rows_joined = {row13_root_bent_rows_mux_n2, 1'd0};
        row13_root_bent_rows_sum = {2'd0, row13_root_bent_rows_mux} + {1'd0, row13_root_bent_rows_joined};
        row13_root_bent_rows_joined_n2 = {row13_root_bent_rows_mux_n4, 1'd0};
        row13_root_bent_rows_sum_n2 = {2'd0, row13_root_bent_rows_mux_n3} + {1'd0, row13_root_bent_rows_joined_n2};
        row13_root_bent_rows_joined_n3 = {row13_root_bent_rows_mux_n6, 1'd0};
        row13_root_bent_rows_sum_n3 = {2'd0, row13_root_bent_rows_mux_n5} + {1'd0, row13_root_bent_rows_joined_n3};
        row13_root_bent_part_joined = {row13_root_bent_rows_n2, 2'd0};
        row13_root_bent_part_sum = {2'd0, row13_root_bent_rows} + row13_root_bent_part_joined;
        row13_root_bent_part_joined_n2 = {row13_root_bent_rows_n4, 2'd0};
        row13_root_bent_part_sum_n2 = {1'd0, row13_root_bent_rows_n3} + {1'd0, row13_root_bent_part_joined_n2};
        row13_root_bent_joined = {row13_root_bent_part_n2, 4'd0};
        row13_root_bent_sum = {3'd0, row13_root_bent_part} + row13_root_bent_joined;
        row13_root_slope_bits = row13_root_bent[14:7];
        row13_root_slope_diff = row13_root_fall_at86 - {4'd0, row13_root_slope_bits};
        row13_root_descent_product = row13_root_slope * row13_root_along_at85;
        row13_root_mantissa_bits = row13_root_descent[22:11];
        row13_root_mantissa_diff = row13_root_start_at86 - {5'd0, row13_root_mantissa_bits};
        row13_singular_n2 = row13_singular | row13_too_small;
        row13_singular_n3 = row13_singular_n2 | row13_too_small;
        row13_singular_n4 = row13_singular_n3 | row13_too_small;
        row13_factor_shift_turn_or = valid_at84 | valid_at85;
        row13_factor_shift_turn_joined = {valid_at86, row13_factor_shift_turn_or};
        row13_factor_shift_turn_or_n2 = valid_at83 | valid_at85;
        row13_factor_shift_turn_joined_n2 = {row13_factor_shift_turn_joined, row13_factor_shift_turn_or_n2};
        row13_factor_shift_operand0_joined = {row9_left_value_at83, 1'd0};
        row13_factor_shift_operand0_joined_n2 = {row9_left_value_at84, 1'd0};
        row13_factor_shift_operand0_joined_n3 = {row9_left_value_at85, 1'd0};
        row13_factor_shift_operand0_joined_n4 = {row9_left_value_at86, 1'd0};
        case (row13_factor_shift_turn)
            3'd0:
                begin
                    row13_factor_shift_operand0_mux = {1'd0, row13_pivot_at83};
                end
            3'd1:
                begin
                    row13_factor_shift_operand0_mux = row13_factor_shift_operand0_joined;
                end
            3'd2:
                begin
                    row13_factor_shift_operand0_mux = row13_factor_shift_operand0_joined_n2;
                end
            3'd3:
                begin
                    row13_factor_shift_operand0_mux = row13_factor_shift_operand0_joined_n3;
                end
            default:
                begin
                    row13_factor_shift_operand0_mux = row13_factor_shift_operand0_joined_n4;
                end
        endcase
        row13_factor_shift_exact_joined = {row13_factor_shift_operand0, 1'd0};
        row13_factor_shift_exact_bits = row13_root_zero_pairs_at84[0];
        if (row13_factor_shift_exact_bits) begin
            row13_factor_shift_exact_mux = row13_factor_shift_exact_joined;
        end
        else begin
            row13_factor_shift_exact_mux = {row13_factor_shift_operand0[22], row13_factor_shift_operand0};
        end
        row13_factor_shift_exact_joined_n2 = {row13_factor_shift_exact_mux, 2'd0};
        row13_factor_shift_exact_bits_n2 = row13_root_zero_pairs_at84[1];
        if (row13_factor_shift_exact_bits_n2) begin
            row13_factor_shift_exact_mux_n2 = row13_factor_shift_exact_joined_n2;
        end
        else begin
            row13_factor_shift_exact_mux_n2 = {{2{row13_factor_shift_exact_mux[23]}}, row13_factor_shift_exact_mux};
        end
        row13_factor_shift_exact_joined_n3 = {row13_factor_shift_exact_mux_n2, 4'd0};
        row13_factor_shift_exact_bits_n3 = row13_root_zero_pairs_at84[2];
        if (row13_factor_shift_exact_bits_n3) begin
            row13_factor_shift_exact_mux_n3 = row13_factor_shift_exact_joined_n3;
        end
        else begin
            row13_factor_shift_exact_mux_n3 = {{4{row13_factor_shift_exact_mux_n2[25]}}, row13_factor_shift_exact_mux_n2};
        end
        row13_factor_shift_exact_bits_n4 = row13_factor_shift_exact_mux_n3[26:0];
        row13_factor_shift_exact_joined_n4 = {row13_factor_shift_exact_bits_n4, 8'd0};
        row13_factor_shift_exact_bits_n5 = row13_root_zero_pairs_at84[3];
        if (row13_factor_shift_exact_bits_n5) begin
            row13_factor_shift_exact_mux_n4 = row13_factor_shift_exact_joined_n4;
        end
        else begin
            row13_factor_shift_exact_mux_n4 = {{5{row13_factor_shift_exact_mux_n3[29]}}, row13_factor_shift_exact_mux_n3};
        end
        row13_factor_shift_value_bits = row13_factor_shift_exact[34:3];
        row13_factor_shift_value_sum = row13_factor_shift_value_bits + 32'd1;
        row13_factor_shift_value_bits_n2 = row13_factor_shift_value_sum[31:1];
        row13_factor_shift_value_bits_n3 = row13_factor_shift_value_bits_n2[30:18];
        row13_factor_shift_value_equal = $signed(row13_factor_shift_value_bits_n3) == $signed(13'd0);
        row13_factor_shift_value_equal_n2 = $signed(row13_factor_shift_value_bits_n3) == $signed(13'd8191);
        row13_factor_shift_value_or = row13_factor_shift_value_equal | row13_factor_shift_value_equal_n2;
        row13_factor_shift_value_bits_n4 = row13_factor_shift_value_bits_n2[18:0];
        row13_factor_shift_value_bits_n5 = row13_factor_shift_value_bits_n2[30];
        if (row13_factor_shift_value_bits_n5) begin
            row13_factor_shift_value_mux = 19'd262144;
        end
        else begin
            row13_factor_shift_value_mux = 19'd262143;
        end
        if (row13_factor_shift_value_or) begin
            row13_factor_shift_value_mux_n2 = row13_factor_shift_value_bits_n4;
        end
        else begin
            row13_factor_shift_value_mux_n2 = row13_factor_shift_value_mux;
        end
        row13_factor_shift_value_saturated_not = ~row13_factor_shift_value_or;
        row13_factor_exact_term_bits = row13_factor_shift_value_at92[18:1];
        row13_factor_exact_term_low_rows_bits = row13_factor_shift_value_at92[0];
        if (row13_factor_exact_term_low_rows_bits) begin
            row13_factor_exact_term_low_rows_mux = row13_root_mantissa_at92;
        end
        else begin
            row13_factor_exact_term_low_rows_mux = 17'd0;
        end
        row13_factor_exact_term_product = $signed(row13_factor_exact_term_bits) * $signed({1'd0, row13_root_mantissa_at92});
        row13_factor_exact_joined = {row13_factor_exact_term, 1'd0};
        row13_factor_exact_sum = row13_factor_exact_joined + {19'd0, row13_factor_exact_term_low_rows};
        row13_factor_value_bits = row13_factor_exact[35:16];
        row13_factor_value_sum = row13_factor_value_bits + 20'd1;
        row13_factor_value_bits_n2 = row13_factor_value_sum[19:1];
        row13_factor_value_bits_n3 = row13_factor_value_bits_n2[18:17];
        row13_factor_value_equal = $signed(row13_factor_value_bits_n3) == $signed(2'd0);
        row13_factor_value_equal_n2 = $signed(row13_factor_value_bits_n3) == $signed(2'd3);
        row13_factor_value_or = row13_factor_value_equal | row13_factor_value_equal_n2;
        row13_factor_value_bits_n4 = row13_factor_value_bits_n2[17:0];
        row13_factor_value_bits_n5 = row13_factor_value_bits_n2[18];
        if (row13_factor_value_bits_n5) begin
            row13_factor_value_mux = 18'd131072;
        end
        else begin
            row13_factor_value_mux = 18'd131071;
        end
        if (row13_factor_value_or) begin
            row13_factor_value_mux_n2 = row13_factor_value_bits_n4;
        end
        else begin
            row13_factor_value_mux_n2 = row13_factor_value_mux;
        end
        row13_factor_value_saturated_not = ~row13_factor_value_or;
        row13_r_saturated_bits = row13_factor_value[17:6];
        row13_r_saturated_sum = {row13_r_saturated_bits[11], row13_r_saturated_bits} + 13'd1;
        row13_r_saturated_bits_n2 = row13_r_saturated_sum[12:1];
        row13_r_saturated_bits_n3 = row13_r_saturated_bits_n2[11:10];
        row13_r_saturated_equal = $signed(row13_r_saturated_bits_n3) == $signed(2'd0);
        row13_r_saturated_equal_n2 = $signed(row13_r_saturated_bits_n3) == $signed(2'd3);
        row13_r_saturated_or = row13_r_saturated_equal | row13_r_saturated_equal_n2;
        row13_r_bits = row13_r_saturated_bits_n2[10:0];
        row13_r_bits_n2 = row13_r_saturated_bits_n2[11];
        if (row13_r_bits_n2) begin
            row13_r_mux = 11'd1024;
        end
        else begin
            row13_r_mux = 11'd1023;
        end
        if (row13_r_saturated_or) begin
            row13_r_mux_n2 = row13_r_bits;
        end
        else begin
            row13_r_mux_n2 = row13_r_mux;
        end
        row13_r_saturated_not = ~row13_r_saturated_or;
        row13_z_saturated_bits = row13_factor_value[17:3];
        row13_z_saturated_sum = {row13_z_saturated_bits[14], row13_z_saturated_bits} + 16'd1;
        row13_z_saturated_bits_n2 = row13_z_saturated_sum[15:1];
        row13_z_saturated_bits_n3 = row13_z_saturated_bits_n2[14:13];
        row13_z_saturated_equal = $signed(row13_z_saturated_bits_n3) == $signed(2'd0);
        row13_z_saturated_equal_n2 = $signed(row13_z_saturated_bits_n3) == $signed(2'd3);
        row13_z_saturated_or = row13_z_saturated_equal | row13_z_saturated_equal_n2;
        row13_z_bits = row13_z_saturated_bits_n2[13:0];
        row13_z_bits_n2 = row13_z_saturated_bits_n2[14];
        if (row13_z_bits_n2) begin
            row13_z_mux = 14'd8192;
        end
        else begin
            row13_z_mux = 14'd8191;
        end
        if (row13_z_saturated_or) begin
            row13_z_mux_n2 = row13_z_bits;
        end
        else begin
            row13_z_mux_n2 = row13_z_mux;
        end
        row13_z_saturated_not = ~row13_z_saturated_or;
        saturated = given_saturated_at1 | row1_factor_shift_value_saturated;
        saturated_n2 = saturated_at6 | row1_factor_shift_value_saturated;
        saturated_n3 = saturated_at7 | row1_factor_shift_value_saturated;
        saturated_n4 = saturated_at8 | row1_factor_shift_value_saturated;
        saturated_n5 = saturated_at9 | row1_factor_shift_value_saturated;
        saturated_n6 = saturated_at10 | row1_factor_shift_value_saturated;
        saturated_n7 = saturated_at11 | row1_factor_shift_value_saturated;
        saturated_n8 = saturated_at12 | row1_factor_shift_value_saturated;
        saturated_n9 = saturated_at13 | row1_factor_shift_value_saturated;
        saturated_or = row1_factor_shift_value_saturated | row1_factor_value_saturated;
        saturated_n10 = saturated_at14 | saturated_or;
        saturated_or_n2 = saturated_or | row1_r_saturated;
        saturated_n11 = saturated_at15 | saturated_or_n2;
        saturated_n12 = saturated_at16 | saturated_or_n2;
        saturated_n13 = saturated_at17 | saturated_or_n2;
        saturated_n14 = saturated_at18 | saturated_or_n2;
        saturated_n15 = saturated_at19 | saturated_or_n2;
        saturated_n16 = saturated_at20 | saturated_or_n2;
        saturated_n17 = saturated_at21 | saturated_or_n2;
        saturated_or_n3 = saturated_or_n2 | row1_left0_value_saturated;
        saturated_n18 = saturated_at22 | saturated_or_n3;
        saturated_or_n4 = row1_factor_value_saturated | row1_r_saturated;
        saturated_or_n5 = saturated_or_n4 | row1_left0_value_saturated;
        saturated_n19 = saturated_at23 | saturated_or_n5;
        saturated_or_n6 = row1_factor_value_saturated | row1_z_saturated;
        saturated_or_n7 = saturated_or_n6 | row1_left0_value_saturated;
        saturated_n20 = saturated_at24 | saturated_or_n7;
        saturated_n21 = saturated_at25 | saturated_or_n7;
        saturated_n22 = saturated_at26 | saturated_or_n5;
        saturated_or_n8 = saturated_or_n5 | row5_factor_shift_value_saturated;
        saturated_n23 = saturated_at27 | saturated_or_n8;
        saturated_n24 = saturated_at28 | saturated_or_n8;
        saturated_n25 = saturated_at29 | saturated_or_n8;
        saturated_n26 = saturated_at30 | saturated_or_n8;
        saturated_or_n9 = saturated_or_n7 | row5_factor_shift_value_saturated;
        saturated_n27 = saturated_at31 | saturated_or_n9;
        saturated_or_n10 = row1_z_saturated | row1_left0_value_saturated;
        saturated_or_n11 = saturated_or_n10 | row5_factor_shift_value_saturated;
        saturated_n28 = saturated_at32 | saturated_or_n11;
        saturated_or_n12 = row1_left0_value_saturated | row5_factor_shift_value_saturated;
        saturated_n29 = saturated_at33 | saturated_or_n12;
        saturated_or_n13 = row1_left0_value_saturated | row1_left1_value_saturated;
        saturated_or_n14 = saturated_or_n13 | row5_factor_shift_value_saturated;
        saturated_n30 = saturated_at34 | saturated_or_n14;
        saturated_n31 = saturated_at35 | saturated_or_n14;
        saturated_or_n15 = saturated_or_n14 | row5_factor_value_saturated;
        saturated_n32 = saturated_at36 | saturated_or_n15;
        saturated_or_n16 = saturated_or_n15 | row5_r_saturated;
        saturated_n33 = saturated_at37 | saturated_or_n16;
        saturated_n34 = saturated_at38 | saturated_or_n16;
        saturated_n35 = saturated_at39 | saturated_or_n16;
        saturated_n36 = saturated_at40 | saturated_or_n16;
        saturated_n37 = saturated_at41 | saturated_or_n16;
        saturated_n38 = saturated_at42 | saturated_or_n16;
        saturated_n39 = saturated_at43 | saturated_or_n16;
        saturated_n40 = saturated_at44 | saturated_or_n16;
        saturated_n41 = saturated_at45 | saturated_or_n16;
        saturated_or_n17 = row1_left1_value_saturated | row5_factor_shift_value_saturated;
        saturated_or_n18 = saturated_or_n17 | row5_factor_value_saturated;
        saturated_or_n19 = saturated_or_n18 | row5_z_saturated;
        saturated_n42 = saturated_at46 | saturated_or_n19;
        saturated_n43 = saturated_at47 | saturated_or_n19;
        saturated_or_n20 = row1_left1_value_saturated | row5_factor_value_saturated;
        saturated_or_n21 = saturated_or_n20 | row5_r_saturated;
        saturated_n44 = saturated_at48 | saturated_or_n21;
        saturated_n45 = saturated_at49 | saturated_or_n21;
        saturated_or_n22 = row5_factor_value_saturated | row5_r_saturated;
        saturated_n46 = saturated_at50 | saturated_or_n22;
        saturated_n47 = saturated_at51 | saturated_or_n22;
        saturated_n48 = saturated_at52 | saturated_or_n22;
        saturated_n49 = saturated_at53 | saturated_or_n22;
        saturated_n50 = saturated_at54 | saturated_or_n22;
        saturated_n51 = saturated_at55 | saturated_or_n22;
        saturated_or_n23 = row5_factor_value_saturated | row5_z_saturated;
        saturated_n52 = saturated_at56 | saturated_or_n23;
        saturated_n53 = saturated_at57 | row5_z_saturated;
        saturated_n54 = saturated_at58 | row5_left_value_saturated;
        saturated_n55 = saturated_at62 | row5_left_value_saturated;
        saturated_n56 = saturated_at63 | row5_left_value_saturated;
        saturated_n57 = saturated_at64 | row5_left_value_saturated;
        saturated_n58 = saturated_at65 | row5_left_value_saturated;
        saturated_or_n24 = row5_left_value_saturated | row9_factor_shift_value_saturated;
        saturated_n59 = saturated_at66 | saturated_or_n24;
        saturated_n60 = saturated_at67 | saturated_or_n24;
        saturated_n61 = saturated_at68 | saturated_or_n24;
        saturated_n62 = saturated_at69 | saturated_or_n24;
        saturated_n63 = saturated_at70 | saturated_or_n24;
        saturated_n64 = saturated_at71 | saturated_or_n24;
        saturated_n65 = saturated_at72 | row9_factor_value_saturated;
        saturated_or_n25 = row9_factor_value_saturated | row9_r_saturated;
        saturated_n66 = saturated_at76 | saturated_or_n25;
        saturated_n67 = saturated_at77 | saturated_or_n25;
        saturated_or_n26 = row9_factor_value_saturated | row9_z_saturated;
        saturated_n68 = saturated_at78 | saturated_or_n26;
        saturated_n69 = saturated_at79 | saturated_or_n26;
        saturated_n70 = saturated_at80 | saturated_or_n26;
        saturated_or_n27 = row9_z_saturated | row9_left_value_saturated;
        saturated_n71 = saturated_at81 | saturated_or_n27;
        saturated_n72 = saturated_at82 | row9_left_value_saturated;
        saturated_n73 = saturated_at83 | row9_left_value_saturated;
        saturated_n74 = saturated_at84 | row9_left_value_saturated;
        saturated_n75 = saturated_at85 | row9_left_value_saturated;
        saturated_n76 = saturated_at86 | row13_factor_shift_value_saturated;
        saturated_n77 = saturated_at87 | row13_factor_shift_value_saturated;
        saturated_n78 = saturated_at88 | row13_factor_shift_value_saturated;
        saturated_n79 = saturated_at89 | row13_factor_shift_value_saturated;
        saturated_n80 = saturated_at90 | row13_factor_shift_value_saturated;
        saturated_n81 = saturated_at91 | row13_factor_value_saturated;
        saturated_or_n28 = row13_factor_value_saturated | row13_r_saturated;
        saturated_n82 = saturated_at96 | saturated_or_n28;
        saturated_or_n29 = row13_factor_value_saturated | row13_z_saturated;
        saturated_n83 = saturated_at97 | saturated_or_n29;
        saturated_n84 = saturated_at98 | saturated_or_n29;
        saturated_n85 = saturated_at99 | saturated_or_n29;
        saturated_n86 = saturated_at100 | row13_z_saturated;
        result[10:0] = row1_r_at88;
        result[21:11] = row1_r_at89;
        result[32:22] = row1_r_at90;
        result[43:33] = row1_r_at91;
        result[54:44] = row1_r_at92;
        result[65:55] = row1_r_at93;
        result[76:66] = row1_r_at94;
        result[87:77] = row1_r_at95;
        result[98:88] = row1_r_at96;
        result[112:99] = row1_z_at97;
        result[126:113] = row1_z_at98;
        result[137:127] = row1_r_at99;
        result[148:138] = row1_r_at100;
        result[159:149] = row1_r_at101;
        result[170:160] = row1_r_at78;
        result[181:171] = row1_r_at79;
        result[195:182] = row1_z_at80;
        result[209:196] = row1_z_at81;
        result[220:210] = row5_r_at86;
        result[231:221] = row5_r_at87;
        result[242:232] = row5_r_at88;
        result[253:243] = row5_r_at89;
        result[264:254] = row5_r_at90;
        result[275:265] = row5_r_at91;
        result[286:276] = row5_r_at92;
        result[297:287] = row5_r_at93;
        result[308:298] = row5_r_at94;
        result[322:309] = row5_z_at95;
        result[336:323] = row5_z_at96;
        result[347:337] = row5_r_at97;
        result[358:348] = row5_r_at98;
        result[369:359] = row5_r_at99;
        result[380:370] = row5_r_at100;
        result[391:381] = row5_r_at101;
        result[402:392] = row5_r_at78;
        result[413:403] = row5_r_at79;
        result[424:414] = row5_r_at80;
        result[438:425] = row5_z_at81;
        result[452:439] = row5_z_at82;
        result[463:453] = row9_r_at101;
        result[474:464] = row9_r_at78;
        result[488:475] = row9_z_at79;
        result[502:489] = row9_z_at80;
        result[516:503] = row9_z_at81;
        result[530:517] = row9_z_at82;
        result[541:531] = row13_r_at97;
        result[555:542] = row13_z_at98;
        result[569:556] = row13_z_at99;
        result[583:570] = row13_z_at100;
        result[597:584] = row13_z_at101;
        result[605:598] = given_user_at97;
        result[606] = any_saturated;
        result[607] = row13_singular_at84;
        result[608] = given_last_at97;
        done = valid_at101;
    end

    always @(*) begin
        given_gram_1_1 = given[21:0];
        given_gram_1_5 = given[43:22];
        given_gram_1_9 = given[65:44];
        given_gram_1_11 = given[87:66];
        given_gram_1_12 = given[109:88];
        given_gram_1_13 = given[131:110];
        given_gram_1_14 = given[153:132];
        given_gram_1_15 = given[175:154];
        given_gram_1_16 = given[197:176];
        given_matched_1 = given[219:198];
        given_matched_2 = given[241:220];
        given_gram_3_11 = given[263:242];
        given_gram_3_13 = given[285:264];
        given_gram_3_14 = given[307:286];
        given_gram_3_15 = given[329:308];
        given_gram_3_16 = given[351:330];
        given_matched_3 = given[373:352];
        given_matched_4 = given[395:374];
        given_gram_5_5 = given[417:396];
        given_matched_5 = given[439:418];
        given_matched_6 = given[461:440];
        given_matched_7 = given[483:462];
        given_matched_8 = given[505:484];
        given_matched_9 = given[527:506];
        given_matched_10 = given[549:528];
        given_matched_11 = given[571:550];
        given_matched_12 = given[593:572];
        given_matched_13 = given[615:594];
        given_matched_14 = given[637:616];
        given_matched_15 = given[659:638];
        given_matched_16 = given[681:660];
        given_user = given[689:682];
        given_saturated = given[690];
        given_last = given[691];
        row13_least_regular_bits = given_gram_1_1[21:15];
        row1_least_regular_joined = {row13_least_regular_bits, 1'd0};
        row1_least_regular_sum = {row1_least_regular_joined[7], row1_least_regular_joined} + 9'd8;
        row1_pivot_joined = {given_gram_1_1, 1'd0};
        row1_pivot_less = $signed(row1_pivot_joined) < $signed(23'd1);
        row1_pivot_bits = row1_pivot_joined[22];
        row1_pivot_equal = $signed(row1_pivot_bits) == $signed(1'd0);
        row1_pivot_bits_n2 = row1_pivot_joined[21:0];
        row1_pivot_bits_n3 = row1_pivot_joined[22];
        if (row1_pivot_bits_n3) begin
            row1_pivot_mux = 22'd0;
        end
        else begin
            row1_pivot_mux = 22'd4194303;
        end
        if (row1_pivot_equal) begin
            row1_pivot_mux_n2 = row1_pivot_bits_n2;
        end
        else begin
            row1_pivot_mux_n2 = row1_pivot_mux;
        end
        if (row1_pivot_less) begin
            row1_pivot_mux_n3 = 22'd1;
        end
        else begin
            row1_pivot_mux_n3 = row1_pivot_mux_n2;
        end
        row1_left0_operand0_neg = -{given_gram_1_14[21], given_gram_1_14};
        row1_left0_operand0_neg_n2 = -{given_gram_1_13[21], given_gram_1_13};
        row1_left0_operand0_neg_n3 = -{given_gram_3_14[21], given_gram_3_14};
        row1_left0_operand0_neg_n4 = -{given_gram_3_13[21], given_gram_3_13};
        row1_left0_operand0_neg_n5 = -{given_gram_1_9[21], given_gram_1_9};
        row1_left0_operand0_neg_n6 = -{given_gram_1_11[21], given_gram_1_11};
        row1_left0_operand0_neg_n7 = -{given_gram_1_12[21], given_gram_1_12};
        row1_left0_operand0_neg_n8 = -{given_gram_1_16[21], given_gram_1_16};
        row1_left0_operand0_neg_n9 = -{given_gram_1_15[21], given_gram_1_15};
        row1_left0_operand0_neg_n10 = -{given_gram_3_16[21], given_gram_3_16};
        row1_left0_operand0_neg_n11 = -{given_gram_3_15[21], given_gram_3_15};
        row1_left0_operand0_neg_n12 = -{given_gram_3_11[21], given_gram_3_11};
    end

    always @(posedge sys_clock) begin
        row1_least_regular <= row1_least_regular_sum;
        given_gram_1_1_at1 <= given_gram_1_1;
        row1_too_small <= row1_too_small_less;
        row1_pivot <= row1_pivot_mux_n3;
        row1_root_zero_pairs <= row1_root_zero_pairs_mux_n10;
        row1_pivot_at2 <= row1_pivot;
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
        if (valid_at4) row1_root_fall_at5 <= row1_root_fall;
        row1_root_slope <= row1_root_slope_diff;
        if (valid_at3) row1_root_along_at4 <= row1_root_along;
        row1_root_descent <= row1_root_descent_product;
        if (valid_at4) row1_root_start_at5 <= row1_root_start;
        row1_root_mantissa <= row1_root_mantissa_diff;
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
        if (sys_reset) valid_at15 <= 1'd0; else valid_at15 <= valid_at14;
        if (sys_reset) valid_at16 <= 1'd0; else valid_at16 <= valid_at15;
        if (sys_reset) valid_at17 <= 1'd0; else valid_at17 <= valid_at16;
        if (sys_reset) valid_at18 <= 1'd0; else valid_at18 <= valid_at17;
        row1_factor_shift_turn <= row1_factor_shift_turn_joined_n4;
        if (start) given_gram_1_5_at1 <= given_gram_1_5;
        if (start) given_gram_1_9_at1 <= given_gram_1_9;
        if (start) given_gram_1_11_at1 <= given_gram_1_11;
        if (start) given_gram_1_12_at1 <= given_gram_1_12;
        if (start) given_gram_1_13_at1 <= given_gram_1_13;
        if (start) given_gram_1_14_at1 <= given_gram_1_14;
        if (start) given_gram_1_15_at1 <= given_gram_1_15;
        if (start) given_gram_1_16_at1 <= given_gram_1_16;
        if (start) given_matched_1_at1 <= given_matched_1;
        if (start) given_matched_2_at1 <= given_matched_2;
        if (start) given_gram_3_11_at1 <= given_gram_3_11;
        if (start) given_gram_3_13_at1 <= given_gram_3_13;
        if (start) given_gram_3_14_at1 <= given_gram_3_14;
        if (start) given_gram_3_15_at1 <= given_gram_3_15;
        if (start) given_gram_3_16_at1 <= given_gram_3_16;
        if (start) given_matched_3_at1 <= given_matched_3;
        if (start) given_matched_4_at1 <= given_matched_4;
        row1_factor_shift_operand0 <= row1_factor_shift_operand0_mux;
        if (valid_at2) row1_root_zero_pairs_at3 <= row1_root_zero_pairs;
        row1_factor_shift_exact <= row1_factor_shift_exact_mux_n4;
        row1_factor_shift_value <= row1_factor_shift_value_mux_n2;
        row1_factor_shift_value_saturated <= row1_factor_shift_value_saturated_not;
        row1_factor_shift_value_at6 <= row1_factor_shift_value;
        row1_factor_shift_value_at7 <= row1_factor_shift_value_at6;
        row1_factor_shift_value_at8 <= row1_factor_shift_value_at7;
        row1_factor_shift_value_at9 <= row1_factor_shift_value_at8;
        row1_factor_shift_value_at10 <= row1_factor_shift_value_at9;
        row1_factor_shift_value_at11 <= row1_factor_shift_value_at10;
        if (valid_at10) row1_root_mantissa_at11 <= row1_root_mantissa;
        row1_factor_exact_term_low_rows <= row1_factor_exact_term_low_rows_mux;
        row1_factor_exact_term <= row1_factor_exact_term_product;
        row1_factor_exact <= row1_factor_exact_sum;
        row1_factor_value <= row1_factor_value_mux_n2;
        row1_factor_value_saturated <= row1_factor_value_saturated_not;
        row1_r <= row1_r_mux_n2;
        row1_r_saturated <= row1_r_saturated_not;
        if (valid_at15) row1_r_at16 <= row1_r;
        if (valid_at16) row1_r_at17 <= row1_r;
        if (valid_at17) row1_r_at18 <= row1_r;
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
        if (valid_at26) row1_r_at27 <= row1_r;
        if (sys_reset) valid_at27 <= 1'd0; else valid_at27 <= valid_at26;
        if (valid_at27) row1_r_at28 <= row1_r;
        if (sys_reset) valid_at28 <= 1'd0; else valid_at28 <= valid_at27;
        if (valid_at28) row1_r_at29 <= row1_r;
        if (sys_reset) valid_at29 <= 1'd0; else valid_at29 <= valid_at28;
        if (valid_at29) row1_r_at30 <= row1_r;
        if (sys_reset) valid_at30 <= 1'd0; else valid_at30 <= valid_at29;
        if (valid_at30) row1_r_at31 <= row1_r;
        if (sys_reset) valid_at31 <= 1'd0; else valid_at31 <= valid_at30;
        if (valid_at31) row1_z_at32 <= row1_z;
        if (sys_reset) valid_at32 <= 1'd0; else valid_at32 <= valid_at31;
        if (valid_at32) row1_z_at33 <= row1_z;
        if (sys_reset) valid_at33 <= 1'd0; else valid_at33 <= valid_at32;
        if (sys_reset) valid_at34 <= 1'd0; else valid_at34 <= valid_at33;
        if (sys_reset) valid_at35 <= 1'd0; else valid_at35 <= valid_at34;
        if (sys_reset) valid_at36 <= 1'd0; else valid_at36 <= valid_at35;
        if (sys_reset) valid_at37 <= 1'd0; else valid_at37 <= valid_at36;
        row1_left0_turn <= row1_left0_turn_joined_n4;
        if (start) given_gram_5_5_at1 <= given_gram_5_5;
        if (start) row1_left0_operand0_reg <= row1_left0_operand0_neg;
        if (start) row1_left0_operand0_reg_n2 <= row1_left0_operand0_neg_n2;
        if (start) row1_left0_operand0_reg_n3 <= row1_left0_operand0_neg_n3;
        if (start) row1_left0_operand0_reg_n4 <= row1_left0_operand0_neg_n4;
        if (start) row1_left0_operand0_reg_n5 <= row1_left0_operand0_neg_n5;
        if (start) row1_left0_operand0_reg_n6 <= row1_left0_operand0_neg_n6;
        if (start) row1_left0_operand0_reg_n7 <= row1_left0_operand0_neg_n7;
        if (start) given_matched_5_at1 <= given_matched_5;
        if (start) given_matched_6_at1 <= given_matched_6;
        if (valid_at24) given_matched_6_at25 <= given_matched_6_at1;
        if (start) row1_left0_operand0_reg_n8 <= row1_left0_operand0_neg_n8;
        if (valid_at24) row1_left0_operand0_reg_n9 <= row1_left0_operand0_reg_n8;
        if (start) row1_left0_operand0_reg_n10 <= row1_left0_operand0_neg_n9;
        if (valid_at24) row1_left0_operand0_reg_n11 <= row1_left0_operand0_reg_n10;
        if (start) row1_left0_operand0_reg_n12 <= row1_left0_operand0_neg_n10;
        if (valid_at24) row1_left0_operand0_reg_n13 <= row1_left0_operand0_reg_n12;
        if (start) row1_left0_operand0_reg_n14 <= row1_left0_operand0_neg_n11;
        if (valid_at24) row1_left0_operand0_reg_n15 <= row1_left0_operand0_reg_n14;
        if (valid_at24) given_gram_1_12_at25 <= given_gram_1_12_at1;
        if (valid_at24) given_gram_1_11_at25 <= given_gram_1_11_at1;
        if (start) row1_left0_operand0_reg_n16 <= row1_left0_operand0_neg_n12;
        if (valid_at24) row1_left0_operand0_reg_n17 <= row1_left0_operand0_reg_n16;
        if (valid_at24) given_gram_3_11_at25 <= given_gram_3_11_at1;
        if (start) given_matched_7_at1 <= given_matched_7;
        if (valid_at24) given_matched_7_at25 <= given_matched_7_at1;
        if (start) given_matched_8_at1 <= given_matched_8;
        if (valid_at24) given_matched_8_at25 <= given_matched_8_at1;
        if (start) given_gram_1_1_at1_n2 <= given_gram_1_1;
        if (valid_at24) given_gram_1_1_at25 <= given_gram_1_1_at1_n2;
        row1_left0_operand0 <= row1_left0_operand0_mux;
        row1_left0_operand2_reg <= row1_left0_operand2_bits_n3;
        if (valid_at15) row1_left0_operand1_reg <= row1_left0_operand2_bits_n3;
        if (valid_at16) row1_left0_operand2_reg_n2 <= row1_left0_operand2_bits_n3;
        row1_left0_operand1 <= row1_left0_operand1_mux;
        if (valid_at18) row1_left0_operand2_reg_n3 <= row1_left0_operand2_bits_n3;
        if (valid_at17) row1_left0_operand2_reg_n4 <= row1_left0_operand2_bits_n3;
        if (valid_at25) row1_left0_operand2_reg_n5 <= row1_left0_operand2_bits_n3;
        if (valid_at26) row1_left0_operand2_reg_n6 <= row1_left0_operand2_bits_n3;
        if (valid_at27) row1_left0_operand2_reg_n7 <= row1_left0_operand2_bits_n3;
        if (valid_at28) row1_left0_operand2_reg_n8 <= row1_left0_operand2_bits_n3;
        if (valid_at29) row1_left0_operand2_reg_n9 <= row1_left0_operand2_bits_n3;
        if (valid_at30) row1_left0_operand2_reg_n10 <= row1_left0_operand2_bits_n3;
        if (valid_at31) row1_left0_operand2_reg_n11 <= row1_left0_operand2_bits_n3;
        row1_left0_operand2 <= row1_left0_operand2_mux;
        row1_left0_operand3 <= row1_left0_operand3_mux;
        row1_left0_operand4 <= row1_left0_operand4_mux;
        row1_left0_operand5 <= row1_left0_operand5_mux;
        row1_left0_operand6 <= row1_left0_operand6_mux;
        row1_left0_operand7 <= row1_left0_operand7_mux;
        row1_left0_operand8 <= row1_left0_operand8_mux;
        row1_left0_operand10 <= row1_left0_operand10_mux;
        row1_left0_operand11 <= row1_left0_operand11_mux;
        row1_left0_operand12 <= row1_left0_operand12_mux;
        row1_left0_signed <= row1_left0_signed_mux;
        row1_left0_signed_n2 <= row1_left0_signed_mux_n2;
        row1_left0_signed_n3 <= row1_left0_signed_mux_n3;
        row1_left0_signed_n4 <= row1_left0_signed_mux_n4;
        row1_left0_operand2_at17 <= row1_left0_operand2;
        row1_left0_term <= row1_left0_term_product;
        row1_left0_operand5_at17 <= row1_left0_operand5;
        row1_left0_term_n2 <= row1_left0_term_product_n2;
        row1_left0_operand8_at17 <= row1_left0_operand8;
        row1_left0_term_n3 <= row1_left0_term_product_n3;
        row1_left0_operand11_at17 <= row1_left0_operand11;
        row1_left0_term_n4 <= row1_left0_term_product_n4;
        row1_left0_operand0_at17 <= row1_left0_operand0;
        row1_left0_operand0_at18 <= row1_left0_operand0_at17;
        row1_left0_exact_part <= row1_left0_exact_part_sum;
        row1_left0_exact_part_n2 <= row1_left0_exact_part_sum_n2;
        row1_left0_term_at19 <= row1_left0_term_n4;
        row1_left0_exact_part_n3 <= row1_left0_exact_part_sum_n3;
        row1_left0_exact_part_at20 <= row1_left0_exact_part_n2;
        row1_left0_exact <= row1_left0_exact_sum;
        row1_left0_value <= row1_left0_value_mux_n2;
        row1_left0_value_saturated <= row1_left0_value_saturated_not;
        if (sys_reset) valid_at38 <= 1'd0; else valid_at38 <= valid_at37;
        if (sys_reset) valid_at39 <= 1'd0; else valid_at39 <= valid_at38;
        if (sys_reset) valid_at40 <= 1'd0; else valid_at40 <= valid_at39;
        if (sys_reset) valid_at41 <= 1'd0; else valid_at41 <= valid_at40;
        row1_left1_turn <= row1_left1_turn_joined_n3;
        if (valid_at24) given_gram_1_5_at25 <= given_gram_1_5_at1;
        if (start) given_matched_9_at1 <= given_matched_9;
        if (valid_at24) given_matched_9_at25 <= given_matched_9_at1;
        if (start) given_matched_10_at1 <= given_matched_10;
        if (valid_at24) given_matched_10_at25 <= given_matched_10_at1;
        if (start) given_matched_11_at1 <= given_matched_11;
        if (valid_at24) given_matched_11_at25 <= given_matched_11_at1;
        if (start) given_matched_12_at1 <= given_matched_12;
        if (valid_at24) given_matched_12_at25 <= given_matched_12_at1;
        if (valid_at24) given_gram_5_5_at25 <= given_gram_5_5_at1;
        if (start) given_matched_13_at1 <= given_matched_13;
        if (valid_at24) given_matched_13_at25 <= given_matched_13_at1;
        if (start) given_matched_14_at1 <= given_matched_14;
        if (valid_at24) given_matched_14_at25 <= given_matched_14_at1;
        if (start) given_matched_15_at1 <= given_matched_15;
        if (valid_at24) given_matched_15_at25 <= given_matched_15_at1;
        if (start) given_matched_16_at1 <= given_matched_16;
        if (valid_at24) given_matched_16_at25 <= given_matched_16_at1;
        row1_left1_operand0 <= row1_left1_operand0_mux;
        if (valid_at19) row1_left1_operand2_reg <= row1_left0_operand2_bits_n3;
        if (valid_at20) row1_left1_operand2_reg_n2 <= row1_left0_operand2_bits_n3;
        if (valid_at21) row1_left1_operand2_reg_n3 <= row1_left0_operand2_bits_n3;
        if (valid_at22) row1_left1_operand2_reg_n4 <= row1_left0_operand2_bits_n3;
        row1_left1_operand1 <= row1_left1_operand1_mux;
        if (valid_at23) row1_left1_operand2_reg_n5 <= row1_left0_operand2_bits_n3;
        row1_left1_operand2 <= row1_left1_operand2_mux;
        row1_left1_operand3 <= row1_left1_operand3_mux;
        row1_left1_operand4 <= row1_left1_operand4_mux;
        if (valid_at24) row1_left1_operand5_reg <= row1_left0_operand2_bits_n3;
        row1_left1_operand5 <= row1_left1_operand5_mux;
        row1_left1_operand6 <= row1_left1_operand6_mux;
        row1_left1_operand7 <= row1_left1_operand7_mux;
        row1_left1_operand8 <= row1_left1_operand8_mux;
        row1_left1_operand9 <= row1_left1_operand9_mux;
        row1_left1_operand10 <= row1_left1_operand10_mux;
        row1_left1_operand11 <= row1_left1_operand11_mux;
        row1_left1_operand12 <= row1_left1_operand12_mux;
        row1_left1_signed <= row1_left1_signed_mux;
        row1_left1_signed_n2 <= row1_left1_signed_mux_n2;
        row1_left1_signed_n3 <= row1_left1_signed_mux_n3;
        row1_left1_signed_n4 <= row1_left1_signed_mux_n4;
        row1_left1_operand2_at29 <= row1_left1_operand2;
        row1_left1_term <= row1_left1_term_product;
        row1_left1_operand5_at29 <= row1_left1_operand5;
        row1_left1_term_n2 <= row1_left1_term_product_n2;
        row1_left1_operand8_at29 <= row1_left1_operand8;
        row1_left1_term_n3 <= row1_left1_term_product_n3;
        row1_left1_operand11_at29 <= row1_left1_operand11;
        row1_left1_term_n4 <= row1_left1_term_product_n4;
        row1_left1_operand0_at29 <= row1_left1_operand0;
        row1_left1_operand0_at30 <= row1_left1_operand0_at29;
        row1_left1_exact_part <= row1_left1_exact_part_sum;
        row1_left1_exact_part_n2 <= row1_left1_exact_part_sum_n2;
        row1_left1_term_at31 <= row1_left1_term_n4;
        row1_left1_exact_part_n3 <= row1_left1_exact_part_sum_n3;
        row1_left1_exact_part_at32 <= row1_left1_exact_part_n2;
        row1_left1_exact <= row1_left1_exact_sum;
        row1_left1_value <= row1_left1_value_mux_n2;
        row1_left1_value_saturated <= row1_left1_value_saturated_not;
        if (start) row13_least_regular_reg <= row13_least_regular_bits;
        row5_least_regular <= row5_least_regular_sum;
        row1_left0_value_at23 <= row1_left0_value;
        row5_too_small <= row5_too_small_less;
        if (valid_at2) row1_singular_at3 <= row1_singular_n3;
        row5_pivot <= row5_pivot_mux_n3;
        row5_root_zero_pairs <= row5_root_zero_pairs_mux_n10;
        row5_pivot_at24 <= row5_pivot;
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
        if (valid_at26) row5_root_fall_at27 <= row5_root_fall;
        row5_root_slope <= row5_root_slope_diff;
        if (valid_at25) row5_root_along_at26 <= row5_root_along;
        row5_root_descent <= row5_root_descent_product;
        if (valid_at26) row5_root_start_at27 <= row5_root_start;
        row5_root_mantissa <= row5_root_mantissa_diff;
        if (sys_reset) valid_at42 <= 1'd0; else valid_at42 <= valid_at41;
        if (sys_reset) valid_at43 <= 1'd0; else valid_at43 <= valid_at42;
        row5_factor_shift_turn <= row5_factor_shift_turn_joined_n4;
        if (valid_at23) row1_left0_value_at24 <= row1_left0_value;
        if (valid_at24) row1_left0_value_at25 <= row1_left0_value;
        if (valid_at25) row1_left0_value_at26 <= row1_left0_value;
        if (valid_at26) row1_left0_value_at27 <= row1_left0_value;
        if (valid_at27) row1_left0_value_at28 <= row1_left0_value;
        if (valid_at28) row1_left0_value_at29 <= row1_left0_value;
        if (valid_at29) row1_left0_value_at30 <= row1_left0_value;
        if (valid_at30) row1_left0_value_at31 <= row1_left0_value;
        if (valid_at31) row1_left0_value_at32 <= row1_left0_value;
        if (valid_at32) row1_left0_value_at33 <= row1_left0_value;
        if (valid_at33) row1_left0_value_at34 <= row1_left0_value;
        if (valid_at34) row1_left0_value_at35 <= row1_left0_value;
        if (valid_at35) row1_left0_value_at36 <= row1_left0_value;
        if (valid_at36) row1_left0_value_at37 <= row1_left0_value;
        if (valid_at37) row1_left0_value_at38 <= row1_left0_value;
        if (valid_at38) row1_left0_value_at39 <= row1_left0_value;
        if (valid_at39) row1_left0_value_at40 <= row1_left0_value;
        if (valid_at40) row1_left0_value_at41 <= row1_left0_value;
        if (valid_at41) row1_left0_value_at42 <= row1_left0_value;
        if (valid_at42) row1_left0_value_at43 <= row1_left0_value;
        row5_factor_shift_operand0 <= row5_factor_shift_operand0_mux;
        if (valid_at24) row5_root_zero_pairs_at25 <= row5_root_zero_pairs;
        row5_factor_shift_exact <= row5_factor_shift_exact_mux_n4;
        row5_factor_shift_value <= row5_factor_shift_value_mux_n2;
        row5_factor_shift_value_saturated <= row5_factor_shift_value_saturated_not;
        row5_factor_shift_value_at28 <= row5_factor_shift_value;
        row5_factor_shift_value_at29 <= row5_factor_shift_value_at28;
        row5_factor_shift_value_at30 <= row5_factor_shift_value_at29;
        row5_factor_shift_value_at31 <= row5_factor_shift_value_at30;
        row5_factor_shift_value_at32 <= row5_factor_shift_value_at31;
        row5_factor_shift_value_at33 <= row5_factor_shift_value_at32;
        if (valid_at32) row5_root_mantissa_at33 <= row5_root_mantissa;
        row5_factor_exact_term_low_rows <= row5_factor_exact_term_low_rows_mux;
        row5_factor_exact_term <= row5_factor_exact_term_product;
        row5_factor_exact <= row5_factor_exact_sum;
        row5_factor_value <= row5_factor_value_mux_n2;
        row5_factor_value_saturated <= row5_factor_value_saturated_not;
        row5_r <= row5_r_mux_n2;
        row5_r_saturated <= row5_r_saturated_not;
        if (valid_at37) row5_r_at38 <= row5_r;
        if (valid_at38) row5_r_at39 <= row5_r;
        if (valid_at39) row5_r_at40 <= row5_r;
        if (valid_at40) row5_r_at41 <= row5_r;
        if (valid_at41) row5_r_at42 <= row5_r;
        if (valid_at42) row5_r_at43 <= row5_r;
        if (valid_at43) row5_r_at44 <= row5_r;
        if (sys_reset) valid_at44 <= 1'd0; else valid_at44 <= valid_at43;
        if (valid_at44) row5_r_at45 <= row5_r;
        if (sys_reset) valid_at45 <= 1'd0; else valid_at45 <= valid_at44;
        if (valid_at45) row5_r_at46 <= row5_r;
        row5_z <= row5_z_mux_n2;
        row5_z_saturated <= row5_z_saturated_not;
        if (sys_reset) valid_at46 <= 1'd0; else valid_at46 <= valid_at45;
        if (valid_at46) row5_z_at47 <= row5_z;
        if (sys_reset) valid_at47 <= 1'd0; else valid_at47 <= valid_at46;
        if (valid_at47) row5_z_at48 <= row5_z;
        if (sys_reset) valid_at48 <= 1'd0; else valid_at48 <= valid_at47;
        if (valid_at48) row5_r_at49 <= row5_r;
        if (sys_reset) valid_at49 <= 1'd0; else valid_at49 <= valid_at48;
        if (valid_at49) row5_r_at50 <= row5_r;
        if (sys_reset) valid_at50 <= 1'd0; else valid_at50 <= valid_at49;
        if (valid_at50) row5_r_at51 <= row5_r;
        if (sys_reset) valid_at51 <= 1'd0; else valid_at51 <= valid_at50;
        if (valid_at51) row5_r_at52 <= row5_r;
        if (sys_reset) valid_at52 <= 1'd0; else valid_at52 <= valid_at51;
        if (valid_at52) row5_r_at53 <= row5_r;
        if (sys_reset) valid_at53 <= 1'd0; else valid_at53 <= valid_at52;
        if (valid_at53) row5_r_at54 <= row5_r;
        if (sys_reset) valid_at54 <= 1'd0; else valid_at54 <= valid_at53;
        if (valid_at54) row5_r_at55 <= row5_r;
        if (sys_reset) valid_at55 <= 1'd0; else valid_at55 <= valid_at54;
        if (valid_at55) row5_r_at56 <= row5_r;
        if (sys_reset) valid_at56 <= 1'd0; else valid_at56 <= valid_at55;
        if (valid_at56) row5_z_at57 <= row5_z;
        if (sys_reset) valid_at57 <= 1'd0; else valid_at57 <= valid_at56;
        if (valid_at57) row5_z_at58 <= row5_z;
        if (sys_reset) valid_at58 <= 1'd0; else valid_at58 <= valid_at57;
        if (sys_reset) valid_at59 <= 1'd0; else valid_at59 <= valid_at58;
        if (sys_reset) valid_at60 <= 1'd0; else valid_at60 <= valid_at59;
        if (sys_reset) valid_at61 <= 1'd0; else valid_at61 <= valid_at60;
        if (sys_reset) valid_at62 <= 1'd0; else valid_at62 <= valid_at61;
        if (sys_reset) valid_at63 <= 1'd0; else valid_at63 <= valid_at62;
        row5_left_turn <= row5_left_turn_joined_n3;
        if (valid_at43) row1_left0_value_at44 <= row1_left0_value;
        if (valid_at34) row1_left1_value_at35 <= row1_left1_value;
        if (valid_at38) row1_left1_value_at39 <= row1_left1_value;
        if (valid_at39) row1_left1_value_at40 <= row1_left1_value;
        if (valid_at42) row1_left1_value_at43 <= row1_left1_value;
        if (valid_at43) row1_left1_value_at44 <= row1_left1_value;
        if (valid_at44) row1_left1_value_at45 <= row1_left1_value;
        if (valid_at45) row1_left1_value_at46 <= row1_left1_value;
        if (valid_at46) row1_left1_value_at47 <= row1_left1_value;
        if (valid_at48) row1_left1_value_at49 <= row1_left1_value;
        if (valid_at49) row1_left1_value_at50 <= row1_left1_value;
        row5_left_operand0 <= row5_left_operand0_mux;
        if (valid_at37) row5_left_operand2_reg <= row5_left_operand2_bits_n3;
        if (valid_at38) row5_left_operand1_reg <= row5_left_operand2_bits_n3;
        if (valid_at39) row5_left_operand1_reg_n2 <= row5_left_operand2_bits_n3;
        if (valid_at40) row5_left_operand1_reg_n3 <= row5_left_operand2_bits_n3;
        if (valid_at41) row5_left_operand2_reg_n2 <= row5_left_operand2_bits_n3;
        if (valid_at42) row5_left_operand1_reg_n4 <= row5_left_operand2_bits_n3;
        if (valid_at43) row5_left_operand1_reg_n5 <= row5_left_operand2_bits_n3;
        if (valid_at44) row5_left_operand1_reg_n6 <= row5_left_operand2_bits_n3;
        row5_left_operand1 <= row5_left_operand1_mux;
        if (valid_at45) row5_left_operand2_reg_n3 <= row5_left_operand2_bits_n3;
        row5_left_operand2 <= row5_left_operand2_mux;
        row5_left_operand4 <= row5_left_operand4_mux;
        if (valid_at46) row5_left_operand5_reg <= row5_left_operand2_bits_n3;
        row5_left_operand5 <= row5_left_operand5_mux;
        row5_left_operand6 <= row5_left_operand6_mux;
        if (valid_at47) row5_left_operand10_reg <= row5_left_operand2_bits_n3;
        if (valid_at48) row5_left_operand11_reg <= row5_left_operand2_bits_n3;
        if (valid_at49) row5_left_operand10_reg_n2 <= row5_left_operand2_bits_n3;
        if (valid_at50) row5_left_operand10_reg_n3 <= row5_left_operand2_bits_n3;
        if (valid_at51) row5_left_operand10_reg_n4 <= row5_left_operand2_bits_n3;
        if (valid_at52) row5_left_operand11_reg_n2 <= row5_left_operand2_bits_n3;
        if (valid_at53) row5_left_operand10_reg_n5 <= row5_left_operand2_bits_n3;
        if (valid_at54) row5_left_operand10_reg_n6 <= row5_left_operand2_bits_n3;
        row5_left_operand7 <= row5_left_operand7_mux;
        row5_left_operand11_reg_n3 <= row5_left_operand2_bits_n3;
        if (valid_at55) row5_left_operand8_reg <= row5_left_operand2_bits_n3;
        row5_left_operand8 <= row5_left_operand8_mux;
        row5_left_operand10 <= row5_left_operand10_mux;
        if (valid_at56) row5_left_operand11_reg_n4 <= row5_left_operand2_bits_n3;
        row5_left_operand11 <= row5_left_operand11_mux;
        row5_left_signed <= row5_left_signed_neg;
        row5_left_signed_n2 <= row5_left_signed_mux;
        row5_left_signed_n3 <= row5_left_signed_neg_n3;
        row5_left_signed_n4 <= row5_left_signed_mux_n2;
        row5_left_operand2_at56 <= row5_left_operand2;
        row5_left_term <= row5_left_term_product;
        row5_left_operand5_at56 <= row5_left_operand5;
        row5_left_term_n2 <= row5_left_term_product_n2;
        row5_left_operand8_at56 <= row5_left_operand8;
        row5_left_term_n3 <= row5_left_term_product_n3;
        row5_left_operand11_at56 <= row5_left_operand11;
        row5_left_term_n4 <= row5_left_term_product_n4;
        row5_left_operand0_at56 <= row5_left_operand0;
        row5_left_operand0_at57 <= row5_left_operand0_at56;
        row5_left_exact_part <= row5_left_exact_part_sum;
        row5_left_exact_part_n2 <= row5_left_exact_part_sum_n2;
        row5_left_term_at58 <= row5_left_term_n4;
        row5_left_exact_part_n3 <= row5_left_exact_part_sum_n3;
        row5_left_exact_part_at59 <= row5_left_exact_part_n2;
        row5_left_exact <= row5_left_exact_sum;
        row5_left_value <= row5_left_value_mux_n2;
        row5_left_value_saturated <= row5_left_value_saturated_not;
        if (valid_at24) row13_least_regular_reg_n2 <= row13_least_regular_reg;
        if (valid_at48) row13_least_regular_reg_n3 <= row13_least_regular_reg_n2;
        row9_least_regular <= row9_least_regular_sum;
        row5_left_value_at62 <= row5_left_value;
        row9_too_small <= row9_too_small_less;
        if (valid_at24) row5_singular_at25 <= row5_singular_n4;
        if (valid_at48) row5_singular_at49 <= row5_singular_at25;
        row9_pivot <= row9_pivot_mux_n3;
        row9_root_zero_pairs <= row9_root_zero_pairs_mux_n10;
        row9_pivot_at63 <= row9_pivot;
        row9_root_argument_reg <= row9_root_argument_joined;
        row9_root_argument <= row9_root_argument_bits_n9;
        row9_root_start <= row9_root_start_mux;
        row9_root_fall <= row9_root_fall_mux;
        row9_root_bend <= row9_root_bend_mux;
        row9_root_bent_rows_reg <= row9_root_bent_rows_bits_n2;
        row9_root_bent_rows_reg_n2 <= row9_root_bent_rows_bits_n3;
        row9_root_bent_rows_reg_n3 <= row9_root_bent_rows_bits_n4;
        row9_root_bent_rows_reg_n4 <= row9_root_bent_rows_bits_n5;
        row9_root_bent_rows_reg_n5 <= row9_root_bent_rows_bits_n6;
        row9_root_bent_rows_reg_n6 <= row9_root_bent_rows_bits_n7;
        row9_root_bent_rows_reg_n7 <= row9_root_bent_rows_bits_n8;
        row9_root_bent_rows <= row9_root_bent_rows_sum;
        row9_root_bent_rows_n2 <= row9_root_bent_rows_sum_n2;
        row9_root_bent_rows_n3 <= row9_root_bent_rows_sum_n3;
        row9_root_bent_rows_n4 <= row9_root_bent_rows_mux_n7;
        row9_root_bent_part <= row9_root_bent_part_sum;
        row9_root_bent_part_n2 <= row9_root_bent_part_sum_n2;
        row9_root_bent <= row9_root_bent_sum;
        if (sys_reset) valid_at64 <= 1'd0; else valid_at64 <= valid_at63;
        if (sys_reset) valid_at65 <= 1'd0; else valid_at65 <= valid_at64;
        if (valid_at65) row9_root_fall_at66 <= row9_root_fall;
        row9_root_slope <= row9_root_slope_diff;
        if (valid_at64) row9_root_along_at65 <= row9_root_along;
        row9_root_descent <= row9_root_descent_product;
        if (valid_at65) row9_root_start_at66 <= row9_root_start;
        row9_root_mantissa <= row9_root_mantissa_diff;
        if (sys_reset) valid_at66 <= 1'd0; else valid_at66 <= valid_at65;
        if (sys_reset) valid_at67 <= 1'd0; else valid_at67 <= valid_at66;
        row9_factor_shift_turn <= row9_factor_shift_turn_joined_n2;
        if (valid_at62) row5_left_value_at63 <= row5_left_value;
        if (valid_at63) row5_left_value_at64 <= row5_left_value;
        if (valid_at64) row5_left_value_at65 <= row5_left_value;
        if (valid_at65) row5_left_value_at66 <= row5_left_value;
        if (valid_at66) row5_left_value_at67 <= row5_left_value;
        row9_factor_shift_operand0 <= row9_factor_shift_operand0_mux;
        if (valid_at63) row9_root_zero_pairs_at64 <= row9_root_zero_pairs;
        row9_factor_shift_exact <= row9_factor_shift_exact_mux_n4;
        row9_factor_shift_value <= row9_factor_shift_value_mux_n2;
        row9_factor_shift_value_saturated <= row9_factor_shift_value_saturated_not;
        row9_factor_shift_value_at67 <= row9_factor_shift_value;
        row9_factor_shift_value_at68 <= row9_factor_shift_value_at67;
        row9_factor_shift_value_at69 <= row9_factor_shift_value_at68;
        row9_factor_shift_value_at70 <= row9_factor_shift_value_at69;
        row9_factor_shift_value_at71 <= row9_factor_shift_value_at70;
        row9_factor_shift_value_at72 <= row9_factor_shift_value_at71;
        if (sys_reset) valid_at68 <= 1'd0; else valid_at68 <= valid_at67;
        if (sys_reset) valid_at69 <= 1'd0; else valid_at69 <= valid_at68;
        if (sys_reset) valid_at70 <= 1'd0; else valid_at70 <= valid_at69;
        if (sys_reset) valid_at71 <= 1'd0; else valid_at71 <= valid_at70;
        if (valid_at71) row9_root_mantissa_at72 <= row9_root_mantissa;
        row9_factor_exact_term_low_rows <= row9_factor_exact_term_low_rows_mux;
        row9_factor_exact_term <= row9_factor_exact_term_product;
        row9_factor_exact <= row9_factor_exact_sum;
        row9_factor_value <= row9_factor_value_mux_n2;
        row9_factor_value_saturated <= row9_factor_value_saturated_not;
        row9_r <= row9_r_mux_n2;
        row9_r_saturated <= row9_r_saturated_not;
        if (sys_reset) valid_at72 <= 1'd0; else valid_at72 <= valid_at71;
        if (sys_reset) valid_at73 <= 1'd0; else valid_at73 <= valid_at72;
        if (sys_reset) valid_at74 <= 1'd0; else valid_at74 <= valid_at73;
        if (sys_reset) valid_at75 <= 1'd0; else valid_at75 <= valid_at74;
        if (sys_reset) valid_at76 <= 1'd0; else valid_at76 <= valid_at75;
        if (valid_at76) row9_r_at77 <= row9_r;
        if (sys_reset) valid_at77 <= 1'd0; else valid_at77 <= valid_at76;
        if (valid_at77) row9_r_at78 <= row9_r;
        row9_z <= row9_z_mux_n2;
        row9_z_saturated <= row9_z_saturated_not;
        if (sys_reset) valid_at78 <= 1'd0; else valid_at78 <= valid_at77;
        if (valid_at78) row9_z_at79 <= row9_z;
        if (sys_reset) valid_at79 <= 1'd0; else valid_at79 <= valid_at78;
        if (valid_at79) row9_z_at80 <= row9_z;
        if (sys_reset) valid_at80 <= 1'd0; else valid_at80 <= valid_at79;
        if (valid_at80) row9_z_at81 <= row9_z;
        if (sys_reset) valid_at81 <= 1'd0; else valid_at81 <= valid_at80;
        if (valid_at81) row9_z_at82 <= row9_z;
        row5_left_value_at69 <= row5_left_value_at62;
        row5_left_value_at70 <= row5_left_value_at69;
        row5_left_value_at71 <= row5_left_value_at70;
        row5_left_value_at72 <= row5_left_value_at71;
        row5_left_value_at73 <= row5_left_value_at72;
        row5_left_value_at74 <= row5_left_value_at73;
        row5_left_value_at75 <= row5_left_value_at74;
        row5_left_value_at76 <= row5_left_value_at75;
        row5_left_value_at77 <= row5_left_value_at76;
        row9_left_term_reg <= row9_left_term_bits_n3;
        if (valid_at76) row9_left_signed_reg <= row9_left_term_bits_n3;
        row9_left_signed <= row9_left_signed_neg;
        row9_left_term_reg_n2 <= row9_left_term_reg;
        row9_left_term <= row9_left_term_product;
        row5_left_value_at78 <= row5_left_value_at77;
        row5_left_value_at79 <= row5_left_value_at78;
        row9_left_exact <= row9_left_exact_sum;
        row9_left_value <= row9_left_value_mux_n2;
        row9_left_value_saturated <= row9_left_value_saturated_not;
        if (valid_at72) row13_least_regular_reg_n4 <= row13_least_regular_reg_n3;
        row13_least_regular <= row13_least_regular_sum;
        row9_left_value_at82 <= row9_left_value;
        row13_too_small <= row13_too_small_less;
        if (valid_at63) row9_singular_at64 <= row9_singular_n4;
        row13_pivot <= row13_pivot_mux_n3;
        row13_root_zero_pairs <= row13_root_zero_pairs_mux_n10;
        row13_pivot_at83 <= row13_pivot;
        row13_root_argument_reg <= row13_root_argument_joined;
        row13_root_argument <= row13_root_argument_bits_n9;
        row13_root_start <= row13_root_start_mux;
        row13_root_fall <= row13_root_fall_mux;
        row13_root_bend <= row13_root_bend_mux;
        row13_root_bent_rows_reg <= row13_root_bent_rows_bits_n2;
        row13_root_bent_rows_reg_n2 <= row13_root_bent_rows_bits_n3;
        row13_root_bent_rows_reg_n3 <= row13_root_bent_rows_bits_n4;
        row13_root_bent_rows_reg_n4 <= row13_root_bent_rows_bits_n5;
        row13_root_bent_rows_reg_n5 <= row13_root_bent_rows_bits_n6;
        row13_root_bent_rows_reg_n6 <= row13_root_bent_rows_bits_n7;
        row13_root_bent_rows_reg_n7 <= row13_root_bent_rows_bits_n8;
        row13_root_bent_rows <= row13_root_bent_rows_sum;
        row13_root_bent_rows_n2 <= row13_root_bent_rows_sum_n2;
        row13_root_bent_rows_n3 <= row13_root_bent_rows_sum_n3;
        row13_root_bent_rows_n4 <= row13_root_bent_rows_mux_n7;
        row13_root_bent_part <= row13_root_bent_part_sum;
        row13_root_bent_part_n2 <= row13_root_bent_part_sum_n2;
        row13_root_bent <= row13_root_bent_sum;
        if (sys_reset) valid_at82 <= 1'd0; else valid_at82 <= valid_at81;
        if (sys_reset) valid_at83 <= 1'd0; else valid_at83 <= valid_at82;
        if (sys_reset) valid_at84 <= 1'd0; else valid_at84 <= valid_at83;
        if (sys_reset) valid_at85 <= 1'd0; else valid_at85 <= valid_at84;
        if (valid_at85) row13_root_fall_at86 <= row13_root_fall;
        row13_root_slope <= row13_root_slope_diff;
        if (valid_at84) row13_root_along_at85 <= row13_root_along;
        row13_root_descent <= row13_root_descent_product;
        if (valid_at85) row13_root_start_at86 <= row13_root_start;
        row13_root_mantissa <= row13_root_mantissa_diff;
        if (sys_reset) valid_at86 <= 1'd0; else valid_at86 <= valid_at85;
        row13_factor_shift_turn <= row13_factor_shift_turn_joined_n2;
        if (valid_at82) row9_left_value_at83 <= row9_left_value;
        if (valid_at83) row9_left_value_at84 <= row9_left_value;
        if (valid_at84) row9_left_value_at85 <= row9_left_value;
        if (valid_at85) row9_left_value_at86 <= row9_left_value;
        row13_factor_shift_operand0 <= row13_factor_shift_operand0_mux;
        if (valid_at83) row13_root_zero_pairs_at84 <= row13_root_zero_pairs;
        row13_factor_shift_exact <= row13_factor_shift_exact_mux_n4;
        row13_factor_shift_value <= row13_factor_shift_value_mux_n2;
        row13_factor_shift_value_saturated <= row13_factor_shift_value_saturated_not;
        row13_factor_shift_value_at87 <= row13_factor_shift_value;
        row13_factor_shift_value_at88 <= row13_factor_shift_value_at87;
        row13_factor_shift_value_at89 <= row13_factor_shift_value_at88;
        row13_factor_shift_value_at90 <= row13_factor_shift_value_at89;
        row13_factor_shift_value_at91 <= row13_factor_shift_value_at90;
        row13_factor_shift_value_at92 <= row13_factor_shift_value_at91;
        if (sys_reset) valid_at87 <= 1'd0; else valid_at87 <= valid_at86;
        if (sys_reset) valid_at88 <= 1'd0; else valid_at88 <= valid_at87;
        if (sys_reset) valid_at89 <= 1'd0; else valid_at89 <= valid_at88;
        if (sys_reset) valid_at90 <= 1'd0; else valid_at90 <= valid_at89;
        if (sys_reset) valid_at91 <= 1'd0; else valid_at91 <= valid_at90;
        if (valid_at91) row13_root_mantissa_at92 <= row13_root_mantissa;
        row13_factor_exact_term_low_rows <= row13_factor_exact_term_low_rows_mux;
        row13_factor_exact_term <= row13_factor_exact_term_product;
        row13_factor_exact <= row13_factor_exact_sum;
        row13_factor_value <= row13_factor_value_mux_n2;
        row13_factor_value_saturated <= row13_factor_value_saturated_not;
        row13_r <= row13_r_mux_n2;
        row13_r_saturated <= row13_r_saturated_not;
        if (sys_reset) valid_at92 <= 1'd0; else valid_at92 <= valid_at91;
        if (sys_reset) valid_at93 <= 1'd0; else valid_at93 <= valid_at92;
        if (sys_reset) valid_at94 <= 1'd0; else valid_at94 <= valid_at93;
        if (sys_reset) valid_at95 <= 1'd0; else valid_at95 <= valid_at94;
        if (sys_reset) valid_at96 <= 1'd0; else valid_at96 <= valid_at95;
        if (valid_at96) row13_r_at97 <= row13_r;
        row13_z <= row13_z_mux_n2;
        row13_z_saturated <= row13_z_saturated_not;
        if (sys_reset) valid_at97 <= 1'd0; else valid_at97 <= valid_at96;
        if (valid_at97) row13_z_at98 <= row13_z;
        if (sys_reset) valid_at98 <= 1'd0; else valid_at98 <= valid_at97;
        if (valid_at98) row13_z_at99 <= row13_z;
        if (sys_reset) valid_at99 <= 1'd0; else valid_at99 <= valid_at98;
        if (valid_at99) row13_z_at100 <= row13_z;
        if (sys_reset) valid_at100 <= 1'd0; else valid_at100 <= valid_at99;
        if (valid_at100) row13_z_at101 <= row13_z;
        if (start) given_saturated_at1 <= given_saturated;
        saturated_at6 <= saturated;
        saturated_at7 <= saturated_n2;
        saturated_at8 <= saturated_n3;
        saturated_at9 <= saturated_n4;
        saturated_at10 <= saturated_n5;
        saturated_at11 <= saturated_n6;
        saturated_at12 <= saturated_n7;
        saturated_at13 <= saturated_n8;
        saturated_at14 <= saturated_n9;
        saturated_at15 <= saturated_n10;
        saturated_at16 <= saturated_n11;
        saturated_at17 <= saturated_n12;
        saturated_at18 <= saturated_n13;
        saturated_at19 <= saturated_n14;
        saturated_at20 <= saturated_n15;
        saturated_at21 <= saturated_n16;
        saturated_at22 <= saturated_n17;
        saturated_at23 <= saturated_n18;
        saturated_at24 <= saturated_n19;
        saturated_at25 <= saturated_n20;
        saturated_at26 <= saturated_n21;
        saturated_at27 <= saturated_n22;
        saturated_at28 <= saturated_n23;
        saturated_at29 <= saturated_n24;
        saturated_at30 <= saturated_n25;
        saturated_at31 <= saturated_n26;
        saturated_at32 <= saturated_n27;
        saturated_at33 <= saturated_n28;
        saturated_at34 <= saturated_n29;
        saturated_at35 <= saturated_n30;
        saturated_at36 <= saturated_n31;
        saturated_at37 <= saturated_n32;
        saturated_at38 <= saturated_n33;
        saturated_at39 <= saturated_n34;
        saturated_at40 <= saturated_n35;
        saturated_at41 <= saturated_n36;
        saturated_at42 <= saturated_n37;
        saturated_at43 <= saturated_n38;
        saturated_at44 <= saturated_n39;
        saturated_at45 <= saturated_n40;
        saturated_at46 <= saturated_n41;
        saturated_at47 <= saturated_n42;
        saturated_at48 <= saturated_n43;
        saturated_at49 <= saturated_n44;
        saturated_at50 <= saturated_n45;
        saturated_at51 <= saturated_n46;
        saturated_at52 <= saturated_n47;
        saturated_at53 <= saturated_n48;
        saturated_at54 <= saturated_n49;
        saturated_at55 <= saturated_n50;
        saturated_at56 <= saturated_n51;
        saturated_at57 <= saturated_n52;
        if (valid_at57) saturated_at58 <= saturated_n53;
        saturated_at62 <= saturated_n54;
        saturated_at63 <= saturated_n55;
        saturated_at64 <= saturated_n56;
        saturated_at65 <= saturated_n57;
        saturated_at66 <= saturated_n58;
        saturated_at67 <= saturated_n59;
        saturated_at68 <= saturated_n60;
        saturated_at69 <= saturated_n61;
        saturated_at70 <= saturated_n62;
        saturated_at71 <= saturated_n63;
        if (valid_at71) saturated_at72 <= saturated_n64;
        saturated_at76 <= saturated_n65;
        saturated_at77 <= saturated_n66;
        saturated_at78 <= saturated_n67;
        saturated_at79 <= saturated_n68;
        saturated_at80 <= saturated_n69;
        saturated_at81 <= saturated_n70;
        saturated_at82 <= saturated_n71;
        saturated_at83 <= saturated_n72;
        saturated_at84 <= saturated_n73;
        saturated_at85 <= saturated_n74;
        saturated_at86 <= saturated_n75;
        saturated_at87 <= saturated_n76;
        saturated_at88 <= saturated_n77;
        saturated_at89 <= saturated_n78;
        saturated_at90 <= saturated_n79;
        if (valid_at90) saturated_at91 <= saturated_n80;
        saturated_at96 <= saturated_n81;
        saturated_at97 <= saturated_n82;
        saturated_at98 <= saturated_n83;
        saturated_at99 <= saturated_n84;
        saturated_at100 <= saturated_n85;
        any_saturated <= saturated_n86;
        if (valid_at39) row1_r_at40 <= row1_r_at16;
        if (valid_at63) row1_r_at64 <= row1_r_at40;
        if (valid_at87) row1_r_at88 <= row1_r_at64;
        if (valid_at40) row1_r_at41 <= row1_r_at17;
        if (valid_at64) row1_r_at65 <= row1_r_at41;
        if (valid_at88) row1_r_at89 <= row1_r_at65;
        if (valid_at41) row1_r_at42 <= row1_r_at18;
        if (valid_at65) row1_r_at66 <= row1_r_at42;
        if (valid_at89) row1_r_at90 <= row1_r_at66;
        if (valid_at42) row1_r_at43 <= row1_r_at19;
        if (valid_at66) row1_r_at67 <= row1_r_at43;
        if (valid_at90) row1_r_at91 <= row1_r_at67;
        if (valid_at43) row1_r_at44 <= row1_r_at20;
        if (valid_at67) row1_r_at68 <= row1_r_at44;
        if (valid_at91) row1_r_at92 <= row1_r_at68;
        if (valid_at44) row1_r_at45 <= row1_r_at21;
        if (valid_at68) row1_r_at69 <= row1_r_at45;
        if (valid_at92) row1_r_at93 <= row1_r_at69;
        if (valid_at45) row1_r_at46 <= row1_r_at22;
        if (valid_at69) row1_r_at70 <= row1_r_at46;
        if (valid_at93) row1_r_at94 <= row1_r_at70;
        if (valid_at46) row1_r_at47 <= row1_r_at23;
        if (valid_at70) row1_r_at71 <= row1_r_at47;
        if (valid_at94) row1_r_at95 <= row1_r_at71;
        if (valid_at47) row1_r_at48 <= row1_r_at24;
        if (valid_at71) row1_r_at72 <= row1_r_at48;
        if (valid_at95) row1_r_at96 <= row1_r_at72;
        if (valid_at48) row1_z_at49 <= row1_z_at25;
        if (valid_at72) row1_z_at73 <= row1_z_at49;
        if (valid_at96) row1_z_at97 <= row1_z_at73;
        if (valid_at49) row1_z_at50 <= row1_z_at26;
        if (valid_at73) row1_z_at74 <= row1_z_at50;
        if (valid_at97) row1_z_at98 <= row1_z_at74;
        if (valid_at50) row1_r_at51 <= row1_r_at27;
        if (valid_at74) row1_r_at75 <= row1_r_at51;
        if (valid_at98) row1_r_at99 <= row1_r_at75;
        if (valid_at51) row1_r_at52 <= row1_r_at28;
        if (valid_at75) row1_r_at76 <= row1_r_at52;
        if (valid_at99) row1_r_at100 <= row1_r_at76;
        if (valid_at52) row1_r_at53 <= row1_r_at29;
        if (valid_at76) row1_r_at77 <= row1_r_at53;
        if (valid_at100) row1_r_at101 <= row1_r_at77;
        if (valid_at53) row1_r_at54 <= row1_r_at30;
        if (valid_at77) row1_r_at78 <= row1_r_at54;
        if (valid_at54) row1_r_at55 <= row1_r_at31;
        if (valid_at78) row1_r_at79 <= row1_r_at55;
        if (valid_at55) row1_z_at56 <= row1_z_at32;
        if (valid_at79) row1_z_at80 <= row1_z_at56;
        if (valid_at56) row1_z_at57 <= row1_z_at33;
        if (valid_at80) row1_z_at81 <= row1_z_at57;
        if (valid_at61) row5_r_at62 <= row5_r_at38;
        if (valid_at85) row5_r_at86 <= row5_r_at62;
        if (valid_at62) row5_r_at63 <= row5_r_at39;
        if (valid_at86) row5_r_at87 <= row5_r_at63;
        if (valid_at63) row5_r_at64 <= row5_r_at40;
        if (valid_at87) row5_r_at88 <= row5_r_at64;
        if (valid_at64) row5_r_at65 <= row5_r_at41;
        if (valid_at88) row5_r_at89 <= row5_r_at65;
        if (valid_at65) row5_r_at66 <= row5_r_at42;
        if (valid_at89) row5_r_at90 <= row5_r_at66;
        if (valid_at66) row5_r_at67 <= row5_r_at43;
        if (valid_at90) row5_r_at91 <= row5_r_at67;
        if (valid_at67) row5_r_at68 <= row5_r_at44;
        if (valid_at91) row5_r_at92 <= row5_r_at68;
        if (valid_at68) row5_r_at69 <= row5_r_at45;
        if (valid_at92) row5_r_at93 <= row5_r_at69;
        if (valid_at69) row5_r_at70 <= row5_r_at46;
        if (valid_at93) row5_r_at94 <= row5_r_at70;
        if (valid_at70) row5_z_at71 <= row5_z_at47;
        if (valid_at94) row5_z_at95 <= row5_z_at71;
        if (valid_at71) row5_z_at72 <= row5_z_at48;
        if (valid_at95) row5_z_at96 <= row5_z_at72;
        if (valid_at72) row5_r_at73 <= row5_r_at49;
        if (valid_at96) row5_r_at97 <= row5_r_at73;
        if (valid_at73) row5_r_at74 <= row5_r_at50;
        if (valid_at97) row5_r_at98 <= row5_r_at74;
        if (valid_at74) row5_r_at75 <= row5_r_at51;
        if (valid_at98) row5_r_at99 <= row5_r_at75;
        if (valid_at75) row5_r_at76 <= row5_r_at52;
        if (valid_at99) row5_r_at100 <= row5_r_at76;
        if (valid_at76) row5_r_at77 <= row5_r_at53;
        if (valid_at100) row5_r_at101 <= row5_r_at77;
        if (valid_at77) row5_r_at78 <= row5_r_at54;
        if (valid_at78) row5_r_at79 <= row5_r_at55;
        if (valid_at79) row5_r_at80 <= row5_r_at56;
        if (valid_at80) row5_z_at81 <= row5_z_at57;
        if (valid_at81) row5_z_at82 <= row5_z_at58;
        if (valid_at100) row9_r_at101 <= row9_r_at77;
        if (start) given_user_at1 <= given_user;
        if (valid_at24) given_user_at25 <= given_user_at1;
        if (valid_at48) given_user_at49 <= given_user_at25;
        if (valid_at72) given_user_at73 <= given_user_at49;
        if (valid_at96) given_user_at97 <= given_user_at73;
        if (valid_at83) row13_singular_at84 <= row13_singular_n4;
        if (start) given_last_at1 <= given_last;
        if (valid_at24) given_last_at25 <= given_last_at1;
        if (valid_at48) given_last_at49 <= given_last_at25;
        if (valid_at72) given_last_at73 <= given_last_at49;
        if (valid_at96) given_last_at97 <= given_last_at73;
        if (sys_reset) valid_at101 <= 1'd0; else valid_at101 <= valid_at100;
    end
endmodule
// stbc-checksum:a04fac0a
