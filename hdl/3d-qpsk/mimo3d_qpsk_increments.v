// mimo3d_qpsk_increments: Tabulates what each node of the tree adds to its parent's distance.
//
// Part of mimo3d_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9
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
    reg [7:1] valid_at;  // The cycles that hold a job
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
    wire filling = age < 6'd12;
    always @(posedge clock)
        if (reset) valid_at <= 7'd0;
        else valid_at <= {valid_at[6:1], filling};

    // ==== Go through the entries of the table.
    reg signed [10:0] outer_first_xminus1, outer_overlap_x1, outer_second_xminus1;  // s4.7
    reg [9:0] outer_first_x1, outer_second_x1;  // u3.7
    reg signed [11:0] outer_overlap_xminus1;  // s5.7
    always @(posedge clock) begin
        outer_first_xminus1 <= -system_outer_first;
        outer_first_x1 <= system_outer_first;
        outer_overlap_xminus1 <= -system_outer_overlap;
        outer_overlap_x1 <= system_outer_overlap;
        outer_second_xminus1 <= -system_outer_second;
        outer_second_x1 <= system_outer_second;
    end

    // Cycle 0
    reg [2:0] fill_depth;
    reg fill_partner;
    always @(posedge clock) begin
        case (age)
            6'd1: fill_depth <= 3'd1; 6'd2, 6'd11: fill_depth <= 3'd2; 6'd3, 6'd10: fill_depth <= 3'd3;
            6'd4: fill_depth <= 3'd4; 6'd5: fill_depth <= 3'd5; 6'd6, 6'd9: fill_depth <= 3'd6;
            6'd7, 6'd8: fill_depth <= 3'd7; default: fill_depth <= 3'd0;
        endcase
        case (age) 6'd8, 6'd9, 6'd10, 6'd11: fill_partner <= 1'b1; default: fill_partner <= 1'b0; endcase
    end

    // Cycle 1
    reg [1:0] own_cell, partner_cell;
    reg fill_partner_at2, paired;
    reg signed [12:0] z;  // s6.7
    always @(posedge clock) begin
        case (fill_depth)
            3'd0: own_cell <= system_cell_7; 3'd1: own_cell <= system_cell_6; 3'd2: own_cell <= system_cell_5;
            3'd3: own_cell <= system_cell_4; 3'd4: own_cell <= system_cell_3; 3'd5: own_cell <= system_cell_2;
            3'd6: own_cell <= system_cell_1; default: own_cell <= system_cell_0;
        endcase
        case (fill_depth)
            3'd0, 3'd2: partner_cell <= system_cell_7; 3'd1, 3'd3: partner_cell <= system_cell_6;
            3'd4, 3'd6: partner_cell <= system_cell_3; default: partner_cell <= system_cell_2;
        endcase
        fill_partner_at2 <= fill_partner;
        case (fill_depth) 3'd0, 3'd1, 3'd4, 3'd5: paired <= 1'b0; default: paired <= 1'b1; endcase
        case (fill_depth)
            3'd0: z <= system_z_15; 3'd1: z <= system_z_14; 3'd2: z <= system_z_13; 3'd3: z <= system_z_12;
            3'd4: z <= system_z_11; 3'd5: z <= system_z_10; 3'd6: z <= system_z_9; default: z <= system_z_8;
        endcase
    end

    // Cycle 2
    reg partner_level, paired_at3;
    reg signed [12:0] z_at3;  // s6.7
    always @(posedge clock) begin
        case ({partner_cell, fill_partner_at2})
            3'd1, 3'd2, 3'd5, 3'd6: partner_level <= 1'b0; default: partner_level <= 1'b1;
        endcase
        paired_at3 <= paired;
        z_at3 <= z;
    end

    // Cycle 3
    wire signed [11:0] centre_chosen = partner_level ? {outer_overlap_x1[10], outer_overlap_x1} : outer_overlap_xminus1;
    reg signed [13:0] centre;  // s7.7
    always @(posedge clock)
        centre <= {z_at3[12], z_at3} - (paired_at3 ? {{2{centre_chosen[11]}}, centre_chosen} : 14'd0);

    // ==== The increment of each child.
    // Cycle 2
    reg rank0_level, rank1_level;
    always @(posedge clock) begin
        case ({own_cell, 1'b0}) 3'd0, 3'd3, 3'd4: rank0_level <= 1'b1; default: rank0_level <= 1'b0; endcase
        case ({own_cell, 1'b1}) 3'd1, 3'd2, 3'd5, 3'd6: rank1_level <= 1'b0; default: rank1_level <= 1'b1; endcase
    end

    // Cycle 3
    reg signed [10:0] rank0_point, rank1_point;  // s4.7
    always @(posedge clock) begin
        rank0_point <= paired_at3 ? (rank0_level ? {1'b0, outer_first_x1} : outer_first_xminus1)
            : rank0_level ? {1'b0, outer_second_x1} : outer_second_xminus1;
        rank1_point <= paired_at3 ? (rank1_level ? {1'b0, outer_first_x1} : outer_first_xminus1)
            : rank1_level ? {1'b0, outer_second_x1} : outer_second_xminus1;
    end

    // Cycle 4
    reg signed [13:0] rank0_error, rank1_error;  // s7.7
    always @(posedge clock) begin
        rank0_error <= centre - $signed({{3{rank0_point[10]}}, rank0_point});
        rank1_error <= centre - $signed({{3{rank1_point[10]}}, rank1_point});
    end

    // Cycle 5
    reg [25:0] rank0_squared, rank1_squared;  // u12.14
    always @(posedge clock) begin
        rank0_squared <= rank0_error * rank0_error;
        rank1_squared <= rank1_error * rank1_error;
    end

    // Cycle 6
    reg [13:0] rank0_increment, rank1_increment;  // u6.8
    always @(posedge clock) begin
        rank0_increment <= rank0_squared[25:20] == 6'd0 ? rank0_squared[19:6] : 14'd16383;
        rank1_increment <= rank1_squared[25:20] == 6'd0 ? rank1_squared[19:6] : 14'd16383;
    end

    // ==== The table.
    wire [3:0] address = {node_depth, node_partner};
    always @(posedge clock)
        if (start || reset) age <= 6'd0;
        else if (filling) age <= age + 6'd1;

    // Cycle 1
    wire [3:0] child_joined_at7;
    mimo3d_qpsk_delay #(.WIDTH(4), .STAGES(6)) child_joined_at7_delay
        (.clock(clock), .load({6{1'b1}}), .d({fill_depth, fill_partner}), .q(child_joined_at7));

    // Cycle 7
    wire [13:0] child0, child1;  // u6.8
    mimo3d_qpsk_ram #(.WIDTH(14), .ADDRESS_BITS(4)) child0_ram
        (.clock(clock), .write(valid_at[7]), .write_address(child_joined_at7), .d(rank0_increment), .read(1'b1),
        .read_address(address), .q(child0));
    mimo3d_qpsk_ram #(.WIDTH(14), .ADDRESS_BITS(4)) child1_ram
        (.clock(clock), .write(valid_at[7]), .write_address(child_joined_at7), .d(rank1_increment), .read(1'b1),
        .read_address(address), .q(child1));

    assign ready = age == 6'd7;
    assign children = {child1, child0};

    // Dropped on purpose
    wire unused = &{1'b0, system[30:0], system[517:62], system[666:638], rank0_squared[5:0], rank1_squared[5:0]};
endmodule

`default_nettype wire
// stbc-checksum:722dd6d8
