"""The results that belong on each sheet, as lines of its table, each with the place where it is to be dimensioned."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from checker.engine.results import Result, Status
from checker.language import say, words
from checker.reports.shared.drawings.layout import Span
from checker.reports.shared.drawings.well.contents import CLEARANCES, FITS, Clearance, Fit, Sheet
from checker.reports.shared.drawings.well.key import millimetres
from checker.reports.shared.drawings.well.scene import Entry
from checker.reports.shared.drawings.well.values import Values
from checker.reports.shared.wording import finding_text, status_text
from checker.units import show, show_apart

_SIGNS = {">=": "≥", "<=": "≤"}


class Candidate(NamedTuple):
    """A distance on a view that a clearance could be."""

    span: Span
    view: int = 0
    apart: float = 0  # how far its two ends lie apart in plan; of equal heights, the nearest governs


class Entries:
    def __init__(self, values: Values) -> None:
        self._values = values

    def of_sheet(self, sheet: Sheet, candidates: Mapping[str, Sequence[Candidate]]) -> list[Entry]:
        entries = [
            self._clearance(clearance, candidates.get(clearance.name, ()))
            for clearance in CLEARANCES
            if clearance.sheet is sheet
        ]
        return [*filter(None, entries), *self._misfits(sheet)]

    def _clearance(self, clearance: Clearance, candidates: Sequence[Candidate]) -> Entry | None:
        values = self._values
        result = next(iter(values.results(clearance.rule)), None) if clearance.rule else None
        drawn = [values.number(name, reading) for name in clearance.drawn for reading in ("cautious", "favourable")]
        # Where a safe default stands in for a dimension, what counts lies between the two readings.
        judged = (it for it in drawn if result and _same(it, result.value))
        value = _first_known(values.number(clearance.counted), *judged, values.number(clearance.name))
        if value is None or (clearance.rule and not (result and result.status != Status.NOT_APPLICABLE)):
            return None
        derived = _first_known(*(it for it in drawn if _same(it, value)), drawn[0])
        if derived is None and not result:
            return None
        fitting = [it for it in candidates if _same(it.span.length, derived)]
        spans = [(it.view, it.span) for it in fitting if it.apart <= min(other.apart for other in fitting)]
        entry = Entry(
            clearance.name,
            words(result.titles)
            if result and clearance.has_title_of_rule
            else values.title(clearance.counted if result else clearance.name),
            millimetres(value),
            remark=_remark(value, derived, is_dimensioned=bool(spans), is_slant=bool(clearance.slants_from)),
            spans=spans,
            subjects=self._slanting(clearance, derived),
        )
        if values.number(clearance.counted) is None:
            remark = say("The design omits a dimension, so this value is only a bound.")
            entry = entry._replace(remark=f"{remark} {entry.remark}".strip())
        return _judged(entry, result, value) if result else entry

    def _slanting(self, clearance: Clearance, derived: float | None) -> list[str]:
        """The things from which a clearance that runs on a slant is measured."""
        paths = self._values.parts(clearance.slants_from) if clearance.slants_from else []
        return [".".join(path) for path in paths if _same(self._values.number((*path, "slant_clearance")), derived)]

    def _misfits(self, sheet: Sheet) -> Iterator[Entry]:
        for fit in FITS:
            for result in self._values.results(fit.rule) if fit.sheet is sheet else ():
                if result.is_unmet:
                    yield _misfit(fit, result)


def _misfit(fit: Fit, result: Result) -> Entry:
    case = words(result.case_titles) if result.case_titles else ""
    parts = [f"{'pit' if fit.sheet is Sheet.PIT_PLAN else 'headroom'}.parts.{case}"]  # the worst case may be a part
    subject = "" if fit.points_at else result.subject
    finding = finding_text(result) if result.limit is not None else case and say("case: {case}", case=case)
    return Entry(
        fit.rule,
        words(result.titles),
        status=status_text(result.status),
        is_unmet=True,
        remark=": ".join(filter(None, (subject, finding))),
        subjects=[*parts, fit.points_at, "car"] if fit.points_at else [*parts, result.subject],
    )


def _same(length: float | None, other: float | None) -> bool:
    return length is not None and other is not None and abs(length - other) < 1e-6


def _first_known(*numbers: float | None) -> float | None:
    return next((number for number in numbers if number is not None), None)


def _remark(value: float, derived: float | None, *, is_dimensioned: bool, is_slant: bool) -> str:
    if derived is None:
        return say("Typed in the design, and not drawn.")
    if not _same(value, derived):
        length = show(round(derived, 9), "mm")
        return say("The typed value is worse, and counts. The drawing gives {length}.", length=length)
    if is_dimensioned:
        return ""
    return say("Measured on a slant, so no view shows its length.") if is_slant else say("No view shows its length.")


def _judged(entry: Entry, result: Result, value: float) -> Entry:
    """A rule with several conditions may be decided by another than this clearance."""
    entry = entry._replace(status=status_text(result.status), is_unmet=result.is_unmet)
    if result.limit is None or not _same(result.value, value):
        finding = finding_text(result) if result.is_unmet else ""
        return entry._replace(remark=" ".join(filter(None, (entry.remark, finding))))
    number, limit = entry.number, millimetres(result.limit)
    if result.is_unmet and number == limit:
        number, limit = (text.removesuffix(" mm") for text in show_apart(value, result.limit, "mm"))
    return entry._replace(number=number, limit=f"{_SIGNS.get(result.comparison or '', result.comparison)} {limit}")
