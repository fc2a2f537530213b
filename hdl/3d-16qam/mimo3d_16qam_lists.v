// mimo3d_16qam_lists: Sorts the candidates of each of the four outer groups by distance.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_lists (
    input  wire          clock,
    input  wire          reset,
    input  wire          start,
    // From bit 0: entry 9 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, entry 9 x s4.7, entry 2 x s7.7,
    // entry 8 x s4.7, entry 2 x s7.7, entry 2 x s4.7, entry 4 x s7.7, r_13_13 s4.7, entry 4 x s7.7, user u8, saturated,
    // singular, last
    input  wire  [608:0] given,
    // From bit 0: entry 9 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, entry 9 x s4.7, entry 2 x s7.7,
    // entry 8 x s4.7, entry 2 x s7.7, user u8, saturated, singular, last, base u8.8, candidate0 13 x u4,
    // gap0 12 x u8.8, candidate1 13 x u4, gap1 12 x u8.8, candidate2 13 x u4, gap2 12 x u8.8, candidate3 13 x u4,
    // gap3 12 x u8.8
    output wire [1455:0] result,
    output wire          done
);
    reg [27:1] valid_at;  // The cycles that hold a job
    wire signed [10:0] given_r_1_1 = given[10:0];  // s4.7
    wire signed [10:0] given_r_1_5 = given[21:11];  // s4.7
    wire signed [10:0] given_r_1_9 = given[32:22];  // s4.7
    wire signed [10:0] given_r_1_11 = given[43:33];  // s4.7
    wire signed [10:0] given_r_1_12 = given[54:44];  // s4.7
    wire signed [10:0] given_r_1_13 = given[65:55];  // s4.7
    wire signed [10:0] given_r_1_14 = given[76:66];  // s4.7
    wire signed [10:0] given_r_1_15 = given[87:77];  // s4.7
    wire signed [10:0] given_r_1_16 = given[98:88];  // s4.7
    wire signed [13:0] given_z_1 = given[112:99];  // s7.7
    wire signed [13:0] given_z_2 = given[126:113];  // s7.7
    wire signed [10:0] given_r_3_11 = given[137:127];  // s4.7
    wire signed [10:0] given_r_3_13 = given[148:138];  // s4.7
    wire signed [10:0] given_r_3_14 = given[159:149];  // s4.7
    wire signed [10:0] given_r_3_15 = given[170:160];  // s4.7
    wire signed [10:0] given_r_3_16 = given[181:171];  // s4.7
    wire signed [13:0] given_z_3 = given[195:182];  // s7.7
    wire signed [13:0] given_z_4 = given[209:196];  // s7.7
    wire signed [10:0] given_r_5_5 = given[220:210];  // s4.7
    wire signed [10:0] given_r_5_9 = given[231:221];  // s4.7
    wire signed [10:0] given_r_5_10 = given[242:232];  // s4.7
    wire signed [10:0] given_r_5_11 = given[253:243];  // s4.7
    wire signed [10:0] given_r_5_12 = given[264:254];  // s4.7
    wire signed [10:0] given_r_5_13 = given[275:265];  // s4.7
    wire signed [10:0] given_r_5_14 = given[286:276];  // s4.7
    wire signed [10:0] given_r_5_15 = given[297:287];  // s4.7
    wire signed [10:0] given_r_5_16 = given[308:298];  // s4.7
    wire signed [13:0] given_z_5 = given[322:309];  // s7.7
    wire signed [13:0] given_z_6 = given[336:323];  // s7.7
    wire signed [10:0] given_r_7_9 = given[347:337];  // s4.7
    wire signed [10:0] given_r_7_10 = given[358:348];  // s4.7
    wire signed [10:0] given_r_7_11 = given[369:359];  // s4.7
    wire signed [10:0] given_r_7_12 = given[380:370];  // s4.7
    wire signed [10:0] given_r_7_13 = given[391:381];  // s4.7
    wire signed [10:0] given_r_7_14 = given[402:392];  // s4.7
    wire signed [10:0] given_r_7_15 = given[413:403];  // s4.7
    wire signed [10:0] given_r_7_16 = given[424:414];  // s4.7
    wire signed [13:0] given_z_7 = given[438:425];  // s7.7
    wire signed [13:0] given_z_8 = given[452:439];  // s7.7
    wire signed [10:0] given_r_9_9 = given[463:453];  // s4.7
    wire signed [10:0] given_r_9_13 = given[474:464];  // s4.7
    wire signed [13:0] given_z_9 = given[488:475];  // s7.7
    wire signed [13:0] given_z_10 = given[502:489];  // s7.7
    wire signed [13:0] given_z_11 = given[516:503];  // s7.7
    wire signed [13:0] given_z_12 = given[530:517];  // s7.7
    wire signed [10:0] given_r_13_13 = given[541:531];  // s4.7
    wire signed [13:0] given_z_13 = given[555:542];  // s7.7
    wire signed [13:0] given_z_14 = given[569:556];  // s7.7
    wire signed [13:0] given_z_15 = given[583:570];  // s7.7
    wire signed [13:0] given_z_16 = given[597:584];  // s7.7
    wire [7:0] given_user = given[605:598];
    wire given_saturated = given[606];
    wire given_singular = given[607];
    wire given_last = given[608];
    reg [3:0] turn;
    always @(posedge clock)
        if (reset) valid_at <= 27'd0;
        else valid_at <= {valid_at[26:1], start};
    always @(posedge clock)
        if (start) turn <= 4'd0;
        else if (turn != 4'd15) turn <= turn + 4'd1;

    // ==== Measure and sort the candidates of group 0.
    reg signed [10:0] given_r_9_13_at1, given_r_9_9_at1, given_r_13_13_at1;  // s4.7
    wire signed [13:0] given_z_9_at3, given_z_13_at3;  // s7.7
    wire [3:0] turn_at8;
    reg unfilled1, unfilled2, unfilled3, unfilled4, unfilled5, unfilled6, unfilled7, unfilled8, unfilled9, unfilled10,
        unfilled11, unfilled12;
    mimo3d_16qam_delay #(.WIDTH(14), .STAGES(3)) given_z_9_at3_delay
        (.clock(clock), .load({1'b1, 1'b1, start}), .d(given_z_9), .q(given_z_9_at3));
    mimo3d_16qam_delay #(.WIDTH(14), .STAGES(3)) given_z_13_at3_delay
        (.clock(clock), .load({1'b1, 1'b1, start}), .d(given_z_13), .q(given_z_13_at3));
    mimo3d_16qam_delay #(.WIDTH(4), .STAGES(7)) turn_at8_delay
        (.clock(clock), .load({7{1'b1}}), .d(turn), .q(turn_at8));
    always @(posedge clock) begin
        unfilled1 <= valid_at[7] || valid_at[8];
        unfilled2 <= valid_at[7] || unfilled1;
        unfilled3 <= valid_at[7] || unfilled2;
        unfilled4 <= valid_at[7] || unfilled3;
        unfilled5 <= valid_at[7] || unfilled4;
        unfilled6 <= valid_at[7] || unfilled5;
        unfilled7 <= valid_at[7] || unfilled6;
        unfilled8 <= valid_at[7] || unfilled7;
        unfilled9 <= valid_at[7] || unfilled8;
        unfilled10 <= valid_at[7] || unfilled9;
        unfilled11 <= valid_at[7] || unfilled10;
        unfilled12 <= valid_at[7] || unfilled11;
        if (start) begin
            given_r_9_13_at1 <= given_r_9_13;
            given_r_9_9_at1 <= given_r_9_9;
            given_r_13_13_at1 <= given_r_13_13;
        end
    end

    // Cycle 1
    reg signed [12:0] overlap_xminus3, overlap_x3, first_xminus3, first_x3, second_xminus3, second_x3;  // s6.7
    reg signed [11:0] overlap_xminus1, first_xminus1, second_xminus1;  // s5.7
    reg signed [10:0] overlap_x1, first_x1, second_x1;  // s4.7
    reg [1:0] turn_bits_0_at2, turn_bits_1_at2;
    always @(posedge clock) begin
        overlap_xminus3 <= {{2{given_r_9_13_at1[10]}}, given_r_9_13_at1} - {given_r_9_13_at1, 2'd0};
        overlap_xminus1 <= -given_r_9_13_at1;
        overlap_x1 <= given_r_9_13_at1;
        overlap_x3 <= {given_r_9_13_at1, 2'd0} - {{2{given_r_9_13_at1[10]}}, given_r_9_13_at1};
        turn_bits_0_at2 <= turn[3:2];
        first_xminus3 <= {{2{given_r_9_9_at1[10]}}, given_r_9_9_at1} - {given_r_9_9_at1, 2'd0};
        first_xminus1 <= -given_r_9_9_at1;
        first_x1 <= given_r_9_9_at1;
        first_x3 <= {given_r_9_9_at1, 2'd0} - {{2{given_r_9_9_at1[10]}}, given_r_9_9_at1};
        turn_bits_1_at2 <= turn[1:0];
        second_xminus3 <= {{2{given_r_13_13_at1[10]}}, given_r_13_13_at1} - {given_r_13_13_at1, 2'd0};
        second_xminus1 <= -given_r_13_13_at1;
        second_x1 <= given_r_13_13_at1;
        second_x3 <= {given_r_13_13_at1, 2'd0} - {{2{given_r_13_13_at1[10]}}, given_r_13_13_at1};
    end

    // Cycle 2
    reg signed [12:0] overlap, first, second;  // s6.7
    always @(posedge clock) begin
        case (turn_bits_0_at2)
            2'd0: overlap <= overlap_xminus3; 2'd1: overlap <= {overlap_xminus1[11], overlap_xminus1};
            2'd2: overlap <= {{2{overlap_x1[10]}}, overlap_x1}; default: overlap <= overlap_x3;
        endcase
        case (turn_bits_1_at2)
            2'd0: first <= first_xminus3; 2'd1: first <= {first_xminus1[11], first_xminus1};
            2'd2: first <= {{2{first_x1[10]}}, first_x1}; default: first <= first_x3;
        endcase
        case (turn_bits_0_at2)
            2'd0: second <= second_xminus3; 2'd1: second <= {second_xminus1[11], second_xminus1};
            2'd2: second <= {{2{second_x1[10]}}, second_x1}; default: second <= second_x3;
        endcase
    end

    // Cycle 3
    reg signed [14:0] list0_rest, list0_error_1;  // s8.7
    reg signed [12:0] first_at4;  // s6.7
    always @(posedge clock) begin
        list0_rest <= {given_z_9_at3[13], given_z_9_at3} - {{2{overlap[12]}}, overlap};
        first_at4 <= first;
        list0_error_1 <= $signed({given_z_13_at3[13], given_z_13_at3}) - $signed({{2{second[12]}}, second});
    end

    // Cycle 4
    reg signed [14:0] list0_error_0;  // s8.7
    reg [26:0] list0_square_1;  // u13.14
    always @(posedge clock) begin
        list0_error_0 <= list0_rest - $signed({{2{first_at4[12]}}, first_at4});
        list0_square_1 <= list0_error_1 * list0_error_1;
    end

    // Cycle 5
    reg [27:0] list0_square_0;  // u14.14
    reg [15:0] list0_partial_1;  // u8.8
    always @(posedge clock) begin
        list0_square_0 <= list0_error_0 * list0_error_0;
        list0_partial_1 <= list0_square_1[26:22] == 5'd0 ? list0_square_1[21:6] : 16'd65535;
    end

    // Cycle 6
    reg [15:0] list0_partial_0, list0_partial_1_at7;  // u8.8
    always @(posedge clock) begin
        list0_partial_0 <= list0_square_0[27:22] == 6'd0 ? list0_square_0[21:6] : 16'd65535;
        list0_partial_1_at7 <= list0_partial_1;
    end

    // Cycle 7
    wire [16:0] list0_distance_sum = list0_partial_0 + list0_partial_1_at7;
    reg [15:0] list0_distance;  // u8.8
    always @(posedge clock) list0_distance <= !list0_distance_sum[16] ? list0_distance_sum[15:0] : 16'd65535;

    // Cycle 8
    reg [15:0] list0_best0_metric, list0_best1_metric, list0_best2_metric, list0_best3_metric, list0_best4_metric,
        list0_best5_metric, list0_best6_metric, list0_best7_metric, list0_best8_metric, list0_best9_metric,
        list0_best10_metric, list0_best11_metric, list0_best12_metric;
    wire list0_input0_beats0 = valid_at[8] || list0_distance < list0_best0_metric;
    wire list0_input0_beats1 = unfilled1 || list0_distance < list0_best1_metric;
    wire list0_input0_beats2 = unfilled2 || list0_distance < list0_best2_metric;
    wire list0_input0_beats3 = unfilled3 || list0_distance < list0_best3_metric;
    wire list0_input0_beats4 = unfilled4 || list0_distance < list0_best4_metric;
    wire list0_input0_beats5 = unfilled5 || list0_distance < list0_best5_metric;
    wire list0_input0_beats6 = unfilled6 || list0_distance < list0_best6_metric;
    wire list0_input0_beats7 = unfilled7 || list0_distance < list0_best7_metric;
    wire list0_input0_beats8 = unfilled8 || list0_distance < list0_best8_metric;
    wire list0_input0_beats9 = unfilled9 || list0_distance < list0_best9_metric;
    wire list0_input0_beats10 = unfilled10 || list0_distance < list0_best10_metric;
    wire list0_input0_beats11 = unfilled11 || list0_distance < list0_best11_metric;
    wire list0_input0_beats12 = unfilled12 || list0_distance < list0_best12_metric;
    reg [3:0] list0_best0_payload, list0_best1_payload, list0_best2_payload, list0_best3_payload, list0_best4_payload,
        list0_best5_payload, list0_best6_payload, list0_best7_payload, list0_best8_payload, list0_best9_payload,
        list0_best10_payload, list0_best11_payload, list0_best12_payload;
    always @(posedge clock) begin
        if (list0_input0_beats0) begin
            list0_best0_metric <= list0_distance;
            list0_best0_payload <= turn_at8;
        end
        if (list0_input0_beats1) begin
            list0_best1_metric <= list0_input0_beats0 ? list0_best0_metric : list0_distance;
            list0_best1_payload <= list0_input0_beats0 ? list0_best0_payload : turn_at8;
        end
        if (list0_input0_beats2) begin
            list0_best2_metric <= list0_input0_beats1 ? list0_best1_metric : list0_distance;
            list0_best2_payload <= list0_input0_beats1 ? list0_best1_payload : turn_at8;
        end
        if (list0_input0_beats3) begin
            list0_best3_metric <= list0_input0_beats2 ? list0_best2_metric : list0_distance;
            list0_best3_payload <= list0_input0_beats2 ? list0_best2_payload : turn_at8;
        end
        if (list0_input0_beats4) begin
            list0_best4_metric <= list0_input0_beats3 ? list0_best3_metric : list0_distance;
            list0_best4_payload <= list0_input0_beats3 ? list0_best3_payload : turn_at8;
        end
        if (list0_input0_beats5) begin
            list0_best5_metric <= list0_input0_beats4 ? list0_best4_metric : list0_distance;
            list0_best5_payload <= list0_input0_beats4 ? list0_best4_payload : turn_at8;
        end
        if (list0_input0_beats6) begin
            list0_best6_metric <= list0_input0_beats5 ? list0_best5_metric : list0_distance;
            list0_best6_payload <= list0_input0_beats5 ? list0_best5_payload : turn_at8;
        end
        if (list0_input0_beats7) begin
            list0_best7_metric <= list0_input0_beats6 ? list0_best6_metric : list0_distance;
            list0_best7_payload <= list0_input0_beats6 ? list0_best6_payload : turn_at8;
        end
        if (list0_input0_beats8) begin
            list0_best8_metric <= list0_input0_beats7 ? list0_best7_metric : list0_distance;
            list0_best8_payload <= list0_input0_beats7 ? list0_best7_payload : turn_at8;
        end
        if (list0_input0_beats9) begin
            list0_best9_metric <= list0_input0_beats8 ? list0_best8_metric : list0_distance;
            list0_best9_payload <= list0_input0_beats8 ? list0_best8_payload : turn_at8;
        end
        if (list0_input0_beats10) begin
            list0_best10_metric <= list0_input0_beats9 ? list0_best9_metric : list0_distance;
            list0_best10_payload <= list0_input0_beats9 ? list0_best9_payload : turn_at8;
        end
        if (list0_input0_beats11) begin
            list0_best11_metric <= list0_input0_beats10 ? list0_best10_metric : list0_distance;
            list0_best11_payload <= list0_input0_beats10 ? list0_best10_payload : turn_at8;
        end
        if (list0_input0_beats12) begin
            list0_best12_metric <= list0_input0_beats11 ? list0_best11_metric : list0_distance;
            list0_best12_payload <= list0_input0_beats11 ? list0_best11_payload : turn_at8;
        end
    end

    // ==== Measure and sort the candidates of group 1.
    wire signed [13:0] given_z_10_at3, given_z_14_at3;  // s7.7
    mimo3d_16qam_delay #(.WIDTH(14), .STAGES(3)) given_z_10_at3_delay
        (.clock(clock), .load({1'b1, 1'b1, start}), .d(given_z_10), .q(given_z_10_at3));
    mimo3d_16qam_delay #(.WIDTH(14), .STAGES(3)) given_z_14_at3_delay
        (.clock(clock), .load({1'b1, 1'b1, start}), .d(given_z_14), .q(given_z_14_at3));

    // Cycle 3
    reg signed [14:0] list1_rest, list1_error_1;  // s8.7
    always @(posedge clock) begin
        list1_rest <= {given_z_10_at3[13], given_z_10_at3} - {{2{overlap[12]}}, overlap};
        list1_error_1 <= $signed({given_z_14_at3[13], given_z_14_at3}) - $signed({{2{second[12]}}, second});
    end

    // Cycle 4
    reg signed [14:0] list1_error_0;  // s8.7
    reg [26:0] list1_square_1;  // u13.14
    always @(posedge clock) begin
        list1_error_0 <= list1_rest - $signed({{2{first_at4[12]}}, first_at4});
        list1_square_1 <= list1_error_1 * list1_error_1;
    end

    // Cycle 5
    reg [27:0] list1_square_0;  // u14.14
    reg [15:0] list1_partial_1;  // u8.8
    always @(posedge clock) begin
        list1_square_0 <= list1_error_0 * list1_error_0;
        list1_partial_1 <= list1_square_1[26:22] == 5'd0 ? list1_square_1[21:6] : 16'd65535;
    end

    // Cycle 6
    reg [15:0] list1_partial_0, list1_partial_1_at7;  // u8.8
    always @(posedge clock) begin
        list1_partial_0 <= list1_square_0[27:22] == 6'd0 ? list1_square_0[21:6] : 16'd65535;
        list1_partial_1_at7 <= list1_partial_1;
    end

    // Cycle 7
    wire [16:0] list1_distance_sum = list1_partial_0 + list1_partial_1_at7;
    reg [15:0] list1_distance;  // u8.8
    always @(posedge clock) list1_distance <= !list1_distance_sum[16] ? list1_distance_sum[15:0] : 16'd65535;

    // Cycle 8
    reg [15:0] list1_best0_metric, list1_best1_metric, list1_best2_metric, list1_best3_metric, list1_best4_metric,
        list1_best5_metric, list1_best6_metric, list1_best7_metric, list1_best8_metric, list1_best9_metric,
        list1_best10_metric, list1_best11_metric, list1_best12_metric;
    wire list1_input0_beats0 = valid_at[8] || list1_distance < list1_best0_metric;
    wire list1_input0_beats1 = unfilled1 || list1_distance < list1_best1_metric;
    wire list1_input0_beats2 = unfilled2 || list1_distance < list1_best2_metric;
    wire list1_input0_beats3 = unfilled3 || list1_distance < list1_best3_metric;
    wire list1_input0_beats4 = unfilled4 || list1_distance < list1_best4_metric;
    wire list1_input0_beats5 = unfilled5 || list1_distance < list1_best5_metric;
    wire list1_input0_beats6 = unfilled6 || list1_distance < list1_best6_metric;
    wire list1_input0_beats7 = unfilled7 || list1_distance < list1_best7_metric;
    wire list1_input0_beats8 = unfilled8 || list1_distance < list1_best8_metric;
    wire list1_input0_beats9 = unfilled9 || list1_distance < list1_best9_metric;
    wire list1_input0_beats10 = unfilled10 || list1_distance < list1_best10_metric;
    wire list1_input0_beats11 = unfilled11 || list1_distance < list1_best11_metric;
    wire list1_input0_beats12 = unfilled12 || list1_distance < list1_best12_metric;
    reg [3:0] list1_best0_payload, list1_best1_payload, list1_best2_payload, list1_best3_payload, list1_best4_payload,
        list1_best5_payload, list1_best6_payload, list1_best7_payload, list1_best8_payload, list1_best9_payload,
        list1_best10_payload, list1_best11_payload, list1_best12_payload;
    always @(posedge clock) begin
        if (list1_input0_beats0) begin
            list1_best0_metric <= list1_distance;
            list1_best0_payload <= turn_at8;
        end
        if (list1_input0_beats1) begin
            list1_best1_metric <= list1_input0_beats0 ? list1_best0_metric : list1_distance;
            list1_best1_payload <= list1_input0_beats0 ? list1_best0_payload : turn_at8;
        end
        if (list1_input0_beats2) begin
            list1_best2_metric <= list1_input0_beats1 ? list1_best1_metric : list1_distance;
            list1_best2_payload <= list1_input0_beats1 ? list1_best1_payload : turn_at8;
        end
        if (list1_input0_beats3) begin
            list1_best3_metric <= list1_input0_beats2 ? list1_best2_metric : list1_distance;
            list1_best3_payload <= list1_input0_beats2 ? list1_best2_payload : turn_at8;
        end
        if (list1_input0_beats4) begin
            list1_best4_metric <= list1_input0_beats3 ? list1_best3_metric : list1_distance;
            list1_best4_payload <= list1_input0_beats3 ? list1_best3_payload : turn_at8;
        end
        if (list1_input0_beats5) begin
            list1_best5_metric <= list1_input0_beats4 ? list1_best4_metric : list1_distance;
            list1_best5_payload <= list1_input0_beats4 ? list1_best4_payload : turn_at8;
        end
        if (list1_input0_beats6) begin
            list1_best6_metric <= list1_input0_beats5 ? list1_best5_metric : list1_distance;
            list1_best6_payload <= list1_input0_beats5 ? list1_best5_payload : turn_at8;
        end
        if (list1_input0_beats7) begin
            list1_best7_metric <= list1_input0_beats6 ? list1_best6_metric : list1_distance;
            list1_best7_payload <= list1_input0_beats6 ? list1_best6_payload : turn_at8;
        end
        if (list1_input0_beats8) begin
            list1_best8_metric <= list1_input0_beats7 ? list1_best7_metric : list1_distance;
            list1_best8_payload <= list1_input0_beats7 ? list1_best7_payload : turn_at8;
        end
        if (list1_input0_beats9) begin
            list1_best9_metric <= list1_input0_beats8 ? list1_best8_metric : list1_distance;
            list1_best9_payload <= list1_input0_beats8 ? list1_best8_payload : turn_at8;
        end
        if (list1_input0_beats10) begin
            list1_best10_metric <= list1_input0_beats9 ? list1_best9_metric : list1_distance;
            list1_best10_payload <= list1_input0_beats9 ? list1_best9_payload : turn_at8;
        end
        if (list1_input0_beats11) begin
            list1_best11_metric <= list1_input0_beats10 ? list1_best10_metric : list1_distance;
            list1_best11_payload <= list1_input0_beats10 ? list1_best10_payload : turn_at8;
        end
        if (list1_input0_beats12) begin
            list1_best12_metric <= list1_input0_beats11 ? list1_best11_metric : list1_distance;
            list1_best12_payload <= list1_input0_beats11 ? list1_best11_payload : turn_at8;
        end
    end

    // ==== Measure and sort the candidates of group 2.
    wire signed [13:0] given_z_11_at3, given_z_15_at3;  // s7.7
    mimo3d_16qam_delay #(.WIDTH(14), .STAGES(3)) given_z_11_at3_delay
        (.clock(clock), .load({1'b1, 1'b1, start}), .d(given_z_11), .q(given_z_11_at3));
    mimo3d_16qam_delay #(.WIDTH(14), .STAGES(3)) given_z_15_at3_delay
        (.clock(clock), .load({1'b1, 1'b1, start}), .d(given_z_15), .q(given_z_15_at3));

    // Cycle 3
    reg signed [14:0] list2_rest, list2_error_1;  // s8.7
    always @(posedge clock) begin
        list2_rest <= {given_z_11_at3[13], given_z_11_at3} - {{2{overlap[12]}}, overlap};
        list2_error_1 <= $signed({given_z_15_at3[13], given_z_15_at3}) - $signed({{2{second[12]}}, second});
    end

    // Cycle 4
    reg signed [14:0] list2_error_0;  // s8.7
    reg [26:0] list2_square_1;  // u13.14
    always @(posedge clock) begin
        list2_error_0 <= list2_rest - $signed({{2{first_at4[12]}}, first_at4});
        list2_square_1 <= list2_error_1 * list2_error_1;
    end

    // Cycle 5
    reg [27:0] list2_square_0;  // u14.14
    reg [15:0] list2_partial_1;  // u8.8
    always @(posedge clock) begin
        list2_square_0 <= list2_error_0 * list2_error_0;
        list2_partial_1 <= list2_square_1[26:22] == 5'd0 ? list2_square_1[21:6] : 16'd65535;
    end

    // Cycle 6
    reg [15:0] list2_partial_0, list2_partial_1_at7;  // u8.8
    always @(posedge clock) begin
        list2_partial_0 <= list2_square_0[27:22] == 6'd0 ? list2_square_0[21:6] : 16'd65535;
        list2_partial_1_at7 <= list2_partial_1;
    end

    // Cycle 7
    wire [16:0] list2_distance_sum = list2_partial_0 + list2_partial_1_at7;
    reg [15:0] list2_distance;  // u8.8
    always @(posedge clock) list2_distance <= !list2_distance_sum[16] ? list2_distance_sum[15:0] : 16'd65535;

    // Cycle 8
    reg [15:0] list2_best0_metric, list2_best1_metric, list2_best2_metric, list2_best3_metric, list2_best4_metric,
        list2_best5_metric, list2_best6_metric, list2_best7_metric, list2_best8_metric, list2_best9_metric,
        list2_best10_metric, list2_best11_metric, list2_best12_metric;
    wire list2_input0_beats0 = valid_at[8] || list2_distance < list2_best0_metric;
    wire list2_input0_beats1 = unfilled1 || list2_distance < list2_best1_metric;
    wire list2_input0_beats2 = unfilled2 || list2_distance < list2_best2_metric;
    wire list2_input0_beats3 = unfilled3 || list2_distance < list2_best3_metric;
    wire list2_input0_beats4 = unfilled4 || list2_distance < list2_best4_metric;
    wire list2_input0_beats5 = unfilled5 || list2_distance < list2_best5_metric;
    wire list2_input0_beats6 = unfilled6 || list2_distance < list2_best6_metric;
    wire list2_input0_beats7 = unfilled7 || list2_distance < list2_best7_metric;
    wire list2_input0_beats8 = unfilled8 || list2_distance < list2_best8_metric;
    wire list2_input0_beats9 = unfilled9 || list2_distance < list2_best9_metric;
    wire list2_input0_beats10 = unfilled10 || list2_distance < list2_best10_metric;
    wire list2_input0_beats11 = unfilled11 || list2_distance < list2_best11_metric;
    wire list2_input0_beats12 = unfilled12 || list2_distance < list2_best12_metric;
    reg [3:0] list2_best0_payload, list2_best1_payload, list2_best2_payload, list2_best3_payload, list2_best4_payload,
        list2_best5_payload, list2_best6_payload, list2_best7_payload, list2_best8_payload, list2_best9_payload,
        list2_best10_payload, list2_best11_payload, list2_best12_payload;
    always @(posedge clock) begin
        if (list2_input0_beats0) begin
            list2_best0_metric <= list2_distance;
            list2_best0_payload <= turn_at8;
        end
        if (list2_input0_beats1) begin
            list2_best1_metric <= list2_input0_beats0 ? list2_best0_metric : list2_distance;
            list2_best1_payload <= list2_input0_beats0 ? list2_best0_payload : turn_at8;
        end
        if (list2_input0_beats2) begin
            list2_best2_metric <= list2_input0_beats1 ? list2_best1_metric : list2_distance;
            list2_best2_payload <= list2_input0_beats1 ? list2_best1_payload : turn_at8;
        end
        if (list2_input0_beats3) begin
            list2_best3_metric <= list2_input0_beats2 ? list2_best2_metric : list2_distance;
            list2_best3_payload <= list2_input0_beats2 ? list2_best2_payload : turn_at8;
        end
        if (list2_input0_beats4) begin
            list2_best4_metric <= list2_input0_beats3 ? list2_best3_metric : list2_distance;
            list2_best4_payload <= list2_input0_beats3 ? list2_best3_payload : turn_at8;
        end
        if (list2_input0_beats5) begin
            list2_best5_metric <= list2_input0_beats4 ? list2_best4_metric : list2_distance;
            list2_best5_payload <= list2_input0_beats4 ? list2_best4_payload : turn_at8;
        end
        if (list2_input0_beats6) begin
            list2_best6_metric <= list2_input0_beats5 ? list2_best5_metric : list2_distance;
            list2_best6_payload <= list2_input0_beats5 ? list2_best5_payload : turn_at8;
        end
        if (list2_input0_beats7) begin
            list2_best7_metric <= list2_input0_beats6 ? list2_best6_metric : list2_distance;
            list2_best7_payload <= list2_input0_beats6 ? list2_best6_payload : turn_at8;
        end
        if (list2_input0_beats8) begin
            list2_best8_metric <= list2_input0_beats7 ? list2_best7_metric : list2_distance;
            list2_best8_payload <= list2_input0_beats7 ? list2_best7_payload : turn_at8;
        end
        if (list2_input0_beats9) begin
            list2_best9_metric <= list2_input0_beats8 ? list2_best8_metric : list2_distance;
            list2_best9_payload <= list2_input0_beats8 ? list2_best8_payload : turn_at8;
        end
        if (list2_input0_beats10) begin
            list2_best10_metric <= list2_input0_beats9 ? list2_best9_metric : list2_distance;
            list2_best10_payload <= list2_input0_beats9 ? list2_best9_payload : turn_at8;
        end
        if (list2_input0_beats11) begin
            list2_best11_metric <= list2_input0_beats10 ? list2_best10_metric : list2_distance;
            list2_best11_payload <= list2_input0_beats10 ? list2_best10_payload : turn_at8;
        end
        if (list2_input0_beats12) begin
            list2_best12_metric <= list2_input0_beats11 ? list2_best11_metric : list2_distance;
            list2_best12_payload <= list2_input0_beats11 ? list2_best11_payload : turn_at8;
        end
    end

    // ==== Measure and sort the candidates of group 3.
    wire signed [13:0] given_z_12_at3, given_z_16_at3;  // s7.7
    mimo3d_16qam_delay #(.WIDTH(14), .STAGES(3)) given_z_12_at3_delay
        (.clock(clock), .load({1'b1, 1'b1, start}), .d(given_z_12), .q(given_z_12_at3));
    mimo3d_16qam_delay #(.WIDTH(14), .STAGES(3)) given_z_16_at3_delay
        (.clock(clock), .load({1'b1, 1'b1, start}), .d(given_z_16), .q(given_z_16_at3));

    // Cycle 3
    reg signed [14:0] list3_rest, list3_error_1;  // s8.7
    always @(posedge clock) begin
        list3_rest <= {given_z_12_at3[13], given_z_12_at3} - {{2{overlap[12]}}, overlap};
        list3_error_1 <= $signed({given_z_16_at3[13], given_z_16_at3}) - $signed({{2{second[12]}}, second});
    end

    // Cycle 4
    reg signed [14:0] list3_error_0;  // s8.7
    reg [26:0] list3_square_1;  // u13.14
    always @(posedge clock) begin
        list3_error_0 <= list3_rest - $signed({{2{first_at4[12]}}, first_at4});
        list3_square_1 <= list3_error_1 * list3_error_1;
    end

    // Cycle 5
    reg [27:0] list3_square_0;  // u14.14
    reg [15:0] list3_partial_1;  // u8.8
    always @(posedge clock) begin
        list3_square_0 <= list3_error_0 * list3_error_0;
        list3_partial_1 <= list3_square_1[26:22] == 5'd0 ? list3_square_1[21:6] : 16'd65535;
    end

    // Cycle 6
    reg [15:0] list3_partial_0, list3_partial_1_at7;  // u8.8
    always @(posedge clock) begin
        list3_partial_0 <= list3_square_0[27:22] == 6'd0 ? list3_square_0[21:6] : 16'd65535;
        list3_partial_1_at7 <= list3_partial_1;
    end

    // Cycle 7
    wire [16:0] list3_distance_sum = list3_partial_0 + list3_partial_1_at7;
    reg [15:0] list3_distance;  // u8.8
    always @(posedge clock) list3_distance <= !list3_distance_sum[16] ? list3_distance_sum[15:0] : 16'd65535;

    // Cycle 8
    reg [15:0] list3_best0_metric, list3_best1_metric, list3_best2_metric, list3_best3_metric, list3_best4_metric,
        list3_best5_metric, list3_best6_metric, list3_best7_metric, list3_best8_metric, list3_best9_metric,
        list3_best10_metric, list3_best11_metric, list3_best12_metric;
    wire list3_input0_beats0 = valid_at[8] || list3_distance < list3_best0_metric;
    wire list3_input0_beats1 = unfilled1 || list3_distance < list3_best1_metric;
    wire list3_input0_beats2 = unfilled2 || list3_distance < list3_best2_metric;
    wire list3_input0_beats3 = unfilled3 || list3_distance < list3_best3_metric;
    wire list3_input0_beats4 = unfilled4 || list3_distance < list3_best4_metric;
    wire list3_input0_beats5 = unfilled5 || list3_distance < list3_best5_metric;
    wire list3_input0_beats6 = unfilled6 || list3_distance < list3_best6_metric;
    wire list3_input0_beats7 = unfilled7 || list3_distance < list3_best7_metric;
    wire list3_input0_beats8 = unfilled8 || list3_distance < list3_best8_metric;
    wire list3_input0_beats9 = unfilled9 || list3_distance < list3_best9_metric;
    wire list3_input0_beats10 = unfilled10 || list3_distance < list3_best10_metric;
    wire list3_input0_beats11 = unfilled11 || list3_distance < list3_best11_metric;
    wire list3_input0_beats12 = unfilled12 || list3_distance < list3_best12_metric;
    reg [3:0] list3_best0_payload, list3_best1_payload, list3_best2_payload, list3_best3_payload, list3_best4_payload,
        list3_best5_payload, list3_best6_payload, list3_best7_payload, list3_best8_payload, list3_best9_payload,
        list3_best10_payload, list3_best11_payload, list3_best12_payload;
    always @(posedge clock) begin
        if (list3_input0_beats0) begin
            list3_best0_metric <= list3_distance;
            list3_best0_payload <= turn_at8;
        end
        if (list3_input0_beats1) begin
            list3_best1_metric <= list3_input0_beats0 ? list3_best0_metric : list3_distance;
            list3_best1_payload <= list3_input0_beats0 ? list3_best0_payload : turn_at8;
        end
        if (list3_input0_beats2) begin
            list3_best2_metric <= list3_input0_beats1 ? list3_best1_metric : list3_distance;
            list3_best2_payload <= list3_input0_beats1 ? list3_best1_payload : turn_at8;
        end
        if (list3_input0_beats3) begin
            list3_best3_metric <= list3_input0_beats2 ? list3_best2_metric : list3_distance;
            list3_best3_payload <= list3_input0_beats2 ? list3_best2_payload : turn_at8;
        end
        if (list3_input0_beats4) begin
            list3_best4_metric <= list3_input0_beats3 ? list3_best3_metric : list3_distance;
            list3_best4_payload <= list3_input0_beats3 ? list3_best3_payload : turn_at8;
        end
        if (list3_input0_beats5) begin
            list3_best5_metric <= list3_input0_beats4 ? list3_best4_metric : list3_distance;
            list3_best5_payload <= list3_input0_beats4 ? list3_best4_payload : turn_at8;
        end
        if (list3_input0_beats6) begin
            list3_best6_metric <= list3_input0_beats5 ? list3_best5_metric : list3_distance;
            list3_best6_payload <= list3_input0_beats5 ? list3_best5_payload : turn_at8;
        end
        if (list3_input0_beats7) begin
            list3_best7_metric <= list3_input0_beats6 ? list3_best6_metric : list3_distance;
            list3_best7_payload <= list3_input0_beats6 ? list3_best6_payload : turn_at8;
        end
        if (list3_input0_beats8) begin
            list3_best8_metric <= list3_input0_beats7 ? list3_best7_metric : list3_distance;
            list3_best8_payload <= list3_input0_beats7 ? list3_best7_payload : turn_at8;
        end
        if (list3_input0_beats9) begin
            list3_best9_metric <= list3_input0_beats8 ? list3_best8_metric : list3_distance;
            list3_best9_payload <= list3_input0_beats8 ? list3_best8_payload : turn_at8;
        end
        if (list3_input0_beats10) begin
            list3_best10_metric <= list3_input0_beats9 ? list3_best9_metric : list3_distance;
            list3_best10_payload <= list3_input0_beats9 ? list3_best9_payload : turn_at8;
        end
        if (list3_input0_beats11) begin
            list3_best11_metric <= list3_input0_beats10 ? list3_best10_metric : list3_distance;
            list3_best11_payload <= list3_input0_beats10 ? list3_best10_payload : turn_at8;
        end
        if (list3_input0_beats12) begin
            list3_best12_metric <= list3_input0_beats11 ? list3_best11_metric : list3_distance;
            list3_best12_payload <= list3_input0_beats11 ? list3_best11_payload : turn_at8;
        end
    end

    // ==== The first leaf's outer distance, and the gaps between neighbours.
    // Cycle 24
    reg [16:0] nearest_part_0, nearest_part_1;  // u9.8
    // u8.8
    reg [15:0] gap_0, gap_1, gap_2, gap_3, gap_4, gap_5, gap_6, gap_7, gap_8, gap_9, gap_10, gap_11, gap_12, gap_13,
        gap_14, gap_15, gap_16, gap_17, gap_18, gap_19, gap_20, gap_21, gap_22, gap_23, gap_24, gap_25, gap_26, gap_27,
        gap_28, gap_29, gap_30, gap_31, gap_32, gap_33, gap_34, gap_35, gap_36, gap_37, gap_38, gap_39, gap_40, gap_41,
        gap_42, gap_43, gap_44, gap_45, gap_46, gap_47;
    always @(posedge clock) begin
        nearest_part_0 <= list0_best0_metric + list1_best0_metric;
        nearest_part_1 <= list2_best0_metric + list3_best0_metric;
        if (valid_at[24]) begin
            gap_0 <= list0_best1_metric - list0_best0_metric;
            gap_1 <= list0_best2_metric - list0_best1_metric;
            gap_2 <= list0_best3_metric - list0_best2_metric;
            gap_3 <= list0_best4_metric - list0_best3_metric;
            gap_4 <= list0_best5_metric - list0_best4_metric;
            gap_5 <= list0_best6_metric - list0_best5_metric;
            gap_6 <= list0_best7_metric - list0_best6_metric;
            gap_7 <= list0_best8_metric - list0_best7_metric;
            gap_8 <= list0_best9_metric - list0_best8_metric;
            gap_9 <= list0_best10_metric - list0_best9_metric;
            gap_10 <= list0_best11_metric - list0_best10_metric;
            gap_11 <= list0_best12_metric - list0_best11_metric;
            gap_12 <= list1_best1_metric - list1_best0_metric;
            gap_13 <= list1_best2_metric - list1_best1_metric;
            gap_14 <= list1_best3_metric - list1_best2_metric;
            gap_15 <= list1_best4_metric - list1_best3_metric;
            gap_16 <= list1_best5_metric - list1_best4_metric;
            gap_17 <= list1_best6_metric - list1_best5_metric;
            gap_18 <= list1_best7_metric - list1_best6_metric;
            gap_19 <= list1_best8_metric - list1_best7_metric;
            gap_20 <= list1_best9_metric - list1_best8_metric;
            gap_21 <= list1_best10_metric - list1_best9_metric;
            gap_22 <= list1_best11_metric - list1_best10_metric;
            gap_23 <= list1_best12_metric - list1_best11_metric;
            gap_24 <= list2_best1_metric - list2_best0_metric;
            gap_25 <= list2_best2_metric - list2_best1_metric;
            gap_26 <= list2_best3_metric - list2_best2_metric;
            gap_27 <= list2_best4_metric - list2_best3_metric;
            gap_28 <= list2_best5_metric - list2_best4_metric;
            gap_29 <= list2_best6_metric - list2_best5_metric;
            gap_30 <= list2_best7_metric - list2_best6_metric;
            gap_31 <= list2_best8_metric - list2_best7_metric;
            gap_32 <= list2_best9_metric - list2_best8_metric;
            gap_33 <= list2_best10_metric - list2_best9_metric;
            gap_34 <= list2_best11_metric - list2_best10_metric;
            gap_35 <= list2_best12_metric - list2_best11_metric;
            gap_36 <= list3_best1_metric - list3_best0_metric;
            gap_37 <= list3_best2_metric - list3_best1_metric;
            gap_38 <= list3_best3_metric - list3_best2_metric;
            gap_39 <= list3_best4_metric - list3_best3_metric;
            gap_40 <= list3_best5_metric - list3_best4_metric;
            gap_41 <= list3_best6_metric - list3_best5_metric;
            gap_42 <= list3_best7_metric - list3_best6_metric;
            gap_43 <= list3_best8_metric - list3_best7_metric;
            gap_44 <= list3_best9_metric - list3_best8_metric;
            gap_45 <= list3_best10_metric - list3_best9_metric;
            gap_46 <= list3_best11_metric - list3_best10_metric;
            gap_47 <= list3_best12_metric - list3_best11_metric;
        end
    end

    // Cycle 25
    reg [17:0] nearest;  // u10.8
    always @(posedge clock) nearest <= nearest_part_0 + nearest_part_1;

    // Cycle 26
    reg [15:0] base;  // u8.8
    always @(posedge clock) base <= nearest[17:16] == 2'd0 ? nearest[15:0] : 16'd65535;

    // ==== Deliver the result in cycle 27.
    // s4.7
    reg signed [10:0] given_r_1_1_at1, given_r_1_1_at25, given_r_1_5_at1, given_r_1_5_at25, given_r_1_9_at1,
        given_r_1_9_at25, given_r_1_11_at1, given_r_1_11_at25, given_r_1_12_at1, given_r_1_12_at25, given_r_1_13_at1,
        given_r_1_13_at25, given_r_1_14_at1, given_r_1_14_at25, given_r_1_15_at1, given_r_1_15_at25, given_r_1_16_at1,
        given_r_1_16_at25, given_r_3_11_at1, given_r_3_11_at25, given_r_3_13_at1, given_r_3_13_at25, given_r_3_14_at1,
        given_r_3_14_at25, given_r_3_15_at1, given_r_3_15_at25, given_r_3_16_at1, given_r_3_16_at25, given_r_5_5_at1,
        given_r_5_5_at25, given_r_5_9_at1, given_r_5_9_at25, given_r_5_10_at1, given_r_5_10_at25, given_r_5_11_at1,
        given_r_5_11_at25, given_r_5_12_at1, given_r_5_12_at25, given_r_5_13_at1, given_r_5_13_at25, given_r_5_14_at1,
        given_r_5_14_at25, given_r_5_15_at1, given_r_5_15_at25, given_r_5_16_at1, given_r_5_16_at25, given_r_7_9_at1,
        given_r_7_9_at25, given_r_7_10_at1, given_r_7_10_at25, given_r_7_11_at1, given_r_7_11_at25, given_r_7_12_at1,
        given_r_7_12_at25, given_r_7_13_at1, given_r_7_13_at25, given_r_7_14_at1, given_r_7_14_at25, given_r_7_15_at1,
        given_r_7_15_at25, given_r_7_16_at1, given_r_7_16_at25;
    // s7.7
    reg signed [13:0] given_z_1_at1, given_z_1_at25, given_z_2_at1, given_z_2_at25, given_z_3_at1, given_z_3_at25,
        given_z_4_at1, given_z_4_at25, given_z_5_at1, given_z_5_at25, given_z_6_at1, given_z_6_at25, given_z_7_at1,
        given_z_7_at25, given_z_8_at1, given_z_8_at25;
    reg [7:0] given_user_at1, given_user_at25;
    reg given_saturated_at1, given_saturated_at25, given_singular_at1, given_singular_at25, given_last_at1,
        given_last_at25;
    reg [3:0] list0_best0_payload_at25, list0_best1_payload_at25, list0_best2_payload_at25, list0_best3_payload_at25,
        list0_best4_payload_at25, list0_best5_payload_at25, list0_best6_payload_at25, list0_best7_payload_at25,
        list0_best8_payload_at25, list0_best9_payload_at25, list0_best10_payload_at25, list0_best11_payload_at25,
        list0_best12_payload_at25, list1_best0_payload_at25, list1_best1_payload_at25, list1_best2_payload_at25,
        list1_best3_payload_at25, list1_best4_payload_at25, list1_best5_payload_at25, list1_best6_payload_at25,
        list1_best7_payload_at25, list1_best8_payload_at25, list1_best9_payload_at25, list1_best10_payload_at25,
        list1_best11_payload_at25, list1_best12_payload_at25, list2_best0_payload_at25, list2_best1_payload_at25,
        list2_best2_payload_at25, list2_best3_payload_at25, list2_best4_payload_at25, list2_best5_payload_at25,
        list2_best6_payload_at25, list2_best7_payload_at25, list2_best8_payload_at25, list2_best9_payload_at25,
        list2_best10_payload_at25, list2_best11_payload_at25, list2_best12_payload_at25, list3_best0_payload_at25,
        list3_best1_payload_at25, list3_best2_payload_at25, list3_best3_payload_at25, list3_best4_payload_at25,
        list3_best5_payload_at25, list3_best6_payload_at25, list3_best7_payload_at25, list3_best8_payload_at25,
        list3_best9_payload_at25, list3_best10_payload_at25, list3_best11_payload_at25, list3_best12_payload_at25;
    always @(posedge clock) begin
        if (start) begin
            given_r_1_1_at1 <= given_r_1_1;
            given_r_1_5_at1 <= given_r_1_5;
            given_r_1_9_at1 <= given_r_1_9;
            given_r_1_11_at1 <= given_r_1_11;
            given_r_1_12_at1 <= given_r_1_12;
            given_r_1_13_at1 <= given_r_1_13;
            given_r_1_14_at1 <= given_r_1_14;
            given_r_1_15_at1 <= given_r_1_15;
            given_r_1_16_at1 <= given_r_1_16;
            given_z_1_at1 <= given_z_1;
            given_z_2_at1 <= given_z_2;
            given_r_3_11_at1 <= given_r_3_11;
            given_r_3_13_at1 <= given_r_3_13;
            given_r_3_14_at1 <= given_r_3_14;
            given_r_3_15_at1 <= given_r_3_15;
            given_r_3_16_at1 <= given_r_3_16;
            given_z_3_at1 <= given_z_3;
            given_z_4_at1 <= given_z_4;
            given_r_5_5_at1 <= given_r_5_5;
            given_r_5_9_at1 <= given_r_5_9;
            given_r_5_10_at1 <= given_r_5_10;
            given_r_5_11_at1 <= given_r_5_11;
            given_r_5_12_at1 <= given_r_5_12;
            given_r_5_13_at1 <= given_r_5_13;
            given_r_5_14_at1 <= given_r_5_14;
            given_r_5_15_at1 <= given_r_5_15;
            given_r_5_16_at1 <= given_r_5_16;
            given_z_5_at1 <= given_z_5;
            given_z_6_at1 <= given_z_6;
            given_r_7_9_at1 <= given_r_7_9;
            given_r_7_10_at1 <= given_r_7_10;
            given_r_7_11_at1 <= given_r_7_11;
            given_r_7_12_at1 <= given_r_7_12;
            given_r_7_13_at1 <= given_r_7_13;
            given_r_7_14_at1 <= given_r_7_14;
            given_r_7_15_at1 <= given_r_7_15;
            given_r_7_16_at1 <= given_r_7_16;
            given_z_7_at1 <= given_z_7;
            given_z_8_at1 <= given_z_8;
            given_user_at1 <= given_user;
            given_saturated_at1 <= given_saturated;
            given_singular_at1 <= given_singular;
            given_last_at1 <= given_last;
        end
        if (valid_at[24]) begin
            given_r_1_1_at25 <= given_r_1_1_at1;
            given_r_1_5_at25 <= given_r_1_5_at1;
            given_r_1_9_at25 <= given_r_1_9_at1;
            given_r_1_11_at25 <= given_r_1_11_at1;
            given_r_1_12_at25 <= given_r_1_12_at1;
            given_r_1_13_at25 <= given_r_1_13_at1;
            given_r_1_14_at25 <= given_r_1_14_at1;
            given_r_1_15_at25 <= given_r_1_15_at1;
            given_r_1_16_at25 <= given_r_1_16_at1;
            given_z_1_at25 <= given_z_1_at1;
            given_z_2_at25 <= given_z_2_at1;
            given_r_3_11_at25 <= given_r_3_11_at1;
            given_r_3_13_at25 <= given_r_3_13_at1;
            given_r_3_14_at25 <= given_r_3_14_at1;
            given_r_3_15_at25 <= given_r_3_15_at1;
            given_r_3_16_at25 <= given_r_3_16_at1;
            given_z_3_at25 <= given_z_3_at1;
            given_z_4_at25 <= given_z_4_at1;
            given_r_5_5_at25 <= given_r_5_5_at1;
            given_r_5_9_at25 <= given_r_5_9_at1;
            given_r_5_10_at25 <= given_r_5_10_at1;
            given_r_5_11_at25 <= given_r_5_11_at1;
            given_r_5_12_at25 <= given_r_5_12_at1;
            given_r_5_13_at25 <= given_r_5_13_at1;
            given_r_5_14_at25 <= given_r_5_14_at1;
            given_r_5_15_at25 <= given_r_5_15_at1;
            given_r_5_16_at25 <= given_r_5_16_at1;
            given_z_5_at25 <= given_z_5_at1;
            given_z_6_at25 <= given_z_6_at1;
            given_r_7_9_at25 <= given_r_7_9_at1;
            given_r_7_10_at25 <= given_r_7_10_at1;
            given_r_7_11_at25 <= given_r_7_11_at1;
            given_r_7_12_at25 <= given_r_7_12_at1;
            given_r_7_13_at25 <= given_r_7_13_at1;
            given_r_7_14_at25 <= given_r_7_14_at1;
            given_r_7_15_at25 <= given_r_7_15_at1;
            given_r_7_16_at25 <= given_r_7_16_at1;
            given_z_7_at25 <= given_z_7_at1;
            given_z_8_at25 <= given_z_8_at1;
            given_user_at25 <= given_user_at1;
            given_saturated_at25 <= given_saturated_at1;
            given_singular_at25 <= given_singular_at1;
            given_last_at25 <= given_last_at1;
            list0_best0_payload_at25 <= list0_best0_payload;
            list0_best1_payload_at25 <= list0_best1_payload;
            list0_best2_payload_at25 <= list0_best2_payload;
            list0_best3_payload_at25 <= list0_best3_payload;
            list0_best4_payload_at25 <= list0_best4_payload;
            list0_best5_payload_at25 <= list0_best5_payload;
            list0_best6_payload_at25 <= list0_best6_payload;
            list0_best7_payload_at25 <= list0_best7_payload;
            list0_best8_payload_at25 <= list0_best8_payload;
            list0_best9_payload_at25 <= list0_best9_payload;
            list0_best10_payload_at25 <= list0_best10_payload;
            list0_best11_payload_at25 <= list0_best11_payload;
            list0_best12_payload_at25 <= list0_best12_payload;
            list1_best0_payload_at25 <= list1_best0_payload;
            list1_best1_payload_at25 <= list1_best1_payload;
            list1_best2_payload_at25 <= list1_best2_payload;
            list1_best3_payload_at25 <= list1_best3_payload;
            list1_best4_payload_at25 <= list1_best4_payload;
            list1_best5_payload_at25 <= list1_best5_payload;
            list1_best6_payload_at25 <= list1_best6_payload;
            list1_best7_payload_at25 <= list1_best7_payload;
            list1_best8_payload_at25 <= list1_best8_payload;
            list1_best9_payload_at25 <= list1_best9_payload;
            list1_best10_payload_at25 <= list1_best10_payload;
            list1_best11_payload_at25 <= list1_best11_payload;
            list1_best12_payload_at25 <= list1_best12_payload;
            list2_best0_payload_at25 <= list2_best0_payload;
            list2_best1_payload_at25 <= list2_best1_payload;
            list2_best2_payload_at25 <= list2_best2_payload;
            list2_best3_payload_at25 <= list2_best3_payload;
            list2_best4_payload_at25 <= list2_best4_payload;
            list2_best5_payload_at25 <= list2_best5_payload;
            list2_best6_payload_at25 <= list2_best6_payload;
            list2_best7_payload_at25 <= list2_best7_payload;
            list2_best8_payload_at25 <= list2_best8_payload;
            list2_best9_payload_at25 <= list2_best9_payload;
            list2_best10_payload_at25 <= list2_best10_payload;
            list2_best11_payload_at25 <= list2_best11_payload;
            list2_best12_payload_at25 <= list2_best12_payload;
            list3_best0_payload_at25 <= list3_best0_payload;
            list3_best1_payload_at25 <= list3_best1_payload;
            list3_best2_payload_at25 <= list3_best2_payload;
            list3_best3_payload_at25 <= list3_best3_payload;
            list3_best4_payload_at25 <= list3_best4_payload;
            list3_best5_payload_at25 <= list3_best5_payload;
            list3_best6_payload_at25 <= list3_best6_payload;
            list3_best7_payload_at25 <= list3_best7_payload;
            list3_best8_payload_at25 <= list3_best8_payload;
            list3_best9_payload_at25 <= list3_best9_payload;
            list3_best10_payload_at25 <= list3_best10_payload;
            list3_best11_payload_at25 <= list3_best11_payload;
            list3_best12_payload_at25 <= list3_best12_payload;
        end
    end

    assign result = {
        gap_47, gap_46, gap_45, gap_44, gap_43, gap_42, gap_41, gap_40, gap_39, gap_38, gap_37, gap_36,  // gap3
        // candidate3
        list3_best12_payload_at25, list3_best11_payload_at25, list3_best10_payload_at25, list3_best9_payload_at25,
            list3_best8_payload_at25, list3_best7_payload_at25, list3_best6_payload_at25, list3_best5_payload_at25,
            list3_best4_payload_at25, list3_best3_payload_at25, list3_best2_payload_at25, list3_best1_payload_at25,
            list3_best0_payload_at25,
        gap_35, gap_34, gap_33, gap_32, gap_31, gap_30, gap_29, gap_28, gap_27, gap_26, gap_25, gap_24,  // gap2
        // candidate2
        list2_best12_payload_at25, list2_best11_payload_at25, list2_best10_payload_at25, list2_best9_payload_at25,
            list2_best8_payload_at25, list2_best7_payload_at25, list2_best6_payload_at25, list2_best5_payload_at25,
            list2_best4_payload_at25, list2_best3_payload_at25, list2_best2_payload_at25, list2_best1_payload_at25,
            list2_best0_payload_at25,
        gap_23, gap_22, gap_21, gap_20, gap_19, gap_18, gap_17, gap_16, gap_15, gap_14, gap_13, gap_12,  // gap1
        // candidate1
        list1_best12_payload_at25, list1_best11_payload_at25, list1_best10_payload_at25, list1_best9_payload_at25,
            list1_best8_payload_at25, list1_best7_payload_at25, list1_best6_payload_at25, list1_best5_payload_at25,
            list1_best4_payload_at25, list1_best3_payload_at25, list1_best2_payload_at25, list1_best1_payload_at25,
            list1_best0_payload_at25,
        gap_11, gap_10, gap_9, gap_8, gap_7, gap_6, gap_5, gap_4, gap_3, gap_2, gap_1, gap_0,  // gap0
        // candidate0
        list0_best12_payload_at25, list0_best11_payload_at25, list0_best10_payload_at25, list0_best9_payload_at25,
            list0_best8_payload_at25, list0_best7_payload_at25, list0_best6_payload_at25, list0_best5_payload_at25,
            list0_best4_payload_at25, list0_best3_payload_at25, list0_best2_payload_at25, list0_best1_payload_at25,
            list0_best0_payload_at25,
        base,  // base
        given_last_at25,  // last
        given_singular_at25,  // singular
        given_saturated_at25,  // saturated
        given_user_at25,  // user
        // entry
        given_z_8_at25, given_z_7_at25, given_r_7_16_at25, given_r_7_15_at25, given_r_7_14_at25, given_r_7_13_at25,
            given_r_7_12_at25, given_r_7_11_at25, given_r_7_10_at25, given_r_7_9_at25, given_z_6_at25, given_z_5_at25,
            given_r_5_16_at25, given_r_5_15_at25, given_r_5_14_at25, given_r_5_13_at25, given_r_5_12_at25,
            given_r_5_11_at25, given_r_5_10_at25, given_r_5_9_at25, given_r_5_5_at25, given_z_4_at25, given_z_3_at25,
            given_r_3_16_at25, given_r_3_15_at25, given_r_3_14_at25, given_r_3_13_at25, given_r_3_11_at25,
            given_z_2_at25, given_z_1_at25, given_r_1_16_at25, given_r_1_15_at25, given_r_1_14_at25, given_r_1_13_at25,
            given_r_1_12_at25, given_r_1_11_at25, given_r_1_9_at25, given_r_1_5_at25, given_r_1_1_at25
    };
    assign done = valid_at[27];

    // Dropped on purpose
    wire unused = &{1'b0, list0_square_0[5:0], list0_square_1[5:0], list1_square_0[5:0], list1_square_1[5:0],
        list2_square_0[5:0], list2_square_1[5:0], list3_square_0[5:0], list3_square_1[5:0]};
endmodule

`default_nettype wire
// stbc-checksum:51f1570b
