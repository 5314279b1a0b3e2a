"""A steel wire rope."""

from typing import Annotated

from checker.model.fields.sections import Section
from checker.model.fields.values import Measure, Number, OneOf, Text, Word


class Rope(Section):
    designation: Annotated[Word, Text("A rope of the catalog")] = None
    diameter: Annotated[Number, Measure("mm", 2, 60, "Nominal diameter")] = None
    breaking_force: Annotated[Number, Measure("kN", 1, 3000, "Minimum breaking force of one rope")] = None
    mass_per_length: Annotated[Number, Measure("kg/m", 0, 16, "Mass per length of one rope")] = None
    metallic_area: Annotated[Number, Measure("mm2", 1, 2500, "Cross-section of all the wires of one rope")] = None
    grade: Annotated[
        Word,
        OneOf(
            "1180/1770 1370/1770 1570/1770 1570 1770 1960 2160",
            "Tensile grade of the wires in MPa; outer/inner for dual tensile",
        ),
    ] = None
