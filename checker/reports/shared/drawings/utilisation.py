"""The most utilised requirements, as bars against the 100 % line."""

import math

from checker.engine.results import Report, Result, Status
from checker.language import say, words
from checker.reports.shared.certificates import COVERED_SHORT
from checker.reports.shared.drawings.canvas import (
    AMBER,
    BLUE,
    FAINT,
    GREY,
    INK,
    RED,
    WIDTH,
    Canvas,
    Drawing,
    shortened,
    wrapped,
)
from checker.reports.shared.wording import status_text
from checker.units import show

USUAL_BARS, MOST_BARS = 15, 20
_COLOURS = {Status.FAIL: RED, Status.WAIVED: AMBER, Status.PASS: BLUE}
_LEFT, _RIGHT, _TOP = 285, 490, 22
_LINE, _BAR = 13, 12
_LONGEST = 2.0  # longer bars are broken off, so that the others can still be read
_GREATEST_PRINTED = 99.99


def utilisation_chart(report: Report) -> Drawing | None:
    """None if no requirement has a utilisation."""
    ranked = _ranked(report)
    if not ranked:
        return None
    failed = sum(result.status == Status.FAIL for result, _ in ranked)
    unmet = sum(result.is_unmet for result, _ in ranked)
    # A count that exactly meets its limit, such as two rails, is 100 %. A lift has enough of these to fill the chart.
    telling = [bar for bar in ranked if not _is_met_exactly(*bar)] or ranked
    shown = telling[: min(max(USUAL_BARS, unmet), MOST_BARS)]
    full_scale = max(1.0, math.ceil(2 * min(max(share for _, share in shown), _LONGEST)) / 2)
    labels = [wrapped(words(result.titles), _LEFT - 12, 2) for result, _ in shown]
    heights = [
        _LINE * (len(lines) + bool(result.subject)) + 7 for lines, (result, _) in zip(labels, shown, strict=True)
    ]
    canvas, top, bottom = Canvas(), _TOP, _TOP + sum(heights)
    _scale(canvas, full_scale, bottom)
    for (result, share), lines, height in zip(shown, labels, heights, strict=True):
        for index, line in enumerate(lines, 1):
            canvas.text(complex(_LEFT - 8, top + _LINE * index), line, "end")
        if result.subject:
            subject = shortened(result.subject, _LEFT - 12, 10)
            canvas.text(complex(_LEFT - 8, top + height - 8), subject, "end", GREY, 10)
        _bar(canvas, result, share, full_scale, top + height / 2)
        top += height
    limit = _place(1, full_scale)
    canvas.line(complex(limit, _TOP - 4), complex(limit, bottom + 4), width=1.4, role="limit")
    notes = _notes(report, len(shown), len(ranked), min(failed, len(shown)))
    if exact := len(ranked) - len(telling):
        notes.append(say("Met exactly, at 100 %, and not drawn: {count}.", count=exact))
    for index, note in enumerate(notes):
        canvas.text(complex(WIDTH / 2, bottom + 36 + 15 * index), note, colour=GREY)
    return canvas.drawing(say("The most utilised requirements"), bottom + 28 + 15 * len(notes))


def _ranked(report: Report) -> list[tuple[Result, float]]:
    """Failures first, and then the waived. A rule that gives the same under several editions has one bar."""
    distinct = {
        (result.rule, result.subject, result.status, result.utilisation): (result, result.utilisation)
        for result in report.results
        if result.is_requirement
        and result.status in _COLOURS
        and result.utilisation is not None
        and not math.isnan(result.utilisation)
    }
    return sorted(distinct.values(), key=lambda bar: (bar[0].status != Status.FAIL, not bar[0].is_unmet, -bar[1]))


def _is_met_exactly(result: Result, share: float) -> bool:
    return result.status == Status.PASS and math.isclose(share, 1)


def _place(share: float, full_scale: float) -> float:
    return _LEFT + (_RIGHT - _LEFT) * min(max(share / full_scale, 0), 1)


def _scale(canvas: Canvas, full_scale: float, bottom: float) -> None:
    step = 0.25 if full_scale == 1 else 0.5
    for share in (step * index for index in range(round(full_scale / step) + 1)):
        x = _place(share, full_scale)
        canvas.line(complex(x, _TOP), complex(x, bottom + 4), colour=FAINT)
        canvas.text(complex(x, bottom + 16), show(share, "%"), colour=GREY, size=11)
    canvas.text(complex(_place(1, full_scale), _TOP - 9), say("Limit"), bold=True)


def _bar(canvas: Canvas, result: Result, share: float, full_scale: float, middle: float) -> None:
    colour, passed, end = _COLOURS[result.status], result.status == Status.PASS, _place(share, full_scale)
    top = middle - _BAR / 2
    canvas.box(complex(_LEFT, top), complex(end - _LEFT, _BAR), colour, role="bar")
    if result.is_unmet:
        for x in range(_LEFT + 2, int(end) - 6, 7):
            canvas.line(complex(x, top + _BAR), complex(x + 6, top), colour="#fff", width=1)
    if share > full_scale:
        canvas.box(complex(end - 16, top - 1), complex(5, _BAR + 2), "#fff", role="break")
        for cut in (end - 16, end - 11):
            canvas.line(complex(cut - 2, top + _BAR + 3), complex(cut + 2, top - 3), width=1)
    label = _share_text(share, passed) + (
        "" if passed else f"  {say(COVERED_SHORT) if result.certificate else status_text(result.status)}"
    )
    canvas.text(complex(_RIGHT + 8, middle + 4), label, "start", INK if passed else colour, bold=not passed)


def _share_text(share: float, passed: bool) -> str:
    """A failure never reads 100 %."""
    if share > _GREATEST_PRINTED:
        return f"> {show(_GREATEST_PRINTED, '%')}"
    whole = show(1, "%")
    if passed:
        return show(round(share, 2 if share < 0.995 else 3), "%")
    texts = (show(share, "%", digits) for digits in range(3, 7))
    # Exactly on a limit that is itself not allowed, or too near to print.
    return next((text for text in texts if text != whole), f"> {whole}" if share > 1 else say("at the limit:"))


def _notes(report: Report, shown: int, rated: int, failures_shown: int) -> list[str]:
    failures = {(result.rule, result.subject, result.utilisation) for result in report.nonconformities}
    notes = []
    if shown < rated:
        notes.append(say("Shown: {shown} of the {count} requirements with a utilisation.", shown=shown, count=rated))
    if others := len(failures) - failures_shown:
        notes.append(say("Failures with no bar here: {count}. See the non-conformities.", count=others))
    return notes
