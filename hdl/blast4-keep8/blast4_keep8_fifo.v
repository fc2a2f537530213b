// blast4_keep8_fifo: A queue. Entries move from a RAM through its output register to the head.
//
// Part of blast4_keep8. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10

module blast4_keep8_fifo (
    sys_clock,
    sys_reset,
    push,
    entry,
    valid,
    head,
    pop
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire push;
    input wire [27:0] entry;
    output reg valid;
    output reg [27:0] head;
    input wire pop;

    // Constant declarations
    localparam one = 12'h1;

    // Stub signals
    reg storage_push;
    reg [11:0] storage_write_pointer;
    reg [27:0] storage_entry;
    reg storage_fetch;
    reg [11:0] storage_read_pointer;
    reg storage_load;
    wire [27:0] storage_head;
    reg [11:0] written_d;
    wire [11:0] written_q;
    reg [11:0] read_d;
    wire [11:0] read_q;
    reg fetched_d;
    wire fetched_q;
    reg loaded_d;
    wire loaded_q;

    // Local signals
    reg occupied;
    reg fetch;
    reg load;

    // Sub module instances
    blast4_keep8_fifo_storage storage(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .push(storage_push),
        .write_pointer(storage_write_pointer),
        .entry(storage_entry),
        .fetch(storage_fetch),
        .read_pointer(storage_read_pointer),
        .load(storage_load),
        .head(storage_head)
    );
    blast4_keep8_register_12bit written(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(written_d),
        .q(written_q)
    );
    blast4_keep8_register_12bit read(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(read_d),
        .q(read_q)
    );
    blast4_keep8_register_1bit fetched(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(fetched_d),
        .q(fetched_q)
    );
    blast4_keep8_register_1bit loaded(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(loaded_d),
        .q(loaded_q)
    );

    // Update code
    always @(*) begin
        occupied = written_q != read_q;
        load = fetched_q & (pop | ~loaded_q);
        fetch = occupied & (load | ~fetched_q);
        fetched_d = fetch | (fetched_q & ~load);
        loaded_d = load | (loaded_q & ~pop);
        if (push) begin
            written_d = written_q + one;
        end
        else begin
            written_d = written_q;
        end
        if (fetch) begin
            read_d = read_q + one;
        end
        else begin
            read_d = read_q;
        end
        storage_push = push;
        storage_write_pointer = written_q;
        storage_entry = entry;
        storage_fetch = fetch;
        storage_read_pointer = read_q;
        storage_load = load;
        head = storage_head;
        valid = loaded_q;
    end

endmodule
// stbc-checksum:247e354b
