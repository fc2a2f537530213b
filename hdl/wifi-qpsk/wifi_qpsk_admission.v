// wifi_qpsk_admission: Paces the input and stops it when the queues have no room.
//
// Part of wifi_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk --nc 4 --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module wifi_qpsk_admission (
    sys_clock,
    sys_reset,
    valid,
    ready,
    accept,
    retire
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire valid;
    output reg ready;
    output reg accept;
    input wire retire;

    // Constant declarations
    localparam one = 7'b1;
    localparam pause_length = 7'b11;
    localparam last_place = 7'b11111;

    // Stub signals
    reg open_d;
    wire open_q;
    reg [6:0] pause_d;
    wire [6:0] pause_q;
    reg [6:0] in_flight_d;
    wire [6:0] in_flight_q;

    // Local signals
    reg rested;
    reg full;
    reg filling;

    // Sub module instances
    wifi_qpsk_register_1bit open(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(open_d),
        .q(open_q)
    );
    wifi_qpsk_register_7bit pause(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(pause_d),
        .q(pause_q)
    );
    wifi_qpsk_register_7bit in_flight(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(in_flight_d),
        .q(in_flight_q)
    );

    // Update code
    always @(*) begin
        ready = open_q;
        accept = valid & open_q;
        if (accept) begin
            pause_d = pause_length;
            rested = pause_length < one;
        end
        else if (|pause_q) begin
            pause_d = pause_q - one;
            rested = pause_q == one;
        end
        else begin
            pause_d = pause_q;
            rested = 1'b1;
        end
        if (accept & ~retire) begin
            in_flight_d = in_flight_q + one;
        end
        else if (retire & ~accept) begin
            in_flight_d = in_flight_q - one;
        end
        else begin
            in_flight_d = in_flight_q;
        end
        full = in_flight_q > last_place;
        filling = in_flight_q == last_place;
        if (full | (filling & accept)) begin
            open_d = 1'b0;
        end
        else begin
            open_d = rested;
        end
    end

endmodule
// stbc-checksum:e366b533
