// wifi_qpsk_selection: Picks the best of the three lanes, and shares its distance with them.
//
// Part of wifi_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk --nc 4 --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module wifi_qpsk_selection (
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
    input wire [23:0] best_0;
    input wire [23:0] best_1;
    input wire [23:0] best_2;
    input wire [15:0] least_removed_0;
    input wire [15:0] least_removed_1;
    input wire [15:0] least_removed_2;
    input wire capture;
    output reg [15:0] radius;
    output reg [24:0] answer;

    // Local signals
    reg leader_less;
    reg leader_less_n2;
    reg [23:0] leader_mux;
    reg leader_less_n3;
    reg [23:0] leader_mux_n2;
    reg [23:0] leader_mux_n3;
    reg [23:0] leader;
    reg [15:0] budget_reached_bits;
    reg budget_reached_less;
    reg budget_reached_not;
    reg budget_reached_less_n2;
    reg budget_reached_not_n2;
    reg budget_reached_less_n3;
    reg budget_reached_not_n3;
    reg budget_reached_or;
    reg budget_reached_or_n2;
    reg [23:0] winner;
    reg budget_reached;

    // Update code (custom)
    always @(*) begin
        budget_reached_bits = leader[23:8];
        radius = budget_reached_bits;
        answer[23:0] = winner;
        answer[24] = budget_reached;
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
        budget_reached_less = budget_reached_bits < least_removed_0;
        budget_reached_not = ~budget_reached_less;
        budget_reached_less_n2 = budget_reached_bits < least_removed_1;
        budget_reached_not_n2 = ~budget_reached_less_n2;
        budget_reached_less_n3 = budget_reached_bits < least_removed_2;
        budget_reached_not_n3 = ~budget_reached_less_n3;
        budget_reached_or = budget_reached_not | budget_reached_not_n2;
        budget_reached_or_n2 = budget_reached_or | budget_reached_not_n3;
    end

    always @(posedge sys_clock) begin
        leader <= leader_mux_n3;
        if (capture) winner <= leader;
        if (capture) budget_reached <= budget_reached_or_n2;
    end
endmodule
// stbc-checksum:6f6d53e9
