#!/usr/bin/env python3
"""Pins a release: builds a commit, and keeps what its binary writes in tests/releases/VERSION/.

Usage: scripts/pin_release.py COMMIT

The tests then hold every later tree to those files. It needs the tools that tests/run.sh installs.
"""

import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

from promises import LISTS, ROOT, Product

# The searches that can be huge have a budget, since the checks give them any input.
CORES = {
    "lanes": "--code dsttd",
    "lanes-soft": "--code dsttd-wifi --labels wifi --qam 4,16,64 --soft --normalise --width 12",
    "lanes-wide": "--code dsttd --qam 32 --rx 3 --width 16 --budget 100 --format factor=s6.16",
    "block-search": "--code 3d --budget 256",
    "block-search-soft": "--code djabba --qam 4 --soft --width 14",
    "paradec": "--code 3d --detector paradec --qam 4",
    "paradec-wide": "--code 3d --detector paradec --width 16 --budget 2000",
    "combiner": "--code alamouti --qam 256",
    "combiner-soft": "--code h3 --rx 1 --soft --width 16",
    "combiner-own-code": "--code orthogonal-3-4.toml",
    "qrdm": "--code blast-4 --keep 8",
    "qrdm-natural": "--code golden",
    "qrdm-soft": "--code blast-2 --qam 64 --soft",
    "qrdm-no-ridge": "--code blast-3 --keep 4 --width 16",
    "qrdm-own-code": "--code renumbered-dsttd.toml --qam 4",
}
# Codes that a better core than their default serves.
CODES = {
    "renumbered-dsttd.toml": 'matrix = [["s4", "-s1*"], ["s1", "s4*"], ["s2", "-s3*"], ["s3", "s2*"]]\n',
    "pairs-in-turn.toml": 'matrix = [["s1", "-s2*", "0", "0"], ["s2", "s1*", "0", "0"], '
    '["0", "0", "s3", "-s4*"], ["0", "0", "s4", "s3*"]]\n',
}
CONFIG = """version = 1
code = "dsttd-wifi"
qam = [4, 16]
soft = true
budget = 100

[format]
distance = "u10.5"
factor = "s6.11"
"""
FEW_VECTORS = "--quick --directed 8 --count 12 --tx-correlation 0.95 --rx-correlation 0.95 --snr 35"
BUNDLE = "--quick --qam 4 --nc 2 --clocks-per-codeword 16 --directed 4 --count 8"
TUNE = "--qam 4 --max-loss 0.3 --at-ber 1e-2 --count 5000"
SWEEP = "--code dsttd,blast-2 --model float,fixed --snr 10,20,30 --count 2000"


def write_files(product: Product) -> None:
    def run(line: str, folder: str) -> None:
        (product.release / folder).mkdir(exist_ok=True)
        product.run(*line.split(), folder=product.release / folder)

    shutil.copytree(product.source / "examples/codes", product.release / "codes")
    for name, text in CODES.items():
        (product.release / "codes" / name).write_text(text)
    for name, options in CORES.items():
        with tempfile.TemporaryDirectory() as bundle:
            run(f"build {options} {FEW_VECTORS} --out {bundle}", "codes")
            (product.release / "cores" / name / "testvectors").mkdir(parents=True)
            for file in ("core.json", "testvectors/input.hex", "testvectors/expected.hex"):
                shutil.copy(Path(bundle, file), product.release / "cores" / name / file)
    run(f"build {BUNDLE} --out bundle", ".")
    run(f"tune {TUNE} --out tuned.toml", "configs")
    (product.release / "configs/written.toml").write_text(CONFIG)
    run(f"ber {SWEEP} --out whole.json", "sweeps")
    for shard in (1, 2):
        run(f"ber {SWEEP} --shard {shard}/2 --out shard{shard}.json", "sweeps")
    (product.release / "sweeps/options.txt").write_text(SWEEP + "\n")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    commit = subprocess.check_output(["git", "rev-parse", "--verify", sys.argv[1]], cwd=ROOT, text=True).strip()
    source = ROOT / "target/releases" / commit
    if not source.exists():
        subprocess.run(["git", "clone", "--quiet", "--no-checkout", ROOT, source], check=True)
    subprocess.run(["git", "checkout", "--quiet", commit], cwd=source, check=True)
    release = ROOT / "tests/releases" / tomllib.loads((source / "Cargo.toml").read_text())["package"]["version"]
    if release.exists():
        sys.exit(f"{release} is pinned already: a new release needs a new version in Cargo.toml")
    built = source / "target/release"
    subprocess.run(["cargo", "build", "--release", "--locked", "--target-dir", built.parent], cwd=source, check=True)

    with tempfile.TemporaryDirectory() as folder:
        product = Product(source, built / "stbc", built / "libstbc_hdl.so", Path(folder))
        write_files(product)
        (product.release / "commit.txt").write_text(commit + "\n")
        (product.release / "promises").mkdir()
        for name, lines in LISTS.items():
            (product.release / f"promises/{name}.txt").write_text("\n".join(sorted(set(lines(product)))) + "\n")
        shutil.copytree(product.release, release)
    print(f"Pinned {commit[:7]} in {release.relative_to(ROOT)}")


if __name__ == "__main__":
    main()
