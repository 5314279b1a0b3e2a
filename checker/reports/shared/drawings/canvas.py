"""An SVG sheet, with y downwards. It has no ids, styles or references, so that many can share one page."""

import cmath
from collections.abc import Iterable
from html import escape
from typing import NamedTuple

WIDTH = 640
TEXT_SIZE = 12
INK, GREY, FAINT = "#1c2430", "#59636f", "#d5dae0"
BLUE, PALE_BLUE, RED, AMBER = "#2f5f8f", "#dce8f4", "#b3261e", "#8a5a00"
DASHED, CENTRE_LINE = "4 3", "12 3 2 3"
# typst has the first; the others are about as wide.
_FONTS = "'Libertinus Serif', 'Times New Roman', 'Liberation Serif', Times, serif"


class Drawing(NamedTuple):
    title: str
    svg: str
    subject: str = ""  # the path of the part that it shows


class Canvas:
    """A point is a complex number, x + yj."""

    def __init__(self) -> None:
        self._elements: list[str] = []

    def line(self, *points: complex, colour: str = INK, width: float = 0.7, dashes: str = "", role: str = "") -> None:
        self._add("polyline", role, points=_listed(points), fill="none", **_stroke(colour, width, dashes))

    def shape(self, *points: complex, fill: str, colour: str = "", width: float = 0.7, role: str = "") -> None:
        self._add("polygon", role, points=_listed(points), fill=fill, **_stroke(colour, width))

    def box(self, corner: complex, size: complex, fill: str, colour: str = "", role: str = "") -> None:
        corners = corner, corner + size.real, corner + size, corner + 1j * size.imag
        self.shape(*corners, fill=fill, colour=colour, role=role)

    def circle(self, centre: complex, radius: float, fill: str, colour: str = INK, role: str = "") -> None:
        self._add("circle", role, cx=centre.real, cy=centre.imag, r=radius, fill=fill, **_stroke(colour, 1))

    def arrowhead(self, tip: complex, heading: complex, colour: str = INK) -> None:
        back = -heading / abs(heading)
        self.shape(tip, tip + back * (8 + 2.2j), tip + back * (8 - 2.2j), fill=colour)

    def arrow(self, tail: complex, tip: complex, colour: str = INK, width: float = 0.7) -> None:
        self.line(tail, tip - 4 * (tip - tail) / abs(tip - tail), colour=colour, width=width)
        self.arrowhead(tip, tip - tail, colour)

    def text(
        self,
        at: complex,
        text: str,
        anchor: str = "middle",
        colour: str = INK,
        size: float = TEXT_SIZE,
        bold: bool = False,
    ) -> None:
        """`at` is on the baseline."""
        weight = "bold" if bold else ""
        style = _attributes(x=at.real, y=at.imag, text_anchor=anchor, fill=colour, font_size=size, font_weight=weight)
        self._elements.append(f"<text {style}>{escape(printable(text))}</text>")

    def drawing(self, title: str, height: float, subject: str = "") -> Drawing:
        title, height = printable(title), round(height)
        sheet = _attributes(viewBox=f"0 0 {WIDTH} {height}", width=WIDTH, height=height, font_family=_FONTS)
        head = f'<svg xmlns="http://www.w3.org/2000/svg" {sheet} role="img" aria-label="{escape(title)}">'
        paper = f'<rect width="{WIDTH}" height="{height}" fill="#fff"/>'
        return Drawing(title, "\n".join([head, paper, *self._elements, "</svg>"]), subject)

    def _add(self, tag: str, role: str, **attributes: str | float) -> None:
        self._elements.append(f"<{tag} {_attributes(data_role=role, **attributes)}/>")


def arc(centre: complex, radius: float, start: float, end: float) -> list[complex]:
    """Angles run clockwise from the right, as the sheet is seen."""
    return [centre + cmath.rect(radius, start + (end - start) * step / 32) for step in range(33)]


def printable(text: str) -> str:
    """XML cannot hold control characters even as references, so they are spelt out."""
    return "".join(
        letter if letter.isprintable() else " " if letter == "\xa0" else ascii(letter)[1:-1] for letter in text
    )


def text_width(text: str, size: float = TEXT_SIZE) -> float:
    """A generous estimate: the reader's font is not known."""
    return size * sum(map(_letter_width, printable(text)))


def shortened(text: str, room: float, size: float = TEXT_SIZE) -> str:
    if text_width(text, size) <= room:
        return text
    text = text[: int(room)]
    while text and text_width(text + "…", size) > room:
        text = text[:-1]
    return text.rstrip() + "…"


def wrapped(text: str, room: float, most_lines: int) -> list[str]:
    lines: list[str] = []
    for word in text.split(" "):
        if lines and (len(lines) == most_lines or text_width(f"{lines[-1]} {word}") <= room):
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return [shortened(line, room) for line in lines]


def _letter_width(letter: str) -> float:
    if letter in " .,:;'()ijlftrí":
        return 0.32
    if letter in "mwMW%@…" or ord(letter) > 0x2000:
        return 0.95
    return 0.72 if letter.isupper() else 0.51


def _number(value: float) -> str:
    return f"{round(value, 2) + 0.0:g}"


def _listed(points: Iterable[complex]) -> str:
    return " ".join(f"{_number(point.real)},{_number(point.imag)}" for point in points)


def _stroke(colour: str, width: float, dashes: str = "") -> dict[str, str]:
    stroke = {"stroke": colour, "stroke_width": _number(width), "stroke_dasharray": dashes, "stroke_linejoin": "round"}
    return stroke if colour else {}


def _attributes(**attributes: str | float) -> str:
    return " ".join(
        f'{name.replace("_", "-")}="{value if isinstance(value, str) else _number(value)}"'
        for name, value in attributes.items()
        if value != ""
    )
