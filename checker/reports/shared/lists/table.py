"""What a list is made of: columns, typed cells, rows and sections."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from enum import Enum, auto
from typing import NamedTuple

from checker.engine.results import Verdict
from checker.language import say
from checker.reports.shared.terminal import printable


class Kind(Enum):
    TEXT = auto()
    NUMBER = auto()
    SIGN = auto()
    ENTRY = auto()  # left empty for the reader to fill in
    DATE = auto()  # likewise


class Column(NamedTuple):
    name: str
    heading: str
    width: int  # in characters
    kind: Kind = Kind.TEXT


class Amount(NamedTuple):
    """A number in the unit in which it is shown."""

    magnitude: float  # unrounded
    digits: str  # rounded, with the present decimal mark
    unit: str
    decimals: int  # that a spreadsheet must show


Cell = str | int | Amount | None
Row = Mapping[str, Cell]


class Rows:
    """They are made anew each time that they are read, so that those of a long run are never all in memory."""

    def __init__(self, make: Callable[[], Iterator[Row]]) -> None:
        self._make = make

    def __iter__(self) -> Iterator[Row]:
        return self._make()

    def __bool__(self) -> bool:
        return next(iter(self), None) is not None

    def __len__(self) -> int:
        return sum(1 for _ in self)


class Section(NamedTuple):
    title: str  # also names a worksheet, so 31 characters at most
    note: str
    columns: Sequence[Column]
    rows: Sequence[Row] | Rows  # by column name; a row may leave columns out
    if_empty: str = ""  # without this, an empty section is left out


class Listing(NamedTuple):
    title: str
    verdict: Verdict  # the worst
    standing: Sequence[str]  # the verdict and whatever limits it; stands above every table
    sections: Sequence[Section]
    closing: str


def all_columns() -> list[Column]:
    """Every column that a section may have, in the order in which all sections show them."""
    return [
        Column("number", say("No."), 6, Kind.NUMBER),
        Column("key", say("Key"), 15),
        Column("design", say("Design"), 22),
        Column("component", say("Component"), 20),
        Column("source", say("Standard and clause"), 26),
        Column("requirement", say("Requirement"), 25),
        Column("found", say("Found"), 10, Kind.NUMBER),
        Column("comparison", say("Must be"), 7, Kind.SIGN),
        Column("limit", say("Limit"), 9, Kind.NUMBER),
        Column("excess", say("Excess"), 10, Kind.NUMBER),
        Column("claimed", say("Claimed"), 11, Kind.NUMBER),
        Column("computed", say("Computed"), 11, Kind.NUMBER),
        Column("field", say("Field"), 36),
        Column("description", say("Description"), 44),
        Column("unit", say("Unit"), 9, Kind.SIGN),
        Column("severity", say("Severity"), 14),
        Column("file", say("File"), 26),
        Column("status", say("Status"), 26),
        Column("remarks", say("Remarks"), 24),
        Column("waiver", say("Waiver"), 36),
        Column("certificate", say("Certificate"), 36),
        Column("remedy", say("Remedy"), 28),
        Column("rule", say("Rule"), 17),
        Column("line", say("Line"), 11, Kind.NUMBER),
        Column("owner", say("Owner"), 14, Kind.ENTRY),
        Column("action", say("Action"), 22, Kind.ENTRY),
        Column("date", say("Date"), 11, Kind.DATE),
    ]


def columns(*names: str, **widths: int) -> list[Column]:
    """The columns with these names. One that is given a width need not be named again."""
    chosen = [column for column in all_columns() if column.name in (*names, *widths)]
    return [column._replace(width=widths.get(column.name, column.width)) for column in chosen]


def plain(text: str) -> str:
    """On one line and fit to encode, whatever a name or a file name holds."""
    return printable(text).encode("utf-8", "backslashreplace").decode()
