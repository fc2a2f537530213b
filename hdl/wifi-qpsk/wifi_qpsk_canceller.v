// wifi_qpsk_canceller: Takes the outer symbols of each iteration's pair out of the inner centres.
//
// Part of wifi_qpsk. reset is synchronous and active high. A name that ends in _at7 is a copy from cycle 7 on.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 8 --clocks-per-codeword 4 --code dsttd-wifi --detector lanes --labels wifi --name wifi_qpsk
//   --nc 4 --qam 4 --revision 2 --rx 2 --target-mhz 135 --user-bits 8 --width 9
`timescale 1ns / 1ps
`default_nettype none

module wifi_qpsk_canceller (
    input  wire         clock,
    input  wire         reset,
    input  wire         step,
    input  wire   [5:0] row,
    input  wire   [5:0] position,
    input  wire  [15:0] s3_at_row,       // From bit 0: distance u7.7, level 2 x u1
    input  wire  [15:0] s3_at_position,  // From bit 0: distance u7.7, level 2 x u1
    input  wire  [15:0] s4_at_row,       // From bit 0: distance u7.7, level 2 x u1
    input  wire  [15:0] s4_at_position,  // From bit 0: distance u7.7, level 2 x u1
    input  wire         closes,
    // From bit 0: gain u3.7, coupling 4 x s4.7, inner 4 x s6.7, cell 4 x u2, excess 4 x u6.7, first_distance u9.7
    input  wire [181:0] job,
    // From bit 0: opens, closes, removed, distance u8.7, levels u4, gain u3.7, centre 4 x s8.7
    output wire  [91:0] below,
    // From bit 0: opens, closes, removed, distance u8.7, levels u4, gain u3.7, centre 4 x s8.7
    output wire  [91:0] above,
    // From bit 0: opens, closes, removed, distance u8.7, levels u4, gain u3.7, centre 4 x s8.7
    output wire  [91:0] diagonal,
    output wire         done,
    output wire         is_rested
);
    reg [3:1] valid_at;  // The cycles that hold a job
    wire [1:0] row_rank = row[1:0];
    wire [1:0] position_rank = position[1:0];
    wire [13:0] s3_at_row_distance = s3_at_row[13:0];  // u7.7
    wire s3_at_row_level_0 = s3_at_row[14];
    wire s3_at_row_level_1 = s3_at_row[15];
    wire [13:0] s3_at_position_distance = s3_at_position[13:0];  // u7.7
    wire s3_at_position_level_0 = s3_at_position[14];
    wire s3_at_position_level_1 = s3_at_position[15];
    wire [13:0] s4_at_row_distance = s4_at_row[13:0];  // u7.7
    wire s4_at_row_level_0 = s4_at_row[14];
    wire s4_at_row_level_1 = s4_at_row[15];
    wire [13:0] s4_at_position_distance = s4_at_position[13:0];  // u7.7
    wire s4_at_position_level_0 = s4_at_position[14];
    wire s4_at_position_level_1 = s4_at_position[15];
    wire [9:0] job_gain = job[9:0];  // u3.7
    wire signed [10:0] job_coupling_0 = job[20:10];  // s4.7
    wire signed [10:0] job_coupling_1 = job[31:21];  // s4.7
    wire signed [10:0] job_coupling_2 = job[42:32];  // s4.7
    wire signed [10:0] job_coupling_3 = job[53:43];  // s4.7
    wire signed [12:0] job_inner_0 = job[66:54];  // s6.7
    wire signed [12:0] job_inner_1 = job[79:67];  // s6.7
    wire signed [12:0] job_inner_2 = job[92:80];  // s6.7
    wire signed [12:0] job_inner_3 = job[105:93];  // s6.7
    always @(posedge clock)
        if (reset) valid_at <= 3'd0;
        else valid_at <= {valid_at[2:1], step};

    // Cycle 0
    wire opens = position_rank == 2'd0;
    reg [13:0] s3_at_position_distance_at1, s4_at_position_distance_at1;  // u7.7
    reg s3_i_at_position, s3_q_at_position, s4_i_at_position, s4_q_at_position;
    always @(posedge clock) begin
        s3_at_position_distance_at1 <= s3_at_position_distance;
        s3_i_at_position <= s3_at_position_level_0;
        s3_q_at_position <= s3_at_position_level_1;
        s4_at_position_distance_at1 <= s4_at_position_distance;
        s4_i_at_position <= s4_at_position_level_0;
        s4_q_at_position <= s4_at_position_level_1;
    end

    // ==== Cancel each candidate from each inner row, and add up those of each pair.
    // s4.7
    reg signed [10:0] job_coupling_0_0_at1, job_coupling_1_0_at1, job_coupling_0_1_at1, job_coupling_1_1_at1,
        job_coupling_2_0_at1, job_coupling_3_0_at1, job_coupling_2_1_at1, job_coupling_3_1_at1, job_coupling_1_2_at1,
        job_coupling_0_2_at1, job_coupling_1_3_at1, job_coupling_0_3_at1, job_coupling_3_2_at1, job_coupling_2_2_at1,
        job_coupling_3_3_at1, job_coupling_2_3_at1, job_coupling_2_4_at1, job_coupling_3_4_at1, job_coupling_2_5_at1,
        job_coupling_3_5_at1, job_coupling_0_4_at1, job_coupling_1_4_at1, job_coupling_0_5_at1, job_coupling_1_5_at1,
        job_coupling_3_6_at1, job_coupling_2_6_at1, job_coupling_3_7_at1, job_coupling_2_7_at1, job_coupling_1_6_at1,
        job_coupling_0_6_at1, job_coupling_1_7_at1, job_coupling_0_7_at1;
    reg s4_at_row_level_1_0_at2, s4_q_at_position_0_at2, s4_at_row_level_1_1_at2, s4_q_at_position_1_at2,
        s4_at_row_level_1_2_at2, s4_q_at_position_2_at2;
    always @(posedge clock) begin
        job_coupling_0_0_at1 <= job_coupling_0;
        job_coupling_1_0_at1 <= job_coupling_1;
        job_coupling_0_1_at1 <= job_coupling_0;
        job_coupling_1_1_at1 <= job_coupling_1;
        job_coupling_2_0_at1 <= job_coupling_2;
        job_coupling_3_0_at1 <= job_coupling_3;
        job_coupling_2_1_at1 <= job_coupling_2;
        job_coupling_3_1_at1 <= job_coupling_3;
        s4_at_row_level_1_0_at2 <= s4_at_row_level_1;
        s4_q_at_position_0_at2 <= s4_q_at_position;
        job_coupling_1_2_at1 <= job_coupling_1;
        job_coupling_0_2_at1 <= job_coupling_0;
        job_coupling_1_3_at1 <= job_coupling_1;
        job_coupling_0_3_at1 <= job_coupling_0;
        job_coupling_3_2_at1 <= job_coupling_3;
        job_coupling_2_2_at1 <= job_coupling_2;
        job_coupling_3_3_at1 <= job_coupling_3;
        job_coupling_2_3_at1 <= job_coupling_2;
        job_coupling_2_4_at1 <= job_coupling_2;
        job_coupling_3_4_at1 <= job_coupling_3;
        job_coupling_2_5_at1 <= job_coupling_2;
        job_coupling_3_5_at1 <= job_coupling_3;
        job_coupling_0_4_at1 <= job_coupling_0;
        job_coupling_1_4_at1 <= job_coupling_1;
        job_coupling_0_5_at1 <= job_coupling_0;
        job_coupling_1_5_at1 <= job_coupling_1;
        s4_at_row_level_1_1_at2 <= s4_at_row_level_1;
        s4_q_at_position_1_at2 <= s4_q_at_position;
        job_coupling_3_6_at1 <= job_coupling_3;
        job_coupling_2_6_at1 <= job_coupling_2;
        job_coupling_3_7_at1 <= job_coupling_3;
        job_coupling_2_7_at1 <= job_coupling_2;
        job_coupling_1_6_at1 <= job_coupling_1;
        job_coupling_0_6_at1 <= job_coupling_0;
        job_coupling_1_7_at1 <= job_coupling_1;
        job_coupling_0_7_at1 <= job_coupling_0;
        s4_at_row_level_1_2_at2 <= s4_at_row_level_1;
        s4_q_at_position_2_at2 <= s4_q_at_position;
    end

    // Cycle 1
    wire minus_s3_i_at_row = !s3_at_row_level_0;
    wire minus_s3_i_at_position = !s3_i_at_position;
    wire minus_s4_q_at_row = !s4_at_row_level_1;
    wire minus_s4_q_at_position = !s4_q_at_position;
    wire minus_s3_q_at_row = !s3_at_row_level_1;
    wire minus_s3_q_at_position = !s3_q_at_position;
    wire minus_s4_i_at_row = !s4_at_row_level_0;
    wire minus_s4_i_at_position = !s4_i_at_position;
    // s7.7
    wire signed [13:0] row_0_below_centre_at2, row_0_above_centre_at2, row_0_diagonal_centre_at2,
        row_1_below_centre_at2, row_1_above_centre_at2, row_1_diagonal_centre_at2, row_2_below_centre_at2,
        row_2_above_centre_at2, row_2_diagonal_centre_at2, row_3_below_centre_at2, row_3_above_centre_at2,
        row_3_diagonal_centre_at2;
    reg minus_s4_q_at_row_at2, minus_s4_q_at_position_at2;
    wifi_qpsk_row row_0 (
        .clock(clock), .entry0_0(job_coupling_0_0_at1), .s3_at_row_i(s3_at_row_level_0),
        .entry1_0(job_coupling_1_0_at1), .s3_at_row_q(s3_at_row_level_1), .inner(job_inner_0),
        .entry0_1(job_coupling_0_1_at1), .s3_at_position_i(s3_i_at_position), .entry1_1(job_coupling_1_1_at1),
        .s3_at_position_q(s3_q_at_position), .entry2_0(job_coupling_2_0_at1), .s4_at_row_i(s4_at_row_level_0),
        .entry3_0(job_coupling_3_0_at1), .s4_at_row_q(s4_at_row_level_1), .entry2_1(job_coupling_2_1_at1),
        .s4_at_position_i(s4_i_at_position), .entry3_1(job_coupling_3_1_at1), .s4_at_position_q(s4_q_at_position),
        .s4_at_row_q_at1(s4_at_row_level_1_0_at2), .s4_at_position_q_at1(s4_q_at_position_0_at2),
        .below_centre_at2(row_0_below_centre_at2), .above_centre_at2(row_0_above_centre_at2),
        .diagonal_centre_at2(row_0_diagonal_centre_at2)
    );
    wifi_qpsk_row row_1 (
        .clock(clock), .entry0_0(job_coupling_1_2_at1), .s3_at_row_i(minus_s3_i_at_row),
        .entry1_0(job_coupling_0_2_at1), .s3_at_row_q(s3_at_row_level_1), .inner(job_inner_1),
        .entry0_1(job_coupling_1_3_at1), .s3_at_position_i(minus_s3_i_at_position), .entry1_1(job_coupling_0_3_at1),
        .s3_at_position_q(s3_q_at_position), .entry2_0(job_coupling_3_2_at1), .s4_at_row_i(s4_at_row_level_0),
        .entry3_0(job_coupling_2_2_at1), .s4_at_row_q(minus_s4_q_at_row), .entry2_1(job_coupling_3_3_at1),
        .s4_at_position_i(s4_i_at_position), .entry3_1(job_coupling_2_3_at1), .s4_at_position_q(minus_s4_q_at_position),
        .s4_at_row_q_at1(minus_s4_q_at_row_at2), .s4_at_position_q_at1(minus_s4_q_at_position_at2),
        .below_centre_at2(row_1_below_centre_at2), .above_centre_at2(row_1_above_centre_at2),
        .diagonal_centre_at2(row_1_diagonal_centre_at2)
    );
    wifi_qpsk_row row_2 (
        .clock(clock), .entry0_0(job_coupling_2_4_at1), .s3_at_row_i(minus_s3_i_at_row),
        .entry1_0(job_coupling_3_4_at1), .s3_at_row_q(minus_s3_q_at_row), .inner(job_inner_2),
        .entry0_1(job_coupling_2_5_at1), .s3_at_position_i(minus_s3_i_at_position), .entry1_1(job_coupling_3_5_at1),
        .s3_at_position_q(minus_s3_q_at_position), .entry2_0(job_coupling_0_4_at1), .s4_at_row_i(s4_at_row_level_0),
        .entry3_0(job_coupling_1_4_at1), .s4_at_row_q(s4_at_row_level_1), .entry2_1(job_coupling_0_5_at1),
        .s4_at_position_i(s4_i_at_position), .entry3_1(job_coupling_1_5_at1), .s4_at_position_q(s4_q_at_position),
        .s4_at_row_q_at1(s4_at_row_level_1_1_at2), .s4_at_position_q_at1(s4_q_at_position_1_at2),
        .below_centre_at2(row_2_below_centre_at2), .above_centre_at2(row_2_above_centre_at2),
        .diagonal_centre_at2(row_2_diagonal_centre_at2)
    );
    wifi_qpsk_row row_3 (
        .clock(clock), .entry0_0(job_coupling_3_6_at1), .s3_at_row_i(minus_s3_i_at_row),
        .entry1_0(job_coupling_2_6_at1), .s3_at_row_q(s3_at_row_level_1), .inner(job_inner_3),
        .entry0_1(job_coupling_3_7_at1), .s3_at_position_i(minus_s3_i_at_position), .entry1_1(job_coupling_2_7_at1),
        .s3_at_position_q(s3_q_at_position), .entry2_0(job_coupling_1_6_at1), .s4_at_row_i(minus_s4_i_at_row),
        .entry3_0(job_coupling_0_6_at1), .s4_at_row_q(s4_at_row_level_1), .entry2_1(job_coupling_1_7_at1),
        .s4_at_position_i(minus_s4_i_at_position), .entry3_1(job_coupling_0_7_at1), .s4_at_position_q(s4_q_at_position),
        .s4_at_row_q_at1(s4_at_row_level_1_2_at2), .s4_at_position_q_at1(s4_q_at_position_2_at2),
        .below_centre_at2(row_3_below_centre_at2), .above_centre_at2(row_3_above_centre_at2),
        .diagonal_centre_at2(row_3_diagonal_centre_at2)
    );
    always @(posedge clock) begin
        minus_s4_q_at_row_at2 <= minus_s4_q_at_row;
        minus_s4_q_at_position_at2 <= minus_s4_q_at_position;
    end

    // ==== The pair below: its distance, and whether the budget allows it.
    // Cycle 0
    reg [2:0] below_removed_kept;
    always @(*)
        case (position_rank)
            2'd0: below_removed_kept = 3'd4; 2'd1: below_removed_kept = 3'd2; default: below_removed_kept = 3'd1;
        endcase
    wire signed [2:0] below_removed_margin = row_rank - below_removed_kept;
    wire below_removed = !below_removed_margin[2];

    // ==== The pair above: its distance, and whether the budget allows it.
    // Cycle 0
    reg [2:0] above_removed_kept;
    always @(*)
        case (row_rank)
            2'd0: above_removed_kept = 3'd4; 2'd1: above_removed_kept = 3'd2; default: above_removed_kept = 3'd1;
        endcase
    wire signed [2:0] above_removed_margin = position_rank - above_removed_kept;
    wire above_removed = !above_removed_margin[2];

    // ==== The pair diagonal: its distance, and whether the budget allows it.
    // Cycle 0
    wire signed [2:0] diagonal_removed_margin = position_rank - below_removed_kept;
    wire diagonal_removed = !diagonal_removed_margin[2];

    // ==== Bring the results together.
    // u8.7
    reg [14:0] below_distance_at2, above_distance_at2, diagonal_distance_at2, below_distance_at3, above_distance_at3,
        diagonal_distance_at3;
    wire opens_at3, closes_at3, below_removed_at3, above_removed_at3, diagonal_removed_at3;
    reg [3:0] below_levels_at2, below_levels_at3, above_levels_at2, above_levels_at3, diagonal_levels_at2,
        diagonal_levels_at3;
    reg [9:0] job_gain_at2, job_gain_at3;  // u3.7
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(3)) opens_at3_delay
        (.clock(clock), .load({3{1'b1}}), .d(opens), .q(opens_at3));
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(3)) closes_at3_delay
        (.clock(clock), .load({3{1'b1}}), .d(closes), .q(closes_at3));
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(3)) below_removed_at3_delay
        (.clock(clock), .load({3{1'b1}}), .d(below_removed), .q(below_removed_at3));
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(3)) above_removed_at3_delay
        (.clock(clock), .load({3{1'b1}}), .d(above_removed), .q(above_removed_at3));
    wifi_qpsk_delay #(.WIDTH(1), .STAGES(3)) diagonal_removed_at3_delay
        (.clock(clock), .load({3{1'b1}}), .d(diagonal_removed), .q(diagonal_removed_at3));
    always @(posedge clock) begin
        below_distance_at2 <= s3_at_position_distance_at1 + s4_at_row_distance;
        above_distance_at2 <= s3_at_row_distance + s4_at_position_distance_at1;
        diagonal_distance_at2 <= s3_at_position_distance_at1 + s4_at_position_distance_at1;
        below_distance_at3 <= below_distance_at2;
        below_levels_at2 <= {s3_i_at_position, s3_q_at_position, s4_at_row_level_0, s4_at_row_level_1};
        below_levels_at3 <= below_levels_at2;
        job_gain_at2 <= job_gain;
        job_gain_at3 <= job_gain_at2;
        above_distance_at3 <= above_distance_at2;
        above_levels_at2 <= {s3_at_row_level_0, s3_at_row_level_1, s4_i_at_position, s4_q_at_position};
        above_levels_at3 <= above_levels_at2;
        diagonal_distance_at3 <= diagonal_distance_at2;
        diagonal_levels_at2 <= {s3_i_at_position, s3_q_at_position, s4_i_at_position, s4_q_at_position};
        diagonal_levels_at3 <= diagonal_levels_at2;
    end

    assign below = {
        // centre
        {row_3_below_centre_at2[13], row_3_below_centre_at2}, {row_2_below_centre_at2[13], row_2_below_centre_at2},
            {row_1_below_centre_at2[13], row_1_below_centre_at2}, {row_0_below_centre_at2[13], row_0_below_centre_at2},
        job_gain_at3,  // gain
        below_levels_at3,  // levels
        below_distance_at3,  // distance
        below_removed_at3,  // removed
        closes_at3,  // closes
        opens_at3  // opens
    };
    assign above = {
        // centre
        {row_3_above_centre_at2[13], row_3_above_centre_at2}, {row_2_above_centre_at2[13], row_2_above_centre_at2},
            {row_1_above_centre_at2[13], row_1_above_centre_at2}, {row_0_above_centre_at2[13], row_0_above_centre_at2},
        job_gain_at3,  // gain
        above_levels_at3,  // levels
        above_distance_at3,  // distance
        above_removed_at3,  // removed
        closes_at3,  // closes
        opens_at3  // opens
    };
    assign diagonal = {
        // centre
        {row_3_diagonal_centre_at2[13], row_3_diagonal_centre_at2},
            {row_2_diagonal_centre_at2[13], row_2_diagonal_centre_at2},
            {row_1_diagonal_centre_at2[13], row_1_diagonal_centre_at2},
            {row_0_diagonal_centre_at2[13], row_0_diagonal_centre_at2},
        job_gain_at3,  // gain
        diagonal_levels_at3,  // levels
        diagonal_distance_at3,  // distance
        diagonal_removed_at3,  // removed
        closes_at3,  // closes
        opens_at3  // opens
    };
    assign done = valid_at[3];
    assign is_rested = 1'b1;

    // Dropped on purpose
    wire unused = &{1'b0, job[181:106], row[5:2], position[5:2], below_removed_margin[1:0], above_removed_margin[1:0],
        diagonal_removed_margin[1:0]};
endmodule

`default_nettype wire
// stbc-checksum:8d5323c3
