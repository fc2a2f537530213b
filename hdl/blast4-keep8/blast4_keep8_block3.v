// blast4_keep8_block3: Extends the surviving paths by the real symbols in columns 6 down to 5.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_block3 (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    // From bit 0: entry 7 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, entry 3 x s4.7, entry 2 x s7.7,
    // source 4 x u2, user u8, saturated, singular, last, metric u8.7, path u4
    input  wire [286:0] given,
    // From bit 0: entry 7 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, source 4 x u2, user u8, saturated,
    // singular, last, metric u8.7, path u8
    output wire [229:0] result,
    output wire         done
);
    reg [67:1] valid_at;  // The cycles that hold a job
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
    wire signed [10:0] given_r_5_5 = given[198:188];  // s4.7
    wire signed [10:0] given_r_5_7 = given[209:199];  // s4.7
    wire signed [10:0] given_r_5_8 = given[220:210];  // s4.7
    wire signed [13:0] given_z_5 = given[234:221];  // s7.7
    wire signed [13:0] given_z_6 = given[248:235];  // s7.7
    wire [1:0] given_source_0 = given[250:249];
    wire [1:0] given_source_1 = given[252:251];
    wire [1:0] given_source_2 = given[254:253];
    wire [1:0] given_source_3 = given[256:255];
    wire [7:0] given_user = given[264:257];
    wire given_saturated = given[265];
    wire given_singular = given[266];
    wire given_last = given[267];
    wire [14:0] given_metric = given[282:268];  // u8.7
    wire [3:0] given_path = given[286:283];
    reg [14:0] ancestor_metric;  // u8.7
    reg [3:0] ancestor_path, arriving;
    always @(posedge clock)
        if (reset) valid_at <= 67'd0;
        else valid_at <= {valid_at[66:1], start};
    always @(posedge clock) begin
        ancestor_metric <= given_metric;
        ancestor_path <= given_path;
        if (start) arriving <= 4'd0;
        else if (arriving != 4'd15) arriving <= arriving + 4'd1;
    end

    // ==== The children of each ancestor in column 6.
    reg signed [10:0] given_r_5_8_at1, given_r_5_7_at1, given_r_5_5_at1, given_r_5_5_at5;  // s4.7
    wire signed [13:0] given_z_6_at4;  // s7.7
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) given_z_6_at4_delay
        (.clock(clock), .load({1'b1, valid_at[2], start}), .d(given_z_6), .q(given_z_6_at4));
    always @(posedge clock) begin
        if (start) begin
            given_r_5_8_at1 <= given_r_5_8;
            given_r_5_7_at1 <= given_r_5_7;
            given_r_5_5_at1 <= given_r_5_5;
        end
        if (valid_at[4]) given_r_5_5_at5 <= given_r_5_5_at1;
    end

    // Cycle 1
    reg signed [12:0] r_xminus3_0, r_x3_0, r_xminus3_1, r_x3_1;  // s6.7
    reg signed [11:0] r_xminus1_0, r_xminus1_1;  // s5.7
    reg signed [10:0] r_x1_0, r_x1_1;  // s4.7
    reg [1:0] ancestor_path_bits_0_at2, ancestor_path_bits_1_at2;
    wire [1:0] x_level_joined_0_at7, x_level_joined_1_at7;
    blast4_keep8_delay #(.WIDTH(2), .STAGES(6)) x_level_joined_0_at7_delay
        (.clock(clock), .load({6{1'b1}}), .d({arriving[0], 1'b0}), .q(x_level_joined_0_at7));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(6)) x_level_joined_1_at7_delay
        (.clock(clock), .load({6{1'b1}}), .d({arriving[0], 1'b1}), .q(x_level_joined_1_at7));
    always @(posedge clock) begin
        r_xminus3_0 <= {{2{given_r_5_8_at1[10]}}, given_r_5_8_at1} - {given_r_5_8_at1, 2'd0};
        r_xminus1_0 <= -given_r_5_8_at1;
        r_x1_0 <= given_r_5_8_at1;
        r_x3_0 <= {given_r_5_8_at1, 2'd0} - {{2{given_r_5_8_at1[10]}}, given_r_5_8_at1};
        ancestor_path_bits_0_at2 <= ancestor_path[1:0];
        r_xminus3_1 <= {{2{given_r_5_7_at1[10]}}, given_r_5_7_at1} - {given_r_5_7_at1, 2'd0};
        r_xminus1_1 <= -given_r_5_7_at1;
        r_x1_1 <= given_r_5_7_at1;
        r_x3_1 <= {given_r_5_7_at1, 2'd0} - {{2{given_r_5_7_at1[10]}}, given_r_5_7_at1};
        ancestor_path_bits_1_at2 <= ancestor_path[3:2];
    end

    // Cycle 2
    reg signed [12:0] x6_cancel7, x6_cancel8;  // s6.7
    always @(posedge clock) begin
        case (ancestor_path_bits_0_at2)
            2'd0: x6_cancel7 <= r_xminus3_0; 2'd1: x6_cancel7 <= {r_xminus1_0[11], r_xminus1_0};
            2'd2: x6_cancel7 <= {{2{r_x1_0[10]}}, r_x1_0}; default: x6_cancel7 <= r_x3_0;
        endcase
        case (ancestor_path_bits_1_at2)
            2'd0: x6_cancel8 <= r_x3_1; 2'd1: x6_cancel8 <= {{2{r_x1_1[10]}}, r_x1_1};
            2'd2: x6_cancel8 <= {r_xminus1_1[11], r_xminus1_1}; default: x6_cancel8 <= r_xminus3_1;
        endcase
    end

    // Cycle 3
    reg signed [13:0] x6_cancelled_part;  // s7.7
    always @(posedge clock) x6_cancelled_part <= x6_cancel7 + x6_cancel8;

    // Cycle 4
    reg signed [14:0] x6_cancelled;  // s8.7
    always @(posedge clock) x6_cancelled <= given_z_6_at4 + x6_cancelled_part;

    // Cycle 5
    reg signed [13:0] x6_residual;  // s7.7
    reg signed [10:0] gain_x1;  // s4.7
    reg signed [12:0] gain_x3, gain_xminus3;  // s6.7
    reg signed [11:0] gain_xminus1;  // s5.7
    always @(posedge clock) begin
        x6_residual <= (x6_cancelled[14:13] == 2'd0 || x6_cancelled[14:13] == -2'sd1) ? x6_cancelled[13:0]
            : x6_cancelled[14] ? -14'sd8192 : 14'd8191;
        gain_x1 <= given_r_5_5_at5;
        gain_x3 <= {given_r_5_5_at5, 2'd0} - {{2{given_r_5_5_at5[10]}}, given_r_5_5_at5};
        gain_xminus1 <= -given_r_5_5_at5;
        gain_xminus3 <= {{2{given_r_5_5_at5[10]}}, given_r_5_5_at5} - {given_r_5_5_at5, 2'd0};
    end

    // Cycle 6
    wire x6_within_x1 = $signed({{2{gain_xminus1[11]}}, gain_xminus1}) < x6_residual
        && x6_residual < $signed({{3{gain_x1[10]}}, gain_x1});
    wire x6_within_x2 = $signed({gain_xminus1[11], gain_xminus1, 1'b0}) < x6_residual
        && x6_residual < $signed({{2{gain_x1[10]}}, gain_x1, 1'b0});
    wire x6_within_x3 = $signed({gain_xminus3[12], gain_xminus3}) < x6_residual
        && x6_residual < $signed({gain_x3[12], gain_x3});
    reg [1:0] x6_zone;
    reg x6_negative;
    reg signed [10:0] gain_x1_at7;  // s4.7
    reg signed [12:0] gain_x3_at7, gain_xminus3_at7;  // s6.7
    reg signed [11:0] gain_xminus1_at7;  // s5.7
    wire signed [13:0] x6_residual_at9;  // s7.7
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) x6_residual_at9_delay
        (.clock(clock), .load({3{1'b1}}), .d(x6_residual), .q(x6_residual_at9));
    always @(posedge clock) begin
        x6_zone <= x6_within_x3 ? (x6_within_x2 ? {1'b0, !x6_within_x1} : 2'd2) : 2'd3;
        x6_negative <= x6_residual[13];
        gain_x1_at7 <= gain_x1;
        gain_x3_at7 <= gain_x3;
        gain_xminus3_at7 <= gain_xminus3;
        gain_xminus1_at7 <= gain_xminus1;
    end

    // Cycle 7
    wire [2:0] x6_cell = {x6_zone, x6_negative};
    reg [1:0] x6_level_0, x6_level_1;
    reg signed [12:0] gain_xminus3_at8, gain_x3_at8;  // s6.7
    reg signed [11:0] gain_xminus1_at8;  // s5.7
    reg signed [10:0] gain_x1_at8;  // s4.7
    always @(posedge clock) begin
        case ({x6_cell, x_level_joined_0_at7})
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x6_level_0 <= 2'd1;
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24: x6_level_0 <= 2'd3;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x6_level_0 <= 2'd0; default: x6_level_0 <= 2'd2;
        endcase
        gain_xminus3_at8 <= gain_xminus3_at7;
        gain_xminus1_at8 <= gain_xminus1_at7;
        gain_x1_at8 <= gain_x1_at7;
        gain_x3_at8 <= gain_x3_at7;
        case ({x6_cell, x_level_joined_1_at7})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: x6_level_1 <= 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x6_level_1 <= 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x6_level_1 <= 2'd0; default: x6_level_1 <= 2'd3;
        endcase
    end

    // Cycle 8
    reg signed [12:0] x6_explained_0, x6_explained_1;  // s6.7
    always @(posedge clock) begin
        case (x6_level_0)
            2'd0: x6_explained_0 <= gain_xminus3_at8; 2'd1: x6_explained_0 <= {gain_xminus1_at8[11], gain_xminus1_at8};
            2'd2: x6_explained_0 <= {{2{gain_x1_at8[10]}}, gain_x1_at8}; default: x6_explained_0 <= gain_x3_at8;
        endcase
        case (x6_level_1)
            2'd0: x6_explained_1 <= gain_xminus3_at8; 2'd1: x6_explained_1 <= {gain_xminus1_at8[11], gain_xminus1_at8};
            2'd2: x6_explained_1 <= {{2{gain_x1_at8[10]}}, gain_x1_at8}; default: x6_explained_1 <= gain_x3_at8;
        endcase
    end

    // Cycle 9
    reg signed [14:0] x6_error_0, x6_error_1;  // s8.7
    always @(posedge clock) begin
        x6_error_0 <= $signed({x6_residual_at9[13], x6_residual_at9})
            - $signed({{2{x6_explained_0[12]}}, x6_explained_0});
        x6_error_1 <= $signed({x6_residual_at9[13], x6_residual_at9})
            - $signed({{2{x6_explained_1[12]}}, x6_explained_1});
    end

    // Cycle 10
    reg [26:0] x6_square_0, x6_square_1;  // u13.14
    always @(posedge clock) begin
        x6_square_0 <= x6_error_0 * x6_error_0;
        x6_square_1 <= x6_error_1 * x6_error_1;
    end

    // Cycle 11
    reg [14:0] x6_distance_0, x6_distance_1;  // u8.7
    always @(posedge clock) begin
        x6_distance_0 <= x6_square_0[26:22] == 5'd0 ? x6_square_0[21:7] : 15'd32767;
        x6_distance_1 <= x6_square_1[26:22] == 5'd0 ? x6_square_1[21:7] : 15'd32767;
    end

    // ==== Add them to their parents, and keep the best.
    wire [14:0] ancestor_metric_at12;  // u8.7
    wire [2:0] arriving_bits_at8;
    reg x6_unfilled1, x6_unfilled2, x6_unfilled3;
    blast4_keep8_delay #(.WIDTH(15), .STAGES(11)) ancestor_metric_at12_delay
        (.clock(clock), .load({11{1'b1}}), .d(ancestor_metric), .q(ancestor_metric_at12));
    blast4_keep8_delay #(.WIDTH(3), .STAGES(7)) arriving_bits_at8_delay
        (.clock(clock), .load({7{1'b1}}), .d(arriving[3:1]), .q(arriving_bits_at8));
    always @(posedge clock) begin
        x6_unfilled1 <= valid_at[12] || valid_at[13];
        x6_unfilled2 <= valid_at[12] || x6_unfilled1;
        x6_unfilled3 <= valid_at[12] || x6_unfilled2;
    end

    // Cycle 8
    reg [4:0] x6_candidate_0, x6_candidate_1;
    always @(posedge clock) begin
        x6_candidate_0 <= {arriving_bits_at8, x6_level_0};
        x6_candidate_1 <= {arriving_bits_at8, x6_level_1};
    end

    // Cycle 9
    wire [4:0] x6_candidate_0_at13, x6_candidate_1_at13;
    blast4_keep8_delay #(.WIDTH(5), .STAGES(4)) x6_candidate_0_at13_delay
        (.clock(clock), .load({4{1'b1}}), .d(x6_candidate_0), .q(x6_candidate_0_at13));
    blast4_keep8_delay #(.WIDTH(5), .STAGES(4)) x6_candidate_1_at13_delay
        (.clock(clock), .load({4{1'b1}}), .d(x6_candidate_1), .q(x6_candidate_1_at13));

    // Cycle 12
    wire [15:0] x6_metric_sum_0 = ancestor_metric_at12 + x6_distance_0;
    wire [15:0] x6_metric_sum_1 = ancestor_metric_at12 + x6_distance_1;
    reg [14:0] x6_metric_0, x6_metric_1;  // u8.7
    always @(posedge clock) begin
        x6_metric_0 <= !x6_metric_sum_0[15] ? x6_metric_sum_0[14:0] : 15'd32767;
        x6_metric_1 <= !x6_metric_sum_1[15] ? x6_metric_sum_1[14:0] : 15'd32767;
    end

    // Cycle 13
    reg [14:0] x6_best0_metric, x6_best1_metric, x6_best2_metric, x6_best3_metric, x6_best4_metric, x6_best5_metric,
        x6_best6_metric, x6_best7_metric;
    wire x6_input0_beats0 = valid_at[13] || x6_metric_0 < x6_best0_metric;
    wire x6_input1_beats0 = valid_at[13] || x6_metric_1 < x6_best0_metric;
    wire x6_input0_beats1 = valid_at[13] || x6_metric_0 < x6_best1_metric;
    wire x6_input1_beats1 = valid_at[13] || x6_metric_1 < x6_best1_metric;
    wire x6_input0_beats2 = x6_unfilled1 || x6_metric_0 < x6_best2_metric;
    wire x6_input1_beats2 = x6_unfilled1 || x6_metric_1 < x6_best2_metric;
    wire x6_input0_beats3 = x6_unfilled1 || x6_metric_0 < x6_best3_metric;
    wire x6_input1_beats3 = x6_unfilled1 || x6_metric_1 < x6_best3_metric;
    wire x6_input0_beats4 = x6_unfilled2 || x6_metric_0 < x6_best4_metric;
    wire x6_input1_beats4 = x6_unfilled2 || x6_metric_1 < x6_best4_metric;
    wire x6_input0_beats5 = x6_unfilled2 || x6_metric_0 < x6_best5_metric;
    wire x6_input1_beats5 = x6_unfilled2 || x6_metric_1 < x6_best5_metric;
    wire x6_input0_beats6 = x6_unfilled3 || x6_metric_0 < x6_best6_metric;
    wire x6_input1_beats6 = x6_unfilled3 || x6_metric_1 < x6_best6_metric;
    wire x6_input0_beats7 = x6_unfilled3 || x6_metric_0 < x6_best7_metric;
    reg [4:0] x6_best0_payload, x6_best1_payload, x6_best2_payload, x6_best3_payload, x6_best4_payload,
        x6_best5_payload, x6_best6_payload, x6_best7_payload;
    always @(posedge clock) begin
        if (x6_input0_beats0) begin
            x6_best0_metric <= x6_metric_0;
            x6_best0_payload <= x6_candidate_0_at13;
        end
        if (x6_input0_beats1) begin
            x6_best1_metric <= x6_input0_beats0 ? (x6_input1_beats0 ? x6_metric_1 : x6_best0_metric) : x6_metric_0;
            x6_best1_payload <= x6_input0_beats0 ? (x6_input1_beats0 ? x6_candidate_1_at13 : x6_best0_payload)
                : x6_candidate_0_at13;
        end
        if (x6_input0_beats2) begin
            x6_best2_metric <= x6_input0_beats1 ? (x6_input1_beats1 ? (x6_input1_beats0 ? x6_best0_metric : x6_metric_1)
                : x6_best1_metric) : x6_metric_0;
            x6_best2_payload <= x6_input0_beats1 ? (x6_input1_beats1
                ? (x6_input1_beats0 ? x6_best0_payload : x6_candidate_1_at13) : x6_best1_payload) : x6_candidate_0_at13;
        end
        if (x6_input0_beats3) begin
            x6_best3_metric <= x6_input0_beats2 ? (x6_input1_beats2 ? (x6_input1_beats1 ? x6_best1_metric : x6_metric_1)
                : x6_best2_metric) : x6_metric_0;
            x6_best3_payload <= x6_input0_beats2 ? (x6_input1_beats2
                ? (x6_input1_beats1 ? x6_best1_payload : x6_candidate_1_at13) : x6_best2_payload) : x6_candidate_0_at13;
        end
        if (x6_input0_beats4) begin
            x6_best4_metric <= x6_input0_beats3 ? (x6_input1_beats3 ? (x6_input1_beats2 ? x6_best2_metric : x6_metric_1)
                : x6_best3_metric) : x6_metric_0;
            x6_best4_payload <= x6_input0_beats3 ? (x6_input1_beats3
                ? (x6_input1_beats2 ? x6_best2_payload : x6_candidate_1_at13) : x6_best3_payload) : x6_candidate_0_at13;
        end
        if (x6_input0_beats5) begin
            x6_best5_metric <= x6_input0_beats4 ? (x6_input1_beats4 ? (x6_input1_beats3 ? x6_best3_metric : x6_metric_1)
                : x6_best4_metric) : x6_metric_0;
            x6_best5_payload <= x6_input0_beats4 ? (x6_input1_beats4
                ? (x6_input1_beats3 ? x6_best3_payload : x6_candidate_1_at13) : x6_best4_payload) : x6_candidate_0_at13;
        end
        if (x6_input0_beats6) begin
            x6_best6_metric <= x6_input0_beats5 ? (x6_input1_beats5 ? (x6_input1_beats4 ? x6_best4_metric : x6_metric_1)
                : x6_best5_metric) : x6_metric_0;
            x6_best6_payload <= x6_input0_beats5 ? (x6_input1_beats5
                ? (x6_input1_beats4 ? x6_best4_payload : x6_candidate_1_at13) : x6_best5_payload) : x6_candidate_0_at13;
        end
        if (x6_input0_beats7) begin
            x6_best7_metric <= x6_input0_beats6 ? (x6_input1_beats6 ? (x6_input1_beats5 ? x6_best5_metric : x6_metric_1)
                : x6_best6_metric) : x6_metric_0;
            x6_best7_payload <= x6_input0_beats6 ? (x6_input1_beats6
                ? (x6_input1_beats5 ? x6_best5_payload : x6_candidate_1_at13) : x6_best6_payload) : x6_candidate_0_at13;
        end
    end

    // ==== The children of each ancestor in column 5.
    wire signed [13:0] given_z_5_at4;  // s7.7
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) given_z_5_at4_delay
        (.clock(clock), .load({1'b1, valid_at[2], start}), .d(given_z_5), .q(given_z_5_at4));

    // Cycle 2
    reg signed [12:0] x5_cancel7, x5_cancel8;  // s6.7
    always @(posedge clock) begin
        case (ancestor_path_bits_0_at2)
            2'd0: x5_cancel7 <= r_x3_1; 2'd1: x5_cancel7 <= {{2{r_x1_1[10]}}, r_x1_1};
            2'd2: x5_cancel7 <= {r_xminus1_1[11], r_xminus1_1}; default: x5_cancel7 <= r_xminus3_1;
        endcase
        case (ancestor_path_bits_1_at2)
            2'd0: x5_cancel8 <= r_x3_0; 2'd1: x5_cancel8 <= {{2{r_x1_0[10]}}, r_x1_0};
            2'd2: x5_cancel8 <= {r_xminus1_0[11], r_xminus1_0}; default: x5_cancel8 <= r_xminus3_0;
        endcase
    end

    // Cycle 3
    reg signed [13:0] x5_cancelled_part;  // s7.7
    always @(posedge clock) x5_cancelled_part <= x5_cancel7 + x5_cancel8;

    // Cycle 4
    reg signed [14:0] x5_cancelled;  // s8.7
    always @(posedge clock) x5_cancelled <= given_z_5_at4 + x5_cancelled_part;

    // Cycle 5
    reg signed [13:0] x5_residual;  // s7.7
    always @(posedge clock)
        x5_residual <= (x5_cancelled[14:13] == 2'd0 || x5_cancelled[14:13] == -2'sd1) ? x5_cancelled[13:0]
            : x5_cancelled[14] ? -14'sd8192 : 14'd8191;

    // Cycle 6
    wire x5_within_x1 = $signed({{2{gain_xminus1[11]}}, gain_xminus1}) < x5_residual
        && x5_residual < $signed({{3{gain_x1[10]}}, gain_x1});
    wire x5_within_x2 = $signed({gain_xminus1[11], gain_xminus1, 1'b0}) < x5_residual
        && x5_residual < $signed({{2{gain_x1[10]}}, gain_x1, 1'b0});
    wire x5_within_x3 = $signed({gain_xminus3[12], gain_xminus3}) < x5_residual
        && x5_residual < $signed({gain_x3[12], gain_x3});
    reg [1:0] x5_zone;
    reg x5_negative;
    wire signed [13:0] x5_residual_at9;  // s7.7
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) x5_residual_at9_delay
        (.clock(clock), .load({3{1'b1}}), .d(x5_residual), .q(x5_residual_at9));
    always @(posedge clock) begin
        x5_zone <= x5_within_x3 ? (x5_within_x2 ? {1'b0, !x5_within_x1} : 2'd2) : 2'd3;
        x5_negative <= x5_residual[13];
    end

    // Cycle 7
    wire [2:0] x5_cell = {x5_zone, x5_negative};
    reg [1:0] x5_level_0, x5_level_1;
    always @(posedge clock) begin
        case ({x5_cell, x_level_joined_0_at7})
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x5_level_0 <= 2'd1;
            5'd2, 5'd7, 5'd9, 5'd15, 5'd16, 5'd23, 5'd24: x5_level_0 <= 2'd3;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x5_level_0 <= 2'd0; default: x5_level_0 <= 2'd2;
        endcase
        case ({x5_cell, x_level_joined_1_at7})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: x5_level_1 <= 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x5_level_1 <= 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x5_level_1 <= 2'd0; default: x5_level_1 <= 2'd3;
        endcase
    end

    // Cycle 8
    reg signed [12:0] x5_explained_0, x5_explained_1;  // s6.7
    always @(posedge clock) begin
        case (x5_level_0)
            2'd0: x5_explained_0 <= gain_xminus3_at8; 2'd1: x5_explained_0 <= {gain_xminus1_at8[11], gain_xminus1_at8};
            2'd2: x5_explained_0 <= {{2{gain_x1_at8[10]}}, gain_x1_at8}; default: x5_explained_0 <= gain_x3_at8;
        endcase
        case (x5_level_1)
            2'd0: x5_explained_1 <= gain_xminus3_at8; 2'd1: x5_explained_1 <= {gain_xminus1_at8[11], gain_xminus1_at8};
            2'd2: x5_explained_1 <= {{2{gain_x1_at8[10]}}, gain_x1_at8}; default: x5_explained_1 <= gain_x3_at8;
        endcase
    end

    // Cycle 9
    reg signed [14:0] x5_error_0, x5_error_1;  // s8.7
    always @(posedge clock) begin
        x5_error_0 <= $signed({x5_residual_at9[13], x5_residual_at9})
            - $signed({{2{x5_explained_0[12]}}, x5_explained_0});
        x5_error_1 <= $signed({x5_residual_at9[13], x5_residual_at9})
            - $signed({{2{x5_explained_1[12]}}, x5_explained_1});
    end

    // Cycle 10
    reg [26:0] x5_square_0, x5_square_1;  // u13.14
    always @(posedge clock) begin
        x5_square_0 <= x5_error_0 * x5_error_0;
        x5_square_1 <= x5_error_1 * x5_error_1;
    end

    // Cycle 11
    reg [14:0] x5_distance_0, x5_distance_1;  // u8.7
    always @(posedge clock) begin
        x5_distance_0 <= x5_square_0[26:22] == 5'd0 ? x5_square_0[21:7] : 15'd32767;
        x5_distance_1 <= x5_square_1[26:22] == 5'd0 ? x5_square_1[21:7] : 15'd32767;
    end

    // ==== Add them to their parents, and keep the best.
    reg [3:0] x5_reading;
    // u8.7
    reg [14:0] x6_best0_metric_at30, x6_best1_metric_at30, x6_best2_metric_at30, x6_best3_metric_at30,
        x6_best4_metric_at30, x6_best5_metric_at30, x6_best6_metric_at30, x6_best7_metric_at30;
    reg [4:0] x6_best0_payload_at30, x6_best1_payload_at30, x6_best2_payload_at30, x6_best3_payload_at30,
        x6_best4_payload_at30, x6_best5_payload_at30, x6_best6_payload_at30, x6_best7_payload_at30;
    reg x5_shared_writing, x5_unfilled1, x5_unfilled2, x5_unfilled3;
    reg [1:0] x5_shared_write_page, x5_shared_read_page;
    wire [3:0] arriving_at12;
    wire [1:0] x5_level_0_at12, x5_level_1_at12;
    blast4_keep8_delay #(.WIDTH(4), .STAGES(11)) arriving_at12_delay
        (.clock(clock), .load({11{1'b1}}), .d(arriving), .q(arriving_at12));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(4)) x5_level_0_at12_delay
        (.clock(clock), .load({4{1'b1}}), .d(x5_level_0), .q(x5_level_0_at12));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(4)) x5_level_1_at12_delay
        (.clock(clock), .load({4{1'b1}}), .d(x5_level_1), .q(x5_level_1_at12));
    always @(posedge clock) begin
        x5_unfilled1 <= valid_at[33] || valid_at[34];
        x5_unfilled2 <= valid_at[33] || x5_unfilled1;
        x5_unfilled3 <= valid_at[33] || x5_unfilled2;
        if (valid_at[29]) begin
            x6_best0_metric_at30 <= x6_best0_metric;
            x6_best1_metric_at30 <= x6_best1_metric;
            x6_best2_metric_at30 <= x6_best2_metric;
            x6_best3_metric_at30 <= x6_best3_metric;
            x6_best4_metric_at30 <= x6_best4_metric;
            x6_best5_metric_at30 <= x6_best5_metric;
            x6_best6_metric_at30 <= x6_best6_metric;
            x6_best7_metric_at30 <= x6_best7_metric;
            x6_best0_payload_at30 <= x6_best0_payload;
            x6_best1_payload_at30 <= x6_best1_payload;
            x6_best2_payload_at30 <= x6_best2_payload;
            x6_best3_payload_at30 <= x6_best3_payload;
            x6_best4_payload_at30 <= x6_best4_payload;
            x6_best5_payload_at30 <= x6_best5_payload;
            x6_best6_payload_at30 <= x6_best6_payload;
            x6_best7_payload_at30 <= x6_best7_payload;
        end
        if (reset) x5_shared_writing <= 1'b0;
        else x5_shared_writing <= valid_at[11] || (x5_shared_writing && !valid_at[27]);
        if (reset) x5_shared_write_page <= 2'd0;
        else if (valid_at[27]) x5_shared_write_page <= x5_shared_write_page + 2'd1;
        if (reset) x5_shared_read_page <= 2'd0;
        else if (valid_at[46]) x5_shared_read_page <= x5_shared_read_page + 2'd1;
        if (valid_at[29]) x5_reading <= 4'd0;
        else if (x5_reading != 4'd15) x5_reading <= x5_reading + 4'd1;
    end

    // Cycle 30
    reg [14:0] x5_parent_metric;  // u8.7
    reg [4:0] x5_parent;
    reg x5_reading_bits_at31;
    always @(posedge clock) begin
        case (x5_reading[3:1])
            3'd0: x5_parent_metric <= x6_best0_metric_at30; 3'd1: x5_parent_metric <= x6_best1_metric_at30;
            3'd2: x5_parent_metric <= x6_best2_metric_at30; 3'd3: x5_parent_metric <= x6_best3_metric_at30;
            3'd4: x5_parent_metric <= x6_best4_metric_at30; 3'd5: x5_parent_metric <= x6_best5_metric_at30;
            3'd6: x5_parent_metric <= x6_best6_metric_at30; default: x5_parent_metric <= x6_best7_metric_at30;
        endcase
        case (x5_reading[3:1])
            3'd0: x5_parent <= x6_best0_payload_at30; 3'd1: x5_parent <= x6_best1_payload_at30;
            3'd2: x5_parent <= x6_best2_payload_at30; 3'd3: x5_parent <= x6_best3_payload_at30;
            3'd4: x5_parent <= x6_best4_payload_at30; 3'd5: x5_parent <= x6_best5_payload_at30;
            3'd6: x5_parent <= x6_best6_payload_at30; default: x5_parent <= x6_best7_payload_at30;
        endcase
        x5_reading_bits_at31 <= x5_reading[0];
    end

    // Cycle 31
    wire [5:0] x5_shared_read_joined = {x5_shared_read_page, x5_parent[4:2], x5_reading_bits_at31};
    wire [14:0] x5_shared0_read, x5_shared2_read;  // u8.7
    wire [1:0] x5_shared1_read, x5_shared3_read;
    reg [14:0] x5_parent_metric_at32;  // u8.7
    reg [4:0] x5_parent_at32;
    blast4_keep8_ram #(.WIDTH(15), .ADDRESS_BITS(6)) x5_shared0_read_ram
        (.clock(clock), .write(x5_shared_writing), .write_address({x5_shared_write_page, arriving_at12}),
        .d(x5_distance_0), .read(1'b1), .read_address(x5_shared_read_joined), .q(x5_shared0_read));
    blast4_keep8_ram #(.WIDTH(2), .ADDRESS_BITS(6)) x5_shared1_read_ram
        (.clock(clock), .write(x5_shared_writing), .write_address({x5_shared_write_page, arriving_at12}),
        .d(x5_level_0_at12), .read(1'b1), .read_address(x5_shared_read_joined), .q(x5_shared1_read));
    blast4_keep8_ram #(.WIDTH(15), .ADDRESS_BITS(6)) x5_shared2_read_ram
        (.clock(clock), .write(x5_shared_writing), .write_address({x5_shared_write_page, arriving_at12}),
        .d(x5_distance_1), .read(1'b1), .read_address(x5_shared_read_joined), .q(x5_shared2_read));
    blast4_keep8_ram #(.WIDTH(2), .ADDRESS_BITS(6)) x5_shared3_read_ram
        (.clock(clock), .write(x5_shared_writing), .write_address({x5_shared_write_page, arriving_at12}),
        .d(x5_level_1_at12), .read(1'b1), .read_address(x5_shared_read_joined), .q(x5_shared3_read));
    always @(posedge clock) begin
        x5_parent_metric_at32 <= x5_parent_metric;
        x5_parent_at32 <= x5_parent;
    end

    // Cycle 32
    reg [14:0] x5_shared0, x5_shared2, x5_parent_metric_at33;  // u8.7
    reg [1:0] x5_shared1, x5_shared3;
    reg [4:0] x5_parent_at33;
    always @(posedge clock) begin
        x5_shared0 <= x5_shared0_read;
        x5_shared1 <= x5_shared1_read;
        x5_shared2 <= x5_shared2_read;
        x5_shared3 <= x5_shared3_read;
        x5_parent_metric_at33 <= x5_parent_metric_at32;
        x5_parent_at33 <= x5_parent_at32;
    end

    // Cycle 33
    wire [15:0] x5_metric_sum_0 = x5_parent_metric_at33 + x5_shared0;
    wire [15:0] x5_metric_sum_1 = x5_parent_metric_at33 + x5_shared2;
    reg [14:0] x5_metric_0, x5_metric_1;  // u8.7
    reg [6:0] x5_candidate_0, x5_candidate_1;
    always @(posedge clock) begin
        x5_metric_0 <= !x5_metric_sum_0[15] ? x5_metric_sum_0[14:0] : 15'd32767;
        x5_candidate_0 <= {x5_parent_at33, x5_shared1};
        x5_metric_1 <= !x5_metric_sum_1[15] ? x5_metric_sum_1[14:0] : 15'd32767;
        x5_candidate_1 <= {x5_parent_at33, x5_shared3};
    end

    // Cycle 34
    reg [14:0] x5_best0_metric, x5_best1_metric, x5_best2_metric, x5_best3_metric, x5_best4_metric, x5_best5_metric,
        x5_best6_metric, x5_best7_metric;
    wire x5_input0_beats0 = valid_at[34] || x5_metric_0 < x5_best0_metric;
    wire x5_input1_beats0 = valid_at[34] || x5_metric_1 < x5_best0_metric;
    wire x5_input0_beats1 = valid_at[34] || x5_metric_0 < x5_best1_metric;
    wire x5_input1_beats1 = valid_at[34] || x5_metric_1 < x5_best1_metric;
    wire x5_input0_beats2 = x5_unfilled1 || x5_metric_0 < x5_best2_metric;
    wire x5_input1_beats2 = x5_unfilled1 || x5_metric_1 < x5_best2_metric;
    wire x5_input0_beats3 = x5_unfilled1 || x5_metric_0 < x5_best3_metric;
    wire x5_input1_beats3 = x5_unfilled1 || x5_metric_1 < x5_best3_metric;
    wire x5_input0_beats4 = x5_unfilled2 || x5_metric_0 < x5_best4_metric;
    wire x5_input1_beats4 = x5_unfilled2 || x5_metric_1 < x5_best4_metric;
    wire x5_input0_beats5 = x5_unfilled2 || x5_metric_0 < x5_best5_metric;
    wire x5_input1_beats5 = x5_unfilled2 || x5_metric_1 < x5_best5_metric;
    wire x5_input0_beats6 = x5_unfilled3 || x5_metric_0 < x5_best6_metric;
    wire x5_input1_beats6 = x5_unfilled3 || x5_metric_1 < x5_best6_metric;
    wire x5_input0_beats7 = x5_unfilled3 || x5_metric_0 < x5_best7_metric;
    reg [6:0] x5_best0_payload, x5_best1_payload, x5_best2_payload, x5_best3_payload, x5_best4_payload,
        x5_best5_payload, x5_best6_payload, x5_best7_payload;
    always @(posedge clock) begin
        if (x5_input0_beats0) begin
            x5_best0_metric <= x5_metric_0;
            x5_best0_payload <= x5_candidate_0;
        end
        if (x5_input0_beats1) begin
            x5_best1_metric <= x5_input0_beats0 ? (x5_input1_beats0 ? x5_metric_1 : x5_best0_metric) : x5_metric_0;
            x5_best1_payload <= x5_input0_beats0 ? (x5_input1_beats0 ? x5_candidate_1 : x5_best0_payload)
                : x5_candidate_0;
        end
        if (x5_input0_beats2) begin
            x5_best2_metric <= x5_input0_beats1 ? (x5_input1_beats1 ? (x5_input1_beats0 ? x5_best0_metric : x5_metric_1)
                : x5_best1_metric) : x5_metric_0;
            x5_best2_payload <= x5_input0_beats1 ? (x5_input1_beats1
                ? (x5_input1_beats0 ? x5_best0_payload : x5_candidate_1) : x5_best1_payload) : x5_candidate_0;
        end
        if (x5_input0_beats3) begin
            x5_best3_metric <= x5_input0_beats2 ? (x5_input1_beats2 ? (x5_input1_beats1 ? x5_best1_metric : x5_metric_1)
                : x5_best2_metric) : x5_metric_0;
            x5_best3_payload <= x5_input0_beats2 ? (x5_input1_beats2
                ? (x5_input1_beats1 ? x5_best1_payload : x5_candidate_1) : x5_best2_payload) : x5_candidate_0;
        end
        if (x5_input0_beats4) begin
            x5_best4_metric <= x5_input0_beats3 ? (x5_input1_beats3 ? (x5_input1_beats2 ? x5_best2_metric : x5_metric_1)
                : x5_best3_metric) : x5_metric_0;
            x5_best4_payload <= x5_input0_beats3 ? (x5_input1_beats3
                ? (x5_input1_beats2 ? x5_best2_payload : x5_candidate_1) : x5_best3_payload) : x5_candidate_0;
        end
        if (x5_input0_beats5) begin
            x5_best5_metric <= x5_input0_beats4 ? (x5_input1_beats4 ? (x5_input1_beats3 ? x5_best3_metric : x5_metric_1)
                : x5_best4_metric) : x5_metric_0;
            x5_best5_payload <= x5_input0_beats4 ? (x5_input1_beats4
                ? (x5_input1_beats3 ? x5_best3_payload : x5_candidate_1) : x5_best4_payload) : x5_candidate_0;
        end
        if (x5_input0_beats6) begin
            x5_best6_metric <= x5_input0_beats5 ? (x5_input1_beats5 ? (x5_input1_beats4 ? x5_best4_metric : x5_metric_1)
                : x5_best5_metric) : x5_metric_0;
            x5_best6_payload <= x5_input0_beats5 ? (x5_input1_beats5
                ? (x5_input1_beats4 ? x5_best4_payload : x5_candidate_1) : x5_best5_payload) : x5_candidate_0;
        end
        if (x5_input0_beats7) begin
            x5_best7_metric <= x5_input0_beats6 ? (x5_input1_beats6 ? (x5_input1_beats5 ? x5_best5_metric : x5_metric_1)
                : x5_best6_metric) : x5_metric_0;
            x5_best7_payload <= x5_input0_beats6 ? (x5_input1_beats6
                ? (x5_input1_beats5 ? x5_best5_payload : x5_candidate_1) : x5_best6_payload) : x5_candidate_0;
        end
    end

    // ==== Send the survivors on, each with its whole path.
    reg [3:0] leaving_reading;
    // u8.7
    reg [14:0] x5_best0_metric_at51, x5_best1_metric_at51, x5_best2_metric_at51, x5_best3_metric_at51,
        x5_best4_metric_at51, x5_best5_metric_at51, x5_best6_metric_at51, x5_best7_metric_at51;
    reg [6:0] x5_best0_payload_at51, x5_best1_payload_at51, x5_best2_payload_at51, x5_best3_payload_at51,
        x5_best4_payload_at51, x5_best5_payload_at51, x5_best6_payload_at51, x5_best7_payload_at51;
    reg paths_writing;
    reg [2:0] paths_write_page, paths_read_page;
    always @(posedge clock) begin
        if (valid_at[50]) begin
            x5_best0_metric_at51 <= x5_best0_metric;
            x5_best1_metric_at51 <= x5_best1_metric;
            x5_best2_metric_at51 <= x5_best2_metric;
            x5_best3_metric_at51 <= x5_best3_metric;
            x5_best4_metric_at51 <= x5_best4_metric;
            x5_best5_metric_at51 <= x5_best5_metric;
            x5_best6_metric_at51 <= x5_best6_metric;
            x5_best7_metric_at51 <= x5_best7_metric;
            x5_best0_payload_at51 <= x5_best0_payload;
            x5_best1_payload_at51 <= x5_best1_payload;
            x5_best2_payload_at51 <= x5_best2_payload;
            x5_best3_payload_at51 <= x5_best3_payload;
            x5_best4_payload_at51 <= x5_best4_payload;
            x5_best5_payload_at51 <= x5_best5_payload;
            x5_best6_payload_at51 <= x5_best6_payload;
            x5_best7_payload_at51 <= x5_best7_payload;
        end
        if (reset) paths_writing <= 1'b0;
        else paths_writing <= start || (paths_writing && !valid_at[16]);
        if (reset) paths_write_page <= 3'd0;
        else if (valid_at[16]) paths_write_page <= paths_write_page + 3'd1;
        if (reset) paths_read_page <= 3'd0;
        else if (valid_at[67]) paths_read_page <= paths_read_page + 3'd1;
        if (valid_at[50]) leaving_reading <= 4'd0;
        else if (leaving_reading != 4'd15) leaving_reading <= leaving_reading + 4'd1;
    end

    // Cycle 51
    reg [14:0] leaving_parent_metric;  // u8.7
    reg [6:0] leaving_parent;
    always @(posedge clock) begin
        case (leaving_reading[3:1])
            3'd0: leaving_parent_metric <= x5_best0_metric_at51; 3'd1: leaving_parent_metric <= x5_best1_metric_at51;
            3'd2: leaving_parent_metric <= x5_best2_metric_at51; 3'd3: leaving_parent_metric <= x5_best3_metric_at51;
            3'd4: leaving_parent_metric <= x5_best4_metric_at51; 3'd5: leaving_parent_metric <= x5_best5_metric_at51;
            3'd6: leaving_parent_metric <= x5_best6_metric_at51; default: leaving_parent_metric <= x5_best7_metric_at51;
        endcase
        case (leaving_reading[3:1])
            3'd0: leaving_parent <= x5_best0_payload_at51; 3'd1: leaving_parent <= x5_best1_payload_at51;
            3'd2: leaving_parent <= x5_best2_payload_at51; 3'd3: leaving_parent <= x5_best3_payload_at51;
            3'd4: leaving_parent <= x5_best4_payload_at51; 3'd5: leaving_parent <= x5_best5_payload_at51;
            3'd6: leaving_parent <= x5_best6_payload_at51; default: leaving_parent <= x5_best7_payload_at51;
        endcase
    end

    // Cycle 52
    wire [3:0] paths0_read;
    reg [3:0] leaving_parent_bits_at53;
    blast4_keep8_ram #(.WIDTH(4), .ADDRESS_BITS(6)) paths0_read_ram
        (.clock(clock), .write(paths_writing), .write_address({paths_write_page, arriving[3:1]}), .d(ancestor_path),
        .read(1'b1), .read_address({paths_read_page, leaving_parent[6:4]}), .q(paths0_read));
    always @(posedge clock) leaving_parent_bits_at53 <= leaving_parent[3:0];

    // Cycle 53
    reg [3:0] paths0, leaving_parent_bits_at54;
    always @(posedge clock) begin
        paths0 <= paths0_read;
        leaving_parent_bits_at54 <= leaving_parent_bits_at53;
    end

    // ==== Deliver the result in cycle 54.
    // s4.7
    wire signed [10:0] given_r_1_1_at49, given_r_1_3_at49, given_r_1_4_at49, given_r_1_5_at49, given_r_1_6_at49,
        given_r_1_7_at49, given_r_1_8_at49, given_r_3_3_at49, given_r_3_5_at49, given_r_3_6_at49, given_r_3_7_at49,
        given_r_3_8_at49;
    wire signed [13:0] given_z_1_at49, given_z_2_at49, given_z_3_at49, given_z_4_at49;  // s7.7
    wire [1:0] given_source_0_at49, given_source_1_at49, given_source_2_at49, given_source_3_at49;
    wire [7:0] given_user_at49;
    wire given_saturated_at49, given_singular_at49, given_last_at49;
    reg [14:0] leaving_parent_metric_at53, leaving_parent_metric_at54;  // u8.7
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
    blast4_keep8_delay #(.WIDTH(11), .STAGES(4)) given_r_3_3_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_r_3_3),
        .q(given_r_3_3_at49));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(4)) given_r_3_5_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_r_3_5),
        .q(given_r_3_5_at49));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(4)) given_r_3_6_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_r_3_6),
        .q(given_r_3_6_at49));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(4)) given_r_3_7_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_r_3_7),
        .q(given_r_3_7_at49));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(4)) given_r_3_8_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_r_3_8),
        .q(given_r_3_8_at49));
    blast4_keep8_delay #(.WIDTH(14), .STAGES(4)) given_z_3_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_z_3), .q(given_z_3_at49));
    blast4_keep8_delay #(.WIDTH(14), .STAGES(4)) given_z_4_at49_delay
        (.clock(clock), .load({valid_at[48], valid_at[32], valid_at[16], start}), .d(given_z_4), .q(given_z_4_at49));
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
        leaving_parent_metric_at53 <= leaving_parent_metric;
        leaving_parent_metric_at54 <= leaving_parent_metric_at53;
    end

    assign result = {
        {paths0, leaving_parent_bits_at54},  // path
        leaving_parent_metric_at54,  // metric
        given_last_at49,  // last
        given_singular_at49,  // singular
        given_saturated_at49,  // saturated
        given_user_at49,  // user
        given_source_3_at49, given_source_2_at49, given_source_1_at49, given_source_0_at49,  // source
        // entry
        given_z_4_at49, given_z_3_at49, given_r_3_8_at49, given_r_3_7_at49, given_r_3_6_at49, given_r_3_5_at49,
            given_r_3_3_at49, given_z_2_at49, given_z_1_at49, given_r_1_8_at49, given_r_1_7_at49, given_r_1_6_at49,
            given_r_1_5_at49, given_r_1_4_at49, given_r_1_3_at49, given_r_1_1_at49
    };
    assign done = valid_at[54];

    // Dropped on purpose
    wire unused = &{1'b0, x6_square_0[6:0], x6_square_1[6:0], x5_square_0[6:0], x5_square_1[6:0]};
endmodule

`default_nettype wire
// stbc-checksum:61cf919f
