// mimo3d_qpsk_front_end: Computes R, Q^T y, the zero-forcing estimate and the column switch from raw H and Y.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_front_end (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    input  wire [511:0] samples,  // From bit 0: h 16 x s11.5, y 16 x s11.5
    input  wire   [7:0] user,
    input  wire         last,
    // From bit 0: inner_first u3.7, inner_overlap s4.7, inner_second u3.7, outer_first u3.7, outer_overlap s4.7,
    // outer_second u3.7, coupling 32 x s4.7, z 16 x s6.7, cell 8 x u2, nearest 16 x u1, halves_switched,
    // pairs_switched, saturated, singular, user u8, last
    output wire [666:0] system,
    output wire         done
);
    reg [122:1] valid_at;  // The cycles that hold a job
    always @(posedge clock)
        if (reset) valid_at <= 122'd0;
        else valid_at <= {valid_at[121:1], start};

    // ==== Saturate the samples, and hold them with their tags.
    wire signed [15:0] samples_h_0_0_i = samples[15:0];  // s11.5
    wire signed [15:0] samples_h_0_0_q = samples[31:16];  // s11.5
    wire signed [15:0] samples_h_0_1_i = samples[47:32];  // s11.5
    wire signed [15:0] samples_h_0_1_q = samples[63:48];  // s11.5
    wire signed [15:0] samples_h_0_2_i = samples[79:64];  // s11.5
    wire signed [15:0] samples_h_0_2_q = samples[95:80];  // s11.5
    wire signed [15:0] samples_h_0_3_i = samples[111:96];  // s11.5
    wire signed [15:0] samples_h_0_3_q = samples[127:112];  // s11.5
    wire signed [15:0] samples_h_1_0_i = samples[143:128];  // s11.5
    wire signed [15:0] samples_h_1_0_q = samples[159:144];  // s11.5
    wire signed [15:0] samples_h_1_1_i = samples[175:160];  // s11.5
    wire signed [15:0] samples_h_1_1_q = samples[191:176];  // s11.5
    wire signed [15:0] samples_h_1_2_i = samples[207:192];  // s11.5
    wire signed [15:0] samples_h_1_2_q = samples[223:208];  // s11.5
    wire signed [15:0] samples_h_1_3_i = samples[239:224];  // s11.5
    wire signed [15:0] samples_h_1_3_q = samples[255:240];  // s11.5
    wire signed [15:0] samples_y_0_0_i = samples[271:256];  // s11.5
    wire signed [15:0] samples_y_0_0_q = samples[287:272];  // s11.5
    wire signed [15:0] samples_y_0_1_i = samples[303:288];  // s11.5
    wire signed [15:0] samples_y_0_1_q = samples[319:304];  // s11.5
    wire signed [15:0] samples_y_0_2_i = samples[335:320];  // s11.5
    wire signed [15:0] samples_y_0_2_q = samples[351:336];  // s11.5
    wire signed [15:0] samples_y_0_3_i = samples[367:352];  // s11.5
    wire signed [15:0] samples_y_0_3_q = samples[383:368];  // s11.5
    wire signed [15:0] samples_y_1_0_i = samples[399:384];  // s11.5
    wire signed [15:0] samples_y_1_0_q = samples[415:400];  // s11.5
    wire signed [15:0] samples_y_1_1_i = samples[431:416];  // s11.5
    wire signed [15:0] samples_y_1_1_q = samples[447:432];  // s11.5
    wire signed [15:0] samples_y_1_2_i = samples[463:448];  // s11.5
    wire signed [15:0] samples_y_1_2_q = samples[479:464];  // s11.5
    wire signed [15:0] samples_y_1_3_i = samples[495:480];  // s11.5
    wire signed [15:0] samples_y_1_3_q = samples[511:496];  // s11.5

    // Cycle 0
    wire h_0_0_i_fits = samples_h_0_0_i[15:8] == 8'd0 || samples_h_0_0_i[15:8] == -8'sd1;
    wire h_0_0_q_fits = samples_h_0_0_q[15:8] == 8'd0 || samples_h_0_0_q[15:8] == -8'sd1;
    wire h_0_1_i_fits = samples_h_0_1_i[15:8] == 8'd0 || samples_h_0_1_i[15:8] == -8'sd1;
    wire h_0_1_q_fits = samples_h_0_1_q[15:8] == 8'd0 || samples_h_0_1_q[15:8] == -8'sd1;
    wire h_0_2_i_fits = samples_h_0_2_i[15:8] == 8'd0 || samples_h_0_2_i[15:8] == -8'sd1;
    wire h_0_2_q_fits = samples_h_0_2_q[15:8] == 8'd0 || samples_h_0_2_q[15:8] == -8'sd1;
    wire h_0_3_i_fits = samples_h_0_3_i[15:8] == 8'd0 || samples_h_0_3_i[15:8] == -8'sd1;
    wire h_0_3_q_fits = samples_h_0_3_q[15:8] == 8'd0 || samples_h_0_3_q[15:8] == -8'sd1;
    wire h_1_0_i_fits = samples_h_1_0_i[15:8] == 8'd0 || samples_h_1_0_i[15:8] == -8'sd1;
    wire h_1_0_q_fits = samples_h_1_0_q[15:8] == 8'd0 || samples_h_1_0_q[15:8] == -8'sd1;
    wire h_1_1_i_fits = samples_h_1_1_i[15:8] == 8'd0 || samples_h_1_1_i[15:8] == -8'sd1;
    wire h_1_1_q_fits = samples_h_1_1_q[15:8] == 8'd0 || samples_h_1_1_q[15:8] == -8'sd1;
    wire h_1_2_i_fits = samples_h_1_2_i[15:8] == 8'd0 || samples_h_1_2_i[15:8] == -8'sd1;
    wire h_1_2_q_fits = samples_h_1_2_q[15:8] == 8'd0 || samples_h_1_2_q[15:8] == -8'sd1;
    wire h_1_3_i_fits = samples_h_1_3_i[15:8] == 8'd0 || samples_h_1_3_i[15:8] == -8'sd1;
    wire h_1_3_q_fits = samples_h_1_3_q[15:8] == 8'd0 || samples_h_1_3_q[15:8] == -8'sd1;
    wire y_0_0_i_fits = samples_y_0_0_i[15:8] == 8'd0 || samples_y_0_0_i[15:8] == -8'sd1;
    wire y_0_0_q_fits = samples_y_0_0_q[15:8] == 8'd0 || samples_y_0_0_q[15:8] == -8'sd1;
    wire y_0_1_i_fits = samples_y_0_1_i[15:8] == 8'd0 || samples_y_0_1_i[15:8] == -8'sd1;
    wire y_0_1_q_fits = samples_y_0_1_q[15:8] == 8'd0 || samples_y_0_1_q[15:8] == -8'sd1;
    wire y_0_2_i_fits = samples_y_0_2_i[15:8] == 8'd0 || samples_y_0_2_i[15:8] == -8'sd1;
    wire y_0_2_q_fits = samples_y_0_2_q[15:8] == 8'd0 || samples_y_0_2_q[15:8] == -8'sd1;
    wire y_0_3_i_fits = samples_y_0_3_i[15:8] == 8'd0 || samples_y_0_3_i[15:8] == -8'sd1;
    wire y_0_3_q_fits = samples_y_0_3_q[15:8] == 8'd0 || samples_y_0_3_q[15:8] == -8'sd1;
    wire y_1_0_i_fits = samples_y_1_0_i[15:8] == 8'd0 || samples_y_1_0_i[15:8] == -8'sd1;
    wire y_1_0_q_fits = samples_y_1_0_q[15:8] == 8'd0 || samples_y_1_0_q[15:8] == -8'sd1;
    wire y_1_1_i_fits = samples_y_1_1_i[15:8] == 8'd0 || samples_y_1_1_i[15:8] == -8'sd1;
    wire y_1_1_q_fits = samples_y_1_1_q[15:8] == 8'd0 || samples_y_1_1_q[15:8] == -8'sd1;
    wire y_1_2_i_fits = samples_y_1_2_i[15:8] == 8'd0 || samples_y_1_2_i[15:8] == -8'sd1;
    wire y_1_2_q_fits = samples_y_1_2_q[15:8] == 8'd0 || samples_y_1_2_q[15:8] == -8'sd1;
    wire y_1_3_i_fits = samples_y_1_3_i[15:8] == 8'd0 || samples_y_1_3_i[15:8] == -8'sd1;
    wire y_1_3_q_fits = samples_y_1_3_q[15:8] == 8'd0 || samples_y_1_3_q[15:8] == -8'sd1;
    // s4.5
    reg signed [8:0] h_0_0_i, h_0_0_q, h_0_1_i, h_0_1_q, h_0_2_i, h_0_2_q, h_0_3_i, h_0_3_q, h_1_0_i, h_1_0_q, h_1_1_i,
        h_1_1_q, h_1_2_i, h_1_2_q, h_1_3_i, h_1_3_q, y_0_0_i, y_0_0_q, y_0_1_i, y_0_1_q, y_0_2_i, y_0_2_q, y_0_3_i,
        y_0_3_q, y_1_0_i, y_1_0_q, y_1_1_i, y_1_1_q, y_1_2_i, y_1_2_q, y_1_3_i, y_1_3_q;
    reg [7:0] user_at1;
    reg last_at1;
    always @(posedge clock)
        if (start) begin
            h_0_0_i <= h_0_0_i_fits ? samples_h_0_0_i[8:0] : samples_h_0_0_i[15] ? -9'sd256 : 9'd255;
            h_0_0_q <= h_0_0_q_fits ? samples_h_0_0_q[8:0] : samples_h_0_0_q[15] ? -9'sd256 : 9'd255;
            h_0_1_i <= h_0_1_i_fits ? samples_h_0_1_i[8:0] : samples_h_0_1_i[15] ? -9'sd256 : 9'd255;
            h_0_1_q <= h_0_1_q_fits ? samples_h_0_1_q[8:0] : samples_h_0_1_q[15] ? -9'sd256 : 9'd255;
            h_0_2_i <= h_0_2_i_fits ? samples_h_0_2_i[8:0] : samples_h_0_2_i[15] ? -9'sd256 : 9'd255;
            h_0_2_q <= h_0_2_q_fits ? samples_h_0_2_q[8:0] : samples_h_0_2_q[15] ? -9'sd256 : 9'd255;
            h_0_3_i <= h_0_3_i_fits ? samples_h_0_3_i[8:0] : samples_h_0_3_i[15] ? -9'sd256 : 9'd255;
            h_0_3_q <= h_0_3_q_fits ? samples_h_0_3_q[8:0] : samples_h_0_3_q[15] ? -9'sd256 : 9'd255;
            h_1_0_i <= h_1_0_i_fits ? samples_h_1_0_i[8:0] : samples_h_1_0_i[15] ? -9'sd256 : 9'd255;
            h_1_0_q <= h_1_0_q_fits ? samples_h_1_0_q[8:0] : samples_h_1_0_q[15] ? -9'sd256 : 9'd255;
            h_1_1_i <= h_1_1_i_fits ? samples_h_1_1_i[8:0] : samples_h_1_1_i[15] ? -9'sd256 : 9'd255;
            h_1_1_q <= h_1_1_q_fits ? samples_h_1_1_q[8:0] : samples_h_1_1_q[15] ? -9'sd256 : 9'd255;
            h_1_2_i <= h_1_2_i_fits ? samples_h_1_2_i[8:0] : samples_h_1_2_i[15] ? -9'sd256 : 9'd255;
            h_1_2_q <= h_1_2_q_fits ? samples_h_1_2_q[8:0] : samples_h_1_2_q[15] ? -9'sd256 : 9'd255;
            h_1_3_i <= h_1_3_i_fits ? samples_h_1_3_i[8:0] : samples_h_1_3_i[15] ? -9'sd256 : 9'd255;
            h_1_3_q <= h_1_3_q_fits ? samples_h_1_3_q[8:0] : samples_h_1_3_q[15] ? -9'sd256 : 9'd255;
            y_0_0_i <= y_0_0_i_fits ? samples_y_0_0_i[8:0] : samples_y_0_0_i[15] ? -9'sd256 : 9'd255;
            y_0_0_q <= y_0_0_q_fits ? samples_y_0_0_q[8:0] : samples_y_0_0_q[15] ? -9'sd256 : 9'd255;
            y_0_1_i <= y_0_1_i_fits ? samples_y_0_1_i[8:0] : samples_y_0_1_i[15] ? -9'sd256 : 9'd255;
            y_0_1_q <= y_0_1_q_fits ? samples_y_0_1_q[8:0] : samples_y_0_1_q[15] ? -9'sd256 : 9'd255;
            y_0_2_i <= y_0_2_i_fits ? samples_y_0_2_i[8:0] : samples_y_0_2_i[15] ? -9'sd256 : 9'd255;
            y_0_2_q <= y_0_2_q_fits ? samples_y_0_2_q[8:0] : samples_y_0_2_q[15] ? -9'sd256 : 9'd255;
            y_0_3_i <= y_0_3_i_fits ? samples_y_0_3_i[8:0] : samples_y_0_3_i[15] ? -9'sd256 : 9'd255;
            y_0_3_q <= y_0_3_q_fits ? samples_y_0_3_q[8:0] : samples_y_0_3_q[15] ? -9'sd256 : 9'd255;
            y_1_0_i <= y_1_0_i_fits ? samples_y_1_0_i[8:0] : samples_y_1_0_i[15] ? -9'sd256 : 9'd255;
            y_1_0_q <= y_1_0_q_fits ? samples_y_1_0_q[8:0] : samples_y_1_0_q[15] ? -9'sd256 : 9'd255;
            y_1_1_i <= y_1_1_i_fits ? samples_y_1_1_i[8:0] : samples_y_1_1_i[15] ? -9'sd256 : 9'd255;
            y_1_1_q <= y_1_1_q_fits ? samples_y_1_1_q[8:0] : samples_y_1_1_q[15] ? -9'sd256 : 9'd255;
            y_1_2_i <= y_1_2_i_fits ? samples_y_1_2_i[8:0] : samples_y_1_2_i[15] ? -9'sd256 : 9'd255;
            y_1_2_q <= y_1_2_q_fits ? samples_y_1_2_q[8:0] : samples_y_1_2_q[15] ? -9'sd256 : 9'd255;
            y_1_3_i <= y_1_3_i_fits ? samples_y_1_3_i[8:0] : samples_y_1_3_i[15] ? -9'sd256 : 9'd255;
            y_1_3_q <= y_1_3_q_fits ? samples_y_1_3_q[8:0] : samples_y_1_3_q[15] ? -9'sd256 : 9'd255;
            user_at1 <= user;
            last_at1 <= last;
        end

    // ==== The two DSTTD systems, with columns of length 1.
    wire result_either_0 = valid_at[28] || valid_at[29];

    // Cycle 1
    wire [3:0] unit_layer0_root_zero_pairs, unit_layer1_root_zero_pairs;
    wire [18:0] unit_layer0_root_mantissa, unit_layer1_root_mantissa;  // u1.18
    wire unit_correlation_shift_value_saturated, unit_correlation_half_value_saturated,
        unit_correlation_value_saturated, unit_length_shift_value_saturated, unit_length_value_saturated,
        unit_matched_shift_value_saturated, unit_matched_value_saturated, unit_layer_silent;
    reg [2:0] ring8;
    wire signed [19:0] unit_correlation_value;  // s2.18
    wire signed [17:0] unit_length_value, unit_matched_value;  // s6.12
    mimo3d_qpsk_unit unit (
        .clock(clock), .start(start), .h_0_0_i(h_0_0_i), .h_0_0_q(h_0_0_q), .h_0_1_i(h_0_1_i), .h_0_1_q(h_0_1_q),
        .h_0_2_i(h_0_2_i), .h_0_2_q(h_0_2_q), .h_0_3_i(h_0_3_i), .h_0_3_q(h_0_3_q), .h_1_0_i(h_1_0_i),
        .h_1_0_q(h_1_0_q), .h_1_1_i(h_1_1_i), .h_1_1_q(h_1_1_q), .h_1_2_i(h_1_2_i), .h_1_2_q(h_1_2_q),
        .h_1_3_i(h_1_3_i), .h_1_3_q(h_1_3_q), .y_0_0_i(y_0_0_i), .y_0_0_q(y_0_0_q), .y_0_1_i(y_0_1_i),
        .y_0_1_q(y_0_1_q), .y_0_2_i(y_0_2_i), .y_0_2_q(y_0_2_q), .y_0_3_i(y_0_3_i), .y_0_3_q(y_0_3_q),
        .y_1_0_i(y_1_0_i), .y_1_0_q(y_1_0_q), .y_1_1_i(y_1_1_i), .y_1_1_q(y_1_1_q), .y_1_2_i(y_1_2_i),
        .y_1_2_q(y_1_2_q), .y_1_3_i(y_1_3_i), .y_1_3_q(y_1_3_q), .operand(result_either_0), .ring8(ring8),
        .valid_at1(valid_at[1]), .valid_at2(valid_at[2]), .valid_at3(valid_at[3]), .valid_at4(valid_at[4]),
        .valid_at5(valid_at[5]), .valid_at6(valid_at[6]), .valid_at7(valid_at[7]), .valid_at8(valid_at[8]),
        .valid_at9(valid_at[9]), .valid_at10(valid_at[10]), .valid_at11(valid_at[11]), .valid_at12(valid_at[12]),
        .valid_at13(valid_at[13]), .valid_at14(valid_at[14]), .valid_at15(valid_at[15]), .valid_at16(valid_at[16]),
        .valid_at17(valid_at[17]), .valid_at18(valid_at[18]), .valid_at19(valid_at[19]), .valid_at20(valid_at[20]),
        .valid_at21(valid_at[21]), .valid_at22(valid_at[22]), .valid_at23(valid_at[23]), .valid_at24(valid_at[24]),
        .valid_at25(valid_at[25]), .valid_at26(valid_at[26]), .valid_at27(valid_at[27]), .valid_at28(valid_at[28]),
        .valid_at29(valid_at[29]), .valid_at30(valid_at[30]), .valid_at33(valid_at[33]), .valid_at37(valid_at[37]),
        .layer0_root_zero_pairs(unit_layer0_root_zero_pairs), .layer0_root_mantissa(unit_layer0_root_mantissa),
        .layer1_root_zero_pairs(unit_layer1_root_zero_pairs), .layer1_root_mantissa(unit_layer1_root_mantissa),
        .correlation_shift_value_saturated(unit_correlation_shift_value_saturated),
        .correlation_half_value_saturated(unit_correlation_half_value_saturated),
        .correlation_value(unit_correlation_value), .correlation_value_saturated(unit_correlation_value_saturated),
        .length_shift_value_saturated(unit_length_shift_value_saturated), .length_value(unit_length_value),
        .length_value_saturated(unit_length_value_saturated),
        .matched_shift_value_saturated(unit_matched_shift_value_saturated), .matched_value(unit_matched_value),
        .matched_value_saturated(unit_matched_value_saturated), .layer_silent(unit_layer_silent)
    );

    // ==== Count the words of the delays that are in RAM.
    reg [4:0] ring32;
    reg [1:0] ring4;
    reg [5:0] ring64;
    always @(posedge clock)
        if (reset) begin
            ring8 <= 3'd0;
            ring32 <= 5'd0;
            ring4 <= 2'd0;
            ring64 <= 6'd0;
        end else begin
            ring8 <= ring8 + 3'd1;
            ring32 <= ring32 + 5'd1;
            ring4 <= ring4 + 2'd1;
            ring64 <= ring64 + 6'd1;
        end

    // ==== What each half keeps when the other is projected out.
    wire result_either_1 = valid_at[53] || valid_at[54];

    // Cycle 29
    wire complement_layers_dependent, complement_rest_value_saturated, complement_centre_value_saturated,
        complement_kappa_value_saturated;
    wire signed [17:0] complement_inverse_kappa_value_at50;  // s9.9
    wire signed [13:0] complement_centre_value;  // s6.8
    wire signed [17:0] complement_kappa_value;  // s6.12
    mimo3d_qpsk_complement complement (
        .clock(clock), .a0(unit_correlation_value), .unit_matched_value(unit_matched_value), .operand(result_either_1),
        .ring32(ring32), .valid_at29(valid_at[29]), .valid_at30(valid_at[30]), .valid_at31(valid_at[31]),
        .valid_at32(valid_at[32]), .valid_at33(valid_at[33]), .valid_at34(valid_at[34]), .valid_at35(valid_at[35]),
        .valid_at36(valid_at[36]), .valid_at37(valid_at[37]), .valid_at38(valid_at[38]), .valid_at39(valid_at[39]),
        .valid_at40(valid_at[40]), .valid_at41(valid_at[41]), .valid_at42(valid_at[42]), .valid_at43(valid_at[43]),
        .valid_at44(valid_at[44]), .valid_at45(valid_at[45]), .valid_at46(valid_at[46]), .valid_at47(valid_at[47]),
        .valid_at48(valid_at[48]), .valid_at49(valid_at[49]), .valid_at50(valid_at[50]), .valid_at51(valid_at[51]),
        .valid_at52(valid_at[52]), .valid_at53(valid_at[53]), .valid_at54(valid_at[54]), .valid_at55(valid_at[55]),
        .valid_at56(valid_at[56]), .valid_at57(valid_at[57]), .valid_at58(valid_at[58]),
        .layers_dependent(complement_layers_dependent), .inverse_kappa_value_at50(complement_inverse_kappa_value_at50),
        .rest_value_saturated(complement_rest_value_saturated), .centre_value(complement_centre_value),
        .centre_value_saturated(complement_centre_value_saturated), .kappa_value(complement_kappa_value),
        .kappa_value_saturated(complement_kappa_value_saturated)
    );

    // ==== The zero-forcing estimate, and the order of the columns.
    // Cycle 46
    wire switch_halves_switched, switch_pairs_switched, switch_nearest_0, switch_nearest_1, switch_nearest_2,
        switch_nearest_3, switch_nearest_4, switch_nearest_5, switch_nearest_6, switch_nearest_7, switch_nearest_8,
        switch_nearest_9, switch_nearest_10, switch_nearest_11, switch_nearest_12, switch_nearest_13, switch_nearest_14,
        switch_nearest_15;
    wire [1:0] switch_slice_cell_at65, switch_slice_cell_at66, switch_slice_cell_at67, switch_slice_cell_at68,
        switch_slice_cell_at69, switch_slice_cell_at70, switch_slice_cell_at71, switch_slice_cell_at72,
        switch_slice_cell_at73, switch_slice_cell_at74, switch_slice_cell_at75, switch_slice_cell_at76,
        switch_slice_cell_at77, switch_slice_cell_at78, switch_slice_cell_at79, switch_slice_cell_at80;
    mimo3d_qpsk_switch switch (
        .clock(clock), .unit_layer0_root_zero_pairs(unit_layer0_root_zero_pairs),
        .unit_layer0_root_mantissa(unit_layer0_root_mantissa),
        .unit_layer1_root_zero_pairs(unit_layer1_root_zero_pairs),
        .unit_layer1_root_mantissa(unit_layer1_root_mantissa), .dividend(complement_inverse_kappa_value_at50),
        .complement_centre_value(complement_centre_value), .valid_at46(valid_at[46]), .valid_at47(valid_at[47]),
        .valid_at48(valid_at[48]), .valid_at49(valid_at[49]), .valid_at50(valid_at[50]), .valid_at53(valid_at[53]),
        .valid_at54(valid_at[54]), .valid_at55(valid_at[55]), .valid_at56(valid_at[56]), .valid_at57(valid_at[57]),
        .valid_at58(valid_at[58]), .valid_at59(valid_at[59]), .valid_at60(valid_at[60]), .valid_at61(valid_at[61]),
        .valid_at62(valid_at[62]), .valid_at63(valid_at[63]), .valid_at64(valid_at[64]), .valid_at65(valid_at[65]),
        .valid_at66(valid_at[66]), .valid_at67(valid_at[67]), .valid_at68(valid_at[68]), .valid_at69(valid_at[69]),
        .valid_at70(valid_at[70]), .valid_at71(valid_at[71]), .valid_at72(valid_at[72]), .valid_at73(valid_at[73]),
        .valid_at74(valid_at[74]), .valid_at75(valid_at[75]), .valid_at76(valid_at[76]), .valid_at77(valid_at[77]),
        .valid_at78(valid_at[78]), .valid_at79(valid_at[79]), .valid_at82(valid_at[82]), .valid_at83(valid_at[83]),
        .valid_at84(valid_at[84]), .valid_at85(valid_at[85]), .halves_switched(switch_halves_switched),
        .pairs_switched(switch_pairs_switched), .slice_cell_at65(switch_slice_cell_at65),
        .slice_cell_at66(switch_slice_cell_at66), .slice_cell_at67(switch_slice_cell_at67),
        .slice_cell_at68(switch_slice_cell_at68), .slice_cell_at69(switch_slice_cell_at69),
        .slice_cell_at70(switch_slice_cell_at70), .slice_cell_at71(switch_slice_cell_at71),
        .slice_cell_at72(switch_slice_cell_at72), .slice_cell_at73(switch_slice_cell_at73),
        .slice_cell_at74(switch_slice_cell_at74), .slice_cell_at75(switch_slice_cell_at75),
        .slice_cell_at76(switch_slice_cell_at76), .slice_cell_at77(switch_slice_cell_at77),
        .slice_cell_at78(switch_slice_cell_at78), .slice_cell_at79(switch_slice_cell_at79),
        .slice_cell_at80(switch_slice_cell_at80), .nearest_0(switch_nearest_0), .nearest_1(switch_nearest_1),
        .nearest_2(switch_nearest_2), .nearest_3(switch_nearest_3), .nearest_4(switch_nearest_4),
        .nearest_5(switch_nearest_5), .nearest_6(switch_nearest_6), .nearest_7(switch_nearest_7),
        .nearest_8(switch_nearest_8), .nearest_9(switch_nearest_9), .nearest_10(switch_nearest_10),
        .nearest_11(switch_nearest_11), .nearest_12(switch_nearest_12), .nearest_13(switch_nearest_13),
        .nearest_14(switch_nearest_14), .nearest_15(switch_nearest_15)
    );

    // ==== R and z, from one plane rotation.
    // Cycle 29
    wire [1:0] order = {switch_halves_switched, switch_pairs_switched};
    wire triangle_turn_shift_value_saturated, triangle_turn_value_saturated, triangle_block_value_saturated,
        triangle_inner_block_saturated, triangle_outer_block_value_saturated, triangle_weight_value_saturated,
        triangle_coupling_value_saturated, triangle_z_value_saturated;
    wire signed [10:0] triangle_inner_block, triangle_outer_block_value, triangle_coupling_value;  // s4.7
    wire [9:0] triangle_inner_block_bits, triangle_outer_block_value_bits;
    wire signed [12:0] triangle_z_value;  // s6.7
    mimo3d_qpsk_triangle triangle (
        .clock(clock), .operand_0(result_either_0), .unit_correlation_value(unit_correlation_value),
        .unit_length_value(unit_length_value), .unit_matched_value(unit_matched_value), .operand_1(result_either_1),
        .ring32(ring32), .complement_centre_value(complement_centre_value), .b0(complement_kappa_value), .ring4(ring4),
        .order(order), .valid_at28(valid_at[28]), .valid_at29(valid_at[29]), .valid_at30(valid_at[30]),
        .valid_at31(valid_at[31]), .valid_at32(valid_at[32]), .valid_at33(valid_at[33]), .valid_at34(valid_at[34]),
        .valid_at35(valid_at[35]), .valid_at36(valid_at[36]), .valid_at37(valid_at[37]), .valid_at38(valid_at[38]),
        .valid_at39(valid_at[39]), .valid_at40(valid_at[40]), .valid_at41(valid_at[41]), .valid_at42(valid_at[42]),
        .valid_at43(valid_at[43]), .valid_at44(valid_at[44]), .valid_at52(valid_at[52]), .valid_at53(valid_at[53]),
        .valid_at54(valid_at[54]), .valid_at55(valid_at[55]), .valid_at56(valid_at[56]), .valid_at57(valid_at[57]),
        .valid_at58(valid_at[58]), .valid_at59(valid_at[59]), .valid_at60(valid_at[60]), .valid_at61(valid_at[61]),
        .valid_at62(valid_at[62]), .valid_at63(valid_at[63]), .valid_at64(valid_at[64]), .valid_at65(valid_at[65]),
        .valid_at66(valid_at[66]), .valid_at67(valid_at[67]), .valid_at68(valid_at[68]), .valid_at69(valid_at[69]),
        .valid_at70(valid_at[70]), .valid_at71(valid_at[71]), .valid_at72(valid_at[72]), .valid_at73(valid_at[73]),
        .valid_at74(valid_at[74]), .valid_at75(valid_at[75]), .valid_at76(valid_at[76]), .valid_at84(valid_at[84]),
        .valid_at85(valid_at[85]), .valid_at86(valid_at[86]), .valid_at87(valid_at[87]), .valid_at88(valid_at[88]),
        .valid_at89(valid_at[89]), .valid_at90(valid_at[90]), .valid_at91(valid_at[91]), .valid_at92(valid_at[92]),
        .valid_at93(valid_at[93]), .valid_at94(valid_at[94]), .valid_at95(valid_at[95]), .valid_at96(valid_at[96]),
        .valid_at97(valid_at[97]), .valid_at98(valid_at[98]), .valid_at99(valid_at[99]), .valid_at100(valid_at[100]),
        .valid_at101(valid_at[101]), .valid_at102(valid_at[102]), .valid_at103(valid_at[103]),
        .valid_at104(valid_at[104]), .valid_at105(valid_at[105]), .valid_at106(valid_at[106]),
        .valid_at107(valid_at[107]), .valid_at108(valid_at[108]), .valid_at109(valid_at[109]),
        .valid_at110(valid_at[110]), .valid_at111(valid_at[111]), .valid_at112(valid_at[112]),
        .valid_at113(valid_at[113]), .valid_at114(valid_at[114]), .valid_at115(valid_at[115]),
        .valid_at116(valid_at[116]), .valid_at117(valid_at[117]),
        .turn_shift_value_saturated(triangle_turn_shift_value_saturated),
        .turn_value_saturated(triangle_turn_value_saturated), .block_value_saturated(triangle_block_value_saturated),
        .inner_block(triangle_inner_block), .inner_block_saturated(triangle_inner_block_saturated),
        .outer_block_value(triangle_outer_block_value),
        .outer_block_value_saturated(triangle_outer_block_value_saturated),
        .inner_block_bits(triangle_inner_block_bits), .outer_block_value_bits(triangle_outer_block_value_bits),
        .weight_value_saturated(triangle_weight_value_saturated), .coupling_value(triangle_coupling_value),
        .coupling_value_saturated(triangle_coupling_value_saturated), .z_value(triangle_z_value),
        .z_value_saturated(triangle_z_value_saturated)
    );

    // Cycle 86
    reg [1:0] outer_cell0, outer_cell1, outer_cell2, outer_cell3, outer_cell4, outer_cell5, outer_cell6, outer_cell7;
    always @(posedge clock)
        if (valid_at[86]) begin
            case (order)
                2'd0: outer_cell0 <= switch_slice_cell_at73; 2'd1: outer_cell0 <= switch_slice_cell_at77;
                2'd2: outer_cell0 <= switch_slice_cell_at65; default: outer_cell0 <= switch_slice_cell_at69;
            endcase
            case (order)
                2'd0: outer_cell1 <= switch_slice_cell_at74; 2'd1: outer_cell1 <= switch_slice_cell_at78;
                2'd2: outer_cell1 <= switch_slice_cell_at66; default: outer_cell1 <= switch_slice_cell_at70;
            endcase
            case (order)
                2'd0: outer_cell2 <= switch_slice_cell_at75; 2'd1: outer_cell2 <= switch_slice_cell_at79;
                2'd2: outer_cell2 <= switch_slice_cell_at67; default: outer_cell2 <= switch_slice_cell_at71;
            endcase
            case (order)
                2'd0: outer_cell3 <= switch_slice_cell_at76; 2'd1: outer_cell3 <= switch_slice_cell_at80;
                2'd2: outer_cell3 <= switch_slice_cell_at68; default: outer_cell3 <= switch_slice_cell_at72;
            endcase
            case (order)
                2'd0: outer_cell4 <= switch_slice_cell_at77; 2'd1: outer_cell4 <= switch_slice_cell_at73;
                2'd2: outer_cell4 <= switch_slice_cell_at69; default: outer_cell4 <= switch_slice_cell_at65;
            endcase
            case (order)
                2'd0: outer_cell5 <= switch_slice_cell_at78; 2'd1: outer_cell5 <= switch_slice_cell_at74;
                2'd2: outer_cell5 <= switch_slice_cell_at70; default: outer_cell5 <= switch_slice_cell_at66;
            endcase
            case (order)
                2'd0: outer_cell6 <= switch_slice_cell_at79; 2'd1: outer_cell6 <= switch_slice_cell_at75;
                2'd2: outer_cell6 <= switch_slice_cell_at71; default: outer_cell6 <= switch_slice_cell_at67;
            endcase
            case (order)
                2'd0: outer_cell7 <= switch_slice_cell_at80; 2'd1: outer_cell7 <= switch_slice_cell_at76;
                2'd2: outer_cell7 <= switch_slice_cell_at72; default: outer_cell7 <= switch_slice_cell_at68;
            endcase
        end

    // ==== Whether anything saturated on the way.
    reg input_clipped_at1, unit_correlation_half_value_saturated_at29, unit_length_value_saturated_at29,
        unit_matched_shift_value_saturated_at29, unit_matched_value_saturated_at29,
        unit_correlation_value_saturated_at32, triangle_block_value_saturated_at57,
        triangle_weight_value_saturated_at57, triangle_inner_block_saturated_at58,
        triangle_coupling_value_saturated_at90, triangle_z_value_saturated_at90;
    always @(posedge clock) begin
        unit_correlation_half_value_saturated_at29 <= unit_correlation_half_value_saturated;
        unit_length_value_saturated_at29 <= unit_length_value_saturated;
        unit_matched_shift_value_saturated_at29 <= unit_matched_shift_value_saturated;
        unit_matched_value_saturated_at29 <= unit_matched_value_saturated;
        unit_correlation_value_saturated_at32 <= unit_correlation_value_saturated;
        triangle_block_value_saturated_at57 <= triangle_block_value_saturated;
        triangle_weight_value_saturated_at57 <= triangle_weight_value_saturated;
        triangle_inner_block_saturated_at58 <= triangle_inner_block_saturated;
        triangle_coupling_value_saturated_at90 <= triangle_coupling_value_saturated;
        triangle_z_value_saturated_at90 <= triangle_z_value_saturated;
        if (start)
            input_clipped_at1 <= !h_0_0_i_fits || !h_0_0_q_fits || !h_0_1_i_fits || !h_0_1_q_fits || !h_0_2_i_fits
                || !h_0_2_q_fits || !h_0_3_i_fits || !h_0_3_q_fits || !h_1_0_i_fits || !h_1_0_q_fits || !h_1_1_i_fits
                || !h_1_1_q_fits || !h_1_2_i_fits || !h_1_2_q_fits || !h_1_3_i_fits || !h_1_3_q_fits || !y_0_0_i_fits
                || !y_0_0_q_fits || !y_0_1_i_fits || !y_0_1_q_fits || !y_0_2_i_fits || !y_0_2_q_fits || !y_0_3_i_fits
                || !y_0_3_q_fits || !y_1_0_i_fits || !y_1_0_q_fits || !y_1_1_i_fits || !y_1_1_q_fits || !y_1_2_i_fits
                || !y_1_2_q_fits || !y_1_3_i_fits || !y_1_3_q_fits;
    end

    // Cycle 19
    reg saturated_by19_at20;
    always @(posedge clock) saturated_by19_at20 <= input_clipped_at1 || unit_length_shift_value_saturated;

    // Cycle 20
    reg saturated_by20_at21;
    always @(posedge clock)
        saturated_by20_at21 <= saturated_by19_at20 || unit_correlation_shift_value_saturated
            || unit_length_shift_value_saturated;

    // Cycle 21
    wire saturated_by_either_0 = unit_correlation_shift_value_saturated || unit_matched_shift_value_saturated;
    reg saturated_by21_at22;
    always @(posedge clock) saturated_by21_at22 <= saturated_by20_at21 || saturated_by_either_0;

    // Cycle 22
    reg saturated_by22_at23;
    always @(posedge clock) saturated_by22_at23 <= saturated_by21_at22 || saturated_by_either_0;

    // Cycle 23
    reg saturated_by23_at24;
    always @(posedge clock) saturated_by23_at24 <= saturated_by22_at23 || saturated_by_either_0;

    // Cycle 24
    reg saturated_by24_at25;
    always @(posedge clock) saturated_by24_at25 <= saturated_by23_at24 || unit_matched_shift_value_saturated;

    // Cycle 25
    reg saturated_by25_at26;
    always @(posedge clock) saturated_by25_at26 <= saturated_by24_at25 || unit_matched_shift_value_saturated;

    // Cycle 26
    reg saturated_by26_at27;
    always @(posedge clock) saturated_by26_at27 <= saturated_by25_at26 || unit_matched_shift_value_saturated;

    // Cycle 27
    reg saturated_by27_at28;
    always @(posedge clock)
        if (valid_at[27]) saturated_by27_at28 <= saturated_by26_at27 || unit_matched_shift_value_saturated;

    // Cycle 29
    wire saturated_by_either_1 = unit_correlation_half_value_saturated_at29 || unit_length_value_saturated_at29
        || unit_matched_shift_value_saturated_at29 || unit_matched_value_saturated_at29;
    reg saturated_by28_at30;
    always @(posedge clock) saturated_by28_at30 <= saturated_by27_at28 || saturated_by_either_1;

    // Cycle 30
    reg saturated_by29_at31;
    always @(posedge clock) saturated_by29_at31 <= saturated_by28_at30 || saturated_by_either_1;

    // Cycle 31
    reg saturated_by30_at32;
    always @(posedge clock)
        saturated_by30_at32 <= saturated_by29_at31 || unit_correlation_half_value_saturated_at29
            || unit_matched_shift_value_saturated_at29 || unit_matched_value_saturated_at29;

    // Cycle 32
    reg saturated_by31_at33;
    always @(posedge clock)
        saturated_by31_at33 <= saturated_by30_at32 || unit_correlation_half_value_saturated_at29
            || unit_correlation_value_saturated_at32 || unit_matched_shift_value_saturated_at29
            || unit_matched_value_saturated_at29;

    // Cycle 33
    wire saturated_by_either_2 = unit_correlation_value_saturated_at32 || unit_matched_shift_value_saturated_at29
        || unit_matched_value_saturated_at29;
    reg saturated_by32_at34;
    always @(posedge clock) saturated_by32_at34 <= saturated_by31_at33 || saturated_by_either_2;

    // Cycle 34
    reg saturated_by33_at35;
    always @(posedge clock) saturated_by33_at35 <= saturated_by32_at34 || saturated_by_either_2;

    // Cycle 35
    reg saturated_by34_at36;
    always @(posedge clock) saturated_by34_at36 <= saturated_by33_at35 || saturated_by_either_2;

    // Cycle 36
    wire saturated_by_either_3 = unit_matched_shift_value_saturated_at29 || unit_matched_value_saturated_at29;
    reg saturated_by35_at37;
    always @(posedge clock) saturated_by35_at37 <= saturated_by34_at36 || saturated_by_either_3;

    // Cycle 37
    reg saturated_by36_at38;
    always @(posedge clock) saturated_by36_at38 <= saturated_by35_at37 || saturated_by_either_3;

    // Cycle 38
    reg saturated_by37_at39;
    always @(posedge clock) saturated_by37_at39 <= saturated_by36_at38 || unit_matched_value_saturated_at29;

    // Cycle 39
    wire singular = unit_layer_silent || complement_layers_dependent;
    reg saturated_by38_at40;
    always @(posedge clock) saturated_by38_at40 <= saturated_by37_at39 || unit_matched_value_saturated_at29;

    // Cycle 40
    reg saturated_by39_at41;
    always @(posedge clock) saturated_by39_at41 <= saturated_by38_at40 || unit_matched_value_saturated_at29;

    // Cycle 41
    reg saturated_by40_at42;
    always @(posedge clock) saturated_by40_at42 <= saturated_by39_at41 || unit_matched_value_saturated_at29;

    // Cycle 42
    reg saturated_by41_at43;
    always @(posedge clock) saturated_by41_at43 <= saturated_by40_at42 || unit_matched_value_saturated_at29;

    // Cycle 43
    reg saturated_by42_at44;
    always @(posedge clock) saturated_by42_at44 <= saturated_by41_at43 || unit_matched_value_saturated_at29;

    // Cycle 44
    reg saturated_by43_at45;
    always @(posedge clock) saturated_by43_at45 <= saturated_by42_at44 || unit_matched_value_saturated_at29;

    // Cycle 45
    reg saturated_by45_at46;
    always @(posedge clock) saturated_by45_at46 <= saturated_by43_at45 || triangle_turn_shift_value_saturated;

    // Cycle 46
    reg saturated_by46_at47;
    always @(posedge clock)
        if (valid_at[46]) saturated_by46_at47 <= saturated_by45_at46 || triangle_turn_shift_value_saturated;

    // Cycle 51
    reg saturated_by51_at52;
    always @(posedge clock) saturated_by51_at52 <= saturated_by46_at47 || complement_rest_value_saturated;

    // Cycle 52
    reg saturated_by52_at53;
    always @(posedge clock)
        saturated_by52_at53 <= saturated_by51_at52 || complement_rest_value_saturated || triangle_turn_value_saturated;

    // Cycle 53
    wire saturated_by_either_4 = complement_rest_value_saturated || complement_centre_value_saturated;
    reg saturated_by53_at54;
    always @(posedge clock)
        saturated_by53_at54 <= saturated_by52_at53 || saturated_by_either_4 || complement_kappa_value_saturated
            || triangle_turn_value_saturated;

    // Cycle 54
    reg saturated_by54_at55;
    always @(posedge clock) saturated_by54_at55 <= saturated_by53_at54 || saturated_by_either_4;

    // Cycle 55
    wire saturated_by_either_5 = saturated_by_either_4 || triangle_weight_value_saturated;
    reg saturated_by55_at56;
    always @(posedge clock) if (valid_at[55]) saturated_by55_at56 <= saturated_by54_at55 || saturated_by_either_5;

    // Cycle 56
    reg saturated_by_either_4_at57;
    always @(posedge clock) saturated_by_either_4_at57 <= saturated_by_either_4;

    // Cycle 57
    wire saturated_by_either_6 = saturated_by_either_4_at57 || triangle_block_value_saturated_at57;
    reg saturated_by56_at58;
    always @(posedge clock)
        saturated_by56_at58 <= saturated_by55_at56 || saturated_by_either_6 || triangle_weight_value_saturated_at57;

    // Cycle 58
    wire saturated_by_either_7 = saturated_by_either_6 || triangle_inner_block_saturated_at58
        || triangle_weight_value_saturated_at57;
    reg saturated_by57_at59;
    always @(posedge clock) saturated_by57_at59 <= saturated_by56_at58 || saturated_by_either_7;

    // Cycle 59
    reg saturated_by59_either_at60, saturated_by58_at60;
    always @(posedge clock) begin
        saturated_by59_either_at60 <= saturated_by_either_4 || triangle_inner_block_saturated
            || triangle_outer_block_value_saturated || triangle_weight_value_saturated;
        saturated_by58_at60 <= saturated_by57_at59 || saturated_by_either_7;
    end

    // Cycle 60
    wire saturated_by59 = saturated_by58_at60 || saturated_by59_either_at60;
    wire saturated_by_either_8 = saturated_by_either_4 || triangle_outer_block_value_saturated
        || triangle_weight_value_saturated;
    reg saturated_by60_at61;
    always @(posedge clock) saturated_by60_at61 <= saturated_by59 || saturated_by_either_8;

    // Cycle 61
    reg saturated_by61_at62;
    always @(posedge clock) saturated_by61_at62 <= saturated_by60_at61 || saturated_by_either_8;

    // Cycle 62
    reg saturated_by62_at63;
    always @(posedge clock) saturated_by62_at63 <= saturated_by61_at62 || saturated_by_either_5;

    // Cycle 63
    reg saturated_by63_at64;
    always @(posedge clock) saturated_by63_at64 <= saturated_by62_at63 || saturated_by_either_4;

    // Cycle 64
    reg saturated_by64_at65;
    always @(posedge clock) saturated_by64_at65 <= saturated_by63_at64 || saturated_by_either_4;

    // Cycle 65
    reg saturated_by65_at66;
    always @(posedge clock) saturated_by65_at66 <= saturated_by64_at65 || saturated_by_either_4;

    // Cycle 66
    reg saturated_by66_at67;
    always @(posedge clock) saturated_by66_at67 <= saturated_by65_at66 || saturated_by_either_4;

    // Cycle 67
    reg saturated_by67_at68;
    always @(posedge clock) saturated_by67_at68 <= saturated_by66_at67 || complement_centre_value_saturated;

    // Cycle 68
    reg saturated_by68_at69;
    always @(posedge clock)
        if (valid_at[68]) saturated_by68_at69 <= saturated_by67_at68 || complement_centre_value_saturated;

    // Cycle 90
    wire saturated_by_either_9 = triangle_coupling_value_saturated_at90 || triangle_z_value_saturated_at90;
    reg saturated_by89_at91;
    always @(posedge clock) saturated_by89_at91 <= saturated_by68_at69 || saturated_by_either_9;

    // Cycle 91
    reg saturated_by90_at92;
    always @(posedge clock) saturated_by90_at92 <= saturated_by89_at91 || saturated_by_either_9;

    // Cycle 92
    reg saturated_by91_at93;
    always @(posedge clock) saturated_by91_at93 <= saturated_by90_at92 || saturated_by_either_9;

    // Cycle 93
    reg saturated_by92_at94;
    always @(posedge clock) saturated_by92_at94 <= saturated_by91_at93 || saturated_by_either_9;

    // Cycle 94
    reg saturated_by93_at95;
    always @(posedge clock) saturated_by93_at95 <= saturated_by92_at94 || saturated_by_either_9;

    // Cycle 95
    reg saturated_by94_at96;
    always @(posedge clock) saturated_by94_at96 <= saturated_by93_at95 || saturated_by_either_9;

    // Cycle 96
    reg saturated_by95_at97;
    always @(posedge clock) saturated_by95_at97 <= saturated_by94_at96 || saturated_by_either_9;

    // Cycle 97
    reg saturated_by96_at98;
    always @(posedge clock) saturated_by96_at98 <= saturated_by95_at97 || saturated_by_either_9;

    // Cycle 98
    reg saturated_by97_at99;
    always @(posedge clock) saturated_by97_at99 <= saturated_by96_at98 || saturated_by_either_9;

    // Cycle 99
    reg saturated_by98_at100;
    always @(posedge clock) saturated_by98_at100 <= saturated_by97_at99 || saturated_by_either_9;

    // Cycle 100
    reg saturated_by99_at101;
    always @(posedge clock) saturated_by99_at101 <= saturated_by98_at100 || saturated_by_either_9;

    // Cycle 101
    reg saturated_by100_at102;
    always @(posedge clock) saturated_by100_at102 <= saturated_by99_at101 || saturated_by_either_9;

    // Cycle 102
    reg saturated_by101_at103;
    always @(posedge clock) saturated_by101_at103 <= saturated_by100_at102 || saturated_by_either_9;

    // Cycle 103
    reg saturated_by102_at104;
    always @(posedge clock) saturated_by102_at104 <= saturated_by101_at103 || saturated_by_either_9;

    // Cycle 104
    reg saturated_by103_at105;
    always @(posedge clock) saturated_by103_at105 <= saturated_by102_at104 || saturated_by_either_9;

    // Cycle 105
    reg saturated_by104_at106;
    always @(posedge clock) saturated_by104_at106 <= saturated_by103_at105 || saturated_by_either_9;

    // Cycle 106
    reg saturated_by105_at107;
    always @(posedge clock) saturated_by105_at107 <= saturated_by104_at106 || triangle_coupling_value_saturated_at90;

    // Cycle 107
    reg saturated_by106_at108;
    always @(posedge clock) saturated_by106_at108 <= saturated_by105_at107 || triangle_coupling_value_saturated_at90;

    // Cycle 108
    reg saturated_by107_at109;
    always @(posedge clock) saturated_by107_at109 <= saturated_by106_at108 || triangle_coupling_value_saturated_at90;

    // Cycle 109
    reg saturated_by108_at110;
    always @(posedge clock) saturated_by108_at110 <= saturated_by107_at109 || triangle_coupling_value_saturated_at90;

    // Cycle 110
    reg saturated_by109_at111;
    always @(posedge clock) saturated_by109_at111 <= saturated_by108_at110 || triangle_coupling_value_saturated_at90;

    // Cycle 111
    reg saturated_by110_at112;
    always @(posedge clock) saturated_by110_at112 <= saturated_by109_at111 || triangle_coupling_value_saturated_at90;

    // Cycle 112
    reg saturated_by111_at113;
    always @(posedge clock) saturated_by111_at113 <= saturated_by110_at112 || triangle_coupling_value_saturated_at90;

    // Cycle 113
    reg saturated_by112_at114;
    always @(posedge clock) saturated_by112_at114 <= saturated_by111_at113 || triangle_coupling_value_saturated_at90;

    // Cycle 114
    reg saturated_by113_at115;
    always @(posedge clock) saturated_by113_at115 <= saturated_by112_at114 || triangle_coupling_value_saturated_at90;

    // Cycle 115
    reg saturated_by114_at116;
    always @(posedge clock) saturated_by114_at116 <= saturated_by113_at115 || triangle_coupling_value_saturated_at90;

    // Cycle 116
    reg saturated_by115_at117;
    always @(posedge clock) saturated_by115_at117 <= saturated_by114_at116 || triangle_coupling_value_saturated_at90;

    // Cycle 117
    reg saturated_by116_at118;
    always @(posedge clock) saturated_by116_at118 <= saturated_by115_at117 || triangle_coupling_value_saturated_at90;

    // Cycle 118
    reg saturated_by117_at119;
    always @(posedge clock) saturated_by117_at119 <= saturated_by116_at118 || triangle_coupling_value_saturated_at90;

    // Cycle 119
    reg saturated_by118_at120;
    always @(posedge clock) saturated_by118_at120 <= saturated_by117_at119 || triangle_coupling_value_saturated_at90;

    // Cycle 120
    reg saturated_by119_at121;
    always @(posedge clock) saturated_by119_at121 <= saturated_by118_at120 || triangle_coupling_value_saturated_at90;

    // ==== Bring the results together.
    wire [5:0] ring64_less59 = ring64 - 6'd59;
    // s4.7
    reg signed [10:0] triangle_outer_block_value_at61, triangle_coupling_value_0_at91, triangle_inner_block_at59,
        triangle_inner_block_at91, triangle_coupling_value_1_at91, triangle_coupling_value_at92,
        triangle_coupling_value_at93, triangle_coupling_value_at94, triangle_coupling_value_at95,
        triangle_coupling_value_at96, triangle_coupling_value_at97, triangle_coupling_value_at98,
        triangle_coupling_value_at99, triangle_coupling_value_at100, triangle_coupling_value_at101,
        triangle_coupling_value_at102, triangle_coupling_value_at103, triangle_coupling_value_at104,
        triangle_coupling_value_at105, triangle_coupling_value_at106, triangle_coupling_value_at107,
        triangle_coupling_value_at108, triangle_coupling_value_at109, triangle_coupling_value_at110,
        triangle_coupling_value_at111, triangle_coupling_value_at112, triangle_coupling_value_at113,
        triangle_coupling_value_at114, triangle_coupling_value_at115, triangle_coupling_value_at116,
        triangle_coupling_value_at117, triangle_coupling_value_at118, triangle_coupling_value_at119,
        triangle_coupling_value_at120, triangle_coupling_value_at121;
    reg saturated_by120_at122, switch_nearest_0_at97, switch_nearest_1_at98, switch_nearest_2_at99,
        switch_nearest_3_at100, switch_nearest_4_at101, switch_nearest_5_at102, switch_nearest_6_at103,
        switch_nearest_7_at104, switch_nearest_8_at105, switch_nearest_9_at106, switch_nearest_10_at107,
        switch_nearest_11_at108, switch_nearest_12_at109, switch_nearest_13_at110, switch_nearest_14_at111,
        switch_nearest_15_at112, switch_halves_switched_at117, switch_pairs_switched_at118;
    wire [9:0] triangle_inner_block_bits_at122;  // u3.7
    // u3.7
    reg [9:0] triangle_inner_block_bits_at60, triangle_inner_block_bits_at92, triangle_outer_block_value_bits_at60,
        triangle_outer_block_value_bits_at92, triangle_outer_block_value_bits_at62,
        triangle_outer_block_value_bits_at94;
    // s6.7
    reg signed [12:0] triangle_z_value_at91, triangle_z_value_at92, triangle_z_value_at93, triangle_z_value_at94,
        triangle_z_value_at95, triangle_z_value_at96, triangle_z_value_at97, triangle_z_value_at98,
        triangle_z_value_at99, triangle_z_value_at100, triangle_z_value_at101, triangle_z_value_at102,
        triangle_z_value_at103, triangle_z_value_at104, triangle_z_value_at105, triangle_z_value_at106;
    reg [1:0] outer_cell0_at119, outer_cell1_at119, outer_cell2_at119, outer_cell3_at119, outer_cell4_at119,
        outer_cell5_at119, outer_cell6_at119, outer_cell7_at119;
    wire singular_at104, last_at97;
    wire [7:0] user_at97;
    mimo3d_qpsk_delay #(.WIDTH(10), .STAGES(3)) triangle_inner_block_bits_at122_delay
        (.clock(clock), .load({valid_at[121], valid_at[89], valid_at[57]}), .d(triangle_inner_block_bits),
        .q(triangle_inner_block_bits_at122));
    mimo3d_qpsk_delay #(.WIDTH(1), .STAGES(3)) singular_at104_delay
        (.clock(clock), .load({valid_at[103], valid_at[71], valid_at[39]}), .d(singular), .q(singular_at104));
    mimo3d_qpsk_delay #(.WIDTH(8), .STAGES(3)) user_at97_delay
        (.clock(clock), .load({valid_at[96], valid_at[64], valid_at[32]}), .d(user_at1), .q(user_at97));
    mimo3d_qpsk_delay #(.WIDTH(1), .STAGES(3)) last_at97_delay
        (.clock(clock), .load({valid_at[96], valid_at[64], valid_at[32]}), .d(last_at1), .q(last_at97));
    always @(posedge clock) begin
        triangle_outer_block_value_at61 <= triangle_outer_block_value;
        triangle_coupling_value_0_at91 <= triangle_coupling_value;
        saturated_by120_at122 <= saturated_by119_at121 || triangle_coupling_value_saturated_at90;
        if (valid_at[58]) triangle_inner_block_at59 <= triangle_inner_block;
        if (valid_at[59]) begin
            triangle_inner_block_bits_at60 <= triangle_inner_block_bits;
            triangle_outer_block_value_bits_at60 <= triangle_outer_block_value_bits;
        end
        if (valid_at[61]) triangle_outer_block_value_bits_at62 <= triangle_outer_block_value_bits;
        if (valid_at[90]) begin
            triangle_inner_block_at91 <= triangle_inner_block_at59;
            triangle_coupling_value_1_at91 <= triangle_coupling_value;
            triangle_z_value_at91 <= triangle_z_value;
        end
        if (valid_at[91]) begin
            triangle_inner_block_bits_at92 <= triangle_inner_block_bits_at60;
            triangle_outer_block_value_bits_at92 <= triangle_outer_block_value_bits_at60;
            triangle_coupling_value_at92 <= triangle_coupling_value;
            triangle_z_value_at92 <= triangle_z_value;
        end
        if (valid_at[92]) begin
            triangle_coupling_value_at93 <= triangle_coupling_value;
            triangle_z_value_at93 <= triangle_z_value;
        end
        if (valid_at[93]) begin
            triangle_outer_block_value_bits_at94 <= triangle_outer_block_value_bits_at62;
            triangle_coupling_value_at94 <= triangle_coupling_value;
            triangle_z_value_at94 <= triangle_z_value;
        end
        if (valid_at[94]) begin
            triangle_coupling_value_at95 <= triangle_coupling_value;
            triangle_z_value_at95 <= triangle_z_value;
        end
        if (valid_at[95]) begin
            triangle_coupling_value_at96 <= triangle_coupling_value;
            triangle_z_value_at96 <= triangle_z_value;
        end
        if (valid_at[96]) begin
            triangle_coupling_value_at97 <= triangle_coupling_value;
            triangle_z_value_at97 <= triangle_z_value;
            switch_nearest_0_at97 <= switch_nearest_0;
        end
        if (valid_at[97]) begin
            triangle_coupling_value_at98 <= triangle_coupling_value;
            triangle_z_value_at98 <= triangle_z_value;
            switch_nearest_1_at98 <= switch_nearest_1;
        end
        if (valid_at[98]) begin
            triangle_coupling_value_at99 <= triangle_coupling_value;
            triangle_z_value_at99 <= triangle_z_value;
            switch_nearest_2_at99 <= switch_nearest_2;
        end
        if (valid_at[99]) begin
            triangle_coupling_value_at100 <= triangle_coupling_value;
            triangle_z_value_at100 <= triangle_z_value;
            switch_nearest_3_at100 <= switch_nearest_3;
        end
        if (valid_at[100]) begin
            triangle_coupling_value_at101 <= triangle_coupling_value;
            triangle_z_value_at101 <= triangle_z_value;
            switch_nearest_4_at101 <= switch_nearest_4;
        end
        if (valid_at[101]) begin
            triangle_coupling_value_at102 <= triangle_coupling_value;
            triangle_z_value_at102 <= triangle_z_value;
            switch_nearest_5_at102 <= switch_nearest_5;
        end
        if (valid_at[102]) begin
            triangle_coupling_value_at103 <= triangle_coupling_value;
            triangle_z_value_at103 <= triangle_z_value;
            switch_nearest_6_at103 <= switch_nearest_6;
        end
        if (valid_at[103]) begin
            triangle_coupling_value_at104 <= triangle_coupling_value;
            triangle_z_value_at104 <= triangle_z_value;
            switch_nearest_7_at104 <= switch_nearest_7;
        end
        if (valid_at[104]) begin
            triangle_coupling_value_at105 <= triangle_coupling_value;
            triangle_z_value_at105 <= triangle_z_value;
            switch_nearest_8_at105 <= switch_nearest_8;
        end
        if (valid_at[105]) begin
            triangle_coupling_value_at106 <= triangle_coupling_value;
            triangle_z_value_at106 <= triangle_z_value;
            switch_nearest_9_at106 <= switch_nearest_9;
        end
        if (valid_at[106]) begin
            triangle_coupling_value_at107 <= triangle_coupling_value;
            switch_nearest_10_at107 <= switch_nearest_10;
        end
        if (valid_at[107]) begin
            triangle_coupling_value_at108 <= triangle_coupling_value;
            switch_nearest_11_at108 <= switch_nearest_11;
        end
        if (valid_at[108]) begin
            triangle_coupling_value_at109 <= triangle_coupling_value;
            switch_nearest_12_at109 <= switch_nearest_12;
        end
        if (valid_at[109]) begin
            triangle_coupling_value_at110 <= triangle_coupling_value;
            switch_nearest_13_at110 <= switch_nearest_13;
        end
        if (valid_at[110]) begin
            triangle_coupling_value_at111 <= triangle_coupling_value;
            switch_nearest_14_at111 <= switch_nearest_14;
        end
        if (valid_at[111]) begin
            triangle_coupling_value_at112 <= triangle_coupling_value;
            switch_nearest_15_at112 <= switch_nearest_15;
        end
        if (valid_at[112]) triangle_coupling_value_at113 <= triangle_coupling_value;
        if (valid_at[113]) triangle_coupling_value_at114 <= triangle_coupling_value;
        if (valid_at[114]) triangle_coupling_value_at115 <= triangle_coupling_value;
        if (valid_at[115]) triangle_coupling_value_at116 <= triangle_coupling_value;
        if (valid_at[116]) begin
            triangle_coupling_value_at117 <= triangle_coupling_value;
            switch_halves_switched_at117 <= switch_halves_switched;
        end
        if (valid_at[117]) begin
            triangle_coupling_value_at118 <= triangle_coupling_value;
            switch_pairs_switched_at118 <= switch_pairs_switched;
        end
        if (valid_at[118]) begin
            triangle_coupling_value_at119 <= triangle_coupling_value;
            outer_cell0_at119 <= outer_cell0;
            outer_cell1_at119 <= outer_cell1;
            outer_cell2_at119 <= outer_cell2;
            outer_cell3_at119 <= outer_cell3;
            outer_cell4_at119 <= outer_cell4;
            outer_cell5_at119 <= outer_cell5;
            outer_cell6_at119 <= outer_cell6;
            outer_cell7_at119 <= outer_cell7;
        end
        if (valid_at[119]) triangle_coupling_value_at120 <= triangle_coupling_value;
        if (valid_at[120]) triangle_coupling_value_at121 <= triangle_coupling_value;
    end

    // Cycle 61
    wire signed [10:0] triangle_outer_block_value_kept;  // s4.7
    mimo3d_qpsk_ram #(.WIDTH(11), .ADDRESS_BITS(6)) triangle_outer_block_value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring64), .d(triangle_outer_block_value_at61), .read(1'b1),
        .read_address(ring64_less59), .q(triangle_outer_block_value_kept));

    // Cycle 121
    reg signed [10:0] triangle_outer_block_value_kept_at122;  // s4.7
    always @(posedge clock) triangle_outer_block_value_kept_at122 <= triangle_outer_block_value_kept;

    assign system = {
        last_at97,  // last
        user_at97,  // user
        singular_at104,  // singular
        saturated_by120_at122,  // saturated
        switch_pairs_switched_at118,  // pairs_switched
        switch_halves_switched_at117,  // halves_switched
        // nearest
        switch_nearest_15_at112, switch_nearest_14_at111, switch_nearest_13_at110, switch_nearest_12_at109,
            switch_nearest_11_at108, switch_nearest_10_at107, switch_nearest_9_at106, switch_nearest_8_at105,
            switch_nearest_7_at104, switch_nearest_6_at103, switch_nearest_5_at102, switch_nearest_4_at101,
            switch_nearest_3_at100, switch_nearest_2_at99, switch_nearest_1_at98, switch_nearest_0_at97,
        // cell
        outer_cell7_at119, outer_cell6_at119, outer_cell5_at119, outer_cell4_at119, outer_cell3_at119,
            outer_cell2_at119, outer_cell1_at119, outer_cell0_at119,
        // z
        triangle_z_value_at106, triangle_z_value_at105, triangle_z_value_at104, triangle_z_value_at103,
            triangle_z_value_at102, triangle_z_value_at101, triangle_z_value_at100, triangle_z_value_at99,
            triangle_z_value_at98, triangle_z_value_at97, triangle_z_value_at96, triangle_z_value_at95,
            triangle_z_value_at94, triangle_z_value_at93, triangle_z_value_at92, triangle_z_value_at91,
        // coupling
        triangle_coupling_value_0_at91, triangle_coupling_value_at121, triangle_coupling_value_at120,
            triangle_coupling_value_at119, triangle_coupling_value_at118, triangle_coupling_value_at117,
            triangle_coupling_value_at116, triangle_coupling_value_at115, triangle_coupling_value_at114,
            triangle_coupling_value_at113, triangle_coupling_value_at112, triangle_coupling_value_at111,
            triangle_coupling_value_at110, triangle_coupling_value_at109, triangle_coupling_value_at108,
            triangle_coupling_value_at107, triangle_coupling_value_at106, triangle_coupling_value_at105,
            triangle_coupling_value_at104, triangle_coupling_value_at103, triangle_coupling_value_at102,
            triangle_coupling_value_at101, triangle_coupling_value_at100, triangle_coupling_value_at99,
            triangle_coupling_value_at98, triangle_coupling_value_at97, triangle_coupling_value_at96,
            triangle_coupling_value_at95, triangle_coupling_value_at94, triangle_coupling_value_at93,
            triangle_coupling_value_at92, triangle_coupling_value_1_at91,
        triangle_outer_block_value_bits_at94,  // outer_second
        triangle_outer_block_value_kept_at122,  // outer_overlap
        triangle_outer_block_value_bits_at92,  // outer_first
        triangle_inner_block_bits_at92,  // inner_second
        triangle_inner_block_at91,  // inner_overlap
        triangle_inner_block_bits_at122  // inner_first
    };
    assign done = valid_at[122];
endmodule

`default_nettype wire
// stbc-checksum:bac5a9c0
