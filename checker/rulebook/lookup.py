"""Find rules across all kinds of machine."""

from collections.abc import Sequence
from pathlib import Path

from checker.errors import InputError, Problem, offer_nearest, quoted
from checker.language import say
from checker.model.kinds import KINDS
from checker.rulebook.cache import load_rulebook
from checker.rulebook.definitions import Requirement, Rule, Rulebook


def find_rule(rule_id: str, extra: Sequence[Path] = ()) -> tuple[Rule, Rulebook]:
    known: list[str] = []
    for book in (load_rulebook(kind, extra) for kind in KINDS):
        if rule := book.rules.get(rule_id.strip().lower()):
            return rule, book
        known += book.rules
    raise InputError(
        Problem(
            say("unknown rule {rule}", rule=quoted(rule_id)),
            offer_nearest(rule_id, known, say("Run 'liftcheck rules'.")),
        )
    )


def rulebook_for(standard: str, extra: Sequence[Path] = ()) -> Rulebook:
    books = [load_rulebook(kind, extra) for kind in KINDS]
    for book in books:
        if standard in book.standards:
            return book
    known = ", ".join(name for book in books for name in book.standards)
    raise InputError(
        Problem(
            say("unknown standard {standard}", standard=quoted(standard)),
            say("Use one of: {names}.", names=known),
            field="--standard",
        )
    )


def list_rules(standard: str | None, extra: Sequence[Path] = ()) -> list[tuple[Rule, dict[str, Requirement]]]:
    """Rules in order of id, each with what it asks: in every source, or under one edition."""
    if standard is None:
        rules = {rule.id: rule for kind in KINDS for rule in load_rulebook(kind, extra).rules.values()}
        return [(rule, rule.requirements) for _, rule in sorted(rules.items())]
    standard = standard.strip().lower()
    book = rulebook_for(standard, extra)
    stated = ((rule, book.requirement(rule, standard)) for _, rule in sorted(book.rules.items()))
    return [(rule, {standard: requirement}) for rule, requirement in stated if requirement]
