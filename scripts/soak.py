#!/usr/bin/env python3
"""Soaks presets, each with a seed that it has not had, and adds the counts to the table in docs/verification.md.

Usage: scripts/soak.py CODEWORDS [PRESET...], after `cargo build --release`. STBC names another binary.
"""

import hashlib
import sys
import tempfile
from pathlib import Path

from table import ROOT, rewrite, stbc, without_comments

PAGE = ROOT / "docs/verification.md"
COUNTS = ["Codewords", "Cycles", "Resets", "Seeds"]


def published(preset: str, verilog: str) -> list[int]:
    """The counts so far, of this very Verilog."""
    for line in PAGE.read_text().splitlines():
        if line.startswith(f"| `{preset}` |") and line.endswith(f"| {verilog} |"):
            return [int(cell) for cell in line.replace(",", "").split("|")[2:-2]]
    return [0] * len(COUNTS)


def soak(preset: str, codewords: str) -> None:
    with tempfile.TemporaryDirectory() as bundle:
        stbc("build", "--quick", "--no-corners", "--count", "1", "--preset", preset, "--out", bundle)
        verilog = hashlib.sha256(without_comments(Path(bundle, "hdl")).encode()).hexdigest()[:8]
        before = published(preset, verilog)
        failures = str(ROOT / "target/soak" / preset)
        report = stbc("verify", bundle, "--soak", codewords, "--seed", str(before[-1] + 1), "--out", failures)
    added = [report["codewords"], report["cycles"], report["resets"], 1]
    totals = {name: f"{old + new:,}" for name, old, new in zip(COUNTS, before, added, strict=True)}
    rewrite(PAGE, {"Preset": f"`{preset}`", "Verilog": verilog, **totals})


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    for preset in sys.argv[2:] or [own["name"] for own in stbc("list")["presets"]]:
        soak(preset, sys.argv[1])


if __name__ == "__main__":
    main()
