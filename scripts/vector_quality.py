#!/usr/bin/env python3
"""Measures how good a bundle's vectors are, and lists what they miss.

It prints the line and toggle coverage in Verilator, and the share of Yosys's mutants that the testbench catches. It needs
a Verilator whose own main program writes coverage, such as conda-forge's 5.052. STBC_VERILATOR, STBC_YOSYS and STBC name
the programs.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

MUTANTS = 400
VERILATOR = os.environ.get("STBC_VERILATOR", "verilator")
YOSYS = os.environ.get("STBC_YOSYS", "yosys")
STBC = os.environ.get("STBC", "stbc")
# So one compiled program serves every mutant, in the testbench and in the soak.
CHOICE = r"""reg [15:0] mutant; initial mutant = $c16("atoi(getenv(\"MUTANT\"))");"""
# Stands in for Verilator in a soak, which would compile the same Verilog again for each mutant.
COMPILE_ONCE = """#!/bin/sh
[ -e "$HARNESS" ] || { "$VERILATOR" --no-assert "$@" && cp obj_dir/harness "$HARNESS"; } || exit
mkdir -p obj_dir && cp "$HARNESS" obj_dir/harness
"""


def run(folder: Path, *command: str, mutant: int = 0) -> str:
    """What it printed. A check that failed is an answer; any other failure ends the script."""
    if shutil.which(command[0]) is None:
        sys.exit(f"{command[0]} is missing: install it, or name it in STBC_VERILATOR, STBC_YOSYS or STBC")
    environment = os.environ | {"MUTANT": str(mutant)}
    ran = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)
    printed = ran.stdout + ran.stderr
    if ran.returncode != 0 and "FAIL: " not in printed:
        sys.exit(f"{command[0]} failed:\n{printed[-2000:]}")
    return printed


def share(part: int, whole: int) -> str:
    return f"{part} of {whole}, {100 * part / whole:.1f}%"


@dataclass
class Work:
    folder: Path
    top: str
    sources: list[str]
    # Copies of the vector sets, by name. The first is the bundle's own.
    sets: dict[str, Path]

    def yosys(self, *commands: str) -> None:
        (self.folder / "script.ys").write_text("\n".join(commands))
        run(self.folder, YOSYS, "-q", "script.ys")

    def compile_bench(self, *arguments: str) -> str:
        """Every set must pass in it."""
        shutil.rmtree(self.folder / "obj_dir", ignore_errors=True)
        flags = ["--binary", "--timing", "--no-assert", "-Wno-fatal", "-fno-localize", "-j", "0", "-o", "bench"]
        run(self.folder, VERILATOR, *flags, "--top-module", f"{self.top}_testbench", *arguments)
        bench = str(self.folder / "obj_dir/bench")
        for name, vectors in self.sets.items():
            if "PASS" not in (printed := run(vectors, bench)):
                sys.exit(f"the core fails {name}:\n{printed}")
        return bench

    def print_missed(self, missed: dict[str, set[str]]) -> None:
        """What the bundle's own vectors miss, with the other sets that do not."""
        for place in sorted(next(iter(missed.values()))):
            others = [name for name, places in missed.items() if place not in places]
            print(f"  missed: {place}" + (f" (not by {', '.join(others)})" if others else ""))


def coverage(work: Work) -> None:
    quick = "OPT_FAST=-O0 OPT_GLOBAL=-O0"
    work.compile_bench("-MAKEFLAGS", quick, "--coverage-line", "--coverage-toggle", "testbench.v", *work.sources)
    missed = {}
    for name, vectors in work.sets.items():
        if not (vectors / "coverage.dat").exists():
            sys.exit("this Verilator writes no coverage: use a newer one")
        lines: Counter[str] = Counter()
        toggles: Counter[str] = Counter()
        for point, count in re.findall(r"^C '\x01(.*)' (\d+)$", (vectors / "coverage.dat").read_text(), re.MULTILINE):
            field = dict(pair.split("\x02") for pair in point.split("\x01"))
            if field["f"] != "testbench.v":
                # All instances of a module count together.
                hits = toggles if field["page"].startswith("v_toggle") else lines
                hits[f"{field['f']}:{field['l']} {field['o']}"] += int(count)
        print(f"{name}: lines {share(len(+lines), len(lines))}; toggles {share(len(+toggles), len(toggles))}")
        missed[name] = {f"{point} {source_line(work, point)}" for point, count in lines.items() if count == 0}
    work.print_missed(missed)


def source_line(work: Work, point: str) -> str:
    file, number = point.split()[0].split(":")
    return "| " + (work.folder / file).read_text().splitlines()[int(number) - 1].strip()[:80]


def list_mutants(work: Work, seed: int) -> list[str]:
    # Without opt_dff a register's enable is a loop through a multiplexer, in which a mutant often undoes itself.
    work.yosys(
        f"read_verilog {' '.join(work.sources)}",
        f"prep -flatten -top {work.top}; opt_dff -keepdc; opt_clean; write_rtlil design.il",
        f"mutate -list {2 * MUTANTS} -seed {seed} -o all.ys",
    )
    # A mutated clock would test the simulator's scheduling, and Yosys needs a RAM's unused controls constant.
    listed = (work.folder / "all.ys").read_text().splitlines()
    return [line for line in listed if not re.search(r"-port (\w*CLK|RD_EN|RD_[AS]RST) ", line)][:MUTANTS]


def without_effect(work: Work, mutants: dict[int, str]) -> set[int]:
    """Those that Yosys proves harmless: each gets a switch of its own, and after optimising that reaches no output."""
    work.yosys(
        "read_rtlil design.il",
        *(line.replace("mutate", f"mutate -ctrl switch{n} 1 1", 1) for n, line in mutants.items()),
        "opt_expr -keepdc; simplemap; opt -keepdc -nodffe -nosdff",
        "select -write live.txt o:* %ci* i:* %i",
    )
    return set(mutants) - {int(n) for n in re.findall(r"/switch(\d+)", (work.folder / "live.txt").read_text())}


def describe(mutant: str) -> str:
    option = dict(re.findall(r" -(\w+) (\S+)", mutant))
    place = f"{option['wire']}[{option['wirebit']}]" if "wire" in option else option["cell"]
    source = re.findall(r"-src (\w+\.v:\d+)", mutant)
    return f"{place} {option['mode']} on {option['port']}[{option['portbit']}] {' '.join(source[:1])}"


def soak(work: Work, mutants: set[int], codewords: int) -> dict[int, str]:
    """Those that a soak catches, each with its complaint."""
    bundle, stand_in = work.folder / "soaked", work.folder / "compile_once"
    (bundle / "hdl").mkdir(parents=True)
    shutil.copy(work.folder / "core.json", bundle)
    shutil.copy(work.folder / "mutants.v", bundle / "hdl")
    stand_in.write_text(COMPILE_ONCE)
    stand_in.chmod(0o755)
    tools = [f"STBC_VERILATOR={stand_in}", f"VERILATOR={VERILATOR}", f"HARNESS={work.folder / 'harness'}"]
    command = ["env", *tools, STBC, "verify", str(bundle), "--soak", str(codewords)]
    if "PASS" not in (printed := run(work.folder, *command)):
        sys.exit(f"the core fails the soak:\n{printed}")
    complaints = {n: re.search(r"FAIL: (.*)", run(work.folder, *command, mutant=n)) for n in mutants}
    return {n: complaint[1] for n, complaint in complaints.items() if complaint}


def mutation(work: Work, seed: int, soak_codewords: int) -> None:
    mutants = dict(enumerate(list_mutants(work, seed), 1))
    selected = (line.replace("mutate", f"mutate -ctrl mutant 16 {n}", 1) for n, line in mutants.items())
    work.yosys("read_rtlil design.il", *selected, "delete -input w:mutant", "write_verilog -noattr mutants.v")
    verilog = work.folder / "mutants.v"
    verilog.write_text(verilog.read_text().replace("wire [15:0] mutant;", CHOICE))
    bench = work.compile_bench("-MAKEFLAGS", "OPT_FAST=-O1 OPT_GLOBAL=-O1", "testbench.v", "mutants.v")

    def survivors(vectors: Path) -> set[int]:
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            printed = pool.map(lambda n: run(vectors, bench, mutant=n), mutants)
        return {n for n, text in zip(mutants, printed, strict=True) if "PASS" in text}

    survived = {name: survivors(vectors) for name, vectors in work.sets.items()}
    harmless = without_effect(work, mutants)
    if any(harmless - passed for passed in survived.values()):
        sys.exit("a mutant that Yosys proved harmless was caught, so these figures cannot be trusted")
    print(f"mutants proved harmless: {share(len(harmless), len(mutants))}")
    for name, passed in survived.items():
        caught = len(mutants) - len(passed)
        print(
            f"{name}: caught {share(caught, len(mutants))}; of the others {share(caught, len(mutants) - len(harmless))}"
        )
    work.print_missed({name: {describe(mutants[n]) for n in passed - harmless} for name, passed in survived.items()})
    if soak_codewords:
        left = next(iter(survived.values())) - harmless
        complaints = soak(work, left, soak_codewords)
        print(f"of the {len(left)} missed, a soak of {soak_codewords} catches {len(complaints)}")
        for n, complaint in sorted(complaints.items()):
            print(f"  {describe(mutants[n])}: {complaint}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bundle", type=Path)
    parser.add_argument("others", type=Path, nargs="*", help="folders of other vectors for its core, to compare")
    parser.add_argument("--seed", type=int, default=1, help="chooses the mutants")
    parser.add_argument("--soak", type=int, default=0, help="runs each survivor under a soak of so many codewords")
    arguments = parser.parse_args()
    bundle: Path = arguments.bundle
    if not (bundle / "core.json").is_file():
        sys.exit(f"{bundle} is no bundle, as it has no core.json: make one with `stbc build --out`")
    top = json.loads((bundle / "core.json").read_text(encoding="utf-8-sig"))["top"]
    sources = [path.name for path in sorted(bundle.glob("hdl/*.v"))]
    if not all(re.fullmatch(r"\w+(\.v)?", name) for name in [top, *sources]):
        sys.exit(f"{bundle} has a name that stbc did not write: build it again")
    with tempfile.TemporaryDirectory() as folder:
        work = Work(Path(folder), top, sources, {})
        for path in [*bundle.glob("hdl/*.v"), bundle / "sim/testbench.v", bundle / "core.json"]:
            shutil.copy(path, folder)
        for vectors in [bundle / "testvectors", *arguments.others]:
            if not (vectors / "input.hex").is_file():
                sys.exit(f"{vectors} has no input.hex: name a folder that `stbc vectors` wrote")
            work.sets[str(vectors)] = shutil.copytree(vectors, work.folder / f"set{len(work.sets)}")
        coverage(work)
        mutation(work, arguments.seed, arguments.soak)


if __name__ == "__main__":
    main()
