"""The frame of a hoist. In plan, x runs along its base and y across it, from the middle of the base."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import Section
from checker.model.fields.values import Count, Measure, Number, OneOf, Word


class Frame(Section):
    support: Annotated[
        Word, OneOf("fixed feet castors", "How the frame is supported; fixed is anchored, or hung from a structure")
    ] = None
    winch_mass: Annotated[Number, Measure("kg", 1, 50_000, "Mass of the motor, gears, drum and housing")] = None
    mass: Annotated[Number, Measure("kg", 1, 200_000, "Mass of the whole unloaded machine, with winch and ballast")] = (
        None
    )
    base_length: Annotated[
        Number, Measure("m", 0.1, 50, "Length of the base along x, between supports, with castors swivelled inwards")
    ] = None
    base_width: Annotated[
        Number, Measure("m", 0.1, 50, "Width of the base along y, between supports, with castors swivelled inwards")
    ] = None
    mass_x: Annotated[
        Number,
        Measure("m", -50, 50, "Distance along x from the middle of the base to the unloaded machine's centre of mass"),
    ] = None
    mass_y: Annotated[
        Number,
        Measure("m", -50, 50, "Distance along y from the middle of the base to the unloaded machine's centre of mass"),
    ] = None
    hook_x: Annotated[
        Number, Measure("m", -50, 50, "Distance along x from the middle of the base to the hook at its furthest")
    ] = None
    hook_y: Annotated[
        Number, Measure("m", -50, 50, "Distance along y from the middle of the base to the hook at its furthest")
    ] = None
    required_stability: Annotated[Number, Measure("", 1, 30, "Least restoring over overturning moment")] = None
    castor_count: Annotated[Number, Count(3, 24, "Number of castors")] = None
    castor_rating: Annotated[Number, Measure("kN", 0.05, 2000, "The maker's load rating for one castor")] = None
    required_castor_factor: Annotated[Number, Measure("", 1, 30, "Least ratio of a castor's rating to its load")] = None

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
