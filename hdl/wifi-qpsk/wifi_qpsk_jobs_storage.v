// wifi_qpsk_jobs_storage: A queue's RAM and head register, field by field.
//
// Part of wifi_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk --nc 4 --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module wifi_qpsk_jobs_storage (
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
    input wire [189:0] entry;
    input wire fetch;
    input wire [6:0] read_pointer;
    input wire load;
    output reg [189:0] head;

    // Local signals
    reg [4:0] write_address;
    reg [9:0] entry_gain;
    reg signed [10:0] entry_coupling_0;
    reg signed [10:0] entry_coupling_1;
    reg signed [10:0] entry_coupling_2;
    reg signed [10:0] entry_coupling_3;
    reg signed [12:0] entry_inner_0;
    reg signed [12:0] entry_inner_1;
    reg signed [12:0] entry_inner_2;
    reg signed [12:0] entry_inner_3;
    reg [1:0] entry_cell_0;
    reg [1:0] entry_cell_1;
    reg [1:0] entry_cell_2;
    reg [1:0] entry_cell_3;
    reg [12:0] entry_excess_0;
    reg [12:0] entry_excess_1;
    reg [12:0] entry_excess_2;
    reg [12:0] entry_excess_3;
    reg [23:0] entry_first;
    reg [4:0] read_address;
    reg [9:0] fetched_gain;
    reg [9:0] head_gain;
    reg signed [10:0] fetched_coupling_0;
    reg signed [10:0] head_coupling_0;
    reg signed [10:0] fetched_coupling_1;
    reg signed [10:0] head_coupling_1;
    reg signed [10:0] fetched_coupling_2;
    reg signed [10:0] head_coupling_2;
    reg signed [10:0] fetched_coupling_3;
    reg signed [10:0] head_coupling_3;
    reg signed [12:0] fetched_inner_0;
    reg signed [12:0] head_inner_0;
    reg signed [12:0] fetched_inner_1;
    reg signed [12:0] head_inner_1;
    reg signed [12:0] fetched_inner_2;
    reg signed [12:0] head_inner_2;
    reg signed [12:0] fetched_inner_3;
    reg signed [12:0] head_inner_3;
    reg [1:0] fetched_cell_0;
    reg [1:0] head_cell_0;
    reg [1:0] fetched_cell_1;
    reg [1:0] head_cell_1;
    reg [1:0] fetched_cell_2;
    reg [1:0] head_cell_2;
    reg [1:0] fetched_cell_3;
    reg [1:0] head_cell_3;
    reg [12:0] fetched_excess_0;
    reg [12:0] head_excess_0;
    reg [12:0] fetched_excess_1;
    reg [12:0] head_excess_1;
    reg [12:0] fetched_excess_2;
    reg [12:0] head_excess_2;
    reg [12:0] fetched_excess_3;
    reg [12:0] head_excess_3;
    reg [23:0] fetched_first;
    reg [23:0] head_first;

    // Update code (custom)
    always @(*) begin
        head[9:0] = head_gain;
        head[20:10] = head_coupling_0;
        head[31:21] = head_coupling_1;
        head[42:32] = head_coupling_2;
        head[53:43] = head_coupling_3;
        head[66:54] = head_inner_0;
        head[79:67] = head_inner_1;
        head[92:80] = head_inner_2;
        head[105:93] = head_inner_3;
        head[107:106] = head_cell_0;
        head[109:108] = head_cell_1;
        head[111:110] = head_cell_2;
        head[113:112] = head_cell_3;
        head[126:114] = head_excess_0;
        head[139:127] = head_excess_1;
        head[152:140] = head_excess_2;
        head[165:153] = head_excess_3;
        head[189:166] = head_first;
    end

    always @(*) begin
        write_address = write_pointer[4:0];
        entry_gain = entry[9:0];
        entry_coupling_0 = entry[20:10];
        entry_coupling_1 = entry[31:21];
        entry_coupling_2 = entry[42:32];
        entry_coupling_3 = entry[53:43];
        entry_inner_0 = entry[66:54];
        entry_inner_1 = entry[79:67];
        entry_inner_2 = entry[92:80];
        entry_inner_3 = entry[105:93];
        entry_cell_0 = entry[107:106];
        entry_cell_1 = entry[109:108];
        entry_cell_2 = entry[111:110];
        entry_cell_3 = entry[113:112];
        entry_excess_0 = entry[126:114];
        entry_excess_1 = entry[139:127];
        entry_excess_2 = entry[152:140];
        entry_excess_3 = entry[165:153];
        entry_first = entry[189:166];
        read_address = read_pointer[4:0];
    end

    (* no_rw_check *) reg [9:0] fetched_gain_ram [0:31];
    (* no_rw_check *) reg [10:0] fetched_coupling_0_ram [0:31];
    (* no_rw_check *) reg [10:0] fetched_coupling_1_ram [0:31];
    (* no_rw_check *) reg [10:0] fetched_coupling_2_ram [0:31];
    (* no_rw_check *) reg [10:0] fetched_coupling_3_ram [0:31];
    (* no_rw_check *) reg [12:0] fetched_inner_0_ram [0:31];
    (* no_rw_check *) reg [12:0] fetched_inner_1_ram [0:31];
    (* no_rw_check *) reg [12:0] fetched_inner_2_ram [0:31];
    (* no_rw_check *) reg [12:0] fetched_inner_3_ram [0:31];
    (* no_rw_check *) reg [1:0] fetched_cell_0_ram [0:31];
    (* no_rw_check *) reg [1:0] fetched_cell_1_ram [0:31];
    (* no_rw_check *) reg [1:0] fetched_cell_2_ram [0:31];
    (* no_rw_check *) reg [1:0] fetched_cell_3_ram [0:31];
    (* no_rw_check *) reg [12:0] fetched_excess_0_ram [0:31];
    (* no_rw_check *) reg [12:0] fetched_excess_1_ram [0:31];
    (* no_rw_check *) reg [12:0] fetched_excess_2_ram [0:31];
    (* no_rw_check *) reg [12:0] fetched_excess_3_ram [0:31];
    (* no_rw_check *) reg [23:0] fetched_first_ram [0:31];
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
// stbc-checksum:8c22080b
