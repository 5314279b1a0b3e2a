"""What liftcheck raises for input that it cannot use."""

from collections.abc import Iterable
from typing import NamedTuple, Self

from checker.language import say


class CellPlace(int):
    """A cell of a spreadsheet. Its integer value is the row number, so it can be used wherever a line number can."""

    cell: str
    sheet: str  # empty in a CSV file

    def __new__(cls, row: int, cell: str = "", sheet: str = "") -> Self:
        place = super().__new__(cls, row)
        place.cell, place.sheet = cell, sheet
        return place

    @property
    def address(self) -> str:
        """The cell's address, in the form that Excel's name box accepts."""
        sheet = self.sheet if self.sheet.isidentifier() else "'" + self.sheet.replace("'", "''") + "'"
        return f"{sheet}!{self.cell}" if self.sheet else self.cell


def cell_of(line: int | None) -> str | None:
    return line.address if isinstance(line, CellPlace) else None


def line_and_cell(line: int | None) -> dict[str, int | str | None]:
    """For JSON. Only a place in a spreadsheet has a cell."""
    return {"line": line and int(line)} | ({"cell": cell} if (cell := cell_of(line)) else {})


def place_in(file: str, line: int | None) -> str:
    """lift.yaml:12, or lift.xlsx:Design!B12."""
    return f"{file}:{cell_of(line) or line}" if line else file


class Problem(NamedTuple):
    """One fault in a file or an option: where it is, what is wrong, and the remedy, which is held in `cure`."""

    message: str
    cure: str = ""
    file: str = ""
    line: int | None = None
    field: str = ""

    def __str__(self) -> str:
        place = place_in(self.file, self.line)
        text = ": ".join(part for part in (place, self.field, self.message) if part)
        return f"{text}. {self.cure}" if self.cure else text

    def as_dict(self) -> dict[str, int | str | None]:
        """As the JSON report lists it under `errors`."""
        return self._asdict() | line_and_cell(self.line)


class PlacedNotice(str):
    """A notice that names its own file and line. It is the same for every design of a run."""

    __slots__ = ()


def notice_about(file: str, notice: str) -> Problem:
    return Problem(notice, file="" if isinstance(notice, PlacedNotice) else file)


class InputError(Exception):
    """Input that cannot be used. `problems` holds every fault that was found."""

    def __init__(self, problems: Problem | Iterable[Problem]) -> None:
        self.problems = (problems,) if isinstance(problems, Problem) else tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class DesignError(InputError):
    """A design, or an option given with it, cannot be used."""


class RuleError(InputError):
    """A rule file or a catalog is broken."""


class UnreadableError(ValueError):
    """A single value or formula is wrong. The caller that knows the file and line turns this error into a Problem."""

    def __init__(self, message: str, cure: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.cure = cure


def quoted(value: object) -> str:
    """A user's text inside a message: on one line, and cut if it is long."""
    text = str(value)
    return repr(text if len(text) <= 60 else text[:57] + "...")


def offer_nearest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """The remedy for an unknown word: the nearest known word, or else `otherwise`, or else the list of known words."""
    from difflib import get_close_matches

    by_folded = {name.casefold(): name for name in known}
    if close := get_close_matches(word[:80].casefold(), by_folded, n=1):
        return say("Did you mean '{name}'?", name=by_folded[close[0]])
    return otherwise or say("Use one of: {names}.", names=", ".join(by_folded.values()))
