"""The non-conformity list as Markdown, with a table for each section."""

import re
from collections.abc import Iterable, Iterator

from checker.language import say
from checker.reports.shared.excerpts import Run
from checker.reports.shared.lists.rows import DesignRows, excerpt
from checker.reports.shared.lists.sections import listing_of
from checker.reports.shared.lists.table import Amount, Kind, Listing, Row, Section, plain
from checker.reports.shared.seal import BLANK_SEAL, sealed_pieces
from checker.reports.shared.view import View

__all__ = ["excerpt", "render"]


# An underscore inside a word is no markup, and field names are full of them.
_MARKUP = re.compile(r"[\\`*\[\]|~$#]|(?<![^\W_])_|_(?![^\W_])")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


def render(run: Run[DesignRows], view: View) -> Iterator[bytes]:
    lines = (f"{line}\n".encode() for line in _lines(listing_of(run)))
    return sealed_pieces(lines, f"\n<!-- {BLANK_SEAL} -->\n".encode())


def _lines(listing: Listing) -> Iterator[str]:
    verdict, *limits = (_escaped(line).strip() for line in listing.standing)
    yield "\n\n".join([f"# {listing.title}", f"**{say('Verdict')}:** {verdict}", *limits])
    for section in listing.sections:
        yield f"\n## {section.title}\n"
        if section.rows:
            yield f"{section.note}\n"
            yield from _table(section)
        else:
            yield section.if_empty
    yield f"\n{listing.closing}"


def _table(section: Section) -> Iterator[str]:
    # Here a number carries its own sign and unit.
    joined = ("comparison", "unit") if any(column.name == "limit" for column in section.columns) else ()
    columns = [column for column in section.columns if column.name not in joined]
    yield _line(column.heading for column in columns)
    yield _line("--:" if column.kind == Kind.NUMBER else "---" for column in columns)
    yield from (_line(_escaped(_text(row, column.name)) for column in columns) for row in section.rows)


def _line(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


def _text(row: Row, name: str) -> str:
    cell = row.get(name)
    if isinstance(cell, Amount):
        sign = row.get("comparison") if name == "limit" else None
        return " ".join(str(part) for part in (sign, cell.digits, cell.unit) if part)
    return "" if cell is None else str(cell)


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", plain(text)).translate(_ENTITIES)
