// dsttd_layered_divider: One of several like units. Their step: Divide entries by their pivots: ratio_5_1 to
// plain_ratio_4_5.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_divider (
    input  wire               clock,
    input  wire signed [17:0] dividend,      // s5.13
    input  wire        [16:0] divisor,       // u4.13
    input  wire        [16:0] divisor_at1,
    input  wire        [16:0] divisor_at2,
    input  wire        [16:0] divisor_at3,
    input  wire        [16:0] divisor_at4,
    input  wire        [16:0] divisor_at5,
    input  wire        [16:0] divisor_at6,
    input  wire        [16:0] divisor_at7,
    input  wire        [16:0] divisor_at8,
    input  wire        [16:0] divisor_at9,
    input  wire        [16:0] divisor_at10,
    output wire               too_large,     // in cycle 0
    output wire signed [16:0] ratio          // s5.12, in cycle 11
);
    // Cycle 0
    wire [17:0] size = dividend[17] ? -dividend : dividend;  // u5.13
    wire signed [17:0] too_large_margin = {4'd0, size[17:4]} - {1'b0, divisor};
    assign too_large = !too_large_margin[17];
    wire signed [17:0] trial15 = {3'd0, size[17:4], size[3]} - {1'b0, divisor};
    reg trial15_bits_at1, size_bits_0_at1, quotient15_at1, size_bits_1_at1, size_bits_2_at1;
    reg signed [17:0] trial15_at1;
    reg [14:0] trial15_joined_at1;
    wire too_large_at11, dividend_bits_at11;
    dsttd_layered_delay #(.WIDTH(1), .STAGES(11)) too_large_at11_delay
        (.clock(clock), .load({11{1'b1}}), .d(too_large), .q(too_large_at11));
    dsttd_layered_delay #(.WIDTH(1), .STAGES(11)) dividend_bits_at11_delay
        (.clock(clock), .load({11{1'b1}}), .d(dividend[17]), .q(dividend_bits_at11));
    always @(posedge clock) begin
        trial15_bits_at1 <= trial15[17];
        trial15_at1 <= trial15;
        trial15_joined_at1 <= {size[17:4], size[3]};
        size_bits_0_at1 <= size[2];
        quotient15_at1 <= !trial15[17];
        size_bits_1_at1 <= size[1];
        size_bits_2_at1 <= size[0];
    end

    // Cycle 1
    wire [16:0] rest15 = trial15_bits_at1 ? {2'd0, trial15_joined_at1} : trial15_at1[16:0];
    wire signed [18:0] trial14 = {1'b0, rest15, size_bits_0_at1} - {2'd0, divisor_at1};
    wire [16:0] rest14 = trial14[18] ? {rest15[15:0], size_bits_0_at1} : trial14[16:0];
    reg [17:0] trial13_joined_at2;
    reg [1:0] quotient14_at2;
    reg size_bits_at2;
    always @(posedge clock) begin
        trial13_joined_at2 <= {rest14, size_bits_1_at1};
        quotient14_at2 <= {quotient15_at1, !trial14[18]};
        size_bits_at2 <= size_bits_2_at1;
    end

    // Cycle 2
    wire signed [18:0] trial13 = {1'b0, trial13_joined_at2} - {2'd0, divisor_at2};
    wire [2:0] quotient13 = {quotient14_at2, !trial13[18]};
    wire [16:0] rest13 = trial13[18] ? trial13_joined_at2[16:0] : trial13[16:0];
    wire signed [18:0] trial12 = {1'b0, rest13, size_bits_at2} - {2'd0, divisor_at2};
    reg trial12_bits_at3;
    reg signed [18:0] trial12_at3;
    reg [17:0] trial12_joined_at3;
    reg [3:0] quotient12_at3;
    always @(posedge clock) begin
        trial12_bits_at3 <= trial12[18];
        trial12_at3 <= trial12;
        trial12_joined_at3 <= {rest13, size_bits_at2};
        quotient12_at3 <= {quotient13, !trial12[18]};
    end

    // Cycle 3
    wire [16:0] rest12 = trial12_bits_at3 ? trial12_joined_at3[16:0] : trial12_at3[16:0];
    wire signed [18:0] trial11 = {1'b0, rest12, 1'b0} - {2'd0, divisor_at3};
    wire [16:0] rest11 = trial11[18] ? {rest12[15:0], 1'b0} : trial11[16:0];
    reg [17:0] trial10_joined_at4;
    reg [4:0] quotient11_at4;
    always @(posedge clock) begin
        trial10_joined_at4 <= {rest11, 1'b0};
        quotient11_at4 <= {quotient12_at3, !trial11[18]};
    end

    // Cycle 4
    wire signed [18:0] trial10 = {1'b0, trial10_joined_at4} - {2'd0, divisor_at4};
    wire [5:0] quotient10 = {quotient11_at4, !trial10[18]};
    wire [16:0] rest10 = trial10[18] ? trial10_joined_at4[16:0] : trial10[16:0];
    wire signed [18:0] trial9 = {1'b0, rest10, 1'b0} - {2'd0, divisor_at4};
    reg trial9_bits_at5;
    reg signed [18:0] trial9_at5;
    reg [17:0] trial9_joined_at5;
    reg [6:0] quotient9_at5;
    always @(posedge clock) begin
        trial9_bits_at5 <= trial9[18];
        trial9_at5 <= trial9;
        trial9_joined_at5 <= {rest10, 1'b0};
        quotient9_at5 <= {quotient10, !trial9[18]};
    end

    // Cycle 5
    wire [16:0] rest9 = trial9_bits_at5 ? trial9_joined_at5[16:0] : trial9_at5[16:0];
    wire signed [18:0] trial8 = {1'b0, rest9, 1'b0} - {2'd0, divisor_at5};
    wire [16:0] rest8 = trial8[18] ? {rest9[15:0], 1'b0} : trial8[16:0];
    reg [17:0] trial7_joined_at6;
    reg [7:0] quotient8_at6;
    always @(posedge clock) begin
        trial7_joined_at6 <= {rest8, 1'b0};
        quotient8_at6 <= {quotient9_at5, !trial8[18]};
    end

    // Cycle 6
    wire signed [18:0] trial7 = {1'b0, trial7_joined_at6} - {2'd0, divisor_at6};
    wire [8:0] quotient7 = {quotient8_at6, !trial7[18]};
    wire [16:0] rest7 = trial7[18] ? trial7_joined_at6[16:0] : trial7[16:0];
    wire signed [18:0] trial6 = {1'b0, rest7, 1'b0} - {2'd0, divisor_at6};
    reg trial6_bits_at7;
    reg signed [18:0] trial6_at7;
    reg [17:0] trial6_joined_at7;
    reg [9:0] quotient6_at7;
    always @(posedge clock) begin
        trial6_bits_at7 <= trial6[18];
        trial6_at7 <= trial6;
        trial6_joined_at7 <= {rest7, 1'b0};
        quotient6_at7 <= {quotient7, !trial6[18]};
    end

    // Cycle 7
    wire [16:0] rest6 = trial6_bits_at7 ? trial6_joined_at7[16:0] : trial6_at7[16:0];
    wire signed [18:0] trial5 = {1'b0, rest6, 1'b0} - {2'd0, divisor_at7};
    wire [16:0] rest5 = trial5[18] ? {rest6[15:0], 1'b0} : trial5[16:0];
    reg [17:0] trial4_joined_at8;
    reg [10:0] quotient5_at8;
    always @(posedge clock) begin
        trial4_joined_at8 <= {rest5, 1'b0};
        quotient5_at8 <= {quotient6_at7, !trial5[18]};
    end

    // Cycle 8
    wire signed [18:0] trial4 = {1'b0, trial4_joined_at8} - {2'd0, divisor_at8};
    wire [11:0] quotient4 = {quotient5_at8, !trial4[18]};
    wire [16:0] rest4 = trial4[18] ? trial4_joined_at8[16:0] : trial4[16:0];
    wire signed [18:0] trial3 = {1'b0, rest4, 1'b0} - {2'd0, divisor_at8};
    reg trial3_bits_at9;
    reg signed [18:0] trial3_at9;
    reg [17:0] trial3_joined_at9;
    reg [12:0] quotient3_at9;
    always @(posedge clock) begin
        trial3_bits_at9 <= trial3[18];
        trial3_at9 <= trial3;
        trial3_joined_at9 <= {rest4, 1'b0};
        quotient3_at9 <= {quotient4, !trial3[18]};
    end

    // Cycle 9
    wire [16:0] rest3 = trial3_bits_at9 ? trial3_joined_at9[16:0] : trial3_at9[16:0];
    wire signed [18:0] trial2 = {1'b0, rest3, 1'b0} - {2'd0, divisor_at9};
    wire [16:0] rest2 = trial2[18] ? {rest3[15:0], 1'b0} : trial2[16:0];
    reg [17:0] trial1_joined_at10;
    reg [13:0] quotient2_at10;
    always @(posedge clock) begin
        trial1_joined_at10 <= {rest2, 1'b0};
        quotient2_at10 <= {quotient3_at9, !trial2[18]};
    end

    // Cycle 10
    wire signed [18:0] trial1 = {1'b0, trial1_joined_at10} - {2'd0, divisor_at10};
    wire [14:0] quotient1 = {quotient2_at10, !trial1[18]};
    wire [16:0] rest1 = trial1[18] ? trial1_joined_at10[16:0] : trial1[16:0];
    wire signed [18:0] trial0 = {1'b0, rest1, 1'b0} - {2'd0, divisor_at10};
    reg [15:0] quotient0_at11;
    always @(posedge clock) quotient0_at11 <= {quotient1, !trial0[18]};

    // Cycle 11
    wire [15:0] quotient_size = too_large_at11 ? 16'd65535 : quotient0_at11;
    assign ratio = dividend_bits_at11 ? -{1'b0, quotient_size} : {1'b0, quotient_size};

    // Dropped on purpose
    wire unused = &{1'b0, too_large_margin[16:0], trial15_at1[17], trial14[17], trial13[17], trial12_at3[18:17],
        trial12_joined_at3[17], trial11[17], trial10[17], trial9_at5[18:17], trial9_joined_at5[17], trial8[17],
        trial7[17], trial6_at7[18:17], trial6_joined_at7[17], trial5[17], trial4[17], trial3_at9[18:17],
        trial3_joined_at9[17], trial2[17], trial1[17], trial0[17:0]};
endmodule

`default_nettype wire
// stbc-checksum:8e3a8b52
