// dsttd_layered_linear_leads: One of several like units. Their step: Demap each axis behind the MMSE filter.
//
// Part of dsttd_layered. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 5 --code dsttd --detector layered --keep 68 --labels 3gpp --llr-bits 6
//   --llr-clip 8.0 --llr-sign zero --name dsttd_layered --qam 16 --revision 2 --rx 2 --soft --target-mhz 135
//   --user-bits 8 --width 11
`timescale 1ns / 1ps
`default_nettype none

module dsttd_layered_linear_leads (
    input  wire              clock,
    input  wire        [2:0] gray_cell,
    input  wire signed [6:0] flip2,
    input  wire signed [6:0] flip1,
    output wire        [1:0] linear_bits,    // in cycle 0
    output wire        [4:0] linear_lead_0,  // in cycle 1
    output wire        [4:0] linear_lead_1   // in cycle 0
);
    // Cycle 0
    assign linear_bits = {(flip2[6] ? !gray_cell[2] : gray_cell[2]), (flip1[6] ? !gray_cell[1] : gray_cell[1])};
    wire signed [6:0] linear_lead_size_0 = flip1[6] ? -flip1 : flip1;
    wire signed [6:0] linear_lead_size_1 = flip2[6] ? -flip2 : flip2;
    assign linear_lead_1 = linear_lead_size_1[6:5] == 2'd0 ? linear_lead_size_1[4:0] : 5'd31;
    reg linear_lead_fits_at1;
    reg [4:0] linear_lead_bits_at1;
    always @(posedge clock) begin
        linear_lead_fits_at1 <= linear_lead_size_0[6:5] == 2'd0;
        linear_lead_bits_at1 <= linear_lead_size_0[4:0];
    end

    // Cycle 1
    assign linear_lead_0 = linear_lead_fits_at1 ? linear_lead_bits_at1 : 5'd31;

    // Dropped on purpose
    wire unused = &{1'b0, gray_cell[0]};
endmodule

`default_nettype wire
// stbc-checksum:5afe9451
