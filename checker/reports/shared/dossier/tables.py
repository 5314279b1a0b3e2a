"""The tables of a design's dossier. One that is added to a list here appears in the HTML and in the PDF."""

from itertools import groupby

from checker.engine.results import Input, Plain, Report, Result, Status
from checker.errors import cell_of
from checker.language import say, with_decimal_marks, words
from checker.reports.shared.certificates import COVERED_NOTE, COVERED_TITLE, covered_results, waived_results
from checker.reports.shared.dossier.calculation import WorkedCalculation, outcome_text, status_text
from checker.reports.shared.dossier.shapes import HEADING, Cell, Column, Row, Table, cell, column, row, table
from checker.reports.shared.dossier.statements import claims_table, idle_waivers_table
from checker.reports.shared.dossier.topics import topics_of
from checker.reports.shared.maths import unit_text
from checker.reports.shared.wording import NEWER_RULES, citation_text, confidence_text, undecided_text, value_text
from checker.rulebook.definitions import Citation


def summary_tables(worked: WorkedCalculation) -> list[Table]:
    report = worked.report
    advice = [result for result in _having(report, Status.FAIL) if not result.is_requirement]
    failures = _findings(worked, "failures", say("Non-conformities"), list(report.nonconformities))
    if not failures["rows"]:
        failures["note"] = say("None among the requirements that could be checked.")
        if any(result.is_requirement for result in waived_results(report)):
            failures["note"] += " " + say("The waived failures are listed separately.")
        if covered_results(report):
            failures["note"] += " " + say("The deviations covered by certificate are listed apart.")
    waived = _findings(worked, "waived", say("Waived failures"), waived_results(report))
    waived["note"] = say(
        "These checks fail. The design says that each failure was accepted; that has not been verified."
    )
    waived["columns"][-1]["title"] = say("Finding and waiver")
    covered = _findings(worked, "covered", say(COVERED_TITLE), covered_results(report))
    covered["note"], covered["columns"][-1]["title"] = say(COVERED_NOTE), say("Finding and certificate")
    undecided = _having(report, Status.OUT_OF_RANGE, Status.ERROR)
    return [
        failures,
        *_filled(
            waived,
            covered,
            idle_waivers_table(report, worked.anchor),
            _findings(worked, "advice", say("Advice not followed"), advice),
            _findings(worked, "undecided", say("Checks that could not be evaluated"), undecided),
            claims_table(report, worked.anchor),
        ),
    ]


def basis_tables(worked: WorkedCalculation) -> list[Table]:
    return _filled(_figures(worked), _inputs(worked), _catalogs(worked), _assumptions(worked))


def closing_tables(worked: WorkedCalculation) -> list[Table]:
    return [*_filled(_missing(worked), _newer_rules(worked), _inapplicable(worked)), _gaps(worked)]


def _filled(*tables: Table) -> list[Table]:
    return [each for each in tables if each["rows"]]


def _having(report: Report, *statuses: Status) -> list[Result]:
    return [result for result in report.results if result.status in statuses]


def _value(value: Plain, unit: str) -> str:
    text = value_text(value, unit)
    return (
        (text.removesuffix(unit) + unit_text(unit)).replace(" °", "°").replace("°C", " °C")
        if isinstance(value, float)
        else text
    )


def _rule_cell(result: Result, link: str = "") -> Cell:
    return cell(words(result.titles), f"{result.rule} [{result.subject}]", link)


def _clause_cell(citation: Citation) -> Cell:
    return cell(
        ", ".join(say(text) for text in (citation.document, citation.clause) if text), confidence_text(citation)
    )


def _findings(worked: WorkedCalculation, name: str, title: str, results: list[Result]) -> Table:
    columns = [column(say("Ref."), 7), column(say("Check"), 28), column(say("Clause"), 20)]
    columns += [column(say("Finding and remedy"), 45)]
    rows = []
    for result in results:
        check = worked.check_of(result)
        finding = cell(check["finding"], check["remedy"] or status_text(result))
        reference = cell(check["reference"], link=check["anchor"])
        rows.append(row(reference, _rule_cell(result), _clause_cell(result.source), finding, status=result.status))
    return table(f"{worked.anchor}-{name}", title, "", columns, rows)


def _figures(worked: WorkedCalculation) -> Table:
    columns = [column(say("Ref."), 7), column(say("Quantity"), 48), column(say("Value"), 15, "number")]
    rows = [
        row(
            cell(own["reference"], link=own["link"]),
            cell(words(figure.step.titles), figure.name),
            _value(figure.value, figure.step.display_unit),
            _clause_cell(figure.source),
        )
        for figure, own in zip(worked.report.figures, worked.figures, strict=True)
    ]
    note = say(
        "These values are calculated for information, such as the loads on the building. They have no "
        "limit and do not count as passes."
    )
    return table(f"{worked.anchor}-figures", say("Derived values"), note, [*columns, column(say("Clause"), 30)], rows)


def _input_row(worked: WorkedCalculation, given: Input, *more: Cell) -> Row:
    own, description = worked.use(given), with_decimal_marks(say(worked.report.provenance.description(given.name)))
    what = cell(description, given.name) if description else cell(given.name)
    value = _value(given.value, given.display_unit)
    return row(own["reference"], what, given.symbol, value, *more, anchor=own["link"])


def _by_component(worked: WorkedCalculation, rows: dict[Input, Row]) -> list[Row]:
    """Group the rows under a heading for each component, since a field's description may not name its component."""
    grouped = []
    for component, inputs in groupby(rows, lambda given: worked.component_of(given.name)):
        grouped += [row(worked.title_of(component), status=HEADING), *(rows[given] for given in inputs)]
    return grouped


def _input_columns() -> list[Column]:
    columns = [column(say("Ref."), 7), column(say("Quantity"), 48), column(say("Symbol"), 10, "symbol")]
    return [*columns, column(say("Value"), 17, "number")]


def _inputs(worked: WorkedCalculation) -> Table:
    def origin(given: Input) -> Cell:
        if given.origin == "catalog" and (listed := worked.report.provenance.catalog_row(given.name)):
            return cell(say("Catalog"), listed.designation, f"{worked.anchor}-catalogs")
        if given.origin == "option":
            return cell("--set")
        return cell(cell_of(given.line) or (say("Line {line}", line=given.line) if given.line else say("Stated")))

    stated = (given for given in worked.inputs if given.origin != "assumed")
    rows = _by_component(worked, {given: _input_row(worked, given, origin(given)) for given in stated})
    note = say("The results are based on these values. Line numbers refer to the design file.")
    columns = [*_input_columns(), column(say("Origin"), 18)]
    return table(f"{worked.anchor}-inputs", say("Design inputs"), note, columns, rows)


def _catalogs(worked: WorkedCalculation) -> Table:
    found = (worked.report.provenance.catalog_row(given.name) for given in worked.inputs if given.origin == "catalog")
    tables = {(listed.designation, listed.table.title): listed.table for listed in found if listed}
    rows = [
        row(
            designation,
            say(title),
            cell(
                with_decimal_marks(say(listed.source)),
                confidence_text(Citation("", None, listed.confirmed, listed.confirmed)),
            ),
        )
        for (designation, title), listed in tables.items()
    ]
    columns = [column(say("Designation"), 20), column(say("Catalog"), 30), column(say("Source"), 50)]
    return table(f"{worked.anchor}-catalogs", say("Catalog sources"), "", columns, rows)


def _assumptions(worked: WorkedCalculation) -> Table:
    assumed = (given for given in worked.inputs if given.origin == "assumed")
    rows = _by_component(worked, {given: _input_row(worked, given) for given in assumed})
    note = say("The design does not state these values. The results are valid only if the machine really has them.")
    return table(f"{worked.anchor}-assumptions", say("Assumptions"), note, _input_columns(), rows)


def _missing(worked: WorkedCalculation) -> Table:
    rows = [
        row(
            _rule_cell(result),
            _clause_cell(result.source),
            cell(", ".join(result.missing), status_text(result)),
            status=result.status,
        )
        for result in _having(worked.report, Status.MISSING)
    ]
    columns = [column(say("Check"), 38), column(say("Clause"), 24), column(say("Inputs needed"), 38)]
    note = say("These checks were not made. None of them counts as a pass.")
    return table(f"{worked.anchor}-missing", say("Not checked for lack of an input"), note, columns, rows)


def _newer_rules(worked: WorkedCalculation) -> Table:
    rows = [
        row(_rule_cell(result), _clause_cell(result.source), undecided_text(result), status=result.status)
        for result in worked.report.newer_rules
    ]
    columns = [column(say("Check"), 38), column(say("Clause"), 24), column(say("Reason"), 38)]
    note = say("These checks were not made, and the verdict does not cover them.")
    return table(f"{worked.anchor}-newer-rules", say(NEWER_RULES), note, columns, rows)


def _inapplicable(worked: WorkedCalculation) -> Table:
    subjects: dict[tuple[str, str, str, str], list[str]] = {}
    for result in _having(worked.report, Status.NOT_APPLICABLE):
        alike = (words(result.titles), result.rule, citation_text(result.source), outcome_text(result))
        subjects.setdefault(alike, []).append(result.subject)
    rows = [
        row(cell(title, f"{rule} [{', '.join(names)}]"), cell(why, citation), status=Status.NOT_APPLICABLE)
        for (title, rule, citation, why), names in subjects.items()
    ]
    columns = [column(say("Check"), 50), column(say("Reason and clause"), 50)]
    return table(f"{worked.anchor}-inapplicable", say("Rules that do not apply"), "", columns, rows)


def _gaps(worked: WorkedCalculation) -> Table:
    rows = [
        row(words(gap.topic), _clause_cell(citation), words(gap.reason))
        for gap, citation in topics_of(worked.report.provenance)
    ]
    columns = [column(say("Topic"), 38), column(say("Clause"), 24), column(say("Reason"), 38)]
    note = say("The verdict does not cover topics that no rule checks. This list of such topics may be incomplete.")
    return table(f"{worked.anchor}-gaps", say("Topics that no rule checks"), note, columns, rows)
