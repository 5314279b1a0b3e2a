"""A value that could not be calculated: the reason, and the bounds that are still certain."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from checker.expressions.tree import Path
from checker.mechanics.function import Solution

# One sentence by language code. Rule files give English and Spanish.
Words = Mapping[str, str]

# The kinds of cause of an unknown, as bits.
MISSING, ABSENT, OUT_OF_RANGE, ERROR = 1, 2, 4, 8


@dataclass(frozen=True)
class Unknown:
    missing: frozenset[Path] = frozenset()  # fields that the design does not state
    absent: frozenset[Path] = frozenset()  # parts that the design declares as `none`
    out_of_range: tuple[Words, ...] = ()
    errors: tuple[Words, ...] = ()
    # max(12, unknown) is at least 12, which is enough to fail a factor of 9.
    low: float = -math.inf
    high: float = math.inf

    def __bool__(self) -> bool:
        raise TypeError("an unknown is neither true nor false")

    @property
    def causes(self) -> int:
        return (
            MISSING * bool(self.missing)
            | ABSENT * bool(self.absent)
            | OUT_OF_RANGE * bool(self.out_of_range)
            | ERROR * bool(self.errors)
        )

    def between(self, low: float, high: float) -> "Unknown":
        return self if self.errors or self.absent else replace(self, low=low, high=high)


# A part's value is its path.
Value = float | bool | str | Path | Solution | list["Value"] | Unknown


def error(reason: Words) -> Unknown:
    return Unknown(errors=(reason,))


def merged(values: Iterable[Value]) -> Unknown | None:
    """One unknown with the causes of all those among `values`, or None if every value is known."""
    unknowns = [value for value in values if isinstance(value, Unknown)]
    return with_causes_of(*unknowns) if unknowns else None


def with_causes_of(first: Unknown, *others: Value) -> Unknown:
    unknowns = [first, *(value for value in others if isinstance(value, Unknown))]
    if len(unknowns) == 1 and first.low == -math.inf and first.high == math.inf:
        return first
    return Unknown(
        missing=frozenset().union(*(unknown.missing for unknown in unknowns)),
        absent=frozenset().union(*(unknown.absent for unknown in unknowns)),
        out_of_range=_distinct(reason for unknown in unknowns for reason in unknown.out_of_range),
        errors=_distinct(reason for unknown in unknowns for reason in unknown.errors),
    )


def bounds(value: Value) -> tuple[float, float]:
    if isinstance(value, Unknown):
        return value.low, value.high
    return (value, value) if isinstance(value, float) else (-math.inf, math.inf)


def _distinct(reasons: Iterable[Words]) -> tuple[Words, ...]:
    return tuple({reason["en"]: reason for reason in reasons}.values())
