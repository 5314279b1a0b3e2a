"""A starter as a workbook: the design on one sheet, and the words of its drop-down lists on another."""

import io
import re
import textwrap
from datetime import datetime
from typing import Any

from xlsxwriter import Workbook

from checker.language import say
from checker.model.fields.values import Reeving, TextList
from checker.starters.fields import Entry, designations
from checker.starters.outline import Outline
from checker.starters.rows import Heading, Row, headers, rows_of
from checker.starters.wording import advice_on, title_of

_WIDTHS = (42, 30, 8, 78, 22)
_HEADER_ROW = 2
_LINE_HEIGHT = 13  # points
_A4 = 9
_NO_DATE = datetime(1980, 1, 1)  # the same input gives the same bytes
_INK = "#1F3550"
_GRID = {"border": 1, "border_color": "#B8C0CA", "valign": "vcenter"}
_TO_FILL_IN = _GRID | {"bg_color": "#FFFBE8", "align": "left", "shrink": True}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"font_size": 14, "bold": True, "font_color": _INK},
    "advice": {"font_color": "#444444"},
    "header": _GRID | {"bold": True, "font_color": "#FFFFFF", "bg_color": _INK},
    "major": {"font_size": 11, "bold": True, "font_color": _INK, "bg_color": "#C5D3E6", "valign": "vcenter"},
    "minor": {"bold": True, "font_color": _INK, "bg_color": "#EAEFF6", "valign": "vcenter"},
    "field": _GRID | {"shrink": True},
    "prose": _GRID | {"text_wrap": True},
    "number": _TO_FILL_IN,
    "text": _TO_FILL_IN | {"num_format": "@"},
}


def render(outline: Outline) -> bytes:
    stream = io.BytesIO()
    with Workbook(
        stream, {"in_memory": True, "default_format_properties": {"font_name": "Arial", "font_size": 9}}
    ) as book:
        book.set_properties({"title": title_of(outline), "created": _NO_DATE})
        _Sheets(book).fill(outline)
    return stream.getvalue()


class _Sheets:
    def __init__(self, book: Any) -> None:
        self.design = book.add_worksheet(say("Design"))
        self.lists = book.add_worksheet(say("Lists"))
        self.styles = {name: book.add_format(style) for name, style in _STYLES.items()}
        self.list_ranges: dict[str, str] = {}

    def fill(self, outline: Outline) -> None:
        sheet = self.design
        sheet.set_row(0, 22)
        sheet.write_string(0, 0, title_of(outline), self.styles["title"])
        sheet.write_string(1, 0, advice_on(outline), self.styles["advice"])
        for column, (header, width) in enumerate(zip(headers(), _WIDTHS, strict=True)):
            sheet.set_column(column, column, width)
            sheet.write_string(_HEADER_ROW, column, header, self.styles["header"])
        for line, row in enumerate(rows_of(outline), _HEADER_ROW + 1):
            if isinstance(row, Heading):
                sheet.set_row(line, 24 if row.is_major else 17)
                sheet.write_row(line, 0, [row.text, "", "", "", ""], self.styles["major" if row.is_major else "minor"])
            else:
                self._write(line, row)
        sheet.freeze_panes(_HEADER_ROW + 1, 0)
        sheet.hide_gridlines(2)
        sheet.ignore_errors({"number_stored_as_text": "B1:B9999"})
        sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(_HEADER_ROW)
        self.lists.hide()

    def _write(self, line: int, row: Row) -> None:
        sheet, styles = self.design, self.styles
        # LibreOffice does not fit a row to its text on opening.
        sheet.set_row(line, len(textwrap.wrap(row.description, _WIDTHS[3])) * _LINE_HEIGHT + 2)
        sheet.write_string(line, 0, row.path, styles["field"])
        is_number = _holds_number(row.entry)
        if not row.value:
            sheet.write_blank(line, 1, None, styles["number" if is_number else "text"])
        elif is_number and re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", row.value):
            sheet.write_number(line, 1, float(row.value), styles["number"])
        else:
            sheet.write_string(line, 1, row.value, styles["text"])
        sheet.write(line, 2, row.unit, styles["text" if row.entry.field.unit else "field"])
        sheet.write_string(line, 3, row.description, styles["prose"])
        sheet.write_blank(line, 4, None, styles["prose"])
        if source := self._drop_down(row.entry):
            # A company's catalog has further designations, and a design may name several standards.
            is_open = row.entry.catalog or isinstance(row.entry.reader, TextList)
            sheet.data_validation(line, 1, line, 1, {"validate": "list", "source": source, "show_error": not is_open})

    def _drop_down(self, entry: Entry) -> str:
        if entry.catalog:
            return self.list_ranges.get(entry.catalog) or self._add_list(entry.catalog, designations(entry.catalog))
        words = say("yes | no").split(" | ") if entry.field.kind == "flag" else list(entry.choices)
        name = " | ".join(words)
        return name and (self.list_ranges.get(name) or self._add_list(name, words))

    def _add_list(self, name: str, words: list[str]) -> str:
        """Put a drop-down list in a column of the lists sheet, since a list inside a cell holds only 255 characters."""
        first = 0 if self.lists.dim_rowmax is None else self.lists.dim_rowmax + 1
        for line, word in enumerate(words, first):
            self.lists.write_string(line, 0, word)
        self.list_ranges[name] = f"='{self.lists.name}'!$A${first + 1}:$A${first + len(words)}"
        return self.list_ranges[name]


def _holds_number(entry: Entry) -> bool:
    """Whether the cell holds a number. Other cells are text, or a spreadsheet would turn 2:1 into a time."""
    return entry.field.kind == "number" and entry.field.unit != "%" and not isinstance(entry.reader, Reeving)
