"""Which examples of a rule file for several kinds of machine run on which of those kinds."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from checker.model.fields.schema import pattern_of
from checker.rulebook.definitions import Example, Rulebook
from checker.rulebook.names import item_patterns, pattern_of_name
from checker.rulebook.rule_file import RuleFile

_NAME = re.compile(r"[a-z][\w.]*")


def examples_on(kind: str, file: RuleFile, books: Mapping[str, Rulebook]) -> Iterator[Example]:
    """The file's examples that run on this kind, under the editions that it has.

    An example is left to the file's other kinds if it names a field, quantity, part or load case that one of them has
    and this kind lacks. If no kind has all that it names, it runs on every kind, which then says what is wrong.
    """
    if len(file.kinds) < 2:
        yield from file.examples
        return
    for example in file.examples:
        known = {other: set(_names_known(example, books[other])) for other in file.kinds}
        named = set[str]().union(*known.values())
        editions = {other: _editions_on(other, example, file, books) for other in file.kinds}
        fitting = [
            other for other in file.kinds if known[other] == named and (editions[other] or not example.standards)
        ]
        if kind in fitting:
            yield example._replace(standards=editions[kind])
        elif not fitting:
            yield example


def _editions_on(kind: str, example: Example, file: RuleFile, books: Mapping[str, Rulebook]) -> tuple[str, ...]:
    """The editions that the example asks for, except those that belong only to the file's other kinds."""
    of_others = {name for other in file.kinds for name in books[other].standards} - set(books[kind].standards)
    return tuple(name for name in example.standards if name not in of_others)


def _names_known(example: Example, book: Rulebook) -> Iterator[str]:
    """Of the names that the example uses, those that mean something for this kind."""
    if any(case == example.case for _, case in book.case_titles):
        yield example.case
    parts = item_patterns(book.schema)
    in_values = (name for formula in example.values for name in _NAME.findall(formula))
    for name in (example.subject, *example.missing, *in_values, *_dotted(example.given)):
        pattern = pattern_of(pattern_of_name(name, parts), book.schema)
        if pattern in book.schema or pattern in book.quantities:
            yield name


def _dotted(given: Mapping[str, Any]) -> Iterator[str]:
    for name, value in given.items():
        yield name
        if isinstance(value, Mapping):
            yield from (f"{name}.{inner}" for inner in _dotted(value))
