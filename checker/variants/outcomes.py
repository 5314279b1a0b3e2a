"""Apply the rules to lanes: each result's status and utilisation in every variant, with no trace."""

from collections.abc import Callable, Container, Iterator
from typing import Any, NamedTuple

import numpy as np

from checker.arrays import operations as on_lanes
from checker.arrays.evaluator import branch, evaluate, open_branches, operate, settle, varies
from checker.arrays.lanes import ABSENT, ERROR, NO_NUMBER, OUT_OF_RANGE, Array, Lanes, choose, lanes_of, partly_known
from checker.engine.calculation import Calculation, Scope
from checker.engine.results import Status
from checker.engine.trace import Fact, Worksheet
from checker.expressions.tree import ORDERINGS, Binary, Call, Loop, Node, Path
from checker.expressions.unknown import Unknown, Value
from checker.rulebook.definitions import Quantity, Requirement, Rule, Validity

# A status by its index, in rising order of what it does to the verdict. None: no result for that subject.
STATUSES = (
    None,
    Status.NOT_APPLICABLE,
    Status.WAIVED,
    Status.PASS,
    Status.MISSING,
    Status.OUT_OF_RANGE,
    Status.ERROR,
    Status.FAIL,
)
NO_RESULT, NOT_APPLICABLE, WAIVED, PASS, MISSING_INPUT, OUTSIDE_RANGE, IN_ERROR, FAIL = map(np.uint8, range(8))


class LaneCalculation(Calculation):
    """A calculation in which some facts are lanes."""

    def worked_out(self, formula: Node, quantity: Quantity, scope: Scope) -> tuple[Node, Value]:
        value = scope.uncovered() if scope.uncovered().absent else evaluate(formula, scope)
        return formula, _where_valid(quantity.valid, value, scope)

    def inherit(self, earlier: Calculation, still_holds: Callable[[Fact], bool]) -> None:
        """Take over what a calculation of nearly the same design has worked out."""
        self.facts.update({path: fact for path, fact in earlier.facts.items() if still_holds(fact)})
        self._facts_by_case.update({key: fact for key, fact in earlier._facts_by_case.items() if still_holds(fact)})

    def forget(self) -> None:
        """Free the arrays now: a calculation refers to itself, and would wait for the collector."""
        self.facts.clear()
        self._facts_by_case.clear()


class Outcome(NamedTuple):
    rule: Rule
    subject: str
    standard: str
    is_requirement: bool
    status: Array
    utilisation: Array  # nan where there is none

    def where_decided(self) -> "Outcome":
        return self._replace(status=np.where((self.status > PASS) & (self.status < FAIL), NO_RESULT, self.status))


def outcomes_of(
    rule: Rule,
    requirement: Requirement,
    calculation: LaneCalculation,
    sheet: Worksheet | None = None,
    *,
    subjects: Container[str] | None = None,
) -> Iterator[Outcome]:
    """Before any waiver. `sheet` gathers the facts that the rule reads."""
    for subject, scope, included in _members(rule.for_each, Scope(calculation, {}, sheet or Worksheet())):
        name = ".".join(subject or rule.subject)
        if subjects is not None and name not in subjects:
            continue
        applies = evaluate(requirement.when, scope) if requirement.when and not isinstance(included, Unknown) else True
        status: Array = NOT_APPLICABLE
        utilisation = NO_NUMBER
        if not isinstance(included, Unknown) and applies is not False and not isinstance(applies, Unknown):
            status, utilisation = _worst_case(rule, requirement, scope)
        for condition, otherwise in ((applies, NOT_APPLICABLE), (included, NO_RESULT)):
            if condition is not True:
                lanes = lanes_of(condition)
                status = np.where(lanes.where_known(True), status, np.where(lanes.causes, _status(lanes), otherwise))
                utilisation = np.where(lanes.where_known(True), utilisation, np.nan)
        yield Outcome(rule, name, calculation.standard, requirement.severity == "requirement", status, utilisation)


def _members(loop: Loop | None, outer: Scope) -> Iterator[tuple[Path, Scope, Any]]:
    if loop is None:
        yield (), outer, True
        return
    for collection in loop.collections:
        members = outer.members(loop.variable, collection)
        if isinstance(members, Unknown):
            yield outer.path_of(collection), outer, members
            continue
        for member in members:
            if (included := evaluate(loop.condition, member) if loop.condition else True) is not False:
                yield member.variables[loop.variable], member, included


def _worst_case(rule: Rule, requirement: Requirement, outer: Scope) -> tuple[Array, Array]:
    failed, causes, any_case = np.False_, np.uint8(0), np.False_
    worst_failure = worst = NO_NUMBER
    for _, scope, included in _members(rule.worst_of, outer):
        outcome, utilisation = (
            (included, np.nan) if isinstance(included, Unknown) else _judge(requirement.require, scope)
        )
        lanes = lanes_of(outcome if isinstance(included, Unknown) else _where_valid(rule.valid, outcome, scope))
        if isinstance(included, Lanes):
            lanes = choose(included.where_known(True), lanes, partly_known(np.True_, included.causes))
            utilisation = np.where(included.where_known(True), utilisation, np.nan)
        any_case = any_case | ~lanes_of(included).where_known(False)
        fails = lanes.where_known(False)
        failed, causes = failed | fails, causes | lanes.causes
        worst_failure, worst = np.fmax(worst_failure, np.where(fails, utilisation, np.nan)), np.fmax(worst, utilisation)
    status = np.where(any_case, _status(partly_known(~failed, np.where(failed, np.uint8(0), causes))), NOT_APPLICABLE)
    return status, np.where(failed, worst_failure, np.where(causes, np.nan, worst))


def _status(outcome: Lanes) -> Array:
    known = np.where(outcome.where_known(True), PASS, FAIL)
    if (cause := outcome.cause) is None:
        return known
    by_cause = [cause == 0, (cause & ABSENT) != 0, (cause & ERROR) != 0, (cause & OUT_OF_RANGE) != 0]
    return np.select(by_cause, [known, FAIL, IN_ERROR, OUTSIDE_RANGE], MISSING_INPUT)


def _where_valid(validities: tuple[Validity, ...], value: Any, scope: Scope) -> Any:
    conditions = [evaluate(validity.condition, scope) for validity in validities]
    if all(condition is True for condition in conditions):
        return value
    if varies([*conditions, value]):
        return on_lanes.invalid_where([lanes_of(each) for each in conditions], lanes_of(value))
    return scope.where_valid(validities, value, conditions)


def _judge(node: Node, scope: Scope) -> tuple[Any, Array]:
    """The outcome of a requirement, and the utilisation of the comparison that decides it."""
    if isinstance(node, Call) and node.function == "if":
        conditions, branches = open_branches(node, scope)
        judged = [(scope.uncovered(), np.nan) if each is None else _judge(each, scope) for each in branches]
        utilisation = judged[-1][1]
        for condition, (_, own) in zip(map(lanes_of, reversed(conditions)), reversed(judged[:-1]), strict=True):
            utilisation = np.where(condition.where_known(True), own, np.where(condition.causes, np.nan, utilisation))
        return branch(conditions, [outcome for outcome, _ in judged]), utilisation
    if isinstance(node, Binary) and node.operator in ("and", "or"):
        (left, of_left), (right, of_right) = _judge(node.left, scope), _judge(node.right, scope)
        if node.operator == "or":
            by_exception = lanes_of(right).where_known(True) & ~lanes_of(left).where_known(True)
            return settle(True, [left, right]), np.where(by_exception, of_right, of_left)
        left_fails, right_fails = (lanes_of(side).where_known(False) for side in (left, right))
        either = np.where(
            left_fails == right_fails, np.fmax(of_left, of_right), np.where(left_fails, of_left, of_right)
        )
        return settle(False, [left, right]), either
    if isinstance(node, Binary) and node.operator in ORDERINGS:
        left, right = evaluate(node.left, scope), evaluate(node.right, scope)
        outcome = operate(node.operator, left, right)
        return outcome, _utilisation(node.operator, lanes_of(left), lanes_of(right), lanes_of(outcome))
    return evaluate(node, scope), np.nan


def _utilisation(symbol: str, left: Lanes, right: Lanes, outcome: Lanes) -> Array:
    lower, upper = (left, right) if symbol[0] == "<" else (right, left)
    demand, capacity = lower.value, upper.value
    if lower.cause is not None or upper.cause is not None:
        # Decided by bounds: the two that lie nearest each other.
        passes = outcome.where_known(True)
        demand = np.where(outcome.causes, np.nan, np.where(passes, *lower.bounds[::-1]))
        capacity = np.where(passes, *upper.bounds)
    ratio = demand / capacity
    if not np.all(usable := (capacity > 0) & np.isfinite(ratio)):
        ratio = np.where(usable, ratio, 1 + (demand - capacity) / np.maximum(np.abs(demand), np.abs(capacity)))
    return np.where(on_lanes.are_close(demand, capacity), 1.0, np.maximum(ratio, 0.0))
