// blast4_keep8_row3: Rows 3 to 4 of R and z, and what is then left of the Gram matrix.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_row3 (
    input  wire               clock,
    input  wire         [1:0] row1_source0,
    input  wire               row1_source1,
    input  wire         [1:0] row1_source2,
    input  wire         [1:0] row1_source3,
    input  wire               row1_singular,
    input  wire signed [10:0] row1_r_1_3,                    // s4.7
    input  wire signed [10:0] row1_r_1_4,                    // s4.7
    input  wire signed [10:0] row1_r_1_5,                    // s4.7
    input  wire signed [10:0] row1_r_1_6,                    // s4.7
    input  wire signed [10:0] row1_r_1_7,                    // s4.7
    input  wire signed [10:0] row1_r_1_8,                    // s4.7
    input  wire signed [20:0] row1_left_value,               // s7.14
    input  wire         [1:0] ring4,
    input  wire         [1:0] ring4_less3,
    input  wire               valid_at18,
    input  wire               valid_at34,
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
    output reg  signed [10:0] r_1_3,                         // s4.7, in cycle 49
    output reg  signed [10:0] r_1_4,                         // s4.7, in cycle 49
    output reg  signed [10:0] r_1_5,                         // s4.7, in cycle 49
    output reg  signed [10:0] r_1_6,                         // s4.7, in cycle 49
    output reg  signed [10:0] r_1_7,                         // s4.7, in cycle 49
    output reg  signed [10:0] r_1_8,                         // s4.7, in cycle 49
    output reg          [1:0] source0,                       // in cycle 35
    output reg          [1:0] source1,                       // in cycle 49
    output reg          [1:0] source2,                       // in cycle 49
    output reg          [1:0] source3,                       // in cycle 49
    output wire               singular_1,                    // in cycle 50
    output wire               factor_shift_value_saturated,  // in cycle 54
    output wire               factor_value_saturated,        // in cycle 60
    output wire               r_saturated,                   // in cycle 61
    output reg  signed [10:0] r_3_3,                         // s4.7, in cycle 62
    output reg  signed [10:0] r_3_5,                         // s4.7, in cycle 63
    output reg  signed [10:0] r_3_6,                         // s4.7, in cycle 64
    output reg  signed [10:0] r_3_7,                         // s4.7, in cycle 65
    output reg  signed [10:0] r_3_8,                         // s4.7, in cycle 66
    output wire               z_saturated,                   // in cycle 66
    output reg  signed [13:0] z_3,                           // s7.7, in cycle 67
    output reg  signed [13:0] z_4,                           // s7.7, in cycle 68
    output wire signed [20:0] left_value,                    // s7.14, in cycle 69
    output wire               left_value_saturated           // in cycle 68
);
    // ==== Bring the weakest symbol forward.
    // s7.14
    reg signed [20:0] row1_left_value_at38, row1_left_value_at45, row1_left_value_at39, row1_left_value_at46,
        row1_left_value_at40, row1_left_value_at41, row1_left_value_at42, row1_left_value_at47, row1_left_value_at43,
        row1_left_value_at48, row1_left_value_at44, row1_left_value_0_at49, row1_left_value_1_at49;
    reg signed [10:0] row1_r_1_3_at47, row1_r_1_5_at49, row1_r_1_4_at48;  // s4.7
    reg [1:0] row1_source0_at19, row1_source2_at19, row1_source2_at35, row1_source3_at19, row1_source3_at35;
    reg row1_source1_at19, row1_source1_at35;
    always @(posedge clock) begin
        row1_left_value_1_at49 <= row1_left_value;
        if (valid_at18) begin
            row1_source0_at19 <= row1_source0;
            row1_source1_at19 <= row1_source1;
            row1_source2_at19 <= row1_source2;
            row1_source3_at19 <= row1_source3;
        end
        if (valid_at34) begin
            row1_source1_at35 <= row1_source1_at19;
            row1_source2_at35 <= row1_source2_at19;
            row1_source3_at35 <= row1_source3_at19;
        end
        if (valid_at37) row1_left_value_at38 <= row1_left_value;
        if (valid_at38) row1_left_value_at39 <= row1_left_value;
        if (valid_at39) row1_left_value_at40 <= row1_left_value;
        if (valid_at40) row1_left_value_at41 <= row1_left_value;
        if (valid_at41) row1_left_value_at42 <= row1_left_value;
        if (valid_at42) row1_left_value_at43 <= row1_left_value;
        if (valid_at43) row1_left_value_at44 <= row1_left_value;
        if (valid_at44) row1_left_value_at45 <= row1_left_value;
        if (valid_at45) row1_left_value_at46 <= row1_left_value;
        if (valid_at46) begin
            row1_left_value_at47 <= row1_left_value;
            row1_r_1_3_at47 <= row1_r_1_3;
        end
        if (valid_at47) begin
            row1_left_value_at48 <= row1_left_value;
            row1_r_1_4_at48 <= row1_r_1_4;
        end
        if (valid_at48) begin
            row1_left_value_0_at49 <= row1_left_value;
            row1_r_1_5_at49 <= row1_r_1_5;
        end
    end

    // Cycle 34
    always @(posedge clock) if (valid_at34) source0 <= row1_source0_at19;

    // Cycle 39
    wire signed [21:0] row1_left_value_negated = -row1_left_value;
    reg signed [21:0] row1_left_value_negated_at40;  // s8.14
    always @(posedge clock) if (valid_at39) row1_left_value_negated_at40 <= row1_left_value_negated;

    // Cycle 41
    reg signed [21:0] row1_left_value_negated_at42;  // s8.14
    always @(posedge clock) if (valid_at41) row1_left_value_negated_at42 <= row1_left_value_negated;

    // Cycle 44
    wire signed [21:0] least_energy_margin = row1_left_value - row1_left_value_at38;  // s8.14
    reg signed [20:0] least_energy_at45;  // s7.14
    reg with_least_energy_at45;
    always @(posedge clock)
        if (valid_at44) begin
            least_energy_at45 <= least_energy_margin[21] ? row1_left_value : row1_left_value_at38;
            with_least_energy_at45 <= least_energy_margin[21];
        end

    // Cycle 46
    reg signed [21:0] row1_left_value_negated_at47;  // s8.14
    always @(posedge clock) if (valid_at46) row1_left_value_negated_at47 <= row1_left_value_negated;

    // Cycle 49
    wire signed [21:0] with_least_energy_margin = row1_left_value - least_energy_at45;  // s8.14
    wire [1:0] with_least_energy = with_least_energy_margin[21] ? 2'd2 : {1'b0, with_least_energy_at45};
    reg signed [20:0] sorted_3_3;  // s7.14
    always @(*)
        case (with_least_energy)
            2'd0: sorted_3_3 = row1_left_value_at38; 2'd1: sorted_3_3 = row1_left_value_at45;
            default: sorted_3_3 = row1_left_value;
        endcase
    always @(*)
        case (with_least_energy)
            2'd0: r_1_3 = row1_r_1_3_at47; 2'd1: r_1_3 = row1_r_1_5_at49; default: r_1_3 = row1_r_1_7;
        endcase
    always @(*)
        case (with_least_energy)
            2'd0: r_1_4 = row1_r_1_4_at48; 2'd1: r_1_4 = row1_r_1_6; default: r_1_4 = row1_r_1_8;
        endcase
    always @(*) case (with_least_energy) 2'd1: r_1_5 = row1_r_1_3_at47; default: r_1_5 = row1_r_1_5_at49; endcase
    always @(*) case (with_least_energy) 2'd1: r_1_6 = row1_r_1_4_at48; default: r_1_6 = row1_r_1_6; endcase
    always @(*) case (with_least_energy) 2'd0, 2'd1: r_1_7 = row1_r_1_7; default: r_1_7 = row1_r_1_3_at47; endcase
    always @(*) case (with_least_energy) 2'd0, 2'd1: r_1_8 = row1_r_1_8; default: r_1_8 = row1_r_1_4_at48; endcase
    always @(*)
        case (with_least_energy)
            2'd0: source1 = {1'b0, row1_source1_at35}; 2'd1: source1 = row1_source2_at35;
            default: source1 = row1_source3_at35;
        endcase
    always @(*)
        case (with_least_energy)
            2'd1: source2 = {1'b0, row1_source1_at35}; default: source2 = row1_source2_at35;
        endcase
    always @(*)
        case (with_least_energy)
            2'd0, 2'd1: source3 = row1_source3_at35; default: source3 = {1'b0, row1_source1_at35};
        endcase
    reg [1:0] with_least_energy_at50;
    always @(posedge clock) with_least_energy_at50 <= with_least_energy;

    // Cycle 50
    reg [1:0] with_least_energy_at51;
    always @(posedge clock) with_least_energy_at51 <= with_least_energy_at50;

    // ==== Take the inverse root of each pivot.
    reg signed [20:0] sorted_3_3_at50;  // s7.14
    reg row1_singular_at19, row1_singular_at35;
    always @(posedge clock) begin
        sorted_3_3_at50 <= sorted_3_3;
        if (valid_at18) row1_singular_at19 <= row1_singular;
        if (valid_at34) row1_singular_at35 <= row1_singular_at19;
    end

    // Cycle 49
    reg signed sorted_3_3_bits_0_at50;
    reg [19:0] sorted_3_3_bits_1_at50;  // u6.14
    reg sorted_3_3_bits_2_at50;
    always @(posedge clock) begin
        sorted_3_3_bits_0_at50 <= sorted_3_3[20];
        sorted_3_3_bits_1_at50 <= sorted_3_3[19:0];
        sorted_3_3_bits_2_at50 <= sorted_3_3[20];
    end

    // Cycle 50
    wire signed [21:0] too_small_margin = {sorted_3_3_at50[20], sorted_3_3_at50} - 22'd16;  // s8.14
    wire too_small = too_small_margin[21];
    wire singular_0 = row1_singular_at35 || too_small;
    wire signed [21:0] pivot_margin = {sorted_3_3_at50[20], sorted_3_3_at50} - 22'd1;  // s8.14
    // u6.14
    wire [19:0] pivot = pivot_margin[21] ? 20'd1 : !sorted_3_3_bits_0_at50 ? sorted_3_3_bits_1_at50
        : sorted_3_3_bits_2_at50 ? 20'd0 : 20'd1048575;
    assign singular_1 = singular_0 || too_small;
    wire [3:0] root_zero_pairs;
    reg [19:0] pivot_at51;
    wire [16:0] root_mantissa;  // u1.16
    blast4_keep8_row3_inverse_root root (
        .clock(clock), .x(pivot), .x_at1(pivot_at51), .valid(valid_at50), .valid_at3(valid_at53),
        .zero_pairs(root_zero_pairs), .mantissa(root_mantissa)
    );
    always @(posedge clock) if (valid_at50) pivot_at51 <= pivot;

    // ==== Divide the rows by the roots.
    wire [2:0] factor_shift_turn_joined = {valid_at55 || valid_at56 || valid_at57,
        valid_at53 || valid_at54 || valid_at57, valid_at52 || valid_at54 || valid_at56};
    reg signed [20:0] sorted_3_5_at50, sorted_3_7_at50, sorted_matched_3_at51, sorted_matched_4_at52;  // s7.14
    reg signed [21:0] sorted_3_6_at50, sorted_3_8_at50;  // s8.14
    reg [2:0] factor_shift_turn;
    reg [3:0] root_zero_pairs_at53;
    reg [16:0] root_mantissa_at59;  // u1.16
    always @(posedge clock) begin
        factor_shift_turn <= factor_shift_turn_joined;
        if (valid_at49) begin
            case (with_least_energy)
                2'd0, 2'd1: sorted_3_5_at50 <= row1_left_value_at39; default: sorted_3_5_at50 <= row1_left_value_at46;
            endcase
            case (with_least_energy)
                2'd0: sorted_3_6_at50 <= {row1_left_value_at40[20], row1_left_value_at40};
                2'd1: sorted_3_6_at50 <= row1_left_value_negated_at40;
                default: sorted_3_6_at50 <= row1_left_value_negated_at47;
            endcase
            case (with_least_energy)
                2'd1: sorted_3_7_at50 <= row1_left_value_at46; default: sorted_3_7_at50 <= row1_left_value_at41;
            endcase
            case (with_least_energy)
                2'd0: sorted_3_8_at50 <= {row1_left_value_at42[20], row1_left_value_at42};
                2'd1: sorted_3_8_at50 <= {row1_left_value_at47[20], row1_left_value_at47};
                default: sorted_3_8_at50 <= row1_left_value_negated_at42;
            endcase
        end
        if (valid_at50)
            case (with_least_energy_at50)
                2'd0: sorted_matched_3_at51 <= row1_left_value_at43;
                2'd1: sorted_matched_3_at51 <= row1_left_value_at48; default: sorted_matched_3_at51 <= row1_left_value;
            endcase
        if (valid_at51)
            case (with_least_energy_at51)
                2'd0: sorted_matched_4_at52 <= row1_left_value_at44;
                2'd1: sorted_matched_4_at52 <= row1_left_value_0_at49;
                default: sorted_matched_4_at52 <= row1_left_value;
            endcase
        if (valid_at52) root_zero_pairs_at53 <= root_zero_pairs;
        if (valid_at58) root_mantissa_at59 <= root_mantissa;
    end

    // Cycle 52
    reg signed [21:0] factor_shift_dividend;  // s8.14
    always @(posedge clock)
        case (factor_shift_turn)
            3'd0: factor_shift_dividend <= {2'd0, pivot_at51};
            3'd1: factor_shift_dividend <= {sorted_3_5_at50[20], sorted_3_5_at50};
            3'd2: factor_shift_dividend <= sorted_3_6_at50; 3'd3: factor_shift_dividend <= {sorted_3_7_at50[20],
            sorted_3_7_at50}; 3'd4: factor_shift_dividend <= sorted_3_8_at50;
            3'd5: factor_shift_dividend <= {sorted_matched_3_at51[20], sorted_matched_3_at51};
            default: factor_shift_dividend <= {sorted_matched_4_at52[20], sorted_matched_4_at52};
        endcase

    // Cycle 53
    wire signed [17:0] factor_shift_value;  // s4.14
    blast4_keep8_factor_shift factor_shift (
        .clock(clock), .dividend(factor_shift_dividend), .zero_pairs(root_zero_pairs_at53), .value(factor_shift_value),
        .value_saturated(factor_shift_value_saturated)
    );

    // Cycle 54
    reg signed [17:0] factor_shift_value_at55;  // s4.14
    always @(posedge clock) factor_shift_value_at55 <= factor_shift_value;

    // Cycle 55
    wire signed [17:0] factor_factor_shift_value_kept;  // s4.14
    blast4_keep8_ram #(.WIDTH(18), .ADDRESS_BITS(2)) factor_factor_shift_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring4), .d(factor_shift_value_at55), .read(1'b1),
        .read_address(ring4_less3), .q(factor_factor_shift_value_kept));

    // Cycle 59
    wire signed [17:0] factor_value;  // s4.14
    blast4_keep8_factor factor (
        .clock(clock), .a0(factor_factor_shift_value_kept), .b0(root_mantissa_at59), .value(factor_value),
        .value_saturated(factor_value_saturated)
    );

    // Cycle 60
    wire left_either = factor_value[0] || factor_value == -18'sd131072;
    wire signed [17:0] left_joined = {factor_value[17:1], left_either};
    reg signed [17:0] factor_value_at61;  // s4.14
    always @(posedge clock) factor_value_at61 <= factor_value;

    // Cycle 61
    wire signed [12:0] r_rounded = {factor_value_at61[17], factor_value_at61[17:6]} + 13'd1;  // s5.8
    wire r_fits = r_rounded[12:11] == 2'd0 || r_rounded[12:11] == -2'sd1;
    wire signed [10:0] r = r_fits ? r_rounded[11:1] : r_rounded[12] ? -11'sd1024 : 11'd1023;  // s4.7
    assign r_saturated = !r_fits;
    always @(posedge clock) if (valid_at61) r_3_3 <= r;

    // Cycle 62
    always @(posedge clock) if (valid_at62) r_3_5 <= r;

    // Cycle 63
    always @(posedge clock) if (valid_at63) r_3_6 <= r;

    // Cycle 64
    always @(posedge clock) if (valid_at64) r_3_7 <= r;

    // Cycle 65
    always @(posedge clock) if (valid_at65) r_3_8 <= r;

    // Cycle 66
    wire signed [15:0] z_rounded = {factor_value_at61[17], factor_value_at61[17:3]} + 16'd1;  // s8.8
    wire z_fits = z_rounded[15:14] == 2'd0 || z_rounded[15:14] == -2'sd1;
    wire signed [13:0] z = z_fits ? z_rounded[14:1] : z_rounded[15] ? -14'sd8192 : 14'd8191;  // s7.7
    assign z_saturated = !z_fits;
    always @(posedge clock) if (valid_at66) z_3 <= z;

    // Cycle 67
    always @(posedge clock) if (valid_at67) z_4 <= z;

    // ==== Take the rows out of the Gram matrix.
    wire left_turn_either_0 = valid_at65 || valid_at66 || valid_at69;
    wire [1:0] left_turn_joined = {valid_at67 || valid_at68 || valid_at69 || valid_at70,
        left_turn_either_0 || valid_at70};
    wire left_turn_either_1 = valid_at64 || valid_at66 || valid_at68;
    // s7.14
    reg signed [20:0] sorted_5_5_at50, sorted_5_7_at50, sorted_matched_5_at50, sorted_matched_5_at66,
        sorted_matched_6_at50, sorted_matched_6_at66, sorted_7_7_at50, sorted_7_7_at66, sorted_matched_7_at51,
        sorted_matched_7_at67, sorted_matched_8_at52, sorted_matched_8_at68;
    reg signed [21:0] sorted_5_8_at50, sorted_5_8_at66;  // s8.14
    reg [2:0] left_turn_0, left_turn_3;
    // s4.14
    reg signed [17:0] left_bits_at62, left_bits_at63, left_bits_at64, left_bits_0_at65, left_bits_at66,
        left_bits_1_at65, left_bits_at68;
    reg [1:0] left_turn_1, left_turn_2;
    reg left_load_0, left_load_1, left_turn_4, left_load_2;
    always @(posedge clock) begin
        left_turn_0 <= {left_turn_joined, left_turn_either_1 || valid_at70};
        left_turn_1 <= {valid_at68 || valid_at70, valid_at67 || valid_at70};
        left_load_0 <= valid_at63 || valid_at67 || valid_at68 || valid_at70;
        left_turn_2 <= {left_turn_either_0, left_turn_either_1 || valid_at69};
        left_load_1 <= valid_at63 || valid_at64 || valid_at65 || valid_at66 || valid_at68 || valid_at69;
        left_bits_1_at65 <= left_joined;
        left_turn_3 <= {valid_at69, valid_at65 || valid_at68, left_turn_either_1};
        left_turn_4 <= valid_at65 || valid_at69;
        left_load_2 <= valid_at63 || valid_at65 || valid_at67 || valid_at69 || valid_at70;
        if (valid_at49) begin
            case (with_least_energy)
                2'd1: sorted_5_5_at50 <= row1_left_value_at38; default: sorted_5_5_at50 <= row1_left_value_at45;
            endcase
            case (with_least_energy)
                2'd0: sorted_5_7_at50 <= row1_left_value_at46; 2'd1: sorted_5_7_at50 <= row1_left_value_at41;
                default: sorted_5_7_at50 <= row1_left_value_at39;
            endcase
            case (with_least_energy)
                2'd0: sorted_5_8_at50 <= {row1_left_value_at47[20], row1_left_value_at47};
                2'd1: sorted_5_8_at50 <= {row1_left_value_at42[20], row1_left_value_at42};
                default: sorted_5_8_at50 <= row1_left_value_negated_at40;
            endcase
            case (with_least_energy)
                2'd1: sorted_matched_5_at50 <= row1_left_value_at43;
                default: sorted_matched_5_at50 <= row1_left_value_at48;
            endcase
            case (with_least_energy)
                2'd1: sorted_matched_6_at50 <= row1_left_value_at44;
                default: sorted_matched_6_at50 <= row1_left_value_1_at49;
            endcase
            case (with_least_energy)
                2'd0, 2'd1: sorted_7_7_at50 <= row1_left_value; default: sorted_7_7_at50 <= row1_left_value_at38;
            endcase
        end
        if (valid_at50)
            case (with_least_energy_at50)
                2'd0, 2'd1: sorted_matched_7_at51 <= row1_left_value;
                default: sorted_matched_7_at51 <= row1_left_value_at43;
            endcase
        if (valid_at51)
            case (with_least_energy_at51)
                2'd0, 2'd1: sorted_matched_8_at52 <= row1_left_value;
                default: sorted_matched_8_at52 <= row1_left_value_at44;
            endcase
        if (valid_at61) left_bits_at62 <= left_joined;
        if (valid_at62) left_bits_at63 <= left_joined;
        if (valid_at63) left_bits_at64 <= left_joined;
        if (valid_at64) left_bits_0_at65 <= left_joined;
        if (valid_at65) begin
            sorted_5_8_at66 <= sorted_5_8_at50;
            sorted_matched_5_at66 <= sorted_matched_5_at50;
            sorted_matched_6_at66 <= sorted_matched_6_at50;
            sorted_7_7_at66 <= sorted_7_7_at50;
            left_bits_at66 <= left_joined;
        end
        if (valid_at66) sorted_matched_7_at67 <= sorted_matched_7_at51;
        if (valid_at67) begin
            sorted_matched_8_at68 <= sorted_matched_8_at52;
            left_bits_at68 <= left_bits_1_at65;
        end
    end

    // Cycle 64
    reg signed [21:0] left_first;  // s8.14
    reg signed [17:0] left_a0, left_b0, left_a1, left_b1;  // s4.14
    reg left_minus1;
    always @(posedge clock) begin
        case (left_turn_0)
            3'd0: left_first <= {sorted_5_5_at50[20], sorted_5_5_at50};
            3'd1: left_first <= {sorted_5_7_at50[20], sorted_5_7_at50}; 3'd2: left_first <= sorted_5_8_at66;
            3'd3: left_first <= {sorted_matched_5_at66[20], sorted_matched_5_at66};
            3'd4: left_first <= {sorted_matched_6_at66[20], sorted_matched_6_at66};
            3'd5: left_first <= {sorted_7_7_at66[20], sorted_7_7_at66};
            3'd6: left_first <= {sorted_matched_7_at67[20], sorted_matched_7_at67};
            default: left_first <= {sorted_matched_8_at68[20], sorted_matched_8_at68};
        endcase
        if (left_load_0) begin
            case (left_turn_1)
                2'd0: left_a0 <= left_bits_at62; 2'd1: left_a0 <= left_bits_at63; 2'd2: left_a0 <= left_bits_at64;
                default: left_a0 <= left_bits_0_at65;
            endcase
            case (left_turn_1)
                2'd0: left_a1 <= left_bits_at63; 2'd1: left_a1 <= left_bits_at62; 2'd2: left_a1 <= left_bits_0_at65;
                default: left_a1 <= left_bits_at64;
            endcase
        end
        if (left_load_1) begin
            case (left_turn_2)
                2'd0: left_b0 <= left_bits_at62; 2'd1: left_b0 <= left_bits_at64; 2'd2: left_b0 <= left_bits_0_at65;
                default: left_b0 <= left_bits_at66;
            endcase
            case (left_turn_3)
                3'd0: left_b1 <= left_bits_at63; 3'd1: left_b1 <= left_bits_1_at65; 3'd2: left_b1 <= left_bits_at64;
                3'd3: left_b1 <= left_bits_0_at65; default: left_b1 <= left_bits_at68;
            endcase
        end
        if (left_load_2) left_minus1 <= !left_turn_4;
    end

    // Cycle 65
    reg signed [17:0] left_b0_at66, left_b1_at66;  // s4.14
    reg signed [21:0] left_first_at66, left_first_at67;  // s8.14
    blast4_keep8_left left (
        .clock(clock), .a0(left_a0), .a1(left_a1), .minus1(left_minus1), .b0_at1(left_b0_at66), .b1_at1(left_b1_at66),
        .first_at2(left_first_at67), .value(left_value), .value_saturated(left_value_saturated)
    );
    always @(posedge clock) begin
        left_b0_at66 <= left_b0;
        left_b1_at66 <= left_b1;
        left_first_at66 <= left_first;
    end

    // Cycle 66
    always @(posedge clock) left_first_at67 <= left_first_at66;

    // Dropped on purpose
    wire unused = &{1'b0, least_energy_margin[20:0], with_least_energy_margin[20:0], too_small_margin[20:0],
        pivot_margin[20:0], factor_value_at61[2:0], r_rounded[0], z_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:eae0e43a
