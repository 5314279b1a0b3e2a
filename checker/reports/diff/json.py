"""A comparison for programs: unrounded numbers in coherent SI, and English."""

import json
from typing import Any, BinaryIO

from checker.reports.shared.view import View
from checker.studies.comparison.changes import Change, Comparison, Group
from checker.studies.comparison.claims import ClaimChange
from checker.studies.comparison.job import Diff
from checker.studies.comparison.snapshot import Record, Snapshot

FORMAT = 1


def is_unedited_report(stream: BinaryIO) -> bool:
    try:
        return set(json.load(stream)) == {"format", "verdict", "comparisons", "left_out"}
    except (ValueError, TypeError, RecursionError):
        return False


def render(diff: Diff, view: View) -> str:
    comparisons = [_comparison(comparison) for comparison in diff.comparisons]
    content = {"format": FORMAT, "verdict": diff.verdict, "comparisons": comparisons, "left_out": diff.left_out}
    return json.dumps(content, allow_nan=False) + "\n"


def _comparison(comparison: Comparison) -> dict[str, Any]:
    return {
        "old": _design(comparison.old),
        "new": _design(comparison.new),
        **{group: [_change(change) for change in comparison.having(group)] for group in Group},
        "claims": [_change(change) for change in comparison.claims],
        "renamed": comparison.renamed,
        "inputs": [{"name": name, "old": _plain(old), "new": _plain(new)} for name, old, new in comparison.inputs],
    }


def _design(design: Snapshot | None) -> dict[str, Any] | None:
    return design.model_dump() | {"verdict": design.verdict} if design else None


def _change(change: Change | ClaimChange) -> dict[str, Any]:
    content = change._asdict() | {"old": _plain(change.old), "new": _plain(change.new)}
    return {key: value for key, value in content.items() if key != "group"}


def _plain(record: Record | None) -> dict[str, Any] | None:
    return record.model_dump() if record else None
