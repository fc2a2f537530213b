// mimo3d_mmse_detect: Filters Y, and slices each symbol's pull against multiples of its energy.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_detect (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    // From bit 0: kept 16 x s5.8, kept 12 x s5.14, rotated_energy_1 u4.15, kept 4 x s5.14, rotated_energy_3 u4.15,
    // y 16 x s5.8, user u8, saturated, singular, last, margin u8.15
    input  wire [791:0] given,
    // From bit 0: symbol 8 x u4, user u8, saturated, budget_reached, singular, last, margin u8.15, lead 32 x u9.11
    output wire [706:0] result,
    output wire         done
);
    reg [40:1] valid_at;  // The cycles that hold a job
    wire signed [12:0] given_h_0_0_i = given[12:0];  // s5.8
    wire signed [12:0] given_h_0_0_q = given[25:13];  // s5.8
    wire signed [12:0] given_h_0_1_i = given[38:26];  // s5.8
    wire signed [12:0] given_h_0_1_q = given[51:39];  // s5.8
    wire signed [12:0] given_h_0_2_i = given[64:52];  // s5.8
    wire signed [12:0] given_h_0_2_q = given[77:65];  // s5.8
    wire signed [12:0] given_h_0_3_i = given[90:78];  // s5.8
    wire signed [12:0] given_h_0_3_q = given[103:91];  // s5.8
    wire signed [12:0] given_h_1_0_i = given[116:104];  // s5.8
    wire signed [12:0] given_h_1_0_q = given[129:117];  // s5.8
    wire signed [12:0] given_h_1_1_i = given[142:130];  // s5.8
    wire signed [12:0] given_h_1_1_q = given[155:143];  // s5.8
    wire signed [12:0] given_h_1_2_i = given[168:156];  // s5.8
    wire signed [12:0] given_h_1_2_q = given[181:169];  // s5.8
    wire signed [12:0] given_h_1_3_i = given[194:182];  // s5.8
    wire signed [12:0] given_h_1_3_q = given[207:195];  // s5.8
    wire signed [18:0] given_ratio_9_1 = given[226:208];  // s5.14
    wire signed [18:0] given_ratio_10_1 = given[245:227];  // s5.14
    wire signed [18:0] given_ratio_13_1 = given[264:246];  // s5.14
    wire signed [18:0] given_ratio_14_1 = given[283:265];  // s5.14
    wire signed [18:0] given_ratio_1_9 = given[302:284];  // s5.14
    wire signed [18:0] given_ratio_2_9 = given[321:303];  // s5.14
    wire signed [18:0] given_ratio_5_9 = given[340:322];  // s5.14
    wire signed [18:0] given_ratio_6_9 = given[359:341];  // s5.14
    wire signed [18:0] given_rotated_factor_1 = given[378:360];  // s5.14
    wire signed [18:0] given_rotated_factor_1_v2 = given[397:379];  // s5.14
    wire signed [18:0] given_rotated_factor_1_v3 = given[416:398];  // s5.14
    wire signed [18:0] given_rotated_factor_1_v4 = given[435:417];  // s5.14
    wire [18:0] given_rotated_energy_1 = given[454:436];  // u4.15
    wire signed [18:0] given_rotated_factor_3 = given[473:455];  // s5.14
    wire signed [18:0] given_rotated_factor_3_v2 = given[492:474];  // s5.14
    wire signed [18:0] given_rotated_factor_3_v3 = given[511:493];  // s5.14
    wire signed [18:0] given_rotated_factor_3_v4 = given[530:512];  // s5.14
    wire [18:0] given_rotated_energy_3 = given[549:531];  // u4.15
    wire signed [12:0] given_y_0_0_i = given[562:550];  // s5.8
    wire signed [12:0] given_y_0_0_q = given[575:563];  // s5.8
    wire signed [12:0] given_y_0_1_i = given[588:576];  // s5.8
    wire signed [12:0] given_y_0_1_q = given[601:589];  // s5.8
    wire signed [12:0] given_y_0_2_i = given[614:602];  // s5.8
    wire signed [12:0] given_y_0_2_q = given[627:615];  // s5.8
    wire signed [12:0] given_y_0_3_i = given[640:628];  // s5.8
    wire signed [12:0] given_y_0_3_q = given[653:641];  // s5.8
    wire signed [12:0] given_y_1_0_i = given[666:654];  // s5.8
    wire signed [12:0] given_y_1_0_q = given[679:667];  // s5.8
    wire signed [12:0] given_y_1_1_i = given[692:680];  // s5.8
    wire signed [12:0] given_y_1_1_q = given[705:693];  // s5.8
    wire signed [12:0] given_y_1_2_i = given[718:706];  // s5.8
    wire signed [12:0] given_y_1_2_q = given[731:719];  // s5.8
    wire signed [12:0] given_y_1_3_i = given[744:732];  // s5.8
    wire signed [12:0] given_y_1_3_q = given[757:745];  // s5.8
    wire [7:0] given_user = given[765:758];
    wire given_saturated = given[766];
    wire given_singular = given[767];
    wire given_last = given[768];
    wire [22:0] given_margin = given[791:769];  // u8.15
    always @(posedge clock)
        if (reset) valid_at <= 40'd0;
        else valid_at <= {valid_at[39:1], start};

    // Cycle 0
    // s5.8
    reg signed [12:0] h_0_0_i, h_0_0_q, h_0_1_i, h_0_1_q, h_0_2_i, h_0_2_q, h_0_3_i, h_0_3_q, h_1_0_i, h_1_0_q, h_1_1_i,
        h_1_1_q, h_1_2_i, h_1_2_q, h_1_3_i, h_1_3_q, y_0_0_i, y_0_0_q, y_0_1_i, y_0_1_q, y_0_2_i, y_0_2_q, y_0_3_i,
        y_0_3_q, y_1_0_i, y_1_0_q, y_1_1_i, y_1_1_q, y_1_2_i, y_1_2_q, y_1_3_i, y_1_3_q;
    // s5.14
    reg signed [18:0] ratio_9_1, ratio_10_1, ratio_13_1, ratio_14_1, ratio_1_9, ratio_2_9, ratio_5_9, ratio_6_9,
        rotated_factor_1, rotated_factor_1_v2, rotated_factor_1_v3, rotated_factor_1_v4, rotated_factor_3,
        rotated_factor_3_v2, rotated_factor_3_v3, rotated_factor_3_v4;
    reg [18:0] rotated_energy_1, rotated_energy_3;  // u4.15
    always @(posedge clock)
        if (start) begin
            h_0_0_i <= given_h_0_0_i;
            h_0_0_q <= given_h_0_0_q;
            h_0_1_i <= given_h_0_1_i;
            h_0_1_q <= given_h_0_1_q;
            h_0_2_i <= given_h_0_2_i;
            h_0_2_q <= given_h_0_2_q;
            h_0_3_i <= given_h_0_3_i;
            h_0_3_q <= given_h_0_3_q;
            h_1_0_i <= given_h_1_0_i;
            h_1_0_q <= given_h_1_0_q;
            h_1_1_i <= given_h_1_1_i;
            h_1_1_q <= given_h_1_1_q;
            h_1_2_i <= given_h_1_2_i;
            h_1_2_q <= given_h_1_2_q;
            h_1_3_i <= given_h_1_3_i;
            h_1_3_q <= given_h_1_3_q;
            ratio_9_1 <= given_ratio_9_1;
            ratio_10_1 <= given_ratio_10_1;
            ratio_13_1 <= given_ratio_13_1;
            ratio_14_1 <= given_ratio_14_1;
            ratio_1_9 <= given_ratio_1_9;
            ratio_2_9 <= given_ratio_2_9;
            ratio_5_9 <= given_ratio_5_9;
            ratio_6_9 <= given_ratio_6_9;
            rotated_factor_1 <= given_rotated_factor_1;
            rotated_factor_1_v2 <= given_rotated_factor_1_v2;
            rotated_factor_1_v3 <= given_rotated_factor_1_v3;
            rotated_factor_1_v4 <= given_rotated_factor_1_v4;
            rotated_energy_1 <= given_rotated_energy_1;
            rotated_factor_3 <= given_rotated_factor_3;
            rotated_factor_3_v2 <= given_rotated_factor_3_v2;
            rotated_factor_3_v3 <= given_rotated_factor_3_v3;
            rotated_factor_3_v4 <= given_rotated_factor_3_v4;
            rotated_energy_3 <= given_rotated_energy_3;
            y_0_0_i <= given_y_0_0_i;
            y_0_0_q <= given_y_0_0_q;
            y_0_1_i <= given_y_0_1_i;
            y_0_1_q <= given_y_0_1_q;
            y_0_2_i <= given_y_0_2_i;
            y_0_2_q <= given_y_0_2_q;
            y_0_3_i <= given_y_0_3_i;
            y_0_3_q <= given_y_0_3_q;
            y_1_0_i <= given_y_1_0_i;
            y_1_0_q <= given_y_1_0_q;
            y_1_1_i <= given_y_1_1_i;
            y_1_1_q <= given_y_1_1_q;
            y_1_2_i <= given_y_1_2_i;
            y_1_2_q <= given_y_1_2_q;
            y_1_3_i <= given_y_1_3_i;
            y_1_3_q <= given_y_1_3_q;
        end

    // ==== Form sums of products: matched_1 to matched_16.
    // Cycle 1
    wire signed [19:0] filters1_sum_0_value, filters1_sum_1_value;  // s7.13
    wire filters1_sum_0_value_saturated, filters1_sum_1_value_saturated;
    mimo3d_mmse_filters1 filters1 (
        .clock(clock), .h_0_0_i(h_0_0_i), .h_0_0_q(h_0_0_q), .h_0_1_i(h_0_1_i), .h_0_1_q(h_0_1_q), .h_0_2_i(h_0_2_i),
        .h_0_2_q(h_0_2_q), .h_0_3_i(h_0_3_i), .h_0_3_q(h_0_3_q), .h_1_0_i(h_1_0_i), .h_1_0_q(h_1_0_q),
        .h_1_1_i(h_1_1_i), .h_1_1_q(h_1_1_q), .h_1_2_i(h_1_2_i), .h_1_2_q(h_1_2_q), .h_1_3_i(h_1_3_i),
        .h_1_3_q(h_1_3_q), .y_0_0_i(y_0_0_i), .y_0_0_q(y_0_0_q), .y_0_1_i(y_0_1_i), .y_0_1_q(y_0_1_q),
        .y_0_2_i(y_0_2_i), .y_0_2_q(y_0_2_q), .y_0_3_i(y_0_3_i), .y_0_3_q(y_0_3_q), .y_1_0_i(y_1_0_i),
        .y_1_0_q(y_1_0_q), .y_1_1_i(y_1_1_i), .y_1_1_q(y_1_1_q), .y_1_2_i(y_1_2_i), .y_1_2_q(y_1_2_q),
        .y_1_3_i(y_1_3_i), .y_1_3_q(y_1_3_q), .valid_at1(valid_at[1]), .valid_at2(valid_at[2]), .valid_at3(valid_at[3]),
        .valid_at4(valid_at[4]), .valid_at5(valid_at[5]), .valid_at6(valid_at[6]), .valid_at7(valid_at[7]),
        .sum_0_value(filters1_sum_0_value), .sum_0_value_saturated(filters1_sum_0_value_saturated),
        .sum_1_value(filters1_sum_1_value), .sum_1_value_saturated(filters1_sum_1_value_saturated)
    );

    // ==== Take a group of symbols out of the equations: pull_1 to pull_16.
    // Cycle 1
    wire signed [19:0] elimination2_sum_0_value, elimination2_sum_1_value;  // s7.13
    wire elimination2_sum_0_value_saturated, elimination2_sum_1_value_saturated;
    mimo3d_mmse_elimination2 elimination2 (
        .clock(clock), .ratio_9_1(ratio_9_1), .ratio_10_1(ratio_10_1), .ratio_13_1(ratio_13_1), .ratio_14_1(ratio_14_1),
        .ratio_1_9(ratio_1_9), .ratio_2_9(ratio_2_9), .ratio_5_9(ratio_5_9), .ratio_6_9(ratio_6_9),
        .filters1_sum_0_value(filters1_sum_0_value), .filters1_sum_1_value(filters1_sum_1_value),
        .valid_at6(valid_at[6]), .valid_at7(valid_at[7]), .valid_at8(valid_at[8]), .valid_at9(valid_at[9]),
        .valid_at10(valid_at[10]), .valid_at11(valid_at[11]), .valid_at12(valid_at[12]), .valid_at13(valid_at[13]),
        .valid_at14(valid_at[14]), .valid_at15(valid_at[15]), .valid_at16(valid_at[16]), .valid_at17(valid_at[17]),
        .sum_0_value(elimination2_sum_0_value), .sum_0_value_saturated(elimination2_sum_0_value_saturated),
        .sum_1_value(elimination2_sum_1_value), .sum_1_value_saturated(elimination2_sum_1_value_saturated)
    );

    // ==== Form sums of products: rotated_pull_1 to rotated_pull_16.
    // Cycle 1
    wire signed [19:0] filters3_sum_0_value, filters3_sum_1_value;  // s7.13
    wire filters3_sum_0_value_saturated, filters3_sum_1_value_saturated;
    mimo3d_mmse_filters3 filters3 (
        .clock(clock), .rotated_factor_1(rotated_factor_1), .rotated_factor_1_v2(rotated_factor_1_v2),
        .rotated_factor_1_v3(rotated_factor_1_v3), .rotated_factor_1_v4(rotated_factor_1_v4),
        .rotated_factor_3(rotated_factor_3), .rotated_factor_3_v2(rotated_factor_3_v2),
        .rotated_factor_3_v3(rotated_factor_3_v3), .rotated_factor_3_v4(rotated_factor_3_v4),
        .elimination2_sum_0_value(elimination2_sum_0_value), .elimination2_sum_1_value(elimination2_sum_1_value),
        .valid_at8(valid_at[8]), .valid_at16(valid_at[16]), .valid_at17(valid_at[17]), .valid_at18(valid_at[18]),
        .valid_at19(valid_at[19]), .valid_at20(valid_at[20]), .valid_at21(valid_at[21]), .valid_at22(valid_at[22]),
        .valid_at23(valid_at[23]), .valid_at24(valid_at[24]), .valid_at25(valid_at[25]), .valid_at26(valid_at[26]),
        .sum_0_value(filters3_sum_0_value), .sum_0_value_saturated(filters3_sum_0_value_saturated),
        .sum_1_value(filters3_sum_1_value), .sum_1_value_saturated(filters3_sum_1_value_saturated)
    );

    // ==== Slice each symbol, and find what it costs to flip each of its bits.
    wire [1:0] demapper_turn_joined_0 = {valid_at[33] || valid_at[34] || valid_at[35] || valid_at[36],
        valid_at[31] || valid_at[32] || valid_at[35] || valid_at[36]};
    wire [1:0] demapper_turn_joined_1 = {valid_at[32] || valid_at[33] || valid_at[34] || valid_at[35] || valid_at[36],
        valid_at[30] || valid_at[33] || valid_at[35]};
    // s7.13
    reg signed [19:0] filters3_sum_0_value_at27, filters3_sum_0_value_at29, filters3_sum_0_value_at31,
        filters3_sum_0_value_at33, filters3_sum_1_value_at27, filters3_sum_1_value_at29, filters3_sum_1_value_at31,
        filters3_sum_1_value_at33, filters3_sum_0_value_at28, filters3_sum_0_value_at30, filters3_sum_1_value_at28,
        filters3_sum_1_value_at30, filters3_sum_1_value_at32, filters3_sum_1_value_at34;
    reg [2:0] demapper_turn_0;
    wire [18:0] rotated_energy_1_at25, rotated_energy_3_at25;  // u4.15
    reg [18:0] rotated_energy_3_at33, rotated_energy_1_at33;  // u4.15
    reg [1:0] demapper_turn_1;
    mimo3d_mmse_delay #(.WIDTH(19), .STAGES(3)) rotated_energy_1_at25_delay
        (.clock(clock), .load({valid_at[24], valid_at[16], valid_at[8]}), .d(rotated_energy_1),
        .q(rotated_energy_1_at25));
    mimo3d_mmse_delay #(.WIDTH(19), .STAGES(3)) rotated_energy_3_at25_delay
        (.clock(clock), .load({valid_at[24], valid_at[16], valid_at[8]}), .d(rotated_energy_3),
        .q(rotated_energy_3_at25));
    always @(posedge clock) begin
        filters3_sum_0_value_at33 <= filters3_sum_0_value;
        demapper_turn_0 <= {demapper_turn_joined_0, valid_at[30] || valid_at[32] || valid_at[34] || valid_at[36]};
        demapper_turn_1 <= demapper_turn_joined_1;
        if (valid_at[26]) begin
            filters3_sum_0_value_at27 <= filters3_sum_0_value;
            filters3_sum_1_value_at27 <= filters3_sum_1_value;
        end
        if (valid_at[27]) begin
            filters3_sum_0_value_at28 <= filters3_sum_0_value;
            filters3_sum_1_value_at28 <= filters3_sum_1_value;
        end
        if (valid_at[28]) begin
            filters3_sum_0_value_at29 <= filters3_sum_0_value;
            filters3_sum_1_value_at29 <= filters3_sum_1_value;
        end
        if (valid_at[29]) begin
            filters3_sum_0_value_at30 <= filters3_sum_0_value;
            filters3_sum_1_value_at30 <= filters3_sum_1_value;
        end
        if (valid_at[30]) begin
            filters3_sum_0_value_at31 <= filters3_sum_0_value;
            filters3_sum_1_value_at31 <= filters3_sum_1_value;
        end
        if (valid_at[31]) filters3_sum_1_value_at32 <= filters3_sum_1_value;
        if (valid_at[32]) begin
            filters3_sum_1_value_at33 <= filters3_sum_1_value;
            rotated_energy_3_at33 <= rotated_energy_3_at25;
            rotated_energy_1_at33 <= rotated_energy_1_at25;
        end
        if (valid_at[33]) filters3_sum_1_value_at34 <= filters3_sum_1_value;
    end

    // Cycle 30
    reg signed [19:0] demapper_i_pull, demapper_q_pull;  // s7.13
    reg [18:0] demapper_i_energy;  // u4.15
    always @(posedge clock) begin
        case (demapper_turn_0)
            3'd0: demapper_i_pull <= filters3_sum_0_value_at27; 3'd1: demapper_i_pull <= filters3_sum_0_value_at29;
            3'd2: demapper_i_pull <= filters3_sum_0_value_at31; 3'd3: demapper_i_pull <= filters3_sum_0_value_at33;
            3'd4: demapper_i_pull <= filters3_sum_1_value_at27; 3'd5: demapper_i_pull <= filters3_sum_1_value_at29;
            3'd6: demapper_i_pull <= filters3_sum_1_value_at31; default: demapper_i_pull <= filters3_sum_1_value_at33;
        endcase
        case (demapper_turn_1)
            2'd0: demapper_i_energy <= rotated_energy_1_at25; 2'd1: demapper_i_energy <= rotated_energy_3_at25;
            2'd2: demapper_i_energy <= rotated_energy_3_at33; default: demapper_i_energy <= rotated_energy_1_at33;
        endcase
        case (demapper_turn_0)
            3'd0: demapper_q_pull <= filters3_sum_0_value_at28; 3'd1: demapper_q_pull <= filters3_sum_0_value_at30;
            3'd2: demapper_q_pull <= filters3_sum_0_value_at33; 3'd3: demapper_q_pull <= filters3_sum_0_value;
            3'd4: demapper_q_pull <= filters3_sum_1_value_at28; 3'd5: demapper_q_pull <= filters3_sum_1_value_at30;
            3'd6: demapper_q_pull <= filters3_sum_1_value_at32; default: demapper_q_pull <= filters3_sum_1_value_at34;
        endcase
    end

    // Cycle 31
    wire [19:0] demapper_i_slicer_magnitude, demapper_q_slicer_magnitude;  // u7.13
    wire signed [19:0] demapper_gain_xminus1 = -demapper_i_energy;  // s5.15
    wire signed [20:0] demapper_i_pull_xminus1 = -demapper_i_slicer_magnitude;  // s8.13
    wire signed [20:0] demapper_q_pull_xminus1 = -demapper_q_slicer_magnitude;  // s8.13
    wire demapper_i_slicer_ring, demapper_q_slicer_ring;
    wire [1:0] demapper_i_slicer_level, demapper_q_slicer_level;
    reg [3:0] demapper_bits_joined_at32;
    // s6.14
    reg signed [19:0] demapper_i_slot0_curve_at32, demapper_i_slot1_curve_at32, demapper_q_slot0_curve_at32,
        demapper_q_slot1_curve_at32;
    reg signed [21:0] demapper_i_slot0_slope_at32, demapper_q_slot0_slope_at32;  // s9.13
    reg signed [20:0] demapper_i_slot1_slope_at32, demapper_q_slot1_slope_at32;  // s8.13
    mimo3d_mmse_slicer demapper_i_slicer (
        .centre(demapper_i_pull), .gain_xminus1(demapper_gain_xminus1), .magnitude(demapper_i_slicer_magnitude),
        .ring(demapper_i_slicer_ring), .level(demapper_i_slicer_level)
    );
    mimo3d_mmse_slicer demapper_q_slicer (
        .centre(demapper_q_pull), .gain_xminus1(demapper_gain_xminus1), .magnitude(demapper_q_slicer_magnitude),
        .ring(demapper_q_slicer_ring), .level(demapper_q_slicer_level)
    );
    always @(posedge clock) begin
        demapper_bits_joined_at32 <= {demapper_i_slicer_level, demapper_q_slicer_level};
        demapper_i_slot0_curve_at32 <= demapper_i_slicer_ring ? demapper_gain_xminus1 : 20'd0;
        demapper_i_slot0_slope_at32 <= demapper_i_slicer_ring ? {demapper_i_pull_xminus1, 1'b0}
            : {demapper_i_pull_xminus1[20], demapper_i_pull_xminus1};
        demapper_i_slot1_curve_at32 <= demapper_i_slicer_ring ? demapper_gain_xminus1 : {1'b0, demapper_i_energy};
        demapper_i_slot1_slope_at32 <= demapper_i_slicer_ring ? demapper_i_pull_xminus1
            : {1'b0, demapper_i_slicer_magnitude};
        demapper_q_slot0_curve_at32 <= demapper_q_slicer_ring ? demapper_gain_xminus1 : 20'd0;
        demapper_q_slot0_slope_at32 <= demapper_q_slicer_ring ? {demapper_q_pull_xminus1, 1'b0}
            : {demapper_q_pull_xminus1[20], demapper_q_pull_xminus1};
        demapper_q_slot1_curve_at32 <= demapper_q_slicer_ring ? demapper_gain_xminus1 : {1'b0, demapper_i_energy};
        demapper_q_slot1_slope_at32 <= demapper_q_slicer_ring ? demapper_q_pull_xminus1
            : {1'b0, demapper_q_slicer_magnitude};
    end

    // Cycle 32
    reg [3:0] demapper_bits;
    always @(*)
        case (demapper_bits_joined_at32)
            4'd0: demapper_bits = 4'd15; 4'd1: demapper_bits = 4'd7; 4'd2: demapper_bits = 4'd5;
            4'd3: demapper_bits = 4'd13; 4'd4: demapper_bits = 4'd11; 4'd5: demapper_bits = 4'd3;
            4'd6: demapper_bits = 4'd1; 4'd7: demapper_bits = 4'd9; 4'd8: demapper_bits = 4'd10;
            4'd9: demapper_bits = 4'd2; 4'd10: demapper_bits = 4'd0; 4'd11: demapper_bits = 4'd8;
            4'd12: demapper_bits = 4'd14; 4'd13: demapper_bits = 4'd6; 4'd14: demapper_bits = 4'd4;
            default: demapper_bits = 4'd12;
        endcase
    // s9.14
    wire signed [22:0] demapper_i_slot0_exact = {{3{demapper_i_slot0_curve_at32[19]}}, demapper_i_slot0_curve_at32}
        - {demapper_i_slot0_slope_at32, 1'b0};
    // u9.11
    wire [19:0] demapper_i_slot0_flip = demapper_i_slot0_exact[22:21] == 2'd0 ? demapper_i_slot0_exact[20:1]
        : demapper_i_slot0_exact[22] ? 20'd0 : 20'd1048575;
    // s9.14
    wire signed [22:0] demapper_i_slot1_exact = {{3{demapper_i_slot1_curve_at32[19]}}, demapper_i_slot1_curve_at32}
        - {demapper_i_slot1_slope_at32[20], demapper_i_slot1_slope_at32, 1'b0};
    // u9.11
    wire [19:0] demapper_i_slot1_flip = demapper_i_slot1_exact[22:21] == 2'd0 ? demapper_i_slot1_exact[20:1]
        : demapper_i_slot1_exact[22] ? 20'd0 : 20'd1048575;
    // s9.14
    wire signed [22:0] demapper_q_slot0_exact = {{3{demapper_q_slot0_curve_at32[19]}}, demapper_q_slot0_curve_at32}
        - {demapper_q_slot0_slope_at32, 1'b0};
    // u9.11
    wire [19:0] demapper_q_slot0_flip = demapper_q_slot0_exact[22:21] == 2'd0 ? demapper_q_slot0_exact[20:1]
        : demapper_q_slot0_exact[22] ? 20'd0 : 20'd1048575;
    // s9.14
    wire signed [22:0] demapper_q_slot1_exact = {{3{demapper_q_slot1_curve_at32[19]}}, demapper_q_slot1_curve_at32}
        - {demapper_q_slot1_slope_at32[20], demapper_q_slot1_slope_at32, 1'b0};
    // u9.11
    wire [19:0] demapper_q_slot1_flip = demapper_q_slot1_exact[22:21] == 2'd0 ? demapper_q_slot1_exact[20:1]
        : demapper_q_slot1_exact[22] ? 20'd0 : 20'd1048575;

    // ==== Whether anything saturated on the way.
    reg given_saturated_at1, elimination2_sum_0_value_saturated_at17, elimination2_sum_1_value_saturated_at17,
        filters3_sum_0_value_saturated_at26, filters3_sum_1_value_saturated_at26;
    always @(posedge clock) begin
        elimination2_sum_0_value_saturated_at17 <= elimination2_sum_0_value_saturated;
        elimination2_sum_1_value_saturated_at17 <= elimination2_sum_1_value_saturated;
        filters3_sum_0_value_saturated_at26 <= filters3_sum_0_value_saturated;
        filters3_sum_1_value_saturated_at26 <= filters3_sum_1_value_saturated;
        if (start) given_saturated_at1 <= given_saturated;
    end

    // Cycle 5
    wire saturated_by_either_0 = filters1_sum_0_value_saturated || filters1_sum_1_value_saturated;
    reg saturated_by5_at6;
    always @(posedge clock) saturated_by5_at6 <= given_saturated_at1 || saturated_by_either_0;

    // Cycle 6
    reg saturated_by6_at7;
    always @(posedge clock) saturated_by6_at7 <= saturated_by5_at6 || saturated_by_either_0;

    // Cycle 7
    reg saturated_by7_at8;
    always @(posedge clock) saturated_by7_at8 <= saturated_by6_at7 || saturated_by_either_0;

    // Cycle 8
    reg saturated_by8_at9;
    always @(posedge clock) saturated_by8_at9 <= saturated_by7_at8 || saturated_by_either_0;

    // Cycle 9
    reg saturated_by9_at10;
    always @(posedge clock) saturated_by9_at10 <= saturated_by8_at9 || saturated_by_either_0;

    // Cycle 10
    reg saturated_by10_at11;
    always @(posedge clock) saturated_by10_at11 <= saturated_by9_at10 || saturated_by_either_0;

    // Cycle 11
    reg saturated_by11_at12;
    always @(posedge clock) saturated_by11_at12 <= saturated_by10_at11 || saturated_by_either_0;

    // Cycle 12
    reg saturated_by12_at13;
    always @(posedge clock) if (valid_at[12]) saturated_by12_at13 <= saturated_by11_at12 || saturated_by_either_0;

    // Cycle 17
    wire saturated_by_either_1 = elimination2_sum_0_value_saturated_at17 || elimination2_sum_1_value_saturated_at17;
    reg saturated_by16_at18;
    always @(posedge clock) saturated_by16_at18 <= saturated_by12_at13 || saturated_by_either_1;

    // Cycle 18
    reg saturated_by17_at19;
    always @(posedge clock) saturated_by17_at19 <= saturated_by16_at18 || saturated_by_either_1;

    // Cycle 19
    reg saturated_by18_at20;
    always @(posedge clock) saturated_by18_at20 <= saturated_by17_at19 || saturated_by_either_1;

    // Cycle 20
    reg saturated_by19_at21;
    always @(posedge clock) saturated_by19_at21 <= saturated_by18_at20 || saturated_by_either_1;

    // Cycle 21
    reg saturated_by20_at22;
    always @(posedge clock) saturated_by20_at22 <= saturated_by19_at21 || saturated_by_either_1;

    // Cycle 22
    reg saturated_by21_at23;
    always @(posedge clock) saturated_by21_at23 <= saturated_by20_at22 || saturated_by_either_1;

    // Cycle 23
    reg saturated_by22_at24;
    always @(posedge clock) saturated_by22_at24 <= saturated_by21_at23 || saturated_by_either_1;

    // Cycle 24
    reg saturated_by23_at25;
    always @(posedge clock) if (valid_at[24]) saturated_by23_at25 <= saturated_by22_at24 || saturated_by_either_1;

    // Cycle 26
    wire saturated_by_either_2 = filters3_sum_0_value_saturated_at26 || filters3_sum_1_value_saturated_at26;
    reg saturated_by25_at27;
    always @(posedge clock) saturated_by25_at27 <= saturated_by23_at25 || saturated_by_either_2;

    // Cycle 27
    reg saturated_by26_at28;
    always @(posedge clock) saturated_by26_at28 <= saturated_by25_at27 || saturated_by_either_2;

    // Cycle 28
    reg saturated_by27_at29;
    always @(posedge clock) saturated_by27_at29 <= saturated_by26_at28 || saturated_by_either_2;

    // Cycle 29
    reg saturated_by28_at30;
    always @(posedge clock) saturated_by28_at30 <= saturated_by27_at29 || saturated_by_either_2;

    // Cycle 30
    reg saturated_by29_at31;
    always @(posedge clock) saturated_by29_at31 <= saturated_by28_at30 || saturated_by_either_2;

    // Cycle 31
    reg saturated_by30_at32;
    always @(posedge clock) saturated_by30_at32 <= saturated_by29_at31 || saturated_by_either_2;

    // Cycle 32
    reg saturated_by31_at33;
    always @(posedge clock) saturated_by31_at33 <= saturated_by30_at32 || saturated_by_either_2;

    // ==== Bring the results together.
    reg [3:0] demapper_bits_0_at33, demapper_bits_1_at33, demapper_bits_at34, demapper_bits_at35, demapper_bits_at36,
        demapper_bits_at37, demapper_bits_at38, demapper_bits_at39;
    // u9.11
    reg [19:0] demapper_i_slot0_flip_0_at33, demapper_i_slot1_flip_0_at33, demapper_q_slot0_flip_0_at33,
        demapper_q_slot1_flip_0_at33, demapper_i_slot0_flip_1_at33, demapper_i_slot1_flip_1_at33,
        demapper_q_slot0_flip_1_at33, demapper_q_slot1_flip_1_at33, demapper_i_slot0_flip_at34,
        demapper_i_slot1_flip_at34, demapper_q_slot0_flip_at34, demapper_q_slot1_flip_at34, demapper_i_slot0_flip_at35,
        demapper_i_slot1_flip_at35, demapper_q_slot0_flip_at35, demapper_q_slot1_flip_at35, demapper_i_slot0_flip_at36,
        demapper_i_slot1_flip_at36, demapper_q_slot0_flip_at36, demapper_q_slot1_flip_at36, demapper_i_slot0_flip_at37,
        demapper_i_slot1_flip_at37, demapper_q_slot0_flip_at37, demapper_q_slot1_flip_at37, demapper_i_slot0_flip_at38,
        demapper_i_slot1_flip_at38, demapper_q_slot0_flip_at38, demapper_q_slot1_flip_at38, demapper_i_slot0_flip_at39,
        demapper_i_slot1_flip_at39, demapper_q_slot0_flip_at39, demapper_q_slot1_flip_at39;
    wire [7:0] given_user_at33;
    reg saturated_by32_at34;
    wire given_singular_at33, given_last_at33;
    wire [22:0] given_margin_at33;  // u8.15
    mimo3d_mmse_delay #(.WIDTH(8), .STAGES(5)) given_user_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[24], valid_at[16], valid_at[8], start}), .d(given_user),
        .q(given_user_at33));
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(5)) given_singular_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[24], valid_at[16], valid_at[8], start}), .d(given_singular),
        .q(given_singular_at33));
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(5)) given_last_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[24], valid_at[16], valid_at[8], start}), .d(given_last),
        .q(given_last_at33));
    mimo3d_mmse_delay #(.WIDTH(23), .STAGES(5)) given_margin_at33_delay
        (.clock(clock), .load({valid_at[32], valid_at[24], valid_at[16], valid_at[8], start}), .d(given_margin),
        .q(given_margin_at33));
    always @(posedge clock) begin
        demapper_bits_0_at33 <= demapper_bits;
        demapper_i_slot0_flip_0_at33 <= demapper_i_slot0_flip;
        demapper_i_slot1_flip_0_at33 <= demapper_i_slot1_flip;
        demapper_q_slot0_flip_0_at33 <= demapper_q_slot0_flip;
        demapper_q_slot1_flip_0_at33 <= demapper_q_slot1_flip;
        if (valid_at[32]) begin
            demapper_bits_1_at33 <= demapper_bits;
            demapper_i_slot0_flip_1_at33 <= demapper_i_slot0_flip;
            demapper_i_slot1_flip_1_at33 <= demapper_i_slot1_flip;
            demapper_q_slot0_flip_1_at33 <= demapper_q_slot0_flip;
            demapper_q_slot1_flip_1_at33 <= demapper_q_slot1_flip;
        end
        if (valid_at[33]) begin
            demapper_bits_at34 <= demapper_bits;
            saturated_by32_at34 <= saturated_by31_at33 || saturated_by_either_2;
            demapper_i_slot0_flip_at34 <= demapper_i_slot0_flip;
            demapper_i_slot1_flip_at34 <= demapper_i_slot1_flip;
            demapper_q_slot0_flip_at34 <= demapper_q_slot0_flip;
            demapper_q_slot1_flip_at34 <= demapper_q_slot1_flip;
        end
        if (valid_at[34]) begin
            demapper_bits_at35 <= demapper_bits;
            demapper_i_slot0_flip_at35 <= demapper_i_slot0_flip;
            demapper_i_slot1_flip_at35 <= demapper_i_slot1_flip;
            demapper_q_slot0_flip_at35 <= demapper_q_slot0_flip;
            demapper_q_slot1_flip_at35 <= demapper_q_slot1_flip;
        end
        if (valid_at[35]) begin
            demapper_bits_at36 <= demapper_bits;
            demapper_i_slot0_flip_at36 <= demapper_i_slot0_flip;
            demapper_i_slot1_flip_at36 <= demapper_i_slot1_flip;
            demapper_q_slot0_flip_at36 <= demapper_q_slot0_flip;
            demapper_q_slot1_flip_at36 <= demapper_q_slot1_flip;
        end
        if (valid_at[36]) begin
            demapper_bits_at37 <= demapper_bits;
            demapper_i_slot0_flip_at37 <= demapper_i_slot0_flip;
            demapper_i_slot1_flip_at37 <= demapper_i_slot1_flip;
            demapper_q_slot0_flip_at37 <= demapper_q_slot0_flip;
            demapper_q_slot1_flip_at37 <= demapper_q_slot1_flip;
        end
        if (valid_at[37]) begin
            demapper_bits_at38 <= demapper_bits;
            demapper_i_slot0_flip_at38 <= demapper_i_slot0_flip;
            demapper_i_slot1_flip_at38 <= demapper_i_slot1_flip;
            demapper_q_slot0_flip_at38 <= demapper_q_slot0_flip;
            demapper_q_slot1_flip_at38 <= demapper_q_slot1_flip;
        end
        if (valid_at[38]) begin
            demapper_bits_at39 <= demapper_bits;
            demapper_i_slot0_flip_at39 <= demapper_i_slot0_flip;
            demapper_i_slot1_flip_at39 <= demapper_i_slot1_flip;
            demapper_q_slot0_flip_at39 <= demapper_q_slot0_flip;
            demapper_q_slot1_flip_at39 <= demapper_q_slot1_flip;
        end
    end

    assign result = {
        // lead
        demapper_q_slot1_flip_0_at33, demapper_q_slot0_flip_0_at33, demapper_i_slot1_flip_0_at33,
            demapper_i_slot0_flip_0_at33, demapper_q_slot1_flip_at39, demapper_q_slot0_flip_at39,
            demapper_i_slot1_flip_at39, demapper_i_slot0_flip_at39, demapper_q_slot1_flip_at38,
            demapper_q_slot0_flip_at38, demapper_i_slot1_flip_at38, demapper_i_slot0_flip_at38,
            demapper_q_slot1_flip_at37, demapper_q_slot0_flip_at37, demapper_i_slot1_flip_at37,
            demapper_i_slot0_flip_at37, demapper_q_slot1_flip_at36, demapper_q_slot0_flip_at36,
            demapper_i_slot1_flip_at36, demapper_i_slot0_flip_at36, demapper_q_slot1_flip_at35,
            demapper_q_slot0_flip_at35, demapper_i_slot1_flip_at35, demapper_i_slot0_flip_at35,
            demapper_q_slot1_flip_at34, demapper_q_slot0_flip_at34, demapper_i_slot1_flip_at34,
            demapper_i_slot0_flip_at34, demapper_q_slot1_flip_1_at33, demapper_q_slot0_flip_1_at33,
            demapper_i_slot1_flip_1_at33, demapper_i_slot0_flip_1_at33,
        given_margin_at33,  // margin
        given_last_at33,  // last
        given_singular_at33,  // singular
        1'b0,  // budget_reached
        saturated_by32_at34,  // saturated
        given_user_at33,  // user
        // symbol
        demapper_bits_0_at33, demapper_bits_at39, demapper_bits_at38, demapper_bits_at37, demapper_bits_at36,
            demapper_bits_at35, demapper_bits_at34, demapper_bits_1_at33
    };
    assign done = valid_at[40];

    // Dropped on purpose
    wire unused = &{1'b0, demapper_i_slot0_exact[0], demapper_i_slot1_exact[0], demapper_q_slot0_exact[0],
        demapper_q_slot1_exact[0]};
endmodule

`default_nettype wire
// stbc-checksum:7e5575f3
