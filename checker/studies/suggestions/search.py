"""Find the smallest changes that remedy one non-conformity: single changes first, then pairs."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

import numpy as np

from checker.engine.arrays.lanes import Array
from checker.engine.results import Report, Result
from checker.expressions.tree import Path
from checker.run.prepare import Job
from checker.studies.suggestions.choices import MOST_STEPS, Choice, choice, choices_of, in_si
from checker.studies.suggestions.proposals import (
    Change,
    Conflict,
    Effects,
    Finding,
    Key,
    Span,
    Suggestion,
    key_of,
    overrides_of,
)
from checker.studies.suggestions.reliance import Reliance
from checker.studies.suggestions.trials import Trial, Trials, run_around
from checker.studies.suggestions.verification import effects_of
from checker.studies.sweeps.axes import Range
from checker.units import read_quantity

MOST_SUGGESTIONS = 2  # for each non-conformity
MOST_PAIRS = 12
# Of each field, by the number of fields and by whether a beam or a mechanism must be solved for every combination.
_MOST_VALUES = {(1, False): MOST_STEPS + 1, (2, False): 110, (1, True): 14, (2, True): 5}
_FALLBACKS = 3  # further values to try, if the full check rejects one that the trial accepted


class _Attempt(NamedTuple):
    choices: list[Choice]
    trial: Trial
    is_whole: bool  # every rule that reads the fields was tried, so a range of values can be given


class Search:
    def __init__(self, job: Job, report: Report, allowed: Iterable[str]) -> None:
        self.job, self.report = job, report
        self.changeable = choices_of(job, allowed)
        self.reliance = Reliance(report, self.changeable)
        self.trials = Trials(job, report, self.reliance)
        self.choice, self.tried, self.effects = cache(self._choice), cache(self._tried), cache(self._effects)

    def finding(self, failure: Result) -> Finding:
        key = key_of(failure)
        fields, suggestions = self.choices_behind(key), tuple(islice(self.cures(key), MOST_SUGGESTIONS))
        conflicts = tuple(conflict for path in fields for conflict in self.conflict(key, path))
        return Finding(failure, suggestions, conflicts, tuple(map(".".join, fields)))

    def cures(self, key: Key) -> Iterator[Suggestion]:
        """The remedies, smallest first. Pairs of changes are tried only where no single change works."""
        fields, is_cured = self.choices_behind(key), False
        for suggestion in self.verified(key, [(path,) for path in fields]):
            is_cured = True
            yield suggestion
        if not is_cured:
            yield from self.verified(key, islice(self.pairs(key, fields), MOST_PAIRS))

    def choices_behind(self, key: Key) -> list[Path]:
        behind = self.reliance.of_results[key].every
        return [path for path in self.changeable if path in behind and self.choice(path, MOST_STEPS)]

    def _choice(self, path: Path, most: int) -> Choice | None:
        return choice(path, self.changeable[path], self.job, most)

    def attempt(self, key: Key, paths: tuple[Path, ...]) -> _Attempt:
        return self.tried(paths, not self.reliance.of_results[key].solved.isdisjoint(paths))

    def _tried(self, paths: tuple[Path, ...], with_solving: bool) -> _Attempt:
        """Try the rules that read these fields. Rules that solve a beam or a mechanism are tried only if needed."""
        most = _MOST_VALUES[len(paths), with_solving]
        choices = [each for path in paths if (each := self.choice(path, most))]
        bearing = {key: each for key, each in self.reliance.of_results.items() if not each.every.isdisjoint(paths)}
        keys = [key for key, each in bearing.items() if with_solving or each.solved.isdisjoint(paths)]
        trial = self.trials.run([each.axis for each in choices], keys)
        # A waiver of one value lapses even where the failure shrinks, which a trial does not see.
        waivers = (each.waiver for each in self.report.results if each.waiver and key_of(each) in bearing)
        may_lapse = any(waiver.value or waiver.limit for waiver in waivers)
        return _Attempt(choices, trial, len(keys) == len(bearing) and not may_lapse)

    def _effects(self, overrides: tuple[tuple[str, str], ...]) -> Effects | None:
        return effects_of(dict(overrides), self.job, self.report)

    def suggestion(self, changes: tuple[Change, ...]) -> Suggestion | None:
        effects = self.effects(tuple(overrides_of(changes).items()))
        return effects and Suggestion(changes, effects)

    def pairs(self, key: Key, fields: list[Path]) -> Iterator[tuple[Path, ...]]:
        """Pairs of fields to try.

        First comes a field that remedies the failure, with a field that removes what blocks it. Then come any two
        fields that affect the failure.
        """
        blocked = [(path, rule) for path in fields for rule in self.blockers(key, path)[:1]]
        pairs = [(path, other) for path, rule in blocked for other in self.choices_behind(rule)]
        pairs += [(path, other) for path in fields for other in fields]
        apart = (pair for pair in pairs if not any(a[: len(b)] == b for a, b in (pair, pair[::-1])))
        return iter(dict.fromkeys(tuple(sorted(pair)) for pair in apart))

    def verified(self, key: Key, groups: Iterable[tuple[Path, ...]]) -> Iterator[Suggestion]:
        """For each group of fields, the smallest remedy that a full check confirms."""
        ranked = []
        for paths in groups:
            choices, trial, _ = self.attempt(key, paths)
            works = trial.curing(key) & trial.harmless()
            sizes = np.where(works, sum(np.ix_(*(each.sizes for each in choices))), np.inf)
            for flat in np.argsort(sizes, axis=None, kind="stable")[:_FALLBACKS]:
                if works.flat[flat]:
                    place = tuple(map(int, np.unravel_index(flat, works.shape)))
                    ranked.append((float(sizes.flat[flat]), paths, place, works))
        done = set()
        for _, paths, place, works in sorted(ranked, key=lambda entry: entry[0]):
            if paths in done:
                continue
            choices, _, is_whole = self.attempt(key, paths)
            changes = tuple(
                self.change(own, place[at], works[(*place[:at], slice(None), *place[at + 1 :])] if is_whole else None)
                for at, own in enumerate(choices)
            )
            if (suggestion := self.suggestion(changes)) and suggestion.cures(key):
                done.add(paths)
                yield suggestion
            else:
                works[place] = False  # so that no range holds it

    def change(self, own: Choice, index: int, works: Array | None) -> Change:
        path, settings = own.axis.path, own.settings(index)
        old, new = (
            self.job.design.values.get((*path, "designation") if own.field.catalog else path),
            settings[own.axis.name],
        )
        return Change(
            own.axis.name,
            settings,
            old if isinstance(old, float | bool | str) else None,
            in_si(new) if own.is_number else new,
            own.field.unit,
            _span(own, works, index) if own.is_number and works is not None else None,
            own.changeable.is_rating,
            own.changeable.note,
        )

    def blockers(self, key: Key, path: Path) -> list[Key]:
        """The rules that fail at the values that remedy the failure, those that forbid the most values first."""
        trial = self.attempt(key, (path,)).trial
        counts = {rule: int(np.count_nonzero(trial.curing(key) & spoiled)) for rule, spoiled in trial.spoils.items()}
        return sorted((rule for rule in counts if counts[rule]), key=lambda rule: -counts[rule])

    def conflict(self, key: Key, path: Path) -> Iterator[Conflict]:
        (own,), trial, _ = self.attempt(key, (path,))
        if np.any(trial.curing(key) & trial.harmless()):
            return
        for rule in self.blockers(key, path)[:1]:
            needed = allowed = None
            # If it takes several rules to forbid all the remedies, two ranges cannot describe the conflict.
            if own.is_number and not np.any(trial.curing(key) & ~trial.spoils[rule]):
                needed = self.exact_span(own, trial.curing(key), key)
                allowed = self.exact_span(own, ~trial.spoils[rule] & ~trial.refused, rule)
            yield Conflict(own.axis.name, *rule, needed, allowed, own.field.unit)

    def exact_span(self, own: Choice, holds: Array, key: Key) -> Span | None:
        """The stretch nearest the present value in which a rule holds, with its ends found between the steps."""
        if not holds.any():
            return None
        nearest = int(np.argmin(np.where(holds, own.sizes, np.inf)))
        span, (first, last) = _span(own, holds, nearest), run_around(holds, nearest)
        if own.field.whole:
            return span
        return span._replace(
            low=span.low if span.is_open_below else self.edge(own, first, first - 1, key),
            high=span.high if span.is_open_above else self.edge(own, last, last + 1, key),
        )

    def edge(self, own: Choice, inside: int, outside: int, key: Key) -> float:
        (start, unit), (stop, _) = (read_quantity(own.axis.label(at)) for at in (inside, outside))
        count = 11 if own.axis.path in self.reliance.of_results[key].solved else 101
        trial = self.trials.run([fine := Range(own.axis.path, start, stop, count, unit)], [key])
        holds = trial.curing(key) if key in trial.cures else ~(trial.spoils.get(key, np.False_) | trial.refused)
        return in_si(fine.label(run_around(holds, 0)[1]))


def _span(own: Choice, holds: Array, at: int) -> Span:
    first, last = run_around(holds, at)
    return Span(in_si(own.axis.label(first)), in_si(own.axis.label(last)), first == 0, last == len(holds) - 1)
