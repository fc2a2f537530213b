// dsttd_lanes_jobs_storage: A queue's RAM and head register, field by field.
//
// Part of dsttd_lanes. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.0, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code dsttd --detector lanes --labels 3gpp --name dsttd_lanes --nc 2 --qam 4 --rx 2 --user-bits 8 --width 9

module dsttd_lanes_jobs_storage (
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
    input wire [165:0] entry;
    input wire fetch;
    input wire [6:0] read_pointer;
    input wire load;
    output reg [165:0] head;

    // Local signals
    reg [4:0] write_address;
    reg [8:0] entry_gain;
    reg signed [9:0] entry_coupling_0;
    reg signed [9:0] entry_coupling_1;
    reg signed [9:0] entry_coupling_2;
    reg signed [9:0] entry_coupling_3;
    reg signed [11:0] entry_inner_0;
    reg signed [11:0] entry_inner_1;
    reg signed [11:0] entry_inner_2;
    reg signed [11:0] entry_inner_3;
    reg [1:0] entry_cell_0;
    reg [1:0] entry_cell_1;
    reg [1:0] entry_cell_2;
    reg [1:0] entry_cell_3;
    reg [9:0] entry_excess_0;
    reg [9:0] entry_excess_1;
    reg [9:0] entry_excess_2;
    reg [9:0] entry_excess_3;
    reg [20:0] entry_first;
    reg [4:0] read_address;
    reg [8:0] fetched_gain;
    reg [8:0] head_gain;
    reg signed [9:0] fetched_coupling_0;
    reg signed [9:0] head_coupling_0;
    reg signed [9:0] fetched_coupling_1;
    reg signed [9:0] head_coupling_1;
    reg signed [9:0] fetched_coupling_2;
    reg signed [9:0] head_coupling_2;
    reg signed [9:0] fetched_coupling_3;
    reg signed [9:0] head_coupling_3;
    reg signed [11:0] fetched_inner_0;
    reg signed [11:0] head_inner_0;
    reg signed [11:0] fetched_inner_1;
    reg signed [11:0] head_inner_1;
    reg signed [11:0] fetched_inner_2;
    reg signed [11:0] head_inner_2;
    reg signed [11:0] fetched_inner_3;
    reg signed [11:0] head_inner_3;
    reg [1:0] fetched_cell_0;
    reg [1:0] head_cell_0;
    reg [1:0] fetched_cell_1;
    reg [1:0] head_cell_1;
    reg [1:0] fetched_cell_2;
    reg [1:0] head_cell_2;
    reg [1:0] fetched_cell_3;
    reg [1:0] head_cell_3;
    reg [9:0] fetched_excess_0;
    reg [9:0] head_excess_0;
    reg [9:0] fetched_excess_1;
    reg [9:0] head_excess_1;
    reg [9:0] fetched_excess_2;
    reg [9:0] head_excess_2;
    reg [9:0] fetched_excess_3;
    reg [9:0] head_excess_3;
    reg [20:0] fetched_first;
    reg [20:0] head_first;

    // Update code (custom)
    always @(*) begin
        head[8:0] = head_gain;
        head[18:9] = head_coupling_0;
        head[28:19] = head_coupling_1;
        head[38:29] = head_coupling_2;
        head[48:39] = head_coupling_3;
        head[60:49] = head_inner_0;
        head[72:61] = head_inner_1;
        head[84:73] = head_inner_2;
        head[96:85] = head_inner_3;
        head[98:97] = head_cell_0;
        head[100:99] = head_cell_1;
        head[102:101] = head_cell_2;
        head[104:103] = head_cell_3;
        head[114:105] = head_excess_0;
        head[124:115] = head_excess_1;
        head[134:125] = head_excess_2;
        head[144:135] = head_excess_3;
        head[165:145] = head_first;
    end

    always @(*) begin
        write_address = write_pointer[4:0];
        entry_gain = entry[8:0];
        entry_coupling_0 = entry[18:9];
        entry_coupling_1 = entry[28:19];
        entry_coupling_2 = entry[38:29];
        entry_coupling_3 = entry[48:39];
        entry_inner_0 = entry[60:49];
        entry_inner_1 = entry[72:61];
        entry_inner_2 = entry[84:73];
        entry_inner_3 = entry[96:85];
        entry_cell_0 = entry[98:97];
        entry_cell_1 = entry[100:99];
        entry_cell_2 = entry[102:101];
        entry_cell_3 = entry[104:103];
        entry_excess_0 = entry[114:105];
        entry_excess_1 = entry[124:115];
        entry_excess_2 = entry[134:125];
        entry_excess_3 = entry[144:135];
        entry_first = entry[165:145];
        read_address = read_pointer[4:0];
    end

    (* no_rw_check *) reg [8:0] fetched_gain_ram [0:31];
    (* no_rw_check *) reg [9:0] fetched_coupling_0_ram [0:31];
    (* no_rw_check *) reg [9:0] fetched_coupling_1_ram [0:31];
    (* no_rw_check *) reg [9:0] fetched_coupling_2_ram [0:31];
    (* no_rw_check *) reg [9:0] fetched_coupling_3_ram [0:31];
    (* no_rw_check *) reg [11:0] fetched_inner_0_ram [0:31];
    (* no_rw_check *) reg [11:0] fetched_inner_1_ram [0:31];
    (* no_rw_check *) reg [11:0] fetched_inner_2_ram [0:31];
    (* no_rw_check *) reg [11:0] fetched_inner_3_ram [0:31];
    (* no_rw_check *) reg [1:0] fetched_cell_0_ram [0:31];
    (* no_rw_check *) reg [1:0] fetched_cell_1_ram [0:31];
    (* no_rw_check *) reg [1:0] fetched_cell_2_ram [0:31];
    (* no_rw_check *) reg [1:0] fetched_cell_3_ram [0:31];
    (* no_rw_check *) reg [9:0] fetched_excess_0_ram [0:31];
    (* no_rw_check *) reg [9:0] fetched_excess_1_ram [0:31];
    (* no_rw_check *) reg [9:0] fetched_excess_2_ram [0:31];
    (* no_rw_check *) reg [9:0] fetched_excess_3_ram [0:31];
    (* no_rw_check *) reg [20:0] fetched_first_ram [0:31];
    always @(posedge sys_clock) begin
        if (push) fetched_gain_ram[write_address] <= entry_gain;
        if (fetch) fetched_gain <= fetched_gain_ram[read_address];
        if (load) head_gain <= fetched_gain;
        if (push) fetched_coupling_0_ram[write_address] <= entry_coupling_0;
        if (fetch) fetched_coupling_0 <= fetched_coupling_0_ram[read_address];
        if (load) head_coupling_0 <= fetched_coupling_0;
        if (push) fetched_coupling_1_ram[write_address] <= entry_coupling_1;
        if (fetch) fetched_coupling_1 <= fetched_coupling_1_ram[read_address];
        if (load) head_coupling_1 <= fetched_coupling_1;
        if (push) fetched_coupling_2_ram[write_address] <= entry_coupling_2;
        if (fetch) fetched_coupling_2 <= fetched_coupling_2_ram[read_address];
        if (load) head_coupling_2 <= fetched_coupling_2;
        if (push) fetched_coupling_3_ram[write_address] <= entry_coupling_3;
        if (fetch) fetched_coupling_3 <= fetched_coupling_3_ram[read_address];
        if (load) head_coupling_3 <= fetched_coupling_3;
        if (push) fetched_inner_0_ram[write_address] <= entry_inner_0;
        if (fetch) fetched_inner_0 <= fetched_inner_0_ram[read_address];
        if (load) head_inner_0 <= fetched_inner_0;
        if (push) fetched_inner_1_ram[write_address] <= entry_inner_1;
        if (fetch) fetched_inner_1 <= fetched_inner_1_ram[read_address];
        if (load) head_inner_1 <= fetched_inner_1;
        if (push) fetched_inner_2_ram[write_address] <= entry_inner_2;
        if (fetch) fetched_inner_2 <= fetched_inner_2_ram[read_address];
        if (load) head_inner_2 <= fetched_inner_2;
        if (push) fetched_inner_3_ram[write_address] <= entry_inner_3;
        if (fetch) fetched_inner_3 <= fetched_inner_3_ram[read_address];
        if (load) head_inner_3 <= fetched_inner_3;
        if (push) fetched_cell_0_ram[write_address] <= entry_cell_0;
        if (fetch) fetched_cell_0 <= fetched_cell_0_ram[read_address];
        if (load) head_cell_0 <= fetched_cell_0;
        if (push) fetched_cell_1_ram[write_address] <= entry_cell_1;
        if (fetch) fetched_cell_1 <= fetched_cell_1_ram[read_address];
        if (load) head_cell_1 <= fetched_cell_1;
        if (push) fetched_cell_2_ram[write_address] <= entry_cell_2;
        if (fetch) fetched_cell_2 <= fetched_cell_2_ram[read_address];
        if (load) head_cell_2 <= fetched_cell_2;
        if (push) fetched_cell_3_ram[write_address] <= entry_cell_3;
        if (fetch) fetched_cell_3 <= fetched_cell_3_ram[read_address];
        if (load) head_cell_3 <= fetched_cell_3;
        if (push) fetched_excess_0_ram[write_address] <= entry_excess_0;
        if (fetch) fetched_excess_0 <= fetched_excess_0_ram[read_address];
        if (load) head_excess_0 <= fetched_excess_0;
        if (push) fetched_excess_1_ram[write_address] <= entry_excess_1;
        if (fetch) fetched_excess_1 <= fetched_excess_1_ram[read_address];
        if (load) head_excess_1 <= fetched_excess_1;
        if (push) fetched_excess_2_ram[write_address] <= entry_excess_2;
        if (fetch) fetched_excess_2 <= fetched_excess_2_ram[read_address];
        if (load) head_excess_2 <= fetched_excess_2;
        if (push) fetched_excess_3_ram[write_address] <= entry_excess_3;
        if (fetch) fetched_excess_3 <= fetched_excess_3_ram[read_address];
        if (load) head_excess_3 <= fetched_excess_3;
        if (push) fetched_first_ram[write_address] <= entry_first;
        if (fetch) fetched_first <= fetched_first_ram[read_address];
        if (load) head_first <= fetched_first;
    end
endmodule
// stbc-checksum:cf114cb0
