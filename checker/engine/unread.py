"""The values that a design states and that no rule of its standards can read. Nothing vouches for them."""

from collections.abc import Iterator, Sequence

from checker.engine.calculation import Calculation
from checker.rulebook.dependencies import fields_behind

# They say how to read the file, and nothing about the machine.
_ABOUT_THE_FILE = {("format",), ("kind",), ("decimal_mark",)}
_VALUES = ("number", "flag", "choice")


def unread_fields(calculations: Sequence[Calculation]) -> Iterator[str]:
    first = calculations[0]
    book, design = first.book, first.design
    read = _ABOUT_THE_FILE.union(*(book.fields_read[each.standard] for each in calculations))
    read |= fields_behind(((first.pattern(path), formula) for path, formula in design.formulas.items()), book)
    for path in design.values:
        field = None if (pattern := first.pattern(path)) in read else book.schema.get(pattern)
        if field and field.kind in _VALUES and design.origin_of(path) != "catalog":
            yield ".".join(path)
