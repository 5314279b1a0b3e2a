"""The fields of a kind of design as a tree, with what a person needs to know to fill in each."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.expressions.printer import formula_text
from checker.expressions.tree import Path
from checker.language import say
from checker.model.fields.schema import ANY_NAME
from checker.model.fields.sections import One, Section
from checker.model.fields.values import Field, FieldReader, Reeving
from checker.model.machine import model_of
from checker.model.parts.members import END_SUPPORTS, Supports
from checker.rulebook.cache import load_catalogs, load_rulebook
from checker.rulebook.definitions import Quantity, Rulebook
from checker.units import show

_LONGEST_DEFAULT = 40  # characters of a formula that still fit beside a description


class Entry(NamedTuple):
    pattern: Path
    field: Field
    reader: FieldReader
    children: dict[str, "Entry"]  # of named parts, the one child `*`
    choices: tuple[str, ...]  # of a section, the words that may stand in its place
    catalog: str  # of a section that a designation may stand for, and of that designation
    stand_in: Quantity | None  # what the rules take if the design omits it

    @property
    def description(self) -> str:
        return say(self.field.description)

    def child(self, name: str) -> "Entry":
        return self.children[ANY_NAME if self.field.item else name]

    def descendants(self) -> Iterator["Entry"]:
        for child in self.children.values():
            yield child
            yield from child.descendants()


def fields_of(kind: str) -> dict[str, Entry]:
    return _entries(model_of(kind), (), "", load_rulebook(kind))


def _entries(model: type[Section], section: Path, catalog: str, book: Rulebook) -> dict[str, Entry]:
    entries = {}
    for name, info in model.model_fields.items():
        reader: FieldReader = info.metadata[0]
        path, field = (*section, name), reader.field
        if field.from_row:
            continue
        children = {}
        if isinstance(reader, One) and field.item:
            each = field._replace(kind="section", item="", options=(), optional=False)
            inner = _entries(reader.model, (*path, ANY_NAME), "", book)
            children = {ANY_NAME: Entry((*path, ANY_NAME), each, reader, inner, ("none",) * field.removable, "", None)}
        elif isinstance(reader, One):
            children = _entries(reader.model, path, field.catalog, book)
        choices = tuple(book.standards) if path == ("standards",) else _choices(reader)
        listed_in = catalog if name == "designation" else field.catalog
        entries[name] = Entry(path, field, reader, children, choices, listed_in, book.quantities.get(path))
    return entries


def _choices(reader: FieldReader) -> tuple[str, ...]:
    field = reader.field
    if isinstance(reader, Supports):
        return tuple(END_SUPPORTS)
    if isinstance(reader, One):
        return ("none",) if field.removable or (field.item and not field.options) else ()
    return field.options


def designations(catalog: str) -> list[str]:
    """Those that can be picked from a list, so not a form such as `RHS {h}x{b}x{t}`."""
    tables = load_catalogs().tables(catalog)
    return [table.properties(key)["designation"] for table in tables for key in table.rows if "{" not in key]


def range_text(entry: Entry) -> str:
    field = entry.field
    if field.kind != "number" or field.low == field.high or isinstance(entry.reader, Reeving):
        return ""
    low = show(field.low, field.unit).removesuffix(f" {field.unit}")
    return say("{low} to {high}", low=low, high=show(field.high, field.unit))


def default_text(entry: Entry) -> str:
    if not entry.stand_in:
        return ""
    if not entry.stand_in.assumed:
        return say("worked out if omitted")
    formula = formula_text(entry.stand_in.formula).replace('"', "")
    if len(formula) > _LONGEST_DEFAULT:
        return say("a value is assumed if omitted")
    return say("if omitted: {value}", value=formula)


def accepted_text(entry: Entry) -> str:
    """What may be written, apart from a number."""
    field, choices = entry.field, " | ".join(entry.choices)
    if field.kind == "flag":
        return say("yes | no")
    if field.kind == "reference":
        return say("a name under {section}", section=field.refers_to)
    if entry.catalog:
        return say("see: liftcheck catalog {catalog}", catalog=entry.catalog)
    return say("or write {words}", words=choices) if entry.children and choices else choices


def help_text(entry: Entry) -> str:
    notes = "; ".join(filter(None, (range_text(entry), accepted_text(entry), default_text(entry))))
    return f"{entry.description} ({notes})" if notes else entry.description
