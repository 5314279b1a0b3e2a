"""The dossier of a run, as data that JSON can hold. `shapes` describes it."""

import json
import os
import re
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from checker.engine.results import Report
from checker.errors import place_in
from checker.language import current_locale, say
from checker.reports.shared.dossier.calculation import WorkedCalculation
from checker.reports.shared.dossier.loads import load_tables
from checker.reports.shared.dossier.shapes import DesignDossier, Dossier, Fact, Picture, Table, cell, column, row, table
from checker.reports.shared.dossier.tables import basis_tables, closing_tables, summary_tables
from checker.reports.shared.drawings import utilisation_chart
from checker.reports.shared.excerpts import LazySequence, Run
from checker.reports.shared.statements import claims_remark
from checker.reports.shared.terminal import printable
from checker.reports.shared.view import View
from checker.reports.shared.wording import counts_text, options_text, unread_text, verdict_text
from checker.version import __version__

_LINE_BREAK = re.compile(r"[\t\n]")


class DesignPages(NamedTuple):
    content: str  # a DesignDossier as JSON
    anchor: str  # stands in `content` for the design's number, which depends on the designs before it
    statuses: Counter[str]
    symbols: set[str]
    has_covered: bool = False  # a deviation that a certificate covers


def excerpt(report: Report, view: View) -> DesignPages:
    anchor = os.urandom(12).hex()  # so that no text of a user's holds it
    traces = [result.trace for result in report.results] + [figure.trace for figure in report.figures]
    symbols = {given.symbol for trace in traces for given in trace.inputs}
    symbols |= {step.symbol for trace in traces for step in trace.steps}
    statuses = Counter(str(result.status) for result in report.results)
    return DesignPages(
        json.dumps(_cleaned(_design(report, anchor)), ensure_ascii=False),
        anchor,
        statuses,
        set(map(_cleaned, symbols)),
        any(result.certificate for result in report.results),
    )


def _cleaned(data: Any) -> Any:
    """With control and direction characters spelt out, as in every report. A drawing cleans its own texts."""
    if isinstance(data, str):
        return data if data.isprintable() else printable(_LINE_BREAK.sub(" ", data))
    if isinstance(data, dict):
        return {key: inner if key == "svg" else _cleaned(inner) for key, inner in data.items()}
    return list(map(_cleaned, data)) if isinstance(data, list | tuple) else data


def dossier_of(run: Run[DesignPages]) -> Dossier:
    def design_at(index: int) -> DesignDossier:
        pages = run.designs[index].excerpt
        design: DesignDossier = json.loads(pages.content.replace(pages.anchor, f"d{index + 1}"))
        return design

    designs = LazySequence(len(run.designs), design_at)
    return Dossier(
        language=current_locale().language,
        title=say("Calculation dossier"),
        labels={
            "contents": say("Contents"),
            "verdict": say("Verdict"),
            "chart": say("Utilisation"),
            "calculation": say("Calculations"),
            "legend": say(
                "Each quantity is calculated once. D marks a design input, C marks a check, and a number in "
                "brackets marks a calculation step."
            ),
            "uses": say("Uses"),
            "remedy": say("Remedy"),
            "record": say("Record of this check"),
            "disclaimer": say("liftcheck supports an engineer's review and certifies nothing."),
        },
        unusable=_cleaned(_unusable(run)) if run.unusable else None,
        overview=_cleaned(_overview(run, designs)) if len(designs) > 1 else None,
        designs=designs,
    )


def _unusable(run: Run[DesignPages]) -> Table:
    rows = [
        row(
            cell(place_in(problem.file, problem.line), problem.field),
            cell(problem.message, problem.cure),
            status="error",
        )
        for problem in run.unusable
    ]
    columns = [column(say("File"), 40), column(say("Fault"), 60)]
    return table("unusable", say("Designs that could not be checked"), "", columns, rows)


def _overview(run: Run[DesignPages], designs: Sequence[DesignDossier]) -> Table:
    rows = [
        row(cell(design["name"], checked.file, design["anchor"]), design["verdict_text"])
        for checked, design in zip(run.designs, designs, strict=True)
    ]
    columns = [column(say("Design"), 55), column(say("Verdict"), 45)]
    return table("overview", say("Designs in this dossier"), "", columns, rows)


def _design(report: Report, anchor: str) -> DesignDossier:
    worked, chart, provenance = WorkedCalculation(report, anchor), utilisation_chart(report), report.provenance
    hashed = say("SHA-256 of the design file") if provenance.is_from_file else say("SHA-256 of the design's data")
    return DesignDossier(
        anchor=anchor,
        name=report.name or report.file or say("Unnamed design"),
        facts=_facts(
            (say("Project"), report.project),
            (say("Author"), report.author),
            (say("Revision"), report.revision),
            (say("Design file"), report.file),
            (say("Checked against"), "; ".join(map(say, report.documents))),
        ),
        verdict=str(report.verdict),
        verdict_text=verdict_text(report),
        remarks=_remarks(report),
        summary=summary_tables(worked),
        chart=Picture(title=chart.title, svg=chart.svg) if chart else None,
        loads=load_tables(worked),
        basis=basis_tables(worked),
        chapters=worked.chapters,
        closing=closing_tables(worked),
        record=_facts(
            (say("Program"), f"liftcheck {__version__}"),
            (hashed, provenance.design_sha256),
            (say("SHA-256 of the rules and catalogs"), provenance.rules_sha256),
            (say("Options"), options_text(report.selection)),
        ),
    )


def _facts(*pairs: tuple[str, str]) -> list[Fact]:
    return [Fact(label=label, text=text) for label, text in pairs if text]


def _remarks(report: Report) -> list[str]:
    requirements = counts_text([result for result in report.results if result.is_requirement])
    advice = counts_text([result for result in report.results if not result.is_requirement])
    options = options_text(report.selection)
    remarks = (
        requirements and say("Checks of requirements: {counts}.", counts=requirements),
        advice and say("Checks of advice: {counts}.", counts=advice),
        claims_remark(report.claims),
        unread_text(report),
        options and say("Checked with {options}", options=options),
    )
    return [*filter(None, remarks), *report.notices]
