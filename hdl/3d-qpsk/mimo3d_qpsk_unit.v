// mimo3d_qpsk_unit: The two DSTTD systems, with columns of length 1.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_unit (
    input  wire               clock,
    input  wire               start,
    input  wire  signed [8:0] h_0_0_i,                            // s4.5
    input  wire  signed [8:0] h_0_0_q,                            // s4.5
    input  wire  signed [8:0] h_0_1_i,                            // s4.5
    input  wire  signed [8:0] h_0_1_q,                            // s4.5
    input  wire  signed [8:0] h_0_2_i,                            // s4.5
    input  wire  signed [8:0] h_0_2_q,                            // s4.5
    input  wire  signed [8:0] h_0_3_i,                            // s4.5
    input  wire  signed [8:0] h_0_3_q,                            // s4.5
    input  wire  signed [8:0] h_1_0_i,                            // s4.5
    input  wire  signed [8:0] h_1_0_q,                            // s4.5
    input  wire  signed [8:0] h_1_1_i,                            // s4.5
    input  wire  signed [8:0] h_1_1_q,                            // s4.5
    input  wire  signed [8:0] h_1_2_i,                            // s4.5
    input  wire  signed [8:0] h_1_2_q,                            // s4.5
    input  wire  signed [8:0] h_1_3_i,                            // s4.5
    input  wire  signed [8:0] h_1_3_q,                            // s4.5
    input  wire  signed [8:0] y_0_0_i,                            // s4.5
    input  wire  signed [8:0] y_0_0_q,                            // s4.5
    input  wire  signed [8:0] y_0_1_i,                            // s4.5
    input  wire  signed [8:0] y_0_1_q,                            // s4.5
    input  wire  signed [8:0] y_0_2_i,                            // s4.5
    input  wire  signed [8:0] y_0_2_q,                            // s4.5
    input  wire  signed [8:0] y_0_3_i,                            // s4.5
    input  wire  signed [8:0] y_0_3_q,                            // s4.5
    input  wire  signed [8:0] y_1_0_i,                            // s4.5
    input  wire  signed [8:0] y_1_0_q,                            // s4.5
    input  wire  signed [8:0] y_1_1_i,                            // s4.5
    input  wire  signed [8:0] y_1_1_q,                            // s4.5
    input  wire  signed [8:0] y_1_2_i,                            // s4.5
    input  wire  signed [8:0] y_1_2_q,                            // s4.5
    input  wire  signed [8:0] y_1_3_i,                            // s4.5
    input  wire  signed [8:0] y_1_3_q,                            // s4.5
    input  wire               operand,
    input  wire         [2:0] ring8,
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
    input  wire               valid_at33,
    input  wire               valid_at37,
    output wire         [3:0] layer0_root_zero_pairs,             // in cycle 17
    output wire        [18:0] layer0_root_mantissa,               // u1.18, in cycle 26
    output wire         [3:0] layer1_root_zero_pairs,             // in cycle 18
    output wire        [18:0] layer1_root_mantissa,               // u1.18, in cycle 27
    output wire               correlation_shift_value_saturated,  // in cycle 20
    output wire               correlation_half_value_saturated,   // in cycle 28
    output wire signed [19:0] correlation_value,                  // s2.18, in cycle 32
    output wire               correlation_value_saturated,        // in cycle 31
    output wire               length_shift_value_saturated,       // in cycle 19
    output wire signed [17:0] length_value,                       // s6.12, in cycle 29
    output wire               length_value_saturated,             // in cycle 28
    output wire               matched_shift_value_saturated,      // in cycle 21
    output wire signed [17:0] matched_value,                      // s6.12, in cycle 29
    output wire               matched_value_saturated,            // in cycle 28
    output wire               layer_silent                        // in cycle 16
);
    // ==== Take the Golden code's phase off Y.
    wire derotate_either = valid_at8 || valid_at10 || valid_at12 || valid_at14;
    wire derotate_turn_either_0 = valid_at4 || valid_at6 || valid_at12 || valid_at14;
    wire [1:0] derotate_turn_joined_0 = {derotate_either, derotate_turn_either_0};
    wire derotate_turn_either_1 = valid_at1 || valid_at3;
    wire [1:0] derotate_turn_joined_1 = {valid_at5 || valid_at7 || valid_at13 || valid_at15,
        derotate_turn_either_1 || valid_at9 || valid_at11};
    wire [1:0] derotate_turn_joined_2 = {derotate_turn_either_0,
        derotate_turn_either_1 || valid_at5 || valid_at7 || valid_at9 || valid_at11 || valid_at13 || valid_at15};
    reg [2:0] derotate_turn_0;
    reg derotate_load;
    reg [1:0] derotate_turn_1, derotate_turn_2;
    always @(posedge clock) begin
        derotate_turn_0 <= {derotate_turn_joined_0, valid_at2 || valid_at6 || valid_at10 || valid_at14};
        derotate_load <= start || valid_at2 || valid_at4 || valid_at6 || derotate_either;
        derotate_turn_1 <= derotate_turn_joined_1;
        derotate_turn_2 <= derotate_turn_joined_2;
    end

    // Cycle 1
    reg signed [8:0] derotate_a0, derotate_a1;  // s4.5
    reg signed [15:0] derotate_b0, derotate_b1;  // s2.14
    always @(posedge clock) begin
        case (derotate_turn_1)
            2'd0: derotate_b0 <= 16'd19710; 2'd1: derotate_b0 <= 16'd12181; default: derotate_b0 <= -16'sd12181;
        endcase
        case (derotate_turn_2)
            2'd0: derotate_b1 <= -16'sd12181; 2'd1: derotate_b1 <= 16'd19710; default: derotate_b1 <= 16'd12181;
        endcase
        if (derotate_load) begin
            case (derotate_turn_0)
                3'd0: derotate_a0 <= y_0_0_i; 3'd1: derotate_a0 <= y_0_1_i; 3'd2: derotate_a0 <= y_0_2_i;
                3'd3: derotate_a0 <= y_0_3_i; 3'd4: derotate_a0 <= y_1_0_i; 3'd5: derotate_a0 <= y_1_1_i;
                3'd6: derotate_a0 <= y_1_2_i; default: derotate_a0 <= y_1_3_i;
            endcase
            case (derotate_turn_0)
                3'd0: derotate_a1 <= y_0_0_q; 3'd1: derotate_a1 <= y_0_1_q; 3'd2: derotate_a1 <= y_0_2_q;
                3'd3: derotate_a1 <= y_0_3_q; 3'd4: derotate_a1 <= y_1_0_q; 3'd5: derotate_a1 <= y_1_1_q;
                3'd6: derotate_a1 <= y_1_2_q; default: derotate_a1 <= y_1_3_q;
            endcase
        end
    end

    // Cycle 2
    reg signed [23:0] derotate_exact_term_0_at3, derotate_exact_term_1_at3;  // s5.19
    always @(posedge clock) begin
        derotate_exact_term_0_at3 <= derotate_a0 * derotate_b0;
        derotate_exact_term_1_at3 <= derotate_a1 * derotate_b1;
    end

    // Cycle 3
    wire signed [24:0] derotate_exact = derotate_exact_term_0_at3 + derotate_exact_term_1_at3;  // s6.19
    wire signed [12:0] derotate_value_rounded = derotate_exact[24:12] + 13'd1;  // s6.7
    wire signed [11:0] derotate_value = derotate_value_rounded[12:1];  // s6.6

    // ==== The energies, the correlations and the matched filters.
    wire gram_load_either = valid_at9 || valid_at10;
    wire gram_either_0 = valid_at18 || valid_at19 || valid_at20 || valid_at21;
    wire gram_either_1 = valid_at22 || valid_at23;
    wire gram_either_2 = gram_either_1 || valid_at24 || valid_at25;
    wire gram_either_3 = valid_at26 || valid_at27;
    wire [1:0] gram_turn_joined_0 = {operand || valid_at30, gram_either_0 || gram_either_2 || gram_either_3};
    wire gram_either_4 = valid_at14 || valid_at15 || valid_at16 || valid_at17;
    wire [2:0] gram_turn_joined_1 = {gram_turn_joined_0, gram_either_4 || gram_either_1 || valid_at25 || valid_at27};
    wire [3:0] gram_turn_joined_2 = {gram_turn_joined_1, valid_at12 || valid_at13 || valid_at16 || valid_at17
        || valid_at20 || valid_at21 || valid_at25 || valid_at26 || valid_at27 || valid_at30};
    wire [4:0] gram_turn_joined_3 = {gram_turn_joined_2, valid_at10 || valid_at13 || valid_at15 || valid_at17
        || valid_at19 || valid_at21 || valid_at23 || valid_at24 || gram_either_3 || valid_at29};
    reg gram_turn_0, gram_load_0, gram_load_1;
    reg signed [11:0] derotate_value_at4, derotate_value_at5, derotate_value_at9, derotate_value_at7,
        derotate_value_at11, derotate_value_at10, derotate_value_at6, derotate_value_at8, derotate_value_at12,
        derotate_value_at13, derotate_value_0_at17, derotate_value_at15, derotate_value_at19, derotate_value_at18,
        derotate_value_at14, derotate_value_0_at16, derotate_value_1_at16, derotate_value_1_at17;
    reg [4:0] gram_turn_1;
    always @(posedge clock) begin
        gram_turn_0 <= valid_at10 || valid_at19 || valid_at27;
        gram_load_0 <= gram_load_either || valid_at11 || valid_at19 || valid_at23 || valid_at27;
        gram_turn_1 <= gram_turn_joined_3;
        gram_load_1 <= gram_load_either || valid_at12 || valid_at13 || gram_either_4 || gram_either_0 || gram_either_2
            || gram_either_3 || valid_at28 || valid_at29 || valid_at30;
        derotate_value_1_at16 <= derotate_value;
        derotate_value_1_at17 <= derotate_value_1_at16;
        if (valid_at3) derotate_value_at4 <= derotate_value;
        if (valid_at4) derotate_value_at5 <= derotate_value;
        if (valid_at5) derotate_value_at6 <= derotate_value;
        if (valid_at6) derotate_value_at7 <= derotate_value;
        if (valid_at7) derotate_value_at8 <= derotate_value;
        if (valid_at8) derotate_value_at9 <= derotate_value;
        if (valid_at9) derotate_value_at10 <= derotate_value;
        if (valid_at10) derotate_value_at11 <= derotate_value;
        if (valid_at11) derotate_value_at12 <= derotate_value;
        if (valid_at12) derotate_value_at13 <= derotate_value;
        if (valid_at13) derotate_value_at14 <= derotate_value;
        if (valid_at14) derotate_value_at15 <= derotate_value;
        if (valid_at15) derotate_value_0_at16 <= derotate_value;
        if (valid_at16) derotate_value_0_at17 <= derotate_value;
        if (valid_at17) derotate_value_at18 <= derotate_value;
        if (valid_at18) derotate_value_at19 <= derotate_value;
    end

    // Cycle 1
    wire signed [9:0] h_0_1_q_negated = -h_0_1_q;
    wire signed [9:0] h_1_1_q_negated = -h_1_1_q;

    // Cycle 3
    wire signed [11:0] derotate_value_negated = -derotate_value;
    reg signed [11:0] derotate_value_negated_at4;
    always @(posedge clock) if (valid_at3) derotate_value_negated_at4 <= derotate_value_negated;

    // Cycle 4
    reg signed [11:0] derotate_value_negated_at5;
    always @(posedge clock) if (valid_at4) derotate_value_negated_at5 <= derotate_value_negated;

    // Cycle 5
    reg signed [11:0] derotate_value_negated_at6;
    always @(posedge clock) if (valid_at5) derotate_value_negated_at6 <= derotate_value_negated;

    // Cycle 6
    reg signed [11:0] derotate_value_negated_at7;
    always @(posedge clock) if (valid_at6) derotate_value_negated_at7 <= derotate_value_negated;

    // Cycle 7
    reg signed [11:0] derotate_value_negated_at8;
    always @(posedge clock) if (valid_at7) derotate_value_negated_at8 <= derotate_value_negated;

    // Cycle 8
    reg signed [11:0] derotate_value_negated_at9;
    always @(posedge clock) if (valid_at8) derotate_value_negated_at9 <= derotate_value_negated;

    // Cycle 9
    reg signed [11:0] derotate_value_negated_at10;
    always @(posedge clock) if (valid_at9) derotate_value_negated_at10 <= derotate_value_negated;

    // Cycle 10
    reg signed [8:0] gram_a0, gram_a1, gram_a2, gram_a3, gram_a4, gram_a5, gram_a6, gram_a7;
    reg signed [11:0] gram_b0, derotate_value_negated_at11, gram_b1, gram_b2, gram_b3, derotate_value_negated_at16,
        derotate_value_negated_at14, derotate_value_negated_at18, derotate_value_negated_at12,
        derotate_value_negated_at13, derotate_value_negated_0_at17, gram_b4, derotate_value_negated_at15,
        derotate_value_negated_at19, gram_b5, derotate_value_negated_1_at17, gram_b6, gram_b7;
    always @(posedge clock) begin
        if (valid_at10) derotate_value_negated_at11 <= derotate_value_negated;
        if (gram_load_0) begin
            gram_a0 <= gram_turn_0 ? h_0_1_i : h_0_0_i;
            gram_a1 <= gram_turn_0 ? h_0_1_q : h_0_0_q;
            gram_a2 <= gram_turn_0 ? h_0_3_i : h_0_2_i;
            gram_a3 <= gram_turn_0 ? h_0_3_q : h_0_2_q;
            gram_a4 <= gram_turn_0 ? h_1_1_i : h_1_0_i;
            gram_a5 <= gram_turn_0 ? h_1_1_q : h_1_0_q;
            gram_a6 <= gram_turn_0 ? h_1_3_i : h_1_2_i;
            gram_a7 <= gram_turn_0 ? h_1_3_q : h_1_2_q;
        end
        if (gram_load_1) begin
            case (gram_turn_1)
                5'd0: gram_b0 <= {{3{h_0_0_i[8]}}, h_0_0_i}; 5'd1: gram_b0 <= {{3{h_0_1_i[8]}}, h_0_1_i};
                5'd2: gram_b0 <= {{2{h_0_1_q_negated[9]}}, h_0_1_q_negated};
                5'd3: gram_b0 <= {{3{h_0_3_i[8]}}, h_0_3_i}; 5'd4: gram_b0 <= -{{3{h_0_3_q[8]}}, h_0_3_q};
                5'd5: gram_b0 <= derotate_value_at4; 5'd6: gram_b0 <= derotate_value_at5;
                5'd7: gram_b0 <= derotate_value_negated_at8; 5'd8: gram_b0 <= derotate_value_at9;
                5'd9: gram_b0 <= derotate_value_at7; 5'd10: gram_b0 <= derotate_value_negated_at6;
                5'd11: gram_b0 <= derotate_value_at11; 5'd12: gram_b0 <= derotate_value_at10;
                5'd13: gram_b0 <= derotate_value_at6; 5'd14: gram_b0 <= derotate_value_negated_at10;
                5'd15: gram_b0 <= derotate_value_negated_at4; 5'd16: gram_b0 <= derotate_value_negated_at5;
                5'd17: gram_b0 <= derotate_value_at8; default: gram_b0 <= derotate_value_negated_at9;
            endcase
            case (gram_turn_1)
                5'd0: gram_b1 <= {{3{h_0_0_q[8]}}, h_0_0_q}; 5'd1: gram_b1 <= {{3{h_0_1_q[8]}}, h_0_1_q};
                5'd2: gram_b1 <= {{3{h_0_1_i[8]}}, h_0_1_i}; 5'd3: gram_b1 <= {{3{h_0_3_q[8]}}, h_0_3_q};
                5'd4: gram_b1 <= {{3{h_0_3_i[8]}}, h_0_3_i}; 5'd5: gram_b1 <= derotate_value_at5;
                5'd6: gram_b1 <= derotate_value_negated_at4; 5'd7: gram_b1 <= derotate_value_negated_at9;
                5'd8: gram_b1 <= derotate_value_negated_at8; 5'd9: gram_b1 <= derotate_value_negated_at6;
                5'd10: gram_b1 <= derotate_value_negated_at7; 5'd11: gram_b1 <= derotate_value_negated_at10;
                5'd12: gram_b1 <= derotate_value_at11; 5'd13: gram_b1 <= derotate_value_at7;
                5'd14: gram_b1 <= derotate_value_negated_at11; 5'd15: gram_b1 <= derotate_value_negated_at5;
                5'd16: gram_b1 <= derotate_value_at4; 5'd17: gram_b1 <= derotate_value_at9;
                default: gram_b1 <= derotate_value_at8;
            endcase
            case (gram_turn_1)
                5'd0: gram_b2 <= {{3{h_0_2_i[8]}}, h_0_2_i}; 5'd1: gram_b2 <= {{3{h_0_3_i[8]}}, h_0_3_i};
                5'd2: gram_b2 <= {{3{h_0_3_q[8]}}, h_0_3_q}; 5'd3: gram_b2 <= -{{3{h_0_1_i[8]}}, h_0_1_i};
                5'd4: gram_b2 <= {{2{h_0_1_q_negated[9]}}, h_0_1_q_negated}; 5'd5: gram_b2 <= derotate_value_at8;
                5'd6: gram_b2 <= derotate_value_negated_at9; 5'd7: gram_b2 <= derotate_value_at4;
                5'd8: gram_b2 <= derotate_value_at5; 5'd9: gram_b2 <= derotate_value_negated_at11;
                5'd10: gram_b2 <= derotate_value_negated_at10; 5'd11: gram_b2 <= derotate_value_at7;
                5'd12: gram_b2 <= derotate_value_negated_at6; 5'd13: gram_b2 <= derotate_value_at10;
                5'd14: gram_b2 <= derotate_value_at6; 5'd15: gram_b2 <= derotate_value_negated_at8;
                5'd16: gram_b2 <= derotate_value_at9; 5'd17: gram_b2 <= derotate_value_negated_at4;
                default: gram_b2 <= derotate_value_negated_at5;
            endcase
            case (gram_turn_1)
                5'd0: gram_b3 <= {{3{h_0_2_q[8]}}, h_0_2_q}; 5'd1: gram_b3 <= {{3{h_0_3_q[8]}}, h_0_3_q};
                5'd2: gram_b3 <= -{{3{h_0_3_i[8]}}, h_0_3_i};
                5'd3: gram_b3 <= {{2{h_0_1_q_negated[9]}}, h_0_1_q_negated};
                5'd4: gram_b3 <= {{3{h_0_1_i[8]}}, h_0_1_i}; 5'd5: gram_b3 <= derotate_value_at9;
                5'd6: gram_b3 <= derotate_value_at8; 5'd7: gram_b3 <= derotate_value_at5;
                5'd8: gram_b3 <= derotate_value_negated_at4; 5'd9: gram_b3 <= derotate_value_at10;
                5'd10: gram_b3 <= derotate_value_negated_at11; 5'd11: gram_b3 <= derotate_value_negated_at6;
                5'd12: gram_b3 <= derotate_value_negated_at7; 5'd13: gram_b3 <= derotate_value_at11;
                5'd14: gram_b3 <= derotate_value_at7; 5'd15: gram_b3 <= derotate_value_negated_at9;
                5'd16: gram_b3 <= derotate_value_negated_at8; 5'd17: gram_b3 <= derotate_value_negated_at5;
                default: gram_b3 <= derotate_value_at4;
            endcase
            case (gram_turn_1)
                5'd0: gram_b4 <= {{3{h_1_0_i[8]}}, h_1_0_i}; 5'd1: gram_b4 <= {{3{h_1_1_i[8]}}, h_1_1_i};
                5'd2: gram_b4 <= {{2{h_1_1_q_negated[9]}}, h_1_1_q_negated};
                5'd3: gram_b4 <= {{3{h_1_3_i[8]}}, h_1_3_i}; 5'd4: gram_b4 <= -{{3{h_1_3_q[8]}}, h_1_3_q};
                5'd5: gram_b4 <= derotate_value_at12; 5'd6: gram_b4 <= derotate_value_at13;
                5'd7: gram_b4 <= derotate_value_negated_at16; 5'd8: gram_b4 <= derotate_value_0_at17;
                5'd9: gram_b4 <= derotate_value_at15; 5'd10: gram_b4 <= derotate_value_negated_at14;
                5'd11: gram_b4 <= derotate_value_at19; 5'd12: gram_b4 <= derotate_value_at18;
                5'd13: gram_b4 <= derotate_value_at14; 5'd14: gram_b4 <= derotate_value_negated_at18;
                5'd15: gram_b4 <= derotate_value_negated_at12; 5'd16: gram_b4 <= derotate_value_negated_at13;
                5'd17: gram_b4 <= derotate_value_0_at16; default: gram_b4 <= derotate_value_negated_0_at17;
            endcase
            case (gram_turn_1)
                5'd0: gram_b5 <= {{3{h_1_0_q[8]}}, h_1_0_q}; 5'd1: gram_b5 <= {{3{h_1_1_q[8]}}, h_1_1_q};
                5'd2: gram_b5 <= {{3{h_1_1_i[8]}}, h_1_1_i}; 5'd3: gram_b5 <= {{3{h_1_3_q[8]}}, h_1_3_q};
                5'd4: gram_b5 <= {{3{h_1_3_i[8]}}, h_1_3_i}; 5'd5: gram_b5 <= derotate_value_at13;
                5'd6: gram_b5 <= derotate_value_negated_at12; 5'd7: gram_b5 <= derotate_value_negated_0_at17;
                5'd8: gram_b5 <= derotate_value_negated_at16; 5'd9: gram_b5 <= derotate_value_negated_at14;
                5'd10: gram_b5 <= derotate_value_negated_at15; 5'd11: gram_b5 <= derotate_value_negated_at18;
                5'd12: gram_b5 <= derotate_value_at19; 5'd13: gram_b5 <= derotate_value_at15;
                5'd14: gram_b5 <= derotate_value_negated_at19; 5'd15: gram_b5 <= derotate_value_negated_at13;
                5'd16: gram_b5 <= derotate_value_at12; 5'd17: gram_b5 <= derotate_value_0_at17;
                default: gram_b5 <= derotate_value_0_at16;
            endcase
            case (gram_turn_1)
                5'd0: gram_b6 <= {{3{h_1_2_i[8]}}, h_1_2_i}; 5'd1: gram_b6 <= {{3{h_1_3_i[8]}}, h_1_3_i};
                5'd2: gram_b6 <= {{3{h_1_3_q[8]}}, h_1_3_q}; 5'd3: gram_b6 <= -{{3{h_1_1_i[8]}}, h_1_1_i};
                5'd4: gram_b6 <= {{2{h_1_1_q_negated[9]}}, h_1_1_q_negated}; 5'd5: gram_b6 <= derotate_value_1_at16;
                5'd6: gram_b6 <= derotate_value_negated_1_at17; 5'd7: gram_b6 <= derotate_value_at12;
                5'd8: gram_b6 <= derotate_value_at13; 5'd9: gram_b6 <= derotate_value_negated_at19;
                5'd10: gram_b6 <= derotate_value_negated_at18; 5'd11: gram_b6 <= derotate_value_at15;
                5'd12: gram_b6 <= derotate_value_negated_at14; 5'd13: gram_b6 <= derotate_value_at18;
                5'd14: gram_b6 <= derotate_value_at14; 5'd15: gram_b6 <= derotate_value_negated_at16;
                5'd16: gram_b6 <= derotate_value_0_at17; 5'd17: gram_b6 <= derotate_value_negated_at12;
                default: gram_b6 <= derotate_value_negated_at13;
            endcase
            case (gram_turn_1)
                5'd0: gram_b7 <= {{3{h_1_2_q[8]}}, h_1_2_q}; 5'd1: gram_b7 <= {{3{h_1_3_q[8]}}, h_1_3_q};
                5'd2: gram_b7 <= -{{3{h_1_3_i[8]}}, h_1_3_i};
                5'd3: gram_b7 <= {{2{h_1_1_q_negated[9]}}, h_1_1_q_negated};
                5'd4: gram_b7 <= {{3{h_1_1_i[8]}}, h_1_1_i}; 5'd5: gram_b7 <= derotate_value;
                5'd6: gram_b7 <= derotate_value_1_at17; 5'd7: gram_b7 <= derotate_value_at13;
                5'd8: gram_b7 <= derotate_value_negated_at12; 5'd9: gram_b7 <= derotate_value_at18;
                5'd10: gram_b7 <= derotate_value_negated_at19; 5'd11: gram_b7 <= derotate_value_negated_at14;
                5'd12: gram_b7 <= derotate_value_negated_at15; 5'd13: gram_b7 <= derotate_value_at19;
                5'd14: gram_b7 <= derotate_value_at15; 5'd15: gram_b7 <= derotate_value_negated_0_at17;
                5'd16: gram_b7 <= derotate_value_negated_at16; 5'd17: gram_b7 <= derotate_value_negated_at13;
                default: gram_b7 <= derotate_value_at12;
            endcase
        end
    end

    // Cycle 11
    reg signed [19:0] gram_sum_term_0_at12, gram_sum_term_1_at12, gram_sum_term_2_at12, gram_sum_term_3_at12,
        gram_sum_term_4_at12, gram_sum_term_5_at12, gram_sum_term_6_at12, gram_sum_term_7_at12;
    always @(posedge clock) begin
        gram_sum_term_0_at12 <= gram_a0 * gram_b0;
        gram_sum_term_1_at12 <= gram_a1 * gram_b1;
        gram_sum_term_2_at12 <= gram_a2 * gram_b2;
        gram_sum_term_3_at12 <= gram_a3 * gram_b3;
        gram_sum_term_4_at12 <= gram_a4 * gram_b4;
        gram_sum_term_5_at12 <= gram_a5 * gram_b5;
        gram_sum_term_6_at12 <= gram_a6 * gram_b6;
        gram_sum_term_7_at12 <= gram_a7 * gram_b7;
        if (valid_at11) derotate_value_negated_at12 <= derotate_value_negated;
    end

    // Cycle 12
    reg signed [20:0] gram_sum_part_0_at13, gram_sum_part_1_at13, gram_sum_part_2_at13, gram_sum_part_3_at13;
    always @(posedge clock) begin
        gram_sum_part_0_at13 <= gram_sum_term_0_at12 + gram_sum_term_1_at12;
        gram_sum_part_1_at13 <= gram_sum_term_2_at12 + gram_sum_term_3_at12;
        gram_sum_part_2_at13 <= gram_sum_term_4_at12 + gram_sum_term_5_at12;
        gram_sum_part_3_at13 <= gram_sum_term_6_at12 + gram_sum_term_7_at12;
        if (valid_at12) derotate_value_negated_at13 <= derotate_value_negated;
    end

    // Cycle 13
    reg signed [21:0] gram_sum_part_0_at14, gram_sum_part_1_at14;
    always @(posedge clock) begin
        gram_sum_part_0_at14 <= gram_sum_part_0_at13 + gram_sum_part_1_at13;
        gram_sum_part_1_at14 <= gram_sum_part_2_at13 + gram_sum_part_3_at13;
        if (valid_at13) derotate_value_negated_at14 <= derotate_value_negated;
    end

    // Cycle 14
    wire signed [22:0] gram_sum = gram_sum_part_0_at14 + gram_sum_part_1_at14;
    reg [19:0] layer0_energy;  // u10.10
    always @(posedge clock)
        if (valid_at14) begin
            derotate_value_negated_at15 <= derotate_value_negated;
            layer0_energy <= gram_sum[19:0];
        end

    // Cycle 15
    reg [19:0] layer1_energy;  // u10.10
    always @(posedge clock)
        if (valid_at15) begin
            derotate_value_negated_at16 <= derotate_value_negated;
            layer1_energy <= gram_sum[19:0];
        end

    // Cycle 16
    always @(posedge clock) begin
        derotate_value_negated_1_at17 <= derotate_value_negated;
        if (valid_at16) derotate_value_negated_0_at17 <= derotate_value_negated;
    end

    // Cycle 17
    always @(posedge clock) if (valid_at17) derotate_value_negated_at18 <= derotate_value_negated;

    // Cycle 18
    always @(posedge clock) if (valid_at18) derotate_value_negated_at19 <= derotate_value_negated;

    // ==== Divide by the columns' lengths.
    wire [2:0] ring8_less4 = ring8 - 3'd4;
    wire [2:0] length_ring8_less6 = ring8 - 3'd6;
    reg signed [20:0] gram_sum_bits_at17, gram_sum_bits_at18;  // s11.10
    reg length_shift_turn, length_turn, matched_shift_turn, matched_shift_load, matched_turn, matched_load;
    always @(posedge clock) begin
        gram_sum_bits_at17 <= gram_sum[20:0];
        gram_sum_bits_at18 <= gram_sum_bits_at17;
        length_shift_turn <= valid_at17;
        length_turn <= valid_at26;
        matched_shift_turn <= valid_at22 || valid_at30;
        matched_shift_load <= valid_at18 || valid_at22 || valid_at26 || valid_at30;
        matched_turn <= valid_at29 || valid_at37;
        matched_load <= valid_at25 || valid_at29 || valid_at33 || valid_at37;
    end

    // Cycle 15
    mimo3d_qpsk_unit_inverse_root layer0_root (
        .clock(clock), .x(layer0_energy), .zero_pairs(layer0_root_zero_pairs), .mantissa(layer0_root_mantissa)
    );

    // Cycle 16
    assign layer_silent = layer0_energy == 20'd0 || layer1_energy == 20'd0;
    mimo3d_qpsk_unit_inverse_root layer1_root (
        .clock(clock), .x(layer1_energy), .zero_pairs(layer1_root_zero_pairs), .mantissa(layer1_root_mantissa)
    );

    // Cycle 17
    reg [19:0] length_shift_dividend;  // u10.10
    reg [3:0] length_shift_zero_pairs;
    always @(posedge clock) begin
        length_shift_dividend <= length_shift_turn ? layer1_energy : layer0_energy;
        length_shift_zero_pairs <= length_shift_turn ? layer1_root_zero_pairs : layer0_root_zero_pairs;
    end

    // Cycle 18
    wire signed [21:0] correlation_shift_once_shifted_0 = layer0_root_zero_pairs[0] ? {gram_sum_bits_at18, 1'b0}
        : {gram_sum_bits_at18[20], gram_sum_bits_at18};
    wire signed [21:0] correlation_shift_once_shifted_1 = layer0_root_zero_pairs[1]
        ? {correlation_shift_once_shifted_0[19:0], 2'd0} : correlation_shift_once_shifted_0;
    wire signed [21:0] correlation_shift_once_shifted_2 = layer0_root_zero_pairs[2]
        ? {correlation_shift_once_shifted_1[17:0], 4'd0} : correlation_shift_once_shifted_1;
    wire [20:0] length_shift_exact_shifted_0 = length_shift_zero_pairs[0] ? {length_shift_dividend, 1'b0}
        : {1'b0, length_shift_dividend};
    wire signed [21:0] length_shift_exact_joined = {length_shift_exact_shifted_0[19:0], 2'd0};
    wire signed [21:0] length_shift_exact_shifted_1 = length_shift_zero_pairs[1] ? length_shift_exact_joined
        : {1'b0, length_shift_exact_shifted_0};
    wire signed [21:0] length_shift_exact_shifted_2 = length_shift_zero_pairs[2]
        ? {length_shift_exact_shifted_1[17:0], 4'd0} : length_shift_exact_shifted_1;
    // s7.15
    wire signed [21:0] length_shift_exact = length_shift_zero_pairs[3] ? {length_shift_exact_shifted_2[13:0], 8'd0}
        : length_shift_exact_shifted_2;
    reg signed [21:0] correlation_shift_once_shifted_2_at19, correlation_shift_once_joined_at19;
    reg layer0_root_zero_pairs_bits_at19, layer1_root_zero_pairs_bits_0_at19, layer1_root_zero_pairs_bits_1_at19,
        layer1_root_zero_pairs_bits_2_at19, layer1_root_zero_pairs_bits_3_at19;
    reg signed [19:0] length_shift_exact_bits_at19;  // s7.13
    always @(posedge clock) begin
        correlation_shift_once_shifted_2_at19 <= correlation_shift_once_shifted_2;
        correlation_shift_once_joined_at19 <= {correlation_shift_once_shifted_2[13:0], 8'd0};
        layer0_root_zero_pairs_bits_at19 <= layer0_root_zero_pairs[3];
        layer1_root_zero_pairs_bits_0_at19 <= layer1_root_zero_pairs[0];
        layer1_root_zero_pairs_bits_1_at19 <= layer1_root_zero_pairs[1];
        layer1_root_zero_pairs_bits_2_at19 <= layer1_root_zero_pairs[2];
        layer1_root_zero_pairs_bits_3_at19 <= layer1_root_zero_pairs[3];
        length_shift_exact_bits_at19 <= length_shift_exact[21:2];
    end

    // Cycle 19
    // s7.15
    wire signed [21:0] correlation_shift_once = layer0_root_zero_pairs_bits_at19 ? correlation_shift_once_joined_at19
        : correlation_shift_once_shifted_2_at19;
    wire signed [21:0] correlation_shift_twice_shifted_0 = layer1_root_zero_pairs_bits_0_at19
        ? {correlation_shift_once[20:0], 1'b0} : correlation_shift_once;
    wire signed [21:0] correlation_shift_twice_shifted_1 = layer1_root_zero_pairs_bits_1_at19
        ? {correlation_shift_twice_shifted_0[19:0], 2'd0} : correlation_shift_twice_shifted_0;
    wire signed [21:0] correlation_shift_twice_joined_0 = {correlation_shift_twice_shifted_1[17:0], 4'd0};
    wire signed [21:0] correlation_shift_twice_shifted_2 = layer1_root_zero_pairs_bits_2_at19
        ? correlation_shift_twice_joined_0 : correlation_shift_twice_shifted_1;
    wire signed [21:0] correlation_shift_twice_joined_1 = {correlation_shift_twice_shifted_2[13:0], 8'd0};
    // s2.20
    wire signed [21:0] correlation_shift_twice = layer1_root_zero_pairs_bits_3_at19 ? correlation_shift_twice_joined_1
        : correlation_shift_twice_shifted_2;
    // s8.13
    wire signed [20:0] length_shift_value_rounded = {length_shift_exact_bits_at19[19], length_shift_exact_bits_at19}
        + 21'd1;
    wire length_shift_value_fits = length_shift_value_rounded[20:18] == 3'd0 || length_shift_value_rounded[20:18] ==
        -3'sd1;
    assign length_shift_value_saturated = !length_shift_value_fits;
    reg signed [20:0] correlation_shift_twice_bits_at20;  // s2.19
    reg signed [17:0] length_shift_value_at20;  // s6.12
    reg [3:0] matched_shift_zero_pairs;
    always @(posedge clock) begin
        correlation_shift_twice_bits_at20 <= correlation_shift_twice[21:1];
        length_shift_value_at20 <= length_shift_value_fits ? length_shift_value_rounded[18:1]
            : length_shift_value_rounded[20] ? -18'sd131072 : 18'd131071;
        if (matched_shift_load)
            matched_shift_zero_pairs <= matched_shift_turn ? layer1_root_zero_pairs : layer0_root_zero_pairs;
    end

    // Cycle 20
    // s3.19
    wire signed [21:0] correlation_shift_value_rounded = {correlation_shift_twice_bits_at20[20],
        correlation_shift_twice_bits_at20} + 22'd1;
    wire correlation_shift_value_fits = correlation_shift_value_rounded[21:20] == 2'd0
        || correlation_shift_value_rounded[21:20] == -2'sd1;
    assign correlation_shift_value_saturated = !correlation_shift_value_fits;
    wire signed [23:0] matched_shift_exact_shifted_0 = matched_shift_zero_pairs[0] ? {gram_sum, 1'b0}
        : {gram_sum[22], gram_sum};
    wire signed [24:0] matched_shift_exact_shifted_1 = matched_shift_zero_pairs[1]
        ? {matched_shift_exact_shifted_0[22:0], 2'd0} : {matched_shift_exact_shifted_0[23],
        matched_shift_exact_shifted_0};
    wire signed [24:0] matched_shift_exact_shifted_2 = matched_shift_zero_pairs[2]
        ? {matched_shift_exact_shifted_1[20:0], 4'd0} : matched_shift_exact_shifted_1;
    reg signed [19:0] correlation_shift_value_at21;  // s2.18
    wire signed [17:0] length_length_shift_value_kept;  // s6.12
    reg signed [24:0] matched_shift_exact_shifted_2_at21, matched_shift_exact_joined_at21;
    reg matched_shift_zero_pairs_bits_at21;
    mimo3d_qpsk_ram #(.WIDTH(18), .ADDRESS_BITS(3)) length_length_shift_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(length_shift_value_at20), .read(1'b1),
        .read_address(length_ring8_less6), .q(length_length_shift_value_kept));
    always @(posedge clock) begin
        correlation_shift_value_at21 <= correlation_shift_value_fits ? correlation_shift_value_rounded[20:1]
            : correlation_shift_value_rounded[21] ? -20'sd524288 : 20'd524287;
        matched_shift_exact_shifted_2_at21 <= matched_shift_exact_shifted_2;
        matched_shift_exact_joined_at21 <= {matched_shift_exact_shifted_2[16:0], 8'd0};
        matched_shift_zero_pairs_bits_at21 <= matched_shift_zero_pairs[3];
    end

    // Cycle 21
    // s9.16
    wire signed [24:0] matched_shift_exact = matched_shift_zero_pairs_bits_at21 ? matched_shift_exact_joined_at21
        : matched_shift_exact_shifted_2_at21;
    // s10.13
    wire signed [22:0] matched_shift_value_rounded = {matched_shift_exact[24], matched_shift_exact[24:3]} + 23'd1;
    wire matched_shift_value_fits = matched_shift_value_rounded[22:18] == 5'd0 || matched_shift_value_rounded[22:18] ==
        -5'sd1;
    assign matched_shift_value_saturated = !matched_shift_value_fits;
    wire signed [19:0] correlation_half_correlation_shift_value_kept;  // s2.18
    reg signed [17:0] matched_shift_value_at22;  // s6.12
    mimo3d_qpsk_ram #(.WIDTH(20), .ADDRESS_BITS(3)) correlation_half_correlation_shift_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(correlation_shift_value_at21), .read(1'b1),
        .read_address(ring8_less4), .q(correlation_half_correlation_shift_value_kept));
    always @(posedge clock)
        matched_shift_value_at22 <= matched_shift_value_fits ? matched_shift_value_rounded[18:1]
            : matched_shift_value_rounded[22] ? -18'sd131072 : 18'd131071;

    // Cycle 22
    wire signed [17:0] matched_matched_shift_value_kept;  // s6.12
    mimo3d_qpsk_ram #(.WIDTH(18), .ADDRESS_BITS(3)) matched_matched_shift_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring8), .d(matched_shift_value_at22), .read(1'b1),
        .read_address(ring8_less4), .q(matched_matched_shift_value_kept));

    // Cycle 26
    // s2.16
    wire signed [17:0] correlation_half_exact_term_low_rows_row_0 = layer0_root_mantissa[0]
        ? correlation_half_correlation_shift_value_kept[19:2] : 18'd0;
    // s2.16
    wire signed [17:0] correlation_half_exact_term_low_rows_row_1 = layer0_root_mantissa[1]
        ? correlation_half_correlation_shift_value_kept[19:2] : 18'd0;
    reg [16:0] layer0_root_mantissa_bits_at27;  // u1.16
    reg signed [17:0] correlation_half_correlation_shift_value_kept_bits_at27;  // s2.16
    reg signed [19:0] correlation_half_exact_term_low_rows_0_at27;  // s-14.34
    reg [20:0] correlation_half_exact_term_low_rows_1_at27;  // u-15.36
    reg [18:0] length_b0, matched_b0;  // u1.18
    always @(posedge clock) begin
        layer0_root_mantissa_bits_at27 <= layer0_root_mantissa[18:2];
        correlation_half_correlation_shift_value_kept_bits_at27 <= correlation_half_correlation_shift_value_kept[19:2];
        correlation_half_exact_term_low_rows_0_at27 <= {{2{correlation_half_exact_term_low_rows_row_0[17]}},
            correlation_half_exact_term_low_rows_row_0} + {correlation_half_exact_term_low_rows_row_1[17],
            correlation_half_exact_term_low_rows_row_1, 1'b0};
        correlation_half_exact_term_low_rows_1_at27 <= {2'd0,
            (correlation_half_correlation_shift_value_kept[0] ? layer0_root_mantissa : 19'd0)}
            + {1'b0, (correlation_half_correlation_shift_value_kept[1] ? layer0_root_mantissa : 19'd0), 1'b0};
        length_b0 <= length_turn ? layer1_root_mantissa : layer0_root_mantissa;
        if (matched_load) matched_b0 <= matched_turn ? layer1_root_mantissa : layer0_root_mantissa;
    end

    // Cycle 27
    wire signed [18:0] length_exact_term_low_rows_joined = {(length_b0[1] ? length_length_shift_value_kept : 18'd0),
        1'b0};
    // s6.12
    wire signed [17:0] matched_exact_term_low_rows_row = matched_b0[0] ? matched_matched_shift_value_kept : 18'd0;
    wire signed [18:0] matched_exact_term_low_rows_joined = {(matched_b0[1] ? matched_matched_shift_value_kept : 18'd0),
        1'b0};
    reg signed [34:0] correlation_half_exact_term_at28;  // s3.32
    reg signed [22:0] correlation_half_exact_part_at28;  // s-13.36
    reg signed [34:0] length_exact_term_at28, matched_exact_term_at28;  // s7.28
    reg signed [19:0] length_exact_term_low_rows_at28, matched_exact_term_low_rows_at28;  // s-10.30
    always @(posedge clock) begin
        correlation_half_exact_term_at28 <= $signed({1'b0, layer0_root_mantissa_bits_at27})
            * correlation_half_correlation_shift_value_kept_bits_at27;
        correlation_half_exact_part_at28 <= {correlation_half_exact_term_low_rows_0_at27[19],
            correlation_half_exact_term_low_rows_0_at27, 2'd0} + {2'd0, correlation_half_exact_term_low_rows_1_at27};
        length_exact_term_at28 <= $signed({1'b0, length_b0[18:2]}) * length_length_shift_value_kept;
        length_exact_term_low_rows_at28 <= (length_b0[0] ? {{2{length_length_shift_value_kept[17]}},
            length_length_shift_value_kept} : 20'd0) + {length_exact_term_low_rows_joined[18],
            length_exact_term_low_rows_joined};
        matched_exact_term_at28 <= $signed({1'b0, matched_b0[18:2]}) * matched_matched_shift_value_kept;
        matched_exact_term_low_rows_at28 <= {{2{matched_exact_term_low_rows_row[17]}}, matched_exact_term_low_rows_row}
            + {matched_exact_term_low_rows_joined[18], matched_exact_term_low_rows_joined};
    end

    // Cycle 28
    // s3.36
    wire signed [38:0] correlation_half_exact = {{16{correlation_half_exact_part_at28[22]}},
        correlation_half_exact_part_at28} + {correlation_half_exact_term_at28, 4'd0};
    wire signed [21:0] correlation_half_value_rounded = correlation_half_exact[38:17] + 22'd1;  // s3.19
    wire correlation_half_value_fits = correlation_half_value_rounded[21:20] == 2'd0
        || correlation_half_value_rounded[21:20] == -2'sd1;
    assign correlation_half_value_saturated = !correlation_half_value_fits;
    // s7.30
    wire signed [36:0] length_exact = {{17{length_exact_term_low_rows_at28[19]}}, length_exact_term_low_rows_at28}
        + {length_exact_term_at28, 2'd0};
    wire signed [19:0] length_value_rounded = length_exact[36:17] + 20'd1;  // s7.13
    wire length_value_fits = length_value_rounded[19:18] == 2'd0 || length_value_rounded[19:18] == -2'sd1;
    assign length_value_saturated = !length_value_fits;
    // s7.30
    wire signed [36:0] matched_exact = {{17{matched_exact_term_low_rows_at28[19]}}, matched_exact_term_low_rows_at28}
        + {matched_exact_term_at28, 2'd0};
    wire signed [19:0] matched_value_rounded = matched_exact[36:17] + 20'd1;  // s7.13
    wire matched_value_fits = matched_value_rounded[19:18] == 2'd0 || matched_value_rounded[19:18] == -2'sd1;
    assign matched_value_saturated = !matched_value_fits;
    reg correlation_half_value_fits_at29, correlation_half_value_bits_1_at29, length_value_fits_at29,
        length_value_bits_1_at29, matched_value_fits_at29, matched_value_bits_1_at29;
    reg signed [19:0] correlation_half_value_bits_0_at29;  // s2.18
    reg signed [17:0] length_value_bits_0_at29, matched_value_bits_0_at29;  // s6.12
    always @(posedge clock) begin
        correlation_half_value_fits_at29 <= correlation_half_value_fits;
        correlation_half_value_bits_0_at29 <= correlation_half_value_rounded[20:1];
        correlation_half_value_bits_1_at29 <= correlation_half_value_rounded[21];
        length_value_fits_at29 <= length_value_fits;
        length_value_bits_0_at29 <= length_value_rounded[18:1];
        length_value_bits_1_at29 <= length_value_rounded[19];
        matched_value_fits_at29 <= matched_value_fits;
        matched_value_bits_0_at29 <= matched_value_rounded[18:1];
        matched_value_bits_1_at29 <= matched_value_rounded[19];
    end

    // Cycle 29
    // s2.18
    wire signed [19:0] correlation_half_value = correlation_half_value_fits_at29 ? correlation_half_value_bits_0_at29
        : correlation_half_value_bits_1_at29 ? -20'sd524288 : 20'd524287;
    wire signed [18:0] correlation_exact_term_low_rows_joined = {(layer1_root_mantissa[1] ? correlation_half_value[19:2]
        : 18'd0), 1'b0};
    assign length_value = length_value_fits_at29 ? length_value_bits_0_at29 : length_value_bits_1_at29 ? -18'sd131072
        : 18'd131071;
    assign matched_value = matched_value_fits_at29 ? matched_value_bits_0_at29
        : matched_value_bits_1_at29 ? -18'sd131072 : 18'd131071;
    reg [16:0] layer1_root_mantissa_bits_at30;  // u1.16
    reg signed [17:0] correlation_half_value_bits_at30;  // s2.16
    reg signed [19:0] correlation_exact_term_low_rows_0_at30;  // s-14.34
    reg [20:0] correlation_exact_term_low_rows_1_at30;  // u-15.36
    always @(posedge clock) begin
        layer1_root_mantissa_bits_at30 <= layer1_root_mantissa[18:2];
        correlation_half_value_bits_at30 <= correlation_half_value[19:2];
        correlation_exact_term_low_rows_0_at30 <= (layer1_root_mantissa[0]
            ? {{2{correlation_half_value[19]}}, correlation_half_value[19:2]} : 20'd0)
            + {correlation_exact_term_low_rows_joined[18], correlation_exact_term_low_rows_joined};
        correlation_exact_term_low_rows_1_at30 <= {2'd0, (correlation_half_value[0] ? layer1_root_mantissa : 19'd0)}
            + {1'b0, (correlation_half_value[1] ? layer1_root_mantissa : 19'd0), 1'b0};
    end

    // Cycle 30
    reg signed [34:0] correlation_exact_term_at31;  // s3.32
    reg signed [22:0] correlation_exact_part_at31;  // s-13.36
    always @(posedge clock) begin
        correlation_exact_term_at31 <= $signed({1'b0, layer1_root_mantissa_bits_at30})
            * correlation_half_value_bits_at30;
        correlation_exact_part_at31 <= {correlation_exact_term_low_rows_0_at30[19],
            correlation_exact_term_low_rows_0_at30, 2'd0} + {2'd0, correlation_exact_term_low_rows_1_at30};
    end

    // Cycle 31
    // s3.36
    wire signed [38:0] correlation_exact = {{16{correlation_exact_part_at31[22]}}, correlation_exact_part_at31}
        + {correlation_exact_term_at31, 4'd0};
    wire signed [21:0] correlation_value_rounded = correlation_exact[38:17] + 22'd1;  // s3.19
    wire correlation_value_fits = correlation_value_rounded[21:20] == 2'd0 || correlation_value_rounded[21:20] ==
        -2'sd1;
    assign correlation_value_saturated = !correlation_value_fits;
    reg correlation_value_fits_at32, correlation_value_bits_1_at32;
    reg signed [19:0] correlation_value_bits_0_at32;  // s2.18
    always @(posedge clock) begin
        correlation_value_fits_at32 <= correlation_value_fits;
        correlation_value_bits_0_at32 <= correlation_value_rounded[20:1];
        correlation_value_bits_1_at32 <= correlation_value_rounded[21];
    end

    // Cycle 32
    assign correlation_value = correlation_value_fits_at32 ? correlation_value_bits_0_at32
        : correlation_value_bits_1_at32 ? -20'sd524288 : 20'd524287;

    // Dropped on purpose
    wire unused = &{1'b0, derotate_exact[11:0], derotate_value_rounded[0], correlation_shift_twice[0],
        correlation_shift_value_rounded[0], correlation_half_exact[16:0], correlation_half_value_rounded[0],
        correlation_exact[16:0], correlation_value_rounded[0], length_shift_exact[1:0], length_shift_value_rounded[0],
        length_exact[16:0], length_value_rounded[0], matched_shift_exact[2:0], matched_shift_value_rounded[0],
        matched_exact[16:0], matched_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:8dff7c56
