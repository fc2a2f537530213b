// blast4_keep8_labeller: Puts the best path's symbols in their order, and looks up their bits.
//
// Part of blast4_keep8. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.0, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp --name blast4_keep8 --qam 16 --ridge 9 --rx 4 --structure 4,2,1 --user-bits 8 --width 10

module blast4_keep8_labeller (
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
    input wire [61:0] given;
    output reg [27:0] result;
    output reg done;

    // Local signals
    reg [1:0] given_source_1;
    reg [1:0] given_source_2;
    reg [1:0] given_source_3;
    reg [13:0] given_ridge;
    reg [7:0] given_user;
    reg given_saturated;
    reg given_singular;
    reg given_last;
    reg [12:0] given_metric;
    reg [15:0] given_path;
    reg path_equal;
    reg [16:0] path_joined;
    reg [12:0] metric;
    reg [16:0] path;
    reg [1:0] lacking_energy_part_bits;
    reg lacking_energy_part_mux;
    reg [1:0] lacking_energy_part_bits_n2;
    reg lacking_energy_part_mux_n2;
    reg [1:0] lacking_energy_part_bits_n3;
    reg lacking_energy_part_mux_n3;
    reg [1:0] lacking_energy_part_bits_n4;
    reg lacking_energy_part_mux_n4;
    reg [1:0] lacking_energy_part_bits_n5;
    reg lacking_energy_part_mux_n5;
    reg [1:0] lacking_energy_part_bits_n6;
    reg lacking_energy_part_mux_n6;
    reg [1:0] lacking_energy_part_bits_n7;
    reg lacking_energy_part_mux_n7;
    reg [1:0] lacking_energy_part_bits_n8;
    reg lacking_energy_part_mux_n8;
    reg [1:0] lacking_energy_part_sum;
    reg [1:0] lacking_energy_part;
    reg [1:0] lacking_energy_part_sum_n2;
    reg [1:0] lacking_energy_part_n2;
    reg [1:0] lacking_energy_part_sum_n3;
    reg [1:0] lacking_energy_part_n3;
    reg [1:0] lacking_energy_part_sum_n4;
    reg [1:0] lacking_energy_part_n4;
    reg [2:0] lacking_energy_part_sum_n5;
    reg [2:0] lacking_energy_part_n5;
    reg [2:0] lacking_energy_part_sum_n6;
    reg [2:0] lacking_energy_part_n6;
    reg [3:0] lacking_energy_sum;
    reg [3:0] lacking_energy;
    reg [13:0] given_ridge_at1;
    reg [16:0] correction_product;
    reg [16:0] correction;
    reg [12:0] unbiased_bits;
    reg [12:0] metric_at2;
    reg [12:0] metric_at3;
    reg [12:0] metric_at4;
    reg [12:0] metric_at5;
    reg [13:0] unbiased_sum;
    reg [13:0] unbiased;
    reg [16:0] path_at2;
    reg [16:0] path_at3;
    reg [16:0] path_at4;
    reg [16:0] path_at5;
    reg [16:0] path_at6;
    reg [13:0] best0_metric;
    reg [16:0] best0_payload;
    reg valid_at1;
    reg valid_at2;
    reg valid_at3;
    reg valid_at4;
    reg valid_at5;
    reg valid_at6;
    reg lane0_beats0_less;
    reg lane0_beats0;
    reg [1:0] bits_bits;
    reg [1:0] bits_bits_n2;
    reg [3:0] bits_joined;
    reg [3:0] bits_mux;
    reg [3:0] bits;
    reg [1:0] bits_bits_n3;
    reg [1:0] bits_bits_n4;
    reg [3:0] bits_joined_n2;
    reg [3:0] bits_mux_n2;
    reg [3:0] bits_n2;
    reg [1:0] bits_bits_n5;
    reg [1:0] bits_bits_n6;
    reg [3:0] bits_joined_n3;
    reg [3:0] bits_mux_n3;
    reg [3:0] bits_n3;
    reg [1:0] bits_bits_n7;
    reg [1:0] bits_bits_n8;
    reg [3:0] bits_joined_n4;
    reg [3:0] bits_mux_n4;
    reg [3:0] bits_n4;
    reg symbol_equal;
    reg symbol_reg;
    reg [3:0] symbol_mux;
    reg symbol_equal_n2;
    reg symbol_reg_n2;
    reg [3:0] symbol_mux_n2;
    reg symbol_equal_n3;
    reg symbol_reg_n3;
    reg [3:0] symbol_mux_n3;
    reg [3:0] symbol;
    reg symbol_equal_n4;
    reg symbol_reg_n4;
    reg [3:0] symbol_mux_n4;
    reg symbol_equal_n5;
    reg symbol_reg_n5;
    reg [3:0] symbol_mux_n5;
    reg symbol_equal_n6;
    reg symbol_reg_n6;
    reg [3:0] symbol_mux_n6;
    reg [3:0] symbol_n2;
    reg symbol_equal_n7;
    reg symbol_reg_n7;
    reg [3:0] symbol_mux_n7;
    reg symbol_equal_n8;
    reg symbol_reg_n8;
    reg [3:0] symbol_mux_n8;
    reg symbol_equal_n9;
    reg symbol_reg_n9;
    reg [3:0] symbol_mux_n9;
    reg [3:0] symbol_n3;
    reg symbol_equal_n10;
    reg symbol_reg_n10;
    reg [3:0] symbol_mux_n10;
    reg symbol_equal_n11;
    reg symbol_reg_n11;
    reg [3:0] symbol_mux_n11;
    reg symbol_equal_n12;
    reg symbol_reg_n12;
    reg [3:0] symbol_mux_n12;
    reg [3:0] symbol_n4;
    reg saturated_bits;
    reg given_saturated_at1;
    reg saturated_or;
    reg saturated;
    reg [7:0] given_user_at1;
    reg saturated_at16;
    reg given_singular_at1;
    reg given_last_at1;
    reg valid_at7;
    reg valid_at8;
    reg valid_at9;
    reg valid_at10;
    reg valid_at11;
    reg valid_at12;
    reg valid_at13;
    reg valid_at14;
    reg valid_at15;
    reg valid_at16;

    // Update code (custom)
    always @(*) begin
        lacking_energy_part_bits = path[2:1];
        case (lacking_energy_part_bits)
            2'd1, 2'd2:
                begin
                    lacking_energy_part_mux = 1'd1;
                end
            default:
                begin
                    lacking_energy_part_mux = 1'd0;
                end
        endcase
        lacking_energy_part_bits_n2 = path[4:3];
        case (lacking_energy_part_bits_n2)
            2'd1, 2'd2:
                begin
                    lacking_energy_part_mux_n2 = 1'd1;
                end
            default:
                begin
                    lacking_energy_part_mux_n2 = 1'd0;
                end
        endcase
        lacking_energy_part_bits_n3 = path[6:5];
        case (lacking_energy_part_bits_n3)
            2'd1, 2'd2:
                begin
                    lacking_energy_part_mux_n3 = 1'd1;
                end
            default:
                begin
                    lacking_energy_part_mux_n3 = 1'd0;
                end
        endcase
        lacking_energy_part_bits_n4 = path[8:7];
        case (lacking_energy_part_bits_n4)
            2'd1, 2'd2:
                begin
                    lacking_energy_part_mux_n4 = 1'd1;
                end
            default:
                begin
                    lacking_energy_part_mux_n4 = 1'd0;
                end
        endcase
        lacking_energy_part_bits_n5 = path[10:9];
        case (lacking_energy_part_bits_n5)
            2'd1, 2'd2:
                begin
                    lacking_energy_part_mux_n5 = 1'd1;
                end
            default:
                begin
                    lacking_energy_part_mux_n5 = 1'd0;
                end
        endcase
        lacking_energy_part_bits_n6 = path[12:11];
        case (lacking_energy_part_bits_n6)
            2'd1, 2'd2:
                begin
                    lacking_energy_part_mux_n6 = 1'd1;
                end
            default:
                begin
                    lacking_energy_part_mux_n6 = 1'd0;
                end
        endcase
        lacking_energy_part_bits_n7 = path[14:13];
        case (lacking_energy_part_bits_n7)
            2'd1, 2'd2:
                begin
                    lacking_energy_part_mux_n7 = 1'd1;
                end
            default:
                begin
                    lacking_energy_part_mux_n7 = 1'd0;
                end
        endcase
        lacking_energy_part_bits_n8 = path[16:15];
        case (lacking_energy_part_bits_n8)
            2'd1, 2'd2:
                begin
                    lacking_energy_part_mux_n8 = 1'd1;
                end
            default:
                begin
                    lacking_energy_part_mux_n8 = 1'd0;
                end
        endcase
        lacking_energy_part_sum = {1'd0, lacking_energy_part_mux} + {1'd0, lacking_energy_part_mux_n2};
        lacking_energy_part_sum_n2 = {1'd0, lacking_energy_part_mux_n3} + {1'd0, lacking_energy_part_mux_n4};
        lacking_energy_part_sum_n3 = {1'd0, lacking_energy_part_mux_n5} + {1'd0, lacking_energy_part_mux_n6};
        lacking_energy_part_sum_n4 = {1'd0, lacking_energy_part_mux_n7} + {1'd0, lacking_energy_part_mux_n8};
        lacking_energy_part_sum_n5 = {1'd0, lacking_energy_part} + {1'd0, lacking_energy_part_n2};
        lacking_energy_part_sum_n6 = {1'd0, lacking_energy_part_n3} + {1'd0, lacking_energy_part_n4};
        lacking_energy_sum = {1'd0, lacking_energy_part_n5} + {1'd0, lacking_energy_part_n6};
        correction_product = given_ridge_at1 * lacking_energy;
        unbiased_bits = correction[16:4];
        unbiased_sum = {1'd0, metric_at5} + {1'd0, unbiased_bits};
        lane0_beats0_less = unbiased < best0_metric;
        lane0_beats0 = valid_at6 | lane0_beats0_less;
        bits_bits = best0_payload[2:1];
        bits_bits_n2 = best0_payload[4:3];
        bits_joined = {bits_bits, bits_bits_n2};
        case (bits_joined)
            4'd0:
                begin
                    bits_mux = 4'd15;
                end
            4'd1:
                begin
                    bits_mux = 4'd7;
                end
            4'd2:
                begin
                    bits_mux = 4'd5;
                end
            4'd3:
                begin
                    bits_mux = 4'd13;
                end
            4'd4:
                begin
                    bits_mux = 4'd11;
                end
            4'd5:
                begin
                    bits_mux = 4'd3;
                end
            4'd6:
                begin
                    bits_mux = 4'd1;
                end
            4'd7:
                begin
                    bits_mux = 4'd9;
                end
            4'd8:
                begin
                    bits_mux = 4'd10;
                end
            4'd9:
                begin
                    bits_mux = 4'd2;
                end
            4'd10:
                begin
                    bits_mux = 4'd0;
                end
            4'd11:
                begin
                    bits_mux = 4'd8;
                end
            4'd12:
                begin
                    bits_mux = 4'd14;
                end
            4'd13:
                begin
                    bits_mux = 4'd6;
                end
            4'd14:
                begin
                    bits_mux = 4'd4;
                end
            default:
                begin
                    bits_mux = 4'd12;
                end
        endcase
        bits_bits_n3 = best0_payload[6:5];
        bits_bits_n4 = best0_payload[8:7];
        bits_joined_n2 = {bits_bits_n3, bits_bits_n4};
        case (bits_joined_n2)
            4'd0:
                begin
                    bits_mux_n2 = 4'd15;
                end
            4'd1:
                begin
                    bits_mux_n2 = 4'd7;
                end
            4'd2:
                begin
                    bits_mux_n2 = 4'd5;
                end
            4'd3:
                begin
                    bits_mux_n2 = 4'd13;
                end
            4'd4:
                begin
                    bits_mux_n2 = 4'd11;
                end
            4'd5:
                begin
                    bits_mux_n2 = 4'd3;
                end
            4'd6:
                begin
                    bits_mux_n2 = 4'd1;
                end
            4'd7:
                begin
                    bits_mux_n2 = 4'd9;
                end
            4'd8:
                begin
                    bits_mux_n2 = 4'd10;
                end
            4'd9:
                begin
                    bits_mux_n2 = 4'd2;
                end
            4'd10:
                begin
                    bits_mux_n2 = 4'd0;
                end
            4'd11:
                begin
                    bits_mux_n2 = 4'd8;
                end
            4'd12:
                begin
                    bits_mux_n2 = 4'd14;
                end
            4'd13:
                begin
                    bits_mux_n2 = 4'd6;
                end
            4'd14:
                begin
                    bits_mux_n2 = 4'd4;
                end
            default:
                begin
                    bits_mux_n2 = 4'd12;
                end
        endcase
        bits_bits_n5 = best0_payload[10:9];
        bits_bits_n6 = best0_payload[12:11];
        bits_joined_n3 = {bits_bits_n5, bits_bits_n6};
        case (bits_joined_n3)
            4'd0:
                begin
                    bits_mux_n3 = 4'd15;
                end
            4'd1:
                begin
                    bits_mux_n3 = 4'd7;
                end
            4'd2:
                begin
                    bits_mux_n3 = 4'd5;
                end
            4'd3:
                begin
                    bits_mux_n3 = 4'd13;
                end
            4'd4:
                begin
                    bits_mux_n3 = 4'd11;
                end
            4'd5:
                begin
                    bits_mux_n3 = 4'd3;
                end
            4'd6:
                begin
                    bits_mux_n3 = 4'd1;
                end
            4'd7:
                begin
                    bits_mux_n3 = 4'd9;
                end
            4'd8:
                begin
                    bits_mux_n3 = 4'd10;
                end
            4'd9:
                begin
                    bits_mux_n3 = 4'd2;
                end
            4'd10:
                begin
                    bits_mux_n3 = 4'd0;
                end
            4'd11:
                begin
                    bits_mux_n3 = 4'd8;
                end
            4'd12:
                begin
                    bits_mux_n3 = 4'd14;
                end
            4'd13:
                begin
                    bits_mux_n3 = 4'd6;
                end
            4'd14:
                begin
                    bits_mux_n3 = 4'd4;
                end
            default:
                begin
                    bits_mux_n3 = 4'd12;
                end
        endcase
        bits_bits_n7 = best0_payload[14:13];
        bits_bits_n8 = best0_payload[16:15];
        bits_joined_n4 = {bits_bits_n7, bits_bits_n8};
        case (bits_joined_n4)
            4'd0:
                begin
                    bits_mux_n4 = 4'd15;
                end
            4'd1:
                begin
                    bits_mux_n4 = 4'd7;
                end
            4'd2:
                begin
                    bits_mux_n4 = 4'd5;
                end
            4'd3:
                begin
                    bits_mux_n4 = 4'd13;
                end
            4'd4:
                begin
                    bits_mux_n4 = 4'd11;
                end
            4'd5:
                begin
                    bits_mux_n4 = 4'd3;
                end
            4'd6:
                begin
                    bits_mux_n4 = 4'd1;
                end
            4'd7:
                begin
                    bits_mux_n4 = 4'd9;
                end
            4'd8:
                begin
                    bits_mux_n4 = 4'd10;
                end
            4'd9:
                begin
                    bits_mux_n4 = 4'd2;
                end
            4'd10:
                begin
                    bits_mux_n4 = 4'd0;
                end
            4'd11:
                begin
                    bits_mux_n4 = 4'd8;
                end
            4'd12:
                begin
                    bits_mux_n4 = 4'd14;
                end
            4'd13:
                begin
                    bits_mux_n4 = 4'd6;
                end
            4'd14:
                begin
                    bits_mux_n4 = 4'd4;
                end
            default:
                begin
                    bits_mux_n4 = 4'd12;
                end
        endcase
        if (symbol_reg) begin
            symbol_mux = bits_n2;
        end
        else begin
            symbol_mux = bits;
        end
        if (symbol_reg_n2) begin
            symbol_mux_n2 = bits_n3;
        end
        else begin
            symbol_mux_n2 = symbol_mux;
        end
        if (symbol_reg_n3) begin
            symbol_mux_n3 = bits_n4;
        end
        else begin
            symbol_mux_n3 = symbol_mux_n2;
        end
        if (symbol_reg_n4) begin
            symbol_mux_n4 = bits_n2;
        end
        else begin
            symbol_mux_n4 = bits;
        end
        if (symbol_reg_n5) begin
            symbol_mux_n5 = bits_n3;
        end
        else begin
            symbol_mux_n5 = symbol_mux_n4;
        end
        if (symbol_reg_n6) begin
            symbol_mux_n6 = bits_n4;
        end
        else begin
            symbol_mux_n6 = symbol_mux_n5;
        end
        if (symbol_reg_n7) begin
            symbol_mux_n7 = bits_n2;
        end
        else begin
            symbol_mux_n7 = bits;
        end
        if (symbol_reg_n8) begin
            symbol_mux_n8 = bits_n3;
        end
        else begin
            symbol_mux_n8 = symbol_mux_n7;
        end
        if (symbol_reg_n9) begin
            symbol_mux_n9 = bits_n4;
        end
        else begin
            symbol_mux_n9 = symbol_mux_n8;
        end
        if (symbol_reg_n10) begin
            symbol_mux_n10 = bits_n2;
        end
        else begin
            symbol_mux_n10 = bits;
        end
        if (symbol_reg_n11) begin
            symbol_mux_n11 = bits_n3;
        end
        else begin
            symbol_mux_n11 = symbol_mux_n10;
        end
        if (symbol_reg_n12) begin
            symbol_mux_n12 = bits_n4;
        end
        else begin
            symbol_mux_n12 = symbol_mux_n11;
        end
        saturated_bits = best0_payload[0];
        saturated_or = given_saturated_at1 | saturated_bits;
        result[3:0] = symbol;
        result[7:4] = symbol_n2;
        result[11:8] = symbol_n3;
        result[15:12] = symbol_n4;
        result[23:16] = given_user_at1;
        result[24] = saturated_at16;
        result[25] = 1'd0;
        result[26] = given_singular_at1;
        result[27] = given_last_at1;
        done = valid_at16;
    end

    always @(*) begin
        given_source_1 = given[3:2];
        given_source_2 = given[5:4];
        given_source_3 = given[7:6];
        given_ridge = given[21:8];
        given_user = given[29:22];
        given_saturated = given[30];
        given_singular = given[31];
        given_last = given[32];
        given_metric = given[45:33];
        given_path = given[61:46];
        path_equal = given_metric == 13'd8191;
        path_joined = {given_path, path_equal};
        symbol_equal = given_source_1 == 2'd0;
        symbol_equal_n2 = given_source_2 == 2'd0;
        symbol_equal_n3 = given_source_3 == 2'd0;
        symbol_equal_n4 = given_source_1 == 2'd1;
        symbol_equal_n5 = given_source_2 == 2'd1;
        symbol_equal_n6 = given_source_3 == 2'd1;
        symbol_equal_n7 = given_source_1 == 2'd2;
        symbol_equal_n8 = given_source_2 == 2'd2;
        symbol_equal_n9 = given_source_3 == 2'd2;
        symbol_equal_n10 = given_source_1 == 2'd3;
        symbol_equal_n11 = given_source_2 == 2'd3;
        symbol_equal_n12 = given_source_3 == 2'd3;
    end

    always @(posedge sys_clock) begin
        metric <= given_metric;
        path <= path_joined;
        lacking_energy_part <= lacking_energy_part_sum;
        lacking_energy_part_n2 <= lacking_energy_part_sum_n2;
        lacking_energy_part_n3 <= lacking_energy_part_sum_n3;
        lacking_energy_part_n4 <= lacking_energy_part_sum_n4;
        lacking_energy_part_n5 <= lacking_energy_part_sum_n5;
        lacking_energy_part_n6 <= lacking_energy_part_sum_n6;
        lacking_energy <= lacking_energy_sum;
        if (start) given_ridge_at1 <= given_ridge;
        correction <= correction_product;
        metric_at2 <= metric;
        metric_at3 <= metric_at2;
        metric_at4 <= metric_at3;
        metric_at5 <= metric_at4;
        unbiased <= unbiased_sum;
        path_at2 <= path;
        path_at3 <= path_at2;
        path_at4 <= path_at3;
        path_at5 <= path_at4;
        path_at6 <= path_at5;
        if (lane0_beats0) best0_metric <= unbiased;
        if (lane0_beats0) best0_payload <= path_at6;
        if (sys_reset) valid_at1 <= 1'd0; else valid_at1 <= start;
        if (sys_reset) valid_at2 <= 1'd0; else valid_at2 <= valid_at1;
        if (sys_reset) valid_at3 <= 1'd0; else valid_at3 <= valid_at2;
        if (sys_reset) valid_at4 <= 1'd0; else valid_at4 <= valid_at3;
        if (sys_reset) valid_at5 <= 1'd0; else valid_at5 <= valid_at4;
        if (sys_reset) valid_at6 <= 1'd0; else valid_at6 <= valid_at5;
        bits <= bits_mux;
        bits_n2 <= bits_mux_n2;
        bits_n3 <= bits_mux_n3;
        bits_n4 <= bits_mux_n4;
        if (start) symbol_reg <= symbol_equal;
        if (start) symbol_reg_n2 <= symbol_equal_n2;
        if (start) symbol_reg_n3 <= symbol_equal_n3;
        symbol <= symbol_mux_n3;
        if (start) symbol_reg_n4 <= symbol_equal_n4;
        if (start) symbol_reg_n5 <= symbol_equal_n5;
        if (start) symbol_reg_n6 <= symbol_equal_n6;
        symbol_n2 <= symbol_mux_n6;
        if (start) symbol_reg_n7 <= symbol_equal_n7;
        if (start) symbol_reg_n8 <= symbol_equal_n8;
        if (start) symbol_reg_n9 <= symbol_equal_n9;
        symbol_n3 <= symbol_mux_n9;
        if (start) symbol_reg_n10 <= symbol_equal_n10;
        if (start) symbol_reg_n11 <= symbol_equal_n11;
        if (start) symbol_reg_n12 <= symbol_equal_n12;
        symbol_n4 <= symbol_mux_n12;
        if (start) given_saturated_at1 <= given_saturated;
        saturated <= saturated_or;
        if (start) given_user_at1 <= given_user;
        saturated_at16 <= saturated;
        if (start) given_singular_at1 <= given_singular;
        if (start) given_last_at1 <= given_last;
        if (sys_reset) valid_at7 <= 1'd0; else valid_at7 <= valid_at6;
        if (sys_reset) valid_at8 <= 1'd0; else valid_at8 <= valid_at7;
        if (sys_reset) valid_at9 <= 1'd0; else valid_at9 <= valid_at8;
        if (sys_reset) valid_at10 <= 1'd0; else valid_at10 <= valid_at9;
        if (sys_reset) valid_at11 <= 1'd0; else valid_at11 <= valid_at10;
        if (sys_reset) valid_at12 <= 1'd0; else valid_at12 <= valid_at11;
        if (sys_reset) valid_at13 <= 1'd0; else valid_at13 <= valid_at12;
        if (sys_reset) valid_at14 <= 1'd0; else valid_at14 <= valid_at13;
        if (sys_reset) valid_at15 <= 1'd0; else valid_at15 <= valid_at14;
        if (sys_reset) valid_at16 <= 1'd0; else valid_at16 <= valid_at15;
    end
endmodule
// stbc-checksum:bb53683b
