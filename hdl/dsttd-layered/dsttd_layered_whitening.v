// dsttd_layered_whitening: Scale the equations by the noise.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_whitening (
    input  wire               clock,
    input  wire               start,
    input  wire               given_saturated,
    input  wire        [16:0] ridge,                      // u4.13
    input  wire signed [17:0] gram_1_1,                   // s5.13
    input  wire signed [17:0] gram_1_5,                   // s5.13
    input  wire signed [17:0] gram_1_6,                   // s5.13
    input  wire signed [17:0] gram_1_7,                   // s5.13
    input  wire signed [17:0] gram_1_8,                   // s5.13
    input  wire signed [17:0] gram_5_5,                   // s5.13
    input  wire        [16:0] energy_1_value,             // u4.13
    input  wire        [16:0] energy_5,                   // u4.13
    input  wire               operand_0,
    input  wire               operand_1,
    input  wire signed [17:0] filters1_sum_0_value,       // s7.11
    input  wire signed [17:0] value_0,                    // s7.11
    input  wire signed [17:0] filters1_sum_0_value_at14,  // s7.11
    input  wire               turn_0,
    input  wire               load,
    input  wire         [2:0] turn_1,
    input  wire signed [17:0] filters1_sum_1_value_at9,   // s7.11
    input  wire signed [17:0] filters1_sum_1_value_at10,  // s7.11
    input  wire signed [17:0] filters1_sum_1_value_at11,  // s7.11
    input  wire signed [17:0] value_1,                    // s7.11
    input  wire signed [17:0] value_2,                    // s7.11
    input  wire               given_saturated_at6,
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
    input  wire               valid_at21,
    output reg                given_saturated_at1,
    output wire               is_capped,                  // in cycle 9
    output wire signed [12:0] gain_0_whitened,            // s5.8, in cycle 15
    output wire               gain_0_saturated,           // in cycle 15
    output wire signed [12:0] gain_1_whitened,            // s5.8, in cycle 17
    output wire               gain_1_saturated,           // in cycle 17
    output wire               gain_2_saturated,           // in cycle 17
    output wire signed [14:0] filter_0_whitened,          // s9.6, in cycle 18
    output wire               filter_0_saturated,         // in cycle 18
    output wire signed [14:0] filter_1_whitened,          // s9.6, in cycle 16
    output wire               filter_1_saturated,         // in cycle 16
    output wire signed [13:0] pull_0_whitened,            // s8.6, in cycle 25
    output wire               pull_0_saturated,           // in cycle 25
    output wire signed [13:0] pull_1_whitened,            // s8.6, in cycle 24
    output wire               pull_1_saturated,           // in cycle 24
    output wire        [11:0] list1_inner_gain,           // u4.8, in cycle 19
    output wire        [11:0] list2_inner_gain,           // u4.8, in cycle 17
    output wire        [11:0] list1_outer_gain,           // u4.8, in cycle 17
    output wire signed [11:0] list1_inner_log,            // in cycle 8
    output wire signed [11:0] list2_inner_log             // in cycle 8
);
    // ==== Add the ridge to each layer's energy, before and behind the MMSE filter, and take logarithms.
    wire [2:0] logarithm_turn = {valid_at4, operand_0, operand_1};

    // Cycle 0
    wire [16:0] energy_0 = !gram_5_5[17] ? gram_5_5[16:0] : gram_5_5[17] ? 17'd0 : 17'd131071;  // u4.13
    wire [16:0] energy_1 = !gram_1_1[17] ? gram_1_1[16:0] : gram_1_1[17] ? 17'd0 : 17'd131071;  // u4.13
    reg [16:0] logarithm_energy;  // u4.13
    always @(posedge clock)
        case (logarithm_turn)
            3'd0: logarithm_energy <= 17'd0; 3'd1: logarithm_energy <= energy_0; 3'd2: logarithm_energy <= energy_1;
            3'd3: logarithm_energy <= energy_1_value; default: logarithm_energy <= energy_5;
        endcase

    // Cycle 1
    wire [17:0] logarithm_total = logarithm_energy + ridge;  // u5.13
    wire logarithm_has_room16 = logarithm_total[17:2] == 16'd0;
    wire [17:0] logarithm_raised16 = logarithm_has_room16 ? {logarithm_total[1:0], 16'd0} : logarithm_total;
    wire logarithm_has_room8 = logarithm_raised16[17:10] == 8'd0;
    reg logarithm_has_room8_at2;
    reg [17:0] logarithm_raised16_at2;
    reg [9:0] logarithm_raised16_bits_at2;
    reg [1:0] logarithm_octave_joined_at2;
    always @(posedge clock) begin
        logarithm_has_room8_at2 <= logarithm_has_room8;
        logarithm_raised16_at2 <= logarithm_raised16;
        logarithm_raised16_bits_at2 <= logarithm_raised16[9:0];
        logarithm_octave_joined_at2 <= {logarithm_has_room16, logarithm_has_room8};
    end

    // Cycle 2
    wire [17:0] logarithm_raised8 = logarithm_has_room8_at2 ? {logarithm_raised16_bits_at2, 8'd0}
        : logarithm_raised16_at2;
    wire logarithm_has_room4 = logarithm_raised8[17:14] == 4'd0;
    wire [17:0] logarithm_raised4 = logarithm_has_room4 ? {logarithm_raised8[13:0], 4'd0} : logarithm_raised8;
    wire logarithm_has_room2 = logarithm_raised4[17:16] == 2'd0;
    wire [17:0] logarithm_raised2 = logarithm_has_room2 ? {logarithm_raised4[15:0], 2'd0} : logarithm_raised4;
    wire logarithm_has_room1 = !logarithm_raised2[17];
    reg logarithm_has_room1_at3;
    reg [17:0] logarithm_raised2_at3;
    reg [16:0] logarithm_raised2_bits_at3;
    reg [4:0] logarithm_octave_joined_at3;
    always @(posedge clock) begin
        logarithm_has_room1_at3 <= logarithm_has_room1;
        logarithm_raised2_at3 <= logarithm_raised2;
        logarithm_raised2_bits_at3 <= logarithm_raised2[16:0];
        logarithm_octave_joined_at3 <= {logarithm_octave_joined_at2, logarithm_has_room4, logarithm_has_room2,
            logarithm_has_room1};
    end

    // Cycle 3
    wire [17:0] logarithm_raised1 = logarithm_has_room1_at3 ? {logarithm_raised2_bits_at3, 1'b0}
        : logarithm_raised2_at3;
    wire [4:0] logarithm_octave = 5'd17 - logarithm_octave_joined_at3;
    reg [4:0] logarithm_within_octave;
    always @(*)
        case (logarithm_raised1[16:12])
            5'd0: logarithm_within_octave = 5'd1; 5'd1: logarithm_within_octave = 5'd2;
            5'd2: logarithm_within_octave = 5'd3; 5'd3: logarithm_within_octave = 5'd5;
            5'd4: logarithm_within_octave = 5'd6; 5'd5: logarithm_within_octave = 5'd7;
            5'd6: logarithm_within_octave = 5'd9; 5'd7: logarithm_within_octave = 5'd10;
            5'd8: logarithm_within_octave = 5'd11; 5'd9: logarithm_within_octave = 5'd12;
            5'd10: logarithm_within_octave = 5'd13; 5'd11: logarithm_within_octave = 5'd14;
            5'd12: logarithm_within_octave = 5'd15; 5'd13: logarithm_within_octave = 5'd16;
            5'd14: logarithm_within_octave = 5'd17; 5'd15: logarithm_within_octave = 5'd18;
            5'd16: logarithm_within_octave = 5'd19; 5'd17: logarithm_within_octave = 5'd20;
            5'd18: logarithm_within_octave = 5'd21; 5'd19: logarithm_within_octave = 5'd22;
            5'd20: logarithm_within_octave = 5'd23; 5'd21: logarithm_within_octave = 5'd24;
            5'd22, 5'd23: logarithm_within_octave = 5'd25; 5'd24: logarithm_within_octave = 5'd26;
            5'd25: logarithm_within_octave = 5'd27; 5'd26: logarithm_within_octave = 5'd28;
            5'd27, 5'd28: logarithm_within_octave = 5'd29; 5'd29: logarithm_within_octave = 5'd30;
            default: logarithm_within_octave = 5'd31;
        endcase
    wire [9:0] logarithm_log = {logarithm_octave, logarithm_within_octave};

    // ==== Take the noise as no less than keeps the gains in their format.
    reg [9:0] logarithm_log_at5, logarithm_log_at6;
    always @(posedge clock) begin
        logarithm_log_at5 <= logarithm_log;
        logarithm_log_at6 <= logarithm_log_at5;
        if (start) given_saturated_at1 <= given_saturated;
    end

    // Cycle 3
    reg [10:0] given_noise_log_at4;
    always @(posedge clock) if (valid_at3) given_noise_log_at4 <= {1'b0, logarithm_log} + 11'd106;

    // Cycle 5
    wire signed [10:0] stronger_log_margin = logarithm_log_at5 - logarithm_log;
    wire signed [10:0] weaker_log_margin = logarithm_log - logarithm_log_at5;
    reg stronger_log_bits_at6, weaker_log_bits_at6;
    always @(posedge clock) begin
        stronger_log_bits_at6 <= stronger_log_margin[10];
        weaker_log_bits_at6 <= weaker_log_margin[10];
    end

    // Cycle 6
    wire [9:0] stronger_log = stronger_log_bits_at6 ? logarithm_log_at5 : logarithm_log_at6;
    wire [9:0] weaker_log = weaker_log_bits_at6 ? logarithm_log_at5 : logarithm_log_at6;
    reg signed [10:0] fitting_log_at7, clipping_log_at7;
    always @(posedge clock) begin
        fitting_log_at7 <= {1'b0, stronger_log} - 11'd248;
        clipping_log_at7 <= {1'b0, weaker_log} - 11'd192;
    end

    // Cycle 7
    wire signed [11:0] least_noise_log_margin = fitting_log_at7 - clipping_log_at7;
    reg signed [10:0] least_noise_log_at8;
    always @(posedge clock)
        least_noise_log_at8 <= given_saturated_at6 ? (least_noise_log_margin[11] ? clipping_log_at7 : fitting_log_at7)
            : fitting_log_at7;

    // Cycle 8
    wire signed [11:0] noise_shortfall = {least_noise_log_at8[10], least_noise_log_at8} - {1'b0, given_noise_log_at4};
    wire [10:0] noise_log = noise_shortfall[11] ? given_noise_log_at4 : least_noise_log_at8;
    reg signed [11:0] noise_shortfall_at9;
    always @(posedge clock) noise_shortfall_at9 <= noise_shortfall;

    // Cycle 9
    wire signed [11:0] is_capped_margin = noise_shortfall_at9 - 12'd32;
    assign is_capped = !is_capped_margin[11];

    // ==== Find the inverse square root of each energy times the noise.
    wire [9:0] logarithm_log_at9;
    reg [10:0] noise_log_at9;
    dsttd_layered_delay #(.WIDTH(10), .STAGES(3)) logarithm_log_at9_delay
        (.clock(clock), .load({3{1'b1}}), .d(logarithm_log_at6), .q(logarithm_log_at9));
    always @(posedge clock) if (valid_at8) noise_log_at9 <= noise_log;

    // Cycle 9
    wire [11:0] factor_exponent = {2'd0, logarithm_log_at9} + {1'b0, noise_log_at9};
    reg [7:0] factor_mantissa;
    always @(*)
        case (factor_exponent[5:0])
            6'd0: factor_mantissa = 8'd128; 6'd1: factor_mantissa = 8'd127; 6'd2: factor_mantissa = 8'd125;
            6'd3: factor_mantissa = 8'd124; 6'd4: factor_mantissa = 8'd123; 6'd5: factor_mantissa = 8'd121;
            6'd6: factor_mantissa = 8'd120; 6'd7: factor_mantissa = 8'd119; 6'd8: factor_mantissa = 8'd117;
            6'd9: factor_mantissa = 8'd116; 6'd10: factor_mantissa = 8'd115; 6'd11: factor_mantissa = 8'd114;
            6'd12: factor_mantissa = 8'd112; 6'd13: factor_mantissa = 8'd111; 6'd14: factor_mantissa = 8'd110;
            6'd15: factor_mantissa = 8'd109; 6'd16: factor_mantissa = 8'd108; 6'd17: factor_mantissa = 8'd106;
            6'd18: factor_mantissa = 8'd105; 6'd19: factor_mantissa = 8'd104; 6'd20: factor_mantissa = 8'd103;
            6'd21: factor_mantissa = 8'd102; 6'd22: factor_mantissa = 8'd101; 6'd23: factor_mantissa = 8'd100;
            6'd24: factor_mantissa = 8'd99; 6'd25: factor_mantissa = 8'd98; 6'd26: factor_mantissa = 8'd97;
            6'd27: factor_mantissa = 8'd96; 6'd28: factor_mantissa = 8'd95; 6'd29: factor_mantissa = 8'd93;
            6'd30: factor_mantissa = 8'd92; 6'd31, 6'd32: factor_mantissa = 8'd91; 6'd33: factor_mantissa = 8'd90;
            6'd34: factor_mantissa = 8'd89; 6'd35: factor_mantissa = 8'd88; 6'd36: factor_mantissa = 8'd87;
            6'd37: factor_mantissa = 8'd86; 6'd38: factor_mantissa = 8'd85; 6'd39: factor_mantissa = 8'd84;
            6'd40: factor_mantissa = 8'd83; 6'd41: factor_mantissa = 8'd82; 6'd42: factor_mantissa = 8'd81;
            6'd43: factor_mantissa = 8'd80; 6'd44, 6'd45: factor_mantissa = 8'd79; 6'd46: factor_mantissa = 8'd78;
            6'd47: factor_mantissa = 8'd77; 6'd48: factor_mantissa = 8'd76; 6'd49: factor_mantissa = 8'd75;
            6'd50, 6'd51: factor_mantissa = 8'd74; 6'd52: factor_mantissa = 8'd73; 6'd53: factor_mantissa = 8'd72;
            6'd54, 6'd55: factor_mantissa = 8'd71; 6'd56: factor_mantissa = 8'd70; 6'd57: factor_mantissa = 8'd69;
            6'd58, 6'd59: factor_mantissa = 8'd68; 6'd60: factor_mantissa = 8'd67; 6'd61: factor_mantissa = 8'd66;
            default: factor_mantissa = 8'd65;
        endcase
    wire [5:0] factor_shift = factor_exponent[11:6];

    // ==== Whiten the Gram matrix.
    wire gain_either = valid_at10 || valid_at11;
    // s5.13
    reg signed [17:0] gram_1_5_at6, gram_1_6_at6, gram_1_7_at6, gram_1_7_at11, gram_1_8_at6, gram_1_8_at11,
        gram_1_5_at11, gram_1_6_at11;
    wire [17:0] logarithm_total_at13;  // u5.13
    reg [2:0] gain_0_turn, gain_1_turn;
    reg [5:0] factor_shift_0_at10, factor_shift_1_at10, factor_shift_0_at11;
    reg [7:0] factor_mantissa_at10, factor_mantissa_0_at11;
    wire [7:0] factor_mantissa_0_at13;  // u1.7
    // u5.13
    reg [17:0] logarithm_total_at5, logarithm_total_at10, logarithm_total_at4, logarithm_total_at9, logarithm_total_at6,
        logarithm_total_at11;
    reg gain_turn, gain_1_load;
    dsttd_layered_delay #(.WIDTH(18), .STAGES(3)) logarithm_total_at13_delay
        (.clock(clock), .load({valid_at12, valid_at7, valid_at2}), .d(logarithm_total), .q(logarithm_total_at13));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(4)) factor_mantissa_0_at13_delay
        (.clock(clock), .load({1'b1, 1'b1, 1'b1, valid_at9}), .d(factor_mantissa), .q(factor_mantissa_0_at13));
    always @(posedge clock) begin
        gain_0_turn <= {valid_at12, gain_either, valid_at9 || valid_at11};
        factor_shift_0_at10 <= factor_shift;
        factor_mantissa_at10 <= factor_mantissa;
        gain_1_turn <= {valid_at14, valid_at12 || valid_at13, valid_at11 || valid_at13};
        gain_turn <= valid_at11;
        gain_1_load <= gain_either;
        if (valid_at3) logarithm_total_at4 <= logarithm_total;
        if (valid_at4) logarithm_total_at5 <= logarithm_total;
        if (valid_at5) begin
            gram_1_5_at6 <= gram_1_5;
            gram_1_6_at6 <= gram_1_6;
            gram_1_7_at6 <= gram_1_7;
            gram_1_8_at6 <= gram_1_8;
            logarithm_total_at6 <= logarithm_total;
        end
        if (valid_at8) logarithm_total_at9 <= logarithm_total_at4;
        if (valid_at9) begin
            factor_shift_1_at10 <= factor_shift;
            logarithm_total_at10 <= logarithm_total_at5;
        end
        if (valid_at10) begin
            gram_1_7_at11 <= gram_1_7_at6;
            gram_1_8_at11 <= gram_1_8_at6;
            gram_1_5_at11 <= gram_1_5_at6;
            gram_1_6_at11 <= gram_1_6_at6;
            factor_shift_0_at11 <= factor_shift;
            factor_mantissa_0_at11 <= factor_mantissa;
            logarithm_total_at11 <= logarithm_total_at6;
        end
    end

    // Cycle 9
    reg signed [18:0] gain_0_value;  // s6.13
    always @(posedge clock)
        case (gain_0_turn)
            3'd0: gain_0_value <= {gram_1_5_at6[17], gram_1_5_at6};
            3'd1: gain_0_value <= {gram_1_6_at6[17], gram_1_6_at6};
            3'd2: gain_0_value <= {gram_1_7_at11[17], gram_1_7_at11};
            3'd3: gain_0_value <= {gram_1_8_at11[17], gram_1_8_at11};
            default: gain_0_value <= {1'b0, logarithm_total_at13};
        endcase

    // Cycle 10
    dsttd_layered_gain gain_0 (
        .clock(clock), .value(gain_0_value), .shift(factor_shift_1_at10), .mantissa_at3(factor_mantissa_0_at13),
        .whitened(gain_0_whitened), .saturated(gain_0_saturated)
    );

    // Cycle 11
    reg signed [18:0] gain_1_value;  // s6.13
    reg [5:0] gain_1_shift, gain_2_shift;
    reg [7:0] gain_1_mantissa, gain_2_mantissa;
    reg [17:0] gain_2_value;  // u5.13
    always @(posedge clock) begin
        case (gain_1_turn)
            3'd0: gain_1_value <= {1'b0, logarithm_total_at10};
            3'd1: gain_1_value <= {gram_1_5_at11[17], gram_1_5_at11};
            3'd2: gain_1_value <= {gram_1_6_at11[17], gram_1_6_at11};
            3'd3: gain_1_value <= {gram_1_7_at11[17], gram_1_7_at11};
            default: gain_1_value <= {gram_1_8_at11[17], gram_1_8_at11};
        endcase
        gain_2_value <= gain_turn ? logarithm_total_at11 : logarithm_total_at9;
        gain_2_shift <= gain_turn ? factor_shift : factor_shift_0_at10;
        gain_2_mantissa <= gain_turn ? factor_mantissa : factor_mantissa_at10;
        if (gain_1_load) begin
            gain_1_shift <= gain_turn ? factor_shift_0_at11 : factor_shift;
            gain_1_mantissa <= gain_turn ? factor_mantissa_0_at11 : factor_mantissa;
        end
    end

    // Cycle 12
    wire [25:0] gain_2_shifted_0 = gain_2_shift[5] ? 26'd0 : {gain_2_value, 8'd0};
    wire [25:0] gain_2_shifted_1 = gain_2_shift[4] ? {16'd0, gain_2_shifted_0[25:16]} : gain_2_shifted_0;
    wire [25:0] gain_2_shifted_2 = gain_2_shift[3] ? {8'd0, gain_2_shifted_1[25:8]} : gain_2_shifted_1;
    wire signed [20:0] gain_2_shifted_3 = gain_2_shift[2] ? {{4{gain_2_shifted_2[20]}}, gain_2_shifted_2[20:4]}
        : gain_2_shifted_2[20:0];
    wire signed [16:0] gain_2_shifted_4 = gain_2_shift[1] ? {{2{gain_2_shifted_3[16]}}, gain_2_shifted_3[16:2]}
        : gain_2_shifted_3[16:0];
    wire [7:0] gain_1_mantissa_at15, gain_2_mantissa_at15;  // u1.7
    reg gain_2_equal_0_at13, gain_2_equal_1_at13, gain_2_not_at13, gain_2_shift_bits_at13;
    reg signed [2:0] gain_2_bits_0_at13;
    reg signed [14:0] gain_2_bits_1_at13;
    reg signed [13:0] gain_2_bits_2_at13;
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) gain_1_mantissa_at15_delay
        (.clock(clock), .load({3{1'b1}}), .d(gain_1_mantissa), .q(gain_1_mantissa_at15));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) gain_2_mantissa_at15_delay
        (.clock(clock), .load({3{1'b1}}), .d(gain_2_mantissa), .q(gain_2_mantissa_at15));
    dsttd_layered_gain gain_1 (
        .clock(clock), .value(gain_1_value), .shift(gain_1_shift), .mantissa_at3(gain_1_mantissa_at15),
        .whitened(gain_1_whitened), .saturated(gain_1_saturated)
    );
    always @(posedge clock) begin
        gain_2_equal_0_at13 <= gain_2_shifted_3[20:16] == 5'd0;
        gain_2_equal_1_at13 <= gain_2_shifted_3[20:16] == -5'sd1;
        gain_2_not_at13 <= gain_2_shifted_2[25:20] != 6'd0;
        gain_2_bits_0_at13 <= gain_2_shifted_4[16:14];
        gain_2_bits_1_at13 <= gain_2_shifted_4[14:0];
        gain_2_bits_2_at13 <= gain_2_shifted_4[14:1];
        gain_2_shift_bits_at13 <= gain_2_shift[0];
    end

    // Cycle 13
    wire signed [14:0] gain_2_shifted_5 = gain_2_shift_bits_at13 ? {gain_2_bits_2_at13[13], gain_2_bits_2_at13}
        : gain_2_bits_1_at13;
    wire gain_2_either = gain_2_not_at13 || !(gain_2_equal_0_at13 || gain_2_equal_1_at13)
        || !(gain_2_bits_0_at13 == 3'd0 || gain_2_bits_0_at13 == -3'sd1)
        || !(gain_2_shifted_5[14:13] == 2'd0 || gain_2_shifted_5[14:13] == -2'sd1);
    reg signed [13:0] gain_2_shifted_at14;  // s6.8
    wire gain_2_either_at17;
    dsttd_layered_delay #(.WIDTH(1), .STAGES(4)) gain_2_either_at17_delay
        (.clock(clock), .load({4{1'b1}}), .d(gain_2_either), .q(gain_2_either_at17));
    always @(posedge clock) gain_2_shifted_at14 <= gain_2_either ? 14'd8191 : gain_2_shifted_5[13:0];

    // Cycle 14
    reg signed [13:0] gain_2_shifted_at15;  // s6.8
    always @(posedge clock) gain_2_shifted_at15 <= gain_2_shifted_at14;

    // Cycle 15
    reg signed [20:0] gain_2_product_at16;  // s6.15
    always @(posedge clock) gain_2_product_at16 <= gain_2_shifted_at15 * $signed({1'b0, gain_2_mantissa_at15});

    // Cycle 16
    reg signed [20:0] gain_2_product_at17;  // s6.15
    always @(posedge clock) gain_2_product_at17 <= gain_2_product_at16;

    // Cycle 17
    wire gain_2_fits = gain_2_product_at17[20:19] == 2'd0 || gain_2_product_at17[20:19] == -2'sd1;
    // s5.8
    wire signed [12:0] gain_2_whitened = gain_2_fits ? gain_2_product_at17[19:7] : gain_2_product_at17[20] ? -13'sd4096
        : 13'd4095;
    assign gain_2_saturated = gain_2_either_at17 || !gain_2_fits;

    // ==== Whiten the filters.
    reg [5:0] factor_shift_1_at11, factor_shift_at16, factor_shift_at12, factor_shift_at17, factor_shift_at13,
        factor_shift_at18;
    reg [7:0] factor_mantissa_1_at11, factor_mantissa_at16, factor_mantissa_at12, factor_mantissa_at17,
        factor_mantissa_1_at13, factor_mantissa_at18;
    wire [7:0] factor_mantissa_at14, factor_mantissa_at22;  // u1.7
    reg pull_0_turn, pull_0_load;
    reg [9:0] logarithm_log_0_at7, logarithm_log_1_at7;
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) factor_mantissa_at14_delay
        (.clock(clock), .load({3{1'b1}}), .d(factor_mantissa_0_at11), .q(factor_mantissa_at14));
    dsttd_layered_delay #(.WIDTH(8), .STAGES(4)) factor_mantissa_at22_delay
        (.clock(clock), .load({4{1'b1}}), .d(factor_mantissa_at18), .q(factor_mantissa_at22));
    always @(posedge clock) begin
        pull_0_turn <= valid_at21;
        pull_0_load <= valid_at17 || valid_at21;
        if (valid_at6) begin
            logarithm_log_0_at7 <= logarithm_log_at6;
            logarithm_log_1_at7 <= logarithm_log_at5;
        end
        if (valid_at10) begin
            factor_shift_1_at11 <= factor_shift_0_at10;
            factor_mantissa_1_at11 <= factor_mantissa_at10;
        end
        if (valid_at11) begin
            factor_shift_at12 <= factor_shift;
            factor_mantissa_at12 <= factor_mantissa;
        end
        if (valid_at12) begin
            factor_shift_at13 <= factor_shift;
            factor_mantissa_1_at13 <= factor_mantissa;
        end
        if (valid_at15) begin
            factor_shift_at16 <= factor_shift_0_at11;
            factor_mantissa_at16 <= factor_mantissa_0_at11;
        end
        if (valid_at16) begin
            factor_shift_at17 <= factor_shift_at12;
            factor_mantissa_at17 <= factor_mantissa_at12;
        end
        if (valid_at17) begin
            factor_shift_at18 <= factor_shift_at13;
            factor_mantissa_at18 <= factor_mantissa_1_at13;
        end
    end

    // Cycle 8
    assign list1_inner_log = {2'd0, logarithm_log_0_at7} - {1'b0, noise_log};
    assign list2_inner_log = {2'd0, logarithm_log_1_at7} - {1'b0, noise_log};

    // Cycle 11
    dsttd_layered_filter filter_1 (
        .clock(clock), .value(value_0), .shift(factor_shift_0_at11), .mantissa_at3(factor_mantissa_at14),
        .whitened(filter_1_whitened), .saturated(filter_1_saturated)
    );

    // Cycle 12
    reg signed [17:0] filter_0_value;  // s7.11
    reg [5:0] filter_0_shift;
    reg [7:0] filter_0_mantissa;
    always @(posedge clock) begin
        case (turn_1)
            3'd0: filter_0_value <= filters1_sum_0_value; 3'd1: filter_0_value <= filters1_sum_1_value_at9;
            3'd2: filter_0_value <= filters1_sum_1_value_at10; 3'd3: filter_0_value <= filters1_sum_1_value_at11;
            default: filter_0_value <= filters1_sum_0_value_at14;
        endcase
        if (load) begin
            filter_0_shift <= turn_0 ? factor_shift_at16 : factor_shift_1_at11;
            filter_0_mantissa <= turn_0 ? factor_mantissa_at16 : factor_mantissa_1_at11;
        end
    end

    // Cycle 13
    wire [7:0] filter_0_mantissa_at16;  // u1.7
    dsttd_layered_delay #(.WIDTH(8), .STAGES(3)) filter_0_mantissa_at16_delay
        (.clock(clock), .load({3{1'b1}}), .d(filter_0_mantissa), .q(filter_0_mantissa_at16));
    dsttd_layered_filter filter_0 (
        .clock(clock), .value(filter_0_value), .shift(filter_0_shift), .mantissa_at3(filter_0_mantissa_at16),
        .whitened(filter_0_whitened), .saturated(filter_0_saturated)
    );

    // Cycle 17
    assign list2_inner_gain = gain_2_whitened[11:0];
    assign list1_outer_gain = gain_1_whitened[11:0];

    // Cycle 18
    reg [5:0] pull_0_shift;
    reg [7:0] pull_0_mantissa;
    dsttd_layered_pull pull_1 (
        .clock(clock), .value(value_2), .shift(factor_shift_at18), .mantissa_at4(factor_mantissa_at22),
        .whitened(pull_1_whitened), .saturated(pull_1_saturated)
    );
    always @(posedge clock)
        if (pull_0_load) begin
            pull_0_shift <= pull_0_turn ? factor_shift_at18 : factor_shift_at17;
            pull_0_mantissa <= pull_0_turn ? factor_mantissa_at18 : factor_mantissa_at17;
        end

    // Cycle 19
    assign list1_inner_gain = gain_0_whitened[11:0];
    wire [7:0] pull_0_mantissa_at23;  // u1.7
    dsttd_layered_delay #(.WIDTH(8), .STAGES(4)) pull_0_mantissa_at23_delay
        (.clock(clock), .load({4{1'b1}}), .d(pull_0_mantissa), .q(pull_0_mantissa_at23));
    dsttd_layered_pull pull_0 (
        .clock(clock), .value(value_1), .shift(pull_0_shift), .mantissa_at4(pull_0_mantissa_at23),
        .whitened(pull_0_whitened), .saturated(pull_0_saturated)
    );

    // Dropped on purpose
    wire unused = &{1'b0, logarithm_raised1[11:0], logarithm_raised1[17], stronger_log_margin[9:0],
        weaker_log_margin[9:0], least_noise_log_margin[10:0], is_capped_margin[10:0], gain_2_product_at17[6:0],
        gain_2_whitened[12]};
endmodule

`default_nettype wire
// stbc-checksum:7efaefbf
