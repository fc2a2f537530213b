// The properties of anything that passes items on in order. It follows one freely chosen item, and so all of them.
// Its outputs let a proof say where that item must be, which makes the properties inductive.

module in_order #(
    parameter WIDTH = 1,
    parameter MOST_ITEMS = 2,
    // The most cycles for which it may hold an item and offer none.
    parameter PATIENCE = 0
) (
    input clock, reset, choose,
    input taken, input [WIDTH-1:0] item_in,
    input valid, ready, input [WIDTH-1:0] item_out,
    output reg was_reset, following,
    output reg [7:0] held, ahead,
    output reg [WIDTH-1:0] followed
);
    reg [7:0] silent;
    reg stalled;
    reg [WIDTH-1:0] stalled_item;
    wire given = valid && ready;
    initial was_reset = 0;

    always @(posedge clock) begin
        was_reset <= was_reset || reset;
        held <= reset ? 0 : held + taken - given;
        silent <= reset || valid || held == 0 ? 0 : silent + 1;
        {stalled, stalled_item} <= {!reset && valid && !ready, item_out};
        if (reset) following <= 0;
        else if (!following) {following, followed, ahead} <= {taken && choose, item_in, held - given};
        else if (given) {following, ahead} <= {ahead != 0, ahead - 8'd1};
    end

    always @* begin
        if (!was_reset) assume (reset);
        else begin
            nothing_duplicated: assert (held != 0 || !valid);
            nothing_lost: assert (silent <= PATIENCE && held <= MOST_ITEMS && !(following && ahead >= held));
            nothing_reordered: assert (!(following && ahead == 0 && valid) || item_out == followed);
            stable_under_stall: assert (!stalled || (valid && item_out == stalled_item));
        end
    end
endmodule
