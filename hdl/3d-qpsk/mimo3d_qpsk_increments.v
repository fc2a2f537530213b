// mimo3d_qpsk_increments: Tabulates what each node of the tree adds to its parent's distance.
//
// Part of mimo3d_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module mimo3d_qpsk_increments (
    sys_clock,
    sys_reset,
    start,
    system,
    node,
    ready,
    children
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire [666:0] system;
    input wire [3:0] node;
    output reg ready;
    output reg [27:0] children;

    // Local signals
    reg [9:0] system_outer_first;
    reg signed [10:0] system_outer_overlap;
    reg [9:0] system_outer_second;
    reg signed [12:0] system_z_8;
    reg signed [12:0] system_z_9;
    reg signed [12:0] system_z_10;
    reg signed [12:0] system_z_11;
    reg signed [12:0] system_z_12;
    reg signed [12:0] system_z_13;
    reg signed [12:0] system_z_14;
    reg signed [12:0] system_z_15;
    reg [1:0] system_cell_0;
    reg [1:0] system_cell_1;
    reg [1:0] system_cell_2;
    reg [1:0] system_cell_3;
    reg [1:0] system_cell_4;
    reg [1:0] system_cell_5;
    reg [1:0] system_cell_6;
    reg [1:0] system_cell_7;
    reg [2:0] node_depth;
    reg node_partner;
    reg [5:0] age;
    reg filling;
    reg [2:0] fill_depth_mux;
    reg [2:0] fill_depth;
    reg fill_partner_mux;
    reg fill_partner;
    reg [1:0] own_cell_mux;
    reg [1:0] own_cell;
    reg [1:0] partner_cell_mux;
    reg [1:0] partner_cell;
    reg fill_partner_at2;
    reg [2:0] partner_level_joined;
    reg partner_level_mux;
    reg partner_level;
    reg paired_mux;
    reg paired;
    reg signed [12:0] z_mux;
    reg signed [12:0] z;
    reg signed [10:0] outer_first_xminus1_neg;
    reg signed [10:0] outer_first_xminus1;
    reg [9:0] outer_first_x1;
    reg signed [11:0] outer_overlap_xminus1_neg;
    reg signed [11:0] outer_overlap_xminus1;
    reg signed [10:0] outer_overlap_x1;
    reg signed [10:0] outer_second_xminus1_neg;
    reg signed [10:0] outer_second_xminus1;
    reg [9:0] outer_second_x1;
    reg signed [11:0] centre_mux;
    reg paired_at3;
    reg signed [11:0] centre_mux_n2;
    reg signed [12:0] z_at3;
    reg signed [13:0] centre_diff;
    reg signed [13:0] centre;
    reg [2:0] rank0_level_joined;
    reg rank0_level_mux;
    reg rank0_level;
    reg signed [10:0] rank0_point_mux;
    reg signed [10:0] rank0_point_mux_n2;
    reg signed [10:0] rank0_point_mux_n3;
    reg signed [10:0] rank0_point;
    reg signed [13:0] rank0_error_diff;
    reg signed [13:0] rank0_error;
    reg [25:0] rank0_squared_product;
    reg [25:0] rank0_squared;
    reg [19:0] rank0_increment_bits;
    reg [5:0] rank0_increment_bits_n2;
    reg rank0_increment_equal;
    reg [13:0] rank0_increment_bits_n3;
    reg [13:0] rank0_increment_mux;
    reg [13:0] rank0_increment;
    reg [2:0] rank1_level_joined;
    reg rank1_level_mux;
    reg rank1_level;
    reg signed [10:0] rank1_point_mux;
    reg signed [10:0] rank1_point_mux_n2;
    reg signed [10:0] rank1_point_mux_n3;
    reg signed [10:0] rank1_point;
    reg signed [13:0] rank1_error_diff;
    reg signed [13:0] rank1_error;
    reg [25:0] rank1_squared_product;
    reg [25:0] rank1_squared;
    reg [19:0] rank1_increment_bits;
    reg [5:0] rank1_increment_bits_n2;
    reg rank1_increment_equal;
    reg [13:0] rank1_increment_bits_n3;
    reg [13:0] rank1_increment_mux;
    reg [13:0] rank1_increment;
    reg valid_at1;
    reg valid_at2;
    reg valid_at3;
    reg valid_at4;
    reg valid_at5;
    reg valid_at6;
    reg valid_at7;
    reg [3:0] child1_joined;
    reg [3:0] child1_reg;
    reg [3:0] child1_reg_n2;
    reg [3:0] child1_reg_n3;
    reg [3:0] child1_reg_n4;
    reg [3:0] child1_reg_n5;
    reg [3:0] child1_reg_n6;
    reg [3:0] address;
    reg [6:0] age_sum;
    reg [5:0] age_bits;
    reg age_or;
    reg ready_equal;
    reg [13:0] child0;
    reg [13:0] child1;

    // Update code (custom)
    always @(*) begin
        filling = age < 6'd12;
        case (age)
            6'd1:
                begin
                    fill_depth_mux = 3'd1;
                end
            6'd2, 6'd11:
                begin
                    fill_depth_mux = 3'd2;
                end
            6'd3, 6'd10:
                begin
                    fill_depth_mux = 3'd3;
                end
            6'd4:
                begin
                    fill_depth_mux = 3'd4;
                end
            6'd5:
                begin
                    fill_depth_mux = 3'd5;
                end
            6'd6, 6'd9:
                begin
                    fill_depth_mux = 3'd6;
                end
            6'd7, 6'd8:
                begin
                    fill_depth_mux = 3'd7;
                end
            default:
                begin
                    fill_depth_mux = 3'd0;
                end
        endcase
        case (age)
            6'd8, 6'd9, 6'd10, 6'd11:
                begin
                    fill_partner_mux = 1'd1;
                end
            default:
                begin
                    fill_partner_mux = 1'd0;
                end
        endcase
        partner_level_joined = {partner_cell, fill_partner_at2};
        case (partner_level_joined)
            3'd1, 3'd2, 3'd5, 3'd6:
                begin
                    partner_level_mux = 1'd0;
                end
            default:
                begin
                    partner_level_mux = 1'd1;
                end
        endcase
        case (fill_depth)
            3'd0, 3'd1, 3'd4, 3'd5:
                begin
                    paired_mux = 1'd0;
                end
            default:
                begin
                    paired_mux = 1'd1;
                end
        endcase
        if (partner_level) begin
            centre_mux = {outer_overlap_x1[10], outer_overlap_x1};
        end
        else begin
            centre_mux = outer_overlap_xminus1;
        end
        if (paired_at3) begin
            centre_mux_n2 = centre_mux;
        end
        else begin
            centre_mux_n2 = 12'd0;
        end
        centre_diff = {z_at3[12], z_at3} - {{2{centre_mux_n2[11]}}, centre_mux_n2};
        rank0_level_joined = {own_cell, 1'd0};
        case (rank0_level_joined)
            3'd0, 3'd3, 3'd4:
                begin
                    rank0_level_mux = 1'd1;
                end
            default:
                begin
                    rank0_level_mux = 1'd0;
                end
        endcase
        if (rank0_level) begin
            rank0_point_mux = {1'd0, outer_first_x1};
        end
        else begin
            rank0_point_mux = outer_first_xminus1;
        end
        if (rank0_level) begin
            rank0_point_mux_n2 = {1'd0, outer_second_x1};
        end
        else begin
            rank0_point_mux_n2 = outer_second_xminus1;
        end
        if (paired_at3) begin
            rank0_point_mux_n3 = rank0_point_mux;
        end
        else begin
            rank0_point_mux_n3 = rank0_point_mux_n2;
        end
        rank0_error_diff = centre - {{3{rank0_point[10]}}, rank0_point};
        rank0_squared_product = $signed(rank0_error) * $signed(rank0_error);
        rank0_increment_bits = rank0_squared[25:6];
        rank0_increment_bits_n2 = rank0_increment_bits[19:14];
        rank0_increment_equal = rank0_increment_bits_n2 == 6'd0;
        rank0_increment_bits_n3 = rank0_increment_bits[13:0];
        if (rank0_increment_equal) begin
            rank0_increment_mux = rank0_increment_bits_n3;
        end
        else begin
            rank0_increment_mux = 14'd16383;
        end
        rank1_level_joined = {own_cell, 1'd1};
        case (rank1_level_joined)
            3'd1, 3'd2, 3'd5, 3'd6:
                begin
                    rank1_level_mux = 1'd0;
                end
            default:
                begin
                    rank1_level_mux = 1'd1;
                end
        endcase
        if (rank1_level) begin
            rank1_point_mux = {1'd0, outer_first_x1};
        end
        else begin
            rank1_point_mux = outer_first_xminus1;
        end
        if (rank1_level) begin
            rank1_point_mux_n2 = {1'd0, outer_second_x1};
        end
        else begin
            rank1_point_mux_n2 = outer_second_xminus1;
        end
        if (paired_at3) begin
            rank1_point_mux_n3 = rank1_point_mux;
        end
        else begin
            rank1_point_mux_n3 = rank1_point_mux_n2;
        end
        rank1_error_diff = centre - {{3{rank1_point[10]}}, rank1_point};
        rank1_squared_product = $signed(rank1_error) * $signed(rank1_error);
        rank1_increment_bits = rank1_squared[25:6];
        rank1_increment_bits_n2 = rank1_increment_bits[19:14];
        rank1_increment_equal = rank1_increment_bits_n2 == 6'd0;
        rank1_increment_bits_n3 = rank1_increment_bits[13:0];
        if (rank1_increment_equal) begin
            rank1_increment_mux = rank1_increment_bits_n3;
        end
        else begin
            rank1_increment_mux = 14'd16383;
        end
        child1_joined = {fill_depth, fill_partner};
        age_sum = {1'd0, age} + 7'd1;
        age_bits = age_sum[5:0];
        ready_equal = age == 6'd7;
        ready = ready_equal;
        children[13:0] = child0;
        children[27:14] = child1;
    end

    always @(*) begin
        system_outer_first = system[40:31];
        system_outer_overlap = system[51:41];
        system_outer_second = system[61:52];
        system_z_8 = system[530:518];
        system_z_9 = system[543:531];
        system_z_10 = system[556:544];
        system_z_11 = system[569:557];
        system_z_12 = system[582:570];
        system_z_13 = system[595:583];
        system_z_14 = system[608:596];
        system_z_15 = system[621:609];
        system_cell_0 = system[623:622];
        system_cell_1 = system[625:624];
        system_cell_2 = system[627:626];
        system_cell_3 = system[629:628];
        system_cell_4 = system[631:630];
        system_cell_5 = system[633:632];
        system_cell_6 = system[635:634];
        system_cell_7 = system[637:636];
        node_depth = node[2:0];
        node_partner = node[3];
        case (fill_depth)
            3'd0:
                begin
                    own_cell_mux = system_cell_7;
                end
            3'd1:
                begin
                    own_cell_mux = system_cell_6;
                end
            3'd2:
                begin
                    own_cell_mux = system_cell_5;
                end
            3'd3:
                begin
                    own_cell_mux = system_cell_4;
                end
            3'd4:
                begin
                    own_cell_mux = system_cell_3;
                end
            3'd5:
                begin
                    own_cell_mux = system_cell_2;
                end
            3'd6:
                begin
                    own_cell_mux = system_cell_1;
                end
            default:
                begin
                    own_cell_mux = system_cell_0;
                end
        endcase
        case (fill_depth)
            3'd0, 3'd2:
                begin
                    partner_cell_mux = system_cell_7;
                end
            3'd1, 3'd3:
                begin
                    partner_cell_mux = system_cell_6;
                end
            3'd4, 3'd6:
                begin
                    partner_cell_mux = system_cell_3;
                end
            default:
                begin
                    partner_cell_mux = system_cell_2;
                end
        endcase
        case (fill_depth)
            3'd0:
                begin
                    z_mux = system_z_15;
                end
            3'd1:
                begin
                    z_mux = system_z_14;
                end
            3'd2:
                begin
                    z_mux = system_z_13;
                end
            3'd3:
                begin
                    z_mux = system_z_12;
                end
            3'd4:
                begin
                    z_mux = system_z_11;
                end
            3'd5:
                begin
                    z_mux = system_z_10;
                end
            3'd6:
                begin
                    z_mux = system_z_9;
                end
            default:
                begin
                    z_mux = system_z_8;
                end
        endcase
        outer_first_xminus1_neg = -{1'd0, system_outer_first};
        outer_overlap_xminus1_neg = -{system_outer_overlap[10], system_outer_overlap};
        outer_second_xminus1_neg = -{1'd0, system_outer_second};
        address = {node_depth, node_partner};
        age_or = start | sys_reset;
    end

    (* no_rw_check *) reg [13:0] child0_ram [0:15];
    (* no_rw_check *) reg [13:0] child1_ram [0:15];
    always @(posedge sys_clock) begin
        if (age_or) age <= 6'd0; else if (filling) age <= age_bits;
        fill_depth <= fill_depth_mux;
        fill_partner <= fill_partner_mux;
        own_cell <= own_cell_mux;
        partner_cell <= partner_cell_mux;
        fill_partner_at2 <= fill_partner;
        partner_level <= partner_level_mux;
        paired <= paired_mux;
        z <= z_mux;
        outer_first_xminus1 <= outer_first_xminus1_neg;
        outer_first_x1 <= system_outer_first;
        outer_overlap_xminus1 <= outer_overlap_xminus1_neg;
        outer_overlap_x1 <= system_outer_overlap;
        outer_second_xminus1 <= outer_second_xminus1_neg;
        outer_second_x1 <= system_outer_second;
        paired_at3 <= paired;
        z_at3 <= z;
        centre <= centre_diff;
        rank0_level <= rank0_level_mux;
        rank0_point <= rank0_point_mux_n3;
        rank0_error <= rank0_error_diff;
        rank0_squared <= rank0_squared_product;
        rank0_increment <= rank0_increment_mux;
        rank1_level <= rank1_level_mux;
        rank1_point <= rank1_point_mux_n3;
        rank1_error <= rank1_error_diff;
        rank1_squared <= rank1_squared_product;
        rank1_increment <= rank1_increment_mux;
        if (sys_reset) valid_at1 <= 1'd0; else valid_at1 <= filling;
        if (sys_reset) valid_at2 <= 1'd0; else valid_at2 <= valid_at1;
        if (sys_reset) valid_at3 <= 1'd0; else valid_at3 <= valid_at2;
        if (sys_reset) valid_at4 <= 1'd0; else valid_at4 <= valid_at3;
        if (sys_reset) valid_at5 <= 1'd0; else valid_at5 <= valid_at4;
        if (sys_reset) valid_at6 <= 1'd0; else valid_at6 <= valid_at5;
        if (sys_reset) valid_at7 <= 1'd0; else valid_at7 <= valid_at6;
        child1_reg <= child1_joined;
        child1_reg_n2 <= child1_reg;
        child1_reg_n3 <= child1_reg_n2;
        child1_reg_n4 <= child1_reg_n3;
        child1_reg_n5 <= child1_reg_n4;
        child1_reg_n6 <= child1_reg_n5;
        if (valid_at7) child0_ram[child1_reg_n6] <= rank0_increment;
        child0 <= child0_ram[address];
        if (valid_at7) child1_ram[child1_reg_n6] <= rank1_increment;
        child1 <= child1_ram[address];
    end
endmodule
// stbc-checksum:77d70eac
