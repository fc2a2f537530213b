// dsttd_layered_weights2: Apply the code's constant weights: gram_1_1 to gram_5_5.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_weights2 (
    input  wire               clock,
    input  wire signed [17:0] a0_0,                   // s7.11
    input  wire signed [17:0] a0_1,                   // s7.11
    output wire signed [17:0] sum_0_value,            // s5.13, in cycle 12
    output wire               sum_0_value_saturated,  // in cycle 12
    output wire signed [17:0] sum_1_value,            // s5.13, in cycle 11
    output wire               sum_1_value_saturated   // in cycle 11
);
    // Cycle 7
    reg signed [17:0] a0_1_at8;  // s7.11
    always @(posedge clock) a0_1_at8 <= a0_1;

    // Cycle 8
    reg signed [17:0] a0_0_at9, a0_1_at9;  // s7.11
    always @(posedge clock) begin
        a0_0_at9 <= a0_0;
        a0_1_at9 <= a0_1_at8;
    end

    // Cycle 9
    reg signed [17:0] a0_0_at10;  // s7.11
    dsttd_layered_sum sum_1 (
        .clock(clock), .a0(a0_1_at9), .value(sum_1_value), .value_saturated(sum_1_value_saturated)
    );
    always @(posedge clock) a0_0_at10 <= a0_0_at9;

    // Cycle 10
    dsttd_layered_sum sum_0 (
        .clock(clock), .a0(a0_0_at10), .value(sum_0_value), .value_saturated(sum_0_value_saturated)
    );
endmodule

`default_nettype wire
// stbc-checksum:8b129128
