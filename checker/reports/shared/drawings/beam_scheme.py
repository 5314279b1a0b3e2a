"""A beam as a free body: its loads, supports, reactions and stations."""

import math
from collections import defaultdict
from itertools import pairwise

from checker.mechanics.beams import Beam, BeamLoad
from checker.reports.shared.drawings.canvas import BLUE, FAINT, GREY, INK, WIDTH, Canvas, arc, text_width
from checker.units import show

LEFT, RIGHT = 80, WIDTH - 80
_LINE, _BAND, _ARROW = 14, 32, 30
_NEGLIGIBLE = 1e-9  # of the greatest of its kind: rounding, as in the sine of 180°

Label = tuple[float, str]


def across(beam: Beam, x: float) -> float:
    return LEFT + (RIGHT - LEFT) * x / beam.length


def draw_scheme(canvas: Canvas, beam: Beam, top: float) -> float:
    """Gives the y at which it ends."""
    scale = max(abs(load.force) + abs(load.couple) / beam.length for load in beam.loads)
    unit = "kN" if scale >= 1e4 else "N"
    forces, couples, spread = _sorted_loads(beam, scale * _NEGLIGIBLE)
    labels = [(across(beam, x), show(abs(force), unit)) for x, force in forces.items()]
    labels += [(across(beam, x), moment_text(abs(couple))) for x, couple in couples.items()]
    tails = _write(canvas, labels, top, BLUE) + 4
    level = tails + max(_ARROW if labels else 0, _BAND * len(spread) + (8 if labels else 0))
    for index, load in enumerate(spread):
        _band(canvas, beam, load, level - 2 - _BAND * index, unit, [x for x, _ in labels])
    for x, force in forces.items():
        ends = complex(across(beam, x), tails), complex(across(beam, x), level - 2)
        canvas.arrow(*(ends if force > 0 else ends[::-1]), colour=BLUE, width=1.5)
    for x, couple in couples.items():
        turn = arc(complex(across(beam, x), level), 15, -math.pi + 0.3, -0.3)[:: 1 if couple > 0 else -1]
        canvas.line(*turn[:-2], colour=BLUE, width=1.3)
        canvas.arrowhead(turn[-1], turn[-1] - turn[-7], BLUE)
    canvas.line(complex(LEFT, level), complex(RIGHT, level), width=3, role="beam")
    reactions = []
    for x, is_fixed in sorted(beam.supports):
        _support(canvas, complex(across(beam, x), level), is_fixed)
        reaction = beam.reaction(x) if abs(beam.reaction(x)) > scale * _NEGLIGIBLE else 0
        sense = "↑ " if reaction > 0 else "↓ " if reaction else ""
        reactions.append((across(beam, x), sense + show(abs(reaction), unit)))
    stations = {0, beam.length, *forces, *couples, *(x for x, _ in beam.supports)}
    stations |= {x for load in spread for x in (load.start, load.end)}
    return _ruler(canvas, beam, stations, _write(canvas, reactions, level + 19, INK) + 12)


def moment_text(moment: float) -> str:
    return show(moment, "N*m").replace("*", "·")


def _sorted_loads(beam: Beam, least: float) -> tuple[dict[float, float], dict[float, float], list[BeamLoad]]:
    """Forces and couples by place, with those in one place as one; and the spread loads."""
    forces: dict[float, float] = defaultdict(float)
    couples: dict[float, float] = defaultdict(float)
    spread = []
    for load in beam.loads:
        couples[load.start] += load.couple
        if abs(across(beam, load.end) - across(beam, load.start)) < 1:
            forces[load.start] += load.force
        elif abs(load.force) > least:
            spread.append(load)
    return (
        {x: force for x, force in forces.items() if abs(force) > least},
        {x: couple for x, couple in couples.items() if abs(couple) > least * beam.length},
        sorted(spread, key=lambda load: -abs(load.end - load.start)),
    )


def _write(canvas: Canvas, labels: list[Label], top: float, colour: str) -> float:
    """Each label takes the first line in which it touches no other. Gives the last baseline."""
    taken_to: list[float] = []
    for x, text in sorted(labels):
        half = text_width(text) / 2 + 2
        line = next((index for index, end in enumerate(taken_to) if end <= x - half), len(taken_to))
        taken_to[line : line + 1] = [x + half]
        canvas.text(complex(x, top + _LINE * (line + 1)), text, colour=colour)
    return top + _LINE * len(taken_to)


def _band(canvas: Canvas, beam: Beam, load: BeamLoad, base: float, unit: str, arrows_at: list[float]) -> None:
    left, right = sorted((across(beam, load.start), across(beam, load.end)))
    top, gaps = base - 15, max(1, round((right - left) / 20))
    canvas.line(complex(left, top), complex(right, top), colour=BLUE, role="spread")
    for x in (left + (right - left) * index / gaps for index in range(gaps + 1)):
        ends = complex(x, top), complex(x, base)
        canvas.arrow(*(ends if load.force > 0 else ends[::-1]), colour=BLUE)
    clear = pairwise(sorted([left, right, *(x for x in arrows_at if left < x < right)]))
    middle = sum(max(clear, key=lambda gap: gap[1] - gap[0])) / 2
    canvas.text(complex(middle, top - 4), f"Σ = {show(abs(load.force), unit)}", colour=BLUE)


def _support(canvas: Canvas, at: complex, is_fixed: bool) -> None:
    if not is_fixed:
        canvas.shape(at + 1.5j, at + 8 + 14j, at - 8 + 14j, fill="#fff", colour=INK, width=1, role="pinned")
        canvas.line(at - 12 + 14j, at + 12 + 14j, width=1)
        for x in range(-8, 13, 5):
            canvas.line(at + x + 14j, at + x - 4 + 18j, width=0.6)
    elif LEFT + 1 < at.real < RIGHT - 1:
        canvas.box(at - 4 - 12j, 8 + 24j, FAINT, INK, role="fixed")
    else:
        outwards = -6 if at.real < WIDTH / 2 else 6
        canvas.line(at - 15j, at + 15j, width=1.5, role="fixed")
        for y in range(-15, 11, 5):
            canvas.line(at + 1j * y, at + outwards + 1j * (y + 5), width=0.6)


def _ruler(canvas: Canvas, beam: Beam, stations: set[float], level: float) -> float:
    canvas.line(complex(LEFT, level), complex(RIGHT, level), colour=GREY)
    canvas.text(complex(LEFT - 22, level + 4), "x (mm)", "end", GREY)
    labels = {show(round(x, 7), "mm").split()[0]: across(beam, x) for x in sorted(stations)}
    for x in labels.values():
        canvas.line(complex(x, level - 4), complex(x, level + 4), colour=GREY)
    return _write(canvas, [(x, text) for text, x in labels.items()], level + 2, GREY)
