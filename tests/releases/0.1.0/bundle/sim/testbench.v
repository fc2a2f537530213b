// Checks dsttd_lanes against the test vectors in the working directory, bit for bit and cycle
// for cycle: first at full rate, then with idles and stalls. It ends with a PASS or a FAIL line.
//
// Written by stbc 0.1.0, and yours to use without conditions.

// Text, digits and integers mix freely here.
/* verilator lint_off WIDTH */
module dsttd_lanes_testbench;
    localparam FORMAT_VERSION = 1;
    localparam [31:0] CORE_ID = 32'h4552d012;
    localparam IN_DATA = 384, IN_USER = 8;
    localparam OUT_DATA = 8, OUT_USER = 16;
    // In a line, each field fills whole digits, and tlast has the first.
    localparam IN_LAST = IN_DATA + (IN_USER + 3) / 4 * 4, OUT_LAST = OUT_DATA + (OUT_USER + 3) / 4 * 4;
    localparam TIMING_DIGITS = 28;
    localparam LINE = IN_LAST + OUT_LAST + 4 * TIMING_DIGITS;
    localparam NAME = 8 * 24, EOF = -1;
    // Cycles after the last result, in which no other may come.
    localparam QUIET_CYCLES = 100;
    reg aclk;
    reg aresetn;
    reg s_axis_tvalid;
    wire s_axis_tready;
    reg [383:0] s_axis_tdata;
    reg [7:0] s_axis_tuser;
    reg s_axis_tlast;
    wire m_axis_tvalid;
    reg m_axis_tready;
    wire [7:0] m_axis_tdata;
    wire [15:0] m_axis_tuser;
    wire m_axis_tlast;

    dsttd_lanes core (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tuser(s_axis_tuser),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tuser(m_axis_tuser),
        .m_axis_tlast(m_axis_tlast)
    );

    reg failed;
    integer checksums, codewords;

    task fail_file(input [NAME-1:0] name, input [8*80-1:0] problem);
        begin
            if (!failed) $display("FAIL: %0s %0s", name, problem);
            failed = 1;
        end
    endtask

    // Checks a file's header, its length and its checksum, a 32-bit FNV-1a of the visible characters.
    task check_file(input [NAME-1:0] name);
        integer file, c, found, version, announced, lines;
        reg [31:0] hash, core_id, stated;
        reg [8*15-1:0] recent;
        reg line_begun, sealed;
        begin
            file = $fopen(name, "r");
            if (file == 0) fail_file(name, "is missing: write it with stbc vectors");
            else begin
                hash = 32'h811c9dc5;
                {version, announced, lines, core_id, recent, line_begun, sealed} = 0;
                for (c = $fgetc(file); c != EOF; c = $fgetc(file))
                    if (c == 10) line_begun = 0;
                    else if (c > 32 && c < 127) begin
                        if (!line_begun && c != "/") lines = lines + 1;
                        line_begun = 1;
                        hash = (hash ^ c) * 32'h01000193;
                        recent = {recent[8*14-1:0], c[7:0]};
                        if (c == ":") begin
                            if (recent == "format-version:") read_number(file, 10, hash, version);
                            else if (recent[8*10-1:0] == "codewords:") read_number(file, 10, hash, announced);
                            else if (recent[8*8-1:0] == "core-id:") read_number(file, 16, hash, core_id);
                            else if (recent[8*14-1:0] == "stbc-checksum:") begin
                                found = hash;
                                read_number(file, 16, hash, stated);
                                sealed = stated == found;
                            end
                        end
                    end
                $fclose(file);
                if (codewords == 0) codewords = announced;
                if (version != FORMAT_VERSION) fail_file(name, "has no header, or another format version: write it again");
                if (core_id != CORE_ID) fail_file(name, "was made for a core with other options: write it again with this core's");
                if (lines != announced || lines == 0) fail_file(name, "is truncated: its lines are not the codewords of its header");
                if (announced != codewords) fail_file(name, "belongs to another set of vectors: write them all again");
                if (checksums != 0 && !sealed) fail_file(name, "fails its checksum: write it again or, if you edited it, set CHECKSUMS=0");
            end
        end
    endtask

    // 16 for a character that is no digit.
    function [4:0] digit(input integer c);
        digit = c >= "0" && c <= "9" ? c - "0" : (c | 32) >= "a" && (c | 32) <= "f" ? (c | 32) - "a" + 10 : 16;
    endfunction

    // Reads a number of a header, and adds its characters to the checksum.
    task read_number(input integer file, input integer base, inout [31:0] hash, output [31:0] number);
        integer c;
        begin
            number = 0;
            for (c = $fgetc(file); c == " " || digit(c) < base; c = $fgetc(file))
                if (c != " ") begin
                    number = number * base + digit(c);
                    hash = (hash ^ c) * 32'h01000193;
                end
            c = $ungetc(c, file);
        end
    endtask

    // Reads the next line that is neither blank nor a comment.
    task read_line(input integer file, input [NAME-1:0] name, input integer digits, output [LINE-1:0] line);
        integer c, found;
        reg comment;
        reg [4:0] value;
        begin
            {line, found, comment} = 0;
            for (c = $fgetc(file); c != EOF && (c != 10 || found == 0); c = $fgetc(file))
                if (c == 10 || c == "/") comment = c == "/";
                else if (!comment && c > 32 && c < 127 && c != "_") begin
                    value = digit(c);
                    line = {line[LINE-5:0], value[3:0]};
                    found = found + 1;
                    if (value == 16) fail_file(name, "has a character that is no hex digit");
                end
            if (found != digits) fail_file(name, "has a line of the wrong length");
        end
    endtask

    task tick;
        begin
            aclk = 1;
            #5 aclk = 0;
        end
    endtask

    task run(input [NAME-1:0] timing);
        integer inputs, expected, source_timing, sink_timing, sent, taken, quiet;
        reg [LINE-1:0] beat, result, line;
        reg [39:0] cycle, accepted, offered;
        reg [15:0] idle, stall;
        reg source_due, sink_due;
        reg [8*48-1:0] problem;
        begin
            inputs = $fopen("input.hex", "r");
            expected = $fopen("expected.hex", "r");
            source_timing = $fopen(timing, "r");
            sink_timing = $fopen(timing, "r");
            {aclk, aresetn, s_axis_tvalid, m_axis_tready, sent, taken, quiet, idle, stall} = 0;
            {source_due, sink_due} = 2'b11;
            #5 tick;
            aresetn = 1;
            for (cycle = 0; !failed && quiet < QUIET_CYCLES; cycle = cycle + 1) begin
                if (source_due && sent < codewords) begin
                    read_line(inputs, "input.hex", IN_LAST / 4 + 1, beat);
                    read_line(source_timing, timing, TIMING_DIGITS, line);
                    {idle, accepted} = {line[111:96], line[79:40]};
                end
                if (sink_due && taken < codewords) begin
                    read_line(expected, "expected.hex", OUT_LAST / 4 + 1, result);
                    read_line(sink_timing, timing, TIMING_DIGITS, line);
                    {stall, offered} = {line[95:80], line[39:0]};
                end
                s_axis_tvalid = sent < codewords && idle == 0;
                s_axis_tdata = s_axis_tvalid ? beat[0+:IN_DATA] : {IN_DATA{1'bx}};
                s_axis_tuser = s_axis_tvalid ? beat[IN_DATA+:IN_USER] : {IN_USER{1'bx}};
                s_axis_tlast = s_axis_tvalid ? beat[IN_LAST] : 1'bx;
                m_axis_tready = stall == 0;
                #5 problem = 0;
                if (^{s_axis_tready, m_axis_tvalid, m_axis_tdata, m_axis_tuser, m_axis_tlast} === 1'bx)
                    problem = "an output is unknown";
                else if (s_axis_tvalid && s_axis_tready != (cycle == accepted))
                    problem = s_axis_tready ? "an input was accepted early" : "the core hangs, or accepts an input late";
                else if (m_axis_tvalid != (taken < codewords && cycle >= offered))
                    problem = m_axis_tvalid ? "a result came early" : "the core hangs, or gives a result late";
                else if (m_axis_tvalid && {m_axis_tlast, m_axis_tuser, m_axis_tdata} !=
                         {result[OUT_LAST], result[OUT_DATA+:OUT_USER], result[0+:OUT_DATA]}) begin
                    problem = "the result is wrong";
                    $display("got %h_%h_%h, expected %h_%h_%h", m_axis_tlast, m_axis_tuser, m_axis_tdata,
                             result[OUT_LAST], result[OUT_DATA+:OUT_USER], result[0+:OUT_DATA]);
                end
                if (problem != 0 && !failed) begin
                    $display("FAIL: %0s (codeword %0d, cycle %0d of %0s)", problem, taken, cycle, timing);
                    failed = 1;
                end
                source_due = s_axis_tvalid && s_axis_tready;
                sink_due = m_axis_tvalid && m_axis_tready;
                if (source_due) sent = sent + 1;
                if (sink_due) taken = taken + 1;
                if (idle != 0) idle = idle - 1;
                if (stall != 0) stall = stall - 1;
                if (taken == codewords) quiet = quiet + 1;
                tick;
            end
            if (sent != codewords) fail_file(timing, "has more results than accepted inputs");
            $fclose(inputs);
            $fclose(expected);
            $fclose(source_timing);
            $fclose(sink_timing);
        end
    endtask

    initial begin
        failed = 0;
        codewords = 0;
        if (!$value$plusargs("checksums=%d", checksums)) checksums = 1;
        check_file("input.hex");
        check_file("expected.hex");
        check_file("golden.hex");
        check_file("timing_full_rate.hex");
        check_file("timing_paced.hex");
        if (!failed) run("timing_full_rate.hex");
        if (!failed) run("timing_paced.hex");
        if (!failed) $display("PASS: %0d codewords, at full rate and with idles and stalls", codewords);
`ifdef STBC_FATAL
        if (failed) $fatal;
`endif
        $finish;
    end
endmodule

// stbc-checksum:9e5f7109
