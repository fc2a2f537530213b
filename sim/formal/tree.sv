// The search of `paradec` ends within `cycles_per_codeword_worst`. That rests on its distances, so their sums and
// comparisons stay, and only the tree's increments and the branches' errors are free.
//
//   RESTING     between two searches, the walk's control is as a reset leaves it, but for the addresses of two RAMs
//   ADDRESSING  the RAM that has two addresses is then read where it is written
//   ENDING      after a reset, whatever the other registers and the RAMs hold, a search is done in time
//
// Where in a RAM a search begins can make no difference, and neither can the filling of the table of increments, which is free.
// So the last holds of every search; that step is reasoned, not checked.

module proof (input clock, resets, offered, singular, ready, input [1023:0] system);
    `include "widths.vh"
    reg begun = 0;
    always @(posedge clock) begun <= 1;
    wire reset, has_job, done;
    (* keep *) core_search dut (
        .clock(clock), .reset(reset), .system_valid(has_job), .singular(singular), .system(system), .done(done), .taken(done && ready)
    );

`ifdef ENDING
    assign {reset, has_job} = {!begun, begun};
    reg is_searching = 1;
    reg [$clog2(SEARCH):0] cycle = 0;
    always @(posedge clock) begin
        if (begun && done) is_searching <= 0;
        cycle <= cycle + 1;
    end
    always @* if (cycle == SEARCH) assert (!is_searching || done);
`else
    assign {reset, has_job} = {resets || !begun, offered};
`endif

`ifdef RESTING
    (* hierconn *) wire [1:0] \dut.state ;
    (* hierconn *) wire \dut.path_walking , \dut.path.went_back , \dut.pacer_under_way ;
    (* hierconn *) wire \dut.increments.started0 , \dut.increments.started1 , \dut.increments.started2 , \dut.increments.started3 ;
    (* hierconn *) wire [BRANCHES:1] \dut.paradec.valid_at , \dut.record.valid_at ;
    always @* if (begun && \dut.state == 0) assert ({
        \dut.path_walking , \dut.path.went_back , \dut.pacer_under_way ,
        \dut.increments.started0 , \dut.increments.started1 , \dut.increments.started2 , \dut.increments.started3 ,
        \dut.paradec.valid_at , \dut.record.valid_at
    } == 0);
`elsif ADDRESSING
    (* hierconn *) wire [1:0] \dut.paradec.jobs_past1 , \dut.paradec.jobs_past7 ;
    (* hierconn *) wire [BRANCHES:1] \dut.paradec.valid_at ;
    wire [1:0] leaves_in_ram = $countones(\dut.paradec.valid_at [7:2]);
    always @* if (begun) assert (\dut.paradec.jobs_past1 == \dut.paradec.jobs_past7 + leaves_in_ram);
`endif
endmodule
