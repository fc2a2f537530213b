// blast4_keep8_labeller: Puts the best path's symbols in their order, and looks up their bits.
//
// Part of blast4_keep8. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10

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
    input wire [49:0] given;
    output reg [27:0] result;
    output reg done;

    // Local signals
    reg [1:0] given_source_1;
    reg [1:0] given_source_2;
    reg [1:0] given_source_3;
    reg [7:0] given_user;
    reg given_saturated;
    reg given_singular;
    reg given_last;
    reg [14:0] given_metric;
    reg [15:0] given_path;
    reg saturated_equal;
    reg [16:0] saturated_joined;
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
    reg saturated_or;
    reg saturated;
    reg [7:0] given_user_at1;
    reg saturated_at2;
    reg given_singular_at1;
    reg given_last_at1;
    reg valid_at1;
    reg valid_at2;

    // Update code (custom)
    always @(*) begin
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
        result[3:0] = symbol;
        result[7:4] = symbol_n2;
        result[11:8] = symbol_n3;
        result[15:12] = symbol_n4;
        result[23:16] = given_user_at1;
        result[24] = saturated_at2;
        result[25] = 1'd0;
        result[26] = given_singular_at1;
        result[27] = given_last_at1;
        done = valid_at2;
    end

    always @(*) begin
        given_source_1 = given[3:2];
        given_source_2 = given[5:4];
        given_source_3 = given[7:6];
        given_user = given[15:8];
        given_saturated = given[16];
        given_singular = given[17];
        given_last = given[18];
        given_metric = given[33:19];
        given_path = given[49:34];
        saturated_equal = given_metric == 15'd32767;
        saturated_joined = {given_path, saturated_equal};
        bits_bits = saturated_joined[2:1];
        bits_bits_n2 = saturated_joined[4:3];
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
        bits_bits_n3 = saturated_joined[6:5];
        bits_bits_n4 = saturated_joined[8:7];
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
        bits_bits_n5 = saturated_joined[10:9];
        bits_bits_n6 = saturated_joined[12:11];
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
        bits_bits_n7 = saturated_joined[14:13];
        bits_bits_n8 = saturated_joined[16:15];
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
        saturated_bits = saturated_joined[0];
        saturated_or = given_saturated | saturated_bits;
    end

    always @(posedge sys_clock) begin
        bits <= bits_mux;
        bits_n2 <= bits_mux_n2;
        bits_n3 <= bits_mux_n3;
        bits_n4 <= bits_mux_n4;
        symbol_reg <= symbol_equal;
        symbol_reg_n2 <= symbol_equal_n2;
        symbol_reg_n3 <= symbol_equal_n3;
        symbol <= symbol_mux_n3;
        symbol_reg_n4 <= symbol_equal_n4;
        symbol_reg_n5 <= symbol_equal_n5;
        symbol_reg_n6 <= symbol_equal_n6;
        symbol_n2 <= symbol_mux_n6;
        symbol_reg_n7 <= symbol_equal_n7;
        symbol_reg_n8 <= symbol_equal_n8;
        symbol_reg_n9 <= symbol_equal_n9;
        symbol_n3 <= symbol_mux_n9;
        symbol_reg_n10 <= symbol_equal_n10;
        symbol_reg_n11 <= symbol_equal_n11;
        symbol_reg_n12 <= symbol_equal_n12;
        symbol_n4 <= symbol_mux_n12;
        saturated <= saturated_or;
        if (start) given_user_at1 <= given_user;
        saturated_at2 <= saturated;
        if (start) given_singular_at1 <= given_singular;
        if (start) given_last_at1 <= given_last;
        if (sys_reset) valid_at1 <= 1'd0; else valid_at1 <= start;
        if (sys_reset) valid_at2 <= 1'd0; else valid_at2 <= valid_at1;
    end
endmodule
// stbc-checksum:6716c7e4
