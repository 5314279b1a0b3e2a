"""A value that differs between variants.

What does not vary stays a plain value, and each varied input keeps an axis of its own, so a quantity costs only as many
lanes as the inputs that it depends on.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from checker.expressions import unknown as causes
from checker.expressions.unknown import Unknown

Array = Any  # an ndarray, or a scalar that broadcasts against one

# The causes of an unknown, as bits. Its sentences and paths are left to a check of that one variant.
MISSING, ABSENT, OUT_OF_RANGE, ERROR = map(np.uint8, (causes.MISSING, causes.ABSENT, causes.OUT_OF_RANGE, causes.ERROR))
KNOWN: Array = np.uint8(0)
NOWHERE: Array = np.False_
NO_NUMBER: Array = np.nan
_SOMEWHERE = frozenset({("",)})
_SOME_REASON = ({"en": ""},)


class Lanes(NamedTuple):
    """`cause` is None if every lane is known. Otherwise `low` and `high` bound each lane, a known one by its value."""

    value: Array
    cause: Array | None = None
    low: Array = -np.inf
    high: Array = np.inf

    @property
    def causes(self) -> Array:
        return KNOWN if self.cause is None else self.cause

    @property
    def bounds(self) -> tuple[Array, Array]:
        if self.cause is None and is_numeric(self.value):
            return self.value, self.value
        return self.low, self.high

    def where_known(self, wanted: object) -> Array:
        same = self.value == wanted
        return same if self.cause is None else same & (self.cause == 0)


def along(column: Array, axis: int, axes: int) -> Array:
    """A column laid along one of the axes, so that it broadcasts against the others."""
    return np.reshape(column, [-1 if each == axis else 1 for each in range(axes)])


def is_numeric(array: Array) -> bool:
    return bool(np.asarray(array).dtype.kind == "f")


def lanes_of(value: Any) -> Lanes:
    if isinstance(value, Lanes):
        return value
    if isinstance(value, Unknown):
        return Lanes(np.float64(np.nan), np.uint8(value.causes), value.low, value.high)
    if isinstance(value, float | bool | str):
        return Lanes(np.asarray(value))
    boxed = np.empty((), object)
    boxed[()] = value
    return Lanes(boxed)


def partly_known(value: Array, cause: Array, low: Array = -np.inf, high: Array = np.inf) -> Lanes:
    """Lanes from a value where the cause is 0 and from bounds elsewhere. An error or an absent part has no bounds."""
    if not np.any(cause):
        return Lanes(value)
    if not is_numeric(value):
        return Lanes(value, cause)
    known, unbounded = cause == 0, (cause & (ERROR | ABSENT)) != 0
    low = np.where(known, value, np.where(unbounded, -np.inf, low))
    return Lanes(value, cause, low, np.where(known, value, np.where(unbounded, np.inf, high)))


def choose(mask: Array, one: Lanes, other: Lanes) -> Lanes:
    """`one` where the mask holds, and `other` elsewhere."""
    # Lanes that are all unknown carry a number for want of a value, whatever their type.
    values = [side.value for side in (one, other)]
    if is_numeric(values[0]) != is_numeric(values[1]):
        values = [values[is_numeric(values[0])]] * 2
    value = np.where(mask, *values)
    if one.cause is None and other.cause is None:
        return Lanes(value)
    cause = np.where(mask, one.causes, other.causes)
    return Lanes(value, cause, *(np.where(mask, *pair) for pair in zip(one.bounds, other.bounds, strict=True)))


def lane_by_lane(function: Callable[..., Any], operands: Sequence[Lanes]) -> Lanes:
    """Apply a function of plain values to each lane: exact for anything, and slow, so kept for what is rare."""
    columns = np.broadcast_arrays(*(part for each in operands for part in (each.value, each.causes, *each.bounds)))
    rows = zip(*(column.ravel().tolist() for column in columns), strict=True)
    results = [function(*(_plain(*row[at : at + 4]) for at in range(0, len(row), 4))) for row in rows]
    unknowns = [result if isinstance(result, Unknown) else None for result in results]
    filler = next((result for result in results if not isinstance(result, Unknown)), np.nan)
    value = np.empty(len(results), float if isinstance(filler, float) else bool if isinstance(filler, bool) else object)
    value[:] = [filler if isinstance(result, Unknown) else result for result in results]
    details = [(0, 0, 0) if each is None else (each.causes, each.low, each.high) for each in unknowns]
    cause, low, high = (np.reshape(column, columns[0].shape) for column in zip(*details, strict=True))
    return partly_known(value.reshape(columns[0].shape), cause.astype(np.uint8), low, high)


def in_lane(lanes: Lanes, lane: tuple[int, ...]) -> Any:
    """The plain value at an index of the block."""
    parts = (np.asarray(part) for part in (lanes.value, lanes.causes, *lanes.bounds))
    return _plain(
        *(part.item(*(min(at, size - 1) for at, size in zip(lane, part.shape, strict=False))) for part in parts)
    )


def _plain(value: Any, cause: int, low: float, high: float) -> Any:
    if not cause:
        return value
    missing, absent = (_SOMEWHERE if cause & bit else frozenset() for bit in (MISSING, ABSENT))
    outside, errors = (_SOME_REASON if cause & bit else () for bit in (OUT_OF_RANGE, ERROR))
    return Unknown(missing, absent, outside, errors, low, high)
