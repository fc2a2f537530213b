// mimo3d_16qam_first_leaf: The distance of the first leaf, on one shared branch of ParaDec.
//
// Part of mimo3d_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module mimo3d_16qam_first_leaf (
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
    input wire [1455:0] given;
    output reg [1471:0] result;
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
    reg [7:0] given_user;
    reg given_saturated;
    reg given_singular;
    reg given_last;
    reg [15:0] given_base;
    reg [3:0] given_candidate0_0;
    reg [3:0] given_candidate0_1;
    reg [3:0] given_candidate0_2;
    reg [3:0] given_candidate0_3;
    reg [3:0] given_candidate0_4;
    reg [3:0] given_candidate0_5;
    reg [3:0] given_candidate0_6;
    reg [3:0] given_candidate0_7;
    reg [3:0] given_candidate0_8;
    reg [3:0] given_candidate0_9;
    reg [3:0] given_candidate0_10;
    reg [3:0] given_candidate0_11;
    reg [3:0] given_candidate0_12;
    reg [15:0] given_gap0_0;
    reg [15:0] given_gap0_1;
    reg [15:0] given_gap0_2;
    reg [15:0] given_gap0_3;
    reg [15:0] given_gap0_4;
    reg [15:0] given_gap0_5;
    reg [15:0] given_gap0_6;
    reg [15:0] given_gap0_7;
    reg [15:0] given_gap0_8;
    reg [15:0] given_gap0_9;
    reg [15:0] given_gap0_10;
    reg [15:0] given_gap0_11;
    reg [3:0] given_candidate1_0;
    reg [3:0] given_candidate1_1;
    reg [3:0] given_candidate1_2;
    reg [3:0] given_candidate1_3;
    reg [3:0] given_candidate1_4;
    reg [3:0] given_candidate1_5;
    reg [3:0] given_candidate1_6;
    reg [3:0] given_candidate1_7;
    reg [3:0] given_candidate1_8;
    reg [3:0] given_candidate1_9;
    reg [3:0] given_candidate1_10;
    reg [3:0] given_candidate1_11;
    reg [3:0] given_candidate1_12;
    reg [15:0] given_gap1_0;
    reg [15:0] given_gap1_1;
    reg [15:0] given_gap1_2;
    reg [15:0] given_gap1_3;
    reg [15:0] given_gap1_4;
    reg [15:0] given_gap1_5;
    reg [15:0] given_gap1_6;
    reg [15:0] given_gap1_7;
    reg [15:0] given_gap1_8;
    reg [15:0] given_gap1_9;
    reg [15:0] given_gap1_10;
    reg [15:0] given_gap1_11;
    reg [3:0] given_candidate2_0;
    reg [3:0] given_candidate2_1;
    reg [3:0] given_candidate2_2;
    reg [3:0] given_candidate2_3;
    reg [3:0] given_candidate2_4;
    reg [3:0] given_candidate2_5;
    reg [3:0] given_candidate2_6;
    reg [3:0] given_candidate2_7;
    reg [3:0] given_candidate2_8;
    reg [3:0] given_candidate2_9;
    reg [3:0] given_candidate2_10;
    reg [3:0] given_candidate2_11;
    reg [3:0] given_candidate2_12;
    reg [15:0] given_gap2_0;
    reg [15:0] given_gap2_1;
    reg [15:0] given_gap2_2;
    reg [15:0] given_gap2_3;
    reg [15:0] given_gap2_4;
    reg [15:0] given_gap2_5;
    reg [15:0] given_gap2_6;
    reg [15:0] given_gap2_7;
    reg [15:0] given_gap2_8;
    reg [15:0] given_gap2_9;
    reg [15:0] given_gap2_10;
    reg [15:0] given_gap2_11;
    reg [3:0] given_candidate3_0;
    reg [3:0] given_candidate3_1;
    reg [3:0] given_candidate3_2;
    reg [3:0] given_candidate3_3;
    reg [3:0] given_candidate3_4;
    reg [3:0] given_candidate3_5;
    reg [3:0] given_candidate3_6;
    reg [3:0] given_candidate3_7;
    reg [3:0] given_candidate3_8;
    reg [3:0] given_candidate3_9;
    reg [3:0] given_candidate3_10;
    reg [3:0] given_candidate3_11;
    reg [3:0] given_candidate3_12;
    reg [15:0] given_gap3_0;
    reg [15:0] given_gap3_1;
    reg [15:0] given_gap3_2;
    reg [15:0] given_gap3_3;
    reg [15:0] given_gap3_4;
    reg [15:0] given_gap3_5;
    reg [15:0] given_gap3_6;
    reg [15:0] given_gap3_7;
    reg [15:0] given_gap3_8;
    reg [15:0] given_gap3_9;
    reg [15:0] given_gap3_10;
    reg [15:0] given_gap3_11;
    reg [1:0] row_operand2_bits;
    reg [1:0] row_operand4_bits;
    reg [1:0] row_operand6_bits;
    reg [1:0] row_operand8_bits;
    reg [1:0] row_operand10_bits;
    reg [1:0] row_term_bits;
    reg [1:0] row_operand14_bits;
    reg [1:0] row_term_bits_n2;
    reg [1:0] row_operand2_diff;
    reg [1:0] row_operand6_diff;
    reg [1:0] row_operand8_diff;
    reg [1:0] row_operand10_diff;
    reg [1:0] row_term_diff;
    reg [1:0] row_operand14_diff;
    reg [1:0] row_term_diff_n2;
    reg [1:0] row_operand4_diff;
    reg valid_at1;
    reg valid_at2;
    reg valid_at3;
    reg valid_at4;
    reg valid_at5;
    reg row_turn_or;
    reg valid_at6;
    reg row_turn_or_n2;
    reg valid_at7;
    reg row_turn_or_n3;
    reg row_turn_or_n4;
    reg row_turn_or_n5;
    reg row_turn_or_n6;
    reg [1:0] row_turn_joined;
    reg row_turn_or_n7;
    reg row_turn_or_n8;
    reg row_turn_or_n9;
    reg [2:0] row_turn;
    reg signed [13:0] given_z_2_at1;
    reg signed [13:0] given_z_3_at1;
    reg signed [13:0] given_z_4_at1;
    reg signed [13:0] given_z_5_at1;
    reg signed [13:0] given_z_6_at1;
    reg signed [13:0] given_z_7_at1;
    reg signed [13:0] given_z_8_at1;
    reg signed [13:0] row_operand0_mux;
    reg signed [13:0] row_operand0;
    reg signed [10:0] given_r_1_9_at1;
    reg signed [10:0] given_r_1_12_at1;
    reg signed [10:0] given_r_1_11_at1;
    reg signed [10:0] given_r_5_9_at1;
    reg signed [10:0] given_r_5_10_at1;
    reg signed [10:0] given_r_7_9_at1;
    reg signed [10:0] given_r_7_10_at1;
    reg signed [10:0] row_operand1_mux;
    reg signed [10:0] row_operand1;
    reg [1:0] row_operand2_reg;
    reg [1:0] row_operand2_reg_n2;
    reg [1:0] row_operand2_reg_n3;
    reg [1:0] row_operand2_mux;
    reg [1:0] row_operand2;
    reg signed [10:0] row_operand3_mux;
    reg signed [10:0] row_operand3;
    reg [1:0] row_operand4_reg;
    reg [1:0] row_operand4_reg_n2;
    reg [1:0] row_operand4_reg_n3;
    reg [1:0] row_operand4_mux;
    reg [1:0] row_operand4;
    reg signed [10:0] given_r_1_12_at1_n2;
    reg signed [10:0] given_r_3_11_at1;
    reg signed [10:0] given_r_5_11_at1;
    reg signed [10:0] given_r_5_12_at1;
    reg signed [10:0] given_r_7_11_at1;
    reg signed [10:0] given_r_7_12_at1;
    reg signed [10:0] row_operand5_mux;
    reg signed [10:0] row_operand5;
    reg [1:0] row_operand6_reg;
    reg [1:0] row_operand6_reg_n2;
    reg [1:0] row_operand6_reg_n3;
    reg [1:0] row_operand6_mux;
    reg [1:0] row_operand6;
    reg signed [10:0] given_r_1_11_at1_n2;
    reg signed [10:0] row_operand7_mux;
    reg signed [10:0] row_operand7;
    reg [1:0] row_operand8_reg;
    reg [1:0] row_operand8_reg_n2;
    reg [1:0] row_operand8_reg_n3;
    reg [1:0] row_operand8_mux;
    reg [1:0] row_operand8;
    reg signed [10:0] given_r_1_14_at1;
    reg signed [10:0] given_r_3_13_at1;
    reg signed [10:0] given_r_3_14_at1;
    reg signed [10:0] given_r_5_13_at1;
    reg signed [10:0] given_r_5_14_at1;
    reg signed [10:0] given_r_7_13_at1;
    reg signed [10:0] given_r_7_14_at1;
    reg signed [10:0] row_operand9_mux;
    reg signed [10:0] row_operand9;
    reg [1:0] row_operand10_reg;
    reg [1:0] row_operand10_reg_n2;
    reg [1:0] row_operand10_reg_n3;
    reg [1:0] row_operand10_mux;
    reg [1:0] row_operand10;
    reg signed [10:0] given_r_1_13_at1;
    reg signed [10:0] row_operand11_mux;
    reg signed [10:0] row_operand11;
    reg [1:0] row_term_reg;
    reg signed [10:0] given_r_1_16_at1;
    reg signed [10:0] given_r_3_15_at1;
    reg signed [10:0] given_r_3_16_at1;
    reg signed [10:0] given_r_5_15_at1;
    reg signed [10:0] given_r_5_16_at1;
    reg signed [10:0] given_r_7_15_at1;
    reg signed [10:0] given_r_7_16_at1;
    reg signed [10:0] row_operand13_mux;
    reg signed [10:0] row_operand13;
    reg [1:0] row_operand14_reg;
    reg [1:0] row_operand14_reg_n2;
    reg [1:0] row_operand14_reg_n3;
    reg [1:0] row_operand14_mux;
    reg [1:0] row_operand14;
    reg signed [10:0] given_r_1_15_at1;
    reg signed [10:0] row_operand15_mux;
    reg signed [10:0] row_operand15;
    reg [1:0] row_term_reg_n2;
    reg signed [12:0] row_term_x3_joined;
    reg signed [13:0] row_term_xminus3_diff;
    reg signed [12:0] row_term_xminus3_bits;
    reg signed [12:0] row_term_xminus3;
    reg signed [11:0] row_term_xminus1_neg;
    reg signed [11:0] row_term_xminus1;
    reg signed [10:0] row_term_x1;
    reg signed [13:0] row_term_x3_diff;
    reg signed [12:0] row_term_x3_bits;
    reg signed [12:0] row_term_x3;
    reg [1:0] row_operand2_at2;
    reg signed [12:0] row_term_mux;
    reg signed [12:0] row_term;
    reg signed [12:0] row_term_x3_joined_n2;
    reg signed [13:0] row_term_xminus3_diff_n2;
    reg signed [12:0] row_term_xminus3_bits_n2;
    reg signed [12:0] row_term_xminus3_n2;
    reg signed [11:0] row_term_xminus1_neg_n2;
    reg signed [11:0] row_term_xminus1_n2;
    reg signed [10:0] row_term_x1_n2;
    reg signed [13:0] row_term_x3_diff_n2;
    reg signed [12:0] row_term_x3_bits_n2;
    reg signed [12:0] row_term_x3_n2;
    reg [1:0] row_operand4_at2;
    reg signed [12:0] row_term_mux_n2;
    reg signed [12:0] row_term_n2;
    reg signed [12:0] row_term_x3_joined_n3;
    reg signed [13:0] row_term_xminus3_diff_n3;
    reg signed [12:0] row_term_xminus3_bits_n3;
    reg signed [12:0] row_term_xminus3_n3;
    reg signed [11:0] row_term_xminus1_neg_n3;
    reg signed [11:0] row_term_xminus1_n3;
    reg signed [10:0] row_term_x1_n3;
    reg signed [13:0] row_term_x3_diff_n3;
    reg signed [12:0] row_term_x3_bits_n3;
    reg signed [12:0] row_term_x3_n3;
    reg [1:0] row_operand6_at2;
    reg signed [12:0] row_term_mux_n3;
    reg signed [12:0] row_term_n3;
    reg signed [12:0] row_term_x3_joined_n4;
    reg signed [13:0] row_term_xminus3_diff_n4;
    reg signed [12:0] row_term_xminus3_bits_n4;
    reg signed [12:0] row_term_xminus3_n4;
    reg signed [11:0] row_term_xminus1_neg_n4;
    reg signed [11:0] row_term_xminus1_n4;
    reg signed [10:0] row_term_x1_n4;
    reg signed [13:0] row_term_x3_diff_n4;
    reg signed [12:0] row_term_x3_bits_n4;
    reg signed [12:0] row_term_x3_n4;
    reg [1:0] row_operand8_at2;
    reg signed [12:0] row_term_mux_n4;
    reg signed [12:0] row_term_n4;
    reg signed [12:0] row_term_x3_joined_n5;
    reg signed [13:0] row_term_xminus3_diff_n5;
    reg signed [12:0] row_term_xminus3_bits_n5;
    reg signed [12:0] row_term_xminus3_n5;
    reg signed [11:0] row_term_xminus1_neg_n5;
    reg signed [11:0] row_term_xminus1_n5;
    reg signed [10:0] row_term_x1_n5;
    reg signed [13:0] row_term_x3_diff_n5;
    reg signed [12:0] row_term_x3_bits_n5;
    reg signed [12:0] row_term_x3_n5;
    reg [1:0] row_operand10_at2;
    reg signed [12:0] row_term_mux_n5;
    reg signed [12:0] row_term_n5;
    reg signed [12:0] row_term_x3_joined_n6;
    reg signed [13:0] row_term_xminus3_diff_n6;
    reg signed [12:0] row_term_xminus3_bits_n6;
    reg signed [12:0] row_term_xminus3_n6;
    reg signed [11:0] row_term_xminus1_neg_n6;
    reg signed [11:0] row_term_xminus1_n6;
    reg signed [10:0] row_term_x1_n6;
    reg signed [13:0] row_term_x3_diff_n6;
    reg signed [12:0] row_term_x3_bits_n6;
    reg signed [12:0] row_term_x3_n6;
    reg [1:0] row_term_reg_n3;
    reg signed [12:0] row_term_mux_n6;
    reg signed [12:0] row_term_n6;
    reg signed [12:0] row_term_x3_joined_n7;
    reg signed [13:0] row_term_xminus3_diff_n7;
    reg signed [12:0] row_term_xminus3_bits_n7;
    reg signed [12:0] row_term_xminus3_n7;
    reg signed [11:0] row_term_xminus1_neg_n7;
    reg signed [11:0] row_term_xminus1_n7;
    reg signed [10:0] row_term_x1_n7;
    reg signed [13:0] row_term_x3_diff_n7;
    reg signed [12:0] row_term_x3_bits_n7;
    reg signed [12:0] row_term_x3_n7;
    reg [1:0] row_operand14_at2;
    reg signed [12:0] row_term_mux_n7;
    reg signed [12:0] row_term_n7;
    reg signed [12:0] row_term_x3_joined_n8;
    reg signed [13:0] row_term_xminus3_diff_n8;
    reg signed [12:0] row_term_xminus3_bits_n8;
    reg signed [12:0] row_term_xminus3_n8;
    reg signed [11:0] row_term_xminus1_neg_n8;
    reg signed [11:0] row_term_xminus1_n8;
    reg signed [10:0] row_term_x1_n8;
    reg signed [13:0] row_term_x3_diff_n8;
    reg signed [12:0] row_term_x3_bits_n8;
    reg signed [12:0] row_term_x3_n8;
    reg [1:0] row_term_reg_n4;
    reg signed [12:0] row_term_mux_n8;
    reg signed [12:0] row_term_n8;
    reg signed [13:0] row_operand0_at2;
    reg signed [13:0] row_operand0_at3;
    reg signed [14:0] row_cancelled_part_sum;
    reg signed [14:0] row_cancelled_part;
    reg signed [13:0] row_cancelled_part_sum_n2;
    reg signed [13:0] row_cancelled_part_n2;
    reg signed [13:0] row_cancelled_part_sum_n3;
    reg signed [13:0] row_cancelled_part_n3;
    reg signed [13:0] row_cancelled_part_sum_n4;
    reg signed [13:0] row_cancelled_part_n4;
    reg signed [12:0] row_term_at4;
    reg signed [14:0] row_cancelled_part_sum_n5;
    reg signed [14:0] row_cancelled_part_n5;
    reg signed [14:0] row_cancelled_part_sum_n6;
    reg signed [14:0] row_cancelled_part_n6;
    reg signed [13:0] row_cancelled_part_at5;
    reg signed [15:0] row_cancelled_part_sum_n7;
    reg signed [15:0] row_cancelled_part_n7;
    reg signed [14:0] row_cancelled_part_at6;
    reg signed [15:0] row_cancelled_sum;
    reg signed [15:0] row_cancelled;
    reg signed [2:0] row_centre_bits;
    reg row_centre_equal;
    reg row_centre_equal_n2;
    reg row_centre_or;
    reg signed [13:0] row_centre_bits_n2;
    reg row_centre_bits_n3;
    reg signed [13:0] row_centre_mux;
    reg signed [13:0] row_centre_mux_n2;
    reg signed [13:0] row_centre;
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
    reg valid_at19;
    reg valid_at20;
    reg trial_turn_or;
    reg valid_at21;
    reg trial_turn_or_n2;
    reg valid_at22;
    reg trial_turn_or_n3;
    reg valid_at23;
    reg trial_turn_or_n4;
    reg valid_at24;
    reg trial_turn_or_n5;
    reg valid_at25;
    reg trial_turn_or_n6;
    reg valid_at26;
    reg trial_turn_or_n7;
    reg trial_turn_or_n8;
    reg trial_turn_or_n9;
    reg trial_turn_or_n10;
    reg trial_turn_or_n11;
    reg trial_turn_or_n12;
    reg trial_turn_or_n13;
    reg trial_turn_or_n14;
    reg [1:0] trial_turn_joined;
    reg trial_turn_or_n15;
    reg trial_turn_or_n16;
    reg trial_turn_or_n17;
    reg trial_turn_or_n18;
    reg trial_turn_or_n19;
    reg trial_turn_or_n20;
    reg trial_turn_or_n21;
    reg [2:0] trial_turn_joined_n2;
    reg trial_turn_or_n22;
    reg trial_turn_or_n23;
    reg trial_turn_or_n24;
    reg trial_turn_or_n25;
    reg trial_turn_or_n26;
    reg trial_turn_or_n27;
    reg trial_turn_or_n28;
    reg [3:0] trial_turn_joined_n3;
    reg [3:0] trial_turn;
    reg signed [13:0] row_centre_at9;
    reg signed [13:0] row_centre_at10;
    reg signed [13:0] row_centre_at11;
    reg signed [13:0] row_centre_at12;
    reg signed [13:0] trial_operand0_mux;
    reg signed [13:0] trial_operand0;
    reg signed [13:0] row_centre_at13;
    reg signed [13:0] row_centre_at13_n2;
    reg signed [13:0] row_centre_at14;
    reg signed [13:0] row_centre_at15;
    reg signed [13:0] row_centre_at16;
    reg signed [13:0] trial_operand1_mux;
    reg signed [13:0] trial_operand1;
    reg signed [10:0] given_r_1_1_at1;
    reg signed [10:0] given_r_1_1_at13;
    reg signed [10:0] given_r_1_5_at1;
    reg signed [10:0] given_r_1_5_at13;
    reg signed [10:0] given_r_5_5_at1;
    reg signed [10:0] given_r_5_5_at13;
    reg [1:0] trial_operand5_mux;
    reg [1:0] trial_operand5;
    reg signed [12:0] trial_overlap_x3_joined;
    reg signed [13:0] trial_overlap_xminus3_diff;
    reg signed [12:0] trial_overlap_xminus3_bits;
    reg signed [12:0] trial_overlap_xminus3;
    reg signed [11:0] trial_overlap_xminus1_neg;
    reg signed [11:0] trial_overlap_xminus1;
    reg signed [10:0] trial_overlap_x1;
    reg signed [13:0] trial_overlap_x3_diff;
    reg signed [12:0] trial_overlap_x3_bits;
    reg signed [12:0] trial_overlap_x3;
    reg [1:0] trial_operand5_at14;
    reg signed [12:0] trial_overlap_mux;
    reg signed [12:0] trial_overlap;
    reg signed [13:0] trial_operand0_at14;
    reg signed [13:0] trial_operand0_at15;
    reg signed [14:0] trial_rest_diff;
    reg signed [14:0] trial_rest;
    reg trial_magnitude_bits;
    reg signed [14:0] trial_magnitude_neg;
    reg signed [14:0] trial_magnitude_mux;
    reg [14:0] trial_magnitude_bits_n2;
    reg [14:0] trial_magnitude;
    reg signed [11:0] trial_gain_xminus2_neg;
    reg signed [11:0] trial_gain_xminus2;
    reg signed [10:0] trial_gain_x2;
    reg signed [11:0] trial_gain_xminus2_at15;
    reg signed [11:0] trial_gain_xminus2_at16;
    reg signed [12:0] trial_ring_joined;
    reg trial_ring_less;
    reg signed [10:0] trial_gain_x2_at15;
    reg signed [10:0] trial_gain_x2_at16;
    reg signed [11:0] trial_ring_joined_n2;
    reg trial_ring_less_n2;
    reg trial_ring_and;
    reg trial_ring_mux;
    reg trial_ring;
    reg signed [12:0] trial_gain_x3_joined;
    reg signed [13:0] trial_gain_x3_diff;
    reg signed [12:0] trial_gain_x3_bits;
    reg signed [12:0] trial_gain_x3;
    reg signed [10:0] trial_gain_x2_at17;
    reg signed [12:0] trial_gain_x3_at15;
    reg signed [12:0] trial_gain_x3_at16;
    reg signed [12:0] trial_gain_x3_at17;
    reg signed [12:0] trial_error_mux;
    reg signed [16:0] trial_error_diff;
    reg signed [16:0] trial_error;
    reg signed [12:0] trial_second_x3_joined;
    reg signed [13:0] trial_second_xminus3_diff;
    reg signed [12:0] trial_second_xminus3_bits;
    reg signed [12:0] trial_second_xminus3;
    reg signed [11:0] trial_second_xminus1_neg;
    reg signed [11:0] trial_second_xminus1;
    reg signed [10:0] trial_second_x1;
    reg signed [13:0] trial_second_x3_diff;
    reg signed [12:0] trial_second_x3_bits;
    reg signed [12:0] trial_second_x3;
    reg signed [12:0] trial_second_mux;
    reg signed [12:0] trial_second;
    reg signed [13:0] trial_operand1_at14;
    reg signed [13:0] trial_operand1_at15;
    reg signed [14:0] trial_second_error_diff;
    reg signed [14:0] trial_second_error;
    reg [30:0] trial_square_product;
    reg [30:0] trial_square;
    reg [24:0] trial_partial_bits;
    reg [8:0] trial_partial_bits_n2;
    reg trial_partial_equal;
    reg [15:0] trial_partial_bits_n3;
    reg [15:0] trial_partial_mux;
    reg [15:0] trial_partial;
    reg [26:0] trial_square_product_n2;
    reg [26:0] trial_square_n2;
    reg [20:0] trial_partial_bits_n4;
    reg [4:0] trial_partial_bits_n5;
    reg trial_partial_equal_n2;
    reg [15:0] trial_partial_bits_n6;
    reg [15:0] trial_partial_mux_n2;
    reg [15:0] trial_partial_n2;
    reg [15:0] trial_partial_at19;
    reg [15:0] trial_partial_at20;
    reg [16:0] trial_distance_sum;
    reg trial_distance_bits;
    reg trial_distance_equal;
    reg [15:0] trial_distance_bits_n2;
    reg [15:0] trial_distance_mux;
    reg [15:0] trial_distance;
    reg [15:0] trial_distance_at22;
    reg branch0_least_distance_less;
    reg [15:0] branch0_least_distance_mux;
    reg [15:0] branch0_least_distance;
    reg [15:0] branch0_least_distance_at24;
    reg branch0_least_distance_less_n2;
    reg [15:0] branch0_least_distance_mux_n2;
    reg [15:0] branch0_least_distance_n2;
    reg valid_at27;
    reg [15:0] branch0_least_distance_at28;
    reg branch1_least_distance_less;
    reg [15:0] branch1_least_distance_mux;
    reg [15:0] branch1_least_distance;
    reg valid_at28;
    reg valid_at29;
    reg valid_at30;
    reg valid_at31;
    reg [15:0] branch0_least_distance_at32;
    reg branch2_least_distance_less;
    reg [15:0] branch2_least_distance_mux;
    reg [15:0] branch2_least_distance;
    reg valid_at32;
    reg valid_at33;
    reg valid_at34;
    reg valid_at35;
    reg [15:0] branch0_least_distance_at36;
    reg branch3_least_distance_less;
    reg [15:0] branch3_least_distance_mux;
    reg [15:0] branch3_least_distance;
    reg [15:0] given_base_at1;
    reg [15:0] given_base_at25;
    reg [16:0] total_part_sum;
    reg [16:0] total_part;
    reg [16:0] total_part_at28;
    reg [17:0] total_part_sum_n2;
    reg [17:0] total_part_n2;
    reg [17:0] total_part_at32;
    reg [17:0] total_part_sum_n3;
    reg [17:0] total_part_n3;
    reg [17:0] total_part_at36;
    reg [18:0] total_sum;
    reg [18:0] total;
    reg [2:0] radius_bits;
    reg radius_equal;
    reg [15:0] radius_bits_n2;
    reg [15:0] radius_mux;
    reg given_singular_at1;
    reg given_singular_at25;
    reg [15:0] radius_mux_n2;
    reg [15:0] radius;
    reg signed [10:0] given_r_1_1_at25;
    reg signed [10:0] given_r_1_5_at25;
    reg signed [10:0] given_r_1_9_at1_n2;
    reg signed [10:0] given_r_1_9_at25;
    reg signed [10:0] given_r_1_11_at25;
    reg signed [10:0] given_r_1_12_at25;
    reg signed [10:0] given_r_1_13_at1_n2;
    reg signed [10:0] given_r_1_13_at25;
    reg signed [10:0] given_r_1_14_at1_n2;
    reg signed [10:0] given_r_1_14_at25;
    reg signed [10:0] given_r_1_15_at1_n2;
    reg signed [10:0] given_r_1_15_at25;
    reg signed [10:0] given_r_1_16_at1_n2;
    reg signed [10:0] given_r_1_16_at25;
    reg signed [13:0] given_z_1_at1;
    reg signed [13:0] given_z_1_at25;
    reg signed [13:0] given_z_2_at1_n2;
    reg signed [13:0] given_z_2_at25;
    reg signed [10:0] given_r_3_11_at25;
    reg signed [10:0] given_r_3_13_at25;
    reg signed [10:0] given_r_3_14_at25;
    reg signed [10:0] given_r_3_15_at25;
    reg signed [10:0] given_r_3_16_at25;
    reg signed [13:0] given_z_3_at25;
    reg signed [13:0] given_z_4_at25;
    reg signed [10:0] given_r_5_5_at25;
    reg signed [10:0] given_r_5_9_at25;
    reg signed [10:0] given_r_5_10_at25;
    reg signed [10:0] given_r_5_11_at25;
    reg signed [10:0] given_r_5_12_at25;
    reg signed [10:0] given_r_5_13_at25;
    reg signed [10:0] given_r_5_14_at25;
    reg signed [10:0] given_r_5_15_at25;
    reg signed [10:0] given_r_5_16_at25;
    reg signed [13:0] given_z_5_at25;
    reg signed [13:0] given_z_6_at25;
    reg signed [10:0] given_r_7_9_at25;
    reg signed [10:0] given_r_7_10_at25;
    reg signed [10:0] given_r_7_11_at25;
    reg signed [10:0] given_r_7_12_at25;
    reg signed [10:0] given_r_7_13_at25;
    reg signed [10:0] given_r_7_14_at25;
    reg signed [10:0] given_r_7_15_at25;
    reg signed [10:0] given_r_7_16_at25;
    reg signed [13:0] given_z_7_at25;
    reg signed [13:0] given_z_8_at25;
    reg [7:0] given_user_at1;
    reg [7:0] given_user_at25;
    reg given_saturated_at1;
    reg given_saturated_at25;
    reg given_last_at1;
    reg given_last_at25;
    reg [3:0] given_candidate0_0_at1;
    reg [3:0] given_candidate0_0_at25;
    reg [3:0] given_candidate0_1_at1;
    reg [3:0] given_candidate0_1_at25;
    reg [3:0] given_candidate0_2_at1;
    reg [3:0] given_candidate0_2_at25;
    reg [3:0] given_candidate0_3_at1;
    reg [3:0] given_candidate0_3_at25;
    reg [3:0] given_candidate0_4_at1;
    reg [3:0] given_candidate0_4_at25;
    reg [3:0] given_candidate0_5_at1;
    reg [3:0] given_candidate0_5_at25;
    reg [3:0] given_candidate0_6_at1;
    reg [3:0] given_candidate0_6_at25;
    reg [3:0] given_candidate0_7_at1;
    reg [3:0] given_candidate0_7_at25;
    reg [3:0] given_candidate0_8_at1;
    reg [3:0] given_candidate0_8_at25;
    reg [3:0] given_candidate0_9_at1;
    reg [3:0] given_candidate0_9_at25;
    reg [3:0] given_candidate0_10_at1;
    reg [3:0] given_candidate0_10_at25;
    reg [3:0] given_candidate0_11_at1;
    reg [3:0] given_candidate0_11_at25;
    reg [3:0] given_candidate0_12_at1;
    reg [3:0] given_candidate0_12_at25;
    reg [15:0] given_gap0_0_at1;
    reg [15:0] given_gap0_0_at25;
    reg [15:0] given_gap0_1_at1;
    reg [15:0] given_gap0_1_at25;
    reg [15:0] given_gap0_2_at1;
    reg [15:0] given_gap0_2_at25;
    reg [15:0] given_gap0_3_at1;
    reg [15:0] given_gap0_3_at25;
    reg [15:0] given_gap0_4_at1;
    reg [15:0] given_gap0_4_at25;
    reg [15:0] given_gap0_5_at1;
    reg [15:0] given_gap0_5_at25;
    reg [15:0] given_gap0_6_at1;
    reg [15:0] given_gap0_6_at25;
    reg [15:0] given_gap0_7_at1;
    reg [15:0] given_gap0_7_at25;
    reg [15:0] given_gap0_8_at1;
    reg [15:0] given_gap0_8_at25;
    reg [15:0] given_gap0_9_at1;
    reg [15:0] given_gap0_9_at25;
    reg [15:0] given_gap0_10_at1;
    reg [15:0] given_gap0_10_at25;
    reg [15:0] given_gap0_11_at1;
    reg [15:0] given_gap0_11_at25;
    reg [3:0] given_candidate1_0_at1;
    reg [3:0] given_candidate1_0_at25;
    reg [3:0] given_candidate1_1_at1;
    reg [3:0] given_candidate1_1_at25;
    reg [3:0] given_candidate1_2_at1;
    reg [3:0] given_candidate1_2_at25;
    reg [3:0] given_candidate1_3_at1;
    reg [3:0] given_candidate1_3_at25;
    reg [3:0] given_candidate1_4_at1;
    reg [3:0] given_candidate1_4_at25;
    reg [3:0] given_candidate1_5_at1;
    reg [3:0] given_candidate1_5_at25;
    reg [3:0] given_candidate1_6_at1;
    reg [3:0] given_candidate1_6_at25;
    reg [3:0] given_candidate1_7_at1;
    reg [3:0] given_candidate1_7_at25;
    reg [3:0] given_candidate1_8_at1;
    reg [3:0] given_candidate1_8_at25;
    reg [3:0] given_candidate1_9_at1;
    reg [3:0] given_candidate1_9_at25;
    reg [3:0] given_candidate1_10_at1;
    reg [3:0] given_candidate1_10_at25;
    reg [3:0] given_candidate1_11_at1;
    reg [3:0] given_candidate1_11_at25;
    reg [3:0] given_candidate1_12_at1;
    reg [3:0] given_candidate1_12_at25;
    reg [15:0] given_gap1_0_at1;
    reg [15:0] given_gap1_0_at25;
    reg [15:0] given_gap1_1_at1;
    reg [15:0] given_gap1_1_at25;
    reg [15:0] given_gap1_2_at1;
    reg [15:0] given_gap1_2_at25;
    reg [15:0] given_gap1_3_at1;
    reg [15:0] given_gap1_3_at25;
    reg [15:0] given_gap1_4_at1;
    reg [15:0] given_gap1_4_at25;
    reg [15:0] given_gap1_5_at1;
    reg [15:0] given_gap1_5_at25;
    reg [15:0] given_gap1_6_at1;
    reg [15:0] given_gap1_6_at25;
    reg [15:0] given_gap1_7_at1;
    reg [15:0] given_gap1_7_at25;
    reg [15:0] given_gap1_8_at1;
    reg [15:0] given_gap1_8_at25;
    reg [15:0] given_gap1_9_at1;
    reg [15:0] given_gap1_9_at25;
    reg [15:0] given_gap1_10_at1;
    reg [15:0] given_gap1_10_at25;
    reg [15:0] given_gap1_11_at1;
    reg [15:0] given_gap1_11_at25;
    reg [3:0] given_candidate2_0_at1;
    reg [3:0] given_candidate2_0_at25;
    reg [3:0] given_candidate2_1_at1;
    reg [3:0] given_candidate2_1_at25;
    reg [3:0] given_candidate2_2_at1;
    reg [3:0] given_candidate2_2_at25;
    reg [3:0] given_candidate2_3_at1;
    reg [3:0] given_candidate2_3_at25;
    reg [3:0] given_candidate2_4_at1;
    reg [3:0] given_candidate2_4_at25;
    reg [3:0] given_candidate2_5_at1;
    reg [3:0] given_candidate2_5_at25;
    reg [3:0] given_candidate2_6_at1;
    reg [3:0] given_candidate2_6_at25;
    reg [3:0] given_candidate2_7_at1;
    reg [3:0] given_candidate2_7_at25;
    reg [3:0] given_candidate2_8_at1;
    reg [3:0] given_candidate2_8_at25;
    reg [3:0] given_candidate2_9_at1;
    reg [3:0] given_candidate2_9_at25;
    reg [3:0] given_candidate2_10_at1;
    reg [3:0] given_candidate2_10_at25;
    reg [3:0] given_candidate2_11_at1;
    reg [3:0] given_candidate2_11_at25;
    reg [3:0] given_candidate2_12_at1;
    reg [3:0] given_candidate2_12_at25;
    reg [15:0] given_gap2_0_at1;
    reg [15:0] given_gap2_0_at25;
    reg [15:0] given_gap2_1_at1;
    reg [15:0] given_gap2_1_at25;
    reg [15:0] given_gap2_2_at1;
    reg [15:0] given_gap2_2_at25;
    reg [15:0] given_gap2_3_at1;
    reg [15:0] given_gap2_3_at25;
    reg [15:0] given_gap2_4_at1;
    reg [15:0] given_gap2_4_at25;
    reg [15:0] given_gap2_5_at1;
    reg [15:0] given_gap2_5_at25;
    reg [15:0] given_gap2_6_at1;
    reg [15:0] given_gap2_6_at25;
    reg [15:0] given_gap2_7_at1;
    reg [15:0] given_gap2_7_at25;
    reg [15:0] given_gap2_8_at1;
    reg [15:0] given_gap2_8_at25;
    reg [15:0] given_gap2_9_at1;
    reg [15:0] given_gap2_9_at25;
    reg [15:0] given_gap2_10_at1;
    reg [15:0] given_gap2_10_at25;
    reg [15:0] given_gap2_11_at1;
    reg [15:0] given_gap2_11_at25;
    reg [3:0] given_candidate3_0_at1;
    reg [3:0] given_candidate3_0_at25;
    reg [3:0] given_candidate3_1_at1;
    reg [3:0] given_candidate3_1_at25;
    reg [3:0] given_candidate3_2_at1;
    reg [3:0] given_candidate3_2_at25;
    reg [3:0] given_candidate3_3_at1;
    reg [3:0] given_candidate3_3_at25;
    reg [3:0] given_candidate3_4_at1;
    reg [3:0] given_candidate3_4_at25;
    reg [3:0] given_candidate3_5_at1;
    reg [3:0] given_candidate3_5_at25;
    reg [3:0] given_candidate3_6_at1;
    reg [3:0] given_candidate3_6_at25;
    reg [3:0] given_candidate3_7_at1;
    reg [3:0] given_candidate3_7_at25;
    reg [3:0] given_candidate3_8_at1;
    reg [3:0] given_candidate3_8_at25;
    reg [3:0] given_candidate3_9_at1;
    reg [3:0] given_candidate3_9_at25;
    reg [3:0] given_candidate3_10_at1;
    reg [3:0] given_candidate3_10_at25;
    reg [3:0] given_candidate3_11_at1;
    reg [3:0] given_candidate3_11_at25;
    reg [3:0] given_candidate3_12_at1;
    reg [3:0] given_candidate3_12_at25;
    reg [15:0] given_gap3_0_at1;
    reg [15:0] given_gap3_0_at25;
    reg [15:0] given_gap3_1_at1;
    reg [15:0] given_gap3_1_at25;
    reg [15:0] given_gap3_2_at1;
    reg [15:0] given_gap3_2_at25;
    reg [15:0] given_gap3_3_at1;
    reg [15:0] given_gap3_3_at25;
    reg [15:0] given_gap3_4_at1;
    reg [15:0] given_gap3_4_at25;
    reg [15:0] given_gap3_5_at1;
    reg [15:0] given_gap3_5_at25;
    reg [15:0] given_gap3_6_at1;
    reg [15:0] given_gap3_6_at25;
    reg [15:0] given_gap3_7_at1;
    reg [15:0] given_gap3_7_at25;
    reg [15:0] given_gap3_8_at1;
    reg [15:0] given_gap3_8_at25;
    reg [15:0] given_gap3_9_at1;
    reg [15:0] given_gap3_9_at25;
    reg [15:0] given_gap3_10_at1;
    reg [15:0] given_gap3_10_at25;
    reg [15:0] given_gap3_11_at1;
    reg [15:0] given_gap3_11_at25;
    reg valid_at36;
    reg valid_at37;
    reg valid_at38;
    reg valid_at39;
    reg valid_at40;

    // Update code (custom)
    always @(*) begin
        row_turn_or = valid_at4 | valid_at5;
        row_turn_or_n2 = row_turn_or | valid_at6;
        row_turn_or_n3 = row_turn_or_n2 | valid_at7;
        row_turn_or_n4 = valid_at2 | valid_at3;
        row_turn_or_n5 = row_turn_or_n4 | valid_at6;
        row_turn_or_n6 = row_turn_or_n5 | valid_at7;
        row_turn_joined = {row_turn_or_n3, row_turn_or_n6};
        row_turn_or_n7 = valid_at1 | valid_at3;
        row_turn_or_n8 = row_turn_or_n7 | valid_at5;
        row_turn_or_n9 = row_turn_or_n8 | valid_at7;
        row_turn = {row_turn_joined, row_turn_or_n9};
        row_term_x3_joined = {row_operand1, 2'd0};
        row_term_xminus3_diff = {{3{row_operand1[10]}}, row_operand1} - {row_term_x3_joined[12], row_term_x3_joined};
        row_term_xminus3_bits = row_term_xminus3_diff[12:0];
        row_term_xminus1_neg = -{row_operand1[10], row_operand1};
        row_term_x3_diff = {row_term_x3_joined[12], row_term_x3_joined} - {{3{row_operand1[10]}}, row_operand1};
        row_term_x3_bits = row_term_x3_diff[12:0];
        case (row_operand2_at2)
            2'd0:
                begin
                    row_term_mux = row_term_xminus3;
                end
            2'd1:
                begin
                    row_term_mux = {row_term_xminus1[11], row_term_xminus1};
                end
            2'd2:
                begin
                    row_term_mux = {{2{row_term_x1[10]}}, row_term_x1};
                end
            default:
                begin
                    row_term_mux = row_term_x3;
                end
        endcase
        row_term_x3_joined_n2 = {row_operand3, 2'd0};
        row_term_xminus3_diff_n2 = {{3{row_operand3[10]}}, row_operand3} - {row_term_x3_joined_n2[12], row_term_x3_joined_n2};
        row_term_xminus3_bits_n2 = row_term_xminus3_diff_n2[12:0];
        row_term_xminus1_neg_n2 = -{row_operand3[10], row_operand3};
        row_term_x3_diff_n2 = {row_term_x3_joined_n2[12], row_term_x3_joined_n2} - {{3{row_operand3[10]}}, row_operand3};
        row_term_x3_bits_n2 = row_term_x3_diff_n2[12:0];
        case (row_operand4_at2)
            2'd0:
                begin
                    row_term_mux_n2 = row_term_xminus3_n2;
                end
            2'd1:
                begin
                    row_term_mux_n2 = {row_term_xminus1_n2[11], row_term_xminus1_n2};
                end
            2'd2:
                begin
                    row_term_mux_n2 = {{2{row_term_x1_n2[10]}}, row_term_x1_n2};
                end
            default:
                begin
                    row_term_mux_n2 = row_term_x3_n2;
                end
        endcase
        row_term_x3_joined_n3 = {row_operand5, 2'd0};
        row_term_xminus3_diff_n3 = {{3{row_operand5[10]}}, row_operand5} - {row_term_x3_joined_n3[12], row_term_x3_joined_n3};
        row_term_xminus3_bits_n3 = row_term_xminus3_diff_n3[12:0];
        row_term_xminus1_neg_n3 = -{row_operand5[10], row_operand5};
        row_term_x3_diff_n3 = {row_term_x3_joined_n3[12], row_term_x3_joined_n3} - {{3{row_operand5[10]}}, row_operand5};
        row_term_x3_bits_n3 = row_term_x3_diff_n3[12:0];
        case (row_operand6_at2)
            2'd0:
                begin
                    row_term_mux_n3 = row_term_xminus3_n3;
                end
            2'd1:
                begin
                    row_term_mux_n3 = {row_term_xminus1_n3[11], row_term_xminus1_n3};
                end
            2'd2:
                begin
                    row_term_mux_n3 = {{2{row_term_x1_n3[10]}}, row_term_x1_n3};
                end
            default:
                begin
                    row_term_mux_n3 = row_term_x3_n3;
                end
        endcase
        row_term_x3_joined_n4 = {row_operand7, 2'd0};
        row_term_xminus3_diff_n4 = {{3{row_operand7[10]}}, row_operand7} - {row_term_x3_joined_n4[12], row_term_x3_joined_n4};
        row_term_xminus3_bits_n4 = row_term_xminus3_diff_n4[12:0];
        row_term_xminus1_neg_n4 = -{row_operand7[10], row_operand7};
        row_term_x3_diff_n4 = {row_term_x3_joined_n4[12], row_term_x3_joined_n4} - {{3{row_operand7[10]}}, row_operand7};
        row_term_x3_bits_n4 = row_term_x3_diff_n4[12:0];
        case (row_operand8_at2)
            2'd0:
                begin
                    row_term_mux_n4 = row_term_xminus3_n4;
                end
            2'd1:
                begin
                    row_term_mux_n4 = {row_term_xminus1_n4[11], row_term_xminus1_n4};
                end
            2'd2:
                begin
                    row_term_mux_n4 = {{2{row_term_x1_n4[10]}}, row_term_x1_n4};
                end
            default:
                begin
                    row_term_mux_n4 = row_term_x3_n4;
                end
        endcase
        row_term_x3_joined_n5 = {row_operand9, 2'd0};
        row_term_xminus3_diff_n5 = {{3{row_operand9[10]}}, row_operand9} - {row_term_x3_joined_n5[12], row_term_x3_joined_n5};
        row_term_xminus3_bits_n5 = row_term_xminus3_diff_n5[12:0];
        row_term_xminus1_neg_n5 = -{row_operand9[10], row_operand9};
        row_term_x3_diff_n5 = {row_term_x3_joined_n5[12], row_term_x3_joined_n5} - {{3{row_operand9[10]}}, row_operand9};
        row_term_x3_bits_n5 = row_term_x3_diff_n5[12:0];
        case (row_operand10_at2)
            2'd0:
                begin
                    row_term_mux_n5 = row_term_xminus3_n5;
                end
            2'd1:
                begin
                    row_term_mux_n5 = {row_term_xminus1_n5[11], row_term_xminus1_n5};
                end
            2'd2:
                begin
                    row_term_mux_n5 = {{2{row_term_x1_n5[10]}}, row_term_x1_n5};
                end
            default:
                begin
                    row_term_mux_n5 = row_term_x3_n5;
                end
        endcase
        row_term_x3_joined_n6 = {row_operand11, 2'd0};
        row_term_xminus3_diff_n6 = {{3{row_operand11[10]}}, row_operand11} - {row_term_x3_joined_n6[12], row_term_x3_joined_n6};
        row_term_xminus3_bits_n6 = row_term_xminus3_diff_n6[12:0];
        row_term_xminus1_neg_n6 = -{row_operand11[10], row_operand11};
        row_term_x3_diff_n6 = {row_term_x3_joined_n6[12], row_term_x3_joined_n6} - {{3{row_operand11[10]}}, row_operand11};
        row_term_x3_bits_n6 = row_term_x3_diff_n6[12:0];
        case (row_term_reg_n3)
            2'd0:
                begin
                    row_term_mux_n6 = row_term_xminus3_n6;
                end
            2'd1:
                begin
                    row_term_mux_n6 = {row_term_xminus1_n6[11], row_term_xminus1_n6};
                end
            2'd2:
                begin
                    row_term_mux_n6 = {{2{row_term_x1_n6[10]}}, row_term_x1_n6};
                end
            default:
                begin
                    row_term_mux_n6 = row_term_x3_n6;
                end
        endcase
        row_term_x3_joined_n7 = {row_operand13, 2'd0};
        row_term_xminus3_diff_n7 = {{3{row_operand13[10]}}, row_operand13} - {row_term_x3_joined_n7[12], row_term_x3_joined_n7};
        row_term_xminus3_bits_n7 = row_term_xminus3_diff_n7[12:0];
        row_term_xminus1_neg_n7 = -{row_operand13[10], row_operand13};
        row_term_x3_diff_n7 = {row_term_x3_joined_n7[12], row_term_x3_joined_n7} - {{3{row_operand13[10]}}, row_operand13};
        row_term_x3_bits_n7 = row_term_x3_diff_n7[12:0];
        case (row_operand14_at2)
            2'd0:
                begin
                    row_term_mux_n7 = row_term_xminus3_n7;
                end
            2'd1:
                begin
                    row_term_mux_n7 = {row_term_xminus1_n7[11], row_term_xminus1_n7};
                end
            2'd2:
                begin
                    row_term_mux_n7 = {{2{row_term_x1_n7[10]}}, row_term_x1_n7};
                end
            default:
                begin
                    row_term_mux_n7 = row_term_x3_n7;
                end
        endcase
        row_term_x3_joined_n8 = {row_operand15, 2'd0};
        row_term_xminus3_diff_n8 = {{3{row_operand15[10]}}, row_operand15} - {row_term_x3_joined_n8[12], row_term_x3_joined_n8};
        row_term_xminus3_bits_n8 = row_term_xminus3_diff_n8[12:0];
        row_term_xminus1_neg_n8 = -{row_operand15[10], row_operand15};
        row_term_x3_diff_n8 = {row_term_x3_joined_n8[12], row_term_x3_joined_n8} - {{3{row_operand15[10]}}, row_operand15};
        row_term_x3_bits_n8 = row_term_x3_diff_n8[12:0];
        case (row_term_reg_n4)
            2'd0:
                begin
                    row_term_mux_n8 = row_term_xminus3_n8;
                end
            2'd1:
                begin
                    row_term_mux_n8 = {row_term_xminus1_n8[11], row_term_xminus1_n8};
                end
            2'd2:
                begin
                    row_term_mux_n8 = {{2{row_term_x1_n8[10]}}, row_term_x1_n8};
                end
            default:
                begin
                    row_term_mux_n8 = row_term_x3_n8;
                end
        endcase
        row_cancelled_part_sum = {row_operand0_at3[13], row_operand0_at3} + {{2{row_term[12]}}, row_term};
        row_cancelled_part_sum_n2 = {row_term_n2[12], row_term_n2} + {row_term_n3[12], row_term_n3};
        row_cancelled_part_sum_n3 = {row_term_n4[12], row_term_n4} + {row_term_n5[12], row_term_n5};
        row_cancelled_part_sum_n4 = {row_term_n6[12], row_term_n6} + {row_term_n7[12], row_term_n7};
        row_cancelled_part_sum_n5 = {{2{row_term_at4[12]}}, row_term_at4} + row_cancelled_part;
        row_cancelled_part_sum_n6 = {row_cancelled_part_n2[13], row_cancelled_part_n2} + {row_cancelled_part_n3[13], row_cancelled_part_n3};
        row_cancelled_part_sum_n7 = {{2{row_cancelled_part_at5[13]}}, row_cancelled_part_at5} + {row_cancelled_part_n5[14], row_cancelled_part_n5};
        row_cancelled_sum = {row_cancelled_part_at6[14], row_cancelled_part_at6} + row_cancelled_part_n7;
        row_centre_bits = row_cancelled[15:13];
        row_centre_equal = $signed(row_centre_bits) == $signed(3'd0);
        row_centre_equal_n2 = $signed(row_centre_bits) == $signed(3'd7);
        row_centre_or = row_centre_equal | row_centre_equal_n2;
        row_centre_bits_n2 = row_cancelled[13:0];
        row_centre_bits_n3 = row_cancelled[15];
        if (row_centre_bits_n3) begin
            row_centre_mux = 14'd8192;
        end
        else begin
            row_centre_mux = 14'd8191;
        end
        if (row_centre_or) begin
            row_centre_mux_n2 = row_centre_bits_n2;
        end
        else begin
            row_centre_mux_n2 = row_centre_mux;
        end
        trial_turn_or = valid_at19 | valid_at20;
        trial_turn_or_n2 = trial_turn_or | valid_at21;
        trial_turn_or_n3 = trial_turn_or_n2 | valid_at22;
        trial_turn_or_n4 = trial_turn_or_n3 | valid_at23;
        trial_turn_or_n5 = trial_turn_or_n4 | valid_at24;
        trial_turn_or_n6 = trial_turn_or_n5 | valid_at25;
        trial_turn_or_n7 = trial_turn_or_n6 | valid_at26;
        trial_turn_or_n8 = valid_at15 | valid_at16;
        trial_turn_or_n9 = trial_turn_or_n8 | valid_at17;
        trial_turn_or_n10 = trial_turn_or_n9 | valid_at18;
        trial_turn_or_n11 = trial_turn_or_n10 | valid_at23;
        trial_turn_or_n12 = trial_turn_or_n11 | valid_at24;
        trial_turn_or_n13 = trial_turn_or_n12 | valid_at25;
        trial_turn_or_n14 = trial_turn_or_n13 | valid_at26;
        trial_turn_joined = {trial_turn_or_n7, trial_turn_or_n14};
        trial_turn_or_n15 = valid_at13 | valid_at14;
        trial_turn_or_n16 = trial_turn_or_n15 | valid_at17;
        trial_turn_or_n17 = trial_turn_or_n16 | valid_at18;
        trial_turn_or_n18 = trial_turn_or_n17 | valid_at21;
        trial_turn_or_n19 = trial_turn_or_n18 | valid_at22;
        trial_turn_or_n20 = trial_turn_or_n19 | valid_at25;
        trial_turn_or_n21 = trial_turn_or_n20 | valid_at26;
        trial_turn_joined_n2 = {trial_turn_joined, trial_turn_or_n21};
        trial_turn_or_n22 = valid_at12 | valid_at14;
        trial_turn_or_n23 = trial_turn_or_n22 | valid_at16;
        trial_turn_or_n24 = trial_turn_or_n23 | valid_at18;
        trial_turn_or_n25 = trial_turn_or_n24 | valid_at20;
        trial_turn_or_n26 = trial_turn_or_n25 | valid_at22;
        trial_turn_or_n27 = trial_turn_or_n26 | valid_at24;
        trial_turn_or_n28 = trial_turn_or_n27 | valid_at26;
        trial_turn_joined_n3 = {trial_turn_joined_n2, trial_turn_or_n28};
        case (trial_turn)
            4'd0, 4'd1, 4'd2, 4'd3:
                begin
                    trial_operand0_mux = row_centre_at9;
                end
            4'd4, 4'd5, 4'd6, 4'd7:
                begin
                    trial_operand0_mux = row_centre_at10;
                end
            4'd8, 4'd9, 4'd10, 4'd11:
                begin
                    trial_operand0_mux = row_centre_at11;
                end
            default:
                begin
                    trial_operand0_mux = row_centre_at12;
                end
        endcase
        case (trial_turn)
            4'd0:
                begin
                    trial_operand1_mux = row_centre;
                end
            4'd1:
                begin
                    trial_operand1_mux = row_centre_at13;
                end
            4'd2, 4'd3:
                begin
                    trial_operand1_mux = row_centre_at13_n2;
                end
            4'd4, 4'd5, 4'd6, 4'd7:
                begin
                    trial_operand1_mux = row_centre_at14;
                end
            4'd8, 4'd9, 4'd10, 4'd11:
                begin
                    trial_operand1_mux = row_centre_at15;
                end
            default:
                begin
                    trial_operand1_mux = row_centre_at16;
                end
        endcase
        case (trial_turn)
            4'd0, 4'd4, 4'd8, 4'd12:
                begin
                    trial_operand5_mux = 2'd0;
                end
            4'd1, 4'd5, 4'd9, 4'd13:
                begin
                    trial_operand5_mux = 2'd1;
                end
            4'd2, 4'd6, 4'd10, 4'd14:
                begin
                    trial_operand5_mux = 2'd2;
                end
            default:
                begin
                    trial_operand5_mux = 2'd3;
                end
        endcase
        trial_overlap_x3_joined = {given_r_1_5_at13, 2'd0};
        trial_overlap_xminus3_diff = {{3{given_r_1_5_at13[10]}}, given_r_1_5_at13} - {trial_overlap_x3_joined[12], trial_overlap_x3_joined};
        trial_overlap_xminus3_bits = trial_overlap_xminus3_diff[12:0];
        trial_overlap_xminus1_neg = -{given_r_1_5_at13[10], given_r_1_5_at13};
        trial_overlap_x3_diff = {trial_overlap_x3_joined[12], trial_overlap_x3_joined} - {{3{given_r_1_5_at13[10]}}, given_r_1_5_at13};
        trial_overlap_x3_bits = trial_overlap_x3_diff[12:0];
        case (trial_operand5_at14)
            2'd0:
                begin
                    trial_overlap_mux = trial_overlap_xminus3;
                end
            2'd1:
                begin
                    trial_overlap_mux = {trial_overlap_xminus1[11], trial_overlap_xminus1};
                end
            2'd2:
                begin
                    trial_overlap_mux = {{2{trial_overlap_x1[10]}}, trial_overlap_x1};
                end
            default:
                begin
                    trial_overlap_mux = trial_overlap_x3;
                end
        endcase
        trial_rest_diff = {trial_operand0_at15[13], trial_operand0_at15} - {{2{trial_overlap[12]}}, trial_overlap};
        trial_magnitude_bits = trial_rest[14];
        trial_magnitude_neg = -trial_rest;
        if (trial_magnitude_bits) begin
            trial_magnitude_mux = trial_magnitude_neg;
        end
        else begin
            trial_magnitude_mux = trial_rest;
        end
        trial_magnitude_bits_n2 = trial_magnitude_mux;
        trial_gain_xminus2_neg = -{given_r_1_1_at13[10], given_r_1_1_at13};
        trial_ring_joined = {trial_gain_xminus2_at16, 1'd0};
        trial_ring_less = $signed({{2{trial_ring_joined[12]}}, trial_ring_joined}) < $signed(trial_rest);
        trial_ring_joined_n2 = {trial_gain_x2_at16, 1'd0};
        trial_ring_less_n2 = $signed(trial_rest) < $signed({{3{trial_ring_joined_n2[11]}}, trial_ring_joined_n2});
        trial_ring_and = trial_ring_less & trial_ring_less_n2;
        if (trial_ring_and) begin
            trial_ring_mux = 1'd0;
        end
        else begin
            trial_ring_mux = 1'd1;
        end
        trial_gain_x3_joined = {given_r_1_1_at13, 2'd0};
        trial_gain_x3_diff = {trial_gain_x3_joined[12], trial_gain_x3_joined} - {{3{given_r_1_1_at13[10]}}, given_r_1_1_at13};
        trial_gain_x3_bits = trial_gain_x3_diff[12:0];
        if (trial_ring) begin
            trial_error_mux = trial_gain_x3_at17;
        end
        else begin
            trial_error_mux = {{2{trial_gain_x2_at17[10]}}, trial_gain_x2_at17};
        end
        trial_error_diff = {2'd0, trial_magnitude} - {{4{trial_error_mux[12]}}, trial_error_mux};
        trial_second_x3_joined = {given_r_5_5_at13, 2'd0};
        trial_second_xminus3_diff = {{3{given_r_5_5_at13[10]}}, given_r_5_5_at13} - {trial_second_x3_joined[12], trial_second_x3_joined};
        trial_second_xminus3_bits = trial_second_xminus3_diff[12:0];
        trial_second_xminus1_neg = -{given_r_5_5_at13[10], given_r_5_5_at13};
        trial_second_x3_diff = {trial_second_x3_joined[12], trial_second_x3_joined} - {{3{given_r_5_5_at13[10]}}, given_r_5_5_at13};
        trial_second_x3_bits = trial_second_x3_diff[12:0];
        case (trial_operand5_at14)
            2'd0:
                begin
                    trial_second_mux = trial_second_xminus3;
                end
            2'd1:
                begin
                    trial_second_mux = {trial_second_xminus1[11], trial_second_xminus1};
                end
            2'd2:
                begin
                    trial_second_mux = {{2{trial_second_x1[10]}}, trial_second_x1};
                end
            default:
                begin
                    trial_second_mux = trial_second_x3;
                end
        endcase
        trial_second_error_diff = {trial_operand1_at15[13], trial_operand1_at15} - {{2{trial_second[12]}}, trial_second};
        trial_square_product = $signed(trial_error) * $signed(trial_error);
        trial_partial_bits = trial_square[30:6];
        trial_partial_bits_n2 = trial_partial_bits[24:16];
        trial_partial_equal = trial_partial_bits_n2 == 9'd0;
        trial_partial_bits_n3 = trial_partial_bits[15:0];
        if (trial_partial_equal) begin
            trial_partial_mux = trial_partial_bits_n3;
        end
        else begin
            trial_partial_mux = 16'd65535;
        end
        trial_square_product_n2 = $signed(trial_second_error) * $signed(trial_second_error);
        trial_partial_bits_n4 = trial_square_n2[26:6];
        trial_partial_bits_n5 = trial_partial_bits_n4[20:16];
        trial_partial_equal_n2 = trial_partial_bits_n5 == 5'd0;
        trial_partial_bits_n6 = trial_partial_bits_n4[15:0];
        if (trial_partial_equal_n2) begin
            trial_partial_mux_n2 = trial_partial_bits_n6;
        end
        else begin
            trial_partial_mux_n2 = 16'd65535;
        end
        trial_distance_sum = {1'd0, trial_partial} + {1'd0, trial_partial_at20};
        trial_distance_bits = trial_distance_sum[16];
        trial_distance_equal = trial_distance_bits == 1'd0;
        trial_distance_bits_n2 = trial_distance_sum[15:0];
        if (trial_distance_equal) begin
            trial_distance_mux = trial_distance_bits_n2;
        end
        else begin
            trial_distance_mux = 16'd65535;
        end
        branch0_least_distance_less = trial_distance < trial_distance_at22;
        if (branch0_least_distance_less) begin
            branch0_least_distance_mux = trial_distance;
        end
        else begin
            branch0_least_distance_mux = trial_distance_at22;
        end
        branch0_least_distance_less_n2 = branch0_least_distance < branch0_least_distance_at24;
        if (branch0_least_distance_less_n2) begin
            branch0_least_distance_mux_n2 = branch0_least_distance;
        end
        else begin
            branch0_least_distance_mux_n2 = branch0_least_distance_at24;
        end
        branch1_least_distance_less = branch0_least_distance < branch0_least_distance_at28;
        if (branch1_least_distance_less) begin
            branch1_least_distance_mux = branch0_least_distance;
        end
        else begin
            branch1_least_distance_mux = branch0_least_distance_at28;
        end
        branch2_least_distance_less = branch0_least_distance < branch0_least_distance_at32;
        if (branch2_least_distance_less) begin
            branch2_least_distance_mux = branch0_least_distance;
        end
        else begin
            branch2_least_distance_mux = branch0_least_distance_at32;
        end
        branch3_least_distance_less = branch0_least_distance < branch0_least_distance_at36;
        if (branch3_least_distance_less) begin
            branch3_least_distance_mux = branch0_least_distance;
        end
        else begin
            branch3_least_distance_mux = branch0_least_distance_at36;
        end
        total_part_sum = {1'd0, given_base_at25} + {1'd0, branch0_least_distance_n2};
        total_part_sum_n2 = {1'd0, total_part_at28} + {2'd0, branch1_least_distance};
        total_part_sum_n3 = total_part_at32 + {2'd0, branch2_least_distance};
        total_sum = {1'd0, total_part_at36} + {3'd0, branch3_least_distance};
        radius_bits = total[18:16];
        radius_equal = radius_bits == 3'd0;
        radius_bits_n2 = total[15:0];
        if (radius_equal) begin
            radius_mux = radius_bits_n2;
        end
        else begin
            radius_mux = 16'd65535;
        end
        if (given_singular_at25) begin
            radius_mux_n2 = 16'd0;
        end
        else begin
            radius_mux_n2 = radius_mux;
        end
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
        result[479:464] = given_base_at25;
        result[483:480] = given_candidate0_0_at25;
        result[487:484] = given_candidate0_1_at25;
        result[491:488] = given_candidate0_2_at25;
        result[495:492] = given_candidate0_3_at25;
        result[499:496] = given_candidate0_4_at25;
        result[503:500] = given_candidate0_5_at25;
        result[507:504] = given_candidate0_6_at25;
        result[511:508] = given_candidate0_7_at25;
        result[515:512] = given_candidate0_8_at25;
        result[519:516] = given_candidate0_9_at25;
        result[523:520] = given_candidate0_10_at25;
        result[527:524] = given_candidate0_11_at25;
        result[531:528] = given_candidate0_12_at25;
        result[547:532] = given_gap0_0_at25;
        result[563:548] = given_gap0_1_at25;
        result[579:564] = given_gap0_2_at25;
        result[595:580] = given_gap0_3_at25;
        result[611:596] = given_gap0_4_at25;
        result[627:612] = given_gap0_5_at25;
        result[643:628] = given_gap0_6_at25;
        result[659:644] = given_gap0_7_at25;
        result[675:660] = given_gap0_8_at25;
        result[691:676] = given_gap0_9_at25;
        result[707:692] = given_gap0_10_at25;
        result[723:708] = given_gap0_11_at25;
        result[727:724] = given_candidate1_0_at25;
        result[731:728] = given_candidate1_1_at25;
        result[735:732] = given_candidate1_2_at25;
        result[739:736] = given_candidate1_3_at25;
        result[743:740] = given_candidate1_4_at25;
        result[747:744] = given_candidate1_5_at25;
        result[751:748] = given_candidate1_6_at25;
        result[755:752] = given_candidate1_7_at25;
        result[759:756] = given_candidate1_8_at25;
        result[763:760] = given_candidate1_9_at25;
        result[767:764] = given_candidate1_10_at25;
        result[771:768] = given_candidate1_11_at25;
        result[775:772] = given_candidate1_12_at25;
        result[791:776] = given_gap1_0_at25;
        result[807:792] = given_gap1_1_at25;
        result[823:808] = given_gap1_2_at25;
        result[839:824] = given_gap1_3_at25;
        result[855:840] = given_gap1_4_at25;
        result[871:856] = given_gap1_5_at25;
        result[887:872] = given_gap1_6_at25;
        result[903:888] = given_gap1_7_at25;
        result[919:904] = given_gap1_8_at25;
        result[935:920] = given_gap1_9_at25;
        result[951:936] = given_gap1_10_at25;
        result[967:952] = given_gap1_11_at25;
        result[971:968] = given_candidate2_0_at25;
        result[975:972] = given_candidate2_1_at25;
        result[979:976] = given_candidate2_2_at25;
        result[983:980] = given_candidate2_3_at25;
        result[987:984] = given_candidate2_4_at25;
        result[991:988] = given_candidate2_5_at25;
        result[995:992] = given_candidate2_6_at25;
        result[999:996] = given_candidate2_7_at25;
        result[1003:1000] = given_candidate2_8_at25;
        result[1007:1004] = given_candidate2_9_at25;
        result[1011:1008] = given_candidate2_10_at25;
        result[1015:1012] = given_candidate2_11_at25;
        result[1019:1016] = given_candidate2_12_at25;
        result[1035:1020] = given_gap2_0_at25;
        result[1051:1036] = given_gap2_1_at25;
        result[1067:1052] = given_gap2_2_at25;
        result[1083:1068] = given_gap2_3_at25;
        result[1099:1084] = given_gap2_4_at25;
        result[1115:1100] = given_gap2_5_at25;
        result[1131:1116] = given_gap2_6_at25;
        result[1147:1132] = given_gap2_7_at25;
        result[1163:1148] = given_gap2_8_at25;
        result[1179:1164] = given_gap2_9_at25;
        result[1195:1180] = given_gap2_10_at25;
        result[1211:1196] = given_gap2_11_at25;
        result[1215:1212] = given_candidate3_0_at25;
        result[1219:1216] = given_candidate3_1_at25;
        result[1223:1220] = given_candidate3_2_at25;
        result[1227:1224] = given_candidate3_3_at25;
        result[1231:1228] = given_candidate3_4_at25;
        result[1235:1232] = given_candidate3_5_at25;
        result[1239:1236] = given_candidate3_6_at25;
        result[1243:1240] = given_candidate3_7_at25;
        result[1247:1244] = given_candidate3_8_at25;
        result[1251:1248] = given_candidate3_9_at25;
        result[1255:1252] = given_candidate3_10_at25;
        result[1259:1256] = given_candidate3_11_at25;
        result[1263:1260] = given_candidate3_12_at25;
        result[1279:1264] = given_gap3_0_at25;
        result[1295:1280] = given_gap3_1_at25;
        result[1311:1296] = given_gap3_2_at25;
        result[1327:1312] = given_gap3_3_at25;
        result[1343:1328] = given_gap3_4_at25;
        result[1359:1344] = given_gap3_5_at25;
        result[1375:1360] = given_gap3_6_at25;
        result[1391:1376] = given_gap3_7_at25;
        result[1407:1392] = given_gap3_8_at25;
        result[1423:1408] = given_gap3_9_at25;
        result[1439:1424] = given_gap3_10_at25;
        result[1455:1440] = given_gap3_11_at25;
        result[1471:1456] = radius;
        done = valid_at40;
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
        given_user = given[460:453];
        given_saturated = given[461];
        given_singular = given[462];
        given_last = given[463];
        given_base = given[479:464];
        given_candidate0_0 = given[483:480];
        given_candidate0_1 = given[487:484];
        given_candidate0_2 = given[491:488];
        given_candidate0_3 = given[495:492];
        given_candidate0_4 = given[499:496];
        given_candidate0_5 = given[503:500];
        given_candidate0_6 = given[507:504];
        given_candidate0_7 = given[511:508];
        given_candidate0_8 = given[515:512];
        given_candidate0_9 = given[519:516];
        given_candidate0_10 = given[523:520];
        given_candidate0_11 = given[527:524];
        given_candidate0_12 = given[531:528];
        given_gap0_0 = given[547:532];
        given_gap0_1 = given[563:548];
        given_gap0_2 = given[579:564];
        given_gap0_3 = given[595:580];
        given_gap0_4 = given[611:596];
        given_gap0_5 = given[627:612];
        given_gap0_6 = given[643:628];
        given_gap0_7 = given[659:644];
        given_gap0_8 = given[675:660];
        given_gap0_9 = given[691:676];
        given_gap0_10 = given[707:692];
        given_gap0_11 = given[723:708];
        given_candidate1_0 = given[727:724];
        given_candidate1_1 = given[731:728];
        given_candidate1_2 = given[735:732];
        given_candidate1_3 = given[739:736];
        given_candidate1_4 = given[743:740];
        given_candidate1_5 = given[747:744];
        given_candidate1_6 = given[751:748];
        given_candidate1_7 = given[755:752];
        given_candidate1_8 = given[759:756];
        given_candidate1_9 = given[763:760];
        given_candidate1_10 = given[767:764];
        given_candidate1_11 = given[771:768];
        given_candidate1_12 = given[775:772];
        given_gap1_0 = given[791:776];
        given_gap1_1 = given[807:792];
        given_gap1_2 = given[823:808];
        given_gap1_3 = given[839:824];
        given_gap1_4 = given[855:840];
        given_gap1_5 = given[871:856];
        given_gap1_6 = given[887:872];
        given_gap1_7 = given[903:888];
        given_gap1_8 = given[919:904];
        given_gap1_9 = given[935:920];
        given_gap1_10 = given[951:936];
        given_gap1_11 = given[967:952];
        given_candidate2_0 = given[971:968];
        given_candidate2_1 = given[975:972];
        given_candidate2_2 = given[979:976];
        given_candidate2_3 = given[983:980];
        given_candidate2_4 = given[987:984];
        given_candidate2_5 = given[991:988];
        given_candidate2_6 = given[995:992];
        given_candidate2_7 = given[999:996];
        given_candidate2_8 = given[1003:1000];
        given_candidate2_9 = given[1007:1004];
        given_candidate2_10 = given[1011:1008];
        given_candidate2_11 = given[1015:1012];
        given_candidate2_12 = given[1019:1016];
        given_gap2_0 = given[1035:1020];
        given_gap2_1 = given[1051:1036];
        given_gap2_2 = given[1067:1052];
        given_gap2_3 = given[1083:1068];
        given_gap2_4 = given[1099:1084];
        given_gap2_5 = given[1115:1100];
        given_gap2_6 = given[1131:1116];
        given_gap2_7 = given[1147:1132];
        given_gap2_8 = given[1163:1148];
        given_gap2_9 = given[1179:1164];
        given_gap2_10 = given[1195:1180];
        given_gap2_11 = given[1211:1196];
        given_candidate3_0 = given[1215:1212];
        given_candidate3_1 = given[1219:1216];
        given_candidate3_2 = given[1223:1220];
        given_candidate3_3 = given[1227:1224];
        given_candidate3_4 = given[1231:1228];
        given_candidate3_5 = given[1235:1232];
        given_candidate3_6 = given[1239:1236];
        given_candidate3_7 = given[1243:1240];
        given_candidate3_8 = given[1247:1244];
        given_candidate3_9 = given[1251:1248];
        given_candidate3_10 = given[1255:1252];
        given_candidate3_11 = given[1259:1256];
        given_candidate3_12 = given[1263:1260];
        given_gap3_0 = given[1279:1264];
        given_gap3_1 = given[1295:1280];
        given_gap3_2 = given[1311:1296];
        given_gap3_3 = given[1327:1312];
        given_gap3_4 = given[1343:1328];
        given_gap3_5 = given[1359:1344];
        given_gap3_6 = given[1375:1360];
        given_gap3_7 = given[1391:1376];
        given_gap3_8 = given[1407:1392];
        given_gap3_9 = given[1423:1408];
        given_gap3_10 = given[1439:1424];
        given_gap3_11 = given[1455:1440];
        row_operand2_bits = given_candidate0_0[1:0];
        row_operand4_bits = given_candidate1_0[1:0];
        row_operand6_bits = given_candidate2_0[1:0];
        row_operand8_bits = given_candidate3_0[1:0];
        row_operand10_bits = given_candidate0_0[3:2];
        row_term_bits = given_candidate1_0[3:2];
        row_operand14_bits = given_candidate2_0[3:2];
        row_term_bits_n2 = given_candidate3_0[3:2];
        row_operand2_diff = 2'd3 - row_operand2_bits;
        row_operand6_diff = 2'd3 - row_operand6_bits;
        row_operand8_diff = 2'd3 - row_operand8_bits;
        row_operand10_diff = 2'd3 - row_operand10_bits;
        row_term_diff = 2'd3 - row_term_bits;
        row_operand14_diff = 2'd3 - row_operand14_bits;
        row_term_diff_n2 = 2'd3 - row_term_bits_n2;
        row_operand4_diff = 2'd3 - row_operand4_bits;
        case (row_turn)
            3'd0:
                begin
                    row_operand0_mux = given_z_1;
                end
            3'd1:
                begin
                    row_operand0_mux = given_z_2_at1;
                end
            3'd2:
                begin
                    row_operand0_mux = given_z_3_at1;
                end
            3'd3:
                begin
                    row_operand0_mux = given_z_4_at1;
                end
            3'd4:
                begin
                    row_operand0_mux = given_z_5_at1;
                end
            3'd5:
                begin
                    row_operand0_mux = given_z_6_at1;
                end
            3'd6:
                begin
                    row_operand0_mux = given_z_7_at1;
                end
            default:
                begin
                    row_operand0_mux = given_z_8_at1;
                end
        endcase
        case (row_turn)
            3'd0:
                begin
                    row_operand1_mux = given_r_1_9;
                end
            3'd1:
                begin
                    row_operand1_mux = given_r_1_9_at1;
                end
            3'd2:
                begin
                    row_operand1_mux = given_r_1_12_at1;
                end
            3'd3:
                begin
                    row_operand1_mux = given_r_1_11_at1;
                end
            3'd4:
                begin
                    row_operand1_mux = given_r_5_9_at1;
                end
            3'd5:
                begin
                    row_operand1_mux = given_r_5_10_at1;
                end
            3'd6:
                begin
                    row_operand1_mux = given_r_7_9_at1;
                end
            default:
                begin
                    row_operand1_mux = given_r_7_10_at1;
                end
        endcase
        case (row_turn)
            3'd0:
                begin
                    row_operand2_mux = row_operand2_diff;
                end
            3'd1:
                begin
                    row_operand2_mux = row_operand2_reg;
                end
            3'd3, 3'd4, 3'd6:
                begin
                    row_operand2_mux = row_operand2_reg_n3;
                end
            default:
                begin
                    row_operand2_mux = row_operand2_reg_n2;
                end
        endcase
        case (row_turn)
            3'd0:
                begin
                    row_operand3_mux = given_r_1_9;
                end
            3'd1:
                begin
                    row_operand3_mux = given_r_1_9_at1;
                end
            3'd2:
                begin
                    row_operand3_mux = given_r_1_11_at1;
                end
            3'd3:
                begin
                    row_operand3_mux = given_r_1_12_at1;
                end
            3'd4:
                begin
                    row_operand3_mux = given_r_5_10_at1;
                end
            3'd5:
                begin
                    row_operand3_mux = given_r_5_9_at1;
                end
            3'd6:
                begin
                    row_operand3_mux = given_r_7_10_at1;
                end
            default:
                begin
                    row_operand3_mux = given_r_7_9_at1;
                end
        endcase
        case (row_turn)
            3'd0:
                begin
                    row_operand4_mux = row_operand4_bits;
                end
            3'd1:
                begin
                    row_operand4_mux = row_operand4_reg;
                end
            3'd2, 3'd3:
                begin
                    row_operand4_mux = row_operand4_reg_n2;
                end
            default:
                begin
                    row_operand4_mux = row_operand4_reg_n3;
                end
        endcase
        case (row_turn)
            3'd0:
                begin
                    row_operand5_mux = given_r_1_11;
                end
            3'd1:
                begin
                    row_operand5_mux = given_r_1_12_at1_n2;
                end
            3'd2, 3'd3:
                begin
                    row_operand5_mux = given_r_3_11_at1;
                end
            3'd4:
                begin
                    row_operand5_mux = given_r_5_11_at1;
                end
            3'd5:
                begin
                    row_operand5_mux = given_r_5_12_at1;
                end
            3'd6:
                begin
                    row_operand5_mux = given_r_7_11_at1;
                end
            default:
                begin
                    row_operand5_mux = given_r_7_12_at1;
                end
        endcase
        case (row_turn)
            3'd0:
                begin
                    row_operand6_mux = row_operand6_diff;
                end
            3'd1:
                begin
                    row_operand6_mux = row_operand6_reg;
                end
            3'd2, 3'd3, 3'd4, 3'd6:
                begin
                    row_operand6_mux = row_operand6_reg_n2;
                end
            default:
                begin
                    row_operand6_mux = row_operand6_reg_n3;
                end
        endcase
        case (row_turn)
            3'd0:
                begin
                    row_operand7_mux = given_r_1_12;
                end
            3'd1:
                begin
                    row_operand7_mux = given_r_1_11_at1_n2;
                end
            3'd2, 3'd3:
                begin
                    row_operand7_mux = given_r_3_11_at1;
                end
            3'd4:
                begin
                    row_operand7_mux = given_r_5_12_at1;
                end
            3'd5:
                begin
                    row_operand7_mux = given_r_5_11_at1;
                end
            3'd6:
                begin
                    row_operand7_mux = given_r_7_12_at1;
                end
            default:
                begin
                    row_operand7_mux = given_r_7_11_at1;
                end
        endcase
        case (row_turn)
            3'd0:
                begin
                    row_operand8_mux = row_operand8_diff;
                end
            3'd1:
                begin
                    row_operand8_mux = row_operand8_reg;
                end
            3'd2:
                begin
                    row_operand8_mux = row_operand8_reg_n2;
                end
            default:
                begin
                    row_operand8_mux = row_operand8_reg_n3;
                end
        endcase
        case (row_turn)
            3'd0:
                begin
                    row_operand9_mux = given_r_1_13;
                end
            3'd1:
                begin
                    row_operand9_mux = given_r_1_14_at1;
                end
            3'd2:
                begin
                    row_operand9_mux = given_r_3_13_at1;
                end
            3'd3:
                begin
                    row_operand9_mux = given_r_3_14_at1;
                end
            3'd4:
                begin
                    row_operand9_mux = given_r_5_13_at1;
                end
            3'd5:
                begin
                    row_operand9_mux = given_r_5_14_at1;
                end
            3'd6:
                begin
                    row_operand9_mux = given_r_7_13_at1;
                end
            default:
                begin
                    row_operand9_mux = given_r_7_14_at1;
                end
        endcase
        case (row_turn)
            3'd0:
                begin
                    row_operand10_mux = row_operand10_diff;
                end
            3'd1:
                begin
                    row_operand10_mux = row_operand10_reg;
                end
            3'd2, 3'd4, 3'd6:
                begin
                    row_operand10_mux = row_operand10_reg_n2;
                end
            default:
                begin
                    row_operand10_mux = row_operand10_reg_n3;
                end
        endcase
        case (row_turn)
            3'd0:
                begin
                    row_operand11_mux = given_r_1_14;
                end
            3'd1:
                begin
                    row_operand11_mux = given_r_1_13_at1;
                end
            3'd2:
                begin
                    row_operand11_mux = given_r_3_14_at1;
                end
            3'd3:
                begin
                    row_operand11_mux = given_r_3_13_at1;
                end
            3'd4:
                begin
                    row_operand11_mux = given_r_5_14_at1;
                end
            3'd5:
                begin
                    row_operand11_mux = given_r_5_13_at1;
                end
            3'd6:
                begin
                    row_operand11_mux = given_r_7_14_at1;
                end
            default:
                begin
                    row_operand11_mux = given_r_7_13_at1;
                end
        endcase
        case (row_turn)
            3'd0:
                begin
                    row_operand13_mux = given_r_1_15;
                end
            3'd1:
                begin
                    row_operand13_mux = given_r_1_16_at1;
                end
            3'd2:
                begin
                    row_operand13_mux = given_r_3_15_at1;
                end
            3'd3:
                begin
                    row_operand13_mux = given_r_3_16_at1;
                end
            3'd4:
                begin
                    row_operand13_mux = given_r_5_15_at1;
                end
            3'd5:
                begin
                    row_operand13_mux = given_r_5_16_at1;
                end
            3'd6:
                begin
                    row_operand13_mux = given_r_7_15_at1;
                end
            default:
                begin
                    row_operand13_mux = given_r_7_16_at1;
                end
        endcase
        case (row_turn)
            3'd0:
                begin
                    row_operand14_mux = row_operand14_diff;
                end
            3'd1:
                begin
                    row_operand14_mux = row_operand14_reg;
                end
            3'd2, 3'd4, 3'd6:
                begin
                    row_operand14_mux = row_operand14_reg_n2;
                end
            default:
                begin
                    row_operand14_mux = row_operand14_reg_n3;
                end
        endcase
        case (row_turn)
            3'd0:
                begin
                    row_operand15_mux = given_r_1_16;
                end
            3'd1:
                begin
                    row_operand15_mux = given_r_1_15_at1;
                end
            3'd2:
                begin
                    row_operand15_mux = given_r_3_16_at1;
                end
            3'd3:
                begin
                    row_operand15_mux = given_r_3_15_at1;
                end
            3'd4:
                begin
                    row_operand15_mux = given_r_5_16_at1;
                end
            3'd5:
                begin
                    row_operand15_mux = given_r_5_15_at1;
                end
            3'd6:
                begin
                    row_operand15_mux = given_r_7_16_at1;
                end
            default:
                begin
                    row_operand15_mux = given_r_7_15_at1;
                end
        endcase
    end

    always @(posedge sys_clock) begin
        if (sys_reset) valid_at1 <= 1'd0; else valid_at1 <= start;
        if (sys_reset) valid_at2 <= 1'd0; else valid_at2 <= valid_at1;
        if (sys_reset) valid_at3 <= 1'd0; else valid_at3 <= valid_at2;
        if (sys_reset) valid_at4 <= 1'd0; else valid_at4 <= valid_at3;
        if (sys_reset) valid_at5 <= 1'd0; else valid_at5 <= valid_at4;
        if (sys_reset) valid_at6 <= 1'd0; else valid_at6 <= valid_at5;
        if (sys_reset) valid_at7 <= 1'd0; else valid_at7 <= valid_at6;
        given_z_2_at1 <= given_z_2;
        if (start) given_z_3_at1 <= given_z_3;
        if (start) given_z_4_at1 <= given_z_4;
        if (start) given_z_5_at1 <= given_z_5;
        if (start) given_z_6_at1 <= given_z_6;
        if (start) given_z_7_at1 <= given_z_7;
        if (start) given_z_8_at1 <= given_z_8;
        row_operand0 <= row_operand0_mux;
        given_r_1_9_at1 <= given_r_1_9;
        if (start) given_r_1_12_at1 <= given_r_1_12;
        if (start) given_r_1_11_at1 <= given_r_1_11;
        if (start) given_r_5_9_at1 <= given_r_5_9;
        if (start) given_r_5_10_at1 <= given_r_5_10;
        if (start) given_r_7_9_at1 <= given_r_7_9;
        if (start) given_r_7_10_at1 <= given_r_7_10;
        row_operand1 <= row_operand1_mux;
        row_operand2_reg <= row_operand2_diff;
        if (start) row_operand2_reg_n2 <= row_operand2_bits;
        if (start) row_operand2_reg_n3 <= row_operand2_diff;
        row_operand2 <= row_operand2_mux;
        row_operand3 <= row_operand3_mux;
        row_operand4_reg <= row_operand4_diff;
        if (start) row_operand4_reg_n2 <= row_operand4_bits;
        if (start) row_operand4_reg_n3 <= row_operand4_diff;
        row_operand4 <= row_operand4_mux;
        given_r_1_12_at1_n2 <= given_r_1_12;
        if (start) given_r_3_11_at1 <= given_r_3_11;
        if (start) given_r_5_11_at1 <= given_r_5_11;
        if (start) given_r_5_12_at1 <= given_r_5_12;
        if (start) given_r_7_11_at1 <= given_r_7_11;
        if (start) given_r_7_12_at1 <= given_r_7_12;
        row_operand5 <= row_operand5_mux;
        row_operand6_reg <= row_operand6_bits;
        if (start) row_operand6_reg_n2 <= row_operand6_diff;
        if (start) row_operand6_reg_n3 <= row_operand6_bits;
        row_operand6 <= row_operand6_mux;
        given_r_1_11_at1_n2 <= given_r_1_11;
        row_operand7 <= row_operand7_mux;
        row_operand8_reg <= row_operand8_diff;
        if (start) row_operand8_reg_n2 <= row_operand8_bits;
        if (start) row_operand8_reg_n3 <= row_operand8_diff;
        row_operand8 <= row_operand8_mux;
        given_r_1_14_at1 <= given_r_1_14;
        if (start) given_r_3_13_at1 <= given_r_3_13;
        if (start) given_r_3_14_at1 <= given_r_3_14;
        if (start) given_r_5_13_at1 <= given_r_5_13;
        if (start) given_r_5_14_at1 <= given_r_5_14;
        if (start) given_r_7_13_at1 <= given_r_7_13;
        if (start) given_r_7_14_at1 <= given_r_7_14;
        row_operand9 <= row_operand9_mux;
        row_operand10_reg <= row_operand10_bits;
        if (start) row_operand10_reg_n2 <= row_operand10_diff;
        if (start) row_operand10_reg_n3 <= row_operand10_bits;
        row_operand10 <= row_operand10_mux;
        given_r_1_13_at1 <= given_r_1_13;
        row_operand11 <= row_operand11_mux;
        if (start) row_term_reg <= row_term_diff;
        given_r_1_16_at1 <= given_r_1_16;
        if (start) given_r_3_15_at1 <= given_r_3_15;
        if (start) given_r_3_16_at1 <= given_r_3_16;
        if (start) given_r_5_15_at1 <= given_r_5_15;
        if (start) given_r_5_16_at1 <= given_r_5_16;
        if (start) given_r_7_15_at1 <= given_r_7_15;
        if (start) given_r_7_16_at1 <= given_r_7_16;
        row_operand13 <= row_operand13_mux;
        row_operand14_reg <= row_operand14_bits;
        if (start) row_operand14_reg_n2 <= row_operand14_diff;
        if (start) row_operand14_reg_n3 <= row_operand14_bits;
        row_operand14 <= row_operand14_mux;
        given_r_1_15_at1 <= given_r_1_15;
        row_operand15 <= row_operand15_mux;
        if (start) row_term_reg_n2 <= row_term_diff_n2;
        row_term_xminus3 <= row_term_xminus3_bits;
        row_term_xminus1 <= row_term_xminus1_neg;
        row_term_x1 <= row_operand1;
        row_term_x3 <= row_term_x3_bits;
        row_operand2_at2 <= row_operand2;
        row_term <= row_term_mux;
        row_term_xminus3_n2 <= row_term_xminus3_bits_n2;
        row_term_xminus1_n2 <= row_term_xminus1_neg_n2;
        row_term_x1_n2 <= row_operand3;
        row_term_x3_n2 <= row_term_x3_bits_n2;
        row_operand4_at2 <= row_operand4;
        row_term_n2 <= row_term_mux_n2;
        row_term_xminus3_n3 <= row_term_xminus3_bits_n3;
        row_term_xminus1_n3 <= row_term_xminus1_neg_n3;
        row_term_x1_n3 <= row_operand5;
        row_term_x3_n3 <= row_term_x3_bits_n3;
        row_operand6_at2 <= row_operand6;
        row_term_n3 <= row_term_mux_n3;
        row_term_xminus3_n4 <= row_term_xminus3_bits_n4;
        row_term_xminus1_n4 <= row_term_xminus1_neg_n4;
        row_term_x1_n4 <= row_operand7;
        row_term_x3_n4 <= row_term_x3_bits_n4;
        row_operand8_at2 <= row_operand8;
        row_term_n4 <= row_term_mux_n4;
        row_term_xminus3_n5 <= row_term_xminus3_bits_n5;
        row_term_xminus1_n5 <= row_term_xminus1_neg_n5;
        row_term_x1_n5 <= row_operand9;
        row_term_x3_n5 <= row_term_x3_bits_n5;
        row_operand10_at2 <= row_operand10;
        row_term_n5 <= row_term_mux_n5;
        row_term_xminus3_n6 <= row_term_xminus3_bits_n6;
        row_term_xminus1_n6 <= row_term_xminus1_neg_n6;
        row_term_x1_n6 <= row_operand11;
        row_term_x3_n6 <= row_term_x3_bits_n6;
        row_term_reg_n3 <= row_term_reg;
        row_term_n6 <= row_term_mux_n6;
        row_term_xminus3_n7 <= row_term_xminus3_bits_n7;
        row_term_xminus1_n7 <= row_term_xminus1_neg_n7;
        row_term_x1_n7 <= row_operand13;
        row_term_x3_n7 <= row_term_x3_bits_n7;
        row_operand14_at2 <= row_operand14;
        row_term_n7 <= row_term_mux_n7;
        row_term_xminus3_n8 <= row_term_xminus3_bits_n8;
        row_term_xminus1_n8 <= row_term_xminus1_neg_n8;
        row_term_x1_n8 <= row_operand15;
        row_term_x3_n8 <= row_term_x3_bits_n8;
        row_term_reg_n4 <= row_term_reg_n2;
        row_term_n8 <= row_term_mux_n8;
        row_operand0_at2 <= row_operand0;
        row_operand0_at3 <= row_operand0_at2;
        row_cancelled_part <= row_cancelled_part_sum;
        row_cancelled_part_n2 <= row_cancelled_part_sum_n2;
        row_cancelled_part_n3 <= row_cancelled_part_sum_n3;
        row_cancelled_part_n4 <= row_cancelled_part_sum_n4;
        row_term_at4 <= row_term_n8;
        row_cancelled_part_n5 <= row_cancelled_part_sum_n5;
        row_cancelled_part_n6 <= row_cancelled_part_sum_n6;
        row_cancelled_part_at5 <= row_cancelled_part_n4;
        row_cancelled_part_n7 <= row_cancelled_part_sum_n7;
        row_cancelled_part_at6 <= row_cancelled_part_n6;
        row_cancelled <= row_cancelled_sum;
        row_centre <= row_centre_mux_n2;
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
        if (sys_reset) valid_at19 <= 1'd0; else valid_at19 <= valid_at18;
        if (sys_reset) valid_at20 <= 1'd0; else valid_at20 <= valid_at19;
        if (sys_reset) valid_at21 <= 1'd0; else valid_at21 <= valid_at20;
        if (sys_reset) valid_at22 <= 1'd0; else valid_at22 <= valid_at21;
        if (sys_reset) valid_at23 <= 1'd0; else valid_at23 <= valid_at22;
        if (sys_reset) valid_at24 <= 1'd0; else valid_at24 <= valid_at23;
        if (sys_reset) valid_at25 <= 1'd0; else valid_at25 <= valid_at24;
        if (sys_reset) valid_at26 <= 1'd0; else valid_at26 <= valid_at25;
        trial_turn <= trial_turn_joined_n3;
        if (valid_at8) row_centre_at9 <= row_centre;
        if (valid_at9) row_centre_at10 <= row_centre;
        if (valid_at10) row_centre_at11 <= row_centre;
        if (valid_at11) row_centre_at12 <= row_centre;
        trial_operand0 <= trial_operand0_mux;
        row_centre_at13 <= row_centre;
        if (valid_at12) row_centre_at13_n2 <= row_centre;
        if (valid_at13) row_centre_at14 <= row_centre;
        if (valid_at14) row_centre_at15 <= row_centre;
        if (valid_at15) row_centre_at16 <= row_centre;
        trial_operand1 <= trial_operand1_mux;
        if (start) given_r_1_1_at1 <= given_r_1_1;
        if (valid_at12) given_r_1_1_at13 <= given_r_1_1_at1;
        if (start) given_r_1_5_at1 <= given_r_1_5;
        if (valid_at12) given_r_1_5_at13 <= given_r_1_5_at1;
        if (start) given_r_5_5_at1 <= given_r_5_5;
        if (valid_at12) given_r_5_5_at13 <= given_r_5_5_at1;
        trial_operand5 <= trial_operand5_mux;
        trial_overlap_xminus3 <= trial_overlap_xminus3_bits;
        trial_overlap_xminus1 <= trial_overlap_xminus1_neg;
        trial_overlap_x1 <= given_r_1_5_at13;
        trial_overlap_x3 <= trial_overlap_x3_bits;
        trial_operand5_at14 <= trial_operand5;
        trial_overlap <= trial_overlap_mux;
        trial_operand0_at14 <= trial_operand0;
        trial_operand0_at15 <= trial_operand0_at14;
        trial_rest <= trial_rest_diff;
        trial_magnitude <= trial_magnitude_bits_n2;
        trial_gain_xminus2 <= trial_gain_xminus2_neg;
        trial_gain_x2 <= given_r_1_1_at13;
        trial_gain_xminus2_at15 <= trial_gain_xminus2;
        trial_gain_xminus2_at16 <= trial_gain_xminus2_at15;
        trial_gain_x2_at15 <= trial_gain_x2;
        trial_gain_x2_at16 <= trial_gain_x2_at15;
        trial_ring <= trial_ring_mux;
        trial_gain_x3 <= trial_gain_x3_bits;
        trial_gain_x2_at17 <= trial_gain_x2_at16;
        trial_gain_x3_at15 <= trial_gain_x3;
        trial_gain_x3_at16 <= trial_gain_x3_at15;
        trial_gain_x3_at17 <= trial_gain_x3_at16;
        trial_error <= trial_error_diff;
        trial_second_xminus3 <= trial_second_xminus3_bits;
        trial_second_xminus1 <= trial_second_xminus1_neg;
        trial_second_x1 <= given_r_5_5_at13;
        trial_second_x3 <= trial_second_x3_bits;
        trial_second <= trial_second_mux;
        trial_operand1_at14 <= trial_operand1;
        trial_operand1_at15 <= trial_operand1_at14;
        trial_second_error <= trial_second_error_diff;
        trial_square <= trial_square_product;
        trial_partial <= trial_partial_mux;
        trial_square_n2 <= trial_square_product_n2;
        trial_partial_n2 <= trial_partial_mux_n2;
        trial_partial_at19 <= trial_partial_n2;
        trial_partial_at20 <= trial_partial_at19;
        trial_distance <= trial_distance_mux;
        trial_distance_at22 <= trial_distance;
        branch0_least_distance <= branch0_least_distance_mux;
        if (valid_at23) branch0_least_distance_at24 <= branch0_least_distance;
        branch0_least_distance_n2 <= branch0_least_distance_mux_n2;
        if (sys_reset) valid_at27 <= 1'd0; else valid_at27 <= valid_at26;
        if (valid_at27) branch0_least_distance_at28 <= branch0_least_distance;
        branch1_least_distance <= branch1_least_distance_mux;
        if (sys_reset) valid_at28 <= 1'd0; else valid_at28 <= valid_at27;
        if (sys_reset) valid_at29 <= 1'd0; else valid_at29 <= valid_at28;
        if (sys_reset) valid_at30 <= 1'd0; else valid_at30 <= valid_at29;
        if (sys_reset) valid_at31 <= 1'd0; else valid_at31 <= valid_at30;
        if (valid_at31) branch0_least_distance_at32 <= branch0_least_distance;
        branch2_least_distance <= branch2_least_distance_mux;
        if (sys_reset) valid_at32 <= 1'd0; else valid_at32 <= valid_at31;
        if (sys_reset) valid_at33 <= 1'd0; else valid_at33 <= valid_at32;
        if (sys_reset) valid_at34 <= 1'd0; else valid_at34 <= valid_at33;
        if (sys_reset) valid_at35 <= 1'd0; else valid_at35 <= valid_at34;
        if (valid_at35) branch0_least_distance_at36 <= branch0_least_distance;
        branch3_least_distance <= branch3_least_distance_mux;
        if (start) given_base_at1 <= given_base;
        if (valid_at24) given_base_at25 <= given_base_at1;
        total_part <= total_part_sum;
        if (valid_at27) total_part_at28 <= total_part;
        total_part_n2 <= total_part_sum_n2;
        if (valid_at31) total_part_at32 <= total_part_n2;
        total_part_n3 <= total_part_sum_n3;
        if (valid_at35) total_part_at36 <= total_part_n3;
        total <= total_sum;
        if (start) given_singular_at1 <= given_singular;
        if (valid_at24) given_singular_at25 <= given_singular_at1;
        radius <= radius_mux_n2;
        if (valid_at24) given_r_1_1_at25 <= given_r_1_1_at1;
        if (valid_at24) given_r_1_5_at25 <= given_r_1_5_at1;
        if (start) given_r_1_9_at1_n2 <= given_r_1_9;
        if (valid_at24) given_r_1_9_at25 <= given_r_1_9_at1_n2;
        if (valid_at24) given_r_1_11_at25 <= given_r_1_11_at1;
        if (valid_at24) given_r_1_12_at25 <= given_r_1_12_at1;
        if (start) given_r_1_13_at1_n2 <= given_r_1_13;
        if (valid_at24) given_r_1_13_at25 <= given_r_1_13_at1_n2;
        if (start) given_r_1_14_at1_n2 <= given_r_1_14;
        if (valid_at24) given_r_1_14_at25 <= given_r_1_14_at1_n2;
        if (start) given_r_1_15_at1_n2 <= given_r_1_15;
        if (valid_at24) given_r_1_15_at25 <= given_r_1_15_at1_n2;
        if (start) given_r_1_16_at1_n2 <= given_r_1_16;
        if (valid_at24) given_r_1_16_at25 <= given_r_1_16_at1_n2;
        if (start) given_z_1_at1 <= given_z_1;
        if (valid_at24) given_z_1_at25 <= given_z_1_at1;
        if (start) given_z_2_at1_n2 <= given_z_2;
        if (valid_at24) given_z_2_at25 <= given_z_2_at1_n2;
        if (valid_at24) given_r_3_11_at25 <= given_r_3_11_at1;
        if (valid_at24) given_r_3_13_at25 <= given_r_3_13_at1;
        if (valid_at24) given_r_3_14_at25 <= given_r_3_14_at1;
        if (valid_at24) given_r_3_15_at25 <= given_r_3_15_at1;
        if (valid_at24) given_r_3_16_at25 <= given_r_3_16_at1;
        if (valid_at24) given_z_3_at25 <= given_z_3_at1;
        if (valid_at24) given_z_4_at25 <= given_z_4_at1;
        if (valid_at24) given_r_5_5_at25 <= given_r_5_5_at1;
        if (valid_at24) given_r_5_9_at25 <= given_r_5_9_at1;
        if (valid_at24) given_r_5_10_at25 <= given_r_5_10_at1;
        if (valid_at24) given_r_5_11_at25 <= given_r_5_11_at1;
        if (valid_at24) given_r_5_12_at25 <= given_r_5_12_at1;
        if (valid_at24) given_r_5_13_at25 <= given_r_5_13_at1;
        if (valid_at24) given_r_5_14_at25 <= given_r_5_14_at1;
        if (valid_at24) given_r_5_15_at25 <= given_r_5_15_at1;
        if (valid_at24) given_r_5_16_at25 <= given_r_5_16_at1;
        if (valid_at24) given_z_5_at25 <= given_z_5_at1;
        if (valid_at24) given_z_6_at25 <= given_z_6_at1;
        if (valid_at24) given_r_7_9_at25 <= given_r_7_9_at1;
        if (valid_at24) given_r_7_10_at25 <= given_r_7_10_at1;
        if (valid_at24) given_r_7_11_at25 <= given_r_7_11_at1;
        if (valid_at24) given_r_7_12_at25 <= given_r_7_12_at1;
        if (valid_at24) given_r_7_13_at25 <= given_r_7_13_at1;
        if (valid_at24) given_r_7_14_at25 <= given_r_7_14_at1;
        if (valid_at24) given_r_7_15_at25 <= given_r_7_15_at1;
        if (valid_at24) given_r_7_16_at25 <= given_r_7_16_at1;
        if (valid_at24) given_z_7_at25 <= given_z_7_at1;
        if (valid_at24) given_z_8_at25 <= given_z_8_at1;
        if (start) given_user_at1 <= given_user;
        if (valid_at24) given_user_at25 <= given_user_at1;
        if (start) given_saturated_at1 <= given_saturated;
        if (valid_at24) given_saturated_at25 <= given_saturated_at1;
        if (start) given_last_at1 <= given_last;
        if (valid_at24) given_last_at25 <= given_last_at1;
        if (start) given_candidate0_0_at1 <= given_candidate0_0;
        if (valid_at24) given_candidate0_0_at25 <= given_candidate0_0_at1;
        if (start) given_candidate0_1_at1 <= given_candidate0_1;
        if (valid_at24) given_candidate0_1_at25 <= given_candidate0_1_at1;
        if (start) given_candidate0_2_at1 <= given_candidate0_2;
        if (valid_at24) given_candidate0_2_at25 <= given_candidate0_2_at1;
        if (start) given_candidate0_3_at1 <= given_candidate0_3;
        if (valid_at24) given_candidate0_3_at25 <= given_candidate0_3_at1;
        if (start) given_candidate0_4_at1 <= given_candidate0_4;
        if (valid_at24) given_candidate0_4_at25 <= given_candidate0_4_at1;
        if (start) given_candidate0_5_at1 <= given_candidate0_5;
        if (valid_at24) given_candidate0_5_at25 <= given_candidate0_5_at1;
        if (start) given_candidate0_6_at1 <= given_candidate0_6;
        if (valid_at24) given_candidate0_6_at25 <= given_candidate0_6_at1;
        if (start) given_candidate0_7_at1 <= given_candidate0_7;
        if (valid_at24) given_candidate0_7_at25 <= given_candidate0_7_at1;
        if (start) given_candidate0_8_at1 <= given_candidate0_8;
        if (valid_at24) given_candidate0_8_at25 <= given_candidate0_8_at1;
        if (start) given_candidate0_9_at1 <= given_candidate0_9;
        if (valid_at24) given_candidate0_9_at25 <= given_candidate0_9_at1;
        if (start) given_candidate0_10_at1 <= given_candidate0_10;
        if (valid_at24) given_candidate0_10_at25 <= given_candidate0_10_at1;
        if (start) given_candidate0_11_at1 <= given_candidate0_11;
        if (valid_at24) given_candidate0_11_at25 <= given_candidate0_11_at1;
        if (start) given_candidate0_12_at1 <= given_candidate0_12;
        if (valid_at24) given_candidate0_12_at25 <= given_candidate0_12_at1;
        if (start) given_gap0_0_at1 <= given_gap0_0;
        if (valid_at24) given_gap0_0_at25 <= given_gap0_0_at1;
        if (start) given_gap0_1_at1 <= given_gap0_1;
        if (valid_at24) given_gap0_1_at25 <= given_gap0_1_at1;
        if (start) given_gap0_2_at1 <= given_gap0_2;
        if (valid_at24) given_gap0_2_at25 <= given_gap0_2_at1;
        if (start) given_gap0_3_at1 <= given_gap0_3;
        if (valid_at24) given_gap0_3_at25 <= given_gap0_3_at1;
        if (start) given_gap0_4_at1 <= given_gap0_4;
        if (valid_at24) given_gap0_4_at25 <= given_gap0_4_at1;
        if (start) given_gap0_5_at1 <= given_gap0_5;
        if (valid_at24) given_gap0_5_at25 <= given_gap0_5_at1;
        if (start) given_gap0_6_at1 <= given_gap0_6;
        if (valid_at24) given_gap0_6_at25 <= given_gap0_6_at1;
        if (start) given_gap0_7_at1 <= given_gap0_7;
        if (valid_at24) given_gap0_7_at25 <= given_gap0_7_at1;
        if (start) given_gap0_8_at1 <= given_gap0_8;
        if (valid_at24) given_gap0_8_at25 <= given_gap0_8_at1;
        if (start) given_gap0_9_at1 <= given_gap0_9;
        if (valid_at24) given_gap0_9_at25 <= given_gap0_9_at1;
        if (start) given_gap0_10_at1 <= given_gap0_10;
        if (valid_at24) given_gap0_10_at25 <= given_gap0_10_at1;
        if (start) given_gap0_11_at1 <= given_gap0_11;
        if (valid_at24) given_gap0_11_at25 <= given_gap0_11_at1;
        if (start) given_candidate1_0_at1 <= given_candidate1_0;
        if (valid_at24) given_candidate1_0_at25 <= given_candidate1_0_at1;
        if (start) given_candidate1_1_at1 <= given_candidate1_1;
        if (valid_at24) given_candidate1_1_at25 <= given_candidate1_1_at1;
        if (start) given_candidate1_2_at1 <= given_candidate1_2;
        if (valid_at24) given_candidate1_2_at25 <= given_candidate1_2_at1;
        if (start) given_candidate1_3_at1 <= given_candidate1_3;
        if (valid_at24) given_candidate1_3_at25 <= given_candidate1_3_at1;
        if (start) given_candidate1_4_at1 <= given_candidate1_4;
        if (valid_at24) given_candidate1_4_at25 <= given_candidate1_4_at1;
        if (start) given_candidate1_5_at1 <= given_candidate1_5;
        if (valid_at24) given_candidate1_5_at25 <= given_candidate1_5_at1;
        if (start) given_candidate1_6_at1 <= given_candidate1_6;
        if (valid_at24) given_candidate1_6_at25 <= given_candidate1_6_at1;
        if (start) given_candidate1_7_at1 <= given_candidate1_7;
        if (valid_at24) given_candidate1_7_at25 <= given_candidate1_7_at1;
        if (start) given_candidate1_8_at1 <= given_candidate1_8;
        if (valid_at24) given_candidate1_8_at25 <= given_candidate1_8_at1;
        if (start) given_candidate1_9_at1 <= given_candidate1_9;
        if (valid_at24) given_candidate1_9_at25 <= given_candidate1_9_at1;
        if (start) given_candidate1_10_at1 <= given_candidate1_10;
        if (valid_at24) given_candidate1_10_at25 <= given_candidate1_10_at1;
        if (start) given_candidate1_11_at1 <= given_candidate1_11;
        if (valid_at24) given_candidate1_11_at25 <= given_candidate1_11_at1;
        if (start) given_candidate1_12_at1 <= given_candidate1_12;
        if (valid_at24) given_candidate1_12_at25 <= given_candidate1_12_at1;
        if (start) given_gap1_0_at1 <= given_gap1_0;
        if (valid_at24) given_gap1_0_at25 <= given_gap1_0_at1;
        if (start) given_gap1_1_at1 <= given_gap1_1;
        if (valid_at24) given_gap1_1_at25 <= given_gap1_1_at1;
        if (start) given_gap1_2_at1 <= given_gap1_2;
        if (valid_at24) given_gap1_2_at25 <= given_gap1_2_at1;
        if (start) given_gap1_3_at1 <= given_gap1_3;
        if (valid_at24) given_gap1_3_at25 <= given_gap1_3_at1;
        if (start) given_gap1_4_at1 <= given_gap1_4;
        if (valid_at24) given_gap1_4_at25 <= given_gap1_4_at1;
        if (start) given_gap1_5_at1 <= given_gap1_5;
        if (valid_at24) given_gap1_5_at25 <= given_gap1_5_at1;
        if (start) given_gap1_6_at1 <= given_gap1_6;
        if (valid_at24) given_gap1_6_at25 <= given_gap1_6_at1;
        if (start) given_gap1_7_at1 <= given_gap1_7;
        if (valid_at24) given_gap1_7_at25 <= given_gap1_7_at1;
        if (start) given_gap1_8_at1 <= given_gap1_8;
        if (valid_at24) given_gap1_8_at25 <= given_gap1_8_at1;
        if (start) given_gap1_9_at1 <= given_gap1_9;
        if (valid_at24) given_gap1_9_at25 <= given_gap1_9_at1;
        if (start) given_gap1_10_at1 <= given_gap1_10;
        if (valid_at24) given_gap1_10_at25 <= given_gap1_10_at1;
        if (start) given_gap1_11_at1 <= given_gap1_11;
        if (valid_at24) given_gap1_11_at25 <= given_gap1_11_at1;
        if (start) given_candidate2_0_at1 <= given_candidate2_0;
        if (valid_at24) given_candidate2_0_at25 <= given_candidate2_0_at1;
        if (start) given_candidate2_1_at1 <= given_candidate2_1;
        if (valid_at24) given_candidate2_1_at25 <= given_candidate2_1_at1;
        if (start) given_candidate2_2_at1 <= given_candidate2_2;
        if (valid_at24) given_candidate2_2_at25 <= given_candidate2_2_at1;
        if (start) given_candidate2_3_at1 <= given_candidate2_3;
        if (valid_at24) given_candidate2_3_at25 <= given_candidate2_3_at1;
        if (start) given_candidate2_4_at1 <= given_candidate2_4;
        if (valid_at24) given_candidate2_4_at25 <= given_candidate2_4_at1;
        if (start) given_candidate2_5_at1 <= given_candidate2_5;
        if (valid_at24) given_candidate2_5_at25 <= given_candidate2_5_at1;
        if (start) given_candidate2_6_at1 <= given_candidate2_6;
        if (valid_at24) given_candidate2_6_at25 <= given_candidate2_6_at1;
        if (start) given_candidate2_7_at1 <= given_candidate2_7;
        if (valid_at24) given_candidate2_7_at25 <= given_candidate2_7_at1;
        if (start) given_candidate2_8_at1 <= given_candidate2_8;
        if (valid_at24) given_candidate2_8_at25 <= given_candidate2_8_at1;
        if (start) given_candidate2_9_at1 <= given_candidate2_9;
        if (valid_at24) given_candidate2_9_at25 <= given_candidate2_9_at1;
        if (start) given_candidate2_10_at1 <= given_candidate2_10;
        if (valid_at24) given_candidate2_10_at25 <= given_candidate2_10_at1;
        if (start) given_candidate2_11_at1 <= given_candidate2_11;
        if (valid_at24) given_candidate2_11_at25 <= given_candidate2_11_at1;
        if (start) given_candidate2_12_at1 <= given_candidate2_12;
        if (valid_at24) given_candidate2_12_at25 <= given_candidate2_12_at1;
        if (start) given_gap2_0_at1 <= given_gap2_0;
        if (valid_at24) given_gap2_0_at25 <= given_gap2_0_at1;
        if (start) given_gap2_1_at1 <= given_gap2_1;
        if (valid_at24) given_gap2_1_at25 <= given_gap2_1_at1;
        if (start) given_gap2_2_at1 <= given_gap2_2;
        if (valid_at24) given_gap2_2_at25 <= given_gap2_2_at1;
        if (start) given_gap2_3_at1 <= given_gap2_3;
        if (valid_at24) given_gap2_3_at25 <= given_gap2_3_at1;
        if (start) given_gap2_4_at1 <= given_gap2_4;
        if (valid_at24) given_gap2_4_at25 <= given_gap2_4_at1;
        if (start) given_gap2_5_at1 <= given_gap2_5;
        if (valid_at24) given_gap2_5_at25 <= given_gap2_5_at1;
        if (start) given_gap2_6_at1 <= given_gap2_6;
        if (valid_at24) given_gap2_6_at25 <= given_gap2_6_at1;
        if (start) given_gap2_7_at1 <= given_gap2_7;
        if (valid_at24) given_gap2_7_at25 <= given_gap2_7_at1;
        if (start) given_gap2_8_at1 <= given_gap2_8;
        if (valid_at24) given_gap2_8_at25 <= given_gap2_8_at1;
        if (start) given_gap2_9_at1 <= given_gap2_9;
        if (valid_at24) given_gap2_9_at25 <= given_gap2_9_at1;
        if (start) given_gap2_10_at1 <= given_gap2_10;
        if (valid_at24) given_gap2_10_at25 <= given_gap2_10_at1;
        if (start) given_gap2_11_at1 <= given_gap2_11;
        if (valid_at24) given_gap2_11_at25 <= given_gap2_11_at1;
        if (start) given_candidate3_0_at1 <= given_candidate3_0;
        if (valid_at24) given_candidate3_0_at25 <= given_candidate3_0_at1;
        if (start) given_candidate3_1_at1 <= given_candidate3_1;
        if (valid_at24) given_candidate3_1_at25 <= given_candidate3_1_at1;
        if (start) given_candidate3_2_at1 <= given_candidate3_2;
        if (valid_at24) given_candidate3_2_at25 <= given_candidate3_2_at1;
        if (start) given_candidate3_3_at1 <= given_candidate3_3;
        if (valid_at24) given_candidate3_3_at25 <= given_candidate3_3_at1;
        if (start) given_candidate3_4_at1 <= given_candidate3_4;
        if (valid_at24) given_candidate3_4_at25 <= given_candidate3_4_at1;
        if (start) given_candidate3_5_at1 <= given_candidate3_5;
        if (valid_at24) given_candidate3_5_at25 <= given_candidate3_5_at1;
        if (start) given_candidate3_6_at1 <= given_candidate3_6;
        if (valid_at24) given_candidate3_6_at25 <= given_candidate3_6_at1;
        if (start) given_candidate3_7_at1 <= given_candidate3_7;
        if (valid_at24) given_candidate3_7_at25 <= given_candidate3_7_at1;
        if (start) given_candidate3_8_at1 <= given_candidate3_8;
        if (valid_at24) given_candidate3_8_at25 <= given_candidate3_8_at1;
        if (start) given_candidate3_9_at1 <= given_candidate3_9;
        if (valid_at24) given_candidate3_9_at25 <= given_candidate3_9_at1;
        if (start) given_candidate3_10_at1 <= given_candidate3_10;
        if (valid_at24) given_candidate3_10_at25 <= given_candidate3_10_at1;
        if (start) given_candidate3_11_at1 <= given_candidate3_11;
        if (valid_at24) given_candidate3_11_at25 <= given_candidate3_11_at1;
        if (start) given_candidate3_12_at1 <= given_candidate3_12;
        if (valid_at24) given_candidate3_12_at25 <= given_candidate3_12_at1;
        if (start) given_gap3_0_at1 <= given_gap3_0;
        if (valid_at24) given_gap3_0_at25 <= given_gap3_0_at1;
        if (start) given_gap3_1_at1 <= given_gap3_1;
        if (valid_at24) given_gap3_1_at25 <= given_gap3_1_at1;
        if (start) given_gap3_2_at1 <= given_gap3_2;
        if (valid_at24) given_gap3_2_at25 <= given_gap3_2_at1;
        if (start) given_gap3_3_at1 <= given_gap3_3;
        if (valid_at24) given_gap3_3_at25 <= given_gap3_3_at1;
        if (start) given_gap3_4_at1 <= given_gap3_4;
        if (valid_at24) given_gap3_4_at25 <= given_gap3_4_at1;
        if (start) given_gap3_5_at1 <= given_gap3_5;
        if (valid_at24) given_gap3_5_at25 <= given_gap3_5_at1;
        if (start) given_gap3_6_at1 <= given_gap3_6;
        if (valid_at24) given_gap3_6_at25 <= given_gap3_6_at1;
        if (start) given_gap3_7_at1 <= given_gap3_7;
        if (valid_at24) given_gap3_7_at25 <= given_gap3_7_at1;
        if (start) given_gap3_8_at1 <= given_gap3_8;
        if (valid_at24) given_gap3_8_at25 <= given_gap3_8_at1;
        if (start) given_gap3_9_at1 <= given_gap3_9;
        if (valid_at24) given_gap3_9_at25 <= given_gap3_9_at1;
        if (start) given_gap3_10_at1 <= given_gap3_10;
        if (valid_at24) given_gap3_10_at25 <= given_gap3_10_at1;
        if (start) given_gap3_11_at1 <= given_gap3_11;
        if (valid_at24) given_gap3_11_at25 <= given_gap3_11_at1;
        if (sys_reset) valid_at36 <= 1'd0; else valid_at36 <= valid_at35;
        if (sys_reset) valid_at37 <= 1'd0; else valid_at37 <= valid_at36;
        if (sys_reset) valid_at38 <= 1'd0; else valid_at38 <= valid_at37;
        if (sys_reset) valid_at39 <= 1'd0; else valid_at39 <= valid_at38;
        if (sys_reset) valid_at40 <= 1'd0; else valid_at40 <= valid_at39;
    end
endmodule
// stbc-checksum:ef1b4e7b
