"""The rows that one design adds to the non-conformity list."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from checker.engine.results import Report, Result, Status
from checker.errors import cell_of
from checker.language import say, with_decimal_marks, words
from checker.model.fields.schema import pattern_of, schema_of
from checker.model.machine import model_of
from checker.reports.shared.certificates import certificate_terms
from checker.reports.shared.lists.amounts import amounts_of
from checker.reports.shared.lists.keys import Item, identified_results
from checker.reports.shared.lists.statements import claim_rows, idle_waiver_rows
from checker.reports.shared.lists.table import Amount, Cell, Row
from checker.reports.shared.statements import claims_remark, waiver_grounds, waiver_state
from checker.reports.shared.view import View
from checker.reports.shared.wording import (
    citation_text,
    counts_text,
    finding_text,
    newer_rules_remark,
    options_text,
    unread_text,
    verdict_text,
)


class DesignRows(NamedTuple):
    summary: Row
    options: str  # a sentence, if any changed the check
    requirements: Counter[Status]  # but for the covered deviations
    covered_requirements: int
    failures: list[Item]
    waived: list[Item]
    covered: list[Item]
    idle_waivers: list[Item]
    missing: list[Item]
    undecided: list[Item]
    advice: list[Item]
    claims: list[Item]


def excerpt(report: Report, view: View) -> DesignRows:
    results = identified_results(report)
    listed = {(result.rule, result.subject) for result, _ in results}
    citations = Counter((r.rule, r.subject, r.source) for r in report.results if (r.rule, r.subject) in listed)

    def row(result: Result) -> Row:
        return _row(result, _source(result, report, citations[result.rule, result.subject, result.source]))

    def having(*statuses: Status) -> list[tuple[Result, Item]]:
        return [(result, (identity, row(result))) for result, identity in results if result.status in statuses]

    failures = having(Status.FAIL)
    return DesignRows(
        summary=_checked(report),
        options=_checked_with(report),
        requirements=Counter(
            [result.status for result in report.results if result.is_requirement and not result.certificate]
        ),
        covered_requirements=sum(result.is_requirement for result in report.results if result.certificate),
        failures=[item for result, item in failures if result.is_requirement],
        waived=[item for result, item in having(Status.WAIVED) if not result.certificate],
        covered=[item for result, item in having(Status.WAIVED) if result.certificate],
        idle_waivers=list(idle_waiver_rows(report)),
        missing=list(_missing_inputs(report)),
        undecided=[item for _, item in having(Status.OUT_OF_RANGE, Status.ERROR)],
        advice=[item for result, item in failures if not result.is_requirement],
        claims=list(claim_rows(report)),
    )


def _checked(report: Report) -> Row:
    requirements = counts_text([result for result in report.results if result.is_requirement])
    advice = counts_text([result for result in report.results if not result.is_requirement])
    remarks = [
        requirements and say("Checks of requirements: {counts}.", counts=requirements),
        advice and say("Checks of advice: {counts}.", counts=advice),
        claims_remark(report.claims),
        newer_rules_remark(report),
        unread_text(report),
        _checked_with(report),
        *(f"{notice.rstrip('.')}." for notice in report.notices),
    ]
    return {
        "source": ", ".join(say(document) for document in report.documents),
        "file": report.file,
        "status": verdict_text(report),
        "remarks": " ".join(filter(None, remarks)),
    }


def _checked_with(report: Report) -> str:
    options = options_text(report.selection)
    return say("Checked with {options}", options=options) + "." if options else ""


def _row(result: Result, source: str) -> Row:
    return {
        "component": result.subject,
        "source": source,
        "requirement": words(result.titles),
        "severity": _severity(result.is_requirement),
        "rule": result.rule,
        "line": cell_of(result.line) or result.line,
        **(_failure(result) if result.is_unmet else _undecided(result)),
    }


def _source(result: Result, report: Report, cited_alike: int) -> str:
    """A textbook's rule can come out differently under two editions; then the citation alone would not say which."""
    if cited_alike == 1:
        return citation_text(result.source)
    edition = say(report.documents[report.standards.index(result.standard)])
    return say("{citation}, with the values of {edition}", citation=citation_text(result.source), edition=edition)


def _severity(is_requirement: bool) -> str:
    return say("Requirement") if is_requirement else say("Recommendation")


def _failure(result: Result) -> dict[str, Cell]:
    amounts = amounts_of(result)
    remarks = [] if amounts else [finding_text(result)]
    if isinstance(excess := amounts.get("excess"), Amount) and not excess.magnitude:
        remarks.append(say("the limit itself is not allowed"))
    if result.case_titles:
        remarks.append(say("governing case: {case}", case=words(result.case_titles)))
    remarks += map(words, result.reasons)
    row = {**amounts, "remarks": "; ".join(filter(None, remarks))}
    if result.certificate:
        return row | {"certificate": certificate_terms(result.certificate)}
    if result.waiver:
        return row | {"waiver": f"{waiver_grounds(result.waiver)}; {waiver_state(result.waiver)}"}
    return row | {"remedy": words(result.remedies)}


def _undecided(result: Result) -> dict[str, Cell]:
    status = say("Outside the method's range") if result.status == Status.OUT_OF_RANGE else say("Calculation error")
    return {"status": status, "remarks": "; ".join(map(words, result.reasons))}


def _missing_inputs(report: Report) -> Iterator[Item]:
    waiting: dict[str, list[Result]] = {}
    for result in report.results:
        if result.status == Status.MISSING:
            for path in result.missing or (result.subject,):
                waiting.setdefault(path, []).append(result)
    schema = schema_of(model_of(report.kind))
    for path, results in sorted(waiting.items()):
        field = schema.get(pattern_of(tuple(path.split(".")), schema))
        yield (
            (path,),
            {
                "field": path,
                "description": field and with_decimal_marks(say(field.description)),
                "unit": field and field.unit,
                "severity": _severity(any(result.is_requirement for result in results)),
                "rule": ", ".join(dict.fromkeys(result.rule for result in results)),
            },
        )
