// blast4_keep8_row5: Rows 5 to 6 of R and z, and what is then left of the Gram matrix.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_row5 (
    input  wire               clock,
    input  wire signed [10:0] row3_r_1_5,                    // s4.7
    input  wire signed [10:0] row3_r_1_6,                    // s4.7
    input  wire signed [10:0] row3_r_1_7,                    // s4.7
    input  wire signed [10:0] row3_r_1_8,                    // s4.7
    input  wire         [1:0] row3_source0,
    input  wire         [1:0] row3_source1,
    input  wire         [1:0] row3_source2,
    input  wire         [1:0] row3_source3,
    input  wire               row3_singular,
    input  wire         [1:0] ring4,
    input  wire         [1:0] ring4_less3,
    input  wire signed [10:0] row3_r_3_5,                    // s4.7
    input  wire signed [10:0] row3_r_3_6,                    // s4.7
    input  wire signed [10:0] row3_r_3_7,                    // s4.7
    input  wire signed [10:0] row3_r_3_8,                    // s4.7
    input  wire signed [20:0] row3_left_value,               // s7.14
    input  wire               valid_at49,
    input  wire               valid_at50,
    input  wire               valid_at65,
    input  wire               valid_at66,
    input  wire               valid_at69,
    input  wire               valid_at70,
    input  wire               valid_at71,
    input  wire               valid_at72,
    input  wire               valid_at73,
    input  wire               valid_at74,
    input  wire               valid_at75,
    input  wire               valid_at76,
    input  wire               valid_at77,
    input  wire               valid_at78,
    input  wire               valid_at79,
    input  wire               valid_at80,
    input  wire               valid_at83,
    input  wire               valid_at86,
    input  wire               valid_at87,
    input  wire               valid_at88,
    input  wire               valid_at89,
    input  wire               valid_at90,
    output wire signed [10:0] r_1_5,                         // s4.7, in cycle 74
    output wire signed [10:0] r_1_6,                         // s4.7, in cycle 74
    output wire signed [10:0] r_1_7,                         // s4.7, in cycle 74
    output wire signed [10:0] r_1_8,                         // s4.7, in cycle 74
    output wire signed [10:0] r_3_5,                         // s4.7, in cycle 74
    output wire signed [10:0] r_3_6,                         // s4.7, in cycle 74
    output wire signed [10:0] r_3_7,                         // s4.7, in cycle 74
    output wire signed [10:0] r_3_8,                         // s4.7, in cycle 74
    output reg          [1:0] source0,                       // in cycle 66
    output reg          [1:0] source1,                       // in cycle 66
    output wire         [1:0] source2,                       // in cycle 74
    output wire         [1:0] source3,                       // in cycle 74
    output wire               singular_1,                    // in cycle 75
    output wire               factor_shift_value_saturated,  // in cycle 79
    output wire               factor_value_saturated,        // in cycle 85
    output wire               r_saturated,                   // in cycle 86
    output reg  signed [10:0] r_5_5,                         // s4.7, in cycle 87
    output reg  signed [10:0] r_5_7,                         // s4.7, in cycle 88
    output reg  signed [10:0] r_5_8,                         // s4.7, in cycle 89
    output wire               z_saturated,                   // in cycle 89
    output reg  signed [13:0] z_5,                           // s7.7, in cycle 90
    output reg  signed [13:0] z_6,                           // s7.7, in cycle 91
    output wire signed [20:0] left_value,                    // s7.14, in cycle 94
    output wire               left_value_saturated           // in cycle 93
);
    // ==== Bring the weakest symbol forward.
    reg signed [20:0] row3_left_value_at70, row3_left_value_at72, row3_left_value_at73, row3_left_value_at74;  // s7.14
    // s4.7
    reg signed [10:0] row3_r_1_5_at50, row3_r_1_5_at66, row3_r_1_7_at50, row3_r_1_7_at66, row3_r_1_6_at50,
        row3_r_1_6_at66, row3_r_1_8_at50, row3_r_1_8_at66;
    reg [1:0] row3_source0_at50, row3_source1_at50, row3_source2_at50, row3_source2_at66, row3_source3_at50,
        row3_source3_at66;
    always @(posedge clock) begin
        if (valid_at49) begin
            row3_r_1_5_at50 <= row3_r_1_5;
            row3_r_1_7_at50 <= row3_r_1_7;
            row3_r_1_6_at50 <= row3_r_1_6;
            row3_r_1_8_at50 <= row3_r_1_8;
            row3_source0_at50 <= row3_source0;
            row3_source1_at50 <= row3_source1;
            row3_source2_at50 <= row3_source2;
            row3_source3_at50 <= row3_source3;
        end
        if (valid_at65) begin
            row3_r_1_5_at66 <= row3_r_1_5_at50;
            row3_r_1_7_at66 <= row3_r_1_7_at50;
            row3_r_1_6_at66 <= row3_r_1_6_at50;
            row3_r_1_8_at66 <= row3_r_1_8_at50;
            row3_source2_at66 <= row3_source2_at50;
            row3_source3_at66 <= row3_source3_at50;
        end
        if (valid_at69) row3_left_value_at70 <= row3_left_value;
        if (valid_at71) row3_left_value_at72 <= row3_left_value;
        if (valid_at72) row3_left_value_at73 <= row3_left_value;
        if (valid_at73) row3_left_value_at74 <= row3_left_value;
    end

    // Cycle 65
    always @(posedge clock)
        if (valid_at65) begin
            source0 <= row3_source0_at50;
            source1 <= row3_source1_at50;
        end

    // Cycle 70
    reg signed [20:0] sorted_5_7;  // s7.14
    always @(posedge clock) if (valid_at70) sorted_5_7 <= row3_left_value;

    // Cycle 71
    reg signed [21:0] row3_left_value_negated_at72;  // s8.14
    always @(posedge clock) if (valid_at71) row3_left_value_negated_at72 <= -row3_left_value;

    // Cycle 74
    wire signed [21:0] with_least_energy_margin = row3_left_value - row3_left_value_at70;  // s8.14
    wire with_least_energy = with_least_energy_margin[21];
    wire signed [20:0] sorted_5_5 = with_least_energy ? row3_left_value : row3_left_value_at70;  // s7.14
    assign r_1_5 = with_least_energy ? row3_r_1_7_at66 : row3_r_1_5_at66;
    assign r_1_6 = with_least_energy ? row3_r_1_8_at66 : row3_r_1_6_at66;
    assign r_1_7 = with_least_energy ? row3_r_1_5_at66 : row3_r_1_7_at66;
    assign r_1_8 = with_least_energy ? row3_r_1_6_at66 : row3_r_1_8_at66;
    assign r_3_5 = with_least_energy ? row3_r_3_7 : row3_r_3_5;
    assign r_3_6 = with_least_energy ? row3_r_3_8 : row3_r_3_6;
    assign r_3_7 = with_least_energy ? row3_r_3_5 : row3_r_3_7;
    assign r_3_8 = with_least_energy ? row3_r_3_6 : row3_r_3_8;
    assign source2 = with_least_energy ? row3_source3_at66 : row3_source2_at66;
    assign source3 = with_least_energy ? row3_source2_at66 : row3_source3_at66;
    reg with_least_energy_at75;
    always @(posedge clock) with_least_energy_at75 <= with_least_energy;

    // Cycle 75
    reg with_least_energy_at76;
    always @(posedge clock) with_least_energy_at76 <= with_least_energy_at75;

    // ==== Take the inverse root of each pivot.
    reg signed [20:0] sorted_5_5_at75;  // s7.14
    reg row3_singular_at51, row3_singular_at67;
    always @(posedge clock) begin
        sorted_5_5_at75 <= sorted_5_5;
        if (valid_at50) row3_singular_at51 <= row3_singular;
        if (valid_at66) row3_singular_at67 <= row3_singular_at51;
    end

    // Cycle 74
    reg pivot_fits_at75, sorted_5_5_bits_1_at75;
    reg [19:0] sorted_5_5_bits_0_at75;  // u6.14
    always @(posedge clock) begin
        pivot_fits_at75 <= !sorted_5_5[20];
        sorted_5_5_bits_0_at75 <= sorted_5_5[19:0];
        sorted_5_5_bits_1_at75 <= sorted_5_5[20];
    end

    // Cycle 75
    wire signed [21:0] too_small_margin = {sorted_5_5_at75[20], sorted_5_5_at75} - 22'd16;  // s8.14
    wire too_small = too_small_margin[21];
    wire singular_0 = row3_singular_at67 || too_small;
    wire signed [21:0] pivot_margin = {sorted_5_5_at75[20], sorted_5_5_at75} - 22'd1;  // s8.14
    // u6.14
    wire [19:0] pivot = pivot_margin[21] ? 20'd1 : pivot_fits_at75 ? sorted_5_5_bits_0_at75
        : sorted_5_5_bits_1_at75 ? 20'd0 : 20'd1048575;
    assign singular_1 = singular_0 || too_small;
    wire [3:0] root_zero_pairs;
    reg [19:0] pivot_at76;
    wire [16:0] root_mantissa;  // u1.16
    blast4_keep8_row3_inverse_root root (
        .clock(clock), .x(pivot), .x_at1(pivot_at76), .valid(valid_at75), .valid_at3(valid_at78),
        .zero_pairs(root_zero_pairs), .mantissa(root_mantissa)
    );
    always @(posedge clock) if (valid_at75) pivot_at76 <= pivot;

    // ==== Divide the rows by the roots.
    reg signed [20:0] sorted_5_7_at75, sorted_matched_5_at76, sorted_matched_6_at77;  // s7.14
    reg signed [21:0] sorted_5_8_at75;  // s8.14
    reg [2:0] factor_shift_turn;
    reg [3:0] root_zero_pairs_at78;
    reg [16:0] root_mantissa_at84;  // u1.16
    always @(posedge clock) begin
        factor_shift_turn <= {valid_at80, valid_at78 || valid_at79, valid_at77 || valid_at79};
        if (valid_at74) begin
            sorted_5_7_at75 <= sorted_5_7;
            sorted_5_8_at75 <= with_least_energy ? row3_left_value_negated_at72
                : {row3_left_value_at72[20], row3_left_value_at72};
        end
        if (valid_at75) sorted_matched_5_at76 <= with_least_energy_at75 ? row3_left_value : row3_left_value_at73;
        if (valid_at76) sorted_matched_6_at77 <= with_least_energy_at76 ? row3_left_value : row3_left_value_at74;
        if (valid_at77) root_zero_pairs_at78 <= root_zero_pairs;
        if (valid_at83) root_mantissa_at84 <= root_mantissa;
    end

    // Cycle 77
    reg signed [21:0] factor_shift_dividend;  // s8.14
    always @(posedge clock)
        case (factor_shift_turn)
            3'd0: factor_shift_dividend <= {2'd0, pivot_at76};
            3'd1: factor_shift_dividend <= {sorted_5_7_at75[20], sorted_5_7_at75};
            3'd2: factor_shift_dividend <= sorted_5_8_at75; 3'd3: factor_shift_dividend <= {sorted_matched_5_at76[20],
            sorted_matched_5_at76}; default: factor_shift_dividend <= {sorted_matched_6_at77[20],
            sorted_matched_6_at77};
        endcase

    // Cycle 78
    wire signed [17:0] factor_shift_value;  // s4.14
    blast4_keep8_factor_shift factor_shift (
        .clock(clock), .dividend(factor_shift_dividend), .zero_pairs(root_zero_pairs_at78), .value(factor_shift_value),
        .value_saturated(factor_shift_value_saturated)
    );

    // Cycle 79
    reg signed [17:0] factor_shift_value_at80;  // s4.14
    always @(posedge clock) factor_shift_value_at80 <= factor_shift_value;

    // Cycle 80
    wire signed [17:0] factor_factor_shift_value_kept;  // s4.14
    blast4_keep8_ram #(.WIDTH(18), .ADDRESS_BITS(2)) factor_factor_shift_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring4), .d(factor_shift_value_at80), .read(1'b1),
        .read_address(ring4_less3), .q(factor_factor_shift_value_kept));

    // Cycle 84
    wire signed [17:0] factor_value;  // s4.14
    blast4_keep8_factor factor (
        .clock(clock), .a0(factor_factor_shift_value_kept), .b0(root_mantissa_at84), .value(factor_value),
        .value_saturated(factor_value_saturated)
    );

    // Cycle 85
    wire left_either = factor_value[0] || factor_value == -18'sd131072;
    wire signed [17:0] left_joined = {factor_value[17:1], left_either};
    reg signed [17:0] factor_value_at86;  // s4.14
    always @(posedge clock) factor_value_at86 <= factor_value;

    // Cycle 86
    wire signed [12:0] r_rounded = {factor_value_at86[17], factor_value_at86[17:6]} + 13'd1;  // s5.8
    wire r_fits = r_rounded[12:11] == 2'd0 || r_rounded[12:11] == -2'sd1;
    wire signed [10:0] r = r_fits ? r_rounded[11:1] : r_rounded[12] ? -11'sd1024 : 11'd1023;  // s4.7
    assign r_saturated = !r_fits;
    always @(posedge clock) if (valid_at86) r_5_5 <= r;

    // Cycle 87
    always @(posedge clock) if (valid_at87) r_5_7 <= r;

    // Cycle 88
    always @(posedge clock) if (valid_at88) r_5_8 <= r;

    // Cycle 89
    wire signed [15:0] z_rounded = {factor_value_at86[17], factor_value_at86[17:3]} + 16'd1;  // s8.8
    wire z_fits = z_rounded[15:14] == 2'd0 || z_rounded[15:14] == -2'sd1;
    wire signed [13:0] z = z_fits ? z_rounded[14:1] : z_rounded[15] ? -14'sd8192 : 14'd8191;  // s7.7
    assign z_saturated = !z_fits;
    always @(posedge clock) if (valid_at89) z_5 <= z;

    // Cycle 90
    always @(posedge clock) if (valid_at90) z_6 <= z;

    // ==== Take the rows out of the Gram matrix.
    reg signed [20:0] sorted_7_7_at75, sorted_matched_7_at76, sorted_matched_8_at77;  // s7.14
    reg [1:0] left_turn_0;
    reg signed [17:0] left_bits_at87, left_bits_at88, left_bits_at89, left_bits_at90;  // s4.14
    reg left_turn_1, left_load_0, left_turn_2, left_load_1;
    always @(posedge clock) begin
        left_turn_0 <= {valid_at90, valid_at89};
        left_turn_1 <= valid_at90;
        left_load_0 <= valid_at88 || valid_at90;
        left_turn_2 <= valid_at89;
        left_load_1 <= valid_at88 || valid_at89;
        left_bits_at90 <= left_joined;
        if (valid_at74) sorted_7_7_at75 <= with_least_energy ? row3_left_value_at70 : row3_left_value;
        if (valid_at75) sorted_matched_7_at76 <= with_least_energy_at75 ? row3_left_value_at73 : row3_left_value;
        if (valid_at76) sorted_matched_8_at77 <= with_least_energy_at76 ? row3_left_value_at74 : row3_left_value;
        if (valid_at86) left_bits_at87 <= left_joined;
        if (valid_at87) left_bits_at88 <= left_joined;
        if (valid_at88) left_bits_at89 <= left_joined;
    end

    // Cycle 89
    reg signed [20:0] left_first;  // s7.14
    reg signed [17:0] left_a0, left_b0, left_a1, left_b1;  // s4.14
    reg left_minus1;
    always @(posedge clock) begin
        case (left_turn_0)
            2'd0: left_first <= sorted_7_7_at75; 2'd1: left_first <= sorted_matched_7_at76;
            default: left_first <= sorted_matched_8_at77;
        endcase
        left_minus1 <= !left_turn_2;
        if (left_load_0) begin
            left_a0 <= left_turn_1 ? left_bits_at88 : left_bits_at87;
            left_a1 <= left_turn_1 ? left_bits_at87 : left_bits_at88;
        end
        if (left_load_1) begin
            left_b0 <= left_turn_2 ? left_bits_at89 : left_bits_at87;
            left_b1 <= left_turn_2 ? left_bits_at90 : left_bits_at88;
        end
    end

    // Cycle 90
    reg signed [17:0] left_signed_a0_at91, left_b0_at91, left_signed_a1_at91, left_b1_at91;  // s4.14
    reg signed [20:0] left_first_at91;  // s7.14
    always @(posedge clock) begin
        left_signed_a0_at91 <= -left_a0;
        left_b0_at91 <= left_b0;
        left_signed_a1_at91 <= left_minus1 ? -left_a1 : left_a1;
        left_b1_at91 <= left_b1;
        left_first_at91 <= left_first;
    end

    // Cycle 91
    reg signed [34:0] left_term_0_at92, left_term_1_at92;  // s7.28
    reg signed [20:0] left_first_at92;  // s7.14
    always @(posedge clock) begin
        left_term_0_at92 <= left_signed_a0_at91 * left_b0_at91;
        left_term_1_at92 <= left_signed_a1_at91 * left_b1_at91;
        left_first_at92 <= left_first_at91;
    end

    // Cycle 92
    reg signed [35:0] left_exact_part_at93;  // s8.28
    reg signed [34:0] left_term_at93;  // s7.28
    always @(posedge clock) begin
        left_exact_part_at93 <= {left_first_at92[20], left_first_at92, 14'd0}
            + {left_term_0_at92[34], left_term_0_at92};
        left_term_at93 <= left_term_1_at92;
    end

    // Cycle 93
    // s9.28
    wire signed [36:0] left_exact = {{2{left_term_at93[34]}}, left_term_at93}
        + {left_exact_part_at93[35], left_exact_part_at93};
    wire signed [23:0] left_value_rounded = left_exact[36:13] + 24'd1;  // s9.15
    wire left_value_fits = left_value_rounded[23:21] == 3'd0 || left_value_rounded[23:21] == -3'sd1;
    assign left_value_saturated = !left_value_fits;
    reg left_value_fits_at94, left_value_bits_1_at94;
    reg signed [20:0] left_value_bits_0_at94;  // s7.14
    always @(posedge clock) begin
        left_value_fits_at94 <= left_value_fits;
        left_value_bits_0_at94 <= left_value_rounded[21:1];
        left_value_bits_1_at94 <= left_value_rounded[23];
    end

    // Cycle 94
    assign left_value = left_value_fits_at94 ? left_value_bits_0_at94 : left_value_bits_1_at94 ? -21'sd1048576
        : 21'd1048575;

    // Dropped on purpose
    wire unused = &{1'b0, with_least_energy_margin[20:0], too_small_margin[20:0], pivot_margin[20:0],
        factor_value_at86[2:0], r_rounded[0], z_rounded[0], left_exact[12:0], left_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:6281ffdb
