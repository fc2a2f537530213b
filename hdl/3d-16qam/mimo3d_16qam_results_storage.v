// mimo3d_16qam_results_storage: A queue's RAM and head register, field by field.
//
// Part of mimo3d_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module mimo3d_16qam_results_storage (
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
    input wire [43:0] entry;
    input wire fetch;
    input wire [6:0] read_pointer;
    input wire load;
    output reg [43:0] head;

    // Local signals
    reg [4:0] write_address;
    reg [35:0] entry_word_0;
    reg [7:0] entry_word_1;
    reg [4:0] read_address;
    reg [35:0] fetched_word_0;
    reg [35:0] head_word_0;
    reg [7:0] fetched_word_1;
    reg [7:0] head_word_1;

    // Update code (custom)
    always @(*) begin
        head[35:0] = head_word_0;
        head[43:36] = head_word_1;
    end

    always @(*) begin
        write_address = write_pointer[4:0];
        entry_word_0 = entry[35:0];
        entry_word_1 = entry[43:36];
        read_address = read_pointer[4:0];
    end

    (* no_rw_check, ram_style = "block" *) reg [35:0] fetched_word_0_ram [0:31];
    (* no_rw_check *) reg [7:0] fetched_word_1_ram [0:31];
    always @(posedge sys_clock) begin
        if (push) fetched_word_0_ram[write_address] <= entry_word_0;
        if (fetch) fetched_word_0 <= fetched_word_0_ram[read_address];
        if (load) head_word_0 <= fetched_word_0;
        if (push) fetched_word_1_ram[write_address] <= entry_word_1;
        if (fetch) fetched_word_1 <= fetched_word_1_ram[read_address];
        if (load) head_word_1 <= fetched_word_1;
    end
endmodule
// stbc-checksum:d7056312
