// mimo3d_16qam_walker: Proposes the next leaf that is inside the radius and the budget.
//
// Part of mimo3d_16qam. sys_reset is synchronous and active high. A name that ends in _at7
// is a copy, delayed to the 7th cycle of this block's pipeline.
//
// Written by stbc 0.1.1, and yours to use without conditions:
//   stbc build --budget 1024 --clocks-per-codeword 24 --code 3d --detector block-search --labels 3gpp --name mimo3d_16qam --qam 16 --revision 2 --rx 2 --user-bits 8 --width 10

module mimo3d_16qam_walker (
    sys_clock,
    sys_reset,
    job_valid,
    job,
    completed_valid,
    completed,
    leaf_valid,
    leaf,
    job_done
);

    // Module arguments
    input wire sys_clock;
    input wire sys_reset;
    input wire job_valid;
    input wire [1471:0] job;
    input wire completed_valid;
    input wire [83:0] completed;
    output reg leaf_valid;
    output reg [101:0] leaf;
    output reg job_done;

    // Local signals
    reg job_singular;
    reg [15:0] job_base;
    reg [3:0] job_candidate0_0;
    reg [3:0] job_candidate0_1;
    reg [3:0] job_candidate0_2;
    reg [3:0] job_candidate0_3;
    reg [3:0] job_candidate0_4;
    reg [3:0] job_candidate0_5;
    reg [3:0] job_candidate0_6;
    reg [3:0] job_candidate0_7;
    reg [3:0] job_candidate0_8;
    reg [3:0] job_candidate0_9;
    reg [3:0] job_candidate0_10;
    reg [3:0] job_candidate0_11;
    reg [3:0] job_candidate0_12;
    reg [15:0] job_gap0_0;
    reg [15:0] job_gap0_1;
    reg [15:0] job_gap0_2;
    reg [15:0] job_gap0_3;
    reg [15:0] job_gap0_4;
    reg [15:0] job_gap0_5;
    reg [15:0] job_gap0_6;
    reg [15:0] job_gap0_7;
    reg [15:0] job_gap0_8;
    reg [15:0] job_gap0_9;
    reg [15:0] job_gap0_10;
    reg [15:0] job_gap0_11;
    reg [3:0] job_candidate1_0;
    reg [3:0] job_candidate1_1;
    reg [3:0] job_candidate1_2;
    reg [3:0] job_candidate1_3;
    reg [3:0] job_candidate1_4;
    reg [3:0] job_candidate1_5;
    reg [3:0] job_candidate1_6;
    reg [3:0] job_candidate1_7;
    reg [3:0] job_candidate1_8;
    reg [3:0] job_candidate1_9;
    reg [3:0] job_candidate1_10;
    reg [3:0] job_candidate1_11;
    reg [3:0] job_candidate1_12;
    reg [15:0] job_gap1_0;
    reg [15:0] job_gap1_1;
    reg [15:0] job_gap1_2;
    reg [15:0] job_gap1_3;
    reg [15:0] job_gap1_4;
    reg [15:0] job_gap1_5;
    reg [15:0] job_gap1_6;
    reg [15:0] job_gap1_7;
    reg [15:0] job_gap1_8;
    reg [15:0] job_gap1_9;
    reg [15:0] job_gap1_10;
    reg [15:0] job_gap1_11;
    reg [3:0] job_candidate2_0;
    reg [3:0] job_candidate2_1;
    reg [3:0] job_candidate2_2;
    reg [3:0] job_candidate2_3;
    reg [3:0] job_candidate2_4;
    reg [3:0] job_candidate2_5;
    reg [3:0] job_candidate2_6;
    reg [3:0] job_candidate2_7;
    reg [3:0] job_candidate2_8;
    reg [3:0] job_candidate2_9;
    reg [3:0] job_candidate2_10;
    reg [3:0] job_candidate2_11;
    reg [3:0] job_candidate2_12;
    reg [15:0] job_gap2_0;
    reg [15:0] job_gap2_1;
    reg [15:0] job_gap2_2;
    reg [15:0] job_gap2_3;
    reg [15:0] job_gap2_4;
    reg [15:0] job_gap2_5;
    reg [15:0] job_gap2_6;
    reg [15:0] job_gap2_7;
    reg [15:0] job_gap2_8;
    reg [15:0] job_gap2_9;
    reg [15:0] job_gap2_10;
    reg [15:0] job_gap2_11;
    reg [3:0] job_candidate3_0;
    reg [3:0] job_candidate3_1;
    reg [3:0] job_candidate3_2;
    reg [3:0] job_candidate3_3;
    reg [3:0] job_candidate3_4;
    reg [3:0] job_candidate3_5;
    reg [3:0] job_candidate3_6;
    reg [3:0] job_candidate3_7;
    reg [3:0] job_candidate3_8;
    reg [3:0] job_candidate3_9;
    reg [3:0] job_candidate3_10;
    reg [3:0] job_candidate3_11;
    reg [3:0] job_candidate3_12;
    reg [15:0] job_gap3_0;
    reg [15:0] job_gap3_1;
    reg [15:0] job_gap3_2;
    reg [15:0] job_gap3_3;
    reg [15:0] job_gap3_4;
    reg [15:0] job_gap3_5;
    reg [15:0] job_gap3_6;
    reg [15:0] job_gap3_7;
    reg [15:0] job_gap3_8;
    reg [15:0] job_gap3_9;
    reg [15:0] job_gap3_10;
    reg [15:0] job_gap3_11;
    reg [15:0] job_radius;
    reg [18:0] completed_total;
    reg [3:0] completed_tag;
    reg [3:0] rank0;
    reg [3:0] rank1;
    reg [3:0] rank2;
    reg [3:0] rank3;
    reg [19:0] successor_key0;
    reg [19:0] successor_key1;
    reg [19:0] successor_key2;
    reg [19:0] successor_key3;
    reg [16:0] successor0;
    reg [16:0] successor1;
    reg [16:0] successor2;
    reg [16:0] successor3;
    reg [15:0] gap_beyond0;
    reg [15:0] gap_beyond1;
    reg [15:0] gap_beyond2;
    reg [15:0] gap_beyond3;
    reg running;
    reg finishing;
    reg [15:0] radius;
    reg [15:0] outer;
    reg [3:0] tag;
    reg changes2_not;
    reg load_and;
    reg load_not;
    reg load;
    reg passes0_less;
    reg passes0_less_n2;
    reg passes0_not;
    reg passes0;
    reg passes1_less;
    reg passes1_less_n2;
    reg passes1_not;
    reg passes1;
    reg passes2_less;
    reg passes2_less_n2;
    reg passes2_not;
    reg passes2;
    reg passes3_less;
    reg passes3_less_n2;
    reg passes3_not;
    reg passes3;
    reg changes0_or;
    reg changes0_or_n2;
    reg changes0_not;
    reg changes0;
    reg rank0_and;
    reg [16:0] successor0_sum;
    reg [15:0] sum_bits;
    reg [16:0] sum;
    reg [16:0] successor0_mux;
    reg [20:0] successor_key0_sum;
    reg [19:0] successor_key0_bits;
    reg [19:0] successor_key0_mux;
    reg [15:0] gap_beyond0_mux;
    reg [15:0] gap_beyond0_mux_n2;
    reg [4:0] rank0_sum;
    reg [3:0] rank0_bits;
    reg [3:0] rank0_mux;
    reg [3:0] leaf_candidate0_mux;
    reg [3:0] leaf_candidate0;
    reg changes1_or;
    reg changes1_not;
    reg changes1;
    reg rank1_and;
    reg [16:0] successor1_sum;
    reg [16:0] sum_n2;
    reg [15:0] sum_bits_n2;
    reg [16:0] sum_n3;
    reg [16:0] successor1_mux;
    reg [16:0] successor1_mux_n2;
    reg [20:0] successor_key1_sum;
    reg [19:0] successor_key1_bits;
    reg [20:0] successor_key1_sum_n2;
    reg [19:0] successor_key1_bits_n2;
    reg [19:0] successor_key1_mux;
    reg [19:0] successor_key1_mux_n2;
    reg [15:0] gap_beyond1_mux;
    reg [15:0] gap_beyond1_mux_n2;
    reg [4:0] rank1_sum;
    reg [3:0] rank1_bits;
    reg [3:0] rank1_mux;
    reg [3:0] leaf_candidate1_mux;
    reg [3:0] leaf_candidate1;
    reg changes2_not_n2;
    reg changes2;
    reg rank2_and;
    reg [16:0] successor2_sum;
    reg [16:0] sum_n4;
    reg [16:0] sum_n5;
    reg [16:0] successor2_mux;
    reg [15:0] sum_bits_n3;
    reg [16:0] sum_n6;
    reg [16:0] successor2_mux_n2;
    reg [16:0] successor2_mux_n3;
    reg [20:0] successor_key2_sum;
    reg [19:0] successor_key2_bits;
    reg [20:0] successor_key2_sum_n2;
    reg [19:0] successor_key2_bits_n2;
    reg [19:0] successor_key2_mux;
    reg [20:0] successor_key2_sum_n3;
    reg [19:0] successor_key2_bits_n3;
    reg [19:0] successor_key2_mux_n2;
    reg [19:0] successor_key2_mux_n3;
    reg [15:0] gap_beyond2_mux;
    reg [15:0] gap_beyond2_mux_n2;
    reg [4:0] rank2_sum;
    reg [3:0] rank2_bits;
    reg [3:0] rank2_mux;
    reg [3:0] leaf_candidate2_mux;
    reg [3:0] leaf_candidate2;
    reg rank3_and;
    reg [16:0] successor3_sum;
    reg [16:0] sum_n7;
    reg [16:0] sum_n8;
    reg [16:0] successor3_mux;
    reg [16:0] sum_n9;
    reg [16:0] successor3_mux_n2;
    reg [15:0] sum_bits_n4;
    reg [16:0] sum_n10;
    reg [16:0] successor3_mux_n3;
    reg [16:0] successor3_mux_n4;
    reg [20:0] successor_key3_sum;
    reg [19:0] successor_key3_bits;
    reg [20:0] successor_key3_sum_n2;
    reg [19:0] successor_key3_bits_n2;
    reg [19:0] successor_key3_mux;
    reg [20:0] successor_key3_sum_n3;
    reg [19:0] successor_key3_bits_n3;
    reg [19:0] successor_key3_mux_n2;
    reg [20:0] successor_key3_sum_n4;
    reg [19:0] successor_key3_bits_n4;
    reg [19:0] successor_key3_mux_n3;
    reg [19:0] successor_key3_mux_n4;
    reg [15:0] gap_beyond3_mux;
    reg [15:0] gap_beyond3_mux_n2;
    reg [4:0] rank3_sum;
    reg [3:0] rank3_bits;
    reg [3:0] rank3_mux;
    reg [3:0] leaf_candidate3_mux;
    reg [3:0] leaf_candidate3;
    reg [15:0] outer_mux;
    reg [15:0] outer_mux_n2;
    reg [15:0] outer_mux_n3;
    reg [15:0] outer_mux_n4;
    reg finishing_or;
    reg finishing_or_n2;
    reg finishing_or_n3;
    reg finishing_not;
    reg running_not;
    reg running_and;
    reg running_or;
    reg finishing_and;
    reg [4:0] tag_sum;
    reg [3:0] tag_bits;
    reg signed [4:0] own_diff;
    reg own_equal;
    reg own;
    reg radius_less;
    reg radius_and;
    reg [15:0] radius_bits;
    reg [15:0] radius_mux;
    reg radius_or;
    reg [3:0] leaf_tag;
    reg loaded;
    reg leaf_opens;
    reg [15:0] leaf_outer;
    reg leaf_removed0_or;
    reg leaf_removed0_bits;
    reg leaf_removed0_equal;
    reg [15:0] leaf_removed0_mux;
    reg [15:0] leaf_removed0_mux_n2;
    reg [15:0] leaf_removed0;
    reg leaf_removed1_or;
    reg leaf_removed1_bits;
    reg leaf_removed1_equal;
    reg [15:0] leaf_removed1_mux;
    reg [15:0] leaf_removed1_mux_n2;
    reg [15:0] leaf_removed1;
    reg leaf_removed2_or;
    reg leaf_removed2_bits;
    reg leaf_removed2_equal;
    reg [15:0] leaf_removed2_mux;
    reg [15:0] leaf_removed2_mux_n2;
    reg [15:0] leaf_removed2;
    reg leaf_removed3_or;
    reg leaf_removed3_bits;
    reg leaf_removed3_equal;
    reg [15:0] leaf_removed3_mux;
    reg [15:0] leaf_removed3_mux_n2;
    reg [15:0] leaf_removed3;
    reg proposing;

    // Update code (custom)
    always @(*) begin
        changes2_not = ~running;
        load_not = ~finishing;
        passes0_less = successor0 < {1'd0, radius};
        passes0_less_n2 = 20'd721312 < successor_key0;
        passes0_not = ~passes0_less_n2;
        passes0 = passes0_less & passes0_not;
        passes1_less = successor1 < {1'd0, radius};
        passes1_less_n2 = 20'd721312 < successor_key1;
        passes1_not = ~passes1_less_n2;
        passes1 = passes1_less & passes1_not;
        passes2_less = successor2 < {1'd0, radius};
        passes2_less_n2 = 20'd721312 < successor_key2;
        passes2_not = ~passes2_less_n2;
        passes2 = passes2_less & passes2_not;
        passes3_less = successor3 < {1'd0, radius};
        passes3_less_n2 = 20'd721312 < successor_key3;
        passes3_not = ~passes3_less_n2;
        passes3 = passes3_less & passes3_not;
        changes0_or = passes1 | passes2;
        changes0_or_n2 = changes0_or | passes3;
        changes0_not = ~changes0_or_n2;
        changes0 = changes2_not | changes0_not;
        rank0_and = running & passes0;
        sum_bits = successor0[15:0];
        sum = {1'd0, sum_bits} + {1'd0, gap_beyond0};
        successor_key0_sum = {1'd0, successor_key0} + 21'd69632;
        successor_key0_bits = successor_key0_sum[19:0];
        if (running) begin
            successor_key0_mux = successor_key0_bits;
        end
        else begin
            successor_key0_mux = 20'd69632;
        end
        rank0_sum = {1'd0, rank0} + 5'd1;
        rank0_bits = rank0_sum[3:0];
        if (rank0_and) begin
            rank0_mux = rank0_bits;
        end
        else begin
            rank0_mux = 4'd0;
        end
        changes1_or = passes2 | passes3;
        changes1_not = ~changes1_or;
        changes1 = changes2_not | changes1_not;
        rank1_and = running & passes1;
        sum_bits_n2 = successor1[15:0];
        sum_n3 = {1'd0, sum_bits_n2} + {1'd0, gap_beyond1};
        successor_key1_sum = {1'd0, successor_key0} + 21'd65792;
        successor_key1_bits = successor_key1_sum[19:0];
        successor_key1_sum_n2 = {1'd0, successor_key1} + 21'd65792;
        successor_key1_bits_n2 = successor_key1_sum_n2[19:0];
        if (passes1) begin
            successor_key1_mux = successor_key1_bits_n2;
        end
        else begin
            successor_key1_mux = successor_key1_bits;
        end
        if (running) begin
            successor_key1_mux_n2 = successor_key1_mux;
        end
        else begin
            successor_key1_mux_n2 = 20'd65792;
        end
        rank1_sum = {1'd0, rank1} + 5'd1;
        rank1_bits = rank1_sum[3:0];
        if (rank1_and) begin
            rank1_mux = rank1_bits;
        end
        else begin
            rank1_mux = 4'd0;
        end
        changes2_not_n2 = ~passes3;
        changes2 = changes2_not | changes2_not_n2;
        rank2_and = running & passes2;
        sum_bits_n3 = successor2[15:0];
        sum_n6 = {1'd0, sum_bits_n3} + {1'd0, gap_beyond2};
        successor_key2_sum = {1'd0, successor_key0} + 21'd65552;
        successor_key2_bits = successor_key2_sum[19:0];
        successor_key2_sum_n2 = {1'd0, successor_key1} + 21'd65552;
        successor_key2_bits_n2 = successor_key2_sum_n2[19:0];
        if (passes1) begin
            successor_key2_mux = successor_key2_bits_n2;
        end
        else begin
            successor_key2_mux = successor_key2_bits;
        end
        successor_key2_sum_n3 = {1'd0, successor_key2} + 21'd65552;
        successor_key2_bits_n3 = successor_key2_sum_n3[19:0];
        if (passes2) begin
            successor_key2_mux_n2 = successor_key2_bits_n3;
        end
        else begin
            successor_key2_mux_n2 = successor_key2_mux;
        end
        if (running) begin
            successor_key2_mux_n3 = successor_key2_mux_n2;
        end
        else begin
            successor_key2_mux_n3 = 20'd65552;
        end
        rank2_sum = {1'd0, rank2} + 5'd1;
        rank2_bits = rank2_sum[3:0];
        if (rank2_and) begin
            rank2_mux = rank2_bits;
        end
        else begin
            rank2_mux = 4'd0;
        end
        rank3_and = running & passes3;
        sum_bits_n4 = successor3[15:0];
        sum_n10 = {1'd0, sum_bits_n4} + {1'd0, gap_beyond3};
        successor_key3_sum = {1'd0, successor_key0} + 21'd65537;
        successor_key3_bits = successor_key3_sum[19:0];
        successor_key3_sum_n2 = {1'd0, successor_key1} + 21'd65537;
        successor_key3_bits_n2 = successor_key3_sum_n2[19:0];
        if (passes1) begin
            successor_key3_mux = successor_key3_bits_n2;
        end
        else begin
            successor_key3_mux = successor_key3_bits;
        end
        successor_key3_sum_n3 = {1'd0, successor_key2} + 21'd65537;
        successor_key3_bits_n3 = successor_key3_sum_n3[19:0];
        if (passes2) begin
            successor_key3_mux_n2 = successor_key3_bits_n3;
        end
        else begin
            successor_key3_mux_n2 = successor_key3_mux;
        end
        successor_key3_sum_n4 = {1'd0, successor_key3} + 21'd65537;
        successor_key3_bits_n4 = successor_key3_sum_n4[19:0];
        if (passes3) begin
            successor_key3_mux_n3 = successor_key3_bits_n4;
        end
        else begin
            successor_key3_mux_n3 = successor_key3_mux_n2;
        end
        if (running) begin
            successor_key3_mux_n4 = successor_key3_mux_n3;
        end
        else begin
            successor_key3_mux_n4 = 20'd65537;
        end
        rank3_sum = {1'd0, rank3} + 5'd1;
        rank3_bits = rank3_sum[3:0];
        if (rank3_and) begin
            rank3_mux = rank3_bits;
        end
        else begin
            rank3_mux = 4'd0;
        end
        if (passes1) begin
            outer_mux = sum_bits_n2;
        end
        else begin
            outer_mux = sum_bits;
        end
        if (passes2) begin
            outer_mux_n2 = sum_bits_n3;
        end
        else begin
            outer_mux_n2 = outer_mux;
        end
        if (passes3) begin
            outer_mux_n3 = sum_bits_n4;
        end
        else begin
            outer_mux_n3 = outer_mux_n2;
        end
        finishing_or = passes0 | passes1;
        finishing_or_n2 = finishing_or | passes2;
        finishing_or_n3 = finishing_or_n2 | passes3;
        finishing_not = ~finishing_or_n3;
        running_not = ~finishing_not;
        running_and = running & running_not;
        finishing_and = running & finishing_not;
        tag_sum = {1'd0, tag} + 5'd1;
        tag_bits = tag_sum[3:0];
        leaf_removed0_bits = successor0[16];
        leaf_removed0_equal = leaf_removed0_bits == 1'd0;
        if (leaf_removed0_equal) begin
            leaf_removed0_mux = sum_bits;
        end
        else begin
            leaf_removed0_mux = 16'd65535;
        end
        leaf_removed1_bits = successor1[16];
        leaf_removed1_equal = leaf_removed1_bits == 1'd0;
        if (leaf_removed1_equal) begin
            leaf_removed1_mux = sum_bits_n2;
        end
        else begin
            leaf_removed1_mux = 16'd65535;
        end
        leaf_removed2_bits = successor2[16];
        leaf_removed2_equal = leaf_removed2_bits == 1'd0;
        if (leaf_removed2_equal) begin
            leaf_removed2_mux = sum_bits_n3;
        end
        else begin
            leaf_removed2_mux = 16'd65535;
        end
        leaf_removed3_bits = successor3[16];
        leaf_removed3_equal = leaf_removed3_bits == 1'd0;
        if (leaf_removed3_equal) begin
            leaf_removed3_mux = sum_bits_n4;
        end
        else begin
            leaf_removed3_mux = 16'd65535;
        end
        leaf_valid = proposing;
        leaf[3:0] = leaf_candidate0;
        leaf[7:4] = leaf_candidate1;
        leaf[11:8] = leaf_candidate2;
        leaf[15:12] = leaf_candidate3;
        leaf[31:16] = leaf_outer;
        leaf[47:32] = leaf_removed0;
        leaf[63:48] = leaf_removed1;
        leaf[79:64] = leaf_removed2;
        leaf[95:80] = leaf_removed3;
        leaf[99:96] = leaf_tag;
        leaf[100] = leaf_opens;
        leaf[101] = finishing;
        job_done = finishing;
    end

    always @(*) begin
        job_singular = job[462];
        job_base = job[479:464];
        job_candidate0_0 = job[483:480];
        job_candidate0_1 = job[487:484];
        job_candidate0_2 = job[491:488];
        job_candidate0_3 = job[495:492];
        job_candidate0_4 = job[499:496];
        job_candidate0_5 = job[503:500];
        job_candidate0_6 = job[507:504];
        job_candidate0_7 = job[511:508];
        job_candidate0_8 = job[515:512];
        job_candidate0_9 = job[519:516];
        job_candidate0_10 = job[523:520];
        job_candidate0_11 = job[527:524];
        job_candidate0_12 = job[531:528];
        job_gap0_0 = job[547:532];
        job_gap0_1 = job[563:548];
        job_gap0_2 = job[579:564];
        job_gap0_3 = job[595:580];
        job_gap0_4 = job[611:596];
        job_gap0_5 = job[627:612];
        job_gap0_6 = job[643:628];
        job_gap0_7 = job[659:644];
        job_gap0_8 = job[675:660];
        job_gap0_9 = job[691:676];
        job_gap0_10 = job[707:692];
        job_gap0_11 = job[723:708];
        job_candidate1_0 = job[727:724];
        job_candidate1_1 = job[731:728];
        job_candidate1_2 = job[735:732];
        job_candidate1_3 = job[739:736];
        job_candidate1_4 = job[743:740];
        job_candidate1_5 = job[747:744];
        job_candidate1_6 = job[751:748];
        job_candidate1_7 = job[755:752];
        job_candidate1_8 = job[759:756];
        job_candidate1_9 = job[763:760];
        job_candidate1_10 = job[767:764];
        job_candidate1_11 = job[771:768];
        job_candidate1_12 = job[775:772];
        job_gap1_0 = job[791:776];
        job_gap1_1 = job[807:792];
        job_gap1_2 = job[823:808];
        job_gap1_3 = job[839:824];
        job_gap1_4 = job[855:840];
        job_gap1_5 = job[871:856];
        job_gap1_6 = job[887:872];
        job_gap1_7 = job[903:888];
        job_gap1_8 = job[919:904];
        job_gap1_9 = job[935:920];
        job_gap1_10 = job[951:936];
        job_gap1_11 = job[967:952];
        job_candidate2_0 = job[971:968];
        job_candidate2_1 = job[975:972];
        job_candidate2_2 = job[979:976];
        job_candidate2_3 = job[983:980];
        job_candidate2_4 = job[987:984];
        job_candidate2_5 = job[991:988];
        job_candidate2_6 = job[995:992];
        job_candidate2_7 = job[999:996];
        job_candidate2_8 = job[1003:1000];
        job_candidate2_9 = job[1007:1004];
        job_candidate2_10 = job[1011:1008];
        job_candidate2_11 = job[1015:1012];
        job_candidate2_12 = job[1019:1016];
        job_gap2_0 = job[1035:1020];
        job_gap2_1 = job[1051:1036];
        job_gap2_2 = job[1067:1052];
        job_gap2_3 = job[1083:1068];
        job_gap2_4 = job[1099:1084];
        job_gap2_5 = job[1115:1100];
        job_gap2_6 = job[1131:1116];
        job_gap2_7 = job[1147:1132];
        job_gap2_8 = job[1163:1148];
        job_gap2_9 = job[1179:1164];
        job_gap2_10 = job[1195:1180];
        job_gap2_11 = job[1211:1196];
        job_candidate3_0 = job[1215:1212];
        job_candidate3_1 = job[1219:1216];
        job_candidate3_2 = job[1223:1220];
        job_candidate3_3 = job[1227:1224];
        job_candidate3_4 = job[1231:1228];
        job_candidate3_5 = job[1235:1232];
        job_candidate3_6 = job[1239:1236];
        job_candidate3_7 = job[1243:1240];
        job_candidate3_8 = job[1247:1244];
        job_candidate3_9 = job[1251:1248];
        job_candidate3_10 = job[1255:1252];
        job_candidate3_11 = job[1259:1256];
        job_candidate3_12 = job[1263:1260];
        job_gap3_0 = job[1279:1264];
        job_gap3_1 = job[1295:1280];
        job_gap3_2 = job[1311:1296];
        job_gap3_3 = job[1327:1312];
        job_gap3_4 = job[1343:1328];
        job_gap3_5 = job[1359:1344];
        job_gap3_6 = job[1375:1360];
        job_gap3_7 = job[1391:1376];
        job_gap3_8 = job[1407:1392];
        job_gap3_9 = job[1423:1408];
        job_gap3_10 = job[1439:1424];
        job_gap3_11 = job[1455:1440];
        job_radius = job[1471:1456];
        completed_total = completed[61:43];
        completed_tag = completed[81:78];
        load_and = job_valid & changes2_not;
        load = load_and & load_not;
        successor0_sum = {1'd0, job_base} + {1'd0, job_gap0_0};
        if (running) begin
            successor0_mux = sum;
        end
        else begin
            successor0_mux = successor0_sum;
        end
        case (rank0)
            4'd0:
                begin
                    gap_beyond0_mux = job_gap0_2;
                end
            4'd1:
                begin
                    gap_beyond0_mux = job_gap0_3;
                end
            4'd2:
                begin
                    gap_beyond0_mux = job_gap0_4;
                end
            4'd3:
                begin
                    gap_beyond0_mux = job_gap0_5;
                end
            4'd4:
                begin
                    gap_beyond0_mux = job_gap0_6;
                end
            4'd5:
                begin
                    gap_beyond0_mux = job_gap0_7;
                end
            4'd6:
                begin
                    gap_beyond0_mux = job_gap0_8;
                end
            4'd7:
                begin
                    gap_beyond0_mux = job_gap0_9;
                end
            4'd8:
                begin
                    gap_beyond0_mux = job_gap0_10;
                end
            4'd9:
                begin
                    gap_beyond0_mux = job_gap0_11;
                end
            default:
                begin
                    gap_beyond0_mux = 16'd65535;
                end
        endcase
        if (rank0_and) begin
            gap_beyond0_mux_n2 = gap_beyond0_mux;
        end
        else begin
            gap_beyond0_mux_n2 = job_gap0_1;
        end
        case (rank0)
            4'd0:
                begin
                    leaf_candidate0_mux = job_candidate0_0;
                end
            4'd1:
                begin
                    leaf_candidate0_mux = job_candidate0_1;
                end
            4'd2:
                begin
                    leaf_candidate0_mux = job_candidate0_2;
                end
            4'd3:
                begin
                    leaf_candidate0_mux = job_candidate0_3;
                end
            4'd4:
                begin
                    leaf_candidate0_mux = job_candidate0_4;
                end
            4'd5:
                begin
                    leaf_candidate0_mux = job_candidate0_5;
                end
            4'd6:
                begin
                    leaf_candidate0_mux = job_candidate0_6;
                end
            4'd7:
                begin
                    leaf_candidate0_mux = job_candidate0_7;
                end
            4'd8:
                begin
                    leaf_candidate0_mux = job_candidate0_8;
                end
            4'd9:
                begin
                    leaf_candidate0_mux = job_candidate0_9;
                end
            4'd10:
                begin
                    leaf_candidate0_mux = job_candidate0_10;
                end
            4'd11:
                begin
                    leaf_candidate0_mux = job_candidate0_11;
                end
            default:
                begin
                    leaf_candidate0_mux = job_candidate0_12;
                end
        endcase
        successor1_sum = {1'd0, job_base} + {1'd0, job_gap1_0};
        sum_n2 = {1'd0, sum_bits} + {1'd0, job_gap1_0};
        if (passes1) begin
            successor1_mux = sum_n3;
        end
        else begin
            successor1_mux = sum_n2;
        end
        if (running) begin
            successor1_mux_n2 = successor1_mux;
        end
        else begin
            successor1_mux_n2 = successor1_sum;
        end
        case (rank1)
            4'd0:
                begin
                    gap_beyond1_mux = job_gap1_2;
                end
            4'd1:
                begin
                    gap_beyond1_mux = job_gap1_3;
                end
            4'd2:
                begin
                    gap_beyond1_mux = job_gap1_4;
                end
            4'd3:
                begin
                    gap_beyond1_mux = job_gap1_5;
                end
            4'd4:
                begin
                    gap_beyond1_mux = job_gap1_6;
                end
            4'd5:
                begin
                    gap_beyond1_mux = job_gap1_7;
                end
            4'd6:
                begin
                    gap_beyond1_mux = job_gap1_8;
                end
            4'd7:
                begin
                    gap_beyond1_mux = job_gap1_9;
                end
            4'd8:
                begin
                    gap_beyond1_mux = job_gap1_10;
                end
            4'd9:
                begin
                    gap_beyond1_mux = job_gap1_11;
                end
            default:
                begin
                    gap_beyond1_mux = 16'd65535;
                end
        endcase
        if (rank1_and) begin
            gap_beyond1_mux_n2 = gap_beyond1_mux;
        end
        else begin
            gap_beyond1_mux_n2 = job_gap1_1;
        end
        case (rank1)
            4'd0:
                begin
                    leaf_candidate1_mux = job_candidate1_0;
                end
            4'd1:
                begin
                    leaf_candidate1_mux = job_candidate1_1;
                end
            4'd2:
                begin
                    leaf_candidate1_mux = job_candidate1_2;
                end
            4'd3:
                begin
                    leaf_candidate1_mux = job_candidate1_3;
                end
            4'd4:
                begin
                    leaf_candidate1_mux = job_candidate1_4;
                end
            4'd5:
                begin
                    leaf_candidate1_mux = job_candidate1_5;
                end
            4'd6:
                begin
                    leaf_candidate1_mux = job_candidate1_6;
                end
            4'd7:
                begin
                    leaf_candidate1_mux = job_candidate1_7;
                end
            4'd8:
                begin
                    leaf_candidate1_mux = job_candidate1_8;
                end
            4'd9:
                begin
                    leaf_candidate1_mux = job_candidate1_9;
                end
            4'd10:
                begin
                    leaf_candidate1_mux = job_candidate1_10;
                end
            4'd11:
                begin
                    leaf_candidate1_mux = job_candidate1_11;
                end
            default:
                begin
                    leaf_candidate1_mux = job_candidate1_12;
                end
        endcase
        successor2_sum = {1'd0, job_base} + {1'd0, job_gap2_0};
        sum_n4 = {1'd0, sum_bits} + {1'd0, job_gap2_0};
        sum_n5 = {1'd0, sum_bits_n2} + {1'd0, job_gap2_0};
        if (passes1) begin
            successor2_mux = sum_n5;
        end
        else begin
            successor2_mux = sum_n4;
        end
        if (passes2) begin
            successor2_mux_n2 = sum_n6;
        end
        else begin
            successor2_mux_n2 = successor2_mux;
        end
        if (running) begin
            successor2_mux_n3 = successor2_mux_n2;
        end
        else begin
            successor2_mux_n3 = successor2_sum;
        end
        case (rank2)
            4'd0:
                begin
                    gap_beyond2_mux = job_gap2_2;
                end
            4'd1:
                begin
                    gap_beyond2_mux = job_gap2_3;
                end
            4'd2:
                begin
                    gap_beyond2_mux = job_gap2_4;
                end
            4'd3:
                begin
                    gap_beyond2_mux = job_gap2_5;
                end
            4'd4:
                begin
                    gap_beyond2_mux = job_gap2_6;
                end
            4'd5:
                begin
                    gap_beyond2_mux = job_gap2_7;
                end
            4'd6:
                begin
                    gap_beyond2_mux = job_gap2_8;
                end
            4'd7:
                begin
                    gap_beyond2_mux = job_gap2_9;
                end
            4'd8:
                begin
                    gap_beyond2_mux = job_gap2_10;
                end
            4'd9:
                begin
                    gap_beyond2_mux = job_gap2_11;
                end
            default:
                begin
                    gap_beyond2_mux = 16'd65535;
                end
        endcase
        if (rank2_and) begin
            gap_beyond2_mux_n2 = gap_beyond2_mux;
        end
        else begin
            gap_beyond2_mux_n2 = job_gap2_1;
        end
        case (rank2)
            4'd0:
                begin
                    leaf_candidate2_mux = job_candidate2_0;
                end
            4'd1:
                begin
                    leaf_candidate2_mux = job_candidate2_1;
                end
            4'd2:
                begin
                    leaf_candidate2_mux = job_candidate2_2;
                end
            4'd3:
                begin
                    leaf_candidate2_mux = job_candidate2_3;
                end
            4'd4:
                begin
                    leaf_candidate2_mux = job_candidate2_4;
                end
            4'd5:
                begin
                    leaf_candidate2_mux = job_candidate2_5;
                end
            4'd6:
                begin
                    leaf_candidate2_mux = job_candidate2_6;
                end
            4'd7:
                begin
                    leaf_candidate2_mux = job_candidate2_7;
                end
            4'd8:
                begin
                    leaf_candidate2_mux = job_candidate2_8;
                end
            4'd9:
                begin
                    leaf_candidate2_mux = job_candidate2_9;
                end
            4'd10:
                begin
                    leaf_candidate2_mux = job_candidate2_10;
                end
            4'd11:
                begin
                    leaf_candidate2_mux = job_candidate2_11;
                end
            default:
                begin
                    leaf_candidate2_mux = job_candidate2_12;
                end
        endcase
        successor3_sum = {1'd0, job_base} + {1'd0, job_gap3_0};
        sum_n7 = {1'd0, sum_bits} + {1'd0, job_gap3_0};
        sum_n8 = {1'd0, sum_bits_n2} + {1'd0, job_gap3_0};
        if (passes1) begin
            successor3_mux = sum_n8;
        end
        else begin
            successor3_mux = sum_n7;
        end
        sum_n9 = {1'd0, sum_bits_n3} + {1'd0, job_gap3_0};
        if (passes2) begin
            successor3_mux_n2 = sum_n9;
        end
        else begin
            successor3_mux_n2 = successor3_mux;
        end
        if (passes3) begin
            successor3_mux_n3 = sum_n10;
        end
        else begin
            successor3_mux_n3 = successor3_mux_n2;
        end
        if (running) begin
            successor3_mux_n4 = successor3_mux_n3;
        end
        else begin
            successor3_mux_n4 = successor3_sum;
        end
        case (rank3)
            4'd0:
                begin
                    gap_beyond3_mux = job_gap3_2;
                end
            4'd1:
                begin
                    gap_beyond3_mux = job_gap3_3;
                end
            4'd2:
                begin
                    gap_beyond3_mux = job_gap3_4;
                end
            4'd3:
                begin
                    gap_beyond3_mux = job_gap3_5;
                end
            4'd4:
                begin
                    gap_beyond3_mux = job_gap3_6;
                end
            4'd5:
                begin
                    gap_beyond3_mux = job_gap3_7;
                end
            4'd6:
                begin
                    gap_beyond3_mux = job_gap3_8;
                end
            4'd7:
                begin
                    gap_beyond3_mux = job_gap3_9;
                end
            4'd8:
                begin
                    gap_beyond3_mux = job_gap3_10;
                end
            4'd9:
                begin
                    gap_beyond3_mux = job_gap3_11;
                end
            default:
                begin
                    gap_beyond3_mux = 16'd65535;
                end
        endcase
        if (rank3_and) begin
            gap_beyond3_mux_n2 = gap_beyond3_mux;
        end
        else begin
            gap_beyond3_mux_n2 = job_gap3_1;
        end
        case (rank3)
            4'd0:
                begin
                    leaf_candidate3_mux = job_candidate3_0;
                end
            4'd1:
                begin
                    leaf_candidate3_mux = job_candidate3_1;
                end
            4'd2:
                begin
                    leaf_candidate3_mux = job_candidate3_2;
                end
            4'd3:
                begin
                    leaf_candidate3_mux = job_candidate3_3;
                end
            4'd4:
                begin
                    leaf_candidate3_mux = job_candidate3_4;
                end
            4'd5:
                begin
                    leaf_candidate3_mux = job_candidate3_5;
                end
            4'd6:
                begin
                    leaf_candidate3_mux = job_candidate3_6;
                end
            4'd7:
                begin
                    leaf_candidate3_mux = job_candidate3_7;
                end
            4'd8:
                begin
                    leaf_candidate3_mux = job_candidate3_8;
                end
            4'd9:
                begin
                    leaf_candidate3_mux = job_candidate3_9;
                end
            4'd10:
                begin
                    leaf_candidate3_mux = job_candidate3_10;
                end
            4'd11:
                begin
                    leaf_candidate3_mux = job_candidate3_11;
                end
            default:
                begin
                    leaf_candidate3_mux = job_candidate3_12;
                end
        endcase
        if (running) begin
            outer_mux_n4 = outer_mux_n3;
        end
        else begin
            outer_mux_n4 = job_base;
        end
        running_or = load | running_and;
        own_diff = {1'd0, completed_tag} - {1'd0, tag};
        own_equal = $signed(own_diff) == $signed(5'd0);
        own = completed_valid & own_equal;
        radius_less = completed_total < {3'd0, radius};
        radius_and = own & radius_less;
        radius_bits = completed_total[15:0];
        if (running) begin
            radius_mux = radius_bits;
        end
        else begin
            radius_mux = job_radius;
        end
        radius_or = changes2_not | radius_and;
        leaf_removed0_or = passes0_not | job_singular;
        if (leaf_removed0_or) begin
            leaf_removed0_mux_n2 = 16'd65535;
        end
        else begin
            leaf_removed0_mux_n2 = leaf_removed0_mux;
        end
        leaf_removed1_or = passes1_not | job_singular;
        if (leaf_removed1_or) begin
            leaf_removed1_mux_n2 = 16'd65535;
        end
        else begin
            leaf_removed1_mux_n2 = leaf_removed1_mux;
        end
        leaf_removed2_or = passes2_not | job_singular;
        if (leaf_removed2_or) begin
            leaf_removed2_mux_n2 = 16'd65535;
        end
        else begin
            leaf_removed2_mux_n2 = leaf_removed2_mux;
        end
        leaf_removed3_or = passes3_not | job_singular;
        if (leaf_removed3_or) begin
            leaf_removed3_mux_n2 = 16'd65535;
        end
        else begin
            leaf_removed3_mux_n2 = leaf_removed3_mux;
        end
    end

    always @(posedge sys_clock) begin
        if (changes0) rank0 <= rank0_mux;
        if (changes1) rank1 <= rank1_mux;
        if (changes2) rank2 <= rank2_mux;
        rank3 <= rank3_mux;
        if (changes0) successor_key0 <= successor_key0_mux;
        if (changes1) successor_key1 <= successor_key1_mux_n2;
        if (changes2) successor_key2 <= successor_key2_mux_n3;
        successor_key3 <= successor_key3_mux_n4;
        if (changes0) successor0 <= successor0_mux;
        if (changes1) successor1 <= successor1_mux_n2;
        if (changes2) successor2 <= successor2_mux_n3;
        successor3 <= successor3_mux_n4;
        if (changes0) gap_beyond0 <= gap_beyond0_mux_n2;
        if (changes1) gap_beyond1 <= gap_beyond1_mux_n2;
        if (changes2) gap_beyond2 <= gap_beyond2_mux_n2;
        gap_beyond3 <= gap_beyond3_mux_n2;
        if (sys_reset) running <= 1'd0; else running <= running_or;
        if (sys_reset) finishing <= 1'd0; else finishing <= finishing_and;
        if (radius_or) radius <= radius_mux;
        outer <= outer_mux_n4;
        if (sys_reset) tag <= 4'd0; else if (finishing) tag <= tag_bits;
        leaf_candidate0 <= leaf_candidate0_mux;
        leaf_candidate1 <= leaf_candidate1_mux;
        leaf_candidate2 <= leaf_candidate2_mux;
        leaf_candidate3 <= leaf_candidate3_mux;
        leaf_tag <= tag;
        loaded <= load;
        leaf_opens <= loaded;
        leaf_outer <= outer;
        leaf_removed0 <= leaf_removed0_mux_n2;
        leaf_removed1 <= leaf_removed1_mux_n2;
        leaf_removed2 <= leaf_removed2_mux_n2;
        leaf_removed3 <= leaf_removed3_mux_n2;
        if (sys_reset) proposing <= 1'd0; else proposing <= running;
    end
endmodule
// stbc-checksum:3c518bbc
