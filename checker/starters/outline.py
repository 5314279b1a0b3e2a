"""The lines of a starter, whatever its format: which fields, in what order, and with what value."""

from collections.abc import Iterator, Mapping
from enum import IntEnum
from typing import Any, NamedTuple

from checker.expressions.tree import Path
from checker.model.fields.schema import ANY_NAME
from checker.model.kinds import KINDS
from checker.model.machine import FORMAT
from checker.starters.examples import example_of
from checker.starters.fields import Entry, fields_of


class Need(IntEnum):
    FIRST = 0
    USUAL = 1  # the kind's example states it
    RARE = 2
    OPTIONAL = 3  # under parts that a design need not have


class Line(NamedTuple):
    path: Path
    entry: Entry
    need: Need  # of a section, that of its most needed field
    value: str | list[str]  # empty where nothing is stated
    lines: list["Line"]

    def with_descendants(self) -> Iterator["Line"]:
        yield self
        for line in self.lines:
            yield from line.with_descendants()


class Outline(NamedTuple):
    kind: str
    is_example: bool
    lines: list[Line]


def example_outline(kind: str) -> Outline:
    fields = fields_of(kind)
    return Outline(kind, True, [_stated((name,), fields[name], value) for name, value in example_of(kind).items()])


def _stated(path: Path, entry: Entry, value: Any) -> Line:
    if not isinstance(value, Mapping):
        return Line(path, entry, Need.FIRST, value or "", [])
    lines = [_stated((*path, name), entry.child(name), inner) for name, inner in value.items()]
    return Line(path, entry, Need.FIRST, "none" if entry.field.item and not lines else "", lines)


def blank_outline(kind: str) -> Outline:
    start, example = KINDS[kind], example_of(kind)
    needs = {line.entry.pattern: Need.USUAL for top in example_outline(kind).lines for line in top.with_descendants()}
    first = ["format", "name", "kind", "standards", *start.first_fields.split()]
    needs |= {tuple(pattern.split(".")): Need.FIRST for pattern in first}
    given = {"format": str(FORMAT), "kind": kind, "standards": example.get("standards"), **start.given}
    lines = [
        _blank((name,), entry, given.get(name), needs, entry.field.optional)
        for name, entry in fields_of(kind).items()
        if name != "standards" or entry.choices
    ]
    return Outline(kind, False, _ordered(lines))


def _blank(path: Path, entry: Entry, given: Any, needs: dict[Path, Need], is_optional: bool) -> Line:
    inner, value = (given, "") if isinstance(given, Mapping) else ({}, given or "")
    names = list(entry.children)
    if names == [ANY_NAME]:
        names = list(entry.field.options or inner or [f"{entry.field.item}1"])
    if entry.catalog and entry.children and entry.pattern in needs:  # a designation is as needed as its section
        needs = {(*entry.pattern, "designation"): needs[entry.pattern]} | needs
    lines = [_blank((*path, name), entry.child(name), inner.get(name), needs, is_optional) for name in names]
    need = needs.get(entry.pattern, Need.RARE)
    if is_optional and need != Need.FIRST:
        need = Need.OPTIONAL
    return Line(
        path, entry, min([Need.FIRST if value else need, *(line.need for line in lines)]), value, _ordered(lines)
    )


def _ordered(lines: list[Line]) -> list[Line]:
    return sorted(lines, key=lambda line: (line.need, bool(line.lines)))
