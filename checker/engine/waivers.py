"""Apply a design's waivers. Only a failure can be waived: what was not checked stays unchecked."""

from collections.abc import Collection, Iterator, Sequence
from datetime import date
from typing import TYPE_CHECKING

from checker.engine.calculation import Calculation
from checker.engine.results import Result, Status, Waiver
from checker.engine.statements import (
    check_unit,
    fits,
    noting,
    printed,
    results_by_check,
    rule_and_subject,
    units_compared,
)
from checker.engine.trace import LazyTrace, facts_on
from checker.errors import DesignError, Problem, UnreadableError
from checker.expressions.operations import TOLERANCE
from checker.expressions.unknown import Unknown
from checker.language import say
from checker.model.statements import has_passed
from checker.rulebook.definitions import Rule

if TYPE_CHECKING:
    from checker.model import statements

# "6 mm" must not stretch to 5.6 mm: an accepted figure holds only to the four digits that the reports print.
CLOSENESS = 0.0005


def waivers_of(calculation: Calculation, today: date | None = None) -> list[Waiver]:
    design, problems, waivers = calculation.design, list[Problem](), []
    stated: statements.Waiver
    for name, stated in design.waivers.items():
        with noting(problems, design, path := ("waivers", name)):
            rule, subject = rule_and_subject(stated.rule or "", stated.subject, calculation)
            for figure in filter(None, (stated.value, stated.limit)):
                _check_figure(figure, calculation.book.rules[rule])
            expired = stated.expires and has_passed(stated.expires, today)
            details = stated.reason or "", stated.reference, stated.expires, stated.value
            state = "expired" if expired else "unused"
            waivers.append(Waiver(rule, subject, *details, design.document.line_of(path), state, stated.limit))
    if problems:
        raise DesignError(problems)
    return waivers


def _check_figure(text: str, rule: Rule) -> None:
    if not units_compared(rule):
        raise UnreadableError(
            say("{rule} compares no numbers", rule=rule.id), say("Leave the value and the limit out.")
        )
    check_unit(text, rule)


def apply_waivers(waivers: list[Waiver], results: Sequence[Result], chosen: Collection[str]) -> Iterator[Waiver]:
    """Mark the results that are waived, and give each waiver of a chosen rule with what came of it."""
    own = results_by_check(results if waivers else ())
    for waiver in (waiver for waiver in waivers if waiver.rule in chosen):
        yield waiver if waiver.state == "expired" else _applied(waiver, own.get((waiver.rule, waiver.subject), []))


def _applied(waiver: Waiver, results: list[Result]) -> Waiver:
    """There is a result for each edition that differs, and each is waived or not on its own."""
    results = [result for result in results if not result.certificate]  # which leaves nothing to waive
    failures = [result for result in results if result.is_unmet and not _hides_a_gap(result)]
    if covered := [result for result in failures if _is_covered(result, waiver)]:
        waiver = waiver._replace(state="applied")
        for result in covered:
            result.status, result.waiver = Status.WAIVED, result.waiver or waiver
        return waiver
    if failures:
        is_same_value = any(_is_accepted_value(result, waiver) for result in failures)
        return waiver._replace(state="limit_changed" if is_same_value else "value_changed")
    is_idle = all(result.status in (Status.PASS, Status.NOT_APPLICABLE) for result in results)
    return waiver._replace(state="unused" if is_idle else "not_checked")


def _is_covered(failure: Result, waiver: Waiver) -> bool:
    return _is_accepted_value(failure, waiver) and _is_accepted_limit(failure, waiver)


def _is_accepted_value(failure: Result, waiver: Waiver) -> bool:
    return waiver.value is None or _departure(failure.value, waiver.value, failure) == 0


def _is_accepted_limit(failure: Result, waiver: Waiver) -> bool:
    """A limit that has eased leaves less to waive than was accepted."""
    easing = 1 if failure.comparison in ("<", "<=") else -1
    return waiver.limit is None or _departure(failure.limit, waiver.limit, failure) in (0, easing)


def _departure(found: float | None, accepted_text: str, failure: Result) -> int | None:
    """1 if the figure is above the accepted one, -1 if below, 0 if the same; None if another condition fails."""
    if found is None or failure.fails_twice or not fits(accepted_text, failure.display_unit):
        return None
    accepted, rounding = printed(accepted_text, failure.display_unit)
    if abs(found - accepted) <= min(rounding, CLOSENESS * abs(accepted)) + TOLERANCE * abs(accepted):
        return 0
    return 1 if found > accepted else -1


def _hides_a_gap(failure: Result) -> bool:
    """One failing case decides a rule whose other cases lack an input. To waive it would pass those unchecked."""
    if failure.is_partial or failure.comparison or failure.reasons or not isinstance(failure.trace, LazyTrace):
        return failure.is_partial
    # A condition such as all(...) is judged as a whole, so its gaps show only in what it read.
    values = (fact.value for sheet in failure.trace.sheets for fact in facts_on(sheet))
    return any(isinstance(value, Unknown) and not value.absent for value in values)
