"""How each result changed. A failure counts as closed only if its requirement now passes."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from checker.engine.results import UNDECIDED, Status
from checker.studies.comparison.claims import ClaimChange, changed_claims
from checker.studies.comparison.inputs import InputChange, changed_inputs, renamed_parts, same, under_new_name
from checker.studies.comparison.snapshot import Outcome, Snapshot

_UNMET = (Status.FAIL, Status.WAIVED)
# The new check still accounts for a failure that has changed to one of these statuses.
_ACCOUNTED_FOR = (Status.FAIL, Status.WAIVED, Status.PASS, Status.NOT_APPLICABLE)
_SET_ASIDE = "newer_rule"  # undecided, and newer than the design's format


class Group(StrEnum):
    OPENED = "opened"
    CHANGED = "changed"
    NOT_MENDED = "not_mended"
    UNCHECKED = "unchecked"
    CLOSED = "closed"
    WAIVED = "waived"
    COVERED = "covered"
    ADVICE = "advice"
    DROPPED = "dropped"
    UNCHANGED = "unchanged"


class Change(NamedTuple):
    """One rule on one subject. `was` and `became` are a status, or say why there is none that counts."""

    group: Group
    rule: str
    subject: str
    old: Outcome | None
    new: Outcome | None
    was: str
    became: str
    differences: tuple[str, ...] = ()  # of value, limit, clause, condition and certificate
    worse: bool = False
    assumed: tuple[str, ...] = ()  # inputs that were stated, and for which a default now stands in

    @property
    def is_no_longer_checked(self) -> bool:
        return self.group == Group.UNCHECKED or (self.group == Group.NOT_MENDED and self.became not in _ACCOUNTED_FOR)


@dataclass(frozen=True)
class Comparison:
    """One design, before and after. `old` or `new` is None for a design that only one report holds."""

    old: Snapshot | None
    new: Snapshot | None
    changes: tuple[Change, ...]
    inputs: tuple[InputChange, ...]
    renamed: dict[str, str]
    claims: tuple[ClaimChange, ...] = ()

    def having(self, group: str) -> tuple[Change, ...]:
        return tuple(change for change in self.changes if change.group == Group(group))

    @property
    def is_worse(self) -> bool:
        return self.has_worse_failure or any(claim.worse for claim in self.claims)

    @property
    def has_worse_failure(self) -> bool:
        return any(change.group == Group.OPENED or change.worse for change in self.changes)

    @property
    def checks_nothing(self) -> bool:
        return not (self.new and any(each.is_requirement_with(Status.PASS, *_UNMET) for each in self.new.results))

    @property
    def is_incomplete(self) -> bool:
        return self.checks_nothing or any(change.is_no_longer_checked for change in self.changes)


def compare(old: Snapshot | None, new: Snapshot | None) -> Comparison:
    renamed = renamed_parts(old, new) if old and new else {}
    aside = _set_aside(old, renamed), _set_aside(new, {})
    changes = filter(None, (_change(*pair, old, new, aside, renamed) for pair in _pairs(old, new, renamed)))
    inputs = changed_inputs(old, new, renamed) if old and new else ()
    return Comparison(old, new, tuple(changes), inputs, renamed, changed_claims(old, new, renamed))


def _set_aside(design: Snapshot | None, renamed: dict[str, str]) -> set[tuple[str, str]]:
    return {(each.rule, under_new_name(each.subject, renamed)) for each in design.newer_rules} if design else set()


def _pairs(
    old: Snapshot | None, new: Snapshot | None, renamed: dict[str, str]
) -> Iterator[tuple[Outcome | None, Outcome | None]]:
    checks: dict[tuple[str, str], tuple[list[Outcome], list[Outcome]]] = {}
    for result in old.results if old else ():
        checks.setdefault((result.rule, under_new_name(result.subject, renamed)), ([], []))[0].append(result)
    for result in new.results if new else ():
        checks.setdefault((result.rule, result.subject), ([], []))[1].append(result)
    editions = set(old.standards if old else ()), set(new.standards if new else ())
    for _, (befores, afters) in sorted(checks.items()):
        pairs = [(b, a) for b in befores for a in afters if _correspond(b, a, befores, afters, *editions)]
        yield from pairs
        yield from ((before, None) for before in befores if all(before is not paired for paired, _ in pairs))
        yield from ((None, after) for after in afters if all(after is not paired for _, paired in pairs))


def _correspond(
    before: Outcome, after: Outcome, befores: list[Outcome], afters: list[Outcome], was: set[str], now: set[str]
) -> bool:
    """A design with several editions has a result for each, but only one where they agree."""
    if before.standard == after.standard:
        return True
    is_left = all(each.standard != before.standard for each in afters)
    is_new = all(each.standard != after.standard for each in befores)
    if before.source.document == after.source.document:
        return (is_left and (is_new or before.standard in now)) or (is_new and after.standard in was)
    return before.standard not in now and after.standard not in was


def _change(
    before: Outcome | None,
    after: Outcome | None,
    old: Snapshot | None,
    new: Snapshot | None,
    aside: tuple[set[tuple[str, str]], ...],
    renamed: dict[str, str],
) -> Change | None:
    either = before or after
    assert either
    assumed = _replaced_by_defaults(before, after, new)
    check = either.rule, under_new_name(either.subject, renamed)
    became = "assumed" if assumed else _state(after, either, new, old, check in aside[1])
    was = _state(before, either, old, new, check in aside[0])
    differences = _differences(before, after) if before and after else ()
    is_renamed = bool(before and after and before.subject != after.subject)
    if not (group := _group(was, became, bool(differences), is_renamed, before, after)):
        return None
    worse = bool(before and after and was in _UNMET and became in _UNMET and _is_worse(before, after))
    return Change(group, either.rule, either.subject, before, after, was, became, differences, worse, assumed)


def _state(
    own: Outcome | None, counterpart: Outcome, side: Snapshot | None, other: Snapshot | None, is_set_aside: bool
) -> str:
    # One that used to be advice also stands among the results, as advice.
    if is_set_aside and (not own or (own.status in UNDECIDED and not own.is_requirement)):
        return _SET_ASIDE
    if own:
        return own.status if own.is_requirement else "advice"
    if not side or not other:
        return "no_design"
    if not side.selection.takes(counterpart.rule):
        return "deselected"
    if other.fields_of(counterpart.subject) and side.fields_of(counterpart.subject) in ({}, {"": "none"}):
        return "no_part"
    if counterpart.standard and counterpart.standard not in side.standards:
        return "other_edition"
    return "no_result"


def _group(
    was: str, became: str, differs: bool, is_renamed: bool, before: Outcome | None, after: Outcome | None
) -> Group | None:
    if became == Status.FAIL and was != Status.FAIL:
        return Group.OPENED
    if was in _UNMET:
        if became == was and differs:
            return Group.CHANGED
        if is_renamed or became not in (was, Status.PASS):
            return Group.NOT_MENDED
        return Group.CLOSED if became == Status.PASS else Group.UNCHANGED
    if became == Status.WAIVED:
        return Group.COVERED if after and after.certificate else Group.WAIVED
    if became in UNDECIDED:
        return None if was in UNDECIDED else Group.UNCHECKED
    if was == Status.PASS and became in ("deselected", "no_result", "no_design", _SET_ASIDE):
        return Group.UNCHECKED
    if after and after.status == Status.FAIL and not (before and before.status == Status.FAIL):
        return Group.ADVICE
    return Group.DROPPED if was in (Status.PASS, *UNDECIDED) and became != Status.PASS else None


def _replaced_by_defaults(before: Outcome | None, after: Outcome | None, new: Snapshot | None) -> tuple[str, ...]:
    """The stated inputs that are now assumed. Deleting an input to get a more favourable assumption fixes nothing."""
    if not (before and after and new and before.is_requirement_with(*_UNMET)):
        return ()
    assumed_before, assumed_now = (
        {used.name for used in each.inputs if used.origin == "assumed"} for each in (before, after)
    )
    if not (after.is_requirement_with(Status.PASS, Status.NOT_APPLICABLE) and assumed_now - assumed_before):
        return ()
    kept = {each.name for each in new.stated} | assumed_before
    return tuple(used.name for used in before.inputs if used.name not in kept)


def _differences(before: Outcome, after: Outcome) -> tuple[str, ...]:
    differs = {
        "value": not same(before.value, after.value),
        "limit": not same(before.limit, after.limit) or before.comparison != after.comparison,
        "clause": before.source != after.source,
        "condition": before.condition != after.condition,
        "certificate": before.status == after.status and before.certificate != after.certificate,
    }
    return tuple(name for name, is_so in differs.items() if is_so)


def _is_worse(before: Outcome, after: Outcome) -> bool:
    if after.certificate:  # it is held to the certificate's limits, which are checks of their own
        return False
    if before.utilisation is None or after.utilisation is None:
        # The value missed its limit and is now absent, as when the part is taken out.
        return before.utilisation is not None
    if not same(before.utilisation, after.utilisation):
        return after.utilisation > before.utilisation
    # Against a limit of zero every failure has one utilisation.
    excesses = [abs(each.value) for each in (before, after) if each.value is not None and each.limit == 0]
    return len(excesses) == 2 and not same(*excesses) and excesses[1] > excesses[0]
