"""Derived values that others need, though they have no limit."""

from collections.abc import Iterable

from checker.engine.calculation import Calculation, Scope
from checker.engine.program import CompiledFigure
from checker.engine.results import Figure, Finding, Load, UnknownLoad
from checker.engine.rules import undecided
from checker.engine.trace import LazyTrace, Sheets, Worksheet, plain
from checker.expressions.tree import Name, Path
from checker.expressions.unknown import merged


class _FigureTrace(LazyTrace):
    def __init__(self, calculation: Calculation, subject: Path, sheets: Sheets) -> None:
        self.calculation = calculation
        self.subject = subject
        self._sheets = sheets

    @property
    def worksheets(self) -> Sheets:
        return self._sheets


def figures_of(calculations: Iterable[Calculation]) -> tuple[list[Figure], list[UnknownLoad]]:
    """Those that can be worked out, and the builder's loads that cannot. What editions agree on is given once."""
    figures: dict[object, Figure] = {}
    unknown: dict[object, UnknownLoad] = {}
    for calculation in calculations:
        for reported in calculation.program.figures(calculation.standard):
            for path in calculation.paths_matching(reported.pattern):
                found = _figure(path, reported, calculation)
                if isinstance(found, Figure):
                    figures.setdefault((found.name, found.value), found)
                elif found:
                    unknown.setdefault((found.name, found.missing, *(why["en"] for why in found.reasons)), found)
    return list(figures.values()), list(unknown.values())


def _figure(path: Path, reported: CompiledFigure, calculation: Calculation) -> Figure | UnknownLoad | None:
    pattern, citation, when, listing, load_case = reported
    scope = Scope(calculation, calculation.program.meaning(path).owners, [])
    applies = when(scope) if when else True
    if applies is False or (applies is not True and not listing):
        return None
    fact, name, load = calculation.fact(path, {}), Name(path), None
    subject, standard = ".".join(path[:-1]), calculation.standard
    if listing and load_case:
        case = load_case(scope)
        load = Load(listing.group, listing.direction, case if isinstance(case, str) else None)
        if (unknown := merged([applies, fact.value])) is not None:
            wanting, titles = undecided(Finding(), unknown), calculation.book.quantities[pattern].title
            return UnknownLoad(subject, standard, ".".join(path), titles, load, wanting.missing, wanting.reasons)
    if (value := plain(fact.value)) is None or fact.sheet is None:
        return None
    sheet: Worksheet = [name, fact]
    trace = _FigureTrace(calculation, path[:-1], Sheets(calculation, name, (sheet,)))
    is_headline = bool(fact.quantity and fact.quantity.figure and fact.quantity.figure.is_headline)
    return Figure(subject, standard, citation, ".".join(path), value, trace, load, is_headline)
