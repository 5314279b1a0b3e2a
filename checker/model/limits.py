"""How many parts a design may have. Counted before anything is validated, so that the refusal is quick."""

from collections.abc import Mapping
from typing import Any

from checker.errors import InputError
from checker.expressions.tree import Path
from checker.language import say
from checker.readers.document import MOST_NESTING, MOST_VALUES, Document

MOST_PARTS = 5_000  # with the claims and the waivers
MOST_WITHIN_A_PART = 200  # loads, welds or notches: the work grows with their square


def check_size(document: Document) -> None:
    sections: list[tuple[Path, Any]] = [
        ((str(name),), inner) for name, inner in _entries(document.data) if _entries(inner)
    ]
    if sum(len(inner) for _, inner in sections) > MOST_PARTS:
        largest, _ = max(sections, key=lambda section: len(section[1]))
        message = say("the design has more than {most} parts", most=MOST_PARTS)
        raise InputError(document.problem(largest, message, say("Split it into several designs.")))
    # A mapping that a program passes in has not been through the size limits of a file, and may even contain itself.
    waiting = list(sections)
    count = 0
    while waiting:
        path, section = waiting.pop()
        entries = _entries(section)
        count += len(entries)
        if len(path) > 1 and len(entries) > MOST_WITHIN_A_PART:
            message = say("there are more than {most} entries here", most=MOST_WITHIN_A_PART)
            raise InputError(document.problem(path, message, say("Combine them, or split the part.")))
        if len(path) > MOST_NESTING or count > MOST_VALUES:
            raise InputError(
                document.problem(path[:1], say("the design is too large"), say("Split it into several designs."))
            )
        waiting += [((*path, str(name)), inner) for name, inner in entries if not isinstance(inner, str)]


def _entries(section: object) -> list[tuple[object, object]]:
    if isinstance(section, Mapping):
        return list(section.items())
    return list(enumerate(section)) if isinstance(section, list | tuple) else []
