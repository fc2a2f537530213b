// dsttd_layered_estimates: Demap each axis behind the MMSE filter.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_estimates (
    input  wire               clock,
    input  wire signed [13:0] pull_0,                           // s8.6
    input  wire signed [13:0] pull_1,                           // s8.6
    input  wire        [11:0] whitening_list2_inner_gain,       // u4.8
    input  wire        [11:0] whitening_list1_outer_gain,       // u4.8
    input  wire               toll_class,
    input  wire        [11:0] whitening_list1_outer_gain_at23,  // u4.8
    input  wire        [11:0] gain,                             // u4.8
    input  wire               toll_class_at27,
    input  wire               valid_at9,
    input  wire               valid_at14,
    input  wire               valid_at17,
    input  wire               valid_at18,
    input  wire               valid_at19,
    input  wire               valid_at23,
    input  wire               valid_at27,
    output reg         [11:0] whitening_list1_outer_gain_at18,  // u4.8
    output reg         [11:0] whitening_list2_inner_gain_at19,  // u4.8
    output wire               toll_class_at20,
    output wire         [2:0] linear_0_demapper_gray_cell,      // in cycle 27
    output wire         [2:0] linear_1_demapper_gray_cell,      // in cycle 26
    output wire         [1:0] linear_leads_0_linear_bits,       // in cycle 30
    output wire         [4:0] linear_leads_0_linear_lead_0,     // in cycle 31
    output wire         [4:0] linear_leads_0_linear_lead_1,     // in cycle 30
    output wire         [1:0] linear_leads_1_linear_bits,       // in cycle 29
    output wire         [4:0] linear_leads_1_linear_lead_0,     // in cycle 30
    output wire         [4:0] linear_leads_1_linear_lead_1      // in cycle 29
);
    reg linear_0_turn, linear_0_load;
    always @(posedge clock) begin
        linear_0_turn <= valid_at27;
        linear_0_load <= valid_at23 || valid_at27;
    end

    // Cycle 9
    dsttd_layered_delay #(.WIDTH(1), .STAGES(3)) toll_class_at20_delay
        (.clock(clock), .load({valid_at19, valid_at14, valid_at9}), .d(toll_class), .q(toll_class_at20));

    // Cycle 17
    always @(posedge clock) if (valid_at17) whitening_list1_outer_gain_at18 <= whitening_list1_outer_gain;

    // Cycle 18
    always @(posedge clock) if (valid_at18) whitening_list2_inner_gain_at19 <= whitening_list2_inner_gain;

    // Cycle 23
    wire toll_class_at26;
    dsttd_layered_delay #(.WIDTH(1), .STAGES(3)) toll_class_at26_delay
        (.clock(clock), .load({1'b1, 1'b1, valid_at23}), .d(toll_class_at20), .q(toll_class_at26));

    // Cycle 24
    reg [11:0] linear_0_gain;  // u4.8
    wire signed [6:0] linear_1_demapper_slot0_flip, linear_1_demapper_slot1_flip;
    dsttd_layered_linear linear_1 (
        .clock(clock), .pull(pull_1), .gain(gain), .toll_class_at2(toll_class_at26),
        .demapper_gray_cell(linear_1_demapper_gray_cell), .demapper_slot0_flip(linear_1_demapper_slot0_flip),
        .demapper_slot1_flip(linear_1_demapper_slot1_flip)
    );
    always @(posedge clock)
        if (linear_0_load) linear_0_gain <= linear_0_turn ? gain : whitening_list1_outer_gain_at23;

    // Cycle 25
    wire signed [6:0] linear_0_demapper_slot0_flip, linear_0_demapper_slot1_flip;
    dsttd_layered_linear linear_0 (
        .clock(clock), .pull(pull_0), .gain(linear_0_gain), .toll_class_at2(toll_class_at27),
        .demapper_gray_cell(linear_0_demapper_gray_cell), .demapper_slot0_flip(linear_0_demapper_slot0_flip),
        .demapper_slot1_flip(linear_0_demapper_slot1_flip)
    );

    // Cycle 26
    wire [2:0] linear_1_demapper_gray_cell_at29;
    dsttd_layered_delay #(.WIDTH(3), .STAGES(3)) linear_1_demapper_gray_cell_at29_delay
        (.clock(clock), .load({3{1'b1}}), .d(linear_1_demapper_gray_cell), .q(linear_1_demapper_gray_cell_at29));

    // Cycle 27
    wire [2:0] linear_0_demapper_gray_cell_at30;
    dsttd_layered_delay #(.WIDTH(3), .STAGES(3)) linear_0_demapper_gray_cell_at30_delay
        (.clock(clock), .load({3{1'b1}}), .d(linear_0_demapper_gray_cell), .q(linear_0_demapper_gray_cell_at30));

    // Cycle 29
    dsttd_layered_linear_leads linear_leads_1 (
        .clock(clock), .gray_cell(linear_1_demapper_gray_cell_at29), .flip2(linear_1_demapper_slot1_flip),
        .flip1(linear_1_demapper_slot0_flip), .linear_bits(linear_leads_1_linear_bits),
        .linear_lead_0(linear_leads_1_linear_lead_0), .linear_lead_1(linear_leads_1_linear_lead_1)
    );

    // Cycle 30
    dsttd_layered_linear_leads linear_leads_0 (
        .clock(clock), .gray_cell(linear_0_demapper_gray_cell_at30), .flip2(linear_0_demapper_slot1_flip),
        .flip1(linear_0_demapper_slot0_flip), .linear_bits(linear_leads_0_linear_bits),
        .linear_lead_0(linear_leads_0_linear_lead_0), .linear_lead_1(linear_leads_0_linear_lead_1)
    );
endmodule

`default_nettype wire
// stbc-checksum:b16b05dc
