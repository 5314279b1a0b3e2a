"""The frame of a hoist. In plan, x runs along its base and y across it, from the middle of the base."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import Section
from checker.model.fields.values import Count, Measure, Number, OneOf, Word


class Frame(Section):
    support: Annotated[Word, OneOf("fixed feet castors", "fixed is anchored, or hung from a structure")] = None
    winch_mass: Annotated[Number, Measure("kg", 1, 50_000, "Motor, gears, drum and housing")] = None
    mass: Annotated[Number, Measure("kg", 1, 200_000, "The whole unloaded machine, with winch and ballast")] = None
    base_length: Annotated[Number, Measure("m", 0.1, 50, "Along x, between supports; castors swivelled inwards")] = None
    base_width: Annotated[Number, Measure("m", 0.1, 50, "Along y, likewise")] = None
    mass_x: Annotated[Number, Measure("m", -50, 50, "Centre of that mass, from the middle of the base")] = None
    mass_y: Annotated[Number, Measure("m", -50, 50, "Likewise, across the base")] = None
    hook_x: Annotated[Number, Measure("m", -50, 50, "The hook at its furthest, from the middle of the base")] = None
    hook_y: Annotated[Number, Measure("m", -50, 50, "Likewise, across the base")] = None
    required_stability: Annotated[Number, Measure("", 1, 30, "Least restoring over overturning moment")] = None
    castor_count: Annotated[Number, Count(3, 24, "Number of castors")] = None
    castor_rating: Annotated[Number, Measure("kN", 0.05, 2000, "The maker's, for one castor")] = None
    required_castor_factor: Annotated[Number, Measure("", 1, 30, "Least rating over load")] = None

    relations = (
        Ordered(
            "winch_mass",
            "mass",
            phrase("the winch is heavier than the whole machine"),
            phrase("Include the winch in mass."),
        ),
        Exclusive(
            (Is("support", "fixed", "feet"), Given("castor_count", "castor_rating")),
            phrase("castors are described, but support is {support}"),
            phrase("Write castors."),
        ),
    )
