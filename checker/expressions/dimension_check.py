"""Check names, types and dimensions once, on load, so that evaluation can work on plain floats."""

import math
from collections.abc import Iterable
from typing import Protocol, Self

from checker.errors import UnreadableError, offer_nearest, quoted
from checker.expressions.functions import AGGREGATES, ANY_DIMENSION, FUNCTIONS, PRESENCE, RESERVED
from checker.expressions.operations import arithmetic
from checker.expressions.printer import to_text
from checker.expressions.tree import (
    COMPARISONS,
    ORDERINGS,
    Binary,
    Call,
    Constant,
    Each,
    Loop,
    Name,
    Node,
    Number,
    OneOf,
    Unary,
)
from checker.expressions.types import Choice, ListOf, Numeric, Part, Truth, Type, declared, in_unit, of_dimension
from checker.expressions.unknown import Unknown
from checker.language import phrase, say, words
from checker.units import read_unit

_PURE = in_unit("")


class Names(Protocol):
    """What may be named at one place in a rule file."""

    def type_of(self, name: Name) -> Type: ...
    def require_input(self, name: Name) -> None:
        """Refuse a name that is not a field of the design."""

    def inside(self, loop: Loop) -> Self: ...
    def table_units(self) -> dict[str, tuple[str, str]]: ...


def type_of(node: Node, names: Names) -> Type:
    match node:
        case Number():
            return in_unit(node.unit)
        case Constant():
            return Choice(frozenset({node.value})) if isinstance(node.value, str) else Truth()
        case Name():
            return _PURE if node.path == ("pi",) else names.type_of(node)
        case Unary():
            return expect(node.operand, Truth(), names) if node.operator == "not" else _numeric(node.operand, names)
        case Binary():
            return _binary(node, names)
        case OneOf():
            value_type = type_of(node.value, names)  # once: per option, nested lists take exponential time
            for option in node.options:
                _comparable(node.value, value_type, option, names)
            return Truth()
        case Call():
            return _call(node, names)
        case Each():
            element = type_of(node.element, check_loop(node.loop, names))
            node.unit = element.unit if isinstance(element, Numeric) else ""
            return ListOf(element)


def check_loop(loop: Loop, names: Names) -> Names:
    inner = names.inside(loop)
    if loop.condition:
        expect(loop.condition, Truth(), inner)
    return inner


def expect(node: Node, wanted: Type, names: Names) -> Type:
    found = type_of(node, names)
    if found != wanted:
        raise _mismatch(node, found, wanted)
    return found


def _mismatch(node: Node, found: Type, wanted: object) -> UnreadableError:
    cure = say("Check the formula; every constant carries its unit, as in 65 mm or 0.135 s2/m.")
    return UnreadableError(
        say("{text} is {found} where {wanted} is needed", text=quoted(to_text(node)), found=found, wanted=wanted), cure
    )


def _numeric(node: Node, names: Names) -> Numeric:
    found = type_of(node, names)
    if not isinstance(found, Numeric):
        raise _mismatch(node, found, say("a number"))
    return found


def _common(typed: Iterable[tuple[Node, Type]]) -> Type:
    """The one type that several operands must share."""
    pairs = list(typed)
    first = pairs[0][1]
    for node, found in pairs[1:]:
        if found != first:
            raise _mismatch(node, found, first)
    if isinstance(first, Choice):
        return Choice(frozenset().union(*(found.options for _, found in pairs if isinstance(found, Choice))))
    return first


def _comparable(left: Node, left_type: Type, right: Node, names: Names) -> Type:
    right_type = type_of(right, names)
    if isinstance(left_type, ListOf):
        raise _mismatch(left, left_type, say("a single value"))
    if isinstance(left_type, Choice) and isinstance(right_type, Choice) and not left_type.options & right_type.options:
        # A misspelt choice would make a condition that is never true, and so a rule that never runs.
        cure = offer_nearest(min(right_type.options, default=""), sorted(left_type.options))
        raise UnreadableError(say("{left} is never {right}", left=to_text(left), right=to_text(right)), cure)
    return _common([(left, left_type), (right, right_type)])


def _binary(node: Binary, names: Names) -> Type:
    operator = node.operator
    if operator in ("and", "or"):
        expect(node.left, Truth(), names)
        return expect(node.right, Truth(), names)
    if operator in COMPARISONS:
        compared = _comparable(node.left, type_of(node.left, names), node.right, names)
        if isinstance(compared, Numeric):
            node.unit = compared.unit
        elif operator in ORDERINGS:
            raise _mismatch(node.left, compared, say("a number"))
        return Truth()
    left, right = _numeric(node.left, names), _numeric(node.right, names)
    _constant(node)
    if operator in ("+", "-"):
        common = _common([(node.left, left), (node.right, right)])
        # A difference of 10 K must not be shown as -263.15 degC.
        return of_dimension(left.dimension) if operator == "-" and read_unit(left.unit).offset else common
    if operator == "^":
        return _power(node, left, right)
    if right == _PURE and not right.unit:
        return left
    if left == _PURE and not left.unit and operator == "*":
        return right
    return of_dimension((left.dimension.times if operator == "*" else left.dimension.over)(right.dimension))


def _power(node: Binary, base: Numeric, exponent: Numeric) -> Numeric:
    if exponent != _PURE:
        raise _mismatch(node.right, exponent, _PURE)
    if base == _PURE:
        return _PURE
    power = _constant(node.right)
    if power is None or abs(power) > 12:
        raise UnreadableError(
            say("{text} raises {base} to a power that is not a small constant", text=quoted(to_text(node)), base=base),
            say("Divide it by its unit first, as in (speed / (1 m/s))^n."),
        )
    return of_dimension(base.dimension.power(power))


def _constant(node: Node) -> float | None:
    """The value of arithmetic on literals alone. One that has no value, such as 9^(9^9), is refused here."""
    if isinstance(node, Number):
        return node.si
    if isinstance(node, Name) and node.path == ("pi",):
        return math.pi
    if isinstance(node, Unary) and (operand := _constant(node.operand)) is not None:
        return -operand
    if isinstance(node, Binary) and (right := _constant(node.right)) is not None:
        value = None if (left := _constant(node.left)) is None else arithmetic(node.operator, left, right)
        if isinstance(value, Unknown):
            raise UnreadableError(f"{quoted(to_text(node))}: {words(value.errors[0])}", say("Check the constants."))
        return value
    return None


def _call(node: Call, names: Names) -> Type:
    function = node.function
    if function == "if":
        return _if(node, names)
    if function in PRESENCE:
        return _presence(node, names)
    if function in AGGREGATES:
        typed = [(argument, type_of(argument, names)) for argument in node.arguments]
        common = _common((argument, found.element if isinstance(found, ListOf) else found) for argument, found in typed)
        logical = function in ("all", "any")
        if not isinstance(common, Truth if logical else Numeric):
            raise _mismatch(node.arguments[0], common, Truth() if logical else say("a number"))
        if function == "product" and common != _PURE:
            raise _mismatch(node.arguments[0], common, _PURE)
        return common
    if function in ANY_DIMENSION:
        _count_arguments(node, 2 if function == "atan2" else 1)
        operand = _numeric(node.arguments[0], names)
        for other in node.arguments[1:]:
            expect(other, operand, names)
        root = of_dimension(operand.dimension.power(0.5))
        return {"abs": operand, "sign": _PURE, "sqrt": root, "atan2": in_unit("deg")}[function]
    return _declared_call(node, names)


def _declared_call(node: Call, names: Names) -> Type:
    tables = names.table_units()
    if node.function in FUNCTIONS:
        _, takes, gives = FUNCTIONS[node.function]
    elif node.function in tables:
        takes, gives = tables[node.function][:1], tables[node.function][1]
    else:
        cure = offer_nearest(node.function, [*sorted(RESERVED), *tables])
        raise UnreadableError(say("unknown function or table {function}", function=quoted(node.function)), cure)
    _count_arguments(node, len(takes))
    for argument, unit in zip(node.arguments, takes, strict=True):
        expect(argument, declared(unit), names)
    return declared(gives)


def _count_arguments(node: Call, wanted: int) -> None:
    if len(node.arguments) != wanted:
        takes = (
            phrase("{function}() takes {wanted} arguments, not {given}")
            if wanted > 1
            else phrase("{function}() takes {wanted} argument, not {given}")
        )
        message = say(takes, function=node.function, wanted=wanted, given=len(node.arguments))
        raise UnreadableError(message, say("Check the commas; decimals in a formula take a point."))


def _if(node: Call, names: Names) -> Type:
    arguments = node.arguments
    if len(arguments) < 2:
        raise UnreadableError(say("if() has no value"), say("Write if(condition, value, value otherwise)."))
    for condition in arguments[:-1:2]:
        expect(condition, Truth(), names)
    branches = [*arguments[1::2], *arguments[len(arguments) // 2 * 2 :]]
    return _common((branch, type_of(branch, names)) for branch in branches)


def _presence(node: Call, names: Names) -> Type:
    _count_arguments(node, 1)
    name = node.arguments[0]
    if not isinstance(name, Name):
        raise UnreadableError(
            say("{function}() takes the name of a field", function=node.function), say("Give a name, not a formula.")
        )
    if node.function == "known":
        type_of(name, names)
        return Truth()
    names.require_input(name)
    if node.function in ("fitted", "claimed"):
        expect(name, Part(()) if node.function == "fitted" else Truth(), names)
    return Truth()
