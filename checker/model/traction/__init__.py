"""An electric traction lift: what it has beyond any lift."""

from collections.abc import Mapping
from typing import Annotated, ClassVar

from checker.model.fields.sections import Absent, After, One, Several
from checker.model.lift import Lift
from checker.model.lift.rails import Rail
from checker.model.traction.counterweight import Counterweight, TractionCar
from checker.model.traction.drive import AscendingOverspeed, Brake, DrivingMachine, TractionUnintendedMovement
from checker.model.traction.machinery import TractionMachinery
from checker.model.traction.sheaves import Pulley, Sheave
from checker.model.traction.suspension import Suspension
from checker.model.traction.well import (
    TractionBuffer,
    TractionHeadroom,
    TractionMachineRoom,
    TractionPit,
    TractionPitFloor,
    TractionWell,
)

_SIDES = "car counterweight"


class TractionLift(Lift):
    groups: ClassVar = {
        "safety_gears": "safety_gear counterweight.safety_gear",
        "governors": "governor counterweight.governor",
    }

    counterweight: Annotated[Counterweight | None, One(Counterweight, "The counterweight"), After("car")] = None
    suspension: Annotated[
        Suspension | None,
        One(Suspension, "Suspension: the ropes, and everything else that hangs in the well"),
        After("counterweight"),
    ] = None
    sheave: Annotated[Sheave | None, One(Sheave, "The traction sheave"), After("suspension")] = None
    pulleys: Annotated[
        dict[str, Pulley] | None,
        Several(Pulley, "pulley", "Pulleys: every pulley of the suspension ropes but the traction sheave; {} for none"),
        After("sheave"),
    ] = None
    machine: Annotated[DrivingMachine | None, One(DrivingMachine, "The driving machine"), After("pulleys")] = None
    brake: Annotated[Brake | Absent | None, One(Brake, "The machine's brake", removable=True), After("machine")] = None
    ascending_overspeed: Annotated[
        AscendingOverspeed | Absent | None,
        One(AscendingOverspeed, "Protection against overspeed upwards", removable=True),
        After("governor"),
    ] = None

    # Sections of any lift, to which the counterweight and the machine add fields or parts.
    car: Annotated[TractionCar | None, One(TractionCar, "The car with its frame")] = None
    rails: Annotated[
        Mapping[str, Rail | Absent] | None, Several(Rail, "rail", "Guide rails", names=_SIDES, removable=True)
    ] = None
    buffers: Annotated[
        Mapping[str, TractionBuffer | Absent] | None,
        Several(TractionBuffer, "buffer", "Buffers in the pit", names=_SIDES, removable=True),
    ] = None
    pit_floor: Annotated[
        TractionPitFloor | None, One(TractionPitFloor, "The floor of the pit, and what lies under it")
    ] = None
    unintended_movement: Annotated[
        TractionUnintendedMovement | Absent | None,
        One(TractionUnintendedMovement, "Protection against movement with the doors open", removable=True),
    ] = None
    well: Annotated[TractionWell | None, One(TractionWell, "The well")] = None
    headroom: Annotated[
        TractionHeadroom | None,
        One(
            TractionHeadroom,
            "Headroom: clearances with the counterweight on its compressed buffers, without the jump, which "
            "the rules add",
        ),
    ] = None
    pit: Annotated[
        TractionPit | None, One(TractionPit, "The pit; clearances with the car on its compressed buffers")
    ] = None
    machine_room: Annotated[
        TractionMachineRoom | Absent | None,
        One(TractionMachineRoom, "The machine room; none if the machine is in the well", removable=True),
    ] = None
    machinery: Annotated[
        TractionMachinery | None,
        One(TractionMachinery, "Where and how the machinery is worked on in a lift with no machine room"),
    ] = None
