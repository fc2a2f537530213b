// blast4_keep8_fifo_storage: A queue's RAM and head register, field by field.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_fifo_storage (
    input  wire        clock,
    input  wire        push,
    input  wire [11:0] write_pointer,
    input  wire [27:0] entry,          // From bit 0: symbol 4 x u4, user u8, saturated, budget_reached, singular, last
    input  wire        fetch,
    input  wire [11:0] read_pointer,
    input  wire        load,
    output wire [27:0] head            // From bit 0: symbol 4 x u4, user u8, saturated, budget_reached, singular, last
);
    wire [4:0] write_address = write_pointer[4:0];
    wire [3:0] entry_symbol_0 = entry[3:0];
    wire [3:0] entry_symbol_1 = entry[7:4];
    wire [3:0] entry_symbol_2 = entry[11:8];
    wire [3:0] entry_symbol_3 = entry[15:12];
    wire [7:0] entry_user = entry[23:16];
    wire entry_saturated = entry[24];
    wire entry_budget_reached = entry[25];
    wire entry_singular = entry[26];
    wire entry_last = entry[27];
    wire [4:0] read_address = read_pointer[4:0];
    wire [3:0] fetched_symbol_0, fetched_symbol_1, fetched_symbol_2, fetched_symbol_3;
    reg [3:0] head_symbol_0, head_symbol_1, head_symbol_2, head_symbol_3;
    wire [7:0] fetched_user;
    reg [7:0] head_user;
    wire fetched_saturated, fetched_budget_reached, fetched_singular, fetched_last;
    reg head_saturated, head_budget_reached, head_singular, head_last;
    blast4_keep8_ram #(.WIDTH(4), .ADDRESS_BITS(5)) fetched_symbol_0_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_symbol_0), .read(fetch),
        .read_address(read_address), .q(fetched_symbol_0));
    blast4_keep8_ram #(.WIDTH(4), .ADDRESS_BITS(5)) fetched_symbol_1_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_symbol_1), .read(fetch),
        .read_address(read_address), .q(fetched_symbol_1));
    blast4_keep8_ram #(.WIDTH(4), .ADDRESS_BITS(5)) fetched_symbol_2_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_symbol_2), .read(fetch),
        .read_address(read_address), .q(fetched_symbol_2));
    blast4_keep8_ram #(.WIDTH(4), .ADDRESS_BITS(5)) fetched_symbol_3_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_symbol_3), .read(fetch),
        .read_address(read_address), .q(fetched_symbol_3));
    blast4_keep8_ram #(.WIDTH(8), .ADDRESS_BITS(5)) fetched_user_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_user), .read(fetch),
        .read_address(read_address), .q(fetched_user));
    blast4_keep8_ram #(.WIDTH(1), .ADDRESS_BITS(5)) fetched_saturated_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_saturated), .read(fetch),
        .read_address(read_address), .q(fetched_saturated));
    blast4_keep8_ram #(.WIDTH(1), .ADDRESS_BITS(5)) fetched_budget_reached_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_budget_reached), .read(fetch),
        .read_address(read_address), .q(fetched_budget_reached));
    blast4_keep8_ram #(.WIDTH(1), .ADDRESS_BITS(5)) fetched_singular_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_singular), .read(fetch),
        .read_address(read_address), .q(fetched_singular));
    blast4_keep8_ram #(.WIDTH(1), .ADDRESS_BITS(5)) fetched_last_ram
        (.clock(clock), .write(push), .write_address(write_address), .d(entry_last), .read(fetch),
        .read_address(read_address), .q(fetched_last));
    always @(posedge clock)
        if (load) begin
            head_symbol_0 <= fetched_symbol_0;
            head_symbol_1 <= fetched_symbol_1;
            head_symbol_2 <= fetched_symbol_2;
            head_symbol_3 <= fetched_symbol_3;
            head_user <= fetched_user;
            head_saturated <= fetched_saturated;
            head_budget_reached <= fetched_budget_reached;
            head_singular <= fetched_singular;
            head_last <= fetched_last;
        end

    assign head = {
        head_last,  // last
        head_singular,  // singular
        head_budget_reached,  // budget_reached
        head_saturated,  // saturated
        head_user,  // user
        head_symbol_3, head_symbol_2, head_symbol_1, head_symbol_0  // symbol
    };

    // Dropped on purpose
    wire unused = &{1'b0, write_pointer[11:5], read_pointer[11:5]};
endmodule

`default_nettype wire
// stbc-checksum:5335544a
