// mimo3d_16qam_correlator: The Gram matrix of the equivalent channel, and the matched filters.
//
// Part of mimo3d_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module mimo3d_16qam_correlator (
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
    input wire [511:0] samples;
    input wire [7:0] user;
    input wire last;
    output reg [691:0] result;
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
    reg signed [6:0] h_0_0_i_bits;
    reg h_0_0_i_equal;
    reg h_0_0_i_equal_n2;
    reg h_0_0_i_or;
    reg signed [9:0] h_0_0_i_bits_n2;
    reg h_0_0_i_bits_n3;
    reg signed [9:0] h_0_0_i_mux;
    reg signed [9:0] h_0_0_i_mux_n2;
    reg input_clipped_not;
    reg signed [6:0] h_0_0_q_bits;
    reg h_0_0_q_equal;
    reg h_0_0_q_equal_n2;
    reg h_0_0_q_or;
    reg signed [9:0] h_0_0_q_bits_n2;
    reg h_0_0_q_bits_n3;
    reg signed [9:0] h_0_0_q_mux;
    reg signed [9:0] h_0_0_q_mux_n2;
    reg input_clipped_not_n2;
    reg signed [6:0] h_0_1_i_bits;
    reg h_0_1_i_equal;
    reg h_0_1_i_equal_n2;
    reg h_0_1_i_or;
    reg signed [9:0] h_0_1_i_bits_n2;
    reg h_0_1_i_bits_n3;
    reg signed [9:0] h_0_1_i_mux;
    reg signed [9:0] h_0_1_i_mux_n2;
    reg input_clipped_not_n3;
    reg signed [6:0] h_0_1_q_bits;
    reg h_0_1_q_equal;
    reg h_0_1_q_equal_n2;
    reg h_0_1_q_or;
    reg signed [9:0] h_0_1_q_bits_n2;
    reg h_0_1_q_bits_n3;
    reg signed [9:0] h_0_1_q_mux;
    reg signed [9:0] h_0_1_q_mux_n2;
    reg input_clipped_not_n4;
    reg signed [6:0] h_0_2_i_bits;
    reg h_0_2_i_equal;
    reg h_0_2_i_equal_n2;
    reg h_0_2_i_or;
    reg signed [9:0] h_0_2_i_bits_n2;
    reg h_0_2_i_bits_n3;
    reg signed [9:0] h_0_2_i_mux;
    reg signed [9:0] h_0_2_i_mux_n2;
    reg input_clipped_not_n5;
    reg signed [6:0] h_0_2_q_bits;
    reg h_0_2_q_equal;
    reg h_0_2_q_equal_n2;
    reg h_0_2_q_or;
    reg signed [9:0] h_0_2_q_bits_n2;
    reg h_0_2_q_bits_n3;
    reg signed [9:0] h_0_2_q_mux;
    reg signed [9:0] h_0_2_q_mux_n2;
    reg input_clipped_not_n6;
    reg signed [6:0] h_0_3_i_bits;
    reg h_0_3_i_equal;
    reg h_0_3_i_equal_n2;
    reg h_0_3_i_or;
    reg signed [9:0] h_0_3_i_bits_n2;
    reg h_0_3_i_bits_n3;
    reg signed [9:0] h_0_3_i_mux;
    reg signed [9:0] h_0_3_i_mux_n2;
    reg input_clipped_not_n7;
    reg signed [6:0] h_0_3_q_bits;
    reg h_0_3_q_equal;
    reg h_0_3_q_equal_n2;
    reg h_0_3_q_or;
    reg signed [9:0] h_0_3_q_bits_n2;
    reg h_0_3_q_bits_n3;
    reg signed [9:0] h_0_3_q_mux;
    reg signed [9:0] h_0_3_q_mux_n2;
    reg input_clipped_not_n8;
    reg signed [6:0] h_1_0_i_bits;
    reg h_1_0_i_equal;
    reg h_1_0_i_equal_n2;
    reg h_1_0_i_or;
    reg signed [9:0] h_1_0_i_bits_n2;
    reg h_1_0_i_bits_n3;
    reg signed [9:0] h_1_0_i_mux;
    reg signed [9:0] h_1_0_i_mux_n2;
    reg input_clipped_not_n9;
    reg signed [6:0] h_1_0_q_bits;
    reg h_1_0_q_equal;
    reg h_1_0_q_equal_n2;
    reg h_1_0_q_or;
    reg signed [9:0] h_1_0_q_bits_n2;
    reg h_1_0_q_bits_n3;
    reg signed [9:0] h_1_0_q_mux;
    reg signed [9:0] h_1_0_q_mux_n2;
    reg input_clipped_not_n10;
    reg signed [6:0] h_1_1_i_bits;
    reg h_1_1_i_equal;
    reg h_1_1_i_equal_n2;
    reg h_1_1_i_or;
    reg signed [9:0] h_1_1_i_bits_n2;
    reg h_1_1_i_bits_n3;
    reg signed [9:0] h_1_1_i_mux;
    reg signed [9:0] h_1_1_i_mux_n2;
    reg input_clipped_not_n11;
    reg signed [6:0] h_1_1_q_bits;
    reg h_1_1_q_equal;
    reg h_1_1_q_equal_n2;
    reg h_1_1_q_or;
    reg signed [9:0] h_1_1_q_bits_n2;
    reg h_1_1_q_bits_n3;
    reg signed [9:0] h_1_1_q_mux;
    reg signed [9:0] h_1_1_q_mux_n2;
    reg input_clipped_not_n12;
    reg signed [6:0] h_1_2_i_bits;
    reg h_1_2_i_equal;
    reg h_1_2_i_equal_n2;
    reg h_1_2_i_or;
    reg signed [9:0] h_1_2_i_bits_n2;
    reg h_1_2_i_bits_n3;
    reg signed [9:0] h_1_2_i_mux;
    reg signed [9:0] h_1_2_i_mux_n2;
    reg input_clipped_not_n13;
    reg signed [6:0] h_1_2_q_bits;
    reg h_1_2_q_equal;
    reg h_1_2_q_equal_n2;
    reg h_1_2_q_or;
    reg signed [9:0] h_1_2_q_bits_n2;
    reg h_1_2_q_bits_n3;
    reg signed [9:0] h_1_2_q_mux;
    reg signed [9:0] h_1_2_q_mux_n2;
    reg input_clipped_not_n14;
    reg signed [6:0] h_1_3_i_bits;
    reg h_1_3_i_equal;
    reg h_1_3_i_equal_n2;
    reg h_1_3_i_or;
    reg signed [9:0] h_1_3_i_bits_n2;
    reg h_1_3_i_bits_n3;
    reg signed [9:0] h_1_3_i_mux;
    reg signed [9:0] h_1_3_i_mux_n2;
    reg input_clipped_not_n15;
    reg signed [6:0] h_1_3_q_bits;
    reg h_1_3_q_equal;
    reg h_1_3_q_equal_n2;
    reg h_1_3_q_or;
    reg signed [9:0] h_1_3_q_bits_n2;
    reg h_1_3_q_bits_n3;
    reg signed [9:0] h_1_3_q_mux;
    reg signed [9:0] h_1_3_q_mux_n2;
    reg input_clipped_not_n16;
    reg signed [6:0] y_0_0_i_bits;
    reg y_0_0_i_equal;
    reg y_0_0_i_equal_n2;
    reg y_0_0_i_or;
    reg signed [9:0] y_0_0_i_bits_n2;
    reg y_0_0_i_bits_n3;
    reg signed [9:0] y_0_0_i_mux;
    reg signed [9:0] y_0_0_i_mux_n2;
    reg input_clipped_not_n17;
    reg signed [6:0] y_0_0_q_bits;
    reg y_0_0_q_equal;
    reg y_0_0_q_equal_n2;
    reg y_0_0_q_or;
    reg signed [9:0] y_0_0_q_bits_n2;
    reg y_0_0_q_bits_n3;
    reg signed [9:0] y_0_0_q_mux;
    reg signed [9:0] y_0_0_q_mux_n2;
    reg input_clipped_not_n18;
    reg signed [6:0] y_0_1_i_bits;
    reg y_0_1_i_equal;
    reg y_0_1_i_equal_n2;
    reg y_0_1_i_or;
    reg signed [9:0] y_0_1_i_bits_n2;
    reg y_0_1_i_bits_n3;
    reg signed [9:0] y_0_1_i_mux;
    reg signed [9:0] y_0_1_i_mux_n2;
    reg input_clipped_not_n19;
    reg signed [6:0] y_0_1_q_bits;
    reg y_0_1_q_equal;
    reg y_0_1_q_equal_n2;
    reg y_0_1_q_or;
    reg signed [9:0] y_0_1_q_bits_n2;
    reg y_0_1_q_bits_n3;
    reg signed [9:0] y_0_1_q_mux;
    reg signed [9:0] y_0_1_q_mux_n2;
    reg input_clipped_not_n20;
    reg signed [6:0] y_0_2_i_bits;
    reg y_0_2_i_equal;
    reg y_0_2_i_equal_n2;
    reg y_0_2_i_or;
    reg signed [9:0] y_0_2_i_bits_n2;
    reg y_0_2_i_bits_n3;
    reg signed [9:0] y_0_2_i_mux;
    reg signed [9:0] y_0_2_i_mux_n2;
    reg input_clipped_not_n21;
    reg signed [6:0] y_0_2_q_bits;
    reg y_0_2_q_equal;
    reg y_0_2_q_equal_n2;
    reg y_0_2_q_or;
    reg signed [9:0] y_0_2_q_bits_n2;
    reg y_0_2_q_bits_n3;
    reg signed [9:0] y_0_2_q_mux;
    reg signed [9:0] y_0_2_q_mux_n2;
    reg input_clipped_not_n22;
    reg signed [6:0] y_0_3_i_bits;
    reg y_0_3_i_equal;
    reg y_0_3_i_equal_n2;
    reg y_0_3_i_or;
    reg signed [9:0] y_0_3_i_bits_n2;
    reg y_0_3_i_bits_n3;
    reg signed [9:0] y_0_3_i_mux;
    reg signed [9:0] y_0_3_i_mux_n2;
    reg input_clipped_not_n23;
    reg signed [6:0] y_0_3_q_bits;
    reg y_0_3_q_equal;
    reg y_0_3_q_equal_n2;
    reg y_0_3_q_or;
    reg signed [9:0] y_0_3_q_bits_n2;
    reg y_0_3_q_bits_n3;
    reg signed [9:0] y_0_3_q_mux;
    reg signed [9:0] y_0_3_q_mux_n2;
    reg input_clipped_not_n24;
    reg signed [6:0] y_1_0_i_bits;
    reg y_1_0_i_equal;
    reg y_1_0_i_equal_n2;
    reg y_1_0_i_or;
    reg signed [9:0] y_1_0_i_bits_n2;
    reg y_1_0_i_bits_n3;
    reg signed [9:0] y_1_0_i_mux;
    reg signed [9:0] y_1_0_i_mux_n2;
    reg input_clipped_not_n25;
    reg signed [6:0] y_1_0_q_bits;
    reg y_1_0_q_equal;
    reg y_1_0_q_equal_n2;
    reg y_1_0_q_or;
    reg signed [9:0] y_1_0_q_bits_n2;
    reg y_1_0_q_bits_n3;
    reg signed [9:0] y_1_0_q_mux;
    reg signed [9:0] y_1_0_q_mux_n2;
    reg input_clipped_not_n26;
    reg signed [6:0] y_1_1_i_bits;
    reg y_1_1_i_equal;
    reg y_1_1_i_equal_n2;
    reg y_1_1_i_or;
    reg signed [9:0] y_1_1_i_bits_n2;
    reg y_1_1_i_bits_n3;
    reg signed [9:0] y_1_1_i_mux;
    reg signed [9:0] y_1_1_i_mux_n2;
    reg input_clipped_not_n27;
    reg signed [6:0] y_1_1_q_bits;
    reg y_1_1_q_equal;
    reg y_1_1_q_equal_n2;
    reg y_1_1_q_or;
    reg signed [9:0] y_1_1_q_bits_n2;
    reg y_1_1_q_bits_n3;
    reg signed [9:0] y_1_1_q_mux;
    reg signed [9:0] y_1_1_q_mux_n2;
    reg input_clipped_not_n28;
    reg signed [6:0] y_1_2_i_bits;
    reg y_1_2_i_equal;
    reg y_1_2_i_equal_n2;
    reg y_1_2_i_or;
    reg signed [9:0] y_1_2_i_bits_n2;
    reg y_1_2_i_bits_n3;
    reg signed [9:0] y_1_2_i_mux;
    reg signed [9:0] y_1_2_i_mux_n2;
    reg input_clipped_not_n29;
    reg signed [6:0] y_1_2_q_bits;
    reg y_1_2_q_equal;
    reg y_1_2_q_equal_n2;
    reg y_1_2_q_or;
    reg signed [9:0] y_1_2_q_bits_n2;
    reg y_1_2_q_bits_n3;
    reg signed [9:0] y_1_2_q_mux;
    reg signed [9:0] y_1_2_q_mux_n2;
    reg input_clipped_not_n30;
    reg signed [6:0] y_1_3_i_bits;
    reg y_1_3_i_equal;
    reg y_1_3_i_equal_n2;
    reg y_1_3_i_or;
    reg signed [9:0] y_1_3_i_bits_n2;
    reg y_1_3_i_bits_n3;
    reg signed [9:0] y_1_3_i_mux;
    reg signed [9:0] y_1_3_i_mux_n2;
    reg input_clipped_not_n31;
    reg signed [6:0] y_1_3_q_bits;
    reg y_1_3_q_equal;
    reg y_1_3_q_equal_n2;
    reg y_1_3_q_or;
    reg signed [9:0] y_1_3_q_bits_n2;
    reg y_1_3_q_bits_n3;
    reg signed [9:0] y_1_3_q_mux;
    reg signed [9:0] y_1_3_q_mux_n2;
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
    reg signed [9:0] h_0_0_i;
    reg signed [9:0] h_0_0_q;
    reg signed [9:0] h_0_1_i;
    reg signed [9:0] h_0_1_q;
    reg signed [9:0] h_0_2_i;
    reg signed [9:0] h_0_2_q;
    reg signed [9:0] h_0_3_i;
    reg signed [9:0] h_0_3_q;
    reg signed [9:0] h_1_0_i;
    reg signed [9:0] h_1_0_q;
    reg signed [9:0] h_1_1_i;
    reg signed [9:0] h_1_1_q;
    reg signed [9:0] h_1_2_i;
    reg signed [9:0] h_1_2_q;
    reg signed [9:0] h_1_3_i;
    reg signed [9:0] h_1_3_q;
    reg signed [9:0] y_0_0_i;
    reg signed [9:0] y_0_0_q;
    reg signed [9:0] y_0_1_i;
    reg signed [9:0] y_0_1_q;
    reg signed [9:0] y_0_2_i;
    reg signed [9:0] y_0_2_q;
    reg signed [9:0] y_0_3_i;
    reg signed [9:0] y_0_3_q;
    reg signed [9:0] y_1_0_i;
    reg signed [9:0] y_1_0_q;
    reg signed [9:0] y_1_1_i;
    reg signed [9:0] y_1_1_q;
    reg signed [9:0] y_1_2_i;
    reg signed [9:0] y_1_2_q;
    reg signed [9:0] y_1_3_i;
    reg signed [9:0] y_1_3_q;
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
    reg valid_at10;
    reg valid_at11;
    reg valid_at12;
    reg valid_at13;
    reg valid_at14;
    reg valid_at15;
    reg valid_at16;
    reg valid_at17;
    reg correlation0_turn_or;
    reg valid_at18;
    reg correlation0_turn_or_n2;
    reg valid_at19;
    reg correlation0_turn_or_n3;
    reg valid_at20;
    reg correlation0_turn_or_n4;
    reg valid_at21;
    reg correlation0_turn_or_n5;
    reg valid_at22;
    reg correlation0_turn_or_n6;
    reg valid_at23;
    reg correlation0_turn_or_n7;
    reg correlation0_turn_or_n8;
    reg correlation0_turn_or_n9;
    reg correlation0_turn_or_n10;
    reg correlation0_turn_or_n11;
    reg correlation0_turn_or_n12;
    reg correlation0_turn_or_n13;
    reg correlation0_turn_or_n14;
    reg [1:0] correlation0_turn_joined;
    reg correlation0_turn_or_n15;
    reg correlation0_turn_or_n16;
    reg correlation0_turn_or_n17;
    reg correlation0_turn_or_n18;
    reg correlation0_turn_or_n19;
    reg correlation0_turn_or_n20;
    reg correlation0_turn_or_n21;
    reg correlation0_turn_or_n22;
    reg correlation0_turn_or_n23;
    reg correlation0_turn_or_n24;
    reg correlation0_turn_or_n25;
    reg [2:0] correlation0_turn_joined_n2;
    reg correlation0_turn_or_n26;
    reg correlation0_turn_or_n27;
    reg correlation0_turn_or_n28;
    reg correlation0_turn_or_n29;
    reg correlation0_turn_or_n30;
    reg correlation0_turn_or_n31;
    reg correlation0_turn_or_n32;
    reg correlation0_turn_or_n33;
    reg correlation0_turn_or_n34;
    reg correlation0_turn_or_n35;
    reg correlation0_turn_or_n36;
    reg [3:0] correlation0_turn_joined_n3;
    reg correlation0_turn_or_n37;
    reg correlation0_turn_or_n38;
    reg correlation0_turn_or_n39;
    reg correlation0_turn_or_n40;
    reg correlation0_turn_or_n41;
    reg correlation0_turn_or_n42;
    reg correlation0_turn_or_n43;
    reg correlation0_turn_or_n44;
    reg correlation0_turn_or_n45;
    reg correlation0_turn_or_n46;
    reg correlation0_turn_or_n47;
    reg [4:0] correlation0_turn_joined_n4;
    reg [4:0] correlation0_turn;
    reg signed [9:0] correlation0_operand1_mux;
    reg signed [9:0] correlation0_operand1;
    reg signed [9:0] correlation0_operand2_mux;
    reg signed [9:0] correlation0_operand2;
    reg signed [9:0] correlation0_operand4_mux;
    reg signed [9:0] correlation0_operand4;
    reg signed [9:0] correlation0_operand5_mux;
    reg signed [9:0] correlation0_operand5;
    reg correlation0_operand6_mux;
    reg correlation0_operand6;
    reg signed [9:0] correlation0_operand7_mux;
    reg signed [9:0] correlation0_operand7;
    reg signed [9:0] correlation0_operand8_mux;
    reg signed [9:0] correlation0_operand8;
    reg signed [9:0] correlation0_operand10_mux;
    reg signed [9:0] correlation0_operand10;
    reg signed [9:0] correlation0_operand11_mux;
    reg signed [9:0] correlation0_operand11;
    reg signed [9:0] correlation0_signed;
    reg signed [10:0] correlation0_signed_neg;
    reg signed [10:0] correlation0_signed_mux;
    reg signed [10:0] correlation0_signed_n2;
    reg signed [9:0] correlation0_signed_n3;
    reg signed [10:0] correlation0_signed_neg_n2;
    reg signed [10:0] correlation0_signed_mux_n2;
    reg signed [10:0] correlation0_signed_n4;
    reg signed [9:0] correlation0_operand2_at3;
    reg signed [19:0] correlation0_term_product;
    reg signed [19:0] correlation0_term;
    reg signed [9:0] correlation0_operand5_at3;
    reg signed [19:0] correlation0_term_product_n2;
    reg signed [19:0] correlation0_term_n2;
    reg signed [9:0] correlation0_operand8_at3;
    reg signed [19:0] correlation0_term_product_n3;
    reg signed [19:0] correlation0_term_n3;
    reg signed [9:0] correlation0_operand11_at3;
    reg signed [19:0] correlation0_term_product_n4;
    reg signed [19:0] correlation0_term_n4;
    reg signed [19:0] correlation0_exact_part;
    reg signed [20:0] correlation0_exact_part_sum;
    reg signed [20:0] correlation0_exact_part_n2;
    reg signed [19:0] correlation0_term_at5;
    reg signed [20:0] correlation0_exact_part_sum_n2;
    reg signed [20:0] correlation0_exact_part_n3;
    reg signed [20:0] correlation0_exact_part_at6;
    reg signed [21:0] correlation0_exact_sum;
    reg signed [21:0] correlation0_exact;
    reg signed [3:0] correlation0_value_bits;
    reg correlation0_value_equal;
    reg correlation0_value_equal_n2;
    reg correlation0_value_or;
    reg signed [18:0] correlation0_value_bits_n2;
    reg correlation0_value_bits_n3;
    reg signed [18:0] correlation0_value_mux;
    reg signed [18:0] correlation0_value_mux_n2;
    reg correlation0_value_saturated_not;
    reg signed [18:0] correlation0_value;
    reg correlation0_value_saturated;
    reg [1:0] correlation1_turn_joined;
    reg [2:0] correlation1_turn_joined_n2;
    reg [3:0] correlation1_turn_joined_n3;
    reg [4:0] correlation1_turn_joined_n4;
    reg [4:0] correlation1_turn;
    reg signed [9:0] correlation1_operand1_mux;
    reg signed [9:0] correlation1_operand1;
    reg signed [9:0] correlation1_operand2_mux;
    reg signed [9:0] correlation1_operand2;
    reg signed [9:0] correlation1_operand4_mux;
    reg signed [9:0] correlation1_operand4;
    reg signed [9:0] correlation1_operand5_mux;
    reg signed [9:0] correlation1_operand5;
    reg correlation1_operand6_mux;
    reg correlation1_operand6;
    reg signed [9:0] correlation1_operand7_mux;
    reg signed [9:0] correlation1_operand7;
    reg signed [9:0] correlation1_operand8_mux;
    reg signed [9:0] correlation1_operand8;
    reg signed [9:0] correlation1_operand10_mux;
    reg signed [9:0] correlation1_operand10;
    reg signed [9:0] correlation1_operand11_mux;
    reg signed [9:0] correlation1_operand11;
    reg signed [9:0] correlation1_signed;
    reg signed [10:0] correlation1_signed_neg;
    reg signed [10:0] correlation1_signed_mux;
    reg signed [10:0] correlation1_signed_n2;
    reg signed [9:0] correlation1_signed_n3;
    reg signed [10:0] correlation1_signed_neg_n2;
    reg signed [10:0] correlation1_signed_mux_n2;
    reg signed [10:0] correlation1_signed_n4;
    reg signed [9:0] correlation1_operand2_at3;
    reg signed [19:0] correlation1_term_product;
    reg signed [19:0] correlation1_term;
    reg signed [9:0] correlation1_operand5_at3;
    reg signed [19:0] correlation1_term_product_n2;
    reg signed [19:0] correlation1_term_n2;
    reg signed [9:0] correlation1_operand8_at3;
    reg signed [19:0] correlation1_term_product_n3;
    reg signed [19:0] correlation1_term_n3;
    reg signed [9:0] correlation1_operand11_at3;
    reg signed [19:0] correlation1_term_product_n4;
    reg signed [19:0] correlation1_term_n4;
    reg signed [19:0] correlation1_exact_part;
    reg signed [20:0] correlation1_exact_part_sum;
    reg signed [20:0] correlation1_exact_part_n2;
    reg signed [19:0] correlation1_term_at5;
    reg signed [20:0] correlation1_exact_part_sum_n2;
    reg signed [20:0] correlation1_exact_part_n3;
    reg signed [20:0] correlation1_exact_part_at6;
    reg signed [21:0] correlation1_exact_sum;
    reg signed [21:0] correlation1_exact;
    reg signed [3:0] correlation1_value_bits;
    reg correlation1_value_equal;
    reg correlation1_value_equal_n2;
    reg correlation1_value_or;
    reg signed [18:0] correlation1_value_bits_n2;
    reg correlation1_value_bits_n3;
    reg signed [18:0] correlation1_value_mux;
    reg signed [18:0] correlation1_value_mux_n2;
    reg correlation1_value_saturated_not;
    reg signed [18:0] correlation1_value;
    reg correlation1_value_saturated;
    reg valid_at24;
    reg valid_at25;
    reg valid_at26;
    reg valid_at27;
    reg valid_at28;
    reg valid_at29;
    reg valid_at30;
    reg valid_at31;
    reg valid_at32;
    reg valid_at33;
    reg valid_at34;
    reg valid_at35;
    reg valid_at36;
    reg valid_at37;
    reg weighted0_turn_or;
    reg valid_at38;
    reg weighted0_turn_or_n2;
    reg valid_at39;
    reg weighted0_turn_or_n3;
    reg valid_at40;
    reg weighted0_turn_or_n4;
    reg valid_at41;
    reg weighted0_turn_or_n5;
    reg valid_at42;
    reg weighted0_turn_or_n6;
    reg valid_at43;
    reg weighted0_turn_or_n7;
    reg weighted0_turn_or_n8;
    reg weighted0_turn_or_n9;
    reg weighted0_turn_or_n10;
    reg weighted0_turn_or_n11;
    reg weighted0_turn_or_n12;
    reg weighted0_turn_or_n13;
    reg weighted0_turn_or_n14;
    reg [1:0] weighted0_turn_joined;
    reg weighted0_turn_or_n15;
    reg weighted0_turn_or_n16;
    reg weighted0_turn_or_n17;
    reg weighted0_turn_or_n18;
    reg weighted0_turn_or_n19;
    reg weighted0_turn_or_n20;
    reg weighted0_turn_or_n21;
    reg weighted0_turn_or_n22;
    reg weighted0_turn_or_n23;
    reg weighted0_turn_or_n24;
    reg weighted0_turn_or_n25;
    reg [2:0] weighted0_turn_joined_n2;
    reg weighted0_turn_or_n26;
    reg weighted0_turn_or_n27;
    reg weighted0_turn_or_n28;
    reg weighted0_turn_or_n29;
    reg weighted0_turn_or_n30;
    reg weighted0_turn_or_n31;
    reg weighted0_turn_or_n32;
    reg weighted0_turn_or_n33;
    reg weighted0_turn_or_n34;
    reg weighted0_turn_or_n35;
    reg weighted0_turn_or_n36;
    reg [3:0] weighted0_turn_joined_n3;
    reg weighted0_turn_or_n37;
    reg weighted0_turn_or_n38;
    reg weighted0_turn_or_n39;
    reg weighted0_turn_or_n40;
    reg weighted0_turn_or_n41;
    reg weighted0_turn_or_n42;
    reg weighted0_turn_or_n43;
    reg weighted0_turn_or_n44;
    reg weighted0_turn_or_n45;
    reg weighted0_turn_or_n46;
    reg weighted0_turn_or_n47;
    reg [4:0] weighted0_turn_joined_n4;
    reg [4:0] weighted0_turn;
    reg signed [18:0] correlation0_value_at9;
    reg signed [18:0] correlation0_value_at10;
    reg signed [18:0] correlation0_value_at12;
    reg signed [18:0] correlation0_value_at14;
    reg signed [18:0] correlation0_value_at34;
    reg signed [18:0] correlation0_value_at18;
    reg signed [18:0] correlation0_value_at33;
    reg signed [18:0] correlation0_value_at38;
    reg signed [18:0] correlation0_value_at42;
    reg signed [18:0] correlation0_value_at16;
    reg signed [18:0] correlation0_value_at40;
    reg signed [18:0] weighted0_operand1_mux;
    reg signed [18:0] weighted0_operand1;
    reg signed [16:0] weighted0_operand2_mux;
    reg signed [16:0] weighted0_operand2;
    reg signed [18:0] correlation0_value_at22;
    reg signed [18:0] correlation0_value_at11;
    reg signed [18:0] correlation0_value_at13;
    reg signed [18:0] correlation0_value_at15;
    reg signed [18:0] correlation0_value_at35;
    reg signed [18:0] correlation0_value_at19;
    reg signed [18:0] correlation0_value_at22_n2;
    reg signed [18:0] correlation0_value_at39;
    reg signed [18:0] correlation0_value_at43;
    reg signed [18:0] correlation0_value_at17;
    reg signed [18:0] correlation0_value_at41;
    reg signed [18:0] weighted0_operand4_mux;
    reg signed [18:0] weighted0_operand4;
    reg signed [16:0] weighted0_operand5_mux;
    reg signed [16:0] weighted0_operand5;
    reg signed [18:0] correlation1_value_at9;
    reg signed [18:0] correlation1_value_at10;
    reg signed [18:0] correlation0_value_at23;
    reg signed [18:0] correlation0_value_at27;
    reg signed [18:0] correlation1_value_at34;
    reg signed [18:0] correlation0_value_at31;
    reg signed [18:0] correlation1_value_at33;
    reg signed [18:0] correlation0_value_at25;
    reg signed [18:0] weighted0_operand7_mux;
    reg signed [18:0] weighted0_operand7;
    reg signed [16:0] weighted0_operand8_mux;
    reg signed [16:0] weighted0_operand8;
    reg signed [18:0] correlation1_value_at20;
    reg signed [18:0] correlation1_value_at11;
    reg signed [18:0] correlation0_value_at24;
    reg signed [18:0] correlation0_value_at28;
    reg signed [18:0] correlation1_value_at35;
    reg signed [18:0] correlation0_value_at32;
    reg signed [18:0] correlation0_value_at26;
    reg signed [18:0] weighted0_operand10_mux;
    reg signed [18:0] weighted0_operand10;
    reg signed [16:0] weighted0_operand11_mux;
    reg signed [16:0] weighted0_operand11;
    reg signed [18:0] correlation1_value_at16;
    reg signed [18:0] correlation1_value_at12;
    reg signed [18:0] correlation1_value_at36;
    reg signed [18:0] correlation1_value_at40;
    reg signed [18:0] correlation1_value_at18;
    reg signed [18:0] correlation1_value_at42;
    reg signed [18:0] weighted0_operand13_mux;
    reg signed [18:0] weighted0_operand13;
    reg [14:0] weighted0_operand14_mux;
    reg [14:0] weighted0_operand14;
    reg signed [18:0] correlation1_value_at17;
    reg signed [18:0] correlation1_value_at13;
    reg signed [18:0] correlation1_value_at37;
    reg signed [18:0] correlation1_value_at41;
    reg signed [18:0] correlation1_value_at19;
    reg signed [18:0] correlation1_value_at43;
    reg signed [18:0] weighted0_operand16_mux;
    reg signed [18:0] weighted0_operand16;
    reg signed [15:0] weighted0_operand17_mux;
    reg signed [15:0] weighted0_operand17;
    reg signed [18:0] correlation1_value_at27;
    reg signed [18:0] correlation1_value_at23;
    reg signed [18:0] correlation1_value_at25;
    reg signed [18:0] weighted0_operand19_mux;
    reg signed [18:0] weighted0_operand19;
    reg signed [15:0] weighted0_operand20_mux;
    reg signed [15:0] weighted0_operand20;
    reg signed [18:0] correlation1_value_at28;
    reg signed [18:0] correlation1_value_at24;
    reg signed [18:0] correlation1_value_at26;
    reg signed [18:0] weighted0_operand22_mux;
    reg signed [18:0] weighted0_operand22;
    reg signed [15:0] weighted0_operand23_mux;
    reg signed [15:0] weighted0_operand23;
    reg signed [18:0] weighted0_signed;
    reg signed [18:0] weighted0_signed_n2;
    reg signed [18:0] weighted0_signed_n3;
    reg signed [18:0] weighted0_signed_n4;
    reg signed [18:0] weighted0_signed_n5;
    reg signed [18:0] weighted0_signed_n6;
    reg signed [18:0] weighted0_signed_n7;
    reg signed [18:0] weighted0_signed_n8;
    reg signed [16:0] weighted0_operand2_at23;
    reg signed [17:0] weighted0_term_bits;
    reg weighted0_term_low_rows_bits;
    reg signed [16:0] weighted0_term_low_rows_mux;
    reg signed [16:0] weighted0_term_low_rows;
    reg signed [33:0] weighted0_term_product;
    reg signed [33:0] weighted0_term;
    reg signed [16:0] weighted0_operand5_at23;
    reg signed [17:0] weighted0_term_bits_n2;
    reg weighted0_term_low_rows_bits_n2;
    reg signed [16:0] weighted0_term_low_rows_mux_n2;
    reg signed [16:0] weighted0_term_low_rows_n2;
    reg signed [33:0] weighted0_term_product_n2;
    reg signed [33:0] weighted0_term_n2;
    reg signed [16:0] weighted0_operand8_at23;
    reg signed [17:0] weighted0_term_bits_n3;
    reg weighted0_term_low_rows_bits_n3;
    reg signed [16:0] weighted0_term_low_rows_mux_n3;
    reg signed [16:0] weighted0_term_low_rows_n3;
    reg signed [33:0] weighted0_term_product_n3;
    reg signed [33:0] weighted0_term_n3;
    reg signed [16:0] weighted0_operand11_at23;
    reg signed [17:0] weighted0_term_bits_n4;
    reg weighted0_term_low_rows_bits_n4;
    reg signed [16:0] weighted0_term_low_rows_mux_n4;
    reg signed [16:0] weighted0_term_low_rows_n4;
    reg signed [33:0] weighted0_term_product_n4;
    reg signed [33:0] weighted0_term_n4;
    reg [14:0] weighted0_operand14_at23;
    reg signed [17:0] weighted0_term_bits_n5;
    reg weighted0_term_low_rows_bits_n5;
    reg [14:0] weighted0_term_low_rows_mux_n5;
    reg [14:0] weighted0_term_low_rows_n5;
    reg signed [32:0] weighted0_term_product_n5;
    reg signed [32:0] weighted0_term_n5;
    reg signed [15:0] weighted0_operand17_at23;
    reg signed [17:0] weighted0_term_bits_n6;
    reg weighted0_term_low_rows_bits_n6;
    reg signed [15:0] weighted0_term_low_rows_mux_n6;
    reg signed [15:0] weighted0_term_low_rows_n6;
    reg signed [32:0] weighted0_term_product_n6;
    reg signed [32:0] weighted0_term_n6;
    reg signed [15:0] weighted0_operand20_at23;
    reg signed [17:0] weighted0_term_bits_n7;
    reg weighted0_term_low_rows_bits_n7;
    reg signed [15:0] weighted0_term_low_rows_mux_n7;
    reg signed [15:0] weighted0_term_low_rows_n7;
    reg signed [32:0] weighted0_term_product_n7;
    reg signed [32:0] weighted0_term_n7;
    reg signed [15:0] weighted0_operand23_at23;
    reg signed [17:0] weighted0_term_bits_n8;
    reg weighted0_term_low_rows_bits_n8;
    reg signed [15:0] weighted0_term_low_rows_mux_n8;
    reg signed [15:0] weighted0_term_low_rows_n8;
    reg signed [32:0] weighted0_term_product_n8;
    reg signed [32:0] weighted0_term_n8;
    reg signed [33:0] weighted0_exact_part;
    reg signed [34:0] weighted0_exact_part_sum;
    reg signed [34:0] weighted0_exact_part_n2;
    reg signed [34:0] weighted0_exact_part_sum_n2;
    reg signed [34:0] weighted0_exact_part_n3;
    reg signed [33:0] weighted0_exact_part_sum_n3;
    reg signed [33:0] weighted0_exact_part_n4;
    reg signed [33:0] weighted0_exact_part_joined;
    reg signed [33:0] weighted0_exact_part_sum_n4;
    reg signed [33:0] weighted0_exact_part_n5;
    reg signed [17:0] weighted0_exact_part_sum_n5;
    reg signed [17:0] weighted0_exact_part_n6;
    reg signed [17:0] weighted0_exact_part_sum_n6;
    reg signed [17:0] weighted0_exact_part_n7;
    reg signed [16:0] weighted0_exact_part_sum_n7;
    reg signed [16:0] weighted0_exact_part_n8;
    reg signed [15:0] weighted0_term_low_rows_at25;
    reg signed [34:0] weighted0_exact_part_joined_n2;
    reg signed [34:0] weighted0_exact_part_sum_n8;
    reg signed [34:0] weighted0_exact_part_n9;
    reg signed [35:0] weighted0_exact_part_sum_n9;
    reg signed [35:0] weighted0_exact_part_n10;
    reg signed [34:0] weighted0_exact_part_joined_n3;
    reg signed [34:0] weighted0_exact_part_sum_n10;
    reg signed [34:0] weighted0_exact_part_n11;
    reg signed [18:0] weighted0_exact_part_sum_n11;
    reg signed [18:0] weighted0_exact_part_n12;
    reg signed [16:0] weighted0_exact_part_at26;
    reg signed [34:0] weighted0_exact_part_sum_n12;
    reg signed [34:0] weighted0_exact_part_n13;
    reg signed [36:0] weighted0_exact_part_joined_n4;
    reg signed [36:0] weighted0_exact_part_sum_n13;
    reg signed [36:0] weighted0_exact_part_n14;
    reg signed [18:0] weighted0_exact_part_at27;
    reg signed [34:0] weighted0_exact_part_sum_n14;
    reg signed [34:0] weighted0_exact_part_n15;
    reg signed [36:0] weighted0_exact_part_at28;
    reg signed [37:0] weighted0_exact_sum;
    reg signed [37:0] weighted0_exact;
    reg signed [25:0] weighted0_value_saturated_bits;
    reg signed [25:0] weighted0_value_saturated_sum;
    reg signed [24:0] weighted0_value_saturated_bits_n2;
    reg signed [3:0] weighted0_value_saturated_bits_n3;
    reg weighted0_value_saturated_equal;
    reg weighted0_value_saturated_equal_n2;
    reg weighted0_value_saturated_or;
    reg signed [21:0] weighted0_value_bits;
    reg weighted0_value_bits_n2;
    reg signed [21:0] weighted0_value_mux;
    reg signed [21:0] weighted0_value_mux_n2;
    reg weighted0_value_saturated_not;
    reg signed [21:0] weighted0_value;
    reg weighted0_value_saturated;
    reg weighted1_turn_or;
    reg weighted1_turn_or_n2;
    reg weighted1_turn_or_n3;
    reg weighted1_turn_or_n4;
    reg [1:0] weighted1_turn_joined;
    reg weighted1_turn_or_n5;
    reg weighted1_turn_or_n6;
    reg [2:0] weighted1_turn_joined_n2;
    reg [2:0] weighted1_turn;
    reg signed [18:0] correlation0_value_at20;
    reg signed [18:0] weighted1_operand1_mux;
    reg signed [18:0] weighted1_operand1;
    reg signed [15:0] weighted1_operand2_mux;
    reg signed [15:0] weighted1_operand2;
    reg signed [18:0] correlation0_value_at21;
    reg signed [18:0] weighted1_operand4_mux;
    reg signed [18:0] weighted1_operand4;
    reg signed [15:0] weighted1_operand5_mux;
    reg signed [15:0] weighted1_operand5;
    reg signed [18:0] correlation0_value_at29;
    reg signed [18:0] weighted1_operand7_mux;
    reg signed [18:0] weighted1_operand7;
    reg signed [15:0] weighted1_operand8_mux;
    reg signed [15:0] weighted1_operand8;
    reg signed [18:0] correlation0_value_at30;
    reg signed [18:0] weighted1_operand10_mux;
    reg signed [18:0] weighted1_operand10;
    reg signed [15:0] weighted1_operand11_mux;
    reg signed [15:0] weighted1_operand11;
    reg signed [18:0] correlation1_value_at14;
    reg signed [18:0] weighted1_operand13_mux;
    reg signed [18:0] weighted1_operand13;
    reg [14:0] weighted1_operand14_mux;
    reg [14:0] weighted1_operand14;
    reg signed [18:0] correlation1_value_at15;
    reg signed [18:0] weighted1_operand16_mux;
    reg signed [18:0] weighted1_operand16;
    reg signed [15:0] weighted1_operand17_mux;
    reg signed [15:0] weighted1_operand17;
    reg signed [18:0] correlation1_value_at21;
    reg signed [18:0] weighted1_operand19_mux;
    reg signed [18:0] weighted1_operand19;
    reg signed [15:0] weighted1_operand20_mux;
    reg signed [15:0] weighted1_operand20;
    reg signed [18:0] correlation1_value_at22;
    reg signed [18:0] weighted1_operand22_mux;
    reg signed [18:0] weighted1_operand22;
    reg signed [15:0] weighted1_operand23_mux;
    reg signed [15:0] weighted1_operand23;
    reg signed [18:0] weighted1_signed;
    reg signed [18:0] weighted1_signed_n2;
    reg signed [18:0] weighted1_signed_n3;
    reg signed [18:0] weighted1_signed_n4;
    reg signed [18:0] weighted1_signed_n5;
    reg signed [18:0] weighted1_signed_n6;
    reg signed [18:0] weighted1_signed_n7;
    reg signed [18:0] weighted1_signed_n8;
    reg signed [15:0] weighted1_operand2_at30;
    reg signed [17:0] weighted1_term_bits;
    reg weighted1_term_low_rows_bits;
    reg signed [15:0] weighted1_term_low_rows_mux;
    reg signed [15:0] weighted1_term_low_rows;
    reg signed [32:0] weighted1_term_product;
    reg signed [32:0] weighted1_term;
    reg signed [15:0] weighted1_operand5_at30;
    reg signed [17:0] weighted1_term_bits_n2;
    reg weighted1_term_low_rows_bits_n2;
    reg signed [15:0] weighted1_term_low_rows_mux_n2;
    reg signed [15:0] weighted1_term_low_rows_n2;
    reg signed [32:0] weighted1_term_product_n2;
    reg signed [32:0] weighted1_term_n2;
    reg signed [15:0] weighted1_operand8_at30;
    reg signed [17:0] weighted1_term_bits_n3;
    reg weighted1_term_low_rows_bits_n3;
    reg signed [15:0] weighted1_term_low_rows_mux_n3;
    reg signed [15:0] weighted1_term_low_rows_n3;
    reg signed [32:0] weighted1_term_product_n3;
    reg signed [32:0] weighted1_term_n3;
    reg signed [15:0] weighted1_operand11_at30;
    reg signed [17:0] weighted1_term_bits_n4;
    reg weighted1_term_low_rows_bits_n4;
    reg signed [15:0] weighted1_term_low_rows_mux_n4;
    reg signed [15:0] weighted1_term_low_rows_n4;
    reg signed [32:0] weighted1_term_product_n4;
    reg signed [32:0] weighted1_term_n4;
    reg [14:0] weighted1_operand14_at30;
    reg signed [17:0] weighted1_term_bits_n5;
    reg weighted1_term_low_rows_bits_n5;
    reg [14:0] weighted1_term_low_rows_mux_n5;
    reg [14:0] weighted1_term_low_rows_n5;
    reg signed [32:0] weighted1_term_product_n5;
    reg signed [32:0] weighted1_term_n5;
    reg signed [15:0] weighted1_operand17_at30;
    reg signed [17:0] weighted1_term_bits_n6;
    reg weighted1_term_low_rows_bits_n6;
    reg signed [15:0] weighted1_term_low_rows_mux_n6;
    reg signed [15:0] weighted1_term_low_rows_n6;
    reg signed [32:0] weighted1_term_product_n6;
    reg signed [32:0] weighted1_term_n6;
    reg signed [15:0] weighted1_operand20_at30;
    reg signed [17:0] weighted1_term_bits_n7;
    reg weighted1_term_low_rows_bits_n7;
    reg signed [15:0] weighted1_term_low_rows_mux_n7;
    reg signed [15:0] weighted1_term_low_rows_n7;
    reg signed [32:0] weighted1_term_product_n7;
    reg signed [32:0] weighted1_term_n7;
    reg signed [15:0] weighted1_operand23_at30;
    reg signed [17:0] weighted1_term_bits_n8;
    reg weighted1_term_low_rows_bits_n8;
    reg signed [15:0] weighted1_term_low_rows_mux_n8;
    reg signed [15:0] weighted1_term_low_rows_n8;
    reg signed [32:0] weighted1_term_product_n8;
    reg signed [32:0] weighted1_term_n8;
    reg signed [32:0] weighted1_exact_part;
    reg signed [33:0] weighted1_exact_part_sum;
    reg signed [33:0] weighted1_exact_part_n2;
    reg signed [33:0] weighted1_exact_part_sum_n2;
    reg signed [33:0] weighted1_exact_part_n3;
    reg signed [33:0] weighted1_exact_part_sum_n3;
    reg signed [33:0] weighted1_exact_part_n4;
    reg signed [33:0] weighted1_exact_part_joined;
    reg signed [33:0] weighted1_exact_part_sum_n4;
    reg signed [33:0] weighted1_exact_part_n5;
    reg signed [16:0] weighted1_exact_part_sum_n5;
    reg signed [16:0] weighted1_exact_part_n6;
    reg signed [15:0] weighted1_exact_part_sum_n6;
    reg signed [15:0] weighted1_exact_part_n7;
    reg signed [16:0] weighted1_exact_part_sum_n7;
    reg signed [16:0] weighted1_exact_part_n8;
    reg signed [15:0] weighted1_term_low_rows_at32;
    reg signed [33:0] weighted1_exact_part_joined_n2;
    reg signed [33:0] weighted1_exact_part_sum_n8;
    reg signed [33:0] weighted1_exact_part_n9;
    reg signed [34:0] weighted1_exact_part_sum_n9;
    reg signed [34:0] weighted1_exact_part_n10;
    reg signed [34:0] weighted1_exact_part_joined_n3;
    reg signed [34:0] weighted1_exact_part_sum_n10;
    reg signed [34:0] weighted1_exact_part_n11;
    reg signed [17:0] weighted1_exact_part_sum_n11;
    reg signed [17:0] weighted1_exact_part_n12;
    reg signed [16:0] weighted1_exact_part_at33;
    reg signed [33:0] weighted1_exact_part_sum_n12;
    reg signed [33:0] weighted1_exact_part_n13;
    reg signed [35:0] weighted1_exact_part_joined_n4;
    reg signed [36:0] weighted1_exact_part_sum_n13;
    reg signed [36:0] weighted1_exact_part_n14;
    reg signed [17:0] weighted1_exact_part_at34;
    reg signed [33:0] weighted1_exact_part_sum_n14;
    reg signed [33:0] weighted1_exact_part_n15;
    reg signed [36:0] weighted1_exact_part_at35;
    reg signed [36:0] weighted1_exact_sum;
    reg signed [36:0] weighted1_exact;
    reg signed [24:0] weighted1_value_saturated_bits;
    reg signed [24:0] weighted1_value_saturated_sum;
    reg signed [23:0] weighted1_value_saturated_bits_n2;
    reg signed [2:0] weighted1_value_saturated_bits_n3;
    reg weighted1_value_saturated_equal;
    reg weighted1_value_saturated_equal_n2;
    reg weighted1_value_saturated_or;
    reg signed [21:0] weighted1_value_bits;
    reg weighted1_value_bits_n2;
    reg signed [21:0] weighted1_value_mux;
    reg signed [21:0] weighted1_value_mux_n2;
    reg weighted1_value_saturated_not;
    reg signed [21:0] weighted1_value;
    reg weighted1_value_saturated;
    reg saturated_or;
    reg input_clipped_at2;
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
    reg saturated_at16;
    reg saturated_n9;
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
    reg saturated_or_n2;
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
    reg saturated_or_n3;
    reg saturated_at37;
    reg saturated_n30;
    reg saturated_at38;
    reg saturated_n31;
    reg saturated_at39;
    reg saturated_n32;
    reg saturated_at40;
    reg saturated_n33;
    reg saturated_at41;
    reg saturated_n34;
    reg saturated_at42;
    reg saturated_n35;
    reg saturated_at43;
    reg saturated_n36;
    reg saturated_at44;
    reg saturated_n37;
    reg saturated_at45;
    reg saturated_n38;
    reg saturated_at46;
    reg saturated_n39;
    reg saturated_at47;
    reg saturated_n40;
    reg saturated_at48;
    reg saturated_n41;
    reg saturated_at49;
    reg saturated_n42;
    reg saturated_at50;
    reg saturated_n43;
    reg saturated_at51;
    reg saturated_n44;
    reg saturated_at52;
    reg saturated_n45;
    reg saturated_at53;
    reg saturated_n46;
    reg signed [21:0] weighted0_value_at31;
    reg signed [21:0] weighted0_value_at32;
    reg signed [21:0] weighted0_value_at33;
    reg signed [21:0] weighted0_value_at34;
    reg signed [21:0] weighted0_value_at35;
    reg signed [21:0] weighted0_value_at36;
    reg signed [21:0] weighted0_value_at37;
    reg signed [21:0] weighted0_value_at38;
    reg signed [21:0] weighted0_value_at39;
    reg signed [21:0] weighted0_value_at40;
    reg signed [21:0] weighted0_value_at41;
    reg signed [21:0] weighted0_value_at42;
    reg signed [21:0] weighted0_value_at43;
    reg signed [21:0] weighted0_value_at44;
    reg valid_at44;
    reg signed [21:0] weighted0_value_at45;
    reg valid_at45;
    reg signed [21:0] weighted0_value_at46;
    reg valid_at46;
    reg signed [21:0] weighted0_value_at47;
    reg valid_at47;
    reg signed [21:0] weighted0_value_at48;
    reg valid_at48;
    reg signed [21:0] weighted0_value_at49;
    reg valid_at49;
    reg signed [21:0] weighted0_value_at50;
    reg valid_at50;
    reg signed [21:0] weighted0_value_at51;
    reg valid_at51;
    reg signed [21:0] weighted0_value_at52;
    reg signed [21:0] weighted0_value_at53;
    reg signed [21:0] weighted1_value_at38;
    reg signed [21:0] weighted1_value_at39;
    reg signed [21:0] weighted1_value_at40;
    reg signed [21:0] weighted1_value_at41;
    reg signed [21:0] weighted1_value_at42;
    reg signed [21:0] weighted1_value_at43;
    reg signed [21:0] weighted1_value_at44;
    reg [7:0] user_at25;
    reg [7:0] user_at49;
    reg last_at25;
    reg last_at49;
    reg valid_at52;
    reg valid_at53;

    // Update code (custom)
    always @(*) begin
        correlation0_turn_or = valid_at16 | valid_at17;
        correlation0_turn_or_n2 = correlation0_turn_or | valid_at18;
        correlation0_turn_or_n3 = correlation0_turn_or_n2 | valid_at19;
        correlation0_turn_or_n4 = correlation0_turn_or_n3 | valid_at20;
        correlation0_turn_or_n5 = correlation0_turn_or_n4 | valid_at21;
        correlation0_turn_or_n6 = correlation0_turn_or_n5 | valid_at22;
        correlation0_turn_or_n7 = correlation0_turn_or_n6 | valid_at23;
        correlation0_turn_or_n8 = valid_at8 | valid_at9;
        correlation0_turn_or_n9 = correlation0_turn_or_n8 | valid_at10;
        correlation0_turn_or_n10 = correlation0_turn_or_n9 | valid_at11;
        correlation0_turn_or_n11 = correlation0_turn_or_n10 | valid_at12;
        correlation0_turn_or_n12 = correlation0_turn_or_n11 | valid_at13;
        correlation0_turn_or_n13 = correlation0_turn_or_n12 | valid_at14;
        correlation0_turn_or_n14 = correlation0_turn_or_n13 | valid_at15;
        correlation0_turn_joined = {correlation0_turn_or_n7, correlation0_turn_or_n14};
        correlation0_turn_or_n15 = valid_at4 | valid_at5;
        correlation0_turn_or_n16 = correlation0_turn_or_n15 | valid_at6;
        correlation0_turn_or_n17 = correlation0_turn_or_n16 | valid_at7;
        correlation0_turn_or_n18 = correlation0_turn_or_n17 | valid_at12;
        correlation0_turn_or_n19 = correlation0_turn_or_n18 | valid_at13;
        correlation0_turn_or_n20 = correlation0_turn_or_n19 | valid_at14;
        correlation0_turn_or_n21 = correlation0_turn_or_n20 | valid_at15;
        correlation0_turn_or_n22 = correlation0_turn_or_n21 | valid_at20;
        correlation0_turn_or_n23 = correlation0_turn_or_n22 | valid_at21;
        correlation0_turn_or_n24 = correlation0_turn_or_n23 | valid_at22;
        correlation0_turn_or_n25 = correlation0_turn_or_n24 | valid_at23;
        correlation0_turn_joined_n2 = {correlation0_turn_joined, correlation0_turn_or_n25};
        correlation0_turn_or_n26 = valid_at2 | valid_at3;
        correlation0_turn_or_n27 = correlation0_turn_or_n26 | valid_at6;
        correlation0_turn_or_n28 = correlation0_turn_or_n27 | valid_at7;
        correlation0_turn_or_n29 = correlation0_turn_or_n28 | valid_at10;
        correlation0_turn_or_n30 = correlation0_turn_or_n29 | valid_at11;
        correlation0_turn_or_n31 = correlation0_turn_or_n30 | valid_at14;
        correlation0_turn_or_n32 = correlation0_turn_or_n31 | valid_at15;
        correlation0_turn_or_n33 = correlation0_turn_or_n32 | valid_at18;
        correlation0_turn_or_n34 = correlation0_turn_or_n33 | valid_at19;
        correlation0_turn_or_n35 = correlation0_turn_or_n34 | valid_at22;
        correlation0_turn_or_n36 = correlation0_turn_or_n35 | valid_at23;
        correlation0_turn_joined_n3 = {correlation0_turn_joined_n2, correlation0_turn_or_n36};
        correlation0_turn_or_n37 = valid_at1 | valid_at3;
        correlation0_turn_or_n38 = correlation0_turn_or_n37 | valid_at5;
        correlation0_turn_or_n39 = correlation0_turn_or_n38 | valid_at7;
        correlation0_turn_or_n40 = correlation0_turn_or_n39 | valid_at9;
        correlation0_turn_or_n41 = correlation0_turn_or_n40 | valid_at11;
        correlation0_turn_or_n42 = correlation0_turn_or_n41 | valid_at13;
        correlation0_turn_or_n43 = correlation0_turn_or_n42 | valid_at15;
        correlation0_turn_or_n44 = correlation0_turn_or_n43 | valid_at17;
        correlation0_turn_or_n45 = correlation0_turn_or_n44 | valid_at19;
        correlation0_turn_or_n46 = correlation0_turn_or_n45 | valid_at21;
        correlation0_turn_or_n47 = correlation0_turn_or_n46 | valid_at23;
        correlation0_turn_joined_n4 = {correlation0_turn_joined_n3, correlation0_turn_or_n47};
        case (correlation0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11, 5'd12:
                begin
                    correlation0_operand1_mux = h_0_0_i;
                end
            default:
                begin
                    correlation0_operand1_mux = h_0_1_i;
                end
        endcase
        case (correlation0_turn)
            5'd0:
                begin
                    correlation0_operand2_mux = h_0_0_i;
                end
            5'd1, 5'd13:
                begin
                    correlation0_operand2_mux = h_0_1_i;
                end
            5'd2:
                begin
                    correlation0_operand2_mux = h_0_1_q;
                end
            5'd3:
                begin
                    correlation0_operand2_mux = h_0_3_i;
                end
            5'd4:
                begin
                    correlation0_operand2_mux = h_0_3_q;
                end
            5'd5, 5'd16:
                begin
                    correlation0_operand2_mux = y_0_0_i;
                end
            5'd6, 5'd17:
                begin
                    correlation0_operand2_mux = y_0_0_q;
                end
            5'd7, 5'd18:
                begin
                    correlation0_operand2_mux = y_0_1_i;
                end
            5'd8, 5'd19:
                begin
                    correlation0_operand2_mux = y_0_1_q;
                end
            5'd9, 5'd20:
                begin
                    correlation0_operand2_mux = y_0_2_i;
                end
            5'd10, 5'd21:
                begin
                    correlation0_operand2_mux = y_0_2_q;
                end
            5'd11, 5'd22:
                begin
                    correlation0_operand2_mux = y_0_3_i;
                end
            5'd14:
                begin
                    correlation0_operand2_mux = h_0_2_i;
                end
            5'd15:
                begin
                    correlation0_operand2_mux = h_0_2_q;
                end
            default:
                begin
                    correlation0_operand2_mux = y_0_3_q;
                end
        endcase
        case (correlation0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11, 5'd12:
                begin
                    correlation0_operand4_mux = h_0_0_q;
                end
            default:
                begin
                    correlation0_operand4_mux = h_0_1_q;
                end
        endcase
        case (correlation0_turn)
            5'd0:
                begin
                    correlation0_operand5_mux = h_0_0_q;
                end
            5'd1, 5'd13:
                begin
                    correlation0_operand5_mux = h_0_1_q;
                end
            5'd2:
                begin
                    correlation0_operand5_mux = h_0_1_i;
                end
            5'd3:
                begin
                    correlation0_operand5_mux = h_0_3_q;
                end
            5'd4:
                begin
                    correlation0_operand5_mux = h_0_3_i;
                end
            5'd5, 5'd16:
                begin
                    correlation0_operand5_mux = y_0_0_q;
                end
            5'd6, 5'd17:
                begin
                    correlation0_operand5_mux = y_0_0_i;
                end
            5'd7, 5'd18:
                begin
                    correlation0_operand5_mux = y_0_1_q;
                end
            5'd8, 5'd19:
                begin
                    correlation0_operand5_mux = y_0_1_i;
                end
            5'd9, 5'd20:
                begin
                    correlation0_operand5_mux = y_0_2_q;
                end
            5'd10, 5'd21:
                begin
                    correlation0_operand5_mux = y_0_2_i;
                end
            5'd11, 5'd22:
                begin
                    correlation0_operand5_mux = y_0_3_q;
                end
            5'd14:
                begin
                    correlation0_operand5_mux = h_0_2_q;
                end
            5'd15:
                begin
                    correlation0_operand5_mux = h_0_2_i;
                end
            default:
                begin
                    correlation0_operand5_mux = y_0_3_i;
                end
        endcase
        case (correlation0_turn)
            5'd0, 5'd1, 5'd3, 5'd5, 5'd7, 5'd9, 5'd11, 5'd13, 5'd14, 5'd16, 5'd18, 5'd20, 5'd22:
                begin
                    correlation0_operand6_mux = 1'd0;
                end
            default:
                begin
                    correlation0_operand6_mux = 1'd1;
                end
        endcase
        case (correlation0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11, 5'd12:
                begin
                    correlation0_operand7_mux = h_1_0_i;
                end
            default:
                begin
                    correlation0_operand7_mux = h_1_1_i;
                end
        endcase
        case (correlation0_turn)
            5'd0:
                begin
                    correlation0_operand8_mux = h_1_0_i;
                end
            5'd1, 5'd13:
                begin
                    correlation0_operand8_mux = h_1_1_i;
                end
            5'd2:
                begin
                    correlation0_operand8_mux = h_1_1_q;
                end
            5'd3:
                begin
                    correlation0_operand8_mux = h_1_3_i;
                end
            5'd4:
                begin
                    correlation0_operand8_mux = h_1_3_q;
                end
            5'd5, 5'd16:
                begin
                    correlation0_operand8_mux = y_1_0_i;
                end
            5'd6, 5'd17:
                begin
                    correlation0_operand8_mux = y_1_0_q;
                end
            5'd7, 5'd18:
                begin
                    correlation0_operand8_mux = y_1_1_i;
                end
            5'd8, 5'd19:
                begin
                    correlation0_operand8_mux = y_1_1_q;
                end
            5'd9, 5'd20:
                begin
                    correlation0_operand8_mux = y_1_2_i;
                end
            5'd10, 5'd21:
                begin
                    correlation0_operand8_mux = y_1_2_q;
                end
            5'd11, 5'd22:
                begin
                    correlation0_operand8_mux = y_1_3_i;
                end
            5'd14:
                begin
                    correlation0_operand8_mux = h_1_2_i;
                end
            5'd15:
                begin
                    correlation0_operand8_mux = h_1_2_q;
                end
            default:
                begin
                    correlation0_operand8_mux = y_1_3_q;
                end
        endcase
        case (correlation0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10, 5'd11, 5'd12:
                begin
                    correlation0_operand10_mux = h_1_0_q;
                end
            default:
                begin
                    correlation0_operand10_mux = h_1_1_q;
                end
        endcase
        case (correlation0_turn)
            5'd0:
                begin
                    correlation0_operand11_mux = h_1_0_q;
                end
            5'd1, 5'd13:
                begin
                    correlation0_operand11_mux = h_1_1_q;
                end
            5'd2:
                begin
                    correlation0_operand11_mux = h_1_1_i;
                end
            5'd3:
                begin
                    correlation0_operand11_mux = h_1_3_q;
                end
            5'd4:
                begin
                    correlation0_operand11_mux = h_1_3_i;
                end
            5'd5, 5'd16:
                begin
                    correlation0_operand11_mux = y_1_0_q;
                end
            5'd6, 5'd17:
                begin
                    correlation0_operand11_mux = y_1_0_i;
                end
            5'd7, 5'd18:
                begin
                    correlation0_operand11_mux = y_1_1_q;
                end
            5'd8, 5'd19:
                begin
                    correlation0_operand11_mux = y_1_1_i;
                end
            5'd9, 5'd20:
                begin
                    correlation0_operand11_mux = y_1_2_q;
                end
            5'd10, 5'd21:
                begin
                    correlation0_operand11_mux = y_1_2_i;
                end
            5'd11, 5'd22:
                begin
                    correlation0_operand11_mux = y_1_3_q;
                end
            5'd14:
                begin
                    correlation0_operand11_mux = h_1_2_q;
                end
            5'd15:
                begin
                    correlation0_operand11_mux = h_1_2_i;
                end
            default:
                begin
                    correlation0_operand11_mux = y_1_3_i;
                end
        endcase
        correlation0_signed_neg = -{correlation0_operand4[9], correlation0_operand4};
        if (correlation0_operand6) begin
            correlation0_signed_mux = correlation0_signed_neg;
        end
        else begin
            correlation0_signed_mux = {correlation0_operand4[9], correlation0_operand4};
        end
        correlation0_signed_neg_n2 = -{correlation0_operand10[9], correlation0_operand10};
        if (correlation0_operand6) begin
            correlation0_signed_mux_n2 = correlation0_signed_neg_n2;
        end
        else begin
            correlation0_signed_mux_n2 = {correlation0_operand10[9], correlation0_operand10};
        end
        correlation0_term_product = $signed(correlation0_signed) * $signed(correlation0_operand2_at3);
        correlation0_term_product_n2 = $signed(correlation0_signed_n2) * $signed(correlation0_operand5_at3);
        correlation0_term_product_n3 = $signed(correlation0_signed_n3) * $signed(correlation0_operand8_at3);
        correlation0_term_product_n4 = $signed(correlation0_signed_n4) * $signed(correlation0_operand11_at3);
        correlation0_exact_part_sum = {correlation0_term_n2[19], correlation0_term_n2} + {correlation0_term_n3[19], correlation0_term_n3};
        correlation0_exact_part_sum_n2 = {correlation0_term_at5[19], correlation0_term_at5} + {correlation0_exact_part[19], correlation0_exact_part};
        correlation0_exact_sum = {correlation0_exact_part_at6[20], correlation0_exact_part_at6} + {correlation0_exact_part_n3[20], correlation0_exact_part_n3};
        correlation0_value_bits = correlation0_exact[21:18];
        correlation0_value_equal = $signed(correlation0_value_bits) == $signed(4'd0);
        correlation0_value_equal_n2 = $signed(correlation0_value_bits) == $signed(4'd15);
        correlation0_value_or = correlation0_value_equal | correlation0_value_equal_n2;
        correlation0_value_bits_n2 = correlation0_exact[18:0];
        correlation0_value_bits_n3 = correlation0_exact[21];
        if (correlation0_value_bits_n3) begin
            correlation0_value_mux = 19'd262144;
        end
        else begin
            correlation0_value_mux = 19'd262143;
        end
        if (correlation0_value_or) begin
            correlation0_value_mux_n2 = correlation0_value_bits_n2;
        end
        else begin
            correlation0_value_mux_n2 = correlation0_value_mux;
        end
        correlation0_value_saturated_not = ~correlation0_value_or;
        correlation1_turn_joined = {correlation0_turn_or_n3, correlation0_turn_or_n14};
        correlation1_turn_joined_n2 = {correlation1_turn_joined, correlation0_turn_or_n21};
        correlation1_turn_joined_n3 = {correlation1_turn_joined_n2, correlation0_turn_or_n34};
        correlation1_turn_joined_n4 = {correlation1_turn_joined_n3, correlation0_turn_or_n45};
        case (correlation1_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10:
                begin
                    correlation1_operand1_mux = h_0_2_i;
                end
            default:
                begin
                    correlation1_operand1_mux = h_0_3_i;
                end
        endcase
        case (correlation1_turn)
            5'd0:
                begin
                    correlation1_operand2_mux = h_0_2_i;
                end
            5'd1, 5'd11:
                begin
                    correlation1_operand2_mux = h_0_3_i;
                end
            5'd2:
                begin
                    correlation1_operand2_mux = h_0_3_q;
                end
            5'd3, 5'd12:
                begin
                    correlation1_operand2_mux = y_0_0_i;
                end
            5'd4, 5'd13:
                begin
                    correlation1_operand2_mux = y_0_0_q;
                end
            5'd5, 5'd14:
                begin
                    correlation1_operand2_mux = y_0_1_i;
                end
            5'd6, 5'd15:
                begin
                    correlation1_operand2_mux = y_0_1_q;
                end
            5'd7, 5'd16:
                begin
                    correlation1_operand2_mux = y_0_2_i;
                end
            5'd8, 5'd17:
                begin
                    correlation1_operand2_mux = y_0_2_q;
                end
            5'd9, 5'd18:
                begin
                    correlation1_operand2_mux = y_0_3_i;
                end
            default:
                begin
                    correlation1_operand2_mux = y_0_3_q;
                end
        endcase
        case (correlation1_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10:
                begin
                    correlation1_operand4_mux = h_0_2_q;
                end
            default:
                begin
                    correlation1_operand4_mux = h_0_3_q;
                end
        endcase
        case (correlation1_turn)
            5'd0:
                begin
                    correlation1_operand5_mux = h_0_2_q;
                end
            5'd1, 5'd11:
                begin
                    correlation1_operand5_mux = h_0_3_q;
                end
            5'd2:
                begin
                    correlation1_operand5_mux = h_0_3_i;
                end
            5'd3, 5'd12:
                begin
                    correlation1_operand5_mux = y_0_0_q;
                end
            5'd4, 5'd13:
                begin
                    correlation1_operand5_mux = y_0_0_i;
                end
            5'd5, 5'd14:
                begin
                    correlation1_operand5_mux = y_0_1_q;
                end
            5'd6, 5'd15:
                begin
                    correlation1_operand5_mux = y_0_1_i;
                end
            5'd7, 5'd16:
                begin
                    correlation1_operand5_mux = y_0_2_q;
                end
            5'd8, 5'd17:
                begin
                    correlation1_operand5_mux = y_0_2_i;
                end
            5'd9, 5'd18:
                begin
                    correlation1_operand5_mux = y_0_3_q;
                end
            default:
                begin
                    correlation1_operand5_mux = y_0_3_i;
                end
        endcase
        case (correlation1_turn)
            5'd0, 5'd1, 5'd3, 5'd5, 5'd7, 5'd9, 5'd11, 5'd12, 5'd14, 5'd16, 5'd18:
                begin
                    correlation1_operand6_mux = 1'd0;
                end
            default:
                begin
                    correlation1_operand6_mux = 1'd1;
                end
        endcase
        case (correlation1_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10:
                begin
                    correlation1_operand7_mux = h_1_2_i;
                end
            default:
                begin
                    correlation1_operand7_mux = h_1_3_i;
                end
        endcase
        case (correlation1_turn)
            5'd0:
                begin
                    correlation1_operand8_mux = h_1_2_i;
                end
            5'd1, 5'd11:
                begin
                    correlation1_operand8_mux = h_1_3_i;
                end
            5'd2:
                begin
                    correlation1_operand8_mux = h_1_3_q;
                end
            5'd3, 5'd12:
                begin
                    correlation1_operand8_mux = y_1_0_i;
                end
            5'd4, 5'd13:
                begin
                    correlation1_operand8_mux = y_1_0_q;
                end
            5'd5, 5'd14:
                begin
                    correlation1_operand8_mux = y_1_1_i;
                end
            5'd6, 5'd15:
                begin
                    correlation1_operand8_mux = y_1_1_q;
                end
            5'd7, 5'd16:
                begin
                    correlation1_operand8_mux = y_1_2_i;
                end
            5'd8, 5'd17:
                begin
                    correlation1_operand8_mux = y_1_2_q;
                end
            5'd9, 5'd18:
                begin
                    correlation1_operand8_mux = y_1_3_i;
                end
            default:
                begin
                    correlation1_operand8_mux = y_1_3_q;
                end
        endcase
        case (correlation1_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd9, 5'd10:
                begin
                    correlation1_operand10_mux = h_1_2_q;
                end
            default:
                begin
                    correlation1_operand10_mux = h_1_3_q;
                end
        endcase
        case (correlation1_turn)
            5'd0:
                begin
                    correlation1_operand11_mux = h_1_2_q;
                end
            5'd1, 5'd11:
                begin
                    correlation1_operand11_mux = h_1_3_q;
                end
            5'd2:
                begin
                    correlation1_operand11_mux = h_1_3_i;
                end
            5'd3, 5'd12:
                begin
                    correlation1_operand11_mux = y_1_0_q;
                end
            5'd4, 5'd13:
                begin
                    correlation1_operand11_mux = y_1_0_i;
                end
            5'd5, 5'd14:
                begin
                    correlation1_operand11_mux = y_1_1_q;
                end
            5'd6, 5'd15:
                begin
                    correlation1_operand11_mux = y_1_1_i;
                end
            5'd7, 5'd16:
                begin
                    correlation1_operand11_mux = y_1_2_q;
                end
            5'd8, 5'd17:
                begin
                    correlation1_operand11_mux = y_1_2_i;
                end
            5'd9, 5'd18:
                begin
                    correlation1_operand11_mux = y_1_3_q;
                end
            default:
                begin
                    correlation1_operand11_mux = y_1_3_i;
                end
        endcase
        correlation1_signed_neg = -{correlation1_operand4[9], correlation1_operand4};
        if (correlation1_operand6) begin
            correlation1_signed_mux = correlation1_signed_neg;
        end
        else begin
            correlation1_signed_mux = {correlation1_operand4[9], correlation1_operand4};
        end
        correlation1_signed_neg_n2 = -{correlation1_operand10[9], correlation1_operand10};
        if (correlation1_operand6) begin
            correlation1_signed_mux_n2 = correlation1_signed_neg_n2;
        end
        else begin
            correlation1_signed_mux_n2 = {correlation1_operand10[9], correlation1_operand10};
        end
        correlation1_term_product = $signed(correlation1_signed) * $signed(correlation1_operand2_at3);
        correlation1_term_product_n2 = $signed(correlation1_signed_n2) * $signed(correlation1_operand5_at3);
        correlation1_term_product_n3 = $signed(correlation1_signed_n3) * $signed(correlation1_operand8_at3);
        correlation1_term_product_n4 = $signed(correlation1_signed_n4) * $signed(correlation1_operand11_at3);
        correlation1_exact_part_sum = {correlation1_term_n2[19], correlation1_term_n2} + {correlation1_term_n3[19], correlation1_term_n3};
        correlation1_exact_part_sum_n2 = {correlation1_term_at5[19], correlation1_term_at5} + {correlation1_exact_part[19], correlation1_exact_part};
        correlation1_exact_sum = {correlation1_exact_part_at6[20], correlation1_exact_part_at6} + {correlation1_exact_part_n3[20], correlation1_exact_part_n3};
        correlation1_value_bits = correlation1_exact[21:18];
        correlation1_value_equal = $signed(correlation1_value_bits) == $signed(4'd0);
        correlation1_value_equal_n2 = $signed(correlation1_value_bits) == $signed(4'd15);
        correlation1_value_or = correlation1_value_equal | correlation1_value_equal_n2;
        correlation1_value_bits_n2 = correlation1_exact[18:0];
        correlation1_value_bits_n3 = correlation1_exact[21];
        if (correlation1_value_bits_n3) begin
            correlation1_value_mux = 19'd262144;
        end
        else begin
            correlation1_value_mux = 19'd262143;
        end
        if (correlation1_value_or) begin
            correlation1_value_mux_n2 = correlation1_value_bits_n2;
        end
        else begin
            correlation1_value_mux_n2 = correlation1_value_mux;
        end
        correlation1_value_saturated_not = ~correlation1_value_or;
        weighted0_turn_or = valid_at36 | valid_at37;
        weighted0_turn_or_n2 = weighted0_turn_or | valid_at38;
        weighted0_turn_or_n3 = weighted0_turn_or_n2 | valid_at39;
        weighted0_turn_or_n4 = weighted0_turn_or_n3 | valid_at40;
        weighted0_turn_or_n5 = weighted0_turn_or_n4 | valid_at41;
        weighted0_turn_or_n6 = weighted0_turn_or_n5 | valid_at42;
        weighted0_turn_or_n7 = weighted0_turn_or_n6 | valid_at43;
        weighted0_turn_or_n8 = valid_at28 | valid_at29;
        weighted0_turn_or_n9 = weighted0_turn_or_n8 | valid_at30;
        weighted0_turn_or_n10 = weighted0_turn_or_n9 | valid_at31;
        weighted0_turn_or_n11 = weighted0_turn_or_n10 | valid_at32;
        weighted0_turn_or_n12 = weighted0_turn_or_n11 | valid_at33;
        weighted0_turn_or_n13 = weighted0_turn_or_n12 | valid_at34;
        weighted0_turn_or_n14 = weighted0_turn_or_n13 | valid_at35;
        weighted0_turn_joined = {weighted0_turn_or_n7, weighted0_turn_or_n14};
        weighted0_turn_or_n15 = valid_at24 | valid_at25;
        weighted0_turn_or_n16 = weighted0_turn_or_n15 | valid_at26;
        weighted0_turn_or_n17 = weighted0_turn_or_n16 | valid_at27;
        weighted0_turn_or_n18 = weighted0_turn_or_n17 | valid_at32;
        weighted0_turn_or_n19 = weighted0_turn_or_n18 | valid_at33;
        weighted0_turn_or_n20 = weighted0_turn_or_n19 | valid_at34;
        weighted0_turn_or_n21 = weighted0_turn_or_n20 | valid_at35;
        weighted0_turn_or_n22 = weighted0_turn_or_n21 | valid_at40;
        weighted0_turn_or_n23 = weighted0_turn_or_n22 | valid_at41;
        weighted0_turn_or_n24 = weighted0_turn_or_n23 | valid_at42;
        weighted0_turn_or_n25 = weighted0_turn_or_n24 | valid_at43;
        weighted0_turn_joined_n2 = {weighted0_turn_joined, weighted0_turn_or_n25};
        weighted0_turn_or_n26 = valid_at22 | valid_at23;
        weighted0_turn_or_n27 = weighted0_turn_or_n26 | valid_at26;
        weighted0_turn_or_n28 = weighted0_turn_or_n27 | valid_at27;
        weighted0_turn_or_n29 = weighted0_turn_or_n28 | valid_at30;
        weighted0_turn_or_n30 = weighted0_turn_or_n29 | valid_at31;
        weighted0_turn_or_n31 = weighted0_turn_or_n30 | valid_at34;
        weighted0_turn_or_n32 = weighted0_turn_or_n31 | valid_at35;
        weighted0_turn_or_n33 = weighted0_turn_or_n32 | valid_at38;
        weighted0_turn_or_n34 = weighted0_turn_or_n33 | valid_at39;
        weighted0_turn_or_n35 = weighted0_turn_or_n34 | valid_at42;
        weighted0_turn_or_n36 = weighted0_turn_or_n35 | valid_at43;
        weighted0_turn_joined_n3 = {weighted0_turn_joined_n2, weighted0_turn_or_n36};
        weighted0_turn_or_n37 = valid_at21 | valid_at23;
        weighted0_turn_or_n38 = weighted0_turn_or_n37 | valid_at25;
        weighted0_turn_or_n39 = weighted0_turn_or_n38 | valid_at27;
        weighted0_turn_or_n40 = weighted0_turn_or_n39 | valid_at29;
        weighted0_turn_or_n41 = weighted0_turn_or_n40 | valid_at31;
        weighted0_turn_or_n42 = weighted0_turn_or_n41 | valid_at33;
        weighted0_turn_or_n43 = weighted0_turn_or_n42 | valid_at35;
        weighted0_turn_or_n44 = weighted0_turn_or_n43 | valid_at37;
        weighted0_turn_or_n45 = weighted0_turn_or_n44 | valid_at39;
        weighted0_turn_or_n46 = weighted0_turn_or_n45 | valid_at41;
        weighted0_turn_or_n47 = weighted0_turn_or_n46 | valid_at43;
        weighted0_turn_joined_n4 = {weighted0_turn_joined_n3, weighted0_turn_or_n47};
        case (weighted0_turn)
            5'd0, 5'd1:
                begin
                    weighted0_operand1_mux = correlation0_value_at9;
                end
            5'd2, 5'd5, 5'd6, 5'd11:
                begin
                    weighted0_operand1_mux = correlation0_value_at10;
                end
            5'd3, 5'd4, 5'd7, 5'd8, 5'd12, 5'd13:
                begin
                    weighted0_operand1_mux = correlation0_value_at12;
                end
            5'd9, 5'd10:
                begin
                    weighted0_operand1_mux = correlation0_value_at14;
                end
            5'd14, 5'd15:
                begin
                    weighted0_operand1_mux = correlation0_value_at34;
                end
            5'd16, 5'd17:
                begin
                    weighted0_operand1_mux = correlation0_value_at18;
                end
            5'd18:
                begin
                    weighted0_operand1_mux = correlation0_value_at33;
                end
            5'd19, 5'd20:
                begin
                    weighted0_operand1_mux = correlation0_value_at38;
                end
            5'd21, 5'd22:
                begin
                    weighted0_operand1_mux = correlation0_value_at42;
                end
            default:
                begin
                    weighted0_operand1_mux = correlation0_value_at40;
                end
        endcase
        case (weighted0_turn)
            5'd0, 5'd5, 5'd7, 5'd14:
                begin
                    weighted0_operand2_mux = 17'd18114;
                end
            5'd1:
                begin
                    weighted0_operand2_mux = 17'd29309;
                end
            5'd2, 5'd3, 5'd4, 5'd11:
                begin
                    weighted0_operand2_mux = 17'd101763;
                end
            5'd6, 5'd13, 5'd15, 5'd18:
                begin
                    weighted0_operand2_mux = 17'd47422;
                end
            5'd8:
                begin
                    weighted0_operand2_mux = 17'd83650;
                end
            5'd10:
                begin
                    weighted0_operand2_mux = 17'd7160;
                end
            5'd12:
                begin
                    weighted0_operand2_mux = 17'd112958;
                end
            5'd16, 5'd22:
                begin
                    weighted0_operand2_mux = 17'd119487;
                end
            5'd17:
                begin
                    weighted0_operand2_mux = 17'd123912;
                end
            5'd19:
                begin
                    weighted0_operand2_mux = 17'd18745;
                end
            5'd21:
                begin
                    weighted0_operand2_mux = 17'd112327;
                end
            default:
                begin
                    weighted0_operand2_mux = 17'd11585;
                end
        endcase
        case (weighted0_turn)
            5'd0:
                begin
                    weighted0_operand4_mux = correlation0_value;
                end
            5'd1:
                begin
                    weighted0_operand4_mux = correlation0_value_at22;
                end
            5'd2, 5'd5, 5'd6, 5'd11:
                begin
                    weighted0_operand4_mux = correlation0_value_at11;
                end
            5'd3, 5'd4, 5'd7, 5'd8, 5'd12, 5'd13:
                begin
                    weighted0_operand4_mux = correlation0_value_at13;
                end
            5'd9, 5'd10:
                begin
                    weighted0_operand4_mux = correlation0_value_at15;
                end
            5'd14, 5'd15:
                begin
                    weighted0_operand4_mux = correlation0_value_at35;
                end
            5'd16, 5'd17, 5'd21:
                begin
                    weighted0_operand4_mux = correlation0_value_at19;
                end
            5'd18:
                begin
                    weighted0_operand4_mux = correlation0_value_at22_n2;
                end
            5'd19, 5'd20:
                begin
                    weighted0_operand4_mux = correlation0_value_at39;
                end
            5'd22:
                begin
                    weighted0_operand4_mux = correlation0_value_at43;
                end
            default:
                begin
                    weighted0_operand4_mux = correlation0_value_at41;
                end
        endcase
        case (weighted0_turn)
            5'd0, 5'd14:
                begin
                    weighted0_operand5_mux = 17'd47422;
                end
            5'd1, 5'd2, 5'd3:
                begin
                    weighted0_operand5_mux = 17'd101763;
                end
            5'd4, 5'd11:
                begin
                    weighted0_operand5_mux = 17'd29309;
                end
            5'd5, 5'd7, 5'd12:
                begin
                    weighted0_operand5_mux = 17'd83650;
                end
            5'd6, 5'd8, 5'd13:
                begin
                    weighted0_operand5_mux = 17'd112958;
                end
            5'd10, 5'd17:
                begin
                    weighted0_operand5_mux = 17'd11585;
                end
            5'd15, 5'd18:
                begin
                    weighted0_operand5_mux = 17'd18114;
                end
            5'd19, 5'd21:
                begin
                    weighted0_operand5_mux = 17'd119487;
                end
            5'd20, 5'd22:
                begin
                    weighted0_operand5_mux = 17'd18745;
                end
            default:
                begin
                    weighted0_operand5_mux = 17'd123912;
                end
        endcase
        case (weighted0_turn)
            5'd0, 5'd1:
                begin
                    weighted0_operand7_mux = correlation1_value_at9;
                end
            5'd2, 5'd5, 5'd6, 5'd11:
                begin
                    weighted0_operand7_mux = correlation1_value_at10;
                end
            5'd3, 5'd4, 5'd7, 5'd8, 5'd12, 5'd13:
                begin
                    weighted0_operand7_mux = correlation0_value_at23;
                end
            5'd9, 5'd10, 5'd19, 5'd20:
                begin
                    weighted0_operand7_mux = correlation0_value_at27;
                end
            5'd14, 5'd15:
                begin
                    weighted0_operand7_mux = correlation1_value_at34;
                end
            5'd16, 5'd17, 5'd21, 5'd22:
                begin
                    weighted0_operand7_mux = correlation0_value_at31;
                end
            5'd18:
                begin
                    weighted0_operand7_mux = correlation1_value_at33;
                end
            default:
                begin
                    weighted0_operand7_mux = correlation0_value_at25;
                end
        endcase
        case (weighted0_turn)
            5'd0, 5'd5, 5'd12, 5'd14:
                begin
                    weighted0_operand8_mux = 17'd18114;
                end
            5'd1, 5'd3, 5'd4:
                begin
                    weighted0_operand8_mux = 17'd29309;
                end
            5'd2, 5'd11:
                begin
                    weighted0_operand8_mux = 17'd101763;
                end
            5'd6, 5'd8, 5'd15, 5'd18:
                begin
                    weighted0_operand8_mux = 17'd47422;
                end
            5'd7:
                begin
                    weighted0_operand8_mux = 17'd112958;
                end
            5'd9, 5'd20:
                begin
                    weighted0_operand8_mux = 17'd11585;
                end
            5'd13:
                begin
                    weighted0_operand8_mux = 17'd83650;
                end
            5'd16, 5'd22:
                begin
                    weighted0_operand8_mux = 17'd119487;
                end
            5'd17:
                begin
                    weighted0_operand8_mux = 17'd18745;
                end
            5'd19:
                begin
                    weighted0_operand8_mux = 17'd123912;
                end
            5'd21:
                begin
                    weighted0_operand8_mux = 17'd7160;
                end
            default:
                begin
                    weighted0_operand8_mux = 17'd112327;
                end
        endcase
        case (weighted0_turn)
            5'd0, 5'd1, 5'd18:
                begin
                    weighted0_operand10_mux = correlation1_value_at20;
                end
            5'd2, 5'd5, 5'd6, 5'd11:
                begin
                    weighted0_operand10_mux = correlation1_value_at11;
                end
            5'd3:
                begin
                    weighted0_operand10_mux = correlation0_value_at22;
                end
            5'd4, 5'd7, 5'd8, 5'd12, 5'd13:
                begin
                    weighted0_operand10_mux = correlation0_value_at24;
                end
            5'd9, 5'd10, 5'd19, 5'd20:
                begin
                    weighted0_operand10_mux = correlation0_value_at28;
                end
            5'd14, 5'd15:
                begin
                    weighted0_operand10_mux = correlation1_value_at35;
                end
            5'd16, 5'd17, 5'd21, 5'd22:
                begin
                    weighted0_operand10_mux = correlation0_value_at32;
                end
            default:
                begin
                    weighted0_operand10_mux = correlation0_value_at26;
                end
        endcase
        case (weighted0_turn)
            5'd0, 5'd5, 5'd7, 5'd12:
                begin
                    weighted0_operand11_mux = 17'd47422;
                end
            5'd1, 5'd4, 5'd11:
                begin
                    weighted0_operand11_mux = 17'd101763;
                end
            5'd2, 5'd3:
                begin
                    weighted0_operand11_mux = 17'd29309;
                end
            5'd6, 5'd8, 5'd13, 5'd18:
                begin
                    weighted0_operand11_mux = 17'd18114;
                end
            5'd9, 5'd16:
                begin
                    weighted0_operand11_mux = 17'd18745;
                end
            5'd14:
                begin
                    weighted0_operand11_mux = 17'd83650;
                end
            5'd15:
                begin
                    weighted0_operand11_mux = 17'd112958;
                end
            5'd19, 5'd21:
                begin
                    weighted0_operand11_mux = 17'd119487;
                end
            5'd20, 5'd22:
                begin
                    weighted0_operand11_mux = 17'd123912;
                end
            default:
                begin
                    weighted0_operand11_mux = 17'd11585;
                end
        endcase
        case (weighted0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd18:
                begin
                    weighted0_operand13_mux = 19'd0;
                end
            5'd9, 5'd10:
                begin
                    weighted0_operand13_mux = correlation1_value_at16;
                end
            5'd16, 5'd17, 5'd21, 5'd22:
                begin
                    weighted0_operand13_mux = correlation1_value_at36;
                end
            5'd19, 5'd20:
                begin
                    weighted0_operand13_mux = correlation1_value_at40;
                end
            default:
                begin
                    weighted0_operand13_mux = correlation1_value_at42;
                end
        endcase
        case (weighted0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd18:
                begin
                    weighted0_operand14_mux = 15'd0;
                end
            5'd10, 5'd17:
                begin
                    weighted0_operand14_mux = 15'd7160;
                end
            5'd19, 5'd21:
                begin
                    weighted0_operand14_mux = 15'd18745;
                end
            default:
                begin
                    weighted0_operand14_mux = 15'd11585;
                end
        endcase
        case (weighted0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd18:
                begin
                    weighted0_operand16_mux = 19'd0;
                end
            5'd9, 5'd10, 5'd19:
                begin
                    weighted0_operand16_mux = correlation1_value_at17;
                end
            5'd16, 5'd17, 5'd21, 5'd22:
                begin
                    weighted0_operand16_mux = correlation1_value_at37;
                end
            5'd20:
                begin
                    weighted0_operand16_mux = correlation1_value_at41;
                end
            default:
                begin
                    weighted0_operand16_mux = correlation1_value_at43;
                end
        endcase
        case (weighted0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd18:
                begin
                    weighted0_operand17_mux = 16'd0;
                end
            5'd10, 5'd21:
                begin
                    weighted0_operand17_mux = 16'd53951;
                end
            5'd16:
                begin
                    weighted0_operand17_mux = 16'd58376;
                end
            5'd17, 5'd19:
                begin
                    weighted0_operand17_mux = 16'd11585;
                end
            5'd20:
                begin
                    weighted0_operand17_mux = 16'd46791;
                end
            5'd22:
                begin
                    weighted0_operand17_mux = 16'd18745;
                end
            default:
                begin
                    weighted0_operand17_mux = 16'd7160;
                end
        endcase
        case (weighted0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd18:
                begin
                    weighted0_operand19_mux = 19'd0;
                end
            5'd9, 5'd10, 5'd19, 5'd20:
                begin
                    weighted0_operand19_mux = correlation1_value_at27;
                end
            5'd16, 5'd17, 5'd21, 5'd22:
                begin
                    weighted0_operand19_mux = correlation1_value_at23;
                end
            default:
                begin
                    weighted0_operand19_mux = correlation1_value_at25;
                end
        endcase
        case (weighted0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd18:
                begin
                    weighted0_operand20_mux = 16'd0;
                end
            5'd9, 5'd16, 5'd20, 5'd22:
                begin
                    weighted0_operand20_mux = 16'd11585;
                end
            5'd19, 5'd21:
                begin
                    weighted0_operand20_mux = 16'd58376;
                end
            default:
                begin
                    weighted0_operand20_mux = 16'd46791;
                end
        endcase
        case (weighted0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd18:
                begin
                    weighted0_operand22_mux = 19'd0;
                end
            5'd9, 5'd10, 5'd19, 5'd20:
                begin
                    weighted0_operand22_mux = correlation1_value_at28;
                end
            5'd16, 5'd17, 5'd21, 5'd22:
                begin
                    weighted0_operand22_mux = correlation1_value_at24;
                end
            default:
                begin
                    weighted0_operand22_mux = correlation1_value_at26;
                end
        endcase
        case (weighted0_turn)
            5'd0, 5'd1, 5'd2, 5'd3, 5'd4, 5'd5, 5'd6, 5'd7, 5'd8, 5'd11, 5'd12, 5'd13, 5'd14, 5'd15, 5'd18:
                begin
                    weighted0_operand23_mux = 16'd0;
                end
            5'd9:
                begin
                    weighted0_operand23_mux = 16'd46791;
                end
            5'd16:
                begin
                    weighted0_operand23_mux = 16'd18745;
                end
            5'd17, 5'd19:
                begin
                    weighted0_operand23_mux = 16'd11585;
                end
            5'd20:
                begin
                    weighted0_operand23_mux = 16'd7160;
                end
            5'd22:
                begin
                    weighted0_operand23_mux = 16'd58376;
                end
            default:
                begin
                    weighted0_operand23_mux = 16'd53951;
                end
        endcase
        weighted0_term_bits = weighted0_signed[18:1];
        weighted0_term_low_rows_bits = weighted0_signed[0];
        if (weighted0_term_low_rows_bits) begin
            weighted0_term_low_rows_mux = weighted0_operand2_at23;
        end
        else begin
            weighted0_term_low_rows_mux = 17'd0;
        end
        weighted0_term_product = $signed(weighted0_term_bits) * $signed(weighted0_operand2_at23);
        weighted0_term_bits_n2 = weighted0_signed_n2[18:1];
        weighted0_term_low_rows_bits_n2 = weighted0_signed_n2[0];
        if (weighted0_term_low_rows_bits_n2) begin
            weighted0_term_low_rows_mux_n2 = weighted0_operand5_at23;
        end
        else begin
            weighted0_term_low_rows_mux_n2 = 17'd0;
        end
        weighted0_term_product_n2 = $signed(weighted0_term_bits_n2) * $signed(weighted0_operand5_at23);
        weighted0_term_bits_n3 = weighted0_signed_n3[18:1];
        weighted0_term_low_rows_bits_n3 = weighted0_signed_n3[0];
        if (weighted0_term_low_rows_bits_n3) begin
            weighted0_term_low_rows_mux_n3 = weighted0_operand8_at23;
        end
        else begin
            weighted0_term_low_rows_mux_n3 = 17'd0;
        end
        weighted0_term_product_n3 = $signed(weighted0_term_bits_n3) * $signed(weighted0_operand8_at23);
        weighted0_term_bits_n4 = weighted0_signed_n4[18:1];
        weighted0_term_low_rows_bits_n4 = weighted0_signed_n4[0];
        if (weighted0_term_low_rows_bits_n4) begin
            weighted0_term_low_rows_mux_n4 = weighted0_operand11_at23;
        end
        else begin
            weighted0_term_low_rows_mux_n4 = 17'd0;
        end
        weighted0_term_product_n4 = $signed(weighted0_term_bits_n4) * $signed(weighted0_operand11_at23);
        weighted0_term_bits_n5 = weighted0_signed_n5[18:1];
        weighted0_term_low_rows_bits_n5 = weighted0_signed_n5[0];
        if (weighted0_term_low_rows_bits_n5) begin
            weighted0_term_low_rows_mux_n5 = weighted0_operand14_at23;
        end
        else begin
            weighted0_term_low_rows_mux_n5 = 15'd0;
        end
        weighted0_term_product_n5 = $signed(weighted0_term_bits_n5) * $signed({1'd0, weighted0_operand14_at23});
        weighted0_term_bits_n6 = weighted0_signed_n6[18:1];
        weighted0_term_low_rows_bits_n6 = weighted0_signed_n6[0];
        if (weighted0_term_low_rows_bits_n6) begin
            weighted0_term_low_rows_mux_n6 = weighted0_operand17_at23;
        end
        else begin
            weighted0_term_low_rows_mux_n6 = 16'd0;
        end
        weighted0_term_product_n6 = $signed(weighted0_term_bits_n6) * $signed(weighted0_operand17_at23);
        weighted0_term_bits_n7 = weighted0_signed_n7[18:1];
        weighted0_term_low_rows_bits_n7 = weighted0_signed_n7[0];
        if (weighted0_term_low_rows_bits_n7) begin
            weighted0_term_low_rows_mux_n7 = weighted0_operand20_at23;
        end
        else begin
            weighted0_term_low_rows_mux_n7 = 16'd0;
        end
        weighted0_term_product_n7 = $signed(weighted0_term_bits_n7) * $signed(weighted0_operand20_at23);
        weighted0_term_bits_n8 = weighted0_signed_n8[18:1];
        weighted0_term_low_rows_bits_n8 = weighted0_signed_n8[0];
        if (weighted0_term_low_rows_bits_n8) begin
            weighted0_term_low_rows_mux_n8 = weighted0_operand23_at23;
        end
        else begin
            weighted0_term_low_rows_mux_n8 = 16'd0;
        end
        weighted0_term_product_n8 = $signed(weighted0_term_bits_n8) * $signed(weighted0_operand23_at23);
        weighted0_exact_part_sum = {weighted0_term_n2[33], weighted0_term_n2} + {weighted0_term_n3[33], weighted0_term_n3};
        weighted0_exact_part_sum_n2 = {weighted0_term_n4[33], weighted0_term_n4} + {{2{weighted0_term_n5[32]}}, weighted0_term_n5};
        weighted0_exact_part_sum_n3 = {weighted0_term_n6[32], weighted0_term_n6} + {weighted0_term_n7[32], weighted0_term_n7};
        weighted0_exact_part_joined = {weighted0_term_n8, 1'd0};
        weighted0_exact_part_sum_n4 = weighted0_exact_part_joined + {{17{weighted0_term_low_rows[16]}}, weighted0_term_low_rows};
        weighted0_exact_part_sum_n5 = {weighted0_term_low_rows_n2[16], weighted0_term_low_rows_n2} + {weighted0_term_low_rows_n3[16], weighted0_term_low_rows_n3};
        weighted0_exact_part_sum_n6 = {weighted0_term_low_rows_n4[16], weighted0_term_low_rows_n4} + {3'd0, weighted0_term_low_rows_n5};
        weighted0_exact_part_sum_n7 = {weighted0_term_low_rows_n6[15], weighted0_term_low_rows_n6} + {weighted0_term_low_rows_n7[15], weighted0_term_low_rows_n7};
        weighted0_exact_part_joined_n2 = {weighted0_exact_part, 1'd0};
        weighted0_exact_part_sum_n8 = {{19{weighted0_term_low_rows_at25[15]}}, weighted0_term_low_rows_at25} + weighted0_exact_part_joined_n2;
        weighted0_exact_part_sum_n9 = {weighted0_exact_part_n2[34], weighted0_exact_part_n2} + {weighted0_exact_part_n3[34], weighted0_exact_part_n3};
        weighted0_exact_part_joined_n3 = {weighted0_exact_part_n4, 1'd0};
        weighted0_exact_part_sum_n10 = weighted0_exact_part_joined_n3 + {weighted0_exact_part_n5[33], weighted0_exact_part_n5};
        weighted0_exact_part_sum_n11 = {weighted0_exact_part_n6[17], weighted0_exact_part_n6} + {weighted0_exact_part_n7[17], weighted0_exact_part_n7};
        weighted0_exact_part_sum_n12 = {{18{weighted0_exact_part_at26[16]}}, weighted0_exact_part_at26} + weighted0_exact_part_n9;
        weighted0_exact_part_joined_n4 = {weighted0_exact_part_n10, 1'd0};
        weighted0_exact_part_sum_n13 = weighted0_exact_part_joined_n4 + {{2{weighted0_exact_part_n11[34]}}, weighted0_exact_part_n11};
        weighted0_exact_part_sum_n14 = {{16{weighted0_exact_part_at27[18]}}, weighted0_exact_part_at27} + weighted0_exact_part_n13;
        weighted0_exact_sum = {weighted0_exact_part_at28[36], weighted0_exact_part_at28} + {{3{weighted0_exact_part_n15[34]}}, weighted0_exact_part_n15};
        weighted0_value_saturated_bits = weighted0_exact[37:12];
        weighted0_value_saturated_sum = weighted0_value_saturated_bits + 26'd1;
        weighted0_value_saturated_bits_n2 = weighted0_value_saturated_sum[25:1];
        weighted0_value_saturated_bits_n3 = weighted0_value_saturated_bits_n2[24:21];
        weighted0_value_saturated_equal = $signed(weighted0_value_saturated_bits_n3) == $signed(4'd0);
        weighted0_value_saturated_equal_n2 = $signed(weighted0_value_saturated_bits_n3) == $signed(4'd15);
        weighted0_value_saturated_or = weighted0_value_saturated_equal | weighted0_value_saturated_equal_n2;
        weighted0_value_bits = weighted0_value_saturated_bits_n2[21:0];
        weighted0_value_bits_n2 = weighted0_value_saturated_bits_n2[24];
        if (weighted0_value_bits_n2) begin
            weighted0_value_mux = 22'd2097152;
        end
        else begin
            weighted0_value_mux = 22'd2097151;
        end
        if (weighted0_value_saturated_or) begin
            weighted0_value_mux_n2 = weighted0_value_bits;
        end
        else begin
            weighted0_value_mux_n2 = weighted0_value_mux;
        end
        weighted0_value_saturated_not = ~weighted0_value_saturated_or;
        weighted1_turn_or = valid_at31 | valid_at32;
        weighted1_turn_or_n2 = weighted1_turn_or | valid_at33;
        weighted1_turn_or_n3 = valid_at29 | valid_at30;
        weighted1_turn_or_n4 = weighted1_turn_or_n3 | valid_at33;
        weighted1_turn_joined = {weighted1_turn_or_n2, weighted1_turn_or_n4};
        weighted1_turn_or_n5 = valid_at28 | valid_at30;
        weighted1_turn_or_n6 = weighted1_turn_or_n5 | valid_at32;
        weighted1_turn_joined_n2 = {weighted1_turn_joined, weighted1_turn_or_n6};
        case (weighted1_turn)
            3'd0, 3'd3, 3'd4:
                begin
                    weighted1_operand1_mux = correlation0_value_at16;
                end
            default:
                begin
                    weighted1_operand1_mux = correlation0_value_at20;
                end
        endcase
        case (weighted1_turn)
            3'd0:
                begin
                    weighted1_operand2_mux = 16'd7160;
                end
            3'd2:
                begin
                    weighted1_operand2_mux = 16'd58376;
                end
            3'd3:
                begin
                    weighted1_operand2_mux = 16'd18745;
                end
            3'd4:
                begin
                    weighted1_operand2_mux = 16'd11585;
                end
            3'd5:
                begin
                    weighted1_operand2_mux = 16'd46791;
                end
            default:
                begin
                    weighted1_operand2_mux = 16'd53951;
                end
        endcase
        case (weighted1_turn)
            3'd0, 3'd3, 3'd4:
                begin
                    weighted1_operand4_mux = correlation0_value_at17;
                end
            default:
                begin
                    weighted1_operand4_mux = correlation0_value_at21;
                end
        endcase
        case (weighted1_turn)
            3'd0, 3'd2:
                begin
                    weighted1_operand5_mux = 16'd11585;
                end
            3'd1:
                begin
                    weighted1_operand5_mux = 16'd58376;
                end
            3'd3, 3'd5:
                begin
                    weighted1_operand5_mux = 16'd53951;
                end
            default:
                begin
                    weighted1_operand5_mux = 16'd18745;
                end
        endcase
        case (weighted1_turn)
            3'd0, 3'd3, 3'd4:
                begin
                    weighted1_operand7_mux = correlation0_value_at25;
                end
            3'd1:
                begin
                    weighted1_operand7_mux = correlation0_value_at22;
                end
            default:
                begin
                    weighted1_operand7_mux = correlation0_value_at29;
                end
        endcase
        case (weighted1_turn)
            3'd0, 3'd5:
                begin
                    weighted1_operand8_mux = 16'd53951;
                end
            3'd1:
                begin
                    weighted1_operand8_mux = 16'd18745;
                end
            3'd2, 3'd3:
                begin
                    weighted1_operand8_mux = 16'd11585;
                end
            3'd4:
                begin
                    weighted1_operand8_mux = 16'd7160;
                end
            default:
                begin
                    weighted1_operand8_mux = 16'd58376;
                end
        endcase
        case (weighted1_turn)
            3'd0, 3'd3, 3'd4:
                begin
                    weighted1_operand10_mux = correlation0_value_at26;
                end
            3'd1:
                begin
                    weighted1_operand10_mux = correlation0_value;
                end
            3'd2:
                begin
                    weighted1_operand10_mux = correlation0_value_at22;
                end
            default:
                begin
                    weighted1_operand10_mux = correlation0_value_at30;
                end
        endcase
        case (weighted1_turn)
            3'd0, 3'd2:
                begin
                    weighted1_operand11_mux = 16'd46791;
                end
            3'd3, 3'd5:
                begin
                    weighted1_operand11_mux = 16'd58376;
                end
            default:
                begin
                    weighted1_operand11_mux = 16'd11585;
                end
        endcase
        case (weighted1_turn)
            3'd0, 3'd3, 3'd4:
                begin
                    weighted1_operand13_mux = correlation1_value_at18;
                end
            default:
                begin
                    weighted1_operand13_mux = correlation1_value_at14;
                end
        endcase
        case (weighted1_turn)
            3'd0, 3'd2:
                begin
                    weighted1_operand14_mux = 15'd7160;
                end
            3'd3, 3'd5:
                begin
                    weighted1_operand14_mux = 15'd18745;
                end
            default:
                begin
                    weighted1_operand14_mux = 15'd11585;
                end
        endcase
        case (weighted1_turn)
            3'd0, 3'd3, 3'd4:
                begin
                    weighted1_operand16_mux = correlation1_value_at19;
                end
            default:
                begin
                    weighted1_operand16_mux = correlation1_value_at15;
                end
        endcase
        case (weighted1_turn)
            3'd0, 3'd5:
                begin
                    weighted1_operand17_mux = 16'd53951;
                end
            3'd1:
                begin
                    weighted1_operand17_mux = 16'd58376;
                end
            3'd2, 3'd3:
                begin
                    weighted1_operand17_mux = 16'd11585;
                end
            3'd4:
                begin
                    weighted1_operand17_mux = 16'd46791;
                end
            default:
                begin
                    weighted1_operand17_mux = 16'd18745;
                end
        endcase
        case (weighted1_turn)
            3'd0, 3'd3, 3'd4:
                begin
                    weighted1_operand19_mux = correlation1_value_at25;
                end
            default:
                begin
                    weighted1_operand19_mux = correlation1_value_at21;
                end
        endcase
        case (weighted1_turn)
            3'd0, 3'd2:
                begin
                    weighted1_operand20_mux = 16'd53951;
                end
            3'd1:
                begin
                    weighted1_operand20_mux = 16'd46791;
                end
            3'd3, 3'd5:
                begin
                    weighted1_operand20_mux = 16'd11585;
                end
            default:
                begin
                    weighted1_operand20_mux = 16'd7160;
                end
        endcase
        case (weighted1_turn)
            3'd0, 3'd3, 3'd4:
                begin
                    weighted1_operand22_mux = correlation1_value_at26;
                end
            default:
                begin
                    weighted1_operand22_mux = correlation1_value_at22;
                end
        endcase
        case (weighted1_turn)
            3'd0:
                begin
                    weighted1_operand23_mux = 16'd18745;
                end
            3'd2:
                begin
                    weighted1_operand23_mux = 16'd46791;
                end
            3'd3:
                begin
                    weighted1_operand23_mux = 16'd7160;
                end
            3'd4:
                begin
                    weighted1_operand23_mux = 16'd53951;
                end
            3'd5:
                begin
                    weighted1_operand23_mux = 16'd58376;
                end
            default:
                begin
                    weighted1_operand23_mux = 16'd11585;
                end
        endcase
        weighted1_term_bits = weighted1_signed[18:1];
        weighted1_term_low_rows_bits = weighted1_signed[0];
        if (weighted1_term_low_rows_bits) begin
            weighted1_term_low_rows_mux = weighted1_operand2_at30;
        end
        else begin
            weighted1_term_low_rows_mux = 16'd0;
        end
        weighted1_term_product = $signed(weighted1_term_bits) * $signed(weighted1_operand2_at30);
        weighted1_term_bits_n2 = weighted1_signed_n2[18:1];
        weighted1_term_low_rows_bits_n2 = weighted1_signed_n2[0];
        if (weighted1_term_low_rows_bits_n2) begin
            weighted1_term_low_rows_mux_n2 = weighted1_operand5_at30;
        end
        else begin
            weighted1_term_low_rows_mux_n2 = 16'd0;
        end
        weighted1_term_product_n2 = $signed(weighted1_term_bits_n2) * $signed(weighted1_operand5_at30);
        weighted1_term_bits_n3 = weighted1_signed_n3[18:1];
        weighted1_term_low_rows_bits_n3 = weighted1_signed_n3[0];
        if (weighted1_term_low_rows_bits_n3) begin
            weighted1_term_low_rows_mux_n3 = weighted1_operand8_at30;
        end
        else begin
            weighted1_term_low_rows_mux_n3 = 16'd0;
        end
        weighted1_term_product_n3 = $signed(weighted1_term_bits_n3) * $signed(weighted1_operand8_at30);
        weighted1_term_bits_n4 = weighted1_signed_n4[18:1];
        weighted1_term_low_rows_bits_n4 = weighted1_signed_n4[0];
        if (weighted1_term_low_rows_bits_n4) begin
            weighted1_term_low_rows_mux_n4 = weighted1_operand11_at30;
        end
        else begin
            weighted1_term_low_rows_mux_n4 = 16'd0;
        end
        weighted1_term_product_n4 = $signed(weighted1_term_bits_n4) * $signed(weighted1_operand11_at30);
        weighted1_term_bits_n5 = weighted1_signed_n5[18:1];
        weighted1_term_low_rows_bits_n5 = weighted1_signed_n5[0];
        if (weighted1_term_low_rows_bits_n5) begin
            weighted1_term_low_rows_mux_n5 = weighted1_operand14_at30;
        end
        else begin
            weighted1_term_low_rows_mux_n5 = 15'd0;
        end
        weighted1_term_product_n5 = $signed(weighted1_term_bits_n5) * $signed({1'd0, weighted1_operand14_at30});
        weighted1_term_bits_n6 = weighted1_signed_n6[18:1];
        weighted1_term_low_rows_bits_n6 = weighted1_signed_n6[0];
        if (weighted1_term_low_rows_bits_n6) begin
            weighted1_term_low_rows_mux_n6 = weighted1_operand17_at30;
        end
        else begin
            weighted1_term_low_rows_mux_n6 = 16'd0;
        end
        weighted1_term_product_n6 = $signed(weighted1_term_bits_n6) * $signed(weighted1_operand17_at30);
        weighted1_term_bits_n7 = weighted1_signed_n7[18:1];
        weighted1_term_low_rows_bits_n7 = weighted1_signed_n7[0];
        if (weighted1_term_low_rows_bits_n7) begin
            weighted1_term_low_rows_mux_n7 = weighted1_operand20_at30;
        end
        else begin
            weighted1_term_low_rows_mux_n7 = 16'd0;
        end
        weighted1_term_product_n7 = $signed(weighted1_term_bits_n7) * $signed(weighted1_operand20_at30);
        weighted1_term_bits_n8 = weighted1_signed_n8[18:1];
        weighted1_term_low_rows_bits_n8 = weighted1_signed_n8[0];
        if (weighted1_term_low_rows_bits_n8) begin
            weighted1_term_low_rows_mux_n8 = weighted1_operand23_at30;
        end
        else begin
            weighted1_term_low_rows_mux_n8 = 16'd0;
        end
        weighted1_term_product_n8 = $signed(weighted1_term_bits_n8) * $signed(weighted1_operand23_at30);
        weighted1_exact_part_sum = {weighted1_term_n2[32], weighted1_term_n2} + {weighted1_term_n3[32], weighted1_term_n3};
        weighted1_exact_part_sum_n2 = {weighted1_term_n4[32], weighted1_term_n4} + {weighted1_term_n5[32], weighted1_term_n5};
        weighted1_exact_part_sum_n3 = {weighted1_term_n6[32], weighted1_term_n6} + {weighted1_term_n7[32], weighted1_term_n7};
        weighted1_exact_part_joined = {weighted1_term_n8, 1'd0};
        weighted1_exact_part_sum_n4 = weighted1_exact_part_joined + {{18{weighted1_term_low_rows[15]}}, weighted1_term_low_rows};
        weighted1_exact_part_sum_n5 = {weighted1_term_low_rows_n2[15], weighted1_term_low_rows_n2} + {weighted1_term_low_rows_n3[15], weighted1_term_low_rows_n3};
        weighted1_exact_part_sum_n6 = weighted1_term_low_rows_n4 + {1'd0, weighted1_term_low_rows_n5};
        weighted1_exact_part_sum_n7 = {weighted1_term_low_rows_n6[15], weighted1_term_low_rows_n6} + {weighted1_term_low_rows_n7[15], weighted1_term_low_rows_n7};
        weighted1_exact_part_joined_n2 = {weighted1_exact_part, 1'd0};
        weighted1_exact_part_sum_n8 = {{18{weighted1_term_low_rows_at32[15]}}, weighted1_term_low_rows_at32} + weighted1_exact_part_joined_n2;
        weighted1_exact_part_sum_n9 = {weighted1_exact_part_n2[33], weighted1_exact_part_n2} + {weighted1_exact_part_n3[33], weighted1_exact_part_n3};
        weighted1_exact_part_joined_n3 = {weighted1_exact_part_n4, 1'd0};
        weighted1_exact_part_sum_n10 = weighted1_exact_part_joined_n3 + {weighted1_exact_part_n5[33], weighted1_exact_part_n5};
        weighted1_exact_part_sum_n11 = {weighted1_exact_part_n6[16], weighted1_exact_part_n6} + {{2{weighted1_exact_part_n7[15]}}, weighted1_exact_part_n7};
        weighted1_exact_part_sum_n12 = {{17{weighted1_exact_part_at33[16]}}, weighted1_exact_part_at33} + weighted1_exact_part_n9;
        weighted1_exact_part_joined_n4 = {weighted1_exact_part_n10, 1'd0};
        weighted1_exact_part_sum_n13 = {weighted1_exact_part_joined_n4[35], weighted1_exact_part_joined_n4} + {{2{weighted1_exact_part_n11[34]}}, weighted1_exact_part_n11};
        weighted1_exact_part_sum_n14 = {{16{weighted1_exact_part_at34[17]}}, weighted1_exact_part_at34} + weighted1_exact_part_n13;
        weighted1_exact_sum = weighted1_exact_part_at35 + {{3{weighted1_exact_part_n15[33]}}, weighted1_exact_part_n15};
        weighted1_value_saturated_bits = weighted1_exact[36:12];
        weighted1_value_saturated_sum = weighted1_value_saturated_bits + 25'd1;
        weighted1_value_saturated_bits_n2 = weighted1_value_saturated_sum[24:1];
        weighted1_value_saturated_bits_n3 = weighted1_value_saturated_bits_n2[23:21];
        weighted1_value_saturated_equal = $signed(weighted1_value_saturated_bits_n3) == $signed(3'd0);
        weighted1_value_saturated_equal_n2 = $signed(weighted1_value_saturated_bits_n3) == $signed(3'd7);
        weighted1_value_saturated_or = weighted1_value_saturated_equal | weighted1_value_saturated_equal_n2;
        weighted1_value_bits = weighted1_value_saturated_bits_n2[21:0];
        weighted1_value_bits_n2 = weighted1_value_saturated_bits_n2[23];
        if (weighted1_value_bits_n2) begin
            weighted1_value_mux = 22'd2097152;
        end
        else begin
            weighted1_value_mux = 22'd2097151;
        end
        if (weighted1_value_saturated_or) begin
            weighted1_value_mux_n2 = weighted1_value_bits;
        end
        else begin
            weighted1_value_mux_n2 = weighted1_value_mux;
        end
        weighted1_value_saturated_not = ~weighted1_value_saturated_or;
        saturated_or = correlation0_value_saturated | correlation1_value_saturated;
        saturated = input_clipped_at2 | saturated_or;
        saturated_n2 = saturated_at9 | saturated_or;
        saturated_n3 = saturated_at10 | saturated_or;
        saturated_n4 = saturated_at11 | saturated_or;
        saturated_n5 = saturated_at12 | saturated_or;
        saturated_n6 = saturated_at13 | saturated_or;
        saturated_n7 = saturated_at14 | saturated_or;
        saturated_n8 = saturated_at15 | saturated_or;
        saturated_n9 = saturated_at16 | saturated_or;
        saturated_n10 = saturated_at17 | saturated_or;
        saturated_n11 = saturated_at18 | saturated_or;
        saturated_n12 = saturated_at19 | saturated_or;
        saturated_n13 = saturated_at20 | saturated_or;
        saturated_n14 = saturated_at21 | saturated_or;
        saturated_n15 = saturated_at22 | saturated_or;
        saturated_n16 = saturated_at23 | saturated_or;
        saturated_n17 = saturated_at24 | saturated_or;
        saturated_n18 = saturated_at25 | saturated_or;
        saturated_n19 = saturated_at26 | saturated_or;
        saturated_n20 = saturated_at27 | saturated_or;
        saturated_n21 = saturated_at28 | correlation0_value_saturated;
        saturated_n22 = saturated_at29 | correlation0_value_saturated;
        saturated_or_n2 = correlation0_value_saturated | weighted0_value_saturated;
        saturated_n23 = saturated_at30 | saturated_or_n2;
        saturated_n24 = saturated_at31 | saturated_or_n2;
        saturated_n25 = saturated_at32 | weighted0_value_saturated;
        saturated_n26 = saturated_at33 | weighted0_value_saturated;
        saturated_n27 = saturated_at34 | weighted0_value_saturated;
        saturated_n28 = saturated_at35 | weighted0_value_saturated;
        saturated_n29 = saturated_at36 | weighted0_value_saturated;
        saturated_or_n3 = weighted0_value_saturated | weighted1_value_saturated;
        saturated_n30 = saturated_at37 | saturated_or_n3;
        saturated_n31 = saturated_at38 | saturated_or_n3;
        saturated_n32 = saturated_at39 | saturated_or_n3;
        saturated_n33 = saturated_at40 | saturated_or_n3;
        saturated_n34 = saturated_at41 | saturated_or_n3;
        saturated_n35 = saturated_at42 | saturated_or_n3;
        saturated_n36 = saturated_at43 | saturated_or_n3;
        saturated_n37 = saturated_at44 | weighted0_value_saturated;
        saturated_n38 = saturated_at45 | weighted0_value_saturated;
        saturated_n39 = saturated_at46 | weighted0_value_saturated;
        saturated_n40 = saturated_at47 | weighted0_value_saturated;
        saturated_n41 = saturated_at48 | weighted0_value_saturated;
        saturated_n42 = saturated_at49 | weighted0_value_saturated;
        saturated_n43 = saturated_at50 | weighted0_value_saturated;
        saturated_n44 = saturated_at51 | weighted0_value_saturated;
        saturated_n45 = saturated_at52 | weighted0_value_saturated;
        saturated_n46 = saturated_at53 | weighted0_value_saturated;
        result[21:0] = weighted0_value_at31;
        result[43:22] = weighted0_value_at32;
        result[65:44] = weighted0_value_at33;
        result[87:66] = weighted0_value_at34;
        result[109:88] = weighted0_value_at35;
        result[131:110] = weighted0_value_at36;
        result[153:132] = weighted0_value_at37;
        result[175:154] = weighted0_value_at38;
        result[197:176] = weighted0_value_at39;
        result[219:198] = weighted0_value_at40;
        result[241:220] = weighted0_value_at41;
        result[263:242] = weighted0_value_at42;
        result[285:264] = weighted0_value_at43;
        result[307:286] = weighted0_value_at44;
        result[329:308] = weighted0_value_at45;
        result[351:330] = weighted0_value_at46;
        result[373:352] = weighted0_value_at47;
        result[395:374] = weighted0_value_at48;
        result[417:396] = weighted0_value_at49;
        result[439:418] = weighted0_value_at50;
        result[461:440] = weighted0_value_at51;
        result[483:462] = weighted0_value_at52;
        result[505:484] = weighted0_value_at53;
        result[527:506] = weighted0_value;
        result[549:528] = weighted1_value_at38;
        result[571:550] = weighted1_value_at39;
        result[593:572] = weighted1_value_at40;
        result[615:594] = weighted1_value_at41;
        result[637:616] = weighted1_value_at42;
        result[659:638] = weighted1_value_at43;
        result[681:660] = weighted1_value_at44;
        result[689:682] = user_at49;
        result[690] = saturated_n46;
        result[691] = last_at49;
        done = valid_at53;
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
        h_0_0_i_bits = samples_h_0_0_i[15:9];
        h_0_0_i_equal = $signed(h_0_0_i_bits) == $signed(7'd0);
        h_0_0_i_equal_n2 = $signed(h_0_0_i_bits) == $signed(7'd127);
        h_0_0_i_or = h_0_0_i_equal | h_0_0_i_equal_n2;
        h_0_0_i_bits_n2 = samples_h_0_0_i[9:0];
        h_0_0_i_bits_n3 = samples_h_0_0_i[15];
        if (h_0_0_i_bits_n3) begin
            h_0_0_i_mux = 10'd512;
        end
        else begin
            h_0_0_i_mux = 10'd511;
        end
        if (h_0_0_i_or) begin
            h_0_0_i_mux_n2 = h_0_0_i_bits_n2;
        end
        else begin
            h_0_0_i_mux_n2 = h_0_0_i_mux;
        end
        input_clipped_not = ~h_0_0_i_or;
        h_0_0_q_bits = samples_h_0_0_q[15:9];
        h_0_0_q_equal = $signed(h_0_0_q_bits) == $signed(7'd0);
        h_0_0_q_equal_n2 = $signed(h_0_0_q_bits) == $signed(7'd127);
        h_0_0_q_or = h_0_0_q_equal | h_0_0_q_equal_n2;
        h_0_0_q_bits_n2 = samples_h_0_0_q[9:0];
        h_0_0_q_bits_n3 = samples_h_0_0_q[15];
        if (h_0_0_q_bits_n3) begin
            h_0_0_q_mux = 10'd512;
        end
        else begin
            h_0_0_q_mux = 10'd511;
        end
        if (h_0_0_q_or) begin
            h_0_0_q_mux_n2 = h_0_0_q_bits_n2;
        end
        else begin
            h_0_0_q_mux_n2 = h_0_0_q_mux;
        end
        input_clipped_not_n2 = ~h_0_0_q_or;
        h_0_1_i_bits = samples_h_0_1_i[15:9];
        h_0_1_i_equal = $signed(h_0_1_i_bits) == $signed(7'd0);
        h_0_1_i_equal_n2 = $signed(h_0_1_i_bits) == $signed(7'd127);
        h_0_1_i_or = h_0_1_i_equal | h_0_1_i_equal_n2;
        h_0_1_i_bits_n2 = samples_h_0_1_i[9:0];
        h_0_1_i_bits_n3 = samples_h_0_1_i[15];
        if (h_0_1_i_bits_n3) begin
            h_0_1_i_mux = 10'd512;
        end
        else begin
            h_0_1_i_mux = 10'd511;
        end
        if (h_0_1_i_or) begin
            h_0_1_i_mux_n2 = h_0_1_i_bits_n2;
        end
        else begin
            h_0_1_i_mux_n2 = h_0_1_i_mux;
        end
        input_clipped_not_n3 = ~h_0_1_i_or;
        h_0_1_q_bits = samples_h_0_1_q[15:9];
        h_0_1_q_equal = $signed(h_0_1_q_bits) == $signed(7'd0);
        h_0_1_q_equal_n2 = $signed(h_0_1_q_bits) == $signed(7'd127);
        h_0_1_q_or = h_0_1_q_equal | h_0_1_q_equal_n2;
        h_0_1_q_bits_n2 = samples_h_0_1_q[9:0];
        h_0_1_q_bits_n3 = samples_h_0_1_q[15];
        if (h_0_1_q_bits_n3) begin
            h_0_1_q_mux = 10'd512;
        end
        else begin
            h_0_1_q_mux = 10'd511;
        end
        if (h_0_1_q_or) begin
            h_0_1_q_mux_n2 = h_0_1_q_bits_n2;
        end
        else begin
            h_0_1_q_mux_n2 = h_0_1_q_mux;
        end
        input_clipped_not_n4 = ~h_0_1_q_or;
        h_0_2_i_bits = samples_h_0_2_i[15:9];
        h_0_2_i_equal = $signed(h_0_2_i_bits) == $signed(7'd0);
        h_0_2_i_equal_n2 = $signed(h_0_2_i_bits) == $signed(7'd127);
        h_0_2_i_or = h_0_2_i_equal | h_0_2_i_equal_n2;
        h_0_2_i_bits_n2 = samples_h_0_2_i[9:0];
        h_0_2_i_bits_n3 = samples_h_0_2_i[15];
        if (h_0_2_i_bits_n3) begin
            h_0_2_i_mux = 10'd512;
        end
        else begin
            h_0_2_i_mux = 10'd511;
        end
        if (h_0_2_i_or) begin
            h_0_2_i_mux_n2 = h_0_2_i_bits_n2;
        end
        else begin
            h_0_2_i_mux_n2 = h_0_2_i_mux;
        end
        input_clipped_not_n5 = ~h_0_2_i_or;
        h_0_2_q_bits = samples_h_0_2_q[15:9];
        h_0_2_q_equal = $signed(h_0_2_q_bits) == $signed(7'd0);
        h_0_2_q_equal_n2 = $signed(h_0_2_q_bits) == $signed(7'd127);
        h_0_2_q_or = h_0_2_q_equal | h_0_2_q_equal_n2;
        h_0_2_q_bits_n2 = samples_h_0_2_q[9:0];
        h_0_2_q_bits_n3 = samples_h_0_2_q[15];
        if (h_0_2_q_bits_n3) begin
            h_0_2_q_mux = 10'd512;
        end
        else begin
            h_0_2_q_mux = 10'd511;
        end
        if (h_0_2_q_or) begin
            h_0_2_q_mux_n2 = h_0_2_q_bits_n2;
        end
        else begin
            h_0_2_q_mux_n2 = h_0_2_q_mux;
        end
        input_clipped_not_n6 = ~h_0_2_q_or;
        h_0_3_i_bits = samples_h_0_3_i[15:9];
        h_0_3_i_equal = $signed(h_0_3_i_bits) == $signed(7'd0);
        h_0_3_i_equal_n2 = $signed(h_0_3_i_bits) == $signed(7'd127);
        h_0_3_i_or = h_0_3_i_equal | h_0_3_i_equal_n2;
        h_0_3_i_bits_n2 = samples_h_0_3_i[9:0];
        h_0_3_i_bits_n3 = samples_h_0_3_i[15];
        if (h_0_3_i_bits_n3) begin
            h_0_3_i_mux = 10'd512;
        end
        else begin
            h_0_3_i_mux = 10'd511;
        end
        if (h_0_3_i_or) begin
            h_0_3_i_mux_n2 = h_0_3_i_bits_n2;
        end
        else begin
            h_0_3_i_mux_n2 = h_0_3_i_mux;
        end
        input_clipped_not_n7 = ~h_0_3_i_or;
        h_0_3_q_bits = samples_h_0_3_q[15:9];
        h_0_3_q_equal = $signed(h_0_3_q_bits) == $signed(7'd0);
        h_0_3_q_equal_n2 = $signed(h_0_3_q_bits) == $signed(7'd127);
        h_0_3_q_or = h_0_3_q_equal | h_0_3_q_equal_n2;
        h_0_3_q_bits_n2 = samples_h_0_3_q[9:0];
        h_0_3_q_bits_n3 = samples_h_0_3_q[15];
        if (h_0_3_q_bits_n3) begin
            h_0_3_q_mux = 10'd512;
        end
        else begin
            h_0_3_q_mux = 10'd511;
        end
        if (h_0_3_q_or) begin
            h_0_3_q_mux_n2 = h_0_3_q_bits_n2;
        end
        else begin
            h_0_3_q_mux_n2 = h_0_3_q_mux;
        end
        input_clipped_not_n8 = ~h_0_3_q_or;
        h_1_0_i_bits = samples_h_1_0_i[15:9];
        h_1_0_i_equal = $signed(h_1_0_i_bits) == $signed(7'd0);
        h_1_0_i_equal_n2 = $signed(h_1_0_i_bits) == $signed(7'd127);
        h_1_0_i_or = h_1_0_i_equal | h_1_0_i_equal_n2;
        h_1_0_i_bits_n2 = samples_h_1_0_i[9:0];
        h_1_0_i_bits_n3 = samples_h_1_0_i[15];
        if (h_1_0_i_bits_n3) begin
            h_1_0_i_mux = 10'd512;
        end
        else begin
            h_1_0_i_mux = 10'd511;
        end
        if (h_1_0_i_or) begin
            h_1_0_i_mux_n2 = h_1_0_i_bits_n2;
        end
        else begin
            h_1_0_i_mux_n2 = h_1_0_i_mux;
        end
        input_clipped_not_n9 = ~h_1_0_i_or;
        h_1_0_q_bits = samples_h_1_0_q[15:9];
        h_1_0_q_equal = $signed(h_1_0_q_bits) == $signed(7'd0);
        h_1_0_q_equal_n2 = $signed(h_1_0_q_bits) == $signed(7'd127);
        h_1_0_q_or = h_1_0_q_equal | h_1_0_q_equal_n2;
        h_1_0_q_bits_n2 = samples_h_1_0_q[9:0];
        h_1_0_q_bits_n3 = samples_h_1_0_q[15];
        if (h_1_0_q_bits_n3) begin
            h_1_0_q_mux = 10'd512;
        end
        else begin
            h_1_0_q_mux = 10'd511;
        end
        if (h_1_0_q_or) begin
            h_1_0_q_mux_n2 = h_1_0_q_bits_n2;
        end
        else begin
            h_1_0_q_mux_n2 = h_1_0_q_mux;
        end
        input_clipped_not_n10 = ~h_1_0_q_or;
        h_1_1_i_bits = samples_h_1_1_i[15:9];
        h_1_1_i_equal = $signed(h_1_1_i_bits) == $signed(7'd0);
        h_1_1_i_equal_n2 = $signed(h_1_1_i_bits) == $signed(7'd127);
        h_1_1_i_or = h_1_1_i_equal | h_1_1_i_equal_n2;
        h_1_1_i_bits_n2 = samples_h_1_1_i[9:0];
        h_1_1_i_bits_n3 = samples_h_1_1_i[15];
        if (h_1_1_i_bits_n3) begin
            h_1_1_i_mux = 10'd512;
        end
        else begin
            h_1_1_i_mux = 10'd511;
        end
        if (h_1_1_i_or) begin
            h_1_1_i_mux_n2 = h_1_1_i_bits_n2;
        end
        else begin
            h_1_1_i_mux_n2 = h_1_1_i_mux;
        end
        input_clipped_not_n11 = ~h_1_1_i_or;
        h_1_1_q_bits = samples_h_1_1_q[15:9];
        h_1_1_q_equal = $signed(h_1_1_q_bits) == $signed(7'd0);
        h_1_1_q_equal_n2 = $signed(h_1_1_q_bits) == $signed(7'd127);
        h_1_1_q_or = h_1_1_q_equal | h_1_1_q_equal_n2;
        h_1_1_q_bits_n2 = samples_h_1_1_q[9:0];
        h_1_1_q_bits_n3 = samples_h_1_1_q[15];
        if (h_1_1_q_bits_n3) begin
            h_1_1_q_mux = 10'd512;
        end
        else begin
            h_1_1_q_mux = 10'd511;
        end
        if (h_1_1_q_or) begin
            h_1_1_q_mux_n2 = h_1_1_q_bits_n2;
        end
        else begin
            h_1_1_q_mux_n2 = h_1_1_q_mux;
        end
        input_clipped_not_n12 = ~h_1_1_q_or;
        h_1_2_i_bits = samples_h_1_2_i[15:9];
        h_1_2_i_equal = $signed(h_1_2_i_bits) == $signed(7'd0);
        h_1_2_i_equal_n2 = $signed(h_1_2_i_bits) == $signed(7'd127);
        h_1_2_i_or = h_1_2_i_equal | h_1_2_i_equal_n2;
        h_1_2_i_bits_n2 = samples_h_1_2_i[9:0];
        h_1_2_i_bits_n3 = samples_h_1_2_i[15];
        if (h_1_2_i_bits_n3) begin
            h_1_2_i_mux = 10'd512;
        end
        else begin
            h_1_2_i_mux = 10'd511;
        end
        if (h_1_2_i_or) begin
            h_1_2_i_mux_n2 = h_1_2_i_bits_n2;
        end
        else begin
            h_1_2_i_mux_n2 = h_1_2_i_mux;
        end
        input_clipped_not_n13 = ~h_1_2_i_or;
        h_1_2_q_bits = samples_h_1_2_q[15:9];
        h_1_2_q_equal = $signed(h_1_2_q_bits) == $signed(7'd0);
        h_1_2_q_equal_n2 = $signed(h_1_2_q_bits) == $signed(7'd127);
        h_1_2_q_or = h_1_2_q_equal | h_1_2_q_equal_n2;
        h_1_2_q_bits_n2 = samples_h_1_2_q[9:0];
        h_1_2_q_bits_n3 = samples_h_1_2_q[15];
        if (h_1_2_q_bits_n3) begin
            h_1_2_q_mux = 10'd512;
        end
        else begin
            h_1_2_q_mux = 10'd511;
        end
        if (h_1_2_q_or) begin
            h_1_2_q_mux_n2 = h_1_2_q_bits_n2;
        end
        else begin
            h_1_2_q_mux_n2 = h_1_2_q_mux;
        end
        input_clipped_not_n14 = ~h_1_2_q_or;
        h_1_3_i_bits = samples_h_1_3_i[15:9];
        h_1_3_i_equal = $signed(h_1_3_i_bits) == $signed(7'd0);
        h_1_3_i_equal_n2 = $signed(h_1_3_i_bits) == $signed(7'd127);
        h_1_3_i_or = h_1_3_i_equal | h_1_3_i_equal_n2;
        h_1_3_i_bits_n2 = samples_h_1_3_i[9:0];
        h_1_3_i_bits_n3 = samples_h_1_3_i[15];
        if (h_1_3_i_bits_n3) begin
            h_1_3_i_mux = 10'd512;
        end
        else begin
            h_1_3_i_mux = 10'd511;
        end
        if (h_1_3_i_or) begin
            h_1_3_i_mux_n2 = h_1_3_i_bits_n2;
        end
        else begin
            h_1_3_i_mux_n2 = h_1_3_i_mux;
        end
        input_clipped_not_n15 = ~h_1_3_i_or;
        h_1_3_q_bits = samples_h_1_3_q[15:9];
        h_1_3_q_equal = $signed(h_1_3_q_bits) == $signed(7'd0);
        h_1_3_q_equal_n2 = $signed(h_1_3_q_bits) == $signed(7'd127);
        h_1_3_q_or = h_1_3_q_equal | h_1_3_q_equal_n2;
        h_1_3_q_bits_n2 = samples_h_1_3_q[9:0];
        h_1_3_q_bits_n3 = samples_h_1_3_q[15];
        if (h_1_3_q_bits_n3) begin
            h_1_3_q_mux = 10'd512;
        end
        else begin
            h_1_3_q_mux = 10'd511;
        end
        if (h_1_3_q_or) begin
            h_1_3_q_mux_n2 = h_1_3_q_bits_n2;
        end
        else begin
            h_1_3_q_mux_n2 = h_1_3_q_mux;
        end
        input_clipped_not_n16 = ~h_1_3_q_or;
        y_0_0_i_bits = samples_y_0_0_i[15:9];
        y_0_0_i_equal = $signed(y_0_0_i_bits) == $signed(7'd0);
        y_0_0_i_equal_n2 = $signed(y_0_0_i_bits) == $signed(7'd127);
        y_0_0_i_or = y_0_0_i_equal | y_0_0_i_equal_n2;
        y_0_0_i_bits_n2 = samples_y_0_0_i[9:0];
        y_0_0_i_bits_n3 = samples_y_0_0_i[15];
        if (y_0_0_i_bits_n3) begin
            y_0_0_i_mux = 10'd512;
        end
        else begin
            y_0_0_i_mux = 10'd511;
        end
        if (y_0_0_i_or) begin
            y_0_0_i_mux_n2 = y_0_0_i_bits_n2;
        end
        else begin
            y_0_0_i_mux_n2 = y_0_0_i_mux;
        end
        input_clipped_not_n17 = ~y_0_0_i_or;
        y_0_0_q_bits = samples_y_0_0_q[15:9];
        y_0_0_q_equal = $signed(y_0_0_q_bits) == $signed(7'd0);
        y_0_0_q_equal_n2 = $signed(y_0_0_q_bits) == $signed(7'd127);
        y_0_0_q_or = y_0_0_q_equal | y_0_0_q_equal_n2;
        y_0_0_q_bits_n2 = samples_y_0_0_q[9:0];
        y_0_0_q_bits_n3 = samples_y_0_0_q[15];
        if (y_0_0_q_bits_n3) begin
            y_0_0_q_mux = 10'd512;
        end
        else begin
            y_0_0_q_mux = 10'd511;
        end
        if (y_0_0_q_or) begin
            y_0_0_q_mux_n2 = y_0_0_q_bits_n2;
        end
        else begin
            y_0_0_q_mux_n2 = y_0_0_q_mux;
        end
        input_clipped_not_n18 = ~y_0_0_q_or;
        y_0_1_i_bits = samples_y_0_1_i[15:9];
        y_0_1_i_equal = $signed(y_0_1_i_bits) == $signed(7'd0);
        y_0_1_i_equal_n2 = $signed(y_0_1_i_bits) == $signed(7'd127);
        y_0_1_i_or = y_0_1_i_equal | y_0_1_i_equal_n2;
        y_0_1_i_bits_n2 = samples_y_0_1_i[9:0];
        y_0_1_i_bits_n3 = samples_y_0_1_i[15];
        if (y_0_1_i_bits_n3) begin
            y_0_1_i_mux = 10'd512;
        end
        else begin
            y_0_1_i_mux = 10'd511;
        end
        if (y_0_1_i_or) begin
            y_0_1_i_mux_n2 = y_0_1_i_bits_n2;
        end
        else begin
            y_0_1_i_mux_n2 = y_0_1_i_mux;
        end
        input_clipped_not_n19 = ~y_0_1_i_or;
        y_0_1_q_bits = samples_y_0_1_q[15:9];
        y_0_1_q_equal = $signed(y_0_1_q_bits) == $signed(7'd0);
        y_0_1_q_equal_n2 = $signed(y_0_1_q_bits) == $signed(7'd127);
        y_0_1_q_or = y_0_1_q_equal | y_0_1_q_equal_n2;
        y_0_1_q_bits_n2 = samples_y_0_1_q[9:0];
        y_0_1_q_bits_n3 = samples_y_0_1_q[15];
        if (y_0_1_q_bits_n3) begin
            y_0_1_q_mux = 10'd512;
        end
        else begin
            y_0_1_q_mux = 10'd511;
        end
        if (y_0_1_q_or) begin
            y_0_1_q_mux_n2 = y_0_1_q_bits_n2;
        end
        else begin
            y_0_1_q_mux_n2 = y_0_1_q_mux;
        end
        input_clipped_not_n20 = ~y_0_1_q_or;
        y_0_2_i_bits = samples_y_0_2_i[15:9];
        y_0_2_i_equal = $signed(y_0_2_i_bits) == $signed(7'd0);
        y_0_2_i_equal_n2 = $signed(y_0_2_i_bits) == $signed(7'd127);
        y_0_2_i_or = y_0_2_i_equal | y_0_2_i_equal_n2;
        y_0_2_i_bits_n2 = samples_y_0_2_i[9:0];
        y_0_2_i_bits_n3 = samples_y_0_2_i[15];
        if (y_0_2_i_bits_n3) begin
            y_0_2_i_mux = 10'd512;
        end
        else begin
            y_0_2_i_mux = 10'd511;
        end
        if (y_0_2_i_or) begin
            y_0_2_i_mux_n2 = y_0_2_i_bits_n2;
        end
        else begin
            y_0_2_i_mux_n2 = y_0_2_i_mux;
        end
        input_clipped_not_n21 = ~y_0_2_i_or;
        y_0_2_q_bits = samples_y_0_2_q[15:9];
        y_0_2_q_equal = $signed(y_0_2_q_bits) == $signed(7'd0);
        y_0_2_q_equal_n2 = $signed(y_0_2_q_bits) == $signed(7'd127);
        y_0_2_q_or = y_0_2_q_equal | y_0_2_q_equal_n2;
        y_0_2_q_bits_n2 = samples_y_0_2_q[9:0];
        y_0_2_q_bits_n3 = samples_y_0_2_q[15];
        if (y_0_2_q_bits_n3) begin
            y_0_2_q_mux = 10'd512;
        end
        else begin
            y_0_2_q_mux = 10'd511;
        end
        if (y_0_2_q_or) begin
            y_0_2_q_mux_n2 = y_0_2_q_bits_n2;
        end
        else begin
            y_0_2_q_mux_n2 = y_0_2_q_mux;
        end
        input_clipped_not_n22 = ~y_0_2_q_or;
        y_0_3_i_bits = samples_y_0_3_i[15:9];
        y_0_3_i_equal = $signed(y_0_3_i_bits) == $signed(7'd0);
        y_0_3_i_equal_n2 = $signed(y_0_3_i_bits) == $signed(7'd127);
        y_0_3_i_or = y_0_3_i_equal | y_0_3_i_equal_n2;
        y_0_3_i_bits_n2 = samples_y_0_3_i[9:0];
        y_0_3_i_bits_n3 = samples_y_0_3_i[15];
        if (y_0_3_i_bits_n3) begin
            y_0_3_i_mux = 10'd512;
        end
        else begin
            y_0_3_i_mux = 10'd511;
        end
        if (y_0_3_i_or) begin
            y_0_3_i_mux_n2 = y_0_3_i_bits_n2;
        end
        else begin
            y_0_3_i_mux_n2 = y_0_3_i_mux;
        end
        input_clipped_not_n23 = ~y_0_3_i_or;
        y_0_3_q_bits = samples_y_0_3_q[15:9];
        y_0_3_q_equal = $signed(y_0_3_q_bits) == $signed(7'd0);
        y_0_3_q_equal_n2 = $signed(y_0_3_q_bits) == $signed(7'd127);
        y_0_3_q_or = y_0_3_q_equal | y_0_3_q_equal_n2;
        y_0_3_q_bits_n2 = samples_y_0_3_q[9:0];
        y_0_3_q_bits_n3 = samples_y_0_3_q[15];
        if (y_0_3_q_bits_n3) begin
            y_0_3_q_mux = 10'd512;
        end
        else begin
            y_0_3_q_mux = 10'd511;
        end
        if (y_0_3_q_or) begin
            y_0_3_q_mux_n2 = y_0_3_q_bits_n2;
        end
        else begin
            y_0_3_q_mux_n2 = y_0_3_q_mux;
        end
        input_clipped_not_n24 = ~y_0_3_q_or;
        y_1_0_i_bits = samples_y_1_0_i[15:9];
        y_1_0_i_equal = $signed(y_1_0_i_bits) == $signed(7'd0);
        y_1_0_i_equal_n2 = $signed(y_1_0_i_bits) == $signed(7'd127);
        y_1_0_i_or = y_1_0_i_equal | y_1_0_i_equal_n2;
        y_1_0_i_bits_n2 = samples_y_1_0_i[9:0];
        y_1_0_i_bits_n3 = samples_y_1_0_i[15];
        if (y_1_0_i_bits_n3) begin
            y_1_0_i_mux = 10'd512;
        end
        else begin
            y_1_0_i_mux = 10'd511;
        end
        if (y_1_0_i_or) begin
            y_1_0_i_mux_n2 = y_1_0_i_bits_n2;
        end
        else begin
            y_1_0_i_mux_n2 = y_1_0_i_mux;
        end
        input_clipped_not_n25 = ~y_1_0_i_or;
        y_1_0_q_bits = samples_y_1_0_q[15:9];
        y_1_0_q_equal = $signed(y_1_0_q_bits) == $signed(7'd0);
        y_1_0_q_equal_n2 = $signed(y_1_0_q_bits) == $signed(7'd127);
        y_1_0_q_or = y_1_0_q_equal | y_1_0_q_equal_n2;
        y_1_0_q_bits_n2 = samples_y_1_0_q[9:0];
        y_1_0_q_bits_n3 = samples_y_1_0_q[15];
        if (y_1_0_q_bits_n3) begin
            y_1_0_q_mux = 10'd512;
        end
        else begin
            y_1_0_q_mux = 10'd511;
        end
        if (y_1_0_q_or) begin
            y_1_0_q_mux_n2 = y_1_0_q_bits_n2;
        end
        else begin
            y_1_0_q_mux_n2 = y_1_0_q_mux;
        end
        input_clipped_not_n26 = ~y_1_0_q_or;
        y_1_1_i_bits = samples_y_1_1_i[15:9];
        y_1_1_i_equal = $signed(y_1_1_i_bits) == $signed(7'd0);
        y_1_1_i_equal_n2 = $signed(y_1_1_i_bits) == $signed(7'd127);
        y_1_1_i_or = y_1_1_i_equal | y_1_1_i_equal_n2;
        y_1_1_i_bits_n2 = samples_y_1_1_i[9:0];
        y_1_1_i_bits_n3 = samples_y_1_1_i[15];
        if (y_1_1_i_bits_n3) begin
            y_1_1_i_mux = 10'd512;
        end
        else begin
            y_1_1_i_mux = 10'd511;
        end
        if (y_1_1_i_or) begin
            y_1_1_i_mux_n2 = y_1_1_i_bits_n2;
        end
        else begin
            y_1_1_i_mux_n2 = y_1_1_i_mux;
        end
        input_clipped_not_n27 = ~y_1_1_i_or;
        y_1_1_q_bits = samples_y_1_1_q[15:9];
        y_1_1_q_equal = $signed(y_1_1_q_bits) == $signed(7'd0);
        y_1_1_q_equal_n2 = $signed(y_1_1_q_bits) == $signed(7'd127);
        y_1_1_q_or = y_1_1_q_equal | y_1_1_q_equal_n2;
        y_1_1_q_bits_n2 = samples_y_1_1_q[9:0];
        y_1_1_q_bits_n3 = samples_y_1_1_q[15];
        if (y_1_1_q_bits_n3) begin
            y_1_1_q_mux = 10'd512;
        end
        else begin
            y_1_1_q_mux = 10'd511;
        end
        if (y_1_1_q_or) begin
            y_1_1_q_mux_n2 = y_1_1_q_bits_n2;
        end
        else begin
            y_1_1_q_mux_n2 = y_1_1_q_mux;
        end
        input_clipped_not_n28 = ~y_1_1_q_or;
        y_1_2_i_bits = samples_y_1_2_i[15:9];
        y_1_2_i_equal = $signed(y_1_2_i_bits) == $signed(7'd0);
        y_1_2_i_equal_n2 = $signed(y_1_2_i_bits) == $signed(7'd127);
        y_1_2_i_or = y_1_2_i_equal | y_1_2_i_equal_n2;
        y_1_2_i_bits_n2 = samples_y_1_2_i[9:0];
        y_1_2_i_bits_n3 = samples_y_1_2_i[15];
        if (y_1_2_i_bits_n3) begin
            y_1_2_i_mux = 10'd512;
        end
        else begin
            y_1_2_i_mux = 10'd511;
        end
        if (y_1_2_i_or) begin
            y_1_2_i_mux_n2 = y_1_2_i_bits_n2;
        end
        else begin
            y_1_2_i_mux_n2 = y_1_2_i_mux;
        end
        input_clipped_not_n29 = ~y_1_2_i_or;
        y_1_2_q_bits = samples_y_1_2_q[15:9];
        y_1_2_q_equal = $signed(y_1_2_q_bits) == $signed(7'd0);
        y_1_2_q_equal_n2 = $signed(y_1_2_q_bits) == $signed(7'd127);
        y_1_2_q_or = y_1_2_q_equal | y_1_2_q_equal_n2;
        y_1_2_q_bits_n2 = samples_y_1_2_q[9:0];
        y_1_2_q_bits_n3 = samples_y_1_2_q[15];
        if (y_1_2_q_bits_n3) begin
            y_1_2_q_mux = 10'd512;
        end
        else begin
            y_1_2_q_mux = 10'd511;
        end
        if (y_1_2_q_or) begin
            y_1_2_q_mux_n2 = y_1_2_q_bits_n2;
        end
        else begin
            y_1_2_q_mux_n2 = y_1_2_q_mux;
        end
        input_clipped_not_n30 = ~y_1_2_q_or;
        y_1_3_i_bits = samples_y_1_3_i[15:9];
        y_1_3_i_equal = $signed(y_1_3_i_bits) == $signed(7'd0);
        y_1_3_i_equal_n2 = $signed(y_1_3_i_bits) == $signed(7'd127);
        y_1_3_i_or = y_1_3_i_equal | y_1_3_i_equal_n2;
        y_1_3_i_bits_n2 = samples_y_1_3_i[9:0];
        y_1_3_i_bits_n3 = samples_y_1_3_i[15];
        if (y_1_3_i_bits_n3) begin
            y_1_3_i_mux = 10'd512;
        end
        else begin
            y_1_3_i_mux = 10'd511;
        end
        if (y_1_3_i_or) begin
            y_1_3_i_mux_n2 = y_1_3_i_bits_n2;
        end
        else begin
            y_1_3_i_mux_n2 = y_1_3_i_mux;
        end
        input_clipped_not_n31 = ~y_1_3_i_or;
        y_1_3_q_bits = samples_y_1_3_q[15:9];
        y_1_3_q_equal = $signed(y_1_3_q_bits) == $signed(7'd0);
        y_1_3_q_equal_n2 = $signed(y_1_3_q_bits) == $signed(7'd127);
        y_1_3_q_or = y_1_3_q_equal | y_1_3_q_equal_n2;
        y_1_3_q_bits_n2 = samples_y_1_3_q[9:0];
        y_1_3_q_bits_n3 = samples_y_1_3_q[15];
        if (y_1_3_q_bits_n3) begin
            y_1_3_q_mux = 10'd512;
        end
        else begin
            y_1_3_q_mux = 10'd511;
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
        if (sys_reset) valid_at16 <= 1'd0; else valid_at16 <= valid_at15;
        if (sys_reset) valid_at17 <= 1'd0; else valid_at17 <= valid_at16;
        if (sys_reset) valid_at18 <= 1'd0; else valid_at18 <= valid_at17;
        if (sys_reset) valid_at19 <= 1'd0; else valid_at19 <= valid_at18;
        if (sys_reset) valid_at20 <= 1'd0; else valid_at20 <= valid_at19;
        if (sys_reset) valid_at21 <= 1'd0; else valid_at21 <= valid_at20;
        if (sys_reset) valid_at22 <= 1'd0; else valid_at22 <= valid_at21;
        if (sys_reset) valid_at23 <= 1'd0; else valid_at23 <= valid_at22;
        correlation0_turn <= correlation0_turn_joined_n4;
        correlation0_operand1 <= correlation0_operand1_mux;
        correlation0_operand2 <= correlation0_operand2_mux;
        correlation0_operand4 <= correlation0_operand4_mux;
        correlation0_operand5 <= correlation0_operand5_mux;
        correlation0_operand6 <= correlation0_operand6_mux;
        correlation0_operand7 <= correlation0_operand7_mux;
        correlation0_operand8 <= correlation0_operand8_mux;
        correlation0_operand10 <= correlation0_operand10_mux;
        correlation0_operand11 <= correlation0_operand11_mux;
        correlation0_signed <= correlation0_operand1;
        correlation0_signed_n2 <= correlation0_signed_mux;
        correlation0_signed_n3 <= correlation0_operand7;
        correlation0_signed_n4 <= correlation0_signed_mux_n2;
        correlation0_operand2_at3 <= correlation0_operand2;
        correlation0_term <= correlation0_term_product;
        correlation0_operand5_at3 <= correlation0_operand5;
        correlation0_term_n2 <= correlation0_term_product_n2;
        correlation0_operand8_at3 <= correlation0_operand8;
        correlation0_term_n3 <= correlation0_term_product_n3;
        correlation0_operand11_at3 <= correlation0_operand11;
        correlation0_term_n4 <= correlation0_term_product_n4;
        correlation0_exact_part <= correlation0_term;
        correlation0_exact_part_n2 <= correlation0_exact_part_sum;
        correlation0_term_at5 <= correlation0_term_n4;
        correlation0_exact_part_n3 <= correlation0_exact_part_sum_n2;
        correlation0_exact_part_at6 <= correlation0_exact_part_n2;
        correlation0_exact <= correlation0_exact_sum;
        correlation0_value <= correlation0_value_mux_n2;
        correlation0_value_saturated <= correlation0_value_saturated_not;
        correlation1_turn <= correlation1_turn_joined_n4;
        correlation1_operand1 <= correlation1_operand1_mux;
        correlation1_operand2 <= correlation1_operand2_mux;
        correlation1_operand4 <= correlation1_operand4_mux;
        correlation1_operand5 <= correlation1_operand5_mux;
        correlation1_operand6 <= correlation1_operand6_mux;
        correlation1_operand7 <= correlation1_operand7_mux;
        correlation1_operand8 <= correlation1_operand8_mux;
        correlation1_operand10 <= correlation1_operand10_mux;
        correlation1_operand11 <= correlation1_operand11_mux;
        correlation1_signed <= correlation1_operand1;
        correlation1_signed_n2 <= correlation1_signed_mux;
        correlation1_signed_n3 <= correlation1_operand7;
        correlation1_signed_n4 <= correlation1_signed_mux_n2;
        correlation1_operand2_at3 <= correlation1_operand2;
        correlation1_term <= correlation1_term_product;
        correlation1_operand5_at3 <= correlation1_operand5;
        correlation1_term_n2 <= correlation1_term_product_n2;
        correlation1_operand8_at3 <= correlation1_operand8;
        correlation1_term_n3 <= correlation1_term_product_n3;
        correlation1_operand11_at3 <= correlation1_operand11;
        correlation1_term_n4 <= correlation1_term_product_n4;
        correlation1_exact_part <= correlation1_term;
        correlation1_exact_part_n2 <= correlation1_exact_part_sum;
        correlation1_term_at5 <= correlation1_term_n4;
        correlation1_exact_part_n3 <= correlation1_exact_part_sum_n2;
        correlation1_exact_part_at6 <= correlation1_exact_part_n2;
        correlation1_exact <= correlation1_exact_sum;
        correlation1_value <= correlation1_value_mux_n2;
        correlation1_value_saturated <= correlation1_value_saturated_not;
        if (sys_reset) valid_at24 <= 1'd0; else valid_at24 <= valid_at23;
        if (sys_reset) valid_at25 <= 1'd0; else valid_at25 <= valid_at24;
        if (sys_reset) valid_at26 <= 1'd0; else valid_at26 <= valid_at25;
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
        if (sys_reset) valid_at41 <= 1'd0; else valid_at41 <= valid_at40;
        if (sys_reset) valid_at42 <= 1'd0; else valid_at42 <= valid_at41;
        if (sys_reset) valid_at43 <= 1'd0; else valid_at43 <= valid_at42;
        weighted0_turn <= weighted0_turn_joined_n4;
        if (valid_at8) correlation0_value_at9 <= correlation0_value;
        if (valid_at9) correlation0_value_at10 <= correlation0_value;
        if (valid_at11) correlation0_value_at12 <= correlation0_value;
        if (valid_at13) correlation0_value_at14 <= correlation0_value;
        if (valid_at33) correlation0_value_at34 <= correlation0_value_at10;
        if (valid_at17) correlation0_value_at18 <= correlation0_value;
        if (valid_at32) correlation0_value_at33 <= correlation0_value_at9;
        if (valid_at37) correlation0_value_at38 <= correlation0_value_at14;
        if (valid_at41) correlation0_value_at42 <= correlation0_value_at18;
        if (valid_at15) correlation0_value_at16 <= correlation0_value;
        if (valid_at39) correlation0_value_at40 <= correlation0_value_at16;
        weighted0_operand1 <= weighted0_operand1_mux;
        weighted0_operand2 <= weighted0_operand2_mux;
        correlation0_value_at22 <= correlation0_value;
        if (valid_at10) correlation0_value_at11 <= correlation0_value;
        if (valid_at12) correlation0_value_at13 <= correlation0_value;
        if (valid_at14) correlation0_value_at15 <= correlation0_value;
        if (valid_at34) correlation0_value_at35 <= correlation0_value_at11;
        if (valid_at18) correlation0_value_at19 <= correlation0_value;
        if (valid_at21) correlation0_value_at22_n2 <= correlation0_value;
        if (valid_at38) correlation0_value_at39 <= correlation0_value_at15;
        if (valid_at42) correlation0_value_at43 <= correlation0_value_at19;
        if (valid_at16) correlation0_value_at17 <= correlation0_value;
        if (valid_at40) correlation0_value_at41 <= correlation0_value_at17;
        weighted0_operand4 <= weighted0_operand4_mux;
        weighted0_operand5 <= weighted0_operand5_mux;
        if (valid_at8) correlation1_value_at9 <= correlation1_value;
        if (valid_at9) correlation1_value_at10 <= correlation1_value;
        if (valid_at22) correlation0_value_at23 <= correlation0_value;
        if (valid_at26) correlation0_value_at27 <= correlation0_value;
        if (valid_at33) correlation1_value_at34 <= correlation1_value_at10;
        if (valid_at30) correlation0_value_at31 <= correlation0_value;
        if (valid_at32) correlation1_value_at33 <= correlation1_value_at9;
        if (valid_at24) correlation0_value_at25 <= correlation0_value;
        weighted0_operand7 <= weighted0_operand7_mux;
        weighted0_operand8 <= weighted0_operand8_mux;
        if (valid_at19) correlation1_value_at20 <= correlation1_value;
        if (valid_at10) correlation1_value_at11 <= correlation1_value;
        if (valid_at23) correlation0_value_at24 <= correlation0_value;
        if (valid_at27) correlation0_value_at28 <= correlation0_value;
        if (valid_at34) correlation1_value_at35 <= correlation1_value_at11;
        if (valid_at31) correlation0_value_at32 <= correlation0_value;
        if (valid_at25) correlation0_value_at26 <= correlation0_value;
        weighted0_operand10 <= weighted0_operand10_mux;
        weighted0_operand11 <= weighted0_operand11_mux;
        if (valid_at15) correlation1_value_at16 <= correlation1_value;
        if (valid_at11) correlation1_value_at12 <= correlation1_value;
        if (valid_at35) correlation1_value_at36 <= correlation1_value_at12;
        if (valid_at39) correlation1_value_at40 <= correlation1_value_at16;
        if (valid_at17) correlation1_value_at18 <= correlation1_value;
        if (valid_at41) correlation1_value_at42 <= correlation1_value_at18;
        weighted0_operand13 <= weighted0_operand13_mux;
        weighted0_operand14 <= weighted0_operand14_mux;
        if (valid_at16) correlation1_value_at17 <= correlation1_value;
        if (valid_at12) correlation1_value_at13 <= correlation1_value;
        if (valid_at36) correlation1_value_at37 <= correlation1_value_at13;
        if (valid_at40) correlation1_value_at41 <= correlation1_value_at17;
        if (valid_at18) correlation1_value_at19 <= correlation1_value;
        if (valid_at42) correlation1_value_at43 <= correlation1_value_at19;
        weighted0_operand16 <= weighted0_operand16_mux;
        weighted0_operand17 <= weighted0_operand17_mux;
        if (valid_at26) correlation1_value_at27 <= correlation1_value;
        if (valid_at22) correlation1_value_at23 <= correlation1_value;
        if (valid_at24) correlation1_value_at25 <= correlation1_value;
        weighted0_operand19 <= weighted0_operand19_mux;
        weighted0_operand20 <= weighted0_operand20_mux;
        if (valid_at27) correlation1_value_at28 <= correlation1_value;
        if (valid_at23) correlation1_value_at24 <= correlation1_value;
        if (valid_at25) correlation1_value_at26 <= correlation1_value;
        weighted0_operand22 <= weighted0_operand22_mux;
        weighted0_operand23 <= weighted0_operand23_mux;
        weighted0_signed <= weighted0_operand1;
        weighted0_signed_n2 <= weighted0_operand4;
        weighted0_signed_n3 <= weighted0_operand7;
        weighted0_signed_n4 <= weighted0_operand10;
        weighted0_signed_n5 <= weighted0_operand13;
        weighted0_signed_n6 <= weighted0_operand16;
        weighted0_signed_n7 <= weighted0_operand19;
        weighted0_signed_n8 <= weighted0_operand22;
        weighted0_operand2_at23 <= weighted0_operand2;
        weighted0_term_low_rows <= weighted0_term_low_rows_mux;
        weighted0_term <= weighted0_term_product;
        weighted0_operand5_at23 <= weighted0_operand5;
        weighted0_term_low_rows_n2 <= weighted0_term_low_rows_mux_n2;
        weighted0_term_n2 <= weighted0_term_product_n2;
        weighted0_operand8_at23 <= weighted0_operand8;
        weighted0_term_low_rows_n3 <= weighted0_term_low_rows_mux_n3;
        weighted0_term_n3 <= weighted0_term_product_n3;
        weighted0_operand11_at23 <= weighted0_operand11;
        weighted0_term_low_rows_n4 <= weighted0_term_low_rows_mux_n4;
        weighted0_term_n4 <= weighted0_term_product_n4;
        weighted0_operand14_at23 <= weighted0_operand14;
        weighted0_term_low_rows_n5 <= weighted0_term_low_rows_mux_n5;
        weighted0_term_n5 <= weighted0_term_product_n5;
        weighted0_operand17_at23 <= weighted0_operand17;
        weighted0_term_low_rows_n6 <= weighted0_term_low_rows_mux_n6;
        weighted0_term_n6 <= weighted0_term_product_n6;
        weighted0_operand20_at23 <= weighted0_operand20;
        weighted0_term_low_rows_n7 <= weighted0_term_low_rows_mux_n7;
        weighted0_term_n7 <= weighted0_term_product_n7;
        weighted0_operand23_at23 <= weighted0_operand23;
        weighted0_term_low_rows_n8 <= weighted0_term_low_rows_mux_n8;
        weighted0_term_n8 <= weighted0_term_product_n8;
        weighted0_exact_part <= weighted0_term;
        weighted0_exact_part_n2 <= weighted0_exact_part_sum;
        weighted0_exact_part_n3 <= weighted0_exact_part_sum_n2;
        weighted0_exact_part_n4 <= weighted0_exact_part_sum_n3;
        weighted0_exact_part_n5 <= weighted0_exact_part_sum_n4;
        weighted0_exact_part_n6 <= weighted0_exact_part_sum_n5;
        weighted0_exact_part_n7 <= weighted0_exact_part_sum_n6;
        weighted0_exact_part_n8 <= weighted0_exact_part_sum_n7;
        weighted0_term_low_rows_at25 <= weighted0_term_low_rows_n8;
        weighted0_exact_part_n9 <= weighted0_exact_part_sum_n8;
        weighted0_exact_part_n10 <= weighted0_exact_part_sum_n9;
        weighted0_exact_part_n11 <= weighted0_exact_part_sum_n10;
        weighted0_exact_part_n12 <= weighted0_exact_part_sum_n11;
        weighted0_exact_part_at26 <= weighted0_exact_part_n8;
        weighted0_exact_part_n13 <= weighted0_exact_part_sum_n12;
        weighted0_exact_part_n14 <= weighted0_exact_part_sum_n13;
        weighted0_exact_part_at27 <= weighted0_exact_part_n12;
        weighted0_exact_part_n15 <= weighted0_exact_part_sum_n14;
        weighted0_exact_part_at28 <= weighted0_exact_part_n14;
        weighted0_exact <= weighted0_exact_sum;
        weighted0_value <= weighted0_value_mux_n2;
        weighted0_value_saturated <= weighted0_value_saturated_not;
        weighted1_turn <= weighted1_turn_joined_n2;
        if (valid_at19) correlation0_value_at20 <= correlation0_value;
        weighted1_operand1 <= weighted1_operand1_mux;
        weighted1_operand2 <= weighted1_operand2_mux;
        if (valid_at20) correlation0_value_at21 <= correlation0_value;
        weighted1_operand4 <= weighted1_operand4_mux;
        weighted1_operand5 <= weighted1_operand5_mux;
        if (valid_at28) correlation0_value_at29 <= correlation0_value;
        weighted1_operand7 <= weighted1_operand7_mux;
        weighted1_operand8 <= weighted1_operand8_mux;
        if (valid_at29) correlation0_value_at30 <= correlation0_value;
        weighted1_operand10 <= weighted1_operand10_mux;
        weighted1_operand11 <= weighted1_operand11_mux;
        if (valid_at13) correlation1_value_at14 <= correlation1_value;
        weighted1_operand13 <= weighted1_operand13_mux;
        weighted1_operand14 <= weighted1_operand14_mux;
        if (valid_at14) correlation1_value_at15 <= correlation1_value;
        weighted1_operand16 <= weighted1_operand16_mux;
        weighted1_operand17 <= weighted1_operand17_mux;
        if (valid_at20) correlation1_value_at21 <= correlation1_value;
        weighted1_operand19 <= weighted1_operand19_mux;
        weighted1_operand20 <= weighted1_operand20_mux;
        if (valid_at21) correlation1_value_at22 <= correlation1_value;
        weighted1_operand22 <= weighted1_operand22_mux;
        weighted1_operand23 <= weighted1_operand23_mux;
        weighted1_signed <= weighted1_operand1;
        weighted1_signed_n2 <= weighted1_operand4;
        weighted1_signed_n3 <= weighted1_operand7;
        weighted1_signed_n4 <= weighted1_operand10;
        weighted1_signed_n5 <= weighted1_operand13;
        weighted1_signed_n6 <= weighted1_operand16;
        weighted1_signed_n7 <= weighted1_operand19;
        weighted1_signed_n8 <= weighted1_operand22;
        weighted1_operand2_at30 <= weighted1_operand2;
        weighted1_term_low_rows <= weighted1_term_low_rows_mux;
        weighted1_term <= weighted1_term_product;
        weighted1_operand5_at30 <= weighted1_operand5;
        weighted1_term_low_rows_n2 <= weighted1_term_low_rows_mux_n2;
        weighted1_term_n2 <= weighted1_term_product_n2;
        weighted1_operand8_at30 <= weighted1_operand8;
        weighted1_term_low_rows_n3 <= weighted1_term_low_rows_mux_n3;
        weighted1_term_n3 <= weighted1_term_product_n3;
        weighted1_operand11_at30 <= weighted1_operand11;
        weighted1_term_low_rows_n4 <= weighted1_term_low_rows_mux_n4;
        weighted1_term_n4 <= weighted1_term_product_n4;
        weighted1_operand14_at30 <= weighted1_operand14;
        weighted1_term_low_rows_n5 <= weighted1_term_low_rows_mux_n5;
        weighted1_term_n5 <= weighted1_term_product_n5;
        weighted1_operand17_at30 <= weighted1_operand17;
        weighted1_term_low_rows_n6 <= weighted1_term_low_rows_mux_n6;
        weighted1_term_n6 <= weighted1_term_product_n6;
        weighted1_operand20_at30 <= weighted1_operand20;
        weighted1_term_low_rows_n7 <= weighted1_term_low_rows_mux_n7;
        weighted1_term_n7 <= weighted1_term_product_n7;
        weighted1_operand23_at30 <= weighted1_operand23;
        weighted1_term_low_rows_n8 <= weighted1_term_low_rows_mux_n8;
        weighted1_term_n8 <= weighted1_term_product_n8;
        weighted1_exact_part <= weighted1_term;
        weighted1_exact_part_n2 <= weighted1_exact_part_sum;
        weighted1_exact_part_n3 <= weighted1_exact_part_sum_n2;
        weighted1_exact_part_n4 <= weighted1_exact_part_sum_n3;
        weighted1_exact_part_n5 <= weighted1_exact_part_sum_n4;
        weighted1_exact_part_n6 <= weighted1_exact_part_sum_n5;
        weighted1_exact_part_n7 <= weighted1_exact_part_sum_n6;
        weighted1_exact_part_n8 <= weighted1_exact_part_sum_n7;
        weighted1_term_low_rows_at32 <= weighted1_term_low_rows_n8;
        weighted1_exact_part_n9 <= weighted1_exact_part_sum_n8;
        weighted1_exact_part_n10 <= weighted1_exact_part_sum_n9;
        weighted1_exact_part_n11 <= weighted1_exact_part_sum_n10;
        weighted1_exact_part_n12 <= weighted1_exact_part_sum_n11;
        weighted1_exact_part_at33 <= weighted1_exact_part_n8;
        weighted1_exact_part_n13 <= weighted1_exact_part_sum_n12;
        weighted1_exact_part_n14 <= weighted1_exact_part_sum_n13;
        weighted1_exact_part_at34 <= weighted1_exact_part_n12;
        weighted1_exact_part_n15 <= weighted1_exact_part_sum_n14;
        weighted1_exact_part_at35 <= weighted1_exact_part_n14;
        weighted1_exact <= weighted1_exact_sum;
        weighted1_value <= weighted1_value_mux_n2;
        weighted1_value_saturated <= weighted1_value_saturated_not;
        if (valid_at1) input_clipped_at2 <= input_clipped;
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
        saturated_at40 <= saturated_n32;
        saturated_at41 <= saturated_n33;
        saturated_at42 <= saturated_n34;
        saturated_at43 <= saturated_n35;
        saturated_at44 <= saturated_n36;
        saturated_at45 <= saturated_n37;
        saturated_at46 <= saturated_n38;
        saturated_at47 <= saturated_n39;
        saturated_at48 <= saturated_n40;
        saturated_at49 <= saturated_n41;
        saturated_at50 <= saturated_n42;
        saturated_at51 <= saturated_n43;
        saturated_at52 <= saturated_n44;
        saturated_at53 <= saturated_n45;
        if (valid_at30) weighted0_value_at31 <= weighted0_value;
        if (valid_at31) weighted0_value_at32 <= weighted0_value;
        if (valid_at32) weighted0_value_at33 <= weighted0_value;
        if (valid_at33) weighted0_value_at34 <= weighted0_value;
        if (valid_at34) weighted0_value_at35 <= weighted0_value;
        if (valid_at35) weighted0_value_at36 <= weighted0_value;
        if (valid_at36) weighted0_value_at37 <= weighted0_value;
        if (valid_at37) weighted0_value_at38 <= weighted0_value;
        if (valid_at38) weighted0_value_at39 <= weighted0_value;
        if (valid_at39) weighted0_value_at40 <= weighted0_value;
        if (valid_at40) weighted0_value_at41 <= weighted0_value;
        if (valid_at41) weighted0_value_at42 <= weighted0_value;
        if (valid_at42) weighted0_value_at43 <= weighted0_value;
        if (valid_at43) weighted0_value_at44 <= weighted0_value;
        if (sys_reset) valid_at44 <= 1'd0; else valid_at44 <= valid_at43;
        if (valid_at44) weighted0_value_at45 <= weighted0_value;
        if (sys_reset) valid_at45 <= 1'd0; else valid_at45 <= valid_at44;
        if (valid_at45) weighted0_value_at46 <= weighted0_value;
        if (sys_reset) valid_at46 <= 1'd0; else valid_at46 <= valid_at45;
        if (valid_at46) weighted0_value_at47 <= weighted0_value;
        if (sys_reset) valid_at47 <= 1'd0; else valid_at47 <= valid_at46;
        if (valid_at47) weighted0_value_at48 <= weighted0_value;
        if (sys_reset) valid_at48 <= 1'd0; else valid_at48 <= valid_at47;
        if (valid_at48) weighted0_value_at49 <= weighted0_value;
        if (sys_reset) valid_at49 <= 1'd0; else valid_at49 <= valid_at48;
        if (valid_at49) weighted0_value_at50 <= weighted0_value;
        if (sys_reset) valid_at50 <= 1'd0; else valid_at50 <= valid_at49;
        if (valid_at50) weighted0_value_at51 <= weighted0_value;
        if (sys_reset) valid_at51 <= 1'd0; else valid_at51 <= valid_at50;
        if (valid_at51) weighted0_value_at52 <= weighted0_value;
        weighted0_value_at53 <= weighted0_value;
        if (valid_at37) weighted1_value_at38 <= weighted1_value;
        if (valid_at38) weighted1_value_at39 <= weighted1_value;
        if (valid_at39) weighted1_value_at40 <= weighted1_value;
        if (valid_at40) weighted1_value_at41 <= weighted1_value;
        if (valid_at41) weighted1_value_at42 <= weighted1_value;
        if (valid_at42) weighted1_value_at43 <= weighted1_value;
        if (valid_at43) weighted1_value_at44 <= weighted1_value;
        if (valid_at24) user_at25 <= user_at1;
        if (valid_at48) user_at49 <= user_at25;
        if (valid_at24) last_at25 <= last_at1;
        if (valid_at48) last_at49 <= last_at25;
        if (sys_reset) valid_at52 <= 1'd0; else valid_at52 <= valid_at51;
        if (sys_reset) valid_at53 <= 1'd0; else valid_at53 <= valid_at52;
    end
endmodule
// stbc-checksum:1ff5d7c5
