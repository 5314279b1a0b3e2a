"""Try every combination of some design choices on the rules that those choices affect."""

from collections.abc import Iterable, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from checker.engine.arrays.lanes import Array
from checker.engine.arrays.outcomes import LaneCalculation, Outcome, outcomes_of
from checker.engine.results import Report, Status
from checker.engine.statuses import FAIL, PASS, STATUSES
from checker.expressions.operations import TOLERANCE
from checker.run.prepare import Job
from checker.studies.suggestions.proposals import Key, key_of
from checker.studies.suggestions.reliance import Reliance
from checker.studies.sweeps.axes import Axis, Strand
from checker.studies.sweeps.blocks import input_facts, shaped
from checker.studies.sweeps.contradictions import Contradictions


class Trial(NamedTuple):
    """Masks with a dimension for each axis."""

    cures: dict[Key, Array]  # where a failure now passes or is covered; a rule that no longer applies does not count
    spoils: dict[Key, Array]  # where a requirement has newly failed, or can no longer be checked
    refused: Array

    def curing(self, key: Key) -> Array:
        return self.cures.get(key, np.False_) & ~self.refused

    def harmless(self) -> Array:
        return ~np.logical_or.reduce([self.refused, *self.spoils.values()])


class Trials:
    """Trials are quicker than a sweep and less thorough, so a full check must confirm what they find."""

    def __init__(self, job: Job, report: Report, reliance: Reliance) -> None:
        self.job, self.reliance = job, reliance
        self._was = {(*key_of(result), result.standard): result for result in report.results}
        # What does not depend on the edition is reported under one alone.
        self._in_any = {key_of(result): result for result in reversed(report.results)}

    def run(self, axes: Sequence[Axis], keys: Iterable[Key]) -> Trial:
        shape = tuple(map(len, axes))
        contradictions = Contradictions(self.job.design._replace(formulas={}), axes)
        trial = Trial({}, {}, np.zeros(shape, bool))
        subjects: dict[str, set[str]] = {}
        for name, subject in keys:
            subjects.setdefault(name, set()).add(subject)
        for strands in product(*(axis.strands for axis in axes)):
            indices = [strand.indices for strand in strands]
            place = np.ix_(*indices)
            for edition in self.job.editions or ("",):
                calculation = self._calculation(axes, strands, edition)
                with np.errstate(all="ignore"):
                    trial.refused[place] = contradictions.among(calculation)
                    for name, own in subjects.items():
                        if rule := calculation.rules.get(name):
                            for outcome in outcomes_of(rule, calculation, subjects=own):
                                self._note(outcome, trial, place)
        return trial

    def _calculation(self, axes: Sequence[Axis], strands: Sequence[Strand], edition: str) -> LaneCalculation:
        calculation = LaneCalculation(self.job.book, shaped(self.job, axes, strands), edition)
        if earlier := self.reliance.calculations.get(edition):
            changed = {axis.path for axis in axes}
            calculation.inherit(earlier, lambda fact: changed.isdisjoint(self.reliance.of_fact(fact).every))
        calculation.facts.update(input_facts(axes, strands, [slice(None)] * len(axes)))
        return calculation

    def _note(self, outcome: Outcome, trial: Trial, place: tuple[Array, ...]) -> None:
        key, status, shape = (outcome.rule.id, outcome.subject), outcome.status, trial.refused.shape
        earlier = self._was.get((*key, outcome.standard)) or self._in_any[key]
        if not (outcome.is_requirement or self.job.selection.strict):
            return
        if earlier.status == Status.FAIL:
            trial.cures.setdefault(key, np.ones(shape, bool))[place] &= (status == PASS) | outcome.is_covered
            worse = (status > PASS) & (status != FAIL)
        elif earlier.certificate:
            worse = status > PASS
        elif earlier.status == Status.WAIVED:
            grown = outcome.utilisation > (earlier.utilisation or np.inf) * (1 + TOLERANCE)
            worse = (status > PASS) & ((status != FAIL) | grown)
        else:
            worse = ((status > PASS) & (status != STATUSES.index(earlier.status))) | outcome.is_covered
        if np.any(worse):
            trial.spoils.setdefault(key, np.zeros(shape, bool))[place] |= worse


def run_around(holds: Array, at: int) -> tuple[int, int]:
    """The first and last index of the unbroken run of true values around `at`."""
    breaks = np.flatnonzero(~holds)
    return int(breaks[breaks < at].max(initial=-1)) + 1, int(breaks[breaks > at].min(initial=len(holds))) - 1
