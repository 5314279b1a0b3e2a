"""Waivers in a sweep. Lanes do not show whether a failure hides a gap, so the engine itself judges each failure."""

from collections.abc import Sequence

import numpy as np

from checker.engine.arrays.lanes import Lanes, in_lane, lanes_of
from checker.engine.arrays.outcomes import LaneCalculation, Outcome, outcomes_of
from checker.engine.calculation import Calculation
from checker.engine.newer_rules import may_stay_undecided
from checker.engine.results import Status, Waiver
from checker.engine.rules import apply_rule
from checker.engine.statuses import FAIL, WAIVED
from checker.engine.trace import Fact, Worksheet, facts_on
from checker.engine.waivers import apply_waivers
from checker.expressions.tree import Path
from checker.rulebook.definitions import Rule


def outcomes_after_waivers(
    rule: Rule, calculation: LaneCalculation, waivers: Sequence[Waiver], *, strict: bool
) -> list[Outcome]:
    if not (compiled := calculation.rules.get(rule.id)):
        return []
    outcomes = list(outcomes_of(compiled, calculation, sheets := list[Worksheet]()))
    if may_stay_undecided(compiled.requirement, calculation.design, strict=strict):
        outcomes = [outcome.where_decided() for outcome in outcomes]
    for at, outcome in enumerate(outcomes):
        own = [each for each in waivers if (each.rule, each.subject) == (rule.id, outcome.subject)]
        if own := [each for each in own if each.state != "expired"]:
            # One lane stands for all those that give the rule the same facts.
            shapes = (
                np.asarray(part).shape for sheet in sheets for fact in facts_on(sheet) for part in lanes_of(fact.value)
            )
            status = np.broadcast_to(outcome.status, np.broadcast_shapes(np.shape(outcome.status), *shapes)).copy()
            for lane in map(tuple, np.argwhere(status == FAIL)):
                if _is_waived(rule, _OneLane(calculation, lane), own):
                    status[lane] = WAIVED
            outcomes[at] = outcome._replace(status=status)
    return outcomes


class _OneLane(Calculation):
    """One variant. Its facts are those already worked out on lanes, so only the rule itself is evaluated again."""

    def __init__(self, whole: LaneCalculation, lane: tuple[int, ...]) -> None:
        super().__init__(whole.book, whole.design, whole.standard)
        self.whole, self.lane = whole, lane
        self.lenient = self  # it only changes what a report would show

    def fact(self, path: Path, variables: dict[str, Path]) -> Fact:
        fact = self.whole.fact(path, variables)
        value: object = fact.value
        return Fact(fact.path, in_lane(value, self.lane)) if isinstance(value, Lanes) else fact


def _is_waived(rule: Rule, calculation: Calculation, waivers: list[Waiver]) -> bool:
    results = apply_rule(calculation.rules[rule.id], calculation)
    list(apply_waivers(waivers, results, {rule.id}))  # marks the results
    return any(result.status == Status.WAIVED for result in results)
