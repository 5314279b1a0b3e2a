"""List the labels that are missing, stale, too long or repeated: `python tools/labels.py [KIND...]`."""

import re
import sys
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path as FilePath

sys.path.insert(0, str(FilePath(__file__).resolve().parent.parent))

from checker.expressions.tree import Path
from checker.expressions.types import Choice
from checker.expressions.unknown import Words
from checker.language import LANGUAGES
from checker.model.kinds import KINDS
from checker.rulebook.cache import load_rulebook
from checker.rulebook.definitions import Rulebook
from checker.rulebook.labels import Label, Labels, spellings, written_labels
from checker.starters.fields import fields_of

LONGEST = 60
LEANS_ON_ANOTHER = re.compile(r"(The same|Its?|This|That|They|Their|Lo mismo|La misma|El mismo|Sus?|Est[ae])\b")
PATH_OR_FULL_STOP = re.compile(r"[a-z]_[a-z]|[a-z]{2}\.[a-z]{2}|\.$")

Key = tuple[Path, str]  # a pattern, and a choice or nothing


def key_text(pattern: Path, choice: str = "") -> str:
    return ".".join(pattern) + (f"={choice}" if choice else "")


def needed_keys(book: Rulebook) -> Iterator[Key]:
    for pattern, field in book.schema.items():
        if book.schema[pattern[:1]].kind == "load_cases":  # a rule file gives each case a title
            continue
        yield pattern, ""
        if field.kind == "parts":
            yield from (((*pattern, name), "") for name in field.options)
        if field.kind == "choice":
            yield from ((pattern, choice) for choice in field.options)
    for section in fields_of(book.kind).values():
        for entry in (section, *section.descendants()):
            if entry.field.kind == "parts":  # one word may stand for them, as for a member's supports
                yield from ((entry.pattern, word) for word in entry.choices if word != "none")
    for pattern, found in book.types.items():
        if pattern not in book.schema:
            yield pattern, ""
            if isinstance(found, Choice):
                yield from ((pattern, choice) for choice in sorted(found.options))


def key_faults(written: Sequence[Label], needed: Sequence[Key], titled: set[Path]) -> Iterator[str]:
    """No label need be written for a quantity, which has a title, or for a designation such as 1770 or Bfl-s1."""
    first: dict[Key, Label] = {}
    known = set(needed)
    for label in written:
        key = (label.pattern, label.choice)
        if key not in known:
            yield f"stale: {key_text(*key)} ({label.place})"
        if key in first:
            yield f"written twice: {key_text(*key)} ({first[key].place} and {label.place})"
        first.setdefault(key, label)
    for pattern, choice in needed:
        names_itself = not choice[0].islower() if choice else pattern in titled
        if (pattern, choice) not in first and not names_itself:
            yield f"missing: {key_text(pattern, choice)}"


def text_faults(texts: Mapping[str, Words]) -> Iterator[str]:
    """The faults of labels that must differ from one another, by key."""
    keys_of: dict[str, list[str]] = defaultdict(list)
    for key, text in texts.items():
        if set(text) != set(LANGUAGES) or not all(text.values()):
            yield f"needs just en and es (put a label with a comma in quotes): {key}"
            continue
        for label in text.values():
            if len(label) > LONGEST:
                yield f"too long: {key}: {label}"
            if PATH_OR_FULL_STOP.search(label):
                yield f"has a path or a full stop: {key}: {label}"
            if LEANS_ON_ANOTHER.match(label):
                yield f"does not stand alone: {key}: {label}"
        for spelling in sorted(spellings(text)):
            keys_of[spelling].append(key)
    yield from (f"repeated: {', '.join(keys)}: {spelling}" for spelling, keys in keys_of.items() if keys[1:])


def label_faults(kind: str) -> Iterator[str]:
    book = load_rulebook(kind)
    labels = Labels(book)
    yield from key_faults(written_labels(kind), list(needed_keys(book)), book.quantities.keys() - book.schema.keys())
    yield from text_faults({key_text(pattern): text for pattern, text in labels.by_pattern.items()})
    for pattern, choices in labels.by_choice.items():
        labelled = {choice: text for choice, text in choices.items() if text.get("en") != choice}
        yield from text_faults({key_text(pattern, choice): text for choice, text in labelled.items()})


if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(KINDS):
        sys.exit(f"unknown kind {min(unknown)}: use one of {', '.join(KINDS)}")
    faults = [f"{kind}: {fault}" for kind in sys.argv[1:] or KINDS for fault in label_faults(kind)]
    print("\n".join(faults) or "Every label is in order.")
    sys.exit(bool(faults))
