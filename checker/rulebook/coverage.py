"""What the rules cover of each source, and what they are known not to."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from checker.errors import InputError, Problem, offer_nearest, quoted
from checker.language import say
from checker.model.kinds import KINDS
from checker.rulebook.cache import load_rulebook
from checker.rulebook.definitions import Citation, Gap, Requirement, Rule
from checker.rulebook.lookup import rules_of


class Coverage(NamedTuple):
    source: str
    document: str
    checked: list[tuple[Rule, Requirement]]  # in order of clause
    not_checked: list[tuple[Gap, Citation]]


def coverage(source: str | None = None, extra: Sequence[Path] = ()) -> list[Coverage]:
    """Of one source, or of every source that a rule or a gap cites."""
    books = [load_rulebook(kind, extra) for kind in KINDS]
    rules = rules_of(books)
    gaps = {(gap.topic["en"], *gap.citations): gap for book in books for gap in book.gaps}.values()
    covered = {}
    for name, known in books[0].sources.items():
        checked = [(rule, rule.requirements[name]) for rule in rules if name in rule.requirements]
        not_checked = [(gap, gap.citations[name]) for gap in gaps if name in gap.citations]
        if checked or not_checked:
            checked.sort(key=lambda pair: (_clause_order(pair[1].citation, known.document), pair[0].id))
            not_checked.sort(key=lambda pair: _clause_order(pair[1], known.document))
            covered[name] = Coverage(name, known.document, checked, not_checked)
    if source is None:
        return list(covered.values())
    if (name := source.strip().lower()) not in covered:
        raise InputError(
            Problem(
                say("unknown standard {standard}", standard=quoted(source)),
                offer_nearest(name, covered),
                field="--standard",
            )
        )
    return [covered[name]]


def _clause_order(citation: Citation, document: str) -> tuple[bool, bool, str]:
    """5.9 comes before 5.10; entries with no clause, and then those from other documents, come last."""
    padded = re.sub(r"\d+", lambda number: number[0].zfill(4), citation.clause or "")
    return citation.document != document, not padded, padded
