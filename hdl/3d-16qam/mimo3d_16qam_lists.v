// mimo3d_16qam_lists: Sorts the candidates of the four outer groups, and completes the first leaf.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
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
    // entry 8 x s4.7, entry 2 x s7.7, user u8, saturated, singular, last, candidate0 13 x u4, gap0 12 x u8.8,
    // candidate1 13 x u4, gap1 12 x u8.8, candidate2 13 x u4, gap2 12 x u8.8, candidate3 13 x u4, gap3 12 x u8.8
    output wire [1439:0] job,
    output wire          sorted,
    output wire   [31:0] first_leaf,  // From bit 0: base u8.8, radius u8.8
    output wire          done
);
    reg [51:1] valid_at;  // The cycles that hold a job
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
        if (reset) valid_at <= 51'd0;
        else valid_at <= {valid_at[50:1], start};
    always @(posedge clock)
        if (start) turn <= 4'd0;
        else if (turn != 4'd15) turn <= turn + 4'd1;

    // ==== Measure and sort the candidates of group 0.
    reg [1:0] ring4;
    wire [1:0] list0_ring4_less3 = ring4 - 2'd3;
    reg signed [13:0] given_z_9_at1, given_z_9_at2, given_z_13_at1;  // s7.7
    reg signed [10:0] given_r_9_9_at1, given_r_9_13_at1, given_r_13_13_at1;  // s4.7
    wire [3:0] turn_kept;
    reg unfilled1, unfilled2, unfilled3, unfilled4, unfilled5, unfilled6, unfilled7, unfilled8, unfilled9, unfilled10,
        unfilled11, unfilled12;
    mimo3d_16qam_ram #(.WIDTH(4), .ADDRESS_BITS(2)) turn_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring4), .d(turn), .read(1'b1), .read_address(list0_ring4_less3),
        .q(turn_kept));
    always @(posedge clock) begin
        given_z_9_at2 <= given_z_9_at1;
        unfilled1 <= valid_at[4] || valid_at[5];
        unfilled2 <= valid_at[4] || unfilled1;
        unfilled3 <= valid_at[4] || unfilled2;
        unfilled4 <= valid_at[4] || unfilled3;
        unfilled5 <= valid_at[4] || unfilled4;
        unfilled6 <= valid_at[4] || unfilled5;
        unfilled7 <= valid_at[4] || unfilled6;
        unfilled8 <= valid_at[4] || unfilled7;
        unfilled9 <= valid_at[4] || unfilled8;
        unfilled10 <= valid_at[4] || unfilled9;
        unfilled11 <= valid_at[4] || unfilled10;
        unfilled12 <= valid_at[4] || unfilled11;
        if (start) begin
            given_z_9_at1 <= given_z_9;
            given_r_9_9_at1 <= given_r_9_9;
            given_r_9_13_at1 <= given_r_9_13;
            given_z_13_at1 <= given_z_13;
            given_r_13_13_at1 <= given_r_13_13;
        end
    end

    // Cycle 1
    wire list0_error_ring = turn[3] ? turn[2] : ~turn[2];
    // s6.7
    wire signed [12:0] error_entry0_x3_0 = {given_r_9_9_at1, 2'd0} - {{2{given_r_9_9_at1[10]}}, given_r_9_9_at1};
    // s6.7
    wire signed [12:0] error_part_size_0 = (turn[1] ? turn[0] : ~turn[0]) ? error_entry0_x3_0
        : {{2{given_r_9_9_at1[10]}}, given_r_9_9_at1};
    wire signed [12:0] error_part_difference_0 = ~error_part_size_0;
    wire signed [12:0] error_part_signed_0 = turn[1] ? error_part_difference_0 : error_part_size_0;  // s6.7
    // s6.7
    wire signed [12:0] error_entry1_x3 = {given_r_9_13_at1, 2'd0} - {{2{given_r_9_13_at1[10]}}, given_r_9_13_at1};
    // s6.7
    wire signed [12:0] error_part_size_1 = list0_error_ring ? error_entry1_x3
        : {{2{given_r_9_13_at1[10]}}, given_r_9_13_at1};
    wire signed [12:0] error_part_difference_1 = ~error_part_size_1;
    wire signed [12:0] error_part_signed_1 = turn[3] ? error_part_difference_1 : error_part_size_1;  // s6.7
    wire signed [14:0] error_part_doubled = {error_part_signed_0[12], error_part_signed_0, turn[1]}
        + {error_part_signed_1[12], error_part_signed_1, turn[1]};
    // s6.7
    wire signed [12:0] error_entry0_x3_1 = {given_r_13_13_at1, 2'd0} - {{2{given_r_13_13_at1[10]}}, given_r_13_13_at1};
    // s6.7
    wire signed [12:0] list_error_size = list0_error_ring ? error_entry0_x3_1
        : {{2{given_r_13_13_at1[10]}}, given_r_13_13_at1};
    wire signed [12:0] list_error_difference = ~list_error_size;
    wire signed [12:0] list_error_signed = turn[3] ? list_error_difference : list_error_size;  // s6.7
    wire signed [13:0] list_error_joined_1 = {list_error_signed, turn[3]};
    wire signed [15:0] list0_error_doubled_1 = {{2{list_error_joined_1[13]}}, list_error_joined_1}
        + {given_z_13_at1[13], given_z_13_at1, turn[3]};
    wire signed [14:0] list0_error_1 = list0_error_doubled_1[15:1];  // s8.7
    reg signed [13:0] error_part_at2;  // s7.7
    reg list0_error_bits_0_at2;
    reg signed [11:0] list0_error_bits_1_at2;  // s5.7
    reg signed [3:0] list0_error_bits_2_at2;
    always @(posedge clock) begin
        error_part_at2 <= error_part_doubled[14:1];
        list0_error_bits_0_at2 <= turn[3];
        list0_error_bits_1_at2 <= list0_error_1[11:0];
        list0_error_bits_2_at2 <= list0_error_1[14:11];
    end

    // Cycle 2
    wire signed [14:0] list_error_joined_0 = {error_part_at2, list0_error_bits_0_at2};
    wire signed [15:0] list0_error_doubled_0 = {given_z_9_at2[13], given_z_9_at2, list0_error_bits_0_at2}
        + {list_error_joined_0[14], list_error_joined_0};
    wire signed [14:0] list0_error_0 = list0_error_doubled_0[15:1];  // s8.7
    wire list0_square_is_large_0 = !(list0_error_0[14:11] == 4'd0 || list0_error_0[14:11] == -4'sd1);
    wire list0_square_is_large_1 = !(list0_error_bits_2_at2 == 4'd0 || list0_error_bits_2_at2 == -4'sd1);
    reg signed [11:0] list0_error_bits_at3;  // s5.7
    reg [22:0] list0_square_exact_at3;  // u9.14
    reg list0_distance_either_at3;
    always @(posedge clock) begin
        list0_error_bits_at3 <= list0_error_0[11:0];
        list0_square_exact_at3 <= list0_error_bits_1_at2 * list0_error_bits_1_at2;
        list0_distance_either_at3 <= list0_square_is_large_0 || list0_square_is_large_1;
    end

    // Cycle 3
    reg [22:0] list0_square_exact_at4;  // u9.14
    reg [16:0] list0_square_exact_bits_at4;  // u9.8
    reg list0_distance_either_at4;
    always @(posedge clock) begin
        list0_square_exact_at4 <= list0_error_bits_at3 * list0_error_bits_at3;
        list0_square_exact_bits_at4 <= list0_square_exact_at3[22:6];
        list0_distance_either_at4 <= list0_distance_either_at3;
    end

    // Cycle 4
    // u10.8
    wire [17:0] list0_distance_squares = {1'b0, list0_square_exact_at4[22:6]} + {1'b0, list0_square_exact_bits_at4};
    reg [15:0] list0_distance_at5;  // u8.8
    always @(posedge clock)
        list0_distance_at5 <= (list0_distance_either_at4 || list0_distance_squares[17:16] != 2'd0) ? 16'd65535
            : list0_distance_squares[15:0];

    // Cycle 5
    reg [15:0] list0_best0_metric, list0_best1_metric, list0_best2_metric, list0_best3_metric, list0_best4_metric,
        list0_best5_metric, list0_best6_metric, list0_best7_metric, list0_best8_metric, list0_best9_metric,
        list0_best10_metric, list0_best11_metric, list0_best12_metric;
    wire signed [16:0] list0_input0_beats0_margin = list0_distance_at5 - list0_best0_metric;  // s9.8
    wire list0_input0_beats0 = valid_at[5] || list0_input0_beats0_margin[16];
    wire signed [16:0] list0_input0_beats1_margin = list0_distance_at5 - list0_best1_metric;  // s9.8
    wire list0_input0_beats1 = unfilled1 || list0_input0_beats1_margin[16];
    wire signed [16:0] list0_input0_beats2_margin = list0_distance_at5 - list0_best2_metric;  // s9.8
    wire list0_input0_beats2 = unfilled2 || list0_input0_beats2_margin[16];
    wire signed [16:0] list0_input0_beats3_margin = list0_distance_at5 - list0_best3_metric;  // s9.8
    wire list0_input0_beats3 = unfilled3 || list0_input0_beats3_margin[16];
    wire signed [16:0] list0_input0_beats4_margin = list0_distance_at5 - list0_best4_metric;  // s9.8
    wire list0_input0_beats4 = unfilled4 || list0_input0_beats4_margin[16];
    wire signed [16:0] list0_input0_beats5_margin = list0_distance_at5 - list0_best5_metric;  // s9.8
    wire list0_input0_beats5 = unfilled5 || list0_input0_beats5_margin[16];
    wire signed [16:0] list0_input0_beats6_margin = list0_distance_at5 - list0_best6_metric;  // s9.8
    wire list0_input0_beats6 = unfilled6 || list0_input0_beats6_margin[16];
    wire signed [16:0] list0_input0_beats7_margin = list0_distance_at5 - list0_best7_metric;  // s9.8
    wire list0_input0_beats7 = unfilled7 || list0_input0_beats7_margin[16];
    wire signed [16:0] list0_input0_beats8_margin = list0_distance_at5 - list0_best8_metric;  // s9.8
    wire list0_input0_beats8 = unfilled8 || list0_input0_beats8_margin[16];
    wire signed [16:0] list0_input0_beats9_margin = list0_distance_at5 - list0_best9_metric;  // s9.8
    wire list0_input0_beats9 = unfilled9 || list0_input0_beats9_margin[16];
    wire signed [16:0] list0_input0_beats10_margin = list0_distance_at5 - list0_best10_metric;  // s9.8
    wire list0_input0_beats10 = unfilled10 || list0_input0_beats10_margin[16];
    wire signed [16:0] list0_input0_beats11_margin = list0_distance_at5 - list0_best11_metric;  // s9.8
    wire list0_input0_beats11 = unfilled11 || list0_input0_beats11_margin[16];
    wire signed [16:0] list0_input0_beats12_margin = list0_distance_at5 - list0_best12_metric;  // s9.8
    wire list0_input0_beats12 = unfilled12 || list0_input0_beats12_margin[16];
    reg [3:0] list0_best0_payload, list0_best1_payload, list0_best2_payload, list0_best3_payload, list0_best4_payload,
        list0_best5_payload, list0_best6_payload, list0_best7_payload, list0_best8_payload, list0_best9_payload,
        list0_best10_payload, list0_best11_payload, list0_best12_payload;
    always @(posedge clock) begin
        if (list0_input0_beats0) begin
            list0_best0_metric <= list0_distance_at5;
            list0_best0_payload <= turn_kept;
        end
        if (list0_input0_beats1) begin
            list0_best1_metric <= list0_input0_beats0 ? list0_best0_metric : list0_distance_at5;
            list0_best1_payload <= list0_input0_beats0 ? list0_best0_payload : turn_kept;
        end
        if (list0_input0_beats2) begin
            list0_best2_metric <= list0_input0_beats1 ? list0_best1_metric : list0_distance_at5;
            list0_best2_payload <= list0_input0_beats1 ? list0_best1_payload : turn_kept;
        end
        if (list0_input0_beats3) begin
            list0_best3_metric <= list0_input0_beats2 ? list0_best2_metric : list0_distance_at5;
            list0_best3_payload <= list0_input0_beats2 ? list0_best2_payload : turn_kept;
        end
        if (list0_input0_beats4) begin
            list0_best4_metric <= list0_input0_beats3 ? list0_best3_metric : list0_distance_at5;
            list0_best4_payload <= list0_input0_beats3 ? list0_best3_payload : turn_kept;
        end
        if (list0_input0_beats5) begin
            list0_best5_metric <= list0_input0_beats4 ? list0_best4_metric : list0_distance_at5;
            list0_best5_payload <= list0_input0_beats4 ? list0_best4_payload : turn_kept;
        end
        if (list0_input0_beats6) begin
            list0_best6_metric <= list0_input0_beats5 ? list0_best5_metric : list0_distance_at5;
            list0_best6_payload <= list0_input0_beats5 ? list0_best5_payload : turn_kept;
        end
        if (list0_input0_beats7) begin
            list0_best7_metric <= list0_input0_beats6 ? list0_best6_metric : list0_distance_at5;
            list0_best7_payload <= list0_input0_beats6 ? list0_best6_payload : turn_kept;
        end
        if (list0_input0_beats8) begin
            list0_best8_metric <= list0_input0_beats7 ? list0_best7_metric : list0_distance_at5;
            list0_best8_payload <= list0_input0_beats7 ? list0_best7_payload : turn_kept;
        end
        if (list0_input0_beats9) begin
            list0_best9_metric <= list0_input0_beats8 ? list0_best8_metric : list0_distance_at5;
            list0_best9_payload <= list0_input0_beats8 ? list0_best8_payload : turn_kept;
        end
        if (list0_input0_beats10) begin
            list0_best10_metric <= list0_input0_beats9 ? list0_best9_metric : list0_distance_at5;
            list0_best10_payload <= list0_input0_beats9 ? list0_best9_payload : turn_kept;
        end
        if (list0_input0_beats11) begin
            list0_best11_metric <= list0_input0_beats10 ? list0_best10_metric : list0_distance_at5;
            list0_best11_payload <= list0_input0_beats10 ? list0_best10_payload : turn_kept;
        end
        if (list0_input0_beats12) begin
            list0_best12_metric <= list0_input0_beats11 ? list0_best11_metric : list0_distance_at5;
            list0_best12_payload <= list0_input0_beats11 ? list0_best11_payload : turn_kept;
        end
    end

    // ==== Count the words of the delays that are in RAM.
    always @(posedge clock)
        if (reset) ring4 <= 2'd0;
        else ring4 <= ring4 + 2'd1;

    // ==== Measure and sort the candidates of group 1.
    reg signed [13:0] given_z_10_at1, given_z_10_at2, given_z_14_at1;  // s7.7
    always @(posedge clock) begin
        given_z_10_at2 <= given_z_10_at1;
        if (start) begin
            given_z_10_at1 <= given_z_10;
            given_z_14_at1 <= given_z_14;
        end
    end

    // Cycle 1
    wire signed [15:0] list1_error_doubled_1 = {{2{list_error_joined_1[13]}}, list_error_joined_1}
        + {given_z_14_at1[13], given_z_14_at1, turn[3]};
    wire signed [14:0] list1_error_1 = list1_error_doubled_1[15:1];  // s8.7
    reg signed [11:0] list1_error_bits_0_at2;  // s5.7
    reg signed [3:0] list1_error_bits_1_at2;
    always @(posedge clock) begin
        list1_error_bits_0_at2 <= list1_error_1[11:0];
        list1_error_bits_1_at2 <= list1_error_1[14:11];
    end

    // Cycle 2
    wire signed [15:0] list1_error_doubled_0 = {given_z_10_at2[13], given_z_10_at2, list0_error_bits_0_at2}
        + {list_error_joined_0[14], list_error_joined_0};
    wire signed [14:0] list1_error_0 = list1_error_doubled_0[15:1];  // s8.7
    wire list1_square_is_large_0 = !(list1_error_0[14:11] == 4'd0 || list1_error_0[14:11] == -4'sd1);
    wire list1_square_is_large_1 = !(list1_error_bits_1_at2 == 4'd0 || list1_error_bits_1_at2 == -4'sd1);
    reg signed [11:0] list1_error_bits_at3;  // s5.7
    reg [22:0] list1_square_exact_at3;  // u9.14
    reg list1_distance_either_at3;
    always @(posedge clock) begin
        list1_error_bits_at3 <= list1_error_0[11:0];
        list1_square_exact_at3 <= list1_error_bits_0_at2 * list1_error_bits_0_at2;
        list1_distance_either_at3 <= list1_square_is_large_0 || list1_square_is_large_1;
    end

    // Cycle 3
    reg [22:0] list1_square_exact_at4;  // u9.14
    reg [16:0] list1_square_exact_bits_at4;  // u9.8
    reg list1_distance_either_at4;
    always @(posedge clock) begin
        list1_square_exact_at4 <= list1_error_bits_at3 * list1_error_bits_at3;
        list1_square_exact_bits_at4 <= list1_square_exact_at3[22:6];
        list1_distance_either_at4 <= list1_distance_either_at3;
    end

    // Cycle 4
    // u10.8
    wire [17:0] list1_distance_squares = {1'b0, list1_square_exact_at4[22:6]} + {1'b0, list1_square_exact_bits_at4};
    reg [15:0] list1_distance_at5;  // u8.8
    always @(posedge clock)
        list1_distance_at5 <= (list1_distance_either_at4 || list1_distance_squares[17:16] != 2'd0) ? 16'd65535
            : list1_distance_squares[15:0];

    // Cycle 5
    reg [15:0] list1_best0_metric, list1_best1_metric, list1_best2_metric, list1_best3_metric, list1_best4_metric,
        list1_best5_metric, list1_best6_metric, list1_best7_metric, list1_best8_metric, list1_best9_metric,
        list1_best10_metric, list1_best11_metric, list1_best12_metric;
    wire signed [16:0] list1_input0_beats0_margin = list1_distance_at5 - list1_best0_metric;  // s9.8
    wire list1_input0_beats0 = valid_at[5] || list1_input0_beats0_margin[16];
    wire signed [16:0] list1_input0_beats1_margin = list1_distance_at5 - list1_best1_metric;  // s9.8
    wire list1_input0_beats1 = unfilled1 || list1_input0_beats1_margin[16];
    wire signed [16:0] list1_input0_beats2_margin = list1_distance_at5 - list1_best2_metric;  // s9.8
    wire list1_input0_beats2 = unfilled2 || list1_input0_beats2_margin[16];
    wire signed [16:0] list1_input0_beats3_margin = list1_distance_at5 - list1_best3_metric;  // s9.8
    wire list1_input0_beats3 = unfilled3 || list1_input0_beats3_margin[16];
    wire signed [16:0] list1_input0_beats4_margin = list1_distance_at5 - list1_best4_metric;  // s9.8
    wire list1_input0_beats4 = unfilled4 || list1_input0_beats4_margin[16];
    wire signed [16:0] list1_input0_beats5_margin = list1_distance_at5 - list1_best5_metric;  // s9.8
    wire list1_input0_beats5 = unfilled5 || list1_input0_beats5_margin[16];
    wire signed [16:0] list1_input0_beats6_margin = list1_distance_at5 - list1_best6_metric;  // s9.8
    wire list1_input0_beats6 = unfilled6 || list1_input0_beats6_margin[16];
    wire signed [16:0] list1_input0_beats7_margin = list1_distance_at5 - list1_best7_metric;  // s9.8
    wire list1_input0_beats7 = unfilled7 || list1_input0_beats7_margin[16];
    wire signed [16:0] list1_input0_beats8_margin = list1_distance_at5 - list1_best8_metric;  // s9.8
    wire list1_input0_beats8 = unfilled8 || list1_input0_beats8_margin[16];
    wire signed [16:0] list1_input0_beats9_margin = list1_distance_at5 - list1_best9_metric;  // s9.8
    wire list1_input0_beats9 = unfilled9 || list1_input0_beats9_margin[16];
    wire signed [16:0] list1_input0_beats10_margin = list1_distance_at5 - list1_best10_metric;  // s9.8
    wire list1_input0_beats10 = unfilled10 || list1_input0_beats10_margin[16];
    wire signed [16:0] list1_input0_beats11_margin = list1_distance_at5 - list1_best11_metric;  // s9.8
    wire list1_input0_beats11 = unfilled11 || list1_input0_beats11_margin[16];
    wire signed [16:0] list1_input0_beats12_margin = list1_distance_at5 - list1_best12_metric;  // s9.8
    wire list1_input0_beats12 = unfilled12 || list1_input0_beats12_margin[16];
    reg [3:0] list1_best0_payload, list1_best1_payload, list1_best2_payload, list1_best3_payload, list1_best4_payload,
        list1_best5_payload, list1_best6_payload, list1_best7_payload, list1_best8_payload, list1_best9_payload,
        list1_best10_payload, list1_best11_payload, list1_best12_payload;
    always @(posedge clock) begin
        if (list1_input0_beats0) begin
            list1_best0_metric <= list1_distance_at5;
            list1_best0_payload <= turn_kept;
        end
        if (list1_input0_beats1) begin
            list1_best1_metric <= list1_input0_beats0 ? list1_best0_metric : list1_distance_at5;
            list1_best1_payload <= list1_input0_beats0 ? list1_best0_payload : turn_kept;
        end
        if (list1_input0_beats2) begin
            list1_best2_metric <= list1_input0_beats1 ? list1_best1_metric : list1_distance_at5;
            list1_best2_payload <= list1_input0_beats1 ? list1_best1_payload : turn_kept;
        end
        if (list1_input0_beats3) begin
            list1_best3_metric <= list1_input0_beats2 ? list1_best2_metric : list1_distance_at5;
            list1_best3_payload <= list1_input0_beats2 ? list1_best2_payload : turn_kept;
        end
        if (list1_input0_beats4) begin
            list1_best4_metric <= list1_input0_beats3 ? list1_best3_metric : list1_distance_at5;
            list1_best4_payload <= list1_input0_beats3 ? list1_best3_payload : turn_kept;
        end
        if (list1_input0_beats5) begin
            list1_best5_metric <= list1_input0_beats4 ? list1_best4_metric : list1_distance_at5;
            list1_best5_payload <= list1_input0_beats4 ? list1_best4_payload : turn_kept;
        end
        if (list1_input0_beats6) begin
            list1_best6_metric <= list1_input0_beats5 ? list1_best5_metric : list1_distance_at5;
            list1_best6_payload <= list1_input0_beats5 ? list1_best5_payload : turn_kept;
        end
        if (list1_input0_beats7) begin
            list1_best7_metric <= list1_input0_beats6 ? list1_best6_metric : list1_distance_at5;
            list1_best7_payload <= list1_input0_beats6 ? list1_best6_payload : turn_kept;
        end
        if (list1_input0_beats8) begin
            list1_best8_metric <= list1_input0_beats7 ? list1_best7_metric : list1_distance_at5;
            list1_best8_payload <= list1_input0_beats7 ? list1_best7_payload : turn_kept;
        end
        if (list1_input0_beats9) begin
            list1_best9_metric <= list1_input0_beats8 ? list1_best8_metric : list1_distance_at5;
            list1_best9_payload <= list1_input0_beats8 ? list1_best8_payload : turn_kept;
        end
        if (list1_input0_beats10) begin
            list1_best10_metric <= list1_input0_beats9 ? list1_best9_metric : list1_distance_at5;
            list1_best10_payload <= list1_input0_beats9 ? list1_best9_payload : turn_kept;
        end
        if (list1_input0_beats11) begin
            list1_best11_metric <= list1_input0_beats10 ? list1_best10_metric : list1_distance_at5;
            list1_best11_payload <= list1_input0_beats10 ? list1_best10_payload : turn_kept;
        end
        if (list1_input0_beats12) begin
            list1_best12_metric <= list1_input0_beats11 ? list1_best11_metric : list1_distance_at5;
            list1_best12_payload <= list1_input0_beats11 ? list1_best11_payload : turn_kept;
        end
    end

    // ==== Measure and sort the candidates of group 2.
    reg signed [13:0] given_z_11_at1, given_z_11_at2, given_z_15_at1;  // s7.7
    always @(posedge clock) begin
        given_z_11_at2 <= given_z_11_at1;
        if (start) begin
            given_z_11_at1 <= given_z_11;
            given_z_15_at1 <= given_z_15;
        end
    end

    // Cycle 1
    wire signed [15:0] list2_error_doubled_1 = {{2{list_error_joined_1[13]}}, list_error_joined_1}
        + {given_z_15_at1[13], given_z_15_at1, turn[3]};
    wire signed [14:0] list2_error_1 = list2_error_doubled_1[15:1];  // s8.7
    reg signed [11:0] list2_error_bits_0_at2;  // s5.7
    reg signed [3:0] list2_error_bits_1_at2;
    always @(posedge clock) begin
        list2_error_bits_0_at2 <= list2_error_1[11:0];
        list2_error_bits_1_at2 <= list2_error_1[14:11];
    end

    // Cycle 2
    wire signed [15:0] list2_error_doubled_0 = {given_z_11_at2[13], given_z_11_at2, list0_error_bits_0_at2}
        + {list_error_joined_0[14], list_error_joined_0};
    wire signed [14:0] list2_error_0 = list2_error_doubled_0[15:1];  // s8.7
    wire list2_square_is_large_0 = !(list2_error_0[14:11] == 4'd0 || list2_error_0[14:11] == -4'sd1);
    wire list2_square_is_large_1 = !(list2_error_bits_1_at2 == 4'd0 || list2_error_bits_1_at2 == -4'sd1);
    reg signed [11:0] list2_error_bits_at3;  // s5.7
    reg [22:0] list2_square_exact_at3;  // u9.14
    reg list2_distance_either_at3;
    always @(posedge clock) begin
        list2_error_bits_at3 <= list2_error_0[11:0];
        list2_square_exact_at3 <= list2_error_bits_0_at2 * list2_error_bits_0_at2;
        list2_distance_either_at3 <= list2_square_is_large_0 || list2_square_is_large_1;
    end

    // Cycle 3
    reg [22:0] list2_square_exact_at4;  // u9.14
    reg [16:0] list2_square_exact_bits_at4;  // u9.8
    reg list2_distance_either_at4;
    always @(posedge clock) begin
        list2_square_exact_at4 <= list2_error_bits_at3 * list2_error_bits_at3;
        list2_square_exact_bits_at4 <= list2_square_exact_at3[22:6];
        list2_distance_either_at4 <= list2_distance_either_at3;
    end

    // Cycle 4
    // u10.8
    wire [17:0] list2_distance_squares = {1'b0, list2_square_exact_at4[22:6]} + {1'b0, list2_square_exact_bits_at4};
    reg [15:0] list2_distance_at5;  // u8.8
    always @(posedge clock)
        list2_distance_at5 <= (list2_distance_either_at4 || list2_distance_squares[17:16] != 2'd0) ? 16'd65535
            : list2_distance_squares[15:0];

    // Cycle 5
    reg [15:0] list2_best0_metric, list2_best1_metric, list2_best2_metric, list2_best3_metric, list2_best4_metric,
        list2_best5_metric, list2_best6_metric, list2_best7_metric, list2_best8_metric, list2_best9_metric,
        list2_best10_metric, list2_best11_metric, list2_best12_metric;
    wire signed [16:0] list2_input0_beats0_margin = list2_distance_at5 - list2_best0_metric;  // s9.8
    wire list2_input0_beats0 = valid_at[5] || list2_input0_beats0_margin[16];
    wire signed [16:0] list2_input0_beats1_margin = list2_distance_at5 - list2_best1_metric;  // s9.8
    wire list2_input0_beats1 = unfilled1 || list2_input0_beats1_margin[16];
    wire signed [16:0] list2_input0_beats2_margin = list2_distance_at5 - list2_best2_metric;  // s9.8
    wire list2_input0_beats2 = unfilled2 || list2_input0_beats2_margin[16];
    wire signed [16:0] list2_input0_beats3_margin = list2_distance_at5 - list2_best3_metric;  // s9.8
    wire list2_input0_beats3 = unfilled3 || list2_input0_beats3_margin[16];
    wire signed [16:0] list2_input0_beats4_margin = list2_distance_at5 - list2_best4_metric;  // s9.8
    wire list2_input0_beats4 = unfilled4 || list2_input0_beats4_margin[16];
    wire signed [16:0] list2_input0_beats5_margin = list2_distance_at5 - list2_best5_metric;  // s9.8
    wire list2_input0_beats5 = unfilled5 || list2_input0_beats5_margin[16];
    wire signed [16:0] list2_input0_beats6_margin = list2_distance_at5 - list2_best6_metric;  // s9.8
    wire list2_input0_beats6 = unfilled6 || list2_input0_beats6_margin[16];
    wire signed [16:0] list2_input0_beats7_margin = list2_distance_at5 - list2_best7_metric;  // s9.8
    wire list2_input0_beats7 = unfilled7 || list2_input0_beats7_margin[16];
    wire signed [16:0] list2_input0_beats8_margin = list2_distance_at5 - list2_best8_metric;  // s9.8
    wire list2_input0_beats8 = unfilled8 || list2_input0_beats8_margin[16];
    wire signed [16:0] list2_input0_beats9_margin = list2_distance_at5 - list2_best9_metric;  // s9.8
    wire list2_input0_beats9 = unfilled9 || list2_input0_beats9_margin[16];
    wire signed [16:0] list2_input0_beats10_margin = list2_distance_at5 - list2_best10_metric;  // s9.8
    wire list2_input0_beats10 = unfilled10 || list2_input0_beats10_margin[16];
    wire signed [16:0] list2_input0_beats11_margin = list2_distance_at5 - list2_best11_metric;  // s9.8
    wire list2_input0_beats11 = unfilled11 || list2_input0_beats11_margin[16];
    wire signed [16:0] list2_input0_beats12_margin = list2_distance_at5 - list2_best12_metric;  // s9.8
    wire list2_input0_beats12 = unfilled12 || list2_input0_beats12_margin[16];
    reg [3:0] list2_best0_payload, list2_best1_payload, list2_best2_payload, list2_best3_payload, list2_best4_payload,
        list2_best5_payload, list2_best6_payload, list2_best7_payload, list2_best8_payload, list2_best9_payload,
        list2_best10_payload, list2_best11_payload, list2_best12_payload;
    always @(posedge clock) begin
        if (list2_input0_beats0) begin
            list2_best0_metric <= list2_distance_at5;
            list2_best0_payload <= turn_kept;
        end
        if (list2_input0_beats1) begin
            list2_best1_metric <= list2_input0_beats0 ? list2_best0_metric : list2_distance_at5;
            list2_best1_payload <= list2_input0_beats0 ? list2_best0_payload : turn_kept;
        end
        if (list2_input0_beats2) begin
            list2_best2_metric <= list2_input0_beats1 ? list2_best1_metric : list2_distance_at5;
            list2_best2_payload <= list2_input0_beats1 ? list2_best1_payload : turn_kept;
        end
        if (list2_input0_beats3) begin
            list2_best3_metric <= list2_input0_beats2 ? list2_best2_metric : list2_distance_at5;
            list2_best3_payload <= list2_input0_beats2 ? list2_best2_payload : turn_kept;
        end
        if (list2_input0_beats4) begin
            list2_best4_metric <= list2_input0_beats3 ? list2_best3_metric : list2_distance_at5;
            list2_best4_payload <= list2_input0_beats3 ? list2_best3_payload : turn_kept;
        end
        if (list2_input0_beats5) begin
            list2_best5_metric <= list2_input0_beats4 ? list2_best4_metric : list2_distance_at5;
            list2_best5_payload <= list2_input0_beats4 ? list2_best4_payload : turn_kept;
        end
        if (list2_input0_beats6) begin
            list2_best6_metric <= list2_input0_beats5 ? list2_best5_metric : list2_distance_at5;
            list2_best6_payload <= list2_input0_beats5 ? list2_best5_payload : turn_kept;
        end
        if (list2_input0_beats7) begin
            list2_best7_metric <= list2_input0_beats6 ? list2_best6_metric : list2_distance_at5;
            list2_best7_payload <= list2_input0_beats6 ? list2_best6_payload : turn_kept;
        end
        if (list2_input0_beats8) begin
            list2_best8_metric <= list2_input0_beats7 ? list2_best7_metric : list2_distance_at5;
            list2_best8_payload <= list2_input0_beats7 ? list2_best7_payload : turn_kept;
        end
        if (list2_input0_beats9) begin
            list2_best9_metric <= list2_input0_beats8 ? list2_best8_metric : list2_distance_at5;
            list2_best9_payload <= list2_input0_beats8 ? list2_best8_payload : turn_kept;
        end
        if (list2_input0_beats10) begin
            list2_best10_metric <= list2_input0_beats9 ? list2_best9_metric : list2_distance_at5;
            list2_best10_payload <= list2_input0_beats9 ? list2_best9_payload : turn_kept;
        end
        if (list2_input0_beats11) begin
            list2_best11_metric <= list2_input0_beats10 ? list2_best10_metric : list2_distance_at5;
            list2_best11_payload <= list2_input0_beats10 ? list2_best10_payload : turn_kept;
        end
        if (list2_input0_beats12) begin
            list2_best12_metric <= list2_input0_beats11 ? list2_best11_metric : list2_distance_at5;
            list2_best12_payload <= list2_input0_beats11 ? list2_best11_payload : turn_kept;
        end
    end

    // ==== Measure and sort the candidates of group 3.
    reg signed [13:0] given_z_12_at1, given_z_12_at2, given_z_16_at1;  // s7.7
    always @(posedge clock) begin
        given_z_12_at2 <= given_z_12_at1;
        if (start) begin
            given_z_12_at1 <= given_z_12;
            given_z_16_at1 <= given_z_16;
        end
    end

    // Cycle 1
    wire signed [15:0] list3_error_doubled_1 = {{2{list_error_joined_1[13]}}, list_error_joined_1}
        + {given_z_16_at1[13], given_z_16_at1, turn[3]};
    wire signed [14:0] list3_error_1 = list3_error_doubled_1[15:1];  // s8.7
    reg signed [11:0] list3_error_bits_0_at2;  // s5.7
    reg signed [3:0] list3_error_bits_1_at2;
    always @(posedge clock) begin
        list3_error_bits_0_at2 <= list3_error_1[11:0];
        list3_error_bits_1_at2 <= list3_error_1[14:11];
    end

    // Cycle 2
    wire signed [15:0] list3_error_doubled_0 = {given_z_12_at2[13], given_z_12_at2, list0_error_bits_0_at2}
        + {list_error_joined_0[14], list_error_joined_0};
    wire signed [14:0] list3_error_0 = list3_error_doubled_0[15:1];  // s8.7
    wire list3_square_is_large_0 = !(list3_error_0[14:11] == 4'd0 || list3_error_0[14:11] == -4'sd1);
    wire list3_square_is_large_1 = !(list3_error_bits_1_at2 == 4'd0 || list3_error_bits_1_at2 == -4'sd1);
    reg signed [11:0] list3_error_bits_at3;  // s5.7
    reg [22:0] list3_square_exact_at3;  // u9.14
    reg list3_distance_either_at3;
    always @(posedge clock) begin
        list3_error_bits_at3 <= list3_error_0[11:0];
        list3_square_exact_at3 <= list3_error_bits_0_at2 * list3_error_bits_0_at2;
        list3_distance_either_at3 <= list3_square_is_large_0 || list3_square_is_large_1;
    end

    // Cycle 3
    reg [22:0] list3_square_exact_at4;  // u9.14
    reg [16:0] list3_square_exact_bits_at4;  // u9.8
    reg list3_distance_either_at4;
    always @(posedge clock) begin
        list3_square_exact_at4 <= list3_error_bits_at3 * list3_error_bits_at3;
        list3_square_exact_bits_at4 <= list3_square_exact_at3[22:6];
        list3_distance_either_at4 <= list3_distance_either_at3;
    end

    // Cycle 4
    // u10.8
    wire [17:0] list3_distance_squares = {1'b0, list3_square_exact_at4[22:6]} + {1'b0, list3_square_exact_bits_at4};
    reg [15:0] list3_distance_at5;  // u8.8
    always @(posedge clock)
        list3_distance_at5 <= (list3_distance_either_at4 || list3_distance_squares[17:16] != 2'd0) ? 16'd65535
            : list3_distance_squares[15:0];

    // Cycle 5
    reg [15:0] list3_best0_metric, list3_best1_metric, list3_best2_metric, list3_best3_metric, list3_best4_metric,
        list3_best5_metric, list3_best6_metric, list3_best7_metric, list3_best8_metric, list3_best9_metric,
        list3_best10_metric, list3_best11_metric, list3_best12_metric;
    wire signed [16:0] list3_input0_beats0_margin = list3_distance_at5 - list3_best0_metric;  // s9.8
    wire list3_input0_beats0 = valid_at[5] || list3_input0_beats0_margin[16];
    wire signed [16:0] list3_input0_beats1_margin = list3_distance_at5 - list3_best1_metric;  // s9.8
    wire list3_input0_beats1 = unfilled1 || list3_input0_beats1_margin[16];
    wire signed [16:0] list3_input0_beats2_margin = list3_distance_at5 - list3_best2_metric;  // s9.8
    wire list3_input0_beats2 = unfilled2 || list3_input0_beats2_margin[16];
    wire signed [16:0] list3_input0_beats3_margin = list3_distance_at5 - list3_best3_metric;  // s9.8
    wire list3_input0_beats3 = unfilled3 || list3_input0_beats3_margin[16];
    wire signed [16:0] list3_input0_beats4_margin = list3_distance_at5 - list3_best4_metric;  // s9.8
    wire list3_input0_beats4 = unfilled4 || list3_input0_beats4_margin[16];
    wire signed [16:0] list3_input0_beats5_margin = list3_distance_at5 - list3_best5_metric;  // s9.8
    wire list3_input0_beats5 = unfilled5 || list3_input0_beats5_margin[16];
    wire signed [16:0] list3_input0_beats6_margin = list3_distance_at5 - list3_best6_metric;  // s9.8
    wire list3_input0_beats6 = unfilled6 || list3_input0_beats6_margin[16];
    wire signed [16:0] list3_input0_beats7_margin = list3_distance_at5 - list3_best7_metric;  // s9.8
    wire list3_input0_beats7 = unfilled7 || list3_input0_beats7_margin[16];
    wire signed [16:0] list3_input0_beats8_margin = list3_distance_at5 - list3_best8_metric;  // s9.8
    wire list3_input0_beats8 = unfilled8 || list3_input0_beats8_margin[16];
    wire signed [16:0] list3_input0_beats9_margin = list3_distance_at5 - list3_best9_metric;  // s9.8
    wire list3_input0_beats9 = unfilled9 || list3_input0_beats9_margin[16];
    wire signed [16:0] list3_input0_beats10_margin = list3_distance_at5 - list3_best10_metric;  // s9.8
    wire list3_input0_beats10 = unfilled10 || list3_input0_beats10_margin[16];
    wire signed [16:0] list3_input0_beats11_margin = list3_distance_at5 - list3_best11_metric;  // s9.8
    wire list3_input0_beats11 = unfilled11 || list3_input0_beats11_margin[16];
    wire signed [16:0] list3_input0_beats12_margin = list3_distance_at5 - list3_best12_metric;  // s9.8
    wire list3_input0_beats12 = unfilled12 || list3_input0_beats12_margin[16];
    reg [3:0] list3_best0_payload, list3_best1_payload, list3_best2_payload, list3_best3_payload, list3_best4_payload,
        list3_best5_payload, list3_best6_payload, list3_best7_payload, list3_best8_payload, list3_best9_payload,
        list3_best10_payload, list3_best11_payload, list3_best12_payload;
    always @(posedge clock) begin
        if (list3_input0_beats0) begin
            list3_best0_metric <= list3_distance_at5;
            list3_best0_payload <= turn_kept;
        end
        if (list3_input0_beats1) begin
            list3_best1_metric <= list3_input0_beats0 ? list3_best0_metric : list3_distance_at5;
            list3_best1_payload <= list3_input0_beats0 ? list3_best0_payload : turn_kept;
        end
        if (list3_input0_beats2) begin
            list3_best2_metric <= list3_input0_beats1 ? list3_best1_metric : list3_distance_at5;
            list3_best2_payload <= list3_input0_beats1 ? list3_best1_payload : turn_kept;
        end
        if (list3_input0_beats3) begin
            list3_best3_metric <= list3_input0_beats2 ? list3_best2_metric : list3_distance_at5;
            list3_best3_payload <= list3_input0_beats2 ? list3_best2_payload : turn_kept;
        end
        if (list3_input0_beats4) begin
            list3_best4_metric <= list3_input0_beats3 ? list3_best3_metric : list3_distance_at5;
            list3_best4_payload <= list3_input0_beats3 ? list3_best3_payload : turn_kept;
        end
        if (list3_input0_beats5) begin
            list3_best5_metric <= list3_input0_beats4 ? list3_best4_metric : list3_distance_at5;
            list3_best5_payload <= list3_input0_beats4 ? list3_best4_payload : turn_kept;
        end
        if (list3_input0_beats6) begin
            list3_best6_metric <= list3_input0_beats5 ? list3_best5_metric : list3_distance_at5;
            list3_best6_payload <= list3_input0_beats5 ? list3_best5_payload : turn_kept;
        end
        if (list3_input0_beats7) begin
            list3_best7_metric <= list3_input0_beats6 ? list3_best6_metric : list3_distance_at5;
            list3_best7_payload <= list3_input0_beats6 ? list3_best6_payload : turn_kept;
        end
        if (list3_input0_beats8) begin
            list3_best8_metric <= list3_input0_beats7 ? list3_best7_metric : list3_distance_at5;
            list3_best8_payload <= list3_input0_beats7 ? list3_best7_payload : turn_kept;
        end
        if (list3_input0_beats9) begin
            list3_best9_metric <= list3_input0_beats8 ? list3_best8_metric : list3_distance_at5;
            list3_best9_payload <= list3_input0_beats8 ? list3_best8_payload : turn_kept;
        end
        if (list3_input0_beats10) begin
            list3_best10_metric <= list3_input0_beats9 ? list3_best9_metric : list3_distance_at5;
            list3_best10_payload <= list3_input0_beats9 ? list3_best9_payload : turn_kept;
        end
        if (list3_input0_beats11) begin
            list3_best11_metric <= list3_input0_beats10 ? list3_best10_metric : list3_distance_at5;
            list3_best11_payload <= list3_input0_beats10 ? list3_best10_payload : turn_kept;
        end
        if (list3_input0_beats12) begin
            list3_best12_metric <= list3_input0_beats11 ? list3_best11_metric : list3_distance_at5;
            list3_best12_payload <= list3_input0_beats11 ? list3_best11_payload : turn_kept;
        end
    end

    // ==== The gaps between neighbours.
    wire [15:0] gap_0 = list0_best1_metric - list0_best0_metric;  // u8.8
    wire [15:0] gap_1 = list0_best2_metric - list0_best1_metric;  // u8.8
    wire [15:0] gap_2 = list0_best3_metric - list0_best2_metric;  // u8.8
    wire [15:0] gap_3 = list0_best4_metric - list0_best3_metric;  // u8.8
    wire [15:0] gap_4 = list0_best5_metric - list0_best4_metric;  // u8.8
    wire [15:0] gap_5 = list0_best6_metric - list0_best5_metric;  // u8.8
    wire [15:0] gap_6 = list0_best7_metric - list0_best6_metric;  // u8.8
    wire [15:0] gap_7 = list0_best8_metric - list0_best7_metric;  // u8.8
    wire [15:0] gap_8 = list0_best9_metric - list0_best8_metric;  // u8.8
    wire [15:0] gap_9 = list0_best10_metric - list0_best9_metric;  // u8.8
    wire [15:0] gap_10 = list0_best11_metric - list0_best10_metric;  // u8.8
    wire [15:0] gap_11 = list0_best12_metric - list0_best11_metric;  // u8.8
    wire [15:0] gap_12 = list1_best1_metric - list1_best0_metric;  // u8.8
    wire [15:0] gap_13 = list1_best2_metric - list1_best1_metric;  // u8.8
    wire [15:0] gap_14 = list1_best3_metric - list1_best2_metric;  // u8.8
    wire [15:0] gap_15 = list1_best4_metric - list1_best3_metric;  // u8.8
    wire [15:0] gap_16 = list1_best5_metric - list1_best4_metric;  // u8.8
    wire [15:0] gap_17 = list1_best6_metric - list1_best5_metric;  // u8.8
    wire [15:0] gap_18 = list1_best7_metric - list1_best6_metric;  // u8.8
    wire [15:0] gap_19 = list1_best8_metric - list1_best7_metric;  // u8.8
    wire [15:0] gap_20 = list1_best9_metric - list1_best8_metric;  // u8.8
    wire [15:0] gap_21 = list1_best10_metric - list1_best9_metric;  // u8.8
    wire [15:0] gap_22 = list1_best11_metric - list1_best10_metric;  // u8.8
    wire [15:0] gap_23 = list1_best12_metric - list1_best11_metric;  // u8.8
    wire [15:0] gap_24 = list2_best1_metric - list2_best0_metric;  // u8.8
    wire [15:0] gap_25 = list2_best2_metric - list2_best1_metric;  // u8.8
    wire [15:0] gap_26 = list2_best3_metric - list2_best2_metric;  // u8.8
    wire [15:0] gap_27 = list2_best4_metric - list2_best3_metric;  // u8.8
    wire [15:0] gap_28 = list2_best5_metric - list2_best4_metric;  // u8.8
    wire [15:0] gap_29 = list2_best6_metric - list2_best5_metric;  // u8.8
    wire [15:0] gap_30 = list2_best7_metric - list2_best6_metric;  // u8.8
    wire [15:0] gap_31 = list2_best8_metric - list2_best7_metric;  // u8.8
    wire [15:0] gap_32 = list2_best9_metric - list2_best8_metric;  // u8.8
    wire [15:0] gap_33 = list2_best10_metric - list2_best9_metric;  // u8.8
    wire [15:0] gap_34 = list2_best11_metric - list2_best10_metric;  // u8.8
    wire [15:0] gap_35 = list2_best12_metric - list2_best11_metric;  // u8.8
    wire [15:0] gap_36 = list3_best1_metric - list3_best0_metric;  // u8.8
    wire [15:0] gap_37 = list3_best2_metric - list3_best1_metric;  // u8.8
    wire [15:0] gap_38 = list3_best3_metric - list3_best2_metric;  // u8.8
    wire [15:0] gap_39 = list3_best4_metric - list3_best3_metric;  // u8.8
    wire [15:0] gap_40 = list3_best5_metric - list3_best4_metric;  // u8.8
    wire [15:0] gap_41 = list3_best6_metric - list3_best5_metric;  // u8.8
    wire [15:0] gap_42 = list3_best7_metric - list3_best6_metric;  // u8.8
    wire [15:0] gap_43 = list3_best8_metric - list3_best7_metric;  // u8.8
    wire [15:0] gap_44 = list3_best9_metric - list3_best8_metric;  // u8.8
    wire [15:0] gap_45 = list3_best10_metric - list3_best9_metric;  // u8.8
    wire [15:0] gap_46 = list3_best11_metric - list3_best10_metric;  // u8.8
    wire [15:0] gap_47 = list3_best12_metric - list3_best11_metric;  // u8.8
    // s4.7
    reg signed [10:0] given_r_1_1_at1, given_r_1_5_at1, given_r_1_9_at1, given_r_1_11_at1, given_r_1_12_at1,
        given_r_1_13_at1, given_r_1_14_at1, given_r_1_15_at1, given_r_1_16_at1, given_r_3_11_at1, given_r_3_13_at1,
        given_r_3_14_at1, given_r_3_15_at1, given_r_3_16_at1, given_r_5_5_at1, given_r_5_9_at1, given_r_5_10_at1,
        given_r_5_11_at1, given_r_5_12_at1, given_r_5_13_at1, given_r_5_14_at1, given_r_5_15_at1, given_r_5_16_at1,
        given_r_7_9_at1, given_r_7_10_at1, given_r_7_11_at1, given_r_7_12_at1, given_r_7_13_at1, given_r_7_14_at1,
        given_r_7_15_at1, given_r_7_16_at1;
    // s7.7
    reg signed [13:0] given_z_1_at1, given_z_2_at1, given_z_3_at1, given_z_4_at1, given_z_5_at1, given_z_6_at1,
        given_z_7_at1, given_z_8_at1;
    reg [7:0] given_user_at1;
    reg given_saturated_at1, given_singular_at1, given_last_at1;
    always @(posedge clock)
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

    // ==== Bring the results together.
    reg [15:0] first_leaf_value_base_at23, first_leaf_value_radius_at51, first_leaf_value_base_at47;  // u8.8
    wire [15:0] first_leaf_value_radius;  // u8.8
    always @(posedge clock) begin
        first_leaf_value_radius_at51 <= first_leaf_value_radius;
        if (valid_at[46]) first_leaf_value_base_at47 <= first_leaf_value_base_at23;
    end

    // ==== The distance of the first leaf, on a shared branch of ParaDec.
    // Cycle 21
    wire [15:0] first_leaf_value_base;  // u8.8
    mimo3d_16qam_first_leaf first_leaf_value (
        .clock(clock), .list0_best0_metric(list0_best0_metric), .list0_best0_payload(list0_best0_payload),
        .list1_best0_metric(list1_best0_metric), .list1_best0_payload(list1_best0_payload),
        .list2_best0_metric(list2_best0_metric), .list2_best0_payload(list2_best0_payload),
        .list3_best0_metric(list3_best0_metric), .list3_best0_payload(list3_best0_payload),
        .given_r_1_1_at1(given_r_1_1_at1), .given_r_1_5_at1(given_r_1_5_at1), .given_r_1_9_at1(given_r_1_9_at1),
        .given_r_1_11_at1(given_r_1_11_at1), .given_r_1_12_at1(given_r_1_12_at1), .given_r_1_13_at1(given_r_1_13_at1),
        .given_r_1_14_at1(given_r_1_14_at1), .given_r_1_15_at1(given_r_1_15_at1), .given_r_1_16_at1(given_r_1_16_at1),
        .given_z_1_at1(given_z_1_at1), .given_z_2_at1(given_z_2_at1), .given_r_3_11_at1(given_r_3_11_at1),
        .given_r_3_13_at1(given_r_3_13_at1), .given_r_3_14_at1(given_r_3_14_at1), .given_r_3_15_at1(given_r_3_15_at1),
        .given_r_3_16_at1(given_r_3_16_at1), .given_z_3_at1(given_z_3_at1), .given_z_4_at1(given_z_4_at1),
        .given_r_5_5_at1(given_r_5_5_at1), .given_r_5_9_at1(given_r_5_9_at1), .given_r_5_10_at1(given_r_5_10_at1),
        .given_r_5_11_at1(given_r_5_11_at1), .given_r_5_12_at1(given_r_5_12_at1), .given_r_5_13_at1(given_r_5_13_at1),
        .given_r_5_14_at1(given_r_5_14_at1), .given_r_5_15_at1(given_r_5_15_at1), .given_r_5_16_at1(given_r_5_16_at1),
        .given_z_5_at1(given_z_5_at1), .given_z_6_at1(given_z_6_at1), .given_r_7_9_at1(given_r_7_9_at1),
        .given_r_7_10_at1(given_r_7_10_at1), .given_r_7_11_at1(given_r_7_11_at1), .given_r_7_12_at1(given_r_7_12_at1),
        .given_r_7_13_at1(given_r_7_13_at1), .given_r_7_14_at1(given_r_7_14_at1), .given_r_7_15_at1(given_r_7_15_at1),
        .given_r_7_16_at1(given_r_7_16_at1), .given_z_7_at1(given_z_7_at1), .given_z_8_at1(given_z_8_at1),
        .given_singular_at1(given_singular_at1), .base_at23(first_leaf_value_base_at23), .valid_at20(valid_at[20]),
        .valid_at21(valid_at[21]), .valid_at22(valid_at[22]), .valid_at23(valid_at[23]), .valid_at24(valid_at[24]),
        .valid_at25(valid_at[25]), .valid_at26(valid_at[26]), .valid_at27(valid_at[27]), .valid_at28(valid_at[28]),
        .valid_at29(valid_at[29]), .valid_at30(valid_at[30]), .valid_at31(valid_at[31]), .valid_at32(valid_at[32]),
        .valid_at33(valid_at[33]), .valid_at34(valid_at[34]), .valid_at35(valid_at[35]), .valid_at36(valid_at[36]),
        .valid_at37(valid_at[37]), .valid_at38(valid_at[38]), .valid_at39(valid_at[39]), .valid_at40(valid_at[40]),
        .valid_at41(valid_at[41]), .valid_at42(valid_at[42]), .valid_at43(valid_at[43]), .valid_at46(valid_at[46]),
        .valid_at47(valid_at[47]), .valid_at48(valid_at[48]), .base(first_leaf_value_base),
        .radius(first_leaf_value_radius)
    );

    // Cycle 22
    always @(posedge clock) if (valid_at[22]) first_leaf_value_base_at23 <= first_leaf_value_base;

    assign job = {
        gap_47, gap_46, gap_45, gap_44, gap_43, gap_42, gap_41, gap_40, gap_39, gap_38, gap_37, gap_36,  // gap3
        // candidate3
        list3_best12_payload, list3_best11_payload, list3_best10_payload, list3_best9_payload, list3_best8_payload,
            list3_best7_payload, list3_best6_payload, list3_best5_payload, list3_best4_payload, list3_best3_payload,
            list3_best2_payload, list3_best1_payload, list3_best0_payload,
        gap_35, gap_34, gap_33, gap_32, gap_31, gap_30, gap_29, gap_28, gap_27, gap_26, gap_25, gap_24,  // gap2
        // candidate2
        list2_best12_payload, list2_best11_payload, list2_best10_payload, list2_best9_payload, list2_best8_payload,
            list2_best7_payload, list2_best6_payload, list2_best5_payload, list2_best4_payload, list2_best3_payload,
            list2_best2_payload, list2_best1_payload, list2_best0_payload,
        gap_23, gap_22, gap_21, gap_20, gap_19, gap_18, gap_17, gap_16, gap_15, gap_14, gap_13, gap_12,  // gap1
        // candidate1
        list1_best12_payload, list1_best11_payload, list1_best10_payload, list1_best9_payload, list1_best8_payload,
            list1_best7_payload, list1_best6_payload, list1_best5_payload, list1_best4_payload, list1_best3_payload,
            list1_best2_payload, list1_best1_payload, list1_best0_payload,
        gap_11, gap_10, gap_9, gap_8, gap_7, gap_6, gap_5, gap_4, gap_3, gap_2, gap_1, gap_0,  // gap0
        // candidate0
        list0_best12_payload, list0_best11_payload, list0_best10_payload, list0_best9_payload, list0_best8_payload,
            list0_best7_payload, list0_best6_payload, list0_best5_payload, list0_best4_payload, list0_best3_payload,
            list0_best2_payload, list0_best1_payload, list0_best0_payload,
        given_last_at1,  // last
        given_singular_at1,  // singular
        given_saturated_at1,  // saturated
        given_user_at1,  // user
        // entry
        given_z_8_at1, given_z_7_at1, given_r_7_16_at1, given_r_7_15_at1, given_r_7_14_at1, given_r_7_13_at1,
            given_r_7_12_at1, given_r_7_11_at1, given_r_7_10_at1, given_r_7_9_at1, given_z_6_at1, given_z_5_at1,
            given_r_5_16_at1, given_r_5_15_at1, given_r_5_14_at1, given_r_5_13_at1, given_r_5_12_at1, given_r_5_11_at1,
            given_r_5_10_at1, given_r_5_9_at1, given_r_5_5_at1, given_z_4_at1, given_z_3_at1, given_r_3_16_at1,
            given_r_3_15_at1, given_r_3_14_at1, given_r_3_13_at1, given_r_3_11_at1, given_z_2_at1, given_z_1_at1,
            given_r_1_16_at1, given_r_1_15_at1, given_r_1_14_at1, given_r_1_13_at1, given_r_1_12_at1, given_r_1_11_at1,
            given_r_1_9_at1, given_r_1_5_at1, given_r_1_1_at1
    };
    assign sorted = valid_at[21];
    assign first_leaf = {first_leaf_value_radius_at51, first_leaf_value_base_at47};
    assign done = valid_at[51];

    // Dropped on purpose
    wire unused = &{1'b0, error_part_doubled[0], list0_error_doubled_0[0], list0_error_doubled_1[0],
        list0_square_exact_at4[5:0], list0_square_exact_at3[5:0], list0_input0_beats0_margin[15:0],
        list0_input0_beats1_margin[15:0], list0_input0_beats2_margin[15:0], list0_input0_beats3_margin[15:0],
        list0_input0_beats4_margin[15:0], list0_input0_beats5_margin[15:0], list0_input0_beats6_margin[15:0],
        list0_input0_beats7_margin[15:0], list0_input0_beats8_margin[15:0], list0_input0_beats9_margin[15:0],
        list0_input0_beats10_margin[15:0], list0_input0_beats11_margin[15:0], list0_input0_beats12_margin[15:0],
        list1_error_doubled_0[0], list1_error_doubled_1[0], list1_square_exact_at4[5:0], list1_square_exact_at3[5:0],
        list1_input0_beats0_margin[15:0], list1_input0_beats1_margin[15:0], list1_input0_beats2_margin[15:0],
        list1_input0_beats3_margin[15:0], list1_input0_beats4_margin[15:0], list1_input0_beats5_margin[15:0],
        list1_input0_beats6_margin[15:0], list1_input0_beats7_margin[15:0], list1_input0_beats8_margin[15:0],
        list1_input0_beats9_margin[15:0], list1_input0_beats10_margin[15:0], list1_input0_beats11_margin[15:0],
        list1_input0_beats12_margin[15:0], list2_error_doubled_0[0], list2_error_doubled_1[0],
        list2_square_exact_at4[5:0], list2_square_exact_at3[5:0], list2_input0_beats0_margin[15:0],
        list2_input0_beats1_margin[15:0], list2_input0_beats2_margin[15:0], list2_input0_beats3_margin[15:0],
        list2_input0_beats4_margin[15:0], list2_input0_beats5_margin[15:0], list2_input0_beats6_margin[15:0],
        list2_input0_beats7_margin[15:0], list2_input0_beats8_margin[15:0], list2_input0_beats9_margin[15:0],
        list2_input0_beats10_margin[15:0], list2_input0_beats11_margin[15:0], list2_input0_beats12_margin[15:0],
        list3_error_doubled_0[0], list3_error_doubled_1[0], list3_square_exact_at4[5:0], list3_square_exact_at3[5:0],
        list3_input0_beats0_margin[15:0], list3_input0_beats1_margin[15:0], list3_input0_beats2_margin[15:0],
        list3_input0_beats3_margin[15:0], list3_input0_beats4_margin[15:0], list3_input0_beats5_margin[15:0],
        list3_input0_beats6_margin[15:0], list3_input0_beats7_margin[15:0], list3_input0_beats8_margin[15:0],
        list3_input0_beats9_margin[15:0], list3_input0_beats10_margin[15:0], list3_input0_beats11_margin[15:0],
        list3_input0_beats12_margin[15:0]};
endmodule

`default_nettype wire
// stbc-checksum:6b5b7726
