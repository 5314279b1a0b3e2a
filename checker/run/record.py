"""A report as plain data: unrounded numbers in coherent SI. The JSON report holds it, and a comparison reads it."""

from typing import Any

from checker.engine.results import Claim, Figure, Input, Load, Report, Result, Step, UnknownLoad, Waiver
from checker.errors import line_and_cell
from checker.expressions.printer import to_text
from checker.run.stated import stated_inputs

FORMAT = 1


def record_of(report: Report) -> dict[str, Any]:
    return {
        "file": report.file,
        "name": report.name,
        "project": report.project,
        "author": report.author,
        "revision": report.revision,
        "kind": report.kind,
        "standards": report.standards,
        "verdict": report.verdict,
        "selection": report.selection._asdict(),
        "stated": list(stated_inputs(report.provenance)),
        "assumptions": [_quantity(assumption) for assumption in report.assumptions],
        "figures": [_figure(figure) for figure in report.figures],
        "unknown_loads": [_unknown_load(unknown) for unknown in report.unknown_loads],
        "results": [_result(result) for result in report.results],
        "design_format": report.design_format,
        "newer_rules": [_result(result) for result in report.newer_rules],
        "unread": report.unread,
        "claims": [_claim(claim) for claim in report.claims],
        "waivers": [_waiver(waiver) for waiver in report.waivers],
    }


def _result(result: Result) -> dict[str, Any]:
    return {
        "rule": result.rule,
        "subject": result.subject,
        "title": result.title,
        "standard": result.standard or None,
        "status": result.status,
        "severity": result.severity,
        "value": result.value,
        "comparison": result.comparison,
        "limit": result.limit,
        "unit": result.unit,
        "display_unit": result.display_unit,
        "utilisation": result.utilisation,
        "condition": to_text(result.working.tree),
        "case": result.case,
        "reason": result.reason,
        "waiver": _waiver(result.waiver) if result.waiver else None,
        "certificate": result.certificate._asdict() if result.certificate else None,
        "remedy": result.remedy,
        "source": result.source._asdict(),
        **line_and_cell(result.line),
        "missing": result.missing,
        "inputs": [_quantity(given) | {"origin": given.origin, **line_and_cell(given.line)} for given in result.inputs],
        "steps": [_step(step) for step in result.steps],
    }


def _claim(claim: Claim) -> dict[str, Any]:
    return {
        "name": claim.name,
        "subject": claim.subject,
        "of": claim.of,
        "title": claim.titles["en"],
        "standard": claim.standard or None,
        "status": claim.status,
        "printed": claim.printed,
        "claimed": claim.claimed,
        "computed": claim.computed,
        "is_bound": claim.is_bound,
        "unit": claim.unit,
        "side": claim.side,
        "hides": claim.hides,
        "page": claim.page,
        **line_and_cell(claim.line),
    }


def _waiver(waiver: Waiver) -> dict[str, Any]:
    return waiver._asdict() | line_and_cell(waiver.line)


def _figure(figure: Figure) -> dict[str, Any]:
    return _quantity(figure.step) | {
        "subject": figure.subject,
        "title": figure.title,
        "standard": figure.standard or None,
        "source": figure.source._asdict(),
        **(figure.load._asdict() if figure.load else dict.fromkeys(Load._fields)),
        "steps": [_step(step) for step in figure.steps],
    }


def _unknown_load(unknown: UnknownLoad) -> dict[str, Any]:
    return {
        "name": unknown.name,
        "subject": unknown.subject,
        "title": unknown.titles["en"],
        "standard": unknown.standard or None,
        **unknown.load._asdict(),
        "missing": unknown.missing,
        "reason": "; ".join(reason["en"] for reason in unknown.reasons),
    }


def _step(step: Step) -> dict[str, Any]:
    return _quantity(step) | {"formula": step.formula}


def _quantity(quantity: Input | Step) -> dict[str, Any]:
    return {"name": quantity.name, "value": quantity.value, "unit": quantity.unit}
