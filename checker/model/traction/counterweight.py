"""The counterweight, and the car as the ropes balance it."""

from typing import Annotated

from checker.model.fields.sections import Absent, After, One, Section
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo
from checker.model.lift.car import Car
from checker.model.lift.plan import FromFront, FromLeft
from checker.model.lift.safety import Governor, SafetyGear


class TractionCar(Car):
    well_friction: Annotated[
        Number, Measure("N", 0, 20_000, "Least friction in the well that is guaranteed"), After("handling_device_mass")
    ] = None


class Fillers(Section):
    held_by: Annotated[Word, OneOf("frame tie_rods none", "What keeps the filler weights in place")] = None
    tie_rods: Annotated[Number, Count(1, 20, "Number of tie rods, if there is no frame")] = None
    metal: Annotated[YesNo, Flag("The fillers are of metal")] = None


class Counterweight(Section):
    mass: Annotated[Number, Measure("kg", 20, 80_000, "Mass of the counterweight with its frame")] = None
    width: Annotated[Number, Measure("m", 0.1, 6, "Width of the counterweight, along the line of its rails")] = None
    depth: Annotated[Number, Measure("m", 0.03, 2, "Depth of the counterweight, across the line of its rails")] = None
    height: Annotated[
        Number, Measure("mm", 300, 12_000, "From the face that meets the buffer to the top of its upper shoes or frame")
    ] = None
    side: Annotated[Word, OneOf("left right rear", "Wall of the well along which it runs, seen from a landing")] = None
    from_left: FromLeft = None
    from_front: FromFront = None
    well_friction: Annotated[Number, Measure("N", 0, 20_000, "Least friction in the well that is guaranteed")] = None
    impact_factor: Annotated[
        Number,
        Measure(
            "",
            1,
            5,
            "Factor on the counterweight's guiding forces, for its bounce when the car stops hard; the maker's k3",
        ),
    ] = None
    safety_gear: Annotated[
        SafetyGear | Absent | None, One(SafetyGear, "The counterweight's safety gear", removable=True)
    ] = None
    governor: Annotated[
        Governor | Absent | None, One(Governor, "The governor of the counterweight's safety gear", removable=True)
    ] = None
    fillers: Annotated[
        Fillers | Absent | None, One(Fillers, "Filler weights; none if the counterweight is one piece", removable=True)
    ] = None
