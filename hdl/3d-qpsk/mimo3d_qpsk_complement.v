// mimo3d_qpsk_complement: What each half keeps when the other is projected out.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_complement (
    input  wire               clock,
    input  wire signed [19:0] a0,                        // s2.18
    input  wire signed [17:0] unit_matched_value,        // s6.12
    input  wire               operand,
    input  wire         [4:0] ring32,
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
    input  wire               valid_at45,
    input  wire               valid_at46,
    input  wire               valid_at47,
    input  wire               valid_at48,
    input  wire               valid_at49,
    input  wire               valid_at50,
    input  wire               valid_at51,
    input  wire               valid_at52,
    input  wire               valid_at53,
    input  wire               valid_at54,
    input  wire               valid_at55,
    input  wire               valid_at56,
    input  wire               valid_at57,
    input  wire               valid_at58,
    output wire               layers_dependent,          // in cycle 39
    output reg  signed [17:0] inverse_kappa_value_at50,  // s9.9
    output wire               rest_value_saturated,      // in cycle 51
    output wire signed [13:0] centre_value,              // s6.8, in cycle 53
    output wire               centre_value_saturated,    // in cycle 53
    output wire signed [17:0] kappa_value,               // s6.12, in cycle 53
    output wire               kappa_value_saturated      // in cycle 53
);
    // ==== Kappa, and whether the layers are dependent.
    // Cycle 32
    reg signed [17:0] a0_bits_at33;  // s2.16
    reg signed [19:0] correlation_square_term_low_rows_0_at33;  // s-14.34
    reg signed [21:0] correlation_square_term_low_rows_1_at33;  // s-14.36
    always @(posedge clock) begin
        a0_bits_at33 <= a0[19:2];
        correlation_square_term_low_rows_0_at33 <= (a0[0] ? {{2{a0[19]}}, a0[19:2]} : 20'd0)
            + {(a0[1] ? {a0[19], a0[19:2]} : 19'd0), 1'b0};
        correlation_square_term_low_rows_1_at33 <= (a0[0] ? {{2{a0[19]}}, a0} : 22'd0)
            + {(a0[1] ? {a0[19], a0} : 21'd0), 1'b0};
    end

    // Cycle 33
    reg [34:0] correlation_square_term_at34;  // u3.32
    reg signed [22:0] correlation_square_part_at34;  // s-13.36
    always @(posedge clock) begin
        correlation_square_term_at34 <= a0_bits_at33 * a0_bits_at33;
        correlation_square_part_at34 <= {correlation_square_term_low_rows_0_at33[19],
            correlation_square_term_low_rows_0_at33, 2'd0} + {correlation_square_term_low_rows_1_at33[21],
            correlation_square_term_low_rows_1_at33};
    end

    // Cycle 34
    reg signed [39:0] correlation_square_at35;  // s4.36
    always @(posedge clock)
        correlation_square_at35 <= {{17{correlation_square_part_at34[22]}}, correlation_square_part_at34}
            + {1'b0, correlation_square_term_at34, 4'd0};

    // Cycle 35
    reg signed [41:0] shared_energy;  // s6.36
    always @(posedge clock)
        if (valid_at34) shared_energy <= 42'd0;
        else shared_energy <= shared_energy + {{2{correlation_square_at35[39]}}, correlation_square_at35};

    // Cycle 39
    wire signed [42:0] kappa_squared_exact_difference = 43'd68719476736 - {shared_energy[41], shared_energy};
    wire signed [38:0] kappa_squared_exact = kappa_squared_exact_difference[42:4];  // s7.32
    wire signed [38:0] layers_dependent_margin = 39'd131072 - kappa_squared_exact;  // s7.32
    assign layers_dependent = !layers_dependent_margin[38];
    reg layers_dependent_at40;
    reg signed [38:0] kappa_squared_exact_at40;  // s7.32
    always @(posedge clock) begin
        layers_dependent_at40 <= layers_dependent;
        kappa_squared_exact_at40 <= kappa_squared_exact;
    end

    // Cycle 40
    wire signed [38:0] kappa_squared_floored = layers_dependent_at40 ? 39'd131072 : kappa_squared_exact_at40;  // s7.32
    wire signed [27:0] kappa_squared_rounded = kappa_squared_floored[38:11] + 28'd1;  // s7.21
    reg [20:0] kappa_squared;  // u1.20
    always @(posedge clock)
        if (valid_at40)
            kappa_squared <= kappa_squared_rounded[27:22] == 6'd0 ? kappa_squared_rounded[21:1]
                : kappa_squared_rounded[27] ? 21'd0 : 21'd2097151;

    // Cycle 41
    wire [3:0] kappa_root_zero_pairs;
    wire [16:0] kappa_root_mantissa;  // u2.15
    mimo3d_qpsk_complement_inverse_root kappa_root (
        .clock(clock), .x(kappa_squared), .zero_pairs(kappa_root_zero_pairs), .mantissa(kappa_root_mantissa)
    );

    // Cycle 43
    wire [1:0] inverse_kappa_shift_exact_shifted_0 = kappa_root_zero_pairs[0] ? 2'd2 : 2'd1;
    wire [3:0] inverse_kappa_shift_exact_shifted_1 = kappa_root_zero_pairs[1]
        ? {inverse_kappa_shift_exact_shifted_0, 2'd0} : {2'd0, inverse_kappa_shift_exact_shifted_0};
    reg [3:0] inverse_kappa_shift_exact_shifted_1_at44;
    reg [7:0] inverse_kappa_shift_exact_joined_at44;
    always @(posedge clock) begin
        inverse_kappa_shift_exact_shifted_1_at44 <= inverse_kappa_shift_exact_shifted_1;
        inverse_kappa_shift_exact_joined_at44 <= {inverse_kappa_shift_exact_shifted_1, 4'd0};
    end

    // Cycle 44
    wire [7:0] inverse_kappa_shift_exact_shifted_2 = kappa_root_zero_pairs[2] ? inverse_kappa_shift_exact_joined_at44
        : {4'd0, inverse_kappa_shift_exact_shifted_1_at44};
    // s9.1
    wire signed [9:0] inverse_kappa_shift_exact = kappa_root_zero_pairs[3]
        ? {inverse_kappa_shift_exact_shifted_2[1:0], 8'd0} : {2'd0, inverse_kappa_shift_exact_shifted_2};

    // Cycle 47
    reg signed [17:0] inverse_kappa_shift_value_at48;  // s9.9
    reg [16:0] kappa_root_mantissa_at48;  // u2.15
    always @(posedge clock) begin
        inverse_kappa_shift_value_at48 <= {inverse_kappa_shift_exact, 8'd0};
        kappa_root_mantissa_at48 <= kappa_root_mantissa;
    end

    // Cycle 48
    reg signed [33:0] inverse_kappa_exact_term_at49;  // s10.24
    always @(posedge clock)
        inverse_kappa_exact_term_at49 <= inverse_kappa_shift_value_at48 * $signed({1'b0, kappa_root_mantissa_at48});

    // Cycle 49
    wire signed [19:0] inverse_kappa_value_rounded = inverse_kappa_exact_term_at49[33:14] + 20'd1;  // s10.10
    always @(posedge clock)
        if (valid_at49)
            inverse_kappa_value_at50 <= (inverse_kappa_value_rounded[19:18] == 2'd0
                || inverse_kappa_value_rounded[19:18] == -2'sd1) ? inverse_kappa_value_rounded[18:1]
                : inverse_kappa_value_rounded[19] ? -18'sd131072 : 18'd131071;

    // ==== The outer centres.
    wire explained_turn_either_0 = valid_at45 || valid_at46;
    wire explained_turn_either_1 = explained_turn_either_0 || valid_at49;
    wire explained_turn_either_2 = valid_at56 || valid_at58;
    wire [1:0] explained_turn_joined_0 = {valid_at50 || valid_at52 || valid_at54 || valid_at56 || valid_at57
        || valid_at58, explained_turn_either_1 || valid_at53 || explained_turn_either_2};
    wire explained_turn_either_3 = valid_at44 || valid_at46;
    wire explained_turn_either_4 = explained_turn_either_3 || valid_at47 || valid_at49;
    wire explained_turn_either_5 = valid_at51 || valid_at52 || valid_at53;
    wire [2:0] explained_turn_joined_1 = {explained_turn_joined_0,
        explained_turn_either_4 || explained_turn_either_5 || valid_at58};
    wire explained_turn_either_6 = valid_at54 || valid_at55;
    wire explained_turn_either_7 = explained_turn_either_1 || valid_at50;
    wire [1:0] explained_turn_joined_2 = {valid_at47 || valid_at48 || valid_at50 || valid_at52
        || explained_turn_either_6 || valid_at57 || valid_at58,
        explained_turn_either_7 || operand || valid_at57 || valid_at58};
    wire [2:0] explained_turn_joined_3 = {explained_turn_joined_2,
        explained_turn_either_3 || valid_at48 || valid_at49 || explained_turn_either_5 || valid_at55
        || explained_turn_either_2};
    wire [1:0] explained_turn_joined_4 = {valid_at48 || valid_at52 || valid_at54 || valid_at55
        || explained_turn_either_2, explained_turn_either_7 || valid_at53 || valid_at56 || valid_at57 || valid_at58};
    wire explained_turn_either_8 = valid_at51 || valid_at53;
    wire [2:0] explained_turn_joined_5 = {explained_turn_joined_4,
        explained_turn_either_4 || explained_turn_either_8 || valid_at54 || valid_at58};
    wire [1:0] explained_turn_joined_6 = {valid_at48 || valid_at49 || valid_at50 || valid_at52
        || explained_turn_either_6 || valid_at56 || valid_at57,
        explained_turn_either_0 || valid_at50 || valid_at53 || valid_at54 || valid_at56 || valid_at57 || valid_at58};
    wire [2:0] explained_turn_joined_7 = {explained_turn_joined_6,
        explained_turn_either_4 || explained_turn_either_8 || valid_at56 || valid_at58};
    wire [4:0] rest_ring32_less19 = ring32 - 5'd19;
    reg signed [19:0] a0_at34, a0_at35, a0_at36, a0_at33;  // s2.18
    reg [2:0] explained_turn_0, explained_turn_2, explained_turn_3, explained_turn_4;
    // s6.12
    reg signed [17:0] unit_matched_value_at42, unit_matched_value_at38, unit_matched_value_at34,
        unit_matched_value_at30, unit_matched_value_at43, unit_matched_value_at39, unit_matched_value_at35,
        unit_matched_value_at31, unit_matched_value_at44, unit_matched_value_at40, unit_matched_value_at36,
        unit_matched_value_at32, unit_matched_value_at41, unit_matched_value_at37, unit_matched_value_at33;
    reg [1:0] explained_turn_1;
    reg explained_load;
    wire signed [17:0] rest_unit_matched_value_kept;  // s6.12
    reg signed [17:0] inverse_kappa_value_at52;  // s9.9
    mimo3d_qpsk_ram #(.WIDTH(18), .ADDRESS_BITS(5)) rest_unit_matched_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring32), .d(unit_matched_value), .read(1'b1),
        .read_address(rest_ring32_less19), .q(rest_unit_matched_value_kept));
    always @(posedge clock) begin
        explained_turn_0 <= explained_turn_joined_1;
        explained_turn_1 <= {valid_at51 || valid_at55, valid_at47 || valid_at55};
        explained_load <= valid_at43 || valid_at47 || valid_at51 || valid_at55;
        explained_turn_2 <= explained_turn_joined_3;
        explained_turn_3 <= explained_turn_joined_5;
        unit_matched_value_at44 <= unit_matched_value;
        explained_turn_4 <= explained_turn_joined_7;
        inverse_kappa_value_at52 <= inverse_kappa_value_at50;
        if (valid_at29) unit_matched_value_at30 <= unit_matched_value;
        if (valid_at30) unit_matched_value_at31 <= unit_matched_value;
        if (valid_at31) unit_matched_value_at32 <= unit_matched_value;
        if (valid_at32) begin
            a0_at33 <= a0;
            unit_matched_value_at33 <= unit_matched_value;
        end
        if (valid_at33) begin
            a0_at34 <= a0;
            unit_matched_value_at34 <= unit_matched_value;
        end
        if (valid_at34) begin
            a0_at35 <= a0;
            unit_matched_value_at35 <= unit_matched_value;
        end
        if (valid_at35) begin
            a0_at36 <= a0;
            unit_matched_value_at36 <= unit_matched_value;
        end
        if (valid_at36) unit_matched_value_at37 <= unit_matched_value;
        if (valid_at37) unit_matched_value_at38 <= unit_matched_value;
        if (valid_at38) unit_matched_value_at39 <= unit_matched_value;
        if (valid_at39) unit_matched_value_at40 <= unit_matched_value;
        if (valid_at40) unit_matched_value_at41 <= unit_matched_value;
        if (valid_at41) unit_matched_value_at42 <= unit_matched_value;
        if (valid_at42) unit_matched_value_at43 <= unit_matched_value;
    end

    // Cycle 32
    wire signed [20:0] a0_negated = -a0;
    reg signed [20:0] a0_negated_at33;  // s3.18
    always @(posedge clock) if (valid_at32) a0_negated_at33 <= a0_negated;

    // Cycle 33
    reg signed [20:0] a0_negated_at34;  // s3.18
    always @(posedge clock) if (valid_at33) a0_negated_at34 <= a0_negated;

    // Cycle 34
    reg signed [20:0] a0_negated_at35;  // s3.18
    always @(posedge clock) if (valid_at34) a0_negated_at35 <= a0_negated;

    // Cycle 35
    reg signed [20:0] a0_negated_at36;  // s3.18
    always @(posedge clock) if (valid_at35) a0_negated_at36 <= a0_negated;

    // Cycle 44
    reg signed [20:0] explained_a0, explained_a1, explained_a2, explained_a3;  // s3.18
    reg signed [17:0] explained_b0, explained_b1, explained_b2, explained_b3;  // s6.12
    always @(posedge clock) begin
        case (explained_turn_0)
            3'd0: explained_a0 <= a0_negated_at33; 3'd1: explained_a0 <= {a0_at34[19], a0_at34};
            3'd2: explained_a0 <= {a0_at35[19], a0_at35}; 3'd3: explained_a0 <= {a0_at36[19], a0_at36};
            3'd4: explained_a0 <= a0_negated_at35; 3'd5: explained_a0 <= {a0_at33[19], a0_at33};
            3'd6: explained_a0 <= a0_negated_at34; default: explained_a0 <= a0_negated_at36;
        endcase
        case (explained_turn_2)
            3'd0: explained_a1 <= a0_negated_at34; 3'd1: explained_a1 <= a0_negated_at33;
            3'd2: explained_a1 <= a0_negated_at36; 3'd3: explained_a1 <= {a0_at35[19], a0_at35};
            3'd4: explained_a1 <= {a0_at33[19], a0_at33}; 3'd5: explained_a1 <= {a0_at34[19], a0_at34};
            3'd6: explained_a1 <= {a0_at36[19], a0_at36}; default: explained_a1 <= a0_negated_at35;
        endcase
        case (explained_turn_3)
            3'd0: explained_a2 <= a0_negated_at35; 3'd1: explained_a2 <= {a0_at36[19], a0_at36};
            3'd2: explained_a2 <= a0_negated_at33; 3'd3: explained_a2 <= a0_negated_at34;
            3'd4: explained_a2 <= {a0_at35[19], a0_at35}; 3'd5: explained_a2 <= {a0_at33[19], a0_at33};
            3'd6: explained_a2 <= a0_negated_at36; default: explained_a2 <= {a0_at34[19], a0_at34};
        endcase
        case (explained_turn_4)
            3'd0: explained_a3 <= a0_negated_at36; 3'd1: explained_a3 <= a0_negated_at35;
            3'd2: explained_a3 <= {a0_at34[19], a0_at34}; 3'd3: explained_a3 <= a0_negated_at33;
            3'd4: explained_a3 <= {a0_at36[19], a0_at36}; 3'd5: explained_a3 <= {a0_at33[19], a0_at33};
            3'd6: explained_a3 <= a0_negated_at34; default: explained_a3 <= {a0_at35[19], a0_at35};
        endcase
        if (explained_load) begin
            case (explained_turn_1)
                2'd0: explained_b0 <= unit_matched_value_at42; 2'd1: explained_b0 <= unit_matched_value_at38;
                2'd2: explained_b0 <= unit_matched_value_at34; default: explained_b0 <= unit_matched_value_at30;
            endcase
            case (explained_turn_1)
                2'd0: explained_b1 <= unit_matched_value_at43; 2'd1: explained_b1 <= unit_matched_value_at39;
                2'd2: explained_b1 <= unit_matched_value_at35; default: explained_b1 <= unit_matched_value_at31;
            endcase
            case (explained_turn_1)
                2'd0: explained_b2 <= unit_matched_value_at44; 2'd1: explained_b2 <= unit_matched_value_at40;
                2'd2: explained_b2 <= unit_matched_value_at36; default: explained_b2 <= unit_matched_value_at32;
            endcase
            case (explained_turn_1)
                2'd0: explained_b3 <= unit_matched_value; 2'd1: explained_b3 <= unit_matched_value_at41;
                2'd2: explained_b3 <= unit_matched_value_at37; default: explained_b3 <= unit_matched_value_at33;
            endcase
        end
    end

    // Cycle 45
    wire signed [17:0] explained_sum_term_low_rows_0 = explained_a0[2] ? explained_b0 : 18'd0;  // s-10.28
    wire signed [17:0] explained_sum_term_low_rows_1 = explained_a1[2] ? explained_b1 : 18'd0;  // s-10.28
    wire signed [17:0] explained_sum_term_low_rows_2 = explained_a2[2] ? explained_b2 : 18'd0;  // s-10.28
    wire signed [17:0] explained_sum_term_low_rows_3 = explained_a3[2] ? explained_b3 : 18'd0;  // s-10.28
    // s8.27
    reg signed [34:0] explained_sum_term_0_at46, explained_sum_term_1_at46, explained_sum_term_2_at46,
        explained_sum_term_3_at46;
    reg signed [18:0] explained_sum_part_0_at46, explained_sum_part_1_at46;  // s-9.28
    // s-10.30
    reg signed [19:0] explained_sum_term_low_rows_0_at46, explained_sum_term_low_rows_1_at46,
        explained_sum_term_low_rows_2_at46, explained_sum_term_low_rows_3_at46;
    always @(posedge clock) begin
        explained_sum_term_0_at46 <= $signed(explained_a0[20:3]) * explained_b0;
        explained_sum_term_1_at46 <= $signed(explained_a1[20:3]) * explained_b1;
        explained_sum_term_2_at46 <= $signed(explained_a2[20:3]) * explained_b2;
        explained_sum_term_3_at46 <= $signed(explained_a3[20:3]) * explained_b3;
        explained_sum_part_0_at46 <= explained_sum_term_low_rows_0 + explained_sum_term_low_rows_1;
        explained_sum_part_1_at46 <= explained_sum_term_low_rows_2 + explained_sum_term_low_rows_3;
        explained_sum_term_low_rows_0_at46 <= (explained_a0[0] ? {{2{explained_b0[17]}}, explained_b0} : 20'd0)
            + {(explained_a0[1] ? {explained_b0[17], explained_b0} : 19'd0), 1'b0};
        explained_sum_term_low_rows_1_at46 <= (explained_a1[0] ? {{2{explained_b1[17]}}, explained_b1} : 20'd0)
            + {(explained_a1[1] ? {explained_b1[17], explained_b1} : 19'd0), 1'b0};
        explained_sum_term_low_rows_2_at46 <= (explained_a2[0] ? {{2{explained_b2[17]}}, explained_b2} : 20'd0)
            + {(explained_a2[1] ? {explained_b2[17], explained_b2} : 19'd0), 1'b0};
        explained_sum_term_low_rows_3_at46 <= (explained_a3[0] ? {{2{explained_b3[17]}}, explained_b3} : 20'd0)
            + {(explained_a3[1] ? {explained_b3[17], explained_b3} : 19'd0), 1'b0};
    end

    // Cycle 46
    reg signed [19:0] explained_sum_part_0_at47;  // s-8.28
    reg signed [20:0] explained_sum_part_1_at47, explained_sum_part_2_at47;  // s-9.30
    reg signed [35:0] explained_sum_part_3_at47, explained_sum_part_4_at47;  // s9.27
    always @(posedge clock) begin
        explained_sum_part_0_at47 <= explained_sum_part_0_at46 + explained_sum_part_1_at46;
        explained_sum_part_1_at47 <= explained_sum_term_low_rows_0_at46 + explained_sum_term_low_rows_1_at46;
        explained_sum_part_2_at47 <= explained_sum_term_low_rows_2_at46 + explained_sum_term_low_rows_3_at46;
        explained_sum_part_3_at47 <= explained_sum_term_0_at46 + explained_sum_term_1_at46;
        explained_sum_part_4_at47 <= explained_sum_term_2_at46 + explained_sum_term_3_at46;
    end

    // Cycle 47
    reg signed [35:0] explained_sum_part_0_at48;  // s9.27
    reg signed [22:0] explained_sum_part_1_at48;  // s-7.30
    reg signed [38:0] explained_sum_part_2_at48;  // s9.30
    always @(posedge clock) begin
        explained_sum_part_0_at48 <= explained_sum_part_4_at47;
        explained_sum_part_1_at48 <= {explained_sum_part_0_at47[19], explained_sum_part_0_at47, 2'd0}
            + {{2{explained_sum_part_1_at47[20]}}, explained_sum_part_1_at47};
        explained_sum_part_2_at48 <= {{18{explained_sum_part_2_at47[20]}}, explained_sum_part_2_at47}
            + {explained_sum_part_3_at47, 3'd0};
    end

    // Cycle 48
    reg signed [38:0] explained_sum_part_0_at49, explained_sum_part_1_at49;  // s9.30
    always @(posedge clock) begin
        explained_sum_part_0_at49 <= explained_sum_part_2_at48;
        explained_sum_part_1_at49 <= {explained_sum_part_0_at48, 3'd0}
            + {{16{explained_sum_part_1_at48[22]}}, explained_sum_part_1_at48};
    end

    // Cycle 49
    reg signed [17:0] rest_unit_matched_value_kept_at50;  // s6.12
    reg signed [39:0] explained_sum_at50;  // s10.30
    always @(posedge clock) begin
        rest_unit_matched_value_kept_at50 <= rest_unit_matched_value_kept;
        explained_sum_at50 <= explained_sum_part_0_at49 + explained_sum_part_1_at49;
    end

    // Cycle 50
    // s10.30
    wire signed [39:0] rest_exact = {{4{rest_unit_matched_value_kept_at50[17]}}, rest_unit_matched_value_kept_at50,
        18'd0} - explained_sum_at50;
    wire signed [22:0] rest_value_rounded = rest_exact[39:17] + 23'd1;  // s10.13
    reg rest_value_equal_0_at51, rest_value_equal_1_at51, rest_value_bits_1_at51;
    reg signed [17:0] rest_value_bits_0_at51;  // s6.12
    reg signed [34:0] kappa_exact_term_at51;  // s10.25
    reg signed [19:0] kappa_exact_term_low_rows_0_at51;  // s-9.29
    reg signed [19:0] kappa_exact_term_low_rows_1_at51;  // s-7.27
    always @(posedge clock) begin
        rest_value_equal_0_at51 <= rest_value_rounded[22:18] == 5'd0;
        rest_value_equal_1_at51 <= rest_value_rounded[22:18] == -5'sd1;
        rest_value_bits_0_at51 <= rest_value_rounded[18:1];
        rest_value_bits_1_at51 <= rest_value_rounded[22];
        kappa_exact_term_at51 <= $signed({1'b0, kappa_squared[20:4]}) * inverse_kappa_value_at50;
        kappa_exact_term_low_rows_0_at51 <= (kappa_squared[0]
            ? {{2{inverse_kappa_value_at50[17]}}, inverse_kappa_value_at50} : 20'd0)
            + {(kappa_squared[1] ? {inverse_kappa_value_at50[17], inverse_kappa_value_at50} : 19'd0), 1'b0};
        kappa_exact_term_low_rows_1_at51 <= (kappa_squared[2]
            ? {{2{inverse_kappa_value_at50[17]}}, inverse_kappa_value_at50} : 20'd0)
            + {(kappa_squared[3] ? {inverse_kappa_value_at50[17], inverse_kappa_value_at50} : 19'd0), 1'b0};
    end

    // Cycle 51
    wire rest_value_fits = rest_value_equal_0_at51 || rest_value_equal_1_at51;
    assign rest_value_saturated = !rest_value_fits;
    reg signed [17:0] rest_value_at52;  // s6.12
    reg signed [21:0] kappa_exact_part_at52;  // s-7.29
    always @(posedge clock) begin
        rest_value_at52 <= rest_value_fits ? rest_value_bits_0_at51 : rest_value_bits_1_at51 ? -18'sd131072
            : 18'd131071;
        kappa_exact_part_at52 <= {{2{kappa_exact_term_low_rows_0_at51[19]}}, kappa_exact_term_low_rows_0_at51}
            + {kappa_exact_term_low_rows_1_at51, 2'd0};
    end

    // Cycle 52
    // s10.29
    wire signed [38:0] kappa_exact = {kappa_exact_term_at51, 4'd0}
        + {{17{kappa_exact_part_at52[21]}}, kappa_exact_part_at52};
    wire signed [22:0] kappa_value_rounded = kappa_exact[38:16] + 23'd1;  // s10.13
    reg signed [35:0] centre_exact_term_at53;  // s15.21
    reg kappa_value_equal_0_at53, kappa_value_equal_1_at53;
    always @(posedge clock) begin
        centre_exact_term_at53 <= rest_value_at52 * inverse_kappa_value_at52;
        kappa_value_equal_0_at53 <= kappa_value_rounded[22:18] == 5'd0;
        kappa_value_equal_1_at53 <= kappa_value_rounded[22:18] == -5'sd1;
    end

    // Cycle 53
    wire signed [23:0] centre_value_rounded = centre_exact_term_at53[35:12] + 24'd1;  // s15.9
    wire centre_value_fits = centre_value_rounded[23:14] == 10'd0 || centre_value_rounded[23:14] == -10'sd1;
    assign centre_value = centre_value_fits ? centre_value_rounded[14:1] : centre_value_rounded[23] ? -14'sd8192
        : 14'd8191;
    assign centre_value_saturated = !centre_value_fits;
    wire kappa_value_fits = kappa_value_equal_0_at53 || kappa_value_equal_1_at53;
    assign kappa_value = kappa_value_fits ? kappa_value_rounded[18:1] : kappa_value_rounded[22] ? -18'sd131072
        : 18'd131071;
    assign kappa_value_saturated = !kappa_value_fits;

    // Dropped on purpose
    wire unused = &{1'b0, kappa_squared_exact_difference[3:0], layers_dependent_margin[37:0],
        kappa_squared_floored[10:0], kappa_squared_rounded[0], inverse_kappa_exact_term_at49[13:0],
        inverse_kappa_value_rounded[0], rest_exact[16:0], rest_value_rounded[0], centre_exact_term_at53[11:0],
        centre_value_rounded[0], kappa_exact[15:0], kappa_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:e1fa722f
