"""The operations that the walk of a formula uses where some names stand for lanes. What does not vary stays plain."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from checker.engine.arrays import operations as on_lanes
from checker.engine.arrays.lanes import Array, Lanes, choose, lane_by_lane, lanes_of, partly_known
from checker.expressions.compiler import Operations, Scope
from checker.expressions.plain import ON_PLAIN_VALUES, flattened
from checker.expressions.unknown import Words

_UFUNCS: dict[str, Callable[..., Array]] = {
    **{name: getattr(np, name) for name in ("sin", "cos", "tan", "exp", "log10", "abs", "sign", "sqrt")},
    **{name: getattr(np, f"arc{name[1:]}") for name in ("asin", "acos", "atan", "atan2")},
    "ln": np.log,
    "floor": lambda x: np.where(on_lanes.are_close(x, np.round(x)), np.round(x), np.floor(x)),
    "ceil": lambda x: np.where(on_lanes.are_close(x, np.round(x)), np.round(x), np.ceil(x)),
    "sum": lambda *values: sum(values),
    "product": lambda *values: reduce(np.multiply, values),
    "mean": lambda *values: sum(values) / len(values),
    "hypot": lambda *values: reduce(np.hypot, values, 0.0),
}


class _Sometimes(NamedTuple):
    """An item of a list that a loop's condition takes in some lanes only."""

    item: Lanes
    taken: Array


def _varies(values: Sequence[Any]) -> bool:
    return any(isinstance(value, Lanes | _Sometimes) for value in values)


def _each_as_lanes(values: Sequence[Any]) -> list[Lanes]:
    return [lanes_of(value) for value in values]


def _arithmetic(symbol: str, left: Any, right: Any) -> Any:
    if isinstance(left, Lanes) or isinstance(right, Lanes):
        return on_lanes.arithmetic(symbol, lanes_of(left), lanes_of(right))
    return ON_PLAIN_VALUES.arithmetic(symbol, left, right)


def _compare(symbol: str, left: Any, right: Any) -> Any:
    if isinstance(left, Lanes) or isinstance(right, Lanes):
        return on_lanes.compare(symbol, lanes_of(left), lanes_of(right))
    return ON_PLAIN_VALUES.compare(symbol, left, right)


def _settle(deciding: bool, outcomes: Sequence[Any]) -> Any:
    if _varies(outcomes):
        return on_lanes.settle(deciding, _each_as_lanes(outcomes))
    return ON_PLAIN_VALUES.settle(deciding, outcomes)


def _branch(conditions: list[Any], values: list[Any]) -> Any:
    if _varies([*conditions, *values]):
        return on_lanes.branch(_each_as_lanes(conditions), _each_as_lanes(values))
    return ON_PLAIN_VALUES.branch(conditions, values)


def _where_valid(conditions: Sequence[Any], reasons: Sequence[Words], value: Any) -> Any:
    if _varies([*conditions, value]):
        return on_lanes.invalid_where(_each_as_lanes(conditions), lanes_of(value))
    return ON_PLAIN_VALUES.where_valid(conditions, reasons, value)


def _list_items(taken: Lanes, value: Any) -> list[Any]:
    item, left_out = lanes_of(value), taken.where_known(False)
    item = choose(taken.causes == 0, item, partly_known(item.value, taken.causes))
    return [] if np.all(left_out) else [_Sometimes(item, ~left_out) if np.any(left_out) else item]


def _call(function: str, arguments: list[Any], scope: Scope) -> Any:
    flat = flattened(arguments)
    if not _varies(flat):
        return ON_PLAIN_VALUES.call(function, arguments, scope)
    if function == "known":
        return True if flat[0].cause is None else Lanes(flat[0].cause == 0)
    if not any(isinstance(item, _Sometimes) for item in flat):
        if function in ("all", "any"):
            return on_lanes.settle(function == "any", _each_as_lanes(flat))
        if function in ("min", "max"):
            return on_lanes.extreme(np.minimum if function == "min" else np.maximum, _each_as_lanes(flat))
        if function in _UFUNCS:
            return on_lanes.calculate(_UFUNCS[function], _each_as_lanes(flat))

    # Tables, mechanics, and lists whose length differs between lanes.
    def in_one_lane(*items_and_taken: Any) -> Any:
        pairs = iter(zip(items_and_taken[::2], items_and_taken[1::2], strict=True))
        own = [
            [item for item, taken in (next(pairs) for _ in value) if taken]
            if isinstance(value, list)
            else next(pairs)[0]
            for value in arguments
        ]
        return ON_PLAIN_VALUES.call(function, own, scope)

    pairs = [
        (item.item, Lanes(item.taken)) if isinstance(item, _Sometimes) else (lanes_of(item), Lanes(True))
        for item in flat
    ]
    return lane_by_lane(in_one_lane, [lanes for pair in pairs for lanes in pair])


ON_LANES = Operations(_arithmetic, _compare, _settle, _branch, _call, _where_valid, _list_items)
