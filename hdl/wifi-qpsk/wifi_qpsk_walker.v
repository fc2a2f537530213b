// wifi_qpsk_walker: Steps through the pairs of one iteration.
//
// Part of wifi_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk --nc 4 --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module wifi_qpsk_walker (
    sys_clock,
    sys_reset,
    start,
    listed_s3,
    listed_s4,
    reject,
    finish,
    propose,
    row,
    position,
    walking
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire start;
    input wire [6:0] listed_s3;
    input wire [6:0] listed_s4;
    input wire reject;
    input wire finish;
    output reg propose;
    output reg [6:0] row;
    output reg [6:0] position;
    output reg walking;

    // Constant declarations
    localparam zero = 7'b0;
    localparam one = 7'b1;
    localparam two = 7'b10;
    localparam nc = 7'b100;

    // Enums
    localparam Walk_Idle = 0;
    localparam Walk_Walking = 1;

    // Stub signals
    reg state_d;
    wire state_q;
    reg [6:0] this_row_d;
    wire [6:0] this_row_q;
    reg [6:0] this_position_d;
    wire [6:0] this_position_q;

    // Local signals
    reg in_s3;
    reg in_s4;
    reg past_the_end;

    // Sub module instances
    wifi_qpsk_register_walk state(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(state_d),
        .q(state_q)
    );
    wifi_qpsk_register_7bit this_row(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(this_row_d),
        .q(this_row_q)
    );
    wifi_qpsk_register_7bit this_position(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(this_position_d),
        .q(this_position_q)
    );

    // Update code
    always @(*) begin
        row = this_row_q;
        position = this_position_q;
        walking = state_q == Walk_Walking;
        in_s3 = position < listed_s3;
        in_s4 = position < listed_s4;
        past_the_end = position >= nc;
        propose = walking & ((in_s3 & in_s4) | past_the_end);
        state_d = state_q;
        this_row_d = row;
        this_position_d = position;
        case (state_q)
            Walk_Idle:
                begin
                    this_row_d = zero;
                    this_position_d = one;
                    if (start) begin
                        state_d = Walk_Walking;
                    end
                end
            Walk_Walking:
                begin
                    if (reject) begin
                        this_row_d = row + one;
                        this_position_d = row + two;
                        if (finish) begin
                            state_d = Walk_Idle;
                        end
                    end
                    else if (propose) begin
                        this_position_d = position + one;
                    end
                end
        endcase
    end

endmodule
// stbc-checksum:272dbe59
