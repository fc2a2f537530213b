// alamouti_256qam: A MIMO detector, from raw H and Y to bits.
//
// combiner for alamouti, 256-QAM, 2 x 2 antennas.
//
// Ports (AXI4-Stream on aclk, with a synchronous, active-low aresetn):
//   s_axis_tdata
//     [15:0] h_0_0_i, s4.7
//     [31:16] h_0_0_q, s4.7
//     [47:32] h_0_1_i, s4.7
//     [63:48] h_0_1_q, s4.7
//     [79:64] h_1_0_i, s4.7
//     [95:80] h_1_0_q, s4.7
//     [111:96] h_1_1_i, s4.7
//     [127:112] h_1_1_q, s4.7
//     [143:128] y_0_0_i, s4.7
//     [159:144] y_0_0_q, s4.7
//     [175:160] y_0_1_i, s4.7
//     [191:176] y_0_1_q, s4.7
//     [207:192] y_1_0_i, s4.7
//     [223:208] y_1_0_q, s4.7
//     [239:224] y_1_1_i, s4.7
//     [255:240] y_1_1_q, s4.7
//   s_axis_tuser
//     [7:0] user, u8.0
//   m_axis_tdata
//     [7:0] symbol_0, u8.0
//     [15:8] symbol_1, u8.0
//   m_axis_tuser
//     [7:0] user, u8.0
//     [8:8] saturated, u1.0
//     [9:9] budget_reached, u1.0
//     [10:10] singular, u1.0
//     [15:11] zero, u5.0
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 1 --code alamouti --detector combiner --labels 3gpp --name alamouti_256qam
//   --qam 256 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module alamouti_256qam (
    input  wire         aclk,
    input  wire         aresetn,
    input  wire         s_axis_tvalid,
    output wire         s_axis_tready,
    input  wire [255:0] s_axis_tdata,
    input  wire   [7:0] s_axis_tuser,
    input  wire         s_axis_tlast,
    output wire         m_axis_tvalid,
    input  wire         m_axis_tready,
    output wire  [15:0] m_axis_tdata,
    output wire  [15:0] m_axis_tuser,
    output wire         m_axis_tlast
);
    wire admission_accept, engine_io_valid, skid_buffer_ready;
    wire [27:0] engine_io_result;

    wire reset = !aresetn;
    wire retire = engine_io_valid && skid_buffer_ready;

    alamouti_256qam_admission admission (
        .clock(aclk), .reset(reset), .valid(s_axis_tvalid), .ready(s_axis_tready), .accept(admission_accept),
        .retire(retire)
    );

    alamouti_256qam_engine engine (
        .clock(aclk), .reset(reset), .io_start(admission_accept), .io_samples(s_axis_tdata), .io_user(s_axis_tuser),
        .io_last(s_axis_tlast), .io_valid(engine_io_valid), .io_result(engine_io_result), .io_taken(retire)
    );

    alamouti_256qam_skid_buffer skid_buffer (
        .clock(aclk), .reset(reset), .valid(engine_io_valid), .ready(skid_buffer_ready), .result(engine_io_result),
        .m_axis_tvalid(m_axis_tvalid), .m_axis_tready(m_axis_tready), .m_axis_tdata(m_axis_tdata),
        .m_axis_tuser(m_axis_tuser), .m_axis_tlast(m_axis_tlast)
    );
endmodule

`default_nettype wire
// stbc-checksum:e0a1f49f
