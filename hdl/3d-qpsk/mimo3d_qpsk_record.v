// mimo3d_qpsk_record: Keeps the best leaf, shrinks the radius, and counts nodes against the budget.
//
// Part of mimo3d_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module mimo3d_qpsk_record (
    sys_clock,
    sys_reset,
    start,
    visit,
    wins,
    remaining,
    inner,
    outer,
    radius,
    spent,
    outcome
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire visit;
    input wire wins;
    input wire [21:0] remaining;
    input wire [7:0] inner;
    input wire [7:0] outer;
    output reg [17:0] radius;
    output reg spent;
    output reg [34:0] outcome;

    // Local signals
    reg signed [21:0] best_distance_in;
    reg inner_real_0;
    reg inner_real_1;
    reg inner_real_2;
    reg inner_real_3;
    reg inner_real_4;
    reg inner_real_5;
    reg inner_real_6;
    reg inner_real_7;
    reg outer_real_0;
    reg outer_real_1;
    reg outer_real_2;
    reg outer_real_3;
    reg outer_real_4;
    reg outer_real_5;
    reg outer_real_6;
    reg outer_real_7;
    reg [17:0] best_distance;
    reg signed [22:0] best_distance_diff;
    reg [17:0] best_distance_bits;
    reg [17:0] best_distance_mux;
    reg best_distance_or;
    reg found;
    reg best_level0;
    reg best_level1;
    reg best_level2;
    reg best_level3;
    reg best_level4;
    reg best_level5;
    reg best_level6;
    reg best_level7;
    reg best_level8;
    reg best_level9;
    reg best_level10;
    reg best_level11;
    reg best_level12;
    reg best_level13;
    reg best_level14;
    reg best_level15;

    // Update code (custom)
    always @(*) begin
        radius = best_distance;
        outcome[0] = found;
        outcome[18:1] = best_distance;
        outcome[19] = best_level0;
        outcome[20] = best_level1;
        outcome[21] = best_level2;
        outcome[22] = best_level3;
        outcome[23] = best_level4;
        outcome[24] = best_level5;
        outcome[25] = best_level6;
        outcome[26] = best_level7;
        outcome[27] = best_level8;
        outcome[28] = best_level9;
        outcome[29] = best_level10;
        outcome[30] = best_level11;
        outcome[31] = best_level12;
        outcome[32] = best_level13;
        outcome[33] = best_level14;
        outcome[34] = best_level15;
    end

    always @(*) begin
        best_distance_in = remaining;
        inner_real_0 = inner[0];
        inner_real_1 = inner[1];
        inner_real_2 = inner[2];
        inner_real_3 = inner[3];
        inner_real_4 = inner[4];
        inner_real_5 = inner[5];
        inner_real_6 = inner[6];
        inner_real_7 = inner[7];
        outer_real_0 = outer[0];
        outer_real_1 = outer[1];
        outer_real_2 = outer[2];
        outer_real_3 = outer[3];
        outer_real_4 = outer[4];
        outer_real_5 = outer[5];
        outer_real_6 = outer[6];
        outer_real_7 = outer[7];
        best_distance_diff = {5'd0, best_distance} - {best_distance_in[21], best_distance_in};
        best_distance_bits = best_distance_diff[17:0];
        if (start) begin
            best_distance_mux = 18'd262143;
        end
        else begin
            best_distance_mux = best_distance_bits;
        end
        best_distance_or = start | wins;
        spent = 1'd0;
    end

    always @(posedge sys_clock) begin
        if (best_distance_or) best_distance <= best_distance_mux;
        if (start) found <= 1'd0; else if (wins) found <= 1'd1;
        if (wins) best_level0 <= inner_real_0;
        if (wins) best_level1 <= inner_real_1;
        if (wins) best_level2 <= inner_real_2;
        if (wins) best_level3 <= inner_real_3;
        if (wins) best_level4 <= inner_real_4;
        if (wins) best_level5 <= inner_real_5;
        if (wins) best_level6 <= inner_real_6;
        if (wins) best_level7 <= inner_real_7;
        if (wins) best_level8 <= outer_real_0;
        if (wins) best_level9 <= outer_real_1;
        if (wins) best_level10 <= outer_real_2;
        if (wins) best_level11 <= outer_real_3;
        if (wins) best_level12 <= outer_real_4;
        if (wins) best_level13 <= outer_real_5;
        if (wins) best_level14 <= outer_real_6;
        if (wins) best_level15 <= outer_real_7;
    end
endmodule
// stbc-checksum:02b706e4
