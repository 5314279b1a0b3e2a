"""The cells of an Excel 97-2003 workbook."""

import io
import struct
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import xlrd

from checker.readers.sheets.grid import MOST_CELLS, Area, Book, Cell, Sheet
from checker.readers.sheets.number_formats import format_code, formatted, formatted_text
from checker.readers.sheets.rich_text import Font, text_cell

_MOST_SPANNED = 20 * MOST_CELLS
_PASSWORD, _MERGED, _BLANKS, _NUMBERS = 0x2F, 0xE5, 0xBE, 0xBD
_ONE_CELL = frozenset({0x06, 0xD6, 0xFD, 0x201, 0x203, 0x204, 0x205, 0x27E})
_START_OF_SHEET, _LISTED_SHEET, _FORMULA = 0x809, 0x85, 0x06
_CALCULATION_MODE, _UNCALCULATED = 0x0D, 0x5E
_CALCULATE_ON_LOAD = 0x02
_HEIGHTS = {1: 1, 2: -1}


def read_xls(content: bytes, book: Book) -> None:
    if "EncryptedPackage".encode("utf-16-le") in content:  # an xlsx with a password is kept in this older container
        raise book.locked()
    container = xlrd.compdoc.CompDoc(content, logfile=io.StringIO())
    memory, start, size = container.locate_named_stream("Workbook")
    stream = memory[start : start + size]
    _survey(stream, book)
    workbook = xlrd.open_workbook(
        file_contents=stream, logfile=io.StringIO(), formatting_info=True, ragged_rows=True, on_demand=True
    )
    codes = {number: style.format_str for number, style in workbook.format_map.items()}
    for index in range(workbook.nsheets):
        source = workbook.sheet_by_index(index)
        sheet = book.add_sheet(source.name, is_hidden=bool(source.visibility))
        sheet.hidden_rows = {row + 1 for row, about in source.rowinfo_map.items() if about.hidden}
        sheet.hidden_columns = [range(at + 1, at + 2) for at, about in source.colinfo_map.items() if about.hidden]
        for top, bottom, left, right in source.merged_cells:
            book.merge(Area(top + 1, left + 1, bottom, right))
        for row in range(source.nrows):
            for column, kind in enumerate(source.row_types(row)):
                if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    style = workbook.xf_list[source.cell_xf_index(row, column)]
                    code = format_code(style.format_key, codes)
                    cell = _cell(kind, source.cell_value(row, column), code, bool(workbook.datemode))
                    if kind == xlrd.XL_CELL_TEXT and cell.text:
                        changes = [(0, style.font_index), *source.rich_text_runlist_map.get((row, column), ())]
                        cell = formatted_text(_rich_text(cell.text, changes, workbook.font_list), code)
                    book.put(row + 1, column + 1, cell)
        workbook.unload_sheet(index)
    _note_formulas(stream, book)


def _rich_text(text: str, changes: list[tuple[int, int]], fonts: list[Any]) -> Cell:
    """Each change is where a font starts, with its number."""
    return text_cell(
        (text[start:end], Font(_HEIGHTS.get(fonts[font].escapement, 0), bool(fonts[font].struck_out)))
        if font < len(fonts)
        else (text[start:end], Font())
        for (start, font), (end, _) in pairwise([*changes, (len(text), 0)])
    )


def _note_formulas(stream: bytes, book: Book) -> None:
    """The library gives a formula's saved value as it gives a typed one."""
    sheets = iter(book.sheets)
    by_start: dict[int, Sheet] = {}
    sheet, at = Sheet(""), 0
    for kind, data in _records(stream):
        sheet = by_start.get(at, sheet)
        at += 4 + len(data)
        if kind == _LISTED_SHEET and data[5] == 0:  # a worksheet, and not a chart
            by_start[int.from_bytes(data[:4], "little")] = next(sheets)
        elif kind == _UNCALCULATED or (kind, data) == (_CALCULATION_MODE, b"\0\0"):
            sheet.awaits_calculation = True
        elif kind == _FORMULA:
            row, column, _, saved, flags = struct.unpack_from("<HHHdH", data)
            sheet.formulas[row + 1, column + 1] = ""
            # LibreOffice sets this flag on sound values too. A program that cannot calculate saves 0 with it.
            if flags & _CALCULATE_ON_LOAD and saved == 0:
                sheet.awaits_calculation = True


def _records(stream: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _survey(stream: bytes, book: Book) -> None:
    """The library fills each row up to its last cell, and each sheet down to its last row: count that first."""
    widths: dict[tuple[int, int], int] = {}
    heights: dict[int, int] = {}
    sheet = filled = 0
    for kind, data in _records(stream):
        if kind == _PASSWORD:
            raise book.locked()
        sheet += kind == _START_OF_SHEET
        if kind in _ONE_CELL or kind in (_BLANKS, _NUMBERS):
            row, column = struct.unpack_from("<HH", data)
            last = column if kind in _ONE_CELL else int.from_bytes(data[-2:], "little")
            widths[sheet, row] = max(widths.get((sheet, row), 0), last + 1)
            heights[sheet] = max(heights.get(sheet, 0), row + 1)
            filled += 0 if kind in (_BLANKS, 0x201) else last - column + 1
        elif kind == _MERGED:
            bottoms = (bottom for _, bottom, _, _ in struct.iter_unpack("<4H", data[2:]))
            heights[sheet] = max([heights.get(sheet, 0), *bottoms])
    book.require_room(filled)
    if sum(widths.values()) + 5 * sum(heights.values()) > _MOST_SPANNED:  # a row costs about as much as five cells
        raise book.too_large()


def _cell(kind: int, value: str | float, code: str, from_1904: bool) -> Cell:
    if kind == xlrd.XL_CELL_ERROR:
        return Cell("error", xlrd.error_text_from_code.get(value, "#"))
    if kind == xlrd.XL_CELL_BOOLEAN:
        return Cell("text", "true" if value else "false")
    if isinstance(value, str):
        # In this format, a formula that was never calculated cannot be told from one that gives empty text.
        return Cell("text", value) if value else Cell("unsaved")
    return formatted(value, code, from_1904=from_1904)
