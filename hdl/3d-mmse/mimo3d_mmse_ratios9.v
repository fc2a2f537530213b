// mimo3d_mmse_ratios9: Divide entries by their pivots: rotated_ratio_1 to rotated_ratio_3_v2.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_ratios9 (
    input  wire        clock,
    input  wire [18:0] pivots7_rotated_pivot_1_at38,  // u4.15
    input  wire [18:0] pivots7_rotated_pivot_1_at37,  // u4.15
    input  wire [18:0] weights8_sum_value,            // u4.15
    input  wire        valid_at38,
    input  wire        valid_at40,
    input  wire        valid_at41,
    input  wire        valid_at42,
    input  wire        valid_at43,
    output wire        divider_too_large,             // in cycle 42
    output wire [17:0] divider_quotient_size          // in cycle 50
);
    reg divider_turn_0, divider_turn_1, divider_load;
    always @(posedge clock) begin
        divider_turn_0 <= valid_at41 || valid_at43;
        divider_turn_1 <= valid_at42;
        divider_load <= valid_at40 || valid_at42;
    end

    // Cycle 38
    reg [18:0] pivots7_rotated_pivot_1_at39;  // u4.15
    always @(posedge clock) if (valid_at38) pivots7_rotated_pivot_1_at39 <= pivots7_rotated_pivot_1_at38;

    // Cycle 40
    reg [18:0] weights8_sum_value_at41;  // u4.15
    always @(posedge clock) weights8_sum_value_at41 <= weights8_sum_value;

    // Cycle 41
    reg [18:0] divider_dividend, weights8_sum_value_at42, divider_divisor;  // u4.15
    always @(posedge clock) begin
        divider_dividend <= divider_turn_0 ? pivots7_rotated_pivot_1_at37 : pivots7_rotated_pivot_1_at39;
        if (valid_at41) weights8_sum_value_at42 <= weights8_sum_value;
        if (divider_load) divider_divisor <= divider_turn_1 ? weights8_sum_value_at42 : weights8_sum_value_at41;
    end

    // Cycle 42
    wire signed [19:0] divider_too_large_margin = {5'd0, divider_dividend[18:4]} - {1'b0, divider_divisor};
    assign divider_too_large = !divider_too_large_margin[19];
    wire [15:0] divider_joined_0 = {divider_dividend[18:4], divider_dividend[3]};
    wire signed [19:0] divider_trial17 = {4'd0, divider_joined_0} - {1'b0, divider_divisor};
    wire divider_quotient17 = !divider_trial17[19];
    wire [18:0] divider_rest17 = divider_trial17[19] ? {3'd0, divider_joined_0} : divider_trial17[18:0];
    wire signed [20:0] divider_trial16 = {1'b0, divider_rest17, divider_dividend[2]} - {2'd0, divider_divisor};
    wire [18:0] divider_rest16 = divider_trial16[20] ? {divider_rest17[17:0], divider_dividend[2]}
        : divider_trial16[18:0];
    reg [19:0] divider_joined_at43;
    reg [18:0] divider_divisor_at43;
    reg [1:0] divider_quotient16_at43;
    reg divider_dividend_bits_at43;
    wire divider_too_large_at50;
    mimo3d_mmse_delay #(.WIDTH(1), .STAGES(8)) divider_too_large_at50_delay
        (.clock(clock), .load({8{1'b1}}), .d(divider_too_large), .q(divider_too_large_at50));
    always @(posedge clock) begin
        divider_joined_at43 <= {divider_rest16, divider_dividend[1]};
        divider_divisor_at43 <= divider_divisor;
        divider_quotient16_at43 <= {divider_quotient17, !divider_trial16[20]};
        divider_dividend_bits_at43 <= divider_dividend[0];
    end

    // Cycle 43
    wire signed [20:0] divider_trial15 = {1'b0, divider_joined_at43} - {2'd0, divider_divisor_at43};
    wire [2:0] divider_quotient15 = {divider_quotient16_at43, !divider_trial15[20]};
    wire [18:0] divider_rest15 = divider_trial15[20] ? divider_joined_at43[18:0] : divider_trial15[18:0];
    wire [19:0] divider_joined_1 = {divider_rest15, divider_dividend_bits_at43};
    wire signed [20:0] divider_trial14 = {1'b0, divider_joined_1} - {2'd0, divider_divisor_at43};
    wire [18:0] divider_rest14 = divider_trial14[20] ? divider_joined_1[18:0] : divider_trial14[18:0];
    reg [19:0] divider_joined_at44;
    reg [18:0] divider_divisor_at44;
    reg [3:0] divider_quotient14_at44;
    always @(posedge clock) begin
        divider_joined_at44 <= {divider_rest14, 1'b0};
        divider_divisor_at44 <= divider_divisor_at43;
        divider_quotient14_at44 <= {divider_quotient15, !divider_trial14[20]};
    end

    // Cycle 44
    wire signed [20:0] divider_trial13 = {1'b0, divider_joined_at44} - {2'd0, divider_divisor_at44};
    wire [4:0] divider_quotient13 = {divider_quotient14_at44, !divider_trial13[20]};
    wire [18:0] divider_rest13 = divider_trial13[20] ? divider_joined_at44[18:0] : divider_trial13[18:0];
    wire signed [20:0] divider_trial12 = {1'b0, divider_rest13, 1'b0} - {2'd0, divider_divisor_at44};
    wire [18:0] divider_rest12 = divider_trial12[20] ? {divider_rest13[17:0], 1'b0} : divider_trial12[18:0];
    reg [19:0] divider_joined_at45;
    reg [18:0] divider_divisor_at45;
    reg [5:0] divider_quotient12_at45;
    always @(posedge clock) begin
        divider_joined_at45 <= {divider_rest12, 1'b0};
        divider_divisor_at45 <= divider_divisor_at44;
        divider_quotient12_at45 <= {divider_quotient13, !divider_trial12[20]};
    end

    // Cycle 45
    wire signed [20:0] divider_trial11 = {1'b0, divider_joined_at45} - {2'd0, divider_divisor_at45};
    wire [6:0] divider_quotient11 = {divider_quotient12_at45, !divider_trial11[20]};
    wire [18:0] divider_rest11 = divider_trial11[20] ? divider_joined_at45[18:0] : divider_trial11[18:0];
    wire signed [20:0] divider_trial10 = {1'b0, divider_rest11, 1'b0} - {2'd0, divider_divisor_at45};
    wire [18:0] divider_rest10 = divider_trial10[20] ? {divider_rest11[17:0], 1'b0} : divider_trial10[18:0];
    reg [19:0] divider_joined_at46;
    reg [18:0] divider_divisor_at46;
    reg [7:0] divider_quotient10_at46;
    always @(posedge clock) begin
        divider_joined_at46 <= {divider_rest10, 1'b0};
        divider_divisor_at46 <= divider_divisor_at45;
        divider_quotient10_at46 <= {divider_quotient11, !divider_trial10[20]};
    end

    // Cycle 46
    wire signed [20:0] divider_trial9 = {1'b0, divider_joined_at46} - {2'd0, divider_divisor_at46};
    wire [8:0] divider_quotient9 = {divider_quotient10_at46, !divider_trial9[20]};
    wire [18:0] divider_rest9 = divider_trial9[20] ? divider_joined_at46[18:0] : divider_trial9[18:0];
    wire signed [20:0] divider_trial8 = {1'b0, divider_rest9, 1'b0} - {2'd0, divider_divisor_at46};
    wire [18:0] divider_rest8 = divider_trial8[20] ? {divider_rest9[17:0], 1'b0} : divider_trial8[18:0];
    reg [19:0] divider_joined_at47;
    reg [18:0] divider_divisor_at47;
    reg [9:0] divider_quotient8_at47;
    always @(posedge clock) begin
        divider_joined_at47 <= {divider_rest8, 1'b0};
        divider_divisor_at47 <= divider_divisor_at46;
        divider_quotient8_at47 <= {divider_quotient9, !divider_trial8[20]};
    end

    // Cycle 47
    wire signed [20:0] divider_trial7 = {1'b0, divider_joined_at47} - {2'd0, divider_divisor_at47};
    wire [10:0] divider_quotient7 = {divider_quotient8_at47, !divider_trial7[20]};
    wire [18:0] divider_rest7 = divider_trial7[20] ? divider_joined_at47[18:0] : divider_trial7[18:0];
    wire signed [20:0] divider_trial6 = {1'b0, divider_rest7, 1'b0} - {2'd0, divider_divisor_at47};
    wire [18:0] divider_rest6 = divider_trial6[20] ? {divider_rest7[17:0], 1'b0} : divider_trial6[18:0];
    reg [19:0] divider_joined_at48;
    reg [18:0] divider_divisor_at48;
    reg [11:0] divider_quotient6_at48;
    always @(posedge clock) begin
        divider_joined_at48 <= {divider_rest6, 1'b0};
        divider_divisor_at48 <= divider_divisor_at47;
        divider_quotient6_at48 <= {divider_quotient7, !divider_trial6[20]};
    end

    // Cycle 48
    wire signed [20:0] divider_trial5 = {1'b0, divider_joined_at48} - {2'd0, divider_divisor_at48};
    wire [12:0] divider_quotient5 = {divider_quotient6_at48, !divider_trial5[20]};
    wire [18:0] divider_rest5 = divider_trial5[20] ? divider_joined_at48[18:0] : divider_trial5[18:0];
    wire signed [20:0] divider_trial4 = {1'b0, divider_rest5, 1'b0} - {2'd0, divider_divisor_at48};
    wire [18:0] divider_rest4 = divider_trial4[20] ? {divider_rest5[17:0], 1'b0} : divider_trial4[18:0];
    reg [19:0] divider_joined_at49;
    reg [18:0] divider_divisor_at49;
    reg [13:0] divider_quotient4_at49;
    always @(posedge clock) begin
        divider_joined_at49 <= {divider_rest4, 1'b0};
        divider_divisor_at49 <= divider_divisor_at48;
        divider_quotient4_at49 <= {divider_quotient5, !divider_trial4[20]};
    end

    // Cycle 49
    wire signed [20:0] divider_trial3 = {1'b0, divider_joined_at49} - {2'd0, divider_divisor_at49};
    wire [14:0] divider_quotient3 = {divider_quotient4_at49, !divider_trial3[20]};
    wire [18:0] divider_rest3 = divider_trial3[20] ? divider_joined_at49[18:0] : divider_trial3[18:0];
    wire signed [20:0] divider_trial2 = {1'b0, divider_rest3, 1'b0} - {2'd0, divider_divisor_at49};
    wire [18:0] divider_rest2 = divider_trial2[20] ? {divider_rest3[17:0], 1'b0} : divider_trial2[18:0];
    reg [19:0] divider_joined_at50;
    reg [18:0] divider_divisor_at50;
    reg [15:0] divider_quotient2_at50;
    always @(posedge clock) begin
        divider_joined_at50 <= {divider_rest2, 1'b0};
        divider_divisor_at50 <= divider_divisor_at49;
        divider_quotient2_at50 <= {divider_quotient3, !divider_trial2[20]};
    end

    // Cycle 50
    wire signed [20:0] divider_trial1 = {1'b0, divider_joined_at50} - {2'd0, divider_divisor_at50};
    wire [16:0] divider_quotient1 = {divider_quotient2_at50, !divider_trial1[20]};
    wire [18:0] divider_rest1 = divider_trial1[20] ? divider_joined_at50[18:0] : divider_trial1[18:0];
    wire signed [20:0] divider_trial0 = {1'b0, divider_rest1, 1'b0} - {2'd0, divider_divisor_at50};
    wire [17:0] divider_quotient0 = {divider_quotient1, !divider_trial0[20]};
    assign divider_quotient_size = divider_too_large_at50 ? 18'd262143 : divider_quotient0;

    // Dropped on purpose
    wire unused = &{1'b0, divider_too_large_margin[18:0], divider_trial16[19], divider_trial15[19], divider_trial14[19],
        divider_trial13[19], divider_trial12[19], divider_trial11[19], divider_trial10[19], divider_trial9[19],
        divider_trial8[19], divider_trial7[19], divider_trial6[19], divider_trial5[19], divider_trial4[19],
        divider_trial3[19], divider_trial2[19], divider_trial1[19], divider_trial0[19:0]};
endmodule

`default_nettype wire
// stbc-checksum:a65135df
