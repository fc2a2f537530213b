// How `lanes` keeps its order, with all arithmetic left free. Each verdict that is marked as searched has one job, each
// job one answer, and each such verdict leaves with one answer. The queues keep their order, so it is its own.
// The jobs never outnumber their places.

module proof (input clock, reset, offered, ready);
    // SEARCH is the cycles from a job's leaving to its answer.
    `include "widths.vh"
    localparam PLACES = 16;
    wire valid, has_room;
    reg was_reset = 0, open;
    wire start = offered && open;
    (* keep *) core_engine dut (
        .clock(clock), .reset(reset), .io_start(start), .io_valid(valid), .io_taken(valid && ready), .has_room(has_room)
    );

    (* hierconn *) wire \dut.verdicts.push , \dut.verdicts.pop , \dut.verdicts_valid , \dut.front_end_is_unsettled , \dut.labeller_searched ;
    (* hierconn *) wire \dut.jobs.push , \dut.jobs.pop , \dut.jobs_valid , \dut.jobs.occupied ;
    (* hierconn *) wire \dut.answers.push , \dut.answers.pop , \dut.answers_valid , \dut.search.walker.idle , \dut.search.walker.listed_s3 ;
    (* hierconn *) wire [6:0] \dut.jobs.written , \dut.jobs.read ;
    (* hierconn *) wire [4:0] \dut.places.taken ;

    reg [4:0] in_front_end;
    reg [SEARCH:1] closed;
    always @(posedge clock) begin
        was_reset <= was_reset || reset;
        open <= !reset && has_room;
        in_front_end <= reset ? 0 : in_front_end + start - \dut.verdicts.push ;
        closed <= reset ? 0 : {closed, \dut.jobs.pop };
    end

    wire [6:0] stored = \dut.jobs.written - \dut.jobs.read ;
    wire [8:0] placed = in_front_end + stored + \dut.jobs_valid ;
    always @* begin
        if (!was_reset) assume (reset);
        else begin
            // The front end is a plain pipeline.
            assume (in_front_end != 0 || !\dut.verdicts.push );

            a_job_for_each_search: assert (\dut.jobs.push == (\dut.verdicts.push && \dut.front_end_is_unsettled ));
            a_place_for_each_job: assert (placed == \dut.places.taken && placed + open <= PLACES);
            an_answer_for_each_job: assert (\dut.answers.push == closed[SEARCH]);
            an_answer_for_each_search: assert (\dut.answers.pop == (\dut.verdicts.pop && \dut.labeller_searched ));
            no_pop_when_empty: assert ((\dut.jobs_valid || !\dut.jobs.pop ) && (\dut.verdicts_valid || !\dut.verdicts.pop ));
            no_result_before_its_answer: assert (\dut.answers_valid || !\dut.answers.pop );
            assert (\dut.jobs.occupied == (stored != 0) && (\dut.jobs_valid || \dut.search.walker.idle ));
            assert (\dut.search.walker.idle ? !\dut.search.walker.listed_s3 : !\dut.jobs.pop );
        end
    end
endmodule
