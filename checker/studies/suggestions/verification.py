"""Judge some changes by a full check, against the check of the design as it is."""

from collections.abc import Mapping

from checker.engine.results import Report, Result, Status
from checker.errors import DesignError
from checker.run.prepare import Job
from checker.run.single import run_check
from checker.studies.suggestions.proposals import Effects, Key, key_of

_SETTLED = (Status.PASS, Status.NOT_APPLICABLE)
_NOTICEABLE = 1.001  # of a utilisation


def effects_of(overrides: Mapping[str, str], job: Job, before: Report) -> Effects | None:
    """None if the design is then refused, or if anything newly fails or can no longer be checked."""
    try:
        after = run_check(job.changed(overrides))
    except DesignError:
        return None
    # A failure that a certificate comes to cover is cured, but no pass is given up for a covered deviation.
    unmet = {key_of(result) for result in before.results if result.is_unmet}
    covered = {_trouble(result) for result in after.results if result.certificate and key_of(result) in unmet}
    troubles = _troubles(after, requirements=True) - _troubles(before, requirements=True) - covered
    if troubles or _missing(after) - _missing(before):
        return None
    grown = _grown(before, after)
    if any(result.status == Status.WAIVED for result in grown):
        return None  # the waiver accepted the failure as it was before the change
    unsettled = {key_of(result) for result in after.results if result.status not in _SETTLED and not result.certificate}
    certified = {key_of(result) for result in after.results if result.certificate}
    passing = (_having(Status.PASS, after) | certified) - (
        _having(Status.NOT_APPLICABLE, after) - _having(Status.NOT_APPLICABLE, before)
    )
    gone = [result for result in _once(before.nonconformities) if key_of(result) not in unsettled]
    advised = _troubles(after, requirements=False) - _troubles(before, requirements=False)
    return Effects(
        after.verdict,
        cures=tuple(result for result in gone if key_of(result) in passing),
        sets_aside=tuple(result for result in gone if key_of(result) not in passing),
        worsens=_once(grown),
        new_advice=_once(tuple(result for result in after.results if result.is_unmet and _trouble(result) in advised)),
        remaining=_once(after.nonconformities),
        covers=tuple(result for result in gone if key_of(result) in certified),
    )


def _once(results: tuple[Result, ...]) -> tuple[Result, ...]:
    """Several editions may each give a result."""
    return tuple({key_of(result): result for result in results}.values())


def _having(status: Status, report: Report) -> set[Key]:
    return {key_of(result) for result in report.results if result.status == status}


def _trouble(result: Result) -> tuple[str, ...]:
    return result.rule, result.subject, result.standard, result.status


def _troubles(report: Report, *, requirements: bool) -> set[tuple[str, ...]]:
    own = (result for result in report.results if result.is_requirement == requirements)
    return {_trouble(result) for result in own if result.status not in _SETTLED}


def _missing(report: Report) -> set[str]:
    return {field for result in report.results for field in result.missing}


def _grown(before: Report, after: Report) -> tuple[Result, ...]:
    was = {_trouble(result): result.utilisation for result in before.results if result.is_unmet}
    return tuple(
        result
        for result in after.results
        if result.is_requirement
        and not result.certificate
        and (old := was.get(_trouble(result)))
        and (result.utilisation or 0) > old * _NOTICEABLE
    )
