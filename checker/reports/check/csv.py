"""The non-conformity list as one table that Excel opens as it is. The first column names each row's section."""

from codecs import BOM_UTF8
from collections.abc import Iterator
from itertools import chain

from checker.language import say
from checker.reports.shared.csv_rows import cell_text, encoded
from checker.reports.shared.excerpts import Run
from checker.reports.shared.lists.rows import DesignRows, excerpt
from checker.reports.shared.lists.sections import listing_of
from checker.reports.shared.lists.table import Row, columns
from checker.reports.shared.seal import BLANK_SEAL, sealed_pieces
from checker.reports.shared.view import View

__all__ = ["excerpt", "render"]


def render(run: Run[DesignRows], view: View) -> Iterator[bytes]:
    listing = listing_of(run)
    used = columns(*(column.name for section in listing.sections for column in section.columns))

    def line(title: str, row: Row) -> list[str]:
        return [title, *(cell_text(row.get(column.name)) for column in used)]

    heading = [say("List section"), *(column.heading for column in used)]
    rows = (line(part.title, row) for part in listing.sections for row in part.rows or [{"remarks": part.if_empty}])
    notes = [line(say("Note"), {"remarks": text}) for text in (*listing.standing, listing.closing, BLANK_SEAL)]
    return sealed_pieces(chain([BOM_UTF8], (encoded([row]) for row in chain([heading], rows))), encoded(notes))
