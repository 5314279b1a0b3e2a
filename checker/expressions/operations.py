"""Arithmetic, comparison and three-valued logic on values that may be unknown."""

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from checker.expressions.unknown import Unknown, Value, Words, bounds, error, merged, with_causes_of
from checker.language import Sentence
from checker.mechanics.function import NoSolutionError, Solution

# The one tolerance: 0.135 * 1.6^2 is not 0.3456 in floating point, yet a stroke of 345.6 mm is on the limit.
TOLERANCE = 1e-9

_ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}


def calculate(name: str, function: Callable[..., Any], *arguments: Any) -> Any:
    """Call a numeric function. Anything but a finite real number or a solution is unknown, never a value."""
    try:
        result = function(*arguments)
        if isinstance(result, Solution):
            return result
        result = float(result)
    except NoSolutionError as outside:
        return Unknown(out_of_range=(outside.reason,))
    except ZeroDivisionError:
        return error(Sentence("division by zero"))
    except OverflowError:
        result = math.inf
    except ValueError:
        return error(Sentence("'{name}' has no real value for these numbers", name=name))
    return result if math.isfinite(result) else error(Sentence("'{name}' gives a number too large to hold", name=name))


def arithmetic(symbol: str, left: Value, right: Value) -> float | Unknown:
    unknown = merged((left, right)) if type(left) is Unknown or type(right) is Unknown else None
    if unknown is None:
        known: float | Unknown = calculate(symbol, _ARITHMETIC[symbol], left, right)
        return known
    if symbol == "*" and 0 in (left, right) and unknown == Unknown(unknown.missing):
        return 0.0  # whatever the missing input is
    if symbol == "^" or (symbol == "/" and (isinstance(right, Unknown) or right == 0)):
        return unknown
    corners = [_ARITHMETIC[symbol](a, b) for a in bounds(left) for b in bounds(right)]
    low, high = min(corners), max(corners)
    # Bounds that have both overflowed would decide a comparison that every real value makes an error.
    if any(map(math.isnan, corners)) or low == math.inf or high == -math.inf:
        return unknown
    return unknown.between(low, high)


def extreme(pick: Callable[[Iterable[float]], float], values: list[Any]) -> float | Unknown:
    """The `min` or `max` of values, some of which may be unknown."""
    if not values:
        return error(Sentence("'{name}' of an empty list", name=pick.__name__))
    if Unknown not in map(type, values):
        return pick(values)
    lows, highs = zip(*map(bounds, values), strict=True)
    return with_causes_of(*(value for value in values if isinstance(value, Unknown))).between(pick(lows), pick(highs))


def holds(symbol: str, left: float, right: float) -> bool:
    if math.isclose(left, right, rel_tol=TOLERANCE):
        return symbol in ("<=", ">=", "==")
    return symbol == "!=" or symbol[0] == ("<" if left < right else ">")


def compare(symbol: str, left: Any, right: Any) -> bool | Unknown:
    if type(left) is not Unknown and type(right) is not Unknown:
        return holds(symbol, left, right) if isinstance(left, float) else (left == right) == (symbol == "==")
    unknown = with_causes_of(*(side for side in (left, right) if isinstance(side, Unknown)))
    if symbol in ("==", "!=") or unknown.errors:
        return unknown
    (left_low, left_high), (right_low, right_high) = bounds(left), bounds(right)
    outcomes = {holds(symbol, left_low, right_high), holds(symbol, left_high, right_low)}
    return outcomes.pop() if len(outcomes) == 1 else unknown


def settle(deciding: bool, outcomes: Iterable[Value]) -> bool | Unknown:
    """Three-valued `or` (deciding=True) and `and` (False): an unknown counts only if it could change the outcome."""
    undecided: list[Unknown] = []
    for outcome in outcomes:
        if outcome is deciding:
            return deciding
        if isinstance(outcome, Unknown):
            if outcome.errors:
                return outcome
            undecided.append(outcome)
    return with_causes_of(*undecided) if undecided else not deciding


def where_valid(conditions: Sequence[Value], reasons: Sequence[Words], value: Value) -> Value:
    """The value, or the reason of each condition of its validity that does not hold."""
    invalid = merged(
        Unknown(out_of_range=(reason,)) if holds is False else holds
        for holds, reason in zip(conditions, reasons, strict=True)
    )
    return value if invalid is None else with_causes_of(invalid, value)


def branch(unknowns: list[Any], branches: list[Value]) -> Value:
    """The value of an `if` when some conditions are unknown, so that any of `branches` may be taken."""
    conditions, first = with_causes_of(*unknowns), branches[0]
    if not conditions.errors and not isinstance(first, Unknown) and all(each == first for each in branches):
        return first
    # Name only what is needed whichever way the condition goes.
    needed = frozenset.intersection(*(b.missing if isinstance(b, Unknown) else frozenset() for b in branches))
    unknown = Unknown(conditions.missing | needed, conditions.absent, conditions.out_of_range, conditions.errors)
    lows, highs = zip(*map(bounds, branches), strict=True)
    return unknown.between(min(lows), max(highs))
