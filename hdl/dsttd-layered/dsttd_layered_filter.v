// dsttd_layered_filter: One of several like units. Their step: Whiten the filters.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_filter (
    input  wire               clock,
    input  wire signed [17:0] value,         // s7.11
    input  wire         [5:0] shift,
    input  wire         [7:0] mantissa_at3,  // u1.7
    output wire signed [14:0] whitened,      // s9.6, in cycle 5
    output wire               saturated      // in cycle 5
);
    // Cycle 0
    wire signed [25:0] shifted_shifted_0 = shift[5] ? {26{value[17]}} : {value, 8'd0};
    wire signed [25:0] shifted_shifted_1 = shift[4] ? {{16{shifted_shifted_0[25]}}, shifted_shifted_0[25:16]}
        : shifted_shifted_0;
    wire signed [25:0] shifted_shifted_2 = shift[3] ? {{8{shifted_shifted_1[25]}}, shifted_shifted_1[25:8]}
        : shifted_shifted_1;
    wire signed [22:0] shifted_shifted_3 = shift[2] ? {{4{shifted_shifted_2[22]}}, shifted_shifted_2[22:4]}
        : shifted_shifted_2[22:0];
    wire signed [18:0] shifted_shifted_4 = shift[1] ? {{2{shifted_shifted_3[18]}}, shifted_shifted_3[18:2]}
        : shifted_shifted_3[18:0];
    reg shifted_equal_0_at1, shifted_equal_1_at1, shifted_not_at1, shift_bits_at1;
    reg signed [2:0] shifted_bits_0_at1;
    reg signed [16:0] shifted_bits_1_at1;
    reg signed [15:0] shifted_bits_2_at1, shifted_chosen_at1;
    always @(posedge clock) begin
        shifted_equal_0_at1 <= shifted_shifted_3[22:18] == 5'd0;
        shifted_equal_1_at1 <= shifted_shifted_3[22:18] == -5'sd1;
        shifted_not_at1 <= !(shifted_shifted_2[25:22] == 4'd0 || shifted_shifted_2[25:22] == -4'sd1);
        shifted_bits_0_at1 <= shifted_shifted_4[18:16];
        shifted_bits_1_at1 <= shifted_shifted_4[16:0];
        shifted_bits_2_at1 <= shifted_shifted_4[16:1];
        shift_bits_at1 <= shift[0];
        shifted_chosen_at1 <= value[17] ? -16'sd32768 : 16'd32767;
    end

    // Cycle 1
    wire signed [16:0] shifted_shifted_5 = shift_bits_at1 ? {shifted_bits_2_at1[15], shifted_bits_2_at1}
        : shifted_bits_1_at1;
    wire shifted_either = shifted_not_at1 || !(shifted_equal_0_at1 || shifted_equal_1_at1)
        || !(shifted_bits_0_at1 == 3'd0 || shifted_bits_0_at1 == -3'sd1)
        || !(shifted_shifted_5[16:15] == 2'd0 || shifted_shifted_5[16:15] == -2'sd1);
    reg signed [15:0] shifted_at2;  // s10.6
    wire shifted_either_at5;
    dsttd_layered_delay #(.WIDTH(1), .STAGES(4)) shifted_either_at5_delay
        (.clock(clock), .load({4{1'b1}}), .d(shifted_either), .q(shifted_either_at5));
    always @(posedge clock) shifted_at2 <= shifted_either ? shifted_chosen_at1 : shifted_shifted_5[15:0];

    // Cycle 2
    reg signed [15:0] shifted_at3;  // s10.6
    always @(posedge clock) shifted_at3 <= shifted_at2;

    // Cycle 3
    reg signed [22:0] product_at4;  // s10.13
    always @(posedge clock) product_at4 <= shifted_at3 * $signed({1'b0, mantissa_at3});

    // Cycle 4
    reg signed [22:0] product_at5;  // s10.13
    always @(posedge clock) product_at5 <= product_at4;

    // Cycle 5
    wire whitened_fits = product_at5[22:21] == 2'd0 || product_at5[22:21] == -2'sd1;
    assign whitened = whitened_fits ? product_at5[21:7] : product_at5[22] ? -15'sd16384 : 15'd16383;
    assign saturated = shifted_either_at5 || !whitened_fits;

    // Dropped on purpose
    wire unused = &{1'b0, product_at5[6:0]};
endmodule

`default_nettype wire
// stbc-checksum:35d7fcd6
