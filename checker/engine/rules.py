"""The results of a rule on a design. Each has its status at once; its figures and working follow when they are read."""

from collections.abc import Container, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from checker.engine.application import apply, subjects_of
from checker.engine.calculation import Calculation, Scope
from checker.engine.certificates import certificate_at, covered_status
from checker.engine.judgement import PLAIN_JUDGING, Judgement, rank
from checker.engine.program import CompiledRule
from checker.engine.results import Finding, Result, Status
from checker.engine.statuses import FAIL, NOT_APPLICABLE, OUTSIDE_RANGE, PASS, STATUSES, WAIVED
from checker.engine.trace import LazyTrace, Sheets, Worksheet
from checker.expressions.operations import settle
from checker.expressions.printer import formula_text, loop_to_text
from checker.expressions.tree import Loop, Node, Path
from checker.expressions.unknown import Unknown, Words, merged
from checker.language import LANGUAGES, Deferred, Sentence

_BOUNDED = Sentence("some values could not be calculated, but they cannot change this result")


def apply_rule(rule: CompiledRule, calculation: Calculation, only: Container[str] | None = None) -> list[Result]:
    """On all its subjects, or `only` on those named."""
    results: list[Result] = []
    if rule.optional_sections and calculation.design.values.keys().isdisjoint(rule.optional_sections):
        return results
    for subject, scope, included in subjects_of(rule, calculation):
        if only is not None and ".".join(subject) not in only:
            continue
        status, _, cases = application = apply(rule, scope, included)
        if rule.rule.worst_of:
            for case in cases:
                scope.sheet += case[1].sheet
        trace = _RuleTrace(rule, subject, scope, included, status)
        results.append(Result.traced(rule.rule, rule.requirement, subject, rule.standard, STATUSES[status], trace))
        if (cover := rule.rule.covered_by) and covered_status(rule, calculation, application, trace.of_cover) == WAIVED:
            results[-1].status, results[-1].certificate = Status.WAIVED, certificate_at(cover.certificate, calculation)
    return results


class _Explanation(NamedTuple):
    finding: Finding
    sheets: Sheets


class _RuleTrace(LazyTrace):
    calculation: Calculation

    def __init__(self, rule: CompiledRule, subject: Path, scope: Scope, included: Any, status: int) -> None:
        self.calculation = scope.calculation
        self.subject = subject
        self._rule = rule
        self._variables = scope.variables
        self._included = included
        self._status = status
        self._read = scope.sheet
        self.of_cover: Worksheet = []  # what decided whether a certificate covers the failure

    @property
    def finding(self) -> Finding:
        return self._explanation.finding

    @property
    def worksheets(self) -> Sheets:
        sheets = self._explanation.sheets
        return sheets._replace(other_cases=(*sheets.other_cases, self.of_cover)) if self.of_cover else sheets

    @property
    def status_sheets(self) -> Sequence[Worksheet]:
        # Most results are these, and what their status rests on is known without their figures.
        return [self._read] if self._status in (PASS, NOT_APPLICABLE) else self.sheets

    @cached_property
    def _explanation(self) -> _Explanation:
        rule, scope = self._rule, Scope(self.calculation, self._variables, [])
        if rule.for_each and rule.for_each.condition and rule.for_each.variable in scope.variables:
            rule.for_each.condition(scope)  # so that the worksheet shows what made it a subject
        explanation = _explained(rule, scope, self._included)
        if self._status != OUTSIDE_RANGE or self._included is not True:
            return explanation
        # Show what the formulas give all the same; the status says not to rely on it.
        finding, sheets = _explained(rule, Scope(scope.calculation.lenient, scope.variables, []), True)
        own = explanation.finding
        return _Explanation(finding._replace(reasons=own.reasons, missing=own.missing), sheets)


def _explained(rule: CompiledRule, scope: Scope, included: Any) -> _Explanation:
    status, applies, cases = apply(rule, scope, included, PLAIN_JUDGING.judge)
    when, require = rule.requirement.when, rule.requirement.require
    if not cases:
        sheets = Sheets(scope.calculation, when or require, (scope.sheet, scope.sheet))
        if status == NOT_APPLICABLE:
            return _Explanation(Finding(reasons=(_why_not(when if applies is False else rule.rule.worst_of),)), sheets)
        finding = undecided(Finding(), applies if included is True else included)
        return _Explanation(finding, sheets)
    judgements = [(judged or Judgement(outcome, require))._replace(outcome=outcome) for *_, outcome, judged in cases]
    worst_first = sorted(range(len(cases)), key=lambda at: rank(judgements[at]), reverse=True)
    (path, case, *_), governing = cases[worst_first[0]], judgements[worst_first[0]]
    finding = Finding(governing.value, governing.comparison, governing.limit, display_unit=governing.unit)
    if status == FAIL:
        finding = finding._replace(
            is_partial=any(each.is_partial for each in judgements),
            fails_twice=any(
                each.fails_twice or each.deciding is not governing.deciding
                for each in judgements
                if each.outcome is False
            ),
        )
    outcomes = [judgements[at].outcome for at in worst_first]
    if isinstance(outcome := settle(False, outcomes), Unknown):
        finding = undecided(finding, merged(outcomes) if status == FAIL else outcome)
    else:
        # Where every case gives the same, none governs.
        is_governed = path and (len(cases) == 1 or any(each != governing for each in judgements))
        finding = finding._replace(
            utilisation=governing.utilisation,
            reasons=(_BOUNDED,) * governing.bounded,
            case_titles=_titles(path, scope.calculation) if is_governed else None,
        )
    others = tuple(each[1].sheet for each in cases)
    return _Explanation(finding, Sheets(scope.calculation, governing.deciding, (scope.sheet, case.sheet), others))


def undecided(finding: Finding, unknown: Any) -> Finding:
    if unknown.absent:
        parts = (".".join(path) for path in sorted(unknown.absent))
        return finding._replace(reasons=tuple(Sentence("the design has no {part}", part=part) for part in parts))
    missing = tuple(sorted(map(".".join, unknown.missing)))
    return finding._replace(reasons=unknown.errors or unknown.out_of_range, missing=missing)


def _titles(case: Path, calculation: Calculation) -> Words:
    return calculation.book.case_titles.get(case) or dict.fromkeys(LANGUAGES, ".".join(case))


def _why_not(unmet: Node | Loop | None) -> Words:
    if isinstance(unmet, Loop):
        return Sentence("there is no {part}", part=Deferred(loop_to_text, unmet))
    return Sentence("applies only when {condition}", condition=Deferred(formula_text, unmet))
