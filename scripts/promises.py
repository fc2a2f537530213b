#!/usr/bin/env python3
"""What a release promises, as lists of lines that every later release must still give.

Usage: promises.py LIST RELEASE STBC LIBRARY

That prints the lines of tests/releases/RELEASE/promises/LIST.txt that this tree, with its command STBC and its
C library LIBRARY, no longer gives. It exits with 1 if there is one.
"""

import hashlib
import html
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import stored_models

ROOT = Path(__file__).resolve().parent.parent

# A quick run of each command that prints JSON. They share a folder, in this order.
JSON_RUNS = [
    "build --quick --out core --code alamouti --qam 4 --rx 1 --clocks-per-codeword 8 --soft --count 4",
    "vectors --out core --count 4",
    "verify core",
    "synth core --target xc7",
    "sim --code 3d --qam 4 --detector paradec --count 2",
    "detect --channel H.csv --received Y.csv --code alamouti --rx 1 --model fixed",
    "ber --code blast-2 --detector sphere,qrdm --snr 5,30 --at-ber 1e-2 --count 500 --out sweep.json",
    "merge sweep.json",
    "tune --code alamouti --max-loss 1 --at-ber 5e-2 --count 1000",
    "reproduce --quick --paper orthogonal",
    "code alamouti",
    "code dsttd",
    "list",
    "completions bash",
]
# Beside each built-in code alone: options on which a default detector or width depends.
DEFAULT_RUNS = [
    *(f"--code {code} --rx {rx}" for code in ("dsttd", "3d", "alamouti", "blast-2") for rx in (3, 4)),
    *(f"--code {code} --keep {keep}" for code in ("dsttd", "golden", "blast-4") for keep in (2, 8)),
    "--code alamouti --rx 1",
    "--code 3d --detector paradec",
    "--code 3d --column-switch none",
    "--code golden --column-order sorted",
    "--code hybrid3 --nc 2",
    "--code dsttd --soft",
]
FAMILY_MEMBERS = {"blast-N": ["blast-1", "blast-2", "blast-4"], "bostc-pow2-M-N": ["bostc-pow2-1-1"]}


@dataclass
class Product:
    """One build of stbc, and the release whose stored files it is asked about."""

    source: Path
    command: Path
    library: Path
    release: Path

    def run(self, *arguments: str, folder: str | Path = ".") -> str:
        ran = subprocess.run([self.command, *arguments], cwd=folder, capture_output=True, text=True, check=False)
        if ran.returncode != 0:
            sys.exit(f"stbc {' '.join(arguments)} failed: {ran.stderr}")
        return ran.stdout

    def json(self, *arguments: str, folder: str | Path = ".") -> Any:
        return json.loads(self.run(*arguments, "--json", folder=folder))

    def stored_cores(self) -> list[Path]:
        return sorted((self.release / "cores").iterdir())


def flags(product: Product) -> Iterator[str]:
    listing = product.run("--help").split("Commands:")[1].split("\n\n")[0]
    for command in re.findall(r"^  (?!help)(\w+)", listing, flags=re.MULTILINE):
        for flag, value in re.findall(r"^ +(?:-\w, )?(--[\w-]+)( <)?", product.run(command, "-h"), flags=re.MULTILINE):
            yield f"{command} {flag}{' VALUE' if value else ''}"


def keys_of(value: Any, path: str) -> Iterator[str]:
    """Every key with the kind of its value. A null may become any kind."""
    yield path
    if isinstance(value, dict):
        for key, member in value.items():
            yield from keys_of(member, f"{path}.{key}")
    elif isinstance(value, list):
        for item in value:
            yield from keys_of(item, f"{path}[]")
    elif value is not None:
        yield f"{path}: {'flag' if isinstance(value, bool) else 'text' if isinstance(value, str) else 'number'}"


def json_keys(product: Product) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "H.csv").write_text("1+0j,0.5-1j\n")
        Path(folder, "Y.csv").write_text("1+1j,0.5-1j\n")
        for line in JSON_RUNS:
            yield from keys_of(product.json(*line.split(), folder=folder), line.split()[0])
        yield from keys_of(json.loads(Path(folder, "core/core.json").read_text()), "core.json")


def rust_items(product: Product) -> Iterator[str]:
    """Each signature, field, variant and trait that the library's documentation shows."""

    def plain(markup: str) -> str:
        text = " ".join(html.unescape(re.sub(r"<[^>]*>", "", markup)).split())
        return text.replace("( ", "(").replace(", )", ")")

    subprocess.run(["cargo", "doc", "--locked", "--quiet", "--no-deps", "--lib"], cwd=product.source, check=True)
    metadata = subprocess.check_output(["cargo", "metadata", "--no-deps", "--format-version=1"], cwd=product.source)
    for path in Path(json.loads(metadata)["target_directory"], "doc/stbc_hdl").glob("*.*.html"):
        page = path.read_text().split('<h2 id="blanket-implementations"')[0]
        declarations = re.findall(r'<pre class="rust item-decl">(.*?)</pre>', page, flags=re.DOTALL)
        # A type that users can write out or match in full must gain no member, so its whole declaration counts.
        found = [text.split("{")[0] if "non_exhaustive" in text or "private" in text else text for text in declarations]
        found += re.findall(r'class="structfield section-header">.*?<code>(.*?)</code>', page, flags=re.DOTALL)
        found += re.findall(r'<h3 class="code-header">(.*?)</h3>', page, flags=re.DOTALL)
        found += re.findall(r'<h4 class="code-header">(pub .*?)</h4>', page, flags=re.DOTALL)
        unstable = ("Freeze", "UnsafeUnpin", "StructuralPartialEq", "impl !")
        yield from (f"{path.stem}: {text}" for text in map(plain, found) if not any(word in text for word in unstable))


def c_functions(product: Product) -> Iterator[str]:
    header = re.sub(r"/\*.*?\*/", "", (product.source / "include/stbc.h").read_text(), flags=re.DOTALL)
    declarations = re.findall(r"^#define STBC_\w+ .*$|^\w[^;{]*\);", header, flags=re.MULTILINE)
    yield from (" ".join(declaration.split()) for declaration in declarations)


def defaults(product: Product) -> Iterator[str]:
    names = [
        name for code in product.json("list")["codes"] for name in FAMILY_MEMBERS.get(code["name"], [code["name"]])
    ]
    files = [f"--code {path.name}" for path in sorted((product.release / "codes").iterdir())]
    for options in [f"--code {name}" for name in names] + DEFAULT_RUNS + files:
        # The searches are short at this SNR.
        arguments = ["ber", *options.split(), "--qam", "4,16,64", "--count", "1", "--snr", "60"]
        for curve in product.json(*arguments, folder=product.release / "codes")["curves"]:
            chosen = curve["options"]
            run = f"{options} --qam {chosen['qam']}"
            yield f"{run}: {chosen['detector']}, rx {chosen['rx']}, top {chosen['name']}"
            if chosen["width"] is not None:
                yield f"{run}: width {chosen['width']}"


def models(product: Product) -> Iterator[str]:
    for core in product.stored_cores():
        model = stored_models.Model(product.library, core)
        yield f"{core.name}: {model.agreements_with_vectors()} of its vectors"
        for kind, beats in model.seeded_beats():
            yield f"{core.name}, {kind}: {hashlib.sha256(model.decode(beats)).hexdigest()[:16]}"


def rebuilt_cores(product: Product) -> Iterator[str]:
    """A stored core.json builds with the same ports. Its input is no slower, and its longest latency no longer."""
    for core in product.stored_cores():
        with tempfile.TemporaryDirectory() as folder:
            few = ["--quick", "--no-corners", "--count", "6", "--snr", "40"]
            product.run("build", "--config", str(core / "core.json"), *few, "--out", folder)
            built = json.loads(Path(folder, "core.json").read_text())
            ports = hashlib.sha256(json.dumps(built["ports"]).encode()).hexdigest()[:16]
            yield f"{core.name}: top {built['top']}, core-id {built['core_id']}, ports {ports}"
            stored = json.loads((core / "core.json").read_text())["timing"]
            for key in ["interval", "latency_bound"]:
                yield f"{core.name}: {key} at most {max(stored[key], built['timing'][key])}"


LISTS: dict[str, Callable[[Product], Iterator[str]]] = {
    "flags": flags,
    "json-keys": json_keys,
    "rust-items": rust_items,
    "c-functions": c_functions,
    "defaults": defaults,
    "models": models,
    "rebuilt-cores": rebuilt_cores,
}


def main() -> None:
    if len(sys.argv) != 5 or sys.argv[1] not in LISTS:
        sys.exit(f"{__doc__}\nLIST is one of {', '.join(LISTS)}.")
    name, release = sys.argv[1], ROOT / "tests/releases" / sys.argv[2]
    promised = (release / f"promises/{name}.txt").read_text().splitlines()
    given = set(LISTS[name](Product(ROOT, Path(sys.argv[3]).resolve(), Path(sys.argv[4]).resolve(), release)))
    if broken := [line for line in promised if line not in given]:
        sys.exit("\n".join([f"Release {release.name} promised these {name}:", *broken]))
    print(f"{len(promised)} kept")


if __name__ == "__main__":
    main()
