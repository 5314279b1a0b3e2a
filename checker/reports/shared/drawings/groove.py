"""The section of a groove of the traction sheave, with its rope. Shapes are in rope radii from the rope's centre."""

import cmath
import math
from itertools import pairwise

from checker.engine.results import Report, Step
from checker.language import say
from checker.reports.shared.drawings.canvas import (
    CENTRE_LINE,
    DASHED,
    GREY,
    INK,
    PALE_BLUE,
    WIDTH,
    Canvas,
    Drawing,
    arc,
)
from checker.reports.shared.drawings.stated import stated_number
from checker.units import show

_CENTRE, _RADIUS = complex(WIDTH / 2, 140), 64
_RIM, _HALF_WIDTH, _DEEPEST = -0.35, 2.3, 2.2
_DOWN = math.pi / 2


def groove_section(report: Report, steps: list[Step]) -> Drawing | None:
    kind = report.provenance.design.values.get(("sheave", "groove", "type"))
    names = "sheave.groove.angle", "sheave.groove.undercut", "suspension.rope.diameter"
    opening, undercut, diameter = (stated_number(report, steps, name) for name in names)
    if kind not in ("u", "v") or opening is None or undercut is None or diameter is None:
        return None
    side = _round_side(opening, undercut) if kind == "u" else _v_side(opening, undercut)
    base = side[-1].imag + 0.55
    half = [complex(_HALF_WIDTH, base), complex(_HALF_WIDTH, _RIM), *side]
    outline = [_on_sheet(point) for point in (*half, *(-point.conjugate() for point in reversed(half)))]
    canvas, bottom = Canvas(), outline[0].imag
    _hatch(canvas, outline)
    canvas.circle(_CENTRE, _RADIUS, PALE_BLUE, role="rope")
    canvas.line(*outline[1:-1], width=1.8, role="groove")
    canvas.line(outline[1], outline[0], outline[-1], outline[-2], colour=GREY, width=0.5)
    canvas.line(_on_sheet(-1.15j), complex(_CENTRE.real, bottom + 8), width=0.5, dashes=CENTRE_LINE)
    canvas.line(_on_sheet(-1.15), _on_sheet(1.15), width=0.5, dashes=CENTRE_LINE)
    _dimension_opening(canvas, opening)
    _dimension_rope(canvas, diameter)
    if undercut:
        _dimension_undercut(canvas, undercut, side[-2])
    note = say("Rope and angles to scale. The depth of the groove is only indicative.")
    canvas.text(complex(WIDTH / 2, bottom + 26), note, colour=GREY)
    return canvas.drawing(_title(kind == "u", bool(undercut)), bottom + 34, "sheave.groove")


def _title(is_round: bool, is_undercut: bool) -> str:
    if is_round:
        return say("Section of the undercut round groove") if is_undercut else say("Section of the semicircular groove")
    return say("Section of the undercut V groove") if is_undercut else say("Section of the V groove")


def _on_sheet(point: complex) -> complex:
    return _CENTRE + _RADIUS * point


def _flank(opening: float, depth: float) -> complex:
    """A point of the right flank, which is a tangent to the rope."""
    return complex((1 - depth * math.sin(opening / 2)) / math.cos(opening / 2), depth)


def _round_side(opening: float, undercut: float) -> list[complex]:
    seat = arc(0, 1, opening / 2, _DOWN - undercut / 2)
    return [_flank(opening, _RIM), *seat, *([complex(seat[-1].real, 1.45)] if undercut else [])]


def _v_side(opening: float, undercut: float) -> list[complex]:
    """The undercut is as wide as the chord that its angle cuts from the rope."""
    rim, half_width = _flank(opening, _RIM), math.sin(undercut / 2)
    if _flank(opening, _DEEPEST).real >= half_width and not (undercut and opening):
        return [rim, _flank(opening, _DEEPEST)]
    depth = (1 - half_width * math.cos(opening / 2)) / math.sin(opening / 2)
    if depth > 2 * _DEEPEST:
        return [rim, _flank(opening, _DEEPEST)]
    return [rim, complex(half_width, depth), *([complex(half_width, max(depth + 0.4, 1.45))] if undercut else [])]


def _hatch(canvas: Canvas, outline: list[complex]) -> None:
    """Line by line, because a pattern would need an id."""
    edges = list(pairwise([*outline, outline[0]]))
    levels = [point.real + point.imag for point in outline]
    for level in range(math.ceil(min(levels)), math.ceil(max(levels)), 11):
        cuts = []
        for start, end in edges:
            before, after = start.real + start.imag - level, end.real + end.imag - level
            if (before < 0) != (after < 0):
                cuts.append(start + (end - start) * before / (before - after))
        cuts.sort(key=lambda cut: cut.real)
        for entry, leaving in zip(cuts[::2], cuts[1::2], strict=True):
            canvas.line(entry, leaving, colour=GREY, width=0.5)


def _degrees(angle: float) -> str:
    return show(angle, "deg").replace(" deg", "°")


def _dimension_line(canvas: Canvas, *points: complex) -> None:
    canvas.line(*points)
    inwards = 1 if abs(points[0] - points[-1]) > 20 else -1
    canvas.arrowhead(points[0], inwards * (points[0] - points[1]))
    canvas.arrowhead(points[-1], inwards * (points[-1] - points[-2]))


def _dimension_opening(canvas: Canvas, opening: float) -> None:
    crown = -1.65
    if opening > 1e-3:
        apex = 1 / math.sin(opening / 2)
        points = arc(1j * apex, apex - crown, -_DOWN - opening / 2, -_DOWN + opening / 2)
    else:
        points = [complex(-1, crown), complex(1, crown)]
    extension = _flank(opening, _RIM - 0.05), _flank(opening, points[0].imag - 0.1)
    canvas.line(*map(_on_sheet, extension), width=0.5)
    canvas.line(*(_on_sheet(-point.conjugate()) for point in extension), width=0.5)
    if opening > 1e-3:  # between parallel flanks, arrows would read as a width
        _dimension_line(canvas, *map(_on_sheet, points))
    canvas.text(_on_sheet(1j * crown) - 7j, f"\N{GREEK SMALL LETTER GAMMA} = {_degrees(opening)}", size=14)


def _dimension_rope(canvas: Canvas, diameter: float) -> None:
    heading = cmath.rect(1, math.radians(-140))
    knee = _on_sheet(1.25 * heading)
    end = complex(_on_sheet(-_HALF_WIDTH).real - 90, knee.imag)
    canvas.arrow(knee, _on_sheet(heading))
    canvas.line(knee, end)
    canvas.text(end - 5j, say("Rope Ø {diameter}", diameter=show(diameter, "mm")), "start", size=14)


def _dimension_undercut(canvas: Canvas, undercut: float, lip: complex) -> None:
    edge = cmath.rect(1, _DOWN - undercut / 2)
    canvas.line(_on_sheet(edge), _CENTRE, _on_sheet(-edge.conjugate()), width=0.5, role="undercut")
    if lip.imag > edge.imag + 0.01 and math.isclose(lip.real, edge.real):
        for x in (edge.real, -edge.real):
            canvas.line(_on_sheet(complex(x, edge.imag)), _on_sheet(complex(x, lip.imag)), width=0.5, dashes=DASHED)
    points = arc(_CENTRE, 0.6 * _RADIUS, _DOWN - undercut / 2, _DOWN + undercut / 2)
    _dimension_line(canvas, *points)
    knee = _on_sheet(1.25 * cmath.rect(1, math.radians(-40)))
    end = complex(_on_sheet(_HALF_WIDTH).real + 90, knee.imag)
    canvas.circle(points[11], 1, INK)
    canvas.line(points[11], knee, end)
    canvas.text(end - 5j, f"β = {_degrees(undercut)}", "end", size=14)
