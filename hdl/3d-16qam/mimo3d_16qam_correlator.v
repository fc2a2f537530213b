// mimo3d_16qam_correlator: The Gram matrix of the equivalent channel, and the matched filters.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_correlator (
    input  wire               clock,
    input  wire               start,
    input  wire  signed [9:0] h_0_0_i,                        // s4.6
    input  wire  signed [9:0] h_0_0_q,                        // s4.6
    input  wire  signed [9:0] h_0_1_i,                        // s4.6
    input  wire  signed [9:0] h_0_1_q,                        // s4.6
    input  wire  signed [9:0] h_0_2_i,                        // s4.6
    input  wire  signed [9:0] h_0_2_q,                        // s4.6
    input  wire  signed [9:0] h_0_3_i,                        // s4.6
    input  wire  signed [9:0] h_0_3_q,                        // s4.6
    input  wire  signed [9:0] h_1_0_i,                        // s4.6
    input  wire  signed [9:0] h_1_0_q,                        // s4.6
    input  wire  signed [9:0] h_1_1_i,                        // s4.6
    input  wire  signed [9:0] h_1_1_q,                        // s4.6
    input  wire  signed [9:0] h_1_2_i,                        // s4.6
    input  wire  signed [9:0] h_1_2_q,                        // s4.6
    input  wire  signed [9:0] h_1_3_i,                        // s4.6
    input  wire  signed [9:0] h_1_3_q,                        // s4.6
    input  wire  signed [9:0] y_0_0_i,                        // s4.6
    input  wire  signed [9:0] y_0_0_q,                        // s4.6
    input  wire  signed [9:0] y_0_1_i,                        // s4.6
    input  wire  signed [9:0] y_0_1_q,                        // s4.6
    input  wire  signed [9:0] y_0_2_i,                        // s4.6
    input  wire  signed [9:0] y_0_2_q,                        // s4.6
    input  wire  signed [9:0] y_0_3_i,                        // s4.6
    input  wire  signed [9:0] y_0_3_q,                        // s4.6
    input  wire  signed [9:0] y_1_0_i,                        // s4.6
    input  wire  signed [9:0] y_1_0_q,                        // s4.6
    input  wire  signed [9:0] y_1_1_i,                        // s4.6
    input  wire  signed [9:0] y_1_1_q,                        // s4.6
    input  wire  signed [9:0] y_1_2_i,                        // s4.6
    input  wire  signed [9:0] y_1_2_q,                        // s4.6
    input  wire  signed [9:0] y_1_3_i,                        // s4.6
    input  wire  signed [9:0] y_1_3_q,                        // s4.6
    input  wire               operand_0,
    input  wire               operand_1,
    input  wire               operand_2,
    input  wire               operand_3,
    input  wire               operand_4,
    input  wire               operand_5,
    input  wire               operand_6,
    input  wire               operand_7,
    input  wire               operand_8,
    input  wire               valid_at1,
    input  wire               valid_at2,
    input  wire               valid_at3,
    input  wire               valid_at4,
    input  wire               valid_at5,
    input  wire               valid_at6,
    input  wire               valid_at7,
    input  wire               valid_at8,
    input  wire               valid_at9,
    input  wire               valid_at10,
    input  wire               valid_at11,
    input  wire               valid_at12,
    input  wire               valid_at13,
    input  wire               valid_at14,
    input  wire               valid_at15,
    input  wire               valid_at16,
    input  wire               valid_at17,
    input  wire               valid_at18,
    input  wire               valid_at19,
    input  wire               valid_at20,
    input  wire               valid_at21,
    input  wire               valid_at22,
    input  wire               valid_at23,
    input  wire               valid_at24,
    input  wire               valid_at25,
    input  wire               valid_at26,
    input  wire               valid_at27,
    input  wire               valid_at28,
    input  wire               valid_at29,
    input  wire               valid_at30,
    input  wire               valid_at31,
    input  wire               valid_at32,
    input  wire               valid_at33,
    input  wire               valid_at34,
    input  wire               valid_at35,
    input  wire               valid_at36,
    input  wire               valid_at37,
    input  wire               valid_at38,
    input  wire               valid_at39,
    input  wire               valid_at40,
    input  wire               valid_at41,
    output wire               correlation_0_value_saturated,  // in cycle 5
    output wire               correlation_1_value_saturated,  // in cycle 5
    output wire signed [21:0] weighted_0_value,               // s7.15, in cycle 25
    output wire               weighted_0_value_saturated,     // in cycle 24
    output wire signed [21:0] weighted_1_value,               // s7.15, in cycle 33
    output wire               weighted_1_value_saturated      // in cycle 32
);
    // ==== Correlate the gains with each other and with Y.
    wire correlation_turn_either_0 = valid_at8 || valid_at9 || valid_at10;
    wire correlation_0_turn_either_0 = valid_at12 || valid_at14 || valid_at15;
    wire weighted_0_turn_either_0 = valid_at20 || valid_at21;
    wire correlation_turn_either_1 = valid_at4 || valid_at5 || valid_at6 || valid_at7;
    wire [1:0] correlation_0_turn_joined_0 = {correlation_turn_either_0 || valid_at11 || correlation_0_turn_either_0
        || valid_at19 || weighted_0_turn_either_0 || valid_at22 || valid_at23,
        correlation_turn_either_1 || correlation_0_turn_either_0 || valid_at16 || valid_at17 || valid_at18
        || valid_at23};
    wire correlation_turn_either_2 = valid_at2 || valid_at3 || valid_at6 || valid_at7;
    wire correlation_0_turn_either_1 = valid_at18 || valid_at21;
    wire [2:0] correlation_0_turn_joined_1 = {correlation_0_turn_joined_0,
        correlation_turn_either_2 || valid_at10 || valid_at11 || valid_at15 || valid_at17 || correlation_0_turn_either_1
        || valid_at22};
    wire correlation_turn_either_3 = valid_at1 || valid_at3 || valid_at5 || valid_at7;
    wire correlation_turn_either_4 = valid_at9 || valid_at11;
    wire correlation_turn_either_5 = valid_at16 || valid_at18;
    wire [3:0] correlation_0_turn_joined_2 = {correlation_0_turn_joined_1,
        correlation_turn_either_3 || correlation_turn_either_4 || valid_at13 || valid_at14 || correlation_turn_either_5
        || valid_at20 || valid_at22};
    wire correlation_turn_either_6 = valid_at2 || valid_at4 || valid_at6 || valid_at8;
    wire correlation_turn_either_7 = valid_at10 || valid_at12 || valid_at15;
    wire correlation_0_turn_either_2 = valid_at19 || valid_at21;
    wire correlation_load_either_0 = valid_at9 || valid_at10 || valid_at11;
    wire correlation_1_load_either = valid_at18 || valid_at19;
    wire correlation_0_load_either_0 = correlation_1_load_either || valid_at20;
    wire correlation_0_load_either_1 = correlation_0_load_either_0 || valid_at21;
    wire correlation_load_either_1 = start || valid_at2 || valid_at3 || valid_at4 || valid_at5 || valid_at6 || valid_at7
        || valid_at8;
    wire [1:0] correlation_1_turn_joined_0 = {correlation_turn_either_0 || valid_at17 || correlation_1_load_either,
        correlation_turn_either_1 || valid_at13 || valid_at14 || valid_at15 || valid_at16};
    wire [2:0] correlation_1_turn_joined_1 = {correlation_1_turn_joined_0,
        correlation_turn_either_2 || correlation_turn_either_7 || valid_at16 || valid_at19};
    wire [3:0] correlation_1_turn_joined_2 = {correlation_1_turn_joined_1,
        correlation_turn_either_3 || correlation_turn_either_4 || valid_at12 || valid_at14
        || correlation_turn_either_5};
    reg correlation_0_turn_0, correlation_0_load_0, correlation_0_turn_2, correlation_0_load_1, correlation_1_turn_0,
        correlation_1_load_0, correlation_1_turn_2, correlation_1_load_1;
    reg [3:0] correlation_0_turn_1, correlation_1_turn_1;
    always @(posedge clock) begin
        correlation_0_turn_0 <= valid_at13;
        correlation_0_load_0 <= start || valid_at13;
        correlation_0_turn_1 <= correlation_0_turn_joined_2;
        correlation_0_turn_2 <= correlation_turn_either_6 || correlation_turn_either_7 || valid_at17
            || correlation_0_turn_either_2 || valid_at23;
        correlation_0_load_1 <= correlation_load_either_1 || correlation_load_either_0 || valid_at12 || valid_at13
            || valid_at15 || valid_at16 || valid_at17 || correlation_0_load_either_1 || valid_at22 || valid_at23;
        correlation_1_turn_0 <= valid_at11;
        correlation_1_load_0 <= start || valid_at11;
        correlation_1_turn_1 <= correlation_1_turn_joined_2;
        correlation_1_turn_2 <= correlation_turn_either_6 || valid_at10 || valid_at13 || valid_at15 || valid_at17
            || valid_at19;
        correlation_1_load_1 <= correlation_load_either_1 || correlation_load_either_0 || valid_at13 || valid_at14
            || valid_at15 || valid_at16 || valid_at17 || correlation_1_load_either;
    end

    // Cycle 1
    // s4.6
    reg signed [9:0] correlation_0_a0, correlation_0_b0, correlation_0_a1, correlation_0_b1, correlation_0_a2,
        correlation_0_b2, correlation_0_a3, correlation_0_b3, correlation_1_a0, correlation_1_b0, correlation_1_a1,
        correlation_1_b1, correlation_1_a2, correlation_1_b2, correlation_1_a3, correlation_1_b3;
    reg correlation_0_minus1, correlation_1_minus1;
    always @(posedge clock) begin
        case (correlation_0_turn_1)
            4'd0: correlation_0_b0 <= h_0_0_i; 4'd1: correlation_0_b0 <= h_0_1_i; 4'd2: correlation_0_b0 <= h_0_1_q;
            4'd3: correlation_0_b0 <= h_0_3_i; 4'd4: correlation_0_b0 <= h_0_3_q; 4'd5: correlation_0_b0 <= y_0_0_i;
            4'd6: correlation_0_b0 <= y_0_0_q; 4'd7: correlation_0_b0 <= y_0_1_i; 4'd8: correlation_0_b0 <= y_0_1_q;
            4'd9: correlation_0_b0 <= y_0_2_i; 4'd10: correlation_0_b0 <= y_0_2_q; 4'd11: correlation_0_b0 <= y_0_3_i;
            4'd12: correlation_0_b0 <= y_0_3_q; 4'd13: correlation_0_b0 <= h_0_2_i;
            default: correlation_0_b0 <= h_0_2_q;
        endcase
        case (correlation_0_turn_1)
            4'd0: correlation_0_b1 <= h_0_0_q; 4'd1: correlation_0_b1 <= h_0_1_q; 4'd2: correlation_0_b1 <= h_0_1_i;
            4'd3: correlation_0_b1 <= h_0_3_q; 4'd4: correlation_0_b1 <= h_0_3_i; 4'd5: correlation_0_b1 <= y_0_0_q;
            4'd6: correlation_0_b1 <= y_0_0_i; 4'd7: correlation_0_b1 <= y_0_1_q; 4'd8: correlation_0_b1 <= y_0_1_i;
            4'd9: correlation_0_b1 <= y_0_2_q; 4'd10: correlation_0_b1 <= y_0_2_i; 4'd11: correlation_0_b1 <= y_0_3_q;
            4'd12: correlation_0_b1 <= y_0_3_i; 4'd13: correlation_0_b1 <= h_0_2_q;
            default: correlation_0_b1 <= h_0_2_i;
        endcase
        case (correlation_0_turn_1)
            4'd0: correlation_0_b2 <= h_1_0_i; 4'd1: correlation_0_b2 <= h_1_1_i; 4'd2: correlation_0_b2 <= h_1_1_q;
            4'd3: correlation_0_b2 <= h_1_3_i; 4'd4: correlation_0_b2 <= h_1_3_q; 4'd5: correlation_0_b2 <= y_1_0_i;
            4'd6: correlation_0_b2 <= y_1_0_q; 4'd7: correlation_0_b2 <= y_1_1_i; 4'd8: correlation_0_b2 <= y_1_1_q;
            4'd9: correlation_0_b2 <= y_1_2_i; 4'd10: correlation_0_b2 <= y_1_2_q; 4'd11: correlation_0_b2 <= y_1_3_i;
            4'd12: correlation_0_b2 <= y_1_3_q; 4'd13: correlation_0_b2 <= h_1_2_i;
            default: correlation_0_b2 <= h_1_2_q;
        endcase
        case (correlation_0_turn_1)
            4'd0: correlation_0_b3 <= h_1_0_q; 4'd1: correlation_0_b3 <= h_1_1_q; 4'd2: correlation_0_b3 <= h_1_1_i;
            4'd3: correlation_0_b3 <= h_1_3_q; 4'd4: correlation_0_b3 <= h_1_3_i; 4'd5: correlation_0_b3 <= y_1_0_q;
            4'd6: correlation_0_b3 <= y_1_0_i; 4'd7: correlation_0_b3 <= y_1_1_q; 4'd8: correlation_0_b3 <= y_1_1_i;
            4'd9: correlation_0_b3 <= y_1_2_q; 4'd10: correlation_0_b3 <= y_1_2_i; 4'd11: correlation_0_b3 <= y_1_3_q;
            4'd12: correlation_0_b3 <= y_1_3_i; 4'd13: correlation_0_b3 <= h_1_2_q;
            default: correlation_0_b3 <= h_1_2_i;
        endcase
        case (correlation_1_turn_1)
            4'd0: correlation_1_b0 <= h_0_2_i; 4'd1: correlation_1_b0 <= h_0_3_i; 4'd2: correlation_1_b0 <= h_0_3_q;
            4'd3: correlation_1_b0 <= y_0_0_i; 4'd4: correlation_1_b0 <= y_0_0_q; 4'd5: correlation_1_b0 <= y_0_1_i;
            4'd6: correlation_1_b0 <= y_0_1_q; 4'd7: correlation_1_b0 <= y_0_2_i; 4'd8: correlation_1_b0 <= y_0_2_q;
            4'd9: correlation_1_b0 <= y_0_3_i; default: correlation_1_b0 <= y_0_3_q;
        endcase
        case (correlation_1_turn_1)
            4'd0: correlation_1_b1 <= h_0_2_q; 4'd1: correlation_1_b1 <= h_0_3_q; 4'd2: correlation_1_b1 <= h_0_3_i;
            4'd3: correlation_1_b1 <= y_0_0_q; 4'd4: correlation_1_b1 <= y_0_0_i; 4'd5: correlation_1_b1 <= y_0_1_q;
            4'd6: correlation_1_b1 <= y_0_1_i; 4'd7: correlation_1_b1 <= y_0_2_q; 4'd8: correlation_1_b1 <= y_0_2_i;
            4'd9: correlation_1_b1 <= y_0_3_q; default: correlation_1_b1 <= y_0_3_i;
        endcase
        case (correlation_1_turn_1)
            4'd0: correlation_1_b2 <= h_1_2_i; 4'd1: correlation_1_b2 <= h_1_3_i; 4'd2: correlation_1_b2 <= h_1_3_q;
            4'd3: correlation_1_b2 <= y_1_0_i; 4'd4: correlation_1_b2 <= y_1_0_q; 4'd5: correlation_1_b2 <= y_1_1_i;
            4'd6: correlation_1_b2 <= y_1_1_q; 4'd7: correlation_1_b2 <= y_1_2_i; 4'd8: correlation_1_b2 <= y_1_2_q;
            4'd9: correlation_1_b2 <= y_1_3_i; default: correlation_1_b2 <= y_1_3_q;
        endcase
        case (correlation_1_turn_1)
            4'd0: correlation_1_b3 <= h_1_2_q; 4'd1: correlation_1_b3 <= h_1_3_q; 4'd2: correlation_1_b3 <= h_1_3_i;
            4'd3: correlation_1_b3 <= y_1_0_q; 4'd4: correlation_1_b3 <= y_1_0_i; 4'd5: correlation_1_b3 <= y_1_1_q;
            4'd6: correlation_1_b3 <= y_1_1_i; 4'd7: correlation_1_b3 <= y_1_2_q; 4'd8: correlation_1_b3 <= y_1_2_i;
            4'd9: correlation_1_b3 <= y_1_3_q; default: correlation_1_b3 <= y_1_3_i;
        endcase
        if (correlation_0_load_0) begin
            correlation_0_a0 <= correlation_0_turn_0 ? h_0_1_i : h_0_0_i;
            correlation_0_a1 <= correlation_0_turn_0 ? h_0_1_q : h_0_0_q;
            correlation_0_a2 <= correlation_0_turn_0 ? h_1_1_i : h_1_0_i;
            correlation_0_a3 <= correlation_0_turn_0 ? h_1_1_q : h_1_0_q;
        end
        if (correlation_0_load_1) correlation_0_minus1 <= correlation_0_turn_2;
        if (correlation_1_load_0) begin
            correlation_1_a0 <= correlation_1_turn_0 ? h_0_3_i : h_0_2_i;
            correlation_1_a1 <= correlation_1_turn_0 ? h_0_3_q : h_0_2_q;
            correlation_1_a2 <= correlation_1_turn_0 ? h_1_3_i : h_1_2_i;
            correlation_1_a3 <= correlation_1_turn_0 ? h_1_3_q : h_1_2_q;
        end
        if (correlation_1_load_1) correlation_1_minus1 <= correlation_1_turn_2;
    end

    // Cycle 2
    reg signed [9:0] correlation_0_b1_at3, correlation_0_b3_at3, correlation_1_b1_at3, correlation_1_b3_at3;  // s4.6
    wire signed [18:0] correlation_0_value, correlation_1_value;  // s7.12
    mimo3d_16qam_correlation correlation_0 (
        .clock(clock), .a1(correlation_0_a1), .minus1(correlation_0_minus1), .a3(correlation_0_a3),
        .a0(correlation_0_a0), .b0(correlation_0_b0), .b1_at1(correlation_0_b1_at3), .a2(correlation_0_a2),
        .b2(correlation_0_b2), .b3_at1(correlation_0_b3_at3), .value(correlation_0_value),
        .value_saturated(correlation_0_value_saturated)
    );
    mimo3d_16qam_correlation correlation_1 (
        .clock(clock), .a1(correlation_1_a1), .minus1(correlation_1_minus1), .a3(correlation_1_a3),
        .a0(correlation_1_a0), .b0(correlation_1_b0), .b1_at1(correlation_1_b1_at3), .a2(correlation_1_a2),
        .b2(correlation_1_b2), .b3_at1(correlation_1_b3_at3), .value(correlation_1_value),
        .value_saturated(correlation_1_value_saturated)
    );
    always @(posedge clock) begin
        correlation_0_b1_at3 <= correlation_0_b1;
        correlation_0_b3_at3 <= correlation_0_b3;
        correlation_1_b1_at3 <= correlation_1_b1;
        correlation_1_b3_at3 <= correlation_1_b3;
    end

    // ==== Weight the correlations by the code, for each distinct entry.
    wire weighted_0_turn_either_1 = valid_at27 || valid_at34;
    wire [1:0] weighted_0_turn_joined_0 = {weighted_0_turn_either_1 || valid_at35 || valid_at37 || operand_0
        || valid_at41, valid_at20 || valid_at24 || valid_at26 || valid_at29 || valid_at30};
    wire weighted_0_turn_either_2 = valid_at19 || valid_at24 || valid_at26;
    wire weighted_0_turn_either_3 = valid_at34 || valid_at37;
    wire [2:0] weighted_0_turn_joined_1 = {weighted_0_turn_joined_0,
        weighted_0_turn_either_2 || valid_at30 || weighted_0_turn_either_3 || valid_at39};
    wire weighted_0_load_either_0 = valid_at24 || valid_at25 || valid_at26 || valid_at27;
    wire weighted_either_0 = valid_at29 || valid_at30;
    wire weighted_0_load_either_1 = valid_at35 || valid_at36 || valid_at37 || valid_at38;
    wire weighted_0_either_0 = valid_at33 || valid_at34 || valid_at35 || valid_at36;
    wire weighted_0_either_1 = valid_at37 || valid_at38;
    wire weighted_0_either_2 = weighted_0_either_1 || valid_at39 || valid_at40;
    wire [1:0] weighted_0_turn_joined_2 = {valid_at41, weighted_0_either_0 || weighted_0_either_2};
    wire [2:0] weighted_0_turn_joined_3 = {weighted_0_turn_joined_2,
        valid_at26 || valid_at27 || valid_at28 || valid_at31 || valid_at32 || valid_at37 || valid_at38 || valid_at39
        || valid_at40};
    wire weighted_0_either_3 = valid_at39 || valid_at40;
    wire [3:0] weighted_0_turn_joined_4 = {weighted_0_turn_joined_3,
        valid_at21 || valid_at24 || valid_at25 || valid_at28 || valid_at30 || valid_at32 || valid_at35 || valid_at36
        || weighted_0_either_3};
    wire weighted_0_either_4 = valid_at38 || valid_at40;
    wire [4:0] weighted_0_turn_joined_5 = {weighted_0_turn_joined_4,
        valid_at20 || valid_at23 || valid_at24 || valid_at27 || valid_at29 || valid_at32 || valid_at34 || valid_at36
        || weighted_0_either_4};
    wire weighted_0_either_5 = valid_at32 || valid_at33 || valid_at34;
    wire weighted_0_either_6 = weighted_0_either_5 || valid_at35;
    wire weighted_0_either_7 = operand_2 || valid_at38 || valid_at39;
    wire weighted_0_either_8 = valid_at40 || valid_at41;
    wire weighted_either_1 = valid_at27 || valid_at28;
    wire weighted_0_either_9 = valid_at23 || valid_at24;
    wire weighted_0_either_10 = weighted_0_either_9 || valid_at25 || valid_at26;
    wire weighted_0_either_11 = operand_6 || valid_at34;
    wire [1:0] weighted_0_turn_joined_6 = {weighted_either_1 || valid_at32 || valid_at33 || operand_4 || operand_5,
        weighted_0_either_10 || weighted_0_either_11 || valid_at35 || valid_at36 || valid_at39 || valid_at40
        || valid_at41};
    wire weighted_either_2 = weighted_either_0 || valid_at31;
    wire weighted_0_either_12 = weighted_either_2 || valid_at32;
    wire [2:0] weighted_0_turn_joined_7 = {weighted_0_turn_joined_6,
        weighted_0_turn_either_0 || valid_at25 || valid_at26 || weighted_0_either_12 || valid_at33 || valid_at36
        || valid_at41};
    wire weighted_0_either_13 = valid_at37 || valid_at39;
    wire weighted_0_turn_either_4 = weighted_0_either_13 || valid_at41;
    wire [3:0] weighted_0_turn_joined_8 = {weighted_0_turn_joined_7,
        correlation_0_turn_either_2 || valid_at24 || valid_at26 || valid_at28 || valid_at31 || valid_at33 || valid_at35
        || weighted_0_turn_either_4};
    wire weighted_0_either_14 = weighted_0_either_9 || valid_at27;
    wire weighted_0_turn_either_5 = weighted_either_1 || valid_at34 || valid_at35;
    wire [1:0] weighted_0_turn_joined_9 = {weighted_0_either_1 || valid_at41,
        weighted_0_turn_either_5 || weighted_0_either_3};
    wire weighted_0_turn_either_6 = weighted_0_turn_either_0 || valid_at29 || valid_at34;
    wire weighted_0_turn_either_7 = valid_at35 || valid_at39 || valid_at40;
    wire [2:0] weighted_0_turn_joined_10 = {weighted_0_turn_joined_9,
        weighted_0_turn_either_6 || weighted_0_turn_either_7 || valid_at41};
    wire weighted_0_turn_either_8 = correlation_0_turn_either_2 || valid_at28 || valid_at35;
    wire weighted_0_load_either_2 = valid_at29 || valid_at34 || valid_at35 || valid_at37;
    wire [2:0] weighted_0_turn_joined_11 = {valid_at41, weighted_0_turn_either_5 || weighted_0_either_2,
        weighted_0_turn_either_6 || weighted_0_turn_either_7};
    wire weighted_0_turn_either_9 = valid_at28 || valid_at39;
    wire weighted_0_turn_either_10 = valid_at23 || valid_at25;
    wire [1:0] weighted_0_turn_joined_12 = {weighted_0_turn_either_9,
        weighted_0_turn_either_10 || valid_at27 || valid_at30 || weighted_0_turn_either_3 || valid_at40};
    wire [2:0] weighted_0_turn_joined_13 = {weighted_0_turn_joined_12,
        valid_at19 || valid_at27 || valid_at29 || valid_at34 || valid_at37 || valid_at40};
    wire weighted_0_load_either_3 = correlation_1_load_either || valid_at23 || valid_at24;
    wire weighted_load_either_0 = valid_at25 || valid_at27;
    wire weighted_load_either_1 = weighted_load_either_0 || valid_at28 || valid_at29;
    wire weighted_either_3 = valid_at25 || valid_at26;
    wire weighted_either_4 = weighted_either_3 || valid_at27 || valid_at28;
    wire [2:0] weighted_0_turn_joined_14 = {weighted_0_either_8, weighted_0_either_6 || weighted_0_either_7,
        weighted_either_4 || operand_6 || valid_at36 || valid_at37 || operand_0};
    wire [3:0] weighted_0_turn_joined_15 = {weighted_0_turn_joined_14,
        weighted_0_either_14 || valid_at28 || operand_3 || valid_at38 || valid_at39};
    wire [4:0] weighted_0_turn_joined_16 = {weighted_0_turn_joined_15,
        weighted_0_turn_either_2 || valid_at28 || valid_at29 || valid_at31 || valid_at33 || valid_at35
        || weighted_0_turn_either_4};
    wire weighted_0_load_either_4 = valid_at36 || valid_at38 || valid_at40;
    wire weighted_0_turn_either_11 = weighted_0_turn_either_1 || valid_at37;
    wire weighted_0_load_either_5 = valid_at18 || valid_at27 || valid_at28;
    wire weighted_0_load_either_6 = weighted_0_load_either_5 || valid_at29;
    wire [2:0] weighted_0_turn_joined_17 = {weighted_0_either_8, operand_7 || valid_at38 || valid_at39,
        valid_at28 || valid_at34 || valid_at38 || valid_at39};
    wire weighted_1_turn_either_0 = valid_at26 || valid_at28;
    wire weighted_1_turn_either_1 = weighted_1_turn_either_0 || valid_at30;
    wire weighted_1_turn_either_2 = operand_8 || valid_at30;
    wire weighted_1_turn_either_3 = valid_at26 || valid_at29;
    reg [2:0] weighted_0_turn_0, weighted_0_turn_8, weighted_1_turn_2, weighted_1_turn_5;
    reg weighted_0_load_0, weighted_0_load_1, weighted_0_load_2, weighted_0_turn_3, weighted_0_load_3,
        weighted_0_load_4, weighted_0_turn_5, weighted_0_load_5, weighted_0_turn_7, weighted_0_load_6,
        weighted_0_load_7, weighted_0_load_8, weighted_0_turn_10, weighted_0_load_9, weighted_0_load_10,
        weighted_0_load_11, weighted_0_turn_13, weighted_0_load_12, weighted_1_turn_0, weighted_1_load_0,
        weighted_1_turn_3, weighted_1_load_1, weighted_1_turn_4, weighted_1_load_2, weighted_1_turn_6,
        weighted_1_load_3, weighted_1_turn_7, weighted_1_load_4;
    // s7.12
    reg signed [18:0] correlation_0_value_at6, correlation_0_value_at7, correlation_0_value_at9,
        correlation_0_value_at8, correlation_0_value_at10, correlation_0_value_at11, correlation_0_value_at12,
        correlation_0_value_at31, correlation_0_value_at32, correlation_0_value_at15, correlation_0_value_at16,
        correlation_0_value_0_at19, correlation_0_value_at36, correlation_0_value_at35, correlation_0_value_at40,
        correlation_0_value_at39, correlation_0_value_at13, correlation_0_value_at37, correlation_1_value_at6,
        correlation_1_value_at7, correlation_1_value_at8, correlation_0_value_at20, correlation_0_value_at21,
        correlation_0_value_at24, correlation_0_value_at25, correlation_1_value_at31, correlation_1_value_at32,
        correlation_0_value_0_at28, correlation_0_value_at29, correlation_1_value_at17, correlation_0_value_at23,
        correlation_1_value_at13, correlation_1_value_at14, correlation_1_value_at9, correlation_1_value_at33,
        correlation_1_value_at10, correlation_1_value_at34, correlation_1_value_at38, correlation_1_value_at37,
        correlation_1_value_at15, correlation_1_value_at39, correlation_1_value_at24, correlation_1_value_at25,
        correlation_1_value_at20, correlation_1_value_at21, correlation_1_value_at23, correlation_0_value_1_at19,
        correlation_0_value_at30, correlation_0_value_at14, correlation_0_value_at38, correlation_1_value_at30,
        correlation_1_value_at16, correlation_1_value_at40, correlation_0_value_at22, correlation_1_value_at22,
        correlation_0_value_at17, correlation_0_value_at18, correlation_0_value_at26, correlation_0_value_1_at28,
        correlation_1_value_at11, correlation_1_value_at12, correlation_1_value_at19, correlation_1_value_at18,
        correlation_0_value_2_at28;
    reg [4:0] weighted_0_turn_1, weighted_0_turn_9;
    reg [3:0] weighted_0_turn_2, weighted_0_turn_4, weighted_0_turn_6, weighted_0_turn_12;
    reg [1:0] weighted_0_turn_11, weighted_1_turn_1;
    always @(posedge clock) begin
        weighted_0_turn_0 <= weighted_0_turn_joined_1;
        weighted_0_load_0 <= correlation_0_load_either_0 || valid_at23 || weighted_0_load_either_0 || weighted_either_0
            || valid_at32 || valid_at34 || weighted_0_load_either_1 || valid_at39 || valid_at41;
        weighted_0_turn_1 <= weighted_0_turn_joined_5;
        weighted_0_load_1 <= valid_at18 || valid_at20 || valid_at21 || valid_at23 || weighted_0_load_either_0
            || operand_1 || valid_at30 || valid_at31 || weighted_0_either_6 || weighted_0_either_7
            || weighted_0_either_8;
        weighted_0_turn_2 <= weighted_0_turn_joined_8;
        weighted_0_load_2 <= correlation_0_load_either_1 || weighted_0_either_10 || weighted_either_1 || valid_at29
            || valid_at30 || valid_at31 || valid_at32 || valid_at33 || valid_at34 || weighted_0_load_either_1
            || weighted_0_either_3 || valid_at41;
        weighted_0_turn_3 <= valid_at19 || valid_at22 || valid_at24 || valid_at29 || valid_at33;
        weighted_0_load_3 <= correlation_0_load_either_0 || valid_at22 || weighted_0_either_14 || valid_at29
            || weighted_0_either_5;
        weighted_0_turn_4 <= {weighted_0_turn_joined_10, weighted_0_turn_either_8 || operand_0};
        weighted_0_load_4 <= correlation_0_load_either_1 || valid_at23 || valid_at27 || valid_at28 || valid_at29
            || valid_at30 || valid_at34 || valid_at35 || valid_at36 || weighted_0_either_2 || valid_at41;
        weighted_0_turn_5 <= valid_at21 || valid_at28 || valid_at34 || valid_at37 || valid_at40;
        weighted_0_load_5 <= correlation_0_turn_either_1 || valid_at23 || valid_at28 || weighted_0_load_either_2
            || weighted_0_either_4 || valid_at41;
        weighted_0_turn_6 <= {weighted_0_turn_joined_11, weighted_0_turn_either_8 || weighted_0_either_13};
        weighted_0_turn_7 <= valid_at19 || valid_at28 || valid_at34 || valid_at37 || valid_at40;
        weighted_0_load_6 <= correlation_1_load_either || valid_at22 || valid_at28 || weighted_0_load_either_2
            || weighted_0_either_4;
        weighted_0_turn_8 <= weighted_0_turn_joined_13;
        weighted_0_load_7 <= weighted_0_load_either_3 || weighted_load_either_1 || weighted_0_either_11 || valid_at36
            || weighted_0_either_13 || valid_at40;
        correlation_0_value_1_at19 <= correlation_0_value;
        weighted_0_turn_9 <= weighted_0_turn_joined_16;
        weighted_0_load_8 <= weighted_0_load_either_3 || weighted_either_4 || weighted_0_either_12
            || weighted_0_either_0 || weighted_0_either_2 || valid_at41;
        weighted_0_turn_10 <= weighted_0_turn_either_10 || valid_at30 || valid_at35 || valid_at38 || valid_at41;
        weighted_0_load_9 <= valid_at18 || valid_at23 || valid_at24 || valid_at25 || valid_at28 || valid_at30
            || valid_at33 || valid_at35 || weighted_0_load_either_4 || valid_at41;
        weighted_0_turn_11 <= {weighted_0_turn_either_9 || valid_at41, weighted_0_turn_either_11 || valid_at40};
        weighted_0_load_10 <= weighted_0_load_either_6 || valid_at34 || valid_at36 || valid_at37 || valid_at39
            || weighted_0_either_8;
        weighted_0_turn_12 <= {weighted_0_turn_joined_17, weighted_0_turn_either_11 || valid_at39 || valid_at41};
        weighted_0_load_11 <= weighted_0_load_either_6 || operand_4 || operand_5;
        weighted_0_turn_13 <= valid_at27 || valid_at35 || valid_at38;
        weighted_0_load_12 <= weighted_0_load_either_5 || valid_at35 || weighted_0_load_either_4;
        weighted_1_turn_0 <= weighted_1_turn_either_1;
        weighted_1_load_0 <= weighted_either_4 || weighted_either_0;
        weighted_1_turn_1 <= {weighted_1_turn_either_2, weighted_1_turn_either_3 || valid_at31};
        weighted_1_turn_2 <= {valid_at31, weighted_1_turn_either_2, weighted_1_turn_either_3};
        weighted_1_turn_3 <= operand_8;
        weighted_1_load_1 <= weighted_load_either_1 || valid_at31;
        weighted_1_turn_4 <= valid_at26 || valid_at30;
        weighted_1_load_2 <= weighted_either_3 || valid_at29 || valid_at30;
        weighted_1_turn_5 <= {weighted_either_2, weighted_either_1 || valid_at31, weighted_1_turn_either_1};
        weighted_1_turn_6 <= valid_at27 || valid_at31;
        weighted_1_load_3 <= weighted_load_either_0 || valid_at29 || valid_at31;
        weighted_1_turn_7 <= weighted_1_turn_either_0 || valid_at31;
        weighted_1_load_4 <= weighted_either_4 || operand_6;
        correlation_0_value_2_at28 <= correlation_0_value_1_at19;
        if (valid_at5) begin
            correlation_0_value_at6 <= correlation_0_value;
            correlation_1_value_at6 <= correlation_1_value;
        end
        if (valid_at6) begin
            correlation_0_value_at7 <= correlation_0_value;
            correlation_1_value_at7 <= correlation_1_value;
        end
        if (valid_at7) begin
            correlation_0_value_at8 <= correlation_0_value;
            correlation_1_value_at8 <= correlation_1_value;
        end
        if (valid_at8) begin
            correlation_0_value_at9 <= correlation_0_value;
            correlation_1_value_at9 <= correlation_1_value;
        end
        if (valid_at9) begin
            correlation_0_value_at10 <= correlation_0_value;
            correlation_1_value_at10 <= correlation_1_value;
        end
        if (valid_at10) begin
            correlation_0_value_at11 <= correlation_0_value;
            correlation_1_value_at11 <= correlation_1_value;
        end
        if (valid_at11) begin
            correlation_0_value_at12 <= correlation_0_value;
            correlation_1_value_at12 <= correlation_1_value;
        end
        if (valid_at12) begin
            correlation_0_value_at13 <= correlation_0_value;
            correlation_1_value_at13 <= correlation_1_value;
        end
        if (valid_at13) begin
            correlation_1_value_at14 <= correlation_1_value;
            correlation_0_value_at14 <= correlation_0_value;
        end
        if (valid_at14) begin
            correlation_0_value_at15 <= correlation_0_value;
            correlation_1_value_at15 <= correlation_1_value;
        end
        if (valid_at15) begin
            correlation_0_value_at16 <= correlation_0_value;
            correlation_1_value_at16 <= correlation_1_value;
        end
        if (valid_at16) begin
            correlation_1_value_at17 <= correlation_1_value;
            correlation_0_value_at17 <= correlation_0_value;
        end
        if (valid_at17) begin
            correlation_0_value_at18 <= correlation_0_value;
            correlation_1_value_at18 <= correlation_1_value;
        end
        if (valid_at18) begin
            correlation_0_value_0_at19 <= correlation_0_value;
            correlation_1_value_at19 <= correlation_1_value;
        end
        if (valid_at19) begin
            correlation_0_value_at20 <= correlation_0_value;
            correlation_1_value_at20 <= correlation_1_value;
        end
        if (valid_at20) begin
            correlation_0_value_at21 <= correlation_0_value;
            correlation_1_value_at21 <= correlation_1_value;
        end
        if (valid_at21) begin
            correlation_0_value_at22 <= correlation_0_value;
            correlation_1_value_at22 <= correlation_1_value;
        end
        if (valid_at22) begin
            correlation_0_value_at23 <= correlation_0_value;
            correlation_1_value_at23 <= correlation_1_value;
        end
        if (valid_at23) begin
            correlation_0_value_at24 <= correlation_0_value;
            correlation_1_value_at24 <= correlation_1_value;
        end
        if (valid_at24) begin
            correlation_0_value_at25 <= correlation_0_value;
            correlation_1_value_at25 <= correlation_1_value;
        end
        if (valid_at25) correlation_0_value_at26 <= correlation_0_value;
        if (valid_at27) begin
            correlation_0_value_0_at28 <= correlation_0_value;
            correlation_0_value_1_at28 <= correlation_0_value_1_at19;
        end
        if (valid_at28) correlation_0_value_at29 <= correlation_0_value;
        if (valid_at29) begin
            correlation_0_value_at30 <= correlation_0_value_at6;
            correlation_1_value_at30 <= correlation_1_value_at6;
        end
        if (valid_at30) begin
            correlation_0_value_at31 <= correlation_0_value_at7;
            correlation_1_value_at31 <= correlation_1_value_at7;
        end
        if (valid_at31) begin
            correlation_0_value_at32 <= correlation_0_value_at8;
            correlation_1_value_at32 <= correlation_1_value_at8;
        end
        if (valid_at32) correlation_1_value_at33 <= correlation_1_value_at9;
        if (valid_at33) correlation_1_value_at34 <= correlation_1_value_at10;
        if (valid_at34) correlation_0_value_at35 <= correlation_0_value_at11;
        if (valid_at35) correlation_0_value_at36 <= correlation_0_value_at12;
        if (valid_at36) begin
            correlation_0_value_at37 <= correlation_0_value_at13;
            correlation_1_value_at37 <= correlation_1_value_at13;
        end
        if (valid_at37) begin
            correlation_1_value_at38 <= correlation_1_value_at14;
            correlation_0_value_at38 <= correlation_0_value_at14;
        end
        if (valid_at38) begin
            correlation_0_value_at39 <= correlation_0_value_at15;
            correlation_1_value_at39 <= correlation_1_value_at15;
        end
        if (valid_at39) begin
            correlation_0_value_at40 <= correlation_0_value_at16;
            correlation_1_value_at40 <= correlation_1_value_at16;
        end
    end

    // Cycle 19
    reg signed [15:0] weighted_0_b0, weighted_0_b2;  // s0.16
    // s7.12
    reg signed [18:0] weighted_0_term0_0, weighted_0_term1_0, weighted_0_term2, weighted_0_term3, weighted_0_term0_1,
        weighted_0_term1_1, weighted_0_term0_2, weighted_0_term1_2;
    reg weighted_0_minus1_0, weighted_0_minus2, weighted_0_minus3, weighted_0_minus1_1, weighted_0_minus1_2;
    reg signed [16:0] weighted_0_b1;  // s1.16
    always @(posedge clock) begin
        if (weighted_0_load_0)
            case (weighted_0_turn_0)
                3'd0: weighted_0_b0 <= 16'd18114; 3'd1: weighted_0_b0 <= 16'd29309; 3'd2: weighted_0_b0 <= -16'sd29309;
                3'd3: weighted_0_b0 <= -16'sd18114; 3'd4: weighted_0_b0 <= 16'd11585;
                default: weighted_0_b0 <= -16'sd11585;
            endcase
        if (weighted_0_load_1)
            case (weighted_0_turn_1)
                5'd0: weighted_0_term0_0 <= correlation_0_value_at6;
                5'd1: weighted_0_term0_0 <= correlation_0_value_at7;
                5'd2: weighted_0_term0_0 <= correlation_0_value_at9;
                5'd3: weighted_0_term0_0 <= correlation_0_value_at8;
                5'd4: weighted_0_term0_0 <= correlation_0_value_at10;
                5'd5: weighted_0_term0_0 <= correlation_0_value_at11;
                5'd6: weighted_0_term0_0 <= correlation_0_value_at12;
                5'd7: weighted_0_term0_0 <= correlation_0_value_at31;
                5'd8: weighted_0_term0_0 <= correlation_0_value_at32;
                5'd9: weighted_0_term0_0 <= correlation_0_value_at15;
                5'd10: weighted_0_term0_0 <= correlation_0_value_at16;
                5'd11: weighted_0_term0_0 <= correlation_0_value_0_at19;
                5'd12: weighted_0_term0_0 <= correlation_0_value_at36;
                5'd13: weighted_0_term0_0 <= correlation_0_value_at35;
                5'd14: weighted_0_term0_0 <= correlation_0_value_at40;
                5'd15: weighted_0_term0_0 <= correlation_0_value_at39;
                default: weighted_0_term0_0 <= correlation_0_value_at37;
            endcase
        if (weighted_0_load_2)
            case (weighted_0_turn_2)
                4'd0: weighted_0_term1_0 <= correlation_1_value_at6;
                4'd1: weighted_0_term1_0 <= correlation_0_value_0_at19;
                4'd2: weighted_0_term1_0 <= correlation_0_value_at8;
                4'd3: weighted_0_term1_0 <= correlation_0_value_at10;
                4'd4: weighted_0_term1_0 <= correlation_1_value_at7;
                4'd5: weighted_0_term1_0 <= correlation_1_value_at8;
                4'd6: weighted_0_term1_0 <= correlation_0_value_at20;
                4'd7: weighted_0_term1_0 <= correlation_0_value_at21;
                4'd8: weighted_0_term1_0 <= correlation_0_value_at24;
                4'd9: weighted_0_term1_0 <= correlation_0_value_at25;
                4'd10: weighted_0_term1_0 <= correlation_1_value_at31;
                4'd11: weighted_0_term1_0 <= correlation_1_value_at32;
                4'd12: weighted_0_term1_0 <= correlation_0_value_0_at28;
                4'd13: weighted_0_term1_0 <= correlation_0_value_at29;
                4'd14: weighted_0_term1_0 <= correlation_1_value_at17;
                default: weighted_0_term1_0 <= correlation_0_value_at23;
            endcase
        if (weighted_0_load_3) weighted_0_minus1_0 <= weighted_0_turn_3;
        if (weighted_0_load_4) begin
            case (weighted_0_turn_4)
                4'd0: weighted_0_term2 <= 19'd0; 4'd1: weighted_0_term2 <= correlation_1_value_at6;
                4'd2: weighted_0_term2 <= correlation_1_value_at7; 4'd3: weighted_0_term2 <= correlation_0_value_at20;
                4'd4: weighted_0_term2 <= correlation_1_value_at13; 4'd5: weighted_0_term2 <= correlation_1_value_at14;
                4'd6: weighted_0_term2 <= correlation_1_value_at33; 4'd7: weighted_0_term2 <= correlation_1_value_at34;
                4'd8: weighted_0_term2 <= correlation_1_value_at38; 4'd9: weighted_0_term2 <= correlation_1_value_at37;
                default: weighted_0_term2 <= correlation_1_value_at39;
            endcase
            case (weighted_0_turn_6)
                4'd0: weighted_0_term3 <= 19'd0; 4'd1: weighted_0_term3 <= correlation_1_value_at17;
                4'd2: weighted_0_term3 <= correlation_1_value_at8; 4'd3: weighted_0_term3 <= correlation_0_value_at21;
                4'd4: weighted_0_term3 <= correlation_1_value_at24; 4'd5: weighted_0_term3 <= correlation_1_value_at25;
                4'd6: weighted_0_term3 <= correlation_1_value_at20; 4'd7: weighted_0_term3 <= correlation_1_value_at21;
                default: weighted_0_term3 <= correlation_1_value_at23;
            endcase
        end
        if (weighted_0_load_5) weighted_0_minus2 <= weighted_0_turn_5;
        if (weighted_0_load_6) weighted_0_minus3 <= weighted_0_turn_7;
        if (weighted_0_load_7)
            case (weighted_0_turn_8)
                3'd0: weighted_0_b1 <= 17'd47422; 3'd1: weighted_0_b1 <= 17'd0; 3'd2: weighted_0_b1 <= -17'sd47422;
                3'd3: weighted_0_b1 <= -17'sd7160; default: weighted_0_b1 <= 17'd7160;
            endcase
        if (weighted_0_load_8) begin
            case (weighted_0_turn_9)
                5'd0: weighted_0_term0_1 <= correlation_0_value_1_at19; 5'd1: weighted_0_term0_1 <= 19'd0;
                5'd2: weighted_0_term0_1 <= correlation_0_value_at8;
                5'd3: weighted_0_term0_1 <= correlation_0_value_at7;
                5'd4: weighted_0_term0_1 <= correlation_0_value_at10;
                5'd5: weighted_0_term0_1 <= correlation_0_value_at9;
                5'd6: weighted_0_term0_1 <= correlation_0_value_at12;
                5'd7: weighted_0_term0_1 <= correlation_0_value_at11;
                5'd8: weighted_0_term0_1 <= correlation_0_value_at32;
                5'd9: weighted_0_term0_1 <= correlation_0_value_at31;
                5'd10: weighted_0_term0_1 <= correlation_0_value_at16;
                5'd11: weighted_0_term0_1 <= correlation_0_value_at15;
                5'd12: weighted_0_term0_1 <= correlation_0_value_at30;
                5'd13: weighted_0_term0_1 <= correlation_0_value_at24;
                5'd14: weighted_0_term0_1 <= correlation_0_value_at25;
                5'd15: weighted_0_term0_1 <= correlation_0_value_0_at28;
                5'd16: weighted_0_term0_1 <= correlation_0_value_at29;
                default: weighted_0_term0_1 <= correlation_0_value_at38;
            endcase
            case (weighted_0_turn_9)
                5'd0: weighted_0_term1_1 <= correlation_1_value_at17; 5'd1: weighted_0_term1_1 <= 19'd0;
                5'd2: weighted_0_term1_1 <= correlation_1_value_at8;
                5'd3: weighted_0_term1_1 <= correlation_1_value_at7;
                5'd4: weighted_0_term1_1 <= correlation_0_value_at21;
                5'd5: weighted_0_term1_1 <= correlation_0_value_at20;
                5'd6: weighted_0_term1_1 <= correlation_1_value_at14;
                5'd7: weighted_0_term1_1 <= correlation_1_value_at13;
                5'd8: weighted_0_term1_1 <= correlation_1_value_at32;
                5'd9: weighted_0_term1_1 <= correlation_1_value_at31;
                5'd10: weighted_0_term1_1 <= correlation_1_value_at34;
                5'd11: weighted_0_term1_1 <= correlation_1_value_at33;
                5'd12: weighted_0_term1_1 <= correlation_1_value_at30;
                5'd13: weighted_0_term1_1 <= correlation_1_value_at24;
                5'd14: weighted_0_term1_1 <= correlation_1_value_at25;
                5'd15: weighted_0_term1_1 <= correlation_1_value_at20;
                5'd16: weighted_0_term1_1 <= correlation_1_value_at21;
                default: weighted_0_term1_1 <= correlation_1_value_at40;
            endcase
        end
        if (weighted_0_load_9) weighted_0_minus1_1 <= weighted_0_turn_10;
        if (weighted_0_load_10)
            case (weighted_0_turn_11)
                2'd0: weighted_0_b2 <= 16'd0; 2'd1: weighted_0_b2 <= 16'd18745; default: weighted_0_b2 <= -16'sd18745;
            endcase
        if (weighted_0_load_11) begin
            case (weighted_0_turn_12)
                4'd0: weighted_0_term0_2 <= 19'd0; 4'd1: weighted_0_term0_2 <= correlation_0_value_at25;
                4'd2: weighted_0_term0_2 <= correlation_0_value_at24;
                4'd3: weighted_0_term0_2 <= correlation_0_value_at29;
                4'd4: weighted_0_term0_2 <= correlation_0_value_0_at28;
                4'd5: weighted_0_term0_2 <= correlation_0_value_at35;
                4'd6: weighted_0_term0_2 <= correlation_0_value_at36;
                4'd7: weighted_0_term0_2 <= correlation_0_value_at39;
                4'd8: weighted_0_term0_2 <= correlation_0_value_at40;
                default: weighted_0_term0_2 <= correlation_0_value_at22;
            endcase
            case (weighted_0_turn_12)
                4'd0: weighted_0_term1_2 <= 19'd0; 4'd1: weighted_0_term1_2 <= correlation_1_value_at25;
                4'd2: weighted_0_term1_2 <= correlation_1_value_at24;
                4'd3: weighted_0_term1_2 <= correlation_1_value_at21;
                4'd4: weighted_0_term1_2 <= correlation_1_value_at20;
                4'd5: weighted_0_term1_2 <= correlation_1_value_at37;
                4'd6: weighted_0_term1_2 <= correlation_1_value_at38;
                4'd7: weighted_0_term1_2 <= correlation_1_value_at33;
                4'd8: weighted_0_term1_2 <= correlation_1_value_at34;
                default: weighted_0_term1_2 <= correlation_1_value_at22;
            endcase
        end
        if (weighted_0_load_12) weighted_0_minus1_2 <= weighted_0_turn_13;
    end

    // Cycle 20
    wire signed [18:0] weighted_0_group0_total_part_difference_0 = ~weighted_0_term1_0;
    wire signed [18:0] weighted_0_group0_total_part_difference_1 = ~weighted_0_term2;
    wire signed [18:0] weighted_0_group0_total_part_difference_2 = ~weighted_0_term3;
    wire signed [19:0] weighted_0_group0_total_part_joined_0 = {(weighted_0_minus1_0
        ? weighted_0_group0_total_part_difference_0 : weighted_0_term1_0), weighted_0_minus1_0};
    wire signed [20:0] weighted_0_group0_total_part_doubled_0 = {weighted_0_term0_0[18], weighted_0_term0_0,
        weighted_0_minus1_0} + {weighted_0_group0_total_part_joined_0[19], weighted_0_group0_total_part_joined_0};
    wire signed [19:0] weighted_0_group0_total_part_0 = weighted_0_group0_total_part_doubled_0[20:1];  // s8.12
    wire signed [19:0] weighted_0_group0_total_part_joined_1 = {(weighted_0_minus2
        ? weighted_0_group0_total_part_difference_1 : weighted_0_term2), weighted_0_minus2};
    wire signed [19:0] weighted_0_group0_total_part_joined_2 = {(weighted_0_minus3
        ? weighted_0_group0_total_part_difference_2 : weighted_0_term3), weighted_0_minus2};
    wire signed [20:0] weighted_0_group0_total_part_doubled_1 = weighted_0_group0_total_part_joined_1
        + weighted_0_group0_total_part_joined_2;
    wire signed [19:0] weighted_0_group0_total_part_1 = weighted_0_group0_total_part_doubled_1[20:1];  // s8.12
    wire signed [21:0] weighted_0_group0_total_doubled = {weighted_0_group0_total_part_0[19],
        weighted_0_group0_total_part_0, weighted_0_minus3} + {weighted_0_group0_total_part_1[19],
        weighted_0_group0_total_part_1, weighted_0_minus3};
    wire signed [20:0] weighted_0_group0_total = weighted_0_group0_total_doubled[21:1];  // s9.12
    wire signed [18:0] weighted_0_group1_total_difference = ~weighted_0_term1_1;
    wire signed [19:0] weighted_0_group1_total_joined = {(weighted_0_minus1_1 ? weighted_0_group1_total_difference
        : weighted_0_term1_1), weighted_0_minus1_1};
    wire signed [20:0] weighted_0_group1_total_doubled = {weighted_0_term0_1[18], weighted_0_term0_1,
        weighted_0_minus1_1} + {weighted_0_group1_total_joined[19], weighted_0_group1_total_joined};
    wire signed [19:0] weighted_0_group1_total = weighted_0_group1_total_doubled[20:1];  // s8.12
    wire signed [18:0] weighted_0_group2_total_difference = ~weighted_0_term1_2;
    wire signed [19:0] weighted_0_group2_total_joined = {(weighted_0_minus1_2 ? weighted_0_group2_total_difference
        : weighted_0_term1_2), weighted_0_minus1_2};
    wire signed [20:0] weighted_0_group2_total_doubled = {weighted_0_term0_2[18], weighted_0_term0_2,
        weighted_0_minus1_2} + {weighted_0_group2_total_joined[19], weighted_0_group2_total_joined};
    wire signed [19:0] weighted_0_group2_total = weighted_0_group2_total_doubled[20:1];  // s8.12
    reg weighted_0_term_low_rows_bit_0_at21, weighted_0_term_low_rows_bit_1_at21, weighted_0_term_low_rows_bit_2_at21;
    reg signed [15:0] weighted_0_b0_at21, weighted_0_b2_at21;  // s0.16
    reg signed [17:0] weighted_0_group0_total_bits_at21;  // s9.9
    reg signed [16:0] weighted_0_term_low_rows_row_0_at21;  // s-11.28
    reg signed [16:0] weighted_0_term_low_rows_row_1_at21;  // s-10.27
    reg signed [17:0] weighted_0_group1_total_bits_at21, weighted_0_group2_total_bits_at21;  // s8.10
    reg signed [16:0] weighted_0_b1_at21;  // s1.16
    reg signed [15:0] weighted_0_term_low_rows_row_2_at21;  // s-12.28
    reg signed [15:0] weighted_0_term_low_rows_row_3_at21;  // s-11.27
    always @(posedge clock) begin
        weighted_0_term_low_rows_bit_0_at21 <= weighted_0_group0_total[0];
        weighted_0_b0_at21 <= weighted_0_b0;
        weighted_0_term_low_rows_bit_1_at21 <= weighted_0_group0_total[1];
        weighted_0_term_low_rows_bit_2_at21 <= weighted_0_group0_total[2];
        weighted_0_group0_total_bits_at21 <= weighted_0_group0_total[20:3];
        weighted_0_term_low_rows_row_0_at21 <= weighted_0_group1_total[0] ? weighted_0_b1 : 17'd0;
        weighted_0_term_low_rows_row_1_at21 <= weighted_0_group1_total[1] ? weighted_0_b1 : 17'd0;
        weighted_0_group1_total_bits_at21 <= weighted_0_group1_total[19:2];
        weighted_0_b1_at21 <= weighted_0_b1;
        weighted_0_term_low_rows_row_2_at21 <= weighted_0_group2_total[0] ? weighted_0_b2 : 16'd0;
        weighted_0_term_low_rows_row_3_at21 <= weighted_0_group2_total[1] ? weighted_0_b2 : 16'd0;
        weighted_0_group2_total_bits_at21 <= weighted_0_group2_total[19:2];
        weighted_0_b2_at21 <= weighted_0_b2;
    end

    // Cycle 21
    reg signed [32:0] weighted_0_term_0_at22;  // s8.25
    reg signed [33:0] weighted_0_term_1_at22;  // s8.26
    reg signed [32:0] weighted_0_term_2_at22;  // s7.26
    reg signed [15:0] weighted_0_term_low_rows_0_at22;  // s-10.26
    reg signed [16:0] weighted_0_term_low_rows_1_at22;  // s-11.28
    reg signed [18:0] weighted_0_term_low_rows_2_at22;  // s-9.28
    reg signed [17:0] weighted_0_term_low_rows_3_at22;  // s-10.28
    always @(posedge clock) begin
        weighted_0_term_0_at22 <= weighted_0_group0_total_bits_at21 * weighted_0_b0_at21;
        weighted_0_term_1_at22 <= weighted_0_group1_total_bits_at21 * weighted_0_b1_at21;
        weighted_0_term_2_at22 <= weighted_0_group2_total_bits_at21 * weighted_0_b2_at21;
        weighted_0_term_low_rows_0_at22 <= weighted_0_term_low_rows_bit_2_at21 ? weighted_0_b0_at21 : 16'd0;
        weighted_0_term_low_rows_1_at22 <= {weighted_0_term_low_rows_row_2_at21[15],
            weighted_0_term_low_rows_row_2_at21} + {weighted_0_term_low_rows_row_3_at21, 1'b0};
        weighted_0_term_low_rows_2_at22 <= {{2{weighted_0_term_low_rows_row_0_at21[16]}},
            weighted_0_term_low_rows_row_0_at21} + {weighted_0_term_low_rows_row_1_at21[16],
            weighted_0_term_low_rows_row_1_at21, 1'b0};
        weighted_0_term_low_rows_3_at22 <= (weighted_0_term_low_rows_bit_0_at21
            ? {{2{weighted_0_b0_at21[15]}}, weighted_0_b0_at21} : 18'd0)
            + {(weighted_0_term_low_rows_bit_1_at21 ? {weighted_0_b0_at21[15], weighted_0_b0_at21} : 17'd0), 1'b0};
    end

    // Cycle 22
    reg signed [18:0] weighted_0_exact_part_0_at23, weighted_0_exact_part_1_at23;  // s-9.28
    reg signed [32:0] weighted_0_term_at23;  // s7.26
    reg signed [34:0] weighted_0_exact_part_2_at23;  // s9.26
    always @(posedge clock) begin
        weighted_0_exact_part_0_at23 <= {weighted_0_term_low_rows_0_at22[15], weighted_0_term_low_rows_0_at22, 2'd0}
            + {{2{weighted_0_term_low_rows_1_at22[16]}}, weighted_0_term_low_rows_1_at22};
        weighted_0_term_at23 <= weighted_0_term_2_at22;
        weighted_0_exact_part_1_at23 <= weighted_0_term_low_rows_2_at22 + weighted_0_term_low_rows_3_at22;
        weighted_0_exact_part_2_at23 <= {weighted_0_term_0_at22[32], weighted_0_term_0_at22, 1'b0}
            + {weighted_0_term_1_at22[33], weighted_0_term_1_at22};
    end

    // Cycle 23
    reg signed [34:0] weighted_0_exact_part_0_at24;  // s7.28
    reg signed [36:0] weighted_0_exact_part_1_at24;  // s9.28
    always @(posedge clock) begin
        weighted_0_exact_part_0_at24 <= {weighted_0_term_at23, 2'd0}
            + {{16{weighted_0_exact_part_0_at23[18]}}, weighted_0_exact_part_0_at23};
        weighted_0_exact_part_1_at24 <= {{18{weighted_0_exact_part_1_at23[18]}}, weighted_0_exact_part_1_at23}
            + {weighted_0_exact_part_2_at23, 2'd0};
    end

    // Cycle 24
    // s9.28
    wire signed [36:0] weighted_0_exact = {{2{weighted_0_exact_part_0_at24[34]}}, weighted_0_exact_part_0_at24}
        + weighted_0_exact_part_1_at24;
    wire signed [24:0] weighted_0_value_rounded = weighted_0_exact[36:12] + 25'd1;  // s9.16
    wire weighted_0_value_fits = weighted_0_value_rounded[24:22] == 3'd0 || weighted_0_value_rounded[24:22] == -3'sd1;
    assign weighted_0_value_saturated = !weighted_0_value_fits;
    reg weighted_0_value_fits_at25, weighted_0_value_bits_1_at25;
    reg signed [21:0] weighted_0_value_bits_0_at25;  // s7.15
    always @(posedge clock) begin
        weighted_0_value_fits_at25 <= weighted_0_value_fits;
        weighted_0_value_bits_0_at25 <= weighted_0_value_rounded[22:1];
        weighted_0_value_bits_1_at25 <= weighted_0_value_rounded[24];
    end

    // Cycle 25
    assign weighted_0_value = weighted_0_value_fits_at25 ? weighted_0_value_bits_0_at25
        : weighted_0_value_bits_1_at25 ? -22'sd2097152 : 22'd2097151;

    // Cycle 26
    reg signed [14:0] weighted_1_b0;  // s-1.16
    // s7.12
    reg signed [18:0] weighted_1_term0_0, weighted_1_term1_0, weighted_1_term2, weighted_1_term3, weighted_1_term0_1,
        weighted_1_term1_1, weighted_1_term0_2, weighted_1_term1_2;
    reg weighted_1_minus1_0, weighted_1_minus1_1, weighted_1_minus1_2;
    reg signed [13:0] weighted_1_b1;  // s-2.16
    reg signed [15:0] weighted_1_b2;  // s0.16
    always @(posedge clock) begin
        case (weighted_1_turn_1)
            2'd0: weighted_1_term0_0 <= correlation_0_value_at14; 2'd1: weighted_1_term0_0 <= correlation_0_value_at17;
            2'd2: weighted_1_term0_0 <= correlation_0_value_at18;
            default: weighted_1_term0_0 <= correlation_0_value_at13;
        endcase
        case (weighted_1_turn_2)
            3'd0: weighted_1_term1_0 <= correlation_0_value_at22;
            3'd1: weighted_1_term1_0 <= correlation_0_value_1_at19;
            3'd2: weighted_1_term1_0 <= correlation_0_value_at26; 3'd3: weighted_1_term1_0 <= correlation_0_value_at23;
            default: weighted_1_term1_0 <= correlation_0_value_1_at28;
        endcase
        case (weighted_1_turn_1)
            2'd0: weighted_1_term2 <= correlation_1_value_at16; 2'd1: weighted_1_term2 <= correlation_1_value_at11;
            2'd2: weighted_1_term2 <= correlation_1_value_at12; default: weighted_1_term2 <= correlation_1_value_at15;
        endcase
        case (weighted_1_turn_1)
            2'd0: weighted_1_term3 <= correlation_1_value_at22; 2'd1: weighted_1_term3 <= correlation_1_value_at19;
            2'd2: weighted_1_term3 <= correlation_1_value_at18; default: weighted_1_term3 <= correlation_1_value_at23;
        endcase
        case (weighted_1_turn_5)
            3'd0: weighted_1_term0_1 <= correlation_0_value_at13; 3'd1: weighted_1_term0_1 <= correlation_0_value_at18;
            3'd2: weighted_1_term0_1 <= correlation_0_value_at17; 3'd3: weighted_1_term0_1 <= correlation_0_value_at23;
            3'd4: weighted_1_term0_1 <= correlation_0_value_at22;
            3'd5: weighted_1_term0_1 <= correlation_0_value_1_at28;
            default: weighted_1_term0_1 <= correlation_0_value_at26;
        endcase
        case (weighted_1_turn_5)
            3'd0: weighted_1_term1_1 <= correlation_1_value_at15; 3'd1: weighted_1_term1_1 <= correlation_1_value_at12;
            3'd2: weighted_1_term1_1 <= correlation_1_value_at11; 3'd3: weighted_1_term1_1 <= correlation_1_value_at23;
            3'd4: weighted_1_term1_1 <= correlation_1_value_at22; 3'd5: weighted_1_term1_1 <= correlation_1_value_at19;
            default: weighted_1_term1_1 <= correlation_1_value_at18;
        endcase
        case (weighted_1_turn_5)
            3'd0: weighted_1_term0_2 <= correlation_0_value_at23; 3'd1: weighted_1_term0_2 <= correlation_0_value_at26;
            3'd2: weighted_1_term0_2 <= correlation_0_value_2_at28;
            3'd3: weighted_1_term0_2 <= correlation_0_value_at13; 3'd4: weighted_1_term0_2 <= correlation_0_value_at14;
            3'd5: weighted_1_term0_2 <= correlation_0_value_at17;
            default: weighted_1_term0_2 <= correlation_0_value_at18;
        endcase
        case (weighted_1_turn_5)
            3'd0: weighted_1_term1_2 <= correlation_1_value_at23; 3'd1: weighted_1_term1_2 <= correlation_1_value_at18;
            3'd2: weighted_1_term1_2 <= correlation_1_value_at19; 3'd3: weighted_1_term1_2 <= correlation_1_value_at15;
            3'd4: weighted_1_term1_2 <= correlation_1_value_at16; 3'd5: weighted_1_term1_2 <= correlation_1_value_at11;
            default: weighted_1_term1_2 <= correlation_1_value_at12;
        endcase
        if (weighted_1_load_0) weighted_1_b0 <= weighted_1_turn_0 ? -15'sd11585 : 15'd11585;
        if (weighted_1_load_1) weighted_1_minus1_0 <= !weighted_1_turn_3;
        if (weighted_1_load_2) weighted_1_b1 <= weighted_1_turn_4 ? -14'sd7160 : 14'd7160;
        if (weighted_1_load_3) begin
            weighted_1_minus1_1 <= weighted_1_turn_6;
            weighted_1_minus1_2 <= !weighted_1_turn_6;
        end
        if (weighted_1_load_4) weighted_1_b2 <= weighted_1_turn_7 ? 16'd18745 : -16'sd18745;
    end

    // Cycle 27
    wire signed [18:0] weighted_1_group0_total_part_difference = ~weighted_1_term1_0;
    wire signed [19:0] weighted_1_group0_total_part_joined_0 = {(weighted_1_minus1_0
        ? weighted_1_group0_total_part_difference : weighted_1_term1_0), weighted_1_minus1_0};
    wire signed [20:0] weighted_1_group0_total_part_doubled_0 = {weighted_1_term0_0[18], weighted_1_term0_0,
        weighted_1_minus1_0} + {weighted_1_group0_total_part_joined_0[19], weighted_1_group0_total_part_joined_0};
    wire signed [18:0] weighted_1_group1_total_difference = ~weighted_1_term1_1;
    wire signed [19:0] weighted_1_group1_total_joined = {(weighted_1_minus1_1 ? weighted_1_group1_total_difference
        : weighted_1_term1_1), weighted_1_minus1_1};
    wire signed [20:0] weighted_1_group1_total_doubled = {weighted_1_term0_1[18], weighted_1_term0_1,
        weighted_1_minus1_1} + {weighted_1_group1_total_joined[19], weighted_1_group1_total_joined};
    wire signed [19:0] weighted_1_group1_total = weighted_1_group1_total_doubled[20:1];  // s8.12
    wire signed [18:0] weighted_1_group2_total_difference = ~weighted_1_term1_2;
    wire signed [19:0] weighted_1_group2_total_joined = {(weighted_1_minus1_2 ? weighted_1_group2_total_difference
        : weighted_1_term1_2), weighted_1_minus1_2};
    wire signed [20:0] weighted_1_group2_total_doubled = {weighted_1_term0_2[18], weighted_1_term0_2,
        weighted_1_minus1_2} + {weighted_1_group2_total_joined[19], weighted_1_group2_total_joined};
    wire signed [19:0] weighted_1_group2_total = weighted_1_group2_total_doubled[20:1];  // s8.12
    reg signed [18:0] weighted_1_group0_total_part_signed_0_at28, weighted_1_group0_total_part_signed_1_at28;  // s7.12
    reg weighted_1_minus1_0_at28;
    reg signed [19:0] weighted_1_group0_total_part_at28;  // s8.12
    reg signed [14:0] weighted_1_b0_at28;  // s-1.16
    reg signed [17:0] weighted_1_group1_total_bits_at28, weighted_1_group2_total_bits_at28;  // s8.10
    reg signed [13:0] weighted_1_b1_at28;  // s-2.16
    reg signed [15:0] weighted_1_term_low_rows_row_0_at28, weighted_1_term_low_rows_at28;  // s-12.28
    reg signed [15:0] weighted_1_term_low_rows_row_1_at28;  // s-11.27
    reg signed [15:0] weighted_1_b2_at28;  // s0.16
    always @(posedge clock) begin
        weighted_1_group0_total_part_signed_0_at28 <= weighted_1_minus1_0 ? ~weighted_1_term2 : weighted_1_term2;
        weighted_1_group0_total_part_signed_1_at28 <= ~weighted_1_term3;
        weighted_1_minus1_0_at28 <= weighted_1_minus1_0;
        weighted_1_group0_total_part_at28 <= weighted_1_group0_total_part_doubled_0[20:1];
        weighted_1_b0_at28 <= weighted_1_b0;
        weighted_1_group1_total_bits_at28 <= weighted_1_group1_total[19:2];
        weighted_1_b1_at28 <= weighted_1_b1;
        weighted_1_term_low_rows_row_0_at28 <= weighted_1_group2_total[0] ? weighted_1_b2 : 16'd0;
        weighted_1_term_low_rows_row_1_at28 <= weighted_1_group2_total[1] ? weighted_1_b2 : 16'd0;
        weighted_1_group2_total_bits_at28 <= weighted_1_group2_total[19:2];
        weighted_1_b2_at28 <= weighted_1_b2;
        weighted_1_term_low_rows_at28 <= (weighted_1_group1_total[0] ? {{2{weighted_1_b1[13]}}, weighted_1_b1} : 16'd0)
            + {(weighted_1_group1_total[1] ? {weighted_1_b1[13], weighted_1_b1} : 15'd0), 1'b0};
    end

    // Cycle 28
    wire signed [19:0] weighted_1_group0_total_part_joined_1 = {weighted_1_group0_total_part_signed_0_at28,
        weighted_1_minus1_0_at28};
    wire signed [19:0] weighted_1_group0_total_part_joined_2 = {weighted_1_group0_total_part_signed_1_at28,
        weighted_1_minus1_0_at28};
    wire signed [20:0] weighted_1_group0_total_part_doubled_1 = weighted_1_group0_total_part_joined_1
        + weighted_1_group0_total_part_joined_2;
    wire signed [19:0] weighted_1_group0_total_part = weighted_1_group0_total_part_doubled_1[20:1];  // s8.12
    wire signed [21:0] weighted_1_group0_total_doubled = {weighted_1_group0_total_part_at28[19],
        weighted_1_group0_total_part_at28, 1'b1} + {weighted_1_group0_total_part[19], weighted_1_group0_total_part,
        1'b1};
    wire signed [20:0] weighted_1_group0_total = weighted_1_group0_total_doubled[21:1];  // s9.12
    reg signed [14:0] weighted_1_term_low_rows_row_0_at29;  // s-13.28
    reg signed [14:0] weighted_1_term_low_rows_row_1_at29;  // s-12.27
    reg signed [17:0] weighted_1_group0_total_bits_at29;  // s9.9
    reg signed [14:0] weighted_1_b0_at29;  // s-1.16
    reg signed [30:0] weighted_1_term_0_at29;  // s5.26
    reg signed [32:0] weighted_1_term_1_at29;  // s7.26
    reg signed [15:0] weighted_1_term_low_rows_0_at29;  // s-12.28
    reg signed [16:0] weighted_1_term_low_rows_1_at29;  // s-11.28
    reg signed [14:0] weighted_1_term_low_rows_2_at29;  // s-11.26
    always @(posedge clock) begin
        weighted_1_term_low_rows_row_0_at29 <= weighted_1_group0_total[0] ? weighted_1_b0_at28 : 15'd0;
        weighted_1_term_low_rows_row_1_at29 <= weighted_1_group0_total[1] ? weighted_1_b0_at28 : 15'd0;
        weighted_1_group0_total_bits_at29 <= weighted_1_group0_total[20:3];
        weighted_1_b0_at29 <= weighted_1_b0_at28;
        weighted_1_term_0_at29 <= weighted_1_group1_total_bits_at28 * weighted_1_b1_at28;
        weighted_1_term_1_at29 <= weighted_1_group2_total_bits_at28 * weighted_1_b2_at28;
        weighted_1_term_low_rows_0_at29 <= weighted_1_term_low_rows_at28;
        weighted_1_term_low_rows_1_at29 <= {weighted_1_term_low_rows_row_0_at28[15],
            weighted_1_term_low_rows_row_0_at28} + {weighted_1_term_low_rows_row_1_at28, 1'b0};
        weighted_1_term_low_rows_2_at29 <= weighted_1_group0_total[2] ? weighted_1_b0_at28 : 15'd0;
    end

    // Cycle 29
    reg signed [31:0] weighted_1_term_0_at30;  // s7.25
    reg signed [16:0] weighted_1_term_low_rows_at30;  // s-11.28
    reg signed [32:0] weighted_1_term_1_at30;  // s7.26
    reg signed [17:0] weighted_1_exact_part_0_at30;  // s-10.28
    reg signed [30:0] weighted_1_exact_part_1_at30;  // s5.26
    always @(posedge clock) begin
        weighted_1_term_0_at30 <= weighted_1_group0_total_bits_at29 * weighted_1_b0_at29;
        weighted_1_term_low_rows_at30 <= {{2{weighted_1_term_low_rows_row_0_at29[14]}},
            weighted_1_term_low_rows_row_0_at29} + {weighted_1_term_low_rows_row_1_at29[14],
            weighted_1_term_low_rows_row_1_at29, 1'b0};
        weighted_1_term_1_at30 <= weighted_1_term_1_at29;
        weighted_1_exact_part_0_at30 <= {{2{weighted_1_term_low_rows_0_at29[15]}}, weighted_1_term_low_rows_0_at29}
            + {weighted_1_term_low_rows_1_at29[16], weighted_1_term_low_rows_1_at29};
        weighted_1_exact_part_1_at30 <= {{16{weighted_1_term_low_rows_2_at29[14]}}, weighted_1_term_low_rows_2_at29}
            + weighted_1_term_0_at29;
    end

    // Cycle 30
    reg signed [32:0] weighted_1_exact_part_0_at31;  // s5.28
    reg signed [31:0] weighted_1_term_at31;  // s7.25
    reg signed [34:0] weighted_1_exact_part_1_at31;  // s7.28
    always @(posedge clock) begin
        weighted_1_exact_part_0_at31 <= {{15{weighted_1_exact_part_0_at30[17]}}, weighted_1_exact_part_0_at30}
            + {weighted_1_exact_part_1_at30, 2'd0};
        weighted_1_term_at31 <= weighted_1_term_0_at30;
        weighted_1_exact_part_1_at31 <= {weighted_1_term_1_at30, 2'd0}
            + {{18{weighted_1_term_low_rows_at30[16]}}, weighted_1_term_low_rows_at30};
    end

    // Cycle 31
    reg signed [34:0] weighted_1_exact_part_0_at32, weighted_1_exact_part_1_at32;  // s7.28
    always @(posedge clock) begin
        weighted_1_exact_part_0_at32 <= weighted_1_exact_part_1_at31;
        weighted_1_exact_part_1_at32 <= {weighted_1_term_at31, 3'd0}
            + {{2{weighted_1_exact_part_0_at31[32]}}, weighted_1_exact_part_0_at31};
    end

    // Cycle 32
    wire signed [35:0] weighted_1_exact = weighted_1_exact_part_0_at32 + weighted_1_exact_part_1_at32;  // s8.28
    wire signed [23:0] weighted_1_value_rounded = weighted_1_exact[35:12] + 24'd1;  // s8.16
    wire weighted_1_value_fits = weighted_1_value_rounded[23:22] == 2'd0 || weighted_1_value_rounded[23:22] == -2'sd1;
    assign weighted_1_value_saturated = !weighted_1_value_fits;
    reg weighted_1_value_fits_at33, weighted_1_value_bits_1_at33;
    reg signed [21:0] weighted_1_value_bits_0_at33;  // s7.15
    always @(posedge clock) begin
        weighted_1_value_fits_at33 <= weighted_1_value_fits;
        weighted_1_value_bits_0_at33 <= weighted_1_value_rounded[22:1];
        weighted_1_value_bits_1_at33 <= weighted_1_value_rounded[23];
    end

    // Cycle 33
    assign weighted_1_value = weighted_1_value_fits_at33 ? weighted_1_value_bits_0_at33
        : weighted_1_value_bits_1_at33 ? -22'sd2097152 : 22'd2097151;

    // Dropped on purpose
    wire unused = &{1'b0, weighted_0_group0_total_part_doubled_0[0], weighted_0_group0_total_part_doubled_1[0],
        weighted_0_group0_total_doubled[0], weighted_0_group1_total_doubled[0], weighted_0_group2_total_doubled[0],
        weighted_0_exact[11:0], weighted_0_value_rounded[0], weighted_1_group0_total_part_doubled_0[0],
        weighted_1_group0_total_part_doubled_1[0], weighted_1_group0_total_doubled[0],
        weighted_1_group1_total_doubled[0], weighted_1_group2_total_doubled[0], weighted_1_exact[11:0],
        weighted_1_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:290b15e3
