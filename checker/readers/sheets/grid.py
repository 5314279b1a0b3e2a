"""What every spreadsheet format is read into: the cells that hold something, within the limits on size."""

import re
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from checker.errors import CellPlace, InputError, Problem
from checker.language import say

MOST_UNPACKED = 20_000_000  # bytes, of the parts that are read
MOST_CELLS = 100_000  # filled cells and merged ranges, over all sheets
MOST_SHEETS = 200
MOST_DESIGNS = 200
LONGEST_TEXT = 32_767  # as in Excel
_ADDRESS = re.compile(r"\$?([A-Z]{1,3})\$?([0-9]{1,7})")


class Cell(NamedTuple):
    kind: Literal["text", "number", "date", "time", "error", "unsaved", "stale", "scaled"]
    text: str = ""  # a number has a decimal point, a date is ISO, and a stale formula has what it should give
    before: str = ""  # what the format shows around it
    after: str = ""
    decimals: int = 0  # how many a number's format shows
    width: int = 0  # to which the format fills a whole number with zeros
    stored: float | None = None  # the number that the workbook's formulas see
    is_blanked: bool = False  # by its format
    is_partly_struck: bool = False
    is_unconfirmed: bool = False  # a formula's saved value, in a workbook that awaits calculation


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


def position_of(address: str) -> tuple[int, int]:
    """The row and the column of a cell such as B12."""
    if not (match := _ADDRESS.fullmatch(address.upper())):
        raise ValueError(address)
    column = 0
    for letter in match[1]:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(match[2]), column


@dataclass
class Sheet:
    """Rows and columns count from 1. Only filled cells are kept, so a far one costs no more than a near one."""

    name: str
    is_hidden: bool = False
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    merged: list[Area] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[range] = field(default_factory=list)
    splits_at_commas: bool = False
    formulas: dict[tuple[int, int], str] = field(default_factory=dict)  # as Excel writes them; empty if not known
    awaits_calculation: bool = False

    def place(self, row: int, column: int) -> CellPlace:
        letters = ""
        while column:
            column, letter = divmod(column - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return CellPlace(row, f"{letters}{row}", self.name)


class Book:
    def __init__(self, file: str) -> None:
        self.file = file
        self.sheets: list[Sheet] = []
        self.notices: tuple[str, ...] = ()
        self.awaits_calculation = False  # so its formulas' saved values may be out of date
        self.has_stand_ins = False  # and a saved 0 may be no value at all
        self.rounds_as_shown = False  # so its formulas do not give what their arithmetic does
        self._cells = self._characters = 0

    def refuse(self, message: str, cure: str = "") -> InputError:
        return InputError(Problem(message, cure or say("Copy the design into a workbook of its own."), self.file))

    def locked(self) -> InputError:
        return self.refuse(say("the workbook is protected by a password"), say("Save a copy without the password."))

    def too_large(self) -> InputError:
        return self.refuse(say("the workbook unpacks to over {most} MB", most=MOST_UNPACKED // 10**6))

    def too_complex(self, elements: int, depth: int) -> InputError:
        return self.refuse(
            say("the workbook has more than {most} XML elements, or {depth} levels", most=elements, depth=depth)
        )

    def add_sheet(self, name: str, *, is_hidden: bool = False) -> Sheet:
        if len(self.sheets) >= MOST_SHEETS:
            raise self.refuse(say("the workbook has more than {most} sheets", most=MOST_SHEETS))
        self.sheets.append(Sheet(" ".join(name[:100].split()), is_hidden))
        return self.sheets[-1]

    def require_room(self, cells: int) -> None:
        if self._cells + cells > MOST_CELLS:
            raise self.refuse(say("the file has more than {most} filled cells", most=MOST_CELLS))

    def count(self, cells: int) -> None:
        self.require_room(cells)
        self._cells += cells

    def put(self, row: int, column: int, cell: Cell) -> None:
        """Into the latest sheet. A text counts each time that it is used, though a workbook stores it once."""
        self._characters += len(cell.text)
        if self._characters > MOST_UNPACKED:
            raise self.too_large()
        if len(cell.text) > LONGEST_TEXT:
            raise self.refuse(say("a cell holds more than {most} characters", most=LONGEST_TEXT))
        if min(row, column) < 1:
            raise ValueError(row, column)
        text = cell.text.strip().strip("\u200b\ufeff")
        if text or cell.kind != "text":
            self.count(1)
            self.sheets[-1].rows.setdefault(row, {})[column] = cell if text == cell.text else cell._replace(text=text)

    def merge(self, area: Area) -> None:
        self.count(1)
        self.sheets[-1].merged.append(area)
