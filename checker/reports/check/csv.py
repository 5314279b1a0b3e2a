"""The non-conformity list as one table that Excel opens as it is. The first column names each row's section."""

import csv
import io
from codecs import BOM_UTF8
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from checker.language import current_locale, say
from checker.reports.formats import Batch, Run
from checker.reports.shared.lists.rows import DesignRows, excerpt
from checker.reports.shared.lists.seal import BLANK_SEAL, is_untouched, sealed_pieces
from checker.reports.shared.lists.sections import listing_of
from checker.reports.shared.lists.table import Amount, Cell, Row, columns, plain

__all__ = ["SHOWS_PASSES", "assemble", "excerpt", "is_untouched", "pieces", "render"]

SHOWS_PASSES = False


def render(batch: Batch) -> bytes:
    return assemble(batch.as_run(excerpt))


def assemble(run: Run[DesignRows]) -> bytes:
    return b"".join(pieces(run))


def pieces(run: Run[DesignRows]) -> Iterator[bytes]:
    listing = listing_of(run)
    used = columns(*(column.name for section in listing.sections for column in section.columns))

    def line(title: str, row: Row) -> list[str]:
        return [title, *(cell_text(row.get(column.name)) for column in used)]

    heading = [say("List section"), *(column.heading for column in used)]
    rows = (line(part.title, row) for part in listing.sections for row in part.rows or [{"remarks": part.if_empty}])
    notes = [line(say("Note"), {"remarks": text}) for text in (*listing.standing, listing.closing, BLANK_SEAL)]
    return sealed_pieces(chain([BOM_UTF8], (encoded([row]) for row in chain([heading], rows))), encoded(notes))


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
