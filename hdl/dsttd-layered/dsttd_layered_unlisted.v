// dsttd_layered_unlisted: Judge the codewords that neither list holds.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_unlisted (
    input  wire               clock,
    input  wire        [11:0] whitening_list2_inner_gain,  // u4.8
    input  wire        [11:0] whitening_list1_outer_gain,  // u4.8
    input  wire signed [11:0] whitening_list1_inner_log,
    input  wire signed [11:0] whitening_list2_inner_log,
    input  wire               toll_class,
    input  wire               valid_at8,
    input  wire               valid_at9,
    input  wire               valid_at13,
    input  wire               valid_at14,
    input  wire               valid_at17,
    input  wire               valid_at19,
    output wire         [7:0] unlisted_value               // in cycle 21
);
    reg list_turn;
    always @(posedge clock) list_turn <= valid_at17;

    // Cycle 8
    reg signed [11:0] whitening_list1_inner_log_at9, whitening_list2_inner_log_at9;
    always @(posedge clock)
        if (valid_at8) begin
            whitening_list1_inner_log_at9 <= whitening_list1_inner_log;
            whitening_list2_inner_log_at9 <= whitening_list2_inner_log;
        end

    // Cycle 9
    wire [3:0] unlisted_chosen_at20;
    dsttd_layered_delay #(.WIDTH(4), .STAGES(3)) unlisted_chosen_at20_delay
        (.clock(clock), .load({valid_at19, valid_at14, valid_at9}), .d(toll_class ? 4'd12 : 4'd0),
        .q(unlisted_chosen_at20));

    // Cycle 13
    reg signed [11:0] whitening_list1_inner_log_at14, whitening_list2_inner_log_at14;
    always @(posedge clock)
        if (valid_at13) begin
            whitening_list1_inner_log_at14 <= whitening_list1_inner_log_at9;
            whitening_list2_inner_log_at14 <= whitening_list2_inner_log_at9;
        end

    // Cycle 17
    reg [11:0] list_outer_gain;  // u4.8
    reg signed [11:0] list_inner_log;
    always @(posedge clock) begin
        list_outer_gain <= list_turn ? whitening_list2_inner_gain : whitening_list1_outer_gain;
        list_inner_log <= list_turn ? whitening_list2_inner_log_at14 : whitening_list1_inner_log_at14;
    end

    // Cycle 18
    wire [4:0] list_near_gain = list_outer_gain[11:10] == 2'd0 ? list_outer_gain[9:5] : 5'd31;
    wire signed [11:0] list_coarse_log_difference = list_inner_log - (-12'sd11);
    wire [5:0] list_coarse_log = list_coarse_log_difference[11:9] == 3'd0 ? list_coarse_log_difference[8:3]
        : list_coarse_log_difference[11] ? 6'd0 : 6'd63;
    reg [6:0] list_sparseness_at19;
    reg [7:0] list_outside_at19;
    always @(posedge clock) begin
        case (list_coarse_log)
            6'd0: list_sparseness_at19 <= 7'd0; 6'd1: list_sparseness_at19 <= 7'd2; 6'd2: list_sparseness_at19 <= 7'd3;
            6'd3: list_sparseness_at19 <= 7'd5; 6'd4: list_sparseness_at19 <= 7'd6; 6'd5: list_sparseness_at19 <= 7'd7;
            6'd6: list_sparseness_at19 <= 7'd9; 6'd7: list_sparseness_at19 <= 7'd10;
            6'd8: list_sparseness_at19 <= 7'd11; 6'd9: list_sparseness_at19 <= 7'd13;
            6'd10: list_sparseness_at19 <= 7'd14; 6'd11: list_sparseness_at19 <= 7'd15;
            6'd12: list_sparseness_at19 <= 7'd17; 6'd13: list_sparseness_at19 <= 7'd18;
            6'd14: list_sparseness_at19 <= 7'd19; 6'd15: list_sparseness_at19 <= 7'd21;
            6'd16: list_sparseness_at19 <= 7'd22; 6'd17: list_sparseness_at19 <= 7'd24;
            6'd18: list_sparseness_at19 <= 7'd25; 6'd19: list_sparseness_at19 <= 7'd26;
            6'd20: list_sparseness_at19 <= 7'd28; 6'd21: list_sparseness_at19 <= 7'd29;
            6'd22: list_sparseness_at19 <= 7'd30; 6'd23: list_sparseness_at19 <= 7'd32;
            6'd24: list_sparseness_at19 <= 7'd33; 6'd25: list_sparseness_at19 <= 7'd34;
            6'd26: list_sparseness_at19 <= 7'd36; 6'd27: list_sparseness_at19 <= 7'd37;
            6'd28: list_sparseness_at19 <= 7'd38; 6'd29: list_sparseness_at19 <= 7'd40;
            6'd30: list_sparseness_at19 <= 7'd41; 6'd31: list_sparseness_at19 <= 7'd42;
            6'd32: list_sparseness_at19 <= 7'd44; 6'd33: list_sparseness_at19 <= 7'd45;
            6'd34: list_sparseness_at19 <= 7'd46; 6'd35: list_sparseness_at19 <= 7'd48;
            6'd36: list_sparseness_at19 <= 7'd49; 6'd37: list_sparseness_at19 <= 7'd50;
            6'd38: list_sparseness_at19 <= 7'd52; 6'd39: list_sparseness_at19 <= 7'd53;
            6'd40: list_sparseness_at19 <= 7'd54; 6'd41: list_sparseness_at19 <= 7'd56;
            6'd42: list_sparseness_at19 <= 7'd57; 6'd43: list_sparseness_at19 <= 7'd58;
            6'd44: list_sparseness_at19 <= 7'd60; 6'd45: list_sparseness_at19 <= 7'd61;
            6'd46: list_sparseness_at19 <= 7'd62; 6'd47: list_sparseness_at19 <= 7'd64;
            6'd48: list_sparseness_at19 <= 7'd65; 6'd49: list_sparseness_at19 <= 7'd66;
            6'd50: list_sparseness_at19 <= 7'd68; 6'd51: list_sparseness_at19 <= 7'd69;
            6'd52: list_sparseness_at19 <= 7'd71; 6'd53: list_sparseness_at19 <= 7'd72;
            6'd54: list_sparseness_at19 <= 7'd73; 6'd55: list_sparseness_at19 <= 7'd75;
            6'd56: list_sparseness_at19 <= 7'd76; 6'd57: list_sparseness_at19 <= 7'd77;
            6'd58: list_sparseness_at19 <= 7'd79; 6'd59: list_sparseness_at19 <= 7'd80;
            6'd60: list_sparseness_at19 <= 7'd81; 6'd61: list_sparseness_at19 <= 7'd83;
            6'd62: list_sparseness_at19 <= 7'd84; default: list_sparseness_at19 <= 7'd85;
        endcase
        case (list_near_gain)
            5'd0: list_outside_at19 <= 8'd0; 5'd1: list_outside_at19 <= 8'd1; 5'd2: list_outside_at19 <= 8'd3;
            5'd3: list_outside_at19 <= 8'd7; 5'd4: list_outside_at19 <= 8'd11; 5'd5: list_outside_at19 <= 8'd16;
            5'd6: list_outside_at19 <= 8'd23; 5'd7: list_outside_at19 <= 8'd31; 5'd8: list_outside_at19 <= 8'd39;
            5'd9: list_outside_at19 <= 8'd49; 5'd10: list_outside_at19 <= 8'd60; 5'd11: list_outside_at19 <= 8'd72;
            5'd12: list_outside_at19 <= 8'd85; 5'd13: list_outside_at19 <= 8'd99; 5'd14: list_outside_at19 <= 8'd115;
            default: list_outside_at19 <= 8'd128;
        endcase
    end

    // Cycle 19
    wire [7:0] list_of_list = list_outside_at19 + list_sparseness_at19;
    reg [7:0] list_of_list_at20;
    always @(posedge clock) if (valid_at19) list_of_list_at20 <= list_of_list;

    // Cycle 20
    reg [7:0] list_of_list_at21;
    always @(posedge clock) list_of_list_at21 <= list_of_list;

    // Cycle 21
    wire signed [8:0] in_neither_margin = list_of_list_at20 - list_of_list_at21;
    wire [7:0] in_neither = in_neither_margin[8] ? list_of_list_at21 : list_of_list_at20;
    assign unlisted_value = in_neither + {4'd0, unlisted_chosen_at20};

    // Dropped on purpose
    wire unused = &{1'b0, list_outer_gain[4:0], list_coarse_log_difference[2:0], in_neither_margin[7:0]};
endmodule

`default_nettype wire
// stbc-checksum:9fe56087
