// mimo3d_qpsk_canceller: Subtracts the outer symbols of the current path from the inner rows.
//
// Part of mimo3d_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module mimo3d_qpsk_canceller (
    sys_clock,
    sys_reset,
    system,
    ranks,
    leaf,
    levels
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire [666:0] system;
    input wire [7:0] ranks;
    output reg [150:0] leaf;
    output reg [7:0] levels;

    // Local signals
    reg [9:0] system_inner_first;
    reg signed [10:0] system_inner_overlap;
    reg [9:0] system_inner_second;
    reg signed [10:0] system_coupling_0;
    reg signed [10:0] system_coupling_1;
    reg signed [10:0] system_coupling_2;
    reg signed [10:0] system_coupling_3;
    reg signed [10:0] system_coupling_4;
    reg signed [10:0] system_coupling_5;
    reg signed [10:0] system_coupling_6;
    reg signed [10:0] system_coupling_7;
    reg signed [10:0] system_coupling_8;
    reg signed [10:0] system_coupling_9;
    reg signed [10:0] system_coupling_10;
    reg signed [10:0] system_coupling_11;
    reg signed [10:0] system_coupling_12;
    reg signed [10:0] system_coupling_13;
    reg signed [10:0] system_coupling_14;
    reg signed [10:0] system_coupling_15;
    reg signed [10:0] system_coupling_16;
    reg signed [10:0] system_coupling_17;
    reg signed [10:0] system_coupling_18;
    reg signed [10:0] system_coupling_19;
    reg signed [10:0] system_coupling_20;
    reg signed [10:0] system_coupling_21;
    reg signed [10:0] system_coupling_22;
    reg signed [10:0] system_coupling_23;
    reg signed [10:0] system_coupling_24;
    reg signed [10:0] system_coupling_25;
    reg signed [10:0] system_coupling_26;
    reg signed [10:0] system_coupling_27;
    reg signed [10:0] system_coupling_28;
    reg signed [10:0] system_coupling_29;
    reg signed [10:0] system_coupling_30;
    reg signed [10:0] system_coupling_31;
    reg signed [12:0] system_z_0;
    reg signed [12:0] system_z_1;
    reg signed [12:0] system_z_2;
    reg signed [12:0] system_z_3;
    reg signed [12:0] system_z_4;
    reg signed [12:0] system_z_5;
    reg signed [12:0] system_z_6;
    reg signed [12:0] system_z_7;
    reg [1:0] system_cell_0;
    reg [1:0] system_cell_1;
    reg [1:0] system_cell_2;
    reg [1:0] system_cell_3;
    reg [1:0] system_cell_4;
    reg [1:0] system_cell_5;
    reg [1:0] system_cell_6;
    reg [1:0] system_cell_7;
    reg ranks_real_0;
    reg ranks_real_1;
    reg ranks_real_2;
    reg ranks_real_3;
    reg ranks_real_4;
    reg ranks_real_5;
    reg ranks_real_6;
    reg ranks_real_7;
    reg [2:0] level0_joined;
    reg level0_mux;
    reg level0;
    reg [2:0] level1_joined;
    reg level1_mux;
    reg level1;
    reg [2:0] level2_joined;
    reg level2_mux;
    reg level2;
    reg [2:0] level3_joined;
    reg level3_mux;
    reg level3;
    reg [2:0] level4_joined;
    reg level4_mux;
    reg level4;
    reg [2:0] level5_joined;
    reg level5_mux;
    reg level5;
    reg [2:0] level6_joined;
    reg level6_mux;
    reg level6;
    reg [2:0] level7_joined;
    reg level7_mux;
    reg level7;
    reg signed [11:0] coupling0_xminus1_neg;
    reg signed [11:0] coupling0_xminus1;
    reg signed [10:0] coupling0_x1;
    reg signed [11:0] coupling1_xminus1_neg;
    reg signed [11:0] coupling1_xminus1;
    reg signed [10:0] coupling1_x1;
    reg signed [11:0] coupling2_xminus1_neg;
    reg signed [11:0] coupling2_xminus1;
    reg signed [10:0] coupling2_x1;
    reg signed [11:0] coupling3_xminus1_neg;
    reg signed [11:0] coupling3_xminus1;
    reg signed [10:0] coupling3_x1;
    reg signed [11:0] coupling4_xminus1_neg;
    reg signed [11:0] coupling4_xminus1;
    reg signed [10:0] coupling4_x1;
    reg signed [11:0] coupling5_xminus1_neg;
    reg signed [11:0] coupling5_xminus1;
    reg signed [10:0] coupling5_x1;
    reg signed [11:0] coupling6_xminus1_neg;
    reg signed [11:0] coupling6_xminus1;
    reg signed [10:0] coupling6_x1;
    reg signed [11:0] coupling7_xminus1_neg;
    reg signed [11:0] coupling7_xminus1;
    reg signed [10:0] coupling7_x1;
    reg signed [11:0] coupling8_xminus1_neg;
    reg signed [11:0] coupling8_xminus1;
    reg signed [10:0] coupling8_x1;
    reg signed [11:0] coupling9_xminus1_neg;
    reg signed [11:0] coupling9_xminus1;
    reg signed [10:0] coupling9_x1;
    reg signed [11:0] coupling10_xminus1_neg;
    reg signed [11:0] coupling10_xminus1;
    reg signed [10:0] coupling10_x1;
    reg signed [11:0] coupling11_xminus1_neg;
    reg signed [11:0] coupling11_xminus1;
    reg signed [10:0] coupling11_x1;
    reg signed [11:0] coupling12_xminus1_neg;
    reg signed [11:0] coupling12_xminus1;
    reg signed [10:0] coupling12_x1;
    reg signed [11:0] coupling13_xminus1_neg;
    reg signed [11:0] coupling13_xminus1;
    reg signed [10:0] coupling13_x1;
    reg signed [11:0] coupling14_xminus1_neg;
    reg signed [11:0] coupling14_xminus1;
    reg signed [10:0] coupling14_x1;
    reg signed [11:0] coupling15_xminus1_neg;
    reg signed [11:0] coupling15_xminus1;
    reg signed [10:0] coupling15_x1;
    reg signed [11:0] coupling16_xminus1_neg;
    reg signed [11:0] coupling16_xminus1;
    reg signed [10:0] coupling16_x1;
    reg signed [11:0] coupling17_xminus1_neg;
    reg signed [11:0] coupling17_xminus1;
    reg signed [10:0] coupling17_x1;
    reg signed [11:0] coupling18_xminus1_neg;
    reg signed [11:0] coupling18_xminus1;
    reg signed [10:0] coupling18_x1;
    reg signed [11:0] coupling19_xminus1_neg;
    reg signed [11:0] coupling19_xminus1;
    reg signed [10:0] coupling19_x1;
    reg signed [11:0] coupling20_xminus1_neg;
    reg signed [11:0] coupling20_xminus1;
    reg signed [10:0] coupling20_x1;
    reg signed [11:0] coupling21_xminus1_neg;
    reg signed [11:0] coupling21_xminus1;
    reg signed [10:0] coupling21_x1;
    reg signed [11:0] coupling22_xminus1_neg;
    reg signed [11:0] coupling22_xminus1;
    reg signed [10:0] coupling22_x1;
    reg signed [11:0] coupling23_xminus1_neg;
    reg signed [11:0] coupling23_xminus1;
    reg signed [10:0] coupling23_x1;
    reg signed [11:0] coupling24_xminus1_neg;
    reg signed [11:0] coupling24_xminus1;
    reg signed [10:0] coupling24_x1;
    reg signed [11:0] coupling25_xminus1_neg;
    reg signed [11:0] coupling25_xminus1;
    reg signed [10:0] coupling25_x1;
    reg signed [11:0] coupling26_xminus1_neg;
    reg signed [11:0] coupling26_xminus1;
    reg signed [10:0] coupling26_x1;
    reg signed [11:0] coupling27_xminus1_neg;
    reg signed [11:0] coupling27_xminus1;
    reg signed [10:0] coupling27_x1;
    reg signed [11:0] coupling28_xminus1_neg;
    reg signed [11:0] coupling28_xminus1;
    reg signed [10:0] coupling28_x1;
    reg signed [11:0] coupling29_xminus1_neg;
    reg signed [11:0] coupling29_xminus1;
    reg signed [10:0] coupling29_x1;
    reg signed [11:0] coupling30_xminus1_neg;
    reg signed [11:0] coupling30_xminus1;
    reg signed [10:0] coupling30_x1;
    reg signed [11:0] coupling31_xminus1_neg;
    reg signed [11:0] coupling31_xminus1;
    reg signed [10:0] coupling31_x1;
    reg signed [11:0] row0_product0_mux;
    reg signed [11:0] row0_product0;
    reg signed [11:0] row0_product1_mux;
    reg signed [11:0] row0_product1;
    reg signed [11:0] row0_product2_mux;
    reg signed [11:0] row0_product2;
    reg signed [11:0] row0_product3_mux;
    reg signed [11:0] row0_product3;
    reg signed [11:0] row0_product4_mux;
    reg signed [11:0] row0_product4;
    reg signed [11:0] row0_product5_mux;
    reg signed [11:0] row0_product5;
    reg signed [11:0] row0_product6_mux;
    reg signed [11:0] row0_product6;
    reg signed [11:0] row0_product7_mux;
    reg signed [11:0] row0_product7;
    reg signed [12:0] row0_early_part_sum;
    reg signed [12:0] row0_early_part;
    reg signed [12:0] row0_early_part_sum_n2;
    reg signed [12:0] row0_early_part_n2;
    reg signed [12:0] row0_early_part_sum_n3;
    reg signed [12:0] row0_early_part_n3;
    reg signed [13:0] row0_early_part_sum_n4;
    reg signed [13:0] row0_early_part_n4;
    reg signed [13:0] row0_early_part_sum_n5;
    reg signed [13:0] row0_early_part_n5;
    reg signed [14:0] row0_early_sum;
    reg signed [14:0] row0_early;
    reg signed [14:0] row0_late_sum;
    reg signed [14:0] row0_late;
    reg signed [14:0] centre0_sum;
    reg signed [14:0] centre0;
    reg signed [11:0] row1_product0_mux;
    reg signed [11:0] row1_product0;
    reg signed [11:0] row1_product1_mux;
    reg signed [11:0] row1_product1;
    reg signed [11:0] row1_product2_mux;
    reg signed [11:0] row1_product2;
    reg signed [11:0] row1_product3_mux;
    reg signed [11:0] row1_product3;
    reg signed [11:0] row1_product4_mux;
    reg signed [11:0] row1_product4;
    reg signed [11:0] row1_product5_mux;
    reg signed [11:0] row1_product5;
    reg signed [11:0] row1_product6_mux;
    reg signed [11:0] row1_product6;
    reg signed [11:0] row1_product7_mux;
    reg signed [11:0] row1_product7;
    reg signed [12:0] row1_early_part_sum;
    reg signed [12:0] row1_early_part;
    reg signed [12:0] row1_early_part_sum_n2;
    reg signed [12:0] row1_early_part_n2;
    reg signed [12:0] row1_early_part_sum_n3;
    reg signed [12:0] row1_early_part_n3;
    reg signed [13:0] row1_early_part_sum_n4;
    reg signed [13:0] row1_early_part_n4;
    reg signed [13:0] row1_early_part_sum_n5;
    reg signed [13:0] row1_early_part_n5;
    reg signed [14:0] row1_early_sum;
    reg signed [14:0] row1_early;
    reg signed [14:0] row1_late_sum;
    reg signed [14:0] row1_late;
    reg signed [14:0] centre1_sum;
    reg signed [14:0] centre1;
    reg signed [11:0] row2_product0_mux;
    reg signed [11:0] row2_product0;
    reg signed [11:0] row2_product1_mux;
    reg signed [11:0] row2_product1;
    reg signed [11:0] row2_product2_mux;
    reg signed [11:0] row2_product2;
    reg signed [11:0] row2_product3_mux;
    reg signed [11:0] row2_product3;
    reg signed [11:0] row2_product4_mux;
    reg signed [11:0] row2_product4;
    reg signed [11:0] row2_product5_mux;
    reg signed [11:0] row2_product5;
    reg signed [11:0] row2_product6_mux;
    reg signed [11:0] row2_product6;
    reg signed [11:0] row2_product7_mux;
    reg signed [11:0] row2_product7;
    reg signed [12:0] row2_early_part_sum;
    reg signed [12:0] row2_early_part;
    reg signed [12:0] row2_early_part_sum_n2;
    reg signed [12:0] row2_early_part_n2;
    reg signed [12:0] row2_early_part_sum_n3;
    reg signed [12:0] row2_early_part_n3;
    reg signed [13:0] row2_early_part_sum_n4;
    reg signed [13:0] row2_early_part_n4;
    reg signed [13:0] row2_early_part_sum_n5;
    reg signed [13:0] row2_early_part_n5;
    reg signed [14:0] row2_early_sum;
    reg signed [14:0] row2_early;
    reg signed [14:0] row2_late_sum;
    reg signed [14:0] row2_late;
    reg signed [14:0] centre2_sum;
    reg signed [14:0] centre2;
    reg signed [11:0] row3_product0_mux;
    reg signed [11:0] row3_product0;
    reg signed [11:0] row3_product1_mux;
    reg signed [11:0] row3_product1;
    reg signed [11:0] row3_product2_mux;
    reg signed [11:0] row3_product2;
    reg signed [11:0] row3_product3_mux;
    reg signed [11:0] row3_product3;
    reg signed [11:0] row3_product4_mux;
    reg signed [11:0] row3_product4;
    reg signed [11:0] row3_product5_mux;
    reg signed [11:0] row3_product5;
    reg signed [11:0] row3_product6_mux;
    reg signed [11:0] row3_product6;
    reg signed [11:0] row3_product7_mux;
    reg signed [11:0] row3_product7;
    reg signed [12:0] row3_early_part_sum;
    reg signed [12:0] row3_early_part;
    reg signed [12:0] row3_early_part_sum_n2;
    reg signed [12:0] row3_early_part_n2;
    reg signed [12:0] row3_early_part_sum_n3;
    reg signed [12:0] row3_early_part_n3;
    reg signed [13:0] row3_early_part_sum_n4;
    reg signed [13:0] row3_early_part_n4;
    reg signed [13:0] row3_early_part_sum_n5;
    reg signed [13:0] row3_early_part_n5;
    reg signed [14:0] row3_early_sum;
    reg signed [14:0] row3_early;
    reg signed [14:0] row3_late_sum;
    reg signed [14:0] row3_late;
    reg signed [14:0] centre3_sum;
    reg signed [14:0] centre3;
    reg signed [11:0] row4_product0_mux;
    reg signed [11:0] row4_product0;
    reg signed [11:0] row4_product1_mux;
    reg signed [11:0] row4_product1;
    reg signed [11:0] row4_product2_mux;
    reg signed [11:0] row4_product2;
    reg signed [11:0] row4_product3_mux;
    reg signed [11:0] row4_product3;
    reg signed [11:0] row4_product4_mux;
    reg signed [11:0] row4_product4;
    reg signed [11:0] row4_product5_mux;
    reg signed [11:0] row4_product5;
    reg signed [11:0] row4_product6_mux;
    reg signed [11:0] row4_product6;
    reg signed [11:0] row4_product7_mux;
    reg signed [11:0] row4_product7;
    reg signed [12:0] row4_early_part_sum;
    reg signed [12:0] row4_early_part;
    reg signed [12:0] row4_early_part_sum_n2;
    reg signed [12:0] row4_early_part_n2;
    reg signed [12:0] row4_early_part_sum_n3;
    reg signed [12:0] row4_early_part_n3;
    reg signed [13:0] row4_early_part_sum_n4;
    reg signed [13:0] row4_early_part_n4;
    reg signed [13:0] row4_early_part_sum_n5;
    reg signed [13:0] row4_early_part_n5;
    reg signed [14:0] row4_early_sum;
    reg signed [14:0] row4_early;
    reg signed [14:0] row4_late_sum;
    reg signed [14:0] row4_late;
    reg signed [14:0] centre4_sum;
    reg signed [14:0] centre4;
    reg signed [11:0] row5_product0_mux;
    reg signed [11:0] row5_product0;
    reg signed [11:0] row5_product1_mux;
    reg signed [11:0] row5_product1;
    reg signed [11:0] row5_product2_mux;
    reg signed [11:0] row5_product2;
    reg signed [11:0] row5_product3_mux;
    reg signed [11:0] row5_product3;
    reg signed [11:0] row5_product4_mux;
    reg signed [11:0] row5_product4;
    reg signed [11:0] row5_product5_mux;
    reg signed [11:0] row5_product5;
    reg signed [11:0] row5_product6_mux;
    reg signed [11:0] row5_product6;
    reg signed [11:0] row5_product7_mux;
    reg signed [11:0] row5_product7;
    reg signed [12:0] row5_early_part_sum;
    reg signed [12:0] row5_early_part;
    reg signed [12:0] row5_early_part_sum_n2;
    reg signed [12:0] row5_early_part_n2;
    reg signed [12:0] row5_early_part_sum_n3;
    reg signed [12:0] row5_early_part_n3;
    reg signed [13:0] row5_early_part_sum_n4;
    reg signed [13:0] row5_early_part_n4;
    reg signed [13:0] row5_early_part_sum_n5;
    reg signed [13:0] row5_early_part_n5;
    reg signed [14:0] row5_early_sum;
    reg signed [14:0] row5_early;
    reg signed [14:0] row5_late_sum;
    reg signed [14:0] row5_late;
    reg signed [14:0] centre5_sum;
    reg signed [14:0] centre5;
    reg signed [11:0] row6_product0_mux;
    reg signed [11:0] row6_product0;
    reg signed [11:0] row6_product1_mux;
    reg signed [11:0] row6_product1;
    reg signed [11:0] row6_product2_mux;
    reg signed [11:0] row6_product2;
    reg signed [11:0] row6_product3_mux;
    reg signed [11:0] row6_product3;
    reg signed [11:0] row6_product4_mux;
    reg signed [11:0] row6_product4;
    reg signed [11:0] row6_product5_mux;
    reg signed [11:0] row6_product5;
    reg signed [11:0] row6_product6_mux;
    reg signed [11:0] row6_product6;
    reg signed [11:0] row6_product7_mux;
    reg signed [11:0] row6_product7;
    reg signed [12:0] row6_early_part_sum;
    reg signed [12:0] row6_early_part;
    reg signed [12:0] row6_early_part_sum_n2;
    reg signed [12:0] row6_early_part_n2;
    reg signed [12:0] row6_early_part_sum_n3;
    reg signed [12:0] row6_early_part_n3;
    reg signed [13:0] row6_early_part_sum_n4;
    reg signed [13:0] row6_early_part_n4;
    reg signed [13:0] row6_early_part_sum_n5;
    reg signed [13:0] row6_early_part_n5;
    reg signed [14:0] row6_early_sum;
    reg signed [14:0] row6_early;
    reg signed [14:0] row6_late_sum;
    reg signed [14:0] row6_late;
    reg signed [14:0] centre6_sum;
    reg signed [14:0] centre6;
    reg signed [11:0] row7_product0_mux;
    reg signed [11:0] row7_product0;
    reg signed [11:0] row7_product1_mux;
    reg signed [11:0] row7_product1;
    reg signed [11:0] row7_product2_mux;
    reg signed [11:0] row7_product2;
    reg signed [11:0] row7_product3_mux;
    reg signed [11:0] row7_product3;
    reg signed [11:0] row7_product4_mux;
    reg signed [11:0] row7_product4;
    reg signed [11:0] row7_product5_mux;
    reg signed [11:0] row7_product5;
    reg signed [11:0] row7_product6_mux;
    reg signed [11:0] row7_product6;
    reg signed [11:0] row7_product7_mux;
    reg signed [11:0] row7_product7;
    reg signed [12:0] row7_early_part_sum;
    reg signed [12:0] row7_early_part;
    reg signed [12:0] row7_early_part_sum_n2;
    reg signed [12:0] row7_early_part_n2;
    reg signed [12:0] row7_early_part_sum_n3;
    reg signed [12:0] row7_early_part_n3;
    reg signed [13:0] row7_early_part_sum_n4;
    reg signed [13:0] row7_early_part_n4;
    reg signed [13:0] row7_early_part_sum_n5;
    reg signed [13:0] row7_early_part_n5;
    reg signed [14:0] row7_early_sum;
    reg signed [14:0] row7_early;
    reg signed [14:0] row7_late_sum;
    reg signed [14:0] row7_late;
    reg signed [14:0] centre7_sum;
    reg signed [14:0] centre7;

    // Update code (custom)
    always @(*) begin
        if (level0) begin
            row0_product0_mux = coupling0_xminus1;
        end
        else begin
            row0_product0_mux = {coupling0_x1[10], coupling0_x1};
        end
        if (level1) begin
            row0_product1_mux = coupling1_xminus1;
        end
        else begin
            row0_product1_mux = {coupling1_x1[10], coupling1_x1};
        end
        if (level2) begin
            row0_product2_mux = coupling2_xminus1;
        end
        else begin
            row0_product2_mux = {coupling2_x1[10], coupling2_x1};
        end
        if (level3) begin
            row0_product3_mux = coupling3_xminus1;
        end
        else begin
            row0_product3_mux = {coupling3_x1[10], coupling3_x1};
        end
        if (level4) begin
            row0_product4_mux = coupling4_xminus1;
        end
        else begin
            row0_product4_mux = {coupling4_x1[10], coupling4_x1};
        end
        if (level5) begin
            row0_product5_mux = coupling5_xminus1;
        end
        else begin
            row0_product5_mux = {coupling5_x1[10], coupling5_x1};
        end
        if (level6) begin
            row0_product6_mux = coupling6_xminus1;
        end
        else begin
            row0_product6_mux = {coupling6_x1[10], coupling6_x1};
        end
        if (level7) begin
            row0_product7_mux = coupling7_xminus1;
        end
        else begin
            row0_product7_mux = {coupling7_x1[10], coupling7_x1};
        end
        row0_early_part_sum = {row0_product2[11], row0_product2} + {row0_product3[11], row0_product3};
        row0_early_part_sum_n2 = {row0_product4[11], row0_product4} + {row0_product5[11], row0_product5};
        row0_early_part_sum_n3 = {row0_product6[11], row0_product6} + {row0_product7[11], row0_product7};
        row0_early_part_sum_n5 = {row0_early_part_n2[12], row0_early_part_n2} + {row0_early_part_n3[12], row0_early_part_n3};
        row0_early_sum = {row0_early_part_n4[13], row0_early_part_n4} + {row0_early_part_n5[13], row0_early_part_n5};
        row0_late_sum = row0_early + {{3{row0_product1[11]}}, row0_product1};
        centre0_sum = row0_late + {{3{row0_product0[11]}}, row0_product0};
        if (level0) begin
            row1_product0_mux = {coupling1_x1[10], coupling1_x1};
        end
        else begin
            row1_product0_mux = coupling1_xminus1;
        end
        if (level1) begin
            row1_product1_mux = coupling0_xminus1;
        end
        else begin
            row1_product1_mux = {coupling0_x1[10], coupling0_x1};
        end
        if (level2) begin
            row1_product2_mux = {coupling3_x1[10], coupling3_x1};
        end
        else begin
            row1_product2_mux = coupling3_xminus1;
        end
        if (level3) begin
            row1_product3_mux = coupling2_xminus1;
        end
        else begin
            row1_product3_mux = {coupling2_x1[10], coupling2_x1};
        end
        if (level4) begin
            row1_product4_mux = {coupling5_x1[10], coupling5_x1};
        end
        else begin
            row1_product4_mux = coupling5_xminus1;
        end
        if (level5) begin
            row1_product5_mux = coupling4_xminus1;
        end
        else begin
            row1_product5_mux = {coupling4_x1[10], coupling4_x1};
        end
        if (level6) begin
            row1_product6_mux = {coupling7_x1[10], coupling7_x1};
        end
        else begin
            row1_product6_mux = coupling7_xminus1;
        end
        if (level7) begin
            row1_product7_mux = coupling6_xminus1;
        end
        else begin
            row1_product7_mux = {coupling6_x1[10], coupling6_x1};
        end
        row1_early_part_sum = {row1_product2[11], row1_product2} + {row1_product3[11], row1_product3};
        row1_early_part_sum_n2 = {row1_product4[11], row1_product4} + {row1_product5[11], row1_product5};
        row1_early_part_sum_n3 = {row1_product6[11], row1_product6} + {row1_product7[11], row1_product7};
        row1_early_part_sum_n5 = {row1_early_part_n2[12], row1_early_part_n2} + {row1_early_part_n3[12], row1_early_part_n3};
        row1_early_sum = {row1_early_part_n4[13], row1_early_part_n4} + {row1_early_part_n5[13], row1_early_part_n5};
        row1_late_sum = row1_early + {{3{row1_product1[11]}}, row1_product1};
        centre1_sum = row1_late + {{3{row1_product0[11]}}, row1_product0};
        if (level0) begin
            row2_product0_mux = coupling8_xminus1;
        end
        else begin
            row2_product0_mux = {coupling8_x1[10], coupling8_x1};
        end
        if (level1) begin
            row2_product1_mux = coupling9_xminus1;
        end
        else begin
            row2_product1_mux = {coupling9_x1[10], coupling9_x1};
        end
        if (level2) begin
            row2_product2_mux = coupling10_xminus1;
        end
        else begin
            row2_product2_mux = {coupling10_x1[10], coupling10_x1};
        end
        if (level3) begin
            row2_product3_mux = coupling11_xminus1;
        end
        else begin
            row2_product3_mux = {coupling11_x1[10], coupling11_x1};
        end
        if (level4) begin
            row2_product4_mux = coupling12_xminus1;
        end
        else begin
            row2_product4_mux = {coupling12_x1[10], coupling12_x1};
        end
        if (level5) begin
            row2_product5_mux = coupling13_xminus1;
        end
        else begin
            row2_product5_mux = {coupling13_x1[10], coupling13_x1};
        end
        if (level6) begin
            row2_product6_mux = coupling14_xminus1;
        end
        else begin
            row2_product6_mux = {coupling14_x1[10], coupling14_x1};
        end
        if (level7) begin
            row2_product7_mux = coupling15_xminus1;
        end
        else begin
            row2_product7_mux = {coupling15_x1[10], coupling15_x1};
        end
        row2_early_part_sum = {row2_product2[11], row2_product2} + {row2_product3[11], row2_product3};
        row2_early_part_sum_n2 = {row2_product4[11], row2_product4} + {row2_product5[11], row2_product5};
        row2_early_part_sum_n3 = {row2_product6[11], row2_product6} + {row2_product7[11], row2_product7};
        row2_early_part_sum_n5 = {row2_early_part_n2[12], row2_early_part_n2} + {row2_early_part_n3[12], row2_early_part_n3};
        row2_early_sum = {row2_early_part_n4[13], row2_early_part_n4} + {row2_early_part_n5[13], row2_early_part_n5};
        row2_late_sum = row2_early + {{3{row2_product1[11]}}, row2_product1};
        centre2_sum = row2_late + {{3{row2_product0[11]}}, row2_product0};
        if (level0) begin
            row3_product0_mux = {coupling9_x1[10], coupling9_x1};
        end
        else begin
            row3_product0_mux = coupling9_xminus1;
        end
        if (level1) begin
            row3_product1_mux = coupling8_xminus1;
        end
        else begin
            row3_product1_mux = {coupling8_x1[10], coupling8_x1};
        end
        if (level2) begin
            row3_product2_mux = {coupling11_x1[10], coupling11_x1};
        end
        else begin
            row3_product2_mux = coupling11_xminus1;
        end
        if (level3) begin
            row3_product3_mux = coupling10_xminus1;
        end
        else begin
            row3_product3_mux = {coupling10_x1[10], coupling10_x1};
        end
        if (level4) begin
            row3_product4_mux = {coupling13_x1[10], coupling13_x1};
        end
        else begin
            row3_product4_mux = coupling13_xminus1;
        end
        if (level5) begin
            row3_product5_mux = coupling12_xminus1;
        end
        else begin
            row3_product5_mux = {coupling12_x1[10], coupling12_x1};
        end
        if (level6) begin
            row3_product6_mux = {coupling15_x1[10], coupling15_x1};
        end
        else begin
            row3_product6_mux = coupling15_xminus1;
        end
        if (level7) begin
            row3_product7_mux = coupling14_xminus1;
        end
        else begin
            row3_product7_mux = {coupling14_x1[10], coupling14_x1};
        end
        row3_early_part_sum = {row3_product2[11], row3_product2} + {row3_product3[11], row3_product3};
        row3_early_part_sum_n2 = {row3_product4[11], row3_product4} + {row3_product5[11], row3_product5};
        row3_early_part_sum_n3 = {row3_product6[11], row3_product6} + {row3_product7[11], row3_product7};
        row3_early_part_sum_n5 = {row3_early_part_n2[12], row3_early_part_n2} + {row3_early_part_n3[12], row3_early_part_n3};
        row3_early_sum = {row3_early_part_n4[13], row3_early_part_n4} + {row3_early_part_n5[13], row3_early_part_n5};
        row3_late_sum = row3_early + {{3{row3_product1[11]}}, row3_product1};
        centre3_sum = row3_late + {{3{row3_product0[11]}}, row3_product0};
        if (level0) begin
            row4_product0_mux = coupling16_xminus1;
        end
        else begin
            row4_product0_mux = {coupling16_x1[10], coupling16_x1};
        end
        if (level1) begin
            row4_product1_mux = coupling17_xminus1;
        end
        else begin
            row4_product1_mux = {coupling17_x1[10], coupling17_x1};
        end
        if (level2) begin
            row4_product2_mux = coupling18_xminus1;
        end
        else begin
            row4_product2_mux = {coupling18_x1[10], coupling18_x1};
        end
        if (level3) begin
            row4_product3_mux = coupling19_xminus1;
        end
        else begin
            row4_product3_mux = {coupling19_x1[10], coupling19_x1};
        end
        if (level4) begin
            row4_product4_mux = coupling20_xminus1;
        end
        else begin
            row4_product4_mux = {coupling20_x1[10], coupling20_x1};
        end
        if (level5) begin
            row4_product5_mux = coupling21_xminus1;
        end
        else begin
            row4_product5_mux = {coupling21_x1[10], coupling21_x1};
        end
        if (level6) begin
            row4_product6_mux = coupling22_xminus1;
        end
        else begin
            row4_product6_mux = {coupling22_x1[10], coupling22_x1};
        end
        if (level7) begin
            row4_product7_mux = coupling23_xminus1;
        end
        else begin
            row4_product7_mux = {coupling23_x1[10], coupling23_x1};
        end
        row4_early_part_sum = {row4_product2[11], row4_product2} + {row4_product3[11], row4_product3};
        row4_early_part_sum_n2 = {row4_product4[11], row4_product4} + {row4_product5[11], row4_product5};
        row4_early_part_sum_n3 = {row4_product6[11], row4_product6} + {row4_product7[11], row4_product7};
        row4_early_part_sum_n5 = {row4_early_part_n2[12], row4_early_part_n2} + {row4_early_part_n3[12], row4_early_part_n3};
        row4_early_sum = {row4_early_part_n4[13], row4_early_part_n4} + {row4_early_part_n5[13], row4_early_part_n5};
        row4_late_sum = row4_early + {{3{row4_product1[11]}}, row4_product1};
        centre4_sum = row4_late + {{3{row4_product0[11]}}, row4_product0};
        if (level0) begin
            row5_product0_mux = {coupling17_x1[10], coupling17_x1};
        end
        else begin
            row5_product0_mux = coupling17_xminus1;
        end
        if (level1) begin
            row5_product1_mux = coupling16_xminus1;
        end
        else begin
            row5_product1_mux = {coupling16_x1[10], coupling16_x1};
        end
        if (level2) begin
            row5_product2_mux = {coupling19_x1[10], coupling19_x1};
        end
        else begin
            row5_product2_mux = coupling19_xminus1;
        end
        if (level3) begin
            row5_product3_mux = coupling18_xminus1;
        end
        else begin
            row5_product3_mux = {coupling18_x1[10], coupling18_x1};
        end
        if (level4) begin
            row5_product4_mux = {coupling21_x1[10], coupling21_x1};
        end
        else begin
            row5_product4_mux = coupling21_xminus1;
        end
        if (level5) begin
            row5_product5_mux = coupling20_xminus1;
        end
        else begin
            row5_product5_mux = {coupling20_x1[10], coupling20_x1};
        end
        if (level6) begin
            row5_product6_mux = {coupling23_x1[10], coupling23_x1};
        end
        else begin
            row5_product6_mux = coupling23_xminus1;
        end
        if (level7) begin
            row5_product7_mux = coupling22_xminus1;
        end
        else begin
            row5_product7_mux = {coupling22_x1[10], coupling22_x1};
        end
        row5_early_part_sum = {row5_product2[11], row5_product2} + {row5_product3[11], row5_product3};
        row5_early_part_sum_n2 = {row5_product4[11], row5_product4} + {row5_product5[11], row5_product5};
        row5_early_part_sum_n3 = {row5_product6[11], row5_product6} + {row5_product7[11], row5_product7};
        row5_early_part_sum_n5 = {row5_early_part_n2[12], row5_early_part_n2} + {row5_early_part_n3[12], row5_early_part_n3};
        row5_early_sum = {row5_early_part_n4[13], row5_early_part_n4} + {row5_early_part_n5[13], row5_early_part_n5};
        row5_late_sum = row5_early + {{3{row5_product1[11]}}, row5_product1};
        centre5_sum = row5_late + {{3{row5_product0[11]}}, row5_product0};
        if (level0) begin
            row6_product0_mux = coupling24_xminus1;
        end
        else begin
            row6_product0_mux = {coupling24_x1[10], coupling24_x1};
        end
        if (level1) begin
            row6_product1_mux = coupling25_xminus1;
        end
        else begin
            row6_product1_mux = {coupling25_x1[10], coupling25_x1};
        end
        if (level2) begin
            row6_product2_mux = coupling26_xminus1;
        end
        else begin
            row6_product2_mux = {coupling26_x1[10], coupling26_x1};
        end
        if (level3) begin
            row6_product3_mux = coupling27_xminus1;
        end
        else begin
            row6_product3_mux = {coupling27_x1[10], coupling27_x1};
        end
        if (level4) begin
            row6_product4_mux = coupling28_xminus1;
        end
        else begin
            row6_product4_mux = {coupling28_x1[10], coupling28_x1};
        end
        if (level5) begin
            row6_product5_mux = coupling29_xminus1;
        end
        else begin
            row6_product5_mux = {coupling29_x1[10], coupling29_x1};
        end
        if (level6) begin
            row6_product6_mux = coupling30_xminus1;
        end
        else begin
            row6_product6_mux = {coupling30_x1[10], coupling30_x1};
        end
        if (level7) begin
            row6_product7_mux = coupling31_xminus1;
        end
        else begin
            row6_product7_mux = {coupling31_x1[10], coupling31_x1};
        end
        row6_early_part_sum = {row6_product2[11], row6_product2} + {row6_product3[11], row6_product3};
        row6_early_part_sum_n2 = {row6_product4[11], row6_product4} + {row6_product5[11], row6_product5};
        row6_early_part_sum_n3 = {row6_product6[11], row6_product6} + {row6_product7[11], row6_product7};
        row6_early_part_sum_n5 = {row6_early_part_n2[12], row6_early_part_n2} + {row6_early_part_n3[12], row6_early_part_n3};
        row6_early_sum = {row6_early_part_n4[13], row6_early_part_n4} + {row6_early_part_n5[13], row6_early_part_n5};
        row6_late_sum = row6_early + {{3{row6_product1[11]}}, row6_product1};
        centre6_sum = row6_late + {{3{row6_product0[11]}}, row6_product0};
        if (level0) begin
            row7_product0_mux = {coupling25_x1[10], coupling25_x1};
        end
        else begin
            row7_product0_mux = coupling25_xminus1;
        end
        if (level1) begin
            row7_product1_mux = coupling24_xminus1;
        end
        else begin
            row7_product1_mux = {coupling24_x1[10], coupling24_x1};
        end
        if (level2) begin
            row7_product2_mux = {coupling27_x1[10], coupling27_x1};
        end
        else begin
            row7_product2_mux = coupling27_xminus1;
        end
        if (level3) begin
            row7_product3_mux = coupling26_xminus1;
        end
        else begin
            row7_product3_mux = {coupling26_x1[10], coupling26_x1};
        end
        if (level4) begin
            row7_product4_mux = {coupling29_x1[10], coupling29_x1};
        end
        else begin
            row7_product4_mux = coupling29_xminus1;
        end
        if (level5) begin
            row7_product5_mux = coupling28_xminus1;
        end
        else begin
            row7_product5_mux = {coupling28_x1[10], coupling28_x1};
        end
        if (level6) begin
            row7_product6_mux = {coupling31_x1[10], coupling31_x1};
        end
        else begin
            row7_product6_mux = coupling31_xminus1;
        end
        if (level7) begin
            row7_product7_mux = coupling30_xminus1;
        end
        else begin
            row7_product7_mux = {coupling30_x1[10], coupling30_x1};
        end
        row7_early_part_sum = {row7_product2[11], row7_product2} + {row7_product3[11], row7_product3};
        row7_early_part_sum_n2 = {row7_product4[11], row7_product4} + {row7_product5[11], row7_product5};
        row7_early_part_sum_n3 = {row7_product6[11], row7_product6} + {row7_product7[11], row7_product7};
        row7_early_part_sum_n5 = {row7_early_part_n2[12], row7_early_part_n2} + {row7_early_part_n3[12], row7_early_part_n3};
        row7_early_sum = {row7_early_part_n4[13], row7_early_part_n4} + {row7_early_part_n5[13], row7_early_part_n5};
        row7_late_sum = row7_early + {{3{row7_product1[11]}}, row7_product1};
        centre7_sum = row7_late + {{3{row7_product0[11]}}, row7_product0};
        levels[0] = level0;
        levels[1] = level1;
        levels[2] = level2;
        levels[3] = level3;
        levels[4] = level4;
        levels[5] = level5;
        levels[6] = level6;
        levels[7] = level7;
    end

    always @(*) begin
        system_inner_first = system[9:0];
        system_inner_overlap = system[20:10];
        system_inner_second = system[30:21];
        system_coupling_0 = system[72:62];
        system_coupling_1 = system[83:73];
        system_coupling_2 = system[94:84];
        system_coupling_3 = system[105:95];
        system_coupling_4 = system[116:106];
        system_coupling_5 = system[127:117];
        system_coupling_6 = system[138:128];
        system_coupling_7 = system[149:139];
        system_coupling_8 = system[160:150];
        system_coupling_9 = system[171:161];
        system_coupling_10 = system[182:172];
        system_coupling_11 = system[193:183];
        system_coupling_12 = system[204:194];
        system_coupling_13 = system[215:205];
        system_coupling_14 = system[226:216];
        system_coupling_15 = system[237:227];
        system_coupling_16 = system[248:238];
        system_coupling_17 = system[259:249];
        system_coupling_18 = system[270:260];
        system_coupling_19 = system[281:271];
        system_coupling_20 = system[292:282];
        system_coupling_21 = system[303:293];
        system_coupling_22 = system[314:304];
        system_coupling_23 = system[325:315];
        system_coupling_24 = system[336:326];
        system_coupling_25 = system[347:337];
        system_coupling_26 = system[358:348];
        system_coupling_27 = system[369:359];
        system_coupling_28 = system[380:370];
        system_coupling_29 = system[391:381];
        system_coupling_30 = system[402:392];
        system_coupling_31 = system[413:403];
        system_z_0 = system[426:414];
        system_z_1 = system[439:427];
        system_z_2 = system[452:440];
        system_z_3 = system[465:453];
        system_z_4 = system[478:466];
        system_z_5 = system[491:479];
        system_z_6 = system[504:492];
        system_z_7 = system[517:505];
        system_cell_0 = system[623:622];
        system_cell_1 = system[625:624];
        system_cell_2 = system[627:626];
        system_cell_3 = system[629:628];
        system_cell_4 = system[631:630];
        system_cell_5 = system[633:632];
        system_cell_6 = system[635:634];
        system_cell_7 = system[637:636];
        ranks_real_0 = ranks[0];
        ranks_real_1 = ranks[1];
        ranks_real_2 = ranks[2];
        ranks_real_3 = ranks[3];
        ranks_real_4 = ranks[4];
        ranks_real_5 = ranks[5];
        ranks_real_6 = ranks[6];
        ranks_real_7 = ranks[7];
        level0_joined = {system_cell_0, ranks_real_0};
        case (level0_joined)
            3'd1, 3'd2, 3'd5, 3'd6:
                begin
                    level0_mux = 1'd0;
                end
            default:
                begin
                    level0_mux = 1'd1;
                end
        endcase
        level1_joined = {system_cell_1, ranks_real_1};
        case (level1_joined)
            3'd1, 3'd2, 3'd5, 3'd6:
                begin
                    level1_mux = 1'd0;
                end
            default:
                begin
                    level1_mux = 1'd1;
                end
        endcase
        level2_joined = {system_cell_2, ranks_real_2};
        case (level2_joined)
            3'd1, 3'd2, 3'd5, 3'd6:
                begin
                    level2_mux = 1'd0;
                end
            default:
                begin
                    level2_mux = 1'd1;
                end
        endcase
        level3_joined = {system_cell_3, ranks_real_3};
        case (level3_joined)
            3'd1, 3'd2, 3'd5, 3'd6:
                begin
                    level3_mux = 1'd0;
                end
            default:
                begin
                    level3_mux = 1'd1;
                end
        endcase
        level4_joined = {system_cell_4, ranks_real_4};
        case (level4_joined)
            3'd1, 3'd2, 3'd5, 3'd6:
                begin
                    level4_mux = 1'd0;
                end
            default:
                begin
                    level4_mux = 1'd1;
                end
        endcase
        level5_joined = {system_cell_5, ranks_real_5};
        case (level5_joined)
            3'd1, 3'd2, 3'd5, 3'd6:
                begin
                    level5_mux = 1'd0;
                end
            default:
                begin
                    level5_mux = 1'd1;
                end
        endcase
        level6_joined = {system_cell_6, ranks_real_6};
        case (level6_joined)
            3'd1, 3'd2, 3'd5, 3'd6:
                begin
                    level6_mux = 1'd0;
                end
            default:
                begin
                    level6_mux = 1'd1;
                end
        endcase
        level7_joined = {system_cell_7, ranks_real_7};
        case (level7_joined)
            3'd1, 3'd2, 3'd5, 3'd6:
                begin
                    level7_mux = 1'd0;
                end
            default:
                begin
                    level7_mux = 1'd1;
                end
        endcase
        coupling0_xminus1_neg = -{system_coupling_0[10], system_coupling_0};
        coupling1_xminus1_neg = -{system_coupling_1[10], system_coupling_1};
        coupling2_xminus1_neg = -{system_coupling_2[10], system_coupling_2};
        coupling3_xminus1_neg = -{system_coupling_3[10], system_coupling_3};
        coupling4_xminus1_neg = -{system_coupling_4[10], system_coupling_4};
        coupling5_xminus1_neg = -{system_coupling_5[10], system_coupling_5};
        coupling6_xminus1_neg = -{system_coupling_6[10], system_coupling_6};
        coupling7_xminus1_neg = -{system_coupling_7[10], system_coupling_7};
        coupling8_xminus1_neg = -{system_coupling_8[10], system_coupling_8};
        coupling9_xminus1_neg = -{system_coupling_9[10], system_coupling_9};
        coupling10_xminus1_neg = -{system_coupling_10[10], system_coupling_10};
        coupling11_xminus1_neg = -{system_coupling_11[10], system_coupling_11};
        coupling12_xminus1_neg = -{system_coupling_12[10], system_coupling_12};
        coupling13_xminus1_neg = -{system_coupling_13[10], system_coupling_13};
        coupling14_xminus1_neg = -{system_coupling_14[10], system_coupling_14};
        coupling15_xminus1_neg = -{system_coupling_15[10], system_coupling_15};
        coupling16_xminus1_neg = -{system_coupling_16[10], system_coupling_16};
        coupling17_xminus1_neg = -{system_coupling_17[10], system_coupling_17};
        coupling18_xminus1_neg = -{system_coupling_18[10], system_coupling_18};
        coupling19_xminus1_neg = -{system_coupling_19[10], system_coupling_19};
        coupling20_xminus1_neg = -{system_coupling_20[10], system_coupling_20};
        coupling21_xminus1_neg = -{system_coupling_21[10], system_coupling_21};
        coupling22_xminus1_neg = -{system_coupling_22[10], system_coupling_22};
        coupling23_xminus1_neg = -{system_coupling_23[10], system_coupling_23};
        coupling24_xminus1_neg = -{system_coupling_24[10], system_coupling_24};
        coupling25_xminus1_neg = -{system_coupling_25[10], system_coupling_25};
        coupling26_xminus1_neg = -{system_coupling_26[10], system_coupling_26};
        coupling27_xminus1_neg = -{system_coupling_27[10], system_coupling_27};
        coupling28_xminus1_neg = -{system_coupling_28[10], system_coupling_28};
        coupling29_xminus1_neg = -{system_coupling_29[10], system_coupling_29};
        coupling30_xminus1_neg = -{system_coupling_30[10], system_coupling_30};
        coupling31_xminus1_neg = -{system_coupling_31[10], system_coupling_31};
        row0_early_part_sum_n4 = {system_z_0[12], system_z_0} + {row0_early_part[12], row0_early_part};
        row1_early_part_sum_n4 = {system_z_1[12], system_z_1} + {row1_early_part[12], row1_early_part};
        row2_early_part_sum_n4 = {system_z_2[12], system_z_2} + {row2_early_part[12], row2_early_part};
        row3_early_part_sum_n4 = {system_z_3[12], system_z_3} + {row3_early_part[12], row3_early_part};
        row4_early_part_sum_n4 = {system_z_4[12], system_z_4} + {row4_early_part[12], row4_early_part};
        row5_early_part_sum_n4 = {system_z_5[12], system_z_5} + {row5_early_part[12], row5_early_part};
        row6_early_part_sum_n4 = {system_z_6[12], system_z_6} + {row6_early_part[12], row6_early_part};
        row7_early_part_sum_n4 = {system_z_7[12], system_z_7} + {row7_early_part[12], row7_early_part};
        leaf[9:0] = system_inner_first;
        leaf[20:10] = system_inner_overlap;
        leaf[30:21] = system_inner_second;
        leaf[45:31] = centre0;
        leaf[60:46] = centre1;
        leaf[75:61] = centre2;
        leaf[90:76] = centre3;
        leaf[105:91] = centre4;
        leaf[120:106] = centre5;
        leaf[135:121] = centre6;
        leaf[150:136] = centre7;
    end

    always @(posedge sys_clock) begin
        level0 <= level0_mux;
        level1 <= level1_mux;
        level2 <= level2_mux;
        level3 <= level3_mux;
        level4 <= level4_mux;
        level5 <= level5_mux;
        level6 <= level6_mux;
        level7 <= level7_mux;
        coupling0_xminus1 <= coupling0_xminus1_neg;
        coupling0_x1 <= system_coupling_0;
        coupling1_xminus1 <= coupling1_xminus1_neg;
        coupling1_x1 <= system_coupling_1;
        coupling2_xminus1 <= coupling2_xminus1_neg;
        coupling2_x1 <= system_coupling_2;
        coupling3_xminus1 <= coupling3_xminus1_neg;
        coupling3_x1 <= system_coupling_3;
        coupling4_xminus1 <= coupling4_xminus1_neg;
        coupling4_x1 <= system_coupling_4;
        coupling5_xminus1 <= coupling5_xminus1_neg;
        coupling5_x1 <= system_coupling_5;
        coupling6_xminus1 <= coupling6_xminus1_neg;
        coupling6_x1 <= system_coupling_6;
        coupling7_xminus1 <= coupling7_xminus1_neg;
        coupling7_x1 <= system_coupling_7;
        coupling8_xminus1 <= coupling8_xminus1_neg;
        coupling8_x1 <= system_coupling_8;
        coupling9_xminus1 <= coupling9_xminus1_neg;
        coupling9_x1 <= system_coupling_9;
        coupling10_xminus1 <= coupling10_xminus1_neg;
        coupling10_x1 <= system_coupling_10;
        coupling11_xminus1 <= coupling11_xminus1_neg;
        coupling11_x1 <= system_coupling_11;
        coupling12_xminus1 <= coupling12_xminus1_neg;
        coupling12_x1 <= system_coupling_12;
        coupling13_xminus1 <= coupling13_xminus1_neg;
        coupling13_x1 <= system_coupling_13;
        coupling14_xminus1 <= coupling14_xminus1_neg;
        coupling14_x1 <= system_coupling_14;
        coupling15_xminus1 <= coupling15_xminus1_neg;
        coupling15_x1 <= system_coupling_15;
        coupling16_xminus1 <= coupling16_xminus1_neg;
        coupling16_x1 <= system_coupling_16;
        coupling17_xminus1 <= coupling17_xminus1_neg;
        coupling17_x1 <= system_coupling_17;
        coupling18_xminus1 <= coupling18_xminus1_neg;
        coupling18_x1 <= system_coupling_18;
        coupling19_xminus1 <= coupling19_xminus1_neg;
        coupling19_x1 <= system_coupling_19;
        coupling20_xminus1 <= coupling20_xminus1_neg;
        coupling20_x1 <= system_coupling_20;
        coupling21_xminus1 <= coupling21_xminus1_neg;
        coupling21_x1 <= system_coupling_21;
        coupling22_xminus1 <= coupling22_xminus1_neg;
        coupling22_x1 <= system_coupling_22;
        coupling23_xminus1 <= coupling23_xminus1_neg;
        coupling23_x1 <= system_coupling_23;
        coupling24_xminus1 <= coupling24_xminus1_neg;
        coupling24_x1 <= system_coupling_24;
        coupling25_xminus1 <= coupling25_xminus1_neg;
        coupling25_x1 <= system_coupling_25;
        coupling26_xminus1 <= coupling26_xminus1_neg;
        coupling26_x1 <= system_coupling_26;
        coupling27_xminus1 <= coupling27_xminus1_neg;
        coupling27_x1 <= system_coupling_27;
        coupling28_xminus1 <= coupling28_xminus1_neg;
        coupling28_x1 <= system_coupling_28;
        coupling29_xminus1 <= coupling29_xminus1_neg;
        coupling29_x1 <= system_coupling_29;
        coupling30_xminus1 <= coupling30_xminus1_neg;
        coupling30_x1 <= system_coupling_30;
        coupling31_xminus1 <= coupling31_xminus1_neg;
        coupling31_x1 <= system_coupling_31;
        row0_product0 <= row0_product0_mux;
        row0_product1 <= row0_product1_mux;
        row0_product2 <= row0_product2_mux;
        row0_product3 <= row0_product3_mux;
        row0_product4 <= row0_product4_mux;
        row0_product5 <= row0_product5_mux;
        row0_product6 <= row0_product6_mux;
        row0_product7 <= row0_product7_mux;
        row0_early_part <= row0_early_part_sum;
        row0_early_part_n2 <= row0_early_part_sum_n2;
        row0_early_part_n3 <= row0_early_part_sum_n3;
        row0_early_part_n4 <= row0_early_part_sum_n4;
        row0_early_part_n5 <= row0_early_part_sum_n5;
        row0_early <= row0_early_sum;
        row0_late <= row0_late_sum;
        centre0 <= centre0_sum;
        row1_product0 <= row1_product0_mux;
        row1_product1 <= row1_product1_mux;
        row1_product2 <= row1_product2_mux;
        row1_product3 <= row1_product3_mux;
        row1_product4 <= row1_product4_mux;
        row1_product5 <= row1_product5_mux;
        row1_product6 <= row1_product6_mux;
        row1_product7 <= row1_product7_mux;
        row1_early_part <= row1_early_part_sum;
        row1_early_part_n2 <= row1_early_part_sum_n2;
        row1_early_part_n3 <= row1_early_part_sum_n3;
        row1_early_part_n4 <= row1_early_part_sum_n4;
        row1_early_part_n5 <= row1_early_part_sum_n5;
        row1_early <= row1_early_sum;
        row1_late <= row1_late_sum;
        centre1 <= centre1_sum;
        row2_product0 <= row2_product0_mux;
        row2_product1 <= row2_product1_mux;
        row2_product2 <= row2_product2_mux;
        row2_product3 <= row2_product3_mux;
        row2_product4 <= row2_product4_mux;
        row2_product5 <= row2_product5_mux;
        row2_product6 <= row2_product6_mux;
        row2_product7 <= row2_product7_mux;
        row2_early_part <= row2_early_part_sum;
        row2_early_part_n2 <= row2_early_part_sum_n2;
        row2_early_part_n3 <= row2_early_part_sum_n3;
        row2_early_part_n4 <= row2_early_part_sum_n4;
        row2_early_part_n5 <= row2_early_part_sum_n5;
        row2_early <= row2_early_sum;
        row2_late <= row2_late_sum;
        centre2 <= centre2_sum;
        row3_product0 <= row3_product0_mux;
        row3_product1 <= row3_product1_mux;
        row3_product2 <= row3_product2_mux;
        row3_product3 <= row3_product3_mux;
        row3_product4 <= row3_product4_mux;
        row3_product5 <= row3_product5_mux;
        row3_product6 <= row3_product6_mux;
        row3_product7 <= row3_product7_mux;
        row3_early_part <= row3_early_part_sum;
        row3_early_part_n2 <= row3_early_part_sum_n2;
        row3_early_part_n3 <= row3_early_part_sum_n3;
        row3_early_part_n4 <= row3_early_part_sum_n4;
        row3_early_part_n5 <= row3_early_part_sum_n5;
        row3_early <= row3_early_sum;
        row3_late <= row3_late_sum;
        centre3 <= centre3_sum;
        row4_product0 <= row4_product0_mux;
        row4_product1 <= row4_product1_mux;
        row4_product2 <= row4_product2_mux;
        row4_product3 <= row4_product3_mux;
        row4_product4 <= row4_product4_mux;
        row4_product5 <= row4_product5_mux;
        row4_product6 <= row4_product6_mux;
        row4_product7 <= row4_product7_mux;
        row4_early_part <= row4_early_part_sum;
        row4_early_part_n2 <= row4_early_part_sum_n2;
        row4_early_part_n3 <= row4_early_part_sum_n3;
        row4_early_part_n4 <= row4_early_part_sum_n4;
        row4_early_part_n5 <= row4_early_part_sum_n5;
        row4_early <= row4_early_sum;
        row4_late <= row4_late_sum;
        centre4 <= centre4_sum;
        row5_product0 <= row5_product0_mux;
        row5_product1 <= row5_product1_mux;
        row5_product2 <= row5_product2_mux;
        row5_product3 <= row5_product3_mux;
        row5_product4 <= row5_product4_mux;
        row5_product5 <= row5_product5_mux;
        row5_product6 <= row5_product6_mux;
        row5_product7 <= row5_product7_mux;
        row5_early_part <= row5_early_part_sum;
        row5_early_part_n2 <= row5_early_part_sum_n2;
        row5_early_part_n3 <= row5_early_part_sum_n3;
        row5_early_part_n4 <= row5_early_part_sum_n4;
        row5_early_part_n5 <= row5_early_part_sum_n5;
        row5_early <= row5_early_sum;
        row5_late <= row5_late_sum;
        centre5 <= centre5_sum;
        row6_product0 <= row6_product0_mux;
        row6_product1 <= row6_product1_mux;
        row6_product2 <= row6_product2_mux;
        row6_product3 <= row6_product3_mux;
        row6_product4 <= row6_product4_mux;
        row6_product5 <= row6_product5_mux;
        row6_product6 <= row6_product6_mux;
        row6_product7 <= row6_product7_mux;
        row6_early_part <= row6_early_part_sum;
        row6_early_part_n2 <= row6_early_part_sum_n2;
        row6_early_part_n3 <= row6_early_part_sum_n3;
        row6_early_part_n4 <= row6_early_part_sum_n4;
        row6_early_part_n5 <= row6_early_part_sum_n5;
        row6_early <= row6_early_sum;
        row6_late <= row6_late_sum;
        centre6 <= centre6_sum;
        row7_product0 <= row7_product0_mux;
        row7_product1 <= row7_product1_mux;
        row7_product2 <= row7_product2_mux;
        row7_product3 <= row7_product3_mux;
        row7_product4 <= row7_product4_mux;
        row7_product5 <= row7_product5_mux;
        row7_product6 <= row7_product6_mux;
        row7_product7 <= row7_product7_mux;
        row7_early_part <= row7_early_part_sum;
        row7_early_part_n2 <= row7_early_part_sum_n2;
        row7_early_part_n3 <= row7_early_part_sum_n3;
        row7_early_part_n4 <= row7_early_part_sum_n4;
        row7_early_part_n5 <= row7_early_part_sum_n5;
        row7_early <= row7_early_sum;
        row7_late <= row7_late_sum;
        centre7 <= centre7_sum;
    end
endmodule
// stbc-checksum:a32d7539
