"""Arithmetic, comparison and three-valued logic on lanes. Each mirrors its namesake in `expressions.operations`."""

from collections.abc import Callable, Sequence
from functools import reduce

import numpy as np

from checker.engine.arrays.lanes import (
    ERROR,
    KNOWN,
    MISSING,
    NOWHERE,
    OUT_OF_RANGE,
    Array,
    Lanes,
    choose,
    is_numeric,
    partly_known,
)
from checker.expressions.operations import TOLERANCE

_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power}


def causes_of(operands: Sequence[Lanes]) -> Array:
    return reduce(np.bitwise_or, (each.cause for each in operands if each.cause is not None), KNOWN)


def calculate(function: Callable[..., Array], operands: Sequence[Lanes]) -> Lanes:
    value, cause = function(*(each.value for each in operands)), causes_of(operands)
    if not (finite := np.isfinite(value)).all():
        cause = np.where((cause == 0) & ~finite, ERROR, cause)
    return partly_known(value, cause)


def arithmetic(symbol: str, left: Lanes, right: Lanes) -> Lanes:
    result = calculate(_ARITHMETIC[symbol], (left, right))
    if (left.cause is None and right.cause is None) or result.cause is None or symbol == "^":
        return result
    corners = [_ARITHMETIC[symbol](a, b) for a in left.bounds for b in right.bounds]
    low, high = reduce(np.minimum, corners), reduce(np.maximum, corners)
    loose = np.isnan(low) | (low == np.inf) | (high == -np.inf)
    if symbol == "/":
        loose = loose | (right.causes != 0) | (right.value == 0)
    value, cause = result.value, result.cause
    if symbol == "*":
        vanishes = (left.where_known(0) | right.where_known(0)) & (cause == MISSING)
        value, cause = np.where(vanishes, 0.0, value), np.where(vanishes, KNOWN, cause)
    return partly_known(value, cause, np.where(loose, -np.inf, low), np.where(loose, np.inf, high))


def extreme(pick: Callable[[Array, Array], Array], operands: Sequence[Lanes]) -> Lanes:
    low = reduce(pick, (each.bounds[0] for each in operands))
    if all(each.cause is None for each in operands):
        return Lanes(low)
    return partly_known(low, causes_of(operands), low, reduce(pick, (each.bounds[1] for each in operands)))


def are_close(left: Array, right: Array) -> Array:
    gap = np.abs(left - right)
    return (left == right) | ((gap <= TOLERANCE * np.maximum(np.abs(left), np.abs(right))) & (gap != np.inf))


def holds(symbol: str, left: Array, right: Array) -> Array:
    close = are_close(left, right)
    if symbol in ("==", "!="):
        return close if symbol == "==" else ~close
    beyond = left < right if symbol[0] == "<" else left > right
    return beyond | close if symbol[-1] == "=" else beyond & ~close


def compare(symbol: str, left: Lanes, right: Lanes) -> Lanes:
    cause = causes_of((left, right))
    if not (is_numeric(left.value) and is_numeric(right.value)):
        same = np.asarray(left.value, object) == np.asarray(right.value, object)
        return partly_known(np.asarray(same if symbol == "==" else np.logical_not(same), bool), cause)
    if symbol in ("==", "!=") or (left.cause is None and right.cause is None):
        return partly_known(holds(symbol, left.value, right.value), cause)
    (left_low, left_high), (right_low, right_high) = left.bounds, right.bounds
    outcome = holds(symbol, left_low, right_high)
    decided = (outcome == holds(symbol, left_high, right_low)) & ((cause & ERROR) == 0)
    return partly_known(outcome, np.where(decided, KNOWN, cause))


def settle(deciding: bool, outcomes: Sequence[Lanes]) -> Lanes:
    decided, broken, cause = NOWHERE, NOWHERE, KNOWN
    for outcome in outcomes:
        undecided = ~(decided | broken)
        decided = decided | (undecided & outcome.where_known(deciding))
        if outcome.cause is not None:
            breaks = undecided & ((outcome.cause & ERROR) != 0)
            cause = np.where(breaks, outcome.cause, np.where(undecided, cause | outcome.cause, cause))
            broken = broken | breaks
    return partly_known(decided == deciding, np.where(decided, KNOWN, cause))


def branch(conditions: Sequence[Lanes], values: Sequence[Lanes]) -> Lanes:
    """An `if`. There is one more value than conditions."""
    result = values[-1]
    for condition, value in zip(reversed(conditions), reversed(values[:-1]), strict=True):
        result = choose(condition.where_known(True), value, result)
    if all(condition.cause is None for condition in conditions):
        return result

    # Where a condition on the way is unknown, several branches stay open.
    reached, doubt, open_in = np.True_, KNOWN, []
    for condition in conditions:
        doubt = doubt | np.where(reached, condition.causes, KNOWN)
        open_in.append(reached & ~condition.where_known(False))
        reached = reached & ~condition.where_known(True)
    alike, low, high = (doubt & ERROR) == 0, np.asarray(np.inf), np.asarray(-np.inf)
    for is_open, value in zip([*open_in, reached], values, strict=True):
        same = (
            np.asarray(value.value, object) == np.asarray(result.value, object)
            if not is_numeric(result.value)
            else value.value == result.value
        )
        alike = alike & (~is_open | (same & (value.causes == 0)))
        low = np.where(is_open, np.minimum(low, value.bounds[0]), low)
        high = np.where(is_open, np.maximum(high, value.bounds[1]), high)
    return choose((doubt == 0) | alike, result, partly_known(result.value, doubt, low, high))


def invalid_where(conditions: Sequence[Lanes], value: Lanes) -> Lanes:
    """The value, made unknown where a condition of its validity is false or unknown."""
    cause = reduce(np.bitwise_or, (np.where(each.where_known(False), OUT_OF_RANGE, each.causes) for each in conditions))
    return choose(cause == 0, value, partly_known(value.value, cause | value.causes)) if np.any(cause) else value
