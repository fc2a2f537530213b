// mimo3d_mmse_elimination2: Take a group of symbols out of the equations: pull_1 to pull_16.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_elimination2 (
    input  wire               clock,
    input  wire signed [18:0] ratio_9_1,              // s5.14
    input  wire signed [18:0] ratio_10_1,             // s5.14
    input  wire signed [18:0] ratio_13_1,             // s5.14
    input  wire signed [18:0] ratio_14_1,             // s5.14
    input  wire signed [18:0] ratio_1_9,              // s5.14
    input  wire signed [18:0] ratio_2_9,              // s5.14
    input  wire signed [18:0] ratio_5_9,              // s5.14
    input  wire signed [18:0] ratio_6_9,              // s5.14
    input  wire signed [19:0] filters1_sum_0_value,   // s7.13
    input  wire signed [19:0] filters1_sum_1_value,   // s7.13
    input  wire               valid_at6,
    input  wire               valid_at7,
    input  wire               valid_at8,
    input  wire               valid_at9,
    input  wire               valid_at10,
    input  wire               valid_at11,
    input  wire               valid_at12,
    input  wire               valid_at13,
    input  wire               valid_at14,
    input  wire               valid_at15,
    input  wire               valid_at16,
    input  wire               valid_at17,
    output wire signed [19:0] sum_0_value,            // s7.13, in cycle 17
    output wire               sum_0_value_saturated,  // in cycle 16
    output wire signed [19:0] sum_1_value,            // s7.13, in cycle 17
    output wire               sum_1_value_saturated   // in cycle 16
);
    wire sum_turn_either = valid_at12 || valid_at16;
    wire [2:0] sum_turn_joined = {valid_at16 || valid_at17, valid_at14 || valid_at15,
        valid_at11 || valid_at13 || valid_at15 || valid_at17};
    reg [1:0] sum_turn_0, sum_turn_3;
    reg sum_load, sum_turn_2;
    reg [2:0] sum_turn_1;
    always @(posedge clock) begin
        sum_turn_0 <= {valid_at14 || valid_at16, sum_turn_either};
        sum_load <= valid_at10 || valid_at12 || valid_at14 || valid_at16;
        sum_turn_1 <= sum_turn_joined;
        sum_turn_2 <= sum_turn_either;
        sum_turn_3 <= {valid_at16, valid_at14};
    end

    // Cycle 6
    reg signed [19:0] filters1_sum_0_value_0_at7, filters1_sum_1_value_at7, filters1_sum_0_value_1_at7;  // s7.13
    always @(posedge clock) begin
        filters1_sum_0_value_0_at7 <= filters1_sum_0_value;
        if (valid_at6) begin
            filters1_sum_1_value_at7 <= filters1_sum_1_value;
            filters1_sum_0_value_1_at7 <= filters1_sum_0_value;
        end
    end

    // Cycle 7
    reg signed [19:0] filters1_sum_1_value_at8, filters1_sum_1_value_at11, filters1_sum_0_value_at8;  // s7.13
    wire signed [19:0] filters1_sum_0_value_at13, filters1_sum_1_value_at13;  // s7.13
    mimo3d_mmse_delay #(.WIDTH(20), .STAGES(6)) filters1_sum_0_value_at13_delay
        (.clock(clock), .load({6{1'b1}}), .d(filters1_sum_0_value_0_at7), .q(filters1_sum_0_value_at13));
    mimo3d_mmse_delay #(.WIDTH(20), .STAGES(6)) filters1_sum_1_value_at13_delay
        (.clock(clock), .load({6{1'b1}}), .d(filters1_sum_1_value_at11), .q(filters1_sum_1_value_at13));
    always @(posedge clock)
        if (valid_at7) begin
            filters1_sum_1_value_at8 <= filters1_sum_1_value;
            filters1_sum_0_value_at8 <= filters1_sum_0_value;
        end

    // Cycle 8
    reg signed [19:0] filters1_sum_1_value_at9, filters1_sum_0_value_at9;  // s7.13
    // s6.14
    reg signed [19:0] ratio_9_1_negated_at9, ratio_10_1_negated_at9, ratio_13_1_negated_at9, ratio_14_1_negated_at9,
        ratio_1_9_negated_at9, ratio_2_9_negated_at9, ratio_5_9_negated_at9, ratio_6_9_negated_at9;
    // s5.14
    reg signed [18:0] ratio_10_1_at9, ratio_13_1_at9, ratio_14_1_at9, ratio_2_9_at9, ratio_5_9_at9, ratio_6_9_at9;
    always @(posedge clock)
        if (valid_at8) begin
            filters1_sum_1_value_at9 <= filters1_sum_1_value;
            ratio_9_1_negated_at9 <= -ratio_9_1;
            ratio_10_1_at9 <= ratio_10_1;
            ratio_13_1_at9 <= ratio_13_1;
            ratio_14_1_at9 <= ratio_14_1;
            ratio_10_1_negated_at9 <= -ratio_10_1;
            ratio_13_1_negated_at9 <= -ratio_13_1;
            ratio_14_1_negated_at9 <= -ratio_14_1;
            filters1_sum_0_value_at9 <= filters1_sum_0_value;
            ratio_1_9_negated_at9 <= -ratio_1_9;
            ratio_2_9_negated_at9 <= -ratio_2_9;
            ratio_5_9_negated_at9 <= -ratio_5_9;
            ratio_6_9_negated_at9 <= -ratio_6_9;
            ratio_2_9_at9 <= ratio_2_9;
            ratio_5_9_at9 <= ratio_5_9;
            ratio_6_9_at9 <= ratio_6_9;
        end

    // Cycle 9
    reg signed [19:0] filters1_sum_1_value_at10, filters1_sum_0_value_at10;  // s7.13
    always @(posedge clock)
        if (valid_at9) begin
            filters1_sum_1_value_at10 <= filters1_sum_1_value;
            filters1_sum_0_value_at10 <= filters1_sum_0_value;
        end

    // Cycle 10
    always @(posedge clock) filters1_sum_1_value_at11 <= filters1_sum_1_value;

    // Cycle 11
    // s7.13
    reg signed [19:0] filters1_sum_1_value_at15, filters1_sum_1_value_at17, sum_0_a0, sum_0_a1,
        filters1_sum_1_value_0_at12, filters1_sum_1_value_0_at14, sum_0_a2, filters1_sum_1_value_1_at12,
        filters1_sum_1_value_1_at14, sum_0_a3, filters1_sum_0_value_at15, filters1_sum_0_value_at17, sum_1_a0, sum_1_a1,
        filters1_sum_0_value_0_at12, filters1_sum_0_value_0_at14, sum_1_a2, filters1_sum_0_value_1_at12,
        filters1_sum_0_value_1_at14, sum_1_a3;
    // s5.14
    reg signed [18:0] ratio_13_1_at17, ratio_14_1_0_at17, ratio_14_1_1_at17, ratio_10_1_at17, ratio_5_9_at17,
        ratio_2_9_at17;
    // s6.14
    reg signed [19:0] sum_0_b0, ratio_13_1_negated_at17, sum_0_b1, ratio_9_1_negated_at17, sum_0_b2,
        ratio_10_1_negated_at17, sum_0_b3, ratio_5_9_negated_at17, ratio_6_9_negated_0_at17, sum_1_b0,
        ratio_6_9_negated_1_at17, sum_1_b1, ratio_1_9_negated_at17, ratio_2_9_negated_at17, sum_1_b2, sum_1_b3;
    always @(posedge clock) begin
        case (sum_turn_1)
            3'd0: sum_0_b0 <= ratio_9_1_negated_at9; 3'd1: sum_0_b0 <= {ratio_10_1_at9[18], ratio_10_1_at9};
            3'd2: sum_0_b0 <= {ratio_13_1_at9[18], ratio_13_1_at9};
            3'd3: sum_0_b0 <= {ratio_14_1_at9[18], ratio_14_1_at9};
            3'd4: sum_0_b0 <= {ratio_13_1_at17[18], ratio_13_1_at17};
            default: sum_0_b0 <= {ratio_14_1_0_at17[18], ratio_14_1_0_at17};
        endcase
        case (sum_turn_1)
            3'd0: sum_0_b1 <= ratio_10_1_negated_at9; 3'd1: sum_0_b1 <= ratio_9_1_negated_at9;
            3'd2: sum_0_b1 <= {ratio_14_1_at9[18], ratio_14_1_at9}; 3'd3: sum_0_b1 <= ratio_13_1_negated_at9;
            3'd4: sum_0_b1 <= {ratio_14_1_1_at17[18], ratio_14_1_1_at17}; default: sum_0_b1 <= ratio_13_1_negated_at17;
        endcase
        case (sum_turn_1)
            3'd0: sum_0_b2 <= ratio_13_1_negated_at9; 3'd1: sum_0_b2 <= ratio_14_1_negated_at9;
            3'd2: sum_0_b2 <= ratio_9_1_negated_at9; 3'd3: sum_0_b2 <= {ratio_10_1_at9[18], ratio_10_1_at9};
            3'd4: sum_0_b2 <= ratio_9_1_negated_at17; default: sum_0_b2 <= {ratio_10_1_at17[18], ratio_10_1_at17};
        endcase
        case (sum_turn_1)
            3'd0: sum_0_b3 <= ratio_14_1_negated_at9; 3'd1: sum_0_b3 <= {ratio_13_1_at9[18], ratio_13_1_at9};
            3'd2: sum_0_b3 <= ratio_10_1_negated_at9; 3'd3: sum_0_b3 <= ratio_9_1_negated_at9;
            3'd4: sum_0_b3 <= ratio_10_1_negated_at17; default: sum_0_b3 <= ratio_9_1_negated_at17;
        endcase
        case (sum_turn_1)
            3'd0: sum_1_b0 <= ratio_1_9_negated_at9; 3'd1: sum_1_b0 <= ratio_2_9_negated_at9;
            3'd2: sum_1_b0 <= ratio_5_9_negated_at9; 3'd3: sum_1_b0 <= ratio_6_9_negated_at9;
            3'd4: sum_1_b0 <= ratio_5_9_negated_at17; default: sum_1_b0 <= ratio_6_9_negated_0_at17;
        endcase
        case (sum_turn_1)
            3'd0: sum_1_b1 <= {ratio_2_9_at9[18], ratio_2_9_at9}; 3'd1: sum_1_b1 <= ratio_1_9_negated_at9;
            3'd2: sum_1_b1 <= ratio_6_9_negated_at9; 3'd3: sum_1_b1 <= {ratio_5_9_at9[18], ratio_5_9_at9};
            3'd4: sum_1_b1 <= ratio_6_9_negated_1_at17; default: sum_1_b1 <= {ratio_5_9_at17[18], ratio_5_9_at17};
        endcase
        case (sum_turn_1)
            3'd0: sum_1_b2 <= {ratio_5_9_at9[18], ratio_5_9_at9}; 3'd1: sum_1_b2 <= {ratio_6_9_at9[18], ratio_6_9_at9};
            3'd2: sum_1_b2 <= ratio_1_9_negated_at9; 3'd3: sum_1_b2 <= ratio_2_9_negated_at9;
            3'd4: sum_1_b2 <= ratio_1_9_negated_at17; default: sum_1_b2 <= ratio_2_9_negated_at17;
        endcase
        case (sum_turn_1)
            3'd0: sum_1_b3 <= {ratio_6_9_at9[18], ratio_6_9_at9}; 3'd1: sum_1_b3 <= ratio_5_9_negated_at9;
            3'd2: sum_1_b3 <= {ratio_2_9_at9[18], ratio_2_9_at9}; 3'd3: sum_1_b3 <= ratio_1_9_negated_at9;
            3'd4: sum_1_b3 <= {ratio_2_9_at17[18], ratio_2_9_at17}; default: sum_1_b3 <= ratio_1_9_negated_at17;
        endcase
        if (sum_load) begin
            case (sum_turn_0)
                2'd0: sum_0_a0 <= filters1_sum_1_value_at7; 2'd1: sum_0_a0 <= filters1_sum_1_value_at9;
                2'd2: sum_0_a0 <= filters1_sum_1_value_at15; default: sum_0_a0 <= filters1_sum_1_value_at17;
            endcase
            sum_0_a1 <= sum_turn_2 ? filters1_sum_1_value_at10 : filters1_sum_1_value_at8;
            case (sum_turn_3)
                2'd0: sum_0_a2 <= filters1_sum_1_value_at11; 2'd1: sum_0_a2 <= filters1_sum_1_value_0_at12;
                default: sum_0_a2 <= filters1_sum_1_value_0_at14;
            endcase
            case (sum_turn_3)
                2'd0: sum_0_a3 <= filters1_sum_1_value; 2'd1: sum_0_a3 <= filters1_sum_1_value_1_at12;
                default: sum_0_a3 <= filters1_sum_1_value_1_at14;
            endcase
            case (sum_turn_0)
                2'd0: sum_1_a0 <= filters1_sum_0_value_1_at7; 2'd1: sum_1_a0 <= filters1_sum_0_value_at9;
                2'd2: sum_1_a0 <= filters1_sum_0_value_at15; default: sum_1_a0 <= filters1_sum_0_value_at17;
            endcase
            sum_1_a1 <= sum_turn_2 ? filters1_sum_0_value_at10 : filters1_sum_0_value_at8;
            case (sum_turn_3)
                2'd0: sum_1_a2 <= filters1_sum_0_value_0_at7; 2'd1: sum_1_a2 <= filters1_sum_0_value_0_at12;
                default: sum_1_a2 <= filters1_sum_0_value_0_at14;
            endcase
            case (sum_turn_3)
                2'd0: sum_1_a3 <= filters1_sum_0_value; 2'd1: sum_1_a3 <= filters1_sum_0_value_1_at12;
                default: sum_1_a3 <= filters1_sum_0_value_1_at14;
            endcase
        end
        if (valid_at11) begin
            filters1_sum_1_value_0_at12 <= filters1_sum_1_value_at11;
            filters1_sum_1_value_1_at12 <= filters1_sum_1_value;
            filters1_sum_0_value_0_at12 <= filters1_sum_0_value_0_at7;
            filters1_sum_0_value_1_at12 <= filters1_sum_0_value;
        end
    end

    // Cycle 12
    mimo3d_mmse_elimination2_sum sum_0 (
        .clock(clock), .a0(sum_0_a0), .b0(sum_0_b0), .a1(sum_0_a1), .b1(sum_0_b1), .a2(sum_0_a2), .b2(sum_0_b2),
        .a3(sum_0_a3), .b3(sum_0_b3), .first_at1(filters1_sum_0_value_at13), .value(sum_0_value),
        .value_saturated(sum_0_value_saturated)
    );
    mimo3d_mmse_elimination2_sum sum_1 (
        .clock(clock), .a0(sum_1_a0), .b0(sum_1_b0), .a1(sum_1_a1), .b1(sum_1_b1), .a2(sum_1_a2), .b2(sum_1_b2),
        .a3(sum_1_a3), .b3(sum_1_b3), .first_at1(filters1_sum_1_value_at13), .value(sum_1_value),
        .value_saturated(sum_1_value_saturated)
    );

    // Cycle 13
    always @(posedge clock)
        if (valid_at13) begin
            filters1_sum_1_value_0_at14 <= filters1_sum_1_value_at11;
            filters1_sum_1_value_1_at14 <= filters1_sum_1_value;
            filters1_sum_0_value_0_at14 <= filters1_sum_0_value_0_at7;
            filters1_sum_0_value_1_at14 <= filters1_sum_0_value;
        end

    // Cycle 14
    always @(posedge clock)
        if (valid_at14) begin
            filters1_sum_1_value_at15 <= filters1_sum_1_value_at7;
            filters1_sum_0_value_at15 <= filters1_sum_0_value_1_at7;
        end

    // Cycle 16
    always @(posedge clock) begin
        ratio_14_1_1_at17 <= ratio_14_1_at9;
        ratio_6_9_negated_1_at17 <= ratio_6_9_negated_at9;
        if (valid_at16) begin
            filters1_sum_1_value_at17 <= filters1_sum_1_value_at9;
            ratio_13_1_at17 <= ratio_13_1_at9;
            ratio_14_1_0_at17 <= ratio_14_1_at9;
            ratio_13_1_negated_at17 <= ratio_13_1_negated_at9;
            ratio_9_1_negated_at17 <= ratio_9_1_negated_at9;
            ratio_10_1_at17 <= ratio_10_1_at9;
            ratio_10_1_negated_at17 <= ratio_10_1_negated_at9;
            filters1_sum_0_value_at17 <= filters1_sum_0_value_at9;
            ratio_5_9_negated_at17 <= ratio_5_9_negated_at9;
            ratio_6_9_negated_0_at17 <= ratio_6_9_negated_at9;
            ratio_5_9_at17 <= ratio_5_9_at9;
            ratio_1_9_negated_at17 <= ratio_1_9_negated_at9;
            ratio_2_9_negated_at17 <= ratio_2_9_negated_at9;
            ratio_2_9_at17 <= ratio_2_9_at9;
        end
    end
endmodule

`default_nettype wire
// stbc-checksum:bec855e9
