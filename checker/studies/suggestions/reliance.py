"""Which design choices each value and each result depends on, as the traces of a check show."""

from collections.abc import Container, Iterable
from typing import NamedTuple

from checker.engine.calculation import Calculation
from checker.engine.results import Report
from checker.engine.trace import Fact, LazyTrace, Worksheet, facts_on
from checker.expressions.tree import Path
from checker.mechanics.function import Solution
from checker.studies.suggestions.proposals import Key, key_of


class Choices(NamedTuple):
    every: frozenset[Path]
    solved: frozenset[Path]  # those that go into a beam or a mechanism, which must be solved anew for each value


class Reliance:
    def __init__(self, report: Report, changeable: Container[Path]) -> None:
        self._changeable = changeable
        self._of_facts: dict[Fact, Choices] = {}
        self.calculations: dict[str, Calculation] = {}  # by edition
        sheets: dict[Key, list[Worksheet]] = {}
        for result in report.results:
            if result.is_requirement and isinstance(trace := result.trace, LazyTrace):
                sheets.setdefault(key_of(result), []).extend(trace.sheets)
                if isinstance(calculation := trace.calculation, Calculation) and calculation.heed_validity:
                    self.calculations[result.standard] = calculation
        self.of_results = {key: self._of_sheets(own) for key, own in sheets.items()}

    def of_fact(self, fact: Fact) -> Choices:
        if fact not in self._of_facts:
            every, solved = self._of_sheets([fact.sheet] if fact.sheet else [])
            every |= {
                fact.path[:length] for length in range(len(fact.path) + 1) if fact.path[:length] in self._changeable
            }
            self._of_facts[fact] = Choices(every, every if isinstance(fact.value, Solution) else solved)
        return self._of_facts[fact]

    def _of_sheets(self, sheets: Iterable[Worksheet]) -> Choices:
        read = {self.of_fact(fact) for sheet in sheets for fact in facts_on(sheet)}
        return Choices(frozenset().union(*(each.every for each in read)), frozenset().union(*(e.solved for e in read)))
