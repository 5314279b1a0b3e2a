"""The steps of a whole report as one calculation, in which each is worked once and knows what it uses."""

from collections.abc import Iterator
from dataclasses import dataclass

from checker.engine.results import Input, Step, Trace
from checker.engine.trace import Fact, LazyTrace, TraceWriter, Worksheet, facts_on
from checker.expressions.tree import Path
from checker.expressions.unknown import Words


@dataclass(eq=False)
class Derivation:
    number: int
    step: Step
    cases: tuple[Words, ...]  # the load cases that it is worked for
    uses: "tuple[Derivation | Input, ...]"


class Derivations:
    """Numbers the steps in the order in which they are first needed. What two editions work alike is one step."""

    def __init__(self) -> None:
        self.worked: list[Derivation] = []
        self._alike: dict[object, Derivation] = {}
        self._meanings: dict[Fact, tuple[Derivation | Input, ...]] = {}
        self._cases: dict[Fact, frozenset[Path]] = {}

    def used_by(self, trace: Trace) -> tuple[Derivation | Input, ...]:
        """What a result or a figure names directly. Steps that are new are added to `worked`."""
        assert isinstance(trace, LazyTrace)
        return tuple(dict.fromkeys(used for sheet in trace.shown for used in self._read_on(sheet, trace.writer)))

    def _read_on(self, sheet: Worksheet, writer: TraceWriter) -> Iterator[Derivation | Input]:
        for fact in facts_on(sheet):
            if fact not in self._meanings:
                self._meanings[fact] = self._meaning(fact, writer)
            yield from self._meanings[fact]

    def _meaning(self, fact: Fact, writer: TraceWriter) -> tuple[Derivation | Input, ...]:
        uses = tuple(dict.fromkeys(self._read_on(fact.sheet, writer))) if fact.sheet else ()
        self._cases[fact] = cases = self._cases_of(fact, writer)
        if not (step := writer.step(fact)):
            given = writer.input(fact)
            return (given, *uses) if given else uses
        key = (step.name, step.formula, step.value, tuple(step.working.operands.items()), cases, uses)
        if key not in self._alike:
            titles = tuple(writer.book.case_titles[case] for case in sorted(cases))
            self._alike[key] = Derivation(len(self.worked) + 1, step, titles, uses)
            self.worked.append(self._alike[key])
        return (self._alike[key],)

    def _cases_of(self, fact: Fact, writer: TraceWriter) -> frozenset[Path]:
        book = writer.book
        own = {fact.path[:2]} & book.case_titles.keys()
        if not (fact.quantity and fact.sheet):
            return frozenset(own)
        read = {case for used in facts_on(fact.sheet) for case in self._cases[used]}
        for variable in fact.quantity.load_cases:
            among = {case for case in read if case[0] == book.case_variables[variable][0]}
            own |= among if len(among) == 1 else set()
        return frozenset(own)
