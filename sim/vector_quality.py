#!/usr/bin/env python3
"""Measures how good a bundle's vectors are:  vector_quality.py BUNDLE

It prints the line and toggle coverage in Verilator, the share of 200 Yosys mutants that the testbench catches, and what
was missed. It needs a Verilator whose own main program writes coverage, such as conda-forge's 5.052. STBC_VERILATOR
and STBC_YOSYS name the programs.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

MUTANTS = 200
VERILATOR = os.environ.get("STBC_VERILATOR", "verilator")
YOSYS = os.environ.get("STBC_YOSYS", "yosys")


def run(work: Path, *command: str) -> str:
    if shutil.which(command[0]) is None:
        sys.exit(f"{command[0]} is missing: install it, or name it in STBC_VERILATOR or STBC_YOSYS")
    ran = subprocess.run(command, cwd=work, capture_output=True, text=True, check=False)
    if ran.returncode != 0:
        sys.exit(f"{command[0]} failed:\n{(ran.stdout + ran.stderr)[-2000:]}")
    return ran.stdout


def compile_bench(work: Path, top: str, *arguments: str) -> str:
    flags = [
        "--binary",
        "--timing",
        "--no-assert",
        "-Wno-fatal",
        "-j",
        "0",
        "-MAKEFLAGS",
        "OPT_FAST=-O0 OPT_GLOBAL=-O0",
    ]
    shutil.rmtree(work / "obj_dir", ignore_errors=True)
    run(work, VERILATOR, *flags, "-fno-localize", "--top-module", f"{top}_testbench", "-o", "bench", *arguments)
    return str(work / "obj_dir/bench")


def passes(work: Path, bench: str, *arguments: str) -> bool:
    return "PASS" in run(work, bench, *arguments)


def coverage(work: Path, top: str, sources: list[str]) -> None:
    bench = compile_bench(work, top, "--coverage-line", "--coverage-toggle", "testbench.v", *sources)
    if not passes(work, bench) or not (work / "coverage.dat").exists():
        sys.exit("the bundle fails its vectors, or this Verilator writes no coverage: use a newer one")
    hits: dict[str, Counter[str]] = {"line": Counter(), "toggle": Counter()}
    for point, count in re.findall(r"^C '\x01(.*)' (\d+)$", (work / "coverage.dat").read_text(), re.MULTILINE):
        field = dict(pair.split("\x02") for pair in point.split("\x01"))
        if field["f"] != "testbench.v":
            # All instances of a module count together.
            kind = "toggle" if field["page"].startswith("v_toggle") else "line"
            hits[kind][f"{field['f']}:{field['l']} {field['o']}"] += int(count)
    for kind, points in hits.items():
        covered = sum(count > 0 for count in points.values())
        print(f"{kind} coverage: {covered} of {len(points)}, {100 * covered / len(points):.1f}%")
    for point in sorted(point for point, count in hits["line"].items() if count == 0):
        print(f"  not covered: {point}")


def mutation(work: Path, top: str, sources: list[str]) -> None:
    prepare = f"read_verilog {' '.join(sources)}; prep -flatten -top {top}; write_rtlil design.il"
    run(work, YOSYS, "-q", "-p", f"{prepare}; mutate -list {2 * MUTANTS} -seed 1 -o all.ys")
    # A mutated clock would test the simulator's scheduling, and Yosys needs a RAM's unused controls constant.
    listed = (work / "all.ys").read_text().splitlines()
    mutants = [line for line in listed if not re.search(r"-port (\w*CLK|RD_EN|RD_[AS]RST) ", line)][:MUTANTS]
    selected = [line.replace("mutate", f"mutate -ctrl mutant 8 {n}", 1) for n, line in enumerate(mutants, 1)]
    (work / "apply.ys").write_text("\n".join(["read_rtlil design.il", *selected, "write_verilog -noattr mutants.v"]))
    run(work, YOSYS, "-q", "apply.ys")
    choice = f'reg [7:0] mutant;\ninitial if (!$value$plusargs("mutant=%d", mutant)) mutant = 0;\n{top} core (.mutant(mutant),'
    (work / "choosing.v").write_text((work / "testbench.v").read_text().replace(f"{top} core (", choice))
    bench = compile_bench(work, top, "choosing.v", "mutants.v")
    if not passes(work, bench):
        sys.exit("the core fails its vectors with no mutant selected")
    missed = [line for n, line in enumerate(mutants, 1) if passes(work, bench, f"+mutant={n}")]
    caught = len(mutants) - len(missed)
    print(f"mutants caught: {caught} of {len(mutants)}, {100 * caught / len(mutants):.1f}%")
    for line in missed:
        option = dict(re.findall(r" -(\w+) (\S+)", line))
        place = f"{option['wire']}[{option['wirebit']}]" if "wire" in option else option["cell"]
        print(f"  not caught: {option['mode']} on port {option['port']} at {place}")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    bundle = Path(sys.argv[1])
    top = json.loads((bundle / "core.json").read_text(encoding="utf-8-sig"))["top"]
    sources = [path.name for path in sorted(bundle.glob("hdl/*.v"))]
    if not all(re.fullmatch(r"\w+(\.v)?", name) for name in [top, *sources]):
        sys.exit(f"{bundle} has a name that stbc did not write: build it again")
    with tempfile.TemporaryDirectory() as folder:
        for path in [*bundle.glob("hdl/*.v"), *bundle.glob("testvectors/*.hex"), bundle / "sim/testbench.v"]:
            shutil.copy(path, folder)
        coverage(Path(folder), top, sources)
        mutation(Path(folder), top, sources)


if __name__ == "__main__":
    main()
