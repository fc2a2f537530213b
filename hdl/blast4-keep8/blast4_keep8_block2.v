// blast4_keep8_block2: Extends the surviving paths by the real symbols in columns 4 down to 3.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_block2 (
    input  wire               clock,
    input  wire               reset,
    input  wire               start,
    input  wire signed [10:0] given_r_3_3,                   // s4.7
    input  wire signed [10:0] given_r_3_5,                   // s4.7
    input  wire signed [10:0] given_r_3_6,                   // s4.7
    input  wire signed [10:0] given_r_3_7,                   // s4.7
    input  wire signed [10:0] given_r_3_8,                   // s4.7
    input  wire signed [13:0] given_z_3,                     // s7.7
    input  wire signed [13:0] given_z_4,                     // s7.7
    input  wire         [2:0] ring8,
    input  wire         [2:0] ring8_less5,
    input  wire        [14:0] block3_leaving_parent_metric,  // u8.7
    input  wire         [7:0] block3_path_at81,
    input  wire         [2:0] jobs_past0,
    input  wire         [2:0] jobs_past80,
    input  wire         [2:0] jobs_past82,
    input  wire         [3:0] ring16,
    input  wire         [3:0] ring16_less8,
    input  wire               valid_at80,
    input  wire               valid_at82,
    input  wire               valid_at86,
    input  wire               valid_at87,
    input  wire               valid_at88,
    input  wire               valid_at96,
    input  wire               valid_at102,
    input  wire               valid_at104,
    input  wire               valid_at108,
    input  wire               valid_at109,
    input  wire               valid_at121,
    input  wire               valid_at125,
    input  wire               valid_at142,
    output reg         [14:0] leaving_parent_metric,         // u8.7, in cycle 126
    output reg         [11:0] path_at129
);
    reg [3:0] arriving;
    always @(posedge clock)
        if (valid_at80) arriving <= 4'd0;
        else if (arriving != 4'd15) arriving <= arriving + 4'd1;

    // ==== The children of each ancestor in column 4.
    // Cycle 80
    wire signed [10:0] given_r_3_6_kept, given_r_3_5_kept, given_r_3_8_kept, given_r_3_7_kept;  // s4.7
    wire signed [13:0] x4_given_z_4_kept;  // s7.7
    blast4_keep8_ram #(.WIDTH(11), .ADDRESS_BITS(3)) given_r_3_6_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_r_3_6), .read(valid_at80),
        .read_address(jobs_past80), .q(given_r_3_6_kept));
    blast4_keep8_ram #(.WIDTH(11), .ADDRESS_BITS(3)) given_r_3_5_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_r_3_5), .read(valid_at80),
        .read_address(jobs_past80), .q(given_r_3_5_kept));
    blast4_keep8_ram #(.WIDTH(11), .ADDRESS_BITS(3)) given_r_3_8_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_r_3_8), .read(valid_at80),
        .read_address(jobs_past80), .q(given_r_3_8_kept));
    blast4_keep8_ram #(.WIDTH(11), .ADDRESS_BITS(3)) given_r_3_7_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_r_3_7), .read(valid_at80),
        .read_address(jobs_past80), .q(given_r_3_7_kept));
    blast4_keep8_ram #(.WIDTH(14), .ADDRESS_BITS(3)) x4_given_z_4_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_z_4), .read(valid_at80),
        .read_address(jobs_past80), .q(x4_given_z_4_kept));

    // Cycle 81
    wire x_cancelled_part_ring_0 = block3_path_at81[1] ? block3_path_at81[0] : ~block3_path_at81[0];
    wire [1:0] x4_cancelled_part_ring_and_sign_0 = {x_cancelled_part_ring_0, !block3_path_at81[1]};
    wire [1:0] x_cancelled_part_ring_and_sign = {(block3_path_at81[3] ? block3_path_at81[2] : ~block3_path_at81[2]),
        block3_path_at81[3]};
    wire x_cancelled_part_ring_1 = block3_path_at81[5] ? block3_path_at81[4] : ~block3_path_at81[4];
    wire [1:0] x4_cancelled_part_ring_and_sign_1 = {x_cancelled_part_ring_1, !block3_path_at81[5]};
    wire [1:0] x_cancelled_ring_and_sign = {(block3_path_at81[7] ? block3_path_at81[6] : ~block3_path_at81[6]),
        block3_path_at81[7]};
    // s6.7
    wire signed [12:0] cancelled_entry0_x3 = {given_r_3_6_kept, 2'd0} - {{2{given_r_3_6_kept[10]}}, given_r_3_6_kept};
    // s6.7
    wire signed [12:0] x4_cancelled_part_size_0 = x4_cancelled_part_ring_and_sign_0[1] ? cancelled_entry0_x3
        : {{2{given_r_3_6_kept[10]}}, given_r_3_6_kept};
    wire signed [12:0] x4_cancelled_part_difference_0 = ~x4_cancelled_part_size_0;
    // s6.7
    wire signed [12:0] cancelled_entry1_x3 = {given_r_3_5_kept, 2'd0} - {{2{given_r_3_5_kept[10]}}, given_r_3_5_kept};
    // s6.7
    wire signed [12:0] x4_cancelled_part_size_1 = x_cancelled_part_ring_and_sign[1] ? cancelled_entry1_x3
        : {{2{given_r_3_5_kept[10]}}, given_r_3_5_kept};
    wire signed [12:0] x4_cancelled_part_difference_1 = ~x4_cancelled_part_size_1;
    // s6.7
    wire signed [12:0] cancelled_entry2_x3 = {given_r_3_8_kept, 2'd0} - {{2{given_r_3_8_kept[10]}}, given_r_3_8_kept};
    // s6.7
    wire signed [12:0] x4_cancelled_part_size_2 = x4_cancelled_part_ring_and_sign_1[1] ? cancelled_entry2_x3
        : {{2{given_r_3_8_kept[10]}}, given_r_3_8_kept};
    wire signed [12:0] x4_cancelled_part_difference_2 = ~x4_cancelled_part_size_2;
    // s6.7
    wire signed [12:0] cancelled_entry3_x3 = {given_r_3_7_kept, 2'd0} - {{2{given_r_3_7_kept[10]}}, given_r_3_7_kept};
    // s6.7
    wire signed [12:0] x4_cancelled_part_size_3 = x_cancelled_ring_and_sign[1] ? cancelled_entry3_x3
        : {{2{given_r_3_7_kept[10]}}, given_r_3_7_kept};
    wire signed [12:0] x4_cancelled_part_difference_3 = ~x4_cancelled_part_size_3;
    wire signed [13:0] x4_cancelled_part_joined_0 = {(x4_cancelled_part_ring_and_sign_0[0]
        ? x4_cancelled_part_difference_0 : x4_cancelled_part_size_0), x4_cancelled_part_ring_and_sign_0[0]};
    wire signed [13:0] x4_cancelled_part_joined_1 = {(x_cancelled_part_ring_and_sign[0] ? x4_cancelled_part_difference_1
        : x4_cancelled_part_size_1), x4_cancelled_part_ring_and_sign_0[0]};
    wire signed [14:0] x4_cancelled_part_doubled_0 = x4_cancelled_part_joined_0 + x4_cancelled_part_joined_1;
    wire signed [13:0] x4_cancelled_part_joined_2 = {(x4_cancelled_part_ring_and_sign_1[0]
        ? x4_cancelled_part_difference_2 : x4_cancelled_part_size_2), x4_cancelled_part_ring_and_sign_1[0]};
    wire signed [13:0] x4_cancelled_part_joined_3 = {(x_cancelled_ring_and_sign[0] ? x4_cancelled_part_difference_3
        : x4_cancelled_part_size_3), x4_cancelled_part_ring_and_sign_1[0]};
    wire signed [14:0] x4_cancelled_part_doubled_1 = x4_cancelled_part_joined_2 + x4_cancelled_part_joined_3;
    reg signed [13:0] x4_cancelled_part_0_at82, x4_given_z_4_kept_at82, x4_cancelled_part_1_at82;  // s7.7
    reg x_cancelled_part_bits_at82, x_cancelled_bits_at82;
    wire [1:0] x_level_joined_0_at84, x_level_joined_1_at84;
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) x_level_joined_0_at84_delay
        (.clock(clock), .load({3{1'b1}}), .d({arriving[0], 1'b0}), .q(x_level_joined_0_at84));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) x_level_joined_1_at84_delay
        (.clock(clock), .load({3{1'b1}}), .d({arriving[0], 1'b1}), .q(x_level_joined_1_at84));
    always @(posedge clock) begin
        x4_cancelled_part_0_at82 <= x4_cancelled_part_doubled_0[14:1];
        x4_given_z_4_kept_at82 <= x4_given_z_4_kept;
        x_cancelled_part_bits_at82 <= x_cancelled_part_ring_and_sign[0];
        x4_cancelled_part_1_at82 <= x4_cancelled_part_doubled_1[14:1];
        x_cancelled_bits_at82 <= x_cancelled_ring_and_sign[0];
    end

    // Cycle 82
    wire signed [15:0] x4_cancelled_part_doubled_2 = {x4_given_z_4_kept_at82[13], x4_given_z_4_kept_at82,
        x_cancelled_part_bits_at82} + {x4_cancelled_part_0_at82[13], x4_cancelled_part_0_at82,
        x_cancelled_part_bits_at82};
    wire signed [14:0] x4_cancelled_part = x4_cancelled_part_doubled_2[15:1];  // s8.7
    wire signed [16:0] x4_cancelled_doubled = {{2{x4_cancelled_part_1_at82[13]}}, x4_cancelled_part_1_at82,
        x_cancelled_bits_at82} + {x4_cancelled_part[14], x4_cancelled_part, x_cancelled_bits_at82};
    wire signed [15:0] x4_cancelled = x4_cancelled_doubled[16:1];  // s9.7
    reg signed [13:0] x4_residual_at83;  // s7.7
    wire signed [10:0] given_r_3_3_kept;  // s4.7
    blast4_keep8_ram #(.WIDTH(11), .ADDRESS_BITS(3)) given_r_3_3_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_r_3_3), .read(valid_at82),
        .read_address(jobs_past82), .q(given_r_3_3_kept));
    always @(posedge clock)
        x4_residual_at83 <= (x4_cancelled[15:13] == 3'd0 || x4_cancelled[15:13] == -3'sd1) ? x4_cancelled[13:0]
            : x4_cancelled[15] ? -14'sd8192 : 14'd8191;

    // Cycle 83
    wire signed [11:0] gain_xminus1 = -given_r_3_3_kept;  // s5.7
    wire x4_negative = x4_residual_at83[13];
    wire signed [13:0] x4_past_x_size = x4_negative ? ~x4_residual_at83 : x4_residual_at83;
    wire [13:0] x4_past_x_joined = {x4_past_x_size[12:0], x4_negative};
    wire signed [15:0] x4_past_x1_doubled = {2'd0, x4_past_x_joined}
        + {{3{gain_xminus1[11]}}, gain_xminus1, x4_negative};
    wire signed [14:0] x4_past_x1 = x4_past_x1_doubled[15:1];  // s8.7
    wire x4_within_x1 = x4_past_x1[14];
    wire signed [15:0] x4_past_x2_doubled = {2'd0, x4_past_x_joined}
        + {{2{gain_xminus1[11]}}, gain_xminus1, 1'b0, x4_negative};
    wire signed [14:0] x4_past_x2 = x4_past_x2_doubled[15:1];  // s8.7
    wire x4_within_x2 = x4_past_x2[14];
    wire signed [12:0] gain_xminus3 = {{2{given_r_3_3_kept[10]}}, given_r_3_3_kept} - {given_r_3_3_kept, 2'd0};  // s6.7
    wire signed [15:0] x4_past_x3_doubled = {2'd0, x4_past_x_joined}
        + {{2{gain_xminus3[12]}}, gain_xminus3, x4_negative};
    wire signed [14:0] x4_past_x3 = x4_past_x3_doubled[15:1];  // s8.7
    reg [1:0] x4_zone_chosen_at84;
    reg x4_within_x3_at84, x4_negative_at84;
    reg signed [10:0] given_r_3_3_kept_at84;  // s4.7
    reg signed [12:0] error_entry0_x3_at84;  // s6.7
    reg signed [13:0] x4_residual_at84;  // s7.7
    always @(posedge clock) begin
        x4_zone_chosen_at84 <= x4_within_x2 ? {1'b0, !x4_within_x1} : 2'd2;
        x4_within_x3_at84 <= x4_past_x3[14];
        x4_negative_at84 <= x4_negative;
        given_r_3_3_kept_at84 <= given_r_3_3_kept;
        error_entry0_x3_at84 <= {given_r_3_3_kept, 2'd0} - {{2{given_r_3_3_kept[10]}}, given_r_3_3_kept};
        x4_residual_at84 <= x4_residual_at83;
    end

    // Cycle 84
    wire [1:0] x4_zone = x4_within_x3_at84 ? x4_zone_chosen_at84 : 2'd3;
    wire [2:0] x4_cell = {x4_zone, x4_negative_at84};
    reg [1:0] x4_level_0;
    always @(*)
        case ({x4_cell, x_level_joined_0_at84})
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x4_level_0 = 2'd1;
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24: x4_level_0 = 2'd3;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x4_level_0 = 2'd0; default: x4_level_0 = 2'd2;
        endcase
    reg [1:0] x4_level_1;
    always @(*)
        case ({x4_cell, x_level_joined_1_at84})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: x4_level_1 = 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x4_level_1 = 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x4_level_1 = 2'd0; default: x4_level_1 = 2'd3;
        endcase
    reg signed [12:0] x4_error_size_0_at85, x4_error_size_1_at85;  // s6.7
    reg x4_error_bits_0_at85, x4_error_bits_1_at85;
    reg signed [13:0] x4_residual_at85;  // s7.7
    always @(posedge clock) begin
        x4_error_size_0_at85 <= (x4_level_0[1] ? x4_level_0[0] : ~x4_level_0[0]) ? error_entry0_x3_at84
            : {{2{given_r_3_3_kept_at84[10]}}, given_r_3_3_kept_at84};
        x4_error_bits_0_at85 <= x4_level_0[1];
        x4_residual_at85 <= x4_residual_at84;
        x4_error_size_1_at85 <= (x4_level_1[1] ? x4_level_1[0] : ~x4_level_1[0]) ? error_entry0_x3_at84
            : {{2{given_r_3_3_kept_at84[10]}}, given_r_3_3_kept_at84};
        x4_error_bits_1_at85 <= x4_level_1[1];
    end

    // Cycle 85
    wire signed [12:0] x4_error_difference_0 = ~x4_error_size_0_at85;
    wire signed [12:0] x4_error_signed_0 = x4_error_bits_0_at85 ? x4_error_difference_0 : x4_error_size_0_at85;  // s6.7
    wire signed [15:0] x4_error_doubled_0 = {{2{x4_error_signed_0[12]}}, x4_error_signed_0, x4_error_bits_0_at85}
        + {x4_residual_at85[13], x4_residual_at85, x4_error_bits_0_at85};
    wire signed [14:0] x4_error_0 = x4_error_doubled_0[15:1];  // s8.7
    wire signed [12:0] x4_error_difference_1 = ~x4_error_size_1_at85;
    wire signed [12:0] x4_error_signed_1 = x4_error_bits_1_at85 ? x4_error_difference_1 : x4_error_size_1_at85;  // s6.7
    wire signed [15:0] x4_error_doubled_1 = {{2{x4_error_signed_1[12]}}, x4_error_signed_1, x4_error_bits_1_at85}
        + {x4_residual_at85[13], x4_residual_at85, x4_error_bits_1_at85};
    wire signed [14:0] x4_error_1 = x4_error_doubled_1[15:1];  // s8.7

    // ==== Add them to their parents, and keep the best.
    wire [14:0] x4_parent_metric_kept;  // u8.7
    wire [2:0] arriving_bits_at84;
    reg x4_unfilled1, x4_unfilled2, x4_unfilled3;
    blast4_keep8_ram #(.WIDTH(15), .ADDRESS_BITS(4)) x4_parent_metric_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring16), .d(block3_leaving_parent_metric), .read(1'b1),
        .read_address(ring16_less8), .q(x4_parent_metric_kept));
    blast4_keep8_delay #(.WIDTH(3), .STAGES(3)) arriving_bits_at84_delay
        (.clock(clock), .load({3{1'b1}}), .d(arriving[3:1]), .q(arriving_bits_at84));
    always @(posedge clock) begin
        x4_unfilled1 <= valid_at87 || valid_at88;
        x4_unfilled2 <= valid_at87 || x4_unfilled1;
        x4_unfilled3 <= valid_at87 || x4_unfilled2;
    end

    // Cycle 84
    wire [4:0] x4_candidate_0 = {arriving_bits_at84, x4_level_0};
    wire [4:0] x4_candidate_1 = {arriving_bits_at84, x4_level_1};
    wire [4:0] x4_candidate_0_at88, x4_candidate_1_at88;
    blast4_keep8_delay #(.WIDTH(5), .STAGES(4)) x4_candidate_0_at88_delay
        (.clock(clock), .load({4{1'b1}}), .d(x4_candidate_0), .q(x4_candidate_0_at88));
    blast4_keep8_delay #(.WIDTH(5), .STAGES(4)) x4_candidate_1_at88_delay
        (.clock(clock), .load({4{1'b1}}), .d(x4_candidate_1), .q(x4_candidate_1_at88));

    // Cycle 85
    reg signed [11:0] x4_error_bits_0_at86, x4_error_bits_1_at86;  // s5.7
    reg x4_square_is_large_0_at86, x4_square_is_large_1_at86;
    always @(posedge clock) begin
        x4_error_bits_0_at86 <= x4_error_0[11:0];
        x4_square_is_large_0_at86 <= !(x4_error_0[14:11] == 4'd0 || x4_error_0[14:11] == -4'sd1);
        x4_error_bits_1_at86 <= x4_error_1[11:0];
        x4_square_is_large_1_at86 <= !(x4_error_1[14:11] == 4'd0 || x4_error_1[14:11] == -4'sd1);
    end

    // Cycle 86
    reg [22:0] x4_square_exact_0_at87, x4_square_exact_1_at87;  // u9.14
    reg x4_square_is_large_0_at87, x4_square_is_large_1_at87;
    always @(posedge clock) begin
        x4_square_exact_0_at87 <= x4_error_bits_0_at86 * x4_error_bits_0_at86;
        x4_square_is_large_0_at87 <= x4_square_is_large_0_at86;
        x4_square_exact_1_at87 <= x4_error_bits_1_at86 * x4_error_bits_1_at86;
        x4_square_is_large_1_at87 <= x4_square_is_large_1_at86;
    end

    // Cycle 87
    wire [15:0] x4_metric_squares_0 = {1'b0, x4_parent_metric_kept} + x4_square_exact_0_at87[22:7];  // u9.7
    wire [15:0] x4_metric_squares_1 = {1'b0, x4_parent_metric_kept} + x4_square_exact_1_at87[22:7];  // u9.7
    reg [14:0] x4_metric_0_at88, x4_metric_1_at88;  // u8.7
    always @(posedge clock) begin
        x4_metric_0_at88 <= (x4_square_is_large_0_at87 || x4_metric_squares_0[15]) ? 15'd32767
            : x4_metric_squares_0[14:0];
        x4_metric_1_at88 <= (x4_square_is_large_1_at87 || x4_metric_squares_1[15]) ? 15'd32767
            : x4_metric_squares_1[14:0];
    end

    // Cycle 88
    reg [14:0] x4_best0_metric, x4_best1_metric, x4_best2_metric, x4_best3_metric, x4_best4_metric, x4_best5_metric,
        x4_best6_metric, x4_best7_metric;
    wire signed [15:0] x4_input0_beats0_margin = x4_metric_0_at88 - x4_best0_metric;  // s9.7
    wire x4_input0_beats0 = valid_at88 || x4_input0_beats0_margin[15];
    wire signed [15:0] x4_input1_beats0_margin = x4_metric_1_at88 - x4_best0_metric;  // s9.7
    wire x4_input1_beats0 = valid_at88 || x4_input1_beats0_margin[15];
    wire [1:0] x4_best1_source = {x4_input1_beats0, !x4_input1_beats0 && x4_input0_beats0};
    wire signed [15:0] x4_input0_beats1_margin = x4_metric_0_at88 - x4_best1_metric;  // s9.7
    wire x4_input0_beats1 = valid_at88 || x4_input0_beats1_margin[15];
    wire signed [15:0] x4_input1_beats1_margin = x4_metric_1_at88 - x4_best1_metric;  // s9.7
    wire x4_input1_beats1 = valid_at88 || x4_input1_beats1_margin[15];
    wire [1:0] x4_best2_source = {x4_input1_beats1, (x4_input1_beats1 ? x4_input1_beats0 : x4_input0_beats1)};
    wire signed [15:0] x4_input0_beats2_margin = x4_metric_0_at88 - x4_best2_metric;  // s9.7
    wire x4_input0_beats2 = x4_unfilled1 || x4_input0_beats2_margin[15];
    wire signed [15:0] x4_input1_beats2_margin = x4_metric_1_at88 - x4_best2_metric;  // s9.7
    wire x4_input1_beats2 = x4_unfilled1 || x4_input1_beats2_margin[15];
    wire [1:0] x4_best3_source = {x4_input1_beats2, (x4_input1_beats2 ? x4_input1_beats1 : x4_input0_beats2)};
    wire signed [15:0] x4_input0_beats3_margin = x4_metric_0_at88 - x4_best3_metric;  // s9.7
    wire x4_input0_beats3 = x4_unfilled1 || x4_input0_beats3_margin[15];
    wire signed [15:0] x4_input1_beats3_margin = x4_metric_1_at88 - x4_best3_metric;  // s9.7
    wire x4_input1_beats3 = x4_unfilled1 || x4_input1_beats3_margin[15];
    wire [1:0] x4_best4_source = {x4_input1_beats3, (x4_input1_beats3 ? x4_input1_beats2 : x4_input0_beats3)};
    wire signed [15:0] x4_input0_beats4_margin = x4_metric_0_at88 - x4_best4_metric;  // s9.7
    wire x4_input0_beats4 = x4_unfilled2 || x4_input0_beats4_margin[15];
    wire signed [15:0] x4_input1_beats4_margin = x4_metric_1_at88 - x4_best4_metric;  // s9.7
    wire x4_input1_beats4 = x4_unfilled2 || x4_input1_beats4_margin[15];
    wire [1:0] x4_best5_source = {x4_input1_beats4, (x4_input1_beats4 ? x4_input1_beats3 : x4_input0_beats4)};
    wire signed [15:0] x4_input0_beats5_margin = x4_metric_0_at88 - x4_best5_metric;  // s9.7
    wire x4_input0_beats5 = x4_unfilled2 || x4_input0_beats5_margin[15];
    wire signed [15:0] x4_input1_beats5_margin = x4_metric_1_at88 - x4_best5_metric;  // s9.7
    wire x4_input1_beats5 = x4_unfilled2 || x4_input1_beats5_margin[15];
    wire [1:0] x4_best6_source = {x4_input1_beats5, (x4_input1_beats5 ? x4_input1_beats4 : x4_input0_beats5)};
    wire signed [15:0] x4_input0_beats6_margin = x4_metric_0_at88 - x4_best6_metric;  // s9.7
    wire x4_input0_beats6 = x4_unfilled3 || x4_input0_beats6_margin[15];
    wire signed [15:0] x4_input1_beats6_margin = x4_metric_1_at88 - x4_best6_metric;  // s9.7
    wire x4_input1_beats6 = x4_unfilled3 || x4_input1_beats6_margin[15];
    wire [1:0] x4_best7_source = {x4_input1_beats6, (x4_input1_beats6 ? x4_input1_beats5 : x4_input0_beats6)};
    wire signed [15:0] x4_input0_beats7_margin = x4_metric_0_at88 - x4_best7_metric;  // s9.7
    wire x4_input0_beats7 = x4_unfilled3 || x4_input0_beats7_margin[15];
    reg [4:0] x4_best0_payload, x4_best1_payload, x4_best2_payload, x4_best3_payload, x4_best4_payload,
        x4_best5_payload, x4_best6_payload, x4_best7_payload;
    always @(posedge clock) begin
        if (x4_input0_beats0) begin
            x4_best0_metric <= x4_metric_0_at88;
            x4_best0_payload <= x4_candidate_0_at88;
        end
        if (x4_input0_beats1) begin
            case (x4_best1_source)
                2'd0: x4_best1_metric <= x4_metric_0_at88; 2'd1: x4_best1_metric <= x4_best0_metric;
                default: x4_best1_metric <= x4_metric_1_at88;
            endcase
            case (x4_best1_source)
                2'd0: x4_best1_payload <= x4_candidate_0_at88; 2'd1: x4_best1_payload <= x4_best0_payload;
                default: x4_best1_payload <= x4_candidate_1_at88;
            endcase
        end
        if (x4_input0_beats2) begin
            case (x4_best2_source)
                2'd0: x4_best2_metric <= x4_metric_0_at88; 2'd1: x4_best2_metric <= x4_best1_metric;
                2'd2: x4_best2_metric <= x4_metric_1_at88; default: x4_best2_metric <= x4_best0_metric;
            endcase
            case (x4_best2_source)
                2'd0: x4_best2_payload <= x4_candidate_0_at88; 2'd1: x4_best2_payload <= x4_best1_payload;
                2'd2: x4_best2_payload <= x4_candidate_1_at88; default: x4_best2_payload <= x4_best0_payload;
            endcase
        end
        if (x4_input0_beats3) begin
            case (x4_best3_source)
                2'd0: x4_best3_metric <= x4_metric_0_at88; 2'd1: x4_best3_metric <= x4_best2_metric;
                2'd2: x4_best3_metric <= x4_metric_1_at88; default: x4_best3_metric <= x4_best1_metric;
            endcase
            case (x4_best3_source)
                2'd0: x4_best3_payload <= x4_candidate_0_at88; 2'd1: x4_best3_payload <= x4_best2_payload;
                2'd2: x4_best3_payload <= x4_candidate_1_at88; default: x4_best3_payload <= x4_best1_payload;
            endcase
        end
        if (x4_input0_beats4) begin
            case (x4_best4_source)
                2'd0: x4_best4_metric <= x4_metric_0_at88; 2'd1: x4_best4_metric <= x4_best3_metric;
                2'd2: x4_best4_metric <= x4_metric_1_at88; default: x4_best4_metric <= x4_best2_metric;
            endcase
            case (x4_best4_source)
                2'd0: x4_best4_payload <= x4_candidate_0_at88; 2'd1: x4_best4_payload <= x4_best3_payload;
                2'd2: x4_best4_payload <= x4_candidate_1_at88; default: x4_best4_payload <= x4_best2_payload;
            endcase
        end
        if (x4_input0_beats5) begin
            case (x4_best5_source)
                2'd0: x4_best5_metric <= x4_metric_0_at88; 2'd1: x4_best5_metric <= x4_best4_metric;
                2'd2: x4_best5_metric <= x4_metric_1_at88; default: x4_best5_metric <= x4_best3_metric;
            endcase
            case (x4_best5_source)
                2'd0: x4_best5_payload <= x4_candidate_0_at88; 2'd1: x4_best5_payload <= x4_best4_payload;
                2'd2: x4_best5_payload <= x4_candidate_1_at88; default: x4_best5_payload <= x4_best3_payload;
            endcase
        end
        if (x4_input0_beats6) begin
            case (x4_best6_source)
                2'd0: x4_best6_metric <= x4_metric_0_at88; 2'd1: x4_best6_metric <= x4_best5_metric;
                2'd2: x4_best6_metric <= x4_metric_1_at88; default: x4_best6_metric <= x4_best4_metric;
            endcase
            case (x4_best6_source)
                2'd0: x4_best6_payload <= x4_candidate_0_at88; 2'd1: x4_best6_payload <= x4_best5_payload;
                2'd2: x4_best6_payload <= x4_candidate_1_at88; default: x4_best6_payload <= x4_best4_payload;
            endcase
        end
        if (x4_input0_beats7) begin
            case (x4_best7_source)
                2'd0: x4_best7_metric <= x4_metric_0_at88; 2'd1: x4_best7_metric <= x4_best6_metric;
                2'd2: x4_best7_metric <= x4_metric_1_at88; default: x4_best7_metric <= x4_best5_metric;
            endcase
            case (x4_best7_source)
                2'd0: x4_best7_payload <= x4_candidate_0_at88; 2'd1: x4_best7_payload <= x4_best6_payload;
                2'd2: x4_best7_payload <= x4_candidate_1_at88; default: x4_best7_payload <= x4_best5_payload;
            endcase
        end
    end

    // ==== The children of each ancestor in column 3.
    // Cycle 80
    wire signed [13:0] x3_given_z_3_kept;  // s7.7
    blast4_keep8_ram #(.WIDTH(14), .ADDRESS_BITS(3)) x3_given_z_3_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_z_3), .read(valid_at80),
        .read_address(jobs_past80), .q(x3_given_z_3_kept));

    // Cycle 81
    // s6.7
    wire signed [12:0] x3_cancelled_part_size_0 = x_cancelled_part_ring_0 ? cancelled_entry1_x3
        : {{2{given_r_3_5_kept[10]}}, given_r_3_5_kept};
    wire signed [12:0] x3_cancelled_part_difference_0 = ~x3_cancelled_part_size_0;
    // s6.7
    wire signed [12:0] x3_cancelled_part_size_1 = x_cancelled_part_ring_and_sign[1] ? cancelled_entry0_x3
        : {{2{given_r_3_6_kept[10]}}, given_r_3_6_kept};
    wire signed [12:0] x3_cancelled_part_difference_1 = ~x3_cancelled_part_size_1;
    // s6.7
    wire signed [12:0] x3_cancelled_part_size_2 = x_cancelled_part_ring_1 ? cancelled_entry3_x3
        : {{2{given_r_3_7_kept[10]}}, given_r_3_7_kept};
    wire signed [12:0] x3_cancelled_part_difference_2 = ~x3_cancelled_part_size_2;
    // s6.7
    wire signed [12:0] x3_cancelled_part_size_3 = x_cancelled_ring_and_sign[1] ? cancelled_entry2_x3
        : {{2{given_r_3_8_kept[10]}}, given_r_3_8_kept};
    wire signed [12:0] x3_cancelled_part_difference_3 = ~x3_cancelled_part_size_3;
    wire signed [13:0] x3_cancelled_part_joined_0 = {(block3_path_at81[1] ? x3_cancelled_part_difference_0
        : x3_cancelled_part_size_0), block3_path_at81[1]};
    wire signed [13:0] x3_cancelled_part_joined_1 = {(x_cancelled_part_ring_and_sign[0] ? x3_cancelled_part_difference_1
        : x3_cancelled_part_size_1), block3_path_at81[1]};
    wire signed [14:0] x3_cancelled_part_doubled_0 = x3_cancelled_part_joined_0 + x3_cancelled_part_joined_1;
    wire signed [13:0] x3_cancelled_part_joined_2 = {(block3_path_at81[5] ? x3_cancelled_part_difference_2
        : x3_cancelled_part_size_2), block3_path_at81[5]};
    wire signed [13:0] x3_cancelled_part_joined_3 = {(x_cancelled_ring_and_sign[0] ? x3_cancelled_part_difference_3
        : x3_cancelled_part_size_3), block3_path_at81[5]};
    wire signed [14:0] x3_cancelled_part_doubled_1 = x3_cancelled_part_joined_2 + x3_cancelled_part_joined_3;
    reg signed [13:0] x3_cancelled_part_0_at82, x3_given_z_3_kept_at82, x3_cancelled_part_1_at82;  // s7.7
    always @(posedge clock) begin
        x3_cancelled_part_0_at82 <= x3_cancelled_part_doubled_0[14:1];
        x3_given_z_3_kept_at82 <= x3_given_z_3_kept;
        x3_cancelled_part_1_at82 <= x3_cancelled_part_doubled_1[14:1];
    end

    // Cycle 82
    wire signed [15:0] x3_cancelled_part_doubled_2 = {x3_given_z_3_kept_at82[13], x3_given_z_3_kept_at82,
        x_cancelled_part_bits_at82} + {x3_cancelled_part_0_at82[13], x3_cancelled_part_0_at82,
        x_cancelled_part_bits_at82};
    wire signed [14:0] x3_cancelled_part = x3_cancelled_part_doubled_2[15:1];  // s8.7
    wire signed [16:0] x3_cancelled_doubled = {{2{x3_cancelled_part_1_at82[13]}}, x3_cancelled_part_1_at82,
        x_cancelled_bits_at82} + {x3_cancelled_part[14], x3_cancelled_part, x_cancelled_bits_at82};
    wire signed [15:0] x3_cancelled = x3_cancelled_doubled[16:1];  // s9.7
    reg signed [13:0] x3_residual_at83;  // s7.7
    always @(posedge clock)
        x3_residual_at83 <= (x3_cancelled[15:13] == 3'd0 || x3_cancelled[15:13] == -3'sd1) ? x3_cancelled[13:0]
            : x3_cancelled[15] ? -14'sd8192 : 14'd8191;

    // Cycle 83
    wire x3_negative = x3_residual_at83[13];
    wire signed [13:0] x3_past_x_size = x3_negative ? ~x3_residual_at83 : x3_residual_at83;
    wire [13:0] x3_past_x_joined = {x3_past_x_size[12:0], x3_negative};
    wire signed [15:0] x3_past_x1_doubled = {2'd0, x3_past_x_joined}
        + {{3{gain_xminus1[11]}}, gain_xminus1, x3_negative};
    wire signed [14:0] x3_past_x1 = x3_past_x1_doubled[15:1];  // s8.7
    wire x3_within_x1 = x3_past_x1[14];
    wire signed [15:0] x3_past_x2_doubled = {2'd0, x3_past_x_joined}
        + {{2{gain_xminus1[11]}}, gain_xminus1, 1'b0, x3_negative};
    wire signed [14:0] x3_past_x2 = x3_past_x2_doubled[15:1];  // s8.7
    wire x3_within_x2 = x3_past_x2[14];
    wire signed [15:0] x3_past_x3_doubled = {2'd0, x3_past_x_joined}
        + {{2{gain_xminus3[12]}}, gain_xminus3, x3_negative};
    wire signed [14:0] x3_past_x3 = x3_past_x3_doubled[15:1];  // s8.7
    reg [1:0] x3_zone_chosen_at84;
    reg x3_within_x3_at84, x3_negative_at84;
    reg signed [13:0] x3_residual_at84;  // s7.7
    always @(posedge clock) begin
        x3_zone_chosen_at84 <= x3_within_x2 ? {1'b0, !x3_within_x1} : 2'd2;
        x3_within_x3_at84 <= x3_past_x3[14];
        x3_negative_at84 <= x3_negative;
        x3_residual_at84 <= x3_residual_at83;
    end

    // Cycle 84
    wire [1:0] x3_zone = x3_within_x3_at84 ? x3_zone_chosen_at84 : 2'd3;
    wire [2:0] x3_cell = {x3_zone, x3_negative_at84};
    reg [1:0] x3_level_0;
    always @(*)
        case ({x3_cell, x_level_joined_0_at84})
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x3_level_0 = 2'd1;
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24: x3_level_0 = 2'd3;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x3_level_0 = 2'd0; default: x3_level_0 = 2'd2;
        endcase
    reg [1:0] x3_level_1;
    always @(*)
        case ({x3_cell, x_level_joined_1_at84})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: x3_level_1 = 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x3_level_1 = 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x3_level_1 = 2'd0; default: x3_level_1 = 2'd3;
        endcase
    reg signed [12:0] x3_error_size_0_at85, x3_error_size_1_at85;  // s6.7
    reg x3_error_bits_0_at85, x3_error_bits_1_at85;
    reg signed [13:0] x3_residual_at85;  // s7.7
    always @(posedge clock) begin
        x3_error_size_0_at85 <= (x3_level_0[1] ? x3_level_0[0] : ~x3_level_0[0]) ? error_entry0_x3_at84
            : {{2{given_r_3_3_kept_at84[10]}}, given_r_3_3_kept_at84};
        x3_error_bits_0_at85 <= x3_level_0[1];
        x3_residual_at85 <= x3_residual_at84;
        x3_error_size_1_at85 <= (x3_level_1[1] ? x3_level_1[0] : ~x3_level_1[0]) ? error_entry0_x3_at84
            : {{2{given_r_3_3_kept_at84[10]}}, given_r_3_3_kept_at84};
        x3_error_bits_1_at85 <= x3_level_1[1];
    end

    // Cycle 85
    wire signed [12:0] x3_error_difference_0 = ~x3_error_size_0_at85;
    wire signed [12:0] x3_error_signed_0 = x3_error_bits_0_at85 ? x3_error_difference_0 : x3_error_size_0_at85;  // s6.7
    wire signed [15:0] x3_error_doubled_0 = {{2{x3_error_signed_0[12]}}, x3_error_signed_0, x3_error_bits_0_at85}
        + {x3_residual_at85[13], x3_residual_at85, x3_error_bits_0_at85};
    wire signed [14:0] x3_error_0 = x3_error_doubled_0[15:1];  // s8.7
    wire signed [12:0] x3_error_difference_1 = ~x3_error_size_1_at85;
    wire signed [12:0] x3_error_signed_1 = x3_error_bits_1_at85 ? x3_error_difference_1 : x3_error_size_1_at85;  // s6.7
    wire signed [15:0] x3_error_doubled_1 = {{2{x3_error_signed_1[12]}}, x3_error_signed_1, x3_error_bits_1_at85}
        + {x3_residual_at85[13], x3_residual_at85, x3_error_bits_1_at85};
    wire signed [14:0] x3_error_1 = x3_error_doubled_1[15:1];  // s8.7

    // ==== Add them to their parents, and keep the best.
    reg [3:0] x3_reading;
    // u8.7
    reg [14:0] x4_best0_metric_at105, x4_best1_metric_at105, x4_best2_metric_at105, x4_best3_metric_at105,
        x4_best4_metric_at105, x4_best5_metric_at105, x4_best6_metric_at105, x4_best7_metric_at105;
    reg [4:0] x4_best0_payload_at105, x4_best1_payload_at105, x4_best2_payload_at105, x4_best3_payload_at105,
        x4_best4_payload_at105, x4_best5_payload_at105, x4_best6_payload_at105, x4_best7_payload_at105;
    reg x3_shared_writing, x3_unfilled1, x3_unfilled2, x3_unfilled3;
    reg [1:0] x3_shared_write_page, x3_shared_read_page;
    wire [3:0] x3_arriving_kept;
    wire [1:0] x3_level_0_at87, x3_level_1_at87;
    blast4_keep8_ram #(.WIDTH(4), .ADDRESS_BITS(3)) x3_arriving_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(arriving), .read(1'b1), .read_address(ring8_less5),
        .q(x3_arriving_kept));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) x3_level_0_at87_delay
        (.clock(clock), .load({3{1'b1}}), .d(x3_level_0), .q(x3_level_0_at87));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) x3_level_1_at87_delay
        (.clock(clock), .load({3{1'b1}}), .d(x3_level_1), .q(x3_level_1_at87));
    always @(posedge clock) begin
        x3_unfilled1 <= valid_at108 || valid_at109;
        x3_unfilled2 <= valid_at108 || x3_unfilled1;
        x3_unfilled3 <= valid_at108 || x3_unfilled2;
        if (valid_at104) begin
            x4_best0_metric_at105 <= x4_best0_metric;
            x4_best1_metric_at105 <= x4_best1_metric;
            x4_best2_metric_at105 <= x4_best2_metric;
            x4_best3_metric_at105 <= x4_best3_metric;
            x4_best4_metric_at105 <= x4_best4_metric;
            x4_best5_metric_at105 <= x4_best5_metric;
            x4_best6_metric_at105 <= x4_best6_metric;
            x4_best7_metric_at105 <= x4_best7_metric;
            x4_best0_payload_at105 <= x4_best0_payload;
            x4_best1_payload_at105 <= x4_best1_payload;
            x4_best2_payload_at105 <= x4_best2_payload;
            x4_best3_payload_at105 <= x4_best3_payload;
            x4_best4_payload_at105 <= x4_best4_payload;
            x4_best5_payload_at105 <= x4_best5_payload;
            x4_best6_payload_at105 <= x4_best6_payload;
            x4_best7_payload_at105 <= x4_best7_payload;
        end
        if (reset) x3_shared_writing <= 1'b0;
        else x3_shared_writing <= valid_at86 || (x3_shared_writing && !valid_at102);
        if (reset) x3_shared_write_page <= 2'd0;
        else if (valid_at102) x3_shared_write_page <= x3_shared_write_page + 2'd1;
        if (reset) x3_shared_read_page <= 2'd0;
        else if (valid_at121) x3_shared_read_page <= x3_shared_read_page + 2'd1;
        if (valid_at104) x3_reading <= 4'd0;
        else if (x3_reading != 4'd15) x3_reading <= x3_reading + 4'd1;
    end

    // Cycle 85
    reg signed [11:0] x3_error_bits_0_at86, x3_error_bits_1_at86;  // s5.7
    reg x3_square_is_large_0_at86, x3_square_is_large_1_at86;
    always @(posedge clock) begin
        x3_error_bits_0_at86 <= x3_error_0[11:0];
        x3_square_is_large_0_at86 <= !(x3_error_0[14:11] == 4'd0 || x3_error_0[14:11] == -4'sd1);
        x3_error_bits_1_at86 <= x3_error_1[11:0];
        x3_square_is_large_1_at86 <= !(x3_error_1[14:11] == 4'd0 || x3_error_1[14:11] == -4'sd1);
    end

    // Cycle 86
    reg [22:0] x3_square_exact_0_at87, x3_square_exact_1_at87;  // u9.14
    reg x3_square_is_large_0_at87, x3_square_is_large_1_at87;
    always @(posedge clock) begin
        x3_square_exact_0_at87 <= x3_error_bits_0_at86 * x3_error_bits_0_at86;
        x3_square_is_large_0_at87 <= x3_square_is_large_0_at86;
        x3_square_exact_1_at87 <= x3_error_bits_1_at86 * x3_error_bits_1_at86;
        x3_square_is_large_1_at87 <= x3_square_is_large_1_at86;
    end

    // Cycle 87
    // u8.7
    wire [14:0] x3_metric_0 = (x3_square_is_large_0_at87 || x3_square_exact_0_at87[22]) ? 15'd32767
        : x3_square_exact_0_at87[21:7];
    // u8.7
    wire [14:0] x3_metric_1 = (x3_square_is_large_1_at87 || x3_square_exact_1_at87[22]) ? 15'd32767
        : x3_square_exact_1_at87[21:7];

    // Cycle 105
    reg [14:0] x3_parent_metric;  // u8.7
    always @(*)
        case (x3_reading[3:1])
            3'd0: x3_parent_metric = x4_best0_metric_at105; 3'd1: x3_parent_metric = x4_best1_metric_at105;
            3'd2: x3_parent_metric = x4_best2_metric_at105; 3'd3: x3_parent_metric = x4_best3_metric_at105;
            3'd4: x3_parent_metric = x4_best4_metric_at105; 3'd5: x3_parent_metric = x4_best5_metric_at105;
            3'd6: x3_parent_metric = x4_best6_metric_at105; default: x3_parent_metric = x4_best7_metric_at105;
        endcase
    reg [4:0] x3_parent;
    always @(*)
        case (x3_reading[3:1])
            3'd0: x3_parent = x4_best0_payload_at105; 3'd1: x3_parent = x4_best1_payload_at105;
            3'd2: x3_parent = x4_best2_payload_at105; 3'd3: x3_parent = x4_best3_payload_at105;
            3'd4: x3_parent = x4_best4_payload_at105; 3'd5: x3_parent = x4_best5_payload_at105;
            3'd6: x3_parent = x4_best6_payload_at105; default: x3_parent = x4_best7_payload_at105;
        endcase
    reg [3:0] x3_shared_read_joined_at106;
    wire [14:0] x3_parent_metric_at108;  // u8.7
    reg [4:0] x3_parent_at106;
    blast4_keep8_delay #(.WIDTH(15), .STAGES(3)) x3_parent_metric_at108_delay
        (.clock(clock), .load({3{1'b1}}), .d(x3_parent_metric), .q(x3_parent_metric_at108));
    always @(posedge clock) begin
        x3_shared_read_joined_at106 <= {x3_parent[4:2], x3_reading[0]};
        x3_parent_at106 <= x3_parent;
    end

    // Cycle 106
    wire [5:0] x3_shared_read_joined = {x3_shared_read_page, x3_shared_read_joined_at106};
    wire [14:0] x3_shared0_read, x3_shared2_read;  // u8.7
    wire [1:0] x3_shared1_read, x3_shared3_read;
    reg [4:0] x3_parent_at107;
    blast4_keep8_ram #(.WIDTH(15), .ADDRESS_BITS(6)) x3_shared0_read_ram
        (.clock(clock), .write(x3_shared_writing), .write_address({x3_shared_write_page, x3_arriving_kept}),
        .d(x3_metric_0), .read(1'b1), .read_address(x3_shared_read_joined), .q(x3_shared0_read));
    blast4_keep8_ram #(.WIDTH(2), .ADDRESS_BITS(6)) x3_shared1_read_ram
        (.clock(clock), .write(x3_shared_writing), .write_address({x3_shared_write_page, x3_arriving_kept}),
        .d(x3_level_0_at87), .read(1'b1), .read_address(x3_shared_read_joined), .q(x3_shared1_read));
    blast4_keep8_ram #(.WIDTH(15), .ADDRESS_BITS(6)) x3_shared2_read_ram
        (.clock(clock), .write(x3_shared_writing), .write_address({x3_shared_write_page, x3_arriving_kept}),
        .d(x3_metric_1), .read(1'b1), .read_address(x3_shared_read_joined), .q(x3_shared2_read));
    blast4_keep8_ram #(.WIDTH(2), .ADDRESS_BITS(6)) x3_shared3_read_ram
        (.clock(clock), .write(x3_shared_writing), .write_address({x3_shared_write_page, x3_arriving_kept}),
        .d(x3_level_1_at87), .read(1'b1), .read_address(x3_shared_read_joined), .q(x3_shared3_read));
    always @(posedge clock) x3_parent_at107 <= x3_parent_at106;

    // Cycle 107
    reg [14:0] x3_shared0_read_at108, x3_shared2_read_at108;  // u8.7
    reg [6:0] x3_candidate_0_at108, x3_candidate_1_at108;
    always @(posedge clock) begin
        x3_shared0_read_at108 <= x3_shared0_read;
        x3_shared2_read_at108 <= x3_shared2_read;
        x3_candidate_0_at108 <= {x3_parent_at107, x3_shared1_read};
        x3_candidate_1_at108 <= {x3_parent_at107, x3_shared3_read};
    end

    // Cycle 108
    wire [15:0] x3_metric_sum_0 = x3_parent_metric_at108 + x3_shared0_read_at108;
    wire [15:0] x3_metric_sum_1 = x3_parent_metric_at108 + x3_shared2_read_at108;
    reg [14:0] x3_metric_0_at109, x3_metric_1_at109;  // u8.7
    reg [6:0] x3_candidate_0_at109, x3_candidate_1_at109;
    always @(posedge clock) begin
        x3_metric_0_at109 <= !x3_metric_sum_0[15] ? x3_metric_sum_0[14:0] : 15'd32767;
        x3_metric_1_at109 <= !x3_metric_sum_1[15] ? x3_metric_sum_1[14:0] : 15'd32767;
        x3_candidate_0_at109 <= x3_candidate_0_at108;
        x3_candidate_1_at109 <= x3_candidate_1_at108;
    end

    // Cycle 109
    reg [14:0] x3_best0_metric, x3_best1_metric, x3_best2_metric, x3_best3_metric, x3_best4_metric, x3_best5_metric,
        x3_best6_metric, x3_best7_metric;
    wire signed [15:0] x3_input0_beats0_margin = x3_metric_0_at109 - x3_best0_metric;  // s9.7
    wire x3_input0_beats0 = valid_at109 || x3_input0_beats0_margin[15];
    wire signed [15:0] x3_input1_beats0_margin = x3_metric_1_at109 - x3_best0_metric;  // s9.7
    wire x3_input1_beats0 = valid_at109 || x3_input1_beats0_margin[15];
    wire [1:0] x3_best1_source = {x3_input1_beats0, !x3_input1_beats0 && x3_input0_beats0};
    wire signed [15:0] x3_input0_beats1_margin = x3_metric_0_at109 - x3_best1_metric;  // s9.7
    wire x3_input0_beats1 = valid_at109 || x3_input0_beats1_margin[15];
    wire signed [15:0] x3_input1_beats1_margin = x3_metric_1_at109 - x3_best1_metric;  // s9.7
    wire x3_input1_beats1 = valid_at109 || x3_input1_beats1_margin[15];
    wire [1:0] x3_best2_source = {x3_input1_beats1, (x3_input1_beats1 ? x3_input1_beats0 : x3_input0_beats1)};
    wire signed [15:0] x3_input0_beats2_margin = x3_metric_0_at109 - x3_best2_metric;  // s9.7
    wire x3_input0_beats2 = x3_unfilled1 || x3_input0_beats2_margin[15];
    wire signed [15:0] x3_input1_beats2_margin = x3_metric_1_at109 - x3_best2_metric;  // s9.7
    wire x3_input1_beats2 = x3_unfilled1 || x3_input1_beats2_margin[15];
    wire [1:0] x3_best3_source = {x3_input1_beats2, (x3_input1_beats2 ? x3_input1_beats1 : x3_input0_beats2)};
    wire signed [15:0] x3_input0_beats3_margin = x3_metric_0_at109 - x3_best3_metric;  // s9.7
    wire x3_input0_beats3 = x3_unfilled1 || x3_input0_beats3_margin[15];
    wire signed [15:0] x3_input1_beats3_margin = x3_metric_1_at109 - x3_best3_metric;  // s9.7
    wire x3_input1_beats3 = x3_unfilled1 || x3_input1_beats3_margin[15];
    wire [1:0] x3_best4_source = {x3_input1_beats3, (x3_input1_beats3 ? x3_input1_beats2 : x3_input0_beats3)};
    wire signed [15:0] x3_input0_beats4_margin = x3_metric_0_at109 - x3_best4_metric;  // s9.7
    wire x3_input0_beats4 = x3_unfilled2 || x3_input0_beats4_margin[15];
    wire signed [15:0] x3_input1_beats4_margin = x3_metric_1_at109 - x3_best4_metric;  // s9.7
    wire x3_input1_beats4 = x3_unfilled2 || x3_input1_beats4_margin[15];
    wire [1:0] x3_best5_source = {x3_input1_beats4, (x3_input1_beats4 ? x3_input1_beats3 : x3_input0_beats4)};
    wire signed [15:0] x3_input0_beats5_margin = x3_metric_0_at109 - x3_best5_metric;  // s9.7
    wire x3_input0_beats5 = x3_unfilled2 || x3_input0_beats5_margin[15];
    wire signed [15:0] x3_input1_beats5_margin = x3_metric_1_at109 - x3_best5_metric;  // s9.7
    wire x3_input1_beats5 = x3_unfilled2 || x3_input1_beats5_margin[15];
    wire [1:0] x3_best6_source = {x3_input1_beats5, (x3_input1_beats5 ? x3_input1_beats4 : x3_input0_beats5)};
    wire signed [15:0] x3_input0_beats6_margin = x3_metric_0_at109 - x3_best6_metric;  // s9.7
    wire x3_input0_beats6 = x3_unfilled3 || x3_input0_beats6_margin[15];
    wire signed [15:0] x3_input1_beats6_margin = x3_metric_1_at109 - x3_best6_metric;  // s9.7
    wire x3_input1_beats6 = x3_unfilled3 || x3_input1_beats6_margin[15];
    wire [1:0] x3_best7_source = {x3_input1_beats6, (x3_input1_beats6 ? x3_input1_beats5 : x3_input0_beats6)};
    wire signed [15:0] x3_input0_beats7_margin = x3_metric_0_at109 - x3_best7_metric;  // s9.7
    wire x3_input0_beats7 = x3_unfilled3 || x3_input0_beats7_margin[15];
    reg [6:0] x3_best0_payload, x3_best1_payload, x3_best2_payload, x3_best3_payload, x3_best4_payload,
        x3_best5_payload, x3_best6_payload, x3_best7_payload;
    always @(posedge clock) begin
        if (x3_input0_beats0) begin
            x3_best0_metric <= x3_metric_0_at109;
            x3_best0_payload <= x3_candidate_0_at109;
        end
        if (x3_input0_beats1) begin
            case (x3_best1_source)
                2'd0: x3_best1_metric <= x3_metric_0_at109; 2'd1: x3_best1_metric <= x3_best0_metric;
                default: x3_best1_metric <= x3_metric_1_at109;
            endcase
            case (x3_best1_source)
                2'd0: x3_best1_payload <= x3_candidate_0_at109; 2'd1: x3_best1_payload <= x3_best0_payload;
                default: x3_best1_payload <= x3_candidate_1_at109;
            endcase
        end
        if (x3_input0_beats2) begin
            case (x3_best2_source)
                2'd0: x3_best2_metric <= x3_metric_0_at109; 2'd1: x3_best2_metric <= x3_best1_metric;
                2'd2: x3_best2_metric <= x3_metric_1_at109; default: x3_best2_metric <= x3_best0_metric;
            endcase
            case (x3_best2_source)
                2'd0: x3_best2_payload <= x3_candidate_0_at109; 2'd1: x3_best2_payload <= x3_best1_payload;
                2'd2: x3_best2_payload <= x3_candidate_1_at109; default: x3_best2_payload <= x3_best0_payload;
            endcase
        end
        if (x3_input0_beats3) begin
            case (x3_best3_source)
                2'd0: x3_best3_metric <= x3_metric_0_at109; 2'd1: x3_best3_metric <= x3_best2_metric;
                2'd2: x3_best3_metric <= x3_metric_1_at109; default: x3_best3_metric <= x3_best1_metric;
            endcase
            case (x3_best3_source)
                2'd0: x3_best3_payload <= x3_candidate_0_at109; 2'd1: x3_best3_payload <= x3_best2_payload;
                2'd2: x3_best3_payload <= x3_candidate_1_at109; default: x3_best3_payload <= x3_best1_payload;
            endcase
        end
        if (x3_input0_beats4) begin
            case (x3_best4_source)
                2'd0: x3_best4_metric <= x3_metric_0_at109; 2'd1: x3_best4_metric <= x3_best3_metric;
                2'd2: x3_best4_metric <= x3_metric_1_at109; default: x3_best4_metric <= x3_best2_metric;
            endcase
            case (x3_best4_source)
                2'd0: x3_best4_payload <= x3_candidate_0_at109; 2'd1: x3_best4_payload <= x3_best3_payload;
                2'd2: x3_best4_payload <= x3_candidate_1_at109; default: x3_best4_payload <= x3_best2_payload;
            endcase
        end
        if (x3_input0_beats5) begin
            case (x3_best5_source)
                2'd0: x3_best5_metric <= x3_metric_0_at109; 2'd1: x3_best5_metric <= x3_best4_metric;
                2'd2: x3_best5_metric <= x3_metric_1_at109; default: x3_best5_metric <= x3_best3_metric;
            endcase
            case (x3_best5_source)
                2'd0: x3_best5_payload <= x3_candidate_0_at109; 2'd1: x3_best5_payload <= x3_best4_payload;
                2'd2: x3_best5_payload <= x3_candidate_1_at109; default: x3_best5_payload <= x3_best3_payload;
            endcase
        end
        if (x3_input0_beats6) begin
            case (x3_best6_source)
                2'd0: x3_best6_metric <= x3_metric_0_at109; 2'd1: x3_best6_metric <= x3_best5_metric;
                2'd2: x3_best6_metric <= x3_metric_1_at109; default: x3_best6_metric <= x3_best4_metric;
            endcase
            case (x3_best6_source)
                2'd0: x3_best6_payload <= x3_candidate_0_at109; 2'd1: x3_best6_payload <= x3_best5_payload;
                2'd2: x3_best6_payload <= x3_candidate_1_at109; default: x3_best6_payload <= x3_best4_payload;
            endcase
        end
        if (x3_input0_beats7) begin
            case (x3_best7_source)
                2'd0: x3_best7_metric <= x3_metric_0_at109; 2'd1: x3_best7_metric <= x3_best6_metric;
                2'd2: x3_best7_metric <= x3_metric_1_at109; default: x3_best7_metric <= x3_best5_metric;
            endcase
            case (x3_best7_source)
                2'd0: x3_best7_payload <= x3_candidate_0_at109; 2'd1: x3_best7_payload <= x3_best6_payload;
                2'd2: x3_best7_payload <= x3_candidate_1_at109; default: x3_best7_payload <= x3_best5_payload;
            endcase
        end
    end

    // ==== Send the survivors on, each with its whole path.
    reg [3:0] leaving_reading;
    // u8.7
    reg [14:0] x3_best0_metric_at126, x3_best1_metric_at126, x3_best2_metric_at126, x3_best3_metric_at126,
        x3_best4_metric_at126, x3_best5_metric_at126, x3_best6_metric_at126, x3_best7_metric_at126;
    reg [6:0] x3_best0_payload_at126, x3_best1_payload_at126, x3_best2_payload_at126, x3_best3_payload_at126,
        x3_best4_payload_at126, x3_best5_payload_at126, x3_best6_payload_at126, x3_best7_payload_at126;
    reg paths_writing;
    reg [1:0] paths_write_page, paths_read_page;
    always @(posedge clock) begin
        if (valid_at125) begin
            x3_best0_metric_at126 <= x3_best0_metric;
            x3_best1_metric_at126 <= x3_best1_metric;
            x3_best2_metric_at126 <= x3_best2_metric;
            x3_best3_metric_at126 <= x3_best3_metric;
            x3_best4_metric_at126 <= x3_best4_metric;
            x3_best5_metric_at126 <= x3_best5_metric;
            x3_best6_metric_at126 <= x3_best6_metric;
            x3_best7_metric_at126 <= x3_best7_metric;
            x3_best0_payload_at126 <= x3_best0_payload;
            x3_best1_payload_at126 <= x3_best1_payload;
            x3_best2_payload_at126 <= x3_best2_payload;
            x3_best3_payload_at126 <= x3_best3_payload;
            x3_best4_payload_at126 <= x3_best4_payload;
            x3_best5_payload_at126 <= x3_best5_payload;
            x3_best6_payload_at126 <= x3_best6_payload;
            x3_best7_payload_at126 <= x3_best7_payload;
        end
        if (reset) paths_writing <= 1'b0;
        else paths_writing <= valid_at80 || (paths_writing && !valid_at96);
        if (reset) paths_write_page <= 2'd0;
        else if (valid_at96) paths_write_page <= paths_write_page + 2'd1;
        if (reset) paths_read_page <= 2'd0;
        else if (valid_at142) paths_read_page <= paths_read_page + 2'd1;
        if (valid_at125) leaving_reading <= 4'd0;
        else if (leaving_reading != 4'd15) leaving_reading <= leaving_reading + 4'd1;
    end

    // Cycle 126
    always @(*)
        case (leaving_reading[3:1])
            3'd0: leaving_parent_metric = x3_best0_metric_at126; 3'd1: leaving_parent_metric = x3_best1_metric_at126;
            3'd2: leaving_parent_metric = x3_best2_metric_at126; 3'd3: leaving_parent_metric = x3_best3_metric_at126;
            3'd4: leaving_parent_metric = x3_best4_metric_at126; 3'd5: leaving_parent_metric = x3_best5_metric_at126;
            3'd6: leaving_parent_metric = x3_best6_metric_at126; default: leaving_parent_metric = x3_best7_metric_at126;
        endcase
    reg [6:0] leaving_parent;
    always @(*)
        case (leaving_reading[3:1])
            3'd0: leaving_parent = x3_best0_payload_at126; 3'd1: leaving_parent = x3_best1_payload_at126;
            3'd2: leaving_parent = x3_best2_payload_at126; 3'd3: leaving_parent = x3_best3_payload_at126;
            3'd4: leaving_parent = x3_best4_payload_at126; 3'd5: leaving_parent = x3_best5_payload_at126;
            3'd6: leaving_parent = x3_best6_payload_at126; default: leaving_parent = x3_best7_payload_at126;
        endcase
    reg [2:0] leaving_parent_bits_0_at127;
    reg [3:0] leaving_parent_bits_1_at127;
    always @(posedge clock) begin
        leaving_parent_bits_0_at127 <= leaving_parent[6:4];
        leaving_parent_bits_1_at127 <= leaving_parent[3:0];
    end

    // Cycle 127
    wire [7:0] paths0_read;
    reg [3:0] leaving_parent_bits_at128;
    blast4_keep8_ram #(.WIDTH(8), .ADDRESS_BITS(5)) paths0_read_ram
        (.clock(clock), .write(paths_writing), .write_address({paths_write_page, arriving[3:1]}), .d(block3_path_at81),
        .read(1'b1), .read_address({paths_read_page, leaving_parent_bits_0_at127}), .q(paths0_read));
    always @(posedge clock) leaving_parent_bits_at128 <= leaving_parent_bits_1_at127;

    // Cycle 128
    always @(posedge clock) path_at129 <= {paths0_read, leaving_parent_bits_at128};

    // Dropped on purpose
    wire unused = &{1'b0, x4_cancelled_part_doubled_0[0], x4_cancelled_part_doubled_1[0],
        x4_cancelled_part_doubled_2[0], x4_cancelled_doubled[0], x4_past_x_size[13], x4_past_x1_doubled[0],
        x4_past_x1[13:0], x4_past_x2_doubled[0], x4_past_x2[13:0], x4_past_x3_doubled[0], x4_past_x3[13:0],
        x4_error_doubled_0[0], x4_error_doubled_1[0], x4_square_exact_0_at87[6:0], x4_square_exact_1_at87[6:0],
        x4_input0_beats0_margin[14:0], x4_input1_beats0_margin[14:0], x4_input0_beats1_margin[14:0],
        x4_input1_beats1_margin[14:0], x4_input0_beats2_margin[14:0], x4_input1_beats2_margin[14:0],
        x4_input0_beats3_margin[14:0], x4_input1_beats3_margin[14:0], x4_input0_beats4_margin[14:0],
        x4_input1_beats4_margin[14:0], x4_input0_beats5_margin[14:0], x4_input1_beats5_margin[14:0],
        x4_input0_beats6_margin[14:0], x4_input1_beats6_margin[14:0], x4_input0_beats7_margin[14:0],
        x3_cancelled_part_doubled_0[0], x3_cancelled_part_doubled_1[0], x3_cancelled_part_doubled_2[0],
        x3_cancelled_doubled[0], x3_past_x_size[13], x3_past_x1_doubled[0], x3_past_x1[13:0], x3_past_x2_doubled[0],
        x3_past_x2[13:0], x3_past_x3_doubled[0], x3_past_x3[13:0], x3_error_doubled_0[0], x3_error_doubled_1[0],
        x3_square_exact_0_at87[6:0], x3_square_exact_1_at87[6:0], x3_input0_beats0_margin[14:0],
        x3_input1_beats0_margin[14:0], x3_input0_beats1_margin[14:0], x3_input1_beats1_margin[14:0],
        x3_input0_beats2_margin[14:0], x3_input1_beats2_margin[14:0], x3_input0_beats3_margin[14:0],
        x3_input1_beats3_margin[14:0], x3_input0_beats4_margin[14:0], x3_input1_beats4_margin[14:0],
        x3_input0_beats5_margin[14:0], x3_input1_beats5_margin[14:0], x3_input0_beats6_margin[14:0],
        x3_input1_beats6_margin[14:0], x3_input0_beats7_margin[14:0]};
endmodule

`default_nettype wire
// stbc-checksum:3bec79cb
