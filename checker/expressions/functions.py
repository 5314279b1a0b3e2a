"""The whitelist of plain numeric functions, each with the units of what it takes and gives."""

import math
from collections.abc import Callable

from checker import mechanics
from checker.expressions.operations import TOLERANCE
from checker.mechanics.function import Function
from checker.mechanics.memory import remembered


def _snapped(rounding: Callable[[float], int]) -> Callable[[float], int]:
    """Round with the tolerance of comparisons, so that floor(0.3 / 0.1) is 3."""
    return lambda x: round(x) if math.isclose(x, round(x), rel_tol=TOLERANCE) else rounding(x)


FUNCTIONS = {
    "sin": Function(math.sin),
    "cos": Function(math.cos),
    "tan": Function(math.tan),
    "asin": Function(math.asin, gives="deg"),
    "acos": Function(math.acos, gives="deg"),
    "atan": Function(math.atan, gives="deg"),
    "exp": Function(math.exp),
    "ln": Function(math.log),
    "log10": Function(math.log10),
    "floor": Function(_snapped(math.floor)),
    "ceil": Function(_snapped(math.ceil)),
    **{name: each._replace(compute=remembered(each.compute)) for name, each in mechanics.FUNCTIONS.items()},
}

# These functions work in any dimension, so the dimension check treats each one separately.
ANY_DIMENSION: dict[str, Callable[..., float]] = {
    "abs": abs,
    "sign": lambda x: (x > 0) - (x < 0),
    "sqrt": math.sqrt,
    "hypot": math.hypot,
    "atan2": math.atan2,
    "sum": lambda *values: math.fsum(values),
    "product": lambda *values: math.prod(values),
    "mean": lambda *values: math.fsum(values) / len(values),
}

# These functions take several values, a list, or both.
AGGREGATES = frozenset({"min", "max", "sum", "product", "mean", "hypot", "all", "any"})

# These functions ask what the design says about a field, so their argument is the field's name.
PRESENCE = frozenset({"given", "fitted", "claimed", "declared", "in_date", "known"})

RESERVED = frozenset({*FUNCTIONS, *ANY_DIMENSION, *AGGREGATES, *PRESENCE, "if", "pi"})
