"""From the sheets of a file to its designs."""

from collections.abc import Iterable
from typing import Any

from checker.errors import InputError, Problem, quoted
from checker.expressions.tree import Path
from checker.language import say
from checker.readers.document import Document, PartlyReadError, Unread
from checker.readers.overrides import says_none
from checker.readers.sheets.grid import MOST_DESIGNS, Book
from checker.readers.sheets.header import header_row, read_header
from checker.readers.sheets.rows import Entry, Table, stray_design, stray_field

_MOST_PROBLEMS = 200


def designs_of(book: Book) -> list[Document]:
    problems: list[Problem] = []
    notices = list(book.notices)
    tables = _tables(book, problems, notices)
    designs = _gathered(tables)
    if len(designs) > MOST_DESIGNS:
        raise _too_many(book)
    for label in [label for label, entries in designs.items() if not entries and label]:
        notices.append(say("{design} has no values, and was not checked", design=quoted(label)))
    problems = _each_once(problems)
    documents = [_document(book, label, entries, notices, problems) for label, entries in designs.items() if entries]
    if faults := _each_once(fault for document in documents for fault in document.faults):
        refusal = PartlyReadError(faults)
        refusal.documents = documents
        raise refusal
    if problems:
        raise InputError(problems)
    if not tables:
        raise book.refuse(say("the file has no header row"), _header_cure())
    if not documents:
        raise book.refuse(say("the design is empty"), say("Start with format: 2, kind and standards."))
    return documents


def _each_once(problems: Iterable[Problem]) -> list[Problem]:
    return list({str(problem): problem for problem in problems}.values())[:_MOST_PROBLEMS]


def _header_cure() -> str:
    return say("Put the headings Field, Value and Unit above the first field.")


def _too_many(book: Book) -> InputError:
    return book.refuse(say("the file holds more than {most} designs", most=MOST_DESIGNS), say("Split the file."))


def _tables(book: Book, problems: list[Problem], notices: list[str]) -> list[Table]:
    tables = []
    for sheet in book.sheets:
        if sheet.name.startswith("#"):
            notices.append(say("the sheet {sheet} was left out, as its name starts with #", sheet=quoted(sheet.name)))
            continue
        row = header_row(sheet)
        if stray := stray_field(sheet, row) or (None if row else stray_design(sheet)):
            cure = _header_cure()
            if len(book.sheets) > 1:
                cure += " " + say("To leave a sheet out, start its name with #.")
            problems.append(Problem(say("the field has no header row above it"), cure, book.file, *stray))
        if row:
            if len(sheet.rows[row]) > 3 * MOST_DESIGNS:
                raise _too_many(book)
            try:
                header = read_header(sheet, row, book.file)
            except InputError as unusable:
                problems += unusable.problems
                continue
            book.require_room(len(header.designs) * len(sheet.rows) // 10)  # each is visited, filled or not
            tables.append(Table(book, sheet, header, problems))
    return tables


def _gathered(tables: list[Table]) -> dict[str, list[Entry]]:
    """By label. Where just one sheet states the kind of machine, the others continue its designs."""
    tables = [table for table in tables if any(table.entries.values())]
    leading = [
        table
        for table in tables
        if any(entry.path[0].casefold() == "kind" for entries in table.entries.values() for entry in entries)
    ]
    designs: dict[str, list[Entry]] = {}
    for table in tables:
        for heading, entries in table.entries.items():
            is_apart = len(leading) > 1 or (leading and heading not in leading[0].entries)
            label = " / ".join(filter(None, (table.sheet.name if is_apart else "", heading)))
            designs.setdefault(label, []).extend(entries)
    return designs


def _document(book: Book, label: str, entries: list[Entry], notices: list[str], shared: list[Problem]) -> Document:
    problems = [*shared, *(entry.fault for entry in entries if entry.fault)]
    stated: dict[Path, Entry] = {}
    sections = {entry.path[:length] for entry in entries for length in range(1, len(entry.path))}
    for entry in entries:
        path = entry.path
        if path in sections:
            if isinstance(entry.value, Unread):
                continue
            if not isinstance(entry.value, str) or says_none(entry.value):
                message = say("the part is declared absent or empty, yet other rows give its fields")
                problems.append(Problem(message, say("Keep one of them."), book.file, entry.place, ".".join(path)))
                continue
            path = (*path, "designation")  # a catalog part, with some of its properties replaced
        if path in stated or path in sections:
            message = say("the field is given twice, first in {cell}", cell=stated.get(path, entry).place.address)
            problems.append(Problem(message, say("Keep one of them."), book.file, entry.place, ".".join(path)))
        else:
            stated[path] = entry
    data: dict[str, Any] = {}
    lines: dict[Path, int] = {}
    for path, entry in stated.items():
        section = data
        for name in path[:-1]:
            section = section.setdefault(name, {})
        section[path[-1]] = entry.value
        for length in range(1, len(path) + 1):
            lines.setdefault(path[:length], entry.place)
    if isinstance(standards := data.get("standards"), dict) and all(map(str.isdigit, standards)):
        data["standards"] = list(standards.values())
    if cells := _cells_of([entry for entry in entries if entry.is_hidden]):
        notices = [*notices, say("hidden cells were read like the others: {cells}", cells=cells)]
    if cells := _cells_of([entry for entry in entries if entry.is_unconfirmed]):
        notice = say(
            "the workbook awaits calculation, so the saved values of these formulas may be out of date: {cells}. "
            "Recalculate it and save it",
            cells=cells,
        )
        notices = [*notices, notice]
    return Document(book.file, data, lines, tuple(notices), label=label, faults=tuple(_each_once(problems)))


def _cells_of(entries: list[Entry]) -> str:
    return ", ".join(entry.place.address for entry in entries[:5]) + (", ..." if entries[5:] else "")
