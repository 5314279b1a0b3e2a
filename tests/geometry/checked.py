"""A check of an invented well, read back in mm."""

import checker
from checker.engine.results import Report, Result
from tests.workings.drawn_wells import EN81_20, Well, design


def checked(well: Well, standard: str = EN81_20) -> Report:
    return checker.check(design(well), [standard])


def values(report: Report) -> dict[str, float]:
    steps = (step for each in (*report.results, *report.figures) for step in each.steps)
    return {step.name: step.value * 1000 for step in steps if isinstance(step.value, float)}


def having(report: Report, status: str) -> set[str]:
    return {result.rule for result in report.results if result.status == status}


def result_of(report: Report, rule: str) -> Result:
    return next(result for result in report.results if result.rule == rule)
