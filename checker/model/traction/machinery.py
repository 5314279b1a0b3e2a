"""What the pulleys of a traction lift add to machinery in the well."""

from typing import Annotated

from checker.model.fields.values import Flag, YesNo
from checker.model.lift.machinery import Machinery


class TractionMachinery(Machinery):
    pulleys_retained: Annotated[
        YesNo, Flag("A retainer holds each pulley in the well, with its load, if the pulley's mounting fails")
    ] = None
    pulleys_clear_of_roof: Annotated[
        YesNo, Flag("No fixed pulley hangs over the car roof in the well, but for a deflector to the counterweight")
    ] = None
