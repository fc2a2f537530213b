// mimo3d_16qam_jobs_fifo_storage: A queue's RAM and head register, field by field.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_jobs_fifo_storage (
    input  wire          clock,
    input  wire          push,
    input  wire   [11:0] write_pointer,
    input  wire [1439:0] entry,          // From bit 0: word 40 x u36
    input  wire          fetch,
    input  wire   [11:0] read_pointer,
    input  wire          load,
    output wire [1439:0] head            // From bit 0: word 40 x u36
);
    wire [4:0] write_address = write_pointer[4:0];
    wire [35:0] entry_word_0 = entry[35:0];
    wire [35:0] entry_word_1 = entry[71:36];
    wire [35:0] entry_word_2 = entry[107:72];
    wire [35:0] entry_word_3 = entry[143:108];
    wire [35:0] entry_word_4 = entry[179:144];
    wire [35:0] entry_word_5 = entry[215:180];
    wire [35:0] entry_word_6 = entry[251:216];
    wire [35:0] entry_word_7 = entry[287:252];
    wire [35:0] entry_word_8 = entry[323:288];
    wire [35:0] entry_word_9 = entry[359:324];
    wire [35:0] entry_word_10 = entry[395:360];
    wire [35:0] entry_word_11 = entry[431:396];
    wire [35:0] entry_word_12 = entry[467:432];
    wire [35:0] entry_word_13 = entry[503:468];
    wire [35:0] entry_word_14 = entry[539:504];
    wire [35:0] entry_word_15 = entry[575:540];
    wire [35:0] entry_word_16 = entry[611:576];
    wire [35:0] entry_word_17 = entry[647:612];
    wire [35:0] entry_word_18 = entry[683:648];
    wire [35:0] entry_word_19 = entry[719:684];
    wire [35:0] entry_word_20 = entry[755:720];
    wire [35:0] entry_word_21 = entry[791:756];
    wire [35:0] entry_word_22 = entry[827:792];
    wire [35:0] entry_word_23 = entry[863:828];
    wire [35:0] entry_word_24 = entry[899:864];
    wire [35:0] entry_word_25 = entry[935:900];
    wire [35:0] entry_word_26 = entry[971:936];
    wire [35:0] entry_word_27 = entry[1007:972];
    wire [35:0] entry_word_28 = entry[1043:1008];
    wire [35:0] entry_word_29 = entry[1079:1044];
    wire [35:0] entry_word_30 = entry[1115:1080];
    wire [35:0] entry_word_31 = entry[1151:1116];
    wire [35:0] entry_word_32 = entry[1187:1152];
    wire [35:0] entry_word_33 = entry[1223:1188];
    wire [35:0] entry_word_34 = entry[1259:1224];
    wire [35:0] entry_word_35 = entry[1295:1260];
    wire [35:0] entry_word_36 = entry[1331:1296];
    wire [35:0] entry_word_37 = entry[1367:1332];
    wire [35:0] entry_word_38 = entry[1403:1368];
    wire [35:0] entry_word_39 = entry[1439:1404];
    wire [4:0] read_address = read_pointer[4:0];
    wire [35:0] fetched_word_0, fetched_word_1, fetched_word_2, fetched_word_3, fetched_word_4, fetched_word_5,
        fetched_word_6, fetched_word_7, fetched_word_8, fetched_word_9, fetched_word_10, fetched_word_11,
        fetched_word_12, fetched_word_13, fetched_word_14, fetched_word_15, fetched_word_16, fetched_word_17,
        fetched_word_18, fetched_word_19, fetched_word_20, fetched_word_21, fetched_word_22, fetched_word_23,
        fetched_word_24, fetched_word_25, fetched_word_26, fetched_word_27, fetched_word_28, fetched_word_29,
        fetched_word_30, fetched_word_31, fetched_word_32, fetched_word_33, fetched_word_34, fetched_word_35,
        fetched_word_36, fetched_word_37, fetched_word_38, fetched_word_39;
    reg [35:0] head_word_0, head_word_1, head_word_2, head_word_3, head_word_4, head_word_5, head_word_6, head_word_7,
        head_word_8, head_word_9, head_word_10, head_word_11, head_word_12, head_word_13, head_word_14, head_word_15,
        head_word_16, head_word_17, head_word_18, head_word_19, head_word_20, head_word_21, head_word_22, head_word_23,
        head_word_24, head_word_25, head_word_26, head_word_27, head_word_28, head_word_29, head_word_30, head_word_31,
        head_word_32, head_word_33, head_word_34, head_word_35, head_word_36, head_word_37, head_word_38, head_word_39;
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_0_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_0), .read(fetch),
        .read_address(read_address), .q(fetched_word_0));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_1_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_1), .read(fetch),
        .read_address(read_address), .q(fetched_word_1));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_2_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_2), .read(fetch),
        .read_address(read_address), .q(fetched_word_2));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_3_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_3), .read(fetch),
        .read_address(read_address), .q(fetched_word_3));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_4_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_4), .read(fetch),
        .read_address(read_address), .q(fetched_word_4));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_5_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_5), .read(fetch),
        .read_address(read_address), .q(fetched_word_5));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_6_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_6), .read(fetch),
        .read_address(read_address), .q(fetched_word_6));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_7_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_7), .read(fetch),
        .read_address(read_address), .q(fetched_word_7));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_8_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_8), .read(fetch),
        .read_address(read_address), .q(fetched_word_8));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_9_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_9), .read(fetch),
        .read_address(read_address), .q(fetched_word_9));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_10_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_10), .read(fetch),
        .read_address(read_address), .q(fetched_word_10));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_11_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_11), .read(fetch),
        .read_address(read_address), .q(fetched_word_11));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_12_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_12), .read(fetch),
        .read_address(read_address), .q(fetched_word_12));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_13_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_13), .read(fetch),
        .read_address(read_address), .q(fetched_word_13));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_14_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_14), .read(fetch),
        .read_address(read_address), .q(fetched_word_14));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_15_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_15), .read(fetch),
        .read_address(read_address), .q(fetched_word_15));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_16_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_16), .read(fetch),
        .read_address(read_address), .q(fetched_word_16));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_17_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_17), .read(fetch),
        .read_address(read_address), .q(fetched_word_17));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_18_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_18), .read(fetch),
        .read_address(read_address), .q(fetched_word_18));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_19_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_19), .read(fetch),
        .read_address(read_address), .q(fetched_word_19));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_20_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_20), .read(fetch),
        .read_address(read_address), .q(fetched_word_20));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_21_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_21), .read(fetch),
        .read_address(read_address), .q(fetched_word_21));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_22_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_22), .read(fetch),
        .read_address(read_address), .q(fetched_word_22));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_23_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_23), .read(fetch),
        .read_address(read_address), .q(fetched_word_23));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_24_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_24), .read(fetch),
        .read_address(read_address), .q(fetched_word_24));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_25_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_25), .read(fetch),
        .read_address(read_address), .q(fetched_word_25));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_26_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_26), .read(fetch),
        .read_address(read_address), .q(fetched_word_26));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_27_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_27), .read(fetch),
        .read_address(read_address), .q(fetched_word_27));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_28_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_28), .read(fetch),
        .read_address(read_address), .q(fetched_word_28));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_29_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_29), .read(fetch),
        .read_address(read_address), .q(fetched_word_29));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_30_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_30), .read(fetch),
        .read_address(read_address), .q(fetched_word_30));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_31_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_31), .read(fetch),
        .read_address(read_address), .q(fetched_word_31));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_32_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_32), .read(fetch),
        .read_address(read_address), .q(fetched_word_32));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_33_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_33), .read(fetch),
        .read_address(read_address), .q(fetched_word_33));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_34_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_34), .read(fetch),
        .read_address(read_address), .q(fetched_word_34));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_35_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_35), .read(fetch),
        .read_address(read_address), .q(fetched_word_35));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_36_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_36), .read(fetch),
        .read_address(read_address), .q(fetched_word_36));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_37_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_37), .read(fetch),
        .read_address(read_address), .q(fetched_word_37));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_38_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_38), .read(fetch),
        .read_address(read_address), .q(fetched_word_38));
    mimo3d_16qam_wide_ram #(.WIDTH(36), .ADDRESS_BITS(5)) fetched_word_39_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_word_39), .read(fetch),
        .read_address(read_address), .q(fetched_word_39));
    always @(posedge clock)
        if (load) begin
            head_word_0 <= fetched_word_0;
            head_word_1 <= fetched_word_1;
            head_word_2 <= fetched_word_2;
            head_word_3 <= fetched_word_3;
            head_word_4 <= fetched_word_4;
            head_word_5 <= fetched_word_5;
            head_word_6 <= fetched_word_6;
            head_word_7 <= fetched_word_7;
            head_word_8 <= fetched_word_8;
            head_word_9 <= fetched_word_9;
            head_word_10 <= fetched_word_10;
            head_word_11 <= fetched_word_11;
            head_word_12 <= fetched_word_12;
            head_word_13 <= fetched_word_13;
            head_word_14 <= fetched_word_14;
            head_word_15 <= fetched_word_15;
            head_word_16 <= fetched_word_16;
            head_word_17 <= fetched_word_17;
            head_word_18 <= fetched_word_18;
            head_word_19 <= fetched_word_19;
            head_word_20 <= fetched_word_20;
            head_word_21 <= fetched_word_21;
            head_word_22 <= fetched_word_22;
            head_word_23 <= fetched_word_23;
            head_word_24 <= fetched_word_24;
            head_word_25 <= fetched_word_25;
            head_word_26 <= fetched_word_26;
            head_word_27 <= fetched_word_27;
            head_word_28 <= fetched_word_28;
            head_word_29 <= fetched_word_29;
            head_word_30 <= fetched_word_30;
            head_word_31 <= fetched_word_31;
            head_word_32 <= fetched_word_32;
            head_word_33 <= fetched_word_33;
            head_word_34 <= fetched_word_34;
            head_word_35 <= fetched_word_35;
            head_word_36 <= fetched_word_36;
            head_word_37 <= fetched_word_37;
            head_word_38 <= fetched_word_38;
            head_word_39 <= fetched_word_39;
        end

    assign head = {
        // word
        head_word_39, head_word_38, head_word_37, head_word_36, head_word_35, head_word_34, head_word_33, head_word_32,
            head_word_31, head_word_30, head_word_29, head_word_28, head_word_27, head_word_26, head_word_25,
            head_word_24, head_word_23, head_word_22, head_word_21, head_word_20, head_word_19, head_word_18,
            head_word_17, head_word_16, head_word_15, head_word_14, head_word_13, head_word_12, head_word_11,
            head_word_10, head_word_9, head_word_8, head_word_7, head_word_6, head_word_5, head_word_4, head_word_3,
            head_word_2, head_word_1, head_word_0
    };

    // Dropped on purpose
    wire unused = &{1'b0, write_pointer[11:5], read_pointer[11:5]};
endmodule

`default_nettype wire
// stbc-checksum:20d802ae
