// blast4_keep8_correlator: The Gram matrix of the equivalent channel, and the matched filters.
//
// Part of blast4_keep8. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10

module blast4_keep8_correlator (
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
    input wire [639:0] samples;
    input wire [7:0] user;
    input wire last;
    output reg [513:0] result;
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
    reg signed [15:0] samples_h_2_0_i;
    reg signed [15:0] samples_h_2_0_q;
    reg signed [15:0] samples_h_2_1_i;
    reg signed [15:0] samples_h_2_1_q;
    reg signed [15:0] samples_h_2_2_i;
    reg signed [15:0] samples_h_2_2_q;
    reg signed [15:0] samples_h_2_3_i;
    reg signed [15:0] samples_h_2_3_q;
    reg signed [15:0] samples_h_3_0_i;
    reg signed [15:0] samples_h_3_0_q;
    reg signed [15:0] samples_h_3_1_i;
    reg signed [15:0] samples_h_3_1_q;
    reg signed [15:0] samples_h_3_2_i;
    reg signed [15:0] samples_h_3_2_q;
    reg signed [15:0] samples_h_3_3_i;
    reg signed [15:0] samples_h_3_3_q;
    reg signed [15:0] samples_y_0_0_i;
    reg signed [15:0] samples_y_0_0_q;
    reg signed [15:0] samples_y_1_0_i;
    reg signed [15:0] samples_y_1_0_q;
    reg signed [15:0] samples_y_2_0_i;
    reg signed [15:0] samples_y_2_0_q;
    reg signed [15:0] samples_y_3_0_i;
    reg signed [15:0] samples_y_3_0_q;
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
    reg signed [6:0] h_2_0_i_bits;
    reg h_2_0_i_equal;
    reg h_2_0_i_equal_n2;
    reg h_2_0_i_or;
    reg signed [9:0] h_2_0_i_bits_n2;
    reg h_2_0_i_bits_n3;
    reg signed [9:0] h_2_0_i_mux;
    reg signed [9:0] h_2_0_i_mux_n2;
    reg input_clipped_not_n17;
    reg signed [6:0] h_2_0_q_bits;
    reg h_2_0_q_equal;
    reg h_2_0_q_equal_n2;
    reg h_2_0_q_or;
    reg signed [9:0] h_2_0_q_bits_n2;
    reg h_2_0_q_bits_n3;
    reg signed [9:0] h_2_0_q_mux;
    reg signed [9:0] h_2_0_q_mux_n2;
    reg input_clipped_not_n18;
    reg signed [6:0] h_2_1_i_bits;
    reg h_2_1_i_equal;
    reg h_2_1_i_equal_n2;
    reg h_2_1_i_or;
    reg signed [9:0] h_2_1_i_bits_n2;
    reg h_2_1_i_bits_n3;
    reg signed [9:0] h_2_1_i_mux;
    reg signed [9:0] h_2_1_i_mux_n2;
    reg input_clipped_not_n19;
    reg signed [6:0] h_2_1_q_bits;
    reg h_2_1_q_equal;
    reg h_2_1_q_equal_n2;
    reg h_2_1_q_or;
    reg signed [9:0] h_2_1_q_bits_n2;
    reg h_2_1_q_bits_n3;
    reg signed [9:0] h_2_1_q_mux;
    reg signed [9:0] h_2_1_q_mux_n2;
    reg input_clipped_not_n20;
    reg signed [6:0] h_2_2_i_bits;
    reg h_2_2_i_equal;
    reg h_2_2_i_equal_n2;
    reg h_2_2_i_or;
    reg signed [9:0] h_2_2_i_bits_n2;
    reg h_2_2_i_bits_n3;
    reg signed [9:0] h_2_2_i_mux;
    reg signed [9:0] h_2_2_i_mux_n2;
    reg input_clipped_not_n21;
    reg signed [6:0] h_2_2_q_bits;
    reg h_2_2_q_equal;
    reg h_2_2_q_equal_n2;
    reg h_2_2_q_or;
    reg signed [9:0] h_2_2_q_bits_n2;
    reg h_2_2_q_bits_n3;
    reg signed [9:0] h_2_2_q_mux;
    reg signed [9:0] h_2_2_q_mux_n2;
    reg input_clipped_not_n22;
    reg signed [6:0] h_2_3_i_bits;
    reg h_2_3_i_equal;
    reg h_2_3_i_equal_n2;
    reg h_2_3_i_or;
    reg signed [9:0] h_2_3_i_bits_n2;
    reg h_2_3_i_bits_n3;
    reg signed [9:0] h_2_3_i_mux;
    reg signed [9:0] h_2_3_i_mux_n2;
    reg input_clipped_not_n23;
    reg signed [6:0] h_2_3_q_bits;
    reg h_2_3_q_equal;
    reg h_2_3_q_equal_n2;
    reg h_2_3_q_or;
    reg signed [9:0] h_2_3_q_bits_n2;
    reg h_2_3_q_bits_n3;
    reg signed [9:0] h_2_3_q_mux;
    reg signed [9:0] h_2_3_q_mux_n2;
    reg input_clipped_not_n24;
    reg signed [6:0] h_3_0_i_bits;
    reg h_3_0_i_equal;
    reg h_3_0_i_equal_n2;
    reg h_3_0_i_or;
    reg signed [9:0] h_3_0_i_bits_n2;
    reg h_3_0_i_bits_n3;
    reg signed [9:0] h_3_0_i_mux;
    reg signed [9:0] h_3_0_i_mux_n2;
    reg input_clipped_not_n25;
    reg signed [6:0] h_3_0_q_bits;
    reg h_3_0_q_equal;
    reg h_3_0_q_equal_n2;
    reg h_3_0_q_or;
    reg signed [9:0] h_3_0_q_bits_n2;
    reg h_3_0_q_bits_n3;
    reg signed [9:0] h_3_0_q_mux;
    reg signed [9:0] h_3_0_q_mux_n2;
    reg input_clipped_not_n26;
    reg signed [6:0] h_3_1_i_bits;
    reg h_3_1_i_equal;
    reg h_3_1_i_equal_n2;
    reg h_3_1_i_or;
    reg signed [9:0] h_3_1_i_bits_n2;
    reg h_3_1_i_bits_n3;
    reg signed [9:0] h_3_1_i_mux;
    reg signed [9:0] h_3_1_i_mux_n2;
    reg input_clipped_not_n27;
    reg signed [6:0] h_3_1_q_bits;
    reg h_3_1_q_equal;
    reg h_3_1_q_equal_n2;
    reg h_3_1_q_or;
    reg signed [9:0] h_3_1_q_bits_n2;
    reg h_3_1_q_bits_n3;
    reg signed [9:0] h_3_1_q_mux;
    reg signed [9:0] h_3_1_q_mux_n2;
    reg input_clipped_not_n28;
    reg signed [6:0] h_3_2_i_bits;
    reg h_3_2_i_equal;
    reg h_3_2_i_equal_n2;
    reg h_3_2_i_or;
    reg signed [9:0] h_3_2_i_bits_n2;
    reg h_3_2_i_bits_n3;
    reg signed [9:0] h_3_2_i_mux;
    reg signed [9:0] h_3_2_i_mux_n2;
    reg input_clipped_not_n29;
    reg signed [6:0] h_3_2_q_bits;
    reg h_3_2_q_equal;
    reg h_3_2_q_equal_n2;
    reg h_3_2_q_or;
    reg signed [9:0] h_3_2_q_bits_n2;
    reg h_3_2_q_bits_n3;
    reg signed [9:0] h_3_2_q_mux;
    reg signed [9:0] h_3_2_q_mux_n2;
    reg input_clipped_not_n30;
    reg signed [6:0] h_3_3_i_bits;
    reg h_3_3_i_equal;
    reg h_3_3_i_equal_n2;
    reg h_3_3_i_or;
    reg signed [9:0] h_3_3_i_bits_n2;
    reg h_3_3_i_bits_n3;
    reg signed [9:0] h_3_3_i_mux;
    reg signed [9:0] h_3_3_i_mux_n2;
    reg input_clipped_not_n31;
    reg signed [6:0] h_3_3_q_bits;
    reg h_3_3_q_equal;
    reg h_3_3_q_equal_n2;
    reg h_3_3_q_or;
    reg signed [9:0] h_3_3_q_bits_n2;
    reg h_3_3_q_bits_n3;
    reg signed [9:0] h_3_3_q_mux;
    reg signed [9:0] h_3_3_q_mux_n2;
    reg input_clipped_not_n32;
    reg signed [6:0] y_0_0_i_bits;
    reg y_0_0_i_equal;
    reg y_0_0_i_equal_n2;
    reg y_0_0_i_or;
    reg signed [9:0] y_0_0_i_bits_n2;
    reg y_0_0_i_bits_n3;
    reg signed [9:0] y_0_0_i_mux;
    reg signed [9:0] y_0_0_i_mux_n2;
    reg input_clipped_not_n33;
    reg signed [6:0] y_0_0_q_bits;
    reg y_0_0_q_equal;
    reg y_0_0_q_equal_n2;
    reg y_0_0_q_or;
    reg signed [9:0] y_0_0_q_bits_n2;
    reg y_0_0_q_bits_n3;
    reg signed [9:0] y_0_0_q_mux;
    reg signed [9:0] y_0_0_q_mux_n2;
    reg input_clipped_not_n34;
    reg signed [6:0] y_1_0_i_bits;
    reg y_1_0_i_equal;
    reg y_1_0_i_equal_n2;
    reg y_1_0_i_or;
    reg signed [9:0] y_1_0_i_bits_n2;
    reg y_1_0_i_bits_n3;
    reg signed [9:0] y_1_0_i_mux;
    reg signed [9:0] y_1_0_i_mux_n2;
    reg input_clipped_not_n35;
    reg signed [6:0] y_1_0_q_bits;
    reg y_1_0_q_equal;
    reg y_1_0_q_equal_n2;
    reg y_1_0_q_or;
    reg signed [9:0] y_1_0_q_bits_n2;
    reg y_1_0_q_bits_n3;
    reg signed [9:0] y_1_0_q_mux;
    reg signed [9:0] y_1_0_q_mux_n2;
    reg input_clipped_not_n36;
    reg signed [6:0] y_2_0_i_bits;
    reg y_2_0_i_equal;
    reg y_2_0_i_equal_n2;
    reg y_2_0_i_or;
    reg signed [9:0] y_2_0_i_bits_n2;
    reg y_2_0_i_bits_n3;
    reg signed [9:0] y_2_0_i_mux;
    reg signed [9:0] y_2_0_i_mux_n2;
    reg input_clipped_not_n37;
    reg signed [6:0] y_2_0_q_bits;
    reg y_2_0_q_equal;
    reg y_2_0_q_equal_n2;
    reg y_2_0_q_or;
    reg signed [9:0] y_2_0_q_bits_n2;
    reg y_2_0_q_bits_n3;
    reg signed [9:0] y_2_0_q_mux;
    reg signed [9:0] y_2_0_q_mux_n2;
    reg input_clipped_not_n38;
    reg signed [6:0] y_3_0_i_bits;
    reg y_3_0_i_equal;
    reg y_3_0_i_equal_n2;
    reg y_3_0_i_or;
    reg signed [9:0] y_3_0_i_bits_n2;
    reg y_3_0_i_bits_n3;
    reg signed [9:0] y_3_0_i_mux;
    reg signed [9:0] y_3_0_i_mux_n2;
    reg input_clipped_not_n39;
    reg signed [6:0] y_3_0_q_bits;
    reg y_3_0_q_equal;
    reg y_3_0_q_equal_n2;
    reg y_3_0_q_or;
    reg signed [9:0] y_3_0_q_bits_n2;
    reg y_3_0_q_bits_n3;
    reg signed [9:0] y_3_0_q_mux;
    reg signed [9:0] y_3_0_q_mux_n2;
    reg input_clipped_not_n40;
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
    reg input_clipped_or_n32;
    reg input_clipped_or_n33;
    reg input_clipped_or_n34;
    reg input_clipped_or_n35;
    reg input_clipped_or_n36;
    reg input_clipped_or_n37;
    reg input_clipped_or_n38;
    reg input_clipped_or_n39;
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
    reg signed [9:0] h_2_0_i;
    reg signed [9:0] h_2_0_q;
    reg signed [9:0] h_2_1_i;
    reg signed [9:0] h_2_1_q;
    reg signed [9:0] h_2_2_i;
    reg signed [9:0] h_2_2_q;
    reg signed [9:0] h_2_3_i;
    reg signed [9:0] h_2_3_q;
    reg signed [9:0] h_3_0_i;
    reg signed [9:0] h_3_0_q;
    reg signed [9:0] h_3_1_i;
    reg signed [9:0] h_3_1_q;
    reg signed [9:0] h_3_2_i;
    reg signed [9:0] h_3_2_q;
    reg signed [9:0] h_3_3_i;
    reg signed [9:0] h_3_3_q;
    reg signed [9:0] y_0_0_i;
    reg signed [9:0] y_0_0_q;
    reg signed [9:0] y_1_0_i;
    reg signed [9:0] y_1_0_q;
    reg signed [9:0] y_2_0_i;
    reg signed [9:0] y_2_0_q;
    reg signed [9:0] y_3_0_i;
    reg signed [9:0] y_3_0_q;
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
    reg correlation0_turn_or;
    reg valid_at10;
    reg correlation0_turn_or_n2;
    reg valid_at11;
    reg correlation0_turn_or_n3;
    reg valid_at12;
    reg correlation0_turn_or_n4;
    reg valid_at13;
    reg correlation0_turn_or_n5;
    reg valid_at14;
    reg correlation0_turn_or_n6;
    reg valid_at15;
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
    reg [2:0] correlation0_turn_joined_n2;
    reg correlation0_turn_or_n22;
    reg correlation0_turn_or_n23;
    reg correlation0_turn_or_n24;
    reg correlation0_turn_or_n25;
    reg correlation0_turn_or_n26;
    reg correlation0_turn_or_n27;
    reg correlation0_turn_or_n28;
    reg [3:0] correlation0_turn_joined_n3;
    reg [3:0] correlation0_turn;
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
    reg signed [9:0] correlation0_operand13_mux;
    reg signed [9:0] correlation0_operand13;
    reg signed [9:0] correlation0_operand14_mux;
    reg signed [9:0] correlation0_operand14;
    reg signed [9:0] correlation0_operand16_mux;
    reg signed [9:0] correlation0_operand16;
    reg signed [9:0] correlation0_operand17_mux;
    reg signed [9:0] correlation0_operand17;
    reg signed [9:0] correlation0_operand19_mux;
    reg signed [9:0] correlation0_operand19;
    reg signed [9:0] correlation0_operand20_mux;
    reg signed [9:0] correlation0_operand20;
    reg signed [9:0] correlation0_operand22_mux;
    reg signed [9:0] correlation0_operand22;
    reg signed [9:0] correlation0_operand23_mux;
    reg signed [9:0] correlation0_operand23;
    reg signed [9:0] correlation0_signed;
    reg signed [10:0] correlation0_signed_neg;
    reg signed [10:0] correlation0_signed_mux;
    reg signed [10:0] correlation0_signed_n2;
    reg signed [9:0] correlation0_signed_n3;
    reg signed [10:0] correlation0_signed_neg_n2;
    reg signed [10:0] correlation0_signed_mux_n2;
    reg signed [10:0] correlation0_signed_n4;
    reg signed [9:0] correlation0_signed_n5;
    reg signed [10:0] correlation0_signed_neg_n3;
    reg signed [10:0] correlation0_signed_mux_n3;
    reg signed [10:0] correlation0_signed_n6;
    reg signed [9:0] correlation0_signed_n7;
    reg signed [10:0] correlation0_signed_neg_n4;
    reg signed [10:0] correlation0_signed_mux_n4;
    reg signed [10:0] correlation0_signed_n8;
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
    reg signed [9:0] correlation0_operand14_at3;
    reg signed [19:0] correlation0_term_product_n5;
    reg signed [19:0] correlation0_term_n5;
    reg signed [9:0] correlation0_operand17_at3;
    reg signed [19:0] correlation0_term_product_n6;
    reg signed [19:0] correlation0_term_n6;
    reg signed [9:0] correlation0_operand20_at3;
    reg signed [19:0] correlation0_term_product_n7;
    reg signed [19:0] correlation0_term_n7;
    reg signed [9:0] correlation0_operand23_at3;
    reg signed [19:0] correlation0_term_product_n8;
    reg signed [19:0] correlation0_term_n8;
    reg signed [19:0] correlation0_exact_part;
    reg signed [20:0] correlation0_exact_part_sum;
    reg signed [20:0] correlation0_exact_part_n2;
    reg signed [20:0] correlation0_exact_part_sum_n2;
    reg signed [20:0] correlation0_exact_part_n3;
    reg signed [20:0] correlation0_exact_part_sum_n3;
    reg signed [20:0] correlation0_exact_part_n4;
    reg signed [19:0] correlation0_term_at5;
    reg signed [20:0] correlation0_exact_part_sum_n4;
    reg signed [20:0] correlation0_exact_part_n5;
    reg signed [21:0] correlation0_exact_part_sum_n5;
    reg signed [21:0] correlation0_exact_part_n6;
    reg signed [20:0] correlation0_exact_part_at6;
    reg signed [21:0] correlation0_exact_part_sum_n6;
    reg signed [21:0] correlation0_exact_part_n7;
    reg signed [21:0] correlation0_exact_part_at7;
    reg signed [22:0] correlation0_exact_sum;
    reg signed [22:0] correlation0_exact;
    reg signed [3:0] correlation0_value_bits;
    reg correlation0_value_equal;
    reg correlation0_value_equal_n2;
    reg correlation0_value_or;
    reg signed [19:0] correlation0_value_bits_n2;
    reg correlation0_value_bits_n3;
    reg signed [19:0] correlation0_value_mux;
    reg signed [19:0] correlation0_value_mux_n2;
    reg correlation0_value_saturated_not;
    reg signed [19:0] correlation0_value;
    reg correlation0_value_saturated;
    reg [1:0] correlation1_turn_joined;
    reg [2:0] correlation1_turn_joined_n2;
    reg [2:0] correlation1_turn;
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
    reg signed [9:0] correlation1_operand13_mux;
    reg signed [9:0] correlation1_operand13;
    reg signed [9:0] correlation1_operand14_mux;
    reg signed [9:0] correlation1_operand14;
    reg signed [9:0] correlation1_operand16_mux;
    reg signed [9:0] correlation1_operand16;
    reg signed [9:0] correlation1_operand17_mux;
    reg signed [9:0] correlation1_operand17;
    reg signed [9:0] correlation1_operand19_mux;
    reg signed [9:0] correlation1_operand19;
    reg signed [9:0] correlation1_operand20_mux;
    reg signed [9:0] correlation1_operand20;
    reg signed [9:0] correlation1_operand22_mux;
    reg signed [9:0] correlation1_operand22;
    reg signed [9:0] correlation1_operand23_mux;
    reg signed [9:0] correlation1_operand23;
    reg signed [9:0] correlation1_signed;
    reg signed [10:0] correlation1_signed_neg;
    reg signed [10:0] correlation1_signed_mux;
    reg signed [10:0] correlation1_signed_n2;
    reg signed [9:0] correlation1_signed_n3;
    reg signed [10:0] correlation1_signed_neg_n2;
    reg signed [10:0] correlation1_signed_mux_n2;
    reg signed [10:0] correlation1_signed_n4;
    reg signed [9:0] correlation1_signed_n5;
    reg signed [10:0] correlation1_signed_neg_n3;
    reg signed [10:0] correlation1_signed_mux_n3;
    reg signed [10:0] correlation1_signed_n6;
    reg signed [9:0] correlation1_signed_n7;
    reg signed [10:0] correlation1_signed_neg_n4;
    reg signed [10:0] correlation1_signed_mux_n4;
    reg signed [10:0] correlation1_signed_n8;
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
    reg signed [9:0] correlation1_operand14_at3;
    reg signed [19:0] correlation1_term_product_n5;
    reg signed [19:0] correlation1_term_n5;
    reg signed [9:0] correlation1_operand17_at3;
    reg signed [19:0] correlation1_term_product_n6;
    reg signed [19:0] correlation1_term_n6;
    reg signed [9:0] correlation1_operand20_at3;
    reg signed [19:0] correlation1_term_product_n7;
    reg signed [19:0] correlation1_term_n7;
    reg signed [9:0] correlation1_operand23_at3;
    reg signed [19:0] correlation1_term_product_n8;
    reg signed [19:0] correlation1_term_n8;
    reg signed [19:0] correlation1_exact_part;
    reg signed [20:0] correlation1_exact_part_sum;
    reg signed [20:0] correlation1_exact_part_n2;
    reg signed [20:0] correlation1_exact_part_sum_n2;
    reg signed [20:0] correlation1_exact_part_n3;
    reg signed [20:0] correlation1_exact_part_sum_n3;
    reg signed [20:0] correlation1_exact_part_n4;
    reg signed [19:0] correlation1_term_at5;
    reg signed [20:0] correlation1_exact_part_sum_n4;
    reg signed [20:0] correlation1_exact_part_n5;
    reg signed [21:0] correlation1_exact_part_sum_n5;
    reg signed [21:0] correlation1_exact_part_n6;
    reg signed [20:0] correlation1_exact_part_at6;
    reg signed [21:0] correlation1_exact_part_sum_n6;
    reg signed [21:0] correlation1_exact_part_n7;
    reg signed [21:0] correlation1_exact_part_at7;
    reg signed [22:0] correlation1_exact_sum;
    reg signed [22:0] correlation1_exact;
    reg signed [3:0] correlation1_value_bits;
    reg correlation1_value_equal;
    reg correlation1_value_equal_n2;
    reg correlation1_value_or;
    reg signed [19:0] correlation1_value_bits_n2;
    reg correlation1_value_bits_n3;
    reg signed [19:0] correlation1_value_mux;
    reg signed [19:0] correlation1_value_mux_n2;
    reg correlation1_value_saturated_not;
    reg signed [19:0] correlation1_value;
    reg correlation1_value_saturated;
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
    reg weighted_turn_or;
    reg valid_at26;
    reg weighted_turn_or_n2;
    reg valid_at27;
    reg weighted_turn_or_n3;
    reg weighted_turn_or_n4;
    reg weighted_turn_or_n5;
    reg weighted_turn_or_n6;
    reg [1:0] weighted_turn_joined;
    reg weighted_turn_or_n7;
    reg weighted_turn_or_n8;
    reg weighted_turn_or_n9;
    reg [2:0] weighted_turn_joined_n2;
    reg [2:0] weighted_turn;
    reg signed [19:0] correlation0_value_at17;
    reg signed [19:0] correlation0_value_at18;
    reg signed [19:0] correlation1_value_at13;
    reg signed [19:0] correlation1_value_at14;
    reg signed [19:0] correlation1_value_at16;
    reg signed [19:0] correlation1_value_at17;
    reg signed [19:0] weighted_operand1_mux;
    reg signed [19:0] weighted_operand1;
    reg signed [19:0] weighted_signed;
    reg signed [17:0] weighted_term_bits;
    reg [1:0] weighted_term_low_rows_bits;
    reg weighted_term_low_rows_bits_n2;
    reg [14:0] weighted_term_low_rows_mux;
    reg weighted_term_low_rows_bits_n3;
    reg [14:0] weighted_term_low_rows_mux_n2;
    reg [15:0] weighted_term_low_rows_joined;
    reg [16:0] weighted_term_low_rows_sum;
    reg [16:0] weighted_term_low_rows;
    reg signed [32:0] weighted_term_product;
    reg signed [32:0] weighted_term;
    reg signed [32:0] weighted_exact_part;
    reg [16:0] weighted_term_low_rows_at25;
    reg signed [34:0] weighted_exact_joined;
    reg signed [34:0] weighted_exact_sum;
    reg signed [34:0] weighted_exact;
    reg signed [21:0] weighted_value_bits;
    reg signed [21:0] weighted_value_sum;
    reg signed [20:0] weighted_value_bits_n2;
    reg signed [20:0] weighted_value;
    reg signed [21:0] gram_1_1_exact_joined;
    reg signed [22:0] gram_1_1_exact_diff;
    reg signed [22:0] gram_1_1_exact;
    reg signed [2:0] gram_1_1_saturated_bits;
    reg gram_1_1_saturated_equal;
    reg gram_1_1_saturated_equal_n2;
    reg gram_1_1_saturated_or;
    reg signed [20:0] gram_1_1_bits;
    reg gram_1_1_bits_n2;
    reg signed [20:0] gram_1_1_mux;
    reg signed [20:0] gram_1_1_mux_n2;
    reg gram_1_1_saturated_not;
    reg signed [20:0] gram_1_1;
    reg gram_1_1_saturated;
    reg signed [19:0] gram_1_3_exact;
    reg signed [21:0] gram_1_3_saturated_joined;
    reg signed [1:0] gram_1_3_saturated_bits;
    reg gram_1_3_saturated_equal;
    reg gram_1_3_saturated_equal_n2;
    reg gram_1_3_saturated_or;
    reg signed [20:0] gram_1_3_bits;
    reg gram_1_3_bits_n2;
    reg signed [20:0] gram_1_3_mux;
    reg signed [20:0] gram_1_3_mux_n2;
    reg gram_1_3_saturated_not;
    reg signed [20:0] gram_1_3;
    reg gram_1_3_saturated;
    reg signed [20:0] gram_1_4_exact_diff;
    reg signed [20:0] gram_1_4_exact;
    reg signed [22:0] gram_1_4_saturated_joined;
    reg signed [2:0] gram_1_4_saturated_bits;
    reg gram_1_4_saturated_equal;
    reg gram_1_4_saturated_equal_n2;
    reg gram_1_4_saturated_or;
    reg signed [20:0] gram_1_4_bits;
    reg gram_1_4_bits_n2;
    reg signed [20:0] gram_1_4_mux;
    reg signed [20:0] gram_1_4_mux_n2;
    reg gram_1_4_saturated_not;
    reg signed [20:0] gram_1_4;
    reg gram_1_4_saturated;
    reg signed [21:0] gram_5_5_exact_joined;
    reg signed [22:0] gram_5_5_exact_diff;
    reg signed [22:0] gram_5_5_exact;
    reg signed [2:0] gram_5_5_saturated_bits;
    reg gram_5_5_saturated_equal;
    reg gram_5_5_saturated_equal_n2;
    reg gram_5_5_saturated_or;
    reg signed [20:0] gram_5_5_bits;
    reg gram_5_5_bits_n2;
    reg signed [20:0] gram_5_5_mux;
    reg signed [20:0] gram_5_5_mux_n2;
    reg gram_5_5_saturated_not;
    reg signed [20:0] gram_5_5;
    reg gram_5_5_saturated;
    reg signed [19:0] gram_5_7_exact;
    reg signed [21:0] gram_5_7_saturated_joined;
    reg signed [1:0] gram_5_7_saturated_bits;
    reg gram_5_7_saturated_equal;
    reg gram_5_7_saturated_equal_n2;
    reg gram_5_7_saturated_or;
    reg signed [20:0] gram_5_7_bits;
    reg gram_5_7_bits_n2;
    reg signed [20:0] gram_5_7_mux;
    reg signed [20:0] gram_5_7_mux_n2;
    reg gram_5_7_saturated_not;
    reg signed [20:0] gram_5_7;
    reg gram_5_7_saturated;
    reg signed [20:0] gram_5_8_exact_diff;
    reg signed [20:0] gram_5_8_exact;
    reg signed [22:0] gram_5_8_saturated_joined;
    reg signed [2:0] gram_5_8_saturated_bits;
    reg gram_5_8_saturated_equal;
    reg gram_5_8_saturated_equal_n2;
    reg gram_5_8_saturated_or;
    reg signed [20:0] gram_5_8_bits;
    reg gram_5_8_bits_n2;
    reg signed [20:0] gram_5_8_mux;
    reg signed [20:0] gram_5_8_mux_n2;
    reg gram_5_8_saturated_not;
    reg signed [20:0] gram_5_8;
    reg gram_5_8_saturated;
    reg saturated_or;
    reg input_clipped_at2;
    reg saturated;
    reg saturated_at10;
    reg saturated_n2;
    reg saturated_or_n2;
    reg saturated_or_n3;
    reg saturated_at11;
    reg saturated_n3;
    reg saturated_or_n4;
    reg saturated_or_n5;
    reg saturated_at12;
    reg saturated_n4;
    reg saturated_or_n6;
    reg saturated_or_n7;
    reg saturated_at13;
    reg saturated_n5;
    reg saturated_at14;
    reg saturated_n6;
    reg saturated_at15;
    reg saturated_n7;
    reg saturated_or_n8;
    reg saturated_at16;
    reg saturated_n8;
    reg saturated_or_n9;
    reg saturated_at17;
    reg saturated_n9;
    reg saturated_at18;
    reg saturated_n10;
    reg saturated_at19;
    reg saturated_n11;
    reg saturated_or_n10;
    reg saturated_at20;
    reg saturated_n12;
    reg saturated_or_n11;
    reg saturated_at21;
    reg saturated_n13;
    reg saturated_at22;
    reg saturated_n14;
    reg saturated_at23;
    reg saturated_n15;
    reg saturated_at24;
    reg saturated_n16;
    reg signed [20:0] gram_1_1_at12;
    reg signed [20:0] gram_1_1_at28;
    reg signed [20:0] gram_1_3_at13;
    reg valid_at28;
    reg signed [20:0] gram_1_3_at29;
    reg signed [20:0] gram_1_4_at14;
    reg valid_at29;
    reg signed [20:0] gram_1_4_at30;
    reg signed [20:0] gram_1_3_at15;
    reg valid_at30;
    reg signed [20:0] gram_1_3_at31;
    reg signed [20:0] gram_1_4_at16;
    reg valid_at31;
    reg signed [20:0] gram_1_4_at32;
    reg signed [20:0] gram_1_3_at17;
    reg valid_at32;
    reg signed [20:0] gram_1_3_at33;
    reg signed [20:0] gram_1_4_at18;
    reg valid_at33;
    reg signed [20:0] gram_1_4_at34;
    reg signed [20:0] weighted_value_at28;
    reg signed [20:0] weighted_value_at29;
    reg signed [20:0] gram_1_1_at21;
    reg signed [20:0] gram_1_3_at22;
    reg signed [20:0] gram_1_4_at23;
    reg signed [20:0] gram_1_3_at24;
    reg signed [20:0] gram_1_4_at25;
    reg signed [20:0] weighted_value_at30;
    reg signed [20:0] weighted_value_at31;
    reg signed [20:0] gram_5_5_at12;
    reg signed [20:0] gram_5_5_at28;
    reg signed [20:0] gram_5_7_at13;
    reg signed [20:0] gram_5_7_at29;
    reg signed [20:0] gram_5_8_at14;
    reg signed [20:0] gram_5_8_at30;
    reg signed [20:0] weighted_value_at32;
    reg signed [20:0] weighted_value_at33;
    reg signed [20:0] gram_5_5_at17;
    reg signed [20:0] gram_5_5_at33;
    reg signed [20:0] weighted_value_at34;
    reg [7:0] user_at17;
    reg [7:0] user_at33;
    reg saturated_at25;
    reg last_at17;
    reg last_at33;
    reg valid_at34;

    // Update code (custom)
    always @(*) begin
        correlation0_turn_or = valid_at8 | valid_at9;
        correlation0_turn_or_n2 = correlation0_turn_or | valid_at10;
        correlation0_turn_or_n3 = correlation0_turn_or_n2 | valid_at11;
        correlation0_turn_or_n4 = correlation0_turn_or_n3 | valid_at12;
        correlation0_turn_or_n5 = correlation0_turn_or_n4 | valid_at13;
        correlation0_turn_or_n6 = correlation0_turn_or_n5 | valid_at14;
        correlation0_turn_or_n7 = correlation0_turn_or_n6 | valid_at15;
        correlation0_turn_or_n8 = valid_at4 | valid_at5;
        correlation0_turn_or_n9 = correlation0_turn_or_n8 | valid_at6;
        correlation0_turn_or_n10 = correlation0_turn_or_n9 | valid_at7;
        correlation0_turn_or_n11 = correlation0_turn_or_n10 | valid_at12;
        correlation0_turn_or_n12 = correlation0_turn_or_n11 | valid_at13;
        correlation0_turn_or_n13 = correlation0_turn_or_n12 | valid_at14;
        correlation0_turn_or_n14 = correlation0_turn_or_n13 | valid_at15;
        correlation0_turn_joined = {correlation0_turn_or_n7, correlation0_turn_or_n14};
        correlation0_turn_or_n15 = valid_at2 | valid_at3;
        correlation0_turn_or_n16 = correlation0_turn_or_n15 | valid_at6;
        correlation0_turn_or_n17 = correlation0_turn_or_n16 | valid_at7;
        correlation0_turn_or_n18 = correlation0_turn_or_n17 | valid_at10;
        correlation0_turn_or_n19 = correlation0_turn_or_n18 | valid_at11;
        correlation0_turn_or_n20 = correlation0_turn_or_n19 | valid_at14;
        correlation0_turn_or_n21 = correlation0_turn_or_n20 | valid_at15;
        correlation0_turn_joined_n2 = {correlation0_turn_joined, correlation0_turn_or_n21};
        correlation0_turn_or_n22 = valid_at1 | valid_at3;
        correlation0_turn_or_n23 = correlation0_turn_or_n22 | valid_at5;
        correlation0_turn_or_n24 = correlation0_turn_or_n23 | valid_at7;
        correlation0_turn_or_n25 = correlation0_turn_or_n24 | valid_at9;
        correlation0_turn_or_n26 = correlation0_turn_or_n25 | valid_at11;
        correlation0_turn_or_n27 = correlation0_turn_or_n26 | valid_at13;
        correlation0_turn_or_n28 = correlation0_turn_or_n27 | valid_at15;
        correlation0_turn_joined_n3 = {correlation0_turn_joined_n2, correlation0_turn_or_n28};
        case (correlation0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8:
                begin
                    correlation0_operand1_mux = h_0_0_i;
                end
            default:
                begin
                    correlation0_operand1_mux = h_0_1_i;
                end
        endcase
        case (correlation0_turn)
            4'd0:
                begin
                    correlation0_operand2_mux = h_0_0_i;
                end
            4'd1, 4'd9:
                begin
                    correlation0_operand2_mux = h_0_1_i;
                end
            4'd2:
                begin
                    correlation0_operand2_mux = h_0_1_q;
                end
            4'd3, 4'd10:
                begin
                    correlation0_operand2_mux = h_0_2_i;
                end
            4'd4, 4'd11:
                begin
                    correlation0_operand2_mux = h_0_2_q;
                end
            4'd5, 4'd12:
                begin
                    correlation0_operand2_mux = h_0_3_i;
                end
            4'd6, 4'd13:
                begin
                    correlation0_operand2_mux = h_0_3_q;
                end
            4'd7, 4'd14:
                begin
                    correlation0_operand2_mux = y_0_0_i;
                end
            default:
                begin
                    correlation0_operand2_mux = y_0_0_q;
                end
        endcase
        case (correlation0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8:
                begin
                    correlation0_operand4_mux = h_0_0_q;
                end
            default:
                begin
                    correlation0_operand4_mux = h_0_1_q;
                end
        endcase
        case (correlation0_turn)
            4'd0:
                begin
                    correlation0_operand5_mux = h_0_0_q;
                end
            4'd1, 4'd9:
                begin
                    correlation0_operand5_mux = h_0_1_q;
                end
            4'd2:
                begin
                    correlation0_operand5_mux = h_0_1_i;
                end
            4'd3, 4'd10:
                begin
                    correlation0_operand5_mux = h_0_2_q;
                end
            4'd4, 4'd11:
                begin
                    correlation0_operand5_mux = h_0_2_i;
                end
            4'd5, 4'd12:
                begin
                    correlation0_operand5_mux = h_0_3_q;
                end
            4'd6, 4'd13:
                begin
                    correlation0_operand5_mux = h_0_3_i;
                end
            4'd7, 4'd14:
                begin
                    correlation0_operand5_mux = y_0_0_q;
                end
            default:
                begin
                    correlation0_operand5_mux = y_0_0_i;
                end
        endcase
        case (correlation0_turn)
            4'd0, 4'd1, 4'd3, 4'd5, 4'd7, 4'd9, 4'd10, 4'd12, 4'd14:
                begin
                    correlation0_operand6_mux = 1'd0;
                end
            default:
                begin
                    correlation0_operand6_mux = 1'd1;
                end
        endcase
        case (correlation0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8:
                begin
                    correlation0_operand7_mux = h_1_0_i;
                end
            default:
                begin
                    correlation0_operand7_mux = h_1_1_i;
                end
        endcase
        case (correlation0_turn)
            4'd0:
                begin
                    correlation0_operand8_mux = h_1_0_i;
                end
            4'd1, 4'd9:
                begin
                    correlation0_operand8_mux = h_1_1_i;
                end
            4'd2:
                begin
                    correlation0_operand8_mux = h_1_1_q;
                end
            4'd3, 4'd10:
                begin
                    correlation0_operand8_mux = h_1_2_i;
                end
            4'd4, 4'd11:
                begin
                    correlation0_operand8_mux = h_1_2_q;
                end
            4'd5, 4'd12:
                begin
                    correlation0_operand8_mux = h_1_3_i;
                end
            4'd6, 4'd13:
                begin
                    correlation0_operand8_mux = h_1_3_q;
                end
            4'd7, 4'd14:
                begin
                    correlation0_operand8_mux = y_1_0_i;
                end
            default:
                begin
                    correlation0_operand8_mux = y_1_0_q;
                end
        endcase
        case (correlation0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8:
                begin
                    correlation0_operand10_mux = h_1_0_q;
                end
            default:
                begin
                    correlation0_operand10_mux = h_1_1_q;
                end
        endcase
        case (correlation0_turn)
            4'd0:
                begin
                    correlation0_operand11_mux = h_1_0_q;
                end
            4'd1, 4'd9:
                begin
                    correlation0_operand11_mux = h_1_1_q;
                end
            4'd2:
                begin
                    correlation0_operand11_mux = h_1_1_i;
                end
            4'd3, 4'd10:
                begin
                    correlation0_operand11_mux = h_1_2_q;
                end
            4'd4, 4'd11:
                begin
                    correlation0_operand11_mux = h_1_2_i;
                end
            4'd5, 4'd12:
                begin
                    correlation0_operand11_mux = h_1_3_q;
                end
            4'd6, 4'd13:
                begin
                    correlation0_operand11_mux = h_1_3_i;
                end
            4'd7, 4'd14:
                begin
                    correlation0_operand11_mux = y_1_0_q;
                end
            default:
                begin
                    correlation0_operand11_mux = y_1_0_i;
                end
        endcase
        case (correlation0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8:
                begin
                    correlation0_operand13_mux = h_2_0_i;
                end
            default:
                begin
                    correlation0_operand13_mux = h_2_1_i;
                end
        endcase
        case (correlation0_turn)
            4'd0:
                begin
                    correlation0_operand14_mux = h_2_0_i;
                end
            4'd1, 4'd9:
                begin
                    correlation0_operand14_mux = h_2_1_i;
                end
            4'd2:
                begin
                    correlation0_operand14_mux = h_2_1_q;
                end
            4'd3, 4'd10:
                begin
                    correlation0_operand14_mux = h_2_2_i;
                end
            4'd4, 4'd11:
                begin
                    correlation0_operand14_mux = h_2_2_q;
                end
            4'd5, 4'd12:
                begin
                    correlation0_operand14_mux = h_2_3_i;
                end
            4'd6, 4'd13:
                begin
                    correlation0_operand14_mux = h_2_3_q;
                end
            4'd7, 4'd14:
                begin
                    correlation0_operand14_mux = y_2_0_i;
                end
            default:
                begin
                    correlation0_operand14_mux = y_2_0_q;
                end
        endcase
        case (correlation0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8:
                begin
                    correlation0_operand16_mux = h_2_0_q;
                end
            default:
                begin
                    correlation0_operand16_mux = h_2_1_q;
                end
        endcase
        case (correlation0_turn)
            4'd0:
                begin
                    correlation0_operand17_mux = h_2_0_q;
                end
            4'd1, 4'd9:
                begin
                    correlation0_operand17_mux = h_2_1_q;
                end
            4'd2:
                begin
                    correlation0_operand17_mux = h_2_1_i;
                end
            4'd3, 4'd10:
                begin
                    correlation0_operand17_mux = h_2_2_q;
                end
            4'd4, 4'd11:
                begin
                    correlation0_operand17_mux = h_2_2_i;
                end
            4'd5, 4'd12:
                begin
                    correlation0_operand17_mux = h_2_3_q;
                end
            4'd6, 4'd13:
                begin
                    correlation0_operand17_mux = h_2_3_i;
                end
            4'd7, 4'd14:
                begin
                    correlation0_operand17_mux = y_2_0_q;
                end
            default:
                begin
                    correlation0_operand17_mux = y_2_0_i;
                end
        endcase
        case (correlation0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8:
                begin
                    correlation0_operand19_mux = h_3_0_i;
                end
            default:
                begin
                    correlation0_operand19_mux = h_3_1_i;
                end
        endcase
        case (correlation0_turn)
            4'd0:
                begin
                    correlation0_operand20_mux = h_3_0_i;
                end
            4'd1, 4'd9:
                begin
                    correlation0_operand20_mux = h_3_1_i;
                end
            4'd2:
                begin
                    correlation0_operand20_mux = h_3_1_q;
                end
            4'd3, 4'd10:
                begin
                    correlation0_operand20_mux = h_3_2_i;
                end
            4'd4, 4'd11:
                begin
                    correlation0_operand20_mux = h_3_2_q;
                end
            4'd5, 4'd12:
                begin
                    correlation0_operand20_mux = h_3_3_i;
                end
            4'd6, 4'd13:
                begin
                    correlation0_operand20_mux = h_3_3_q;
                end
            4'd7, 4'd14:
                begin
                    correlation0_operand20_mux = y_3_0_i;
                end
            default:
                begin
                    correlation0_operand20_mux = y_3_0_q;
                end
        endcase
        case (correlation0_turn)
            4'd0, 4'd1, 4'd2, 4'd3, 4'd4, 4'd5, 4'd6, 4'd7, 4'd8:
                begin
                    correlation0_operand22_mux = h_3_0_q;
                end
            default:
                begin
                    correlation0_operand22_mux = h_3_1_q;
                end
        endcase
        case (correlation0_turn)
            4'd0:
                begin
                    correlation0_operand23_mux = h_3_0_q;
                end
            4'd1, 4'd9:
                begin
                    correlation0_operand23_mux = h_3_1_q;
                end
            4'd2:
                begin
                    correlation0_operand23_mux = h_3_1_i;
                end
            4'd3, 4'd10:
                begin
                    correlation0_operand23_mux = h_3_2_q;
                end
            4'd4, 4'd11:
                begin
                    correlation0_operand23_mux = h_3_2_i;
                end
            4'd5, 4'd12:
                begin
                    correlation0_operand23_mux = h_3_3_q;
                end
            4'd6, 4'd13:
                begin
                    correlation0_operand23_mux = h_3_3_i;
                end
            4'd7, 4'd14:
                begin
                    correlation0_operand23_mux = y_3_0_q;
                end
            default:
                begin
                    correlation0_operand23_mux = y_3_0_i;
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
        correlation0_signed_neg_n3 = -{correlation0_operand16[9], correlation0_operand16};
        if (correlation0_operand6) begin
            correlation0_signed_mux_n3 = correlation0_signed_neg_n3;
        end
        else begin
            correlation0_signed_mux_n3 = {correlation0_operand16[9], correlation0_operand16};
        end
        correlation0_signed_neg_n4 = -{correlation0_operand22[9], correlation0_operand22};
        if (correlation0_operand6) begin
            correlation0_signed_mux_n4 = correlation0_signed_neg_n4;
        end
        else begin
            correlation0_signed_mux_n4 = {correlation0_operand22[9], correlation0_operand22};
        end
        correlation0_term_product = $signed(correlation0_signed) * $signed(correlation0_operand2_at3);
        correlation0_term_product_n2 = $signed(correlation0_signed_n2) * $signed(correlation0_operand5_at3);
        correlation0_term_product_n3 = $signed(correlation0_signed_n3) * $signed(correlation0_operand8_at3);
        correlation0_term_product_n4 = $signed(correlation0_signed_n4) * $signed(correlation0_operand11_at3);
        correlation0_term_product_n5 = $signed(correlation0_signed_n5) * $signed(correlation0_operand14_at3);
        correlation0_term_product_n6 = $signed(correlation0_signed_n6) * $signed(correlation0_operand17_at3);
        correlation0_term_product_n7 = $signed(correlation0_signed_n7) * $signed(correlation0_operand20_at3);
        correlation0_term_product_n8 = $signed(correlation0_signed_n8) * $signed(correlation0_operand23_at3);
        correlation0_exact_part_sum = {correlation0_term_n2[19], correlation0_term_n2} + {correlation0_term_n3[19], correlation0_term_n3};
        correlation0_exact_part_sum_n2 = {correlation0_term_n4[19], correlation0_term_n4} + {correlation0_term_n5[19], correlation0_term_n5};
        correlation0_exact_part_sum_n3 = {correlation0_term_n6[19], correlation0_term_n6} + {correlation0_term_n7[19], correlation0_term_n7};
        correlation0_exact_part_sum_n4 = {correlation0_term_at5[19], correlation0_term_at5} + {correlation0_exact_part[19], correlation0_exact_part};
        correlation0_exact_part_sum_n5 = {correlation0_exact_part_n2[20], correlation0_exact_part_n2} + {correlation0_exact_part_n3[20], correlation0_exact_part_n3};
        correlation0_exact_part_sum_n6 = {correlation0_exact_part_at6[20], correlation0_exact_part_at6} + {correlation0_exact_part_n5[20], correlation0_exact_part_n5};
        correlation0_exact_sum = {correlation0_exact_part_at7[21], correlation0_exact_part_at7} + {correlation0_exact_part_n7[21], correlation0_exact_part_n7};
        correlation0_value_bits = correlation0_exact[22:19];
        correlation0_value_equal = $signed(correlation0_value_bits) == $signed(4'd0);
        correlation0_value_equal_n2 = $signed(correlation0_value_bits) == $signed(4'd15);
        correlation0_value_or = correlation0_value_equal | correlation0_value_equal_n2;
        correlation0_value_bits_n2 = correlation0_exact[19:0];
        correlation0_value_bits_n3 = correlation0_exact[22];
        if (correlation0_value_bits_n3) begin
            correlation0_value_mux = 20'd524288;
        end
        else begin
            correlation0_value_mux = 20'd524287;
        end
        if (correlation0_value_or) begin
            correlation0_value_mux_n2 = correlation0_value_bits_n2;
        end
        else begin
            correlation0_value_mux_n2 = correlation0_value_mux;
        end
        correlation0_value_saturated_not = ~correlation0_value_or;
        correlation1_turn_joined = {correlation0_turn_or_n10, correlation0_turn_or_n17};
        correlation1_turn_joined_n2 = {correlation1_turn_joined, correlation0_turn_or_n24};
        case (correlation1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4:
                begin
                    correlation1_operand1_mux = h_0_2_i;
                end
            default:
                begin
                    correlation1_operand1_mux = h_0_3_i;
                end
        endcase
        case (correlation1_turn)
            3'd0:
                begin
                    correlation1_operand2_mux = h_0_2_i;
                end
            3'd1, 3'd5:
                begin
                    correlation1_operand2_mux = h_0_3_i;
                end
            3'd2:
                begin
                    correlation1_operand2_mux = h_0_3_q;
                end
            3'd3, 3'd6:
                begin
                    correlation1_operand2_mux = y_0_0_i;
                end
            default:
                begin
                    correlation1_operand2_mux = y_0_0_q;
                end
        endcase
        case (correlation1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4:
                begin
                    correlation1_operand4_mux = h_0_2_q;
                end
            default:
                begin
                    correlation1_operand4_mux = h_0_3_q;
                end
        endcase
        case (correlation1_turn)
            3'd0:
                begin
                    correlation1_operand5_mux = h_0_2_q;
                end
            3'd1, 3'd5:
                begin
                    correlation1_operand5_mux = h_0_3_q;
                end
            3'd2:
                begin
                    correlation1_operand5_mux = h_0_3_i;
                end
            3'd3, 3'd6:
                begin
                    correlation1_operand5_mux = y_0_0_q;
                end
            default:
                begin
                    correlation1_operand5_mux = y_0_0_i;
                end
        endcase
        case (correlation1_turn)
            3'd0, 3'd1, 3'd3, 3'd5, 3'd6:
                begin
                    correlation1_operand6_mux = 1'd0;
                end
            default:
                begin
                    correlation1_operand6_mux = 1'd1;
                end
        endcase
        case (correlation1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4:
                begin
                    correlation1_operand7_mux = h_1_2_i;
                end
            default:
                begin
                    correlation1_operand7_mux = h_1_3_i;
                end
        endcase
        case (correlation1_turn)
            3'd0:
                begin
                    correlation1_operand8_mux = h_1_2_i;
                end
            3'd1, 3'd5:
                begin
                    correlation1_operand8_mux = h_1_3_i;
                end
            3'd2:
                begin
                    correlation1_operand8_mux = h_1_3_q;
                end
            3'd3, 3'd6:
                begin
                    correlation1_operand8_mux = y_1_0_i;
                end
            default:
                begin
                    correlation1_operand8_mux = y_1_0_q;
                end
        endcase
        case (correlation1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4:
                begin
                    correlation1_operand10_mux = h_1_2_q;
                end
            default:
                begin
                    correlation1_operand10_mux = h_1_3_q;
                end
        endcase
        case (correlation1_turn)
            3'd0:
                begin
                    correlation1_operand11_mux = h_1_2_q;
                end
            3'd1, 3'd5:
                begin
                    correlation1_operand11_mux = h_1_3_q;
                end
            3'd2:
                begin
                    correlation1_operand11_mux = h_1_3_i;
                end
            3'd3, 3'd6:
                begin
                    correlation1_operand11_mux = y_1_0_q;
                end
            default:
                begin
                    correlation1_operand11_mux = y_1_0_i;
                end
        endcase
        case (correlation1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4:
                begin
                    correlation1_operand13_mux = h_2_2_i;
                end
            default:
                begin
                    correlation1_operand13_mux = h_2_3_i;
                end
        endcase
        case (correlation1_turn)
            3'd0:
                begin
                    correlation1_operand14_mux = h_2_2_i;
                end
            3'd1, 3'd5:
                begin
                    correlation1_operand14_mux = h_2_3_i;
                end
            3'd2:
                begin
                    correlation1_operand14_mux = h_2_3_q;
                end
            3'd3, 3'd6:
                begin
                    correlation1_operand14_mux = y_2_0_i;
                end
            default:
                begin
                    correlation1_operand14_mux = y_2_0_q;
                end
        endcase
        case (correlation1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4:
                begin
                    correlation1_operand16_mux = h_2_2_q;
                end
            default:
                begin
                    correlation1_operand16_mux = h_2_3_q;
                end
        endcase
        case (correlation1_turn)
            3'd0:
                begin
                    correlation1_operand17_mux = h_2_2_q;
                end
            3'd1, 3'd5:
                begin
                    correlation1_operand17_mux = h_2_3_q;
                end
            3'd2:
                begin
                    correlation1_operand17_mux = h_2_3_i;
                end
            3'd3, 3'd6:
                begin
                    correlation1_operand17_mux = y_2_0_q;
                end
            default:
                begin
                    correlation1_operand17_mux = y_2_0_i;
                end
        endcase
        case (correlation1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4:
                begin
                    correlation1_operand19_mux = h_3_2_i;
                end
            default:
                begin
                    correlation1_operand19_mux = h_3_3_i;
                end
        endcase
        case (correlation1_turn)
            3'd0:
                begin
                    correlation1_operand20_mux = h_3_2_i;
                end
            3'd1, 3'd5:
                begin
                    correlation1_operand20_mux = h_3_3_i;
                end
            3'd2:
                begin
                    correlation1_operand20_mux = h_3_3_q;
                end
            3'd3, 3'd6:
                begin
                    correlation1_operand20_mux = y_3_0_i;
                end
            default:
                begin
                    correlation1_operand20_mux = y_3_0_q;
                end
        endcase
        case (correlation1_turn)
            3'd0, 3'd1, 3'd2, 3'd3, 3'd4:
                begin
                    correlation1_operand22_mux = h_3_2_q;
                end
            default:
                begin
                    correlation1_operand22_mux = h_3_3_q;
                end
        endcase
        case (correlation1_turn)
            3'd0:
                begin
                    correlation1_operand23_mux = h_3_2_q;
                end
            3'd1, 3'd5:
                begin
                    correlation1_operand23_mux = h_3_3_q;
                end
            3'd2:
                begin
                    correlation1_operand23_mux = h_3_3_i;
                end
            3'd3, 3'd6:
                begin
                    correlation1_operand23_mux = y_3_0_q;
                end
            default:
                begin
                    correlation1_operand23_mux = y_3_0_i;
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
        correlation1_signed_neg_n3 = -{correlation1_operand16[9], correlation1_operand16};
        if (correlation1_operand6) begin
            correlation1_signed_mux_n3 = correlation1_signed_neg_n3;
        end
        else begin
            correlation1_signed_mux_n3 = {correlation1_operand16[9], correlation1_operand16};
        end
        correlation1_signed_neg_n4 = -{correlation1_operand22[9], correlation1_operand22};
        if (correlation1_operand6) begin
            correlation1_signed_mux_n4 = correlation1_signed_neg_n4;
        end
        else begin
            correlation1_signed_mux_n4 = {correlation1_operand22[9], correlation1_operand22};
        end
        correlation1_term_product = $signed(correlation1_signed) * $signed(correlation1_operand2_at3);
        correlation1_term_product_n2 = $signed(correlation1_signed_n2) * $signed(correlation1_operand5_at3);
        correlation1_term_product_n3 = $signed(correlation1_signed_n3) * $signed(correlation1_operand8_at3);
        correlation1_term_product_n4 = $signed(correlation1_signed_n4) * $signed(correlation1_operand11_at3);
        correlation1_term_product_n5 = $signed(correlation1_signed_n5) * $signed(correlation1_operand14_at3);
        correlation1_term_product_n6 = $signed(correlation1_signed_n6) * $signed(correlation1_operand17_at3);
        correlation1_term_product_n7 = $signed(correlation1_signed_n7) * $signed(correlation1_operand20_at3);
        correlation1_term_product_n8 = $signed(correlation1_signed_n8) * $signed(correlation1_operand23_at3);
        correlation1_exact_part_sum = {correlation1_term_n2[19], correlation1_term_n2} + {correlation1_term_n3[19], correlation1_term_n3};
        correlation1_exact_part_sum_n2 = {correlation1_term_n4[19], correlation1_term_n4} + {correlation1_term_n5[19], correlation1_term_n5};
        correlation1_exact_part_sum_n3 = {correlation1_term_n6[19], correlation1_term_n6} + {correlation1_term_n7[19], correlation1_term_n7};
        correlation1_exact_part_sum_n4 = {correlation1_term_at5[19], correlation1_term_at5} + {correlation1_exact_part[19], correlation1_exact_part};
        correlation1_exact_part_sum_n5 = {correlation1_exact_part_n2[20], correlation1_exact_part_n2} + {correlation1_exact_part_n3[20], correlation1_exact_part_n3};
        correlation1_exact_part_sum_n6 = {correlation1_exact_part_at6[20], correlation1_exact_part_at6} + {correlation1_exact_part_n5[20], correlation1_exact_part_n5};
        correlation1_exact_sum = {correlation1_exact_part_at7[21], correlation1_exact_part_at7} + {correlation1_exact_part_n7[21], correlation1_exact_part_n7};
        correlation1_value_bits = correlation1_exact[22:19];
        correlation1_value_equal = $signed(correlation1_value_bits) == $signed(4'd0);
        correlation1_value_equal_n2 = $signed(correlation1_value_bits) == $signed(4'd15);
        correlation1_value_or = correlation1_value_equal | correlation1_value_equal_n2;
        correlation1_value_bits_n2 = correlation1_exact[19:0];
        correlation1_value_bits_n3 = correlation1_exact[22];
        if (correlation1_value_bits_n3) begin
            correlation1_value_mux = 20'd524288;
        end
        else begin
            correlation1_value_mux = 20'd524287;
        end
        if (correlation1_value_or) begin
            correlation1_value_mux_n2 = correlation1_value_bits_n2;
        end
        else begin
            correlation1_value_mux_n2 = correlation1_value_mux;
        end
        correlation1_value_saturated_not = ~correlation1_value_or;
        weighted_turn_or = valid_at24 | valid_at25;
        weighted_turn_or_n2 = weighted_turn_or | valid_at26;
        weighted_turn_or_n3 = weighted_turn_or_n2 | valid_at27;
        weighted_turn_or_n4 = valid_at22 | valid_at23;
        weighted_turn_or_n5 = weighted_turn_or_n4 | valid_at26;
        weighted_turn_or_n6 = weighted_turn_or_n5 | valid_at27;
        weighted_turn_joined = {weighted_turn_or_n3, weighted_turn_or_n6};
        weighted_turn_or_n7 = valid_at21 | valid_at23;
        weighted_turn_or_n8 = weighted_turn_or_n7 | valid_at25;
        weighted_turn_or_n9 = weighted_turn_or_n8 | valid_at27;
        weighted_turn_joined_n2 = {weighted_turn_joined, weighted_turn_or_n9};
        case (weighted_turn)
            3'd0:
                begin
                    weighted_operand1_mux = correlation0_value_at17;
                end
            3'd1:
                begin
                    weighted_operand1_mux = correlation0_value_at18;
                end
            3'd2, 3'd3:
                begin
                    weighted_operand1_mux = correlation0_value;
                end
            3'd4:
                begin
                    weighted_operand1_mux = correlation1_value_at13;
                end
            3'd5:
                begin
                    weighted_operand1_mux = correlation1_value_at14;
                end
            3'd6:
                begin
                    weighted_operand1_mux = correlation1_value_at16;
                end
            default:
                begin
                    weighted_operand1_mux = correlation1_value_at17;
                end
        endcase
        weighted_term_bits = weighted_signed[19:2];
        weighted_term_low_rows_bits = weighted_signed[1:0];
        weighted_term_low_rows_bits_n2 = weighted_term_low_rows_bits[0];
        if (weighted_term_low_rows_bits_n2) begin
            weighted_term_low_rows_mux = 15'd25905;
        end
        else begin
            weighted_term_low_rows_mux = 15'd0;
        end
        weighted_term_low_rows_bits_n3 = weighted_term_low_rows_bits[1];
        if (weighted_term_low_rows_bits_n3) begin
            weighted_term_low_rows_mux_n2 = 15'd25905;
        end
        else begin
            weighted_term_low_rows_mux_n2 = 15'd0;
        end
        weighted_term_low_rows_joined = {weighted_term_low_rows_mux_n2, 1'd0};
        weighted_term_low_rows_sum = {2'd0, weighted_term_low_rows_mux} + {1'd0, weighted_term_low_rows_joined};
        weighted_term_product = $signed(weighted_term_bits) * $signed(16'd25905);
        weighted_exact_joined = {weighted_exact_part, 2'd0};
        weighted_exact_sum = {18'd0, weighted_term_low_rows_at25} + weighted_exact_joined;
        weighted_value_bits = weighted_exact[34:13];
        weighted_value_sum = weighted_value_bits + 22'd1;
        weighted_value_bits_n2 = weighted_value_sum[21:1];
        gram_1_1_exact_joined = {correlation0_value, 2'd0};
        gram_1_1_exact_diff = {gram_1_1_exact_joined[21], gram_1_1_exact_joined} - 23'd8388604;
        gram_1_1_saturated_bits = gram_1_1_exact[22:20];
        gram_1_1_saturated_equal = $signed(gram_1_1_saturated_bits) == $signed(3'd0);
        gram_1_1_saturated_equal_n2 = $signed(gram_1_1_saturated_bits) == $signed(3'd7);
        gram_1_1_saturated_or = gram_1_1_saturated_equal | gram_1_1_saturated_equal_n2;
        gram_1_1_bits = gram_1_1_exact[20:0];
        gram_1_1_bits_n2 = gram_1_1_exact[22];
        if (gram_1_1_bits_n2) begin
            gram_1_1_mux = 21'd1048576;
        end
        else begin
            gram_1_1_mux = 21'd1048575;
        end
        if (gram_1_1_saturated_or) begin
            gram_1_1_mux_n2 = gram_1_1_bits;
        end
        else begin
            gram_1_1_mux_n2 = gram_1_1_mux;
        end
        gram_1_1_saturated_not = ~gram_1_1_saturated_or;
        gram_1_3_saturated_joined = {gram_1_3_exact, 2'd0};
        gram_1_3_saturated_bits = gram_1_3_saturated_joined[21:20];
        gram_1_3_saturated_equal = $signed(gram_1_3_saturated_bits) == $signed(2'd0);
        gram_1_3_saturated_equal_n2 = $signed(gram_1_3_saturated_bits) == $signed(2'd3);
        gram_1_3_saturated_or = gram_1_3_saturated_equal | gram_1_3_saturated_equal_n2;
        gram_1_3_bits = gram_1_3_saturated_joined[20:0];
        gram_1_3_bits_n2 = gram_1_3_saturated_joined[21];
        if (gram_1_3_bits_n2) begin
            gram_1_3_mux = 21'd1048576;
        end
        else begin
            gram_1_3_mux = 21'd1048575;
        end
        if (gram_1_3_saturated_or) begin
            gram_1_3_mux_n2 = gram_1_3_bits;
        end
        else begin
            gram_1_3_mux_n2 = gram_1_3_mux;
        end
        gram_1_3_saturated_not = ~gram_1_3_saturated_or;
        gram_1_4_exact_diff = 21'd0 - {correlation0_value[19], correlation0_value};
        gram_1_4_saturated_joined = {gram_1_4_exact, 2'd0};
        gram_1_4_saturated_bits = gram_1_4_saturated_joined[22:20];
        gram_1_4_saturated_equal = $signed(gram_1_4_saturated_bits) == $signed(3'd0);
        gram_1_4_saturated_equal_n2 = $signed(gram_1_4_saturated_bits) == $signed(3'd7);
        gram_1_4_saturated_or = gram_1_4_saturated_equal | gram_1_4_saturated_equal_n2;
        gram_1_4_bits = gram_1_4_saturated_joined[20:0];
        gram_1_4_bits_n2 = gram_1_4_saturated_joined[22];
        if (gram_1_4_bits_n2) begin
            gram_1_4_mux = 21'd1048576;
        end
        else begin
            gram_1_4_mux = 21'd1048575;
        end
        if (gram_1_4_saturated_or) begin
            gram_1_4_mux_n2 = gram_1_4_bits;
        end
        else begin
            gram_1_4_mux_n2 = gram_1_4_mux;
        end
        gram_1_4_saturated_not = ~gram_1_4_saturated_or;
        gram_5_5_exact_joined = {correlation1_value, 2'd0};
        gram_5_5_exact_diff = {gram_5_5_exact_joined[21], gram_5_5_exact_joined} - 23'd8388604;
        gram_5_5_saturated_bits = gram_5_5_exact[22:20];
        gram_5_5_saturated_equal = $signed(gram_5_5_saturated_bits) == $signed(3'd0);
        gram_5_5_saturated_equal_n2 = $signed(gram_5_5_saturated_bits) == $signed(3'd7);
        gram_5_5_saturated_or = gram_5_5_saturated_equal | gram_5_5_saturated_equal_n2;
        gram_5_5_bits = gram_5_5_exact[20:0];
        gram_5_5_bits_n2 = gram_5_5_exact[22];
        if (gram_5_5_bits_n2) begin
            gram_5_5_mux = 21'd1048576;
        end
        else begin
            gram_5_5_mux = 21'd1048575;
        end
        if (gram_5_5_saturated_or) begin
            gram_5_5_mux_n2 = gram_5_5_bits;
        end
        else begin
            gram_5_5_mux_n2 = gram_5_5_mux;
        end
        gram_5_5_saturated_not = ~gram_5_5_saturated_or;
        gram_5_7_saturated_joined = {gram_5_7_exact, 2'd0};
        gram_5_7_saturated_bits = gram_5_7_saturated_joined[21:20];
        gram_5_7_saturated_equal = $signed(gram_5_7_saturated_bits) == $signed(2'd0);
        gram_5_7_saturated_equal_n2 = $signed(gram_5_7_saturated_bits) == $signed(2'd3);
        gram_5_7_saturated_or = gram_5_7_saturated_equal | gram_5_7_saturated_equal_n2;
        gram_5_7_bits = gram_5_7_saturated_joined[20:0];
        gram_5_7_bits_n2 = gram_5_7_saturated_joined[21];
        if (gram_5_7_bits_n2) begin
            gram_5_7_mux = 21'd1048576;
        end
        else begin
            gram_5_7_mux = 21'd1048575;
        end
        if (gram_5_7_saturated_or) begin
            gram_5_7_mux_n2 = gram_5_7_bits;
        end
        else begin
            gram_5_7_mux_n2 = gram_5_7_mux;
        end
        gram_5_7_saturated_not = ~gram_5_7_saturated_or;
        gram_5_8_exact_diff = 21'd0 - {correlation1_value[19], correlation1_value};
        gram_5_8_saturated_joined = {gram_5_8_exact, 2'd0};
        gram_5_8_saturated_bits = gram_5_8_saturated_joined[22:20];
        gram_5_8_saturated_equal = $signed(gram_5_8_saturated_bits) == $signed(3'd0);
        gram_5_8_saturated_equal_n2 = $signed(gram_5_8_saturated_bits) == $signed(3'd7);
        gram_5_8_saturated_or = gram_5_8_saturated_equal | gram_5_8_saturated_equal_n2;
        gram_5_8_bits = gram_5_8_saturated_joined[20:0];
        gram_5_8_bits_n2 = gram_5_8_saturated_joined[22];
        if (gram_5_8_bits_n2) begin
            gram_5_8_mux = 21'd1048576;
        end
        else begin
            gram_5_8_mux = 21'd1048575;
        end
        if (gram_5_8_saturated_or) begin
            gram_5_8_mux_n2 = gram_5_8_bits;
        end
        else begin
            gram_5_8_mux_n2 = gram_5_8_mux;
        end
        gram_5_8_saturated_not = ~gram_5_8_saturated_or;
        saturated_or = correlation0_value_saturated | correlation1_value_saturated;
        saturated = input_clipped_at2 | saturated_or;
        saturated_n2 = saturated_at10 | saturated_or;
        saturated_or_n2 = saturated_or | gram_1_1_saturated;
        saturated_or_n3 = saturated_or_n2 | gram_5_5_saturated;
        saturated_n3 = saturated_at11 | saturated_or_n3;
        saturated_or_n4 = saturated_or | gram_1_3_saturated;
        saturated_or_n5 = saturated_or_n4 | gram_5_7_saturated;
        saturated_n4 = saturated_at12 | saturated_or_n5;
        saturated_or_n6 = saturated_or | gram_1_4_saturated;
        saturated_or_n7 = saturated_or_n6 | gram_5_8_saturated;
        saturated_n5 = saturated_at13 | saturated_or_n7;
        saturated_n6 = saturated_at14 | saturated_or_n4;
        saturated_n7 = saturated_at15 | saturated_or_n6;
        saturated_or_n8 = saturated_or_n4 | gram_5_5_saturated;
        saturated_n8 = saturated_at16 | saturated_or_n8;
        saturated_or_n9 = correlation0_value_saturated | gram_1_4_saturated;
        saturated_n9 = saturated_at17 | saturated_or_n9;
        saturated_n10 = saturated_at18 | correlation0_value_saturated;
        saturated_n11 = saturated_at19 | correlation0_value_saturated;
        saturated_or_n10 = correlation0_value_saturated | gram_1_1_saturated;
        saturated_n12 = saturated_at20 | saturated_or_n10;
        saturated_or_n11 = correlation0_value_saturated | gram_1_3_saturated;
        saturated_n13 = saturated_at21 | saturated_or_n11;
        saturated_n14 = saturated_at22 | saturated_or_n9;
        saturated_n15 = saturated_at23 | saturated_or_n11;
        saturated_n16 = saturated_at24 | saturated_or_n9;
        result[20:0] = gram_1_1_at28;
        result[41:21] = gram_1_3_at29;
        result[62:42] = gram_1_4_at30;
        result[83:63] = gram_1_3_at31;
        result[104:84] = gram_1_4_at32;
        result[125:105] = gram_1_3_at33;
        result[146:126] = gram_1_4_at34;
        result[167:147] = weighted_value_at28;
        result[188:168] = weighted_value_at29;
        result[209:189] = gram_1_1_at21;
        result[230:210] = gram_1_3_at22;
        result[251:231] = gram_1_4_at23;
        result[272:252] = gram_1_3_at24;
        result[293:273] = gram_1_4_at25;
        result[314:294] = weighted_value_at30;
        result[335:315] = weighted_value_at31;
        result[356:336] = gram_5_5_at28;
        result[377:357] = gram_5_7_at29;
        result[398:378] = gram_5_8_at30;
        result[419:399] = weighted_value_at32;
        result[440:420] = weighted_value_at33;
        result[461:441] = gram_5_5_at33;
        result[482:462] = weighted_value_at34;
        result[503:483] = weighted_value;
        result[511:504] = user_at33;
        result[512] = saturated_at25;
        result[513] = last_at33;
        done = valid_at34;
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
        samples_h_2_0_i = samples[271:256];
        samples_h_2_0_q = samples[287:272];
        samples_h_2_1_i = samples[303:288];
        samples_h_2_1_q = samples[319:304];
        samples_h_2_2_i = samples[335:320];
        samples_h_2_2_q = samples[351:336];
        samples_h_2_3_i = samples[367:352];
        samples_h_2_3_q = samples[383:368];
        samples_h_3_0_i = samples[399:384];
        samples_h_3_0_q = samples[415:400];
        samples_h_3_1_i = samples[431:416];
        samples_h_3_1_q = samples[447:432];
        samples_h_3_2_i = samples[463:448];
        samples_h_3_2_q = samples[479:464];
        samples_h_3_3_i = samples[495:480];
        samples_h_3_3_q = samples[511:496];
        samples_y_0_0_i = samples[527:512];
        samples_y_0_0_q = samples[543:528];
        samples_y_1_0_i = samples[559:544];
        samples_y_1_0_q = samples[575:560];
        samples_y_2_0_i = samples[591:576];
        samples_y_2_0_q = samples[607:592];
        samples_y_3_0_i = samples[623:608];
        samples_y_3_0_q = samples[639:624];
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
        h_2_0_i_bits = samples_h_2_0_i[15:9];
        h_2_0_i_equal = $signed(h_2_0_i_bits) == $signed(7'd0);
        h_2_0_i_equal_n2 = $signed(h_2_0_i_bits) == $signed(7'd127);
        h_2_0_i_or = h_2_0_i_equal | h_2_0_i_equal_n2;
        h_2_0_i_bits_n2 = samples_h_2_0_i[9:0];
        h_2_0_i_bits_n3 = samples_h_2_0_i[15];
        if (h_2_0_i_bits_n3) begin
            h_2_0_i_mux = 10'd512;
        end
        else begin
            h_2_0_i_mux = 10'd511;
        end
        if (h_2_0_i_or) begin
            h_2_0_i_mux_n2 = h_2_0_i_bits_n2;
        end
        else begin
            h_2_0_i_mux_n2 = h_2_0_i_mux;
        end
        input_clipped_not_n17 = ~h_2_0_i_or;
        h_2_0_q_bits = samples_h_2_0_q[15:9];
        h_2_0_q_equal = $signed(h_2_0_q_bits) == $signed(7'd0);
        h_2_0_q_equal_n2 = $signed(h_2_0_q_bits) == $signed(7'd127);
        h_2_0_q_or = h_2_0_q_equal | h_2_0_q_equal_n2;
        h_2_0_q_bits_n2 = samples_h_2_0_q[9:0];
        h_2_0_q_bits_n3 = samples_h_2_0_q[15];
        if (h_2_0_q_bits_n3) begin
            h_2_0_q_mux = 10'd512;
        end
        else begin
            h_2_0_q_mux = 10'd511;
        end
        if (h_2_0_q_or) begin
            h_2_0_q_mux_n2 = h_2_0_q_bits_n2;
        end
        else begin
            h_2_0_q_mux_n2 = h_2_0_q_mux;
        end
        input_clipped_not_n18 = ~h_2_0_q_or;
        h_2_1_i_bits = samples_h_2_1_i[15:9];
        h_2_1_i_equal = $signed(h_2_1_i_bits) == $signed(7'd0);
        h_2_1_i_equal_n2 = $signed(h_2_1_i_bits) == $signed(7'd127);
        h_2_1_i_or = h_2_1_i_equal | h_2_1_i_equal_n2;
        h_2_1_i_bits_n2 = samples_h_2_1_i[9:0];
        h_2_1_i_bits_n3 = samples_h_2_1_i[15];
        if (h_2_1_i_bits_n3) begin
            h_2_1_i_mux = 10'd512;
        end
        else begin
            h_2_1_i_mux = 10'd511;
        end
        if (h_2_1_i_or) begin
            h_2_1_i_mux_n2 = h_2_1_i_bits_n2;
        end
        else begin
            h_2_1_i_mux_n2 = h_2_1_i_mux;
        end
        input_clipped_not_n19 = ~h_2_1_i_or;
        h_2_1_q_bits = samples_h_2_1_q[15:9];
        h_2_1_q_equal = $signed(h_2_1_q_bits) == $signed(7'd0);
        h_2_1_q_equal_n2 = $signed(h_2_1_q_bits) == $signed(7'd127);
        h_2_1_q_or = h_2_1_q_equal | h_2_1_q_equal_n2;
        h_2_1_q_bits_n2 = samples_h_2_1_q[9:0];
        h_2_1_q_bits_n3 = samples_h_2_1_q[15];
        if (h_2_1_q_bits_n3) begin
            h_2_1_q_mux = 10'd512;
        end
        else begin
            h_2_1_q_mux = 10'd511;
        end
        if (h_2_1_q_or) begin
            h_2_1_q_mux_n2 = h_2_1_q_bits_n2;
        end
        else begin
            h_2_1_q_mux_n2 = h_2_1_q_mux;
        end
        input_clipped_not_n20 = ~h_2_1_q_or;
        h_2_2_i_bits = samples_h_2_2_i[15:9];
        h_2_2_i_equal = $signed(h_2_2_i_bits) == $signed(7'd0);
        h_2_2_i_equal_n2 = $signed(h_2_2_i_bits) == $signed(7'd127);
        h_2_2_i_or = h_2_2_i_equal | h_2_2_i_equal_n2;
        h_2_2_i_bits_n2 = samples_h_2_2_i[9:0];
        h_2_2_i_bits_n3 = samples_h_2_2_i[15];
        if (h_2_2_i_bits_n3) begin
            h_2_2_i_mux = 10'd512;
        end
        else begin
            h_2_2_i_mux = 10'd511;
        end
        if (h_2_2_i_or) begin
            h_2_2_i_mux_n2 = h_2_2_i_bits_n2;
        end
        else begin
            h_2_2_i_mux_n2 = h_2_2_i_mux;
        end
        input_clipped_not_n21 = ~h_2_2_i_or;
        h_2_2_q_bits = samples_h_2_2_q[15:9];
        h_2_2_q_equal = $signed(h_2_2_q_bits) == $signed(7'd0);
        h_2_2_q_equal_n2 = $signed(h_2_2_q_bits) == $signed(7'd127);
        h_2_2_q_or = h_2_2_q_equal | h_2_2_q_equal_n2;
        h_2_2_q_bits_n2 = samples_h_2_2_q[9:0];
        h_2_2_q_bits_n3 = samples_h_2_2_q[15];
        if (h_2_2_q_bits_n3) begin
            h_2_2_q_mux = 10'd512;
        end
        else begin
            h_2_2_q_mux = 10'd511;
        end
        if (h_2_2_q_or) begin
            h_2_2_q_mux_n2 = h_2_2_q_bits_n2;
        end
        else begin
            h_2_2_q_mux_n2 = h_2_2_q_mux;
        end
        input_clipped_not_n22 = ~h_2_2_q_or;
        h_2_3_i_bits = samples_h_2_3_i[15:9];
        h_2_3_i_equal = $signed(h_2_3_i_bits) == $signed(7'd0);
        h_2_3_i_equal_n2 = $signed(h_2_3_i_bits) == $signed(7'd127);
        h_2_3_i_or = h_2_3_i_equal | h_2_3_i_equal_n2;
        h_2_3_i_bits_n2 = samples_h_2_3_i[9:0];
        h_2_3_i_bits_n3 = samples_h_2_3_i[15];
        if (h_2_3_i_bits_n3) begin
            h_2_3_i_mux = 10'd512;
        end
        else begin
            h_2_3_i_mux = 10'd511;
        end
        if (h_2_3_i_or) begin
            h_2_3_i_mux_n2 = h_2_3_i_bits_n2;
        end
        else begin
            h_2_3_i_mux_n2 = h_2_3_i_mux;
        end
        input_clipped_not_n23 = ~h_2_3_i_or;
        h_2_3_q_bits = samples_h_2_3_q[15:9];
        h_2_3_q_equal = $signed(h_2_3_q_bits) == $signed(7'd0);
        h_2_3_q_equal_n2 = $signed(h_2_3_q_bits) == $signed(7'd127);
        h_2_3_q_or = h_2_3_q_equal | h_2_3_q_equal_n2;
        h_2_3_q_bits_n2 = samples_h_2_3_q[9:0];
        h_2_3_q_bits_n3 = samples_h_2_3_q[15];
        if (h_2_3_q_bits_n3) begin
            h_2_3_q_mux = 10'd512;
        end
        else begin
            h_2_3_q_mux = 10'd511;
        end
        if (h_2_3_q_or) begin
            h_2_3_q_mux_n2 = h_2_3_q_bits_n2;
        end
        else begin
            h_2_3_q_mux_n2 = h_2_3_q_mux;
        end
        input_clipped_not_n24 = ~h_2_3_q_or;
        h_3_0_i_bits = samples_h_3_0_i[15:9];
        h_3_0_i_equal = $signed(h_3_0_i_bits) == $signed(7'd0);
        h_3_0_i_equal_n2 = $signed(h_3_0_i_bits) == $signed(7'd127);
        h_3_0_i_or = h_3_0_i_equal | h_3_0_i_equal_n2;
        h_3_0_i_bits_n2 = samples_h_3_0_i[9:0];
        h_3_0_i_bits_n3 = samples_h_3_0_i[15];
        if (h_3_0_i_bits_n3) begin
            h_3_0_i_mux = 10'd512;
        end
        else begin
            h_3_0_i_mux = 10'd511;
        end
        if (h_3_0_i_or) begin
            h_3_0_i_mux_n2 = h_3_0_i_bits_n2;
        end
        else begin
            h_3_0_i_mux_n2 = h_3_0_i_mux;
        end
        input_clipped_not_n25 = ~h_3_0_i_or;
        h_3_0_q_bits = samples_h_3_0_q[15:9];
        h_3_0_q_equal = $signed(h_3_0_q_bits) == $signed(7'd0);
        h_3_0_q_equal_n2 = $signed(h_3_0_q_bits) == $signed(7'd127);
        h_3_0_q_or = h_3_0_q_equal | h_3_0_q_equal_n2;
        h_3_0_q_bits_n2 = samples_h_3_0_q[9:0];
        h_3_0_q_bits_n3 = samples_h_3_0_q[15];
        if (h_3_0_q_bits_n3) begin
            h_3_0_q_mux = 10'd512;
        end
        else begin
            h_3_0_q_mux = 10'd511;
        end
        if (h_3_0_q_or) begin
            h_3_0_q_mux_n2 = h_3_0_q_bits_n2;
        end
        else begin
            h_3_0_q_mux_n2 = h_3_0_q_mux;
        end
        input_clipped_not_n26 = ~h_3_0_q_or;
        h_3_1_i_bits = samples_h_3_1_i[15:9];
        h_3_1_i_equal = $signed(h_3_1_i_bits) == $signed(7'd0);
        h_3_1_i_equal_n2 = $signed(h_3_1_i_bits) == $signed(7'd127);
        h_3_1_i_or = h_3_1_i_equal | h_3_1_i_equal_n2;
        h_3_1_i_bits_n2 = samples_h_3_1_i[9:0];
        h_3_1_i_bits_n3 = samples_h_3_1_i[15];
        if (h_3_1_i_bits_n3) begin
            h_3_1_i_mux = 10'd512;
        end
        else begin
            h_3_1_i_mux = 10'd511;
        end
        if (h_3_1_i_or) begin
            h_3_1_i_mux_n2 = h_3_1_i_bits_n2;
        end
        else begin
            h_3_1_i_mux_n2 = h_3_1_i_mux;
        end
        input_clipped_not_n27 = ~h_3_1_i_or;
        h_3_1_q_bits = samples_h_3_1_q[15:9];
        h_3_1_q_equal = $signed(h_3_1_q_bits) == $signed(7'd0);
        h_3_1_q_equal_n2 = $signed(h_3_1_q_bits) == $signed(7'd127);
        h_3_1_q_or = h_3_1_q_equal | h_3_1_q_equal_n2;
        h_3_1_q_bits_n2 = samples_h_3_1_q[9:0];
        h_3_1_q_bits_n3 = samples_h_3_1_q[15];
        if (h_3_1_q_bits_n3) begin
            h_3_1_q_mux = 10'd512;
        end
        else begin
            h_3_1_q_mux = 10'd511;
        end
        if (h_3_1_q_or) begin
            h_3_1_q_mux_n2 = h_3_1_q_bits_n2;
        end
        else begin
            h_3_1_q_mux_n2 = h_3_1_q_mux;
        end
        input_clipped_not_n28 = ~h_3_1_q_or;
        h_3_2_i_bits = samples_h_3_2_i[15:9];
        h_3_2_i_equal = $signed(h_3_2_i_bits) == $signed(7'd0);
        h_3_2_i_equal_n2 = $signed(h_3_2_i_bits) == $signed(7'd127);
        h_3_2_i_or = h_3_2_i_equal | h_3_2_i_equal_n2;
        h_3_2_i_bits_n2 = samples_h_3_2_i[9:0];
        h_3_2_i_bits_n3 = samples_h_3_2_i[15];
        if (h_3_2_i_bits_n3) begin
            h_3_2_i_mux = 10'd512;
        end
        else begin
            h_3_2_i_mux = 10'd511;
        end
        if (h_3_2_i_or) begin
            h_3_2_i_mux_n2 = h_3_2_i_bits_n2;
        end
        else begin
            h_3_2_i_mux_n2 = h_3_2_i_mux;
        end
        input_clipped_not_n29 = ~h_3_2_i_or;
        h_3_2_q_bits = samples_h_3_2_q[15:9];
        h_3_2_q_equal = $signed(h_3_2_q_bits) == $signed(7'd0);
        h_3_2_q_equal_n2 = $signed(h_3_2_q_bits) == $signed(7'd127);
        h_3_2_q_or = h_3_2_q_equal | h_3_2_q_equal_n2;
        h_3_2_q_bits_n2 = samples_h_3_2_q[9:0];
        h_3_2_q_bits_n3 = samples_h_3_2_q[15];
        if (h_3_2_q_bits_n3) begin
            h_3_2_q_mux = 10'd512;
        end
        else begin
            h_3_2_q_mux = 10'd511;
        end
        if (h_3_2_q_or) begin
            h_3_2_q_mux_n2 = h_3_2_q_bits_n2;
        end
        else begin
            h_3_2_q_mux_n2 = h_3_2_q_mux;
        end
        input_clipped_not_n30 = ~h_3_2_q_or;
        h_3_3_i_bits = samples_h_3_3_i[15:9];
        h_3_3_i_equal = $signed(h_3_3_i_bits) == $signed(7'd0);
        h_3_3_i_equal_n2 = $signed(h_3_3_i_bits) == $signed(7'd127);
        h_3_3_i_or = h_3_3_i_equal | h_3_3_i_equal_n2;
        h_3_3_i_bits_n2 = samples_h_3_3_i[9:0];
        h_3_3_i_bits_n3 = samples_h_3_3_i[15];
        if (h_3_3_i_bits_n3) begin
            h_3_3_i_mux = 10'd512;
        end
        else begin
            h_3_3_i_mux = 10'd511;
        end
        if (h_3_3_i_or) begin
            h_3_3_i_mux_n2 = h_3_3_i_bits_n2;
        end
        else begin
            h_3_3_i_mux_n2 = h_3_3_i_mux;
        end
        input_clipped_not_n31 = ~h_3_3_i_or;
        h_3_3_q_bits = samples_h_3_3_q[15:9];
        h_3_3_q_equal = $signed(h_3_3_q_bits) == $signed(7'd0);
        h_3_3_q_equal_n2 = $signed(h_3_3_q_bits) == $signed(7'd127);
        h_3_3_q_or = h_3_3_q_equal | h_3_3_q_equal_n2;
        h_3_3_q_bits_n2 = samples_h_3_3_q[9:0];
        h_3_3_q_bits_n3 = samples_h_3_3_q[15];
        if (h_3_3_q_bits_n3) begin
            h_3_3_q_mux = 10'd512;
        end
        else begin
            h_3_3_q_mux = 10'd511;
        end
        if (h_3_3_q_or) begin
            h_3_3_q_mux_n2 = h_3_3_q_bits_n2;
        end
        else begin
            h_3_3_q_mux_n2 = h_3_3_q_mux;
        end
        input_clipped_not_n32 = ~h_3_3_q_or;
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
        input_clipped_not_n33 = ~y_0_0_i_or;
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
        input_clipped_not_n34 = ~y_0_0_q_or;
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
        input_clipped_not_n35 = ~y_1_0_i_or;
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
        input_clipped_not_n36 = ~y_1_0_q_or;
        y_2_0_i_bits = samples_y_2_0_i[15:9];
        y_2_0_i_equal = $signed(y_2_0_i_bits) == $signed(7'd0);
        y_2_0_i_equal_n2 = $signed(y_2_0_i_bits) == $signed(7'd127);
        y_2_0_i_or = y_2_0_i_equal | y_2_0_i_equal_n2;
        y_2_0_i_bits_n2 = samples_y_2_0_i[9:0];
        y_2_0_i_bits_n3 = samples_y_2_0_i[15];
        if (y_2_0_i_bits_n3) begin
            y_2_0_i_mux = 10'd512;
        end
        else begin
            y_2_0_i_mux = 10'd511;
        end
        if (y_2_0_i_or) begin
            y_2_0_i_mux_n2 = y_2_0_i_bits_n2;
        end
        else begin
            y_2_0_i_mux_n2 = y_2_0_i_mux;
        end
        input_clipped_not_n37 = ~y_2_0_i_or;
        y_2_0_q_bits = samples_y_2_0_q[15:9];
        y_2_0_q_equal = $signed(y_2_0_q_bits) == $signed(7'd0);
        y_2_0_q_equal_n2 = $signed(y_2_0_q_bits) == $signed(7'd127);
        y_2_0_q_or = y_2_0_q_equal | y_2_0_q_equal_n2;
        y_2_0_q_bits_n2 = samples_y_2_0_q[9:0];
        y_2_0_q_bits_n3 = samples_y_2_0_q[15];
        if (y_2_0_q_bits_n3) begin
            y_2_0_q_mux = 10'd512;
        end
        else begin
            y_2_0_q_mux = 10'd511;
        end
        if (y_2_0_q_or) begin
            y_2_0_q_mux_n2 = y_2_0_q_bits_n2;
        end
        else begin
            y_2_0_q_mux_n2 = y_2_0_q_mux;
        end
        input_clipped_not_n38 = ~y_2_0_q_or;
        y_3_0_i_bits = samples_y_3_0_i[15:9];
        y_3_0_i_equal = $signed(y_3_0_i_bits) == $signed(7'd0);
        y_3_0_i_equal_n2 = $signed(y_3_0_i_bits) == $signed(7'd127);
        y_3_0_i_or = y_3_0_i_equal | y_3_0_i_equal_n2;
        y_3_0_i_bits_n2 = samples_y_3_0_i[9:0];
        y_3_0_i_bits_n3 = samples_y_3_0_i[15];
        if (y_3_0_i_bits_n3) begin
            y_3_0_i_mux = 10'd512;
        end
        else begin
            y_3_0_i_mux = 10'd511;
        end
        if (y_3_0_i_or) begin
            y_3_0_i_mux_n2 = y_3_0_i_bits_n2;
        end
        else begin
            y_3_0_i_mux_n2 = y_3_0_i_mux;
        end
        input_clipped_not_n39 = ~y_3_0_i_or;
        y_3_0_q_bits = samples_y_3_0_q[15:9];
        y_3_0_q_equal = $signed(y_3_0_q_bits) == $signed(7'd0);
        y_3_0_q_equal_n2 = $signed(y_3_0_q_bits) == $signed(7'd127);
        y_3_0_q_or = y_3_0_q_equal | y_3_0_q_equal_n2;
        y_3_0_q_bits_n2 = samples_y_3_0_q[9:0];
        y_3_0_q_bits_n3 = samples_y_3_0_q[15];
        if (y_3_0_q_bits_n3) begin
            y_3_0_q_mux = 10'd512;
        end
        else begin
            y_3_0_q_mux = 10'd511;
        end
        if (y_3_0_q_or) begin
            y_3_0_q_mux_n2 = y_3_0_q_bits_n2;
        end
        else begin
            y_3_0_q_mux_n2 = y_3_0_q_mux;
        end
        input_clipped_not_n40 = ~y_3_0_q_or;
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
        input_clipped_or_n32 = input_clipped_or_n31 | input_clipped_not_n33;
        input_clipped_or_n33 = input_clipped_or_n32 | input_clipped_not_n34;
        input_clipped_or_n34 = input_clipped_or_n33 | input_clipped_not_n35;
        input_clipped_or_n35 = input_clipped_or_n34 | input_clipped_not_n36;
        input_clipped_or_n36 = input_clipped_or_n35 | input_clipped_not_n37;
        input_clipped_or_n37 = input_clipped_or_n36 | input_clipped_not_n38;
        input_clipped_or_n38 = input_clipped_or_n37 | input_clipped_not_n39;
        input_clipped_or_n39 = input_clipped_or_n38 | input_clipped_not_n40;
    end

    always @(posedge sys_clock) begin
        input_clipped <= input_clipped_or_n39;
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
        if (start) h_2_0_i <= h_2_0_i_mux_n2;
        if (start) h_2_0_q <= h_2_0_q_mux_n2;
        if (start) h_2_1_i <= h_2_1_i_mux_n2;
        if (start) h_2_1_q <= h_2_1_q_mux_n2;
        if (start) h_2_2_i <= h_2_2_i_mux_n2;
        if (start) h_2_2_q <= h_2_2_q_mux_n2;
        if (start) h_2_3_i <= h_2_3_i_mux_n2;
        if (start) h_2_3_q <= h_2_3_q_mux_n2;
        if (start) h_3_0_i <= h_3_0_i_mux_n2;
        if (start) h_3_0_q <= h_3_0_q_mux_n2;
        if (start) h_3_1_i <= h_3_1_i_mux_n2;
        if (start) h_3_1_q <= h_3_1_q_mux_n2;
        if (start) h_3_2_i <= h_3_2_i_mux_n2;
        if (start) h_3_2_q <= h_3_2_q_mux_n2;
        if (start) h_3_3_i <= h_3_3_i_mux_n2;
        if (start) h_3_3_q <= h_3_3_q_mux_n2;
        if (start) y_0_0_i <= y_0_0_i_mux_n2;
        if (start) y_0_0_q <= y_0_0_q_mux_n2;
        if (start) y_1_0_i <= y_1_0_i_mux_n2;
        if (start) y_1_0_q <= y_1_0_q_mux_n2;
        if (start) y_2_0_i <= y_2_0_i_mux_n2;
        if (start) y_2_0_q <= y_2_0_q_mux_n2;
        if (start) y_3_0_i <= y_3_0_i_mux_n2;
        if (start) y_3_0_q <= y_3_0_q_mux_n2;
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
        correlation0_turn <= correlation0_turn_joined_n3;
        correlation0_operand1 <= correlation0_operand1_mux;
        correlation0_operand2 <= correlation0_operand2_mux;
        correlation0_operand4 <= correlation0_operand4_mux;
        correlation0_operand5 <= correlation0_operand5_mux;
        correlation0_operand6 <= correlation0_operand6_mux;
        correlation0_operand7 <= correlation0_operand7_mux;
        correlation0_operand8 <= correlation0_operand8_mux;
        correlation0_operand10 <= correlation0_operand10_mux;
        correlation0_operand11 <= correlation0_operand11_mux;
        correlation0_operand13 <= correlation0_operand13_mux;
        correlation0_operand14 <= correlation0_operand14_mux;
        correlation0_operand16 <= correlation0_operand16_mux;
        correlation0_operand17 <= correlation0_operand17_mux;
        correlation0_operand19 <= correlation0_operand19_mux;
        correlation0_operand20 <= correlation0_operand20_mux;
        correlation0_operand22 <= correlation0_operand22_mux;
        correlation0_operand23 <= correlation0_operand23_mux;
        correlation0_signed <= correlation0_operand1;
        correlation0_signed_n2 <= correlation0_signed_mux;
        correlation0_signed_n3 <= correlation0_operand7;
        correlation0_signed_n4 <= correlation0_signed_mux_n2;
        correlation0_signed_n5 <= correlation0_operand13;
        correlation0_signed_n6 <= correlation0_signed_mux_n3;
        correlation0_signed_n7 <= correlation0_operand19;
        correlation0_signed_n8 <= correlation0_signed_mux_n4;
        correlation0_operand2_at3 <= correlation0_operand2;
        correlation0_term <= correlation0_term_product;
        correlation0_operand5_at3 <= correlation0_operand5;
        correlation0_term_n2 <= correlation0_term_product_n2;
        correlation0_operand8_at3 <= correlation0_operand8;
        correlation0_term_n3 <= correlation0_term_product_n3;
        correlation0_operand11_at3 <= correlation0_operand11;
        correlation0_term_n4 <= correlation0_term_product_n4;
        correlation0_operand14_at3 <= correlation0_operand14;
        correlation0_term_n5 <= correlation0_term_product_n5;
        correlation0_operand17_at3 <= correlation0_operand17;
        correlation0_term_n6 <= correlation0_term_product_n6;
        correlation0_operand20_at3 <= correlation0_operand20;
        correlation0_term_n7 <= correlation0_term_product_n7;
        correlation0_operand23_at3 <= correlation0_operand23;
        correlation0_term_n8 <= correlation0_term_product_n8;
        correlation0_exact_part <= correlation0_term;
        correlation0_exact_part_n2 <= correlation0_exact_part_sum;
        correlation0_exact_part_n3 <= correlation0_exact_part_sum_n2;
        correlation0_exact_part_n4 <= correlation0_exact_part_sum_n3;
        correlation0_term_at5 <= correlation0_term_n8;
        correlation0_exact_part_n5 <= correlation0_exact_part_sum_n4;
        correlation0_exact_part_n6 <= correlation0_exact_part_sum_n5;
        correlation0_exact_part_at6 <= correlation0_exact_part_n4;
        correlation0_exact_part_n7 <= correlation0_exact_part_sum_n6;
        correlation0_exact_part_at7 <= correlation0_exact_part_n6;
        correlation0_exact <= correlation0_exact_sum;
        correlation0_value <= correlation0_value_mux_n2;
        correlation0_value_saturated <= correlation0_value_saturated_not;
        correlation1_turn <= correlation1_turn_joined_n2;
        correlation1_operand1 <= correlation1_operand1_mux;
        correlation1_operand2 <= correlation1_operand2_mux;
        correlation1_operand4 <= correlation1_operand4_mux;
        correlation1_operand5 <= correlation1_operand5_mux;
        correlation1_operand6 <= correlation1_operand6_mux;
        correlation1_operand7 <= correlation1_operand7_mux;
        correlation1_operand8 <= correlation1_operand8_mux;
        correlation1_operand10 <= correlation1_operand10_mux;
        correlation1_operand11 <= correlation1_operand11_mux;
        correlation1_operand13 <= correlation1_operand13_mux;
        correlation1_operand14 <= correlation1_operand14_mux;
        correlation1_operand16 <= correlation1_operand16_mux;
        correlation1_operand17 <= correlation1_operand17_mux;
        correlation1_operand19 <= correlation1_operand19_mux;
        correlation1_operand20 <= correlation1_operand20_mux;
        correlation1_operand22 <= correlation1_operand22_mux;
        correlation1_operand23 <= correlation1_operand23_mux;
        correlation1_signed <= correlation1_operand1;
        correlation1_signed_n2 <= correlation1_signed_mux;
        correlation1_signed_n3 <= correlation1_operand7;
        correlation1_signed_n4 <= correlation1_signed_mux_n2;
        correlation1_signed_n5 <= correlation1_operand13;
        correlation1_signed_n6 <= correlation1_signed_mux_n3;
        correlation1_signed_n7 <= correlation1_operand19;
        correlation1_signed_n8 <= correlation1_signed_mux_n4;
        correlation1_operand2_at3 <= correlation1_operand2;
        correlation1_term <= correlation1_term_product;
        correlation1_operand5_at3 <= correlation1_operand5;
        correlation1_term_n2 <= correlation1_term_product_n2;
        correlation1_operand8_at3 <= correlation1_operand8;
        correlation1_term_n3 <= correlation1_term_product_n3;
        correlation1_operand11_at3 <= correlation1_operand11;
        correlation1_term_n4 <= correlation1_term_product_n4;
        correlation1_operand14_at3 <= correlation1_operand14;
        correlation1_term_n5 <= correlation1_term_product_n5;
        correlation1_operand17_at3 <= correlation1_operand17;
        correlation1_term_n6 <= correlation1_term_product_n6;
        correlation1_operand20_at3 <= correlation1_operand20;
        correlation1_term_n7 <= correlation1_term_product_n7;
        correlation1_operand23_at3 <= correlation1_operand23;
        correlation1_term_n8 <= correlation1_term_product_n8;
        correlation1_exact_part <= correlation1_term;
        correlation1_exact_part_n2 <= correlation1_exact_part_sum;
        correlation1_exact_part_n3 <= correlation1_exact_part_sum_n2;
        correlation1_exact_part_n4 <= correlation1_exact_part_sum_n3;
        correlation1_term_at5 <= correlation1_term_n8;
        correlation1_exact_part_n5 <= correlation1_exact_part_sum_n4;
        correlation1_exact_part_n6 <= correlation1_exact_part_sum_n5;
        correlation1_exact_part_at6 <= correlation1_exact_part_n4;
        correlation1_exact_part_n7 <= correlation1_exact_part_sum_n6;
        correlation1_exact_part_at7 <= correlation1_exact_part_n6;
        correlation1_exact <= correlation1_exact_sum;
        correlation1_value <= correlation1_value_mux_n2;
        correlation1_value_saturated <= correlation1_value_saturated_not;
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
        weighted_turn <= weighted_turn_joined_n2;
        if (valid_at16) correlation0_value_at17 <= correlation0_value;
        if (valid_at17) correlation0_value_at18 <= correlation0_value;
        if (valid_at12) correlation1_value_at13 <= correlation1_value;
        if (valid_at13) correlation1_value_at14 <= correlation1_value;
        if (valid_at15) correlation1_value_at16 <= correlation1_value;
        if (valid_at16) correlation1_value_at17 <= correlation1_value;
        weighted_operand1 <= weighted_operand1_mux;
        weighted_signed <= weighted_operand1;
        weighted_term_low_rows <= weighted_term_low_rows_sum;
        weighted_term <= weighted_term_product;
        weighted_exact_part <= weighted_term;
        weighted_term_low_rows_at25 <= weighted_term_low_rows;
        weighted_exact <= weighted_exact_sum;
        weighted_value <= weighted_value_bits_n2;
        gram_1_1_exact <= gram_1_1_exact_diff;
        gram_1_1 <= gram_1_1_mux_n2;
        gram_1_1_saturated <= gram_1_1_saturated_not;
        gram_1_3_exact <= correlation0_value;
        gram_1_3 <= gram_1_3_mux_n2;
        gram_1_3_saturated <= gram_1_3_saturated_not;
        gram_1_4_exact <= gram_1_4_exact_diff;
        gram_1_4 <= gram_1_4_mux_n2;
        gram_1_4_saturated <= gram_1_4_saturated_not;
        gram_5_5_exact <= gram_5_5_exact_diff;
        gram_5_5 <= gram_5_5_mux_n2;
        gram_5_5_saturated <= gram_5_5_saturated_not;
        gram_5_7_exact <= correlation1_value;
        gram_5_7 <= gram_5_7_mux_n2;
        gram_5_7_saturated <= gram_5_7_saturated_not;
        gram_5_8_exact <= gram_5_8_exact_diff;
        gram_5_8 <= gram_5_8_mux_n2;
        gram_5_8_saturated <= gram_5_8_saturated_not;
        if (valid_at1) input_clipped_at2 <= input_clipped;
        saturated_at10 <= saturated;
        saturated_at11 <= saturated_n2;
        saturated_at12 <= saturated_n3;
        saturated_at13 <= saturated_n4;
        saturated_at14 <= saturated_n5;
        saturated_at15 <= saturated_n6;
        saturated_at16 <= saturated_n7;
        saturated_at17 <= saturated_n8;
        saturated_at18 <= saturated_n9;
        saturated_at19 <= saturated_n10;
        saturated_at20 <= saturated_n11;
        saturated_at21 <= saturated_n12;
        saturated_at22 <= saturated_n13;
        saturated_at23 <= saturated_n14;
        saturated_at24 <= saturated_n15;
        if (valid_at11) gram_1_1_at12 <= gram_1_1;
        if (valid_at27) gram_1_1_at28 <= gram_1_1_at12;
        if (valid_at12) gram_1_3_at13 <= gram_1_3;
        if (sys_reset) valid_at28 <= 1'd0; else valid_at28 <= valid_at27;
        if (valid_at28) gram_1_3_at29 <= gram_1_3_at13;
        if (valid_at13) gram_1_4_at14 <= gram_1_4;
        if (sys_reset) valid_at29 <= 1'd0; else valid_at29 <= valid_at28;
        if (valid_at29) gram_1_4_at30 <= gram_1_4_at14;
        if (valid_at14) gram_1_3_at15 <= gram_1_3;
        if (sys_reset) valid_at30 <= 1'd0; else valid_at30 <= valid_at29;
        if (valid_at30) gram_1_3_at31 <= gram_1_3_at15;
        if (valid_at15) gram_1_4_at16 <= gram_1_4;
        if (sys_reset) valid_at31 <= 1'd0; else valid_at31 <= valid_at30;
        if (valid_at31) gram_1_4_at32 <= gram_1_4_at16;
        if (valid_at16) gram_1_3_at17 <= gram_1_3;
        if (sys_reset) valid_at32 <= 1'd0; else valid_at32 <= valid_at31;
        if (valid_at32) gram_1_3_at33 <= gram_1_3_at17;
        if (valid_at17) gram_1_4_at18 <= gram_1_4;
        if (sys_reset) valid_at33 <= 1'd0; else valid_at33 <= valid_at32;
        if (valid_at33) gram_1_4_at34 <= gram_1_4_at18;
        if (valid_at27) weighted_value_at28 <= weighted_value;
        if (valid_at28) weighted_value_at29 <= weighted_value;
        if (valid_at20) gram_1_1_at21 <= gram_1_1;
        if (valid_at21) gram_1_3_at22 <= gram_1_3;
        if (valid_at22) gram_1_4_at23 <= gram_1_4;
        if (valid_at23) gram_1_3_at24 <= gram_1_3;
        if (valid_at24) gram_1_4_at25 <= gram_1_4;
        if (valid_at29) weighted_value_at30 <= weighted_value;
        if (valid_at30) weighted_value_at31 <= weighted_value;
        if (valid_at11) gram_5_5_at12 <= gram_5_5;
        if (valid_at27) gram_5_5_at28 <= gram_5_5_at12;
        if (valid_at12) gram_5_7_at13 <= gram_5_7;
        if (valid_at28) gram_5_7_at29 <= gram_5_7_at13;
        if (valid_at13) gram_5_8_at14 <= gram_5_8;
        if (valid_at29) gram_5_8_at30 <= gram_5_8_at14;
        if (valid_at31) weighted_value_at32 <= weighted_value;
        if (valid_at32) weighted_value_at33 <= weighted_value;
        if (valid_at16) gram_5_5_at17 <= gram_5_5;
        if (valid_at32) gram_5_5_at33 <= gram_5_5_at17;
        weighted_value_at34 <= weighted_value;
        if (valid_at16) user_at17 <= user_at1;
        if (valid_at32) user_at33 <= user_at17;
        if (valid_at24) saturated_at25 <= saturated_n16;
        if (valid_at16) last_at17 <= last_at1;
        if (valid_at32) last_at33 <= last_at17;
        if (sys_reset) valid_at34 <= 1'd0; else valid_at34 <= valid_at33;
    end
endmodule
// stbc-checksum:88e4e78d
