"""The shape of a dossier. Every text is in the present language, and is text and never markup.

An `anchor` is unique in the dossier and holds only letters, digits and hyphens. A `link` is an anchor, or empty.
"""

from collections.abc import Sequence
from typing import Any, TypedDict

Layout = Any  # of checker.reports.shared.maths
HEADING = "heading"  # the status of a row whose one cell heads the rows below it


class Cell(TypedDict):
    text: str
    detail: str  # a second, smaller line
    link: str


class Column(TypedDict):
    title: str
    kind: str  # text, number, or symbol: one such as F_k, to be set with its subscript
    width: int  # its share of the table's width


class Row(TypedDict):
    anchor: str  # empty if nothing links here
    status: str  # of the result that it is about, or empty
    cells: list[Cell]


class Table(TypedDict):
    """A section that is one table. With no rows, its note stands alone."""

    anchor: str
    title: str
    note: str
    columns: list[Column]
    rows: list[Row]


class Fact(TypedDict):
    label: str
    text: str


class Picture(TypedDict):
    title: str
    svg: str


class Use(TypedDict):
    """A quantity that a formula names, with the number of its step or of its input."""

    label: str
    symbol: Layout  # the label as mathematics
    reference: str
    link: str


class WorkedStep(TypedDict):
    anchor: str
    reference: str
    title: str
    detail: str  # its path, its load case and its source
    forms: list[Layout]  # symbol, formula, substitution and result, which equals signs join
    uses: list[Use]


class Check(TypedDict):
    anchor: str
    reference: str
    title: str
    rule: str
    subject: str
    status: str
    status_text: str
    is_requirement: bool
    citation: str
    steps: list[WorkedStep]  # those that no earlier check has worked
    forms: list[Layout]  # the condition in symbols, and in numbers
    uses: list[Use]
    finding: str
    remedy: str  # empty unless it fails


class Chapter(TypedDict):
    """The checks of one component, and then any steps that only its figures need."""

    anchor: str
    title: str
    drawings: list[Picture]
    checks: list[Check]
    steps: list[WorkedStep]


class DesignDossier(TypedDict):
    """In the order of the page."""

    anchor: str
    name: str
    facts: list[Fact]  # project, author, revision, file and standards
    verdict: str
    verdict_text: str
    remarks: list[str]  # counts, options and notices: they go with the verdict
    summary: list[Table]
    chart: Picture | None
    loads: list[Table]  # for the builder, on a page of their own
    basis: list[Table]  # inputs and assumptions
    chapters: list[Chapter]
    closing: list[Table]  # what was not checked
    record: list[Fact]  # version and hashes


class Dossier(TypedDict):
    language: str
    title: str
    labels: dict[str, str]
    unusable: Table | None
    overview: Table | None  # of several designs
    designs: Sequence[DesignDossier]


def cell(text: str, detail: str = "", link: str = "") -> Cell:
    return Cell(text=text, detail=detail, link=link)


def row(*cells: Cell | str, status: str = "", anchor: str = "") -> Row:
    return Row(anchor=anchor, status=str(status), cells=[cell(it) if isinstance(it, str) else it for it in cells])


def column(title: str, width: int, kind: str = "text") -> Column:
    return Column(title=title, kind=kind, width=width)


def table(anchor: str, title: str, note: str, columns: list[Column], rows: list[Row]) -> Table:
    return Table(anchor=anchor, title=title, note=note, columns=columns, rows=rows)
