// blast4_keep8_block4: Extends the surviving paths by the real symbols in columns 8 down to 7.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_block4 (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    // From bit 0: entry 7 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, entry 3 x s4.7, entry 2 x s7.7,
    // r_7_7 s4.7, entry 2 x s7.7, source 4 x u2, user u8, saturated, singular, last
    input  wire [306:0] given,
    // From bit 0: entry 7 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, entry 3 x s4.7, entry 2 x s7.7,
    // source 4 x u2, user u8, saturated, singular, last, metric u8.7, path u4
    output wire [286:0] result,
    output wire         done
);
    reg [36:1] valid_at;  // The cycles that hold a job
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
    wire signed [10:0] given_r_7_7 = given[259:249];  // s4.7
    wire signed [13:0] given_z_7 = given[273:260];  // s7.7
    wire signed [13:0] given_z_8 = given[287:274];  // s7.7
    wire [1:0] given_source_0 = given[289:288];
    wire [1:0] given_source_1 = given[291:290];
    wire [1:0] given_source_2 = given[293:292];
    wire [1:0] given_source_3 = given[295:294];
    wire [7:0] given_user = given[303:296];
    wire given_saturated = given[304];
    wire given_singular = given[305];
    wire given_last = given[306];
    reg [1:0] arriving;
    always @(posedge clock)
        if (reset) valid_at <= 36'd0;
        else valid_at <= {valid_at[35:1], start};
    always @(posedge clock)
        if (start) arriving <= 2'd0;
        else if (arriving != 2'd3) arriving <= arriving + 2'd1;

    // ==== The children of each ancestor in column 8.
    reg signed [13:0] given_z_8_at1;  // s7.7
    reg signed [10:0] given_r_7_7_at1;  // s4.7
    always @(posedge clock)
        if (start) begin
            given_z_8_at1 <= given_z_8;
            given_r_7_7_at1 <= given_r_7_7;
        end

    // Cycle 1
    reg signed [13:0] x8_residual;  // s7.7
    reg signed [10:0] gain_x1;  // s4.7
    reg signed [12:0] gain_x3, gain_xminus3;  // s6.7
    reg signed [11:0] gain_xminus1;  // s5.7
    reg [1:0] x_level_joined_at2;
    always @(posedge clock) begin
        x8_residual <= given_z_8_at1;
        gain_x1 <= given_r_7_7_at1;
        gain_x3 <= {given_r_7_7_at1, 2'd0} - {{2{given_r_7_7_at1[10]}}, given_r_7_7_at1};
        gain_xminus1 <= -given_r_7_7_at1;
        gain_xminus3 <= {{2{given_r_7_7_at1[10]}}, given_r_7_7_at1} - {given_r_7_7_at1, 2'd0};
        x_level_joined_at2 <= {arriving[1], arriving[0]};
    end

    // Cycle 2
    wire x8_within_x1 = $signed({{2{gain_xminus1[11]}}, gain_xminus1}) < x8_residual
        && x8_residual < $signed({{3{gain_x1[10]}}, gain_x1});
    wire x8_within_x2 = $signed({gain_xminus1[11], gain_xminus1, 1'b0}) < x8_residual
        && x8_residual < $signed({{2{gain_x1[10]}}, gain_x1, 1'b0});
    wire x8_within_x3 = $signed({gain_xminus3[12], gain_xminus3}) < x8_residual
        && x8_residual < $signed({gain_x3[12], gain_x3});
    reg [1:0] x8_zone, x_level_joined_at3;
    reg x8_negative;
    reg signed [10:0] gain_x1_at3;  // s4.7
    reg signed [12:0] gain_x3_at3, gain_xminus3_at3;  // s6.7
    reg signed [11:0] gain_xminus1_at3;  // s5.7
    wire signed [13:0] x8_residual_at5;  // s7.7
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) x8_residual_at5_delay
        (.clock(clock), .load({3{1'b1}}), .d(x8_residual), .q(x8_residual_at5));
    always @(posedge clock) begin
        x8_zone <= x8_within_x3 ? (x8_within_x2 ? {1'b0, !x8_within_x1} : 2'd2) : 2'd3;
        x8_negative <= x8_residual[13];
        gain_x1_at3 <= gain_x1;
        gain_x3_at3 <= gain_x3;
        x_level_joined_at3 <= x_level_joined_at2;
        gain_xminus3_at3 <= gain_xminus3;
        gain_xminus1_at3 <= gain_xminus1;
    end

    // Cycle 3
    wire [2:0] x8_cell = {x8_zone, x8_negative};
    reg [1:0] x8_level;
    reg signed [12:0] gain_xminus3_at4, gain_x3_at4;  // s6.7
    reg signed [11:0] gain_xminus1_at4;  // s5.7
    reg signed [10:0] gain_x1_at4;  // s4.7
    always @(posedge clock) begin
        case ({x8_cell, x_level_joined_at3})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: x8_level <= 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x8_level <= 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x8_level <= 2'd0; default: x8_level <= 2'd3;
        endcase
        gain_xminus3_at4 <= gain_xminus3_at3;
        gain_xminus1_at4 <= gain_xminus1_at3;
        gain_x1_at4 <= gain_x1_at3;
        gain_x3_at4 <= gain_x3_at3;
    end

    // Cycle 4
    reg signed [12:0] x8_explained;  // s6.7
    always @(posedge clock)
        case (x8_level)
            2'd0: x8_explained <= gain_xminus3_at4; 2'd1: x8_explained <= {gain_xminus1_at4[11], gain_xminus1_at4};
            2'd2: x8_explained <= {{2{gain_x1_at4[10]}}, gain_x1_at4}; default: x8_explained <= gain_x3_at4;
        endcase

    // Cycle 5
    reg signed [14:0] x8_error;  // s8.7
    always @(posedge clock)
        x8_error <= $signed({x8_residual_at5[13], x8_residual_at5}) - $signed({{2{x8_explained[12]}}, x8_explained});

    // Cycle 6
    reg [26:0] x8_square;  // u13.14
    always @(posedge clock) x8_square <= x8_error * x8_error;

    // Cycle 7
    reg [14:0] x8_distance;  // u8.7
    always @(posedge clock) x8_distance <= x8_square[26:22] == 5'd0 ? x8_square[21:7] : 15'd32767;

    // ==== Add them to their parents, and keep the best.
    reg x8_unfilled1, x8_unfilled2, x8_unfilled3;
    always @(posedge clock) begin
        x8_unfilled1 <= valid_at[8] || valid_at[9];
        x8_unfilled2 <= valid_at[8] || x8_unfilled1;
        x8_unfilled3 <= valid_at[8] || x8_unfilled2;
    end

    // Cycle 4
    reg [1:0] x8_candidate;
    always @(posedge clock) x8_candidate <= x8_level;

    // Cycle 5
    wire [1:0] x8_candidate_at9;
    blast4_keep8_delay #(.WIDTH(2), .STAGES(4)) x8_candidate_at9_delay
        (.clock(clock), .load({4{1'b1}}), .d(x8_candidate), .q(x8_candidate_at9));

    // Cycle 8
    reg [14:0] x8_metric;  // u8.7
    always @(posedge clock) x8_metric <= x8_distance;

    // Cycle 9
    reg [14:0] x8_best0_metric, x8_best1_metric, x8_best2_metric, x8_best3_metric;
    wire x8_input0_beats0 = valid_at[9] || x8_metric < x8_best0_metric;
    wire x8_input0_beats1 = x8_unfilled1 || x8_metric < x8_best1_metric;
    wire x8_input0_beats2 = x8_unfilled2 || x8_metric < x8_best2_metric;
    wire x8_input0_beats3 = x8_unfilled3 || x8_metric < x8_best3_metric;
    reg [1:0] x8_best0_payload, x8_best1_payload, x8_best2_payload, x8_best3_payload;
    always @(posedge clock) begin
        if (x8_input0_beats0) begin
            x8_best0_metric <= x8_metric;
            x8_best0_payload <= x8_candidate_at9;
        end
        if (x8_input0_beats1) begin
            x8_best1_metric <= x8_input0_beats0 ? x8_best0_metric : x8_metric;
            x8_best1_payload <= x8_input0_beats0 ? x8_best0_payload : x8_candidate_at9;
        end
        if (x8_input0_beats2) begin
            x8_best2_metric <= x8_input0_beats1 ? x8_best1_metric : x8_metric;
            x8_best2_payload <= x8_input0_beats1 ? x8_best1_payload : x8_candidate_at9;
        end
        if (x8_input0_beats3) begin
            x8_best3_metric <= x8_input0_beats2 ? x8_best2_metric : x8_metric;
            x8_best3_payload <= x8_input0_beats2 ? x8_best2_payload : x8_candidate_at9;
        end
    end

    // ==== The children of each ancestor in column 7.
    reg signed [13:0] given_z_7_at1;  // s7.7
    always @(posedge clock) if (start) given_z_7_at1 <= given_z_7;

    // Cycle 1
    reg signed [13:0] x7_residual;  // s7.7
    always @(posedge clock) x7_residual <= given_z_7_at1;

    // Cycle 2
    wire x7_within_x1 = $signed({{2{gain_xminus1[11]}}, gain_xminus1}) < x7_residual
        && x7_residual < $signed({{3{gain_x1[10]}}, gain_x1});
    wire x7_within_x2 = $signed({gain_xminus1[11], gain_xminus1, 1'b0}) < x7_residual
        && x7_residual < $signed({{2{gain_x1[10]}}, gain_x1, 1'b0});
    wire x7_within_x3 = $signed({gain_xminus3[12], gain_xminus3}) < x7_residual
        && x7_residual < $signed({gain_x3[12], gain_x3});
    reg [1:0] x7_zone;
    reg x7_negative;
    wire signed [13:0] x7_residual_at5;  // s7.7
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) x7_residual_at5_delay
        (.clock(clock), .load({3{1'b1}}), .d(x7_residual), .q(x7_residual_at5));
    always @(posedge clock) begin
        x7_zone <= x7_within_x3 ? (x7_within_x2 ? {1'b0, !x7_within_x1} : 2'd2) : 2'd3;
        x7_negative <= x7_residual[13];
    end

    // Cycle 3
    wire [2:0] x7_cell = {x7_zone, x7_negative};
    reg [1:0] x7_level;
    always @(posedge clock)
        case ({x7_cell, x_level_joined_at3})
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30: x7_level <= 2'd2;
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29: x7_level <= 2'd1;
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28: x7_level <= 2'd0; default: x7_level <= 2'd3;
        endcase

    // Cycle 4
    reg signed [12:0] x7_explained;  // s6.7
    always @(posedge clock)
        case (x7_level)
            2'd0: x7_explained <= gain_xminus3_at4; 2'd1: x7_explained <= {gain_xminus1_at4[11], gain_xminus1_at4};
            2'd2: x7_explained <= {{2{gain_x1_at4[10]}}, gain_x1_at4}; default: x7_explained <= gain_x3_at4;
        endcase

    // Cycle 5
    reg signed [14:0] x7_error;  // s8.7
    always @(posedge clock)
        x7_error <= $signed({x7_residual_at5[13], x7_residual_at5}) - $signed({{2{x7_explained[12]}}, x7_explained});

    // Cycle 6
    reg [26:0] x7_square;  // u13.14
    always @(posedge clock) x7_square <= x7_error * x7_error;

    // Cycle 7
    reg [14:0] x7_distance;  // u8.7
    always @(posedge clock) x7_distance <= x7_square[26:22] == 5'd0 ? x7_square[21:7] : 15'd32767;

    // ==== Add them to their parents, and keep the best.
    reg [3:0] x7_reading;
    reg [14:0] x8_best0_metric_at14, x8_best1_metric_at14, x8_best2_metric_at14, x8_best3_metric_at14;  // u8.7
    reg [1:0] x8_best0_payload_at14, x8_best1_payload_at14, x8_best2_payload_at14, x8_best3_payload_at14;
    reg x7_shared_writing, x7_shared_write_page, x7_shared_read_page, x7_unfilled1, x7_unfilled2, x7_unfilled3,
        x7_unfilled4, x7_unfilled5, x7_unfilled6, x7_unfilled7;
    wire [1:0] arriving_at8, x7_level_at8;
    blast4_keep8_delay #(.WIDTH(2), .STAGES(7)) arriving_at8_delay
        (.clock(clock), .load({7{1'b1}}), .d(arriving), .q(arriving_at8));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(4)) x7_level_at8_delay
        (.clock(clock), .load({4{1'b1}}), .d(x7_level), .q(x7_level_at8));
    always @(posedge clock) begin
        x7_unfilled1 <= valid_at[17] || valid_at[18];
        x7_unfilled2 <= valid_at[17] || x7_unfilled1;
        x7_unfilled3 <= valid_at[17] || x7_unfilled2;
        x7_unfilled4 <= valid_at[17] || x7_unfilled3;
        x7_unfilled5 <= valid_at[17] || x7_unfilled4;
        x7_unfilled6 <= valid_at[17] || x7_unfilled5;
        x7_unfilled7 <= valid_at[17] || x7_unfilled6;
        if (valid_at[13]) begin
            x8_best0_metric_at14 <= x8_best0_metric;
            x8_best1_metric_at14 <= x8_best1_metric;
            x8_best2_metric_at14 <= x8_best2_metric;
            x8_best3_metric_at14 <= x8_best3_metric;
            x8_best0_payload_at14 <= x8_best0_payload;
            x8_best1_payload_at14 <= x8_best1_payload;
            x8_best2_payload_at14 <= x8_best2_payload;
            x8_best3_payload_at14 <= x8_best3_payload;
        end
        if (reset) x7_shared_writing <= 1'b0;
        else x7_shared_writing <= valid_at[7] || (x7_shared_writing && !valid_at[11]);
        if (reset) x7_shared_write_page <= 1'b0;
        else if (valid_at[11]) x7_shared_write_page <= x7_shared_write_page + 1'b1;
        if (reset) x7_shared_read_page <= 1'b0;
        else if (valid_at[30]) x7_shared_read_page <= x7_shared_read_page + 1'b1;
        if (valid_at[13]) x7_reading <= 4'd0;
        else if (x7_reading != 4'd15) x7_reading <= x7_reading + 4'd1;
    end

    // Cycle 14
    reg [14:0] x7_parent_metric;  // u8.7
    reg [1:0] x7_parent, x7_reading_bits_at15;
    always @(posedge clock) begin
        case (x7_reading[3:2])
            2'd0: x7_parent_metric <= x8_best0_metric_at14; 2'd1: x7_parent_metric <= x8_best1_metric_at14;
            2'd2: x7_parent_metric <= x8_best2_metric_at14; default: x7_parent_metric <= x8_best3_metric_at14;
        endcase
        case (x7_reading[3:2])
            2'd0: x7_parent <= x8_best0_payload_at14; 2'd1: x7_parent <= x8_best1_payload_at14;
            2'd2: x7_parent <= x8_best2_payload_at14; default: x7_parent <= x8_best3_payload_at14;
        endcase
        x7_reading_bits_at15 <= x7_reading[1:0];
    end

    // Cycle 15
    wire [14:0] x7_shared0_read;  // u8.7
    wire [1:0] x7_shared1_read;
    reg [14:0] x7_parent_metric_at16;  // u8.7
    reg [1:0] x7_parent_at16;
    blast4_keep8_ram #(.WIDTH(15), .ADDRESS_BITS(3)) x7_shared0_read_ram
        (.clock(clock), .write(x7_shared_writing), .write_address({x7_shared_write_page, arriving_at8}),
        .d(x7_distance), .read(1'b1), .read_address({x7_shared_read_page, x7_reading_bits_at15}), .q(x7_shared0_read));
    blast4_keep8_ram #(.WIDTH(2), .ADDRESS_BITS(3)) x7_shared1_read_ram
        (.clock(clock), .write(x7_shared_writing), .write_address({x7_shared_write_page, arriving_at8}),
        .d(x7_level_at8), .read(1'b1), .read_address({x7_shared_read_page, x7_reading_bits_at15}), .q(x7_shared1_read));
    always @(posedge clock) begin
        x7_parent_metric_at16 <= x7_parent_metric;
        x7_parent_at16 <= x7_parent;
    end

    // Cycle 16
    reg [14:0] x7_shared0, x7_parent_metric_at17;  // u8.7
    reg [1:0] x7_shared1, x7_parent_at17;
    always @(posedge clock) begin
        x7_shared0 <= x7_shared0_read;
        x7_shared1 <= x7_shared1_read;
        x7_parent_metric_at17 <= x7_parent_metric_at16;
        x7_parent_at17 <= x7_parent_at16;
    end

    // Cycle 17
    wire [15:0] x7_metric_sum = x7_parent_metric_at17 + x7_shared0;
    reg [14:0] x7_metric;  // u8.7
    reg [3:0] x7_candidate;
    always @(posedge clock) begin
        x7_metric <= !x7_metric_sum[15] ? x7_metric_sum[14:0] : 15'd32767;
        x7_candidate <= {x7_parent_at17, x7_shared1};
    end

    // Cycle 18
    reg [14:0] x7_best0_metric, x7_best1_metric, x7_best2_metric, x7_best3_metric, x7_best4_metric, x7_best5_metric,
        x7_best6_metric, x7_best7_metric;
    wire x7_input0_beats0 = valid_at[18] || x7_metric < x7_best0_metric;
    wire x7_input0_beats1 = x7_unfilled1 || x7_metric < x7_best1_metric;
    wire x7_input0_beats2 = x7_unfilled2 || x7_metric < x7_best2_metric;
    wire x7_input0_beats3 = x7_unfilled3 || x7_metric < x7_best3_metric;
    wire x7_input0_beats4 = x7_unfilled4 || x7_metric < x7_best4_metric;
    wire x7_input0_beats5 = x7_unfilled5 || x7_metric < x7_best5_metric;
    wire x7_input0_beats6 = x7_unfilled6 || x7_metric < x7_best6_metric;
    wire x7_input0_beats7 = x7_unfilled7 || x7_metric < x7_best7_metric;
    reg [3:0] x7_best0_payload, x7_best1_payload, x7_best2_payload, x7_best3_payload, x7_best4_payload,
        x7_best5_payload, x7_best6_payload, x7_best7_payload;
    always @(posedge clock) begin
        if (x7_input0_beats0) begin
            x7_best0_metric <= x7_metric;
            x7_best0_payload <= x7_candidate;
        end
        if (x7_input0_beats1) begin
            x7_best1_metric <= x7_input0_beats0 ? x7_best0_metric : x7_metric;
            x7_best1_payload <= x7_input0_beats0 ? x7_best0_payload : x7_candidate;
        end
        if (x7_input0_beats2) begin
            x7_best2_metric <= x7_input0_beats1 ? x7_best1_metric : x7_metric;
            x7_best2_payload <= x7_input0_beats1 ? x7_best1_payload : x7_candidate;
        end
        if (x7_input0_beats3) begin
            x7_best3_metric <= x7_input0_beats2 ? x7_best2_metric : x7_metric;
            x7_best3_payload <= x7_input0_beats2 ? x7_best2_payload : x7_candidate;
        end
        if (x7_input0_beats4) begin
            x7_best4_metric <= x7_input0_beats3 ? x7_best3_metric : x7_metric;
            x7_best4_payload <= x7_input0_beats3 ? x7_best3_payload : x7_candidate;
        end
        if (x7_input0_beats5) begin
            x7_best5_metric <= x7_input0_beats4 ? x7_best4_metric : x7_metric;
            x7_best5_payload <= x7_input0_beats4 ? x7_best4_payload : x7_candidate;
        end
        if (x7_input0_beats6) begin
            x7_best6_metric <= x7_input0_beats5 ? x7_best5_metric : x7_metric;
            x7_best6_payload <= x7_input0_beats5 ? x7_best5_payload : x7_candidate;
        end
        if (x7_input0_beats7) begin
            x7_best7_metric <= x7_input0_beats6 ? x7_best6_metric : x7_metric;
            x7_best7_payload <= x7_input0_beats6 ? x7_best6_payload : x7_candidate;
        end
    end

    // ==== Send the survivors on, each with its whole path.
    reg [3:0] leaving_reading, x7_best0_payload_at35, x7_best1_payload_at35, x7_best2_payload_at35,
        x7_best3_payload_at35, x7_best4_payload_at35, x7_best5_payload_at35, x7_best6_payload_at35,
        x7_best7_payload_at35;
    // u8.7
    reg [14:0] x7_best0_metric_at35, x7_best1_metric_at35, x7_best2_metric_at35, x7_best3_metric_at35,
        x7_best4_metric_at35, x7_best5_metric_at35, x7_best6_metric_at35, x7_best7_metric_at35;
    always @(posedge clock) begin
        if (valid_at[34]) begin
            x7_best0_metric_at35 <= x7_best0_metric;
            x7_best1_metric_at35 <= x7_best1_metric;
            x7_best2_metric_at35 <= x7_best2_metric;
            x7_best3_metric_at35 <= x7_best3_metric;
            x7_best4_metric_at35 <= x7_best4_metric;
            x7_best5_metric_at35 <= x7_best5_metric;
            x7_best6_metric_at35 <= x7_best6_metric;
            x7_best7_metric_at35 <= x7_best7_metric;
            x7_best0_payload_at35 <= x7_best0_payload;
            x7_best1_payload_at35 <= x7_best1_payload;
            x7_best2_payload_at35 <= x7_best2_payload;
            x7_best3_payload_at35 <= x7_best3_payload;
            x7_best4_payload_at35 <= x7_best4_payload;
            x7_best5_payload_at35 <= x7_best5_payload;
            x7_best6_payload_at35 <= x7_best6_payload;
            x7_best7_payload_at35 <= x7_best7_payload;
        end
        if (valid_at[34]) leaving_reading <= 4'd0;
        else if (leaving_reading != 4'd15) leaving_reading <= leaving_reading + 4'd1;
    end

    // Cycle 35
    reg [14:0] leaving_parent_metric;  // u8.7
    reg [3:0] leaving_parent;
    always @(posedge clock) begin
        case (leaving_reading[3:1])
            3'd0: leaving_parent_metric <= x7_best0_metric_at35; 3'd1: leaving_parent_metric <= x7_best1_metric_at35;
            3'd2: leaving_parent_metric <= x7_best2_metric_at35; 3'd3: leaving_parent_metric <= x7_best3_metric_at35;
            3'd4: leaving_parent_metric <= x7_best4_metric_at35; 3'd5: leaving_parent_metric <= x7_best5_metric_at35;
            3'd6: leaving_parent_metric <= x7_best6_metric_at35; default: leaving_parent_metric <= x7_best7_metric_at35;
        endcase
        case (leaving_reading[3:1])
            3'd0: leaving_parent <= x7_best0_payload_at35; 3'd1: leaving_parent <= x7_best1_payload_at35;
            3'd2: leaving_parent <= x7_best2_payload_at35; 3'd3: leaving_parent <= x7_best3_payload_at35;
            3'd4: leaving_parent <= x7_best4_payload_at35; 3'd5: leaving_parent <= x7_best5_payload_at35;
            3'd6: leaving_parent <= x7_best6_payload_at35; default: leaving_parent <= x7_best7_payload_at35;
        endcase
    end

    // ==== Deliver the result in cycle 36.
    // s4.7
    wire signed [10:0] given_r_1_1_at33, given_r_1_3_at33, given_r_1_4_at33, given_r_1_5_at33, given_r_1_6_at33,
        given_r_1_7_at33, given_r_1_8_at33, given_r_3_3_at33, given_r_3_5_at33, given_r_3_6_at33, given_r_3_7_at33,
        given_r_3_8_at33, given_r_5_5_at33, given_r_5_7_at33, given_r_5_8_at33;
    // s7.7
    wire signed [13:0] given_z_1_at33, given_z_2_at33, given_z_3_at33, given_z_4_at33, given_z_5_at33, given_z_6_at33;
    wire [1:0] given_source_0_at33, given_source_1_at33, given_source_2_at33, given_source_3_at33;
    wire [7:0] given_user_at33;
    wire given_saturated_at33, given_singular_at33, given_last_at33;
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_1_1_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_r_1_1), .q(given_r_1_1_at33));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_1_3_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_r_1_3), .q(given_r_1_3_at33));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_1_4_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_r_1_4), .q(given_r_1_4_at33));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_1_5_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_r_1_5), .q(given_r_1_5_at33));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_1_6_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_r_1_6), .q(given_r_1_6_at33));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_1_7_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_r_1_7), .q(given_r_1_7_at33));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_1_8_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_r_1_8), .q(given_r_1_8_at33));
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) given_z_1_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_z_1), .q(given_z_1_at33));
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) given_z_2_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_z_2), .q(given_z_2_at33));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_3_3_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_r_3_3), .q(given_r_3_3_at33));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_3_5_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_r_3_5), .q(given_r_3_5_at33));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_3_6_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_r_3_6), .q(given_r_3_6_at33));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_3_7_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_r_3_7), .q(given_r_3_7_at33));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_3_8_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_r_3_8), .q(given_r_3_8_at33));
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) given_z_3_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_z_3), .q(given_z_3_at33));
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) given_z_4_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_z_4), .q(given_z_4_at33));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_5_5_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_r_5_5), .q(given_r_5_5_at33));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_5_7_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_r_5_7), .q(given_r_5_7_at33));
    blast4_keep8_delay #(.WIDTH(11), .STAGES(3)) given_r_5_8_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_r_5_8), .q(given_r_5_8_at33));
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) given_z_5_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_z_5), .q(given_z_5_at33));
    blast4_keep8_delay #(.WIDTH(14), .STAGES(3)) given_z_6_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_z_6), .q(given_z_6_at33));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) given_source_0_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_source_0), .q(given_source_0_at33));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) given_source_1_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_source_1), .q(given_source_1_at33));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) given_source_2_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_source_2), .q(given_source_2_at33));
    blast4_keep8_delay #(.WIDTH(2), .STAGES(3)) given_source_3_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_source_3), .q(given_source_3_at33));
    blast4_keep8_delay #(.WIDTH(8), .STAGES(3)) given_user_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_user), .q(given_user_at33));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(3)) given_saturated_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_saturated), .q(given_saturated_at33));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(3)) given_singular_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_singular), .q(given_singular_at33));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(3)) given_last_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[16], start}), .d(given_last), .q(given_last_at33));

    assign result = {
        leaving_parent,  // path
        leaving_parent_metric,  // metric
        given_last_at33,  // last
        given_singular_at33,  // singular
        given_saturated_at33,  // saturated
        given_user_at33,  // user
        given_source_3_at33, given_source_2_at33, given_source_1_at33, given_source_0_at33,  // source
        // entry
        given_z_6_at33, given_z_5_at33, given_r_5_8_at33, given_r_5_7_at33, given_r_5_5_at33, given_z_4_at33,
            given_z_3_at33, given_r_3_8_at33, given_r_3_7_at33, given_r_3_6_at33, given_r_3_5_at33, given_r_3_3_at33,
            given_z_2_at33, given_z_1_at33, given_r_1_8_at33, given_r_1_7_at33, given_r_1_6_at33, given_r_1_5_at33,
            given_r_1_4_at33, given_r_1_3_at33, given_r_1_1_at33
    };
    assign done = valid_at[36];

    // Dropped on purpose
    wire unused = &{1'b0, x8_square[6:0], x7_square[6:0]};
endmodule

`default_nettype wire
// stbc-checksum:556af2c5
