// dsttd_layered_point_score: The score of one outer point, with the inner layer sliced.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_point_score (
    input  wire               clock,
    input  wire signed [11:0] rest1,           // s8.4
    input  wire         [8:0] boundary2,       // u5.4
    input  wire         [7:0] boundary1_at1,   // u4.4
    input  wire signed [11:0] rest2,           // s8.4
    input  wire signed [11:0] rest3,           // s8.4
    input  wire signed [11:0] rest4,           // s8.4
    input  wire               toll_class_at2,
    input  wire         [7:0] outer_cost,
    output wire         [7:0] score            // in cycle 5
);
    // Cycle 0
    wire signed [11:0] axis1_size1_size = rest1[11] ? ~rest1 : rest1;
    wire [9:0] axis1_size1 = !axis1_size1_size[10] ? axis1_size1_size[9:0] : 10'd1023;  // u6.4
    wire signed [10:0] axis1_short1 = {2'd0, boundary2} - {1'b0, axis1_size1};  // s7.4
    wire signed [10:0] axis1_size0_size = axis1_short1[10] ? ~axis1_short1 : axis1_short1;
    wire signed [11:0] axis2_size1_size = rest2[11] ? ~rest2 : rest2;
    wire [9:0] axis2_size1 = !axis2_size1_size[10] ? axis2_size1_size[9:0] : 10'd1023;  // u6.4
    wire signed [10:0] axis2_short1 = {2'd0, boundary2} - {1'b0, axis2_size1};  // s7.4
    wire signed [10:0] axis2_size0_size = axis2_short1[10] ? ~axis2_short1 : axis2_short1;
    wire signed [11:0] axis3_size1_size = rest3[11] ? ~rest3 : rest3;
    wire [9:0] axis3_size1 = !axis3_size1_size[10] ? axis3_size1_size[9:0] : 10'd1023;  // u6.4
    wire signed [10:0] axis3_short1 = {2'd0, boundary2} - {1'b0, axis3_size1};  // s7.4
    wire signed [10:0] axis3_size0_size = axis3_short1[10] ? ~axis3_short1 : axis3_short1;
    wire signed [11:0] axis4_size1_size = rest4[11] ? ~rest4 : rest4;
    wire [9:0] axis4_size1 = !axis4_size1_size[10] ? axis4_size1_size[9:0] : 10'd1023;  // u6.4
    wire signed [10:0] axis4_short1 = {2'd0, boundary2} - {1'b0, axis4_size1};  // s7.4
    wire signed [10:0] axis4_size0_size = axis4_short1[10] ? ~axis4_short1 : axis4_short1;
    reg axis1_size0_bits_0_at1, axis1_below_not_at1, axis2_size0_bits_0_at1, axis2_below_not_at1,
        axis3_size0_bits_0_at1, axis3_below_not_at1, axis4_size0_bits_0_at1, axis4_below_not_at1;
    reg [8:0] axis1_size0_bits_1_at1, axis2_size0_bits_1_at1, axis3_size0_bits_1_at1, axis4_size0_bits_1_at1;  // u5.4
    always @(posedge clock) begin
        axis1_size0_bits_0_at1 <= axis1_size0_size[9];
        axis1_size0_bits_1_at1 <= axis1_size0_size[8:0];
        axis1_below_not_at1 <= !axis1_short1[10];
        axis2_size0_bits_0_at1 <= axis2_size0_size[9];
        axis2_size0_bits_1_at1 <= axis2_size0_size[8:0];
        axis2_below_not_at1 <= !axis2_short1[10];
        axis3_size0_bits_0_at1 <= axis3_size0_size[9];
        axis3_size0_bits_1_at1 <= axis3_size0_size[8:0];
        axis3_below_not_at1 <= !axis3_short1[10];
        axis4_size0_bits_0_at1 <= axis4_size0_size[9];
        axis4_size0_bits_1_at1 <= axis4_size0_size[8:0];
        axis4_below_not_at1 <= !axis4_short1[10];
    end

    // Cycle 1
    wire [8:0] axis1_size0 = !axis1_size0_bits_0_at1 ? axis1_size0_bits_1_at1 : 9'd511;  // u5.4
    wire signed [9:0] axis1_short0 = {2'd0, boundary1_at1} - {1'b0, axis1_size0};  // s6.4
    wire [1:0] axis1_below = {axis1_below_not_at1, !axis1_short0[9]};
    wire signed [8:0] axis1_error_size_size = axis1_short0[9] ? ~axis1_short0[9:1] : axis1_short0[9:1];
    wire [8:0] axis2_size0 = !axis2_size0_bits_0_at1 ? axis2_size0_bits_1_at1 : 9'd511;  // u5.4
    wire signed [9:0] axis2_short0 = {2'd0, boundary1_at1} - {1'b0, axis2_size0};  // s6.4
    wire [1:0] axis2_below = {axis2_below_not_at1, !axis2_short0[9]};
    wire signed [8:0] axis2_error_size_size = axis2_short0[9] ? ~axis2_short0[9:1] : axis2_short0[9:1];
    wire [8:0] axis3_size0 = !axis3_size0_bits_0_at1 ? axis3_size0_bits_1_at1 : 9'd511;  // u5.4
    wire signed [9:0] axis3_short0 = {2'd0, boundary1_at1} - {1'b0, axis3_size0};  // s6.4
    wire [1:0] axis3_below = {axis3_below_not_at1, !axis3_short0[9]};
    wire signed [8:0] axis3_error_size_size = axis3_short0[9] ? ~axis3_short0[9:1] : axis3_short0[9:1];
    wire [8:0] axis4_size0 = !axis4_size0_bits_0_at1 ? axis4_size0_bits_1_at1 : 9'd511;  // u5.4
    wire signed [9:0] axis4_short0 = {2'd0, boundary1_at1} - {1'b0, axis4_size0};  // s6.4
    wire [1:0] axis4_below = {axis4_below_not_at1, !axis4_short0[9]};
    wire signed [8:0] axis4_error_size_size = axis4_short0[9] ? ~axis4_short0[9:1] : axis4_short0[9:1];
    reg axis1_error_size_fits_at2, axis2_error_size_fits_at2, axis3_error_size_fits_at2, axis4_error_size_fits_at2;
    // u2.3
    reg [4:0] axis1_error_size_bits_at2, axis2_error_size_bits_at2, axis3_error_size_bits_at2,
        axis4_error_size_bits_at2;
    reg [3:0] tolls_chosen_at2;
    always @(posedge clock) begin
        axis1_error_size_fits_at2 <= axis1_error_size_size[7:5] == 3'd0;
        axis1_error_size_bits_at2 <= axis1_error_size_size[4:0];
        axis2_error_size_fits_at2 <= axis2_error_size_size[7:5] == 3'd0;
        axis2_error_size_bits_at2 <= axis2_error_size_size[4:0];
        axis3_error_size_fits_at2 <= axis3_error_size_size[7:5] == 3'd0;
        axis3_error_size_bits_at2 <= axis3_error_size_size[4:0];
        axis4_error_size_fits_at2 <= axis4_error_size_size[7:5] == 3'd0;
        axis4_error_size_bits_at2 <= axis4_error_size_size[4:0];
        case ({axis1_below[1], axis2_below[1], axis3_below[1], axis4_below[1]})
            4'd0: tolls_chosen_at2 <= 4'd0; 4'd1, 4'd2, 4'd4, 4'd8: tolls_chosen_at2 <= 4'd3;
            4'd3, 4'd5, 4'd6, 4'd9, 4'd10, 4'd12: tolls_chosen_at2 <= 4'd6;
            4'd7, 4'd11, 4'd13, 4'd14: tolls_chosen_at2 <= 4'd9; default: tolls_chosen_at2 <= 4'd12;
        endcase
    end

    // Cycle 2
    wire [3:0] tolls = toll_class_at2 ? tolls_chosen_at2 : 4'd0;
    reg [4:0] axis1_error_size_at3, axis2_error_size_at3, axis3_error_size_at3, axis4_error_size_at3;  // u2.3
    reg [8:0] total_part_at3;
    always @(posedge clock) begin
        axis1_error_size_at3 <= axis1_error_size_fits_at2 ? axis1_error_size_bits_at2 : 5'd31;
        axis2_error_size_at3 <= axis2_error_size_fits_at2 ? axis2_error_size_bits_at2 : 5'd31;
        axis3_error_size_at3 <= axis3_error_size_fits_at2 ? axis3_error_size_bits_at2 : 5'd31;
        axis4_error_size_at3 <= axis4_error_size_fits_at2 ? axis4_error_size_bits_at2 : 5'd31;
        total_part_at3 <= {1'b0, outer_cost} + {5'd0, tolls};
    end

    // Cycle 3
    reg [5:0] axis2_cost;
    always @(*)
        case (axis2_error_size_at3)
            5'd0, 5'd1, 5'd2: axis2_cost = 6'd0; 5'd3, 5'd4: axis2_cost = 6'd1; 5'd5: axis2_cost = 6'd2;
            5'd6, 5'd7: axis2_cost = 6'd3; 5'd8: axis2_cost = 6'd4; 5'd9: axis2_cost = 6'd5; 5'd10: axis2_cost = 6'd7;
            5'd11: axis2_cost = 6'd8; 5'd12: axis2_cost = 6'd9; 5'd13: axis2_cost = 6'd11; 5'd14: axis2_cost = 6'd13;
            5'd15: axis2_cost = 6'd15; 5'd16: axis2_cost = 6'd16; 5'd17: axis2_cost = 6'd19; 5'd18: axis2_cost = 6'd21;
            5'd19: axis2_cost = 6'd23; 5'd20: axis2_cost = 6'd25; 5'd21: axis2_cost = 6'd28; 5'd22: axis2_cost = 6'd31;
            5'd23: axis2_cost = 6'd33; 5'd24: axis2_cost = 6'd36; 5'd25: axis2_cost = 6'd39; 5'd26: axis2_cost = 6'd43;
            5'd27: axis2_cost = 6'd46; 5'd28: axis2_cost = 6'd49; 5'd29: axis2_cost = 6'd53; 5'd30: axis2_cost = 6'd56;
            default: axis2_cost = 6'd60;
        endcase
    reg [5:0] axis3_cost;
    always @(*)
        case (axis3_error_size_at3)
            5'd0, 5'd1, 5'd2: axis3_cost = 6'd0; 5'd3, 5'd4: axis3_cost = 6'd1; 5'd5: axis3_cost = 6'd2;
            5'd6, 5'd7: axis3_cost = 6'd3; 5'd8: axis3_cost = 6'd4; 5'd9: axis3_cost = 6'd5; 5'd10: axis3_cost = 6'd7;
            5'd11: axis3_cost = 6'd8; 5'd12: axis3_cost = 6'd9; 5'd13: axis3_cost = 6'd11; 5'd14: axis3_cost = 6'd13;
            5'd15: axis3_cost = 6'd15; 5'd16: axis3_cost = 6'd16; 5'd17: axis3_cost = 6'd19; 5'd18: axis3_cost = 6'd21;
            5'd19: axis3_cost = 6'd23; 5'd20: axis3_cost = 6'd25; 5'd21: axis3_cost = 6'd28; 5'd22: axis3_cost = 6'd31;
            5'd23: axis3_cost = 6'd33; 5'd24: axis3_cost = 6'd36; 5'd25: axis3_cost = 6'd39; 5'd26: axis3_cost = 6'd43;
            5'd27: axis3_cost = 6'd46; 5'd28: axis3_cost = 6'd49; 5'd29: axis3_cost = 6'd53; 5'd30: axis3_cost = 6'd56;
            default: axis3_cost = 6'd60;
        endcase
    reg [8:0] total_part_0_at4;
    reg [5:0] axis1_cost_at4, axis4_cost_at4;
    reg [6:0] total_part_1_at4;
    always @(posedge clock) begin
        total_part_0_at4 <= total_part_at3;
        case (axis1_error_size_at3)
            5'd0, 5'd1, 5'd2: axis1_cost_at4 <= 6'd0; 5'd3, 5'd4: axis1_cost_at4 <= 6'd1; 5'd5: axis1_cost_at4 <= 6'd2;
            5'd6, 5'd7: axis1_cost_at4 <= 6'd3; 5'd8: axis1_cost_at4 <= 6'd4; 5'd9: axis1_cost_at4 <= 6'd5;
            5'd10: axis1_cost_at4 <= 6'd7; 5'd11: axis1_cost_at4 <= 6'd8; 5'd12: axis1_cost_at4 <= 6'd9;
            5'd13: axis1_cost_at4 <= 6'd11; 5'd14: axis1_cost_at4 <= 6'd13; 5'd15: axis1_cost_at4 <= 6'd15;
            5'd16: axis1_cost_at4 <= 6'd16; 5'd17: axis1_cost_at4 <= 6'd19; 5'd18: axis1_cost_at4 <= 6'd21;
            5'd19: axis1_cost_at4 <= 6'd23; 5'd20: axis1_cost_at4 <= 6'd25; 5'd21: axis1_cost_at4 <= 6'd28;
            5'd22: axis1_cost_at4 <= 6'd31; 5'd23: axis1_cost_at4 <= 6'd33; 5'd24: axis1_cost_at4 <= 6'd36;
            5'd25: axis1_cost_at4 <= 6'd39; 5'd26: axis1_cost_at4 <= 6'd43; 5'd27: axis1_cost_at4 <= 6'd46;
            5'd28: axis1_cost_at4 <= 6'd49; 5'd29: axis1_cost_at4 <= 6'd53; 5'd30: axis1_cost_at4 <= 6'd56;
            default: axis1_cost_at4 <= 6'd60;
        endcase
        case (axis4_error_size_at3)
            5'd0, 5'd1, 5'd2: axis4_cost_at4 <= 6'd0; 5'd3, 5'd4: axis4_cost_at4 <= 6'd1; 5'd5: axis4_cost_at4 <= 6'd2;
            5'd6, 5'd7: axis4_cost_at4 <= 6'd3; 5'd8: axis4_cost_at4 <= 6'd4; 5'd9: axis4_cost_at4 <= 6'd5;
            5'd10: axis4_cost_at4 <= 6'd7; 5'd11: axis4_cost_at4 <= 6'd8; 5'd12: axis4_cost_at4 <= 6'd9;
            5'd13: axis4_cost_at4 <= 6'd11; 5'd14: axis4_cost_at4 <= 6'd13; 5'd15: axis4_cost_at4 <= 6'd15;
            5'd16: axis4_cost_at4 <= 6'd16; 5'd17: axis4_cost_at4 <= 6'd19; 5'd18: axis4_cost_at4 <= 6'd21;
            5'd19: axis4_cost_at4 <= 6'd23; 5'd20: axis4_cost_at4 <= 6'd25; 5'd21: axis4_cost_at4 <= 6'd28;
            5'd22: axis4_cost_at4 <= 6'd31; 5'd23: axis4_cost_at4 <= 6'd33; 5'd24: axis4_cost_at4 <= 6'd36;
            5'd25: axis4_cost_at4 <= 6'd39; 5'd26: axis4_cost_at4 <= 6'd43; 5'd27: axis4_cost_at4 <= 6'd46;
            5'd28: axis4_cost_at4 <= 6'd49; 5'd29: axis4_cost_at4 <= 6'd53; 5'd30: axis4_cost_at4 <= 6'd56;
            default: axis4_cost_at4 <= 6'd60;
        endcase
        total_part_1_at4 <= axis2_cost + axis3_cost;
    end

    // Cycle 4
    reg [7:0] total_part_0_at5;
    reg [8:0] total_part_1_at5;
    always @(posedge clock) begin
        total_part_0_at5 <= {2'd0, axis4_cost_at4} + {1'b0, total_part_1_at4};
        total_part_1_at5 <= total_part_0_at4 + {3'd0, axis1_cost_at4};
    end

    // Cycle 5
    wire [8:0] total = total_part_0_at5 + total_part_1_at5;
    assign score = !total[8] ? total[7:0] : 8'd255;

    // Dropped on purpose
    wire unused = &{1'b0, axis1_size1_size[11], axis1_size0_size[10], axis1_short0[0], axis1_below[0],
        axis1_error_size_size[8], axis2_size1_size[11], axis2_size0_size[10], axis2_short0[0], axis2_below[0],
        axis2_error_size_size[8], axis3_size1_size[11], axis3_size0_size[10], axis3_short0[0], axis3_below[0],
        axis3_error_size_size[8], axis4_size1_size[11], axis4_size0_size[10], axis4_short0[0], axis4_below[0],
        axis4_error_size_size[8]};
endmodule

`default_nettype wire
// stbc-checksum:cd524ce3
