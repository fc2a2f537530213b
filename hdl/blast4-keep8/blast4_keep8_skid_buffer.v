// blast4_keep8_skid_buffer: Registers the output stream in both directions.
//
// Part of blast4_keep8. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 16 --code blast-4 --column-order sorted --detector qrdm --keep 8 --labels 3gpp --name blast4_keep8 --qam 16 --revision 2 --ridge 24 --rx 4 --structure 4,2,1 --user-bits 8 --width 10

module blast4_keep8_skid_buffer (
    sys_clock,
    sys_reset,
    valid,
    ready,
    result,
    m_axis_tvalid,
    m_axis_tready,
    m_axis_tdata,
    m_axis_tuser,
    m_axis_tlast
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire valid;
    output reg ready;
    input wire [27:0] result;
    output reg m_axis_tvalid;
    input wire m_axis_tready;
    output reg [15:0] m_axis_tdata;
    output reg [15:0] m_axis_tuser;
    output reg m_axis_tlast;

    // Stub signals
    reg [27:0] storage_result;
    reg storage_spare_used;
    reg storage_advance;
    wire [15:0] storage_tdata;
    wire [15:0] storage_tuser;
    wire storage_tlast;
    reg offered_d;
    wire offered_q;
    reg spare_used_d;
    wire spare_used_q;

    // Local signals
    reg stalled;
    reg waiting;

    // Sub module instances
    blast4_keep8_skid_storage storage(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .result(storage_result),
        .spare_used(storage_spare_used),
        .advance(storage_advance),
        .tdata(storage_tdata),
        .tuser(storage_tuser),
        .tlast(storage_tlast)
    );
    blast4_keep8_register_1bit offered(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(offered_d),
        .q(offered_q)
    );
    blast4_keep8_register_1bit spare_used(
        .sys_clock(sys_clock),
        .sys_reset(sys_reset),
        .d(spare_used_d),
        .q(spare_used_q)
    );

    // Update code
    always @(*) begin
        stalled = offered_q & ~m_axis_tready;
        waiting = valid | spare_used_q;
        offered_d = stalled | waiting;
        spare_used_d = stalled & waiting;
        ready = ~spare_used_q;
        storage_result = result;
        storage_spare_used = spare_used_q;
        storage_advance = waiting & ~stalled;
        m_axis_tvalid = offered_q;
        m_axis_tdata = storage_tdata;
        m_axis_tuser = storage_tuser;
        m_axis_tlast = storage_tlast;
    end

endmodule
// stbc-checksum:5d18257a
