"""Checks that the Python example makes the command's lanes from values halfway between two steps, for receiver.rs."""

import subprocess
import sys
from pathlib import Path

import numpy as np
from stbc import Model

STEP, NOISE_STEP = 2.0**-6, 2.0**-24
PARTS = np.array([0.5, -0.5, 1.5, -1.5, 2.5, -2.5, np.nextafter(0.5, 0), 1e9]) * STEP
channel, received = PARTS.view(complex).reshape(2, 1, 1, 2)
np.save("H.npy", channel)
np.save("Y.npy", received)

core = "--quick --out core --code alamouti --rx 1 --qam 4 --width 10 --soft"
data = f"--channel H.npy --received Y.npy --gain 1 --noise-var {2.5 * NOISE_STEP!r}"
subprocess.run([sys.argv[1], "build", *core.split(), *data.split()], check=True)
beat = next(line for line in Path("core/testvectors/input.hex").read_text().splitlines() if line[0] != "/")
from_command = np.frombuffer(bytes.fromhex(beat.split("_")[2]), ">i2")[::-1].tolist()
with Model(Path("core/core.json")) as model:
    from_example = model.lanes(channel, received, 2.5 * NOISE_STEP, 2)[0].tolist()
assert from_example == from_command == [1, -1, 2, -2, 3, -3, 0, 32767, 3, 0], (from_example, from_command)
