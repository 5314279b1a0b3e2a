"""What a wrong value of one quantity would do to a design's results. Only what rests on it is worked out again."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from checker.engine.calculation import Calculation
from checker.engine.results import Result, Status
from checker.engine.rules import apply_rule
from checker.engine.trace import Fact, LazyTrace, facts_on
from checker.expressions.operations import holds

_Reading = tuple[Result, set[Fact]]  # a result, and the facts that its rule read


class Effects:
    def __init__(self, calculation: Calculation, judged: Sequence[Result]) -> None:
        self._calculation = calculation
        self._judged = judged
        self._readers: dict[Fact, list[Fact]] = defaultdict(list)
        self._indexed: set[Fact] = set()
        self._believing: dict[tuple[Fact, float], Calculation] = {}

    def hidden_failures(self, fact: Fact, believed: float) -> tuple[str, ...]:
        """The unmet rules that would pass."""
        pairs = self._reapplied(fact, believed, self._unmet)
        return tuple(dict.fromkeys(real.rule for real, supposed in pairs if supposed.status == Status.PASS))

    def side(self, fact: Fact, believed: float) -> str | None:
        """Unsafe if any check would seem less used than it is. None if no check would change."""
        is_changed = False
        for real, supposed in self._reapplied(fact, believed, self._all):
            used, seems_used = real.utilisation, supposed.utilisation
            if used is not None and seems_used is not None and not holds("==", seems_used, used):
                if seems_used < used:
                    return "unsafe"
                is_changed = True
        return "safe" if is_changed else None

    @cached_property
    def _unmet(self) -> list[_Reading]:
        return _facts_read(result for result in self._judged if result.is_unmet)

    @cached_property
    def _all(self) -> list[_Reading]:
        return _facts_read(self._judged)

    def _reapplied(self, fact: Fact, believed: float, results: list[_Reading]) -> Iterator[tuple[Result, Result]]:
        """Each of the results that rests on the fact, and what it would be."""
        stale = self._resting_on(fact)
        real: dict[str, dict[str, Result]] = defaultdict(dict)  # by rule and subject
        for result, read in results:
            if not stale.isdisjoint(read):
                real[result.rule][result.subject] = result
        if not real:
            return
        if not (believing := self._believing.get((fact, believed))):
            believing = self._believing[fact, believed] = self._calculation.without(stale)
            believing.facts[fact.path] = Fact(fact.path, believed)
        for rule, by_subject in real.items():
            for supposed in apply_rule(believing.rules[rule], believing, only=by_subject):
                yield by_subject[supposed.subject], supposed

    def _resting_on(self, fact: Fact) -> set[Fact]:
        """The fact, and all that has been worked out from it so far."""
        for reader in self._calculation.known_facts() - self._indexed:
            self._indexed.add(reader)
            for read in facts_on(reader.sheet or []):
                self._readers[read].append(reader)
        found, unvisited = {fact}, [fact]
        for each in unvisited:
            readers = set(self._readers.get(each, ())) - found
            found |= readers
            unvisited += readers
        return found


def _facts_read(results: Iterable[Result]) -> list[_Reading]:
    return [
        (result, {fact for sheet in result.trace.status_sheets for fact in facts_on(sheet)})
        for result in results
        if isinstance(result.trace, LazyTrace)
    ]
