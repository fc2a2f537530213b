#!/usr/bin/env python3
"""Times the installed package against its command on a large batch, and times a call with one codeword.

Usage: scripts/python_speed.py, on an idle machine. STBC names the binary, by default target/release/stbc.
"""

import subprocess
import tempfile
import timeit
from pathlib import Path
from typing import Literal

import numpy as np
import stbc
from coded_loss import STBC

CODEWORDS = 1_000_000
CARRIERS = 50
SNR_DB = 22
CORES = [("dsttd", "lanes"), ("alamouti", "combiner"), ("dsttd", "mmse")]
FILES = {"channel": "H", "received": "Y", "bits": "bits", "symbols": "symbols"}


def measure(code: str, name: str, model: Literal["float", "fixed"], folder: Path) -> str:
    rng, detector = np.random.default_rng(1), stbc.Detector(code=code, detector=name)
    noise_var = detector.tx / 10 ** (SNR_DB / 10)
    X = detector.encode(rng.integers(0, 2, (CODEWORDS // CARRIERS, CARRIERS, detector.bits_per_codeword)))
    H = rng.normal(0, 0.5**0.5, (*X.shape[:2], detector.rx, detector.tx, 2)) @ [1, 1j]
    noise = rng.normal(0, (noise_var / 2) ** 0.5, (*X.shape[:2], detector.rx, detector.time, 2)) @ [1, 1j]
    Y, shared_Y = H @ X + noise, H[0] @ X + noise
    np.save(folder / "H.npy", H)
    np.save(folder / "Y.npy", Y)
    line = f"detect --code {code} --detector {name} --model {model} --gain 1 --noise-var {noise_var}"
    words = [STBC, *line.split(), *(f"--{flag}={file}.npy" for flag, file in FILES.items())]

    def in_package(channel: np.ndarray, received: np.ndarray, calls: int = 1) -> float:
        timer = timeit.Timer(lambda: detector.detect(channel, received, noise_var, model=model, gain=1))
        return min(timer.repeat(5, calls)) / calls

    command = min(timeit.repeat(lambda: subprocess.check_output(words, cwd=folder), number=1, repeat=5))
    package, shared, one = in_package(H, Y), in_package(H[0], shared_Y), in_package(H[0, 0], Y[0, 0], 2000)
    cells = [f"{package / CODEWORDS * 1e9:.0f} ns", f"{command / package:.1f}", f"{package / shared:.1f}"]
    return f"| `{code}`, `{name}`, `{model}` | {' | '.join(cells)} | {one * 1e6:.0f} us |"


def main() -> None:
    print("| Detector | A codeword of a batch | The command's time / Python's | Speed-up if shared | One call |")
    for code, name in CORES:
        for model in ("float", "fixed"):
            with tempfile.TemporaryDirectory() as folder:
                print(measure(code, name, model, Path(folder)), flush=True)


if __name__ == "__main__":
    main()
