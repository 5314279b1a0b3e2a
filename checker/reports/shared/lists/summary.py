"""The summary of what was checked, so that a short list of failures is never taken for a complete check."""

from checker.engine.results import Status, Verdict
from checker.errors import Problem
from checker.language import say
from checker.reports.shared.excerpts import Run
from checker.reports.shared.lists.rows import DesignRows
from checker.reports.shared.lists.table import Row, Section, columns
from checker.reports.shared.wording import tally_text

_UNDECIDED = (Status.MISSING, Status.OUT_OF_RANGE, Status.ERROR)


def worst_verdict(run: Run[DesignRows]) -> Verdict:
    verdicts = {design.verdict for design in run.designs}
    if Verdict.DOES_NOT_CONFORM in verdicts:
        return Verdict.DOES_NOT_CONFORM
    return Verdict.CONFORMS if verdicts == {Verdict.CONFORMS} and not run.unusable else Verdict.INCOMPLETE


def standing(run: Run[DesignRows]) -> list[str]:
    """The verdict in one line, followed by anything that limits the verdict."""
    designs, unusable = run.designs, _unusable_by_file(run)
    if len(designs) == 1 and not unusable:
        lines = [f"{designs[0].name or designs[0].file or say('Design')} — {designs[0].excerpt.summary['status']}"]
    else:
        lines = [tally_text((design.verdict for design in designs), len(unusable))]
    undecided = sum(design.excerpt.requirements[status] for design in designs for status in _UNDECIDED)
    if undecided:
        lines.append(
            say("Requirements that could not be checked: {count}. There may be more non-conformities.", count=undecided)
        )
    if waived := sum(design.excerpt.requirements[Status.WAIVED] for design in designs):
        lines.append(say("Requirements that fail and are waived: {count}.", count=waived))
    if covered := sum(design.excerpt.covered_requirements for design in designs):
        lines.append(say("Requirements that are not met and are covered by certificate: {count}.", count=covered))
    return lines + list(dict.fromkeys(design.excerpt.options for design in designs if design.excerpt.options))


def summary(run: Run[DesignRows], labels: list[str]) -> Section:
    rows: list[Row] = [
        {"design": label, **design.excerpt.summary} for design, label in zip(run.designs, labels, strict=True)
    ]
    rows += [
        {"design": file, "file": file, "status": say("NOT CHECKED: the file could not be used"), "remarks": str(fault)}
        for file, faults in _unusable_by_file(run).items()
        for fault in faults
    ]
    note = say("The verdict on each design, and what it covers.")
    return Section(say("Summary"), note, columns("source", design=30, file=34, status=34, remarks=64), rows)


def _unusable_by_file(run: Run[DesignRows]) -> dict[str, list[Problem]]:
    by_file: dict[str, list[Problem]] = {}
    for problem in run.unusable:
        by_file.setdefault(problem.file, []).append(problem)
    return by_file
