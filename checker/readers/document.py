"""The plain tree that every reader gives."""

from typing import Any, NamedTuple

from checker.errors import CellPlace, InputError, Problem
from checker.expressions.tree import Path
from checker.units import Exact

MOST_NESTING = 32
MOST_VALUES = 200_000
# No later step can tell that one of these has lost a word.
FREE_TEXT = frozenset({"name", "project", "author", "revision", "reason", "reference", "page", "number", "issuer"})


class Worded(Exact):
    """A cell's number with the words that its format shows beside it, as in `8 persons` or `1 million`."""

    __slots__ = ()


class Unread(str):
    """Stands for a value that is listed in its document's `faults`, so that no result depends on that value."""

    __slots__ = ()


class Document(NamedTuple):
    file: str
    data: Any  # mappings, lists, text, and None where nothing is written
    lines: dict[Path, int]  # a list's items are keyed by their index, as text
    notices: tuple[str, ...] = ()
    overridden: tuple[Path, ...] = ()  # fields set by an option and not by the file
    label: str = ""  # the column or sheet that tells this design from others in its file
    is_one_of_several: bool = False
    original: bytes | None = None  # kept, as the file may be edited before a report is written
    faults: tuple[Problem, ...] = ()  # that did not stop the reading, and are reported with the design's own

    def line_of(self, path: Path) -> int | None:
        """The line of the path, or of the nearest section around it that the file has."""
        for length in range(len(path), 0, -1):
            if path[:length] in self.lines:
                return self.lines[path[:length]]
        return None

    def is_overridden(self, path: Path) -> bool:
        return any(path[: len(override)] == override for override in self.overridden)

    def problem(self, path: Path, message: str, cure: str = "") -> Problem:
        field = ".".join(path)
        if self.is_overridden(path) or (
            path not in self.lines and any(o[: len(path)] == path for o in self.overridden)
        ):
            return Problem(message, cure, self.file, None, f"--set {field}")
        return Problem(message, cure, self.file, self.line_of(path) or self._start, field)

    @property
    def _start(self) -> int | None:
        """In a sheet, the first value, whose column tells which design is meant."""
        first = next(iter(self.lines.values()), None)
        return first if first is None or isinstance(first, CellPlace) else 1


class PartlyReadError(InputError):
    """The rest of the file was read, so whoever catches this can look for its other faults too."""

    documents: list[Document]


def is_free_text(path: Path) -> bool:
    return bool(path) and path[-1].casefold() in FREE_TEXT


def letters_of(word: object) -> str:
    """What every accepted spelling of a key or a choice has in common: `Rated load:` and `rated_load` give the same."""
    return "".join(filter(str.isalpha, str(word)[:40].casefold()))
