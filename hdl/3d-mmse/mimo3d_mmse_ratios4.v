// mimo3d_mmse_ratios4: Divide entries by their pivots: ratio_9_1 to plain_ratio_6_9.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_ratios4 (
    input  wire               clock,
    input  wire signed [19:0] weights2_sum_value,        // s5.15
    input  wire        [18:0] pivots3_plain_pivot_1,     // u4.15
    input  wire        [18:0] pivots3_pivot_9,           // u4.15
    input  wire        [18:0] pivots3_pivot_1,           // u4.15
    input  wire signed [19:0] weights2_sum_value_at17,   // s5.15
    input  wire signed [19:0] weights2_sum_value_at18,   // s5.15
    input  wire signed [19:0] weights2_sum_value_at19,   // s5.15
    input  wire signed [19:0] weights2_sum_value_at20,   // s5.15
    input  wire signed [19:0] dividend,                  // s5.15
    input  wire               divider_1_too_large_at10,
    input  wire               valid_at8,
    input  wire               valid_at9,
    input  wire               valid_at10,
    input  wire               valid_at11,
    input  wire               valid_at12,
    input  wire               valid_at13,
    input  wire               valid_at14,
    input  wire               valid_at15,
    input  wire               valid_at16,
    input  wire               valid_at17,
    input  wire               valid_at18,
    input  wire               valid_at19,
    output reg  signed [19:0] weights2_sum_value_at9,    // s5.15
    output reg  signed [19:0] weights2_sum_value_at10,   // s5.15
    output reg  signed [19:0] weights2_sum_value_at11,   // s5.15
    output reg  signed [19:0] weights2_sum_value_at12,   // s5.15
    output wire               divider_0_too_large,       // in cycle 14
    output wire signed [18:0] divider_0_ratio,           // s5.14, in cycle 23
    output wire               divider_1_too_large,       // in cycle 9
    output wire signed [18:0] divider_1_ratio            // s5.14, in cycle 18
);
    wire [1:0] divider_0_turn_joined = {valid_at16 || valid_at17 || valid_at18 || valid_at19,
        valid_at14 || valid_at15 || valid_at18 || valid_at19};
    reg [2:0] divider_0_turn_0;
    reg divider_0_turn_1, divider_0_load;
    always @(posedge clock) begin
        divider_0_turn_0 <= {divider_0_turn_joined, valid_at13 || valid_at15 || valid_at17 || valid_at19};
        divider_0_turn_1 <= valid_at16;
        divider_0_load <= valid_at12 || valid_at16;
    end

    // Cycle 8
    reg [18:0] pivots3_plain_pivot_1_at9;  // u4.15
    always @(posedge clock)
        if (valid_at8) begin
            weights2_sum_value_at9 <= weights2_sum_value;
            pivots3_plain_pivot_1_at9 <= pivots3_plain_pivot_1;
        end

    // Cycle 9
    wire [19:0] divider_1_size = dividend[19] ? -dividend : dividend;  // u5.15
    wire signed [19:0] divider_1_too_large_margin = {4'd0, divider_1_size[19:4]} - {1'b0, pivots3_plain_pivot_1_at9};
    assign divider_1_too_large = !divider_1_too_large_margin[19];
    wire [16:0] divider_1_joined_0 = {divider_1_size[19:4], divider_1_size[3]};
    wire signed [19:0] divider_1_trial17 = {3'd0, divider_1_joined_0} - {1'b0, pivots3_plain_pivot_1_at9};
    wire [18:0] divider_1_rest17 = divider_1_trial17[19] ? {2'd0, divider_1_joined_0} : divider_1_trial17[18:0];
    reg [18:0] pivots3_pivot_1_at10;  // u4.15
    reg [19:0] divider_1_joined_at10;
    reg [18:0] pivots3_plain_pivot_1_at10;
    reg divider_1_quotient17_at10, divider_1_size_bits_0_at10, divider_1_size_bits_1_at10;
    wire dividend_bits_at18;
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(9)) dividend_bits_at18_delay
        (.clock(clock), .load({9{1'b1}}), .d(dividend[19]), .q(dividend_bits_at18));
    always @(posedge clock) begin
        divider_1_joined_at10 <= {divider_1_rest17, divider_1_size[2]};
        pivots3_plain_pivot_1_at10 <= pivots3_plain_pivot_1_at9;
        divider_1_quotient17_at10 <= !divider_1_trial17[19];
        divider_1_size_bits_0_at10 <= divider_1_size[1];
        divider_1_size_bits_1_at10 <= divider_1_size[0];
        if (valid_at9) begin
            weights2_sum_value_at10 <= weights2_sum_value;
            pivots3_pivot_1_at10 <= pivots3_pivot_1;
        end
    end

    // Cycle 10
    wire signed [20:0] divider_1_trial16 = {1'b0, divider_1_joined_at10} - {2'd0, pivots3_plain_pivot_1_at10};
    wire [1:0] divider_1_quotient16 = {divider_1_quotient17_at10, !divider_1_trial16[20]};
    wire [18:0] divider_1_rest16 = divider_1_trial16[20] ? divider_1_joined_at10[18:0] : divider_1_trial16[18:0];
    wire [19:0] divider_1_joined_1 = {divider_1_rest16, divider_1_size_bits_0_at10};
    wire signed [20:0] divider_1_trial15 = {1'b0, divider_1_joined_1} - {2'd0, pivots3_plain_pivot_1_at10};
    wire [18:0] divider_1_rest15 = divider_1_trial15[20] ? divider_1_joined_1[18:0] : divider_1_trial15[18:0];
    reg [19:0] divider_1_joined_at11;
    reg [18:0] pivots3_plain_pivot_1_at11;
    reg [2:0] divider_1_quotient15_at11;
    wire divider_1_too_large_at18;
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(8)) divider_1_too_large_at18_delay
        (.clock(clock), .load({8{1'b1}}), .d(divider_1_too_large_at10), .q(divider_1_too_large_at18));
    always @(posedge clock) begin
        divider_1_joined_at11 <= {divider_1_rest15, divider_1_size_bits_1_at10};
        pivots3_plain_pivot_1_at11 <= pivots3_plain_pivot_1_at10;
        divider_1_quotient15_at11 <= {divider_1_quotient16, !divider_1_trial15[20]};
        if (valid_at10) weights2_sum_value_at11 <= weights2_sum_value;
    end

    // Cycle 11
    wire signed [20:0] divider_1_trial14 = {1'b0, divider_1_joined_at11} - {2'd0, pivots3_plain_pivot_1_at11};
    wire [3:0] divider_1_quotient14 = {divider_1_quotient15_at11, !divider_1_trial14[20]};
    wire [18:0] divider_1_rest14 = divider_1_trial14[20] ? divider_1_joined_at11[18:0] : divider_1_trial14[18:0];
    wire signed [20:0] divider_1_trial13 = {1'b0, divider_1_rest14, 1'b0} - {2'd0, pivots3_plain_pivot_1_at11};
    wire [18:0] divider_1_rest13 = divider_1_trial13[20] ? {divider_1_rest14[17:0], 1'b0} : divider_1_trial13[18:0];
    reg [19:0] divider_1_joined_at12;
    reg [18:0] pivots3_plain_pivot_1_at12;
    reg [4:0] divider_1_quotient13_at12;
    always @(posedge clock) begin
        divider_1_joined_at12 <= {divider_1_rest13, 1'b0};
        pivots3_plain_pivot_1_at12 <= pivots3_plain_pivot_1_at11;
        divider_1_quotient13_at12 <= {divider_1_quotient14, !divider_1_trial13[20]};
        if (valid_at11) weights2_sum_value_at12 <= weights2_sum_value;
    end

    // Cycle 12
    wire signed [20:0] divider_1_trial12 = {1'b0, divider_1_joined_at12} - {2'd0, pivots3_plain_pivot_1_at12};
    wire [5:0] divider_1_quotient12 = {divider_1_quotient13_at12, !divider_1_trial12[20]};
    wire [18:0] divider_1_rest12 = divider_1_trial12[20] ? divider_1_joined_at12[18:0] : divider_1_trial12[18:0];
    wire signed [20:0] divider_1_trial11 = {1'b0, divider_1_rest12, 1'b0} - {2'd0, pivots3_plain_pivot_1_at12};
    wire [18:0] divider_1_rest11 = divider_1_trial11[20] ? {divider_1_rest12[17:0], 1'b0} : divider_1_trial11[18:0];
    reg [19:0] divider_1_joined_at13;
    reg [18:0] pivots3_plain_pivot_1_at13;
    reg [6:0] divider_1_quotient11_at13;
    always @(posedge clock) begin
        divider_1_joined_at13 <= {divider_1_rest11, 1'b0};
        pivots3_plain_pivot_1_at13 <= pivots3_plain_pivot_1_at12;
        divider_1_quotient11_at13 <= {divider_1_quotient12, !divider_1_trial11[20]};
    end

    // Cycle 13
    wire signed [20:0] divider_1_trial10 = {1'b0, divider_1_joined_at13} - {2'd0, pivots3_plain_pivot_1_at13};
    wire [7:0] divider_1_quotient10 = {divider_1_quotient11_at13, !divider_1_trial10[20]};
    wire [18:0] divider_1_rest10 = divider_1_trial10[20] ? divider_1_joined_at13[18:0] : divider_1_trial10[18:0];
    wire signed [20:0] divider_1_trial9 = {1'b0, divider_1_rest10, 1'b0} - {2'd0, pivots3_plain_pivot_1_at13};
    wire [18:0] divider_1_rest9 = divider_1_trial9[20] ? {divider_1_rest10[17:0], 1'b0} : divider_1_trial9[18:0];
    reg signed [19:0] divider_0_dividend;  // s5.15
    reg [18:0] divider_0_divisor;  // u4.15
    reg [19:0] divider_1_joined_at14;
    reg [18:0] pivots3_plain_pivot_1_at14;
    reg [8:0] divider_1_quotient9_at14;
    always @(posedge clock) begin
        case (divider_0_turn_0)
            3'd0: divider_0_dividend <= weights2_sum_value_at9; 3'd1: divider_0_dividend <= weights2_sum_value_at10;
            3'd2: divider_0_dividend <= weights2_sum_value_at11; 3'd3: divider_0_dividend <= weights2_sum_value_at12;
            3'd4: divider_0_dividend <= weights2_sum_value_at17; 3'd5: divider_0_dividend <= weights2_sum_value_at18;
            3'd6: divider_0_dividend <= weights2_sum_value_at19; default: divider_0_dividend <= weights2_sum_value_at20;
        endcase
        divider_1_joined_at14 <= {divider_1_rest9, 1'b0};
        pivots3_plain_pivot_1_at14 <= pivots3_plain_pivot_1_at13;
        divider_1_quotient9_at14 <= {divider_1_quotient10, !divider_1_trial9[20]};
        if (divider_0_load) divider_0_divisor <= divider_0_turn_1 ? pivots3_pivot_1_at10 : pivots3_pivot_9;
    end

    // Cycle 14
    wire [19:0] divider_0_size = divider_0_dividend[19] ? -divider_0_dividend : divider_0_dividend;  // u5.15
    wire signed [19:0] divider_0_too_large_margin = {4'd0, divider_0_size[19:4]} - {1'b0, divider_0_divisor};
    assign divider_0_too_large = !divider_0_too_large_margin[19];
    wire [16:0] divider_0_joined_0 = {divider_0_size[19:4], divider_0_size[3]};
    wire signed [19:0] divider_0_trial17 = {3'd0, divider_0_joined_0} - {1'b0, divider_0_divisor};
    wire [18:0] divider_0_rest17 = divider_0_trial17[19] ? {2'd0, divider_0_joined_0} : divider_0_trial17[18:0];
    wire signed [20:0] divider_1_trial8 = {1'b0, divider_1_joined_at14} - {2'd0, pivots3_plain_pivot_1_at14};
    wire [9:0] divider_1_quotient8 = {divider_1_quotient9_at14, !divider_1_trial8[20]};
    wire [18:0] divider_1_rest8 = divider_1_trial8[20] ? divider_1_joined_at14[18:0] : divider_1_trial8[18:0];
    wire signed [20:0] divider_1_trial7 = {1'b0, divider_1_rest8, 1'b0} - {2'd0, pivots3_plain_pivot_1_at14};
    wire [18:0] divider_1_rest7 = divider_1_trial7[20] ? {divider_1_rest8[17:0], 1'b0} : divider_1_trial7[18:0];
    reg [19:0] divider_0_joined_at15, divider_1_joined_at15;
    reg [18:0] divider_0_divisor_at15, pivots3_plain_pivot_1_at15;
    reg divider_0_quotient17_at15, divider_0_size_bits_0_at15, divider_0_size_bits_1_at15;
    wire divider_0_too_large_at23, divider_0_dividend_bits_at23;
    reg [10:0] divider_1_quotient7_at15;
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(9)) divider_0_too_large_at23_delay
        (.clock(clock), .load({9{1'b1}}), .d(divider_0_too_large), .q(divider_0_too_large_at23));
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(9)) divider_0_dividend_bits_at23_delay
        (.clock(clock), .load({9{1'b1}}), .d(divider_0_dividend[19]), .q(divider_0_dividend_bits_at23));
    always @(posedge clock) begin
        divider_0_joined_at15 <= {divider_0_rest17, divider_0_size[2]};
        divider_0_divisor_at15 <= divider_0_divisor;
        divider_0_quotient17_at15 <= !divider_0_trial17[19];
        divider_0_size_bits_0_at15 <= divider_0_size[1];
        divider_0_size_bits_1_at15 <= divider_0_size[0];
        divider_1_joined_at15 <= {divider_1_rest7, 1'b0};
        pivots3_plain_pivot_1_at15 <= pivots3_plain_pivot_1_at14;
        divider_1_quotient7_at15 <= {divider_1_quotient8, !divider_1_trial7[20]};
    end

    // Cycle 15
    wire signed [20:0] divider_0_trial16 = {1'b0, divider_0_joined_at15} - {2'd0, divider_0_divisor_at15};
    wire [1:0] divider_0_quotient16 = {divider_0_quotient17_at15, !divider_0_trial16[20]};
    wire [18:0] divider_0_rest16 = divider_0_trial16[20] ? divider_0_joined_at15[18:0] : divider_0_trial16[18:0];
    wire [19:0] divider_0_joined_1 = {divider_0_rest16, divider_0_size_bits_0_at15};
    wire signed [20:0] divider_0_trial15 = {1'b0, divider_0_joined_1} - {2'd0, divider_0_divisor_at15};
    wire [18:0] divider_0_rest15 = divider_0_trial15[20] ? divider_0_joined_1[18:0] : divider_0_trial15[18:0];
    wire signed [20:0] divider_1_trial6 = {1'b0, divider_1_joined_at15} - {2'd0, pivots3_plain_pivot_1_at15};
    wire [11:0] divider_1_quotient6 = {divider_1_quotient7_at15, !divider_1_trial6[20]};
    wire [18:0] divider_1_rest6 = divider_1_trial6[20] ? divider_1_joined_at15[18:0] : divider_1_trial6[18:0];
    wire signed [20:0] divider_1_trial5 = {1'b0, divider_1_rest6, 1'b0} - {2'd0, pivots3_plain_pivot_1_at15};
    wire [18:0] divider_1_rest5 = divider_1_trial5[20] ? {divider_1_rest6[17:0], 1'b0} : divider_1_trial5[18:0];
    reg [19:0] divider_0_joined_at16, divider_1_joined_at16;
    reg [18:0] divider_0_divisor_at16, pivots3_plain_pivot_1_at16;
    reg [2:0] divider_0_quotient15_at16;
    reg [12:0] divider_1_quotient5_at16;
    always @(posedge clock) begin
        divider_0_joined_at16 <= {divider_0_rest15, divider_0_size_bits_1_at15};
        divider_0_divisor_at16 <= divider_0_divisor_at15;
        divider_0_quotient15_at16 <= {divider_0_quotient16, !divider_0_trial15[20]};
        divider_1_joined_at16 <= {divider_1_rest5, 1'b0};
        pivots3_plain_pivot_1_at16 <= pivots3_plain_pivot_1_at15;
        divider_1_quotient5_at16 <= {divider_1_quotient6, !divider_1_trial5[20]};
    end

    // Cycle 16
    wire signed [20:0] divider_0_trial14 = {1'b0, divider_0_joined_at16} - {2'd0, divider_0_divisor_at16};
    wire [3:0] divider_0_quotient14 = {divider_0_quotient15_at16, !divider_0_trial14[20]};
    wire [18:0] divider_0_rest14 = divider_0_trial14[20] ? divider_0_joined_at16[18:0] : divider_0_trial14[18:0];
    wire signed [20:0] divider_0_trial13 = {1'b0, divider_0_rest14, 1'b0} - {2'd0, divider_0_divisor_at16};
    wire [18:0] divider_0_rest13 = divider_0_trial13[20] ? {divider_0_rest14[17:0], 1'b0} : divider_0_trial13[18:0];
    wire signed [20:0] divider_1_trial4 = {1'b0, divider_1_joined_at16} - {2'd0, pivots3_plain_pivot_1_at16};
    wire [13:0] divider_1_quotient4 = {divider_1_quotient5_at16, !divider_1_trial4[20]};
    wire [18:0] divider_1_rest4 = divider_1_trial4[20] ? divider_1_joined_at16[18:0] : divider_1_trial4[18:0];
    wire signed [20:0] divider_1_trial3 = {1'b0, divider_1_rest4, 1'b0} - {2'd0, pivots3_plain_pivot_1_at16};
    wire [18:0] divider_1_rest3 = divider_1_trial3[20] ? {divider_1_rest4[17:0], 1'b0} : divider_1_trial3[18:0];
    reg [19:0] divider_0_joined_at17, divider_1_joined_at17;
    reg [18:0] divider_0_divisor_at17, pivots3_plain_pivot_1_at17;
    reg [4:0] divider_0_quotient13_at17;
    reg [14:0] divider_1_quotient3_at17;
    always @(posedge clock) begin
        divider_0_joined_at17 <= {divider_0_rest13, 1'b0};
        divider_0_divisor_at17 <= divider_0_divisor_at16;
        divider_0_quotient13_at17 <= {divider_0_quotient14, !divider_0_trial13[20]};
        divider_1_joined_at17 <= {divider_1_rest3, 1'b0};
        pivots3_plain_pivot_1_at17 <= pivots3_plain_pivot_1_at16;
        divider_1_quotient3_at17 <= {divider_1_quotient4, !divider_1_trial3[20]};
    end

    // Cycle 17
    wire signed [20:0] divider_0_trial12 = {1'b0, divider_0_joined_at17} - {2'd0, divider_0_divisor_at17};
    wire [5:0] divider_0_quotient12 = {divider_0_quotient13_at17, !divider_0_trial12[20]};
    wire [18:0] divider_0_rest12 = divider_0_trial12[20] ? divider_0_joined_at17[18:0] : divider_0_trial12[18:0];
    wire signed [20:0] divider_0_trial11 = {1'b0, divider_0_rest12, 1'b0} - {2'd0, divider_0_divisor_at17};
    wire [18:0] divider_0_rest11 = divider_0_trial11[20] ? {divider_0_rest12[17:0], 1'b0} : divider_0_trial11[18:0];
    wire signed [20:0] divider_1_trial2 = {1'b0, divider_1_joined_at17} - {2'd0, pivots3_plain_pivot_1_at17};
    wire [15:0] divider_1_quotient2 = {divider_1_quotient3_at17, !divider_1_trial2[20]};
    wire [18:0] divider_1_rest2 = divider_1_trial2[20] ? divider_1_joined_at17[18:0] : divider_1_trial2[18:0];
    wire signed [20:0] divider_1_trial1 = {1'b0, divider_1_rest2, 1'b0} - {2'd0, pivots3_plain_pivot_1_at17};
    wire [18:0] divider_1_rest1 = divider_1_trial1[20] ? {divider_1_rest2[17:0], 1'b0} : divider_1_trial1[18:0];
    reg [19:0] divider_0_joined_at18, divider_1_trial0_joined_at18;
    reg [18:0] divider_0_divisor_at18, pivots3_plain_pivot_1_at18;
    reg [6:0] divider_0_quotient11_at18;
    reg [16:0] divider_1_quotient1_at18;
    always @(posedge clock) begin
        divider_0_joined_at18 <= {divider_0_rest11, 1'b0};
        divider_0_divisor_at18 <= divider_0_divisor_at17;
        divider_0_quotient11_at18 <= {divider_0_quotient12, !divider_0_trial11[20]};
        divider_1_trial0_joined_at18 <= {divider_1_rest1, 1'b0};
        pivots3_plain_pivot_1_at18 <= pivots3_plain_pivot_1_at17;
        divider_1_quotient1_at18 <= {divider_1_quotient2, !divider_1_trial1[20]};
    end

    // Cycle 18
    wire signed [20:0] divider_0_trial10 = {1'b0, divider_0_joined_at18} - {2'd0, divider_0_divisor_at18};
    wire [7:0] divider_0_quotient10 = {divider_0_quotient11_at18, !divider_0_trial10[20]};
    wire [18:0] divider_0_rest10 = divider_0_trial10[20] ? divider_0_joined_at18[18:0] : divider_0_trial10[18:0];
    wire signed [20:0] divider_0_trial9 = {1'b0, divider_0_rest10, 1'b0} - {2'd0, divider_0_divisor_at18};
    wire [18:0] divider_0_rest9 = divider_0_trial9[20] ? {divider_0_rest10[17:0], 1'b0} : divider_0_trial9[18:0];
    wire signed [20:0] divider_1_trial0 = {1'b0, divider_1_trial0_joined_at18} - {2'd0, pivots3_plain_pivot_1_at18};
    wire [17:0] divider_1_quotient0 = {divider_1_quotient1_at18, !divider_1_trial0[20]};
    wire [17:0] divider_1_quotient_size = divider_1_too_large_at18 ? 18'd262143 : divider_1_quotient0;
    assign divider_1_ratio = dividend_bits_at18 ? -{1'b0, divider_1_quotient_size} : {1'b0, divider_1_quotient_size};
    reg [19:0] divider_0_joined_at19;
    reg [18:0] divider_0_divisor_at19;
    reg [8:0] divider_0_quotient9_at19;
    always @(posedge clock) begin
        divider_0_joined_at19 <= {divider_0_rest9, 1'b0};
        divider_0_divisor_at19 <= divider_0_divisor_at18;
        divider_0_quotient9_at19 <= {divider_0_quotient10, !divider_0_trial9[20]};
    end

    // Cycle 19
    wire signed [20:0] divider_0_trial8 = {1'b0, divider_0_joined_at19} - {2'd0, divider_0_divisor_at19};
    wire [9:0] divider_0_quotient8 = {divider_0_quotient9_at19, !divider_0_trial8[20]};
    wire [18:0] divider_0_rest8 = divider_0_trial8[20] ? divider_0_joined_at19[18:0] : divider_0_trial8[18:0];
    wire signed [20:0] divider_0_trial7 = {1'b0, divider_0_rest8, 1'b0} - {2'd0, divider_0_divisor_at19};
    wire [18:0] divider_0_rest7 = divider_0_trial7[20] ? {divider_0_rest8[17:0], 1'b0} : divider_0_trial7[18:0];
    reg [19:0] divider_0_joined_at20;
    reg [18:0] divider_0_divisor_at20;
    reg [10:0] divider_0_quotient7_at20;
    always @(posedge clock) begin
        divider_0_joined_at20 <= {divider_0_rest7, 1'b0};
        divider_0_divisor_at20 <= divider_0_divisor_at19;
        divider_0_quotient7_at20 <= {divider_0_quotient8, !divider_0_trial7[20]};
    end

    // Cycle 20
    wire signed [20:0] divider_0_trial6 = {1'b0, divider_0_joined_at20} - {2'd0, divider_0_divisor_at20};
    wire [11:0] divider_0_quotient6 = {divider_0_quotient7_at20, !divider_0_trial6[20]};
    wire [18:0] divider_0_rest6 = divider_0_trial6[20] ? divider_0_joined_at20[18:0] : divider_0_trial6[18:0];
    wire signed [20:0] divider_0_trial5 = {1'b0, divider_0_rest6, 1'b0} - {2'd0, divider_0_divisor_at20};
    wire [18:0] divider_0_rest5 = divider_0_trial5[20] ? {divider_0_rest6[17:0], 1'b0} : divider_0_trial5[18:0];
    reg [19:0] divider_0_joined_at21;
    reg [18:0] divider_0_divisor_at21;
    reg [12:0] divider_0_quotient5_at21;
    always @(posedge clock) begin
        divider_0_joined_at21 <= {divider_0_rest5, 1'b0};
        divider_0_divisor_at21 <= divider_0_divisor_at20;
        divider_0_quotient5_at21 <= {divider_0_quotient6, !divider_0_trial5[20]};
    end

    // Cycle 21
    wire signed [20:0] divider_0_trial4 = {1'b0, divider_0_joined_at21} - {2'd0, divider_0_divisor_at21};
    wire [13:0] divider_0_quotient4 = {divider_0_quotient5_at21, !divider_0_trial4[20]};
    wire [18:0] divider_0_rest4 = divider_0_trial4[20] ? divider_0_joined_at21[18:0] : divider_0_trial4[18:0];
    wire signed [20:0] divider_0_trial3 = {1'b0, divider_0_rest4, 1'b0} - {2'd0, divider_0_divisor_at21};
    wire [18:0] divider_0_rest3 = divider_0_trial3[20] ? {divider_0_rest4[17:0], 1'b0} : divider_0_trial3[18:0];
    reg [19:0] divider_0_joined_at22;
    reg [18:0] divider_0_divisor_at22;
    reg [14:0] divider_0_quotient3_at22;
    always @(posedge clock) begin
        divider_0_joined_at22 <= {divider_0_rest3, 1'b0};
        divider_0_divisor_at22 <= divider_0_divisor_at21;
        divider_0_quotient3_at22 <= {divider_0_quotient4, !divider_0_trial3[20]};
    end

    // Cycle 22
    wire signed [20:0] divider_0_trial2 = {1'b0, divider_0_joined_at22} - {2'd0, divider_0_divisor_at22};
    wire [15:0] divider_0_quotient2 = {divider_0_quotient3_at22, !divider_0_trial2[20]};
    wire [18:0] divider_0_rest2 = divider_0_trial2[20] ? divider_0_joined_at22[18:0] : divider_0_trial2[18:0];
    wire signed [20:0] divider_0_trial1 = {1'b0, divider_0_rest2, 1'b0} - {2'd0, divider_0_divisor_at22};
    wire [18:0] divider_0_rest1 = divider_0_trial1[20] ? {divider_0_rest2[17:0], 1'b0} : divider_0_trial1[18:0];
    reg [19:0] divider_0_trial0_joined_at23;
    reg [18:0] divider_0_divisor_at23;
    reg [16:0] divider_0_quotient1_at23;
    always @(posedge clock) begin
        divider_0_trial0_joined_at23 <= {divider_0_rest1, 1'b0};
        divider_0_divisor_at23 <= divider_0_divisor_at22;
        divider_0_quotient1_at23 <= {divider_0_quotient2, !divider_0_trial1[20]};
    end

    // Cycle 23
    wire signed [20:0] divider_0_trial0 = {1'b0, divider_0_trial0_joined_at23} - {2'd0, divider_0_divisor_at23};
    wire [17:0] divider_0_quotient0 = {divider_0_quotient1_at23, !divider_0_trial0[20]};
    wire [17:0] divider_0_quotient_size = divider_0_too_large_at23 ? 18'd262143 : divider_0_quotient0;
    assign divider_0_ratio = divider_0_dividend_bits_at23 ? -{1'b0, divider_0_quotient_size}
        : {1'b0, divider_0_quotient_size};

    // Dropped on purpose
    wire unused = &{1'b0, divider_0_too_large_margin[18:0], divider_0_trial16[19], divider_0_trial15[19],
        divider_0_trial14[19], divider_0_trial13[19], divider_0_trial12[19], divider_0_trial11[19],
        divider_0_trial10[19], divider_0_trial9[19], divider_0_trial8[19], divider_0_trial7[19], divider_0_trial6[19],
        divider_0_trial5[19], divider_0_trial4[19], divider_0_trial3[19], divider_0_trial2[19], divider_0_trial1[19],
        divider_0_trial0[19:0], divider_1_too_large_margin[18:0], divider_1_trial16[19], divider_1_trial15[19],
        divider_1_trial14[19], divider_1_trial13[19], divider_1_trial12[19], divider_1_trial11[19],
        divider_1_trial10[19], divider_1_trial9[19], divider_1_trial8[19], divider_1_trial7[19], divider_1_trial6[19],
        divider_1_trial5[19], divider_1_trial4[19], divider_1_trial3[19], divider_1_trial2[19], divider_1_trial1[19],
        divider_1_trial0[19:0]};
endmodule

`default_nettype wire
// stbc-checksum:37677289
