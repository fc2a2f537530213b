// blast4_keep8_block4: Extends the surviving paths by the real symbols in columns 8 down to 7.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_block4 (
    input  wire               clock,
    input  wire               reset,
    input  wire               start,
    input  wire signed [10:0] given_r_7_7,            // s4.7
    input  wire signed [13:0] given_z_7,              // s7.7
    input  wire signed [13:0] given_z_8,              // s7.7
    input  wire               valid_at4,
    input  wire               valid_at5,
    input  wire               valid_at6,
    input  wire               valid_at8,
    input  wire               valid_at10,
    input  wire               valid_at14,
    input  wire               valid_at15,
    input  wire               valid_at27,
    input  wire               valid_at31,
    output reg         [14:0] leaving_parent_metric,  // u8.7, in cycle 32
    output reg          [3:0] leaving_parent_at33
);
    reg [1:0] arriving;
    always @(posedge clock)
        if (start) arriving <= 2'd0;
        else if (arriving != 2'd3) arriving <= arriving + 2'd1;

    // ==== The children of each ancestor in column 8.
    reg signed [10:0] given_r_7_7_at1, given_r_7_7_at2;  // s4.7
    always @(posedge clock) begin
        given_r_7_7_at2 <= given_r_7_7_at1;
        if (start) given_r_7_7_at1 <= given_r_7_7;
    end

    // Cycle 0
    reg signed [13:0] x8_cancelled;  // s7.7
    always @(posedge clock) if (start) x8_cancelled <= given_z_8;

    // Cycle 1
    wire signed [11:0] gain_xminus1 = -given_r_7_7_at1;  // s5.7
    wire x8_negative = x8_cancelled[13];
    wire signed [13:0] x8_past_x_size = x8_negative ? ~x8_cancelled : x8_cancelled;
    wire [13:0] x8_past_x_joined = {x8_past_x_size[12:0], x8_negative};
    wire signed [15:0] x8_past_x1_doubled = {2'd0, x8_past_x_joined}
        + {{3{gain_xminus1[11]}}, gain_xminus1, x8_negative};
    wire signed [14:0] x8_past_x1 = x8_past_x1_doubled[15:1];  // s8.7
    wire x8_within_x1 = x8_past_x1[14];
    wire signed [15:0] x8_past_x2_doubled = {2'd0, x8_past_x_joined}
        + {{2{gain_xminus1[11]}}, gain_xminus1, 1'b0, x8_negative};
    wire signed [14:0] x8_past_x2 = x8_past_x2_doubled[15:1];  // s8.7
    wire x8_within_x2 = x8_past_x2[14];
    wire signed [12:0] gain_xminus3 = {{2{given_r_7_7_at1[10]}}, given_r_7_7_at1} - {given_r_7_7_at1, 2'd0};  // s6.7
    wire signed [15:0] x8_past_x3_doubled = {2'd0, x8_past_x_joined}
        + {{2{gain_xminus3[12]}}, gain_xminus3, x8_negative};
    wire signed [14:0] x8_past_x3 = x8_past_x3_doubled[15:1];  // s8.7
    reg [1:0] x8_zone_chosen_at2, x_level_joined_at2;
    reg x8_within_x3_at2, x8_negative_at2;
    reg signed [12:0] error_entry0_x3_at2;  // s6.7
    reg signed [13:0] x8_cancelled_at2;  // s7.7
    always @(posedge clock) begin
        x8_zone_chosen_at2 <= x8_within_x2 ? {1'b0, !x8_within_x1} : 2'd2;
        x8_within_x3_at2 <= x8_past_x3[14];
        x8_negative_at2 <= x8_negative;
        x_level_joined_at2 <= {arriving[1], arriving[0]};
        error_entry0_x3_at2 <= {given_r_7_7_at1, 2'd0} - {{2{given_r_7_7_at1[10]}}, given_r_7_7_at1};
        x8_cancelled_at2 <= x8_cancelled;
    end

    // Cycle 2
    wire [1:0] x8_zone = x8_within_x3_at2 ? x8_zone_chosen_at2 : 2'd3;
    wire [2:0] x8_cell = {x8_zone, x8_negative_at2};
    reg [1:0] x8_level;
    always @(*)
        case ({x8_cell, x_level_joined_at2})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: x8_level = 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x8_level = 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x8_level = 2'd0; default: x8_level = 2'd3;
        endcase
    reg signed [12:0] x8_error_size_at3;  // s6.7
    reg x8_error_bits_at3;
    reg signed [13:0] x8_cancelled_at3;  // s7.7
    always @(posedge clock) begin
        x8_error_size_at3 <= (x8_level[1] ? x8_level[0] : ~x8_level[0]) ? error_entry0_x3_at2
            : {{2{given_r_7_7_at2[10]}}, given_r_7_7_at2};
        x8_error_bits_at3 <= x8_level[1];
        x8_cancelled_at3 <= x8_cancelled_at2;
    end

    // Cycle 3
    wire signed [12:0] x8_error_difference = ~x8_error_size_at3;
    wire signed [13:0] x8_error_joined = {(x8_error_bits_at3 ? x8_error_difference : x8_error_size_at3),
        x8_error_bits_at3};
    wire signed [15:0] x8_error_doubled = {{2{x8_error_joined[13]}}, x8_error_joined}
        + {x8_cancelled_at3[13], x8_cancelled_at3, x8_error_bits_at3};
    wire signed [14:0] x8_error = x8_error_doubled[15:1];  // s8.7

    // ==== Add them to their parents, and keep the best.
    wire [1:0] x8_level_at6;
    reg x8_unfilled1, x8_unfilled2, x8_unfilled3;
    blast4_keep8_delay #(.WIDTH(2), .STAGES(4)) x8_level_at6_delay
        (.clock(clock), .load({4{1'b1}}), .d(x8_level), .q(x8_level_at6));
    always @(posedge clock) begin
        x8_unfilled1 <= valid_at5 || valid_at6;
        x8_unfilled2 <= valid_at5 || x8_unfilled1;
        x8_unfilled3 <= valid_at5 || x8_unfilled2;
    end

    // Cycle 3
    reg signed [11:0] x8_error_bits_at4;  // s5.7
    reg x8_square_is_large_at4;
    always @(posedge clock) begin
        x8_error_bits_at4 <= x8_error[11:0];
        x8_square_is_large_at4 <= !(x8_error[14:11] == 4'd0 || x8_error[14:11] == -4'sd1);
    end

    // Cycle 4
    reg [22:0] x8_square_exact_at5;  // u9.14
    reg x8_square_is_large_at5;
    always @(posedge clock) begin
        x8_square_exact_at5 <= x8_error_bits_at4 * x8_error_bits_at4;
        x8_square_is_large_at5 <= x8_square_is_large_at4;
    end

    // Cycle 5
    reg [14:0] x8_metric_at6;  // u8.7
    always @(posedge clock)
        x8_metric_at6 <= (x8_square_is_large_at5 || x8_square_exact_at5[22]) ? 15'd32767 : x8_square_exact_at5[21:7];

    // Cycle 6
    reg [14:0] x8_best0_metric, x8_best1_metric, x8_best2_metric, x8_best3_metric;
    wire signed [15:0] x8_input0_beats0_margin = x8_metric_at6 - x8_best0_metric;  // s9.7
    wire x8_input0_beats0 = valid_at6 || x8_input0_beats0_margin[15];
    wire signed [15:0] x8_input0_beats1_margin = x8_metric_at6 - x8_best1_metric;  // s9.7
    wire x8_input0_beats1 = x8_unfilled1 || x8_input0_beats1_margin[15];
    wire signed [15:0] x8_input0_beats2_margin = x8_metric_at6 - x8_best2_metric;  // s9.7
    wire x8_input0_beats2 = x8_unfilled2 || x8_input0_beats2_margin[15];
    wire signed [15:0] x8_input0_beats3_margin = x8_metric_at6 - x8_best3_metric;  // s9.7
    wire x8_input0_beats3 = x8_unfilled3 || x8_input0_beats3_margin[15];
    reg [1:0] x8_best0_payload, x8_best1_payload, x8_best2_payload, x8_best3_payload;
    always @(posedge clock) begin
        if (x8_input0_beats0) begin
            x8_best0_metric <= x8_metric_at6;
            x8_best0_payload <= x8_level_at6;
        end
        if (x8_input0_beats1) begin
            x8_best1_metric <= x8_input0_beats0 ? x8_best0_metric : x8_metric_at6;
            x8_best1_payload <= x8_input0_beats0 ? x8_best0_payload : x8_level_at6;
        end
        if (x8_input0_beats2) begin
            x8_best2_metric <= x8_input0_beats1 ? x8_best1_metric : x8_metric_at6;
            x8_best2_payload <= x8_input0_beats1 ? x8_best1_payload : x8_level_at6;
        end
        if (x8_input0_beats3) begin
            x8_best3_metric <= x8_input0_beats2 ? x8_best2_metric : x8_metric_at6;
            x8_best3_payload <= x8_input0_beats2 ? x8_best2_payload : x8_level_at6;
        end
    end

    // ==== The children of each ancestor in column 7.
    // Cycle 0
    reg signed [13:0] x7_cancelled;  // s7.7
    always @(posedge clock) if (start) x7_cancelled <= given_z_7;

    // Cycle 1
    wire x7_negative = x7_cancelled[13];
    wire signed [13:0] x7_past_x_size = x7_negative ? ~x7_cancelled : x7_cancelled;
    wire [13:0] x7_past_x_joined = {x7_past_x_size[12:0], x7_negative};
    wire signed [15:0] x7_past_x1_doubled = {2'd0, x7_past_x_joined}
        + {{3{gain_xminus1[11]}}, gain_xminus1, x7_negative};
    wire signed [14:0] x7_past_x1 = x7_past_x1_doubled[15:1];  // s8.7
    wire x7_within_x1 = x7_past_x1[14];
    wire signed [15:0] x7_past_x2_doubled = {2'd0, x7_past_x_joined}
        + {{2{gain_xminus1[11]}}, gain_xminus1, 1'b0, x7_negative};
    wire signed [14:0] x7_past_x2 = x7_past_x2_doubled[15:1];  // s8.7
    wire x7_within_x2 = x7_past_x2[14];
    wire signed [15:0] x7_past_x3_doubled = {2'd0, x7_past_x_joined}
        + {{2{gain_xminus3[12]}}, gain_xminus3, x7_negative};
    wire signed [14:0] x7_past_x3 = x7_past_x3_doubled[15:1];  // s8.7
    reg [1:0] x7_zone_chosen_at2;
    reg x7_within_x3_at2, x7_negative_at2;
    reg signed [13:0] x7_cancelled_at2;  // s7.7
    always @(posedge clock) begin
        x7_zone_chosen_at2 <= x7_within_x2 ? {1'b0, !x7_within_x1} : 2'd2;
        x7_within_x3_at2 <= x7_past_x3[14];
        x7_negative_at2 <= x7_negative;
        x7_cancelled_at2 <= x7_cancelled;
    end

    // Cycle 2
    wire [1:0] x7_zone = x7_within_x3_at2 ? x7_zone_chosen_at2 : 2'd3;
    wire [2:0] x7_cell = {x7_zone, x7_negative_at2};
    reg [1:0] x7_level;
    always @(*)
        case ({x7_cell, x_level_joined_at2})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: x7_level = 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x7_level = 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x7_level = 2'd0; default: x7_level = 2'd3;
        endcase
    reg signed [12:0] x7_error_size_at3;  // s6.7
    reg x7_error_bits_at3;
    reg signed [13:0] x7_cancelled_at3;  // s7.7
    always @(posedge clock) begin
        x7_error_size_at3 <= (x7_level[1] ? x7_level[0] : ~x7_level[0]) ? error_entry0_x3_at2
            : {{2{given_r_7_7_at2[10]}}, given_r_7_7_at2};
        x7_error_bits_at3 <= x7_level[1];
        x7_cancelled_at3 <= x7_cancelled_at2;
    end

    // Cycle 3
    wire signed [12:0] x7_error_difference = ~x7_error_size_at3;
    wire signed [13:0] x7_error_joined = {(x7_error_bits_at3 ? x7_error_difference : x7_error_size_at3),
        x7_error_bits_at3};
    wire signed [15:0] x7_error_doubled = {{2{x7_error_joined[13]}}, x7_error_joined}
        + {x7_cancelled_at3[13], x7_cancelled_at3, x7_error_bits_at3};
    wire signed [14:0] x7_error = x7_error_doubled[15:1];  // s8.7

    // ==== Add them to their parents, and keep the best.
    reg [3:0] x7_reading;
    reg [14:0] x8_best0_metric_at11, x8_best1_metric_at11, x8_best2_metric_at11, x8_best3_metric_at11;  // u8.7
    reg [1:0] x8_best0_payload_at11, x8_best1_payload_at11, x8_best2_payload_at11, x8_best3_payload_at11;
    reg x7_shared_writing, x7_shared_write_page, x7_shared_read_page, x7_unfilled1, x7_unfilled2, x7_unfilled3,
        x7_unfilled4, x7_unfilled5, x7_unfilled6, x7_unfilled7;
    wire [1:0] arriving_at5, x7_level_at5;
    blast4_keep8_delay #(.WIDTH(2), .STAGES(4)) arriving_at5_delay
        (.clock(clock), .load({4{1'b1}}), .d(arriving), .q(arriving_at5));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) x7_level_at5_delay
        (.clock(clock), .load({3{1'b1}}), .d(x7_level), .q(x7_level_at5));
    always @(posedge clock) begin
        x7_unfilled1 <= valid_at14 || valid_at15;
        x7_unfilled2 <= valid_at14 || x7_unfilled1;
        x7_unfilled3 <= valid_at14 || x7_unfilled2;
        x7_unfilled4 <= valid_at14 || x7_unfilled3;
        x7_unfilled5 <= valid_at14 || x7_unfilled4;
        x7_unfilled6 <= valid_at14 || x7_unfilled5;
        x7_unfilled7 <= valid_at14 || x7_unfilled6;
        if (valid_at10) begin
            x8_best0_metric_at11 <= x8_best0_metric;
            x8_best1_metric_at11 <= x8_best1_metric;
            x8_best2_metric_at11 <= x8_best2_metric;
            x8_best3_metric_at11 <= x8_best3_metric;
            x8_best0_payload_at11 <= x8_best0_payload;
            x8_best1_payload_at11 <= x8_best1_payload;
            x8_best2_payload_at11 <= x8_best2_payload;
            x8_best3_payload_at11 <= x8_best3_payload;
        end
        if (reset) x7_shared_writing <= 1'b0;
        else x7_shared_writing <= valid_at4 || (x7_shared_writing && !valid_at8);
        if (reset) x7_shared_write_page <= 1'b0;
        else if (valid_at8) x7_shared_write_page <= x7_shared_write_page + 1'b1;
        if (reset) x7_shared_read_page <= 1'b0;
        else if (valid_at27) x7_shared_read_page <= x7_shared_read_page + 1'b1;
        if (valid_at10) x7_reading <= 4'd0;
        else if (x7_reading != 4'd15) x7_reading <= x7_reading + 4'd1;
    end

    // Cycle 3
    reg signed [11:0] x7_error_bits_at4;  // s5.7
    reg x7_square_is_large_at4;
    always @(posedge clock) begin
        x7_error_bits_at4 <= x7_error[11:0];
        x7_square_is_large_at4 <= !(x7_error[14:11] == 4'd0 || x7_error[14:11] == -4'sd1);
    end

    // Cycle 4
    reg [22:0] x7_square_exact_at5;  // u9.14
    reg x7_square_is_large_at5;
    always @(posedge clock) begin
        x7_square_exact_at5 <= x7_error_bits_at4 * x7_error_bits_at4;
        x7_square_is_large_at5 <= x7_square_is_large_at4;
    end

    // Cycle 5
    // u8.7
    wire [14:0] x7_metric = (x7_square_is_large_at5 || x7_square_exact_at5[22]) ? 15'd32767 : x7_square_exact_at5[21:7];

    // Cycle 11
    reg [14:0] x7_parent_metric;  // u8.7
    always @(*)
        case (x7_reading[3:2])
            2'd0: x7_parent_metric = x8_best0_metric_at11; 2'd1: x7_parent_metric = x8_best1_metric_at11;
            2'd2: x7_parent_metric = x8_best2_metric_at11; default: x7_parent_metric = x8_best3_metric_at11;
        endcase
    reg [1:0] x7_reading_bits_at12, x7_parent_at12;
    wire [14:0] x7_parent_metric_at14;  // u8.7
    blast4_keep8_delay #(.WIDTH(15), .STAGES(3)) x7_parent_metric_at14_delay
        (.clock(clock), .load({3{1'b1}}), .d(x7_parent_metric), .q(x7_parent_metric_at14));
    always @(posedge clock) begin
        x7_reading_bits_at12 <= x7_reading[1:0];
        case (x7_reading[3:2])
            2'd0: x7_parent_at12 <= x8_best0_payload_at11; 2'd1: x7_parent_at12 <= x8_best1_payload_at11;
            2'd2: x7_parent_at12 <= x8_best2_payload_at11; default: x7_parent_at12 <= x8_best3_payload_at11;
        endcase
    end

    // Cycle 12
    wire [14:0] x7_shared0_read;  // u8.7
    wire [1:0] x7_shared1_read;
    reg [1:0] x7_parent_at13;
    blast4_keep8_ram #(.WIDTH(15), .ADDRESS_BITS(3)) x7_shared0_read_ram
        (.clock(clock), .write(x7_shared_writing), .write_address({x7_shared_write_page, arriving_at5}), .d(x7_metric),
        .read(1'b1), .read_address({x7_shared_read_page, x7_reading_bits_at12}), .q(x7_shared0_read));
    blast4_keep8_ram #(.WIDTH(2), .ADDRESS_BITS(3)) x7_shared1_read_ram
        (.clock(clock), .write(x7_shared_writing), .write_address({x7_shared_write_page, arriving_at5}),
        .d(x7_level_at5), .read(1'b1), .read_address({x7_shared_read_page, x7_reading_bits_at12}), .q(x7_shared1_read));
    always @(posedge clock) x7_parent_at13 <= x7_parent_at12;

    // Cycle 13
    reg [14:0] x7_shared0_read_at14;  // u8.7
    reg [3:0] x7_candidate_at14;
    always @(posedge clock) begin
        x7_shared0_read_at14 <= x7_shared0_read;
        x7_candidate_at14 <= {x7_parent_at13, x7_shared1_read};
    end

    // Cycle 14
    wire [15:0] x7_metric_sum = x7_parent_metric_at14 + x7_shared0_read_at14;
    reg [14:0] x7_metric_at15;  // u8.7
    reg [3:0] x7_candidate_at15;
    always @(posedge clock) begin
        x7_metric_at15 <= !x7_metric_sum[15] ? x7_metric_sum[14:0] : 15'd32767;
        x7_candidate_at15 <= x7_candidate_at14;
    end

    // Cycle 15
    reg [14:0] x7_best0_metric, x7_best1_metric, x7_best2_metric, x7_best3_metric, x7_best4_metric, x7_best5_metric,
        x7_best6_metric, x7_best7_metric;
    wire signed [15:0] x7_input0_beats0_margin = x7_metric_at15 - x7_best0_metric;  // s9.7
    wire x7_input0_beats0 = valid_at15 || x7_input0_beats0_margin[15];
    wire signed [15:0] x7_input0_beats1_margin = x7_metric_at15 - x7_best1_metric;  // s9.7
    wire x7_input0_beats1 = x7_unfilled1 || x7_input0_beats1_margin[15];
    wire signed [15:0] x7_input0_beats2_margin = x7_metric_at15 - x7_best2_metric;  // s9.7
    wire x7_input0_beats2 = x7_unfilled2 || x7_input0_beats2_margin[15];
    wire signed [15:0] x7_input0_beats3_margin = x7_metric_at15 - x7_best3_metric;  // s9.7
    wire x7_input0_beats3 = x7_unfilled3 || x7_input0_beats3_margin[15];
    wire signed [15:0] x7_input0_beats4_margin = x7_metric_at15 - x7_best4_metric;  // s9.7
    wire x7_input0_beats4 = x7_unfilled4 || x7_input0_beats4_margin[15];
    wire signed [15:0] x7_input0_beats5_margin = x7_metric_at15 - x7_best5_metric;  // s9.7
    wire x7_input0_beats5 = x7_unfilled5 || x7_input0_beats5_margin[15];
    wire signed [15:0] x7_input0_beats6_margin = x7_metric_at15 - x7_best6_metric;  // s9.7
    wire x7_input0_beats6 = x7_unfilled6 || x7_input0_beats6_margin[15];
    wire signed [15:0] x7_input0_beats7_margin = x7_metric_at15 - x7_best7_metric;  // s9.7
    wire x7_input0_beats7 = x7_unfilled7 || x7_input0_beats7_margin[15];
    reg [3:0] x7_best0_payload, x7_best1_payload, x7_best2_payload, x7_best3_payload, x7_best4_payload,
        x7_best5_payload, x7_best6_payload, x7_best7_payload;
    always @(posedge clock) begin
        if (x7_input0_beats0) begin
            x7_best0_metric <= x7_metric_at15;
            x7_best0_payload <= x7_candidate_at15;
        end
        if (x7_input0_beats1) begin
            x7_best1_metric <= x7_input0_beats0 ? x7_best0_metric : x7_metric_at15;
            x7_best1_payload <= x7_input0_beats0 ? x7_best0_payload : x7_candidate_at15;
        end
        if (x7_input0_beats2) begin
            x7_best2_metric <= x7_input0_beats1 ? x7_best1_metric : x7_metric_at15;
            x7_best2_payload <= x7_input0_beats1 ? x7_best1_payload : x7_candidate_at15;
        end
        if (x7_input0_beats3) begin
            x7_best3_metric <= x7_input0_beats2 ? x7_best2_metric : x7_metric_at15;
            x7_best3_payload <= x7_input0_beats2 ? x7_best2_payload : x7_candidate_at15;
        end
        if (x7_input0_beats4) begin
            x7_best4_metric <= x7_input0_beats3 ? x7_best3_metric : x7_metric_at15;
            x7_best4_payload <= x7_input0_beats3 ? x7_best3_payload : x7_candidate_at15;
        end
        if (x7_input0_beats5) begin
            x7_best5_metric <= x7_input0_beats4 ? x7_best4_metric : x7_metric_at15;
            x7_best5_payload <= x7_input0_beats4 ? x7_best4_payload : x7_candidate_at15;
        end
        if (x7_input0_beats6) begin
            x7_best6_metric <= x7_input0_beats5 ? x7_best5_metric : x7_metric_at15;
            x7_best6_payload <= x7_input0_beats5 ? x7_best5_payload : x7_candidate_at15;
        end
        if (x7_input0_beats7) begin
            x7_best7_metric <= x7_input0_beats6 ? x7_best6_metric : x7_metric_at15;
            x7_best7_payload <= x7_input0_beats6 ? x7_best6_payload : x7_candidate_at15;
        end
    end

    // ==== Send the survivors on, each with its whole path.
    reg [3:0] leaving_reading, x7_best0_payload_at32, x7_best1_payload_at32, x7_best2_payload_at32,
        x7_best3_payload_at32, x7_best4_payload_at32, x7_best5_payload_at32, x7_best6_payload_at32,
        x7_best7_payload_at32;
    // u8.7
    reg [14:0] x7_best0_metric_at32, x7_best1_metric_at32, x7_best2_metric_at32, x7_best3_metric_at32,
        x7_best4_metric_at32, x7_best5_metric_at32, x7_best6_metric_at32, x7_best7_metric_at32;
    always @(posedge clock) begin
        if (valid_at31) begin
            x7_best0_metric_at32 <= x7_best0_metric;
            x7_best1_metric_at32 <= x7_best1_metric;
            x7_best2_metric_at32 <= x7_best2_metric;
            x7_best3_metric_at32 <= x7_best3_metric;
            x7_best4_metric_at32 <= x7_best4_metric;
            x7_best5_metric_at32 <= x7_best5_metric;
            x7_best6_metric_at32 <= x7_best6_metric;
            x7_best7_metric_at32 <= x7_best7_metric;
            x7_best0_payload_at32 <= x7_best0_payload;
            x7_best1_payload_at32 <= x7_best1_payload;
            x7_best2_payload_at32 <= x7_best2_payload;
            x7_best3_payload_at32 <= x7_best3_payload;
            x7_best4_payload_at32 <= x7_best4_payload;
            x7_best5_payload_at32 <= x7_best5_payload;
            x7_best6_payload_at32 <= x7_best6_payload;
            x7_best7_payload_at32 <= x7_best7_payload;
        end
        if (valid_at31) leaving_reading <= 4'd0;
        else if (leaving_reading != 4'd15) leaving_reading <= leaving_reading + 4'd1;
    end

    // Cycle 32
    always @(*)
        case (leaving_reading[3:1])
            3'd0: leaving_parent_metric = x7_best0_metric_at32; 3'd1: leaving_parent_metric = x7_best1_metric_at32;
            3'd2: leaving_parent_metric = x7_best2_metric_at32; 3'd3: leaving_parent_metric = x7_best3_metric_at32;
            3'd4: leaving_parent_metric = x7_best4_metric_at32; 3'd5: leaving_parent_metric = x7_best5_metric_at32;
            3'd6: leaving_parent_metric = x7_best6_metric_at32; default: leaving_parent_metric = x7_best7_metric_at32;
        endcase
    always @(posedge clock)
        case (leaving_reading[3:1])
            3'd0: leaving_parent_at33 <= x7_best0_payload_at32; 3'd1: leaving_parent_at33 <= x7_best1_payload_at32;
            3'd2: leaving_parent_at33 <= x7_best2_payload_at32; 3'd3: leaving_parent_at33 <= x7_best3_payload_at32;
            3'd4: leaving_parent_at33 <= x7_best4_payload_at32; 3'd5: leaving_parent_at33 <= x7_best5_payload_at32;
            3'd6: leaving_parent_at33 <= x7_best6_payload_at32; default: leaving_parent_at33 <= x7_best7_payload_at32;
        endcase

    // Dropped on purpose
    wire unused = &{1'b0, x8_past_x_size[13], x8_past_x1_doubled[0], x8_past_x1[13:0], x8_past_x2_doubled[0],
        x8_past_x2[13:0], x8_past_x3_doubled[0], x8_past_x3[13:0], x8_error_doubled[0], x8_square_exact_at5[6:0],
        x8_input0_beats0_margin[14:0], x8_input0_beats1_margin[14:0], x8_input0_beats2_margin[14:0],
        x8_input0_beats3_margin[14:0], x7_past_x_size[13], x7_past_x1_doubled[0], x7_past_x1[13:0],
        x7_past_x2_doubled[0], x7_past_x2[13:0], x7_past_x3_doubled[0], x7_past_x3[13:0], x7_error_doubled[0],
        x7_square_exact_at5[6:0], x7_input0_beats0_margin[14:0], x7_input0_beats1_margin[14:0],
        x7_input0_beats2_margin[14:0], x7_input0_beats3_margin[14:0], x7_input0_beats4_margin[14:0],
        x7_input0_beats5_margin[14:0], x7_input0_beats6_margin[14:0], x7_input0_beats7_margin[14:0]};
endmodule

`default_nettype wire
// stbc-checksum:c723c5b5
