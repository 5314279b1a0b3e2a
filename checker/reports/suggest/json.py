"""Suggestions for programs: unrounded numbers in coherent SI, and English."""

import json
from collections.abc import Iterable
from typing import Any, BinaryIO

from checker.engine.results import Result
from checker.reports.shared.view import View
from checker.studies.suggestions.proposals import Change, Conflict, Finding, Proposal, Span, Suggestion
from checker.units import si_unit

FORMAT = 1


def is_unedited_report(stream: BinaryIO) -> bool:
    try:
        return set(json.load(stream)) == {"format", "proposals"}
    except (ValueError, TypeError, RecursionError):
        return False


def render(proposals: Iterable[Proposal], view: View) -> str:
    return json.dumps({"format": FORMAT, "proposals": list(map(_proposal, proposals))}, allow_nan=False) + "\n"


def _proposal(proposal: Proposal) -> dict[str, Any]:
    report = proposal.report
    return {
        "file": report.file,
        "name": report.name,
        "standards": report.standards,
        "verdict": report.verdict,
        "selection": report.selection._asdict(),
        "findings": list(map(_finding, proposal.findings)),
        "together": proposal.together and _suggestion(proposal.together),
    }


def _finding(finding: Finding) -> dict[str, Any]:
    return _result(finding.failure) | {
        "title": finding.failure.title,
        "remedy": finding.failure.remedy,
        "tried": finding.tried,
        "suggestions": list(map(_suggestion, finding.suggestions)),
        "conflicts": list(map(_conflict, finding.conflicts)),
    }


def _result(result: Result) -> dict[str, Any]:
    return {"rule": result.rule, "subject": result.subject, "utilisation": result.utilisation}


def _suggestion(suggestion: Suggestion) -> dict[str, Any]:
    results = suggestion.effects._asdict()
    return {
        "options": " ".join(suggestion.options),
        "overrides": suggestion.overrides,
        "changes": list(map(_change, suggestion.changes)),
        "verdict": results.pop("verdict"),
        **{name: list(map(_result, each)) for name, each in results.items()},
    }


def _change(change: Change) -> dict[str, Any]:
    return {
        "field": change.field,
        "old": change.old,
        "new": change.new,
        "unit": si_unit(change.display_unit),
        "range": _span(change.span),
        "is_rating": change.is_rating,
        "note": change.note and change.note["en"],
    }


def _conflict(conflict: Conflict) -> dict[str, Any]:
    return {
        "field": conflict.field,
        "rule": conflict.rule,
        "subject": conflict.subject,
        "needed": _span(conflict.needed),
        "allowed": _span(conflict.allowed),
        "unit": si_unit(conflict.display_unit),
    }


def _span(span: Span | None) -> dict[str, Any] | None:
    return span._asdict() if span else None
