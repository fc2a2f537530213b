// dsttd_layered_ratios4: Divide entries by their pivots: ratio_5_1 to plain_ratio_4_5.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_ratios4 (
    input  wire               clock,
    input  wire signed [17:0] dividend,                  // s5.13
    input  wire        [16:0] pivots3_plain_pivot_1,     // u4.13
    input  wire        [16:0] pivots3_pivot_5,           // u4.13
    input  wire        [16:0] pivots3_pivot_1,           // u4.13
    input  wire signed [17:0] dividend_at14,             // s5.13
    input  wire signed [17:0] dividend_at15,             // s5.13
    input  wire signed [17:0] dividend_at16,             // s5.13
    input  wire               divider_2_too_large_at17,
    input  wire               valid_at12,
    input  wire               valid_at13,
    input  wire               valid_at16,
    input  wire               valid_at17,
    output wire               divider_0_too_large,       // in cycle 14
    output wire signed [16:0] divider_0_ratio,           // s5.12, in cycle 25
    output wire               divider_1_too_large,       // in cycle 15
    output wire signed [16:0] divider_1_ratio,           // s5.12, in cycle 26
    output wire               divider_2_too_large,       // in cycle 16
    output wire signed [16:0] divider_2_ratio            // s5.12, in cycle 27
);
    reg divider_turn, divider_0_load, divider_1_load;
    reg [1:0] divider_1_turn;
    always @(posedge clock) begin
        divider_turn <= valid_at16;
        divider_0_load <= valid_at12 || valid_at16;
        divider_1_turn <= {valid_at17, valid_at16};
        divider_1_load <= valid_at13 || valid_at16;
    end

    // Cycle 12
    reg [16:0] pivots3_plain_pivot_1_at13;  // u4.13
    always @(posedge clock) if (valid_at12) pivots3_plain_pivot_1_at13 <= pivots3_plain_pivot_1;

    // Cycle 13
    reg signed [17:0] divider_0_dividend;  // s5.13
    reg [16:0] pivots3_pivot_1_0_at14, divider_0_divisor, pivots3_pivot_1_1_at14;  // u4.13
    always @(posedge clock) begin
        divider_0_dividend <= divider_turn ? dividend_at14 : dividend;
        pivots3_pivot_1_1_at14 <= pivots3_pivot_1;
        if (valid_at13) pivots3_pivot_1_0_at14 <= pivots3_pivot_1;
        if (divider_0_load) divider_0_divisor <= divider_turn ? pivots3_pivot_1_0_at14 : pivots3_pivot_5;
    end

    // Cycle 14
    reg [16:0] divider_0_divisor_at15, divider_0_divisor_at16, divider_0_divisor_at17, divider_0_divisor_at18,
        divider_0_divisor_at19, divider_0_divisor_at20, divider_0_divisor_at21, divider_0_divisor_at22,
        divider_0_divisor_at23, divider_0_divisor_at24;
    reg signed [17:0] divider_1_dividend;  // s5.13
    reg [16:0] divider_1_divisor;  // u4.13
    dsttd_layered_divider divider_0 (
        .clock(clock), .dividend(divider_0_dividend), .divisor(divider_0_divisor), .divisor_at1(divider_0_divisor_at15),
        .divisor_at2(divider_0_divisor_at16), .divisor_at3(divider_0_divisor_at17),
        .divisor_at4(divider_0_divisor_at18), .divisor_at5(divider_0_divisor_at19),
        .divisor_at6(divider_0_divisor_at20), .divisor_at7(divider_0_divisor_at21),
        .divisor_at8(divider_0_divisor_at22), .divisor_at9(divider_0_divisor_at23),
        .divisor_at10(divider_0_divisor_at24), .too_large(divider_0_too_large), .ratio(divider_0_ratio)
    );
    always @(posedge clock) begin
        divider_0_divisor_at15 <= divider_0_divisor;
        case (divider_1_turn)
            2'd0: divider_1_dividend <= dividend; 2'd1: divider_1_dividend <= dividend_at14;
            default: divider_1_dividend <= dividend_at15;
        endcase
        if (divider_1_load) divider_1_divisor <= divider_turn ? pivots3_plain_pivot_1_at13 : pivots3_pivot_1_1_at14;
    end

    // Cycle 15
    reg [16:0] divider_1_divisor_at16, divider_1_divisor_at17, divider_1_divisor_at18, divider_1_divisor_at19,
        divider_1_divisor_at20, divider_1_divisor_at21, divider_1_divisor_at22, divider_1_divisor_at23,
        divider_1_divisor_at24, divider_1_divisor_at25, pivots3_plain_pivot_1_at16;
    reg dividend_bits_at16;
    dsttd_layered_divider divider_1 (
        .clock(clock), .dividend(divider_1_dividend), .divisor(divider_1_divisor), .divisor_at1(divider_1_divisor_at16),
        .divisor_at2(divider_1_divisor_at17), .divisor_at3(divider_1_divisor_at18),
        .divisor_at4(divider_1_divisor_at19), .divisor_at5(divider_1_divisor_at20),
        .divisor_at6(divider_1_divisor_at21), .divisor_at7(divider_1_divisor_at22),
        .divisor_at8(divider_1_divisor_at23), .divisor_at9(divider_1_divisor_at24),
        .divisor_at10(divider_1_divisor_at25), .too_large(divider_1_too_large), .ratio(divider_1_ratio)
    );
    always @(posedge clock) begin
        divider_0_divisor_at16 <= divider_0_divisor_at15;
        divider_1_divisor_at16 <= divider_1_divisor;
        dividend_bits_at16 <= dividend[17];
        pivots3_plain_pivot_1_at16 <= pivots3_plain_pivot_1_at13;
    end

    // Cycle 16
    wire [17:0] divider_2_size = dividend_bits_at16 ? -dividend_at16 : dividend_at16;  // u5.13
    wire signed [17:0] divider_2_too_large_margin = {4'd0, divider_2_size[17:4]} - {1'b0, pivots3_plain_pivot_1_at16};
    assign divider_2_too_large = !divider_2_too_large_margin[17];
    wire signed [17:0] divider_2_trial15 = {3'd0, divider_2_size[17:4], divider_2_size[3]}
        - {1'b0, pivots3_plain_pivot_1_at16};
    reg divider_2_trial15_bits_at17, divider_2_size_bits_0_at17, divider_2_quotient15_at17, divider_2_size_bits_1_at17,
        divider_2_size_bits_2_at17;
    reg signed [17:0] divider_2_trial15_at17;
    reg [14:0] divider_2_joined_at17;
    reg [16:0] pivots3_plain_pivot_1_at17;
    wire dividend_bits_at27;
    dsttd_layered_delay #(.WIDTH(1), .STAGES(11)) dividend_bits_at27_delay
        (.clock(clock), .load({11{1'b1}}), .d(dividend_bits_at16), .q(dividend_bits_at27));
    always @(posedge clock) begin
        divider_0_divisor_at17 <= divider_0_divisor_at16;
        divider_1_divisor_at17 <= divider_1_divisor_at16;
        divider_2_trial15_bits_at17 <= divider_2_trial15[17];
        divider_2_trial15_at17 <= divider_2_trial15;
        divider_2_joined_at17 <= {divider_2_size[17:4], divider_2_size[3]};
        divider_2_size_bits_0_at17 <= divider_2_size[2];
        pivots3_plain_pivot_1_at17 <= pivots3_plain_pivot_1_at16;
        divider_2_quotient15_at17 <= !divider_2_trial15[17];
        divider_2_size_bits_1_at17 <= divider_2_size[1];
        divider_2_size_bits_2_at17 <= divider_2_size[0];
    end

    // Cycle 17
    wire [16:0] divider_2_rest15 = divider_2_trial15_bits_at17 ? {2'd0, divider_2_joined_at17}
        : divider_2_trial15_at17[16:0];
    wire [17:0] divider_2_joined = {divider_2_rest15, divider_2_size_bits_0_at17};
    wire signed [18:0] divider_2_trial14 = {1'b0, divider_2_joined} - {2'd0, pivots3_plain_pivot_1_at17};
    wire [16:0] divider_2_rest14 = divider_2_trial14[18] ? divider_2_joined[16:0] : divider_2_trial14[16:0];
    reg [17:0] divider_2_joined_at18;
    reg [16:0] pivots3_plain_pivot_1_at18;
    reg [1:0] divider_2_quotient14_at18;
    reg divider_2_size_bits_at18;
    wire divider_2_too_large_at27;
    dsttd_layered_delay #(.WIDTH(1), .STAGES(10)) divider_2_too_large_at27_delay
        (.clock(clock), .load({10{1'b1}}), .d(divider_2_too_large_at17), .q(divider_2_too_large_at27));
    always @(posedge clock) begin
        divider_0_divisor_at18 <= divider_0_divisor_at17;
        divider_1_divisor_at18 <= divider_1_divisor_at17;
        divider_2_joined_at18 <= {divider_2_rest14, divider_2_size_bits_1_at17};
        pivots3_plain_pivot_1_at18 <= pivots3_plain_pivot_1_at17;
        divider_2_quotient14_at18 <= {divider_2_quotient15_at17, !divider_2_trial14[18]};
        divider_2_size_bits_at18 <= divider_2_size_bits_2_at17;
    end

    // Cycle 18
    wire signed [18:0] divider_2_trial13 = {1'b0, divider_2_joined_at18} - {2'd0, pivots3_plain_pivot_1_at18};
    wire [2:0] divider_2_quotient13 = {divider_2_quotient14_at18, !divider_2_trial13[18]};
    wire [16:0] divider_2_rest13 = divider_2_trial13[18] ? divider_2_joined_at18[16:0] : divider_2_trial13[16:0];
    wire signed [18:0] divider_2_trial12 = {1'b0, divider_2_rest13, divider_2_size_bits_at18}
        - {2'd0, pivots3_plain_pivot_1_at18};
    reg divider_2_trial12_bits_at19;
    reg signed [18:0] divider_2_trial12_at19;
    reg [17:0] divider_2_joined_at19;
    reg [16:0] pivots3_plain_pivot_1_at19;
    reg [3:0] divider_2_quotient12_at19;
    always @(posedge clock) begin
        divider_0_divisor_at19 <= divider_0_divisor_at18;
        divider_1_divisor_at19 <= divider_1_divisor_at18;
        divider_2_trial12_bits_at19 <= divider_2_trial12[18];
        divider_2_trial12_at19 <= divider_2_trial12;
        divider_2_joined_at19 <= {divider_2_rest13, divider_2_size_bits_at18};
        pivots3_plain_pivot_1_at19 <= pivots3_plain_pivot_1_at18;
        divider_2_quotient12_at19 <= {divider_2_quotient13, !divider_2_trial12[18]};
    end

    // Cycle 19
    wire [16:0] divider_2_rest12 = divider_2_trial12_bits_at19 ? divider_2_joined_at19[16:0]
        : divider_2_trial12_at19[16:0];
    wire signed [18:0] divider_2_trial11 = {1'b0, divider_2_rest12, 1'b0} - {2'd0, pivots3_plain_pivot_1_at19};
    wire [16:0] divider_2_rest11 = divider_2_trial11[18] ? {divider_2_rest12[15:0], 1'b0} : divider_2_trial11[16:0];
    reg [17:0] divider_2_joined_at20;
    reg [16:0] pivots3_plain_pivot_1_at20;
    reg [4:0] divider_2_quotient11_at20;
    always @(posedge clock) begin
        divider_0_divisor_at20 <= divider_0_divisor_at19;
        divider_1_divisor_at20 <= divider_1_divisor_at19;
        divider_2_joined_at20 <= {divider_2_rest11, 1'b0};
        pivots3_plain_pivot_1_at20 <= pivots3_plain_pivot_1_at19;
        divider_2_quotient11_at20 <= {divider_2_quotient12_at19, !divider_2_trial11[18]};
    end

    // Cycle 20
    wire signed [18:0] divider_2_trial10 = {1'b0, divider_2_joined_at20} - {2'd0, pivots3_plain_pivot_1_at20};
    wire [5:0] divider_2_quotient10 = {divider_2_quotient11_at20, !divider_2_trial10[18]};
    wire [16:0] divider_2_rest10 = divider_2_trial10[18] ? divider_2_joined_at20[16:0] : divider_2_trial10[16:0];
    wire signed [18:0] divider_2_trial9 = {1'b0, divider_2_rest10, 1'b0} - {2'd0, pivots3_plain_pivot_1_at20};
    reg divider_2_trial9_bits_at21;
    reg signed [18:0] divider_2_trial9_at21;
    reg [17:0] divider_2_joined_at21;
    reg [16:0] pivots3_plain_pivot_1_at21;
    reg [6:0] divider_2_quotient9_at21;
    always @(posedge clock) begin
        divider_0_divisor_at21 <= divider_0_divisor_at20;
        divider_1_divisor_at21 <= divider_1_divisor_at20;
        divider_2_trial9_bits_at21 <= divider_2_trial9[18];
        divider_2_trial9_at21 <= divider_2_trial9;
        divider_2_joined_at21 <= {divider_2_rest10, 1'b0};
        pivots3_plain_pivot_1_at21 <= pivots3_plain_pivot_1_at20;
        divider_2_quotient9_at21 <= {divider_2_quotient10, !divider_2_trial9[18]};
    end

    // Cycle 21
    wire [16:0] divider_2_rest9 = divider_2_trial9_bits_at21 ? divider_2_joined_at21[16:0]
        : divider_2_trial9_at21[16:0];
    wire signed [18:0] divider_2_trial8 = {1'b0, divider_2_rest9, 1'b0} - {2'd0, pivots3_plain_pivot_1_at21};
    wire [16:0] divider_2_rest8 = divider_2_trial8[18] ? {divider_2_rest9[15:0], 1'b0} : divider_2_trial8[16:0];
    reg [17:0] divider_2_joined_at22;
    reg [16:0] pivots3_plain_pivot_1_at22;
    reg [7:0] divider_2_quotient8_at22;
    always @(posedge clock) begin
        divider_0_divisor_at22 <= divider_0_divisor_at21;
        divider_1_divisor_at22 <= divider_1_divisor_at21;
        divider_2_joined_at22 <= {divider_2_rest8, 1'b0};
        pivots3_plain_pivot_1_at22 <= pivots3_plain_pivot_1_at21;
        divider_2_quotient8_at22 <= {divider_2_quotient9_at21, !divider_2_trial8[18]};
    end

    // Cycle 22
    wire signed [18:0] divider_2_trial7 = {1'b0, divider_2_joined_at22} - {2'd0, pivots3_plain_pivot_1_at22};
    wire [8:0] divider_2_quotient7 = {divider_2_quotient8_at22, !divider_2_trial7[18]};
    wire [16:0] divider_2_rest7 = divider_2_trial7[18] ? divider_2_joined_at22[16:0] : divider_2_trial7[16:0];
    wire signed [18:0] divider_2_trial6 = {1'b0, divider_2_rest7, 1'b0} - {2'd0, pivots3_plain_pivot_1_at22};
    reg divider_2_trial6_bits_at23;
    reg signed [18:0] divider_2_trial6_at23;
    reg [17:0] divider_2_joined_at23;
    reg [16:0] pivots3_plain_pivot_1_at23;
    reg [9:0] divider_2_quotient6_at23;
    always @(posedge clock) begin
        divider_0_divisor_at23 <= divider_0_divisor_at22;
        divider_1_divisor_at23 <= divider_1_divisor_at22;
        divider_2_trial6_bits_at23 <= divider_2_trial6[18];
        divider_2_trial6_at23 <= divider_2_trial6;
        divider_2_joined_at23 <= {divider_2_rest7, 1'b0};
        pivots3_plain_pivot_1_at23 <= pivots3_plain_pivot_1_at22;
        divider_2_quotient6_at23 <= {divider_2_quotient7, !divider_2_trial6[18]};
    end

    // Cycle 23
    wire [16:0] divider_2_rest6 = divider_2_trial6_bits_at23 ? divider_2_joined_at23[16:0]
        : divider_2_trial6_at23[16:0];
    wire signed [18:0] divider_2_trial5 = {1'b0, divider_2_rest6, 1'b0} - {2'd0, pivots3_plain_pivot_1_at23};
    wire [16:0] divider_2_rest5 = divider_2_trial5[18] ? {divider_2_rest6[15:0], 1'b0} : divider_2_trial5[16:0];
    reg [17:0] divider_2_joined_at24;
    reg [16:0] pivots3_plain_pivot_1_at24;
    reg [10:0] divider_2_quotient5_at24;
    always @(posedge clock) begin
        divider_0_divisor_at24 <= divider_0_divisor_at23;
        divider_1_divisor_at24 <= divider_1_divisor_at23;
        divider_2_joined_at24 <= {divider_2_rest5, 1'b0};
        pivots3_plain_pivot_1_at24 <= pivots3_plain_pivot_1_at23;
        divider_2_quotient5_at24 <= {divider_2_quotient6_at23, !divider_2_trial5[18]};
    end

    // Cycle 24
    wire signed [18:0] divider_2_trial4 = {1'b0, divider_2_joined_at24} - {2'd0, pivots3_plain_pivot_1_at24};
    wire [11:0] divider_2_quotient4 = {divider_2_quotient5_at24, !divider_2_trial4[18]};
    wire [16:0] divider_2_rest4 = divider_2_trial4[18] ? divider_2_joined_at24[16:0] : divider_2_trial4[16:0];
    wire signed [18:0] divider_2_trial3 = {1'b0, divider_2_rest4, 1'b0} - {2'd0, pivots3_plain_pivot_1_at24};
    reg divider_2_trial3_bits_at25;
    reg signed [18:0] divider_2_trial3_at25;
    reg [17:0] divider_2_joined_at25;
    reg [16:0] pivots3_plain_pivot_1_at25;
    reg [12:0] divider_2_quotient3_at25;
    always @(posedge clock) begin
        divider_1_divisor_at25 <= divider_1_divisor_at24;
        divider_2_trial3_bits_at25 <= divider_2_trial3[18];
        divider_2_trial3_at25 <= divider_2_trial3;
        divider_2_joined_at25 <= {divider_2_rest4, 1'b0};
        pivots3_plain_pivot_1_at25 <= pivots3_plain_pivot_1_at24;
        divider_2_quotient3_at25 <= {divider_2_quotient4, !divider_2_trial3[18]};
    end

    // Cycle 25
    wire [16:0] divider_2_rest3 = divider_2_trial3_bits_at25 ? divider_2_joined_at25[16:0]
        : divider_2_trial3_at25[16:0];
    wire signed [18:0] divider_2_trial2 = {1'b0, divider_2_rest3, 1'b0} - {2'd0, pivots3_plain_pivot_1_at25};
    wire [16:0] divider_2_rest2 = divider_2_trial2[18] ? {divider_2_rest3[15:0], 1'b0} : divider_2_trial2[16:0];
    reg [17:0] divider_2_joined_at26;
    reg [16:0] pivots3_plain_pivot_1_at26;
    reg [13:0] divider_2_quotient2_at26;
    always @(posedge clock) begin
        divider_2_joined_at26 <= {divider_2_rest2, 1'b0};
        pivots3_plain_pivot_1_at26 <= pivots3_plain_pivot_1_at25;
        divider_2_quotient2_at26 <= {divider_2_quotient3_at25, !divider_2_trial2[18]};
    end

    // Cycle 26
    wire signed [18:0] divider_2_trial1 = {1'b0, divider_2_joined_at26} - {2'd0, pivots3_plain_pivot_1_at26};
    wire [14:0] divider_2_quotient1 = {divider_2_quotient2_at26, !divider_2_trial1[18]};
    wire [16:0] divider_2_rest1 = divider_2_trial1[18] ? divider_2_joined_at26[16:0] : divider_2_trial1[16:0];
    wire signed [18:0] divider_2_trial0 = {1'b0, divider_2_rest1, 1'b0} - {2'd0, pivots3_plain_pivot_1_at26};
    reg [15:0] divider_2_quotient0_at27;
    always @(posedge clock) divider_2_quotient0_at27 <= {divider_2_quotient1, !divider_2_trial0[18]};

    // Cycle 27
    wire [15:0] divider_2_quotient_size = divider_2_too_large_at27 ? 16'd65535 : divider_2_quotient0_at27;
    assign divider_2_ratio = dividend_bits_at27 ? -{1'b0, divider_2_quotient_size} : {1'b0, divider_2_quotient_size};

    // Dropped on purpose
    wire unused = &{1'b0, divider_2_too_large_margin[16:0], divider_2_trial15_at17[17], divider_2_trial14[17],
        divider_2_trial13[17], divider_2_trial12_at19[18:17], divider_2_joined_at19[17], divider_2_trial11[17],
        divider_2_trial10[17], divider_2_trial9_at21[18:17], divider_2_joined_at21[17], divider_2_trial8[17],
        divider_2_trial7[17], divider_2_trial6_at23[18:17], divider_2_joined_at23[17], divider_2_trial5[17],
        divider_2_trial4[17], divider_2_trial3_at25[18:17], divider_2_joined_at25[17], divider_2_trial2[17],
        divider_2_trial1[17], divider_2_trial0[17:0]};
endmodule

`default_nettype wire
// stbc-checksum:59d941b9
