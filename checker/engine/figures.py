"""Derived values that others need, though they have no limit."""

from collections.abc import Iterable, Iterator

from checker.engine.calculation import Calculation, Scope
from checker.engine.program import CompiledFigure
from checker.engine.results import Figure
from checker.engine.trace import LazyTrace, Sheets, Worksheet, plain
from checker.expressions.tree import Name, Path


class _FigureTrace(LazyTrace):
    def __init__(self, calculation: Calculation, subject: Path, sheets: Sheets) -> None:
        self.calculation = calculation
        self.subject = subject
        self._sheets = sheets

    @property
    def worksheets(self) -> Sheets:
        return self._sheets


def figures_of(calculations: Iterable[Calculation]) -> Iterator[Figure]:
    """Those that can be worked out. One that is the same in several editions is given once."""
    seen = set()
    for calculation in calculations:
        for reported in calculation.program.figures(calculation.standard):
            for path in calculation.paths_matching(reported.pattern):
                figure = _figure(path, reported, calculation)
                if figure and (figure.name, figure.value) not in seen:
                    seen.add((figure.name, figure.value))
                    yield figure


def _figure(path: Path, reported: CompiledFigure, calculation: Calculation) -> Figure | None:
    _, citation, when = reported
    if when and when(Scope(calculation, calculation.program.meaning(path).owners, [])) is not True:
        return None
    fact, name = calculation.fact(path, {}), Name(path)
    if (value := plain(fact.value)) is None or fact.sheet is None:
        return None
    sheet: Worksheet = [name, fact]
    trace = _FigureTrace(calculation, path[:-1], Sheets(calculation, name, (sheet,)))
    return Figure(".".join(path[:-1]), calculation.standard, citation, ".".join(path), value, trace)
