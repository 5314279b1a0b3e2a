"""The traction sheave and the other pulleys of the suspension ropes."""

import math
from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is
from checker.model.fields.relations import Custom, Ordered, exceeds, reaches
from checker.model.fields.sections import One, Section
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo
from checker.model.lift.plan import PlanPoint

_HALF_A_TURN = math.pi - 1e-6  # so that 3.141592 rad counts as 180 deg


class Groove(Section):
    type: Annotated[Word, OneOf("u v", "Form of the groove: a round seat or a V")] = None
    angle: Annotated[Number, Measure("deg", 0, 90, "Opening angle, gamma; 180 deg less the arc of a round seat")] = None
    undercut: Annotated[Number, Measure("deg", 0, 130, "Undercut angle, beta; 0 deg for a plain groove")] = None
    hardened: Annotated[YesNo, Flag("Whether the groove is hardened")] = None

    relations = (
        Custom(
            ["angle", "undercut"],
            lambda angle, undercut: reaches((angle or 0) + (undercut or 0), _HALF_A_TURN),
            phrase("the undercut is so wide that the rope has no seat"),
            phrase("Angle and undercut must add to under 180 deg."),
        ),
    )


class Wheel(Section):
    diameter: Annotated[Number, Measure("mm", 50, 3000, "Pitch diameter")] = None
    guarded: Annotated[
        YesNo, Flag("The wheel is guarded against injury, ropes leaving their grooves and foreign objects")
    ] = None
    retainers: Annotated[
        Number, Count(0, 12, "Rope retainers: one where the ropes enter, one where they leave, and any between")
    ] = None
    wrap_below_axis: Annotated[
        Number, Measure("deg", 0, 180, "Part of the arc of contact that lies below the axis")
    ] = None


class Sheave(Wheel):
    wrap: Annotated[Word, OneOf("single double", "Whether the ropes pass over the sheave once or twice")] = None
    wrap_angle: Annotated[Number, Measure("deg", 30, 540, "Arc of contact; both passes together in double wrap")] = None
    rope_spacing: Annotated[
        Number,
        Measure("mm", 50, 12_000, "Horizontal distance between the falls that hang to the car and the counterweight"),
    ] = None
    car_fall: Annotated[PlanPoint | None, One(PlanPoint, "Where the ropes hang towards the car, in plan")] = None
    counterweight_fall: Annotated[
        PlanPoint | None, One(PlanPoint, "Where the ropes hang towards the counterweight, in plan")
    ] = None
    groove: Annotated[Groove | None, One(Groove, "The grooves")] = None

    relations = (
        Custom(
            ["wrap", "wrap_angle"],
            lambda wrap, angle: wrap != "double" and exceeds(angle, math.radians(300)),
            phrase("one pass cannot wrap more than 300 deg"),
            phrase("Check wrap_angle, or add wrap: double."),
        ),
    )


class Pulley(Wheel):
    wrap_angle: Annotated[Number, Measure("deg", 1, 300, "Arc of contact")] = None
    drop: Annotated[
        Number,
        Measure(
            "mm",
            0,
            10_000,
            "Distance of the pulley's axis below the sheave's, if it is the deflector or secondary pulley",
        ),
    ] = None
    bend: Annotated[
        Word, OneOf("simple reverse", "Whether the pulley bends the rope back against the previous bend")
    ] = None
    contact_distance: Annotated[
        Number, Measure("mm", 0, 1_000_000, "Length of free rope from the previous wheel, if that length is fixed")
    ] = None
    bend_rotation: Annotated[
        Number, Measure("deg", 0, 180, "Turn of the bend from the previous one: 0 deg the same way, 180 deg opposite")
    ] = None
    in_worst_section: Annotated[YesNo, Flag("Whether the most worn length of rope runs over the pulley")] = None
    passes: Annotated[Number, Count(1, 4, "Times that the rope runs over the pulley; usually 2 in double wrap")] = None
    inertia: Annotated[Number, Measure("kg*m2", 0, 2000, "Moment of inertia")] = None
    speed_ratio: Annotated[
        Number, Measure("", 1, 12, "Speed of the pulley's rim about its axle, divided by the speed of the car")
    ] = None
    position: Annotated[
        Word,
        OneOf(
            "car counterweight car_side counterweight_side",
            "Whether the pulley rides on the car or the counterweight, or is fixed on that side of the sheave",
        ),
    ] = None

    relations = (
        Exclusive(
            (Given("drop"), Is("position", "car", "counterweight")),
            phrase("a pulley that travels has no fixed drop"),
            phrase("Check position, or remove drop."),
        ),
        Ordered(
            "wrap_below_axis",
            "wrap_angle",
            phrase("part of the arc exceeds the whole"),
            phrase("Check wrap_angle and wrap_below_axis."),
        ),
    )
