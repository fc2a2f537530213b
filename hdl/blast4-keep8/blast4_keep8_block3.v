// blast4_keep8_block3: Extends the surviving paths by the real symbols in columns 6 down to 5.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_block3 (
    input  wire               clock,
    input  wire               reset,
    input  wire               start,
    input  wire signed [10:0] given_r_5_5,                   // s4.7
    input  wire signed [10:0] given_r_5_7,                   // s4.7
    input  wire signed [10:0] given_r_5_8,                   // s4.7
    input  wire signed [13:0] given_z_5,                     // s7.7
    input  wire signed [13:0] given_z_6,                     // s7.7
    input  wire        [14:0] block4_leaving_parent_metric,  // u8.7
    input  wire         [3:0] block4_leaving_parent_at33,
    input  wire         [2:0] ring8,
    input  wire         [2:0] ring8_less5,
    input  wire               valid_at16,
    input  wire               valid_at32,
    input  wire               valid_at34,
    input  wire               valid_at38,
    input  wire               valid_at39,
    input  wire               valid_at40,
    input  wire               valid_at48,
    input  wire               valid_at54,
    input  wire               valid_at56,
    input  wire               valid_at60,
    input  wire               valid_at61,
    input  wire               valid_at73,
    input  wire               valid_at77,
    input  wire               valid_at94,
    output reg         [14:0] leaving_parent_metric,         // u8.7, in cycle 78
    output reg          [7:0] path_at81
);
    reg [3:0] arriving;
    always @(posedge clock)
        if (valid_at32) arriving <= 4'd0;
        else if (arriving != 4'd15) arriving <= arriving + 4'd1;

    // ==== The children of each ancestor in column 6.
    wire signed [10:0] given_r_5_8_at33, given_r_5_7_at33, given_r_5_5_at35;  // s4.7
    wire signed [13:0] given_z_6_at34;  // s7.7
    reg signed [10:0] given_r_5_5_at36;  // s4.7
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_5_8_at33_delay
        (.clock(clock), .load({valid_at32, valid_at16, start}), .d(given_r_5_8), .q(given_r_5_8_at33));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_5_7_at33_delay
        (.clock(clock), .load({valid_at32, valid_at16, start}), .d(given_r_5_7), .q(given_r_5_7_at33));
    blast4_keep8_delay #(.WIDTH(14), .STAGES(4)) given_z_6_at34_delay
        (.clock(clock), .load({1'b1, valid_at32, valid_at16, start}), .d(given_z_6), .q(given_z_6_at34));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(4)) given_r_5_5_at35_delay
        (.clock(clock), .load({valid_at34, valid_at32, valid_at16, start}), .d(given_r_5_5), .q(given_r_5_5_at35));
    always @(posedge clock) given_r_5_5_at36 <= given_r_5_5_at35;

    // Cycle 33
    wire x_cancelled_part_ring = block4_leaving_parent_at33[1] ? block4_leaving_parent_at33[0]
        : ~block4_leaving_parent_at33[0];
    wire [1:0] x6_cancelled_part_ring_and_sign = {x_cancelled_part_ring, !block4_leaving_parent_at33[1]};
    wire [1:0] x_cancelled_ring_and_sign = {(block4_leaving_parent_at33[3] ? block4_leaving_parent_at33[2]
        : ~block4_leaving_parent_at33[2]), block4_leaving_parent_at33[3]};
    // s6.7
    wire signed [12:0] cancelled_entry0_x3 = {given_r_5_8_at33, 2'd0} - {{2{given_r_5_8_at33[10]}}, given_r_5_8_at33};
    // s6.7
    wire signed [12:0] x6_cancelled_part_size_0 = x6_cancelled_part_ring_and_sign[1] ? cancelled_entry0_x3
        : {{2{given_r_5_8_at33[10]}}, given_r_5_8_at33};
    wire signed [12:0] x6_cancelled_part_difference_0 = ~x6_cancelled_part_size_0;
    // s6.7
    wire signed [12:0] cancelled_entry1_x3 = {given_r_5_7_at33, 2'd0} - {{2{given_r_5_7_at33[10]}}, given_r_5_7_at33};
    // s6.7
    wire signed [12:0] x6_cancelled_part_size_1 = x_cancelled_ring_and_sign[1] ? cancelled_entry1_x3
        : {{2{given_r_5_7_at33[10]}}, given_r_5_7_at33};
    wire signed [12:0] x6_cancelled_part_difference_1 = ~x6_cancelled_part_size_1;
    wire signed [13:0] x6_cancelled_part_joined_0 = {(x6_cancelled_part_ring_and_sign[0]
        ? x6_cancelled_part_difference_0 : x6_cancelled_part_size_0), x6_cancelled_part_ring_and_sign[0]};
    wire signed [13:0] x6_cancelled_part_joined_1 = {(x_cancelled_ring_and_sign[0] ? x6_cancelled_part_difference_1
        : x6_cancelled_part_size_1), x6_cancelled_part_ring_and_sign[0]};
    wire signed [14:0] x6_cancelled_part_doubled = x6_cancelled_part_joined_0 + x6_cancelled_part_joined_1;
    reg signed [13:0] x6_cancelled_part_at34;  // s7.7
    reg x_cancelled_bits_at34;
    wire [1:0] x_level_joined_0_at36, x_level_joined_1_at36;
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) x_level_joined_0_at36_delay
        (.clock(clock), .load({3{1'b1}}), .d({arriving[0], 1'b0}), .q(x_level_joined_0_at36));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) x_level_joined_1_at36_delay
        (.clock(clock), .load({3{1'b1}}), .d({arriving[0], 1'b1}), .q(x_level_joined_1_at36));
    always @(posedge clock) begin
        x6_cancelled_part_at34 <= x6_cancelled_part_doubled[14:1];
        x_cancelled_bits_at34 <= x_cancelled_ring_and_sign[0];
    end

    // Cycle 34
    wire signed [15:0] x6_cancelled_doubled = {given_z_6_at34[13], given_z_6_at34, x_cancelled_bits_at34}
        + {x6_cancelled_part_at34[13], x6_cancelled_part_at34, x_cancelled_bits_at34};
    wire signed [14:0] x6_cancelled = x6_cancelled_doubled[15:1];  // s8.7
    reg signed [13:0] x6_residual_at35;  // s7.7
    always @(posedge clock)
        x6_residual_at35 <= (x6_cancelled[14:13] == 2'd0 || x6_cancelled[14:13] == -2'sd1) ? x6_cancelled[13:0]
            : x6_cancelled[14] ? -14'sd8192 : 14'd8191;

    // Cycle 35
    wire signed [11:0] gain_xminus1 = -given_r_5_5_at35;  // s5.7
    wire x6_negative = x6_residual_at35[13];
    wire signed [13:0] x6_past_x_size = x6_negative ? ~x6_residual_at35 : x6_residual_at35;
    wire [13:0] x6_past_x_joined = {x6_past_x_size[12:0], x6_negative};
    wire signed [15:0] x6_past_x1_doubled = {2'd0, x6_past_x_joined}
        + {{3{gain_xminus1[11]}}, gain_xminus1, x6_negative};
    wire signed [14:0] x6_past_x1 = x6_past_x1_doubled[15:1];  // s8.7
    wire x6_within_x1 = x6_past_x1[14];
    wire signed [15:0] x6_past_x2_doubled = {2'd0, x6_past_x_joined}
        + {{2{gain_xminus1[11]}}, gain_xminus1, 1'b0, x6_negative};
    wire signed [14:0] x6_past_x2 = x6_past_x2_doubled[15:1];  // s8.7
    wire x6_within_x2 = x6_past_x2[14];
    wire signed [12:0] gain_xminus3 = {{2{given_r_5_5_at35[10]}}, given_r_5_5_at35} - {given_r_5_5_at35, 2'd0};  // s6.7
    wire signed [15:0] x6_past_x3_doubled = {2'd0, x6_past_x_joined}
        + {{2{gain_xminus3[12]}}, gain_xminus3, x6_negative};
    wire signed [14:0] x6_past_x3 = x6_past_x3_doubled[15:1];  // s8.7
    reg [1:0] x6_zone_chosen_at36;
    reg x6_within_x3_at36, x6_negative_at36;
    reg signed [12:0] error_entry0_x3_at36;  // s6.7
    reg signed [13:0] x6_residual_at36;  // s7.7
    always @(posedge clock) begin
        x6_zone_chosen_at36 <= x6_within_x2 ? {1'b0, !x6_within_x1} : 2'd2;
        x6_within_x3_at36 <= x6_past_x3[14];
        x6_negative_at36 <= x6_negative;
        error_entry0_x3_at36 <= {given_r_5_5_at35, 2'd0} - {{2{given_r_5_5_at35[10]}}, given_r_5_5_at35};
        x6_residual_at36 <= x6_residual_at35;
    end

    // Cycle 36
    wire [1:0] x6_zone = x6_within_x3_at36 ? x6_zone_chosen_at36 : 2'd3;
    wire [2:0] x6_cell = {x6_zone, x6_negative_at36};
    reg [1:0] x6_level_0;
    always @(*)
        case ({x6_cell, x_level_joined_0_at36})
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x6_level_0 = 2'd1;
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24: x6_level_0 = 2'd3;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x6_level_0 = 2'd0; default: x6_level_0 = 2'd2;
        endcase
    reg [1:0] x6_level_1;
    always @(*)
        case ({x6_cell, x_level_joined_1_at36})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: x6_level_1 = 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x6_level_1 = 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x6_level_1 = 2'd0; default: x6_level_1 = 2'd3;
        endcase
    reg signed [12:0] x6_error_size_0_at37, x6_error_size_1_at37;  // s6.7
    reg x6_error_bits_0_at37, x6_error_bits_1_at37;
    reg signed [13:0] x6_residual_at37;  // s7.7
    always @(posedge clock) begin
        x6_error_size_0_at37 <= (x6_level_0[1] ? x6_level_0[0] : ~x6_level_0[0]) ? error_entry0_x3_at36
            : {{2{given_r_5_5_at36[10]}}, given_r_5_5_at36};
        x6_error_bits_0_at37 <= x6_level_0[1];
        x6_residual_at37 <= x6_residual_at36;
        x6_error_size_1_at37 <= (x6_level_1[1] ? x6_level_1[0] : ~x6_level_1[0]) ? error_entry0_x3_at36
            : {{2{given_r_5_5_at36[10]}}, given_r_5_5_at36};
        x6_error_bits_1_at37 <= x6_level_1[1];
    end

    // Cycle 37
    wire signed [12:0] x6_error_difference_0 = ~x6_error_size_0_at37;
    wire signed [12:0] x6_error_signed_0 = x6_error_bits_0_at37 ? x6_error_difference_0 : x6_error_size_0_at37;  // s6.7
    wire signed [15:0] x6_error_doubled_0 = {{2{x6_error_signed_0[12]}}, x6_error_signed_0, x6_error_bits_0_at37}
        + {x6_residual_at37[13], x6_residual_at37, x6_error_bits_0_at37};
    wire signed [14:0] x6_error_0 = x6_error_doubled_0[15:1];  // s8.7
    wire signed [12:0] x6_error_difference_1 = ~x6_error_size_1_at37;
    wire signed [12:0] x6_error_signed_1 = x6_error_bits_1_at37 ? x6_error_difference_1 : x6_error_size_1_at37;  // s6.7
    wire signed [15:0] x6_error_doubled_1 = {{2{x6_error_signed_1[12]}}, x6_error_signed_1, x6_error_bits_1_at37}
        + {x6_residual_at37[13], x6_residual_at37, x6_error_bits_1_at37};
    wire signed [14:0] x6_error_1 = x6_error_doubled_1[15:1];  // s8.7

    // ==== Add them to their parents, and keep the best.
    wire [2:0] x6_ring8_less6 = ring8 - 3'd6;
    wire [14:0] x6_parent_metric_kept;  // u8.7
    wire [2:0] arriving_bits_at36;
    reg x6_unfilled1, x6_unfilled2, x6_unfilled3;
    blast4_keep8_ram #(.WIDTH(15), .ADDRESS_BITS(3)) x6_parent_metric_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(block4_leaving_parent_metric), .read(1'b1),
        .read_address(x6_ring8_less6), .q(x6_parent_metric_kept));
    blast4_keep8_delay #(.WIDTH(3), .STAGES(3)) arriving_bits_at36_delay
        (.clock(clock), .load({3{1'b1}}), .d(arriving[3:1]), .q(arriving_bits_at36));
    always @(posedge clock) begin
        x6_unfilled1 <= valid_at39 || valid_at40;
        x6_unfilled2 <= valid_at39 || x6_unfilled1;
        x6_unfilled3 <= valid_at39 || x6_unfilled2;
    end

    // Cycle 36
    wire [4:0] x6_candidate_0 = {arriving_bits_at36, x6_level_0};
    wire [4:0] x6_candidate_1 = {arriving_bits_at36, x6_level_1};
    wire [4:0] x6_candidate_0_at40, x6_candidate_1_at40;
    blast4_keep8_delay #(.WIDTH(5), .STAGES(4)) x6_candidate_0_at40_delay
        (.clock(clock), .load({4{1'b1}}), .d(x6_candidate_0), .q(x6_candidate_0_at40));
    blast4_keep8_delay #(.WIDTH(5), .STAGES(4)) x6_candidate_1_at40_delay
        (.clock(clock), .load({4{1'b1}}), .d(x6_candidate_1), .q(x6_candidate_1_at40));

    // Cycle 37
    reg signed [11:0] x6_error_bits_0_at38, x6_error_bits_1_at38;  // s5.7
    reg x6_square_is_large_0_at38, x6_square_is_large_1_at38;
    always @(posedge clock) begin
        x6_error_bits_0_at38 <= x6_error_0[11:0];
        x6_square_is_large_0_at38 <= !(x6_error_0[14:11] == 4'd0 || x6_error_0[14:11] == -4'sd1);
        x6_error_bits_1_at38 <= x6_error_1[11:0];
        x6_square_is_large_1_at38 <= !(x6_error_1[14:11] == 4'd0 || x6_error_1[14:11] == -4'sd1);
    end

    // Cycle 38
    reg [22:0] x6_square_exact_0_at39, x6_square_exact_1_at39;  // u9.14
    reg x6_square_is_large_0_at39, x6_square_is_large_1_at39;
    always @(posedge clock) begin
        x6_square_exact_0_at39 <= x6_error_bits_0_at38 * x6_error_bits_0_at38;
        x6_square_is_large_0_at39 <= x6_square_is_large_0_at38;
        x6_square_exact_1_at39 <= x6_error_bits_1_at38 * x6_error_bits_1_at38;
        x6_square_is_large_1_at39 <= x6_square_is_large_1_at38;
    end

    // Cycle 39
    wire [15:0] x6_metric_squares_0 = {1'b0, x6_parent_metric_kept} + x6_square_exact_0_at39[22:7];  // u9.7
    wire [15:0] x6_metric_squares_1 = {1'b0, x6_parent_metric_kept} + x6_square_exact_1_at39[22:7];  // u9.7
    reg [14:0] x6_metric_0_at40, x6_metric_1_at40;  // u8.7
    always @(posedge clock) begin
        x6_metric_0_at40 <= (x6_square_is_large_0_at39 || x6_metric_squares_0[15]) ? 15'd32767
            : x6_metric_squares_0[14:0];
        x6_metric_1_at40 <= (x6_square_is_large_1_at39 || x6_metric_squares_1[15]) ? 15'd32767
            : x6_metric_squares_1[14:0];
    end

    // Cycle 40
    reg [14:0] x6_best0_metric, x6_best1_metric, x6_best2_metric, x6_best3_metric, x6_best4_metric, x6_best5_metric,
        x6_best6_metric, x6_best7_metric;
    wire signed [15:0] x6_input0_beats0_margin = x6_metric_0_at40 - x6_best0_metric;  // s9.7
    wire x6_input0_beats0 = valid_at40 || x6_input0_beats0_margin[15];
    wire signed [15:0] x6_input1_beats0_margin = x6_metric_1_at40 - x6_best0_metric;  // s9.7
    wire x6_input1_beats0 = valid_at40 || x6_input1_beats0_margin[15];
    wire [1:0] x6_best1_source = {x6_input1_beats0, !x6_input1_beats0 && x6_input0_beats0};
    wire signed [15:0] x6_input0_beats1_margin = x6_metric_0_at40 - x6_best1_metric;  // s9.7
    wire x6_input0_beats1 = valid_at40 || x6_input0_beats1_margin[15];
    wire signed [15:0] x6_input1_beats1_margin = x6_metric_1_at40 - x6_best1_metric;  // s9.7
    wire x6_input1_beats1 = valid_at40 || x6_input1_beats1_margin[15];
    wire [1:0] x6_best2_source = {x6_input1_beats1, (x6_input1_beats1 ? x6_input1_beats0 : x6_input0_beats1)};
    wire signed [15:0] x6_input0_beats2_margin = x6_metric_0_at40 - x6_best2_metric;  // s9.7
    wire x6_input0_beats2 = x6_unfilled1 || x6_input0_beats2_margin[15];
    wire signed [15:0] x6_input1_beats2_margin = x6_metric_1_at40 - x6_best2_metric;  // s9.7
    wire x6_input1_beats2 = x6_unfilled1 || x6_input1_beats2_margin[15];
    wire [1:0] x6_best3_source = {x6_input1_beats2, (x6_input1_beats2 ? x6_input1_beats1 : x6_input0_beats2)};
    wire signed [15:0] x6_input0_beats3_margin = x6_metric_0_at40 - x6_best3_metric;  // s9.7
    wire x6_input0_beats3 = x6_unfilled1 || x6_input0_beats3_margin[15];
    wire signed [15:0] x6_input1_beats3_margin = x6_metric_1_at40 - x6_best3_metric;  // s9.7
    wire x6_input1_beats3 = x6_unfilled1 || x6_input1_beats3_margin[15];
    wire [1:0] x6_best4_source = {x6_input1_beats3, (x6_input1_beats3 ? x6_input1_beats2 : x6_input0_beats3)};
    wire signed [15:0] x6_input0_beats4_margin = x6_metric_0_at40 - x6_best4_metric;  // s9.7
    wire x6_input0_beats4 = x6_unfilled2 || x6_input0_beats4_margin[15];
    wire signed [15:0] x6_input1_beats4_margin = x6_metric_1_at40 - x6_best4_metric;  // s9.7
    wire x6_input1_beats4 = x6_unfilled2 || x6_input1_beats4_margin[15];
    wire [1:0] x6_best5_source = {x6_input1_beats4, (x6_input1_beats4 ? x6_input1_beats3 : x6_input0_beats4)};
    wire signed [15:0] x6_input0_beats5_margin = x6_metric_0_at40 - x6_best5_metric;  // s9.7
    wire x6_input0_beats5 = x6_unfilled2 || x6_input0_beats5_margin[15];
    wire signed [15:0] x6_input1_beats5_margin = x6_metric_1_at40 - x6_best5_metric;  // s9.7
    wire x6_input1_beats5 = x6_unfilled2 || x6_input1_beats5_margin[15];
    wire [1:0] x6_best6_source = {x6_input1_beats5, (x6_input1_beats5 ? x6_input1_beats4 : x6_input0_beats5)};
    wire signed [15:0] x6_input0_beats6_margin = x6_metric_0_at40 - x6_best6_metric;  // s9.7
    wire x6_input0_beats6 = x6_unfilled3 || x6_input0_beats6_margin[15];
    wire signed [15:0] x6_input1_beats6_margin = x6_metric_1_at40 - x6_best6_metric;  // s9.7
    wire x6_input1_beats6 = x6_unfilled3 || x6_input1_beats6_margin[15];
    wire [1:0] x6_best7_source = {x6_input1_beats6, (x6_input1_beats6 ? x6_input1_beats5 : x6_input0_beats6)};
    wire signed [15:0] x6_input0_beats7_margin = x6_metric_0_at40 - x6_best7_metric;  // s9.7
    wire x6_input0_beats7 = x6_unfilled3 || x6_input0_beats7_margin[15];
    reg [4:0] x6_best0_payload, x6_best1_payload, x6_best2_payload, x6_best3_payload, x6_best4_payload,
        x6_best5_payload, x6_best6_payload, x6_best7_payload;
    always @(posedge clock) begin
        if (x6_input0_beats0) begin
            x6_best0_metric <= x6_metric_0_at40;
            x6_best0_payload <= x6_candidate_0_at40;
        end
        if (x6_input0_beats1) begin
            case (x6_best1_source)
                2'd0: x6_best1_metric <= x6_metric_0_at40; 2'd1: x6_best1_metric <= x6_best0_metric;
                default: x6_best1_metric <= x6_metric_1_at40;
            endcase
            case (x6_best1_source)
                2'd0: x6_best1_payload <= x6_candidate_0_at40; 2'd1: x6_best1_payload <= x6_best0_payload;
                default: x6_best1_payload <= x6_candidate_1_at40;
            endcase
        end
        if (x6_input0_beats2) begin
            case (x6_best2_source)
                2'd0: x6_best2_metric <= x6_metric_0_at40; 2'd1: x6_best2_metric <= x6_best1_metric;
                2'd2: x6_best2_metric <= x6_metric_1_at40; default: x6_best2_metric <= x6_best0_metric;
            endcase
            case (x6_best2_source)
                2'd0: x6_best2_payload <= x6_candidate_0_at40; 2'd1: x6_best2_payload <= x6_best1_payload;
                2'd2: x6_best2_payload <= x6_candidate_1_at40; default: x6_best2_payload <= x6_best0_payload;
            endcase
        end
        if (x6_input0_beats3) begin
            case (x6_best3_source)
                2'd0: x6_best3_metric <= x6_metric_0_at40; 2'd1: x6_best3_metric <= x6_best2_metric;
                2'd2: x6_best3_metric <= x6_metric_1_at40; default: x6_best3_metric <= x6_best1_metric;
            endcase
            case (x6_best3_source)
                2'd0: x6_best3_payload <= x6_candidate_0_at40; 2'd1: x6_best3_payload <= x6_best2_payload;
                2'd2: x6_best3_payload <= x6_candidate_1_at40; default: x6_best3_payload <= x6_best1_payload;
            endcase
        end
        if (x6_input0_beats4) begin
            case (x6_best4_source)
                2'd0: x6_best4_metric <= x6_metric_0_at40; 2'd1: x6_best4_metric <= x6_best3_metric;
                2'd2: x6_best4_metric <= x6_metric_1_at40; default: x6_best4_metric <= x6_best2_metric;
            endcase
            case (x6_best4_source)
                2'd0: x6_best4_payload <= x6_candidate_0_at40; 2'd1: x6_best4_payload <= x6_best3_payload;
                2'd2: x6_best4_payload <= x6_candidate_1_at40; default: x6_best4_payload <= x6_best2_payload;
            endcase
        end
        if (x6_input0_beats5) begin
            case (x6_best5_source)
                2'd0: x6_best5_metric <= x6_metric_0_at40; 2'd1: x6_best5_metric <= x6_best4_metric;
                2'd2: x6_best5_metric <= x6_metric_1_at40; default: x6_best5_metric <= x6_best3_metric;
            endcase
            case (x6_best5_source)
                2'd0: x6_best5_payload <= x6_candidate_0_at40; 2'd1: x6_best5_payload <= x6_best4_payload;
                2'd2: x6_best5_payload <= x6_candidate_1_at40; default: x6_best5_payload <= x6_best3_payload;
            endcase
        end
        if (x6_input0_beats6) begin
            case (x6_best6_source)
                2'd0: x6_best6_metric <= x6_metric_0_at40; 2'd1: x6_best6_metric <= x6_best5_metric;
                2'd2: x6_best6_metric <= x6_metric_1_at40; default: x6_best6_metric <= x6_best4_metric;
            endcase
            case (x6_best6_source)
                2'd0: x6_best6_payload <= x6_candidate_0_at40; 2'd1: x6_best6_payload <= x6_best5_payload;
                2'd2: x6_best6_payload <= x6_candidate_1_at40; default: x6_best6_payload <= x6_best4_payload;
            endcase
        end
        if (x6_input0_beats7) begin
            case (x6_best7_source)
                2'd0: x6_best7_metric <= x6_metric_0_at40; 2'd1: x6_best7_metric <= x6_best6_metric;
                2'd2: x6_best7_metric <= x6_metric_1_at40; default: x6_best7_metric <= x6_best5_metric;
            endcase
            case (x6_best7_source)
                2'd0: x6_best7_payload <= x6_candidate_0_at40; 2'd1: x6_best7_payload <= x6_best6_payload;
                2'd2: x6_best7_payload <= x6_candidate_1_at40; default: x6_best7_payload <= x6_best5_payload;
            endcase
        end
    end

    // ==== The children of each ancestor in column 5.
    wire signed [13:0] given_z_5_at34;  // s7.7
    blast4_keep8_delay #(.WIDTH(14), .STAGES(4)) given_z_5_at34_delay
        (.clock(clock), .load({1'b1, valid_at32, valid_at16, start}), .d(given_z_5), .q(given_z_5_at34));

    // Cycle 33
    // s6.7
    wire signed [12:0] x5_cancelled_part_size_0 = x_cancelled_part_ring ? cancelled_entry1_x3
        : {{2{given_r_5_7_at33[10]}}, given_r_5_7_at33};
    wire signed [12:0] x5_cancelled_part_difference_0 = ~x5_cancelled_part_size_0;
    // s6.7
    wire signed [12:0] x5_cancelled_part_size_1 = x_cancelled_ring_and_sign[1] ? cancelled_entry0_x3
        : {{2{given_r_5_8_at33[10]}}, given_r_5_8_at33};
    wire signed [12:0] x5_cancelled_part_difference_1 = ~x5_cancelled_part_size_1;
    wire signed [13:0] x5_cancelled_part_joined_0 = {(block4_leaving_parent_at33[1] ? x5_cancelled_part_difference_0
        : x5_cancelled_part_size_0), block4_leaving_parent_at33[1]};
    wire signed [13:0] x5_cancelled_part_joined_1 = {(x_cancelled_ring_and_sign[0] ? x5_cancelled_part_difference_1
        : x5_cancelled_part_size_1), block4_leaving_parent_at33[1]};
    wire signed [14:0] x5_cancelled_part_doubled = x5_cancelled_part_joined_0 + x5_cancelled_part_joined_1;
    reg signed [13:0] x5_cancelled_part_at34;  // s7.7
    always @(posedge clock) x5_cancelled_part_at34 <= x5_cancelled_part_doubled[14:1];

    // Cycle 34
    wire signed [15:0] x5_cancelled_doubled = {given_z_5_at34[13], given_z_5_at34, x_cancelled_bits_at34}
        + {x5_cancelled_part_at34[13], x5_cancelled_part_at34, x_cancelled_bits_at34};
    wire signed [14:0] x5_cancelled = x5_cancelled_doubled[15:1];  // s8.7
    reg signed [13:0] x5_residual_at35;  // s7.7
    always @(posedge clock)
        x5_residual_at35 <= (x5_cancelled[14:13] == 2'd0 || x5_cancelled[14:13] == -2'sd1) ? x5_cancelled[13:0]
            : x5_cancelled[14] ? -14'sd8192 : 14'd8191;

    // Cycle 35
    wire x5_negative = x5_residual_at35[13];
    wire signed [13:0] x5_past_x_size = x5_negative ? ~x5_residual_at35 : x5_residual_at35;
    wire [13:0] x5_past_x_joined = {x5_past_x_size[12:0], x5_negative};
    wire signed [15:0] x5_past_x1_doubled = {2'd0, x5_past_x_joined}
        + {{3{gain_xminus1[11]}}, gain_xminus1, x5_negative};
    wire signed [14:0] x5_past_x1 = x5_past_x1_doubled[15:1];  // s8.7
    wire x5_within_x1 = x5_past_x1[14];
    wire signed [15:0] x5_past_x2_doubled = {2'd0, x5_past_x_joined}
        + {{2{gain_xminus1[11]}}, gain_xminus1, 1'b0, x5_negative};
    wire signed [14:0] x5_past_x2 = x5_past_x2_doubled[15:1];  // s8.7
    wire x5_within_x2 = x5_past_x2[14];
    wire signed [15:0] x5_past_x3_doubled = {2'd0, x5_past_x_joined}
        + {{2{gain_xminus3[12]}}, gain_xminus3, x5_negative};
    wire signed [14:0] x5_past_x3 = x5_past_x3_doubled[15:1];  // s8.7
    reg [1:0] x5_zone_chosen_at36;
    reg x5_within_x3_at36, x5_negative_at36;
    reg signed [13:0] x5_residual_at36;  // s7.7
    always @(posedge clock) begin
        x5_zone_chosen_at36 <= x5_within_x2 ? {1'b0, !x5_within_x1} : 2'd2;
        x5_within_x3_at36 <= x5_past_x3[14];
        x5_negative_at36 <= x5_negative;
        x5_residual_at36 <= x5_residual_at35;
    end

    // Cycle 36
    wire [1:0] x5_zone = x5_within_x3_at36 ? x5_zone_chosen_at36 : 2'd3;
    wire [2:0] x5_cell = {x5_zone, x5_negative_at36};
    reg [1:0] x5_level_0;
    always @(*)
        case ({x5_cell, x_level_joined_0_at36})
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x5_level_0 = 2'd1;
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24: x5_level_0 = 2'd3;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x5_level_0 = 2'd0; default: x5_level_0 = 2'd2;
        endcase
    reg [1:0] x5_level_1;
    always @(*)
        case ({x5_cell, x_level_joined_1_at36})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: x5_level_1 = 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x5_level_1 = 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x5_level_1 = 2'd0; default: x5_level_1 = 2'd3;
        endcase
    reg signed [12:0] x5_error_size_0_at37, x5_error_size_1_at37;  // s6.7
    reg x5_error_bits_0_at37, x5_error_bits_1_at37;
    reg signed [13:0] x5_residual_at37;  // s7.7
    always @(posedge clock) begin
        x5_error_size_0_at37 <= (x5_level_0[1] ? x5_level_0[0] : ~x5_level_0[0]) ? error_entry0_x3_at36
            : {{2{given_r_5_5_at36[10]}}, given_r_5_5_at36};
        x5_error_bits_0_at37 <= x5_level_0[1];
        x5_residual_at37 <= x5_residual_at36;
        x5_error_size_1_at37 <= (x5_level_1[1] ? x5_level_1[0] : ~x5_level_1[0]) ? error_entry0_x3_at36
            : {{2{given_r_5_5_at36[10]}}, given_r_5_5_at36};
        x5_error_bits_1_at37 <= x5_level_1[1];
    end

    // Cycle 37
    wire signed [12:0] x5_error_difference_0 = ~x5_error_size_0_at37;
    wire signed [12:0] x5_error_signed_0 = x5_error_bits_0_at37 ? x5_error_difference_0 : x5_error_size_0_at37;  // s6.7
    wire signed [15:0] x5_error_doubled_0 = {{2{x5_error_signed_0[12]}}, x5_error_signed_0, x5_error_bits_0_at37}
        + {x5_residual_at37[13], x5_residual_at37, x5_error_bits_0_at37};
    wire signed [14:0] x5_error_0 = x5_error_doubled_0[15:1];  // s8.7
    wire signed [12:0] x5_error_difference_1 = ~x5_error_size_1_at37;
    wire signed [12:0] x5_error_signed_1 = x5_error_bits_1_at37 ? x5_error_difference_1 : x5_error_size_1_at37;  // s6.7
    wire signed [15:0] x5_error_doubled_1 = {{2{x5_error_signed_1[12]}}, x5_error_signed_1, x5_error_bits_1_at37}
        + {x5_residual_at37[13], x5_residual_at37, x5_error_bits_1_at37};
    wire signed [14:0] x5_error_1 = x5_error_doubled_1[15:1];  // s8.7

    // ==== Add them to their parents, and keep the best.
    reg [3:0] x5_reading;
    // u8.7
    reg [14:0] x6_best0_metric_at57, x6_best1_metric_at57, x6_best2_metric_at57, x6_best3_metric_at57,
        x6_best4_metric_at57, x6_best5_metric_at57, x6_best6_metric_at57, x6_best7_metric_at57;
    reg [4:0] x6_best0_payload_at57, x6_best1_payload_at57, x6_best2_payload_at57, x6_best3_payload_at57,
        x6_best4_payload_at57, x6_best5_payload_at57, x6_best6_payload_at57, x6_best7_payload_at57;
    reg x5_shared_writing, x5_unfilled1, x5_unfilled2, x5_unfilled3;
    reg [1:0] x5_shared_write_page, x5_shared_read_page;
    wire [3:0] x5_arriving_kept;
    wire [1:0] x5_level_0_at39, x5_level_1_at39;
    blast4_keep8_ram #(.WIDTH(4), .ADDRESS_BITS(3)) x5_arriving_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(arriving), .read(1'b1), .read_address(ring8_less5),
        .q(x5_arriving_kept));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) x5_level_0_at39_delay
        (.clock(clock), .load({3{1'b1}}), .d(x5_level_0), .q(x5_level_0_at39));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) x5_level_1_at39_delay
        (.clock(clock), .load({3{1'b1}}), .d(x5_level_1), .q(x5_level_1_at39));
    always @(posedge clock) begin
        x5_unfilled1 <= valid_at60 || valid_at61;
        x5_unfilled2 <= valid_at60 || x5_unfilled1;
        x5_unfilled3 <= valid_at60 || x5_unfilled2;
        if (valid_at56) begin
            x6_best0_metric_at57 <= x6_best0_metric;
            x6_best1_metric_at57 <= x6_best1_metric;
            x6_best2_metric_at57 <= x6_best2_metric;
            x6_best3_metric_at57 <= x6_best3_metric;
            x6_best4_metric_at57 <= x6_best4_metric;
            x6_best5_metric_at57 <= x6_best5_metric;
            x6_best6_metric_at57 <= x6_best6_metric;
            x6_best7_metric_at57 <= x6_best7_metric;
            x6_best0_payload_at57 <= x6_best0_payload;
            x6_best1_payload_at57 <= x6_best1_payload;
            x6_best2_payload_at57 <= x6_best2_payload;
            x6_best3_payload_at57 <= x6_best3_payload;
            x6_best4_payload_at57 <= x6_best4_payload;
            x6_best5_payload_at57 <= x6_best5_payload;
            x6_best6_payload_at57 <= x6_best6_payload;
            x6_best7_payload_at57 <= x6_best7_payload;
        end
        if (reset) x5_shared_writing <= 1'b0;
        else x5_shared_writing <= valid_at38 || (x5_shared_writing && !valid_at54);
        if (reset) x5_shared_write_page <= 2'd0;
        else if (valid_at54) x5_shared_write_page <= x5_shared_write_page + 2'd1;
        if (reset) x5_shared_read_page <= 2'd0;
        else if (valid_at73) x5_shared_read_page <= x5_shared_read_page + 2'd1;
        if (valid_at56) x5_reading <= 4'd0;
        else if (x5_reading != 4'd15) x5_reading <= x5_reading + 4'd1;
    end

    // Cycle 37
    reg signed [11:0] x5_error_bits_0_at38, x5_error_bits_1_at38;  // s5.7
    reg x5_square_is_large_0_at38, x5_square_is_large_1_at38;
    always @(posedge clock) begin
        x5_error_bits_0_at38 <= x5_error_0[11:0];
        x5_square_is_large_0_at38 <= !(x5_error_0[14:11] == 4'd0 || x5_error_0[14:11] == -4'sd1);
        x5_error_bits_1_at38 <= x5_error_1[11:0];
        x5_square_is_large_1_at38 <= !(x5_error_1[14:11] == 4'd0 || x5_error_1[14:11] == -4'sd1);
    end

    // Cycle 38
    reg [22:0] x5_square_exact_0_at39, x5_square_exact_1_at39;  // u9.14
    reg x5_square_is_large_0_at39, x5_square_is_large_1_at39;
    always @(posedge clock) begin
        x5_square_exact_0_at39 <= x5_error_bits_0_at38 * x5_error_bits_0_at38;
        x5_square_is_large_0_at39 <= x5_square_is_large_0_at38;
        x5_square_exact_1_at39 <= x5_error_bits_1_at38 * x5_error_bits_1_at38;
        x5_square_is_large_1_at39 <= x5_square_is_large_1_at38;
    end

    // Cycle 39
    // u8.7
    wire [14:0] x5_metric_0 = (x5_square_is_large_0_at39 || x5_square_exact_0_at39[22]) ? 15'd32767
        : x5_square_exact_0_at39[21:7];
    // u8.7
    wire [14:0] x5_metric_1 = (x5_square_is_large_1_at39 || x5_square_exact_1_at39[22]) ? 15'd32767
        : x5_square_exact_1_at39[21:7];

    // Cycle 57
    reg [14:0] x5_parent_metric;  // u8.7
    always @(*)
        case (x5_reading[3:1])
            3'd0: x5_parent_metric = x6_best0_metric_at57; 3'd1: x5_parent_metric = x6_best1_metric_at57;
            3'd2: x5_parent_metric = x6_best2_metric_at57; 3'd3: x5_parent_metric = x6_best3_metric_at57;
            3'd4: x5_parent_metric = x6_best4_metric_at57; 3'd5: x5_parent_metric = x6_best5_metric_at57;
            3'd6: x5_parent_metric = x6_best6_metric_at57; default: x5_parent_metric = x6_best7_metric_at57;
        endcase
    reg [4:0] x5_parent;
    always @(*)
        case (x5_reading[3:1])
            3'd0: x5_parent = x6_best0_payload_at57; 3'd1: x5_parent = x6_best1_payload_at57;
            3'd2: x5_parent = x6_best2_payload_at57; 3'd3: x5_parent = x6_best3_payload_at57;
            3'd4: x5_parent = x6_best4_payload_at57; 3'd5: x5_parent = x6_best5_payload_at57;
            3'd6: x5_parent = x6_best6_payload_at57; default: x5_parent = x6_best7_payload_at57;
        endcase
    reg [3:0] x5_shared_read_joined_at58;
    wire [14:0] x5_parent_metric_at60;  // u8.7
    reg [4:0] x5_parent_at58;
    blast4_keep8_delay #(.WIDTH(15), .STAGES(3)) x5_parent_metric_at60_delay
        (.clock(clock), .load({3{1'b1}}), .d(x5_parent_metric), .q(x5_parent_metric_at60));
    always @(posedge clock) begin
        x5_shared_read_joined_at58 <= {x5_parent[4:2], x5_reading[0]};
        x5_parent_at58 <= x5_parent;
    end

    // Cycle 58
    wire [5:0] x5_shared_read_joined = {x5_shared_read_page, x5_shared_read_joined_at58};
    wire [14:0] x5_shared0_read, x5_shared2_read;  // u8.7
    wire [1:0] x5_shared1_read, x5_shared3_read;
    reg [4:0] x5_parent_at59;
    blast4_keep8_ram #(.WIDTH(15), .ADDRESS_BITS(6)) x5_shared0_read_ram
        (.clock(clock), .write(x5_shared_writing), .write_address({x5_shared_write_page, x5_arriving_kept}),
        .d(x5_metric_0), .read(1'b1), .read_address(x5_shared_read_joined), .q(x5_shared0_read));
    blast4_keep8_ram #(.WIDTH(2), .ADDRESS_BITS(6)) x5_shared1_read_ram
        (.clock(clock), .write(x5_shared_writing), .write_address({x5_shared_write_page, x5_arriving_kept}),
        .d(x5_level_0_at39), .read(1'b1), .read_address(x5_shared_read_joined), .q(x5_shared1_read));
    blast4_keep8_ram #(.WIDTH(15), .ADDRESS_BITS(6)) x5_shared2_read_ram
        (.clock(clock), .write(x5_shared_writing), .write_address({x5_shared_write_page, x5_arriving_kept}),
        .d(x5_metric_1), .read(1'b1), .read_address(x5_shared_read_joined), .q(x5_shared2_read));
    blast4_keep8_ram #(.WIDTH(2), .ADDRESS_BITS(6)) x5_shared3_read_ram
        (.clock(clock), .write(x5_shared_writing), .write_address({x5_shared_write_page, x5_arriving_kept}),
        .d(x5_level_1_at39), .read(1'b1), .read_address(x5_shared_read_joined), .q(x5_shared3_read));
    always @(posedge clock) x5_parent_at59 <= x5_parent_at58;

    // Cycle 59
    reg [14:0] x5_shared0_read_at60, x5_shared2_read_at60;  // u8.7
    reg [6:0] x5_candidate_0_at60, x5_candidate_1_at60;
    always @(posedge clock) begin
        x5_shared0_read_at60 <= x5_shared0_read;
        x5_shared2_read_at60 <= x5_shared2_read;
        x5_candidate_0_at60 <= {x5_parent_at59, x5_shared1_read};
        x5_candidate_1_at60 <= {x5_parent_at59, x5_shared3_read};
    end

    // Cycle 60
    wire [15:0] x5_metric_sum_0 = x5_parent_metric_at60 + x5_shared0_read_at60;
    wire [15:0] x5_metric_sum_1 = x5_parent_metric_at60 + x5_shared2_read_at60;
    reg [14:0] x5_metric_0_at61, x5_metric_1_at61;  // u8.7
    reg [6:0] x5_candidate_0_at61, x5_candidate_1_at61;
    always @(posedge clock) begin
        x5_metric_0_at61 <= !x5_metric_sum_0[15] ? x5_metric_sum_0[14:0] : 15'd32767;
        x5_metric_1_at61 <= !x5_metric_sum_1[15] ? x5_metric_sum_1[14:0] : 15'd32767;
        x5_candidate_0_at61 <= x5_candidate_0_at60;
        x5_candidate_1_at61 <= x5_candidate_1_at60;
    end

    // Cycle 61
    reg [14:0] x5_best0_metric, x5_best1_metric, x5_best2_metric, x5_best3_metric, x5_best4_metric, x5_best5_metric,
        x5_best6_metric, x5_best7_metric;
    wire signed [15:0] x5_input0_beats0_margin = x5_metric_0_at61 - x5_best0_metric;  // s9.7
    wire x5_input0_beats0 = valid_at61 || x5_input0_beats0_margin[15];
    wire signed [15:0] x5_input1_beats0_margin = x5_metric_1_at61 - x5_best0_metric;  // s9.7
    wire x5_input1_beats0 = valid_at61 || x5_input1_beats0_margin[15];
    wire [1:0] x5_best1_source = {x5_input1_beats0, !x5_input1_beats0 && x5_input0_beats0};
    wire signed [15:0] x5_input0_beats1_margin = x5_metric_0_at61 - x5_best1_metric;  // s9.7
    wire x5_input0_beats1 = valid_at61 || x5_input0_beats1_margin[15];
    wire signed [15:0] x5_input1_beats1_margin = x5_metric_1_at61 - x5_best1_metric;  // s9.7
    wire x5_input1_beats1 = valid_at61 || x5_input1_beats1_margin[15];
    wire [1:0] x5_best2_source = {x5_input1_beats1, (x5_input1_beats1 ? x5_input1_beats0 : x5_input0_beats1)};
    wire signed [15:0] x5_input0_beats2_margin = x5_metric_0_at61 - x5_best2_metric;  // s9.7
    wire x5_input0_beats2 = x5_unfilled1 || x5_input0_beats2_margin[15];
    wire signed [15:0] x5_input1_beats2_margin = x5_metric_1_at61 - x5_best2_metric;  // s9.7
    wire x5_input1_beats2 = x5_unfilled1 || x5_input1_beats2_margin[15];
    wire [1:0] x5_best3_source = {x5_input1_beats2, (x5_input1_beats2 ? x5_input1_beats1 : x5_input0_beats2)};
    wire signed [15:0] x5_input0_beats3_margin = x5_metric_0_at61 - x5_best3_metric;  // s9.7
    wire x5_input0_beats3 = x5_unfilled1 || x5_input0_beats3_margin[15];
    wire signed [15:0] x5_input1_beats3_margin = x5_metric_1_at61 - x5_best3_metric;  // s9.7
    wire x5_input1_beats3 = x5_unfilled1 || x5_input1_beats3_margin[15];
    wire [1:0] x5_best4_source = {x5_input1_beats3, (x5_input1_beats3 ? x5_input1_beats2 : x5_input0_beats3)};
    wire signed [15:0] x5_input0_beats4_margin = x5_metric_0_at61 - x5_best4_metric;  // s9.7
    wire x5_input0_beats4 = x5_unfilled2 || x5_input0_beats4_margin[15];
    wire signed [15:0] x5_input1_beats4_margin = x5_metric_1_at61 - x5_best4_metric;  // s9.7
    wire x5_input1_beats4 = x5_unfilled2 || x5_input1_beats4_margin[15];
    wire [1:0] x5_best5_source = {x5_input1_beats4, (x5_input1_beats4 ? x5_input1_beats3 : x5_input0_beats4)};
    wire signed [15:0] x5_input0_beats5_margin = x5_metric_0_at61 - x5_best5_metric;  // s9.7
    wire x5_input0_beats5 = x5_unfilled2 || x5_input0_beats5_margin[15];
    wire signed [15:0] x5_input1_beats5_margin = x5_metric_1_at61 - x5_best5_metric;  // s9.7
    wire x5_input1_beats5 = x5_unfilled2 || x5_input1_beats5_margin[15];
    wire [1:0] x5_best6_source = {x5_input1_beats5, (x5_input1_beats5 ? x5_input1_beats4 : x5_input0_beats5)};
    wire signed [15:0] x5_input0_beats6_margin = x5_metric_0_at61 - x5_best6_metric;  // s9.7
    wire x5_input0_beats6 = x5_unfilled3 || x5_input0_beats6_margin[15];
    wire signed [15:0] x5_input1_beats6_margin = x5_metric_1_at61 - x5_best6_metric;  // s9.7
    wire x5_input1_beats6 = x5_unfilled3 || x5_input1_beats6_margin[15];
    wire [1:0] x5_best7_source = {x5_input1_beats6, (x5_input1_beats6 ? x5_input1_beats5 : x5_input0_beats6)};
    wire signed [15:0] x5_input0_beats7_margin = x5_metric_0_at61 - x5_best7_metric;  // s9.7
    wire x5_input0_beats7 = x5_unfilled3 || x5_input0_beats7_margin[15];
    reg [6:0] x5_best0_payload, x5_best1_payload, x5_best2_payload, x5_best3_payload, x5_best4_payload,
        x5_best5_payload, x5_best6_payload, x5_best7_payload;
    always @(posedge clock) begin
        if (x5_input0_beats0) begin
            x5_best0_metric <= x5_metric_0_at61;
            x5_best0_payload <= x5_candidate_0_at61;
        end
        if (x5_input0_beats1) begin
            case (x5_best1_source)
                2'd0: x5_best1_metric <= x5_metric_0_at61; 2'd1: x5_best1_metric <= x5_best0_metric;
                default: x5_best1_metric <= x5_metric_1_at61;
            endcase
            case (x5_best1_source)
                2'd0: x5_best1_payload <= x5_candidate_0_at61; 2'd1: x5_best1_payload <= x5_best0_payload;
                default: x5_best1_payload <= x5_candidate_1_at61;
            endcase
        end
        if (x5_input0_beats2) begin
            case (x5_best2_source)
                2'd0: x5_best2_metric <= x5_metric_0_at61; 2'd1: x5_best2_metric <= x5_best1_metric;
                2'd2: x5_best2_metric <= x5_metric_1_at61; default: x5_best2_metric <= x5_best0_metric;
            endcase
            case (x5_best2_source)
                2'd0: x5_best2_payload <= x5_candidate_0_at61; 2'd1: x5_best2_payload <= x5_best1_payload;
                2'd2: x5_best2_payload <= x5_candidate_1_at61; default: x5_best2_payload <= x5_best0_payload;
            endcase
        end
        if (x5_input0_beats3) begin
            case (x5_best3_source)
                2'd0: x5_best3_metric <= x5_metric_0_at61; 2'd1: x5_best3_metric <= x5_best2_metric;
                2'd2: x5_best3_metric <= x5_metric_1_at61; default: x5_best3_metric <= x5_best1_metric;
            endcase
            case (x5_best3_source)
                2'd0: x5_best3_payload <= x5_candidate_0_at61; 2'd1: x5_best3_payload <= x5_best2_payload;
                2'd2: x5_best3_payload <= x5_candidate_1_at61; default: x5_best3_payload <= x5_best1_payload;
            endcase
        end
        if (x5_input0_beats4) begin
            case (x5_best4_source)
                2'd0: x5_best4_metric <= x5_metric_0_at61; 2'd1: x5_best4_metric <= x5_best3_metric;
                2'd2: x5_best4_metric <= x5_metric_1_at61; default: x5_best4_metric <= x5_best2_metric;
            endcase
            case (x5_best4_source)
                2'd0: x5_best4_payload <= x5_candidate_0_at61; 2'd1: x5_best4_payload <= x5_best3_payload;
                2'd2: x5_best4_payload <= x5_candidate_1_at61; default: x5_best4_payload <= x5_best2_payload;
            endcase
        end
        if (x5_input0_beats5) begin
            case (x5_best5_source)
                2'd0: x5_best5_metric <= x5_metric_0_at61; 2'd1: x5_best5_metric <= x5_best4_metric;
                2'd2: x5_best5_metric <= x5_metric_1_at61; default: x5_best5_metric <= x5_best3_metric;
            endcase
            case (x5_best5_source)
                2'd0: x5_best5_payload <= x5_candidate_0_at61; 2'd1: x5_best5_payload <= x5_best4_payload;
                2'd2: x5_best5_payload <= x5_candidate_1_at61; default: x5_best5_payload <= x5_best3_payload;
            endcase
        end
        if (x5_input0_beats6) begin
            case (x5_best6_source)
                2'd0: x5_best6_metric <= x5_metric_0_at61; 2'd1: x5_best6_metric <= x5_best5_metric;
                2'd2: x5_best6_metric <= x5_metric_1_at61; default: x5_best6_metric <= x5_best4_metric;
            endcase
            case (x5_best6_source)
                2'd0: x5_best6_payload <= x5_candidate_0_at61; 2'd1: x5_best6_payload <= x5_best5_payload;
                2'd2: x5_best6_payload <= x5_candidate_1_at61; default: x5_best6_payload <= x5_best4_payload;
            endcase
        end
        if (x5_input0_beats7) begin
            case (x5_best7_source)
                2'd0: x5_best7_metric <= x5_metric_0_at61; 2'd1: x5_best7_metric <= x5_best6_metric;
                2'd2: x5_best7_metric <= x5_metric_1_at61; default: x5_best7_metric <= x5_best5_metric;
            endcase
            case (x5_best7_source)
                2'd0: x5_best7_payload <= x5_candidate_0_at61; 2'd1: x5_best7_payload <= x5_best6_payload;
                2'd2: x5_best7_payload <= x5_candidate_1_at61; default: x5_best7_payload <= x5_best5_payload;
            endcase
        end
    end

    // ==== Send the survivors on, each with its whole path.
    reg [3:0] leaving_reading;
    // u8.7
    reg [14:0] x5_best0_metric_at78, x5_best1_metric_at78, x5_best2_metric_at78, x5_best3_metric_at78,
        x5_best4_metric_at78, x5_best5_metric_at78, x5_best6_metric_at78, x5_best7_metric_at78;
    reg [6:0] x5_best0_payload_at78, x5_best1_payload_at78, x5_best2_payload_at78, x5_best3_payload_at78,
        x5_best4_payload_at78, x5_best5_payload_at78, x5_best6_payload_at78, x5_best7_payload_at78;
    reg paths_writing;
    reg [1:0] paths_write_page, paths_read_page;
    always @(posedge clock) begin
        if (valid_at77) begin
            x5_best0_metric_at78 <= x5_best0_metric;
            x5_best1_metric_at78 <= x5_best1_metric;
            x5_best2_metric_at78 <= x5_best2_metric;
            x5_best3_metric_at78 <= x5_best3_metric;
            x5_best4_metric_at78 <= x5_best4_metric;
            x5_best5_metric_at78 <= x5_best5_metric;
            x5_best6_metric_at78 <= x5_best6_metric;
            x5_best7_metric_at78 <= x5_best7_metric;
            x5_best0_payload_at78 <= x5_best0_payload;
            x5_best1_payload_at78 <= x5_best1_payload;
            x5_best2_payload_at78 <= x5_best2_payload;
            x5_best3_payload_at78 <= x5_best3_payload;
            x5_best4_payload_at78 <= x5_best4_payload;
            x5_best5_payload_at78 <= x5_best5_payload;
            x5_best6_payload_at78 <= x5_best6_payload;
            x5_best7_payload_at78 <= x5_best7_payload;
        end
        if (reset) paths_writing <= 1'b0;
        else paths_writing <= valid_at32 || (paths_writing && !valid_at48);
        if (reset) paths_write_page <= 2'd0;
        else if (valid_at48) paths_write_page <= paths_write_page + 2'd1;
        if (reset) paths_read_page <= 2'd0;
        else if (valid_at94) paths_read_page <= paths_read_page + 2'd1;
        if (valid_at77) leaving_reading <= 4'd0;
        else if (leaving_reading != 4'd15) leaving_reading <= leaving_reading + 4'd1;
    end

    // Cycle 78
    always @(*)
        case (leaving_reading[3:1])
            3'd0: leaving_parent_metric = x5_best0_metric_at78; 3'd1: leaving_parent_metric = x5_best1_metric_at78;
            3'd2: leaving_parent_metric = x5_best2_metric_at78; 3'd3: leaving_parent_metric = x5_best3_metric_at78;
            3'd4: leaving_parent_metric = x5_best4_metric_at78; 3'd5: leaving_parent_metric = x5_best5_metric_at78;
            3'd6: leaving_parent_metric = x5_best6_metric_at78; default: leaving_parent_metric = x5_best7_metric_at78;
        endcase
    reg [6:0] leaving_parent;
    always @(*)
        case (leaving_reading[3:1])
            3'd0: leaving_parent = x5_best0_payload_at78; 3'd1: leaving_parent = x5_best1_payload_at78;
            3'd2: leaving_parent = x5_best2_payload_at78; 3'd3: leaving_parent = x5_best3_payload_at78;
            3'd4: leaving_parent = x5_best4_payload_at78; 3'd5: leaving_parent = x5_best5_payload_at78;
            3'd6: leaving_parent = x5_best6_payload_at78; default: leaving_parent = x5_best7_payload_at78;
        endcase
    reg [2:0] leaving_parent_bits_0_at79;
    reg [3:0] leaving_parent_bits_1_at79;
    always @(posedge clock) begin
        leaving_parent_bits_0_at79 <= leaving_parent[6:4];
        leaving_parent_bits_1_at79 <= leaving_parent[3:0];
    end

    // Cycle 79
    wire [3:0] paths0_read;
    reg [3:0] leaving_parent_bits_at80;
    blast4_keep8_ram #(.WIDTH(4), .ADDRESS_BITS(5)) paths0_read_ram
        (.clock(clock), .write(paths_writing), .write_address({paths_write_page, arriving[3:1]}),
        .d(block4_leaving_parent_at33), .read(1'b1), .read_address({paths_read_page, leaving_parent_bits_0_at79}),
        .q(paths0_read));
    always @(posedge clock) leaving_parent_bits_at80 <= leaving_parent_bits_1_at79;

    // Cycle 80
    always @(posedge clock) path_at81 <= {paths0_read, leaving_parent_bits_at80};

    // Dropped on purpose
    wire unused = &{1'b0, x6_cancelled_part_doubled[0], x6_cancelled_doubled[0], x6_past_x_size[13],
        x6_past_x1_doubled[0], x6_past_x1[13:0], x6_past_x2_doubled[0], x6_past_x2[13:0], x6_past_x3_doubled[0],
        x6_past_x3[13:0], x6_error_doubled_0[0], x6_error_doubled_1[0], x6_square_exact_0_at39[6:0],
        x6_square_exact_1_at39[6:0], x6_input0_beats0_margin[14:0], x6_input1_beats0_margin[14:0],
        x6_input0_beats1_margin[14:0], x6_input1_beats1_margin[14:0], x6_input0_beats2_margin[14:0],
        x6_input1_beats2_margin[14:0], x6_input0_beats3_margin[14:0], x6_input1_beats3_margin[14:0],
        x6_input0_beats4_margin[14:0], x6_input1_beats4_margin[14:0], x6_input0_beats5_margin[14:0],
        x6_input1_beats5_margin[14:0], x6_input0_beats6_margin[14:0], x6_input1_beats6_margin[14:0],
        x6_input0_beats7_margin[14:0], x5_cancelled_part_doubled[0], x5_cancelled_doubled[0], x5_past_x_size[13],
        x5_past_x1_doubled[0], x5_past_x1[13:0], x5_past_x2_doubled[0], x5_past_x2[13:0], x5_past_x3_doubled[0],
        x5_past_x3[13:0], x5_error_doubled_0[0], x5_error_doubled_1[0], x5_square_exact_0_at39[6:0],
        x5_square_exact_1_at39[6:0], x5_input0_beats0_margin[14:0], x5_input1_beats0_margin[14:0],
        x5_input0_beats1_margin[14:0], x5_input1_beats1_margin[14:0], x5_input0_beats2_margin[14:0],
        x5_input1_beats2_margin[14:0], x5_input0_beats3_margin[14:0], x5_input1_beats3_margin[14:0],
        x5_input0_beats4_margin[14:0], x5_input1_beats4_margin[14:0], x5_input0_beats5_margin[14:0],
        x5_input1_beats5_margin[14:0], x5_input0_beats6_margin[14:0], x5_input1_beats6_margin[14:0],
        x5_input0_beats7_margin[14:0]};
endmodule

`default_nettype wire
// stbc-checksum:23fa0195
