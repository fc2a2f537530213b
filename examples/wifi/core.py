"""The Verilog of `wifi-rx` under Verilator: FFT output and channel estimates go in, and LLRs come out."""

import json
import shutil
import subprocess
from pathlib import Path

import numpy as np
from phy import CARRIERS, Heard, Llrs, Signal


class Core:
    def __init__(self, bundle: Path, work: Path) -> None:
        self.work = work
        self.description = json.loads((bundle / "core.json").read_text())
        self.fields = {port["name"]: port["fields"] for port in self.description["ports"]}
        # Verilator cannot build in a path with spaces.
        files = [*bundle.glob("hdl/*.v"), Path(__file__).with_name("bench.sv")]
        sources = [shutil.copy(file, work) for file in files]
        build = ["verilator", "--binary", "--timing", "-fno-const-bit-op-tree", "-j", "0", "--top-module", "bench"]
        subprocess.run(
            [*build, "-MAKEFLAGS", "OPT_FAST=-O0", *sources], cwd=work, check=True, stdout=subprocess.DEVNULL
        )

    def packed(self, port: str, values: dict[str, float]) -> int:
        """A bus with these values, rounded and clipped to their lanes. Other fields are zero."""
        bus = 0
        for field in self.fields[port]:
            steps = round(values.get(field["name"], 0) * 2 ** field["fraction_bits"])
            half = 2 ** (field["width"] - 1)
            steps = min(max(steps, -half), half - 1)
            bus |= steps % (2 * half) << field["offset"]
        return bus

    def transfers(self, packet: Heard) -> list[str]:
        """A packet's loads and then its symbols, as closely as `core.json` allows."""
        bursts, code = self.description["timing"]["bursts"], self.description["codes"].index(packet.mode.code)
        lines = []
        for slot, gains in enumerate(packet.channel):
            values = {"noise_variance": packet.noise_variance, "symbol_bits": packet.mode.bits, "code": code}
            data = self.packed("s_axis_channel_tdata", {**samples("h", gains), **values, "slot": slot})
            idle = bursts["reload_cycles"] - len(CARRIERS) if slot == 0 else 0
            lines.append(f"{idle:x} 1 0 0 {data:x}\n")

        header = self.packed("s_axis_tuser", {"carriers": len(CARRIERS), "code": code})
        for symbol, carrier in np.ndindex(*packet.grid.shape[:2]):
            data = self.packed("s_axis_tdata", samples("y", packet.grid[symbol, carrier, :, None]))
            idle = bursts["symbol_cycles"] - len(CARRIERS) if carrier == 0 else 0
            last = (symbol + 1, carrier + 1) == packet.grid.shape[:2]
            lines.append(f"{idle:x} 0 {last:d} {header:x} {data:x}\n")
        return lines

    def detect(self, packets: list[Heard]) -> list[Llrs]:
        """Each packet's LLRs, as [symbol, carrier, stream, bit]."""
        with open(self.work / "in.txt", "w") as file:
            for packet in packets:
                file.writelines(self.transfers(packet))
        subprocess.run(["obj_dir/Vbench"], cwd=self.work, check=True, stdout=subprocess.DEVNULL)

        # A result is two bytes of hard bits, and then eight LLRs for each stream.
        beats = np.frombuffer(bytes.fromhex((self.work / "out.txt").read_text()), np.int8).reshape(-1, 18)
        symbols = beats[:, ::-1][:, 2:].reshape(-1, len(CARRIERS), 2, 8).astype(float)
        parts = np.split(symbols, np.cumsum([len(packet.grid) for packet in packets])[:-1])
        return [part[..., : packet.mode.streams, : packet.mode.bits] for part, packet in zip(parts, packets)]


def samples(name: str, matrix: Signal) -> dict[str, float]:
    values: dict[str, float] = {}
    for (row, column), entry in np.ndenumerate(matrix):
        values |= {f"{name}_{row}_{column}_i": entry.real, f"{name}_{row}_{column}_q": entry.imag}
    return values
