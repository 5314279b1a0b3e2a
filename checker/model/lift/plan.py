"""Things as the drawing shows them in plan, seen from a landing. Each is located by its middle."""

from typing import Annotated

from checker.model.fields.sections import Section
from checker.model.fields.values import Measure, Number, OneOf, Word

FromLeft = Annotated[
    Number, Measure("mm", 0, 20_000, "From the left wall of the well to its middle, seen from a landing")
]
FromFront = Annotated[Number, Measure("mm", 0, 20_000, "From the entrance wall of the well to its middle")]


class PlanPoint(Section):
    from_left: FromLeft = None
    from_front: FromFront = None


class Box(PlanPoint):
    width: Annotated[Number, Measure("mm", 5, 20_000, "Size in plan along the entrance wall")] = None
    depth: Annotated[Number, Measure("mm", 5, 20_000, "Size in plan square to the entrance wall")] = None


class HeadroomPart(Box):
    underside: Annotated[Number, Measure("mm", 500, 30_000, "Height of its lowest point above the highest landing")] = (
        None
    )


class PitPart(Box):
    kind: Annotated[Word, OneOf("equipment buffer", "A buffer of the car, or any other equipment in the pit")] = None
    top: Annotated[
        Number, Measure("mm", 0, 30_000, "Height of its highest point above the pit floor; not for a buffer")
    ] = None


class RoofPart(Box):
    kind: Annotated[
        Word,
        OneOf("equipment door_operator shoe termination", "What the part is; a crosshead or a pulley is equipment"),
    ] = None
    top: Annotated[Number, Measure("mm", 500, 15_000, "Height of its highest point above the car floor")] = None
