"""Numbers and units: read text into a float in coherent SI on input, and turn it back into text for display."""

from checker.units.dimensions import DIMENSIONLESS, Dimension
from checker.units.display import customary_unit, describe_dimension, show, show_apart, show_difference, si_unit
from checker.units.numbers import Exact, read_quantity
from checker.units.table import UNIT_NAMES, Unit, read_unit

__all__ = [
    "DIMENSIONLESS",
    "UNIT_NAMES",
    "Dimension",
    "Exact",
    "Unit",
    "customary_unit",
    "describe_dimension",
    "read_quantity",
    "read_unit",
    "show",
    "show_apart",
    "show_difference",
    "si_unit",
]
