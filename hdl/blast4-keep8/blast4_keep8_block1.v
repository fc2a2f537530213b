// blast4_keep8_block1: Extends the surviving paths by the real symbols in columns 2 down to 1.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_block1 (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    // From bit 0: entry 7 x s4.7, entry 2 x s7.7, source 4 x u2, user u8, saturated, singular, last, metric u8.7,
    // path u12
    input  wire [150:0] given,
    output wire  [49:0] result,  // From bit 0: source 4 x u2, user u8, saturated, singular, last, metric u8.7, path u16
    output wire         done
);
    reg [55:1] valid_at;  // The cycles that hold a job
    wire signed [10:0] given_r_1_1 = given[10:0];  // s4.7
    wire signed [10:0] given_r_1_3 = given[21:11];  // s4.7
    wire signed [10:0] given_r_1_4 = given[32:22];  // s4.7
    wire signed [10:0] given_r_1_5 = given[43:33];  // s4.7
    wire signed [10:0] given_r_1_6 = given[54:44];  // s4.7
    wire signed [10:0] given_r_1_7 = given[65:55];  // s4.7
    wire signed [10:0] given_r_1_8 = given[76:66];  // s4.7
    wire signed [13:0] given_z_1 = given[90:77];  // s7.7
    wire signed [13:0] given_z_2 = given[104:91];  // s7.7
    wire [1:0] given_source_0 = given[106:105];
    wire [1:0] given_source_1 = given[108:107];
    wire [1:0] given_source_2 = given[110:109];
    wire [1:0] given_source_3 = given[112:111];
    wire [7:0] given_user = given[120:113];
    wire given_saturated = given[121];
    wire given_singular = given[122];
    wire given_last = given[123];
    wire [14:0] given_metric = given[138:124];  // u8.7
    wire [11:0] given_path = given[150:139];
    reg [14:0] ancestor_metric;  // u8.7
    reg [11:0] ancestor_path;
    reg [3:0] arriving;
    always @(posedge clock)
        if (reset) valid_at <= 55'd0;
        else valid_at <= {valid_at[54:1], start};
    always @(posedge clock) begin
        ancestor_metric <= given_metric;
        ancestor_path <= given_path;
        if (start) arriving <= 4'd0;
        else if (arriving != 4'd15) arriving <= arriving + 4'd1;
    end

    // ==== The children of each ancestor in column 2.
    // s4.7
    reg signed [10:0] given_r_1_4_at1, given_r_1_3_at1, given_r_1_6_at1, given_r_1_5_at1, given_r_1_8_at1,
        given_r_1_7_at1, given_r_1_1_at1, given_r_1_1_at6;
    wire signed [13:0] given_z_2_at4;  // s7.7
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) given_z_2_at4_delay
        (.clock(clock), .load({1'b1, valid_at[2], start}), .d(given_z_2), .q(given_z_2_at4));
    always @(posedge clock) begin
        if (start) begin
            given_r_1_4_at1 <= given_r_1_4;
            given_r_1_3_at1 <= given_r_1_3;
            given_r_1_6_at1 <= given_r_1_6;
            given_r_1_5_at1 <= given_r_1_5;
            given_r_1_8_at1 <= given_r_1_8;
            given_r_1_7_at1 <= given_r_1_7;
            given_r_1_1_at1 <= given_r_1_1;
        end
        if (valid_at[5]) given_r_1_1_at6 <= given_r_1_1_at1;
    end

    // Cycle 1
    // s6.7
    reg signed [12:0] r_xminus3_0, r_x3_0, r_xminus3_1, r_x3_1, r_xminus3_2, r_x3_2, r_xminus3_3, r_x3_3, r_xminus3_4,
        r_x3_4, r_xminus3_5, r_x3_5;
    reg signed [11:0] r_xminus1_0, r_xminus1_1, r_xminus1_2, r_xminus1_3, r_xminus1_4, r_xminus1_5;  // s5.7
    reg signed [10:0] r_x1_0, r_x1_1, r_x1_2, r_x1_3, r_x1_4, r_x1_5;  // s4.7
    reg [1:0] ancestor_path_bits_0_at2, ancestor_path_bits_1_at2, ancestor_path_bits_2_at2, ancestor_path_bits_3_at2,
        ancestor_path_bits_4_at2, ancestor_path_bits_5_at2;
    wire [1:0] x_level_joined_at8, x2_level_joined_at8;
    blast4_keep8_delay #(.WIDTH(2), .STAGES(7)) x_level_joined_at8_delay
        (.clock(clock), .load({7{1'b1}}), .d({arriving[0], 1'b0}), .q(x_level_joined_at8));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(7)) x2_level_joined_at8_delay
        (.clock(clock), .load({7{1'b1}}), .d({arriving[0], 1'b1}), .q(x2_level_joined_at8));
    always @(posedge clock) begin
        r_xminus3_0 <= {{2{given_r_1_4_at1[10]}}, given_r_1_4_at1} - {given_r_1_4_at1, 2'd0};
        r_xminus1_0 <= -given_r_1_4_at1;
        r_x1_0 <= given_r_1_4_at1;
        r_x3_0 <= {given_r_1_4_at1, 2'd0} - {{2{given_r_1_4_at1[10]}}, given_r_1_4_at1};
        ancestor_path_bits_0_at2 <= ancestor_path[1:0];
        r_xminus3_1 <= {{2{given_r_1_3_at1[10]}}, given_r_1_3_at1} - {given_r_1_3_at1, 2'd0};
        r_xminus1_1 <= -given_r_1_3_at1;
        r_x1_1 <= given_r_1_3_at1;
        r_x3_1 <= {given_r_1_3_at1, 2'd0} - {{2{given_r_1_3_at1[10]}}, given_r_1_3_at1};
        ancestor_path_bits_1_at2 <= ancestor_path[3:2];
        r_xminus3_2 <= {{2{given_r_1_6_at1[10]}}, given_r_1_6_at1} - {given_r_1_6_at1, 2'd0};
        r_xminus1_2 <= -given_r_1_6_at1;
        r_x1_2 <= given_r_1_6_at1;
        r_x3_2 <= {given_r_1_6_at1, 2'd0} - {{2{given_r_1_6_at1[10]}}, given_r_1_6_at1};
        ancestor_path_bits_2_at2 <= ancestor_path[5:4];
        r_xminus3_3 <= {{2{given_r_1_5_at1[10]}}, given_r_1_5_at1} - {given_r_1_5_at1, 2'd0};
        r_xminus1_3 <= -given_r_1_5_at1;
        r_x1_3 <= given_r_1_5_at1;
        r_x3_3 <= {given_r_1_5_at1, 2'd0} - {{2{given_r_1_5_at1[10]}}, given_r_1_5_at1};
        ancestor_path_bits_3_at2 <= ancestor_path[7:6];
        r_xminus3_4 <= {{2{given_r_1_8_at1[10]}}, given_r_1_8_at1} - {given_r_1_8_at1, 2'd0};
        r_xminus1_4 <= -given_r_1_8_at1;
        r_x1_4 <= given_r_1_8_at1;
        r_x3_4 <= {given_r_1_8_at1, 2'd0} - {{2{given_r_1_8_at1[10]}}, given_r_1_8_at1};
        ancestor_path_bits_4_at2 <= ancestor_path[9:8];
        r_xminus3_5 <= {{2{given_r_1_7_at1[10]}}, given_r_1_7_at1} - {given_r_1_7_at1, 2'd0};
        r_xminus1_5 <= -given_r_1_7_at1;
        r_x1_5 <= given_r_1_7_at1;
        r_x3_5 <= {given_r_1_7_at1, 2'd0} - {{2{given_r_1_7_at1[10]}}, given_r_1_7_at1};
        ancestor_path_bits_5_at2 <= ancestor_path[11:10];
    end

    // Cycle 2
    reg signed [12:0] x2_cancel3, x2_cancel4, x2_cancel5, x2_cancel6, x2_cancel7, x2_cancel8;  // s6.7
    always @(posedge clock) begin
        case (ancestor_path_bits_0_at2)
            2'd0: x2_cancel3 <= r_xminus3_0; 2'd1: x2_cancel3 <= {r_xminus1_0[11], r_xminus1_0};
            2'd2: x2_cancel3 <= {{2{r_x1_0[10]}}, r_x1_0}; default: x2_cancel3 <= r_x3_0;
        endcase
        case (ancestor_path_bits_1_at2)
            2'd0: x2_cancel4 <= r_x3_1; 2'd1: x2_cancel4 <= {{2{r_x1_1[10]}}, r_x1_1};
            2'd2: x2_cancel4 <= {r_xminus1_1[11], r_xminus1_1}; default: x2_cancel4 <= r_xminus3_1;
        endcase
        case (ancestor_path_bits_2_at2)
            2'd0: x2_cancel5 <= r_xminus3_2; 2'd1: x2_cancel5 <= {r_xminus1_2[11], r_xminus1_2};
            2'd2: x2_cancel5 <= {{2{r_x1_2[10]}}, r_x1_2}; default: x2_cancel5 <= r_x3_2;
        endcase
        case (ancestor_path_bits_3_at2)
            2'd0: x2_cancel6 <= r_x3_3; 2'd1: x2_cancel6 <= {{2{r_x1_3[10]}}, r_x1_3};
            2'd2: x2_cancel6 <= {r_xminus1_3[11], r_xminus1_3}; default: x2_cancel6 <= r_xminus3_3;
        endcase
        case (ancestor_path_bits_4_at2)
            2'd0: x2_cancel7 <= r_xminus3_4; 2'd1: x2_cancel7 <= {r_xminus1_4[11], r_xminus1_4};
            2'd2: x2_cancel7 <= {{2{r_x1_4[10]}}, r_x1_4}; default: x2_cancel7 <= r_x3_4;
        endcase
        case (ancestor_path_bits_5_at2)
            2'd0: x2_cancel8 <= r_x3_5; 2'd1: x2_cancel8 <= {{2{r_x1_5[10]}}, r_x1_5};
            2'd2: x2_cancel8 <= {r_xminus1_5[11], r_xminus1_5}; default: x2_cancel8 <= r_xminus3_5;
        endcase
    end

    // Cycle 3
    reg signed [13:0] x2_cancelled_part_0, x2_cancelled_part_1, x2_cancelled_part_2;  // s7.7
    always @(posedge clock) begin
        x2_cancelled_part_0 <= x2_cancel3 + x2_cancel4;
        x2_cancelled_part_1 <= x2_cancel5 + x2_cancel6;
        x2_cancelled_part_2 <= x2_cancel7 + x2_cancel8;
    end

    // Cycle 4
    reg signed [14:0] x2_cancelled_part_3, x2_cancelled_part_4;  // s8.7
    always @(posedge clock) begin
        x2_cancelled_part_3 <= given_z_2_at4 + x2_cancelled_part_0;
        x2_cancelled_part_4 <= x2_cancelled_part_1 + x2_cancelled_part_2;
    end

    // Cycle 5
    reg signed [15:0] x2_cancelled;  // s9.7
    always @(posedge clock) x2_cancelled <= x2_cancelled_part_3 + x2_cancelled_part_4;

    // Cycle 6
    reg signed [13:0] x2_residual;  // s7.7
    reg signed [10:0] gain_x1;  // s4.7
    reg signed [12:0] gain_x3, gain_xminus3;  // s6.7
    reg signed [11:0] gain_xminus1;  // s5.7
    always @(posedge clock) begin
        x2_residual <= (x2_cancelled[15:13] == 3'd0 || x2_cancelled[15:13] == -3'sd1) ? x2_cancelled[13:0]
            : x2_cancelled[15] ? -14'sd8192 : 14'd8191;
        gain_x1 <= given_r_1_1_at6;
        gain_x3 <= {given_r_1_1_at6, 2'd0} - {{2{given_r_1_1_at6[10]}}, given_r_1_1_at6};
        gain_xminus1 <= -given_r_1_1_at6;
        gain_xminus3 <= {{2{given_r_1_1_at6[10]}}, given_r_1_1_at6} - {given_r_1_1_at6, 2'd0};
    end

    // Cycle 7
    wire x2_within_x1 = $signed({{2{gain_xminus1[11]}}, gain_xminus1}) < x2_residual
        && x2_residual < $signed({{3{gain_x1[10]}}, gain_x1});
    wire x2_within_x2 = $signed({gain_xminus1[11], gain_xminus1, 1'b0}) < x2_residual
        && x2_residual < $signed({{2{gain_x1[10]}}, gain_x1, 1'b0});
    wire x2_within_x3 = $signed({gain_xminus3[12], gain_xminus3}) < x2_residual
        && x2_residual < $signed({gain_x3[12], gain_x3});
    reg [1:0] x2_zone;
    reg x2_negative;
    reg signed [10:0] gain_x1_at8;  // s4.7
    reg signed [12:0] gain_x3_at8, gain_xminus3_at8;  // s6.7
    reg signed [11:0] gain_xminus1_at8;  // s5.7
    wire signed [13:0] x2_residual_at10;  // s7.7
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) x2_residual_at10_delay
        (.clock(clock), .load({3{1'b1}}), .d(x2_residual), .q(x2_residual_at10));
    always @(posedge clock) begin
        x2_zone <= x2_within_x3 ? (x2_within_x2 ? {1'b0, !x2_within_x1} : 2'd2) : 2'd3;
        x2_negative <= x2_residual[13];
        gain_x1_at8 <= gain_x1;
        gain_x3_at8 <= gain_x3;
        gain_xminus3_at8 <= gain_xminus3;
        gain_xminus1_at8 <= gain_xminus1;
    end

    // Cycle 8
    wire [2:0] x2_cell = {x2_zone, x2_negative};
    reg [1:0] x2_level_0, x2_level_1;
    reg signed [12:0] gain_xminus3_at9, gain_x3_at9;  // s6.7
    reg signed [11:0] gain_xminus1_at9;  // s5.7
    reg signed [10:0] gain_x1_at9;  // s4.7
    always @(posedge clock) begin
        case ({x2_cell, x_level_joined_at8})
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x2_level_0 <= 2'd1;
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24: x2_level_0 <= 2'd3;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x2_level_0 <= 2'd0; default: x2_level_0 <= 2'd2;
        endcase
        gain_xminus3_at9 <= gain_xminus3_at8;
        gain_xminus1_at9 <= gain_xminus1_at8;
        gain_x1_at9 <= gain_x1_at8;
        gain_x3_at9 <= gain_x3_at8;
        case ({x2_cell, x2_level_joined_at8})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: x2_level_1 <= 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x2_level_1 <= 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x2_level_1 <= 2'd0; default: x2_level_1 <= 2'd3;
        endcase
    end

    // Cycle 9
    reg signed [12:0] x2_explained_0, x2_explained_1;  // s6.7
    always @(posedge clock) begin
        case (x2_level_0)
            2'd0: x2_explained_0 <= gain_xminus3_at9; 2'd1: x2_explained_0 <= {gain_xminus1_at9[11], gain_xminus1_at9};
            2'd2: x2_explained_0 <= {{2{gain_x1_at9[10]}}, gain_x1_at9}; default: x2_explained_0 <= gain_x3_at9;
        endcase
        case (x2_level_1)
            2'd0: x2_explained_1 <= gain_xminus3_at9; 2'd1: x2_explained_1 <= {gain_xminus1_at9[11], gain_xminus1_at9};
            2'd2: x2_explained_1 <= {{2{gain_x1_at9[10]}}, gain_x1_at9}; default: x2_explained_1 <= gain_x3_at9;
        endcase
    end

    // Cycle 10
    reg signed [14:0] x2_error_0, x2_error_1;  // s8.7
    always @(posedge clock) begin
        x2_error_0 <= $signed({x2_residual_at10[13], x2_residual_at10})
            - $signed({{2{x2_explained_0[12]}}, x2_explained_0});
        x2_error_1 <= $signed({x2_residual_at10[13], x2_residual_at10})
            - $signed({{2{x2_explained_1[12]}}, x2_explained_1});
    end

    // Cycle 11
    reg [26:0] x2_square_0, x2_square_1;  // u13.14
    always @(posedge clock) begin
        x2_square_0 <= x2_error_0 * x2_error_0;
        x2_square_1 <= x2_error_1 * x2_error_1;
    end

    // Cycle 12
    reg [14:0] x2_distance_0, x2_distance_1;  // u8.7
    always @(posedge clock) begin
        x2_distance_0 <= x2_square_0[26:22] == 5'd0 ? x2_square_0[21:7] : 15'd32767;
        x2_distance_1 <= x2_square_1[26:22] == 5'd0 ? x2_square_1[21:7] : 15'd32767;
    end

    // ==== Add them to their parents, and keep the best.
    wire [14:0] ancestor_metric_at13;  // u8.7
    wire [2:0] arriving_bits_at9;
    reg x2_unfilled1, x2_unfilled2, x2_unfilled3;
    blast4_keep8_delay #(.WIDTH(15), .STAGES(12)) ancestor_metric_at13_delay
        (.clock(clock), .load({12{1'b1}}), .d(ancestor_metric), .q(ancestor_metric_at13));
    blast4_keep8_delay #(.WIDTH(3), .STAGES(8)) arriving_bits_at9_delay
        (.clock(clock), .load({8{1'b1}}), .d(arriving[3:1]), .q(arriving_bits_at9));
    always @(posedge clock) begin
        x2_unfilled1 <= valid_at[13] || valid_at[14];
        x2_unfilled2 <= valid_at[13] || x2_unfilled1;
        x2_unfilled3 <= valid_at[13] || x2_unfilled2;
    end

    // Cycle 9
    reg [4:0] x2_candidate_0, x2_candidate_1;
    always @(posedge clock) begin
        x2_candidate_0 <= {arriving_bits_at9, x2_level_0};
        x2_candidate_1 <= {arriving_bits_at9, x2_level_1};
    end

    // Cycle 10
    wire [4:0] x2_candidate_0_at14, x2_candidate_1_at14;
    blast4_keep8_delay #(.WIDTH(5), .STAGES(4)) x2_candidate_0_at14_delay
        (.clock(clock), .load({4{1'b1}}), .d(x2_candidate_0), .q(x2_candidate_0_at14));
    blast4_keep8_delay #(.WIDTH(5), .STAGES(4)) x2_candidate_1_at14_delay
        (.clock(clock), .load({4{1'b1}}), .d(x2_candidate_1), .q(x2_candidate_1_at14));

    // Cycle 13
    wire [15:0] x2_metric_sum_0 = ancestor_metric_at13 + x2_distance_0;
    wire [15:0] x2_metric_sum_1 = ancestor_metric_at13 + x2_distance_1;
    reg [14:0] x2_metric_0, x2_metric_1;  // u8.7
    always @(posedge clock) begin
        x2_metric_0 <= !x2_metric_sum_0[15] ? x2_metric_sum_0[14:0] : 15'd32767;
        x2_metric_1 <= !x2_metric_sum_1[15] ? x2_metric_sum_1[14:0] : 15'd32767;
    end

    // Cycle 14
    reg [14:0] x2_best0_metric, x2_best1_metric, x2_best2_metric, x2_best3_metric, x2_best4_metric, x2_best5_metric,
        x2_best6_metric, x2_best7_metric;
    wire x2_input0_beats0 = valid_at[14] || x2_metric_0 < x2_best0_metric;
    wire x2_input1_beats0 = valid_at[14] || x2_metric_1 < x2_best0_metric;
    wire x2_input0_beats1 = valid_at[14] || x2_metric_0 < x2_best1_metric;
    wire x2_input1_beats1 = valid_at[14] || x2_metric_1 < x2_best1_metric;
    wire x2_input0_beats2 = x2_unfilled1 || x2_metric_0 < x2_best2_metric;
    wire x2_input1_beats2 = x2_unfilled1 || x2_metric_1 < x2_best2_metric;
    wire x2_input0_beats3 = x2_unfilled1 || x2_metric_0 < x2_best3_metric;
    wire x2_input1_beats3 = x2_unfilled1 || x2_metric_1 < x2_best3_metric;
    wire x2_input0_beats4 = x2_unfilled2 || x2_metric_0 < x2_best4_metric;
    wire x2_input1_beats4 = x2_unfilled2 || x2_metric_1 < x2_best4_metric;
    wire x2_input0_beats5 = x2_unfilled2 || x2_metric_0 < x2_best5_metric;
    wire x2_input1_beats5 = x2_unfilled2 || x2_metric_1 < x2_best5_metric;
    wire x2_input0_beats6 = x2_unfilled3 || x2_metric_0 < x2_best6_metric;
    wire x2_input1_beats6 = x2_unfilled3 || x2_metric_1 < x2_best6_metric;
    wire x2_input0_beats7 = x2_unfilled3 || x2_metric_0 < x2_best7_metric;
    reg [4:0] x2_best0_payload, x2_best1_payload, x2_best2_payload, x2_best3_payload, x2_best4_payload,
        x2_best5_payload, x2_best6_payload, x2_best7_payload;
    always @(posedge clock) begin
        if (x2_input0_beats0) begin
            x2_best0_metric <= x2_metric_0;
            x2_best0_payload <= x2_candidate_0_at14;
        end
        if (x2_input0_beats1) begin
            x2_best1_metric <= x2_input0_beats0 ? (x2_input1_beats0 ? x2_metric_1 : x2_best0_metric) : x2_metric_0;
            x2_best1_payload <= x2_input0_beats0 ? (x2_input1_beats0 ? x2_candidate_1_at14 : x2_best0_payload)
                : x2_candidate_0_at14;
        end
        if (x2_input0_beats2) begin
            x2_best2_metric <= x2_input0_beats1 ? (x2_input1_beats1 ? (x2_input1_beats0 ? x2_best0_metric : x2_metric_1)
                : x2_best1_metric) : x2_metric_0;
            x2_best2_payload <= x2_input0_beats1 ? (x2_input1_beats1
                ? (x2_input1_beats0 ? x2_best0_payload : x2_candidate_1_at14) : x2_best1_payload) : x2_candidate_0_at14;
        end
        if (x2_input0_beats3) begin
            x2_best3_metric <= x2_input0_beats2 ? (x2_input1_beats2 ? (x2_input1_beats1 ? x2_best1_metric : x2_metric_1)
                : x2_best2_metric) : x2_metric_0;
            x2_best3_payload <= x2_input0_beats2 ? (x2_input1_beats2
                ? (x2_input1_beats1 ? x2_best1_payload : x2_candidate_1_at14) : x2_best2_payload) : x2_candidate_0_at14;
        end
        if (x2_input0_beats4) begin
            x2_best4_metric <= x2_input0_beats3 ? (x2_input1_beats3 ? (x2_input1_beats2 ? x2_best2_metric : x2_metric_1)
                : x2_best3_metric) : x2_metric_0;
            x2_best4_payload <= x2_input0_beats3 ? (x2_input1_beats3
                ? (x2_input1_beats2 ? x2_best2_payload : x2_candidate_1_at14) : x2_best3_payload) : x2_candidate_0_at14;
        end
        if (x2_input0_beats5) begin
            x2_best5_metric <= x2_input0_beats4 ? (x2_input1_beats4 ? (x2_input1_beats3 ? x2_best3_metric : x2_metric_1)
                : x2_best4_metric) : x2_metric_0;
            x2_best5_payload <= x2_input0_beats4 ? (x2_input1_beats4
                ? (x2_input1_beats3 ? x2_best3_payload : x2_candidate_1_at14) : x2_best4_payload) : x2_candidate_0_at14;
        end
        if (x2_input0_beats6) begin
            x2_best6_metric <= x2_input0_beats5 ? (x2_input1_beats5 ? (x2_input1_beats4 ? x2_best4_metric : x2_metric_1)
                : x2_best5_metric) : x2_metric_0;
            x2_best6_payload <= x2_input0_beats5 ? (x2_input1_beats5
                ? (x2_input1_beats4 ? x2_best4_payload : x2_candidate_1_at14) : x2_best5_payload) : x2_candidate_0_at14;
        end
        if (x2_input0_beats7) begin
            x2_best7_metric <= x2_input0_beats6 ? (x2_input1_beats6 ? (x2_input1_beats5 ? x2_best5_metric : x2_metric_1)
                : x2_best6_metric) : x2_metric_0;
            x2_best7_payload <= x2_input0_beats6 ? (x2_input1_beats6
                ? (x2_input1_beats5 ? x2_best5_payload : x2_candidate_1_at14) : x2_best6_payload) : x2_candidate_0_at14;
        end
    end

    // ==== The children of each ancestor in column 1.
    wire signed [13:0] given_z_1_at4;  // s7.7
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) given_z_1_at4_delay
        (.clock(clock), .load({1'b1, valid_at[2], start}), .d(given_z_1), .q(given_z_1_at4));

    // Cycle 2
    reg signed [12:0] x1_cancel3, x1_cancel4, x1_cancel5, x1_cancel6, x1_cancel7, x1_cancel8;  // s6.7
    always @(posedge clock) begin
        case (ancestor_path_bits_0_at2)
            2'd0: x1_cancel3 <= r_x3_1; 2'd1: x1_cancel3 <= {{2{r_x1_1[10]}}, r_x1_1};
            2'd2: x1_cancel3 <= {r_xminus1_1[11], r_xminus1_1}; default: x1_cancel3 <= r_xminus3_1;
        endcase
        case (ancestor_path_bits_1_at2)
            2'd0: x1_cancel4 <= r_x3_0; 2'd1: x1_cancel4 <= {{2{r_x1_0[10]}}, r_x1_0};
            2'd2: x1_cancel4 <= {r_xminus1_0[11], r_xminus1_0}; default: x1_cancel4 <= r_xminus3_0;
        endcase
        case (ancestor_path_bits_2_at2)
            2'd0: x1_cancel5 <= r_x3_3; 2'd1: x1_cancel5 <= {{2{r_x1_3[10]}}, r_x1_3};
            2'd2: x1_cancel5 <= {r_xminus1_3[11], r_xminus1_3}; default: x1_cancel5 <= r_xminus3_3;
        endcase
        case (ancestor_path_bits_3_at2)
            2'd0: x1_cancel6 <= r_x3_2; 2'd1: x1_cancel6 <= {{2{r_x1_2[10]}}, r_x1_2};
            2'd2: x1_cancel6 <= {r_xminus1_2[11], r_xminus1_2}; default: x1_cancel6 <= r_xminus3_2;
        endcase
        case (ancestor_path_bits_4_at2)
            2'd0: x1_cancel7 <= r_x3_5; 2'd1: x1_cancel7 <= {{2{r_x1_5[10]}}, r_x1_5};
            2'd2: x1_cancel7 <= {r_xminus1_5[11], r_xminus1_5}; default: x1_cancel7 <= r_xminus3_5;
        endcase
        case (ancestor_path_bits_5_at2)
            2'd0: x1_cancel8 <= r_x3_4; 2'd1: x1_cancel8 <= {{2{r_x1_4[10]}}, r_x1_4};
            2'd2: x1_cancel8 <= {r_xminus1_4[11], r_xminus1_4}; default: x1_cancel8 <= r_xminus3_4;
        endcase
    end

    // Cycle 3
    reg signed [13:0] x1_cancelled_part_0, x1_cancelled_part_1, x1_cancelled_part_2;  // s7.7
    always @(posedge clock) begin
        x1_cancelled_part_0 <= x1_cancel3 + x1_cancel4;
        x1_cancelled_part_1 <= x1_cancel5 + x1_cancel6;
        x1_cancelled_part_2 <= x1_cancel7 + x1_cancel8;
    end

    // Cycle 4
    reg signed [14:0] x1_cancelled_part_3, x1_cancelled_part_4;  // s8.7
    always @(posedge clock) begin
        x1_cancelled_part_3 <= given_z_1_at4 + x1_cancelled_part_0;
        x1_cancelled_part_4 <= x1_cancelled_part_1 + x1_cancelled_part_2;
    end

    // Cycle 5
    reg signed [15:0] x1_cancelled;  // s9.7
    always @(posedge clock) x1_cancelled <= x1_cancelled_part_3 + x1_cancelled_part_4;

    // Cycle 6
    reg signed [13:0] x1_residual;  // s7.7
    always @(posedge clock)
        x1_residual <= (x1_cancelled[15:13] == 3'd0 || x1_cancelled[15:13] == -3'sd1) ? x1_cancelled[13:0]
            : x1_cancelled[15] ? -14'sd8192 : 14'd8191;

    // Cycle 7
    wire x1_within_x1 = $signed({{2{gain_xminus1[11]}}, gain_xminus1}) < x1_residual
        && x1_residual < $signed({{3{gain_x1[10]}}, gain_x1});
    wire x1_within_x2 = $signed({gain_xminus1[11], gain_xminus1, 1'b0}) < x1_residual
        && x1_residual < $signed({{2{gain_x1[10]}}, gain_x1, 1'b0});
    wire x1_within_x3 = $signed({gain_xminus3[12], gain_xminus3}) < x1_residual
        && x1_residual < $signed({gain_x3[12], gain_x3});
    reg [1:0] x1_zone;
    reg x1_negative;
    wire signed [13:0] x1_residual_at10;  // s7.7
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) x1_residual_at10_delay
        (.clock(clock), .load({3{1'b1}}), .d(x1_residual), .q(x1_residual_at10));
    always @(posedge clock) begin
        x1_zone <= x1_within_x3 ? (x1_within_x2 ? {1'b0, !x1_within_x1} : 2'd2) : 2'd3;
        x1_negative <= x1_residual[13];
    end

    // Cycle 8
    wire [2:0] x1_cell = {x1_zone, x1_negative};
    reg [1:0] x1_level;
    always @(posedge clock)
        case ({x1_cell, x_level_joined_at8})
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x1_level <= 2'd1;
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24: x1_level <= 2'd3;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x1_level <= 2'd0; default: x1_level <= 2'd2;
        endcase

    // Cycle 9
    reg signed [12:0] x1_explained;  // s6.7
    always @(posedge clock)
        case (x1_level)
            2'd0: x1_explained <= gain_xminus3_at9; 2'd1: x1_explained <= {gain_xminus1_at9[11], gain_xminus1_at9};
            2'd2: x1_explained <= {{2{gain_x1_at9[10]}}, gain_x1_at9}; default: x1_explained <= gain_x3_at9;
        endcase

    // Cycle 10
    reg signed [14:0] x1_error;  // s8.7
    always @(posedge clock)
        x1_error <= $signed({x1_residual_at10[13], x1_residual_at10}) - $signed({{2{x1_explained[12]}}, x1_explained});

    // Cycle 11
    reg [26:0] x1_square;  // u13.14
    always @(posedge clock) x1_square <= x1_error * x1_error;

    // Cycle 12
    reg [14:0] x1_distance;  // u8.7
    always @(posedge clock) x1_distance <= x1_square[26:22] == 5'd0 ? x1_square[21:7] : 15'd32767;

    // ==== Add them to their parents, and keep the best.
    reg [3:0] x1_reading;
    // u8.7
    reg [14:0] x2_best0_metric_at31, x2_best1_metric_at31, x2_best2_metric_at31, x2_best3_metric_at31,
        x2_best4_metric_at31, x2_best5_metric_at31, x2_best6_metric_at31, x2_best7_metric_at31;
    reg [4:0] x2_best0_payload_at31, x2_best1_payload_at31, x2_best2_payload_at31, x2_best3_payload_at31,
        x2_best4_payload_at31, x2_best5_payload_at31, x2_best6_payload_at31, x2_best7_payload_at31;
    reg x1_shared_writing;
    reg [1:0] x1_shared_write_page, x1_shared_read_page;
    wire [3:0] arriving_at13;
    wire [1:0] x1_level_at13;
    blast4_keep8_delay #(.WIDTH(4), .STAGES(12)) arriving_at13_delay
        (.clock(clock), .load({12{1'b1}}), .d(arriving), .q(arriving_at13));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(4)) x1_level_at13_delay
        (.clock(clock), .load({4{1'b1}}), .d(x1_level), .q(x1_level_at13));
    always @(posedge clock) begin
        if (valid_at[30]) begin
            x2_best0_metric_at31 <= x2_best0_metric;
            x2_best1_metric_at31 <= x2_best1_metric;
            x2_best2_metric_at31 <= x2_best2_metric;
            x2_best3_metric_at31 <= x2_best3_metric;
            x2_best4_metric_at31 <= x2_best4_metric;
            x2_best5_metric_at31 <= x2_best5_metric;
            x2_best6_metric_at31 <= x2_best6_metric;
            x2_best7_metric_at31 <= x2_best7_metric;
            x2_best0_payload_at31 <= x2_best0_payload;
            x2_best1_payload_at31 <= x2_best1_payload;
            x2_best2_payload_at31 <= x2_best2_payload;
            x2_best3_payload_at31 <= x2_best3_payload;
            x2_best4_payload_at31 <= x2_best4_payload;
            x2_best5_payload_at31 <= x2_best5_payload;
            x2_best6_payload_at31 <= x2_best6_payload;
            x2_best7_payload_at31 <= x2_best7_payload;
        end
        if (reset) x1_shared_writing <= 1'b0;
        else x1_shared_writing <= valid_at[12] || (x1_shared_writing && !valid_at[28]);
        if (reset) x1_shared_write_page <= 2'd0;
        else if (valid_at[28]) x1_shared_write_page <= x1_shared_write_page + 2'd1;
        if (reset) x1_shared_read_page <= 2'd0;
        else if (valid_at[47]) x1_shared_read_page <= x1_shared_read_page + 2'd1;
        if (valid_at[30]) x1_reading <= 4'd0;
        else if (x1_reading != 4'd15) x1_reading <= x1_reading + 4'd1;
    end

    // Cycle 31
    reg [14:0] x1_parent_metric;  // u8.7
    reg [4:0] x1_parent;
    reg x1_reading_bits_at32;
    always @(posedge clock) begin
        case (x1_reading[3:1])
            3'd0: x1_parent_metric <= x2_best0_metric_at31; 3'd1: x1_parent_metric <= x2_best1_metric_at31;
            3'd2: x1_parent_metric <= x2_best2_metric_at31; 3'd3: x1_parent_metric <= x2_best3_metric_at31;
            3'd4: x1_parent_metric <= x2_best4_metric_at31; 3'd5: x1_parent_metric <= x2_best5_metric_at31;
            3'd6: x1_parent_metric <= x2_best6_metric_at31; default: x1_parent_metric <= x2_best7_metric_at31;
        endcase
        case (x1_reading[3:1])
            3'd0: x1_parent <= x2_best0_payload_at31; 3'd1: x1_parent <= x2_best1_payload_at31;
            3'd2: x1_parent <= x2_best2_payload_at31; 3'd3: x1_parent <= x2_best3_payload_at31;
            3'd4: x1_parent <= x2_best4_payload_at31; 3'd5: x1_parent <= x2_best5_payload_at31;
            3'd6: x1_parent <= x2_best6_payload_at31; default: x1_parent <= x2_best7_payload_at31;
        endcase
        x1_reading_bits_at32 <= x1_reading[0];
    end

    // Cycle 32
    wire [5:0] x1_shared_read_joined = {x1_shared_read_page, x1_parent[4:2], x1_reading_bits_at32};
    wire [14:0] x1_shared0_read;  // u8.7
    wire [1:0] x1_shared1_read;
    reg [14:0] x1_parent_metric_at33;  // u8.7
    reg [4:0] x1_parent_at33;
    blast4_keep8_ram #(.WIDTH(15), .ADDRESS_BITS(6)) x1_shared0_read_ram
        (.clock(clock), .write(x1_shared_writing), .write_address({x1_shared_write_page, arriving_at13}),
        .d(x1_distance), .read(1'b1), .read_address(x1_shared_read_joined), .q(x1_shared0_read));
    blast4_keep8_ram #(.WIDTH(2), .ADDRESS_BITS(6)) x1_shared1_read_ram
        (.clock(clock), .write(x1_shared_writing), .write_address({x1_shared_write_page, arriving_at13}),
        .d(x1_level_at13), .read(1'b1), .read_address(x1_shared_read_joined), .q(x1_shared1_read));
    always @(posedge clock) begin
        x1_parent_metric_at33 <= x1_parent_metric;
        x1_parent_at33 <= x1_parent;
    end

    // Cycle 33
    reg [14:0] x1_shared0, x1_parent_metric_at34;  // u8.7
    reg [1:0] x1_shared1;
    reg [4:0] x1_parent_at34;
    always @(posedge clock) begin
        x1_shared0 <= x1_shared0_read;
        x1_shared1 <= x1_shared1_read;
        x1_parent_metric_at34 <= x1_parent_metric_at33;
        x1_parent_at34 <= x1_parent_at33;
    end

    // Cycle 34
    wire [15:0] x1_metric_sum = x1_parent_metric_at34 + x1_shared0;
    reg [14:0] x1_metric;  // u8.7
    reg [6:0] x1_candidate;
    always @(posedge clock) begin
        x1_metric <= !x1_metric_sum[15] ? x1_metric_sum[14:0] : 15'd32767;
        x1_candidate <= {x1_parent_at34, x1_shared1};
    end

    // Cycle 35
    reg [14:0] x1_best0_metric;
    wire x1_input0_beats0 = valid_at[35] || x1_metric < x1_best0_metric;
    reg [6:0] x1_best0_payload;
    always @(posedge clock)
        if (x1_input0_beats0) begin
            x1_best0_metric <= x1_metric;
            x1_best0_payload <= x1_candidate;
        end

    // ==== Send the survivors on, each with its whole path.
    reg [14:0] x1_best0_metric_at52;  // u8.7
    reg [6:0] x1_best0_payload_at52;
    reg paths_writing;
    reg [1:0] paths_write_page, paths_read_page;
    always @(posedge clock) begin
        x1_best0_metric_at52 <= x1_best0_metric;
        x1_best0_payload_at52 <= x1_best0_payload;
        if (reset) paths_writing <= 1'b0;
        else paths_writing <= start || (paths_writing && !valid_at[16]);
        if (reset) paths_write_page <= 2'd0;
        else if (valid_at[16]) paths_write_page <= paths_write_page + 2'd1;
        if (reset) paths_read_page <= 2'd0;
        else if (valid_at[53]) paths_read_page <= paths_read_page + 2'd1;
    end

    // Cycle 52
    reg [14:0] leaving_parent_metric;  // u8.7
    reg [6:0] leaving_parent;
    always @(posedge clock) begin
        leaving_parent_metric <= x1_best0_metric_at52;
        leaving_parent <= x1_best0_payload_at52;
    end

    // Cycle 53
    wire [11:0] paths0_read;
    reg [3:0] leaving_parent_bits_at54;
    blast4_keep8_ram #(.WIDTH(12), .ADDRESS_BITS(5)) paths0_read_ram
        (.clock(clock), .write(paths_writing), .write_address({paths_write_page, arriving[3:1]}), .d(ancestor_path),
        .read(1'b1), .read_address({paths_read_page, leaving_parent[6:4]}), .q(paths0_read));
    always @(posedge clock) leaving_parent_bits_at54 <= leaving_parent[3:0];

    // Cycle 54
    reg [11:0] paths0;
    reg [3:0] leaving_parent_bits_at55;
    always @(posedge clock) begin
        paths0 <= paths0_read;
        leaving_parent_bits_at55 <= leaving_parent_bits_at54;
    end

    // ==== Deliver the result in cycle 55.
    wire [1:0] given_source_0_at49, given_source_1_at49, given_source_2_at49, given_source_3_at49;
    wire [7:0] given_user_at49;
    wire given_saturated_at49, given_singular_at49, given_last_at49;
    reg [14:0] leaving_parent_metric_at54, leaving_parent_metric_at55;  // u8.7
    blast4_keep8_delay #(.WIDTH(2), .STAGES(4)) given_source_0_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_source_0),
        .q(given_source_0_at49));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(4)) given_source_1_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_source_1),
        .q(given_source_1_at49));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(4)) given_source_2_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_source_2),
        .q(given_source_2_at49));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(4)) given_source_3_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_source_3),
        .q(given_source_3_at49));
    blast4_keep8_delay #(.WIDTH(8), .STAGES(4)) given_user_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_user), .q(given_user_at49));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(4)) given_saturated_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_saturated),
        .q(given_saturated_at49));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(4)) given_singular_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_singular),
        .q(given_singular_at49));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(4)) given_last_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_last), .q(given_last_at49));
    always @(posedge clock) begin
        leaving_parent_metric_at54 <= leaving_parent_metric;
        leaving_parent_metric_at55 <= leaving_parent_metric_at54;
    end

    assign result = {
        {paths0, leaving_parent_bits_at55},  // path
        leaving_parent_metric_at55,  // metric
        given_last_at49,  // last
        given_singular_at49,  // singular
        given_saturated_at49,  // saturated
        given_user_at49,  // user
        given_source_3_at49, given_source_2_at49, given_source_1_at49, given_source_0_at49  // source
    };
    assign done = valid_at[55];

    // Dropped on purpose
    wire unused = &{1'b0, x2_square_0[6:0], x2_square_1[6:0], x1_square[6:0]};
endmodule

`default_nettype wire
// stbc-checksum:5db9441a
