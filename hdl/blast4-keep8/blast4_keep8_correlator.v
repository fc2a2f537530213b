// blast4_keep8_correlator: The Gram matrix of the equivalent channel, and the matched filters.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_correlator (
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
    input  wire  signed [9:0] h_2_0_i,                        // s4.6
    input  wire  signed [9:0] h_2_0_q,                        // s4.6
    input  wire  signed [9:0] h_2_1_i,                        // s4.6
    input  wire  signed [9:0] h_2_1_q,                        // s4.6
    input  wire  signed [9:0] h_2_2_i,                        // s4.6
    input  wire  signed [9:0] h_2_2_q,                        // s4.6
    input  wire  signed [9:0] h_2_3_i,                        // s4.6
    input  wire  signed [9:0] h_2_3_q,                        // s4.6
    input  wire  signed [9:0] h_3_0_i,                        // s4.6
    input  wire  signed [9:0] h_3_0_q,                        // s4.6
    input  wire  signed [9:0] h_3_1_i,                        // s4.6
    input  wire  signed [9:0] h_3_1_q,                        // s4.6
    input  wire  signed [9:0] h_3_2_i,                        // s4.6
    input  wire  signed [9:0] h_3_2_q,                        // s4.6
    input  wire  signed [9:0] h_3_3_i,                        // s4.6
    input  wire  signed [9:0] h_3_3_q,                        // s4.6
    input  wire  signed [9:0] y_0_0_i,                        // s4.6
    input  wire  signed [9:0] y_0_0_q,                        // s4.6
    input  wire  signed [9:0] y_1_0_i,                        // s4.6
    input  wire  signed [9:0] y_1_0_q,                        // s4.6
    input  wire  signed [9:0] y_2_0_i,                        // s4.6
    input  wire  signed [9:0] y_2_0_q,                        // s4.6
    input  wire  signed [9:0] y_3_0_i,                        // s4.6
    input  wire  signed [9:0] y_3_0_q,                        // s4.6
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
    input  wire               valid_at19,
    input  wire               valid_at20,
    input  wire               valid_at21,
    input  wire               valid_at22,
    input  wire               valid_at23,
    input  wire               valid_at24,
    input  wire               valid_at25,
    output wire               correlation_0_value_saturated,  // in cycle 6
    output wire               correlation_1_value_saturated,  // in cycle 6
    output wire signed [20:0] weighted_value,                 // s7.14, in cycle 21
    output wire signed [20:0] gram_1_1,                       // s7.14, in cycle 7
    output wire               gram_1_1_saturated,             // in cycle 7
    output wire signed [20:0] gram_1_3,                       // s7.14, in cycle 8
    output wire               gram_1_3_saturated,             // in cycle 7
    output wire signed [20:0] gram_1_4,                       // s7.14, in cycle 9
    output wire               gram_1_4_saturated,             // in cycle 9
    output wire signed [20:0] gram_5_5,                       // s7.14, in cycle 7
    output wire               gram_5_5_saturated,             // in cycle 7
    output wire signed [20:0] gram_5_7,                       // s7.14, in cycle 8
    output wire               gram_5_7_saturated,             // in cycle 7
    output wire signed [20:0] gram_5_8,                       // s7.14, in cycle 9
    output wire               gram_5_8_saturated              // in cycle 9
);
    // ==== Correlate the gains with each other and with Y.
    wire [1:0] correlation_0_turn_joined_0 = {valid_at8 || valid_at15,
        valid_at4 || valid_at5 || valid_at6 || valid_at7 || valid_at11 || valid_at12 || valid_at13 || valid_at14};
    wire correlation_turn_either_0 = valid_at2 || valid_at3 || valid_at6;
    wire [2:0] correlation_0_turn_joined_1 = {correlation_0_turn_joined_0,
        correlation_turn_either_0 || valid_at7 || valid_at10 || valid_at13 || valid_at14};
    wire correlation_turn_either_1 = valid_at1 || valid_at3 || valid_at5;
    wire [3:0] correlation_0_turn_joined_2 = {correlation_0_turn_joined_1,
        correlation_turn_either_1 || valid_at7 || valid_at9 || valid_at10 || valid_at12 || valid_at14};
    wire correlation_turn_either_2 = valid_at2 || valid_at4;
    wire correlation_load_either = start || valid_at2 || valid_at3 || valid_at4;
    reg correlation_0_turn_0, correlation_0_load_0, correlation_0_turn_2, correlation_0_load_1, correlation_1_turn_0,
        correlation_1_load_0, correlation_1_turn_2, correlation_1_load_1;
    reg [3:0] correlation_0_turn_1;
    reg [2:0] correlation_1_turn_1;
    always @(posedge clock) begin
        correlation_0_turn_0 <= valid_at9;
        correlation_0_load_0 <= start || valid_at9;
        correlation_0_turn_1 <= correlation_0_turn_joined_2;
        correlation_0_turn_2 <= correlation_turn_either_2 || valid_at6 || valid_at8 || valid_at11 || valid_at13
            || valid_at15;
        correlation_0_load_1 <= correlation_load_either || valid_at5 || valid_at6 || valid_at7 || valid_at8 || valid_at9
            || valid_at11 || valid_at12 || valid_at13 || valid_at14 || valid_at15;
        correlation_1_turn_0 <= valid_at5;
        correlation_1_load_0 <= start || valid_at5;
        correlation_1_turn_1 <= {valid_at4 || valid_at7, correlation_turn_either_0,
            correlation_turn_either_1 || valid_at6};
        correlation_1_turn_2 <= correlation_turn_either_2 || valid_at7;
        correlation_1_load_1 <= correlation_load_either || valid_at5 || valid_at7;
    end

    // Cycle 1
    // s4.6
    reg signed [9:0] correlation_0_a0, correlation_0_b0, correlation_0_a1, correlation_0_b1, correlation_0_a2,
        correlation_0_b2, correlation_0_a3, correlation_0_b3, correlation_0_a4, correlation_0_b4, correlation_0_a5,
        correlation_0_b5, correlation_0_a6, correlation_0_b6, correlation_0_a7, correlation_0_b7, correlation_1_a0,
        correlation_1_b0, correlation_1_a1, correlation_1_b1, correlation_1_a2, correlation_1_b2, correlation_1_a3,
        correlation_1_b3, correlation_1_a4, correlation_1_b4, correlation_1_a5, correlation_1_b5, correlation_1_a6,
        correlation_1_b6, correlation_1_a7, correlation_1_b7;
    reg correlation_0_minus1, correlation_1_minus1;
    always @(posedge clock) begin
        case (correlation_0_turn_1)
            4'd0: correlation_0_b0 <= h_0_0_i; 4'd1: correlation_0_b0 <= h_0_1_i; 4'd2: correlation_0_b0 <= h_0_1_q;
            4'd3: correlation_0_b0 <= h_0_2_i; 4'd4: correlation_0_b0 <= h_0_2_q; 4'd5: correlation_0_b0 <= h_0_3_i;
            4'd6: correlation_0_b0 <= h_0_3_q; 4'd7: correlation_0_b0 <= y_0_0_i; default: correlation_0_b0 <= y_0_0_q;
        endcase
        case (correlation_0_turn_1)
            4'd0: correlation_0_b1 <= h_0_0_q; 4'd1: correlation_0_b1 <= h_0_1_q; 4'd2: correlation_0_b1 <= h_0_1_i;
            4'd3: correlation_0_b1 <= h_0_2_q; 4'd4: correlation_0_b1 <= h_0_2_i; 4'd5: correlation_0_b1 <= h_0_3_q;
            4'd6: correlation_0_b1 <= h_0_3_i; 4'd7: correlation_0_b1 <= y_0_0_q; default: correlation_0_b1 <= y_0_0_i;
        endcase
        case (correlation_0_turn_1)
            4'd0: correlation_0_b2 <= h_1_0_i; 4'd1: correlation_0_b2 <= h_1_1_i; 4'd2: correlation_0_b2 <= h_1_1_q;
            4'd3: correlation_0_b2 <= h_1_2_i; 4'd4: correlation_0_b2 <= h_1_2_q; 4'd5: correlation_0_b2 <= h_1_3_i;
            4'd6: correlation_0_b2 <= h_1_3_q; 4'd7: correlation_0_b2 <= y_1_0_i; default: correlation_0_b2 <= y_1_0_q;
        endcase
        case (correlation_0_turn_1)
            4'd0: correlation_0_b3 <= h_1_0_q; 4'd1: correlation_0_b3 <= h_1_1_q; 4'd2: correlation_0_b3 <= h_1_1_i;
            4'd3: correlation_0_b3 <= h_1_2_q; 4'd4: correlation_0_b3 <= h_1_2_i; 4'd5: correlation_0_b3 <= h_1_3_q;
            4'd6: correlation_0_b3 <= h_1_3_i; 4'd7: correlation_0_b3 <= y_1_0_q; default: correlation_0_b3 <= y_1_0_i;
        endcase
        case (correlation_0_turn_1)
            4'd0: correlation_0_b4 <= h_2_0_i; 4'd1: correlation_0_b4 <= h_2_1_i; 4'd2: correlation_0_b4 <= h_2_1_q;
            4'd3: correlation_0_b4 <= h_2_2_i; 4'd4: correlation_0_b4 <= h_2_2_q; 4'd5: correlation_0_b4 <= h_2_3_i;
            4'd6: correlation_0_b4 <= h_2_3_q; 4'd7: correlation_0_b4 <= y_2_0_i; default: correlation_0_b4 <= y_2_0_q;
        endcase
        case (correlation_0_turn_1)
            4'd0: correlation_0_b5 <= h_2_0_q; 4'd1: correlation_0_b5 <= h_2_1_q; 4'd2: correlation_0_b5 <= h_2_1_i;
            4'd3: correlation_0_b5 <= h_2_2_q; 4'd4: correlation_0_b5 <= h_2_2_i; 4'd5: correlation_0_b5 <= h_2_3_q;
            4'd6: correlation_0_b5 <= h_2_3_i; 4'd7: correlation_0_b5 <= y_2_0_q; default: correlation_0_b5 <= y_2_0_i;
        endcase
        case (correlation_0_turn_1)
            4'd0: correlation_0_b6 <= h_3_0_i; 4'd1: correlation_0_b6 <= h_3_1_i; 4'd2: correlation_0_b6 <= h_3_1_q;
            4'd3: correlation_0_b6 <= h_3_2_i; 4'd4: correlation_0_b6 <= h_3_2_q; 4'd5: correlation_0_b6 <= h_3_3_i;
            4'd6: correlation_0_b6 <= h_3_3_q; 4'd7: correlation_0_b6 <= y_3_0_i; default: correlation_0_b6 <= y_3_0_q;
        endcase
        case (correlation_0_turn_1)
            4'd0: correlation_0_b7 <= h_3_0_q; 4'd1: correlation_0_b7 <= h_3_1_q; 4'd2: correlation_0_b7 <= h_3_1_i;
            4'd3: correlation_0_b7 <= h_3_2_q; 4'd4: correlation_0_b7 <= h_3_2_i; 4'd5: correlation_0_b7 <= h_3_3_q;
            4'd6: correlation_0_b7 <= h_3_3_i; 4'd7: correlation_0_b7 <= y_3_0_q; default: correlation_0_b7 <= y_3_0_i;
        endcase
        case (correlation_1_turn_1)
            3'd0: correlation_1_b0 <= h_0_2_i; 3'd1: correlation_1_b0 <= h_0_3_i; 3'd2: correlation_1_b0 <= h_0_3_q;
            3'd3: correlation_1_b0 <= y_0_0_i; default: correlation_1_b0 <= y_0_0_q;
        endcase
        case (correlation_1_turn_1)
            3'd0: correlation_1_b1 <= h_0_2_q; 3'd1: correlation_1_b1 <= h_0_3_q; 3'd2: correlation_1_b1 <= h_0_3_i;
            3'd3: correlation_1_b1 <= y_0_0_q; default: correlation_1_b1 <= y_0_0_i;
        endcase
        case (correlation_1_turn_1)
            3'd0: correlation_1_b2 <= h_1_2_i; 3'd1: correlation_1_b2 <= h_1_3_i; 3'd2: correlation_1_b2 <= h_1_3_q;
            3'd3: correlation_1_b2 <= y_1_0_i; default: correlation_1_b2 <= y_1_0_q;
        endcase
        case (correlation_1_turn_1)
            3'd0: correlation_1_b3 <= h_1_2_q; 3'd1: correlation_1_b3 <= h_1_3_q; 3'd2: correlation_1_b3 <= h_1_3_i;
            3'd3: correlation_1_b3 <= y_1_0_q; default: correlation_1_b3 <= y_1_0_i;
        endcase
        case (correlation_1_turn_1)
            3'd0: correlation_1_b4 <= h_2_2_i; 3'd1: correlation_1_b4 <= h_2_3_i; 3'd2: correlation_1_b4 <= h_2_3_q;
            3'd3: correlation_1_b4 <= y_2_0_i; default: correlation_1_b4 <= y_2_0_q;
        endcase
        case (correlation_1_turn_1)
            3'd0: correlation_1_b5 <= h_2_2_q; 3'd1: correlation_1_b5 <= h_2_3_q; 3'd2: correlation_1_b5 <= h_2_3_i;
            3'd3: correlation_1_b5 <= y_2_0_q; default: correlation_1_b5 <= y_2_0_i;
        endcase
        case (correlation_1_turn_1)
            3'd0: correlation_1_b6 <= h_3_2_i; 3'd1: correlation_1_b6 <= h_3_3_i; 3'd2: correlation_1_b6 <= h_3_3_q;
            3'd3: correlation_1_b6 <= y_3_0_i; default: correlation_1_b6 <= y_3_0_q;
        endcase
        case (correlation_1_turn_1)
            3'd0: correlation_1_b7 <= h_3_2_q; 3'd1: correlation_1_b7 <= h_3_3_q; 3'd2: correlation_1_b7 <= h_3_3_i;
            3'd3: correlation_1_b7 <= y_3_0_q; default: correlation_1_b7 <= y_3_0_i;
        endcase
        if (correlation_0_load_0) begin
            correlation_0_a0 <= correlation_0_turn_0 ? h_0_1_i : h_0_0_i;
            correlation_0_a1 <= correlation_0_turn_0 ? h_0_1_q : h_0_0_q;
            correlation_0_a2 <= correlation_0_turn_0 ? h_1_1_i : h_1_0_i;
            correlation_0_a3 <= correlation_0_turn_0 ? h_1_1_q : h_1_0_q;
            correlation_0_a4 <= correlation_0_turn_0 ? h_2_1_i : h_2_0_i;
            correlation_0_a5 <= correlation_0_turn_0 ? h_2_1_q : h_2_0_q;
            correlation_0_a6 <= correlation_0_turn_0 ? h_3_1_i : h_3_0_i;
            correlation_0_a7 <= correlation_0_turn_0 ? h_3_1_q : h_3_0_q;
        end
        if (correlation_0_load_1) correlation_0_minus1 <= correlation_0_turn_2;
        if (correlation_1_load_0) begin
            correlation_1_a0 <= correlation_1_turn_0 ? h_0_3_i : h_0_2_i;
            correlation_1_a1 <= correlation_1_turn_0 ? h_0_3_q : h_0_2_q;
            correlation_1_a2 <= correlation_1_turn_0 ? h_1_3_i : h_1_2_i;
            correlation_1_a3 <= correlation_1_turn_0 ? h_1_3_q : h_1_2_q;
            correlation_1_a4 <= correlation_1_turn_0 ? h_2_3_i : h_2_2_i;
            correlation_1_a5 <= correlation_1_turn_0 ? h_2_3_q : h_2_2_q;
            correlation_1_a6 <= correlation_1_turn_0 ? h_3_3_i : h_3_2_i;
            correlation_1_a7 <= correlation_1_turn_0 ? h_3_3_q : h_3_2_q;
        end
        if (correlation_1_load_1) correlation_1_minus1 <= correlation_1_turn_2;
    end

    // Cycle 2
    // s4.6
    reg signed [9:0] correlation_0_b1_at3, correlation_0_b3_at3, correlation_0_b5_at3, correlation_0_b7_at3,
        correlation_1_b1_at3, correlation_1_b3_at3, correlation_1_b5_at3, correlation_1_b7_at3;
    wire signed [19:0] correlation_0_value, correlation_1_value;  // s8.12
    blast4_keep8_correlation correlation_0 (
        .clock(clock), .a1(correlation_0_a1), .minus1(correlation_0_minus1), .a3(correlation_0_a3),
        .a5(correlation_0_a5), .a7(correlation_0_a7), .a0(correlation_0_a0), .b0(correlation_0_b0),
        .b1_at1(correlation_0_b1_at3), .a2(correlation_0_a2), .b2(correlation_0_b2), .b3_at1(correlation_0_b3_at3),
        .a4(correlation_0_a4), .b4(correlation_0_b4), .b5_at1(correlation_0_b5_at3), .a6(correlation_0_a6),
        .b6(correlation_0_b6), .b7_at1(correlation_0_b7_at3), .value(correlation_0_value),
        .value_saturated(correlation_0_value_saturated)
    );
    blast4_keep8_correlation correlation_1 (
        .clock(clock), .a1(correlation_1_a1), .minus1(correlation_1_minus1), .a3(correlation_1_a3),
        .a5(correlation_1_a5), .a7(correlation_1_a7), .a0(correlation_1_a0), .b0(correlation_1_b0),
        .b1_at1(correlation_1_b1_at3), .a2(correlation_1_a2), .b2(correlation_1_b2), .b3_at1(correlation_1_b3_at3),
        .a4(correlation_1_a4), .b4(correlation_1_b4), .b5_at1(correlation_1_b5_at3), .a6(correlation_1_a6),
        .b6(correlation_1_b6), .b7_at1(correlation_1_b7_at3), .value(correlation_1_value),
        .value_saturated(correlation_1_value_saturated)
    );
    always @(posedge clock) begin
        correlation_0_b1_at3 <= correlation_0_b1;
        correlation_0_b3_at3 <= correlation_0_b3;
        correlation_0_b5_at3 <= correlation_0_b5;
        correlation_0_b7_at3 <= correlation_0_b7;
        correlation_1_b1_at3 <= correlation_1_b1;
        correlation_1_b3_at3 <= correlation_1_b3;
        correlation_1_b5_at3 <= correlation_1_b5;
        correlation_1_b7_at3 <= correlation_1_b7;
    end

    // ==== Weight the correlations by the code, for each distinct entry.
    wire [2:0] weighted_turn_joined = {valid_at23 || valid_at24 || valid_at25,
        valid_at20 || valid_at21 || valid_at22 || valid_at25, valid_at19 || valid_at22 || valid_at24};
    // s8.12
    reg signed [19:0] correlation_0_value_at14, correlation_0_value_at15, correlation_0_value_at21,
        correlation_1_value_at10, correlation_1_value_at11, correlation_1_value_at13, correlation_1_value_at14,
        correlation_1_value_at7;
    reg [2:0] weighted_turn;
    always @(posedge clock) begin
        correlation_0_value_at21 <= correlation_0_value;
        weighted_turn <= weighted_turn_joined;
        correlation_1_value_at7 <= correlation_1_value;
        if (valid_at9) correlation_1_value_at10 <= correlation_1_value;
        if (valid_at10) correlation_1_value_at11 <= correlation_1_value;
        if (valid_at12) correlation_1_value_at13 <= correlation_1_value;
        if (valid_at13) begin
            correlation_0_value_at14 <= correlation_0_value;
            correlation_1_value_at14 <= correlation_1_value;
        end
        if (valid_at14) correlation_0_value_at15 <= correlation_0_value;
    end

    // Cycle 7
    // s9.14
    wire signed [22:0] gram_1_1_exact = {correlation_0_value_at21[19], correlation_0_value_at21, 2'd0} - (-23'sd4);
    wire gram_1_1_fits = gram_1_1_exact[22:20] == 3'd0 || gram_1_1_exact[22:20] == -3'sd1;
    assign gram_1_1 = gram_1_1_fits ? gram_1_1_exact[20:0] : gram_1_1_exact[22] ? -21'sd1048576 : 21'd1048575;
    assign gram_1_1_saturated = !gram_1_1_fits;
    wire gram_1_3_fits = correlation_0_value[19:18] == 2'd0 || correlation_0_value[19:18] == -2'sd1;
    assign gram_1_3_saturated = !gram_1_3_fits;
    // s9.14
    wire signed [22:0] gram_5_5_exact = {correlation_1_value_at7[19], correlation_1_value_at7, 2'd0} - (-23'sd4);
    wire gram_5_5_fits = gram_5_5_exact[22:20] == 3'd0 || gram_5_5_exact[22:20] == -3'sd1;
    assign gram_5_5 = gram_5_5_fits ? gram_5_5_exact[20:0] : gram_5_5_exact[22] ? -21'sd1048576 : 21'd1048575;
    assign gram_5_5_saturated = !gram_5_5_fits;
    wire gram_5_7_fits = correlation_1_value[19:18] == 2'd0 || correlation_1_value[19:18] == -2'sd1;
    assign gram_5_7_saturated = !gram_5_7_fits;
    reg gram_1_3_fits_at8, gram_1_3_bits_1_at8, gram_5_7_fits_at8, gram_5_7_bits_1_at8;
    reg signed [20:0] gram_1_3_bits_0_at8, gram_5_7_bits_0_at8;  // s7.14
    always @(posedge clock) begin
        gram_1_3_fits_at8 <= gram_1_3_fits;
        gram_1_3_bits_0_at8 <= {correlation_0_value[18:0], 2'd0};
        gram_1_3_bits_1_at8 <= correlation_0_value[19];
        gram_5_7_fits_at8 <= gram_5_7_fits;
        gram_5_7_bits_0_at8 <= {correlation_1_value[18:0], 2'd0};
        gram_5_7_bits_1_at8 <= correlation_1_value[19];
    end

    // Cycle 8
    assign gram_1_3 = gram_1_3_fits_at8 ? gram_1_3_bits_0_at8 : gram_1_3_bits_1_at8 ? -21'sd1048576 : 21'd1048575;
    assign gram_5_7 = gram_5_7_fits_at8 ? gram_5_7_bits_0_at8 : gram_5_7_bits_1_at8 ? -21'sd1048576 : 21'd1048575;

    // Cycle 9
    wire signed [20:0] gram_1_4_exact = 21'd0 - {correlation_0_value_at21[19], correlation_0_value_at21};  // s9.12
    wire gram_1_4_fits = gram_1_4_exact[20:18] == 3'd0 || gram_1_4_exact[20:18] == -3'sd1;
    assign gram_1_4 = gram_1_4_fits ? {gram_1_4_exact[18:0], 2'd0} : gram_1_4_exact[20] ? -21'sd1048576 : 21'd1048575;
    assign gram_1_4_saturated = !gram_1_4_fits;
    wire signed [20:0] gram_5_8_exact = 21'd0 - {correlation_1_value_at7[19], correlation_1_value_at7};  // s9.12
    wire gram_5_8_fits = gram_5_8_exact[20:18] == 3'd0 || gram_5_8_exact[20:18] == -3'sd1;
    assign gram_5_8 = gram_5_8_fits ? {gram_5_8_exact[18:0], 2'd0} : gram_5_8_exact[20] ? -21'sd1048576 : 21'd1048575;
    assign gram_5_8_saturated = !gram_5_8_fits;

    // Cycle 19
    reg signed [19:0] weighted_term0;  // s8.12
    always @(posedge clock)
        case (weighted_turn)
            3'd0: weighted_term0 <= correlation_0_value_at14; 3'd1: weighted_term0 <= correlation_0_value_at15;
            3'd2: weighted_term0 <= correlation_0_value_at21; 3'd3: weighted_term0 <= correlation_1_value_at10;
            3'd4: weighted_term0 <= correlation_1_value_at11; 3'd5: weighted_term0 <= correlation_1_value_at13;
            default: weighted_term0 <= correlation_1_value_at14;
        endcase

    // Cycle 20
    reg signed [32:0] weighted_term_at21;  // s7.26
    reg [16:0] weighted_term_low_rows_at21;  // u-11.28
    always @(posedge clock) begin
        weighted_term_at21 <= $signed(weighted_term0[19:2]) * 16'sd25905;
        weighted_term_low_rows_at21 <= {2'd0, (weighted_term0[0] ? 15'd25905 : 15'd0)}
            + {1'b0, (weighted_term0[1] ? 15'd25905 : 15'd0), 1'b0};
    end

    // Cycle 21
    wire signed [34:0] weighted_exact = {18'd0, weighted_term_low_rows_at21} + {weighted_term_at21, 2'd0};  // s7.28
    wire signed [21:0] weighted_value_rounded = weighted_exact[34:13] + 22'd1;  // s7.15
    assign weighted_value = weighted_value_rounded[21:1];

    // Dropped on purpose
    wire unused = &{1'b0, weighted_exact[12:0], weighted_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:362a360f
