// blast4_keep8_block1: Extends the surviving paths by the real symbols in columns 2 down to 1.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_block1 (
    input  wire               clock,
    input  wire               reset,
    input  wire               start,
    input  wire signed [10:0] given_r_1_1,                   // s4.7
    input  wire signed [10:0] given_r_1_3,                   // s4.7
    input  wire signed [10:0] given_r_1_4,                   // s4.7
    input  wire signed [10:0] given_r_1_5,                   // s4.7
    input  wire signed [10:0] given_r_1_6,                   // s4.7
    input  wire signed [10:0] given_r_1_7,                   // s4.7
    input  wire signed [10:0] given_r_1_8,                   // s4.7
    input  wire signed [13:0] given_z_1,                     // s7.7
    input  wire signed [13:0] given_z_2,                     // s7.7
    input  wire         [2:0] ring8,
    input  wire         [2:0] ring8_less5,
    input  wire         [3:0] ring16,
    input  wire         [3:0] ring16_less8,
    input  wire        [14:0] block2_leaving_parent_metric,  // u8.7
    input  wire        [11:0] block2_path_at129,
    input  wire         [3:0] jobs_past0,
    input  wire         [3:0] jobs_past128,
    input  wire         [3:0] jobs_past130,
    input  wire               valid_at128,
    input  wire               valid_at130,
    input  wire               valid_at134,
    input  wire               valid_at135,
    input  wire               valid_at136,
    input  wire               valid_at144,
    input  wire               valid_at150,
    input  wire               valid_at152,
    input  wire               valid_at157,
    input  wire               valid_at169,
    input  wire               valid_at175,
    output reg         [14:0] leaving_parent_metric,         // u8.7, in cycle 174
    output reg         [15:0] path_at177
);
    reg [3:0] arriving;
    always @(posedge clock)
        if (valid_at128) arriving <= 4'd0;
        else if (arriving != 4'd15) arriving <= arriving + 4'd1;

    // ==== The children of each ancestor in column 2.
    // Cycle 128
    // s4.7
    wire signed [10:0] given_r_1_4_kept, given_r_1_3_kept, given_r_1_6_kept, given_r_1_5_kept, given_r_1_8_kept,
        given_r_1_7_kept;
    wire signed [13:0] x2_given_z_2_kept;  // s7.7
    blast4_keep8_ram #(.WIDTH(11), .ADDRESS_BITS(4)) given_r_1_4_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_r_1_4), .read(valid_at128),
        .read_address(jobs_past128), .q(given_r_1_4_kept));
    blast4_keep8_ram #(.WIDTH(11), .ADDRESS_BITS(4)) given_r_1_3_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_r_1_3), .read(valid_at128),
        .read_address(jobs_past128), .q(given_r_1_3_kept));
    blast4_keep8_ram #(.WIDTH(11), .ADDRESS_BITS(4)) given_r_1_6_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_r_1_6), .read(valid_at128),
        .read_address(jobs_past128), .q(given_r_1_6_kept));
    blast4_keep8_ram #(.WIDTH(11), .ADDRESS_BITS(4)) given_r_1_5_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_r_1_5), .read(valid_at128),
        .read_address(jobs_past128), .q(given_r_1_5_kept));
    blast4_keep8_ram #(.WIDTH(11), .ADDRESS_BITS(4)) given_r_1_8_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_r_1_8), .read(valid_at128),
        .read_address(jobs_past128), .q(given_r_1_8_kept));
    blast4_keep8_ram #(.WIDTH(11), .ADDRESS_BITS(4)) given_r_1_7_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_r_1_7), .read(valid_at128),
        .read_address(jobs_past128), .q(given_r_1_7_kept));
    blast4_keep8_ram #(.WIDTH(14), .ADDRESS_BITS(4)) x2_given_z_2_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_z_2), .read(valid_at128),
        .read_address(jobs_past128), .q(x2_given_z_2_kept));

    // Cycle 129
    wire x_cancelled_part_ring_0 = block2_path_at129[1] ? block2_path_at129[0] : ~block2_path_at129[0];
    wire [1:0] x2_cancelled_part_ring_and_sign_0 = {x_cancelled_part_ring_0, !block2_path_at129[1]};
    wire [1:0] x_cancelled_part_ring_and_sign_0 = {(block2_path_at129[3] ? block2_path_at129[2]
        : ~block2_path_at129[2]), block2_path_at129[3]};
    wire x_cancelled_part_ring_1 = block2_path_at129[5] ? block2_path_at129[4] : ~block2_path_at129[4];
    wire [1:0] x2_cancelled_part_ring_and_sign_1 = {x_cancelled_part_ring_1, !block2_path_at129[5]};
    wire [1:0] x_cancelled_part_ring_and_sign_1 = {(block2_path_at129[7] ? block2_path_at129[6]
        : ~block2_path_at129[6]), block2_path_at129[7]};
    wire x_cancelled_part_ring_2 = block2_path_at129[9] ? block2_path_at129[8] : ~block2_path_at129[8];
    wire [1:0] x2_cancelled_part_ring_and_sign_2 = {x_cancelled_part_ring_2, !block2_path_at129[9]};
    wire [1:0] x_cancelled_ring_and_sign = {(block2_path_at129[11] ? block2_path_at129[10] : ~block2_path_at129[10]),
        block2_path_at129[11]};
    // s6.7
    wire signed [12:0] cancelled_entry0_x3 = {given_r_1_4_kept, 2'd0} - {{2{given_r_1_4_kept[10]}}, given_r_1_4_kept};
    // s6.7
    wire signed [12:0] x2_cancelled_part_size_0 = x2_cancelled_part_ring_and_sign_0[1] ? cancelled_entry0_x3
        : {{2{given_r_1_4_kept[10]}}, given_r_1_4_kept};
    wire signed [12:0] x2_cancelled_part_difference_0 = ~x2_cancelled_part_size_0;
    // s6.7
    wire signed [12:0] cancelled_entry1_x3 = {given_r_1_3_kept, 2'd0} - {{2{given_r_1_3_kept[10]}}, given_r_1_3_kept};
    // s6.7
    wire signed [12:0] x2_cancelled_part_size_1 = x_cancelled_part_ring_and_sign_0[1] ? cancelled_entry1_x3
        : {{2{given_r_1_3_kept[10]}}, given_r_1_3_kept};
    wire signed [12:0] x2_cancelled_part_difference_1 = ~x2_cancelled_part_size_1;
    // s6.7
    wire signed [12:0] cancelled_entry2_x3 = {given_r_1_6_kept, 2'd0} - {{2{given_r_1_6_kept[10]}}, given_r_1_6_kept};
    // s6.7
    wire signed [12:0] x2_cancelled_part_size_2 = x2_cancelled_part_ring_and_sign_1[1] ? cancelled_entry2_x3
        : {{2{given_r_1_6_kept[10]}}, given_r_1_6_kept};
    wire signed [12:0] x2_cancelled_part_difference_2 = ~x2_cancelled_part_size_2;
    // s6.7
    wire signed [12:0] cancelled_entry3_x3 = {given_r_1_5_kept, 2'd0} - {{2{given_r_1_5_kept[10]}}, given_r_1_5_kept};
    // s6.7
    wire signed [12:0] x2_cancelled_part_size_3 = x_cancelled_part_ring_and_sign_1[1] ? cancelled_entry3_x3
        : {{2{given_r_1_5_kept[10]}}, given_r_1_5_kept};
    wire signed [12:0] x2_cancelled_part_difference_3 = ~x2_cancelled_part_size_3;
    // s6.7
    wire signed [12:0] cancelled_entry4_x3 = {given_r_1_8_kept, 2'd0} - {{2{given_r_1_8_kept[10]}}, given_r_1_8_kept};
    // s6.7
    wire signed [12:0] x2_cancelled_part_size_4 = x2_cancelled_part_ring_and_sign_2[1] ? cancelled_entry4_x3
        : {{2{given_r_1_8_kept[10]}}, given_r_1_8_kept};
    wire signed [12:0] x2_cancelled_part_difference_4 = ~x2_cancelled_part_size_4;
    // s6.7
    wire signed [12:0] cancelled_entry5_x3 = {given_r_1_7_kept, 2'd0} - {{2{given_r_1_7_kept[10]}}, given_r_1_7_kept};
    // s6.7
    wire signed [12:0] x2_cancelled_part_size_5 = x_cancelled_ring_and_sign[1] ? cancelled_entry5_x3
        : {{2{given_r_1_7_kept[10]}}, given_r_1_7_kept};
    wire signed [12:0] x2_cancelled_part_difference_5 = ~x2_cancelled_part_size_5;
    wire signed [13:0] x2_cancelled_part_joined_0 = {(x2_cancelled_part_ring_and_sign_0[0]
        ? x2_cancelled_part_difference_0 : x2_cancelled_part_size_0), x2_cancelled_part_ring_and_sign_0[0]};
    wire signed [13:0] x2_cancelled_part_joined_1 = {(x_cancelled_part_ring_and_sign_0[0]
        ? x2_cancelled_part_difference_1 : x2_cancelled_part_size_1), x2_cancelled_part_ring_and_sign_0[0]};
    wire signed [14:0] x2_cancelled_part_doubled_0 = x2_cancelled_part_joined_0 + x2_cancelled_part_joined_1;
    wire signed [13:0] x2_cancelled_part_joined_2 = {(x2_cancelled_part_ring_and_sign_1[0]
        ? x2_cancelled_part_difference_2 : x2_cancelled_part_size_2), x2_cancelled_part_ring_and_sign_1[0]};
    wire signed [13:0] x2_cancelled_part_joined_3 = {(x_cancelled_part_ring_and_sign_1[0]
        ? x2_cancelled_part_difference_3 : x2_cancelled_part_size_3), x2_cancelled_part_ring_and_sign_1[0]};
    wire signed [14:0] x2_cancelled_part_doubled_1 = x2_cancelled_part_joined_2 + x2_cancelled_part_joined_3;
    wire signed [13:0] x2_cancelled_part_joined_4 = {(x2_cancelled_part_ring_and_sign_2[0]
        ? x2_cancelled_part_difference_4 : x2_cancelled_part_size_4), x2_cancelled_part_ring_and_sign_2[0]};
    wire signed [13:0] x2_cancelled_part_joined_5 = {(x_cancelled_ring_and_sign[0] ? x2_cancelled_part_difference_5
        : x2_cancelled_part_size_5), x2_cancelled_part_ring_and_sign_2[0]};
    wire signed [14:0] x2_cancelled_part_doubled_2 = x2_cancelled_part_joined_4 + x2_cancelled_part_joined_5;
    // s7.7
    reg signed [13:0] x2_cancelled_part_0_at130, x2_given_z_2_kept_at130, x2_cancelled_part_1_at130,
        x2_cancelled_part_2_at130;
    reg x_cancelled_part_bits_0_at130, x_cancelled_part_bits_1_at130, x_cancelled_bits_at130;
    wire [1:0] x_level_joined_at132, x2_level_joined_at132;
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) x_level_joined_at132_delay
        (.clock(clock), .load({3{1'b1}}), .d({arriving[0], 1'b0}), .q(x_level_joined_at132));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) x2_level_joined_at132_delay
        (.clock(clock), .load({3{1'b1}}), .d({arriving[0], 1'b1}), .q(x2_level_joined_at132));
    always @(posedge clock) begin
        x2_cancelled_part_0_at130 <= x2_cancelled_part_doubled_0[14:1];
        x2_given_z_2_kept_at130 <= x2_given_z_2_kept;
        x_cancelled_part_bits_0_at130 <= x_cancelled_part_ring_and_sign_0[0];
        x2_cancelled_part_1_at130 <= x2_cancelled_part_doubled_1[14:1];
        x2_cancelled_part_2_at130 <= x2_cancelled_part_doubled_2[14:1];
        x_cancelled_part_bits_1_at130 <= x_cancelled_part_ring_and_sign_1[0];
        x_cancelled_bits_at130 <= x_cancelled_ring_and_sign[0];
    end

    // Cycle 130
    wire signed [15:0] x2_cancelled_part_doubled_3 = {x2_given_z_2_kept_at130[13], x2_given_z_2_kept_at130,
        x_cancelled_part_bits_0_at130} + {x2_cancelled_part_0_at130[13], x2_cancelled_part_0_at130,
        x_cancelled_part_bits_0_at130};
    wire signed [14:0] x2_cancelled_part_0 = x2_cancelled_part_doubled_3[15:1];  // s8.7
    wire signed [15:0] x2_cancelled_part_doubled_4 = {x2_cancelled_part_1_at130[13], x2_cancelled_part_1_at130,
        x_cancelled_part_bits_1_at130} + {x2_cancelled_part_2_at130[13], x2_cancelled_part_2_at130,
        x_cancelled_part_bits_1_at130};
    wire signed [14:0] x2_cancelled_part_1 = x2_cancelled_part_doubled_4[15:1];  // s8.7
    wire signed [16:0] x2_cancelled_doubled = {x2_cancelled_part_0[14], x2_cancelled_part_0, x_cancelled_bits_at130}
        + {x2_cancelled_part_1[14], x2_cancelled_part_1, x_cancelled_bits_at130};
    wire signed [15:0] x2_cancelled = x2_cancelled_doubled[16:1];  // s9.7
    reg signed [13:0] x2_residual_at131;  // s7.7
    wire signed [10:0] given_r_1_1_kept;  // s4.7
    blast4_keep8_ram #(.WIDTH(11), .ADDRESS_BITS(4)) given_r_1_1_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_r_1_1), .read(valid_at130),
        .read_address(jobs_past130), .q(given_r_1_1_kept));
    always @(posedge clock)
        x2_residual_at131 <= (x2_cancelled[15:13] == 3'd0 || x2_cancelled[15:13] == -3'sd1) ? x2_cancelled[13:0]
            : x2_cancelled[15] ? -14'sd8192 : 14'd8191;

    // Cycle 131
    wire signed [11:0] gain_xminus1 = -given_r_1_1_kept;  // s5.7
    wire x2_negative = x2_residual_at131[13];
    wire signed [13:0] x2_past_x_size = x2_negative ? ~x2_residual_at131 : x2_residual_at131;
    wire [13:0] x2_past_x_joined = {x2_past_x_size[12:0], x2_negative};
    wire signed [15:0] x2_past_x1_doubled = {2'd0, x2_past_x_joined}
        + {{3{gain_xminus1[11]}}, gain_xminus1, x2_negative};
    wire signed [14:0] x2_past_x1 = x2_past_x1_doubled[15:1];  // s8.7
    wire x2_within_x1 = x2_past_x1[14];
    wire signed [15:0] x2_past_x2_doubled = {2'd0, x2_past_x_joined}
        + {{2{gain_xminus1[11]}}, gain_xminus1, 1'b0, x2_negative};
    wire signed [14:0] x2_past_x2 = x2_past_x2_doubled[15:1];  // s8.7
    wire x2_within_x2 = x2_past_x2[14];
    wire signed [12:0] gain_xminus3 = {{2{given_r_1_1_kept[10]}}, given_r_1_1_kept} - {given_r_1_1_kept, 2'd0};  // s6.7
    wire signed [15:0] x2_past_x3_doubled = {2'd0, x2_past_x_joined}
        + {{2{gain_xminus3[12]}}, gain_xminus3, x2_negative};
    wire signed [14:0] x2_past_x3 = x2_past_x3_doubled[15:1];  // s8.7
    reg [1:0] x2_zone_chosen_at132;
    reg x2_within_x3_at132, x2_negative_at132;
    reg signed [10:0] given_r_1_1_kept_at132;  // s4.7
    reg signed [12:0] error_entry0_x3_at132;  // s6.7
    reg signed [13:0] x2_residual_at132;  // s7.7
    always @(posedge clock) begin
        x2_zone_chosen_at132 <= x2_within_x2 ? {1'b0, !x2_within_x1} : 2'd2;
        x2_within_x3_at132 <= x2_past_x3[14];
        x2_negative_at132 <= x2_negative;
        given_r_1_1_kept_at132 <= given_r_1_1_kept;
        error_entry0_x3_at132 <= {given_r_1_1_kept, 2'd0} - {{2{given_r_1_1_kept[10]}}, given_r_1_1_kept};
        x2_residual_at132 <= x2_residual_at131;
    end

    // Cycle 132
    wire [1:0] x2_zone = x2_within_x3_at132 ? x2_zone_chosen_at132 : 2'd3;
    wire [2:0] x2_cell = {x2_zone, x2_negative_at132};
    reg [1:0] x2_level_0;
    always @(*)
        case ({x2_cell, x_level_joined_at132})
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x2_level_0 = 2'd1;
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24: x2_level_0 = 2'd3;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x2_level_0 = 2'd0; default: x2_level_0 = 2'd2;
        endcase
    reg [1:0] x2_level_1;
    always @(*)
        case ({x2_cell, x2_level_joined_at132})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: x2_level_1 = 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x2_level_1 = 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x2_level_1 = 2'd0; default: x2_level_1 = 2'd3;
        endcase
    reg signed [12:0] x2_error_size_0_at133, x2_error_size_1_at133;  // s6.7
    reg x2_error_bits_0_at133, x2_error_bits_1_at133;
    reg signed [13:0] x2_residual_at133;  // s7.7
    always @(posedge clock) begin
        x2_error_size_0_at133 <= (x2_level_0[1] ? x2_level_0[0] : ~x2_level_0[0]) ? error_entry0_x3_at132
            : {{2{given_r_1_1_kept_at132[10]}}, given_r_1_1_kept_at132};
        x2_error_bits_0_at133 <= x2_level_0[1];
        x2_residual_at133 <= x2_residual_at132;
        x2_error_size_1_at133 <= (x2_level_1[1] ? x2_level_1[0] : ~x2_level_1[0]) ? error_entry0_x3_at132
            : {{2{given_r_1_1_kept_at132[10]}}, given_r_1_1_kept_at132};
        x2_error_bits_1_at133 <= x2_level_1[1];
    end

    // Cycle 133
    wire signed [12:0] x2_error_difference_0 = ~x2_error_size_0_at133;
    // s6.7
    wire signed [12:0] x2_error_signed_0 = x2_error_bits_0_at133 ? x2_error_difference_0 : x2_error_size_0_at133;
    wire signed [15:0] x2_error_doubled_0 = {{2{x2_error_signed_0[12]}}, x2_error_signed_0, x2_error_bits_0_at133}
        + {x2_residual_at133[13], x2_residual_at133, x2_error_bits_0_at133};
    wire signed [14:0] x2_error_0 = x2_error_doubled_0[15:1];  // s8.7
    wire signed [12:0] x2_error_difference_1 = ~x2_error_size_1_at133;
    // s6.7
    wire signed [12:0] x2_error_signed_1 = x2_error_bits_1_at133 ? x2_error_difference_1 : x2_error_size_1_at133;
    wire signed [15:0] x2_error_doubled_1 = {{2{x2_error_signed_1[12]}}, x2_error_signed_1, x2_error_bits_1_at133}
        + {x2_residual_at133[13], x2_residual_at133, x2_error_bits_1_at133};
    wire signed [14:0] x2_error_1 = x2_error_doubled_1[15:1];  // s8.7

    // ==== Add them to their parents, and keep the best.
    wire [14:0] x2_parent_metric_kept;  // u8.7
    wire [2:0] arriving_bits_at132;
    reg x2_unfilled1, x2_unfilled2, x2_unfilled3;
    blast4_keep8_ram #(.WIDTH(15), .ADDRESS_BITS(4)) x2_parent_metric_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring16), .d(block2_leaving_parent_metric), .read(1'b1),
        .read_address(ring16_less8), .q(x2_parent_metric_kept));
    blast4_keep8_delay #(.WIDTH(3), .STAGES(3)) arriving_bits_at132_delay
        (.clock(clock), .load({3{1'b1}}), .d(arriving[3:1]), .q(arriving_bits_at132));
    always @(posedge clock) begin
        x2_unfilled1 <= valid_at135 || valid_at136;
        x2_unfilled2 <= valid_at135 || x2_unfilled1;
        x2_unfilled3 <= valid_at135 || x2_unfilled2;
    end

    // Cycle 132
    wire [4:0] x2_candidate_0 = {arriving_bits_at132, x2_level_0};
    wire [4:0] x2_candidate_1 = {arriving_bits_at132, x2_level_1};
    wire [4:0] x2_candidate_0_at136, x2_candidate_1_at136;
    blast4_keep8_delay #(.WIDTH(5), .STAGES(4)) x2_candidate_0_at136_delay
        (.clock(clock), .load({4{1'b1}}), .d(x2_candidate_0), .q(x2_candidate_0_at136));
    blast4_keep8_delay #(.WIDTH(5), .STAGES(4)) x2_candidate_1_at136_delay
        (.clock(clock), .load({4{1'b1}}), .d(x2_candidate_1), .q(x2_candidate_1_at136));

    // Cycle 133
    reg signed [11:0] x2_error_bits_0_at134, x2_error_bits_1_at134;  // s5.7
    reg x2_square_is_large_0_at134, x2_square_is_large_1_at134;
    always @(posedge clock) begin
        x2_error_bits_0_at134 <= x2_error_0[11:0];
        x2_square_is_large_0_at134 <= !(x2_error_0[14:11] == 4'd0 || x2_error_0[14:11] == -4'sd1);
        x2_error_bits_1_at134 <= x2_error_1[11:0];
        x2_square_is_large_1_at134 <= !(x2_error_1[14:11] == 4'd0 || x2_error_1[14:11] == -4'sd1);
    end

    // Cycle 134
    reg [22:0] x2_square_exact_0_at135, x2_square_exact_1_at135;  // u9.14
    reg x2_square_is_large_0_at135, x2_square_is_large_1_at135;
    always @(posedge clock) begin
        x2_square_exact_0_at135 <= x2_error_bits_0_at134 * x2_error_bits_0_at134;
        x2_square_is_large_0_at135 <= x2_square_is_large_0_at134;
        x2_square_exact_1_at135 <= x2_error_bits_1_at134 * x2_error_bits_1_at134;
        x2_square_is_large_1_at135 <= x2_square_is_large_1_at134;
    end

    // Cycle 135
    wire [15:0] x2_metric_squares_0 = {1'b0, x2_parent_metric_kept} + x2_square_exact_0_at135[22:7];  // u9.7
    wire [15:0] x2_metric_squares_1 = {1'b0, x2_parent_metric_kept} + x2_square_exact_1_at135[22:7];  // u9.7
    reg [14:0] x2_metric_0_at136, x2_metric_1_at136;  // u8.7
    always @(posedge clock) begin
        x2_metric_0_at136 <= (x2_square_is_large_0_at135 || x2_metric_squares_0[15]) ? 15'd32767
            : x2_metric_squares_0[14:0];
        x2_metric_1_at136 <= (x2_square_is_large_1_at135 || x2_metric_squares_1[15]) ? 15'd32767
            : x2_metric_squares_1[14:0];
    end

    // Cycle 136
    reg [14:0] x2_best0_metric, x2_best1_metric, x2_best2_metric, x2_best3_metric, x2_best4_metric, x2_best5_metric,
        x2_best6_metric, x2_best7_metric;
    wire signed [15:0] x2_input0_beats0_margin = x2_metric_0_at136 - x2_best0_metric;  // s9.7
    wire x2_input0_beats0 = valid_at136 || x2_input0_beats0_margin[15];
    wire signed [15:0] x2_input1_beats0_margin = x2_metric_1_at136 - x2_best0_metric;  // s9.7
    wire x2_input1_beats0 = valid_at136 || x2_input1_beats0_margin[15];
    wire [1:0] x2_best1_source = {x2_input1_beats0, !x2_input1_beats0 && x2_input0_beats0};
    wire signed [15:0] x2_input0_beats1_margin = x2_metric_0_at136 - x2_best1_metric;  // s9.7
    wire x2_input0_beats1 = valid_at136 || x2_input0_beats1_margin[15];
    wire signed [15:0] x2_input1_beats1_margin = x2_metric_1_at136 - x2_best1_metric;  // s9.7
    wire x2_input1_beats1 = valid_at136 || x2_input1_beats1_margin[15];
    wire [1:0] x2_best2_source = {x2_input1_beats1, (x2_input1_beats1 ? x2_input1_beats0 : x2_input0_beats1)};
    wire signed [15:0] x2_input0_beats2_margin = x2_metric_0_at136 - x2_best2_metric;  // s9.7
    wire x2_input0_beats2 = x2_unfilled1 || x2_input0_beats2_margin[15];
    wire signed [15:0] x2_input1_beats2_margin = x2_metric_1_at136 - x2_best2_metric;  // s9.7
    wire x2_input1_beats2 = x2_unfilled1 || x2_input1_beats2_margin[15];
    wire [1:0] x2_best3_source = {x2_input1_beats2, (x2_input1_beats2 ? x2_input1_beats1 : x2_input0_beats2)};
    wire signed [15:0] x2_input0_beats3_margin = x2_metric_0_at136 - x2_best3_metric;  // s9.7
    wire x2_input0_beats3 = x2_unfilled1 || x2_input0_beats3_margin[15];
    wire signed [15:0] x2_input1_beats3_margin = x2_metric_1_at136 - x2_best3_metric;  // s9.7
    wire x2_input1_beats3 = x2_unfilled1 || x2_input1_beats3_margin[15];
    wire [1:0] x2_best4_source = {x2_input1_beats3, (x2_input1_beats3 ? x2_input1_beats2 : x2_input0_beats3)};
    wire signed [15:0] x2_input0_beats4_margin = x2_metric_0_at136 - x2_best4_metric;  // s9.7
    wire x2_input0_beats4 = x2_unfilled2 || x2_input0_beats4_margin[15];
    wire signed [15:0] x2_input1_beats4_margin = x2_metric_1_at136 - x2_best4_metric;  // s9.7
    wire x2_input1_beats4 = x2_unfilled2 || x2_input1_beats4_margin[15];
    wire [1:0] x2_best5_source = {x2_input1_beats4, (x2_input1_beats4 ? x2_input1_beats3 : x2_input0_beats4)};
    wire signed [15:0] x2_input0_beats5_margin = x2_metric_0_at136 - x2_best5_metric;  // s9.7
    wire x2_input0_beats5 = x2_unfilled2 || x2_input0_beats5_margin[15];
    wire signed [15:0] x2_input1_beats5_margin = x2_metric_1_at136 - x2_best5_metric;  // s9.7
    wire x2_input1_beats5 = x2_unfilled2 || x2_input1_beats5_margin[15];
    wire [1:0] x2_best6_source = {x2_input1_beats5, (x2_input1_beats5 ? x2_input1_beats4 : x2_input0_beats5)};
    wire signed [15:0] x2_input0_beats6_margin = x2_metric_0_at136 - x2_best6_metric;  // s9.7
    wire x2_input0_beats6 = x2_unfilled3 || x2_input0_beats6_margin[15];
    wire signed [15:0] x2_input1_beats6_margin = x2_metric_1_at136 - x2_best6_metric;  // s9.7
    wire x2_input1_beats6 = x2_unfilled3 || x2_input1_beats6_margin[15];
    wire [1:0] x2_best7_source = {x2_input1_beats6, (x2_input1_beats6 ? x2_input1_beats5 : x2_input0_beats6)};
    wire signed [15:0] x2_input0_beats7_margin = x2_metric_0_at136 - x2_best7_metric;  // s9.7
    wire x2_input0_beats7 = x2_unfilled3 || x2_input0_beats7_margin[15];
    reg [4:0] x2_best0_payload, x2_best1_payload, x2_best2_payload, x2_best3_payload, x2_best4_payload,
        x2_best5_payload, x2_best6_payload, x2_best7_payload;
    always @(posedge clock) begin
        if (x2_input0_beats0) begin
            x2_best0_metric <= x2_metric_0_at136;
            x2_best0_payload <= x2_candidate_0_at136;
        end
        if (x2_input0_beats1) begin
            case (x2_best1_source)
                2'd0: x2_best1_metric <= x2_metric_0_at136; 2'd1: x2_best1_metric <= x2_best0_metric;
                default: x2_best1_metric <= x2_metric_1_at136;
            endcase
            case (x2_best1_source)
                2'd0: x2_best1_payload <= x2_candidate_0_at136; 2'd1: x2_best1_payload <= x2_best0_payload;
                default: x2_best1_payload <= x2_candidate_1_at136;
            endcase
        end
        if (x2_input0_beats2) begin
            case (x2_best2_source)
                2'd0: x2_best2_metric <= x2_metric_0_at136; 2'd1: x2_best2_metric <= x2_best1_metric;
                2'd2: x2_best2_metric <= x2_metric_1_at136; default: x2_best2_metric <= x2_best0_metric;
            endcase
            case (x2_best2_source)
                2'd0: x2_best2_payload <= x2_candidate_0_at136; 2'd1: x2_best2_payload <= x2_best1_payload;
                2'd2: x2_best2_payload <= x2_candidate_1_at136; default: x2_best2_payload <= x2_best0_payload;
            endcase
        end
        if (x2_input0_beats3) begin
            case (x2_best3_source)
                2'd0: x2_best3_metric <= x2_metric_0_at136; 2'd1: x2_best3_metric <= x2_best2_metric;
                2'd2: x2_best3_metric <= x2_metric_1_at136; default: x2_best3_metric <= x2_best1_metric;
            endcase
            case (x2_best3_source)
                2'd0: x2_best3_payload <= x2_candidate_0_at136; 2'd1: x2_best3_payload <= x2_best2_payload;
                2'd2: x2_best3_payload <= x2_candidate_1_at136; default: x2_best3_payload <= x2_best1_payload;
            endcase
        end
        if (x2_input0_beats4) begin
            case (x2_best4_source)
                2'd0: x2_best4_metric <= x2_metric_0_at136; 2'd1: x2_best4_metric <= x2_best3_metric;
                2'd2: x2_best4_metric <= x2_metric_1_at136; default: x2_best4_metric <= x2_best2_metric;
            endcase
            case (x2_best4_source)
                2'd0: x2_best4_payload <= x2_candidate_0_at136; 2'd1: x2_best4_payload <= x2_best3_payload;
                2'd2: x2_best4_payload <= x2_candidate_1_at136; default: x2_best4_payload <= x2_best2_payload;
            endcase
        end
        if (x2_input0_beats5) begin
            case (x2_best5_source)
                2'd0: x2_best5_metric <= x2_metric_0_at136; 2'd1: x2_best5_metric <= x2_best4_metric;
                2'd2: x2_best5_metric <= x2_metric_1_at136; default: x2_best5_metric <= x2_best3_metric;
            endcase
            case (x2_best5_source)
                2'd0: x2_best5_payload <= x2_candidate_0_at136; 2'd1: x2_best5_payload <= x2_best4_payload;
                2'd2: x2_best5_payload <= x2_candidate_1_at136; default: x2_best5_payload <= x2_best3_payload;
            endcase
        end
        if (x2_input0_beats6) begin
            case (x2_best6_source)
                2'd0: x2_best6_metric <= x2_metric_0_at136; 2'd1: x2_best6_metric <= x2_best5_metric;
                2'd2: x2_best6_metric <= x2_metric_1_at136; default: x2_best6_metric <= x2_best4_metric;
            endcase
            case (x2_best6_source)
                2'd0: x2_best6_payload <= x2_candidate_0_at136; 2'd1: x2_best6_payload <= x2_best5_payload;
                2'd2: x2_best6_payload <= x2_candidate_1_at136; default: x2_best6_payload <= x2_best4_payload;
            endcase
        end
        if (x2_input0_beats7) begin
            case (x2_best7_source)
                2'd0: x2_best7_metric <= x2_metric_0_at136; 2'd1: x2_best7_metric <= x2_best6_metric;
                2'd2: x2_best7_metric <= x2_metric_1_at136; default: x2_best7_metric <= x2_best5_metric;
            endcase
            case (x2_best7_source)
                2'd0: x2_best7_payload <= x2_candidate_0_at136; 2'd1: x2_best7_payload <= x2_best6_payload;
                2'd2: x2_best7_payload <= x2_candidate_1_at136; default: x2_best7_payload <= x2_best5_payload;
            endcase
        end
    end

    // ==== The children of each ancestor in column 1.
    // Cycle 128
    wire signed [13:0] x1_given_z_1_kept;  // s7.7
    blast4_keep8_ram #(.WIDTH(14), .ADDRESS_BITS(4)) x1_given_z_1_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_z_1), .read(valid_at128),
        .read_address(jobs_past128), .q(x1_given_z_1_kept));

    // Cycle 129
    // s6.7
    wire signed [12:0] x1_cancelled_part_size_0 = x_cancelled_part_ring_0 ? cancelled_entry1_x3
        : {{2{given_r_1_3_kept[10]}}, given_r_1_3_kept};
    wire signed [12:0] x1_cancelled_part_difference_0 = ~x1_cancelled_part_size_0;
    // s6.7
    wire signed [12:0] x1_cancelled_part_size_1 = x_cancelled_part_ring_and_sign_0[1] ? cancelled_entry0_x3
        : {{2{given_r_1_4_kept[10]}}, given_r_1_4_kept};
    wire signed [12:0] x1_cancelled_part_difference_1 = ~x1_cancelled_part_size_1;
    // s6.7
    wire signed [12:0] x1_cancelled_part_size_2 = x_cancelled_part_ring_1 ? cancelled_entry3_x3
        : {{2{given_r_1_5_kept[10]}}, given_r_1_5_kept};
    wire signed [12:0] x1_cancelled_part_difference_2 = ~x1_cancelled_part_size_2;
    // s6.7
    wire signed [12:0] x1_cancelled_part_size_3 = x_cancelled_part_ring_and_sign_1[1] ? cancelled_entry2_x3
        : {{2{given_r_1_6_kept[10]}}, given_r_1_6_kept};
    wire signed [12:0] x1_cancelled_part_difference_3 = ~x1_cancelled_part_size_3;
    // s6.7
    wire signed [12:0] x1_cancelled_part_size_4 = x_cancelled_part_ring_2 ? cancelled_entry5_x3
        : {{2{given_r_1_7_kept[10]}}, given_r_1_7_kept};
    wire signed [12:0] x1_cancelled_part_difference_4 = ~x1_cancelled_part_size_4;
    // s6.7
    wire signed [12:0] x1_cancelled_part_size_5 = x_cancelled_ring_and_sign[1] ? cancelled_entry4_x3
        : {{2{given_r_1_8_kept[10]}}, given_r_1_8_kept};
    wire signed [12:0] x1_cancelled_part_difference_5 = ~x1_cancelled_part_size_5;
    wire signed [13:0] x1_cancelled_part_joined_0 = {(block2_path_at129[1] ? x1_cancelled_part_difference_0
        : x1_cancelled_part_size_0), block2_path_at129[1]};
    wire signed [13:0] x1_cancelled_part_joined_1 = {(x_cancelled_part_ring_and_sign_0[0]
        ? x1_cancelled_part_difference_1 : x1_cancelled_part_size_1), block2_path_at129[1]};
    wire signed [14:0] x1_cancelled_part_doubled_0 = x1_cancelled_part_joined_0 + x1_cancelled_part_joined_1;
    wire signed [13:0] x1_cancelled_part_joined_2 = {(block2_path_at129[5] ? x1_cancelled_part_difference_2
        : x1_cancelled_part_size_2), block2_path_at129[5]};
    wire signed [13:0] x1_cancelled_part_joined_3 = {(x_cancelled_part_ring_and_sign_1[0]
        ? x1_cancelled_part_difference_3 : x1_cancelled_part_size_3), block2_path_at129[5]};
    wire signed [14:0] x1_cancelled_part_doubled_1 = x1_cancelled_part_joined_2 + x1_cancelled_part_joined_3;
    wire signed [13:0] x1_cancelled_part_joined_4 = {(block2_path_at129[9] ? x1_cancelled_part_difference_4
        : x1_cancelled_part_size_4), block2_path_at129[9]};
    wire signed [13:0] x1_cancelled_part_joined_5 = {(x_cancelled_ring_and_sign[0] ? x1_cancelled_part_difference_5
        : x1_cancelled_part_size_5), block2_path_at129[9]};
    wire signed [14:0] x1_cancelled_part_doubled_2 = x1_cancelled_part_joined_4 + x1_cancelled_part_joined_5;
    // s7.7
    reg signed [13:0] x1_cancelled_part_0_at130, x1_given_z_1_kept_at130, x1_cancelled_part_1_at130,
        x1_cancelled_part_2_at130;
    always @(posedge clock) begin
        x1_cancelled_part_0_at130 <= x1_cancelled_part_doubled_0[14:1];
        x1_given_z_1_kept_at130 <= x1_given_z_1_kept;
        x1_cancelled_part_1_at130 <= x1_cancelled_part_doubled_1[14:1];
        x1_cancelled_part_2_at130 <= x1_cancelled_part_doubled_2[14:1];
    end

    // Cycle 130
    wire signed [15:0] x1_cancelled_part_doubled_3 = {x1_given_z_1_kept_at130[13], x1_given_z_1_kept_at130,
        x_cancelled_part_bits_0_at130} + {x1_cancelled_part_0_at130[13], x1_cancelled_part_0_at130,
        x_cancelled_part_bits_0_at130};
    wire signed [14:0] x1_cancelled_part_0 = x1_cancelled_part_doubled_3[15:1];  // s8.7
    wire signed [15:0] x1_cancelled_part_doubled_4 = {x1_cancelled_part_1_at130[13], x1_cancelled_part_1_at130,
        x_cancelled_part_bits_1_at130} + {x1_cancelled_part_2_at130[13], x1_cancelled_part_2_at130,
        x_cancelled_part_bits_1_at130};
    wire signed [14:0] x1_cancelled_part_1 = x1_cancelled_part_doubled_4[15:1];  // s8.7
    wire signed [16:0] x1_cancelled_doubled = {x1_cancelled_part_0[14], x1_cancelled_part_0, x_cancelled_bits_at130}
        + {x1_cancelled_part_1[14], x1_cancelled_part_1, x_cancelled_bits_at130};
    wire signed [15:0] x1_cancelled = x1_cancelled_doubled[16:1];  // s9.7
    reg signed [13:0] x1_residual_at131;  // s7.7
    always @(posedge clock)
        x1_residual_at131 <= (x1_cancelled[15:13] == 3'd0 || x1_cancelled[15:13] == -3'sd1) ? x1_cancelled[13:0]
            : x1_cancelled[15] ? -14'sd8192 : 14'd8191;

    // Cycle 131
    wire x1_negative = x1_residual_at131[13];
    wire signed [13:0] x1_past_x_size = x1_negative ? ~x1_residual_at131 : x1_residual_at131;
    wire [13:0] x1_past_x_joined = {x1_past_x_size[12:0], x1_negative};
    wire signed [15:0] x1_past_x1_doubled = {2'd0, x1_past_x_joined}
        + {{3{gain_xminus1[11]}}, gain_xminus1, x1_negative};
    wire signed [14:0] x1_past_x1 = x1_past_x1_doubled[15:1];  // s8.7
    wire x1_within_x1 = x1_past_x1[14];
    wire signed [15:0] x1_past_x2_doubled = {2'd0, x1_past_x_joined}
        + {{2{gain_xminus1[11]}}, gain_xminus1, 1'b0, x1_negative};
    wire signed [14:0] x1_past_x2 = x1_past_x2_doubled[15:1];  // s8.7
    wire x1_within_x2 = x1_past_x2[14];
    wire signed [15:0] x1_past_x3_doubled = {2'd0, x1_past_x_joined}
        + {{2{gain_xminus3[12]}}, gain_xminus3, x1_negative};
    wire signed [14:0] x1_past_x3 = x1_past_x3_doubled[15:1];  // s8.7
    reg [1:0] x1_zone_chosen_at132;
    reg x1_within_x3_at132, x1_negative_at132;
    reg signed [13:0] x1_residual_at132;  // s7.7
    always @(posedge clock) begin
        x1_zone_chosen_at132 <= x1_within_x2 ? {1'b0, !x1_within_x1} : 2'd2;
        x1_within_x3_at132 <= x1_past_x3[14];
        x1_negative_at132 <= x1_negative;
        x1_residual_at132 <= x1_residual_at131;
    end

    // Cycle 132
    wire [1:0] x1_zone = x1_within_x3_at132 ? x1_zone_chosen_at132 : 2'd3;
    wire [2:0] x1_cell = {x1_zone, x1_negative_at132};
    reg [1:0] x1_level;
    always @(*)
        case ({x1_cell, x_level_joined_at132})
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x1_level = 2'd1;
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24: x1_level = 2'd3;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x1_level = 2'd0; default: x1_level = 2'd2;
        endcase
    reg signed [12:0] x1_error_size_at133;  // s6.7
    reg x1_error_bits_at133;
    reg signed [13:0] x1_residual_at133;  // s7.7
    always @(posedge clock) begin
        x1_error_size_at133 <= (x1_level[1] ? x1_level[0] : ~x1_level[0]) ? error_entry0_x3_at132
            : {{2{given_r_1_1_kept_at132[10]}}, given_r_1_1_kept_at132};
        x1_error_bits_at133 <= x1_level[1];
        x1_residual_at133 <= x1_residual_at132;
    end

    // Cycle 133
    wire signed [12:0] x1_error_difference = ~x1_error_size_at133;
    wire signed [12:0] x1_error_signed = x1_error_bits_at133 ? x1_error_difference : x1_error_size_at133;  // s6.7
    wire signed [15:0] x1_error_doubled = {{2{x1_error_signed[12]}}, x1_error_signed, x1_error_bits_at133}
        + {x1_residual_at133[13], x1_residual_at133, x1_error_bits_at133};
    wire signed [14:0] x1_error = x1_error_doubled[15:1];  // s8.7

    // ==== Add them to their parents, and keep the best.
    reg [3:0] x1_reading;
    // u8.7
    reg [14:0] x2_best0_metric_at153, x2_best1_metric_at153, x2_best2_metric_at153, x2_best3_metric_at153,
        x2_best4_metric_at153, x2_best5_metric_at153, x2_best6_metric_at153, x2_best7_metric_at153;
    reg [4:0] x2_best0_payload_at153, x2_best1_payload_at153, x2_best2_payload_at153, x2_best3_payload_at153,
        x2_best4_payload_at153, x2_best5_payload_at153, x2_best6_payload_at153, x2_best7_payload_at153;
    reg x1_shared_writing;
    reg [1:0] x1_shared_write_page, x1_shared_read_page;
    wire [3:0] x1_arriving_kept;
    wire [1:0] x1_level_at135;
    blast4_keep8_ram #(.WIDTH(4), .ADDRESS_BITS(3)) x1_arriving_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(arriving), .read(1'b1), .read_address(ring8_less5),
        .q(x1_arriving_kept));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) x1_level_at135_delay
        (.clock(clock), .load({3{1'b1}}), .d(x1_level), .q(x1_level_at135));
    always @(posedge clock) begin
        if (valid_at152) begin
            x2_best0_metric_at153 <= x2_best0_metric;
            x2_best1_metric_at153 <= x2_best1_metric;
            x2_best2_metric_at153 <= x2_best2_metric;
            x2_best3_metric_at153 <= x2_best3_metric;
            x2_best4_metric_at153 <= x2_best4_metric;
            x2_best5_metric_at153 <= x2_best5_metric;
            x2_best6_metric_at153 <= x2_best6_metric;
            x2_best7_metric_at153 <= x2_best7_metric;
            x2_best0_payload_at153 <= x2_best0_payload;
            x2_best1_payload_at153 <= x2_best1_payload;
            x2_best2_payload_at153 <= x2_best2_payload;
            x2_best3_payload_at153 <= x2_best3_payload;
            x2_best4_payload_at153 <= x2_best4_payload;
            x2_best5_payload_at153 <= x2_best5_payload;
            x2_best6_payload_at153 <= x2_best6_payload;
            x2_best7_payload_at153 <= x2_best7_payload;
        end
        if (reset) x1_shared_writing <= 1'b0;
        else x1_shared_writing <= valid_at134 || (x1_shared_writing && !valid_at150);
        if (reset) x1_shared_write_page <= 2'd0;
        else if (valid_at150) x1_shared_write_page <= x1_shared_write_page + 2'd1;
        if (reset) x1_shared_read_page <= 2'd0;
        else if (valid_at169) x1_shared_read_page <= x1_shared_read_page + 2'd1;
        if (valid_at152) x1_reading <= 4'd0;
        else if (x1_reading != 4'd15) x1_reading <= x1_reading + 4'd1;
    end

    // Cycle 133
    reg signed [11:0] x1_error_bits_at134;  // s5.7
    reg x1_square_is_large_at134;
    always @(posedge clock) begin
        x1_error_bits_at134 <= x1_error[11:0];
        x1_square_is_large_at134 <= !(x1_error[14:11] == 4'd0 || x1_error[14:11] == -4'sd1);
    end

    // Cycle 134
    reg [22:0] x1_square_exact_at135;  // u9.14
    reg x1_square_is_large_at135;
    always @(posedge clock) begin
        x1_square_exact_at135 <= x1_error_bits_at134 * x1_error_bits_at134;
        x1_square_is_large_at135 <= x1_square_is_large_at134;
    end

    // Cycle 135
    // u8.7
    wire [14:0] x1_metric = (x1_square_is_large_at135 || x1_square_exact_at135[22]) ? 15'd32767
        : x1_square_exact_at135[21:7];

    // Cycle 153
    reg [14:0] x1_parent_metric;  // u8.7
    always @(*)
        case (x1_reading[3:1])
            3'd0: x1_parent_metric = x2_best0_metric_at153; 3'd1: x1_parent_metric = x2_best1_metric_at153;
            3'd2: x1_parent_metric = x2_best2_metric_at153; 3'd3: x1_parent_metric = x2_best3_metric_at153;
            3'd4: x1_parent_metric = x2_best4_metric_at153; 3'd5: x1_parent_metric = x2_best5_metric_at153;
            3'd6: x1_parent_metric = x2_best6_metric_at153; default: x1_parent_metric = x2_best7_metric_at153;
        endcase
    reg [4:0] x1_parent;
    always @(*)
        case (x1_reading[3:1])
            3'd0: x1_parent = x2_best0_payload_at153; 3'd1: x1_parent = x2_best1_payload_at153;
            3'd2: x1_parent = x2_best2_payload_at153; 3'd3: x1_parent = x2_best3_payload_at153;
            3'd4: x1_parent = x2_best4_payload_at153; 3'd5: x1_parent = x2_best5_payload_at153;
            3'd6: x1_parent = x2_best6_payload_at153; default: x1_parent = x2_best7_payload_at153;
        endcase
    reg [3:0] x1_shared_read_joined_at154;
    wire [14:0] x1_parent_metric_at156;  // u8.7
    reg [4:0] x1_parent_at154;
    blast4_keep8_delay #(.WIDTH(15), .STAGES(3)) x1_parent_metric_at156_delay
        (.clock(clock), .load({3{1'b1}}), .d(x1_parent_metric), .q(x1_parent_metric_at156));
    always @(posedge clock) begin
        x1_shared_read_joined_at154 <= {x1_parent[4:2], x1_reading[0]};
        x1_parent_at154 <= x1_parent;
    end

    // Cycle 154
    wire [5:0] x1_shared_read_joined = {x1_shared_read_page, x1_shared_read_joined_at154};
    wire [14:0] x1_shared0_read;  // u8.7
    wire [1:0] x1_shared1_read;
    reg [4:0] x1_parent_at155;
    blast4_keep8_ram #(.WIDTH(15), .ADDRESS_BITS(6)) x1_shared0_read_ram
        (.clock(clock), .write(x1_shared_writing), .write_address({x1_shared_write_page, x1_arriving_kept}),
        .d(x1_metric), .read(1'b1), .read_address(x1_shared_read_joined), .q(x1_shared0_read));
    blast4_keep8_ram #(.WIDTH(2), .ADDRESS_BITS(6)) x1_shared1_read_ram
        (.clock(clock), .write(x1_shared_writing), .write_address({x1_shared_write_page, x1_arriving_kept}),
        .d(x1_level_at135), .read(1'b1), .read_address(x1_shared_read_joined), .q(x1_shared1_read));
    always @(posedge clock) x1_parent_at155 <= x1_parent_at154;

    // Cycle 155
    reg [14:0] x1_shared0_read_at156;  // u8.7
    reg [6:0] x1_candidate_at156;
    always @(posedge clock) begin
        x1_shared0_read_at156 <= x1_shared0_read;
        x1_candidate_at156 <= {x1_parent_at155, x1_shared1_read};
    end

    // Cycle 156
    wire [15:0] x1_metric_sum = x1_parent_metric_at156 + x1_shared0_read_at156;
    reg [14:0] x1_metric_at157;  // u8.7
    reg [6:0] x1_candidate_at157;
    always @(posedge clock) begin
        x1_metric_at157 <= !x1_metric_sum[15] ? x1_metric_sum[14:0] : 15'd32767;
        x1_candidate_at157 <= x1_candidate_at156;
    end

    // Cycle 157
    reg [14:0] x1_best0_metric;
    wire signed [15:0] x1_input0_beats0_margin = x1_metric_at157 - x1_best0_metric;  // s9.7
    wire x1_input0_beats0 = valid_at157 || x1_input0_beats0_margin[15];
    reg [6:0] x1_best0_payload;
    always @(posedge clock)
        if (x1_input0_beats0) begin
            x1_best0_metric <= x1_metric_at157;
            x1_best0_payload <= x1_candidate_at157;
        end

    // ==== Send the survivors on, each with its whole path.
    reg paths_writing;
    reg [1:0] paths_write_page, paths_read_page;
    always @(posedge clock) begin
        if (reset) paths_writing <= 1'b0;
        else paths_writing <= valid_at128 || (paths_writing && !valid_at144);
        if (reset) paths_write_page <= 2'd0;
        else if (valid_at144) paths_write_page <= paths_write_page + 2'd1;
        if (reset) paths_read_page <= 2'd0;
        else if (valid_at175) paths_read_page <= paths_read_page + 2'd1;
    end

    // Cycle 173
    reg [6:0] leaving_parent;
    always @(posedge clock) begin
        leaving_parent_metric <= x1_best0_metric;
        leaving_parent <= x1_best0_payload;
    end

    // Cycle 174
    reg [2:0] leaving_parent_bits_0_at175;
    reg [3:0] leaving_parent_bits_1_at175;
    always @(posedge clock) begin
        leaving_parent_bits_0_at175 <= leaving_parent[6:4];
        leaving_parent_bits_1_at175 <= leaving_parent[3:0];
    end

    // Cycle 175
    wire [11:0] paths0_read;
    reg [3:0] leaving_parent_bits_at176;
    blast4_keep8_ram #(.WIDTH(12), .ADDRESS_BITS(5)) paths0_read_ram
        (.clock(clock), .write(paths_writing), .write_address({paths_write_page, arriving[3:1]}), .d(block2_path_at129),
        .read(1'b1), .read_address({paths_read_page, leaving_parent_bits_0_at175}), .q(paths0_read));
    always @(posedge clock) leaving_parent_bits_at176 <= leaving_parent_bits_1_at175;

    // Cycle 176
    always @(posedge clock) path_at177 <= {paths0_read, leaving_parent_bits_at176};

    // Dropped on purpose
    wire unused = &{1'b0, x2_cancelled_part_doubled_0[0], x2_cancelled_part_doubled_1[0],
        x2_cancelled_part_doubled_2[0], x2_cancelled_part_doubled_3[0], x2_cancelled_part_doubled_4[0],
        x2_cancelled_doubled[0], x2_past_x_size[13], x2_past_x1_doubled[0], x2_past_x1[13:0], x2_past_x2_doubled[0],
        x2_past_x2[13:0], x2_past_x3_doubled[0], x2_past_x3[13:0], x2_error_doubled_0[0], x2_error_doubled_1[0],
        x2_square_exact_0_at135[6:0], x2_square_exact_1_at135[6:0], x2_input0_beats0_margin[14:0],
        x2_input1_beats0_margin[14:0], x2_input0_beats1_margin[14:0], x2_input1_beats1_margin[14:0],
        x2_input0_beats2_margin[14:0], x2_input1_beats2_margin[14:0], x2_input0_beats3_margin[14:0],
        x2_input1_beats3_margin[14:0], x2_input0_beats4_margin[14:0], x2_input1_beats4_margin[14:0],
        x2_input0_beats5_margin[14:0], x2_input1_beats5_margin[14:0], x2_input0_beats6_margin[14:0],
        x2_input1_beats6_margin[14:0], x2_input0_beats7_margin[14:0], x1_cancelled_part_doubled_0[0],
        x1_cancelled_part_doubled_1[0], x1_cancelled_part_doubled_2[0], x1_cancelled_part_doubled_3[0],
        x1_cancelled_part_doubled_4[0], x1_cancelled_doubled[0], x1_past_x_size[13], x1_past_x1_doubled[0],
        x1_past_x1[13:0], x1_past_x2_doubled[0], x1_past_x2[13:0], x1_past_x3_doubled[0], x1_past_x3[13:0],
        x1_error_doubled[0], x1_square_exact_at135[6:0], x1_input0_beats0_margin[14:0]};
endmodule

`default_nettype wire
// stbc-checksum:79440bd9
