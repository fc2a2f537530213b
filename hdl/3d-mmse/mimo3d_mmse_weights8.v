// mimo3d_mmse_weights8: Apply the code's constant weights: rotated_mix_1 to rotated_mix_3.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_weights8 (
    input  wire        clock,
    input  wire [18:0] pivots7_rotated_pivot_1,  // u4.15
    input  wire [18:0] a1,                       // u4.15
    input  wire        valid_at37,
    output wire [18:0] sum_value,                // u4.15, in cycle 40
    output wire        sum_value_saturated       // in cycle 40
);
    reg sum_turn;
    always @(posedge clock) sum_turn <= valid_at37;

    // Cycle 37
    reg [18:0] pivots7_rotated_pivot_1_at38;  // u4.15
    reg [15:0] sum_b0, sum_b1;  // u0.16
    always @(posedge clock) begin
        sum_b0 <= sum_turn ? 16'd47422 : 16'd18114;
        sum_b1 <= sum_turn ? 16'd18114 : 16'd47422;
        if (valid_at37) pivots7_rotated_pivot_1_at38 <= pivots7_rotated_pivot_1;
    end

    // Cycle 38
    reg [17:0] sum_term_low_rows_0_at39, sum_term_low_rows_1_at39;  // u-13.31
    reg [32:0] sum_term_0_at39, sum_term_1_at39;  // u4.29
    always @(posedge clock) begin
        sum_term_low_rows_0_at39 <= {2'd0, (a1[0] ? sum_b1 : 16'd0)} + {1'b0, (a1[1] ? sum_b1 : 16'd0), 1'b0};
        sum_term_low_rows_1_at39 <= {2'd0, (pivots7_rotated_pivot_1_at38[0] ? sum_b0 : 16'd0)}
            + {1'b0, (pivots7_rotated_pivot_1_at38[1] ? sum_b0 : 16'd0), 1'b0};
        sum_term_0_at39 <= pivots7_rotated_pivot_1_at38[18:2] * sum_b0;
        sum_term_1_at39 <= a1[18:2] * sum_b1;
    end

    // Cycle 39
    reg [18:0] sum_exact_part_0_at40;  // u-12.31
    reg [33:0] sum_exact_part_1_at40;  // u5.29
    always @(posedge clock) begin
        sum_exact_part_0_at40 <= sum_term_low_rows_0_at39 + sum_term_low_rows_1_at39;
        sum_exact_part_1_at40 <= sum_term_0_at39 + sum_term_1_at39;
    end

    // Cycle 40
    wire [35:0] sum_exact = {17'd0, sum_exact_part_0_at40} + {sum_exact_part_1_at40, 2'd0};  // u5.31
    wire [20:0] sum_value_rounded = sum_exact[35:15] + 21'd1;  // u5.16
    wire sum_value_fits = !sum_value_rounded[20];
    assign sum_value = sum_value_fits ? sum_value_rounded[19:1] : 19'd524287;
    assign sum_value_saturated = !sum_value_fits;

    // Dropped on purpose
    wire unused = &{1'b0, sum_exact[14:0], sum_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:dc31e124
