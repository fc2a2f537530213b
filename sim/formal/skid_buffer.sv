// The output stage, with a symbol's bits, `tuser` and `tlast` as the item.

module proof (input clock, reset, choose, valid, m_ready, input [12:0] result);
    wire ready, m_valid, m_last, was_reset, following;
    wire [7:0] m_data, held, ahead;
    wire [8:0] m_user;
    wire [3:0] followed;

    core_skid_buffer dut (clock, reset, valid, ready, result, m_valid, m_ready, m_data, m_user, m_last);
    in_order #(4, 2, 0) check (
        clock, reset, choose, valid && ready, {result[12], result[8], result[1:0]},
        m_valid, m_ready, {m_last, m_user[0], m_data[1:0]}, was_reset, following, held, ahead, followed
    );

    (* hierconn *) wire \dut.storage.spare_last , \dut.storage.spare_user ;
    (* hierconn *) wire [1:0] \dut.storage.spare_symbol_0 ;
    always @* if (was_reset) begin
        assert (held == m_valid + !ready && (m_valid || ready));
        if (following && ahead == 1)
            assert (followed == {\dut.storage.spare_last , \dut.storage.spare_user , \dut.storage.spare_symbol_0 });
    end
endmodule
