"""Rows of CSV that Excel opens as they are."""

import csv
import io
from collections.abc import Iterable, Sequence

from checker.language import current_locale
from checker.reports.shared.lists.table import Amount, Cell, plain


def encoded(rows: Iterable[Sequence[str]]) -> bytes:
    stream = io.StringIO()
    # Where the decimal mark is a comma, Excel expects semicolons. Quotes keep a text whole under either.
    csv.writer(stream, delimiter=";" if current_locale().decimal_mark == "," else ",", quoting=csv.QUOTE_ALL).writerows(
        rows
    )
    return stream.getvalue().encode("utf-8", "backslashreplace")


def cell_text(cell: Cell) -> str:
    if isinstance(cell, Amount):
        return cell.digits
    text = "" if cell is None else plain(str(cell))
    # The apostrophe keeps a spreadsheet from running the text as a formula.
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
