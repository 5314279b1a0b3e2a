"""Puts the views of a scene side by side at one scale, with their dimensions, marks and part numbers."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.reports.shared.drawings.canvas import (
    BLUE,
    CENTRE_LINE,
    DASHED,
    FAINT,
    GREY,
    INK,
    PALE_BLUE,
    RED,
    WIDTH,
    Canvas,
    Drawing,
    text_width,
)
from checker.reports.shared.drawings.layout import Edge, Layout, Rect, Span
from checker.reports.shared.drawings.well.key import MOST_PARTS, SIZE, cross, millimetres, write_key
from checker.reports.shared.drawings.well.scene import Entry, Scene, Style, View

_MARGIN, _HEAD, _FOOT = 48, 50, 30  # round each view
_FILLS = {Style.WALL: FAINT, Style.CAR: "#f1f3f5", Style.INSIDE: "#fff", Style.REFUGE: PALE_BLUE}
_FILLS |= {Style.PART: "#e4e7eb", Style.STEEL: GREY}
_PENS = {
    Style.WALL: (INK, 0.9, ""),
    Style.CAR: (INK, 1.1, ""),
    Style.INSIDE: (GREY, 0.4, ""),
    Style.REFUGE: (BLUE, 0.6, ""),
    Style.PART: (INK, 0.7, ""),
    Style.RAILING: (INK, 0.6, ""),
    Style.STEEL: (GREY, 0.4, ""),
    Style.PHANTOM: (GREY, 0.7, DASHED),
}


class _Placed(NamedTuple):
    """A view with its place on the sheet."""

    view: View
    origin: complex
    scale: float
    extent: Rect

    def point(self, point: complex) -> complex:
        return self.origin + self.scale * point

    def area(self, area: Rect) -> Rect:
        return Rect.around(*map(self.point, area.corners))

    def span(self, span: Span) -> Span:
        first, second, third, fourth = map(self.point, (*span.start, *span.end))
        return Span((first, second), (third, fourth), span.direction)


def draw(scene: Scene) -> Drawing:
    views = list(_side_by_side(scene))
    bottom = max(placed.area(placed.extent).bottom for placed in views) + _FOOT
    canvas = Canvas()
    layout = Layout(canvas, Rect(2, 20, WIDTH - 2, bottom))
    for placed in views:
        _paint(layout, placed)
    sizes = [
        (layout.dimension([placed.span(size.span)], role="size", aside=size.aside), millimetres(abs(size.span.length)))
        for placed in views
        for size in placed.view.sizes
    ]
    entries = dict(zip(_letters(), scene.entries, strict=False))
    lines = {letter: _dimension(layout, views, entry) for letter, entry in entries.items() if entry.spans}
    for letter in sorted(lines, key=lambda letter: not entries[letter].is_unmet):
        _write_entry(layout, letter, entries[letter], lines[letter])
    for line, number in sizes:
        _write(canvas, layout.label_line(line, _size_of(number)), number)
    for letter, entry in entries.items():
        if not entry.spans and (areas := [area for subject in entry.subjects for area in _areas(views, subject)]):
            area = areas[0]._replace(bottom=areas[0].top) if entry.number else areas[0]  # a slant starts at its top
            _write_entry(layout, letter, entry, area)
    parts = _number_parts(layout, views)
    height = write_key(canvas, bottom + 6, views[0].scale, scene, entries, parts)
    return canvas.drawing(scene.title, height, scene.subject)


def _letters() -> Iterator[str]:
    """Without those that look like digits."""
    letters = "ABCDEFGHJKLMNPRSTUVWXYZ"
    yield from letters
    for first in _letters():
        yield from (first + letter for letter in letters)


def _side_by_side(scene: Scene) -> Iterator[_Placed]:
    """All share their levels, and take in whatever is drawn, inside the well or not."""
    extents = []
    for number, view in enumerate(scene.views):
        spans = [span for entry in scene.entries for at, span in entry.spans if at == number]
        points = [corner for outline in view.outlines for corner in outline.area.corners]
        extents.append(Rect.around(*points, *(point for span in spans for point in (*span.start, *span.end))))
    top, bottom = min(extent.top for extent in extents), max(extent.bottom for extent in extents)
    width = sum(extent.right - extent.left for extent in extents)
    scale = min((WIDTH - _MARGIN * (len(extents) + 1)) / width, scene.height / (bottom - top))
    left = gap = (WIDTH - scale * width) / (len(extents) + 1)
    for view, extent in zip(scene.views, extents, strict=True):
        yield _Placed(view, complex(left - scale * extent.left, _HEAD - scale * top), scale, extent)
        left += scale * (extent.right - extent.left) + gap


def _paint(layout: Layout, placed: _Placed) -> None:
    """Every outline lies over every fill, so that nothing hides a part that it runs into."""
    canvas, view, whole = layout.canvas, placed.view, placed.area(placed.extent)
    outlines = sorted(view.outlines, key=lambda outline: outline.style.value)
    for outline in outlines:
        if fill := _FILLS.get(outline.style):
            canvas.shape(*placed.area(outline.area).corners, fill=fill, role=outline.style.name.lower())
    walls = [placed.area(outline.area) for outline in outlines if outline.style is Style.WALL]
    for outline in outlines:
        area, (colour, width, dashes) = placed.area(outline.area), _PENS[outline.style]
        corners = area.corners
        canvas.line(*corners, corners[0], colour=colour, width=width, dashes=dashes, role="outline")
        layout.keep_clear(*corners, corners[0])
        if outline.style in (Style.WALL, Style.STEEL, Style.PART):
            layout.keep_off(area)
    well = Rect.around(*(corner for wall in walls for corner in wall.corners)) if walls else whole
    if view.cut is not None:
        _break_line(layout, well.left - 5, well.right + 5, placed.point(1j * view.cut).imag)
    if view.landing is not None:
        y = placed.point(1j * view.landing).imag
        ends = complex(well.left - 8, y), complex(well.right + 8, y)
        canvas.line(*ends, colour=GREY, width=0.5, dashes=CENTRE_LINE, role="outline")
        layout.keep_clear(*ends)
    canvas.text(complex(well.centre.real, 14), view.title, bold=True)


def _break_line(layout: Layout, left: float, right: float, y: float) -> None:
    middle = complex(left + 0.3 * (right - left), y)
    points = complex(left, y), middle - 5, middle - 2 - 4j, middle + 2 + 4j, middle + 5, complex(right, y)
    layout.canvas.line(points[0], points[-1], colour="#fff", width=2)
    layout.canvas.line(*points, colour=GREY, width=0.5, role="outline")
    layout.keep_clear(*points)


def _dimension(layout: Layout, views: list[_Placed], entry: Entry) -> Edge:
    spans = [views[number].span(span) for number, span in entry.spans]
    return layout.dimension(spans, RED if entry.is_unmet else INK, f"dimension {entry.name}")


def _areas(views: list[_Placed], subject: str) -> list[Rect]:
    return [
        placed.area(outline.area) for placed in views for outline in placed.view.outlines if outline.subject == subject
    ]


def _size_of(text: str) -> complex:
    return complex(text_width(text, SIZE) + 1, SIZE)


def _write(canvas: Canvas, place: Rect | None, text: str, colour: str = INK, bold: bool = False) -> None:
    if place:
        canvas.text(place.centre + 0.33j * SIZE, text, colour=colour, size=SIZE, bold=bold)


def _write_entry(layout: Layout, letter: str, entry: Entry, target: Edge | Rect) -> None:
    """A failure is framed and has a cross, for those who see it without colour."""
    text, colour = f"{letter} {entry.number}".strip(), RED if entry.is_unmet else INK
    size = _size_of(text) + (17 + 4j) * entry.is_unmet
    if isinstance(target, Rect):
        place = layout.label_area(target, size, colour)
    else:
        place = layout.label_line(target, size, colour)
    if place and entry.is_unmet:
        layout.canvas.shape(*place.corners, fill="#fff", colour=RED, width=1, role="failure")
        cross(layout.canvas, complex(place.left + 7, place.centre.imag))
        place = place._replace(left=place.left + 11)
    _write(layout.canvas, place, text, colour, entry.is_unmet)


def _number_parts(layout: Layout, views: list[_Placed]) -> list[str]:
    """Each is numbered once, in the view where other parts hide it least. Gives their names, in that order."""
    shown: dict[tuple[str, str], list[tuple[Rect, list[Rect]]]] = {}
    for placed in views:
        named = [(outline, placed.area(outline.area)) for outline in placed.view.outlines if outline.name]
        for outline, area in named:
            rivals = [other for it, other in named if it is not outline and _is_rival(other, area, it.style)]
            shown.setdefault((outline.name, outline.subject.rpartition(".")[0]), []).append((area, rivals))
    for number, choices in enumerate(list(shown.values())[:MOST_PARTS], 1):
        area, rivals = min(choices, key=lambda choice: sum(other.holds(choice[0].centre) for other in choice[1]))
        size = 14 + 14j
        if place := layout.label_inside(area, size, rivals) or layout.label_area(area, size, GREY, rivals):
            layout.canvas.circle(place.centre, size.real / 2, "#fff", GREY, role="balloon")
            _write(layout.canvas, place, str(number))
    return [name for name, _ in shown]


def _is_rival(other: Rect, area: Rect, style: Style) -> bool:
    """A number or a dot that lies in both could be taken to mean the other."""
    return not all(map(other.grown(1).holds, area.corners)) or style is Style.PART
