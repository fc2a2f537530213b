// dsttd_layered_detect: Lists each layer around its MMSE estimate, and slices the other layer for each point.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_detect (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    // From bit 0: kept 16 x s4.7, ridge u4.13, kept 6 x s5.13, kept 4 x s5.12, energy_1 u4.13, kept 4 x s5.12,
    // energy_5 u4.13, y 8 x s4.7, user u8, saturated, singular, last
    input  wire [569:0] given,
    // From bit 0: symbol 4 x u4, user u8, saturated, budget_reached, singular, last, llr 16 x s6.0
    output wire [123:0] result,
    output wire         done
);
    reg [82:1] valid_at;  // The cycles that hold a job
    wire signed [10:0] given_h_0_0_i = given[10:0];  // s4.7
    wire signed [10:0] given_h_0_0_q = given[21:11];  // s4.7
    wire signed [10:0] given_h_0_1_i = given[32:22];  // s4.7
    wire signed [10:0] given_h_0_1_q = given[43:33];  // s4.7
    wire signed [10:0] given_h_0_2_i = given[54:44];  // s4.7
    wire signed [10:0] given_h_0_2_q = given[65:55];  // s4.7
    wire signed [10:0] given_h_0_3_i = given[76:66];  // s4.7
    wire signed [10:0] given_h_0_3_q = given[87:77];  // s4.7
    wire signed [10:0] given_h_1_0_i = given[98:88];  // s4.7
    wire signed [10:0] given_h_1_0_q = given[109:99];  // s4.7
    wire signed [10:0] given_h_1_1_i = given[120:110];  // s4.7
    wire signed [10:0] given_h_1_1_q = given[131:121];  // s4.7
    wire signed [10:0] given_h_1_2_i = given[142:132];  // s4.7
    wire signed [10:0] given_h_1_2_q = given[153:143];  // s4.7
    wire signed [10:0] given_h_1_3_i = given[164:154];  // s4.7
    wire signed [10:0] given_h_1_3_q = given[175:165];  // s4.7
    wire [16:0] given_ridge = given[192:176];  // u4.13
    wire signed [17:0] given_gram_1_1 = given[210:193];  // s5.13
    wire signed [17:0] given_gram_1_5 = given[228:211];  // s5.13
    wire signed [17:0] given_gram_1_6 = given[246:229];  // s5.13
    wire signed [17:0] given_gram_1_7 = given[264:247];  // s5.13
    wire signed [17:0] given_gram_1_8 = given[282:265];  // s5.13
    wire signed [17:0] given_gram_5_5 = given[300:283];  // s5.13
    wire signed [16:0] given_ratio_5_1 = given[317:301];  // s5.12
    wire signed [16:0] given_ratio_6_1 = given[334:318];  // s5.12
    wire signed [16:0] given_ratio_7_1 = given[351:335];  // s5.12
    wire signed [16:0] given_ratio_8_1 = given[368:352];  // s5.12
    wire [16:0] given_energy_1 = given[385:369];  // u4.13
    wire signed [16:0] given_ratio_1_5 = given[402:386];  // s5.12
    wire signed [16:0] given_ratio_2_5 = given[419:403];  // s5.12
    wire signed [16:0] given_ratio_3_5 = given[436:420];  // s5.12
    wire signed [16:0] given_ratio_4_5 = given[453:437];  // s5.12
    wire [16:0] given_energy_5 = given[470:454];  // u4.13
    wire signed [10:0] given_y_0_0_i = given[481:471];  // s4.7
    wire signed [10:0] given_y_0_0_q = given[492:482];  // s4.7
    wire signed [10:0] given_y_0_1_i = given[503:493];  // s4.7
    wire signed [10:0] given_y_0_1_q = given[514:504];  // s4.7
    wire signed [10:0] given_y_1_0_i = given[525:515];  // s4.7
    wire signed [10:0] given_y_1_0_q = given[536:526];  // s4.7
    wire signed [10:0] given_y_1_1_i = given[547:537];  // s4.7
    wire signed [10:0] given_y_1_1_q = given[558:548];  // s4.7
    wire [7:0] given_user = given[566:559];
    wire given_saturated = given[567];
    wire given_singular = given[568];
    wire given_last = given[569];
    always @(posedge clock)
        if (reset) valid_at <= 82'd0;
        else valid_at <= {valid_at[81:1], start};

    // Cycle 0
    // s4.7
    reg signed [10:0] h_0_0_i, h_0_0_q, h_0_1_i, h_0_1_q, h_0_2_i, h_0_2_q, h_0_3_i, h_0_3_q, h_1_0_i, h_1_0_q, h_1_1_i,
        h_1_1_q, h_1_2_i, h_1_2_q, h_1_3_i, h_1_3_q, y_0_0_i, y_0_0_q, y_0_1_i, y_0_1_q, y_1_0_i, y_1_0_q, y_1_1_i,
        y_1_1_q;
    reg [16:0] ridge, energy_1, energy_5;  // u4.13
    reg signed [17:0] gram_1_1, gram_1_5, gram_1_6, gram_1_7, gram_1_8, gram_5_5;  // s5.13
    reg signed [16:0] ratio_5_1, ratio_6_1, ratio_7_1, ratio_8_1, ratio_1_5, ratio_2_5, ratio_3_5, ratio_4_5;  // s5.12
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
            ridge <= given_ridge;
            gram_1_1 <= given_gram_1_1;
            gram_1_5 <= given_gram_1_5;
            gram_1_6 <= given_gram_1_6;
            gram_1_7 <= given_gram_1_7;
            gram_1_8 <= given_gram_1_8;
            gram_5_5 <= given_gram_5_5;
            ratio_5_1 <= given_ratio_5_1;
            ratio_6_1 <= given_ratio_6_1;
            ratio_7_1 <= given_ratio_7_1;
            ratio_8_1 <= given_ratio_8_1;
            energy_1 <= given_energy_1;
            ratio_1_5 <= given_ratio_1_5;
            ratio_2_5 <= given_ratio_2_5;
            ratio_3_5 <= given_ratio_3_5;
            ratio_4_5 <= given_ratio_4_5;
            energy_5 <= given_energy_5;
            y_0_0_i <= given_y_0_0_i;
            y_0_0_q <= given_y_0_0_q;
            y_0_1_i <= given_y_0_1_i;
            y_0_1_q <= given_y_0_1_q;
            y_1_0_i <= given_y_1_0_i;
            y_1_0_q <= given_y_1_0_q;
            y_1_1_i <= given_y_1_1_i;
            y_1_1_q <= given_y_1_1_q;
        end

    // ==== Form sums of products: matched_1 to matched_8.
    wire result_either_0 = valid_at[2] || valid_at[3];
    wire result_either_1 = valid_at[1] || valid_at[3];

    // Cycle 1
    wire signed [17:0] filters1_sum_0_value, filters1_sum_1_value;  // s7.11
    wire filters1_sum_0_value_saturated, filters1_sum_1_value_saturated;
    dsttd_layered_filters1 filters1 (
        .clock(clock), .start(start), .h_0_0_i(h_0_0_i), .h_0_0_q(h_0_0_q), .h_0_1_i(h_0_1_i), .h_0_1_q(h_0_1_q),
        .a0(h_0_2_i), .a1(h_0_2_q), .a2(h_0_3_i), .a3(h_0_3_q), .h_1_0_i(h_1_0_i), .h_1_0_q(h_1_0_q), .h_1_1_i(h_1_1_i),
        .h_1_1_q(h_1_1_q), .a4(h_1_2_i), .a5(h_1_2_q), .a6(h_1_3_i), .a7(h_1_3_q), .y_0_0_i(y_0_0_i), .y_0_0_q(y_0_0_q),
        .y_0_1_i(y_0_1_i), .y_0_1_q(y_0_1_q), .y_1_0_i(y_1_0_i), .y_1_0_q(y_1_0_q), .y_1_1_i(y_1_1_i),
        .y_1_1_q(y_1_1_q), .operand_0(result_either_0), .operand_1(result_either_1), .valid_at1(valid_at[1]),
        .valid_at2(valid_at[2]), .valid_at4(valid_at[4]), .sum_0_value(filters1_sum_0_value),
        .sum_0_value_saturated(filters1_sum_0_value_saturated), .sum_1_value(filters1_sum_1_value),
        .sum_1_value_saturated(filters1_sum_1_value_saturated)
    );

    // ==== Take a group of symbols out of the equations: pull_1 to pull_8.
    // s7.11
    reg signed [17:0] filters1_sum_0_value_at9, filters1_sum_0_value_at10, filters1_sum_1_value_at9,
        filters1_sum_1_value_at10, filters1_sum_1_value_at11;
    reg turn_0, load;
    reg [2:0] turn_1;
    always @(posedge clock) begin
        filters1_sum_0_value_at9 <= filters1_sum_0_value;
        filters1_sum_0_value_at10 <= filters1_sum_0_value_at9;
        turn_0 <= valid_at[15];
        load <= valid_at[11] || valid_at[15];
        turn_1 <= {valid_at[15], valid_at[13] || valid_at[14], valid_at[12] || valid_at[14]};
        if (valid_at[8]) filters1_sum_1_value_at9 <= filters1_sum_1_value;
        if (valid_at[9]) filters1_sum_1_value_at10 <= filters1_sum_1_value;
        if (valid_at[10]) filters1_sum_1_value_at11 <= filters1_sum_1_value;
    end

    // Cycle 1
    // s7.11
    wire signed [17:0] elimination2_filters1_sum_0_value_at9, elimination2_sum_0_value, elimination2_sum_1_value;
    reg signed [17:0] elimination2_filters1_sum_0_value_at14;  // s7.11
    wire elimination2_sum_0_value_saturated, elimination2_sum_1_value_saturated;
    dsttd_layered_elimination2 elimination2 (
        .clock(clock), .ratio_5_1(ratio_5_1), .ratio_6_1(ratio_6_1), .ratio_7_1(ratio_7_1), .ratio_8_1(ratio_8_1),
        .ratio_1_5(ratio_1_5), .ratio_2_5(ratio_2_5), .ratio_3_5(ratio_3_5), .ratio_4_5(ratio_4_5),
        .filters1_sum_0_value(filters1_sum_0_value), .filters1_sum_1_value(filters1_sum_1_value),
        .filters1_sum_0_value_at10(filters1_sum_0_value_at10),
        .filters1_sum_0_value_at14(elimination2_filters1_sum_0_value_at14), .turn_0(turn_0), .load(load),
        .turn_1(turn_1), .filters1_sum_1_value_at9(filters1_sum_1_value_at9),
        .filters1_sum_1_value_at10(filters1_sum_1_value_at10), .filters1_sum_1_value_at11(filters1_sum_1_value_at11),
        .valid_at5(valid_at[5]), .valid_at8(valid_at[8]), .valid_at9(valid_at[9]), .valid_at10(valid_at[10]),
        .valid_at11(valid_at[11]), .valid_at12(valid_at[12]), .valid_at14(valid_at[14]), .valid_at15(valid_at[15]),
        .filters1_sum_0_value_at9(elimination2_filters1_sum_0_value_at9), .sum_0_value(elimination2_sum_0_value),
        .sum_0_value_saturated(elimination2_sum_0_value_saturated), .sum_1_value(elimination2_sum_1_value),
        .sum_1_value_saturated(elimination2_sum_1_value_saturated)
    );

    // Cycle 13
    always @(posedge clock)
        if (valid_at[13]) elimination2_filters1_sum_0_value_at14 <= elimination2_filters1_sum_0_value_at9;

    // ==== Scale the equations by the noise.
    // Cycle 0
    wire whitening_given_saturated_at1, whitening_is_capped, whitening_gain_0_saturated, whitening_gain_1_saturated,
        whitening_gain_2_saturated, whitening_filter_0_saturated, whitening_filter_1_saturated,
        whitening_pull_0_saturated, whitening_pull_1_saturated;
    reg whitening_given_saturated_at6;
    wire signed [12:0] whitening_gain_0_whitened, whitening_gain_1_whitened;  // s5.8
    wire signed [14:0] whitening_filter_0_whitened, whitening_filter_1_whitened;  // s9.6
    wire signed [13:0] whitening_pull_0_whitened, whitening_pull_1_whitened;  // s8.6
    wire [11:0] whitening_list1_inner_gain, whitening_list2_inner_gain, whitening_list1_outer_gain;  // u4.8
    wire signed [11:0] whitening_list1_inner_log, whitening_list2_inner_log;
    dsttd_layered_whitening whitening (
        .clock(clock), .start(start), .given_saturated(given_saturated), .ridge(ridge), .gram_1_1(gram_1_1),
        .gram_1_5(gram_1_5), .gram_1_6(gram_1_6), .gram_1_7(gram_1_7), .gram_1_8(gram_1_8), .gram_5_5(gram_5_5),
        .energy_1_value(energy_1), .energy_5(energy_5), .operand_0(result_either_0), .operand_1(result_either_1),
        .filters1_sum_0_value(filters1_sum_0_value), .value_0(filters1_sum_0_value_at10),
        .filters1_sum_0_value_at14(elimination2_filters1_sum_0_value_at14), .turn_0(turn_0), .load(load),
        .turn_1(turn_1), .filters1_sum_1_value_at9(filters1_sum_1_value_at9),
        .filters1_sum_1_value_at10(filters1_sum_1_value_at10), .filters1_sum_1_value_at11(filters1_sum_1_value_at11),
        .value_1(elimination2_sum_0_value), .value_2(elimination2_sum_1_value),
        .given_saturated_at6(whitening_given_saturated_at6), .valid_at2(valid_at[2]), .valid_at3(valid_at[3]),
        .valid_at4(valid_at[4]), .valid_at5(valid_at[5]), .valid_at6(valid_at[6]), .valid_at7(valid_at[7]),
        .valid_at8(valid_at[8]), .valid_at9(valid_at[9]), .valid_at10(valid_at[10]), .valid_at11(valid_at[11]),
        .valid_at12(valid_at[12]), .valid_at13(valid_at[13]), .valid_at14(valid_at[14]), .valid_at15(valid_at[15]),
        .valid_at16(valid_at[16]), .valid_at17(valid_at[17]), .valid_at21(valid_at[21]),
        .given_saturated_at1(whitening_given_saturated_at1), .is_capped(whitening_is_capped),
        .gain_0_whitened(whitening_gain_0_whitened), .gain_0_saturated(whitening_gain_0_saturated),
        .gain_1_whitened(whitening_gain_1_whitened), .gain_1_saturated(whitening_gain_1_saturated),
        .gain_2_saturated(whitening_gain_2_saturated), .filter_0_whitened(whitening_filter_0_whitened),
        .filter_0_saturated(whitening_filter_0_saturated), .filter_1_whitened(whitening_filter_1_whitened),
        .filter_1_saturated(whitening_filter_1_saturated), .pull_0_whitened(whitening_pull_0_whitened),
        .pull_0_saturated(whitening_pull_0_saturated), .pull_1_whitened(whitening_pull_1_whitened),
        .pull_1_saturated(whitening_pull_1_saturated), .list1_inner_gain(whitening_list1_inner_gain),
        .list2_inner_gain(whitening_list2_inner_gain), .list1_outer_gain(whitening_list1_outer_gain),
        .list1_inner_log(whitening_list1_inner_log), .list2_inner_log(whitening_list2_inner_log)
    );

    // Cycle 5
    always @(posedge clock) if (valid_at[5]) whitening_given_saturated_at6 <= whitening_given_saturated_at1;

    // ==== Whether anything saturated on the way.
    reg filters1_sum_0_value_saturated_at8, filters1_sum_1_value_saturated_at8;
    always @(posedge clock) begin
        filters1_sum_0_value_saturated_at8 <= filters1_sum_0_value_saturated;
        filters1_sum_1_value_saturated_at8 <= filters1_sum_1_value_saturated;
    end

    // Cycle 8
    wire saturated_by_either_0 = filters1_sum_0_value_saturated_at8 || filters1_sum_1_value_saturated_at8;
    reg saturated_by7_at9;
    always @(posedge clock) saturated_by7_at9 <= whitening_given_saturated_at6 || saturated_by_either_0;

    // Cycle 9
    wire toll_class = !whitening_is_capped;
    reg saturated_by8_at10;
    always @(posedge clock) saturated_by8_at10 <= saturated_by7_at9 || saturated_by_either_0;

    // Cycle 10
    reg saturated_by9_at11;
    always @(posedge clock) saturated_by9_at11 <= saturated_by8_at10 || saturated_by_either_0;

    // Cycle 11
    reg saturated_by10_at12;
    always @(posedge clock) saturated_by10_at12 <= saturated_by9_at11 || filters1_sum_0_value_saturated_at8;

    // Cycle 12
    reg saturated_by11_at13;
    always @(posedge clock)
        if (valid_at[12]) saturated_by11_at13 <= saturated_by10_at12 || filters1_sum_0_value_saturated_at8;

    // Cycle 15
    reg saturated_by15_at16;
    always @(posedge clock) saturated_by15_at16 <= saturated_by11_at13 || whitening_gain_0_saturated;

    // Cycle 16
    reg saturated_by16_at17;
    always @(posedge clock)
        saturated_by16_at17 <= saturated_by15_at16 || whitening_gain_0_saturated || whitening_filter_1_saturated;

    // Cycle 17
    reg saturated_by17_at18;
    always @(posedge clock)
        saturated_by17_at18 <= saturated_by16_at17 || whitening_gain_0_saturated || whitening_gain_1_saturated
            || whitening_gain_2_saturated || whitening_filter_1_saturated;

    // Cycle 18
    reg saturated_by18_at19;
    always @(posedge clock)
        saturated_by18_at19 <= saturated_by17_at18 || elimination2_sum_1_value_saturated || whitening_gain_0_saturated
            || whitening_gain_1_saturated || whitening_gain_2_saturated || whitening_filter_0_saturated
            || whitening_filter_1_saturated;

    // Cycle 19
    wire saturated_by_either_1 = elimination2_sum_0_value_saturated || elimination2_sum_1_value_saturated;
    reg saturated_by19_at20;
    always @(posedge clock)
        saturated_by19_at20 <= saturated_by18_at19 || saturated_by_either_1 || whitening_gain_0_saturated
            || whitening_gain_1_saturated || whitening_filter_0_saturated;

    // Cycle 20
    reg saturated_by20_at21;
    always @(posedge clock)
        saturated_by20_at21 <= saturated_by19_at20 || saturated_by_either_1 || whitening_gain_1_saturated
            || whitening_filter_0_saturated;

    // Cycle 21
    reg saturated_by21_at22;
    always @(posedge clock)
        saturated_by21_at22 <= saturated_by20_at21 || elimination2_sum_0_value_saturated || whitening_gain_1_saturated
            || whitening_filter_0_saturated;

    // Cycle 22
    reg saturated_by22_at23;
    always @(posedge clock)
        saturated_by22_at23 <= saturated_by21_at22 || elimination2_sum_0_value_saturated
            || whitening_filter_0_saturated;

    // Cycle 23
    reg saturated_by23_at24;
    always @(posedge clock) saturated_by23_at24 <= saturated_by22_at23 || elimination2_sum_0_value_saturated;

    // Cycle 24
    reg saturated_by24_at25;
    always @(posedge clock) saturated_by24_at25 <= saturated_by23_at24 || whitening_pull_1_saturated;

    // Cycle 25
    wire saturated_by_either_2 = whitening_pull_0_saturated || whitening_pull_1_saturated;
    reg saturated_by25_at26;
    always @(posedge clock) saturated_by25_at26 <= saturated_by24_at25 || saturated_by_either_2;

    // Cycle 26
    reg saturated_by26_at27;
    always @(posedge clock) saturated_by26_at27 <= saturated_by25_at26 || saturated_by_either_2;

    // Cycle 27
    reg saturated_by27_at28;
    always @(posedge clock) saturated_by27_at28 <= saturated_by26_at27 || whitening_pull_0_saturated;

    // Cycle 28
    reg saturated_by28_at29;
    always @(posedge clock) saturated_by28_at29 <= saturated_by27_at28 || whitening_pull_0_saturated;

    // Cycle 29
    wire saturated_by29 = saturated_by28_at29 || whitening_pull_0_saturated;

    // ==== Demap each axis behind the MMSE filter.
    // Cycle 9
    wire [11:0] estimates_whitening_list1_outer_gain_at18, estimates_whitening_list2_inner_gain_at19;  // u4.8
    reg [11:0] estimates_whitening_list1_outer_gain_at23, estimates_whitening_list2_inner_gain_at24;  // u4.8
    wire estimates_toll_class_at20;
    wire [2:0] estimates_linear_0_demapper_gray_cell, estimates_linear_1_demapper_gray_cell;
    reg estimates_toll_class_at27;
    wire [1:0] estimates_linear_leads_0_linear_bits, estimates_linear_leads_1_linear_bits;
    wire [4:0] estimates_linear_leads_0_linear_lead_0, estimates_linear_leads_0_linear_lead_1,
        estimates_linear_leads_1_linear_lead_0, estimates_linear_leads_1_linear_lead_1;
    dsttd_layered_estimates estimates (
        .clock(clock), .pull_0(whitening_pull_0_whitened), .pull_1(whitening_pull_1_whitened),
        .whitening_list2_inner_gain(whitening_list2_inner_gain),
        .whitening_list1_outer_gain(whitening_list1_outer_gain), .toll_class(toll_class),
        .whitening_list1_outer_gain_at23(estimates_whitening_list1_outer_gain_at23),
        .gain(estimates_whitening_list2_inner_gain_at24), .toll_class_at27(estimates_toll_class_at27),
        .valid_at9(valid_at[9]), .valid_at14(valid_at[14]), .valid_at17(valid_at[17]), .valid_at18(valid_at[18]),
        .valid_at19(valid_at[19]), .valid_at23(valid_at[23]), .valid_at27(valid_at[27]),
        .whitening_list1_outer_gain_at18(estimates_whitening_list1_outer_gain_at18),
        .whitening_list2_inner_gain_at19(estimates_whitening_list2_inner_gain_at19),
        .toll_class_at20(estimates_toll_class_at20),
        .linear_0_demapper_gray_cell(estimates_linear_0_demapper_gray_cell),
        .linear_1_demapper_gray_cell(estimates_linear_1_demapper_gray_cell),
        .linear_leads_0_linear_bits(estimates_linear_leads_0_linear_bits),
        .linear_leads_0_linear_lead_0(estimates_linear_leads_0_linear_lead_0),
        .linear_leads_0_linear_lead_1(estimates_linear_leads_0_linear_lead_1),
        .linear_leads_1_linear_bits(estimates_linear_leads_1_linear_bits),
        .linear_leads_1_linear_lead_0(estimates_linear_leads_1_linear_lead_0),
        .linear_leads_1_linear_lead_1(estimates_linear_leads_1_linear_lead_1)
    );

    // Cycle 22
    always @(posedge clock)
        if (valid_at[22]) estimates_whitening_list1_outer_gain_at23 <= estimates_whitening_list1_outer_gain_at18;

    // Cycle 23
    always @(posedge clock)
        if (valid_at[23]) estimates_whitening_list2_inner_gain_at24 <= estimates_whitening_list2_inner_gain_at19;

    // Cycle 24
    reg estimates_toll_class_at25;
    always @(posedge clock) if (valid_at[24]) estimates_toll_class_at25 <= estimates_toll_class_at20;

    // Cycle 25
    reg estimates_toll_class_at26;
    always @(posedge clock) estimates_toll_class_at26 <= estimates_toll_class_at25;

    // Cycle 26
    always @(posedge clock) estimates_toll_class_at27 <= estimates_toll_class_at26;

    // ==== Find the window of each axis, and the equations at its anchor.
    // Cycle 15
    wire [1:0] windows_window_0_start, windows_window_1_start;
    wire [5:0] windows_window_0_place0_outer_cost, windows_window_0_place1_outer_cost,
        windows_window_0_place2_outer_cost, windows_window_1_place0_outer_cost, windows_window_1_place1_outer_cost,
        windows_window_1_place2_outer_cost;
    wire signed [11:0] windows_rest_0_rest, windows_rest_1_rest;  // s8.4
    wire signed [10:0] windows_step_0, windows_box_step_0, windows_step_1, windows_box_step_1;  // s7.4
    dsttd_layered_windows windows (
        .clock(clock), .whitening_gain_0_whitened(whitening_gain_0_whitened),
        .whitening_gain_1_whitened(whitening_gain_1_whitened),
        .whitening_filter_0_whitened(whitening_filter_0_whitened),
        .whitening_filter_1_whitened(whitening_filter_1_whitened),
        .whitening_pull_0_whitened(whitening_pull_0_whitened), .whitening_pull_1_whitened(whitening_pull_1_whitened),
        .whitening_list1_outer_gain_at23(estimates_whitening_list1_outer_gain_at23),
        .gain(estimates_whitening_list2_inner_gain_at24), .toll_class(estimates_toll_class_at25),
        .gray_cell_0(estimates_linear_0_demapper_gray_cell), .toll_class_at26(estimates_toll_class_at26),
        .toll_class_at27(estimates_toll_class_at27), .gray_cell_1(estimates_linear_1_demapper_gray_cell),
        .valid_at15(valid_at[15]), .valid_at16(valid_at[16]), .valid_at17(valid_at[17]), .valid_at18(valid_at[18]),
        .valid_at19(valid_at[19]), .valid_at20(valid_at[20]), .valid_at21(valid_at[21]), .valid_at22(valid_at[22]),
        .valid_at23(valid_at[23]), .valid_at24(valid_at[24]), .valid_at25(valid_at[25]), .valid_at26(valid_at[26]),
        .valid_at27(valid_at[27]), .valid_at28(valid_at[28]), .valid_at29(valid_at[29]), .valid_at30(valid_at[30]),
        .valid_at31(valid_at[31]), .valid_at32(valid_at[32]), .valid_at33(valid_at[33]), .valid_at34(valid_at[34]),
        .valid_at35(valid_at[35]), .window_0_start(windows_window_0_start),
        .window_0_place0_outer_cost(windows_window_0_place0_outer_cost),
        .window_0_place1_outer_cost(windows_window_0_place1_outer_cost),
        .window_0_place2_outer_cost(windows_window_0_place2_outer_cost), .window_1_start(windows_window_1_start),
        .window_1_place0_outer_cost(windows_window_1_place0_outer_cost),
        .window_1_place1_outer_cost(windows_window_1_place1_outer_cost),
        .window_1_place2_outer_cost(windows_window_1_place2_outer_cost), .rest_0_rest(windows_rest_0_rest),
        .rest_1_rest(windows_rest_1_rest), .step_0(windows_step_0), .box_step_0(windows_box_step_0),
        .step_1(windows_step_1), .box_step_1(windows_box_step_1)
    );

    // ==== Score both lists, and keep the least score of each level of each window.
    // s8.4
    reg signed [11:0] windows_rest_0_rest_0_at39, windows_rest_0_rest_1_at39, windows_rest_0_rest_at43,
        windows_rest_1_rest_at41, windows_rest_1_rest_at42;
    always @(posedge clock) begin
        windows_rest_0_rest_0_at39 <= windows_rest_0_rest;
        if (valid_at[38]) windows_rest_0_rest_1_at39 <= windows_rest_0_rest;
        if (valid_at[40]) windows_rest_1_rest_at41 <= windows_rest_1_rest;
        if (valid_at[41]) windows_rest_1_rest_at42 <= windows_rest_1_rest;
        if (valid_at[42]) windows_rest_0_rest_at43 <= windows_rest_0_rest;
    end

    // Cycle 15
    // s7.4
    wire signed [10:0] lists_windows_box_step_0_at36, lists_windows_box_step_0_at37, lists_windows_box_step_0_at33,
        lists_windows_box_step_0_at34, lists_windows_box_step_1_at39, lists_windows_step_1_at40,
        lists_windows_step_1_at36, lists_windows_step_1_at37, lists_windows_step_0_at37, lists_windows_box_step_1_at40,
        lists_windows_step_0_at34, lists_windows_box_step_1_at37, lists_windows_step_0_at33,
        lists_windows_box_step_1_at36;
    // s7.4
    reg signed [10:0] lists_windows_box_step_0_at38, lists_windows_box_step_0_at39, lists_windows_step_1_at41,
        lists_windows_step_1_at42, lists_windows_step_0_at42, lists_windows_box_step_1_at45,
        lists_windows_box_step_0_at41, lists_windows_box_step_1_at44, lists_windows_step_0_at39,
        lists_windows_box_step_1_at42, lists_windows_step_0_at38, lists_windows_box_step_1_at41,
        lists_windows_box_step_0_at42, lists_windows_step_1_at45;
    wire [11:0] lists_whitening_list1_inner_gain_at35, lists_whitening_list2_inner_gain_at38;  // u4.8
    reg [11:0] lists_whitening_list1_inner_gain_at40, lists_whitening_list2_inner_gain_at43;  // u4.8
    wire lists_toll_class_at35;
    reg lists_toll_class_at40;
    wire signed [11:0] lists_windows_rest_1_rest_1_at40;  // s8.4
    reg signed [11:0] lists_windows_rest_1_rest_1_at45;  // s8.4
    wire [7:0] lists_merge_slice1_1, lists_merge_slice2_1, lists_merge_slice3_1, lists_merge_list_least_least_score_1,
        lists_merge_list_least_least_score_3, lists_merge_list_least_least_score_5,
        lists_merge_list_least_least_score_7, lists_merge_list_least_least_score_9,
        lists_merge_list_least_least_score_11, lists_merge_list_least_least_score_13,
        lists_merge_list_least_least_score_15, lists_merge_list_least_least_score_17,
        lists_merge_list_least_least_score_19;
    wire [1:0] lists_merge_list_least_with_least_score_4, lists_merge_list_least_with_least_score_5,
        lists_merge_list_least_with_least_score_6, lists_merge_list_least_with_least_score_7;
    dsttd_layered_lists lists (
        .clock(clock), .whitening_list1_inner_gain(whitening_list1_inner_gain),
        .whitening_list2_inner_gain(whitening_list2_inner_gain), .toll_class_at25(estimates_toll_class_at25),
        .windows_window_0_place0_outer_cost(windows_window_0_place0_outer_cost),
        .windows_window_0_place1_outer_cost(windows_window_0_place1_outer_cost),
        .windows_window_0_place2_outer_cost(windows_window_0_place2_outer_cost),
        .windows_window_1_place0_outer_cost(windows_window_1_place0_outer_cost),
        .windows_window_1_place1_outer_cost(windows_window_1_place1_outer_cost),
        .windows_window_1_place2_outer_cost(windows_window_1_place2_outer_cost),
        .windows_rest_0_rest(windows_rest_0_rest), .windows_rest_1_rest(windows_rest_1_rest),
        .windows_step_0(windows_step_0), .windows_box_step_0(windows_box_step_0), .windows_step_1(windows_step_1),
        .windows_box_step_1(windows_box_step_1), .windows_rest_0_rest_0_at39(windows_rest_0_rest_0_at39),
        .windows_box_step_at38(lists_windows_box_step_0_at38), .windows_box_step_at39(lists_windows_box_step_0_at39),
        .windows_step_at41(lists_windows_step_1_at41), .windows_step_0_at42(lists_windows_step_1_at42),
        .whitening_list1_inner_gain_at40(lists_whitening_list1_inner_gain_at40),
        .whitening_list2_inner_gain_at43(lists_whitening_list2_inner_gain_at43),
        .toll_class_at40(lists_toll_class_at40), .windows_rest_0_rest_1_at39(windows_rest_0_rest_1_at39),
        .windows_rest_0_rest_at43(windows_rest_0_rest_at43),
        .windows_rest_1_rest_at45(lists_windows_rest_1_rest_1_at45),
        .windows_rest_1_rest_at41(windows_rest_1_rest_at41), .windows_rest_1_rest_at42(windows_rest_1_rest_at42),
        .windows_step_1_at42(lists_windows_step_0_at42), .windows_box_step_at45(lists_windows_box_step_1_at45),
        .windows_box_step_0_at41(lists_windows_box_step_0_at41), .windows_box_step_at44(lists_windows_box_step_1_at44),
        .windows_step_at39(lists_windows_step_0_at39), .windows_box_step_0_at42(lists_windows_box_step_1_at42),
        .windows_step_at38(lists_windows_step_0_at38), .windows_box_step_1_at41(lists_windows_box_step_1_at41),
        .windows_box_step_1_at42(lists_windows_box_step_0_at42), .windows_step_at45(lists_windows_step_1_at45),
        .valid_at15(valid_at[15]), .valid_at16(valid_at[16]), .valid_at17(valid_at[17]), .valid_at18(valid_at[18]),
        .valid_at19(valid_at[19]), .valid_at20(valid_at[20]), .valid_at21(valid_at[21]), .valid_at22(valid_at[22]),
        .valid_at23(valid_at[23]), .valid_at24(valid_at[24]), .valid_at25(valid_at[25]), .valid_at26(valid_at[26]),
        .valid_at27(valid_at[27]), .valid_at28(valid_at[28]), .valid_at29(valid_at[29]), .valid_at30(valid_at[30]),
        .valid_at31(valid_at[31]), .valid_at32(valid_at[32]), .valid_at33(valid_at[33]), .valid_at34(valid_at[34]),
        .valid_at35(valid_at[35]), .valid_at36(valid_at[36]), .valid_at37(valid_at[37]), .valid_at38(valid_at[38]),
        .valid_at39(valid_at[39]), .valid_at40(valid_at[40]), .valid_at41(valid_at[41]), .valid_at42(valid_at[42]),
        .valid_at43(valid_at[43]), .valid_at44(valid_at[44]), .valid_at45(valid_at[45]), .valid_at51(valid_at[51]),
        .valid_at52(valid_at[52]), .valid_at53(valid_at[53]), .valid_at54(valid_at[54]), .valid_at55(valid_at[55]),
        .windows_box_step_0_at36(lists_windows_box_step_0_at36),
        .windows_box_step_0_at37(lists_windows_box_step_0_at37),
        .windows_box_step_0_at33(lists_windows_box_step_0_at33),
        .windows_box_step_0_at34(lists_windows_box_step_0_at34),
        .windows_box_step_1_at39(lists_windows_box_step_1_at39), .windows_step_1_at40(lists_windows_step_1_at40),
        .windows_step_1_at36(lists_windows_step_1_at36), .windows_step_1_at37(lists_windows_step_1_at37),
        .whitening_list1_inner_gain_at35(lists_whitening_list1_inner_gain_at35),
        .whitening_list2_inner_gain_at38(lists_whitening_list2_inner_gain_at38),
        .toll_class_at35(lists_toll_class_at35), .windows_rest_1_rest_1_at40(lists_windows_rest_1_rest_1_at40),
        .windows_step_0_at37(lists_windows_step_0_at37), .windows_box_step_1_at40(lists_windows_box_step_1_at40),
        .windows_step_0_at34(lists_windows_step_0_at34), .windows_box_step_1_at37(lists_windows_box_step_1_at37),
        .windows_step_0_at33(lists_windows_step_0_at33), .windows_box_step_1_at36(lists_windows_box_step_1_at36),
        .merge_slice1_1(lists_merge_slice1_1), .merge_slice2_1(lists_merge_slice2_1),
        .merge_slice3_1(lists_merge_slice3_1), .merge_list_least_least_score_1(lists_merge_list_least_least_score_1),
        .merge_list_least_with_least_score_4(lists_merge_list_least_with_least_score_4),
        .merge_list_least_with_least_score_5(lists_merge_list_least_with_least_score_5),
        .merge_list_least_with_least_score_6(lists_merge_list_least_with_least_score_6),
        .merge_list_least_with_least_score_7(lists_merge_list_least_with_least_score_7),
        .merge_list_least_least_score_3(lists_merge_list_least_least_score_3),
        .merge_list_least_least_score_5(lists_merge_list_least_least_score_5),
        .merge_list_least_least_score_7(lists_merge_list_least_least_score_7),
        .merge_list_least_least_score_9(lists_merge_list_least_least_score_9),
        .merge_list_least_least_score_11(lists_merge_list_least_least_score_11),
        .merge_list_least_least_score_13(lists_merge_list_least_least_score_13),
        .merge_list_least_least_score_15(lists_merge_list_least_least_score_15),
        .merge_list_least_least_score_17(lists_merge_list_least_least_score_17),
        .merge_list_least_least_score_19(lists_merge_list_least_least_score_19)
    );

    // Cycle 37
    always @(posedge clock)
        if (valid_at[37]) begin
            lists_windows_box_step_0_at38 <= lists_windows_box_step_0_at33;
            lists_windows_step_0_at38 <= lists_windows_step_0_at33;
        end

    // Cycle 38
    always @(posedge clock)
        if (valid_at[38]) begin
            lists_windows_box_step_0_at39 <= lists_windows_box_step_0_at34;
            lists_windows_step_0_at39 <= lists_windows_step_0_at34;
        end

    // Cycle 39
    always @(posedge clock)
        if (valid_at[39]) begin
            lists_whitening_list1_inner_gain_at40 <= lists_whitening_list1_inner_gain_at35;
            lists_toll_class_at40 <= lists_toll_class_at35;
        end

    // Cycle 40
    always @(posedge clock)
        if (valid_at[40]) begin
            lists_windows_step_1_at41 <= lists_windows_step_1_at36;
            lists_windows_box_step_0_at41 <= lists_windows_box_step_0_at36;
            lists_windows_box_step_1_at41 <= lists_windows_box_step_1_at36;
        end

    // Cycle 41
    always @(posedge clock)
        if (valid_at[41]) begin
            lists_windows_step_1_at42 <= lists_windows_step_1_at37;
            lists_windows_step_0_at42 <= lists_windows_step_0_at37;
            lists_windows_box_step_1_at42 <= lists_windows_box_step_1_at37;
            lists_windows_box_step_0_at42 <= lists_windows_box_step_0_at37;
        end

    // Cycle 42
    always @(posedge clock)
        if (valid_at[42]) lists_whitening_list2_inner_gain_at43 <= lists_whitening_list2_inner_gain_at38;

    // Cycle 43
    always @(posedge clock) if (valid_at[43]) lists_windows_box_step_1_at44 <= lists_windows_box_step_1_at39;

    // Cycle 44
    always @(posedge clock)
        if (valid_at[44]) begin
            lists_windows_rest_1_rest_1_at45 <= lists_windows_rest_1_rest_1_at40;
            lists_windows_box_step_1_at45 <= lists_windows_box_step_1_at40;
            lists_windows_step_1_at45 <= lists_windows_step_1_at40;
        end

    // ==== Complete the best point of each list with the inner layer.
    reg [1:0] lists_merge_list_least_with_least_score_4_at57;
    reg [7:0] lists_merge_list_least_least_score_1_at58, lists_merge_list_least_least_score_1_at57;
    always @(posedge clock) begin
        lists_merge_list_least_with_least_score_4_at57 <= lists_merge_list_least_with_least_score_4;
        lists_merge_list_least_least_score_1_at58 <= lists_merge_list_least_least_score_1;
        if (valid_at[56]) lists_merge_list_least_least_score_1_at57 <= lists_merge_list_least_least_score_1;
    end

    // Cycle 16
    wire [2:0] best_inner_0_demapper_gray_cell, best_inner_1_demapper_gray_cell;
    wire signed [6:0] best_inner_0_demapper_slot0_flip, best_inner_0_demapper_slot1_flip,
        best_inner_1_demapper_slot0_flip, best_inner_1_demapper_slot1_flip;
    wire best_second_wins, best_second_wins_not;
    wire [7:0] best_best_score;
    dsttd_layered_best best (
        .clock(clock), .windows_box_step(windows_box_step_0), .windows_rest_0_rest_0_at39(windows_rest_0_rest_0_at39),
        .windows_box_step_at38(lists_windows_box_step_0_at38), .windows_box_step_at39(lists_windows_box_step_0_at39),
        .windows_step_at41(lists_windows_step_1_at41), .windows_step_0_at42(lists_windows_step_1_at42),
        .whitening_list1_inner_gain_at40(lists_whitening_list1_inner_gain_at40),
        .whitening_list2_inner_gain_at43(lists_whitening_list2_inner_gain_at43),
        .toll_class_at40(lists_toll_class_at40), .windows_rest_0_rest_1_at39(windows_rest_0_rest_1_at39),
        .windows_rest_0_rest_at43(windows_rest_0_rest_at43),
        .windows_rest_1_rest_at45(lists_windows_rest_1_rest_1_at45),
        .windows_rest_1_rest_at41(windows_rest_1_rest_at41), .windows_rest_1_rest_at42(windows_rest_1_rest_at42),
        .windows_step_1_at42(lists_windows_step_0_at42), .windows_box_step_at45(lists_windows_box_step_1_at45),
        .windows_box_step_0_at41(lists_windows_box_step_0_at41), .windows_box_step_at44(lists_windows_box_step_1_at44),
        .windows_step_at39(lists_windows_step_0_at39), .windows_box_step_0_at42(lists_windows_box_step_1_at42),
        .windows_step_at38(lists_windows_step_0_at38), .windows_box_step_1_at41(lists_windows_box_step_1_at41),
        .windows_box_step_1_at42(lists_windows_box_step_0_at42), .windows_step_at45(lists_windows_step_1_at45),
        .lists_merge_with_least_score_0(lists_merge_list_least_with_least_score_5),
        .lists_merge_with_least_score_1(lists_merge_list_least_with_least_score_6),
        .lists_merge_with_least_score_2(lists_merge_list_least_with_least_score_7),
        .lists_merge_with_least_score_at57(lists_merge_list_least_with_least_score_4_at57),
        .lists_merge_least_score_at58(lists_merge_list_least_least_score_1_at58),
        .lists_merge_least_score_at57(lists_merge_list_least_least_score_1_at57), .valid_at42(valid_at[42]),
        .valid_at43(valid_at[43]), .valid_at44(valid_at[44]), .valid_at45(valid_at[45]), .valid_at46(valid_at[46]),
        .valid_at47(valid_at[47]), .valid_at48(valid_at[48]), .valid_at49(valid_at[49]), .valid_at50(valid_at[50]),
        .valid_at51(valid_at[51]), .valid_at52(valid_at[52]), .valid_at53(valid_at[53]), .valid_at54(valid_at[54]),
        .valid_at55(valid_at[55]), .valid_at56(valid_at[56]), .valid_at57(valid_at[57]), .valid_at58(valid_at[58]),
        .valid_at59(valid_at[59]), .valid_at60(valid_at[60]), .valid_at61(valid_at[61]), .valid_at62(valid_at[62]),
        .valid_at63(valid_at[63]), .valid_at64(valid_at[64]), .valid_at66(valid_at[66]),
        .inner_0_demapper_gray_cell(best_inner_0_demapper_gray_cell),
        .inner_0_demapper_slot0_flip(best_inner_0_demapper_slot0_flip),
        .inner_0_demapper_slot1_flip(best_inner_0_demapper_slot1_flip),
        .inner_1_demapper_gray_cell(best_inner_1_demapper_gray_cell),
        .inner_1_demapper_slot0_flip(best_inner_1_demapper_slot0_flip),
        .inner_1_demapper_slot1_flip(best_inner_1_demapper_slot1_flip), .second_wins(best_second_wins),
        .best_score(best_best_score), .second_wins_not(best_second_wins_not)
    );

    // ==== Judge the codewords that neither list holds.
    // Cycle 8
    wire [7:0] unlisted_unlisted_value;
    dsttd_layered_unlisted unlisted (
        .clock(clock), .whitening_list2_inner_gain(whitening_list2_inner_gain),
        .whitening_list1_outer_gain(whitening_list1_outer_gain), .whitening_list1_inner_log(whitening_list1_inner_log),
        .whitening_list2_inner_log(whitening_list2_inner_log), .toll_class(toll_class), .valid_at8(valid_at[8]),
        .valid_at9(valid_at[9]), .valid_at13(valid_at[13]), .valid_at14(valid_at[14]), .valid_at17(valid_at[17]),
        .valid_at19(valid_at[19]), .unlisted_value(unlisted_unlisted_value)
    );

    // ==== Weigh each bit by the listed codewords, the unlisted ones and MMSE.
    // Cycle 27
    reg [2:0] jobs_past21, jobs_past58;
    wire leads_saturated_by29_at60;
    reg leads_saturated_by29_at65;
    wire signed [5:0] leads_axis_0_slot0_llr, leads_axis_0_slot1_llr, leads_axis_1_slot0_llr, leads_axis_1_slot1_llr;
    wire [1:0] leads_axis_0_label_bits, leads_axis_1_label_bits;
    dsttd_layered_leads leads (
        .clock(clock), .saturated_by29(saturated_by29),
        .estimates_linear_leads_0_linear_bits(estimates_linear_leads_0_linear_bits),
        .estimates_linear_leads_0_linear_lead_0(estimates_linear_leads_0_linear_lead_0),
        .estimates_linear_leads_0_linear_lead_1(estimates_linear_leads_0_linear_lead_1),
        .estimates_linear_leads_1_linear_bits(estimates_linear_leads_1_linear_bits),
        .estimates_linear_leads_1_linear_lead_0(estimates_linear_leads_1_linear_lead_0),
        .estimates_linear_leads_1_linear_lead_1(estimates_linear_leads_1_linear_lead_1),
        .windows_window_0_start(windows_window_0_start), .windows_window_1_start(windows_window_1_start),
        .lists_merge_slice1_1(lists_merge_slice1_1), .lists_merge_slice2_1(lists_merge_slice2_1),
        .lists_merge_slice3_1(lists_merge_slice3_1),
        .lists_merge_with_least_score_0(lists_merge_list_least_with_least_score_4),
        .lists_merge_with_least_score_1(lists_merge_list_least_with_least_score_5),
        .lists_merge_with_least_score_2(lists_merge_list_least_with_least_score_6),
        .lists_merge_with_least_score_3(lists_merge_list_least_with_least_score_7),
        .lists_merge_least_score_0(lists_merge_list_least_least_score_3),
        .lists_merge_least_score_1(lists_merge_list_least_least_score_5),
        .lists_merge_least_score_2(lists_merge_list_least_least_score_7),
        .lists_merge_least_score_3(lists_merge_list_least_least_score_9),
        .lists_merge_least_score_4(lists_merge_list_least_least_score_11),
        .lists_merge_least_score_5(lists_merge_list_least_least_score_13),
        .lists_merge_least_score_6(lists_merge_list_least_least_score_15),
        .lists_merge_least_score_7(lists_merge_list_least_least_score_17),
        .lists_merge_least_score_8(lists_merge_list_least_least_score_19),
        .lists_merge_with_least_score_at57(lists_merge_list_least_with_least_score_4_at57),
        .best_inner_0_gray_cell(best_inner_0_demapper_gray_cell), .flip1_0(best_inner_0_demapper_slot0_flip),
        .flip2_0(best_inner_0_demapper_slot1_flip), .best_inner_1_gray_cell(best_inner_1_demapper_gray_cell),
        .flip1_1(best_inner_1_demapper_slot0_flip), .flip2_1(best_inner_1_demapper_slot1_flip),
        .lists_merge_least_score_at58(lists_merge_list_least_least_score_1_at58),
        .lists_merge_least_score_at57(lists_merge_list_least_least_score_1_at57), .best_second_wins(best_second_wins),
        .best_best_score(best_best_score), .operand(best_second_wins_not), .unlisted_unlisted(unlisted_unlisted_value),
        .jobs_past21(jobs_past21), .jobs_past58(jobs_past58), .saturated_by29_at65(leads_saturated_by29_at65),
        .valid_at21(valid_at[21]), .valid_at29(valid_at[29]), .valid_at34(valid_at[34]), .valid_at39(valid_at[39]),
        .valid_at44(valid_at[44]), .valid_at49(valid_at[49]), .valid_at54(valid_at[54]), .valid_at56(valid_at[56]),
        .valid_at57(valid_at[57]), .valid_at58(valid_at[58]), .valid_at59(valid_at[59]), .valid_at60(valid_at[60]),
        .valid_at61(valid_at[61]), .valid_at62(valid_at[62]), .valid_at63(valid_at[63]), .valid_at65(valid_at[65]),
        .valid_at66(valid_at[66]), .valid_at67(valid_at[67]), .valid_at68(valid_at[68]), .valid_at69(valid_at[69]),
        .valid_at70(valid_at[70]), .valid_at71(valid_at[71]), .saturated_by29_at60(leads_saturated_by29_at60),
        .axis_0_slot0_llr(leads_axis_0_slot0_llr), .axis_0_slot1_llr(leads_axis_0_slot1_llr),
        .axis_0_label_bits(leads_axis_0_label_bits), .axis_1_slot0_llr(leads_axis_1_slot0_llr),
        .axis_1_slot1_llr(leads_axis_1_slot1_llr), .axis_1_label_bits(leads_axis_1_label_bits)
    );

    // Cycle 64
    always @(posedge clock) if (valid_at[64]) leads_saturated_by29_at65 <= leads_saturated_by29_at60;

    // ==== Count the words of the delays that are in RAM.
    reg [4:0] jobs_past0, jobs_past80;
    always @(posedge clock) begin
        if (reset) jobs_past0 <= 5'd0;
        else if (start) jobs_past0 <= jobs_past0 + 5'd1;
        if (reset) jobs_past21 <= 3'd0;
        else if (valid_at[21]) jobs_past21 <= jobs_past21 + 3'd1;
        if (reset) jobs_past58 <= 3'd0;
        else if (valid_at[58]) jobs_past58 <= jobs_past58 + 3'd1;
        if (reset) jobs_past80 <= 5'd0;
        else if (valid_at[80]) jobs_past80 <= jobs_past80 + 5'd1;
    end

    // ==== Label the symbols.
    // Cycle 73
    reg leads_axis_1_label_bits_bits_0_at74, leads_axis_1_label_bits_bits_1_at74;
    always @(posedge clock)
        if (valid_at[73]) begin
            leads_axis_1_label_bits_bits_0_at74 <= leads_axis_1_label_bits[0];
            leads_axis_1_label_bits_bits_1_at74 <= leads_axis_1_label_bits[1];
        end

    // Cycle 74
    reg leads_axis_0_label_bits_bits_0_at75, leads_axis_0_label_bits_bits_1_at75, leads_axis_1_label_bits_bits_0_at75,
        leads_axis_1_label_bits_bits_1_at75;
    always @(posedge clock) begin
        leads_axis_0_label_bits_bits_0_at75 <= leads_axis_0_label_bits[0];
        leads_axis_0_label_bits_bits_1_at75 <= leads_axis_0_label_bits[1];
        leads_axis_1_label_bits_bits_0_at75 <= leads_axis_1_label_bits[0];
        leads_axis_1_label_bits_bits_1_at75 <= leads_axis_1_label_bits[1];
    end

    // Cycle 75
    wire [3:0] s1_bits = {leads_axis_0_label_bits[0], leads_axis_0_label_bits_bits_0_at75, leads_axis_0_label_bits[1],
        leads_axis_0_label_bits_bits_1_at75};
    wire [3:0] s4_bits = {leads_axis_1_label_bits[0], leads_axis_1_label_bits_bits_0_at75, leads_axis_1_label_bits[1],
        leads_axis_1_label_bits_bits_1_at75};

    // Cycle 78
    wire [2:0] s3_bits_joined = {leads_axis_1_label_bits_bits_0_at74, leads_axis_0_label_bits[0],
        leads_axis_1_label_bits_bits_1_at74};

    // ==== Bring the results together.
    reg signed [5:0] leads_axis_0_slot1_llr_0_at77, leads_axis_0_slot0_llr_0_at77, leads_axis_0_slot1_llr_1_at77,
        leads_axis_0_slot1_llr_at78, leads_axis_0_slot0_llr_1_at77, leads_axis_0_slot0_llr_at78,
        leads_axis_0_slot1_llr_at79, leads_axis_0_slot1_llr_at80, leads_axis_0_slot0_llr_at79,
        leads_axis_0_slot0_llr_at80, leads_axis_1_slot1_llr_at76, leads_axis_1_slot1_llr_at81,
        leads_axis_1_slot0_llr_at76, leads_axis_1_slot0_llr_at81, leads_axis_1_slot1_llr_at77,
        leads_axis_1_slot1_llr_at78, leads_axis_1_slot0_llr_at77, leads_axis_1_slot0_llr_at78;
    reg [3:0] s1_bits_at76, s1_bits_at81, s1_bits_at78, s3_bits_at79, s4_bits_at76, s4_bits_at81;
    wire leads_saturated_by29_at80, given_singular_at81, given_last_at81;
    dsttd_layered_delay #(.WIDTH(1), .STAGES(3)) leads_saturated_by29_at80_delay
        (.clock(clock), .load({valid_at[79], valid_at[74], valid_at[69]}), .d(leads_saturated_by29_at65),
        .q(leads_saturated_by29_at80));
    dsttd_layered_delay #(.WIDTH(1), .STAGES(17)) given_singular_at81_delay
        (.clock(clock), .load({valid_at[80], valid_at[75], valid_at[70], valid_at[65], valid_at[60], valid_at[55],
        valid_at[50], valid_at[45], valid_at[40], valid_at[35], valid_at[30], valid_at[25], valid_at[20], valid_at[15],
        valid_at[10], valid_at[5], start}), .d(given_singular), .q(given_singular_at81));
    dsttd_layered_delay #(.WIDTH(1), .STAGES(17)) given_last_at81_delay
        (.clock(clock), .load({valid_at[80], valid_at[75], valid_at[70], valid_at[65], valid_at[60], valid_at[55],
        valid_at[50], valid_at[45], valid_at[40], valid_at[35], valid_at[30], valid_at[25], valid_at[20], valid_at[15],
        valid_at[10], valid_at[5], start}), .d(given_last), .q(given_last_at81));
    always @(posedge clock) begin
        leads_axis_0_slot1_llr_0_at77 <= leads_axis_0_slot1_llr;
        leads_axis_0_slot0_llr_0_at77 <= leads_axis_0_slot0_llr;
        if (valid_at[75]) begin
            s1_bits_at76 <= s1_bits;
            s4_bits_at76 <= s4_bits;
            leads_axis_1_slot1_llr_at76 <= leads_axis_1_slot1_llr;
            leads_axis_1_slot0_llr_at76 <= leads_axis_1_slot0_llr;
        end
        if (valid_at[76]) begin
            leads_axis_0_slot1_llr_1_at77 <= leads_axis_0_slot1_llr;
            leads_axis_0_slot0_llr_1_at77 <= leads_axis_0_slot0_llr;
            leads_axis_1_slot1_llr_at77 <= leads_axis_1_slot1_llr;
            leads_axis_1_slot0_llr_at77 <= leads_axis_1_slot0_llr;
        end
        if (valid_at[77]) begin
            s1_bits_at78 <= s1_bits;
            leads_axis_0_slot1_llr_at78 <= leads_axis_0_slot1_llr;
            leads_axis_0_slot0_llr_at78 <= leads_axis_0_slot0_llr;
            leads_axis_1_slot1_llr_at78 <= leads_axis_1_slot1_llr;
            leads_axis_1_slot0_llr_at78 <= leads_axis_1_slot0_llr;
        end
        if (valid_at[78]) begin
            s3_bits_at79 <= {s3_bits_joined, leads_axis_0_label_bits[1]};
            leads_axis_0_slot1_llr_at79 <= leads_axis_0_slot1_llr;
            leads_axis_0_slot0_llr_at79 <= leads_axis_0_slot0_llr;
        end
        if (valid_at[79]) begin
            leads_axis_0_slot1_llr_at80 <= leads_axis_0_slot1_llr;
            leads_axis_0_slot0_llr_at80 <= leads_axis_0_slot0_llr;
        end
        if (valid_at[80]) begin
            s1_bits_at81 <= s1_bits_at76;
            s4_bits_at81 <= s4_bits_at76;
            leads_axis_1_slot1_llr_at81 <= leads_axis_1_slot1_llr_at76;
            leads_axis_1_slot0_llr_at81 <= leads_axis_1_slot0_llr_at76;
        end
    end

    // Cycle 80
    wire [7:0] given_user_kept;
    dsttd_layered_ram #(.WIDTH(8), .ADDRESS_BITS(5)) given_user_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0), .d(given_user), .read(valid_at[80]),
        .read_address(jobs_past80), .q(given_user_kept));

    // Cycle 81
    reg [7:0] given_user_kept_at82;
    always @(posedge clock) given_user_kept_at82 <= given_user_kept;

    // ==== Deliver the result in cycle 82.
    reg signed [5:0] leads_axis_0_slot1_llr_0_at82, leads_axis_0_slot0_llr_0_at82, leads_axis_0_slot1_llr_1_at82,
        leads_axis_0_slot0_llr_1_at82, leads_axis_1_slot1_llr_at82, leads_axis_1_slot0_llr_at82;
    always @(posedge clock) begin
        leads_axis_0_slot1_llr_0_at82 <= leads_axis_0_slot1_llr_1_at77;
        leads_axis_0_slot0_llr_0_at82 <= leads_axis_0_slot0_llr_1_at77;
        leads_axis_0_slot1_llr_1_at82 <= leads_axis_0_slot1_llr_0_at77;
        leads_axis_0_slot0_llr_1_at82 <= leads_axis_0_slot0_llr_0_at77;
        leads_axis_1_slot1_llr_at82 <= leads_axis_1_slot1_llr_at77;
        leads_axis_1_slot0_llr_at82 <= leads_axis_1_slot0_llr_at77;
    end

    assign result = {
        // llr
        leads_axis_1_slot0_llr_at78, leads_axis_1_slot0_llr_at82, leads_axis_1_slot1_llr_at78,
            leads_axis_1_slot1_llr_at82, leads_axis_1_slot0_llr_at81, leads_axis_0_slot0_llr_1_at82,
            leads_axis_1_slot1_llr_at81, leads_axis_0_slot1_llr_1_at82, leads_axis_0_slot0_llr_at80,
            leads_axis_0_slot0_llr_at79, leads_axis_0_slot1_llr_at80, leads_axis_0_slot1_llr_at79,
            leads_axis_0_slot0_llr_at78, leads_axis_0_slot0_llr_0_at82, leads_axis_0_slot1_llr_at78,
            leads_axis_0_slot1_llr_0_at82,
        given_last_at81,  // last
        given_singular_at81,  // singular
        1'b0,  // budget_reached
        leads_saturated_by29_at80,  // saturated
        given_user_kept_at82,  // user
        s4_bits_at81, s3_bits_at79, s1_bits_at78, s1_bits_at81  // symbol
    };
    assign done = valid_at[82];
endmodule

`default_nettype wire
// stbc-checksum:ae287284
