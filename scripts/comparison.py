#!/usr/bin/env python3
"""Measures the soft cores of DSTTD, 2 x 2 and the 3D code, and rewrites the table and the plot of docs/presets.md.

It needs `cargo build --release` and Yosys, and takes about half an hour. It resumes, as scripts/table.py does.
Names of detectors on the command line measure only those.
"""

import json
import math
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from coded_loss import CORRELATED, snr_needed
from drawing import Drawing
from table import ROOT, kept, rewrite, rounded, stbc, without_comments

CODEWORDS = 20_000
CLOCK_MHZ = 100
PAGE = ROOT / "docs/presets.md"
# Each code's colour in the plot, the bits of its codeword, and its cores.
CODES = {
    "dsttd": ("#0072b2", 16, ["lanes", "layered", "qrdm", "mmse"]),
    "blast-2": ("#d55e00", 8, ["layered", "qrdm", "mmse"]),
    "3d": ("#009e73", 32, ["block-search --budget 1024", "qrdm", "mmse"]),
}


class Core(NamedTuple):
    code: str
    detector: str
    rayleigh_db: float
    correlated_db: float
    guaranteed_mbps: float
    luts: int
    multipliers: int


def measure(code: str, detector: str) -> Core:
    options = f"--code {code} --detector {detector}"
    with tempfile.TemporaryDirectory() as bundle:
        few = "--quick --no-corners --count 2 --snr 30"
        stbc("build", "--out", bundle, "--soft", *f"{few} {options}".split())
        cycles = json.loads(Path(bundle, "core.json").read_text())["timing"]["cycles_per_codeword_worst"]
        area = kept([without_comments(Path(bundle, "hdl")), "xc7"], "synth", bundle, "--target", "xc7")
    channels = [("", 16), (CORRELATED, 25)]
    snrs = [snr_needed(f"{options} --model fixed --rate 3/4 {flags}", start, CODEWORDS) for flags, start in channels]
    return Core(code, detector, snrs[0], snrs[1], CLOCK_MHZ * CODES[code][1] / cycles, area["luts"], area["dsps"])


def published(code: str, detector: str) -> Core:
    row = next(line for line in PAGE.read_text().splitlines() if line.startswith(f"| `{code}`, `{detector}` |"))
    rayleigh_db, correlated_db, mbps, luts, multipliers = row.replace(",", "").split("|")[2:-1]
    return Core(code, detector, float(rayleigh_db), float(correlated_db), float(mbps), int(luts), int(multipliers))


def plot(cores: list[Core]) -> Drawing:
    picture = Drawing()
    least_db = math.floor(min(core.correlated_db for core in cores)) - 1
    most_db = math.ceil(max(core.correlated_db for core in cores)) + 1

    def across(snr_db: float) -> float:
        return 70 + 630 * (snr_db - least_db) / (most_db - least_db)

    def down(mbps: float) -> float:
        return 390 - 90 * (math.log10(mbps) + 1)

    for snr_db in range(least_db, most_db + 1):
        picture.add("line", x1=across(snr_db), x2=across(snr_db), y1=down(0.1), y2=down(1000), stroke="#eee")
        picture.add("text", str(snr_db), x=across(snr_db), y=408)
    for mbps in [0.1, 1, 10, 100, 1000]:
        picture.add("line", x1=70, x2=700, y1=down(mbps), y2=down(mbps), stroke="#ddd")
        picture.add("text", f"{mbps:g}", x=50, y=down(mbps) + 4)
    picture.add("text", "SNR needed at a correlation of 0.9, dB. A circle's area stands for its LUTs.", x=385, y=430)
    picture.add("text", f"Guaranteed Mb/s at {CLOCK_MHZ} MHz", x=-210, y=18, transform="rotate(-90)")
    for place, (code, (colour, _, _)) in enumerate(CODES.items()):
        picture.add("text", code, x=650, y=330 + 18 * place, fill=colour)
    for core in cores:
        x, y, colour = across(core.correlated_db), down(core.guaranteed_mbps), CODES[core.code][0]
        radius = math.sqrt(core.luts) / 12
        picture.add("circle", cx=x, cy=y, r=radius, fill=colour, opacity="0.6")
        picture.add("text", core.detector.split()[0], x=x, y=y + radius + 12, fill=colour)
    return picture


def main() -> None:
    pairs = [(code, detector) for code, (_, _, detectors) in CODES.items() for detector in detectors]
    known = {detector.split()[0] for _, detector in pairs}
    chosen = set(sys.argv[1:]) or known
    if chosen - known:
        sys.exit(f"no such detector: {', '.join(sorted(chosen - known))}; use any of {', '.join(sorted(known))}")
    cores = [(measure if detector.split()[0] in chosen else published)(code, detector) for code, detector in pairs]
    for core in cores:
        row = {
            "Code and detector": f"`{core.code}`, `{core.detector}`",
            "SNR on Rayleigh gains, dB": f"{core.rayleigh_db:.1f}",
            "At a correlation of 0.9": f"{core.correlated_db:.1f}",
            "Guaranteed Mb/s": rounded(core.guaranteed_mbps),
            "LUTs": f"{core.luts:,}",
            "Multipliers": f"{core.multipliers}",
        }
        rewrite(PAGE, row)
    plot(cores).save(ROOT / "docs/soft-cores.svg")


if __name__ == "__main__":
    main()
