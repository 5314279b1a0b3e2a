"""The electrical equipment of a stairlift."""

from typing import Annotated

from checker.model.fields.sections import Section
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo


class Electrics(Section):
    supply: Annotated[Word, OneOf("mains battery", "What feeds the motor")] = None
    control_volts: Annotated[
        Number, Measure("", 1, 1000, "Highest voltage of the control and safety circuits, as a bare number of volts")
    ] = None
    residual_milliamps: Annotated[
        Number, Measure("", 1, 5000, "Rating of the residual-current device, as a bare number of milliamperes")
    ] = None
    ip_solids: Annotated[
        Number, Count(0, 6, "First digit of the lowest IP code among the enclosures of live parts")
    ] = None
    ip_water: Annotated[
        Number, Count(0, 9, "Second digit of the lowest IP code among the enclosures that stand in the weather")
    ] = None
    contactors: Annotated[
        Number, Count(0, 6, "Independent contactors in series that cut the supply of motor and brake")
    ] = None
    monitored_static_drive: Annotated[
        YesNo, Flag("A static drive cuts the supply of motor and brake by an equivalent, monitored arrangement")
    ] = None
    motor_protection: Annotated[YesNo, Flag("The motor is protected against overload")] = None
    battery_volts: Annotated[Number, Measure("", 1, 1000, "Voltage of the battery, as a bare number of volts")] = None
    battery_protected: Annotated[YesNo, Flag("The battery has a fuse and an isolator")] = None
    charges_at_stops: Annotated[YesNo, Flag("The battery is charged wherever the carriage parks")] = None


class Controls(Section):
    hold_to_run: Annotated[YesNo, Flag("The carriage moves only while a control is held")] = None
    restart_delay: Annotated[Number, Measure("s", 0, 60, "Least time from a stop to a restart or a reversal")] = None
    emergency_stop: Annotated[YesNo, Flag("The carriage has an emergency stop")] = None
    terminal_switches: Annotated[YesNo, Flag("Switches stop the carriage at both ends of its travel")] = None
    final_limits: Annotated[
        YesNo, Flag("Further safety switches act before the carriage meets the mechanical stops")
    ] = None
    alarm: Annotated[YesNo, Flag("The user can raise an alarm from the carriage")] = None


class SensitiveEdges(Section):
    leading_edges: Annotated[
        YesNo, Flag("Sensitive edges cover every leading edge, and stop travel towards an obstacle")
    ] = None
    underside: Annotated[YesNo, Flag("A sensitive surface covers the underside, and stops downward travel")] = None
    force: Annotated[Number, Measure("N", 1, 1000, "Greatest force needed to work an edge")] = None
    stroke: Annotated[
        Number, Measure("mm", 0, 300, "Least further movement, once switched, before a rigid part meets the obstacle")
    ] = None
    stopping_distance: Annotated[
        Number, Measure("mm", 0.1, 500, "Longest run of the laden carriage after an edge switches")
    ] = None
    surface_force: Annotated[Number, Measure("N", 1, 2000, "Greatest force needed to work the surface")] = None
    surface_area: Annotated[Number, Measure("m2", 0.005, 5, "Area of the sensitive surface")] = None
