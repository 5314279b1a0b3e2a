"""How each claim changed. A claim that now hides the failure of a requirement makes the design worse."""

from collections import defaultdict
from itertools import zip_longest
from typing import NamedTuple

from checker.engine.results import Status
from checker.studies.comparison.inputs import same, under_new_name
from checker.studies.comparison.snapshot import Claimed, Snapshot


class ClaimChange(NamedTuple):
    """`old` is None for a claim that was added, and `new` for one that was removed."""

    name: str
    subject: str
    of: str
    old: Claimed | None
    new: Claimed | None
    worse: bool


def changed_claims(old: Snapshot | None, new: Snapshot | None, renamed: dict[str, str]) -> tuple[ClaimChange, ...]:
    # A designer's report may give one value on several pages, so a check may have several claims.
    claims: dict[tuple[str, str, str], tuple[list[Claimed], list[Claimed]]] = defaultdict(lambda: ([], []))
    for claim in old.claims if old else ():
        name, subject = (under_new_name(path, renamed) for path in (claim.name, claim.subject))
        claims[name, subject, claim.of][0].append(claim)
    for claim in new.claims if new else ():
        claims[claim.name, claim.subject, claim.of][1].append(claim)
    unmet = {each.rule for each in (new.results if new else ()) if each.is_requirement_with(Status.FAIL, Status.WAIVED)}
    changes = []
    for about, (befores, afters) in sorted(claims.items()):
        newly_hidden = unmet.difference(*(before.hides for before in befores))
        for before, after in zip_longest(_without_alike(befores, afters), _without_alike(afters, befores)):
            worse = bool(after and newly_hidden.intersection(after.hides) and not _is_only_judged_anew(before, after))
            changes.append(ClaimChange(*about, before, after, worse))
    return tuple(changes)


def _is_only_judged_anew(before: Claimed | None, after: Claimed) -> bool:
    """Whether only the claim's edition changed.

    A claim is recomputed under one edition alone, so what it hides under another edition was not looked for.
    """
    return bool(before and before.printed == after.printed and before.standard not in (None, after.standard))


def _without_alike(claims: list[Claimed], others: list[Claimed]) -> list[Claimed]:
    return [claim for claim in claims if not any(_is_alike(claim, other) for other in others)]


def _is_alike(one: Claimed, other: Claimed) -> bool:
    """Another page or another unit is no change, nor is a computed value that moves within the claim's rounding."""
    return (
        (one.status, one.side, one.hides) == (other.status, other.side, other.hides)
        and (one.printed == other.printed or (one.claimed is not None and same(one.claimed, other.claimed)))
        and (one.status != "differs" or same(one.computed, other.computed))
    )
