// mimo3d_16qam_inverse_root: 1 / sqrt(x), as a mantissa from a table with interpolation,
// and the pairs of zeros that lead x.
//
// Part of mimo3d_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp
//   --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_16qam_inverse_root (
    input  wire        clock,
    input  wire [21:0] x,           // u6.16
    input  wire [21:0] x_at1,
    input  wire        valid,
    input  wire        valid_at3,
    input  wire        valid_at4,
    output wire  [3:0] zero_pairs,  // in cycle 2
    output wire [16:0] mantissa     // u1.16, in cycle 8
);
    // Cycle 0
    reg zero_pairs_equal_0_at1, zero_pairs_equal_1_at1, zero_pairs_equal_2_at1, zero_pairs_equal_3_at1,
        zero_pairs_equal_4_at1, zero_pairs_equal_5_at1, zero_pairs_equal_6_at1, zero_pairs_equal_7_at1,
        zero_pairs_equal_8_at1, zero_pairs_equal_9_at1;
    reg [21:0] argument_joined_at1;
    always @(posedge clock) begin
        zero_pairs_equal_0_at1 <= x[3:2] == 2'd0;
        zero_pairs_equal_1_at1 <= x[5:4] == 2'd0;
        zero_pairs_equal_2_at1 <= x[7:6] == 2'd0;
        zero_pairs_equal_3_at1 <= x[9:8] == 2'd0;
        zero_pairs_equal_4_at1 <= x[11:10] == 2'd0;
        if (valid) begin
            zero_pairs_equal_5_at1 <= x[13:12] == 2'd0;
            zero_pairs_equal_6_at1 <= x[15:14] == 2'd0;
            zero_pairs_equal_7_at1 <= x[17:16] == 2'd0;
            zero_pairs_equal_8_at1 <= x[19:18] == 2'd0;
            zero_pairs_equal_9_at1 <= x[21:20] == 2'd0;
            argument_joined_at1 <= {x[19:0], 2'd0};
        end
    end

    // Cycle 1
    wire [3:0] zero_pairs_below_0 = zero_pairs_equal_2_at1 ? (zero_pairs_equal_1_at1
        ? (zero_pairs_equal_0_at1 ? 4'd10 : 4'd9) : 4'd8) : 4'd7;
    reg [3:0] zero_pairs_below_at2;
    always @(posedge clock)
        zero_pairs_below_at2 <= zero_pairs_equal_4_at1 ? (zero_pairs_equal_3_at1 ? zero_pairs_below_0 : 4'd6) : 4'd5;

    // Cycle 2
    wire [3:0] zero_pairs_below_1 = zero_pairs_equal_7_at1 ? (zero_pairs_equal_6_at1
        ? (zero_pairs_equal_5_at1 ? zero_pairs_below_at2 : 4'd4) : 4'd3) : 4'd2;
    assign zero_pairs = zero_pairs_equal_9_at1 ? (zero_pairs_equal_8_at1 ? zero_pairs_below_1 : 4'd1) : 4'd0;
    reg zero_pairs_bits_0_at3, zero_pairs_bits_1_at3, zero_pairs_bits_2_at3, zero_pairs_bits_3_at3;
    always @(posedge clock) begin
        zero_pairs_bits_0_at3 <= zero_pairs[0];
        zero_pairs_bits_1_at3 <= zero_pairs[1];
        zero_pairs_bits_2_at3 <= zero_pairs[2];
        zero_pairs_bits_3_at3 <= zero_pairs[3];
    end

    // Cycle 3
    wire [21:0] argument_shifted_0 = zero_pairs_bits_0_at3 ? argument_joined_at1 : x_at1;
    wire [21:0] argument_shifted_1 = zero_pairs_bits_1_at3 ? {argument_shifted_0[17:0], 4'd0} : argument_shifted_0;
    wire [21:0] argument_shifted_2 = zero_pairs_bits_2_at3 ? {argument_shifted_1[13:0], 8'd0} : argument_shifted_1;
    wire [21:0] argument_shifted_3 = zero_pairs_bits_3_at3 ? {argument_shifted_2[5:0], 16'd0} : argument_shifted_2;
    wire [16:0] argument = argument_shifted_3[21:5];  // u0.17
    wire [10:0] along = argument[10:0];  // u0.11
    reg [5:0] segment_at4;
    reg bent_rows_bit_0_at4, bent_rows_bit_1_at4, bent_rows_bit_2_at4, bent_rows_bit_3_at4, bent_rows_bit_4_at4,
        bent_rows_bit_5_at4, bent_rows_bit_6_at4;
    reg [10:0] along_at4;  // u0.11
    always @(posedge clock) begin
        segment_at4 <= argument[16:11];
        bent_rows_bit_0_at4 <= along[4];
        bent_rows_bit_1_at4 <= along[5];
        bent_rows_bit_2_at4 <= along[6];
        bent_rows_bit_3_at4 <= along[7];
        bent_rows_bit_4_at4 <= along[8];
        bent_rows_bit_5_at4 <= along[9];
        bent_rows_bit_6_at4 <= along[10];
        if (valid_at3) along_at4 <= along;
    end

    // Cycle 4
    reg [7:0] bend;  // u-8.16
    always @(*)
        case (segment_at4)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15,
            6'd16: bend = 8'd178; 6'd17: bend = 8'd154; 6'd18: bend = 8'd134; 6'd19: bend = 8'd117;
            6'd20: bend = 8'd103; 6'd21: bend = 8'd92; 6'd22: bend = 8'd82; 6'd23: bend = 8'd73; 6'd24: bend = 8'd66;
            6'd25: bend = 8'd60; 6'd26: bend = 8'd54; 6'd27: bend = 8'd50; 6'd28: bend = 8'd45; 6'd29: bend = 8'd42;
            6'd30: bend = 8'd38; 6'd31: bend = 8'd35; 6'd32: bend = 8'd33; 6'd33: bend = 8'd30; 6'd34: bend = 8'd28;
            6'd35: bend = 8'd26; 6'd36: bend = 8'd24; 6'd37: bend = 8'd23; 6'd38: bend = 8'd21; 6'd39: bend = 8'd20;
            6'd40: bend = 8'd19; 6'd41: bend = 8'd18; 6'd42: bend = 8'd17; 6'd43: bend = 8'd16; 6'd44: bend = 8'd15;
            6'd45: bend = 8'd14; 6'd46, 6'd47: bend = 8'd13; 6'd48: bend = 8'd12; 6'd49, 6'd50: bend = 8'd11;
            6'd51, 6'd52: bend = 8'd10; 6'd53, 6'd54, 6'd55: bend = 8'd9; 6'd56, 6'd57, 6'd58: bend = 8'd8;
            6'd59, 6'd60, 6'd61: bend = 8'd7; default: bend = 8'd6;
        endcase
    reg [7:0] bent_rows_0_at5;  // u-9.17
    reg [9:0] bent_rows_1_at5;  // u-13.23
    reg [9:0] bent_rows_2_at5;  // u-11.21
    reg [9:0] bent_rows_3_at5;  // u-9.19
    reg [11:0] fall_at5;  // u-4.16
    reg [16:0] start_at5;  // u1.16
    always @(posedge clock) begin
        bent_rows_0_at5 <= bent_rows_bit_6_at4 ? bend : 8'd0;
        bent_rows_1_at5 <= {2'd0, (bent_rows_bit_0_at4 ? bend : 8'd0)}
            + {1'b0, (bent_rows_bit_1_at4 ? bend : 8'd0), 1'b0};
        bent_rows_2_at5 <= {2'd0, (bent_rows_bit_2_at4 ? bend : 8'd0)}
            + {1'b0, (bent_rows_bit_3_at4 ? bend : 8'd0), 1'b0};
        bent_rows_3_at5 <= {2'd0, (bent_rows_bit_4_at4 ? bend : 8'd0)}
            + {1'b0, (bent_rows_bit_5_at4 ? bend : 8'd0), 1'b0};
        if (valid_at4) begin
            case (segment_at4)
                6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15,
                6'd16: fall_at5 <= 12'd4090; 6'd17: fall_at5 <= 12'd3737; 6'd18: fall_at5 <= 12'd3430;
                6'd19: fall_at5 <= 12'd3163; 6'd20: fall_at5 <= 12'd2928; 6'd21: fall_at5 <= 12'd2722;
                6'd22: fall_at5 <= 12'd2539; 6'd23: fall_at5 <= 12'd2375; 6'd24: fall_at5 <= 12'd2228;
                6'd25: fall_at5 <= 12'd2097; 6'd26: fall_at5 <= 12'd1976; 6'd27: fall_at5 <= 12'd1868;
                6'd28: fall_at5 <= 12'd1768; 6'd29: fall_at5 <= 12'd1679; 6'd30: fall_at5 <= 12'd1594;
                6'd31: fall_at5 <= 12'd1518; 6'd32: fall_at5 <= 12'd1448; 6'd33: fall_at5 <= 12'd1382;
                6'd34: fall_at5 <= 12'd1322; 6'd35: fall_at5 <= 12'd1266; 6'd36: fall_at5 <= 12'd1213;
                6'd37: fall_at5 <= 12'd1164; 6'd38: fall_at5 <= 12'd1119; 6'd39: fall_at5 <= 12'd1076;
                6'd40: fall_at5 <= 12'd1036; 6'd41: fall_at5 <= 12'd999; 6'd42: fall_at5 <= 12'd963;
                6'd43: fall_at5 <= 12'd930; 6'd44: fall_at5 <= 12'd898; 6'd45: fall_at5 <= 12'd868;
                6'd46: fall_at5 <= 12'd840; 6'd47: fall_at5 <= 12'd814; 6'd48: fall_at5 <= 12'd788;
                6'd49: fall_at5 <= 12'd763; 6'd50: fall_at5 <= 12'd742; 6'd51: fall_at5 <= 12'd719;
                6'd52: fall_at5 <= 12'd700; 6'd53: fall_at5 <= 12'd678; 6'd54: fall_at5 <= 12'd661;
                6'd55: fall_at5 <= 12'd643; 6'd56: fall_at5 <= 12'd625; 6'd57: fall_at5 <= 12'd610;
                6'd58: fall_at5 <= 12'd594; 6'd59: fall_at5 <= 12'd578; 6'd60: fall_at5 <= 12'd564;
                6'd61: fall_at5 <= 12'd550; 6'd62: fall_at5 <= 12'd537; default: fall_at5 <= 12'd524;
            endcase
            case (segment_at4)
                6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15,
                6'd16: start_at5 <= 17'd131071; 6'd17: start_at5 <= 17'd127159; 6'd18: start_at5 <= 17'd123576;
                6'd19: start_at5 <= 17'd120280; 6'd20: start_at5 <= 17'd117234; 6'd21: start_at5 <= 17'd114409;
                6'd22: start_at5 <= 17'd111779; 6'd23: start_at5 <= 17'd109322; 6'd24: start_at5 <= 17'd107020;
                6'd25: start_at5 <= 17'd104858; 6'd26: start_at5 <= 17'd102821; 6'd27: start_at5 <= 17'd100899;
                6'd28: start_at5 <= 17'd99081; 6'd29: start_at5 <= 17'd97358; 6'd30: start_at5 <= 17'd95721;
                6'd31: start_at5 <= 17'd94165; 6'd32: start_at5 <= 17'd92682; 6'd33: start_at5 <= 17'd91267;
                6'd34: start_at5 <= 17'd89915; 6'd35: start_at5 <= 17'd88621; 6'd36: start_at5 <= 17'd87381;
                6'd37: start_at5 <= 17'd86192; 6'd38: start_at5 <= 17'd85051; 6'd39: start_at5 <= 17'd83953;
                6'd40: start_at5 <= 17'd82897; 6'd41: start_at5 <= 17'd81880; 6'd42: start_at5 <= 17'd80899;
                6'd43: start_at5 <= 17'd79953; 6'd44: start_at5 <= 17'd79039; 6'd45: start_at5 <= 17'd78156;
                6'd46: start_at5 <= 17'd77302; 6'd47: start_at5 <= 17'd76475; 6'd48: start_at5 <= 17'd75674;
                6'd49: start_at5 <= 17'd74898; 6'd50: start_at5 <= 17'd74146; 6'd51: start_at5 <= 17'd73415;
                6'd52: start_at5 <= 17'd72706; 6'd53: start_at5 <= 17'd72016; 6'd54: start_at5 <= 17'd71347;
                6'd55: start_at5 <= 17'd70695; 6'd56: start_at5 <= 17'd70061; 6'd57: start_at5 <= 17'd69444;
                6'd58: start_at5 <= 17'd68842; 6'd59: start_at5 <= 17'd68256; 6'd60: start_at5 <= 17'd67685;
                6'd61: start_at5 <= 17'd67128; 6'd62: start_at5 <= 17'd66585; default: start_at5 <= 17'd66054;
            endcase
        end
    end

    // Cycle 5
    reg [11:0] bent_part_0_at6;  // u-9.21
    reg [13:0] bent_part_1_at6;  // u-9.23
    always @(posedge clock) begin
        bent_part_0_at6 <= {2'd0, bent_rows_2_at5} + {bent_rows_3_at5, 2'd0};
        bent_part_1_at6 <= {bent_rows_0_at5, 6'd0} + {4'd0, bent_rows_1_at5};
    end

    // Cycle 6
    wire [14:0] bent = {1'b0, bent_part_0_at6, 2'd0} + {1'b0, bent_part_1_at6};  // u-8.23
    reg [11:0] slope_at7;  // u-4.16
    always @(posedge clock) slope_at7 <= fall_at5 - {4'd0, bent[14:7]};

    // Cycle 7
    reg [22:0] descent_at8;  // u-4.27
    always @(posedge clock) descent_at8 <= slope_at7 * along_at4;

    // Cycle 8
    assign mantissa = start_at5 - {5'd0, descent_at8[22:11]};

    // Dropped on purpose
    wire unused = &{1'b0, argument_shifted_3[4:0], bent[6:0], descent_at8[10:0]};
endmodule

`default_nettype wire
// stbc-checksum:59f49bf3
