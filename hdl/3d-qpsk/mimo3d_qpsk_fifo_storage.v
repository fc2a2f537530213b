// mimo3d_qpsk_fifo_storage: A queue's RAM and head register, field by field.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_fifo_storage (
    input  wire         clock,
    input  wire         push,
    input  wire   [6:0] write_pointer,
    // From bit 0: inner_first u3.7, inner_overlap s4.7, inner_second u3.7, outer_first u3.7, outer_overlap s4.7,
    // outer_second u3.7, coupling 32 x s4.7, z 16 x s6.7, cell 8 x u2, nearest 16 x u1, halves_switched,
    // pairs_switched, saturated, singular, user u8, last
    input  wire [666:0] entry,
    input  wire         fetch,
    input  wire   [6:0] read_pointer,
    input  wire         load,
    // From bit 0: inner_first u3.7, inner_overlap s4.7, inner_second u3.7, outer_first u3.7, outer_overlap s4.7,
    // outer_second u3.7, coupling 32 x s4.7, z 16 x s6.7, cell 8 x u2, nearest 16 x u1, halves_switched,
    // pairs_switched, saturated, singular, user u8, last
    output wire [666:0] head
);
    wire [1:0] write_address = write_pointer[1:0];
    wire [9:0] entry_inner_first = entry[9:0];  // u3.7
    wire signed [10:0] entry_inner_overlap = entry[20:10];  // s4.7
    wire [9:0] entry_inner_second = entry[30:21];  // u3.7
    wire [9:0] entry_outer_first = entry[40:31];  // u3.7
    wire signed [10:0] entry_outer_overlap = entry[51:41];  // s4.7
    wire [9:0] entry_outer_second = entry[61:52];  // u3.7
    wire signed [10:0] entry_coupling_0 = entry[72:62];  // s4.7
    wire signed [10:0] entry_coupling_1 = entry[83:73];  // s4.7
    wire signed [10:0] entry_coupling_2 = entry[94:84];  // s4.7
    wire signed [10:0] entry_coupling_3 = entry[105:95];  // s4.7
    wire signed [10:0] entry_coupling_4 = entry[116:106];  // s4.7
    wire signed [10:0] entry_coupling_5 = entry[127:117];  // s4.7
    wire signed [10:0] entry_coupling_6 = entry[138:128];  // s4.7
    wire signed [10:0] entry_coupling_7 = entry[149:139];  // s4.7
    wire signed [10:0] entry_coupling_8 = entry[160:150];  // s4.7
    wire signed [10:0] entry_coupling_9 = entry[171:161];  // s4.7
    wire signed [10:0] entry_coupling_10 = entry[182:172];  // s4.7
    wire signed [10:0] entry_coupling_11 = entry[193:183];  // s4.7
    wire signed [10:0] entry_coupling_12 = entry[204:194];  // s4.7
    wire signed [10:0] entry_coupling_13 = entry[215:205];  // s4.7
    wire signed [10:0] entry_coupling_14 = entry[226:216];  // s4.7
    wire signed [10:0] entry_coupling_15 = entry[237:227];  // s4.7
    wire signed [10:0] entry_coupling_16 = entry[248:238];  // s4.7
    wire signed [10:0] entry_coupling_17 = entry[259:249];  // s4.7
    wire signed [10:0] entry_coupling_18 = entry[270:260];  // s4.7
    wire signed [10:0] entry_coupling_19 = entry[281:271];  // s4.7
    wire signed [10:0] entry_coupling_20 = entry[292:282];  // s4.7
    wire signed [10:0] entry_coupling_21 = entry[303:293];  // s4.7
    wire signed [10:0] entry_coupling_22 = entry[314:304];  // s4.7
    wire signed [10:0] entry_coupling_23 = entry[325:315];  // s4.7
    wire signed [10:0] entry_coupling_24 = entry[336:326];  // s4.7
    wire signed [10:0] entry_coupling_25 = entry[347:337];  // s4.7
    wire signed [10:0] entry_coupling_26 = entry[358:348];  // s4.7
    wire signed [10:0] entry_coupling_27 = entry[369:359];  // s4.7
    wire signed [10:0] entry_coupling_28 = entry[380:370];  // s4.7
    wire signed [10:0] entry_coupling_29 = entry[391:381];  // s4.7
    wire signed [10:0] entry_coupling_30 = entry[402:392];  // s4.7
    wire signed [10:0] entry_coupling_31 = entry[413:403];  // s4.7
    wire signed [12:0] entry_z_0 = entry[426:414];  // s6.7
    wire signed [12:0] entry_z_1 = entry[439:427];  // s6.7
    wire signed [12:0] entry_z_2 = entry[452:440];  // s6.7
    wire signed [12:0] entry_z_3 = entry[465:453];  // s6.7
    wire signed [12:0] entry_z_4 = entry[478:466];  // s6.7
    wire signed [12:0] entry_z_5 = entry[491:479];  // s6.7
    wire signed [12:0] entry_z_6 = entry[504:492];  // s6.7
    wire signed [12:0] entry_z_7 = entry[517:505];  // s6.7
    wire signed [12:0] entry_z_8 = entry[530:518];  // s6.7
    wire signed [12:0] entry_z_9 = entry[543:531];  // s6.7
    wire signed [12:0] entry_z_10 = entry[556:544];  // s6.7
    wire signed [12:0] entry_z_11 = entry[569:557];  // s6.7
    wire signed [12:0] entry_z_12 = entry[582:570];  // s6.7
    wire signed [12:0] entry_z_13 = entry[595:583];  // s6.7
    wire signed [12:0] entry_z_14 = entry[608:596];  // s6.7
    wire signed [12:0] entry_z_15 = entry[621:609];  // s6.7
    wire [1:0] entry_cell_0 = entry[623:622];
    wire [1:0] entry_cell_1 = entry[625:624];
    wire [1:0] entry_cell_2 = entry[627:626];
    wire [1:0] entry_cell_3 = entry[629:628];
    wire [1:0] entry_cell_4 = entry[631:630];
    wire [1:0] entry_cell_5 = entry[633:632];
    wire [1:0] entry_cell_6 = entry[635:634];
    wire [1:0] entry_cell_7 = entry[637:636];
    wire entry_nearest_0 = entry[638];
    wire entry_nearest_1 = entry[639];
    wire entry_nearest_2 = entry[640];
    wire entry_nearest_3 = entry[641];
    wire entry_nearest_4 = entry[642];
    wire entry_nearest_5 = entry[643];
    wire entry_nearest_6 = entry[644];
    wire entry_nearest_7 = entry[645];
    wire entry_nearest_8 = entry[646];
    wire entry_nearest_9 = entry[647];
    wire entry_nearest_10 = entry[648];
    wire entry_nearest_11 = entry[649];
    wire entry_nearest_12 = entry[650];
    wire entry_nearest_13 = entry[651];
    wire entry_nearest_14 = entry[652];
    wire entry_nearest_15 = entry[653];
    wire entry_halves_switched = entry[654];
    wire entry_pairs_switched = entry[655];
    wire entry_saturated = entry[656];
    wire entry_singular = entry[657];
    wire [7:0] entry_user = entry[665:658];
    wire entry_last = entry[666];
    wire [1:0] read_address = read_pointer[1:0];
    wire [9:0] fetched_inner_first, fetched_inner_second, fetched_outer_first, fetched_outer_second;  // u3.7
    // s4.7
    wire signed [10:0] fetched_inner_overlap, fetched_outer_overlap, fetched_coupling_0, fetched_coupling_1,
        fetched_coupling_2, fetched_coupling_3, fetched_coupling_4, fetched_coupling_5, fetched_coupling_6,
        fetched_coupling_7, fetched_coupling_8, fetched_coupling_9, fetched_coupling_10, fetched_coupling_11,
        fetched_coupling_12, fetched_coupling_13, fetched_coupling_14, fetched_coupling_15, fetched_coupling_16,
        fetched_coupling_17, fetched_coupling_18, fetched_coupling_19, fetched_coupling_20, fetched_coupling_21,
        fetched_coupling_22, fetched_coupling_23, fetched_coupling_24, fetched_coupling_25, fetched_coupling_26,
        fetched_coupling_27, fetched_coupling_28, fetched_coupling_29, fetched_coupling_30, fetched_coupling_31;
    // s6.7
    wire signed [12:0] fetched_z_0, fetched_z_1, fetched_z_2, fetched_z_3, fetched_z_4, fetched_z_5, fetched_z_6,
        fetched_z_7, fetched_z_8, fetched_z_9, fetched_z_10, fetched_z_11, fetched_z_12, fetched_z_13, fetched_z_14,
        fetched_z_15;
    wire [1:0] fetched_cell_0, fetched_cell_1, fetched_cell_2, fetched_cell_3, fetched_cell_4, fetched_cell_5,
        fetched_cell_6, fetched_cell_7;
    wire fetched_nearest_0, fetched_nearest_1, fetched_nearest_2, fetched_nearest_3, fetched_nearest_4,
        fetched_nearest_5, fetched_nearest_6, fetched_nearest_7, fetched_nearest_8, fetched_nearest_9,
        fetched_nearest_10, fetched_nearest_11, fetched_nearest_12, fetched_nearest_13, fetched_nearest_14,
        fetched_nearest_15, fetched_halves_switched, fetched_pairs_switched, fetched_saturated, fetched_singular,
        fetched_last;
    wire [7:0] fetched_user;
    mimo3d_qpsk_ram #(.WIDTH(10), .ADDRESS_BITS(2)) fetched_inner_first_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_inner_first), .read(fetch),
        .read_address(read_address), .q(fetched_inner_first));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_inner_overlap_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_inner_overlap), .read(fetch),
        .read_address(read_address), .q(fetched_inner_overlap));
    mimo3d_qpsk_ram #(.WIDTH(10), .ADDRESS_BITS(2)) fetched_inner_second_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_inner_second), .read(fetch),
        .read_address(read_address), .q(fetched_inner_second));
    mimo3d_qpsk_ram #(.WIDTH(10), .ADDRESS_BITS(2)) fetched_outer_first_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_outer_first), .read(fetch),
        .read_address(read_address), .q(fetched_outer_first));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_outer_overlap_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_outer_overlap), .read(fetch),
        .read_address(read_address), .q(fetched_outer_overlap));
    mimo3d_qpsk_ram #(.WIDTH(10), .ADDRESS_BITS(2)) fetched_outer_second_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_outer_second), .read(fetch),
        .read_address(read_address), .q(fetched_outer_second));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_0_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_0), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_0));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_1_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_1), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_1));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_2_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_2), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_2));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_3_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_3), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_3));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_4_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_4), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_4));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_5_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_5), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_5));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_6_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_6), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_6));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_7_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_7), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_7));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_8_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_8), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_8));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_9_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_9), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_9));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_10_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_10), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_10));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_11_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_11), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_11));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_12_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_12), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_12));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_13_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_13), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_13));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_14_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_14), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_14));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_15_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_15), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_15));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_16_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_16), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_16));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_17_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_17), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_17));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_18_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_18), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_18));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_19_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_19), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_19));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_20_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_20), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_20));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_21_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_21), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_21));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_22_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_22), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_22));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_23_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_23), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_23));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_24_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_24), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_24));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_25_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_25), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_25));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_26_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_26), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_26));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_27_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_27), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_27));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_28_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_28), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_28));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_29_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_29), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_29));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_30_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_30), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_30));
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(2)) fetched_coupling_31_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_coupling_31), .read(fetch),
        .read_address(read_address), .q(fetched_coupling_31));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_0_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_0), .read(fetch),
        .read_address(read_address), .q(fetched_z_0));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_1_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_1), .read(fetch),
        .read_address(read_address), .q(fetched_z_1));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_2_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_2), .read(fetch),
        .read_address(read_address), .q(fetched_z_2));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_3_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_3), .read(fetch),
        .read_address(read_address), .q(fetched_z_3));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_4_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_4), .read(fetch),
        .read_address(read_address), .q(fetched_z_4));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_5_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_5), .read(fetch),
        .read_address(read_address), .q(fetched_z_5));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_6_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_6), .read(fetch),
        .read_address(read_address), .q(fetched_z_6));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_7_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_7), .read(fetch),
        .read_address(read_address), .q(fetched_z_7));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_8_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_8), .read(fetch),
        .read_address(read_address), .q(fetched_z_8));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_9_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_9), .read(fetch),
        .read_address(read_address), .q(fetched_z_9));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_10_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_10), .read(fetch),
        .read_address(read_address), .q(fetched_z_10));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_11_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_11), .read(fetch),
        .read_address(read_address), .q(fetched_z_11));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_12_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_12), .read(fetch),
        .read_address(read_address), .q(fetched_z_12));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_13_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_13), .read(fetch),
        .read_address(read_address), .q(fetched_z_13));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_14_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_14), .read(fetch),
        .read_address(read_address), .q(fetched_z_14));
    mimo3d_qpsk_ram #(.WIDTH(13), .ADDRESS_BITS(2)) fetched_z_15_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_z_15), .read(fetch),
        .read_address(read_address), .q(fetched_z_15));
    mimo3d_qpsk_ram #(.WIDTH(2), .ADDRESS_BITS(2)) fetched_cell_0_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_cell_0), .read(fetch),
        .read_address(read_address), .q(fetched_cell_0));
    mimo3d_qpsk_ram #(.WIDTH(2), .ADDRESS_BITS(2)) fetched_cell_1_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_cell_1), .read(fetch),
        .read_address(read_address), .q(fetched_cell_1));
    mimo3d_qpsk_ram #(.WIDTH(2), .ADDRESS_BITS(2)) fetched_cell_2_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_cell_2), .read(fetch),
        .read_address(read_address), .q(fetched_cell_2));
    mimo3d_qpsk_ram #(.WIDTH(2), .ADDRESS_BITS(2)) fetched_cell_3_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_cell_3), .read(fetch),
        .read_address(read_address), .q(fetched_cell_3));
    mimo3d_qpsk_ram #(.WIDTH(2), .ADDRESS_BITS(2)) fetched_cell_4_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_cell_4), .read(fetch),
        .read_address(read_address), .q(fetched_cell_4));
    mimo3d_qpsk_ram #(.WIDTH(2), .ADDRESS_BITS(2)) fetched_cell_5_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_cell_5), .read(fetch),
        .read_address(read_address), .q(fetched_cell_5));
    mimo3d_qpsk_ram #(.WIDTH(2), .ADDRESS_BITS(2)) fetched_cell_6_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_cell_6), .read(fetch),
        .read_address(read_address), .q(fetched_cell_6));
    mimo3d_qpsk_ram #(.WIDTH(2), .ADDRESS_BITS(2)) fetched_cell_7_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_cell_7), .read(fetch),
        .read_address(read_address), .q(fetched_cell_7));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_0_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_0), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_0));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_1_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_1), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_1));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_2_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_2), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_2));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_3_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_3), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_3));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_4_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_4), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_4));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_5_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_5), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_5));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_6_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_6), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_6));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_7_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_7), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_7));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_8_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_8), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_8));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_9_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_9), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_9));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_10_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_10), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_10));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_11_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_11), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_11));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_12_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_12), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_12));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_13_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_13), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_13));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_14_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_14), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_14));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_nearest_15_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_nearest_15), .read(fetch),
        .read_address(read_address), .q(fetched_nearest_15));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_halves_switched_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_halves_switched), .read(fetch),
        .read_address(read_address), .q(fetched_halves_switched));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_pairs_switched_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_pairs_switched), .read(fetch),
        .read_address(read_address), .q(fetched_pairs_switched));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_saturated_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_saturated), .read(fetch),
        .read_address(read_address), .q(fetched_saturated));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_singular_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_singular), .read(fetch),
        .read_address(read_address), .q(fetched_singular));
    mimo3d_qpsk_ram #(.WIDTH(8), .ADDRESS_BITS(2)) fetched_user_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_user), .read(fetch),
        .read_address(read_address), .q(fetched_user));
    mimo3d_qpsk_ram #(.WIDTH(1), .ADDRESS_BITS(2)) fetched_last_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_last), .read(fetch),
        .read_address(read_address), .q(fetched_last));

    assign head = {
        fetched_last,  // last
        fetched_user,  // user
        fetched_singular,  // singular
        fetched_saturated,  // saturated
        fetched_pairs_switched,  // pairs_switched
        fetched_halves_switched,  // halves_switched
        // nearest
        fetched_nearest_15, fetched_nearest_14, fetched_nearest_13, fetched_nearest_12, fetched_nearest_11,
            fetched_nearest_10, fetched_nearest_9, fetched_nearest_8, fetched_nearest_7, fetched_nearest_6,
            fetched_nearest_5, fetched_nearest_4, fetched_nearest_3, fetched_nearest_2, fetched_nearest_1,
            fetched_nearest_0,
        // cell
        fetched_cell_7, fetched_cell_6, fetched_cell_5, fetched_cell_4, fetched_cell_3, fetched_cell_2, fetched_cell_1,
            fetched_cell_0,
        // z
        fetched_z_15, fetched_z_14, fetched_z_13, fetched_z_12, fetched_z_11, fetched_z_10, fetched_z_9, fetched_z_8,
            fetched_z_7, fetched_z_6, fetched_z_5, fetched_z_4, fetched_z_3, fetched_z_2, fetched_z_1, fetched_z_0,
        // coupling
        fetched_coupling_31, fetched_coupling_30, fetched_coupling_29, fetched_coupling_28, fetched_coupling_27,
            fetched_coupling_26, fetched_coupling_25, fetched_coupling_24, fetched_coupling_23, fetched_coupling_22,
            fetched_coupling_21, fetched_coupling_20, fetched_coupling_19, fetched_coupling_18, fetched_coupling_17,
            fetched_coupling_16, fetched_coupling_15, fetched_coupling_14, fetched_coupling_13, fetched_coupling_12,
            fetched_coupling_11, fetched_coupling_10, fetched_coupling_9, fetched_coupling_8, fetched_coupling_7,
            fetched_coupling_6, fetched_coupling_5, fetched_coupling_4, fetched_coupling_3, fetched_coupling_2,
            fetched_coupling_1, fetched_coupling_0,
        fetched_outer_second,  // outer_second
        fetched_outer_overlap,  // outer_overlap
        fetched_outer_first,  // outer_first
        fetched_inner_second,  // inner_second
        fetched_inner_overlap,  // inner_overlap
        fetched_inner_first  // inner_first
    };

    // Dropped on purpose
    wire unused = &{1'b0, load, write_pointer[6:2], read_pointer[6:2]};
endmodule

`default_nettype wire
// stbc-checksum:2ddc4410
