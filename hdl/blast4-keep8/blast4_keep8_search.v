// blast4_keep8_search: Keeps the best paths, from the last column of R to the first.
//
// Part of blast4_keep8. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp
//   --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --target-mhz 135 --user-bits 8
//   --width 10
`timescale 1ns / 1ps
`default_nettype none

module blast4_keep8_search (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    // From bit 0: entry 7 x s4.7, entry 2 x s7.7, entry 5 x s4.7, entry 2 x s7.7, entry 3 x s4.7, entry 2 x s7.7,
    // r_7_7 s4.7, entry 2 x s7.7, source 4 x u2, user u8, saturated, singular, last
    input  wire [306:0] given,
    output wire  [27:0] result,  // From bit 0: symbol 4 x u4, user u8, saturated, budget_reached, singular, last
    output wire         done
);
    reg [178:1] valid_at;  // The cycles that hold a job
    wire signed [10:0] given_r_1_1 = given[10:0];  // s4.7
    wire signed [10:0] given_r_1_3 = given[21:11];  // s4.7
    wire signed [10:0] given_r_1_4 = given[32:22];  // s4.7
    wire signed [10:0] given_r_1_5 = given[43:33];  // s4.7
    wire signed [10:0] given_r_1_6 = given[54:44];  // s4.7
    wire signed [10:0] given_r_1_7 = given[65:55];  // s4.7
    wire signed [10:0] given_r_1_8 = given[76:66];  // s4.7
    wire signed [13:0] given_z_1 = given[90:77];  // s7.7
    wire signed [13:0] given_z_2 = given[104:91];  // s7.7
    wire signed [10:0] given_r_3_3 = given[115:105];  // s4.7
    wire signed [10:0] given_r_3_5 = given[126:116];  // s4.7
    wire signed [10:0] given_r_3_6 = given[137:127];  // s4.7
    wire signed [10:0] given_r_3_7 = given[148:138];  // s4.7
    wire signed [10:0] given_r_3_8 = given[159:149];  // s4.7
    wire signed [13:0] given_z_3 = given[173:160];  // s7.7
    wire signed [13:0] given_z_4 = given[187:174];  // s7.7
    wire signed [10:0] given_r_5_5 = given[198:188];  // s4.7
    wire signed [10:0] given_r_5_7 = given[209:199];  // s4.7
    wire signed [10:0] given_r_5_8 = given[220:210];  // s4.7
    wire signed [13:0] given_z_5 = given[234:221];  // s7.7
    wire signed [13:0] given_z_6 = given[248:235];  // s7.7
    wire signed [10:0] given_r_7_7 = given[259:249];  // s4.7
    wire signed [13:0] given_z_7 = given[273:260];  // s7.7
    wire signed [13:0] given_z_8 = given[287:274];  // s7.7
    wire [1:0] given_source_1 = given[291:290];
    wire [1:0] given_source_2 = given[293:292];
    wire [1:0] given_source_3 = given[295:294];
    wire [7:0] given_user = given[303:296];
    wire given_saturated = given[304];
    wire given_singular = given[305];
    wire given_last = given[306];
    always @(posedge clock)
        if (reset) valid_at <= 178'd0;
        else valid_at <= {valid_at[177:1], start};

    // ==== Extends the surviving paths by the real symbols in columns 8 down to 7.
    // Cycle 0
    wire [14:0] block4_leaving_parent_metric;  // u8.7
    wire [3:0] block4_leaving_parent_at33;
    blast4_keep8_block4 block4 (
        .clock(clock), .reset(reset), .start(start), .given_r_7_7(given_r_7_7), .given_z_7(given_z_7),
        .given_z_8(given_z_8), .valid_at4(valid_at[4]), .valid_at5(valid_at[5]), .valid_at6(valid_at[6]),
        .valid_at8(valid_at[8]), .valid_at10(valid_at[10]), .valid_at14(valid_at[14]), .valid_at15(valid_at[15]),
        .valid_at27(valid_at[27]), .valid_at31(valid_at[31]), .leaving_parent_metric(block4_leaving_parent_metric),
        .leaving_parent_at33(block4_leaving_parent_at33)
    );

    // ==== Extends the surviving paths by the real symbols in columns 6 down to 5.
    reg [2:0] ring8;
    wire [2:0] ring8_less5 = ring8 - 3'd5;

    // Cycle 0
    wire [14:0] block3_leaving_parent_metric;  // u8.7
    wire [7:0] block3_path_at81;
    blast4_keep8_block3 block3 (
        .clock(clock), .reset(reset), .start(start), .given_r_5_5(given_r_5_5), .given_r_5_7(given_r_5_7),
        .given_r_5_8(given_r_5_8), .given_z_5(given_z_5), .given_z_6(given_z_6),
        .block4_leaving_parent_metric(block4_leaving_parent_metric),
        .block4_leaving_parent_at33(block4_leaving_parent_at33), .ring8(ring8), .ring8_less5(ring8_less5),
        .valid_at16(valid_at[16]), .valid_at32(valid_at[32]), .valid_at34(valid_at[34]), .valid_at38(valid_at[38]),
        .valid_at39(valid_at[39]), .valid_at40(valid_at[40]), .valid_at48(valid_at[48]), .valid_at54(valid_at[54]),
        .valid_at56(valid_at[56]), .valid_at60(valid_at[60]), .valid_at61(valid_at[61]), .valid_at73(valid_at[73]),
        .valid_at77(valid_at[77]), .valid_at94(valid_at[94]), .leaving_parent_metric(block3_leaving_parent_metric),
        .path_at81(block3_path_at81)
    );

    // ==== Count the words of the delays that are in RAM.
    reg [2:0] jobs_past0_0, jobs_past80, jobs_past82;
    reg [3:0] ring16, jobs_past0_1, jobs_past128, jobs_past130, jobs_past177;
    always @(posedge clock) begin
        if (reset) begin
            ring8 <= 3'd0;
            ring16 <= 4'd0;
        end else begin
            ring8 <= ring8 + 3'd1;
            ring16 <= ring16 + 4'd1;
        end
        if (reset) begin
            jobs_past0_0 <= 3'd0;
            jobs_past0_1 <= 4'd0;
        end else if (start) begin
            jobs_past0_0 <= jobs_past0_0 + 3'd1;
            jobs_past0_1 <= jobs_past0_1 + 4'd1;
        end
        if (reset) jobs_past80 <= 3'd0;
        else if (valid_at[80]) jobs_past80 <= jobs_past80 + 3'd1;
        if (reset) jobs_past82 <= 3'd0;
        else if (valid_at[82]) jobs_past82 <= jobs_past82 + 3'd1;
        if (reset) jobs_past128 <= 4'd0;
        else if (valid_at[128]) jobs_past128 <= jobs_past128 + 4'd1;
        if (reset) jobs_past130 <= 4'd0;
        else if (valid_at[130]) jobs_past130 <= jobs_past130 + 4'd1;
        if (reset) jobs_past177 <= 4'd0;
        else if (valid_at[177]) jobs_past177 <= jobs_past177 + 4'd1;
    end

    // ==== Extends the surviving paths by the real symbols in columns 4 down to 3.
    wire [3:0] ring16_less8 = ring16 - 4'd8;

    // Cycle 80
    wire [14:0] block2_leaving_parent_metric;  // u8.7
    wire [11:0] block2_path_at129;
    blast4_keep8_block2 block2 (
        .clock(clock), .reset(reset), .start(start), .given_r_3_3(given_r_3_3), .given_r_3_5(given_r_3_5),
        .given_r_3_6(given_r_3_6), .given_r_3_7(given_r_3_7), .given_r_3_8(given_r_3_8), .given_z_3(given_z_3),
        .given_z_4(given_z_4), .ring8(ring8), .ring8_less5(ring8_less5),
        .block3_leaving_parent_metric(block3_leaving_parent_metric), .block3_path_at81(block3_path_at81),
        .jobs_past0(jobs_past0_0), .jobs_past80(jobs_past80), .jobs_past82(jobs_past82), .ring16(ring16),
        .ring16_less8(ring16_less8), .valid_at80(valid_at[80]), .valid_at82(valid_at[82]), .valid_at86(valid_at[86]),
        .valid_at87(valid_at[87]), .valid_at88(valid_at[88]), .valid_at96(valid_at[96]), .valid_at102(valid_at[102]),
        .valid_at104(valid_at[104]), .valid_at108(valid_at[108]), .valid_at109(valid_at[109]),
        .valid_at121(valid_at[121]), .valid_at125(valid_at[125]), .valid_at142(valid_at[142]),
        .leaving_parent_metric(block2_leaving_parent_metric), .path_at129(block2_path_at129)
    );

    // ==== Extends the surviving paths by the real symbols in columns 2 down to 1.
    // Cycle 128
    wire [14:0] block1_leaving_parent_metric;  // u8.7
    wire [15:0] block1_path_at177;
    blast4_keep8_block1 block1 (
        .clock(clock), .reset(reset), .start(start), .given_r_1_1(given_r_1_1), .given_r_1_3(given_r_1_3),
        .given_r_1_4(given_r_1_4), .given_r_1_5(given_r_1_5), .given_r_1_6(given_r_1_6), .given_r_1_7(given_r_1_7),
        .given_r_1_8(given_r_1_8), .given_z_1(given_z_1), .given_z_2(given_z_2), .ring8(ring8),
        .ring8_less5(ring8_less5), .ring16(ring16), .ring16_less8(ring16_less8),
        .block2_leaving_parent_metric(block2_leaving_parent_metric), .block2_path_at129(block2_path_at129),
        .jobs_past0(jobs_past0_1), .jobs_past128(jobs_past128), .jobs_past130(jobs_past130),
        .valid_at128(valid_at[128]), .valid_at130(valid_at[130]), .valid_at134(valid_at[134]),
        .valid_at135(valid_at[135]), .valid_at136(valid_at[136]), .valid_at144(valid_at[144]),
        .valid_at150(valid_at[150]), .valid_at152(valid_at[152]), .valid_at157(valid_at[157]),
        .valid_at169(valid_at[169]), .valid_at175(valid_at[175]), .leaving_parent_metric(block1_leaving_parent_metric),
        .path_at177(block1_path_at177)
    );

    // ==== Puts the best path's symbols in their order, and looks up their bits.
    // Cycle 0
    wire [3:0] labeller_symbol_0, labeller_symbol_1, labeller_symbol_2, labeller_symbol_3;
    wire labeller_saturated;
    blast4_keep8_labeller labeller (
        .clock(clock), .start(start), .given_source_1(given_source_1), .given_source_2(given_source_2),
        .given_source_3(given_source_3), .given_saturated(given_saturated),
        .block1_leaving_parent_metric(block1_leaving_parent_metric), .block1_path_at177(block1_path_at177),
        .valid_at16(valid_at[16]), .valid_at32(valid_at[32]), .valid_at48(valid_at[48]), .valid_at64(valid_at[64]),
        .valid_at80(valid_at[80]), .valid_at96(valid_at[96]), .valid_at112(valid_at[112]), .valid_at128(valid_at[128]),
        .valid_at144(valid_at[144]), .valid_at160(valid_at[160]), .valid_at176(valid_at[176]),
        .symbol_0(labeller_symbol_0), .symbol_1(labeller_symbol_1), .symbol_2(labeller_symbol_2),
        .symbol_3(labeller_symbol_3), .saturated(labeller_saturated)
    );

    // ==== Bring the results together.
    reg [3:0] labeller_symbol_0_at178, labeller_symbol_1_at178, labeller_symbol_2_at178, labeller_symbol_3_at178;
    reg labeller_saturated_at178;
    wire given_singular_at177, given_last_at177;
    blast4_keep8_delay #(.WIDTH(1), .STAGES(12)) given_singular_at177_delay
        (.clock(clock), .load({valid_at[176], valid_at[160], valid_at[144], valid_at[128], valid_at[112], valid_at[96],
        valid_at[80], valid_at[64], valid_at[48], valid_at[32], valid_at[16], start}), .d(given_singular),
        .q(given_singular_at177));
    blast4_keep8_delay #(.WIDTH(1), .STAGES(12)) given_last_at177_delay
        (.clock(clock), .load({valid_at[176], valid_at[160], valid_at[144], valid_at[128], valid_at[112], valid_at[96],
        valid_at[80], valid_at[64], valid_at[48], valid_at[32], valid_at[16], start}), .d(given_last),
        .q(given_last_at177));
    always @(posedge clock) begin
        labeller_symbol_0_at178 <= labeller_symbol_0;
        labeller_symbol_1_at178 <= labeller_symbol_1;
        labeller_symbol_2_at178 <= labeller_symbol_2;
        labeller_symbol_3_at178 <= labeller_symbol_3;
        labeller_saturated_at178 <= labeller_saturated;
    end

    // Cycle 177
    wire [7:0] given_user_kept;
    blast4_keep8_ram #(.WIDTH(8), .ADDRESS_BITS(4)) given_user_kept_ram
        (.clock(clock), .write(start), .write_address(jobs_past0_1), .d(given_user), .read(valid_at[177]),
        .read_address(jobs_past177), .q(given_user_kept));

    assign result = {
        given_last_at177,  // last
        given_singular_at177,  // singular
        1'b0,  // budget_reached
        labeller_saturated_at178,  // saturated
        given_user_kept,  // user
        labeller_symbol_3_at178, labeller_symbol_2_at178, labeller_symbol_1_at178, labeller_symbol_0_at178  // symbol
    };
    assign done = valid_at[178];

    // Dropped on purpose
    wire unused = &{1'b0, given[289:288]};
endmodule

`default_nettype wire
// stbc-checksum:1c88052e
