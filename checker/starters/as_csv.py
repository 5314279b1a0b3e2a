"""A starter as CSV."""

import csv
import io

from checker.language import current_locale
from checker.starters.outline import Outline
from checker.starters.rows import Heading, headers, rows_of


def render(outline: Outline) -> bytes:
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=";" if current_locale().decimal_mark == "," else ",")
    writer.writerow(headers())
    for row in rows_of(outline):
        writer.writerow([row.text, "", "", "", ""] if isinstance(row, Heading) else [*row[:4], ""])
    return stream.getvalue().encode("utf-8-sig")  # Excel needs the mark to read it as UTF-8
