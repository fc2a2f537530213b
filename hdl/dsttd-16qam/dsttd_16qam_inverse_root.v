// dsttd_16qam_inverse_root: 1 / sqrt(x), as a mantissa from a table with interpolation,
// and the pairs of zeros that lead x.
//
// Part of dsttd_16qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16
//   --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 10
`timescale 1ns / 1ps
`default_nettype none

module dsttd_16qam_inverse_root (
    input  wire        clock,
    input  wire [21:0] x,                 // u10.12
    input  wire [21:0] x_at1,
    input  wire        zero_pairs_0_at3,
    input  wire        zero_pairs_1_at3,
    input  wire        zero_pairs_2_at3,
    input  wire        valid,
    input  wire        valid_at3,
    input  wire        valid_at4,
    input  wire        valid_at5,
    input  wire        valid_at7,
    output wire  [3:0] zero_pairs,        // in cycle 2
    output wire [18:0] mantissa           // u1.18, in cycle 9
);
    // Cycle 0
    reg [3:0] zero_pairs_below_at1;
    reg zero_pairs_equal_0_at1, zero_pairs_equal_1_at1, zero_pairs_equal_2_at1, zero_pairs_equal_3_at1,
        zero_pairs_equal_4_at1, zero_pairs_equal_5_at1, zero_pairs_equal_6_at1, zero_pairs_equal_7_at1,
        zero_pairs_equal_8_at1;
    reg [21:0] argument_joined_at1;
    always @(posedge clock) begin
        zero_pairs_below_at1 <= x[3:2] == 2'd0 ? 4'd10 : 4'd9;
        zero_pairs_equal_0_at1 <= x[5:4] == 2'd0;
        zero_pairs_equal_1_at1 <= x[7:6] == 2'd0;
        zero_pairs_equal_2_at1 <= x[9:8] == 2'd0;
        zero_pairs_equal_3_at1 <= x[11:10] == 2'd0;
        zero_pairs_equal_4_at1 <= x[13:12] == 2'd0;
        if (valid) begin
            zero_pairs_equal_5_at1 <= x[15:14] == 2'd0;
            zero_pairs_equal_6_at1 <= x[17:16] == 2'd0;
            zero_pairs_equal_7_at1 <= x[19:18] == 2'd0;
            zero_pairs_equal_8_at1 <= x[21:20] == 2'd0;
            argument_joined_at1 <= {x[19:0], 2'd0};
        end
    end

    // Cycle 1
    wire [3:0] zero_pairs_below_0 = zero_pairs_equal_2_at1 ? (zero_pairs_equal_1_at1
        ? (zero_pairs_equal_0_at1 ? zero_pairs_below_at1 : 4'd8) : 4'd7) : 4'd6;
    reg [3:0] zero_pairs_below_at2;
    always @(posedge clock)
        zero_pairs_below_at2 <= zero_pairs_equal_4_at1 ? (zero_pairs_equal_3_at1 ? zero_pairs_below_0 : 4'd5) : 4'd4;

    // Cycle 2
    wire [3:0] zero_pairs_below_1 = zero_pairs_equal_7_at1 ? (zero_pairs_equal_6_at1
        ? (zero_pairs_equal_5_at1 ? zero_pairs_below_at2 : 4'd3) : 4'd2) : 4'd1;
    assign zero_pairs = zero_pairs_equal_8_at1 ? zero_pairs_below_1 : 4'd0;
    wire [21:0] argument_shifted_0 = zero_pairs[0] ? argument_joined_at1 : x_at1;
    reg [21:0] argument_shifted_0_at3, argument_joined_at3;
    always @(posedge clock) begin
        argument_shifted_0_at3 <= argument_shifted_0;
        argument_joined_at3 <= {argument_shifted_0[17:0], 4'd0};
    end

    // Cycle 3
    wire [21:0] argument_shifted_1 = zero_pairs_0_at3 ? argument_joined_at3 : argument_shifted_0_at3;
    wire [21:0] argument_shifted_2 = zero_pairs_1_at3 ? {argument_shifted_1[13:0], 8'd0} : argument_shifted_1;
    wire [21:0] argument_joined = {argument_shifted_2[5:0], 16'd0};
    wire [21:0] argument_shifted_3 = zero_pairs_2_at3 ? argument_joined : argument_shifted_2;
    wire [18:0] argument = argument_shifted_3[21:3];  // u0.19
    wire [5:0] segment = argument[18:13];
    wire [12:0] along = argument[12:0];  // u0.13
    reg [9:0] bend_at4;  // u-8.18
    reg bent_rows_bit_0_at4, bent_rows_bit_1_at4, bent_rows_bit_2_at4, bent_rows_bit_3_at4, bent_rows_bit_4_at4,
        bent_rows_bit_5_at4, bent_rows_bit_6_at4, bent_rows_bit_7_at4, bent_rows_bit_8_at4;
    reg [13:0] fall_at4;  // u-4.18
    reg [12:0] along_at4;  // u0.13
    reg [18:0] start_at4;  // u1.18
    always @(posedge clock) begin
        case (segment)
            6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15,
            6'd16: bend_at4 <= 10'd712; 6'd17: bend_at4 <= 10'd614; 6'd18: bend_at4 <= 10'd535;
            6'd19: bend_at4 <= 10'd469; 6'd20: bend_at4 <= 10'd413; 6'd21: bend_at4 <= 10'd367;
            6'd22: bend_at4 <= 10'd328; 6'd23: bend_at4 <= 10'd294; 6'd24: bend_at4 <= 10'd265;
            6'd25: bend_at4 <= 10'd240; 6'd26: bend_at4 <= 10'd218; 6'd27: bend_at4 <= 10'd198;
            6'd28: bend_at4 <= 10'd181; 6'd29: bend_at4 <= 10'd166; 6'd30: bend_at4 <= 10'd153;
            6'd31: bend_at4 <= 10'd141; 6'd32: bend_at4 <= 10'd131; 6'd33: bend_at4 <= 10'd121;
            6'd34: bend_at4 <= 10'd113; 6'd35: bend_at4 <= 10'd105; 6'd36: bend_at4 <= 10'd98;
            6'd37: bend_at4 <= 10'd91; 6'd38: bend_at4 <= 10'd86; 6'd39: bend_at4 <= 10'd80; 6'd40: bend_at4 <= 10'd75;
            6'd41: bend_at4 <= 10'd71; 6'd42: bend_at4 <= 10'd67; 6'd43: bend_at4 <= 10'd63; 6'd44: bend_at4 <= 10'd60;
            6'd45: bend_at4 <= 10'd56; 6'd46: bend_at4 <= 10'd53; 6'd47: bend_at4 <= 10'd51; 6'd48: bend_at4 <= 10'd48;
            6'd49: bend_at4 <= 10'd46; 6'd50: bend_at4 <= 10'd43; 6'd51: bend_at4 <= 10'd41; 6'd52: bend_at4 <= 10'd39;
            6'd53: bend_at4 <= 10'd38; 6'd54: bend_at4 <= 10'd36; 6'd55: bend_at4 <= 10'd34; 6'd56: bend_at4 <= 10'd33;
            6'd57: bend_at4 <= 10'd31; 6'd58: bend_at4 <= 10'd30; 6'd59: bend_at4 <= 10'd29; 6'd60: bend_at4 <= 10'd28;
            6'd61: bend_at4 <= 10'd27; 6'd62: bend_at4 <= 10'd25; default: bend_at4 <= 10'd24;
        endcase
        bent_rows_bit_0_at4 <= along[4];
        bent_rows_bit_1_at4 <= along[5];
        bent_rows_bit_2_at4 <= along[6];
        bent_rows_bit_3_at4 <= along[7];
        bent_rows_bit_4_at4 <= along[8];
        bent_rows_bit_5_at4 <= along[9];
        bent_rows_bit_6_at4 <= along[10];
        bent_rows_bit_7_at4 <= along[11];
        bent_rows_bit_8_at4 <= along[12];
        if (valid_at3) begin
            case (segment)
                6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15,
                6'd16: fall_at4 <= 14'd16365; 6'd17: fall_at4 <= 14'd14945; 6'd18: fall_at4 <= 14'd13718;
                6'd19: fall_at4 <= 14'd12652; 6'd20: fall_at4 <= 14'd11714; 6'd21: fall_at4 <= 14'd10889;
                6'd22: fall_at4 <= 14'd10156; 6'd23: fall_at4 <= 14'd9501; 6'd24: fall_at4 <= 14'd8914;
                6'd25: fall_at4 <= 14'd8385; 6'd26: fall_at4 <= 14'd7906; 6'd27: fall_at4 <= 14'd7471;
                6'd28: fall_at4 <= 14'd7074; 6'd29: fall_at4 <= 14'd6711; 6'd30: fall_at4 <= 14'd6379;
                6'd31: fall_at4 <= 14'd6073; 6'd32: fall_at4 <= 14'd5792; 6'd33: fall_at4 <= 14'd5529;
                6'd34: fall_at4 <= 14'd5289; 6'd35: fall_at4 <= 14'd5063; 6'd36: fall_at4 <= 14'd4853;
                6'd37: fall_at4 <= 14'd4658; 6'd38: fall_at4 <= 14'd4476; 6'd39: fall_at4 <= 14'd4304;
                6'd40: fall_at4 <= 14'd4144; 6'd41: fall_at4 <= 14'd3993; 6'd42: fall_at4 <= 14'd3852;
                6'd43: fall_at4 <= 14'd3718; 6'd44: fall_at4 <= 14'd3593; 6'd45: fall_at4 <= 14'd3473;
                6'd46: fall_at4 <= 14'd3360; 6'd47: fall_at4 <= 14'd3254; 6'd48: fall_at4 <= 14'd3153;
                6'd49: fall_at4 <= 14'd3057; 6'd50: fall_at4 <= 14'd2965; 6'd51: fall_at4 <= 14'd2878;
                6'd52: fall_at4 <= 14'd2796; 6'd53: fall_at4 <= 14'd2718; 6'd54: fall_at4 <= 14'd2642;
                6'd55: fall_at4 <= 14'd2570; 6'd56: fall_at4 <= 14'd2502; 6'd57: fall_at4 <= 14'd2436;
                6'd58: fall_at4 <= 14'd2374; 6'd59: fall_at4 <= 14'd2314; 6'd60: fall_at4 <= 14'd2256;
                6'd61: fall_at4 <= 14'd2201; 6'd62: fall_at4 <= 14'd2148; default: fall_at4 <= 14'd2096;
            endcase
            along_at4 <= along;
            case (segment)
                6'd0, 6'd1, 6'd2, 6'd3, 6'd4, 6'd5, 6'd6, 6'd7, 6'd8, 6'd9, 6'd10, 6'd11, 6'd12, 6'd13, 6'd14, 6'd15,
                6'd16: start_at4 <= 19'd524287; 6'd17: start_at4 <= 19'd508634; 6'd18: start_at4 <= 19'd494303;
                6'd19: start_at4 <= 19'd481120; 6'd20: start_at4 <= 19'd468937; 6'd21: start_at4 <= 19'd457636;
                6'd22: start_at4 <= 19'd447114; 6'd23: start_at4 <= 19'd437286; 6'd24: start_at4 <= 19'd428079;
                6'd25: start_at4 <= 19'd419430; 6'd26: start_at4 <= 19'd411285; 6'd27: start_at4 <= 19'd403597;
                6'd28: start_at4 <= 19'd396324; 6'd29: start_at4 <= 19'd389431; 6'd30: start_at4 <= 19'd382886;
                6'd31: start_at4 <= 19'd376660; 6'd32: start_at4 <= 19'd370728; 6'd33: start_at4 <= 19'd365067;
                6'd34: start_at4 <= 19'd359659; 6'd35: start_at4 <= 19'd354483; 6'd36: start_at4 <= 19'd349525;
                6'd37: start_at4 <= 19'd344770; 6'd38: start_at4 <= 19'd340203; 6'd39: start_at4 <= 19'd335813;
                6'd40: start_at4 <= 19'd331589; 6'd41: start_at4 <= 19'd327520; 6'd42: start_at4 <= 19'd323598;
                6'd43: start_at4 <= 19'd319813; 6'd44: start_at4 <= 19'd316158; 6'd45: start_at4 <= 19'd312625;
                6'd46: start_at4 <= 19'd309208; 6'd47: start_at4 <= 19'd305901; 6'd48: start_at4 <= 19'd302698;
                6'd49: start_at4 <= 19'd299593; 6'd50: start_at4 <= 19'd296582; 6'd51: start_at4 <= 19'd293660;
                6'd52: start_at4 <= 19'd290823; 6'd53: start_at4 <= 19'd288066; 6'd54: start_at4 <= 19'd285386;
                6'd55: start_at4 <= 19'd282780; 6'd56: start_at4 <= 19'd280244; 6'd57: start_at4 <= 19'd277775;
                6'd58: start_at4 <= 19'd275370; 6'd59: start_at4 <= 19'd273026; 6'd60: start_at4 <= 19'd270741;
                6'd61: start_at4 <= 19'd268513; 6'd62: start_at4 <= 19'd266339; default: start_at4 <= 19'd264216;
            endcase
        end
    end

    // Cycle 4
    reg [9:0] bent_rows_0_at5;  // u-9.19
    reg [11:0] bent_rows_1_at5;  // u-15.27
    reg [11:0] bent_rows_2_at5;  // u-13.25
    reg [11:0] bent_rows_3_at5;  // u-11.23
    reg [11:0] bent_rows_4_at5;  // u-9.21
    always @(posedge clock) begin
        bent_rows_0_at5 <= bent_rows_bit_8_at4 ? bend_at4 : 10'd0;
        bent_rows_1_at5 <= {2'd0, (bent_rows_bit_0_at4 ? bend_at4 : 10'd0)}
            + {1'b0, (bent_rows_bit_1_at4 ? bend_at4 : 10'd0), 1'b0};
        bent_rows_2_at5 <= {2'd0, (bent_rows_bit_2_at4 ? bend_at4 : 10'd0)}
            + {1'b0, (bent_rows_bit_3_at4 ? bend_at4 : 10'd0), 1'b0};
        bent_rows_3_at5 <= {2'd0, (bent_rows_bit_4_at4 ? bend_at4 : 10'd0)}
            + {1'b0, (bent_rows_bit_5_at4 ? bend_at4 : 10'd0), 1'b0};
        if (valid_at4)
            bent_rows_4_at5 <= {2'd0, (bent_rows_bit_6_at4 ? bend_at4 : 10'd0)}
                + {1'b0, (bent_rows_bit_7_at4 ? bend_at4 : 10'd0), 1'b0};
    end

    // Cycle 5
    reg [13:0] bent_part_0_at6;  // u-11.25
    reg [17:0] bent_part_1_at6;  // u-9.27
    always @(posedge clock) begin
        bent_part_0_at6 <= {2'd0, bent_rows_2_at5} + {bent_rows_3_at5, 2'd0};
        if (valid_at5) bent_part_1_at6 <= {bent_rows_0_at5, 8'd0} + {6'd0, bent_rows_1_at5};
    end

    // Cycle 6
    reg [15:0] bent_part_at7;  // u-9.25
    always @(posedge clock) bent_part_at7 <= {bent_rows_4_at5, 4'd0} + {2'd0, bent_part_0_at6};

    // Cycle 7
    wire [18:0] bent = {1'b0, bent_part_1_at6} + {1'b0, bent_part_at7, 2'd0};  // u-8.27
    reg [13:0] slope_at8;  // u-4.18
    reg [12:0] along_at8;  // u0.13
    reg [18:0] start_at8;  // u1.18
    always @(posedge clock) begin
        slope_at8 <= fall_at4 - {4'd0, bent[18:9]};
        if (valid_at7) begin
            along_at8 <= along_at4;
            start_at8 <= start_at4;
        end
    end

    // Cycle 8
    reg [26:0] descent_at9;  // u-4.31
    always @(posedge clock) descent_at9 <= slope_at8 * along_at8;

    // Cycle 9
    assign mantissa = start_at8 - {5'd0, descent_at9[26:13]};

    // Dropped on purpose
    wire unused = &{1'b0, argument_shifted_3[2:0], bent[8:0], descent_at9[12:0]};
endmodule

`default_nettype wire
// stbc-checksum:5feb8d0f
