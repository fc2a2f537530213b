// dsttd_layered_gain: One of several like units. Their step: Whiten the Gram matrix.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_gain (
    input  wire               clock,
    input  wire signed [18:0] value,         // s6.13
    input  wire         [5:0] shift,
    input  wire         [7:0] mantissa_at3,  // u1.7
    output wire signed [12:0] whitened,      // s5.8, in cycle 5
    output wire               saturated      // in cycle 5
);
    // Cycle 0
    wire signed [26:0] shifted_shifted_0 = shift[5] ? {27{value[18]}} : {value, 8'd0};
    wire signed [26:0] shifted_shifted_1 = shift[4] ? {{16{shifted_shifted_0[26]}}, shifted_shifted_0[26:16]}
        : shifted_shifted_0;
    wire signed [26:0] shifted_shifted_2 = shift[3] ? {{8{shifted_shifted_1[26]}}, shifted_shifted_1[26:8]}
        : shifted_shifted_1;
    wire signed [20:0] shifted_shifted_3 = shift[2] ? {{4{shifted_shifted_2[20]}}, shifted_shifted_2[20:4]}
        : shifted_shifted_2[20:0];
    wire signed [16:0] shifted_shifted_4 = shift[1] ? {{2{shifted_shifted_3[16]}}, shifted_shifted_3[16:2]}
        : shifted_shifted_3[16:0];
    reg shifted_equal_0_at1, shifted_equal_1_at1, shifted_not_at1, shift_bits_at1;
    reg signed [2:0] shifted_bits_0_at1;
    reg signed [14:0] shifted_bits_1_at1;
    reg signed [13:0] shifted_bits_2_at1, shifted_chosen_at1;
    always @(posedge clock) begin
        shifted_equal_0_at1 <= shifted_shifted_3[20:16] == 5'd0;
        shifted_equal_1_at1 <= shifted_shifted_3[20:16] == -5'sd1;
        shifted_not_at1 <= !(shifted_shifted_2[26:20] == 7'd0 || shifted_shifted_2[26:20] == -7'sd1);
        shifted_bits_0_at1 <= shifted_shifted_4[16:14];
        shifted_bits_1_at1 <= shifted_shifted_4[14:0];
        shifted_bits_2_at1 <= shifted_shifted_4[14:1];
        shift_bits_at1 <= shift[0];
        shifted_chosen_at1 <= value[18] ? -14'sd8192 : 14'd8191;
    end

    // Cycle 1
    wire signed [14:0] shifted_shifted_5 = shift_bits_at1 ? {shifted_bits_2_at1[13], shifted_bits_2_at1}
        : shifted_bits_1_at1;
    wire shifted_either = shifted_not_at1 || !(shifted_equal_0_at1 || shifted_equal_1_at1)
        || !(shifted_bits_0_at1 == 3'd0 || shifted_bits_0_at1 == -3'sd1)
        || !(shifted_shifted_5[14:13] == 2'd0 || shifted_shifted_5[14:13] == -2'sd1);
    reg signed [13:0] shifted_at2;  // s6.8
    wire shifted_either_at5;
    dsttd_layered_delay #(.WIDTH(1), .STAGES(4)) shifted_either_at5_delay
        (.clock(clock), .load({4{1'b1}}), .d(shifted_either), .q(shifted_either_at5));
    always @(posedge clock) shifted_at2 <= shifted_either ? shifted_chosen_at1 : shifted_shifted_5[13:0];

    // Cycle 2
    reg signed [13:0] shifted_at3;  // s6.8
    always @(posedge clock) shifted_at3 <= shifted_at2;

    // Cycle 3
    reg signed [20:0] product_at4;  // s6.15
    always @(posedge clock) product_at4 <= shifted_at3 * $signed({1'b0, mantissa_at3});

    // Cycle 4
    reg signed [20:0] product_at5;  // s6.15
    always @(posedge clock) product_at5 <= product_at4;

    // Cycle 5
    wire whitened_fits = product_at5[20:19] == 2'd0 || product_at5[20:19] == -2'sd1;
    assign whitened = whitened_fits ? product_at5[19:7] : product_at5[20] ? -13'sd4096 : 13'd4095;
    assign saturated = shifted_either_at5 || !whitened_fits;

    // Dropped on purpose
    wire unused = &{1'b0, product_at5[6:0]};
endmodule

`default_nettype wire
// stbc-checksum:f7ca42fe
