"""The non-conformity list as a workbook, with a sheet for each section and the verdict at the head of each."""

import io
import math
import textwrap
from datetime import datetime
from typing import Any
from zipfile import ZipFile

from xlsxwriter import Workbook

from checker.engine.results import Verdict
from checker.language import say
from checker.reports.shared.excerpts import Run
from checker.reports.shared.lists.rows import DesignRows, excerpt
from checker.reports.shared.lists.sections import listing_of
from checker.reports.shared.lists.table import Amount, Cell, Column, Kind, Listing, Row, Section, plain
from checker.reports.shared.seal import BLANK_SEAL, sealed
from checker.reports.shared.view import View

__all__ = ["excerpt", "render"]


_A4 = 9
_LINE_HEIGHT = 13  # points
_MOST_LINES = 30  # a row is at most 409 points high
_NO_DATE = datetime(1980, 1, 1)  # the same input gives the same bytes
_INK = "#1F3550"
_VERDICT_COLOURS = {Verdict.CONFORMS: "#1B6E35", Verdict.DOES_NOT_CONFORM: "#B01E1E", Verdict.INCOMPLETE: "#9A5B00"}
_FONT = {"font_name": "Arial", "font_size": 9}
_GRID = {"border": 1, "border_color": "#B8C0CA", "valign": "top", "text_wrap": True}
_HEADING = _GRID | {"bold": True, "font_color": "#FFFFFF", "bg_color": _INK}
_TO_FILL_IN = {"bg_color": "#FFFBE8"}
_STYLES: dict[Kind, dict[str, Any]] = {
    Kind.TEXT: {},
    Kind.NUMBER: {"align": "right"},
    Kind.SIGN: {"align": "center"},
    Kind.ENTRY: _TO_FILL_IN,
    Kind.DATE: _TO_FILL_IN | {"num_format": "yyyy-mm-dd", "align": "left"},
}


def render(run: Run[DesignRows], view: View) -> bytes:
    listing, stream = listing_of(run), io.BytesIO()
    with Workbook(stream, {"in_memory": True, "default_format_properties": _FONT}) as book:
        book.set_properties({"title": listing.title, "comments": listing.closing, "created": _NO_DATE})
        for section in listing.sections:
            _Sheet(book, section).fill(listing)
    # The archive's comment is the last thing in the file, and no spreadsheet shows it.
    with ZipFile(stream, "a") as archive:
        archive.comment = BLANK_SEAL.encode()
    return sealed(stream.getvalue())


class _Sheet:
    def __init__(self, book: Any, section: Section) -> None:
        self.book = book
        self.section = section
        self.sheet = book.add_worksheet(section.title)
        self.last_column = len(section.columns) - 1
        self.formats: dict[str, Any] = {}

    def fill(self, listing: Listing) -> None:
        section, sheet = self.section, self.sheet
        verdict, *limits = listing.standing
        self._banner(0, f"{listing.title}: {section.title}", font_size=14, bold=True, font_color=_INK)
        self._banner(1, verdict, font_size=11, bold=True, font_color=_VERDICT_COLOURS[listing.verdict])
        self._banner(2, " ".join([*limits, section.note]), font_size=9, font_color="#444444")
        header = 3
        sheet.set_row(header, 3 * _LINE_HEIGHT)  # the filter buttons sit below the words
        for place, column in enumerate(section.columns):
            sheet.set_column(place, place, column.width)
            self._text(header, place, column.heading, _STYLES[column.kind] | _HEADING)
        for line, row in enumerate(section.rows, header + 1):
            sheet.set_row(line, self._height(row))
            for place, column in enumerate(section.columns):
                self._cell(line, place, column, row.get(column.name))
        if section.rows:
            sheet.autofilter(header, 0, header + len(section.rows), self.last_column)
        else:
            self._banner(header + 1, section.if_empty, font_size=10, italic=True)
        sheet.freeze_panes(header + 1, 0)
        sheet.hide_gridlines(2)
        self._set_up_printing(header, listing.closing)

    def _height(self, row: Row) -> int:
        """LibreOffice does not always fit a row to its text on opening. Two lines leave room to fill it in."""
        texts = [
            (cell, column.width) for column in self.section.columns if isinstance(cell := row.get(column.name), str)
        ]
        lines = max((len(textwrap.wrap(text, width - 1)) for text, width in texts), default=0)
        return min(max(lines, 2), _MOST_LINES) * _LINE_HEIGHT

    def _set_up_printing(self, header: int, closing: str) -> None:
        self.sheet.set_landscape()
        self.sheet.set_paper(_A4)
        self.sheet.fit_to_pages(1, 0)
        self.sheet.set_margins(left=0.4, right=0.4, top=0.5, bottom=0.7)
        self.sheet.repeat_rows(0, header)
        page = say("Page {page} of {pages}", page="&P", pages="&N")
        self.sheet.set_footer(f"&L&8{closing}&R&8{page}")

    def _banner(self, line: int, text: str, font_size: int, **style: Any) -> None:
        style |= {"font_size": font_size, "text_wrap": True, "valign": "vcenter"}
        self.sheet.merge_range(line, 0, line, self.last_column, "", self._format(style))
        self._text(line, 0, text, style)
        # Merged cells do not grow by themselves.
        room = sum(column.width for column in self.section.columns) * 9 / font_size
        self.sheet.set_row(line, min(math.ceil(len(text) / room), 8) * font_size * 1.3 + 7)

    def _cell(self, line: int, place: int, column: Column, cell: Cell) -> None:
        style = _GRID | _STYLES[column.kind]
        if isinstance(cell, Amount):
            digits = {"num_format": f"0.{'0' * cell.decimals}".rstrip("."), "text_wrap": False, "shrink": True}
            self.sheet.write_number(line, place, cell.magnitude, self._format(style | digits))
        elif isinstance(cell, int):
            self.sheet.write_number(line, place, cell, self._format(style))
        elif cell:
            self._text(line, place, cell, style)
        else:
            self.sheet.write_blank(line, place, None, self._format(style))

    def _text(self, line: int, place: int, text: str, style: dict[str, Any]) -> None:
        text = plain(text)
        # With the prefix it stays text even after the reader has edited the cell.
        chosen = self._format(style | {"quote_prefix": text.startswith(("=", "+", "-", "@"))})
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would copy this into the file as XML. In pieces it is escaped.
            self.sheet.write_rich_string(line, place, text[0], text[1], text[2:], chosen)
        else:
            self.sheet.write_string(line, place, text, chosen)

    def _format(self, style: dict[str, Any]) -> Any:
        if (name := repr(style)) not in self.formats:
            self.formats[name] = self.book.add_format(style)
        return self.formats[name]
