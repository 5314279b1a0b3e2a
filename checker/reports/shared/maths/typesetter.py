"""Lay a tree out, in symbols or in numbers, with every bracket that its meaning needs."""

from typing import NamedTuple

from checker.engine.results import Working
from checker.expressions.functions import PRESENCE
from checker.expressions.tree import BINDING, Binary, Call, Constant, Each, Name, Node, Number, OneOf, Unary
from checker.language import current_locale, say, with_decimal_mark
from checker.reports.shared.maths.layout import WIDEST, Item, Layout, bracketed, joined, raised, root, width
from checker.reports.shared.maths.notation import is_compound, number_layout, symbol_layout
from checker.units import show

SIGNS = {"-": "−", "*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_SUM, _PRODUCT, _POWER = BINDING["+"], BINDING["*"], BINDING["^"]
_ATOM = _POWER + 1


class Piece(NamedTuple):
    layout: Layout
    binding: int  # how tightly it holds together

    def held(self, least_binding: int) -> Layout:
        return bracketed(self.layout) if self.binding < least_binding else self.layout


def value_piece(value: object, unit: str, digits: int) -> Piece:
    if isinstance(value, bool):
        return Piece([["name", say("true") if value else say("false")]], _ATOM)
    if isinstance(value, float):
        return _number(show(value, unit, digits).split()[0], unit)
    return Piece([["name", f"“{value}”" if isinstance(value, str) else "?"]], _ATOM)


def _number(digits: str, unit: str) -> Piece:
    layout = number_layout(digits.removeprefix("-"), unit)
    if digits.startswith("-"):
        return Piece([["sign", "−"], *layout], _SUM)
    return Piece(layout, _ATOM if len(layout) == 1 else _PRODUCT)


def _separator() -> Item:
    return ["separator", ";" if current_locale().decimal_mark == "," else ","]


def _function_name(function: str) -> str:
    names = {"sum": "Σ", "product": "Π", "mean": say("mean"), "all": say("all of"), "any": say("any of")}
    return names.get(function, function)


class Typesetter:
    """With `digits`, values stand in for the names that have one."""

    def __init__(self, working: Working, digits: int | None = None) -> None:
        self.working, self.digits = working, digits

    def layout(self) -> Layout:
        return self.piece(self.working.tree).layout

    def piece(self, node: Node, small: bool = False) -> Piece:
        """`small` is for an exponent, where a stacked fraction could not be read."""
        match node:
            case Number():
                return _number(with_decimal_mark(repr(node.magnitude).removesuffix(".0")), node.unit)
            case Constant():
                return value_piece(node.value, "", 0)
            case Name():
                return self.name(node)
            case Unary(operator="not"):
                return Piece([["word", say("not")], *self.piece(node.operand).held(_SUM)], BINDING["not"])
            case Unary():
                return Piece([["sign", "−"], *self.piece(node.operand, small).held(_PRODUCT)], _SUM)
            case Binary():
                return self.binary(node, small)
            case OneOf():
                options = bracketed(joined([self.piece(one).layout for one in node.options], _separator()), "{", "}")
                return Piece([*self.piece(node.value).held(_SUM), ["operator", "∈"], *options], BINDING["in"])
            case Call():
                return self.call(node)
            case Each():
                return Piece(bracketed(self.arguments((node,))), _ATOM)

    def name(self, node: Name) -> Piece:
        if node.path == ("pi",):
            return Piece([["letter", "π"]], _ATOM)
        operand = self.working.operands.get(node.path)
        if operand and self.digits and operand.value is not None:
            return value_piece(operand.value, operand.display_unit, self.digits)
        if operand and operand.symbol:
            return Piece(symbol_layout(operand.symbol), _SUM if is_compound(operand.symbol) else _ATOM)
        return Piece([["name", str(node)]], _ATOM)

    def binary(self, node: Binary, small: bool) -> Piece:
        operator, binding = node.operator, BINDING[node.operator]
        left, right = self.piece(node.left, small), self.piece(node.right, small or operator == "^")
        if operator == "^":
            return Piece(raised(left.held(_ATOM), right.layout), _POWER)
        if operator == "/" and not small and max(width(left.layout), width(right.layout)) <= WIDEST:
            return Piece([["fraction", left.layout, right.layout]], _POWER)
        if operator in ("and", "or"):
            # Few readers know that `and` binds tighter than `or`, so a mixture gets brackets.
            sides = [side.held(0 if side.binding == binding else BINDING["not"]) for side in (left, right)]
            return Piece(joined(sides, ["word", say("and") if operator == "and" else say("or")]), binding)
        before = left.held(binding + 1 if binding == BINDING["in"] else binding)
        after = right.held(binding if operator == "*" else binding + 1)
        return Piece([*before, ["sign" if small else "operator", SIGNS.get(operator, operator)], *after], binding)

    def call(self, node: Call) -> Piece:
        function, first = node.function, node.arguments[0]
        if function == "if":
            return self.choice(node.arguments)
        if function in PRESENCE:
            state = {
                "given": say("is given"),
                "fitted": say("is fitted"),
                "claimed": say("is claimed"),
                "declared": say("is declared"),
                "known": say("is known"),
                "in_date": say("is in date"),
            }[function]
            return Piece([["name", str(first)], ["word", state]], BINDING["in"])
        if function == "hypot" and not any(isinstance(argument, Each) for argument in node.arguments):
            squares = [raised(self.piece(side).held(_ATOM), [["number", "2"]]) for side in node.arguments]
            return Piece(root(joined(squares, ["operator", "+"])), _POWER)
        if function == "sum" and len(node.arguments) == 1 and (terms := self.values(first)) is not None:
            if len(terms) < 2:
                return terms[0] if terms else _number("0", "")
            return Piece(joined([term.held(_PRODUCT) for term in terms], ["operator", "+"]), _SUM)
        inside = self.arguments(node.arguments)
        if function == "sqrt":
            return Piece(root(inside), _POWER)
        if function in _FENCES and width(inside) <= WIDEST:
            return Piece(bracketed(inside, *_FENCES[function]), _ATOM)
        return Piece([["name", _function_name(function)], *bracketed(inside)], _POWER)

    def choice(self, arguments: tuple[Node, ...]) -> Piece:
        parts = [self.piece(argument).held(1) for argument in arguments]
        branches = [[*value, ["word", say("if")], *when] for when, value in zip(parts[::2], parts[1::2], strict=False)]
        branches += [[["word", say("otherwise")], *parts[-1]]] * (len(parts) % 2)
        return Piece(joined(branches, ["separator", ";"]), 0)

    def values(self, node: Node) -> list[Piece] | None:
        """What a list came to, if numbers are wanted and it was worked out."""
        if isinstance(node, Each) and self.digits:
            for listed, values in self.working.lists:
                if listed is node:
                    return [value_piece(value, node.unit, self.digits) for value in values]
        return None

    def arguments(self, nodes: tuple[Node, ...]) -> Layout:
        parts: list[Layout] = []
        for node in nodes:
            if (values := self.values(node)) is not None:
                parts += [value.layout for value in values]
            else:
                parts.append(self.each(node) if isinstance(node, Each) else self.piece(node).held(1))
        return joined(parts, _separator()) or [["name", "∅"]]

    def each(self, node: Each) -> Layout:
        loop, symbols = node.loop, Typesetter(self.working)
        collections = joined([[["name", str(name)]] for name in loop.collections], ["operator", "\N{UNION}"])
        layout = [*symbols.piece(node.element).held(1), ["word", say("for each")], ["name", loop.variable]]
        layout += [["operator", "∈"], *collections]
        return [*layout, ["word", say("if")], *symbols.piece(loop.condition).held(1)] if loop.condition else layout
