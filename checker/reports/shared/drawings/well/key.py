"""What stands under the views: the scale bar, the table of dimensions, the list of parts and the notes."""

import math

from checker.language import say
from checker.reports.shared.drawings.canvas import (
    FAINT,
    GREY,
    INK,
    RED,
    WIDTH,
    Canvas,
    shortened,
    text_width,
    wrapped,
)
from checker.reports.shared.drawings.well.scene import Entry, Scene
from checker.units import show

SIZE = 11
_LINE = 13.5
_LEFT, _RIGHT = 8, WIDTH - 8
_TITLE, _NUMBER, _LIMIT, _STATUS = 30, 440, 452, 528
MOST_PARTS = 40


def millimetres(length: float) -> str:
    return show(round(length, 9), "mm").removesuffix(" mm")


def cross(canvas: Canvas, middle: complex) -> None:
    """Drawn, since not every font has one."""
    for arm in (2.8 + 2.8j, 2.8 - 2.8j):
        canvas.line(middle - arm, middle + arm, colour=RED, width=1.5, role="cross")


def write_key(
    canvas: Canvas, top: float, scale: float, scene: Scene, entries: dict[str, Entry], parts: list[str]
) -> float:
    """Gives the height of the sheet."""
    _scale_bar(canvas, top, scale)
    y = _rule(canvas, top + 24, INK)
    y = _rule(canvas, _parts(canvas, y, parts), INK)
    for count, (letter, entry) in enumerate(entries.items(), 1):
        y = _rule(canvas, _entry(canvas, y, letter, entry), INK if count == len(entries) else FAINT)
    for line in wrapped(" ".join(scene.notes), _RIGHT - _LEFT, 8):
        y += _LINE
        canvas.text(complex(_LEFT, y), line, "start", GREY, SIZE)
    return y + 8


def _rule(canvas: Canvas, y: float, colour: str) -> float:
    canvas.line(complex(_LEFT, y + 4), complex(_RIGHT, y + 4), colour=colour, width=0.5)
    return y + 2


def _scale_bar(canvas: Canvas, top: float, scale: float) -> None:
    decade = 10.0 ** math.floor(math.log10(220 / scale))
    length = max(decade * factor for factor in (1, 2, 5) if decade * factor * scale <= 220.001)
    start, step = complex(_LEFT + 4, top + 15), length * scale / 10
    for tenth in range(10):
        canvas.box(start + tenth * step, step + 4j, "#fff" if tenth % 2 else INK, INK, role="scale")
    for share, unit in ((0, ""), (0.5, ""), (1, "m")):
        canvas.text(start + 10 * share * step - 4j, f"{show(share * length, '')} {unit}".strip(), size=SIZE)
    canvas.text(complex(_RIGHT, top + 20), say("Dimensions in millimetres"), "end", GREY, SIZE)


def _parts(canvas: Canvas, y: float, parts: list[str]) -> float:
    x: float = _RIGHT
    names = [(str(number), shortened(name, 280, SIZE)) for number, name in enumerate(parts[:MOST_PARTS], 1)]
    if len(parts) > MOST_PARTS:
        names.append(("…", say("and {count} more", count=len(parts) - MOST_PARTS)))
    for number, name in names:
        indent = text_width(number, SIZE) + 5
        if x + indent + text_width(name, SIZE) > _RIGHT:
            x, y = _LEFT, y + _LINE
        canvas.text(complex(x, y), number, "start", size=SIZE, bold=True)
        canvas.text(complex(x + indent, y), name, "start", size=SIZE)
        x += indent + text_width(name, SIZE) + 12
    return y


def _entry(canvas: Canvas, y: float, letter: str, entry: Entry) -> float:
    colour, first = RED if entry.is_unmet else INK, 1j * (y + _LINE)
    canvas.text(_LEFT + first, letter, "start", colour, SIZE, bold=True)
    if entry.number:
        canvas.text(_NUMBER + first, entry.number, "end", colour, SIZE, entry.is_unmet)
    if entry.limit:
        canvas.text(_LIMIT + first, shortened(entry.limit, _STATUS - _LIMIT - 4, SIZE), "start", colour, SIZE)
    if entry.is_unmet:
        cross(canvas, _STATUS + 3 + first - 3.5j)
    if entry.status:
        left = _STATUS + 11 * entry.is_unmet
        canvas.text(left + first, shortened(entry.status, WIDTH - left, SIZE), "start", colour, SIZE, entry.is_unmet)
    lines = [(line, colour) for line in wrapped(entry.title, _NUMBER - _TITLE - 20, 3)]
    lines += [(line, GREY) for line in wrapped(entry.remark, _RIGHT - _TITLE, 2) if line]
    for line, ink in lines:
        y += _LINE
        canvas.text(complex(_TITLE, y), line, "start", ink, SIZE)
    return y
