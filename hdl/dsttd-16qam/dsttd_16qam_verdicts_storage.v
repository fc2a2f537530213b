// dsttd_16qam_verdicts_storage: A queue's RAM and head register, field by field.
//
// Part of dsttd_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module dsttd_16qam_verdicts_storage (
    sys_clock,
    sys_reset,
    push,
    write_pointer,
    entry,
    fetch,
    read_pointer,
    load,
    head
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire push;
    input wire [6:0] write_pointer;
    input wire [46:0] entry;
    input wire fetch;
    input wire [6:0] read_pointer;
    input wire load;
    output reg [46:0] head;

    // Local signals
    reg [4:0] write_address;
    reg entry_searched;
    reg [33:0] entry_first;
    reg entry_swapped;
    reg entry_saturated;
    reg entry_singular;
    reg [7:0] entry_user;
    reg entry_last;
    reg [4:0] read_address;
    reg fetched_searched;
    reg head_searched;
    reg [33:0] fetched_first;
    reg [33:0] head_first;
    reg fetched_swapped;
    reg head_swapped;
    reg fetched_saturated;
    reg head_saturated;
    reg fetched_singular;
    reg head_singular;
    reg [7:0] fetched_user;
    reg [7:0] head_user;
    reg fetched_last;
    reg head_last;

    // Update code (custom)
    always @(*) begin
        head[0] = head_searched;
        head[34:1] = head_first;
        head[35] = head_swapped;
        head[36] = head_saturated;
        head[37] = head_singular;
        head[45:38] = head_user;
        head[46] = head_last;
    end

    always @(*) begin
        write_address = write_pointer[4:0];
        entry_searched = entry[0];
        entry_first = entry[34:1];
        entry_swapped = entry[35];
        entry_saturated = entry[36];
        entry_singular = entry[37];
        entry_user = entry[45:38];
        entry_last = entry[46];
        read_address = read_pointer[4:0];
    end

    (* no_rw_check *) reg [0:0] fetched_searched_ram [0:31];
    (* no_rw_check *) reg [33:0] fetched_first_ram [0:31];
    (* no_rw_check *) reg [0:0] fetched_swapped_ram [0:31];
    (* no_rw_check *) reg [0:0] fetched_saturated_ram [0:31];
    (* no_rw_check *) reg [0:0] fetched_singular_ram [0:31];
    (* no_rw_check *) reg [7:0] fetched_user_ram [0:31];
    (* no_rw_check *) reg [0:0] fetched_last_ram [0:31];
    always @(posedge sys_clock) begin
        if (push) fetched_searched_ram[write_address] <= entry_searched;
        if (fetch) fetched_searched <= fetched_searched_ram[read_address];
        if (load) head_searched <= fetched_searched;
        if (push) fetched_first_ram[write_address] <= entry_first;
        if (fetch) fetched_first <= fetched_first_ram[read_address];
        if (load) head_first <= fetched_first;
        if (push) fetched_swapped_ram[write_address] <= entry_swapped;
        if (fetch) fetched_swapped <= fetched_swapped_ram[read_address];
        if (load) head_swapped <= fetched_swapped;
        if (push) fetched_saturated_ram[write_address] <= entry_saturated;
        if (fetch) fetched_saturated <= fetched_saturated_ram[read_address];
        if (load) head_saturated <= fetched_saturated;
        if (push) fetched_singular_ram[write_address] <= entry_singular;
        if (fetch) fetched_singular <= fetched_singular_ram[read_address];
        if (load) head_singular <= fetched_singular;
        if (push) fetched_user_ram[write_address] <= entry_user;
        if (fetch) fetched_user <= fetched_user_ram[read_address];
        if (load) head_user <= fetched_user;
        if (push) fetched_last_ram[write_address] <= entry_last;
        if (fetch) fetched_last <= fetched_last_ram[read_address];
        if (load) head_last <= fetched_last;
    end
endmodule
// stbc-checksum:bfe27ce2
