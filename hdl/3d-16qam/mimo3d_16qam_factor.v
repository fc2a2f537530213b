// mimo3d_16qam_factor: One of several like units. Their step: Divide the rows by the roots.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_factor (
    input  wire               clock,
    input  wire signed [18:0] a0,               // s4.15
    input  wire        [16:0] b0,               // u1.16
    output wire signed [17:0] value,            // s4.14, in cycle 2
    output wire               value_saturated   // in cycle 1
);
    // Cycle 0
    reg signed [34:0] exact_term_at1;  // s5.30
    reg [16:0] exact_term_low_rows_at1;  // u-14.31
    always @(posedge clock) begin
        exact_term_at1 <= $signed(a0[18:1]) * $signed({1'b0, b0});
        exact_term_low_rows_at1 <= a0[0] ? b0 : 17'd0;
    end

    // Cycle 1
    wire signed [35:0] exact = {19'd0, exact_term_low_rows_at1} + {exact_term_at1, 1'b0};  // s5.31
    wire signed [19:0] value_rounded = exact[35:16] + 20'd1;  // s5.15
    wire value_fits = value_rounded[19:18] == 2'd0 || value_rounded[19:18] == -2'sd1;
    assign value_saturated = !value_fits;
    reg value_fits_at2, value_bits_1_at2;
    reg signed [17:0] value_bits_0_at2;  // s4.14
    always @(posedge clock) begin
        value_fits_at2 <= value_fits;
        value_bits_0_at2 <= value_rounded[18:1];
        value_bits_1_at2 <= value_rounded[19];
    end

    // Cycle 2
    assign value = value_fits_at2 ? value_bits_0_at2 : value_bits_1_at2 ? -18'sd131072 : 18'd131071;

    // Dropped on purpose
    wire unused = &{1'b0, exact[15:0], value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:6935c44f
