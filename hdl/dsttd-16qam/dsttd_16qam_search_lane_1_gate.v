// dsttd_16qam_search_lane_1_gate: Passes a pair if its outer distance is within the radius.
//
// Part of dsttd_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module dsttd_16qam_search_lane_1_gate (
    sys_clock,
    sys_reset,
    start,
    propose,
    row,
    position,
    s3,
    s4,
    radius,
    pass,
    pair,
    reject,
    finish,
    least_removed
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire propose;
    input wire [6:0] row;
    input wire [6:0] position;
    input wire [20:0] s3;
    input wire [20:0] s4;
    input wire [17:0] radius;
    output reg pass;
    output reg [24:0] pair;
    output reg reject;
    output reg finish;
    output reg [17:0] least_removed;

    // Local signals
    reg [3:0] row_rank;
    reg [3:0] position_rank;
    reg s3_write;
    reg [3:0] s3_rank;
    reg [15:0] s3_distance;
    reg [15:0] s3_listed;
    reg s4_write;
    reg [3:0] s4_rank;
    reg [15:0] s4_distance;
    reg [15:0] s4_listed;
    reg [16:0] outer_distance_sum;
    reg [16:0] outer_distance;
    reg allowed_less;
    reg allowed;
    reg allowed_at2;
    reg [7:0] last_row_sum;
    reg last_row_less;
    reg last_row_not;
    reg last_row;
    reg rejected;
    reg rejected_not;
    reg reading_and;
    reg reading;
    reg adding_and;
    reg adding;
    reg rejected_and;
    reg within_radius_less;
    reg within_radius_not;
    reg within_radius;
    reg rejected_not_n2;
    reg rejected_and_n2;
    reg passed_and;
    reg passed;
    reg [3:0] row_rank_at1;
    reg [3:0] row_rank_at2;
    reg [3:0] row_rank_at3;
    reg [3:0] position_rank_at1;
    reg [3:0] position_rank_at2;
    reg [3:0] position_rank_at3;
    reg [16:0] outer_distance_at3;
    reg last_row_at2;
    reg last_row_at3;

    // Update code (custom)
    always @(*) begin
        outer_distance_sum = {1'd0, s3_listed} + {1'd0, s4_listed};
        rejected_not = ~rejected;
        adding_and = reading & rejected_not;
        rejected_and = adding & rejected_not;
        pass = passed;
        pair[3:0] = row_rank_at3;
        pair[7:4] = position_rank_at3;
        pair[24:8] = outer_distance_at3;
        reject = rejected;
        finish = last_row_at3;
    end

    always @(*) begin
        row_rank = row[3:0];
        position_rank = position[3:0];
        s3_write = s3[0];
        s3_rank = s3[4:1];
        s3_distance = s3[20:5];
        s4_write = s4[0];
        s4_rank = s4[4:1];
        s4_distance = s4[20:5];
        allowed_less = position < 7'd16;
        last_row_sum = {1'd0, row} + 8'd2;
        last_row_less = last_row_sum < {1'd0, position};
        last_row_not = ~last_row_less;
        reading_and = propose & rejected_not;
        within_radius_less = radius < {1'd0, outer_distance};
        within_radius_not = ~within_radius_less;
        within_radius = allowed_at2 & within_radius_not;
        rejected_not_n2 = ~within_radius;
        rejected_and_n2 = rejected_and & rejected_not_n2;
        passed_and = rejected_and & within_radius;
        least_removed = 18'd262143;
    end

    (* no_rw_check *) reg [15:0] s3_listed_ram [0:15];
    (* no_rw_check *) reg [15:0] s4_listed_ram [0:15];
    always @(posedge sys_clock) begin
        if (s3_write) s3_listed_ram[s3_rank] <= s3_distance;
        s3_listed <= s3_listed_ram[row_rank];
        if (s4_write) s4_listed_ram[s4_rank] <= s4_distance;
        s4_listed <= s4_listed_ram[position_rank];
        outer_distance <= outer_distance_sum;
        allowed <= allowed_less;
        allowed_at2 <= allowed;
        last_row <= last_row_not;
        if (sys_reset) rejected <= 1'd0; else rejected <= rejected_and_n2;
        if (sys_reset) reading <= 1'd0; else reading <= reading_and;
        if (sys_reset) adding <= 1'd0; else adding <= adding_and;
        if (sys_reset) passed <= 1'd0; else passed <= passed_and;
        row_rank_at1 <= row_rank;
        row_rank_at2 <= row_rank_at1;
        row_rank_at3 <= row_rank_at2;
        position_rank_at1 <= position_rank;
        position_rank_at2 <= position_rank_at1;
        position_rank_at3 <= position_rank_at2;
        outer_distance_at3 <= outer_distance;
        last_row_at2 <= last_row;
        last_row_at3 <= last_row_at2;
    end
endmodule
// stbc-checksum:61b6cf3a
