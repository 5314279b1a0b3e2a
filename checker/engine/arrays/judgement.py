"""Judge a requirement on lanes: its outcome and its utilisation in every variant."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from checker.engine.application import Case
from checker.engine.arrays.functions import ON_LANES
from checker.engine.arrays.lanes import NO_NUMBER, Array, Lanes, lanes_of
from checker.engine.arrays.operations import are_close
from checker.engine.judging import Judging
from checker.expressions.tree import Binary, Node


class LaneJudgement(NamedTuple):
    outcome: Any
    utilisation: Array  # nan where there is none


class LaneJudging(Judging[LaneJudgement]):
    def whole(self, node: Node, outcome: Any) -> LaneJudgement:
        return LaneJudgement(outcome, NO_NUMBER)

    def comparison(self, node: Binary, left: Any, right: Any) -> LaneJudgement:
        outcome = ON_LANES.compare(node.operator, left, right)
        return LaneJudgement(outcome, _utilisation(node.operator, lanes_of(left), lanes_of(right), lanes_of(outcome)))

    def both(self, left: LaneJudgement, right: LaneJudgement) -> LaneJudgement:
        left_fails, right_fails = (lanes_of(side.outcome).where_known(False) for side in (left, right))
        of_failing = np.where(left_fails, left.utilisation, right.utilisation)
        utilisation = np.where(left_fails == right_fails, np.fmax(left.utilisation, right.utilisation), of_failing)
        return LaneJudgement(ON_LANES.settle(False, (left.outcome, right.outcome)), utilisation)

    def either(self, node: Binary, requirement: LaneJudgement, exception: LaneJudgement) -> LaneJudgement:
        by_exception = lanes_of(exception.outcome).where_known(True) & ~lanes_of(requirement.outcome).where_known(True)
        utilisation = np.where(by_exception, exception.utilisation, requirement.utilisation)
        return LaneJudgement(ON_LANES.settle(True, (requirement.outcome, exception.outcome)), utilisation)

    def among(self, whole: LaneJudgement, conditions: list[Any], branches: Iterator[LaneJudgement]) -> LaneJudgement:
        *conditional, (_, utilisation) = branches
        for condition, own in zip(map(lanes_of, reversed(conditions)), reversed(conditional), strict=True):
            otherwise = np.where(condition.causes, np.nan, utilisation)
            utilisation = np.where(condition.where_known(True), own.utilisation, otherwise)
        return whole._replace(utilisation=utilisation)


def worst_utilisation(cases: Sequence[Case]) -> Array:
    """That of the worst failure; where none fails, that of the worst case if every case is decided."""
    failed, undecided, worst_failure, worst = np.False_, np.False_, NO_NUMBER, NO_NUMBER
    for _, _, included, outcome, judgement in cases:
        is_taken, lanes = lanes_of(included).where_known(True), lanes_of(outcome)
        utilisation = judgement.utilisation if judgement else NO_NUMBER
        utilisation = utilisation if included is True else np.where(is_taken, utilisation, np.nan)
        fails = is_taken & lanes.where_known(False)
        failed, undecided = (
            failed | fails,
            undecided | (lanes_of(included).causes != 0) | (is_taken & (lanes.causes != 0)),
        )
        worst_failure, worst = np.fmax(worst_failure, np.where(fails, utilisation, np.nan)), np.fmax(worst, utilisation)
    return np.where(failed, worst_failure, np.where(undecided, np.nan, worst))


def _utilisation(symbol: str, left: Lanes, right: Lanes, outcome: Lanes) -> Array:
    lower, upper = (left, right) if symbol[0] == "<" else (right, left)
    demand, capacity = lower.value, upper.value
    if lower.cause is not None or upper.cause is not None:
        # Decided by bounds: the two that lie nearest each other.
        passes = outcome.where_known(True)
        demand = np.where(outcome.causes, np.nan, np.where(passes, *lower.bounds[::-1]))
        capacity = np.where(passes, *upper.bounds)
    ratio = demand / capacity
    if not np.all(usable := (capacity > 0) & np.isfinite(ratio)):
        ratio = np.where(usable, ratio, 1 + (demand - capacity) / np.maximum(np.abs(demand), np.abs(capacity)))
    return np.where(are_close(demand, capacity), 1.0, np.maximum(ratio, 0.0))


LANE_JUDGING = LaneJudging()
