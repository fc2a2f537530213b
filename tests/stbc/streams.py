"""Drives a bundle's core with cocotbext-axi's source and sink, under Icarus:  streams.py BUNDLE"""

import itertools
import json
import os
import random
import sys
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge, with_timeout
from cocotb_tools.runner import get_results, get_runner
from cocotbext.axi import AxiStreamBus, AxiStreamFrame, AxiStreamSink, AxiStreamSource


def packets(name):
    """The (tuser, tdata) of each beat of a vector file, in packets that end with tlast."""
    done, packet = [], []
    for line in Path(os.environ["VECTORS"], name).read_text().splitlines():
        if not line.startswith("//"):
            last, user, data = (int(field, 16) for field in line.split("_"))
            packet.append((user, data))
            if last:
                done.append(packet)
                packet = []
    assert len(done) >= 2
    return done


def pauses(seed):
    rng = random.Random(seed)
    return itertools.chain.from_iterable([rng.random() < 0.5] * rng.choice([1, 1, 2, 40]) for _ in itertools.count())


class Bench:
    def __init__(self, dut):
        self.dut = dut
        Clock(dut.aclk, 2).start()
        ends = {"clock": dut.aclk, "reset": dut.aresetn, "reset_active_level": False, "byte_lanes": 1}
        self.source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis"), **ends)
        self.sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), **ends)

    async def reset(self):
        self.dut.aresetn.value = 0
        await ClockCycles(self.dut.aclk, 2)
        self.source.clear()
        self.sink.clear()
        self.dut.aresetn.value = 1

    def send(self):
        for packet in packets("input.hex"):
            users, data = zip(*packet)
            self.source.send_nowait(AxiStreamFrame(list(data), tuser=list(users)))

    async def check(self):
        self.send()
        for packet in packets("expected.hex"):
            frame = await with_timeout(self.sink.recv(compact=False), 40_000)
            assert list(zip(frame.tuser, frame.tdata)) == packet
        await ClockCycles(self.dut.aclk, 30)
        assert self.sink.empty() and self.sink.idle()


@cocotb.test()
@cocotb.parametrize(idles=[False, True], back_pressure=[False, True])
async def packets_come_back_whole(dut, idles, back_pressure):
    bench = Bench(dut)
    await bench.reset()
    bench.source.set_pause_generator(pauses(1) if idles else None)
    bench.sink.set_pause_generator(pauses(2) if back_pressure else None)
    await bench.check()


@cocotb.test()
async def a_reset_in_a_packet_leaves_nothing_behind(dut):
    bench = Bench(dut)
    await bench.reset()
    bench.source.set_pause_generator(pauses(3))
    bench.send()
    # The first time the input is in a packet, and the second time the output is.
    for port in ("s_axis", "m_axis"):
        for _ in range(3):
            await RisingEdge(dut.aclk)
            while not (dut[f"{port}_tvalid"].value == 1 and dut[f"{port}_tready"].value == 1):
                await RisingEdge(dut.aclk)
        assert dut[f"{port}_tlast"].value == 0
        await bench.reset()
        if port == "s_axis":
            bench.send()
    await bench.check()


if __name__ == "__main__":
    bundle = Path(sys.argv[1]).resolve()
    top = json.loads((bundle / "core.json").read_text())["top"]
    runner = get_runner("icarus")
    runner.build(sources=sorted(bundle.glob("hdl/*.v")), hdl_toplevel=top, always=True)
    settings = {"VECTORS": str(bundle / "testvectors"), "COCOTB_LOG_LEVEL": "WARNING"}
    tests, failed = get_results(runner.test(test_module="streams", hdl_toplevel=top, extra_env=settings))
    print(f"{tests - failed} of {tests} passed")
    sys.exit(failed)
