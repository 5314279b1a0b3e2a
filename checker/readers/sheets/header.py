"""Find a sheet's header row, and tell what each column is."""

import re
from typing import NamedTuple

from checker.errors import InputError, Problem, quoted
from checker.language import say, without_case_or_accents
from checker.readers.document import letters_of
from checker.readers.sheets.grid import Cell, Sheet

_ROLES = {
    "field": re.compile("fields?|campos?"),
    "value": re.compile("values?|valor(es)?"),
    "unit": re.compile(r"(units?|unidad(es)?|uds?)\b.*"),
    "notes": re.compile(
        r"#.*|n[o°]?|nro|item|id|(descriptions?|descripcion(es)?|notes?|notas?|comments?|comentarios?|remarks?"
        r"|observations?|observacion(es)?|sources?|fuentes?|references?|referencias?|ref|help|ayuda|symbol|simbolo"
        r"|choices|options|opciones|allowed|range|rango|intervalo)( (?![a-z0-9]$).*)?|section|seccion|page|pagina"
    ),
}


class DesignColumn(NamedTuple):
    heading: str  # empty for the Value column
    values: int
    units: int | None


class Header(NamedTuple):
    row: int
    fields: int
    designs: list[DesignColumn]
    roles: dict[int, str]  # of each column that has a heading


def role_of(cell: Cell) -> str:
    heading = without_case_or_accents(cell.text[:80]).rstrip(":.* ")
    return next((role for role, words in _ROLES.items() if words.fullmatch(heading)), "design")


def is_header(cells: dict[int, Cell]) -> bool:
    return len(cells) > 1 and any(
        cell.text[:5].casefold() in ("field", "campo") and role_of(cell) == "field" for cell in cells.values()
    )


def header_row(sheet: Sheet) -> int | None:
    return min((row for row, cells in sheet.rows.items() if is_header(cells)), default=None)


def read_header(sheet: Sheet, row: int, file: str) -> Header:
    cells = dict(sorted(sheet.rows[row].items()))
    roles = {column: role_of(cell) for column, cell in cells.items()}
    fields, values, units, named = (
        [column for column in roles if roles[column] == role] for role in ("field", "value", "unit", "design")
    )

    def refuse(column: int, message: str, cure: str) -> InputError:
        return InputError(Problem(message, cure, file, sheet.place(row, column)))

    seen = set()
    for column in fields + values + named:
        cell = cells[column]
        if cell.kind not in ("text", "number", "date"):
            raise refuse(column, say("the heading is not text"), say("Type the name of the design."))
        name = cell.text.casefold() if roles[column] == "design" else roles[column]
        if name in seen:
            message = say("two columns are headed {heading}", heading=quoted(cell.text))
            raise refuse(column, message, say("Keep one Field column, and give each design a name of its own."))
        seen.add(name)
    for column in [*(named if values else ()), *_designs_among_notes(sheet, row, roles)]:
        if any(column in others for below, others in sheet.rows.items() if below > row):
            raise refuse(
                column,
                say("the column {heading} may hold notes or a design", heading=quoted(cells[column].text)),
                say("For notes, start its heading with #. For a design, give it another name.")
                if roles[column] == "notes"
                else say(
                    "For notes, start its heading with #. For several designs, replace Value with a design's name."
                ),
            )
    designs = values or named
    if not designs:
        raise refuse(fields[0], say("the header has no column of values"), say("Give one column the heading Value."))
    if (own_units := _units_of(designs, units)) is None:
        raise refuse(
            units[0],
            say("it is not clear which design this unit column is for"),
            say("Put one Unit column before or after all the designs, or one after each."),
        )
    headings = ["" if values else " ".join(cells[column].text.split()) for column in designs]
    return Header(row, fields[0], list(map(DesignColumn, headings, designs, own_units)), roles)


def _designs_among_notes(sheet: Sheet, header: int, roles: dict[int, str]) -> list[int]:
    """The columns that are headed like notes, as `Reference lift` is, but repeat a design's kind and hold numbers."""
    fields = next(column for column, role in roles.items() if role == "field")
    rows = [cells for row, cells in sheet.rows.items() if row > header and fields in cells]
    kinds = next((cells for cells in rows if letters_of(cells[fields].text) == "kind"), {})
    stated = {letters_of(cell.text) for column, cell in kinds.items() if roles.get(column) in ("value", "design")}
    return [
        column
        for column, cell in kinds.items()
        if roles.get(column) == "notes"
        and not sheet.rows[header][column].text.startswith("#")
        and letters_of(cell.text) in stated - {""}
        and any(re.fullmatch(r"[0-9.,]+ ?\S*", cells[column].text[:80]) for cells in rows if column in cells)
    ]


def _units_of(designs: list[int], units: list[int]) -> list[int | None] | None:
    if not units:
        return [None] * len(designs)
    if len(units) == 1:
        return None if designs[0] < units[0] < designs[-1] else [units[0]] * len(designs)
    return list(units) if units == [column + 1 for column in designs] else None
