"""`checker.suggest`: suggestions for each non-conformity, and one set of changes that remedies as many as it can."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from checker.mechanics.memory import remembering
from checker.readers import Document
from checker.run.options import File, Names, Options
from checker.run.prepare import Job, Source, prepare, select_rules
from checker.run.single import run_check
from checker.studies.suggestions.proposals import Change, Finding, Proposal, Suggestion, key_of
from checker.studies.suggestions.search import Search


def suggest(
    path_or_mapping: File | Mapping[str, Any] | Document,
    standards: Names = None,
    select: Names = None,
    *,
    allow: Names = None,
    **options: Any,
) -> Proposal:
    """Find the smallest changes of design choices that remedy a design's failures. The options are those of `check`.

    `select` names the failures to remedy. A change must still break no other rule, except those in `ignore`. `allow`
    names further fields that may change, such as "rated_load".
    """
    allowed = (allow,) if isinstance(allow, str) else tuple(allow or ())
    return proposal_for(path_or_mapping, allowed, Options(standards, select, **options))


def proposal_for(source: Source, allowed: tuple[str, ...], options: Options) -> Proposal:
    job = prepare(source, options)
    with remembering():
        return _proposal(job, allowed)


def _proposal(job: Job, allowed: tuple[str, ...]) -> Proposal:
    report, guarded = run_check(job), _for_trials(job)
    search = Search(guarded, run_check(guarded) if job.selection.select else report, allowed)
    findings = tuple(map(search.finding, {key_of(result): result for result in report.nonconformities}.values()))
    return Proposal(report, findings, _together(search, findings, allowed))


def _for_trials(job: Job) -> Job:
    """With the rules that were not selected, and without the claims, which change no result."""
    job = job._replace(rules=select_rules(job.book.rules, job.selection, everything=True))
    return job.changed({"claims": None}) if job.design.claims else job


def _together(search: Search, findings: tuple[Finding, ...], allowed: tuple[str, ...]) -> Suggestion | None:
    """None if one suggestion already does all that can be done."""
    # The hardest failures come first: a remedy that needs a pair of changes is the least able to avoid the others.
    curable = sorted(
        (each for each in findings if each.suggestions), key=lambda each: -len(each.suggestions[0].changes)
    )
    # The remedies seldom interfere with one another, and one check of them all together shows that.
    firsts = [change for finding in reversed(curable) for change in finding.suggestions[0].changes]
    whole = search.suggestion(_merged((), firsts)) if len(curable) > 1 else None
    for finding in curable:
        if whole is None:
            whole = finding.suggestions[0]
        elif not whole.cures(key := key_of(finding.failure)):
            for cure in _cures_on_top_of(whole, finding, search.job, allowed):
                joint = search.suggestion(_merged(whole.changes, cure.changes))
                if joint and all(map(joint.cures, (key, *map(key_of, whole.effects.cures)))):
                    whole = joint
                    break
    is_new = (
        whole
        and whole.effects.cures
        and all(whole.overrides != each.overrides for finding in findings for each in finding.suggestions)
    )
    return whole if is_new else None


def _cures_on_top_of(whole: Suggestion, finding: Finding, job: Job, allowed: tuple[str, ...]) -> Iterator[Suggestion]:
    yield finding.suggestions[0]
    # The changes made so far have altered this failure, so search again from the changed design.
    changed = job.changed(whole.overrides)
    stated = [name for name in allowed if tuple(name.split(".")) in changed.design.values]
    yield from Search(changed, run_check(changed), stated).cures(key_of(finding.failure))


def _merged(earlier: Iterable[Change], later: Iterable[Change]) -> tuple[Change, ...]:
    """Merge the changes and drop their ranges, since a range is valid only with the changes it was found with."""
    changes = {change.field: change for change in earlier}
    for change in later:
        old = changes.get(change.field, change).old
        changes = {name: each for name, each in changes.items() if not f"{name}.".startswith(f"{change.field}.")}
        changes[change.field] = change._replace(old=old)
    return tuple(change._replace(span=None) for change in changes.values())
