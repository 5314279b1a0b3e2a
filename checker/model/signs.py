"""Recognise a design among the other files of a repository, by its kind or its fields, even if it has mistakes."""

import re
from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from functools import cache
from itertools import islice

from checker.errors import UnreadableError
from checker.expressions.tree import Path
from checker.model.fields.schema import Schema, pattern_of, schema_of
from checker.model.fields.values import Field, folded, read_in_unit
from checker.model.kinds import KINDS, PARTS_ALONE
from checker.model.machine import Machine, model_of
from checker.readers.document import FREE_TEXT, letters_of
from checker.readers.sheets.grid import Sheet
from checker.readers.sheets.header import header_row

Leaf = tuple[Path, object]

_HEADING = frozenset({"format", "kind", "standards"})
_COMMON_KEYS = _HEADING | FREE_TEXT  # which many other files have too
_MOST_LEAVES = 3000
_LONGEST_LINE = 100_000
_MENTION = re.compile(
    rf"\b(kind\W+({'|'.join(KINDS)})\b|(standards|rated_load)[\"']?\s*:)".replace("_", "[ _-]*"),
    re.IGNORECASE | re.ASCII,
)
_PAIR = re.compile(r"""[\s"'-]*([^\W\d][\w .-]{0,80}?)["']?\s{0,40}[:=,;\t|][\s"']*+([^"'{\[,;#}]*)""")


def is_design_tree(data: object) -> bool:
    """What a YAML or JSON file holds. A design that is wrapped in a list or under a key counts too."""
    if isinstance(data, Mapping):
        keys = set(map(letters_of, data))
        if "ratedload" in keys or len(keys & _HEADING) > 1 or _are_fields(_leaves(data, ()), beyond_doubt=False):
            return True
    wrapped = (each for child in _children(data) for each in (child, *_children(child)) if isinstance(each, Mapping))
    return any(_are_fields(_leaves(each, ()), beyond_doubt=True) for each in wrapped if "kind" in map(letters_of, each))


def _children(data: object) -> Iterable[object]:
    return data.values() if isinstance(data, Mapping) else data if isinstance(data, list) else ()


def is_design_text(text: str, *, beyond_doubt: bool = False) -> bool:
    """Text that may not parse, read line by line as well as can be."""
    return (not beyond_doubt and bool(_MENTION.search(text))) or _are_fields(_lines(text), beyond_doubt=beyond_doubt)


def is_design_sheet(sheet: Sheet) -> bool:
    has_header = header_row(sheet) is not None
    texts = {cell.text for cells in sheet.rows.values() for cell in cells.values() if cell.kind == "text"}
    words = set(map(letters_of, texts))
    if "ratedload" in words or len(words & _HEADING) > (0 if has_header else 1):
        return True
    if has_header or ("kind" in words and not words.isdisjoint(map(letters_of, KINDS))):
        paths = (tuple(text.removesuffix(":").split(".")) for text in texts if len(text) < 200)
        if any(_is_distinctive(path) and _known(path) for path in paths):
            return True
    rows = ("\t".join(cells[at].text for at in sorted(cells)) for _, cells in sorted(sheet.rows.items()))
    return _are_fields(_lines("\n".join(rows)), beyond_doubt=not has_header)


def _are_fields(leaves: Iterable[Leaf], *, beyond_doubt: bool) -> bool:
    """Whether these keys are fields of a design.

    Use `beyond_doubt` for text that may be prose: most of its keys must then be fields, and some must be fields that
    only a design has.
    """
    stated = list(islice(leaves, _MOST_LEAVES))
    has_kind = any(len(path) == 1 and letters_of(path[0]) == "kind" and _is_kind(value) for path, value in stated)
    if has_kind and not beyond_doubt:
        return True
    common = [path for path, _ in stated if len(path) == 1 and folded(path[0]) in _COMMON_KEYS]
    known = [(path, value, found) for path, value in stated if path not in common and (found := _known(path))]
    patterns = {pattern for _, _, (pattern, _) in known} | set(common)
    is_mostly_fields = bool(known) and len(patterns) > 1 and 2 * (len(known) + len(common)) > len(stated)
    has_measure = any(_is_measure(value, field) and _is_distinctive(path) for path, value, (_, field) in known)
    if beyond_doubt:
        return is_mostly_fields and (has_kind or has_measure)
    return has_measure or (is_mostly_fields and any(_is_distinctive(path) for path, _, _ in known))


def _is_kind(value: object) -> bool:
    return isinstance(value, str) and bool(get_close_matches(letters_of(value), map(letters_of, KINDS), 1, 0.85))


def _is_distinctive(path: Path) -> bool:
    """Whether the name is special to designs, and not a plain word or phrase that any list might hold."""
    return len(path) > 1 or "_" in path[0]


def _is_measure(value: object, field: Field) -> bool:
    try:
        read_in_unit(str(value)[:100], field.unit)
    except UnreadableError:
        return False
    return bool(field.unit)


def _known(typed: Path) -> tuple[Path, Field] | None:
    """The field of some kind of machine that takes a value at this path."""
    path = tuple(folded(name[:100]) for name in typed)
    for kind in KINDS:
        if path[0] in model_of(kind).model_fields and (kind == PARTS_ALONE or path[0] not in Machine.model_fields):
            field = _schema(kind).get(pattern := pattern_of(path, _schema(kind)))
            if field and (field.catalog or field.kind not in ("section", "parts")):
                return pattern, field
    return None


@cache
def _schema(kind: str) -> Schema:
    return schema_of(model_of(kind))


def _leaves(data: object, path: Path) -> Iterator[Leaf]:
    if isinstance(data, Mapping) and data:
        for key, inner in data.items():
            yield from _leaves(inner, (*path, *str(key).split(".")))
    elif path:
        yield path, data


def _lines(text: str) -> Iterator[Leaf]:
    """Recognise sections by their indents and braces. Any other line becomes a key that no design has."""
    sections: list[tuple[int, str]] = []
    for line in text.split("\n"):
        line = line[:_LONGEST_LINE].rstrip()
        if not line.strip(" \t{}[],-") or line.lstrip().startswith(("#", "//")):
            continue
        indent = len(line) - len(line.lstrip())
        sections = [section for section in sections if section[0] < indent][:10]
        within = [name for _, name in sections]
        for number, piece in enumerate(re.split(r"([{}]|,(?=[\s\"']*[^\W\d][\w-]*[\"']?:))", line)):
            if piece == "}":
                within = within[:-1]
            elif pair := _PAIR.match(piece):
                if pair[2].strip() or "[" in piece:
                    yield (*within[:10], *pair[1].split(".")), pair[2].replace("\t", " ").strip() or "[]"
                else:
                    within.append(pair[1])
            elif number == 0 and piece.strip(" \t[]-"):
                yield ("",), piece
        if len(within) > len(sections):
            sections.append((indent, within[len(sections)]))
