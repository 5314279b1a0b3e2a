"""The short names of fields, sections, choices and derived quantities, as a form or a sentence shows them."""

import re
from collections.abc import Iterator
from functools import cache, cached_property
from typing import NamedTuple

from checker.expressions.tree import Path
from checker.expressions.unknown import Words
from checker.language import LANGUAGES, LOCALE, without_case_or_accents, words
from checker.model.fields.schema import pattern_of
from checker.model.kinds import kinds_named
from checker.readers import read_file
from checker.rulebook.definitions import Place, Rulebook

_BRACES = re.compile(r"\{([^{}]*)\}")


class Label(NamedTuple):
    """One line of a labels file, for one of the paths that its key lists."""

    pattern: Path
    choice: str  # empty in the label of the field itself
    text: Words
    place: Place


class Labels:
    """The labels of one kind of machine. They are given in the present language, and are found in any."""

    def __init__(self, book: Rulebook) -> None:
        self._schema = book.schema
        written = written_labels(book.kind)
        self.by_pattern = {label.pattern: label.text for label in written if not label.choice}
        for pattern, quantity in book.quantities.items():
            if pattern not in book.schema:
                self.by_pattern.setdefault(pattern, quantity.title)
        # A designation, such as the rope grade 1770, is its own label unless one is written.
        self.by_choice: dict[Path, dict[str, Words]] = {
            pattern: {choice: dict.fromkeys(LANGUAGES, choice) for choice in field.options}
            for pattern, field in book.schema.items()
            if field.kind == "choice"
        }
        for label in written:
            if label.choice:
                self.by_choice.setdefault(label.pattern, {})[label.choice] = label.text

    def of(self, path: Path) -> str:
        """The label of a path or a pattern. A path that has no label stands for itself."""
        named_part = (*pattern_of(path[:-1], self._schema), *path[-1:])  # such as buffers.car
        text = self.by_pattern.get(named_part) or self.by_pattern.get(pattern_of(path, self._schema))
        return words(text) if text else ".".join(path)

    def of_choice(self, path: Path, choice: str) -> str:
        text = self._choices(path).get(choice)
        return words(text) if text and text["en"] != choice else choice  # the point of grade 8.8 is no decimal mark

    def pattern_for(self, label: str) -> Path | None:
        return self._patterns.get(comparable(label))

    def choice_for(self, path: Path, label: str) -> str | None:
        wanted = comparable(label)
        return next((choice for choice, text in self._choices(path).items() if wanted in spellings(text)), None)

    def _choices(self, path: Path) -> dict[str, Words]:
        return self.by_choice.get(pattern_of(path, self._schema), {})

    @cached_property
    def _patterns(self) -> dict[str, Path]:
        # In reverse, so that the title of a user's quantity, which comes last, never takes a label of ours.
        return {each: pattern for pattern, text in reversed(self.by_pattern.items()) for each in spellings(text)}


def comparable(label: str) -> str:
    """A label without what a person or a spreadsheet may change: case, accents, spacing and the decimal mark."""
    return re.sub(r"(?<=\d),(?=\d)", ".", without_case_or_accents(label).replace("’", "'"))


def spellings(text: Words) -> set[str]:
    return {comparable(label) for label in text.values()}


def written_labels(kind: str) -> list[Label]:
    """A file that names no kind or family is for every kind."""
    return [label for names, labels in _label_files() if not names or kind in kinds_named(names) for label in labels]


@cache
def _label_files() -> list[tuple[list[str], list[Label]]]:
    files = []
    for file in sorted((LOCALE / "labels").glob("*.yaml")):
        document = read_file(file, file.name)
        labels = [
            Label(tuple(path.split(".")), choice, text, Place(file.name, document.line_of(("labels", key))))
            for key, text in document.data["labels"].items()
            for path, _, choice in (each.partition("=") for each in _expanded(key))
        ]
        files.append((document.data.get("kinds", []), labels))
    return files


def _expanded(key: str) -> Iterator[str]:
    """`{a,b}.c` stands for `a.c` and `b.c`."""
    if braces := _BRACES.search(key):
        for word in braces[1].split(","):
            yield from _expanded(key[: braces.start()] + word.strip() + key[braces.end() :])
    else:
        yield key
