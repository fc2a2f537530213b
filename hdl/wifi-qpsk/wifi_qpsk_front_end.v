// wifi_qpsk_front_end: Swaps the layers and computes R and Q^H y from raw H and Y.
//
// Part of wifi_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk --nc 4 --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module wifi_qpsk_front_end (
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
    output reg [200:0] system;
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
    reg signed [9:0] gram0_operand5_neg;
    reg signed [9:0] gram0_operand7_neg;
    reg signed [9:0] gram0_operand13_neg;
    reg signed [9:0] gram0_operand15_neg;
    reg signed [9:0] gram0_operand3_neg;
    reg signed [9:0] gram0_operand11_neg;
    reg signed [9:0] gram1_operand7_neg;
    reg signed [9:0] gram1_operand5_neg;
    reg signed [9:0] gram1_operand15_neg;
    reg signed [9:0] gram1_operand13_neg;
    reg signed [9:0] gram1_operand7_neg_n2;
    reg signed [9:0] gram1_operand15_neg_n2;
    reg signed [9:0] gram1_operand3_neg;
    reg signed [9:0] gram1_operand11_neg;
    reg valid_at1;
    reg valid_at2;
    reg valid_at3;
    reg energy_turn_or;
    reg energy_turn_or_n2;
    reg [1:0] energy_turn_joined;
    reg [1:0] energy_turn;
    reg signed [8:0] energy_operand0_mux;
    reg signed [8:0] energy_operand0;
    reg signed [8:0] energy_operand2_mux;
    reg signed [8:0] energy_operand2;
    reg signed [8:0] energy_operand4_mux;
    reg signed [8:0] energy_operand4;
    reg signed [8:0] energy_operand6_mux;
    reg signed [8:0] energy_operand6;
    reg [16:0] energy_sum_term_product;
    reg [16:0] energy_sum_term;
    reg [16:0] energy_sum_term_product_n2;
    reg [16:0] energy_sum_term_n2;
    reg [16:0] energy_sum_term_product_n3;
    reg [16:0] energy_sum_term_n3;
    reg [16:0] energy_sum_term_product_n4;
    reg [16:0] energy_sum_term_n4;
    reg [17:0] energy_sum_part_sum;
    reg [17:0] energy_sum_part;
    reg [17:0] energy_sum_part_sum_n2;
    reg [17:0] energy_sum_part_n2;
    reg [18:0] energy_sum_sum;
    reg [18:0] energy_sum;
    reg [18:0] energy_sum_at6;
    reg [19:0] layer0_energy_sum;
    reg signed [8:0] h_0_0_i_at2;
    reg signed [9:0] gram0_operand1_mux;
    reg signed [9:0] gram0_operand1;
    reg signed [8:0] h_0_0_q_at2;
    reg signed [9:0] gram0_operand3_mux;
    reg signed [9:0] gram0_operand3;
    reg signed [8:0] h_0_1_i_at2;
    reg signed [9:0] gram0_operand5_mux;
    reg signed [9:0] gram0_operand5;
    reg signed [8:0] h_0_1_q_at2;
    reg signed [9:0] gram0_operand7_mux;
    reg signed [9:0] gram0_operand7;
    reg signed [8:0] h_1_0_i_at2;
    reg signed [9:0] gram0_operand9_mux;
    reg signed [9:0] gram0_operand9;
    reg signed [8:0] h_1_0_q_at2;
    reg signed [9:0] gram0_operand11_mux;
    reg signed [9:0] gram0_operand11;
    reg signed [8:0] h_1_1_i_at2;
    reg signed [9:0] gram0_operand13_mux;
    reg signed [9:0] gram0_operand13;
    reg signed [8:0] h_1_1_q_at2;
    reg signed [9:0] gram0_operand15_mux;
    reg signed [9:0] gram0_operand15;
    reg signed [17:0] gram0_sum_term_product;
    reg signed [17:0] gram0_sum_term;
    reg signed [17:0] gram0_sum_term_product_n2;
    reg signed [17:0] gram0_sum_term_n2;
    reg signed [17:0] gram0_sum_term_product_n3;
    reg signed [17:0] gram0_sum_term_n3;
    reg signed [17:0] gram0_sum_term_product_n4;
    reg signed [17:0] gram0_sum_term_n4;
    reg signed [17:0] gram0_sum_term_product_n5;
    reg signed [17:0] gram0_sum_term_n5;
    reg signed [17:0] gram0_sum_term_product_n6;
    reg signed [17:0] gram0_sum_term_n6;
    reg signed [17:0] gram0_sum_term_product_n7;
    reg signed [17:0] gram0_sum_term_n7;
    reg signed [17:0] gram0_sum_term_product_n8;
    reg signed [17:0] gram0_sum_term_n8;
    reg signed [18:0] gram0_sum_part_sum;
    reg signed [18:0] gram0_sum_part;
    reg signed [18:0] gram0_sum_part_sum_n2;
    reg signed [18:0] gram0_sum_part_n2;
    reg signed [18:0] gram0_sum_part_sum_n3;
    reg signed [18:0] gram0_sum_part_n3;
    reg signed [18:0] gram0_sum_part_sum_n4;
    reg signed [18:0] gram0_sum_part_n4;
    reg signed [19:0] gram0_sum_part_sum_n5;
    reg signed [19:0] gram0_sum_part_n5;
    reg signed [19:0] gram0_sum_part_sum_n6;
    reg signed [19:0] gram0_sum_part_n6;
    reg signed [20:0] gram0_sum_sum;
    reg signed [20:0] gram0_sum;
    reg signed [8:0] gram1_operand1_mux;
    reg signed [8:0] gram1_operand1;
    reg signed [9:0] gram1_operand3_mux;
    reg signed [9:0] gram1_operand3;
    reg signed [9:0] gram1_operand5_mux;
    reg signed [9:0] gram1_operand5;
    reg signed [9:0] gram1_operand7_mux;
    reg signed [9:0] gram1_operand7;
    reg signed [8:0] gram1_operand9_mux;
    reg signed [8:0] gram1_operand9;
    reg signed [9:0] gram1_operand11_mux;
    reg signed [9:0] gram1_operand11;
    reg signed [9:0] gram1_operand13_mux;
    reg signed [9:0] gram1_operand13;
    reg signed [9:0] gram1_operand15_mux;
    reg signed [9:0] gram1_operand15;
    reg signed [17:0] gram1_sum_term_product;
    reg signed [17:0] gram1_sum_term;
    reg signed [17:0] gram1_sum_term_product_n2;
    reg signed [17:0] gram1_sum_term_n2;
    reg signed [17:0] gram1_sum_term_product_n3;
    reg signed [17:0] gram1_sum_term_n3;
    reg signed [17:0] gram1_sum_term_product_n4;
    reg signed [17:0] gram1_sum_term_n4;
    reg signed [17:0] gram1_sum_term_product_n5;
    reg signed [17:0] gram1_sum_term_n5;
    reg signed [17:0] gram1_sum_term_product_n6;
    reg signed [17:0] gram1_sum_term_n6;
    reg signed [17:0] gram1_sum_term_product_n7;
    reg signed [17:0] gram1_sum_term_n7;
    reg signed [17:0] gram1_sum_term_product_n8;
    reg signed [17:0] gram1_sum_term_n8;
    reg signed [18:0] gram1_sum_part_sum;
    reg signed [18:0] gram1_sum_part;
    reg signed [18:0] gram1_sum_part_sum_n2;
    reg signed [18:0] gram1_sum_part_n2;
    reg signed [18:0] gram1_sum_part_sum_n3;
    reg signed [18:0] gram1_sum_part_n3;
    reg signed [18:0] gram1_sum_part_sum_n4;
    reg signed [18:0] gram1_sum_part_n4;
    reg signed [19:0] gram1_sum_part_sum_n5;
    reg signed [19:0] gram1_sum_part_n5;
    reg signed [19:0] gram1_sum_part_sum_n6;
    reg signed [19:0] gram1_sum_part_n6;
    reg signed [20:0] gram1_sum_sum;
    reg signed [20:0] gram1_sum;
    reg signed [8:0] h_0_2_i_at2;
    reg signed [8:0] h_0_2_q_at2;
    reg signed [8:0] h_0_3_i_at2;
    reg signed [8:0] h_0_3_q_at2;
    reg signed [8:0] h_1_2_i_at2;
    reg signed [8:0] h_1_2_q_at2;
    reg signed [8:0] h_1_3_i_at2;
    reg signed [8:0] h_1_3_q_at2;
    reg signed [17:0] gram2_sum_term_product;
    reg signed [17:0] gram2_sum_term;
    reg signed [17:0] gram2_sum_term_product_n2;
    reg signed [17:0] gram2_sum_term_n2;
    reg signed [17:0] gram2_sum_term_product_n3;
    reg signed [17:0] gram2_sum_term_n3;
    reg signed [17:0] gram2_sum_term_product_n4;
    reg signed [17:0] gram2_sum_term_n4;
    reg signed [17:0] gram2_sum_term_product_n5;
    reg signed [17:0] gram2_sum_term_n5;
    reg signed [17:0] gram2_sum_term_product_n6;
    reg signed [17:0] gram2_sum_term_n6;
    reg signed [17:0] gram2_sum_term_product_n7;
    reg signed [17:0] gram2_sum_term_n7;
    reg signed [17:0] gram2_sum_term_product_n8;
    reg signed [17:0] gram2_sum_term_n8;
    reg signed [18:0] gram2_sum_part_sum;
    reg signed [18:0] gram2_sum_part;
    reg signed [18:0] gram2_sum_part_sum_n2;
    reg signed [18:0] gram2_sum_part_n2;
    reg signed [18:0] gram2_sum_part_sum_n3;
    reg signed [18:0] gram2_sum_part_n3;
    reg signed [18:0] gram2_sum_part_sum_n4;
    reg signed [18:0] gram2_sum_part_n4;
    reg signed [19:0] gram2_sum_part_sum_n5;
    reg signed [19:0] gram2_sum_part_n5;
    reg signed [19:0] gram2_sum_part_sum_n6;
    reg signed [19:0] gram2_sum_part_n6;
    reg signed [20:0] gram2_sum_sum;
    reg signed [20:0] gram2_sum;
    reg valid_at4;
    reg valid_at5;
    reg valid_at6;
    reg [19:0] layer0_energy;
    reg valid_at7;
    reg valid_at8;
    reg [19:0] layer1_energy;
    reg swapped_less;
    reg valid_at9;
    reg swapped;
    reg [19:0] inner_energy_mux;
    reg valid_at10;
    reg [19:0] inner_energy;
    reg [19:0] outer_energy_mux;
    reg [19:0] outer_energy;
    reg valid_at11;
    reg swap_turn_or;
    reg swap_turn_or_n2;
    reg [1:0] swap_turn_joined;
    reg [1:0] swap_turn;
    reg swap_operand1_mux;
    reg swap_operand1;
    reg signed [20:0] gram0_sum_at7;
    reg signed [20:0] gram0_sum_at8;
    reg signed [20:0] gram0_sum_at9;
    reg signed [20:0] gram0_sum_at10;
    reg signed [20:0] gram1_sum_at7;
    reg signed [20:0] gram1_sum_at8;
    reg signed [20:0] gram1_sum_at9;
    reg signed [20:0] gram1_sum_at10;
    reg signed [20:0] gram2_sum_at7;
    reg signed [20:0] gram2_sum_at8;
    reg signed [20:0] gram2_sum_at9;
    reg signed [20:0] gram2_sum_at10;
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
    reg [3:0] root_zero_pairs;
    reg [17:0] root_argument_bits;
    reg [19:0] root_argument_joined;
    reg root_argument_bits_n2;
    reg [19:0] root_argument_mux;
    reg [15:0] root_argument_bits_n3;
    reg [19:0] root_argument_joined_n2;
    reg root_argument_bits_n4;
    reg [19:0] root_argument_mux_n2;
    reg [11:0] root_argument_bits_n5;
    reg [19:0] root_argument_joined_n3;
    reg root_argument_bits_n6;
    reg [19:0] root_argument_mux_n3;
    reg [3:0] root_argument_bits_n7;
    reg [19:0] root_argument_joined_n4;
    reg root_argument_bits_n8;
    reg [19:0] root_argument_mux_n4;
    reg [18:0] root_argument_bits_n9;
    reg [18:0] root_argument;
    reg [5:0] root_bend_bits;
    reg [12:0] root_along;
    reg [18:0] root_start_mux;
    reg [18:0] root_start;
    reg [13:0] root_fall_mux;
    reg [13:0] root_fall;
    reg [9:0] root_bend_mux;
    reg [9:0] root_bend;
    reg [8:0] root_bent_rows_bits;
    reg root_bent_rows_bits_n2;
    reg [9:0] root_bent_rows_mux;
    reg root_bent_rows_bits_n3;
    reg [9:0] root_bent_rows_mux_n2;
    reg root_bent_rows_bits_n4;
    reg [9:0] root_bent_rows_mux_n3;
    reg root_bent_rows_bits_n5;
    reg [9:0] root_bent_rows_mux_n4;
    reg root_bent_rows_bits_n6;
    reg [9:0] root_bent_rows_mux_n5;
    reg root_bent_rows_bits_n7;
    reg [9:0] root_bent_rows_mux_n6;
    reg root_bent_rows_bits_n8;
    reg [9:0] root_bent_rows_mux_n7;
    reg root_bent_rows_bits_n9;
    reg [9:0] root_bent_rows_mux_n8;
    reg root_bent_rows_bits_n10;
    reg [9:0] root_bent_rows_mux_n9;
    reg [10:0] root_bent_rows_joined;
    reg [11:0] root_bent_rows_sum;
    reg [11:0] root_bent_rows;
    reg [10:0] root_bent_rows_joined_n2;
    reg [11:0] root_bent_rows_sum_n2;
    reg [11:0] root_bent_rows_n2;
    reg [10:0] root_bent_rows_joined_n3;
    reg [11:0] root_bent_rows_sum_n3;
    reg [11:0] root_bent_rows_n3;
    reg [10:0] root_bent_rows_joined_n4;
    reg [11:0] root_bent_rows_sum_n4;
    reg [11:0] root_bent_rows_n4;
    reg [9:0] root_bent_rows_n5;
    reg [13:0] root_bent_part_joined;
    reg [13:0] root_bent_part_sum;
    reg [13:0] root_bent_part;
    reg [13:0] root_bent_part_joined_n2;
    reg [13:0] root_bent_part_sum_n2;
    reg [13:0] root_bent_part_n2;
    reg [17:0] root_bent_part_joined_n3;
    reg [17:0] root_bent_part_sum_n3;
    reg [17:0] root_bent_part_n3;
    reg [17:0] root_bent_joined;
    reg [18:0] root_bent_sum;
    reg [18:0] root_bent;
    reg [9:0] root_slope_bits;
    reg valid_at12;
    reg valid_at13;
    reg valid_at14;
    reg valid_at15;
    reg valid_at16;
    reg [13:0] root_fall_at17;
    reg [13:0] root_slope_diff;
    reg [13:0] root_slope;
    reg [12:0] root_along_at16;
    reg [26:0] root_descent_product;
    reg [26:0] root_descent;
    reg [13:0] root_mantissa_bits;
    reg [18:0] root_start_at17;
    reg [18:0] root_mantissa_diff;
    reg [18:0] root_mantissa;
    reg signed [20:0] swap_cross_at12;
    reg signed [21:0] cross_over_r11_shift_exact_joined;
    reg signed [21:0] cross_over_r11_shift_exact_mux;
    reg signed [19:0] cross_over_r11_shift_exact_bits;
    reg signed [21:0] cross_over_r11_shift_exact_joined_n2;
    reg signed [21:0] cross_over_r11_shift_exact_mux_n2;
    reg signed [17:0] cross_over_r11_shift_exact_bits_n2;
    reg signed [21:0] cross_over_r11_shift_exact_joined_n3;
    reg signed [21:0] cross_over_r11_shift_exact_mux_n3;
    reg signed [13:0] cross_over_r11_shift_exact_bits_n3;
    reg signed [21:0] cross_over_r11_shift_exact_joined_n4;
    reg signed [21:0] cross_over_r11_shift_exact_mux_n4;
    reg signed [21:0] cross_over_r11_shift_exact;
    reg signed [22:0] cross_over_r11_shift_value_joined;
    reg signed [1:0] cross_over_r11_shift_value_bits;
    reg cross_over_r11_shift_value_equal;
    reg cross_over_r11_shift_value_equal_n2;
    reg cross_over_r11_shift_value_or;
    reg signed [21:0] cross_over_r11_shift_value_bits_n2;
    reg cross_over_r11_shift_value_bits_n3;
    reg signed [21:0] cross_over_r11_shift_value_mux;
    reg signed [21:0] cross_over_r11_shift_value_mux_n2;
    reg cross_over_r11_shift_value_saturated_not;
    reg signed [21:0] cross_over_r11_shift_value;
    reg cross_over_r11_shift_value_saturated;
    reg signed [21:0] cross_over_r11_shift_value_at15;
    reg signed [21:0] cross_over_r11_shift_value_at16;
    reg signed [21:0] cross_over_r11_shift_value_at17;
    reg signed [21:0] cross_over_r11_shift_value_at18;
    reg signed [21:0] cross_over_r11_shift_value_at19;
    reg signed [21:0] cross_over_r11_shift_value_at20;
    reg signed [21:0] cross_over_r11_shift_value_at21;
    reg signed [21:0] cross_over_r11_shift_value_at22;
    reg valid_at17;
    reg valid_at18;
    reg valid_at19;
    reg valid_at20;
    reg valid_at21;
    reg [18:0] root_mantissa_at22;
    reg signed [17:0] cross_over_r11_exact_term_low_rows_bits;
    reg [3:0] cross_over_r11_exact_term_low_rows_bits_n2;
    reg cross_over_r11_exact_term_low_rows_bits_n3;
    reg [18:0] cross_over_r11_exact_term_low_rows_mux;
    reg cross_over_r11_exact_term_low_rows_bits_n4;
    reg [18:0] cross_over_r11_exact_term_low_rows_mux_n2;
    reg cross_over_r11_exact_term_low_rows_bits_n5;
    reg [18:0] cross_over_r11_exact_term_low_rows_mux_n3;
    reg cross_over_r11_exact_term_low_rows_bits_n6;
    reg [18:0] cross_over_r11_exact_term_low_rows_mux_n4;
    reg [19:0] cross_over_r11_exact_term_low_rows_joined;
    reg [20:0] cross_over_r11_exact_term_low_rows_sum;
    reg [20:0] cross_over_r11_exact_term_low_rows;
    reg [19:0] cross_over_r11_exact_term_low_rows_joined_n2;
    reg [20:0] cross_over_r11_exact_term_low_rows_sum_n2;
    reg [20:0] cross_over_r11_exact_term_low_rows_n2;
    reg [16:0] cross_over_r11_exact_term_bits;
    reg [1:0] cross_over_r11_exact_term_low_rows_bits_n7;
    reg cross_over_r11_exact_term_low_rows_bits_n8;
    reg signed [17:0] cross_over_r11_exact_term_low_rows_mux_n5;
    reg cross_over_r11_exact_term_low_rows_bits_n9;
    reg signed [17:0] cross_over_r11_exact_term_low_rows_mux_n6;
    reg signed [18:0] cross_over_r11_exact_term_low_rows_joined_n3;
    reg signed [19:0] cross_over_r11_exact_term_low_rows_sum_n3;
    reg signed [19:0] cross_over_r11_exact_term_low_rows_n3;
    reg signed [34:0] cross_over_r11_exact_term_product;
    reg signed [34:0] cross_over_r11_exact_term;
    reg signed [36:0] cross_over_r11_exact_part_joined;
    reg signed [36:0] cross_over_r11_exact_part_sum;
    reg signed [36:0] cross_over_r11_exact_part;
    reg [22:0] cross_over_r11_exact_part_joined_n2;
    reg [22:0] cross_over_r11_exact_part_sum_n2;
    reg [22:0] cross_over_r11_exact_part_n2;
    reg signed [40:0] cross_over_r11_exact_joined;
    reg signed [40:0] cross_over_r11_exact_sum;
    reg signed [40:0] cross_over_r11_exact;
    reg signed [23:0] cross_over_r11_value_bits;
    reg signed [23:0] cross_over_r11_value_sum;
    reg signed [22:0] cross_over_r11_value_bits_n2;
    reg signed [1:0] cross_over_r11_value_bits_n3;
    reg cross_over_r11_value_equal;
    reg cross_over_r11_value_equal_n2;
    reg cross_over_r11_value_or;
    reg signed [21:0] cross_over_r11_value_bits_n4;
    reg cross_over_r11_value_bits_n5;
    reg signed [21:0] cross_over_r11_value_mux;
    reg signed [21:0] cross_over_r11_value_mux_n2;
    reg cross_over_r11_value_saturated_not;
    reg signed [21:0] cross_over_r11_value;
    reg cross_over_r11_value_saturated;
    reg signed [20:0] swap_inner_matched_at12;
    reg signed [21:0] over_r11_shift0_exact_joined;
    reg signed [21:0] over_r11_shift0_exact_mux;
    reg signed [19:0] over_r11_shift0_exact_bits;
    reg signed [21:0] over_r11_shift0_exact_joined_n2;
    reg signed [21:0] over_r11_shift0_exact_mux_n2;
    reg signed [17:0] over_r11_shift0_exact_bits_n2;
    reg signed [21:0] over_r11_shift0_exact_joined_n3;
    reg signed [21:0] over_r11_shift0_exact_mux_n3;
    reg signed [13:0] over_r11_shift0_exact_bits_n3;
    reg signed [21:0] over_r11_shift0_exact_joined_n4;
    reg signed [21:0] over_r11_shift0_exact_mux_n4;
    reg signed [21:0] over_r11_shift0_exact;
    reg signed [19:0] over_r11_shift0_value_bits;
    reg signed [20:0] over_r11_shift0_value_sum;
    reg signed [19:0] over_r11_shift0_value_bits_n2;
    reg signed [2:0] over_r11_shift0_value_bits_n3;
    reg over_r11_shift0_value_equal;
    reg over_r11_shift0_value_equal_n2;
    reg over_r11_shift0_value_or;
    reg signed [17:0] over_r11_shift0_value_bits_n4;
    reg over_r11_shift0_value_bits_n5;
    reg signed [17:0] over_r11_shift0_value_mux;
    reg signed [17:0] over_r11_shift0_value_mux_n2;
    reg over_r11_shift0_value_saturated_not;
    reg signed [17:0] over_r11_shift0_value;
    reg over_r11_shift0_value_saturated;
    reg [20:0] over_r11_shift1_exact_joined;
    reg [20:0] over_r11_shift1_exact_mux;
    reg signed [19:0] over_r11_shift1_exact_bits;
    reg signed [21:0] over_r11_shift1_exact_joined_n2;
    reg signed [21:0] over_r11_shift1_exact_mux_n2;
    reg signed [17:0] over_r11_shift1_exact_bits_n2;
    reg signed [21:0] over_r11_shift1_exact_joined_n3;
    reg signed [21:0] over_r11_shift1_exact_mux_n3;
    reg signed [13:0] over_r11_shift1_exact_bits_n3;
    reg signed [21:0] over_r11_shift1_exact_joined_n4;
    reg signed [21:0] over_r11_shift1_exact_mux_n4;
    reg signed [21:0] over_r11_shift1_exact;
    reg signed [19:0] over_r11_shift1_value_bits;
    reg signed [20:0] over_r11_shift1_value_sum;
    reg signed [19:0] over_r11_shift1_value_bits_n2;
    reg signed [2:0] over_r11_shift1_value_bits_n3;
    reg over_r11_shift1_value_equal;
    reg over_r11_shift1_value_equal_n2;
    reg over_r11_shift1_value_or;
    reg signed [17:0] over_r11_shift1_value_bits_n4;
    reg over_r11_shift1_value_bits_n5;
    reg signed [17:0] over_r11_shift1_value_mux;
    reg signed [17:0] over_r11_shift1_value_mux_n2;
    reg over_r11_shift1_value_saturated_not;
    reg signed [17:0] over_r11_shift1_value;
    reg over_r11_shift1_value_saturated;
    reg signed [17:0] over_r11_shift0_value_at15;
    reg signed [17:0] over_r11_shift0_value_at16;
    reg signed [17:0] over_r11_shift0_value_at17;
    reg signed [17:0] over_r11_shift0_value_at18;
    reg signed [17:0] over_r11_shift0_value_at19;
    reg signed [17:0] over_r11_shift0_value_at20;
    reg signed [17:0] over_r11_shift0_value_at21;
    reg signed [17:0] over_r11_shift0_value_at22;
    reg signed [17:0] over_r110_exact_term_low_rows_mux;
    reg signed [17:0] over_r110_exact_term_low_rows_mux_n2;
    reg signed [18:0] over_r110_exact_term_low_rows_joined;
    reg signed [19:0] over_r110_exact_term_low_rows_sum;
    reg signed [19:0] over_r110_exact_term_low_rows;
    reg signed [34:0] over_r110_exact_term_product;
    reg signed [34:0] over_r110_exact_term;
    reg signed [36:0] over_r110_exact_joined;
    reg signed [36:0] over_r110_exact_sum;
    reg signed [36:0] over_r110_exact;
    reg signed [19:0] over_r110_value_bits;
    reg signed [19:0] over_r110_value_sum;
    reg signed [18:0] over_r110_value_bits_n2;
    reg signed [1:0] over_r110_value_bits_n3;
    reg over_r110_value_equal;
    reg over_r110_value_equal_n2;
    reg over_r110_value_or;
    reg signed [17:0] over_r110_value_bits_n4;
    reg over_r110_value_bits_n5;
    reg signed [17:0] over_r110_value_mux;
    reg signed [17:0] over_r110_value_mux_n2;
    reg over_r110_value_saturated_not;
    reg signed [17:0] over_r110_value;
    reg over_r110_value_saturated;
    reg signed [17:0] over_r11_shift1_value_at17;
    reg signed [17:0] over_r11_shift1_value_at21;
    reg [16:0] over_r111_exact_term_bits;
    reg [1:0] over_r111_exact_term_low_rows_bits;
    reg over_r111_exact_term_low_rows_bits_n2;
    reg signed [17:0] over_r111_exact_term_low_rows_mux;
    reg over_r111_exact_term_low_rows_bits_n3;
    reg signed [17:0] over_r111_exact_term_low_rows_mux_n2;
    reg signed [18:0] over_r111_exact_term_low_rows_joined;
    reg signed [19:0] over_r111_exact_term_low_rows_sum;
    reg signed [19:0] over_r111_exact_term_low_rows;
    reg signed [34:0] over_r111_exact_term_product;
    reg signed [34:0] over_r111_exact_term;
    reg signed [36:0] over_r111_exact_joined;
    reg signed [36:0] over_r111_exact_sum;
    reg signed [36:0] over_r111_exact;
    reg signed [19:0] over_r111_value_bits;
    reg signed [19:0] over_r111_value_sum;
    reg signed [18:0] over_r111_value_bits_n2;
    reg signed [1:0] over_r111_value_bits_n3;
    reg over_r111_value_equal;
    reg over_r111_value_equal_n2;
    reg over_r111_value_or;
    reg signed [17:0] over_r111_value_bits_n4;
    reg over_r111_value_bits_n5;
    reg signed [17:0] over_r111_value_mux;
    reg signed [17:0] over_r111_value_mux_n2;
    reg over_r111_value_saturated_not;
    reg signed [17:0] over_r111_value;
    reg over_r111_value_saturated;
    reg signed [18:0] r13_value_bits;
    reg signed [19:0] r13_value_sum;
    reg signed [18:0] r13_value_bits_n2;
    reg signed [1:0] r13_value_bits_n3;
    reg r13_value_equal;
    reg r13_value_equal_n2;
    reg r13_value_or;
    reg signed [17:0] r13_value_bits_n4;
    reg r13_value_bits_n5;
    reg signed [17:0] r13_value_mux;
    reg signed [17:0] r13_value_mux_n2;
    reg r13_value_saturated_not;
    reg signed [17:0] r13_value;
    reg r13_value_saturated;
    reg inner_layer_silent_equal;
    reg inner_layer_silent;
    reg signed [17:0] r13_square_term_low_rows_bits;
    reg [3:0] r13_square_term_low_rows_bits_n2;
    reg r13_square_term_low_rows_bits_n3;
    reg signed [21:0] r13_square_term_low_rows_mux;
    reg r13_square_term_low_rows_bits_n4;
    reg signed [21:0] r13_square_term_low_rows_mux_n2;
    reg r13_square_term_low_rows_bits_n5;
    reg signed [21:0] r13_square_term_low_rows_mux_n3;
    reg r13_square_term_low_rows_bits_n6;
    reg signed [21:0] r13_square_term_low_rows_mux_n4;
    reg signed [22:0] r13_square_term_low_rows_joined;
    reg signed [23:0] r13_square_term_low_rows_sum;
    reg signed [23:0] r13_square_term_low_rows;
    reg signed [22:0] r13_square_term_low_rows_joined_n2;
    reg signed [23:0] r13_square_term_low_rows_sum_n2;
    reg signed [23:0] r13_square_term_low_rows_n2;
    reg signed [17:0] r13_square_term_low_rows_mux_n5;
    reg signed [17:0] r13_square_term_low_rows_mux_n6;
    reg signed [17:0] r13_square_term_low_rows_mux_n7;
    reg signed [17:0] r13_square_term_low_rows_mux_n8;
    reg signed [18:0] r13_square_term_low_rows_joined_n3;
    reg signed [19:0] r13_square_term_low_rows_sum_n3;
    reg signed [19:0] r13_square_term_low_rows_n3;
    reg signed [18:0] r13_square_term_low_rows_joined_n4;
    reg signed [19:0] r13_square_term_low_rows_sum_n4;
    reg signed [19:0] r13_square_term_low_rows_n4;
    reg [34:0] r13_square_term_product;
    reg [34:0] r13_square_term;
    reg [38:0] r13_square_part_joined;
    reg signed [39:0] r13_square_part_sum;
    reg signed [39:0] r13_square_part;
    reg signed [25:0] r13_square_part_joined_n2;
    reg signed [25:0] r13_square_part_sum_n2;
    reg signed [25:0] r13_square_part_n2;
    reg signed [23:0] r13_square_term_low_rows_at28;
    reg signed [41:0] r13_square_part_joined_n3;
    reg signed [41:0] r13_square_part_sum_n3;
    reg signed [41:0] r13_square_part_n3;
    reg signed [25:0] r13_square_part_at29;
    reg signed [43:0] r13_square_joined;
    reg signed [43:0] r13_square_sum;
    reg signed [43:0] r13_square;
    reg signed [43:0] r13_square_at31;
    reg signed [44:0] coupled_energy_part_sum;
    reg signed [44:0] coupled_energy_part;
    reg signed [44:0] coupled_energy_part_sum_n2;
    reg signed [44:0] coupled_energy_part_n2;
    reg signed [45:0] coupled_energy_sum;
    reg signed [45:0] coupled_energy;
    reg [19:0] outer_energy_at15;
    reg [19:0] outer_energy_at19;
    reg valid_at22;
    reg [19:0] outer_energy_at23;
    reg valid_at23;
    reg valid_at24;
    reg valid_at25;
    reg valid_at26;
    reg [19:0] outer_energy_at27;
    reg valid_at27;
    reg valid_at28;
    reg valid_at29;
    reg valid_at30;
    reg [19:0] outer_energy_at31;
    reg [41:0] r33_squared_exact_joined;
    reg signed [45:0] r33_squared_exact_diff;
    reg signed [45:0] r33_squared_exact;
    reg [19:0] rounding_noise_sum;
    reg [19:0] rounding_noise;
    reg [19:0] rounding_noise_at16;
    reg [19:0] rounding_noise_at20;
    reg [19:0] rounding_noise_at24;
    reg [19:0] rounding_noise_at28;
    reg valid_at31;
    reg [19:0] rounding_noise_at32;
    reg [27:0] layers_dependent_joined;
    reg layers_dependent_less;
    reg layers_dependent_not;
    reg layers_dependent;
    reg r33_squared_positive_bits;
    reg signed [45:0] r33_squared_positive_mux;
    reg signed [45:0] r33_squared_positive;
    reg signed [24:0] r33_squared_saturated_bits;
    reg signed [24:0] r33_squared_saturated_sum;
    reg signed [23:0] r33_squared_saturated_bits_n2;
    reg signed [8:0] r33_squared_saturated_bits_n3;
    reg r33_squared_saturated_equal;
    reg [14:0] r33_squared_bits;
    reg r33_squared_bits_n2;
    reg [14:0] r33_squared_mux;
    reg [14:0] r33_squared_mux_n2;
    reg r33_squared_saturated_not;
    reg [14:0] r33_squared;
    reg r33_squared_saturated;
    reg inner_layer_silent_at16;
    reg inner_layer_silent_at20;
    reg inner_layer_silent_at24;
    reg inner_layer_silent_at28;
    reg inner_layer_silent_at32;
    reg valid_at32;
    reg valid_at33;
    reg valid_at34;
    reg valid_at35;
    reg inner_layer_silent_at36;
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
    reg signed [17:0] over_r110_value_at26;
    reg signed [17:0] over_r110_value_at30;
    reg signed [17:0] over_r110_value_at32;
    reg signed [17:0] r13_value_at28;
    reg signed [17:0] r13_value_at29;
    reg signed [17:0] r13_value_at30;
    reg signed [17:0] r13_value_at31;
    reg signed [17:0] r13_value_at32;
    reg signed [17:0] over_r110_value_at27;
    reg signed [17:0] over_r110_value_at31;
    reg signed [17:0] over_r110_value_at32_n2;
    reg explained_turn_or;
    reg explained_turn_or_n2;
    reg [1:0] explained_turn_joined;
    reg [1:0] explained_turn;
    reg signed [17:0] minus_r13_at30;
    reg signed [17:0] r13_value_at28_n2;
    reg signed [17:0] r13_value_at32_n2;
    reg signed [17:0] r13_value_at31_n2;
    reg signed [17:0] minus_r13_at31;
    reg signed [17:0] explained_operand3_mux;
    reg signed [17:0] explained_operand3;
    reg signed [17:0] over_r110_value_at28;
    reg signed [17:0] over_r110_value_at32_n3;
    reg signed [17:0] minus_r13_at31_n2;
    reg signed [17:0] r13_value_at29_n2;
    reg signed [17:0] r13_value_at33;
    reg signed [17:0] explained_operand5_mux;
    reg signed [17:0] explained_operand5;
    reg signed [17:0] over_r110_value_at29;
    reg signed [17:0] over_r110_value_at32_n4;
    reg signed [17:0] r13_value_at30_n2;
    reg signed [17:0] explained_operand7_mux;
    reg signed [17:0] explained_operand7;
    reg signed [35:0] explained_sum_term_product;
    reg signed [35:0] explained_sum_term;
    reg signed [35:0] explained_sum_term_product_n2;
    reg signed [35:0] explained_sum_term_n2;
    reg signed [35:0] explained_sum_term_product_n3;
    reg signed [35:0] explained_sum_term_n3;
    reg signed [35:0] explained_sum_term_product_n4;
    reg signed [35:0] explained_sum_term_n4;
    reg signed [36:0] explained_sum_part_sum;
    reg signed [36:0] explained_sum_part;
    reg signed [36:0] explained_sum_part_sum_n2;
    reg signed [36:0] explained_sum_part_n2;
    reg signed [37:0] explained_sum_sum;
    reg signed [37:0] explained_sum;
    reg signed [20:0] swap_outer_matched_at12;
    reg signed [20:0] swap_outer_matched_at13;
    reg signed [20:0] swap_outer_matched_at14;
    reg signed [20:0] swap_outer_matched_at15;
    reg signed [20:0] swap_outer_matched_at16;
    reg signed [20:0] swap_outer_matched_at17;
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
    reg signed [34:0] r33_v3_exact_joined;
    reg signed [37:0] r33_v3_exact_diff;
    reg signed [37:0] r33_v3_exact;
    reg signed [24:0] r33_v3_value_saturated_bits;
    reg signed [24:0] r33_v3_value_saturated_sum;
    reg signed [23:0] r33_v3_value_saturated_bits_n2;
    reg signed [8:0] r33_v3_value_saturated_bits_n3;
    reg r33_v3_value_saturated_equal;
    reg r33_v3_value_saturated_equal_n2;
    reg r33_v3_value_saturated_or;
    reg signed [15:0] r33_v3_value_bits;
    reg r33_v3_value_bits_n2;
    reg signed [15:0] r33_v3_value_mux;
    reg signed [15:0] r33_v3_value_mux_n2;
    reg r33_v3_value_saturated_not;
    reg signed [15:0] r33_v3_value;
    reg r33_v3_value_saturated;
    reg signed [13:0] gain_saturated_bits;
    reg signed [14:0] gain_saturated_sum;
    reg signed [13:0] gain_saturated_bits_n2;
    reg signed [3:0] gain_saturated_bits_n3;
    reg gain_saturated_equal;
    reg gain_saturated_equal_n2;
    reg gain_saturated_or;
    reg signed [10:0] gain_bits;
    reg gain_bits_n2;
    reg signed [10:0] gain_mux;
    reg signed [10:0] gain_mux_n2;
    reg gain_saturated_not;
    reg signed [10:0] gain;
    reg gain_saturated;
    reg [9:0] system_bits;
    reg signed [13:0] coupling0_saturated_bits;
    reg signed [14:0] coupling0_saturated_sum;
    reg signed [13:0] coupling0_saturated_bits_n2;
    reg signed [3:0] coupling0_saturated_bits_n3;
    reg coupling0_saturated_equal;
    reg coupling0_saturated_equal_n2;
    reg coupling0_saturated_or;
    reg signed [10:0] coupling0_bits;
    reg coupling0_bits_n2;
    reg signed [10:0] coupling0_mux;
    reg signed [10:0] coupling0_mux_n2;
    reg coupling0_saturated_not;
    reg signed [10:0] coupling0;
    reg coupling0_saturated;
    reg signed [32:0] inner_exact_term_product;
    reg signed [32:0] inner_exact_term;
    reg signed [14:0] inner_value_saturated_bits;
    reg signed [14:0] inner_value_saturated_sum;
    reg signed [13:0] inner_value_saturated_bits_n2;
    reg signed [1:0] inner_value_saturated_bits_n3;
    reg inner_value_saturated_equal;
    reg inner_value_saturated_equal_n2;
    reg inner_value_saturated_or;
    reg signed [12:0] inner_value_bits;
    reg inner_value_bits_n2;
    reg signed [12:0] inner_value_mux;
    reg signed [12:0] inner_value_mux_n2;
    reg inner_value_saturated_not;
    reg signed [12:0] inner_value;
    reg inner_value_saturated;
    reg signed [30:0] outer_exact_term_product;
    reg signed [30:0] outer_exact_term;
    reg signed [17:0] outer_value_bits;
    reg signed [17:0] outer_value_sum;
    reg signed [16:0] outer_value_bits_n2;
    reg signed [16:0] outer_value;
    reg saturated_or;
    reg saturated_or_n2;
    reg input_clipped_at2;
    reg input_clipped_at6;
    reg input_clipped_at10;
    reg input_clipped_at14;
    reg saturated;
    reg saturated_at15;
    reg saturated_n2;
    reg saturated_at16;
    reg saturated_n3;
    reg saturated_at17;
    reg saturated_n4;
    reg saturated_at18;
    reg saturated_at22;
    reg saturated_n5;
    reg saturated_or_n3;
    reg saturated_at25;
    reg saturated_n6;
    reg saturated_or_n4;
    reg saturated_at26;
    reg saturated_n7;
    reg saturated_or_n5;
    reg saturated_or_n6;
    reg saturated_at27;
    reg saturated_n8;
    reg saturated_or_n7;
    reg saturated_or_n8;
    reg saturated_at28;
    reg saturated_n9;
    reg saturated_or_n9;
    reg saturated_or_n10;
    reg saturated_or_n11;
    reg saturated_at29;
    reg saturated_n10;
    reg saturated_or_n12;
    reg saturated_or_n13;
    reg saturated_at30;
    reg saturated_n11;
    reg saturated_at31;
    reg saturated_n12;
    reg saturated_or_n14;
    reg saturated_at32;
    reg saturated_at36;
    reg saturated_n13;
    reg saturated_at38;
    reg saturated_n14;
    reg saturated_at39;
    reg saturated_n15;
    reg saturated_at40;
    reg saturated_n16;
    reg [9:0] system_reg;
    reg [9:0] system_reg_n2;
    reg [9:0] system_reg_n3;
    reg valid_at36;
    reg valid_at37;
    reg [9:0] system_reg_n4;
    reg valid_at38;
    reg valid_at39;
    reg valid_at40;
    reg valid_at41;
    reg [9:0] system_reg_n5;
    reg signed [10:0] coupling0_at29;
    reg signed [10:0] coupling0_at33;
    reg signed [10:0] coupling0_at37;
    reg signed [10:0] coupling0_at41;
    reg signed [10:0] coupling0_at30;
    reg signed [10:0] coupling0_at34;
    reg signed [10:0] coupling0_at38;
    reg signed [10:0] coupling0_at42;
    reg signed [10:0] coupling0_at31;
    reg signed [10:0] coupling0_at35;
    reg signed [10:0] coupling0_at39;
    reg signed [10:0] coupling0_at32;
    reg signed [10:0] coupling0_at36;
    reg signed [10:0] coupling0_at40;
    reg signed [12:0] inner_value_at28;
    reg signed [12:0] inner_value_at32;
    reg signed [12:0] inner_value_at36;
    reg signed [12:0] inner_value_at40;
    reg signed [12:0] inner_value_at29;
    reg signed [12:0] inner_value_at33;
    reg signed [12:0] inner_value_at37;
    reg signed [12:0] inner_value_at41;
    reg signed [12:0] inner_value_at30;
    reg signed [12:0] inner_value_at34;
    reg signed [12:0] inner_value_at38;
    reg signed [12:0] inner_value_at42;
    reg signed [12:0] inner_value_at31;
    reg signed [12:0] inner_value_at35;
    reg signed [12:0] inner_value_at39;
    reg [14:0] r33_squared_at38;
    reg [14:0] r33_squared_at42;
    reg signed [16:0] outer_value_at40;
    reg signed [16:0] outer_value_at41;
    reg signed [16:0] outer_value_at42;
    reg swapped_at14;
    reg swapped_at18;
    reg swapped_at22;
    reg swapped_at26;
    reg swapped_at30;
    reg swapped_at34;
    reg swapped_at38;
    reg swapped_at42;
    reg saturated_at41;
    reg singular_at38;
    reg singular_at42;
    reg [7:0] user_at5;
    reg [7:0] user_at9;
    reg [7:0] user_at13;
    reg [7:0] user_at17;
    reg [7:0] user_at21;
    reg [7:0] user_at25;
    reg [7:0] user_at29;
    reg [7:0] user_at33;
    reg [7:0] user_at37;
    reg [7:0] user_at41;
    reg last_at5;
    reg last_at9;
    reg last_at13;
    reg last_at17;
    reg last_at21;
    reg last_at25;
    reg last_at29;
    reg last_at33;
    reg last_at37;
    reg last_at41;
    reg valid_at42;

    // Update code (custom)
    always @(*) begin
        gram0_operand5_neg = -{h_0_2_q[8], h_0_2_q};
        gram0_operand7_neg = -{h_0_3_i[8], h_0_3_i};
        gram0_operand13_neg = -{h_1_2_q[8], h_1_2_q};
        gram0_operand15_neg = -{h_1_3_i[8], h_1_3_i};
        gram0_operand3_neg = -{h_0_3_q[8], h_0_3_q};
        gram0_operand11_neg = -{h_1_3_q[8], h_1_3_q};
        gram1_operand7_neg = -{y_0_0_i[8], y_0_0_i};
        gram1_operand5_neg = -{y_0_1_q[8], y_0_1_q};
        gram1_operand15_neg = -{y_1_0_i[8], y_1_0_i};
        gram1_operand13_neg = -{y_1_1_q[8], y_1_1_q};
        gram1_operand7_neg_n2 = -{y_0_0_q[8], y_0_0_q};
        gram1_operand15_neg_n2 = -{y_1_0_q[8], y_1_0_q};
        gram1_operand3_neg = -{y_0_1_i[8], y_0_1_i};
        gram1_operand11_neg = -{y_1_1_i[8], y_1_1_i};
        energy_turn_or = valid_at2 | valid_at3;
        energy_turn_or_n2 = valid_at1 | valid_at3;
        energy_turn_joined = {energy_turn_or, energy_turn_or_n2};
        case (energy_turn)
            2'd0:
                begin
                    energy_operand0_mux = h_0_0_i;
                end
            2'd1:
                begin
                    energy_operand0_mux = h_1_0_i;
                end
            2'd2:
                begin
                    energy_operand0_mux = h_0_2_i;
                end
            default:
                begin
                    energy_operand0_mux = h_1_2_i;
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    energy_operand2_mux = h_0_0_q;
                end
            2'd1:
                begin
                    energy_operand2_mux = h_1_0_q;
                end
            2'd2:
                begin
                    energy_operand2_mux = h_0_2_q;
                end
            default:
                begin
                    energy_operand2_mux = h_1_2_q;
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    energy_operand4_mux = h_0_1_i;
                end
            2'd1:
                begin
                    energy_operand4_mux = h_1_1_i;
                end
            2'd2:
                begin
                    energy_operand4_mux = h_0_3_i;
                end
            default:
                begin
                    energy_operand4_mux = h_1_3_i;
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    energy_operand6_mux = h_0_1_q;
                end
            2'd1:
                begin
                    energy_operand6_mux = h_1_1_q;
                end
            2'd2:
                begin
                    energy_operand6_mux = h_0_3_q;
                end
            default:
                begin
                    energy_operand6_mux = h_1_3_q;
                end
        endcase
        energy_sum_term_product = $signed(energy_operand0) * $signed(energy_operand0);
        energy_sum_term_product_n2 = $signed(energy_operand2) * $signed(energy_operand2);
        energy_sum_term_product_n3 = $signed(energy_operand4) * $signed(energy_operand4);
        energy_sum_term_product_n4 = $signed(energy_operand6) * $signed(energy_operand6);
        energy_sum_part_sum = {1'd0, energy_sum_term} + {1'd0, energy_sum_term_n2};
        energy_sum_part_sum_n2 = {1'd0, energy_sum_term_n3} + {1'd0, energy_sum_term_n4};
        energy_sum_sum = {1'd0, energy_sum_part} + {1'd0, energy_sum_part_n2};
        layer0_energy_sum = {1'd0, energy_sum_at6} + {1'd0, energy_sum};
        case (energy_turn)
            2'd0:
                begin
                    gram0_operand1_mux = {h_0_2_i[8], h_0_2_i};
                end
            2'd1:
                begin
                    gram0_operand1_mux = gram0_operand5_neg;
                end
            2'd2:
                begin
                    gram0_operand1_mux = gram0_operand7_neg;
                end
            default:
                begin
                    gram0_operand1_mux = gram0_operand3_neg;
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    gram0_operand3_mux = {h_0_2_q[8], h_0_2_q};
                end
            2'd1:
                begin
                    gram0_operand3_mux = {h_0_2_i[8], h_0_2_i};
                end
            2'd2:
                begin
                    gram0_operand3_mux = gram0_operand3_neg;
                end
            default:
                begin
                    gram0_operand3_mux = {h_0_3_i[8], h_0_3_i};
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    gram0_operand5_mux = {h_0_3_i[8], h_0_3_i};
                end
            2'd1:
                begin
                    gram0_operand5_mux = {h_0_3_q[8], h_0_3_q};
                end
            2'd2:
                begin
                    gram0_operand5_mux = {h_0_2_i[8], h_0_2_i};
                end
            default:
                begin
                    gram0_operand5_mux = gram0_operand5_neg;
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    gram0_operand7_mux = {h_0_3_q[8], h_0_3_q};
                end
            2'd1:
                begin
                    gram0_operand7_mux = gram0_operand7_neg;
                end
            2'd2:
                begin
                    gram0_operand7_mux = {h_0_2_q[8], h_0_2_q};
                end
            default:
                begin
                    gram0_operand7_mux = {h_0_2_i[8], h_0_2_i};
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    gram0_operand9_mux = {h_1_2_i[8], h_1_2_i};
                end
            2'd1:
                begin
                    gram0_operand9_mux = gram0_operand13_neg;
                end
            2'd2:
                begin
                    gram0_operand9_mux = gram0_operand15_neg;
                end
            default:
                begin
                    gram0_operand9_mux = gram0_operand11_neg;
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    gram0_operand11_mux = {h_1_2_q[8], h_1_2_q};
                end
            2'd1:
                begin
                    gram0_operand11_mux = {h_1_2_i[8], h_1_2_i};
                end
            2'd2:
                begin
                    gram0_operand11_mux = gram0_operand11_neg;
                end
            default:
                begin
                    gram0_operand11_mux = {h_1_3_i[8], h_1_3_i};
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    gram0_operand13_mux = {h_1_3_i[8], h_1_3_i};
                end
            2'd1:
                begin
                    gram0_operand13_mux = {h_1_3_q[8], h_1_3_q};
                end
            2'd2:
                begin
                    gram0_operand13_mux = {h_1_2_i[8], h_1_2_i};
                end
            default:
                begin
                    gram0_operand13_mux = gram0_operand13_neg;
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    gram0_operand15_mux = {h_1_3_q[8], h_1_3_q};
                end
            2'd1:
                begin
                    gram0_operand15_mux = gram0_operand15_neg;
                end
            2'd2:
                begin
                    gram0_operand15_mux = {h_1_2_q[8], h_1_2_q};
                end
            default:
                begin
                    gram0_operand15_mux = {h_1_2_i[8], h_1_2_i};
                end
        endcase
        gram0_sum_term_product = $signed(h_0_0_i_at2) * $signed(gram0_operand1);
        gram0_sum_term_product_n2 = $signed(h_0_0_q_at2) * $signed(gram0_operand3);
        gram0_sum_term_product_n3 = $signed(h_0_1_i_at2) * $signed(gram0_operand5);
        gram0_sum_term_product_n4 = $signed(h_0_1_q_at2) * $signed(gram0_operand7);
        gram0_sum_term_product_n5 = $signed(h_1_0_i_at2) * $signed(gram0_operand9);
        gram0_sum_term_product_n6 = $signed(h_1_0_q_at2) * $signed(gram0_operand11);
        gram0_sum_term_product_n7 = $signed(h_1_1_i_at2) * $signed(gram0_operand13);
        gram0_sum_term_product_n8 = $signed(h_1_1_q_at2) * $signed(gram0_operand15);
        gram0_sum_part_sum = {gram0_sum_term[17], gram0_sum_term} + {gram0_sum_term_n2[17], gram0_sum_term_n2};
        gram0_sum_part_sum_n2 = {gram0_sum_term_n3[17], gram0_sum_term_n3} + {gram0_sum_term_n4[17], gram0_sum_term_n4};
        gram0_sum_part_sum_n3 = {gram0_sum_term_n5[17], gram0_sum_term_n5} + {gram0_sum_term_n6[17], gram0_sum_term_n6};
        gram0_sum_part_sum_n4 = {gram0_sum_term_n7[17], gram0_sum_term_n7} + {gram0_sum_term_n8[17], gram0_sum_term_n8};
        gram0_sum_part_sum_n5 = {gram0_sum_part[18], gram0_sum_part} + {gram0_sum_part_n2[18], gram0_sum_part_n2};
        gram0_sum_part_sum_n6 = {gram0_sum_part_n3[18], gram0_sum_part_n3} + {gram0_sum_part_n4[18], gram0_sum_part_n4};
        gram0_sum_sum = {gram0_sum_part_n5[19], gram0_sum_part_n5} + {gram0_sum_part_n6[19], gram0_sum_part_n6};
        case (energy_turn)
            2'd0:
                begin
                    gram1_operand1_mux = y_0_0_i;
                end
            2'd1:
                begin
                    gram1_operand1_mux = y_0_0_q;
                end
            2'd2:
                begin
                    gram1_operand1_mux = y_0_1_i;
                end
            default:
                begin
                    gram1_operand1_mux = y_0_1_q;
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    gram1_operand3_mux = {y_0_0_q[8], y_0_0_q};
                end
            2'd1:
                begin
                    gram1_operand3_mux = gram1_operand7_neg;
                end
            2'd2:
                begin
                    gram1_operand3_mux = {y_0_1_q[8], y_0_1_q};
                end
            default:
                begin
                    gram1_operand3_mux = gram1_operand3_neg;
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    gram1_operand5_mux = {y_0_1_i[8], y_0_1_i};
                end
            2'd1:
                begin
                    gram1_operand5_mux = gram1_operand5_neg;
                end
            2'd2:
                begin
                    gram1_operand5_mux = gram1_operand7_neg;
                end
            default:
                begin
                    gram1_operand5_mux = {y_0_0_q[8], y_0_0_q};
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    gram1_operand7_mux = {y_0_1_q[8], y_0_1_q};
                end
            2'd1:
                begin
                    gram1_operand7_mux = {y_0_1_i[8], y_0_1_i};
                end
            2'd2:
                begin
                    gram1_operand7_mux = gram1_operand7_neg_n2;
                end
            default:
                begin
                    gram1_operand7_mux = gram1_operand7_neg;
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    gram1_operand9_mux = y_1_0_i;
                end
            2'd1:
                begin
                    gram1_operand9_mux = y_1_0_q;
                end
            2'd2:
                begin
                    gram1_operand9_mux = y_1_1_i;
                end
            default:
                begin
                    gram1_operand9_mux = y_1_1_q;
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    gram1_operand11_mux = {y_1_0_q[8], y_1_0_q};
                end
            2'd1:
                begin
                    gram1_operand11_mux = gram1_operand15_neg;
                end
            2'd2:
                begin
                    gram1_operand11_mux = {y_1_1_q[8], y_1_1_q};
                end
            default:
                begin
                    gram1_operand11_mux = gram1_operand11_neg;
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    gram1_operand13_mux = {y_1_1_i[8], y_1_1_i};
                end
            2'd1:
                begin
                    gram1_operand13_mux = gram1_operand13_neg;
                end
            2'd2:
                begin
                    gram1_operand13_mux = gram1_operand15_neg;
                end
            default:
                begin
                    gram1_operand13_mux = {y_1_0_q[8], y_1_0_q};
                end
        endcase
        case (energy_turn)
            2'd0:
                begin
                    gram1_operand15_mux = {y_1_1_q[8], y_1_1_q};
                end
            2'd1:
                begin
                    gram1_operand15_mux = {y_1_1_i[8], y_1_1_i};
                end
            2'd2:
                begin
                    gram1_operand15_mux = gram1_operand15_neg_n2;
                end
            default:
                begin
                    gram1_operand15_mux = gram1_operand15_neg;
                end
        endcase
        gram1_sum_term_product = $signed(h_0_0_i_at2) * $signed(gram1_operand1);
        gram1_sum_term_product_n2 = $signed(h_0_0_q_at2) * $signed(gram1_operand3);
        gram1_sum_term_product_n3 = $signed(h_0_1_i_at2) * $signed(gram1_operand5);
        gram1_sum_term_product_n4 = $signed(h_0_1_q_at2) * $signed(gram1_operand7);
        gram1_sum_term_product_n5 = $signed(h_1_0_i_at2) * $signed(gram1_operand9);
        gram1_sum_term_product_n6 = $signed(h_1_0_q_at2) * $signed(gram1_operand11);
        gram1_sum_term_product_n7 = $signed(h_1_1_i_at2) * $signed(gram1_operand13);
        gram1_sum_term_product_n8 = $signed(h_1_1_q_at2) * $signed(gram1_operand15);
        gram1_sum_part_sum = {gram1_sum_term[17], gram1_sum_term} + {gram1_sum_term_n2[17], gram1_sum_term_n2};
        gram1_sum_part_sum_n2 = {gram1_sum_term_n3[17], gram1_sum_term_n3} + {gram1_sum_term_n4[17], gram1_sum_term_n4};
        gram1_sum_part_sum_n3 = {gram1_sum_term_n5[17], gram1_sum_term_n5} + {gram1_sum_term_n6[17], gram1_sum_term_n6};
        gram1_sum_part_sum_n4 = {gram1_sum_term_n7[17], gram1_sum_term_n7} + {gram1_sum_term_n8[17], gram1_sum_term_n8};
        gram1_sum_part_sum_n5 = {gram1_sum_part[18], gram1_sum_part} + {gram1_sum_part_n2[18], gram1_sum_part_n2};
        gram1_sum_part_sum_n6 = {gram1_sum_part_n3[18], gram1_sum_part_n3} + {gram1_sum_part_n4[18], gram1_sum_part_n4};
        gram1_sum_sum = {gram1_sum_part_n5[19], gram1_sum_part_n5} + {gram1_sum_part_n6[19], gram1_sum_part_n6};
        gram2_sum_term_product = $signed(h_0_2_i_at2) * $signed(gram1_operand1);
        gram2_sum_term_product_n2 = $signed(h_0_2_q_at2) * $signed(gram1_operand3);
        gram2_sum_term_product_n3 = $signed(h_0_3_i_at2) * $signed(gram1_operand5);
        gram2_sum_term_product_n4 = $signed(h_0_3_q_at2) * $signed(gram1_operand7);
        gram2_sum_term_product_n5 = $signed(h_1_2_i_at2) * $signed(gram1_operand9);
        gram2_sum_term_product_n6 = $signed(h_1_2_q_at2) * $signed(gram1_operand11);
        gram2_sum_term_product_n7 = $signed(h_1_3_i_at2) * $signed(gram1_operand13);
        gram2_sum_term_product_n8 = $signed(h_1_3_q_at2) * $signed(gram1_operand15);
        gram2_sum_part_sum = {gram2_sum_term[17], gram2_sum_term} + {gram2_sum_term_n2[17], gram2_sum_term_n2};
        gram2_sum_part_sum_n2 = {gram2_sum_term_n3[17], gram2_sum_term_n3} + {gram2_sum_term_n4[17], gram2_sum_term_n4};
        gram2_sum_part_sum_n3 = {gram2_sum_term_n5[17], gram2_sum_term_n5} + {gram2_sum_term_n6[17], gram2_sum_term_n6};
        gram2_sum_part_sum_n4 = {gram2_sum_term_n7[17], gram2_sum_term_n7} + {gram2_sum_term_n8[17], gram2_sum_term_n8};
        gram2_sum_part_sum_n5 = {gram2_sum_part[18], gram2_sum_part} + {gram2_sum_part_n2[18], gram2_sum_part_n2};
        gram2_sum_part_sum_n6 = {gram2_sum_part_n3[18], gram2_sum_part_n3} + {gram2_sum_part_n4[18], gram2_sum_part_n4};
        gram2_sum_sum = {gram2_sum_part_n5[19], gram2_sum_part_n5} + {gram2_sum_part_n6[19], gram2_sum_part_n6};
        swapped_less = layer1_energy < layer0_energy;
        if (swapped) begin
            inner_energy_mux = layer1_energy;
        end
        else begin
            inner_energy_mux = layer0_energy;
        end
        if (swapped) begin
            outer_energy_mux = layer0_energy;
        end
        else begin
            outer_energy_mux = layer1_energy;
        end
        swap_turn_or = valid_at10 | valid_at11;
        swap_turn_or_n2 = valid_at9 | valid_at11;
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
        swap_cross_neg = -gram0_sum_at10;
        if (swap_cross_and) begin
            swap_cross_mux = swap_cross_neg;
        end
        else begin
            swap_cross_mux = gram0_sum_at10;
        end
        if (swapped) begin
            swap_inner_matched_mux = gram2_sum_at10;
        end
        else begin
            swap_inner_matched_mux = gram1_sum_at10;
        end
        if (swapped) begin
            swap_outer_matched_mux = gram1_sum_at10;
        end
        else begin
            swap_outer_matched_mux = gram2_sum_at10;
        end
        root_zero_pairs_bits = inner_energy[3:2];
        root_zero_pairs_equal = root_zero_pairs_bits == 2'd0;
        if (root_zero_pairs_equal) begin
            root_zero_pairs_mux = 4'd9;
        end
        else begin
            root_zero_pairs_mux = 4'd8;
        end
        root_zero_pairs_bits_n2 = inner_energy[5:4];
        root_zero_pairs_equal_n2 = root_zero_pairs_bits_n2 == 2'd0;
        if (root_zero_pairs_equal_n2) begin
            root_zero_pairs_mux_n2 = root_zero_pairs_mux;
        end
        else begin
            root_zero_pairs_mux_n2 = 4'd7;
        end
        root_zero_pairs_bits_n3 = inner_energy[7:6];
        root_zero_pairs_equal_n3 = root_zero_pairs_bits_n3 == 2'd0;
        if (root_zero_pairs_equal_n3) begin
            root_zero_pairs_mux_n3 = root_zero_pairs_mux_n2;
        end
        else begin
            root_zero_pairs_mux_n3 = 4'd6;
        end
        root_zero_pairs_bits_n4 = inner_energy[9:8];
        root_zero_pairs_equal_n4 = root_zero_pairs_bits_n4 == 2'd0;
        if (root_zero_pairs_equal_n4) begin
            root_zero_pairs_mux_n4 = root_zero_pairs_mux_n3;
        end
        else begin
            root_zero_pairs_mux_n4 = 4'd5;
        end
        root_zero_pairs_bits_n5 = inner_energy[11:10];
        root_zero_pairs_equal_n5 = root_zero_pairs_bits_n5 == 2'd0;
        if (root_zero_pairs_equal_n5) begin
            root_zero_pairs_mux_n5 = root_zero_pairs_mux_n4;
        end
        else begin
            root_zero_pairs_mux_n5 = 4'd4;
        end
        root_zero_pairs_bits_n6 = inner_energy[13:12];
        root_zero_pairs_equal_n6 = root_zero_pairs_bits_n6 == 2'd0;
        if (root_zero_pairs_equal_n6) begin
            root_zero_pairs_mux_n6 = root_zero_pairs_mux_n5;
        end
        else begin
            root_zero_pairs_mux_n6 = 4'd3;
        end
        root_zero_pairs_bits_n7 = inner_energy[15:14];
        root_zero_pairs_equal_n7 = root_zero_pairs_bits_n7 == 2'd0;
        if (root_zero_pairs_equal_n7) begin
            root_zero_pairs_mux_n7 = root_zero_pairs_mux_n6;
        end
        else begin
            root_zero_pairs_mux_n7 = 4'd2;
        end
        root_zero_pairs_bits_n8 = inner_energy[17:16];
        root_zero_pairs_equal_n8 = root_zero_pairs_bits_n8 == 2'd0;
        if (root_zero_pairs_equal_n8) begin
            root_zero_pairs_mux_n8 = root_zero_pairs_mux_n7;
        end
        else begin
            root_zero_pairs_mux_n8 = 4'd1;
        end
        root_zero_pairs_bits_n9 = inner_energy[19:18];
        root_zero_pairs_equal_n9 = root_zero_pairs_bits_n9 == 2'd0;
        if (root_zero_pairs_equal_n9) begin
            root_zero_pairs_mux_n9 = root_zero_pairs_mux_n8;
        end
        else begin
            root_zero_pairs_mux_n9 = 4'd0;
        end
        root_argument_bits = inner_energy[17:0];
        root_argument_joined = {root_argument_bits, 2'd0};
        root_argument_bits_n2 = root_zero_pairs[0];
        if (root_argument_bits_n2) begin
            root_argument_mux = root_argument_joined;
        end
        else begin
            root_argument_mux = inner_energy;
        end
        root_argument_bits_n3 = root_argument_mux[15:0];
        root_argument_joined_n2 = {root_argument_bits_n3, 4'd0};
        root_argument_bits_n4 = root_zero_pairs[1];
        if (root_argument_bits_n4) begin
            root_argument_mux_n2 = root_argument_joined_n2;
        end
        else begin
            root_argument_mux_n2 = root_argument_mux;
        end
        root_argument_bits_n5 = root_argument_mux_n2[11:0];
        root_argument_joined_n3 = {root_argument_bits_n5, 8'd0};
        root_argument_bits_n6 = root_zero_pairs[2];
        if (root_argument_bits_n6) begin
            root_argument_mux_n3 = root_argument_joined_n3;
        end
        else begin
            root_argument_mux_n3 = root_argument_mux_n2;
        end
        root_argument_bits_n7 = root_argument_mux_n3[3:0];
        root_argument_joined_n4 = {root_argument_bits_n7, 16'd0};
        root_argument_bits_n8 = root_zero_pairs[3];
        if (root_argument_bits_n8) begin
            root_argument_mux_n4 = root_argument_joined_n4;
        end
        else begin
            root_argument_mux_n4 = root_argument_mux_n3;
        end
        root_argument_bits_n9 = root_argument_mux_n4[19:1];
        root_bend_bits = root_argument[18:13];
        root_along = root_argument[12:0];
        case (root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    root_start_mux = 19'd524287;
                end
            6'd17:
                begin
                    root_start_mux = 19'd508634;
                end
            6'd18:
                begin
                    root_start_mux = 19'd494303;
                end
            6'd19:
                begin
                    root_start_mux = 19'd481120;
                end
            6'd20:
                begin
                    root_start_mux = 19'd468937;
                end
            6'd21:
                begin
                    root_start_mux = 19'd457636;
                end
            6'd22:
                begin
                    root_start_mux = 19'd447114;
                end
            6'd23:
                begin
                    root_start_mux = 19'd437286;
                end
            6'd24:
                begin
                    root_start_mux = 19'd428079;
                end
            6'd25:
                begin
                    root_start_mux = 19'd419430;
                end
            6'd26:
                begin
                    root_start_mux = 19'd411285;
                end
            6'd27:
                begin
                    root_start_mux = 19'd403597;
                end
            6'd28:
                begin
                    root_start_mux = 19'd396324;
                end
            6'd29:
                begin
                    root_start_mux = 19'd389431;
                end
            6'd30:
                begin
                    root_start_mux = 19'd382886;
                end
            6'd31:
                begin
                    root_start_mux = 19'd376660;
                end
            6'd32:
                begin
                    root_start_mux = 19'd370728;
                end
            6'd33:
                begin
                    root_start_mux = 19'd365067;
                end
            6'd34:
                begin
                    root_start_mux = 19'd359659;
                end
            6'd35:
                begin
                    root_start_mux = 19'd354483;
                end
            6'd36:
                begin
                    root_start_mux = 19'd349525;
                end
            6'd37:
                begin
                    root_start_mux = 19'd344770;
                end
            6'd38:
                begin
                    root_start_mux = 19'd340203;
                end
            6'd39:
                begin
                    root_start_mux = 19'd335813;
                end
            6'd40:
                begin
                    root_start_mux = 19'd331589;
                end
            6'd41:
                begin
                    root_start_mux = 19'd327520;
                end
            6'd42:
                begin
                    root_start_mux = 19'd323598;
                end
            6'd43:
                begin
                    root_start_mux = 19'd319813;
                end
            6'd44:
                begin
                    root_start_mux = 19'd316158;
                end
            6'd45:
                begin
                    root_start_mux = 19'd312625;
                end
            6'd46:
                begin
                    root_start_mux = 19'd309208;
                end
            6'd47:
                begin
                    root_start_mux = 19'd305901;
                end
            6'd48:
                begin
                    root_start_mux = 19'd302698;
                end
            6'd49:
                begin
                    root_start_mux = 19'd299593;
                end
            6'd50:
                begin
                    root_start_mux = 19'd296582;
                end
            6'd51:
                begin
                    root_start_mux = 19'd293660;
                end
            6'd52:
                begin
                    root_start_mux = 19'd290823;
                end
            6'd53:
                begin
                    root_start_mux = 19'd288066;
                end
            6'd54:
                begin
                    root_start_mux = 19'd285386;
                end
            6'd55:
                begin
                    root_start_mux = 19'd282780;
                end
            6'd56:
                begin
                    root_start_mux = 19'd280244;
                end
            6'd57:
                begin
                    root_start_mux = 19'd277775;
                end
            6'd58:
                begin
                    root_start_mux = 19'd275370;
                end
            6'd59:
                begin
                    root_start_mux = 19'd273026;
                end
            6'd60:
                begin
                    root_start_mux = 19'd270741;
                end
            6'd61:
                begin
                    root_start_mux = 19'd268513;
                end
            6'd62:
                begin
                    root_start_mux = 19'd266339;
                end
            default:
                begin
                    root_start_mux = 19'd264216;
                end
        endcase
        case (root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    root_fall_mux = 14'd16365;
                end
            6'd17:
                begin
                    root_fall_mux = 14'd14945;
                end
            6'd18:
                begin
                    root_fall_mux = 14'd13718;
                end
            6'd19:
                begin
                    root_fall_mux = 14'd12652;
                end
            6'd20:
                begin
                    root_fall_mux = 14'd11714;
                end
            6'd21:
                begin
                    root_fall_mux = 14'd10889;
                end
            6'd22:
                begin
                    root_fall_mux = 14'd10156;
                end
            6'd23:
                begin
                    root_fall_mux = 14'd9501;
                end
            6'd24:
                begin
                    root_fall_mux = 14'd8914;
                end
            6'd25:
                begin
                    root_fall_mux = 14'd8385;
                end
            6'd26:
                begin
                    root_fall_mux = 14'd7906;
                end
            6'd27:
                begin
                    root_fall_mux = 14'd7471;
                end
            6'd28:
                begin
                    root_fall_mux = 14'd7074;
                end
            6'd29:
                begin
                    root_fall_mux = 14'd6711;
                end
            6'd30:
                begin
                    root_fall_mux = 14'd6379;
                end
            6'd31:
                begin
                    root_fall_mux = 14'd6073;
                end
            6'd32:
                begin
                    root_fall_mux = 14'd5792;
                end
            6'd33:
                begin
                    root_fall_mux = 14'd5529;
                end
            6'd34:
                begin
                    root_fall_mux = 14'd5289;
                end
            6'd35:
                begin
                    root_fall_mux = 14'd5063;
                end
            6'd36:
                begin
                    root_fall_mux = 14'd4853;
                end
            6'd37:
                begin
                    root_fall_mux = 14'd4658;
                end
            6'd38:
                begin
                    root_fall_mux = 14'd4476;
                end
            6'd39:
                begin
                    root_fall_mux = 14'd4304;
                end
            6'd40:
                begin
                    root_fall_mux = 14'd4144;
                end
            6'd41:
                begin
                    root_fall_mux = 14'd3993;
                end
            6'd42:
                begin
                    root_fall_mux = 14'd3852;
                end
            6'd43:
                begin
                    root_fall_mux = 14'd3718;
                end
            6'd44:
                begin
                    root_fall_mux = 14'd3593;
                end
            6'd45:
                begin
                    root_fall_mux = 14'd3473;
                end
            6'd46:
                begin
                    root_fall_mux = 14'd3360;
                end
            6'd47:
                begin
                    root_fall_mux = 14'd3254;
                end
            6'd48:
                begin
                    root_fall_mux = 14'd3153;
                end
            6'd49:
                begin
                    root_fall_mux = 14'd3057;
                end
            6'd50:
                begin
                    root_fall_mux = 14'd2965;
                end
            6'd51:
                begin
                    root_fall_mux = 14'd2878;
                end
            6'd52:
                begin
                    root_fall_mux = 14'd2796;
                end
            6'd53:
                begin
                    root_fall_mux = 14'd2718;
                end
            6'd54:
                begin
                    root_fall_mux = 14'd2642;
                end
            6'd55:
                begin
                    root_fall_mux = 14'd2570;
                end
            6'd56:
                begin
                    root_fall_mux = 14'd2502;
                end
            6'd57:
                begin
                    root_fall_mux = 14'd2436;
                end
            6'd58:
                begin
                    root_fall_mux = 14'd2374;
                end
            6'd59:
                begin
                    root_fall_mux = 14'd2314;
                end
            6'd60:
                begin
                    root_fall_mux = 14'd2256;
                end
            6'd61:
                begin
                    root_fall_mux = 14'd2201;
                end
            6'd62:
                begin
                    root_fall_mux = 14'd2148;
                end
            default:
                begin
                    root_fall_mux = 14'd2096;
                end
        endcase
        case (root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    root_bend_mux = 10'd712;
                end
            6'd17:
                begin
                    root_bend_mux = 10'd614;
                end
            6'd18:
                begin
                    root_bend_mux = 10'd535;
                end
            6'd19:
                begin
                    root_bend_mux = 10'd469;
                end
            6'd20:
                begin
                    root_bend_mux = 10'd413;
                end
            6'd21:
                begin
                    root_bend_mux = 10'd367;
                end
            6'd22:
                begin
                    root_bend_mux = 10'd328;
                end
            6'd23:
                begin
                    root_bend_mux = 10'd294;
                end
            6'd24:
                begin
                    root_bend_mux = 10'd265;
                end
            6'd25:
                begin
                    root_bend_mux = 10'd240;
                end
            6'd26:
                begin
                    root_bend_mux = 10'd218;
                end
            6'd27:
                begin
                    root_bend_mux = 10'd198;
                end
            6'd28:
                begin
                    root_bend_mux = 10'd181;
                end
            6'd29:
                begin
                    root_bend_mux = 10'd166;
                end
            6'd30:
                begin
                    root_bend_mux = 10'd153;
                end
            6'd31:
                begin
                    root_bend_mux = 10'd141;
                end
            6'd32:
                begin
                    root_bend_mux = 10'd131;
                end
            6'd33:
                begin
                    root_bend_mux = 10'd121;
                end
            6'd34:
                begin
                    root_bend_mux = 10'd113;
                end
            6'd35:
                begin
                    root_bend_mux = 10'd105;
                end
            6'd36:
                begin
                    root_bend_mux = 10'd98;
                end
            6'd37:
                begin
                    root_bend_mux = 10'd91;
                end
            6'd38:
                begin
                    root_bend_mux = 10'd86;
                end
            6'd39:
                begin
                    root_bend_mux = 10'd80;
                end
            6'd40:
                begin
                    root_bend_mux = 10'd75;
                end
            6'd41:
                begin
                    root_bend_mux = 10'd71;
                end
            6'd42:
                begin
                    root_bend_mux = 10'd67;
                end
            6'd43:
                begin
                    root_bend_mux = 10'd63;
                end
            6'd44:
                begin
                    root_bend_mux = 10'd60;
                end
            6'd45:
                begin
                    root_bend_mux = 10'd56;
                end
            6'd46:
                begin
                    root_bend_mux = 10'd53;
                end
            6'd47:
                begin
                    root_bend_mux = 10'd51;
                end
            6'd48:
                begin
                    root_bend_mux = 10'd48;
                end
            6'd49:
                begin
                    root_bend_mux = 10'd46;
                end
            6'd50:
                begin
                    root_bend_mux = 10'd43;
                end
            6'd51:
                begin
                    root_bend_mux = 10'd41;
                end
            6'd52:
                begin
                    root_bend_mux = 10'd39;
                end
            6'd53:
                begin
                    root_bend_mux = 10'd38;
                end
            6'd54:
                begin
                    root_bend_mux = 10'd36;
                end
            6'd55:
                begin
                    root_bend_mux = 10'd34;
                end
            6'd56:
                begin
                    root_bend_mux = 10'd33;
                end
            6'd57:
                begin
                    root_bend_mux = 10'd31;
                end
            6'd58:
                begin
                    root_bend_mux = 10'd30;
                end
            6'd59:
                begin
                    root_bend_mux = 10'd29;
                end
            6'd60:
                begin
                    root_bend_mux = 10'd28;
                end
            6'd61:
                begin
                    root_bend_mux = 10'd27;
                end
            6'd62:
                begin
                    root_bend_mux = 10'd25;
                end
            default:
                begin
                    root_bend_mux = 10'd24;
                end
        endcase
        root_bent_rows_bits = root_along[12:4];
        root_bent_rows_bits_n2 = root_bent_rows_bits[0];
        if (root_bent_rows_bits_n2) begin
            root_bent_rows_mux = root_bend;
        end
        else begin
            root_bent_rows_mux = 10'd0;
        end
        root_bent_rows_bits_n3 = root_bent_rows_bits[1];
        if (root_bent_rows_bits_n3) begin
            root_bent_rows_mux_n2 = root_bend;
        end
        else begin
            root_bent_rows_mux_n2 = 10'd0;
        end
        root_bent_rows_bits_n4 = root_bent_rows_bits[2];
        if (root_bent_rows_bits_n4) begin
            root_bent_rows_mux_n3 = root_bend;
        end
        else begin
            root_bent_rows_mux_n3 = 10'd0;
        end
        root_bent_rows_bits_n5 = root_bent_rows_bits[3];
        if (root_bent_rows_bits_n5) begin
            root_bent_rows_mux_n4 = root_bend;
        end
        else begin
            root_bent_rows_mux_n4 = 10'd0;
        end
        root_bent_rows_bits_n6 = root_bent_rows_bits[4];
        if (root_bent_rows_bits_n6) begin
            root_bent_rows_mux_n5 = root_bend;
        end
        else begin
            root_bent_rows_mux_n5 = 10'd0;
        end
        root_bent_rows_bits_n7 = root_bent_rows_bits[5];
        if (root_bent_rows_bits_n7) begin
            root_bent_rows_mux_n6 = root_bend;
        end
        else begin
            root_bent_rows_mux_n6 = 10'd0;
        end
        root_bent_rows_bits_n8 = root_bent_rows_bits[6];
        if (root_bent_rows_bits_n8) begin
            root_bent_rows_mux_n7 = root_bend;
        end
        else begin
            root_bent_rows_mux_n7 = 10'd0;
        end
        root_bent_rows_bits_n9 = root_bent_rows_bits[7];
        if (root_bent_rows_bits_n9) begin
            root_bent_rows_mux_n8 = root_bend;
        end
        else begin
            root_bent_rows_mux_n8 = 10'd0;
        end
        root_bent_rows_bits_n10 = root_bent_rows_bits[8];
        if (root_bent_rows_bits_n10) begin
            root_bent_rows_mux_n9 = root_bend;
        end
        else begin
            root_bent_rows_mux_n9 = 10'd0;
        end
        root_bent_rows_joined = {root_bent_rows_mux_n2, 1'd0};
        root_bent_rows_sum = {2'd0, root_bent_rows_mux} + {1'd0, root_bent_rows_joined};
        root_bent_rows_joined_n2 = {root_bent_rows_mux_n4, 1'd0};
        root_bent_rows_sum_n2 = {2'd0, root_bent_rows_mux_n3} + {1'd0, root_bent_rows_joined_n2};
        root_bent_rows_joined_n3 = {root_bent_rows_mux_n6, 1'd0};
        root_bent_rows_sum_n3 = {2'd0, root_bent_rows_mux_n5} + {1'd0, root_bent_rows_joined_n3};
        root_bent_rows_joined_n4 = {root_bent_rows_mux_n8, 1'd0};
        root_bent_rows_sum_n4 = {2'd0, root_bent_rows_mux_n7} + {1'd0, root_bent_rows_joined_n4};
        root_bent_part_joined = {root_bent_rows_n2, 2'd0};
        root_bent_part_sum = {2'd0, root_bent_rows} + root_bent_part_joined;
        root_bent_part_joined_n2 = {root_bent_rows_n4, 2'd0};
        root_bent_part_sum_n2 = {2'd0, root_bent_rows_n3} + root_bent_part_joined_n2;
        root_bent_part_joined_n3 = {root_bent_rows_n5, 8'd0};
        root_bent_part_sum_n3 = root_bent_part_joined_n3 + {4'd0, root_bent_part};
        root_bent_joined = {root_bent_part_n2, 4'd0};
        root_bent_sum = {1'd0, root_bent_joined} + {1'd0, root_bent_part_n3};
        root_slope_bits = root_bent[18:9];
        root_slope_diff = root_fall_at17 - {4'd0, root_slope_bits};
        root_descent_product = root_slope * root_along_at16;
        root_mantissa_bits = root_descent[26:13];
        root_mantissa_diff = root_start_at17 - {5'd0, root_mantissa_bits};
        cross_over_r11_shift_exact_joined = {swap_cross_at12, 1'd0};
        if (root_argument_bits_n2) begin
            cross_over_r11_shift_exact_mux = cross_over_r11_shift_exact_joined;
        end
        else begin
            cross_over_r11_shift_exact_mux = {swap_cross_at12[20], swap_cross_at12};
        end
        cross_over_r11_shift_exact_bits = cross_over_r11_shift_exact_mux[19:0];
        cross_over_r11_shift_exact_joined_n2 = {cross_over_r11_shift_exact_bits, 2'd0};
        if (root_argument_bits_n4) begin
            cross_over_r11_shift_exact_mux_n2 = cross_over_r11_shift_exact_joined_n2;
        end
        else begin
            cross_over_r11_shift_exact_mux_n2 = cross_over_r11_shift_exact_mux;
        end
        cross_over_r11_shift_exact_bits_n2 = cross_over_r11_shift_exact_mux_n2[17:0];
        cross_over_r11_shift_exact_joined_n3 = {cross_over_r11_shift_exact_bits_n2, 4'd0};
        if (root_argument_bits_n6) begin
            cross_over_r11_shift_exact_mux_n3 = cross_over_r11_shift_exact_joined_n3;
        end
        else begin
            cross_over_r11_shift_exact_mux_n3 = cross_over_r11_shift_exact_mux_n2;
        end
        cross_over_r11_shift_exact_bits_n3 = cross_over_r11_shift_exact_mux_n3[13:0];
        cross_over_r11_shift_exact_joined_n4 = {cross_over_r11_shift_exact_bits_n3, 8'd0};
        if (root_argument_bits_n8) begin
            cross_over_r11_shift_exact_mux_n4 = cross_over_r11_shift_exact_joined_n4;
        end
        else begin
            cross_over_r11_shift_exact_mux_n4 = cross_over_r11_shift_exact_mux_n3;
        end
        cross_over_r11_shift_value_joined = {cross_over_r11_shift_exact, 1'd0};
        cross_over_r11_shift_value_bits = cross_over_r11_shift_value_joined[22:21];
        cross_over_r11_shift_value_equal = $signed(cross_over_r11_shift_value_bits) == $signed(2'd0);
        cross_over_r11_shift_value_equal_n2 = $signed(cross_over_r11_shift_value_bits) == $signed(2'd3);
        cross_over_r11_shift_value_or = cross_over_r11_shift_value_equal | cross_over_r11_shift_value_equal_n2;
        cross_over_r11_shift_value_bits_n2 = cross_over_r11_shift_value_joined[21:0];
        cross_over_r11_shift_value_bits_n3 = cross_over_r11_shift_value_joined[22];
        if (cross_over_r11_shift_value_bits_n3) begin
            cross_over_r11_shift_value_mux = 22'd2097152;
        end
        else begin
            cross_over_r11_shift_value_mux = 22'd2097151;
        end
        if (cross_over_r11_shift_value_or) begin
            cross_over_r11_shift_value_mux_n2 = cross_over_r11_shift_value_bits_n2;
        end
        else begin
            cross_over_r11_shift_value_mux_n2 = cross_over_r11_shift_value_mux;
        end
        cross_over_r11_shift_value_saturated_not = ~cross_over_r11_shift_value_or;
        cross_over_r11_exact_term_low_rows_bits = cross_over_r11_shift_value_at22[21:4];
        cross_over_r11_exact_term_low_rows_bits_n2 = cross_over_r11_shift_value_at22[3:0];
        cross_over_r11_exact_term_low_rows_bits_n3 = cross_over_r11_exact_term_low_rows_bits_n2[0];
        if (cross_over_r11_exact_term_low_rows_bits_n3) begin
            cross_over_r11_exact_term_low_rows_mux = root_mantissa_at22;
        end
        else begin
            cross_over_r11_exact_term_low_rows_mux = 19'd0;
        end
        cross_over_r11_exact_term_low_rows_bits_n4 = cross_over_r11_exact_term_low_rows_bits_n2[1];
        if (cross_over_r11_exact_term_low_rows_bits_n4) begin
            cross_over_r11_exact_term_low_rows_mux_n2 = root_mantissa_at22;
        end
        else begin
            cross_over_r11_exact_term_low_rows_mux_n2 = 19'd0;
        end
        cross_over_r11_exact_term_low_rows_bits_n5 = cross_over_r11_exact_term_low_rows_bits_n2[2];
        if (cross_over_r11_exact_term_low_rows_bits_n5) begin
            cross_over_r11_exact_term_low_rows_mux_n3 = root_mantissa_at22;
        end
        else begin
            cross_over_r11_exact_term_low_rows_mux_n3 = 19'd0;
        end
        cross_over_r11_exact_term_low_rows_bits_n6 = cross_over_r11_exact_term_low_rows_bits_n2[3];
        if (cross_over_r11_exact_term_low_rows_bits_n6) begin
            cross_over_r11_exact_term_low_rows_mux_n4 = root_mantissa_at22;
        end
        else begin
            cross_over_r11_exact_term_low_rows_mux_n4 = 19'd0;
        end
        cross_over_r11_exact_term_low_rows_joined = {cross_over_r11_exact_term_low_rows_mux_n2, 1'd0};
        cross_over_r11_exact_term_low_rows_sum = {2'd0, cross_over_r11_exact_term_low_rows_mux} + {1'd0, cross_over_r11_exact_term_low_rows_joined};
        cross_over_r11_exact_term_low_rows_joined_n2 = {cross_over_r11_exact_term_low_rows_mux_n4, 1'd0};
        cross_over_r11_exact_term_low_rows_sum_n2 = {2'd0, cross_over_r11_exact_term_low_rows_mux_n3} + {1'd0, cross_over_r11_exact_term_low_rows_joined_n2};
        cross_over_r11_exact_term_bits = root_mantissa_at22[18:2];
        cross_over_r11_exact_term_low_rows_bits_n7 = root_mantissa_at22[1:0];
        cross_over_r11_exact_term_low_rows_bits_n8 = cross_over_r11_exact_term_low_rows_bits_n7[0];
        if (cross_over_r11_exact_term_low_rows_bits_n8) begin
            cross_over_r11_exact_term_low_rows_mux_n5 = cross_over_r11_exact_term_low_rows_bits;
        end
        else begin
            cross_over_r11_exact_term_low_rows_mux_n5 = 18'd0;
        end
        cross_over_r11_exact_term_low_rows_bits_n9 = cross_over_r11_exact_term_low_rows_bits_n7[1];
        if (cross_over_r11_exact_term_low_rows_bits_n9) begin
            cross_over_r11_exact_term_low_rows_mux_n6 = cross_over_r11_exact_term_low_rows_bits;
        end
        else begin
            cross_over_r11_exact_term_low_rows_mux_n6 = 18'd0;
        end
        cross_over_r11_exact_term_low_rows_joined_n3 = {cross_over_r11_exact_term_low_rows_mux_n6, 1'd0};
        cross_over_r11_exact_term_low_rows_sum_n3 = {{2{cross_over_r11_exact_term_low_rows_mux_n5[17]}}, cross_over_r11_exact_term_low_rows_mux_n5} + {cross_over_r11_exact_term_low_rows_joined_n3[18], cross_over_r11_exact_term_low_rows_joined_n3};
        cross_over_r11_exact_term_product = $signed({1'd0, cross_over_r11_exact_term_bits}) * $signed(cross_over_r11_exact_term_low_rows_bits);
        cross_over_r11_exact_part_joined = {cross_over_r11_exact_term, 2'd0};
        cross_over_r11_exact_part_sum = cross_over_r11_exact_part_joined + {{17{cross_over_r11_exact_term_low_rows_n3[19]}}, cross_over_r11_exact_term_low_rows_n3};
        cross_over_r11_exact_part_joined_n2 = {cross_over_r11_exact_term_low_rows_n2, 2'd0};
        cross_over_r11_exact_part_sum_n2 = {2'd0, cross_over_r11_exact_term_low_rows} + cross_over_r11_exact_part_joined_n2;
        cross_over_r11_exact_joined = {cross_over_r11_exact_part, 4'd0};
        cross_over_r11_exact_sum = cross_over_r11_exact_joined + {18'd0, cross_over_r11_exact_part_n2};
        cross_over_r11_value_bits = cross_over_r11_exact[40:17];
        cross_over_r11_value_sum = cross_over_r11_value_bits + 24'd1;
        cross_over_r11_value_bits_n2 = cross_over_r11_value_sum[23:1];
        cross_over_r11_value_bits_n3 = cross_over_r11_value_bits_n2[22:21];
        cross_over_r11_value_equal = $signed(cross_over_r11_value_bits_n3) == $signed(2'd0);
        cross_over_r11_value_equal_n2 = $signed(cross_over_r11_value_bits_n3) == $signed(2'd3);
        cross_over_r11_value_or = cross_over_r11_value_equal | cross_over_r11_value_equal_n2;
        cross_over_r11_value_bits_n4 = cross_over_r11_value_bits_n2[21:0];
        cross_over_r11_value_bits_n5 = cross_over_r11_value_bits_n2[22];
        if (cross_over_r11_value_bits_n5) begin
            cross_over_r11_value_mux = 22'd2097152;
        end
        else begin
            cross_over_r11_value_mux = 22'd2097151;
        end
        if (cross_over_r11_value_or) begin
            cross_over_r11_value_mux_n2 = cross_over_r11_value_bits_n4;
        end
        else begin
            cross_over_r11_value_mux_n2 = cross_over_r11_value_mux;
        end
        cross_over_r11_value_saturated_not = ~cross_over_r11_value_or;
        over_r11_shift0_exact_joined = {swap_inner_matched_at12, 1'd0};
        if (root_argument_bits_n2) begin
            over_r11_shift0_exact_mux = over_r11_shift0_exact_joined;
        end
        else begin
            over_r11_shift0_exact_mux = {swap_inner_matched_at12[20], swap_inner_matched_at12};
        end
        over_r11_shift0_exact_bits = over_r11_shift0_exact_mux[19:0];
        over_r11_shift0_exact_joined_n2 = {over_r11_shift0_exact_bits, 2'd0};
        if (root_argument_bits_n4) begin
            over_r11_shift0_exact_mux_n2 = over_r11_shift0_exact_joined_n2;
        end
        else begin
            over_r11_shift0_exact_mux_n2 = over_r11_shift0_exact_mux;
        end
        over_r11_shift0_exact_bits_n2 = over_r11_shift0_exact_mux_n2[17:0];
        over_r11_shift0_exact_joined_n3 = {over_r11_shift0_exact_bits_n2, 4'd0};
        if (root_argument_bits_n6) begin
            over_r11_shift0_exact_mux_n3 = over_r11_shift0_exact_joined_n3;
        end
        else begin
            over_r11_shift0_exact_mux_n3 = over_r11_shift0_exact_mux_n2;
        end
        over_r11_shift0_exact_bits_n3 = over_r11_shift0_exact_mux_n3[13:0];
        over_r11_shift0_exact_joined_n4 = {over_r11_shift0_exact_bits_n3, 8'd0};
        if (root_argument_bits_n8) begin
            over_r11_shift0_exact_mux_n4 = over_r11_shift0_exact_joined_n4;
        end
        else begin
            over_r11_shift0_exact_mux_n4 = over_r11_shift0_exact_mux_n3;
        end
        over_r11_shift0_value_bits = over_r11_shift0_exact[21:2];
        over_r11_shift0_value_sum = {over_r11_shift0_value_bits[19], over_r11_shift0_value_bits} + 21'd1;
        over_r11_shift0_value_bits_n2 = over_r11_shift0_value_sum[20:1];
        over_r11_shift0_value_bits_n3 = over_r11_shift0_value_bits_n2[19:17];
        over_r11_shift0_value_equal = $signed(over_r11_shift0_value_bits_n3) == $signed(3'd0);
        over_r11_shift0_value_equal_n2 = $signed(over_r11_shift0_value_bits_n3) == $signed(3'd7);
        over_r11_shift0_value_or = over_r11_shift0_value_equal | over_r11_shift0_value_equal_n2;
        over_r11_shift0_value_bits_n4 = over_r11_shift0_value_bits_n2[17:0];
        over_r11_shift0_value_bits_n5 = over_r11_shift0_value_bits_n2[19];
        if (over_r11_shift0_value_bits_n5) begin
            over_r11_shift0_value_mux = 18'd131072;
        end
        else begin
            over_r11_shift0_value_mux = 18'd131071;
        end
        if (over_r11_shift0_value_or) begin
            over_r11_shift0_value_mux_n2 = over_r11_shift0_value_bits_n4;
        end
        else begin
            over_r11_shift0_value_mux_n2 = over_r11_shift0_value_mux;
        end
        over_r11_shift0_value_saturated_not = ~over_r11_shift0_value_or;
        over_r11_shift1_exact_joined = {inner_energy, 1'd0};
        if (root_argument_bits_n2) begin
            over_r11_shift1_exact_mux = over_r11_shift1_exact_joined;
        end
        else begin
            over_r11_shift1_exact_mux = {1'd0, inner_energy};
        end
        over_r11_shift1_exact_bits = over_r11_shift1_exact_mux[19:0];
        over_r11_shift1_exact_joined_n2 = {over_r11_shift1_exact_bits, 2'd0};
        if (root_argument_bits_n4) begin
            over_r11_shift1_exact_mux_n2 = over_r11_shift1_exact_joined_n2;
        end
        else begin
            over_r11_shift1_exact_mux_n2 = {1'd0, over_r11_shift1_exact_mux};
        end
        over_r11_shift1_exact_bits_n2 = over_r11_shift1_exact_mux_n2[17:0];
        over_r11_shift1_exact_joined_n3 = {over_r11_shift1_exact_bits_n2, 4'd0};
        if (root_argument_bits_n6) begin
            over_r11_shift1_exact_mux_n3 = over_r11_shift1_exact_joined_n3;
        end
        else begin
            over_r11_shift1_exact_mux_n3 = over_r11_shift1_exact_mux_n2;
        end
        over_r11_shift1_exact_bits_n3 = over_r11_shift1_exact_mux_n3[13:0];
        over_r11_shift1_exact_joined_n4 = {over_r11_shift1_exact_bits_n3, 8'd0};
        if (root_argument_bits_n8) begin
            over_r11_shift1_exact_mux_n4 = over_r11_shift1_exact_joined_n4;
        end
        else begin
            over_r11_shift1_exact_mux_n4 = over_r11_shift1_exact_mux_n3;
        end
        over_r11_shift1_value_bits = over_r11_shift1_exact[21:2];
        over_r11_shift1_value_sum = {over_r11_shift1_value_bits[19], over_r11_shift1_value_bits} + 21'd1;
        over_r11_shift1_value_bits_n2 = over_r11_shift1_value_sum[20:1];
        over_r11_shift1_value_bits_n3 = over_r11_shift1_value_bits_n2[19:17];
        over_r11_shift1_value_equal = $signed(over_r11_shift1_value_bits_n3) == $signed(3'd0);
        over_r11_shift1_value_equal_n2 = $signed(over_r11_shift1_value_bits_n3) == $signed(3'd7);
        over_r11_shift1_value_or = over_r11_shift1_value_equal | over_r11_shift1_value_equal_n2;
        over_r11_shift1_value_bits_n4 = over_r11_shift1_value_bits_n2[17:0];
        over_r11_shift1_value_bits_n5 = over_r11_shift1_value_bits_n2[19];
        if (over_r11_shift1_value_bits_n5) begin
            over_r11_shift1_value_mux = 18'd131072;
        end
        else begin
            over_r11_shift1_value_mux = 18'd131071;
        end
        if (over_r11_shift1_value_or) begin
            over_r11_shift1_value_mux_n2 = over_r11_shift1_value_bits_n4;
        end
        else begin
            over_r11_shift1_value_mux_n2 = over_r11_shift1_value_mux;
        end
        over_r11_shift1_value_saturated_not = ~over_r11_shift1_value_or;
        if (cross_over_r11_exact_term_low_rows_bits_n8) begin
            over_r110_exact_term_low_rows_mux = over_r11_shift0_value_at22;
        end
        else begin
            over_r110_exact_term_low_rows_mux = 18'd0;
        end
        if (cross_over_r11_exact_term_low_rows_bits_n9) begin
            over_r110_exact_term_low_rows_mux_n2 = over_r11_shift0_value_at22;
        end
        else begin
            over_r110_exact_term_low_rows_mux_n2 = 18'd0;
        end
        over_r110_exact_term_low_rows_joined = {over_r110_exact_term_low_rows_mux_n2, 1'd0};
        over_r110_exact_term_low_rows_sum = {{2{over_r110_exact_term_low_rows_mux[17]}}, over_r110_exact_term_low_rows_mux} + {over_r110_exact_term_low_rows_joined[18], over_r110_exact_term_low_rows_joined};
        over_r110_exact_term_product = $signed({1'd0, cross_over_r11_exact_term_bits}) * $signed(over_r11_shift0_value_at22);
        over_r110_exact_joined = {over_r110_exact_term, 2'd0};
        over_r110_exact_sum = over_r110_exact_joined + {{17{over_r110_exact_term_low_rows[19]}}, over_r110_exact_term_low_rows};
        over_r110_value_bits = over_r110_exact[36:17];
        over_r110_value_sum = over_r110_value_bits + 20'd1;
        over_r110_value_bits_n2 = over_r110_value_sum[19:1];
        over_r110_value_bits_n3 = over_r110_value_bits_n2[18:17];
        over_r110_value_equal = $signed(over_r110_value_bits_n3) == $signed(2'd0);
        over_r110_value_equal_n2 = $signed(over_r110_value_bits_n3) == $signed(2'd3);
        over_r110_value_or = over_r110_value_equal | over_r110_value_equal_n2;
        over_r110_value_bits_n4 = over_r110_value_bits_n2[17:0];
        over_r110_value_bits_n5 = over_r110_value_bits_n2[18];
        if (over_r110_value_bits_n5) begin
            over_r110_value_mux = 18'd131072;
        end
        else begin
            over_r110_value_mux = 18'd131071;
        end
        if (over_r110_value_or) begin
            over_r110_value_mux_n2 = over_r110_value_bits_n4;
        end
        else begin
            over_r110_value_mux_n2 = over_r110_value_mux;
        end
        over_r110_value_saturated_not = ~over_r110_value_or;
        over_r111_exact_term_bits = root_mantissa[18:2];
        over_r111_exact_term_low_rows_bits = root_mantissa[1:0];
        over_r111_exact_term_low_rows_bits_n2 = over_r111_exact_term_low_rows_bits[0];
        if (over_r111_exact_term_low_rows_bits_n2) begin
            over_r111_exact_term_low_rows_mux = over_r11_shift1_value_at21;
        end
        else begin
            over_r111_exact_term_low_rows_mux = 18'd0;
        end
        over_r111_exact_term_low_rows_bits_n3 = over_r111_exact_term_low_rows_bits[1];
        if (over_r111_exact_term_low_rows_bits_n3) begin
            over_r111_exact_term_low_rows_mux_n2 = over_r11_shift1_value_at21;
        end
        else begin
            over_r111_exact_term_low_rows_mux_n2 = 18'd0;
        end
        over_r111_exact_term_low_rows_joined = {over_r111_exact_term_low_rows_mux_n2, 1'd0};
        over_r111_exact_term_low_rows_sum = {{2{over_r111_exact_term_low_rows_mux[17]}}, over_r111_exact_term_low_rows_mux} + {over_r111_exact_term_low_rows_joined[18], over_r111_exact_term_low_rows_joined};
        over_r111_exact_term_product = $signed({1'd0, over_r111_exact_term_bits}) * $signed(over_r11_shift1_value_at21);
        over_r111_exact_joined = {over_r111_exact_term, 2'd0};
        over_r111_exact_sum = over_r111_exact_joined + {{17{over_r111_exact_term_low_rows[19]}}, over_r111_exact_term_low_rows};
        over_r111_value_bits = over_r111_exact[36:17];
        over_r111_value_sum = over_r111_value_bits + 20'd1;
        over_r111_value_bits_n2 = over_r111_value_sum[19:1];
        over_r111_value_bits_n3 = over_r111_value_bits_n2[18:17];
        over_r111_value_equal = $signed(over_r111_value_bits_n3) == $signed(2'd0);
        over_r111_value_equal_n2 = $signed(over_r111_value_bits_n3) == $signed(2'd3);
        over_r111_value_or = over_r111_value_equal | over_r111_value_equal_n2;
        over_r111_value_bits_n4 = over_r111_value_bits_n2[17:0];
        over_r111_value_bits_n5 = over_r111_value_bits_n2[18];
        if (over_r111_value_bits_n5) begin
            over_r111_value_mux = 18'd131072;
        end
        else begin
            over_r111_value_mux = 18'd131071;
        end
        if (over_r111_value_or) begin
            over_r111_value_mux_n2 = over_r111_value_bits_n4;
        end
        else begin
            over_r111_value_mux_n2 = over_r111_value_mux;
        end
        over_r111_value_saturated_not = ~over_r111_value_or;
        r13_value_bits = cross_over_r11_value[21:3];
        r13_value_sum = {r13_value_bits[18], r13_value_bits} + 20'd1;
        r13_value_bits_n2 = r13_value_sum[19:1];
        r13_value_bits_n3 = r13_value_bits_n2[18:17];
        r13_value_equal = $signed(r13_value_bits_n3) == $signed(2'd0);
        r13_value_equal_n2 = $signed(r13_value_bits_n3) == $signed(2'd3);
        r13_value_or = r13_value_equal | r13_value_equal_n2;
        r13_value_bits_n4 = r13_value_bits_n2[17:0];
        r13_value_bits_n5 = r13_value_bits_n2[18];
        if (r13_value_bits_n5) begin
            r13_value_mux = 18'd131072;
        end
        else begin
            r13_value_mux = 18'd131071;
        end
        if (r13_value_or) begin
            r13_value_mux_n2 = r13_value_bits_n4;
        end
        else begin
            r13_value_mux_n2 = r13_value_mux;
        end
        r13_value_saturated_not = ~r13_value_or;
        inner_layer_silent_equal = inner_energy == 20'd0;
        r13_square_term_low_rows_bits = cross_over_r11_value[21:4];
        r13_square_term_low_rows_bits_n2 = cross_over_r11_value[3:0];
        r13_square_term_low_rows_bits_n3 = r13_square_term_low_rows_bits_n2[0];
        if (r13_square_term_low_rows_bits_n3) begin
            r13_square_term_low_rows_mux = cross_over_r11_value;
        end
        else begin
            r13_square_term_low_rows_mux = 22'd0;
        end
        r13_square_term_low_rows_bits_n4 = r13_square_term_low_rows_bits_n2[1];
        if (r13_square_term_low_rows_bits_n4) begin
            r13_square_term_low_rows_mux_n2 = cross_over_r11_value;
        end
        else begin
            r13_square_term_low_rows_mux_n2 = 22'd0;
        end
        r13_square_term_low_rows_bits_n5 = r13_square_term_low_rows_bits_n2[2];
        if (r13_square_term_low_rows_bits_n5) begin
            r13_square_term_low_rows_mux_n3 = cross_over_r11_value;
        end
        else begin
            r13_square_term_low_rows_mux_n3 = 22'd0;
        end
        r13_square_term_low_rows_bits_n6 = r13_square_term_low_rows_bits_n2[3];
        if (r13_square_term_low_rows_bits_n6) begin
            r13_square_term_low_rows_mux_n4 = cross_over_r11_value;
        end
        else begin
            r13_square_term_low_rows_mux_n4 = 22'd0;
        end
        r13_square_term_low_rows_joined = {r13_square_term_low_rows_mux_n2, 1'd0};
        r13_square_term_low_rows_sum = {{2{r13_square_term_low_rows_mux[21]}}, r13_square_term_low_rows_mux} + {r13_square_term_low_rows_joined[22], r13_square_term_low_rows_joined};
        r13_square_term_low_rows_joined_n2 = {r13_square_term_low_rows_mux_n4, 1'd0};
        r13_square_term_low_rows_sum_n2 = {{2{r13_square_term_low_rows_mux_n3[21]}}, r13_square_term_low_rows_mux_n3} + {r13_square_term_low_rows_joined_n2[22], r13_square_term_low_rows_joined_n2};
        if (r13_square_term_low_rows_bits_n3) begin
            r13_square_term_low_rows_mux_n5 = r13_square_term_low_rows_bits;
        end
        else begin
            r13_square_term_low_rows_mux_n5 = 18'd0;
        end
        if (r13_square_term_low_rows_bits_n4) begin
            r13_square_term_low_rows_mux_n6 = r13_square_term_low_rows_bits;
        end
        else begin
            r13_square_term_low_rows_mux_n6 = 18'd0;
        end
        if (r13_square_term_low_rows_bits_n5) begin
            r13_square_term_low_rows_mux_n7 = r13_square_term_low_rows_bits;
        end
        else begin
            r13_square_term_low_rows_mux_n7 = 18'd0;
        end
        if (r13_square_term_low_rows_bits_n6) begin
            r13_square_term_low_rows_mux_n8 = r13_square_term_low_rows_bits;
        end
        else begin
            r13_square_term_low_rows_mux_n8 = 18'd0;
        end
        r13_square_term_low_rows_joined_n3 = {r13_square_term_low_rows_mux_n6, 1'd0};
        r13_square_term_low_rows_sum_n3 = {{2{r13_square_term_low_rows_mux_n5[17]}}, r13_square_term_low_rows_mux_n5} + {r13_square_term_low_rows_joined_n3[18], r13_square_term_low_rows_joined_n3};
        r13_square_term_low_rows_joined_n4 = {r13_square_term_low_rows_mux_n8, 1'd0};
        r13_square_term_low_rows_sum_n4 = {{2{r13_square_term_low_rows_mux_n7[17]}}, r13_square_term_low_rows_mux_n7} + {r13_square_term_low_rows_joined_n4[18], r13_square_term_low_rows_joined_n4};
        r13_square_term_product = $signed(r13_square_term_low_rows_bits) * $signed(r13_square_term_low_rows_bits);
        r13_square_part_joined = {r13_square_term, 4'd0};
        r13_square_part_sum = {1'd0, r13_square_part_joined} + {{20{r13_square_term_low_rows_n3[19]}}, r13_square_term_low_rows_n3};
        r13_square_part_joined_n2 = {r13_square_term_low_rows_n4, 6'd0};
        r13_square_part_sum_n2 = r13_square_part_joined_n2 + {{2{r13_square_term_low_rows[23]}}, r13_square_term_low_rows};
        r13_square_part_joined_n3 = {r13_square_part, 2'd0};
        r13_square_part_sum_n3 = {{18{r13_square_term_low_rows_at28[23]}}, r13_square_term_low_rows_at28} + r13_square_part_joined_n3;
        r13_square_joined = {r13_square_part_n3, 2'd0};
        r13_square_sum = {{18{r13_square_part_at29[25]}}, r13_square_part_at29} + r13_square_joined;
        coupled_energy_part_sum = {r13_square_at31[43], r13_square_at31} + {r13_square[43], r13_square};
        coupled_energy_part_sum_n2 = {r13_square[43], r13_square} + coupled_energy_part;
        coupled_energy_sum = {{2{r13_square[43]}}, r13_square} + {coupled_energy_part_n2[44], coupled_energy_part_n2};
        r33_squared_exact_joined = {outer_energy_at31, 22'd0};
        r33_squared_exact_diff = {4'd0, r33_squared_exact_joined} - coupled_energy;
        rounding_noise_sum = outer_energy + 20'd1024;
        layers_dependent_joined = {rounding_noise_at32, 8'd0};
        layers_dependent_less = $signed({18'd0, layers_dependent_joined}) < $signed(r33_squared_exact);
        layers_dependent_not = ~layers_dependent_less;
        r33_squared_positive_bits = r33_squared_exact[45];
        if (r33_squared_positive_bits) begin
            r33_squared_positive_mux = 46'd0;
        end
        else begin
            r33_squared_positive_mux = r33_squared_exact;
        end
        r33_squared_saturated_bits = r33_squared_positive[45:21];
        r33_squared_saturated_sum = r33_squared_saturated_bits + 25'd1;
        r33_squared_saturated_bits_n2 = r33_squared_saturated_sum[24:1];
        r33_squared_saturated_bits_n3 = r33_squared_saturated_bits_n2[23:15];
        r33_squared_saturated_equal = $signed(r33_squared_saturated_bits_n3) == $signed(9'd0);
        r33_squared_bits = r33_squared_saturated_bits_n2[14:0];
        r33_squared_bits_n2 = r33_squared_saturated_bits_n2[23];
        if (r33_squared_bits_n2) begin
            r33_squared_mux = 15'd0;
        end
        else begin
            r33_squared_mux = 15'd32767;
        end
        if (r33_squared_saturated_equal) begin
            r33_squared_mux_n2 = r33_squared_bits;
        end
        else begin
            r33_squared_mux_n2 = r33_squared_mux;
        end
        r33_squared_saturated_not = ~r33_squared_saturated_equal;
        singular_or = layers_dependent | inner_layer_silent_at36;
        minus_r13_neg = -{r13_value[17], r13_value};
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
        explained_turn_or = valid_at32 | valid_at33;
        explained_turn_or_n2 = valid_at31 | valid_at33;
        explained_turn_joined = {explained_turn_or, explained_turn_or_n2};
        case (explained_turn)
            2'd0:
                begin
                    explained_operand3_mux = minus_r13_at30;
                end
            2'd1:
                begin
                    explained_operand3_mux = r13_value_at32_n2;
                end
            2'd2:
                begin
                    explained_operand3_mux = r13_value_at31_n2;
                end
            default:
                begin
                    explained_operand3_mux = minus_r13_at31;
                end
        endcase
        case (explained_turn)
            2'd0, 2'd1:
                begin
                    explained_operand5_mux = minus_r13_at31_n2;
                end
            2'd2:
                begin
                    explained_operand5_mux = r13_value_at32_n2;
                end
            default:
                begin
                    explained_operand5_mux = r13_value_at33;
                end
        endcase
        case (explained_turn)
            2'd0:
                begin
                    explained_operand7_mux = minus_r13;
                end
            2'd1:
                begin
                    explained_operand7_mux = r13_value_at30_n2;
                end
            2'd2:
                begin
                    explained_operand7_mux = minus_r13_at30;
                end
            default:
                begin
                    explained_operand7_mux = r13_value_at32_n2;
                end
        endcase
        explained_sum_term_product = $signed(over_r110_value_at32) * $signed(r13_value_at32);
        explained_sum_term_product_n2 = $signed(over_r110_value_at32_n2) * $signed(explained_operand3);
        explained_sum_term_product_n3 = $signed(over_r110_value_at32_n3) * $signed(explained_operand5);
        explained_sum_term_product_n4 = $signed(over_r110_value_at32_n4) * $signed(explained_operand7);
        explained_sum_part_sum = {explained_sum_term[35], explained_sum_term} + {explained_sum_term_n2[35], explained_sum_term_n2};
        explained_sum_part_sum_n2 = {explained_sum_term_n3[35], explained_sum_term_n3} + {explained_sum_term_n4[35], explained_sum_term_n4};
        explained_sum_sum = {explained_sum_part[36], explained_sum_part} + {explained_sum_part_n2[36], explained_sum_part_n2};
        r33_v3_exact_joined = {swap_outer_matched_at35, 14'd0};
        r33_v3_exact_diff = {{3{r33_v3_exact_joined[34]}}, r33_v3_exact_joined} - explained_sum;
        r33_v3_value_saturated_bits = r33_v3_exact[37:13];
        r33_v3_value_saturated_sum = r33_v3_value_saturated_bits + 25'd1;
        r33_v3_value_saturated_bits_n2 = r33_v3_value_saturated_sum[24:1];
        r33_v3_value_saturated_bits_n3 = r33_v3_value_saturated_bits_n2[23:15];
        r33_v3_value_saturated_equal = $signed(r33_v3_value_saturated_bits_n3) == $signed(9'd0);
        r33_v3_value_saturated_equal_n2 = $signed(r33_v3_value_saturated_bits_n3) == $signed(9'd511);
        r33_v3_value_saturated_or = r33_v3_value_saturated_equal | r33_v3_value_saturated_equal_n2;
        r33_v3_value_bits = r33_v3_value_saturated_bits_n2[15:0];
        r33_v3_value_bits_n2 = r33_v3_value_saturated_bits_n2[23];
        if (r33_v3_value_bits_n2) begin
            r33_v3_value_mux = 16'd32768;
        end
        else begin
            r33_v3_value_mux = 16'd32767;
        end
        if (r33_v3_value_saturated_or) begin
            r33_v3_value_mux_n2 = r33_v3_value_bits;
        end
        else begin
            r33_v3_value_mux_n2 = r33_v3_value_mux;
        end
        r33_v3_value_saturated_not = ~r33_v3_value_saturated_or;
        gain_saturated_bits = over_r111_value[17:4];
        gain_saturated_sum = {gain_saturated_bits[13], gain_saturated_bits} + 15'd1;
        gain_saturated_bits_n2 = gain_saturated_sum[14:1];
        gain_saturated_bits_n3 = gain_saturated_bits_n2[13:10];
        gain_saturated_equal = $signed(gain_saturated_bits_n3) == $signed(4'd0);
        gain_saturated_equal_n2 = $signed(gain_saturated_bits_n3) == $signed(4'd15);
        gain_saturated_or = gain_saturated_equal | gain_saturated_equal_n2;
        gain_bits = gain_saturated_bits_n2[10:0];
        gain_bits_n2 = gain_saturated_bits_n2[13];
        if (gain_bits_n2) begin
            gain_mux = 11'd1024;
        end
        else begin
            gain_mux = 11'd1023;
        end
        if (gain_saturated_or) begin
            gain_mux_n2 = gain_bits;
        end
        else begin
            gain_mux_n2 = gain_mux;
        end
        gain_saturated_not = ~gain_saturated_or;
        system_bits = gain[9:0];
        coupling0_saturated_bits = r13_value[17:4];
        coupling0_saturated_sum = {coupling0_saturated_bits[13], coupling0_saturated_bits} + 15'd1;
        coupling0_saturated_bits_n2 = coupling0_saturated_sum[14:1];
        coupling0_saturated_bits_n3 = coupling0_saturated_bits_n2[13:10];
        coupling0_saturated_equal = $signed(coupling0_saturated_bits_n3) == $signed(4'd0);
        coupling0_saturated_equal_n2 = $signed(coupling0_saturated_bits_n3) == $signed(4'd15);
        coupling0_saturated_or = coupling0_saturated_equal | coupling0_saturated_equal_n2;
        coupling0_bits = coupling0_saturated_bits_n2[10:0];
        coupling0_bits_n2 = coupling0_saturated_bits_n2[13];
        if (coupling0_bits_n2) begin
            coupling0_mux = 11'd1024;
        end
        else begin
            coupling0_mux = 11'd1023;
        end
        if (coupling0_saturated_or) begin
            coupling0_mux_n2 = coupling0_bits;
        end
        else begin
            coupling0_mux_n2 = coupling0_mux;
        end
        coupling0_saturated_not = ~coupling0_saturated_or;
        inner_exact_term_product = $signed(over_r110_value) * $signed(16'd23170);
        inner_value_saturated_bits = inner_exact_term[32:18];
        inner_value_saturated_sum = inner_value_saturated_bits + 15'd1;
        inner_value_saturated_bits_n2 = inner_value_saturated_sum[14:1];
        inner_value_saturated_bits_n3 = inner_value_saturated_bits_n2[13:12];
        inner_value_saturated_equal = $signed(inner_value_saturated_bits_n3) == $signed(2'd0);
        inner_value_saturated_equal_n2 = $signed(inner_value_saturated_bits_n3) == $signed(2'd3);
        inner_value_saturated_or = inner_value_saturated_equal | inner_value_saturated_equal_n2;
        inner_value_bits = inner_value_saturated_bits_n2[12:0];
        inner_value_bits_n2 = inner_value_saturated_bits_n2[13];
        if (inner_value_bits_n2) begin
            inner_value_mux = 13'd4096;
        end
        else begin
            inner_value_mux = 13'd4095;
        end
        if (inner_value_saturated_or) begin
            inner_value_mux_n2 = inner_value_bits;
        end
        else begin
            inner_value_mux_n2 = inner_value_mux;
        end
        inner_value_saturated_not = ~inner_value_saturated_or;
        outer_exact_term_product = $signed(r33_v3_value) * $signed(16'd23170);
        outer_value_bits = outer_exact_term[30:13];
        outer_value_sum = outer_value_bits + 18'd1;
        outer_value_bits_n2 = outer_value_sum[17:1];
        saturated_or = cross_over_r11_shift_value_saturated | over_r11_shift0_value_saturated;
        saturated_or_n2 = saturated_or | over_r11_shift1_value_saturated;
        saturated = input_clipped_at14 | saturated_or_n2;
        saturated_n2 = saturated_at15 | saturated_or;
        saturated_n3 = saturated_at16 | saturated_or;
        saturated_n4 = saturated_at17 | saturated_or;
        saturated_n5 = saturated_at22 | over_r111_value_saturated;
        saturated_or_n3 = over_r110_value_saturated | gain_saturated;
        saturated_n6 = saturated_at25 | saturated_or_n3;
        saturated_or_n4 = cross_over_r11_value_saturated | over_r110_value_saturated;
        saturated_n7 = saturated_at26 | saturated_or_n4;
        saturated_or_n5 = saturated_or_n4 | r13_value_saturated;
        saturated_or_n6 = saturated_or_n5 | inner_value_saturated;
        saturated_n8 = saturated_at27 | saturated_or_n6;
        saturated_or_n7 = saturated_or_n5 | coupling0_saturated;
        saturated_or_n8 = saturated_or_n7 | inner_value_saturated;
        saturated_n9 = saturated_at28 | saturated_or_n8;
        saturated_or_n9 = cross_over_r11_value_saturated | r13_value_saturated;
        saturated_or_n10 = saturated_or_n9 | coupling0_saturated;
        saturated_or_n11 = saturated_or_n10 | inner_value_saturated;
        saturated_n10 = saturated_at29 | saturated_or_n11;
        saturated_or_n12 = r13_value_saturated | coupling0_saturated;
        saturated_or_n13 = saturated_or_n12 | inner_value_saturated;
        saturated_n11 = saturated_at30 | saturated_or_n13;
        saturated_n12 = saturated_at31 | coupling0_saturated;
        saturated_or_n14 = r33_squared_saturated | r33_v3_value_saturated;
        saturated_n13 = saturated_at36 | saturated_or_n14;
        saturated_n14 = saturated_at38 | r33_v3_value_saturated;
        saturated_n15 = saturated_at39 | r33_v3_value_saturated;
        saturated_n16 = saturated_at40 | r33_v3_value_saturated;
        system[9:0] = system_reg_n5;
        system[20:10] = coupling0_at41;
        system[31:21] = coupling0_at42;
        system[42:32] = coupling0_at39;
        system[53:43] = coupling0_at40;
        system[66:54] = inner_value_at40;
        system[79:67] = inner_value_at41;
        system[92:80] = inner_value_at42;
        system[105:93] = inner_value_at39;
        system[120:106] = r33_squared_at42;
        system[137:121] = outer_value_at40;
        system[154:138] = outer_value_at41;
        system[171:155] = outer_value_at42;
        system[188:172] = outer_value;
        system[189] = swapped_at42;
        system[190] = saturated_at41;
        system[191] = singular_at42;
        system[199:192] = user_at41;
        system[200] = last_at41;
        done = valid_at42;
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
        energy_turn <= energy_turn_joined;
        energy_operand0 <= energy_operand0_mux;
        energy_operand2 <= energy_operand2_mux;
        energy_operand4 <= energy_operand4_mux;
        energy_operand6 <= energy_operand6_mux;
        energy_sum_term <= energy_sum_term_product;
        energy_sum_term_n2 <= energy_sum_term_product_n2;
        energy_sum_term_n3 <= energy_sum_term_product_n3;
        energy_sum_term_n4 <= energy_sum_term_product_n4;
        energy_sum_part <= energy_sum_part_sum;
        energy_sum_part_n2 <= energy_sum_part_sum_n2;
        energy_sum <= energy_sum_sum;
        energy_sum_at6 <= energy_sum;
        if (valid_at1) h_0_0_i_at2 <= h_0_0_i;
        gram0_operand1 <= gram0_operand1_mux;
        if (valid_at1) h_0_0_q_at2 <= h_0_0_q;
        gram0_operand3 <= gram0_operand3_mux;
        if (valid_at1) h_0_1_i_at2 <= h_0_1_i;
        gram0_operand5 <= gram0_operand5_mux;
        if (valid_at1) h_0_1_q_at2 <= h_0_1_q;
        gram0_operand7 <= gram0_operand7_mux;
        if (valid_at1) h_1_0_i_at2 <= h_1_0_i;
        gram0_operand9 <= gram0_operand9_mux;
        if (valid_at1) h_1_0_q_at2 <= h_1_0_q;
        gram0_operand11 <= gram0_operand11_mux;
        if (valid_at1) h_1_1_i_at2 <= h_1_1_i;
        gram0_operand13 <= gram0_operand13_mux;
        if (valid_at1) h_1_1_q_at2 <= h_1_1_q;
        gram0_operand15 <= gram0_operand15_mux;
        gram0_sum_term <= gram0_sum_term_product;
        gram0_sum_term_n2 <= gram0_sum_term_product_n2;
        gram0_sum_term_n3 <= gram0_sum_term_product_n3;
        gram0_sum_term_n4 <= gram0_sum_term_product_n4;
        gram0_sum_term_n5 <= gram0_sum_term_product_n5;
        gram0_sum_term_n6 <= gram0_sum_term_product_n6;
        gram0_sum_term_n7 <= gram0_sum_term_product_n7;
        gram0_sum_term_n8 <= gram0_sum_term_product_n8;
        gram0_sum_part <= gram0_sum_part_sum;
        gram0_sum_part_n2 <= gram0_sum_part_sum_n2;
        gram0_sum_part_n3 <= gram0_sum_part_sum_n3;
        gram0_sum_part_n4 <= gram0_sum_part_sum_n4;
        gram0_sum_part_n5 <= gram0_sum_part_sum_n5;
        gram0_sum_part_n6 <= gram0_sum_part_sum_n6;
        gram0_sum <= gram0_sum_sum;
        gram1_operand1 <= gram1_operand1_mux;
        gram1_operand3 <= gram1_operand3_mux;
        gram1_operand5 <= gram1_operand5_mux;
        gram1_operand7 <= gram1_operand7_mux;
        gram1_operand9 <= gram1_operand9_mux;
        gram1_operand11 <= gram1_operand11_mux;
        gram1_operand13 <= gram1_operand13_mux;
        gram1_operand15 <= gram1_operand15_mux;
        gram1_sum_term <= gram1_sum_term_product;
        gram1_sum_term_n2 <= gram1_sum_term_product_n2;
        gram1_sum_term_n3 <= gram1_sum_term_product_n3;
        gram1_sum_term_n4 <= gram1_sum_term_product_n4;
        gram1_sum_term_n5 <= gram1_sum_term_product_n5;
        gram1_sum_term_n6 <= gram1_sum_term_product_n6;
        gram1_sum_term_n7 <= gram1_sum_term_product_n7;
        gram1_sum_term_n8 <= gram1_sum_term_product_n8;
        gram1_sum_part <= gram1_sum_part_sum;
        gram1_sum_part_n2 <= gram1_sum_part_sum_n2;
        gram1_sum_part_n3 <= gram1_sum_part_sum_n3;
        gram1_sum_part_n4 <= gram1_sum_part_sum_n4;
        gram1_sum_part_n5 <= gram1_sum_part_sum_n5;
        gram1_sum_part_n6 <= gram1_sum_part_sum_n6;
        gram1_sum <= gram1_sum_sum;
        if (valid_at1) h_0_2_i_at2 <= h_0_2_i;
        if (valid_at1) h_0_2_q_at2 <= h_0_2_q;
        if (valid_at1) h_0_3_i_at2 <= h_0_3_i;
        if (valid_at1) h_0_3_q_at2 <= h_0_3_q;
        if (valid_at1) h_1_2_i_at2 <= h_1_2_i;
        if (valid_at1) h_1_2_q_at2 <= h_1_2_q;
        if (valid_at1) h_1_3_i_at2 <= h_1_3_i;
        if (valid_at1) h_1_3_q_at2 <= h_1_3_q;
        gram2_sum_term <= gram2_sum_term_product;
        gram2_sum_term_n2 <= gram2_sum_term_product_n2;
        gram2_sum_term_n3 <= gram2_sum_term_product_n3;
        gram2_sum_term_n4 <= gram2_sum_term_product_n4;
        gram2_sum_term_n5 <= gram2_sum_term_product_n5;
        gram2_sum_term_n6 <= gram2_sum_term_product_n6;
        gram2_sum_term_n7 <= gram2_sum_term_product_n7;
        gram2_sum_term_n8 <= gram2_sum_term_product_n8;
        gram2_sum_part <= gram2_sum_part_sum;
        gram2_sum_part_n2 <= gram2_sum_part_sum_n2;
        gram2_sum_part_n3 <= gram2_sum_part_sum_n3;
        gram2_sum_part_n4 <= gram2_sum_part_sum_n4;
        gram2_sum_part_n5 <= gram2_sum_part_sum_n5;
        gram2_sum_part_n6 <= gram2_sum_part_sum_n6;
        gram2_sum <= gram2_sum_sum;
        if (sys_reset) valid_at4 <= 1'd0; else valid_at4 <= valid_at3;
        if (sys_reset) valid_at5 <= 1'd0; else valid_at5 <= valid_at4;
        if (sys_reset) valid_at6 <= 1'd0; else valid_at6 <= valid_at5;
        if (valid_at6) layer0_energy <= layer0_energy_sum;
        if (sys_reset) valid_at7 <= 1'd0; else valid_at7 <= valid_at6;
        if (sys_reset) valid_at8 <= 1'd0; else valid_at8 <= valid_at7;
        if (valid_at8) layer1_energy <= layer0_energy_sum;
        if (sys_reset) valid_at9 <= 1'd0; else valid_at9 <= valid_at8;
        if (valid_at9) swapped <= swapped_less;
        if (sys_reset) valid_at10 <= 1'd0; else valid_at10 <= valid_at9;
        if (valid_at10) inner_energy <= inner_energy_mux;
        if (valid_at10) outer_energy <= outer_energy_mux;
        if (sys_reset) valid_at11 <= 1'd0; else valid_at11 <= valid_at10;
        swap_turn <= swap_turn_joined;
        swap_operand1 <= swap_operand1_mux;
        gram0_sum_at7 <= gram0_sum;
        gram0_sum_at8 <= gram0_sum_at7;
        gram0_sum_at9 <= gram0_sum_at8;
        gram0_sum_at10 <= gram0_sum_at9;
        gram1_sum_at7 <= gram1_sum;
        gram1_sum_at8 <= gram1_sum_at7;
        gram1_sum_at9 <= gram1_sum_at8;
        gram1_sum_at10 <= gram1_sum_at9;
        gram2_sum_at7 <= gram2_sum;
        gram2_sum_at8 <= gram2_sum_at7;
        gram2_sum_at9 <= gram2_sum_at8;
        gram2_sum_at10 <= gram2_sum_at9;
        swap_cross <= swap_cross_mux;
        swap_inner_matched <= swap_inner_matched_mux;
        swap_outer_matched <= swap_outer_matched_mux;
        root_zero_pairs <= root_zero_pairs_mux_n9;
        root_argument <= root_argument_bits_n9;
        root_start <= root_start_mux;
        root_fall <= root_fall_mux;
        root_bend <= root_bend_mux;
        root_bent_rows <= root_bent_rows_sum;
        root_bent_rows_n2 <= root_bent_rows_sum_n2;
        root_bent_rows_n3 <= root_bent_rows_sum_n3;
        root_bent_rows_n4 <= root_bent_rows_sum_n4;
        root_bent_rows_n5 <= root_bent_rows_mux_n9;
        root_bent_part <= root_bent_part_sum;
        root_bent_part_n2 <= root_bent_part_sum_n2;
        root_bent_part_n3 <= root_bent_part_sum_n3;
        root_bent <= root_bent_sum;
        if (sys_reset) valid_at12 <= 1'd0; else valid_at12 <= valid_at11;
        if (sys_reset) valid_at13 <= 1'd0; else valid_at13 <= valid_at12;
        if (sys_reset) valid_at14 <= 1'd0; else valid_at14 <= valid_at13;
        if (sys_reset) valid_at15 <= 1'd0; else valid_at15 <= valid_at14;
        if (sys_reset) valid_at16 <= 1'd0; else valid_at16 <= valid_at15;
        if (valid_at16) root_fall_at17 <= root_fall;
        root_slope <= root_slope_diff;
        if (valid_at15) root_along_at16 <= root_along;
        root_descent <= root_descent_product;
        if (valid_at16) root_start_at17 <= root_start;
        root_mantissa <= root_mantissa_diff;
        swap_cross_at12 <= swap_cross;
        cross_over_r11_shift_exact <= cross_over_r11_shift_exact_mux_n4;
        cross_over_r11_shift_value <= cross_over_r11_shift_value_mux_n2;
        cross_over_r11_shift_value_saturated <= cross_over_r11_shift_value_saturated_not;
        cross_over_r11_shift_value_at15 <= cross_over_r11_shift_value;
        cross_over_r11_shift_value_at16 <= cross_over_r11_shift_value_at15;
        cross_over_r11_shift_value_at17 <= cross_over_r11_shift_value_at16;
        cross_over_r11_shift_value_at18 <= cross_over_r11_shift_value_at17;
        cross_over_r11_shift_value_at19 <= cross_over_r11_shift_value_at18;
        cross_over_r11_shift_value_at20 <= cross_over_r11_shift_value_at19;
        cross_over_r11_shift_value_at21 <= cross_over_r11_shift_value_at20;
        cross_over_r11_shift_value_at22 <= cross_over_r11_shift_value_at21;
        if (sys_reset) valid_at17 <= 1'd0; else valid_at17 <= valid_at16;
        if (sys_reset) valid_at18 <= 1'd0; else valid_at18 <= valid_at17;
        if (sys_reset) valid_at19 <= 1'd0; else valid_at19 <= valid_at18;
        if (sys_reset) valid_at20 <= 1'd0; else valid_at20 <= valid_at19;
        if (sys_reset) valid_at21 <= 1'd0; else valid_at21 <= valid_at20;
        if (valid_at21) root_mantissa_at22 <= root_mantissa;
        cross_over_r11_exact_term_low_rows <= cross_over_r11_exact_term_low_rows_sum;
        cross_over_r11_exact_term_low_rows_n2 <= cross_over_r11_exact_term_low_rows_sum_n2;
        cross_over_r11_exact_term_low_rows_n3 <= cross_over_r11_exact_term_low_rows_sum_n3;
        cross_over_r11_exact_term <= cross_over_r11_exact_term_product;
        cross_over_r11_exact_part <= cross_over_r11_exact_part_sum;
        cross_over_r11_exact_part_n2 <= cross_over_r11_exact_part_sum_n2;
        cross_over_r11_exact <= cross_over_r11_exact_sum;
        cross_over_r11_value <= cross_over_r11_value_mux_n2;
        cross_over_r11_value_saturated <= cross_over_r11_value_saturated_not;
        swap_inner_matched_at12 <= swap_inner_matched;
        over_r11_shift0_exact <= over_r11_shift0_exact_mux_n4;
        over_r11_shift0_value <= over_r11_shift0_value_mux_n2;
        over_r11_shift0_value_saturated <= over_r11_shift0_value_saturated_not;
        over_r11_shift1_exact <= over_r11_shift1_exact_mux_n4;
        over_r11_shift1_value <= over_r11_shift1_value_mux_n2;
        over_r11_shift1_value_saturated <= over_r11_shift1_value_saturated_not;
        over_r11_shift0_value_at15 <= over_r11_shift0_value;
        over_r11_shift0_value_at16 <= over_r11_shift0_value_at15;
        over_r11_shift0_value_at17 <= over_r11_shift0_value_at16;
        over_r11_shift0_value_at18 <= over_r11_shift0_value_at17;
        over_r11_shift0_value_at19 <= over_r11_shift0_value_at18;
        over_r11_shift0_value_at20 <= over_r11_shift0_value_at19;
        over_r11_shift0_value_at21 <= over_r11_shift0_value_at20;
        over_r11_shift0_value_at22 <= over_r11_shift0_value_at21;
        over_r110_exact_term_low_rows <= over_r110_exact_term_low_rows_sum;
        over_r110_exact_term <= over_r110_exact_term_product;
        over_r110_exact <= over_r110_exact_sum;
        over_r110_value <= over_r110_value_mux_n2;
        over_r110_value_saturated <= over_r110_value_saturated_not;
        if (valid_at16) over_r11_shift1_value_at17 <= over_r11_shift1_value;
        if (valid_at20) over_r11_shift1_value_at21 <= over_r11_shift1_value_at17;
        over_r111_exact_term_low_rows <= over_r111_exact_term_low_rows_sum;
        over_r111_exact_term <= over_r111_exact_term_product;
        over_r111_exact <= over_r111_exact_sum;
        over_r111_value <= over_r111_value_mux_n2;
        over_r111_value_saturated <= over_r111_value_saturated_not;
        r13_value <= r13_value_mux_n2;
        r13_value_saturated <= r13_value_saturated_not;
        inner_layer_silent <= inner_layer_silent_equal;
        r13_square_term_low_rows <= r13_square_term_low_rows_sum;
        r13_square_term_low_rows_n2 <= r13_square_term_low_rows_sum_n2;
        r13_square_term_low_rows_n3 <= r13_square_term_low_rows_sum_n3;
        r13_square_term_low_rows_n4 <= r13_square_term_low_rows_sum_n4;
        r13_square_term <= r13_square_term_product;
        r13_square_part <= r13_square_part_sum;
        r13_square_part_n2 <= r13_square_part_sum_n2;
        r13_square_term_low_rows_at28 <= r13_square_term_low_rows_n2;
        r13_square_part_n3 <= r13_square_part_sum_n3;
        r13_square_part_at29 <= r13_square_part_n2;
        r13_square <= r13_square_sum;
        r13_square_at31 <= r13_square;
        coupled_energy_part <= coupled_energy_part_sum;
        coupled_energy_part_n2 <= coupled_energy_part_sum_n2;
        coupled_energy <= coupled_energy_sum;
        if (valid_at14) outer_energy_at15 <= outer_energy;
        if (valid_at18) outer_energy_at19 <= outer_energy_at15;
        if (sys_reset) valid_at22 <= 1'd0; else valid_at22 <= valid_at21;
        if (valid_at22) outer_energy_at23 <= outer_energy_at19;
        if (sys_reset) valid_at23 <= 1'd0; else valid_at23 <= valid_at22;
        if (sys_reset) valid_at24 <= 1'd0; else valid_at24 <= valid_at23;
        if (sys_reset) valid_at25 <= 1'd0; else valid_at25 <= valid_at24;
        if (sys_reset) valid_at26 <= 1'd0; else valid_at26 <= valid_at25;
        if (valid_at26) outer_energy_at27 <= outer_energy_at23;
        if (sys_reset) valid_at27 <= 1'd0; else valid_at27 <= valid_at26;
        if (sys_reset) valid_at28 <= 1'd0; else valid_at28 <= valid_at27;
        if (sys_reset) valid_at29 <= 1'd0; else valid_at29 <= valid_at28;
        if (sys_reset) valid_at30 <= 1'd0; else valid_at30 <= valid_at29;
        if (valid_at30) outer_energy_at31 <= outer_energy_at27;
        r33_squared_exact <= r33_squared_exact_diff;
        rounding_noise <= rounding_noise_sum;
        if (valid_at15) rounding_noise_at16 <= rounding_noise;
        if (valid_at19) rounding_noise_at20 <= rounding_noise_at16;
        if (valid_at23) rounding_noise_at24 <= rounding_noise_at20;
        if (valid_at27) rounding_noise_at28 <= rounding_noise_at24;
        if (sys_reset) valid_at31 <= 1'd0; else valid_at31 <= valid_at30;
        if (valid_at31) rounding_noise_at32 <= rounding_noise_at28;
        layers_dependent <= layers_dependent_not;
        r33_squared_positive <= r33_squared_positive_mux;
        r33_squared <= r33_squared_mux_n2;
        r33_squared_saturated <= r33_squared_saturated_not;
        if (valid_at15) inner_layer_silent_at16 <= inner_layer_silent;
        if (valid_at19) inner_layer_silent_at20 <= inner_layer_silent_at16;
        if (valid_at23) inner_layer_silent_at24 <= inner_layer_silent_at20;
        if (valid_at27) inner_layer_silent_at28 <= inner_layer_silent_at24;
        if (valid_at31) inner_layer_silent_at32 <= inner_layer_silent_at28;
        if (sys_reset) valid_at32 <= 1'd0; else valid_at32 <= valid_at31;
        if (sys_reset) valid_at33 <= 1'd0; else valid_at33 <= valid_at32;
        if (sys_reset) valid_at34 <= 1'd0; else valid_at34 <= valid_at33;
        if (sys_reset) valid_at35 <= 1'd0; else valid_at35 <= valid_at34;
        if (valid_at35) inner_layer_silent_at36 <= inner_layer_silent_at32;
        singular <= singular_or;
        minus_r13 <= minus_r13_mux_n2;
        if (valid_at25) over_r110_value_at26 <= over_r110_value;
        if (valid_at29) over_r110_value_at30 <= over_r110_value_at26;
        if (valid_at31) over_r110_value_at32 <= over_r110_value_at30;
        r13_value_at28 <= r13_value;
        r13_value_at29 <= r13_value_at28;
        r13_value_at30 <= r13_value_at29;
        r13_value_at31 <= r13_value_at30;
        r13_value_at32 <= r13_value_at31;
        if (valid_at26) over_r110_value_at27 <= over_r110_value;
        if (valid_at30) over_r110_value_at31 <= over_r110_value_at27;
        if (valid_at31) over_r110_value_at32_n2 <= over_r110_value_at31;
        explained_turn <= explained_turn_joined;
        if (valid_at29) minus_r13_at30 <= minus_r13;
        if (valid_at27) r13_value_at28_n2 <= r13_value;
        if (valid_at31) r13_value_at32_n2 <= r13_value_at28_n2;
        if (valid_at30) r13_value_at31_n2 <= r13_value;
        if (valid_at30) minus_r13_at31 <= minus_r13;
        explained_operand3 <= explained_operand3_mux;
        if (valid_at27) over_r110_value_at28 <= over_r110_value;
        if (valid_at31) over_r110_value_at32_n3 <= over_r110_value_at28;
        minus_r13_at31_n2 <= minus_r13;
        if (valid_at28) r13_value_at29_n2 <= r13_value;
        if (valid_at32) r13_value_at33 <= r13_value_at29_n2;
        explained_operand5 <= explained_operand5_mux;
        if (valid_at28) over_r110_value_at29 <= over_r110_value;
        if (valid_at31) over_r110_value_at32_n4 <= over_r110_value_at29;
        if (valid_at29) r13_value_at30_n2 <= r13_value;
        explained_operand7 <= explained_operand7_mux;
        explained_sum_term <= explained_sum_term_product;
        explained_sum_term_n2 <= explained_sum_term_product_n2;
        explained_sum_term_n3 <= explained_sum_term_product_n3;
        explained_sum_term_n4 <= explained_sum_term_product_n4;
        explained_sum_part <= explained_sum_part_sum;
        explained_sum_part_n2 <= explained_sum_part_sum_n2;
        explained_sum <= explained_sum_sum;
        swap_outer_matched_at12 <= swap_outer_matched;
        swap_outer_matched_at13 <= swap_outer_matched_at12;
        swap_outer_matched_at14 <= swap_outer_matched_at13;
        swap_outer_matched_at15 <= swap_outer_matched_at14;
        swap_outer_matched_at16 <= swap_outer_matched_at15;
        swap_outer_matched_at17 <= swap_outer_matched_at16;
        swap_outer_matched_at18 <= swap_outer_matched_at17;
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
        r33_v3_exact <= r33_v3_exact_diff;
        r33_v3_value <= r33_v3_value_mux_n2;
        r33_v3_value_saturated <= r33_v3_value_saturated_not;
        gain <= gain_mux_n2;
        gain_saturated <= gain_saturated_not;
        coupling0 <= coupling0_mux_n2;
        coupling0_saturated <= coupling0_saturated_not;
        inner_exact_term <= inner_exact_term_product;
        inner_value <= inner_value_mux_n2;
        inner_value_saturated <= inner_value_saturated_not;
        outer_exact_term <= outer_exact_term_product;
        outer_value <= outer_value_bits_n2;
        if (valid_at1) input_clipped_at2 <= input_clipped;
        if (valid_at5) input_clipped_at6 <= input_clipped_at2;
        if (valid_at9) input_clipped_at10 <= input_clipped_at6;
        if (valid_at13) input_clipped_at14 <= input_clipped_at10;
        saturated_at15 <= saturated;
        saturated_at16 <= saturated_n2;
        saturated_at17 <= saturated_n3;
        if (valid_at17) saturated_at18 <= saturated_n4;
        if (valid_at21) saturated_at22 <= saturated_at18;
        saturated_at25 <= saturated_n5;
        saturated_at26 <= saturated_n6;
        saturated_at27 <= saturated_n7;
        saturated_at28 <= saturated_n8;
        saturated_at29 <= saturated_n9;
        saturated_at30 <= saturated_n10;
        saturated_at31 <= saturated_n11;
        if (valid_at31) saturated_at32 <= saturated_n12;
        if (valid_at35) saturated_at36 <= saturated_at32;
        saturated_at38 <= saturated_n13;
        saturated_at39 <= saturated_n14;
        saturated_at40 <= saturated_n15;
        if (valid_at25) system_reg <= system_bits;
        if (valid_at29) system_reg_n2 <= system_reg;
        if (valid_at33) system_reg_n3 <= system_reg_n2;
        if (sys_reset) valid_at36 <= 1'd0; else valid_at36 <= valid_at35;
        if (sys_reset) valid_at37 <= 1'd0; else valid_at37 <= valid_at36;
        if (valid_at37) system_reg_n4 <= system_reg_n3;
        if (sys_reset) valid_at38 <= 1'd0; else valid_at38 <= valid_at37;
        if (sys_reset) valid_at39 <= 1'd0; else valid_at39 <= valid_at38;
        if (sys_reset) valid_at40 <= 1'd0; else valid_at40 <= valid_at39;
        if (sys_reset) valid_at41 <= 1'd0; else valid_at41 <= valid_at40;
        if (valid_at41) system_reg_n5 <= system_reg_n4;
        if (valid_at28) coupling0_at29 <= coupling0;
        if (valid_at32) coupling0_at33 <= coupling0_at29;
        if (valid_at36) coupling0_at37 <= coupling0_at33;
        if (valid_at40) coupling0_at41 <= coupling0_at37;
        if (valid_at29) coupling0_at30 <= coupling0;
        if (valid_at33) coupling0_at34 <= coupling0_at30;
        if (valid_at37) coupling0_at38 <= coupling0_at34;
        if (valid_at41) coupling0_at42 <= coupling0_at38;
        if (valid_at30) coupling0_at31 <= coupling0;
        if (valid_at34) coupling0_at35 <= coupling0_at31;
        if (valid_at38) coupling0_at39 <= coupling0_at35;
        if (valid_at31) coupling0_at32 <= coupling0;
        if (valid_at35) coupling0_at36 <= coupling0_at32;
        if (valid_at39) coupling0_at40 <= coupling0_at36;
        if (valid_at27) inner_value_at28 <= inner_value;
        if (valid_at31) inner_value_at32 <= inner_value_at28;
        if (valid_at35) inner_value_at36 <= inner_value_at32;
        if (valid_at39) inner_value_at40 <= inner_value_at36;
        if (valid_at28) inner_value_at29 <= inner_value;
        if (valid_at32) inner_value_at33 <= inner_value_at29;
        if (valid_at36) inner_value_at37 <= inner_value_at33;
        if (valid_at40) inner_value_at41 <= inner_value_at37;
        if (valid_at29) inner_value_at30 <= inner_value;
        if (valid_at33) inner_value_at34 <= inner_value_at30;
        if (valid_at37) inner_value_at38 <= inner_value_at34;
        if (valid_at41) inner_value_at42 <= inner_value_at38;
        if (valid_at30) inner_value_at31 <= inner_value;
        if (valid_at34) inner_value_at35 <= inner_value_at31;
        if (valid_at38) inner_value_at39 <= inner_value_at35;
        if (valid_at37) r33_squared_at38 <= r33_squared;
        if (valid_at41) r33_squared_at42 <= r33_squared_at38;
        if (valid_at39) outer_value_at40 <= outer_value;
        if (valid_at40) outer_value_at41 <= outer_value;
        outer_value_at42 <= outer_value;
        if (valid_at13) swapped_at14 <= swapped;
        if (valid_at17) swapped_at18 <= swapped_at14;
        if (valid_at21) swapped_at22 <= swapped_at18;
        if (valid_at25) swapped_at26 <= swapped_at22;
        if (valid_at29) swapped_at30 <= swapped_at26;
        if (valid_at33) swapped_at34 <= swapped_at30;
        if (valid_at37) swapped_at38 <= swapped_at34;
        if (valid_at41) swapped_at42 <= swapped_at38;
        if (valid_at40) saturated_at41 <= saturated_n16;
        if (valid_at37) singular_at38 <= singular;
        if (valid_at41) singular_at42 <= singular_at38;
        if (valid_at4) user_at5 <= user_at1;
        if (valid_at8) user_at9 <= user_at5;
        if (valid_at12) user_at13 <= user_at9;
        if (valid_at16) user_at17 <= user_at13;
        if (valid_at20) user_at21 <= user_at17;
        if (valid_at24) user_at25 <= user_at21;
        if (valid_at28) user_at29 <= user_at25;
        if (valid_at32) user_at33 <= user_at29;
        if (valid_at36) user_at37 <= user_at33;
        if (valid_at40) user_at41 <= user_at37;
        if (valid_at4) last_at5 <= last_at1;
        if (valid_at8) last_at9 <= last_at5;
        if (valid_at12) last_at13 <= last_at9;
        if (valid_at16) last_at17 <= last_at13;
        if (valid_at20) last_at21 <= last_at17;
        if (valid_at24) last_at25 <= last_at21;
        if (valid_at28) last_at29 <= last_at25;
        if (valid_at32) last_at33 <= last_at29;
        if (valid_at36) last_at37 <= last_at33;
        if (valid_at40) last_at41 <= last_at37;
        if (sys_reset) valid_at42 <= 1'd0; else valid_at42 <= valid_at41;
    end
endmodule
// stbc-checksum:cf81d989
