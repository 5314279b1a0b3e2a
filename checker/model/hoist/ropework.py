"""The rope of a hoist and what it runs on."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is
from checker.model.fields.relations import Custom, Ordered
from checker.model.fields.sections import Absent, One, Section
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo
from checker.model.hoist.safeguards import Safeguards
from checker.model.parts.ropes import Rope


class Duty(Section):
    group: Annotated[Word, OneOf("M1 M2 M3 M4 M5 M6 M7 M8", "ISO mechanism group; FEM 1Am is M4, 2m is M5")] = None
    spectrum: Annotated[
        Word, OneOf("light medium heavy very_heavy", "Cubic mean of load over rated load: up to 0.5, 0.63, 0.8, 1")
    ] = None
    daily_time: Annotated[Number, Measure("h", 0.01, 24, "Mean running time in a working day")] = None
    dangerous_loads: Annotated[YesNo, Flag("Whether the hoist lifts molten metal or other dangerous loads")] = None
    lifts_persons: Annotated[YesNo, Flag("Whether the hoist lifts persons")] = None
    guided_load: Annotated[YesNo, Flag("Whether the load runs in guides, as a car or a platform does")] = None


class Reeving(Section):
    falls: Annotated[Number, Count(1, 24, "Parts of rope that carry the hook")] = None
    drum_ropes: Annotated[Number, Count(1, 2, "Rope ends that wind onto the drum: 1 in 4/1 reeving, 2 in 4/2")] = None
    guide_sheaves: Annotated[Number, Count(0, 12, "Fixed sheaves between the drum and the first fall")] = None
    sheave_bearings: Annotated[Word, OneOf("rolling plain", "What the sheaves turn on")] = None
    efficiency: Annotated[Number, Measure("", 0.3, 1, "Efficiency from the hook to the drum; derived if omitted")] = (
        None
    )

    relations = (
        Custom(
            ["falls", "drum_ropes"],
            lambda falls, ropes: (falls or 0) % (ropes or 1) > 0,
            phrase("two ropes cannot share an odd number of falls"),
            phrase("Check falls and drum_ropes."),
        ),
    )


class HoistRope(Rope):
    length: Annotated[Number, Measure("m", 0.3, 10_000, "Cut length; half of it if both ends are on the drum")] = None
    unwound_length: Annotated[
        Number,
        Measure("m", 0, 1000, "Part of the cut length off the drum with the hook at its highest, less turn-back"),
    ] = None
    outer_strands: Annotated[Number, Count(3, 24, "Strands in the outer layer")] = None
    rotation_resistant: Annotated[YesNo, Flag("Whether the rope is rotation-resistant")] = None
    plastic_impregnated: Annotated[YesNo, Flag("Whether the rope is impregnated with plastic")] = None
    required_factor: Annotated[Number, Measure("", 1, 30, "Factor on breaking that the design sets itself")] = None
    least_bending_ratio: Annotated[Number, Measure("", 5, 100, "Least D/d that the rope's maker allows")] = None
    wire_diameter: Annotated[Number, Measure("mm", 0.05, 6, "Diameter of the outer wires, for the bending load")] = None
    modulus: Annotated[
        Number, Measure("GPa", 30, 210, "Elastic modulus of the rope on its metallic area, for the bending load")
    ] = None
    wire_strength: Annotated[Number, Measure("MPa", 500, 3000, "Tensile strength of the wires, for fatigue")] = None
    fatigue_pressure_ratio: Annotated[
        Number, Measure("", 0.0005, 0.02, "Bearing pressure over wire strength, p/Su, that gives the wanted life")
    ] = None


class RopeEnd(Section):
    type: Annotated[
        Word, OneOf("wedge_socket ferrule swaged filled_socket rope_grips splice other", "How the rope's end is held")
    ] = None
    efficiency: Annotated[Number, Measure("", 0.3, 1, "Strength of the rope end over the rope's breaking force")] = None
    turn_back: Annotated[Number, Measure("mm", 0, 5000, "Length of rope used up in making the rope end")] = None
    grips: Annotated[Number, Count(1, 12, "Rope grips behind the thimble")] = None
    least_grips: Annotated[Number, Count(1, 12, "Grips that their maker demands for this rope")] = None


class Wheel(Section):
    diameter: Annotated[Number, Measure("mm", 30, 3000, "Diameter to the centre of the rope")] = None
    groove_radius: Annotated[Number, Measure("mm", 1, 50, "Radius at the bottom of the groove")] = None


class Drum(Wheel):
    diameter: Annotated[Number, Measure("mm", 30, 3000, "Diameter to the centre of the rope in the first layer")] = None
    mass: Annotated[Number, Measure("kg", 0, 20_000, "Mass of the drum")] = None
    grooved: Annotated[YesNo, Flag("Whether the barrel is grooved")] = None
    pitch: Annotated[Number, Measure("mm", 2, 100, "Distance between turns; the rope's diameter on a plain barrel")] = (
        None
    )
    turns: Annotated[Number, Measure("", 1, 1000, "Turns of one rope that a layer has room for")] = None
    layers: Annotated[Number, Count(1, 15, "Layers of rope with the hook at its highest")] = None
    wall: Annotated[Number, Measure("mm", 1, 200, "Thickness under the grooves")] = None
    cast_iron: Annotated[YesNo, Flag("Whether the barrel is of cast iron")] = None
    compressive_strength: Annotated[
        Number,
        Measure("MPa", 50, 2000, "Compressive strength of the barrel: yield of steel, crushing strength of grey iron"),
    ] = None
    flange_diameter: Annotated[Number, Measure("mm", 30, 5000, "Outside diameter of the smaller flange")] = None
    rope_guide: Annotated[YesNo, Flag("A rope guide keeps the rope from running off the drum's ends")] = None
    own_bearings: Annotated[YesNo, Flag("The drum turns on an axle or bearings apart from the last wheel's shaft")] = (
        None
    )
    fleet_angle: Annotated[
        Number, Measure("deg", 0, 45, "Greatest angle between the rope and its groove, or the flange of a plain drum")
    ] = None

    relations = (
        Ordered(
            "wall",
            "diameter",
            phrase("the wall is thicker than the drum's radius"),
            phrase("Check wall and diameter."),
            times=2,
        ),
        Exclusive(
            (Is("grooved", False), Given("groove_radius")),
            phrase("a plain drum has no groove radius"),
            phrase("Check grooved, or remove groove_radius."),
        ),
    )


class Anchorage(Section):
    type: Annotated[Word, OneOf("clamps other", "Bolted clamps, or a wedge or other fixing of known strength")] = None
    strength: Annotated[
        Number, Measure("kN", 0.1, 10_000, "Rope pull that the anchorage holds, without the dead turns")
    ] = None
    bolt_count: Annotated[Number, Count(1, 40, "Bolts that clamp one rope end; a U-bolt counts as two")] = None
    bolt_diameter: Annotated[Number, Measure("mm", 3, 48, "Nominal diameter")] = None
    bolt_area: Annotated[Number, Measure("mm2", 4, 1500, "Tensile stress area of one bolt")] = None
    bolt_yield: Annotated[Number, Measure("MPa", 150, 1300, "Yield strength of the bolts")] = None
    friction: Annotated[Number, Measure("", 0.05, 0.5, "Pull held over clamping force")] = None
    nut_factor: Annotated[Number, Measure("", 0.08, 0.4, "Tightening torque over preload and diameter")] = None
    torque: Annotated[Number, Measure("N*m", 0.5, 5000, "Specified tightening torque of each bolt")] = None

    relations = (
        Exclusive(
            (Is("type", "clamps"), Given("strength")),
            phrase("the strength of clamps is derived from their bolts"),
            phrase("Remove strength, or write type: other."),
        ),
    )


class Hook(Section):
    mass: Annotated[Number, Measure("kg", 0, 10_000, "Mass of the hook with its block and sheaves")] = None
    capacity: Annotated[Number, Measure("kg", 10, 500_000, "Working load limit given by its maker")] = None
    breaking_force: Annotated[Number, Measure("kN", 0.5, 50_000, "Ultimate load given by its maker")] = None
    latch: Annotated[YesNo, Flag("A latch, or the hook's shape, keeps the load from slipping off")] = None


class Ropework(Safeguards):
    rated_speed: Annotated[Number, Measure("m/min", 0.05, 300, "Rated speed of the hook")] = None
    travel: Annotated[Number, Measure("m", 0.1, 500, "Height of lift")] = None
    load_factor: Annotated[Number, Measure("", 1, 3, "Dynamic allowance that multiplies the rated load")] = None
    duty: Annotated[Duty | None, One(Duty, "Duty: what the hoist lifts, and how often")] = None
    reeving: Annotated[Reeving | None, One(Reeving, "Reeving: how the rope runs from the drum to the hook")] = None
    rope: Annotated[HoistRope | None, One(HoistRope, "The hoist rope", catalog="ropes")] = None
    rope_end: Annotated[
        RopeEnd | Absent | None,
        One(RopeEnd, "Rope end: the end away from the drum; none if both ends are on the drum", removable=True),
    ] = None
    drum: Annotated[Drum | None, One(Drum, "The rope drum")] = None
    anchorage: Annotated[Anchorage | None, One(Anchorage, "Rope anchorage: what fixes the rope to the drum")] = None
    sheave: Annotated[Wheel | None, One(Wheel, "The smallest sheave that the rope runs over")] = None
    compensating_sheave: Annotated[
        Wheel | Absent | None,
        One(Wheel, "Compensating sheave: evens out two ropes on the drum; none for a rocker", removable=True),
    ] = None
    hook: Annotated[Hook | None, One(Hook, "The hook")] = None

    relations = (
        *(
            Exclusive(
                (Is("rope_end", Absent.NONE), Is(count, 1)),
                phrase("a single rope has an end away from the drum, which must be described"),
                phrase("Describe it under rope_end."),
            )
            for count in ("reeving.drum_ropes", "reeving.falls")
        ),
        Exclusive(
            (Is("rope_end", Absent.NONE), Is("compensating_sheave", Absent.NONE)),
            phrase("two ropes with no compensating sheave have ends away from the drum, which must be described"),
            phrase("Describe them under rope_end."),
        ),
        Exclusive(
            (Given("sheave"), Is("reeving.falls", 1), Is("reeving.guide_sheaves", 0)),
            phrase("the sheave of a single fall is a guide sheave"),
            phrase("Count it in reeving.guide_sheaves."),
        ),
        Ordered(
            "rope.diameter",
            "drum.pitch",
            phrase("the rope is thicker than the drum's pitch"),
            phrase("Check rope.diameter and drum.pitch."),
        ),
    )
