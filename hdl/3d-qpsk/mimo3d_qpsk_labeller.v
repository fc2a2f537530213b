// mimo3d_qpsk_labeller: Undoes the column switch and turns levels into bits.
//
// Part of mimo3d_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module mimo3d_qpsk_labeller (
    sys_clock,
    sys_reset,
    system,
    outcome,
    budget_reached,
    singular,
    result
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire [666:0] system;
    input wire [34:0] outcome;
    input wire budget_reached;
    output reg singular;
    output reg [27:0] result;

    // Local signals
    reg system_nearest_0;
    reg system_nearest_1;
    reg system_nearest_2;
    reg system_nearest_3;
    reg system_nearest_4;
    reg system_nearest_5;
    reg system_nearest_6;
    reg system_nearest_7;
    reg system_nearest_8;
    reg system_nearest_9;
    reg system_nearest_10;
    reg system_nearest_11;
    reg system_nearest_12;
    reg system_nearest_13;
    reg system_nearest_14;
    reg system_nearest_15;
    reg system_halves_switched;
    reg system_pairs_switched;
    reg system_saturated;
    reg system_singular;
    reg [7:0] system_user;
    reg system_last;
    reg outcome_found;
    reg [17:0] outcome_distance;
    reg outcome_level_0;
    reg outcome_level_1;
    reg outcome_level_2;
    reg outcome_level_3;
    reg outcome_level_4;
    reg outcome_level_5;
    reg outcome_level_6;
    reg outcome_level_7;
    reg outcome_level_8;
    reg outcome_level_9;
    reg outcome_level_10;
    reg outcome_level_11;
    reg outcome_level_12;
    reg outcome_level_13;
    reg outcome_level_14;
    reg outcome_level_15;
    reg [1:0] order;
    reg s1_mux;
    reg s1_mux_n2;
    reg s1_mux_n3;
    reg s1_mux_n4;
    reg [1:0] s1_joined;
    reg [1:0] s1;
    reg s2_mux;
    reg s2_mux_n2;
    reg s2_mux_n3;
    reg s2_mux_n4;
    reg [1:0] s2_joined;
    reg [1:0] s2;
    reg s3_mux;
    reg s3_mux_n2;
    reg s3_mux_n3;
    reg s3_mux_n4;
    reg [1:0] s3_joined;
    reg [1:0] s3;
    reg s4_mux;
    reg s4_mux_n2;
    reg s4_mux_n3;
    reg s4_mux_n4;
    reg [1:0] s4_joined;
    reg [1:0] s4;
    reg s5_mux;
    reg s5_mux_n2;
    reg s5_mux_n3;
    reg s5_mux_n4;
    reg [1:0] s5_joined;
    reg [1:0] s5;
    reg s6_mux;
    reg s6_mux_n2;
    reg s6_mux_n3;
    reg s6_mux_n4;
    reg [1:0] s6_joined;
    reg [1:0] s6;
    reg s7_mux;
    reg s7_mux_n2;
    reg s7_mux_n3;
    reg s7_mux_n4;
    reg [1:0] s7_joined;
    reg [1:0] s7;
    reg s8_mux;
    reg s8_mux_n2;
    reg s8_mux_n3;
    reg s8_mux_n4;
    reg [1:0] s8_joined;
    reg [1:0] s8;
    reg [3:0] result_bits;
    reg result_equal;
    reg result_not;
    reg result_and;
    reg result_or;

    // Update code (custom)
    always @(*) begin
        system_nearest_0 = system[638];
        system_nearest_1 = system[639];
        system_nearest_2 = system[640];
        system_nearest_3 = system[641];
        system_nearest_4 = system[642];
        system_nearest_5 = system[643];
        system_nearest_6 = system[644];
        system_nearest_7 = system[645];
        system_nearest_8 = system[646];
        system_nearest_9 = system[647];
        system_nearest_10 = system[648];
        system_nearest_11 = system[649];
        system_nearest_12 = system[650];
        system_nearest_13 = system[651];
        system_nearest_14 = system[652];
        system_nearest_15 = system[653];
        system_halves_switched = system[654];
        system_pairs_switched = system[655];
        system_saturated = system[656];
        system_singular = system[657];
        system_user = system[665:658];
        system_last = system[666];
        outcome_found = outcome[0];
        outcome_distance = outcome[18:1];
        outcome_level_0 = outcome[19];
        outcome_level_1 = outcome[20];
        outcome_level_2 = outcome[21];
        outcome_level_3 = outcome[22];
        outcome_level_4 = outcome[23];
        outcome_level_5 = outcome[24];
        outcome_level_6 = outcome[25];
        outcome_level_7 = outcome[26];
        outcome_level_8 = outcome[27];
        outcome_level_9 = outcome[28];
        outcome_level_10 = outcome[29];
        outcome_level_11 = outcome[30];
        outcome_level_12 = outcome[31];
        outcome_level_13 = outcome[32];
        outcome_level_14 = outcome[33];
        outcome_level_15 = outcome[34];
        order = {system_halves_switched, system_pairs_switched};
        case (order)
            2'd0:
                begin
                    s1_mux = outcome_level_0;
                end
            2'd1:
                begin
                    s1_mux = outcome_level_4;
                end
            2'd2:
                begin
                    s1_mux = outcome_level_8;
                end
            default:
                begin
                    s1_mux = outcome_level_12;
                end
        endcase
        if (outcome_found) begin
            s1_mux_n2 = s1_mux;
        end
        else begin
            s1_mux_n2 = system_nearest_0;
        end
        case (order)
            2'd0:
                begin
                    s1_mux_n3 = outcome_level_1;
                end
            2'd1:
                begin
                    s1_mux_n3 = outcome_level_5;
                end
            2'd2:
                begin
                    s1_mux_n3 = outcome_level_9;
                end
            default:
                begin
                    s1_mux_n3 = outcome_level_13;
                end
        endcase
        if (outcome_found) begin
            s1_mux_n4 = s1_mux_n3;
        end
        else begin
            s1_mux_n4 = system_nearest_1;
        end
        s1_joined = {s1_mux_n2, s1_mux_n4};
        case (s1_joined)
            2'd0:
                begin
                    s1 = 2'd3;
                end
            2'd1:
                begin
                    s1 = 2'd1;
                end
            2'd2:
                begin
                    s1 = 2'd2;
                end
            default:
                begin
                    s1 = 2'd0;
                end
        endcase
        case (order)
            2'd0:
                begin
                    s2_mux = outcome_level_2;
                end
            2'd1:
                begin
                    s2_mux = outcome_level_6;
                end
            2'd2:
                begin
                    s2_mux = outcome_level_10;
                end
            default:
                begin
                    s2_mux = outcome_level_14;
                end
        endcase
        if (outcome_found) begin
            s2_mux_n2 = s2_mux;
        end
        else begin
            s2_mux_n2 = system_nearest_2;
        end
        case (order)
            2'd0:
                begin
                    s2_mux_n3 = outcome_level_3;
                end
            2'd1:
                begin
                    s2_mux_n3 = outcome_level_7;
                end
            2'd2:
                begin
                    s2_mux_n3 = outcome_level_11;
                end
            default:
                begin
                    s2_mux_n3 = outcome_level_15;
                end
        endcase
        if (outcome_found) begin
            s2_mux_n4 = s2_mux_n3;
        end
        else begin
            s2_mux_n4 = system_nearest_3;
        end
        s2_joined = {s2_mux_n2, s2_mux_n4};
        case (s2_joined)
            2'd0:
                begin
                    s2 = 2'd3;
                end
            2'd1:
                begin
                    s2 = 2'd1;
                end
            2'd2:
                begin
                    s2 = 2'd2;
                end
            default:
                begin
                    s2 = 2'd0;
                end
        endcase
        case (order)
            2'd0:
                begin
                    s3_mux = outcome_level_4;
                end
            2'd1:
                begin
                    s3_mux = outcome_level_0;
                end
            2'd2:
                begin
                    s3_mux = outcome_level_12;
                end
            default:
                begin
                    s3_mux = outcome_level_8;
                end
        endcase
        if (outcome_found) begin
            s3_mux_n2 = s3_mux;
        end
        else begin
            s3_mux_n2 = system_nearest_4;
        end
        case (order)
            2'd0:
                begin
                    s3_mux_n3 = outcome_level_5;
                end
            2'd1:
                begin
                    s3_mux_n3 = outcome_level_1;
                end
            2'd2:
                begin
                    s3_mux_n3 = outcome_level_13;
                end
            default:
                begin
                    s3_mux_n3 = outcome_level_9;
                end
        endcase
        if (outcome_found) begin
            s3_mux_n4 = s3_mux_n3;
        end
        else begin
            s3_mux_n4 = system_nearest_5;
        end
        s3_joined = {s3_mux_n2, s3_mux_n4};
        case (s3_joined)
            2'd0:
                begin
                    s3 = 2'd3;
                end
            2'd1:
                begin
                    s3 = 2'd1;
                end
            2'd2:
                begin
                    s3 = 2'd2;
                end
            default:
                begin
                    s3 = 2'd0;
                end
        endcase
        case (order)
            2'd0:
                begin
                    s4_mux = outcome_level_6;
                end
            2'd1:
                begin
                    s4_mux = outcome_level_2;
                end
            2'd2:
                begin
                    s4_mux = outcome_level_14;
                end
            default:
                begin
                    s4_mux = outcome_level_10;
                end
        endcase
        if (outcome_found) begin
            s4_mux_n2 = s4_mux;
        end
        else begin
            s4_mux_n2 = system_nearest_6;
        end
        case (order)
            2'd0:
                begin
                    s4_mux_n3 = outcome_level_7;
                end
            2'd1:
                begin
                    s4_mux_n3 = outcome_level_3;
                end
            2'd2:
                begin
                    s4_mux_n3 = outcome_level_15;
                end
            default:
                begin
                    s4_mux_n3 = outcome_level_11;
                end
        endcase
        if (outcome_found) begin
            s4_mux_n4 = s4_mux_n3;
        end
        else begin
            s4_mux_n4 = system_nearest_7;
        end
        s4_joined = {s4_mux_n2, s4_mux_n4};
        case (s4_joined)
            2'd0:
                begin
                    s4 = 2'd3;
                end
            2'd1:
                begin
                    s4 = 2'd1;
                end
            2'd2:
                begin
                    s4 = 2'd2;
                end
            default:
                begin
                    s4 = 2'd0;
                end
        endcase
        case (order)
            2'd0:
                begin
                    s5_mux = outcome_level_8;
                end
            2'd1:
                begin
                    s5_mux = outcome_level_12;
                end
            2'd2:
                begin
                    s5_mux = outcome_level_0;
                end
            default:
                begin
                    s5_mux = outcome_level_4;
                end
        endcase
        if (outcome_found) begin
            s5_mux_n2 = s5_mux;
        end
        else begin
            s5_mux_n2 = system_nearest_8;
        end
        case (order)
            2'd0:
                begin
                    s5_mux_n3 = outcome_level_9;
                end
            2'd1:
                begin
                    s5_mux_n3 = outcome_level_13;
                end
            2'd2:
                begin
                    s5_mux_n3 = outcome_level_1;
                end
            default:
                begin
                    s5_mux_n3 = outcome_level_5;
                end
        endcase
        if (outcome_found) begin
            s5_mux_n4 = s5_mux_n3;
        end
        else begin
            s5_mux_n4 = system_nearest_9;
        end
        s5_joined = {s5_mux_n2, s5_mux_n4};
        case (s5_joined)
            2'd0:
                begin
                    s5 = 2'd3;
                end
            2'd1:
                begin
                    s5 = 2'd1;
                end
            2'd2:
                begin
                    s5 = 2'd2;
                end
            default:
                begin
                    s5 = 2'd0;
                end
        endcase
        case (order)
            2'd0:
                begin
                    s6_mux = outcome_level_10;
                end
            2'd1:
                begin
                    s6_mux = outcome_level_14;
                end
            2'd2:
                begin
                    s6_mux = outcome_level_2;
                end
            default:
                begin
                    s6_mux = outcome_level_6;
                end
        endcase
        if (outcome_found) begin
            s6_mux_n2 = s6_mux;
        end
        else begin
            s6_mux_n2 = system_nearest_10;
        end
        case (order)
            2'd0:
                begin
                    s6_mux_n3 = outcome_level_11;
                end
            2'd1:
                begin
                    s6_mux_n3 = outcome_level_15;
                end
            2'd2:
                begin
                    s6_mux_n3 = outcome_level_3;
                end
            default:
                begin
                    s6_mux_n3 = outcome_level_7;
                end
        endcase
        if (outcome_found) begin
            s6_mux_n4 = s6_mux_n3;
        end
        else begin
            s6_mux_n4 = system_nearest_11;
        end
        s6_joined = {s6_mux_n2, s6_mux_n4};
        case (s6_joined)
            2'd0:
                begin
                    s6 = 2'd3;
                end
            2'd1:
                begin
                    s6 = 2'd1;
                end
            2'd2:
                begin
                    s6 = 2'd2;
                end
            default:
                begin
                    s6 = 2'd0;
                end
        endcase
        case (order)
            2'd0:
                begin
                    s7_mux = outcome_level_12;
                end
            2'd1:
                begin
                    s7_mux = outcome_level_8;
                end
            2'd2:
                begin
                    s7_mux = outcome_level_4;
                end
            default:
                begin
                    s7_mux = outcome_level_0;
                end
        endcase
        if (outcome_found) begin
            s7_mux_n2 = s7_mux;
        end
        else begin
            s7_mux_n2 = system_nearest_12;
        end
        case (order)
            2'd0:
                begin
                    s7_mux_n3 = outcome_level_13;
                end
            2'd1:
                begin
                    s7_mux_n3 = outcome_level_9;
                end
            2'd2:
                begin
                    s7_mux_n3 = outcome_level_5;
                end
            default:
                begin
                    s7_mux_n3 = outcome_level_1;
                end
        endcase
        if (outcome_found) begin
            s7_mux_n4 = s7_mux_n3;
        end
        else begin
            s7_mux_n4 = system_nearest_13;
        end
        s7_joined = {s7_mux_n2, s7_mux_n4};
        case (s7_joined)
            2'd0:
                begin
                    s7 = 2'd3;
                end
            2'd1:
                begin
                    s7 = 2'd1;
                end
            2'd2:
                begin
                    s7 = 2'd2;
                end
            default:
                begin
                    s7 = 2'd0;
                end
        endcase
        case (order)
            2'd0:
                begin
                    s8_mux = outcome_level_14;
                end
            2'd1:
                begin
                    s8_mux = outcome_level_10;
                end
            2'd2:
                begin
                    s8_mux = outcome_level_6;
                end
            default:
                begin
                    s8_mux = outcome_level_2;
                end
        endcase
        if (outcome_found) begin
            s8_mux_n2 = s8_mux;
        end
        else begin
            s8_mux_n2 = system_nearest_14;
        end
        case (order)
            2'd0:
                begin
                    s8_mux_n3 = outcome_level_15;
                end
            2'd1:
                begin
                    s8_mux_n3 = outcome_level_11;
                end
            2'd2:
                begin
                    s8_mux_n3 = outcome_level_7;
                end
            default:
                begin
                    s8_mux_n3 = outcome_level_3;
                end
        endcase
        if (outcome_found) begin
            s8_mux_n4 = s8_mux_n3;
        end
        else begin
            s8_mux_n4 = system_nearest_15;
        end
        s8_joined = {s8_mux_n2, s8_mux_n4};
        case (s8_joined)
            2'd0:
                begin
                    s8 = 2'd3;
                end
            2'd1:
                begin
                    s8 = 2'd1;
                end
            2'd2:
                begin
                    s8 = 2'd2;
                end
            default:
                begin
                    s8 = 2'd0;
                end
        endcase
        result_bits = outcome_distance[17:14];
        result_equal = result_bits == 4'd0;
        result_not = ~result_equal;
        result_and = outcome_found & result_not;
        result_or = system_saturated | result_and;
        singular = system_singular;
        result[1:0] = s1;
        result[3:2] = s2;
        result[5:4] = s3;
        result[7:6] = s4;
        result[9:8] = s5;
        result[11:10] = s6;
        result[13:12] = s7;
        result[15:14] = s8;
        result[23:16] = system_user;
        result[24] = result_or;
        result[25] = budget_reached;
        result[26] = system_singular;
        result[27] = system_last;
    end

endmodule
// stbc-checksum:c9484cfe
