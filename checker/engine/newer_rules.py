"""Rules that came after a design's format. They can fail it, but cannot make it incomplete."""

from collections.abc import Iterable

from checker.engine.results import UNDECIDED, Result
from checker.model.design import Design
from checker.rulebook.definitions import Requirement, Rulebook


def may_stay_undecided(requirement: Requirement, design: Design, *, strict: bool) -> bool:
    """Advice that became a requirement already counted under `strict`, and still does.

    A design that states a certificate answers for its limits, whatever its format.
    """
    return requirement.since > design.format and not requirement.limit_of and not (strict and requirement.was_advice)


def set_aside(
    results: Iterable[Result], book: Rulebook, design: Design, *, strict: bool
) -> tuple[tuple[Result, ...], tuple[Result, ...]]:
    """The results to report, and the undecided ones of newer rules. What was advice stays in the first, as advice."""
    kept, newer = [], []
    for result in results:
        requirement = result.status in UNDECIDED and book.requirement(book.rules[result.rule], result.standard)
        if not (requirement and may_stay_undecided(requirement, design, strict=strict)):
            kept.append(result)
            continue
        newer.append(result)
        if requirement.was_advice:
            kept.append(result.as_advice())
    return tuple(kept), tuple(newer)
