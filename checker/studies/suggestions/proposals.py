"""What `suggest` gives. Numbers are in coherent SI."""

import re
import shlex
from typing import NamedTuple

from checker.engine.results import Plain, Report, Result, Verdict
from checker.expressions.unknown import Words

Key = tuple[str, str]  # a rule and its subject


def key_of(result: Result) -> Key:
    return result.rule, result.subject


class Span(NamedTuple):
    """Values of a number. An end is open where the search stopped before any rule did."""

    low: float
    high: float
    is_open_below: bool
    is_open_above: bool


class Change(NamedTuple):
    field: str
    settings: dict[str, str]  # as `--set` and `overrides` take them
    old: Plain  # None for a part that the design describes by its properties
    new: Plain
    display_unit: str
    span: Span | None  # the values that would do as well, with the other changes as they are
    is_rating: bool  # a maker's rating, which changes only by choosing another part
    note: Words | None


class Effects(NamedTuple):
    """What a full check found after some changes."""

    verdict: Verdict
    cures: tuple[Result, ...]  # failures that now pass, as they were
    sets_aside: tuple[Result, ...]  # failures whose rule no longer applies, which never counts as a remedy
    worsens: tuple[Result, ...]  # failures that have grown, as they now are
    new_advice: tuple[Result, ...]
    remaining: tuple[Result, ...]
    covers: tuple[Result, ...] = ()  # those of the cures that do not pass, and that a certificate now covers


class Suggestion(NamedTuple):
    """Changes that a full check has shown to remedy a failure, with no new failure or missing input."""

    changes: tuple[Change, ...]
    effects: Effects

    @property
    def overrides(self) -> dict[str, str]:
        return overrides_of(self.changes)

    @property
    def options(self) -> list[str]:
        """Each `--set`, quoted for a shell."""
        return [f"--set {_quoted(f'{path}={value}')}" for path, value in self.overrides.items()]

    def cures(self, key: Key) -> bool:
        return key in map(key_of, self.effects.cures)


class Conflict(NamedTuple):
    """A field that could remedy a failure alone, and the rule that forbids the change."""

    field: str
    rule: str
    subject: str
    needed: Span | None
    allowed: Span | None
    display_unit: str


class Finding(NamedTuple):
    failure: Result
    suggestions: tuple[Suggestion, ...]
    conflicts: tuple[Conflict, ...]
    tried: tuple[str, ...]  # the choices that affect the failure


class Proposal(NamedTuple):
    report: Report  # of the design as it is
    findings: tuple[Finding, ...]
    together: Suggestion | None  # as many remedies as work together

    @property
    def suggestions(self) -> tuple[Suggestion, ...]:
        each = [suggestion for finding in self.findings for suggestion in finding.suggestions]
        return tuple({tuple(found.options): found for found in [*each, *filter(None, [self.together])]}.values())


def overrides_of(changes: tuple[Change, ...]) -> dict[str, str]:
    return {path: value for change in changes for path, value in change.settings.items()}


def _quoted(word: str) -> str:
    """Double quotes where they are enough, because Windows' cmd knows no others."""
    if re.fullmatch(r"[\w.=/+-]+", word):
        return word
    return f'"{word}"' if re.fullmatch(r"[\w.=/+*(), -]+", word) else shlex.quote(word)
