"""The page of loads for the builder. The rule files say which figures stand on it, and under which headings."""

from itertools import groupby
from typing import NamedTuple

from checker.engine.results import Load, Report, Status
from checker.language import say, words
from checker.reports.shared.dossier.calculation import WorkedCalculation
from checker.reports.shared.dossier.shapes import HEADING, Cell, Row, Table, cell, column, row, table
from checker.reports.shared.wording import value_text
from checker.rulebook.definitions import Heading
from checker.rulebook.labels import Labels


class _Line(NamedTuple):
    load: Load
    subject: str
    name: str
    reference: Cell
    title: Cell
    value: str
    status: str = ""


def load_tables(worked: WorkedCalculation) -> list[Table]:
    """The loads and then their cases; nothing for a machine that lists no load."""
    if not (lines := _lines(worked)):
        return []
    book = worked.report.provenance.book
    groups = _headings(worked.report, "groups", {line.load.group for line in lines})
    cases = _headings(worked.report, "load_cases", {line.load.load_case for line in lines})
    letters = {name: chr(ord("A") + place) for place, name in enumerate(cases)}
    labels, group_names = Labels(book), list(groups)

    def letter(line: _Line) -> str:
        return letters.get(line.load.load_case or "", "?")

    def line_row(line: _Line) -> Row:
        part = labels.of(tuple(line.subject.split("."))) if line.subject else ""
        direction = words(book.load_headings["directions", line.load.direction].title)
        return row(line.reference, part, line.title, direction, letter(line), line.value, status=line.status)

    lines.sort(key=lambda line: (group_names.index(line.load.group), line.subject, letter(line), line.name))
    rows = []
    for group, own in groupby(lines, lambda line: line.load.group):
        rows += [row(words(groups[group].title), status=HEADING), *map(line_row, own)]
    columns = [column(say("Ref."), 7), column(say("Lift part"), 22), column(say("Load"), 39)]
    columns += [column(say("Direction"), 13), column(say("Case"), 7), column(say("Value"), 12, "number")]
    note = " ".join(words(group.note) for group in groups.values() if group.note)
    loads = table(f"{worked.anchor}-loads", say("Loads for the builder"), note, columns, rows)
    return [loads, _cases(worked.anchor, cases, letters)]


def _cases(anchor: str, cases: dict[str, Heading], letters: dict[str, str]) -> Table:
    rows = [
        row(letters[name], words(case.title), words(case.note) if case.note else "") for name, case in cases.items()
    ]
    columns = [column(say("Case"), 7), column(say("Event"), 26), column(say("What acts together"), 67)]
    note = say(
        "Loads of one case act together. Two cases do not act at once, unless it says so below. "
        "The values include the lift's impact factors, but no partial factor of the building code."
    )
    return table(f"{anchor}-load-cases", say("Load cases for the builder"), note, columns, rows)


def _headings(report: Report, sort: str, used: set[str] | set[str | None]) -> dict[str, Heading]:
    """In the order of the rule files."""
    declared = report.provenance.book.load_headings
    return {name: heading for (own, name), heading in declared.items() if own == sort and name in used}


def _lines(worked: WorkedCalculation) -> list[_Line]:
    report = worked.report
    names = [figure.name for figure in report.figures] + [unknown.name for unknown in report.unknown_loads]

    def edition(name: str, standard: str) -> str:
        """Only where the editions differ."""
        return say(report.provenance.book.sources[standard].document) if names.count(name) > 1 else ""

    lines = []
    for figure, own in zip(report.figures, worked.figures, strict=True):
        if figure.load:
            reference = cell(own["reference"], link=own["link"])
            title = cell(words(figure.step.titles), edition(figure.name, figure.standard))
            value = value_text(figure.value, figure.step.display_unit)
            lines.append(_Line(figure.load, figure.subject, figure.name, reference, title, value))
    for unknown in report.unknown_loads:
        lacking = say("State {fields}", fields=", ".join(unknown.missing))
        why = "; ".join(words(reason).removesuffix(".") for reason in unknown.reasons) or lacking
        title = cell(words(unknown.titles), ": ".join(filter(None, (edition(unknown.name, unknown.standard), why))))
        value = value_text(None, "")
        lines.append(_Line(unknown.load, unknown.subject, unknown.name, cell(""), title, value, Status.MISSING))
    return lines
