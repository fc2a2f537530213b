// alamouti_256qam_fifo_storage: A queue's RAM and head register, field by field.
//
// Part of alamouti_256qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 1 --code alamouti --detector combiner --labels 3gpp --name alamouti_256qam --qam 256 --revision 2 --rx 2 --user-bits 8 --width 11

module alamouti_256qam_fifo_storage (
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
    input wire [27:0] entry;
    input wire fetch;
    input wire [6:0] read_pointer;
    input wire load;
    output reg [27:0] head;

    // Local signals
    reg [4:0] write_address;
    reg [7:0] entry_symbol_0;
    reg [7:0] entry_symbol_1;
    reg [7:0] entry_user;
    reg entry_saturated;
    reg entry_budget_reached;
    reg entry_singular;
    reg entry_last;
    reg [4:0] read_address;
    reg [7:0] fetched_symbol_0;
    reg [7:0] head_symbol_0;
    reg [7:0] fetched_symbol_1;
    reg [7:0] head_symbol_1;
    reg [7:0] fetched_user;
    reg [7:0] head_user;
    reg fetched_saturated;
    reg head_saturated;
    reg fetched_budget_reached;
    reg head_budget_reached;
    reg fetched_singular;
    reg head_singular;
    reg fetched_last;
    reg head_last;

    // Update code (custom)
    always @(*) begin
        head[7:0] = head_symbol_0;
        head[15:8] = head_symbol_1;
        head[23:16] = head_user;
        head[24] = head_saturated;
        head[25] = head_budget_reached;
        head[26] = head_singular;
        head[27] = head_last;
    end

    always @(*) begin
        write_address = write_pointer[4:0];
        entry_symbol_0 = entry[7:0];
        entry_symbol_1 = entry[15:8];
        entry_user = entry[23:16];
        entry_saturated = entry[24];
        entry_budget_reached = entry[25];
        entry_singular = entry[26];
        entry_last = entry[27];
        read_address = read_pointer[4:0];
    end

    (* no_rw_check *) reg [7:0] fetched_symbol_0_ram [0:31];
    (* no_rw_check *) reg [7:0] fetched_symbol_1_ram [0:31];
    (* no_rw_check *) reg [7:0] fetched_user_ram [0:31];
    (* no_rw_check *) reg [0:0] fetched_saturated_ram [0:31];
    (* no_rw_check *) reg [0:0] fetched_budget_reached_ram [0:31];
    (* no_rw_check *) reg [0:0] fetched_singular_ram [0:31];
    (* no_rw_check *) reg [0:0] fetched_last_ram [0:31];
    always @(posedge sys_clock) begin
        if (push) fetched_symbol_0_ram[write_address] <= entry_symbol_0;
        if (fetch) fetched_symbol_0 <= fetched_symbol_0_ram[read_address];
        if (load) head_symbol_0 <= fetched_symbol_0;
        if (push) fetched_symbol_1_ram[write_address] <= entry_symbol_1;
        if (fetch) fetched_symbol_1 <= fetched_symbol_1_ram[read_address];
        if (load) head_symbol_1 <= fetched_symbol_1;
        if (push) fetched_user_ram[write_address] <= entry_user;
        if (fetch) fetched_user <= fetched_user_ram[read_address];
        if (load) head_user <= fetched_user;
        if (push) fetched_saturated_ram[write_address] <= entry_saturated;
        if (fetch) fetched_saturated <= fetched_saturated_ram[read_address];
        if (load) head_saturated <= fetched_saturated;
        if (push) fetched_budget_reached_ram[write_address] <= entry_budget_reached;
        if (fetch) fetched_budget_reached <= fetched_budget_reached_ram[read_address];
        if (load) head_budget_reached <= fetched_budget_reached;
        if (push) fetched_singular_ram[write_address] <= entry_singular;
        if (fetch) fetched_singular <= fetched_singular_ram[read_address];
        if (load) head_singular <= fetched_singular;
        if (push) fetched_last_ram[write_address] <= entry_last;
        if (fetch) fetched_last <= fetched_last_ram[read_address];
        if (load) head_last <= fetched_last;
    end
endmodule
// stbc-checksum:40b3c409
