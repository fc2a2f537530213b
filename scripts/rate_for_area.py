#!/usr/bin/env python3
"""Draws docs/rate-for-area.svg from the FPGA table in docs/presets.md. scripts/table.py does so after each row."""

import math
import re
import tomllib
from itertools import pairwise
from pathlib import Path

from drawing import Drawing

ROOT = Path(__file__).resolve().parent.parent
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"]
LUT_TICKS = [1_000, 2_000, 5_000, 10_000, 20_000, 50_000]
RATE_TICKS = [10, 30, 100, 300, 1_000, 3_000]


def published() -> dict[str, tuple[float, float]]:
    """The LUTs and the Mb/s of each row."""
    page = (ROOT / "docs/presets.md").read_text()
    columns, lines = re.findall(r"<!-- table: ([^\n]*LUTs[^\n]*) -->\n(.*?)<!-- end -->", page, flags=re.DOTALL)[0]
    points = {}
    for line in lines.splitlines()[2:]:
        cells = dict(zip(columns.split("; "), line.strip("| ").split(" | "), strict=True))
        luts, mbps = (float(cells[column].split()[0].replace(",", "")) for column in ("LUTs", "Mb/s"))
        points[cells["Preset"].strip("`")] = (luts, mbps)
    return points


def curves() -> dict[str, list[tuple[float, float]]]:
    """The measured settings of each core, the slowest first."""
    points = published()
    found: dict[str, list[tuple[float, float]]] = {}
    for row in tomllib.loads((ROOT / "scripts/table.toml").read_text())["row"]:
        if "curve" in row and row["name"] in points:
            found.setdefault(row["curve"], []).append(points[row["name"]])
    return {core: sorted(own, key=lambda point: point[1]) for core, own in found.items()}


def across(luts: float) -> float:
    return 70 + 345 * math.log10(luts / LUT_TICKS[0])


def down(mbps: float) -> float:
    return 390 - 148 * math.log10(mbps / RATE_TICKS[0])


def draw() -> None:
    picture = Drawing()
    for luts in LUT_TICKS:
        picture.add("line", x1=across(luts), x2=across(luts), y1=390, y2=down(RATE_TICKS[-1]), stroke="#ddd")
        picture.add("text", f"{luts:,}", x=across(luts), y=408)
    for mbps in RATE_TICKS:
        picture.add("line", x1=70, x2=700, y1=down(mbps), y2=down(mbps), stroke="#ddd")
        picture.add("text", f"{mbps:,}", x=48, y=down(mbps) + 4)
    picture.add("text", "LUTs, routed on the ECP5", x=385, y=430)
    picture.add("text", "Mb/s", x=-210, y=18, transform="rotate(-90)")
    for place, ((core, points), colour) in enumerate(zip(curves().items(), COLOURS, strict=True)):
        spots = [(across(luts), down(mbps)) for luts, mbps in points]
        for (x1, y1), (x2, y2) in pairwise(spots):
            picture.add("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke=colour)
        for x, y in spots:
            picture.add("circle", cx=x, cy=y, r=4, fill=colour)
        picture.add("text", core, x=230, y=268 + 18 * place, fill=colour)
    picture.save(ROOT / "docs/rate-for-area.svg")


if __name__ == "__main__":
    draw()
