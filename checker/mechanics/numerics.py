"""Small numerical tools. Importing numpy for these would take longer than a whole check."""

from collections.abc import Callable

_GOLDEN = (5**0.5 - 1) / 2


def solve_linear(rows: list[list[float]]) -> list[float] | None:
    """Gauss-Jordan on rows that end with their right-hand side, scaled to about 1. None if there is no one solution."""
    for column in range(len(rows)):
        pivot = max(range(column, len(rows)), key=lambda row: abs(rows[row][column]))
        if abs(rows[pivot][column]) < 1e-13:
            return None
        rows[column], rows[pivot] = rows[pivot], rows[column]
        leading = rows[column] = [cell / rows[column][column] for cell in rows[column]]
        for index, row in enumerate(rows):
            if index != column and row[column]:
                rows[index] = [cell - row[column] * lead for cell, lead in zip(row, leading, strict=True)]
    return [row[-1] for row in rows]


def peak(curve: Callable[[float], float], start: float, end: float, samples: int = 8) -> tuple[float, float]:
    """The greatest value of a smooth curve between two points, and where it is."""
    step = (end - start) / samples
    places = [start + index * step for index in range(samples + 1)]
    values = list(map(curve, places))
    best = max(zip(values, places, strict=True))
    neighbours = zip([values[0], *values], values, [*values[1:], values[-1]], strict=False)
    for index, (before, value, after) in enumerate(neighbours):
        if before <= value >= after and before + after < 2 * value:
            inwards = 1e-3 if index == 0 else -1e-3
            if 0 < index < samples or curve(start + (index + inwards) * step) > value:
                best = max(best, _summit(curve, places[max(index - 1, 0)], places[min(index + 1, samples)]))
    return best


def _summit(curve: Callable[[float], float], low: float, high: float) -> tuple[float, float]:
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = curve(left), curve(right)
    for _ in range(22):
        if at_left > at_right:
            high, right, at_right = right, left, at_left
            left = high - _GOLDEN * (high - low)
            at_left = curve(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + _GOLDEN * (high - low)
            at_right = curve(right)
    return max((at_left, left), (at_right, right))
