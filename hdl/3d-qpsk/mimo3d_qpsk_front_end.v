// mimo3d_qpsk_front_end: Computes R, Q^T y, the zero-forcing estimate and the column switch from raw H and Y.
//
// Part of mimo3d_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module mimo3d_qpsk_front_end (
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
    input wire [511:0] samples;
    input wire [7:0] user;
    input wire last;
    output reg [666:0] system;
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
    reg signed [15:0] samples_y_0_2_i;
    reg signed [15:0] samples_y_0_2_q;
    reg signed [15:0] samples_y_0_3_i;
    reg signed [15:0] samples_y_0_3_q;
    reg signed [15:0] samples_y_1_0_i;
    reg signed [15:0] samples_y_1_0_q;
    reg signed [15:0] samples_y_1_1_i;
    reg signed [15:0] samples_y_1_1_q;
    reg signed [15:0] samples_y_1_2_i;
    reg signed [15:0] samples_y_1_2_q;
    reg signed [15:0] samples_y_1_3_i;
    reg signed [15:0] samples_y_1_3_q;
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
    reg signed [7:0] y_0_2_i_bits;
    reg y_0_2_i_equal;
    reg y_0_2_i_equal_n2;
    reg y_0_2_i_or;
    reg signed [8:0] y_0_2_i_bits_n2;
    reg y_0_2_i_bits_n3;
    reg signed [8:0] y_0_2_i_mux;
    reg signed [8:0] y_0_2_i_mux_n2;
    reg input_clipped_not_n21;
    reg signed [7:0] y_0_2_q_bits;
    reg y_0_2_q_equal;
    reg y_0_2_q_equal_n2;
    reg y_0_2_q_or;
    reg signed [8:0] y_0_2_q_bits_n2;
    reg y_0_2_q_bits_n3;
    reg signed [8:0] y_0_2_q_mux;
    reg signed [8:0] y_0_2_q_mux_n2;
    reg input_clipped_not_n22;
    reg signed [7:0] y_0_3_i_bits;
    reg y_0_3_i_equal;
    reg y_0_3_i_equal_n2;
    reg y_0_3_i_or;
    reg signed [8:0] y_0_3_i_bits_n2;
    reg y_0_3_i_bits_n3;
    reg signed [8:0] y_0_3_i_mux;
    reg signed [8:0] y_0_3_i_mux_n2;
    reg input_clipped_not_n23;
    reg signed [7:0] y_0_3_q_bits;
    reg y_0_3_q_equal;
    reg y_0_3_q_equal_n2;
    reg y_0_3_q_or;
    reg signed [8:0] y_0_3_q_bits_n2;
    reg y_0_3_q_bits_n3;
    reg signed [8:0] y_0_3_q_mux;
    reg signed [8:0] y_0_3_q_mux_n2;
    reg input_clipped_not_n24;
    reg signed [7:0] y_1_0_i_bits;
    reg y_1_0_i_equal;
    reg y_1_0_i_equal_n2;
    reg y_1_0_i_or;
    reg signed [8:0] y_1_0_i_bits_n2;
    reg y_1_0_i_bits_n3;
    reg signed [8:0] y_1_0_i_mux;
    reg signed [8:0] y_1_0_i_mux_n2;
    reg input_clipped_not_n25;
    reg signed [7:0] y_1_0_q_bits;
    reg y_1_0_q_equal;
    reg y_1_0_q_equal_n2;
    reg y_1_0_q_or;
    reg signed [8:0] y_1_0_q_bits_n2;
    reg y_1_0_q_bits_n3;
    reg signed [8:0] y_1_0_q_mux;
    reg signed [8:0] y_1_0_q_mux_n2;
    reg input_clipped_not_n26;
    reg signed [7:0] y_1_1_i_bits;
    reg y_1_1_i_equal;
    reg y_1_1_i_equal_n2;
    reg y_1_1_i_or;
    reg signed [8:0] y_1_1_i_bits_n2;
    reg y_1_1_i_bits_n3;
    reg signed [8:0] y_1_1_i_mux;
    reg signed [8:0] y_1_1_i_mux_n2;
    reg input_clipped_not_n27;
    reg signed [7:0] y_1_1_q_bits;
    reg y_1_1_q_equal;
    reg y_1_1_q_equal_n2;
    reg y_1_1_q_or;
    reg signed [8:0] y_1_1_q_bits_n2;
    reg y_1_1_q_bits_n3;
    reg signed [8:0] y_1_1_q_mux;
    reg signed [8:0] y_1_1_q_mux_n2;
    reg input_clipped_not_n28;
    reg signed [7:0] y_1_2_i_bits;
    reg y_1_2_i_equal;
    reg y_1_2_i_equal_n2;
    reg y_1_2_i_or;
    reg signed [8:0] y_1_2_i_bits_n2;
    reg y_1_2_i_bits_n3;
    reg signed [8:0] y_1_2_i_mux;
    reg signed [8:0] y_1_2_i_mux_n2;
    reg input_clipped_not_n29;
    reg signed [7:0] y_1_2_q_bits;
    reg y_1_2_q_equal;
    reg y_1_2_q_equal_n2;
    reg y_1_2_q_or;
    reg signed [8:0] y_1_2_q_bits_n2;
    reg y_1_2_q_bits_n3;
    reg signed [8:0] y_1_2_q_mux;
    reg signed [8:0] y_1_2_q_mux_n2;
    reg input_clipped_not_n30;
    reg signed [7:0] y_1_3_i_bits;
    reg y_1_3_i_equal;
    reg y_1_3_i_equal_n2;
    reg y_1_3_i_or;
    reg signed [8:0] y_1_3_i_bits_n2;
    reg y_1_3_i_bits_n3;
    reg signed [8:0] y_1_3_i_mux;
    reg signed [8:0] y_1_3_i_mux_n2;
    reg input_clipped_not_n31;
    reg signed [7:0] y_1_3_q_bits;
    reg y_1_3_q_equal;
    reg y_1_3_q_equal_n2;
    reg y_1_3_q_or;
    reg signed [8:0] y_1_3_q_bits_n2;
    reg y_1_3_q_bits_n3;
    reg signed [8:0] y_1_3_q_mux;
    reg signed [8:0] y_1_3_q_mux_n2;
    reg input_clipped_not_n32;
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
    reg input_clipped_or_n24;
    reg input_clipped_or_n25;
    reg input_clipped_or_n26;
    reg input_clipped_or_n27;
    reg input_clipped_or_n28;
    reg input_clipped_or_n29;
    reg input_clipped_or_n30;
    reg input_clipped_or_n31;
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
    reg signed [8:0] y_0_2_i;
    reg signed [8:0] y_0_2_q;
    reg signed [8:0] y_0_3_i;
    reg signed [8:0] y_0_3_q;
    reg signed [8:0] y_1_0_i;
    reg signed [8:0] y_1_0_q;
    reg signed [8:0] y_1_1_i;
    reg signed [8:0] y_1_1_q;
    reg signed [8:0] y_1_2_i;
    reg signed [8:0] y_1_2_q;
    reg signed [8:0] y_1_3_i;
    reg signed [8:0] y_1_3_q;
    reg [7:0] user_at1;
    reg last_at1;
    reg valid_at1;
    reg valid_at2;
    reg valid_at3;
    reg valid_at4;
    reg valid_at5;
    reg valid_at6;
    reg valid_at7;
    reg valid_at8;
    reg valid_at9;
    reg derotate_turn_or;
    reg valid_at10;
    reg derotate_turn_or_n2;
    reg valid_at11;
    reg derotate_turn_or_n3;
    reg valid_at12;
    reg derotate_turn_or_n4;
    reg valid_at13;
    reg derotate_turn_or_n5;
    reg valid_at14;
    reg derotate_turn_or_n6;
    reg valid_at15;
    reg derotate_turn_or_n7;
    reg derotate_turn_or_n8;
    reg derotate_turn_or_n9;
    reg derotate_turn_or_n10;
    reg derotate_turn_or_n11;
    reg derotate_turn_or_n12;
    reg derotate_turn_or_n13;
    reg derotate_turn_or_n14;
    reg [1:0] derotate_turn_joined;
    reg derotate_turn_or_n15;
    reg derotate_turn_or_n16;
    reg derotate_turn_or_n17;
    reg derotate_turn_or_n18;
    reg derotate_turn_or_n19;
    reg derotate_turn_or_n20;
    reg derotate_turn_or_n21;
    reg [2:0] derotate_turn_joined_n2;
    reg derotate_turn_or_n22;
    reg derotate_turn_or_n23;
    reg derotate_turn_or_n24;
    reg derotate_turn_or_n25;
    reg derotate_turn_or_n26;
    reg derotate_turn_or_n27;
    reg derotate_turn_or_n28;
    reg [3:0] derotate_turn_joined_n3;
    reg [3:0] derotate_turn;
    reg signed [8:0] derotate_operand0_mux;
    reg signed [8:0] derotate_operand0;
    reg signed [15:0] derotate_operand1_mux;
    reg signed [15:0] derotate_operand1;
    reg signed [8:0] derotate_operand2_mux;
    reg signed [8:0] derotate_operand2;
    reg signed [15:0] derotate_operand3_mux;
    reg signed [15:0] derotate_operand3;
    reg signed [23:0] derotate_exact_term_product;
    reg signed [23:0] derotate_exact_term;
    reg signed [23:0] derotate_exact_term_product_n2;
    reg signed [23:0] derotate_exact_term_n2;
    reg signed [24:0] derotate_exact_sum;
    reg signed [24:0] derotate_exact;
    reg signed [12:0] derotate_value_bits;
    reg signed [12:0] derotate_value_sum;
    reg signed [11:0] derotate_value_bits_n2;
    reg signed [11:0] derotate_value;
    reg signed [9:0] gram_operand7_neg;
    reg signed [9:0] gram_operand7_neg_n2;
    reg signed [9:0] gram_operand15_neg;
    reg signed [9:0] gram_operand15_neg_n2;
    reg signed [9:0] gram_operand5_neg;
    reg signed [9:0] gram_operand13_neg;
    reg signed [9:0] gram_operand1_neg;
    reg signed [9:0] gram_operand9_neg;
    reg signed [11:0] gram_operand15_neg_n3;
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
    reg gram_turn_or;
    reg valid_at29;
    reg gram_turn_or_n2;
    reg valid_at30;
    reg gram_turn_or_n3;
    reg valid_at31;
    reg gram_turn_or_n4;
    reg valid_at32;
    reg gram_turn_or_n5;
    reg gram_turn_or_n6;
    reg gram_turn_or_n7;
    reg gram_turn_or_n8;
    reg gram_turn_or_n9;
    reg gram_turn_or_n10;
    reg gram_turn_or_n11;
    reg gram_turn_or_n12;
    reg [1:0] gram_turn_joined;
    reg gram_turn_or_n13;
    reg gram_turn_or_n14;
    reg gram_turn_or_n15;
    reg gram_turn_or_n16;
    reg gram_turn_or_n17;
    reg gram_turn_or_n18;
    reg gram_turn_or_n19;
    reg gram_turn_or_n20;
    reg gram_turn_or_n21;
    reg [2:0] gram_turn_joined_n2;
    reg gram_turn_or_n22;
    reg gram_turn_or_n23;
    reg gram_turn_or_n24;
    reg gram_turn_or_n25;
    reg gram_turn_or_n26;
    reg gram_turn_or_n27;
    reg gram_turn_or_n28;
    reg gram_turn_or_n29;
    reg gram_turn_or_n30;
    reg [3:0] gram_turn_joined_n3;
    reg gram_turn_or_n31;
    reg gram_turn_or_n32;
    reg gram_turn_or_n33;
    reg gram_turn_or_n34;
    reg gram_turn_or_n35;
    reg gram_turn_or_n36;
    reg gram_turn_or_n37;
    reg gram_turn_or_n38;
    reg gram_turn_or_n39;
    reg gram_turn_or_n40;
    reg [4:0] gram_turn_joined_n4;
    reg [4:0] gram_turn;
    reg signed [8:0] h_0_1_i_at33;
    reg signed [8:0] gram_operand0_mux;
    reg signed [8:0] gram_operand0;
    reg signed [11:0] derotate_value_at6;
    reg signed [11:0] derotate_value_at7;
    reg signed [11:0] gram_operand7_reg;
    reg signed [11:0] derotate_value_at11;
    reg signed [11:0] derotate_value_at9;
    reg signed [11:0] gram_operand7_reg_n2;
    reg signed [11:0] derotate_value_at13;
    reg signed [11:0] derotate_value_at12;
    reg signed [11:0] derotate_value_at8;
    reg signed [11:0] gram_operand5_reg;
    reg signed [11:0] gram_operand7_reg_n3;
    reg signed [11:0] gram_operand7_reg_n4;
    reg signed [11:0] derotate_value_at10;
    reg signed [11:0] gram_operand7_reg_n5;
    reg signed [11:0] gram_operand1_mux;
    reg signed [11:0] gram_operand1;
    reg signed [8:0] h_0_1_q_at33;
    reg signed [8:0] gram_operand2_mux;
    reg signed [8:0] gram_operand2;
    reg signed [11:0] gram_operand7_reg_n6;
    reg signed [11:0] gram_operand7_reg_n7;
    reg signed [11:0] gram_operand3_mux;
    reg signed [11:0] gram_operand3;
    reg signed [8:0] h_0_3_i_at33;
    reg signed [8:0] gram_operand4_mux;
    reg signed [8:0] gram_operand4;
    reg signed [11:0] gram_operand5_mux;
    reg signed [11:0] gram_operand5;
    reg signed [8:0] h_0_3_q_at33;
    reg signed [8:0] gram_operand6_mux;
    reg signed [8:0] gram_operand6;
    reg signed [11:0] gram_operand7_mux;
    reg signed [11:0] gram_operand7;
    reg signed [8:0] h_1_1_i_at33;
    reg signed [8:0] gram_operand8_mux;
    reg signed [8:0] gram_operand8;
    reg signed [11:0] derotate_value_at14;
    reg signed [11:0] derotate_value_at15;
    reg signed [11:0] gram_operand15_reg;
    reg signed [11:0] derotate_value_at19;
    reg signed [11:0] derotate_value_at17;
    reg signed [11:0] gram_operand15_reg_n2;
    reg signed [11:0] derotate_value_at21;
    reg signed [11:0] derotate_value_at20;
    reg signed [11:0] derotate_value_at16;
    reg signed [11:0] gram_operand13_reg;
    reg signed [11:0] gram_operand15_reg_n3;
    reg signed [11:0] gram_operand15_reg_n4;
    reg signed [11:0] derotate_value_at18;
    reg signed [11:0] gram_operand15_reg_n5;
    reg signed [11:0] gram_operand9_mux;
    reg signed [11:0] gram_operand9;
    reg signed [8:0] h_1_1_q_at33;
    reg signed [8:0] gram_operand10_mux;
    reg signed [8:0] gram_operand10;
    reg signed [11:0] gram_operand15_reg_n6;
    reg signed [11:0] gram_operand15_reg_n7;
    reg signed [11:0] gram_operand11_mux;
    reg signed [11:0] gram_operand11;
    reg signed [8:0] h_1_3_i_at33;
    reg signed [8:0] gram_operand12_mux;
    reg signed [8:0] gram_operand12;
    reg signed [11:0] derotate_value_at18_n2;
    reg signed [11:0] gram_operand13_reg_n2;
    reg signed [11:0] gram_operand13_mux;
    reg signed [11:0] gram_operand13;
    reg signed [8:0] h_1_3_q_at33;
    reg signed [8:0] gram_operand14_mux;
    reg signed [8:0] gram_operand14;
    reg signed [11:0] gram_operand15_mux;
    reg signed [11:0] gram_operand15;
    reg signed [8:0] gram_gain;
    reg signed [11:0] gram_sample;
    reg signed [19:0] gram_product_product;
    reg signed [19:0] gram_product;
    reg signed [19:0] gram_term;
    reg signed [8:0] gram_gain_n2;
    reg signed [11:0] gram_sample_n2;
    reg signed [19:0] gram_product_product_n2;
    reg signed [19:0] gram_product_n2;
    reg signed [19:0] gram_term_n2;
    reg signed [8:0] gram_gain_n3;
    reg signed [11:0] gram_sample_n3;
    reg signed [19:0] gram_product_product_n3;
    reg signed [19:0] gram_product_n3;
    reg signed [19:0] gram_term_n3;
    reg signed [8:0] gram_gain_n4;
    reg signed [11:0] gram_sample_n4;
    reg signed [19:0] gram_product_product_n4;
    reg signed [19:0] gram_product_n4;
    reg signed [19:0] gram_term_n4;
    reg signed [8:0] gram_gain_n5;
    reg signed [11:0] gram_sample_n5;
    reg signed [19:0] gram_product_product_n5;
    reg signed [19:0] gram_product_n5;
    reg signed [19:0] gram_term_n5;
    reg signed [8:0] gram_gain_n6;
    reg signed [11:0] gram_sample_n6;
    reg signed [19:0] gram_product_product_n6;
    reg signed [19:0] gram_product_n6;
    reg signed [19:0] gram_term_n6;
    reg signed [8:0] gram_gain_n7;
    reg signed [11:0] gram_sample_n7;
    reg signed [19:0] gram_product_product_n7;
    reg signed [19:0] gram_product_n7;
    reg signed [19:0] gram_term_n7;
    reg signed [8:0] gram_gain_n8;
    reg signed [11:0] gram_sample_n8;
    reg signed [19:0] gram_product_product_n8;
    reg signed [19:0] gram_product_n8;
    reg signed [19:0] gram_term_n8;
    reg signed [20:0] gram_sum_part_sum;
    reg signed [20:0] gram_sum_part;
    reg signed [20:0] gram_sum_part_sum_n2;
    reg signed [20:0] gram_sum_part_n2;
    reg signed [20:0] gram_sum_part_sum_n3;
    reg signed [20:0] gram_sum_part_n3;
    reg signed [20:0] gram_sum_part_sum_n4;
    reg signed [20:0] gram_sum_part_n4;
    reg signed [21:0] gram_sum_part_sum_n5;
    reg signed [21:0] gram_sum_part_n5;
    reg signed [21:0] gram_sum_part_sum_n6;
    reg signed [21:0] gram_sum_part_n6;
    reg signed [22:0] gram_sum_sum;
    reg signed [22:0] gram_sum;
    reg [19:0] layer0_energy_bits;
    reg [19:0] layer0_energy;
    reg [19:0] layer1_energy;
    reg signed [20:0] correlation_shift_once_bits;
    reg [1:0] layer0_root_zero_pairs_bits;
    reg layer0_root_zero_pairs_equal;
    reg [3:0] layer0_root_zero_pairs_mux;
    reg [1:0] layer0_root_zero_pairs_bits_n2;
    reg layer0_root_zero_pairs_equal_n2;
    reg [3:0] layer0_root_zero_pairs_mux_n2;
    reg [1:0] layer0_root_zero_pairs_bits_n3;
    reg layer0_root_zero_pairs_equal_n3;
    reg [3:0] layer0_root_zero_pairs_mux_n3;
    reg [1:0] layer0_root_zero_pairs_bits_n4;
    reg layer0_root_zero_pairs_equal_n4;
    reg [3:0] layer0_root_zero_pairs_mux_n4;
    reg [1:0] layer0_root_zero_pairs_bits_n5;
    reg layer0_root_zero_pairs_equal_n5;
    reg [3:0] layer0_root_zero_pairs_mux_n5;
    reg [1:0] layer0_root_zero_pairs_bits_n6;
    reg layer0_root_zero_pairs_equal_n6;
    reg [3:0] layer0_root_zero_pairs_mux_n6;
    reg [1:0] layer0_root_zero_pairs_bits_n7;
    reg layer0_root_zero_pairs_equal_n7;
    reg [3:0] layer0_root_zero_pairs_mux_n7;
    reg [1:0] layer0_root_zero_pairs_bits_n8;
    reg layer0_root_zero_pairs_equal_n8;
    reg [3:0] layer0_root_zero_pairs_mux_n8;
    reg [1:0] layer0_root_zero_pairs_bits_n9;
    reg layer0_root_zero_pairs_equal_n9;
    reg [3:0] layer0_root_zero_pairs_mux_n9;
    reg [3:0] layer0_root_zero_pairs;
    reg [17:0] layer0_root_argument_bits;
    reg [19:0] layer0_root_argument_joined;
    reg correlation_shift_once_bits_n2;
    reg [19:0] layer0_root_argument_mux;
    reg [15:0] layer0_root_argument_bits_n2;
    reg [19:0] layer0_root_argument_joined_n2;
    reg correlation_shift_once_bits_n3;
    reg [19:0] layer0_root_argument_mux_n2;
    reg [11:0] layer0_root_argument_bits_n3;
    reg [19:0] layer0_root_argument_joined_n3;
    reg correlation_shift_once_bits_n4;
    reg [19:0] layer0_root_argument_mux_n3;
    reg [3:0] layer0_root_argument_bits_n4;
    reg [19:0] layer0_root_argument_joined_n4;
    reg correlation_shift_once_bits_n5;
    reg [19:0] layer0_root_argument_mux_n4;
    reg [18:0] layer0_root_argument_bits_n5;
    reg [18:0] layer0_root_argument;
    reg [5:0] layer0_root_bend_bits;
    reg [12:0] layer0_root_along;
    reg [18:0] layer0_root_start_mux;
    reg [18:0] layer0_root_start;
    reg [13:0] layer0_root_fall_mux;
    reg [13:0] layer0_root_fall;
    reg [9:0] layer0_root_bend_mux;
    reg [9:0] layer0_root_bend;
    reg [8:0] layer0_root_bent_rows_bits;
    reg layer0_root_bent_rows_bits_n2;
    reg [9:0] layer0_root_bent_rows_mux;
    reg layer0_root_bent_rows_bits_n3;
    reg [9:0] layer0_root_bent_rows_mux_n2;
    reg layer0_root_bent_rows_bits_n4;
    reg [9:0] layer0_root_bent_rows_mux_n3;
    reg layer0_root_bent_rows_bits_n5;
    reg [9:0] layer0_root_bent_rows_mux_n4;
    reg layer0_root_bent_rows_bits_n6;
    reg [9:0] layer0_root_bent_rows_mux_n5;
    reg layer0_root_bent_rows_bits_n7;
    reg [9:0] layer0_root_bent_rows_mux_n6;
    reg layer0_root_bent_rows_bits_n8;
    reg [9:0] layer0_root_bent_rows_mux_n7;
    reg layer0_root_bent_rows_bits_n9;
    reg [9:0] layer0_root_bent_rows_mux_n8;
    reg layer0_root_bent_rows_bits_n10;
    reg [9:0] layer0_root_bent_rows_mux_n9;
    reg [10:0] layer0_root_bent_rows_joined;
    reg [11:0] layer0_root_bent_rows_sum;
    reg [11:0] layer0_root_bent_rows;
    reg [10:0] layer0_root_bent_rows_joined_n2;
    reg [11:0] layer0_root_bent_rows_sum_n2;
    reg [11:0] layer0_root_bent_rows_n2;
    reg [10:0] layer0_root_bent_rows_joined_n3;
    reg [11:0] layer0_root_bent_rows_sum_n3;
    reg [11:0] layer0_root_bent_rows_n3;
    reg [10:0] layer0_root_bent_rows_joined_n4;
    reg [11:0] layer0_root_bent_rows_sum_n4;
    reg [11:0] layer0_root_bent_rows_n4;
    reg [9:0] layer0_root_bent_rows_n5;
    reg [13:0] layer0_root_bent_part_joined;
    reg [13:0] layer0_root_bent_part_sum;
    reg [13:0] layer0_root_bent_part;
    reg [13:0] layer0_root_bent_part_joined_n2;
    reg [13:0] layer0_root_bent_part_sum_n2;
    reg [13:0] layer0_root_bent_part_n2;
    reg [17:0] layer0_root_bent_part_joined_n3;
    reg [17:0] layer0_root_bent_part_sum_n3;
    reg [17:0] layer0_root_bent_part_n3;
    reg [17:0] layer0_root_bent_joined;
    reg [18:0] layer0_root_bent_sum;
    reg [18:0] layer0_root_bent;
    reg [9:0] layer0_root_slope_bits;
    reg [13:0] layer0_root_slope_diff;
    reg [13:0] layer0_root_slope;
    reg [26:0] layer0_root_descent_product;
    reg [26:0] layer0_root_descent;
    reg [13:0] layer0_root_mantissa_bits;
    reg [18:0] layer0_root_mantissa_diff;
    reg [18:0] layer0_root_mantissa;
    reg [1:0] layer1_root_zero_pairs_bits;
    reg layer1_root_zero_pairs_equal;
    reg [3:0] layer1_root_zero_pairs_mux;
    reg [1:0] layer1_root_zero_pairs_bits_n2;
    reg layer1_root_zero_pairs_equal_n2;
    reg [3:0] layer1_root_zero_pairs_mux_n2;
    reg [1:0] layer1_root_zero_pairs_bits_n3;
    reg layer1_root_zero_pairs_equal_n3;
    reg [3:0] layer1_root_zero_pairs_mux_n3;
    reg [1:0] layer1_root_zero_pairs_bits_n4;
    reg layer1_root_zero_pairs_equal_n4;
    reg [3:0] layer1_root_zero_pairs_mux_n4;
    reg [1:0] layer1_root_zero_pairs_bits_n5;
    reg layer1_root_zero_pairs_equal_n5;
    reg [3:0] layer1_root_zero_pairs_mux_n5;
    reg [1:0] layer1_root_zero_pairs_bits_n6;
    reg layer1_root_zero_pairs_equal_n6;
    reg [3:0] layer1_root_zero_pairs_mux_n6;
    reg [1:0] layer1_root_zero_pairs_bits_n7;
    reg layer1_root_zero_pairs_equal_n7;
    reg [3:0] layer1_root_zero_pairs_mux_n7;
    reg [1:0] layer1_root_zero_pairs_bits_n8;
    reg layer1_root_zero_pairs_equal_n8;
    reg [3:0] layer1_root_zero_pairs_mux_n8;
    reg [1:0] layer1_root_zero_pairs_bits_n9;
    reg layer1_root_zero_pairs_equal_n9;
    reg [3:0] layer1_root_zero_pairs_mux_n9;
    reg [3:0] layer1_root_zero_pairs;
    reg [17:0] layer1_root_argument_bits;
    reg [19:0] layer1_root_argument_joined;
    reg correlation_shift_twice_bits;
    reg [19:0] layer1_root_argument_mux;
    reg [15:0] layer1_root_argument_bits_n2;
    reg [19:0] layer1_root_argument_joined_n2;
    reg correlation_shift_twice_bits_n2;
    reg [19:0] layer1_root_argument_mux_n2;
    reg [11:0] layer1_root_argument_bits_n3;
    reg [19:0] layer1_root_argument_joined_n3;
    reg correlation_shift_twice_bits_n3;
    reg [19:0] layer1_root_argument_mux_n3;
    reg [3:0] layer1_root_argument_bits_n4;
    reg [19:0] layer1_root_argument_joined_n4;
    reg correlation_shift_twice_bits_n4;
    reg [19:0] layer1_root_argument_mux_n4;
    reg [18:0] layer1_root_argument_bits_n5;
    reg [18:0] layer1_root_argument;
    reg [5:0] layer1_root_bend_bits;
    reg [12:0] layer1_root_along;
    reg [18:0] layer1_root_start_mux;
    reg [18:0] layer1_root_start;
    reg [13:0] layer1_root_fall_mux;
    reg [13:0] layer1_root_fall;
    reg [9:0] layer1_root_bend_mux;
    reg [9:0] layer1_root_bend;
    reg [8:0] layer1_root_bent_rows_bits;
    reg layer1_root_bent_rows_bits_n2;
    reg [9:0] layer1_root_bent_rows_mux;
    reg layer1_root_bent_rows_bits_n3;
    reg [9:0] layer1_root_bent_rows_mux_n2;
    reg layer1_root_bent_rows_bits_n4;
    reg [9:0] layer1_root_bent_rows_mux_n3;
    reg layer1_root_bent_rows_bits_n5;
    reg [9:0] layer1_root_bent_rows_mux_n4;
    reg layer1_root_bent_rows_bits_n6;
    reg [9:0] layer1_root_bent_rows_mux_n5;
    reg layer1_root_bent_rows_bits_n7;
    reg [9:0] layer1_root_bent_rows_mux_n6;
    reg layer1_root_bent_rows_bits_n8;
    reg [9:0] layer1_root_bent_rows_mux_n7;
    reg layer1_root_bent_rows_bits_n9;
    reg [9:0] layer1_root_bent_rows_mux_n8;
    reg layer1_root_bent_rows_bits_n10;
    reg [9:0] layer1_root_bent_rows_mux_n9;
    reg [10:0] layer1_root_bent_rows_joined;
    reg [11:0] layer1_root_bent_rows_sum;
    reg [11:0] layer1_root_bent_rows;
    reg [10:0] layer1_root_bent_rows_joined_n2;
    reg [11:0] layer1_root_bent_rows_sum_n2;
    reg [11:0] layer1_root_bent_rows_n2;
    reg [10:0] layer1_root_bent_rows_joined_n3;
    reg [11:0] layer1_root_bent_rows_sum_n3;
    reg [11:0] layer1_root_bent_rows_n3;
    reg [10:0] layer1_root_bent_rows_joined_n4;
    reg [11:0] layer1_root_bent_rows_sum_n4;
    reg [11:0] layer1_root_bent_rows_n4;
    reg [9:0] layer1_root_bent_rows_n5;
    reg [13:0] layer1_root_bent_part_joined;
    reg [13:0] layer1_root_bent_part_sum;
    reg [13:0] layer1_root_bent_part;
    reg [13:0] layer1_root_bent_part_joined_n2;
    reg [13:0] layer1_root_bent_part_sum_n2;
    reg [13:0] layer1_root_bent_part_n2;
    reg [17:0] layer1_root_bent_part_joined_n3;
    reg [17:0] layer1_root_bent_part_sum_n3;
    reg [17:0] layer1_root_bent_part_n3;
    reg [17:0] layer1_root_bent_joined;
    reg [18:0] layer1_root_bent_sum;
    reg [18:0] layer1_root_bent;
    reg [9:0] layer1_root_slope_bits;
    reg [13:0] layer1_root_slope_diff;
    reg [13:0] layer1_root_slope;
    reg [26:0] layer1_root_descent_product;
    reg [26:0] layer1_root_descent;
    reg [13:0] layer1_root_mantissa_bits;
    reg [18:0] layer1_root_mantissa_diff;
    reg [18:0] layer1_root_mantissa;
    reg signed [20:0] correlation_shift_once_reg;
    reg signed [21:0] correlation_shift_once_joined;
    reg signed [21:0] correlation_shift_once_mux;
    reg signed [19:0] correlation_shift_once_bits_n6;
    reg signed [21:0] correlation_shift_once_joined_n2;
    reg signed [21:0] correlation_shift_once_mux_n2;
    reg signed [17:0] correlation_shift_once_bits_n7;
    reg signed [21:0] correlation_shift_once_joined_n3;
    reg signed [21:0] correlation_shift_once_mux_n3;
    reg signed [13:0] correlation_shift_once_bits_n8;
    reg signed [21:0] correlation_shift_once_joined_n4;
    reg signed [21:0] correlation_shift_once_mux_n4;
    reg signed [21:0] correlation_shift_once;
    reg signed [20:0] correlation_shift_twice_bits_n5;
    reg signed [21:0] correlation_shift_twice_joined;
    reg correlation_shift_twice_reg;
    reg signed [21:0] correlation_shift_twice_mux;
    reg signed [19:0] correlation_shift_twice_bits_n6;
    reg signed [21:0] correlation_shift_twice_joined_n2;
    reg correlation_shift_twice_reg_n2;
    reg signed [21:0] correlation_shift_twice_mux_n2;
    reg signed [17:0] correlation_shift_twice_bits_n7;
    reg signed [21:0] correlation_shift_twice_joined_n3;
    reg correlation_shift_twice_reg_n3;
    reg signed [21:0] correlation_shift_twice_mux_n3;
    reg signed [13:0] correlation_shift_twice_bits_n8;
    reg signed [21:0] correlation_shift_twice_joined_n4;
    reg correlation_shift_twice_reg_n4;
    reg signed [21:0] correlation_shift_twice_mux_n4;
    reg signed [21:0] correlation_shift_twice;
    reg signed [20:0] correlation_shift_value_bits;
    reg signed [21:0] correlation_shift_value_sum;
    reg signed [20:0] correlation_shift_value_bits_n2;
    reg signed [1:0] correlation_shift_value_bits_n3;
    reg correlation_shift_value_equal;
    reg correlation_shift_value_equal_n2;
    reg correlation_shift_value_or;
    reg signed [19:0] correlation_shift_value_bits_n4;
    reg correlation_shift_value_bits_n5;
    reg signed [19:0] correlation_shift_value_mux;
    reg signed [19:0] correlation_shift_value_mux_n2;
    reg correlation_shift_value_saturated_not;
    reg signed [19:0] correlation_shift_value;
    reg correlation_shift_value_saturated;
    reg signed [19:0] correlation_shift_value_at26;
    reg signed [19:0] correlation_shift_value_at27;
    reg signed [19:0] correlation_shift_value_at28;
    reg signed [19:0] correlation_shift_value_at29;
    reg signed [19:0] correlation_shift_value_at30;
    reg signed [17:0] correlation_half_exact_term_low_rows_bits;
    reg [1:0] correlation_half_exact_term_low_rows_bits_n2;
    reg correlation_half_exact_term_low_rows_bits_n3;
    reg [18:0] correlation_half_exact_term_low_rows_mux;
    reg correlation_half_exact_term_low_rows_bits_n4;
    reg [18:0] correlation_half_exact_term_low_rows_mux_n2;
    reg [19:0] correlation_half_exact_term_low_rows_joined;
    reg [20:0] correlation_half_exact_term_low_rows_sum;
    reg [20:0] correlation_half_exact_term_low_rows;
    reg [16:0] correlation_half_exact_term_bits;
    reg [1:0] correlation_half_exact_term_low_rows_bits_n5;
    reg correlation_half_exact_term_low_rows_bits_n6;
    reg signed [17:0] correlation_half_exact_term_low_rows_mux_n3;
    reg correlation_half_exact_term_low_rows_bits_n7;
    reg signed [17:0] correlation_half_exact_term_low_rows_mux_n4;
    reg signed [18:0] correlation_half_exact_term_low_rows_joined_n2;
    reg signed [19:0] correlation_half_exact_term_low_rows_sum_n2;
    reg signed [19:0] correlation_half_exact_term_low_rows_n2;
    reg signed [34:0] correlation_half_exact_term_product;
    reg signed [34:0] correlation_half_exact_term;
    reg signed [36:0] correlation_half_exact_part_joined;
    reg signed [36:0] correlation_half_exact_part_sum;
    reg signed [36:0] correlation_half_exact_part;
    reg [20:0] correlation_half_exact_term_low_rows_at32;
    reg signed [38:0] correlation_half_exact_joined;
    reg signed [38:0] correlation_half_exact_sum;
    reg signed [38:0] correlation_half_exact;
    reg signed [21:0] correlation_half_value_bits;
    reg signed [21:0] correlation_half_value_sum;
    reg signed [20:0] correlation_half_value_bits_n2;
    reg signed [1:0] correlation_half_value_bits_n3;
    reg correlation_half_value_equal;
    reg correlation_half_value_equal_n2;
    reg correlation_half_value_or;
    reg signed [19:0] correlation_half_value_bits_n4;
    reg correlation_half_value_bits_n5;
    reg signed [19:0] correlation_half_value_mux;
    reg signed [19:0] correlation_half_value_mux_n2;
    reg correlation_half_value_saturated_not;
    reg signed [19:0] correlation_half_value;
    reg correlation_half_value_saturated;
    reg signed [17:0] correlation_exact_term_low_rows_bits;
    reg [1:0] correlation_exact_term_low_rows_bits_n2;
    reg correlation_exact_term_low_rows_bits_n3;
    reg [18:0] correlation_exact_term_low_rows_mux;
    reg correlation_exact_term_low_rows_bits_n4;
    reg [18:0] correlation_exact_term_low_rows_mux_n2;
    reg [19:0] correlation_exact_term_low_rows_joined;
    reg [20:0] correlation_exact_term_low_rows_sum;
    reg [20:0] correlation_exact_term_low_rows;
    reg [16:0] correlation_exact_term_bits;
    reg [1:0] correlation_exact_term_low_rows_bits_n5;
    reg correlation_exact_term_low_rows_bits_n6;
    reg signed [17:0] correlation_exact_term_low_rows_mux_n3;
    reg correlation_exact_term_low_rows_bits_n7;
    reg signed [17:0] correlation_exact_term_low_rows_mux_n4;
    reg signed [18:0] correlation_exact_term_low_rows_joined_n2;
    reg signed [19:0] correlation_exact_term_low_rows_sum_n2;
    reg signed [19:0] correlation_exact_term_low_rows_n2;
    reg signed [34:0] correlation_exact_term_product;
    reg signed [34:0] correlation_exact_term;
    reg signed [36:0] correlation_exact_part_joined;
    reg signed [36:0] correlation_exact_part_sum;
    reg signed [36:0] correlation_exact_part;
    reg [20:0] correlation_exact_term_low_rows_at36;
    reg signed [38:0] correlation_exact_joined;
    reg signed [38:0] correlation_exact_sum;
    reg signed [38:0] correlation_exact;
    reg signed [21:0] correlation_value_bits;
    reg signed [21:0] correlation_value_sum;
    reg signed [20:0] correlation_value_bits_n2;
    reg signed [1:0] correlation_value_bits_n3;
    reg correlation_value_equal;
    reg correlation_value_equal_n2;
    reg correlation_value_or;
    reg signed [19:0] correlation_value_bits_n4;
    reg correlation_value_bits_n5;
    reg signed [19:0] correlation_value_mux;
    reg signed [19:0] correlation_value_mux_n2;
    reg correlation_value_saturated_not;
    reg signed [19:0] correlation_value;
    reg correlation_value_saturated;
    reg length_shift_turn;
    reg [19:0] length_shift_operand0_mux;
    reg [19:0] length_shift_operand0;
    reg [3:0] length_shift_operand1_mux;
    reg [3:0] length_shift_operand1;
    reg [20:0] length_shift_exact_joined;
    reg length_shift_exact_bits;
    reg [20:0] length_shift_exact_mux;
    reg signed [19:0] length_shift_exact_bits_n2;
    reg signed [21:0] length_shift_exact_joined_n2;
    reg length_shift_exact_bits_n3;
    reg signed [21:0] length_shift_exact_mux_n2;
    reg signed [17:0] length_shift_exact_bits_n4;
    reg signed [21:0] length_shift_exact_joined_n3;
    reg length_shift_exact_bits_n5;
    reg signed [21:0] length_shift_exact_mux_n3;
    reg signed [13:0] length_shift_exact_bits_n6;
    reg signed [21:0] length_shift_exact_joined_n4;
    reg length_shift_exact_bits_n7;
    reg signed [21:0] length_shift_exact_mux_n4;
    reg signed [21:0] length_shift_exact;
    reg signed [19:0] length_shift_value_bits;
    reg signed [20:0] length_shift_value_sum;
    reg signed [19:0] length_shift_value_bits_n2;
    reg signed [2:0] length_shift_value_bits_n3;
    reg length_shift_value_equal;
    reg length_shift_value_equal_n2;
    reg length_shift_value_or;
    reg signed [17:0] length_shift_value_bits_n4;
    reg length_shift_value_bits_n5;
    reg signed [17:0] length_shift_value_mux;
    reg signed [17:0] length_shift_value_mux_n2;
    reg length_shift_value_saturated_not;
    reg signed [17:0] length_shift_value;
    reg length_shift_value_saturated;
    reg signed [17:0] length_shift_value_at25;
    reg signed [17:0] length_shift_value_at26;
    reg signed [17:0] length_shift_value_at27;
    reg signed [17:0] length_shift_value_at28;
    reg signed [17:0] length_shift_value_at29;
    reg signed [17:0] length_shift_value_at30;
    reg signed [17:0] length_shift_value_at31;
    reg length_turn;
    reg [18:0] length_operand1_mux;
    reg [18:0] length_operand1;
    reg [16:0] length_exact_term_bits;
    reg [1:0] length_exact_term_low_rows_bits;
    reg length_exact_term_low_rows_bits_n2;
    reg signed [17:0] length_exact_term_low_rows_mux;
    reg length_exact_term_low_rows_bits_n3;
    reg signed [17:0] length_exact_term_low_rows_mux_n2;
    reg signed [18:0] length_exact_term_low_rows_joined;
    reg signed [19:0] length_exact_term_low_rows_sum;
    reg signed [19:0] length_exact_term_low_rows;
    reg signed [34:0] length_exact_term_product;
    reg signed [34:0] length_exact_term;
    reg signed [36:0] length_exact_joined;
    reg signed [36:0] length_exact_sum;
    reg signed [36:0] length_exact;
    reg signed [19:0] length_value_bits;
    reg signed [19:0] length_value_sum;
    reg signed [18:0] length_value_bits_n2;
    reg signed [1:0] length_value_bits_n3;
    reg length_value_equal;
    reg length_value_equal_n2;
    reg length_value_or;
    reg signed [17:0] length_value_bits_n4;
    reg length_value_bits_n5;
    reg signed [17:0] length_value_mux;
    reg signed [17:0] length_value_mux_n2;
    reg length_value_saturated_not;
    reg signed [17:0] length_value;
    reg length_value_saturated;
    reg matched_shift_turn_or;
    reg valid_at33;
    reg matched_shift_turn_or_n2;
    reg valid_at34;
    reg matched_shift_turn_or_n3;
    reg valid_at35;
    reg matched_shift_turn_or_n4;
    reg valid_at36;
    reg matched_shift_turn_or_n5;
    reg valid_at37;
    reg matched_shift_turn_or_n6;
    reg valid_at38;
    reg matched_shift_turn_or_n7;
    reg matched_shift_turn_or_n8;
    reg matched_shift_turn_or_n9;
    reg matched_shift_turn_or_n10;
    reg matched_shift_turn_or_n11;
    reg [1:0] matched_shift_turn_joined;
    reg matched_shift_turn_or_n12;
    reg matched_shift_turn_or_n13;
    reg matched_shift_turn_or_n14;
    reg matched_shift_turn_or_n15;
    reg matched_shift_turn_or_n16;
    reg matched_shift_turn_or_n17;
    reg matched_shift_turn_or_n18;
    reg [2:0] matched_shift_turn_joined_n2;
    reg matched_shift_turn_or_n19;
    reg matched_shift_turn_or_n20;
    reg matched_shift_turn_or_n21;
    reg matched_shift_turn_or_n22;
    reg matched_shift_turn_or_n23;
    reg matched_shift_turn_or_n24;
    reg matched_shift_turn_or_n25;
    reg [3:0] matched_shift_turn_joined_n3;
    reg [3:0] matched_shift_turn;
    reg [3:0] matched_shift_operand1_mux;
    reg [3:0] matched_shift_operand1;
    reg signed [23:0] matched_shift_exact_joined;
    reg matched_shift_exact_bits;
    reg signed [23:0] matched_shift_exact_mux;
    reg signed [22:0] matched_shift_exact_bits_n2;
    reg signed [24:0] matched_shift_exact_joined_n2;
    reg matched_shift_exact_bits_n3;
    reg signed [24:0] matched_shift_exact_mux_n2;
    reg signed [20:0] matched_shift_exact_bits_n4;
    reg signed [24:0] matched_shift_exact_joined_n3;
    reg matched_shift_exact_bits_n5;
    reg signed [24:0] matched_shift_exact_mux_n3;
    reg signed [16:0] matched_shift_exact_bits_n6;
    reg signed [24:0] matched_shift_exact_joined_n4;
    reg matched_shift_exact_bits_n7;
    reg signed [24:0] matched_shift_exact_mux_n4;
    reg signed [24:0] matched_shift_exact;
    reg signed [21:0] matched_shift_value_bits;
    reg signed [22:0] matched_shift_value_sum;
    reg signed [21:0] matched_shift_value_bits_n2;
    reg signed [4:0] matched_shift_value_bits_n3;
    reg matched_shift_value_equal;
    reg matched_shift_value_equal_n2;
    reg matched_shift_value_or;
    reg signed [17:0] matched_shift_value_bits_n4;
    reg matched_shift_value_bits_n5;
    reg signed [17:0] matched_shift_value_mux;
    reg signed [17:0] matched_shift_value_mux_n2;
    reg matched_shift_value_saturated_not;
    reg signed [17:0] matched_shift_value;
    reg matched_shift_value_saturated;
    reg signed [17:0] matched_shift_value_at28;
    reg signed [17:0] matched_shift_value_at29;
    reg signed [17:0] matched_shift_value_at30;
    reg signed [17:0] matched_shift_value_at31;
    reg matched_turn_or;
    reg valid_at39;
    reg matched_turn_or_n2;
    reg valid_at40;
    reg matched_turn_or_n3;
    reg valid_at41;
    reg matched_turn_or_n4;
    reg valid_at42;
    reg matched_turn_or_n5;
    reg valid_at43;
    reg matched_turn_or_n6;
    reg valid_at44;
    reg matched_turn_or_n7;
    reg matched_turn_or_n8;
    reg matched_turn_or_n9;
    reg matched_turn_or_n10;
    reg matched_turn_or_n11;
    reg matched_turn_or_n12;
    reg matched_turn_or_n13;
    reg matched_turn_or_n14;
    reg [1:0] matched_turn_joined;
    reg matched_turn_or_n15;
    reg matched_turn_or_n16;
    reg matched_turn_or_n17;
    reg matched_turn_or_n18;
    reg matched_turn_or_n19;
    reg matched_turn_or_n20;
    reg [2:0] matched_turn_joined_n2;
    reg matched_turn_or_n21;
    reg matched_turn_or_n22;
    reg matched_turn_or_n23;
    reg matched_turn_or_n24;
    reg matched_turn_or_n25;
    reg matched_turn_or_n26;
    reg matched_turn_or_n27;
    reg [3:0] matched_turn_joined_n3;
    reg [3:0] matched_turn;
    reg [18:0] matched_operand1_mux;
    reg [18:0] matched_operand1;
    reg [16:0] matched_exact_term_bits;
    reg [1:0] matched_exact_term_low_rows_bits;
    reg matched_exact_term_low_rows_bits_n2;
    reg signed [17:0] matched_exact_term_low_rows_mux;
    reg matched_exact_term_low_rows_bits_n3;
    reg signed [17:0] matched_exact_term_low_rows_mux_n2;
    reg signed [18:0] matched_exact_term_low_rows_joined;
    reg signed [19:0] matched_exact_term_low_rows_sum;
    reg signed [19:0] matched_exact_term_low_rows;
    reg signed [34:0] matched_exact_term_product;
    reg signed [34:0] matched_exact_term;
    reg signed [36:0] matched_exact_joined;
    reg signed [36:0] matched_exact_sum;
    reg signed [36:0] matched_exact;
    reg signed [19:0] matched_value_bits;
    reg signed [19:0] matched_value_sum;
    reg signed [18:0] matched_value_bits_n2;
    reg signed [1:0] matched_value_bits_n3;
    reg matched_value_equal;
    reg matched_value_equal_n2;
    reg matched_value_or;
    reg signed [17:0] matched_value_bits_n4;
    reg matched_value_bits_n5;
    reg signed [17:0] matched_value_mux;
    reg signed [17:0] matched_value_mux_n2;
    reg matched_value_saturated_not;
    reg signed [17:0] matched_value;
    reg matched_value_saturated;
    reg layer_silent_equal;
    reg layer_silent_equal_n2;
    reg layer_silent_or;
    reg layer_silent;
    reg signed [17:0] correlation_square_term_low_rows_bits;
    reg [1:0] correlation_square_term_low_rows_bits_n2;
    reg correlation_square_term_low_rows_bits_n3;
    reg signed [19:0] correlation_square_term_low_rows_mux;
    reg correlation_square_term_low_rows_bits_n4;
    reg signed [19:0] correlation_square_term_low_rows_mux_n2;
    reg signed [20:0] correlation_square_term_low_rows_joined;
    reg signed [21:0] correlation_square_term_low_rows_sum;
    reg signed [21:0] correlation_square_term_low_rows;
    reg signed [17:0] correlation_square_term_low_rows_mux_n3;
    reg signed [17:0] correlation_square_term_low_rows_mux_n4;
    reg signed [18:0] correlation_square_term_low_rows_joined_n2;
    reg signed [19:0] correlation_square_term_low_rows_sum_n2;
    reg signed [19:0] correlation_square_term_low_rows_n2;
    reg [34:0] correlation_square_term_product;
    reg [34:0] correlation_square_term;
    reg [36:0] correlation_square_part_joined;
    reg signed [37:0] correlation_square_part_sum;
    reg signed [37:0] correlation_square_part;
    reg signed [21:0] correlation_square_term_low_rows_at40;
    reg signed [39:0] correlation_square_joined;
    reg signed [39:0] correlation_square_sum;
    reg signed [39:0] correlation_square;
    reg signed [39:0] correlation_square_at42;
    reg signed [40:0] shared_energy_part_sum;
    reg signed [40:0] shared_energy_part;
    reg signed [40:0] shared_energy_part_sum_n2;
    reg signed [40:0] shared_energy_part_n2;
    reg signed [41:0] shared_energy_sum;
    reg signed [41:0] shared_energy;
    reg signed [40:0] kappa_squared_exact_diff;
    reg signed [36:0] kappa_squared_exact_bits;
    reg signed [36:0] kappa_squared_exact;
    reg layers_dependent_less;
    reg layers_dependent_not;
    reg layers_dependent;
    reg signed [36:0] kappa_squared_exact_at47;
    reg signed [36:0] kappa_squared_floored_mux;
    reg signed [36:0] kappa_squared_floored;
    reg signed [25:0] kappa_squared_bits;
    reg signed [25:0] kappa_squared_sum;
    reg signed [24:0] kappa_squared_bits_n2;
    reg signed [3:0] kappa_squared_bits_n3;
    reg kappa_squared_equal;
    reg [20:0] kappa_squared_bits_n4;
    reg kappa_squared_bits_n5;
    reg [20:0] kappa_squared_mux;
    reg [20:0] kappa_squared_mux_n2;
    reg valid_at45;
    reg valid_at46;
    reg valid_at47;
    reg valid_at48;
    reg [20:0] kappa_squared;
    reg [1:0] kappa_root_zero_pairs_bits;
    reg kappa_root_zero_pairs_equal;
    reg [3:0] kappa_root_zero_pairs_mux;
    reg [1:0] kappa_root_zero_pairs_bits_n2;
    reg kappa_root_zero_pairs_equal_n2;
    reg [3:0] kappa_root_zero_pairs_mux_n2;
    reg [1:0] kappa_root_zero_pairs_bits_n3;
    reg kappa_root_zero_pairs_equal_n3;
    reg [3:0] kappa_root_zero_pairs_mux_n3;
    reg [1:0] kappa_root_zero_pairs_bits_n4;
    reg kappa_root_zero_pairs_equal_n4;
    reg [3:0] kappa_root_zero_pairs_mux_n4;
    reg [1:0] kappa_root_zero_pairs_bits_n5;
    reg kappa_root_zero_pairs_equal_n5;
    reg [3:0] kappa_root_zero_pairs_mux_n5;
    reg [1:0] kappa_root_zero_pairs_bits_n6;
    reg kappa_root_zero_pairs_equal_n6;
    reg [3:0] kappa_root_zero_pairs_mux_n6;
    reg [1:0] kappa_root_zero_pairs_bits_n7;
    reg kappa_root_zero_pairs_equal_n7;
    reg [3:0] kappa_root_zero_pairs_mux_n7;
    reg [1:0] kappa_root_zero_pairs_bits_n8;
    reg kappa_root_zero_pairs_equal_n8;
    reg [3:0] kappa_root_zero_pairs_mux_n8;
    reg [1:0] kappa_root_zero_pairs_bits_n9;
    reg kappa_root_zero_pairs_equal_n9;
    reg [3:0] kappa_root_zero_pairs_mux_n9;
    reg [1:0] kappa_root_zero_pairs_bits_n10;
    reg kappa_root_zero_pairs_equal_n10;
    reg [3:0] kappa_root_zero_pairs_mux_n10;
    reg [3:0] kappa_root_zero_pairs;
    reg [19:0] kappa_root_argument_bits;
    reg [21:0] kappa_root_argument_joined;
    reg kappa_root_argument_bits_n2;
    reg [21:0] kappa_root_argument_mux;
    reg [17:0] kappa_root_argument_bits_n3;
    reg [21:0] kappa_root_argument_joined_n2;
    reg kappa_root_argument_bits_n4;
    reg [21:0] kappa_root_argument_mux_n2;
    reg [13:0] kappa_root_argument_bits_n5;
    reg [21:0] kappa_root_argument_joined_n3;
    reg kappa_root_argument_bits_n6;
    reg [21:0] kappa_root_argument_mux_n3;
    reg [5:0] kappa_root_argument_bits_n7;
    reg [21:0] kappa_root_argument_joined_n4;
    reg kappa_root_argument_bits_n8;
    reg [21:0] kappa_root_argument_mux_n4;
    reg [15:0] kappa_root_argument_bits_n9;
    reg [15:0] kappa_root_argument;
    reg [6:0] kappa_root_fall_bits;
    reg [8:0] kappa_root_along;
    reg [16:0] kappa_root_start_mux;
    reg [16:0] kappa_root_start;
    reg [9:0] kappa_root_fall_mux;
    reg [9:0] kappa_root_fall;
    reg [18:0] kappa_root_descent_product;
    reg [18:0] kappa_root_descent;
    reg [9:0] kappa_root_mantissa_bits;
    reg [16:0] kappa_root_mantissa_diff;
    reg [16:0] kappa_root_mantissa;
    reg [1:0] inverse_kappa_shift_exact_mux;
    reg [3:0] inverse_kappa_shift_exact_joined;
    reg [3:0] inverse_kappa_shift_exact_mux_n2;
    reg [7:0] inverse_kappa_shift_exact_joined_n2;
    reg [7:0] inverse_kappa_shift_exact_mux_n3;
    reg signed [1:0] inverse_kappa_shift_exact_bits;
    reg signed [9:0] inverse_kappa_shift_exact_joined_n3;
    reg signed [9:0] inverse_kappa_shift_exact_mux_n4;
    reg signed [9:0] inverse_kappa_shift_exact;
    reg signed [17:0] inverse_kappa_shift_value_joined;
    reg signed [17:0] inverse_kappa_shift_value;
    reg signed [33:0] inverse_kappa_exact_term_product;
    reg signed [33:0] inverse_kappa_exact_term;
    reg signed [19:0] inverse_kappa_value_bits;
    reg signed [19:0] inverse_kappa_value_sum;
    reg signed [18:0] inverse_kappa_value_bits_n2;
    reg signed [1:0] inverse_kappa_value_bits_n3;
    reg inverse_kappa_value_equal;
    reg inverse_kappa_value_equal_n2;
    reg inverse_kappa_value_or;
    reg signed [17:0] inverse_kappa_value_bits_n4;
    reg inverse_kappa_value_bits_n5;
    reg signed [17:0] inverse_kappa_value_mux;
    reg signed [17:0] inverse_kappa_value_mux_n2;
    reg signed [17:0] inverse_kappa_value;
    reg valid_at49;
    reg valid_at50;
    reg valid_at51;
    reg valid_at52;
    reg valid_at53;
    reg valid_at54;
    reg valid_at55;
    reg valid_at56;
    reg signed [17:0] inverse_kappa_value_at57;
    reg signed [20:0] explained_operand2_neg;
    reg valid_at57;
    reg explained_turn_or;
    reg valid_at58;
    reg explained_turn_or_n2;
    reg valid_at59;
    reg explained_turn_or_n3;
    reg valid_at60;
    reg explained_turn_or_n4;
    reg valid_at61;
    reg explained_turn_or_n5;
    reg valid_at62;
    reg explained_turn_or_n6;
    reg valid_at63;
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
    reg signed [20:0] explained_operand2_reg;
    reg signed [19:0] correlation_value_at40;
    reg signed [19:0] correlation_value_at41;
    reg signed [19:0] correlation_value_at42;
    reg signed [20:0] explained_operand2_reg_n2;
    reg signed [19:0] correlation_value_at39;
    reg signed [20:0] explained_operand2_reg_n3;
    reg signed [20:0] explained_operand2_reg_n4;
    reg signed [20:0] explained_operand0_mux;
    reg signed [20:0] explained_operand0;
    reg signed [17:0] matched_value_at47;
    reg signed [17:0] matched_value_at43;
    reg signed [17:0] matched_value_at39;
    reg signed [17:0] matched_value_at35;
    reg signed [17:0] explained_operand1_mux;
    reg signed [17:0] explained_operand1;
    reg signed [20:0] explained_operand2_mux;
    reg signed [20:0] explained_operand2;
    reg signed [17:0] matched_value_at48;
    reg signed [17:0] matched_value_at44;
    reg signed [17:0] matched_value_at40;
    reg signed [17:0] matched_value_at36;
    reg signed [17:0] explained_operand3_mux;
    reg signed [17:0] explained_operand3;
    reg signed [20:0] explained_operand4_mux;
    reg signed [20:0] explained_operand4;
    reg signed [17:0] matched_value_at49;
    reg signed [17:0] matched_value_at49_n2;
    reg signed [17:0] matched_value_at45;
    reg signed [17:0] matched_value_at41;
    reg signed [17:0] matched_value_at37;
    reg signed [17:0] explained_operand5_mux;
    reg signed [17:0] explained_operand5;
    reg signed [20:0] explained_operand6_mux;
    reg signed [20:0] explained_operand6;
    reg signed [17:0] matched_value_at50;
    reg signed [17:0] matched_value_at46;
    reg signed [17:0] matched_value_at42;
    reg signed [17:0] matched_value_at38;
    reg signed [17:0] explained_operand7_mux;
    reg signed [17:0] explained_operand7;
    reg signed [17:0] explained_sum_term_bits;
    reg [2:0] explained_sum_term_low_rows_bits;
    reg explained_sum_term_low_rows_bits_n2;
    reg signed [17:0] explained_sum_term_low_rows_mux;
    reg explained_sum_term_low_rows_bits_n3;
    reg signed [17:0] explained_sum_term_low_rows_mux_n2;
    reg explained_sum_term_low_rows_bits_n4;
    reg signed [17:0] explained_sum_term_low_rows_mux_n3;
    reg signed [18:0] explained_sum_term_low_rows_joined;
    reg signed [19:0] explained_sum_term_low_rows_sum;
    reg signed [19:0] explained_sum_term_low_rows;
    reg signed [17:0] explained_sum_term_low_rows_n2;
    reg signed [34:0] explained_sum_term_product;
    reg signed [34:0] explained_sum_term;
    reg signed [17:0] explained_sum_term_bits_n2;
    reg [2:0] explained_sum_term_low_rows_bits_n5;
    reg explained_sum_term_low_rows_bits_n6;
    reg signed [17:0] explained_sum_term_low_rows_mux_n4;
    reg explained_sum_term_low_rows_bits_n7;
    reg signed [17:0] explained_sum_term_low_rows_mux_n5;
    reg explained_sum_term_low_rows_bits_n8;
    reg signed [17:0] explained_sum_term_low_rows_mux_n6;
    reg signed [18:0] explained_sum_term_low_rows_joined_n2;
    reg signed [19:0] explained_sum_term_low_rows_sum_n2;
    reg signed [19:0] explained_sum_term_low_rows_n3;
    reg signed [17:0] explained_sum_term_low_rows_n4;
    reg signed [34:0] explained_sum_term_product_n2;
    reg signed [34:0] explained_sum_term_n2;
    reg signed [17:0] explained_sum_term_bits_n3;
    reg [2:0] explained_sum_term_low_rows_bits_n9;
    reg explained_sum_term_low_rows_bits_n10;
    reg signed [17:0] explained_sum_term_low_rows_mux_n7;
    reg explained_sum_term_low_rows_bits_n11;
    reg signed [17:0] explained_sum_term_low_rows_mux_n8;
    reg explained_sum_term_low_rows_bits_n12;
    reg signed [17:0] explained_sum_term_low_rows_mux_n9;
    reg signed [18:0] explained_sum_term_low_rows_joined_n3;
    reg signed [19:0] explained_sum_term_low_rows_sum_n3;
    reg signed [19:0] explained_sum_term_low_rows_n5;
    reg signed [17:0] explained_sum_term_low_rows_n6;
    reg signed [34:0] explained_sum_term_product_n3;
    reg signed [34:0] explained_sum_term_n3;
    reg signed [17:0] explained_sum_term_bits_n4;
    reg [2:0] explained_sum_term_low_rows_bits_n13;
    reg explained_sum_term_low_rows_bits_n14;
    reg signed [17:0] explained_sum_term_low_rows_mux_n10;
    reg explained_sum_term_low_rows_bits_n15;
    reg signed [17:0] explained_sum_term_low_rows_mux_n11;
    reg explained_sum_term_low_rows_bits_n16;
    reg signed [17:0] explained_sum_term_low_rows_mux_n12;
    reg signed [18:0] explained_sum_term_low_rows_joined_n4;
    reg signed [19:0] explained_sum_term_low_rows_sum_n4;
    reg signed [19:0] explained_sum_term_low_rows_n7;
    reg signed [17:0] explained_sum_term_low_rows_n8;
    reg signed [34:0] explained_sum_term_product_n4;
    reg signed [34:0] explained_sum_term_n4;
    reg signed [35:0] explained_sum_part_sum;
    reg signed [35:0] explained_sum_part;
    reg signed [35:0] explained_sum_part_sum_n2;
    reg signed [35:0] explained_sum_part_n2;
    reg signed [19:0] explained_sum_part_joined;
    reg signed [20:0] explained_sum_part_sum_n3;
    reg signed [20:0] explained_sum_part_n3;
    reg signed [19:0] explained_sum_part_joined_n2;
    reg signed [20:0] explained_sum_part_sum_n4;
    reg signed [20:0] explained_sum_part_n4;
    reg signed [19:0] explained_sum_part_joined_n3;
    reg signed [20:0] explained_sum_part_sum_n5;
    reg signed [20:0] explained_sum_part_n5;
    reg signed [19:0] explained_sum_part_joined_n4;
    reg signed [20:0] explained_sum_part_sum_n6;
    reg signed [20:0] explained_sum_part_n6;
    reg signed [36:0] explained_sum_part_sum_n7;
    reg signed [36:0] explained_sum_part_n7;
    reg signed [21:0] explained_sum_part_sum_n8;
    reg signed [21:0] explained_sum_part_n8;
    reg signed [21:0] explained_sum_part_sum_n9;
    reg signed [21:0] explained_sum_part_n9;
    reg signed [39:0] explained_sum_part_joined_n5;
    reg signed [39:0] explained_sum_part_sum_n10;
    reg signed [39:0] explained_sum_part_n10;
    reg signed [21:0] explained_sum_part_at54;
    reg signed [39:0] explained_sum_sum;
    reg signed [39:0] explained_sum;
    reg signed [17:0] matched_value_at36_n2;
    reg signed [17:0] matched_value_at37_n2;
    reg signed [17:0] matched_value_at38_n2;
    reg signed [17:0] matched_value_at39_n2;
    reg signed [17:0] matched_value_at40_n2;
    reg signed [17:0] matched_value_at41_n2;
    reg signed [17:0] matched_value_at42_n2;
    reg signed [17:0] matched_value_at43_n2;
    reg signed [17:0] matched_value_at44_n2;
    reg signed [17:0] matched_value_at45_n2;
    reg signed [17:0] matched_value_at46_n2;
    reg signed [17:0] matched_value_at47_n2;
    reg signed [17:0] matched_value_at48_n2;
    reg signed [17:0] matched_value_at49_n3;
    reg signed [17:0] matched_value_at50_n2;
    reg signed [17:0] matched_value_at51;
    reg signed [17:0] matched_value_at52;
    reg signed [17:0] matched_value_at53;
    reg signed [17:0] matched_value_at54;
    reg signed [17:0] matched_value_at55;
    reg signed [35:0] rest_exact_joined;
    reg signed [39:0] rest_exact_diff;
    reg signed [39:0] rest_exact;
    reg signed [22:0] rest_value_bits;
    reg signed [22:0] rest_value_sum;
    reg signed [21:0] rest_value_bits_n2;
    reg signed [4:0] rest_value_bits_n3;
    reg rest_value_equal;
    reg rest_value_equal_n2;
    reg rest_value_or;
    reg signed [17:0] rest_value_bits_n4;
    reg rest_value_bits_n5;
    reg signed [17:0] rest_value_mux;
    reg signed [17:0] rest_value_mux_n2;
    reg rest_value_saturated_not;
    reg signed [17:0] rest_value;
    reg rest_value_saturated;
    reg signed [35:0] centre_exact_term_product;
    reg signed [35:0] centre_exact_term;
    reg signed [23:0] centre_value_bits;
    reg signed [23:0] centre_value_sum;
    reg signed [22:0] centre_value_bits_n2;
    reg signed [9:0] centre_value_bits_n3;
    reg centre_value_equal;
    reg centre_value_equal_n2;
    reg centre_value_or;
    reg signed [13:0] centre_value_bits_n4;
    reg centre_value_bits_n5;
    reg signed [13:0] centre_value_mux;
    reg signed [13:0] centre_value_mux_n2;
    reg centre_value_saturated_not;
    reg signed [13:0] centre_value;
    reg centre_value_saturated;
    reg [16:0] kappa_exact_term_bits;
    reg [3:0] kappa_exact_term_low_rows_bits;
    reg kappa_exact_term_low_rows_bits_n2;
    reg signed [17:0] kappa_exact_term_low_rows_mux;
    reg kappa_exact_term_low_rows_bits_n3;
    reg signed [17:0] kappa_exact_term_low_rows_mux_n2;
    reg kappa_exact_term_low_rows_bits_n4;
    reg signed [17:0] kappa_exact_term_low_rows_mux_n3;
    reg kappa_exact_term_low_rows_bits_n5;
    reg signed [17:0] kappa_exact_term_low_rows_mux_n4;
    reg signed [18:0] kappa_exact_term_low_rows_joined;
    reg signed [19:0] kappa_exact_term_low_rows_sum;
    reg signed [19:0] kappa_exact_term_low_rows;
    reg signed [18:0] kappa_exact_term_low_rows_joined_n2;
    reg signed [19:0] kappa_exact_term_low_rows_sum_n2;
    reg signed [19:0] kappa_exact_term_low_rows_n2;
    reg signed [34:0] kappa_exact_term_product;
    reg signed [34:0] kappa_exact_term;
    reg signed [38:0] kappa_exact_part_joined;
    reg signed [38:0] kappa_exact_part_sum;
    reg signed [38:0] kappa_exact_part;
    reg signed [21:0] kappa_exact_joined;
    reg signed [38:0] kappa_exact_sum;
    reg signed [38:0] kappa_exact;
    reg signed [22:0] kappa_value_bits;
    reg signed [22:0] kappa_value_sum;
    reg signed [21:0] kappa_value_bits_n2;
    reg signed [4:0] kappa_value_bits_n3;
    reg kappa_value_equal;
    reg kappa_value_equal_n2;
    reg kappa_value_or;
    reg signed [17:0] kappa_value_bits_n4;
    reg kappa_value_bits_n5;
    reg signed [17:0] kappa_value_mux;
    reg signed [17:0] kappa_value_mux_n2;
    reg kappa_value_saturated_not;
    reg signed [17:0] kappa_value;
    reg kappa_value_saturated;
    reg zf_gain_shift_turn;
    reg [3:0] layer0_root_zero_pairs_at53;
    reg [3:0] layer1_root_zero_pairs_at54;
    reg [3:0] zf_gain_shift_operand1_mux;
    reg [3:0] zf_gain_shift_operand1;
    reg signed [18:0] zf_gain_shift_exact_joined;
    reg zf_gain_shift_exact_bits;
    reg signed [18:0] zf_gain_shift_exact_mux;
    reg signed [20:0] zf_gain_shift_exact_joined_n2;
    reg zf_gain_shift_exact_bits_n2;
    reg signed [20:0] zf_gain_shift_exact_mux_n2;
    reg signed [24:0] zf_gain_shift_exact_joined_n3;
    reg zf_gain_shift_exact_bits_n3;
    reg signed [24:0] zf_gain_shift_exact_mux_n3;
    reg signed [19:0] zf_gain_shift_exact_bits_n4;
    reg signed [27:0] zf_gain_shift_exact_joined_n4;
    reg zf_gain_shift_exact_bits_n5;
    reg signed [27:0] zf_gain_shift_exact_mux_n4;
    reg signed [27:0] zf_gain_shift_exact;
    reg signed [24:0] zf_gain_shift_value_bits;
    reg signed [24:0] zf_gain_shift_value_sum;
    reg signed [23:0] zf_gain_shift_value_bits_n2;
    reg signed [6:0] zf_gain_shift_value_bits_n3;
    reg zf_gain_shift_value_equal;
    reg zf_gain_shift_value_equal_n2;
    reg zf_gain_shift_value_or;
    reg signed [17:0] zf_gain_shift_value_bits_n4;
    reg zf_gain_shift_value_bits_n5;
    reg signed [17:0] zf_gain_shift_value_mux;
    reg signed [17:0] zf_gain_shift_value_mux_n2;
    reg signed [17:0] zf_gain_shift_value;
    reg zf_gain_turn;
    reg [18:0] layer0_root_mantissa_at55;
    reg [18:0] layer1_root_mantissa_at56;
    reg [18:0] zf_gain_operand1_mux;
    reg [18:0] zf_gain_operand1;
    reg [16:0] zf_gain_exact_term_bits;
    reg [1:0] zf_gain_exact_term_low_rows_bits;
    reg zf_gain_exact_term_low_rows_bits_n2;
    reg signed [17:0] zf_gain_exact_term_low_rows_mux;
    reg zf_gain_exact_term_low_rows_bits_n3;
    reg signed [17:0] zf_gain_exact_term_low_rows_mux_n2;
    reg signed [18:0] zf_gain_exact_term_low_rows_joined;
    reg signed [19:0] zf_gain_exact_term_low_rows_sum;
    reg signed [19:0] zf_gain_exact_term_low_rows;
    reg signed [34:0] zf_gain_exact_term_product;
    reg signed [34:0] zf_gain_exact_term;
    reg signed [36:0] zf_gain_exact_joined;
    reg signed [36:0] zf_gain_exact_sum;
    reg signed [36:0] zf_gain_exact;
    reg signed [19:0] zf_gain_value_bits;
    reg signed [19:0] zf_gain_value_sum;
    reg signed [18:0] zf_gain_value_bits_n2;
    reg signed [1:0] zf_gain_value_bits_n3;
    reg zf_gain_value_equal;
    reg zf_gain_value_equal_n2;
    reg zf_gain_value_or;
    reg signed [17:0] zf_gain_value_bits_n4;
    reg zf_gain_value_bits_n5;
    reg signed [17:0] zf_gain_value_mux;
    reg signed [17:0] zf_gain_value_mux_n2;
    reg signed [17:0] zf_gain_value;
    reg signed [13:0] centre_value_at60;
    reg signed [13:0] centre_value_at61;
    reg signed [13:0] centre_value_at62;
    reg signed [13:0] centre_value_at63;
    reg valid_at64;
    reg valid_at65;
    reg valid_at66;
    reg valid_at67;
    reg valid_at68;
    reg valid_at69;
    reg valid_at70;
    reg zf_rotated_turn_or;
    reg valid_at71;
    reg zf_rotated_turn_or_n2;
    reg valid_at72;
    reg zf_rotated_turn_or_n3;
    reg valid_at73;
    reg zf_rotated_turn_or_n4;
    reg valid_at74;
    reg zf_rotated_turn_or_n5;
    reg valid_at75;
    reg zf_rotated_turn_or_n6;
    reg valid_at76;
    reg zf_rotated_turn_or_n7;
    reg zf_rotated_turn_or_n8;
    reg zf_rotated_turn_or_n9;
    reg zf_rotated_turn_or_n10;
    reg zf_rotated_turn_or_n11;
    reg zf_rotated_turn_or_n12;
    reg zf_rotated_turn_or_n13;
    reg zf_rotated_turn_or_n14;
    reg [1:0] zf_rotated_turn_joined;
    reg zf_rotated_turn_or_n15;
    reg zf_rotated_turn_or_n16;
    reg zf_rotated_turn_or_n17;
    reg zf_rotated_turn_or_n18;
    reg zf_rotated_turn_or_n19;
    reg zf_rotated_turn_or_n20;
    reg zf_rotated_turn_or_n21;
    reg [2:0] zf_rotated_turn_joined_n2;
    reg zf_rotated_turn_or_n22;
    reg zf_rotated_turn_or_n23;
    reg zf_rotated_turn_or_n24;
    reg zf_rotated_turn_or_n25;
    reg zf_rotated_turn_or_n26;
    reg zf_rotated_turn_or_n27;
    reg zf_rotated_turn_or_n28;
    reg [3:0] zf_rotated_turn_joined_n3;
    reg [3:0] zf_rotated_turn;
    reg signed [17:0] zf_gain_value_at63;
    reg signed [17:0] zf_gain_value_at63_n2;
    reg signed [17:0] zf_gain_value_at64;
    reg signed [17:0] zf_rotated_operand1_mux;
    reg signed [17:0] zf_rotated_operand1;
    reg signed [31:0] zf_rotated_exact_term_product;
    reg signed [31:0] zf_rotated_exact_term;
    reg signed [19:0] zf_rotated_value_bits;
    reg signed [19:0] zf_rotated_value_sum;
    reg signed [18:0] zf_rotated_value_bits_n2;
    reg signed [8:0] zf_rotated_value_bits_n3;
    reg zf_rotated_value_equal;
    reg zf_rotated_value_equal_n2;
    reg zf_rotated_value_or;
    reg signed [10:0] zf_rotated_value_bits_n4;
    reg zf_rotated_value_bits_n5;
    reg signed [10:0] zf_rotated_value_mux;
    reg signed [10:0] zf_rotated_value_mux_n2;
    reg signed [10:0] zf_rotated_value;
    reg valid_at77;
    reg zf_turn_or;
    reg valid_at78;
    reg zf_turn_or_n2;
    reg valid_at79;
    reg zf_turn_or_n3;
    reg valid_at80;
    reg zf_turn_or_n4;
    reg valid_at81;
    reg zf_turn_or_n5;
    reg valid_at82;
    reg zf_turn_or_n6;
    reg valid_at83;
    reg zf_turn_or_n7;
    reg zf_turn_or_n8;
    reg zf_turn_or_n9;
    reg zf_turn_or_n10;
    reg zf_turn_or_n11;
    reg zf_turn_or_n12;
    reg zf_turn_or_n13;
    reg zf_turn_or_n14;
    reg [1:0] zf_turn_joined;
    reg zf_turn_or_n15;
    reg zf_turn_or_n16;
    reg zf_turn_or_n17;
    reg zf_turn_or_n18;
    reg zf_turn_or_n19;
    reg zf_turn_or_n20;
    reg zf_turn_or_n21;
    reg [2:0] zf_turn_joined_n2;
    reg zf_turn_or_n22;
    reg zf_turn_or_n23;
    reg zf_turn_or_n24;
    reg zf_turn_or_n25;
    reg zf_turn_or_n26;
    reg zf_turn_or_n27;
    reg zf_turn_or_n28;
    reg [3:0] zf_turn_joined_n3;
    reg [3:0] zf_turn;
    reg signed [10:0] zf_rotated_value_at66;
    reg signed [10:0] zf_rotated_value_at67;
    reg signed [10:0] zf_rotated_value_at68;
    reg signed [10:0] zf_rotated_value_at69;
    reg signed [10:0] zf_rotated_value_at74;
    reg signed [10:0] zf_rotated_value_at75;
    reg signed [10:0] zf_rotated_value_at76;
    reg signed [10:0] zf_rotated_value_at77;
    reg signed [10:0] zf_operand0_mux;
    reg signed [10:0] zf_operand0;
    reg [13:0] zf_operand1_mux;
    reg [13:0] zf_operand1;
    reg signed [10:0] zf_rotated_value_at70;
    reg signed [10:0] zf_rotated_value_at71;
    reg signed [10:0] zf_rotated_value_at72;
    reg signed [10:0] zf_rotated_value_at73;
    reg signed [10:0] zf_rotated_value_at78;
    reg signed [10:0] zf_rotated_value_at79;
    reg signed [10:0] zf_rotated_value_at80;
    reg signed [10:0] zf_rotated_value_at81;
    reg signed [10:0] zf_operand2_mux;
    reg signed [10:0] zf_operand2;
    reg signed [14:0] zf_operand3_mux;
    reg signed [14:0] zf_operand3;
    reg signed [24:0] zf_exact_term_product;
    reg signed [24:0] zf_exact_term;
    reg signed [24:0] zf_exact_term_product_n2;
    reg signed [24:0] zf_exact_term_n2;
    reg signed [25:0] zf_exact_sum;
    reg signed [25:0] zf_exact;
    reg signed [12:0] zf_value_bits;
    reg signed [12:0] zf_value_sum;
    reg signed [11:0] zf_value_bits_n2;
    reg signed [1:0] zf_value_bits_n3;
    reg zf_value_equal;
    reg zf_value_equal_n2;
    reg zf_value_or;
    reg signed [10:0] zf_value_bits_n4;
    reg zf_value_bits_n5;
    reg signed [10:0] zf_value_mux;
    reg signed [10:0] zf_value_mux_n2;
    reg signed [10:0] zf_value;
    reg slice_magnitude_bits;
    reg signed [11:0] slice_magnitude_neg;
    reg signed [11:0] slice_magnitude_mux;
    reg [10:0] slice_magnitude_bits_n2;
    reg [10:0] slice_magnitude;
    reg slice_zone_less;
    reg slice_zone_less_n2;
    reg slice_zone_and;
    reg slice_zone_mux;
    reg slice_zone;
    reg slice_negative;
    reg [1:0] slice_cell;
    reg signed [11:0] slice_offset_diff;
    reg signed [11:0] slice_offset;
    reg [21:0] slice_error_product;
    reg [21:0] slice_error;
    reg [21:0] slice_error_at77;
    reg [22:0] pair0_error_part_sum;
    reg [22:0] pair0_error_part;
    reg [23:0] pair0_error_part_sum_n2;
    reg [23:0] pair0_error_part_n2;
    reg [23:0] pair0_error_sum;
    reg [23:0] pair0_error;
    reg [23:0] pair0_error_at81;
    reg valid_at84;
    reg [23:0] pair0_error_at85;
    reg valid_at85;
    reg valid_at86;
    reg valid_at87;
    reg valid_at88;
    reg [23:0] pair0_error_at89;
    reg valid_at89;
    reg valid_at90;
    reg valid_at91;
    reg valid_at92;
    reg [23:0] pair0_error_at93;
    reg [24:0] second_half_error_sum;
    reg [24:0] second_half_error;
    reg [24:0] first_half_error_sum;
    reg [24:0] first_half_error;
    reg halves_switched_less;
    reg halves_switched_not;
    reg valid_at93;
    reg valid_at94;
    reg halves_switched;
    reg pairs_switched_less;
    reg pairs_switched_reg;
    reg pairs_switched_less_n2;
    reg pairs_switched_reg_n2;
    reg pairs_switched_mux;
    reg valid_at95;
    reg pairs_switched;
    reg [1:0] slice_cell_at75;
    reg [1:0] slice_cell_at76;
    reg [1:0] slice_cell_at77;
    reg [1:0] slice_cell_at78;
    reg [1:0] slice_cell_at79;
    reg [1:0] slice_cell_at80;
    reg [1:0] slice_cell_at81;
    reg [1:0] slice_cell_at82;
    reg [1:0] slice_cell_at83;
    reg [1:0] slice_cell_at84;
    reg [1:0] slice_cell_at85;
    reg [1:0] slice_cell_at86;
    reg [1:0] slice_cell_at87;
    reg [1:0] slice_cell_at88;
    reg [1:0] slice_cell_at89;
    reg [1:0] slice_cell_at90;
    reg [2:0] nearest_joined;
    reg nearest;
    reg [2:0] nearest_joined_n2;
    reg nearest_n2;
    reg [2:0] nearest_joined_n3;
    reg nearest_n3;
    reg [2:0] nearest_joined_n4;
    reg nearest_n4;
    reg [2:0] nearest_joined_n5;
    reg nearest_n5;
    reg [2:0] nearest_joined_n6;
    reg nearest_n6;
    reg [2:0] nearest_joined_n7;
    reg nearest_n7;
    reg [2:0] nearest_joined_n8;
    reg nearest_n8;
    reg [2:0] nearest_joined_n9;
    reg nearest_n9;
    reg [2:0] nearest_joined_n10;
    reg nearest_n10;
    reg [2:0] nearest_joined_n11;
    reg nearest_n11;
    reg [2:0] nearest_joined_n12;
    reg nearest_n12;
    reg [2:0] nearest_joined_n13;
    reg nearest_n13;
    reg [2:0] nearest_joined_n14;
    reg nearest_n14;
    reg [2:0] nearest_joined_n15;
    reg nearest_n15;
    reg [2:0] nearest_joined_n16;
    reg nearest_n16;
    reg golden_row_turn_or;
    reg golden_row_turn_or_n2;
    reg [1:0] golden_row_turn_joined;
    reg [1:0] golden_row_turn;
    reg signed [17:0] length_value_at35;
    reg signed [17:0] length_value_at36;
    reg signed [17:0] golden_row_operand0_mux;
    reg signed [17:0] golden_row_operand0;
    reg signed [14:0] golden_row_operand1_mux;
    reg signed [14:0] golden_row_operand1;
    reg signed [31:0] golden_row_exact_term_product;
    reg signed [31:0] golden_row_exact_term;
    reg signed [18:0] golden_row_value_bits;
    reg signed [18:0] golden_row_value_sum;
    reg signed [17:0] golden_row_value_bits_n2;
    reg signed [17:0] golden_row_value;
    reg signed [17:0] golden_row_value_at38;
    reg signed [17:0] golden_row_value_at40;
    reg [33:0] r11_squared_term_product;
    reg [33:0] r11_squared_term;
    reg [33:0] r11_squared_term_product_n2;
    reg [33:0] r11_squared_term_n2;
    reg [34:0] r11_squared_sum;
    reg [34:0] r11_squared;
    reg [1:0] r11_root_zero_pairs_bits;
    reg r11_root_zero_pairs_equal;
    reg [4:0] r11_root_zero_pairs_mux;
    reg [1:0] r11_root_zero_pairs_bits_n2;
    reg r11_root_zero_pairs_equal_n2;
    reg [4:0] r11_root_zero_pairs_mux_n2;
    reg [1:0] r11_root_zero_pairs_bits_n3;
    reg r11_root_zero_pairs_equal_n3;
    reg [4:0] r11_root_zero_pairs_mux_n3;
    reg [1:0] r11_root_zero_pairs_bits_n4;
    reg r11_root_zero_pairs_equal_n4;
    reg [4:0] r11_root_zero_pairs_mux_n4;
    reg [1:0] r11_root_zero_pairs_bits_n5;
    reg r11_root_zero_pairs_equal_n5;
    reg [4:0] r11_root_zero_pairs_mux_n5;
    reg [1:0] r11_root_zero_pairs_bits_n6;
    reg r11_root_zero_pairs_equal_n6;
    reg [4:0] r11_root_zero_pairs_mux_n6;
    reg [1:0] r11_root_zero_pairs_bits_n7;
    reg r11_root_zero_pairs_equal_n7;
    reg [4:0] r11_root_zero_pairs_mux_n7;
    reg [1:0] r11_root_zero_pairs_bits_n8;
    reg r11_root_zero_pairs_equal_n8;
    reg [4:0] r11_root_zero_pairs_mux_n8;
    reg [1:0] r11_root_zero_pairs_bits_n9;
    reg r11_root_zero_pairs_equal_n9;
    reg [4:0] r11_root_zero_pairs_mux_n9;
    reg [1:0] r11_root_zero_pairs_bits_n10;
    reg r11_root_zero_pairs_equal_n10;
    reg [4:0] r11_root_zero_pairs_mux_n10;
    reg [1:0] r11_root_zero_pairs_bits_n11;
    reg r11_root_zero_pairs_equal_n11;
    reg [4:0] r11_root_zero_pairs_mux_n11;
    reg [1:0] r11_root_zero_pairs_bits_n12;
    reg r11_root_zero_pairs_equal_n12;
    reg [4:0] r11_root_zero_pairs_mux_n12;
    reg [1:0] r11_root_zero_pairs_bits_n13;
    reg r11_root_zero_pairs_equal_n13;
    reg [4:0] r11_root_zero_pairs_mux_n13;
    reg [1:0] r11_root_zero_pairs_bits_n14;
    reg r11_root_zero_pairs_equal_n14;
    reg [4:0] r11_root_zero_pairs_mux_n14;
    reg [1:0] r11_root_zero_pairs_bits_n15;
    reg r11_root_zero_pairs_equal_n15;
    reg [4:0] r11_root_zero_pairs_mux_n15;
    reg [1:0] r11_root_zero_pairs_bits_n16;
    reg r11_root_zero_pairs_equal_n16;
    reg [4:0] r11_root_zero_pairs_mux_n16;
    reg [1:0] r11_root_zero_pairs_bits_n17;
    reg r11_root_zero_pairs_equal_n17;
    reg [4:0] r11_root_zero_pairs_mux_n17;
    reg [4:0] r11_root_zero_pairs;
    reg [33:0] r11_root_argument_bits;
    reg [35:0] r11_root_argument_joined;
    reg r11_root_argument_bits_n2;
    reg [35:0] r11_root_argument_mux;
    reg [31:0] r11_root_argument_bits_n3;
    reg [35:0] r11_root_argument_joined_n2;
    reg r11_root_argument_bits_n4;
    reg [35:0] r11_root_argument_mux_n2;
    reg [27:0] r11_root_argument_bits_n5;
    reg [35:0] r11_root_argument_joined_n3;
    reg r11_root_argument_bits_n6;
    reg [35:0] r11_root_argument_mux_n3;
    reg [19:0] r11_root_argument_bits_n7;
    reg [35:0] r11_root_argument_joined_n4;
    reg r11_root_argument_bits_n8;
    reg [35:0] r11_root_argument_mux_n4;
    reg [3:0] r11_root_argument_bits_n9;
    reg [35:0] r11_root_argument_joined_n5;
    reg r11_root_argument_bits_n10;
    reg [35:0] r11_root_argument_mux_n5;
    reg [15:0] r11_root_argument_bits_n11;
    reg [15:0] r11_root_argument;
    reg [6:0] r11_root_fall_bits;
    reg [8:0] r11_root_along;
    reg [16:0] r11_root_start_mux;
    reg [16:0] r11_root_start;
    reg [9:0] r11_root_fall_mux;
    reg [9:0] r11_root_fall;
    reg [18:0] r11_root_descent_product;
    reg [18:0] r11_root_descent;
    reg [9:0] r11_root_mantissa_bits;
    reg [16:0] r11_root_mantissa_diff;
    reg [16:0] r11_root_mantissa;
    reg turn_shift_turn;
    reg signed [17:0] turn_shift_operand0_mux;
    reg signed [17:0] turn_shift_operand0;
    reg signed [18:0] turn_shift_exact_joined;
    reg signed [18:0] turn_shift_exact_mux;
    reg signed [17:0] turn_shift_exact_bits;
    reg signed [19:0] turn_shift_exact_joined_n2;
    reg signed [19:0] turn_shift_exact_mux_n2;
    reg signed [15:0] turn_shift_exact_bits_n2;
    reg signed [19:0] turn_shift_exact_joined_n3;
    reg signed [19:0] turn_shift_exact_mux_n3;
    reg signed [11:0] turn_shift_exact_bits_n3;
    reg signed [19:0] turn_shift_exact_joined_n4;
    reg signed [19:0] turn_shift_exact_mux_n4;
    reg signed [3:0] turn_shift_exact_bits_n4;
    reg signed [19:0] turn_shift_exact_joined_n5;
    reg signed [19:0] turn_shift_exact_mux_n5;
    reg signed [19:0] turn_shift_exact;
    reg signed [17:0] turn_shift_value_bits;
    reg signed [18:0] turn_shift_value_sum;
    reg signed [17:0] turn_shift_value_bits_n2;
    reg signed [1:0] turn_shift_value_bits_n3;
    reg turn_shift_value_equal;
    reg turn_shift_value_equal_n2;
    reg turn_shift_value_or;
    reg signed [16:0] turn_shift_value_bits_n4;
    reg turn_shift_value_bits_n5;
    reg signed [16:0] turn_shift_value_mux;
    reg signed [16:0] turn_shift_value_mux_n2;
    reg turn_shift_value_saturated_not;
    reg signed [16:0] turn_shift_value;
    reg turn_shift_value_saturated;
    reg signed [16:0] turn_shift_value_at46;
    reg signed [16:0] turn_shift_value_at47;
    reg signed [32:0] turn_exact_term_product;
    reg signed [32:0] turn_exact_term;
    reg signed [18:0] turn_value_bits;
    reg signed [18:0] turn_value_sum;
    reg signed [17:0] turn_value_bits_n2;
    reg signed [1:0] turn_value_bits_n3;
    reg turn_value_equal;
    reg turn_value_equal_n2;
    reg turn_value_or;
    reg signed [16:0] turn_value_bits_n4;
    reg turn_value_bits_n5;
    reg signed [16:0] turn_value_mux;
    reg signed [16:0] turn_value_mux_n2;
    reg turn_value_saturated_not;
    reg signed [16:0] turn_value;
    reg turn_value_saturated;
    reg signed [16:0] turn_value_at50;
    reg signed [16:0] turn_value_at51;
    reg signed [17:0] weight_operand0_neg;
    reg [1:0] block_turn_joined;
    reg [1:0] block_turn;
    reg signed [16:0] block_operand0_mux;
    reg signed [16:0] block_operand0;
    reg signed [17:0] golden_row_value_at39;
    reg signed [17:0] block_operand1_mux;
    reg signed [17:0] block_operand1;
    reg signed [17:0] block_operand2_mux;
    reg signed [17:0] block_operand2;
    reg signed [17:0] golden_row_value_at41;
    reg signed [17:0] block_operand3_mux;
    reg signed [17:0] block_operand3;
    reg signed [33:0] block_exact_term_product;
    reg signed [33:0] block_exact_term;
    reg signed [33:0] block_exact_term_product_n2;
    reg signed [33:0] block_exact_term_n2;
    reg signed [34:0] block_exact_sum;
    reg signed [34:0] block_exact;
    reg signed [20:0] block_value_bits;
    reg signed [20:0] block_value_sum;
    reg signed [19:0] block_value_bits_n2;
    reg signed [2:0] block_value_bits_n3;
    reg block_value_equal;
    reg block_value_equal_n2;
    reg block_value_or;
    reg signed [17:0] block_value_bits_n4;
    reg block_value_bits_n5;
    reg signed [17:0] block_value_mux;
    reg signed [17:0] block_value_mux_n2;
    reg block_value_saturated_not;
    reg signed [17:0] block_value;
    reg block_value_saturated;
    reg signed [13:0] inner_block_saturated_bits;
    reg signed [14:0] inner_block_saturated_sum;
    reg signed [13:0] inner_block_saturated_bits_n2;
    reg signed [3:0] inner_block_saturated_bits_n3;
    reg inner_block_saturated_equal;
    reg inner_block_saturated_equal_n2;
    reg inner_block_saturated_or;
    reg signed [10:0] inner_block_bits;
    reg inner_block_bits_n2;
    reg signed [10:0] inner_block_mux;
    reg signed [10:0] inner_block_mux_n2;
    reg inner_block_saturated_not;
    reg signed [10:0] inner_block;
    reg inner_block_saturated;
    reg signed [17:0] block_value_at56;
    reg signed [17:0] block_value_at57;
    reg signed [17:0] block_value_at58;
    reg signed [17:0] block_value_at59;
    reg signed [17:0] block_value_at60;
    reg signed [17:0] block_value_at61;
    reg signed [35:0] outer_block_exact_term_product;
    reg signed [35:0] outer_block_exact_term;
    reg signed [19:0] outer_block_value_saturated_bits;
    reg signed [19:0] outer_block_value_saturated_sum;
    reg signed [18:0] outer_block_value_saturated_bits_n2;
    reg signed [8:0] outer_block_value_saturated_bits_n3;
    reg outer_block_value_saturated_equal;
    reg outer_block_value_saturated_equal_n2;
    reg outer_block_value_saturated_or;
    reg signed [10:0] outer_block_value_bits;
    reg outer_block_value_bits_n2;
    reg signed [10:0] outer_block_value_mux;
    reg signed [10:0] outer_block_value_mux_n2;
    reg outer_block_value_saturated_not;
    reg signed [10:0] outer_block_value;
    reg outer_block_value_saturated;
    reg [9:0] system_bits;
    reg [9:0] system_bits_n2;
    reg weight_turn_or;
    reg weight_turn_or_n2;
    reg weight_turn_or_n3;
    reg weight_turn_or_n4;
    reg weight_turn_or_n5;
    reg weight_turn_or_n6;
    reg [1:0] weight_turn_joined;
    reg weight_turn_or_n7;
    reg weight_turn_or_n8;
    reg weight_turn_or_n9;
    reg [2:0] weight_turn_joined_n2;
    reg [2:0] weight_turn;
    reg signed [17:0] weight_operand0_mux;
    reg signed [17:0] weight_operand0;
    reg signed [17:0] weight_operand1_mux;
    reg signed [17:0] weight_operand1;
    reg signed [33:0] weight_exact_term_product;
    reg signed [33:0] weight_exact_term;
    reg signed [19:0] weight_value_bits;
    reg signed [19:0] weight_value_sum;
    reg signed [18:0] weight_value_bits_n2;
    reg signed [1:0] weight_value_bits_n3;
    reg weight_value_equal;
    reg weight_value_equal_n2;
    reg weight_value_or;
    reg signed [17:0] weight_value_bits_n4;
    reg weight_value_bits_n5;
    reg signed [17:0] weight_value_mux;
    reg signed [17:0] weight_value_mux_n2;
    reg weight_value_saturated_not;
    reg signed [17:0] weight_value;
    reg weight_value_saturated;
    reg signed [16:0] layer1_link23_bits;
    reg [1:0] order;
    reg signed [17:0] layer1_link23_neg;
    reg signed [17:0] layer0_link01_reg;
    reg signed [17:0] layer0_link01_reg_n2;
    reg signed [16:0] layer1_link23_reg;
    reg signed [16:0] layer1_link23_reg_n2;
    reg signed [17:0] layer1_link23_reg_n3;
    reg signed [17:0] layer1_link23_reg_n4;
    reg signed [17:0] layer0_link00_mux;
    reg valid_at96;
    reg signed [17:0] layer0_link00;
    reg signed [17:0] layer1_link00_mux;
    reg signed [17:0] layer1_link00;
    reg signed [17:0] layer0_link01_mux;
    reg signed [17:0] layer0_link01;
    reg signed [16:0] layer1_link23_reg_n5;
    reg signed [16:0] layer1_link23_reg_n6;
    reg signed [17:0] layer1_link01_mux;
    reg signed [17:0] layer1_link01;
    reg signed [17:0] layer0_link20_reg;
    reg signed [17:0] layer0_link20_reg_n2;
    reg signed [16:0] layer0_link20_reg_n3;
    reg signed [16:0] layer0_link20_reg_n4;
    reg signed [16:0] layer0_link20_reg_n5;
    reg signed [16:0] layer0_link20_reg_n6;
    reg signed [17:0] layer0_link02_mux;
    reg signed [17:0] layer0_link02;
    reg signed [17:0] layer1_link02_mux;
    reg signed [17:0] layer1_link02;
    reg signed [17:0] layer0_link21_reg;
    reg signed [17:0] layer0_link21_reg_n2;
    reg signed [17:0] layer0_link03_mux;
    reg signed [17:0] layer0_link03;
    reg signed [17:0] layer0_link20_mux;
    reg signed [17:0] layer0_link20;
    reg signed [17:0] layer1_link20_mux;
    reg signed [17:0] layer1_link20;
    reg signed [17:0] layer0_link21_mux;
    reg signed [17:0] layer0_link21;
    reg signed [17:0] layer0_link22_mux;
    reg signed [17:0] layer0_link22;
    reg signed [17:0] layer1_link23_mux;
    reg signed [17:0] layer1_link23;
    reg valid_at97;
    reg valid_at98;
    reg valid_at99;
    reg valid_at100;
    reg valid_at101;
    reg valid_at102;
    reg valid_at103;
    reg valid_at104;
    reg valid_at105;
    reg valid_at106;
    reg valid_at107;
    reg valid_at108;
    reg valid_at109;
    reg valid_at110;
    reg valid_at111;
    reg valid_at112;
    reg valid_at113;
    reg coupling_turn_or;
    reg valid_at114;
    reg coupling_turn_or_n2;
    reg valid_at115;
    reg coupling_turn_or_n3;
    reg valid_at116;
    reg coupling_turn_or_n4;
    reg valid_at117;
    reg coupling_turn_or_n5;
    reg valid_at118;
    reg coupling_turn_or_n6;
    reg valid_at119;
    reg coupling_turn_or_n7;
    reg valid_at120;
    reg coupling_turn_or_n8;
    reg valid_at121;
    reg coupling_turn_or_n9;
    reg valid_at122;
    reg coupling_turn_or_n10;
    reg valid_at123;
    reg coupling_turn_or_n11;
    reg valid_at124;
    reg coupling_turn_or_n12;
    reg valid_at125;
    reg coupling_turn_or_n13;
    reg valid_at126;
    reg coupling_turn_or_n14;
    reg valid_at127;
    reg coupling_turn_or_n15;
    reg coupling_turn_or_n16;
    reg coupling_turn_or_n17;
    reg coupling_turn_or_n18;
    reg coupling_turn_or_n19;
    reg coupling_turn_or_n20;
    reg coupling_turn_or_n21;
    reg coupling_turn_or_n22;
    reg coupling_turn_or_n23;
    reg coupling_turn_or_n24;
    reg coupling_turn_or_n25;
    reg coupling_turn_or_n26;
    reg coupling_turn_or_n27;
    reg coupling_turn_or_n28;
    reg coupling_turn_or_n29;
    reg coupling_turn_or_n30;
    reg [1:0] coupling_turn_joined;
    reg coupling_turn_or_n31;
    reg coupling_turn_or_n32;
    reg coupling_turn_or_n33;
    reg coupling_turn_or_n34;
    reg coupling_turn_or_n35;
    reg coupling_turn_or_n36;
    reg coupling_turn_or_n37;
    reg coupling_turn_or_n38;
    reg coupling_turn_or_n39;
    reg coupling_turn_or_n40;
    reg coupling_turn_or_n41;
    reg coupling_turn_or_n42;
    reg coupling_turn_or_n43;
    reg coupling_turn_or_n44;
    reg coupling_turn_or_n45;
    reg [2:0] coupling_turn_joined_n2;
    reg coupling_turn_or_n46;
    reg coupling_turn_or_n47;
    reg coupling_turn_or_n48;
    reg coupling_turn_or_n49;
    reg coupling_turn_or_n50;
    reg coupling_turn_or_n51;
    reg coupling_turn_or_n52;
    reg coupling_turn_or_n53;
    reg coupling_turn_or_n54;
    reg coupling_turn_or_n55;
    reg coupling_turn_or_n56;
    reg coupling_turn_or_n57;
    reg coupling_turn_or_n58;
    reg coupling_turn_or_n59;
    reg coupling_turn_or_n60;
    reg [3:0] coupling_turn_joined_n3;
    reg coupling_turn_or_n61;
    reg coupling_turn_or_n62;
    reg coupling_turn_or_n63;
    reg coupling_turn_or_n64;
    reg coupling_turn_or_n65;
    reg coupling_turn_or_n66;
    reg coupling_turn_or_n67;
    reg coupling_turn_or_n68;
    reg coupling_turn_or_n69;
    reg coupling_turn_or_n70;
    reg coupling_turn_or_n71;
    reg coupling_turn_or_n72;
    reg coupling_turn_or_n73;
    reg coupling_turn_or_n74;
    reg coupling_turn_or_n75;
    reg [4:0] coupling_turn_joined_n4;
    reg [4:0] coupling_turn;
    reg signed [17:0] coupling_operand0_mux;
    reg signed [17:0] coupling_operand0;
    reg signed [17:0] weight_value_at54;
    reg signed [17:0] weight_value_at86;
    reg signed [17:0] weight_value_at55;
    reg signed [17:0] weight_value_at87;
    reg signed [17:0] weight_value_at56;
    reg signed [17:0] weight_value_at88;
    reg signed [17:0] weight_value_at57;
    reg signed [17:0] weight_value_at89;
    reg signed [17:0] weight_value_at118;
    reg signed [17:0] weight_value_at119;
    reg signed [17:0] weight_value_at120;
    reg signed [17:0] weight_value_at121;
    reg signed [17:0] coupling_operand1_mux;
    reg signed [17:0] coupling_operand1;
    reg signed [17:0] coupling_operand2_mux;
    reg signed [17:0] coupling_operand2;
    reg signed [17:0] weight_value_at58;
    reg signed [17:0] weight_value_at90;
    reg signed [17:0] weight_value_at59;
    reg signed [17:0] weight_value_at91;
    reg signed [17:0] weight_value_at60;
    reg signed [17:0] weight_value_at92;
    reg signed [17:0] weight_value_at61;
    reg signed [17:0] weight_value_at93;
    reg signed [17:0] weight_value_at124;
    reg signed [17:0] weight_value_at125;
    reg signed [17:0] coupling_operand3_mux;
    reg signed [17:0] coupling_operand3;
    reg signed [34:0] coupling_exact_term_product;
    reg signed [34:0] coupling_exact_term;
    reg signed [34:0] coupling_exact_term_product_n2;
    reg signed [34:0] coupling_exact_term_n2;
    reg signed [35:0] coupling_exact_sum;
    reg signed [35:0] coupling_exact;
    reg signed [16:0] coupling_value_saturated_bits;
    reg signed [16:0] coupling_value_saturated_sum;
    reg signed [15:0] coupling_value_saturated_bits_n2;
    reg signed [5:0] coupling_value_saturated_bits_n3;
    reg coupling_value_saturated_equal;
    reg coupling_value_saturated_equal_n2;
    reg coupling_value_saturated_or;
    reg signed [10:0] coupling_value_bits;
    reg coupling_value_bits_n2;
    reg signed [10:0] coupling_value_mux;
    reg signed [10:0] coupling_value_mux_n2;
    reg coupling_value_saturated_not;
    reg signed [10:0] coupling_value;
    reg coupling_value_saturated;
    reg signed [13:0] inner_layer1_group3_bits;
    reg signed [13:0] inner_layer0_group2_reg;
    reg signed [13:0] inner_layer0_group2_reg_n2;
    reg signed [13:0] inner_layer0_group2_reg_n3;
    reg signed [13:0] inner_layer0_group2_reg_n4;
    reg signed [13:0] inner_layer0_group2_reg_n5;
    reg signed [13:0] inner_layer0_group2_reg_n6;
    reg signed [13:0] inner_layer0_group2_reg_n7;
    reg signed [13:0] inner_layer0_group2_reg_n8;
    reg signed [13:0] inner_layer0_group0_mux;
    reg signed [13:0] inner_layer0_group0;
    reg signed [13:0] inner_layer1_group2_reg;
    reg signed [13:0] inner_layer1_group2_reg_n2;
    reg signed [13:0] inner_layer1_group2_reg_n3;
    reg signed [13:0] inner_layer1_group2_reg_n4;
    reg signed [13:0] inner_layer1_group2_reg_n5;
    reg signed [13:0] inner_layer1_group2_reg_n6;
    reg signed [13:0] inner_layer1_group2_reg_n7;
    reg signed [13:0] inner_layer1_group2_reg_n8;
    reg signed [13:0] inner_layer1_group0_mux;
    reg signed [13:0] inner_layer1_group0;
    reg signed [13:0] inner_layer0_group3_reg;
    reg signed [13:0] inner_layer0_group3_reg_n2;
    reg signed [13:0] inner_layer0_group3_reg_n3;
    reg signed [13:0] inner_layer0_group3_reg_n4;
    reg signed [13:0] inner_layer0_group3_reg_n5;
    reg signed [13:0] inner_layer0_group3_reg_n6;
    reg signed [13:0] inner_layer0_group3_reg_n7;
    reg signed [13:0] inner_layer0_group3_reg_n8;
    reg signed [13:0] inner_layer0_group1_mux;
    reg signed [13:0] inner_layer0_group1;
    reg signed [13:0] inner_layer1_group3_reg;
    reg signed [13:0] inner_layer1_group3_reg_n2;
    reg signed [13:0] inner_layer1_group3_reg_n3;
    reg signed [13:0] inner_layer1_group3_reg_n4;
    reg signed [13:0] inner_layer1_group3_reg_n5;
    reg signed [13:0] inner_layer1_group3_reg_n6;
    reg signed [13:0] inner_layer1_group3_reg_n7;
    reg signed [13:0] inner_layer1_group3_reg_n8;
    reg signed [13:0] inner_layer1_group1_mux;
    reg signed [13:0] inner_layer1_group1;
    reg signed [13:0] inner_layer0_group2_mux;
    reg signed [13:0] inner_layer0_group2;
    reg signed [13:0] inner_layer1_group2_mux;
    reg signed [13:0] inner_layer1_group2;
    reg signed [13:0] inner_layer0_group3_mux;
    reg signed [13:0] inner_layer0_group3;
    reg signed [13:0] inner_layer1_group3_mux;
    reg signed [13:0] inner_layer1_group3;
    reg signed [13:0] centre_value_at68;
    reg signed [13:0] centre_value_at70;
    reg signed [13:0] centre_value_at60_n2;
    reg signed [13:0] centre_value_at92;
    reg signed [13:0] centre_value_at62_n2;
    reg signed [13:0] centre_value_at94;
    reg signed [13:0] outer_layer0_group0_mux;
    reg signed [13:0] outer_layer0_group0;
    reg signed [13:0] centre_value_at72;
    reg signed [13:0] centre_value_at74;
    reg signed [13:0] centre_value_at64;
    reg signed [13:0] centre_value_at96;
    reg signed [13:0] centre_value_at66;
    reg signed [13:0] outer_layer1_group0_mux;
    reg signed [13:0] outer_layer1_group0;
    reg signed [13:0] centre_value_at69;
    reg signed [13:0] centre_value_at71;
    reg signed [13:0] centre_value_at61_n2;
    reg signed [13:0] centre_value_at93;
    reg signed [13:0] centre_value_at63_n2;
    reg signed [13:0] centre_value_at95;
    reg signed [13:0] outer_layer0_group1_mux;
    reg signed [13:0] outer_layer0_group1;
    reg signed [13:0] centre_value_at73;
    reg signed [13:0] centre_value_at75;
    reg signed [13:0] centre_value_at65;
    reg signed [13:0] centre_value_at67;
    reg signed [13:0] outer_layer1_group1_mux;
    reg signed [13:0] outer_layer1_group1;
    reg signed [13:0] outer_layer0_group2_mux;
    reg signed [13:0] outer_layer0_group2;
    reg signed [13:0] outer_layer1_group2_mux;
    reg signed [13:0] outer_layer1_group2;
    reg signed [13:0] outer_layer0_group3_mux;
    reg signed [13:0] outer_layer0_group3;
    reg signed [13:0] outer_layer1_group3_mux;
    reg signed [13:0] outer_layer1_group3;
    reg [1:0] z_turn_joined;
    reg [2:0] z_turn_joined_n2;
    reg [3:0] z_turn_joined_n3;
    reg [3:0] z_turn;
    reg signed [16:0] turn_value_at82;
    reg signed [16:0] turn_value_at83;
    reg signed [16:0] z_operand0_mux;
    reg signed [16:0] z_operand0;
    reg signed [13:0] z_operand1_mux;
    reg signed [13:0] z_operand1;
    reg signed [17:0] z_operand2_reg;
    reg signed [17:0] z_operand2_mux;
    reg signed [17:0] z_operand2;
    reg signed [13:0] z_operand3_mux;
    reg signed [13:0] z_operand3;
    reg signed [30:0] z_exact_term_product;
    reg signed [30:0] z_exact_term;
    reg signed [30:0] z_exact_term_product_n2;
    reg signed [30:0] z_exact_term_n2;
    reg signed [31:0] z_exact_sum;
    reg signed [31:0] z_exact;
    reg signed [16:0] z_value_saturated_bits;
    reg signed [16:0] z_value_saturated_sum;
    reg signed [15:0] z_value_saturated_bits_n2;
    reg signed [3:0] z_value_saturated_bits_n3;
    reg z_value_saturated_equal;
    reg z_value_saturated_equal_n2;
    reg z_value_saturated_or;
    reg signed [12:0] z_value_bits;
    reg z_value_bits_n2;
    reg signed [12:0] z_value_mux;
    reg signed [12:0] z_value_mux_n2;
    reg z_value_saturated_not;
    reg signed [12:0] z_value;
    reg z_value_saturated;
    reg [1:0] outer_cell0_mux;
    reg [1:0] outer_cell0;
    reg [1:0] outer_cell1_mux;
    reg [1:0] outer_cell1;
    reg [1:0] outer_cell2_mux;
    reg [1:0] outer_cell2;
    reg [1:0] outer_cell3_mux;
    reg [1:0] outer_cell3;
    reg [1:0] outer_cell4_mux;
    reg [1:0] outer_cell4;
    reg [1:0] outer_cell5_mux;
    reg [1:0] outer_cell5;
    reg [1:0] outer_cell6_mux;
    reg [1:0] outer_cell6;
    reg [1:0] outer_cell7_mux;
    reg [1:0] outer_cell7;
    reg input_clipped_at2;
    reg saturated;
    reg saturated_or;
    reg saturated_at25;
    reg saturated_n2;
    reg saturated_at26;
    reg saturated_n3;
    reg saturated_or_n2;
    reg saturated_at27;
    reg saturated_n4;
    reg saturated_at28;
    reg saturated_n5;
    reg saturated_at29;
    reg saturated_n6;
    reg saturated_at30;
    reg saturated_n7;
    reg saturated_at31;
    reg saturated_n8;
    reg saturated_at32;
    reg saturated_n9;
    reg saturated_at33;
    reg saturated_n10;
    reg saturated_or_n3;
    reg saturated_or_n4;
    reg saturated_or_n5;
    reg saturated_at34;
    reg saturated_n11;
    reg saturated_at35;
    reg saturated_n12;
    reg saturated_or_n6;
    reg saturated_or_n7;
    reg saturated_at36;
    reg saturated_n13;
    reg saturated_at37;
    reg saturated_n14;
    reg saturated_or_n8;
    reg saturated_or_n9;
    reg saturated_at38;
    reg saturated_n15;
    reg saturated_at39;
    reg saturated_n16;
    reg saturated_at40;
    reg saturated_n17;
    reg saturated_at41;
    reg saturated_n18;
    reg saturated_or_n10;
    reg saturated_at42;
    reg saturated_n19;
    reg saturated_at43;
    reg saturated_n20;
    reg saturated_at44;
    reg saturated_n21;
    reg saturated_or_n11;
    reg saturated_at45;
    reg saturated_n22;
    reg saturated_at46;
    reg saturated_n23;
    reg saturated_at47;
    reg saturated_n24;
    reg saturated_at48;
    reg saturated_n25;
    reg saturated_or_n12;
    reg saturated_at49;
    reg saturated_n26;
    reg saturated_at50;
    reg saturated_n27;
    reg saturated_at51;
    reg saturated_n28;
    reg saturated_at54;
    reg saturated_n29;
    reg saturated_or_n13;
    reg saturated_at55;
    reg saturated_n30;
    reg saturated_or_n14;
    reg saturated_or_n15;
    reg saturated_at56;
    reg saturated_n31;
    reg saturated_or_n16;
    reg saturated_or_n17;
    reg saturated_or_n18;
    reg saturated_at57;
    reg saturated_n32;
    reg saturated_or_n19;
    reg saturated_or_n20;
    reg saturated_at58;
    reg saturated_n33;
    reg saturated_or_n21;
    reg saturated_or_n22;
    reg saturated_at59;
    reg saturated_n34;
    reg saturated_at60;
    reg saturated_n35;
    reg saturated_or_n23;
    reg saturated_at61;
    reg saturated_n36;
    reg saturated_at62;
    reg saturated_n37;
    reg saturated_or_n24;
    reg saturated_at63;
    reg saturated_n38;
    reg saturated_at64;
    reg saturated_n39;
    reg saturated_at65;
    reg saturated_n40;
    reg saturated_at66;
    reg saturated_n41;
    reg saturated_at67;
    reg saturated_n42;
    reg saturated_at68;
    reg saturated_n43;
    reg saturated_at69;
    reg saturated_n44;
    reg saturated_at70;
    reg saturated_n45;
    reg saturated_at71;
    reg saturated_n46;
    reg saturated_at72;
    reg saturated_n47;
    reg saturated_at73;
    reg saturated_n48;
    reg saturated_at74;
    reg saturated_n49;
    reg saturated_or_n25;
    reg saturated_at75;
    reg saturated_n50;
    reg saturated_at102;
    reg saturated_n51;
    reg saturated_at103;
    reg saturated_n52;
    reg saturated_at104;
    reg saturated_n53;
    reg saturated_at105;
    reg saturated_n54;
    reg saturated_at106;
    reg saturated_n55;
    reg saturated_at107;
    reg saturated_n56;
    reg saturated_at108;
    reg saturated_n57;
    reg saturated_at109;
    reg saturated_n58;
    reg saturated_at110;
    reg saturated_n59;
    reg saturated_at111;
    reg saturated_n60;
    reg saturated_at112;
    reg saturated_n61;
    reg saturated_at113;
    reg saturated_n62;
    reg saturated_at114;
    reg saturated_n63;
    reg saturated_at115;
    reg saturated_n64;
    reg saturated_at116;
    reg saturated_n65;
    reg saturated_at117;
    reg saturated_n66;
    reg saturated_at118;
    reg saturated_n67;
    reg saturated_at119;
    reg saturated_n68;
    reg saturated_at120;
    reg saturated_n69;
    reg saturated_at121;
    reg saturated_n70;
    reg saturated_at122;
    reg saturated_n71;
    reg saturated_at123;
    reg saturated_n72;
    reg saturated_at124;
    reg saturated_n73;
    reg saturated_at125;
    reg saturated_n74;
    reg saturated_at126;
    reg saturated_n75;
    reg saturated_at127;
    reg saturated_n76;
    reg saturated_at128;
    reg saturated_n77;
    reg saturated_at129;
    reg saturated_n78;
    reg saturated_at130;
    reg saturated_n79;
    reg saturated_at131;
    reg saturated_n80;
    reg saturated_at132;
    reg saturated_n81;
    reg singular;
    reg [9:0] system_reg;
    reg [9:0] system_reg_n2;
    reg [9:0] system_reg_n3;
    reg signed [10:0] inner_block_at58;
    reg signed [10:0] inner_block_at90;
    reg signed [10:0] inner_block_at122;
    reg [9:0] system_reg_n4;
    reg [9:0] system_reg_n5;
    reg [9:0] system_reg_n6;
    reg [9:0] system_reg_n7;
    reg [9:0] system_reg_n8;
    reg [9:0] system_reg_n9;
    reg signed [10:0] outer_block_value_at65;
    reg signed [10:0] outer_block_value_at97;
    reg valid_at128;
    reg signed [10:0] outer_block_value_at129;
    reg [9:0] system_reg_n10;
    reg [9:0] system_reg_n11;
    reg valid_at129;
    reg [9:0] system_reg_n12;
    reg signed [10:0] coupling_value_at102;
    reg signed [10:0] coupling_value_at103;
    reg signed [10:0] coupling_value_at104;
    reg signed [10:0] coupling_value_at105;
    reg signed [10:0] coupling_value_at106;
    reg signed [10:0] coupling_value_at107;
    reg signed [10:0] coupling_value_at108;
    reg signed [10:0] coupling_value_at109;
    reg signed [10:0] coupling_value_at110;
    reg signed [10:0] coupling_value_at111;
    reg signed [10:0] coupling_value_at112;
    reg signed [10:0] coupling_value_at113;
    reg signed [10:0] coupling_value_at114;
    reg signed [10:0] coupling_value_at115;
    reg signed [10:0] coupling_value_at116;
    reg signed [10:0] coupling_value_at117;
    reg signed [10:0] coupling_value_at118;
    reg signed [10:0] coupling_value_at119;
    reg signed [10:0] coupling_value_at120;
    reg signed [10:0] coupling_value_at121;
    reg signed [10:0] coupling_value_at122;
    reg signed [10:0] coupling_value_at123;
    reg signed [10:0] coupling_value_at124;
    reg signed [10:0] coupling_value_at125;
    reg signed [10:0] coupling_value_at126;
    reg signed [10:0] coupling_value_at127;
    reg signed [10:0] coupling_value_at128;
    reg signed [10:0] coupling_value_at129;
    reg signed [10:0] coupling_value_at130;
    reg valid_at130;
    reg signed [10:0] coupling_value_at131;
    reg signed [10:0] coupling_value_at132;
    reg signed [12:0] z_value_at102;
    reg signed [12:0] z_value_at103;
    reg signed [12:0] z_value_at104;
    reg signed [12:0] z_value_at105;
    reg signed [12:0] z_value_at106;
    reg signed [12:0] z_value_at107;
    reg signed [12:0] z_value_at108;
    reg signed [12:0] z_value_at109;
    reg signed [12:0] z_value_at110;
    reg signed [12:0] z_value_at111;
    reg signed [12:0] z_value_at112;
    reg signed [12:0] z_value_at113;
    reg signed [12:0] z_value_at114;
    reg signed [12:0] z_value_at115;
    reg signed [12:0] z_value_at116;
    reg signed [12:0] z_value_at117;
    reg [1:0] outer_cell0_at129;
    reg [1:0] outer_cell1_at129;
    reg [1:0] outer_cell2_at129;
    reg [1:0] outer_cell3_at129;
    reg [1:0] outer_cell4_at129;
    reg [1:0] outer_cell5_at129;
    reg [1:0] outer_cell6_at129;
    reg [1:0] outer_cell7_at129;
    reg nearest_at107;
    reg nearest_at108;
    reg nearest_at109;
    reg nearest_at110;
    reg nearest_at111;
    reg nearest_at112;
    reg nearest_at113;
    reg nearest_at114;
    reg nearest_at115;
    reg nearest_at116;
    reg nearest_at117;
    reg nearest_at118;
    reg nearest_at119;
    reg nearest_at120;
    reg nearest_at121;
    reg nearest_at122;
    reg halves_switched_at127;
    reg pairs_switched_at128;
    reg singular_at48;
    reg singular_at80;
    reg singular_at112;
    reg [7:0] user_at33;
    reg [7:0] user_at65;
    reg [7:0] user_at97;
    reg [7:0] user_at129;
    reg last_at33;
    reg last_at65;
    reg last_at97;
    reg last_at129;
    reg valid_at131;
    reg valid_at132;

    // Update code (custom)
    always @(*) begin
        derotate_turn_or = valid_at8 | valid_at9;
        derotate_turn_or_n2 = derotate_turn_or | valid_at10;
        derotate_turn_or_n3 = derotate_turn_or_n2 | valid_at11;
        derotate_turn_or_n4 = derotate_turn_or_n3 | valid_at12;
        derotate_turn_or_n5 = derotate_turn_or_n4 | valid_at13;
        derotate_turn_or_n6 = derotate_turn_or_n5 | valid_at14;
        derotate_turn_or_n7 = derotate_turn_or_n6 | valid_at15;
        derotate_turn_or_n8 = valid_at4 | valid_at5;
        derotate_turn_or_n9 = derotate_turn_or_n8 | valid_at6;
        derotate_turn_or_n10 = derotate_turn_or_n9 | valid_at7;
        derotate_turn_or_n11 = derotate_turn_or_n10 | valid_at12;
        derotate_turn_or_n12 = derotate_turn_or_n11 | valid_at13;
        derotate_turn_or_n13 = derotate_turn_or_n12 | valid_at14;
        derotate_turn_or_n14 = derotate_turn_or_n13 | valid_at15;
        derotate_turn_joined = {derotate_turn_or_n7, derotate_turn_or_n14};
        derotate_turn_or_n15 = valid_at2 | valid_at3;
        derotate_turn_or_n16 = derotate_turn_or_n15 | valid_at6;
        derotate_turn_or_n17 = derotate_turn_or_n16 | valid_at7;
        derotate_turn_or_n18 = derotate_turn_or_n17 | valid_at10;
        derotate_turn_or_n19 = derotate_turn_or_n18 | valid_at11;
        derotate_turn_or_n20 = derotate_turn_or_n19 | valid_at14;
        derotate_turn_or_n21 = derotate_turn_or_n20 | valid_at15;
        derotate_turn_joined_n2 = {derotate_turn_joined, derotate_turn_or_n21};
        derotate_turn_or_n22 = valid_at1 | valid_at3;
        derotate_turn_or_n23 = derotate_turn_or_n22 | valid_at5;
        derotate_turn_or_n24 = derotate_turn_or_n23 | valid_at7;
        derotate_turn_or_n25 = derotate_turn_or_n24 | valid_at9;
        derotate_turn_or_n26 = derotate_turn_or_n25 | valid_at11;
        derotate_turn_or_n27 = derotate_turn_or_n26 | valid_at13;
        derotate_turn_or_n28 = derotate_turn_or_n27 | valid_at15;
        derotate_turn_joined_n3 = {derotate_turn_joined_n2, derotate_turn_or_n28};
        case (derotate_turn)
            4'd0, 4'd1:
                begin
                    derotate_operand0_mux = y_0_0_i;
                end
            4'd2, 4'd3:
                begin
                    derotate_operand0_mux = y_0_1_i;
                end
            4'd4, 4'd5:
                begin
                    derotate_operand0_mux = y_0_2_i;
                end
            4'd6, 4'd7:
                begin
                    derotate_operand0_mux = y_0_3_i;
                end
            4'd8, 4'd9:
                begin
                    derotate_operand0_mux = y_1_0_i;
                end
            4'd10, 4'd11:
                begin
                    derotate_operand0_mux = y_1_1_i;
                end
            4'd12, 4'd13:
                begin
                    derotate_operand0_mux = y_1_2_i;
                end
            default:
                begin
                    derotate_operand0_mux = y_1_3_i;
                end
        endcase
        case (derotate_turn)
            4'd0, 4'd2, 4'd4, 4'd6, 4'd8, 4'd10, 4'd12, 4'd14:
                begin
                    derotate_operand1_mux = 16'd19710;
                end
            4'd1, 4'd3, 4'd9, 4'd11:
                begin
                    derotate_operand1_mux = 16'd12181;
                end
            default:
                begin
                    derotate_operand1_mux = 16'd53355;
                end
        endcase
        case (derotate_turn)
            4'd0, 4'd1:
                begin
                    derotate_operand2_mux = y_0_0_q;
                end
            4'd2, 4'd3:
                begin
                    derotate_operand2_mux = y_0_1_q;
                end
            4'd4, 4'd5:
                begin
                    derotate_operand2_mux = y_0_2_q;
                end
            4'd6, 4'd7:
                begin
                    derotate_operand2_mux = y_0_3_q;
                end
            4'd8, 4'd9:
                begin
                    derotate_operand2_mux = y_1_0_q;
                end
            4'd10, 4'd11:
                begin
                    derotate_operand2_mux = y_1_1_q;
                end
            4'd12, 4'd13:
                begin
                    derotate_operand2_mux = y_1_2_q;
                end
            default:
                begin
                    derotate_operand2_mux = y_1_3_q;
                end
        endcase
        case (derotate_turn)
            4'd0, 4'd2, 4'd8, 4'd10:
                begin
                    derotate_operand3_mux = 16'd53355;
                end
            4'd4, 4'd6, 4'd12, 4'd14:
                begin
                    derotate_operand3_mux = 16'd12181;
                end
            default:
                begin
                    derotate_operand3_mux = 16'd19710;
                end
        endcase
        derotate_exact_term_product = $signed(derotate_operand0) * $signed(derotate_operand1);
        derotate_exact_term_product_n2 = $signed(derotate_operand2) * $signed(derotate_operand3);
        derotate_exact_sum = {derotate_exact_term[23], derotate_exact_term} + {derotate_exact_term_n2[23], derotate_exact_term_n2};
        derotate_value_bits = derotate_exact[24:12];
        derotate_value_sum = derotate_value_bits + 13'd1;
        derotate_value_bits_n2 = derotate_value_sum[12:1];
        gram_operand7_neg = -{h_0_1_q[8], h_0_1_q};
        gram_operand7_neg_n2 = -{h_0_3_i[8], h_0_3_i};
        gram_operand15_neg = -{h_1_1_q[8], h_1_1_q};
        gram_operand15_neg_n2 = -{h_1_3_i[8], h_1_3_i};
        gram_operand5_neg = -{h_0_1_i[8], h_0_1_i};
        gram_operand13_neg = -{h_1_1_i[8], h_1_1_i};
        gram_operand1_neg = -{h_0_3_q[8], h_0_3_q};
        gram_operand9_neg = -{h_1_3_q[8], h_1_3_q};
        gram_operand15_neg_n3 = -derotate_value;
        gram_turn_or = valid_at27 | valid_at28;
        gram_turn_or_n2 = gram_turn_or | valid_at29;
        gram_turn_or_n3 = gram_turn_or_n2 | valid_at30;
        gram_turn_or_n4 = gram_turn_or_n3 | valid_at31;
        gram_turn_or_n5 = gram_turn_or_n4 | valid_at32;
        gram_turn_or_n6 = valid_at19 | valid_at20;
        gram_turn_or_n7 = gram_turn_or_n6 | valid_at21;
        gram_turn_or_n8 = gram_turn_or_n7 | valid_at22;
        gram_turn_or_n9 = gram_turn_or_n8 | valid_at23;
        gram_turn_or_n10 = gram_turn_or_n9 | valid_at24;
        gram_turn_or_n11 = gram_turn_or_n10 | valid_at25;
        gram_turn_or_n12 = gram_turn_or_n11 | valid_at26;
        gram_turn_joined = {gram_turn_or_n5, gram_turn_or_n12};
        gram_turn_or_n13 = valid_at15 | valid_at16;
        gram_turn_or_n14 = gram_turn_or_n13 | valid_at17;
        gram_turn_or_n15 = gram_turn_or_n14 | valid_at18;
        gram_turn_or_n16 = gram_turn_or_n15 | valid_at23;
        gram_turn_or_n17 = gram_turn_or_n16 | valid_at24;
        gram_turn_or_n18 = gram_turn_or_n17 | valid_at25;
        gram_turn_or_n19 = gram_turn_or_n18 | valid_at26;
        gram_turn_or_n20 = gram_turn_or_n19 | valid_at31;
        gram_turn_or_n21 = gram_turn_or_n20 | valid_at32;
        gram_turn_joined_n2 = {gram_turn_joined, gram_turn_or_n21};
        gram_turn_or_n22 = valid_at13 | valid_at14;
        gram_turn_or_n23 = gram_turn_or_n22 | valid_at17;
        gram_turn_or_n24 = gram_turn_or_n23 | valid_at18;
        gram_turn_or_n25 = gram_turn_or_n24 | valid_at21;
        gram_turn_or_n26 = gram_turn_or_n25 | valid_at22;
        gram_turn_or_n27 = gram_turn_or_n26 | valid_at25;
        gram_turn_or_n28 = gram_turn_or_n27 | valid_at26;
        gram_turn_or_n29 = gram_turn_or_n28 | valid_at29;
        gram_turn_or_n30 = gram_turn_or_n29 | valid_at30;
        gram_turn_joined_n3 = {gram_turn_joined_n2, gram_turn_or_n30};
        gram_turn_or_n31 = valid_at12 | valid_at14;
        gram_turn_or_n32 = gram_turn_or_n31 | valid_at16;
        gram_turn_or_n33 = gram_turn_or_n32 | valid_at18;
        gram_turn_or_n34 = gram_turn_or_n33 | valid_at20;
        gram_turn_or_n35 = gram_turn_or_n34 | valid_at22;
        gram_turn_or_n36 = gram_turn_or_n35 | valid_at24;
        gram_turn_or_n37 = gram_turn_or_n36 | valid_at26;
        gram_turn_or_n38 = gram_turn_or_n37 | valid_at28;
        gram_turn_or_n39 = gram_turn_or_n38 | valid_at30;
        gram_turn_or_n40 = gram_turn_or_n39 | valid_at32;
        gram_turn_joined_n4 = {gram_turn_joined_n3, gram_turn_or_n40};
        case (gram_turn)
            5'd0, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd14, 5'd15, 5'd16, 5'd17:
                begin
                    gram_operand0_mux = h_0_0_i;
                end
            5'd1, 5'd10, 5'd11, 5'd12, 5'd13, 5'd18, 5'd19, 5'd20:
                begin
                    gram_operand0_mux = h_0_1_i;
                end
            default:
                begin
                    gram_operand0_mux = h_0_1_i_at33;
                end
        endcase
        case (gram_turn)
            5'd0:
                begin
                    gram_operand1_mux = {{3{h_0_0_i[8]}}, h_0_0_i};
                end
            5'd1, 5'd2:
                begin
                    gram_operand1_mux = {{3{h_0_1_i[8]}}, h_0_1_i};
                end
            5'd3:
                begin
                    gram_operand1_mux = {{2{gram_operand7_neg[9]}}, gram_operand7_neg};
                end
            5'd4:
                begin
                    gram_operand1_mux = {{3{h_0_3_i[8]}}, h_0_3_i};
                end
            5'd5:
                begin
                    gram_operand1_mux = {{2{gram_operand1_neg[9]}}, gram_operand1_neg};
                end
            5'd6:
                begin
                    gram_operand1_mux = derotate_value_at6;
                end
            5'd7:
                begin
                    gram_operand1_mux = derotate_value_at7;
                end
            5'd8:
                begin
                    gram_operand1_mux = gram_operand7_reg;
                end
            5'd9:
                begin
                    gram_operand1_mux = derotate_value_at11;
                end
            5'd10, 5'd15:
                begin
                    gram_operand1_mux = derotate_value_at9;
                end
            5'd11:
                begin
                    gram_operand1_mux = gram_operand7_reg_n2;
                end
            5'd12, 5'd17:
                begin
                    gram_operand1_mux = derotate_value_at13;
                end
            5'd13:
                begin
                    gram_operand1_mux = derotate_value_at12;
                end
            5'd14:
                begin
                    gram_operand1_mux = derotate_value_at8;
                end
            5'd16:
                begin
                    gram_operand1_mux = gram_operand5_reg;
                end
            5'd18:
                begin
                    gram_operand1_mux = gram_operand7_reg_n3;
                end
            5'd19:
                begin
                    gram_operand1_mux = gram_operand7_reg_n4;
                end
            5'd20:
                begin
                    gram_operand1_mux = derotate_value_at10;
                end
            default:
                begin
                    gram_operand1_mux = gram_operand7_reg_n5;
                end
        endcase
        case (gram_turn)
            5'd0, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd14, 5'd15, 5'd16, 5'd17:
                begin
                    gram_operand2_mux = h_0_0_q;
                end
            5'd1, 5'd10, 5'd11, 5'd12, 5'd13, 5'd18, 5'd19, 5'd20:
                begin
                    gram_operand2_mux = h_0_1_q;
                end
            default:
                begin
                    gram_operand2_mux = h_0_1_q_at33;
                end
        endcase
        case (gram_turn)
            5'd0:
                begin
                    gram_operand3_mux = {{3{h_0_0_q[8]}}, h_0_0_q};
                end
            5'd1, 5'd2:
                begin
                    gram_operand3_mux = {{3{h_0_1_q[8]}}, h_0_1_q};
                end
            5'd3:
                begin
                    gram_operand3_mux = {{3{h_0_1_i[8]}}, h_0_1_i};
                end
            5'd4:
                begin
                    gram_operand3_mux = {{3{h_0_3_q[8]}}, h_0_3_q};
                end
            5'd5:
                begin
                    gram_operand3_mux = {{3{h_0_3_i[8]}}, h_0_3_i};
                end
            5'd6:
                begin
                    gram_operand3_mux = derotate_value_at7;
                end
            5'd7:
                begin
                    gram_operand3_mux = gram_operand7_reg_n3;
                end
            5'd8:
                begin
                    gram_operand3_mux = gram_operand7_reg_n5;
                end
            5'd9:
                begin
                    gram_operand3_mux = gram_operand7_reg;
                end
            5'd10, 5'd15:
                begin
                    gram_operand3_mux = gram_operand7_reg_n2;
                end
            5'd11:
                begin
                    gram_operand3_mux = gram_operand7_reg_n6;
                end
            5'd12, 5'd17:
                begin
                    gram_operand3_mux = gram_operand5_reg;
                end
            5'd13:
                begin
                    gram_operand3_mux = derotate_value_at13;
                end
            5'd14:
                begin
                    gram_operand3_mux = derotate_value_at9;
                end
            5'd16:
                begin
                    gram_operand3_mux = gram_operand7_reg_n7;
                end
            5'd18:
                begin
                    gram_operand3_mux = gram_operand7_reg_n4;
                end
            5'd19:
                begin
                    gram_operand3_mux = derotate_value_at6;
                end
            5'd20:
                begin
                    gram_operand3_mux = derotate_value_at11;
                end
            default:
                begin
                    gram_operand3_mux = derotate_value_at10;
                end
        endcase
        case (gram_turn)
            5'd0, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd14, 5'd15, 5'd16, 5'd17:
                begin
                    gram_operand4_mux = h_0_2_i;
                end
            5'd1, 5'd10, 5'd11, 5'd12, 5'd13, 5'd18, 5'd19, 5'd20:
                begin
                    gram_operand4_mux = h_0_3_i;
                end
            default:
                begin
                    gram_operand4_mux = h_0_3_i_at33;
                end
        endcase
        case (gram_turn)
            5'd0:
                begin
                    gram_operand5_mux = {{3{h_0_2_i[8]}}, h_0_2_i};
                end
            5'd1, 5'd2:
                begin
                    gram_operand5_mux = {{3{h_0_3_i[8]}}, h_0_3_i};
                end
            5'd3:
                begin
                    gram_operand5_mux = {{3{h_0_3_q[8]}}, h_0_3_q};
                end
            5'd4:
                begin
                    gram_operand5_mux = {{2{gram_operand5_neg[9]}}, gram_operand5_neg};
                end
            5'd5:
                begin
                    gram_operand5_mux = {{2{gram_operand7_neg[9]}}, gram_operand7_neg};
                end
            5'd6:
                begin
                    gram_operand5_mux = derotate_value_at10;
                end
            5'd7:
                begin
                    gram_operand5_mux = gram_operand7_reg_n5;
                end
            5'd8:
                begin
                    gram_operand5_mux = derotate_value_at6;
                end
            5'd9:
                begin
                    gram_operand5_mux = derotate_value_at7;
                end
            5'd10, 5'd15:
                begin
                    gram_operand5_mux = gram_operand7_reg_n7;
                end
            5'd11:
                begin
                    gram_operand5_mux = gram_operand5_reg;
                end
            5'd12, 5'd17:
                begin
                    gram_operand5_mux = derotate_value_at9;
                end
            5'd13:
                begin
                    gram_operand5_mux = gram_operand7_reg_n2;
                end
            5'd14:
                begin
                    gram_operand5_mux = derotate_value_at12;
                end
            5'd16:
                begin
                    gram_operand5_mux = derotate_value_at8;
                end
            5'd18:
                begin
                    gram_operand5_mux = gram_operand7_reg;
                end
            5'd19:
                begin
                    gram_operand5_mux = derotate_value_at11;
                end
            5'd20:
                begin
                    gram_operand5_mux = gram_operand7_reg_n3;
                end
            default:
                begin
                    gram_operand5_mux = gram_operand7_reg_n4;
                end
        endcase
        case (gram_turn)
            5'd0, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd14, 5'd15, 5'd16, 5'd17:
                begin
                    gram_operand6_mux = h_0_2_q;
                end
            5'd1, 5'd10, 5'd11, 5'd12, 5'd13, 5'd18, 5'd19, 5'd20:
                begin
                    gram_operand6_mux = h_0_3_q;
                end
            default:
                begin
                    gram_operand6_mux = h_0_3_q_at33;
                end
        endcase
        case (gram_turn)
            5'd0:
                begin
                    gram_operand7_mux = {{3{h_0_2_q[8]}}, h_0_2_q};
                end
            5'd1, 5'd2:
                begin
                    gram_operand7_mux = {{3{h_0_3_q[8]}}, h_0_3_q};
                end
            5'd3:
                begin
                    gram_operand7_mux = {{2{gram_operand7_neg_n2[9]}}, gram_operand7_neg_n2};
                end
            5'd4:
                begin
                    gram_operand7_mux = {{2{gram_operand7_neg[9]}}, gram_operand7_neg};
                end
            5'd5:
                begin
                    gram_operand7_mux = {{3{h_0_1_i[8]}}, h_0_1_i};
                end
            5'd6:
                begin
                    gram_operand7_mux = derotate_value_at11;
                end
            5'd7:
                begin
                    gram_operand7_mux = derotate_value_at10;
                end
            5'd8:
                begin
                    gram_operand7_mux = derotate_value_at7;
                end
            5'd9:
                begin
                    gram_operand7_mux = gram_operand7_reg_n3;
                end
            5'd10, 5'd15:
                begin
                    gram_operand7_mux = derotate_value_at12;
                end
            5'd11:
                begin
                    gram_operand7_mux = gram_operand7_reg_n7;
                end
            5'd12, 5'd17:
                begin
                    gram_operand7_mux = gram_operand7_reg_n2;
                end
            5'd13:
                begin
                    gram_operand7_mux = gram_operand7_reg_n6;
                end
            5'd14:
                begin
                    gram_operand7_mux = derotate_value_at13;
                end
            5'd16:
                begin
                    gram_operand7_mux = derotate_value_at9;
                end
            5'd18:
                begin
                    gram_operand7_mux = gram_operand7_reg_n5;
                end
            5'd19:
                begin
                    gram_operand7_mux = gram_operand7_reg;
                end
            5'd20:
                begin
                    gram_operand7_mux = gram_operand7_reg_n4;
                end
            default:
                begin
                    gram_operand7_mux = derotate_value_at6;
                end
        endcase
        case (gram_turn)
            5'd0, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd14, 5'd15, 5'd16, 5'd17:
                begin
                    gram_operand8_mux = h_1_0_i;
                end
            5'd1, 5'd10, 5'd11, 5'd12, 5'd13, 5'd18, 5'd19, 5'd20:
                begin
                    gram_operand8_mux = h_1_1_i;
                end
            default:
                begin
                    gram_operand8_mux = h_1_1_i_at33;
                end
        endcase
        case (gram_turn)
            5'd0:
                begin
                    gram_operand9_mux = {{3{h_1_0_i[8]}}, h_1_0_i};
                end
            5'd1, 5'd2:
                begin
                    gram_operand9_mux = {{3{h_1_1_i[8]}}, h_1_1_i};
                end
            5'd3:
                begin
                    gram_operand9_mux = {{2{gram_operand15_neg[9]}}, gram_operand15_neg};
                end
            5'd4:
                begin
                    gram_operand9_mux = {{3{h_1_3_i[8]}}, h_1_3_i};
                end
            5'd5:
                begin
                    gram_operand9_mux = {{2{gram_operand9_neg[9]}}, gram_operand9_neg};
                end
            5'd6:
                begin
                    gram_operand9_mux = derotate_value_at14;
                end
            5'd7:
                begin
                    gram_operand9_mux = derotate_value_at15;
                end
            5'd8:
                begin
                    gram_operand9_mux = gram_operand15_reg;
                end
            5'd9:
                begin
                    gram_operand9_mux = derotate_value_at19;
                end
            5'd10, 5'd15:
                begin
                    gram_operand9_mux = derotate_value_at17;
                end
            5'd11:
                begin
                    gram_operand9_mux = gram_operand15_reg_n2;
                end
            5'd12, 5'd17:
                begin
                    gram_operand9_mux = derotate_value_at21;
                end
            5'd13:
                begin
                    gram_operand9_mux = derotate_value_at20;
                end
            5'd14:
                begin
                    gram_operand9_mux = derotate_value_at16;
                end
            5'd16:
                begin
                    gram_operand9_mux = gram_operand13_reg;
                end
            5'd18:
                begin
                    gram_operand9_mux = gram_operand15_reg_n3;
                end
            5'd19:
                begin
                    gram_operand9_mux = gram_operand15_reg_n4;
                end
            5'd20:
                begin
                    gram_operand9_mux = derotate_value_at18;
                end
            default:
                begin
                    gram_operand9_mux = gram_operand15_reg_n5;
                end
        endcase
        case (gram_turn)
            5'd0, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd14, 5'd15, 5'd16, 5'd17:
                begin
                    gram_operand10_mux = h_1_0_q;
                end
            5'd1, 5'd10, 5'd11, 5'd12, 5'd13, 5'd18, 5'd19, 5'd20:
                begin
                    gram_operand10_mux = h_1_1_q;
                end
            default:
                begin
                    gram_operand10_mux = h_1_1_q_at33;
                end
        endcase
        case (gram_turn)
            5'd0:
                begin
                    gram_operand11_mux = {{3{h_1_0_q[8]}}, h_1_0_q};
                end
            5'd1, 5'd2:
                begin
                    gram_operand11_mux = {{3{h_1_1_q[8]}}, h_1_1_q};
                end
            5'd3:
                begin
                    gram_operand11_mux = {{3{h_1_1_i[8]}}, h_1_1_i};
                end
            5'd4:
                begin
                    gram_operand11_mux = {{3{h_1_3_q[8]}}, h_1_3_q};
                end
            5'd5:
                begin
                    gram_operand11_mux = {{3{h_1_3_i[8]}}, h_1_3_i};
                end
            5'd6:
                begin
                    gram_operand11_mux = derotate_value_at15;
                end
            5'd7:
                begin
                    gram_operand11_mux = gram_operand15_reg_n3;
                end
            5'd8:
                begin
                    gram_operand11_mux = gram_operand15_reg_n5;
                end
            5'd9:
                begin
                    gram_operand11_mux = gram_operand15_reg;
                end
            5'd10, 5'd15:
                begin
                    gram_operand11_mux = gram_operand15_reg_n2;
                end
            5'd11:
                begin
                    gram_operand11_mux = gram_operand15_reg_n6;
                end
            5'd12, 5'd17:
                begin
                    gram_operand11_mux = gram_operand13_reg;
                end
            5'd13:
                begin
                    gram_operand11_mux = derotate_value_at21;
                end
            5'd14:
                begin
                    gram_operand11_mux = derotate_value_at17;
                end
            5'd16:
                begin
                    gram_operand11_mux = gram_operand15_reg_n7;
                end
            5'd18:
                begin
                    gram_operand11_mux = gram_operand15_reg_n4;
                end
            5'd19:
                begin
                    gram_operand11_mux = derotate_value_at14;
                end
            5'd20:
                begin
                    gram_operand11_mux = derotate_value_at19;
                end
            default:
                begin
                    gram_operand11_mux = derotate_value_at18;
                end
        endcase
        case (gram_turn)
            5'd0, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd14, 5'd15, 5'd16, 5'd17:
                begin
                    gram_operand12_mux = h_1_2_i;
                end
            5'd1, 5'd10, 5'd11, 5'd12, 5'd13, 5'd18, 5'd19, 5'd20:
                begin
                    gram_operand12_mux = h_1_3_i;
                end
            default:
                begin
                    gram_operand12_mux = h_1_3_i_at33;
                end
        endcase
        case (gram_turn)
            5'd0:
                begin
                    gram_operand13_mux = {{3{h_1_2_i[8]}}, h_1_2_i};
                end
            5'd1, 5'd2:
                begin
                    gram_operand13_mux = {{3{h_1_3_i[8]}}, h_1_3_i};
                end
            5'd3:
                begin
                    gram_operand13_mux = {{3{h_1_3_q[8]}}, h_1_3_q};
                end
            5'd4:
                begin
                    gram_operand13_mux = {{2{gram_operand13_neg[9]}}, gram_operand13_neg};
                end
            5'd5:
                begin
                    gram_operand13_mux = {{2{gram_operand15_neg[9]}}, gram_operand15_neg};
                end
            5'd6:
                begin
                    gram_operand13_mux = derotate_value_at18_n2;
                end
            5'd7:
                begin
                    gram_operand13_mux = gram_operand13_reg_n2;
                end
            5'd8:
                begin
                    gram_operand13_mux = derotate_value_at14;
                end
            5'd9:
                begin
                    gram_operand13_mux = derotate_value_at15;
                end
            5'd10, 5'd15:
                begin
                    gram_operand13_mux = gram_operand15_reg_n7;
                end
            5'd11:
                begin
                    gram_operand13_mux = gram_operand13_reg;
                end
            5'd12, 5'd17:
                begin
                    gram_operand13_mux = derotate_value_at17;
                end
            5'd13:
                begin
                    gram_operand13_mux = gram_operand15_reg_n2;
                end
            5'd14:
                begin
                    gram_operand13_mux = derotate_value_at20;
                end
            5'd16:
                begin
                    gram_operand13_mux = derotate_value_at16;
                end
            5'd18:
                begin
                    gram_operand13_mux = gram_operand15_reg;
                end
            5'd19:
                begin
                    gram_operand13_mux = derotate_value_at19;
                end
            5'd20:
                begin
                    gram_operand13_mux = gram_operand15_reg_n3;
                end
            default:
                begin
                    gram_operand13_mux = gram_operand15_reg_n4;
                end
        endcase
        case (gram_turn)
            5'd0, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd14, 5'd15, 5'd16, 5'd17:
                begin
                    gram_operand14_mux = h_1_2_q;
                end
            5'd1, 5'd10, 5'd11, 5'd12, 5'd13, 5'd18, 5'd19, 5'd20:
                begin
                    gram_operand14_mux = h_1_3_q;
                end
            default:
                begin
                    gram_operand14_mux = h_1_3_q_at33;
                end
        endcase
        case (gram_turn)
            5'd0:
                begin
                    gram_operand15_mux = {{3{h_1_2_q[8]}}, h_1_2_q};
                end
            5'd1, 5'd2:
                begin
                    gram_operand15_mux = {{3{h_1_3_q[8]}}, h_1_3_q};
                end
            5'd3:
                begin
                    gram_operand15_mux = {{2{gram_operand15_neg_n2[9]}}, gram_operand15_neg_n2};
                end
            5'd4:
                begin
                    gram_operand15_mux = {{2{gram_operand15_neg[9]}}, gram_operand15_neg};
                end
            5'd5:
                begin
                    gram_operand15_mux = {{3{h_1_1_i[8]}}, h_1_1_i};
                end
            5'd6:
                begin
                    gram_operand15_mux = derotate_value;
                end
            5'd7:
                begin
                    gram_operand15_mux = derotate_value_at18;
                end
            5'd8:
                begin
                    gram_operand15_mux = derotate_value_at15;
                end
            5'd9:
                begin
                    gram_operand15_mux = gram_operand15_reg_n3;
                end
            5'd10, 5'd15:
                begin
                    gram_operand15_mux = derotate_value_at20;
                end
            5'd11:
                begin
                    gram_operand15_mux = gram_operand15_reg_n7;
                end
            5'd12, 5'd17:
                begin
                    gram_operand15_mux = gram_operand15_reg_n2;
                end
            5'd13:
                begin
                    gram_operand15_mux = gram_operand15_reg_n6;
                end
            5'd14:
                begin
                    gram_operand15_mux = derotate_value_at21;
                end
            5'd16:
                begin
                    gram_operand15_mux = derotate_value_at17;
                end
            5'd18:
                begin
                    gram_operand15_mux = gram_operand15_reg_n5;
                end
            5'd19:
                begin
                    gram_operand15_mux = gram_operand15_reg;
                end
            5'd20:
                begin
                    gram_operand15_mux = gram_operand15_reg_n4;
                end
            default:
                begin
                    gram_operand15_mux = derotate_value_at14;
                end
        endcase
        gram_product_product = $signed(gram_gain) * $signed(gram_sample);
        gram_product_product_n2 = $signed(gram_gain_n2) * $signed(gram_sample_n2);
        gram_product_product_n3 = $signed(gram_gain_n3) * $signed(gram_sample_n3);
        gram_product_product_n4 = $signed(gram_gain_n4) * $signed(gram_sample_n4);
        gram_product_product_n5 = $signed(gram_gain_n5) * $signed(gram_sample_n5);
        gram_product_product_n6 = $signed(gram_gain_n6) * $signed(gram_sample_n6);
        gram_product_product_n7 = $signed(gram_gain_n7) * $signed(gram_sample_n7);
        gram_product_product_n8 = $signed(gram_gain_n8) * $signed(gram_sample_n8);
        gram_sum_part_sum = {gram_term[19], gram_term} + {gram_term_n2[19], gram_term_n2};
        gram_sum_part_sum_n2 = {gram_term_n3[19], gram_term_n3} + {gram_term_n4[19], gram_term_n4};
        gram_sum_part_sum_n3 = {gram_term_n5[19], gram_term_n5} + {gram_term_n6[19], gram_term_n6};
        gram_sum_part_sum_n4 = {gram_term_n7[19], gram_term_n7} + {gram_term_n8[19], gram_term_n8};
        gram_sum_part_sum_n5 = {gram_sum_part[20], gram_sum_part} + {gram_sum_part_n2[20], gram_sum_part_n2};
        gram_sum_part_sum_n6 = {gram_sum_part_n3[20], gram_sum_part_n3} + {gram_sum_part_n4[20], gram_sum_part_n4};
        gram_sum_sum = {gram_sum_part_n5[21], gram_sum_part_n5} + {gram_sum_part_n6[21], gram_sum_part_n6};
        layer0_energy_bits = gram_sum[19:0];
        correlation_shift_once_bits = gram_sum[20:0];
        layer0_root_zero_pairs_bits = layer0_energy[3:2];
        layer0_root_zero_pairs_equal = layer0_root_zero_pairs_bits == 2'd0;
        if (layer0_root_zero_pairs_equal) begin
            layer0_root_zero_pairs_mux = 4'd9;
        end
        else begin
            layer0_root_zero_pairs_mux = 4'd8;
        end
        layer0_root_zero_pairs_bits_n2 = layer0_energy[5:4];
        layer0_root_zero_pairs_equal_n2 = layer0_root_zero_pairs_bits_n2 == 2'd0;
        if (layer0_root_zero_pairs_equal_n2) begin
            layer0_root_zero_pairs_mux_n2 = layer0_root_zero_pairs_mux;
        end
        else begin
            layer0_root_zero_pairs_mux_n2 = 4'd7;
        end
        layer0_root_zero_pairs_bits_n3 = layer0_energy[7:6];
        layer0_root_zero_pairs_equal_n3 = layer0_root_zero_pairs_bits_n3 == 2'd0;
        if (layer0_root_zero_pairs_equal_n3) begin
            layer0_root_zero_pairs_mux_n3 = layer0_root_zero_pairs_mux_n2;
        end
        else begin
            layer0_root_zero_pairs_mux_n3 = 4'd6;
        end
        layer0_root_zero_pairs_bits_n4 = layer0_energy[9:8];
        layer0_root_zero_pairs_equal_n4 = layer0_root_zero_pairs_bits_n4 == 2'd0;
        if (layer0_root_zero_pairs_equal_n4) begin
            layer0_root_zero_pairs_mux_n4 = layer0_root_zero_pairs_mux_n3;
        end
        else begin
            layer0_root_zero_pairs_mux_n4 = 4'd5;
        end
        layer0_root_zero_pairs_bits_n5 = layer0_energy[11:10];
        layer0_root_zero_pairs_equal_n5 = layer0_root_zero_pairs_bits_n5 == 2'd0;
        if (layer0_root_zero_pairs_equal_n5) begin
            layer0_root_zero_pairs_mux_n5 = layer0_root_zero_pairs_mux_n4;
        end
        else begin
            layer0_root_zero_pairs_mux_n5 = 4'd4;
        end
        layer0_root_zero_pairs_bits_n6 = layer0_energy[13:12];
        layer0_root_zero_pairs_equal_n6 = layer0_root_zero_pairs_bits_n6 == 2'd0;
        if (layer0_root_zero_pairs_equal_n6) begin
            layer0_root_zero_pairs_mux_n6 = layer0_root_zero_pairs_mux_n5;
        end
        else begin
            layer0_root_zero_pairs_mux_n6 = 4'd3;
        end
        layer0_root_zero_pairs_bits_n7 = layer0_energy[15:14];
        layer0_root_zero_pairs_equal_n7 = layer0_root_zero_pairs_bits_n7 == 2'd0;
        if (layer0_root_zero_pairs_equal_n7) begin
            layer0_root_zero_pairs_mux_n7 = layer0_root_zero_pairs_mux_n6;
        end
        else begin
            layer0_root_zero_pairs_mux_n7 = 4'd2;
        end
        layer0_root_zero_pairs_bits_n8 = layer0_energy[17:16];
        layer0_root_zero_pairs_equal_n8 = layer0_root_zero_pairs_bits_n8 == 2'd0;
        if (layer0_root_zero_pairs_equal_n8) begin
            layer0_root_zero_pairs_mux_n8 = layer0_root_zero_pairs_mux_n7;
        end
        else begin
            layer0_root_zero_pairs_mux_n8 = 4'd1;
        end
        layer0_root_zero_pairs_bits_n9 = layer0_energy[19:18];
        layer0_root_zero_pairs_equal_n9 = layer0_root_zero_pairs_bits_n9 == 2'd0;
        if (layer0_root_zero_pairs_equal_n9) begin
            layer0_root_zero_pairs_mux_n9 = layer0_root_zero_pairs_mux_n8;
        end
        else begin
            layer0_root_zero_pairs_mux_n9 = 4'd0;
        end
        layer0_root_argument_bits = layer0_energy[17:0];
        layer0_root_argument_joined = {layer0_root_argument_bits, 2'd0};
        correlation_shift_once_bits_n2 = layer0_root_zero_pairs[0];
        if (correlation_shift_once_bits_n2) begin
            layer0_root_argument_mux = layer0_root_argument_joined;
        end
        else begin
            layer0_root_argument_mux = layer0_energy;
        end
        layer0_root_argument_bits_n2 = layer0_root_argument_mux[15:0];
        layer0_root_argument_joined_n2 = {layer0_root_argument_bits_n2, 4'd0};
        correlation_shift_once_bits_n3 = layer0_root_zero_pairs[1];
        if (correlation_shift_once_bits_n3) begin
            layer0_root_argument_mux_n2 = layer0_root_argument_joined_n2;
        end
        else begin
            layer0_root_argument_mux_n2 = layer0_root_argument_mux;
        end
        layer0_root_argument_bits_n3 = layer0_root_argument_mux_n2[11:0];
        layer0_root_argument_joined_n3 = {layer0_root_argument_bits_n3, 8'd0};
        correlation_shift_once_bits_n4 = layer0_root_zero_pairs[2];
        if (correlation_shift_once_bits_n4) begin
            layer0_root_argument_mux_n3 = layer0_root_argument_joined_n3;
        end
        else begin
            layer0_root_argument_mux_n3 = layer0_root_argument_mux_n2;
        end
        layer0_root_argument_bits_n4 = layer0_root_argument_mux_n3[3:0];
        layer0_root_argument_joined_n4 = {layer0_root_argument_bits_n4, 16'd0};
        correlation_shift_once_bits_n5 = layer0_root_zero_pairs[3];
        if (correlation_shift_once_bits_n5) begin
            layer0_root_argument_mux_n4 = layer0_root_argument_joined_n4;
        end
        else begin
            layer0_root_argument_mux_n4 = layer0_root_argument_mux_n3;
        end
        layer0_root_argument_bits_n5 = layer0_root_argument_mux_n4[19:1];
        layer0_root_bend_bits = layer0_root_argument[18:13];
        layer0_root_along = layer0_root_argument[12:0];
        case (layer0_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    layer0_root_start_mux = 19'd524287;
                end
            6'd17:
                begin
                    layer0_root_start_mux = 19'd508634;
                end
            6'd18:
                begin
                    layer0_root_start_mux = 19'd494303;
                end
            6'd19:
                begin
                    layer0_root_start_mux = 19'd481120;
                end
            6'd20:
                begin
                    layer0_root_start_mux = 19'd468937;
                end
            6'd21:
                begin
                    layer0_root_start_mux = 19'd457636;
                end
            6'd22:
                begin
                    layer0_root_start_mux = 19'd447114;
                end
            6'd23:
                begin
                    layer0_root_start_mux = 19'd437286;
                end
            6'd24:
                begin
                    layer0_root_start_mux = 19'd428079;
                end
            6'd25:
                begin
                    layer0_root_start_mux = 19'd419430;
                end
            6'd26:
                begin
                    layer0_root_start_mux = 19'd411285;
                end
            6'd27:
                begin
                    layer0_root_start_mux = 19'd403597;
                end
            6'd28:
                begin
                    layer0_root_start_mux = 19'd396324;
                end
            6'd29:
                begin
                    layer0_root_start_mux = 19'd389431;
                end
            6'd30:
                begin
                    layer0_root_start_mux = 19'd382886;
                end
            6'd31:
                begin
                    layer0_root_start_mux = 19'd376660;
                end
            6'd32:
                begin
                    layer0_root_start_mux = 19'd370728;
                end
            6'd33:
                begin
                    layer0_root_start_mux = 19'd365067;
                end
            6'd34:
                begin
                    layer0_root_start_mux = 19'd359659;
                end
            6'd35:
                begin
                    layer0_root_start_mux = 19'd354483;
                end
            6'd36:
                begin
                    layer0_root_start_mux = 19'd349525;
                end
            6'd37:
                begin
                    layer0_root_start_mux = 19'd344770;
                end
            6'd38:
                begin
                    layer0_root_start_mux = 19'd340203;
                end
            6'd39:
                begin
                    layer0_root_start_mux = 19'd335813;
                end
            6'd40:
                begin
                    layer0_root_start_mux = 19'd331589;
                end
            6'd41:
                begin
                    layer0_root_start_mux = 19'd327520;
                end
            6'd42:
                begin
                    layer0_root_start_mux = 19'd323598;
                end
            6'd43:
                begin
                    layer0_root_start_mux = 19'd319813;
                end
            6'd44:
                begin
                    layer0_root_start_mux = 19'd316158;
                end
            6'd45:
                begin
                    layer0_root_start_mux = 19'd312625;
                end
            6'd46:
                begin
                    layer0_root_start_mux = 19'd309208;
                end
            6'd47:
                begin
                    layer0_root_start_mux = 19'd305901;
                end
            6'd48:
                begin
                    layer0_root_start_mux = 19'd302698;
                end
            6'd49:
                begin
                    layer0_root_start_mux = 19'd299593;
                end
            6'd50:
                begin
                    layer0_root_start_mux = 19'd296582;
                end
            6'd51:
                begin
                    layer0_root_start_mux = 19'd293660;
                end
            6'd52:
                begin
                    layer0_root_start_mux = 19'd290823;
                end
            6'd53:
                begin
                    layer0_root_start_mux = 19'd288066;
                end
            6'd54:
                begin
                    layer0_root_start_mux = 19'd285386;
                end
            6'd55:
                begin
                    layer0_root_start_mux = 19'd282780;
                end
            6'd56:
                begin
                    layer0_root_start_mux = 19'd280244;
                end
            6'd57:
                begin
                    layer0_root_start_mux = 19'd277775;
                end
            6'd58:
                begin
                    layer0_root_start_mux = 19'd275370;
                end
            6'd59:
                begin
                    layer0_root_start_mux = 19'd273026;
                end
            6'd60:
                begin
                    layer0_root_start_mux = 19'd270741;
                end
            6'd61:
                begin
                    layer0_root_start_mux = 19'd268513;
                end
            6'd62:
                begin
                    layer0_root_start_mux = 19'd266339;
                end
            default:
                begin
                    layer0_root_start_mux = 19'd264216;
                end
        endcase
        case (layer0_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    layer0_root_fall_mux = 14'd16365;
                end
            6'd17:
                begin
                    layer0_root_fall_mux = 14'd14945;
                end
            6'd18:
                begin
                    layer0_root_fall_mux = 14'd13718;
                end
            6'd19:
                begin
                    layer0_root_fall_mux = 14'd12652;
                end
            6'd20:
                begin
                    layer0_root_fall_mux = 14'd11714;
                end
            6'd21:
                begin
                    layer0_root_fall_mux = 14'd10889;
                end
            6'd22:
                begin
                    layer0_root_fall_mux = 14'd10156;
                end
            6'd23:
                begin
                    layer0_root_fall_mux = 14'd9501;
                end
            6'd24:
                begin
                    layer0_root_fall_mux = 14'd8914;
                end
            6'd25:
                begin
                    layer0_root_fall_mux = 14'd8385;
                end
            6'd26:
                begin
                    layer0_root_fall_mux = 14'd7906;
                end
            6'd27:
                begin
                    layer0_root_fall_mux = 14'd7471;
                end
            6'd28:
                begin
                    layer0_root_fall_mux = 14'd7074;
                end
            6'd29:
                begin
                    layer0_root_fall_mux = 14'd6711;
                end
            6'd30:
                begin
                    layer0_root_fall_mux = 14'd6379;
                end
            6'd31:
                begin
                    layer0_root_fall_mux = 14'd6073;
                end
            6'd32:
                begin
                    layer0_root_fall_mux = 14'd5792;
                end
            6'd33:
                begin
                    layer0_root_fall_mux = 14'd5529;
                end
            6'd34:
                begin
                    layer0_root_fall_mux = 14'd5289;
                end
            6'd35:
                begin
                    layer0_root_fall_mux = 14'd5063;
                end
            6'd36:
                begin
                    layer0_root_fall_mux = 14'd4853;
                end
            6'd37:
                begin
                    layer0_root_fall_mux = 14'd4658;
                end
            6'd38:
                begin
                    layer0_root_fall_mux = 14'd4476;
                end
            6'd39:
                begin
                    layer0_root_fall_mux = 14'd4304;
                end
            6'd40:
                begin
                    layer0_root_fall_mux = 14'd4144;
                end
            6'd41:
                begin
                    layer0_root_fall_mux = 14'd3993;
                end
            6'd42:
                begin
                    layer0_root_fall_mux = 14'd3852;
                end
            6'd43:
                begin
                    layer0_root_fall_mux = 14'd3718;
                end
            6'd44:
                begin
                    layer0_root_fall_mux = 14'd3593;
                end
            6'd45:
                begin
                    layer0_root_fall_mux = 14'd3473;
                end
            6'd46:
                begin
                    layer0_root_fall_mux = 14'd3360;
                end
            6'd47:
                begin
                    layer0_root_fall_mux = 14'd3254;
                end
            6'd48:
                begin
                    layer0_root_fall_mux = 14'd3153;
                end
            6'd49:
                begin
                    layer0_root_fall_mux = 14'd3057;
                end
            6'd50:
                begin
                    layer0_root_fall_mux = 14'd2965;
                end
            6'd51:
                begin
                    layer0_root_fall_mux = 14'd2878;
                end
            6'd52:
                begin
                    layer0_root_fall_mux = 14'd2796;
                end
            6'd53:
                begin
                    layer0_root_fall_mux = 14'd2718;
                end
            6'd54:
                begin
                    layer0_root_fall_mux = 14'd2642;
                end
            6'd55:
                begin
                    layer0_root_fall_mux = 14'd2570;
                end
            6'd56:
                begin
                    layer0_root_fall_mux = 14'd2502;
                end
            6'd57:
                begin
                    layer0_root_fall_mux = 14'd2436;
                end
            6'd58:
                begin
                    layer0_root_fall_mux = 14'd2374;
                end
            6'd59:
                begin
                    layer0_root_fall_mux = 14'd2314;
                end
            6'd60:
                begin
                    layer0_root_fall_mux = 14'd2256;
                end
            6'd61:
                begin
                    layer0_root_fall_mux = 14'd2201;
                end
            6'd62:
                begin
                    layer0_root_fall_mux = 14'd2148;
                end
            default:
                begin
                    layer0_root_fall_mux = 14'd2096;
                end
        endcase
        case (layer0_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    layer0_root_bend_mux = 10'd712;
                end
            6'd17:
                begin
                    layer0_root_bend_mux = 10'd614;
                end
            6'd18:
                begin
                    layer0_root_bend_mux = 10'd535;
                end
            6'd19:
                begin
                    layer0_root_bend_mux = 10'd469;
                end
            6'd20:
                begin
                    layer0_root_bend_mux = 10'd413;
                end
            6'd21:
                begin
                    layer0_root_bend_mux = 10'd367;
                end
            6'd22:
                begin
                    layer0_root_bend_mux = 10'd328;
                end
            6'd23:
                begin
                    layer0_root_bend_mux = 10'd294;
                end
            6'd24:
                begin
                    layer0_root_bend_mux = 10'd265;
                end
            6'd25:
                begin
                    layer0_root_bend_mux = 10'd240;
                end
            6'd26:
                begin
                    layer0_root_bend_mux = 10'd218;
                end
            6'd27:
                begin
                    layer0_root_bend_mux = 10'd198;
                end
            6'd28:
                begin
                    layer0_root_bend_mux = 10'd181;
                end
            6'd29:
                begin
                    layer0_root_bend_mux = 10'd166;
                end
            6'd30:
                begin
                    layer0_root_bend_mux = 10'd153;
                end
            6'd31:
                begin
                    layer0_root_bend_mux = 10'd141;
                end
            6'd32:
                begin
                    layer0_root_bend_mux = 10'd131;
                end
            6'd33:
                begin
                    layer0_root_bend_mux = 10'd121;
                end
            6'd34:
                begin
                    layer0_root_bend_mux = 10'd113;
                end
            6'd35:
                begin
                    layer0_root_bend_mux = 10'd105;
                end
            6'd36:
                begin
                    layer0_root_bend_mux = 10'd98;
                end
            6'd37:
                begin
                    layer0_root_bend_mux = 10'd91;
                end
            6'd38:
                begin
                    layer0_root_bend_mux = 10'd86;
                end
            6'd39:
                begin
                    layer0_root_bend_mux = 10'd80;
                end
            6'd40:
                begin
                    layer0_root_bend_mux = 10'd75;
                end
            6'd41:
                begin
                    layer0_root_bend_mux = 10'd71;
                end
            6'd42:
                begin
                    layer0_root_bend_mux = 10'd67;
                end
            6'd43:
                begin
                    layer0_root_bend_mux = 10'd63;
                end
            6'd44:
                begin
                    layer0_root_bend_mux = 10'd60;
                end
            6'd45:
                begin
                    layer0_root_bend_mux = 10'd56;
                end
            6'd46:
                begin
                    layer0_root_bend_mux = 10'd53;
                end
            6'd47:
                begin
                    layer0_root_bend_mux = 10'd51;
                end
            6'd48:
                begin
                    layer0_root_bend_mux = 10'd48;
                end
            6'd49:
                begin
                    layer0_root_bend_mux = 10'd46;
                end
            6'd50:
                begin
                    layer0_root_bend_mux = 10'd43;
                end
            6'd51:
                begin
                    layer0_root_bend_mux = 10'd41;
                end
            6'd52:
                begin
                    layer0_root_bend_mux = 10'd39;
                end
            6'd53:
                begin
                    layer0_root_bend_mux = 10'd38;
                end
            6'd54:
                begin
                    layer0_root_bend_mux = 10'd36;
                end
            6'd55:
                begin
                    layer0_root_bend_mux = 10'd34;
                end
            6'd56:
                begin
                    layer0_root_bend_mux = 10'd33;
                end
            6'd57:
                begin
                    layer0_root_bend_mux = 10'd31;
                end
            6'd58:
                begin
                    layer0_root_bend_mux = 10'd30;
                end
            6'd59:
                begin
                    layer0_root_bend_mux = 10'd29;
                end
            6'd60:
                begin
                    layer0_root_bend_mux = 10'd28;
                end
            6'd61:
                begin
                    layer0_root_bend_mux = 10'd27;
                end
            6'd62:
                begin
                    layer0_root_bend_mux = 10'd25;
                end
            default:
                begin
                    layer0_root_bend_mux = 10'd24;
                end
        endcase
        layer0_root_bent_rows_bits = layer0_root_along[12:4];
        layer0_root_bent_rows_bits_n2 = layer0_root_bent_rows_bits[0];
        if (layer0_root_bent_rows_bits_n2) begin
            layer0_root_bent_rows_mux = layer0_root_bend;
        end
        else begin
            layer0_root_bent_rows_mux = 10'd0;
        end
        layer0_root_bent_rows_bits_n3 = layer0_root_bent_rows_bits[1];
        if (layer0_root_bent_rows_bits_n3) begin
            layer0_root_bent_rows_mux_n2 = layer0_root_bend;
        end
        else begin
            layer0_root_bent_rows_mux_n2 = 10'd0;
        end
        layer0_root_bent_rows_bits_n4 = layer0_root_bent_rows_bits[2];
        if (layer0_root_bent_rows_bits_n4) begin
            layer0_root_bent_rows_mux_n3 = layer0_root_bend;
        end
        else begin
            layer0_root_bent_rows_mux_n3 = 10'd0;
        end
        layer0_root_bent_rows_bits_n5 = layer0_root_bent_rows_bits[3];
        if (layer0_root_bent_rows_bits_n5) begin
            layer0_root_bent_rows_mux_n4 = layer0_root_bend;
        end
        else begin
            layer0_root_bent_rows_mux_n4 = 10'd0;
        end
        layer0_root_bent_rows_bits_n6 = layer0_root_bent_rows_bits[4];
        if (layer0_root_bent_rows_bits_n6) begin
            layer0_root_bent_rows_mux_n5 = layer0_root_bend;
        end
        else begin
            layer0_root_bent_rows_mux_n5 = 10'd0;
        end
        layer0_root_bent_rows_bits_n7 = layer0_root_bent_rows_bits[5];
        if (layer0_root_bent_rows_bits_n7) begin
            layer0_root_bent_rows_mux_n6 = layer0_root_bend;
        end
        else begin
            layer0_root_bent_rows_mux_n6 = 10'd0;
        end
        layer0_root_bent_rows_bits_n8 = layer0_root_bent_rows_bits[6];
        if (layer0_root_bent_rows_bits_n8) begin
            layer0_root_bent_rows_mux_n7 = layer0_root_bend;
        end
        else begin
            layer0_root_bent_rows_mux_n7 = 10'd0;
        end
        layer0_root_bent_rows_bits_n9 = layer0_root_bent_rows_bits[7];
        if (layer0_root_bent_rows_bits_n9) begin
            layer0_root_bent_rows_mux_n8 = layer0_root_bend;
        end
        else begin
            layer0_root_bent_rows_mux_n8 = 10'd0;
        end
        layer0_root_bent_rows_bits_n10 = layer0_root_bent_rows_bits[8];
        if (layer0_root_bent_rows_bits_n10) begin
            layer0_root_bent_rows_mux_n9 = layer0_root_bend;
        end
        else begin
            layer0_root_bent_rows_mux_n9 = 10'd0;
        end
        layer0_root_bent_rows_joined = {layer0_root_bent_rows_mux_n2, 1'd0};
        layer0_root_bent_rows_sum = {2'd0, layer0_root_bent_rows_mux} + {1'd0, layer0_root_bent_rows_joined};
        layer0_root_bent_rows_joined_n2 = {layer0_root_bent_rows_mux_n4, 1'd0};
        layer0_root_bent_rows_sum_n2 = {2'd0, layer0_root_bent_rows_mux_n3} + {1'd0, layer0_root_bent_rows_joined_n2};
        layer0_root_bent_rows_joined_n3 = {layer0_root_bent_rows_mux_n6, 1'd0};
        layer0_root_bent_rows_sum_n3 = {2'd0, layer0_root_bent_rows_mux_n5} + {1'd0, layer0_root_bent_rows_joined_n3};
        layer0_root_bent_rows_joined_n4 = {layer0_root_bent_rows_mux_n8, 1'd0};
        layer0_root_bent_rows_sum_n4 = {2'd0, layer0_root_bent_rows_mux_n7} + {1'd0, layer0_root_bent_rows_joined_n4};
        layer0_root_bent_part_joined = {layer0_root_bent_rows_n2, 2'd0};
        layer0_root_bent_part_sum = {2'd0, layer0_root_bent_rows} + layer0_root_bent_part_joined;
        layer0_root_bent_part_joined_n2 = {layer0_root_bent_rows_n4, 2'd0};
        layer0_root_bent_part_sum_n2 = {2'd0, layer0_root_bent_rows_n3} + layer0_root_bent_part_joined_n2;
        layer0_root_bent_part_joined_n3 = {layer0_root_bent_rows_n5, 8'd0};
        layer0_root_bent_part_sum_n3 = layer0_root_bent_part_joined_n3 + {4'd0, layer0_root_bent_part};
        layer0_root_bent_joined = {layer0_root_bent_part_n2, 4'd0};
        layer0_root_bent_sum = {1'd0, layer0_root_bent_joined} + {1'd0, layer0_root_bent_part_n3};
        layer0_root_slope_bits = layer0_root_bent[18:9];
        layer0_root_slope_diff = layer0_root_fall - {4'd0, layer0_root_slope_bits};
        layer0_root_descent_product = layer0_root_slope * layer0_root_along;
        layer0_root_mantissa_bits = layer0_root_descent[26:13];
        layer0_root_mantissa_diff = layer0_root_start - {5'd0, layer0_root_mantissa_bits};
        layer1_root_zero_pairs_bits = layer1_energy[3:2];
        layer1_root_zero_pairs_equal = layer1_root_zero_pairs_bits == 2'd0;
        if (layer1_root_zero_pairs_equal) begin
            layer1_root_zero_pairs_mux = 4'd9;
        end
        else begin
            layer1_root_zero_pairs_mux = 4'd8;
        end
        layer1_root_zero_pairs_bits_n2 = layer1_energy[5:4];
        layer1_root_zero_pairs_equal_n2 = layer1_root_zero_pairs_bits_n2 == 2'd0;
        if (layer1_root_zero_pairs_equal_n2) begin
            layer1_root_zero_pairs_mux_n2 = layer1_root_zero_pairs_mux;
        end
        else begin
            layer1_root_zero_pairs_mux_n2 = 4'd7;
        end
        layer1_root_zero_pairs_bits_n3 = layer1_energy[7:6];
        layer1_root_zero_pairs_equal_n3 = layer1_root_zero_pairs_bits_n3 == 2'd0;
        if (layer1_root_zero_pairs_equal_n3) begin
            layer1_root_zero_pairs_mux_n3 = layer1_root_zero_pairs_mux_n2;
        end
        else begin
            layer1_root_zero_pairs_mux_n3 = 4'd6;
        end
        layer1_root_zero_pairs_bits_n4 = layer1_energy[9:8];
        layer1_root_zero_pairs_equal_n4 = layer1_root_zero_pairs_bits_n4 == 2'd0;
        if (layer1_root_zero_pairs_equal_n4) begin
            layer1_root_zero_pairs_mux_n4 = layer1_root_zero_pairs_mux_n3;
        end
        else begin
            layer1_root_zero_pairs_mux_n4 = 4'd5;
        end
        layer1_root_zero_pairs_bits_n5 = layer1_energy[11:10];
        layer1_root_zero_pairs_equal_n5 = layer1_root_zero_pairs_bits_n5 == 2'd0;
        if (layer1_root_zero_pairs_equal_n5) begin
            layer1_root_zero_pairs_mux_n5 = layer1_root_zero_pairs_mux_n4;
        end
        else begin
            layer1_root_zero_pairs_mux_n5 = 4'd4;
        end
        layer1_root_zero_pairs_bits_n6 = layer1_energy[13:12];
        layer1_root_zero_pairs_equal_n6 = layer1_root_zero_pairs_bits_n6 == 2'd0;
        if (layer1_root_zero_pairs_equal_n6) begin
            layer1_root_zero_pairs_mux_n6 = layer1_root_zero_pairs_mux_n5;
        end
        else begin
            layer1_root_zero_pairs_mux_n6 = 4'd3;
        end
        layer1_root_zero_pairs_bits_n7 = layer1_energy[15:14];
        layer1_root_zero_pairs_equal_n7 = layer1_root_zero_pairs_bits_n7 == 2'd0;
        if (layer1_root_zero_pairs_equal_n7) begin
            layer1_root_zero_pairs_mux_n7 = layer1_root_zero_pairs_mux_n6;
        end
        else begin
            layer1_root_zero_pairs_mux_n7 = 4'd2;
        end
        layer1_root_zero_pairs_bits_n8 = layer1_energy[17:16];
        layer1_root_zero_pairs_equal_n8 = layer1_root_zero_pairs_bits_n8 == 2'd0;
        if (layer1_root_zero_pairs_equal_n8) begin
            layer1_root_zero_pairs_mux_n8 = layer1_root_zero_pairs_mux_n7;
        end
        else begin
            layer1_root_zero_pairs_mux_n8 = 4'd1;
        end
        layer1_root_zero_pairs_bits_n9 = layer1_energy[19:18];
        layer1_root_zero_pairs_equal_n9 = layer1_root_zero_pairs_bits_n9 == 2'd0;
        if (layer1_root_zero_pairs_equal_n9) begin
            layer1_root_zero_pairs_mux_n9 = layer1_root_zero_pairs_mux_n8;
        end
        else begin
            layer1_root_zero_pairs_mux_n9 = 4'd0;
        end
        layer1_root_argument_bits = layer1_energy[17:0];
        layer1_root_argument_joined = {layer1_root_argument_bits, 2'd0};
        correlation_shift_twice_bits = layer1_root_zero_pairs[0];
        if (correlation_shift_twice_bits) begin
            layer1_root_argument_mux = layer1_root_argument_joined;
        end
        else begin
            layer1_root_argument_mux = layer1_energy;
        end
        layer1_root_argument_bits_n2 = layer1_root_argument_mux[15:0];
        layer1_root_argument_joined_n2 = {layer1_root_argument_bits_n2, 4'd0};
        correlation_shift_twice_bits_n2 = layer1_root_zero_pairs[1];
        if (correlation_shift_twice_bits_n2) begin
            layer1_root_argument_mux_n2 = layer1_root_argument_joined_n2;
        end
        else begin
            layer1_root_argument_mux_n2 = layer1_root_argument_mux;
        end
        layer1_root_argument_bits_n3 = layer1_root_argument_mux_n2[11:0];
        layer1_root_argument_joined_n3 = {layer1_root_argument_bits_n3, 8'd0};
        correlation_shift_twice_bits_n3 = layer1_root_zero_pairs[2];
        if (correlation_shift_twice_bits_n3) begin
            layer1_root_argument_mux_n3 = layer1_root_argument_joined_n3;
        end
        else begin
            layer1_root_argument_mux_n3 = layer1_root_argument_mux_n2;
        end
        layer1_root_argument_bits_n4 = layer1_root_argument_mux_n3[3:0];
        layer1_root_argument_joined_n4 = {layer1_root_argument_bits_n4, 16'd0};
        correlation_shift_twice_bits_n4 = layer1_root_zero_pairs[3];
        if (correlation_shift_twice_bits_n4) begin
            layer1_root_argument_mux_n4 = layer1_root_argument_joined_n4;
        end
        else begin
            layer1_root_argument_mux_n4 = layer1_root_argument_mux_n3;
        end
        layer1_root_argument_bits_n5 = layer1_root_argument_mux_n4[19:1];
        layer1_root_bend_bits = layer1_root_argument[18:13];
        layer1_root_along = layer1_root_argument[12:0];
        case (layer1_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    layer1_root_start_mux = 19'd524287;
                end
            6'd17:
                begin
                    layer1_root_start_mux = 19'd508634;
                end
            6'd18:
                begin
                    layer1_root_start_mux = 19'd494303;
                end
            6'd19:
                begin
                    layer1_root_start_mux = 19'd481120;
                end
            6'd20:
                begin
                    layer1_root_start_mux = 19'd468937;
                end
            6'd21:
                begin
                    layer1_root_start_mux = 19'd457636;
                end
            6'd22:
                begin
                    layer1_root_start_mux = 19'd447114;
                end
            6'd23:
                begin
                    layer1_root_start_mux = 19'd437286;
                end
            6'd24:
                begin
                    layer1_root_start_mux = 19'd428079;
                end
            6'd25:
                begin
                    layer1_root_start_mux = 19'd419430;
                end
            6'd26:
                begin
                    layer1_root_start_mux = 19'd411285;
                end
            6'd27:
                begin
                    layer1_root_start_mux = 19'd403597;
                end
            6'd28:
                begin
                    layer1_root_start_mux = 19'd396324;
                end
            6'd29:
                begin
                    layer1_root_start_mux = 19'd389431;
                end
            6'd30:
                begin
                    layer1_root_start_mux = 19'd382886;
                end
            6'd31:
                begin
                    layer1_root_start_mux = 19'd376660;
                end
            6'd32:
                begin
                    layer1_root_start_mux = 19'd370728;
                end
            6'd33:
                begin
                    layer1_root_start_mux = 19'd365067;
                end
            6'd34:
                begin
                    layer1_root_start_mux = 19'd359659;
                end
            6'd35:
                begin
                    layer1_root_start_mux = 19'd354483;
                end
            6'd36:
                begin
                    layer1_root_start_mux = 19'd349525;
                end
            6'd37:
                begin
                    layer1_root_start_mux = 19'd344770;
                end
            6'd38:
                begin
                    layer1_root_start_mux = 19'd340203;
                end
            6'd39:
                begin
                    layer1_root_start_mux = 19'd335813;
                end
            6'd40:
                begin
                    layer1_root_start_mux = 19'd331589;
                end
            6'd41:
                begin
                    layer1_root_start_mux = 19'd327520;
                end
            6'd42:
                begin
                    layer1_root_start_mux = 19'd323598;
                end
            6'd43:
                begin
                    layer1_root_start_mux = 19'd319813;
                end
            6'd44:
                begin
                    layer1_root_start_mux = 19'd316158;
                end
            6'd45:
                begin
                    layer1_root_start_mux = 19'd312625;
                end
            6'd46:
                begin
                    layer1_root_start_mux = 19'd309208;
                end
            6'd47:
                begin
                    layer1_root_start_mux = 19'd305901;
                end
            6'd48:
                begin
                    layer1_root_start_mux = 19'd302698;
                end
            6'd49:
                begin
                    layer1_root_start_mux = 19'd299593;
                end
            6'd50:
                begin
                    layer1_root_start_mux = 19'd296582;
                end
            6'd51:
                begin
                    layer1_root_start_mux = 19'd293660;
                end
            6'd52:
                begin
                    layer1_root_start_mux = 19'd290823;
                end
            6'd53:
                begin
                    layer1_root_start_mux = 19'd288066;
                end
            6'd54:
                begin
                    layer1_root_start_mux = 19'd285386;
                end
            6'd55:
                begin
                    layer1_root_start_mux = 19'd282780;
                end
            6'd56:
                begin
                    layer1_root_start_mux = 19'd280244;
                end
            6'd57:
                begin
                    layer1_root_start_mux = 19'd277775;
                end
            6'd58:
                begin
                    layer1_root_start_mux = 19'd275370;
                end
            6'd59:
                begin
                    layer1_root_start_mux = 19'd273026;
                end
            6'd60:
                begin
                    layer1_root_start_mux = 19'd270741;
                end
            6'd61:
                begin
                    layer1_root_start_mux = 19'd268513;
                end
            6'd62:
                begin
                    layer1_root_start_mux = 19'd266339;
                end
            default:
                begin
                    layer1_root_start_mux = 19'd264216;
                end
        endcase
        case (layer1_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    layer1_root_fall_mux = 14'd16365;
                end
            6'd17:
                begin
                    layer1_root_fall_mux = 14'd14945;
                end
            6'd18:
                begin
                    layer1_root_fall_mux = 14'd13718;
                end
            6'd19:
                begin
                    layer1_root_fall_mux = 14'd12652;
                end
            6'd20:
                begin
                    layer1_root_fall_mux = 14'd11714;
                end
            6'd21:
                begin
                    layer1_root_fall_mux = 14'd10889;
                end
            6'd22:
                begin
                    layer1_root_fall_mux = 14'd10156;
                end
            6'd23:
                begin
                    layer1_root_fall_mux = 14'd9501;
                end
            6'd24:
                begin
                    layer1_root_fall_mux = 14'd8914;
                end
            6'd25:
                begin
                    layer1_root_fall_mux = 14'd8385;
                end
            6'd26:
                begin
                    layer1_root_fall_mux = 14'd7906;
                end
            6'd27:
                begin
                    layer1_root_fall_mux = 14'd7471;
                end
            6'd28:
                begin
                    layer1_root_fall_mux = 14'd7074;
                end
            6'd29:
                begin
                    layer1_root_fall_mux = 14'd6711;
                end
            6'd30:
                begin
                    layer1_root_fall_mux = 14'd6379;
                end
            6'd31:
                begin
                    layer1_root_fall_mux = 14'd6073;
                end
            6'd32:
                begin
                    layer1_root_fall_mux = 14'd5792;
                end
            6'd33:
                begin
                    layer1_root_fall_mux = 14'd5529;
                end
            6'd34:
                begin
                    layer1_root_fall_mux = 14'd5289;
                end
            6'd35:
                begin
                    layer1_root_fall_mux = 14'd5063;
                end
            6'd36:
                begin
                    layer1_root_fall_mux = 14'd4853;
                end
            6'd37:
                begin
                    layer1_root_fall_mux = 14'd4658;
                end
            6'd38:
                begin
                    layer1_root_fall_mux = 14'd4476;
                end
            6'd39:
                begin
                    layer1_root_fall_mux = 14'd4304;
                end
            6'd40:
                begin
                    layer1_root_fall_mux = 14'd4144;
                end
            6'd41:
                begin
                    layer1_root_fall_mux = 14'd3993;
                end
            6'd42:
                begin
                    layer1_root_fall_mux = 14'd3852;
                end
            6'd43:
                begin
                    layer1_root_fall_mux = 14'd3718;
                end
            6'd44:
                begin
                    layer1_root_fall_mux = 14'd3593;
                end
            6'd45:
                begin
                    layer1_root_fall_mux = 14'd3473;
                end
            6'd46:
                begin
                    layer1_root_fall_mux = 14'd3360;
                end
            6'd47:
                begin
                    layer1_root_fall_mux = 14'd3254;
                end
            6'd48:
                begin
                    layer1_root_fall_mux = 14'd3153;
                end
            6'd49:
                begin
                    layer1_root_fall_mux = 14'd3057;
                end
            6'd50:
                begin
                    layer1_root_fall_mux = 14'd2965;
                end
            6'd51:
                begin
                    layer1_root_fall_mux = 14'd2878;
                end
            6'd52:
                begin
                    layer1_root_fall_mux = 14'd2796;
                end
            6'd53:
                begin
                    layer1_root_fall_mux = 14'd2718;
                end
            6'd54:
                begin
                    layer1_root_fall_mux = 14'd2642;
                end
            6'd55:
                begin
                    layer1_root_fall_mux = 14'd2570;
                end
            6'd56:
                begin
                    layer1_root_fall_mux = 14'd2502;
                end
            6'd57:
                begin
                    layer1_root_fall_mux = 14'd2436;
                end
            6'd58:
                begin
                    layer1_root_fall_mux = 14'd2374;
                end
            6'd59:
                begin
                    layer1_root_fall_mux = 14'd2314;
                end
            6'd60:
                begin
                    layer1_root_fall_mux = 14'd2256;
                end
            6'd61:
                begin
                    layer1_root_fall_mux = 14'd2201;
                end
            6'd62:
                begin
                    layer1_root_fall_mux = 14'd2148;
                end
            default:
                begin
                    layer1_root_fall_mux = 14'd2096;
                end
        endcase
        case (layer1_root_bend_bits)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15, 6'd16:
                begin
                    layer1_root_bend_mux = 10'd712;
                end
            6'd17:
                begin
                    layer1_root_bend_mux = 10'd614;
                end
            6'd18:
                begin
                    layer1_root_bend_mux = 10'd535;
                end
            6'd19:
                begin
                    layer1_root_bend_mux = 10'd469;
                end
            6'd20:
                begin
                    layer1_root_bend_mux = 10'd413;
                end
            6'd21:
                begin
                    layer1_root_bend_mux = 10'd367;
                end
            6'd22:
                begin
                    layer1_root_bend_mux = 10'd328;
                end
            6'd23:
                begin
                    layer1_root_bend_mux = 10'd294;
                end
            6'd24:
                begin
                    layer1_root_bend_mux = 10'd265;
                end
            6'd25:
                begin
                    layer1_root_bend_mux = 10'd240;
                end
            6'd26:
                begin
                    layer1_root_bend_mux = 10'd218;
                end
            6'd27:
                begin
                    layer1_root_bend_mux = 10'd198;
                end
            6'd28:
                begin
                    layer1_root_bend_mux = 10'd181;
                end
            6'd29:
                begin
                    layer1_root_bend_mux = 10'd166;
                end
            6'd30:
                begin
                    layer1_root_bend_mux = 10'd153;
                end
            6'd31:
                begin
                    layer1_root_bend_mux = 10'd141;
                end
            6'd32:
                begin
                    layer1_root_bend_mux = 10'd131;
                end
            6'd33:
                begin
                    layer1_root_bend_mux = 10'd121;
                end
            6'd34:
                begin
                    layer1_root_bend_mux = 10'd113;
                end
            6'd35:
                begin
                    layer1_root_bend_mux = 10'd105;
                end
            6'd36:
                begin
                    layer1_root_bend_mux = 10'd98;
                end
            6'd37:
                begin
                    layer1_root_bend_mux = 10'd91;
                end
            6'd38:
                begin
                    layer1_root_bend_mux = 10'd86;
                end
            6'd39:
                begin
                    layer1_root_bend_mux = 10'd80;
                end
            6'd40:
                begin
                    layer1_root_bend_mux = 10'd75;
                end
            6'd41:
                begin
                    layer1_root_bend_mux = 10'd71;
                end
            6'd42:
                begin
                    layer1_root_bend_mux = 10'd67;
                end
            6'd43:
                begin
                    layer1_root_bend_mux = 10'd63;
                end
            6'd44:
                begin
                    layer1_root_bend_mux = 10'd60;
                end
            6'd45:
                begin
                    layer1_root_bend_mux = 10'd56;
                end
            6'd46:
                begin
                    layer1_root_bend_mux = 10'd53;
                end
            6'd47:
                begin
                    layer1_root_bend_mux = 10'd51;
                end
            6'd48:
                begin
                    layer1_root_bend_mux = 10'd48;
                end
            6'd49:
                begin
                    layer1_root_bend_mux = 10'd46;
                end
            6'd50:
                begin
                    layer1_root_bend_mux = 10'd43;
                end
            6'd51:
                begin
                    layer1_root_bend_mux = 10'd41;
                end
            6'd52:
                begin
                    layer1_root_bend_mux = 10'd39;
                end
            6'd53:
                begin
                    layer1_root_bend_mux = 10'd38;
                end
            6'd54:
                begin
                    layer1_root_bend_mux = 10'd36;
                end
            6'd55:
                begin
                    layer1_root_bend_mux = 10'd34;
                end
            6'd56:
                begin
                    layer1_root_bend_mux = 10'd33;
                end
            6'd57:
                begin
                    layer1_root_bend_mux = 10'd31;
                end
            6'd58:
                begin
                    layer1_root_bend_mux = 10'd30;
                end
            6'd59:
                begin
                    layer1_root_bend_mux = 10'd29;
                end
            6'd60:
                begin
                    layer1_root_bend_mux = 10'd28;
                end
            6'd61:
                begin
                    layer1_root_bend_mux = 10'd27;
                end
            6'd62:
                begin
                    layer1_root_bend_mux = 10'd25;
                end
            default:
                begin
                    layer1_root_bend_mux = 10'd24;
                end
        endcase
        layer1_root_bent_rows_bits = layer1_root_along[12:4];
        layer1_root_bent_rows_bits_n2 = layer1_root_bent_rows_bits[0];
        if (layer1_root_bent_rows_bits_n2) begin
            layer1_root_bent_rows_mux = layer1_root_bend;
        end
        else begin
            layer1_root_bent_rows_mux = 10'd0;
        end
        layer1_root_bent_rows_bits_n3 = layer1_root_bent_rows_bits[1];
        if (layer1_root_bent_rows_bits_n3) begin
            layer1_root_bent_rows_mux_n2 = layer1_root_bend;
        end
        else begin
            layer1_root_bent_rows_mux_n2 = 10'd0;
        end
        layer1_root_bent_rows_bits_n4 = layer1_root_bent_rows_bits[2];
        if (layer1_root_bent_rows_bits_n4) begin
            layer1_root_bent_rows_mux_n3 = layer1_root_bend;
        end
        else begin
            layer1_root_bent_rows_mux_n3 = 10'd0;
        end
        layer1_root_bent_rows_bits_n5 = layer1_root_bent_rows_bits[3];
        if (layer1_root_bent_rows_bits_n5) begin
            layer1_root_bent_rows_mux_n4 = layer1_root_bend;
        end
        else begin
            layer1_root_bent_rows_mux_n4 = 10'd0;
        end
        layer1_root_bent_rows_bits_n6 = layer1_root_bent_rows_bits[4];
        if (layer1_root_bent_rows_bits_n6) begin
            layer1_root_bent_rows_mux_n5 = layer1_root_bend;
        end
        else begin
            layer1_root_bent_rows_mux_n5 = 10'd0;
        end
        layer1_root_bent_rows_bits_n7 = layer1_root_bent_rows_bits[5];
        if (layer1_root_bent_rows_bits_n7) begin
            layer1_root_bent_rows_mux_n6 = layer1_root_bend;
        end
        else begin
            layer1_root_bent_rows_mux_n6 = 10'd0;
        end
        layer1_root_bent_rows_bits_n8 = layer1_root_bent_rows_bits[6];
        if (layer1_root_bent_rows_bits_n8) begin
            layer1_root_bent_rows_mux_n7 = layer1_root_bend;
        end
        else begin
            layer1_root_bent_rows_mux_n7 = 10'd0;
        end
        layer1_root_bent_rows_bits_n9 = layer1_root_bent_rows_bits[7];
        if (layer1_root_bent_rows_bits_n9) begin
            layer1_root_bent_rows_mux_n8 = layer1_root_bend;
        end
        else begin
            layer1_root_bent_rows_mux_n8 = 10'd0;
        end
        layer1_root_bent_rows_bits_n10 = layer1_root_bent_rows_bits[8];
        if (layer1_root_bent_rows_bits_n10) begin
            layer1_root_bent_rows_mux_n9 = layer1_root_bend;
        end
        else begin
            layer1_root_bent_rows_mux_n9 = 10'd0;
        end
        layer1_root_bent_rows_joined = {layer1_root_bent_rows_mux_n2, 1'd0};
        layer1_root_bent_rows_sum = {2'd0, layer1_root_bent_rows_mux} + {1'd0, layer1_root_bent_rows_joined};
        layer1_root_bent_rows_joined_n2 = {layer1_root_bent_rows_mux_n4, 1'd0};
        layer1_root_bent_rows_sum_n2 = {2'd0, layer1_root_bent_rows_mux_n3} + {1'd0, layer1_root_bent_rows_joined_n2};
        layer1_root_bent_rows_joined_n3 = {layer1_root_bent_rows_mux_n6, 1'd0};
        layer1_root_bent_rows_sum_n3 = {2'd0, layer1_root_bent_rows_mux_n5} + {1'd0, layer1_root_bent_rows_joined_n3};
        layer1_root_bent_rows_joined_n4 = {layer1_root_bent_rows_mux_n8, 1'd0};
        layer1_root_bent_rows_sum_n4 = {2'd0, layer1_root_bent_rows_mux_n7} + {1'd0, layer1_root_bent_rows_joined_n4};
        layer1_root_bent_part_joined = {layer1_root_bent_rows_n2, 2'd0};
        layer1_root_bent_part_sum = {2'd0, layer1_root_bent_rows} + layer1_root_bent_part_joined;
        layer1_root_bent_part_joined_n2 = {layer1_root_bent_rows_n4, 2'd0};
        layer1_root_bent_part_sum_n2 = {2'd0, layer1_root_bent_rows_n3} + layer1_root_bent_part_joined_n2;
        layer1_root_bent_part_joined_n3 = {layer1_root_bent_rows_n5, 8'd0};
        layer1_root_bent_part_sum_n3 = layer1_root_bent_part_joined_n3 + {4'd0, layer1_root_bent_part};
        layer1_root_bent_joined = {layer1_root_bent_part_n2, 4'd0};
        layer1_root_bent_sum = {1'd0, layer1_root_bent_joined} + {1'd0, layer1_root_bent_part_n3};
        layer1_root_slope_bits = layer1_root_bent[18:9];
        layer1_root_slope_diff = layer1_root_fall - {4'd0, layer1_root_slope_bits};
        layer1_root_descent_product = layer1_root_slope * layer1_root_along;
        layer1_root_mantissa_bits = layer1_root_descent[26:13];
        layer1_root_mantissa_diff = layer1_root_start - {5'd0, layer1_root_mantissa_bits};
        correlation_shift_once_joined = {correlation_shift_once_reg, 1'd0};
        if (correlation_shift_once_bits_n2) begin
            correlation_shift_once_mux = correlation_shift_once_joined;
        end
        else begin
            correlation_shift_once_mux = {correlation_shift_once_reg[20], correlation_shift_once_reg};
        end
        correlation_shift_once_bits_n6 = correlation_shift_once_mux[19:0];
        correlation_shift_once_joined_n2 = {correlation_shift_once_bits_n6, 2'd0};
        if (correlation_shift_once_bits_n3) begin
            correlation_shift_once_mux_n2 = correlation_shift_once_joined_n2;
        end
        else begin
            correlation_shift_once_mux_n2 = correlation_shift_once_mux;
        end
        correlation_shift_once_bits_n7 = correlation_shift_once_mux_n2[17:0];
        correlation_shift_once_joined_n3 = {correlation_shift_once_bits_n7, 4'd0};
        if (correlation_shift_once_bits_n4) begin
            correlation_shift_once_mux_n3 = correlation_shift_once_joined_n3;
        end
        else begin
            correlation_shift_once_mux_n3 = correlation_shift_once_mux_n2;
        end
        correlation_shift_once_bits_n8 = correlation_shift_once_mux_n3[13:0];
        correlation_shift_once_joined_n4 = {correlation_shift_once_bits_n8, 8'd0};
        if (correlation_shift_once_bits_n5) begin
            correlation_shift_once_mux_n4 = correlation_shift_once_joined_n4;
        end
        else begin
            correlation_shift_once_mux_n4 = correlation_shift_once_mux_n3;
        end
        correlation_shift_twice_bits_n5 = correlation_shift_once[20:0];
        correlation_shift_twice_joined = {correlation_shift_twice_bits_n5, 1'd0};
        if (correlation_shift_twice_reg) begin
            correlation_shift_twice_mux = correlation_shift_twice_joined;
        end
        else begin
            correlation_shift_twice_mux = correlation_shift_once;
        end
        correlation_shift_twice_bits_n6 = correlation_shift_twice_mux[19:0];
        correlation_shift_twice_joined_n2 = {correlation_shift_twice_bits_n6, 2'd0};
        if (correlation_shift_twice_reg_n2) begin
            correlation_shift_twice_mux_n2 = correlation_shift_twice_joined_n2;
        end
        else begin
            correlation_shift_twice_mux_n2 = correlation_shift_twice_mux;
        end
        correlation_shift_twice_bits_n7 = correlation_shift_twice_mux_n2[17:0];
        correlation_shift_twice_joined_n3 = {correlation_shift_twice_bits_n7, 4'd0};
        if (correlation_shift_twice_reg_n3) begin
            correlation_shift_twice_mux_n3 = correlation_shift_twice_joined_n3;
        end
        else begin
            correlation_shift_twice_mux_n3 = correlation_shift_twice_mux_n2;
        end
        correlation_shift_twice_bits_n8 = correlation_shift_twice_mux_n3[13:0];
        correlation_shift_twice_joined_n4 = {correlation_shift_twice_bits_n8, 8'd0};
        if (correlation_shift_twice_reg_n4) begin
            correlation_shift_twice_mux_n4 = correlation_shift_twice_joined_n4;
        end
        else begin
            correlation_shift_twice_mux_n4 = correlation_shift_twice_mux_n3;
        end
        correlation_shift_value_bits = correlation_shift_twice[21:1];
        correlation_shift_value_sum = {correlation_shift_value_bits[20], correlation_shift_value_bits} + 22'd1;
        correlation_shift_value_bits_n2 = correlation_shift_value_sum[21:1];
        correlation_shift_value_bits_n3 = correlation_shift_value_bits_n2[20:19];
        correlation_shift_value_equal = $signed(correlation_shift_value_bits_n3) == $signed(2'd0);
        correlation_shift_value_equal_n2 = $signed(correlation_shift_value_bits_n3) == $signed(2'd3);
        correlation_shift_value_or = correlation_shift_value_equal | correlation_shift_value_equal_n2;
        correlation_shift_value_bits_n4 = correlation_shift_value_bits_n2[19:0];
        correlation_shift_value_bits_n5 = correlation_shift_value_bits_n2[20];
        if (correlation_shift_value_bits_n5) begin
            correlation_shift_value_mux = 20'd524288;
        end
        else begin
            correlation_shift_value_mux = 20'd524287;
        end
        if (correlation_shift_value_or) begin
            correlation_shift_value_mux_n2 = correlation_shift_value_bits_n4;
        end
        else begin
            correlation_shift_value_mux_n2 = correlation_shift_value_mux;
        end
        correlation_shift_value_saturated_not = ~correlation_shift_value_or;
        correlation_half_exact_term_low_rows_bits = correlation_shift_value_at30[19:2];
        correlation_half_exact_term_low_rows_bits_n2 = correlation_shift_value_at30[1:0];
        correlation_half_exact_term_low_rows_bits_n3 = correlation_half_exact_term_low_rows_bits_n2[0];
        if (correlation_half_exact_term_low_rows_bits_n3) begin
            correlation_half_exact_term_low_rows_mux = layer0_root_mantissa;
        end
        else begin
            correlation_half_exact_term_low_rows_mux = 19'd0;
        end
        correlation_half_exact_term_low_rows_bits_n4 = correlation_half_exact_term_low_rows_bits_n2[1];
        if (correlation_half_exact_term_low_rows_bits_n4) begin
            correlation_half_exact_term_low_rows_mux_n2 = layer0_root_mantissa;
        end
        else begin
            correlation_half_exact_term_low_rows_mux_n2 = 19'd0;
        end
        correlation_half_exact_term_low_rows_joined = {correlation_half_exact_term_low_rows_mux_n2, 1'd0};
        correlation_half_exact_term_low_rows_sum = {2'd0, correlation_half_exact_term_low_rows_mux} + {1'd0, correlation_half_exact_term_low_rows_joined};
        correlation_half_exact_term_bits = layer0_root_mantissa[18:2];
        correlation_half_exact_term_low_rows_bits_n5 = layer0_root_mantissa[1:0];
        correlation_half_exact_term_low_rows_bits_n6 = correlation_half_exact_term_low_rows_bits_n5[0];
        if (correlation_half_exact_term_low_rows_bits_n6) begin
            correlation_half_exact_term_low_rows_mux_n3 = correlation_half_exact_term_low_rows_bits;
        end
        else begin
            correlation_half_exact_term_low_rows_mux_n3 = 18'd0;
        end
        correlation_half_exact_term_low_rows_bits_n7 = correlation_half_exact_term_low_rows_bits_n5[1];
        if (correlation_half_exact_term_low_rows_bits_n7) begin
            correlation_half_exact_term_low_rows_mux_n4 = correlation_half_exact_term_low_rows_bits;
        end
        else begin
            correlation_half_exact_term_low_rows_mux_n4 = 18'd0;
        end
        correlation_half_exact_term_low_rows_joined_n2 = {correlation_half_exact_term_low_rows_mux_n4, 1'd0};
        correlation_half_exact_term_low_rows_sum_n2 = {{2{correlation_half_exact_term_low_rows_mux_n3[17]}}, correlation_half_exact_term_low_rows_mux_n3} + {correlation_half_exact_term_low_rows_joined_n2[18], correlation_half_exact_term_low_rows_joined_n2};
        correlation_half_exact_term_product = $signed({1'd0, correlation_half_exact_term_bits}) * $signed(correlation_half_exact_term_low_rows_bits);
        correlation_half_exact_part_joined = {correlation_half_exact_term, 2'd0};
        correlation_half_exact_part_sum = correlation_half_exact_part_joined + {{17{correlation_half_exact_term_low_rows_n2[19]}}, correlation_half_exact_term_low_rows_n2};
        correlation_half_exact_joined = {correlation_half_exact_part, 2'd0};
        correlation_half_exact_sum = {18'd0, correlation_half_exact_term_low_rows_at32} + correlation_half_exact_joined;
        correlation_half_value_bits = correlation_half_exact[38:17];
        correlation_half_value_sum = correlation_half_value_bits + 22'd1;
        correlation_half_value_bits_n2 = correlation_half_value_sum[21:1];
        correlation_half_value_bits_n3 = correlation_half_value_bits_n2[20:19];
        correlation_half_value_equal = $signed(correlation_half_value_bits_n3) == $signed(2'd0);
        correlation_half_value_equal_n2 = $signed(correlation_half_value_bits_n3) == $signed(2'd3);
        correlation_half_value_or = correlation_half_value_equal | correlation_half_value_equal_n2;
        correlation_half_value_bits_n4 = correlation_half_value_bits_n2[19:0];
        correlation_half_value_bits_n5 = correlation_half_value_bits_n2[20];
        if (correlation_half_value_bits_n5) begin
            correlation_half_value_mux = 20'd524288;
        end
        else begin
            correlation_half_value_mux = 20'd524287;
        end
        if (correlation_half_value_or) begin
            correlation_half_value_mux_n2 = correlation_half_value_bits_n4;
        end
        else begin
            correlation_half_value_mux_n2 = correlation_half_value_mux;
        end
        correlation_half_value_saturated_not = ~correlation_half_value_or;
        correlation_exact_term_low_rows_bits = correlation_half_value[19:2];
        correlation_exact_term_low_rows_bits_n2 = correlation_half_value[1:0];
        correlation_exact_term_low_rows_bits_n3 = correlation_exact_term_low_rows_bits_n2[0];
        if (correlation_exact_term_low_rows_bits_n3) begin
            correlation_exact_term_low_rows_mux = layer1_root_mantissa;
        end
        else begin
            correlation_exact_term_low_rows_mux = 19'd0;
        end
        correlation_exact_term_low_rows_bits_n4 = correlation_exact_term_low_rows_bits_n2[1];
        if (correlation_exact_term_low_rows_bits_n4) begin
            correlation_exact_term_low_rows_mux_n2 = layer1_root_mantissa;
        end
        else begin
            correlation_exact_term_low_rows_mux_n2 = 19'd0;
        end
        correlation_exact_term_low_rows_joined = {correlation_exact_term_low_rows_mux_n2, 1'd0};
        correlation_exact_term_low_rows_sum = {2'd0, correlation_exact_term_low_rows_mux} + {1'd0, correlation_exact_term_low_rows_joined};
        correlation_exact_term_bits = layer1_root_mantissa[18:2];
        correlation_exact_term_low_rows_bits_n5 = layer1_root_mantissa[1:0];
        correlation_exact_term_low_rows_bits_n6 = correlation_exact_term_low_rows_bits_n5[0];
        if (correlation_exact_term_low_rows_bits_n6) begin
            correlation_exact_term_low_rows_mux_n3 = correlation_exact_term_low_rows_bits;
        end
        else begin
            correlation_exact_term_low_rows_mux_n3 = 18'd0;
        end
        correlation_exact_term_low_rows_bits_n7 = correlation_exact_term_low_rows_bits_n5[1];
        if (correlation_exact_term_low_rows_bits_n7) begin
            correlation_exact_term_low_rows_mux_n4 = correlation_exact_term_low_rows_bits;
        end
        else begin
            correlation_exact_term_low_rows_mux_n4 = 18'd0;
        end
        correlation_exact_term_low_rows_joined_n2 = {correlation_exact_term_low_rows_mux_n4, 1'd0};
        correlation_exact_term_low_rows_sum_n2 = {{2{correlation_exact_term_low_rows_mux_n3[17]}}, correlation_exact_term_low_rows_mux_n3} + {correlation_exact_term_low_rows_joined_n2[18], correlation_exact_term_low_rows_joined_n2};
        correlation_exact_term_product = $signed({1'd0, correlation_exact_term_bits}) * $signed(correlation_exact_term_low_rows_bits);
        correlation_exact_part_joined = {correlation_exact_term, 2'd0};
        correlation_exact_part_sum = correlation_exact_part_joined + {{17{correlation_exact_term_low_rows_n2[19]}}, correlation_exact_term_low_rows_n2};
        correlation_exact_joined = {correlation_exact_part, 2'd0};
        correlation_exact_sum = {18'd0, correlation_exact_term_low_rows_at36} + correlation_exact_joined;
        correlation_value_bits = correlation_exact[38:17];
        correlation_value_sum = correlation_value_bits + 22'd1;
        correlation_value_bits_n2 = correlation_value_sum[21:1];
        correlation_value_bits_n3 = correlation_value_bits_n2[20:19];
        correlation_value_equal = $signed(correlation_value_bits_n3) == $signed(2'd0);
        correlation_value_equal_n2 = $signed(correlation_value_bits_n3) == $signed(2'd3);
        correlation_value_or = correlation_value_equal | correlation_value_equal_n2;
        correlation_value_bits_n4 = correlation_value_bits_n2[19:0];
        correlation_value_bits_n5 = correlation_value_bits_n2[20];
        if (correlation_value_bits_n5) begin
            correlation_value_mux = 20'd524288;
        end
        else begin
            correlation_value_mux = 20'd524287;
        end
        if (correlation_value_or) begin
            correlation_value_mux_n2 = correlation_value_bits_n4;
        end
        else begin
            correlation_value_mux_n2 = correlation_value_mux;
        end
        correlation_value_saturated_not = ~correlation_value_or;
        if (length_shift_turn) begin
            length_shift_operand0_mux = layer1_energy;
        end
        else begin
            length_shift_operand0_mux = layer0_energy;
        end
        if (length_shift_turn) begin
            length_shift_operand1_mux = layer1_root_zero_pairs;
        end
        else begin
            length_shift_operand1_mux = layer0_root_zero_pairs;
        end
        length_shift_exact_joined = {length_shift_operand0, 1'd0};
        length_shift_exact_bits = length_shift_operand1[0];
        if (length_shift_exact_bits) begin
            length_shift_exact_mux = length_shift_exact_joined;
        end
        else begin
            length_shift_exact_mux = {1'd0, length_shift_operand0};
        end
        length_shift_exact_bits_n2 = length_shift_exact_mux[19:0];
        length_shift_exact_joined_n2 = {length_shift_exact_bits_n2, 2'd0};
        length_shift_exact_bits_n3 = length_shift_operand1[1];
        if (length_shift_exact_bits_n3) begin
            length_shift_exact_mux_n2 = length_shift_exact_joined_n2;
        end
        else begin
            length_shift_exact_mux_n2 = {1'd0, length_shift_exact_mux};
        end
        length_shift_exact_bits_n4 = length_shift_exact_mux_n2[17:0];
        length_shift_exact_joined_n3 = {length_shift_exact_bits_n4, 4'd0};
        length_shift_exact_bits_n5 = length_shift_operand1[2];
        if (length_shift_exact_bits_n5) begin
            length_shift_exact_mux_n3 = length_shift_exact_joined_n3;
        end
        else begin
            length_shift_exact_mux_n3 = length_shift_exact_mux_n2;
        end
        length_shift_exact_bits_n6 = length_shift_exact_mux_n3[13:0];
        length_shift_exact_joined_n4 = {length_shift_exact_bits_n6, 8'd0};
        length_shift_exact_bits_n7 = length_shift_operand1[3];
        if (length_shift_exact_bits_n7) begin
            length_shift_exact_mux_n4 = length_shift_exact_joined_n4;
        end
        else begin
            length_shift_exact_mux_n4 = length_shift_exact_mux_n3;
        end
        length_shift_value_bits = length_shift_exact[21:2];
        length_shift_value_sum = {length_shift_value_bits[19], length_shift_value_bits} + 21'd1;
        length_shift_value_bits_n2 = length_shift_value_sum[20:1];
        length_shift_value_bits_n3 = length_shift_value_bits_n2[19:17];
        length_shift_value_equal = $signed(length_shift_value_bits_n3) == $signed(3'd0);
        length_shift_value_equal_n2 = $signed(length_shift_value_bits_n3) == $signed(3'd7);
        length_shift_value_or = length_shift_value_equal | length_shift_value_equal_n2;
        length_shift_value_bits_n4 = length_shift_value_bits_n2[17:0];
        length_shift_value_bits_n5 = length_shift_value_bits_n2[19];
        if (length_shift_value_bits_n5) begin
            length_shift_value_mux = 18'd131072;
        end
        else begin
            length_shift_value_mux = 18'd131071;
        end
        if (length_shift_value_or) begin
            length_shift_value_mux_n2 = length_shift_value_bits_n4;
        end
        else begin
            length_shift_value_mux_n2 = length_shift_value_mux;
        end
        length_shift_value_saturated_not = ~length_shift_value_or;
        if (length_turn) begin
            length_operand1_mux = layer1_root_mantissa;
        end
        else begin
            length_operand1_mux = layer0_root_mantissa;
        end
        length_exact_term_bits = length_operand1[18:2];
        length_exact_term_low_rows_bits = length_operand1[1:0];
        length_exact_term_low_rows_bits_n2 = length_exact_term_low_rows_bits[0];
        if (length_exact_term_low_rows_bits_n2) begin
            length_exact_term_low_rows_mux = length_shift_value_at31;
        end
        else begin
            length_exact_term_low_rows_mux = 18'd0;
        end
        length_exact_term_low_rows_bits_n3 = length_exact_term_low_rows_bits[1];
        if (length_exact_term_low_rows_bits_n3) begin
            length_exact_term_low_rows_mux_n2 = length_shift_value_at31;
        end
        else begin
            length_exact_term_low_rows_mux_n2 = 18'd0;
        end
        length_exact_term_low_rows_joined = {length_exact_term_low_rows_mux_n2, 1'd0};
        length_exact_term_low_rows_sum = {{2{length_exact_term_low_rows_mux[17]}}, length_exact_term_low_rows_mux} + {length_exact_term_low_rows_joined[18], length_exact_term_low_rows_joined};
        length_exact_term_product = $signed({1'd0, length_exact_term_bits}) * $signed(length_shift_value_at31);
        length_exact_joined = {length_exact_term, 2'd0};
        length_exact_sum = length_exact_joined + {{17{length_exact_term_low_rows[19]}}, length_exact_term_low_rows};
        length_value_bits = length_exact[36:17];
        length_value_sum = length_value_bits + 20'd1;
        length_value_bits_n2 = length_value_sum[19:1];
        length_value_bits_n3 = length_value_bits_n2[18:17];
        length_value_equal = $signed(length_value_bits_n3) == $signed(2'd0);
        length_value_equal_n2 = $signed(length_value_bits_n3) == $signed(2'd3);
        length_value_or = length_value_equal | length_value_equal_n2;
        length_value_bits_n4 = length_value_bits_n2[17:0];
        length_value_bits_n5 = length_value_bits_n2[18];
        if (length_value_bits_n5) begin
            length_value_mux = 18'd131072;
        end
        else begin
            length_value_mux = 18'd131071;
        end
        if (length_value_or) begin
            length_value_mux_n2 = length_value_bits_n4;
        end
        else begin
            length_value_mux_n2 = length_value_mux;
        end
        length_value_saturated_not = ~length_value_or;
        matched_shift_turn_or = valid_at31 | valid_at32;
        matched_shift_turn_or_n2 = matched_shift_turn_or | valid_at33;
        matched_shift_turn_or_n3 = matched_shift_turn_or_n2 | valid_at34;
        matched_shift_turn_or_n4 = matched_shift_turn_or_n3 | valid_at35;
        matched_shift_turn_or_n5 = matched_shift_turn_or_n4 | valid_at36;
        matched_shift_turn_or_n6 = matched_shift_turn_or_n5 | valid_at37;
        matched_shift_turn_or_n7 = matched_shift_turn_or_n6 | valid_at38;
        matched_shift_turn_or_n8 = gram_turn_or_n3 | valid_at35;
        matched_shift_turn_or_n9 = matched_shift_turn_or_n8 | valid_at36;
        matched_shift_turn_or_n10 = matched_shift_turn_or_n9 | valid_at37;
        matched_shift_turn_or_n11 = matched_shift_turn_or_n10 | valid_at38;
        matched_shift_turn_joined = {matched_shift_turn_or_n7, matched_shift_turn_or_n11};
        matched_shift_turn_or_n12 = valid_at25 | valid_at26;
        matched_shift_turn_or_n13 = matched_shift_turn_or_n12 | valid_at29;
        matched_shift_turn_or_n14 = matched_shift_turn_or_n13 | valid_at30;
        matched_shift_turn_or_n15 = matched_shift_turn_or_n14 | valid_at33;
        matched_shift_turn_or_n16 = matched_shift_turn_or_n15 | valid_at34;
        matched_shift_turn_or_n17 = matched_shift_turn_or_n16 | valid_at37;
        matched_shift_turn_or_n18 = matched_shift_turn_or_n17 | valid_at38;
        matched_shift_turn_joined_n2 = {matched_shift_turn_joined, matched_shift_turn_or_n18};
        matched_shift_turn_or_n19 = valid_at24 | valid_at26;
        matched_shift_turn_or_n20 = matched_shift_turn_or_n19 | valid_at28;
        matched_shift_turn_or_n21 = matched_shift_turn_or_n20 | valid_at30;
        matched_shift_turn_or_n22 = matched_shift_turn_or_n21 | valid_at32;
        matched_shift_turn_or_n23 = matched_shift_turn_or_n22 | valid_at34;
        matched_shift_turn_or_n24 = matched_shift_turn_or_n23 | valid_at36;
        matched_shift_turn_or_n25 = matched_shift_turn_or_n24 | valid_at38;
        matched_shift_turn_joined_n3 = {matched_shift_turn_joined_n2, matched_shift_turn_or_n25};
        case (matched_shift_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd8, 4'd9, 4'd10, 4'd11:
                begin
                    matched_shift_operand1_mux = layer0_root_zero_pairs;
                end
            default:
                begin
                    matched_shift_operand1_mux = layer1_root_zero_pairs;
                end
        endcase
        matched_shift_exact_joined = {gram_sum, 1'd0};
        matched_shift_exact_bits = matched_shift_operand1[0];
        if (matched_shift_exact_bits) begin
            matched_shift_exact_mux = matched_shift_exact_joined;
        end
        else begin
            matched_shift_exact_mux = {gram_sum[22], gram_sum};
        end
        matched_shift_exact_bits_n2 = matched_shift_exact_mux[22:0];
        matched_shift_exact_joined_n2 = {matched_shift_exact_bits_n2, 2'd0};
        matched_shift_exact_bits_n3 = matched_shift_operand1[1];
        if (matched_shift_exact_bits_n3) begin
            matched_shift_exact_mux_n2 = matched_shift_exact_joined_n2;
        end
        else begin
            matched_shift_exact_mux_n2 = {matched_shift_exact_mux[23], matched_shift_exact_mux};
        end
        matched_shift_exact_bits_n4 = matched_shift_exact_mux_n2[20:0];
        matched_shift_exact_joined_n3 = {matched_shift_exact_bits_n4, 4'd0};
        matched_shift_exact_bits_n5 = matched_shift_operand1[2];
        if (matched_shift_exact_bits_n5) begin
            matched_shift_exact_mux_n3 = matched_shift_exact_joined_n3;
        end
        else begin
            matched_shift_exact_mux_n3 = matched_shift_exact_mux_n2;
        end
        matched_shift_exact_bits_n6 = matched_shift_exact_mux_n3[16:0];
        matched_shift_exact_joined_n4 = {matched_shift_exact_bits_n6, 8'd0};
        matched_shift_exact_bits_n7 = matched_shift_operand1[3];
        if (matched_shift_exact_bits_n7) begin
            matched_shift_exact_mux_n4 = matched_shift_exact_joined_n4;
        end
        else begin
            matched_shift_exact_mux_n4 = matched_shift_exact_mux_n3;
        end
        matched_shift_value_bits = matched_shift_exact[24:3];
        matched_shift_value_sum = {matched_shift_value_bits[21], matched_shift_value_bits} + 23'd1;
        matched_shift_value_bits_n2 = matched_shift_value_sum[22:1];
        matched_shift_value_bits_n3 = matched_shift_value_bits_n2[21:17];
        matched_shift_value_equal = $signed(matched_shift_value_bits_n3) == $signed(5'd0);
        matched_shift_value_equal_n2 = $signed(matched_shift_value_bits_n3) == $signed(5'd31);
        matched_shift_value_or = matched_shift_value_equal | matched_shift_value_equal_n2;
        matched_shift_value_bits_n4 = matched_shift_value_bits_n2[17:0];
        matched_shift_value_bits_n5 = matched_shift_value_bits_n2[21];
        if (matched_shift_value_bits_n5) begin
            matched_shift_value_mux = 18'd131072;
        end
        else begin
            matched_shift_value_mux = 18'd131071;
        end
        if (matched_shift_value_or) begin
            matched_shift_value_mux_n2 = matched_shift_value_bits_n4;
        end
        else begin
            matched_shift_value_mux_n2 = matched_shift_value_mux;
        end
        matched_shift_value_saturated_not = ~matched_shift_value_or;
        matched_turn_or = valid_at37 | valid_at38;
        matched_turn_or_n2 = matched_turn_or | valid_at39;
        matched_turn_or_n3 = matched_turn_or_n2 | valid_at40;
        matched_turn_or_n4 = matched_turn_or_n3 | valid_at41;
        matched_turn_or_n5 = matched_turn_or_n4 | valid_at42;
        matched_turn_or_n6 = matched_turn_or_n5 | valid_at43;
        matched_turn_or_n7 = matched_turn_or_n6 | valid_at44;
        matched_turn_or_n8 = valid_at33 | valid_at34;
        matched_turn_or_n9 = matched_turn_or_n8 | valid_at35;
        matched_turn_or_n10 = matched_turn_or_n9 | valid_at36;
        matched_turn_or_n11 = matched_turn_or_n10 | valid_at41;
        matched_turn_or_n12 = matched_turn_or_n11 | valid_at42;
        matched_turn_or_n13 = matched_turn_or_n12 | valid_at43;
        matched_turn_or_n14 = matched_turn_or_n13 | valid_at44;
        matched_turn_joined = {matched_turn_or_n7, matched_turn_or_n14};
        matched_turn_or_n15 = matched_shift_turn_or | valid_at35;
        matched_turn_or_n16 = matched_turn_or_n15 | valid_at36;
        matched_turn_or_n17 = matched_turn_or_n16 | valid_at39;
        matched_turn_or_n18 = matched_turn_or_n17 | valid_at40;
        matched_turn_or_n19 = matched_turn_or_n18 | valid_at43;
        matched_turn_or_n20 = matched_turn_or_n19 | valid_at44;
        matched_turn_joined_n2 = {matched_turn_joined, matched_turn_or_n20};
        matched_turn_or_n21 = valid_at30 | valid_at32;
        matched_turn_or_n22 = matched_turn_or_n21 | valid_at34;
        matched_turn_or_n23 = matched_turn_or_n22 | valid_at36;
        matched_turn_or_n24 = matched_turn_or_n23 | valid_at38;
        matched_turn_or_n25 = matched_turn_or_n24 | valid_at40;
        matched_turn_or_n26 = matched_turn_or_n25 | valid_at42;
        matched_turn_or_n27 = matched_turn_or_n26 | valid_at44;
        matched_turn_joined_n3 = {matched_turn_joined_n2, matched_turn_or_n27};
        case (matched_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd8, 4'd9, 4'd10, 4'd11:
                begin
                    matched_operand1_mux = layer0_root_mantissa;
                end
            default:
                begin
                    matched_operand1_mux = layer1_root_mantissa;
                end
        endcase
        matched_exact_term_bits = matched_operand1[18:2];
        matched_exact_term_low_rows_bits = matched_operand1[1:0];
        matched_exact_term_low_rows_bits_n2 = matched_exact_term_low_rows_bits[0];
        if (matched_exact_term_low_rows_bits_n2) begin
            matched_exact_term_low_rows_mux = matched_shift_value_at31;
        end
        else begin
            matched_exact_term_low_rows_mux = 18'd0;
        end
        matched_exact_term_low_rows_bits_n3 = matched_exact_term_low_rows_bits[1];
        if (matched_exact_term_low_rows_bits_n3) begin
            matched_exact_term_low_rows_mux_n2 = matched_shift_value_at31;
        end
        else begin
            matched_exact_term_low_rows_mux_n2 = 18'd0;
        end
        matched_exact_term_low_rows_joined = {matched_exact_term_low_rows_mux_n2, 1'd0};
        matched_exact_term_low_rows_sum = {{2{matched_exact_term_low_rows_mux[17]}}, matched_exact_term_low_rows_mux} + {matched_exact_term_low_rows_joined[18], matched_exact_term_low_rows_joined};
        matched_exact_term_product = $signed({1'd0, matched_exact_term_bits}) * $signed(matched_shift_value_at31);
        matched_exact_joined = {matched_exact_term, 2'd0};
        matched_exact_sum = matched_exact_joined + {{17{matched_exact_term_low_rows[19]}}, matched_exact_term_low_rows};
        matched_value_bits = matched_exact[36:17];
        matched_value_sum = matched_value_bits + 20'd1;
        matched_value_bits_n2 = matched_value_sum[19:1];
        matched_value_bits_n3 = matched_value_bits_n2[18:17];
        matched_value_equal = $signed(matched_value_bits_n3) == $signed(2'd0);
        matched_value_equal_n2 = $signed(matched_value_bits_n3) == $signed(2'd3);
        matched_value_or = matched_value_equal | matched_value_equal_n2;
        matched_value_bits_n4 = matched_value_bits_n2[17:0];
        matched_value_bits_n5 = matched_value_bits_n2[18];
        if (matched_value_bits_n5) begin
            matched_value_mux = 18'd131072;
        end
        else begin
            matched_value_mux = 18'd131071;
        end
        if (matched_value_or) begin
            matched_value_mux_n2 = matched_value_bits_n4;
        end
        else begin
            matched_value_mux_n2 = matched_value_mux;
        end
        matched_value_saturated_not = ~matched_value_or;
        layer_silent_equal = layer0_energy == 20'd0;
        layer_silent_equal_n2 = layer1_energy == 20'd0;
        layer_silent_or = layer_silent_equal | layer_silent_equal_n2;
        correlation_square_term_low_rows_bits = correlation_value[19:2];
        correlation_square_term_low_rows_bits_n2 = correlation_value[1:0];
        correlation_square_term_low_rows_bits_n3 = correlation_square_term_low_rows_bits_n2[0];
        if (correlation_square_term_low_rows_bits_n3) begin
            correlation_square_term_low_rows_mux = correlation_value;
        end
        else begin
            correlation_square_term_low_rows_mux = 20'd0;
        end
        correlation_square_term_low_rows_bits_n4 = correlation_square_term_low_rows_bits_n2[1];
        if (correlation_square_term_low_rows_bits_n4) begin
            correlation_square_term_low_rows_mux_n2 = correlation_value;
        end
        else begin
            correlation_square_term_low_rows_mux_n2 = 20'd0;
        end
        correlation_square_term_low_rows_joined = {correlation_square_term_low_rows_mux_n2, 1'd0};
        correlation_square_term_low_rows_sum = {{2{correlation_square_term_low_rows_mux[19]}}, correlation_square_term_low_rows_mux} + {correlation_square_term_low_rows_joined[20], correlation_square_term_low_rows_joined};
        if (correlation_square_term_low_rows_bits_n3) begin
            correlation_square_term_low_rows_mux_n3 = correlation_square_term_low_rows_bits;
        end
        else begin
            correlation_square_term_low_rows_mux_n3 = 18'd0;
        end
        if (correlation_square_term_low_rows_bits_n4) begin
            correlation_square_term_low_rows_mux_n4 = correlation_square_term_low_rows_bits;
        end
        else begin
            correlation_square_term_low_rows_mux_n4 = 18'd0;
        end
        correlation_square_term_low_rows_joined_n2 = {correlation_square_term_low_rows_mux_n4, 1'd0};
        correlation_square_term_low_rows_sum_n2 = {{2{correlation_square_term_low_rows_mux_n3[17]}}, correlation_square_term_low_rows_mux_n3} + {correlation_square_term_low_rows_joined_n2[18], correlation_square_term_low_rows_joined_n2};
        correlation_square_term_product = $signed(correlation_square_term_low_rows_bits) * $signed(correlation_square_term_low_rows_bits);
        correlation_square_part_joined = {correlation_square_term, 2'd0};
        correlation_square_part_sum = {1'd0, correlation_square_part_joined} + {{18{correlation_square_term_low_rows_n2[19]}}, correlation_square_term_low_rows_n2};
        correlation_square_joined = {correlation_square_part, 2'd0};
        correlation_square_sum = {{18{correlation_square_term_low_rows_at40[21]}}, correlation_square_term_low_rows_at40} + correlation_square_joined;
        shared_energy_part_sum = {correlation_square_at42[39], correlation_square_at42} + {correlation_square[39], correlation_square};
        shared_energy_part_sum_n2 = {correlation_square[39], correlation_square} + shared_energy_part;
        shared_energy_sum = {{2{correlation_square[39]}}, correlation_square} + {shared_energy_part_n2[40], shared_energy_part_n2};
        kappa_squared_exact_diff = 41'd68719476736 - shared_energy[40:0];
        kappa_squared_exact_bits = kappa_squared_exact_diff[40:4];
        layers_dependent_less = $signed(37'd131072) < $signed(kappa_squared_exact);
        layers_dependent_not = ~layers_dependent_less;
        if (layers_dependent) begin
            kappa_squared_floored_mux = 37'd131072;
        end
        else begin
            kappa_squared_floored_mux = kappa_squared_exact_at47;
        end
        kappa_squared_bits = kappa_squared_floored[36:11];
        kappa_squared_sum = kappa_squared_bits + 26'd1;
        kappa_squared_bits_n2 = kappa_squared_sum[25:1];
        kappa_squared_bits_n3 = kappa_squared_bits_n2[24:21];
        kappa_squared_equal = $signed(kappa_squared_bits_n3) == $signed(4'd0);
        kappa_squared_bits_n4 = kappa_squared_bits_n2[20:0];
        kappa_squared_bits_n5 = kappa_squared_bits_n2[24];
        if (kappa_squared_bits_n5) begin
            kappa_squared_mux = 21'd0;
        end
        else begin
            kappa_squared_mux = 21'd2097151;
        end
        if (kappa_squared_equal) begin
            kappa_squared_mux_n2 = kappa_squared_bits_n4;
        end
        else begin
            kappa_squared_mux_n2 = kappa_squared_mux;
        end
        kappa_root_zero_pairs_bits = kappa_squared[3:2];
        kappa_root_zero_pairs_equal = kappa_root_zero_pairs_bits == 2'd0;
        if (kappa_root_zero_pairs_equal) begin
            kappa_root_zero_pairs_mux = 4'd10;
        end
        else begin
            kappa_root_zero_pairs_mux = 4'd9;
        end
        kappa_root_zero_pairs_bits_n2 = kappa_squared[5:4];
        kappa_root_zero_pairs_equal_n2 = kappa_root_zero_pairs_bits_n2 == 2'd0;
        if (kappa_root_zero_pairs_equal_n2) begin
            kappa_root_zero_pairs_mux_n2 = kappa_root_zero_pairs_mux;
        end
        else begin
            kappa_root_zero_pairs_mux_n2 = 4'd8;
        end
        kappa_root_zero_pairs_bits_n3 = kappa_squared[7:6];
        kappa_root_zero_pairs_equal_n3 = kappa_root_zero_pairs_bits_n3 == 2'd0;
        if (kappa_root_zero_pairs_equal_n3) begin
            kappa_root_zero_pairs_mux_n3 = kappa_root_zero_pairs_mux_n2;
        end
        else begin
            kappa_root_zero_pairs_mux_n3 = 4'd7;
        end
        kappa_root_zero_pairs_bits_n4 = kappa_squared[9:8];
        kappa_root_zero_pairs_equal_n4 = kappa_root_zero_pairs_bits_n4 == 2'd0;
        if (kappa_root_zero_pairs_equal_n4) begin
            kappa_root_zero_pairs_mux_n4 = kappa_root_zero_pairs_mux_n3;
        end
        else begin
            kappa_root_zero_pairs_mux_n4 = 4'd6;
        end
        kappa_root_zero_pairs_bits_n5 = kappa_squared[11:10];
        kappa_root_zero_pairs_equal_n5 = kappa_root_zero_pairs_bits_n5 == 2'd0;
        if (kappa_root_zero_pairs_equal_n5) begin
            kappa_root_zero_pairs_mux_n5 = kappa_root_zero_pairs_mux_n4;
        end
        else begin
            kappa_root_zero_pairs_mux_n5 = 4'd5;
        end
        kappa_root_zero_pairs_bits_n6 = kappa_squared[13:12];
        kappa_root_zero_pairs_equal_n6 = kappa_root_zero_pairs_bits_n6 == 2'd0;
        if (kappa_root_zero_pairs_equal_n6) begin
            kappa_root_zero_pairs_mux_n6 = kappa_root_zero_pairs_mux_n5;
        end
        else begin
            kappa_root_zero_pairs_mux_n6 = 4'd4;
        end
        kappa_root_zero_pairs_bits_n7 = kappa_squared[15:14];
        kappa_root_zero_pairs_equal_n7 = kappa_root_zero_pairs_bits_n7 == 2'd0;
        if (kappa_root_zero_pairs_equal_n7) begin
            kappa_root_zero_pairs_mux_n7 = kappa_root_zero_pairs_mux_n6;
        end
        else begin
            kappa_root_zero_pairs_mux_n7 = 4'd3;
        end
        kappa_root_zero_pairs_bits_n8 = kappa_squared[17:16];
        kappa_root_zero_pairs_equal_n8 = kappa_root_zero_pairs_bits_n8 == 2'd0;
        if (kappa_root_zero_pairs_equal_n8) begin
            kappa_root_zero_pairs_mux_n8 = kappa_root_zero_pairs_mux_n7;
        end
        else begin
            kappa_root_zero_pairs_mux_n8 = 4'd2;
        end
        kappa_root_zero_pairs_bits_n9 = kappa_squared[19:18];
        kappa_root_zero_pairs_equal_n9 = kappa_root_zero_pairs_bits_n9 == 2'd0;
        if (kappa_root_zero_pairs_equal_n9) begin
            kappa_root_zero_pairs_mux_n9 = kappa_root_zero_pairs_mux_n8;
        end
        else begin
            kappa_root_zero_pairs_mux_n9 = 4'd1;
        end
        kappa_root_zero_pairs_bits_n10 = {1'd0, kappa_squared[20]};
        kappa_root_zero_pairs_equal_n10 = kappa_root_zero_pairs_bits_n10 == 2'd0;
        if (kappa_root_zero_pairs_equal_n10) begin
            kappa_root_zero_pairs_mux_n10 = kappa_root_zero_pairs_mux_n9;
        end
        else begin
            kappa_root_zero_pairs_mux_n10 = 4'd0;
        end
        kappa_root_argument_bits = kappa_squared[19:0];
        kappa_root_argument_joined = {kappa_root_argument_bits, 2'd0};
        kappa_root_argument_bits_n2 = kappa_root_zero_pairs[0];
        if (kappa_root_argument_bits_n2) begin
            kappa_root_argument_mux = kappa_root_argument_joined;
        end
        else begin
            kappa_root_argument_mux = {1'd0, kappa_squared};
        end
        kappa_root_argument_bits_n3 = kappa_root_argument_mux[17:0];
        kappa_root_argument_joined_n2 = {kappa_root_argument_bits_n3, 4'd0};
        kappa_root_argument_bits_n4 = kappa_root_zero_pairs[1];
        if (kappa_root_argument_bits_n4) begin
            kappa_root_argument_mux_n2 = kappa_root_argument_joined_n2;
        end
        else begin
            kappa_root_argument_mux_n2 = kappa_root_argument_mux;
        end
        kappa_root_argument_bits_n5 = kappa_root_argument_mux_n2[13:0];
        kappa_root_argument_joined_n3 = {kappa_root_argument_bits_n5, 8'd0};
        kappa_root_argument_bits_n6 = kappa_root_zero_pairs[2];
        if (kappa_root_argument_bits_n6) begin
            kappa_root_argument_mux_n3 = kappa_root_argument_joined_n3;
        end
        else begin
            kappa_root_argument_mux_n3 = kappa_root_argument_mux_n2;
        end
        kappa_root_argument_bits_n7 = kappa_root_argument_mux_n3[5:0];
        kappa_root_argument_joined_n4 = {kappa_root_argument_bits_n7, 16'd0};
        kappa_root_argument_bits_n8 = kappa_root_zero_pairs[3];
        if (kappa_root_argument_bits_n8) begin
            kappa_root_argument_mux_n4 = kappa_root_argument_joined_n4;
        end
        else begin
            kappa_root_argument_mux_n4 = kappa_root_argument_mux_n3;
        end
        kappa_root_argument_bits_n9 = kappa_root_argument_mux_n4[21:6];
        kappa_root_fall_bits = kappa_root_argument[15:9];
        kappa_root_along = kappa_root_argument[8:0];
        case (kappa_root_fall_bits)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16, 7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31, 7'd32:
                begin
                    kappa_root_start_mux = 17'd65536;
                end
            7'd33:
                begin
                    kappa_root_start_mux = 17'd64535;
                end
            7'd34:
                begin
                    kappa_root_start_mux = 17'd63579;
                end
            7'd35:
                begin
                    kappa_root_start_mux = 17'd62664;
                end
            7'd36:
                begin
                    kappa_root_start_mux = 17'd61788;
                end
            7'd37:
                begin
                    kappa_root_start_mux = 17'd60947;
                end
            7'd38:
                begin
                    kappa_root_start_mux = 17'd60140;
                end
            7'd39:
                begin
                    kappa_root_start_mux = 17'd59364;
                end
            7'd40:
                begin
                    kappa_root_start_mux = 17'd58617;
                end
            7'd41:
                begin
                    kappa_root_start_mux = 17'd57898;
                end
            7'd42:
                begin
                    kappa_root_start_mux = 17'd57205;
                end
            7'd43:
                begin
                    kappa_root_start_mux = 17'd56535;
                end
            7'd44:
                begin
                    kappa_root_start_mux = 17'd55889;
                end
            7'd45:
                begin
                    kappa_root_start_mux = 17'd55265;
                end
            7'd46:
                begin
                    kappa_root_start_mux = 17'd54661;
                end
            7'd47:
                begin
                    kappa_root_start_mux = 17'd54076;
                end
            7'd48:
                begin
                    kappa_root_start_mux = 17'd53510;
                end
            7'd49:
                begin
                    kappa_root_start_mux = 17'd52961;
                end
            7'd50:
                begin
                    kappa_root_start_mux = 17'd52429;
                end
            7'd51:
                begin
                    kappa_root_start_mux = 17'd51912;
                end
            7'd52:
                begin
                    kappa_root_start_mux = 17'd51411;
                end
            7'd53:
                begin
                    kappa_root_start_mux = 17'd50923;
                end
            7'd54:
                begin
                    kappa_root_start_mux = 17'd50450;
                end
            7'd55:
                begin
                    kappa_root_start_mux = 17'd49989;
                end
            7'd56:
                begin
                    kappa_root_start_mux = 17'd49541;
                end
            7'd57:
                begin
                    kappa_root_start_mux = 17'd49104;
                end
            7'd58:
                begin
                    kappa_root_start_mux = 17'd48679;
                end
            7'd59:
                begin
                    kappa_root_start_mux = 17'd48265;
                end
            7'd60:
                begin
                    kappa_root_start_mux = 17'd47861;
                end
            7'd61:
                begin
                    kappa_root_start_mux = 17'd47467;
                end
            7'd62:
                begin
                    kappa_root_start_mux = 17'd47082;
                end
            7'd63:
                begin
                    kappa_root_start_mux = 17'd46707;
                end
            7'd64:
                begin
                    kappa_root_start_mux = 17'd46341;
                end
            7'd65:
                begin
                    kappa_root_start_mux = 17'd45983;
                end
            7'd66:
                begin
                    kappa_root_start_mux = 17'd45633;
                end
            7'd67:
                begin
                    kappa_root_start_mux = 17'd45292;
                end
            7'd68:
                begin
                    kappa_root_start_mux = 17'd44957;
                end
            7'd69:
                begin
                    kappa_root_start_mux = 17'd44630;
                end
            7'd70:
                begin
                    kappa_root_start_mux = 17'd44310;
                end
            7'd71:
                begin
                    kappa_root_start_mux = 17'd43997;
                end
            7'd72:
                begin
                    kappa_root_start_mux = 17'd43691;
                end
            7'd73:
                begin
                    kappa_root_start_mux = 17'd43390;
                end
            7'd74:
                begin
                    kappa_root_start_mux = 17'd43096;
                end
            7'd75:
                begin
                    kappa_root_start_mux = 17'd42808;
                end
            7'd76:
                begin
                    kappa_root_start_mux = 17'd42525;
                end
            7'd77:
                begin
                    kappa_root_start_mux = 17'd42248;
                end
            7'd78:
                begin
                    kappa_root_start_mux = 17'd41977;
                end
            7'd79:
                begin
                    kappa_root_start_mux = 17'd41710;
                end
            7'd80:
                begin
                    kappa_root_start_mux = 17'd41449;
                end
            7'd81:
                begin
                    kappa_root_start_mux = 17'd41192;
                end
            7'd82:
                begin
                    kappa_root_start_mux = 17'd40940;
                end
            7'd83:
                begin
                    kappa_root_start_mux = 17'd40693;
                end
            7'd84:
                begin
                    kappa_root_start_mux = 17'd40450;
                end
            7'd85:
                begin
                    kappa_root_start_mux = 17'd40211;
                end
            7'd86:
                begin
                    kappa_root_start_mux = 17'd39977;
                end
            7'd87:
                begin
                    kappa_root_start_mux = 17'd39746;
                end
            7'd88:
                begin
                    kappa_root_start_mux = 17'd39520;
                end
            7'd89:
                begin
                    kappa_root_start_mux = 17'd39297;
                end
            7'd90:
                begin
                    kappa_root_start_mux = 17'd39078;
                end
            7'd91:
                begin
                    kappa_root_start_mux = 17'd38863;
                end
            7'd92:
                begin
                    kappa_root_start_mux = 17'd38651;
                end
            7'd93:
                begin
                    kappa_root_start_mux = 17'd38443;
                end
            7'd94:
                begin
                    kappa_root_start_mux = 17'd38238;
                end
            7'd95:
                begin
                    kappa_root_start_mux = 17'd38036;
                end
            7'd96:
                begin
                    kappa_root_start_mux = 17'd37837;
                end
            7'd97:
                begin
                    kappa_root_start_mux = 17'd37642;
                end
            7'd98:
                begin
                    kappa_root_start_mux = 17'd37449;
                end
            7'd99:
                begin
                    kappa_root_start_mux = 17'd37260;
                end
            7'd100:
                begin
                    kappa_root_start_mux = 17'd37073;
                end
            7'd101:
                begin
                    kappa_root_start_mux = 17'd36889;
                end
            7'd102:
                begin
                    kappa_root_start_mux = 17'd36708;
                end
            7'd103:
                begin
                    kappa_root_start_mux = 17'd36529;
                end
            7'd104:
                begin
                    kappa_root_start_mux = 17'd36353;
                end
            7'd105:
                begin
                    kappa_root_start_mux = 17'd36179;
                end
            7'd106:
                begin
                    kappa_root_start_mux = 17'd36008;
                end
            7'd107:
                begin
                    kappa_root_start_mux = 17'd35840;
                end
            7'd108:
                begin
                    kappa_root_start_mux = 17'd35673;
                end
            7'd109:
                begin
                    kappa_root_start_mux = 17'd35509;
                end
            7'd110:
                begin
                    kappa_root_start_mux = 17'd35347;
                end
            7'd111:
                begin
                    kappa_root_start_mux = 17'd35188;
                end
            7'd112:
                begin
                    kappa_root_start_mux = 17'd35030;
                end
            7'd113:
                begin
                    kappa_root_start_mux = 17'd34875;
                end
            7'd114:
                begin
                    kappa_root_start_mux = 17'd34722;
                end
            7'd115:
                begin
                    kappa_root_start_mux = 17'd34571;
                end
            7'd116:
                begin
                    kappa_root_start_mux = 17'd34421;
                end
            7'd117:
                begin
                    kappa_root_start_mux = 17'd34274;
                end
            7'd118:
                begin
                    kappa_root_start_mux = 17'd34128;
                end
            7'd119:
                begin
                    kappa_root_start_mux = 17'd33985;
                end
            7'd120:
                begin
                    kappa_root_start_mux = 17'd33843;
                end
            7'd121:
                begin
                    kappa_root_start_mux = 17'd33703;
                end
            7'd122:
                begin
                    kappa_root_start_mux = 17'd33564;
                end
            7'd123:
                begin
                    kappa_root_start_mux = 17'd33427;
                end
            7'd124:
                begin
                    kappa_root_start_mux = 17'd33292;
                end
            7'd125:
                begin
                    kappa_root_start_mux = 17'd33159;
                end
            7'd126:
                begin
                    kappa_root_start_mux = 17'd33027;
                end
            default:
                begin
                    kappa_root_start_mux = 17'd32897;
                end
        endcase
        case (kappa_root_fall_bits)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16, 7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31, 7'd32:
                begin
                    kappa_root_fall_mux = 10'd1001;
                end
            7'd33:
                begin
                    kappa_root_fall_mux = 10'd956;
                end
            7'd34:
                begin
                    kappa_root_fall_mux = 10'd915;
                end
            7'd35:
                begin
                    kappa_root_fall_mux = 10'd876;
                end
            7'd36:
                begin
                    kappa_root_fall_mux = 10'd841;
                end
            7'd37:
                begin
                    kappa_root_fall_mux = 10'd807;
                end
            7'd38:
                begin
                    kappa_root_fall_mux = 10'd776;
                end
            7'd39:
                begin
                    kappa_root_fall_mux = 10'd747;
                end
            7'd40:
                begin
                    kappa_root_fall_mux = 10'd719;
                end
            7'd41:
                begin
                    kappa_root_fall_mux = 10'd693;
                end
            7'd42:
                begin
                    kappa_root_fall_mux = 10'd670;
                end
            7'd43:
                begin
                    kappa_root_fall_mux = 10'd646;
                end
            7'd44:
                begin
                    kappa_root_fall_mux = 10'd624;
                end
            7'd45:
                begin
                    kappa_root_fall_mux = 10'd604;
                end
            7'd46:
                begin
                    kappa_root_fall_mux = 10'd585;
                end
            7'd47:
                begin
                    kappa_root_fall_mux = 10'd566;
                end
            7'd48:
                begin
                    kappa_root_fall_mux = 10'd549;
                end
            7'd49:
                begin
                    kappa_root_fall_mux = 10'd532;
                end
            7'd50:
                begin
                    kappa_root_fall_mux = 10'd517;
                end
            7'd51:
                begin
                    kappa_root_fall_mux = 10'd501;
                end
            7'd52:
                begin
                    kappa_root_fall_mux = 10'd488;
                end
            7'd53:
                begin
                    kappa_root_fall_mux = 10'd473;
                end
            7'd54:
                begin
                    kappa_root_fall_mux = 10'd461;
                end
            7'd55:
                begin
                    kappa_root_fall_mux = 10'd448;
                end
            7'd56:
                begin
                    kappa_root_fall_mux = 10'd437;
                end
            7'd57:
                begin
                    kappa_root_fall_mux = 10'd425;
                end
            7'd58:
                begin
                    kappa_root_fall_mux = 10'd414;
                end
            7'd59:
                begin
                    kappa_root_fall_mux = 10'd404;
                end
            7'd60:
                begin
                    kappa_root_fall_mux = 10'd394;
                end
            7'd61:
                begin
                    kappa_root_fall_mux = 10'd385;
                end
            7'd62:
                begin
                    kappa_root_fall_mux = 10'd375;
                end
            7'd63:
                begin
                    kappa_root_fall_mux = 10'd366;
                end
            7'd64:
                begin
                    kappa_root_fall_mux = 10'd358;
                end
            7'd65:
                begin
                    kappa_root_fall_mux = 10'd350;
                end
            7'd66:
                begin
                    kappa_root_fall_mux = 10'd341;
                end
            7'd67:
                begin
                    kappa_root_fall_mux = 10'd335;
                end
            7'd68:
                begin
                    kappa_root_fall_mux = 10'd327;
                end
            7'd69:
                begin
                    kappa_root_fall_mux = 10'd320;
                end
            7'd70:
                begin
                    kappa_root_fall_mux = 10'd313;
                end
            7'd71:
                begin
                    kappa_root_fall_mux = 10'd306;
                end
            7'd72:
                begin
                    kappa_root_fall_mux = 10'd301;
                end
            7'd73:
                begin
                    kappa_root_fall_mux = 10'd294;
                end
            7'd74:
                begin
                    kappa_root_fall_mux = 10'd288;
                end
            7'd75:
                begin
                    kappa_root_fall_mux = 10'd283;
                end
            7'd76:
                begin
                    kappa_root_fall_mux = 10'd277;
                end
            7'd77:
                begin
                    kappa_root_fall_mux = 10'd271;
                end
            7'd78:
                begin
                    kappa_root_fall_mux = 10'd267;
                end
            7'd79:
                begin
                    kappa_root_fall_mux = 10'd261;
                end
            7'd80:
                begin
                    kappa_root_fall_mux = 10'd257;
                end
            7'd81:
                begin
                    kappa_root_fall_mux = 10'd252;
                end
            7'd82:
                begin
                    kappa_root_fall_mux = 10'd247;
                end
            7'd83:
                begin
                    kappa_root_fall_mux = 10'd243;
                end
            7'd84:
                begin
                    kappa_root_fall_mux = 10'd239;
                end
            7'd85:
                begin
                    kappa_root_fall_mux = 10'd234;
                end
            7'd86:
                begin
                    kappa_root_fall_mux = 10'd231;
                end
            7'd87:
                begin
                    kappa_root_fall_mux = 10'd226;
                end
            7'd88:
                begin
                    kappa_root_fall_mux = 10'd223;
                end
            7'd89:
                begin
                    kappa_root_fall_mux = 10'd219;
                end
            7'd90:
                begin
                    kappa_root_fall_mux = 10'd215;
                end
            7'd91:
                begin
                    kappa_root_fall_mux = 10'd212;
                end
            7'd92:
                begin
                    kappa_root_fall_mux = 10'd208;
                end
            7'd93:
                begin
                    kappa_root_fall_mux = 10'd205;
                end
            7'd94:
                begin
                    kappa_root_fall_mux = 10'd202;
                end
            7'd95:
                begin
                    kappa_root_fall_mux = 10'd199;
                end
            7'd96:
                begin
                    kappa_root_fall_mux = 10'd195;
                end
            7'd97:
                begin
                    kappa_root_fall_mux = 10'd193;
                end
            7'd98:
                begin
                    kappa_root_fall_mux = 10'd189;
                end
            7'd99:
                begin
                    kappa_root_fall_mux = 10'd187;
                end
            7'd100:
                begin
                    kappa_root_fall_mux = 10'd184;
                end
            7'd101:
                begin
                    kappa_root_fall_mux = 10'd181;
                end
            7'd102:
                begin
                    kappa_root_fall_mux = 10'd179;
                end
            7'd103:
                begin
                    kappa_root_fall_mux = 10'd176;
                end
            7'd104:
                begin
                    kappa_root_fall_mux = 10'd174;
                end
            7'd105:
                begin
                    kappa_root_fall_mux = 10'd171;
                end
            7'd106:
                begin
                    kappa_root_fall_mux = 10'd168;
                end
            7'd107:
                begin
                    kappa_root_fall_mux = 10'd167;
                end
            7'd108:
                begin
                    kappa_root_fall_mux = 10'd164;
                end
            7'd109:
                begin
                    kappa_root_fall_mux = 10'd162;
                end
            7'd110:
                begin
                    kappa_root_fall_mux = 10'd159;
                end
            7'd111:
                begin
                    kappa_root_fall_mux = 10'd158;
                end
            7'd112:
                begin
                    kappa_root_fall_mux = 10'd155;
                end
            7'd113:
                begin
                    kappa_root_fall_mux = 10'd153;
                end
            7'd114:
                begin
                    kappa_root_fall_mux = 10'd151;
                end
            7'd115:
                begin
                    kappa_root_fall_mux = 10'd150;
                end
            7'd116:
                begin
                    kappa_root_fall_mux = 10'd147;
                end
            7'd117:
                begin
                    kappa_root_fall_mux = 10'd146;
                end
            7'd118:
                begin
                    kappa_root_fall_mux = 10'd143;
                end
            7'd119:
                begin
                    kappa_root_fall_mux = 10'd142;
                end
            7'd120:
                begin
                    kappa_root_fall_mux = 10'd140;
                end
            7'd121:
                begin
                    kappa_root_fall_mux = 10'd139;
                end
            7'd122:
                begin
                    kappa_root_fall_mux = 10'd137;
                end
            7'd123:
                begin
                    kappa_root_fall_mux = 10'd135;
                end
            7'd124:
                begin
                    kappa_root_fall_mux = 10'd133;
                end
            7'd125:
                begin
                    kappa_root_fall_mux = 10'd132;
                end
            7'd126:
                begin
                    kappa_root_fall_mux = 10'd130;
                end
            default:
                begin
                    kappa_root_fall_mux = 10'd129;
                end
        endcase
        kappa_root_descent_product = kappa_root_fall * kappa_root_along;
        kappa_root_mantissa_bits = kappa_root_descent[18:9];
        kappa_root_mantissa_diff = kappa_root_start - {7'd0, kappa_root_mantissa_bits};
        if (kappa_root_argument_bits_n2) begin
            inverse_kappa_shift_exact_mux = 2'd2;
        end
        else begin
            inverse_kappa_shift_exact_mux = 2'd1;
        end
        inverse_kappa_shift_exact_joined = {inverse_kappa_shift_exact_mux, 2'd0};
        if (kappa_root_argument_bits_n4) begin
            inverse_kappa_shift_exact_mux_n2 = inverse_kappa_shift_exact_joined;
        end
        else begin
            inverse_kappa_shift_exact_mux_n2 = {2'd0, inverse_kappa_shift_exact_mux};
        end
        inverse_kappa_shift_exact_joined_n2 = {inverse_kappa_shift_exact_mux_n2, 4'd0};
        if (kappa_root_argument_bits_n6) begin
            inverse_kappa_shift_exact_mux_n3 = inverse_kappa_shift_exact_joined_n2;
        end
        else begin
            inverse_kappa_shift_exact_mux_n3 = {4'd0, inverse_kappa_shift_exact_mux_n2};
        end
        inverse_kappa_shift_exact_bits = inverse_kappa_shift_exact_mux_n3[1:0];
        inverse_kappa_shift_exact_joined_n3 = {inverse_kappa_shift_exact_bits, 8'd0};
        if (kappa_root_argument_bits_n8) begin
            inverse_kappa_shift_exact_mux_n4 = inverse_kappa_shift_exact_joined_n3;
        end
        else begin
            inverse_kappa_shift_exact_mux_n4 = {2'd0, inverse_kappa_shift_exact_mux_n3};
        end
        inverse_kappa_shift_value_joined = {inverse_kappa_shift_exact, 8'd0};
        inverse_kappa_exact_term_product = $signed(inverse_kappa_shift_value) * $signed({1'd0, kappa_root_mantissa});
        inverse_kappa_value_bits = inverse_kappa_exact_term[33:14];
        inverse_kappa_value_sum = inverse_kappa_value_bits + 20'd1;
        inverse_kappa_value_bits_n2 = inverse_kappa_value_sum[19:1];
        inverse_kappa_value_bits_n3 = inverse_kappa_value_bits_n2[18:17];
        inverse_kappa_value_equal = $signed(inverse_kappa_value_bits_n3) == $signed(2'd0);
        inverse_kappa_value_equal_n2 = $signed(inverse_kappa_value_bits_n3) == $signed(2'd3);
        inverse_kappa_value_or = inverse_kappa_value_equal | inverse_kappa_value_equal_n2;
        inverse_kappa_value_bits_n4 = inverse_kappa_value_bits_n2[17:0];
        inverse_kappa_value_bits_n5 = inverse_kappa_value_bits_n2[18];
        if (inverse_kappa_value_bits_n5) begin
            inverse_kappa_value_mux = 18'd131072;
        end
        else begin
            inverse_kappa_value_mux = 18'd131071;
        end
        if (inverse_kappa_value_or) begin
            inverse_kappa_value_mux_n2 = inverse_kappa_value_bits_n4;
        end
        else begin
            inverse_kappa_value_mux_n2 = inverse_kappa_value_mux;
        end
        explained_operand2_neg = -{correlation_value[19], correlation_value};
        explained_turn_or = valid_at56 | valid_at57;
        explained_turn_or_n2 = explained_turn_or | valid_at58;
        explained_turn_or_n3 = explained_turn_or_n2 | valid_at59;
        explained_turn_or_n4 = explained_turn_or_n3 | valid_at60;
        explained_turn_or_n5 = explained_turn_or_n4 | valid_at61;
        explained_turn_or_n6 = explained_turn_or_n5 | valid_at62;
        explained_turn_or_n7 = explained_turn_or_n6 | valid_at63;
        explained_turn_or_n8 = valid_at52 | valid_at53;
        explained_turn_or_n9 = explained_turn_or_n8 | valid_at54;
        explained_turn_or_n10 = explained_turn_or_n9 | valid_at55;
        explained_turn_or_n11 = explained_turn_or_n10 | valid_at60;
        explained_turn_or_n12 = explained_turn_or_n11 | valid_at61;
        explained_turn_or_n13 = explained_turn_or_n12 | valid_at62;
        explained_turn_or_n14 = explained_turn_or_n13 | valid_at63;
        explained_turn_joined = {explained_turn_or_n7, explained_turn_or_n14};
        explained_turn_or_n15 = valid_at50 | valid_at51;
        explained_turn_or_n16 = explained_turn_or_n15 | valid_at54;
        explained_turn_or_n17 = explained_turn_or_n16 | valid_at55;
        explained_turn_or_n18 = explained_turn_or_n17 | valid_at58;
        explained_turn_or_n19 = explained_turn_or_n18 | valid_at59;
        explained_turn_or_n20 = explained_turn_or_n19 | valid_at62;
        explained_turn_or_n21 = explained_turn_or_n20 | valid_at63;
        explained_turn_joined_n2 = {explained_turn_joined, explained_turn_or_n21};
        explained_turn_or_n22 = valid_at49 | valid_at51;
        explained_turn_or_n23 = explained_turn_or_n22 | valid_at53;
        explained_turn_or_n24 = explained_turn_or_n23 | valid_at55;
        explained_turn_or_n25 = explained_turn_or_n24 | valid_at57;
        explained_turn_or_n26 = explained_turn_or_n25 | valid_at59;
        explained_turn_or_n27 = explained_turn_or_n26 | valid_at61;
        explained_turn_or_n28 = explained_turn_or_n27 | valid_at63;
        explained_turn_joined_n3 = {explained_turn_joined_n2, explained_turn_or_n28};
        case (explained_turn)
            4'd0, 4'd5, 4'd12:
                begin
                    explained_operand0_mux = explained_operand2_reg;
                end
            4'd1, 4'd4, 4'd8:
                begin
                    explained_operand0_mux = {correlation_value_at40[19], correlation_value_at40};
                end
            4'd2:
                begin
                    explained_operand0_mux = {correlation_value_at41[19], correlation_value_at41};
                end
            4'd3, 4'd6, 4'd10:
                begin
                    explained_operand0_mux = {correlation_value_at42[19], correlation_value_at42};
                end
            4'd7, 4'd11, 4'd14:
                begin
                    explained_operand0_mux = explained_operand2_reg_n2;
                end
            4'd9:
                begin
                    explained_operand0_mux = {correlation_value_at39[19], correlation_value_at39};
                end
            4'd13:
                begin
                    explained_operand0_mux = explained_operand2_reg_n3;
                end
            default:
                begin
                    explained_operand0_mux = explained_operand2_reg_n4;
                end
        endcase
        case (explained_turn)
            4'd0, 4'd1, 4'd2, 4'd3:
                begin
                    explained_operand1_mux = matched_value_at47;
                end
            4'd4, 4'd5, 4'd6, 4'd7:
                begin
                    explained_operand1_mux = matched_value_at43;
                end
            4'd8, 4'd9, 4'd10, 4'd11:
                begin
                    explained_operand1_mux = matched_value_at39;
                end
            default:
                begin
                    explained_operand1_mux = matched_value_at35;
                end
        endcase
        case (explained_turn)
            4'd0:
                begin
                    explained_operand2_mux = explained_operand2_reg_n3;
                end
            4'd1, 4'd8, 4'd13:
                begin
                    explained_operand2_mux = explained_operand2_reg;
                end
            4'd2:
                begin
                    explained_operand2_mux = explained_operand2_reg_n4;
                end
            4'd3, 4'd6, 4'd10:
                begin
                    explained_operand2_mux = {correlation_value_at41[19], correlation_value_at41};
                end
            4'd4:
                begin
                    explained_operand2_mux = {correlation_value_at39[19], correlation_value_at39};
                end
            4'd5, 4'd9, 4'd12:
                begin
                    explained_operand2_mux = {correlation_value_at40[19], correlation_value_at40};
                end
            4'd7, 4'd11, 4'd14:
                begin
                    explained_operand2_mux = {correlation_value_at42[19], correlation_value_at42};
                end
            default:
                begin
                    explained_operand2_mux = explained_operand2_reg_n2;
                end
        endcase
        case (explained_turn)
            4'd0, 4'd1, 4'd2, 4'd3:
                begin
                    explained_operand3_mux = matched_value_at48;
                end
            4'd4, 4'd5, 4'd6, 4'd7:
                begin
                    explained_operand3_mux = matched_value_at44;
                end
            4'd8, 4'd9, 4'd10, 4'd11:
                begin
                    explained_operand3_mux = matched_value_at40;
                end
            default:
                begin
                    explained_operand3_mux = matched_value_at36;
                end
        endcase
        case (explained_turn)
            4'd0:
                begin
                    explained_operand4_mux = explained_operand2_reg_n2;
                end
            4'd1, 4'd4, 4'd8:
                begin
                    explained_operand4_mux = {correlation_value_at42[19], correlation_value_at42};
                end
            4'd2, 4'd7, 4'd14:
                begin
                    explained_operand4_mux = explained_operand2_reg;
                end
            4'd3, 4'd6, 4'd10:
                begin
                    explained_operand4_mux = explained_operand2_reg_n3;
                end
            4'd5, 4'd9, 4'd12:
                begin
                    explained_operand4_mux = {correlation_value_at41[19], correlation_value_at41};
                end
            4'd11:
                begin
                    explained_operand4_mux = {correlation_value_at39[19], correlation_value_at39};
                end
            4'd13:
                begin
                    explained_operand4_mux = explained_operand2_reg_n4;
                end
            default:
                begin
                    explained_operand4_mux = {correlation_value_at40[19], correlation_value_at40};
                end
        endcase
        case (explained_turn)
            4'd0:
                begin
                    explained_operand5_mux = matched_value_at49;
                end
            4'd1, 4'd2, 4'd3:
                begin
                    explained_operand5_mux = matched_value_at49_n2;
                end
            4'd4, 4'd5, 4'd6, 4'd7:
                begin
                    explained_operand5_mux = matched_value_at45;
                end
            4'd8, 4'd9, 4'd10, 4'd11:
                begin
                    explained_operand5_mux = matched_value_at41;
                end
            default:
                begin
                    explained_operand5_mux = matched_value_at37;
                end
        endcase
        case (explained_turn)
            4'd0:
                begin
                    explained_operand6_mux = explained_operand2_reg_n4;
                end
            4'd1, 4'd4, 4'd8:
                begin
                    explained_operand6_mux = explained_operand2_reg_n2;
                end
            4'd2:
                begin
                    explained_operand6_mux = {correlation_value_at40[19], correlation_value_at40};
                end
            4'd5, 4'd9, 4'd12:
                begin
                    explained_operand6_mux = {correlation_value_at42[19], correlation_value_at42};
                end
            4'd6:
                begin
                    explained_operand6_mux = {correlation_value_at39[19], correlation_value_at39};
                end
            4'd7, 4'd11, 4'd14:
                begin
                    explained_operand6_mux = explained_operand2_reg_n3;
                end
            4'd13:
                begin
                    explained_operand6_mux = {correlation_value_at41[19], correlation_value_at41};
                end
            default:
                begin
                    explained_operand6_mux = explained_operand2_reg;
                end
        endcase
        case (explained_turn)
            4'd0:
                begin
                    explained_operand7_mux = matched_value;
                end
            4'd1:
                begin
                    explained_operand7_mux = matched_value_at49;
                end
            4'd2, 4'd3:
                begin
                    explained_operand7_mux = matched_value_at50;
                end
            4'd4, 4'd5, 4'd6, 4'd7:
                begin
                    explained_operand7_mux = matched_value_at46;
                end
            4'd8, 4'd9, 4'd10, 4'd11:
                begin
                    explained_operand7_mux = matched_value_at42;
                end
            default:
                begin
                    explained_operand7_mux = matched_value_at38;
                end
        endcase
        explained_sum_term_bits = explained_operand0[20:3];
        explained_sum_term_low_rows_bits = explained_operand0[2:0];
        explained_sum_term_low_rows_bits_n2 = explained_sum_term_low_rows_bits[0];
        if (explained_sum_term_low_rows_bits_n2) begin
            explained_sum_term_low_rows_mux = explained_operand1;
        end
        else begin
            explained_sum_term_low_rows_mux = 18'd0;
        end
        explained_sum_term_low_rows_bits_n3 = explained_sum_term_low_rows_bits[1];
        if (explained_sum_term_low_rows_bits_n3) begin
            explained_sum_term_low_rows_mux_n2 = explained_operand1;
        end
        else begin
            explained_sum_term_low_rows_mux_n2 = 18'd0;
        end
        explained_sum_term_low_rows_bits_n4 = explained_sum_term_low_rows_bits[2];
        if (explained_sum_term_low_rows_bits_n4) begin
            explained_sum_term_low_rows_mux_n3 = explained_operand1;
        end
        else begin
            explained_sum_term_low_rows_mux_n3 = 18'd0;
        end
        explained_sum_term_low_rows_joined = {explained_sum_term_low_rows_mux_n2, 1'd0};
        explained_sum_term_low_rows_sum = {{2{explained_sum_term_low_rows_mux[17]}}, explained_sum_term_low_rows_mux} + {explained_sum_term_low_rows_joined[18], explained_sum_term_low_rows_joined};
        explained_sum_term_product = $signed(explained_sum_term_bits) * $signed(explained_operand1);
        explained_sum_term_bits_n2 = explained_operand2[20:3];
        explained_sum_term_low_rows_bits_n5 = explained_operand2[2:0];
        explained_sum_term_low_rows_bits_n6 = explained_sum_term_low_rows_bits_n5[0];
        if (explained_sum_term_low_rows_bits_n6) begin
            explained_sum_term_low_rows_mux_n4 = explained_operand3;
        end
        else begin
            explained_sum_term_low_rows_mux_n4 = 18'd0;
        end
        explained_sum_term_low_rows_bits_n7 = explained_sum_term_low_rows_bits_n5[1];
        if (explained_sum_term_low_rows_bits_n7) begin
            explained_sum_term_low_rows_mux_n5 = explained_operand3;
        end
        else begin
            explained_sum_term_low_rows_mux_n5 = 18'd0;
        end
        explained_sum_term_low_rows_bits_n8 = explained_sum_term_low_rows_bits_n5[2];
        if (explained_sum_term_low_rows_bits_n8) begin
            explained_sum_term_low_rows_mux_n6 = explained_operand3;
        end
        else begin
            explained_sum_term_low_rows_mux_n6 = 18'd0;
        end
        explained_sum_term_low_rows_joined_n2 = {explained_sum_term_low_rows_mux_n5, 1'd0};
        explained_sum_term_low_rows_sum_n2 = {{2{explained_sum_term_low_rows_mux_n4[17]}}, explained_sum_term_low_rows_mux_n4} + {explained_sum_term_low_rows_joined_n2[18], explained_sum_term_low_rows_joined_n2};
        explained_sum_term_product_n2 = $signed(explained_sum_term_bits_n2) * $signed(explained_operand3);
        explained_sum_term_bits_n3 = explained_operand4[20:3];
        explained_sum_term_low_rows_bits_n9 = explained_operand4[2:0];
        explained_sum_term_low_rows_bits_n10 = explained_sum_term_low_rows_bits_n9[0];
        if (explained_sum_term_low_rows_bits_n10) begin
            explained_sum_term_low_rows_mux_n7 = explained_operand5;
        end
        else begin
            explained_sum_term_low_rows_mux_n7 = 18'd0;
        end
        explained_sum_term_low_rows_bits_n11 = explained_sum_term_low_rows_bits_n9[1];
        if (explained_sum_term_low_rows_bits_n11) begin
            explained_sum_term_low_rows_mux_n8 = explained_operand5;
        end
        else begin
            explained_sum_term_low_rows_mux_n8 = 18'd0;
        end
        explained_sum_term_low_rows_bits_n12 = explained_sum_term_low_rows_bits_n9[2];
        if (explained_sum_term_low_rows_bits_n12) begin
            explained_sum_term_low_rows_mux_n9 = explained_operand5;
        end
        else begin
            explained_sum_term_low_rows_mux_n9 = 18'd0;
        end
        explained_sum_term_low_rows_joined_n3 = {explained_sum_term_low_rows_mux_n8, 1'd0};
        explained_sum_term_low_rows_sum_n3 = {{2{explained_sum_term_low_rows_mux_n7[17]}}, explained_sum_term_low_rows_mux_n7} + {explained_sum_term_low_rows_joined_n3[18], explained_sum_term_low_rows_joined_n3};
        explained_sum_term_product_n3 = $signed(explained_sum_term_bits_n3) * $signed(explained_operand5);
        explained_sum_term_bits_n4 = explained_operand6[20:3];
        explained_sum_term_low_rows_bits_n13 = explained_operand6[2:0];
        explained_sum_term_low_rows_bits_n14 = explained_sum_term_low_rows_bits_n13[0];
        if (explained_sum_term_low_rows_bits_n14) begin
            explained_sum_term_low_rows_mux_n10 = explained_operand7;
        end
        else begin
            explained_sum_term_low_rows_mux_n10 = 18'd0;
        end
        explained_sum_term_low_rows_bits_n15 = explained_sum_term_low_rows_bits_n13[1];
        if (explained_sum_term_low_rows_bits_n15) begin
            explained_sum_term_low_rows_mux_n11 = explained_operand7;
        end
        else begin
            explained_sum_term_low_rows_mux_n11 = 18'd0;
        end
        explained_sum_term_low_rows_bits_n16 = explained_sum_term_low_rows_bits_n13[2];
        if (explained_sum_term_low_rows_bits_n16) begin
            explained_sum_term_low_rows_mux_n12 = explained_operand7;
        end
        else begin
            explained_sum_term_low_rows_mux_n12 = 18'd0;
        end
        explained_sum_term_low_rows_joined_n4 = {explained_sum_term_low_rows_mux_n11, 1'd0};
        explained_sum_term_low_rows_sum_n4 = {{2{explained_sum_term_low_rows_mux_n10[17]}}, explained_sum_term_low_rows_mux_n10} + {explained_sum_term_low_rows_joined_n4[18], explained_sum_term_low_rows_joined_n4};
        explained_sum_term_product_n4 = $signed(explained_sum_term_bits_n4) * $signed(explained_operand7);
        explained_sum_part_sum = {explained_sum_term[34], explained_sum_term} + {explained_sum_term_n2[34], explained_sum_term_n2};
        explained_sum_part_sum_n2 = {explained_sum_term_n3[34], explained_sum_term_n3} + {explained_sum_term_n4[34], explained_sum_term_n4};
        explained_sum_part_joined = {explained_sum_term_low_rows_n2, 2'd0};
        explained_sum_part_sum_n3 = {explained_sum_term_low_rows[19], explained_sum_term_low_rows} + {explained_sum_part_joined[19], explained_sum_part_joined};
        explained_sum_part_joined_n2 = {explained_sum_term_low_rows_n4, 2'd0};
        explained_sum_part_sum_n4 = {explained_sum_term_low_rows_n3[19], explained_sum_term_low_rows_n3} + {explained_sum_part_joined_n2[19], explained_sum_part_joined_n2};
        explained_sum_part_joined_n3 = {explained_sum_term_low_rows_n6, 2'd0};
        explained_sum_part_sum_n5 = {explained_sum_term_low_rows_n5[19], explained_sum_term_low_rows_n5} + {explained_sum_part_joined_n3[19], explained_sum_part_joined_n3};
        explained_sum_part_joined_n4 = {explained_sum_term_low_rows_n8, 2'd0};
        explained_sum_part_sum_n6 = {explained_sum_term_low_rows_n7[19], explained_sum_term_low_rows_n7} + {explained_sum_part_joined_n4[19], explained_sum_part_joined_n4};
        explained_sum_part_sum_n7 = {explained_sum_part[35], explained_sum_part} + {explained_sum_part_n2[35], explained_sum_part_n2};
        explained_sum_part_sum_n8 = {explained_sum_part_n3[20], explained_sum_part_n3} + {explained_sum_part_n4[20], explained_sum_part_n4};
        explained_sum_part_sum_n9 = {explained_sum_part_n5[20], explained_sum_part_n5} + {explained_sum_part_n6[20], explained_sum_part_n6};
        explained_sum_part_joined_n5 = {explained_sum_part_n7, 3'd0};
        explained_sum_part_sum_n10 = explained_sum_part_joined_n5 + {{18{explained_sum_part_n8[21]}}, explained_sum_part_n8};
        explained_sum_sum = {{18{explained_sum_part_at54[21]}}, explained_sum_part_at54} + explained_sum_part_n10;
        rest_exact_joined = {matched_value_at55, 18'd0};
        rest_exact_diff = {{4{rest_exact_joined[35]}}, rest_exact_joined} - explained_sum;
        rest_value_bits = rest_exact[39:17];
        rest_value_sum = rest_value_bits + 23'd1;
        rest_value_bits_n2 = rest_value_sum[22:1];
        rest_value_bits_n3 = rest_value_bits_n2[21:17];
        rest_value_equal = $signed(rest_value_bits_n3) == $signed(5'd0);
        rest_value_equal_n2 = $signed(rest_value_bits_n3) == $signed(5'd31);
        rest_value_or = rest_value_equal | rest_value_equal_n2;
        rest_value_bits_n4 = rest_value_bits_n2[17:0];
        rest_value_bits_n5 = rest_value_bits_n2[21];
        if (rest_value_bits_n5) begin
            rest_value_mux = 18'd131072;
        end
        else begin
            rest_value_mux = 18'd131071;
        end
        if (rest_value_or) begin
            rest_value_mux_n2 = rest_value_bits_n4;
        end
        else begin
            rest_value_mux_n2 = rest_value_mux;
        end
        rest_value_saturated_not = ~rest_value_or;
        centre_exact_term_product = $signed(rest_value) * $signed(inverse_kappa_value_at57);
        centre_value_bits = centre_exact_term[35:12];
        centre_value_sum = centre_value_bits + 24'd1;
        centre_value_bits_n2 = centre_value_sum[23:1];
        centre_value_bits_n3 = centre_value_bits_n2[22:13];
        centre_value_equal = $signed(centre_value_bits_n3) == $signed(10'd0);
        centre_value_equal_n2 = $signed(centre_value_bits_n3) == $signed(10'd1023);
        centre_value_or = centre_value_equal | centre_value_equal_n2;
        centre_value_bits_n4 = centre_value_bits_n2[13:0];
        centre_value_bits_n5 = centre_value_bits_n2[22];
        if (centre_value_bits_n5) begin
            centre_value_mux = 14'd8192;
        end
        else begin
            centre_value_mux = 14'd8191;
        end
        if (centre_value_or) begin
            centre_value_mux_n2 = centre_value_bits_n4;
        end
        else begin
            centre_value_mux_n2 = centre_value_mux;
        end
        centre_value_saturated_not = ~centre_value_or;
        kappa_exact_term_bits = kappa_squared[20:4];
        kappa_exact_term_low_rows_bits = kappa_squared[3:0];
        kappa_exact_term_low_rows_bits_n2 = kappa_exact_term_low_rows_bits[0];
        if (kappa_exact_term_low_rows_bits_n2) begin
            kappa_exact_term_low_rows_mux = inverse_kappa_value_at57;
        end
        else begin
            kappa_exact_term_low_rows_mux = 18'd0;
        end
        kappa_exact_term_low_rows_bits_n3 = kappa_exact_term_low_rows_bits[1];
        if (kappa_exact_term_low_rows_bits_n3) begin
            kappa_exact_term_low_rows_mux_n2 = inverse_kappa_value_at57;
        end
        else begin
            kappa_exact_term_low_rows_mux_n2 = 18'd0;
        end
        kappa_exact_term_low_rows_bits_n4 = kappa_exact_term_low_rows_bits[2];
        if (kappa_exact_term_low_rows_bits_n4) begin
            kappa_exact_term_low_rows_mux_n3 = inverse_kappa_value_at57;
        end
        else begin
            kappa_exact_term_low_rows_mux_n3 = 18'd0;
        end
        kappa_exact_term_low_rows_bits_n5 = kappa_exact_term_low_rows_bits[3];
        if (kappa_exact_term_low_rows_bits_n5) begin
            kappa_exact_term_low_rows_mux_n4 = inverse_kappa_value_at57;
        end
        else begin
            kappa_exact_term_low_rows_mux_n4 = 18'd0;
        end
        kappa_exact_term_low_rows_joined = {kappa_exact_term_low_rows_mux_n2, 1'd0};
        kappa_exact_term_low_rows_sum = {{2{kappa_exact_term_low_rows_mux[17]}}, kappa_exact_term_low_rows_mux} + {kappa_exact_term_low_rows_joined[18], kappa_exact_term_low_rows_joined};
        kappa_exact_term_low_rows_joined_n2 = {kappa_exact_term_low_rows_mux_n4, 1'd0};
        kappa_exact_term_low_rows_sum_n2 = {{2{kappa_exact_term_low_rows_mux_n3[17]}}, kappa_exact_term_low_rows_mux_n3} + {kappa_exact_term_low_rows_joined_n2[18], kappa_exact_term_low_rows_joined_n2};
        kappa_exact_term_product = $signed({1'd0, kappa_exact_term_bits}) * $signed(inverse_kappa_value_at57);
        kappa_exact_part_joined = {kappa_exact_term, 4'd0};
        kappa_exact_part_sum = kappa_exact_part_joined + {{19{kappa_exact_term_low_rows[19]}}, kappa_exact_term_low_rows};
        kappa_exact_joined = {kappa_exact_term_low_rows_n2, 2'd0};
        kappa_exact_sum = {{17{kappa_exact_joined[21]}}, kappa_exact_joined} + kappa_exact_part;
        kappa_value_bits = kappa_exact[38:16];
        kappa_value_sum = kappa_value_bits + 23'd1;
        kappa_value_bits_n2 = kappa_value_sum[22:1];
        kappa_value_bits_n3 = kappa_value_bits_n2[21:17];
        kappa_value_equal = $signed(kappa_value_bits_n3) == $signed(5'd0);
        kappa_value_equal_n2 = $signed(kappa_value_bits_n3) == $signed(5'd31);
        kappa_value_or = kappa_value_equal | kappa_value_equal_n2;
        kappa_value_bits_n4 = kappa_value_bits_n2[17:0];
        kappa_value_bits_n5 = kappa_value_bits_n2[21];
        if (kappa_value_bits_n5) begin
            kappa_value_mux = 18'd131072;
        end
        else begin
            kappa_value_mux = 18'd131071;
        end
        if (kappa_value_or) begin
            kappa_value_mux_n2 = kappa_value_bits_n4;
        end
        else begin
            kappa_value_mux_n2 = kappa_value_mux;
        end
        kappa_value_saturated_not = ~kappa_value_or;
        if (zf_gain_shift_turn) begin
            zf_gain_shift_operand1_mux = layer1_root_zero_pairs_at54;
        end
        else begin
            zf_gain_shift_operand1_mux = layer0_root_zero_pairs_at53;
        end
        zf_gain_shift_exact_joined = {inverse_kappa_value_at57, 1'd0};
        zf_gain_shift_exact_bits = zf_gain_shift_operand1[0];
        if (zf_gain_shift_exact_bits) begin
            zf_gain_shift_exact_mux = zf_gain_shift_exact_joined;
        end
        else begin
            zf_gain_shift_exact_mux = {inverse_kappa_value_at57[17], inverse_kappa_value_at57};
        end
        zf_gain_shift_exact_joined_n2 = {zf_gain_shift_exact_mux, 2'd0};
        zf_gain_shift_exact_bits_n2 = zf_gain_shift_operand1[1];
        if (zf_gain_shift_exact_bits_n2) begin
            zf_gain_shift_exact_mux_n2 = zf_gain_shift_exact_joined_n2;
        end
        else begin
            zf_gain_shift_exact_mux_n2 = {{2{zf_gain_shift_exact_mux[18]}}, zf_gain_shift_exact_mux};
        end
        zf_gain_shift_exact_joined_n3 = {zf_gain_shift_exact_mux_n2, 4'd0};
        zf_gain_shift_exact_bits_n3 = zf_gain_shift_operand1[2];
        if (zf_gain_shift_exact_bits_n3) begin
            zf_gain_shift_exact_mux_n3 = zf_gain_shift_exact_joined_n3;
        end
        else begin
            zf_gain_shift_exact_mux_n3 = {{4{zf_gain_shift_exact_mux_n2[20]}}, zf_gain_shift_exact_mux_n2};
        end
        zf_gain_shift_exact_bits_n4 = zf_gain_shift_exact_mux_n3[19:0];
        zf_gain_shift_exact_joined_n4 = {zf_gain_shift_exact_bits_n4, 8'd0};
        zf_gain_shift_exact_bits_n5 = zf_gain_shift_operand1[3];
        if (zf_gain_shift_exact_bits_n5) begin
            zf_gain_shift_exact_mux_n4 = zf_gain_shift_exact_joined_n4;
        end
        else begin
            zf_gain_shift_exact_mux_n4 = {{3{zf_gain_shift_exact_mux_n3[24]}}, zf_gain_shift_exact_mux_n3};
        end
        zf_gain_shift_value_bits = zf_gain_shift_exact[27:3];
        zf_gain_shift_value_sum = zf_gain_shift_value_bits + 25'd1;
        zf_gain_shift_value_bits_n2 = zf_gain_shift_value_sum[24:1];
        zf_gain_shift_value_bits_n3 = zf_gain_shift_value_bits_n2[23:17];
        zf_gain_shift_value_equal = $signed(zf_gain_shift_value_bits_n3) == $signed(7'd0);
        zf_gain_shift_value_equal_n2 = $signed(zf_gain_shift_value_bits_n3) == $signed(7'd127);
        zf_gain_shift_value_or = zf_gain_shift_value_equal | zf_gain_shift_value_equal_n2;
        zf_gain_shift_value_bits_n4 = zf_gain_shift_value_bits_n2[17:0];
        zf_gain_shift_value_bits_n5 = zf_gain_shift_value_bits_n2[23];
        if (zf_gain_shift_value_bits_n5) begin
            zf_gain_shift_value_mux = 18'd131072;
        end
        else begin
            zf_gain_shift_value_mux = 18'd131071;
        end
        if (zf_gain_shift_value_or) begin
            zf_gain_shift_value_mux_n2 = zf_gain_shift_value_bits_n4;
        end
        else begin
            zf_gain_shift_value_mux_n2 = zf_gain_shift_value_mux;
        end
        if (zf_gain_turn) begin
            zf_gain_operand1_mux = layer1_root_mantissa_at56;
        end
        else begin
            zf_gain_operand1_mux = layer0_root_mantissa_at55;
        end
        zf_gain_exact_term_bits = zf_gain_operand1[18:2];
        zf_gain_exact_term_low_rows_bits = zf_gain_operand1[1:0];
        zf_gain_exact_term_low_rows_bits_n2 = zf_gain_exact_term_low_rows_bits[0];
        if (zf_gain_exact_term_low_rows_bits_n2) begin
            zf_gain_exact_term_low_rows_mux = zf_gain_shift_value;
        end
        else begin
            zf_gain_exact_term_low_rows_mux = 18'd0;
        end
        zf_gain_exact_term_low_rows_bits_n3 = zf_gain_exact_term_low_rows_bits[1];
        if (zf_gain_exact_term_low_rows_bits_n3) begin
            zf_gain_exact_term_low_rows_mux_n2 = zf_gain_shift_value;
        end
        else begin
            zf_gain_exact_term_low_rows_mux_n2 = 18'd0;
        end
        zf_gain_exact_term_low_rows_joined = {zf_gain_exact_term_low_rows_mux_n2, 1'd0};
        zf_gain_exact_term_low_rows_sum = {{2{zf_gain_exact_term_low_rows_mux[17]}}, zf_gain_exact_term_low_rows_mux} + {zf_gain_exact_term_low_rows_joined[18], zf_gain_exact_term_low_rows_joined};
        zf_gain_exact_term_product = $signed({1'd0, zf_gain_exact_term_bits}) * $signed(zf_gain_shift_value);
        zf_gain_exact_joined = {zf_gain_exact_term, 2'd0};
        zf_gain_exact_sum = zf_gain_exact_joined + {{17{zf_gain_exact_term_low_rows[19]}}, zf_gain_exact_term_low_rows};
        zf_gain_value_bits = zf_gain_exact[36:17];
        zf_gain_value_sum = zf_gain_value_bits + 20'd1;
        zf_gain_value_bits_n2 = zf_gain_value_sum[19:1];
        zf_gain_value_bits_n3 = zf_gain_value_bits_n2[18:17];
        zf_gain_value_equal = $signed(zf_gain_value_bits_n3) == $signed(2'd0);
        zf_gain_value_equal_n2 = $signed(zf_gain_value_bits_n3) == $signed(2'd3);
        zf_gain_value_or = zf_gain_value_equal | zf_gain_value_equal_n2;
        zf_gain_value_bits_n4 = zf_gain_value_bits_n2[17:0];
        zf_gain_value_bits_n5 = zf_gain_value_bits_n2[18];
        if (zf_gain_value_bits_n5) begin
            zf_gain_value_mux = 18'd131072;
        end
        else begin
            zf_gain_value_mux = 18'd131071;
        end
        if (zf_gain_value_or) begin
            zf_gain_value_mux_n2 = zf_gain_value_bits_n4;
        end
        else begin
            zf_gain_value_mux_n2 = zf_gain_value_mux;
        end
        zf_rotated_turn_or = valid_at69 | valid_at70;
        zf_rotated_turn_or_n2 = zf_rotated_turn_or | valid_at71;
        zf_rotated_turn_or_n3 = zf_rotated_turn_or_n2 | valid_at72;
        zf_rotated_turn_or_n4 = zf_rotated_turn_or_n3 | valid_at73;
        zf_rotated_turn_or_n5 = zf_rotated_turn_or_n4 | valid_at74;
        zf_rotated_turn_or_n6 = zf_rotated_turn_or_n5 | valid_at75;
        zf_rotated_turn_or_n7 = zf_rotated_turn_or_n6 | valid_at76;
        zf_rotated_turn_or_n8 = valid_at65 | valid_at66;
        zf_rotated_turn_or_n9 = zf_rotated_turn_or_n8 | valid_at67;
        zf_rotated_turn_or_n10 = zf_rotated_turn_or_n9 | valid_at68;
        zf_rotated_turn_or_n11 = zf_rotated_turn_or_n10 | valid_at73;
        zf_rotated_turn_or_n12 = zf_rotated_turn_or_n11 | valid_at74;
        zf_rotated_turn_or_n13 = zf_rotated_turn_or_n12 | valid_at75;
        zf_rotated_turn_or_n14 = zf_rotated_turn_or_n13 | valid_at76;
        zf_rotated_turn_joined = {zf_rotated_turn_or_n7, zf_rotated_turn_or_n14};
        zf_rotated_turn_or_n15 = valid_at63 | valid_at64;
        zf_rotated_turn_or_n16 = zf_rotated_turn_or_n15 | valid_at67;
        zf_rotated_turn_or_n17 = zf_rotated_turn_or_n16 | valid_at68;
        zf_rotated_turn_or_n18 = zf_rotated_turn_or_n17 | valid_at71;
        zf_rotated_turn_or_n19 = zf_rotated_turn_or_n18 | valid_at72;
        zf_rotated_turn_or_n20 = zf_rotated_turn_or_n19 | valid_at75;
        zf_rotated_turn_or_n21 = zf_rotated_turn_or_n20 | valid_at76;
        zf_rotated_turn_joined_n2 = {zf_rotated_turn_joined, zf_rotated_turn_or_n21};
        zf_rotated_turn_or_n22 = valid_at62 | valid_at64;
        zf_rotated_turn_or_n23 = zf_rotated_turn_or_n22 | valid_at66;
        zf_rotated_turn_or_n24 = zf_rotated_turn_or_n23 | valid_at68;
        zf_rotated_turn_or_n25 = zf_rotated_turn_or_n24 | valid_at70;
        zf_rotated_turn_or_n26 = zf_rotated_turn_or_n25 | valid_at72;
        zf_rotated_turn_or_n27 = zf_rotated_turn_or_n26 | valid_at74;
        zf_rotated_turn_or_n28 = zf_rotated_turn_or_n27 | valid_at76;
        zf_rotated_turn_joined_n3 = {zf_rotated_turn_joined_n2, zf_rotated_turn_or_n28};
        case (zf_rotated_turn)
            4'd0:
                begin
                    zf_rotated_operand1_mux = zf_gain_value;
                end
            4'd1:
                begin
                    zf_rotated_operand1_mux = zf_gain_value_at63;
                end
            4'd2, 4'd3, 4'd8, 4'd9, 4'd10, 4'd11:
                begin
                    zf_rotated_operand1_mux = zf_gain_value_at63_n2;
                end
            default:
                begin
                    zf_rotated_operand1_mux = zf_gain_value_at64;
                end
        endcase
        zf_rotated_exact_term_product = $signed(centre_value_at63) * $signed(zf_rotated_operand1);
        zf_rotated_value_bits = zf_rotated_exact_term[31:12];
        zf_rotated_value_sum = zf_rotated_value_bits + 20'd1;
        zf_rotated_value_bits_n2 = zf_rotated_value_sum[19:1];
        zf_rotated_value_bits_n3 = zf_rotated_value_bits_n2[18:10];
        zf_rotated_value_equal = $signed(zf_rotated_value_bits_n3) == $signed(9'd0);
        zf_rotated_value_equal_n2 = $signed(zf_rotated_value_bits_n3) == $signed(9'd511);
        zf_rotated_value_or = zf_rotated_value_equal | zf_rotated_value_equal_n2;
        zf_rotated_value_bits_n4 = zf_rotated_value_bits_n2[10:0];
        zf_rotated_value_bits_n5 = zf_rotated_value_bits_n2[18];
        if (zf_rotated_value_bits_n5) begin
            zf_rotated_value_mux = 11'd1024;
        end
        else begin
            zf_rotated_value_mux = 11'd1023;
        end
        if (zf_rotated_value_or) begin
            zf_rotated_value_mux_n2 = zf_rotated_value_bits_n4;
        end
        else begin
            zf_rotated_value_mux_n2 = zf_rotated_value_mux;
        end
        zf_turn_or = valid_at76 | valid_at77;
        zf_turn_or_n2 = zf_turn_or | valid_at78;
        zf_turn_or_n3 = zf_turn_or_n2 | valid_at79;
        zf_turn_or_n4 = zf_turn_or_n3 | valid_at80;
        zf_turn_or_n5 = zf_turn_or_n4 | valid_at81;
        zf_turn_or_n6 = zf_turn_or_n5 | valid_at82;
        zf_turn_or_n7 = zf_turn_or_n6 | valid_at83;
        zf_turn_or_n8 = valid_at72 | valid_at73;
        zf_turn_or_n9 = zf_turn_or_n8 | valid_at74;
        zf_turn_or_n10 = zf_turn_or_n9 | valid_at75;
        zf_turn_or_n11 = zf_turn_or_n10 | valid_at80;
        zf_turn_or_n12 = zf_turn_or_n11 | valid_at81;
        zf_turn_or_n13 = zf_turn_or_n12 | valid_at82;
        zf_turn_or_n14 = zf_turn_or_n13 | valid_at83;
        zf_turn_joined = {zf_turn_or_n7, zf_turn_or_n14};
        zf_turn_or_n15 = valid_at70 | valid_at71;
        zf_turn_or_n16 = zf_turn_or_n15 | valid_at74;
        zf_turn_or_n17 = zf_turn_or_n16 | valid_at75;
        zf_turn_or_n18 = zf_turn_or_n17 | valid_at78;
        zf_turn_or_n19 = zf_turn_or_n18 | valid_at79;
        zf_turn_or_n20 = zf_turn_or_n19 | valid_at82;
        zf_turn_or_n21 = zf_turn_or_n20 | valid_at83;
        zf_turn_joined_n2 = {zf_turn_joined, zf_turn_or_n21};
        zf_turn_or_n22 = valid_at69 | valid_at71;
        zf_turn_or_n23 = zf_turn_or_n22 | valid_at73;
        zf_turn_or_n24 = zf_turn_or_n23 | valid_at75;
        zf_turn_or_n25 = zf_turn_or_n24 | valid_at77;
        zf_turn_or_n26 = zf_turn_or_n25 | valid_at79;
        zf_turn_or_n27 = zf_turn_or_n26 | valid_at81;
        zf_turn_or_n28 = zf_turn_or_n27 | valid_at83;
        zf_turn_joined_n3 = {zf_turn_joined_n2, zf_turn_or_n28};
        case (zf_turn)
            4'd0, 4'd2:
                begin
                    zf_operand0_mux = zf_rotated_value_at66;
                end
            4'd1, 4'd3:
                begin
                    zf_operand0_mux = zf_rotated_value_at67;
                end
            4'd4, 4'd6:
                begin
                    zf_operand0_mux = zf_rotated_value_at68;
                end
            4'd5, 4'd7:
                begin
                    zf_operand0_mux = zf_rotated_value_at69;
                end
            4'd8, 4'd10:
                begin
                    zf_operand0_mux = zf_rotated_value_at74;
                end
            4'd9, 4'd11:
                begin
                    zf_operand0_mux = zf_rotated_value_at75;
                end
            4'd12, 4'd14:
                begin
                    zf_operand0_mux = zf_rotated_value_at76;
                end
            default:
                begin
                    zf_operand0_mux = zf_rotated_value_at77;
                end
        endcase
        case (zf_turn)
            4'd0, 4'd1, 4'd4, 4'd5, 4'd8, 4'd9, 4'd12, 4'd13:
                begin
                    zf_operand1_mux = 14'd8614;
                end
            default:
                begin
                    zf_operand1_mux = 14'd13937;
                end
        endcase
        case (zf_turn)
            4'd0, 4'd1, 4'd8, 4'd9:
                begin
                    zf_operand2_mux = zf_rotated_value;
                end
            4'd2:
                begin
                    zf_operand2_mux = zf_rotated_value_at70;
                end
            4'd3:
                begin
                    zf_operand2_mux = zf_rotated_value_at71;
                end
            4'd4, 4'd6:
                begin
                    zf_operand2_mux = zf_rotated_value_at72;
                end
            4'd5, 4'd7:
                begin
                    zf_operand2_mux = zf_rotated_value_at73;
                end
            4'd10:
                begin
                    zf_operand2_mux = zf_rotated_value_at78;
                end
            4'd11:
                begin
                    zf_operand2_mux = zf_rotated_value_at79;
                end
            4'd12, 4'd14:
                begin
                    zf_operand2_mux = zf_rotated_value_at80;
                end
            default:
                begin
                    zf_operand2_mux = zf_rotated_value_at81;
                end
        endcase
        case (zf_turn)
            4'd0, 4'd1, 4'd4, 4'd5, 4'd8, 4'd9, 4'd12, 4'd13:
                begin
                    zf_operand3_mux = 15'd13937;
                end
            default:
                begin
                    zf_operand3_mux = 15'd24154;
                end
        endcase
        zf_exact_term_product = $signed(zf_operand0) * $signed({1'd0, zf_operand1});
        zf_exact_term_product_n2 = $signed(zf_operand2) * $signed(zf_operand3);
        zf_exact_sum = {zf_exact_term[24], zf_exact_term} + {zf_exact_term_n2[24], zf_exact_term_n2};
        zf_value_bits = zf_exact[25:13];
        zf_value_sum = zf_value_bits + 13'd1;
        zf_value_bits_n2 = zf_value_sum[12:1];
        zf_value_bits_n3 = zf_value_bits_n2[11:10];
        zf_value_equal = $signed(zf_value_bits_n3) == $signed(2'd0);
        zf_value_equal_n2 = $signed(zf_value_bits_n3) == $signed(2'd3);
        zf_value_or = zf_value_equal | zf_value_equal_n2;
        zf_value_bits_n4 = zf_value_bits_n2[10:0];
        zf_value_bits_n5 = zf_value_bits_n2[11];
        if (zf_value_bits_n5) begin
            zf_value_mux = 11'd1024;
        end
        else begin
            zf_value_mux = 11'd1023;
        end
        if (zf_value_or) begin
            zf_value_mux_n2 = zf_value_bits_n4;
        end
        else begin
            zf_value_mux_n2 = zf_value_mux;
        end
        slice_magnitude_bits = zf_value[10];
        slice_magnitude_neg = -{zf_value[10], zf_value};
        if (slice_magnitude_bits) begin
            slice_magnitude_mux = slice_magnitude_neg;
        end
        else begin
            slice_magnitude_mux = {zf_value[10], zf_value};
        end
        slice_magnitude_bits_n2 = slice_magnitude_mux[10:0];
        slice_zone_less = $signed(11'd2016) < $signed(zf_value);
        slice_zone_less_n2 = $signed(zf_value) < $signed(11'd32);
        slice_zone_and = slice_zone_less & slice_zone_less_n2;
        if (slice_zone_and) begin
            slice_zone_mux = 1'd0;
        end
        else begin
            slice_zone_mux = 1'd1;
        end
        slice_cell = {slice_zone, slice_negative};
        slice_offset_diff = {1'd0, slice_magnitude} - 12'd32;
        slice_error_product = $signed(slice_offset) * $signed(slice_offset);
        pair0_error_part_sum = {1'd0, slice_error_at77} + {1'd0, slice_error};
        pair0_error_part_sum_n2 = {2'd0, slice_error} + {1'd0, pair0_error_part};
        pair0_error_sum = {2'd0, slice_error} + pair0_error_part_n2;
        second_half_error_sum = {1'd0, pair0_error_at89} + {1'd0, pair0_error_at93};
        first_half_error_sum = {1'd0, pair0_error_at81} + {1'd0, pair0_error_at85};
        halves_switched_less = first_half_error < second_half_error;
        halves_switched_not = ~halves_switched_less;
        pairs_switched_less = pair0_error_at85 < pair0_error_at81;
        pairs_switched_less_n2 = pair0_error_at93 < pair0_error_at89;
        if (halves_switched) begin
            pairs_switched_mux = pairs_switched_reg;
        end
        else begin
            pairs_switched_mux = pairs_switched_reg_n2;
        end
        nearest_joined = {slice_cell_at75, 1'd0};
        case (nearest_joined)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest = 1'd1;
                end
            default:
                begin
                    nearest = 1'd0;
                end
        endcase
        nearest_joined_n2 = {slice_cell_at76, 1'd0};
        case (nearest_joined_n2)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest_n2 = 1'd1;
                end
            default:
                begin
                    nearest_n2 = 1'd0;
                end
        endcase
        nearest_joined_n3 = {slice_cell_at77, 1'd0};
        case (nearest_joined_n3)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest_n3 = 1'd1;
                end
            default:
                begin
                    nearest_n3 = 1'd0;
                end
        endcase
        nearest_joined_n4 = {slice_cell_at78, 1'd0};
        case (nearest_joined_n4)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest_n4 = 1'd1;
                end
            default:
                begin
                    nearest_n4 = 1'd0;
                end
        endcase
        nearest_joined_n5 = {slice_cell_at79, 1'd0};
        case (nearest_joined_n5)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest_n5 = 1'd1;
                end
            default:
                begin
                    nearest_n5 = 1'd0;
                end
        endcase
        nearest_joined_n6 = {slice_cell_at80, 1'd0};
        case (nearest_joined_n6)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest_n6 = 1'd1;
                end
            default:
                begin
                    nearest_n6 = 1'd0;
                end
        endcase
        nearest_joined_n7 = {slice_cell_at81, 1'd0};
        case (nearest_joined_n7)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest_n7 = 1'd1;
                end
            default:
                begin
                    nearest_n7 = 1'd0;
                end
        endcase
        nearest_joined_n8 = {slice_cell_at82, 1'd0};
        case (nearest_joined_n8)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest_n8 = 1'd1;
                end
            default:
                begin
                    nearest_n8 = 1'd0;
                end
        endcase
        nearest_joined_n9 = {slice_cell_at83, 1'd0};
        case (nearest_joined_n9)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest_n9 = 1'd1;
                end
            default:
                begin
                    nearest_n9 = 1'd0;
                end
        endcase
        nearest_joined_n10 = {slice_cell_at84, 1'd0};
        case (nearest_joined_n10)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest_n10 = 1'd1;
                end
            default:
                begin
                    nearest_n10 = 1'd0;
                end
        endcase
        nearest_joined_n11 = {slice_cell_at85, 1'd0};
        case (nearest_joined_n11)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest_n11 = 1'd1;
                end
            default:
                begin
                    nearest_n11 = 1'd0;
                end
        endcase
        nearest_joined_n12 = {slice_cell_at86, 1'd0};
        case (nearest_joined_n12)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest_n12 = 1'd1;
                end
            default:
                begin
                    nearest_n12 = 1'd0;
                end
        endcase
        nearest_joined_n13 = {slice_cell_at87, 1'd0};
        case (nearest_joined_n13)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest_n13 = 1'd1;
                end
            default:
                begin
                    nearest_n13 = 1'd0;
                end
        endcase
        nearest_joined_n14 = {slice_cell_at88, 1'd0};
        case (nearest_joined_n14)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest_n14 = 1'd1;
                end
            default:
                begin
                    nearest_n14 = 1'd0;
                end
        endcase
        nearest_joined_n15 = {slice_cell_at89, 1'd0};
        case (nearest_joined_n15)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest_n15 = 1'd1;
                end
            default:
                begin
                    nearest_n15 = 1'd0;
                end
        endcase
        nearest_joined_n16 = {slice_cell_at90, 1'd0};
        case (nearest_joined_n16)
            3'd0, 3'd3, 3'd4:
                begin
                    nearest_n16 = 1'd1;
                end
            default:
                begin
                    nearest_n16 = 1'd0;
                end
        endcase
        golden_row_turn_or = valid_at35 | valid_at36;
        golden_row_turn_or_n2 = valid_at34 | valid_at36;
        golden_row_turn_joined = {golden_row_turn_or, golden_row_turn_or_n2};
        case (golden_row_turn)
            2'd0:
                begin
                    golden_row_operand0_mux = length_value;
                end
            2'd1, 2'd2:
                begin
                    golden_row_operand0_mux = length_value_at35;
                end
            default:
                begin
                    golden_row_operand0_mux = length_value_at36;
                end
        endcase
        case (golden_row_turn)
            2'd0:
                begin
                    golden_row_operand1_mux = 15'd8614;
                end
            2'd1, 2'd2:
                begin
                    golden_row_operand1_mux = 15'd13937;
                end
            default:
                begin
                    golden_row_operand1_mux = 15'd24154;
                end
        endcase
        golden_row_exact_term_product = $signed(golden_row_operand0) * $signed(golden_row_operand1);
        golden_row_value_bits = golden_row_exact_term[31:13];
        golden_row_value_sum = golden_row_value_bits + 19'd1;
        golden_row_value_bits_n2 = golden_row_value_sum[18:1];
        r11_squared_term_product = $signed(golden_row_value_at38) * $signed(golden_row_value_at38);
        r11_squared_term_product_n2 = $signed(golden_row_value_at40) * $signed(golden_row_value_at40);
        r11_squared_sum = {1'd0, r11_squared_term} + {1'd0, r11_squared_term_n2};
        r11_root_zero_pairs_bits = r11_squared[3:2];
        r11_root_zero_pairs_equal = r11_root_zero_pairs_bits == 2'd0;
        if (r11_root_zero_pairs_equal) begin
            r11_root_zero_pairs_mux = 5'd17;
        end
        else begin
            r11_root_zero_pairs_mux = 5'd16;
        end
        r11_root_zero_pairs_bits_n2 = r11_squared[5:4];
        r11_root_zero_pairs_equal_n2 = r11_root_zero_pairs_bits_n2 == 2'd0;
        if (r11_root_zero_pairs_equal_n2) begin
            r11_root_zero_pairs_mux_n2 = r11_root_zero_pairs_mux;
        end
        else begin
            r11_root_zero_pairs_mux_n2 = 5'd15;
        end
        r11_root_zero_pairs_bits_n3 = r11_squared[7:6];
        r11_root_zero_pairs_equal_n3 = r11_root_zero_pairs_bits_n3 == 2'd0;
        if (r11_root_zero_pairs_equal_n3) begin
            r11_root_zero_pairs_mux_n3 = r11_root_zero_pairs_mux_n2;
        end
        else begin
            r11_root_zero_pairs_mux_n3 = 5'd14;
        end
        r11_root_zero_pairs_bits_n4 = r11_squared[9:8];
        r11_root_zero_pairs_equal_n4 = r11_root_zero_pairs_bits_n4 == 2'd0;
        if (r11_root_zero_pairs_equal_n4) begin
            r11_root_zero_pairs_mux_n4 = r11_root_zero_pairs_mux_n3;
        end
        else begin
            r11_root_zero_pairs_mux_n4 = 5'd13;
        end
        r11_root_zero_pairs_bits_n5 = r11_squared[11:10];
        r11_root_zero_pairs_equal_n5 = r11_root_zero_pairs_bits_n5 == 2'd0;
        if (r11_root_zero_pairs_equal_n5) begin
            r11_root_zero_pairs_mux_n5 = r11_root_zero_pairs_mux_n4;
        end
        else begin
            r11_root_zero_pairs_mux_n5 = 5'd12;
        end
        r11_root_zero_pairs_bits_n6 = r11_squared[13:12];
        r11_root_zero_pairs_equal_n6 = r11_root_zero_pairs_bits_n6 == 2'd0;
        if (r11_root_zero_pairs_equal_n6) begin
            r11_root_zero_pairs_mux_n6 = r11_root_zero_pairs_mux_n5;
        end
        else begin
            r11_root_zero_pairs_mux_n6 = 5'd11;
        end
        r11_root_zero_pairs_bits_n7 = r11_squared[15:14];
        r11_root_zero_pairs_equal_n7 = r11_root_zero_pairs_bits_n7 == 2'd0;
        if (r11_root_zero_pairs_equal_n7) begin
            r11_root_zero_pairs_mux_n7 = r11_root_zero_pairs_mux_n6;
        end
        else begin
            r11_root_zero_pairs_mux_n7 = 5'd10;
        end
        r11_root_zero_pairs_bits_n8 = r11_squared[17:16];
        r11_root_zero_pairs_equal_n8 = r11_root_zero_pairs_bits_n8 == 2'd0;
        if (r11_root_zero_pairs_equal_n8) begin
            r11_root_zero_pairs_mux_n8 = r11_root_zero_pairs_mux_n7;
        end
        else begin
            r11_root_zero_pairs_mux_n8 = 5'd9;
        end
        r11_root_zero_pairs_bits_n9 = r11_squared[19:18];
        r11_root_zero_pairs_equal_n9 = r11_root_zero_pairs_bits_n9 == 2'd0;
        if (r11_root_zero_pairs_equal_n9) begin
            r11_root_zero_pairs_mux_n9 = r11_root_zero_pairs_mux_n8;
        end
        else begin
            r11_root_zero_pairs_mux_n9 = 5'd8;
        end
        r11_root_zero_pairs_bits_n10 = r11_squared[21:20];
        r11_root_zero_pairs_equal_n10 = r11_root_zero_pairs_bits_n10 == 2'd0;
        if (r11_root_zero_pairs_equal_n10) begin
            r11_root_zero_pairs_mux_n10 = r11_root_zero_pairs_mux_n9;
        end
        else begin
            r11_root_zero_pairs_mux_n10 = 5'd7;
        end
        r11_root_zero_pairs_bits_n11 = r11_squared[23:22];
        r11_root_zero_pairs_equal_n11 = r11_root_zero_pairs_bits_n11 == 2'd0;
        if (r11_root_zero_pairs_equal_n11) begin
            r11_root_zero_pairs_mux_n11 = r11_root_zero_pairs_mux_n10;
        end
        else begin
            r11_root_zero_pairs_mux_n11 = 5'd6;
        end
        r11_root_zero_pairs_bits_n12 = r11_squared[25:24];
        r11_root_zero_pairs_equal_n12 = r11_root_zero_pairs_bits_n12 == 2'd0;
        if (r11_root_zero_pairs_equal_n12) begin
            r11_root_zero_pairs_mux_n12 = r11_root_zero_pairs_mux_n11;
        end
        else begin
            r11_root_zero_pairs_mux_n12 = 5'd5;
        end
        r11_root_zero_pairs_bits_n13 = r11_squared[27:26];
        r11_root_zero_pairs_equal_n13 = r11_root_zero_pairs_bits_n13 == 2'd0;
        if (r11_root_zero_pairs_equal_n13) begin
            r11_root_zero_pairs_mux_n13 = r11_root_zero_pairs_mux_n12;
        end
        else begin
            r11_root_zero_pairs_mux_n13 = 5'd4;
        end
        r11_root_zero_pairs_bits_n14 = r11_squared[29:28];
        r11_root_zero_pairs_equal_n14 = r11_root_zero_pairs_bits_n14 == 2'd0;
        if (r11_root_zero_pairs_equal_n14) begin
            r11_root_zero_pairs_mux_n14 = r11_root_zero_pairs_mux_n13;
        end
        else begin
            r11_root_zero_pairs_mux_n14 = 5'd3;
        end
        r11_root_zero_pairs_bits_n15 = r11_squared[31:30];
        r11_root_zero_pairs_equal_n15 = r11_root_zero_pairs_bits_n15 == 2'd0;
        if (r11_root_zero_pairs_equal_n15) begin
            r11_root_zero_pairs_mux_n15 = r11_root_zero_pairs_mux_n14;
        end
        else begin
            r11_root_zero_pairs_mux_n15 = 5'd2;
        end
        r11_root_zero_pairs_bits_n16 = r11_squared[33:32];
        r11_root_zero_pairs_equal_n16 = r11_root_zero_pairs_bits_n16 == 2'd0;
        if (r11_root_zero_pairs_equal_n16) begin
            r11_root_zero_pairs_mux_n16 = r11_root_zero_pairs_mux_n15;
        end
        else begin
            r11_root_zero_pairs_mux_n16 = 5'd1;
        end
        r11_root_zero_pairs_bits_n17 = {1'd0, r11_squared[34]};
        r11_root_zero_pairs_equal_n17 = r11_root_zero_pairs_bits_n17 == 2'd0;
        if (r11_root_zero_pairs_equal_n17) begin
            r11_root_zero_pairs_mux_n17 = r11_root_zero_pairs_mux_n16;
        end
        else begin
            r11_root_zero_pairs_mux_n17 = 5'd0;
        end
        r11_root_argument_bits = r11_squared[33:0];
        r11_root_argument_joined = {r11_root_argument_bits, 2'd0};
        r11_root_argument_bits_n2 = r11_root_zero_pairs[0];
        if (r11_root_argument_bits_n2) begin
            r11_root_argument_mux = r11_root_argument_joined;
        end
        else begin
            r11_root_argument_mux = {1'd0, r11_squared};
        end
        r11_root_argument_bits_n3 = r11_root_argument_mux[31:0];
        r11_root_argument_joined_n2 = {r11_root_argument_bits_n3, 4'd0};
        r11_root_argument_bits_n4 = r11_root_zero_pairs[1];
        if (r11_root_argument_bits_n4) begin
            r11_root_argument_mux_n2 = r11_root_argument_joined_n2;
        end
        else begin
            r11_root_argument_mux_n2 = r11_root_argument_mux;
        end
        r11_root_argument_bits_n5 = r11_root_argument_mux_n2[27:0];
        r11_root_argument_joined_n3 = {r11_root_argument_bits_n5, 8'd0};
        r11_root_argument_bits_n6 = r11_root_zero_pairs[2];
        if (r11_root_argument_bits_n6) begin
            r11_root_argument_mux_n3 = r11_root_argument_joined_n3;
        end
        else begin
            r11_root_argument_mux_n3 = r11_root_argument_mux_n2;
        end
        r11_root_argument_bits_n7 = r11_root_argument_mux_n3[19:0];
        r11_root_argument_joined_n4 = {r11_root_argument_bits_n7, 16'd0};
        r11_root_argument_bits_n8 = r11_root_zero_pairs[3];
        if (r11_root_argument_bits_n8) begin
            r11_root_argument_mux_n4 = r11_root_argument_joined_n4;
        end
        else begin
            r11_root_argument_mux_n4 = r11_root_argument_mux_n3;
        end
        r11_root_argument_bits_n9 = r11_root_argument_mux_n4[3:0];
        r11_root_argument_joined_n5 = {r11_root_argument_bits_n9, 32'd0};
        r11_root_argument_bits_n10 = r11_root_zero_pairs[4];
        if (r11_root_argument_bits_n10) begin
            r11_root_argument_mux_n5 = r11_root_argument_joined_n5;
        end
        else begin
            r11_root_argument_mux_n5 = r11_root_argument_mux_n4;
        end
        r11_root_argument_bits_n11 = r11_root_argument_mux_n5[35:20];
        r11_root_fall_bits = r11_root_argument[15:9];
        r11_root_along = r11_root_argument[8:0];
        case (r11_root_fall_bits)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16, 7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31, 7'd32:
                begin
                    r11_root_start_mux = 17'd65536;
                end
            7'd33:
                begin
                    r11_root_start_mux = 17'd64535;
                end
            7'd34:
                begin
                    r11_root_start_mux = 17'd63579;
                end
            7'd35:
                begin
                    r11_root_start_mux = 17'd62664;
                end
            7'd36:
                begin
                    r11_root_start_mux = 17'd61788;
                end
            7'd37:
                begin
                    r11_root_start_mux = 17'd60947;
                end
            7'd38:
                begin
                    r11_root_start_mux = 17'd60140;
                end
            7'd39:
                begin
                    r11_root_start_mux = 17'd59364;
                end
            7'd40:
                begin
                    r11_root_start_mux = 17'd58617;
                end
            7'd41:
                begin
                    r11_root_start_mux = 17'd57898;
                end
            7'd42:
                begin
                    r11_root_start_mux = 17'd57205;
                end
            7'd43:
                begin
                    r11_root_start_mux = 17'd56535;
                end
            7'd44:
                begin
                    r11_root_start_mux = 17'd55889;
                end
            7'd45:
                begin
                    r11_root_start_mux = 17'd55265;
                end
            7'd46:
                begin
                    r11_root_start_mux = 17'd54661;
                end
            7'd47:
                begin
                    r11_root_start_mux = 17'd54076;
                end
            7'd48:
                begin
                    r11_root_start_mux = 17'd53510;
                end
            7'd49:
                begin
                    r11_root_start_mux = 17'd52961;
                end
            7'd50:
                begin
                    r11_root_start_mux = 17'd52429;
                end
            7'd51:
                begin
                    r11_root_start_mux = 17'd51912;
                end
            7'd52:
                begin
                    r11_root_start_mux = 17'd51411;
                end
            7'd53:
                begin
                    r11_root_start_mux = 17'd50923;
                end
            7'd54:
                begin
                    r11_root_start_mux = 17'd50450;
                end
            7'd55:
                begin
                    r11_root_start_mux = 17'd49989;
                end
            7'd56:
                begin
                    r11_root_start_mux = 17'd49541;
                end
            7'd57:
                begin
                    r11_root_start_mux = 17'd49104;
                end
            7'd58:
                begin
                    r11_root_start_mux = 17'd48679;
                end
            7'd59:
                begin
                    r11_root_start_mux = 17'd48265;
                end
            7'd60:
                begin
                    r11_root_start_mux = 17'd47861;
                end
            7'd61:
                begin
                    r11_root_start_mux = 17'd47467;
                end
            7'd62:
                begin
                    r11_root_start_mux = 17'd47082;
                end
            7'd63:
                begin
                    r11_root_start_mux = 17'd46707;
                end
            7'd64:
                begin
                    r11_root_start_mux = 17'd46341;
                end
            7'd65:
                begin
                    r11_root_start_mux = 17'd45983;
                end
            7'd66:
                begin
                    r11_root_start_mux = 17'd45633;
                end
            7'd67:
                begin
                    r11_root_start_mux = 17'd45292;
                end
            7'd68:
                begin
                    r11_root_start_mux = 17'd44957;
                end
            7'd69:
                begin
                    r11_root_start_mux = 17'd44630;
                end
            7'd70:
                begin
                    r11_root_start_mux = 17'd44310;
                end
            7'd71:
                begin
                    r11_root_start_mux = 17'd43997;
                end
            7'd72:
                begin
                    r11_root_start_mux = 17'd43691;
                end
            7'd73:
                begin
                    r11_root_start_mux = 17'd43390;
                end
            7'd74:
                begin
                    r11_root_start_mux = 17'd43096;
                end
            7'd75:
                begin
                    r11_root_start_mux = 17'd42808;
                end
            7'd76:
                begin
                    r11_root_start_mux = 17'd42525;
                end
            7'd77:
                begin
                    r11_root_start_mux = 17'd42248;
                end
            7'd78:
                begin
                    r11_root_start_mux = 17'd41977;
                end
            7'd79:
                begin
                    r11_root_start_mux = 17'd41710;
                end
            7'd80:
                begin
                    r11_root_start_mux = 17'd41449;
                end
            7'd81:
                begin
                    r11_root_start_mux = 17'd41192;
                end
            7'd82:
                begin
                    r11_root_start_mux = 17'd40940;
                end
            7'd83:
                begin
                    r11_root_start_mux = 17'd40693;
                end
            7'd84:
                begin
                    r11_root_start_mux = 17'd40450;
                end
            7'd85:
                begin
                    r11_root_start_mux = 17'd40211;
                end
            7'd86:
                begin
                    r11_root_start_mux = 17'd39977;
                end
            7'd87:
                begin
                    r11_root_start_mux = 17'd39746;
                end
            7'd88:
                begin
                    r11_root_start_mux = 17'd39520;
                end
            7'd89:
                begin
                    r11_root_start_mux = 17'd39297;
                end
            7'd90:
                begin
                    r11_root_start_mux = 17'd39078;
                end
            7'd91:
                begin
                    r11_root_start_mux = 17'd38863;
                end
            7'd92:
                begin
                    r11_root_start_mux = 17'd38651;
                end
            7'd93:
                begin
                    r11_root_start_mux = 17'd38443;
                end
            7'd94:
                begin
                    r11_root_start_mux = 17'd38238;
                end
            7'd95:
                begin
                    r11_root_start_mux = 17'd38036;
                end
            7'd96:
                begin
                    r11_root_start_mux = 17'd37837;
                end
            7'd97:
                begin
                    r11_root_start_mux = 17'd37642;
                end
            7'd98:
                begin
                    r11_root_start_mux = 17'd37449;
                end
            7'd99:
                begin
                    r11_root_start_mux = 17'd37260;
                end
            7'd100:
                begin
                    r11_root_start_mux = 17'd37073;
                end
            7'd101:
                begin
                    r11_root_start_mux = 17'd36889;
                end
            7'd102:
                begin
                    r11_root_start_mux = 17'd36708;
                end
            7'd103:
                begin
                    r11_root_start_mux = 17'd36529;
                end
            7'd104:
                begin
                    r11_root_start_mux = 17'd36353;
                end
            7'd105:
                begin
                    r11_root_start_mux = 17'd36179;
                end
            7'd106:
                begin
                    r11_root_start_mux = 17'd36008;
                end
            7'd107:
                begin
                    r11_root_start_mux = 17'd35840;
                end
            7'd108:
                begin
                    r11_root_start_mux = 17'd35673;
                end
            7'd109:
                begin
                    r11_root_start_mux = 17'd35509;
                end
            7'd110:
                begin
                    r11_root_start_mux = 17'd35347;
                end
            7'd111:
                begin
                    r11_root_start_mux = 17'd35188;
                end
            7'd112:
                begin
                    r11_root_start_mux = 17'd35030;
                end
            7'd113:
                begin
                    r11_root_start_mux = 17'd34875;
                end
            7'd114:
                begin
                    r11_root_start_mux = 17'd34722;
                end
            7'd115:
                begin
                    r11_root_start_mux = 17'd34571;
                end
            7'd116:
                begin
                    r11_root_start_mux = 17'd34421;
                end
            7'd117:
                begin
                    r11_root_start_mux = 17'd34274;
                end
            7'd118:
                begin
                    r11_root_start_mux = 17'd34128;
                end
            7'd119:
                begin
                    r11_root_start_mux = 17'd33985;
                end
            7'd120:
                begin
                    r11_root_start_mux = 17'd33843;
                end
            7'd121:
                begin
                    r11_root_start_mux = 17'd33703;
                end
            7'd122:
                begin
                    r11_root_start_mux = 17'd33564;
                end
            7'd123:
                begin
                    r11_root_start_mux = 17'd33427;
                end
            7'd124:
                begin
                    r11_root_start_mux = 17'd33292;
                end
            7'd125:
                begin
                    r11_root_start_mux = 17'd33159;
                end
            7'd126:
                begin
                    r11_root_start_mux = 17'd33027;
                end
            default:
                begin
                    r11_root_start_mux = 17'd32897;
                end
        endcase
        case (r11_root_fall_bits)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16, 7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31, 7'd32:
                begin
                    r11_root_fall_mux = 10'd1001;
                end
            7'd33:
                begin
                    r11_root_fall_mux = 10'd956;
                end
            7'd34:
                begin
                    r11_root_fall_mux = 10'd915;
                end
            7'd35:
                begin
                    r11_root_fall_mux = 10'd876;
                end
            7'd36:
                begin
                    r11_root_fall_mux = 10'd841;
                end
            7'd37:
                begin
                    r11_root_fall_mux = 10'd807;
                end
            7'd38:
                begin
                    r11_root_fall_mux = 10'd776;
                end
            7'd39:
                begin
                    r11_root_fall_mux = 10'd747;
                end
            7'd40:
                begin
                    r11_root_fall_mux = 10'd719;
                end
            7'd41:
                begin
                    r11_root_fall_mux = 10'd693;
                end
            7'd42:
                begin
                    r11_root_fall_mux = 10'd670;
                end
            7'd43:
                begin
                    r11_root_fall_mux = 10'd646;
                end
            7'd44:
                begin
                    r11_root_fall_mux = 10'd624;
                end
            7'd45:
                begin
                    r11_root_fall_mux = 10'd604;
                end
            7'd46:
                begin
                    r11_root_fall_mux = 10'd585;
                end
            7'd47:
                begin
                    r11_root_fall_mux = 10'd566;
                end
            7'd48:
                begin
                    r11_root_fall_mux = 10'd549;
                end
            7'd49:
                begin
                    r11_root_fall_mux = 10'd532;
                end
            7'd50:
                begin
                    r11_root_fall_mux = 10'd517;
                end
            7'd51:
                begin
                    r11_root_fall_mux = 10'd501;
                end
            7'd52:
                begin
                    r11_root_fall_mux = 10'd488;
                end
            7'd53:
                begin
                    r11_root_fall_mux = 10'd473;
                end
            7'd54:
                begin
                    r11_root_fall_mux = 10'd461;
                end
            7'd55:
                begin
                    r11_root_fall_mux = 10'd448;
                end
            7'd56:
                begin
                    r11_root_fall_mux = 10'd437;
                end
            7'd57:
                begin
                    r11_root_fall_mux = 10'd425;
                end
            7'd58:
                begin
                    r11_root_fall_mux = 10'd414;
                end
            7'd59:
                begin
                    r11_root_fall_mux = 10'd404;
                end
            7'd60:
                begin
                    r11_root_fall_mux = 10'd394;
                end
            7'd61:
                begin
                    r11_root_fall_mux = 10'd385;
                end
            7'd62:
                begin
                    r11_root_fall_mux = 10'd375;
                end
            7'd63:
                begin
                    r11_root_fall_mux = 10'd366;
                end
            7'd64:
                begin
                    r11_root_fall_mux = 10'd358;
                end
            7'd65:
                begin
                    r11_root_fall_mux = 10'd350;
                end
            7'd66:
                begin
                    r11_root_fall_mux = 10'd341;
                end
            7'd67:
                begin
                    r11_root_fall_mux = 10'd335;
                end
            7'd68:
                begin
                    r11_root_fall_mux = 10'd327;
                end
            7'd69:
                begin
                    r11_root_fall_mux = 10'd320;
                end
            7'd70:
                begin
                    r11_root_fall_mux = 10'd313;
                end
            7'd71:
                begin
                    r11_root_fall_mux = 10'd306;
                end
            7'd72:
                begin
                    r11_root_fall_mux = 10'd301;
                end
            7'd73:
                begin
                    r11_root_fall_mux = 10'd294;
                end
            7'd74:
                begin
                    r11_root_fall_mux = 10'd288;
                end
            7'd75:
                begin
                    r11_root_fall_mux = 10'd283;
                end
            7'd76:
                begin
                    r11_root_fall_mux = 10'd277;
                end
            7'd77:
                begin
                    r11_root_fall_mux = 10'd271;
                end
            7'd78:
                begin
                    r11_root_fall_mux = 10'd267;
                end
            7'd79:
                begin
                    r11_root_fall_mux = 10'd261;
                end
            7'd80:
                begin
                    r11_root_fall_mux = 10'd257;
                end
            7'd81:
                begin
                    r11_root_fall_mux = 10'd252;
                end
            7'd82:
                begin
                    r11_root_fall_mux = 10'd247;
                end
            7'd83:
                begin
                    r11_root_fall_mux = 10'd243;
                end
            7'd84:
                begin
                    r11_root_fall_mux = 10'd239;
                end
            7'd85:
                begin
                    r11_root_fall_mux = 10'd234;
                end
            7'd86:
                begin
                    r11_root_fall_mux = 10'd231;
                end
            7'd87:
                begin
                    r11_root_fall_mux = 10'd226;
                end
            7'd88:
                begin
                    r11_root_fall_mux = 10'd223;
                end
            7'd89:
                begin
                    r11_root_fall_mux = 10'd219;
                end
            7'd90:
                begin
                    r11_root_fall_mux = 10'd215;
                end
            7'd91:
                begin
                    r11_root_fall_mux = 10'd212;
                end
            7'd92:
                begin
                    r11_root_fall_mux = 10'd208;
                end
            7'd93:
                begin
                    r11_root_fall_mux = 10'd205;
                end
            7'd94:
                begin
                    r11_root_fall_mux = 10'd202;
                end
            7'd95:
                begin
                    r11_root_fall_mux = 10'd199;
                end
            7'd96:
                begin
                    r11_root_fall_mux = 10'd195;
                end
            7'd97:
                begin
                    r11_root_fall_mux = 10'd193;
                end
            7'd98:
                begin
                    r11_root_fall_mux = 10'd189;
                end
            7'd99:
                begin
                    r11_root_fall_mux = 10'd187;
                end
            7'd100:
                begin
                    r11_root_fall_mux = 10'd184;
                end
            7'd101:
                begin
                    r11_root_fall_mux = 10'd181;
                end
            7'd102:
                begin
                    r11_root_fall_mux = 10'd179;
                end
            7'd103:
                begin
                    r11_root_fall_mux = 10'd176;
                end
            7'd104:
                begin
                    r11_root_fall_mux = 10'd174;
                end
            7'd105:
                begin
                    r11_root_fall_mux = 10'd171;
                end
            7'd106:
                begin
                    r11_root_fall_mux = 10'd168;
                end
            7'd107:
                begin
                    r11_root_fall_mux = 10'd167;
                end
            7'd108:
                begin
                    r11_root_fall_mux = 10'd164;
                end
            7'd109:
                begin
                    r11_root_fall_mux = 10'd162;
                end
            7'd110:
                begin
                    r11_root_fall_mux = 10'd159;
                end
            7'd111:
                begin
                    r11_root_fall_mux = 10'd158;
                end
            7'd112:
                begin
                    r11_root_fall_mux = 10'd155;
                end
            7'd113:
                begin
                    r11_root_fall_mux = 10'd153;
                end
            7'd114:
                begin
                    r11_root_fall_mux = 10'd151;
                end
            7'd115:
                begin
                    r11_root_fall_mux = 10'd150;
                end
            7'd116:
                begin
                    r11_root_fall_mux = 10'd147;
                end
            7'd117:
                begin
                    r11_root_fall_mux = 10'd146;
                end
            7'd118:
                begin
                    r11_root_fall_mux = 10'd143;
                end
            7'd119:
                begin
                    r11_root_fall_mux = 10'd142;
                end
            7'd120:
                begin
                    r11_root_fall_mux = 10'd140;
                end
            7'd121:
                begin
                    r11_root_fall_mux = 10'd139;
                end
            7'd122:
                begin
                    r11_root_fall_mux = 10'd137;
                end
            7'd123:
                begin
                    r11_root_fall_mux = 10'd135;
                end
            7'd124:
                begin
                    r11_root_fall_mux = 10'd133;
                end
            7'd125:
                begin
                    r11_root_fall_mux = 10'd132;
                end
            7'd126:
                begin
                    r11_root_fall_mux = 10'd130;
                end
            default:
                begin
                    r11_root_fall_mux = 10'd129;
                end
        endcase
        r11_root_descent_product = r11_root_fall * r11_root_along;
        r11_root_mantissa_bits = r11_root_descent[18:9];
        r11_root_mantissa_diff = r11_root_start - {7'd0, r11_root_mantissa_bits};
        if (turn_shift_turn) begin
            turn_shift_operand0_mux = golden_row_value_at40;
        end
        else begin
            turn_shift_operand0_mux = golden_row_value_at38;
        end
        turn_shift_exact_joined = {turn_shift_operand0, 1'd0};
        if (r11_root_argument_bits_n2) begin
            turn_shift_exact_mux = turn_shift_exact_joined;
        end
        else begin
            turn_shift_exact_mux = {turn_shift_operand0[17], turn_shift_operand0};
        end
        turn_shift_exact_bits = turn_shift_exact_mux[17:0];
        turn_shift_exact_joined_n2 = {turn_shift_exact_bits, 2'd0};
        if (r11_root_argument_bits_n4) begin
            turn_shift_exact_mux_n2 = turn_shift_exact_joined_n2;
        end
        else begin
            turn_shift_exact_mux_n2 = {turn_shift_exact_mux[18], turn_shift_exact_mux};
        end
        turn_shift_exact_bits_n2 = turn_shift_exact_mux_n2[15:0];
        turn_shift_exact_joined_n3 = {turn_shift_exact_bits_n2, 4'd0};
        if (r11_root_argument_bits_n6) begin
            turn_shift_exact_mux_n3 = turn_shift_exact_joined_n3;
        end
        else begin
            turn_shift_exact_mux_n3 = turn_shift_exact_mux_n2;
        end
        turn_shift_exact_bits_n3 = turn_shift_exact_mux_n3[11:0];
        turn_shift_exact_joined_n4 = {turn_shift_exact_bits_n3, 8'd0};
        if (r11_root_argument_bits_n8) begin
            turn_shift_exact_mux_n4 = turn_shift_exact_joined_n4;
        end
        else begin
            turn_shift_exact_mux_n4 = turn_shift_exact_mux_n3;
        end
        turn_shift_exact_bits_n4 = turn_shift_exact_mux_n4[3:0];
        turn_shift_exact_joined_n5 = {turn_shift_exact_bits_n4, 16'd0};
        if (r11_root_argument_bits_n10) begin
            turn_shift_exact_mux_n5 = turn_shift_exact_joined_n5;
        end
        else begin
            turn_shift_exact_mux_n5 = turn_shift_exact_mux_n4;
        end
        turn_shift_value_bits = turn_shift_exact[19:2];
        turn_shift_value_sum = {turn_shift_value_bits[17], turn_shift_value_bits} + 19'd1;
        turn_shift_value_bits_n2 = turn_shift_value_sum[18:1];
        turn_shift_value_bits_n3 = turn_shift_value_bits_n2[17:16];
        turn_shift_value_equal = $signed(turn_shift_value_bits_n3) == $signed(2'd0);
        turn_shift_value_equal_n2 = $signed(turn_shift_value_bits_n3) == $signed(2'd3);
        turn_shift_value_or = turn_shift_value_equal | turn_shift_value_equal_n2;
        turn_shift_value_bits_n4 = turn_shift_value_bits_n2[16:0];
        turn_shift_value_bits_n5 = turn_shift_value_bits_n2[17];
        if (turn_shift_value_bits_n5) begin
            turn_shift_value_mux = 17'd65536;
        end
        else begin
            turn_shift_value_mux = 17'd65535;
        end
        if (turn_shift_value_or) begin
            turn_shift_value_mux_n2 = turn_shift_value_bits_n4;
        end
        else begin
            turn_shift_value_mux_n2 = turn_shift_value_mux;
        end
        turn_shift_value_saturated_not = ~turn_shift_value_or;
        turn_exact_term_product = $signed(turn_shift_value_at47) * $signed({1'd0, r11_root_mantissa});
        turn_value_bits = turn_exact_term[32:14];
        turn_value_sum = turn_value_bits + 19'd1;
        turn_value_bits_n2 = turn_value_sum[18:1];
        turn_value_bits_n3 = turn_value_bits_n2[17:16];
        turn_value_equal = $signed(turn_value_bits_n3) == $signed(2'd0);
        turn_value_equal_n2 = $signed(turn_value_bits_n3) == $signed(2'd3);
        turn_value_or = turn_value_equal | turn_value_equal_n2;
        turn_value_bits_n4 = turn_value_bits_n2[16:0];
        turn_value_bits_n5 = turn_value_bits_n2[17];
        if (turn_value_bits_n5) begin
            turn_value_mux = 17'd65536;
        end
        else begin
            turn_value_mux = 17'd65535;
        end
        if (turn_value_or) begin
            turn_value_mux_n2 = turn_value_bits_n4;
        end
        else begin
            turn_value_mux_n2 = turn_value_mux;
        end
        turn_value_saturated_not = ~turn_value_or;
        weight_operand0_neg = -{turn_value_at50[16], turn_value_at50};
        block_turn_joined = {valid_at52, valid_at51};
        case (block_turn)
            2'd0, 2'd1:
                begin
                    block_operand0_mux = turn_value_at50;
                end
            default:
                begin
                    block_operand0_mux = turn_value_at51;
                end
        endcase
        case (block_turn)
            2'd0:
                begin
                    block_operand1_mux = golden_row_value_at38;
                end
            default:
                begin
                    block_operand1_mux = golden_row_value_at39;
                end
        endcase
        case (block_turn)
            2'd0, 2'd1:
                begin
                    block_operand2_mux = {turn_value_at51[16], turn_value_at51};
                end
            default:
                begin
                    block_operand2_mux = weight_operand0_neg;
                end
        endcase
        case (block_turn)
            2'd0:
                begin
                    block_operand3_mux = golden_row_value_at40;
                end
            default:
                begin
                    block_operand3_mux = golden_row_value_at41;
                end
        endcase
        block_exact_term_product = $signed(block_operand0) * $signed(block_operand1);
        block_exact_term_product_n2 = $signed(block_operand2) * $signed(block_operand3);
        block_exact_sum = {block_exact_term[33], block_exact_term} + {block_exact_term_n2[33], block_exact_term_n2};
        block_value_bits = block_exact[34:14];
        block_value_sum = block_value_bits + 21'd1;
        block_value_bits_n2 = block_value_sum[20:1];
        block_value_bits_n3 = block_value_bits_n2[19:17];
        block_value_equal = $signed(block_value_bits_n3) == $signed(3'd0);
        block_value_equal_n2 = $signed(block_value_bits_n3) == $signed(3'd7);
        block_value_or = block_value_equal | block_value_equal_n2;
        block_value_bits_n4 = block_value_bits_n2[17:0];
        block_value_bits_n5 = block_value_bits_n2[19];
        if (block_value_bits_n5) begin
            block_value_mux = 18'd131072;
        end
        else begin
            block_value_mux = 18'd131071;
        end
        if (block_value_or) begin
            block_value_mux_n2 = block_value_bits_n4;
        end
        else begin
            block_value_mux_n2 = block_value_mux;
        end
        block_value_saturated_not = ~block_value_or;
        inner_block_saturated_bits = block_value[17:4];
        inner_block_saturated_sum = {inner_block_saturated_bits[13], inner_block_saturated_bits} + 15'd1;
        inner_block_saturated_bits_n2 = inner_block_saturated_sum[14:1];
        inner_block_saturated_bits_n3 = inner_block_saturated_bits_n2[13:10];
        inner_block_saturated_equal = $signed(inner_block_saturated_bits_n3) == $signed(4'd0);
        inner_block_saturated_equal_n2 = $signed(inner_block_saturated_bits_n3) == $signed(4'd15);
        inner_block_saturated_or = inner_block_saturated_equal | inner_block_saturated_equal_n2;
        inner_block_bits = inner_block_saturated_bits_n2[10:0];
        inner_block_bits_n2 = inner_block_saturated_bits_n2[13];
        if (inner_block_bits_n2) begin
            inner_block_mux = 11'd1024;
        end
        else begin
            inner_block_mux = 11'd1023;
        end
        if (inner_block_saturated_or) begin
            inner_block_mux_n2 = inner_block_bits;
        end
        else begin
            inner_block_mux_n2 = inner_block_mux;
        end
        inner_block_saturated_not = ~inner_block_saturated_or;
        outer_block_exact_term_product = $signed(block_value_at61) * $signed(kappa_value);
        outer_block_value_saturated_bits = outer_block_exact_term[35:16];
        outer_block_value_saturated_sum = outer_block_value_saturated_bits + 20'd1;
        outer_block_value_saturated_bits_n2 = outer_block_value_saturated_sum[19:1];
        outer_block_value_saturated_bits_n3 = outer_block_value_saturated_bits_n2[18:10];
        outer_block_value_saturated_equal = $signed(outer_block_value_saturated_bits_n3) == $signed(9'd0);
        outer_block_value_saturated_equal_n2 = $signed(outer_block_value_saturated_bits_n3) == $signed(9'd511);
        outer_block_value_saturated_or = outer_block_value_saturated_equal | outer_block_value_saturated_equal_n2;
        outer_block_value_bits = outer_block_value_saturated_bits_n2[10:0];
        outer_block_value_bits_n2 = outer_block_value_saturated_bits_n2[18];
        if (outer_block_value_bits_n2) begin
            outer_block_value_mux = 11'd1024;
        end
        else begin
            outer_block_value_mux = 11'd1023;
        end
        if (outer_block_value_saturated_or) begin
            outer_block_value_mux_n2 = outer_block_value_bits;
        end
        else begin
            outer_block_value_mux_n2 = outer_block_value_mux;
        end
        outer_block_value_saturated_not = ~outer_block_value_saturated_or;
        system_bits = inner_block[9:0];
        system_bits_n2 = outer_block_value[9:0];
        weight_turn_or = valid_at53 | valid_at54;
        weight_turn_or_n2 = weight_turn_or | valid_at55;
        weight_turn_or_n3 = weight_turn_or_n2 | valid_at56;
        weight_turn_or_n4 = valid_at51 | valid_at52;
        weight_turn_or_n5 = weight_turn_or_n4 | valid_at55;
        weight_turn_or_n6 = weight_turn_or_n5 | valid_at56;
        weight_turn_joined = {weight_turn_or_n3, weight_turn_or_n6};
        weight_turn_or_n7 = valid_at50 | valid_at52;
        weight_turn_or_n8 = weight_turn_or_n7 | valid_at54;
        weight_turn_or_n9 = weight_turn_or_n8 | valid_at56;
        weight_turn_joined_n2 = {weight_turn_joined, weight_turn_or_n9};
        case (weight_turn)
            3'd0, 3'd1:
                begin
                    weight_operand0_mux = {turn_value_at50[16], turn_value_at50};
                end
            3'd2, 3'd3, 3'd4, 3'd5:
                begin
                    weight_operand0_mux = {turn_value_at51[16], turn_value_at51};
                end
            default:
                begin
                    weight_operand0_mux = weight_operand0_neg;
                end
        endcase
        case (weight_turn)
            3'd0, 3'd2:
                begin
                    weight_operand1_mux = golden_row_value_at40;
                end
            3'd1, 3'd3:
                begin
                    weight_operand1_mux = golden_row_value_at41;
                end
            3'd4, 3'd6:
                begin
                    weight_operand1_mux = golden_row_value_at38;
                end
            default:
                begin
                    weight_operand1_mux = golden_row_value_at39;
                end
        endcase
        weight_exact_term_product = $signed(weight_operand0) * $signed(weight_operand1);
        weight_value_bits = weight_exact_term[33:14];
        weight_value_sum = weight_value_bits + 20'd1;
        weight_value_bits_n2 = weight_value_sum[19:1];
        weight_value_bits_n3 = weight_value_bits_n2[18:17];
        weight_value_equal = $signed(weight_value_bits_n3) == $signed(2'd0);
        weight_value_equal_n2 = $signed(weight_value_bits_n3) == $signed(2'd3);
        weight_value_or = weight_value_equal | weight_value_equal_n2;
        weight_value_bits_n4 = weight_value_bits_n2[17:0];
        weight_value_bits_n5 = weight_value_bits_n2[18];
        if (weight_value_bits_n5) begin
            weight_value_mux = 18'd131072;
        end
        else begin
            weight_value_mux = 18'd131071;
        end
        if (weight_value_or) begin
            weight_value_mux_n2 = weight_value_bits_n4;
        end
        else begin
            weight_value_mux_n2 = weight_value_mux;
        end
        weight_value_saturated_not = ~weight_value_or;
        layer1_link23_bits = correlation_value[19:3];
        order = {halves_switched, pairs_switched};
        layer1_link23_neg = -{layer1_link23_bits[16], layer1_link23_bits};
        case (order)
            2'd0, 2'd1:
                begin
                    layer0_link00_mux = layer0_link01_reg_n2;
                end
            2'd2:
                begin
                    layer0_link00_mux = {layer1_link23_reg_n2[16], layer1_link23_reg_n2};
                end
            default:
                begin
                    layer0_link00_mux = layer1_link23_reg_n4;
                end
        endcase
        case (order)
            2'd0:
                begin
                    layer1_link00_mux = {layer1_link23_reg_n2[16], layer1_link23_reg_n2};
                end
            2'd1:
                begin
                    layer1_link00_mux = layer1_link23_reg_n4;
                end
            default:
                begin
                    layer1_link00_mux = layer0_link01_reg_n2;
                end
        endcase
        case (order)
            2'd0:
                begin
                    layer0_link01_mux = layer1_link23_reg_n4;
                end
            2'd1:
                begin
                    layer0_link01_mux = {layer1_link23_reg_n2[16], layer1_link23_reg_n2};
                end
            default:
                begin
                    layer0_link01_mux = layer0_link01_reg_n2;
                end
        endcase
        case (order)
            2'd0, 2'd1:
                begin
                    layer1_link01_mux = {layer1_link23_reg_n6[16], layer1_link23_reg_n6};
                end
            2'd2:
                begin
                    layer1_link01_mux = {layer1_link23_reg_n2[16], layer1_link23_reg_n2};
                end
            default:
                begin
                    layer1_link01_mux = layer1_link23_reg_n4;
                end
        endcase
        case (order)
            2'd0:
                begin
                    layer0_link02_mux = layer0_link20_reg_n2;
                end
            2'd1:
                begin
                    layer0_link02_mux = {layer0_link20_reg_n4[16], layer0_link20_reg_n4};
                end
            default:
                begin
                    layer0_link02_mux = {layer0_link20_reg_n6[16], layer0_link20_reg_n6};
                end
        endcase
        case (order)
            2'd0, 2'd1:
                begin
                    layer1_link02_mux = {layer0_link20_reg_n6[16], layer0_link20_reg_n6};
                end
            2'd2:
                begin
                    layer1_link02_mux = {layer0_link20_reg_n4[16], layer0_link20_reg_n4};
                end
            default:
                begin
                    layer1_link02_mux = layer0_link20_reg_n2;
                end
        endcase
        case (order)
            2'd0, 2'd1:
                begin
                    layer0_link03_mux = layer0_link21_reg_n2;
                end
            2'd2:
                begin
                    layer0_link03_mux = layer0_link20_reg_n2;
                end
            default:
                begin
                    layer0_link03_mux = {layer0_link20_reg_n4[16], layer0_link20_reg_n4};
                end
        endcase
        case (order)
            2'd0:
                begin
                    layer0_link20_mux = {layer0_link20_reg_n4[16], layer0_link20_reg_n4};
                end
            2'd1:
                begin
                    layer0_link20_mux = layer0_link20_reg_n2;
                end
            default:
                begin
                    layer0_link20_mux = {layer0_link20_reg_n6[16], layer0_link20_reg_n6};
                end
        endcase
        case (order)
            2'd0, 2'd1:
                begin
                    layer1_link20_mux = {layer0_link20_reg_n6[16], layer0_link20_reg_n6};
                end
            2'd2:
                begin
                    layer1_link20_mux = layer0_link20_reg_n2;
                end
            default:
                begin
                    layer1_link20_mux = {layer0_link20_reg_n4[16], layer0_link20_reg_n4};
                end
        endcase
        case (order)
            2'd0, 2'd1:
                begin
                    layer0_link21_mux = layer0_link21_reg_n2;
                end
            2'd2:
                begin
                    layer0_link21_mux = {layer0_link20_reg_n4[16], layer0_link20_reg_n4};
                end
            default:
                begin
                    layer0_link21_mux = layer0_link20_reg_n2;
                end
        endcase
        case (order)
            2'd0, 2'd1:
                begin
                    layer0_link22_mux = layer0_link01_reg_n2;
                end
            2'd2:
                begin
                    layer0_link22_mux = layer1_link23_reg_n4;
                end
            default:
                begin
                    layer0_link22_mux = {layer1_link23_reg_n2[16], layer1_link23_reg_n2};
                end
        endcase
        case (order)
            2'd0, 2'd1:
                begin
                    layer1_link23_mux = {layer1_link23_reg_n6[16], layer1_link23_reg_n6};
                end
            2'd2:
                begin
                    layer1_link23_mux = layer1_link23_reg_n4;
                end
            default:
                begin
                    layer1_link23_mux = {layer1_link23_reg_n2[16], layer1_link23_reg_n2};
                end
        endcase
        coupling_turn_or = valid_at112 | valid_at113;
        coupling_turn_or_n2 = coupling_turn_or | valid_at114;
        coupling_turn_or_n3 = coupling_turn_or_n2 | valid_at115;
        coupling_turn_or_n4 = coupling_turn_or_n3 | valid_at116;
        coupling_turn_or_n5 = coupling_turn_or_n4 | valid_at117;
        coupling_turn_or_n6 = coupling_turn_or_n5 | valid_at118;
        coupling_turn_or_n7 = coupling_turn_or_n6 | valid_at119;
        coupling_turn_or_n8 = coupling_turn_or_n7 | valid_at120;
        coupling_turn_or_n9 = coupling_turn_or_n8 | valid_at121;
        coupling_turn_or_n10 = coupling_turn_or_n9 | valid_at122;
        coupling_turn_or_n11 = coupling_turn_or_n10 | valid_at123;
        coupling_turn_or_n12 = coupling_turn_or_n11 | valid_at124;
        coupling_turn_or_n13 = coupling_turn_or_n12 | valid_at125;
        coupling_turn_or_n14 = coupling_turn_or_n13 | valid_at126;
        coupling_turn_or_n15 = coupling_turn_or_n14 | valid_at127;
        coupling_turn_or_n16 = valid_at104 | valid_at105;
        coupling_turn_or_n17 = coupling_turn_or_n16 | valid_at106;
        coupling_turn_or_n18 = coupling_turn_or_n17 | valid_at107;
        coupling_turn_or_n19 = coupling_turn_or_n18 | valid_at108;
        coupling_turn_or_n20 = coupling_turn_or_n19 | valid_at109;
        coupling_turn_or_n21 = coupling_turn_or_n20 | valid_at110;
        coupling_turn_or_n22 = coupling_turn_or_n21 | valid_at111;
        coupling_turn_or_n23 = coupling_turn_or_n22 | valid_at120;
        coupling_turn_or_n24 = coupling_turn_or_n23 | valid_at121;
        coupling_turn_or_n25 = coupling_turn_or_n24 | valid_at122;
        coupling_turn_or_n26 = coupling_turn_or_n25 | valid_at123;
        coupling_turn_or_n27 = coupling_turn_or_n26 | valid_at124;
        coupling_turn_or_n28 = coupling_turn_or_n27 | valid_at125;
        coupling_turn_or_n29 = coupling_turn_or_n28 | valid_at126;
        coupling_turn_or_n30 = coupling_turn_or_n29 | valid_at127;
        coupling_turn_joined = {coupling_turn_or_n15, coupling_turn_or_n30};
        coupling_turn_or_n31 = valid_at100 | valid_at101;
        coupling_turn_or_n32 = coupling_turn_or_n31 | valid_at102;
        coupling_turn_or_n33 = coupling_turn_or_n32 | valid_at103;
        coupling_turn_or_n34 = coupling_turn_or_n33 | valid_at108;
        coupling_turn_or_n35 = coupling_turn_or_n34 | valid_at109;
        coupling_turn_or_n36 = coupling_turn_or_n35 | valid_at110;
        coupling_turn_or_n37 = coupling_turn_or_n36 | valid_at111;
        coupling_turn_or_n38 = coupling_turn_or_n37 | valid_at116;
        coupling_turn_or_n39 = coupling_turn_or_n38 | valid_at117;
        coupling_turn_or_n40 = coupling_turn_or_n39 | valid_at118;
        coupling_turn_or_n41 = coupling_turn_or_n40 | valid_at119;
        coupling_turn_or_n42 = coupling_turn_or_n41 | valid_at124;
        coupling_turn_or_n43 = coupling_turn_or_n42 | valid_at125;
        coupling_turn_or_n44 = coupling_turn_or_n43 | valid_at126;
        coupling_turn_or_n45 = coupling_turn_or_n44 | valid_at127;
        coupling_turn_joined_n2 = {coupling_turn_joined, coupling_turn_or_n45};
        coupling_turn_or_n46 = valid_at98 | valid_at99;
        coupling_turn_or_n47 = coupling_turn_or_n46 | valid_at102;
        coupling_turn_or_n48 = coupling_turn_or_n47 | valid_at103;
        coupling_turn_or_n49 = coupling_turn_or_n48 | valid_at106;
        coupling_turn_or_n50 = coupling_turn_or_n49 | valid_at107;
        coupling_turn_or_n51 = coupling_turn_or_n50 | valid_at110;
        coupling_turn_or_n52 = coupling_turn_or_n51 | valid_at111;
        coupling_turn_or_n53 = coupling_turn_or_n52 | valid_at114;
        coupling_turn_or_n54 = coupling_turn_or_n53 | valid_at115;
        coupling_turn_or_n55 = coupling_turn_or_n54 | valid_at118;
        coupling_turn_or_n56 = coupling_turn_or_n55 | valid_at119;
        coupling_turn_or_n57 = coupling_turn_or_n56 | valid_at122;
        coupling_turn_or_n58 = coupling_turn_or_n57 | valid_at123;
        coupling_turn_or_n59 = coupling_turn_or_n58 | valid_at126;
        coupling_turn_or_n60 = coupling_turn_or_n59 | valid_at127;
        coupling_turn_joined_n3 = {coupling_turn_joined_n2, coupling_turn_or_n60};
        coupling_turn_or_n61 = valid_at97 | valid_at99;
        coupling_turn_or_n62 = coupling_turn_or_n61 | valid_at101;
        coupling_turn_or_n63 = coupling_turn_or_n62 | valid_at103;
        coupling_turn_or_n64 = coupling_turn_or_n63 | valid_at105;
        coupling_turn_or_n65 = coupling_turn_or_n64 | valid_at107;
        coupling_turn_or_n66 = coupling_turn_or_n65 | valid_at109;
        coupling_turn_or_n67 = coupling_turn_or_n66 | valid_at111;
        coupling_turn_or_n68 = coupling_turn_or_n67 | valid_at113;
        coupling_turn_or_n69 = coupling_turn_or_n68 | valid_at115;
        coupling_turn_or_n70 = coupling_turn_or_n69 | valid_at117;
        coupling_turn_or_n71 = coupling_turn_or_n70 | valid_at119;
        coupling_turn_or_n72 = coupling_turn_or_n71 | valid_at121;
        coupling_turn_or_n73 = coupling_turn_or_n72 | valid_at123;
        coupling_turn_or_n74 = coupling_turn_or_n73 | valid_at125;
        coupling_turn_or_n75 = coupling_turn_or_n74 | valid_at127;
        coupling_turn_joined_n4 = {coupling_turn_joined_n3, coupling_turn_or_n75};
        case (coupling_turn)
            5'd0, 5'd2, 5'd8, 5'd10:
                begin
                    coupling_operand0_mux = layer0_link00;
                end
            5'd1, 5'd3, 5'd9, 5'd11:
                begin
                    coupling_operand0_mux = layer0_link01;
                end
            5'd4, 5'd6, 5'd12, 5'd14:
                begin
                    coupling_operand0_mux = layer0_link02;
                end
            5'd5, 5'd7, 5'd13, 5'd15:
                begin
                    coupling_operand0_mux = layer0_link03;
                end
            5'd16, 5'd18, 5'd24, 5'd26:
                begin
                    coupling_operand0_mux = layer0_link20;
                end
            5'd17, 5'd19, 5'd25, 5'd27:
                begin
                    coupling_operand0_mux = layer0_link21;
                end
            5'd20, 5'd22, 5'd28, 5'd30:
                begin
                    coupling_operand0_mux = layer0_link22;
                end
            default:
                begin
                    coupling_operand0_mux = layer1_link00;
                end
        endcase
        case (coupling_turn)
            5'd0, 5'd1, 5'd4, 5'd5, 5'd16, 5'd17, 5'd20:
                begin
                    coupling_operand1_mux = weight_value_at86;
                end
            5'd2, 5'd3, 5'd6, 5'd7, 5'd18, 5'd19:
                begin
                    coupling_operand1_mux = weight_value_at87;
                end
            5'd8, 5'd9, 5'd12, 5'd13:
                begin
                    coupling_operand1_mux = weight_value_at88;
                end
            5'd10, 5'd11, 5'd14, 5'd15:
                begin
                    coupling_operand1_mux = weight_value_at89;
                end
            5'd21:
                begin
                    coupling_operand1_mux = weight_value_at118;
                end
            5'd22, 5'd23:
                begin
                    coupling_operand1_mux = weight_value_at119;
                end
            5'd24, 5'd25, 5'd28, 5'd29:
                begin
                    coupling_operand1_mux = weight_value_at120;
                end
            default:
                begin
                    coupling_operand1_mux = weight_value_at121;
                end
        endcase
        case (coupling_turn)
            5'd0, 5'd2, 5'd8, 5'd10:
                begin
                    coupling_operand2_mux = layer1_link00;
                end
            5'd1, 5'd3, 5'd9, 5'd11:
                begin
                    coupling_operand2_mux = layer1_link01;
                end
            5'd4, 5'd6, 5'd12, 5'd14:
                begin
                    coupling_operand2_mux = layer1_link02;
                end
            5'd5, 5'd7, 5'd13, 5'd15:
                begin
                    coupling_operand2_mux = layer0_link02;
                end
            5'd16, 5'd18, 5'd24, 5'd26:
                begin
                    coupling_operand2_mux = layer1_link20;
                end
            5'd17, 5'd19, 5'd25, 5'd27:
                begin
                    coupling_operand2_mux = layer0_link20;
                end
            5'd20, 5'd22, 5'd28, 5'd30:
                begin
                    coupling_operand2_mux = layer0_link01;
                end
            default:
                begin
                    coupling_operand2_mux = layer1_link23;
                end
        endcase
        case (coupling_turn)
            5'd0, 5'd1, 5'd4, 5'd5, 5'd16, 5'd17, 5'd20, 5'd21:
                begin
                    coupling_operand3_mux = weight_value_at90;
                end
            5'd2, 5'd3, 5'd6, 5'd7, 5'd18, 5'd19, 5'd22, 5'd23:
                begin
                    coupling_operand3_mux = weight_value_at91;
                end
            5'd8, 5'd9, 5'd12, 5'd13, 5'd24, 5'd25:
                begin
                    coupling_operand3_mux = weight_value_at92;
                end
            5'd10, 5'd11, 5'd14, 5'd15, 5'd26, 5'd27:
                begin
                    coupling_operand3_mux = weight_value_at93;
                end
            5'd28, 5'd29:
                begin
                    coupling_operand3_mux = weight_value_at124;
                end
            default:
                begin
                    coupling_operand3_mux = weight_value_at125;
                end
        endcase
        coupling_exact_term_product = $signed(coupling_operand0) * $signed(coupling_operand1);
        coupling_exact_term_product_n2 = $signed(coupling_operand2) * $signed(coupling_operand3);
        coupling_exact_sum = {coupling_exact_term[34], coupling_exact_term} + {coupling_exact_term_n2[34], coupling_exact_term_n2};
        coupling_value_saturated_bits = coupling_exact[35:19];
        coupling_value_saturated_sum = coupling_value_saturated_bits + 17'd1;
        coupling_value_saturated_bits_n2 = coupling_value_saturated_sum[16:1];
        coupling_value_saturated_bits_n3 = coupling_value_saturated_bits_n2[15:10];
        coupling_value_saturated_equal = $signed(coupling_value_saturated_bits_n3) == $signed(6'd0);
        coupling_value_saturated_equal_n2 = $signed(coupling_value_saturated_bits_n3) == $signed(6'd63);
        coupling_value_saturated_or = coupling_value_saturated_equal | coupling_value_saturated_equal_n2;
        coupling_value_bits = coupling_value_saturated_bits_n2[10:0];
        coupling_value_bits_n2 = coupling_value_saturated_bits_n2[15];
        if (coupling_value_bits_n2) begin
            coupling_value_mux = 11'd1024;
        end
        else begin
            coupling_value_mux = 11'd1023;
        end
        if (coupling_value_saturated_or) begin
            coupling_value_mux_n2 = coupling_value_bits;
        end
        else begin
            coupling_value_mux_n2 = coupling_value_mux;
        end
        coupling_value_saturated_not = ~coupling_value_saturated_or;
        inner_layer1_group3_bits = matched_value[17:4];
        case (order)
            2'd0:
                begin
                    inner_layer0_group0_mux = inner_layer0_group2_reg_n2;
                end
            2'd1:
                begin
                    inner_layer0_group0_mux = inner_layer0_group2_reg_n4;
                end
            2'd2:
                begin
                    inner_layer0_group0_mux = inner_layer0_group2_reg_n6;
                end
            default:
                begin
                    inner_layer0_group0_mux = inner_layer0_group2_reg_n8;
                end
        endcase
        case (order)
            2'd0:
                begin
                    inner_layer1_group0_mux = inner_layer1_group2_reg_n2;
                end
            2'd1:
                begin
                    inner_layer1_group0_mux = inner_layer1_group2_reg_n4;
                end
            2'd2:
                begin
                    inner_layer1_group0_mux = inner_layer1_group2_reg_n6;
                end
            default:
                begin
                    inner_layer1_group0_mux = inner_layer1_group2_reg_n8;
                end
        endcase
        case (order)
            2'd0:
                begin
                    inner_layer0_group1_mux = inner_layer0_group3_reg_n2;
                end
            2'd1:
                begin
                    inner_layer0_group1_mux = inner_layer0_group3_reg_n4;
                end
            2'd2:
                begin
                    inner_layer0_group1_mux = inner_layer0_group3_reg_n6;
                end
            default:
                begin
                    inner_layer0_group1_mux = inner_layer0_group3_reg_n8;
                end
        endcase
        case (order)
            2'd0:
                begin
                    inner_layer1_group1_mux = inner_layer1_group3_reg_n2;
                end
            2'd1:
                begin
                    inner_layer1_group1_mux = inner_layer1_group3_reg_n4;
                end
            2'd2:
                begin
                    inner_layer1_group1_mux = inner_layer1_group3_reg_n6;
                end
            default:
                begin
                    inner_layer1_group1_mux = inner_layer1_group3_reg_n8;
                end
        endcase
        case (order)
            2'd0:
                begin
                    inner_layer0_group2_mux = inner_layer0_group2_reg_n4;
                end
            2'd1:
                begin
                    inner_layer0_group2_mux = inner_layer0_group2_reg_n2;
                end
            2'd2:
                begin
                    inner_layer0_group2_mux = inner_layer0_group2_reg_n8;
                end
            default:
                begin
                    inner_layer0_group2_mux = inner_layer0_group2_reg_n6;
                end
        endcase
        case (order)
            2'd0:
                begin
                    inner_layer1_group2_mux = inner_layer1_group2_reg_n4;
                end
            2'd1:
                begin
                    inner_layer1_group2_mux = inner_layer1_group2_reg_n2;
                end
            2'd2:
                begin
                    inner_layer1_group2_mux = inner_layer1_group2_reg_n8;
                end
            default:
                begin
                    inner_layer1_group2_mux = inner_layer1_group2_reg_n6;
                end
        endcase
        case (order)
            2'd0:
                begin
                    inner_layer0_group3_mux = inner_layer0_group3_reg_n4;
                end
            2'd1:
                begin
                    inner_layer0_group3_mux = inner_layer0_group3_reg_n2;
                end
            2'd2:
                begin
                    inner_layer0_group3_mux = inner_layer0_group3_reg_n8;
                end
            default:
                begin
                    inner_layer0_group3_mux = inner_layer0_group3_reg_n6;
                end
        endcase
        case (order)
            2'd0:
                begin
                    inner_layer1_group3_mux = inner_layer1_group3_reg_n4;
                end
            2'd1:
                begin
                    inner_layer1_group3_mux = inner_layer1_group3_reg_n2;
                end
            2'd2:
                begin
                    inner_layer1_group3_mux = inner_layer1_group3_reg_n8;
                end
            default:
                begin
                    inner_layer1_group3_mux = inner_layer1_group3_reg_n6;
                end
        endcase
        case (order)
            2'd0:
                begin
                    outer_layer0_group0_mux = centre_value_at68;
                end
            2'd1:
                begin
                    outer_layer0_group0_mux = centre_value_at70;
                end
            2'd2:
                begin
                    outer_layer0_group0_mux = centre_value_at92;
                end
            default:
                begin
                    outer_layer0_group0_mux = centre_value_at94;
                end
        endcase
        case (order)
            2'd0:
                begin
                    outer_layer1_group0_mux = centre_value_at72;
                end
            2'd1:
                begin
                    outer_layer1_group0_mux = centre_value_at74;
                end
            2'd2:
                begin
                    outer_layer1_group0_mux = centre_value_at96;
                end
            default:
                begin
                    outer_layer1_group0_mux = centre_value_at66;
                end
        endcase
        case (order)
            2'd0:
                begin
                    outer_layer0_group1_mux = centre_value_at69;
                end
            2'd1:
                begin
                    outer_layer0_group1_mux = centre_value_at71;
                end
            2'd2:
                begin
                    outer_layer0_group1_mux = centre_value_at93;
                end
            default:
                begin
                    outer_layer0_group1_mux = centre_value_at95;
                end
        endcase
        case (order)
            2'd0:
                begin
                    outer_layer1_group1_mux = centre_value_at73;
                end
            2'd1:
                begin
                    outer_layer1_group1_mux = centre_value_at75;
                end
            2'd2:
                begin
                    outer_layer1_group1_mux = centre_value_at65;
                end
            default:
                begin
                    outer_layer1_group1_mux = centre_value_at67;
                end
        endcase
        case (order)
            2'd0:
                begin
                    outer_layer0_group2_mux = centre_value_at70;
                end
            2'd1:
                begin
                    outer_layer0_group2_mux = centre_value_at68;
                end
            2'd2:
                begin
                    outer_layer0_group2_mux = centre_value_at94;
                end
            default:
                begin
                    outer_layer0_group2_mux = centre_value_at92;
                end
        endcase
        case (order)
            2'd0:
                begin
                    outer_layer1_group2_mux = centre_value_at74;
                end
            2'd1:
                begin
                    outer_layer1_group2_mux = centre_value_at72;
                end
            2'd2:
                begin
                    outer_layer1_group2_mux = centre_value_at66;
                end
            default:
                begin
                    outer_layer1_group2_mux = centre_value_at96;
                end
        endcase
        case (order)
            2'd0:
                begin
                    outer_layer0_group3_mux = centre_value_at71;
                end
            2'd1:
                begin
                    outer_layer0_group3_mux = centre_value_at69;
                end
            2'd2:
                begin
                    outer_layer0_group3_mux = centre_value_at95;
                end
            default:
                begin
                    outer_layer0_group3_mux = centre_value_at93;
                end
        endcase
        case (order)
            2'd0:
                begin
                    outer_layer1_group3_mux = centre_value_at75;
                end
            2'd1:
                begin
                    outer_layer1_group3_mux = centre_value_at73;
                end
            2'd2:
                begin
                    outer_layer1_group3_mux = centre_value_at67;
                end
            default:
                begin
                    outer_layer1_group3_mux = centre_value_at65;
                end
        endcase
        z_turn_joined = {coupling_turn_or_n22, coupling_turn_or_n37};
        z_turn_joined_n2 = {z_turn_joined, coupling_turn_or_n52};
        z_turn_joined_n3 = {z_turn_joined_n2, coupling_turn_or_n67};
        case (z_turn)
            4'd0, 4'd1, 4'd4, 4'd5, 4'd8, 4'd9, 4'd12, 4'd13:
                begin
                    z_operand0_mux = turn_value_at82;
                end
            default:
                begin
                    z_operand0_mux = turn_value_at83;
                end
        endcase
        case (z_turn)
            4'd0, 4'd2:
                begin
                    z_operand1_mux = inner_layer0_group0;
                end
            4'd1, 4'd3:
                begin
                    z_operand1_mux = inner_layer0_group1;
                end
            4'd4, 4'd6:
                begin
                    z_operand1_mux = inner_layer0_group2;
                end
            4'd5, 4'd7:
                begin
                    z_operand1_mux = inner_layer0_group3;
                end
            4'd8, 4'd10:
                begin
                    z_operand1_mux = outer_layer0_group0;
                end
            4'd9, 4'd11:
                begin
                    z_operand1_mux = outer_layer0_group1;
                end
            4'd12, 4'd14:
                begin
                    z_operand1_mux = outer_layer0_group2;
                end
            default:
                begin
                    z_operand1_mux = outer_layer0_group3;
                end
        endcase
        case (z_turn)
            4'd0, 4'd1, 4'd4, 4'd5, 4'd8, 4'd9, 4'd12, 4'd13:
                begin
                    z_operand2_mux = {turn_value_at83[16], turn_value_at83};
                end
            default:
                begin
                    z_operand2_mux = z_operand2_reg;
                end
        endcase
        case (z_turn)
            4'd0, 4'd2:
                begin
                    z_operand3_mux = inner_layer1_group0;
                end
            4'd1, 4'd3:
                begin
                    z_operand3_mux = inner_layer1_group1;
                end
            4'd4, 4'd6:
                begin
                    z_operand3_mux = inner_layer1_group2;
                end
            4'd5, 4'd7:
                begin
                    z_operand3_mux = inner_layer1_group3;
                end
            4'd8, 4'd10:
                begin
                    z_operand3_mux = outer_layer1_group0;
                end
            4'd9, 4'd11:
                begin
                    z_operand3_mux = outer_layer1_group1;
                end
            4'd12, 4'd14:
                begin
                    z_operand3_mux = outer_layer1_group2;
                end
            default:
                begin
                    z_operand3_mux = outer_layer1_group3;
                end
        endcase
        z_exact_term_product = $signed(z_operand0) * $signed(z_operand1);
        z_exact_term_product_n2 = $signed(z_operand2) * $signed(z_operand3);
        z_exact_sum = {z_exact_term[30], z_exact_term} + {z_exact_term_n2[30], z_exact_term_n2};
        z_value_saturated_bits = z_exact[31:15];
        z_value_saturated_sum = z_value_saturated_bits + 17'd1;
        z_value_saturated_bits_n2 = z_value_saturated_sum[16:1];
        z_value_saturated_bits_n3 = z_value_saturated_bits_n2[15:12];
        z_value_saturated_equal = $signed(z_value_saturated_bits_n3) == $signed(4'd0);
        z_value_saturated_equal_n2 = $signed(z_value_saturated_bits_n3) == $signed(4'd15);
        z_value_saturated_or = z_value_saturated_equal | z_value_saturated_equal_n2;
        z_value_bits = z_value_saturated_bits_n2[12:0];
        z_value_bits_n2 = z_value_saturated_bits_n2[15];
        if (z_value_bits_n2) begin
            z_value_mux = 13'd4096;
        end
        else begin
            z_value_mux = 13'd4095;
        end
        if (z_value_saturated_or) begin
            z_value_mux_n2 = z_value_bits;
        end
        else begin
            z_value_mux_n2 = z_value_mux;
        end
        z_value_saturated_not = ~z_value_saturated_or;
        case (order)
            2'd0:
                begin
                    outer_cell0_mux = slice_cell_at83;
                end
            2'd1:
                begin
                    outer_cell0_mux = slice_cell_at87;
                end
            2'd2:
                begin
                    outer_cell0_mux = slice_cell_at75;
                end
            default:
                begin
                    outer_cell0_mux = slice_cell_at79;
                end
        endcase
        case (order)
            2'd0:
                begin
                    outer_cell1_mux = slice_cell_at84;
                end
            2'd1:
                begin
                    outer_cell1_mux = slice_cell_at88;
                end
            2'd2:
                begin
                    outer_cell1_mux = slice_cell_at76;
                end
            default:
                begin
                    outer_cell1_mux = slice_cell_at80;
                end
        endcase
        case (order)
            2'd0:
                begin
                    outer_cell2_mux = slice_cell_at85;
                end
            2'd1:
                begin
                    outer_cell2_mux = slice_cell_at89;
                end
            2'd2:
                begin
                    outer_cell2_mux = slice_cell_at77;
                end
            default:
                begin
                    outer_cell2_mux = slice_cell_at81;
                end
        endcase
        case (order)
            2'd0:
                begin
                    outer_cell3_mux = slice_cell_at86;
                end
            2'd1:
                begin
                    outer_cell3_mux = slice_cell_at90;
                end
            2'd2:
                begin
                    outer_cell3_mux = slice_cell_at78;
                end
            default:
                begin
                    outer_cell3_mux = slice_cell_at82;
                end
        endcase
        case (order)
            2'd0:
                begin
                    outer_cell4_mux = slice_cell_at87;
                end
            2'd1:
                begin
                    outer_cell4_mux = slice_cell_at83;
                end
            2'd2:
                begin
                    outer_cell4_mux = slice_cell_at79;
                end
            default:
                begin
                    outer_cell4_mux = slice_cell_at75;
                end
        endcase
        case (order)
            2'd0:
                begin
                    outer_cell5_mux = slice_cell_at88;
                end
            2'd1:
                begin
                    outer_cell5_mux = slice_cell_at84;
                end
            2'd2:
                begin
                    outer_cell5_mux = slice_cell_at80;
                end
            default:
                begin
                    outer_cell5_mux = slice_cell_at76;
                end
        endcase
        case (order)
            2'd0:
                begin
                    outer_cell6_mux = slice_cell_at89;
                end
            2'd1:
                begin
                    outer_cell6_mux = slice_cell_at85;
                end
            2'd2:
                begin
                    outer_cell6_mux = slice_cell_at81;
                end
            default:
                begin
                    outer_cell6_mux = slice_cell_at77;
                end
        endcase
        case (order)
            2'd0:
                begin
                    outer_cell7_mux = slice_cell_at90;
                end
            2'd1:
                begin
                    outer_cell7_mux = slice_cell_at86;
                end
            2'd2:
                begin
                    outer_cell7_mux = slice_cell_at82;
                end
            default:
                begin
                    outer_cell7_mux = slice_cell_at78;
                end
        endcase
        saturated = input_clipped_at2 | length_shift_value_saturated;
        saturated_or = correlation_shift_value_saturated | length_shift_value_saturated;
        saturated_n2 = saturated_at25 | saturated_or;
        saturated_n3 = saturated_at26 | correlation_shift_value_saturated;
        saturated_or_n2 = correlation_shift_value_saturated | matched_shift_value_saturated;
        saturated_n4 = saturated_at27 | saturated_or_n2;
        saturated_n5 = saturated_at28 | saturated_or_n2;
        saturated_n6 = saturated_at29 | matched_shift_value_saturated;
        saturated_n7 = saturated_at30 | matched_shift_value_saturated;
        saturated_n8 = saturated_at31 | matched_shift_value_saturated;
        saturated_n9 = saturated_at32 | matched_shift_value_saturated;
        saturated_n10 = saturated_at33 | matched_shift_value_saturated;
        saturated_or_n3 = correlation_half_value_saturated | length_value_saturated;
        saturated_or_n4 = saturated_or_n3 | matched_shift_value_saturated;
        saturated_or_n5 = saturated_or_n4 | matched_value_saturated;
        saturated_n11 = saturated_at34 | saturated_or_n5;
        saturated_n12 = saturated_at35 | saturated_or_n5;
        saturated_or_n6 = correlation_half_value_saturated | matched_shift_value_saturated;
        saturated_or_n7 = saturated_or_n6 | matched_value_saturated;
        saturated_n13 = saturated_at36 | saturated_or_n7;
        saturated_n14 = saturated_at37 | saturated_or_n7;
        saturated_or_n8 = correlation_value_saturated | matched_shift_value_saturated;
        saturated_or_n9 = saturated_or_n8 | matched_value_saturated;
        saturated_n15 = saturated_at38 | saturated_or_n9;
        saturated_n16 = saturated_at39 | saturated_or_n9;
        saturated_n17 = saturated_at40 | saturated_or_n9;
        saturated_n18 = saturated_at41 | saturated_or_n9;
        saturated_or_n10 = matched_shift_value_saturated | matched_value_saturated;
        saturated_n19 = saturated_at42 | saturated_or_n10;
        saturated_n20 = saturated_at43 | matched_value_saturated;
        saturated_n21 = saturated_at44 | matched_value_saturated;
        saturated_or_n11 = matched_value_saturated | turn_shift_value_saturated;
        saturated_n22 = saturated_at45 | saturated_or_n11;
        saturated_n23 = saturated_at46 | saturated_or_n11;
        saturated_n24 = saturated_at47 | matched_value_saturated;
        saturated_n25 = saturated_at48 | matched_value_saturated;
        saturated_or_n12 = matched_value_saturated | turn_value_saturated;
        saturated_n26 = saturated_at49 | saturated_or_n12;
        saturated_n27 = saturated_at50 | turn_value_saturated;
        saturated_n28 = saturated_at51 | weight_value_saturated;
        saturated_n29 = saturated_at54 | weight_value_saturated;
        saturated_or_n13 = block_value_saturated | weight_value_saturated;
        saturated_n30 = saturated_at55 | saturated_or_n13;
        saturated_or_n14 = block_value_saturated | inner_block_saturated;
        saturated_or_n15 = saturated_or_n14 | weight_value_saturated;
        saturated_n31 = saturated_at56 | saturated_or_n15;
        saturated_or_n16 = rest_value_saturated | block_value_saturated;
        saturated_or_n17 = saturated_or_n16 | inner_block_saturated;
        saturated_or_n18 = saturated_or_n17 | weight_value_saturated;
        saturated_n32 = saturated_at57 | saturated_or_n18;
        saturated_or_n19 = rest_value_saturated | inner_block_saturated;
        saturated_or_n20 = saturated_or_n19 | weight_value_saturated;
        saturated_n33 = saturated_at58 | saturated_or_n20;
        saturated_or_n21 = rest_value_saturated | centre_value_saturated;
        saturated_or_n22 = saturated_or_n21 | weight_value_saturated;
        saturated_n34 = saturated_at59 | saturated_or_n22;
        saturated_n35 = saturated_at60 | saturated_or_n22;
        saturated_or_n23 = saturated_or_n21 | kappa_value_saturated;
        saturated_n36 = saturated_at61 | saturated_or_n23;
        saturated_n37 = saturated_at62 | saturated_or_n21;
        saturated_or_n24 = saturated_or_n21 | outer_block_value_saturated;
        saturated_n38 = saturated_at63 | saturated_or_n24;
        saturated_n39 = saturated_at64 | saturated_or_n24;
        saturated_n40 = saturated_at65 | saturated_or_n24;
        saturated_n41 = saturated_at66 | saturated_or_n21;
        saturated_n42 = saturated_at67 | saturated_or_n21;
        saturated_n43 = saturated_at68 | saturated_or_n21;
        saturated_n44 = saturated_at69 | saturated_or_n21;
        saturated_n45 = saturated_at70 | saturated_or_n21;
        saturated_n46 = saturated_at71 | saturated_or_n21;
        saturated_n47 = saturated_at72 | saturated_or_n21;
        saturated_n48 = saturated_at73 | centre_value_saturated;
        saturated_n49 = saturated_at74 | centre_value_saturated;
        saturated_or_n25 = coupling_value_saturated | z_value_saturated;
        saturated_n50 = saturated_at75 | saturated_or_n25;
        saturated_n51 = saturated_at102 | saturated_or_n25;
        saturated_n52 = saturated_at103 | saturated_or_n25;
        saturated_n53 = saturated_at104 | saturated_or_n25;
        saturated_n54 = saturated_at105 | saturated_or_n25;
        saturated_n55 = saturated_at106 | saturated_or_n25;
        saturated_n56 = saturated_at107 | saturated_or_n25;
        saturated_n57 = saturated_at108 | saturated_or_n25;
        saturated_n58 = saturated_at109 | saturated_or_n25;
        saturated_n59 = saturated_at110 | saturated_or_n25;
        saturated_n60 = saturated_at111 | saturated_or_n25;
        saturated_n61 = saturated_at112 | saturated_or_n25;
        saturated_n62 = saturated_at113 | saturated_or_n25;
        saturated_n63 = saturated_at114 | saturated_or_n25;
        saturated_n64 = saturated_at115 | saturated_or_n25;
        saturated_n65 = saturated_at116 | saturated_or_n25;
        saturated_n66 = saturated_at117 | coupling_value_saturated;
        saturated_n67 = saturated_at118 | coupling_value_saturated;
        saturated_n68 = saturated_at119 | coupling_value_saturated;
        saturated_n69 = saturated_at120 | coupling_value_saturated;
        saturated_n70 = saturated_at121 | coupling_value_saturated;
        saturated_n71 = saturated_at122 | coupling_value_saturated;
        saturated_n72 = saturated_at123 | coupling_value_saturated;
        saturated_n73 = saturated_at124 | coupling_value_saturated;
        saturated_n74 = saturated_at125 | coupling_value_saturated;
        saturated_n75 = saturated_at126 | coupling_value_saturated;
        saturated_n76 = saturated_at127 | coupling_value_saturated;
        saturated_n77 = saturated_at128 | coupling_value_saturated;
        saturated_n78 = saturated_at129 | coupling_value_saturated;
        saturated_n79 = saturated_at130 | coupling_value_saturated;
        saturated_n80 = saturated_at131 | coupling_value_saturated;
        saturated_n81 = saturated_at132 | coupling_value_saturated;
        singular = layer_silent | layers_dependent;
        system[9:0] = system_reg_n3;
        system[20:10] = inner_block_at122;
        system[30:21] = system_reg_n6;
        system[40:31] = system_reg_n9;
        system[51:41] = outer_block_value_at129;
        system[61:52] = system_reg_n12;
        system[72:62] = coupling_value_at102;
        system[83:73] = coupling_value_at103;
        system[94:84] = coupling_value_at104;
        system[105:95] = coupling_value_at105;
        system[116:106] = coupling_value_at106;
        system[127:117] = coupling_value_at107;
        system[138:128] = coupling_value_at108;
        system[149:139] = coupling_value_at109;
        system[160:150] = coupling_value_at110;
        system[171:161] = coupling_value_at111;
        system[182:172] = coupling_value_at112;
        system[193:183] = coupling_value_at113;
        system[204:194] = coupling_value_at114;
        system[215:205] = coupling_value_at115;
        system[226:216] = coupling_value_at116;
        system[237:227] = coupling_value_at117;
        system[248:238] = coupling_value_at118;
        system[259:249] = coupling_value_at119;
        system[270:260] = coupling_value_at120;
        system[281:271] = coupling_value_at121;
        system[292:282] = coupling_value_at122;
        system[303:293] = coupling_value_at123;
        system[314:304] = coupling_value_at124;
        system[325:315] = coupling_value_at125;
        system[336:326] = coupling_value_at126;
        system[347:337] = coupling_value_at127;
        system[358:348] = coupling_value_at128;
        system[369:359] = coupling_value_at129;
        system[380:370] = coupling_value_at130;
        system[391:381] = coupling_value_at131;
        system[402:392] = coupling_value_at132;
        system[413:403] = coupling_value;
        system[426:414] = z_value_at102;
        system[439:427] = z_value_at103;
        system[452:440] = z_value_at104;
        system[465:453] = z_value_at105;
        system[478:466] = z_value_at106;
        system[491:479] = z_value_at107;
        system[504:492] = z_value_at108;
        system[517:505] = z_value_at109;
        system[530:518] = z_value_at110;
        system[543:531] = z_value_at111;
        system[556:544] = z_value_at112;
        system[569:557] = z_value_at113;
        system[582:570] = z_value_at114;
        system[595:583] = z_value_at115;
        system[608:596] = z_value_at116;
        system[621:609] = z_value_at117;
        system[623:622] = outer_cell0_at129;
        system[625:624] = outer_cell1_at129;
        system[627:626] = outer_cell2_at129;
        system[629:628] = outer_cell3_at129;
        system[631:630] = outer_cell4_at129;
        system[633:632] = outer_cell5_at129;
        system[635:634] = outer_cell6_at129;
        system[637:636] = outer_cell7_at129;
        system[638] = nearest_at107;
        system[639] = nearest_at108;
        system[640] = nearest_at109;
        system[641] = nearest_at110;
        system[642] = nearest_at111;
        system[643] = nearest_at112;
        system[644] = nearest_at113;
        system[645] = nearest_at114;
        system[646] = nearest_at115;
        system[647] = nearest_at116;
        system[648] = nearest_at117;
        system[649] = nearest_at118;
        system[650] = nearest_at119;
        system[651] = nearest_at120;
        system[652] = nearest_at121;
        system[653] = nearest_at122;
        system[654] = halves_switched_at127;
        system[655] = pairs_switched_at128;
        system[656] = saturated_n81;
        system[657] = singular_at112;
        system[665:658] = user_at129;
        system[666] = last_at129;
        done = valid_at132;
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
        samples_y_0_2_i = samples[335:320];
        samples_y_0_2_q = samples[351:336];
        samples_y_0_3_i = samples[367:352];
        samples_y_0_3_q = samples[383:368];
        samples_y_1_0_i = samples[399:384];
        samples_y_1_0_q = samples[415:400];
        samples_y_1_1_i = samples[431:416];
        samples_y_1_1_q = samples[447:432];
        samples_y_1_2_i = samples[463:448];
        samples_y_1_2_q = samples[479:464];
        samples_y_1_3_i = samples[495:480];
        samples_y_1_3_q = samples[511:496];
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
        y_0_2_i_bits = samples_y_0_2_i[15:8];
        y_0_2_i_equal = $signed(y_0_2_i_bits) == $signed(8'd0);
        y_0_2_i_equal_n2 = $signed(y_0_2_i_bits) == $signed(8'd255);
        y_0_2_i_or = y_0_2_i_equal | y_0_2_i_equal_n2;
        y_0_2_i_bits_n2 = samples_y_0_2_i[8:0];
        y_0_2_i_bits_n3 = samples_y_0_2_i[15];
        if (y_0_2_i_bits_n3) begin
            y_0_2_i_mux = 9'd256;
        end
        else begin
            y_0_2_i_mux = 9'd255;
        end
        if (y_0_2_i_or) begin
            y_0_2_i_mux_n2 = y_0_2_i_bits_n2;
        end
        else begin
            y_0_2_i_mux_n2 = y_0_2_i_mux;
        end
        input_clipped_not_n21 = ~y_0_2_i_or;
        y_0_2_q_bits = samples_y_0_2_q[15:8];
        y_0_2_q_equal = $signed(y_0_2_q_bits) == $signed(8'd0);
        y_0_2_q_equal_n2 = $signed(y_0_2_q_bits) == $signed(8'd255);
        y_0_2_q_or = y_0_2_q_equal | y_0_2_q_equal_n2;
        y_0_2_q_bits_n2 = samples_y_0_2_q[8:0];
        y_0_2_q_bits_n3 = samples_y_0_2_q[15];
        if (y_0_2_q_bits_n3) begin
            y_0_2_q_mux = 9'd256;
        end
        else begin
            y_0_2_q_mux = 9'd255;
        end
        if (y_0_2_q_or) begin
            y_0_2_q_mux_n2 = y_0_2_q_bits_n2;
        end
        else begin
            y_0_2_q_mux_n2 = y_0_2_q_mux;
        end
        input_clipped_not_n22 = ~y_0_2_q_or;
        y_0_3_i_bits = samples_y_0_3_i[15:8];
        y_0_3_i_equal = $signed(y_0_3_i_bits) == $signed(8'd0);
        y_0_3_i_equal_n2 = $signed(y_0_3_i_bits) == $signed(8'd255);
        y_0_3_i_or = y_0_3_i_equal | y_0_3_i_equal_n2;
        y_0_3_i_bits_n2 = samples_y_0_3_i[8:0];
        y_0_3_i_bits_n3 = samples_y_0_3_i[15];
        if (y_0_3_i_bits_n3) begin
            y_0_3_i_mux = 9'd256;
        end
        else begin
            y_0_3_i_mux = 9'd255;
        end
        if (y_0_3_i_or) begin
            y_0_3_i_mux_n2 = y_0_3_i_bits_n2;
        end
        else begin
            y_0_3_i_mux_n2 = y_0_3_i_mux;
        end
        input_clipped_not_n23 = ~y_0_3_i_or;
        y_0_3_q_bits = samples_y_0_3_q[15:8];
        y_0_3_q_equal = $signed(y_0_3_q_bits) == $signed(8'd0);
        y_0_3_q_equal_n2 = $signed(y_0_3_q_bits) == $signed(8'd255);
        y_0_3_q_or = y_0_3_q_equal | y_0_3_q_equal_n2;
        y_0_3_q_bits_n2 = samples_y_0_3_q[8:0];
        y_0_3_q_bits_n3 = samples_y_0_3_q[15];
        if (y_0_3_q_bits_n3) begin
            y_0_3_q_mux = 9'd256;
        end
        else begin
            y_0_3_q_mux = 9'd255;
        end
        if (y_0_3_q_or) begin
            y_0_3_q_mux_n2 = y_0_3_q_bits_n2;
        end
        else begin
            y_0_3_q_mux_n2 = y_0_3_q_mux;
        end
        input_clipped_not_n24 = ~y_0_3_q_or;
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
        input_clipped_not_n25 = ~y_1_0_i_or;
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
        input_clipped_not_n26 = ~y_1_0_q_or;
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
        input_clipped_not_n27 = ~y_1_1_i_or;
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
        input_clipped_not_n28 = ~y_1_1_q_or;
        y_1_2_i_bits = samples_y_1_2_i[15:8];
        y_1_2_i_equal = $signed(y_1_2_i_bits) == $signed(8'd0);
        y_1_2_i_equal_n2 = $signed(y_1_2_i_bits) == $signed(8'd255);
        y_1_2_i_or = y_1_2_i_equal | y_1_2_i_equal_n2;
        y_1_2_i_bits_n2 = samples_y_1_2_i[8:0];
        y_1_2_i_bits_n3 = samples_y_1_2_i[15];
        if (y_1_2_i_bits_n3) begin
            y_1_2_i_mux = 9'd256;
        end
        else begin
            y_1_2_i_mux = 9'd255;
        end
        if (y_1_2_i_or) begin
            y_1_2_i_mux_n2 = y_1_2_i_bits_n2;
        end
        else begin
            y_1_2_i_mux_n2 = y_1_2_i_mux;
        end
        input_clipped_not_n29 = ~y_1_2_i_or;
        y_1_2_q_bits = samples_y_1_2_q[15:8];
        y_1_2_q_equal = $signed(y_1_2_q_bits) == $signed(8'd0);
        y_1_2_q_equal_n2 = $signed(y_1_2_q_bits) == $signed(8'd255);
        y_1_2_q_or = y_1_2_q_equal | y_1_2_q_equal_n2;
        y_1_2_q_bits_n2 = samples_y_1_2_q[8:0];
        y_1_2_q_bits_n3 = samples_y_1_2_q[15];
        if (y_1_2_q_bits_n3) begin
            y_1_2_q_mux = 9'd256;
        end
        else begin
            y_1_2_q_mux = 9'd255;
        end
        if (y_1_2_q_or) begin
            y_1_2_q_mux_n2 = y_1_2_q_bits_n2;
        end
        else begin
            y_1_2_q_mux_n2 = y_1_2_q_mux;
        end
        input_clipped_not_n30 = ~y_1_2_q_or;
        y_1_3_i_bits = samples_y_1_3_i[15:8];
        y_1_3_i_equal = $signed(y_1_3_i_bits) == $signed(8'd0);
        y_1_3_i_equal_n2 = $signed(y_1_3_i_bits) == $signed(8'd255);
        y_1_3_i_or = y_1_3_i_equal | y_1_3_i_equal_n2;
        y_1_3_i_bits_n2 = samples_y_1_3_i[8:0];
        y_1_3_i_bits_n3 = samples_y_1_3_i[15];
        if (y_1_3_i_bits_n3) begin
            y_1_3_i_mux = 9'd256;
        end
        else begin
            y_1_3_i_mux = 9'd255;
        end
        if (y_1_3_i_or) begin
            y_1_3_i_mux_n2 = y_1_3_i_bits_n2;
        end
        else begin
            y_1_3_i_mux_n2 = y_1_3_i_mux;
        end
        input_clipped_not_n31 = ~y_1_3_i_or;
        y_1_3_q_bits = samples_y_1_3_q[15:8];
        y_1_3_q_equal = $signed(y_1_3_q_bits) == $signed(8'd0);
        y_1_3_q_equal_n2 = $signed(y_1_3_q_bits) == $signed(8'd255);
        y_1_3_q_or = y_1_3_q_equal | y_1_3_q_equal_n2;
        y_1_3_q_bits_n2 = samples_y_1_3_q[8:0];
        y_1_3_q_bits_n3 = samples_y_1_3_q[15];
        if (y_1_3_q_bits_n3) begin
            y_1_3_q_mux = 9'd256;
        end
        else begin
            y_1_3_q_mux = 9'd255;
        end
        if (y_1_3_q_or) begin
            y_1_3_q_mux_n2 = y_1_3_q_bits_n2;
        end
        else begin
            y_1_3_q_mux_n2 = y_1_3_q_mux;
        end
        input_clipped_not_n32 = ~y_1_3_q_or;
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
        input_clipped_or_n24 = input_clipped_or_n23 | input_clipped_not_n25;
        input_clipped_or_n25 = input_clipped_or_n24 | input_clipped_not_n26;
        input_clipped_or_n26 = input_clipped_or_n25 | input_clipped_not_n27;
        input_clipped_or_n27 = input_clipped_or_n26 | input_clipped_not_n28;
        input_clipped_or_n28 = input_clipped_or_n27 | input_clipped_not_n29;
        input_clipped_or_n29 = input_clipped_or_n28 | input_clipped_not_n30;
        input_clipped_or_n30 = input_clipped_or_n29 | input_clipped_not_n31;
        input_clipped_or_n31 = input_clipped_or_n30 | input_clipped_not_n32;
    end

    always @(posedge sys_clock) begin
        input_clipped <= input_clipped_or_n31;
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
        if (start) y_0_2_i <= y_0_2_i_mux_n2;
        if (start) y_0_2_q <= y_0_2_q_mux_n2;
        if (start) y_0_3_i <= y_0_3_i_mux_n2;
        if (start) y_0_3_q <= y_0_3_q_mux_n2;
        if (start) y_1_0_i <= y_1_0_i_mux_n2;
        if (start) y_1_0_q <= y_1_0_q_mux_n2;
        if (start) y_1_1_i <= y_1_1_i_mux_n2;
        if (start) y_1_1_q <= y_1_1_q_mux_n2;
        if (start) y_1_2_i <= y_1_2_i_mux_n2;
        if (start) y_1_2_q <= y_1_2_q_mux_n2;
        if (start) y_1_3_i <= y_1_3_i_mux_n2;
        if (start) y_1_3_q <= y_1_3_q_mux_n2;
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
        if (sys_reset) valid_at14 <= 1'd0; else valid_at14 <= valid_at13;
        if (sys_reset) valid_at15 <= 1'd0; else valid_at15 <= valid_at14;
        derotate_turn <= derotate_turn_joined_n3;
        derotate_operand0 <= derotate_operand0_mux;
        derotate_operand1 <= derotate_operand1_mux;
        derotate_operand2 <= derotate_operand2_mux;
        derotate_operand3 <= derotate_operand3_mux;
        derotate_exact_term <= derotate_exact_term_product;
        derotate_exact_term_n2 <= derotate_exact_term_product_n2;
        derotate_exact <= derotate_exact_sum;
        derotate_value <= derotate_value_bits_n2;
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
        if (sys_reset) valid_at31 <= 1'd0; else valid_at31 <= valid_at30;
        if (sys_reset) valid_at32 <= 1'd0; else valid_at32 <= valid_at31;
        gram_turn <= gram_turn_joined_n4;
        if (valid_at32) h_0_1_i_at33 <= h_0_1_i;
        gram_operand0 <= gram_operand0_mux;
        if (valid_at5) derotate_value_at6 <= derotate_value;
        if (valid_at6) derotate_value_at7 <= derotate_value;
        if (valid_at9) gram_operand7_reg <= gram_operand15_neg_n3;
        if (valid_at10) derotate_value_at11 <= derotate_value;
        if (valid_at8) derotate_value_at9 <= derotate_value;
        if (valid_at7) gram_operand7_reg_n2 <= gram_operand15_neg_n3;
        if (valid_at12) derotate_value_at13 <= derotate_value;
        if (valid_at11) derotate_value_at12 <= derotate_value;
        if (valid_at7) derotate_value_at8 <= derotate_value;
        if (valid_at11) gram_operand5_reg <= gram_operand15_neg_n3;
        if (valid_at5) gram_operand7_reg_n3 <= gram_operand15_neg_n3;
        if (valid_at6) gram_operand7_reg_n4 <= gram_operand15_neg_n3;
        if (valid_at9) derotate_value_at10 <= derotate_value;
        if (valid_at10) gram_operand7_reg_n5 <= gram_operand15_neg_n3;
        gram_operand1 <= gram_operand1_mux;
        if (valid_at32) h_0_1_q_at33 <= h_0_1_q;
        gram_operand2 <= gram_operand2_mux;
        if (valid_at8) gram_operand7_reg_n6 <= gram_operand15_neg_n3;
        if (valid_at12) gram_operand7_reg_n7 <= gram_operand15_neg_n3;
        gram_operand3 <= gram_operand3_mux;
        if (valid_at32) h_0_3_i_at33 <= h_0_3_i;
        gram_operand4 <= gram_operand4_mux;
        gram_operand5 <= gram_operand5_mux;
        if (valid_at32) h_0_3_q_at33 <= h_0_3_q;
        gram_operand6 <= gram_operand6_mux;
        gram_operand7 <= gram_operand7_mux;
        if (valid_at32) h_1_1_i_at33 <= h_1_1_i;
        gram_operand8 <= gram_operand8_mux;
        if (valid_at13) derotate_value_at14 <= derotate_value;
        if (valid_at14) derotate_value_at15 <= derotate_value;
        if (valid_at17) gram_operand15_reg <= gram_operand15_neg_n3;
        if (valid_at18) derotate_value_at19 <= derotate_value;
        if (valid_at16) derotate_value_at17 <= derotate_value;
        if (valid_at15) gram_operand15_reg_n2 <= gram_operand15_neg_n3;
        if (valid_at20) derotate_value_at21 <= derotate_value;
        if (valid_at19) derotate_value_at20 <= derotate_value;
        if (valid_at15) derotate_value_at16 <= derotate_value;
        if (valid_at19) gram_operand13_reg <= gram_operand15_neg_n3;
        if (valid_at13) gram_operand15_reg_n3 <= gram_operand15_neg_n3;
        if (valid_at14) gram_operand15_reg_n4 <= gram_operand15_neg_n3;
        if (valid_at17) derotate_value_at18 <= derotate_value;
        if (valid_at18) gram_operand15_reg_n5 <= gram_operand15_neg_n3;
        gram_operand9 <= gram_operand9_mux;
        if (valid_at32) h_1_1_q_at33 <= h_1_1_q;
        gram_operand10 <= gram_operand10_mux;
        if (valid_at16) gram_operand15_reg_n6 <= gram_operand15_neg_n3;
        if (valid_at20) gram_operand15_reg_n7 <= gram_operand15_neg_n3;
        gram_operand11 <= gram_operand11_mux;
        if (valid_at32) h_1_3_i_at33 <= h_1_3_i;
        gram_operand12 <= gram_operand12_mux;
        derotate_value_at18_n2 <= derotate_value;
        gram_operand13_reg_n2 <= gram_operand15_neg_n3;
        gram_operand13 <= gram_operand13_mux;
        if (valid_at32) h_1_3_q_at33 <= h_1_3_q;
        gram_operand14 <= gram_operand14_mux;
        gram_operand15 <= gram_operand15_mux;
        gram_gain <= gram_operand0;
        gram_sample <= gram_operand1;
        gram_product <= gram_product_product;
        gram_term <= gram_product;
        gram_gain_n2 <= gram_operand2;
        gram_sample_n2 <= gram_operand3;
        gram_product_n2 <= gram_product_product_n2;
        gram_term_n2 <= gram_product_n2;
        gram_gain_n3 <= gram_operand4;
        gram_sample_n3 <= gram_operand5;
        gram_product_n3 <= gram_product_product_n3;
        gram_term_n3 <= gram_product_n3;
        gram_gain_n4 <= gram_operand6;
        gram_sample_n4 <= gram_operand7;
        gram_product_n4 <= gram_product_product_n4;
        gram_term_n4 <= gram_product_n4;
        gram_gain_n5 <= gram_operand8;
        gram_sample_n5 <= gram_operand9;
        gram_product_n5 <= gram_product_product_n5;
        gram_term_n5 <= gram_product_n5;
        gram_gain_n6 <= gram_operand10;
        gram_sample_n6 <= gram_operand11;
        gram_product_n6 <= gram_product_product_n6;
        gram_term_n6 <= gram_product_n6;
        gram_gain_n7 <= gram_operand12;
        gram_sample_n7 <= gram_operand13;
        gram_product_n7 <= gram_product_product_n7;
        gram_term_n7 <= gram_product_n7;
        gram_gain_n8 <= gram_operand14;
        gram_sample_n8 <= gram_operand15;
        gram_product_n8 <= gram_product_product_n8;
        gram_term_n8 <= gram_product_n8;
        gram_sum_part <= gram_sum_part_sum;
        gram_sum_part_n2 <= gram_sum_part_sum_n2;
        gram_sum_part_n3 <= gram_sum_part_sum_n3;
        gram_sum_part_n4 <= gram_sum_part_sum_n4;
        gram_sum_part_n5 <= gram_sum_part_sum_n5;
        gram_sum_part_n6 <= gram_sum_part_sum_n6;
        gram_sum <= gram_sum_sum;
        if (valid_at19) layer0_energy <= layer0_energy_bits;
        if (valid_at20) layer1_energy <= layer0_energy_bits;
        layer0_root_zero_pairs <= layer0_root_zero_pairs_mux_n9;
        layer0_root_argument <= layer0_root_argument_bits_n5;
        layer0_root_start <= layer0_root_start_mux;
        layer0_root_fall <= layer0_root_fall_mux;
        layer0_root_bend <= layer0_root_bend_mux;
        layer0_root_bent_rows <= layer0_root_bent_rows_sum;
        layer0_root_bent_rows_n2 <= layer0_root_bent_rows_sum_n2;
        layer0_root_bent_rows_n3 <= layer0_root_bent_rows_sum_n3;
        layer0_root_bent_rows_n4 <= layer0_root_bent_rows_sum_n4;
        layer0_root_bent_rows_n5 <= layer0_root_bent_rows_mux_n9;
        layer0_root_bent_part <= layer0_root_bent_part_sum;
        layer0_root_bent_part_n2 <= layer0_root_bent_part_sum_n2;
        layer0_root_bent_part_n3 <= layer0_root_bent_part_sum_n3;
        layer0_root_bent <= layer0_root_bent_sum;
        layer0_root_slope <= layer0_root_slope_diff;
        layer0_root_descent <= layer0_root_descent_product;
        layer0_root_mantissa <= layer0_root_mantissa_diff;
        layer1_root_zero_pairs <= layer1_root_zero_pairs_mux_n9;
        layer1_root_argument <= layer1_root_argument_bits_n5;
        layer1_root_start <= layer1_root_start_mux;
        layer1_root_fall <= layer1_root_fall_mux;
        layer1_root_bend <= layer1_root_bend_mux;
        layer1_root_bent_rows <= layer1_root_bent_rows_sum;
        layer1_root_bent_rows_n2 <= layer1_root_bent_rows_sum_n2;
        layer1_root_bent_rows_n3 <= layer1_root_bent_rows_sum_n3;
        layer1_root_bent_rows_n4 <= layer1_root_bent_rows_sum_n4;
        layer1_root_bent_rows_n5 <= layer1_root_bent_rows_mux_n9;
        layer1_root_bent_part <= layer1_root_bent_part_sum;
        layer1_root_bent_part_n2 <= layer1_root_bent_part_sum_n2;
        layer1_root_bent_part_n3 <= layer1_root_bent_part_sum_n3;
        layer1_root_bent <= layer1_root_bent_sum;
        layer1_root_slope <= layer1_root_slope_diff;
        layer1_root_descent <= layer1_root_descent_product;
        layer1_root_mantissa <= layer1_root_mantissa_diff;
        correlation_shift_once_reg <= correlation_shift_once_bits;
        correlation_shift_once <= correlation_shift_once_mux_n4;
        correlation_shift_twice_reg <= correlation_shift_twice_bits;
        correlation_shift_twice_reg_n2 <= correlation_shift_twice_bits_n2;
        correlation_shift_twice_reg_n3 <= correlation_shift_twice_bits_n3;
        correlation_shift_twice_reg_n4 <= correlation_shift_twice_bits_n4;
        correlation_shift_twice <= correlation_shift_twice_mux_n4;
        correlation_shift_value <= correlation_shift_value_mux_n2;
        correlation_shift_value_saturated <= correlation_shift_value_saturated_not;
        correlation_shift_value_at26 <= correlation_shift_value;
        correlation_shift_value_at27 <= correlation_shift_value_at26;
        correlation_shift_value_at28 <= correlation_shift_value_at27;
        correlation_shift_value_at29 <= correlation_shift_value_at28;
        correlation_shift_value_at30 <= correlation_shift_value_at29;
        correlation_half_exact_term_low_rows <= correlation_half_exact_term_low_rows_sum;
        correlation_half_exact_term_low_rows_n2 <= correlation_half_exact_term_low_rows_sum_n2;
        correlation_half_exact_term <= correlation_half_exact_term_product;
        correlation_half_exact_part <= correlation_half_exact_part_sum;
        correlation_half_exact_term_low_rows_at32 <= correlation_half_exact_term_low_rows;
        correlation_half_exact <= correlation_half_exact_sum;
        correlation_half_value <= correlation_half_value_mux_n2;
        correlation_half_value_saturated <= correlation_half_value_saturated_not;
        correlation_exact_term_low_rows <= correlation_exact_term_low_rows_sum;
        correlation_exact_term_low_rows_n2 <= correlation_exact_term_low_rows_sum_n2;
        correlation_exact_term <= correlation_exact_term_product;
        correlation_exact_part <= correlation_exact_part_sum;
        correlation_exact_term_low_rows_at36 <= correlation_exact_term_low_rows;
        correlation_exact <= correlation_exact_sum;
        correlation_value <= correlation_value_mux_n2;
        correlation_value_saturated <= correlation_value_saturated_not;
        length_shift_turn <= valid_at21;
        length_shift_operand0 <= length_shift_operand0_mux;
        length_shift_operand1 <= length_shift_operand1_mux;
        length_shift_exact <= length_shift_exact_mux_n4;
        length_shift_value <= length_shift_value_mux_n2;
        length_shift_value_saturated <= length_shift_value_saturated_not;
        length_shift_value_at25 <= length_shift_value;
        length_shift_value_at26 <= length_shift_value_at25;
        length_shift_value_at27 <= length_shift_value_at26;
        length_shift_value_at28 <= length_shift_value_at27;
        length_shift_value_at29 <= length_shift_value_at28;
        length_shift_value_at30 <= length_shift_value_at29;
        length_shift_value_at31 <= length_shift_value_at30;
        length_turn <= valid_at30;
        length_operand1 <= length_operand1_mux;
        length_exact_term_low_rows <= length_exact_term_low_rows_sum;
        length_exact_term <= length_exact_term_product;
        length_exact <= length_exact_sum;
        length_value <= length_value_mux_n2;
        length_value_saturated <= length_value_saturated_not;
        if (sys_reset) valid_at33 <= 1'd0; else valid_at33 <= valid_at32;
        if (sys_reset) valid_at34 <= 1'd0; else valid_at34 <= valid_at33;
        if (sys_reset) valid_at35 <= 1'd0; else valid_at35 <= valid_at34;
        if (sys_reset) valid_at36 <= 1'd0; else valid_at36 <= valid_at35;
        if (sys_reset) valid_at37 <= 1'd0; else valid_at37 <= valid_at36;
        if (sys_reset) valid_at38 <= 1'd0; else valid_at38 <= valid_at37;
        matched_shift_turn <= matched_shift_turn_joined_n3;
        matched_shift_operand1 <= matched_shift_operand1_mux;
        matched_shift_exact <= matched_shift_exact_mux_n4;
        matched_shift_value <= matched_shift_value_mux_n2;
        matched_shift_value_saturated <= matched_shift_value_saturated_not;
        matched_shift_value_at28 <= matched_shift_value;
        matched_shift_value_at29 <= matched_shift_value_at28;
        matched_shift_value_at30 <= matched_shift_value_at29;
        matched_shift_value_at31 <= matched_shift_value_at30;
        if (sys_reset) valid_at39 <= 1'd0; else valid_at39 <= valid_at38;
        if (sys_reset) valid_at40 <= 1'd0; else valid_at40 <= valid_at39;
        if (sys_reset) valid_at41 <= 1'd0; else valid_at41 <= valid_at40;
        if (sys_reset) valid_at42 <= 1'd0; else valid_at42 <= valid_at41;
        if (sys_reset) valid_at43 <= 1'd0; else valid_at43 <= valid_at42;
        if (sys_reset) valid_at44 <= 1'd0; else valid_at44 <= valid_at43;
        matched_turn <= matched_turn_joined_n3;
        matched_operand1 <= matched_operand1_mux;
        matched_exact_term_low_rows <= matched_exact_term_low_rows_sum;
        matched_exact_term <= matched_exact_term_product;
        matched_exact <= matched_exact_sum;
        matched_value <= matched_value_mux_n2;
        matched_value_saturated <= matched_value_saturated_not;
        layer_silent <= layer_silent_or;
        correlation_square_term_low_rows <= correlation_square_term_low_rows_sum;
        correlation_square_term_low_rows_n2 <= correlation_square_term_low_rows_sum_n2;
        correlation_square_term <= correlation_square_term_product;
        correlation_square_part <= correlation_square_part_sum;
        correlation_square_term_low_rows_at40 <= correlation_square_term_low_rows;
        correlation_square <= correlation_square_sum;
        correlation_square_at42 <= correlation_square;
        shared_energy_part <= shared_energy_part_sum;
        shared_energy_part_n2 <= shared_energy_part_sum_n2;
        shared_energy <= shared_energy_sum;
        kappa_squared_exact <= kappa_squared_exact_bits;
        layers_dependent <= layers_dependent_not;
        kappa_squared_exact_at47 <= kappa_squared_exact;
        kappa_squared_floored <= kappa_squared_floored_mux;
        if (sys_reset) valid_at45 <= 1'd0; else valid_at45 <= valid_at44;
        if (sys_reset) valid_at46 <= 1'd0; else valid_at46 <= valid_at45;
        if (sys_reset) valid_at47 <= 1'd0; else valid_at47 <= valid_at46;
        if (sys_reset) valid_at48 <= 1'd0; else valid_at48 <= valid_at47;
        if (valid_at48) kappa_squared <= kappa_squared_mux_n2;
        kappa_root_zero_pairs <= kappa_root_zero_pairs_mux_n10;
        kappa_root_argument <= kappa_root_argument_bits_n9;
        kappa_root_start <= kappa_root_start_mux;
        kappa_root_fall <= kappa_root_fall_mux;
        kappa_root_descent <= kappa_root_descent_product;
        kappa_root_mantissa <= kappa_root_mantissa_diff;
        inverse_kappa_shift_exact <= inverse_kappa_shift_exact_mux_n4;
        inverse_kappa_shift_value <= inverse_kappa_shift_value_joined;
        inverse_kappa_exact_term <= inverse_kappa_exact_term_product;
        inverse_kappa_value <= inverse_kappa_value_mux_n2;
        if (sys_reset) valid_at49 <= 1'd0; else valid_at49 <= valid_at48;
        if (sys_reset) valid_at50 <= 1'd0; else valid_at50 <= valid_at49;
        if (sys_reset) valid_at51 <= 1'd0; else valid_at51 <= valid_at50;
        if (sys_reset) valid_at52 <= 1'd0; else valid_at52 <= valid_at51;
        if (sys_reset) valid_at53 <= 1'd0; else valid_at53 <= valid_at52;
        if (sys_reset) valid_at54 <= 1'd0; else valid_at54 <= valid_at53;
        if (sys_reset) valid_at55 <= 1'd0; else valid_at55 <= valid_at54;
        if (sys_reset) valid_at56 <= 1'd0; else valid_at56 <= valid_at55;
        if (valid_at56) inverse_kappa_value_at57 <= inverse_kappa_value;
        if (sys_reset) valid_at57 <= 1'd0; else valid_at57 <= valid_at56;
        if (sys_reset) valid_at58 <= 1'd0; else valid_at58 <= valid_at57;
        if (sys_reset) valid_at59 <= 1'd0; else valid_at59 <= valid_at58;
        if (sys_reset) valid_at60 <= 1'd0; else valid_at60 <= valid_at59;
        if (sys_reset) valid_at61 <= 1'd0; else valid_at61 <= valid_at60;
        if (sys_reset) valid_at62 <= 1'd0; else valid_at62 <= valid_at61;
        if (sys_reset) valid_at63 <= 1'd0; else valid_at63 <= valid_at62;
        explained_turn <= explained_turn_joined_n3;
        if (valid_at38) explained_operand2_reg <= explained_operand2_neg;
        if (valid_at39) correlation_value_at40 <= correlation_value;
        if (valid_at40) correlation_value_at41 <= correlation_value;
        if (valid_at41) correlation_value_at42 <= correlation_value;
        if (valid_at40) explained_operand2_reg_n2 <= explained_operand2_neg;
        if (valid_at38) correlation_value_at39 <= correlation_value;
        if (valid_at39) explained_operand2_reg_n3 <= explained_operand2_neg;
        if (valid_at41) explained_operand2_reg_n4 <= explained_operand2_neg;
        explained_operand0 <= explained_operand0_mux;
        if (valid_at46) matched_value_at47 <= matched_value;
        if (valid_at42) matched_value_at43 <= matched_value;
        if (valid_at38) matched_value_at39 <= matched_value;
        if (valid_at34) matched_value_at35 <= matched_value;
        explained_operand1 <= explained_operand1_mux;
        explained_operand2 <= explained_operand2_mux;
        if (valid_at47) matched_value_at48 <= matched_value;
        if (valid_at43) matched_value_at44 <= matched_value;
        if (valid_at39) matched_value_at40 <= matched_value;
        if (valid_at35) matched_value_at36 <= matched_value;
        explained_operand3 <= explained_operand3_mux;
        explained_operand4 <= explained_operand4_mux;
        matched_value_at49 <= matched_value;
        if (valid_at48) matched_value_at49_n2 <= matched_value;
        if (valid_at44) matched_value_at45 <= matched_value;
        if (valid_at40) matched_value_at41 <= matched_value;
        if (valid_at36) matched_value_at37 <= matched_value;
        explained_operand5 <= explained_operand5_mux;
        explained_operand6 <= explained_operand6_mux;
        if (valid_at49) matched_value_at50 <= matched_value;
        if (valid_at45) matched_value_at46 <= matched_value;
        if (valid_at41) matched_value_at42 <= matched_value;
        if (valid_at37) matched_value_at38 <= matched_value;
        explained_operand7 <= explained_operand7_mux;
        explained_sum_term_low_rows <= explained_sum_term_low_rows_sum;
        explained_sum_term_low_rows_n2 <= explained_sum_term_low_rows_mux_n3;
        explained_sum_term <= explained_sum_term_product;
        explained_sum_term_low_rows_n3 <= explained_sum_term_low_rows_sum_n2;
        explained_sum_term_low_rows_n4 <= explained_sum_term_low_rows_mux_n6;
        explained_sum_term_n2 <= explained_sum_term_product_n2;
        explained_sum_term_low_rows_n5 <= explained_sum_term_low_rows_sum_n3;
        explained_sum_term_low_rows_n6 <= explained_sum_term_low_rows_mux_n9;
        explained_sum_term_n3 <= explained_sum_term_product_n3;
        explained_sum_term_low_rows_n7 <= explained_sum_term_low_rows_sum_n4;
        explained_sum_term_low_rows_n8 <= explained_sum_term_low_rows_mux_n12;
        explained_sum_term_n4 <= explained_sum_term_product_n4;
        explained_sum_part <= explained_sum_part_sum;
        explained_sum_part_n2 <= explained_sum_part_sum_n2;
        explained_sum_part_n3 <= explained_sum_part_sum_n3;
        explained_sum_part_n4 <= explained_sum_part_sum_n4;
        explained_sum_part_n5 <= explained_sum_part_sum_n5;
        explained_sum_part_n6 <= explained_sum_part_sum_n6;
        explained_sum_part_n7 <= explained_sum_part_sum_n7;
        explained_sum_part_n8 <= explained_sum_part_sum_n8;
        explained_sum_part_n9 <= explained_sum_part_sum_n9;
        explained_sum_part_n10 <= explained_sum_part_sum_n10;
        explained_sum_part_at54 <= explained_sum_part_n9;
        explained_sum <= explained_sum_sum;
        matched_value_at36_n2 <= matched_value_at49;
        matched_value_at37_n2 <= matched_value_at36_n2;
        matched_value_at38_n2 <= matched_value_at37_n2;
        matched_value_at39_n2 <= matched_value_at38_n2;
        matched_value_at40_n2 <= matched_value_at39_n2;
        matched_value_at41_n2 <= matched_value_at40_n2;
        matched_value_at42_n2 <= matched_value_at41_n2;
        matched_value_at43_n2 <= matched_value_at42_n2;
        matched_value_at44_n2 <= matched_value_at43_n2;
        matched_value_at45_n2 <= matched_value_at44_n2;
        matched_value_at46_n2 <= matched_value_at45_n2;
        matched_value_at47_n2 <= matched_value_at46_n2;
        matched_value_at48_n2 <= matched_value_at47_n2;
        matched_value_at49_n3 <= matched_value_at48_n2;
        matched_value_at50_n2 <= matched_value_at49_n3;
        matched_value_at51 <= matched_value_at50_n2;
        matched_value_at52 <= matched_value_at51;
        matched_value_at53 <= matched_value_at52;
        matched_value_at54 <= matched_value_at53;
        matched_value_at55 <= matched_value_at54;
        rest_exact <= rest_exact_diff;
        rest_value <= rest_value_mux_n2;
        rest_value_saturated <= rest_value_saturated_not;
        centre_exact_term <= centre_exact_term_product;
        centre_value <= centre_value_mux_n2;
        centre_value_saturated <= centre_value_saturated_not;
        kappa_exact_term_low_rows <= kappa_exact_term_low_rows_sum;
        kappa_exact_term_low_rows_n2 <= kappa_exact_term_low_rows_sum_n2;
        kappa_exact_term <= kappa_exact_term_product;
        kappa_exact_part <= kappa_exact_part_sum;
        kappa_exact <= kappa_exact_sum;
        kappa_value <= kappa_value_mux_n2;
        kappa_value_saturated <= kappa_value_saturated_not;
        zf_gain_shift_turn <= valid_at56;
        if (valid_at52) layer0_root_zero_pairs_at53 <= layer0_root_zero_pairs;
        if (valid_at53) layer1_root_zero_pairs_at54 <= layer1_root_zero_pairs;
        zf_gain_shift_operand1 <= zf_gain_shift_operand1_mux;
        zf_gain_shift_exact <= zf_gain_shift_exact_mux_n4;
        zf_gain_shift_value <= zf_gain_shift_value_mux_n2;
        zf_gain_turn <= valid_at58;
        if (valid_at54) layer0_root_mantissa_at55 <= layer0_root_mantissa;
        if (valid_at55) layer1_root_mantissa_at56 <= layer1_root_mantissa;
        zf_gain_operand1 <= zf_gain_operand1_mux;
        zf_gain_exact_term_low_rows <= zf_gain_exact_term_low_rows_sum;
        zf_gain_exact_term <= zf_gain_exact_term_product;
        zf_gain_exact <= zf_gain_exact_sum;
        zf_gain_value <= zf_gain_value_mux_n2;
        centre_value_at60 <= centre_value;
        centre_value_at61 <= centre_value_at60;
        centre_value_at62 <= centre_value_at61;
        centre_value_at63 <= centre_value_at62;
        if (sys_reset) valid_at64 <= 1'd0; else valid_at64 <= valid_at63;
        if (sys_reset) valid_at65 <= 1'd0; else valid_at65 <= valid_at64;
        if (sys_reset) valid_at66 <= 1'd0; else valid_at66 <= valid_at65;
        if (sys_reset) valid_at67 <= 1'd0; else valid_at67 <= valid_at66;
        if (sys_reset) valid_at68 <= 1'd0; else valid_at68 <= valid_at67;
        if (sys_reset) valid_at69 <= 1'd0; else valid_at69 <= valid_at68;
        if (sys_reset) valid_at70 <= 1'd0; else valid_at70 <= valid_at69;
        if (sys_reset) valid_at71 <= 1'd0; else valid_at71 <= valid_at70;
        if (sys_reset) valid_at72 <= 1'd0; else valid_at72 <= valid_at71;
        if (sys_reset) valid_at73 <= 1'd0; else valid_at73 <= valid_at72;
        if (sys_reset) valid_at74 <= 1'd0; else valid_at74 <= valid_at73;
        if (sys_reset) valid_at75 <= 1'd0; else valid_at75 <= valid_at74;
        if (sys_reset) valid_at76 <= 1'd0; else valid_at76 <= valid_at75;
        zf_rotated_turn <= zf_rotated_turn_joined_n3;
        zf_gain_value_at63 <= zf_gain_value;
        if (valid_at62) zf_gain_value_at63_n2 <= zf_gain_value;
        if (valid_at63) zf_gain_value_at64 <= zf_gain_value;
        zf_rotated_operand1 <= zf_rotated_operand1_mux;
        zf_rotated_exact_term <= zf_rotated_exact_term_product;
        zf_rotated_value <= zf_rotated_value_mux_n2;
        if (sys_reset) valid_at77 <= 1'd0; else valid_at77 <= valid_at76;
        if (sys_reset) valid_at78 <= 1'd0; else valid_at78 <= valid_at77;
        if (sys_reset) valid_at79 <= 1'd0; else valid_at79 <= valid_at78;
        if (sys_reset) valid_at80 <= 1'd0; else valid_at80 <= valid_at79;
        if (sys_reset) valid_at81 <= 1'd0; else valid_at81 <= valid_at80;
        if (sys_reset) valid_at82 <= 1'd0; else valid_at82 <= valid_at81;
        if (sys_reset) valid_at83 <= 1'd0; else valid_at83 <= valid_at82;
        zf_turn <= zf_turn_joined_n3;
        if (valid_at65) zf_rotated_value_at66 <= zf_rotated_value;
        if (valid_at66) zf_rotated_value_at67 <= zf_rotated_value;
        if (valid_at67) zf_rotated_value_at68 <= zf_rotated_value;
        if (valid_at68) zf_rotated_value_at69 <= zf_rotated_value;
        if (valid_at73) zf_rotated_value_at74 <= zf_rotated_value;
        if (valid_at74) zf_rotated_value_at75 <= zf_rotated_value;
        if (valid_at75) zf_rotated_value_at76 <= zf_rotated_value;
        if (valid_at76) zf_rotated_value_at77 <= zf_rotated_value;
        zf_operand0 <= zf_operand0_mux;
        zf_operand1 <= zf_operand1_mux;
        if (valid_at69) zf_rotated_value_at70 <= zf_rotated_value;
        if (valid_at70) zf_rotated_value_at71 <= zf_rotated_value;
        if (valid_at71) zf_rotated_value_at72 <= zf_rotated_value;
        if (valid_at72) zf_rotated_value_at73 <= zf_rotated_value;
        if (valid_at77) zf_rotated_value_at78 <= zf_rotated_value;
        if (valid_at78) zf_rotated_value_at79 <= zf_rotated_value;
        if (valid_at79) zf_rotated_value_at80 <= zf_rotated_value;
        if (valid_at80) zf_rotated_value_at81 <= zf_rotated_value;
        zf_operand2 <= zf_operand2_mux;
        zf_operand3 <= zf_operand3_mux;
        zf_exact_term <= zf_exact_term_product;
        zf_exact_term_n2 <= zf_exact_term_product_n2;
        zf_exact <= zf_exact_sum;
        zf_value <= zf_value_mux_n2;
        slice_magnitude <= slice_magnitude_bits_n2;
        slice_zone <= slice_zone_mux;
        slice_negative <= slice_magnitude_bits;
        slice_offset <= slice_offset_diff;
        slice_error <= slice_error_product;
        slice_error_at77 <= slice_error;
        pair0_error_part <= pair0_error_part_sum;
        pair0_error_part_n2 <= pair0_error_part_sum_n2;
        pair0_error <= pair0_error_sum;
        if (valid_at80) pair0_error_at81 <= pair0_error;
        if (sys_reset) valid_at84 <= 1'd0; else valid_at84 <= valid_at83;
        if (valid_at84) pair0_error_at85 <= pair0_error;
        if (sys_reset) valid_at85 <= 1'd0; else valid_at85 <= valid_at84;
        if (sys_reset) valid_at86 <= 1'd0; else valid_at86 <= valid_at85;
        if (sys_reset) valid_at87 <= 1'd0; else valid_at87 <= valid_at86;
        if (sys_reset) valid_at88 <= 1'd0; else valid_at88 <= valid_at87;
        if (valid_at88) pair0_error_at89 <= pair0_error;
        if (sys_reset) valid_at89 <= 1'd0; else valid_at89 <= valid_at88;
        if (sys_reset) valid_at90 <= 1'd0; else valid_at90 <= valid_at89;
        if (sys_reset) valid_at91 <= 1'd0; else valid_at91 <= valid_at90;
        if (sys_reset) valid_at92 <= 1'd0; else valid_at92 <= valid_at91;
        if (valid_at92) pair0_error_at93 <= pair0_error;
        second_half_error <= second_half_error_sum;
        first_half_error <= first_half_error_sum;
        if (sys_reset) valid_at93 <= 1'd0; else valid_at93 <= valid_at92;
        if (sys_reset) valid_at94 <= 1'd0; else valid_at94 <= valid_at93;
        if (valid_at94) halves_switched <= halves_switched_not;
        if (valid_at85) pairs_switched_reg <= pairs_switched_less;
        if (valid_at93) pairs_switched_reg_n2 <= pairs_switched_less_n2;
        if (sys_reset) valid_at95 <= 1'd0; else valid_at95 <= valid_at94;
        if (valid_at95) pairs_switched <= pairs_switched_mux;
        if (valid_at74) slice_cell_at75 <= slice_cell;
        if (valid_at75) slice_cell_at76 <= slice_cell;
        if (valid_at76) slice_cell_at77 <= slice_cell;
        if (valid_at77) slice_cell_at78 <= slice_cell;
        if (valid_at78) slice_cell_at79 <= slice_cell;
        if (valid_at79) slice_cell_at80 <= slice_cell;
        if (valid_at80) slice_cell_at81 <= slice_cell;
        if (valid_at81) slice_cell_at82 <= slice_cell;
        if (valid_at82) slice_cell_at83 <= slice_cell;
        if (valid_at83) slice_cell_at84 <= slice_cell;
        if (valid_at84) slice_cell_at85 <= slice_cell;
        if (valid_at85) slice_cell_at86 <= slice_cell;
        if (valid_at86) slice_cell_at87 <= slice_cell;
        if (valid_at87) slice_cell_at88 <= slice_cell;
        if (valid_at88) slice_cell_at89 <= slice_cell;
        if (valid_at89) slice_cell_at90 <= slice_cell;
        golden_row_turn <= golden_row_turn_joined;
        length_value_at35 <= length_value;
        if (valid_at35) length_value_at36 <= length_value;
        golden_row_operand0 <= golden_row_operand0_mux;
        golden_row_operand1 <= golden_row_operand1_mux;
        golden_row_exact_term <= golden_row_exact_term_product;
        golden_row_value <= golden_row_value_bits_n2;
        if (valid_at37) golden_row_value_at38 <= golden_row_value;
        if (valid_at39) golden_row_value_at40 <= golden_row_value;
        r11_squared_term <= r11_squared_term_product;
        r11_squared_term_n2 <= r11_squared_term_product_n2;
        r11_squared <= r11_squared_sum;
        r11_root_zero_pairs <= r11_root_zero_pairs_mux_n17;
        r11_root_argument <= r11_root_argument_bits_n11;
        r11_root_start <= r11_root_start_mux;
        r11_root_fall <= r11_root_fall_mux;
        r11_root_descent <= r11_root_descent_product;
        r11_root_mantissa <= r11_root_mantissa_diff;
        turn_shift_turn <= valid_at42;
        turn_shift_operand0 <= turn_shift_operand0_mux;
        turn_shift_exact <= turn_shift_exact_mux_n5;
        turn_shift_value <= turn_shift_value_mux_n2;
        turn_shift_value_saturated <= turn_shift_value_saturated_not;
        turn_shift_value_at46 <= turn_shift_value;
        turn_shift_value_at47 <= turn_shift_value_at46;
        turn_exact_term <= turn_exact_term_product;
        turn_value <= turn_value_mux_n2;
        turn_value_saturated <= turn_value_saturated_not;
        if (valid_at49) turn_value_at50 <= turn_value;
        if (valid_at50) turn_value_at51 <= turn_value;
        block_turn <= block_turn_joined;
        block_operand0 <= block_operand0_mux;
        if (valid_at38) golden_row_value_at39 <= golden_row_value;
        block_operand1 <= block_operand1_mux;
        block_operand2 <= block_operand2_mux;
        if (valid_at40) golden_row_value_at41 <= golden_row_value;
        block_operand3 <= block_operand3_mux;
        block_exact_term <= block_exact_term_product;
        block_exact_term_n2 <= block_exact_term_product_n2;
        block_exact <= block_exact_sum;
        block_value <= block_value_mux_n2;
        block_value_saturated <= block_value_saturated_not;
        inner_block <= inner_block_mux_n2;
        inner_block_saturated <= inner_block_saturated_not;
        block_value_at56 <= block_value;
        block_value_at57 <= block_value_at56;
        block_value_at58 <= block_value_at57;
        block_value_at59 <= block_value_at58;
        block_value_at60 <= block_value_at59;
        block_value_at61 <= block_value_at60;
        outer_block_exact_term <= outer_block_exact_term_product;
        outer_block_value <= outer_block_value_mux_n2;
        outer_block_value_saturated <= outer_block_value_saturated_not;
        weight_turn <= weight_turn_joined_n2;
        weight_operand0 <= weight_operand0_mux;
        weight_operand1 <= weight_operand1_mux;
        weight_exact_term <= weight_exact_term_product;
        weight_value <= weight_value_mux_n2;
        weight_value_saturated <= weight_value_saturated_not;
        if (valid_at38) layer0_link01_reg <= layer1_link23_neg;
        if (valid_at70) layer0_link01_reg_n2 <= layer0_link01_reg;
        if (valid_at39) layer1_link23_reg <= layer1_link23_bits;
        if (valid_at71) layer1_link23_reg_n2 <= layer1_link23_reg;
        if (valid_at39) layer1_link23_reg_n3 <= layer1_link23_neg;
        if (valid_at71) layer1_link23_reg_n4 <= layer1_link23_reg_n3;
        if (sys_reset) valid_at96 <= 1'd0; else valid_at96 <= valid_at95;
        if (valid_at96) layer0_link00 <= layer0_link00_mux;
        if (valid_at96) layer1_link00 <= layer1_link00_mux;
        if (valid_at96) layer0_link01 <= layer0_link01_mux;
        if (valid_at38) layer1_link23_reg_n5 <= layer1_link23_bits;
        if (valid_at70) layer1_link23_reg_n6 <= layer1_link23_reg_n5;
        if (valid_at96) layer1_link01 <= layer1_link01_mux;
        if (valid_at40) layer0_link20_reg <= layer1_link23_neg;
        if (valid_at72) layer0_link20_reg_n2 <= layer0_link20_reg;
        if (valid_at40) layer0_link20_reg_n3 <= layer1_link23_bits;
        if (valid_at72) layer0_link20_reg_n4 <= layer0_link20_reg_n3;
        if (valid_at41) layer0_link20_reg_n5 <= layer1_link23_bits;
        if (valid_at73) layer0_link20_reg_n6 <= layer0_link20_reg_n5;
        if (valid_at96) layer0_link02 <= layer0_link02_mux;
        if (valid_at96) layer1_link02 <= layer1_link02_mux;
        if (valid_at41) layer0_link21_reg <= layer1_link23_neg;
        if (valid_at73) layer0_link21_reg_n2 <= layer0_link21_reg;
        if (valid_at96) layer0_link03 <= layer0_link03_mux;
        if (valid_at96) layer0_link20 <= layer0_link20_mux;
        if (valid_at96) layer1_link20 <= layer1_link20_mux;
        if (valid_at96) layer0_link21 <= layer0_link21_mux;
        if (valid_at96) layer0_link22 <= layer0_link22_mux;
        if (valid_at96) layer1_link23 <= layer1_link23_mux;
        if (sys_reset) valid_at97 <= 1'd0; else valid_at97 <= valid_at96;
        if (sys_reset) valid_at98 <= 1'd0; else valid_at98 <= valid_at97;
        if (sys_reset) valid_at99 <= 1'd0; else valid_at99 <= valid_at98;
        if (sys_reset) valid_at100 <= 1'd0; else valid_at100 <= valid_at99;
        if (sys_reset) valid_at101 <= 1'd0; else valid_at101 <= valid_at100;
        if (sys_reset) valid_at102 <= 1'd0; else valid_at102 <= valid_at101;
        if (sys_reset) valid_at103 <= 1'd0; else valid_at103 <= valid_at102;
        if (sys_reset) valid_at104 <= 1'd0; else valid_at104 <= valid_at103;
        if (sys_reset) valid_at105 <= 1'd0; else valid_at105 <= valid_at104;
        if (sys_reset) valid_at106 <= 1'd0; else valid_at106 <= valid_at105;
        if (sys_reset) valid_at107 <= 1'd0; else valid_at107 <= valid_at106;
        if (sys_reset) valid_at108 <= 1'd0; else valid_at108 <= valid_at107;
        if (sys_reset) valid_at109 <= 1'd0; else valid_at109 <= valid_at108;
        if (sys_reset) valid_at110 <= 1'd0; else valid_at110 <= valid_at109;
        if (sys_reset) valid_at111 <= 1'd0; else valid_at111 <= valid_at110;
        if (sys_reset) valid_at112 <= 1'd0; else valid_at112 <= valid_at111;
        if (sys_reset) valid_at113 <= 1'd0; else valid_at113 <= valid_at112;
        if (sys_reset) valid_at114 <= 1'd0; else valid_at114 <= valid_at113;
        if (sys_reset) valid_at115 <= 1'd0; else valid_at115 <= valid_at114;
        if (sys_reset) valid_at116 <= 1'd0; else valid_at116 <= valid_at115;
        if (sys_reset) valid_at117 <= 1'd0; else valid_at117 <= valid_at116;
        if (sys_reset) valid_at118 <= 1'd0; else valid_at118 <= valid_at117;
        if (sys_reset) valid_at119 <= 1'd0; else valid_at119 <= valid_at118;
        if (sys_reset) valid_at120 <= 1'd0; else valid_at120 <= valid_at119;
        if (sys_reset) valid_at121 <= 1'd0; else valid_at121 <= valid_at120;
        if (sys_reset) valid_at122 <= 1'd0; else valid_at122 <= valid_at121;
        if (sys_reset) valid_at123 <= 1'd0; else valid_at123 <= valid_at122;
        if (sys_reset) valid_at124 <= 1'd0; else valid_at124 <= valid_at123;
        if (sys_reset) valid_at125 <= 1'd0; else valid_at125 <= valid_at124;
        if (sys_reset) valid_at126 <= 1'd0; else valid_at126 <= valid_at125;
        if (sys_reset) valid_at127 <= 1'd0; else valid_at127 <= valid_at126;
        coupling_turn <= coupling_turn_joined_n4;
        coupling_operand0 <= coupling_operand0_mux;
        if (valid_at53) weight_value_at54 <= weight_value;
        if (valid_at85) weight_value_at86 <= weight_value_at54;
        if (valid_at54) weight_value_at55 <= weight_value;
        if (valid_at86) weight_value_at87 <= weight_value_at55;
        if (valid_at55) weight_value_at56 <= weight_value;
        if (valid_at87) weight_value_at88 <= weight_value_at56;
        if (valid_at56) weight_value_at57 <= weight_value;
        if (valid_at88) weight_value_at89 <= weight_value_at57;
        if (valid_at117) weight_value_at118 <= weight_value_at86;
        if (valid_at118) weight_value_at119 <= weight_value_at87;
        if (valid_at119) weight_value_at120 <= weight_value_at88;
        if (valid_at120) weight_value_at121 <= weight_value_at89;
        coupling_operand1 <= coupling_operand1_mux;
        coupling_operand2 <= coupling_operand2_mux;
        if (valid_at57) weight_value_at58 <= weight_value;
        if (valid_at89) weight_value_at90 <= weight_value_at58;
        if (valid_at58) weight_value_at59 <= weight_value;
        if (valid_at90) weight_value_at91 <= weight_value_at59;
        if (valid_at59) weight_value_at60 <= weight_value;
        if (valid_at91) weight_value_at92 <= weight_value_at60;
        if (valid_at60) weight_value_at61 <= weight_value;
        if (valid_at92) weight_value_at93 <= weight_value_at61;
        if (valid_at123) weight_value_at124 <= weight_value_at92;
        if (valid_at124) weight_value_at125 <= weight_value_at93;
        coupling_operand3 <= coupling_operand3_mux;
        coupling_exact_term <= coupling_exact_term_product;
        coupling_exact_term_n2 <= coupling_exact_term_product_n2;
        coupling_exact <= coupling_exact_sum;
        coupling_value <= coupling_value_mux_n2;
        coupling_value_saturated <= coupling_value_saturated_not;
        if (valid_at34) inner_layer0_group2_reg <= inner_layer1_group3_bits;
        if (valid_at66) inner_layer0_group2_reg_n2 <= inner_layer0_group2_reg;
        if (valid_at36) inner_layer0_group2_reg_n3 <= inner_layer1_group3_bits;
        if (valid_at68) inner_layer0_group2_reg_n4 <= inner_layer0_group2_reg_n3;
        if (valid_at42) inner_layer0_group2_reg_n5 <= inner_layer1_group3_bits;
        if (valid_at74) inner_layer0_group2_reg_n6 <= inner_layer0_group2_reg_n5;
        if (valid_at44) inner_layer0_group2_reg_n7 <= inner_layer1_group3_bits;
        if (valid_at76) inner_layer0_group2_reg_n8 <= inner_layer0_group2_reg_n7;
        if (valid_at96) inner_layer0_group0 <= inner_layer0_group0_mux;
        if (valid_at38) inner_layer1_group2_reg <= inner_layer1_group3_bits;
        if (valid_at70) inner_layer1_group2_reg_n2 <= inner_layer1_group2_reg;
        if (valid_at40) inner_layer1_group2_reg_n3 <= inner_layer1_group3_bits;
        if (valid_at72) inner_layer1_group2_reg_n4 <= inner_layer1_group2_reg_n3;
        if (valid_at46) inner_layer1_group2_reg_n5 <= inner_layer1_group3_bits;
        if (valid_at78) inner_layer1_group2_reg_n6 <= inner_layer1_group2_reg_n5;
        if (valid_at48) inner_layer1_group2_reg_n7 <= inner_layer1_group3_bits;
        if (valid_at80) inner_layer1_group2_reg_n8 <= inner_layer1_group2_reg_n7;
        if (valid_at96) inner_layer1_group0 <= inner_layer1_group0_mux;
        if (valid_at35) inner_layer0_group3_reg <= inner_layer1_group3_bits;
        if (valid_at67) inner_layer0_group3_reg_n2 <= inner_layer0_group3_reg;
        if (valid_at37) inner_layer0_group3_reg_n3 <= inner_layer1_group3_bits;
        if (valid_at69) inner_layer0_group3_reg_n4 <= inner_layer0_group3_reg_n3;
        if (valid_at43) inner_layer0_group3_reg_n5 <= inner_layer1_group3_bits;
        if (valid_at75) inner_layer0_group3_reg_n6 <= inner_layer0_group3_reg_n5;
        if (valid_at45) inner_layer0_group3_reg_n7 <= inner_layer1_group3_bits;
        if (valid_at77) inner_layer0_group3_reg_n8 <= inner_layer0_group3_reg_n7;
        if (valid_at96) inner_layer0_group1 <= inner_layer0_group1_mux;
        if (valid_at39) inner_layer1_group3_reg <= inner_layer1_group3_bits;
        if (valid_at71) inner_layer1_group3_reg_n2 <= inner_layer1_group3_reg;
        if (valid_at41) inner_layer1_group3_reg_n3 <= inner_layer1_group3_bits;
        if (valid_at73) inner_layer1_group3_reg_n4 <= inner_layer1_group3_reg_n3;
        if (valid_at47) inner_layer1_group3_reg_n5 <= inner_layer1_group3_bits;
        if (valid_at79) inner_layer1_group3_reg_n6 <= inner_layer1_group3_reg_n5;
        if (valid_at49) inner_layer1_group3_reg_n7 <= inner_layer1_group3_bits;
        if (valid_at81) inner_layer1_group3_reg_n8 <= inner_layer1_group3_reg_n7;
        if (valid_at96) inner_layer1_group1 <= inner_layer1_group1_mux;
        if (valid_at96) inner_layer0_group2 <= inner_layer0_group2_mux;
        if (valid_at96) inner_layer1_group2 <= inner_layer1_group2_mux;
        if (valid_at96) inner_layer0_group3 <= inner_layer0_group3_mux;
        if (valid_at96) inner_layer1_group3 <= inner_layer1_group3_mux;
        if (valid_at67) centre_value_at68 <= centre_value;
        if (valid_at69) centre_value_at70 <= centre_value;
        if (valid_at59) centre_value_at60_n2 <= centre_value;
        if (valid_at91) centre_value_at92 <= centre_value_at60_n2;
        if (valid_at61) centre_value_at62_n2 <= centre_value;
        if (valid_at93) centre_value_at94 <= centre_value_at62_n2;
        if (valid_at96) outer_layer0_group0 <= outer_layer0_group0_mux;
        if (valid_at71) centre_value_at72 <= centre_value;
        if (valid_at73) centre_value_at74 <= centre_value;
        if (valid_at63) centre_value_at64 <= centre_value;
        if (valid_at95) centre_value_at96 <= centre_value_at64;
        if (valid_at65) centre_value_at66 <= centre_value;
        if (valid_at96) outer_layer1_group0 <= outer_layer1_group0_mux;
        if (valid_at68) centre_value_at69 <= centre_value;
        if (valid_at70) centre_value_at71 <= centre_value;
        if (valid_at60) centre_value_at61_n2 <= centre_value;
        if (valid_at92) centre_value_at93 <= centre_value_at61_n2;
        if (valid_at62) centre_value_at63_n2 <= centre_value;
        if (valid_at94) centre_value_at95 <= centre_value_at63_n2;
        if (valid_at96) outer_layer0_group1 <= outer_layer0_group1_mux;
        if (valid_at72) centre_value_at73 <= centre_value;
        if (valid_at74) centre_value_at75 <= centre_value;
        if (valid_at64) centre_value_at65 <= centre_value;
        if (valid_at66) centre_value_at67 <= centre_value;
        if (valid_at96) outer_layer1_group1 <= outer_layer1_group1_mux;
        if (valid_at96) outer_layer0_group2 <= outer_layer0_group2_mux;
        if (valid_at96) outer_layer1_group2 <= outer_layer1_group2_mux;
        if (valid_at96) outer_layer0_group3 <= outer_layer0_group3_mux;
        if (valid_at96) outer_layer1_group3 <= outer_layer1_group3_mux;
        z_turn <= z_turn_joined_n3;
        if (valid_at81) turn_value_at82 <= turn_value_at50;
        if (valid_at82) turn_value_at83 <= turn_value_at51;
        z_operand0 <= z_operand0_mux;
        z_operand1 <= z_operand1_mux;
        if (valid_at81) z_operand2_reg <= weight_operand0_neg;
        z_operand2 <= z_operand2_mux;
        z_operand3 <= z_operand3_mux;
        z_exact_term <= z_exact_term_product;
        z_exact_term_n2 <= z_exact_term_product_n2;
        z_exact <= z_exact_sum;
        z_value <= z_value_mux_n2;
        z_value_saturated <= z_value_saturated_not;
        if (valid_at96) outer_cell0 <= outer_cell0_mux;
        if (valid_at96) outer_cell1 <= outer_cell1_mux;
        if (valid_at96) outer_cell2 <= outer_cell2_mux;
        if (valid_at96) outer_cell3 <= outer_cell3_mux;
        if (valid_at96) outer_cell4 <= outer_cell4_mux;
        if (valid_at96) outer_cell5 <= outer_cell5_mux;
        if (valid_at96) outer_cell6 <= outer_cell6_mux;
        if (valid_at96) outer_cell7 <= outer_cell7_mux;
        if (valid_at1) input_clipped_at2 <= input_clipped;
        saturated_at25 <= saturated;
        saturated_at26 <= saturated_n2;
        saturated_at27 <= saturated_n3;
        saturated_at28 <= saturated_n4;
        saturated_at29 <= saturated_n5;
        saturated_at30 <= saturated_n6;
        saturated_at31 <= saturated_n7;
        saturated_at32 <= saturated_n8;
        saturated_at33 <= saturated_n9;
        saturated_at34 <= saturated_n10;
        saturated_at35 <= saturated_n11;
        saturated_at36 <= saturated_n12;
        saturated_at37 <= saturated_n13;
        saturated_at38 <= saturated_n14;
        saturated_at39 <= saturated_n15;
        saturated_at40 <= saturated_n16;
        saturated_at41 <= saturated_n17;
        saturated_at42 <= saturated_n18;
        saturated_at43 <= saturated_n19;
        saturated_at44 <= saturated_n20;
        saturated_at45 <= saturated_n21;
        saturated_at46 <= saturated_n22;
        saturated_at47 <= saturated_n23;
        saturated_at48 <= saturated_n24;
        saturated_at49 <= saturated_n25;
        saturated_at50 <= saturated_n26;
        if (valid_at50) saturated_at51 <= saturated_n27;
        saturated_at54 <= saturated_n28;
        saturated_at55 <= saturated_n29;
        saturated_at56 <= saturated_n30;
        saturated_at57 <= saturated_n31;
        saturated_at58 <= saturated_n32;
        saturated_at59 <= saturated_n33;
        saturated_at60 <= saturated_n34;
        saturated_at61 <= saturated_n35;
        saturated_at62 <= saturated_n36;
        saturated_at63 <= saturated_n37;
        saturated_at64 <= saturated_n38;
        saturated_at65 <= saturated_n39;
        saturated_at66 <= saturated_n40;
        saturated_at67 <= saturated_n41;
        saturated_at68 <= saturated_n42;
        saturated_at69 <= saturated_n43;
        saturated_at70 <= saturated_n44;
        saturated_at71 <= saturated_n45;
        saturated_at72 <= saturated_n46;
        saturated_at73 <= saturated_n47;
        saturated_at74 <= saturated_n48;
        if (valid_at74) saturated_at75 <= saturated_n49;
        saturated_at102 <= saturated_n50;
        saturated_at103 <= saturated_n51;
        saturated_at104 <= saturated_n52;
        saturated_at105 <= saturated_n53;
        saturated_at106 <= saturated_n54;
        saturated_at107 <= saturated_n55;
        saturated_at108 <= saturated_n56;
        saturated_at109 <= saturated_n57;
        saturated_at110 <= saturated_n58;
        saturated_at111 <= saturated_n59;
        saturated_at112 <= saturated_n60;
        saturated_at113 <= saturated_n61;
        saturated_at114 <= saturated_n62;
        saturated_at115 <= saturated_n63;
        saturated_at116 <= saturated_n64;
        saturated_at117 <= saturated_n65;
        saturated_at118 <= saturated_n66;
        saturated_at119 <= saturated_n67;
        saturated_at120 <= saturated_n68;
        saturated_at121 <= saturated_n69;
        saturated_at122 <= saturated_n70;
        saturated_at123 <= saturated_n71;
        saturated_at124 <= saturated_n72;
        saturated_at125 <= saturated_n73;
        saturated_at126 <= saturated_n74;
        saturated_at127 <= saturated_n75;
        saturated_at128 <= saturated_n76;
        saturated_at129 <= saturated_n77;
        saturated_at130 <= saturated_n78;
        saturated_at131 <= saturated_n79;
        saturated_at132 <= saturated_n80;
        if (valid_at56) system_reg <= system_bits;
        if (valid_at88) system_reg_n2 <= system_reg;
        if (valid_at120) system_reg_n3 <= system_reg_n2;
        if (valid_at57) inner_block_at58 <= inner_block;
        if (valid_at89) inner_block_at90 <= inner_block_at58;
        if (valid_at121) inner_block_at122 <= inner_block_at90;
        if (valid_at58) system_reg_n4 <= system_bits;
        if (valid_at90) system_reg_n5 <= system_reg_n4;
        if (valid_at122) system_reg_n6 <= system_reg_n5;
        if (valid_at63) system_reg_n7 <= system_bits_n2;
        if (valid_at95) system_reg_n8 <= system_reg_n7;
        if (valid_at127) system_reg_n9 <= system_reg_n8;
        if (valid_at64) outer_block_value_at65 <= outer_block_value;
        if (valid_at96) outer_block_value_at97 <= outer_block_value_at65;
        if (sys_reset) valid_at128 <= 1'd0; else valid_at128 <= valid_at127;
        if (valid_at128) outer_block_value_at129 <= outer_block_value_at97;
        if (valid_at65) system_reg_n10 <= system_bits_n2;
        if (valid_at97) system_reg_n11 <= system_reg_n10;
        if (sys_reset) valid_at129 <= 1'd0; else valid_at129 <= valid_at128;
        if (valid_at129) system_reg_n12 <= system_reg_n11;
        if (valid_at101) coupling_value_at102 <= coupling_value;
        if (valid_at102) coupling_value_at103 <= coupling_value;
        if (valid_at103) coupling_value_at104 <= coupling_value;
        if (valid_at104) coupling_value_at105 <= coupling_value;
        if (valid_at105) coupling_value_at106 <= coupling_value;
        if (valid_at106) coupling_value_at107 <= coupling_value;
        if (valid_at107) coupling_value_at108 <= coupling_value;
        if (valid_at108) coupling_value_at109 <= coupling_value;
        if (valid_at109) coupling_value_at110 <= coupling_value;
        if (valid_at110) coupling_value_at111 <= coupling_value;
        if (valid_at111) coupling_value_at112 <= coupling_value;
        if (valid_at112) coupling_value_at113 <= coupling_value;
        if (valid_at113) coupling_value_at114 <= coupling_value;
        if (valid_at114) coupling_value_at115 <= coupling_value;
        if (valid_at115) coupling_value_at116 <= coupling_value;
        if (valid_at116) coupling_value_at117 <= coupling_value;
        if (valid_at117) coupling_value_at118 <= coupling_value;
        if (valid_at118) coupling_value_at119 <= coupling_value;
        if (valid_at119) coupling_value_at120 <= coupling_value;
        if (valid_at120) coupling_value_at121 <= coupling_value;
        if (valid_at121) coupling_value_at122 <= coupling_value;
        if (valid_at122) coupling_value_at123 <= coupling_value;
        if (valid_at123) coupling_value_at124 <= coupling_value;
        if (valid_at124) coupling_value_at125 <= coupling_value;
        if (valid_at125) coupling_value_at126 <= coupling_value;
        if (valid_at126) coupling_value_at127 <= coupling_value;
        if (valid_at127) coupling_value_at128 <= coupling_value;
        if (valid_at128) coupling_value_at129 <= coupling_value;
        if (valid_at129) coupling_value_at130 <= coupling_value;
        if (sys_reset) valid_at130 <= 1'd0; else valid_at130 <= valid_at129;
        if (valid_at130) coupling_value_at131 <= coupling_value;
        coupling_value_at132 <= coupling_value;
        if (valid_at101) z_value_at102 <= z_value;
        if (valid_at102) z_value_at103 <= z_value;
        if (valid_at103) z_value_at104 <= z_value;
        if (valid_at104) z_value_at105 <= z_value;
        if (valid_at105) z_value_at106 <= z_value;
        if (valid_at106) z_value_at107 <= z_value;
        if (valid_at107) z_value_at108 <= z_value;
        if (valid_at108) z_value_at109 <= z_value;
        if (valid_at109) z_value_at110 <= z_value;
        if (valid_at110) z_value_at111 <= z_value;
        if (valid_at111) z_value_at112 <= z_value;
        if (valid_at112) z_value_at113 <= z_value;
        if (valid_at113) z_value_at114 <= z_value;
        if (valid_at114) z_value_at115 <= z_value;
        if (valid_at115) z_value_at116 <= z_value;
        if (valid_at116) z_value_at117 <= z_value;
        if (valid_at128) outer_cell0_at129 <= outer_cell0;
        if (valid_at128) outer_cell1_at129 <= outer_cell1;
        if (valid_at128) outer_cell2_at129 <= outer_cell2;
        if (valid_at128) outer_cell3_at129 <= outer_cell3;
        if (valid_at128) outer_cell4_at129 <= outer_cell4;
        if (valid_at128) outer_cell5_at129 <= outer_cell5;
        if (valid_at128) outer_cell6_at129 <= outer_cell6;
        if (valid_at128) outer_cell7_at129 <= outer_cell7;
        if (valid_at106) nearest_at107 <= nearest;
        if (valid_at107) nearest_at108 <= nearest_n2;
        if (valid_at108) nearest_at109 <= nearest_n3;
        if (valid_at109) nearest_at110 <= nearest_n4;
        if (valid_at110) nearest_at111 <= nearest_n5;
        if (valid_at111) nearest_at112 <= nearest_n6;
        if (valid_at112) nearest_at113 <= nearest_n7;
        if (valid_at113) nearest_at114 <= nearest_n8;
        if (valid_at114) nearest_at115 <= nearest_n9;
        if (valid_at115) nearest_at116 <= nearest_n10;
        if (valid_at116) nearest_at117 <= nearest_n11;
        if (valid_at117) nearest_at118 <= nearest_n12;
        if (valid_at118) nearest_at119 <= nearest_n13;
        if (valid_at119) nearest_at120 <= nearest_n14;
        if (valid_at120) nearest_at121 <= nearest_n15;
        if (valid_at121) nearest_at122 <= nearest_n16;
        if (valid_at126) halves_switched_at127 <= halves_switched;
        if (valid_at127) pairs_switched_at128 <= pairs_switched;
        if (valid_at47) singular_at48 <= singular;
        if (valid_at79) singular_at80 <= singular_at48;
        if (valid_at111) singular_at112 <= singular_at80;
        if (valid_at32) user_at33 <= user_at1;
        if (valid_at64) user_at65 <= user_at33;
        if (valid_at96) user_at97 <= user_at65;
        if (valid_at128) user_at129 <= user_at97;
        if (valid_at32) last_at33 <= last_at1;
        if (valid_at64) last_at65 <= last_at33;
        if (valid_at96) last_at97 <= last_at65;
        if (valid_at128) last_at129 <= last_at97;
        if (sys_reset) valid_at131 <= 1'd0; else valid_at131 <= valid_at130;
        if (sys_reset) valid_at132 <= 1'd0; else valid_at132 <= valid_at131;
    end
endmodule
// stbc-checksum:ce7278cb
