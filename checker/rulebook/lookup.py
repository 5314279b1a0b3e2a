"""Find rules across all kinds of machine."""

from collections.abc import Sequence
from pathlib import Path

from checker.errors import InputError, Problem, offer_nearest, quoted
from checker.language import say
from checker.model.kinds import KINDS, PARTS_ALONE
from checker.rulebook.cache import load_rulebook
from checker.rulebook.definitions import Requirement, Rule, Rulebook


def find_rule(rule_id: str, extra: Sequence[Path] = ()) -> list[tuple[Rule, Rulebook]]:
    """The rule as each kind of machine has it. A rule for parts is the same in all, and is given once."""
    found: list[tuple[Rule, Rulebook]] = []
    known: list[str] = []
    for book in (load_rulebook(kind, extra) for kind in KINDS):
        if rule := book.rules.get(rule_id.strip().lower()):
            if book.kind == PARTS_ALONE:
                return [(rule, book)]
            found.append((rule, book))
        known += book.rules
    if found:
        return found
    raise InputError(
        Problem(
            say("unknown rule {rule}", rule=quoted(rule_id)),
            offer_nearest(rule_id, known, say("Run 'liftcheck rules'.")),
        )
    )


def list_rules(standard: str | None, extra: Sequence[Path] = ()) -> list[tuple[Rule, dict[str, Requirement]]]:
    """Rules in order of id, each with what it asks: in every source, or under one edition."""
    books = [load_rulebook(kind, extra) for kind in KINDS]
    if standard is None:
        return [(rule, rule.requirements) for rule in rules_of(books)]
    standard = standard.strip().lower()
    books = _under_edition(standard, books)
    stated = ((rule, books[0].requirement(rule, standard)) for rule in rules_of(books))
    return [(rule, {standard: requirement}) for rule, requirement in stated if requirement]


def rules_of(books: Sequence[Rulebook]) -> list[Rule]:
    """In order of id. A shared rule comes once; an id that two kinds define in their own files comes twice."""
    rules = {(rule.id, rule.place): rule for book in books for rule in book.rules.values()}
    return sorted(rules.values(), key=lambda rule: rule.id)


def _under_edition(standard: str, books: list[Rulebook]) -> list[Rulebook]:
    if served := [book for book in books if standard in book.standards]:
        return served
    known = ", ".join(dict.fromkeys(name for book in books for name in book.standards))
    raise InputError(
        Problem(
            say("unknown standard {standard}", standard=quoted(standard)),
            say("Use one of: {names}.", names=known),
            field="--standard",
        )
    )
