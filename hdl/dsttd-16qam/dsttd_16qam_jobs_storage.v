// dsttd_16qam_jobs_storage: A queue's RAM and head register, field by field.
//
// Part of dsttd_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module dsttd_16qam_jobs_storage (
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
    input wire [335:0] entry;
    input wire fetch;
    input wire [6:0] read_pointer;
    input wire load;
    output reg [335:0] head;

    // Local signals
    reg [4:0] write_address;
    reg [9:0] entry_gain;
    reg signed [10:0] entry_coupling_0;
    reg signed [10:0] entry_coupling_1;
    reg signed [10:0] entry_coupling_2;
    reg signed [10:0] entry_coupling_3;
    reg signed [13:0] entry_inner_0;
    reg signed [13:0] entry_inner_1;
    reg signed [13:0] entry_inner_2;
    reg signed [13:0] entry_inner_3;
    reg [2:0] entry_cell_0;
    reg [2:0] entry_cell_1;
    reg [2:0] entry_cell_2;
    reg [2:0] entry_cell_3;
    reg [14:0] entry_excess_0;
    reg [14:0] entry_excess_1;
    reg [14:0] entry_excess_2;
    reg [14:0] entry_excess_3;
    reg [14:0] entry_excess_4;
    reg [14:0] entry_excess_5;
    reg [14:0] entry_excess_6;
    reg [14:0] entry_excess_7;
    reg [14:0] entry_excess_8;
    reg [14:0] entry_excess_9;
    reg [14:0] entry_excess_10;
    reg [14:0] entry_excess_11;
    reg [33:0] entry_first;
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
    reg signed [13:0] fetched_inner_0;
    reg signed [13:0] head_inner_0;
    reg signed [13:0] fetched_inner_1;
    reg signed [13:0] head_inner_1;
    reg signed [13:0] fetched_inner_2;
    reg signed [13:0] head_inner_2;
    reg signed [13:0] fetched_inner_3;
    reg signed [13:0] head_inner_3;
    reg [2:0] fetched_cell_0;
    reg [2:0] head_cell_0;
    reg [2:0] fetched_cell_1;
    reg [2:0] head_cell_1;
    reg [2:0] fetched_cell_2;
    reg [2:0] head_cell_2;
    reg [2:0] fetched_cell_3;
    reg [2:0] head_cell_3;
    reg [14:0] fetched_excess_0;
    reg [14:0] head_excess_0;
    reg [14:0] fetched_excess_1;
    reg [14:0] head_excess_1;
    reg [14:0] fetched_excess_2;
    reg [14:0] head_excess_2;
    reg [14:0] fetched_excess_3;
    reg [14:0] head_excess_3;
    reg [14:0] fetched_excess_4;
    reg [14:0] head_excess_4;
    reg [14:0] fetched_excess_5;
    reg [14:0] head_excess_5;
    reg [14:0] fetched_excess_6;
    reg [14:0] head_excess_6;
    reg [14:0] fetched_excess_7;
    reg [14:0] head_excess_7;
    reg [14:0] fetched_excess_8;
    reg [14:0] head_excess_8;
    reg [14:0] fetched_excess_9;
    reg [14:0] head_excess_9;
    reg [14:0] fetched_excess_10;
    reg [14:0] head_excess_10;
    reg [14:0] fetched_excess_11;
    reg [14:0] head_excess_11;
    reg [33:0] fetched_first;
    reg [33:0] head_first;

    // Update code (custom)
    always @(*) begin
        head[9:0] = head_gain;
        head[20:10] = head_coupling_0;
        head[31:21] = head_coupling_1;
        head[42:32] = head_coupling_2;
        head[53:43] = head_coupling_3;
        head[67:54] = head_inner_0;
        head[81:68] = head_inner_1;
        head[95:82] = head_inner_2;
        head[109:96] = head_inner_3;
        head[112:110] = head_cell_0;
        head[115:113] = head_cell_1;
        head[118:116] = head_cell_2;
        head[121:119] = head_cell_3;
        head[136:122] = head_excess_0;
        head[151:137] = head_excess_1;
        head[166:152] = head_excess_2;
        head[181:167] = head_excess_3;
        head[196:182] = head_excess_4;
        head[211:197] = head_excess_5;
        head[226:212] = head_excess_6;
        head[241:227] = head_excess_7;
        head[256:242] = head_excess_8;
        head[271:257] = head_excess_9;
        head[286:272] = head_excess_10;
        head[301:287] = head_excess_11;
        head[335:302] = head_first;
    end

    always @(*) begin
        write_address = write_pointer[4:0];
        entry_gain = entry[9:0];
        entry_coupling_0 = entry[20:10];
        entry_coupling_1 = entry[31:21];
        entry_coupling_2 = entry[42:32];
        entry_coupling_3 = entry[53:43];
        entry_inner_0 = entry[67:54];
        entry_inner_1 = entry[81:68];
        entry_inner_2 = entry[95:82];
        entry_inner_3 = entry[109:96];
        entry_cell_0 = entry[112:110];
        entry_cell_1 = entry[115:113];
        entry_cell_2 = entry[118:116];
        entry_cell_3 = entry[121:119];
        entry_excess_0 = entry[136:122];
        entry_excess_1 = entry[151:137];
        entry_excess_2 = entry[166:152];
        entry_excess_3 = entry[181:167];
        entry_excess_4 = entry[196:182];
        entry_excess_5 = entry[211:197];
        entry_excess_6 = entry[226:212];
        entry_excess_7 = entry[241:227];
        entry_excess_8 = entry[256:242];
        entry_excess_9 = entry[271:257];
        entry_excess_10 = entry[286:272];
        entry_excess_11 = entry[301:287];
        entry_first = entry[335:302];
        read_address = read_pointer[4:0];
    end

    (* no_rw_check *) reg [9:0] fetched_gain_ram [0:31];
    (* no_rw_check *) reg [10:0] fetched_coupling_0_ram [0:31];
    (* no_rw_check *) reg [10:0] fetched_coupling_1_ram [0:31];
    (* no_rw_check *) reg [10:0] fetched_coupling_2_ram [0:31];
    (* no_rw_check *) reg [10:0] fetched_coupling_3_ram [0:31];
    (* no_rw_check *) reg [13:0] fetched_inner_0_ram [0:31];
    (* no_rw_check *) reg [13:0] fetched_inner_1_ram [0:31];
    (* no_rw_check *) reg [13:0] fetched_inner_2_ram [0:31];
    (* no_rw_check *) reg [13:0] fetched_inner_3_ram [0:31];
    (* no_rw_check *) reg [2:0] fetched_cell_0_ram [0:31];
    (* no_rw_check *) reg [2:0] fetched_cell_1_ram [0:31];
    (* no_rw_check *) reg [2:0] fetched_cell_2_ram [0:31];
    (* no_rw_check *) reg [2:0] fetched_cell_3_ram [0:31];
    (* no_rw_check *) reg [14:0] fetched_excess_0_ram [0:31];
    (* no_rw_check *) reg [14:0] fetched_excess_1_ram [0:31];
    (* no_rw_check *) reg [14:0] fetched_excess_2_ram [0:31];
    (* no_rw_check *) reg [14:0] fetched_excess_3_ram [0:31];
    (* no_rw_check *) reg [14:0] fetched_excess_4_ram [0:31];
    (* no_rw_check *) reg [14:0] fetched_excess_5_ram [0:31];
    (* no_rw_check *) reg [14:0] fetched_excess_6_ram [0:31];
    (* no_rw_check *) reg [14:0] fetched_excess_7_ram [0:31];
    (* no_rw_check *) reg [14:0] fetched_excess_8_ram [0:31];
    (* no_rw_check *) reg [14:0] fetched_excess_9_ram [0:31];
    (* no_rw_check *) reg [14:0] fetched_excess_10_ram [0:31];
    (* no_rw_check *) reg [14:0] fetched_excess_11_ram [0:31];
    (* no_rw_check *) reg [33:0] fetched_first_ram [0:31];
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
        if (push) fetched_excess_4_ram[write_address] <= entry_excess_4;
        if (fetch) fetched_excess_4 <= fetched_excess_4_ram[read_address];
        if (load) head_excess_4 <= fetched_excess_4;
        if (push) fetched_excess_5_ram[write_address] <= entry_excess_5;
        if (fetch) fetched_excess_5 <= fetched_excess_5_ram[read_address];
        if (load) head_excess_5 <= fetched_excess_5;
        if (push) fetched_excess_6_ram[write_address] <= entry_excess_6;
        if (fetch) fetched_excess_6 <= fetched_excess_6_ram[read_address];
        if (load) head_excess_6 <= fetched_excess_6;
        if (push) fetched_excess_7_ram[write_address] <= entry_excess_7;
        if (fetch) fetched_excess_7 <= fetched_excess_7_ram[read_address];
        if (load) head_excess_7 <= fetched_excess_7;
        if (push) fetched_excess_8_ram[write_address] <= entry_excess_8;
        if (fetch) fetched_excess_8 <= fetched_excess_8_ram[read_address];
        if (load) head_excess_8 <= fetched_excess_8;
        if (push) fetched_excess_9_ram[write_address] <= entry_excess_9;
        if (fetch) fetched_excess_9 <= fetched_excess_9_ram[read_address];
        if (load) head_excess_9 <= fetched_excess_9;
        if (push) fetched_excess_10_ram[write_address] <= entry_excess_10;
        if (fetch) fetched_excess_10 <= fetched_excess_10_ram[read_address];
        if (load) head_excess_10 <= fetched_excess_10;
        if (push) fetched_excess_11_ram[write_address] <= entry_excess_11;
        if (fetch) fetched_excess_11 <= fetched_excess_11_ram[read_address];
        if (load) head_excess_11 <= fetched_excess_11;
        if (push) fetched_first_ram[write_address] <= entry_first;
        if (fetch) fetched_first <= fetched_first_ram[read_address];
        if (load) head_first <= fetched_first;
    end
endmodule
// stbc-checksum:65bf4629
