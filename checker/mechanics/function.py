"""How a function of mechanics declares its arguments and its result to the rule language."""

from collections.abc import Callable
from typing import NamedTuple


class Curve(NamedTuple):
    """The data of a drawing, in SI, with the units to show it in."""

    name: str
    x_unit: str
    y_unit: str
    points: list[tuple[float, float]]


class Solution:
    """A solved problem. A quantity can hold it, and further functions read numbers from it."""

    def curves(self) -> list[Curve]:
        return []


class Function(NamedTuple):
    """`takes` and `gives` are units. `[m]` is a list of lengths, `?` a yes-or-no value and `<beam>` a solution."""

    compute: Callable[..., float | Solution]
    takes: tuple[str, ...] = ("",)
    gives: str = ""


class NoSolutionError(Exception):
    """The problem lies outside what a function can solve. The result is `out_of_range`."""

    def __init__(self, en: str, es: str) -> None:
        super().__init__(en)
        self.reason = {"en": en, "es": es}
