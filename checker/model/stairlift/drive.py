"""The drive of a stairlift."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, IsNot
from checker.model.fields.sections import Absent, One, Section
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo

_TYPES_WITH = {"ropes": ("rope", "rope_and_ball"), "chain": ("chain",), "screw": ("screw",), "wheels": ("friction",)}


class DriveBrake(Section):
    type: Annotated[
        Word,
        OneOf(
            "spring_applied other", "spring_applied: a friction brake applied mechanically and held off electrically"
        ),
    ] = None
    positively_coupled: Annotated[
        YesNo, Flag("No friction coupling lies between the brake and the final drive element")
    ] = None
    torque: Annotated[
        Number,
        Measure(
            "N*m",
            0.01,
            50_000,
            "Braking torque at the drive wheel or screw: the brake's rating times the gear ratio between them",
        ),
    ] = None
    stopping_distance: Annotated[
        Number,
        Measure("mm", 0, 2000, "Stopping distance along the rail, going down at rated speed with the greatest load"),
    ] = None


class Intermediate(Section):
    type: Annotated[Word, OneOf("chain belt", "What the stage runs on")] = None
    count: Annotated[Number, Count(1, 12, "Independent chains or belts")] = None
    gearing_on_load_side: Annotated[YesNo, Flag("The output gearing lies between this stage and the load")] = None
    brake_on_load_side: Annotated[YesNo, Flag("The brake lies between this stage and the load")] = None
    breakage_monitor: Annotated[YesNo, Flag("A breakage cuts the supply to the motor and the brake")] = None
    slack_monitor: Annotated[YesNo, Flag("A slack belt cuts the supply to the motor and the brake")] = None


class Rescue(Section):
    type: Annotated[Word, OneOf("hand_winding standby_power", "How the carriage is moved when the supply fails")] = None
    smooth_wheel: Annotated[YesNo, Flag("The hand wheel is smooth, with no spokes or crank")] = None
    instructions: Annotated[YesNo, Flag("Instructions and the direction of travel are marked")] = None


class Drive(Section):
    type: Annotated[Word, OneOf("rack rope chain screw friction rope_and_ball", "What moves the carriage")] = None
    self_sustaining: Annotated[
        YesNo,
        Flag("The output gearing or screw alone keeps the carriage from running away, with no brake, belt or chain"),
    ] = None
    safety_nut: Annotated[YesNo, Flag("A second nut takes the load if the driving nut fails")] = None
    safety_nut_switch: Annotated[YesNo, Flag("A safety switch stops the drive if the driving nut fails")] = None
    controlled_both_ways: Annotated[YesNo, Flag("The drive controls the travel downwards as well as upwards")] = None
    guarded: Annotated[YesNo, Flag("The gearing is guarded as far as practicable, to EN ISO 13857")] = None
    wheel_radius: Annotated[
        Number, Measure("mm", 0.05, 1000, "Pitch radius of the pinion, drum, sprocket or wheel; derived if omitted")
    ] = None
    brake: Annotated[DriveBrake | Absent | None, One(DriveBrake, "The brake", removable=True)] = None
    intermediate: Annotated[
        Intermediate | Absent | None,
        One(Intermediate, "A chain or belt stage between the motor and the final drive", removable=True),
    ] = None
    rescue: Annotated[Rescue | Absent | None, One(Rescue, "The means of emergency operation", removable=True)] = None
    ropes: Annotated[
        Section | None, One("stairlift.drive_elements.Ropes", "The ropes of a rope drive, or a rope and ball drive")
    ] = None
    chain: Annotated[Section | None, One("stairlift.drive_elements.Chain", "The chain of a chain drive")] = None
    screw: Annotated[Section | None, One("stairlift.drive_elements.Screw", "The screw of a screw drive")] = None
    wheels: Annotated[
        Section | None, One("stairlift.drive_elements.FrictionWheels", "The wheels of a friction drive")
    ] = None

    relations = tuple(
        Exclusive(
            (IsNot("type", *types), Given(part)),
            phrase("a {type} drive has no {part}"),
            phrase("Change the type, or remove {part}."),
            part=part,
        )
        for part, types in _TYPES_WITH.items()
    )
