// mimo3d_16qam_paradec: Completes a leaf in every cycle: four branches, each trying all its levels at once.
//
// Part of mimo3d_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module mimo3d_16qam_paradec (
    sys_clock,
    sys_reset,
    start,
    leaf,
    job,
    completed,
    done
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire [101:0] leaf;
    input wire [1471:0] job;
    output reg [83:0] completed;
    output reg done;

    // Local signals
    reg [3:0] leaf_candidate_0;
    reg [3:0] leaf_candidate_1;
    reg [3:0] leaf_candidate_2;
    reg [3:0] leaf_candidate_3;
    reg [15:0] leaf_outer;
    reg [15:0] leaf_removed_0;
    reg [15:0] leaf_removed_1;
    reg [15:0] leaf_removed_2;
    reg [15:0] leaf_removed_3;
    reg [3:0] leaf_tag;
    reg leaf_opens;
    reg leaf_closes;
    reg signed [10:0] job_r_1_1;
    reg signed [10:0] job_r_1_5;
    reg signed [10:0] job_r_1_9;
    reg signed [10:0] job_r_1_11;
    reg signed [10:0] job_r_1_12;
    reg signed [10:0] job_r_1_13;
    reg signed [10:0] job_r_1_14;
    reg signed [10:0] job_r_1_15;
    reg signed [10:0] job_r_1_16;
    reg signed [13:0] job_z_1;
    reg signed [13:0] job_z_2;
    reg signed [10:0] job_r_3_11;
    reg signed [10:0] job_r_3_13;
    reg signed [10:0] job_r_3_14;
    reg signed [10:0] job_r_3_15;
    reg signed [10:0] job_r_3_16;
    reg signed [13:0] job_z_3;
    reg signed [13:0] job_z_4;
    reg signed [10:0] job_r_5_5;
    reg signed [10:0] job_r_5_9;
    reg signed [10:0] job_r_5_10;
    reg signed [10:0] job_r_5_11;
    reg signed [10:0] job_r_5_12;
    reg signed [10:0] job_r_5_13;
    reg signed [10:0] job_r_5_14;
    reg signed [10:0] job_r_5_15;
    reg signed [10:0] job_r_5_16;
    reg signed [13:0] job_z_5;
    reg signed [13:0] job_z_6;
    reg signed [10:0] job_r_7_9;
    reg signed [10:0] job_r_7_10;
    reg signed [10:0] job_r_7_11;
    reg signed [10:0] job_r_7_12;
    reg signed [10:0] job_r_7_13;
    reg signed [10:0] job_r_7_14;
    reg signed [10:0] job_r_7_15;
    reg signed [10:0] job_r_7_16;
    reg signed [13:0] job_z_7;
    reg signed [13:0] job_z_8;
    reg [7:0] job_user;
    reg job_saturated;
    reg job_singular;
    reg job_last;
    reg [1:0] row4_term_bits;
    reg [1:0] row4_term_bits_n2;
    reg [1:0] row4_term_bits_n3;
    reg [1:0] row4_term_bits_n4;
    reg [1:0] row4_term_bits_n5;
    reg [1:0] row4_term_bits_n6;
    reg [1:0] row4_term_bits_n7;
    reg [1:0] row4_term_bits_n8;
    reg [1:0] row4_term_diff;
    reg [1:0] row4_term_diff_n2;
    reg [1:0] row4_term_diff_n3;
    reg [1:0] row4_term_diff_n4;
    reg [1:0] row4_term_diff_n5;
    reg [1:0] row4_term_diff_n6;
    reg [1:0] row4_term_diff_n7;
    reg [1:0] row4_term_diff_n8;
    reg signed [12:0] row0_term_x3_joined;
    reg signed [13:0] row0_term_xminus3_diff;
    reg signed [12:0] row0_term_xminus3_bits;
    reg signed [12:0] row0_term_xminus3;
    reg signed [11:0] row0_term_xminus1_neg;
    reg signed [11:0] row0_term_xminus1;
    reg signed [10:0] row0_term_x1;
    reg signed [13:0] row0_term_x3_diff;
    reg signed [12:0] row0_term_x3_bits;
    reg signed [12:0] row0_term_x3;
    reg [1:0] row4_term_reg;
    reg signed [12:0] row0_term_mux;
    reg signed [12:0] row0_term;
    reg [1:0] row0_term_reg;
    reg signed [12:0] row0_term_mux_n2;
    reg signed [12:0] row0_term_n2;
    reg signed [12:0] row0_term_x3_joined_n2;
    reg signed [13:0] row0_term_xminus3_diff_n2;
    reg signed [12:0] row0_term_xminus3_bits_n2;
    reg signed [12:0] row0_term_xminus3_n2;
    reg signed [11:0] row0_term_xminus1_neg_n2;
    reg signed [11:0] row0_term_xminus1_n2;
    reg signed [10:0] row0_term_x1_n2;
    reg signed [13:0] row0_term_x3_diff_n2;
    reg signed [12:0] row0_term_x3_bits_n2;
    reg signed [12:0] row0_term_x3_n2;
    reg [1:0] row4_term_reg_n2;
    reg signed [12:0] row0_term_mux_n3;
    reg signed [12:0] row0_term_n3;
    reg signed [12:0] row0_term_x3_joined_n3;
    reg signed [13:0] row0_term_xminus3_diff_n3;
    reg signed [12:0] row0_term_xminus3_bits_n3;
    reg signed [12:0] row0_term_xminus3_n3;
    reg signed [11:0] row0_term_xminus1_neg_n3;
    reg signed [11:0] row0_term_xminus1_n3;
    reg signed [10:0] row0_term_x1_n3;
    reg signed [13:0] row0_term_x3_diff_n3;
    reg signed [12:0] row0_term_x3_bits_n3;
    reg signed [12:0] row0_term_x3_n3;
    reg [1:0] row4_term_reg_n3;
    reg signed [12:0] row0_term_mux_n4;
    reg signed [12:0] row0_term_n4;
    reg signed [12:0] row0_term_x3_joined_n4;
    reg signed [13:0] row0_term_xminus3_diff_n4;
    reg signed [12:0] row0_term_xminus3_bits_n4;
    reg signed [12:0] row0_term_xminus3_n4;
    reg signed [11:0] row0_term_xminus1_neg_n4;
    reg signed [11:0] row0_term_xminus1_n4;
    reg signed [10:0] row0_term_x1_n4;
    reg signed [13:0] row0_term_x3_diff_n4;
    reg signed [12:0] row0_term_x3_bits_n4;
    reg signed [12:0] row0_term_x3_n4;
    reg [1:0] row4_term_reg_n4;
    reg signed [12:0] row0_term_mux_n5;
    reg signed [12:0] row0_term_n5;
    reg signed [12:0] row0_term_x3_joined_n5;
    reg signed [13:0] row0_term_xminus3_diff_n5;
    reg signed [12:0] row0_term_xminus3_bits_n5;
    reg signed [12:0] row0_term_xminus3_n5;
    reg signed [11:0] row0_term_xminus1_neg_n5;
    reg signed [11:0] row0_term_xminus1_n5;
    reg signed [10:0] row0_term_x1_n5;
    reg signed [13:0] row0_term_x3_diff_n5;
    reg signed [12:0] row0_term_x3_bits_n5;
    reg signed [12:0] row0_term_x3_n5;
    reg [1:0] row4_term_reg_n5;
    reg signed [12:0] row0_term_mux_n6;
    reg signed [12:0] row0_term_n6;
    reg signed [12:0] row0_term_x3_joined_n6;
    reg signed [13:0] row0_term_xminus3_diff_n6;
    reg signed [12:0] row0_term_xminus3_bits_n6;
    reg signed [12:0] row0_term_xminus3_n6;
    reg signed [11:0] row0_term_xminus1_neg_n6;
    reg signed [11:0] row0_term_xminus1_n6;
    reg signed [10:0] row0_term_x1_n6;
    reg signed [13:0] row0_term_x3_diff_n6;
    reg signed [12:0] row0_term_x3_bits_n6;
    reg signed [12:0] row0_term_x3_n6;
    reg [1:0] row4_term_reg_n6;
    reg signed [12:0] row0_term_mux_n7;
    reg signed [12:0] row0_term_n7;
    reg signed [12:0] row0_term_x3_joined_n7;
    reg signed [13:0] row0_term_xminus3_diff_n7;
    reg signed [12:0] row0_term_xminus3_bits_n7;
    reg signed [12:0] row0_term_xminus3_n7;
    reg signed [11:0] row0_term_xminus1_neg_n7;
    reg signed [11:0] row0_term_xminus1_n7;
    reg signed [10:0] row0_term_x1_n7;
    reg signed [13:0] row0_term_x3_diff_n7;
    reg signed [12:0] row0_term_x3_bits_n7;
    reg signed [12:0] row0_term_x3_n7;
    reg [1:0] row4_term_reg_n7;
    reg signed [12:0] row0_term_mux_n8;
    reg signed [12:0] row0_term_n8;
    reg signed [13:0] job_z_1_at1;
    reg signed [13:0] job_z_1_at2;
    reg signed [14:0] row0_cancelled_part_sum;
    reg signed [14:0] row0_cancelled_part;
    reg signed [13:0] row0_cancelled_part_sum_n2;
    reg signed [13:0] row0_cancelled_part_n2;
    reg signed [13:0] row0_cancelled_part_sum_n3;
    reg signed [13:0] row0_cancelled_part_n3;
    reg signed [13:0] row0_cancelled_part_sum_n4;
    reg signed [13:0] row0_cancelled_part_n4;
    reg signed [12:0] row0_term_at3;
    reg signed [14:0] row0_cancelled_part_sum_n5;
    reg signed [14:0] row0_cancelled_part_n5;
    reg signed [14:0] row0_cancelled_part_sum_n6;
    reg signed [14:0] row0_cancelled_part_n6;
    reg signed [13:0] row0_cancelled_part_at4;
    reg signed [15:0] row0_cancelled_part_sum_n7;
    reg signed [15:0] row0_cancelled_part_n7;
    reg signed [14:0] row0_cancelled_part_at5;
    reg signed [15:0] row0_cancelled_sum;
    reg signed [15:0] row0_cancelled;
    reg signed [2:0] row0_centre_bits;
    reg row0_centre_equal;
    reg row0_centre_equal_n2;
    reg row0_centre_or;
    reg signed [13:0] row0_centre_bits_n2;
    reg row0_centre_bits_n3;
    reg signed [13:0] row0_centre_mux;
    reg signed [13:0] row0_centre_mux_n2;
    reg signed [13:0] row0_centre;
    reg [1:0] row4_term_reg_n8;
    reg signed [12:0] row1_term_mux;
    reg signed [12:0] row1_term;
    reg [1:0] row7_term_reg;
    reg signed [12:0] row1_term_mux_n2;
    reg signed [12:0] row1_term_n2;
    reg signed [12:0] row1_term_mux_n3;
    reg signed [12:0] row1_term_n3;
    reg [1:0] row7_term_reg_n2;
    reg signed [12:0] row1_term_mux_n4;
    reg signed [12:0] row1_term_n4;
    reg signed [12:0] row1_term_mux_n5;
    reg signed [12:0] row1_term_n5;
    reg [1:0] row7_term_reg_n3;
    reg signed [12:0] row1_term_mux_n6;
    reg signed [12:0] row1_term_n6;
    reg signed [12:0] row1_term_mux_n7;
    reg signed [12:0] row1_term_n7;
    reg signed [13:0] job_z_2_at1;
    reg signed [13:0] job_z_2_at2;
    reg signed [14:0] row1_cancelled_part_sum;
    reg signed [14:0] row1_cancelled_part;
    reg signed [13:0] row1_cancelled_part_sum_n2;
    reg signed [13:0] row1_cancelled_part_n2;
    reg signed [13:0] row1_cancelled_part_sum_n3;
    reg signed [13:0] row1_cancelled_part_n3;
    reg signed [13:0] row1_cancelled_part_sum_n4;
    reg signed [13:0] row1_cancelled_part_n4;
    reg signed [12:0] row1_term_at3;
    reg signed [14:0] row1_cancelled_part_sum_n5;
    reg signed [14:0] row1_cancelled_part_n5;
    reg signed [14:0] row1_cancelled_part_sum_n6;
    reg signed [14:0] row1_cancelled_part_n6;
    reg signed [13:0] row1_cancelled_part_at4;
    reg signed [15:0] row1_cancelled_part_sum_n7;
    reg signed [15:0] row1_cancelled_part_n7;
    reg signed [14:0] row1_cancelled_part_at5;
    reg signed [15:0] row1_cancelled_sum;
    reg signed [15:0] row1_cancelled;
    reg signed [2:0] row1_centre_bits;
    reg row1_centre_equal;
    reg row1_centre_equal_n2;
    reg row1_centre_or;
    reg signed [13:0] row1_centre_bits_n2;
    reg row1_centre_bits_n3;
    reg signed [13:0] row1_centre_mux;
    reg signed [13:0] row1_centre_mux_n2;
    reg signed [13:0] row1_centre;
    reg [1:0] row7_term_reg_n4;
    reg signed [12:0] row2_term_mux;
    reg signed [12:0] row2_term;
    reg signed [12:0] row2_term_mux_n2;
    reg signed [12:0] row2_term_n2;
    reg signed [12:0] row2_term_x3_joined;
    reg signed [13:0] row2_term_xminus3_diff;
    reg signed [12:0] row2_term_xminus3_bits;
    reg signed [12:0] row2_term_xminus3;
    reg signed [11:0] row2_term_xminus1_neg;
    reg signed [11:0] row2_term_xminus1;
    reg signed [10:0] row2_term_x1;
    reg signed [13:0] row2_term_x3_diff;
    reg signed [12:0] row2_term_x3_bits;
    reg signed [12:0] row2_term_x3;
    reg signed [12:0] row2_term_mux_n3;
    reg signed [12:0] row2_term_n3;
    reg [1:0] row2_term_reg;
    reg signed [12:0] row2_term_mux_n4;
    reg signed [12:0] row2_term_n4;
    reg signed [12:0] row2_term_x3_joined_n2;
    reg signed [13:0] row2_term_xminus3_diff_n2;
    reg signed [12:0] row2_term_xminus3_bits_n2;
    reg signed [12:0] row2_term_xminus3_n2;
    reg signed [11:0] row2_term_xminus1_neg_n2;
    reg signed [11:0] row2_term_xminus1_n2;
    reg signed [10:0] row2_term_x1_n2;
    reg signed [13:0] row2_term_x3_diff_n2;
    reg signed [12:0] row2_term_x3_bits_n2;
    reg signed [12:0] row2_term_x3_n2;
    reg signed [12:0] row2_term_mux_n5;
    reg signed [12:0] row2_term_n5;
    reg signed [12:0] row2_term_x3_joined_n3;
    reg signed [13:0] row2_term_xminus3_diff_n3;
    reg signed [12:0] row2_term_xminus3_bits_n3;
    reg signed [12:0] row2_term_xminus3_n3;
    reg signed [11:0] row2_term_xminus1_neg_n3;
    reg signed [11:0] row2_term_xminus1_n3;
    reg signed [10:0] row2_term_x1_n3;
    reg signed [13:0] row2_term_x3_diff_n3;
    reg signed [12:0] row2_term_x3_bits_n3;
    reg signed [12:0] row2_term_x3_n3;
    reg signed [12:0] row2_term_mux_n6;
    reg signed [12:0] row2_term_n6;
    reg signed [12:0] row2_term_x3_joined_n4;
    reg signed [13:0] row2_term_xminus3_diff_n4;
    reg signed [12:0] row2_term_xminus3_bits_n4;
    reg signed [12:0] row2_term_xminus3_n4;
    reg signed [11:0] row2_term_xminus1_neg_n4;
    reg signed [11:0] row2_term_xminus1_n4;
    reg signed [10:0] row2_term_x1_n4;
    reg signed [13:0] row2_term_x3_diff_n4;
    reg signed [12:0] row2_term_x3_bits_n4;
    reg signed [12:0] row2_term_x3_n4;
    reg signed [12:0] row2_term_mux_n7;
    reg signed [12:0] row2_term_n7;
    reg signed [12:0] row2_term_x3_joined_n5;
    reg signed [13:0] row2_term_xminus3_diff_n5;
    reg signed [12:0] row2_term_xminus3_bits_n5;
    reg signed [12:0] row2_term_xminus3_n5;
    reg signed [11:0] row2_term_xminus1_neg_n5;
    reg signed [11:0] row2_term_xminus1_n5;
    reg signed [10:0] row2_term_x1_n5;
    reg signed [13:0] row2_term_x3_diff_n5;
    reg signed [12:0] row2_term_x3_bits_n5;
    reg signed [12:0] row2_term_x3_n5;
    reg signed [12:0] row2_term_mux_n8;
    reg signed [12:0] row2_term_n8;
    reg signed [13:0] job_z_3_at1;
    reg signed [13:0] job_z_3_at2;
    reg signed [14:0] row2_cancelled_part_sum;
    reg signed [14:0] row2_cancelled_part;
    reg signed [13:0] row2_cancelled_part_sum_n2;
    reg signed [13:0] row2_cancelled_part_n2;
    reg signed [13:0] row2_cancelled_part_sum_n3;
    reg signed [13:0] row2_cancelled_part_n3;
    reg signed [13:0] row2_cancelled_part_sum_n4;
    reg signed [13:0] row2_cancelled_part_n4;
    reg signed [12:0] row2_term_at3;
    reg signed [14:0] row2_cancelled_part_sum_n5;
    reg signed [14:0] row2_cancelled_part_n5;
    reg signed [14:0] row2_cancelled_part_sum_n6;
    reg signed [14:0] row2_cancelled_part_n6;
    reg signed [13:0] row2_cancelled_part_at4;
    reg signed [15:0] row2_cancelled_part_sum_n7;
    reg signed [15:0] row2_cancelled_part_n7;
    reg signed [14:0] row2_cancelled_part_at5;
    reg signed [15:0] row2_cancelled_sum;
    reg signed [15:0] row2_cancelled;
    reg signed [2:0] row2_centre_bits;
    reg row2_centre_equal;
    reg row2_centre_equal_n2;
    reg row2_centre_or;
    reg signed [13:0] row2_centre_bits_n2;
    reg row2_centre_bits_n3;
    reg signed [13:0] row2_centre_mux;
    reg signed [13:0] row2_centre_mux_n2;
    reg signed [13:0] row2_centre;
    reg signed [12:0] row3_term_mux;
    reg signed [12:0] row3_term;
    reg signed [12:0] row3_term_mux_n2;
    reg signed [12:0] row3_term_n2;
    reg signed [12:0] row3_term_mux_n3;
    reg signed [12:0] row3_term_n3;
    reg signed [12:0] row3_term_mux_n4;
    reg signed [12:0] row3_term_n4;
    reg signed [12:0] row3_term_mux_n5;
    reg signed [12:0] row3_term_n5;
    reg signed [12:0] row3_term_mux_n6;
    reg signed [12:0] row3_term_n6;
    reg signed [12:0] row3_term_mux_n7;
    reg signed [12:0] row3_term_n7;
    reg signed [13:0] job_z_4_at1;
    reg signed [13:0] job_z_4_at2;
    reg signed [14:0] row3_cancelled_part_sum;
    reg signed [14:0] row3_cancelled_part;
    reg signed [13:0] row3_cancelled_part_sum_n2;
    reg signed [13:0] row3_cancelled_part_n2;
    reg signed [13:0] row3_cancelled_part_sum_n3;
    reg signed [13:0] row3_cancelled_part_n3;
    reg signed [13:0] row3_cancelled_part_sum_n4;
    reg signed [13:0] row3_cancelled_part_n4;
    reg signed [12:0] row3_term_at3;
    reg signed [14:0] row3_cancelled_part_sum_n5;
    reg signed [14:0] row3_cancelled_part_n5;
    reg signed [14:0] row3_cancelled_part_sum_n6;
    reg signed [14:0] row3_cancelled_part_n6;
    reg signed [13:0] row3_cancelled_part_at4;
    reg signed [15:0] row3_cancelled_part_sum_n7;
    reg signed [15:0] row3_cancelled_part_n7;
    reg signed [14:0] row3_cancelled_part_at5;
    reg signed [15:0] row3_cancelled_sum;
    reg signed [15:0] row3_cancelled;
    reg signed [2:0] row3_centre_bits;
    reg row3_centre_equal;
    reg row3_centre_equal_n2;
    reg row3_centre_or;
    reg signed [13:0] row3_centre_bits_n2;
    reg row3_centre_bits_n3;
    reg signed [13:0] row3_centre_mux;
    reg signed [13:0] row3_centre_mux_n2;
    reg signed [13:0] row3_centre;
    reg signed [12:0] row4_term_x3_joined;
    reg signed [13:0] row4_term_xminus3_diff;
    reg signed [12:0] row4_term_xminus3_bits;
    reg signed [12:0] row4_term_xminus3;
    reg signed [11:0] row4_term_xminus1_neg;
    reg signed [11:0] row4_term_xminus1;
    reg signed [10:0] row4_term_x1;
    reg signed [13:0] row4_term_x3_diff;
    reg signed [12:0] row4_term_x3_bits;
    reg signed [12:0] row4_term_x3;
    reg signed [12:0] row4_term_mux;
    reg signed [12:0] row4_term;
    reg signed [12:0] row4_term_x3_joined_n2;
    reg signed [13:0] row4_term_xminus3_diff_n2;
    reg signed [12:0] row4_term_xminus3_bits_n2;
    reg signed [12:0] row4_term_xminus3_n2;
    reg signed [11:0] row4_term_xminus1_neg_n2;
    reg signed [11:0] row4_term_xminus1_n2;
    reg signed [10:0] row4_term_x1_n2;
    reg signed [13:0] row4_term_x3_diff_n2;
    reg signed [12:0] row4_term_x3_bits_n2;
    reg signed [12:0] row4_term_x3_n2;
    reg signed [12:0] row4_term_mux_n2;
    reg signed [12:0] row4_term_n2;
    reg signed [12:0] row4_term_x3_joined_n3;
    reg signed [13:0] row4_term_xminus3_diff_n3;
    reg signed [12:0] row4_term_xminus3_bits_n3;
    reg signed [12:0] row4_term_xminus3_n3;
    reg signed [11:0] row4_term_xminus1_neg_n3;
    reg signed [11:0] row4_term_xminus1_n3;
    reg signed [10:0] row4_term_x1_n3;
    reg signed [13:0] row4_term_x3_diff_n3;
    reg signed [12:0] row4_term_x3_bits_n3;
    reg signed [12:0] row4_term_x3_n3;
    reg signed [12:0] row4_term_mux_n3;
    reg signed [12:0] row4_term_n3;
    reg signed [12:0] row4_term_x3_joined_n4;
    reg signed [13:0] row4_term_xminus3_diff_n4;
    reg signed [12:0] row4_term_xminus3_bits_n4;
    reg signed [12:0] row4_term_xminus3_n4;
    reg signed [11:0] row4_term_xminus1_neg_n4;
    reg signed [11:0] row4_term_xminus1_n4;
    reg signed [10:0] row4_term_x1_n4;
    reg signed [13:0] row4_term_x3_diff_n4;
    reg signed [12:0] row4_term_x3_bits_n4;
    reg signed [12:0] row4_term_x3_n4;
    reg signed [12:0] row4_term_mux_n4;
    reg signed [12:0] row4_term_n4;
    reg signed [12:0] row4_term_x3_joined_n5;
    reg signed [13:0] row4_term_xminus3_diff_n5;
    reg signed [12:0] row4_term_xminus3_bits_n5;
    reg signed [12:0] row4_term_xminus3_n5;
    reg signed [11:0] row4_term_xminus1_neg_n5;
    reg signed [11:0] row4_term_xminus1_n5;
    reg signed [10:0] row4_term_x1_n5;
    reg signed [13:0] row4_term_x3_diff_n5;
    reg signed [12:0] row4_term_x3_bits_n5;
    reg signed [12:0] row4_term_x3_n5;
    reg signed [12:0] row4_term_mux_n5;
    reg signed [12:0] row4_term_n5;
    reg signed [12:0] row4_term_x3_joined_n6;
    reg signed [13:0] row4_term_xminus3_diff_n6;
    reg signed [12:0] row4_term_xminus3_bits_n6;
    reg signed [12:0] row4_term_xminus3_n6;
    reg signed [11:0] row4_term_xminus1_neg_n6;
    reg signed [11:0] row4_term_xminus1_n6;
    reg signed [10:0] row4_term_x1_n6;
    reg signed [13:0] row4_term_x3_diff_n6;
    reg signed [12:0] row4_term_x3_bits_n6;
    reg signed [12:0] row4_term_x3_n6;
    reg signed [12:0] row4_term_mux_n6;
    reg signed [12:0] row4_term_n6;
    reg signed [12:0] row4_term_x3_joined_n7;
    reg signed [13:0] row4_term_xminus3_diff_n7;
    reg signed [12:0] row4_term_xminus3_bits_n7;
    reg signed [12:0] row4_term_xminus3_n7;
    reg signed [11:0] row4_term_xminus1_neg_n7;
    reg signed [11:0] row4_term_xminus1_n7;
    reg signed [10:0] row4_term_x1_n7;
    reg signed [13:0] row4_term_x3_diff_n7;
    reg signed [12:0] row4_term_x3_bits_n7;
    reg signed [12:0] row4_term_x3_n7;
    reg signed [12:0] row4_term_mux_n7;
    reg signed [12:0] row4_term_n7;
    reg signed [12:0] row4_term_x3_joined_n8;
    reg signed [13:0] row4_term_xminus3_diff_n8;
    reg signed [12:0] row4_term_xminus3_bits_n8;
    reg signed [12:0] row4_term_xminus3_n8;
    reg signed [11:0] row4_term_xminus1_neg_n8;
    reg signed [11:0] row4_term_xminus1_n8;
    reg signed [10:0] row4_term_x1_n8;
    reg signed [13:0] row4_term_x3_diff_n8;
    reg signed [12:0] row4_term_x3_bits_n8;
    reg signed [12:0] row4_term_x3_n8;
    reg signed [12:0] row4_term_mux_n8;
    reg signed [12:0] row4_term_n8;
    reg signed [13:0] job_z_5_at1;
    reg signed [13:0] job_z_5_at2;
    reg signed [14:0] row4_cancelled_part_sum;
    reg signed [14:0] row4_cancelled_part;
    reg signed [13:0] row4_cancelled_part_sum_n2;
    reg signed [13:0] row4_cancelled_part_n2;
    reg signed [13:0] row4_cancelled_part_sum_n3;
    reg signed [13:0] row4_cancelled_part_n3;
    reg signed [13:0] row4_cancelled_part_sum_n4;
    reg signed [13:0] row4_cancelled_part_n4;
    reg signed [12:0] row4_term_at3;
    reg signed [14:0] row4_cancelled_part_sum_n5;
    reg signed [14:0] row4_cancelled_part_n5;
    reg signed [14:0] row4_cancelled_part_sum_n6;
    reg signed [14:0] row4_cancelled_part_n6;
    reg signed [13:0] row4_cancelled_part_at4;
    reg signed [15:0] row4_cancelled_part_sum_n7;
    reg signed [15:0] row4_cancelled_part_n7;
    reg signed [14:0] row4_cancelled_part_at5;
    reg signed [15:0] row4_cancelled_sum;
    reg signed [15:0] row4_cancelled;
    reg signed [2:0] row4_centre_bits;
    reg row4_centre_equal;
    reg row4_centre_equal_n2;
    reg row4_centre_or;
    reg signed [13:0] row4_centre_bits_n2;
    reg row4_centre_bits_n3;
    reg signed [13:0] row4_centre_mux;
    reg signed [13:0] row4_centre_mux_n2;
    reg signed [13:0] row4_centre;
    reg signed [12:0] row5_term_mux;
    reg signed [12:0] row5_term;
    reg signed [12:0] row5_term_mux_n2;
    reg signed [12:0] row5_term_n2;
    reg signed [12:0] row5_term_mux_n3;
    reg signed [12:0] row5_term_n3;
    reg signed [12:0] row5_term_mux_n4;
    reg signed [12:0] row5_term_n4;
    reg signed [12:0] row5_term_mux_n5;
    reg signed [12:0] row5_term_n5;
    reg signed [12:0] row5_term_mux_n6;
    reg signed [12:0] row5_term_n6;
    reg signed [12:0] row5_term_mux_n7;
    reg signed [12:0] row5_term_n7;
    reg signed [12:0] row5_term_mux_n8;
    reg signed [12:0] row5_term_n8;
    reg signed [13:0] job_z_6_at1;
    reg signed [13:0] job_z_6_at2;
    reg signed [14:0] row5_cancelled_part_sum;
    reg signed [14:0] row5_cancelled_part;
    reg signed [13:0] row5_cancelled_part_sum_n2;
    reg signed [13:0] row5_cancelled_part_n2;
    reg signed [13:0] row5_cancelled_part_sum_n3;
    reg signed [13:0] row5_cancelled_part_n3;
    reg signed [13:0] row5_cancelled_part_sum_n4;
    reg signed [13:0] row5_cancelled_part_n4;
    reg signed [12:0] row5_term_at3;
    reg signed [14:0] row5_cancelled_part_sum_n5;
    reg signed [14:0] row5_cancelled_part_n5;
    reg signed [14:0] row5_cancelled_part_sum_n6;
    reg signed [14:0] row5_cancelled_part_n6;
    reg signed [13:0] row5_cancelled_part_at4;
    reg signed [15:0] row5_cancelled_part_sum_n7;
    reg signed [15:0] row5_cancelled_part_n7;
    reg signed [14:0] row5_cancelled_part_at5;
    reg signed [15:0] row5_cancelled_sum;
    reg signed [15:0] row5_cancelled;
    reg signed [2:0] row5_centre_bits;
    reg row5_centre_equal;
    reg row5_centre_equal_n2;
    reg row5_centre_or;
    reg signed [13:0] row5_centre_bits_n2;
    reg row5_centre_bits_n3;
    reg signed [13:0] row5_centre_mux;
    reg signed [13:0] row5_centre_mux_n2;
    reg signed [13:0] row5_centre;
    reg signed [12:0] row6_term_x3_joined;
    reg signed [13:0] row6_term_xminus3_diff;
    reg signed [12:0] row6_term_xminus3_bits;
    reg signed [12:0] row6_term_xminus3;
    reg signed [11:0] row6_term_xminus1_neg;
    reg signed [11:0] row6_term_xminus1;
    reg signed [10:0] row6_term_x1;
    reg signed [13:0] row6_term_x3_diff;
    reg signed [12:0] row6_term_x3_bits;
    reg signed [12:0] row6_term_x3;
    reg signed [12:0] row6_term_mux;
    reg signed [12:0] row6_term;
    reg signed [12:0] row6_term_x3_joined_n2;
    reg signed [13:0] row6_term_xminus3_diff_n2;
    reg signed [12:0] row6_term_xminus3_bits_n2;
    reg signed [12:0] row6_term_xminus3_n2;
    reg signed [11:0] row6_term_xminus1_neg_n2;
    reg signed [11:0] row6_term_xminus1_n2;
    reg signed [10:0] row6_term_x1_n2;
    reg signed [13:0] row6_term_x3_diff_n2;
    reg signed [12:0] row6_term_x3_bits_n2;
    reg signed [12:0] row6_term_x3_n2;
    reg signed [12:0] row6_term_mux_n2;
    reg signed [12:0] row6_term_n2;
    reg signed [12:0] row6_term_x3_joined_n3;
    reg signed [13:0] row6_term_xminus3_diff_n3;
    reg signed [12:0] row6_term_xminus3_bits_n3;
    reg signed [12:0] row6_term_xminus3_n3;
    reg signed [11:0] row6_term_xminus1_neg_n3;
    reg signed [11:0] row6_term_xminus1_n3;
    reg signed [10:0] row6_term_x1_n3;
    reg signed [13:0] row6_term_x3_diff_n3;
    reg signed [12:0] row6_term_x3_bits_n3;
    reg signed [12:0] row6_term_x3_n3;
    reg signed [12:0] row6_term_mux_n3;
    reg signed [12:0] row6_term_n3;
    reg signed [12:0] row6_term_x3_joined_n4;
    reg signed [13:0] row6_term_xminus3_diff_n4;
    reg signed [12:0] row6_term_xminus3_bits_n4;
    reg signed [12:0] row6_term_xminus3_n4;
    reg signed [11:0] row6_term_xminus1_neg_n4;
    reg signed [11:0] row6_term_xminus1_n4;
    reg signed [10:0] row6_term_x1_n4;
    reg signed [13:0] row6_term_x3_diff_n4;
    reg signed [12:0] row6_term_x3_bits_n4;
    reg signed [12:0] row6_term_x3_n4;
    reg signed [12:0] row6_term_mux_n4;
    reg signed [12:0] row6_term_n4;
    reg signed [12:0] row6_term_x3_joined_n5;
    reg signed [13:0] row6_term_xminus3_diff_n5;
    reg signed [12:0] row6_term_xminus3_bits_n5;
    reg signed [12:0] row6_term_xminus3_n5;
    reg signed [11:0] row6_term_xminus1_neg_n5;
    reg signed [11:0] row6_term_xminus1_n5;
    reg signed [10:0] row6_term_x1_n5;
    reg signed [13:0] row6_term_x3_diff_n5;
    reg signed [12:0] row6_term_x3_bits_n5;
    reg signed [12:0] row6_term_x3_n5;
    reg signed [12:0] row6_term_mux_n5;
    reg signed [12:0] row6_term_n5;
    reg signed [12:0] row6_term_x3_joined_n6;
    reg signed [13:0] row6_term_xminus3_diff_n6;
    reg signed [12:0] row6_term_xminus3_bits_n6;
    reg signed [12:0] row6_term_xminus3_n6;
    reg signed [11:0] row6_term_xminus1_neg_n6;
    reg signed [11:0] row6_term_xminus1_n6;
    reg signed [10:0] row6_term_x1_n6;
    reg signed [13:0] row6_term_x3_diff_n6;
    reg signed [12:0] row6_term_x3_bits_n6;
    reg signed [12:0] row6_term_x3_n6;
    reg signed [12:0] row6_term_mux_n6;
    reg signed [12:0] row6_term_n6;
    reg signed [12:0] row6_term_x3_joined_n7;
    reg signed [13:0] row6_term_xminus3_diff_n7;
    reg signed [12:0] row6_term_xminus3_bits_n7;
    reg signed [12:0] row6_term_xminus3_n7;
    reg signed [11:0] row6_term_xminus1_neg_n7;
    reg signed [11:0] row6_term_xminus1_n7;
    reg signed [10:0] row6_term_x1_n7;
    reg signed [13:0] row6_term_x3_diff_n7;
    reg signed [12:0] row6_term_x3_bits_n7;
    reg signed [12:0] row6_term_x3_n7;
    reg signed [12:0] row6_term_mux_n7;
    reg signed [12:0] row6_term_n7;
    reg signed [12:0] row6_term_x3_joined_n8;
    reg signed [13:0] row6_term_xminus3_diff_n8;
    reg signed [12:0] row6_term_xminus3_bits_n8;
    reg signed [12:0] row6_term_xminus3_n8;
    reg signed [11:0] row6_term_xminus1_neg_n8;
    reg signed [11:0] row6_term_xminus1_n8;
    reg signed [10:0] row6_term_x1_n8;
    reg signed [13:0] row6_term_x3_diff_n8;
    reg signed [12:0] row6_term_x3_bits_n8;
    reg signed [12:0] row6_term_x3_n8;
    reg signed [12:0] row6_term_mux_n8;
    reg signed [12:0] row6_term_n8;
    reg signed [13:0] job_z_7_at1;
    reg signed [13:0] job_z_7_at2;
    reg signed [14:0] row6_cancelled_part_sum;
    reg signed [14:0] row6_cancelled_part;
    reg signed [13:0] row6_cancelled_part_sum_n2;
    reg signed [13:0] row6_cancelled_part_n2;
    reg signed [13:0] row6_cancelled_part_sum_n3;
    reg signed [13:0] row6_cancelled_part_n3;
    reg signed [13:0] row6_cancelled_part_sum_n4;
    reg signed [13:0] row6_cancelled_part_n4;
    reg signed [12:0] row6_term_at3;
    reg signed [14:0] row6_cancelled_part_sum_n5;
    reg signed [14:0] row6_cancelled_part_n5;
    reg signed [14:0] row6_cancelled_part_sum_n6;
    reg signed [14:0] row6_cancelled_part_n6;
    reg signed [13:0] row6_cancelled_part_at4;
    reg signed [15:0] row6_cancelled_part_sum_n7;
    reg signed [15:0] row6_cancelled_part_n7;
    reg signed [14:0] row6_cancelled_part_at5;
    reg signed [15:0] row6_cancelled_sum;
    reg signed [15:0] row6_cancelled;
    reg signed [2:0] row6_centre_bits;
    reg row6_centre_equal;
    reg row6_centre_equal_n2;
    reg row6_centre_or;
    reg signed [13:0] row6_centre_bits_n2;
    reg row6_centre_bits_n3;
    reg signed [13:0] row6_centre_mux;
    reg signed [13:0] row6_centre_mux_n2;
    reg signed [13:0] row6_centre;
    reg signed [12:0] row7_term_mux;
    reg signed [12:0] row7_term;
    reg signed [12:0] row7_term_mux_n2;
    reg signed [12:0] row7_term_n2;
    reg signed [12:0] row7_term_mux_n3;
    reg signed [12:0] row7_term_n3;
    reg signed [12:0] row7_term_mux_n4;
    reg signed [12:0] row7_term_n4;
    reg signed [12:0] row7_term_mux_n5;
    reg signed [12:0] row7_term_n5;
    reg signed [12:0] row7_term_mux_n6;
    reg signed [12:0] row7_term_n6;
    reg signed [12:0] row7_term_mux_n7;
    reg signed [12:0] row7_term_n7;
    reg signed [12:0] row7_term_mux_n8;
    reg signed [12:0] row7_term_n8;
    reg signed [13:0] job_z_8_at1;
    reg signed [13:0] job_z_8_at2;
    reg signed [14:0] row7_cancelled_part_sum;
    reg signed [14:0] row7_cancelled_part;
    reg signed [13:0] row7_cancelled_part_sum_n2;
    reg signed [13:0] row7_cancelled_part_n2;
    reg signed [13:0] row7_cancelled_part_sum_n3;
    reg signed [13:0] row7_cancelled_part_n3;
    reg signed [13:0] row7_cancelled_part_sum_n4;
    reg signed [13:0] row7_cancelled_part_n4;
    reg signed [12:0] row7_term_at3;
    reg signed [14:0] row7_cancelled_part_sum_n5;
    reg signed [14:0] row7_cancelled_part_n5;
    reg signed [14:0] row7_cancelled_part_sum_n6;
    reg signed [14:0] row7_cancelled_part_n6;
    reg signed [13:0] row7_cancelled_part_at4;
    reg signed [15:0] row7_cancelled_part_sum_n7;
    reg signed [15:0] row7_cancelled_part_n7;
    reg signed [14:0] row7_cancelled_part_at5;
    reg signed [15:0] row7_cancelled_sum;
    reg signed [15:0] row7_cancelled;
    reg signed [2:0] row7_centre_bits;
    reg row7_centre_equal;
    reg row7_centre_equal_n2;
    reg row7_centre_or;
    reg signed [13:0] row7_centre_bits_n2;
    reg row7_centre_bits_n3;
    reg signed [13:0] row7_centre_mux;
    reg signed [13:0] row7_centre_mux_n2;
    reg signed [13:0] row7_centre;
    reg signed [10:0] job_r_1_5_at1;
    reg signed [10:0] job_r_1_5_at2;
    reg signed [10:0] job_r_1_5_at3;
    reg signed [10:0] job_r_1_5_at4;
    reg signed [10:0] job_r_1_5_at5;
    reg signed [12:0] trial0_overlap_xminus3_joined;
    reg signed [13:0] trial0_overlap_xminus3_diff;
    reg signed [12:0] trial0_overlap_xminus3_bits;
    reg signed [12:0] trial0_overlap_xminus3;
    reg signed [11:0] trial0_overlap_xminus1_neg;
    reg signed [11:0] trial0_overlap_xminus1;
    reg signed [10:0] trial0_overlap_x1;
    reg signed [13:0] trial0_overlap_x3_diff;
    reg signed [12:0] trial0_overlap_x3_bits;
    reg signed [12:0] trial0_overlap_x3;
    reg signed [12:0] trial0_overlap;
    reg signed [14:0] trial0_rest_diff;
    reg signed [14:0] trial0_rest;
    reg signed [10:0] job_r_1_1_at1;
    reg signed [10:0] job_r_1_1_at2;
    reg signed [10:0] job_r_1_1_at3;
    reg signed [10:0] job_r_1_1_at4;
    reg signed [10:0] job_r_1_1_at5;
    reg signed [10:0] job_r_1_1_at6;
    reg signed [10:0] job_r_1_1_at7;
    reg trial0_magnitude_bits;
    reg signed [14:0] trial0_magnitude_neg;
    reg signed [14:0] trial0_magnitude_mux;
    reg [14:0] trial0_magnitude_bits_n2;
    reg [14:0] trial0_magnitude;
    reg signed [11:0] trial0_gain_xminus2_neg;
    reg signed [11:0] trial0_gain_xminus2;
    reg signed [10:0] trial0_gain_x2;
    reg signed [12:0] trial0_ring_joined;
    reg trial0_ring_less;
    reg signed [11:0] trial0_ring_joined_n2;
    reg trial0_ring_less_n2;
    reg trial0_ring_and;
    reg trial0_ring_mux;
    reg trial0_ring;
    reg trial0_negative;
    reg [1:0] trial0_level_joined;
    reg [1:0] trial0_level_mux;
    reg signed [12:0] trial0_gain_x3_joined;
    reg signed [13:0] trial0_gain_x3_diff;
    reg signed [12:0] trial0_gain_x3_bits;
    reg signed [12:0] trial0_gain_x3;
    reg signed [10:0] trial0_gain_x2_at9;
    reg signed [12:0] trial0_gain_x3_at9;
    reg signed [12:0] trial0_error_mux;
    reg signed [16:0] trial0_error_diff;
    reg [1:0] trial0_level;
    reg signed [16:0] trial0_error;
    reg signed [10:0] job_r_5_5_at1;
    reg signed [10:0] job_r_5_5_at2;
    reg signed [10:0] job_r_5_5_at3;
    reg signed [10:0] job_r_5_5_at4;
    reg signed [10:0] job_r_5_5_at5;
    reg signed [12:0] trial0_second_xminus3_joined;
    reg signed [13:0] trial0_second_xminus3_diff;
    reg signed [12:0] trial0_second_xminus3_bits;
    reg signed [12:0] trial0_second_xminus3;
    reg signed [11:0] trial0_second_xminus1_neg;
    reg signed [11:0] trial0_second_xminus1;
    reg signed [10:0] trial0_second_x1;
    reg signed [13:0] trial0_second_x3_diff;
    reg signed [12:0] trial0_second_x3_bits;
    reg signed [12:0] trial0_second_x3;
    reg signed [12:0] trial0_second;
    reg signed [14:0] trial0_second_error_diff;
    reg signed [14:0] trial0_second_error;
    reg [30:0] trial0_square_product;
    reg [30:0] trial0_square;
    reg [24:0] trial0_partial_bits;
    reg [8:0] trial0_partial_bits_n2;
    reg trial0_partial_equal;
    reg [15:0] trial0_partial_bits_n3;
    reg [15:0] trial0_partial_mux;
    reg [15:0] trial0_partial;
    reg [26:0] trial0_square_product_n2;
    reg [26:0] trial0_square_n2;
    reg [20:0] trial0_partial_bits_n4;
    reg [4:0] trial0_partial_bits_n5;
    reg trial0_partial_equal_n2;
    reg [15:0] trial0_partial_bits_n6;
    reg [15:0] trial0_partial_mux_n2;
    reg [15:0] trial0_partial_n2;
    reg [15:0] trial0_partial_at11;
    reg [15:0] trial0_partial_at12;
    reg [16:0] trial0_distance_sum;
    reg trial0_distance_bits;
    reg trial0_distance_equal;
    reg [15:0] trial0_distance_bits_n2;
    reg [15:0] trial0_distance_mux;
    reg [15:0] trial0_distance;
    reg signed [11:0] trial1_overlap;
    reg signed [14:0] trial1_rest_diff;
    reg signed [14:0] trial1_rest;
    reg trial1_magnitude_bits;
    reg signed [14:0] trial1_magnitude_neg;
    reg signed [14:0] trial1_magnitude_mux;
    reg [14:0] trial1_magnitude_bits_n2;
    reg [14:0] trial1_magnitude;
    reg trial1_ring_less;
    reg trial1_ring_less_n2;
    reg trial1_ring_and;
    reg trial1_ring_mux;
    reg trial1_ring;
    reg trial1_negative;
    reg [1:0] trial1_level_joined;
    reg [1:0] trial1_level_mux;
    reg signed [12:0] trial1_error_mux;
    reg signed [16:0] trial1_error_diff;
    reg [1:0] trial1_level;
    reg signed [16:0] trial1_error;
    reg signed [11:0] trial1_second;
    reg signed [14:0] trial1_second_error_diff;
    reg signed [14:0] trial1_second_error;
    reg [30:0] trial1_square_product;
    reg [30:0] trial1_square;
    reg [24:0] trial1_partial_bits;
    reg [8:0] trial1_partial_bits_n2;
    reg trial1_partial_equal;
    reg [15:0] trial1_partial_bits_n3;
    reg [15:0] trial1_partial_mux;
    reg [15:0] trial1_partial;
    reg [26:0] trial1_square_product_n2;
    reg [26:0] trial1_square_n2;
    reg [20:0] trial1_partial_bits_n4;
    reg [4:0] trial1_partial_bits_n5;
    reg trial1_partial_equal_n2;
    reg [15:0] trial1_partial_bits_n6;
    reg [15:0] trial1_partial_mux_n2;
    reg [15:0] trial1_partial_n2;
    reg [15:0] trial1_partial_at11;
    reg [15:0] trial1_partial_at12;
    reg [16:0] trial1_distance_sum;
    reg trial1_distance_bits;
    reg trial1_distance_equal;
    reg [15:0] trial1_distance_bits_n2;
    reg [15:0] trial1_distance_mux;
    reg [15:0] trial1_distance;
    reg [2:0] branch0_with_least_distance_joined;
    reg signed [10:0] trial2_overlap;
    reg signed [14:0] trial2_rest_diff;
    reg signed [14:0] trial2_rest;
    reg trial2_magnitude_bits;
    reg signed [14:0] trial2_magnitude_neg;
    reg signed [14:0] trial2_magnitude_mux;
    reg [14:0] trial2_magnitude_bits_n2;
    reg [14:0] trial2_magnitude;
    reg trial2_ring_less;
    reg trial2_ring_less_n2;
    reg trial2_ring_and;
    reg trial2_ring_mux;
    reg trial2_ring;
    reg trial2_negative;
    reg [1:0] trial2_level_joined;
    reg [1:0] trial2_level_mux;
    reg signed [12:0] trial2_error_mux;
    reg signed [16:0] trial2_error_diff;
    reg [1:0] trial2_level;
    reg signed [16:0] trial2_error;
    reg signed [10:0] trial2_second;
    reg signed [14:0] trial2_second_error_diff;
    reg signed [14:0] trial2_second_error;
    reg [30:0] trial2_square_product;
    reg [30:0] trial2_square;
    reg [24:0] trial2_partial_bits;
    reg [8:0] trial2_partial_bits_n2;
    reg trial2_partial_equal;
    reg [15:0] trial2_partial_bits_n3;
    reg [15:0] trial2_partial_mux;
    reg [15:0] trial2_partial;
    reg [26:0] trial2_square_product_n2;
    reg [26:0] trial2_square_n2;
    reg [20:0] trial2_partial_bits_n4;
    reg [4:0] trial2_partial_bits_n5;
    reg trial2_partial_equal_n2;
    reg [15:0] trial2_partial_bits_n6;
    reg [15:0] trial2_partial_mux_n2;
    reg [15:0] trial2_partial_n2;
    reg [15:0] trial2_partial_at11;
    reg [15:0] trial2_partial_at12;
    reg [16:0] trial2_distance_sum;
    reg trial2_distance_bits;
    reg trial2_distance_equal;
    reg [15:0] trial2_distance_bits_n2;
    reg [15:0] trial2_distance_mux;
    reg [15:0] trial2_distance;
    reg [3:0] branch0_with_least_distance_joined_n2;
    reg signed [12:0] trial3_overlap;
    reg signed [14:0] trial3_rest_diff;
    reg signed [14:0] trial3_rest;
    reg trial3_magnitude_bits;
    reg signed [14:0] trial3_magnitude_neg;
    reg signed [14:0] trial3_magnitude_mux;
    reg [14:0] trial3_magnitude_bits_n2;
    reg [14:0] trial3_magnitude;
    reg trial3_ring_less;
    reg trial3_ring_less_n2;
    reg trial3_ring_and;
    reg trial3_ring_mux;
    reg trial3_ring;
    reg trial3_negative;
    reg [1:0] trial3_level_joined;
    reg [1:0] trial3_level_mux;
    reg signed [12:0] trial3_error_mux;
    reg signed [16:0] trial3_error_diff;
    reg [1:0] trial3_level;
    reg signed [16:0] trial3_error;
    reg signed [12:0] trial3_second;
    reg signed [14:0] trial3_second_error_diff;
    reg signed [14:0] trial3_second_error;
    reg [30:0] trial3_square_product;
    reg [30:0] trial3_square;
    reg [24:0] trial3_partial_bits;
    reg [8:0] trial3_partial_bits_n2;
    reg trial3_partial_equal;
    reg [15:0] trial3_partial_bits_n3;
    reg [15:0] trial3_partial_mux;
    reg [15:0] trial3_partial;
    reg [26:0] trial3_square_product_n2;
    reg [26:0] trial3_square_n2;
    reg [20:0] trial3_partial_bits_n4;
    reg [4:0] trial3_partial_bits_n5;
    reg trial3_partial_equal_n2;
    reg [15:0] trial3_partial_bits_n6;
    reg [15:0] trial3_partial_mux_n2;
    reg [15:0] trial3_partial_n2;
    reg [15:0] trial3_partial_at11;
    reg [15:0] trial3_partial_at12;
    reg [16:0] trial3_distance_sum;
    reg trial3_distance_bits;
    reg trial3_distance_equal;
    reg [15:0] trial3_distance_bits_n2;
    reg [15:0] trial3_distance_mux;
    reg [15:0] trial3_distance;
    reg [3:0] branch0_with_least_distance_joined_n3;
    reg signed [14:0] trial4_rest_diff;
    reg signed [14:0] trial4_rest;
    reg trial4_magnitude_bits;
    reg signed [14:0] trial4_magnitude_neg;
    reg signed [14:0] trial4_magnitude_mux;
    reg [14:0] trial4_magnitude_bits_n2;
    reg [14:0] trial4_magnitude;
    reg trial4_ring_less;
    reg trial4_ring_less_n2;
    reg trial4_ring_and;
    reg trial4_ring_mux;
    reg trial4_ring;
    reg trial4_negative;
    reg [1:0] trial4_level_joined;
    reg [1:0] trial4_level_mux;
    reg signed [12:0] trial4_error_mux;
    reg signed [16:0] trial4_error_diff;
    reg [1:0] trial4_level;
    reg signed [16:0] trial4_error;
    reg signed [14:0] trial4_second_error_diff;
    reg signed [14:0] trial4_second_error;
    reg [30:0] trial4_square_product;
    reg [30:0] trial4_square;
    reg [24:0] trial4_partial_bits;
    reg [8:0] trial4_partial_bits_n2;
    reg trial4_partial_equal;
    reg [15:0] trial4_partial_bits_n3;
    reg [15:0] trial4_partial_mux;
    reg [15:0] trial4_partial;
    reg [26:0] trial4_square_product_n2;
    reg [26:0] trial4_square_n2;
    reg [20:0] trial4_partial_bits_n4;
    reg [4:0] trial4_partial_bits_n5;
    reg trial4_partial_equal_n2;
    reg [15:0] trial4_partial_bits_n6;
    reg [15:0] trial4_partial_mux_n2;
    reg [15:0] trial4_partial_n2;
    reg [15:0] trial4_partial_at11;
    reg [15:0] trial4_partial_at12;
    reg [16:0] trial4_distance_sum;
    reg trial4_distance_bits;
    reg trial4_distance_equal;
    reg [15:0] trial4_distance_bits_n2;
    reg [15:0] trial4_distance_mux;
    reg [15:0] trial4_distance;
    reg signed [14:0] trial5_rest_diff;
    reg signed [14:0] trial5_rest;
    reg trial5_magnitude_bits;
    reg signed [14:0] trial5_magnitude_neg;
    reg signed [14:0] trial5_magnitude_mux;
    reg [14:0] trial5_magnitude_bits_n2;
    reg [14:0] trial5_magnitude;
    reg trial5_ring_less;
    reg trial5_ring_less_n2;
    reg trial5_ring_and;
    reg trial5_ring_mux;
    reg trial5_ring;
    reg trial5_negative;
    reg [1:0] trial5_level_joined;
    reg [1:0] trial5_level_mux;
    reg signed [12:0] trial5_error_mux;
    reg signed [16:0] trial5_error_diff;
    reg [1:0] trial5_level;
    reg signed [16:0] trial5_error;
    reg signed [14:0] trial5_second_error_diff;
    reg signed [14:0] trial5_second_error;
    reg [30:0] trial5_square_product;
    reg [30:0] trial5_square;
    reg [24:0] trial5_partial_bits;
    reg [8:0] trial5_partial_bits_n2;
    reg trial5_partial_equal;
    reg [15:0] trial5_partial_bits_n3;
    reg [15:0] trial5_partial_mux;
    reg [15:0] trial5_partial;
    reg [26:0] trial5_square_product_n2;
    reg [26:0] trial5_square_n2;
    reg [20:0] trial5_partial_bits_n4;
    reg [4:0] trial5_partial_bits_n5;
    reg trial5_partial_equal_n2;
    reg [15:0] trial5_partial_bits_n6;
    reg [15:0] trial5_partial_mux_n2;
    reg [15:0] trial5_partial_n2;
    reg [15:0] trial5_partial_at11;
    reg [15:0] trial5_partial_at12;
    reg [16:0] trial5_distance_sum;
    reg trial5_distance_bits;
    reg trial5_distance_equal;
    reg [15:0] trial5_distance_bits_n2;
    reg [15:0] trial5_distance_mux;
    reg [15:0] trial5_distance;
    reg [2:0] branch1_with_least_distance_joined;
    reg signed [14:0] trial6_rest_diff;
    reg signed [14:0] trial6_rest;
    reg trial6_magnitude_bits;
    reg signed [14:0] trial6_magnitude_neg;
    reg signed [14:0] trial6_magnitude_mux;
    reg [14:0] trial6_magnitude_bits_n2;
    reg [14:0] trial6_magnitude;
    reg trial6_ring_less;
    reg trial6_ring_less_n2;
    reg trial6_ring_and;
    reg trial6_ring_mux;
    reg trial6_ring;
    reg trial6_negative;
    reg [1:0] trial6_level_joined;
    reg [1:0] trial6_level_mux;
    reg signed [12:0] trial6_error_mux;
    reg signed [16:0] trial6_error_diff;
    reg [1:0] trial6_level;
    reg signed [16:0] trial6_error;
    reg signed [14:0] trial6_second_error_diff;
    reg signed [14:0] trial6_second_error;
    reg [30:0] trial6_square_product;
    reg [30:0] trial6_square;
    reg [24:0] trial6_partial_bits;
    reg [8:0] trial6_partial_bits_n2;
    reg trial6_partial_equal;
    reg [15:0] trial6_partial_bits_n3;
    reg [15:0] trial6_partial_mux;
    reg [15:0] trial6_partial;
    reg [26:0] trial6_square_product_n2;
    reg [26:0] trial6_square_n2;
    reg [20:0] trial6_partial_bits_n4;
    reg [4:0] trial6_partial_bits_n5;
    reg trial6_partial_equal_n2;
    reg [15:0] trial6_partial_bits_n6;
    reg [15:0] trial6_partial_mux_n2;
    reg [15:0] trial6_partial_n2;
    reg [15:0] trial6_partial_at11;
    reg [15:0] trial6_partial_at12;
    reg [16:0] trial6_distance_sum;
    reg trial6_distance_bits;
    reg trial6_distance_equal;
    reg [15:0] trial6_distance_bits_n2;
    reg [15:0] trial6_distance_mux;
    reg [15:0] trial6_distance;
    reg [3:0] branch1_with_least_distance_joined_n2;
    reg signed [14:0] trial7_rest_diff;
    reg signed [14:0] trial7_rest;
    reg trial7_magnitude_bits;
    reg signed [14:0] trial7_magnitude_neg;
    reg signed [14:0] trial7_magnitude_mux;
    reg [14:0] trial7_magnitude_bits_n2;
    reg [14:0] trial7_magnitude;
    reg trial7_ring_less;
    reg trial7_ring_less_n2;
    reg trial7_ring_and;
    reg trial7_ring_mux;
    reg trial7_ring;
    reg trial7_negative;
    reg [1:0] trial7_level_joined;
    reg [1:0] trial7_level_mux;
    reg signed [12:0] trial7_error_mux;
    reg signed [16:0] trial7_error_diff;
    reg [1:0] trial7_level;
    reg signed [16:0] trial7_error;
    reg signed [14:0] trial7_second_error_diff;
    reg signed [14:0] trial7_second_error;
    reg [30:0] trial7_square_product;
    reg [30:0] trial7_square;
    reg [24:0] trial7_partial_bits;
    reg [8:0] trial7_partial_bits_n2;
    reg trial7_partial_equal;
    reg [15:0] trial7_partial_bits_n3;
    reg [15:0] trial7_partial_mux;
    reg [15:0] trial7_partial;
    reg [26:0] trial7_square_product_n2;
    reg [26:0] trial7_square_n2;
    reg [20:0] trial7_partial_bits_n4;
    reg [4:0] trial7_partial_bits_n5;
    reg trial7_partial_equal_n2;
    reg [15:0] trial7_partial_bits_n6;
    reg [15:0] trial7_partial_mux_n2;
    reg [15:0] trial7_partial_n2;
    reg [15:0] trial7_partial_at11;
    reg [15:0] trial7_partial_at12;
    reg [16:0] trial7_distance_sum;
    reg trial7_distance_bits;
    reg trial7_distance_equal;
    reg [15:0] trial7_distance_bits_n2;
    reg [15:0] trial7_distance_mux;
    reg [15:0] trial7_distance;
    reg [3:0] branch1_with_least_distance_joined_n3;
    reg signed [14:0] trial8_rest_diff;
    reg signed [14:0] trial8_rest;
    reg trial8_magnitude_bits;
    reg signed [14:0] trial8_magnitude_neg;
    reg signed [14:0] trial8_magnitude_mux;
    reg [14:0] trial8_magnitude_bits_n2;
    reg [14:0] trial8_magnitude;
    reg trial8_ring_less;
    reg trial8_ring_less_n2;
    reg trial8_ring_and;
    reg trial8_ring_mux;
    reg trial8_ring;
    reg trial8_negative;
    reg [1:0] trial8_level_joined;
    reg [1:0] trial8_level_mux;
    reg signed [12:0] trial8_error_mux;
    reg signed [16:0] trial8_error_diff;
    reg [1:0] trial8_level;
    reg signed [16:0] trial8_error;
    reg signed [14:0] trial8_second_error_diff;
    reg signed [14:0] trial8_second_error;
    reg [30:0] trial8_square_product;
    reg [30:0] trial8_square;
    reg [24:0] trial8_partial_bits;
    reg [8:0] trial8_partial_bits_n2;
    reg trial8_partial_equal;
    reg [15:0] trial8_partial_bits_n3;
    reg [15:0] trial8_partial_mux;
    reg [15:0] trial8_partial;
    reg [26:0] trial8_square_product_n2;
    reg [26:0] trial8_square_n2;
    reg [20:0] trial8_partial_bits_n4;
    reg [4:0] trial8_partial_bits_n5;
    reg trial8_partial_equal_n2;
    reg [15:0] trial8_partial_bits_n6;
    reg [15:0] trial8_partial_mux_n2;
    reg [15:0] trial8_partial_n2;
    reg [15:0] trial8_partial_at11;
    reg [15:0] trial8_partial_at12;
    reg [16:0] trial8_distance_sum;
    reg trial8_distance_bits;
    reg trial8_distance_equal;
    reg [15:0] trial8_distance_bits_n2;
    reg [15:0] trial8_distance_mux;
    reg [15:0] trial8_distance;
    reg signed [14:0] trial9_rest_diff;
    reg signed [14:0] trial9_rest;
    reg trial9_magnitude_bits;
    reg signed [14:0] trial9_magnitude_neg;
    reg signed [14:0] trial9_magnitude_mux;
    reg [14:0] trial9_magnitude_bits_n2;
    reg [14:0] trial9_magnitude;
    reg trial9_ring_less;
    reg trial9_ring_less_n2;
    reg trial9_ring_and;
    reg trial9_ring_mux;
    reg trial9_ring;
    reg trial9_negative;
    reg [1:0] trial9_level_joined;
    reg [1:0] trial9_level_mux;
    reg signed [12:0] trial9_error_mux;
    reg signed [16:0] trial9_error_diff;
    reg [1:0] trial9_level;
    reg signed [16:0] trial9_error;
    reg signed [14:0] trial9_second_error_diff;
    reg signed [14:0] trial9_second_error;
    reg [30:0] trial9_square_product;
    reg [30:0] trial9_square;
    reg [24:0] trial9_partial_bits;
    reg [8:0] trial9_partial_bits_n2;
    reg trial9_partial_equal;
    reg [15:0] trial9_partial_bits_n3;
    reg [15:0] trial9_partial_mux;
    reg [15:0] trial9_partial;
    reg [26:0] trial9_square_product_n2;
    reg [26:0] trial9_square_n2;
    reg [20:0] trial9_partial_bits_n4;
    reg [4:0] trial9_partial_bits_n5;
    reg trial9_partial_equal_n2;
    reg [15:0] trial9_partial_bits_n6;
    reg [15:0] trial9_partial_mux_n2;
    reg [15:0] trial9_partial_n2;
    reg [15:0] trial9_partial_at11;
    reg [15:0] trial9_partial_at12;
    reg [16:0] trial9_distance_sum;
    reg trial9_distance_bits;
    reg trial9_distance_equal;
    reg [15:0] trial9_distance_bits_n2;
    reg [15:0] trial9_distance_mux;
    reg [15:0] trial9_distance;
    reg [2:0] branch2_with_least_distance_joined;
    reg signed [14:0] trial10_rest_diff;
    reg signed [14:0] trial10_rest;
    reg trial10_magnitude_bits;
    reg signed [14:0] trial10_magnitude_neg;
    reg signed [14:0] trial10_magnitude_mux;
    reg [14:0] trial10_magnitude_bits_n2;
    reg [14:0] trial10_magnitude;
    reg trial10_ring_less;
    reg trial10_ring_less_n2;
    reg trial10_ring_and;
    reg trial10_ring_mux;
    reg trial10_ring;
    reg trial10_negative;
    reg [1:0] trial10_level_joined;
    reg [1:0] trial10_level_mux;
    reg signed [12:0] trial10_error_mux;
    reg signed [16:0] trial10_error_diff;
    reg [1:0] trial10_level;
    reg signed [16:0] trial10_error;
    reg signed [14:0] trial10_second_error_diff;
    reg signed [14:0] trial10_second_error;
    reg [30:0] trial10_square_product;
    reg [30:0] trial10_square;
    reg [24:0] trial10_partial_bits;
    reg [8:0] trial10_partial_bits_n2;
    reg trial10_partial_equal;
    reg [15:0] trial10_partial_bits_n3;
    reg [15:0] trial10_partial_mux;
    reg [15:0] trial10_partial;
    reg [26:0] trial10_square_product_n2;
    reg [26:0] trial10_square_n2;
    reg [20:0] trial10_partial_bits_n4;
    reg [4:0] trial10_partial_bits_n5;
    reg trial10_partial_equal_n2;
    reg [15:0] trial10_partial_bits_n6;
    reg [15:0] trial10_partial_mux_n2;
    reg [15:0] trial10_partial_n2;
    reg [15:0] trial10_partial_at11;
    reg [15:0] trial10_partial_at12;
    reg [16:0] trial10_distance_sum;
    reg trial10_distance_bits;
    reg trial10_distance_equal;
    reg [15:0] trial10_distance_bits_n2;
    reg [15:0] trial10_distance_mux;
    reg [15:0] trial10_distance;
    reg [3:0] branch2_with_least_distance_joined_n2;
    reg signed [14:0] trial11_rest_diff;
    reg signed [14:0] trial11_rest;
    reg trial11_magnitude_bits;
    reg signed [14:0] trial11_magnitude_neg;
    reg signed [14:0] trial11_magnitude_mux;
    reg [14:0] trial11_magnitude_bits_n2;
    reg [14:0] trial11_magnitude;
    reg trial11_ring_less;
    reg trial11_ring_less_n2;
    reg trial11_ring_and;
    reg trial11_ring_mux;
    reg trial11_ring;
    reg trial11_negative;
    reg [1:0] trial11_level_joined;
    reg [1:0] trial11_level_mux;
    reg signed [12:0] trial11_error_mux;
    reg signed [16:0] trial11_error_diff;
    reg [1:0] trial11_level;
    reg signed [16:0] trial11_error;
    reg signed [14:0] trial11_second_error_diff;
    reg signed [14:0] trial11_second_error;
    reg [30:0] trial11_square_product;
    reg [30:0] trial11_square;
    reg [24:0] trial11_partial_bits;
    reg [8:0] trial11_partial_bits_n2;
    reg trial11_partial_equal;
    reg [15:0] trial11_partial_bits_n3;
    reg [15:0] trial11_partial_mux;
    reg [15:0] trial11_partial;
    reg [26:0] trial11_square_product_n2;
    reg [26:0] trial11_square_n2;
    reg [20:0] trial11_partial_bits_n4;
    reg [4:0] trial11_partial_bits_n5;
    reg trial11_partial_equal_n2;
    reg [15:0] trial11_partial_bits_n6;
    reg [15:0] trial11_partial_mux_n2;
    reg [15:0] trial11_partial_n2;
    reg [15:0] trial11_partial_at11;
    reg [15:0] trial11_partial_at12;
    reg [16:0] trial11_distance_sum;
    reg trial11_distance_bits;
    reg trial11_distance_equal;
    reg [15:0] trial11_distance_bits_n2;
    reg [15:0] trial11_distance_mux;
    reg [15:0] trial11_distance;
    reg [3:0] branch2_with_least_distance_joined_n3;
    reg signed [14:0] trial12_rest_diff;
    reg signed [14:0] trial12_rest;
    reg trial12_magnitude_bits;
    reg signed [14:0] trial12_magnitude_neg;
    reg signed [14:0] trial12_magnitude_mux;
    reg [14:0] trial12_magnitude_bits_n2;
    reg [14:0] trial12_magnitude;
    reg trial12_ring_less;
    reg trial12_ring_less_n2;
    reg trial12_ring_and;
    reg trial12_ring_mux;
    reg trial12_ring;
    reg trial12_negative;
    reg [1:0] trial12_level_joined;
    reg [1:0] trial12_level_mux;
    reg signed [12:0] trial12_error_mux;
    reg signed [16:0] trial12_error_diff;
    reg [1:0] trial12_level;
    reg signed [16:0] trial12_error;
    reg signed [14:0] trial12_second_error_diff;
    reg signed [14:0] trial12_second_error;
    reg [30:0] trial12_square_product;
    reg [30:0] trial12_square;
    reg [24:0] trial12_partial_bits;
    reg [8:0] trial12_partial_bits_n2;
    reg trial12_partial_equal;
    reg [15:0] trial12_partial_bits_n3;
    reg [15:0] trial12_partial_mux;
    reg [15:0] trial12_partial;
    reg [26:0] trial12_square_product_n2;
    reg [26:0] trial12_square_n2;
    reg [20:0] trial12_partial_bits_n4;
    reg [4:0] trial12_partial_bits_n5;
    reg trial12_partial_equal_n2;
    reg [15:0] trial12_partial_bits_n6;
    reg [15:0] trial12_partial_mux_n2;
    reg [15:0] trial12_partial_n2;
    reg [15:0] trial12_partial_at11;
    reg [15:0] trial12_partial_at12;
    reg [16:0] trial12_distance_sum;
    reg trial12_distance_bits;
    reg trial12_distance_equal;
    reg [15:0] trial12_distance_bits_n2;
    reg [15:0] trial12_distance_mux;
    reg [15:0] trial12_distance;
    reg signed [14:0] trial13_rest_diff;
    reg signed [14:0] trial13_rest;
    reg trial13_magnitude_bits;
    reg signed [14:0] trial13_magnitude_neg;
    reg signed [14:0] trial13_magnitude_mux;
    reg [14:0] trial13_magnitude_bits_n2;
    reg [14:0] trial13_magnitude;
    reg trial13_ring_less;
    reg trial13_ring_less_n2;
    reg trial13_ring_and;
    reg trial13_ring_mux;
    reg trial13_ring;
    reg trial13_negative;
    reg [1:0] trial13_level_joined;
    reg [1:0] trial13_level_mux;
    reg signed [12:0] trial13_error_mux;
    reg signed [16:0] trial13_error_diff;
    reg [1:0] trial13_level;
    reg signed [16:0] trial13_error;
    reg signed [14:0] trial13_second_error_diff;
    reg signed [14:0] trial13_second_error;
    reg [30:0] trial13_square_product;
    reg [30:0] trial13_square;
    reg [24:0] trial13_partial_bits;
    reg [8:0] trial13_partial_bits_n2;
    reg trial13_partial_equal;
    reg [15:0] trial13_partial_bits_n3;
    reg [15:0] trial13_partial_mux;
    reg [15:0] trial13_partial;
    reg [26:0] trial13_square_product_n2;
    reg [26:0] trial13_square_n2;
    reg [20:0] trial13_partial_bits_n4;
    reg [4:0] trial13_partial_bits_n5;
    reg trial13_partial_equal_n2;
    reg [15:0] trial13_partial_bits_n6;
    reg [15:0] trial13_partial_mux_n2;
    reg [15:0] trial13_partial_n2;
    reg [15:0] trial13_partial_at11;
    reg [15:0] trial13_partial_at12;
    reg [16:0] trial13_distance_sum;
    reg trial13_distance_bits;
    reg trial13_distance_equal;
    reg [15:0] trial13_distance_bits_n2;
    reg [15:0] trial13_distance_mux;
    reg [15:0] trial13_distance;
    reg [2:0] branch3_with_least_distance_joined;
    reg signed [14:0] trial14_rest_diff;
    reg signed [14:0] trial14_rest;
    reg trial14_magnitude_bits;
    reg signed [14:0] trial14_magnitude_neg;
    reg signed [14:0] trial14_magnitude_mux;
    reg [14:0] trial14_magnitude_bits_n2;
    reg [14:0] trial14_magnitude;
    reg trial14_ring_less;
    reg trial14_ring_less_n2;
    reg trial14_ring_and;
    reg trial14_ring_mux;
    reg trial14_ring;
    reg trial14_negative;
    reg [1:0] trial14_level_joined;
    reg [1:0] trial14_level_mux;
    reg signed [12:0] trial14_error_mux;
    reg signed [16:0] trial14_error_diff;
    reg [1:0] trial14_level;
    reg signed [16:0] trial14_error;
    reg signed [14:0] trial14_second_error_diff;
    reg signed [14:0] trial14_second_error;
    reg [30:0] trial14_square_product;
    reg [30:0] trial14_square;
    reg [24:0] trial14_partial_bits;
    reg [8:0] trial14_partial_bits_n2;
    reg trial14_partial_equal;
    reg [15:0] trial14_partial_bits_n3;
    reg [15:0] trial14_partial_mux;
    reg [15:0] trial14_partial;
    reg [26:0] trial14_square_product_n2;
    reg [26:0] trial14_square_n2;
    reg [20:0] trial14_partial_bits_n4;
    reg [4:0] trial14_partial_bits_n5;
    reg trial14_partial_equal_n2;
    reg [15:0] trial14_partial_bits_n6;
    reg [15:0] trial14_partial_mux_n2;
    reg [15:0] trial14_partial_n2;
    reg [15:0] trial14_partial_at11;
    reg [15:0] trial14_partial_at12;
    reg [16:0] trial14_distance_sum;
    reg trial14_distance_bits;
    reg trial14_distance_equal;
    reg [15:0] trial14_distance_bits_n2;
    reg [15:0] trial14_distance_mux;
    reg [15:0] trial14_distance;
    reg [3:0] branch3_with_least_distance_joined_n2;
    reg signed [14:0] trial15_rest_diff;
    reg signed [14:0] trial15_rest;
    reg trial15_magnitude_bits;
    reg signed [14:0] trial15_magnitude_neg;
    reg signed [14:0] trial15_magnitude_mux;
    reg [14:0] trial15_magnitude_bits_n2;
    reg [14:0] trial15_magnitude;
    reg trial15_ring_less;
    reg trial15_ring_less_n2;
    reg trial15_ring_and;
    reg trial15_ring_mux;
    reg trial15_ring;
    reg trial15_negative;
    reg [1:0] trial15_level_joined;
    reg [1:0] trial15_level_mux;
    reg signed [12:0] trial15_error_mux;
    reg signed [16:0] trial15_error_diff;
    reg [1:0] trial15_level;
    reg signed [16:0] trial15_error;
    reg signed [14:0] trial15_second_error_diff;
    reg signed [14:0] trial15_second_error;
    reg [30:0] trial15_square_product;
    reg [30:0] trial15_square;
    reg [24:0] trial15_partial_bits;
    reg [8:0] trial15_partial_bits_n2;
    reg trial15_partial_equal;
    reg [15:0] trial15_partial_bits_n3;
    reg [15:0] trial15_partial_mux;
    reg [15:0] trial15_partial;
    reg [26:0] trial15_square_product_n2;
    reg [26:0] trial15_square_n2;
    reg [20:0] trial15_partial_bits_n4;
    reg [4:0] trial15_partial_bits_n5;
    reg trial15_partial_equal_n2;
    reg [15:0] trial15_partial_bits_n6;
    reg [15:0] trial15_partial_mux_n2;
    reg [15:0] trial15_partial_n2;
    reg [15:0] trial15_partial_at11;
    reg [15:0] trial15_partial_at12;
    reg [16:0] trial15_distance_sum;
    reg trial15_distance_bits;
    reg trial15_distance_equal;
    reg [15:0] trial15_distance_bits_n2;
    reg [15:0] trial15_distance_mux;
    reg [15:0] trial15_distance;
    reg [3:0] branch3_with_least_distance_joined_n3;
    reg branch0_least_distance_less;
    reg [15:0] branch0_least_distance_mux;
    reg [15:0] branch0_least_distance;
    reg [1:0] trial0_level_at11;
    reg [1:0] trial0_level_at12;
    reg [1:0] trial0_level_at13;
    reg [2:0] branch0_with_least_distance_reg;
    reg [2:0] branch0_with_least_distance_reg_n2;
    reg [2:0] branch0_with_least_distance_reg_n3;
    reg [2:0] branch0_with_least_distance_mux;
    reg [2:0] branch0_with_least_distance;
    reg branch0_least_distance_less_n2;
    reg [15:0] branch0_least_distance_mux_n2;
    reg [15:0] branch0_least_distance_n2;
    reg [3:0] branch0_with_least_distance_reg_n4;
    reg [3:0] branch0_with_least_distance_reg_n5;
    reg [3:0] branch0_with_least_distance_reg_n6;
    reg [3:0] branch0_with_least_distance_reg_n7;
    reg [3:0] branch0_with_least_distance_reg_n8;
    reg [3:0] branch0_with_least_distance_reg_n9;
    reg [3:0] branch0_with_least_distance_mux_n2;
    reg [3:0] branch0_with_least_distance_n2;
    reg branch0_least_distance_less_n3;
    reg [15:0] branch0_least_distance_mux_n3;
    reg [15:0] branch0_least_distance_n3;
    reg [3:0] branch0_with_least_distance_mux_n3;
    reg [3:0] branch0_with_least_distance_n3;
    reg branch1_least_distance_less;
    reg [15:0] branch1_least_distance_mux;
    reg [15:0] branch1_least_distance;
    reg [1:0] trial4_level_at11;
    reg [1:0] trial4_level_at12;
    reg [1:0] trial4_level_at13;
    reg [2:0] branch1_with_least_distance_reg;
    reg [2:0] branch1_with_least_distance_reg_n2;
    reg [2:0] branch1_with_least_distance_reg_n3;
    reg [2:0] branch1_with_least_distance_mux;
    reg [2:0] branch1_with_least_distance;
    reg branch1_least_distance_less_n2;
    reg [15:0] branch1_least_distance_mux_n2;
    reg [15:0] branch1_least_distance_n2;
    reg [3:0] branch1_with_least_distance_reg_n4;
    reg [3:0] branch1_with_least_distance_reg_n5;
    reg [3:0] branch1_with_least_distance_reg_n6;
    reg [3:0] branch1_with_least_distance_reg_n7;
    reg [3:0] branch1_with_least_distance_reg_n8;
    reg [3:0] branch1_with_least_distance_reg_n9;
    reg [3:0] branch1_with_least_distance_mux_n2;
    reg [3:0] branch1_with_least_distance_n2;
    reg branch1_least_distance_less_n3;
    reg [15:0] branch1_least_distance_mux_n3;
    reg [15:0] branch1_least_distance_n3;
    reg [3:0] branch1_with_least_distance_mux_n3;
    reg [3:0] branch1_with_least_distance_n3;
    reg branch2_least_distance_less;
    reg [15:0] branch2_least_distance_mux;
    reg [15:0] branch2_least_distance;
    reg [1:0] trial8_level_at11;
    reg [1:0] trial8_level_at12;
    reg [1:0] trial8_level_at13;
    reg [2:0] branch2_with_least_distance_reg;
    reg [2:0] branch2_with_least_distance_reg_n2;
    reg [2:0] branch2_with_least_distance_reg_n3;
    reg [2:0] branch2_with_least_distance_mux;
    reg [2:0] branch2_with_least_distance;
    reg branch2_least_distance_less_n2;
    reg [15:0] branch2_least_distance_mux_n2;
    reg [15:0] branch2_least_distance_n2;
    reg [3:0] branch2_with_least_distance_reg_n4;
    reg [3:0] branch2_with_least_distance_reg_n5;
    reg [3:0] branch2_with_least_distance_reg_n6;
    reg [3:0] branch2_with_least_distance_reg_n7;
    reg [3:0] branch2_with_least_distance_reg_n8;
    reg [3:0] branch2_with_least_distance_reg_n9;
    reg [3:0] branch2_with_least_distance_mux_n2;
    reg [3:0] branch2_with_least_distance_n2;
    reg branch2_least_distance_less_n3;
    reg [15:0] branch2_least_distance_mux_n3;
    reg [15:0] branch2_least_distance_n3;
    reg [3:0] branch2_with_least_distance_mux_n3;
    reg [3:0] branch2_with_least_distance_n3;
    reg branch3_least_distance_less;
    reg [15:0] branch3_least_distance_mux;
    reg [15:0] branch3_least_distance;
    reg [1:0] trial12_level_at11;
    reg [1:0] trial12_level_at12;
    reg [1:0] trial12_level_at13;
    reg [2:0] branch3_with_least_distance_reg;
    reg [2:0] branch3_with_least_distance_reg_n2;
    reg [2:0] branch3_with_least_distance_reg_n3;
    reg [2:0] branch3_with_least_distance_mux;
    reg [2:0] branch3_with_least_distance;
    reg branch3_least_distance_less_n2;
    reg [15:0] branch3_least_distance_mux_n2;
    reg [15:0] branch3_least_distance_n2;
    reg [3:0] branch3_with_least_distance_reg_n4;
    reg [3:0] branch3_with_least_distance_reg_n5;
    reg [3:0] branch3_with_least_distance_reg_n6;
    reg [3:0] branch3_with_least_distance_reg_n7;
    reg [3:0] branch3_with_least_distance_reg_n8;
    reg [3:0] branch3_with_least_distance_reg_n9;
    reg [3:0] branch3_with_least_distance_mux_n2;
    reg [3:0] branch3_with_least_distance_n2;
    reg branch3_least_distance_less_n3;
    reg [15:0] branch3_least_distance_mux_n3;
    reg [15:0] branch3_least_distance_n3;
    reg [3:0] branch3_with_least_distance_mux_n3;
    reg [3:0] branch3_with_least_distance_n3;
    reg [15:0] leaf_outer_at1;
    reg [15:0] leaf_outer_at2;
    reg [15:0] leaf_outer_at3;
    reg [15:0] leaf_outer_at4;
    reg [15:0] leaf_outer_at5;
    reg [15:0] leaf_outer_at6;
    reg [15:0] leaf_outer_at7;
    reg [15:0] leaf_outer_at8;
    reg [15:0] leaf_outer_at9;
    reg [15:0] leaf_outer_at10;
    reg [15:0] leaf_outer_at11;
    reg [15:0] leaf_outer_at12;
    reg [15:0] leaf_outer_at13;
    reg [15:0] leaf_outer_at14;
    reg [15:0] leaf_outer_at15;
    reg [16:0] total_part_sum;
    reg [16:0] total_part;
    reg [16:0] total_part_sum_n2;
    reg [16:0] total_part_n2;
    reg [15:0] branch3_least_distance_at16;
    reg [17:0] total_part_sum_n3;
    reg [17:0] total_part_n3;
    reg [16:0] total_part_at17;
    reg [18:0] total_sum;
    reg [18:0] total;
    reg [1:0] completed_bits;
    reg [1:0] completed_bits_n2;
    reg [1:0] completed_bits_n3;
    reg [1:0] completed_bits_n4;
    reg [1:0] completed_bits_n5;
    reg [1:0] completed_bits_n6;
    reg [1:0] completed_bits_n7;
    reg [1:0] completed_bits_n8;
    reg least_removed_less;
    reg [15:0] least_removed_mux;
    reg [15:0] least_removed;
    reg least_removed_less_n2;
    reg [15:0] least_removed_mux_n2;
    reg [15:0] least_removed_n2;
    reg least_removed_less_n3;
    reg [15:0] least_removed_mux_n3;
    reg [15:0] least_removed_n3;
    reg [7:0] job_user_at1;
    reg [7:0] job_user_at2;
    reg [7:0] job_user_at3;
    reg [7:0] job_user_at4;
    reg [7:0] job_user_at5;
    reg [7:0] job_user_at6;
    reg [7:0] job_user_at7;
    reg [7:0] job_user_at8;
    reg [7:0] job_user_at9;
    reg [7:0] job_user_at10;
    reg [7:0] job_user_at11;
    reg [7:0] job_user_at12;
    reg [7:0] job_user_at13;
    reg [7:0] job_user_at14;
    reg [7:0] job_user_at15;
    reg [7:0] job_user_at16;
    reg [7:0] job_user_at17;
    reg [7:0] job_user_at18;
    reg job_saturated_at1;
    reg job_saturated_at2;
    reg job_saturated_at3;
    reg job_saturated_at4;
    reg job_saturated_at5;
    reg job_saturated_at6;
    reg job_saturated_at7;
    reg job_saturated_at8;
    reg job_saturated_at9;
    reg job_saturated_at10;
    reg job_saturated_at11;
    reg job_saturated_at12;
    reg job_saturated_at13;
    reg job_saturated_at14;
    reg job_saturated_at15;
    reg job_saturated_at16;
    reg job_saturated_at17;
    reg job_saturated_at18;
    reg job_singular_at1;
    reg job_singular_at2;
    reg job_singular_at3;
    reg job_singular_at4;
    reg job_singular_at5;
    reg job_singular_at6;
    reg job_singular_at7;
    reg job_singular_at8;
    reg job_singular_at9;
    reg job_singular_at10;
    reg job_singular_at11;
    reg job_singular_at12;
    reg job_singular_at13;
    reg job_singular_at14;
    reg job_singular_at15;
    reg job_singular_at16;
    reg job_singular_at17;
    reg job_singular_at18;
    reg job_last_at1;
    reg job_last_at2;
    reg job_last_at3;
    reg job_last_at4;
    reg job_last_at5;
    reg job_last_at6;
    reg job_last_at7;
    reg job_last_at8;
    reg job_last_at9;
    reg job_last_at10;
    reg job_last_at11;
    reg job_last_at12;
    reg job_last_at13;
    reg job_last_at14;
    reg job_last_at15;
    reg job_last_at16;
    reg job_last_at17;
    reg job_last_at18;
    reg [1:0] completed_reg;
    reg [1:0] completed_reg_n2;
    reg [1:0] completed_reg_n3;
    reg [1:0] completed_reg_n4;
    reg [1:0] completed_reg_n5;
    reg [1:0] completed_reg_n6;
    reg [1:0] completed_reg_n7;
    reg [1:0] completed_reg_n8;
    reg [1:0] completed_reg_n9;
    reg [1:0] completed_reg_n10;
    reg [1:0] completed_reg_n11;
    reg [1:0] completed_reg_n12;
    reg [1:0] completed_reg_n13;
    reg [1:0] completed_reg_n14;
    reg [1:0] completed_reg_n15;
    reg [1:0] completed_reg_n16;
    reg [1:0] completed_reg_n17;
    reg [1:0] completed_reg_n18;
    reg [1:0] completed_reg_n19;
    reg [1:0] completed_reg_n20;
    reg [1:0] completed_reg_n21;
    reg [1:0] completed_reg_n22;
    reg [1:0] completed_reg_n23;
    reg [1:0] completed_reg_n24;
    reg [1:0] completed_reg_n25;
    reg [1:0] completed_reg_n26;
    reg [1:0] completed_reg_n27;
    reg [1:0] completed_reg_n28;
    reg [1:0] completed_reg_n29;
    reg [1:0] completed_reg_n30;
    reg [1:0] completed_reg_n31;
    reg [1:0] completed_reg_n32;
    reg [1:0] completed_reg_n33;
    reg [1:0] completed_reg_n34;
    reg [1:0] completed_reg_n35;
    reg [1:0] completed_reg_n36;
    reg [1:0] completed_reg_n37;
    reg [1:0] completed_reg_n38;
    reg [1:0] completed_reg_n39;
    reg [1:0] completed_reg_n40;
    reg [1:0] completed_reg_n41;
    reg [1:0] completed_reg_n42;
    reg [1:0] completed_reg_n43;
    reg [1:0] completed_reg_n44;
    reg [1:0] completed_reg_n45;
    reg [1:0] completed_reg_n46;
    reg [1:0] completed_reg_n47;
    reg [1:0] completed_reg_n48;
    reg [1:0] completed_reg_n49;
    reg [1:0] completed_reg_n50;
    reg [1:0] completed_reg_n51;
    reg [1:0] completed_reg_n52;
    reg [1:0] completed_reg_n53;
    reg [1:0] completed_reg_n54;
    reg [1:0] completed_reg_n55;
    reg [1:0] completed_reg_n56;
    reg [1:0] completed_reg_n57;
    reg [1:0] completed_reg_n58;
    reg [1:0] completed_reg_n59;
    reg [1:0] completed_reg_n60;
    reg [1:0] completed_reg_n61;
    reg [1:0] completed_reg_n62;
    reg [1:0] completed_reg_n63;
    reg [1:0] completed_reg_n64;
    reg [1:0] completed_reg_n65;
    reg [1:0] completed_reg_n66;
    reg [1:0] completed_reg_n67;
    reg [1:0] completed_reg_n68;
    reg [1:0] completed_reg_n69;
    reg [1:0] completed_reg_n70;
    reg [1:0] completed_reg_n71;
    reg [1:0] completed_reg_n72;
    reg [1:0] completed_reg_n73;
    reg [1:0] completed_reg_n74;
    reg [1:0] completed_reg_n75;
    reg [1:0] completed_reg_n76;
    reg [1:0] completed_reg_n77;
    reg [1:0] completed_reg_n78;
    reg [1:0] completed_reg_n79;
    reg [1:0] completed_reg_n80;
    reg [1:0] completed_reg_n81;
    reg [1:0] completed_reg_n82;
    reg [1:0] completed_reg_n83;
    reg [1:0] completed_reg_n84;
    reg [1:0] completed_reg_n85;
    reg [1:0] completed_reg_n86;
    reg [1:0] completed_reg_n87;
    reg [1:0] completed_reg_n88;
    reg [1:0] completed_reg_n89;
    reg [1:0] completed_reg_n90;
    reg [1:0] completed_reg_n91;
    reg [1:0] completed_reg_n92;
    reg [1:0] completed_reg_n93;
    reg [1:0] completed_reg_n94;
    reg [1:0] completed_reg_n95;
    reg [1:0] completed_reg_n96;
    reg [1:0] completed_reg_n97;
    reg [1:0] completed_reg_n98;
    reg [1:0] completed_reg_n99;
    reg [1:0] completed_reg_n100;
    reg [1:0] completed_reg_n101;
    reg [1:0] completed_reg_n102;
    reg [1:0] completed_reg_n103;
    reg [1:0] completed_reg_n104;
    reg [1:0] completed_reg_n105;
    reg [1:0] completed_reg_n106;
    reg [1:0] completed_reg_n107;
    reg [1:0] completed_reg_n108;
    reg [1:0] completed_reg_n109;
    reg [1:0] completed_reg_n110;
    reg [1:0] completed_reg_n111;
    reg [1:0] completed_reg_n112;
    reg [1:0] completed_reg_n113;
    reg [1:0] completed_reg_n114;
    reg [1:0] completed_reg_n115;
    reg [1:0] completed_reg_n116;
    reg [1:0] completed_reg_n117;
    reg [1:0] completed_reg_n118;
    reg [1:0] completed_reg_n119;
    reg [1:0] completed_reg_n120;
    reg [1:0] completed_reg_n121;
    reg [1:0] completed_reg_n122;
    reg [1:0] completed_reg_n123;
    reg [1:0] completed_reg_n124;
    reg [1:0] completed_reg_n125;
    reg [1:0] completed_reg_n126;
    reg [1:0] completed_reg_n127;
    reg [1:0] completed_reg_n128;
    reg [1:0] completed_reg_n129;
    reg [1:0] completed_reg_n130;
    reg [1:0] completed_reg_n131;
    reg [1:0] completed_reg_n132;
    reg [1:0] completed_reg_n133;
    reg [1:0] completed_reg_n134;
    reg [1:0] completed_reg_n135;
    reg [1:0] completed_reg_n136;
    reg [1:0] completed_reg_n137;
    reg [1:0] completed_reg_n138;
    reg [1:0] completed_reg_n139;
    reg [1:0] completed_reg_n140;
    reg [1:0] completed_reg_n141;
    reg [1:0] completed_reg_n142;
    reg [1:0] completed_reg_n143;
    reg [1:0] completed_reg_n144;
    reg [1:0] completed_reg_n145;
    reg [1:0] completed_reg_n146;
    reg [1:0] completed_reg_n147;
    reg [1:0] completed_reg_n148;
    reg [1:0] completed_reg_n149;
    reg [1:0] completed_reg_n150;
    reg [1:0] completed_reg_n151;
    reg [1:0] completed_reg_n152;
    reg [1:0] completed_reg_n153;
    reg [1:0] completed_reg_n154;
    reg [1:0] completed_reg_n155;
    reg [1:0] completed_reg_n156;
    reg [1:0] completed_reg_n157;
    reg [1:0] completed_reg_n158;
    reg [1:0] completed_reg_n159;
    reg [1:0] completed_reg_n160;
    reg [1:0] completed_reg_n161;
    reg [1:0] completed_reg_n162;
    reg [15:0] least_removed_at3;
    reg [15:0] least_removed_at4;
    reg [15:0] least_removed_at5;
    reg [15:0] least_removed_at6;
    reg [15:0] least_removed_at7;
    reg [15:0] least_removed_at8;
    reg [15:0] least_removed_at9;
    reg [15:0] least_removed_at10;
    reg [15:0] least_removed_at11;
    reg [15:0] least_removed_at12;
    reg [15:0] least_removed_at13;
    reg [15:0] least_removed_at14;
    reg [15:0] least_removed_at15;
    reg [15:0] least_removed_at16;
    reg [15:0] least_removed_at17;
    reg [15:0] least_removed_at18;
    reg [3:0] leaf_tag_at1;
    reg [3:0] leaf_tag_at2;
    reg [3:0] leaf_tag_at3;
    reg [3:0] leaf_tag_at4;
    reg [3:0] leaf_tag_at5;
    reg [3:0] leaf_tag_at6;
    reg [3:0] leaf_tag_at7;
    reg [3:0] leaf_tag_at8;
    reg [3:0] leaf_tag_at9;
    reg [3:0] leaf_tag_at10;
    reg [3:0] leaf_tag_at11;
    reg [3:0] leaf_tag_at12;
    reg [3:0] leaf_tag_at13;
    reg [3:0] leaf_tag_at14;
    reg [3:0] leaf_tag_at15;
    reg [3:0] leaf_tag_at16;
    reg [3:0] leaf_tag_at17;
    reg [3:0] leaf_tag_at18;
    reg leaf_opens_at1;
    reg leaf_opens_at2;
    reg leaf_opens_at3;
    reg leaf_opens_at4;
    reg leaf_opens_at5;
    reg leaf_opens_at6;
    reg leaf_opens_at7;
    reg leaf_opens_at8;
    reg leaf_opens_at9;
    reg leaf_opens_at10;
    reg leaf_opens_at11;
    reg leaf_opens_at12;
    reg leaf_opens_at13;
    reg leaf_opens_at14;
    reg leaf_opens_at15;
    reg leaf_opens_at16;
    reg leaf_opens_at17;
    reg leaf_opens_at18;
    reg leaf_closes_at1;
    reg leaf_closes_at2;
    reg leaf_closes_at3;
    reg leaf_closes_at4;
    reg leaf_closes_at5;
    reg leaf_closes_at6;
    reg leaf_closes_at7;
    reg leaf_closes_at8;
    reg leaf_closes_at9;
    reg leaf_closes_at10;
    reg leaf_closes_at11;
    reg leaf_closes_at12;
    reg leaf_closes_at13;
    reg leaf_closes_at14;
    reg leaf_closes_at15;
    reg leaf_closes_at16;
    reg leaf_closes_at17;
    reg leaf_closes_at18;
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
    reg valid_at18;

    // Update code (custom)
    always @(*) begin
        case (row4_term_reg)
            2'd0:
                begin
                    row0_term_mux = row0_term_xminus3;
                end
            2'd1:
                begin
                    row0_term_mux = {row0_term_xminus1[11], row0_term_xminus1};
                end
            2'd2:
                begin
                    row0_term_mux = {{2{row0_term_x1[10]}}, row0_term_x1};
                end
            default:
                begin
                    row0_term_mux = row0_term_x3;
                end
        endcase
        case (row0_term_reg)
            2'd0:
                begin
                    row0_term_mux_n2 = row0_term_xminus3;
                end
            2'd1:
                begin
                    row0_term_mux_n2 = {row0_term_xminus1[11], row0_term_xminus1};
                end
            2'd2:
                begin
                    row0_term_mux_n2 = {{2{row0_term_x1[10]}}, row0_term_x1};
                end
            default:
                begin
                    row0_term_mux_n2 = row0_term_x3;
                end
        endcase
        case (row4_term_reg_n2)
            2'd0:
                begin
                    row0_term_mux_n3 = row0_term_xminus3_n2;
                end
            2'd1:
                begin
                    row0_term_mux_n3 = {row0_term_xminus1_n2[11], row0_term_xminus1_n2};
                end
            2'd2:
                begin
                    row0_term_mux_n3 = {{2{row0_term_x1_n2[10]}}, row0_term_x1_n2};
                end
            default:
                begin
                    row0_term_mux_n3 = row0_term_x3_n2;
                end
        endcase
        case (row4_term_reg_n3)
            2'd0:
                begin
                    row0_term_mux_n4 = row0_term_xminus3_n3;
                end
            2'd1:
                begin
                    row0_term_mux_n4 = {row0_term_xminus1_n3[11], row0_term_xminus1_n3};
                end
            2'd2:
                begin
                    row0_term_mux_n4 = {{2{row0_term_x1_n3[10]}}, row0_term_x1_n3};
                end
            default:
                begin
                    row0_term_mux_n4 = row0_term_x3_n3;
                end
        endcase
        case (row4_term_reg_n4)
            2'd0:
                begin
                    row0_term_mux_n5 = row0_term_xminus3_n4;
                end
            2'd1:
                begin
                    row0_term_mux_n5 = {row0_term_xminus1_n4[11], row0_term_xminus1_n4};
                end
            2'd2:
                begin
                    row0_term_mux_n5 = {{2{row0_term_x1_n4[10]}}, row0_term_x1_n4};
                end
            default:
                begin
                    row0_term_mux_n5 = row0_term_x3_n4;
                end
        endcase
        case (row4_term_reg_n5)
            2'd0:
                begin
                    row0_term_mux_n6 = row0_term_xminus3_n5;
                end
            2'd1:
                begin
                    row0_term_mux_n6 = {row0_term_xminus1_n5[11], row0_term_xminus1_n5};
                end
            2'd2:
                begin
                    row0_term_mux_n6 = {{2{row0_term_x1_n5[10]}}, row0_term_x1_n5};
                end
            default:
                begin
                    row0_term_mux_n6 = row0_term_x3_n5;
                end
        endcase
        case (row4_term_reg_n6)
            2'd0:
                begin
                    row0_term_mux_n7 = row0_term_xminus3_n6;
                end
            2'd1:
                begin
                    row0_term_mux_n7 = {row0_term_xminus1_n6[11], row0_term_xminus1_n6};
                end
            2'd2:
                begin
                    row0_term_mux_n7 = {{2{row0_term_x1_n6[10]}}, row0_term_x1_n6};
                end
            default:
                begin
                    row0_term_mux_n7 = row0_term_x3_n6;
                end
        endcase
        case (row4_term_reg_n7)
            2'd0:
                begin
                    row0_term_mux_n8 = row0_term_xminus3_n7;
                end
            2'd1:
                begin
                    row0_term_mux_n8 = {row0_term_xminus1_n7[11], row0_term_xminus1_n7};
                end
            2'd2:
                begin
                    row0_term_mux_n8 = {{2{row0_term_x1_n7[10]}}, row0_term_x1_n7};
                end
            default:
                begin
                    row0_term_mux_n8 = row0_term_x3_n7;
                end
        endcase
        row0_cancelled_part_sum = {job_z_1_at2[13], job_z_1_at2} + {{2{row0_term[12]}}, row0_term};
        row0_cancelled_part_sum_n2 = {row0_term_n2[12], row0_term_n2} + {row0_term_n3[12], row0_term_n3};
        row0_cancelled_part_sum_n3 = {row0_term_n4[12], row0_term_n4} + {row0_term_n5[12], row0_term_n5};
        row0_cancelled_part_sum_n4 = {row0_term_n6[12], row0_term_n6} + {row0_term_n7[12], row0_term_n7};
        row0_cancelled_part_sum_n5 = {{2{row0_term_at3[12]}}, row0_term_at3} + row0_cancelled_part;
        row0_cancelled_part_sum_n6 = {row0_cancelled_part_n2[13], row0_cancelled_part_n2} + {row0_cancelled_part_n3[13], row0_cancelled_part_n3};
        row0_cancelled_part_sum_n7 = {{2{row0_cancelled_part_at4[13]}}, row0_cancelled_part_at4} + {row0_cancelled_part_n5[14], row0_cancelled_part_n5};
        row0_cancelled_sum = {row0_cancelled_part_at5[14], row0_cancelled_part_at5} + row0_cancelled_part_n7;
        row0_centre_bits = row0_cancelled[15:13];
        row0_centre_equal = $signed(row0_centre_bits) == $signed(3'd0);
        row0_centre_equal_n2 = $signed(row0_centre_bits) == $signed(3'd7);
        row0_centre_or = row0_centre_equal | row0_centre_equal_n2;
        row0_centre_bits_n2 = row0_cancelled[13:0];
        row0_centre_bits_n3 = row0_cancelled[15];
        if (row0_centre_bits_n3) begin
            row0_centre_mux = 14'd8192;
        end
        else begin
            row0_centre_mux = 14'd8191;
        end
        if (row0_centre_or) begin
            row0_centre_mux_n2 = row0_centre_bits_n2;
        end
        else begin
            row0_centre_mux_n2 = row0_centre_mux;
        end
        case (row4_term_reg_n8)
            2'd0:
                begin
                    row1_term_mux = row0_term_xminus3;
                end
            2'd1:
                begin
                    row1_term_mux = {row0_term_xminus1[11], row0_term_xminus1};
                end
            2'd2:
                begin
                    row1_term_mux = {{2{row0_term_x1[10]}}, row0_term_x1};
                end
            default:
                begin
                    row1_term_mux = row0_term_x3;
                end
        endcase
        case (row7_term_reg)
            2'd0:
                begin
                    row1_term_mux_n2 = row0_term_xminus3_n3;
                end
            2'd1:
                begin
                    row1_term_mux_n2 = {row0_term_xminus1_n3[11], row0_term_xminus1_n3};
                end
            2'd2:
                begin
                    row1_term_mux_n2 = {{2{row0_term_x1_n3[10]}}, row0_term_x1_n3};
                end
            default:
                begin
                    row1_term_mux_n2 = row0_term_x3_n3;
                end
        endcase
        case (row4_term_reg_n3)
            2'd0:
                begin
                    row1_term_mux_n3 = row0_term_xminus3_n2;
                end
            2'd1:
                begin
                    row1_term_mux_n3 = {row0_term_xminus1_n2[11], row0_term_xminus1_n2};
                end
            2'd2:
                begin
                    row1_term_mux_n3 = {{2{row0_term_x1_n2[10]}}, row0_term_x1_n2};
                end
            default:
                begin
                    row1_term_mux_n3 = row0_term_x3_n2;
                end
        endcase
        case (row7_term_reg_n2)
            2'd0:
                begin
                    row1_term_mux_n4 = row0_term_xminus3_n5;
                end
            2'd1:
                begin
                    row1_term_mux_n4 = {row0_term_xminus1_n5[11], row0_term_xminus1_n5};
                end
            2'd2:
                begin
                    row1_term_mux_n4 = {{2{row0_term_x1_n5[10]}}, row0_term_x1_n5};
                end
            default:
                begin
                    row1_term_mux_n4 = row0_term_x3_n5;
                end
        endcase
        case (row4_term_reg_n5)
            2'd0:
                begin
                    row1_term_mux_n5 = row0_term_xminus3_n4;
                end
            2'd1:
                begin
                    row1_term_mux_n5 = {row0_term_xminus1_n4[11], row0_term_xminus1_n4};
                end
            2'd2:
                begin
                    row1_term_mux_n5 = {{2{row0_term_x1_n4[10]}}, row0_term_x1_n4};
                end
            default:
                begin
                    row1_term_mux_n5 = row0_term_x3_n4;
                end
        endcase
        case (row7_term_reg_n3)
            2'd0:
                begin
                    row1_term_mux_n6 = row0_term_xminus3_n7;
                end
            2'd1:
                begin
                    row1_term_mux_n6 = {row0_term_xminus1_n7[11], row0_term_xminus1_n7};
                end
            2'd2:
                begin
                    row1_term_mux_n6 = {{2{row0_term_x1_n7[10]}}, row0_term_x1_n7};
                end
            default:
                begin
                    row1_term_mux_n6 = row0_term_x3_n7;
                end
        endcase
        case (row4_term_reg_n7)
            2'd0:
                begin
                    row1_term_mux_n7 = row0_term_xminus3_n6;
                end
            2'd1:
                begin
                    row1_term_mux_n7 = {row0_term_xminus1_n6[11], row0_term_xminus1_n6};
                end
            2'd2:
                begin
                    row1_term_mux_n7 = {{2{row0_term_x1_n6[10]}}, row0_term_x1_n6};
                end
            default:
                begin
                    row1_term_mux_n7 = row0_term_x3_n6;
                end
        endcase
        row1_cancelled_part_sum = {job_z_2_at2[13], job_z_2_at2} + {{2{row0_term[12]}}, row0_term};
        row1_cancelled_part_sum_n2 = {row1_term[12], row1_term} + {row1_term_n2[12], row1_term_n2};
        row1_cancelled_part_sum_n3 = {row1_term_n3[12], row1_term_n3} + {row1_term_n4[12], row1_term_n4};
        row1_cancelled_part_sum_n4 = {row1_term_n5[12], row1_term_n5} + {row1_term_n6[12], row1_term_n6};
        row1_cancelled_part_sum_n5 = {{2{row1_term_at3[12]}}, row1_term_at3} + row1_cancelled_part;
        row1_cancelled_part_sum_n6 = {row1_cancelled_part_n2[13], row1_cancelled_part_n2} + {row1_cancelled_part_n3[13], row1_cancelled_part_n3};
        row1_cancelled_part_sum_n7 = {{2{row1_cancelled_part_at4[13]}}, row1_cancelled_part_at4} + {row1_cancelled_part_n5[14], row1_cancelled_part_n5};
        row1_cancelled_sum = {row1_cancelled_part_at5[14], row1_cancelled_part_at5} + row1_cancelled_part_n7;
        row1_centre_bits = row1_cancelled[15:13];
        row1_centre_equal = $signed(row1_centre_bits) == $signed(3'd0);
        row1_centre_equal_n2 = $signed(row1_centre_bits) == $signed(3'd7);
        row1_centre_or = row1_centre_equal | row1_centre_equal_n2;
        row1_centre_bits_n2 = row1_cancelled[13:0];
        row1_centre_bits_n3 = row1_cancelled[15];
        if (row1_centre_bits_n3) begin
            row1_centre_mux = 14'd8192;
        end
        else begin
            row1_centre_mux = 14'd8191;
        end
        if (row1_centre_or) begin
            row1_centre_mux_n2 = row1_centre_bits_n2;
        end
        else begin
            row1_centre_mux_n2 = row1_centre_mux;
        end
        case (row7_term_reg_n4)
            2'd0:
                begin
                    row2_term_mux = row0_term_xminus3_n3;
                end
            2'd1:
                begin
                    row2_term_mux = {row0_term_xminus1_n3[11], row0_term_xminus1_n3};
                end
            2'd2:
                begin
                    row2_term_mux = {{2{row0_term_x1_n3[10]}}, row0_term_x1_n3};
                end
            default:
                begin
                    row2_term_mux = row0_term_x3_n3;
                end
        endcase
        case (row0_term_reg)
            2'd0:
                begin
                    row2_term_mux_n2 = row0_term_xminus3_n2;
                end
            2'd1:
                begin
                    row2_term_mux_n2 = {row0_term_xminus1_n2[11], row0_term_xminus1_n2};
                end
            2'd2:
                begin
                    row2_term_mux_n2 = {{2{row0_term_x1_n2[10]}}, row0_term_x1_n2};
                end
            default:
                begin
                    row2_term_mux_n2 = row0_term_x3_n2;
                end
        endcase
        case (row4_term_reg_n2)
            2'd0:
                begin
                    row2_term_mux_n3 = row2_term_xminus3;
                end
            2'd1:
                begin
                    row2_term_mux_n3 = {row2_term_xminus1[11], row2_term_xminus1};
                end
            2'd2:
                begin
                    row2_term_mux_n3 = {{2{row2_term_x1[10]}}, row2_term_x1};
                end
            default:
                begin
                    row2_term_mux_n3 = row2_term_x3;
                end
        endcase
        case (row2_term_reg)
            2'd0:
                begin
                    row2_term_mux_n4 = row2_term_xminus3;
                end
            2'd1:
                begin
                    row2_term_mux_n4 = {row2_term_xminus1[11], row2_term_xminus1};
                end
            2'd2:
                begin
                    row2_term_mux_n4 = {{2{row2_term_x1[10]}}, row2_term_x1};
                end
            default:
                begin
                    row2_term_mux_n4 = row2_term_x3;
                end
        endcase
        case (row4_term_reg_n4)
            2'd0:
                begin
                    row2_term_mux_n5 = row2_term_xminus3_n2;
                end
            2'd1:
                begin
                    row2_term_mux_n5 = {row2_term_xminus1_n2[11], row2_term_xminus1_n2};
                end
            2'd2:
                begin
                    row2_term_mux_n5 = {{2{row2_term_x1_n2[10]}}, row2_term_x1_n2};
                end
            default:
                begin
                    row2_term_mux_n5 = row2_term_x3_n2;
                end
        endcase
        case (row4_term_reg_n5)
            2'd0:
                begin
                    row2_term_mux_n6 = row2_term_xminus3_n3;
                end
            2'd1:
                begin
                    row2_term_mux_n6 = {row2_term_xminus1_n3[11], row2_term_xminus1_n3};
                end
            2'd2:
                begin
                    row2_term_mux_n6 = {{2{row2_term_x1_n3[10]}}, row2_term_x1_n3};
                end
            default:
                begin
                    row2_term_mux_n6 = row2_term_x3_n3;
                end
        endcase
        case (row4_term_reg_n6)
            2'd0:
                begin
                    row2_term_mux_n7 = row2_term_xminus3_n4;
                end
            2'd1:
                begin
                    row2_term_mux_n7 = {row2_term_xminus1_n4[11], row2_term_xminus1_n4};
                end
            2'd2:
                begin
                    row2_term_mux_n7 = {{2{row2_term_x1_n4[10]}}, row2_term_x1_n4};
                end
            default:
                begin
                    row2_term_mux_n7 = row2_term_x3_n4;
                end
        endcase
        case (row4_term_reg_n7)
            2'd0:
                begin
                    row2_term_mux_n8 = row2_term_xminus3_n5;
                end
            2'd1:
                begin
                    row2_term_mux_n8 = {row2_term_xminus1_n5[11], row2_term_xminus1_n5};
                end
            2'd2:
                begin
                    row2_term_mux_n8 = {{2{row2_term_x1_n5[10]}}, row2_term_x1_n5};
                end
            default:
                begin
                    row2_term_mux_n8 = row2_term_x3_n5;
                end
        endcase
        row2_cancelled_part_sum = {job_z_3_at2[13], job_z_3_at2} + {{2{row2_term[12]}}, row2_term};
        row2_cancelled_part_sum_n2 = {row2_term_n2[12], row2_term_n2} + {row2_term_n3[12], row2_term_n3};
        row2_cancelled_part_sum_n3 = {row2_term_n4[12], row2_term_n4} + {row2_term_n5[12], row2_term_n5};
        row2_cancelled_part_sum_n4 = {row2_term_n6[12], row2_term_n6} + {row2_term_n7[12], row2_term_n7};
        row2_cancelled_part_sum_n5 = {{2{row2_term_at3[12]}}, row2_term_at3} + row2_cancelled_part;
        row2_cancelled_part_sum_n6 = {row2_cancelled_part_n2[13], row2_cancelled_part_n2} + {row2_cancelled_part_n3[13], row2_cancelled_part_n3};
        row2_cancelled_part_sum_n7 = {{2{row2_cancelled_part_at4[13]}}, row2_cancelled_part_at4} + {row2_cancelled_part_n5[14], row2_cancelled_part_n5};
        row2_cancelled_sum = {row2_cancelled_part_at5[14], row2_cancelled_part_at5} + row2_cancelled_part_n7;
        row2_centre_bits = row2_cancelled[15:13];
        row2_centre_equal = $signed(row2_centre_bits) == $signed(3'd0);
        row2_centre_equal_n2 = $signed(row2_centre_bits) == $signed(3'd7);
        row2_centre_or = row2_centre_equal | row2_centre_equal_n2;
        row2_centre_bits_n2 = row2_cancelled[13:0];
        row2_centre_bits_n3 = row2_cancelled[15];
        if (row2_centre_bits_n3) begin
            row2_centre_mux = 14'd8192;
        end
        else begin
            row2_centre_mux = 14'd8191;
        end
        if (row2_centre_or) begin
            row2_centre_mux_n2 = row2_centre_bits_n2;
        end
        else begin
            row2_centre_mux_n2 = row2_centre_mux;
        end
        case (row4_term_reg)
            2'd0:
                begin
                    row3_term_mux = row0_term_xminus3_n2;
                end
            2'd1:
                begin
                    row3_term_mux = {row0_term_xminus1_n2[11], row0_term_xminus1_n2};
                end
            2'd2:
                begin
                    row3_term_mux = {{2{row0_term_x1_n2[10]}}, row0_term_x1_n2};
                end
            default:
                begin
                    row3_term_mux = row0_term_x3_n2;
                end
        endcase
        case (row0_term_reg)
            2'd0:
                begin
                    row3_term_mux_n2 = row0_term_xminus3_n3;
                end
            2'd1:
                begin
                    row3_term_mux_n2 = {row0_term_xminus1_n3[11], row0_term_xminus1_n3};
                end
            2'd2:
                begin
                    row3_term_mux_n2 = {{2{row0_term_x1_n3[10]}}, row0_term_x1_n3};
                end
            default:
                begin
                    row3_term_mux_n2 = row0_term_x3_n3;
                end
        endcase
        case (row4_term_reg_n3)
            2'd0:
                begin
                    row3_term_mux_n3 = row2_term_xminus3;
                end
            2'd1:
                begin
                    row3_term_mux_n3 = {row2_term_xminus1[11], row2_term_xminus1};
                end
            2'd2:
                begin
                    row3_term_mux_n3 = {{2{row2_term_x1[10]}}, row2_term_x1};
                end
            default:
                begin
                    row3_term_mux_n3 = row2_term_x3;
                end
        endcase
        case (row7_term_reg_n2)
            2'd0:
                begin
                    row3_term_mux_n4 = row2_term_xminus3_n3;
                end
            2'd1:
                begin
                    row3_term_mux_n4 = {row2_term_xminus1_n3[11], row2_term_xminus1_n3};
                end
            2'd2:
                begin
                    row3_term_mux_n4 = {{2{row2_term_x1_n3[10]}}, row2_term_x1_n3};
                end
            default:
                begin
                    row3_term_mux_n4 = row2_term_x3_n3;
                end
        endcase
        case (row4_term_reg_n5)
            2'd0:
                begin
                    row3_term_mux_n5 = row2_term_xminus3_n2;
                end
            2'd1:
                begin
                    row3_term_mux_n5 = {row2_term_xminus1_n2[11], row2_term_xminus1_n2};
                end
            2'd2:
                begin
                    row3_term_mux_n5 = {{2{row2_term_x1_n2[10]}}, row2_term_x1_n2};
                end
            default:
                begin
                    row3_term_mux_n5 = row2_term_x3_n2;
                end
        endcase
        case (row7_term_reg_n3)
            2'd0:
                begin
                    row3_term_mux_n6 = row2_term_xminus3_n5;
                end
            2'd1:
                begin
                    row3_term_mux_n6 = {row2_term_xminus1_n5[11], row2_term_xminus1_n5};
                end
            2'd2:
                begin
                    row3_term_mux_n6 = {{2{row2_term_x1_n5[10]}}, row2_term_x1_n5};
                end
            default:
                begin
                    row3_term_mux_n6 = row2_term_x3_n5;
                end
        endcase
        case (row4_term_reg_n7)
            2'd0:
                begin
                    row3_term_mux_n7 = row2_term_xminus3_n4;
                end
            2'd1:
                begin
                    row3_term_mux_n7 = {row2_term_xminus1_n4[11], row2_term_xminus1_n4};
                end
            2'd2:
                begin
                    row3_term_mux_n7 = {{2{row2_term_x1_n4[10]}}, row2_term_x1_n4};
                end
            default:
                begin
                    row3_term_mux_n7 = row2_term_x3_n4;
                end
        endcase
        row3_cancelled_part_sum = {job_z_4_at2[13], job_z_4_at2} + {{2{row3_term[12]}}, row3_term};
        row3_cancelled_part_sum_n2 = {row3_term_n2[12], row3_term_n2} + {row2_term_n3[12], row2_term_n3};
        row3_cancelled_part_sum_n3 = {row3_term_n3[12], row3_term_n3} + {row3_term_n4[12], row3_term_n4};
        row3_cancelled_part_sum_n4 = {row3_term_n5[12], row3_term_n5} + {row3_term_n6[12], row3_term_n6};
        row3_cancelled_part_sum_n5 = {{2{row3_term_at3[12]}}, row3_term_at3} + row3_cancelled_part;
        row3_cancelled_part_sum_n6 = {row3_cancelled_part_n2[13], row3_cancelled_part_n2} + {row3_cancelled_part_n3[13], row3_cancelled_part_n3};
        row3_cancelled_part_sum_n7 = {{2{row3_cancelled_part_at4[13]}}, row3_cancelled_part_at4} + {row3_cancelled_part_n5[14], row3_cancelled_part_n5};
        row3_cancelled_sum = {row3_cancelled_part_at5[14], row3_cancelled_part_at5} + row3_cancelled_part_n7;
        row3_centre_bits = row3_cancelled[15:13];
        row3_centre_equal = $signed(row3_centre_bits) == $signed(3'd0);
        row3_centre_equal_n2 = $signed(row3_centre_bits) == $signed(3'd7);
        row3_centre_or = row3_centre_equal | row3_centre_equal_n2;
        row3_centre_bits_n2 = row3_cancelled[13:0];
        row3_centre_bits_n3 = row3_cancelled[15];
        if (row3_centre_bits_n3) begin
            row3_centre_mux = 14'd8192;
        end
        else begin
            row3_centre_mux = 14'd8191;
        end
        if (row3_centre_or) begin
            row3_centre_mux_n2 = row3_centre_bits_n2;
        end
        else begin
            row3_centre_mux_n2 = row3_centre_mux;
        end
        case (row4_term_reg)
            2'd0:
                begin
                    row4_term_mux = row4_term_xminus3;
                end
            2'd1:
                begin
                    row4_term_mux = {row4_term_xminus1[11], row4_term_xminus1};
                end
            2'd2:
                begin
                    row4_term_mux = {{2{row4_term_x1[10]}}, row4_term_x1};
                end
            default:
                begin
                    row4_term_mux = row4_term_x3;
                end
        endcase
        case (row4_term_reg_n8)
            2'd0:
                begin
                    row4_term_mux_n2 = row4_term_xminus3_n2;
                end
            2'd1:
                begin
                    row4_term_mux_n2 = {row4_term_xminus1_n2[11], row4_term_xminus1_n2};
                end
            2'd2:
                begin
                    row4_term_mux_n2 = {{2{row4_term_x1_n2[10]}}, row4_term_x1_n2};
                end
            default:
                begin
                    row4_term_mux_n2 = row4_term_x3_n2;
                end
        endcase
        case (row4_term_reg_n2)
            2'd0:
                begin
                    row4_term_mux_n3 = row4_term_xminus3_n3;
                end
            2'd1:
                begin
                    row4_term_mux_n3 = {row4_term_xminus1_n3[11], row4_term_xminus1_n3};
                end
            2'd2:
                begin
                    row4_term_mux_n3 = {{2{row4_term_x1_n3[10]}}, row4_term_x1_n3};
                end
            default:
                begin
                    row4_term_mux_n3 = row4_term_x3_n3;
                end
        endcase
        case (row4_term_reg_n3)
            2'd0:
                begin
                    row4_term_mux_n4 = row4_term_xminus3_n4;
                end
            2'd1:
                begin
                    row4_term_mux_n4 = {row4_term_xminus1_n4[11], row4_term_xminus1_n4};
                end
            2'd2:
                begin
                    row4_term_mux_n4 = {{2{row4_term_x1_n4[10]}}, row4_term_x1_n4};
                end
            default:
                begin
                    row4_term_mux_n4 = row4_term_x3_n4;
                end
        endcase
        case (row4_term_reg_n4)
            2'd0:
                begin
                    row4_term_mux_n5 = row4_term_xminus3_n5;
                end
            2'd1:
                begin
                    row4_term_mux_n5 = {row4_term_xminus1_n5[11], row4_term_xminus1_n5};
                end
            2'd2:
                begin
                    row4_term_mux_n5 = {{2{row4_term_x1_n5[10]}}, row4_term_x1_n5};
                end
            default:
                begin
                    row4_term_mux_n5 = row4_term_x3_n5;
                end
        endcase
        case (row4_term_reg_n5)
            2'd0:
                begin
                    row4_term_mux_n6 = row4_term_xminus3_n6;
                end
            2'd1:
                begin
                    row4_term_mux_n6 = {row4_term_xminus1_n6[11], row4_term_xminus1_n6};
                end
            2'd2:
                begin
                    row4_term_mux_n6 = {{2{row4_term_x1_n6[10]}}, row4_term_x1_n6};
                end
            default:
                begin
                    row4_term_mux_n6 = row4_term_x3_n6;
                end
        endcase
        case (row4_term_reg_n6)
            2'd0:
                begin
                    row4_term_mux_n7 = row4_term_xminus3_n7;
                end
            2'd1:
                begin
                    row4_term_mux_n7 = {row4_term_xminus1_n7[11], row4_term_xminus1_n7};
                end
            2'd2:
                begin
                    row4_term_mux_n7 = {{2{row4_term_x1_n7[10]}}, row4_term_x1_n7};
                end
            default:
                begin
                    row4_term_mux_n7 = row4_term_x3_n7;
                end
        endcase
        case (row4_term_reg_n7)
            2'd0:
                begin
                    row4_term_mux_n8 = row4_term_xminus3_n8;
                end
            2'd1:
                begin
                    row4_term_mux_n8 = {row4_term_xminus1_n8[11], row4_term_xminus1_n8};
                end
            2'd2:
                begin
                    row4_term_mux_n8 = {{2{row4_term_x1_n8[10]}}, row4_term_x1_n8};
                end
            default:
                begin
                    row4_term_mux_n8 = row4_term_x3_n8;
                end
        endcase
        row4_cancelled_part_sum = {job_z_5_at2[13], job_z_5_at2} + {{2{row4_term[12]}}, row4_term};
        row4_cancelled_part_sum_n2 = {row4_term_n2[12], row4_term_n2} + {row4_term_n3[12], row4_term_n3};
        row4_cancelled_part_sum_n3 = {row4_term_n4[12], row4_term_n4} + {row4_term_n5[12], row4_term_n5};
        row4_cancelled_part_sum_n4 = {row4_term_n6[12], row4_term_n6} + {row4_term_n7[12], row4_term_n7};
        row4_cancelled_part_sum_n5 = {{2{row4_term_at3[12]}}, row4_term_at3} + row4_cancelled_part;
        row4_cancelled_part_sum_n6 = {row4_cancelled_part_n2[13], row4_cancelled_part_n2} + {row4_cancelled_part_n3[13], row4_cancelled_part_n3};
        row4_cancelled_part_sum_n7 = {{2{row4_cancelled_part_at4[13]}}, row4_cancelled_part_at4} + {row4_cancelled_part_n5[14], row4_cancelled_part_n5};
        row4_cancelled_sum = {row4_cancelled_part_at5[14], row4_cancelled_part_at5} + row4_cancelled_part_n7;
        row4_centre_bits = row4_cancelled[15:13];
        row4_centre_equal = $signed(row4_centre_bits) == $signed(3'd0);
        row4_centre_equal_n2 = $signed(row4_centre_bits) == $signed(3'd7);
        row4_centre_or = row4_centre_equal | row4_centre_equal_n2;
        row4_centre_bits_n2 = row4_cancelled[13:0];
        row4_centre_bits_n3 = row4_cancelled[15];
        if (row4_centre_bits_n3) begin
            row4_centre_mux = 14'd8192;
        end
        else begin
            row4_centre_mux = 14'd8191;
        end
        if (row4_centre_or) begin
            row4_centre_mux_n2 = row4_centre_bits_n2;
        end
        else begin
            row4_centre_mux_n2 = row4_centre_mux;
        end
        case (row7_term_reg_n4)
            2'd0:
                begin
                    row5_term_mux = row4_term_xminus3_n2;
                end
            2'd1:
                begin
                    row5_term_mux = {row4_term_xminus1_n2[11], row4_term_xminus1_n2};
                end
            2'd2:
                begin
                    row5_term_mux = {{2{row4_term_x1_n2[10]}}, row4_term_x1_n2};
                end
            default:
                begin
                    row5_term_mux = row4_term_x3_n2;
                end
        endcase
        case (row4_term_reg_n8)
            2'd0:
                begin
                    row5_term_mux_n2 = row4_term_xminus3;
                end
            2'd1:
                begin
                    row5_term_mux_n2 = {row4_term_xminus1[11], row4_term_xminus1};
                end
            2'd2:
                begin
                    row5_term_mux_n2 = {{2{row4_term_x1[10]}}, row4_term_x1};
                end
            default:
                begin
                    row5_term_mux_n2 = row4_term_x3;
                end
        endcase
        case (row7_term_reg)
            2'd0:
                begin
                    row5_term_mux_n3 = row4_term_xminus3_n4;
                end
            2'd1:
                begin
                    row5_term_mux_n3 = {row4_term_xminus1_n4[11], row4_term_xminus1_n4};
                end
            2'd2:
                begin
                    row5_term_mux_n3 = {{2{row4_term_x1_n4[10]}}, row4_term_x1_n4};
                end
            default:
                begin
                    row5_term_mux_n3 = row4_term_x3_n4;
                end
        endcase
        case (row4_term_reg_n3)
            2'd0:
                begin
                    row5_term_mux_n4 = row4_term_xminus3_n3;
                end
            2'd1:
                begin
                    row5_term_mux_n4 = {row4_term_xminus1_n3[11], row4_term_xminus1_n3};
                end
            2'd2:
                begin
                    row5_term_mux_n4 = {{2{row4_term_x1_n3[10]}}, row4_term_x1_n3};
                end
            default:
                begin
                    row5_term_mux_n4 = row4_term_x3_n3;
                end
        endcase
        case (row7_term_reg_n2)
            2'd0:
                begin
                    row5_term_mux_n5 = row4_term_xminus3_n6;
                end
            2'd1:
                begin
                    row5_term_mux_n5 = {row4_term_xminus1_n6[11], row4_term_xminus1_n6};
                end
            2'd2:
                begin
                    row5_term_mux_n5 = {{2{row4_term_x1_n6[10]}}, row4_term_x1_n6};
                end
            default:
                begin
                    row5_term_mux_n5 = row4_term_x3_n6;
                end
        endcase
        case (row4_term_reg_n5)
            2'd0:
                begin
                    row5_term_mux_n6 = row4_term_xminus3_n5;
                end
            2'd1:
                begin
                    row5_term_mux_n6 = {row4_term_xminus1_n5[11], row4_term_xminus1_n5};
                end
            2'd2:
                begin
                    row5_term_mux_n6 = {{2{row4_term_x1_n5[10]}}, row4_term_x1_n5};
                end
            default:
                begin
                    row5_term_mux_n6 = row4_term_x3_n5;
                end
        endcase
        case (row7_term_reg_n3)
            2'd0:
                begin
                    row5_term_mux_n7 = row4_term_xminus3_n8;
                end
            2'd1:
                begin
                    row5_term_mux_n7 = {row4_term_xminus1_n8[11], row4_term_xminus1_n8};
                end
            2'd2:
                begin
                    row5_term_mux_n7 = {{2{row4_term_x1_n8[10]}}, row4_term_x1_n8};
                end
            default:
                begin
                    row5_term_mux_n7 = row4_term_x3_n8;
                end
        endcase
        case (row4_term_reg_n7)
            2'd0:
                begin
                    row5_term_mux_n8 = row4_term_xminus3_n7;
                end
            2'd1:
                begin
                    row5_term_mux_n8 = {row4_term_xminus1_n7[11], row4_term_xminus1_n7};
                end
            2'd2:
                begin
                    row5_term_mux_n8 = {{2{row4_term_x1_n7[10]}}, row4_term_x1_n7};
                end
            default:
                begin
                    row5_term_mux_n8 = row4_term_x3_n7;
                end
        endcase
        row5_cancelled_part_sum = {job_z_6_at2[13], job_z_6_at2} + {{2{row5_term[12]}}, row5_term};
        row5_cancelled_part_sum_n2 = {row5_term_n2[12], row5_term_n2} + {row5_term_n3[12], row5_term_n3};
        row5_cancelled_part_sum_n3 = {row5_term_n4[12], row5_term_n4} + {row5_term_n5[12], row5_term_n5};
        row5_cancelled_part_sum_n4 = {row5_term_n6[12], row5_term_n6} + {row5_term_n7[12], row5_term_n7};
        row5_cancelled_part_sum_n5 = {{2{row5_term_at3[12]}}, row5_term_at3} + row5_cancelled_part;
        row5_cancelled_part_sum_n6 = {row5_cancelled_part_n2[13], row5_cancelled_part_n2} + {row5_cancelled_part_n3[13], row5_cancelled_part_n3};
        row5_cancelled_part_sum_n7 = {{2{row5_cancelled_part_at4[13]}}, row5_cancelled_part_at4} + {row5_cancelled_part_n5[14], row5_cancelled_part_n5};
        row5_cancelled_sum = {row5_cancelled_part_at5[14], row5_cancelled_part_at5} + row5_cancelled_part_n7;
        row5_centre_bits = row5_cancelled[15:13];
        row5_centre_equal = $signed(row5_centre_bits) == $signed(3'd0);
        row5_centre_equal_n2 = $signed(row5_centre_bits) == $signed(3'd7);
        row5_centre_or = row5_centre_equal | row5_centre_equal_n2;
        row5_centre_bits_n2 = row5_cancelled[13:0];
        row5_centre_bits_n3 = row5_cancelled[15];
        if (row5_centre_bits_n3) begin
            row5_centre_mux = 14'd8192;
        end
        else begin
            row5_centre_mux = 14'd8191;
        end
        if (row5_centre_or) begin
            row5_centre_mux_n2 = row5_centre_bits_n2;
        end
        else begin
            row5_centre_mux_n2 = row5_centre_mux;
        end
        case (row4_term_reg)
            2'd0:
                begin
                    row6_term_mux = row6_term_xminus3;
                end
            2'd1:
                begin
                    row6_term_mux = {row6_term_xminus1[11], row6_term_xminus1};
                end
            2'd2:
                begin
                    row6_term_mux = {{2{row6_term_x1[10]}}, row6_term_x1};
                end
            default:
                begin
                    row6_term_mux = row6_term_x3;
                end
        endcase
        case (row4_term_reg_n8)
            2'd0:
                begin
                    row6_term_mux_n2 = row6_term_xminus3_n2;
                end
            2'd1:
                begin
                    row6_term_mux_n2 = {row6_term_xminus1_n2[11], row6_term_xminus1_n2};
                end
            2'd2:
                begin
                    row6_term_mux_n2 = {{2{row6_term_x1_n2[10]}}, row6_term_x1_n2};
                end
            default:
                begin
                    row6_term_mux_n2 = row6_term_x3_n2;
                end
        endcase
        case (row4_term_reg_n2)
            2'd0:
                begin
                    row6_term_mux_n3 = row6_term_xminus3_n3;
                end
            2'd1:
                begin
                    row6_term_mux_n3 = {row6_term_xminus1_n3[11], row6_term_xminus1_n3};
                end
            2'd2:
                begin
                    row6_term_mux_n3 = {{2{row6_term_x1_n3[10]}}, row6_term_x1_n3};
                end
            default:
                begin
                    row6_term_mux_n3 = row6_term_x3_n3;
                end
        endcase
        case (row4_term_reg_n3)
            2'd0:
                begin
                    row6_term_mux_n4 = row6_term_xminus3_n4;
                end
            2'd1:
                begin
                    row6_term_mux_n4 = {row6_term_xminus1_n4[11], row6_term_xminus1_n4};
                end
            2'd2:
                begin
                    row6_term_mux_n4 = {{2{row6_term_x1_n4[10]}}, row6_term_x1_n4};
                end
            default:
                begin
                    row6_term_mux_n4 = row6_term_x3_n4;
                end
        endcase
        case (row4_term_reg_n4)
            2'd0:
                begin
                    row6_term_mux_n5 = row6_term_xminus3_n5;
                end
            2'd1:
                begin
                    row6_term_mux_n5 = {row6_term_xminus1_n5[11], row6_term_xminus1_n5};
                end
            2'd2:
                begin
                    row6_term_mux_n5 = {{2{row6_term_x1_n5[10]}}, row6_term_x1_n5};
                end
            default:
                begin
                    row6_term_mux_n5 = row6_term_x3_n5;
                end
        endcase
        case (row4_term_reg_n5)
            2'd0:
                begin
                    row6_term_mux_n6 = row6_term_xminus3_n6;
                end
            2'd1:
                begin
                    row6_term_mux_n6 = {row6_term_xminus1_n6[11], row6_term_xminus1_n6};
                end
            2'd2:
                begin
                    row6_term_mux_n6 = {{2{row6_term_x1_n6[10]}}, row6_term_x1_n6};
                end
            default:
                begin
                    row6_term_mux_n6 = row6_term_x3_n6;
                end
        endcase
        case (row4_term_reg_n6)
            2'd0:
                begin
                    row6_term_mux_n7 = row6_term_xminus3_n7;
                end
            2'd1:
                begin
                    row6_term_mux_n7 = {row6_term_xminus1_n7[11], row6_term_xminus1_n7};
                end
            2'd2:
                begin
                    row6_term_mux_n7 = {{2{row6_term_x1_n7[10]}}, row6_term_x1_n7};
                end
            default:
                begin
                    row6_term_mux_n7 = row6_term_x3_n7;
                end
        endcase
        case (row4_term_reg_n7)
            2'd0:
                begin
                    row6_term_mux_n8 = row6_term_xminus3_n8;
                end
            2'd1:
                begin
                    row6_term_mux_n8 = {row6_term_xminus1_n8[11], row6_term_xminus1_n8};
                end
            2'd2:
                begin
                    row6_term_mux_n8 = {{2{row6_term_x1_n8[10]}}, row6_term_x1_n8};
                end
            default:
                begin
                    row6_term_mux_n8 = row6_term_x3_n8;
                end
        endcase
        row6_cancelled_part_sum = {job_z_7_at2[13], job_z_7_at2} + {{2{row6_term[12]}}, row6_term};
        row6_cancelled_part_sum_n2 = {row6_term_n2[12], row6_term_n2} + {row6_term_n3[12], row6_term_n3};
        row6_cancelled_part_sum_n3 = {row6_term_n4[12], row6_term_n4} + {row6_term_n5[12], row6_term_n5};
        row6_cancelled_part_sum_n4 = {row6_term_n6[12], row6_term_n6} + {row6_term_n7[12], row6_term_n7};
        row6_cancelled_part_sum_n5 = {{2{row6_term_at3[12]}}, row6_term_at3} + row6_cancelled_part;
        row6_cancelled_part_sum_n6 = {row6_cancelled_part_n2[13], row6_cancelled_part_n2} + {row6_cancelled_part_n3[13], row6_cancelled_part_n3};
        row6_cancelled_part_sum_n7 = {{2{row6_cancelled_part_at4[13]}}, row6_cancelled_part_at4} + {row6_cancelled_part_n5[14], row6_cancelled_part_n5};
        row6_cancelled_sum = {row6_cancelled_part_at5[14], row6_cancelled_part_at5} + row6_cancelled_part_n7;
        row6_centre_bits = row6_cancelled[15:13];
        row6_centre_equal = $signed(row6_centre_bits) == $signed(3'd0);
        row6_centre_equal_n2 = $signed(row6_centre_bits) == $signed(3'd7);
        row6_centre_or = row6_centre_equal | row6_centre_equal_n2;
        row6_centre_bits_n2 = row6_cancelled[13:0];
        row6_centre_bits_n3 = row6_cancelled[15];
        if (row6_centre_bits_n3) begin
            row6_centre_mux = 14'd8192;
        end
        else begin
            row6_centre_mux = 14'd8191;
        end
        if (row6_centre_or) begin
            row6_centre_mux_n2 = row6_centre_bits_n2;
        end
        else begin
            row6_centre_mux_n2 = row6_centre_mux;
        end
        case (row7_term_reg_n4)
            2'd0:
                begin
                    row7_term_mux = row6_term_xminus3_n2;
                end
            2'd1:
                begin
                    row7_term_mux = {row6_term_xminus1_n2[11], row6_term_xminus1_n2};
                end
            2'd2:
                begin
                    row7_term_mux = {{2{row6_term_x1_n2[10]}}, row6_term_x1_n2};
                end
            default:
                begin
                    row7_term_mux = row6_term_x3_n2;
                end
        endcase
        case (row4_term_reg_n8)
            2'd0:
                begin
                    row7_term_mux_n2 = row6_term_xminus3;
                end
            2'd1:
                begin
                    row7_term_mux_n2 = {row6_term_xminus1[11], row6_term_xminus1};
                end
            2'd2:
                begin
                    row7_term_mux_n2 = {{2{row6_term_x1[10]}}, row6_term_x1};
                end
            default:
                begin
                    row7_term_mux_n2 = row6_term_x3;
                end
        endcase
        case (row7_term_reg)
            2'd0:
                begin
                    row7_term_mux_n3 = row6_term_xminus3_n4;
                end
            2'd1:
                begin
                    row7_term_mux_n3 = {row6_term_xminus1_n4[11], row6_term_xminus1_n4};
                end
            2'd2:
                begin
                    row7_term_mux_n3 = {{2{row6_term_x1_n4[10]}}, row6_term_x1_n4};
                end
            default:
                begin
                    row7_term_mux_n3 = row6_term_x3_n4;
                end
        endcase
        case (row4_term_reg_n3)
            2'd0:
                begin
                    row7_term_mux_n4 = row6_term_xminus3_n3;
                end
            2'd1:
                begin
                    row7_term_mux_n4 = {row6_term_xminus1_n3[11], row6_term_xminus1_n3};
                end
            2'd2:
                begin
                    row7_term_mux_n4 = {{2{row6_term_x1_n3[10]}}, row6_term_x1_n3};
                end
            default:
                begin
                    row7_term_mux_n4 = row6_term_x3_n3;
                end
        endcase
        case (row7_term_reg_n2)
            2'd0:
                begin
                    row7_term_mux_n5 = row6_term_xminus3_n6;
                end
            2'd1:
                begin
                    row7_term_mux_n5 = {row6_term_xminus1_n6[11], row6_term_xminus1_n6};
                end
            2'd2:
                begin
                    row7_term_mux_n5 = {{2{row6_term_x1_n6[10]}}, row6_term_x1_n6};
                end
            default:
                begin
                    row7_term_mux_n5 = row6_term_x3_n6;
                end
        endcase
        case (row4_term_reg_n5)
            2'd0:
                begin
                    row7_term_mux_n6 = row6_term_xminus3_n5;
                end
            2'd1:
                begin
                    row7_term_mux_n6 = {row6_term_xminus1_n5[11], row6_term_xminus1_n5};
                end
            2'd2:
                begin
                    row7_term_mux_n6 = {{2{row6_term_x1_n5[10]}}, row6_term_x1_n5};
                end
            default:
                begin
                    row7_term_mux_n6 = row6_term_x3_n5;
                end
        endcase
        case (row7_term_reg_n3)
            2'd0:
                begin
                    row7_term_mux_n7 = row6_term_xminus3_n8;
                end
            2'd1:
                begin
                    row7_term_mux_n7 = {row6_term_xminus1_n8[11], row6_term_xminus1_n8};
                end
            2'd2:
                begin
                    row7_term_mux_n7 = {{2{row6_term_x1_n8[10]}}, row6_term_x1_n8};
                end
            default:
                begin
                    row7_term_mux_n7 = row6_term_x3_n8;
                end
        endcase
        case (row4_term_reg_n7)
            2'd0:
                begin
                    row7_term_mux_n8 = row6_term_xminus3_n7;
                end
            2'd1:
                begin
                    row7_term_mux_n8 = {row6_term_xminus1_n7[11], row6_term_xminus1_n7};
                end
            2'd2:
                begin
                    row7_term_mux_n8 = {{2{row6_term_x1_n7[10]}}, row6_term_x1_n7};
                end
            default:
                begin
                    row7_term_mux_n8 = row6_term_x3_n7;
                end
        endcase
        row7_cancelled_part_sum = {job_z_8_at2[13], job_z_8_at2} + {{2{row7_term[12]}}, row7_term};
        row7_cancelled_part_sum_n2 = {row7_term_n2[12], row7_term_n2} + {row7_term_n3[12], row7_term_n3};
        row7_cancelled_part_sum_n3 = {row7_term_n4[12], row7_term_n4} + {row7_term_n5[12], row7_term_n5};
        row7_cancelled_part_sum_n4 = {row7_term_n6[12], row7_term_n6} + {row7_term_n7[12], row7_term_n7};
        row7_cancelled_part_sum_n5 = {{2{row7_term_at3[12]}}, row7_term_at3} + row7_cancelled_part;
        row7_cancelled_part_sum_n6 = {row7_cancelled_part_n2[13], row7_cancelled_part_n2} + {row7_cancelled_part_n3[13], row7_cancelled_part_n3};
        row7_cancelled_part_sum_n7 = {{2{row7_cancelled_part_at4[13]}}, row7_cancelled_part_at4} + {row7_cancelled_part_n5[14], row7_cancelled_part_n5};
        row7_cancelled_sum = {row7_cancelled_part_at5[14], row7_cancelled_part_at5} + row7_cancelled_part_n7;
        row7_centre_bits = row7_cancelled[15:13];
        row7_centre_equal = $signed(row7_centre_bits) == $signed(3'd0);
        row7_centre_equal_n2 = $signed(row7_centre_bits) == $signed(3'd7);
        row7_centre_or = row7_centre_equal | row7_centre_equal_n2;
        row7_centre_bits_n2 = row7_cancelled[13:0];
        row7_centre_bits_n3 = row7_cancelled[15];
        if (row7_centre_bits_n3) begin
            row7_centre_mux = 14'd8192;
        end
        else begin
            row7_centre_mux = 14'd8191;
        end
        if (row7_centre_or) begin
            row7_centre_mux_n2 = row7_centre_bits_n2;
        end
        else begin
            row7_centre_mux_n2 = row7_centre_mux;
        end
        trial0_overlap_xminus3_joined = {job_r_1_5_at5, 2'd0};
        trial0_overlap_xminus3_diff = {{3{job_r_1_5_at5[10]}}, job_r_1_5_at5} - {trial0_overlap_xminus3_joined[12], trial0_overlap_xminus3_joined};
        trial0_overlap_xminus3_bits = trial0_overlap_xminus3_diff[12:0];
        trial0_overlap_xminus1_neg = -{job_r_1_5_at5[10], job_r_1_5_at5};
        trial0_overlap_x3_diff = {trial0_overlap_xminus3_joined[12], trial0_overlap_xminus3_joined} - {{3{job_r_1_5_at5[10]}}, job_r_1_5_at5};
        trial0_overlap_x3_bits = trial0_overlap_x3_diff[12:0];
        trial0_rest_diff = {row0_centre[13], row0_centre} - {{2{trial0_overlap[12]}}, trial0_overlap};
        trial0_magnitude_bits = trial0_rest[14];
        trial0_magnitude_neg = -trial0_rest;
        if (trial0_magnitude_bits) begin
            trial0_magnitude_mux = trial0_magnitude_neg;
        end
        else begin
            trial0_magnitude_mux = trial0_rest;
        end
        trial0_magnitude_bits_n2 = trial0_magnitude_mux;
        trial0_gain_xminus2_neg = -{job_r_1_1_at7[10], job_r_1_1_at7};
        trial0_ring_joined = {trial0_gain_xminus2, 1'd0};
        trial0_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial0_rest);
        trial0_ring_joined_n2 = {trial0_gain_x2, 1'd0};
        trial0_ring_less_n2 = $signed(trial0_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial0_ring_and = trial0_ring_less & trial0_ring_less_n2;
        if (trial0_ring_and) begin
            trial0_ring_mux = 1'd0;
        end
        else begin
            trial0_ring_mux = 1'd1;
        end
        trial0_level_joined = {trial0_ring, trial0_negative};
        case (trial0_level_joined)
            2'd0:
                begin
                    trial0_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial0_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial0_level_mux = 2'd3;
                end
            default:
                begin
                    trial0_level_mux = 2'd0;
                end
        endcase
        trial0_gain_x3_joined = {job_r_1_1_at7, 2'd0};
        trial0_gain_x3_diff = {trial0_gain_x3_joined[12], trial0_gain_x3_joined} - {{3{job_r_1_1_at7[10]}}, job_r_1_1_at7};
        trial0_gain_x3_bits = trial0_gain_x3_diff[12:0];
        if (trial0_ring) begin
            trial0_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial0_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial0_error_diff = {2'd0, trial0_magnitude} - {{4{trial0_error_mux[12]}}, trial0_error_mux};
        trial0_second_xminus3_joined = {job_r_5_5_at5, 2'd0};
        trial0_second_xminus3_diff = {{3{job_r_5_5_at5[10]}}, job_r_5_5_at5} - {trial0_second_xminus3_joined[12], trial0_second_xminus3_joined};
        trial0_second_xminus3_bits = trial0_second_xminus3_diff[12:0];
        trial0_second_xminus1_neg = -{job_r_5_5_at5[10], job_r_5_5_at5};
        trial0_second_x3_diff = {trial0_second_xminus3_joined[12], trial0_second_xminus3_joined} - {{3{job_r_5_5_at5[10]}}, job_r_5_5_at5};
        trial0_second_x3_bits = trial0_second_x3_diff[12:0];
        trial0_second_error_diff = {row4_centre[13], row4_centre} - {{2{trial0_second[12]}}, trial0_second};
        trial0_square_product = $signed(trial0_error) * $signed(trial0_error);
        trial0_partial_bits = trial0_square[30:6];
        trial0_partial_bits_n2 = trial0_partial_bits[24:16];
        trial0_partial_equal = trial0_partial_bits_n2 == 9'd0;
        trial0_partial_bits_n3 = trial0_partial_bits[15:0];
        if (trial0_partial_equal) begin
            trial0_partial_mux = trial0_partial_bits_n3;
        end
        else begin
            trial0_partial_mux = 16'd65535;
        end
        trial0_square_product_n2 = $signed(trial0_second_error) * $signed(trial0_second_error);
        trial0_partial_bits_n4 = trial0_square_n2[26:6];
        trial0_partial_bits_n5 = trial0_partial_bits_n4[20:16];
        trial0_partial_equal_n2 = trial0_partial_bits_n5 == 5'd0;
        trial0_partial_bits_n6 = trial0_partial_bits_n4[15:0];
        if (trial0_partial_equal_n2) begin
            trial0_partial_mux_n2 = trial0_partial_bits_n6;
        end
        else begin
            trial0_partial_mux_n2 = 16'd65535;
        end
        trial0_distance_sum = {1'd0, trial0_partial} + {1'd0, trial0_partial_at12};
        trial0_distance_bits = trial0_distance_sum[16];
        trial0_distance_equal = trial0_distance_bits == 1'd0;
        trial0_distance_bits_n2 = trial0_distance_sum[15:0];
        if (trial0_distance_equal) begin
            trial0_distance_mux = trial0_distance_bits_n2;
        end
        else begin
            trial0_distance_mux = 16'd65535;
        end
        trial1_rest_diff = {row0_centre[13], row0_centre} - {{3{trial1_overlap[11]}}, trial1_overlap};
        trial1_magnitude_bits = trial1_rest[14];
        trial1_magnitude_neg = -trial1_rest;
        if (trial1_magnitude_bits) begin
            trial1_magnitude_mux = trial1_magnitude_neg;
        end
        else begin
            trial1_magnitude_mux = trial1_rest;
        end
        trial1_magnitude_bits_n2 = trial1_magnitude_mux;
        trial1_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial1_rest);
        trial1_ring_less_n2 = $signed(trial1_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial1_ring_and = trial1_ring_less & trial1_ring_less_n2;
        if (trial1_ring_and) begin
            trial1_ring_mux = 1'd0;
        end
        else begin
            trial1_ring_mux = 1'd1;
        end
        trial1_level_joined = {trial1_ring, trial1_negative};
        case (trial1_level_joined)
            2'd0:
                begin
                    trial1_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial1_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial1_level_mux = 2'd3;
                end
            default:
                begin
                    trial1_level_mux = 2'd0;
                end
        endcase
        if (trial1_ring) begin
            trial1_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial1_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial1_error_diff = {2'd0, trial1_magnitude} - {{4{trial1_error_mux[12]}}, trial1_error_mux};
        trial1_second_error_diff = {row4_centre[13], row4_centre} - {{3{trial1_second[11]}}, trial1_second};
        trial1_square_product = $signed(trial1_error) * $signed(trial1_error);
        trial1_partial_bits = trial1_square[30:6];
        trial1_partial_bits_n2 = trial1_partial_bits[24:16];
        trial1_partial_equal = trial1_partial_bits_n2 == 9'd0;
        trial1_partial_bits_n3 = trial1_partial_bits[15:0];
        if (trial1_partial_equal) begin
            trial1_partial_mux = trial1_partial_bits_n3;
        end
        else begin
            trial1_partial_mux = 16'd65535;
        end
        trial1_square_product_n2 = $signed(trial1_second_error) * $signed(trial1_second_error);
        trial1_partial_bits_n4 = trial1_square_n2[26:6];
        trial1_partial_bits_n5 = trial1_partial_bits_n4[20:16];
        trial1_partial_equal_n2 = trial1_partial_bits_n5 == 5'd0;
        trial1_partial_bits_n6 = trial1_partial_bits_n4[15:0];
        if (trial1_partial_equal_n2) begin
            trial1_partial_mux_n2 = trial1_partial_bits_n6;
        end
        else begin
            trial1_partial_mux_n2 = 16'd65535;
        end
        trial1_distance_sum = {1'd0, trial1_partial} + {1'd0, trial1_partial_at12};
        trial1_distance_bits = trial1_distance_sum[16];
        trial1_distance_equal = trial1_distance_bits == 1'd0;
        trial1_distance_bits_n2 = trial1_distance_sum[15:0];
        if (trial1_distance_equal) begin
            trial1_distance_mux = trial1_distance_bits_n2;
        end
        else begin
            trial1_distance_mux = 16'd65535;
        end
        branch0_with_least_distance_joined = {1'd1, trial1_level};
        trial2_rest_diff = {row0_centre[13], row0_centre} - {{4{trial2_overlap[10]}}, trial2_overlap};
        trial2_magnitude_bits = trial2_rest[14];
        trial2_magnitude_neg = -trial2_rest;
        if (trial2_magnitude_bits) begin
            trial2_magnitude_mux = trial2_magnitude_neg;
        end
        else begin
            trial2_magnitude_mux = trial2_rest;
        end
        trial2_magnitude_bits_n2 = trial2_magnitude_mux;
        trial2_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial2_rest);
        trial2_ring_less_n2 = $signed(trial2_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial2_ring_and = trial2_ring_less & trial2_ring_less_n2;
        if (trial2_ring_and) begin
            trial2_ring_mux = 1'd0;
        end
        else begin
            trial2_ring_mux = 1'd1;
        end
        trial2_level_joined = {trial2_ring, trial2_negative};
        case (trial2_level_joined)
            2'd0:
                begin
                    trial2_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial2_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial2_level_mux = 2'd3;
                end
            default:
                begin
                    trial2_level_mux = 2'd0;
                end
        endcase
        if (trial2_ring) begin
            trial2_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial2_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial2_error_diff = {2'd0, trial2_magnitude} - {{4{trial2_error_mux[12]}}, trial2_error_mux};
        trial2_second_error_diff = {row4_centre[13], row4_centre} - {{4{trial2_second[10]}}, trial2_second};
        trial2_square_product = $signed(trial2_error) * $signed(trial2_error);
        trial2_partial_bits = trial2_square[30:6];
        trial2_partial_bits_n2 = trial2_partial_bits[24:16];
        trial2_partial_equal = trial2_partial_bits_n2 == 9'd0;
        trial2_partial_bits_n3 = trial2_partial_bits[15:0];
        if (trial2_partial_equal) begin
            trial2_partial_mux = trial2_partial_bits_n3;
        end
        else begin
            trial2_partial_mux = 16'd65535;
        end
        trial2_square_product_n2 = $signed(trial2_second_error) * $signed(trial2_second_error);
        trial2_partial_bits_n4 = trial2_square_n2[26:6];
        trial2_partial_bits_n5 = trial2_partial_bits_n4[20:16];
        trial2_partial_equal_n2 = trial2_partial_bits_n5 == 5'd0;
        trial2_partial_bits_n6 = trial2_partial_bits_n4[15:0];
        if (trial2_partial_equal_n2) begin
            trial2_partial_mux_n2 = trial2_partial_bits_n6;
        end
        else begin
            trial2_partial_mux_n2 = 16'd65535;
        end
        trial2_distance_sum = {1'd0, trial2_partial} + {1'd0, trial2_partial_at12};
        trial2_distance_bits = trial2_distance_sum[16];
        trial2_distance_equal = trial2_distance_bits == 1'd0;
        trial2_distance_bits_n2 = trial2_distance_sum[15:0];
        if (trial2_distance_equal) begin
            trial2_distance_mux = trial2_distance_bits_n2;
        end
        else begin
            trial2_distance_mux = 16'd65535;
        end
        branch0_with_least_distance_joined_n2 = {2'd2, trial2_level};
        trial3_rest_diff = {row0_centre[13], row0_centre} - {{2{trial3_overlap[12]}}, trial3_overlap};
        trial3_magnitude_bits = trial3_rest[14];
        trial3_magnitude_neg = -trial3_rest;
        if (trial3_magnitude_bits) begin
            trial3_magnitude_mux = trial3_magnitude_neg;
        end
        else begin
            trial3_magnitude_mux = trial3_rest;
        end
        trial3_magnitude_bits_n2 = trial3_magnitude_mux;
        trial3_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial3_rest);
        trial3_ring_less_n2 = $signed(trial3_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial3_ring_and = trial3_ring_less & trial3_ring_less_n2;
        if (trial3_ring_and) begin
            trial3_ring_mux = 1'd0;
        end
        else begin
            trial3_ring_mux = 1'd1;
        end
        trial3_level_joined = {trial3_ring, trial3_negative};
        case (trial3_level_joined)
            2'd0:
                begin
                    trial3_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial3_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial3_level_mux = 2'd3;
                end
            default:
                begin
                    trial3_level_mux = 2'd0;
                end
        endcase
        if (trial3_ring) begin
            trial3_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial3_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial3_error_diff = {2'd0, trial3_magnitude} - {{4{trial3_error_mux[12]}}, trial3_error_mux};
        trial3_second_error_diff = {row4_centre[13], row4_centre} - {{2{trial3_second[12]}}, trial3_second};
        trial3_square_product = $signed(trial3_error) * $signed(trial3_error);
        trial3_partial_bits = trial3_square[30:6];
        trial3_partial_bits_n2 = trial3_partial_bits[24:16];
        trial3_partial_equal = trial3_partial_bits_n2 == 9'd0;
        trial3_partial_bits_n3 = trial3_partial_bits[15:0];
        if (trial3_partial_equal) begin
            trial3_partial_mux = trial3_partial_bits_n3;
        end
        else begin
            trial3_partial_mux = 16'd65535;
        end
        trial3_square_product_n2 = $signed(trial3_second_error) * $signed(trial3_second_error);
        trial3_partial_bits_n4 = trial3_square_n2[26:6];
        trial3_partial_bits_n5 = trial3_partial_bits_n4[20:16];
        trial3_partial_equal_n2 = trial3_partial_bits_n5 == 5'd0;
        trial3_partial_bits_n6 = trial3_partial_bits_n4[15:0];
        if (trial3_partial_equal_n2) begin
            trial3_partial_mux_n2 = trial3_partial_bits_n6;
        end
        else begin
            trial3_partial_mux_n2 = 16'd65535;
        end
        trial3_distance_sum = {1'd0, trial3_partial} + {1'd0, trial3_partial_at12};
        trial3_distance_bits = trial3_distance_sum[16];
        trial3_distance_equal = trial3_distance_bits == 1'd0;
        trial3_distance_bits_n2 = trial3_distance_sum[15:0];
        if (trial3_distance_equal) begin
            trial3_distance_mux = trial3_distance_bits_n2;
        end
        else begin
            trial3_distance_mux = 16'd65535;
        end
        branch0_with_least_distance_joined_n3 = {2'd3, trial3_level};
        trial4_rest_diff = {row1_centre[13], row1_centre} - {{2{trial0_overlap[12]}}, trial0_overlap};
        trial4_magnitude_bits = trial4_rest[14];
        trial4_magnitude_neg = -trial4_rest;
        if (trial4_magnitude_bits) begin
            trial4_magnitude_mux = trial4_magnitude_neg;
        end
        else begin
            trial4_magnitude_mux = trial4_rest;
        end
        trial4_magnitude_bits_n2 = trial4_magnitude_mux;
        trial4_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial4_rest);
        trial4_ring_less_n2 = $signed(trial4_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial4_ring_and = trial4_ring_less & trial4_ring_less_n2;
        if (trial4_ring_and) begin
            trial4_ring_mux = 1'd0;
        end
        else begin
            trial4_ring_mux = 1'd1;
        end
        trial4_level_joined = {trial4_ring, trial4_negative};
        case (trial4_level_joined)
            2'd0:
                begin
                    trial4_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial4_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial4_level_mux = 2'd3;
                end
            default:
                begin
                    trial4_level_mux = 2'd0;
                end
        endcase
        if (trial4_ring) begin
            trial4_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial4_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial4_error_diff = {2'd0, trial4_magnitude} - {{4{trial4_error_mux[12]}}, trial4_error_mux};
        trial4_second_error_diff = {row5_centre[13], row5_centre} - {{2{trial0_second[12]}}, trial0_second};
        trial4_square_product = $signed(trial4_error) * $signed(trial4_error);
        trial4_partial_bits = trial4_square[30:6];
        trial4_partial_bits_n2 = trial4_partial_bits[24:16];
        trial4_partial_equal = trial4_partial_bits_n2 == 9'd0;
        trial4_partial_bits_n3 = trial4_partial_bits[15:0];
        if (trial4_partial_equal) begin
            trial4_partial_mux = trial4_partial_bits_n3;
        end
        else begin
            trial4_partial_mux = 16'd65535;
        end
        trial4_square_product_n2 = $signed(trial4_second_error) * $signed(trial4_second_error);
        trial4_partial_bits_n4 = trial4_square_n2[26:6];
        trial4_partial_bits_n5 = trial4_partial_bits_n4[20:16];
        trial4_partial_equal_n2 = trial4_partial_bits_n5 == 5'd0;
        trial4_partial_bits_n6 = trial4_partial_bits_n4[15:0];
        if (trial4_partial_equal_n2) begin
            trial4_partial_mux_n2 = trial4_partial_bits_n6;
        end
        else begin
            trial4_partial_mux_n2 = 16'd65535;
        end
        trial4_distance_sum = {1'd0, trial4_partial} + {1'd0, trial4_partial_at12};
        trial4_distance_bits = trial4_distance_sum[16];
        trial4_distance_equal = trial4_distance_bits == 1'd0;
        trial4_distance_bits_n2 = trial4_distance_sum[15:0];
        if (trial4_distance_equal) begin
            trial4_distance_mux = trial4_distance_bits_n2;
        end
        else begin
            trial4_distance_mux = 16'd65535;
        end
        trial5_rest_diff = {row1_centre[13], row1_centre} - {{3{trial1_overlap[11]}}, trial1_overlap};
        trial5_magnitude_bits = trial5_rest[14];
        trial5_magnitude_neg = -trial5_rest;
        if (trial5_magnitude_bits) begin
            trial5_magnitude_mux = trial5_magnitude_neg;
        end
        else begin
            trial5_magnitude_mux = trial5_rest;
        end
        trial5_magnitude_bits_n2 = trial5_magnitude_mux;
        trial5_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial5_rest);
        trial5_ring_less_n2 = $signed(trial5_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial5_ring_and = trial5_ring_less & trial5_ring_less_n2;
        if (trial5_ring_and) begin
            trial5_ring_mux = 1'd0;
        end
        else begin
            trial5_ring_mux = 1'd1;
        end
        trial5_level_joined = {trial5_ring, trial5_negative};
        case (trial5_level_joined)
            2'd0:
                begin
                    trial5_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial5_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial5_level_mux = 2'd3;
                end
            default:
                begin
                    trial5_level_mux = 2'd0;
                end
        endcase
        if (trial5_ring) begin
            trial5_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial5_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial5_error_diff = {2'd0, trial5_magnitude} - {{4{trial5_error_mux[12]}}, trial5_error_mux};
        trial5_second_error_diff = {row5_centre[13], row5_centre} - {{3{trial1_second[11]}}, trial1_second};
        trial5_square_product = $signed(trial5_error) * $signed(trial5_error);
        trial5_partial_bits = trial5_square[30:6];
        trial5_partial_bits_n2 = trial5_partial_bits[24:16];
        trial5_partial_equal = trial5_partial_bits_n2 == 9'd0;
        trial5_partial_bits_n3 = trial5_partial_bits[15:0];
        if (trial5_partial_equal) begin
            trial5_partial_mux = trial5_partial_bits_n3;
        end
        else begin
            trial5_partial_mux = 16'd65535;
        end
        trial5_square_product_n2 = $signed(trial5_second_error) * $signed(trial5_second_error);
        trial5_partial_bits_n4 = trial5_square_n2[26:6];
        trial5_partial_bits_n5 = trial5_partial_bits_n4[20:16];
        trial5_partial_equal_n2 = trial5_partial_bits_n5 == 5'd0;
        trial5_partial_bits_n6 = trial5_partial_bits_n4[15:0];
        if (trial5_partial_equal_n2) begin
            trial5_partial_mux_n2 = trial5_partial_bits_n6;
        end
        else begin
            trial5_partial_mux_n2 = 16'd65535;
        end
        trial5_distance_sum = {1'd0, trial5_partial} + {1'd0, trial5_partial_at12};
        trial5_distance_bits = trial5_distance_sum[16];
        trial5_distance_equal = trial5_distance_bits == 1'd0;
        trial5_distance_bits_n2 = trial5_distance_sum[15:0];
        if (trial5_distance_equal) begin
            trial5_distance_mux = trial5_distance_bits_n2;
        end
        else begin
            trial5_distance_mux = 16'd65535;
        end
        branch1_with_least_distance_joined = {1'd1, trial5_level};
        trial6_rest_diff = {row1_centre[13], row1_centre} - {{4{trial2_overlap[10]}}, trial2_overlap};
        trial6_magnitude_bits = trial6_rest[14];
        trial6_magnitude_neg = -trial6_rest;
        if (trial6_magnitude_bits) begin
            trial6_magnitude_mux = trial6_magnitude_neg;
        end
        else begin
            trial6_magnitude_mux = trial6_rest;
        end
        trial6_magnitude_bits_n2 = trial6_magnitude_mux;
        trial6_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial6_rest);
        trial6_ring_less_n2 = $signed(trial6_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial6_ring_and = trial6_ring_less & trial6_ring_less_n2;
        if (trial6_ring_and) begin
            trial6_ring_mux = 1'd0;
        end
        else begin
            trial6_ring_mux = 1'd1;
        end
        trial6_level_joined = {trial6_ring, trial6_negative};
        case (trial6_level_joined)
            2'd0:
                begin
                    trial6_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial6_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial6_level_mux = 2'd3;
                end
            default:
                begin
                    trial6_level_mux = 2'd0;
                end
        endcase
        if (trial6_ring) begin
            trial6_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial6_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial6_error_diff = {2'd0, trial6_magnitude} - {{4{trial6_error_mux[12]}}, trial6_error_mux};
        trial6_second_error_diff = {row5_centre[13], row5_centre} - {{4{trial2_second[10]}}, trial2_second};
        trial6_square_product = $signed(trial6_error) * $signed(trial6_error);
        trial6_partial_bits = trial6_square[30:6];
        trial6_partial_bits_n2 = trial6_partial_bits[24:16];
        trial6_partial_equal = trial6_partial_bits_n2 == 9'd0;
        trial6_partial_bits_n3 = trial6_partial_bits[15:0];
        if (trial6_partial_equal) begin
            trial6_partial_mux = trial6_partial_bits_n3;
        end
        else begin
            trial6_partial_mux = 16'd65535;
        end
        trial6_square_product_n2 = $signed(trial6_second_error) * $signed(trial6_second_error);
        trial6_partial_bits_n4 = trial6_square_n2[26:6];
        trial6_partial_bits_n5 = trial6_partial_bits_n4[20:16];
        trial6_partial_equal_n2 = trial6_partial_bits_n5 == 5'd0;
        trial6_partial_bits_n6 = trial6_partial_bits_n4[15:0];
        if (trial6_partial_equal_n2) begin
            trial6_partial_mux_n2 = trial6_partial_bits_n6;
        end
        else begin
            trial6_partial_mux_n2 = 16'd65535;
        end
        trial6_distance_sum = {1'd0, trial6_partial} + {1'd0, trial6_partial_at12};
        trial6_distance_bits = trial6_distance_sum[16];
        trial6_distance_equal = trial6_distance_bits == 1'd0;
        trial6_distance_bits_n2 = trial6_distance_sum[15:0];
        if (trial6_distance_equal) begin
            trial6_distance_mux = trial6_distance_bits_n2;
        end
        else begin
            trial6_distance_mux = 16'd65535;
        end
        branch1_with_least_distance_joined_n2 = {2'd2, trial6_level};
        trial7_rest_diff = {row1_centre[13], row1_centre} - {{2{trial3_overlap[12]}}, trial3_overlap};
        trial7_magnitude_bits = trial7_rest[14];
        trial7_magnitude_neg = -trial7_rest;
        if (trial7_magnitude_bits) begin
            trial7_magnitude_mux = trial7_magnitude_neg;
        end
        else begin
            trial7_magnitude_mux = trial7_rest;
        end
        trial7_magnitude_bits_n2 = trial7_magnitude_mux;
        trial7_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial7_rest);
        trial7_ring_less_n2 = $signed(trial7_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial7_ring_and = trial7_ring_less & trial7_ring_less_n2;
        if (trial7_ring_and) begin
            trial7_ring_mux = 1'd0;
        end
        else begin
            trial7_ring_mux = 1'd1;
        end
        trial7_level_joined = {trial7_ring, trial7_negative};
        case (trial7_level_joined)
            2'd0:
                begin
                    trial7_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial7_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial7_level_mux = 2'd3;
                end
            default:
                begin
                    trial7_level_mux = 2'd0;
                end
        endcase
        if (trial7_ring) begin
            trial7_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial7_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial7_error_diff = {2'd0, trial7_magnitude} - {{4{trial7_error_mux[12]}}, trial7_error_mux};
        trial7_second_error_diff = {row5_centre[13], row5_centre} - {{2{trial3_second[12]}}, trial3_second};
        trial7_square_product = $signed(trial7_error) * $signed(trial7_error);
        trial7_partial_bits = trial7_square[30:6];
        trial7_partial_bits_n2 = trial7_partial_bits[24:16];
        trial7_partial_equal = trial7_partial_bits_n2 == 9'd0;
        trial7_partial_bits_n3 = trial7_partial_bits[15:0];
        if (trial7_partial_equal) begin
            trial7_partial_mux = trial7_partial_bits_n3;
        end
        else begin
            trial7_partial_mux = 16'd65535;
        end
        trial7_square_product_n2 = $signed(trial7_second_error) * $signed(trial7_second_error);
        trial7_partial_bits_n4 = trial7_square_n2[26:6];
        trial7_partial_bits_n5 = trial7_partial_bits_n4[20:16];
        trial7_partial_equal_n2 = trial7_partial_bits_n5 == 5'd0;
        trial7_partial_bits_n6 = trial7_partial_bits_n4[15:0];
        if (trial7_partial_equal_n2) begin
            trial7_partial_mux_n2 = trial7_partial_bits_n6;
        end
        else begin
            trial7_partial_mux_n2 = 16'd65535;
        end
        trial7_distance_sum = {1'd0, trial7_partial} + {1'd0, trial7_partial_at12};
        trial7_distance_bits = trial7_distance_sum[16];
        trial7_distance_equal = trial7_distance_bits == 1'd0;
        trial7_distance_bits_n2 = trial7_distance_sum[15:0];
        if (trial7_distance_equal) begin
            trial7_distance_mux = trial7_distance_bits_n2;
        end
        else begin
            trial7_distance_mux = 16'd65535;
        end
        branch1_with_least_distance_joined_n3 = {2'd3, trial7_level};
        trial8_rest_diff = {row2_centre[13], row2_centre} - {{2{trial0_overlap[12]}}, trial0_overlap};
        trial8_magnitude_bits = trial8_rest[14];
        trial8_magnitude_neg = -trial8_rest;
        if (trial8_magnitude_bits) begin
            trial8_magnitude_mux = trial8_magnitude_neg;
        end
        else begin
            trial8_magnitude_mux = trial8_rest;
        end
        trial8_magnitude_bits_n2 = trial8_magnitude_mux;
        trial8_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial8_rest);
        trial8_ring_less_n2 = $signed(trial8_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial8_ring_and = trial8_ring_less & trial8_ring_less_n2;
        if (trial8_ring_and) begin
            trial8_ring_mux = 1'd0;
        end
        else begin
            trial8_ring_mux = 1'd1;
        end
        trial8_level_joined = {trial8_ring, trial8_negative};
        case (trial8_level_joined)
            2'd0:
                begin
                    trial8_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial8_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial8_level_mux = 2'd3;
                end
            default:
                begin
                    trial8_level_mux = 2'd0;
                end
        endcase
        if (trial8_ring) begin
            trial8_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial8_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial8_error_diff = {2'd0, trial8_magnitude} - {{4{trial8_error_mux[12]}}, trial8_error_mux};
        trial8_second_error_diff = {row6_centre[13], row6_centre} - {{2{trial0_second[12]}}, trial0_second};
        trial8_square_product = $signed(trial8_error) * $signed(trial8_error);
        trial8_partial_bits = trial8_square[30:6];
        trial8_partial_bits_n2 = trial8_partial_bits[24:16];
        trial8_partial_equal = trial8_partial_bits_n2 == 9'd0;
        trial8_partial_bits_n3 = trial8_partial_bits[15:0];
        if (trial8_partial_equal) begin
            trial8_partial_mux = trial8_partial_bits_n3;
        end
        else begin
            trial8_partial_mux = 16'd65535;
        end
        trial8_square_product_n2 = $signed(trial8_second_error) * $signed(trial8_second_error);
        trial8_partial_bits_n4 = trial8_square_n2[26:6];
        trial8_partial_bits_n5 = trial8_partial_bits_n4[20:16];
        trial8_partial_equal_n2 = trial8_partial_bits_n5 == 5'd0;
        trial8_partial_bits_n6 = trial8_partial_bits_n4[15:0];
        if (trial8_partial_equal_n2) begin
            trial8_partial_mux_n2 = trial8_partial_bits_n6;
        end
        else begin
            trial8_partial_mux_n2 = 16'd65535;
        end
        trial8_distance_sum = {1'd0, trial8_partial} + {1'd0, trial8_partial_at12};
        trial8_distance_bits = trial8_distance_sum[16];
        trial8_distance_equal = trial8_distance_bits == 1'd0;
        trial8_distance_bits_n2 = trial8_distance_sum[15:0];
        if (trial8_distance_equal) begin
            trial8_distance_mux = trial8_distance_bits_n2;
        end
        else begin
            trial8_distance_mux = 16'd65535;
        end
        trial9_rest_diff = {row2_centre[13], row2_centre} - {{3{trial1_overlap[11]}}, trial1_overlap};
        trial9_magnitude_bits = trial9_rest[14];
        trial9_magnitude_neg = -trial9_rest;
        if (trial9_magnitude_bits) begin
            trial9_magnitude_mux = trial9_magnitude_neg;
        end
        else begin
            trial9_magnitude_mux = trial9_rest;
        end
        trial9_magnitude_bits_n2 = trial9_magnitude_mux;
        trial9_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial9_rest);
        trial9_ring_less_n2 = $signed(trial9_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial9_ring_and = trial9_ring_less & trial9_ring_less_n2;
        if (trial9_ring_and) begin
            trial9_ring_mux = 1'd0;
        end
        else begin
            trial9_ring_mux = 1'd1;
        end
        trial9_level_joined = {trial9_ring, trial9_negative};
        case (trial9_level_joined)
            2'd0:
                begin
                    trial9_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial9_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial9_level_mux = 2'd3;
                end
            default:
                begin
                    trial9_level_mux = 2'd0;
                end
        endcase
        if (trial9_ring) begin
            trial9_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial9_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial9_error_diff = {2'd0, trial9_magnitude} - {{4{trial9_error_mux[12]}}, trial9_error_mux};
        trial9_second_error_diff = {row6_centre[13], row6_centre} - {{3{trial1_second[11]}}, trial1_second};
        trial9_square_product = $signed(trial9_error) * $signed(trial9_error);
        trial9_partial_bits = trial9_square[30:6];
        trial9_partial_bits_n2 = trial9_partial_bits[24:16];
        trial9_partial_equal = trial9_partial_bits_n2 == 9'd0;
        trial9_partial_bits_n3 = trial9_partial_bits[15:0];
        if (trial9_partial_equal) begin
            trial9_partial_mux = trial9_partial_bits_n3;
        end
        else begin
            trial9_partial_mux = 16'd65535;
        end
        trial9_square_product_n2 = $signed(trial9_second_error) * $signed(trial9_second_error);
        trial9_partial_bits_n4 = trial9_square_n2[26:6];
        trial9_partial_bits_n5 = trial9_partial_bits_n4[20:16];
        trial9_partial_equal_n2 = trial9_partial_bits_n5 == 5'd0;
        trial9_partial_bits_n6 = trial9_partial_bits_n4[15:0];
        if (trial9_partial_equal_n2) begin
            trial9_partial_mux_n2 = trial9_partial_bits_n6;
        end
        else begin
            trial9_partial_mux_n2 = 16'd65535;
        end
        trial9_distance_sum = {1'd0, trial9_partial} + {1'd0, trial9_partial_at12};
        trial9_distance_bits = trial9_distance_sum[16];
        trial9_distance_equal = trial9_distance_bits == 1'd0;
        trial9_distance_bits_n2 = trial9_distance_sum[15:0];
        if (trial9_distance_equal) begin
            trial9_distance_mux = trial9_distance_bits_n2;
        end
        else begin
            trial9_distance_mux = 16'd65535;
        end
        branch2_with_least_distance_joined = {1'd1, trial9_level};
        trial10_rest_diff = {row2_centre[13], row2_centre} - {{4{trial2_overlap[10]}}, trial2_overlap};
        trial10_magnitude_bits = trial10_rest[14];
        trial10_magnitude_neg = -trial10_rest;
        if (trial10_magnitude_bits) begin
            trial10_magnitude_mux = trial10_magnitude_neg;
        end
        else begin
            trial10_magnitude_mux = trial10_rest;
        end
        trial10_magnitude_bits_n2 = trial10_magnitude_mux;
        trial10_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial10_rest);
        trial10_ring_less_n2 = $signed(trial10_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial10_ring_and = trial10_ring_less & trial10_ring_less_n2;
        if (trial10_ring_and) begin
            trial10_ring_mux = 1'd0;
        end
        else begin
            trial10_ring_mux = 1'd1;
        end
        trial10_level_joined = {trial10_ring, trial10_negative};
        case (trial10_level_joined)
            2'd0:
                begin
                    trial10_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial10_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial10_level_mux = 2'd3;
                end
            default:
                begin
                    trial10_level_mux = 2'd0;
                end
        endcase
        if (trial10_ring) begin
            trial10_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial10_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial10_error_diff = {2'd0, trial10_magnitude} - {{4{trial10_error_mux[12]}}, trial10_error_mux};
        trial10_second_error_diff = {row6_centre[13], row6_centre} - {{4{trial2_second[10]}}, trial2_second};
        trial10_square_product = $signed(trial10_error) * $signed(trial10_error);
        trial10_partial_bits = trial10_square[30:6];
        trial10_partial_bits_n2 = trial10_partial_bits[24:16];
        trial10_partial_equal = trial10_partial_bits_n2 == 9'd0;
        trial10_partial_bits_n3 = trial10_partial_bits[15:0];
        if (trial10_partial_equal) begin
            trial10_partial_mux = trial10_partial_bits_n3;
        end
        else begin
            trial10_partial_mux = 16'd65535;
        end
        trial10_square_product_n2 = $signed(trial10_second_error) * $signed(trial10_second_error);
        trial10_partial_bits_n4 = trial10_square_n2[26:6];
        trial10_partial_bits_n5 = trial10_partial_bits_n4[20:16];
        trial10_partial_equal_n2 = trial10_partial_bits_n5 == 5'd0;
        trial10_partial_bits_n6 = trial10_partial_bits_n4[15:0];
        if (trial10_partial_equal_n2) begin
            trial10_partial_mux_n2 = trial10_partial_bits_n6;
        end
        else begin
            trial10_partial_mux_n2 = 16'd65535;
        end
        trial10_distance_sum = {1'd0, trial10_partial} + {1'd0, trial10_partial_at12};
        trial10_distance_bits = trial10_distance_sum[16];
        trial10_distance_equal = trial10_distance_bits == 1'd0;
        trial10_distance_bits_n2 = trial10_distance_sum[15:0];
        if (trial10_distance_equal) begin
            trial10_distance_mux = trial10_distance_bits_n2;
        end
        else begin
            trial10_distance_mux = 16'd65535;
        end
        branch2_with_least_distance_joined_n2 = {2'd2, trial10_level};
        trial11_rest_diff = {row2_centre[13], row2_centre} - {{2{trial3_overlap[12]}}, trial3_overlap};
        trial11_magnitude_bits = trial11_rest[14];
        trial11_magnitude_neg = -trial11_rest;
        if (trial11_magnitude_bits) begin
            trial11_magnitude_mux = trial11_magnitude_neg;
        end
        else begin
            trial11_magnitude_mux = trial11_rest;
        end
        trial11_magnitude_bits_n2 = trial11_magnitude_mux;
        trial11_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial11_rest);
        trial11_ring_less_n2 = $signed(trial11_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial11_ring_and = trial11_ring_less & trial11_ring_less_n2;
        if (trial11_ring_and) begin
            trial11_ring_mux = 1'd0;
        end
        else begin
            trial11_ring_mux = 1'd1;
        end
        trial11_level_joined = {trial11_ring, trial11_negative};
        case (trial11_level_joined)
            2'd0:
                begin
                    trial11_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial11_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial11_level_mux = 2'd3;
                end
            default:
                begin
                    trial11_level_mux = 2'd0;
                end
        endcase
        if (trial11_ring) begin
            trial11_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial11_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial11_error_diff = {2'd0, trial11_magnitude} - {{4{trial11_error_mux[12]}}, trial11_error_mux};
        trial11_second_error_diff = {row6_centre[13], row6_centre} - {{2{trial3_second[12]}}, trial3_second};
        trial11_square_product = $signed(trial11_error) * $signed(trial11_error);
        trial11_partial_bits = trial11_square[30:6];
        trial11_partial_bits_n2 = trial11_partial_bits[24:16];
        trial11_partial_equal = trial11_partial_bits_n2 == 9'd0;
        trial11_partial_bits_n3 = trial11_partial_bits[15:0];
        if (trial11_partial_equal) begin
            trial11_partial_mux = trial11_partial_bits_n3;
        end
        else begin
            trial11_partial_mux = 16'd65535;
        end
        trial11_square_product_n2 = $signed(trial11_second_error) * $signed(trial11_second_error);
        trial11_partial_bits_n4 = trial11_square_n2[26:6];
        trial11_partial_bits_n5 = trial11_partial_bits_n4[20:16];
        trial11_partial_equal_n2 = trial11_partial_bits_n5 == 5'd0;
        trial11_partial_bits_n6 = trial11_partial_bits_n4[15:0];
        if (trial11_partial_equal_n2) begin
            trial11_partial_mux_n2 = trial11_partial_bits_n6;
        end
        else begin
            trial11_partial_mux_n2 = 16'd65535;
        end
        trial11_distance_sum = {1'd0, trial11_partial} + {1'd0, trial11_partial_at12};
        trial11_distance_bits = trial11_distance_sum[16];
        trial11_distance_equal = trial11_distance_bits == 1'd0;
        trial11_distance_bits_n2 = trial11_distance_sum[15:0];
        if (trial11_distance_equal) begin
            trial11_distance_mux = trial11_distance_bits_n2;
        end
        else begin
            trial11_distance_mux = 16'd65535;
        end
        branch2_with_least_distance_joined_n3 = {2'd3, trial11_level};
        trial12_rest_diff = {row3_centre[13], row3_centre} - {{2{trial0_overlap[12]}}, trial0_overlap};
        trial12_magnitude_bits = trial12_rest[14];
        trial12_magnitude_neg = -trial12_rest;
        if (trial12_magnitude_bits) begin
            trial12_magnitude_mux = trial12_magnitude_neg;
        end
        else begin
            trial12_magnitude_mux = trial12_rest;
        end
        trial12_magnitude_bits_n2 = trial12_magnitude_mux;
        trial12_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial12_rest);
        trial12_ring_less_n2 = $signed(trial12_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial12_ring_and = trial12_ring_less & trial12_ring_less_n2;
        if (trial12_ring_and) begin
            trial12_ring_mux = 1'd0;
        end
        else begin
            trial12_ring_mux = 1'd1;
        end
        trial12_level_joined = {trial12_ring, trial12_negative};
        case (trial12_level_joined)
            2'd0:
                begin
                    trial12_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial12_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial12_level_mux = 2'd3;
                end
            default:
                begin
                    trial12_level_mux = 2'd0;
                end
        endcase
        if (trial12_ring) begin
            trial12_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial12_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial12_error_diff = {2'd0, trial12_magnitude} - {{4{trial12_error_mux[12]}}, trial12_error_mux};
        trial12_second_error_diff = {row7_centre[13], row7_centre} - {{2{trial0_second[12]}}, trial0_second};
        trial12_square_product = $signed(trial12_error) * $signed(trial12_error);
        trial12_partial_bits = trial12_square[30:6];
        trial12_partial_bits_n2 = trial12_partial_bits[24:16];
        trial12_partial_equal = trial12_partial_bits_n2 == 9'd0;
        trial12_partial_bits_n3 = trial12_partial_bits[15:0];
        if (trial12_partial_equal) begin
            trial12_partial_mux = trial12_partial_bits_n3;
        end
        else begin
            trial12_partial_mux = 16'd65535;
        end
        trial12_square_product_n2 = $signed(trial12_second_error) * $signed(trial12_second_error);
        trial12_partial_bits_n4 = trial12_square_n2[26:6];
        trial12_partial_bits_n5 = trial12_partial_bits_n4[20:16];
        trial12_partial_equal_n2 = trial12_partial_bits_n5 == 5'd0;
        trial12_partial_bits_n6 = trial12_partial_bits_n4[15:0];
        if (trial12_partial_equal_n2) begin
            trial12_partial_mux_n2 = trial12_partial_bits_n6;
        end
        else begin
            trial12_partial_mux_n2 = 16'd65535;
        end
        trial12_distance_sum = {1'd0, trial12_partial} + {1'd0, trial12_partial_at12};
        trial12_distance_bits = trial12_distance_sum[16];
        trial12_distance_equal = trial12_distance_bits == 1'd0;
        trial12_distance_bits_n2 = trial12_distance_sum[15:0];
        if (trial12_distance_equal) begin
            trial12_distance_mux = trial12_distance_bits_n2;
        end
        else begin
            trial12_distance_mux = 16'd65535;
        end
        trial13_rest_diff = {row3_centre[13], row3_centre} - {{3{trial1_overlap[11]}}, trial1_overlap};
        trial13_magnitude_bits = trial13_rest[14];
        trial13_magnitude_neg = -trial13_rest;
        if (trial13_magnitude_bits) begin
            trial13_magnitude_mux = trial13_magnitude_neg;
        end
        else begin
            trial13_magnitude_mux = trial13_rest;
        end
        trial13_magnitude_bits_n2 = trial13_magnitude_mux;
        trial13_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial13_rest);
        trial13_ring_less_n2 = $signed(trial13_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial13_ring_and = trial13_ring_less & trial13_ring_less_n2;
        if (trial13_ring_and) begin
            trial13_ring_mux = 1'd0;
        end
        else begin
            trial13_ring_mux = 1'd1;
        end
        trial13_level_joined = {trial13_ring, trial13_negative};
        case (trial13_level_joined)
            2'd0:
                begin
                    trial13_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial13_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial13_level_mux = 2'd3;
                end
            default:
                begin
                    trial13_level_mux = 2'd0;
                end
        endcase
        if (trial13_ring) begin
            trial13_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial13_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial13_error_diff = {2'd0, trial13_magnitude} - {{4{trial13_error_mux[12]}}, trial13_error_mux};
        trial13_second_error_diff = {row7_centre[13], row7_centre} - {{3{trial1_second[11]}}, trial1_second};
        trial13_square_product = $signed(trial13_error) * $signed(trial13_error);
        trial13_partial_bits = trial13_square[30:6];
        trial13_partial_bits_n2 = trial13_partial_bits[24:16];
        trial13_partial_equal = trial13_partial_bits_n2 == 9'd0;
        trial13_partial_bits_n3 = trial13_partial_bits[15:0];
        if (trial13_partial_equal) begin
            trial13_partial_mux = trial13_partial_bits_n3;
        end
        else begin
            trial13_partial_mux = 16'd65535;
        end
        trial13_square_product_n2 = $signed(trial13_second_error) * $signed(trial13_second_error);
        trial13_partial_bits_n4 = trial13_square_n2[26:6];
        trial13_partial_bits_n5 = trial13_partial_bits_n4[20:16];
        trial13_partial_equal_n2 = trial13_partial_bits_n5 == 5'd0;
        trial13_partial_bits_n6 = trial13_partial_bits_n4[15:0];
        if (trial13_partial_equal_n2) begin
            trial13_partial_mux_n2 = trial13_partial_bits_n6;
        end
        else begin
            trial13_partial_mux_n2 = 16'd65535;
        end
        trial13_distance_sum = {1'd0, trial13_partial} + {1'd0, trial13_partial_at12};
        trial13_distance_bits = trial13_distance_sum[16];
        trial13_distance_equal = trial13_distance_bits == 1'd0;
        trial13_distance_bits_n2 = trial13_distance_sum[15:0];
        if (trial13_distance_equal) begin
            trial13_distance_mux = trial13_distance_bits_n2;
        end
        else begin
            trial13_distance_mux = 16'd65535;
        end
        branch3_with_least_distance_joined = {1'd1, trial13_level};
        trial14_rest_diff = {row3_centre[13], row3_centre} - {{4{trial2_overlap[10]}}, trial2_overlap};
        trial14_magnitude_bits = trial14_rest[14];
        trial14_magnitude_neg = -trial14_rest;
        if (trial14_magnitude_bits) begin
            trial14_magnitude_mux = trial14_magnitude_neg;
        end
        else begin
            trial14_magnitude_mux = trial14_rest;
        end
        trial14_magnitude_bits_n2 = trial14_magnitude_mux;
        trial14_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial14_rest);
        trial14_ring_less_n2 = $signed(trial14_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial14_ring_and = trial14_ring_less & trial14_ring_less_n2;
        if (trial14_ring_and) begin
            trial14_ring_mux = 1'd0;
        end
        else begin
            trial14_ring_mux = 1'd1;
        end
        trial14_level_joined = {trial14_ring, trial14_negative};
        case (trial14_level_joined)
            2'd0:
                begin
                    trial14_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial14_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial14_level_mux = 2'd3;
                end
            default:
                begin
                    trial14_level_mux = 2'd0;
                end
        endcase
        if (trial14_ring) begin
            trial14_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial14_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial14_error_diff = {2'd0, trial14_magnitude} - {{4{trial14_error_mux[12]}}, trial14_error_mux};
        trial14_second_error_diff = {row7_centre[13], row7_centre} - {{4{trial2_second[10]}}, trial2_second};
        trial14_square_product = $signed(trial14_error) * $signed(trial14_error);
        trial14_partial_bits = trial14_square[30:6];
        trial14_partial_bits_n2 = trial14_partial_bits[24:16];
        trial14_partial_equal = trial14_partial_bits_n2 == 9'd0;
        trial14_partial_bits_n3 = trial14_partial_bits[15:0];
        if (trial14_partial_equal) begin
            trial14_partial_mux = trial14_partial_bits_n3;
        end
        else begin
            trial14_partial_mux = 16'd65535;
        end
        trial14_square_product_n2 = $signed(trial14_second_error) * $signed(trial14_second_error);
        trial14_partial_bits_n4 = trial14_square_n2[26:6];
        trial14_partial_bits_n5 = trial14_partial_bits_n4[20:16];
        trial14_partial_equal_n2 = trial14_partial_bits_n5 == 5'd0;
        trial14_partial_bits_n6 = trial14_partial_bits_n4[15:0];
        if (trial14_partial_equal_n2) begin
            trial14_partial_mux_n2 = trial14_partial_bits_n6;
        end
        else begin
            trial14_partial_mux_n2 = 16'd65535;
        end
        trial14_distance_sum = {1'd0, trial14_partial} + {1'd0, trial14_partial_at12};
        trial14_distance_bits = trial14_distance_sum[16];
        trial14_distance_equal = trial14_distance_bits == 1'd0;
        trial14_distance_bits_n2 = trial14_distance_sum[15:0];
        if (trial14_distance_equal) begin
            trial14_distance_mux = trial14_distance_bits_n2;
        end
        else begin
            trial14_distance_mux = 16'd65535;
        end
        branch3_with_least_distance_joined_n2 = {2'd2, trial14_level};
        trial15_rest_diff = {row3_centre[13], row3_centre} - {{2{trial3_overlap[12]}}, trial3_overlap};
        trial15_magnitude_bits = trial15_rest[14];
        trial15_magnitude_neg = -trial15_rest;
        if (trial15_magnitude_bits) begin
            trial15_magnitude_mux = trial15_magnitude_neg;
        end
        else begin
            trial15_magnitude_mux = trial15_rest;
        end
        trial15_magnitude_bits_n2 = trial15_magnitude_mux;
        trial15_ring_less = $signed({{2{trial0_ring_joined[12]}}, trial0_ring_joined}) < $signed(trial15_rest);
        trial15_ring_less_n2 = $signed(trial15_rest) < $signed({{3{trial0_ring_joined_n2[11]}}, trial0_ring_joined_n2});
        trial15_ring_and = trial15_ring_less & trial15_ring_less_n2;
        if (trial15_ring_and) begin
            trial15_ring_mux = 1'd0;
        end
        else begin
            trial15_ring_mux = 1'd1;
        end
        trial15_level_joined = {trial15_ring, trial15_negative};
        case (trial15_level_joined)
            2'd0:
                begin
                    trial15_level_mux = 2'd2;
                end
            2'd1:
                begin
                    trial15_level_mux = 2'd1;
                end
            2'd2:
                begin
                    trial15_level_mux = 2'd3;
                end
            default:
                begin
                    trial15_level_mux = 2'd0;
                end
        endcase
        if (trial15_ring) begin
            trial15_error_mux = trial0_gain_x3_at9;
        end
        else begin
            trial15_error_mux = {{2{trial0_gain_x2_at9[10]}}, trial0_gain_x2_at9};
        end
        trial15_error_diff = {2'd0, trial15_magnitude} - {{4{trial15_error_mux[12]}}, trial15_error_mux};
        trial15_second_error_diff = {row7_centre[13], row7_centre} - {{2{trial3_second[12]}}, trial3_second};
        trial15_square_product = $signed(trial15_error) * $signed(trial15_error);
        trial15_partial_bits = trial15_square[30:6];
        trial15_partial_bits_n2 = trial15_partial_bits[24:16];
        trial15_partial_equal = trial15_partial_bits_n2 == 9'd0;
        trial15_partial_bits_n3 = trial15_partial_bits[15:0];
        if (trial15_partial_equal) begin
            trial15_partial_mux = trial15_partial_bits_n3;
        end
        else begin
            trial15_partial_mux = 16'd65535;
        end
        trial15_square_product_n2 = $signed(trial15_second_error) * $signed(trial15_second_error);
        trial15_partial_bits_n4 = trial15_square_n2[26:6];
        trial15_partial_bits_n5 = trial15_partial_bits_n4[20:16];
        trial15_partial_equal_n2 = trial15_partial_bits_n5 == 5'd0;
        trial15_partial_bits_n6 = trial15_partial_bits_n4[15:0];
        if (trial15_partial_equal_n2) begin
            trial15_partial_mux_n2 = trial15_partial_bits_n6;
        end
        else begin
            trial15_partial_mux_n2 = 16'd65535;
        end
        trial15_distance_sum = {1'd0, trial15_partial} + {1'd0, trial15_partial_at12};
        trial15_distance_bits = trial15_distance_sum[16];
        trial15_distance_equal = trial15_distance_bits == 1'd0;
        trial15_distance_bits_n2 = trial15_distance_sum[15:0];
        if (trial15_distance_equal) begin
            trial15_distance_mux = trial15_distance_bits_n2;
        end
        else begin
            trial15_distance_mux = 16'd65535;
        end
        branch3_with_least_distance_joined_n3 = {2'd3, trial15_level};
        branch0_least_distance_less = trial1_distance < trial0_distance;
        if (branch0_least_distance_less) begin
            branch0_least_distance_mux = trial1_distance;
        end
        else begin
            branch0_least_distance_mux = trial0_distance;
        end
        if (branch0_least_distance_less) begin
            branch0_with_least_distance_mux = branch0_with_least_distance_reg_n3;
        end
        else begin
            branch0_with_least_distance_mux = {1'd0, trial0_level_at13};
        end
        branch0_least_distance_less_n2 = trial3_distance < trial2_distance;
        if (branch0_least_distance_less_n2) begin
            branch0_least_distance_mux_n2 = trial3_distance;
        end
        else begin
            branch0_least_distance_mux_n2 = trial2_distance;
        end
        if (branch0_least_distance_less_n2) begin
            branch0_with_least_distance_mux_n2 = branch0_with_least_distance_reg_n9;
        end
        else begin
            branch0_with_least_distance_mux_n2 = branch0_with_least_distance_reg_n6;
        end
        branch0_least_distance_less_n3 = branch0_least_distance_n2 < branch0_least_distance;
        if (branch0_least_distance_less_n3) begin
            branch0_least_distance_mux_n3 = branch0_least_distance_n2;
        end
        else begin
            branch0_least_distance_mux_n3 = branch0_least_distance;
        end
        if (branch0_least_distance_less_n3) begin
            branch0_with_least_distance_mux_n3 = branch0_with_least_distance_n2;
        end
        else begin
            branch0_with_least_distance_mux_n3 = {1'd0, branch0_with_least_distance};
        end
        branch1_least_distance_less = trial5_distance < trial4_distance;
        if (branch1_least_distance_less) begin
            branch1_least_distance_mux = trial5_distance;
        end
        else begin
            branch1_least_distance_mux = trial4_distance;
        end
        if (branch1_least_distance_less) begin
            branch1_with_least_distance_mux = branch1_with_least_distance_reg_n3;
        end
        else begin
            branch1_with_least_distance_mux = {1'd0, trial4_level_at13};
        end
        branch1_least_distance_less_n2 = trial7_distance < trial6_distance;
        if (branch1_least_distance_less_n2) begin
            branch1_least_distance_mux_n2 = trial7_distance;
        end
        else begin
            branch1_least_distance_mux_n2 = trial6_distance;
        end
        if (branch1_least_distance_less_n2) begin
            branch1_with_least_distance_mux_n2 = branch1_with_least_distance_reg_n9;
        end
        else begin
            branch1_with_least_distance_mux_n2 = branch1_with_least_distance_reg_n6;
        end
        branch1_least_distance_less_n3 = branch1_least_distance_n2 < branch1_least_distance;
        if (branch1_least_distance_less_n3) begin
            branch1_least_distance_mux_n3 = branch1_least_distance_n2;
        end
        else begin
            branch1_least_distance_mux_n3 = branch1_least_distance;
        end
        if (branch1_least_distance_less_n3) begin
            branch1_with_least_distance_mux_n3 = branch1_with_least_distance_n2;
        end
        else begin
            branch1_with_least_distance_mux_n3 = {1'd0, branch1_with_least_distance};
        end
        branch2_least_distance_less = trial9_distance < trial8_distance;
        if (branch2_least_distance_less) begin
            branch2_least_distance_mux = trial9_distance;
        end
        else begin
            branch2_least_distance_mux = trial8_distance;
        end
        if (branch2_least_distance_less) begin
            branch2_with_least_distance_mux = branch2_with_least_distance_reg_n3;
        end
        else begin
            branch2_with_least_distance_mux = {1'd0, trial8_level_at13};
        end
        branch2_least_distance_less_n2 = trial11_distance < trial10_distance;
        if (branch2_least_distance_less_n2) begin
            branch2_least_distance_mux_n2 = trial11_distance;
        end
        else begin
            branch2_least_distance_mux_n2 = trial10_distance;
        end
        if (branch2_least_distance_less_n2) begin
            branch2_with_least_distance_mux_n2 = branch2_with_least_distance_reg_n9;
        end
        else begin
            branch2_with_least_distance_mux_n2 = branch2_with_least_distance_reg_n6;
        end
        branch2_least_distance_less_n3 = branch2_least_distance_n2 < branch2_least_distance;
        if (branch2_least_distance_less_n3) begin
            branch2_least_distance_mux_n3 = branch2_least_distance_n2;
        end
        else begin
            branch2_least_distance_mux_n3 = branch2_least_distance;
        end
        if (branch2_least_distance_less_n3) begin
            branch2_with_least_distance_mux_n3 = branch2_with_least_distance_n2;
        end
        else begin
            branch2_with_least_distance_mux_n3 = {1'd0, branch2_with_least_distance};
        end
        branch3_least_distance_less = trial13_distance < trial12_distance;
        if (branch3_least_distance_less) begin
            branch3_least_distance_mux = trial13_distance;
        end
        else begin
            branch3_least_distance_mux = trial12_distance;
        end
        if (branch3_least_distance_less) begin
            branch3_with_least_distance_mux = branch3_with_least_distance_reg_n3;
        end
        else begin
            branch3_with_least_distance_mux = {1'd0, trial12_level_at13};
        end
        branch3_least_distance_less_n2 = trial15_distance < trial14_distance;
        if (branch3_least_distance_less_n2) begin
            branch3_least_distance_mux_n2 = trial15_distance;
        end
        else begin
            branch3_least_distance_mux_n2 = trial14_distance;
        end
        if (branch3_least_distance_less_n2) begin
            branch3_with_least_distance_mux_n2 = branch3_with_least_distance_reg_n9;
        end
        else begin
            branch3_with_least_distance_mux_n2 = branch3_with_least_distance_reg_n6;
        end
        branch3_least_distance_less_n3 = branch3_least_distance_n2 < branch3_least_distance;
        if (branch3_least_distance_less_n3) begin
            branch3_least_distance_mux_n3 = branch3_least_distance_n2;
        end
        else begin
            branch3_least_distance_mux_n3 = branch3_least_distance;
        end
        if (branch3_least_distance_less_n3) begin
            branch3_with_least_distance_mux_n3 = branch3_with_least_distance_n2;
        end
        else begin
            branch3_with_least_distance_mux_n3 = {1'd0, branch3_with_least_distance};
        end
        total_part_sum = {1'd0, leaf_outer_at15} + {1'd0, branch0_least_distance_n3};
        total_part_sum_n2 = {1'd0, branch1_least_distance_n3} + {1'd0, branch2_least_distance_n3};
        total_part_sum_n3 = {2'd0, branch3_least_distance_at16} + {1'd0, total_part};
        total_sum = {2'd0, total_part_at17} + {1'd0, total_part_n3};
        completed_bits = branch0_with_least_distance_n3[1:0];
        completed_bits_n2 = branch1_with_least_distance_n3[1:0];
        completed_bits_n3 = branch2_with_least_distance_n3[1:0];
        completed_bits_n4 = branch3_with_least_distance_n3[1:0];
        completed_bits_n5 = branch0_with_least_distance_n3[3:2];
        completed_bits_n6 = branch1_with_least_distance_n3[3:2];
        completed_bits_n7 = branch2_with_least_distance_n3[3:2];
        completed_bits_n8 = branch3_with_least_distance_n3[3:2];
        least_removed_less_n3 = least_removed_n2 < least_removed;
        if (least_removed_less_n3) begin
            least_removed_mux_n3 = least_removed_n2;
        end
        else begin
            least_removed_mux_n3 = least_removed;
        end
        completed[7:0] = job_user_at18;
        completed[8] = job_saturated_at18;
        completed[9] = job_singular_at18;
        completed[10] = job_last_at18;
        completed[12:11] = completed_reg_n3;
        completed[14:13] = completed_reg_n6;
        completed[16:15] = completed_reg_n9;
        completed[18:17] = completed_reg_n12;
        completed[20:19] = completed_reg_n15;
        completed[22:21] = completed_reg_n18;
        completed[24:23] = completed_reg_n21;
        completed[26:25] = completed_reg_n24;
        completed[28:27] = completed_reg_n41;
        completed[30:29] = completed_reg_n58;
        completed[32:31] = completed_reg_n75;
        completed[34:33] = completed_reg_n92;
        completed[36:35] = completed_reg_n109;
        completed[38:37] = completed_reg_n127;
        completed[40:39] = completed_reg_n144;
        completed[42:41] = completed_reg_n162;
        completed[61:43] = total;
        completed[77:62] = least_removed_at18;
        completed[81:78] = leaf_tag_at18;
        completed[82] = leaf_opens_at18;
        completed[83] = leaf_closes_at18;
        done = valid_at18;
    end

    always @(*) begin
        leaf_candidate_0 = leaf[3:0];
        leaf_candidate_1 = leaf[7:4];
        leaf_candidate_2 = leaf[11:8];
        leaf_candidate_3 = leaf[15:12];
        leaf_outer = leaf[31:16];
        leaf_removed_0 = leaf[47:32];
        leaf_removed_1 = leaf[63:48];
        leaf_removed_2 = leaf[79:64];
        leaf_removed_3 = leaf[95:80];
        leaf_tag = leaf[99:96];
        leaf_opens = leaf[100];
        leaf_closes = leaf[101];
        job_r_1_1 = job[10:0];
        job_r_1_5 = job[21:11];
        job_r_1_9 = job[32:22];
        job_r_1_11 = job[43:33];
        job_r_1_12 = job[54:44];
        job_r_1_13 = job[65:55];
        job_r_1_14 = job[76:66];
        job_r_1_15 = job[87:77];
        job_r_1_16 = job[98:88];
        job_z_1 = job[112:99];
        job_z_2 = job[126:113];
        job_r_3_11 = job[137:127];
        job_r_3_13 = job[148:138];
        job_r_3_14 = job[159:149];
        job_r_3_15 = job[170:160];
        job_r_3_16 = job[181:171];
        job_z_3 = job[195:182];
        job_z_4 = job[209:196];
        job_r_5_5 = job[220:210];
        job_r_5_9 = job[231:221];
        job_r_5_10 = job[242:232];
        job_r_5_11 = job[253:243];
        job_r_5_12 = job[264:254];
        job_r_5_13 = job[275:265];
        job_r_5_14 = job[286:276];
        job_r_5_15 = job[297:287];
        job_r_5_16 = job[308:298];
        job_z_5 = job[322:309];
        job_z_6 = job[336:323];
        job_r_7_9 = job[347:337];
        job_r_7_10 = job[358:348];
        job_r_7_11 = job[369:359];
        job_r_7_12 = job[380:370];
        job_r_7_13 = job[391:381];
        job_r_7_14 = job[402:392];
        job_r_7_15 = job[413:403];
        job_r_7_16 = job[424:414];
        job_z_7 = job[438:425];
        job_z_8 = job[452:439];
        job_user = job[460:453];
        job_saturated = job[461];
        job_singular = job[462];
        job_last = job[463];
        row4_term_bits = leaf_candidate_0[1:0];
        row4_term_bits_n2 = leaf_candidate_1[1:0];
        row4_term_bits_n3 = leaf_candidate_2[1:0];
        row4_term_bits_n4 = leaf_candidate_3[1:0];
        row4_term_bits_n5 = leaf_candidate_0[3:2];
        row4_term_bits_n6 = leaf_candidate_1[3:2];
        row4_term_bits_n7 = leaf_candidate_2[3:2];
        row4_term_bits_n8 = leaf_candidate_3[3:2];
        row4_term_diff = 2'd3 - row4_term_bits;
        row4_term_diff_n2 = 2'd3 - row4_term_bits_n3;
        row4_term_diff_n3 = 2'd3 - row4_term_bits_n4;
        row4_term_diff_n4 = 2'd3 - row4_term_bits_n5;
        row4_term_diff_n5 = 2'd3 - row4_term_bits_n6;
        row4_term_diff_n6 = 2'd3 - row4_term_bits_n7;
        row4_term_diff_n7 = 2'd3 - row4_term_bits_n8;
        row4_term_diff_n8 = 2'd3 - row4_term_bits_n2;
        row0_term_x3_joined = {job_r_1_9, 2'd0};
        row0_term_xminus3_diff = {{3{job_r_1_9[10]}}, job_r_1_9} - {row0_term_x3_joined[12], row0_term_x3_joined};
        row0_term_xminus3_bits = row0_term_xminus3_diff[12:0];
        row0_term_xminus1_neg = -{job_r_1_9[10], job_r_1_9};
        row0_term_x3_diff = {row0_term_x3_joined[12], row0_term_x3_joined} - {{3{job_r_1_9[10]}}, job_r_1_9};
        row0_term_x3_bits = row0_term_x3_diff[12:0];
        row0_term_x3_joined_n2 = {job_r_1_11, 2'd0};
        row0_term_xminus3_diff_n2 = {{3{job_r_1_11[10]}}, job_r_1_11} - {row0_term_x3_joined_n2[12], row0_term_x3_joined_n2};
        row0_term_xminus3_bits_n2 = row0_term_xminus3_diff_n2[12:0];
        row0_term_xminus1_neg_n2 = -{job_r_1_11[10], job_r_1_11};
        row0_term_x3_diff_n2 = {row0_term_x3_joined_n2[12], row0_term_x3_joined_n2} - {{3{job_r_1_11[10]}}, job_r_1_11};
        row0_term_x3_bits_n2 = row0_term_x3_diff_n2[12:0];
        row0_term_x3_joined_n3 = {job_r_1_12, 2'd0};
        row0_term_xminus3_diff_n3 = {{3{job_r_1_12[10]}}, job_r_1_12} - {row0_term_x3_joined_n3[12], row0_term_x3_joined_n3};
        row0_term_xminus3_bits_n3 = row0_term_xminus3_diff_n3[12:0];
        row0_term_xminus1_neg_n3 = -{job_r_1_12[10], job_r_1_12};
        row0_term_x3_diff_n3 = {row0_term_x3_joined_n3[12], row0_term_x3_joined_n3} - {{3{job_r_1_12[10]}}, job_r_1_12};
        row0_term_x3_bits_n3 = row0_term_x3_diff_n3[12:0];
        row0_term_x3_joined_n4 = {job_r_1_13, 2'd0};
        row0_term_xminus3_diff_n4 = {{3{job_r_1_13[10]}}, job_r_1_13} - {row0_term_x3_joined_n4[12], row0_term_x3_joined_n4};
        row0_term_xminus3_bits_n4 = row0_term_xminus3_diff_n4[12:0];
        row0_term_xminus1_neg_n4 = -{job_r_1_13[10], job_r_1_13};
        row0_term_x3_diff_n4 = {row0_term_x3_joined_n4[12], row0_term_x3_joined_n4} - {{3{job_r_1_13[10]}}, job_r_1_13};
        row0_term_x3_bits_n4 = row0_term_x3_diff_n4[12:0];
        row0_term_x3_joined_n5 = {job_r_1_14, 2'd0};
        row0_term_xminus3_diff_n5 = {{3{job_r_1_14[10]}}, job_r_1_14} - {row0_term_x3_joined_n5[12], row0_term_x3_joined_n5};
        row0_term_xminus3_bits_n5 = row0_term_xminus3_diff_n5[12:0];
        row0_term_xminus1_neg_n5 = -{job_r_1_14[10], job_r_1_14};
        row0_term_x3_diff_n5 = {row0_term_x3_joined_n5[12], row0_term_x3_joined_n5} - {{3{job_r_1_14[10]}}, job_r_1_14};
        row0_term_x3_bits_n5 = row0_term_x3_diff_n5[12:0];
        row0_term_x3_joined_n6 = {job_r_1_15, 2'd0};
        row0_term_xminus3_diff_n6 = {{3{job_r_1_15[10]}}, job_r_1_15} - {row0_term_x3_joined_n6[12], row0_term_x3_joined_n6};
        row0_term_xminus3_bits_n6 = row0_term_xminus3_diff_n6[12:0];
        row0_term_xminus1_neg_n6 = -{job_r_1_15[10], job_r_1_15};
        row0_term_x3_diff_n6 = {row0_term_x3_joined_n6[12], row0_term_x3_joined_n6} - {{3{job_r_1_15[10]}}, job_r_1_15};
        row0_term_x3_bits_n6 = row0_term_x3_diff_n6[12:0];
        row0_term_x3_joined_n7 = {job_r_1_16, 2'd0};
        row0_term_xminus3_diff_n7 = {{3{job_r_1_16[10]}}, job_r_1_16} - {row0_term_x3_joined_n7[12], row0_term_x3_joined_n7};
        row0_term_xminus3_bits_n7 = row0_term_xminus3_diff_n7[12:0];
        row0_term_xminus1_neg_n7 = -{job_r_1_16[10], job_r_1_16};
        row0_term_x3_diff_n7 = {row0_term_x3_joined_n7[12], row0_term_x3_joined_n7} - {{3{job_r_1_16[10]}}, job_r_1_16};
        row0_term_x3_bits_n7 = row0_term_x3_diff_n7[12:0];
        row2_term_x3_joined = {job_r_3_11, 2'd0};
        row2_term_xminus3_diff = {{3{job_r_3_11[10]}}, job_r_3_11} - {row2_term_x3_joined[12], row2_term_x3_joined};
        row2_term_xminus3_bits = row2_term_xminus3_diff[12:0];
        row2_term_xminus1_neg = -{job_r_3_11[10], job_r_3_11};
        row2_term_x3_diff = {row2_term_x3_joined[12], row2_term_x3_joined} - {{3{job_r_3_11[10]}}, job_r_3_11};
        row2_term_x3_bits = row2_term_x3_diff[12:0];
        row2_term_x3_joined_n2 = {job_r_3_13, 2'd0};
        row2_term_xminus3_diff_n2 = {{3{job_r_3_13[10]}}, job_r_3_13} - {row2_term_x3_joined_n2[12], row2_term_x3_joined_n2};
        row2_term_xminus3_bits_n2 = row2_term_xminus3_diff_n2[12:0];
        row2_term_xminus1_neg_n2 = -{job_r_3_13[10], job_r_3_13};
        row2_term_x3_diff_n2 = {row2_term_x3_joined_n2[12], row2_term_x3_joined_n2} - {{3{job_r_3_13[10]}}, job_r_3_13};
        row2_term_x3_bits_n2 = row2_term_x3_diff_n2[12:0];
        row2_term_x3_joined_n3 = {job_r_3_14, 2'd0};
        row2_term_xminus3_diff_n3 = {{3{job_r_3_14[10]}}, job_r_3_14} - {row2_term_x3_joined_n3[12], row2_term_x3_joined_n3};
        row2_term_xminus3_bits_n3 = row2_term_xminus3_diff_n3[12:0];
        row2_term_xminus1_neg_n3 = -{job_r_3_14[10], job_r_3_14};
        row2_term_x3_diff_n3 = {row2_term_x3_joined_n3[12], row2_term_x3_joined_n3} - {{3{job_r_3_14[10]}}, job_r_3_14};
        row2_term_x3_bits_n3 = row2_term_x3_diff_n3[12:0];
        row2_term_x3_joined_n4 = {job_r_3_15, 2'd0};
        row2_term_xminus3_diff_n4 = {{3{job_r_3_15[10]}}, job_r_3_15} - {row2_term_x3_joined_n4[12], row2_term_x3_joined_n4};
        row2_term_xminus3_bits_n4 = row2_term_xminus3_diff_n4[12:0];
        row2_term_xminus1_neg_n4 = -{job_r_3_15[10], job_r_3_15};
        row2_term_x3_diff_n4 = {row2_term_x3_joined_n4[12], row2_term_x3_joined_n4} - {{3{job_r_3_15[10]}}, job_r_3_15};
        row2_term_x3_bits_n4 = row2_term_x3_diff_n4[12:0];
        row2_term_x3_joined_n5 = {job_r_3_16, 2'd0};
        row2_term_xminus3_diff_n5 = {{3{job_r_3_16[10]}}, job_r_3_16} - {row2_term_x3_joined_n5[12], row2_term_x3_joined_n5};
        row2_term_xminus3_bits_n5 = row2_term_xminus3_diff_n5[12:0];
        row2_term_xminus1_neg_n5 = -{job_r_3_16[10], job_r_3_16};
        row2_term_x3_diff_n5 = {row2_term_x3_joined_n5[12], row2_term_x3_joined_n5} - {{3{job_r_3_16[10]}}, job_r_3_16};
        row2_term_x3_bits_n5 = row2_term_x3_diff_n5[12:0];
        row4_term_x3_joined = {job_r_5_9, 2'd0};
        row4_term_xminus3_diff = {{3{job_r_5_9[10]}}, job_r_5_9} - {row4_term_x3_joined[12], row4_term_x3_joined};
        row4_term_xminus3_bits = row4_term_xminus3_diff[12:0];
        row4_term_xminus1_neg = -{job_r_5_9[10], job_r_5_9};
        row4_term_x3_diff = {row4_term_x3_joined[12], row4_term_x3_joined} - {{3{job_r_5_9[10]}}, job_r_5_9};
        row4_term_x3_bits = row4_term_x3_diff[12:0];
        row4_term_x3_joined_n2 = {job_r_5_10, 2'd0};
        row4_term_xminus3_diff_n2 = {{3{job_r_5_10[10]}}, job_r_5_10} - {row4_term_x3_joined_n2[12], row4_term_x3_joined_n2};
        row4_term_xminus3_bits_n2 = row4_term_xminus3_diff_n2[12:0];
        row4_term_xminus1_neg_n2 = -{job_r_5_10[10], job_r_5_10};
        row4_term_x3_diff_n2 = {row4_term_x3_joined_n2[12], row4_term_x3_joined_n2} - {{3{job_r_5_10[10]}}, job_r_5_10};
        row4_term_x3_bits_n2 = row4_term_x3_diff_n2[12:0];
        row4_term_x3_joined_n3 = {job_r_5_11, 2'd0};
        row4_term_xminus3_diff_n3 = {{3{job_r_5_11[10]}}, job_r_5_11} - {row4_term_x3_joined_n3[12], row4_term_x3_joined_n3};
        row4_term_xminus3_bits_n3 = row4_term_xminus3_diff_n3[12:0];
        row4_term_xminus1_neg_n3 = -{job_r_5_11[10], job_r_5_11};
        row4_term_x3_diff_n3 = {row4_term_x3_joined_n3[12], row4_term_x3_joined_n3} - {{3{job_r_5_11[10]}}, job_r_5_11};
        row4_term_x3_bits_n3 = row4_term_x3_diff_n3[12:0];
        row4_term_x3_joined_n4 = {job_r_5_12, 2'd0};
        row4_term_xminus3_diff_n4 = {{3{job_r_5_12[10]}}, job_r_5_12} - {row4_term_x3_joined_n4[12], row4_term_x3_joined_n4};
        row4_term_xminus3_bits_n4 = row4_term_xminus3_diff_n4[12:0];
        row4_term_xminus1_neg_n4 = -{job_r_5_12[10], job_r_5_12};
        row4_term_x3_diff_n4 = {row4_term_x3_joined_n4[12], row4_term_x3_joined_n4} - {{3{job_r_5_12[10]}}, job_r_5_12};
        row4_term_x3_bits_n4 = row4_term_x3_diff_n4[12:0];
        row4_term_x3_joined_n5 = {job_r_5_13, 2'd0};
        row4_term_xminus3_diff_n5 = {{3{job_r_5_13[10]}}, job_r_5_13} - {row4_term_x3_joined_n5[12], row4_term_x3_joined_n5};
        row4_term_xminus3_bits_n5 = row4_term_xminus3_diff_n5[12:0];
        row4_term_xminus1_neg_n5 = -{job_r_5_13[10], job_r_5_13};
        row4_term_x3_diff_n5 = {row4_term_x3_joined_n5[12], row4_term_x3_joined_n5} - {{3{job_r_5_13[10]}}, job_r_5_13};
        row4_term_x3_bits_n5 = row4_term_x3_diff_n5[12:0];
        row4_term_x3_joined_n6 = {job_r_5_14, 2'd0};
        row4_term_xminus3_diff_n6 = {{3{job_r_5_14[10]}}, job_r_5_14} - {row4_term_x3_joined_n6[12], row4_term_x3_joined_n6};
        row4_term_xminus3_bits_n6 = row4_term_xminus3_diff_n6[12:0];
        row4_term_xminus1_neg_n6 = -{job_r_5_14[10], job_r_5_14};
        row4_term_x3_diff_n6 = {row4_term_x3_joined_n6[12], row4_term_x3_joined_n6} - {{3{job_r_5_14[10]}}, job_r_5_14};
        row4_term_x3_bits_n6 = row4_term_x3_diff_n6[12:0];
        row4_term_x3_joined_n7 = {job_r_5_15, 2'd0};
        row4_term_xminus3_diff_n7 = {{3{job_r_5_15[10]}}, job_r_5_15} - {row4_term_x3_joined_n7[12], row4_term_x3_joined_n7};
        row4_term_xminus3_bits_n7 = row4_term_xminus3_diff_n7[12:0];
        row4_term_xminus1_neg_n7 = -{job_r_5_15[10], job_r_5_15};
        row4_term_x3_diff_n7 = {row4_term_x3_joined_n7[12], row4_term_x3_joined_n7} - {{3{job_r_5_15[10]}}, job_r_5_15};
        row4_term_x3_bits_n7 = row4_term_x3_diff_n7[12:0];
        row4_term_x3_joined_n8 = {job_r_5_16, 2'd0};
        row4_term_xminus3_diff_n8 = {{3{job_r_5_16[10]}}, job_r_5_16} - {row4_term_x3_joined_n8[12], row4_term_x3_joined_n8};
        row4_term_xminus3_bits_n8 = row4_term_xminus3_diff_n8[12:0];
        row4_term_xminus1_neg_n8 = -{job_r_5_16[10], job_r_5_16};
        row4_term_x3_diff_n8 = {row4_term_x3_joined_n8[12], row4_term_x3_joined_n8} - {{3{job_r_5_16[10]}}, job_r_5_16};
        row4_term_x3_bits_n8 = row4_term_x3_diff_n8[12:0];
        row6_term_x3_joined = {job_r_7_9, 2'd0};
        row6_term_xminus3_diff = {{3{job_r_7_9[10]}}, job_r_7_9} - {row6_term_x3_joined[12], row6_term_x3_joined};
        row6_term_xminus3_bits = row6_term_xminus3_diff[12:0];
        row6_term_xminus1_neg = -{job_r_7_9[10], job_r_7_9};
        row6_term_x3_diff = {row6_term_x3_joined[12], row6_term_x3_joined} - {{3{job_r_7_9[10]}}, job_r_7_9};
        row6_term_x3_bits = row6_term_x3_diff[12:0];
        row6_term_x3_joined_n2 = {job_r_7_10, 2'd0};
        row6_term_xminus3_diff_n2 = {{3{job_r_7_10[10]}}, job_r_7_10} - {row6_term_x3_joined_n2[12], row6_term_x3_joined_n2};
        row6_term_xminus3_bits_n2 = row6_term_xminus3_diff_n2[12:0];
        row6_term_xminus1_neg_n2 = -{job_r_7_10[10], job_r_7_10};
        row6_term_x3_diff_n2 = {row6_term_x3_joined_n2[12], row6_term_x3_joined_n2} - {{3{job_r_7_10[10]}}, job_r_7_10};
        row6_term_x3_bits_n2 = row6_term_x3_diff_n2[12:0];
        row6_term_x3_joined_n3 = {job_r_7_11, 2'd0};
        row6_term_xminus3_diff_n3 = {{3{job_r_7_11[10]}}, job_r_7_11} - {row6_term_x3_joined_n3[12], row6_term_x3_joined_n3};
        row6_term_xminus3_bits_n3 = row6_term_xminus3_diff_n3[12:0];
        row6_term_xminus1_neg_n3 = -{job_r_7_11[10], job_r_7_11};
        row6_term_x3_diff_n3 = {row6_term_x3_joined_n3[12], row6_term_x3_joined_n3} - {{3{job_r_7_11[10]}}, job_r_7_11};
        row6_term_x3_bits_n3 = row6_term_x3_diff_n3[12:0];
        row6_term_x3_joined_n4 = {job_r_7_12, 2'd0};
        row6_term_xminus3_diff_n4 = {{3{job_r_7_12[10]}}, job_r_7_12} - {row6_term_x3_joined_n4[12], row6_term_x3_joined_n4};
        row6_term_xminus3_bits_n4 = row6_term_xminus3_diff_n4[12:0];
        row6_term_xminus1_neg_n4 = -{job_r_7_12[10], job_r_7_12};
        row6_term_x3_diff_n4 = {row6_term_x3_joined_n4[12], row6_term_x3_joined_n4} - {{3{job_r_7_12[10]}}, job_r_7_12};
        row6_term_x3_bits_n4 = row6_term_x3_diff_n4[12:0];
        row6_term_x3_joined_n5 = {job_r_7_13, 2'd0};
        row6_term_xminus3_diff_n5 = {{3{job_r_7_13[10]}}, job_r_7_13} - {row6_term_x3_joined_n5[12], row6_term_x3_joined_n5};
        row6_term_xminus3_bits_n5 = row6_term_xminus3_diff_n5[12:0];
        row6_term_xminus1_neg_n5 = -{job_r_7_13[10], job_r_7_13};
        row6_term_x3_diff_n5 = {row6_term_x3_joined_n5[12], row6_term_x3_joined_n5} - {{3{job_r_7_13[10]}}, job_r_7_13};
        row6_term_x3_bits_n5 = row6_term_x3_diff_n5[12:0];
        row6_term_x3_joined_n6 = {job_r_7_14, 2'd0};
        row6_term_xminus3_diff_n6 = {{3{job_r_7_14[10]}}, job_r_7_14} - {row6_term_x3_joined_n6[12], row6_term_x3_joined_n6};
        row6_term_xminus3_bits_n6 = row6_term_xminus3_diff_n6[12:0];
        row6_term_xminus1_neg_n6 = -{job_r_7_14[10], job_r_7_14};
        row6_term_x3_diff_n6 = {row6_term_x3_joined_n6[12], row6_term_x3_joined_n6} - {{3{job_r_7_14[10]}}, job_r_7_14};
        row6_term_x3_bits_n6 = row6_term_x3_diff_n6[12:0];
        row6_term_x3_joined_n7 = {job_r_7_15, 2'd0};
        row6_term_xminus3_diff_n7 = {{3{job_r_7_15[10]}}, job_r_7_15} - {row6_term_x3_joined_n7[12], row6_term_x3_joined_n7};
        row6_term_xminus3_bits_n7 = row6_term_xminus3_diff_n7[12:0];
        row6_term_xminus1_neg_n7 = -{job_r_7_15[10], job_r_7_15};
        row6_term_x3_diff_n7 = {row6_term_x3_joined_n7[12], row6_term_x3_joined_n7} - {{3{job_r_7_15[10]}}, job_r_7_15};
        row6_term_x3_bits_n7 = row6_term_x3_diff_n7[12:0];
        row6_term_x3_joined_n8 = {job_r_7_16, 2'd0};
        row6_term_xminus3_diff_n8 = {{3{job_r_7_16[10]}}, job_r_7_16} - {row6_term_x3_joined_n8[12], row6_term_x3_joined_n8};
        row6_term_xminus3_bits_n8 = row6_term_xminus3_diff_n8[12:0];
        row6_term_xminus1_neg_n8 = -{job_r_7_16[10], job_r_7_16};
        row6_term_x3_diff_n8 = {row6_term_x3_joined_n8[12], row6_term_x3_joined_n8} - {{3{job_r_7_16[10]}}, job_r_7_16};
        row6_term_x3_bits_n8 = row6_term_x3_diff_n8[12:0];
        least_removed_less = leaf_removed_1 < leaf_removed_0;
        if (least_removed_less) begin
            least_removed_mux = leaf_removed_1;
        end
        else begin
            least_removed_mux = leaf_removed_0;
        end
        least_removed_less_n2 = leaf_removed_3 < leaf_removed_2;
        if (least_removed_less_n2) begin
            least_removed_mux_n2 = leaf_removed_3;
        end
        else begin
            least_removed_mux_n2 = leaf_removed_2;
        end
    end

    always @(posedge sys_clock) begin
        row0_term_xminus3 <= row0_term_xminus3_bits;
        row0_term_xminus1 <= row0_term_xminus1_neg;
        row0_term_x1 <= job_r_1_9;
        row0_term_x3 <= row0_term_x3_bits;
        row4_term_reg <= row4_term_diff;
        row0_term <= row0_term_mux;
        row0_term_reg <= row4_term_bits_n2;
        row0_term_n2 <= row0_term_mux_n2;
        row0_term_xminus3_n2 <= row0_term_xminus3_bits_n2;
        row0_term_xminus1_n2 <= row0_term_xminus1_neg_n2;
        row0_term_x1_n2 <= job_r_1_11;
        row0_term_x3_n2 <= row0_term_x3_bits_n2;
        row4_term_reg_n2 <= row4_term_diff_n2;
        row0_term_n3 <= row0_term_mux_n3;
        row0_term_xminus3_n3 <= row0_term_xminus3_bits_n3;
        row0_term_xminus1_n3 <= row0_term_xminus1_neg_n3;
        row0_term_x1_n3 <= job_r_1_12;
        row0_term_x3_n3 <= row0_term_x3_bits_n3;
        row4_term_reg_n3 <= row4_term_diff_n3;
        row0_term_n4 <= row0_term_mux_n4;
        row0_term_xminus3_n4 <= row0_term_xminus3_bits_n4;
        row0_term_xminus1_n4 <= row0_term_xminus1_neg_n4;
        row0_term_x1_n4 <= job_r_1_13;
        row0_term_x3_n4 <= row0_term_x3_bits_n4;
        row4_term_reg_n4 <= row4_term_diff_n4;
        row0_term_n5 <= row0_term_mux_n5;
        row0_term_xminus3_n5 <= row0_term_xminus3_bits_n5;
        row0_term_xminus1_n5 <= row0_term_xminus1_neg_n5;
        row0_term_x1_n5 <= job_r_1_14;
        row0_term_x3_n5 <= row0_term_x3_bits_n5;
        row4_term_reg_n5 <= row4_term_diff_n5;
        row0_term_n6 <= row0_term_mux_n6;
        row0_term_xminus3_n6 <= row0_term_xminus3_bits_n6;
        row0_term_xminus1_n6 <= row0_term_xminus1_neg_n6;
        row0_term_x1_n6 <= job_r_1_15;
        row0_term_x3_n6 <= row0_term_x3_bits_n6;
        row4_term_reg_n6 <= row4_term_diff_n6;
        row0_term_n7 <= row0_term_mux_n7;
        row0_term_xminus3_n7 <= row0_term_xminus3_bits_n7;
        row0_term_xminus1_n7 <= row0_term_xminus1_neg_n7;
        row0_term_x1_n7 <= job_r_1_16;
        row0_term_x3_n7 <= row0_term_x3_bits_n7;
        row4_term_reg_n7 <= row4_term_diff_n7;
        row0_term_n8 <= row0_term_mux_n8;
        job_z_1_at1 <= job_z_1;
        job_z_1_at2 <= job_z_1_at1;
        row0_cancelled_part <= row0_cancelled_part_sum;
        row0_cancelled_part_n2 <= row0_cancelled_part_sum_n2;
        row0_cancelled_part_n3 <= row0_cancelled_part_sum_n3;
        row0_cancelled_part_n4 <= row0_cancelled_part_sum_n4;
        row0_term_at3 <= row0_term_n8;
        row0_cancelled_part_n5 <= row0_cancelled_part_sum_n5;
        row0_cancelled_part_n6 <= row0_cancelled_part_sum_n6;
        row0_cancelled_part_at4 <= row0_cancelled_part_n4;
        row0_cancelled_part_n7 <= row0_cancelled_part_sum_n7;
        row0_cancelled_part_at5 <= row0_cancelled_part_n6;
        row0_cancelled <= row0_cancelled_sum;
        row0_centre <= row0_centre_mux_n2;
        row4_term_reg_n8 <= row4_term_diff_n8;
        row1_term <= row1_term_mux;
        row7_term_reg <= row4_term_bits_n3;
        row1_term_n2 <= row1_term_mux_n2;
        row1_term_n3 <= row1_term_mux_n3;
        row7_term_reg_n2 <= row4_term_bits_n5;
        row1_term_n4 <= row1_term_mux_n4;
        row1_term_n5 <= row1_term_mux_n5;
        row7_term_reg_n3 <= row4_term_bits_n7;
        row1_term_n6 <= row1_term_mux_n6;
        row1_term_n7 <= row1_term_mux_n7;
        job_z_2_at1 <= job_z_2;
        job_z_2_at2 <= job_z_2_at1;
        row1_cancelled_part <= row1_cancelled_part_sum;
        row1_cancelled_part_n2 <= row1_cancelled_part_sum_n2;
        row1_cancelled_part_n3 <= row1_cancelled_part_sum_n3;
        row1_cancelled_part_n4 <= row1_cancelled_part_sum_n4;
        row1_term_at3 <= row1_term_n7;
        row1_cancelled_part_n5 <= row1_cancelled_part_sum_n5;
        row1_cancelled_part_n6 <= row1_cancelled_part_sum_n6;
        row1_cancelled_part_at4 <= row1_cancelled_part_n4;
        row1_cancelled_part_n7 <= row1_cancelled_part_sum_n7;
        row1_cancelled_part_at5 <= row1_cancelled_part_n6;
        row1_cancelled <= row1_cancelled_sum;
        row1_centre <= row1_centre_mux_n2;
        row7_term_reg_n4 <= row4_term_bits;
        row2_term <= row2_term_mux;
        row2_term_n2 <= row2_term_mux_n2;
        row2_term_xminus3 <= row2_term_xminus3_bits;
        row2_term_xminus1 <= row2_term_xminus1_neg;
        row2_term_x1 <= job_r_3_11;
        row2_term_x3 <= row2_term_x3_bits;
        row2_term_n3 <= row2_term_mux_n3;
        row2_term_reg <= row4_term_bits_n4;
        row2_term_n4 <= row2_term_mux_n4;
        row2_term_xminus3_n2 <= row2_term_xminus3_bits_n2;
        row2_term_xminus1_n2 <= row2_term_xminus1_neg_n2;
        row2_term_x1_n2 <= job_r_3_13;
        row2_term_x3_n2 <= row2_term_x3_bits_n2;
        row2_term_n5 <= row2_term_mux_n5;
        row2_term_xminus3_n3 <= row2_term_xminus3_bits_n3;
        row2_term_xminus1_n3 <= row2_term_xminus1_neg_n3;
        row2_term_x1_n3 <= job_r_3_14;
        row2_term_x3_n3 <= row2_term_x3_bits_n3;
        row2_term_n6 <= row2_term_mux_n6;
        row2_term_xminus3_n4 <= row2_term_xminus3_bits_n4;
        row2_term_xminus1_n4 <= row2_term_xminus1_neg_n4;
        row2_term_x1_n4 <= job_r_3_15;
        row2_term_x3_n4 <= row2_term_x3_bits_n4;
        row2_term_n7 <= row2_term_mux_n7;
        row2_term_xminus3_n5 <= row2_term_xminus3_bits_n5;
        row2_term_xminus1_n5 <= row2_term_xminus1_neg_n5;
        row2_term_x1_n5 <= job_r_3_16;
        row2_term_x3_n5 <= row2_term_x3_bits_n5;
        row2_term_n8 <= row2_term_mux_n8;
        job_z_3_at1 <= job_z_3;
        job_z_3_at2 <= job_z_3_at1;
        row2_cancelled_part <= row2_cancelled_part_sum;
        row2_cancelled_part_n2 <= row2_cancelled_part_sum_n2;
        row2_cancelled_part_n3 <= row2_cancelled_part_sum_n3;
        row2_cancelled_part_n4 <= row2_cancelled_part_sum_n4;
        row2_term_at3 <= row2_term_n8;
        row2_cancelled_part_n5 <= row2_cancelled_part_sum_n5;
        row2_cancelled_part_n6 <= row2_cancelled_part_sum_n6;
        row2_cancelled_part_at4 <= row2_cancelled_part_n4;
        row2_cancelled_part_n7 <= row2_cancelled_part_sum_n7;
        row2_cancelled_part_at5 <= row2_cancelled_part_n6;
        row2_cancelled <= row2_cancelled_sum;
        row2_centre <= row2_centre_mux_n2;
        row3_term <= row3_term_mux;
        row3_term_n2 <= row3_term_mux_n2;
        row3_term_n3 <= row3_term_mux_n3;
        row3_term_n4 <= row3_term_mux_n4;
        row3_term_n5 <= row3_term_mux_n5;
        row3_term_n6 <= row3_term_mux_n6;
        row3_term_n7 <= row3_term_mux_n7;
        job_z_4_at1 <= job_z_4;
        job_z_4_at2 <= job_z_4_at1;
        row3_cancelled_part <= row3_cancelled_part_sum;
        row3_cancelled_part_n2 <= row3_cancelled_part_sum_n2;
        row3_cancelled_part_n3 <= row3_cancelled_part_sum_n3;
        row3_cancelled_part_n4 <= row3_cancelled_part_sum_n4;
        row3_term_at3 <= row3_term_n7;
        row3_cancelled_part_n5 <= row3_cancelled_part_sum_n5;
        row3_cancelled_part_n6 <= row3_cancelled_part_sum_n6;
        row3_cancelled_part_at4 <= row3_cancelled_part_n4;
        row3_cancelled_part_n7 <= row3_cancelled_part_sum_n7;
        row3_cancelled_part_at5 <= row3_cancelled_part_n6;
        row3_cancelled <= row3_cancelled_sum;
        row3_centre <= row3_centre_mux_n2;
        row4_term_xminus3 <= row4_term_xminus3_bits;
        row4_term_xminus1 <= row4_term_xminus1_neg;
        row4_term_x1 <= job_r_5_9;
        row4_term_x3 <= row4_term_x3_bits;
        row4_term <= row4_term_mux;
        row4_term_xminus3_n2 <= row4_term_xminus3_bits_n2;
        row4_term_xminus1_n2 <= row4_term_xminus1_neg_n2;
        row4_term_x1_n2 <= job_r_5_10;
        row4_term_x3_n2 <= row4_term_x3_bits_n2;
        row4_term_n2 <= row4_term_mux_n2;
        row4_term_xminus3_n3 <= row4_term_xminus3_bits_n3;
        row4_term_xminus1_n3 <= row4_term_xminus1_neg_n3;
        row4_term_x1_n3 <= job_r_5_11;
        row4_term_x3_n3 <= row4_term_x3_bits_n3;
        row4_term_n3 <= row4_term_mux_n3;
        row4_term_xminus3_n4 <= row4_term_xminus3_bits_n4;
        row4_term_xminus1_n4 <= row4_term_xminus1_neg_n4;
        row4_term_x1_n4 <= job_r_5_12;
        row4_term_x3_n4 <= row4_term_x3_bits_n4;
        row4_term_n4 <= row4_term_mux_n4;
        row4_term_xminus3_n5 <= row4_term_xminus3_bits_n5;
        row4_term_xminus1_n5 <= row4_term_xminus1_neg_n5;
        row4_term_x1_n5 <= job_r_5_13;
        row4_term_x3_n5 <= row4_term_x3_bits_n5;
        row4_term_n5 <= row4_term_mux_n5;
        row4_term_xminus3_n6 <= row4_term_xminus3_bits_n6;
        row4_term_xminus1_n6 <= row4_term_xminus1_neg_n6;
        row4_term_x1_n6 <= job_r_5_14;
        row4_term_x3_n6 <= row4_term_x3_bits_n6;
        row4_term_n6 <= row4_term_mux_n6;
        row4_term_xminus3_n7 <= row4_term_xminus3_bits_n7;
        row4_term_xminus1_n7 <= row4_term_xminus1_neg_n7;
        row4_term_x1_n7 <= job_r_5_15;
        row4_term_x3_n7 <= row4_term_x3_bits_n7;
        row4_term_n7 <= row4_term_mux_n7;
        row4_term_xminus3_n8 <= row4_term_xminus3_bits_n8;
        row4_term_xminus1_n8 <= row4_term_xminus1_neg_n8;
        row4_term_x1_n8 <= job_r_5_16;
        row4_term_x3_n8 <= row4_term_x3_bits_n8;
        row4_term_n8 <= row4_term_mux_n8;
        job_z_5_at1 <= job_z_5;
        job_z_5_at2 <= job_z_5_at1;
        row4_cancelled_part <= row4_cancelled_part_sum;
        row4_cancelled_part_n2 <= row4_cancelled_part_sum_n2;
        row4_cancelled_part_n3 <= row4_cancelled_part_sum_n3;
        row4_cancelled_part_n4 <= row4_cancelled_part_sum_n4;
        row4_term_at3 <= row4_term_n8;
        row4_cancelled_part_n5 <= row4_cancelled_part_sum_n5;
        row4_cancelled_part_n6 <= row4_cancelled_part_sum_n6;
        row4_cancelled_part_at4 <= row4_cancelled_part_n4;
        row4_cancelled_part_n7 <= row4_cancelled_part_sum_n7;
        row4_cancelled_part_at5 <= row4_cancelled_part_n6;
        row4_cancelled <= row4_cancelled_sum;
        row4_centre <= row4_centre_mux_n2;
        row5_term <= row5_term_mux;
        row5_term_n2 <= row5_term_mux_n2;
        row5_term_n3 <= row5_term_mux_n3;
        row5_term_n4 <= row5_term_mux_n4;
        row5_term_n5 <= row5_term_mux_n5;
        row5_term_n6 <= row5_term_mux_n6;
        row5_term_n7 <= row5_term_mux_n7;
        row5_term_n8 <= row5_term_mux_n8;
        job_z_6_at1 <= job_z_6;
        job_z_6_at2 <= job_z_6_at1;
        row5_cancelled_part <= row5_cancelled_part_sum;
        row5_cancelled_part_n2 <= row5_cancelled_part_sum_n2;
        row5_cancelled_part_n3 <= row5_cancelled_part_sum_n3;
        row5_cancelled_part_n4 <= row5_cancelled_part_sum_n4;
        row5_term_at3 <= row5_term_n8;
        row5_cancelled_part_n5 <= row5_cancelled_part_sum_n5;
        row5_cancelled_part_n6 <= row5_cancelled_part_sum_n6;
        row5_cancelled_part_at4 <= row5_cancelled_part_n4;
        row5_cancelled_part_n7 <= row5_cancelled_part_sum_n7;
        row5_cancelled_part_at5 <= row5_cancelled_part_n6;
        row5_cancelled <= row5_cancelled_sum;
        row5_centre <= row5_centre_mux_n2;
        row6_term_xminus3 <= row6_term_xminus3_bits;
        row6_term_xminus1 <= row6_term_xminus1_neg;
        row6_term_x1 <= job_r_7_9;
        row6_term_x3 <= row6_term_x3_bits;
        row6_term <= row6_term_mux;
        row6_term_xminus3_n2 <= row6_term_xminus3_bits_n2;
        row6_term_xminus1_n2 <= row6_term_xminus1_neg_n2;
        row6_term_x1_n2 <= job_r_7_10;
        row6_term_x3_n2 <= row6_term_x3_bits_n2;
        row6_term_n2 <= row6_term_mux_n2;
        row6_term_xminus3_n3 <= row6_term_xminus3_bits_n3;
        row6_term_xminus1_n3 <= row6_term_xminus1_neg_n3;
        row6_term_x1_n3 <= job_r_7_11;
        row6_term_x3_n3 <= row6_term_x3_bits_n3;
        row6_term_n3 <= row6_term_mux_n3;
        row6_term_xminus3_n4 <= row6_term_xminus3_bits_n4;
        row6_term_xminus1_n4 <= row6_term_xminus1_neg_n4;
        row6_term_x1_n4 <= job_r_7_12;
        row6_term_x3_n4 <= row6_term_x3_bits_n4;
        row6_term_n4 <= row6_term_mux_n4;
        row6_term_xminus3_n5 <= row6_term_xminus3_bits_n5;
        row6_term_xminus1_n5 <= row6_term_xminus1_neg_n5;
        row6_term_x1_n5 <= job_r_7_13;
        row6_term_x3_n5 <= row6_term_x3_bits_n5;
        row6_term_n5 <= row6_term_mux_n5;
        row6_term_xminus3_n6 <= row6_term_xminus3_bits_n6;
        row6_term_xminus1_n6 <= row6_term_xminus1_neg_n6;
        row6_term_x1_n6 <= job_r_7_14;
        row6_term_x3_n6 <= row6_term_x3_bits_n6;
        row6_term_n6 <= row6_term_mux_n6;
        row6_term_xminus3_n7 <= row6_term_xminus3_bits_n7;
        row6_term_xminus1_n7 <= row6_term_xminus1_neg_n7;
        row6_term_x1_n7 <= job_r_7_15;
        row6_term_x3_n7 <= row6_term_x3_bits_n7;
        row6_term_n7 <= row6_term_mux_n7;
        row6_term_xminus3_n8 <= row6_term_xminus3_bits_n8;
        row6_term_xminus1_n8 <= row6_term_xminus1_neg_n8;
        row6_term_x1_n8 <= job_r_7_16;
        row6_term_x3_n8 <= row6_term_x3_bits_n8;
        row6_term_n8 <= row6_term_mux_n8;
        job_z_7_at1 <= job_z_7;
        job_z_7_at2 <= job_z_7_at1;
        row6_cancelled_part <= row6_cancelled_part_sum;
        row6_cancelled_part_n2 <= row6_cancelled_part_sum_n2;
        row6_cancelled_part_n3 <= row6_cancelled_part_sum_n3;
        row6_cancelled_part_n4 <= row6_cancelled_part_sum_n4;
        row6_term_at3 <= row6_term_n8;
        row6_cancelled_part_n5 <= row6_cancelled_part_sum_n5;
        row6_cancelled_part_n6 <= row6_cancelled_part_sum_n6;
        row6_cancelled_part_at4 <= row6_cancelled_part_n4;
        row6_cancelled_part_n7 <= row6_cancelled_part_sum_n7;
        row6_cancelled_part_at5 <= row6_cancelled_part_n6;
        row6_cancelled <= row6_cancelled_sum;
        row6_centre <= row6_centre_mux_n2;
        row7_term <= row7_term_mux;
        row7_term_n2 <= row7_term_mux_n2;
        row7_term_n3 <= row7_term_mux_n3;
        row7_term_n4 <= row7_term_mux_n4;
        row7_term_n5 <= row7_term_mux_n5;
        row7_term_n6 <= row7_term_mux_n6;
        row7_term_n7 <= row7_term_mux_n7;
        row7_term_n8 <= row7_term_mux_n8;
        job_z_8_at1 <= job_z_8;
        job_z_8_at2 <= job_z_8_at1;
        row7_cancelled_part <= row7_cancelled_part_sum;
        row7_cancelled_part_n2 <= row7_cancelled_part_sum_n2;
        row7_cancelled_part_n3 <= row7_cancelled_part_sum_n3;
        row7_cancelled_part_n4 <= row7_cancelled_part_sum_n4;
        row7_term_at3 <= row7_term_n8;
        row7_cancelled_part_n5 <= row7_cancelled_part_sum_n5;
        row7_cancelled_part_n6 <= row7_cancelled_part_sum_n6;
        row7_cancelled_part_at4 <= row7_cancelled_part_n4;
        row7_cancelled_part_n7 <= row7_cancelled_part_sum_n7;
        row7_cancelled_part_at5 <= row7_cancelled_part_n6;
        row7_cancelled <= row7_cancelled_sum;
        row7_centre <= row7_centre_mux_n2;
        job_r_1_5_at1 <= job_r_1_5;
        job_r_1_5_at2 <= job_r_1_5_at1;
        job_r_1_5_at3 <= job_r_1_5_at2;
        job_r_1_5_at4 <= job_r_1_5_at3;
        job_r_1_5_at5 <= job_r_1_5_at4;
        trial0_overlap_xminus3 <= trial0_overlap_xminus3_bits;
        trial0_overlap_xminus1 <= trial0_overlap_xminus1_neg;
        trial0_overlap_x1 <= job_r_1_5_at5;
        trial0_overlap_x3 <= trial0_overlap_x3_bits;
        trial0_overlap <= trial0_overlap_xminus3;
        trial0_rest <= trial0_rest_diff;
        job_r_1_1_at1 <= job_r_1_1;
        job_r_1_1_at2 <= job_r_1_1_at1;
        job_r_1_1_at3 <= job_r_1_1_at2;
        job_r_1_1_at4 <= job_r_1_1_at3;
        job_r_1_1_at5 <= job_r_1_1_at4;
        job_r_1_1_at6 <= job_r_1_1_at5;
        job_r_1_1_at7 <= job_r_1_1_at6;
        trial0_magnitude <= trial0_magnitude_bits_n2;
        trial0_gain_xminus2 <= trial0_gain_xminus2_neg;
        trial0_gain_x2 <= job_r_1_1_at7;
        trial0_ring <= trial0_ring_mux;
        trial0_negative <= trial0_magnitude_bits;
        trial0_gain_x3 <= trial0_gain_x3_bits;
        trial0_gain_x2_at9 <= trial0_gain_x2;
        trial0_gain_x3_at9 <= trial0_gain_x3;
        trial0_level <= trial0_level_mux;
        trial0_error <= trial0_error_diff;
        job_r_5_5_at1 <= job_r_5_5;
        job_r_5_5_at2 <= job_r_5_5_at1;
        job_r_5_5_at3 <= job_r_5_5_at2;
        job_r_5_5_at4 <= job_r_5_5_at3;
        job_r_5_5_at5 <= job_r_5_5_at4;
        trial0_second_xminus3 <= trial0_second_xminus3_bits;
        trial0_second_xminus1 <= trial0_second_xminus1_neg;
        trial0_second_x1 <= job_r_5_5_at5;
        trial0_second_x3 <= trial0_second_x3_bits;
        trial0_second <= trial0_second_xminus3;
        trial0_second_error <= trial0_second_error_diff;
        trial0_square <= trial0_square_product;
        trial0_partial <= trial0_partial_mux;
        trial0_square_n2 <= trial0_square_product_n2;
        trial0_partial_n2 <= trial0_partial_mux_n2;
        trial0_partial_at11 <= trial0_partial_n2;
        trial0_partial_at12 <= trial0_partial_at11;
        trial0_distance <= trial0_distance_mux;
        trial1_overlap <= trial0_overlap_xminus1;
        trial1_rest <= trial1_rest_diff;
        trial1_magnitude <= trial1_magnitude_bits_n2;
        trial1_ring <= trial1_ring_mux;
        trial1_negative <= trial1_magnitude_bits;
        trial1_level <= trial1_level_mux;
        trial1_error <= trial1_error_diff;
        trial1_second <= trial0_second_xminus1;
        trial1_second_error <= trial1_second_error_diff;
        trial1_square <= trial1_square_product;
        trial1_partial <= trial1_partial_mux;
        trial1_square_n2 <= trial1_square_product_n2;
        trial1_partial_n2 <= trial1_partial_mux_n2;
        trial1_partial_at11 <= trial1_partial_n2;
        trial1_partial_at12 <= trial1_partial_at11;
        trial1_distance <= trial1_distance_mux;
        trial2_overlap <= trial0_overlap_x1;
        trial2_rest <= trial2_rest_diff;
        trial2_magnitude <= trial2_magnitude_bits_n2;
        trial2_ring <= trial2_ring_mux;
        trial2_negative <= trial2_magnitude_bits;
        trial2_level <= trial2_level_mux;
        trial2_error <= trial2_error_diff;
        trial2_second <= trial0_second_x1;
        trial2_second_error <= trial2_second_error_diff;
        trial2_square <= trial2_square_product;
        trial2_partial <= trial2_partial_mux;
        trial2_square_n2 <= trial2_square_product_n2;
        trial2_partial_n2 <= trial2_partial_mux_n2;
        trial2_partial_at11 <= trial2_partial_n2;
        trial2_partial_at12 <= trial2_partial_at11;
        trial2_distance <= trial2_distance_mux;
        trial3_overlap <= trial0_overlap_x3;
        trial3_rest <= trial3_rest_diff;
        trial3_magnitude <= trial3_magnitude_bits_n2;
        trial3_ring <= trial3_ring_mux;
        trial3_negative <= trial3_magnitude_bits;
        trial3_level <= trial3_level_mux;
        trial3_error <= trial3_error_diff;
        trial3_second <= trial0_second_x3;
        trial3_second_error <= trial3_second_error_diff;
        trial3_square <= trial3_square_product;
        trial3_partial <= trial3_partial_mux;
        trial3_square_n2 <= trial3_square_product_n2;
        trial3_partial_n2 <= trial3_partial_mux_n2;
        trial3_partial_at11 <= trial3_partial_n2;
        trial3_partial_at12 <= trial3_partial_at11;
        trial3_distance <= trial3_distance_mux;
        trial4_rest <= trial4_rest_diff;
        trial4_magnitude <= trial4_magnitude_bits_n2;
        trial4_ring <= trial4_ring_mux;
        trial4_negative <= trial4_magnitude_bits;
        trial4_level <= trial4_level_mux;
        trial4_error <= trial4_error_diff;
        trial4_second_error <= trial4_second_error_diff;
        trial4_square <= trial4_square_product;
        trial4_partial <= trial4_partial_mux;
        trial4_square_n2 <= trial4_square_product_n2;
        trial4_partial_n2 <= trial4_partial_mux_n2;
        trial4_partial_at11 <= trial4_partial_n2;
        trial4_partial_at12 <= trial4_partial_at11;
        trial4_distance <= trial4_distance_mux;
        trial5_rest <= trial5_rest_diff;
        trial5_magnitude <= trial5_magnitude_bits_n2;
        trial5_ring <= trial5_ring_mux;
        trial5_negative <= trial5_magnitude_bits;
        trial5_level <= trial5_level_mux;
        trial5_error <= trial5_error_diff;
        trial5_second_error <= trial5_second_error_diff;
        trial5_square <= trial5_square_product;
        trial5_partial <= trial5_partial_mux;
        trial5_square_n2 <= trial5_square_product_n2;
        trial5_partial_n2 <= trial5_partial_mux_n2;
        trial5_partial_at11 <= trial5_partial_n2;
        trial5_partial_at12 <= trial5_partial_at11;
        trial5_distance <= trial5_distance_mux;
        trial6_rest <= trial6_rest_diff;
        trial6_magnitude <= trial6_magnitude_bits_n2;
        trial6_ring <= trial6_ring_mux;
        trial6_negative <= trial6_magnitude_bits;
        trial6_level <= trial6_level_mux;
        trial6_error <= trial6_error_diff;
        trial6_second_error <= trial6_second_error_diff;
        trial6_square <= trial6_square_product;
        trial6_partial <= trial6_partial_mux;
        trial6_square_n2 <= trial6_square_product_n2;
        trial6_partial_n2 <= trial6_partial_mux_n2;
        trial6_partial_at11 <= trial6_partial_n2;
        trial6_partial_at12 <= trial6_partial_at11;
        trial6_distance <= trial6_distance_mux;
        trial7_rest <= trial7_rest_diff;
        trial7_magnitude <= trial7_magnitude_bits_n2;
        trial7_ring <= trial7_ring_mux;
        trial7_negative <= trial7_magnitude_bits;
        trial7_level <= trial7_level_mux;
        trial7_error <= trial7_error_diff;
        trial7_second_error <= trial7_second_error_diff;
        trial7_square <= trial7_square_product;
        trial7_partial <= trial7_partial_mux;
        trial7_square_n2 <= trial7_square_product_n2;
        trial7_partial_n2 <= trial7_partial_mux_n2;
        trial7_partial_at11 <= trial7_partial_n2;
        trial7_partial_at12 <= trial7_partial_at11;
        trial7_distance <= trial7_distance_mux;
        trial8_rest <= trial8_rest_diff;
        trial8_magnitude <= trial8_magnitude_bits_n2;
        trial8_ring <= trial8_ring_mux;
        trial8_negative <= trial8_magnitude_bits;
        trial8_level <= trial8_level_mux;
        trial8_error <= trial8_error_diff;
        trial8_second_error <= trial8_second_error_diff;
        trial8_square <= trial8_square_product;
        trial8_partial <= trial8_partial_mux;
        trial8_square_n2 <= trial8_square_product_n2;
        trial8_partial_n2 <= trial8_partial_mux_n2;
        trial8_partial_at11 <= trial8_partial_n2;
        trial8_partial_at12 <= trial8_partial_at11;
        trial8_distance <= trial8_distance_mux;
        trial9_rest <= trial9_rest_diff;
        trial9_magnitude <= trial9_magnitude_bits_n2;
        trial9_ring <= trial9_ring_mux;
        trial9_negative <= trial9_magnitude_bits;
        trial9_level <= trial9_level_mux;
        trial9_error <= trial9_error_diff;
        trial9_second_error <= trial9_second_error_diff;
        trial9_square <= trial9_square_product;
        trial9_partial <= trial9_partial_mux;
        trial9_square_n2 <= trial9_square_product_n2;
        trial9_partial_n2 <= trial9_partial_mux_n2;
        trial9_partial_at11 <= trial9_partial_n2;
        trial9_partial_at12 <= trial9_partial_at11;
        trial9_distance <= trial9_distance_mux;
        trial10_rest <= trial10_rest_diff;
        trial10_magnitude <= trial10_magnitude_bits_n2;
        trial10_ring <= trial10_ring_mux;
        trial10_negative <= trial10_magnitude_bits;
        trial10_level <= trial10_level_mux;
        trial10_error <= trial10_error_diff;
        trial10_second_error <= trial10_second_error_diff;
        trial10_square <= trial10_square_product;
        trial10_partial <= trial10_partial_mux;
        trial10_square_n2 <= trial10_square_product_n2;
        trial10_partial_n2 <= trial10_partial_mux_n2;
        trial10_partial_at11 <= trial10_partial_n2;
        trial10_partial_at12 <= trial10_partial_at11;
        trial10_distance <= trial10_distance_mux;
        trial11_rest <= trial11_rest_diff;
        trial11_magnitude <= trial11_magnitude_bits_n2;
        trial11_ring <= trial11_ring_mux;
        trial11_negative <= trial11_magnitude_bits;
        trial11_level <= trial11_level_mux;
        trial11_error <= trial11_error_diff;
        trial11_second_error <= trial11_second_error_diff;
        trial11_square <= trial11_square_product;
        trial11_partial <= trial11_partial_mux;
        trial11_square_n2 <= trial11_square_product_n2;
        trial11_partial_n2 <= trial11_partial_mux_n2;
        trial11_partial_at11 <= trial11_partial_n2;
        trial11_partial_at12 <= trial11_partial_at11;
        trial11_distance <= trial11_distance_mux;
        trial12_rest <= trial12_rest_diff;
        trial12_magnitude <= trial12_magnitude_bits_n2;
        trial12_ring <= trial12_ring_mux;
        trial12_negative <= trial12_magnitude_bits;
        trial12_level <= trial12_level_mux;
        trial12_error <= trial12_error_diff;
        trial12_second_error <= trial12_second_error_diff;
        trial12_square <= trial12_square_product;
        trial12_partial <= trial12_partial_mux;
        trial12_square_n2 <= trial12_square_product_n2;
        trial12_partial_n2 <= trial12_partial_mux_n2;
        trial12_partial_at11 <= trial12_partial_n2;
        trial12_partial_at12 <= trial12_partial_at11;
        trial12_distance <= trial12_distance_mux;
        trial13_rest <= trial13_rest_diff;
        trial13_magnitude <= trial13_magnitude_bits_n2;
        trial13_ring <= trial13_ring_mux;
        trial13_negative <= trial13_magnitude_bits;
        trial13_level <= trial13_level_mux;
        trial13_error <= trial13_error_diff;
        trial13_second_error <= trial13_second_error_diff;
        trial13_square <= trial13_square_product;
        trial13_partial <= trial13_partial_mux;
        trial13_square_n2 <= trial13_square_product_n2;
        trial13_partial_n2 <= trial13_partial_mux_n2;
        trial13_partial_at11 <= trial13_partial_n2;
        trial13_partial_at12 <= trial13_partial_at11;
        trial13_distance <= trial13_distance_mux;
        trial14_rest <= trial14_rest_diff;
        trial14_magnitude <= trial14_magnitude_bits_n2;
        trial14_ring <= trial14_ring_mux;
        trial14_negative <= trial14_magnitude_bits;
        trial14_level <= trial14_level_mux;
        trial14_error <= trial14_error_diff;
        trial14_second_error <= trial14_second_error_diff;
        trial14_square <= trial14_square_product;
        trial14_partial <= trial14_partial_mux;
        trial14_square_n2 <= trial14_square_product_n2;
        trial14_partial_n2 <= trial14_partial_mux_n2;
        trial14_partial_at11 <= trial14_partial_n2;
        trial14_partial_at12 <= trial14_partial_at11;
        trial14_distance <= trial14_distance_mux;
        trial15_rest <= trial15_rest_diff;
        trial15_magnitude <= trial15_magnitude_bits_n2;
        trial15_ring <= trial15_ring_mux;
        trial15_negative <= trial15_magnitude_bits;
        trial15_level <= trial15_level_mux;
        trial15_error <= trial15_error_diff;
        trial15_second_error <= trial15_second_error_diff;
        trial15_square <= trial15_square_product;
        trial15_partial <= trial15_partial_mux;
        trial15_square_n2 <= trial15_square_product_n2;
        trial15_partial_n2 <= trial15_partial_mux_n2;
        trial15_partial_at11 <= trial15_partial_n2;
        trial15_partial_at12 <= trial15_partial_at11;
        trial15_distance <= trial15_distance_mux;
        branch0_least_distance <= branch0_least_distance_mux;
        trial0_level_at11 <= trial0_level;
        trial0_level_at12 <= trial0_level_at11;
        trial0_level_at13 <= trial0_level_at12;
        branch0_with_least_distance_reg <= branch0_with_least_distance_joined;
        branch0_with_least_distance_reg_n2 <= branch0_with_least_distance_reg;
        branch0_with_least_distance_reg_n3 <= branch0_with_least_distance_reg_n2;
        branch0_with_least_distance <= branch0_with_least_distance_mux;
        branch0_least_distance_n2 <= branch0_least_distance_mux_n2;
        branch0_with_least_distance_reg_n4 <= branch0_with_least_distance_joined_n2;
        branch0_with_least_distance_reg_n5 <= branch0_with_least_distance_reg_n4;
        branch0_with_least_distance_reg_n6 <= branch0_with_least_distance_reg_n5;
        branch0_with_least_distance_reg_n7 <= branch0_with_least_distance_joined_n3;
        branch0_with_least_distance_reg_n8 <= branch0_with_least_distance_reg_n7;
        branch0_with_least_distance_reg_n9 <= branch0_with_least_distance_reg_n8;
        branch0_with_least_distance_n2 <= branch0_with_least_distance_mux_n2;
        branch0_least_distance_n3 <= branch0_least_distance_mux_n3;
        branch0_with_least_distance_n3 <= branch0_with_least_distance_mux_n3;
        branch1_least_distance <= branch1_least_distance_mux;
        trial4_level_at11 <= trial4_level;
        trial4_level_at12 <= trial4_level_at11;
        trial4_level_at13 <= trial4_level_at12;
        branch1_with_least_distance_reg <= branch1_with_least_distance_joined;
        branch1_with_least_distance_reg_n2 <= branch1_with_least_distance_reg;
        branch1_with_least_distance_reg_n3 <= branch1_with_least_distance_reg_n2;
        branch1_with_least_distance <= branch1_with_least_distance_mux;
        branch1_least_distance_n2 <= branch1_least_distance_mux_n2;
        branch1_with_least_distance_reg_n4 <= branch1_with_least_distance_joined_n2;
        branch1_with_least_distance_reg_n5 <= branch1_with_least_distance_reg_n4;
        branch1_with_least_distance_reg_n6 <= branch1_with_least_distance_reg_n5;
        branch1_with_least_distance_reg_n7 <= branch1_with_least_distance_joined_n3;
        branch1_with_least_distance_reg_n8 <= branch1_with_least_distance_reg_n7;
        branch1_with_least_distance_reg_n9 <= branch1_with_least_distance_reg_n8;
        branch1_with_least_distance_n2 <= branch1_with_least_distance_mux_n2;
        branch1_least_distance_n3 <= branch1_least_distance_mux_n3;
        branch1_with_least_distance_n3 <= branch1_with_least_distance_mux_n3;
        branch2_least_distance <= branch2_least_distance_mux;
        trial8_level_at11 <= trial8_level;
        trial8_level_at12 <= trial8_level_at11;
        trial8_level_at13 <= trial8_level_at12;
        branch2_with_least_distance_reg <= branch2_with_least_distance_joined;
        branch2_with_least_distance_reg_n2 <= branch2_with_least_distance_reg;
        branch2_with_least_distance_reg_n3 <= branch2_with_least_distance_reg_n2;
        branch2_with_least_distance <= branch2_with_least_distance_mux;
        branch2_least_distance_n2 <= branch2_least_distance_mux_n2;
        branch2_with_least_distance_reg_n4 <= branch2_with_least_distance_joined_n2;
        branch2_with_least_distance_reg_n5 <= branch2_with_least_distance_reg_n4;
        branch2_with_least_distance_reg_n6 <= branch2_with_least_distance_reg_n5;
        branch2_with_least_distance_reg_n7 <= branch2_with_least_distance_joined_n3;
        branch2_with_least_distance_reg_n8 <= branch2_with_least_distance_reg_n7;
        branch2_with_least_distance_reg_n9 <= branch2_with_least_distance_reg_n8;
        branch2_with_least_distance_n2 <= branch2_with_least_distance_mux_n2;
        branch2_least_distance_n3 <= branch2_least_distance_mux_n3;
        branch2_with_least_distance_n3 <= branch2_with_least_distance_mux_n3;
        branch3_least_distance <= branch3_least_distance_mux;
        trial12_level_at11 <= trial12_level;
        trial12_level_at12 <= trial12_level_at11;
        trial12_level_at13 <= trial12_level_at12;
        branch3_with_least_distance_reg <= branch3_with_least_distance_joined;
        branch3_with_least_distance_reg_n2 <= branch3_with_least_distance_reg;
        branch3_with_least_distance_reg_n3 <= branch3_with_least_distance_reg_n2;
        branch3_with_least_distance <= branch3_with_least_distance_mux;
        branch3_least_distance_n2 <= branch3_least_distance_mux_n2;
        branch3_with_least_distance_reg_n4 <= branch3_with_least_distance_joined_n2;
        branch3_with_least_distance_reg_n5 <= branch3_with_least_distance_reg_n4;
        branch3_with_least_distance_reg_n6 <= branch3_with_least_distance_reg_n5;
        branch3_with_least_distance_reg_n7 <= branch3_with_least_distance_joined_n3;
        branch3_with_least_distance_reg_n8 <= branch3_with_least_distance_reg_n7;
        branch3_with_least_distance_reg_n9 <= branch3_with_least_distance_reg_n8;
        branch3_with_least_distance_n2 <= branch3_with_least_distance_mux_n2;
        branch3_least_distance_n3 <= branch3_least_distance_mux_n3;
        branch3_with_least_distance_n3 <= branch3_with_least_distance_mux_n3;
        leaf_outer_at1 <= leaf_outer;
        leaf_outer_at2 <= leaf_outer_at1;
        leaf_outer_at3 <= leaf_outer_at2;
        leaf_outer_at4 <= leaf_outer_at3;
        leaf_outer_at5 <= leaf_outer_at4;
        leaf_outer_at6 <= leaf_outer_at5;
        leaf_outer_at7 <= leaf_outer_at6;
        leaf_outer_at8 <= leaf_outer_at7;
        leaf_outer_at9 <= leaf_outer_at8;
        leaf_outer_at10 <= leaf_outer_at9;
        leaf_outer_at11 <= leaf_outer_at10;
        leaf_outer_at12 <= leaf_outer_at11;
        leaf_outer_at13 <= leaf_outer_at12;
        leaf_outer_at14 <= leaf_outer_at13;
        leaf_outer_at15 <= leaf_outer_at14;
        total_part <= total_part_sum;
        total_part_n2 <= total_part_sum_n2;
        branch3_least_distance_at16 <= branch3_least_distance_n3;
        total_part_n3 <= total_part_sum_n3;
        total_part_at17 <= total_part_n2;
        total <= total_sum;
        least_removed <= least_removed_mux;
        least_removed_n2 <= least_removed_mux_n2;
        least_removed_n3 <= least_removed_mux_n3;
        job_user_at1 <= job_user;
        job_user_at2 <= job_user_at1;
        job_user_at3 <= job_user_at2;
        job_user_at4 <= job_user_at3;
        job_user_at5 <= job_user_at4;
        job_user_at6 <= job_user_at5;
        job_user_at7 <= job_user_at6;
        job_user_at8 <= job_user_at7;
        job_user_at9 <= job_user_at8;
        job_user_at10 <= job_user_at9;
        job_user_at11 <= job_user_at10;
        job_user_at12 <= job_user_at11;
        job_user_at13 <= job_user_at12;
        job_user_at14 <= job_user_at13;
        job_user_at15 <= job_user_at14;
        job_user_at16 <= job_user_at15;
        job_user_at17 <= job_user_at16;
        job_user_at18 <= job_user_at17;
        job_saturated_at1 <= job_saturated;
        job_saturated_at2 <= job_saturated_at1;
        job_saturated_at3 <= job_saturated_at2;
        job_saturated_at4 <= job_saturated_at3;
        job_saturated_at5 <= job_saturated_at4;
        job_saturated_at6 <= job_saturated_at5;
        job_saturated_at7 <= job_saturated_at6;
        job_saturated_at8 <= job_saturated_at7;
        job_saturated_at9 <= job_saturated_at8;
        job_saturated_at10 <= job_saturated_at9;
        job_saturated_at11 <= job_saturated_at10;
        job_saturated_at12 <= job_saturated_at11;
        job_saturated_at13 <= job_saturated_at12;
        job_saturated_at14 <= job_saturated_at13;
        job_saturated_at15 <= job_saturated_at14;
        job_saturated_at16 <= job_saturated_at15;
        job_saturated_at17 <= job_saturated_at16;
        job_saturated_at18 <= job_saturated_at17;
        job_singular_at1 <= job_singular;
        job_singular_at2 <= job_singular_at1;
        job_singular_at3 <= job_singular_at2;
        job_singular_at4 <= job_singular_at3;
        job_singular_at5 <= job_singular_at4;
        job_singular_at6 <= job_singular_at5;
        job_singular_at7 <= job_singular_at6;
        job_singular_at8 <= job_singular_at7;
        job_singular_at9 <= job_singular_at8;
        job_singular_at10 <= job_singular_at9;
        job_singular_at11 <= job_singular_at10;
        job_singular_at12 <= job_singular_at11;
        job_singular_at13 <= job_singular_at12;
        job_singular_at14 <= job_singular_at13;
        job_singular_at15 <= job_singular_at14;
        job_singular_at16 <= job_singular_at15;
        job_singular_at17 <= job_singular_at16;
        job_singular_at18 <= job_singular_at17;
        job_last_at1 <= job_last;
        job_last_at2 <= job_last_at1;
        job_last_at3 <= job_last_at2;
        job_last_at4 <= job_last_at3;
        job_last_at5 <= job_last_at4;
        job_last_at6 <= job_last_at5;
        job_last_at7 <= job_last_at6;
        job_last_at8 <= job_last_at7;
        job_last_at9 <= job_last_at8;
        job_last_at10 <= job_last_at9;
        job_last_at11 <= job_last_at10;
        job_last_at12 <= job_last_at11;
        job_last_at13 <= job_last_at12;
        job_last_at14 <= job_last_at13;
        job_last_at15 <= job_last_at14;
        job_last_at16 <= job_last_at15;
        job_last_at17 <= job_last_at16;
        job_last_at18 <= job_last_at17;
        completed_reg <= completed_bits;
        completed_reg_n2 <= completed_reg;
        completed_reg_n3 <= completed_reg_n2;
        completed_reg_n4 <= completed_bits_n2;
        completed_reg_n5 <= completed_reg_n4;
        completed_reg_n6 <= completed_reg_n5;
        completed_reg_n7 <= completed_bits_n3;
        completed_reg_n8 <= completed_reg_n7;
        completed_reg_n9 <= completed_reg_n8;
        completed_reg_n10 <= completed_bits_n4;
        completed_reg_n11 <= completed_reg_n10;
        completed_reg_n12 <= completed_reg_n11;
        completed_reg_n13 <= completed_bits_n5;
        completed_reg_n14 <= completed_reg_n13;
        completed_reg_n15 <= completed_reg_n14;
        completed_reg_n16 <= completed_bits_n6;
        completed_reg_n17 <= completed_reg_n16;
        completed_reg_n18 <= completed_reg_n17;
        completed_reg_n19 <= completed_bits_n7;
        completed_reg_n20 <= completed_reg_n19;
        completed_reg_n21 <= completed_reg_n20;
        completed_reg_n22 <= completed_bits_n8;
        completed_reg_n23 <= completed_reg_n22;
        completed_reg_n24 <= completed_reg_n23;
        completed_reg_n25 <= row7_term_reg_n4;
        completed_reg_n26 <= completed_reg_n25;
        completed_reg_n27 <= completed_reg_n26;
        completed_reg_n28 <= completed_reg_n27;
        completed_reg_n29 <= completed_reg_n28;
        completed_reg_n30 <= completed_reg_n29;
        completed_reg_n31 <= completed_reg_n30;
        completed_reg_n32 <= completed_reg_n31;
        completed_reg_n33 <= completed_reg_n32;
        completed_reg_n34 <= completed_reg_n33;
        completed_reg_n35 <= completed_reg_n34;
        completed_reg_n36 <= completed_reg_n35;
        completed_reg_n37 <= completed_reg_n36;
        completed_reg_n38 <= completed_reg_n37;
        completed_reg_n39 <= completed_reg_n38;
        completed_reg_n40 <= completed_reg_n39;
        completed_reg_n41 <= completed_reg_n40;
        completed_reg_n42 <= row0_term_reg;
        completed_reg_n43 <= completed_reg_n42;
        completed_reg_n44 <= completed_reg_n43;
        completed_reg_n45 <= completed_reg_n44;
        completed_reg_n46 <= completed_reg_n45;
        completed_reg_n47 <= completed_reg_n46;
        completed_reg_n48 <= completed_reg_n47;
        completed_reg_n49 <= completed_reg_n48;
        completed_reg_n50 <= completed_reg_n49;
        completed_reg_n51 <= completed_reg_n50;
        completed_reg_n52 <= completed_reg_n51;
        completed_reg_n53 <= completed_reg_n52;
        completed_reg_n54 <= completed_reg_n53;
        completed_reg_n55 <= completed_reg_n54;
        completed_reg_n56 <= completed_reg_n55;
        completed_reg_n57 <= completed_reg_n56;
        completed_reg_n58 <= completed_reg_n57;
        completed_reg_n59 <= row7_term_reg;
        completed_reg_n60 <= completed_reg_n59;
        completed_reg_n61 <= completed_reg_n60;
        completed_reg_n62 <= completed_reg_n61;
        completed_reg_n63 <= completed_reg_n62;
        completed_reg_n64 <= completed_reg_n63;
        completed_reg_n65 <= completed_reg_n64;
        completed_reg_n66 <= completed_reg_n65;
        completed_reg_n67 <= completed_reg_n66;
        completed_reg_n68 <= completed_reg_n67;
        completed_reg_n69 <= completed_reg_n68;
        completed_reg_n70 <= completed_reg_n69;
        completed_reg_n71 <= completed_reg_n70;
        completed_reg_n72 <= completed_reg_n71;
        completed_reg_n73 <= completed_reg_n72;
        completed_reg_n74 <= completed_reg_n73;
        completed_reg_n75 <= completed_reg_n74;
        completed_reg_n76 <= row2_term_reg;
        completed_reg_n77 <= completed_reg_n76;
        completed_reg_n78 <= completed_reg_n77;
        completed_reg_n79 <= completed_reg_n78;
        completed_reg_n80 <= completed_reg_n79;
        completed_reg_n81 <= completed_reg_n80;
        completed_reg_n82 <= completed_reg_n81;
        completed_reg_n83 <= completed_reg_n82;
        completed_reg_n84 <= completed_reg_n83;
        completed_reg_n85 <= completed_reg_n84;
        completed_reg_n86 <= completed_reg_n85;
        completed_reg_n87 <= completed_reg_n86;
        completed_reg_n88 <= completed_reg_n87;
        completed_reg_n89 <= completed_reg_n88;
        completed_reg_n90 <= completed_reg_n89;
        completed_reg_n91 <= completed_reg_n90;
        completed_reg_n92 <= completed_reg_n91;
        completed_reg_n93 <= row7_term_reg_n2;
        completed_reg_n94 <= completed_reg_n93;
        completed_reg_n95 <= completed_reg_n94;
        completed_reg_n96 <= completed_reg_n95;
        completed_reg_n97 <= completed_reg_n96;
        completed_reg_n98 <= completed_reg_n97;
        completed_reg_n99 <= completed_reg_n98;
        completed_reg_n100 <= completed_reg_n99;
        completed_reg_n101 <= completed_reg_n100;
        completed_reg_n102 <= completed_reg_n101;
        completed_reg_n103 <= completed_reg_n102;
        completed_reg_n104 <= completed_reg_n103;
        completed_reg_n105 <= completed_reg_n104;
        completed_reg_n106 <= completed_reg_n105;
        completed_reg_n107 <= completed_reg_n106;
        completed_reg_n108 <= completed_reg_n107;
        completed_reg_n109 <= completed_reg_n108;
        completed_reg_n110 <= row4_term_bits_n6;
        completed_reg_n111 <= completed_reg_n110;
        completed_reg_n112 <= completed_reg_n111;
        completed_reg_n113 <= completed_reg_n112;
        completed_reg_n114 <= completed_reg_n113;
        completed_reg_n115 <= completed_reg_n114;
        completed_reg_n116 <= completed_reg_n115;
        completed_reg_n117 <= completed_reg_n116;
        completed_reg_n118 <= completed_reg_n117;
        completed_reg_n119 <= completed_reg_n118;
        completed_reg_n120 <= completed_reg_n119;
        completed_reg_n121 <= completed_reg_n120;
        completed_reg_n122 <= completed_reg_n121;
        completed_reg_n123 <= completed_reg_n122;
        completed_reg_n124 <= completed_reg_n123;
        completed_reg_n125 <= completed_reg_n124;
        completed_reg_n126 <= completed_reg_n125;
        completed_reg_n127 <= completed_reg_n126;
        completed_reg_n128 <= row7_term_reg_n3;
        completed_reg_n129 <= completed_reg_n128;
        completed_reg_n130 <= completed_reg_n129;
        completed_reg_n131 <= completed_reg_n130;
        completed_reg_n132 <= completed_reg_n131;
        completed_reg_n133 <= completed_reg_n132;
        completed_reg_n134 <= completed_reg_n133;
        completed_reg_n135 <= completed_reg_n134;
        completed_reg_n136 <= completed_reg_n135;
        completed_reg_n137 <= completed_reg_n136;
        completed_reg_n138 <= completed_reg_n137;
        completed_reg_n139 <= completed_reg_n138;
        completed_reg_n140 <= completed_reg_n139;
        completed_reg_n141 <= completed_reg_n140;
        completed_reg_n142 <= completed_reg_n141;
        completed_reg_n143 <= completed_reg_n142;
        completed_reg_n144 <= completed_reg_n143;
        completed_reg_n145 <= row4_term_bits_n8;
        completed_reg_n146 <= completed_reg_n145;
        completed_reg_n147 <= completed_reg_n146;
        completed_reg_n148 <= completed_reg_n147;
        completed_reg_n149 <= completed_reg_n148;
        completed_reg_n150 <= completed_reg_n149;
        completed_reg_n151 <= completed_reg_n150;
        completed_reg_n152 <= completed_reg_n151;
        completed_reg_n153 <= completed_reg_n152;
        completed_reg_n154 <= completed_reg_n153;
        completed_reg_n155 <= completed_reg_n154;
        completed_reg_n156 <= completed_reg_n155;
        completed_reg_n157 <= completed_reg_n156;
        completed_reg_n158 <= completed_reg_n157;
        completed_reg_n159 <= completed_reg_n158;
        completed_reg_n160 <= completed_reg_n159;
        completed_reg_n161 <= completed_reg_n160;
        completed_reg_n162 <= completed_reg_n161;
        least_removed_at3 <= least_removed_n3;
        least_removed_at4 <= least_removed_at3;
        least_removed_at5 <= least_removed_at4;
        least_removed_at6 <= least_removed_at5;
        least_removed_at7 <= least_removed_at6;
        least_removed_at8 <= least_removed_at7;
        least_removed_at9 <= least_removed_at8;
        least_removed_at10 <= least_removed_at9;
        least_removed_at11 <= least_removed_at10;
        least_removed_at12 <= least_removed_at11;
        least_removed_at13 <= least_removed_at12;
        least_removed_at14 <= least_removed_at13;
        least_removed_at15 <= least_removed_at14;
        least_removed_at16 <= least_removed_at15;
        least_removed_at17 <= least_removed_at16;
        least_removed_at18 <= least_removed_at17;
        leaf_tag_at1 <= leaf_tag;
        leaf_tag_at2 <= leaf_tag_at1;
        leaf_tag_at3 <= leaf_tag_at2;
        leaf_tag_at4 <= leaf_tag_at3;
        leaf_tag_at5 <= leaf_tag_at4;
        leaf_tag_at6 <= leaf_tag_at5;
        leaf_tag_at7 <= leaf_tag_at6;
        leaf_tag_at8 <= leaf_tag_at7;
        leaf_tag_at9 <= leaf_tag_at8;
        leaf_tag_at10 <= leaf_tag_at9;
        leaf_tag_at11 <= leaf_tag_at10;
        leaf_tag_at12 <= leaf_tag_at11;
        leaf_tag_at13 <= leaf_tag_at12;
        leaf_tag_at14 <= leaf_tag_at13;
        leaf_tag_at15 <= leaf_tag_at14;
        leaf_tag_at16 <= leaf_tag_at15;
        leaf_tag_at17 <= leaf_tag_at16;
        leaf_tag_at18 <= leaf_tag_at17;
        leaf_opens_at1 <= leaf_opens;
        leaf_opens_at2 <= leaf_opens_at1;
        leaf_opens_at3 <= leaf_opens_at2;
        leaf_opens_at4 <= leaf_opens_at3;
        leaf_opens_at5 <= leaf_opens_at4;
        leaf_opens_at6 <= leaf_opens_at5;
        leaf_opens_at7 <= leaf_opens_at6;
        leaf_opens_at8 <= leaf_opens_at7;
        leaf_opens_at9 <= leaf_opens_at8;
        leaf_opens_at10 <= leaf_opens_at9;
        leaf_opens_at11 <= leaf_opens_at10;
        leaf_opens_at12 <= leaf_opens_at11;
        leaf_opens_at13 <= leaf_opens_at12;
        leaf_opens_at14 <= leaf_opens_at13;
        leaf_opens_at15 <= leaf_opens_at14;
        leaf_opens_at16 <= leaf_opens_at15;
        leaf_opens_at17 <= leaf_opens_at16;
        leaf_opens_at18 <= leaf_opens_at17;
        leaf_closes_at1 <= leaf_closes;
        leaf_closes_at2 <= leaf_closes_at1;
        leaf_closes_at3 <= leaf_closes_at2;
        leaf_closes_at4 <= leaf_closes_at3;
        leaf_closes_at5 <= leaf_closes_at4;
        leaf_closes_at6 <= leaf_closes_at5;
        leaf_closes_at7 <= leaf_closes_at6;
        leaf_closes_at8 <= leaf_closes_at7;
        leaf_closes_at9 <= leaf_closes_at8;
        leaf_closes_at10 <= leaf_closes_at9;
        leaf_closes_at11 <= leaf_closes_at10;
        leaf_closes_at12 <= leaf_closes_at11;
        leaf_closes_at13 <= leaf_closes_at12;
        leaf_closes_at14 <= leaf_closes_at13;
        leaf_closes_at15 <= leaf_closes_at14;
        leaf_closes_at16 <= leaf_closes_at15;
        leaf_closes_at17 <= leaf_closes_at16;
        leaf_closes_at18 <= leaf_closes_at17;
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
    end
endmodule
// stbc-checksum:1d7a39bb
