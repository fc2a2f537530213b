"""Keyword arguments as the command's flags."""

import difflib
import os
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Literal, TypedDict

import numpy as np

from . import _native

FilePath = str | os.PathLike[str]
CORE_OPTIONS = ["config", *_native.option_names()]
SPELLINGS = {"equalized": "equalised", "normalize": "normalise"}


class CoreOptions(TypedDict, total=False):
    """`stbc build --help` describes each."""

    config: FilePath | None
    preset: str | None
    code: FilePath | Sequence[str] | None
    sent_code: str | None
    qam: int | Sequence[int] | None
    rx: int | None
    labels: Literal["3gpp", "wifi", "dvb"] | None
    detector: str | None
    width: int | None
    nc: int | None
    column_switch: Literal["none", "4x4", "2x2"] | None
    keep: int | None
    structure: str | Sequence[int] | None
    column_order: Literal["natural", "sorted"] | None
    ridge: int | None
    budget: int | None
    soft: bool | None
    llr_bits: int | None
    llr_clip: float | None
    llr_sign: Literal["zero", "one"] | None
    equalised: bool | None
    normalise: bool | None
    clocks_per_codeword: int | None
    queue: int | None
    channel_slots: int | None
    clocks_per_channel: int | None
    ofdm: int | None
    pairing: Literal["time", "frequency"] | None
    target_mhz: int | None
    user_bits: int | None
    name: str | None
    revision: int | None
    format: Mapping[str, str] | None


def check_names(names: Iterable[str], known: Collection[str]) -> None:
    for name in names:
        if SPELLINGS.get(name, name) not in known:
            near = difflib.get_close_matches(name, known, 1)
            remedy = f"did you mean {near[0]}?" if near else f"use any of {', '.join(known)}"
            raise TypeError(f"there is no option {name!r}: {remedy}")


def flags(options: Mapping[str, object]) -> list[str]:
    """None leaves an option out, and a sequence is a list with commas."""
    words = []
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if isinstance(value, Mapping):
            words += [f"{flag}={key}={entry}" for key, entry in value.items()]
        elif isinstance(value, bool | np.bool_) and SPELLINGS.get(name, name) not in CORE_OPTIONS:
            words += [flag] if value else []
        elif value is not None:
            words.append(f"{flag}={_text(value)}")
    return words


def _text(value: object) -> str:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str | bytes | os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, Iterable):
        return ",".join(map(_text, value))
    # So that count=1e6 is a whole number.
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)
