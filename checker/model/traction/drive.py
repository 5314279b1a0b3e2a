"""The machine, its brake, and what stops overspeed upwards. Values are at the sheave unless named for the motor."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is, IsNot
from checker.model.fields.relations import Custom, Ordered, Separately, exceeds
from checker.model.fields.sections import Absent, After, One, Section
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo
from checker.model.lift.protection import UnintendedMovement

# A third may be written as 0.33.
_EQUAL_RAIL_SHARES = {"car_rails": 0.5, "counterweight_rails": 0.5, "one_car_and_counterweight_rails": 0.33}


class HandWinding(Section):
    raising_effort: Annotated[Number, Measure("N", 0, 20000, "Effort by hand to raise the car with its rated load")] = (
        None
    )
    rescue_effort: Annotated[Number, Measure("N", 0, 20000, "Effort by hand to bring the car to a landing")] = None


class DrivingMachine(Section):
    position: Annotated[Word, OneOf("above below", "Whether the machine is above or below the travel of the car")] = (
        None
    )
    depth_below_pulleys: Annotated[
        Number, Measure("m", 1, 700, "For a machine below: from the axes of the head pulleys down to the sheave's axis")
    ] = None
    support: Annotated[
        Word,
        OneOf(
            "building car_rails counterweight_rails all_rails one_car_and_counterweight_rails",
            "What carries the machine; never assumed without a machine room",
        ),
    ] = None
    rail_share: Annotated[
        Number,
        Measure(
            "",
            0.25,
            1,
            "Greatest share of the machine's load on one rail, by the lever rule; if omitted, the rules try "
            "both extremes",
        ),
    ] = None
    impact_factor: Annotated[
        Number,
        Measure("", 1.2, 5, "Impact factor on what hangs from a machine or an anchor on the rails; the maker's k3"),
    ] = None
    blocked_level: Annotated[
        Number,
        Measure(
            "mm",
            -10_000,
            5000,
            "Floor of the car, blocked for work on a machine in the well, above the highest landing; negative below it",
        ),
    ] = None
    stall_switch: Annotated[
        YesNo, Flag("An electric safety device stops the machine if the car or the counterweight stalls")
    ] = None
    mass: Annotated[
        Number, Measure("kg", 10, 50_000, "Mass of the machine with its motor, brake, sheave and bedplate")
    ] = None
    drive: Annotated[
        Word, OneOf("gearless geared belt", "How the motor turns the sheave; belt if belts lie between motor and brake")
    ] = None
    belts: Annotated[Number, Count(1, 20, "Number of belts between the motor and the braked part")] = None
    inertia: Annotated[
        Number,
        Measure(
            "kg*m2",
            0,
            100_000,
            "Moment of inertia of sheave, brake and rotor; multiply that of the motor shaft by the gear ratio squared",
        ),
    ] = None
    gear_ratio: Annotated[Number, Measure("", 1, 150, "Turns of the motor for one turn of the traction sheave")] = None
    motor_inertia: Annotated[
        Number, Measure("kg*m2", 0.001, 100, "Inertia of all that turns with the motor: rotor, brake drum and flywheel")
    ] = None
    sheave_inertia: Annotated[
        Number, Measure("kg*m2", 0, 5000, "Inertia of the traction sheave and the gear wheel on its shaft")
    ] = None
    reverse_efficiency: Annotated[
        Number, Measure("%", 5, 100, "Efficiency of the gear when the load drives the motor, as it does in braking")
    ] = None
    well_efficiency: Annotated[
        Number, Measure("%", 30, 100, "Efficiency of shoes, ropes and pulleys, without the gear")
    ] = None
    gear_efficiency: Annotated[
        Number, Measure("%", 20, 100, "Efficiency of the gear and any belts, with the motor driving")
    ] = None
    rated_load: Annotated[
        Number, Measure("kg", 50, 50_000, "Greatest rated load that the maker allows with this roping")
    ] = None
    rated_torque: Annotated[Number, Measure("Nm", 10, 500_000, "The motor's rated torque times the gear ratio")] = None
    peak_torque: Annotated[
        Number, Measure("Nm", 10, 1_000_000, "The motor's greatest starting torque times the gear ratio")
    ] = None
    rated_power: Annotated[Number, Measure("kW", 0.1, 2000, "Mechanical output of the motor")] = None
    rated_duty: Annotated[
        Number, Measure("%", 5, 100, "Share of the time for which the motor may give its rated torque")
    ] = None
    rated_sheave_speed: Annotated[
        Number, Measure("rpm", 1, 2000, "Greatest speed of the sheave that the maker allows")
    ] = None
    rated_shaft_load: Annotated[
        Number, Measure("kN", 1, 3000, "Greatest static load on the sheave shaft that the maker allows")
    ] = None
    hand_winding: Annotated[
        HandWinding | Absent | None, One(HandWinding, "Means of moving the car by hand", removable=True)
    ] = None
    powered_rescue: Annotated[YesNo, Flag("An electrical means with its own supply brings the car to a landing")] = None
    rescue_speed: Annotated[
        Number, Measure("m/s", 0.01, 2.5, "Greatest speed of the car in a rescue on the lift's own supply")
    ] = None
    rescue_standby: Annotated[
        Number,
        Measure(
            "h",
            0,
            1000,
            "Time after a power failure for which that supply can still bring the car with rated load to a landing",
        ),
    ] = None
    gravity_rescue: Annotated[
        YesNo,
        Flag(
            "With the brake released by hand, gravity brings the car to a landing, even with a load within 10 % "
            "of the rated load from balance"
        ),
    ] = None

    relations = (
        Custom(
            ["drive", "gear_efficiency"],
            lambda drive, efficiency: drive == "gearless" and exceeds(1, efficiency),
            phrase("a gearless machine has no gear losses"),
            phrase("Remove gear_efficiency, or change drive."),
        ),
        Exclusive(
            (Given("belts"), IsNot("drive", "belt")),
            phrase("belts are stated for a machine without them"),
            phrase("Remove belts, or write drive: belt."),
        ),
        Separately(
            Exclusive(
                (Is("powered_rescue", False), Given("rescue_speed", "rescue_standby")),
                phrase("the figures of a rescue supply are stated for a lift without one"),
                phrase("Write powered_rescue: true, or remove them."),
            )
        ),
        Separately(
            Custom(
                ["position", "depth_below_pulleys"],
                lambda position, depth: depth is not None and position != "below",
                phrase("depth_below_pulleys is stated for a machine that is not below"),
                phrase("Write position: below, or remove depth_below_pulleys."),
            )
        ),
        Separately(
            Exclusive(
                (Is("drive", "gearless"), Given("gear_ratio", "motor_inertia", "sheave_inertia", "reverse_efficiency")),
                phrase("{name} is stated for a gearless machine"),
                phrase("Remove {name}, or change drive."),
            )
        ),
        Ordered(
            "rated_torque",
            "peak_torque",
            phrase("the peak torque is below the rated torque"),
            phrase("Check both; they may be swapped."),
        ),
        Separately(
            Custom(
                ["support", "rail_share"],
                lambda support, share: exceeds(_EQUAL_RAIL_SHARES.get(support), share),
                phrase("rail_share is less than an equal share among the rails that carry the machine"),
                phrase("State the share of the rail that takes most, or check support."),
            )
        ),
    )


class Brake(Section):
    retardation: Annotated[
        Number,
        Measure(
            "m/s2",
            0.05,
            9.5,
            "Retardation for the traction check: enter the design value, usually 0.5 m/s2, not the brake's own,"
            " which is derived",
        ),
    ] = None
    type: Annotated[Word, OneOf("drum disc band", "What the linings act on, or a band brake")] = None
    guided_springs: Annotated[YesNo, Flag("Guided compression springs or weights apply the brake")] = None
    sets: Annotated[Number, Count(1, 16, "Number of independent, equal sets of mechanical parts")] = None
    torque_per_set: Annotated[
        Number, Measure("Nm", 5, 500_000, "Braking torque of one set; on a motor shaft, multiply it by the gear ratio")
    ] = None
    motor_torque_per_set: Annotated[
        Number, Measure("Nm", 1, 10_000, "Torque of one brake set at the motor shaft of a geared machine")
    ] = None
    stopping_time: Annotated[
        Number, Measure("s", 0.1, 20, "Longest stop from rated speed with 125 % load that the design allows itself")
    ] = None
    cut_off_devices: Annotated[
        Number, Count(1, 6, "Number of independent electromechanical devices that cut the brake's current")
    ] = None
    safety_circuit: Annotated[YesNo, Flag("A safety circuit cuts the brake's current")] = None


class AscendingOverspeed(Section):
    acts_on: Annotated[
        Word,
        OneOf(
            "car counterweight ropes sheave sheave_shaft motor_shaft",
            "What the protection brakes; motor_shaft is behind a gearbox or belt",
        ),
    ] = None
    certified_brake: Annotated[
        YesNo, Flag("The machine's brake, certified and monitored for this duty, stops the overspeed")
    ] = None
    shaft_on_two_supports: Annotated[
        YesNo, Flag("The sheave shaft that the protection brakes rests on two bearings only")
    ] = None
    tripping_speed: Annotated[
        Number, Measure("m/s", 0.02, 35, "Upward speed of the car at which the protection acts")
    ] = None
    slows_car: Annotated[
        YesNo,
        Flag("The protection stops the car, or slows it to the speed that the counterweight's buffer is made for"),
    ] = None
    retardation: Annotated[
        Number, Measure("m/s2", 0.01, 50, "Greatest retardation that the protection gives the empty car")
    ] = None


class TractionUnintendedMovement(UnintendedMovement):
    certified_brake: Annotated[
        YesNo,
        Flag("The protection stops the car with the machine's brake, certified and monitored for this duty"),
        After("no_movement_with_doors_open"),
    ] = None
    detection_distance: Annotated[
        Number,
        Measure("mm", 5, 1000, "From the landing to where the sensor detects the movement; the greater of up and down"),
    ] = None
    sensor_delay: Annotated[
        Number, Measure("ms", 0, 1000, "Longest response time of the sensor that detects the movement")
    ] = None
    control_delay: Annotated[
        Number,
        Measure(
            "ms", 1, 2000, "Longest time from the sensor's signal until the contactors have cut off motor and brake"
        ),
    ] = None
    brake_delay: Annotated[
        Number, Measure("ms", 20, 2000, "Longest time from cutting off the brake until it gives 90 % of its torque")
    ] = None
    drive_acceleration: Annotated[
        Number,
        Measure(
            "m/s2",
            0,
            10,
            "Greatest that a faulty drive can give the car with open doors; 0 if the motor then has no power",
        ),
    ] = None
