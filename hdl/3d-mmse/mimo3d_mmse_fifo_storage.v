// mimo3d_mmse_fifo_storage: A queue's RAM and head register, field by field.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_fifo_storage (
    input  wire         clock,
    input  wire         push,
    input  wire  [11:0] write_pointer,
    // From bit 0: symbol 8 x u4, user u8, saturated, budget_reached, singular, last, llr 32 x s6.0
    input  wire [235:0] entry,
    input  wire         fetch,
    input  wire  [11:0] read_pointer,
    input  wire         load,
    // From bit 0: symbol 8 x u4, user u8, saturated, budget_reached, singular, last, llr 32 x s6.0
    output wire [235:0] head
);
    wire [3:0] write_address = write_pointer[3:0];
    wire [3:0] entry_symbol_0 = entry[3:0];
    wire [3:0] entry_symbol_1 = entry[7:4];
    wire [3:0] entry_symbol_2 = entry[11:8];
    wire [3:0] entry_symbol_3 = entry[15:12];
    wire [3:0] entry_symbol_4 = entry[19:16];
    wire [3:0] entry_symbol_5 = entry[23:20];
    wire [3:0] entry_symbol_6 = entry[27:24];
    wire [3:0] entry_symbol_7 = entry[31:28];
    wire [7:0] entry_user = entry[39:32];
    wire entry_saturated = entry[40];
    wire entry_budget_reached = entry[41];
    wire entry_singular = entry[42];
    wire entry_last = entry[43];
    wire signed [5:0] entry_llr_0 = entry[49:44];
    wire signed [5:0] entry_llr_1 = entry[55:50];
    wire signed [5:0] entry_llr_2 = entry[61:56];
    wire signed [5:0] entry_llr_3 = entry[67:62];
    wire signed [5:0] entry_llr_4 = entry[73:68];
    wire signed [5:0] entry_llr_5 = entry[79:74];
    wire signed [5:0] entry_llr_6 = entry[85:80];
    wire signed [5:0] entry_llr_7 = entry[91:86];
    wire signed [5:0] entry_llr_8 = entry[97:92];
    wire signed [5:0] entry_llr_9 = entry[103:98];
    wire signed [5:0] entry_llr_10 = entry[109:104];
    wire signed [5:0] entry_llr_11 = entry[115:110];
    wire signed [5:0] entry_llr_12 = entry[121:116];
    wire signed [5:0] entry_llr_13 = entry[127:122];
    wire signed [5:0] entry_llr_14 = entry[133:128];
    wire signed [5:0] entry_llr_15 = entry[139:134];
    wire signed [5:0] entry_llr_16 = entry[145:140];
    wire signed [5:0] entry_llr_17 = entry[151:146];
    wire signed [5:0] entry_llr_18 = entry[157:152];
    wire signed [5:0] entry_llr_19 = entry[163:158];
    wire signed [5:0] entry_llr_20 = entry[169:164];
    wire signed [5:0] entry_llr_21 = entry[175:170];
    wire signed [5:0] entry_llr_22 = entry[181:176];
    wire signed [5:0] entry_llr_23 = entry[187:182];
    wire signed [5:0] entry_llr_24 = entry[193:188];
    wire signed [5:0] entry_llr_25 = entry[199:194];
    wire signed [5:0] entry_llr_26 = entry[205:200];
    wire signed [5:0] entry_llr_27 = entry[211:206];
    wire signed [5:0] entry_llr_28 = entry[217:212];
    wire signed [5:0] entry_llr_29 = entry[223:218];
    wire signed [5:0] entry_llr_30 = entry[229:224];
    wire signed [5:0] entry_llr_31 = entry[235:230];
    wire [3:0] read_address = read_pointer[3:0];
    wire [3:0] fetched_symbol_0, fetched_symbol_1, fetched_symbol_2, fetched_symbol_3, fetched_symbol_4,
        fetched_symbol_5, fetched_symbol_6, fetched_symbol_7;
    reg [3:0] head_symbol_0, head_symbol_1, head_symbol_2, head_symbol_3, head_symbol_4, head_symbol_5, head_symbol_6,
        head_symbol_7;
    wire [7:0] fetched_user;
    reg [7:0] head_user;
    wire fetched_saturated, fetched_budget_reached, fetched_singular, fetched_last;
    reg head_saturated, head_budget_reached, head_singular, head_last;
    wire signed [5:0] fetched_llr_0, fetched_llr_1, fetched_llr_2, fetched_llr_3, fetched_llr_4, fetched_llr_5,
        fetched_llr_6, fetched_llr_7, fetched_llr_8, fetched_llr_9, fetched_llr_10, fetched_llr_11, fetched_llr_12,
        fetched_llr_13, fetched_llr_14, fetched_llr_15, fetched_llr_16, fetched_llr_17, fetched_llr_18, fetched_llr_19,
        fetched_llr_20, fetched_llr_21, fetched_llr_22, fetched_llr_23, fetched_llr_24, fetched_llr_25, fetched_llr_26,
        fetched_llr_27, fetched_llr_28, fetched_llr_29, fetched_llr_30, fetched_llr_31;
    reg signed [5:0] head_llr_0, head_llr_1, head_llr_2, head_llr_3, head_llr_4, head_llr_5, head_llr_6, head_llr_7,
        head_llr_8, head_llr_9, head_llr_10, head_llr_11, head_llr_12, head_llr_13, head_llr_14, head_llr_15,
        head_llr_16, head_llr_17, head_llr_18, head_llr_19, head_llr_20, head_llr_21, head_llr_22, head_llr_23,
        head_llr_24, head_llr_25, head_llr_26, head_llr_27, head_llr_28, head_llr_29, head_llr_30, head_llr_31;
    mimo3d_mmse_ram #(.WIDTH(4), .ADDRESS_BITS(4)) fetched_symbol_0_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_symbol_0), .read(fetch),
        .read_address(read_address), .q(fetched_symbol_0));
    mimo3d_mmse_ram #(.WIDTH(4), .ADDRESS_BITS(4)) fetched_symbol_1_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_symbol_1), .read(fetch),
        .read_address(read_address), .q(fetched_symbol_1));
    mimo3d_mmse_ram #(.WIDTH(4), .ADDRESS_BITS(4)) fetched_symbol_2_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_symbol_2), .read(fetch),
        .read_address(read_address), .q(fetched_symbol_2));
    mimo3d_mmse_ram #(.WIDTH(4), .ADDRESS_BITS(4)) fetched_symbol_3_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_symbol_3), .read(fetch),
        .read_address(read_address), .q(fetched_symbol_3));
    mimo3d_mmse_ram #(.WIDTH(4), .ADDRESS_BITS(4)) fetched_symbol_4_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_symbol_4), .read(fetch),
        .read_address(read_address), .q(fetched_symbol_4));
    mimo3d_mmse_ram #(.WIDTH(4), .ADDRESS_BITS(4)) fetched_symbol_5_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_symbol_5), .read(fetch),
        .read_address(read_address), .q(fetched_symbol_5));
    mimo3d_mmse_ram #(.WIDTH(4), .ADDRESS_BITS(4)) fetched_symbol_6_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_symbol_6), .read(fetch),
        .read_address(read_address), .q(fetched_symbol_6));
    mimo3d_mmse_ram #(.WIDTH(4), .ADDRESS_BITS(4)) fetched_symbol_7_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_symbol_7), .read(fetch),
        .read_address(read_address), .q(fetched_symbol_7));
    mimo3d_mmse_ram #(.WIDTH(8), .ADDRESS_BITS(4)) fetched_user_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_user), .read(fetch),
        .read_address(read_address), .q(fetched_user));
    mimo3d_mmse_ram #(.WIDTH(1), .ADDRESS_BITS(4)) fetched_saturated_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_saturated), .read(fetch),
        .read_address(read_address), .q(fetched_saturated));
    mimo3d_mmse_ram #(.WIDTH(1), .ADDRESS_BITS(4)) fetched_budget_reached_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_budget_reached), .read(fetch),
        .read_address(read_address), .q(fetched_budget_reached));
    mimo3d_mmse_ram #(.WIDTH(1), .ADDRESS_BITS(4)) fetched_singular_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_singular), .read(fetch),
        .read_address(read_address), .q(fetched_singular));
    mimo3d_mmse_ram #(.WIDTH(1), .ADDRESS_BITS(4)) fetched_last_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_last), .read(fetch),
        .read_address(read_address), .q(fetched_last));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_0_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_0), .read(fetch),
        .read_address(read_address), .q(fetched_llr_0));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_1_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_1), .read(fetch),
        .read_address(read_address), .q(fetched_llr_1));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_2_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_2), .read(fetch),
        .read_address(read_address), .q(fetched_llr_2));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_3_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_3), .read(fetch),
        .read_address(read_address), .q(fetched_llr_3));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_4_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_4), .read(fetch),
        .read_address(read_address), .q(fetched_llr_4));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_5_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_5), .read(fetch),
        .read_address(read_address), .q(fetched_llr_5));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_6_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_6), .read(fetch),
        .read_address(read_address), .q(fetched_llr_6));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_7_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_7), .read(fetch),
        .read_address(read_address), .q(fetched_llr_7));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_8_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_8), .read(fetch),
        .read_address(read_address), .q(fetched_llr_8));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_9_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_9), .read(fetch),
        .read_address(read_address), .q(fetched_llr_9));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_10_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_10), .read(fetch),
        .read_address(read_address), .q(fetched_llr_10));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_11_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_11), .read(fetch),
        .read_address(read_address), .q(fetched_llr_11));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_12_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_12), .read(fetch),
        .read_address(read_address), .q(fetched_llr_12));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_13_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_13), .read(fetch),
        .read_address(read_address), .q(fetched_llr_13));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_14_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_14), .read(fetch),
        .read_address(read_address), .q(fetched_llr_14));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_15_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_15), .read(fetch),
        .read_address(read_address), .q(fetched_llr_15));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_16_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_16), .read(fetch),
        .read_address(read_address), .q(fetched_llr_16));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_17_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_17), .read(fetch),
        .read_address(read_address), .q(fetched_llr_17));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_18_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_18), .read(fetch),
        .read_address(read_address), .q(fetched_llr_18));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_19_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_19), .read(fetch),
        .read_address(read_address), .q(fetched_llr_19));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_20_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_20), .read(fetch),
        .read_address(read_address), .q(fetched_llr_20));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_21_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_21), .read(fetch),
        .read_address(read_address), .q(fetched_llr_21));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_22_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_22), .read(fetch),
        .read_address(read_address), .q(fetched_llr_22));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_23_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_23), .read(fetch),
        .read_address(read_address), .q(fetched_llr_23));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_24_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_24), .read(fetch),
        .read_address(read_address), .q(fetched_llr_24));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_25_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_25), .read(fetch),
        .read_address(read_address), .q(fetched_llr_25));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_26_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_26), .read(fetch),
        .read_address(read_address), .q(fetched_llr_26));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_27_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_27), .read(fetch),
        .read_address(read_address), .q(fetched_llr_27));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_28_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_28), .read(fetch),
        .read_address(read_address), .q(fetched_llr_28));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_29_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_29), .read(fetch),
        .read_address(read_address), .q(fetched_llr_29));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_30_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_30), .read(fetch),
        .read_address(read_address), .q(fetched_llr_30));
    mimo3d_mmse_ram #(.WIDTH(6), .ADDRESS_BITS(4)) fetched_llr_31_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_llr_31), .read(fetch),
        .read_address(read_address), .q(fetched_llr_31));
    always @(posedge clock)
        if (load) begin
            head_symbol_0 <= fetched_symbol_0;
            head_symbol_1 <= fetched_symbol_1;
            head_symbol_2 <= fetched_symbol_2;
            head_symbol_3 <= fetched_symbol_3;
            head_symbol_4 <= fetched_symbol_4;
            head_symbol_5 <= fetched_symbol_5;
            head_symbol_6 <= fetched_symbol_6;
            head_symbol_7 <= fetched_symbol_7;
            head_user <= fetched_user;
            head_saturated <= fetched_saturated;
            head_budget_reached <= fetched_budget_reached;
            head_singular <= fetched_singular;
            head_last <= fetched_last;
            head_llr_0 <= fetched_llr_0;
            head_llr_1 <= fetched_llr_1;
            head_llr_2 <= fetched_llr_2;
            head_llr_3 <= fetched_llr_3;
            head_llr_4 <= fetched_llr_4;
            head_llr_5 <= fetched_llr_5;
            head_llr_6 <= fetched_llr_6;
            head_llr_7 <= fetched_llr_7;
            head_llr_8 <= fetched_llr_8;
            head_llr_9 <= fetched_llr_9;
            head_llr_10 <= fetched_llr_10;
            head_llr_11 <= fetched_llr_11;
            head_llr_12 <= fetched_llr_12;
            head_llr_13 <= fetched_llr_13;
            head_llr_14 <= fetched_llr_14;
            head_llr_15 <= fetched_llr_15;
            head_llr_16 <= fetched_llr_16;
            head_llr_17 <= fetched_llr_17;
            head_llr_18 <= fetched_llr_18;
            head_llr_19 <= fetched_llr_19;
            head_llr_20 <= fetched_llr_20;
            head_llr_21 <= fetched_llr_21;
            head_llr_22 <= fetched_llr_22;
            head_llr_23 <= fetched_llr_23;
            head_llr_24 <= fetched_llr_24;
            head_llr_25 <= fetched_llr_25;
            head_llr_26 <= fetched_llr_26;
            head_llr_27 <= fetched_llr_27;
            head_llr_28 <= fetched_llr_28;
            head_llr_29 <= fetched_llr_29;
            head_llr_30 <= fetched_llr_30;
            head_llr_31 <= fetched_llr_31;
        end

    assign head = {
        // llr
        head_llr_31, head_llr_30, head_llr_29, head_llr_28, head_llr_27, head_llr_26, head_llr_25, head_llr_24,
            head_llr_23, head_llr_22, head_llr_21, head_llr_20, head_llr_19, head_llr_18, head_llr_17, head_llr_16,
            head_llr_15, head_llr_14, head_llr_13, head_llr_12, head_llr_11, head_llr_10, head_llr_9, head_llr_8,
            head_llr_7, head_llr_6, head_llr_5, head_llr_4, head_llr_3, head_llr_2, head_llr_1, head_llr_0,
        head_last,  // last
        head_singular,  // singular
        head_budget_reached,  // budget_reached
        head_saturated,  // saturated
        head_user,  // user
        // symbol
        head_symbol_7, head_symbol_6, head_symbol_5, head_symbol_4, head_symbol_3, head_symbol_2, head_symbol_1,
            head_symbol_0
    };

    // Dropped on purpose
    wire unused = &{1'b0, write_pointer[11:4], read_pointer[11:4]};
endmodule

`default_nettype wire
// stbc-checksum:6ac19799
