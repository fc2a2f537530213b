// mimo3d_mmse_divider: One of several like units. Their step: Divides each bit's lead by the codeword's margin,
// and gives it its sign.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_divider (
    input  wire              clock,
    input  wire       [19:0] lead,          // u9.11
    input  wire       [22:0] divisor,       // u8.15
    input  wire       [22:0] divisor_at1,   // u8.15
    input  wire       [22:0] divisor_at2,   // u8.15
    input  wire              doubted_at3,
    input  wire              negative_at4,
    output wire signed [5:0] llr            // in cycle 4
);
    // Cycle 0
    wire signed [24:0] whole_margin = {1'b0, lead, 4'd0} - {2'd0, divisor};  // s10.15
    wire whole = !whole_margin[24];
    wire [22:0] rest = {lead[18:0], 4'd0};  // u8.15
    wire signed [24:0] trial0 = {1'b0, rest, 1'b0} - {2'd0, divisor};  // s10.15
    wire quotient0 = !trial0[24];
    wire [22:0] rest0 = trial0[24] ? {rest[21:0], 1'b0} : trial0[22:0];  // u8.15
    wire signed [24:0] trial1 = {1'b0, rest0, 1'b0} - {2'd0, divisor};  // s10.15
    reg [22:0] rest1_at1;  // u9.14
    reg [1:0] quotient1_at1;
    wire whole_at3;
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(3)) whole_at3_delay
        (.clock(clock), .load({3{1'b1}}), .d(whole), .q(whole_at3));
    always @(posedge clock) begin
        rest1_at1 <= trial1[24] ? {rest0[21:0], 1'b0} : trial1[22:0];
        quotient1_at1 <= {quotient0, !trial1[24]};
    end

    // Cycle 1
    wire signed [24:0] trial2 = {1'b0, rest1_at1, 1'b0} - {2'd0, divisor_at1};  // s10.15
    wire [2:0] quotient2 = {quotient1_at1, !trial2[24]};
    wire [22:0] rest2 = trial2[24] ? {rest1_at1[21:0], 1'b0} : trial2[22:0];  // u8.15
    wire signed [24:0] trial3 = {1'b0, rest2, 1'b0} - {2'd0, divisor_at1};  // s10.15
    reg [22:0] rest3_at2;  // u9.14
    reg [3:0] quotient3_at2;
    always @(posedge clock) begin
        rest3_at2 <= trial3[24] ? {rest2[21:0], 1'b0} : trial3[22:0];
        quotient3_at2 <= {quotient2, !trial3[24]};
    end

    // Cycle 2
    wire signed [24:0] trial4 = {1'b0, rest3_at2, 1'b0} - {2'd0, divisor_at2};  // s10.15
    wire [4:0] quotient4 = {quotient3_at2, !trial4[24]};
    wire [22:0] rest4 = trial4[24] ? {rest3_at2[21:0], 1'b0} : trial4[22:0];  // u8.15
    wire signed [24:0] trial5 = {1'b0, rest4, 1'b0} - {2'd0, divisor_at2};  // s10.15
    wire [5:0] quotient5 = {quotient4, !trial5[24]};
    wire [6:0] size_rounded = {1'b0, quotient5} + 7'd1;  // u6.1
    reg size_bits_0_at3;
    reg [4:0] size_bits_1_at3;
    always @(posedge clock) begin
        size_bits_0_at3 <= size_rounded[6];
        size_bits_1_at3 <= size_rounded[5:1];
    end

    // Cycle 3
    wire [4:0] size_chosen = whole_at3 ? 5'd31 : !size_bits_0_at3 ? size_bits_1_at3 : 5'd31;
    wire signed [5:0] size_margin = 6'd4 - {1'b0, size_chosen};
    reg [4:0] size_at4;
    always @(posedge clock) size_at4 <= doubted_at3 ? (size_margin[5] ? 5'd4 : size_chosen) : size_chosen;

    // Cycle 4
    assign llr = negative_at4 ? -{1'b0, size_at4} : {1'b0, size_at4};

    // Dropped on purpose
    wire unused = &{1'b0, whole_margin[23:0], trial0[23], trial1[23], trial2[23], trial3[23], trial4[23], trial5[23:0],
        size_rounded[0], size_margin[4:0]};
endmodule

`default_nettype wire
// stbc-checksum:ea0533ec
