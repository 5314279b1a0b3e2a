"""Follow a requirement down to the comparison that decides it. Plain values and arrays each say how to combine them."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import Any, Generic, TypeVar

from checker.engine.calculation import Scope
from checker.expressions.compiler import Compiled, open_branches, taken_branch
from checker.expressions.tree import ORDERINGS, Binary, Node

Judged = TypeVar("Judged", bound=Any)  # has the `outcome` of a condition, and its utilisation


class Judging(ABC, Generic[Judged]):
    def judge(self, requirement: Compiled, scope: Scope) -> Judged:
        formula = taken_branch(requirement, scope)
        if isinstance(node := formula.tree, Binary):
            left, right = formula.operands
            if node.operator in ORDERINGS:
                return self.comparison(node, left.value(scope), right.value(scope))
            if node.operator == "and":
                return self.both(self.judge(left, scope), self.judge(right, scope))
            if node.operator == "or":
                first = self.judge(left, scope)
                return first if first.outcome is True else self.either(node, first, self.judge(right, scope))
        whole = self.whole(node, formula.value(scope))
        if not formula.is_choice:
            return whole
        conditions, branches = open_branches(formula.operands, scope)
        judged = (self.judge(each, scope) if each else self.whole(node, scope.uncovered) for each in branches)
        return self.among(whole, conditions, judged)

    @abstractmethod
    def whole(self, node: Node, outcome: Any) -> Judged:
        """Of a condition that compares no numbers."""

    @abstractmethod
    def comparison(self, node: Binary, left: Any, right: Any) -> Judged: ...

    @abstractmethod
    def both(self, left: Judged, right: Judged) -> Judged: ...

    @abstractmethod
    def either(self, node: Binary, requirement: Judged, exception: Judged) -> Judged: ...

    @abstractmethod
    def among(self, whole: Judged, conditions: list[Any], branches: Iterator[Judged]) -> Judged:
        """Of an `if` whose conditions are not plainly true or false."""
