"""The scissors, their arms, and the cylinder, lock and platform that load them."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is
from checker.model.fields.relations import Custom, Ordered, exceeds, reaches
from checker.model.fields.sections import One, Section
from checker.model.fields.values import Count, Flag, Measure, Named, Number, OneOf, Reference, Word, YesNo
from checker.model.parts.materials import Material
from checker.model.parts.profiles import Profile

# Rounded sizes may add up to more than the deck: 666.667 mm, offset by 666.667 mm, ends flush with a 2 m deck.
_LONGEST_FOOTPRINT = 1.000001


def _runs_off_the_deck(deck: Number, load: Number, offset: Number) -> bool:
    return bool(deck and load and exceeds(load + 2 * (offset or 0), deck * _LONGEST_FOOTPRINT))


class Platform(Section):
    length: Annotated[Number, Measure("m", 0.2, 30, "Length of the deck, along the arms")] = None
    width: Annotated[Number, Measure("m", 0.2, 10, "Width of the deck, across the arms")] = None
    mass: Annotated[
        Number, Measure("kg", 1, 50_000, "Mass of the deck with all that is fixed to it; taken at the deck's middle")
    ] = None
    overhang: Annotated[Number, Measure("m", 0, 10, "Distance from the fixed pins to the nearer end of the deck")] = (
        None
    )
    deck_height: Annotated[Number, Measure("m", 0, 2, "Height of the deck's surface above the platform's pins")] = None
    load_offset: Annotated[
        Number, Measure("m", 0, 15, "Farthest that the rated load's centre lies from the deck's middle, lengthwise")
    ] = None
    load_length: Annotated[Number, Measure("m", 0, 30, "Shortest footprint of the rated load; 0 m for a point")] = None

    relations = (
        Ordered(
            "overhang",
            "length",
            phrase("the overhang is as long as the deck"),
            phrase("Check overhang and length."),
            strict=True,
        ),
        Ordered(
            "load_offset",
            "length",
            phrase("the load's centre lies off the deck"),
            phrase("Measure load_offset from the deck's middle."),
            times=2,
        ),
        Custom(
            ["length", "load_length", "load_offset"],
            _runs_off_the_deck,
            phrase("the load's footprint runs off the deck"),
            phrase("Check load_length and load_offset."),
        ),
    )


class Scissors(Section):
    stages: Annotated[Number, Count(1, 10, "Crossed pairs of arms, one above another")] = None
    frames: Annotated[Number, Count(1, 6, "Number of identical sets of scissors side by side")] = None
    frame_spacing: Annotated[Number, Measure("m", 0.1, 10, "Distance between the middles of the outermost frames")] = (
        None
    )
    arm_length: Annotated[Number, Measure("m", 0.2, 15, "Distance between an arm's end pins; arms cross midway")] = None
    arm_mass: Annotated[
        Number, Measure("kg", 0.1, 5000, "Mean mass of one arm, with its share of cross-members and cylinder")
    ] = None
    lowered_height: Annotated[
        Number, Measure("m", 0.01, 30, "Height from base pins to platform pins, fully lowered")
    ] = None
    raised_height: Annotated[Number, Measure("m", 0.05, 40, "Height from base pins to platform pins, fully raised")] = (
        None
    )
    arm_gap: Annotated[Number, Measure("mm", 0, 500, "Clear sideways gap between two arms that cross")] = None
    cross_braced: Annotated[YesNo, Flag("Diagonals between the frames take a push across the platform")] = None
    max_angle: Annotated[Number, Measure("deg", 5, 89, "The design's own limit on the arms' slope")] = None
    dynamic_factor: Annotated[Number, Measure("", 1, 5, "Dynamic factor on all weights, for starting and stopping")] = (
        None
    )
    cycles: Annotated[Number, Measure("", 0, 1e12, "Loaded strokes in the design life")] = None
    required_fatigue_factor: Annotated[Number, Measure("", 1, 30, "The design's own factor in fatigue")] = None
    roller_rating: Annotated[Number, Measure("kN", 0.05, 1e4, "The maker's load rating for one roller")] = None
    rollers_held_down: Annotated[YesNo, Flag("The tracks of base and platform keep the rollers from lifting")] = None

    relations = (
        Ordered(
            "lowered_height",
            "raised_height",
            phrase("the lowered height is not below the raised one"),
            phrase("Check both values."),
            strict=True,
        ),
        Custom(
            ["stages", "arm_length", "lowered_height", "raised_height"],
            lambda stages, arm, *heights: stages and arm and any(reaches(height, stages * arm) for height in heights),
            phrase("the arms cannot reach that height"),
            phrase("Check stages, arm_length and the heights."),
        ),
    )


class Reinforcement(Section):
    width: Annotated[Number, Measure("mm", 5, 1000, "Width of each plate, across the arm")] = None
    thickness: Annotated[Number, Measure("mm", 0.5, 100, "Thickness of each plate")] = None
    length: Annotated[Number, Measure("m", 0.02, 15, "Length over which the plates are fully effective")] = None


def _cuts_the_web(hole: Number, depth: Number, wall: Number, design_wall: Number, flange: Number) -> bool:
    return depth is not None and reaches(hole, depth - 2 * (wall or design_wall or flange or 0))


class Arm(Section):
    stage: Annotated[Number, Count(1, 10, "The arm's stage, counted from the base")] = None
    lower_end: Annotated[
        Word, OneOf("fixed_side roller_side", "Side of the lift on which the arm's lower pin lies")
    ] = None
    section: Annotated[
        Profile | None, One(Profile, "Cross-section of the arm; its depth is in the frame's plane", catalog="sections")
    ] = None
    material: Annotated[Material | None, One(Material, "Material of the arm and its plates", catalog="materials")] = (
        None
    )
    hole_diameter: Annotated[Number, Measure("mm", 2, 600, "Diameter of the hole for the centre pin or its bush")] = (
        None
    )
    notch_factor: Annotated[Number, Measure("", 1, 6, "Notch factor Kf of the centre hole, on the axial stress")] = None
    fatigue_category: Annotated[
        Word, OneOf("unwelded B B' C D E E'", "Fatigue category of the worst weld on the arm, by AISC Table A-3.1")
    ] = None
    reinforcement: Annotated[
        Reinforcement | None,
        One(Reinforcement, "Two identical plates, on top and underneath, centred on the centre pin", removable=True),
    ] = None

    relations = (
        Custom(
            ["hole_diameter", "section.depth", "section.wall", "section.design_wall", "section.flange_thickness"],
            _cuts_the_web,
            phrase("the hole cuts through the arm's web"),
            phrase("Check hole_diameter and the section."),
        ),
        Exclusive(
            (Given("reinforcement"), Is("fatigue_category", "unwelded")),
            phrase("an arm with reinforcing plates has welds, so it needs a fatigue category"),
            phrase("Give the fatigue category of the plates' ends."),
        ),
    )


class CylinderEnd(Section):
    fixed_to: Annotated[Word, OneOf("base platform arm", "What carries this end's pin")] = None
    arm: Annotated[Named, Reference("arms", "The arm that carries this end's pin")] = None
    at: Annotated[
        Number,
        Measure(
            "m",
            -15,
            15,
            "Distance along the arm from its lower pin; if not on an arm, from the fixed pin towards the roller",
        ),
    ] = None
    offset: Annotated[
        Number,
        Measure(
            "m",
            -5,
            5,
            "Offset square to the arm, positive on its upper side; if not on an arm, height above the fixed pin",
        ),
    ] = None

    relations = (
        Exclusive(
            (Given("arm"), Is("fixed_to", "base", "platform")),
            phrase("an end on the {fixed_to} has no arm"),
            phrase("Check fixed_to, or remove arm."),
        ),
    )


class Cylinder(Section):
    count: Annotated[
        Number, Count(1, 12, "Number of identical cylinders side by side, which share the force equally")
    ] = None
    rated_force: Annotated[Number, Measure("kN", 0.1, 1e5, "The maker's rated force for one cylinder as it lifts")] = (
        None
    )
    stroke: Annotated[Number, Measure("m", 0.01, 15, "The most that the rod can travel")] = None
    closed_length: Annotated[Number, Measure("m", 0.05, 20, "The maker's length between pins with the rod in")] = None
    construction: Annotated[
        Word, OneOf("plain telescopic trunnion", "A plain cylinder has one stage, and a pin at each end")
    ] = None
    foot: Annotated[CylinderEnd | None, One(CylinderEnd, "The lower pin")] = None
    head: Annotated[CylinderEnd | None, One(CylinderEnd, "The upper pin")] = None


class Lock(Section):
    lowest_height: Annotated[
        Number,
        Measure("m", 0.01, 40, "Height from base pins to platform pins, at the lowest place where the lock holds"),
    ] = None
