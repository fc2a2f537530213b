// mimo3d_qpsk_complement_inverse_root: 1 / sqrt(x), as a mantissa from a table with interpolation,
// and the pairs of zeros that lead x.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_complement_inverse_root (
    input  wire        clock,
    input  wire [20:0] x,           // u1.20
    output wire  [3:0] zero_pairs,  // in cycle 2
    output wire [16:0] mantissa     // u2.15, in cycle 6
);
    // Cycle 0
    reg [3:0] zero_pairs_below_at1;
    always @(posedge clock)
        zero_pairs_below_at1 <= x[9:8] == 2'd0 ? (x[7:6] == 2'd0
            ? (x[5:4] == 2'd0 ? (x[3:2] == 2'd0 ? 4'd10 : 4'd9) : 4'd8) : 4'd7) : 4'd6;

    // Cycle 1
    wire [3:0] zero_pairs_below = x[15:14] == 2'd0 ? (x[13:12] == 2'd0
        ? (x[11:10] == 2'd0 ? zero_pairs_below_at1 : 4'd5) : 4'd4) : 4'd3;
    reg [3:0] zero_pairs_below_at2;
    always @(posedge clock) zero_pairs_below_at2 <= x[17:16] == 2'd0 ? zero_pairs_below : 4'd2;

    // Cycle 2
    assign zero_pairs = {1'b0, x[20]} == 2'd0 ? (x[19:18] == 2'd0 ? zero_pairs_below_at2 : 4'd1) : 4'd0;
    wire [21:0] argument_shifted_0 = zero_pairs[0] ? {x[19:0], 2'd0} : {1'b0, x};
    wire [21:0] argument_shifted_1 = zero_pairs[1] ? {argument_shifted_0[17:0], 4'd0} : argument_shifted_0;
    reg [21:0] argument_shifted_1_at3, argument_joined_at3;
    always @(posedge clock) begin
        argument_shifted_1_at3 <= argument_shifted_1;
        argument_joined_at3 <= {argument_shifted_1[13:0], 8'd0};
    end

    // Cycle 3
    wire [21:0] argument_shifted_2 = zero_pairs[2] ? argument_joined_at3 : argument_shifted_1_at3;
    wire [21:0] argument_shifted_3 = zero_pairs[3] ? {argument_shifted_2[5:0], 16'd0} : argument_shifted_2;
    wire [15:0] argument = argument_shifted_3[21:6];  // u0.16
    reg [6:0] segment_at4;
    always @(posedge clock) segment_at4 <= argument[15:9];

    // Cycle 4
    reg [16:0] start;  // u2.15
    always @(*)
        case (segment_at4)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16,
            7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31,
            7'd32: start = 17'd65536; 7'd33: start = 17'd64535; 7'd34: start = 17'd63579; 7'd35: start = 17'd62664;
            7'd36: start = 17'd61788; 7'd37: start = 17'd60947; 7'd38: start = 17'd60140; 7'd39: start = 17'd59364;
            7'd40: start = 17'd58617; 7'd41: start = 17'd57898; 7'd42: start = 17'd57205; 7'd43: start = 17'd56535;
            7'd44: start = 17'd55889; 7'd45: start = 17'd55265; 7'd46: start = 17'd54661; 7'd47: start = 17'd54076;
            7'd48: start = 17'd53510; 7'd49: start = 17'd52961; 7'd50: start = 17'd52429; 7'd51: start = 17'd51912;
            7'd52: start = 17'd51411; 7'd53: start = 17'd50923; 7'd54: start = 17'd50450; 7'd55: start = 17'd49989;
            7'd56: start = 17'd49541; 7'd57: start = 17'd49104; 7'd58: start = 17'd48679; 7'd59: start = 17'd48265;
            7'd60: start = 17'd47861; 7'd61: start = 17'd47467; 7'd62: start = 17'd47082; 7'd63: start = 17'd46707;
            7'd64: start = 17'd46341; 7'd65: start = 17'd45983; 7'd66: start = 17'd45633; 7'd67: start = 17'd45292;
            7'd68: start = 17'd44957; 7'd69: start = 17'd44630; 7'd70: start = 17'd44310; 7'd71: start = 17'd43997;
            7'd72: start = 17'd43691; 7'd73: start = 17'd43390; 7'd74: start = 17'd43096; 7'd75: start = 17'd42808;
            7'd76: start = 17'd42525; 7'd77: start = 17'd42248; 7'd78: start = 17'd41977; 7'd79: start = 17'd41710;
            7'd80: start = 17'd41449; 7'd81: start = 17'd41192; 7'd82: start = 17'd40940; 7'd83: start = 17'd40693;
            7'd84: start = 17'd40450; 7'd85: start = 17'd40211; 7'd86: start = 17'd39977; 7'd87: start = 17'd39746;
            7'd88: start = 17'd39520; 7'd89: start = 17'd39297; 7'd90: start = 17'd39078; 7'd91: start = 17'd38863;
            7'd92: start = 17'd38651; 7'd93: start = 17'd38443; 7'd94: start = 17'd38238; 7'd95: start = 17'd38036;
            7'd96: start = 17'd37837; 7'd97: start = 17'd37642; 7'd98: start = 17'd37449; 7'd99: start = 17'd37260;
            7'd100: start = 17'd37073; 7'd101: start = 17'd36889; 7'd102: start = 17'd36708; 7'd103: start = 17'd36529;
            7'd104: start = 17'd36353; 7'd105: start = 17'd36179; 7'd106: start = 17'd36008; 7'd107: start = 17'd35840;
            7'd108: start = 17'd35673; 7'd109: start = 17'd35509; 7'd110: start = 17'd35347; 7'd111: start = 17'd35188;
            7'd112: start = 17'd35030; 7'd113: start = 17'd34875; 7'd114: start = 17'd34722; 7'd115: start = 17'd34571;
            7'd116: start = 17'd34421; 7'd117: start = 17'd34274; 7'd118: start = 17'd34128; 7'd119: start = 17'd33985;
            7'd120: start = 17'd33843; 7'd121: start = 17'd33703; 7'd122: start = 17'd33564; 7'd123: start = 17'd33427;
            7'd124: start = 17'd33292; 7'd125: start = 17'd33159; 7'd126: start = 17'd33027; default: start = 17'd32897;
        endcase
    reg [9:0] fall_at5;  // u-5.15
    reg [8:0] along_at5;  // u0.9
    always @(posedge clock) begin
        case (segment_at4)
            7'd0, 7'd1, 7'd2, 7'd3, 7'd4, 7'd5, 7'd6, 7'd7, 7'd8, 7'd9, 7'd10, 7'd11, 7'd12, 7'd13, 7'd14, 7'd15, 7'd16,
            7'd17, 7'd18, 7'd19, 7'd20, 7'd21, 7'd22, 7'd23, 7'd24, 7'd25, 7'd26, 7'd27, 7'd28, 7'd29, 7'd30, 7'd31,
            7'd32: fall_at5 <= 10'd1001; 7'd33: fall_at5 <= 10'd956; 7'd34: fall_at5 <= 10'd915;
            7'd35: fall_at5 <= 10'd876; 7'd36: fall_at5 <= 10'd841; 7'd37: fall_at5 <= 10'd807;
            7'd38: fall_at5 <= 10'd776; 7'd39: fall_at5 <= 10'd747; 7'd40: fall_at5 <= 10'd719;
            7'd41: fall_at5 <= 10'd693; 7'd42: fall_at5 <= 10'd670; 7'd43: fall_at5 <= 10'd646;
            7'd44: fall_at5 <= 10'd624; 7'd45: fall_at5 <= 10'd604; 7'd46: fall_at5 <= 10'd585;
            7'd47: fall_at5 <= 10'd566; 7'd48: fall_at5 <= 10'd549; 7'd49: fall_at5 <= 10'd532;
            7'd50: fall_at5 <= 10'd517; 7'd51: fall_at5 <= 10'd501; 7'd52: fall_at5 <= 10'd488;
            7'd53: fall_at5 <= 10'd473; 7'd54: fall_at5 <= 10'd461; 7'd55: fall_at5 <= 10'd448;
            7'd56: fall_at5 <= 10'd437; 7'd57: fall_at5 <= 10'd425; 7'd58: fall_at5 <= 10'd414;
            7'd59: fall_at5 <= 10'd404; 7'd60: fall_at5 <= 10'd394; 7'd61: fall_at5 <= 10'd385;
            7'd62: fall_at5 <= 10'd375; 7'd63: fall_at5 <= 10'd366; 7'd64: fall_at5 <= 10'd358;
            7'd65: fall_at5 <= 10'd350; 7'd66: fall_at5 <= 10'd341; 7'd67: fall_at5 <= 10'd335;
            7'd68: fall_at5 <= 10'd327; 7'd69: fall_at5 <= 10'd320; 7'd70: fall_at5 <= 10'd313;
            7'd71: fall_at5 <= 10'd306; 7'd72: fall_at5 <= 10'd301; 7'd73: fall_at5 <= 10'd294;
            7'd74: fall_at5 <= 10'd288; 7'd75: fall_at5 <= 10'd283; 7'd76: fall_at5 <= 10'd277;
            7'd77: fall_at5 <= 10'd271; 7'd78: fall_at5 <= 10'd267; 7'd79: fall_at5 <= 10'd261;
            7'd80: fall_at5 <= 10'd257; 7'd81: fall_at5 <= 10'd252; 7'd82: fall_at5 <= 10'd247;
            7'd83: fall_at5 <= 10'd243; 7'd84: fall_at5 <= 10'd239; 7'd85: fall_at5 <= 10'd234;
            7'd86: fall_at5 <= 10'd231; 7'd87: fall_at5 <= 10'd226; 7'd88: fall_at5 <= 10'd223;
            7'd89: fall_at5 <= 10'd219; 7'd90: fall_at5 <= 10'd215; 7'd91: fall_at5 <= 10'd212;
            7'd92: fall_at5 <= 10'd208; 7'd93: fall_at5 <= 10'd205; 7'd94: fall_at5 <= 10'd202;
            7'd95: fall_at5 <= 10'd199; 7'd96: fall_at5 <= 10'd195; 7'd97: fall_at5 <= 10'd193;
            7'd98: fall_at5 <= 10'd189; 7'd99: fall_at5 <= 10'd187; 7'd100: fall_at5 <= 10'd184;
            7'd101: fall_at5 <= 10'd181; 7'd102: fall_at5 <= 10'd179; 7'd103: fall_at5 <= 10'd176;
            7'd104: fall_at5 <= 10'd174; 7'd105: fall_at5 <= 10'd171; 7'd106: fall_at5 <= 10'd168;
            7'd107: fall_at5 <= 10'd167; 7'd108: fall_at5 <= 10'd164; 7'd109: fall_at5 <= 10'd162;
            7'd110: fall_at5 <= 10'd159; 7'd111: fall_at5 <= 10'd158; 7'd112: fall_at5 <= 10'd155;
            7'd113: fall_at5 <= 10'd153; 7'd114: fall_at5 <= 10'd151; 7'd115: fall_at5 <= 10'd150;
            7'd116: fall_at5 <= 10'd147; 7'd117: fall_at5 <= 10'd146; 7'd118: fall_at5 <= 10'd143;
            7'd119: fall_at5 <= 10'd142; 7'd120: fall_at5 <= 10'd140; 7'd121: fall_at5 <= 10'd139;
            7'd122: fall_at5 <= 10'd137; 7'd123: fall_at5 <= 10'd135; 7'd124: fall_at5 <= 10'd133;
            7'd125: fall_at5 <= 10'd132; 7'd126: fall_at5 <= 10'd130; default: fall_at5 <= 10'd129;
        endcase
        along_at5 <= argument[8:0];
    end

    // Cycle 5
    reg [18:0] descent_at6;  // u-5.24
    always @(posedge clock) descent_at6 <= fall_at5 * along_at5;

    // Cycle 6
    assign mantissa = start - {7'd0, descent_at6[18:9]};

    // Dropped on purpose
    wire unused = &{1'b0, argument_shifted_3[5:0], descent_at6[8:0]};
endmodule

`default_nettype wire
// stbc-checksum:07f15a00
