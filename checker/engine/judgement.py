"""Judge a requirement on plain values, and pick the comparison that decides it: the result's value and limit."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from checker.engine.judging import Judging
from checker.expressions.operations import TOLERANCE, compare, settle
from checker.expressions.tree import Binary, Node
from checker.expressions.unknown import Unknown, Value, bounds


class Judgement(NamedTuple):
    outcome: bool | Unknown
    deciding: Node
    value: float | None = None
    comparison: str | None = None
    limit: float | None = None
    utilisation: float | None = None
    unit: str = ""
    bounded: bool = False  # value or limit is only a bound, which was enough to decide
    partial: bool = False  # a condition beside the deciding one is undecided
    fails_twice: bool = False  # a condition beside the deciding one fails too

    @property
    def is_partial(self) -> bool:
        return self.partial or self.bounded or (isinstance(self.outcome, Unknown) and not self.outcome.absent)


def rank(judgement: Judgement) -> tuple[int, float]:
    """Orders judgements from the safest pass to the worst failure."""
    outcome = judgement.outcome
    # Rounded, so that of two cases that tie the first governs, whatever the units of the input.
    return 0 if outcome is True else 2 if outcome is False else 1, round(judgement.utilisation or 0.0, 9)


def utilisation_of(value: float, comparison: str, limit: float) -> float:
    if math.isclose(value, limit, rel_tol=TOLERANCE):
        return 1.0
    demand, capacity = (value, limit) if comparison[0] == "<" else (limit, value)
    if capacity > 0 and math.isfinite(ratio := demand / capacity):
        return max(ratio, 0.0)
    # No ratio to take: still above 1 exactly when the limit is exceeded.
    return max(1 + (demand - capacity) / max(abs(demand), abs(capacity)), 0.0)


class PlainJudging(Judging[Judgement]):
    def whole(self, node: Node, outcome: Any) -> Judgement:
        return Judgement(outcome, node)

    def comparison(self, node: Binary, left: Value, right: Value) -> Judgement:
        symbol, unit = node.operator, node.unit or ""
        outcome = compare(symbol, left, right)
        if isinstance(left, float) and isinstance(right, float):
            return Judgement(outcome, node, left, symbol, right, utilisation_of(left, symbol, right), unit)
        if isinstance(outcome, Unknown):
            known_value, known_limit = (side if isinstance(side, float) else None for side in (left, right))
            return Judgement(outcome, node, known_value, symbol, known_limit, None, unit)
        # The two bounds that lie nearest each other.
        left_is_lower = (symbol[0] == "<") == outcome
        value, limit = bounds(left)[left_is_lower], bounds(right)[not left_is_lower]
        return Judgement(outcome, node, value, symbol, limit, utilisation_of(value, symbol, limit), unit, bounded=True)

    def both(self, left: Judgement, right: Judgement) -> Judgement:
        worse = right if rank(right) > rank(left) else left
        partial = left.is_partial or right.is_partial
        if worse.outcome is True and not partial:
            return worse
        twice = (left.outcome is False and right.outcome is False) or left.fails_twice or right.fails_twice
        return worse._replace(outcome=settle(False, (left.outcome, right.outcome)), partial=partial, fails_twice=twice)

    def either(self, node: Binary, requirement: Judgement, exception: Judgement) -> Judgement:
        outcome = settle(True, (requirement.outcome, exception.outcome))
        if outcome is True:
            return exception
        return requirement._replace(
            outcome=outcome, deciding=node, partial=requirement.is_partial or exception.is_partial
        )

    def among(self, whole: Judgement, conditions: list[Any], branches: Iterator[Judgement]) -> Judgement:
        return whole  # no branch is known to be taken, so none gives the value and the limit


PLAIN_JUDGING = PlainJudging()
