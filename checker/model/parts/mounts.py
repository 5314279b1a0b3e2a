"""Equal resilient mounts that share the weight of a machine."""

from typing import Annotated

from checker.model.fields.sections import Section
from checker.model.fields.values import Count, Measure, Number


class Mounts(Section):
    count: Annotated[Number, Count(1, 100, "Number of mounts")] = None
    stiffness: Annotated[
        Number, Measure("kN/m", 1, 1e6, "Vertical stiffness of one mount; the dynamic stiffness if known")
    ] = None
    mass: Annotated[Number, Measure("kg", 1, 1e5, "Mass of the machine and frame that vibrate on the mounts")] = None
    motor_speed: Annotated[Number, Measure("rpm", 5, 30_000, "Speed of the motor at rated speed")] = None
    mains_frequency: Annotated[Number, Measure("Hz", 15, 400, "Frequency of the electric supply")] = None
