// libFuzzer's entry into the testbench, which reads the vector files itself. The first byte picks the file that the rest replaces.
// Whatever that holds, the testbench must end, and soon: either with a PASS or with a FAIL.

#include "Vbench.h"
#include "verilated.h"

#include <cstdarg>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>

static std::string printed;

// run.sh makes this Verilator's printf.
int keep_printed(const char* format, ...) {
    char line[1000];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    printed += line;
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    static const std::string FILES[] = {"input.hex", "expected.hex", "golden.hex", "timing_full_rate.hex", "timing_paced.hex"};
    // Each of the few codewords may pause for 65,535 cycles of 10 ns on either side.
    const uint64_t LONGEST_PS = 100 * 65535 * 10000ull;
    if (size == 0) return 0;
    const std::string& file = FILES[data[0] % 5];
    std::ofstream(file, std::ios::binary).write(reinterpret_cast<const char*>(data) + 1, size - 1);

    printed.clear();
    VerilatedContext context;
    const char* arguments[] = {"bench", "+checksums=0"};
    context.commandArgs(2, arguments);
    Vbench bench(&context);
    for (bench.eval(); !context.gotFinish(); bench.eval()) {
        if (!bench.eventsPending() || context.time() > LONGEST_PS) abort();
        context.time(bench.nextTimeSlot());
    }
    bench.final();
    const bool passed = printed.find("PASS: ") != std::string::npos, failed = printed.find("FAIL: ") != std::string::npos;
    if (passed == failed || (failed && getenv("STBC_FUZZ_SAMPLE"))) abort();

    std::filesystem::copy_file("core/testvectors/" + file, file, std::filesystem::copy_options::overwrite_existing);
    return 0;
}
