// dsttd_16qam_selection: Picks the best of the three lanes, and shares its distance with them.
//
// Part of dsttd_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 4 --code dsttd --detector lanes --labels 3gpp --name dsttd_16qam --nc 16 --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module dsttd_16qam_selection (
    sys_clock,
    sys_reset,
    best_0,
    best_1,
    best_2,
    least_removed_0,
    least_removed_1,
    least_removed_2,
    capture,
    radius,
    answer
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire [33:0] best_0;
    input wire [33:0] best_1;
    input wire [33:0] best_2;
    input wire [17:0] least_removed_0;
    input wire [17:0] least_removed_1;
    input wire [17:0] least_removed_2;
    input wire capture;
    output reg [17:0] radius;
    output reg [34:0] answer;

    // Local signals
    reg leader_less;
    reg leader_less_n2;
    reg [33:0] leader_mux;
    reg leader_less_n3;
    reg [33:0] leader_mux_n2;
    reg [33:0] leader_mux_n3;
    reg [33:0] leader;
    reg [17:0] radius_bits;
    reg [33:0] winner;

    // Update code (custom)
    always @(*) begin
        radius_bits = leader[33:16];
        radius = radius_bits;
        answer[33:0] = winner;
        answer[34] = 1'd0;
    end

    always @(*) begin
        leader_less = best_1 < best_0;
        leader_less_n2 = best_2 < best_1;
        if (leader_less_n2) begin
            leader_mux = best_2;
        end
        else begin
            leader_mux = best_1;
        end
        leader_less_n3 = best_2 < best_0;
        if (leader_less_n3) begin
            leader_mux_n2 = best_2;
        end
        else begin
            leader_mux_n2 = best_0;
        end
        if (leader_less) begin
            leader_mux_n3 = leader_mux;
        end
        else begin
            leader_mux_n3 = leader_mux_n2;
        end
    end

    always @(posedge sys_clock) begin
        leader <= leader_mux_n3;
        if (capture) winner <= leader;
    end
endmodule
// stbc-checksum:c33986e5
