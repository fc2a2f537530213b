// mimo3d_qpsk_branch: Finds the best two PAM symbols of one group, a candidate for each step.
//
// Part of mimo3d_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module mimo3d_qpsk_branch (
    sys_clock,
    sys_reset,
    start,
    group,
    rank,
    step,
    last_step,
    remaining,
    running,
    finished,
    levels
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire [60:0] group;
    input wire rank;
    input wire step;
    input wire last_step;
    input wire [21:0] remaining;
    output reg running;
    output reg [18:0] finished;
    output reg [1:0] levels;

    // Local signals
    reg [9:0] group_gain_first;
    reg signed [10:0] group_gain_overlap;
    reg [9:0] group_gain_second;
    reg signed [14:0] group_centre_0;
    reg signed [14:0] group_centre_1;
    reg signed [21:0] stops_in;
    reg centre_negative_bits;
    reg [9:0] centre_gain_x1;
    reg signed [10:0] centre_gain_xminus1_neg;
    reg signed [10:0] centre_gain_xminus1;
    reg centre_zone_less;
    reg centre_zone_less_n2;
    reg centre_zone_and;
    reg centre_zone_mux;
    reg centre_zone;
    reg centre_negative;
    reg [1:0] centre_cell;
    reg [2:0] second_level_joined;
    reg second_level;
    reg signed [11:0] gain_overlap_xminus1_neg;
    reg signed [11:0] gain_overlap_xminus1;
    reg signed [10:0] gain_overlap_x1;
    reg signed [11:0] rest_mux;
    reg signed [15:0] rest_diff;
    reg signed [15:0] rest;
    reg signed [10:0] second_error_mux;
    reg signed [15:0] second_error_diff;
    reg signed [15:0] second_error;
    reg first_magnitude_bits;
    reg signed [15:0] first_magnitude_neg;
    reg signed [15:0] first_magnitude_mux;
    reg [15:0] first_magnitude_bits_n2;
    reg [15:0] first_magnitude;
    reg first_negative;
    reg first_level_mux;
    reg [9:0] first_gain_x1;
    reg signed [16:0] first_error_diff;
    reg first_level;
    reg signed [16:0] first_error;
    reg [28:0] second_squared_product;
    reg [28:0] second_squared;
    reg [22:0] partial_distance_bits;
    reg [8:0] partial_distance_bits_n2;
    reg partial_distance_equal;
    reg [13:0] partial_distance_bits_n3;
    reg [13:0] partial_distance_mux;
    reg [31:0] first_squared_product;
    reg [31:0] first_squared;
    reg [25:0] distance_bits;
    reg [11:0] distance_bits_n2;
    reg distance_equal;
    reg [13:0] distance_bits_n3;
    reg [13:0] distance_mux;
    reg [13:0] partial_distance;
    reg [13:0] partial_distance_at4;
    reg [14:0] distance_sum;
    reg [14:0] distance;
    reg [13:0] partial_distance_at5;
    reg active;
    reg [18:0] least;
    reg [18:0] final_distance;
    reg improves_and;
    reg stops_less;
    reg stops_less_n2;
    reg stops;
    reg improves_not;
    reg improves_and_n2;
    reg improves_less;
    reg improves;
    reg ends_or;
    reg ends;
    reg active_or;
    reg [18:0] least_mux;
    reg least_or;
    reg [18:0] final_distance_mux;
    reg first_level_at4;
    reg first_level_at5;
    reg best_first;
    reg second_level_at1;
    reg second_level_at2;
    reg second_level_at3;
    reg second_level_at4;
    reg second_level_at5;
    reg best_second;

    // Update code (custom)
    always @(*) begin
        centre_cell = {centre_zone, centre_negative};
        first_magnitude_bits = rest[15];
        first_magnitude_neg = -rest;
        if (first_magnitude_bits) begin
            first_magnitude_mux = first_magnitude_neg;
        end
        else begin
            first_magnitude_mux = rest;
        end
        first_magnitude_bits_n2 = first_magnitude_mux;
        if (first_negative) begin
            first_level_mux = 1'd0;
        end
        else begin
            first_level_mux = 1'd1;
        end
        first_error_diff = {1'd0, first_magnitude} - {7'd0, first_gain_x1};
        second_squared_product = $signed(second_error) * $signed(second_error);
        partial_distance_bits = second_squared[28:6];
        partial_distance_bits_n2 = partial_distance_bits[22:14];
        partial_distance_equal = partial_distance_bits_n2 == 9'd0;
        partial_distance_bits_n3 = partial_distance_bits[13:0];
        if (partial_distance_equal) begin
            partial_distance_mux = partial_distance_bits_n3;
        end
        else begin
            partial_distance_mux = 14'd16383;
        end
        first_squared_product = $signed(first_error) * $signed(first_error);
        distance_bits = first_squared[31:6];
        distance_bits_n2 = distance_bits[25:14];
        distance_equal = distance_bits_n2 == 12'd0;
        distance_bits_n3 = distance_bits[13:0];
        if (distance_equal) begin
            distance_mux = distance_bits_n3;
        end
        else begin
            distance_mux = 14'd16383;
        end
        distance_sum = {1'd0, partial_distance_at4} + {1'd0, distance_mux};
        stops_less = least < {5'd0, partial_distance_at5};
        improves_less = {4'd0, distance} < least;
        running = active;
        finished = final_distance;
        levels[0] = best_first;
        levels[1] = best_second;
    end

    always @(*) begin
        group_gain_first = group[9:0];
        group_gain_overlap = group[20:10];
        group_gain_second = group[30:21];
        group_centre_0 = group[45:31];
        group_centre_1 = group[60:46];
        stops_in = remaining;
        centre_negative_bits = group_centre_1[14];
        centre_gain_xminus1_neg = -{1'd0, group_gain_second};
        centre_zone_less = $signed({{4{centre_gain_xminus1[10]}}, centre_gain_xminus1}) < $signed(group_centre_1);
        centre_zone_less_n2 = $signed(group_centre_1) < $signed({5'd0, centre_gain_x1});
        centre_zone_and = centre_zone_less & centre_zone_less_n2;
        if (centre_zone_and) begin
            centre_zone_mux = 1'd0;
        end
        else begin
            centre_zone_mux = 1'd1;
        end
        second_level_joined = {centre_cell, rank};
        case (second_level_joined)
            3'd1, 3'd2, 3'd5, 3'd6:
                begin
                    second_level = 1'd0;
                end
            default:
                begin
                    second_level = 1'd1;
                end
        endcase
        gain_overlap_xminus1_neg = -{group_gain_overlap[10], group_gain_overlap};
        if (second_level) begin
            rest_mux = {gain_overlap_x1[10], gain_overlap_x1};
        end
        else begin
            rest_mux = gain_overlap_xminus1;
        end
        rest_diff = {group_centre_0[14], group_centre_0} - {{4{rest_mux[11]}}, rest_mux};
        if (second_level) begin
            second_error_mux = {1'd0, centre_gain_x1};
        end
        else begin
            second_error_mux = centre_gain_xminus1;
        end
        second_error_diff = {group_centre_1[14], group_centre_1} - {{5{second_error_mux[10]}}, second_error_mux};
        improves_and = step & active;
        stops_less_n2 = $signed(stops_in) < $signed({8'd0, partial_distance_at5});
        stops = stops_less | stops_less_n2;
        improves_not = ~stops;
        improves_and_n2 = improves_and & improves_not;
        improves = improves_and_n2 & improves_less;
        ends_or = stops | last_step;
        ends = improves_and & ends_or;
        active_or = start | ends;
        if (start) begin
            least_mux = 19'd262144;
        end
        else begin
            least_mux = {4'd0, distance};
        end
        least_or = start | improves;
        if (improves) begin
            final_distance_mux = {4'd0, distance};
        end
        else begin
            final_distance_mux = least;
        end
    end

    always @(posedge sys_clock) begin
        centre_gain_x1 <= group_gain_second;
        centre_gain_xminus1 <= centre_gain_xminus1_neg;
        centre_zone <= centre_zone_mux;
        centre_negative <= centre_negative_bits;
        gain_overlap_xminus1 <= gain_overlap_xminus1_neg;
        gain_overlap_x1 <= group_gain_overlap;
        rest <= rest_diff;
        second_error <= second_error_diff;
        first_magnitude <= first_magnitude_bits_n2;
        first_negative <= first_magnitude_bits;
        first_gain_x1 <= group_gain_first;
        first_level <= first_level_mux;
        first_error <= first_error_diff;
        second_squared <= second_squared_product;
        first_squared <= first_squared_product;
        partial_distance <= partial_distance_mux;
        partial_distance_at4 <= partial_distance;
        distance <= distance_sum;
        partial_distance_at5 <= partial_distance_at4;
        if (sys_reset) active <= 1'd0; else if (active_or) active <= start;
        if (least_or) least <= least_mux;
        if (start) final_distance <= 19'd0; else if (ends) final_distance <= final_distance_mux;
        first_level_at4 <= first_level;
        first_level_at5 <= first_level_at4;
        if (improves) best_first <= first_level_at5;
        second_level_at1 <= second_level;
        second_level_at2 <= second_level_at1;
        second_level_at3 <= second_level_at2;
        second_level_at4 <= second_level_at3;
        second_level_at5 <= second_level_at4;
        if (improves) best_second <= second_level_at5;
    end
endmodule
// stbc-checksum:2c64641b
