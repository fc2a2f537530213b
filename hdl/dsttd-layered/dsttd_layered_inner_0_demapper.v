// dsttd_layered_inner_0_demapper: The nearest level of an axis, and what it costs to flip each of its bits.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_inner_0_demapper (
    input  wire               clock,
    input  wire        [11:0] gain,            // u4.8
    input  wire signed [11:0] rest,            // s8.4
    input  wire               toll_class_at2,
    output wire         [2:0] gray_cell,       // in cycle 2
    output wire  signed [6:0] slot0_flip,      // in cycle 5
    output wire  signed [6:0] slot1_flip       // in cycle 5
);
    // Cycle 0
    wire [7:0] boundary0 = gain[11:4];  // u4.4
    wire signed [11:0] size1_size = rest[11] ? ~rest : rest;
    wire [9:0] size1 = !size1_size[10] ? size1_size[9:0] : 10'd1023;  // u6.4
    wire [2:0] gray_cell_chosen = rest[11] ? 3'd0 : 3'd4;
    reg [9:0] size1_at1;  // u6.4
    reg [8:0] boundary1_at1;  // u5.4
    reg [7:0] boundary0_at1;  // u4.4
    reg gray_cell_bits_0_at1, gray_cell_bits_1_at1, gray_cell_bits_2_at1, slot1_clearance_fits_at1;
    reg [5:0] near_gain_chosen_at1, size1_bits_at1;  // u2.4
    always @(posedge clock) begin
        size1_at1 <= size1;
        boundary1_at1 <= gain[11:3];
        boundary0_at1 <= boundary0;
        gray_cell_bits_0_at1 <= gray_cell_chosen[1];
        gray_cell_bits_1_at1 <= gray_cell_chosen[2];
        gray_cell_bits_2_at1 <= gray_cell_chosen[0];
        near_gain_chosen_at1 <= boundary0[7:6] == 2'd0 ? boundary0[5:0] : 6'd63;
        slot1_clearance_fits_at1 <= size1[9:6] == 4'd0;
        size1_bits_at1 <= size1[5:0];
    end

    // Cycle 1
    wire signed [10:0] short1 = {2'd0, boundary1_at1} - {1'b0, size1_at1};  // s7.4
    wire signed [10:0] size0_size = short1[10] ? ~short1 : short1;
    wire [8:0] size0 = !size0_size[9] ? size0_size[8:0] : 9'd511;  // u5.4
    wire signed [9:0] short0 = {2'd0, boundary0_at1} - {1'b0, size0};  // s6.4
    wire [1:0] below = {!short1[10], !short0[9]};
    reg gray_cell_bits_0_at2, below_bits_0_at2, gray_cell_bits_1_at2, gray_cell_bits_2_at2, below_bits_1_at2,
        slot0_clearance_fits_at2;
    reg signed [9:0] short0_at2;  // s6.4
    reg [5:0] near_gain_chosen_at2, size0_bits_at2, slot1_clearance_at2;  // u2.4
    always @(posedge clock) begin
        gray_cell_bits_0_at2 <= gray_cell_bits_0_at1;
        below_bits_0_at2 <= below[1];
        gray_cell_bits_1_at2 <= gray_cell_bits_1_at1;
        gray_cell_bits_2_at2 <= gray_cell_bits_2_at1;
        below_bits_1_at2 <= below[0];
        short0_at2 <= short0;
        near_gain_chosen_at2 <= near_gain_chosen_at1;
        slot0_clearance_fits_at2 <= size0[8:6] == 3'd0;
        size0_bits_at2 <= size0[5:0];
        slot1_clearance_at2 <= slot1_clearance_fits_at1 ? size1_bits_at1 : 6'd63;
    end

    // Cycle 2
    assign gray_cell = {gray_cell_bits_1_at2, gray_cell_bits_0_at2 || below_bits_0_at2,
        gray_cell_bits_2_at2 || below_bits_1_at2};
    wire signed [9:0] is_far_size = short0_at2[9] ? ~short0_at2 : short0_at2;
    wire is_far_fits = is_far_size[8:6] == 3'd0;
    wire is_far = !is_far_fits;
    wire [5:0] error_size_chosen = is_far ? 6'd0 : is_far_fits ? is_far_size[5:0] : 6'd63;
    wire [5:0] near_gain = is_far ? 6'd0 : near_gain_chosen_at2;  // u2.4
    wire [5:0] slot0_clearance = slot0_clearance_fits_at2 ? size0_bits_at2 : 6'd63;  // u2.4
    wire [6:0] slot0_rival_error = slot0_clearance + near_gain;  // u3.4
    wire [6:0] slot1_rival_error = slot1_clearance_at2 + near_gain;  // u3.4
    reg [4:0] error_size_at3, slot0_error_size_bits_at3, slot1_error_size_bits_at3;  // u2.3
    reg slot0_error_size_fits_at3, slot1_error_size_fits_at3;
    reg signed [2:0] slot0_more_toll_at3;
    reg [1:0] slot1_more_toll_at3;
    always @(posedge clock) begin
        error_size_at3 <= error_size_chosen[5:1];
        slot0_error_size_fits_at3 <= !slot0_rival_error[6];
        slot0_error_size_bits_at3 <= slot0_rival_error[5:1];
        slot0_more_toll_at3 <= toll_class_at2 ? (below_bits_0_at2 ? -3'sd3 : 3'd3) : 3'd0;
        slot1_error_size_fits_at3 <= !slot1_rival_error[6];
        slot1_error_size_bits_at3 <= slot1_rival_error[5:1];
        slot1_more_toll_at3 <= toll_class_at2 ? (below_bits_0_at2 ? 2'd0 : 2'd3) : 2'd0;
    end

    // Cycle 3
    reg [4:0] slot0_error_size_at4, slot1_error_size_at4;  // u2.3
    reg signed [2:0] slot0_more_toll_at4;
    reg [5:0] cost_at4;
    reg [1:0] slot1_more_toll_at4;
    always @(posedge clock) begin
        slot0_error_size_at4 <= slot0_error_size_fits_at3 ? slot0_error_size_bits_at3 : 5'd31;
        slot0_more_toll_at4 <= slot0_more_toll_at3;
        case (error_size_at3)
            5'd0, 5'd1, 5'd2: cost_at4 <= 6'd0; 5'd3, 5'd4: cost_at4 <= 6'd1; 5'd5: cost_at4 <= 6'd2;
            5'd6, 5'd7: cost_at4 <= 6'd3; 5'd8: cost_at4 <= 6'd4; 5'd9: cost_at4 <= 6'd5; 5'd10: cost_at4 <= 6'd7;
            5'd11: cost_at4 <= 6'd8; 5'd12: cost_at4 <= 6'd9; 5'd13: cost_at4 <= 6'd11; 5'd14: cost_at4 <= 6'd13;
            5'd15: cost_at4 <= 6'd15; 5'd16: cost_at4 <= 6'd16; 5'd17: cost_at4 <= 6'd19; 5'd18: cost_at4 <= 6'd21;
            5'd19: cost_at4 <= 6'd23; 5'd20: cost_at4 <= 6'd25; 5'd21: cost_at4 <= 6'd28; 5'd22: cost_at4 <= 6'd31;
            5'd23: cost_at4 <= 6'd33; 5'd24: cost_at4 <= 6'd36; 5'd25: cost_at4 <= 6'd39; 5'd26: cost_at4 <= 6'd43;
            5'd27: cost_at4 <= 6'd46; 5'd28: cost_at4 <= 6'd49; 5'd29: cost_at4 <= 6'd53; 5'd30: cost_at4 <= 6'd56;
            default: cost_at4 <= 6'd60;
        endcase
        slot1_error_size_at4 <= slot1_error_size_fits_at3 ? slot1_error_size_bits_at3 : 5'd31;
        slot1_more_toll_at4 <= slot1_more_toll_at3;
    end

    // Cycle 4
    reg [5:0] slot0_cost;
    always @(*)
        case (slot0_error_size_at4)
            5'd0, 5'd1, 5'd2: slot0_cost = 6'd0; 5'd3, 5'd4: slot0_cost = 6'd1; 5'd5: slot0_cost = 6'd2;
            5'd6, 5'd7: slot0_cost = 6'd3; 5'd8: slot0_cost = 6'd4; 5'd9: slot0_cost = 6'd5; 5'd10: slot0_cost = 6'd7;
            5'd11: slot0_cost = 6'd8; 5'd12: slot0_cost = 6'd9; 5'd13: slot0_cost = 6'd11; 5'd14: slot0_cost = 6'd13;
            5'd15: slot0_cost = 6'd15; 5'd16: slot0_cost = 6'd16; 5'd17: slot0_cost = 6'd19; 5'd18: slot0_cost = 6'd21;
            5'd19: slot0_cost = 6'd23; 5'd20: slot0_cost = 6'd25; 5'd21: slot0_cost = 6'd28; 5'd22: slot0_cost = 6'd31;
            5'd23: slot0_cost = 6'd33; 5'd24: slot0_cost = 6'd36; 5'd25: slot0_cost = 6'd39; 5'd26: slot0_cost = 6'd43;
            5'd27: slot0_cost = 6'd46; 5'd28: slot0_cost = 6'd49; 5'd29: slot0_cost = 6'd53; 5'd30: slot0_cost = 6'd56;
            default: slot0_cost = 6'd60;
        endcase
    reg [5:0] slot1_cost;
    always @(*)
        case (slot1_error_size_at4)
            5'd0, 5'd1, 5'd2: slot1_cost = 6'd0; 5'd3, 5'd4: slot1_cost = 6'd1; 5'd5: slot1_cost = 6'd2;
            5'd6, 5'd7: slot1_cost = 6'd3; 5'd8: slot1_cost = 6'd4; 5'd9: slot1_cost = 6'd5; 5'd10: slot1_cost = 6'd7;
            5'd11: slot1_cost = 6'd8; 5'd12: slot1_cost = 6'd9; 5'd13: slot1_cost = 6'd11; 5'd14: slot1_cost = 6'd13;
            5'd15: slot1_cost = 6'd15; 5'd16: slot1_cost = 6'd16; 5'd17: slot1_cost = 6'd19; 5'd18: slot1_cost = 6'd21;
            5'd19: slot1_cost = 6'd23; 5'd20: slot1_cost = 6'd25; 5'd21: slot1_cost = 6'd28; 5'd22: slot1_cost = 6'd31;
            5'd23: slot1_cost = 6'd33; 5'd24: slot1_cost = 6'd36; 5'd25: slot1_cost = 6'd39; 5'd26: slot1_cost = 6'd43;
            5'd27: slot1_cost = 6'd46; 5'd28: slot1_cost = 6'd49; 5'd29: slot1_cost = 6'd53; 5'd30: slot1_cost = 6'd56;
            default: slot1_cost = 6'd60;
        endcase
    reg signed [6:0] slot0_rival_cost_at5;
    reg [5:0] cost_at5, slot1_rival_cost_at5;
    always @(posedge clock) begin
        slot0_rival_cost_at5 <= {1'b0, slot0_cost} + {{4{slot0_more_toll_at4[2]}}, slot0_more_toll_at4};
        cost_at5 <= cost_at4;
        slot1_rival_cost_at5 <= slot1_cost + {4'd0, slot1_more_toll_at4};
    end

    // Cycle 5
    assign slot0_flip = slot0_rival_cost_at5 - {1'b0, cost_at5};
    assign slot1_flip = slot1_rival_cost_at5 - cost_at5;

    // Dropped on purpose
    wire unused = &{1'b0, gain[2:0], size1_size[11], size0_size[10], is_far_size[9], error_size_chosen[0],
        slot0_rival_error[0], slot1_rival_error[0]};
endmodule

`default_nettype wire
// stbc-checksum:46b33b71
