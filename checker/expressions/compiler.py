"""The one walk over a checked tree. It turns each node into a function, once, and those work out every design.

The same functions serve plain values and arrays: what differs is the set of operations that they are given.
"""

import math
import operator
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, Protocol, Self

from checker.expressions.tree import COMPARISONS, Binary, Call, Constant, Each, Name, Node, Number, OneOf, Unary
from checker.expressions.unknown import Unknown, Value, Words

_ON_FLOATS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


class Scope(Protocol):
    """What the names in an expression stand for."""

    @property
    def uncovered(self) -> Unknown:
        """The value of an `if` with no final branch, when none of its conditions holds."""

    def given(self, name: Name) -> bool: ...
    def fitted(self, name: Name) -> bool | Unknown: ...
    def in_date(self, name: Name) -> bool: ...
    def look_up(self, table: str, key: float) -> float | Unknown: ...
    def members(self, variable: str, collection: Name) -> list[Self] | Unknown: ...
    def note_list(self, node: Each, values: list[Value]) -> None: ...


class Operations(NamedTuple):
    """All that formulas do to values. A float, True, False and an Unknown mean the same under every set."""

    arithmetic: Callable[[str, Any, Any], Any]
    compare: Callable[[str, Any, Any], Any]
    settle: Callable[[bool, Sequence[Any]], Any]
    branch: Callable[[list[Any], list[Any]], Any]  # an `if`, from its undecided conditions and one more value
    call: Callable[[str, list[Any], Scope], Any]
    where_valid: Callable[[Sequence[Any], Sequence[Words], Any], Any]
    list_items: Callable[[Any, Any], list[Any]]  # what an item adds to a list, by its loop's condition


Evaluator = Callable[[Any], Any]  # takes a Scope


class Compiled:
    """A node with the function that gives its value."""

    __slots__ = ("is_choice", "operands", "tree", "value")

    def __init__(self, tree: Node, value: Evaluator, operands: "Sequence[Compiled]" = (), is_choice: bool = False):
        self.tree = tree
        self.value = value
        self.operands = operands
        self.is_choice = is_choice  # it is an `if`


def open_branches(arguments: Sequence[Compiled], scope: Scope) -> tuple[list[Any], list[Compiled | None]]:
    """The conditions of an `if` that are not plainly true or false, and the branches that may therefore be taken."""
    conditions: list[Any] = []
    branches: list[Compiled | None] = []
    for at in range(1, len(arguments), 2):
        if (outcome := arguments[at - 1].value(scope)) is not False:
            branches.append(arguments[at])
            if outcome is True:
                return conditions, branches
            conditions.append(outcome)
    branches.append(arguments[-1] if len(arguments) % 2 else None)
    return conditions, branches


def taken_branch(formula: Compiled, scope: Scope) -> Compiled:
    """The formula that an outermost `if` comes down to; the `if` itself where that cannot be told."""
    while formula.is_choice:
        conditions, branches = open_branches(formula.operands, scope)
        if conditions or branches[0] is None:
            break
        formula = branches[0]
    return formula


class Compiler(ABC):
    def __init__(self, operations: Operations) -> None:
        self.operations = operations

    @abstractmethod
    def reader(self, name: Name) -> Evaluator:
        """The function that gives what a name stands for."""

    def compiled(self, node: Node) -> Compiled:
        if type(node) is Name:
            return Compiled(node, _constant(math.pi) if node.path == ("pi",) else self.reader(node))
        if type(node) is Number:
            return Compiled(node, _constant(node.si))
        if type(node) is Binary:
            left, right = self.compiled(node.left), self.compiled(node.right)
            return Compiled(node, self._binary(node.operator, left.value, right.value), (left, right))
        if type(node) is Call:
            arguments = [self.compiled(argument) for argument in node.arguments]
            return Compiled(node, self._call(node, arguments), arguments, node.function == "if")
        if type(node) is Constant:
            return Compiled(node, _constant(node.value))
        if type(node) is Unary:
            return Compiled(node, self._unary(node.operator, self.compiled(node.operand).value))
        if type(node) is OneOf:
            return Compiled(node, self._one_of(node))
        assert isinstance(node, Each)
        return Compiled(node, self._each(node))

    def _unary(self, symbol: str, operand: Evaluator) -> Evaluator:
        if symbol == "-":
            return self._arithmetic("-", _constant(0.0), operand)
        compare = self.operations.compare
        return lambda scope: not value if type(value := operand(scope)) is bool else compare("==", value, False)

    def _binary(self, symbol: str, left: Evaluator, right: Evaluator) -> Evaluator:
        if symbol in COMPARISONS:
            compare = self.operations.compare
            return lambda scope: compare(symbol, left(scope), right(scope))
        if symbol in ("and", "or"):
            return self._logic(symbol == "or", left, right)
        return self._arithmetic(symbol, left, right)

    def _arithmetic(self, symbol: str, left: Evaluator, right: Evaluator) -> Evaluator:
        in_general, on_floats = self.operations.arithmetic, _ON_FLOATS.get(symbol)
        if on_floats is None:
            return lambda scope: in_general(symbol, left(scope), right(scope))

        takes_zero = symbol != "/"

        def arithmetic(scope: Scope) -> Any:
            first, second = left(scope), right(scope)
            # Two floats with a finite result are by far the most usual case, so that takes no further call.
            if type(first) is float and type(second) is float and (second or takes_zero):
                result = on_floats(first, second)
                if result - result == 0.0:
                    return result
            return in_general(symbol, first, second)

        return arithmetic

    def _logic(self, deciding: bool, left: Evaluator, right: Evaluator) -> Evaluator:
        settle = self.operations.settle

        def logic(scope: Scope) -> Any:
            if (first := left(scope)) is deciding:
                return first
            return right(scope) if type(first) is bool else settle(deciding, (first, right(scope)))

        return logic

    def _one_of(self, node: OneOf) -> Evaluator:
        subject, *options = (self.compiled(each).value for each in (node.value, *node.options))
        compare, settle = self.operations.compare, self.operations.settle

        def one_of(scope: Scope) -> Any:
            value, outcomes = subject(scope), []
            for option in options:
                if (outcome := compare("==", value, option(scope))) is not False:
                    outcomes.append(outcome)
                if outcome is True:
                    break
            return settle(True, outcomes)

        return one_of

    def _each(self, node: Each) -> Evaluator:
        loop, element, list_items = node.loop, self.compiled(node.element).value, self.operations.list_items
        condition = self.compiled(loop.condition).value if loop.condition else None

        def each(scope: Scope) -> list[Value]:
            values: list[Value] = []
            for collection in loop.collections:
                members = scope.members(loop.variable, collection)
                if isinstance(members, Unknown):
                    values.append(members)
                    continue
                for member in members:
                    included = condition(member) if condition else True
                    if included is True:
                        values.append(element(member))
                    elif isinstance(included, Unknown):
                        values.append(included)
                    elif included is not False:
                        values += list_items(included, element(member))
            scope.note_list(node, values)
            return values

        return each

    def _call(self, node: Call, arguments: list[Compiled]) -> Evaluator:
        function, name, values = node.function, node.arguments[0], [argument.value for argument in arguments]
        if function == "if":
            return self._choice(arguments)
        if function == "given":
            return lambda scope: scope.given(name)
        if function in ("fitted", "declared"):
            return lambda scope: scope.fitted(name)
        if function == "in_date":
            return lambda scope: scope.in_date(name)
        if function == "claimed":
            return lambda scope: scope.given(name) and values[0](scope)
        call = self.operations.call
        return lambda scope: call(function, [value(scope) for value in values], scope)

    def _choice(self, arguments: list[Compiled]) -> Evaluator:
        branch = self.operations.branch

        def choice(scope: Scope) -> Any:
            conditions, branches = open_branches(arguments, scope)
            if not conditions:
                return branches[0].value(scope) if branches[0] else scope.uncovered
            return branch(conditions, [each.value(scope) if each else scope.uncovered for each in branches])

        return choice


def _constant(value: Value) -> Evaluator:
    return lambda _: value
