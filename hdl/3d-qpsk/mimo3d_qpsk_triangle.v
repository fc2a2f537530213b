// mimo3d_qpsk_triangle: R and z, from one plane rotation.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_triangle (
    input  wire               clock,
    input  wire               operand_0,
    input  wire signed [19:0] unit_correlation_value,       // s2.18
    input  wire signed [17:0] unit_length_value,            // s6.12
    input  wire signed [17:0] unit_matched_value,           // s6.12
    input  wire               operand_1,
    input  wire         [4:0] ring32,
    input  wire signed [13:0] complement_centre_value,      // s6.8
    input  wire signed [17:0] b0,                           // s6.12
    input  wire         [1:0] ring4,
    input  wire         [1:0] order,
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
    input  wire               valid_at42,
    input  wire               valid_at43,
    input  wire               valid_at44,
    input  wire               valid_at52,
    input  wire               valid_at53,
    input  wire               valid_at54,
    input  wire               valid_at55,
    input  wire               valid_at56,
    input  wire               valid_at57,
    input  wire               valid_at58,
    input  wire               valid_at59,
    input  wire               valid_at60,
    input  wire               valid_at61,
    input  wire               valid_at62,
    input  wire               valid_at63,
    input  wire               valid_at64,
    input  wire               valid_at65,
    input  wire               valid_at66,
    input  wire               valid_at67,
    input  wire               valid_at68,
    input  wire               valid_at69,
    input  wire               valid_at70,
    input  wire               valid_at71,
    input  wire               valid_at72,
    input  wire               valid_at73,
    input  wire               valid_at74,
    input  wire               valid_at75,
    input  wire               valid_at76,
    input  wire               valid_at84,
    input  wire               valid_at85,
    input  wire               valid_at86,
    input  wire               valid_at87,
    input  wire               valid_at88,
    input  wire               valid_at89,
    input  wire               valid_at90,
    input  wire               valid_at91,
    input  wire               valid_at92,
    input  wire               valid_at93,
    input  wire               valid_at94,
    input  wire               valid_at95,
    input  wire               valid_at96,
    input  wire               valid_at97,
    input  wire               valid_at98,
    input  wire               valid_at99,
    input  wire               valid_at100,
    input  wire               valid_at101,
    input  wire               valid_at102,
    input  wire               valid_at103,
    input  wire               valid_at104,
    input  wire               valid_at105,
    input  wire               valid_at106,
    input  wire               valid_at107,
    input  wire               valid_at108,
    input  wire               valid_at109,
    input  wire               valid_at110,
    input  wire               valid_at111,
    input  wire               valid_at112,
    input  wire               valid_at113,
    input  wire               valid_at114,
    input  wire               valid_at115,
    input  wire               valid_at116,
    input  wire               valid_at117,
    output wire               turn_shift_value_saturated,   // in cycle 45
    output wire               turn_value_saturated,         // in cycle 52
    output wire               block_value_saturated,        // in cycle 56
    output wire signed [10:0] inner_block,                  // s4.7, in cycle 57
    output wire               inner_block_saturated,        // in cycle 57
    output wire signed [10:0] outer_block_value,            // s4.7, in cycle 59
    output wire               outer_block_value_saturated,  // in cycle 59
    output wire         [9:0] inner_block_bits,             // in cycle 57
    output wire         [9:0] outer_block_value_bits,       // in cycle 59
    output wire               weight_value_saturated,       // in cycle 55
    output wire signed [10:0] coupling_value,               // s4.7, in cycle 90
    output wire               coupling_value_saturated,     // in cycle 89
    output wire signed [12:0] z_value,                      // s6.7, in cycle 90
    output wire               z_value_saturated             // in cycle 89
);
    // ==== The rotation.
    wire [1:0] turn_ring4_less3 = ring4 - 2'd3;
    reg signed [17:0] unit_length_value_at31;  // s6.12
    reg golden_row_turn_0, golden_row_load_0, golden_row_load_1, turn_shift_turn;
    reg [1:0] golden_row_turn_1;
    always @(posedge clock) begin
        unit_length_value_at31 <= unit_length_value;
        golden_row_turn_0 <= valid_at30;
        golden_row_load_0 <= valid_at28 || valid_at30;
        golden_row_turn_1 <= {valid_at31, valid_at29};
        golden_row_load_1 <= operand_0 || valid_at31;
        turn_shift_turn <= valid_at42;
    end

    // Cycle 29
    reg signed [17:0] golden_row_a0;  // s6.12
    reg signed [14:0] golden_row_b0;  // s1.14
    always @(posedge clock) begin
        if (golden_row_load_0) golden_row_a0 <= golden_row_turn_0 ? unit_length_value_at31 : unit_length_value;
        if (golden_row_load_1)
            case (golden_row_turn_1)
                2'd0: golden_row_b0 <= 15'd8614; 2'd1: golden_row_b0 <= 15'd13937; default: golden_row_b0 <= -15'sd8614;
            endcase
    end

    // Cycle 30
    reg signed [31:0] golden_row_exact_term_at31;  // s6.26
    always @(posedge clock) golden_row_exact_term_at31 <= golden_row_a0 * golden_row_b0;

    // Cycle 31
    wire signed [18:0] golden_row_value_rounded = golden_row_exact_term_at31[31:13] + 19'd1;  // s6.13
    wire signed [17:0] golden_row_value = golden_row_value_rounded[18:1];  // s6.12
    reg signed [17:0] golden_row_value_at32;  // s6.12
    always @(posedge clock) if (valid_at31) golden_row_value_at32 <= golden_row_value;

    // Cycle 32
    reg [33:0] r11_squared_term_at33;  // u10.24
    always @(posedge clock) r11_squared_term_at33 <= golden_row_value_at32 * golden_row_value_at32;

    // Cycle 33
    reg signed [17:0] golden_row_value_at34;  // s6.12
    always @(posedge clock) if (valid_at33) golden_row_value_at34 <= golden_row_value;

    // Cycle 34
    reg [33:0] r11_squared_term_at35;  // u10.24
    always @(posedge clock) r11_squared_term_at35 <= golden_row_value_at34 * golden_row_value_at34;

    // Cycle 35
    wire [34:0] r11_squared = r11_squared_term_at33 + r11_squared_term_at35;  // u11.24
    wire [4:0] r11_root_zero_pairs;
    wire [16:0] r11_root_mantissa;  // u2.15
    mimo3d_qpsk_triangle_inverse_root r11_root (
        .clock(clock), .x(r11_squared), .zero_pairs(r11_root_zero_pairs), .mantissa(r11_root_mantissa)
    );

    // Cycle 42
    reg signed [17:0] turn_shift_dividend;  // s6.12
    always @(posedge clock) turn_shift_dividend <= turn_shift_turn ? golden_row_value_at34 : golden_row_value_at32;

    // Cycle 43
    wire signed [18:0] turn_shift_exact_shifted_0 = r11_root_zero_pairs[0] ? {turn_shift_dividend, 1'b0}
        : {turn_shift_dividend[17], turn_shift_dividend};
    reg signed [18:0] turn_shift_exact_shifted_0_at44;
    reg signed [19:0] turn_shift_exact_joined_at44;
    reg r11_root_zero_pairs_bits_0_at44, r11_root_zero_pairs_bits_1_at44, r11_root_zero_pairs_bits_2_at44,
        r11_root_zero_pairs_bits_3_at44;
    always @(posedge clock) begin
        turn_shift_exact_shifted_0_at44 <= turn_shift_exact_shifted_0;
        turn_shift_exact_joined_at44 <= {turn_shift_exact_shifted_0[17:0], 2'd0};
        r11_root_zero_pairs_bits_0_at44 <= r11_root_zero_pairs[1];
        r11_root_zero_pairs_bits_1_at44 <= r11_root_zero_pairs[2];
        r11_root_zero_pairs_bits_2_at44 <= r11_root_zero_pairs[3];
        r11_root_zero_pairs_bits_3_at44 <= r11_root_zero_pairs[4];
    end

    // Cycle 44
    wire signed [19:0] turn_shift_exact_shifted_1 = r11_root_zero_pairs_bits_0_at44 ? turn_shift_exact_joined_at44
        : {turn_shift_exact_shifted_0_at44[18], turn_shift_exact_shifted_0_at44};
    wire signed [19:0] turn_shift_exact_shifted_2 = r11_root_zero_pairs_bits_1_at44
        ? {turn_shift_exact_shifted_1[15:0], 4'd0} : turn_shift_exact_shifted_1;
    wire signed [19:0] turn_shift_exact_shifted_3 = r11_root_zero_pairs_bits_2_at44
        ? {turn_shift_exact_shifted_2[11:0], 8'd0} : turn_shift_exact_shifted_2;
    // s2.18
    wire signed [19:0] turn_shift_exact = r11_root_zero_pairs_bits_3_at44 ? {turn_shift_exact_shifted_3[3:0], 16'd0}
        : turn_shift_exact_shifted_3;
    reg signed [17:0] turn_shift_exact_bits_at45;  // s2.16
    always @(posedge clock) turn_shift_exact_bits_at45 <= turn_shift_exact[19:2];

    // Cycle 45
    // s3.16
    wire signed [18:0] turn_shift_value_rounded = {turn_shift_exact_bits_at45[17], turn_shift_exact_bits_at45} + 19'd1;
    wire turn_shift_value_fits = turn_shift_value_rounded[18:17] == 2'd0 || turn_shift_value_rounded[18:17] == -2'sd1;
    assign turn_shift_value_saturated = !turn_shift_value_fits;
    reg signed [16:0] turn_shift_value_at46;  // s2.15
    always @(posedge clock)
        turn_shift_value_at46 <= turn_shift_value_fits ? turn_shift_value_rounded[17:1]
            : turn_shift_value_rounded[18] ? -17'sd65536 : 17'd65535;

    // Cycle 46
    wire signed [16:0] turn_turn_shift_value_kept;  // s2.15
    mimo3d_qpsk_ram #(.WIDTH(17), .ADDRESS_BITS(2)) turn_turn_shift_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring4), .d(turn_shift_value_at46), .read(1'b1),
        .read_address(turn_ring4_less3), .q(turn_turn_shift_value_kept));

    // Cycle 50
    reg [16:0] r11_root_mantissa_at51;  // u2.15
    reg signed [16:0] turn_turn_shift_value_kept_at51;  // s2.15
    always @(posedge clock) begin
        r11_root_mantissa_at51 <= r11_root_mantissa;
        turn_turn_shift_value_kept_at51 <= turn_turn_shift_value_kept;
    end

    // Cycle 51
    reg signed [32:0] turn_exact_term_at52;  // s3.30
    always @(posedge clock)
        turn_exact_term_at52 <= turn_turn_shift_value_kept_at51 * $signed({1'b0, r11_root_mantissa_at51});

    // Cycle 52
    wire signed [18:0] turn_value_rounded = turn_exact_term_at52[32:14] + 19'd1;  // s3.16
    wire turn_value_fits = turn_value_rounded[18:17] == 2'd0 || turn_value_rounded[18:17] == -2'sd1;
    // s2.15
    wire signed [16:0] turn_value = turn_value_fits ? turn_value_rounded[17:1] : turn_value_rounded[18] ? -17'sd65536
        : 17'd65535;
    assign turn_value_saturated = !turn_value_fits;
    reg signed [16:0] cos;  // s2.15
    always @(posedge clock) if (valid_at52) cos <= turn_value;

    // Cycle 53
    wire signed [17:0] cos_negated = -cos;
    reg signed [16:0] sin;  // s2.15
    always @(posedge clock) if (valid_at53) sin <= turn_value;

    // ==== The inner and the outer block of R.
    wire block_load_either = valid_at53 || valid_at55;
    reg block_turn_0, block_load_0, block_turn_1, block_load_1;
    reg signed [17:0] golden_row_value_at33, golden_row_value_at35, b0_at58;  // s6.12
    always @(posedge clock) begin
        block_turn_0 <= valid_at55;
        block_load_0 <= block_load_either;
        block_turn_1 <= valid_at54;
        block_load_1 <= operand_1;
        b0_at58 <= b0;
        if (valid_at32) golden_row_value_at33 <= golden_row_value;
        if (valid_at34) golden_row_value_at35 <= golden_row_value;
    end

    // Cycle 54
    reg signed [16:0] block_a0;  // s2.15
    reg signed [17:0] block_b0, block_b1;  // s6.12
    reg signed [17:0] block_a1;  // s3.15
    always @(posedge clock) begin
        if (block_load_0) begin
            block_a0 <= block_turn_0 ? sin : cos;
            block_a1 <= block_turn_0 ? cos_negated : {sin[16], sin};
        end
        if (block_load_1) begin
            block_b0 <= block_turn_1 ? golden_row_value_at33 : golden_row_value_at32;
            block_b1 <= block_turn_1 ? golden_row_value_at35 : golden_row_value_at34;
        end
    end

    // Cycle 55
    reg signed [33:0] block_exact_term_0_at56, block_exact_term_1_at56;  // s7.27
    always @(posedge clock) begin
        block_exact_term_0_at56 <= block_a0 * block_b0;
        block_exact_term_1_at56 <= block_a1 * block_b1;
    end

    // Cycle 56
    wire signed [34:0] block_exact = block_exact_term_0_at56 + block_exact_term_1_at56;  // s8.27
    wire signed [20:0] block_value_rounded = block_exact[34:14] + 21'd1;  // s8.13
    wire block_value_fits = block_value_rounded[20:18] == 3'd0 || block_value_rounded[20:18] == -3'sd1;
    assign block_value_saturated = !block_value_fits;
    reg block_value_fits_at57, block_value_bits_1_at57;
    reg signed [17:0] block_value_bits_0_at57;  // s6.12
    always @(posedge clock) begin
        block_value_fits_at57 <= block_value_fits;
        block_value_bits_0_at57 <= block_value_rounded[18:1];
        block_value_bits_1_at57 <= block_value_rounded[20];
    end

    // Cycle 57
    // s6.12
    wire signed [17:0] block_value = block_value_fits_at57 ? block_value_bits_0_at57
        : block_value_bits_1_at57 ? -18'sd131072 : 18'd131071;
    wire signed [14:0] inner_block_rounded = {block_value[17], block_value[17:4]} + 15'd1;  // s7.8
    wire inner_block_fits = inner_block_rounded[14:11] == 4'd0 || inner_block_rounded[14:11] == -4'sd1;
    assign inner_block = inner_block_fits ? inner_block_rounded[11:1] : inner_block_rounded[14] ? -11'sd1024 : 11'd1023;
    assign inner_block_saturated = !inner_block_fits;
    assign inner_block_bits = inner_block[9:0];
    reg signed [17:0] block_value_at58;  // s6.12
    always @(posedge clock) block_value_at58 <= block_value;

    // Cycle 58
    reg signed [35:0] outer_block_exact_term_at59;  // s12.24
    always @(posedge clock) outer_block_exact_term_at59 <= block_value_at58 * b0_at58;

    // Cycle 59
    wire signed [19:0] outer_block_value_rounded = outer_block_exact_term_at59[35:16] + 20'd1;  // s12.8
    wire outer_block_value_fits = outer_block_value_rounded[19:11] == 9'd0 || outer_block_value_rounded[19:11] ==
        -9'sd1;
    assign outer_block_value = outer_block_value_fits ? outer_block_value_rounded[11:1]
        : outer_block_value_rounded[19] ? -11'sd1024 : 11'd1023;
    assign outer_block_value_saturated = !outer_block_value_fits;
    assign outer_block_value_bits = outer_block_value[9:0];

    // ==== The coupling of the halves.
    wire [1:0] weight_turn_joined = {valid_at56 || valid_at57 || valid_at58 || valid_at59,
        block_load_either || valid_at57 || valid_at59};
    wire coupling_turn_either_0 = valid_at106 || valid_at107 || valid_at108 || valid_at109;
    wire coupling_turn_either_1 = valid_at114 || valid_at115 || valid_at116 || valid_at117;
    wire z_turn_either_0 = valid_at98 || valid_at99 || valid_at100 || valid_at101;
    wire z_turn_either_1 = valid_at90 || valid_at91 || valid_at92 || valid_at93 || z_turn_either_0;
    wire [1:0] coupling_turn_joined_0 = {valid_at102 || valid_at103 || valid_at104 || valid_at105
        || coupling_turn_either_0 || valid_at110 || valid_at111 || valid_at112 || valid_at113 || coupling_turn_either_1,
        z_turn_either_1 || coupling_turn_either_0 || coupling_turn_either_1};
    wire z_turn_either_2 = valid_at87 || valid_at89 || valid_at91 || valid_at93 || valid_at95 || valid_at97
        || valid_at99 || valid_at101;
    wire [2:0] coupling_turn_joined_1 = {coupling_turn_joined_0,
        z_turn_either_2 || valid_at103 || valid_at105 || valid_at107 || valid_at109 || valid_at111 || valid_at113
        || valid_at115 || valid_at117};
    wire [4:0] coupling_ring32_less31 = ring32 - 5'd31;
    wire coupling_turn_either_2 = valid_at112 || valid_at114 || valid_at116;
    wire [1:0] coupling_turn_joined_2 = {valid_at104 || valid_at106 || valid_at108 || valid_at110
        || coupling_turn_either_2, valid_at96 || valid_at98 || valid_at100 || valid_at102 || coupling_turn_either_2};
    wire coupling_turn_either_3 = valid_at108 || valid_at110 || valid_at116;
    wire [2:0] coupling_turn_joined_3 = {coupling_turn_joined_2,
        valid_at90 || valid_at94 || valid_at100 || valid_at102 || coupling_turn_either_3};
    wire z_turn_either_3 = valid_at88 || valid_at92;
    wire [3:0] coupling_turn_joined_4 = {coupling_turn_joined_3,
        z_turn_either_3 || valid_at94 || valid_at98 || valid_at102 || valid_at106 || valid_at110 || valid_at114};
    wire z_load_either = valid_at86 || valid_at88 || valid_at90 || valid_at92 || valid_at94 || valid_at96 || valid_at98
        || valid_at100;
    wire [2:0] coupling_turn_joined_5 = {coupling_turn_joined_2,
        valid_at92 || valid_at94 || valid_at100 || valid_at102 || coupling_turn_either_3};
    wire [3:0] coupling_turn_joined_6 = {coupling_turn_joined_5,
        valid_at88 || valid_at94 || valid_at98 || valid_at102 || valid_at106 || valid_at110 || valid_at114};
    reg [1:0] weight_turn_0, weight_turn_1;
    reg weight_load, coupling_load;
    reg [2:0] coupling_turn_0;
    reg [3:0] coupling_turn_1, coupling_turn_2;
    always @(posedge clock) begin
        weight_turn_0 <= {valid_at58, valid_at54};
        weight_load <= valid_at52 || valid_at54 || valid_at58;
        weight_turn_1 <= weight_turn_joined;
        coupling_turn_0 <= coupling_turn_joined_1;
        coupling_turn_1 <= coupling_turn_joined_4;
        coupling_load <= z_load_either || valid_at102 || valid_at104 || valid_at106 || valid_at108 || valid_at110
            || valid_at112 || valid_at114 || valid_at116;
        coupling_turn_2 <= coupling_turn_joined_6;
    end

    // Cycle 32
    wire signed [17:0] layer_link_negated = -{unit_correlation_value[19], unit_correlation_value[19:3]};
    reg signed [17:0] layer_link_negated_at33;  // s3.15
    reg signed [16:0] unit_correlation_value_bits_at33;  // s2.15
    always @(posedge clock)
        if (valid_at32) begin
            layer_link_negated_at33 <= layer_link_negated;
            unit_correlation_value_bits_at33 <= unit_correlation_value[19:3];
        end

    // Cycle 33
    reg signed [16:0] unit_correlation_value_bits_at34;  // s2.15
    reg signed [17:0] layer_link_negated_at34;  // s3.15
    always @(posedge clock)
        if (valid_at33) begin
            unit_correlation_value_bits_at34 <= unit_correlation_value[19:3];
            layer_link_negated_at34 <= layer_link_negated;
        end

    // Cycle 34
    reg signed [17:0] layer_link_negated_at35;  // s3.15
    reg signed [16:0] unit_correlation_value_bits_at35;  // s2.15
    always @(posedge clock)
        if (valid_at34) begin
            layer_link_negated_at35 <= layer_link_negated;
            unit_correlation_value_bits_at35 <= unit_correlation_value[19:3];
        end

    // Cycle 35
    reg signed [16:0] unit_correlation_value_bits_at36;  // s2.15
    reg signed [17:0] layer_link_negated_at36;  // s3.15
    always @(posedge clock)
        if (valid_at35) begin
            unit_correlation_value_bits_at36 <= unit_correlation_value[19:3];
            layer_link_negated_at36 <= layer_link_negated;
        end

    // Cycle 53
    reg signed [17:0] weight_a0;  // s3.15
    reg signed [17:0] weight_b0;  // s6.12
    always @(posedge clock) begin
        case (weight_turn_1)
            2'd0: weight_b0 <= golden_row_value_at34; 2'd1: weight_b0 <= golden_row_value_at35;
            2'd2: weight_b0 <= golden_row_value_at32; default: weight_b0 <= golden_row_value_at33;
        endcase
        if (weight_load)
            case (weight_turn_0)
                2'd0: weight_a0 <= {cos[16], cos}; 2'd1: weight_a0 <= {sin[16], sin}; default: weight_a0 <= cos_negated;
            endcase
    end

    // Cycle 54
    reg signed [33:0] weight_exact_term_at55;  // s7.27
    always @(posedge clock) weight_exact_term_at55 <= weight_a0 * weight_b0;

    // Cycle 55
    wire signed [19:0] weight_value_rounded = weight_exact_term_at55[33:14] + 20'd1;  // s7.13
    wire weight_value_fits = weight_value_rounded[19:18] == 2'd0 || weight_value_rounded[19:18] == -2'sd1;
    // s6.12
    wire signed [17:0] weight_value = weight_value_fits ? weight_value_rounded[18:1]
        : weight_value_rounded[19] ? -18'sd131072 : 18'd131071;
    assign weight_value_saturated = !weight_value_fits;
    reg signed [17:0] weight_value_0_at56, weight_value_1_at56;  // s6.12
    always @(posedge clock) begin
        weight_value_1_at56 <= weight_value;
        if (valid_at55) weight_value_0_at56 <= weight_value;
    end

    // Cycle 56
    reg signed [17:0] weight_value_at57;  // s6.12
    wire signed [17:0] coupling_weight_value_kept;  // s6.12
    mimo3d_qpsk_ram #(.WIDTH(18), .ADDRESS_BITS(5)) coupling_weight_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring32), .d(weight_value_1_at56), .read(1'b1),
        .read_address(coupling_ring32_less31), .q(coupling_weight_value_kept));
    always @(posedge clock) if (valid_at56) weight_value_at57 <= weight_value;

    // Cycle 59
    reg signed [17:0] weight_value_at60;  // s6.12
    always @(posedge clock) if (valid_at59) weight_value_at60 <= weight_value;

    // Cycle 60
    reg signed [17:0] weight_value_at61;  // s6.12
    always @(posedge clock) if (valid_at60) weight_value_at61 <= weight_value;

    // Cycle 64
    reg signed [17:0] layer_link_negated_at65;  // s3.15
    reg signed [16:0] unit_correlation_value_bits_at65;  // s2.15
    always @(posedge clock)
        if (valid_at64) begin
            layer_link_negated_at65 <= layer_link_negated_at33;
            unit_correlation_value_bits_at65 <= unit_correlation_value_bits_at33;
        end

    // Cycle 65
    reg signed [16:0] unit_correlation_value_bits_at66;  // s2.15
    reg signed [17:0] layer_link_negated_at66;  // s3.15
    always @(posedge clock)
        if (valid_at65) begin
            unit_correlation_value_bits_at66 <= unit_correlation_value_bits_at34;
            layer_link_negated_at66 <= layer_link_negated_at34;
        end

    // Cycle 66
    reg signed [17:0] layer_link_negated_at67;  // s3.15
    reg signed [16:0] unit_correlation_value_bits_at67;  // s2.15
    always @(posedge clock)
        if (valid_at66) begin
            layer_link_negated_at67 <= layer_link_negated_at35;
            unit_correlation_value_bits_at67 <= unit_correlation_value_bits_at35;
        end

    // Cycle 67
    reg signed [16:0] unit_correlation_value_bits_at68;  // s2.15
    reg signed [17:0] layer_link_negated_at68;  // s3.15
    always @(posedge clock)
        if (valid_at67) begin
            unit_correlation_value_bits_at68 <= unit_correlation_value_bits_at36;
            layer_link_negated_at68 <= layer_link_negated_at36;
        end

    // Cycle 86
    // s3.15
    reg signed [17:0] layer0_link00, layer1_link00, layer0_link01, layer1_link01, layer0_link02, layer1_link02,
        layer0_link03, layer0_link20, layer1_link20, layer0_link21, layer0_link22, layer1_link23;
    always @(posedge clock)
        if (valid_at86) begin
            case (order)
                2'd0, 2'd1: layer0_link00 <= layer_link_negated_at65;
                2'd2: layer0_link00 <= {unit_correlation_value_bits_at66[16], unit_correlation_value_bits_at66};
                default: layer0_link00 <= layer_link_negated_at66;
            endcase
            case (order)
                2'd0: layer1_link00 <= {unit_correlation_value_bits_at66[16], unit_correlation_value_bits_at66};
                2'd1: layer1_link00 <= layer_link_negated_at66; default: layer1_link00 <= layer_link_negated_at65;
            endcase
            case (order)
                2'd0: layer0_link01 <= layer_link_negated_at66;
                2'd1: layer0_link01 <= {unit_correlation_value_bits_at66[16], unit_correlation_value_bits_at66};
                default: layer0_link01 <= layer_link_negated_at65;
            endcase
            case (order)
                2'd0, 2'd1: layer1_link01 <= {unit_correlation_value_bits_at65[16], unit_correlation_value_bits_at65};
                2'd2: layer1_link01 <= {unit_correlation_value_bits_at66[16], unit_correlation_value_bits_at66};
                default: layer1_link01 <= layer_link_negated_at66;
            endcase
            case (order)
                2'd0: layer0_link02 <= layer_link_negated_at67;
                2'd1: layer0_link02 <= {unit_correlation_value_bits_at67[16], unit_correlation_value_bits_at67};
                default: layer0_link02 <= {unit_correlation_value_bits_at68[16], unit_correlation_value_bits_at68};
            endcase
            case (order)
                2'd0, 2'd1: layer1_link02 <= {unit_correlation_value_bits_at68[16], unit_correlation_value_bits_at68};
                2'd2: layer1_link02 <= {unit_correlation_value_bits_at67[16], unit_correlation_value_bits_at67};
                default: layer1_link02 <= layer_link_negated_at67;
            endcase
            case (order)
                2'd0, 2'd1: layer0_link03 <= layer_link_negated_at68; 2'd2: layer0_link03 <= layer_link_negated_at67;
                default: layer0_link03 <= {unit_correlation_value_bits_at67[16], unit_correlation_value_bits_at67};
            endcase
            case (order)
                2'd0: layer0_link20 <= {unit_correlation_value_bits_at67[16], unit_correlation_value_bits_at67};
                2'd1: layer0_link20 <= layer_link_negated_at67;
                default: layer0_link20 <= {unit_correlation_value_bits_at68[16], unit_correlation_value_bits_at68};
            endcase
            case (order)
                2'd0, 2'd1: layer1_link20 <= {unit_correlation_value_bits_at68[16], unit_correlation_value_bits_at68};
                2'd2: layer1_link20 <= layer_link_negated_at67;
                default: layer1_link20 <= {unit_correlation_value_bits_at67[16], unit_correlation_value_bits_at67};
            endcase
            case (order)
                2'd0, 2'd1: layer0_link21 <= layer_link_negated_at68;
                2'd2: layer0_link21 <= {unit_correlation_value_bits_at67[16], unit_correlation_value_bits_at67};
                default: layer0_link21 <= layer_link_negated_at67;
            endcase
            case (order)
                2'd0, 2'd1: layer0_link22 <= layer_link_negated_at65; 2'd2: layer0_link22 <= layer_link_negated_at66;
                default: layer0_link22 <= {unit_correlation_value_bits_at66[16], unit_correlation_value_bits_at66};
            endcase
            case (order)
                2'd0, 2'd1: layer1_link23 <= {unit_correlation_value_bits_at65[16], unit_correlation_value_bits_at65};
                2'd2: layer1_link23 <= layer_link_negated_at66;
                default: layer1_link23 <= {unit_correlation_value_bits_at66[16], unit_correlation_value_bits_at66};
            endcase
        end

    // Cycle 87
    reg signed [17:0] coupling_a0, coupling_a1;  // s3.15
    // s6.12
    reg signed [17:0] weight_value_at89, weight_value_at88, coupling_weight_value_kept_0_at91,
        coupling_weight_value_kept_at89, coupling_weight_value_kept_at90, coupling_weight_value_kept_0_at94,
        coupling_weight_value_kept_0_at95, coupling_weight_value_kept_at93, coupling_weight_value_kept_1_at94,
        coupling_weight_value_kept_0_at98, coupling_weight_value_kept_0_at97, coupling_weight_value_kept_0_at100,
        coupling_weight_value_kept_0_at101, coupling_weight_value_kept_0_at104, coupling_weight_value_kept_0_at107,
        coupling_weight_value_kept_0_at105, coupling_weight_value_kept_at106, coupling_weight_value_kept_0_at110,
        coupling_weight_value_kept_at111, coupling_weight_value_kept_at109, coupling_weight_value_kept_1_at110,
        coupling_weight_value_kept_at114, coupling_b0, weight_value_at93, coupling_weight_value_kept_2_at101,
        coupling_weight_value_kept_2_at104, coupling_weight_value_kept_1_at105, coupling_weight_value_kept_1_at108,
        coupling_b1;
    always @(posedge clock) begin
        case (coupling_turn_0)
            3'd0: coupling_a0 <= layer0_link00; 3'd1: coupling_a0 <= layer0_link01; 3'd2: coupling_a0 <= layer0_link02;
            3'd3: coupling_a0 <= layer0_link03; 3'd4: coupling_a0 <= layer0_link20; 3'd5: coupling_a0 <= layer0_link21;
            3'd6: coupling_a0 <= layer0_link22; default: coupling_a0 <= layer1_link00;
        endcase
        case (coupling_turn_0)
            3'd0: coupling_a1 <= layer1_link00; 3'd1: coupling_a1 <= layer1_link01; 3'd2: coupling_a1 <= layer1_link02;
            3'd3: coupling_a1 <= layer0_link02; 3'd4: coupling_a1 <= layer1_link20; 3'd5: coupling_a1 <= layer0_link20;
            3'd6: coupling_a1 <= layer0_link01; default: coupling_a1 <= layer1_link23;
        endcase
        if (valid_at87) weight_value_at88 <= weight_value_0_at56;
        if (coupling_load) begin
            case (coupling_turn_1)
                4'd0: coupling_b0 <= weight_value_0_at56; 4'd1: coupling_b0 <= weight_value_at89;
                4'd2: coupling_b0 <= weight_value_at88; 4'd3: coupling_b0 <= coupling_weight_value_kept_0_at91;
                4'd4: coupling_b0 <= coupling_weight_value_kept_0_at94;
                4'd5: coupling_b0 <= coupling_weight_value_kept_0_at95;
                4'd6: coupling_b0 <= coupling_weight_value_kept_0_at98;
                4'd7: coupling_b0 <= coupling_weight_value_kept_0_at97;
                4'd8: coupling_b0 <= coupling_weight_value_kept_0_at100;
                4'd9: coupling_b0 <= coupling_weight_value_kept_0_at101;
                4'd10: coupling_b0 <= coupling_weight_value_kept_0_at104;
                4'd11: coupling_b0 <= coupling_weight_value_kept_0_at107;
                4'd12: coupling_b0 <= coupling_weight_value_kept_0_at110;
                4'd13: coupling_b0 <= coupling_weight_value_kept_at111;
                default: coupling_b0 <= coupling_weight_value_kept_at114;
            endcase
            case (coupling_turn_2)
                4'd0: coupling_b1 <= weight_value_at60; 4'd1: coupling_b1 <= weight_value_at61;
                4'd2: coupling_b1 <= weight_value_at93; 4'd3: coupling_b1 <= coupling_weight_value_kept_at89;
                4'd4: coupling_b1 <= coupling_weight_value_kept_at90;
                4'd5: coupling_b1 <= coupling_weight_value_kept_at93;
                4'd6: coupling_b1 <= coupling_weight_value_kept_1_at94;
                4'd7: coupling_b1 <= coupling_weight_value_kept_2_at101;
                4'd8: coupling_b1 <= coupling_weight_value_kept_2_at104;
                4'd9: coupling_b1 <= coupling_weight_value_kept_1_at105;
                4'd10: coupling_b1 <= coupling_weight_value_kept_1_at108;
                4'd11: coupling_b1 <= coupling_weight_value_kept_0_at105;
                4'd12: coupling_b1 <= coupling_weight_value_kept_at106;
                4'd13: coupling_b1 <= coupling_weight_value_kept_at109;
                default: coupling_b1 <= coupling_weight_value_kept_1_at110;
            endcase
        end
    end

    // Cycle 88
    reg signed [34:0] coupling_exact_term_0_at89, coupling_exact_term_1_at89;  // s8.27
    always @(posedge clock) begin
        coupling_weight_value_kept_at89 <= coupling_weight_value_kept;
        coupling_exact_term_0_at89 <= coupling_a0 * coupling_b0;
        coupling_exact_term_1_at89 <= coupling_a1 * coupling_b1;
        if (valid_at88) weight_value_at89 <= weight_value_at57;
    end

    // Cycle 89
    wire signed [35:0] coupling_exact = coupling_exact_term_0_at89 + coupling_exact_term_1_at89;  // s9.27
    wire signed [16:0] coupling_value_rounded = coupling_exact[35:19] + 17'd1;  // s9.8
    wire coupling_value_fits = coupling_value_rounded[16:11] == 6'd0 || coupling_value_rounded[16:11] == -6'sd1;
    assign coupling_value_saturated = !coupling_value_fits;
    reg coupling_value_fits_at90, coupling_value_bits_1_at90;
    reg signed [10:0] coupling_value_bits_0_at90;  // s4.7
    always @(posedge clock) begin
        coupling_weight_value_kept_at90 <= coupling_weight_value_kept_at89;
        coupling_value_fits_at90 <= coupling_value_fits;
        coupling_value_bits_0_at90 <= coupling_value_rounded[11:1];
        coupling_value_bits_1_at90 <= coupling_value_rounded[16];
    end

    // Cycle 90
    assign coupling_value = coupling_value_fits_at90 ? coupling_value_bits_0_at90
        : coupling_value_bits_1_at90 ? -11'sd1024 : 11'd1023;
    reg signed [17:0] coupling_weight_value_kept_1_at91;  // s6.12
    always @(posedge clock) begin
        coupling_weight_value_kept_1_at91 <= coupling_weight_value_kept_at90;
        if (valid_at90) coupling_weight_value_kept_0_at91 <= coupling_weight_value_kept;
    end

    // Cycle 91
    reg signed [17:0] coupling_weight_value_kept_at92;  // s6.12
    always @(posedge clock) coupling_weight_value_kept_at92 <= coupling_weight_value_kept_1_at91;

    // Cycle 92
    always @(posedge clock) begin
        coupling_weight_value_kept_at93 <= coupling_weight_value_kept_at92;
        if (valid_at92) weight_value_at93 <= weight_value_at61;
    end

    // Cycle 93
    always @(posedge clock) begin
        coupling_weight_value_kept_1_at94 <= coupling_weight_value_kept_at93;
        if (valid_at93) coupling_weight_value_kept_0_at94 <= coupling_weight_value_kept_at90;
    end

    // Cycle 94
    reg signed [17:0] coupling_weight_value_kept_1_at95;  // s6.12
    always @(posedge clock) begin
        coupling_weight_value_kept_1_at95 <= coupling_weight_value_kept_1_at94;
        if (valid_at94) coupling_weight_value_kept_0_at95 <= coupling_weight_value_kept_at92;
    end

    // Cycle 95
    reg signed [17:0] coupling_weight_value_kept_at96;  // s6.12
    always @(posedge clock) coupling_weight_value_kept_at96 <= coupling_weight_value_kept_1_at95;

    // Cycle 96
    reg signed [17:0] coupling_weight_value_kept_1_at97;  // s6.12
    always @(posedge clock) begin
        coupling_weight_value_kept_1_at97 <= coupling_weight_value_kept_at96;
        if (valid_at96) coupling_weight_value_kept_0_at97 <= coupling_weight_value_kept_at96;
    end

    // Cycle 97
    reg signed [17:0] coupling_weight_value_kept_1_at98;  // s6.12
    always @(posedge clock) begin
        coupling_weight_value_kept_1_at98 <= coupling_weight_value_kept_1_at97;
        if (valid_at97) coupling_weight_value_kept_0_at98 <= coupling_weight_value_kept_1_at94;
    end

    // Cycle 98
    reg signed [17:0] coupling_weight_value_kept_at99;  // s6.12
    always @(posedge clock) coupling_weight_value_kept_at99 <= coupling_weight_value_kept_1_at98;

    // Cycle 99
    reg signed [17:0] coupling_weight_value_kept_1_at100;  // s6.12
    always @(posedge clock) begin
        coupling_weight_value_kept_1_at100 <= coupling_weight_value_kept_at99;
        if (valid_at99) coupling_weight_value_kept_0_at100 <= coupling_weight_value_kept_1_at98;
    end

    // Cycle 100
    reg signed [17:0] coupling_weight_value_kept_1_at101;  // s6.12
    always @(posedge clock) begin
        coupling_weight_value_kept_1_at101 <= coupling_weight_value_kept_1_at100;
        if (valid_at100) begin
            coupling_weight_value_kept_0_at101 <= coupling_weight_value_kept_1_at100;
            coupling_weight_value_kept_2_at101 <= coupling_weight_value_kept_at96;
        end
    end

    // Cycle 101
    reg signed [17:0] coupling_weight_value_kept_at102;  // s6.12
    always @(posedge clock) coupling_weight_value_kept_at102 <= coupling_weight_value_kept_1_at101;

    // Cycle 102
    reg signed [17:0] coupling_weight_value_kept_at103;  // s6.12
    always @(posedge clock) coupling_weight_value_kept_at103 <= coupling_weight_value_kept_at102;

    // Cycle 103
    reg signed [17:0] coupling_weight_value_kept_1_at104;  // s6.12
    always @(posedge clock) begin
        coupling_weight_value_kept_1_at104 <= coupling_weight_value_kept_at103;
        if (valid_at103) begin
            coupling_weight_value_kept_0_at104 <= coupling_weight_value_kept_at102;
            coupling_weight_value_kept_2_at104 <= coupling_weight_value_kept_1_at98;
        end
    end

    // Cycle 104
    always @(posedge clock) begin
        coupling_weight_value_kept_0_at105 <= coupling_weight_value_kept_1_at104;
        if (valid_at104) coupling_weight_value_kept_1_at105 <= coupling_weight_value_kept_1_at100;
    end

    // Cycle 105
    always @(posedge clock) coupling_weight_value_kept_at106 <= coupling_weight_value_kept_0_at105;

    // Cycle 106
    reg signed [17:0] coupling_weight_value_kept_1_at107;  // s6.12
    always @(posedge clock) begin
        coupling_weight_value_kept_1_at107 <= coupling_weight_value_kept_at106;
        if (valid_at106) coupling_weight_value_kept_0_at107 <= coupling_weight_value_kept_1_at104;
    end

    // Cycle 107
    reg signed [17:0] coupling_weight_value_kept_0_at108;  // s6.12
    always @(posedge clock) begin
        coupling_weight_value_kept_0_at108 <= coupling_weight_value_kept_1_at107;
        if (valid_at107) coupling_weight_value_kept_1_at108 <= coupling_weight_value_kept_at102;
    end

    // Cycle 108
    always @(posedge clock) coupling_weight_value_kept_at109 <= coupling_weight_value_kept_0_at108;

    // Cycle 109
    always @(posedge clock) begin
        coupling_weight_value_kept_1_at110 <= coupling_weight_value_kept_at109;
        if (valid_at109) coupling_weight_value_kept_0_at110 <= coupling_weight_value_kept_at106;
    end

    // Cycle 110
    always @(posedge clock) if (valid_at110) coupling_weight_value_kept_at111 <= coupling_weight_value_kept_0_at108;

    // Cycle 113
    always @(posedge clock) if (valid_at113) coupling_weight_value_kept_at114 <= coupling_weight_value_kept_1_at110;

    // ==== The rotated centres, z.
    wire [1:0] z_turn_joined = {valid_at94 || valid_at95 || valid_at96 || valid_at97 || z_turn_either_0,
        z_turn_either_1};
    // s6.8
    reg signed [13:0] complement_centre_value_at62, complement_centre_value_at64, complement_centre_value_at54,
        complement_centre_value_at86, complement_centre_value_at56, complement_centre_value_at66,
        complement_centre_value_at68, complement_centre_value_at58, complement_centre_value_at60,
        complement_centre_value_at63, complement_centre_value_at65, complement_centre_value_at55,
        complement_centre_value_at57, complement_centre_value_at67, complement_centre_value_at69,
        complement_centre_value_at59, complement_centre_value_at61;
    reg signed [16:0] cos_at85, sin_at86;  // s2.15
    reg z_turn_0, z_load;
    reg [2:0] z_turn_1;
    reg signed [17:0] cos_negated_at85;  // s3.15
    always @(posedge clock) begin
        z_turn_0 <= z_turn_either_3 || valid_at96 || valid_at100;
        z_load <= z_load_either;
        z_turn_1 <= {z_turn_joined, z_turn_either_2};
        if (valid_at53) complement_centre_value_at54 <= complement_centre_value;
        if (valid_at54) complement_centre_value_at55 <= complement_centre_value;
        if (valid_at55) complement_centre_value_at56 <= complement_centre_value;
        if (valid_at56) complement_centre_value_at57 <= complement_centre_value;
        if (valid_at57) complement_centre_value_at58 <= complement_centre_value;
        if (valid_at58) complement_centre_value_at59 <= complement_centre_value;
        if (valid_at59) complement_centre_value_at60 <= complement_centre_value;
        if (valid_at60) complement_centre_value_at61 <= complement_centre_value;
        if (valid_at61) complement_centre_value_at62 <= complement_centre_value;
        if (valid_at62) complement_centre_value_at63 <= complement_centre_value;
        if (valid_at63) complement_centre_value_at64 <= complement_centre_value;
        if (valid_at64) complement_centre_value_at65 <= complement_centre_value;
        if (valid_at65) complement_centre_value_at66 <= complement_centre_value;
        if (valid_at66) complement_centre_value_at67 <= complement_centre_value;
        if (valid_at67) complement_centre_value_at68 <= complement_centre_value;
        if (valid_at68) complement_centre_value_at69 <= complement_centre_value;
        if (valid_at84) begin
            cos_at85 <= cos;
            cos_negated_at85 <= cos_negated;
        end
        if (valid_at85) begin
            complement_centre_value_at86 <= complement_centre_value_at54;
            sin_at86 <= sin;
        end
    end

    // Cycle 29
    reg signed [13:0] unit_matched_value_bits_at30;  // s6.8
    always @(posedge clock) if (valid_at29) unit_matched_value_bits_at30 <= unit_matched_value[17:4];

    // Cycle 30
    reg signed [13:0] unit_matched_value_bits_at31;  // s6.8
    always @(posedge clock) if (valid_at30) unit_matched_value_bits_at31 <= unit_matched_value[17:4];

    // Cycle 31
    reg signed [13:0] unit_matched_value_bits_at32;  // s6.8
    always @(posedge clock) if (valid_at31) unit_matched_value_bits_at32 <= unit_matched_value[17:4];

    // Cycle 32
    reg signed [13:0] unit_matched_value_bits_at33;  // s6.8
    always @(posedge clock) if (valid_at32) unit_matched_value_bits_at33 <= unit_matched_value[17:4];

    // Cycle 33
    reg signed [13:0] unit_matched_value_bits_at34;  // s6.8
    always @(posedge clock) if (valid_at33) unit_matched_value_bits_at34 <= unit_matched_value[17:4];

    // Cycle 34
    reg signed [13:0] unit_matched_value_bits_at35;  // s6.8
    always @(posedge clock) if (valid_at34) unit_matched_value_bits_at35 <= unit_matched_value[17:4];

    // Cycle 35
    reg signed [13:0] unit_matched_value_bits_at36;  // s6.8
    always @(posedge clock) if (valid_at35) unit_matched_value_bits_at36 <= unit_matched_value[17:4];

    // Cycle 36
    reg signed [13:0] unit_matched_value_bits_at37;  // s6.8
    always @(posedge clock) if (valid_at36) unit_matched_value_bits_at37 <= unit_matched_value[17:4];

    // Cycle 37
    reg signed [13:0] unit_matched_value_bits_at38;  // s6.8
    always @(posedge clock) if (valid_at37) unit_matched_value_bits_at38 <= unit_matched_value[17:4];

    // Cycle 38
    reg signed [13:0] unit_matched_value_bits_at39;  // s6.8
    always @(posedge clock) if (valid_at38) unit_matched_value_bits_at39 <= unit_matched_value[17:4];

    // Cycle 39
    reg signed [13:0] unit_matched_value_bits_at40;  // s6.8
    always @(posedge clock) if (valid_at39) unit_matched_value_bits_at40 <= unit_matched_value[17:4];

    // Cycle 40
    reg signed [13:0] unit_matched_value_bits_at41;  // s6.8
    always @(posedge clock) if (valid_at40) unit_matched_value_bits_at41 <= unit_matched_value[17:4];

    // Cycle 41
    reg signed [13:0] unit_matched_value_bits_at42;  // s6.8
    always @(posedge clock) if (valid_at41) unit_matched_value_bits_at42 <= unit_matched_value[17:4];

    // Cycle 42
    reg signed [13:0] unit_matched_value_bits_at43;  // s6.8
    always @(posedge clock) if (valid_at42) unit_matched_value_bits_at43 <= unit_matched_value[17:4];

    // Cycle 43
    reg signed [13:0] unit_matched_value_bits_at44;  // s6.8
    always @(posedge clock) if (valid_at43) unit_matched_value_bits_at44 <= unit_matched_value[17:4];

    // Cycle 44
    reg signed [13:0] unit_matched_value_bits_at45;  // s6.8
    always @(posedge clock) if (valid_at44) unit_matched_value_bits_at45 <= unit_matched_value[17:4];

    // Cycle 61
    reg signed [13:0] unit_matched_value_bits_at62;  // s6.8
    always @(posedge clock) if (valid_at61) unit_matched_value_bits_at62 <= unit_matched_value_bits_at30;

    // Cycle 62
    reg signed [13:0] unit_matched_value_bits_at63;  // s6.8
    always @(posedge clock) if (valid_at62) unit_matched_value_bits_at63 <= unit_matched_value_bits_at31;

    // Cycle 63
    reg signed [13:0] unit_matched_value_bits_at64;  // s6.8
    always @(posedge clock) if (valid_at63) unit_matched_value_bits_at64 <= unit_matched_value_bits_at32;

    // Cycle 64
    reg signed [13:0] unit_matched_value_bits_at65;  // s6.8
    always @(posedge clock) if (valid_at64) unit_matched_value_bits_at65 <= unit_matched_value_bits_at33;

    // Cycle 65
    reg signed [13:0] unit_matched_value_bits_at66;  // s6.8
    always @(posedge clock) if (valid_at65) unit_matched_value_bits_at66 <= unit_matched_value_bits_at34;

    // Cycle 66
    reg signed [13:0] unit_matched_value_bits_at67;  // s6.8
    always @(posedge clock) if (valid_at66) unit_matched_value_bits_at67 <= unit_matched_value_bits_at35;

    // Cycle 67
    reg signed [13:0] unit_matched_value_bits_at68;  // s6.8
    always @(posedge clock) if (valid_at67) unit_matched_value_bits_at68 <= unit_matched_value_bits_at36;

    // Cycle 68
    reg signed [13:0] unit_matched_value_bits_at69;  // s6.8
    always @(posedge clock) if (valid_at68) unit_matched_value_bits_at69 <= unit_matched_value_bits_at37;

    // Cycle 69
    reg signed [13:0] unit_matched_value_bits_at70;  // s6.8
    always @(posedge clock) if (valid_at69) unit_matched_value_bits_at70 <= unit_matched_value_bits_at38;

    // Cycle 70
    reg signed [13:0] unit_matched_value_bits_at71;  // s6.8
    always @(posedge clock) if (valid_at70) unit_matched_value_bits_at71 <= unit_matched_value_bits_at39;

    // Cycle 71
    reg signed [13:0] unit_matched_value_bits_at72;  // s6.8
    always @(posedge clock) if (valid_at71) unit_matched_value_bits_at72 <= unit_matched_value_bits_at40;

    // Cycle 72
    reg signed [13:0] unit_matched_value_bits_at73;  // s6.8
    always @(posedge clock) if (valid_at72) unit_matched_value_bits_at73 <= unit_matched_value_bits_at41;

    // Cycle 73
    reg signed [13:0] unit_matched_value_bits_at74;  // s6.8
    always @(posedge clock) if (valid_at73) unit_matched_value_bits_at74 <= unit_matched_value_bits_at42;

    // Cycle 74
    reg signed [13:0] unit_matched_value_bits_at75;  // s6.8
    always @(posedge clock) if (valid_at74) unit_matched_value_bits_at75 <= unit_matched_value_bits_at43;

    // Cycle 75
    reg signed [13:0] unit_matched_value_bits_at76;  // s6.8
    always @(posedge clock) if (valid_at75) unit_matched_value_bits_at76 <= unit_matched_value_bits_at44;

    // Cycle 76
    reg signed [13:0] unit_matched_value_bits_at77;  // s6.8
    always @(posedge clock) if (valid_at76) unit_matched_value_bits_at77 <= unit_matched_value_bits_at45;

    // Cycle 86
    // s6.8
    reg signed [13:0] inner_layer0_group0, inner_layer1_group0, inner_layer0_group1, inner_layer1_group1,
        inner_layer0_group2, inner_layer1_group2, inner_layer0_group3, inner_layer1_group3, outer_layer0_group0,
        outer_layer1_group0, outer_layer0_group1, outer_layer1_group1, outer_layer0_group2, outer_layer1_group2,
        outer_layer0_group3, outer_layer1_group3;
    always @(posedge clock)
        if (valid_at86) begin
            case (order)
                2'd0: inner_layer0_group0 <= unit_matched_value_bits_at62;
                2'd1: inner_layer0_group0 <= unit_matched_value_bits_at64;
                2'd2: inner_layer0_group0 <= unit_matched_value_bits_at70;
                default: inner_layer0_group0 <= unit_matched_value_bits_at72;
            endcase
            case (order)
                2'd0: inner_layer1_group0 <= unit_matched_value_bits_at66;
                2'd1: inner_layer1_group0 <= unit_matched_value_bits_at68;
                2'd2: inner_layer1_group0 <= unit_matched_value_bits_at74;
                default: inner_layer1_group0 <= unit_matched_value_bits_at76;
            endcase
            case (order)
                2'd0: inner_layer0_group1 <= unit_matched_value_bits_at63;
                2'd1: inner_layer0_group1 <= unit_matched_value_bits_at65;
                2'd2: inner_layer0_group1 <= unit_matched_value_bits_at71;
                default: inner_layer0_group1 <= unit_matched_value_bits_at73;
            endcase
            case (order)
                2'd0: inner_layer1_group1 <= unit_matched_value_bits_at67;
                2'd1: inner_layer1_group1 <= unit_matched_value_bits_at69;
                2'd2: inner_layer1_group1 <= unit_matched_value_bits_at75;
                default: inner_layer1_group1 <= unit_matched_value_bits_at77;
            endcase
            case (order)
                2'd0: inner_layer0_group2 <= unit_matched_value_bits_at64;
                2'd1: inner_layer0_group2 <= unit_matched_value_bits_at62;
                2'd2: inner_layer0_group2 <= unit_matched_value_bits_at72;
                default: inner_layer0_group2 <= unit_matched_value_bits_at70;
            endcase
            case (order)
                2'd0: inner_layer1_group2 <= unit_matched_value_bits_at68;
                2'd1: inner_layer1_group2 <= unit_matched_value_bits_at66;
                2'd2: inner_layer1_group2 <= unit_matched_value_bits_at76;
                default: inner_layer1_group2 <= unit_matched_value_bits_at74;
            endcase
            case (order)
                2'd0: inner_layer0_group3 <= unit_matched_value_bits_at65;
                2'd1: inner_layer0_group3 <= unit_matched_value_bits_at63;
                2'd2: inner_layer0_group3 <= unit_matched_value_bits_at73;
                default: inner_layer0_group3 <= unit_matched_value_bits_at71;
            endcase
            case (order)
                2'd0: inner_layer1_group3 <= unit_matched_value_bits_at69;
                2'd1: inner_layer1_group3 <= unit_matched_value_bits_at67;
                2'd2: inner_layer1_group3 <= unit_matched_value_bits_at77;
                default: inner_layer1_group3 <= unit_matched_value_bits_at75;
            endcase
            case (order)
                2'd0: outer_layer0_group0 <= complement_centre_value_at62;
                2'd1: outer_layer0_group0 <= complement_centre_value_at64;
                2'd2: outer_layer0_group0 <= complement_centre_value_at86;
                default: outer_layer0_group0 <= complement_centre_value_at56;
            endcase
            case (order)
                2'd0: outer_layer1_group0 <= complement_centre_value_at66;
                2'd1: outer_layer1_group0 <= complement_centre_value_at68;
                2'd2: outer_layer1_group0 <= complement_centre_value_at58;
                default: outer_layer1_group0 <= complement_centre_value_at60;
            endcase
            case (order)
                2'd0: outer_layer0_group1 <= complement_centre_value_at63;
                2'd1: outer_layer0_group1 <= complement_centre_value_at65;
                2'd2: outer_layer0_group1 <= complement_centre_value_at55;
                default: outer_layer0_group1 <= complement_centre_value_at57;
            endcase
            case (order)
                2'd0: outer_layer1_group1 <= complement_centre_value_at67;
                2'd1: outer_layer1_group1 <= complement_centre_value_at69;
                2'd2: outer_layer1_group1 <= complement_centre_value_at59;
                default: outer_layer1_group1 <= complement_centre_value_at61;
            endcase
            case (order)
                2'd0: outer_layer0_group2 <= complement_centre_value_at64;
                2'd1: outer_layer0_group2 <= complement_centre_value_at62;
                2'd2: outer_layer0_group2 <= complement_centre_value_at56;
                default: outer_layer0_group2 <= complement_centre_value_at86;
            endcase
            case (order)
                2'd0: outer_layer1_group2 <= complement_centre_value_at68;
                2'd1: outer_layer1_group2 <= complement_centre_value_at66;
                2'd2: outer_layer1_group2 <= complement_centre_value_at60;
                default: outer_layer1_group2 <= complement_centre_value_at58;
            endcase
            case (order)
                2'd0: outer_layer0_group3 <= complement_centre_value_at65;
                2'd1: outer_layer0_group3 <= complement_centre_value_at63;
                2'd2: outer_layer0_group3 <= complement_centre_value_at57;
                default: outer_layer0_group3 <= complement_centre_value_at55;
            endcase
            case (order)
                2'd0: outer_layer1_group3 <= complement_centre_value_at69;
                2'd1: outer_layer1_group3 <= complement_centre_value_at67;
                2'd2: outer_layer1_group3 <= complement_centre_value_at61;
                default: outer_layer1_group3 <= complement_centre_value_at59;
            endcase
        end

    // Cycle 87
    reg signed [16:0] z_a0;  // s2.15
    reg signed [13:0] z_b0, z_b1;  // s6.8
    reg signed [17:0] z_a1;  // s3.15
    always @(posedge clock) begin
        case (z_turn_1)
            3'd0: z_b0 <= inner_layer0_group0; 3'd1: z_b0 <= inner_layer0_group1; 3'd2: z_b0 <= inner_layer0_group2;
            3'd3: z_b0 <= inner_layer0_group3; 3'd4: z_b0 <= outer_layer0_group0; 3'd5: z_b0 <= outer_layer0_group1;
            3'd6: z_b0 <= outer_layer0_group2; default: z_b0 <= outer_layer0_group3;
        endcase
        case (z_turn_1)
            3'd0: z_b1 <= inner_layer1_group0; 3'd1: z_b1 <= inner_layer1_group1; 3'd2: z_b1 <= inner_layer1_group2;
            3'd3: z_b1 <= inner_layer1_group3; 3'd4: z_b1 <= outer_layer1_group0; 3'd5: z_b1 <= outer_layer1_group1;
            3'd6: z_b1 <= outer_layer1_group2; default: z_b1 <= outer_layer1_group3;
        endcase
        if (z_load) begin
            z_a0 <= z_turn_0 ? sin_at86 : cos_at85;
            z_a1 <= z_turn_0 ? cos_negated_at85 : {sin_at86[16], sin_at86};
        end
    end

    // Cycle 88
    reg signed [30:0] z_exact_term_0_at89, z_exact_term_1_at89;  // s8.23
    always @(posedge clock) begin
        z_exact_term_0_at89 <= z_a0 * z_b0;
        z_exact_term_1_at89 <= z_a1 * z_b1;
    end

    // Cycle 89
    wire signed [31:0] z_exact = z_exact_term_0_at89 + z_exact_term_1_at89;  // s9.23
    wire signed [16:0] z_value_rounded = z_exact[31:15] + 17'd1;  // s9.8
    wire z_value_fits = z_value_rounded[16:13] == 4'd0 || z_value_rounded[16:13] == -4'sd1;
    assign z_value_saturated = !z_value_fits;
    reg z_value_fits_at90, z_value_bits_1_at90;
    reg signed [12:0] z_value_bits_0_at90;  // s6.7
    always @(posedge clock) begin
        z_value_fits_at90 <= z_value_fits;
        z_value_bits_0_at90 <= z_value_rounded[13:1];
        z_value_bits_1_at90 <= z_value_rounded[16];
    end

    // Cycle 90
    assign z_value = z_value_fits_at90 ? z_value_bits_0_at90 : z_value_bits_1_at90 ? -13'sd4096 : 13'd4095;

    // Dropped on purpose
    wire unused = &{1'b0, unit_correlation_value[2:0], unit_matched_value[3:0], golden_row_exact_term_at31[12:0],
        golden_row_value_rounded[0], turn_shift_exact[1:0], turn_shift_value_rounded[0], turn_exact_term_at52[13:0],
        turn_value_rounded[0], block_exact[13:0], block_value_rounded[0], inner_block_rounded[0],
        outer_block_exact_term_at59[15:0], outer_block_value_rounded[0], weight_exact_term_at55[13:0],
        weight_value_rounded[0], coupling_exact[18:0], coupling_value_rounded[0], z_exact[14:0], z_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:e982fc0b
