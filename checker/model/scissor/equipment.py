"""The use of a scissor lift, its hydraulics, its base and its safety devices."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import Absent, One, Section, Several
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo
from checker.model.machine import Machine


class Operation(Section):
    use: Annotated[
        Word,
        OneOf(
            "goods goods_and_operator passengers work_platform vehicle_service impaired_mobility",
            "What the machine lifts; goods means that nobody rides",
        ),
    ] = None
    landings: Annotated[Number, Count(0, 20, "Number of fixed landings that the machine serves")] = None
    passes_landing: Annotated[YesNo, Flag("The platform can travel past a fixed landing")] = None
    drive: Annotated[Word, OneOf("hand foot powered", "What works the pump or the screw")] = None
    operating_force: Annotated[
        Number, Measure("N", 5, 2000, "Greatest force on the handle or pedal, raising the rated load")
    ] = None
    rod_speed_raising: Annotated[
        Number, Measure("m/s", 0.0001, 2, "Greatest speed of the cylinder's rod, or of the screw's nut, when raising")
    ] = None
    rod_speed_lowering: Annotated[
        Number,
        Measure(
            "m/s",
            0.0001,
            2,
            "Greatest speed of the cylinder's rod, or of the screw's nut, when lowering the rated load",
        ),
    ] = None


class ReliefValve(Section):
    setting: Annotated[Number, Measure("bar", 2, 1500, "Pressure at which the valve passes the pump's whole flow")] = (
        None
    )


class Hoses(Section):
    burst_pressure: Annotated[
        Number, Measure("bar", 5, 6000, "Burst pressure of the weakest hose, with its end fittings")
    ] = None


class Hydraulics(Section):
    bore: Annotated[Number, Measure("mm", 10, 600, "Bore of one cylinder; for a plunger, the plunger's diameter")] = (
        None
    )
    rod_diameter: Annotated[Number, Measure("mm", 6, 600, "Outside diameter of the rod")] = None
    rod_bore: Annotated[Number, Measure("mm", 0, 580, "Inside diameter of the rod; 0 mm if it is solid")] = None
    rod_yield_strength: Annotated[
        Number, Measure("MPa", 150, 1500, "Least specified yield strength of the rod's steel")
    ] = None
    rod_elastic_modulus: Annotated[Number, Measure("GPa", 150, 230, "Elastic modulus E of the rod's steel")] = None
    rated_pressure: Annotated[
        Number, Measure("bar", 2, 1500, "Lowest of the makers' working pressures for cylinder, pump, valves and lines")
    ] = None
    proof_pressure: Annotated[
        Number,
        Measure("bar", 5, 4000, "Pressure that cylinders, rigid pipes and fittings all bear with no permanent set"),
    ] = None
    hoses: Annotated[Hoses | Absent | None, One(Hoses, "Flexible pressure lines", removable=True)] = None
    relief_valve: Annotated[
        ReliefValve | Absent | None, One(ReliefValve, "Valve that limits the pump's pressure", removable=True)
    ] = None
    non_return_valve: Annotated[YesNo, Flag("A non-return valve holds the load when the pump stops")] = None
    burst_valve: Annotated[YesNo, Flag("A device at each cylinder stops or slows the descent if a line bursts")] = None

    relations = (
        Ordered(
            "rod_diameter", "bore", phrase("the rod is wider than the bore"), phrase("Check rod_diameter and bore.")
        ),
        Ordered(
            "rod_bore",
            "rod_diameter",
            phrase("the rod has no wall"),
            phrase("rod_bore must be less than rod_diameter."),
            strict=True,
        ),
    )


class Base(Section):
    mounting: Annotated[
        Word, OneOf("anchored free_standing mobile self_propelled", "A mobile table is pushed or towed on wheels")
    ] = None
    parking_brake: Annotated[YesNo, Flag("A brake or an equal device prevents unintended travel")] = None
    travel_speed: Annotated[Number, Measure("m/s", 0.01, 15, "Greatest speed along the floor, if self-propelled")] = (
        None
    )
    castor_rating: Annotated[
        Number, Measure("kg", 10, 100_000, "The maker's load rating of the weakest corner wheel")
    ] = None
    length: Annotated[
        Number,
        Measure("m", 0.1, 30, "Distance between the tipping lines, along the platform, with castors swivelled inwards"),
    ] = None
    width: Annotated[
        Number,
        Measure(
            "m", 0.1, 15, "Distance between the tipping lines, across the platform, with castors swivelled inwards"
        ),
    ] = None
    height: Annotated[Number, Measure("m", 0, 5, "Height of the scissors' base pins above the floor")] = None
    machine_mass: Annotated[Number, Measure("kg", 5, 200_000, "Mass of the whole machine, without load")] = None
    mass_offset_along: Annotated[
        Number,
        Measure(
            "m",
            0,
            15,
            "Distance along the platform from midway between the tipping lines to the raised machine's centre of mass",
        ),
    ] = None
    mass_offset_across: Annotated[
        Number,
        Measure(
            "m",
            0,
            8,
            "Distance across the platform from midway between the tipping lines to the raised machine's centre of mass",
        ),
    ] = None
    platform_offset_along: Annotated[
        Number,
        Measure(
            "m",
            0,
            15,
            "Distance along the platform from midway between the tipping lines to the centre of the raised deck",
        ),
    ] = None
    platform_offset_across: Annotated[
        Number,
        Measure(
            "m",
            0,
            8,
            "Distance across the platform from midway between the tipping lines to the centre of the raised deck",
        ),
    ] = None
    slope: Annotated[Number, Measure("deg", 0, 20, "Steepest floor on which the platform may be raised")] = None
    mass_height: Annotated[
        Number,
        Measure("m", 0.02, 30, "Height of the raised machine's centre of mass above the floor; needed on a slope"),
    ] = None
    load_height: Annotated[
        Number, Measure("m", 0, 10, "Height of the load's centre of mass above the deck; needed on a slope")
    ] = None
    wind_pressure: Annotated[Number, Measure("Pa", 0, 3000, "Greatest wind pressure in service; 0 Pa indoors")] = None
    wind_area: Annotated[
        Number,
        Measure("m2", 0.01, 300, "Wind areas of the raised machine and its load, times their force coefficients"),
    ] = None
    wind_height: Annotated[Number, Measure("m", 0.05, 40, "Height of the centre of the wind area above the floor")] = (
        None
    )


class CrushingPoint(Section):
    body_part: Annotated[
        Word, OneOf("finger toes hand arm foot leg head body", "Largest part of the body that can enter the gap")
    ] = None
    gap: Annotated[Number, Measure("mm", 0, 5000, "Least gap over the travel")] = None


class Guarding(Section):
    enclosed: Annotated[YesNo, Flag("Guards keep people from the scissors and from under the platform's edge")] = None
    safe_by_position: Annotated[YesNo, Flag("Where the machine is installed, nobody can reach a moving part")] = None
    frame_gap: Annotated[Number, Measure("mm", 0, 1000, "Least gap between an arm and the base frame")] = None
    trip_bar: Annotated[YesNo, Flag("A bar under every reachable edge of the platform stops the descent")] = None
    maintenance_prop: Annotated[YesNo, Flag("A mechanical prop holds the raised platform for work beneath it")] = None


class LoadTests(Section):
    static_load: Annotated[Number, Measure("kg", 0, 300_000, "Load held in the static test")] = None
    dynamic_load: Annotated[Number, Measure("kg", 0, 300_000, "Load raised and lowered in the dynamic test")] = None


class ScissorEquipment(Machine):
    operation: Annotated[Operation | None, One(Operation, "Use, drive and speeds")] = None
    hydraulics: Annotated[
        Hydraulics | Absent | None, One(Hydraulics, "Hydraulic circuit; none for a screw drive", removable=True)
    ] = None
    base: Annotated[
        Base | None, One(Base, "Base: how the machine stands, and the data for its stability unless it is anchored")
    ] = None
    guarding: Annotated[Guarding | None, One(Guarding, "Protection against crushing")] = None
    crushing_points: Annotated[
        dict[str, CrushingPoint] | None,
        Several(CrushingPoint, "crushing_point", "Closing gaps within reach, other than those of the arms"),
    ] = None
    tests: Annotated[LoadTests | None, One(LoadTests, "Overload tests")] = None
