// mimo3d_qpsk: A MIMO detector, from raw H and Y to bits.
//
// paradec for 3d, QPSK, 4 x 2 antennas.
//
// Ports (AXI4-Stream on aclk, with a synchronous, active-low aresetn):
//   s_axis_tdata
//     [15:0] h_0_0_i, s4.5
//     [31:16] h_0_0_q, s4.5
//     [47:32] h_0_1_i, s4.5
//     [63:48] h_0_1_q, s4.5
//     [79:64] h_0_2_i, s4.5
//     [95:80] h_0_2_q, s4.5
//     [111:96] h_0_3_i, s4.5
//     [127:112] h_0_3_q, s4.5
//     [143:128] h_1_0_i, s4.5
//     [159:144] h_1_0_q, s4.5
//     [175:160] h_1_1_i, s4.5
//     [191:176] h_1_1_q, s4.5
//     [207:192] h_1_2_i, s4.5
//     [223:208] h_1_2_q, s4.5
//     [239:224] h_1_3_i, s4.5
//     [255:240] h_1_3_q, s4.5
//     [271:256] y_0_0_i, s4.5
//     [287:272] y_0_0_q, s4.5
//     [303:288] y_0_1_i, s4.5
//     [319:304] y_0_1_q, s4.5
//     [335:320] y_0_2_i, s4.5
//     [351:336] y_0_2_q, s4.5
//     [367:352] y_0_3_i, s4.5
//     [383:368] y_0_3_q, s4.5
//     [399:384] y_1_0_i, s4.5
//     [415:400] y_1_0_q, s4.5
//     [431:416] y_1_1_i, s4.5
//     [447:432] y_1_1_q, s4.5
//     [463:448] y_1_2_i, s4.5
//     [479:464] y_1_2_q, s4.5
//     [495:480] y_1_3_i, s4.5
//     [511:496] y_1_3_q, s4.5
//   s_axis_tuser
//     [7:0] user, u8.0
//   m_axis_tdata
//     [1:0] symbol_0, u2.0
//     [3:2] symbol_1, u2.0
//     [5:4] symbol_2, u2.0
//     [7:6] symbol_3, u2.0
//     [9:8] symbol_4, u2.0
//     [11:10] symbol_5, u2.0
//     [13:12] symbol_6, u2.0
//     [15:14] symbol_7, u2.0
//   m_axis_tuser
//     [7:0] user, u8.0
//     [8:8] saturated, u1.0
//     [9:9] budget_reached, u1.0
//     [10:10] singular, u1.0
//     [15:11] zero, u5.0
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp
//   --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module mimo3d_qpsk (
    input  wire         aclk,
    input  wire         aresetn,
    input  wire         s_axis_tvalid,
    output wire         s_axis_tready,
    input  wire [511:0] s_axis_tdata,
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

    mimo3d_qpsk_admission admission (
        .clock(aclk), .reset(reset), .valid(s_axis_tvalid), .ready(s_axis_tready), .accept(admission_accept),
        .retire(retire)
    );

    mimo3d_qpsk_engine engine (
        .clock(aclk), .reset(reset), .io_start(admission_accept), .io_samples(s_axis_tdata), .io_user(s_axis_tuser),
        .io_last(s_axis_tlast), .io_valid(engine_io_valid), .io_result(engine_io_result), .io_taken(retire)
    );

    mimo3d_qpsk_skid_buffer skid_buffer (
        .clock(aclk), .reset(reset), .valid(engine_io_valid), .ready(skid_buffer_ready), .result(engine_io_result),
        .m_axis_tvalid(m_axis_tvalid), .m_axis_tready(m_axis_tready), .m_axis_tdata(m_axis_tdata),
        .m_axis_tuser(m_axis_tuser), .m_axis_tlast(m_axis_tlast)
    );
endmodule

`default_nettype wire
// stbc-checksum:b7fcc298
