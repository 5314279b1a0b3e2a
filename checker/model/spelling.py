"""Keys as people type them. `Rated load` and `rated-load` are `rated_load`; a part's own name keeps its case."""

from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from checker.errors import Problem, quoted
from checker.expressions.tree import Path
from checker.language import say
from checker.model.fields.sections import Listed, One, Section, Several
from checker.model.fields.values import FieldReader, Measure, Printed, folded, unquoted
from checker.readers import Document

_QUANTITIES = (Measure, Printed)


class Entry(NamedTuple):
    """A quantity that was typed as text, and the mapping that holds it."""

    path: Path
    reader: Measure | Printed
    section: dict[str, Any]
    text: str


@cache
def readers_of(model: type[Section]) -> dict[str, FieldReader]:
    return {name: info.metadata[0] for name, info in model.model_fields.items()}


def normalise_keys(document: Document, model: type[Section]) -> tuple[Document, list[Entry]]:
    """A copy of the document with the model's own keys, and the quantities in that copy."""
    walk = _Walk(document)
    data = walk.mapping(document.data, model, (), ())
    if not walk.renamed:
        return document._replace(data=data), walk.entries
    lines = {walk.moved(path): line for path, line in document.lines.items()}
    return document._replace(data=data, lines=lines, faults=(*document.faults, *walk.duplicates)), walk.entries


def normalise_path(dotted: str, model: type[Section]) -> str:
    holder: Holder = model
    names = []
    for typed in dotted.split("."):
        name, holder = _step(typed, holder)
        names.append(name)
    return ".".join(names)


# What gives a key its meaning: a section's model, or the reader of the field that the key is under.
Holder = type[Section] | FieldReader | None


def _step(typed: str, holder: Holder) -> tuple[str, Holder]:
    """The key as the model spells it, and what holds the keys below it."""
    if isinstance(holder, Several):
        return folded(typed) if folded(typed) in holder.field.options else unquoted(typed), holder.model
    readers = _readers_under(holder)
    if (name := typed if typed in readers else folded(typed)) in readers:
        return name, readers[name]
    return unquoted(typed), None


def _readers_under(holder: Holder) -> dict[str, FieldReader]:
    """Empty where the keys are not a model's fields."""
    if isinstance(holder, Several):
        return {}
    model = holder.model if isinstance(holder, One) else holder
    return readers_of(model) if isinstance(model, type) else {}


class _Walk:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.renamed: dict[Path, str] = {}
        self.entries: list[Entry] = []
        self.duplicates: list[Problem] = []

    def moved(self, typed: Path) -> Path:
        return tuple(self.renamed.get(typed[: at + 1], key) for at, key in enumerate(typed))

    def mapping(self, stated: Mapping[Any, Any], holder: Holder, typed_path: Path, path: Path) -> dict[str, Any]:
        section: dict[str, Any] = {}
        first: dict[str, Path] = {}
        readers = _readers_under(holder)
        for key, raw in stated.items():
            typed = (*typed_path, str(key))
            name, inner = (typed[-1], readers[typed[-1]]) if typed[-1] in readers else _step(typed[-1], holder)
            if raw is None and ":" in name and not isinstance(holder, Several):
                # Inside { }, YAML takes `mass:800 kg` for a key with no value.
                before, _, after = name.partition(":")
                if (split := _step(before, holder))[1]:
                    (name, inner), raw = split, after
            if name != typed[-1]:
                self.renamed[typed] = name
            if name in first:
                self.duplicates.append(self.duplicate(name, first[name], typed))
                self.entries = [entry for entry in self.entries if entry.path[: len(path) + 1] != (*path, name)]
            first.setdefault(name, typed)
            if isinstance(raw, str):
                section[name] = raw
                if isinstance(inner, _QUANTITIES):
                    self.entries.append(Entry((*path, name), inner, section, unquoted(raw)))
            else:
                section[name] = self.value(raw, inner, typed, (*path, name))
        return section

    def value(self, raw: Any, holder: Holder, typed_path: Path, path: Path) -> Any:
        if isinstance(raw, Mapping) and isinstance(holder, One | type):
            return self.mapping(raw, holder, typed_path, path)
        if isinstance(raw, list | tuple) and isinstance(holder, Listed):
            return list(self.mapping(dict(enumerate(raw)), holder, typed_path, path).values())
        return raw

    def duplicate(self, name: str, first: Path, second: Path) -> Problem:
        message = say(
            "{first} and {second} are the same key, given twice", first=quoted(first[-1]), second=quoted(second[-1])
        )
        return self.document.problem(second, message, say("Keep one of them."))
