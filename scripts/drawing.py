"""An SVG picture for the docs, drawn shape by shape."""

from pathlib import Path
from xml.etree import ElementTree


class Drawing:
    """720 by 440, on white."""

    def __init__(self) -> None:
        self.svg = ElementTree.Element("svg", {"xmlns": "http://www.w3.org/2000/svg", "viewBox": "0 0 720 440"})
        self.svg.attrib |= {"font-family": "sans-serif", "font-size": "12", "text-anchor": "middle"}
        self.add("rect", width="100%", height="100%", fill="white")

    def add(self, tag: str, text: str | None = None, **attributes: float | str) -> None:
        written = {name: value if isinstance(value, str) else f"{value:.1f}" for name, value in attributes.items()}
        ElementTree.SubElement(self.svg, tag, written).text = text

    def save(self, path: Path) -> None:
        path.write_text(ElementTree.tostring(self.svg, encoding="unicode") + "\n")
