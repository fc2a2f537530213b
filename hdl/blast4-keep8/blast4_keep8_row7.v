// blast4_keep8_row7: Rows 7 to 8 of R and z, and what is then left of the Gram matrix.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_row7 (
    input  wire               clock,
    input  wire         [1:0] ring4,
    input  wire         [1:0] ring4_less3,
    input  wire               row5_singular,
    input  wire signed [20:0] row5_left_value,               // s7.14
    input  wire               valid_at75,
    input  wire               valid_at91,
    input  wire               valid_at94,
    input  wire               valid_at95,
    input  wire               valid_at96,
    input  wire               valid_at97,
    input  wire               valid_at102,
    input  wire               valid_at105,
    input  wire               valid_at106,
    input  wire               valid_at107,
    output wire               singular_1,                    // in cycle 94
    output wire               factor_shift_value_saturated,  // in cycle 98
    output wire               factor_value_saturated,        // in cycle 104
    output wire               r_saturated,                   // in cycle 105
    output reg  signed [10:0] r_7_7,                         // s4.7, in cycle 106
    output wire               z_saturated,                   // in cycle 106
    output reg  signed [13:0] z_7,                           // s7.7, in cycle 107
    output reg  signed [13:0] z_8                            // s7.7, in cycle 108
);
    // ==== Take the inverse root of each pivot.
    reg row5_singular_at76, row5_singular_at92;
    always @(posedge clock) begin
        if (valid_at75) row5_singular_at76 <= row5_singular;
        if (valid_at91) row5_singular_at92 <= row5_singular_at76;
    end

    // Cycle 94
    wire signed [21:0] too_small_margin = {row5_left_value[20], row5_left_value} - 22'd16;  // s8.14
    wire too_small = too_small_margin[21];
    wire singular_0 = row5_singular_at92 || too_small;
    wire signed [21:0] pivot_margin = {row5_left_value[20], row5_left_value} - 22'd1;  // s8.14
    // u6.14
    wire [19:0] pivot = pivot_margin[21] ? 20'd1 : !row5_left_value[20] ? row5_left_value[19:0]
        : row5_left_value[20] ? 20'd0 : 20'd1048575;
    assign singular_1 = singular_0 || too_small;
    wire [3:0] root_zero_pairs;
    reg [19:0] pivot_at95;
    wire [16:0] root_mantissa;  // u1.16
    blast4_keep8_row7_inverse_root root (
        .clock(clock), .x(pivot), .x_at1(pivot_at95), .valid(valid_at94), .valid_at3(valid_at97),
        .zero_pairs(root_zero_pairs), .mantissa(root_mantissa)
    );
    always @(posedge clock) if (valid_at94) pivot_at95 <= pivot;

    // ==== Divide the rows by the roots.
    reg signed [20:0] row5_left_value_at96, row5_left_value_at97;  // s7.14
    reg [1:0] factor_shift_turn;
    reg [3:0] root_zero_pairs_at97;
    reg [16:0] root_mantissa_at103;  // u1.16
    always @(posedge clock) begin
        factor_shift_turn <= {valid_at97, valid_at96};
        if (valid_at95) row5_left_value_at96 <= row5_left_value;
        if (valid_at96) begin
            row5_left_value_at97 <= row5_left_value;
            root_zero_pairs_at97 <= root_zero_pairs;
        end
        if (valid_at102) root_mantissa_at103 <= root_mantissa;
    end

    // Cycle 96
    reg signed [20:0] factor_shift_dividend;  // s7.14
    always @(posedge clock)
        case (factor_shift_turn)
            2'd0: factor_shift_dividend <= {1'b0, pivot_at95}; 2'd1: factor_shift_dividend <= row5_left_value_at96;
            default: factor_shift_dividend <= row5_left_value_at97;
        endcase

    // Cycle 97
    wire signed [21:0] factor_shift_exact_shifted_0 = root_zero_pairs_at97[0] ? {factor_shift_dividend, 1'b0}
        : {factor_shift_dividend[20], factor_shift_dividend};
    wire signed [23:0] factor_shift_exact_joined = {factor_shift_exact_shifted_0, 2'd0};
    wire signed [23:0] factor_shift_exact_shifted_1 = root_zero_pairs_at97[1] ? factor_shift_exact_joined
        : {{2{factor_shift_exact_shifted_0[21]}}, factor_shift_exact_shifted_0};
    wire signed [27:0] factor_shift_exact_shifted_2 = root_zero_pairs_at97[2] ? {factor_shift_exact_shifted_1, 4'd0}
        : {{4{factor_shift_exact_shifted_1[23]}}, factor_shift_exact_shifted_1};
    // s15.17
    wire signed [31:0] factor_shift_exact = root_zero_pairs_at97[3] ? {factor_shift_exact_shifted_2[23:0], 8'd0}
        : {{4{factor_shift_exact_shifted_2[27]}}, factor_shift_exact_shifted_2};
    reg signed [29:0] factor_shift_exact_bits_at98;  // s15.15
    always @(posedge clock) factor_shift_exact_bits_at98 <= factor_shift_exact[31:2];

    // Cycle 98
    wire signed [29:0] factor_shift_value_rounded = factor_shift_exact_bits_at98 + 30'd1;  // s15.15
    wire factor_shift_value_fits = factor_shift_value_rounded[29:18] == 12'd0 || factor_shift_value_rounded[29:18] ==
        -12'sd1;
    assign factor_shift_value_saturated = !factor_shift_value_fits;
    reg signed [17:0] factor_shift_value_at99;  // s4.14
    always @(posedge clock)
        factor_shift_value_at99 <= factor_shift_value_fits ? factor_shift_value_rounded[18:1]
            : factor_shift_value_rounded[29] ? -18'sd131072 : 18'd131071;

    // Cycle 99
    wire signed [17:0] factor_factor_shift_value_kept;  // s4.14
    blast4_keep8_ram #(.WIDTH(18), .ADDRESS_BITS(2)) factor_factor_shift_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring4), .d(factor_shift_value_at99), .read(1'b1),
        .read_address(ring4_less3), .q(factor_factor_shift_value_kept));

    // Cycle 103
    wire signed [17:0] factor_value;  // s4.14
    blast4_keep8_factor factor (
        .clock(clock), .a0(factor_factor_shift_value_kept), .b0(root_mantissa_at103), .value(factor_value),
        .value_saturated(factor_value_saturated)
    );

    // Cycle 104
    reg signed [17:0] factor_value_at105;  // s4.14
    always @(posedge clock) factor_value_at105 <= factor_value;

    // Cycle 105
    wire signed [12:0] r_rounded = {factor_value_at105[17], factor_value_at105[17:6]} + 13'd1;  // s5.8
    wire r_fits = r_rounded[12:11] == 2'd0 || r_rounded[12:11] == -2'sd1;
    wire signed [10:0] r = r_fits ? r_rounded[11:1] : r_rounded[12] ? -11'sd1024 : 11'd1023;  // s4.7
    assign r_saturated = !r_fits;
    always @(posedge clock) if (valid_at105) r_7_7 <= r;

    // Cycle 106
    wire signed [15:0] z_rounded = {factor_value_at105[17], factor_value_at105[17:3]} + 16'd1;  // s8.8
    wire z_fits = z_rounded[15:14] == 2'd0 || z_rounded[15:14] == -2'sd1;
    wire signed [13:0] z = z_fits ? z_rounded[14:1] : z_rounded[15] ? -14'sd8192 : 14'd8191;  // s7.7
    assign z_saturated = !z_fits;
    always @(posedge clock) if (valid_at106) z_7 <= z;

    // Cycle 107
    always @(posedge clock) if (valid_at107) z_8 <= z;

    // Dropped on purpose
    wire unused = &{1'b0, too_small_margin[20:0], pivot_margin[20:0], factor_shift_exact[1:0],
        factor_shift_value_rounded[0], factor_value_at105[2:0], r_rounded[0], z_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:c08b8b26
