// mimo3d_qpsk_exchange: Deals a leaf out to the branches, and shares their finished distances.
//
// Part of mimo3d_qpsk. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --clocks-per-codeword 32 --code 3d --column-switch 2x2 --detector paradec --labels 3gpp --name mimo3d_qpsk --qam 4 --revision 2 --rx 2 --user-bits 8 --width 9

module mimo3d_qpsk_exchange (
    sys_clock,
    sys_reset,
    age,
    leaf,
    slack,
    finished_0,
    finished_1,
    finished_2,
    finished_3,
    levels_0,
    levels_1,
    levels_2,
    levels_3,
    group_0,
    group_1,
    group_2,
    group_3,
    rank,
    remaining,
    positive,
    levels
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire [4:0] age;
    input wire [150:0] leaf;
    input wire [17:0] slack;
    input wire [18:0] finished_0;
    input wire [18:0] finished_1;
    input wire [18:0] finished_2;
    input wire [18:0] finished_3;
    input wire [1:0] levels_0;
    input wire [1:0] levels_1;
    input wire [1:0] levels_2;
    input wire [1:0] levels_3;
    output reg [60:0] group_0;
    output reg [60:0] group_1;
    output reg [60:0] group_2;
    output reg [60:0] group_3;
    output reg rank;
    output reg [21:0] remaining;
    output reg positive;
    output reg [7:0] levels;

    // Local signals
    reg [9:0] leaf_gain_first;
    reg signed [10:0] leaf_gain_overlap;
    reg [9:0] leaf_gain_second;
    reg signed [14:0] leaf_centre_0;
    reg signed [14:0] leaf_centre_1;
    reg signed [14:0] leaf_centre_2;
    reg signed [14:0] leaf_centre_3;
    reg signed [14:0] leaf_centre_4;
    reg signed [14:0] leaf_centre_5;
    reg signed [14:0] leaf_centre_6;
    reg signed [14:0] leaf_centre_7;
    reg levels_0_member_0;
    reg levels_0_member_1;
    reg levels_1_member_0;
    reg levels_1_member_1;
    reg levels_2_member_0;
    reg levels_2_member_1;
    reg levels_3_member_0;
    reg levels_3_member_1;
    reg candidate_mux;
    reg candidate;
    reg [19:0] room_left_sum;
    reg [19:0] room_left_sum_n2;
    reg [20:0] room_left_sum_n3;
    reg signed [21:0] room_left_diff;
    reg signed [21:0] room_left;
    reg positive_bits;
    reg positive_not;
    reg positive_equal;
    reg positive_not_n2;
    reg positive_and;

    // Update code (custom)
    always @(*) begin
        positive_bits = room_left[21];
        positive_not = ~positive_bits;
        positive_equal = $signed(room_left) == $signed(22'd0);
        positive_not_n2 = ~positive_equal;
        positive_and = positive_not & positive_not_n2;
        rank = candidate;
        remaining = room_left;
        positive = positive_and;
    end

    always @(*) begin
        leaf_gain_first = leaf[9:0];
        leaf_gain_overlap = leaf[20:10];
        leaf_gain_second = leaf[30:21];
        leaf_centre_0 = leaf[45:31];
        leaf_centre_1 = leaf[60:46];
        leaf_centre_2 = leaf[75:61];
        leaf_centre_3 = leaf[90:76];
        leaf_centre_4 = leaf[105:91];
        leaf_centre_5 = leaf[120:106];
        leaf_centre_6 = leaf[135:121];
        leaf_centre_7 = leaf[150:136];
        levels_0_member_0 = levels_0[0];
        levels_0_member_1 = levels_0[1];
        levels_1_member_0 = levels_1[0];
        levels_1_member_1 = levels_1[1];
        levels_2_member_0 = levels_2[0];
        levels_2_member_1 = levels_2[1];
        levels_3_member_0 = levels_3[0];
        levels_3_member_1 = levels_3[1];
        case (age)
            5'd0, 5'd1, 5'd2:
                begin
                    candidate_mux = 1'd0;
                end
            default:
                begin
                    candidate_mux = 1'd1;
                end
        endcase
        room_left_sum = {1'd0, finished_0} + {1'd0, finished_1};
        room_left_sum_n2 = {1'd0, finished_2} + {1'd0, finished_3};
        room_left_sum_n3 = {1'd0, room_left_sum} + {1'd0, room_left_sum_n2};
        room_left_diff = {4'd0, slack} - {1'd0, room_left_sum_n3};
        group_0[9:0] = leaf_gain_first;
        group_0[20:10] = leaf_gain_overlap;
        group_0[30:21] = leaf_gain_second;
        group_0[45:31] = leaf_centre_0;
        group_0[60:46] = leaf_centre_2;
        group_1[9:0] = leaf_gain_first;
        group_1[20:10] = leaf_gain_overlap;
        group_1[30:21] = leaf_gain_second;
        group_1[45:31] = leaf_centre_1;
        group_1[60:46] = leaf_centre_3;
        group_2[9:0] = leaf_gain_first;
        group_2[20:10] = leaf_gain_overlap;
        group_2[30:21] = leaf_gain_second;
        group_2[45:31] = leaf_centre_4;
        group_2[60:46] = leaf_centre_6;
        group_3[9:0] = leaf_gain_first;
        group_3[20:10] = leaf_gain_overlap;
        group_3[30:21] = leaf_gain_second;
        group_3[45:31] = leaf_centre_5;
        group_3[60:46] = leaf_centre_7;
        levels[0] = levels_0_member_0;
        levels[1] = levels_1_member_0;
        levels[2] = levels_0_member_1;
        levels[3] = levels_1_member_1;
        levels[4] = levels_2_member_0;
        levels[5] = levels_3_member_0;
        levels[6] = levels_2_member_1;
        levels[7] = levels_3_member_1;
    end

    always @(posedge sys_clock) begin
        candidate <= candidate_mux;
        room_left <= room_left_diff;
    end
endmodule
// stbc-checksum:d2bfb93a
