// blast4_keep8_block4: Extends the surviving paths by the real symbols in columns 8 down to 7.
//
// Part of blast4_keep8. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10

module blast4_keep8_block4 (
    sys_clock,
    sys_reset,
    start,
    given,
    result,
    done
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire [306:0] given;
    output reg [286:0] result;
    output reg done;

    // Local signals
    reg signed [10:0] given_r_1_1;
    reg signed [10:0] given_r_1_3;
    reg signed [10:0] given_r_1_4;
    reg signed [10:0] given_r_1_5;
    reg signed [10:0] given_r_1_6;
    reg signed [10:0] given_r_1_7;
    reg signed [10:0] given_r_1_8;
    reg signed [13:0] given_z_1;
    reg signed [13:0] given_z_2;
    reg signed [10:0] given_r_3_3;
    reg signed [10:0] given_r_3_5;
    reg signed [10:0] given_r_3_6;
    reg signed [10:0] given_r_3_7;
    reg signed [10:0] given_r_3_8;
    reg signed [13:0] given_z_3;
    reg signed [13:0] given_z_4;
    reg signed [10:0] given_r_5_5;
    reg signed [10:0] given_r_5_7;
    reg signed [10:0] given_r_5_8;
    reg signed [13:0] given_z_5;
    reg signed [13:0] given_z_6;
    reg signed [10:0] given_r_7_7;
    reg signed [13:0] given_z_7;
    reg signed [13:0] given_z_8;
    reg [1:0] given_source_0;
    reg [1:0] given_source_1;
    reg [1:0] given_source_2;
    reg [1:0] given_source_3;
    reg [7:0] given_user;
    reg given_saturated;
    reg given_singular;
    reg given_last;
    reg [1:0] arriving;
    reg [2:0] arriving_sum;
    reg [1:0] arriving_bits;
    reg arriving_equal;
    reg arriving_not;
    reg x7_level_bits;
    reg x7_level_bits_n2;
    reg [1:0] x7_level_joined;
    reg signed [13:0] given_z_8_at1;
    reg signed [13:0] x8_residual;
    reg signed [10:0] given_r_7_7_at1;
    reg x8_negative_bits;
    reg signed [10:0] x8_gain_x1;
    reg signed [12:0] x8_gain_x3_joined;
    reg signed [13:0] x8_gain_x3_diff;
    reg signed [12:0] x8_gain_x3_bits;
    reg signed [12:0] x8_gain_x3;
    reg signed [11:0] x8_gain_xminus1_neg;
    reg signed [11:0] x8_gain_xminus1;
    reg x8_zone_less;
    reg x8_zone_less_n2;
    reg x8_zone_and;
    reg x8_zone_mux;
    reg signed [12:0] x7_zone_joined;
    reg x8_zone_less_n3;
    reg signed [11:0] x7_zone_joined_n2;
    reg x8_zone_less_n4;
    reg x8_zone_and_n2;
    reg [1:0] x8_zone_mux_n2;
    reg signed [13:0] x8_gain_xminus3_diff;
    reg signed [12:0] x8_gain_xminus3_bits;
    reg signed [12:0] x8_gain_xminus3;
    reg x8_zone_less_n5;
    reg x8_zone_less_n6;
    reg x8_zone_and_n3;
    reg [1:0] x8_zone_mux_n3;
    reg [1:0] x8_zone;
    reg x8_negative;
    reg [2:0] x8_cell;
    reg signed [10:0] x8_gain_x1_at3;
    reg signed [12:0] x8_gain_x3_at3;
    reg [1:0] x7_level_reg;
    reg [1:0] x7_level_reg_n2;
    reg [4:0] x8_level_joined;
    reg [1:0] x8_level_mux;
    reg [1:0] x8_level;
    reg signed [12:0] x8_gain_xminus3_at3;
    reg signed [12:0] x8_gain_xminus3_at4;
    reg signed [11:0] x8_gain_xminus1_at3;
    reg signed [11:0] x8_gain_xminus1_at4;
    reg signed [10:0] x8_gain_x1_at4;
    reg signed [12:0] x8_gain_x3_at4;
    reg signed [12:0] x8_explained_mux;
    reg signed [12:0] x8_explained;
    reg signed [13:0] x8_residual_at3;
    reg signed [13:0] x8_residual_at4;
    reg signed [13:0] x8_residual_at5;
    reg signed [14:0] x8_error_diff;
    reg signed [14:0] x8_error;
    reg [26:0] x8_square_product;
    reg [26:0] x8_square;
    reg [19:0] x8_distance_bits;
    reg [4:0] x8_distance_bits_n2;
    reg x8_distance_equal;
    reg [14:0] x8_distance_bits_n3;
    reg [14:0] x8_distance_mux;
    reg [14:0] x8_distance;
    reg [14:0] x8_metric;
    reg [1:0] x8_candidate;
    reg [1:0] x8_candidate_at6;
    reg [1:0] x8_candidate_at7;
    reg [1:0] x8_candidate_at8;
    reg [1:0] x8_candidate_at9;
    reg [14:0] x8_best0_metric;
    reg [1:0] x8_best0_payload;
    reg [14:0] x8_best1_metric;
    reg [1:0] x8_best1_payload;
    reg [14:0] x8_best2_metric;
    reg [1:0] x8_best2_payload;
    reg [14:0] x8_best3_metric;
    reg [1:0] x8_best3_payload;
    reg valid_at1;
    reg valid_at2;
    reg valid_at3;
    reg valid_at4;
    reg valid_at5;
    reg valid_at6;
    reg valid_at7;
    reg valid_at8;
    reg valid_at9;
    reg x8_unfilled1_or;
    reg x8_unfilled1;
    reg x8_unfilled2_or;
    reg x8_unfilled2;
    reg x8_unfilled3_or;
    reg x8_unfilled3;
    reg x8_lane0_beats0_less;
    reg x8_lane0_beats0;
    reg [14:0] x8_best1_metric_mux;
    reg [1:0] x8_best1_payload_mux;
    reg x8_lane0_beats1_less;
    reg x8_lane0_beats1;
    reg [14:0] x8_best2_metric_mux;
    reg [1:0] x8_best2_payload_mux;
    reg x8_lane0_beats2_less;
    reg x8_lane0_beats2;
    reg [14:0] x8_best3_metric_mux;
    reg [1:0] x8_best3_payload_mux;
    reg x8_lane0_beats3_less;
    reg x8_lane0_beats3;
    reg signed [13:0] given_z_7_at1;
    reg signed [13:0] x7_residual;
    reg x7_negative_bits;
    reg x7_zone_less;
    reg x7_zone_less_n2;
    reg x7_zone_and;
    reg x7_zone_mux;
    reg x7_zone_less_n3;
    reg x7_zone_less_n4;
    reg x7_zone_and_n2;
    reg [1:0] x7_zone_mux_n2;
    reg x7_zone_less_n5;
    reg x7_zone_less_n6;
    reg x7_zone_and_n3;
    reg [1:0] x7_zone_mux_n3;
    reg [1:0] x7_zone;
    reg x7_negative;
    reg [2:0] x7_cell;
    reg [4:0] x7_level_joined_n2;
    reg [1:0] x7_level_mux;
    reg [1:0] x7_level;
    reg signed [12:0] x7_explained_mux;
    reg signed [12:0] x7_explained;
    reg signed [13:0] x7_residual_at3;
    reg signed [13:0] x7_residual_at4;
    reg signed [13:0] x7_residual_at5;
    reg signed [14:0] x7_error_diff;
    reg signed [14:0] x7_error;
    reg [26:0] x7_square_product;
    reg [26:0] x7_square;
    reg [19:0] x7_distance_bits;
    reg [4:0] x7_distance_bits_n2;
    reg x7_distance_equal;
    reg [14:0] x7_distance_bits_n3;
    reg [14:0] x7_distance_mux;
    reg [14:0] x7_distance;
    reg [3:0] x7_reading;
    reg [4:0] x7_reading_sum;
    reg [3:0] x7_reading_bits;
    reg x7_reading_equal;
    reg x7_reading_not;
    reg valid_at10;
    reg valid_at11;
    reg valid_at12;
    reg valid_at13;
    reg [1:0] x7_parent_metric_bits;
    reg [1:0] x7_shared0_read_bits;
    reg [14:0] x8_best0_metric_at14;
    reg [14:0] x8_best1_metric_at14;
    reg [14:0] x8_best2_metric_at14;
    reg [14:0] x8_best3_metric_at14;
    reg [14:0] x7_parent_metric_mux;
    reg [14:0] x7_parent_metric;
    reg [1:0] x8_best0_payload_at14;
    reg [1:0] x8_best1_payload_at14;
    reg [1:0] x8_best2_payload_at14;
    reg [1:0] x8_best3_payload_at14;
    reg [1:0] x7_parent_mux;
    reg [1:0] x7_parent;
    reg x7_shared_writing;
    reg x7_shared_writing_not;
    reg x7_shared_writing_and;
    reg x7_shared_writing_or;
    reg x7_shared_write_page;
    reg [1:0] x7_shared_write_page_sum;
    reg x7_shared_write_page_bits;
    reg [1:0] arriving_at2;
    reg [1:0] arriving_at3;
    reg [1:0] arriving_at4;
    reg [1:0] arriving_at5;
    reg [1:0] arriving_at6;
    reg [1:0] arriving_at7;
    reg [1:0] arriving_at8;
    reg [2:0] x7_shared0_read_joined;
    reg x7_shared_read_page;
    reg valid_at14;
    reg valid_at15;
    reg valid_at16;
    reg valid_at17;
    reg valid_at18;
    reg valid_at19;
    reg valid_at20;
    reg valid_at21;
    reg valid_at22;
    reg valid_at23;
    reg valid_at24;
    reg valid_at25;
    reg valid_at26;
    reg valid_at27;
    reg valid_at28;
    reg valid_at29;
    reg valid_at30;
    reg [1:0] x7_shared_read_page_sum;
    reg x7_shared_read_page_bits;
    reg [1:0] x7_shared0_read_reg;
    reg [2:0] x7_shared0_read_joined_n2;
    reg [14:0] x7_shared0_read;
    reg [14:0] x7_shared0;
    reg [1:0] x7_level_at5;
    reg [1:0] x7_level_at6;
    reg [1:0] x7_level_at7;
    reg [1:0] x7_level_at8;
    reg [1:0] x7_shared1_read;
    reg [1:0] x7_shared1;
    reg [14:0] x7_parent_metric_at16;
    reg [14:0] x7_parent_metric_at17;
    reg [15:0] x7_metric_sum;
    reg x7_metric_bits;
    reg x7_metric_equal;
    reg [14:0] x7_metric_bits_n2;
    reg [14:0] x7_metric_mux;
    reg [14:0] x7_metric;
    reg [1:0] x7_parent_at16;
    reg [1:0] x7_parent_at17;
    reg [3:0] x7_candidate_joined;
    reg [3:0] x7_candidate;
    reg [14:0] x7_best0_metric;
    reg [3:0] x7_best0_payload;
    reg [14:0] x7_best1_metric;
    reg [3:0] x7_best1_payload;
    reg [14:0] x7_best2_metric;
    reg [3:0] x7_best2_payload;
    reg [14:0] x7_best3_metric;
    reg [3:0] x7_best3_payload;
    reg [14:0] x7_best4_metric;
    reg [3:0] x7_best4_payload;
    reg [14:0] x7_best5_metric;
    reg [3:0] x7_best5_payload;
    reg [14:0] x7_best6_metric;
    reg [3:0] x7_best6_payload;
    reg [14:0] x7_best7_metric;
    reg [3:0] x7_best7_payload;
    reg x7_unfilled1_or;
    reg x7_unfilled1;
    reg x7_unfilled2_or;
    reg x7_unfilled2;
    reg x7_unfilled3_or;
    reg x7_unfilled3;
    reg x7_unfilled4_or;
    reg x7_unfilled4;
    reg x7_unfilled5_or;
    reg x7_unfilled5;
    reg x7_unfilled6_or;
    reg x7_unfilled6;
    reg x7_unfilled7_or;
    reg x7_unfilled7;
    reg x7_lane0_beats0_less;
    reg x7_lane0_beats0;
    reg [14:0] x7_best1_metric_mux;
    reg [3:0] x7_best1_payload_mux;
    reg x7_lane0_beats1_less;
    reg x7_lane0_beats1;
    reg [14:0] x7_best2_metric_mux;
    reg [3:0] x7_best2_payload_mux;
    reg x7_lane0_beats2_less;
    reg x7_lane0_beats2;
    reg [14:0] x7_best3_metric_mux;
    reg [3:0] x7_best3_payload_mux;
    reg x7_lane0_beats3_less;
    reg x7_lane0_beats3;
    reg [14:0] x7_best4_metric_mux;
    reg [3:0] x7_best4_payload_mux;
    reg x7_lane0_beats4_less;
    reg x7_lane0_beats4;
    reg [14:0] x7_best5_metric_mux;
    reg [3:0] x7_best5_payload_mux;
    reg x7_lane0_beats5_less;
    reg x7_lane0_beats5;
    reg [14:0] x7_best6_metric_mux;
    reg [3:0] x7_best6_payload_mux;
    reg x7_lane0_beats6_less;
    reg x7_lane0_beats6;
    reg [14:0] x7_best7_metric_mux;
    reg [3:0] x7_best7_payload_mux;
    reg x7_lane0_beats7_less;
    reg x7_lane0_beats7;
    reg [3:0] leaving_reading;
    reg [4:0] leaving_reading_sum;
    reg [3:0] leaving_reading_bits;
    reg leaving_reading_equal;
    reg leaving_reading_not;
    reg valid_at31;
    reg valid_at32;
    reg valid_at33;
    reg valid_at34;
    reg [2:0] leaving_parent_bits;
    reg [14:0] x7_best0_metric_at35;
    reg [14:0] x7_best1_metric_at35;
    reg [14:0] x7_best2_metric_at35;
    reg [14:0] x7_best3_metric_at35;
    reg [14:0] x7_best4_metric_at35;
    reg [14:0] x7_best5_metric_at35;
    reg [14:0] x7_best6_metric_at35;
    reg [14:0] x7_best7_metric_at35;
    reg [14:0] leaving_parent_metric_mux;
    reg [14:0] leaving_parent_metric;
    reg [3:0] x7_best0_payload_at35;
    reg [3:0] x7_best1_payload_at35;
    reg [3:0] x7_best2_payload_at35;
    reg [3:0] x7_best3_payload_at35;
    reg [3:0] x7_best4_payload_at35;
    reg [3:0] x7_best5_payload_at35;
    reg [3:0] x7_best6_payload_at35;
    reg [3:0] x7_best7_payload_at35;
    reg [3:0] leaving_parent_mux;
    reg [3:0] leaving_parent;
    reg signed [10:0] given_r_1_1_at1;
    reg signed [10:0] given_r_1_1_at17;
    reg signed [10:0] given_r_1_1_at33;
    reg signed [10:0] given_r_1_3_at1;
    reg signed [10:0] given_r_1_3_at17;
    reg signed [10:0] given_r_1_3_at33;
    reg signed [10:0] given_r_1_4_at1;
    reg signed [10:0] given_r_1_4_at17;
    reg signed [10:0] given_r_1_4_at33;
    reg signed [10:0] given_r_1_5_at1;
    reg signed [10:0] given_r_1_5_at17;
    reg signed [10:0] given_r_1_5_at33;
    reg signed [10:0] given_r_1_6_at1;
    reg signed [10:0] given_r_1_6_at17;
    reg signed [10:0] given_r_1_6_at33;
    reg signed [10:0] given_r_1_7_at1;
    reg signed [10:0] given_r_1_7_at17;
    reg signed [10:0] given_r_1_7_at33;
    reg signed [10:0] given_r_1_8_at1;
    reg signed [10:0] given_r_1_8_at17;
    reg signed [10:0] given_r_1_8_at33;
    reg signed [13:0] given_z_1_at1;
    reg signed [13:0] given_z_1_at17;
    reg signed [13:0] given_z_1_at33;
    reg signed [13:0] given_z_2_at1;
    reg signed [13:0] given_z_2_at17;
    reg signed [13:0] given_z_2_at33;
    reg signed [10:0] given_r_3_3_at1;
    reg signed [10:0] given_r_3_3_at17;
    reg signed [10:0] given_r_3_3_at33;
    reg signed [10:0] given_r_3_5_at1;
    reg signed [10:0] given_r_3_5_at17;
    reg signed [10:0] given_r_3_5_at33;
    reg signed [10:0] given_r_3_6_at1;
    reg signed [10:0] given_r_3_6_at17;
    reg signed [10:0] given_r_3_6_at33;
    reg signed [10:0] given_r_3_7_at1;
    reg signed [10:0] given_r_3_7_at17;
    reg signed [10:0] given_r_3_7_at33;
    reg signed [10:0] given_r_3_8_at1;
    reg signed [10:0] given_r_3_8_at17;
    reg signed [10:0] given_r_3_8_at33;
    reg signed [13:0] given_z_3_at1;
    reg signed [13:0] given_z_3_at17;
    reg signed [13:0] given_z_3_at33;
    reg signed [13:0] given_z_4_at1;
    reg signed [13:0] given_z_4_at17;
    reg signed [13:0] given_z_4_at33;
    reg signed [10:0] given_r_5_5_at1;
    reg signed [10:0] given_r_5_5_at17;
    reg signed [10:0] given_r_5_5_at33;
    reg signed [10:0] given_r_5_7_at1;
    reg signed [10:0] given_r_5_7_at17;
    reg signed [10:0] given_r_5_7_at33;
    reg signed [10:0] given_r_5_8_at1;
    reg signed [10:0] given_r_5_8_at17;
    reg signed [10:0] given_r_5_8_at33;
    reg signed [13:0] given_z_5_at1;
    reg signed [13:0] given_z_5_at17;
    reg signed [13:0] given_z_5_at33;
    reg signed [13:0] given_z_6_at1;
    reg signed [13:0] given_z_6_at17;
    reg signed [13:0] given_z_6_at33;
    reg [1:0] given_source_0_at1;
    reg [1:0] given_source_0_at17;
    reg [1:0] given_source_0_at33;
    reg [1:0] given_source_1_at1;
    reg [1:0] given_source_1_at17;
    reg [1:0] given_source_1_at33;
    reg [1:0] given_source_2_at1;
    reg [1:0] given_source_2_at17;
    reg [1:0] given_source_2_at33;
    reg [1:0] given_source_3_at1;
    reg [1:0] given_source_3_at17;
    reg [1:0] given_source_3_at33;
    reg [7:0] given_user_at1;
    reg [7:0] given_user_at17;
    reg [7:0] given_user_at33;
    reg given_saturated_at1;
    reg given_saturated_at17;
    reg given_saturated_at33;
    reg given_singular_at1;
    reg given_singular_at17;
    reg given_singular_at33;
    reg given_last_at1;
    reg given_last_at17;
    reg given_last_at33;
    reg valid_at35;
    reg valid_at36;

    // Update code (custom)
    always @(*) begin
        arriving_sum = {1'd0, arriving} + 3'd1;
        arriving_bits = arriving_sum[1:0];
        arriving_equal = arriving == 2'd3;
        arriving_not = ~arriving_equal;
        x7_level_bits = arriving[1];
        x7_level_bits_n2 = arriving[0];
        x7_level_joined = {x7_level_bits, x7_level_bits_n2};
        x8_negative_bits = x8_residual[13];
        x8_gain_x3_joined = {given_r_7_7_at1, 2'd0};
        x8_gain_x3_diff = {x8_gain_x3_joined[12], x8_gain_x3_joined} - {{3{given_r_7_7_at1[10]}}, given_r_7_7_at1};
        x8_gain_x3_bits = x8_gain_x3_diff[12:0];
        x8_gain_xminus1_neg = -{given_r_7_7_at1[10], given_r_7_7_at1};
        x8_zone_less = $signed({{2{x8_gain_xminus1[11]}}, x8_gain_xminus1}) < $signed(x8_residual);
        x8_zone_less_n2 = $signed(x8_residual) < $signed({{3{x8_gain_x1[10]}}, x8_gain_x1});
        x8_zone_and = x8_zone_less & x8_zone_less_n2;
        if (x8_zone_and) begin
            x8_zone_mux = 1'd0;
        end
        else begin
            x8_zone_mux = 1'd1;
        end
        x7_zone_joined = {x8_gain_xminus1, 1'd0};
        x8_zone_less_n3 = $signed({x7_zone_joined[12], x7_zone_joined}) < $signed(x8_residual);
        x7_zone_joined_n2 = {x8_gain_x1, 1'd0};
        x8_zone_less_n4 = $signed(x8_residual) < $signed({{2{x7_zone_joined_n2[11]}}, x7_zone_joined_n2});
        x8_zone_and_n2 = x8_zone_less_n3 & x8_zone_less_n4;
        if (x8_zone_and_n2) begin
            x8_zone_mux_n2 = {1'd0, x8_zone_mux};
        end
        else begin
            x8_zone_mux_n2 = 2'd2;
        end
        x8_gain_xminus3_diff = {{3{given_r_7_7_at1[10]}}, given_r_7_7_at1} - {x8_gain_x3_joined[12], x8_gain_x3_joined};
        x8_gain_xminus3_bits = x8_gain_xminus3_diff[12:0];
        x8_zone_less_n5 = $signed({x8_gain_xminus3[12], x8_gain_xminus3}) < $signed(x8_residual);
        x8_zone_less_n6 = $signed(x8_residual) < $signed({x8_gain_x3[12], x8_gain_x3});
        x8_zone_and_n3 = x8_zone_less_n5 & x8_zone_less_n6;
        if (x8_zone_and_n3) begin
            x8_zone_mux_n3 = x8_zone_mux_n2;
        end
        else begin
            x8_zone_mux_n3 = 2'd3;
        end
        x8_cell = {x8_zone, x8_negative};
        x8_level_joined = {x8_cell, x7_level_reg_n2};
        case (x8_level_joined)
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30:
                begin
                    x8_level_mux = 2'd2;
                end
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29:
                begin
                    x8_level_mux = 2'd1;
                end
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28:
                begin
                    x8_level_mux = 2'd0;
                end
            default:
                begin
                    x8_level_mux = 2'd3;
                end
        endcase
        case (x8_level)
            2'd0:
                begin
                    x8_explained_mux = x8_gain_xminus3_at4;
                end
            2'd1:
                begin
                    x8_explained_mux = {x8_gain_xminus1_at4[11], x8_gain_xminus1_at4};
                end
            2'd2:
                begin
                    x8_explained_mux = {{2{x8_gain_x1_at4[10]}}, x8_gain_x1_at4};
                end
            default:
                begin
                    x8_explained_mux = x8_gain_x3_at4;
                end
        endcase
        x8_error_diff = {x8_residual_at5[13], x8_residual_at5} - {{2{x8_explained[12]}}, x8_explained};
        x8_square_product = $signed(x8_error) * $signed(x8_error);
        x8_distance_bits = x8_square[26:7];
        x8_distance_bits_n2 = x8_distance_bits[19:15];
        x8_distance_equal = x8_distance_bits_n2 == 5'd0;
        x8_distance_bits_n3 = x8_distance_bits[14:0];
        if (x8_distance_equal) begin
            x8_distance_mux = x8_distance_bits_n3;
        end
        else begin
            x8_distance_mux = 15'd32767;
        end
        x8_unfilled1_or = valid_at8 | valid_at9;
        x8_unfilled2_or = valid_at8 | x8_unfilled1;
        x8_unfilled3_or = valid_at8 | x8_unfilled2;
        x8_lane0_beats0_less = x8_metric < x8_best0_metric;
        x8_lane0_beats0 = valid_at9 | x8_lane0_beats0_less;
        if (x8_lane0_beats0) begin
            x8_best1_metric_mux = x8_best0_metric;
        end
        else begin
            x8_best1_metric_mux = x8_metric;
        end
        if (x8_lane0_beats0) begin
            x8_best1_payload_mux = x8_best0_payload;
        end
        else begin
            x8_best1_payload_mux = x8_candidate_at9;
        end
        x8_lane0_beats1_less = x8_metric < x8_best1_metric;
        x8_lane0_beats1 = x8_unfilled1 | x8_lane0_beats1_less;
        if (x8_lane0_beats1) begin
            x8_best2_metric_mux = x8_best1_metric;
        end
        else begin
            x8_best2_metric_mux = x8_metric;
        end
        if (x8_lane0_beats1) begin
            x8_best2_payload_mux = x8_best1_payload;
        end
        else begin
            x8_best2_payload_mux = x8_candidate_at9;
        end
        x8_lane0_beats2_less = x8_metric < x8_best2_metric;
        x8_lane0_beats2 = x8_unfilled2 | x8_lane0_beats2_less;
        if (x8_lane0_beats2) begin
            x8_best3_metric_mux = x8_best2_metric;
        end
        else begin
            x8_best3_metric_mux = x8_metric;
        end
        if (x8_lane0_beats2) begin
            x8_best3_payload_mux = x8_best2_payload;
        end
        else begin
            x8_best3_payload_mux = x8_candidate_at9;
        end
        x8_lane0_beats3_less = x8_metric < x8_best3_metric;
        x8_lane0_beats3 = x8_unfilled3 | x8_lane0_beats3_less;
        x7_negative_bits = x7_residual[13];
        x7_zone_less = $signed({{2{x8_gain_xminus1[11]}}, x8_gain_xminus1}) < $signed(x7_residual);
        x7_zone_less_n2 = $signed(x7_residual) < $signed({{3{x8_gain_x1[10]}}, x8_gain_x1});
        x7_zone_and = x7_zone_less & x7_zone_less_n2;
        if (x7_zone_and) begin
            x7_zone_mux = 1'd0;
        end
        else begin
            x7_zone_mux = 1'd1;
        end
        x7_zone_less_n3 = $signed({x7_zone_joined[12], x7_zone_joined}) < $signed(x7_residual);
        x7_zone_less_n4 = $signed(x7_residual) < $signed({{2{x7_zone_joined_n2[11]}}, x7_zone_joined_n2});
        x7_zone_and_n2 = x7_zone_less_n3 & x7_zone_less_n4;
        if (x7_zone_and_n2) begin
            x7_zone_mux_n2 = {1'd0, x7_zone_mux};
        end
        else begin
            x7_zone_mux_n2 = 2'd2;
        end
        x7_zone_less_n5 = $signed({x8_gain_xminus3[12], x8_gain_xminus3}) < $signed(x7_residual);
        x7_zone_less_n6 = $signed(x7_residual) < $signed({x8_gain_x3[12], x8_gain_x3});
        x7_zone_and_n3 = x7_zone_less_n5 & x7_zone_less_n6;
        if (x7_zone_and_n3) begin
            x7_zone_mux_n3 = x7_zone_mux_n2;
        end
        else begin
            x7_zone_mux_n3 = 2'd3;
        end
        x7_cell = {x7_zone, x7_negative};
        x7_level_joined_n2 = {x7_cell, x7_level_reg_n2};
        case (x7_level_joined_n2)
            5'd0, 5'd5, 5'd8, 5'd14, 5'd17, 5'd22, 5'd25, 5'd30:
                begin
                    x7_level_mux = 2'd2;
                end
            5'd1, 5'd4, 5'd10, 5'd12, 5'd18, 5'd21, 5'd26, 5'd29:
                begin
                    x7_level_mux = 2'd1;
                end
            5'd3, 5'd6, 5'd11, 5'd13, 5'd19, 5'd20, 5'd27, 5'd28:
                begin
                    x7_level_mux = 2'd0;
                end
            default:
                begin
                    x7_level_mux = 2'd3;
                end
        endcase
        case (x7_level)
            2'd0:
                begin
                    x7_explained_mux = x8_gain_xminus3_at4;
                end
            2'd1:
                begin
                    x7_explained_mux = {x8_gain_xminus1_at4[11], x8_gain_xminus1_at4};
                end
            2'd2:
                begin
                    x7_explained_mux = {{2{x8_gain_x1_at4[10]}}, x8_gain_x1_at4};
                end
            default:
                begin
                    x7_explained_mux = x8_gain_x3_at4;
                end
        endcase
        x7_error_diff = {x7_residual_at5[13], x7_residual_at5} - {{2{x7_explained[12]}}, x7_explained};
        x7_square_product = $signed(x7_error) * $signed(x7_error);
        x7_distance_bits = x7_square[26:7];
        x7_distance_bits_n2 = x7_distance_bits[19:15];
        x7_distance_equal = x7_distance_bits_n2 == 5'd0;
        x7_distance_bits_n3 = x7_distance_bits[14:0];
        if (x7_distance_equal) begin
            x7_distance_mux = x7_distance_bits_n3;
        end
        else begin
            x7_distance_mux = 15'd32767;
        end
        x7_reading_sum = {1'd0, x7_reading} + 5'd1;
        x7_reading_bits = x7_reading_sum[3:0];
        x7_reading_equal = x7_reading == 4'd15;
        x7_reading_not = ~x7_reading_equal;
        x7_parent_metric_bits = x7_reading[3:2];
        x7_shared0_read_bits = x7_reading[1:0];
        case (x7_parent_metric_bits)
            2'd0:
                begin
                    x7_parent_metric_mux = x8_best0_metric_at14;
                end
            2'd1:
                begin
                    x7_parent_metric_mux = x8_best1_metric_at14;
                end
            2'd2:
                begin
                    x7_parent_metric_mux = x8_best2_metric_at14;
                end
            default:
                begin
                    x7_parent_metric_mux = x8_best3_metric_at14;
                end
        endcase
        case (x7_parent_metric_bits)
            2'd0:
                begin
                    x7_parent_mux = x8_best0_payload_at14;
                end
            2'd1:
                begin
                    x7_parent_mux = x8_best1_payload_at14;
                end
            2'd2:
                begin
                    x7_parent_mux = x8_best2_payload_at14;
                end
            default:
                begin
                    x7_parent_mux = x8_best3_payload_at14;
                end
        endcase
        x7_shared_writing_not = ~valid_at11;
        x7_shared_writing_and = x7_shared_writing & x7_shared_writing_not;
        x7_shared_writing_or = valid_at7 | x7_shared_writing_and;
        x7_shared_write_page_sum = {1'd0, x7_shared_write_page} + 2'd1;
        x7_shared_write_page_bits = x7_shared_write_page_sum[0];
        x7_shared0_read_joined = {x7_shared_write_page, arriving_at8};
        x7_shared_read_page_sum = {1'd0, x7_shared_read_page} + 2'd1;
        x7_shared_read_page_bits = x7_shared_read_page_sum[0];
        x7_shared0_read_joined_n2 = {x7_shared_read_page, x7_shared0_read_reg};
        x7_metric_sum = {1'd0, x7_parent_metric_at17} + {1'd0, x7_shared0};
        x7_metric_bits = x7_metric_sum[15];
        x7_metric_equal = x7_metric_bits == 1'd0;
        x7_metric_bits_n2 = x7_metric_sum[14:0];
        if (x7_metric_equal) begin
            x7_metric_mux = x7_metric_bits_n2;
        end
        else begin
            x7_metric_mux = 15'd32767;
        end
        x7_candidate_joined = {x7_parent_at17, x7_shared1};
        x7_unfilled1_or = valid_at17 | valid_at18;
        x7_unfilled2_or = valid_at17 | x7_unfilled1;
        x7_unfilled3_or = valid_at17 | x7_unfilled2;
        x7_unfilled4_or = valid_at17 | x7_unfilled3;
        x7_unfilled5_or = valid_at17 | x7_unfilled4;
        x7_unfilled6_or = valid_at17 | x7_unfilled5;
        x7_unfilled7_or = valid_at17 | x7_unfilled6;
        x7_lane0_beats0_less = x7_metric < x7_best0_metric;
        x7_lane0_beats0 = valid_at18 | x7_lane0_beats0_less;
        if (x7_lane0_beats0) begin
            x7_best1_metric_mux = x7_best0_metric;
        end
        else begin
            x7_best1_metric_mux = x7_metric;
        end
        if (x7_lane0_beats0) begin
            x7_best1_payload_mux = x7_best0_payload;
        end
        else begin
            x7_best1_payload_mux = x7_candidate;
        end
        x7_lane0_beats1_less = x7_metric < x7_best1_metric;
        x7_lane0_beats1 = x7_unfilled1 | x7_lane0_beats1_less;
        if (x7_lane0_beats1) begin
            x7_best2_metric_mux = x7_best1_metric;
        end
        else begin
            x7_best2_metric_mux = x7_metric;
        end
        if (x7_lane0_beats1) begin
            x7_best2_payload_mux = x7_best1_payload;
        end
        else begin
            x7_best2_payload_mux = x7_candidate;
        end
        x7_lane0_beats2_less = x7_metric < x7_best2_metric;
        x7_lane0_beats2 = x7_unfilled2 | x7_lane0_beats2_less;
        if (x7_lane0_beats2) begin
            x7_best3_metric_mux = x7_best2_metric;
        end
        else begin
            x7_best3_metric_mux = x7_metric;
        end
        if (x7_lane0_beats2) begin
            x7_best3_payload_mux = x7_best2_payload;
        end
        else begin
            x7_best3_payload_mux = x7_candidate;
        end
        x7_lane0_beats3_less = x7_metric < x7_best3_metric;
        x7_lane0_beats3 = x7_unfilled3 | x7_lane0_beats3_less;
        if (x7_lane0_beats3) begin
            x7_best4_metric_mux = x7_best3_metric;
        end
        else begin
            x7_best4_metric_mux = x7_metric;
        end
        if (x7_lane0_beats3) begin
            x7_best4_payload_mux = x7_best3_payload;
        end
        else begin
            x7_best4_payload_mux = x7_candidate;
        end
        x7_lane0_beats4_less = x7_metric < x7_best4_metric;
        x7_lane0_beats4 = x7_unfilled4 | x7_lane0_beats4_less;
        if (x7_lane0_beats4) begin
            x7_best5_metric_mux = x7_best4_metric;
        end
        else begin
            x7_best5_metric_mux = x7_metric;
        end
        if (x7_lane0_beats4) begin
            x7_best5_payload_mux = x7_best4_payload;
        end
        else begin
            x7_best5_payload_mux = x7_candidate;
        end
        x7_lane0_beats5_less = x7_metric < x7_best5_metric;
        x7_lane0_beats5 = x7_unfilled5 | x7_lane0_beats5_less;
        if (x7_lane0_beats5) begin
            x7_best6_metric_mux = x7_best5_metric;
        end
        else begin
            x7_best6_metric_mux = x7_metric;
        end
        if (x7_lane0_beats5) begin
            x7_best6_payload_mux = x7_best5_payload;
        end
        else begin
            x7_best6_payload_mux = x7_candidate;
        end
        x7_lane0_beats6_less = x7_metric < x7_best6_metric;
        x7_lane0_beats6 = x7_unfilled6 | x7_lane0_beats6_less;
        if (x7_lane0_beats6) begin
            x7_best7_metric_mux = x7_best6_metric;
        end
        else begin
            x7_best7_metric_mux = x7_metric;
        end
        if (x7_lane0_beats6) begin
            x7_best7_payload_mux = x7_best6_payload;
        end
        else begin
            x7_best7_payload_mux = x7_candidate;
        end
        x7_lane0_beats7_less = x7_metric < x7_best7_metric;
        x7_lane0_beats7 = x7_unfilled7 | x7_lane0_beats7_less;
        leaving_reading_sum = {1'd0, leaving_reading} + 5'd1;
        leaving_reading_bits = leaving_reading_sum[3:0];
        leaving_reading_equal = leaving_reading == 4'd15;
        leaving_reading_not = ~leaving_reading_equal;
        leaving_parent_bits = leaving_reading[3:1];
        case (leaving_parent_bits)
            3'd0:
                begin
                    leaving_parent_metric_mux = x7_best0_metric_at35;
                end
            3'd1:
                begin
                    leaving_parent_metric_mux = x7_best1_metric_at35;
                end
            3'd2:
                begin
                    leaving_parent_metric_mux = x7_best2_metric_at35;
                end
            3'd3:
                begin
                    leaving_parent_metric_mux = x7_best3_metric_at35;
                end
            3'd4:
                begin
                    leaving_parent_metric_mux = x7_best4_metric_at35;
                end
            3'd5:
                begin
                    leaving_parent_metric_mux = x7_best5_metric_at35;
                end
            3'd6:
                begin
                    leaving_parent_metric_mux = x7_best6_metric_at35;
                end
            default:
                begin
                    leaving_parent_metric_mux = x7_best7_metric_at35;
                end
        endcase
        case (leaving_parent_bits)
            3'd0:
                begin
                    leaving_parent_mux = x7_best0_payload_at35;
                end
            3'd1:
                begin
                    leaving_parent_mux = x7_best1_payload_at35;
                end
            3'd2:
                begin
                    leaving_parent_mux = x7_best2_payload_at35;
                end
            3'd3:
                begin
                    leaving_parent_mux = x7_best3_payload_at35;
                end
            3'd4:
                begin
                    leaving_parent_mux = x7_best4_payload_at35;
                end
            3'd5:
                begin
                    leaving_parent_mux = x7_best5_payload_at35;
                end
            3'd6:
                begin
                    leaving_parent_mux = x7_best6_payload_at35;
                end
            default:
                begin
                    leaving_parent_mux = x7_best7_payload_at35;
                end
        endcase
        result[10:0] = given_r_1_1_at33;
        result[21:11] = given_r_1_3_at33;
        result[32:22] = given_r_1_4_at33;
        result[43:33] = given_r_1_5_at33;
        result[54:44] = given_r_1_6_at33;
        result[65:55] = given_r_1_7_at33;
        result[76:66] = given_r_1_8_at33;
        result[90:77] = given_z_1_at33;
        result[104:91] = given_z_2_at33;
        result[115:105] = given_r_3_3_at33;
        result[126:116] = given_r_3_5_at33;
        result[137:127] = given_r_3_6_at33;
        result[148:138] = given_r_3_7_at33;
        result[159:149] = given_r_3_8_at33;
        result[173:160] = given_z_3_at33;
        result[187:174] = given_z_4_at33;
        result[198:188] = given_r_5_5_at33;
        result[209:199] = given_r_5_7_at33;
        result[220:210] = given_r_5_8_at33;
        result[234:221] = given_z_5_at33;
        result[248:235] = given_z_6_at33;
        result[250:249] = given_source_0_at33;
        result[252:251] = given_source_1_at33;
        result[254:253] = given_source_2_at33;
        result[256:255] = given_source_3_at33;
        result[264:257] = given_user_at33;
        result[265] = given_saturated_at33;
        result[266] = given_singular_at33;
        result[267] = given_last_at33;
        result[282:268] = leaving_parent_metric;
        result[286:283] = leaving_parent;
        done = valid_at36;
    end

    always @(*) begin
        given_r_1_1 = given[10:0];
        given_r_1_3 = given[21:11];
        given_r_1_4 = given[32:22];
        given_r_1_5 = given[43:33];
        given_r_1_6 = given[54:44];
        given_r_1_7 = given[65:55];
        given_r_1_8 = given[76:66];
        given_z_1 = given[90:77];
        given_z_2 = given[104:91];
        given_r_3_3 = given[115:105];
        given_r_3_5 = given[126:116];
        given_r_3_6 = given[137:127];
        given_r_3_7 = given[148:138];
        given_r_3_8 = given[159:149];
        given_z_3 = given[173:160];
        given_z_4 = given[187:174];
        given_r_5_5 = given[198:188];
        given_r_5_7 = given[209:199];
        given_r_5_8 = given[220:210];
        given_z_5 = given[234:221];
        given_z_6 = given[248:235];
        given_r_7_7 = given[259:249];
        given_z_7 = given[273:260];
        given_z_8 = given[287:274];
        given_source_0 = given[289:288];
        given_source_1 = given[291:290];
        given_source_2 = given[293:292];
        given_source_3 = given[295:294];
        given_user = given[303:296];
        given_saturated = given[304];
        given_singular = given[305];
        given_last = given[306];
    end

    (* no_rw_check *) reg [14:0] x7_shared0_read_ram [0:7];
    (* no_rw_check *) reg [1:0] x7_shared1_read_ram [0:7];
    always @(posedge sys_clock) begin
        if (start) arriving <= 2'd0; else if (arriving_not) arriving <= arriving_bits;
        if (start) given_z_8_at1 <= given_z_8;
        x8_residual <= given_z_8_at1;
        if (start) given_r_7_7_at1 <= given_r_7_7;
        x8_gain_x1 <= given_r_7_7_at1;
        x8_gain_x3 <= x8_gain_x3_bits;
        x8_gain_xminus1 <= x8_gain_xminus1_neg;
        x8_gain_xminus3 <= x8_gain_xminus3_bits;
        x8_zone <= x8_zone_mux_n3;
        x8_negative <= x8_negative_bits;
        x8_gain_x1_at3 <= x8_gain_x1;
        x8_gain_x3_at3 <= x8_gain_x3;
        x7_level_reg <= x7_level_joined;
        x7_level_reg_n2 <= x7_level_reg;
        x8_level <= x8_level_mux;
        x8_gain_xminus3_at3 <= x8_gain_xminus3;
        x8_gain_xminus3_at4 <= x8_gain_xminus3_at3;
        x8_gain_xminus1_at3 <= x8_gain_xminus1;
        x8_gain_xminus1_at4 <= x8_gain_xminus1_at3;
        x8_gain_x1_at4 <= x8_gain_x1_at3;
        x8_gain_x3_at4 <= x8_gain_x3_at3;
        x8_explained <= x8_explained_mux;
        x8_residual_at3 <= x8_residual;
        x8_residual_at4 <= x8_residual_at3;
        x8_residual_at5 <= x8_residual_at4;
        x8_error <= x8_error_diff;
        x8_square <= x8_square_product;
        x8_distance <= x8_distance_mux;
        x8_metric <= x8_distance;
        x8_candidate <= x8_level;
        x8_candidate_at6 <= x8_candidate;
        x8_candidate_at7 <= x8_candidate_at6;
        x8_candidate_at8 <= x8_candidate_at7;
        x8_candidate_at9 <= x8_candidate_at8;
        if (x8_lane0_beats0) x8_best0_metric <= x8_metric;
        if (x8_lane0_beats0) x8_best0_payload <= x8_candidate_at9;
        if (x8_lane0_beats1) x8_best1_metric <= x8_best1_metric_mux;
        if (x8_lane0_beats1) x8_best1_payload <= x8_best1_payload_mux;
        if (x8_lane0_beats2) x8_best2_metric <= x8_best2_metric_mux;
        if (x8_lane0_beats2) x8_best2_payload <= x8_best2_payload_mux;
        if (x8_lane0_beats3) x8_best3_metric <= x8_best3_metric_mux;
        if (x8_lane0_beats3) x8_best3_payload <= x8_best3_payload_mux;
        if (sys_reset) valid_at1 <= 1'd0; else valid_at1 <= start;
        if (sys_reset) valid_at2 <= 1'd0; else valid_at2 <= valid_at1;
        if (sys_reset) valid_at3 <= 1'd0; else valid_at3 <= valid_at2;
        if (sys_reset) valid_at4 <= 1'd0; else valid_at4 <= valid_at3;
        if (sys_reset) valid_at5 <= 1'd0; else valid_at5 <= valid_at4;
        if (sys_reset) valid_at6 <= 1'd0; else valid_at6 <= valid_at5;
        if (sys_reset) valid_at7 <= 1'd0; else valid_at7 <= valid_at6;
        if (sys_reset) valid_at8 <= 1'd0; else valid_at8 <= valid_at7;
        if (sys_reset) valid_at9 <= 1'd0; else valid_at9 <= valid_at8;
        x8_unfilled1 <= x8_unfilled1_or;
        x8_unfilled2 <= x8_unfilled2_or;
        x8_unfilled3 <= x8_unfilled3_or;
        if (start) given_z_7_at1 <= given_z_7;
        x7_residual <= given_z_7_at1;
        x7_zone <= x7_zone_mux_n3;
        x7_negative <= x7_negative_bits;
        x7_level <= x7_level_mux;
        x7_explained <= x7_explained_mux;
        x7_residual_at3 <= x7_residual;
        x7_residual_at4 <= x7_residual_at3;
        x7_residual_at5 <= x7_residual_at4;
        x7_error <= x7_error_diff;
        x7_square <= x7_square_product;
        x7_distance <= x7_distance_mux;
        if (valid_at13) x7_reading <= 4'd0; else if (x7_reading_not) x7_reading <= x7_reading_bits;
        if (sys_reset) valid_at10 <= 1'd0; else valid_at10 <= valid_at9;
        if (sys_reset) valid_at11 <= 1'd0; else valid_at11 <= valid_at10;
        if (sys_reset) valid_at12 <= 1'd0; else valid_at12 <= valid_at11;
        if (sys_reset) valid_at13 <= 1'd0; else valid_at13 <= valid_at12;
        if (valid_at13) x8_best0_metric_at14 <= x8_best0_metric;
        if (valid_at13) x8_best1_metric_at14 <= x8_best1_metric;
        if (valid_at13) x8_best2_metric_at14 <= x8_best2_metric;
        if (valid_at13) x8_best3_metric_at14 <= x8_best3_metric;
        x7_parent_metric <= x7_parent_metric_mux;
        if (valid_at13) x8_best0_payload_at14 <= x8_best0_payload;
        if (valid_at13) x8_best1_payload_at14 <= x8_best1_payload;
        if (valid_at13) x8_best2_payload_at14 <= x8_best2_payload;
        if (valid_at13) x8_best3_payload_at14 <= x8_best3_payload;
        x7_parent <= x7_parent_mux;
        if (sys_reset) x7_shared_writing <= 1'd0; else x7_shared_writing <= x7_shared_writing_or;
        if (sys_reset) x7_shared_write_page <= 1'd0; else if (valid_at11) x7_shared_write_page <= x7_shared_write_page_bits;
        arriving_at2 <= arriving;
        arriving_at3 <= arriving_at2;
        arriving_at4 <= arriving_at3;
        arriving_at5 <= arriving_at4;
        arriving_at6 <= arriving_at5;
        arriving_at7 <= arriving_at6;
        arriving_at8 <= arriving_at7;
        if (sys_reset) x7_shared_read_page <= 1'd0; else if (valid_at30) x7_shared_read_page <= x7_shared_read_page_bits;
        if (sys_reset) valid_at14 <= 1'd0; else valid_at14 <= valid_at13;
        if (sys_reset) valid_at15 <= 1'd0; else valid_at15 <= valid_at14;
        if (sys_reset) valid_at16 <= 1'd0; else valid_at16 <= valid_at15;
        if (sys_reset) valid_at17 <= 1'd0; else valid_at17 <= valid_at16;
        if (sys_reset) valid_at18 <= 1'd0; else valid_at18 <= valid_at17;
        if (sys_reset) valid_at19 <= 1'd0; else valid_at19 <= valid_at18;
        if (sys_reset) valid_at20 <= 1'd0; else valid_at20 <= valid_at19;
        if (sys_reset) valid_at21 <= 1'd0; else valid_at21 <= valid_at20;
        if (sys_reset) valid_at22 <= 1'd0; else valid_at22 <= valid_at21;
        if (sys_reset) valid_at23 <= 1'd0; else valid_at23 <= valid_at22;
        if (sys_reset) valid_at24 <= 1'd0; else valid_at24 <= valid_at23;
        if (sys_reset) valid_at25 <= 1'd0; else valid_at25 <= valid_at24;
        if (sys_reset) valid_at26 <= 1'd0; else valid_at26 <= valid_at25;
        if (sys_reset) valid_at27 <= 1'd0; else valid_at27 <= valid_at26;
        if (sys_reset) valid_at28 <= 1'd0; else valid_at28 <= valid_at27;
        if (sys_reset) valid_at29 <= 1'd0; else valid_at29 <= valid_at28;
        if (sys_reset) valid_at30 <= 1'd0; else valid_at30 <= valid_at29;
        x7_shared0_read_reg <= x7_shared0_read_bits;
        if (x7_shared_writing) x7_shared0_read_ram[x7_shared0_read_joined] <= x7_distance;
        x7_shared0_read <= x7_shared0_read_ram[x7_shared0_read_joined_n2];
        x7_shared0 <= x7_shared0_read;
        x7_level_at5 <= x7_level;
        x7_level_at6 <= x7_level_at5;
        x7_level_at7 <= x7_level_at6;
        x7_level_at8 <= x7_level_at7;
        if (x7_shared_writing) x7_shared1_read_ram[x7_shared0_read_joined] <= x7_level_at8;
        x7_shared1_read <= x7_shared1_read_ram[x7_shared0_read_joined_n2];
        x7_shared1 <= x7_shared1_read;
        x7_parent_metric_at16 <= x7_parent_metric;
        x7_parent_metric_at17 <= x7_parent_metric_at16;
        x7_metric <= x7_metric_mux;
        x7_parent_at16 <= x7_parent;
        x7_parent_at17 <= x7_parent_at16;
        x7_candidate <= x7_candidate_joined;
        if (x7_lane0_beats0) x7_best0_metric <= x7_metric;
        if (x7_lane0_beats0) x7_best0_payload <= x7_candidate;
        if (x7_lane0_beats1) x7_best1_metric <= x7_best1_metric_mux;
        if (x7_lane0_beats1) x7_best1_payload <= x7_best1_payload_mux;
        if (x7_lane0_beats2) x7_best2_metric <= x7_best2_metric_mux;
        if (x7_lane0_beats2) x7_best2_payload <= x7_best2_payload_mux;
        if (x7_lane0_beats3) x7_best3_metric <= x7_best3_metric_mux;
        if (x7_lane0_beats3) x7_best3_payload <= x7_best3_payload_mux;
        if (x7_lane0_beats4) x7_best4_metric <= x7_best4_metric_mux;
        if (x7_lane0_beats4) x7_best4_payload <= x7_best4_payload_mux;
        if (x7_lane0_beats5) x7_best5_metric <= x7_best5_metric_mux;
        if (x7_lane0_beats5) x7_best5_payload <= x7_best5_payload_mux;
        if (x7_lane0_beats6) x7_best6_metric <= x7_best6_metric_mux;
        if (x7_lane0_beats6) x7_best6_payload <= x7_best6_payload_mux;
        if (x7_lane0_beats7) x7_best7_metric <= x7_best7_metric_mux;
        if (x7_lane0_beats7) x7_best7_payload <= x7_best7_payload_mux;
        x7_unfilled1 <= x7_unfilled1_or;
        x7_unfilled2 <= x7_unfilled2_or;
        x7_unfilled3 <= x7_unfilled3_or;
        x7_unfilled4 <= x7_unfilled4_or;
        x7_unfilled5 <= x7_unfilled5_or;
        x7_unfilled6 <= x7_unfilled6_or;
        x7_unfilled7 <= x7_unfilled7_or;
        if (valid_at34) leaving_reading <= 4'd0; else if (leaving_reading_not) leaving_reading <= leaving_reading_bits;
        if (sys_reset) valid_at31 <= 1'd0; else valid_at31 <= valid_at30;
        if (sys_reset) valid_at32 <= 1'd0; else valid_at32 <= valid_at31;
        if (sys_reset) valid_at33 <= 1'd0; else valid_at33 <= valid_at32;
        if (sys_reset) valid_at34 <= 1'd0; else valid_at34 <= valid_at33;
        if (valid_at34) x7_best0_metric_at35 <= x7_best0_metric;
        if (valid_at34) x7_best1_metric_at35 <= x7_best1_metric;
        if (valid_at34) x7_best2_metric_at35 <= x7_best2_metric;
        if (valid_at34) x7_best3_metric_at35 <= x7_best3_metric;
        if (valid_at34) x7_best4_metric_at35 <= x7_best4_metric;
        if (valid_at34) x7_best5_metric_at35 <= x7_best5_metric;
        if (valid_at34) x7_best6_metric_at35 <= x7_best6_metric;
        if (valid_at34) x7_best7_metric_at35 <= x7_best7_metric;
        leaving_parent_metric <= leaving_parent_metric_mux;
        if (valid_at34) x7_best0_payload_at35 <= x7_best0_payload;
        if (valid_at34) x7_best1_payload_at35 <= x7_best1_payload;
        if (valid_at34) x7_best2_payload_at35 <= x7_best2_payload;
        if (valid_at34) x7_best3_payload_at35 <= x7_best3_payload;
        if (valid_at34) x7_best4_payload_at35 <= x7_best4_payload;
        if (valid_at34) x7_best5_payload_at35 <= x7_best5_payload;
        if (valid_at34) x7_best6_payload_at35 <= x7_best6_payload;
        if (valid_at34) x7_best7_payload_at35 <= x7_best7_payload;
        leaving_parent <= leaving_parent_mux;
        if (start) given_r_1_1_at1 <= given_r_1_1;
        if (valid_at16) given_r_1_1_at17 <= given_r_1_1_at1;
        if (valid_at32) given_r_1_1_at33 <= given_r_1_1_at17;
        if (start) given_r_1_3_at1 <= given_r_1_3;
        if (valid_at16) given_r_1_3_at17 <= given_r_1_3_at1;
        if (valid_at32) given_r_1_3_at33 <= given_r_1_3_at17;
        if (start) given_r_1_4_at1 <= given_r_1_4;
        if (valid_at16) given_r_1_4_at17 <= given_r_1_4_at1;
        if (valid_at32) given_r_1_4_at33 <= given_r_1_4_at17;
        if (start) given_r_1_5_at1 <= given_r_1_5;
        if (valid_at16) given_r_1_5_at17 <= given_r_1_5_at1;
        if (valid_at32) given_r_1_5_at33 <= given_r_1_5_at17;
        if (start) given_r_1_6_at1 <= given_r_1_6;
        if (valid_at16) given_r_1_6_at17 <= given_r_1_6_at1;
        if (valid_at32) given_r_1_6_at33 <= given_r_1_6_at17;
        if (start) given_r_1_7_at1 <= given_r_1_7;
        if (valid_at16) given_r_1_7_at17 <= given_r_1_7_at1;
        if (valid_at32) given_r_1_7_at33 <= given_r_1_7_at17;
        if (start) given_r_1_8_at1 <= given_r_1_8;
        if (valid_at16) given_r_1_8_at17 <= given_r_1_8_at1;
        if (valid_at32) given_r_1_8_at33 <= given_r_1_8_at17;
        if (start) given_z_1_at1 <= given_z_1;
        if (valid_at16) given_z_1_at17 <= given_z_1_at1;
        if (valid_at32) given_z_1_at33 <= given_z_1_at17;
        if (start) given_z_2_at1 <= given_z_2;
        if (valid_at16) given_z_2_at17 <= given_z_2_at1;
        if (valid_at32) given_z_2_at33 <= given_z_2_at17;
        if (start) given_r_3_3_at1 <= given_r_3_3;
        if (valid_at16) given_r_3_3_at17 <= given_r_3_3_at1;
        if (valid_at32) given_r_3_3_at33 <= given_r_3_3_at17;
        if (start) given_r_3_5_at1 <= given_r_3_5;
        if (valid_at16) given_r_3_5_at17 <= given_r_3_5_at1;
        if (valid_at32) given_r_3_5_at33 <= given_r_3_5_at17;
        if (start) given_r_3_6_at1 <= given_r_3_6;
        if (valid_at16) given_r_3_6_at17 <= given_r_3_6_at1;
        if (valid_at32) given_r_3_6_at33 <= given_r_3_6_at17;
        if (start) given_r_3_7_at1 <= given_r_3_7;
        if (valid_at16) given_r_3_7_at17 <= given_r_3_7_at1;
        if (valid_at32) given_r_3_7_at33 <= given_r_3_7_at17;
        if (start) given_r_3_8_at1 <= given_r_3_8;
        if (valid_at16) given_r_3_8_at17 <= given_r_3_8_at1;
        if (valid_at32) given_r_3_8_at33 <= given_r_3_8_at17;
        if (start) given_z_3_at1 <= given_z_3;
        if (valid_at16) given_z_3_at17 <= given_z_3_at1;
        if (valid_at32) given_z_3_at33 <= given_z_3_at17;
        if (start) given_z_4_at1 <= given_z_4;
        if (valid_at16) given_z_4_at17 <= given_z_4_at1;
        if (valid_at32) given_z_4_at33 <= given_z_4_at17;
        if (start) given_r_5_5_at1 <= given_r_5_5;
        if (valid_at16) given_r_5_5_at17 <= given_r_5_5_at1;
        if (valid_at32) given_r_5_5_at33 <= given_r_5_5_at17;
        if (start) given_r_5_7_at1 <= given_r_5_7;
        if (valid_at16) given_r_5_7_at17 <= given_r_5_7_at1;
        if (valid_at32) given_r_5_7_at33 <= given_r_5_7_at17;
        if (start) given_r_5_8_at1 <= given_r_5_8;
        if (valid_at16) given_r_5_8_at17 <= given_r_5_8_at1;
        if (valid_at32) given_r_5_8_at33 <= given_r_5_8_at17;
        if (start) given_z_5_at1 <= given_z_5;
        if (valid_at16) given_z_5_at17 <= given_z_5_at1;
        if (valid_at32) given_z_5_at33 <= given_z_5_at17;
        if (start) given_z_6_at1 <= given_z_6;
        if (valid_at16) given_z_6_at17 <= given_z_6_at1;
        if (valid_at32) given_z_6_at33 <= given_z_6_at17;
        if (start) given_source_0_at1 <= given_source_0;
        if (valid_at16) given_source_0_at17 <= given_source_0_at1;
        if (valid_at32) given_source_0_at33 <= given_source_0_at17;
        if (start) given_source_1_at1 <= given_source_1;
        if (valid_at16) given_source_1_at17 <= given_source_1_at1;
        if (valid_at32) given_source_1_at33 <= given_source_1_at17;
        if (start) given_source_2_at1 <= given_source_2;
        if (valid_at16) given_source_2_at17 <= given_source_2_at1;
        if (valid_at32) given_source_2_at33 <= given_source_2_at17;
        if (start) given_source_3_at1 <= given_source_3;
        if (valid_at16) given_source_3_at17 <= given_source_3_at1;
        if (valid_at32) given_source_3_at33 <= given_source_3_at17;
        if (start) given_user_at1 <= given_user;
        if (valid_at16) given_user_at17 <= given_user_at1;
        if (valid_at32) given_user_at33 <= given_user_at17;
        if (start) given_saturated_at1 <= given_saturated;
        if (valid_at16) given_saturated_at17 <= given_saturated_at1;
        if (valid_at32) given_saturated_at33 <= given_saturated_at17;
        if (start) given_singular_at1 <= given_singular;
        if (valid_at16) given_singular_at17 <= given_singular_at1;
        if (valid_at32) given_singular_at33 <= given_singular_at17;
        if (start) given_last_at1 <= given_last;
        if (valid_at16) given_last_at17 <= given_last_at1;
        if (valid_at32) given_last_at33 <= given_last_at17;
        if (sys_reset) valid_at35 <= 1'd0; else valid_at35 <= valid_at34;
        if (sys_reset) valid_at36 <= 1'd0; else valid_at36 <= valid_at35;
    end
endmodule
// stbc-checksum:51ec69e9
