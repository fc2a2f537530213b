"""The bit-accurate model of a core, for NumPy, through the C library.

STBC_LIBRARY names libstbc_hdl.so, unless the system's loader finds it.
"""

import ctypes
import json
import os
from pathlib import Path
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

LIBRARY = ctypes.CDLL(os.environ.get("STBC_LIBRARY", "libstbc_hdl.so"))
LIBRARY.stbc_last_error.restype = ctypes.c_char_p
LIBRARY.stbc_close.restype = None


class Decoded(NamedTuple):
    """A row for each codeword. The LLRs are in the core's steps."""

    bits: NDArray[np.uint8]
    llrs: NDArray[np.int16]
    status: NDArray[np.uint8]


def _checked(code: int) -> int:
    if code < 0:
        raise RuntimeError(LIBRARY.stbc_last_error().decode())
    return code


def _steps(values: NDArray[np.float64], fraction_bits: int) -> NDArray[np.float64]:
    """Rounds as `stbc detect` does: a half goes away from zero, where `np.round` would take the even step."""
    scaled = np.ldexp(values, fraction_bits)
    # Adding a whole half would also carry the number just below one half.
    rounded: NDArray[np.float64] = np.trunc(scaled + np.copysign(np.nextafter(0.5, 0), scaled))
    return rounded


class Model:
    def __init__(self, core_json: Path) -> None:
        self._model = ctypes.c_void_p()
        _checked(LIBRARY.stbc_open(os.fsencode(core_json), ctypes.byref(self._model)))
        self.core = json.loads(core_json.read_text(encoding="utf-8-sig"))
        self.bits = _checked(LIBRARY.stbc_bits(self._model))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        LIBRARY.stbc_close(self._model)
        self._model = ctypes.c_void_p()

    def lanes(
        self, channel: NDArray[np.complex128], received: NDArray[np.complex128], noise_variance: float, symbol_bits: int
    ) -> NDArray[np.int16]:
        """Each codeword's s_axis_tdata, from H [n, rx, tx] and Y [n, rx, time] at the nominal level."""
        port = next(port for port in self.core["ports"] if port["name"] == "s_axis_tdata")
        fields = {field["name"]: field for field in port["fields"]}
        entries = np.hstack([channel.reshape(len(channel), -1), received.reshape(len(received), -1)])
        parts = np.stack([entries.real, entries.imag], axis=-1).reshape(len(entries), -1)
        samples = np.clip(_steps(parts.astype(np.float64), fields["h_0_0_i"]["fraction_bits"]), -32768, 32767)
        extra: list[int] = []
        if "noise_variance" in fields:
            noise = _steps(np.array([noise_variance], np.float64), fields["noise_variance"]["fraction_bits"])
            steps = int(min(noise[0], 2**32 - 1))
            extra += [steps & 0xFFFF, steps >> 16]
        if "symbol_bits" in fields:
            extra.append(symbol_bits)
        beside = np.tile(np.array(extra, np.uint16).view(np.int16), (len(entries), 1))
        return np.hstack([samples.astype(np.int16), beside])

    def decode(self, lanes: NDArray[np.int16]) -> Decoded:
        lanes = np.ascontiguousarray(lanes, np.int16)
        shape = (len(lanes), self.bits)
        decoded = Decoded(np.empty(shape, np.uint8), np.empty(shape, np.int16), np.empty(len(lanes), np.uint8))
        bits, llrs, status = (array.ctypes for array in decoded)
        _checked(LIBRARY.stbc_decode(self._model, lanes.ctypes, lanes.size, bits, llrs, decoded.bits.size, status))
        return decoded
