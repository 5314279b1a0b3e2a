"""Parse the rule language. What this grammar does not name cannot be written, and no text is ever run as Python."""

from functools import lru_cache

from checker.errors import UnreadableError, quoted
from checker.expressions.tokens import Token, tokenize
from checker.expressions.tree import (
    BINDING,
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
    children,
)
from checker.language import say
from checker.units import read_unit

MOST_NESTING = 40
MOST_LOOPS = 4  # one inside another: each multiplies the work


def parse(source: str) -> Node:
    parser = _Parser(source)
    node = parser.expression()
    parser.expect("end")
    _refuse_depth(node)
    # A whole formula is always a node of its own, since a rule file knows its formulas by their identity.
    return Name(node.path) if isinstance(node, Name) else node


@lru_cache(maxsize=8192)
def _name(text: str) -> Name:
    """Formulas share their names, which makes the stored rules smaller and quicker to load."""
    return Name(tuple(map(_word, text.split("."))))


@lru_cache(maxsize=8192)
def _word(text: str) -> str:
    return text


def parse_loop(source: str) -> Loop:
    """Parse `buffer in buffers`, `wheel in [sheave, pulleys]` or `state in states if state.braking`."""
    parser = _Parser(source)
    loop = parser.loop()
    parser.expect("end")
    if loop.condition:
        _refuse_depth(loop.condition)
    return loop


def _refuse_depth(node: Node, depth: int = 1, loops: int = 0) -> None:
    loops += isinstance(node, Each)
    if depth > MOST_NESTING:
        raise _too_deep()
    if loops > MOST_LOOPS:
        raise UnreadableError(
            say("loops are nested more than {most} deep", most=MOST_LOOPS),
            say("Split the formula into named quantities."),
        )
    for child in children(node):
        _refuse_depth(child, depth + 1, loops)


def _negated(node: Node) -> Node:
    # -5 degC is 268.15 K, not the negative of 278.15 K.
    if isinstance(node, Number) and (unit := read_unit(node.unit)).offset:
        return Number(-node.magnitude, node.unit, unit.to_si(-node.magnitude))
    return Unary("-", node)


def _too_deep() -> UnreadableError:
    return UnreadableError(
        say("the formula is nested more than {most} deep", most=MOST_NESTING),
        say("Split the formula into named quantities."),
    )


class _Parser:
    def __init__(self, source: str) -> None:
        self.tokens = tokenize(source)
        self.position = 0
        self.nesting = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def accept(self, kind: str) -> bool:
        found = self.next.kind == kind
        self.position += found
        return found

    def expect(self, kind: str) -> Token:
        token = self.next
        if not self.accept(kind):
            raise self.unexpected({"end": say("an operator"), "name": say("a name")}.get(kind, f"'{kind}'"))
        return token

    def unexpected(self, wanted: str) -> UnreadableError:
        found = say("the end of the formula") if self.next.kind == "end" else quoted(self.next.text)
        after_number = self.position and self.tokens[self.position - 1].kind == "number" and self.next.kind == "name"
        cure = (
            say("It is not a known unit; to multiply, write *.")
            if after_number
            else say("Check the operators and brackets.")
        )
        return UnreadableError(say("expected {wanted} but found {found}", wanted=wanted, found=found), cure)

    def expression(self, tighter_than: int = 0) -> Node:
        self.nesting += 1
        if self.nesting > 2 * MOST_NESTING:
            raise _too_deep()
        node = self.operand(tighter_than)
        while (operator := self.next.kind) != "not" and BINDING.get(operator, 0) > tighter_than:
            self.position += 1
            node = self.one_of(node) if operator == "in" else Binary(operator, node, self.expression(BINDING[operator]))
            self.refuse_chain(operator)
        self.nesting -= 1
        return node

    def refuse_chain(self, operator: str) -> None:
        if operator == "^" == self.next.kind:
            raise UnreadableError(say("a^b^c can be read in two ways"), say("Add brackets."))
        if BINDING[operator] == BINDING["in"] == BINDING.get(self.next.kind):
            raise UnreadableError(say("comparisons cannot be chained"), say("Write a <= x and x <= b."))

    def operand(self, tighter_than: int) -> Node:
        token = self.next
        if token.number:
            return self.literal(token.number)
        if self.accept("-"):
            return _negated(self.expression(max(tighter_than, BINDING["negate"])))
        if tighter_than <= BINDING["not"] and self.accept("not"):
            return Unary("not", self.expression(BINDING["not"]))
        if self.accept("text"):
            return Constant(token.text[1:-1])
        if self.accept("true") or self.accept("false"):
            return Constant(token.kind == "true")
        if self.accept("("):
            node = self.element()
            self.expect(")")
            return node
        if self.accept("name"):
            return Call(token.text, self.items(")")) if self.accept("(") else _name(token.text)
        raise self.unexpected(say("a number, a name or '('"))

    def literal(self, number: Number) -> Number:
        self.position += 1
        if number.unit and self.next.kind == "^":
            raise UnreadableError(
                say("a power after a unit can be read in two ways"), say("Write 2 m^2, or else (2 m)^2.")
            )
        return number

    def element(self) -> Node:
        node = self.expression()
        return Each(node, self.loop()) if self.accept("for") else node

    def items(self, closing: str) -> tuple[Node, ...]:
        items = [self.element()]
        while self.accept(","):
            items.append(self.element())
        self.expect(closing)
        return tuple(items)

    def one_of(self, value: Node) -> OneOf:
        self.expect("[")
        return OneOf(value, self.items("]"))

    def name(self) -> Name:
        return _name(self.expect("name").text)

    def loop(self) -> Loop:
        variable = self.name()
        if len(variable.path) > 1:
            raise UnreadableError(
                say("{variable} cannot name a loop's variable", variable=quoted(variable)), say("Use one plain word.")
            )
        self.expect("in")
        listed = self.accept("[")
        collections = [self.name()]
        while listed and not self.accept("]"):
            self.expect(",")
            collections.append(self.name())
        filtered = self.next.text == "if" and self.accept("name")
        return Loop(str(variable), tuple(collections), self.expression() if filtered else None)
