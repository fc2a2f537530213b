// alamouti_256qam_skid_buffer: Registers the output stream in both directions.
//
// Part of alamouti_256qam. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 1 --code alamouti --detector combiner --labels 3gpp --name alamouti_256qam
//   --qam 256 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module alamouti_256qam_skid_buffer (
    input  wire        clock,
    input  wire        reset,
    input  wire        valid,
    output wire        ready,
    input  wire [27:0] result,         // From bit 0: symbol 2 x u8, user u8, saturated, budget_reached, singular, last
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready,
    output wire [15:0] m_axis_tdata,   // From bit 0: symbol 2 x u8
    output wire [15:0] m_axis_tuser,   // From bit 0: user u8, saturated, budget_reached, singular, zero u5
    output wire        m_axis_tlast
);
    reg offered;
    reg spare_used;

    wire stalled = offered && !m_axis_tready;
    wire waiting = valid || spare_used;
    assign ready = !spare_used;
    assign m_axis_tvalid = offered;

    always @(posedge clock)
        if (reset) offered <= 1'b0;
        else offered <= stalled || waiting;

    always @(posedge clock)
        if (reset) spare_used <= 1'b0;
        else spare_used <= stalled && waiting;

    alamouti_256qam_skid_storage storage (
        .clock(clock), .reset(reset), .result(result), .spare_used(spare_used), .advance(waiting && !stalled),
        .tdata(m_axis_tdata), .tuser(m_axis_tuser), .tlast(m_axis_tlast)
    );
endmodule

`default_nettype wire
// stbc-checksum:ff5c62a8
