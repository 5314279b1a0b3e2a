"""Split an expression into tokens. A unit belongs to the number before it."""

import math
import re
from typing import NamedTuple

from checker.errors import UnreadableError, quoted
from checker.expressions.tree import Number
from checker.language import say
from checker.units import UNIT_NAMES, read_unit

KEYWORDS = frozenset({"and", "or", "not", "in", "for", "true", "false"})
MOST_TOKENS = 400
MOST_CHARACTERS = 20_000

_TOKEN = re.compile(
    r"""\s*(?: (?P<number>[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)
             | (?P<name>[^\W\d_]\w*(?:\.[^\W_]\w*)*)
             | (?P<text>"[^"\n]*")
             | (?P<symbol><=|>=|==|!=|[-+*/^<>()\[\],]) )""",
    re.VERBOSE,
)
_UNIT_FACTOR = re.compile(r"([A-Za-z]+|%)(?:[1-9]|\^-?[0-9](?:\.[0-9]+)?)?(?![\w.(])")
_SPACES = re.compile(r" *")
_LIST_FOLLOWS = re.compile(r"\s*\[")


class Token(NamedTuple):
    kind: str  # number, name, text, end, or the keyword or symbol itself
    text: str
    number: Number | None = None


def tokenize(source: str) -> list[Token]:
    source = source.strip()
    if len(source) > MOST_CHARACTERS:
        raise UnreadableError(
            say("the formula is longer than {most} characters", most=MOST_CHARACTERS),
            say("Check that it is a formula."),
        )
    tokens: list[Token] = []
    position = 0
    while position < len(source):
        if len(tokens) >= MOST_TOKENS:
            raise UnreadableError(
                say("the formula is longer than {most} terms", most=MOST_TOKENS),
                say("Split the formula into named quantities."),
            )
        match = _TOKEN.match(source, position)
        if not match or not match.lastgroup:
            raise UnreadableError(
                say("{text} is not part of the rule language", text=quoted(source[position:].lstrip())),
                say('Use numbers with units, names, + - * / ^, comparisons (== for equality) and "choices" in quotes.'),
            )
        kind, text, position = match.lastgroup, match[match.lastgroup], match.end()
        if kind == "number":
            unit, position = _unit_at(source, position)
            tokens.append(Token(kind, f"{text} {unit}".rstrip(), _number(text, unit)))
        else:
            tokens.append(Token(text if kind == "symbol" or text in KEYWORDS else kind, text))
    return [*tokens, Token("end", "")]


def _unit_at(source: str, position: int) -> tuple[str, int]:
    """The longest run of known units, joined by * or / without spaces, and where it ends."""
    spaces = _SPACES.match(source, position)
    start = cursor = spaces.end() if spaces else position
    while (factor := _UNIT_FACTOR.match(source, cursor)) and factor[1] in UNIT_NAMES:
        if factor[0] == "in" and _LIST_FOLLOWS.match(source, factor.end()):
            break
        position = factor.end()
        if source[position : position + 1] not in ("*", "/"):
            break
        cursor = position + 1
    return source[start:position], position


def _number(digits: str, unit: str) -> Number:
    si = read_unit(unit).to_si(float(digits))
    if not math.isfinite(si):
        raise UnreadableError(say("{text} is too large", text=quoted(digits)), say("Check the exponent."))
    return Number(float(digits), unit, si)
