// wifi_qpsk_search_lane_1_gate: Passes a pair if its outer distance is within the radius.
//
// Part of wifi_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk --nc 4 --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module wifi_qpsk_search_lane_1_gate (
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
    input wire [16:0] s3;
    input wire [16:0] s4;
    input wire [15:0] radius;
    output reg pass;
    output reg [18:0] pair;
    output reg reject;
    output reg finish;
    output reg [15:0] least_removed;

    // Local signals
    reg [1:0] row_rank;
    reg [1:0] position_rank;
    reg s3_write;
    reg [1:0] s3_rank;
    reg [13:0] s3_distance;
    reg [13:0] s3_listed;
    reg s4_write;
    reg [1:0] s4_rank;
    reg [13:0] s4_distance;
    reg [13:0] s4_listed;
    reg [14:0] outer_distance_sum;
    reg [14:0] outer_distance;
    reg [2:0] allowed_mux;
    reg allowed_less;
    reg allowed;
    reg allowed_at2;
    reg [7:0] last_row_sum;
    reg last_row_less;
    reg last_row_not;
    reg last_row;
    reg rejected;
    reg least_removed_distance_not;
    reg reading_and;
    reg reading;
    reg adding_and;
    reg adding;
    reg least_removed_distance_and;
    reg within_radius_less;
    reg within_radius_not;
    reg within_radius;
    reg rejected_not;
    reg rejected_and;
    reg passed_and;
    reg passed;
    reg [1:0] row_rank_at1;
    reg [1:0] row_rank_at2;
    reg [1:0] row_rank_at3;
    reg [1:0] position_rank_at1;
    reg [1:0] position_rank_at2;
    reg [1:0] position_rank_at3;
    reg [14:0] outer_distance_at3;
    reg last_row_at2;
    reg last_row_at3;
    reg listed_less;
    reg listed;
    reg listed_at2;
    reg [15:0] least_removed_distance;
    reg least_removed_distance_and_n2;
    reg least_removed_distance_not_n2;
    reg least_removed_distance_and_n3;
    reg least_removed_distance_less;
    reg least_removed_distance_and_n4;
    reg [15:0] least_removed_distance_mux;
    reg least_removed_distance_or;

    // Update code (custom)
    always @(*) begin
        outer_distance_sum = {1'd0, s3_listed} + {1'd0, s4_listed};
        least_removed_distance_not = ~rejected;
        adding_and = reading & least_removed_distance_not;
        least_removed_distance_and = adding & least_removed_distance_not;
        least_removed_distance_and_n2 = least_removed_distance_and & listed_at2;
        least_removed_distance_not_n2 = ~allowed_at2;
        least_removed_distance_and_n3 = least_removed_distance_and_n2 & least_removed_distance_not_n2;
        least_removed_distance_less = {1'd0, outer_distance} < least_removed_distance;
        least_removed_distance_and_n4 = least_removed_distance_and_n3 & least_removed_distance_less;
        pass = passed;
        pair[1:0] = row_rank_at3;
        pair[3:2] = position_rank_at3;
        pair[18:4] = outer_distance_at3;
        reject = rejected;
        finish = last_row_at3;
        least_removed = least_removed_distance;
    end

    always @(*) begin
        row_rank = row[1:0];
        position_rank = position[1:0];
        s3_write = s3[0];
        s3_rank = s3[2:1];
        s3_distance = s3[16:3];
        s4_write = s4[0];
        s4_rank = s4[2:1];
        s4_distance = s4[16:3];
        case (row)
            7'd1:
                begin
                    allowed_mux = 3'd2;
                end
            7'd2:
                begin
                    allowed_mux = 3'd3;
                end
            default:
                begin
                    allowed_mux = 3'd4;
                end
        endcase
        allowed_less = position < {4'd0, allowed_mux};
        last_row_sum = {1'd0, row} + 8'd2;
        last_row_less = last_row_sum < {1'd0, position};
        last_row_not = ~last_row_less;
        reading_and = propose & least_removed_distance_not;
        within_radius_less = radius < {1'd0, outer_distance};
        within_radius_not = ~within_radius_less;
        within_radius = allowed_at2 & within_radius_not;
        rejected_not = ~within_radius;
        rejected_and = least_removed_distance_and & rejected_not;
        passed_and = least_removed_distance_and & within_radius;
        listed_less = position < 7'd4;
        if (start) begin
            least_removed_distance_mux = 16'd65535;
        end
        else begin
            least_removed_distance_mux = {1'd0, outer_distance};
        end
        least_removed_distance_or = start | least_removed_distance_and_n4;
    end

    (* no_rw_check *) reg [13:0] s3_listed_ram [0:3];
    (* no_rw_check *) reg [13:0] s4_listed_ram [0:3];
    always @(posedge sys_clock) begin
        if (s3_write) s3_listed_ram[s3_rank] <= s3_distance;
        s3_listed <= s3_listed_ram[row_rank];
        if (s4_write) s4_listed_ram[s4_rank] <= s4_distance;
        s4_listed <= s4_listed_ram[position_rank];
        outer_distance <= outer_distance_sum;
        allowed <= allowed_less;
        allowed_at2 <= allowed;
        last_row <= last_row_not;
        if (sys_reset) rejected <= 1'd0; else rejected <= rejected_and;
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
        listed <= listed_less;
        listed_at2 <= listed;
        if (least_removed_distance_or) least_removed_distance <= least_removed_distance_mux;
    end
endmodule
// stbc-checksum:af5439b6
