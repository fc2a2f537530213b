// How `lanes` keeps its order, with the arithmetic of the search left free. Each verdict that is marked as searched has
// one job, each job one answer, and each such verdict leaves with one answer. Both queues keep their order, so it is its own.

module proof (input clock, reset, start, ready);
    wire valid;
    (* keep *) core_engine dut (.sys_clock(clock), .sys_reset(reset), .io_start(start), .io_valid(valid), .io_taken(valid && ready));

    (* hierconn *) wire \dut.verdicts_push , \dut.verdicts_pop , \dut.verdicts_valid , \dut.verdicts_entry , \dut.labeller_searched ;
    (* hierconn *) wire \dut.jobs_push , \dut.jobs_pop , \dut.jobs_valid , \dut.search_answer_valid ;
    (* hierconn *) wire \dut.search.capture , \dut.search.listing_q ;
    (* hierconn *) wire [1:0] \dut.search.phase_q ;
    localparam WALKING = 1, DRAINING = 2;

    reg was_reset = 0;
    reg [2:0] unclaimed;
    wire claims = \dut.verdicts_pop && \dut.labeller_searched ;
    always @(posedge clock) begin
        was_reset <= was_reset || reset;
        unclaimed <= reset ? 0 : unclaimed + \dut.jobs_pop - claims;
    end

    always @* begin
        if (!was_reset) assume (reset);
        else begin
            a_job_for_each_search: assert (\dut.jobs_push == (\dut.verdicts_push && \dut.verdicts_entry ));
            no_pop_when_empty: assert ((\dut.jobs_valid || !\dut.jobs_pop ) && (\dut.verdicts_valid || !\dut.verdicts_pop ));
            an_answer_for_each_job: assert (unclaimed == \dut.search_answer_valid + (\dut.search.phase_q == DRAINING));
            no_result_before_its_answer: assert (\dut.search_answer_valid || !claims);
            no_answer_overwritten: assert (!(\dut.search.capture && \dut.search_answer_valid ));
            assert (\dut.search.phase_q <= DRAINING && (\dut.jobs_valid || !\dut.search.listing_q ));
            assert (\dut.search.phase_q != WALKING || \dut.search.listing_q );
        end
    end
endmodule
