"""Whether a certificate covers a failure. This serves plain values and arrays alike."""

from typing import Any

from checker.engine.application import Application, apply, subjects_of
from checker.engine.calculation import Calculation, Scope
from checker.engine.program import CompiledRule
from checker.engine.results import Certificate
from checker.engine.statuses import BY_CONDITION, BY_REQUIREMENT, FAIL, PASS, WAIVED
from checker.engine.trace import Worksheet
from checker.expressions.tree import Path
from checker.rulebook.definitions import CERTIFICATE_FIELDS


def covered_status(rule: CompiledRule, calculation: Calculation, application: Application, read: Worksheet) -> Any:
    """The rank of the status, which is WAIVED where the certificate covers a failure. `read` gathers what decided."""
    status, applies, cases = application
    cover = rule.rule.covered_by
    if not cover or not calculation.states(cover.certificate) or not calculation.anywhere(status == FAIL):
        return status
    # Truths are joined with & and |, which mean the same for one value as for an array.
    is_covered = (status == FAIL) & _holds(applies, calculation)
    condition = rule.program.condition(cover.when)
    for _, case, taken, outcome, _ in cases:
        own = calculation.status_if(taken, calculation.status_if(outcome, PASS, BY_REQUIREMENT), BY_CONDITION)
        may_cover = _holds(condition(Scope(calculation, case.variables, read)), calculation) if condition else True
        # A case that could not be checked is no known deviation, so nothing covers it.
        is_covered = is_covered & ((own <= PASS) | ((own == FAIL) & may_cover))
    if not calculation.anywhere(is_covered):
        return status
    return calculation.choose(is_covered & _is_within_limits(cover.certificate, calculation, read), WAIVED, status)


def certificate_at(section: Path, calculation: Calculation) -> Certificate:
    design = calculation.design
    number, issuer, expires = (design.values.get((*section, name)) for name in CERTIFICATE_FIELDS)
    return Certificate(".".join(section), str(number or ""), str(issuer or ""), str(expires) if expires else None)


def _holds(outcome: Any, calculation: Calculation) -> Any:
    return calculation.status_if(outcome, PASS, BY_CONDITION) == PASS


def _is_within_limits(certificate: Path, calculation: Calculation, read: Worksheet) -> Any:
    """Every limit is checked here, whether or not its rule is selected or its failure waived."""
    is_within: Any = True
    is_checked: Any = False
    for rule in calculation.rules.values():
        if rule.requirement.limit_of == certificate and rule.requirement.severity == "requirement":
            for _, scope, included in subjects_of(rule, calculation):
                status, _, cases = apply(rule, scope, included)
                is_within, is_checked = is_within & (status <= PASS), is_checked | (status == PASS)
                read += scope.sheet
                for _, case, *_ in cases if rule.rule.worst_of else ():
                    read += case.sheet
    return is_within & is_checked
