// mimo3d_qpsk_increments: Tabulates what each node of the tree adds to its parent's distance.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk_increments (
    input  wire         clock,
    input  wire         reset,
    input  wire         start,
    // From bit 0: inner_first u3.7, inner_overlap s4.7, inner_second u3.7, outer_first u3.7, outer_overlap s4.7,
    // outer_second u3.7, coupling 32 x s4.7, z 16 x s6.7, cell 8 x u2, nearest 16 x u1, halves_switched,
    // pairs_switched, saturated, singular, user u8, last
    input  wire [666:0] system,
    input  wire   [3:0] node,      // From bit 0: depth u3, partner
    output wire         ready,
    output wire  [27:0] children   // From bit 0: rank 2 x u6.8
);
    reg [4:1] valid_at;  // The cycles that hold a job
    reg [5:0] age;
    wire [9:0] system_outer_first = system[40:31];  // u3.7
    wire signed [10:0] system_outer_overlap = system[51:41];  // s4.7
    wire [9:0] system_outer_second = system[61:52];  // u3.7
    wire signed [12:0] system_z_8 = system[530:518];  // s6.7
    wire signed [12:0] system_z_9 = system[543:531];  // s6.7
    wire signed [12:0] system_z_10 = system[556:544];  // s6.7
    wire signed [12:0] system_z_11 = system[569:557];  // s6.7
    wire signed [12:0] system_z_12 = system[582:570];  // s6.7
    wire signed [12:0] system_z_13 = system[595:583];  // s6.7
    wire signed [12:0] system_z_14 = system[608:596];  // s6.7
    wire signed [12:0] system_z_15 = system[621:609];  // s6.7
    wire [1:0] system_cell_0 = system[623:622];
    wire [1:0] system_cell_1 = system[625:624];
    wire [1:0] system_cell_2 = system[627:626];
    wire [1:0] system_cell_3 = system[629:628];
    wire [1:0] system_cell_4 = system[631:630];
    wire [1:0] system_cell_5 = system[633:632];
    wire [1:0] system_cell_6 = system[635:634];
    wire [1:0] system_cell_7 = system[637:636];
    wire [2:0] node_depth = node[2:0];
    wire node_partner = node[3];
    wire signed [6:0] filling_margin = {1'b0, age} - 7'd12;
    wire filling = filling_margin[6];
    always @(posedge clock)
        if (reset) valid_at <= 4'd0;
        else valid_at <= {valid_at[3:1], filling};

    // ==== Go through the entries of the table.
    // Cycle 0
    reg [2:0] fill_depth;
    always @(*)
        case (age)
            6'd1: fill_depth = 3'd1; 6'd2, 6'd11: fill_depth = 3'd2; 6'd3, 6'd10: fill_depth = 3'd3;
            6'd4: fill_depth = 3'd4; 6'd5: fill_depth = 3'd5; 6'd6, 6'd9: fill_depth = 3'd6;
            6'd7, 6'd8: fill_depth = 3'd7; default: fill_depth = 3'd0;
        endcase
    reg fill_partner;
    always @(*) case (age) 6'd8, 6'd9, 6'd10, 6'd11: fill_partner = 1'b1; default: fill_partner = 1'b0; endcase
    reg [1:0] own_cell;
    always @(*)
        case (fill_depth)
            3'd0: own_cell = system_cell_7; 3'd1: own_cell = system_cell_6; 3'd2: own_cell = system_cell_5;
            3'd3: own_cell = system_cell_4; 3'd4: own_cell = system_cell_3; 3'd5: own_cell = system_cell_2;
            3'd6: own_cell = system_cell_1; default: own_cell = system_cell_0;
        endcase
    reg [1:0] partner_cell;
    always @(*)
        case (fill_depth)
            3'd0, 3'd2: partner_cell = system_cell_7; 3'd1, 3'd3: partner_cell = system_cell_6;
            3'd4, 3'd6: partner_cell = system_cell_3; default: partner_cell = system_cell_2;
        endcase
    reg paired;
    always @(*) case (fill_depth) 3'd0, 3'd1, 3'd4, 3'd5: paired = 1'b0; default: paired = 1'b1; endcase
    reg partner_level_at1;
    reg signed [10:0] overlap_at1;  // s4.7
    reg signed [12:0] z_at1;  // s6.7
    always @(posedge clock) begin
        case ({partner_cell, fill_partner})
            3'd1, 3'd2, 3'd5, 3'd6: partner_level_at1 <= 1'b0; default: partner_level_at1 <= 1'b1;
        endcase
        overlap_at1 <= paired ? system_outer_overlap : 11'd0;
        case (fill_depth)
            3'd0: z_at1 <= system_z_15; 3'd1: z_at1 <= system_z_14; 3'd2: z_at1 <= system_z_13;
            3'd3: z_at1 <= system_z_12; 3'd4: z_at1 <= system_z_11; 3'd5: z_at1 <= system_z_10;
            3'd6: z_at1 <= system_z_9; default: z_at1 <= system_z_8;
        endcase
    end

    // Cycle 1
    wire signed [10:0] centre_difference = ~overlap_at1;
    wire signed [11:0] centre_joined = {(partner_level_at1 ? centre_difference : overlap_at1), partner_level_at1};
    wire signed [14:0] centre_doubled = {{3{centre_joined[11]}}, centre_joined} + {z_at1[12], z_at1, partner_level_at1};
    wire signed [13:0] centre = centre_doubled[14:1];  // s7.7

    // ==== The increment of each child.
    reg [9:0] gain_at1;  // u3.7
    always @(posedge clock) gain_at1 <= paired ? system_outer_first : system_outer_second;

    // Cycle 0
    reg rank0_level_at1, rank1_level_at1;
    always @(posedge clock) begin
        case ({own_cell, 1'b0}) 3'd0, 3'd3, 3'd4: rank0_level_at1 <= 1'b1; default: rank0_level_at1 <= 1'b0; endcase
        case ({own_cell, 1'b1})
            3'd1, 3'd2, 3'd5, 3'd6: rank1_level_at1 <= 1'b0; default: rank1_level_at1 <= 1'b1;
        endcase
    end

    // Cycle 1
    wire signed [10:0] rank_error_difference = ~{1'b0, gain_at1};
    wire signed [11:0] rank0_error_joined = {(rank0_level_at1 ? rank_error_difference : {1'b0, gain_at1}),
        rank0_level_at1};
    wire signed [14:0] rank0_error_doubled = {{3{rank0_error_joined[11]}}, rank0_error_joined}
        + {centre, rank0_level_at1};
    wire signed [13:0] rank0_error = rank0_error_doubled[14:1];  // s7.7
    wire signed [11:0] rank1_error_joined = {(rank1_level_at1 ? rank_error_difference : {1'b0, gain_at1}),
        rank1_level_at1};
    wire signed [14:0] rank1_error_doubled = {{3{rank1_error_joined[11]}}, rank1_error_joined}
        + {centre, rank1_level_at1};
    wire signed [13:0] rank1_error = rank1_error_doubled[14:1];  // s7.7
    reg signed [10:0] rank0_error_bits_at2, rank1_error_bits_at2;  // s4.7
    reg rank0_increment_is_large_equal_0_at2, rank0_increment_is_large_equal_1_at2,
        rank1_increment_is_large_equal_0_at2, rank1_increment_is_large_equal_1_at2;
    always @(posedge clock) begin
        rank0_error_bits_at2 <= rank0_error[10:0];
        rank0_increment_is_large_equal_0_at2 <= rank0_error[13:10] == 4'd0;
        rank0_increment_is_large_equal_1_at2 <= rank0_error[13:10] == -4'sd1;
        rank1_error_bits_at2 <= rank1_error[10:0];
        rank1_increment_is_large_equal_0_at2 <= rank1_error[13:10] == 4'd0;
        rank1_increment_is_large_equal_1_at2 <= rank1_error[13:10] == -4'sd1;
    end

    // Cycle 2
    reg [20:0] rank0_increment_exact_at3, rank1_increment_exact_at3;  // u7.14
    reg rank0_increment_is_large_at3, rank1_increment_is_large_at3;
    always @(posedge clock) begin
        rank0_increment_exact_at3 <= rank0_error_bits_at2 * rank0_error_bits_at2;
        rank0_increment_is_large_at3 <= !(rank0_increment_is_large_equal_0_at2 || rank0_increment_is_large_equal_1_at2);
        rank1_increment_exact_at3 <= rank1_error_bits_at2 * rank1_error_bits_at2;
        rank1_increment_is_large_at3 <= !(rank1_increment_is_large_equal_0_at2 || rank1_increment_is_large_equal_1_at2);
    end

    // Cycle 3
    reg [13:0] rank0_increment_at4, rank1_increment_at4;  // u6.8
    always @(posedge clock) begin
        rank0_increment_at4 <= rank0_increment_is_large_at3 ? 14'd16383
            : !rank0_increment_exact_at3[20] ? rank0_increment_exact_at3[19:6] : 14'd16383;
        rank1_increment_at4 <= rank1_increment_is_large_at3 ? 14'd16383
            : !rank1_increment_exact_at3[20] ? rank1_increment_exact_at3[19:6] : 14'd16383;
    end

    // ==== The table.
    reg [1:0] ring4;
    wire [1:0] ring4_less3 = ring4 - 2'd3;
    wire [3:0] address = {node_depth, node_partner};
    reg started0, started1, started2, started3, started4;
    always @(posedge clock) begin
        if (reset) begin
            started0 <= 1'b0;
            started1 <= 1'b0;
            started2 <= 1'b0;
            started3 <= 1'b0;
            started4 <= 1'b0;
        end else begin
            started0 <= start;
            started1 <= started0;
            started2 <= started1;
            started3 <= started2;
            started4 <= started3;
        end
        if (start || reset) age <= 6'd0;
        else if (filling) age <= age + 6'd1;
    end

    // Cycle 0
    wire [3:0] value_kept;
    mimo3d_qpsk_ram #(.WIDTH(4), .ADDRESS_BITS(2)) value_kept_ram
        (.clock(clock), .write(1'b1), .write_address(ring4), .d({fill_depth, fill_partner}), .read(1'b1),
        .read_address(ring4_less3), .q(value_kept));

    // ==== Count the words of the delays that are in RAM.
    always @(posedge clock)
        if (reset) ring4 <= 2'd0;
        else ring4 <= ring4 + 2'd1;

    // ==== Bring the results together.
    wire [13:0] child0, child1;  // u6.8
    mimo3d_qpsk_ram #(.WIDTH(14), .ADDRESS_BITS(4)) child0_ram
        (.clock(clock), .write(valid_at[4]), .write_address(value_kept), .d(rank0_increment_at4), .read(1'b1),
        .read_address(address), .q(child0));
    mimo3d_qpsk_ram #(.WIDTH(14), .ADDRESS_BITS(4)) child1_ram
        (.clock(clock), .write(valid_at[4]), .write_address(value_kept), .d(rank1_increment_at4), .read(1'b1),
        .read_address(address), .q(child1));

    assign ready = started4;
    assign children = {child1, child0};

    // Dropped on purpose
    wire unused = &{1'b0, system[30:0], system[517:62], system[666:638], filling_margin[5:0], centre_doubled[0],
        rank0_error_doubled[0], rank0_increment_exact_at3[5:0], rank1_error_doubled[0], rank1_increment_exact_at3[5:0]};
endmodule

`default_nettype wire
// stbc-checksum:1228c06b
