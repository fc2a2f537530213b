// mimo3d_16qam_skid_storage: The spare and the offered result of the output stream.
//
// Part of mimo3d_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module mimo3d_16qam_skid_storage (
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
    input wire [43:0] result;
    input wire spare_used;
    input wire advance;
    output reg [31:0] tdata;
    output reg [15:0] tuser;
    output reg tlast;

    // Local signals
    reg [3:0] result_symbol_0;
    reg [3:0] result_symbol_1;
    reg [3:0] result_symbol_2;
    reg [3:0] result_symbol_3;
    reg [3:0] result_symbol_4;
    reg [3:0] result_symbol_5;
    reg [3:0] result_symbol_6;
    reg [3:0] result_symbol_7;
    reg [7:0] result_user;
    reg result_saturated;
    reg result_budget_reached;
    reg result_singular;
    reg result_last;
    reg spare_last_not;
    reg [3:0] spare_symbol_0;
    reg [3:0] offered_symbol_0;
    reg [3:0] offered_symbol_0_mux;
    reg [3:0] spare_symbol_1;
    reg [3:0] offered_symbol_1;
    reg [3:0] offered_symbol_1_mux;
    reg [3:0] spare_symbol_2;
    reg [3:0] offered_symbol_2;
    reg [3:0] offered_symbol_2_mux;
    reg [3:0] spare_symbol_3;
    reg [3:0] offered_symbol_3;
    reg [3:0] offered_symbol_3_mux;
    reg [3:0] spare_symbol_4;
    reg [3:0] offered_symbol_4;
    reg [3:0] offered_symbol_4_mux;
    reg [3:0] spare_symbol_5;
    reg [3:0] offered_symbol_5;
    reg [3:0] offered_symbol_5_mux;
    reg [3:0] spare_symbol_6;
    reg [3:0] offered_symbol_6;
    reg [3:0] offered_symbol_6_mux;
    reg [3:0] spare_symbol_7;
    reg [3:0] offered_symbol_7;
    reg [3:0] offered_symbol_7_mux;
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
        tdata[3:0] = offered_symbol_0;
        tdata[7:4] = offered_symbol_1;
        tdata[11:8] = offered_symbol_2;
        tdata[15:12] = offered_symbol_3;
        tdata[19:16] = offered_symbol_4;
        tdata[23:20] = offered_symbol_5;
        tdata[27:24] = offered_symbol_6;
        tdata[31:28] = offered_symbol_7;
        tuser[7:0] = offered_user;
        tuser[8] = offered_saturated;
        tuser[9] = offered_budget_reached;
        tuser[10] = offered_singular;
        tuser[15:11] = 5'd0;
        tlast = offered_last;
    end

    always @(*) begin
        result_symbol_0 = result[3:0];
        result_symbol_1 = result[7:4];
        result_symbol_2 = result[11:8];
        result_symbol_3 = result[15:12];
        result_symbol_4 = result[19:16];
        result_symbol_5 = result[23:20];
        result_symbol_6 = result[27:24];
        result_symbol_7 = result[31:28];
        result_user = result[39:32];
        result_saturated = result[40];
        result_budget_reached = result[41];
        result_singular = result[42];
        result_last = result[43];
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
            offered_symbol_4_mux = spare_symbol_4;
        end
        else begin
            offered_symbol_4_mux = result_symbol_4;
        end
        if (spare_used) begin
            offered_symbol_5_mux = spare_symbol_5;
        end
        else begin
            offered_symbol_5_mux = result_symbol_5;
        end
        if (spare_used) begin
            offered_symbol_6_mux = spare_symbol_6;
        end
        else begin
            offered_symbol_6_mux = result_symbol_6;
        end
        if (spare_used) begin
            offered_symbol_7_mux = spare_symbol_7;
        end
        else begin
            offered_symbol_7_mux = result_symbol_7;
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
        if (sys_reset) offered_symbol_0 <= 4'd0; else if (advance) offered_symbol_0 <= offered_symbol_0_mux;
        if (spare_last_not) spare_symbol_1 <= result_symbol_1;
        if (sys_reset) offered_symbol_1 <= 4'd0; else if (advance) offered_symbol_1 <= offered_symbol_1_mux;
        if (spare_last_not) spare_symbol_2 <= result_symbol_2;
        if (sys_reset) offered_symbol_2 <= 4'd0; else if (advance) offered_symbol_2 <= offered_symbol_2_mux;
        if (spare_last_not) spare_symbol_3 <= result_symbol_3;
        if (sys_reset) offered_symbol_3 <= 4'd0; else if (advance) offered_symbol_3 <= offered_symbol_3_mux;
        if (spare_last_not) spare_symbol_4 <= result_symbol_4;
        if (sys_reset) offered_symbol_4 <= 4'd0; else if (advance) offered_symbol_4 <= offered_symbol_4_mux;
        if (spare_last_not) spare_symbol_5 <= result_symbol_5;
        if (sys_reset) offered_symbol_5 <= 4'd0; else if (advance) offered_symbol_5 <= offered_symbol_5_mux;
        if (spare_last_not) spare_symbol_6 <= result_symbol_6;
        if (sys_reset) offered_symbol_6 <= 4'd0; else if (advance) offered_symbol_6 <= offered_symbol_6_mux;
        if (spare_last_not) spare_symbol_7 <= result_symbol_7;
        if (sys_reset) offered_symbol_7 <= 4'd0; else if (advance) offered_symbol_7 <= offered_symbol_7_mux;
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
// stbc-checksum:99beb350
