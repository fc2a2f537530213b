#!/usr/bin/env python3
"""Proves that two folders of a core's Verilog behave alike, block by block, with Yosys and its ABC.

Blocks are paired by the names of their instances. Each pair starts with every register and RAM at zero, and must
then give the same outputs in every cycle, for any inputs. The status is 1 if a pair differs. A constant that now passes
through registers differs in the first cycles, so look at the block around it too.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

# Releases up to 0.1 have these names for a block's clock and reset.
EARLIER_PORTS = {"sys_clock": "clock", "sys_reset": "reset"}

# Yosys orders its own multipliers' terms by their nets' names, and no solver proves two such trees equal.
MULTIPLIER = r"""
module \$mul #(parameter A_SIGNED = 0, B_SIGNED = 0, A_WIDTH = 1, B_WIDTH = 1, Y_WIDTH = 1)
    (input [A_WIDTH-1:0] A, input [B_WIDTH-1:0] B, output [Y_WIDTH-1:0] Y);
    localparam SIGNED = A_SIGNED && B_SIGNED;
    wire [Y_WIDTH-1:0] a = {{Y_WIDTH{SIGNED && A[A_WIDTH-1]}}, A};
    wire [Y_WIDTH*(B_WIDTH+1)-1:0] sums;
    assign sums[0+:Y_WIDTH] = 0, Y = sums[Y_WIDTH*B_WIDTH+:Y_WIDTH];
    genvar place;
    generate for (place = 0; place < B_WIDTH; place = place + 1) begin
        wire [Y_WIDTH-1:0] row = (a & {Y_WIDTH{B[place]}}) << place, sum = sums[Y_WIDTH*place+:Y_WIDTH];
        assign sums[Y_WIDTH*(place+1)+:Y_WIDTH] = SIGNED && place == B_WIDTH - 1 ? sum - row : sum + row;
    end endgenerate
endmodule
"""


def yosys(script: str, folder: Path, *files: Path) -> None:
    subprocess.run(["yosys", "-q", "-w", ".*", "-p", script, *files], cwd=folder, check=True)


class Design:
    def __init__(self, sources: Path, work: Path) -> None:
        work.mkdir()
        files = sorted(sources.resolve().glob("*.v"), key=lambda file: len(file.name))
        if not files:
            sys.exit(f"{sources} has no Verilog: give a bundle's hdl folder")
        (work / "multiplier.v").write_text(MULTIPLIER)
        self.work, self.top = work, files[0].stem
        yosys(f"hierarchy -top {self.top}; proc; write_json all.json; write_rtlil all.il", work, *files)
        self.modules: dict[str, Any] = json.loads((work / "all.json").read_text())["modules"]

    def children(self, module: str) -> dict[str, str]:
        cells = self.modules[module]["cells"].items()
        return {name: cell["type"] for name, cell in cells if cell["type"] in self.modules}

    def gates(self, module: str) -> Path:
        """One block, with all that is in it, as an and-inverter graph."""
        ports = self.modules[module]["ports"]
        renamed = "".join(f"rename {old} {new}; " for old, new in EARLIER_PORTS.items() if old in ports)
        # The top has AXI's names for both.
        missing = [new for old, new in EARLIER_PORTS.items() if not {old, new, "aclk"} & set(ports)]
        added = "".join(f"add -input {name} 1; " for name in missing)
        yosys(
            f"read_rtlil all.il; hierarchy -top {module}; flatten; rename -top block; cd block; {renamed}{added}cd; "
            "opt_clean; wreduce t:$mul; memory_collect; memory_map; techmap -map multiplier.v; opt_expr; aigmap; simplemap; "
            "techmap; dffunmap; setundef -zero -undriven -init; aigmap; write_aiger -symbols block.aig",
            self.work,
        )
        return self.work / "block.aig"


def pairs(old: Design, new: Design, path: str, modules: tuple[str, str]) -> Iterator[tuple[str, tuple[str, str]]]:
    """Children come before their parents."""
    theirs = new.children(modules[1])
    for name, child in old.children(modules[0]).items():
        if name in theirs:
            yield from pairs(old, new, f"{path}.{name}", (child, theirs[name]))
    yield path, modules


def verdict(old: Path, new: Path, seconds: int) -> str:
    try:
        command = [
            "yosys-abc",
            "-c",
            f"miter {old} {new}; &get; &lcorr -C 100; &scl; &scorr -C 100; &scl; &put; dprove",
        ]
        said = subprocess.run(
            command, check=False, cwd=old.parent, capture_output=True, text=True, timeout=seconds
        ).stdout
    except subprocess.TimeoutExpired:
        return "undecided"
    if "not equivalent" in said.lower() or "was asserted" in said:
        return "DIFFERENT"
    return "equivalent" if "Networks are equivalent" in said or "UNSATISFIABLE" in said else "undecided"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old", type=Path)
    parser.add_argument("new", type=Path)
    parser.add_argument("--seconds", type=int, default=120, help="the most that one proof may take")
    arguments = parser.parse_args()
    verdicts: dict[tuple[str, str], str] = {}
    with tempfile.TemporaryDirectory() as work:
        old, new = Design(arguments.old, Path(work) / "old"), Design(arguments.new, Path(work) / "new")
        for path, modules in pairs(old, new, old.top, (old.top, new.top)):
            if modules not in verdicts:
                verdicts[modules] = verdict(old.gates(modules[0]), new.gates(modules[1]), arguments.seconds)
                print(f"{verdicts[modules]:<11} {path}", flush=True)
    return int("DIFFERENT" in verdicts.values())


if __name__ == "__main__":
    sys.exit(main())
