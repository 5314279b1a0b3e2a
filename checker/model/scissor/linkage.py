"""The scissors, their arms, and the cylinder, lock and platform that load them."""

from typing import Annotated, Self

from pydantic import model_validator

from checker.errors import UnreadableError
from checker.language import say
from checker.model.fields.sections import One, Section
from checker.model.fields.values import Count, Flag, Measure, Named, Number, OneOf, Reference, Word, YesNo
from checker.model.parts.materials import Material
from checker.model.parts.profiles import Profile


class Platform(Section):
    length: Annotated[Number, Measure("m", 0.2, 30, "Of the deck, along the arms")] = None
    width: Annotated[Number, Measure("m", 0.2, 10, "Of the deck, across the arms")] = None
    mass: Annotated[Number, Measure("kg", 1, 50_000, "With all that is fixed to it; taken at the deck's middle")] = None
    overhang: Annotated[Number, Measure("m", 0, 10, "From the fixed pins to the nearer end of the deck")] = None
    deck_height: Annotated[Number, Measure("m", 0, 2, "Of the deck's surface above the platform's pins")] = None
    load_offset: Annotated[
        Number, Measure("m", 0, 15, "Farthest that the rated load's centre lies from the deck's middle, lengthwise")
    ] = None
    load_length: Annotated[Number, Measure("m", 0, 30, "Shortest footprint of the rated load; 0 m for a point")] = None

    @model_validator(mode="after")
    def holds_its_pins_and_load(self) -> Self:
        if self.length and self.overhang and self.overhang >= self.length:
            raise UnreadableError(say("the overhang is as long as the deck"), say("Check overhang and length."))
        if self.length and self.load_offset and self.load_offset > self.length / 2:
            raise UnreadableError(
                say("the load's centre lies off the deck"), say("Measure load_offset from the deck's middle.")
            )
        if self.length and self.load_length and self.load_length + 2 * (self.load_offset or 0) > self.length * 1.000001:
            raise UnreadableError(
                say("the load's footprint runs off the deck"), say("Check load_length and load_offset.")
            )
        return self


class Scissors(Section):
    stages: Annotated[Number, Count(1, 10, "Crossed pairs of arms, one above another")] = None
    frames: Annotated[Number, Count(1, 6, "Like sets of scissors side by side")] = None
    frame_spacing: Annotated[Number, Measure("m", 0.1, 10, "Between the middles of the outermost frames")] = None
    arm_length: Annotated[Number, Measure("m", 0.2, 15, "Between an arm's end pins; arms cross midway")] = None
    arm_mass: Annotated[
        Number, Measure("kg", 0.1, 5000, "Mean of one arm, with its share of cross-members and cylinder")
    ] = None
    lowered_height: Annotated[Number, Measure("m", 0.01, 30, "From base pins to platform pins, fully lowered")] = None
    raised_height: Annotated[Number, Measure("m", 0.05, 40, "From base pins to platform pins, fully raised")] = None
    arm_gap: Annotated[Number, Measure("mm", 0, 500, "Clear, sideways between two arms that cross")] = None
    cross_braced: Annotated[YesNo, Flag("Diagonals between the frames take a push across the platform")] = None
    max_angle: Annotated[Number, Measure("deg", 5, 89, "The design's own limit on the arms' slope")] = None
    dynamic_factor: Annotated[Number, Measure("", 1, 5, "On all weights, for starting and stopping")] = None
    cycles: Annotated[Number, Measure("", 0, 1e12, "Loaded strokes in the design life")] = None
    required_fatigue_factor: Annotated[Number, Measure("", 1, 30, "The design's own factor in fatigue")] = None
    roller_rating: Annotated[Number, Measure("kN", 0.05, 1e4, "The maker's, for one roller")] = None
    rollers_held_down: Annotated[YesNo, Flag("The tracks of base and platform keep the rollers from lifting")] = None

    @model_validator(mode="after")
    def can_rise(self) -> Self:
        if self.lowered_height and self.raised_height and self.lowered_height >= self.raised_height:
            raise UnreadableError(say("the lowered height is not below the raised one"), say("Check them both."))
        if self.stages and self.arm_length:
            reach = self.stages * self.arm_length
            if any(height and height >= reach for height in (self.lowered_height, self.raised_height)):
                raise UnreadableError(
                    say("the arms cannot reach that height"), say("Check stages, arm_length and the heights.")
                )
        return self


class Reinforcement(Section):
    width: Annotated[Number, Measure("mm", 5, 1000, "Of each plate, across the arm")] = None
    thickness: Annotated[Number, Measure("mm", 0.5, 100, "Of each plate")] = None
    length: Annotated[Number, Measure("m", 0.02, 15, "Over which the plates are fully effective")] = None


class Arm(Section):
    stage: Annotated[Number, Count(1, 10, "Counted from the base")] = None
    lower_end: Annotated[Word, OneOf("fixed_side roller_side", "Side of the lift on which its lower pin lies")] = None
    section: Annotated[Profile | None, One(Profile, "Its depth is in the frame's plane", catalog="sections")] = None
    material: Annotated[Material | None, One(Material, "Of the arm and its plates", catalog="materials")] = None
    hole_diameter: Annotated[Number, Measure("mm", 2, 600, "Of the hole for the centre pin or its bush")] = None
    notch_factor: Annotated[Number, Measure("", 1, 6, "Kf of that hole, on the axial stress")] = None
    fatigue_category: Annotated[
        Word, OneOf("unwelded B B' C D E E'", "Of the worst weld on the arm, by AISC Table A-3.1")
    ] = None
    reinforcement: Annotated[
        Reinforcement | None,
        One(Reinforcement, "Two like plates, on top and underneath, centred on the centre pin", removable=True),
    ] = None

    @model_validator(mode="after")
    def keeps_metal_beside_the_hole(self) -> Self:
        if self.section and self.section.depth and self.hole_diameter:
            edge = self.section.wall or self.section.design_wall or self.section.flange_thickness or 0
            if self.hole_diameter >= self.section.depth - 2 * edge:
                raise UnreadableError(
                    say("the hole cuts through the arm's web"), say("Check hole_diameter and the section.")
                )
        if isinstance(self.reinforcement, Reinforcement) and self.fatigue_category == "unwelded":
            raise UnreadableError(say("a plated arm has welds"), say("Give the fatigue category of the plates' ends."))
        return self


class CylinderEnd(Section):
    fixed_to: Annotated[Word, OneOf("base platform arm", "What carries this end's pin")] = None
    arm: Annotated[Named, Reference("arms", "Which arm")] = None
    at: Annotated[
        Number, Measure("m", -15, 15, "Along the arm from its lower pin; else from the fixed pin towards the roller")
    ] = None
    offset: Annotated[
        Number, Measure("m", -5, 5, "Square to the arm, positive on its upper side; else above the fixed pin")
    ] = None

    @model_validator(mode="after")
    def names_one_body(self) -> Self:
        if self.arm is not None and self.fixed_to in ("base", "platform"):
            raise UnreadableError(
                say("an end on the {fixed_to} has no arm", fixed_to=self.fixed_to),
                say("Check fixed_to, or remove arm."),
            )
        return self


class Cylinder(Section):
    count: Annotated[Number, Count(1, 12, "Like cylinders side by side, which share the force equally")] = None
    rated_force: Annotated[Number, Measure("kN", 0.1, 1e5, "The maker's, for one cylinder as it lifts")] = None
    stroke: Annotated[Number, Measure("m", 0.01, 15, "The most that the rod can travel")] = None
    closed_length: Annotated[Number, Measure("m", 0.05, 20, "The maker's, between pins with the rod in")] = None
    construction: Annotated[
        Word, OneOf("plain telescopic trunnion", "A plain cylinder has one stage, and a pin at each end")
    ] = None
    foot: Annotated[CylinderEnd | None, One(CylinderEnd, "The lower pin")] = None
    head: Annotated[CylinderEnd | None, One(CylinderEnd, "The upper pin")] = None


class Lock(Section):
    lowest_height: Annotated[
        Number, Measure("m", 0.01, 40, "From base pins to platform pins, at the lowest place where it holds")
    ] = None
