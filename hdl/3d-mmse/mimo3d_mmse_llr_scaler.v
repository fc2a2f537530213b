// mimo3d_mmse_llr_scaler: Divides each bit's lead by the codeword's margin, and gives it its sign.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_llr_scaler (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    // From bit 0: symbol 8 x u4, user u8, saturated, budget_reached, singular, last, margin u8.15, lead 32 x u9.11
    input  wire [706:0] given,
    // From bit 0: symbol 8 x u4, user u8, saturated, budget_reached, singular, last, llr 32 x s6.0
    output wire [235:0] result,
    output wire         done
);
    reg [13:1] valid_at;  // The cycles that hold a job
    wire [3:0] given_symbol_0 = given[3:0];
    wire [3:0] given_symbol_1 = given[7:4];
    wire [3:0] given_symbol_2 = given[11:8];
    wire [3:0] given_symbol_3 = given[15:12];
    wire [3:0] given_symbol_4 = given[19:16];
    wire [3:0] given_symbol_5 = given[23:20];
    wire [3:0] given_symbol_6 = given[27:24];
    wire [3:0] given_symbol_7 = given[31:28];
    wire [7:0] given_user = given[39:32];
    wire given_saturated = given[40];
    wire given_budget_reached = given[41];
    wire given_singular = given[42];
    wire given_last = given[43];
    wire [22:0] given_margin = given[66:44];  // u8.15
    wire [19:0] given_lead_0 = given[86:67];  // u9.11
    wire [19:0] given_lead_1 = given[106:87];  // u9.11
    wire [19:0] given_lead_2 = given[126:107];  // u9.11
    wire [19:0] given_lead_3 = given[146:127];  // u9.11
    wire [19:0] given_lead_4 = given[166:147];  // u9.11
    wire [19:0] given_lead_5 = given[186:167];  // u9.11
    wire [19:0] given_lead_6 = given[206:187];  // u9.11
    wire [19:0] given_lead_7 = given[226:207];  // u9.11
    wire [19:0] given_lead_8 = given[246:227];  // u9.11
    wire [19:0] given_lead_9 = given[266:247];  // u9.11
    wire [19:0] given_lead_10 = given[286:267];  // u9.11
    wire [19:0] given_lead_11 = given[306:287];  // u9.11
    wire [19:0] given_lead_12 = given[326:307];  // u9.11
    wire [19:0] given_lead_13 = given[346:327];  // u9.11
    wire [19:0] given_lead_14 = given[366:347];  // u9.11
    wire [19:0] given_lead_15 = given[386:367];  // u9.11
    wire [19:0] given_lead_16 = given[406:387];  // u9.11
    wire [19:0] given_lead_17 = given[426:407];  // u9.11
    wire [19:0] given_lead_18 = given[446:427];  // u9.11
    wire [19:0] given_lead_19 = given[466:447];  // u9.11
    wire [19:0] given_lead_20 = given[486:467];  // u9.11
    wire [19:0] given_lead_21 = given[506:487];  // u9.11
    wire [19:0] given_lead_22 = given[526:507];  // u9.11
    wire [19:0] given_lead_23 = given[546:527];  // u9.11
    wire [19:0] given_lead_24 = given[566:547];  // u9.11
    wire [19:0] given_lead_25 = given[586:567];  // u9.11
    wire [19:0] given_lead_26 = given[606:587];  // u9.11
    wire [19:0] given_lead_27 = given[626:607];  // u9.11
    wire [19:0] given_lead_28 = given[646:627];  // u9.11
    wire [19:0] given_lead_29 = given[666:647];  // u9.11
    wire [19:0] given_lead_30 = given[686:667];  // u9.11
    wire [19:0] given_lead_31 = given[706:687];  // u9.11
    wire [1:0] divider_turn_joined = {valid_at[4] || valid_at[5] || valid_at[6] || valid_at[7],
        valid_at[2] || valid_at[3] || valid_at[6] || valid_at[7]};
    wire [2:0] divider_turn = {divider_turn_joined, valid_at[1] || valid_at[3] || valid_at[5] || valid_at[7]};
    always @(posedge clock)
        if (reset) valid_at <= 13'd0;
        else valid_at <= {valid_at[12:1], start};

    // Cycle 0
    // u9.11
    reg [19:0] given_lead_2_at1, given_lead_1_at1, given_lead_3_at1, given_lead_4_at1, given_lead_6_at1,
        given_lead_5_at1, given_lead_7_at1, divider_0_lead, given_lead_10_at1, given_lead_9_at1, given_lead_11_at1,
        given_lead_12_at1, given_lead_14_at1, given_lead_13_at1, given_lead_15_at1, divider_1_lead, given_lead_18_at1,
        given_lead_17_at1, given_lead_19_at1, given_lead_20_at1, given_lead_22_at1, given_lead_21_at1,
        given_lead_23_at1, divider_2_lead, given_lead_26_at1, given_lead_25_at1, given_lead_27_at1, given_lead_28_at1,
        given_lead_30_at1, given_lead_29_at1, given_lead_31_at1, divider_3_lead;
    reg given_symbol_0_bits_0_at1, given_symbol_0_bits_1_at1, given_symbol_0_bits_2_at1, given_symbol_1_bits_0_at1,
        given_symbol_1_bits_1_at1, given_symbol_1_bits_2_at1, given_symbol_1_bits_3_at1, divider_0_negative,
        given_symbol_2_bits_0_at1, given_symbol_2_bits_1_at1, given_symbol_2_bits_2_at1, given_symbol_3_bits_0_at1,
        given_symbol_3_bits_1_at1, given_symbol_3_bits_2_at1, given_symbol_3_bits_3_at1, divider_1_negative,
        given_symbol_4_bits_0_at1, given_symbol_4_bits_1_at1, given_symbol_4_bits_2_at1, given_symbol_5_bits_0_at1,
        given_symbol_5_bits_1_at1, given_symbol_5_bits_2_at1, given_symbol_5_bits_3_at1, divider_2_negative,
        given_symbol_6_bits_0_at1, given_symbol_6_bits_1_at1, given_symbol_6_bits_2_at1, given_symbol_7_bits_0_at1,
        given_symbol_7_bits_1_at1, given_symbol_7_bits_2_at1, given_symbol_7_bits_3_at1, divider_3_negative;
    reg [22:0] divisor_at1;  // u8.15
    wire given_saturated_at4;
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(4)) given_saturated_at4_delay
        (.clock(clock), .load({1'b1, 1'b1, 1'b1, start}), .d(given_saturated), .q(given_saturated_at4));
    always @(posedge clock) begin
        given_lead_2_at1 <= given_lead_2;
        case (divider_turn)
            3'd0: divider_0_lead <= given_lead_0; 3'd1: divider_0_lead <= given_lead_2_at1;
            3'd2: divider_0_lead <= given_lead_1_at1; 3'd3: divider_0_lead <= given_lead_3_at1;
            3'd4: divider_0_lead <= given_lead_4_at1; 3'd5: divider_0_lead <= given_lead_6_at1;
            3'd6: divider_0_lead <= given_lead_5_at1; default: divider_0_lead <= given_lead_7_at1;
        endcase
        given_symbol_0_bits_0_at1 <= given_symbol_0[1];
        case (divider_turn)
            3'd0: divider_0_negative <= given_symbol_0[0]; 3'd1: divider_0_negative <= given_symbol_0_bits_0_at1;
            3'd2: divider_0_negative <= given_symbol_0_bits_1_at1;
            3'd3: divider_0_negative <= given_symbol_0_bits_2_at1;
            3'd4: divider_0_negative <= given_symbol_1_bits_0_at1;
            3'd5: divider_0_negative <= given_symbol_1_bits_1_at1;
            3'd6: divider_0_negative <= given_symbol_1_bits_2_at1;
            default: divider_0_negative <= given_symbol_1_bits_3_at1;
        endcase
        given_lead_10_at1 <= given_lead_10;
        case (divider_turn)
            3'd0: divider_1_lead <= given_lead_8; 3'd1: divider_1_lead <= given_lead_10_at1;
            3'd2: divider_1_lead <= given_lead_9_at1; 3'd3: divider_1_lead <= given_lead_11_at1;
            3'd4: divider_1_lead <= given_lead_12_at1; 3'd5: divider_1_lead <= given_lead_14_at1;
            3'd6: divider_1_lead <= given_lead_13_at1; default: divider_1_lead <= given_lead_15_at1;
        endcase
        given_symbol_2_bits_0_at1 <= given_symbol_2[1];
        case (divider_turn)
            3'd0: divider_1_negative <= given_symbol_2[0]; 3'd1: divider_1_negative <= given_symbol_2_bits_0_at1;
            3'd2: divider_1_negative <= given_symbol_2_bits_1_at1;
            3'd3: divider_1_negative <= given_symbol_2_bits_2_at1;
            3'd4: divider_1_negative <= given_symbol_3_bits_0_at1;
            3'd5: divider_1_negative <= given_symbol_3_bits_1_at1;
            3'd6: divider_1_negative <= given_symbol_3_bits_2_at1;
            default: divider_1_negative <= given_symbol_3_bits_3_at1;
        endcase
        given_lead_18_at1 <= given_lead_18;
        case (divider_turn)
            3'd0: divider_2_lead <= given_lead_16; 3'd1: divider_2_lead <= given_lead_18_at1;
            3'd2: divider_2_lead <= given_lead_17_at1; 3'd3: divider_2_lead <= given_lead_19_at1;
            3'd4: divider_2_lead <= given_lead_20_at1; 3'd5: divider_2_lead <= given_lead_22_at1;
            3'd6: divider_2_lead <= given_lead_21_at1; default: divider_2_lead <= given_lead_23_at1;
        endcase
        given_symbol_4_bits_0_at1 <= given_symbol_4[1];
        case (divider_turn)
            3'd0: divider_2_negative <= given_symbol_4[0]; 3'd1: divider_2_negative <= given_symbol_4_bits_0_at1;
            3'd2: divider_2_negative <= given_symbol_4_bits_1_at1;
            3'd3: divider_2_negative <= given_symbol_4_bits_2_at1;
            3'd4: divider_2_negative <= given_symbol_5_bits_0_at1;
            3'd5: divider_2_negative <= given_symbol_5_bits_1_at1;
            3'd6: divider_2_negative <= given_symbol_5_bits_2_at1;
            default: divider_2_negative <= given_symbol_5_bits_3_at1;
        endcase
        given_lead_26_at1 <= given_lead_26;
        case (divider_turn)
            3'd0: divider_3_lead <= given_lead_24; 3'd1: divider_3_lead <= given_lead_26_at1;
            3'd2: divider_3_lead <= given_lead_25_at1; 3'd3: divider_3_lead <= given_lead_27_at1;
            3'd4: divider_3_lead <= given_lead_28_at1; 3'd5: divider_3_lead <= given_lead_30_at1;
            3'd6: divider_3_lead <= given_lead_29_at1; default: divider_3_lead <= given_lead_31_at1;
        endcase
        given_symbol_6_bits_0_at1 <= given_symbol_6[1];
        case (divider_turn)
            3'd0: divider_3_negative <= given_symbol_6[0]; 3'd1: divider_3_negative <= given_symbol_6_bits_0_at1;
            3'd2: divider_3_negative <= given_symbol_6_bits_1_at1;
            3'd3: divider_3_negative <= given_symbol_6_bits_2_at1;
            3'd4: divider_3_negative <= given_symbol_7_bits_0_at1;
            3'd5: divider_3_negative <= given_symbol_7_bits_1_at1;
            3'd6: divider_3_negative <= given_symbol_7_bits_2_at1;
            default: divider_3_negative <= given_symbol_7_bits_3_at1;
        endcase
        if (start) begin
            given_lead_1_at1 <= given_lead_1;
            given_lead_3_at1 <= given_lead_3;
            given_lead_4_at1 <= given_lead_4;
            given_lead_6_at1 <= given_lead_6;
            given_lead_5_at1 <= given_lead_5;
            given_lead_7_at1 <= given_lead_7;
            given_symbol_0_bits_1_at1 <= given_symbol_0[2];
            given_symbol_0_bits_2_at1 <= given_symbol_0[3];
            given_symbol_1_bits_0_at1 <= given_symbol_1[0];
            given_symbol_1_bits_1_at1 <= given_symbol_1[1];
            given_symbol_1_bits_2_at1 <= given_symbol_1[2];
            given_symbol_1_bits_3_at1 <= given_symbol_1[3];
            divisor_at1 <= given_margin == 23'd0 ? 23'd1 : given_margin;
            given_lead_9_at1 <= given_lead_9;
            given_lead_11_at1 <= given_lead_11;
            given_lead_12_at1 <= given_lead_12;
            given_lead_14_at1 <= given_lead_14;
            given_lead_13_at1 <= given_lead_13;
            given_lead_15_at1 <= given_lead_15;
            given_symbol_2_bits_1_at1 <= given_symbol_2[2];
            given_symbol_2_bits_2_at1 <= given_symbol_2[3];
            given_symbol_3_bits_0_at1 <= given_symbol_3[0];
            given_symbol_3_bits_1_at1 <= given_symbol_3[1];
            given_symbol_3_bits_2_at1 <= given_symbol_3[2];
            given_symbol_3_bits_3_at1 <= given_symbol_3[3];
            given_lead_17_at1 <= given_lead_17;
            given_lead_19_at1 <= given_lead_19;
            given_lead_20_at1 <= given_lead_20;
            given_lead_22_at1 <= given_lead_22;
            given_lead_21_at1 <= given_lead_21;
            given_lead_23_at1 <= given_lead_23;
            given_symbol_4_bits_1_at1 <= given_symbol_4[2];
            given_symbol_4_bits_2_at1 <= given_symbol_4[3];
            given_symbol_5_bits_0_at1 <= given_symbol_5[0];
            given_symbol_5_bits_1_at1 <= given_symbol_5[1];
            given_symbol_5_bits_2_at1 <= given_symbol_5[2];
            given_symbol_5_bits_3_at1 <= given_symbol_5[3];
            given_lead_25_at1 <= given_lead_25;
            given_lead_27_at1 <= given_lead_27;
            given_lead_28_at1 <= given_lead_28;
            given_lead_30_at1 <= given_lead_30;
            given_lead_29_at1 <= given_lead_29;
            given_lead_31_at1 <= given_lead_31;
            given_symbol_6_bits_1_at1 <= given_symbol_6[2];
            given_symbol_6_bits_2_at1 <= given_symbol_6[3];
            given_symbol_7_bits_0_at1 <= given_symbol_7[0];
            given_symbol_7_bits_1_at1 <= given_symbol_7[1];
            given_symbol_7_bits_2_at1 <= given_symbol_7[2];
            given_symbol_7_bits_3_at1 <= given_symbol_7[3];
        end
    end

    // Cycle 1
    reg [22:0] divisor_at2, divisor_at3;  // u8.15
    wire divider_0_negative_at5, divider_1_negative_at5, divider_2_negative_at5, divider_3_negative_at5;
    wire signed [5:0] divider_0_llr, divider_1_llr, divider_2_llr, divider_3_llr;
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(4)) divider_0_negative_at5_delay
        (.clock(clock), .load({4{1'b1}}), .d(divider_0_negative), .q(divider_0_negative_at5));
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(4)) divider_1_negative_at5_delay
        (.clock(clock), .load({4{1'b1}}), .d(divider_1_negative), .q(divider_1_negative_at5));
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(4)) divider_2_negative_at5_delay
        (.clock(clock), .load({4{1'b1}}), .d(divider_2_negative), .q(divider_2_negative_at5));
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(4)) divider_3_negative_at5_delay
        (.clock(clock), .load({4{1'b1}}), .d(divider_3_negative), .q(divider_3_negative_at5));
    mimo3d_mmse_divider divider_0 (
        .clock(clock), .lead(divider_0_lead), .divisor(divisor_at1), .divisor_at1(divisor_at2),
        .divisor_at2(divisor_at3), .doubted_at3(given_saturated_at4), .negative_at4(divider_0_negative_at5),
        .llr(divider_0_llr)
    );
    mimo3d_mmse_divider divider_1 (
        .clock(clock), .lead(divider_1_lead), .divisor(divisor_at1), .divisor_at1(divisor_at2),
        .divisor_at2(divisor_at3), .doubted_at3(given_saturated_at4), .negative_at4(divider_1_negative_at5),
        .llr(divider_1_llr)
    );
    mimo3d_mmse_divider divider_2 (
        .clock(clock), .lead(divider_2_lead), .divisor(divisor_at1), .divisor_at1(divisor_at2),
        .divisor_at2(divisor_at3), .doubted_at3(given_saturated_at4), .negative_at4(divider_2_negative_at5),
        .llr(divider_2_llr)
    );
    mimo3d_mmse_divider divider_3 (
        .clock(clock), .lead(divider_3_lead), .divisor(divisor_at1), .divisor_at1(divisor_at2),
        .divisor_at2(divisor_at3), .doubted_at3(given_saturated_at4), .negative_at4(divider_3_negative_at5),
        .llr(divider_3_llr)
    );
    always @(posedge clock) divisor_at2 <= divisor_at1;

    // Cycle 2
    always @(posedge clock) divisor_at3 <= divisor_at2;

    // ==== Bring the results together.
    reg signed [5:0] divider_0_llr_0_at6, divider_1_llr_0_at6, divider_2_llr_0_at6, divider_3_llr_0_at6,
        divider_0_llr_1_at6, divider_0_llr_at7, divider_0_llr_at8, divider_0_llr_at9, divider_0_llr_at10,
        divider_0_llr_at11, divider_0_llr_at12, divider_1_llr_1_at6, divider_1_llr_at7, divider_1_llr_at8,
        divider_1_llr_at9, divider_1_llr_at10, divider_1_llr_at11, divider_1_llr_at12, divider_2_llr_1_at6,
        divider_2_llr_at7, divider_2_llr_at8, divider_2_llr_at9, divider_2_llr_at10, divider_2_llr_at11,
        divider_2_llr_at12, divider_3_llr_1_at6, divider_3_llr_at7, divider_3_llr_at8, divider_3_llr_at9,
        divider_3_llr_at10, divider_3_llr_at11, divider_3_llr_at12;
    reg [3:0] given_symbol_0_at1, given_symbol_0_at9, given_symbol_1_at1, given_symbol_1_at9, given_symbol_2_at1,
        given_symbol_2_at9, given_symbol_3_at1, given_symbol_3_at9, given_symbol_4_at1, given_symbol_4_at9,
        given_symbol_5_at1, given_symbol_5_at9, given_symbol_6_at1, given_symbol_6_at9, given_symbol_7_at1,
        given_symbol_7_at9;
    reg [7:0] given_user_at1, given_user_at9;
    wire given_saturated_at10;
    reg given_budget_reached_at1, given_budget_reached_at9, given_singular_at1, given_singular_at9, given_last_at1,
        given_last_at9;
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(3)) given_saturated_at10_delay
        (.clock(clock), .load({valid_at[9], valid_at[1], 1'b1}), .d(given_saturated), .q(given_saturated_at10));
    always @(posedge clock) begin
        divider_0_llr_0_at6 <= divider_0_llr;
        divider_1_llr_0_at6 <= divider_1_llr;
        divider_2_llr_0_at6 <= divider_2_llr;
        divider_3_llr_0_at6 <= divider_3_llr;
        if (start) begin
            given_symbol_0_at1 <= given_symbol_0;
            given_symbol_1_at1 <= given_symbol_1;
            given_symbol_2_at1 <= given_symbol_2;
            given_symbol_3_at1 <= given_symbol_3;
            given_symbol_4_at1 <= given_symbol_4;
            given_symbol_5_at1 <= given_symbol_5;
            given_symbol_6_at1 <= given_symbol_6;
            given_symbol_7_at1 <= given_symbol_7;
            given_user_at1 <= given_user;
            given_budget_reached_at1 <= given_budget_reached;
            given_singular_at1 <= given_singular;
            given_last_at1 <= given_last;
        end
        if (valid_at[5]) begin
            divider_0_llr_1_at6 <= divider_0_llr;
            divider_1_llr_1_at6 <= divider_1_llr;
            divider_2_llr_1_at6 <= divider_2_llr;
            divider_3_llr_1_at6 <= divider_3_llr;
        end
        if (valid_at[6]) begin
            divider_0_llr_at7 <= divider_0_llr;
            divider_1_llr_at7 <= divider_1_llr;
            divider_2_llr_at7 <= divider_2_llr;
            divider_3_llr_at7 <= divider_3_llr;
        end
        if (valid_at[7]) begin
            divider_0_llr_at8 <= divider_0_llr;
            divider_1_llr_at8 <= divider_1_llr;
            divider_2_llr_at8 <= divider_2_llr;
            divider_3_llr_at8 <= divider_3_llr;
        end
        if (valid_at[8]) begin
            given_symbol_0_at9 <= given_symbol_0_at1;
            given_symbol_1_at9 <= given_symbol_1_at1;
            given_symbol_2_at9 <= given_symbol_2_at1;
            given_symbol_3_at9 <= given_symbol_3_at1;
            given_symbol_4_at9 <= given_symbol_4_at1;
            given_symbol_5_at9 <= given_symbol_5_at1;
            given_symbol_6_at9 <= given_symbol_6_at1;
            given_symbol_7_at9 <= given_symbol_7_at1;
            given_user_at9 <= given_user_at1;
            given_budget_reached_at9 <= given_budget_reached_at1;
            given_singular_at9 <= given_singular_at1;
            given_last_at9 <= given_last_at1;
            divider_0_llr_at9 <= divider_0_llr;
            divider_1_llr_at9 <= divider_1_llr;
            divider_2_llr_at9 <= divider_2_llr;
            divider_3_llr_at9 <= divider_3_llr;
        end
        if (valid_at[9]) begin
            divider_0_llr_at10 <= divider_0_llr;
            divider_1_llr_at10 <= divider_1_llr;
            divider_2_llr_at10 <= divider_2_llr;
            divider_3_llr_at10 <= divider_3_llr;
        end
        if (valid_at[10]) begin
            divider_0_llr_at11 <= divider_0_llr;
            divider_1_llr_at11 <= divider_1_llr;
            divider_2_llr_at11 <= divider_2_llr;
            divider_3_llr_at11 <= divider_3_llr;
        end
        if (valid_at[11]) begin
            divider_0_llr_at12 <= divider_0_llr;
            divider_1_llr_at12 <= divider_1_llr;
            divider_2_llr_at12 <= divider_2_llr;
            divider_3_llr_at12 <= divider_3_llr;
        end
    end

    assign result = {
        // llr
        divider_3_llr_0_at6, divider_3_llr_at12, divider_3_llr_at11, divider_3_llr_at10, divider_3_llr_at9,
            divider_3_llr_at8, divider_3_llr_at7, divider_3_llr_1_at6, divider_2_llr_0_at6, divider_2_llr_at12,
            divider_2_llr_at11, divider_2_llr_at10, divider_2_llr_at9, divider_2_llr_at8, divider_2_llr_at7,
            divider_2_llr_1_at6, divider_1_llr_0_at6, divider_1_llr_at12, divider_1_llr_at11, divider_1_llr_at10,
            divider_1_llr_at9, divider_1_llr_at8, divider_1_llr_at7, divider_1_llr_1_at6, divider_0_llr_0_at6,
            divider_0_llr_at12, divider_0_llr_at11, divider_0_llr_at10, divider_0_llr_at9, divider_0_llr_at8,
            divider_0_llr_at7, divider_0_llr_1_at6,
        given_last_at9,  // last
        given_singular_at9,  // singular
        given_budget_reached_at9,  // budget_reached
        given_saturated_at10,  // saturated
        given_user_at9,  // user
        // symbol
        given_symbol_7_at9, given_symbol_6_at9, given_symbol_5_at9, given_symbol_4_at9, given_symbol_3_at9,
            given_symbol_2_at9, given_symbol_1_at9, given_symbol_0_at9
    };
    assign done = valid_at[13];
endmodule

`default_nettype wire
// stbc-checksum:d896ae0d
