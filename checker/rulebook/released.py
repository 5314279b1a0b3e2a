"""The names that liftcheck had when format 1 was released.

Users cannot take these names. If liftcheck adds a name later and a user's file has the same name, the user's name wins.
"""

import json
from functools import cache
from pathlib import Path as File
from typing import Any, NamedTuple

from checker.expressions.tree import Path


class Released(NamedTuple):
    """The released names that do not depend on the kind of machine."""

    functions: frozenset[str]
    sources: dict[str, str]  # the folded name of each document, by id
    rules: frozenset[str]
    designations: dict[str, list[str]]  # folded, by catalog


class ReleasedForKind(NamedTuple):
    names: dict[Path, str]  # the pattern of each field, set of load cases and quantity, with its symbol if it had one
    items: frozenset[str]  # the words for one part or one load case
    loops: frozenset[str]  # the variables of for_each and worst_of
    tables: frozenset[str]

    def has_word(self, word: str) -> bool:
        return (word,) in self.names or word in self.items


@cache
def released() -> Released:
    data = _data()
    rules = frozenset(f"{group}.{name}" for group, names in data["rules"].items() for name in names)
    return Released(frozenset(data["functions"]), data["sources"], rules, data["designations"])


@cache
def released_for(kind: str) -> ReleasedForKind:
    """A kind that came later has only the names that every kind had."""
    shared = _data()["every_kind"]
    own = _data()["kinds"].get(kind, shared)
    names = {
        (*filter(None, section.split(".")), name): symbol
        for listed in (shared, own)
        for section, symbols in listed["names"].items()
        for name, symbol in symbols.items()
    }
    return ReleasedForKind(names, *(frozenset(shared[key] + own[key]) for key in ("items", "loops", "tables")))


@cache
def _data() -> Any:
    return json.loads(File(__file__).with_name("released.json").read_text("utf-8"))
