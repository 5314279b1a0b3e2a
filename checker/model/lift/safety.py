"""Safety gear and overspeed governor."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import Section
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo


def _ordered(lesser: str, greater: str) -> Ordered:
    message, cure = phrase("{lesser} is more than {greater}"), phrase("Check both against the maker's data.")
    return Ordered(lesser, greater, message, cure, lesser=lesser, greater=greater)


class SafetyGear(Section):
    type: Annotated[
        Word,
        OneOf(
            "instantaneous captive_roller buffered progressive",
            "Kind of safety gear; buffered is instantaneous with buffered effect",
        ),
    ] = None
    sets: Annotated[Number, Count(1, 8, "Number of safety gears one above another; a pair of blocks is one set")] = None
    set_mass: Annotated[
        Number, Measure("kg", 20, 150_000, "Certified mass for the setting of a progressive gear, all sets together")
    ] = None
    braking_force: Annotated[
        Number, Measure("kN", 0.1, 3000, "Mean braking force of all sets together; derived from set_mass if omitted")
    ] = None
    engaging_force: Annotated[
        Number, Measure("N", 10, 20_000, "Pull of the governor rope that engages the safety gear")
    ] = None
    floor_tilt: Annotated[Number, Measure("%", 0, 50, "Slope of the evenly loaded car's floor after the gear acts")] = (
        None
    )
    min_mass: Annotated[Number, Measure("kg", 10, 150_000, "Least total mass in the maker's range")] = None
    max_mass: Annotated[
        Number, Measure("kg", 20, 150_000, "Greatest total mass in the maker's range, all sets together")
    ] = None
    max_tripping_speed: Annotated[
        Number, Measure("m/s", 0.02, 35, "Greatest tripping speed in the safety gear's certificate")
    ] = None
    min_blade_thickness: Annotated[
        Number, Measure("mm", 2, 50, "Thinnest rail blade in the safety gear's certificate")
    ] = None
    max_blade_thickness: Annotated[
        Number, Measure("mm", 2, 50, "Thickest rail blade in the safety gear's certificate")
    ] = None
    grip_width: Annotated[
        Number, Measure("mm", 5, 120, "Least width of running face that the safety gear's jaws need")
    ] = None
    rail_finish: Annotated[
        Word,
        OneOf(
            "cold_drawn machined drawn_or_machined unmachined formed_sheet",
            "Finish of the rails that the safety gear is certified for",
        ),
    ] = None
    rail_lubrication: Annotated[
        Word, OneOf("dry oiled either", "Lubrication of the rails that the safety gear is certified for")
    ] = None
    rails_oiled: Annotated[YesNo, Flag("The rails that the safety gear grips are oiled in service")] = None

    relations = (_ordered("min_mass", "max_mass"), _ordered("min_blade_thickness", "max_blade_thickness"))


class Governor(Section):
    tripping_speed: Annotated[
        Number, Measure("m/s", 0.02, 35, "Car speed at which the governor trips the safety gear")
    ] = None
    switch_speed: Annotated[
        Number, Measure("m/s", 0.02, 35, "Car speed at which the governor's switch stops the machine")
    ] = None
    variable_speed_drive: Annotated[YesNo, Flag("The lift's speed is not tied to the mains frequency")] = None
    tripping_point_spacing: Annotated[
        Number, Measure("mm", 0, 3000, "Greatest travel of the rope between two points where the governor can trip")
    ] = None
    pull: Annotated[
        Number, Measure("N", 10, 50_000, "Least pull that the governor is sure to put on the safety gear when it trips")
    ] = None
    pulley_diameter: Annotated[
        Number, Measure("mm", 40, 1500, "Pitch diameter of the smaller of the governor's pulley and the tension pulley")
    ] = None
    rope_diameter: Annotated[Number, Measure("mm", 2, 25, "Nominal diameter of the governor rope")] = None
    rope_breaking_force: Annotated[Number, Measure("kN", 1, 500, "Minimum breaking force of the governor rope")] = None
    rope_force: Annotated[
        Number,
        Measure(
            "N",
            10,
            100_000,
            "Greatest force in the governor rope on tripping; derived for a V groove that grips by friction alone",
        ),
    ] = None
    rope_tension: Annotated[
        Number, Measure("N", 10, 20_000, "Tension in each fall at the governor at rest, with the rope's own weight")
    ] = None
    tension_weight: Annotated[
        Number,
        Measure(
            "kg",
            2,
            2000,
            "Mass that hangs in the governor rope's loop, with its pulley; on a lever, as felt at the pulley",
        ),
    ] = None
    rope_mass_per_length: Annotated[Number, Measure("kg/m", 0.01, 3, "Mass of one metre of the governor rope")] = None
    groove_angle: Annotated[
        Number, Measure("deg", 20, 90, "Angle of the V groove, if it grips the rope by friction alone over half a turn")
    ] = None
    tension_pulley: Annotated[YesNo, Flag("A pulley tensions the governor rope")] = None
    slack_rope_switch: Annotated[
        YesNo, Flag("A safety switch stops the machine if the governor rope breaks or stretches")
    ] = None
    min_rated_speed: Annotated[Number, Measure("m/s", 0.01, 25, "Least rated speed in the maker's range")] = None
    max_rated_speed: Annotated[Number, Measure("m/s", 0.01, 25, "Greatest rated speed in the maker's range")] = None
    min_tripping_speed: Annotated[Number, Measure("m/s", 0.02, 35, "Least tripping speed in the maker's range")] = None
    max_tripping_speed: Annotated[Number, Measure("m/s", 0.02, 35, "Greatest tripping speed in the maker's range")] = (
        None
    )

    relations = (
        _ordered("min_rated_speed", "max_rated_speed"),
        _ordered("min_tripping_speed", "max_tripping_speed"),
        _ordered("pull", "rope_force"),
        _ordered("rope_tension", "rope_force"),
    )
