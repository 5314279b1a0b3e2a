"""The rack and pinion of a stairlift, and the gearmotor of any drive."""

from typing import Annotated

from checker.model.fields.sections import Section
from checker.model.fields.values import Flag, Measure, Named, Number, Reference, YesNo


class Rack(Section):
    mesh: Annotated[Named, Reference("gears", "The mesh that drives the carriage; its rack_force is derived")] = None
    length: Annotated[Number, Measure("m", 0.2, 250, "Toothed length, along the rail")] = None
    pinion_fixed: Annotated[YesNo, Flag("A key, spline or pin fixes the pinion to its shaft, not friction")] = None
    firmly_fixed: Annotated[YesNo, Flag("The rack is firmly fixed to the rail, above all at its ends")] = None
    joints_aligned: Annotated[YesNo, Flag("The teeth are aligned across every joint, or there is no joint")] = None
    held_in_mesh: Annotated[YesNo, Flag("Rollers or guides keep the pinion in mesh under every load")] = None
    engaged_share: Annotated[Number, Measure("%", 5, 100, "Least share of the rack's width in mesh, with play")] = None
    pitch_offset: Annotated[Number, Measure("mm", 0, 50, "Greatest gap from pitch circle to pitch line")] = None


class Gearmotor(Section):
    power: Annotated[Number, Measure("kW", 0.02, 50, "Rated power at the motor's shaft")] = None
    efficiency: Annotated[
        Number,
        Measure(
            "", 0.05, 1, "Efficiency from the motor's shaft to the rack's pinion; in other drives, to the carriage"
        ),
    ] = None
    output_torque: Annotated[
        Number,
        Measure(
            "N*m", 0.5, 20_000, "Rated torque at the pinion, drum, sprocket, screw or wheel that moves the carriage"
        ),
    ] = None
