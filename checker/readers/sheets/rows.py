"""The rows under a header become, for each design, a list of fields with their values."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from checker.errors import CellPlace, Problem, UnreadableError, quoted
from checker.expressions.tree import Path
from checker.language import say
from checker.readers.document import MOST_NESTING, Unread
from checker.readers.sheets.grid import Book, Cell, Sheet
from checker.readers.sheets.header import DesignColumn, Header, role_of
from checker.readers.sheets.values import refuse_if_broken, unit_of, value_of

# What is surely a field, wherever it stands. Any other word may as well be a title.
_FIELD = r"(?:kind|standards|rated_load|rated_speed|[a-z_]{3,}(?:\.[\w-]+)*\.[a-z_][a-z_0-9]+)"
_FILE_OR_SITE = r"(?!www\.|\S*\.(?:xls.?|ods|csv|pdf|dwg|dxf|docx?|ya?ml|json|txt|com|org|net|es|mx)$)"
_LONE_FIELD = re.compile(_FILE_OR_SITE + _FIELD)
_FIELD_AND_VALUE = re.compile(rf"(?:{_FIELD}|[a-z]+_[a-z_]+)(?:\s*[:=;,\t]\s*\S|\s+[0-9])")


class Entry(NamedTuple):
    path: Path
    value: Any
    place: CellPlace
    is_hidden: bool = False
    is_unconfirmed: bool = False
    fault: Problem | None = None  # of this design alone


def stray_field(sheet: Sheet, before: int | None = None) -> tuple[CellPlace, str] | None:
    """The first field with something beside it that no header stands over."""
    for row, cells in sheet.rows.items():
        for column, cell in cells.items() if before is None or row < before else ():
            if len(cells) > 1 and len(cell.text) < 200 and _LONE_FIELD.fullmatch(cell.text):
                others = (other.text[:200] for at, other in cells.items() if at != column)
                if not all(map(_LONE_FIELD.fullmatch, others)):
                    return sheet.place(row, column), cell.text
    return None


def stray_design(sheet: Sheet) -> tuple[CellPlace, str] | None:
    """In a sheet with no header, the first field of a design that is capitalised, lies in a row or was pasted whole."""
    found = [
        (sheet.place(row, column), match[0])
        for row, cells in sheet.rows.items()
        for column, cell in cells.items()
        if (match := _LONE_FIELD.match(text := cell.text[:200].lower()))
        if _FIELD_AND_VALUE.match(text)
        or (match[0] == text and (column + 1 in cells or column in sheet.rows.get(row + 1, {})))
    ]
    return found[0] if len(found) > 2 and any(name == "kind" for _, name in found) else None


class Table:
    def __init__(self, book: Book, sheet: Sheet, header: Header, problems: list[Problem]) -> None:
        self.book, self.sheet, self.header, self.problems = book, sheet, header, problems
        self.entries: dict[str, list[Entry]] = {design.heading: [] for design in header.designs}
        self._rows = sorted(row for row in sheet.rows if row > header.row)
        self._hidden = {d.values for d in header.designs if any(d.values in span for span in sheet.hidden_columns)}
        self._unheaded: set[int] = set()
        self._spread_merged_cells()
        for row in self._rows:
            with self._reading(row, header.fields):
                self._read_row(row, sheet.rows[row])

    @contextmanager
    def _reading(self, row: int, column: int, path: Path = ()) -> Iterator[None]:
        try:
            yield
        except UnreadableError as fault:
            place = self.sheet.place(row, column)
            self.problems.append(Problem(fault.message, fault.cure, self.book.file, place, ".".join(path)))

    def _spread_merged_cells(self) -> None:
        """A merged value holds for every design and row that it covers, and so does a unit. What it hides is lost."""
        roles = self.header.roles
        columns = sorted(roles)
        for top, left, bottom, right in self.sheet.merged:
            cell = self.sheet.rows.get(top, {}).get(left)
            rows = self._rows[bisect_left(self._rows, top) : bisect_right(self._rows, bottom)]
            covered = columns[bisect_left(columns, left) : bisect_right(columns, right)]
            self.book.count(len(rows) * max(len(covered), 1))
            for row, column in ((row, column) for row in rows for column in covered if (row, column) != (top, left)):
                if cell and top > self.header.row and roles.get(left) == roles[column] != "field":
                    self.sheet.rows[row][column] = cell
                else:
                    self.sheet.rows[row].pop(column, None)

    def _read_row(self, row: int, cells: dict[int, Cell]) -> None:
        header = self.header
        field = cells.get(header.fields)
        if field is None:
            self._refuse_values_without_field(row, cells)
            return
        # A heading or a row that is switched off states nothing, so text that is struck out there does not matter.
        is_stated = not field.text.startswith("#") and any(design.values in cells for design in header.designs)
        refuse_if_broken(field if is_stated else field._replace(is_partly_struck=False))
        if field.text.startswith("#") or cells == self.sheet.rows[header.row]:
            return
        if role_of(field) == "field":
            raise UnreadableError(say("a second header differs from the first"), say("Give each table its own sheet."))
        if _FIELD_AND_VALUE.match(field.text[:200]) and not any(design.values in cells for design in header.designs):
            raise UnreadableError(
                say("{text} is a field and its value in one cell", text=quoted(field.text)),
                say("Put the value in its own column, with the same separator as the header."),
            )
        path = tuple(name.strip() for name in field.text.removesuffix(":").split("."))
        self._refuse_unheaded(row, cells)
        for design in header.designs:
            if design.values not in cells:
                with self._reading(row, design.units or 0, path):
                    unit_of(cells.get(design.units or 0))
            elif not all(path) or len(path) > MOST_NESTING:
                message = say("{text} is not a field", text=quoted(field.text))
                raise UnreadableError(message, say("Write a path such as car.mass."))
            else:
                self.entries[design.heading].append(self._entry(row, cells, design, path))

    def _entry(self, row: int, cells: dict[int, Cell], design: DesignColumn, path: Path) -> Entry:
        cell, unit_cell = cells[design.values], cells.get(design.units or 0)
        place = self.sheet.place(row, design.values)
        column = design.units or 0
        try:
            unit = unit_of(unit_cell)
            column = design.values
            self._refuse_split_number(cells, column)
            value = value_of(cell, unit, path)
        except UnreadableError as fault:
            problem = Problem(fault.message, fault.cure, self.book.file, self.sheet.place(row, column), ".".join(path))
            return Entry(path, Unread(), place, fault=problem)
        is_hidden = self.sheet.is_hidden or row in self.sheet.hidden_rows or column in self._hidden or cell.is_blanked
        return Entry(path, value, place, is_hidden, cell.is_unconfirmed or bool(unit_cell and unit_cell.is_unconfirmed))

    def _refuse_values_without_field(self, row: int, cells: dict[int, Cell]) -> None:
        for design in self.header.designs:
            if cell := cells.get(design.values):
                is_first = design.values == min(self.header.roles) and len(cells) == 1
                if not (is_first and cell.kind == "text" and not re.search("[0-9]", cell.text)):  # else a heading
                    with self._reading(row, design.values):
                        raise UnreadableError(say("the value has no field"), say("Name its field, or clear the cell."))
        if not any(design.values in cells for design in self.header.designs) and len(cells) > 1:
            for column, cell in cells.items():
                if self.header.roles.get(column) != "notes" and _LONE_FIELD.fullmatch(cell.text[:200]):
                    with self._reading(row, column, (cell.text,)):
                        raise UnreadableError(say("the field is not under the Field heading"), say("Move the row."))

    def _refuse_unheaded(self, row: int, cells: dict[int, Cell]) -> None:
        first = min(self.header.fields, self.header.designs[0].values)
        for column in cells:
            if column > first and column not in self.header.roles and column not in self._unheaded:
                self._unheaded.add(column)
                with self._reading(row, column):
                    raise UnreadableError(
                        say("{text} is in a column with no heading", text=quoted(cells[column].text)),
                        say(
                            "Give the column the heading Notes, or a design's name. In a CSV file, "
                            "quote a text that holds a separator."
                        ),
                    )

    def _refuse_split_number(self, cells: dict[int, Cell], column: int) -> None:
        if self.sheet.splits_at_commas and self.header.roles.get(column + 1) == "notes" and column + 1 in cells:
            text = f"{cells[column].text},{cells[column + 1].text}"
            if re.fullmatch(r"-?[0-9]+,[0-9]+( ?\S+)?", text):
                raise UnreadableError(
                    say("{text} may be one number that its comma has split", text=quoted(text)),
                    say("Quote the number, or start the note with a word."),
                )
