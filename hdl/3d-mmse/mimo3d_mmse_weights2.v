// mimo3d_mmse_weights2: Apply the code's constant weights: gram_1_1 to gram_9_9.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_weights2 (
    input  wire               clock,
    input  wire signed [19:0] a0,                   // s7.13
    output wire signed [19:0] sum_value,            // s5.15, in cycle 7
    output wire               sum_value_saturated   // in cycle 7
);
    // Cycle 6
    reg [15:0] sum_term_low_rows_at7;  // u-13.29
    reg signed [32:0] sum_term_at7;  // s6.27
    always @(posedge clock) begin
        sum_term_low_rows_at7 <= {1'b0, (a0[0] ? 15'd20724 : 15'd0)} + {(a0[1] ? 15'd20724 : 15'd0), 1'b0};
        sum_term_at7 <= $signed(a0[19:2]) * 16'sd20724;
    end

    // Cycle 7
    wire signed [34:0] sum_exact = {19'd0, sum_term_low_rows_at7} + {sum_term_at7, 2'd0};  // s6.29
    wire signed [21:0] sum_value_rounded = sum_exact[34:13] + 22'd1;  // s6.16
    wire sum_value_fits = sum_value_rounded[21:20] == 2'd0 || sum_value_rounded[21:20] == -2'sd1;
    assign sum_value = sum_value_fits ? sum_value_rounded[20:1] : sum_value_rounded[21] ? -20'sd524288 : 20'd524287;
    assign sum_value_saturated = !sum_value_fits;

    // Dropped on purpose
    wire unused = &{1'b0, sum_exact[12:0], sum_value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:0ae1aa0d
