"""The traction sheave and the other pulleys of the suspension ropes."""

import math
from typing import Annotated, Self

from pydantic import model_validator

from checker.errors import UnreadableError
from checker.language import say
from checker.model.fields.sections import One, Section
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo


class Groove(Section):
    type: Annotated[Word, OneOf("u v", "Round seat or V")] = None
    angle: Annotated[Number, Measure("deg", 0, 90, "Opening angle, gamma; 180 deg less the arc of a round seat")] = None
    undercut: Annotated[Number, Measure("deg", 0, 130, "Undercut angle, beta; 0 deg for a plain groove")] = None
    hardened: Annotated[YesNo, Flag("Whether the groove is hardened")] = None

    @model_validator(mode="after")
    def undercut_leaves_a_seat(self) -> Self:
        if (self.angle or 0) + (self.undercut or 0) >= math.pi - 1e-6:
            raise UnreadableError(
                say("the undercut is so wide that the rope has no seat"),
                say("Angle and undercut must add to under 180 deg."),
            )
        return self


class Wheel(Section):
    diameter: Annotated[Number, Measure("mm", 50, 3000, "Pitch diameter")] = None
    guarded: Annotated[YesNo, Flag("Guarded against injury, ropes leaving their grooves and foreign objects")] = None
    retainers: Annotated[
        Number, Count(0, 12, "Rope retainers: one where the ropes enter, one where they leave, and any between")
    ] = None
    wrap_below_axis: Annotated[Number, Measure("deg", 0, 180, "Part of the arc of contact below its axis")] = None


class Sheave(Wheel):
    wrap: Annotated[Word, OneOf("single double", "Whether the ropes pass over it once or twice")] = None
    wrap_angle: Annotated[Number, Measure("deg", 30, 540, "Arc of contact; both passes together in double wrap")] = None
    rope_spacing: Annotated[
        Number, Measure("mm", 50, 12_000, "Horizontal, between the falls that hang to the car and the counterweight")
    ] = None
    groove: Annotated[Groove | None, One(Groove, "The grooves")] = None

    @model_validator(mode="after")
    def one_pass_is_under_a_turn(self) -> Self:
        if self.wrap != "double" and (self.wrap_angle or 0) > math.radians(300):
            raise UnreadableError(
                say("one pass cannot wrap more than 300 deg"), say("Check wrap_angle, or add wrap: double.")
            )
        return self


class Pulley(Wheel):
    wrap_angle: Annotated[Number, Measure("deg", 1, 300, "Arc of contact")] = None
    drop: Annotated[
        Number, Measure("mm", 0, 10_000, "Of its axis below the sheave's, if it is the deflector or secondary pulley")
    ] = None
    bend: Annotated[Word, OneOf("simple reverse", "Whether it bends the rope back against the previous bend")] = None
    contact_distance: Annotated[
        Number, Measure("mm", 0, 1_000_000, "Free rope from the previous wheel, if that length is fixed")
    ] = None
    bend_rotation: Annotated[
        Number, Measure("deg", 0, 180, "Turn of the bend from the previous one: 0 deg the same way, 180 deg opposite")
    ] = None
    in_worst_section: Annotated[YesNo, Flag("Whether the most worn length of rope runs over it")] = None
    passes: Annotated[Number, Count(1, 4, "Times that the rope runs over it; usually 2 in double wrap")] = None
    inertia: Annotated[Number, Measure("kg*m2", 0, 2000, "Moment of inertia")] = None
    position: Annotated[
        Word,
        OneOf(
            "car counterweight car_side counterweight_side",
            "Riding on the car or the counterweight, or fixed on that side of the sheave",
        ),
    ] = None

    @model_validator(mode="after")
    def agrees_with_itself(self) -> Self:
        if self.drop is not None and self.position in ("car", "counterweight"):
            raise UnreadableError(
                say("a pulley that travels has no fixed drop"), say("Check position, or remove drop.")
            )
        if self.wrap_angle and (self.wrap_below_axis or 0) > self.wrap_angle:
            raise UnreadableError(
                say("part of the arc exceeds the whole"), say("Check wrap_angle and wrap_below_axis.")
            )
        return self
