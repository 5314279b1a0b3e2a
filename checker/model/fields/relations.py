"""What must hold between the fields of one section. A section lists these as its `relations`.

A relation names its fields by their paths from the section, and is given nothing else. `loads.*.at` gives the
field of every part, by the part's name. A section is given as its path, and named parts as the list of their names.
A formula and a number that could not be read are NaN, for which no comparison holds.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from typing import Any

from checker.errors import UnreadableError
from checker.expressions.operations import TOLERANCE
from checker.expressions.tree import Path
from checker.language import say

# Gives the value at a path from the section, or None if the design does not state it.
Lookup = Callable[[Path], Any]
# The values for the {placeholders} of a message and its remedy.
Fillings = Mapping[str, object]

EVERY_PART = "*"


def exceeds(value: float | None, limit: float | None) -> bool:
    """Both are known, and the value is above the limit. The tolerance lets one size be typed in two units."""
    if value is None or limit is None:
        return False
    return value > limit and not math.isclose(value, limit, rel_tol=TOLERANCE)


def reaches(value: float | None, limit: float | None) -> bool:
    """Both are known, and the value is on the limit or above it."""
    if value is None or limit is None:
        return False
    return value > limit or math.isclose(value, limit, rel_tol=TOLERANCE)


class Relation:
    def __init__(self, fields: Iterable[str], message: str, cure: str, fillings: Fillings) -> None:
        self.fields: tuple[Path, ...] = tuple(tuple(field.split(".")) for field in fields)
        self.message, self.cure, self.fillings = message, cure, fillings

    def breach(self, *values: Any) -> Fillings | None:
        """None if these values of the fields agree. Otherwise, the values for the placeholders of the message."""
        raise NotImplementedError

    def values(self, lookup: Lookup) -> list[Any]:
        return [_of_every_part(field, lookup) if EVERY_PART in field else lookup(field) for field in self.fields]

    def fault(self, lookup: Lookup) -> UnreadableError | None:
        found = self.breach(*self.values(lookup))
        if found is None:
            return None
        fillings = {**self.fillings, **found}
        return UnreadableError(say(self.message, **fillings), say(self.cure, **fillings))


def _of_every_part(field: Path, lookup: Lookup) -> dict[str, Any]:
    at = field.index(EVERY_PART)
    return {name: lookup((*field[:at], name, *field[at + 1 :])) for name in lookup(field[:at]) or ()}


class Ordered(Relation):
    """`times` the lesser field is not above the greater one. If `strict`, the two may not be equal either."""

    def __init__(
        self,
        lesser: str,
        greater: str,
        message: str,
        cure: str,
        /,
        *,
        times: float = 1,
        strict: bool = False,
        **fillings: str,
    ) -> None:
        super().__init__((lesser, greater), message, cure, fillings)
        self.times, self.strict = times, strict

    def breach(self, *values: Any) -> Fillings | None:
        lesser, greater = values
        return (
            {} if lesser is not None and (reaches if self.strict else exceeds)(self.times * lesser, greater) else None
        )


class Custom(Relation):
    """A relation given as a function, for cases that no general relation fits.

    `is_broken` takes the fields in order, and may return the values for the placeholders of the message.
    """

    def __init__(self, fields: Iterable[str], is_broken: Callable[..., object], message: str, cure: str) -> None:
        super().__init__(fields, message, cure, {})
        self.is_broken = is_broken

    def breach(self, *values: Any) -> Fillings | None:
        found = self.is_broken(*values)
        if not found:
            return None
        return found if isinstance(found, dict) else {}


class Separately:
    """A section reports only its first broken relation, as the later ones may follow from the same mistake.

    The relations in here are on another subject, so the first broken one of them is reported as well.
    """

    def __init__(self, *relations: Relation) -> None:
        self.relations = relations


Relations = tuple[Relation | Separately, ...]


@cache
def _groups_of(model: type) -> list[tuple[Relation, ...]]:
    """Each class's relations are a group of their own, and those of a base class come first."""
    groups = []
    for each in reversed(model.__mro__):
        declared = vars(each).get("relations", ())
        groups.append(tuple(entry for entry in declared if isinstance(entry, Relation)))
        groups += [entry.relations for entry in declared if isinstance(entry, Separately)]
    return [group for group in groups if group]


def relations_of(model: type) -> list[Relation]:
    return [relation for group in _groups_of(model) for relation in group]


def faults_of(model: type, lookup: Lookup) -> Iterator[UnreadableError]:
    for group in _groups_of(model):
        for relation in group:
            if fault := relation.fault(lookup):
                yield fault
                break
