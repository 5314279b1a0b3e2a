"""liftcheck: check the design of a lift against rules that cite their clauses."""

from importlib import import_module
from typing import TYPE_CHECKING

from checker.errors import DesignError, Problem, RuleError
from checker.language import speaking
from checker.version import __version__

if TYPE_CHECKING:
    from checker.engine.results import Report, Result, Status, Verdict
    from checker.reports.rendering import render
    from checker.run.batch import check_all, check_content
    from checker.run.options import Options
    from checker.run.single import check
    from checker.studies.comparison.job import Diff, diff
    from checker.studies.suggestions.proposals import Proposal
    from checker.studies.suggestions.suggest import suggest
    from checker.studies.sweeps.sweep import Sweep, sweep

__all__ = [
    "DesignError",
    "Diff",
    "Options",
    "Problem",
    "Proposal",
    "Report",
    "Result",
    "RuleError",
    "Status",
    "Sweep",
    "Verdict",
    "__version__",
    "check",
    "check_all",
    "check_content",
    "diff",
    "render",
    "speaking",
    "suggest",
    "sweep",
]

# Imported on first use, so that each command loads only what it needs.
_HOMES = {
    **dict.fromkeys(("Report", "Result", "Status", "Verdict"), "engine.results"),
    **dict.fromkeys(("Diff", "diff"), "studies.comparison.job"),
    **dict.fromkeys(("Sweep", "sweep"), "studies.sweeps.sweep"),
    **dict.fromkeys(("check_all", "check_content"), "run.batch"),
    "Options": "run.options",
    "Proposal": "studies.suggestions.proposals",
    "check": "run.single",
    "render": "reports.rendering",
    "suggest": "studies.suggestions.suggest",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'checker' has no attribute {name!r}")
    return getattr(import_module(f"checker.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
