// wifi_qpsk_skid_storage: The spare and the offered result of the output stream.
//
// Part of wifi_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk --nc 4 --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module wifi_qpsk_skid_storage (
    sys_clock,
    sys_reset,
    result,
    spare_used,
    advance,
    tdata,
    tuser,
    tlast
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire [19:0] result;
    input wire spare_used;
    input wire advance;
    output reg [7:0] tdata;
    output reg [15:0] tuser;
    output reg tlast;

    // Local signals
    reg [1:0] result_symbol_0;
    reg [1:0] result_symbol_1;
    reg [1:0] result_symbol_2;
    reg [1:0] result_symbol_3;
    reg [7:0] result_user;
    reg result_saturated;
    reg result_budget_reached;
    reg result_singular;
    reg result_last;
    reg spare_last_not;
    reg [1:0] spare_symbol_0;
    reg [1:0] offered_symbol_0;
    reg [1:0] offered_symbol_0_mux;
    reg [1:0] spare_symbol_1;
    reg [1:0] offered_symbol_1;
    reg [1:0] offered_symbol_1_mux;
    reg [1:0] spare_symbol_2;
    reg [1:0] offered_symbol_2;
    reg [1:0] offered_symbol_2_mux;
    reg [1:0] spare_symbol_3;
    reg [1:0] offered_symbol_3;
    reg [1:0] offered_symbol_3_mux;
    reg [7:0] spare_user;
    reg [7:0] offered_user;
    reg [7:0] offered_user_mux;
    reg spare_saturated;
    reg offered_saturated;
    reg offered_saturated_mux;
    reg spare_budget_reached;
    reg offered_budget_reached;
    reg offered_budget_reached_mux;
    reg spare_singular;
    reg offered_singular;
    reg offered_singular_mux;
    reg spare_last;
    reg offered_last;
    reg offered_last_mux;

    // Update code (custom)
    always @(*) begin
        tdata[1:0] = offered_symbol_0;
        tdata[3:2] = offered_symbol_1;
        tdata[5:4] = offered_symbol_2;
        tdata[7:6] = offered_symbol_3;
        tuser[7:0] = offered_user;
        tuser[8] = offered_saturated;
        tuser[9] = offered_budget_reached;
        tuser[10] = offered_singular;
        tuser[15:11] = 5'd0;
        tlast = offered_last;
    end

    always @(*) begin
        result_symbol_0 = result[1:0];
        result_symbol_1 = result[3:2];
        result_symbol_2 = result[5:4];
        result_symbol_3 = result[7:6];
        result_user = result[15:8];
        result_saturated = result[16];
        result_budget_reached = result[17];
        result_singular = result[18];
        result_last = result[19];
        spare_last_not = ~spare_used;
        if (spare_used) begin
            offered_symbol_0_mux = spare_symbol_0;
        end
        else begin
            offered_symbol_0_mux = result_symbol_0;
        end
        if (spare_used) begin
            offered_symbol_1_mux = spare_symbol_1;
        end
        else begin
            offered_symbol_1_mux = result_symbol_1;
        end
        if (spare_used) begin
            offered_symbol_2_mux = spare_symbol_2;
        end
        else begin
            offered_symbol_2_mux = result_symbol_2;
        end
        if (spare_used) begin
            offered_symbol_3_mux = spare_symbol_3;
        end
        else begin
            offered_symbol_3_mux = result_symbol_3;
        end
        if (spare_used) begin
            offered_user_mux = spare_user;
        end
        else begin
            offered_user_mux = result_user;
        end
        if (spare_used) begin
            offered_saturated_mux = spare_saturated;
        end
        else begin
            offered_saturated_mux = result_saturated;
        end
        if (spare_used) begin
            offered_budget_reached_mux = spare_budget_reached;
        end
        else begin
            offered_budget_reached_mux = result_budget_reached;
        end
        if (spare_used) begin
            offered_singular_mux = spare_singular;
        end
        else begin
            offered_singular_mux = result_singular;
        end
        if (spare_used) begin
            offered_last_mux = spare_last;
        end
        else begin
            offered_last_mux = result_last;
        end
    end

    always @(posedge sys_clock) begin
        if (spare_last_not) spare_symbol_0 <= result_symbol_0;
        if (sys_reset) offered_symbol_0 <= 2'd0; else if (advance) offered_symbol_0 <= offered_symbol_0_mux;
        if (spare_last_not) spare_symbol_1 <= result_symbol_1;
        if (sys_reset) offered_symbol_1 <= 2'd0; else if (advance) offered_symbol_1 <= offered_symbol_1_mux;
        if (spare_last_not) spare_symbol_2 <= result_symbol_2;
        if (sys_reset) offered_symbol_2 <= 2'd0; else if (advance) offered_symbol_2 <= offered_symbol_2_mux;
        if (spare_last_not) spare_symbol_3 <= result_symbol_3;
        if (sys_reset) offered_symbol_3 <= 2'd0; else if (advance) offered_symbol_3 <= offered_symbol_3_mux;
        if (spare_last_not) spare_user <= result_user;
        if (sys_reset) offered_user <= 8'd0; else if (advance) offered_user <= offered_user_mux;
        if (spare_last_not) spare_saturated <= result_saturated;
        if (sys_reset) offered_saturated <= 1'd0; else if (advance) offered_saturated <= offered_saturated_mux;
        if (spare_last_not) spare_budget_reached <= result_budget_reached;
        if (sys_reset) offered_budget_reached <= 1'd0; else if (advance) offered_budget_reached <= offered_budget_reached_mux;
        if (spare_last_not) spare_singular <= result_singular;
        if (sys_reset) offered_singular <= 1'd0; else if (advance) offered_singular <= offered_singular_mux;
        if (spare_last_not) spare_last <= result_last;
        if (sys_reset) offered_last <= 1'd0; else if (advance) offered_last <= offered_last_mux;
    end
endmodule
// stbc-checksum:42a818fc
