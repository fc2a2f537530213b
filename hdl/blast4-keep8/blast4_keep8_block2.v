// blast4_keep8_block2: Extends the surviving paths by the real symbols in columns 4 down to 3.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_block2 (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    // From bit 0: entry 7 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, source 4 x u2, user u8, saturated,
    // singular, last, metric u8.7, path u8
    input  wire [229:0] given,
    // From bit 0: entry 7 x s4.7, entry 2 x s7.7, source 4 x u2, user u8, saturated, singular, last, metric u8.7,
    // path u12
    output wire [150:0] result,
    output wire         done
);
    reg [68:1] valid_at;  // The cycles that hold a job
    wire signed [10:0] given_r_1_1 = given[10:0];  // s4.7
    wire signed [10:0] given_r_1_3 = given[21:11];  // s4.7
    wire signed [10:0] given_r_1_4 = given[32:22];  // s4.7
    wire signed [10:0] given_r_1_5 = given[43:33];  // s4.7
    wire signed [10:0] given_r_1_6 = given[54:44];  // s4.7
    wire signed [10:0] given_r_1_7 = given[65:55];  // s4.7
    wire signed [10:0] given_r_1_8 = given[76:66];  // s4.7
    wire signed [13:0] given_z_1 = given[90:77];  // s7.7
    wire signed [13:0] given_z_2 = given[104:91];  // s7.7
    wire signed [10:0] given_r_3_3 = given[115:105];  // s4.7
    wire signed [10:0] given_r_3_5 = given[126:116];  // s4.7
    wire signed [10:0] given_r_3_6 = given[137:127];  // s4.7
    wire signed [10:0] given_r_3_7 = given[148:138];  // s4.7
    wire signed [10:0] given_r_3_8 = given[159:149];  // s4.7
    wire signed [13:0] given_z_3 = given[173:160];  // s7.7
    wire signed [13:0] given_z_4 = given[187:174];  // s7.7
    wire [1:0] given_source_0 = given[189:188];
    wire [1:0] given_source_1 = given[191:190];
    wire [1:0] given_source_2 = given[193:192];
    wire [1:0] given_source_3 = given[195:194];
    wire [7:0] given_user = given[203:196];
    wire given_saturated = given[204];
    wire given_singular = given[205];
    wire given_last = given[206];
    wire [14:0] given_metric = given[221:207];  // u8.7
    wire [7:0] given_path = given[229:222];
    reg [14:0] ancestor_metric;  // u8.7
    reg [7:0] ancestor_path;
    reg [3:0] arriving;
    always @(posedge clock)
        if (reset) valid_at <= 68'd0;
        else valid_at <= {valid_at[67:1], start};
    always @(posedge clock) begin
        ancestor_metric <= given_metric;
        ancestor_path <= given_path;
        if (start) arriving <= 4'd0;
        else if (arriving != 4'd15) arriving <= arriving + 4'd1;
    end

    // ==== The children of each ancestor in column 4.
    // s4.7
    reg signed [10:0] given_r_3_6_at1, given_r_3_5_at1, given_r_3_8_at1, given_r_3_7_at1, given_r_3_3_at1,
        given_r_3_3_at6;
    wire signed [13:0] given_z_4_at4;  // s7.7
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) given_z_4_at4_delay
        (.clock(clock), .load({1'b1, valid_at[2], start}), .d(given_z_4), .q(given_z_4_at4));
    always @(posedge clock) begin
        if (start) begin
            given_r_3_6_at1 <= given_r_3_6;
            given_r_3_5_at1 <= given_r_3_5;
            given_r_3_8_at1 <= given_r_3_8;
            given_r_3_7_at1 <= given_r_3_7;
            given_r_3_3_at1 <= given_r_3_3;
        end
        if (valid_at[5]) given_r_3_3_at6 <= given_r_3_3_at1;
    end

    // Cycle 1
    reg signed [12:0] r_xminus3_0, r_x3_0, r_xminus3_1, r_x3_1, r_xminus3_2, r_x3_2, r_xminus3_3, r_x3_3;  // s6.7
    reg signed [11:0] r_xminus1_0, r_xminus1_1, r_xminus1_2, r_xminus1_3;  // s5.7
    reg signed [10:0] r_x1_0, r_x1_1, r_x1_2, r_x1_3;  // s4.7
    reg [1:0] ancestor_path_bits_0_at2, ancestor_path_bits_1_at2, ancestor_path_bits_2_at2, ancestor_path_bits_3_at2;
    wire [1:0] x_level_joined_0_at8, x_level_joined_1_at8;
    blast4_keep8_delay #(.WIDTH(2), .STAGES(7)) x_level_joined_0_at8_delay
        (.clock(clock), .load({7{1'b1}}), .d({arriving[0], 1'b0}), .q(x_level_joined_0_at8));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(7)) x_level_joined_1_at8_delay
        (.clock(clock), .load({7{1'b1}}), .d({arriving[0], 1'b1}), .q(x_level_joined_1_at8));
    always @(posedge clock) begin
        r_xminus3_0 <= {{2{given_r_3_6_at1[10]}}, given_r_3_6_at1} - {given_r_3_6_at1, 2'd0};
        r_xminus1_0 <= -given_r_3_6_at1;
        r_x1_0 <= given_r_3_6_at1;
        r_x3_0 <= {given_r_3_6_at1, 2'd0} - {{2{given_r_3_6_at1[10]}}, given_r_3_6_at1};
        ancestor_path_bits_0_at2 <= ancestor_path[1:0];
        r_xminus3_1 <= {{2{given_r_3_5_at1[10]}}, given_r_3_5_at1} - {given_r_3_5_at1, 2'd0};
        r_xminus1_1 <= -given_r_3_5_at1;
        r_x1_1 <= given_r_3_5_at1;
        r_x3_1 <= {given_r_3_5_at1, 2'd0} - {{2{given_r_3_5_at1[10]}}, given_r_3_5_at1};
        ancestor_path_bits_1_at2 <= ancestor_path[3:2];
        r_xminus3_2 <= {{2{given_r_3_8_at1[10]}}, given_r_3_8_at1} - {given_r_3_8_at1, 2'd0};
        r_xminus1_2 <= -given_r_3_8_at1;
        r_x1_2 <= given_r_3_8_at1;
        r_x3_2 <= {given_r_3_8_at1, 2'd0} - {{2{given_r_3_8_at1[10]}}, given_r_3_8_at1};
        ancestor_path_bits_2_at2 <= ancestor_path[5:4];
        r_xminus3_3 <= {{2{given_r_3_7_at1[10]}}, given_r_3_7_at1} - {given_r_3_7_at1, 2'd0};
        r_xminus1_3 <= -given_r_3_7_at1;
        r_x1_3 <= given_r_3_7_at1;
        r_x3_3 <= {given_r_3_7_at1, 2'd0} - {{2{given_r_3_7_at1[10]}}, given_r_3_7_at1};
        ancestor_path_bits_3_at2 <= ancestor_path[7:6];
    end

    // Cycle 2
    reg signed [12:0] x4_cancel5, x4_cancel6, x4_cancel7, x4_cancel8;  // s6.7
    always @(posedge clock) begin
        case (ancestor_path_bits_0_at2)
            2'd0: x4_cancel5 <= r_xminus3_0; 2'd1: x4_cancel5 <= {r_xminus1_0[11], r_xminus1_0};
            2'd2: x4_cancel5 <= {{2{r_x1_0[10]}}, r_x1_0}; default: x4_cancel5 <= r_x3_0;
        endcase
        case (ancestor_path_bits_1_at2)
            2'd0: x4_cancel6 <= r_x3_1; 2'd1: x4_cancel6 <= {{2{r_x1_1[10]}}, r_x1_1};
            2'd2: x4_cancel6 <= {r_xminus1_1[11], r_xminus1_1}; default: x4_cancel6 <= r_xminus3_1;
        endcase
        case (ancestor_path_bits_2_at2)
            2'd0: x4_cancel7 <= r_xminus3_2; 2'd1: x4_cancel7 <= {r_xminus1_2[11], r_xminus1_2};
            2'd2: x4_cancel7 <= {{2{r_x1_2[10]}}, r_x1_2}; default: x4_cancel7 <= r_x3_2;
        endcase
        case (ancestor_path_bits_3_at2)
            2'd0: x4_cancel8 <= r_x3_3; 2'd1: x4_cancel8 <= {{2{r_x1_3[10]}}, r_x1_3};
            2'd2: x4_cancel8 <= {r_xminus1_3[11], r_xminus1_3}; default: x4_cancel8 <= r_xminus3_3;
        endcase
    end

    // Cycle 3
    reg signed [13:0] x4_cancelled_part_0, x4_cancelled_part_1;  // s7.7
    always @(posedge clock) begin
        x4_cancelled_part_0 <= x4_cancel5 + x4_cancel6;
        x4_cancelled_part_1 <= x4_cancel7 + x4_cancel8;
    end

    // Cycle 4
    reg signed [14:0] x4_cancelled_part_2;  // s8.7
    reg signed [13:0] x4_cancelled_part_1_at5;  // s7.7
    always @(posedge clock) begin
        x4_cancelled_part_2 <= given_z_4_at4 + x4_cancelled_part_0;
        x4_cancelled_part_1_at5 <= x4_cancelled_part_1;
    end

    // Cycle 5
    reg signed [15:0] x4_cancelled;  // s9.7
    always @(posedge clock)
        x4_cancelled <= {{2{x4_cancelled_part_1_at5[13]}}, x4_cancelled_part_1_at5}
            + {x4_cancelled_part_2[14], x4_cancelled_part_2};

    // Cycle 6
    reg signed [13:0] x4_residual;  // s7.7
    reg signed [10:0] gain_x1;  // s4.7
    reg signed [12:0] gain_x3, gain_xminus3;  // s6.7
    reg signed [11:0] gain_xminus1;  // s5.7
    always @(posedge clock) begin
        x4_residual <= (x4_cancelled[15:13] == 3'd0 || x4_cancelled[15:13] == -3'sd1) ? x4_cancelled[13:0]
            : x4_cancelled[15] ? -14'sd8192 : 14'd8191;
        gain_x1 <= given_r_3_3_at6;
        gain_x3 <= {given_r_3_3_at6, 2'd0} - {{2{given_r_3_3_at6[10]}}, given_r_3_3_at6};
        gain_xminus1 <= -given_r_3_3_at6;
        gain_xminus3 <= {{2{given_r_3_3_at6[10]}}, given_r_3_3_at6} - {given_r_3_3_at6, 2'd0};
    end

    // Cycle 7
    wire x4_within_x1 = $signed({{2{gain_xminus1[11]}}, gain_xminus1}) < x4_residual
        && x4_residual < $signed({{3{gain_x1[10]}}, gain_x1});
    wire x4_within_x2 = $signed({gain_xminus1[11], gain_xminus1, 1'b0}) < x4_residual
        && x4_residual < $signed({{2{gain_x1[10]}}, gain_x1, 1'b0});
    wire x4_within_x3 = $signed({gain_xminus3[12], gain_xminus3}) < x4_residual
        && x4_residual < $signed({gain_x3[12], gain_x3});
    reg [1:0] x4_zone;
    reg x4_negative;
    reg signed [10:0] gain_x1_at8;  // s4.7
    reg signed [12:0] gain_x3_at8, gain_xminus3_at8;  // s6.7
    reg signed [11:0] gain_xminus1_at8;  // s5.7
    wire signed [13:0] x4_residual_at10;  // s7.7
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) x4_residual_at10_delay
        (.clock(clock), .load({3{1'b1}}), .d(x4_residual), .q(x4_residual_at10));
    always @(posedge clock) begin
        x4_zone <= x4_within_x3 ? (x4_within_x2 ? {1'b0, !x4_within_x1} : 2'd2) : 2'd3;
        x4_negative <= x4_residual[13];
        gain_x1_at8 <= gain_x1;
        gain_x3_at8 <= gain_x3;
        gain_xminus3_at8 <= gain_xminus3;
        gain_xminus1_at8 <= gain_xminus1;
    end

    // Cycle 8
    wire [2:0] x4_cell = {x4_zone, x4_negative};
    reg [1:0] x4_level_0, x4_level_1;
    reg signed [12:0] gain_xminus3_at9, gain_x3_at9;  // s6.7
    reg signed [11:0] gain_xminus1_at9;  // s5.7
    reg signed [10:0] gain_x1_at9;  // s4.7
    always @(posedge clock) begin
        case ({x4_cell, x_level_joined_0_at8})
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x4_level_0 <= 2'd1;
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24: x4_level_0 <= 2'd3;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x4_level_0 <= 2'd0; default: x4_level_0 <= 2'd2;
        endcase
        gain_xminus3_at9 <= gain_xminus3_at8;
        gain_xminus1_at9 <= gain_xminus1_at8;
        gain_x1_at9 <= gain_x1_at8;
        gain_x3_at9 <= gain_x3_at8;
        case ({x4_cell, x_level_joined_1_at8})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: x4_level_1 <= 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x4_level_1 <= 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x4_level_1 <= 2'd0; default: x4_level_1 <= 2'd3;
        endcase
    end

    // Cycle 9
    reg signed [12:0] x4_explained_0, x4_explained_1;  // s6.7
    always @(posedge clock) begin
        case (x4_level_0)
            2'd0: x4_explained_0 <= gain_xminus3_at9; 2'd1: x4_explained_0 <= {gain_xminus1_at9[11], gain_xminus1_at9};
            2'd2: x4_explained_0 <= {{2{gain_x1_at9[10]}}, gain_x1_at9}; default: x4_explained_0 <= gain_x3_at9;
        endcase
        case (x4_level_1)
            2'd0: x4_explained_1 <= gain_xminus3_at9; 2'd1: x4_explained_1 <= {gain_xminus1_at9[11], gain_xminus1_at9};
            2'd2: x4_explained_1 <= {{2{gain_x1_at9[10]}}, gain_x1_at9}; default: x4_explained_1 <= gain_x3_at9;
        endcase
    end

    // Cycle 10
    reg signed [14:0] x4_error_0, x4_error_1;  // s8.7
    always @(posedge clock) begin
        x4_error_0 <= $signed({x4_residual_at10[13], x4_residual_at10})
            - $signed({{2{x4_explained_0[12]}}, x4_explained_0});
        x4_error_1 <= $signed({x4_residual_at10[13], x4_residual_at10})
            - $signed({{2{x4_explained_1[12]}}, x4_explained_1});
    end

    // Cycle 11
    reg [26:0] x4_square_0, x4_square_1;  // u13.14
    always @(posedge clock) begin
        x4_square_0 <= x4_error_0 * x4_error_0;
        x4_square_1 <= x4_error_1 * x4_error_1;
    end

    // Cycle 12
    reg [14:0] x4_distance_0, x4_distance_1;  // u8.7
    always @(posedge clock) begin
        x4_distance_0 <= x4_square_0[26:22] == 5'd0 ? x4_square_0[21:7] : 15'd32767;
        x4_distance_1 <= x4_square_1[26:22] == 5'd0 ? x4_square_1[21:7] : 15'd32767;
    end

    // ==== Add them to their parents, and keep the best.
    wire [14:0] ancestor_metric_at13;  // u8.7
    wire [2:0] arriving_bits_at9;
    reg x4_unfilled1, x4_unfilled2, x4_unfilled3;
    blast4_keep8_delay #(.WIDTH(15), .STAGES(12)) ancestor_metric_at13_delay
        (.clock(clock), .load({12{1'b1}}), .d(ancestor_metric), .q(ancestor_metric_at13));
    blast4_keep8_delay #(.WIDTH(3), .STAGES(8)) arriving_bits_at9_delay
        (.clock(clock), .load({8{1'b1}}), .d(arriving[3:1]), .q(arriving_bits_at9));
    always @(posedge clock) begin
        x4_unfilled1 <= valid_at[13] || valid_at[14];
        x4_unfilled2 <= valid_at[13] || x4_unfilled1;
        x4_unfilled3 <= valid_at[13] || x4_unfilled2;
    end

    // Cycle 9
    reg [4:0] x4_candidate_0, x4_candidate_1;
    always @(posedge clock) begin
        x4_candidate_0 <= {arriving_bits_at9, x4_level_0};
        x4_candidate_1 <= {arriving_bits_at9, x4_level_1};
    end

    // Cycle 10
    wire [4:0] x4_candidate_0_at14, x4_candidate_1_at14;
    blast4_keep8_delay #(.WIDTH(5), .STAGES(4)) x4_candidate_0_at14_delay
        (.clock(clock), .load({4{1'b1}}), .d(x4_candidate_0), .q(x4_candidate_0_at14));
    blast4_keep8_delay #(.WIDTH(5), .STAGES(4)) x4_candidate_1_at14_delay
        (.clock(clock), .load({4{1'b1}}), .d(x4_candidate_1), .q(x4_candidate_1_at14));

    // Cycle 13
    wire [15:0] x4_metric_sum_0 = ancestor_metric_at13 + x4_distance_0;
    wire [15:0] x4_metric_sum_1 = ancestor_metric_at13 + x4_distance_1;
    reg [14:0] x4_metric_0, x4_metric_1;  // u8.7
    always @(posedge clock) begin
        x4_metric_0 <= !x4_metric_sum_0[15] ? x4_metric_sum_0[14:0] : 15'd32767;
        x4_metric_1 <= !x4_metric_sum_1[15] ? x4_metric_sum_1[14:0] : 15'd32767;
    end

    // Cycle 14
    reg [14:0] x4_best0_metric, x4_best1_metric, x4_best2_metric, x4_best3_metric, x4_best4_metric, x4_best5_metric,
        x4_best6_metric, x4_best7_metric;
    wire x4_input0_beats0 = valid_at[14] || x4_metric_0 < x4_best0_metric;
    wire x4_input1_beats0 = valid_at[14] || x4_metric_1 < x4_best0_metric;
    wire x4_input0_beats1 = valid_at[14] || x4_metric_0 < x4_best1_metric;
    wire x4_input1_beats1 = valid_at[14] || x4_metric_1 < x4_best1_metric;
    wire x4_input0_beats2 = x4_unfilled1 || x4_metric_0 < x4_best2_metric;
    wire x4_input1_beats2 = x4_unfilled1 || x4_metric_1 < x4_best2_metric;
    wire x4_input0_beats3 = x4_unfilled1 || x4_metric_0 < x4_best3_metric;
    wire x4_input1_beats3 = x4_unfilled1 || x4_metric_1 < x4_best3_metric;
    wire x4_input0_beats4 = x4_unfilled2 || x4_metric_0 < x4_best4_metric;
    wire x4_input1_beats4 = x4_unfilled2 || x4_metric_1 < x4_best4_metric;
    wire x4_input0_beats5 = x4_unfilled2 || x4_metric_0 < x4_best5_metric;
    wire x4_input1_beats5 = x4_unfilled2 || x4_metric_1 < x4_best5_metric;
    wire x4_input0_beats6 = x4_unfilled3 || x4_metric_0 < x4_best6_metric;
    wire x4_input1_beats6 = x4_unfilled3 || x4_metric_1 < x4_best6_metric;
    wire x4_input0_beats7 = x4_unfilled3 || x4_metric_0 < x4_best7_metric;
    reg [4:0] x4_best0_payload, x4_best1_payload, x4_best2_payload, x4_best3_payload, x4_best4_payload,
        x4_best5_payload, x4_best6_payload, x4_best7_payload;
    always @(posedge clock) begin
        if (x4_input0_beats0) begin
            x4_best0_metric <= x4_metric_0;
            x4_best0_payload <= x4_candidate_0_at14;
        end
        if (x4_input0_beats1) begin
            x4_best1_metric <= x4_input0_beats0 ? (x4_input1_beats0 ? x4_metric_1 : x4_best0_metric) : x4_metric_0;
            x4_best1_payload <= x4_input0_beats0 ? (x4_input1_beats0 ? x4_candidate_1_at14 : x4_best0_payload)
                : x4_candidate_0_at14;
        end
        if (x4_input0_beats2) begin
            x4_best2_metric <= x4_input0_beats1 ? (x4_input1_beats1 ? (x4_input1_beats0 ? x4_best0_metric : x4_metric_1)
                : x4_best1_metric) : x4_metric_0;
            x4_best2_payload <= x4_input0_beats1 ? (x4_input1_beats1
                ? (x4_input1_beats0 ? x4_best0_payload : x4_candidate_1_at14) : x4_best1_payload) : x4_candidate_0_at14;
        end
        if (x4_input0_beats3) begin
            x4_best3_metric <= x4_input0_beats2 ? (x4_input1_beats2 ? (x4_input1_beats1 ? x4_best1_metric : x4_metric_1)
                : x4_best2_metric) : x4_metric_0;
            x4_best3_payload <= x4_input0_beats2 ? (x4_input1_beats2
                ? (x4_input1_beats1 ? x4_best1_payload : x4_candidate_1_at14) : x4_best2_payload) : x4_candidate_0_at14;
        end
        if (x4_input0_beats4) begin
            x4_best4_metric <= x4_input0_beats3 ? (x4_input1_beats3 ? (x4_input1_beats2 ? x4_best2_metric : x4_metric_1)
                : x4_best3_metric) : x4_metric_0;
            x4_best4_payload <= x4_input0_beats3 ? (x4_input1_beats3
                ? (x4_input1_beats2 ? x4_best2_payload : x4_candidate_1_at14) : x4_best3_payload) : x4_candidate_0_at14;
        end
        if (x4_input0_beats5) begin
            x4_best5_metric <= x4_input0_beats4 ? (x4_input1_beats4 ? (x4_input1_beats3 ? x4_best3_metric : x4_metric_1)
                : x4_best4_metric) : x4_metric_0;
            x4_best5_payload <= x4_input0_beats4 ? (x4_input1_beats4
                ? (x4_input1_beats3 ? x4_best3_payload : x4_candidate_1_at14) : x4_best4_payload) : x4_candidate_0_at14;
        end
        if (x4_input0_beats6) begin
            x4_best6_metric <= x4_input0_beats5 ? (x4_input1_beats5 ? (x4_input1_beats4 ? x4_best4_metric : x4_metric_1)
                : x4_best5_metric) : x4_metric_0;
            x4_best6_payload <= x4_input0_beats5 ? (x4_input1_beats5
                ? (x4_input1_beats4 ? x4_best4_payload : x4_candidate_1_at14) : x4_best5_payload) : x4_candidate_0_at14;
        end
        if (x4_input0_beats7) begin
            x4_best7_metric <= x4_input0_beats6 ? (x4_input1_beats6 ? (x4_input1_beats5 ? x4_best5_metric : x4_metric_1)
                : x4_best6_metric) : x4_metric_0;
            x4_best7_payload <= x4_input0_beats6 ? (x4_input1_beats6
                ? (x4_input1_beats5 ? x4_best5_payload : x4_candidate_1_at14) : x4_best6_payload) : x4_candidate_0_at14;
        end
    end

    // ==== The children of each ancestor in column 3.
    wire signed [13:0] given_z_3_at4;  // s7.7
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) given_z_3_at4_delay
        (.clock(clock), .load({1'b1, valid_at[2], start}), .d(given_z_3), .q(given_z_3_at4));

    // Cycle 2
    reg signed [12:0] x3_cancel5, x3_cancel6, x3_cancel7, x3_cancel8;  // s6.7
    always @(posedge clock) begin
        case (ancestor_path_bits_0_at2)
            2'd0: x3_cancel5 <= r_x3_1; 2'd1: x3_cancel5 <= {{2{r_x1_1[10]}}, r_x1_1};
            2'd2: x3_cancel5 <= {r_xminus1_1[11], r_xminus1_1}; default: x3_cancel5 <= r_xminus3_1;
        endcase
        case (ancestor_path_bits_1_at2)
            2'd0: x3_cancel6 <= r_x3_0; 2'd1: x3_cancel6 <= {{2{r_x1_0[10]}}, r_x1_0};
            2'd2: x3_cancel6 <= {r_xminus1_0[11], r_xminus1_0}; default: x3_cancel6 <= r_xminus3_0;
        endcase
        case (ancestor_path_bits_2_at2)
            2'd0: x3_cancel7 <= r_x3_3; 2'd1: x3_cancel7 <= {{2{r_x1_3[10]}}, r_x1_3};
            2'd2: x3_cancel7 <= {r_xminus1_3[11], r_xminus1_3}; default: x3_cancel7 <= r_xminus3_3;
        endcase
        case (ancestor_path_bits_3_at2)
            2'd0: x3_cancel8 <= r_x3_2; 2'd1: x3_cancel8 <= {{2{r_x1_2[10]}}, r_x1_2};
            2'd2: x3_cancel8 <= {r_xminus1_2[11], r_xminus1_2}; default: x3_cancel8 <= r_xminus3_2;
        endcase
    end

    // Cycle 3
    reg signed [13:0] x3_cancelled_part_0, x3_cancelled_part_1;  // s7.7
    always @(posedge clock) begin
        x3_cancelled_part_0 <= x3_cancel5 + x3_cancel6;
        x3_cancelled_part_1 <= x3_cancel7 + x3_cancel8;
    end

    // Cycle 4
    reg signed [14:0] x3_cancelled_part_2;  // s8.7
    reg signed [13:0] x3_cancelled_part_1_at5;  // s7.7
    always @(posedge clock) begin
        x3_cancelled_part_2 <= given_z_3_at4 + x3_cancelled_part_0;
        x3_cancelled_part_1_at5 <= x3_cancelled_part_1;
    end

    // Cycle 5
    reg signed [15:0] x3_cancelled;  // s9.7
    always @(posedge clock)
        x3_cancelled <= {{2{x3_cancelled_part_1_at5[13]}}, x3_cancelled_part_1_at5}
            + {x3_cancelled_part_2[14], x3_cancelled_part_2};

    // Cycle 6
    reg signed [13:0] x3_residual;  // s7.7
    always @(posedge clock)
        x3_residual <= (x3_cancelled[15:13] == 3'd0 || x3_cancelled[15:13] == -3'sd1) ? x3_cancelled[13:0]
            : x3_cancelled[15] ? -14'sd8192 : 14'd8191;

    // Cycle 7
    wire x3_within_x1 = $signed({{2{gain_xminus1[11]}}, gain_xminus1}) < x3_residual
        && x3_residual < $signed({{3{gain_x1[10]}}, gain_x1});
    wire x3_within_x2 = $signed({gain_xminus1[11], gain_xminus1, 1'b0}) < x3_residual
        && x3_residual < $signed({{2{gain_x1[10]}}, gain_x1, 1'b0});
    wire x3_within_x3 = $signed({gain_xminus3[12], gain_xminus3}) < x3_residual
        && x3_residual < $signed({gain_x3[12], gain_x3});
    reg [1:0] x3_zone;
    reg x3_negative;
    wire signed [13:0] x3_residual_at10;  // s7.7
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) x3_residual_at10_delay
        (.clock(clock), .load({3{1'b1}}), .d(x3_residual), .q(x3_residual_at10));
    always @(posedge clock) begin
        x3_zone <= x3_within_x3 ? (x3_within_x2 ? {1'b0, !x3_within_x1} : 2'd2) : 2'd3;
        x3_negative <= x3_residual[13];
    end

    // Cycle 8
    wire [2:0] x3_cell = {x3_zone, x3_negative};
    reg [1:0] x3_level_0, x3_level_1;
    always @(posedge clock) begin
        case ({x3_cell, x_level_joined_0_at8})
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x3_level_0 <= 2'd1;
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24: x3_level_0 <= 2'd3;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x3_level_0 <= 2'd0; default: x3_level_0 <= 2'd2;
        endcase
        case ({x3_cell, x_level_joined_1_at8})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: x3_level_1 <= 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x3_level_1 <= 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x3_level_1 <= 2'd0; default: x3_level_1 <= 2'd3;
        endcase
    end

    // Cycle 9
    reg signed [12:0] x3_explained_0, x3_explained_1;  // s6.7
    always @(posedge clock) begin
        case (x3_level_0)
            2'd0: x3_explained_0 <= gain_xminus3_at9; 2'd1: x3_explained_0 <= {gain_xminus1_at9[11], gain_xminus1_at9};
            2'd2: x3_explained_0 <= {{2{gain_x1_at9[10]}}, gain_x1_at9}; default: x3_explained_0 <= gain_x3_at9;
        endcase
        case (x3_level_1)
            2'd0: x3_explained_1 <= gain_xminus3_at9; 2'd1: x3_explained_1 <= {gain_xminus1_at9[11], gain_xminus1_at9};
            2'd2: x3_explained_1 <= {{2{gain_x1_at9[10]}}, gain_x1_at9}; default: x3_explained_1 <= gain_x3_at9;
        endcase
    end

    // Cycle 10
    reg signed [14:0] x3_error_0, x3_error_1;  // s8.7
    always @(posedge clock) begin
        x3_error_0 <= $signed({x3_residual_at10[13], x3_residual_at10})
            - $signed({{2{x3_explained_0[12]}}, x3_explained_0});
        x3_error_1 <= $signed({x3_residual_at10[13], x3_residual_at10})
            - $signed({{2{x3_explained_1[12]}}, x3_explained_1});
    end

    // Cycle 11
    reg [26:0] x3_square_0, x3_square_1;  // u13.14
    always @(posedge clock) begin
        x3_square_0 <= x3_error_0 * x3_error_0;
        x3_square_1 <= x3_error_1 * x3_error_1;
    end

    // Cycle 12
    reg [14:0] x3_distance_0, x3_distance_1;  // u8.7
    always @(posedge clock) begin
        x3_distance_0 <= x3_square_0[26:22] == 5'd0 ? x3_square_0[21:7] : 15'd32767;
        x3_distance_1 <= x3_square_1[26:22] == 5'd0 ? x3_square_1[21:7] : 15'd32767;
    end

    // ==== Add them to their parents, and keep the best.
    reg [3:0] x3_reading;
    // u8.7
    reg [14:0] x4_best0_metric_at31, x4_best1_metric_at31, x4_best2_metric_at31, x4_best3_metric_at31,
        x4_best4_metric_at31, x4_best5_metric_at31, x4_best6_metric_at31, x4_best7_metric_at31;
    reg [4:0] x4_best0_payload_at31, x4_best1_payload_at31, x4_best2_payload_at31, x4_best3_payload_at31,
        x4_best4_payload_at31, x4_best5_payload_at31, x4_best6_payload_at31, x4_best7_payload_at31;
    reg x3_shared_writing, x3_unfilled1, x3_unfilled2, x3_unfilled3;
    reg [1:0] x3_shared_write_page, x3_shared_read_page;
    wire [3:0] arriving_at13;
    wire [1:0] x3_level_0_at13, x3_level_1_at13;
    blast4_keep8_delay #(.WIDTH(4), .STAGES(12)) arriving_at13_delay
        (.clock(clock), .load({12{1'b1}}), .d(arriving), .q(arriving_at13));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(4)) x3_level_0_at13_delay
        (.clock(clock), .load({4{1'b1}}), .d(x3_level_0), .q(x3_level_0_at13));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(4)) x3_level_1_at13_delay
        (.clock(clock), .load({4{1'b1}}), .d(x3_level_1), .q(x3_level_1_at13));
    always @(posedge clock) begin
        x3_unfilled1 <= valid_at[34] || valid_at[35];
        x3_unfilled2 <= valid_at[34] || x3_unfilled1;
        x3_unfilled3 <= valid_at[34] || x3_unfilled2;
        if (valid_at[30]) begin
            x4_best0_metric_at31 <= x4_best0_metric;
            x4_best1_metric_at31 <= x4_best1_metric;
            x4_best2_metric_at31 <= x4_best2_metric;
            x4_best3_metric_at31 <= x4_best3_metric;
            x4_best4_metric_at31 <= x4_best4_metric;
            x4_best5_metric_at31 <= x4_best5_metric;
            x4_best6_metric_at31 <= x4_best6_metric;
            x4_best7_metric_at31 <= x4_best7_metric;
            x4_best0_payload_at31 <= x4_best0_payload;
            x4_best1_payload_at31 <= x4_best1_payload;
            x4_best2_payload_at31 <= x4_best2_payload;
            x4_best3_payload_at31 <= x4_best3_payload;
            x4_best4_payload_at31 <= x4_best4_payload;
            x4_best5_payload_at31 <= x4_best5_payload;
            x4_best6_payload_at31 <= x4_best6_payload;
            x4_best7_payload_at31 <= x4_best7_payload;
        end
        if (reset) x3_shared_writing <= 1'b0;
        else x3_shared_writing <= valid_at[12] || (x3_shared_writing && !valid_at[28]);
        if (reset) x3_shared_write_page <= 2'd0;
        else if (valid_at[28]) x3_shared_write_page <= x3_shared_write_page + 2'd1;
        if (reset) x3_shared_read_page <= 2'd0;
        else if (valid_at[47]) x3_shared_read_page <= x3_shared_read_page + 2'd1;
        if (valid_at[30]) x3_reading <= 4'd0;
        else if (x3_reading != 4'd15) x3_reading <= x3_reading + 4'd1;
    end

    // Cycle 31
    reg [14:0] x3_parent_metric;  // u8.7
    reg [4:0] x3_parent;
    reg x3_reading_bits_at32;
    always @(posedge clock) begin
        case (x3_reading[3:1])
            3'd0: x3_parent_metric <= x4_best0_metric_at31; 3'd1: x3_parent_metric <= x4_best1_metric_at31;
            3'd2: x3_parent_metric <= x4_best2_metric_at31; 3'd3: x3_parent_metric <= x4_best3_metric_at31;
            3'd4: x3_parent_metric <= x4_best4_metric_at31; 3'd5: x3_parent_metric <= x4_best5_metric_at31;
            3'd6: x3_parent_metric <= x4_best6_metric_at31; default: x3_parent_metric <= x4_best7_metric_at31;
        endcase
        case (x3_reading[3:1])
            3'd0: x3_parent <= x4_best0_payload_at31; 3'd1: x3_parent <= x4_best1_payload_at31;
            3'd2: x3_parent <= x4_best2_payload_at31; 3'd3: x3_parent <= x4_best3_payload_at31;
            3'd4: x3_parent <= x4_best4_payload_at31; 3'd5: x3_parent <= x4_best5_payload_at31;
            3'd6: x3_parent <= x4_best6_payload_at31; default: x3_parent <= x4_best7_payload_at31;
        endcase
        x3_reading_bits_at32 <= x3_reading[0];
    end

    // Cycle 32
    wire [5:0] x3_shared_read_joined = {x3_shared_read_page, x3_parent[4:2], x3_reading_bits_at32};
    wire [14:0] x3_shared0_read, x3_shared2_read;  // u8.7
    wire [1:0] x3_shared1_read, x3_shared3_read;
    reg [14:0] x3_parent_metric_at33;  // u8.7
    reg [4:0] x3_parent_at33;
    blast4_keep8_ram #(.WIDTH(15), .ADDRESS_BITS(6)) x3_shared0_read_ram
        (.clock(clock), .write(x3_shared_writing), .write_address({x3_shared_write_page, arriving_at13}),
        .d(x3_distance_0), .read(1'b1), .read_address(x3_shared_read_joined), .q(x3_shared0_read));
    blast4_keep8_ram #(.WIDTH(2), .ADDRESS_BITS(6)) x3_shared1_read_ram
        (.clock(clock), .write(x3_shared_writing), .write_address({x3_shared_write_page, arriving_at13}),
        .d(x3_level_0_at13), .read(1'b1), .read_address(x3_shared_read_joined), .q(x3_shared1_read));
    blast4_keep8_ram #(.WIDTH(15), .ADDRESS_BITS(6)) x3_shared2_read_ram
        (.clock(clock), .write(x3_shared_writing), .write_address({x3_shared_write_page, arriving_at13}),
        .d(x3_distance_1), .read(1'b1), .read_address(x3_shared_read_joined), .q(x3_shared2_read));
    blast4_keep8_ram #(.WIDTH(2), .ADDRESS_BITS(6)) x3_shared3_read_ram
        (.clock(clock), .write(x3_shared_writing), .write_address({x3_shared_write_page, arriving_at13}),
        .d(x3_level_1_at13), .read(1'b1), .read_address(x3_shared_read_joined), .q(x3_shared3_read));
    always @(posedge clock) begin
        x3_parent_metric_at33 <= x3_parent_metric;
        x3_parent_at33 <= x3_parent;
    end

    // Cycle 33
    reg [14:0] x3_shared0, x3_shared2, x3_parent_metric_at34;  // u8.7
    reg [1:0] x3_shared1, x3_shared3;
    reg [4:0] x3_parent_at34;
    always @(posedge clock) begin
        x3_shared0 <= x3_shared0_read;
        x3_shared1 <= x3_shared1_read;
        x3_shared2 <= x3_shared2_read;
        x3_shared3 <= x3_shared3_read;
        x3_parent_metric_at34 <= x3_parent_metric_at33;
        x3_parent_at34 <= x3_parent_at33;
    end

    // Cycle 34
    wire [15:0] x3_metric_sum_0 = x3_parent_metric_at34 + x3_shared0;
    wire [15:0] x3_metric_sum_1 = x3_parent_metric_at34 + x3_shared2;
    reg [14:0] x3_metric_0, x3_metric_1;  // u8.7
    reg [6:0] x3_candidate_0, x3_candidate_1;
    always @(posedge clock) begin
        x3_metric_0 <= !x3_metric_sum_0[15] ? x3_metric_sum_0[14:0] : 15'd32767;
        x3_candidate_0 <= {x3_parent_at34, x3_shared1};
        x3_metric_1 <= !x3_metric_sum_1[15] ? x3_metric_sum_1[14:0] : 15'd32767;
        x3_candidate_1 <= {x3_parent_at34, x3_shared3};
    end

    // Cycle 35
    reg [14:0] x3_best0_metric, x3_best1_metric, x3_best2_metric, x3_best3_metric, x3_best4_metric, x3_best5_metric,
        x3_best6_metric, x3_best7_metric;
    wire x3_input0_beats0 = valid_at[35] || x3_metric_0 < x3_best0_metric;
    wire x3_input1_beats0 = valid_at[35] || x3_metric_1 < x3_best0_metric;
    wire x3_input0_beats1 = valid_at[35] || x3_metric_0 < x3_best1_metric;
    wire x3_input1_beats1 = valid_at[35] || x3_metric_1 < x3_best1_metric;
    wire x3_input0_beats2 = x3_unfilled1 || x3_metric_0 < x3_best2_metric;
    wire x3_input1_beats2 = x3_unfilled1 || x3_metric_1 < x3_best2_metric;
    wire x3_input0_beats3 = x3_unfilled1 || x3_metric_0 < x3_best3_metric;
    wire x3_input1_beats3 = x3_unfilled1 || x3_metric_1 < x3_best3_metric;
    wire x3_input0_beats4 = x3_unfilled2 || x3_metric_0 < x3_best4_metric;
    wire x3_input1_beats4 = x3_unfilled2 || x3_metric_1 < x3_best4_metric;
    wire x3_input0_beats5 = x3_unfilled2 || x3_metric_0 < x3_best5_metric;
    wire x3_input1_beats5 = x3_unfilled2 || x3_metric_1 < x3_best5_metric;
    wire x3_input0_beats6 = x3_unfilled3 || x3_metric_0 < x3_best6_metric;
    wire x3_input1_beats6 = x3_unfilled3 || x3_metric_1 < x3_best6_metric;
    wire x3_input0_beats7 = x3_unfilled3 || x3_metric_0 < x3_best7_metric;
    reg [6:0] x3_best0_payload, x3_best1_payload, x3_best2_payload, x3_best3_payload, x3_best4_payload,
        x3_best5_payload, x3_best6_payload, x3_best7_payload;
    always @(posedge clock) begin
        if (x3_input0_beats0) begin
            x3_best0_metric <= x3_metric_0;
            x3_best0_payload <= x3_candidate_0;
        end
        if (x3_input0_beats1) begin
            x3_best1_metric <= x3_input0_beats0 ? (x3_input1_beats0 ? x3_metric_1 : x3_best0_metric) : x3_metric_0;
            x3_best1_payload <= x3_input0_beats0 ? (x3_input1_beats0 ? x3_candidate_1 : x3_best0_payload)
                : x3_candidate_0;
        end
        if (x3_input0_beats2) begin
            x3_best2_metric <= x3_input0_beats1 ? (x3_input1_beats1 ? (x3_input1_beats0 ? x3_best0_metric : x3_metric_1)
                : x3_best1_metric) : x3_metric_0;
            x3_best2_payload <= x3_input0_beats1 ? (x3_input1_beats1
                ? (x3_input1_beats0 ? x3_best0_payload : x3_candidate_1) : x3_best1_payload) : x3_candidate_0;
        end
        if (x3_input0_beats3) begin
            x3_best3_metric <= x3_input0_beats2 ? (x3_input1_beats2 ? (x3_input1_beats1 ? x3_best1_metric : x3_metric_1)
                : x3_best2_metric) : x3_metric_0;
            x3_best3_payload <= x3_input0_beats2 ? (x3_input1_beats2
                ? (x3_input1_beats1 ? x3_best1_payload : x3_candidate_1) : x3_best2_payload) : x3_candidate_0;
        end
        if (x3_input0_beats4) begin
            x3_best4_metric <= x3_input0_beats3 ? (x3_input1_beats3 ? (x3_input1_beats2 ? x3_best2_metric : x3_metric_1)
                : x3_best3_metric) : x3_metric_0;
            x3_best4_payload <= x3_input0_beats3 ? (x3_input1_beats3
                ? (x3_input1_beats2 ? x3_best2_payload : x3_candidate_1) : x3_best3_payload) : x3_candidate_0;
        end
        if (x3_input0_beats5) begin
            x3_best5_metric <= x3_input0_beats4 ? (x3_input1_beats4 ? (x3_input1_beats3 ? x3_best3_metric : x3_metric_1)
                : x3_best4_metric) : x3_metric_0;
            x3_best5_payload <= x3_input0_beats4 ? (x3_input1_beats4
                ? (x3_input1_beats3 ? x3_best3_payload : x3_candidate_1) : x3_best4_payload) : x3_candidate_0;
        end
        if (x3_input0_beats6) begin
            x3_best6_metric <= x3_input0_beats5 ? (x3_input1_beats5 ? (x3_input1_beats4 ? x3_best4_metric : x3_metric_1)
                : x3_best5_metric) : x3_metric_0;
            x3_best6_payload <= x3_input0_beats5 ? (x3_input1_beats5
                ? (x3_input1_beats4 ? x3_best4_payload : x3_candidate_1) : x3_best5_payload) : x3_candidate_0;
        end
        if (x3_input0_beats7) begin
            x3_best7_metric <= x3_input0_beats6 ? (x3_input1_beats6 ? (x3_input1_beats5 ? x3_best5_metric : x3_metric_1)
                : x3_best6_metric) : x3_metric_0;
            x3_best7_payload <= x3_input0_beats6 ? (x3_input1_beats6
                ? (x3_input1_beats5 ? x3_best5_payload : x3_candidate_1) : x3_best6_payload) : x3_candidate_0;
        end
    end

    // ==== Send the survivors on, each with its whole path.
    reg [3:0] leaving_reading;
    // u8.7
    reg [14:0] x3_best0_metric_at52, x3_best1_metric_at52, x3_best2_metric_at52, x3_best3_metric_at52,
        x3_best4_metric_at52, x3_best5_metric_at52, x3_best6_metric_at52, x3_best7_metric_at52;
    reg [6:0] x3_best0_payload_at52, x3_best1_payload_at52, x3_best2_payload_at52, x3_best3_payload_at52,
        x3_best4_payload_at52, x3_best5_payload_at52, x3_best6_payload_at52, x3_best7_payload_at52;
    reg paths_writing;
    reg [2:0] paths_write_page, paths_read_page;
    always @(posedge clock) begin
        if (valid_at[51]) begin
            x3_best0_metric_at52 <= x3_best0_metric;
            x3_best1_metric_at52 <= x3_best1_metric;
            x3_best2_metric_at52 <= x3_best2_metric;
            x3_best3_metric_at52 <= x3_best3_metric;
            x3_best4_metric_at52 <= x3_best4_metric;
            x3_best5_metric_at52 <= x3_best5_metric;
            x3_best6_metric_at52 <= x3_best6_metric;
            x3_best7_metric_at52 <= x3_best7_metric;
            x3_best0_payload_at52 <= x3_best0_payload;
            x3_best1_payload_at52 <= x3_best1_payload;
            x3_best2_payload_at52 <= x3_best2_payload;
            x3_best3_payload_at52 <= x3_best3_payload;
            x3_best4_payload_at52 <= x3_best4_payload;
            x3_best5_payload_at52 <= x3_best5_payload;
            x3_best6_payload_at52 <= x3_best6_payload;
            x3_best7_payload_at52 <= x3_best7_payload;
        end
        if (reset) paths_writing <= 1'b0;
        else paths_writing <= start || (paths_writing && !valid_at[16]);
        if (reset) paths_write_page <= 3'd0;
        else if (valid_at[16]) paths_write_page <= paths_write_page + 3'd1;
        if (reset) paths_read_page <= 3'd0;
        else if (valid_at[68]) paths_read_page <= paths_read_page + 3'd1;
        if (valid_at[51]) leaving_reading <= 4'd0;
        else if (leaving_reading != 4'd15) leaving_reading <= leaving_reading + 4'd1;
    end

    // Cycle 52
    reg [14:0] leaving_parent_metric;  // u8.7
    reg [6:0] leaving_parent;
    always @(posedge clock) begin
        case (leaving_reading[3:1])
            3'd0: leaving_parent_metric <= x3_best0_metric_at52; 3'd1: leaving_parent_metric <= x3_best1_metric_at52;
            3'd2: leaving_parent_metric <= x3_best2_metric_at52; 3'd3: leaving_parent_metric <= x3_best3_metric_at52;
            3'd4: leaving_parent_metric <= x3_best4_metric_at52; 3'd5: leaving_parent_metric <= x3_best5_metric_at52;
            3'd6: leaving_parent_metric <= x3_best6_metric_at52; default: leaving_parent_metric <= x3_best7_metric_at52;
        endcase
        case (leaving_reading[3:1])
            3'd0: leaving_parent <= x3_best0_payload_at52; 3'd1: leaving_parent <= x3_best1_payload_at52;
            3'd2: leaving_parent <= x3_best2_payload_at52; 3'd3: leaving_parent <= x3_best3_payload_at52;
            3'd4: leaving_parent <= x3_best4_payload_at52; 3'd5: leaving_parent <= x3_best5_payload_at52;
            3'd6: leaving_parent <= x3_best6_payload_at52; default: leaving_parent <= x3_best7_payload_at52;
        endcase
    end

    // Cycle 53
    wire [7:0] paths0_read;
    reg [3:0] leaving_parent_bits_at54;
    blast4_keep8_ram #(.WIDTH(8), .ADDRESS_BITS(6)) paths0_read_ram
        (.clock(clock), .write(paths_writing), .write_address({paths_write_page, arriving[3:1]}), .d(ancestor_path),
        .read(1'b1), .read_address({paths_read_page, leaving_parent[6:4]}), .q(paths0_read));
    always @(posedge clock) leaving_parent_bits_at54 <= leaving_parent[3:0];

    // Cycle 54
    reg [7:0] paths0;
    reg [3:0] leaving_parent_bits_at55;
    always @(posedge clock) begin
        paths0 <= paths0_read;
        leaving_parent_bits_at55 <= leaving_parent_bits_at54;
    end

    // ==== Deliver the result in cycle 55.
    // s4.7
    wire signed [10:0] given_r_1_1_at49, given_r_1_3_at49, given_r_1_4_at49, given_r_1_5_at49, given_r_1_6_at49,
        given_r_1_7_at49, given_r_1_8_at49;
    wire signed [13:0] given_z_1_at49, given_z_2_at49;  // s7.7
    wire [1:0] given_source_0_at49, given_source_1_at49, given_source_2_at49, given_source_3_at49;
    wire [7:0] given_user_at49;
    wire given_saturated_at49, given_singular_at49, given_last_at49;
    reg [14:0] leaving_parent_metric_at54, leaving_parent_metric_at55;  // u8.7
    blast4_keep8_delay #(.WIDTH(11), .STAGES(4)) given_r_1_1_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_r_1_1),
        .q(given_r_1_1_at49));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(4)) given_r_1_3_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_r_1_3),
        .q(given_r_1_3_at49));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(4)) given_r_1_4_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_r_1_4),
        .q(given_r_1_4_at49));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(4)) given_r_1_5_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_r_1_5),
        .q(given_r_1_5_at49));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(4)) given_r_1_6_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_r_1_6),
        .q(given_r_1_6_at49));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(4)) given_r_1_7_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_r_1_7),
        .q(given_r_1_7_at49));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(4)) given_r_1_8_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_r_1_8),
        .q(given_r_1_8_at49));
    blast4_keep8_delay #(.WIDTH(14), .STAGES(4)) given_z_1_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_z_1), .q(given_z_1_at49));
    blast4_keep8_delay #(.WIDTH(14), .STAGES(4)) given_z_2_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_z_2), .q(given_z_2_at49));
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
        given_source_3_at49, given_source_2_at49, given_source_1_at49, given_source_0_at49,  // source
        // entry
        given_z_2_at49, given_z_1_at49, given_r_1_8_at49, given_r_1_7_at49, given_r_1_6_at49, given_r_1_5_at49,
            given_r_1_4_at49, given_r_1_3_at49, given_r_1_1_at49
    };
    assign done = valid_at[55];

    // Dropped on purpose
    wire unused = &{1'b0, x4_square_0[6:0], x4_square_1[6:0], x3_square_0[6:0], x3_square_1[6:0]};
endmodule

`default_nettype wire
// stbc-checksum:4c86802e
