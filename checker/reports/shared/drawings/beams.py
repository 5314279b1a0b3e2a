"""The loads and bending moments of each part that the engine solved as a beam."""

import math
from collections import defaultdict
from typing import NamedTuple

from checker.engine.results import Report, Step
from checker.language import say, words
from checker.mechanics.beams import Beam, greatest_moment, resultant_moments
from checker.reports.shared.drawings.beam_scheme import LEFT, RIGHT, across, draw_scheme, moment_text
from checker.reports.shared.drawings.canvas import BLUE, GREY, INK, PALE_BLUE, WIDTH, Canvas, Drawing, text_width
from checker.reports.shared.drawings.stated import stated_number
from checker.units import show

_DEPTH = 64  # of a moment diagram, from its least value to its greatest
_NO_MOMENT = 1e-6  # N·m


class _Plane(NamedTuple):
    title: str
    beam: Beam
    has_other_cases: bool


def beam_diagrams(report: Report, steps: list[Step]) -> list[Drawing]:
    cases: dict[str, dict[Beam, Step]] = defaultdict(dict)
    counts: dict[str, list[Step]] = defaultdict(list)
    for step in steps:
        if step.name.endswith(".count"):
            counts[step.name.removesuffix(".count")].append(step)
        if isinstance(step.solution, Beam):
            cases[step.name][step.solution] = step
    parts: dict[str, list[_Plane]] = defaultdict(list)
    for name, solved in cases.items():
        moments = {beam: greatest_moment(beam)[0] for beam in solved}
        worst = max(moments, key=moments.__getitem__)
        if _NO_MOMENT < moments[worst] < math.inf:
            varies = any((beam.loads, beam.supports) != (worst.loads, worst.supports) for beam in solved)
            parts[name.rpartition(".")[0]].append(_Plane(words(solved[worst].titles), worst, varies))
    return [
        _diagram(part, planes, stated_number(report, counts[part], f"{part}.count")) for part, planes in parts.items()
    ]


def _diagram(part: str, planes: list[_Plane], count: float | None) -> Drawing:
    canvas, y = Canvas(), 0.0
    for plane in planes:
        canvas.text(complex(10, y + 18), plane.title, "start", bold=True)
        y = draw_scheme(canvas, plane.beam, y + 22)
        greatest, place = greatest_moment(plane.beam)
        peak = place, math.copysign(greatest, plane.beam.moment(place))
        y = _moments(canvas, plane.beam, plane.beam.curves()[0].points, peak, y + 8)
    beams = [plane.beam for plane in planes]
    # A shaft is checked on the resultant; a member, about each axis of its section.
    if part.startswith("shafts.") and len(beams) > 1:
        canvas.text(complex(10, y + 18), say("Resultant of the two planes, as a magnitude"), "start", bold=True)
        greatest, place = greatest_moment(*beams)
        y = _moments(canvas, beams[0], resultant_moments(*beams), (place, greatest), y + 26)
    notes = [say("Sagging moments are positive, and drawn below the axis.")]
    if any(load.end != load.start for beam in beams for load in beam.loads):
        notes.append(say("Σ is the whole of an evenly spread load."))
    if count and count > 1:
        notes.append(say("Loads and moments are those of all {count} members together.", count=show(count, "")))
    if any(plane.has_other_cases for plane in planes):
        notes.append(say("Of the load cases, this one gives the greatest moment."))
    for note in notes:
        y += 14
        canvas.text(complex(WIDTH / 2, y), note, colour=GREY, size=11)
    title = say("Loads and bending moments: {part}", part=part) if "." in part else say("Loads and bending moments")
    return canvas.drawing(title, y + 8, part)


def _moments(
    canvas: Canvas, beam: Beam, points: list[tuple[float, float]], peak: tuple[float, float], top: float
) -> float:
    """Gives the y at which the diagram ends."""
    place, greatest = peak
    moments = [0, greatest, *(moment for _, moment in points)]
    scale = _DEPTH / (max(moments) - min(moments))
    top += 20 if greatest < 0 else 4
    axis = top - scale * min(moments)
    start, end = complex(LEFT, axis), complex(RIGHT, axis)
    curve = (complex(across(beam, x), axis + scale * moment) for x, moment in points)
    canvas.shape(start, *curve, end, fill=PALE_BLUE, colour=BLUE, width=1.3, role="moment")
    canvas.line(start, end, width=1)
    canvas.text(start - 22 + 4j, "M", "end", GREY)
    summit = complex(across(beam, place), axis + scale * greatest)
    canvas.line(complex(summit.real, axis), summit, colour=INK)
    canvas.circle(summit, 2.5, INK, INK, role="greatest")
    moment = moment_text(greatest).replace("-", "\N{MINUS SIGN}")
    label = say("Greatest: {moment} at x = {place}", moment=moment, place=show(round(place, 4), "mm"))
    margin = 0.55 * text_width(label) + 4
    middle = min(max(summit.real, margin), WIDTH - margin)
    canvas.text(complex(middle, summit.imag + (17 if greatest > 0 else -8)), label, colour=INK, bold=True)
    return top + _DEPTH + (26 if greatest > 0 else 8)
