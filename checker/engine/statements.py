"""What claims and waivers share: each names a rule and a subject, and may give a printed figure."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from checker.engine.calculation import Calculation
from checker.engine.results import Result
from checker.errors import Problem, UnreadableError, offer_nearest, quoted
from checker.expressions.tree import ORDERINGS, Binary, Path, walk
from checker.language import say
from checker.model.design import Design
from checker.model.fields.values import read_in_unit
from checker.rulebook.definitions import Rule
from checker.units import read_quantity, read_unit
from checker.units.numbers import last_digit


@contextmanager
def noting(problems: list[Problem], design: Design, path: Path) -> Iterator[None]:
    try:
        yield
    except UnreadableError as fault:
        problems.append(design.document.problem(path, fault.message, fault.cure))


def rule_and_subject(name: str, subject: str | None, calculation: Calculation) -> tuple[str, str]:
    """A rule that checks several parts needs the subject, so that one statement cannot cover them all unnoticed."""
    rules = calculation.book.rules
    if not (rule := rules.get(name.lower())):
        cure = offer_nearest(name, rules, say("Run 'liftcheck rules'."))
        raise UnreadableError(say("unknown rule {rule}", rule=quoted(name)), cure)
    if subject and not rule.for_each and subject != ".".join(rule.subject):
        fault = say("{rule} does not check {subject}", rule=rule.id, subject=quoted(subject))
        raise UnreadableError(fault, say("Leave the subject out."))
    if subject or not rule.for_each:
        return rule.id, subject or ".".join(rule.subject)
    raise UnreadableError(
        say("{rule} checks each part on its own", rule=rule.id), say("Add the subject that the report shows.")
    )


def results_by_check(results: Iterable[Result]) -> dict[tuple[str, str], list[Result]]:
    """By rule and subject. There is a result for each edition that differs."""
    by_check: dict[tuple[str, str], list[Result]] = {}
    for result in results:
        by_check.setdefault((result.rule, result.subject), []).append(result)
    return by_check


def printed(text: str, unit: str) -> tuple[float, float]:
    """A figure in SI, and half a unit of its last digit."""
    return read_in_unit(text, unit), last_digit(text) / 2 * read_unit(read_quantity(text)[1]).factor


def units_compared(rule: Rule) -> list[str]:
    """A rule with several conditions gives its value in the unit of the one that decides."""
    nodes = (node for requirement in rule.requirements.values() for node in walk(requirement.require))
    return [node.unit or "" for node in nodes if isinstance(node, Binary) and node.operator in ORDERINGS]


def fits(text: str, unit: str) -> bool:
    return read_unit(read_quantity(text)[1]).dimension == read_unit(unit).dimension


def check_unit(text: str, rule: Rule) -> None:
    """Refuse a figure that no outcome of the rule could be compared with, whatever the design."""
    if units := units_compared(rule):
        read_in_unit(text, next((unit for unit in units if fits(text, unit)), units[0]))
