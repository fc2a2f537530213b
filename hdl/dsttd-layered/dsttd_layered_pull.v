// dsttd_layered_pull: One of several like units. Their step: Whiten the filters.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_pull (
    input  wire               clock,
    input  wire signed [17:0] value,         // s7.11
    input  wire         [5:0] shift,
    input  wire         [7:0] mantissa_at4,  // u1.7
    output wire signed [13:0] whitened,      // s8.6, in cycle 6
    output wire               saturated      // in cycle 6
);
    // Cycle 0
    wire signed [25:0] shifted_shifted_0 = shift[5] ? {26{value[17]}} : {value, 8'd0};
    wire signed [25:0] shifted_shifted_1 = shift[4] ? {{16{shifted_shifted_0[25]}}, shifted_shifted_0[25:16]}
        : shifted_shifted_0;
    wire signed [25:0] shifted_shifted_2 = shift[3] ? {{8{shifted_shifted_1[25]}}, shifted_shifted_1[25:8]}
        : shifted_shifted_1;
    reg signed [4:0] shifted_bits_0_at1;
    reg signed [21:0] shifted_bits_1_at1;
    reg signed [17:0] shifted_bits_2_at1;
    reg shift_bits_0_at1, shift_bits_1_at1, shift_bits_2_at1;
    reg signed [14:0] shifted_chosen_at1;
    always @(posedge clock) begin
        shifted_bits_0_at1 <= shifted_shifted_2[25:21];
        shifted_bits_1_at1 <= shifted_shifted_2[21:0];
        shifted_bits_2_at1 <= shifted_shifted_2[21:4];
        shift_bits_0_at1 <= shift[2];
        shift_bits_1_at1 <= shift[1];
        shift_bits_2_at1 <= shift[0];
        shifted_chosen_at1 <= value[17] ? -15'sd16384 : 15'd16383;
    end

    // Cycle 1
    wire signed [21:0] shifted_shifted_3 = shift_bits_0_at1 ? {{4{shifted_bits_2_at1[17]}}, shifted_bits_2_at1}
        : shifted_bits_1_at1;
    wire signed [17:0] shifted_shifted_4 = shift_bits_1_at1 ? {{2{shifted_shifted_3[17]}}, shifted_shifted_3[17:2]}
        : shifted_shifted_3[17:0];
    wire signed [15:0] shifted_shifted_5 = shift_bits_2_at1 ? {shifted_shifted_4[15], shifted_shifted_4[15:1]}
        : shifted_shifted_4[15:0];
    reg shifted_either_at2;
    reg signed [14:0] shifted_chosen_at2, shifted_bits_at2;
    always @(posedge clock) begin
        shifted_either_at2 <= !(shifted_bits_0_at1 == 5'd0 || shifted_bits_0_at1 == -5'sd1)
            || !(shifted_shifted_3[21:17] == 5'd0 || shifted_shifted_3[21:17] == -5'sd1)
            || !(shifted_shifted_4[17:15] == 3'd0 || shifted_shifted_4[17:15] == -3'sd1)
            || !(shifted_shifted_5[15:14] == 2'd0 || shifted_shifted_5[15:14] == -2'sd1);
        shifted_chosen_at2 <= shifted_chosen_at1;
        shifted_bits_at2 <= shifted_shifted_5[14:0];
    end

    // Cycle 2
    reg signed [14:0] shifted_at3;  // s9.6
    wire shifted_either_at6;
    dsttd_layered_delay #(.WIDTH(1), .STAGES(4)) shifted_either_at6_delay
        (.clock(clock), .load({4{1'b1}}), .d(shifted_either_at2), .q(shifted_either_at6));
    always @(posedge clock) shifted_at3 <= shifted_either_at2 ? shifted_chosen_at2 : shifted_bits_at2;

    // Cycle 3
    reg signed [14:0] shifted_at4;  // s9.6
    always @(posedge clock) shifted_at4 <= shifted_at3;

    // Cycle 4
    reg signed [21:0] product_at5;  // s9.13
    always @(posedge clock) product_at5 <= shifted_at4 * $signed({1'b0, mantissa_at4});

    // Cycle 5
    reg signed [21:0] product_at6;  // s9.13
    always @(posedge clock) product_at6 <= product_at5;

    // Cycle 6
    wire whitened_fits = product_at6[21:20] == 2'd0 || product_at6[21:20] == -2'sd1;
    assign whitened = whitened_fits ? product_at6[20:7] : product_at6[21] ? -14'sd8192 : 14'd8191;
    assign saturated = shifted_either_at6 || !whitened_fits;

    // Dropped on purpose
    wire unused = &{1'b0, product_at6[6:0]};
endmodule

`default_nettype wire
// stbc-checksum:fd90438c
