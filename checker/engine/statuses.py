"""Which status a three-valued outcome gives. Plain values and arrays look it up in the same tables."""

from collections.abc import Sequence
from typing import Any

from checker.engine.results import Status
from checker.expressions.unknown import ABSENT, ERROR, OUT_OF_RANGE

# A status by its rank, in rising order of what it does to the verdict. None: no result for that subject.
STATUSES = (
    None,
    Status.NOT_APPLICABLE,
    Status.WAIVED,
    Status.PASS,
    Status.MISSING,
    Status.OUT_OF_RANGE,
    Status.ERROR,
    Status.FAIL,
)
NO_RESULT, NOT_APPLICABLE, WAIVED, PASS, MISSING_INPUT, OUTSIDE_RANGE, IN_ERROR, FAIL = range(len(STATUSES))

# The state of an outcome is one of these two, or else the causes of an unknown as bits.
HOLDS, DOES_NOT_HOLD = 0, 16


def _ranks(if_false: int) -> tuple[int, ...]:
    def of_unknown(causes: int) -> int:
        if causes & ABSENT:  # the design says that it has no such part
            return FAIL
        return IN_ERROR if causes & ERROR else OUTSIDE_RANGE if causes & OUT_OF_RANGE else MISSING_INPUT

    return (PASS, *map(of_unknown, range(HOLDS + 1, DOES_NOT_HOLD)), if_false)


# The rank of the status, by the state of a requirement, of the condition under which it applies, or of a loop's.
BY_REQUIREMENT, BY_CONDITION, BY_MEMBERSHIP = _ranks(FAIL), _ranks(NOT_APPLICABLE), _ranks(NO_RESULT)


def status_if(outcome: Any, if_true: Any, otherwise: Sequence[int]) -> Any:
    """A rank: `if_true` where the outcome holds, and elsewhere the one that the table gives for its state."""
    return if_true if outcome is True else otherwise[DOES_NOT_HOLD if outcome is False else outcome.causes]
