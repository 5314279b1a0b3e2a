"""Protection against movement with the doors open."""

from typing import Annotated

from checker.model.fields.sections import Section
from checker.model.fields.values import Flag, Measure, Number, YesNo


class UnintendedMovement(Section):
    detects_in_unlocking_zone: Annotated[
        YesNo, Flag("The protection detects movement before the car leaves the unlocking zone")
    ] = None
    no_movement_with_doors_open: Annotated[
        YesNo, Flag("No levelling, re-levelling or preliminary operation with open doors")
    ] = None
    stopping_distance: Annotated[
        Number, Measure("m", 0, 10, "Farthest from the landing that the car stops, with any load and handling device")
    ] = None
    apron_gap: Annotated[
        Number,
        Measure(
            "m", 0, 10, "Gap from the landing sill to the foot of the apron once stopped going up; 0 if they overlap"
        ),
    ] = None
    free_opening: Annotated[
        Number, Measure("m", 0, 8, "Least height left open between a sill and the opposite lintel once stopped")
    ] = None
    retardation: Annotated[
        Number, Measure("m/s2", 0.01, 50, "Greatest retardation that the protection gives the car")
    ] = None
