"""The operations of formulas on plain values."""

from typing import Any

from checker.expressions.compiler import Operations, Scope
from checker.expressions.functions import AGGREGATES, ANY_DIMENSION, FUNCTIONS
from checker.expressions.operations import arithmetic, branch, calculate, compare, extreme, settle, where_valid
from checker.expressions.unknown import Unknown, merged

_COMPUTE = ANY_DIMENSION | {name: function.compute for name, function in FUNCTIONS.items()}


def call(function: str, arguments: list[Any], scope: Scope) -> Any:
    """Call a function or a table."""
    if function == "known":
        return type(arguments[0]) is not Unknown
    flat = flattened(arguments)
    if function in ("min", "max"):
        return extreme(min if function == "min" else max, flat)
    if function in ("all", "any"):
        return settle(function == "any", flat)
    if Unknown in map(type, flat):
        return merged(flat)
    if compute := _COMPUTE.get(function):
        return calculate(function, compute, *(flat if function in AGGREGATES else arguments))
    return scope.look_up(function, arguments[0])


def flattened(arguments: list[Any]) -> list[Any]:
    flat: list[Any] = []
    for value in arguments:
        if type(value) is list:
            flat += value
        else:
            flat.append(value)
    return flat


def _list_items(included: bool, item: Any) -> list[Any]:
    return [item] if included else []


ON_PLAIN_VALUES = Operations(arithmetic, compare, settle, branch, call, where_valid, _list_items)
