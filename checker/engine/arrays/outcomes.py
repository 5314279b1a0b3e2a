"""Apply the rules to lanes: each result's status and utilisation in every variant."""

from collections.abc import Callable, Container, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from checker.engine.application import apply, subjects_of
from checker.engine.arrays.functions import ON_LANES
from checker.engine.arrays.judgement import LANE_JUDGING, worst_utilisation
from checker.engine.arrays.lanes import NO_NUMBER, Array, lanes_of
from checker.engine.calculation import Calculation
from checker.engine.certificates import covered_status
from checker.engine.program import CompiledRule
from checker.engine.statuses import DOES_NOT_HOLD, FAIL, NO_RESULT, PASS, WAIVED
from checker.engine.trace import Fact, Worksheet
from checker.rulebook.definitions import Rule


class LaneCalculation(Calculation):
    """A calculation in which some facts are lanes."""

    operations = ON_LANES
    worse_status = staticmethod(np.maximum)  # type: ignore[assignment]
    anywhere = staticmethod(np.any)
    choose = staticmethod(np.where)

    @staticmethod
    def status_if(outcome: Any, if_true: Any, otherwise: Sequence[int]) -> Array:
        lanes = lanes_of(outcome)
        state = np.uint8(DOES_NOT_HOLD) if lanes.cause is None else np.where(lanes.cause, lanes.cause, DOES_NOT_HOLD)
        return np.where(lanes.where_known(True), np.asarray(if_true, np.uint8), np.array(otherwise, np.uint8)[state])

    def inherit(self, earlier: Calculation, still_holds: Callable[[Fact], bool]) -> None:
        """Take over what a calculation of nearly the same design has worked out."""
        self.facts.update({path: fact for path, fact in earlier.facts.items() if still_holds(fact)})
        self._facts_by_case.update({key: fact for key, fact in earlier._facts_by_case.items() if still_holds(fact)})


class Outcome(NamedTuple):
    rule: Rule
    subject: str
    standard: str
    is_requirement: bool
    status: Array
    utilisation: Array  # nan where there is none
    is_covered: Array = np.False_  # where a certificate, and not a waiver, gives it the status WAIVED

    def where_decided(self) -> "Outcome":
        undecided = (self.status > PASS) & (self.status < FAIL)
        return self._replace(status=np.where(undecided, np.uint8(NO_RESULT), self.status))


def outcomes_of(
    rule: CompiledRule,
    calculation: LaneCalculation,
    sheets: list[Worksheet] | None = None,
    *,
    subjects: Container[str] | None = None,
) -> Iterator[Outcome]:
    """Before any waiver. `sheets` gathers what the rule reads."""
    for subject, scope, included in subjects_of(rule, calculation):
        name = ".".join(subject)
        if subjects is not None and name not in subjects:
            continue
        _, applies, cases = application = apply(rule, scope, included, LANE_JUDGING.judge)
        status = np.asarray(covered_status(rule, calculation, application, scope.sheet), np.uint8)
        is_covered = status == WAIVED if rule.rule.covered_by else np.False_
        utilisation = worst_utilisation(cases) if cases else NO_NUMBER
        for condition in (applies, included):
            if cases and condition is not True:
                utilisation = np.where(lanes_of(condition).where_known(True), utilisation, np.nan)
        if sheets is not None:
            sheets += [scope.sheet, *(case.sheet for _, case, *_ in cases)]
        is_requirement = rule.requirement.severity == "requirement"
        yield Outcome(rule.rule, name, rule.standard, is_requirement, status, utilisation, is_covered)
