// A whole core loses, repeats and reorders nothing at its pins, and its search ends within `cycles_per_codeword_worst`.
// It powers up in any state, and may be reset at any time for one cycle or more. stages.sv has the steps of the proof.
//
// Every core is a pipeline, a queue and the skid buffer. The script names that queue `queue`.
// `block-search` has another pipeline and queue behind its search, and tree.sv has the search of `paradec`.

module proof (input clock, resets, choose, offered, ready, last, user, input [511:0] samples);
    // The cycles of the pipelines, the search and the INTERVAL, and the bits of a queue's ADDRESS and POINTER.
    `include "widths.vh"
    reg was_reset = 0;
    wire reset = resets || !was_reset;
    wire open, valid, result_last;
    wire [8:0] result_user;
    core dut (
        .aclk(clock), .aresetn(!reset),
        .s_axis_tvalid(offered), .s_axis_tready(open), .s_axis_tdata(samples), .s_axis_tuser(user), .s_axis_tlast(last),
        .m_axis_tvalid(valid), .m_axis_tready(ready), .m_axis_tuser(result_user), .m_axis_tlast(result_last)
    );

    // What the pins alone show: the codewords in the core, and those ahead of one that is chosen freely.
    reg following, stalled;
    reg [7:0] held, ahead;
    reg [1:0] stalled_item;
    wire taken = offered && open, given = valid && ready;
`ifdef COUNTING
    wire chosen = taken && choose && !following;
`else
    // Any codewords with this item may be chosen, which covers every way of choosing one.
    (* anyconst *) reg [1:0] chosen_item;
    wire chosen = taken && choose && {last, user} == chosen_item;
`endif
    wire [1:0] item = {result_last, result_user[0]};
    always @(posedge clock) begin
        was_reset <= 1;
        following <= !reset && (chosen || following && !(given && ahead == 0));
        held <= reset ? 0 : held + taken - given;
        ahead <= (chosen ? held : ahead) - given;
        {stalled, stalled_item} <= {!reset && valid && !ready, item};
    end

    (* hierconn *) wire [POINTER-1:0] \dut.admission.in_flight , \dut.engine.queue.written , \dut.engine.queue.read ;
    (* hierconn *) wire \dut.engine.queue.push , \dut.engine.queue.pop , \dut.skid_buffer.spare_used ;
    (* hierconn *) wire \dut.engine.queue.occupied , \dut.engine.queue.fetched , \dut.engine.queue.valid ;
    wire [7:0] in_front_end, in_queue, in_back_end, in_skid;
    wire [4:0] has_chosen;
    wire leaves_front_end, leaves_queue, leaves_engine, chosen_offered;

    delay_stage #(FRONT_END) front_end (
        clock, reset, was_reset, taken, chosen, \dut.engine.queue.push ,
        in_queue + in_back_end + in_skid, ahead, in_front_end, has_chosen[0], leaves_front_end
    );
    queue_stage #(ADDRESS, POINTER, LEAN) queue (
        clock, reset, was_reset, \dut.engine.queue.push , leaves_front_end, \dut.engine.queue.pop ,
        \dut.engine.queue.written , \dut.engine.queue.read ,
        \dut.engine.queue.occupied , \dut.engine.queue.fetched , \dut.engine.queue.valid ,
        in_back_end + in_skid, ahead, in_queue, has_chosen[1], leaves_queue
    );
    skid_stage skid (
        clock, reset, was_reset, leaves_engine, valid, \dut.skid_buffer.spare_used , ready,
        ahead, in_skid, has_chosen[4], chosen_offered
    );

`ifdef BLOCK_SEARCH
    (* hierconn *) wire [POINTER-1:0] \dut.engine.results.written , \dut.engine.results.read ;
    (* hierconn *) wire \dut.engine.results.push , \dut.engine.results.pop ;
    (* hierconn *) wire \dut.engine.results.occupied , \dut.engine.results.fetched , \dut.engine.results.valid ;
    wire [7:0] in_paradec, in_results;
    wire leaves_paradec;
    assign in_back_end = in_paradec + in_results;
    delay_stage #(BACK_END) paradec (
        clock, reset, was_reset, \dut.engine.queue.pop , leaves_queue, \dut.engine.results.push ,
        in_results + in_skid, ahead, in_paradec, has_chosen[2], leaves_paradec
    );
    queue_stage #(ADDRESS, POINTER) results (
        clock, reset, was_reset, \dut.engine.results.push , leaves_paradec, \dut.engine.results.pop ,
        \dut.engine.results.written , \dut.engine.results.read ,
        \dut.engine.results.occupied , \dut.engine.results.fetched , \dut.engine.results.valid ,
        in_skid, ahead, in_results, has_chosen[3], leaves_engine
    );

    // A job's first leaf follows it on a path of its own, and they leave together.
    (* hierconn *) wire [POINTER-1:0] \dut.engine.first_leaves.written , \dut.engine.first_leaves.read ;
    (* hierconn *) wire \dut.engine.first_leaves.push , \dut.engine.first_leaves.pop ;
    (* hierconn *) wire \dut.engine.first_leaves.occupied , \dut.engine.first_leaves.fetched , \dut.engine.first_leaves.valid ;
    wire [7:0] in_lists, in_first_leaves;
    wire [1:0] follows_none;
    delay_stage #(FIRST_LEAF) lists (
        clock, reset, was_reset, taken, 1'b0, \dut.engine.first_leaves.push , 8'd0, ahead, in_lists, follows_none[0]
    );
    queue_stage #(ADDRESS, POINTER) first_leaves (
        clock, reset, was_reset, \dut.engine.first_leaves.push , 1'b0, \dut.engine.first_leaves.pop ,
        \dut.engine.first_leaves.written , \dut.engine.first_leaves.read ,
        \dut.engine.first_leaves.occupied , \dut.engine.first_leaves.fetched , \dut.engine.first_leaves.valid ,
        8'd0, ahead, in_first_leaves, follows_none[1]
    );
    search_stage #(SEARCH) search (
        clock, reset, was_reset, \dut.engine.queue.valid && \dut.engine.first_leaves.valid , \dut.engine.queue.pop
    );
`ifdef COUNTING
    always @* if (was_reset) begin
        a_first_leaf_for_each_job: assert (in_lists + in_first_leaves == in_front_end + in_queue);
        assert (follows_none == 0);
    end
`endif
`else
    assign {in_back_end, has_chosen[3:2], leaves_engine} = {10'd0, leaves_queue};
`endif

`ifdef LANES
    // merge.sv shows that a searched codeword has a job, a place for it, and then its answer.
    (* hierconn *) wire \dut.engine.jobs_valid , \dut.engine.search_job_done , \dut.engine.has_room ;
    (* hierconn *) wire \dut.engine.answers_valid , \dut.engine.labeller_searched ;
    search_stage #(SEARCH) search (clock, reset, was_reset, \dut.engine.jobs_valid , \dut.engine.search_job_done );
    wire has_result = \dut.engine.queue.valid && (\dut.engine.answers_valid || !\dut.engine.labeller_searched );
    wire has_room = \dut.engine.has_room , retires = \dut.engine.queue.pop ;
`elsif BLOCK_SEARCH
    wire has_result = \dut.engine.results.valid , has_room = 1, retires = \dut.engine.results.pop ;
`elsif PARADEC
    (* hierconn *) wire \dut.engine.search.system_valid , \dut.engine.search.done , \dut.engine.search.taken ;
    wire has_result = \dut.engine.search.done , has_room = 1, retires = \dut.engine.queue.pop ;
`ifdef TIMING
    always @* wired_as_in_tree_sv: assert (
        {\dut.engine.search.system_valid , \dut.engine.search.taken } == {\dut.engine.queue.valid , retires}
    );
`endif
`else
    wire has_result = \dut.engine.queue.valid , has_room = 1, retires = \dut.engine.queue.pop ;
`endif

    // A bit for each cycle in which an empty core has refused input.
    reg [INTERVAL:0] closed;
    always @(posedge clock) closed <= reset || open || !has_room || \dut.admission.in_flight != 0 ? 0 : {closed, 1'b1};

    wire [10:0] in_engine = in_front_end + in_queue + in_back_end;
    always @* if (was_reset) begin
`ifdef TIMING
        an_empty_core_opens: assert (!closed[INTERVAL]);
        a_result_leaves_at_once: assert (retires == (has_result && !\dut.skid_buffer.spare_used ));
`elsif COUNTING
        nothing_lost: assert (held == in_engine + in_skid && following == |has_chosen);
        nothing_repeated: assert (held != 0 || !valid);
        nothing_reordered: assert (chosen_offered == (following && ahead == 0 && valid));
        assert (in_engine == \dut.admission.in_flight && in_engine + open <= 1 << ADDRESS);
        assert ((has_chosen & has_chosen - 1) == 0);
`elsif CONTENT
        its_own_item: assert (!chosen_offered || item == chosen_item);
        stable_under_stall: assert (!stalled || valid && item == stalled_item);
`endif
    end
endmodule
