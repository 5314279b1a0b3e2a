"""A quantity that a design gives as a formula: `load: = (car.mass + rated_load) * g / 2`."""

import math
from typing import Self

from checker.expressions.parser import parse
from checker.expressions.tree import Node


class Formula(float):
    """A formula in a field. It is NaN until the engine calculates it, so no comparison in a relation is true for it."""

    tree: Node

    def __new__(cls, text: str) -> Self:
        formula = super().__new__(cls, math.nan)
        formula.tree = parse(text)
        return formula
