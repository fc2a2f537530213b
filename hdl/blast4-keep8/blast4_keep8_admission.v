// blast4_keep8_admission: Paces the input and stops it when the queues have no room.
//
// Part of blast4_keep8. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10

module blast4_keep8_admission (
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
    localparam one = 12'h1;
    localparam pause_length = 12'hf;
    localparam last_place = 12'h15;

    // Stub signals
    reg open_d;
    wire open_q;
    reg [11:0] pause_d;
    wire [11:0] pause_q;
    reg [11:0] in_flight_d;
    wire [11:0] in_flight_q;

    // Local signals
    reg rested;
    reg full;
    reg filling;

    // Sub module instances
    blast4_keep8_register_1bit open(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(open_d),
        .q(open_q)
    );
    blast4_keep8_register_12bit pause(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(pause_d),
        .q(pause_q)
    );
    blast4_keep8_register_12bit in_flight(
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
// stbc-checksum:d5f07d97
