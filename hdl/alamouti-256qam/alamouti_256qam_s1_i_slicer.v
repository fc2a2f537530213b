// alamouti_256qam_s1_i_slicer: The level that, times the gain, is nearest to the centre, and the error that it leaves.
//
// Part of alamouti_256qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 1 --code alamouti --detector combiner --labels 3gpp --name alamouti_256qam
//   --qam 256 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module alamouti_256qam_s1_i_slicer (
    input  wire               clock,
    input  wire signed [19:0] centre,            // s11.9
    input  wire signed [22:0] gain_xminus1,      // s11.12
    input  wire signed [24:0] gain_xminus3,      // s13.12
    input  wire signed [26:0] gain_xminus5_at5,  // s15.12
    input  wire signed [25:0] gain_xminus7,      // s14.12
    output reg          [3:0] level              // in cycle 6
);
    // Cycle 0
    wire negative = centre[19];
    wire [21:0] past_x_bits_0_at4;  // u10.12
    wire past_x_bits_1_at4, negative_at6;
    alamouti_256qam_delay #(.WIDTH(22), .STAGES(4)) past_x_bits_0_at4_delay
        (.clock(clock), .load({4{1'b1}}), .d(centre[19] ? ~{centre[18:0], 3'd0} : {centre[18:0], 3'd0}),
        .q(past_x_bits_0_at4));
    alamouti_256qam_delay #(.WIDTH(1), .STAGES(4)) past_x_bits_1_at4_delay
        (.clock(clock), .load({4{1'b1}}), .d(centre[19]), .q(past_x_bits_1_at4));
    alamouti_256qam_delay #(.WIDTH(1), .STAGES(6)) negative_at6_delay
        (.clock(clock), .load({6{1'b1}}), .d(negative), .q(negative_at6));

    // Cycle 4
    wire signed [24:0] past_x2_doubled = {2'd0, past_x_bits_0_at4, past_x_bits_1_at4}
        + {gain_xminus1, 1'b0, past_x_bits_1_at4};
    wire signed [23:0] past_x2 = past_x2_doubled[24:1];  // s12.12
    wire within_x2 = past_x2[23];
    wire signed [25:0] past_x4_doubled = {3'd0, past_x_bits_0_at4, past_x_bits_1_at4}
        + {gain_xminus1, 2'd0, past_x_bits_1_at4};
    wire signed [24:0] past_x4 = past_x4_doubled[25:1];  // s13.12
    wire signed [26:0] past_x6_doubled = {4'd0, past_x_bits_0_at4, past_x_bits_1_at4}
        + {gain_xminus3, 1'b0, past_x_bits_1_at4};
    wire signed [25:0] past_x6 = past_x6_doubled[26:1];  // s14.12
    wire signed [26:0] past_x8_doubled = {4'd0, past_x_bits_0_at4, past_x_bits_1_at4}
        + {gain_xminus1, 3'd0, past_x_bits_1_at4};
    wire signed [25:0] past_x8 = past_x8_doubled[26:1];  // s14.12
    wire signed [27:0] past_x12_doubled = {5'd0, past_x_bits_0_at4, past_x_bits_1_at4}
        + {gain_xminus3, 2'd0, past_x_bits_1_at4};
    wire signed [26:0] past_x12 = past_x12_doubled[27:1];  // s15.12
    wire signed [27:0] past_x14_doubled = {5'd0, past_x_bits_0_at4, past_x_bits_1_at4}
        + {gain_xminus7, 1'b0, past_x_bits_1_at4};
    wire signed [26:0] past_x14 = past_x14_doubled[27:1];  // s15.12
    reg ring_chosen_at5, within_x4_at5, within_x6_at5, within_x8_at5, past_x_bits_1_at5, within_x12_at5, within_x14_at5;
    reg [21:0] past_x_bits_0_at5;  // u10.12
    always @(posedge clock) begin
        ring_chosen_at5 <= !within_x2;
        within_x4_at5 <= past_x4[24];
        within_x6_at5 <= past_x6[25];
        within_x8_at5 <= past_x8[25];
        past_x_bits_0_at5 <= past_x_bits_0_at4;
        past_x_bits_1_at5 <= past_x_bits_1_at4;
        within_x12_at5 <= past_x12[26];
        within_x14_at5 <= past_x14[26];
    end

    // Cycle 5
    wire [2:0] ring_chosen = within_x8_at5 ? {1'b0, (within_x6_at5 ? (within_x4_at5 ? {1'b0, ring_chosen_at5} : 2'd2)
        : 2'd3)} : 3'd4;
    wire signed [27:0] past_x10_doubled = {5'd0, past_x_bits_0_at5, past_x_bits_1_at5}
        + {gain_xminus5_at5, past_x_bits_1_at5};
    wire signed [26:0] past_x10 = past_x10_doubled[27:1];  // s15.12
    wire within_x10 = past_x10[26];
    reg within_x14_at6;
    reg [2:0] ring_chosen_at6;
    always @(posedge clock) begin
        within_x14_at6 <= within_x14_at5;
        ring_chosen_at6 <= within_x12_at5 ? (within_x10 ? ring_chosen : 3'd5) : 3'd6;
    end

    // Cycle 6
    wire [2:0] ring = within_x14_at6 ? ring_chosen_at6 : 3'd7;
    always @(*)
        case ({ring, negative_at6})
            4'd0: level = 4'd8; 4'd1: level = 4'd7; 4'd2: level = 4'd9; 4'd3: level = 4'd6; 4'd4: level = 4'd10;
            4'd5: level = 4'd5; 4'd6: level = 4'd11; 4'd7: level = 4'd4; 4'd8: level = 4'd12; 4'd9: level = 4'd3;
            4'd10: level = 4'd13; 4'd11: level = 4'd2; 4'd12: level = 4'd14; 4'd13: level = 4'd1; 4'd14: level = 4'd15;
            default: level = 4'd0;
        endcase

    // Dropped on purpose
    wire unused = &{1'b0, past_x2_doubled[0], past_x2[22:0], past_x4_doubled[0], past_x4[23:0], past_x6_doubled[0],
        past_x6[24:0], past_x8_doubled[0], past_x8[24:0], past_x10_doubled[0], past_x10[25:0], past_x12_doubled[0],
        past_x12[25:0], past_x14_doubled[0], past_x14[25:0]};
endmodule

`default_nettype wire
// stbc-checksum:f969130d
