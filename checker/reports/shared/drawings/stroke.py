"""The force in a scissor lift's cylinder over the stroke."""

import math

from checker.engine.results import Report
from checker.language import say
from checker.mechanics.scissors import Scissor
from checker.reports.shared.drawings.canvas import BLUE, DASHED, FAINT, GREY, INK, WIDTH, Canvas, Drawing
from checker.units import show

_LEFT, _RIGHT, _TOP, _BOTTOM = 60, WIDTH - 30, 34, 250


def force_over_stroke(report: Report) -> Drawing | None:
    governing = next((figure for figure in report.figures if figure.name == "cylinder.governing_height"), None)
    steps = {step.name: step for step in governing.steps} if governing else {}
    if not governing or not {"cylinder.statics", "cylinder.force"} <= steps.keys():
        return None
    scissor, force, height = steps["cylinder.statics"].solution, steps["cylinder.force"].value, governing.value
    count = steps["cylinder.force"].working.operands.get(("cylinder", "count"))
    if not (isinstance(scissor, Scissor) and isinstance(force, float) and isinstance(height, float) and force):
        return None
    if not (count and isinstance(count.value, float) and (curves := scissor.curves())):
        return None
    points = sorted([*((x, total / count.value) for x, total in curves[0].points), (height, abs(force))])
    lowest, highest = points[0][0], points[-1][0]
    if math.isclose(lowest, highest):
        return None
    heights, forces = _ticks(lowest, highest), _ticks(0, 1.15 * abs(force))

    def place(x: float, y: float) -> complex:
        along = (x - heights[0]) / (heights[-1] - heights[0])
        return complex(_LEFT + (_RIGHT - _LEFT) * along, _BOTTOM - (_BOTTOM - _TOP) * y / forces[-1])

    canvas = Canvas()
    for x in heights:
        canvas.line(place(x, 0) + 4j, place(x, forces[-1]), colour=FAINT)
        canvas.text(place(x, 0) + 17j, show(x, "m").split()[0])
    for y in forces:
        canvas.line(place(heights[0], y) - 4, place(heights[-1], y), colour=FAINT)
        canvas.text(place(heights[0], y) - 8 + 4j, show(y, "kN").split()[0], "end")
    canvas.line(complex(_LEFT, _TOP), complex(_LEFT, _BOTTOM), complex(_RIGHT, _BOTTOM), width=1, role="axes")
    effect = say("Push of one cylinder (kN)") if force > 0 else say("Pull of one cylinder (kN)")
    canvas.text(complex(_LEFT - 30, _TOP - 14), effect, "start")
    canvas.text(complex((_LEFT + _RIGHT) / 2, _BOTTOM + 36), say("Height of the scissors (m)"))
    for end in (points[0], points[-1]):
        canvas.line(place(end[0], 0), place(*end), colour=GREY, dashes=DASHED)
    canvas.line(*(place(*point) for point in points), colour=BLUE, width=2, role="force")
    peak = place(height, abs(force))
    canvas.line(place(height, 0), peak, colour=INK, dashes=DASHED)
    canvas.circle(peak, 3.5, INK, INK, role="greatest")
    label = say("Governing: {force} at {height}", force=show(abs(force), "kN"), height=show(height, "m"))
    canvas.text(peak - 10j + (4 if peak.real < WIDTH / 2 else -4), label, _side(peak), INK, bold=True)
    title = say("Cylinder force over the stroke, at rest under the rated load")
    return canvas.drawing(title, _BOTTOM + 44, "cylinder")


def _side(point: complex) -> str:
    return "start" if point.real < WIDTH / 2 else "end"


def _ticks(low: float, high: float) -> list[float]:
    """Round values that take in the range."""
    rough = (high - low) / 8
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(decade * factor for factor in (1, 2, 5, 10, 20) if decade * factor >= rough)
    return [step * index for index in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]
