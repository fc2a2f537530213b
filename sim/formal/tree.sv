// The search of `paradec` ends within `cycles_per_codeword_worst`. That rests on its distances, so their sums and
// comparisons stay, and only the tree's increments and the branches' errors are free.
//
//   RESTING     between two searches, nothing is under way
//   ADDRESSING  the RAM in which a leaf's outer distance waits is read where it was written
//   ENDING      from any such state, a search is done in time

module proof (input clock, resets, offered, singular, ready, input [1023:0] system);
    `include "widths.vh"
    reg begun = 0;
    always @(posedge clock) begun <= 1;
    wire reset, has_job, done;
    (* keep *) core_search dut (
        .clock(clock), .reset(reset), .system_valid(has_job), .singular(singular), .system(system), .done(done), .taken(done && ready)
    );

    (* hierconn *) wire [1:0] \dut.state , \dut.paradec.jobs_past1 , \dut.paradec.jobs_past7 ;
    (* hierconn *) wire \dut.path_walking , \dut.pacer_under_way ;
    (* hierconn *) wire [BRANCHES:1] \dut.paradec.valid_at ;
    wire is_idle = \dut.state == 0;
    wire is_quiet = {\dut.path_walking , \dut.pacer_under_way , \dut.paradec.valid_at } == 0;
    wire [1:0] leaves_in_ram = $countones(\dut.paradec.valid_at [7:2]);
    wire is_addressed = \dut.paradec.jobs_past1 == \dut.paradec.jobs_past7 + leaves_in_ram;

`ifdef RESTING
    assign {reset, has_job} = {resets || !begun, offered};
    always @* if (begun && is_idle) assert (is_quiet);
`elsif ADDRESSING
    assign {reset, has_job} = {resets || !begun, offered};
    always @* if (begun) assert (is_addressed);
`else
    assign {reset, has_job} = 2'b01;
    reg is_searching = 1;
    reg [$clog2(SEARCH):0] cycle = 1;
    always @(posedge clock) begin
        is_searching <= is_searching && !done && (begun || is_idle && is_quiet && is_addressed);
        cycle <= cycle + 1;
    end
    always @* if (cycle == SEARCH) assert (!is_searching || done);
`endif
endmodule
