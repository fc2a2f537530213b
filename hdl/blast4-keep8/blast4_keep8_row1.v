// blast4_keep8_row1: Rows 1 to 2 of R and z, and what is then left of the Gram matrix.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_row1 (
    input  wire               clock,
    input  wire signed [20:0] correlator_weighted_value,     // s7.14
    input  wire signed [20:0] correlator_gram_1_1,           // s7.14
    input  wire signed [20:0] correlator_gram_1_3,           // s7.14
    input  wire signed [20:0] correlator_gram_1_4,           // s7.14
    input  wire signed [20:0] correlator_gram_5_5,           // s7.14
    input  wire signed [20:0] correlator_gram_5_7,           // s7.14
    input  wire signed [20:0] correlator_gram_5_8,           // s7.14
    input  wire               valid_at7,
    input  wire               valid_at8,
    input  wire               valid_at9,
    input  wire               valid_at10,
    input  wire               valid_at11,
    input  wire               valid_at12,
    input  wire               valid_at13,
    input  wire               valid_at14,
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
    input  wire               valid_at42,
    input  wire               valid_at43,
    input  wire               valid_at44,
    input  wire               valid_at45,
    output reg          [1:0] source0,                       // in cycle 18
    output reg                source1,                       // in cycle 18
    output reg          [1:0] source2,                       // in cycle 18
    output reg          [1:0] source3,                       // in cycle 18
    output wire               singular,                      // in cycle 18
    output wire               factor_shift_value_saturated,  // in cycle 23
    output wire               factor_value_saturated,        // in cycle 28
    output wire               r_saturated,                   // in cycle 29
    output reg  signed [10:0] r_1_1,                         // s4.7, in cycle 30
    output reg  signed [10:0] r_1_3,                         // s4.7, in cycle 31
    output reg  signed [10:0] r_1_4,                         // s4.7, in cycle 32
    output reg  signed [10:0] r_1_5,                         // s4.7, in cycle 33
    output reg  signed [10:0] r_1_6,                         // s4.7, in cycle 34
    output reg  signed [10:0] r_1_7,                         // s4.7, in cycle 35
    output reg  signed [10:0] r_1_8,                         // s4.7, in cycle 36
    output wire               z_saturated,                   // in cycle 36
    output reg  signed [13:0] z_1,                           // s7.7, in cycle 37
    output reg  signed [13:0] z_2,                           // s7.7, in cycle 38
    output wire signed [20:0] left_value,                    // s7.14, in cycle 37
    output wire               left_value_saturated           // in cycle 36
);
    // ==== Bring the weakest symbol forward.
    // s7.14
    reg signed [20:0] correlator_gram_1_1_at17, correlator_gram_1_1_at8, correlator_gram_5_5_at13,
        correlator_gram_5_5_at8, correlator_gram_1_1_at18, correlator_gram_5_5_at14, correlator_gram_1_3_at9,
        correlator_gram_1_3_0_at18, correlator_gram_1_4_0_at10, correlator_gram_1_4_1_at10, correlator_gram_1_3_at11,
        correlator_gram_1_3_1_at18, correlator_gram_5_7_at9, correlator_gram_5_8_0_at10, correlator_gram_1_4_at12,
        correlator_gram_1_3_at13, correlator_gram_1_4_at14, correlator_gram_5_8_1_at10, correlator_weighted_value_at22,
        correlator_weighted_value_at24, correlator_weighted_value_at26, correlator_weighted_value_at23,
        correlator_weighted_value_at25, correlator_weighted_value_at27;
    always @(posedge clock) begin
        correlator_gram_1_1_at17 <= correlator_gram_1_1;
        correlator_gram_5_5_at13 <= correlator_gram_5_5;
        correlator_gram_1_1_at18 <= correlator_gram_1_1_at17;
        correlator_gram_1_4_0_at10 <= correlator_gram_1_4;
        correlator_gram_1_3_1_at18 <= correlator_gram_1_3;
        correlator_gram_5_8_0_at10 <= correlator_gram_5_8;
        if (valid_at7) begin
            correlator_gram_1_1_at8 <= correlator_gram_1_1;
            correlator_gram_5_5_at8 <= correlator_gram_5_5;
        end
        if (valid_at8) begin
            correlator_gram_1_3_at9 <= correlator_gram_1_3;
            correlator_gram_5_7_at9 <= correlator_gram_5_7;
        end
        if (valid_at9) begin
            correlator_gram_1_4_1_at10 <= correlator_gram_1_4;
            correlator_gram_5_8_1_at10 <= correlator_gram_5_8;
        end
        if (valid_at10) correlator_gram_1_3_at11 <= correlator_gram_1_3;
        if (valid_at11) correlator_gram_1_4_at12 <= correlator_gram_1_4;
        if (valid_at12) correlator_gram_1_3_at13 <= correlator_gram_1_3;
        if (valid_at13) begin
            correlator_gram_5_5_at14 <= correlator_gram_5_5_at13;
            correlator_gram_1_4_at14 <= correlator_gram_1_4;
        end
        if (valid_at17) correlator_gram_1_3_0_at18 <= correlator_gram_1_3;
        if (valid_at21) correlator_weighted_value_at22 <= correlator_weighted_value;
        if (valid_at22) correlator_weighted_value_at23 <= correlator_weighted_value;
        if (valid_at23) correlator_weighted_value_at24 <= correlator_weighted_value;
        if (valid_at24) correlator_weighted_value_at25 <= correlator_weighted_value;
        if (valid_at25) correlator_weighted_value_at26 <= correlator_weighted_value;
        if (valid_at26) correlator_weighted_value_at27 <= correlator_weighted_value;
    end

    // Cycle 10
    wire signed [21:0] correlator_gram_1_4_negated = -correlator_gram_1_4_0_at10;
    reg signed [21:0] correlator_gram_1_4_negated_at11, correlator_gram_5_8_negated_at11;  // s8.14
    always @(posedge clock)
        if (valid_at10) begin
            correlator_gram_1_4_negated_at11 <= correlator_gram_1_4_negated;
            correlator_gram_5_8_negated_at11 <= -correlator_gram_5_8_0_at10;
        end

    // Cycle 12
    reg signed [21:0] correlator_gram_1_4_negated_at13;  // s8.14
    always @(posedge clock) if (valid_at12) correlator_gram_1_4_negated_at13 <= correlator_gram_1_4_negated;

    // Cycle 13
    wire signed [21:0] least_energy_margin_1 = correlator_gram_5_5_at13 - correlator_gram_5_5_at8;  // s8.14
    reg signed [20:0] least_energy_at14;  // s7.14
    reg [1:0] with_least_energy_at14;
    always @(posedge clock)
        if (valid_at13) begin
            least_energy_at14 <= least_energy_margin_1[21] ? correlator_gram_5_5_at13 : correlator_gram_5_5_at8;
            with_least_energy_at14 <= least_energy_margin_1[21] ? 2'd3 : 2'd2;
        end

    // Cycle 14
    reg signed [21:0] correlator_gram_1_4_negated_at15;  // s8.14
    always @(posedge clock) if (valid_at14) correlator_gram_1_4_negated_at15 <= correlator_gram_1_4_negated;

    // Cycle 17
    wire signed [21:0] least_energy_margin_0 = correlator_gram_1_1_at17 - correlator_gram_1_1_at8;  // s8.14
    // s7.14
    wire signed [20:0] least_energy = least_energy_margin_0[21] ? correlator_gram_1_1_at17 : correlator_gram_1_1_at8;
    wire signed [21:0] with_least_energy_margin = least_energy_at14 - least_energy;  // s8.14
    reg with_least_energy_is_later_at18, with_least_energy_at18;
    always @(posedge clock) begin
        with_least_energy_is_later_at18 <= with_least_energy_margin[21];
        with_least_energy_at18 <= least_energy_margin_0[21];
    end

    // Cycle 18
    wire [1:0] with_least_energy = with_least_energy_is_later_at18 ? with_least_energy_at14
        : {1'b0, with_least_energy_at18};
    reg signed [20:0] sorted_1_1;  // s7.14
    always @(*)
        case (with_least_energy)
            2'd0: sorted_1_1 = correlator_gram_1_1_at8; 2'd1: sorted_1_1 = correlator_gram_1_1_at18;
            2'd2: sorted_1_1 = correlator_gram_5_5_at8; default: sorted_1_1 = correlator_gram_5_5_at14;
        endcase
    always @(*)
        case (with_least_energy)
            2'd0: source0 = 2'd0; 2'd1: source0 = 2'd1; 2'd2: source0 = 2'd2; default: source0 = 2'd3;
        endcase
    always @(*) case (with_least_energy) 2'd1: source1 = 1'b0; default: source1 = 1'b1; endcase
    always @(*) case (with_least_energy) 2'd2: source2 = 2'd0; default: source2 = 2'd2; endcase
    always @(*) case (with_least_energy) 2'd0, 2'd1, 2'd2: source3 = 2'd3; default: source3 = 2'd0; endcase
    reg [1:0] with_least_energy_at19;
    always @(posedge clock) with_least_energy_at19 <= with_least_energy;

    // Cycle 19
    reg [1:0] with_least_energy_0_at20, with_least_energy_1_at20;
    reg signed [21:0] correlator_gram_1_4_negated_at20;  // s8.14
    always @(posedge clock) begin
        with_least_energy_1_at20 <= with_least_energy_at19;
        if (valid_at19) begin
            with_least_energy_0_at20 <= with_least_energy_at19;
            correlator_gram_1_4_negated_at20 <= correlator_gram_1_4_negated;
        end
    end

    // ==== Take the inverse root of each pivot.
    // Cycle 18
    wire signed [21:0] too_small_margin = {sorted_1_1[20], sorted_1_1} - 22'd16;  // s8.14
    wire too_small = too_small_margin[21];
    wire signed [21:0] pivot_margin = {sorted_1_1[20], sorted_1_1} - 22'd1;  // s8.14
    // u6.14
    wire [19:0] pivot = pivot_margin[21] ? 20'd1 : !sorted_1_1[20] ? sorted_1_1[19:0] : sorted_1_1[20] ? 20'd0
        : 20'd1048575;
    assign singular = too_small || too_small;
    wire [3:0] root_zero_pairs;
    reg [19:0] pivot_at19;
    wire [16:0] root_mantissa;  // u1.16
    blast4_keep8_row1_inverse_root root (
        .clock(clock), .x(pivot), .x_at1(pivot_at19), .valid(valid_at18), .valid_at3(valid_at21),
        .valid_at4(valid_at22), .zero_pairs(root_zero_pairs), .mantissa(root_mantissa)
    );
    always @(posedge clock) if (valid_at18) pivot_at19 <= pivot;

    // ==== Divide the rows by the roots.
    wire [2:0] factor_shift_turn_joined = {valid_at28, valid_at24 || valid_at25 || valid_at26 || valid_at27,
        valid_at22 || valid_at23 || valid_at26 || valid_at27};
    // s7.14
    reg signed [20:0] sorted_1_3_at20, sorted_1_5_at19, sorted_1_7_at20, sorted_matched_1_at28, sorted_matched_2_at29;
    reg signed [21:0] sorted_1_4_at22, sorted_1_6_at19, sorted_1_8_at21;  // s8.14
    reg [3:0] factor_shift_turn, root_zero_pairs_at21;
    reg [16:0] root_mantissa_at27;  // u1.16
    always @(posedge clock) begin
        case (with_least_energy_0_at20)
            2'd0: sorted_matched_1_at28 <= correlator_weighted_value_at22;
            2'd1: sorted_matched_1_at28 <= correlator_weighted_value_at24;
            2'd2: sorted_matched_1_at28 <= correlator_weighted_value_at26;
            default: sorted_matched_1_at28 <= correlator_weighted_value;
        endcase
        case (with_least_energy_0_at20)
            2'd0: sorted_matched_2_at29 <= correlator_weighted_value_at23;
            2'd1: sorted_matched_2_at29 <= correlator_weighted_value_at25;
            2'd2: sorted_matched_2_at29 <= correlator_weighted_value_at27;
            default: sorted_matched_2_at29 <= correlator_weighted_value;
        endcase
        factor_shift_turn <= {factor_shift_turn_joined, valid_at21 || valid_at23 || valid_at25 || valid_at27};
        if (valid_at18) begin
            case (with_least_energy)
                2'd0, 2'd2: sorted_1_5_at19 <= correlator_gram_1_3_at11;
                2'd1: sorted_1_5_at19 <= correlator_gram_1_3_1_at18;
                default: sorted_1_5_at19 <= correlator_gram_5_7_at9;
            endcase
            case (with_least_energy)
                2'd0: sorted_1_6_at19 <= {correlator_gram_1_4_at12[20], correlator_gram_1_4_at12};
                2'd1: sorted_1_6_at19 <= {correlator_gram_1_4[20], correlator_gram_1_4};
                2'd2: sorted_1_6_at19 <= correlator_gram_1_4_negated_at13;
                default: sorted_1_6_at19 <= correlator_gram_5_8_negated_at11;
            endcase
        end
        if (valid_at19) begin
            case (with_least_energy_at19)
                2'd0, 2'd1: sorted_1_3_at20 <= correlator_gram_1_3_at9;
                2'd2: sorted_1_3_at20 <= correlator_gram_1_3_0_at18; default: sorted_1_3_at20 <= correlator_gram_1_3;
            endcase
            case (with_least_energy_at19)
                2'd1: sorted_1_7_at20 <= correlator_gram_1_3; 2'd2: sorted_1_7_at20 <= correlator_gram_5_7_at9;
                default: sorted_1_7_at20 <= correlator_gram_1_3_at13;
            endcase
        end
        if (valid_at20) begin
            case (with_least_energy_1_at20)
                2'd0: sorted_1_8_at21 <= {correlator_gram_1_4_at14[20], correlator_gram_1_4_at14};
                2'd1: sorted_1_8_at21 <= {correlator_gram_1_4[20], correlator_gram_1_4};
                2'd2: sorted_1_8_at21 <= {correlator_gram_5_8_1_at10[20], correlator_gram_5_8_1_at10};
                default: sorted_1_8_at21 <= correlator_gram_1_4_negated_at15;
            endcase
            root_zero_pairs_at21 <= root_zero_pairs;
        end
        if (valid_at21)
            case (with_least_energy_0_at20)
                2'd0: sorted_1_4_at22 <= {correlator_gram_1_4_1_at10[20], correlator_gram_1_4_1_at10};
                2'd1: sorted_1_4_at22 <= correlator_gram_1_4_negated_at11;
                2'd2: sorted_1_4_at22 <= correlator_gram_1_4_negated_at20;
                default: sorted_1_4_at22 <= correlator_gram_1_4_negated;
            endcase
        if (valid_at26) root_mantissa_at27 <= root_mantissa;
    end

    // Cycle 21
    reg signed [21:0] factor_shift_dividend;  // s8.14
    always @(posedge clock)
        case (factor_shift_turn)
            4'd0: factor_shift_dividend <= {2'd0, pivot_at19};
            4'd1: factor_shift_dividend <= {sorted_1_3_at20[20], sorted_1_3_at20};
            4'd2: factor_shift_dividend <= sorted_1_4_at22; 4'd3: factor_shift_dividend <= {sorted_1_5_at19[20],
            sorted_1_5_at19}; 4'd4: factor_shift_dividend <= sorted_1_6_at19;
            4'd5: factor_shift_dividend <= {sorted_1_7_at20[20], sorted_1_7_at20};
            4'd6: factor_shift_dividend <= sorted_1_8_at21; 4'd7: factor_shift_dividend <= {sorted_matched_1_at28[20],
            sorted_matched_1_at28}; default: factor_shift_dividend <= {sorted_matched_2_at29[20],
            sorted_matched_2_at29};
        endcase

    // Cycle 22
    wire signed [17:0] factor_shift_value;  // s4.14
    blast4_keep8_factor_shift factor_shift (
        .clock(clock), .dividend(factor_shift_dividend), .zero_pairs(root_zero_pairs_at21), .value(factor_shift_value),
        .value_saturated(factor_shift_value_saturated)
    );

    // Cycle 23
    wire signed [17:0] factor_shift_value_at27;  // s4.14
    blast4_keep8_delay #(.WIDTH(18), .STAGES(4)) factor_shift_value_at27_delay
        (.clock(clock), .load({4{1'b1}}), .d(factor_shift_value), .q(factor_shift_value_at27));

    // Cycle 27
    wire signed [17:0] factor_value;  // s4.14
    blast4_keep8_factor factor (
        .clock(clock), .a0(factor_shift_value_at27), .b0(root_mantissa_at27), .value(factor_value),
        .value_saturated(factor_value_saturated)
    );

    // Cycle 28
    wire left_either_0 = factor_value[0] || factor_value == -18'sd131072;
    wire signed [17:0] left_joined = {factor_value[17:1], left_either_0};
    reg signed [17:0] factor_value_at29;  // s4.14
    always @(posedge clock) factor_value_at29 <= factor_value;

    // Cycle 29
    wire signed [12:0] r_rounded = {factor_value_at29[17], factor_value_at29[17:6]} + 13'd1;  // s5.8
    wire r_fits = r_rounded[12:11] == 2'd0 || r_rounded[12:11] == -2'sd1;
    wire signed [10:0] r = r_fits ? r_rounded[11:1] : r_rounded[12] ? -11'sd1024 : 11'd1023;  // s4.7
    assign r_saturated = !r_fits;
    always @(posedge clock) if (valid_at29) r_1_1 <= r;

    // Cycle 30
    always @(posedge clock) if (valid_at30) r_1_3 <= r;

    // Cycle 31
    always @(posedge clock) if (valid_at31) r_1_4 <= r;

    // Cycle 32
    always @(posedge clock) if (valid_at32) r_1_5 <= r;

    // Cycle 33
    always @(posedge clock) if (valid_at33) r_1_6 <= r;

    // Cycle 34
    always @(posedge clock) if (valid_at34) r_1_7 <= r;

    // Cycle 35
    always @(posedge clock) if (valid_at35) r_1_8 <= r;

    // Cycle 36
    wire signed [15:0] z_rounded = {factor_value_at29[17], factor_value_at29[17:3]} + 16'd1;  // s8.8
    wire z_fits = z_rounded[15:14] == 2'd0 || z_rounded[15:14] == -2'sd1;
    wire signed [13:0] z = z_fits ? z_rounded[14:1] : z_rounded[15] ? -14'sd8192 : 14'd8191;  // s7.7
    assign z_saturated = !z_fits;
    always @(posedge clock) if (valid_at36) z_1 <= z;

    // Cycle 37
    always @(posedge clock) if (valid_at37) z_2 <= z;

    // ==== Take the rows out of the Gram matrix.
    wire left_turn_either_0 = valid_at39 || valid_at40;
    wire left_turn_either_1 = valid_at43 || valid_at44 || valid_at45;
    wire left_either_1 = valid_at35 || valid_at36;
    wire [1:0] left_turn_joined_0 = {left_turn_either_0 || valid_at41 || valid_at42 || left_turn_either_1,
        left_either_1 || valid_at37 || valid_at38 || left_turn_either_1};
    wire left_turn_either_2 = valid_at33 || valid_at34;
    wire [2:0] left_turn_joined_1 = {left_turn_joined_0, left_turn_either_2 || valid_at37 || valid_at38 || valid_at41
        || valid_at42 || valid_at45};
    wire left_turn_either_3 = valid_at32 || valid_at34;
    wire left_turn_either_4 = left_turn_either_3 || valid_at36 || valid_at38;
    wire [3:0] left_turn_joined_2 = {left_turn_joined_1, left_turn_either_4 || valid_at40 || valid_at42 || valid_at44};
    wire left_either_2 = valid_at43 || valid_at45;
    wire [1:0] left_turn_joined_3 = {left_either_1 || valid_at40 || valid_at41 || valid_at44,
        left_turn_either_2 || valid_at39 || valid_at43};
    wire [2:0] left_turn_joined_4 = {left_turn_joined_3, left_turn_either_4 || valid_at39 || valid_at41 || valid_at43
        || valid_at44};
    wire left_turn_either_5 = valid_at33 || valid_at35 || valid_at40;
    wire [1:0] left_turn_joined_5 = {valid_at38 || valid_at39 || valid_at41 || valid_at43 || valid_at44,
        left_turn_either_5 || valid_at41 || valid_at44};
    wire [2:0] left_turn_joined_6 = {left_turn_joined_5, left_turn_either_3 || valid_at35 || valid_at36
        || left_turn_either_0 || valid_at43};
    // s7.14
    reg signed [20:0] sorted_3_3_at19, sorted_3_5_at19, sorted_3_7_at20, sorted_matched_3_at24, sorted_matched_4_at25,
        sorted_5_5_at19, sorted_5_5_at35, sorted_5_7_at19, sorted_5_7_at35, sorted_matched_5_at26,
        sorted_matched_5_at42, sorted_matched_6_at27, sorted_matched_6_at43, sorted_7_7_at19, sorted_7_7_at35,
        sorted_matched_7_at28, sorted_matched_7_at44, sorted_matched_8_at29, sorted_matched_8_at45;
    reg signed [21:0] sorted_3_6_at19, sorted_3_8_at21, sorted_5_8_at19, sorted_5_8_at35;  // s8.14
    reg [3:0] left_turn_0;
    // s4.14
    reg signed [17:0] left_bits_at30, left_bits_at31, left_bits_at32, left_bits_0_at33, left_bits_at34, left_bits_at35,
        left_bits_at36, left_bits_1_at33, left_bits_at38;
    reg [2:0] left_turn_1, left_turn_2, left_turn_3;
    reg left_load_0, left_load_1, left_turn_4, left_load_2;
    always @(posedge clock) begin
        left_turn_0 <= left_turn_joined_2;
        left_turn_1 <= {left_either_2, valid_at38 || valid_at42, valid_at37 || valid_at42 || valid_at45};
        left_load_0 <= valid_at31 || valid_at37 || valid_at38 || valid_at42 || left_either_2;
        left_turn_2 <= left_turn_joined_4;
        left_load_1 <= valid_at31 || valid_at32 || valid_at33 || valid_at34 || left_either_1 || valid_at38 || valid_at39
            || valid_at40 || valid_at41 || valid_at43 || valid_at44;
        left_bits_1_at33 <= left_joined;
        left_turn_3 <= left_turn_joined_6;
        left_turn_4 <= left_turn_either_5 || valid_at44;
        left_load_2 <= valid_at31 || valid_at33 || valid_at34 || valid_at35 || valid_at37 || valid_at40 || valid_at42
            || valid_at44 || valid_at45;
        if (valid_at18) begin
            case (with_least_energy)
                2'd1: sorted_3_3_at19 <= correlator_gram_1_1_at8; default: sorted_3_3_at19 <= correlator_gram_1_1_at18;
            endcase
            case (with_least_energy)
                2'd1: sorted_3_5_at19 <= correlator_gram_1_3_at11; 2'd2: sorted_3_5_at19 <= correlator_gram_1_3_at9;
                default: sorted_3_5_at19 <= correlator_gram_1_3_1_at18;
            endcase
            case (with_least_energy)
                2'd1: sorted_3_6_at19 <= {correlator_gram_1_4_at12[20], correlator_gram_1_4_at12};
                2'd2: sorted_3_6_at19 <= correlator_gram_1_4_negated_at11;
                default: sorted_3_6_at19 <= {correlator_gram_1_4[20], correlator_gram_1_4};
            endcase
            case (with_least_energy)
                2'd2: sorted_5_5_at19 <= correlator_gram_1_1_at8; default: sorted_5_5_at19 <= correlator_gram_5_5_at8;
            endcase
            case (with_least_energy)
                2'd0, 2'd1: sorted_5_7_at19 <= correlator_gram_5_7_at9;
                2'd2: sorted_5_7_at19 <= correlator_gram_1_3_at13; default: sorted_5_7_at19 <= correlator_gram_1_3_at11;
            endcase
            case (with_least_energy)
                2'd0, 2'd1: sorted_5_8_at19 <= {correlator_gram_5_8_1_at10[20], correlator_gram_5_8_1_at10};
                2'd2: sorted_5_8_at19 <= {correlator_gram_1_4_at14[20], correlator_gram_1_4_at14};
                default: sorted_5_8_at19 <= correlator_gram_1_4_negated_at13;
            endcase
            case (with_least_energy)
                2'd0, 2'd1, 2'd2: sorted_7_7_at19 <= correlator_gram_5_5_at14;
                default: sorted_7_7_at19 <= correlator_gram_1_1_at8;
            endcase
        end
        if (valid_at19)
            case (with_least_energy_at19)
                2'd0, 2'd2: sorted_3_7_at20 <= correlator_gram_1_3; 2'd1: sorted_3_7_at20 <= correlator_gram_1_3_at13;
                default: sorted_3_7_at20 <= correlator_gram_1_3_at9;
            endcase
        if (valid_at20)
            case (with_least_energy_1_at20)
                2'd0, 2'd2: sorted_3_8_at21 <= {correlator_gram_1_4[20], correlator_gram_1_4};
                2'd1: sorted_3_8_at21 <= {correlator_gram_1_4_at14[20], correlator_gram_1_4_at14};
                default: sorted_3_8_at21 <= correlator_gram_1_4_negated_at11;
            endcase
        if (valid_at23)
            case (with_least_energy_0_at20)
                2'd1: sorted_matched_3_at24 <= correlator_weighted_value_at22;
                default: sorted_matched_3_at24 <= correlator_weighted_value;
            endcase
        if (valid_at24)
            case (with_least_energy_0_at20)
                2'd1: sorted_matched_4_at25 <= correlator_weighted_value_at23;
                default: sorted_matched_4_at25 <= correlator_weighted_value;
            endcase
        if (valid_at25)
            case (with_least_energy_0_at20)
                2'd2: sorted_matched_5_at26 <= correlator_weighted_value_at22;
                default: sorted_matched_5_at26 <= correlator_weighted_value;
            endcase
        if (valid_at26)
            case (with_least_energy_0_at20)
                2'd2: sorted_matched_6_at27 <= correlator_weighted_value_at23;
                default: sorted_matched_6_at27 <= correlator_weighted_value;
            endcase
        if (valid_at27)
            case (with_least_energy_0_at20)
                2'd0, 2'd1, 2'd2: sorted_matched_7_at28 <= correlator_weighted_value;
                default: sorted_matched_7_at28 <= correlator_weighted_value_at22;
            endcase
        if (valid_at28)
            case (with_least_energy_0_at20)
                2'd0, 2'd1, 2'd2: sorted_matched_8_at29 <= correlator_weighted_value;
                default: sorted_matched_8_at29 <= correlator_weighted_value_at23;
            endcase
        if (valid_at29) left_bits_at30 <= left_joined;
        if (valid_at30) left_bits_at31 <= left_joined;
        if (valid_at31) left_bits_at32 <= left_joined;
        if (valid_at32) left_bits_0_at33 <= left_joined;
        if (valid_at33) left_bits_at34 <= left_joined;
        if (valid_at34) begin
            sorted_5_5_at35 <= sorted_5_5_at19;
            sorted_5_7_at35 <= sorted_5_7_at19;
            sorted_5_8_at35 <= sorted_5_8_at19;
            sorted_7_7_at35 <= sorted_7_7_at19;
            left_bits_at35 <= left_joined;
        end
        if (valid_at35) left_bits_at36 <= left_joined;
        if (valid_at37) left_bits_at38 <= left_bits_1_at33;
        if (valid_at41) sorted_matched_5_at42 <= sorted_matched_5_at26;
        if (valid_at42) sorted_matched_6_at43 <= sorted_matched_6_at27;
        if (valid_at43) sorted_matched_7_at44 <= sorted_matched_7_at28;
        if (valid_at44) sorted_matched_8_at45 <= sorted_matched_8_at29;
    end

    // Cycle 32
    reg signed [21:0] left_first;  // s8.14
    reg signed [17:0] left_a0, left_b0, left_a1, left_b1;  // s4.14
    reg left_minus1;
    always @(posedge clock) begin
        case (left_turn_0)
            4'd0: left_first <= {sorted_3_3_at19[20], sorted_3_3_at19};
            4'd1: left_first <= {sorted_3_5_at19[20], sorted_3_5_at19}; 4'd2: left_first <= sorted_3_6_at19;
            4'd3: left_first <= {sorted_3_7_at20[20], sorted_3_7_at20}; 4'd4: left_first <= sorted_3_8_at21;
            4'd5: left_first <= {sorted_matched_3_at24[20], sorted_matched_3_at24};
            4'd6: left_first <= {sorted_matched_4_at25[20], sorted_matched_4_at25};
            4'd7: left_first <= {sorted_5_5_at35[20], sorted_5_5_at35};
            4'd8: left_first <= {sorted_5_7_at35[20], sorted_5_7_at35}; 4'd9: left_first <= sorted_5_8_at35;
            4'd10: left_first <= {sorted_matched_5_at42[20], sorted_matched_5_at42};
            4'd11: left_first <= {sorted_matched_6_at43[20], sorted_matched_6_at43};
            4'd12: left_first <= {sorted_7_7_at35[20], sorted_7_7_at35};
            4'd13: left_first <= {sorted_matched_7_at44[20], sorted_matched_7_at44};
            default: left_first <= {sorted_matched_8_at45[20], sorted_matched_8_at45};
        endcase
        if (left_load_0) begin
            case (left_turn_1)
                3'd0: left_a0 <= left_bits_at30; 3'd1: left_a0 <= left_bits_at31; 3'd2: left_a0 <= left_bits_at32;
                3'd3: left_a0 <= left_bits_0_at33; 3'd4: left_a0 <= left_bits_at34; default: left_a0 <= left_bits_at35;
            endcase
            case (left_turn_1)
                3'd0: left_a1 <= left_bits_at31; 3'd1: left_a1 <= left_bits_at30; 3'd2: left_a1 <= left_bits_0_at33;
                3'd3: left_a1 <= left_bits_at32; 3'd4: left_a1 <= left_bits_at35; default: left_a1 <= left_bits_at34;
            endcase
        end
        if (left_load_1) begin
            case (left_turn_2)
                3'd0: left_b0 <= left_bits_at30; 3'd1: left_b0 <= left_bits_at32; 3'd2: left_b0 <= left_bits_0_at33;
                3'd3: left_b0 <= left_bits_at34; 3'd4: left_b0 <= left_bits_at35; default: left_b0 <= left_bits_at36;
            endcase
            case (left_turn_3)
                3'd0: left_b1 <= left_bits_at31; 3'd1: left_b1 <= left_bits_1_at33; 3'd2: left_b1 <= left_bits_at32;
                3'd3: left_b1 <= left_bits_at34; 3'd4: left_b1 <= left_bits_0_at33; 3'd5: left_b1 <= left_bits_at35;
                default: left_b1 <= left_bits_at38;
            endcase
        end
        if (left_load_2) left_minus1 <= !left_turn_4;
    end

    // Cycle 33
    reg signed [17:0] left_b0_at34, left_b1_at34;  // s4.14
    reg signed [21:0] left_first_at34, left_first_at35;  // s8.14
    blast4_keep8_left left (
        .clock(clock), .a0(left_a0), .a1(left_a1), .minus1(left_minus1), .b0_at1(left_b0_at34), .b1_at1(left_b1_at34),
        .first_at2(left_first_at35), .value(left_value), .value_saturated(left_value_saturated)
    );
    always @(posedge clock) begin
        left_b0_at34 <= left_b0;
        left_b1_at34 <= left_b1;
        left_first_at34 <= left_first;
    end

    // Cycle 34
    always @(posedge clock) left_first_at35 <= left_first_at34;

    // Dropped on purpose
    wire unused = &{1'b0, least_energy_margin_0[20:0], least_energy_margin_1[20:0], with_least_energy_margin[20:0],
        too_small_margin[20:0], pivot_margin[20:0], factor_value_at29[2:0], r_rounded[0], z_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:cd9cc117
