"""Apply a rule to each subject, in each load case, and come to a status. This serves plain values and arrays alike."""

from collections.abc import Callable
from typing import Any

from checker.engine.calculation import Calculation, Scope
from checker.engine.program import CompiledLoop, CompiledRule
from checker.engine.statuses import BY_CONDITION, BY_MEMBERSHIP, BY_REQUIREMENT, NOT_APPLICABLE, PASS
from checker.expressions.compiler import Compiled
from checker.expressions.tree import Path
from checker.expressions.unknown import Unknown

# These are plain tuples, as a check makes thousands.
Member = tuple[Path, Scope, Any]  # a part or a load case, and whether the loop's condition takes it
Case = tuple[Path, Scope, Any, Any, Any]  # a member, then the requirement's outcome, and its judgement if one was asked
Application = tuple[Any, Any, list[Case]]  # the status as its rank, whether the rule applies, and the cases

_NO_VARIABLES: dict[str, Path] = {}


def subjects_of(rule: CompiledRule, calculation: Calculation) -> list[Member]:
    if rule.requirement.limit_of and not calculation.states(rule.requirement.limit_of):
        return []
    if rule.for_each:
        return _members(rule.for_each, calculation, {})
    return [(rule.rule.subject, Scope(calculation, _NO_VARIABLES, []), True)]


def apply(
    rule: CompiledRule, scope: Scope, included: Any, judge: Callable[[Compiled, Scope], Any] | None = None
) -> Application:
    """On one of the rule's subjects. With `judge`, each case also says which comparison decides it."""
    when, calculation, status, cases = rule.when, scope.calculation, NOT_APPLICABLE, []
    applies = when(scope) if when and type(included) is not Unknown else True
    if applies is not False and type(applies) is not Unknown and type(included) is not Unknown:
        worst_of, require, valid, valid_if_waived = rule.body
        if valid_if_waived is not valid and _is_waived(rule, calculation):
            valid = valid_if_waived
        for path, case, taken in _members(worst_of, calculation, scope.variables) if worst_of else [((), scope, True)]:
            outcome, judgement = taken, None
            if type(taken) is not Unknown:
                judgement = judge(require, case) if judge else None
                outcome = judgement.outcome if judgement else require.value(case)
                outcome = case.where_valid(valid, outcome) if valid else outcome
            cases.append((path, case, taken, outcome, judgement))
            own = PASS if outcome is True else calculation.status_if(outcome, PASS, BY_REQUIREMENT)
            own = own if taken is True else calculation.status_if(taken, own, BY_CONDITION)
            status = own if len(cases) == 1 else calculation.worse_status(status, own)
    if applies is not True:
        status = calculation.status_if(applies, status, BY_CONDITION)
    if included is not True:
        status = calculation.status_if(included, status, BY_MEMBERSHIP)
    return status, applies, cases


def _is_waived(rule: CompiledRule, calculation: Calculation) -> bool:
    return any(str(waiver.rule).lower() == rule.rule.id for waiver in calculation.design.waivers.values())


def _members(loop: CompiledLoop, calculation: Calculation, variables: dict[str, Path]) -> list[Member]:
    """Those that the loop may take, each with a worksheet of its own."""
    variable, collections, condition = loop
    found: list[Member] = []
    for collection in collections:
        paths = calculation.members(collection, variables)
        if isinstance(paths, Unknown):
            whole = Scope(calculation, variables, [])
            found.append((calculation.target(whole.path_of(collection)), whole, paths))
            continue
        for path in paths:
            scope = Scope(calculation, {**variables, variable: path}, [])
            if (included := condition(scope) if condition else True) is not False:
                found.append((path, scope, included))
    return found
