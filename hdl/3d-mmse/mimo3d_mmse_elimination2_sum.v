// mimo3d_mmse_elimination2_sum: One of several like units. Their step: Take a group of symbols out of the equations:
// pull_1 to pull_16.
//
// Part of mimo3d_mmse. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 8 --code 3d --detector mmse --labels 3gpp --llr-bits 6 --llr-clip 8.0
//   --llr-sign zero --name mimo3d_mmse --qam 16 --revision 2 --rx 2 --soft --target-mhz 120 --user-bits 8 --width 13
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_mmse_elimination2_sum (
    input  wire               clock,
    input  wire signed [19:0] a0,               // s7.13
    input  wire signed [19:0] b0,               // s6.14
    input  wire signed [19:0] a1,               // s7.13
    input  wire signed [19:0] b1,               // s6.14
    input  wire signed [19:0] a2,               // s7.13
    input  wire signed [19:0] b2,               // s6.14
    input  wire signed [19:0] a3,               // s7.13
    input  wire signed [19:0] b3,               // s6.14
    input  wire signed [19:0] first_at1,        // s7.13
    output wire signed [19:0] value,            // s7.13, in cycle 5
    output wire               value_saturated   // in cycle 4
);
    // Cycle 0
    reg signed [19:0] term_low_rows_0_at1, term_low_rows_1_at1, term_low_rows_2_at1, term_low_rows_3_at1;  // s-5.25
    reg signed [20:0] term_low_rows_4_at1, term_low_rows_5_at1, term_low_rows_6_at1, term_low_rows_7_at1;  // s-6.27
    reg signed [34:0] term_0_at1, term_1_at1, term_2_at1, term_3_at1;  // s12.23
    always @(posedge clock) begin
        term_low_rows_0_at1 <= (b0[0] ? {{2{a0[19]}}, a0[19:2]} : 20'd0) + {(b0[1] ? {a0[19], a0[19:2]} : 19'd0), 1'b0};
        term_low_rows_1_at1 <= (b1[0] ? {{2{a1[19]}}, a1[19:2]} : 20'd0) + {(b1[1] ? {a1[19], a1[19:2]} : 19'd0), 1'b0};
        term_low_rows_2_at1 <= (b2[0] ? {{2{a2[19]}}, a2[19:2]} : 20'd0) + {(b2[1] ? {a2[19], a2[19:2]} : 19'd0), 1'b0};
        term_low_rows_3_at1 <= (b3[0] ? {{2{a3[19]}}, a3[19:2]} : 20'd0) + {(b3[1] ? {a3[19], a3[19:2]} : 19'd0), 1'b0};
        term_low_rows_4_at1 <= (a0[0] ? {b0[19], b0} : 21'd0) + {(a0[1] ? b0 : 20'd0), 1'b0};
        term_low_rows_5_at1 <= (a1[0] ? {b1[19], b1} : 21'd0) + {(a1[1] ? b1 : 20'd0), 1'b0};
        term_low_rows_6_at1 <= (a2[0] ? {b2[19], b2} : 21'd0) + {(a2[1] ? b2 : 20'd0), 1'b0};
        term_low_rows_7_at1 <= (a3[0] ? {b3[19], b3} : 21'd0) + {(a3[1] ? b3 : 20'd0), 1'b0};
        term_0_at1 <= $signed(b0[19:2]) * $signed(a0[19:2]);
        term_1_at1 <= $signed(b1[19:2]) * $signed(a1[19:2]);
        term_2_at1 <= $signed(b2[19:2]) * $signed(a2[19:2]);
        term_3_at1 <= $signed(b3[19:2]) * $signed(a3[19:2]);
    end

    // Cycle 1
    reg signed [34:0] term_at2;  // s12.23
    reg signed [20:0] exact_part_0_at2;  // s-4.25
    reg signed [21:0] exact_part_1_at2;  // s-5.27
    reg signed [22:0] exact_part_2_at2;  // s-4.27
    reg signed [32:0] exact_part_3_at2;  // s8.25
    reg signed [35:0] exact_part_4_at2;  // s13.23
    reg signed [38:0] exact_part_5_at2;  // s12.27
    always @(posedge clock) begin
        term_at2 <= term_3_at1;
        exact_part_0_at2 <= term_low_rows_1_at1 + term_low_rows_2_at1;
        exact_part_1_at2 <= term_low_rows_5_at1 + term_low_rows_6_at1;
        exact_part_2_at2 <= {term_low_rows_3_at1[19], term_low_rows_3_at1, 2'd0}
            + {{2{term_low_rows_4_at1[20]}}, term_low_rows_4_at1};
        exact_part_3_at2 <= {first_at1[19], first_at1, 12'd0} + {{13{term_low_rows_0_at1[19]}}, term_low_rows_0_at1};
        exact_part_4_at2 <= term_1_at1 + term_2_at1;
        exact_part_5_at2 <= {{18{term_low_rows_7_at1[20]}}, term_low_rows_7_at1} + {term_0_at1, 4'd0};
    end

    // Cycle 2
    reg signed [38:0] exact_part_0_at3;  // s12.27
    reg signed [22:0] exact_part_1_at3;  // s-4.27
    reg signed [36:0] exact_part_2_at3;  // s12.25
    reg signed [37:0] exact_part_3_at3;  // s13.25
    always @(posedge clock) begin
        exact_part_0_at3 <= exact_part_5_at2;
        exact_part_1_at3 <= exact_part_1_at2 + exact_part_2_at2;
        exact_part_2_at3 <= {term_at2, 2'd0} + {{16{exact_part_0_at2[20]}}, exact_part_0_at2};
        exact_part_3_at3 <= {{5{exact_part_3_at2[32]}}, exact_part_3_at2} + {exact_part_4_at2, 2'd0};
    end

    // Cycle 3
    reg signed [37:0] exact_part_0_at4;  // s13.25
    reg signed [38:0] exact_part_1_at4;  // s12.27
    always @(posedge clock) begin
        exact_part_0_at4 <= exact_part_2_at3 + exact_part_3_at3;
        exact_part_1_at4 <= exact_part_0_at3 + {{16{exact_part_1_at3[22]}}, exact_part_1_at3};
    end

    // Cycle 4
    // s14.27
    wire signed [40:0] exact = {exact_part_0_at4[37], exact_part_0_at4, 2'd0}
        + {{2{exact_part_1_at4[38]}}, exact_part_1_at4};
    wire signed [27:0] value_rounded = exact[40:13] + 28'd1;  // s14.14
    wire value_fits = value_rounded[27:20] == 8'd0 || value_rounded[27:20] == -8'sd1;
    assign value_saturated = !value_fits;
    reg value_fits_at5, value_bits_1_at5;
    reg signed [19:0] value_bits_0_at5;  // s7.13
    always @(posedge clock) begin
        value_fits_at5 <= value_fits;
        value_bits_0_at5 <= value_rounded[20:1];
        value_bits_1_at5 <= value_rounded[27];
    end

    // Cycle 5
    assign value = value_fits_at5 ? value_bits_0_at5 : value_bits_1_at5 ? -20'sd524288 : 20'd524287;

    // Dropped on purpose
    wire unused = &{1'b0, exact[12:0], value_rounded[0]};
endmodule

`default_nettype wire
// stbc-checksum:c6b1b22f
