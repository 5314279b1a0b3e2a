"""An electric traction lift."""

from typing import Annotated

from checker.model.fields.sections import Absent, One, Several
from checker.model.fields.values import Measure, Number, OneOf, Word
from checker.model.lift.buffers import Buffer, PitFloor
from checker.model.lift.car import Car, Counterweight
from checker.model.lift.control import Control
from checker.model.lift.doors import Doors
from checker.model.lift.protection import AscendingOverspeed, UnintendedMovement
from checker.model.lift.rails import Rail
from checker.model.lift.rooms import Lighting, MachineRoom, PulleyRoom
from checker.model.lift.safety import Governor, SafetyGear
from checker.model.lift.well import Headroom, Pit, Well
from checker.model.machine import Machine
from checker.model.traction.drive import Brake, DrivingMachine
from checker.model.traction.sheaves import Pulley, Sheave
from checker.model.traction.suspension import Suspension

_SIDES = "car counterweight"


class TractionLift(Machine):
    use: Annotated[
        Word,
        OneOf("passenger goods_passenger heavy_goods", "What it carries; heavy_goods is loaded by fork-lift truck"),
    ] = None
    rated_speed: Annotated[Number, Measure("m/s", 0.01, 25, "Speed of the car")] = None
    travel: Annotated[Number, Measure("m", 0.2, 800, "Lowest to highest landing")] = None
    inclination: Annotated[Number, Measure("deg", 0, 90, "Of the guide rails from the vertical")] = None
    slowdown_distance: Annotated[
        Number,
        Measure("m", 0.05, 300, "With reduced-stroke buffers: least braking distance from rated speed to the buffer"),
    ] = None

    car: Annotated[Car | None, One(Car, "The car with its frame")] = None
    counterweight: Annotated[Counterweight | None, One(Counterweight, "The counterweight")] = None
    suspension: Annotated[Suspension | None, One(Suspension, "Ropes and all else that hangs in the well")] = None
    sheave: Annotated[Sheave | None, One(Sheave, "The traction sheave")] = None
    pulleys: Annotated[
        dict[str, Pulley] | None,
        Several(Pulley, "pulley", "Every pulley of the suspension ropes but the traction sheave; {} for none"),
    ] = None
    machine: Annotated[DrivingMachine | None, One(DrivingMachine, "The driving machine")] = None
    brake: Annotated[Brake | Absent | None, One(Brake, "The machine's brake", removable=True)] = None
    rails: Annotated[
        dict[str, Rail | Absent] | None, Several(Rail, "rail", "Guide rails", names=_SIDES, removable=True)
    ] = None
    buffers: Annotated[
        dict[str, Buffer | Absent] | None, Several(Buffer, "buffer", "Buffers in the pit", names=_SIDES, removable=True)
    ] = None
    pit_floor: Annotated[PitFloor | None, One(PitFloor, "The floor of the pit, and what lies under it")] = None
    safety_gear: Annotated[SafetyGear | Absent | None, One(SafetyGear, "The car's safety gear", removable=True)] = None
    governor: Annotated[Governor | Absent | None, One(Governor, "The car's overspeed governor", removable=True)] = None
    ascending_overspeed: Annotated[
        AscendingOverspeed | Absent | None,
        One(AscendingOverspeed, "Protection against overspeed upwards", removable=True),
    ] = None
    unintended_movement: Annotated[
        UnintendedMovement | Absent | None,
        One(UnintendedMovement, "Protection against movement with the doors open", removable=True),
    ] = None
    control: Annotated[Control | None, One(Control, "The control system")] = None
    well: Annotated[Well | None, One(Well, "The well")] = None
    headroom: Annotated[
        Headroom | None,
        One(
            Headroom, "Clearances with the counterweight on its compressed buffers, without the jump: the rules add it"
        ),
    ] = None
    pit: Annotated[Pit | None, One(Pit, "The pit; clearances with the car on its compressed buffers")] = None
    doors: Annotated[Doors | None, One(Doors, "Landing and car doors")] = None
    machine_room: Annotated[
        MachineRoom | Absent | None,
        One(MachineRoom, "The machine room; none if the machine is in the well", removable=True),
    ] = None
    pulley_room: Annotated[PulleyRoom | Absent | None, One(PulleyRoom, "A room for pulleys alone", removable=True)] = (
        None
    )
    lighting: Annotated[Lighting | None, One(Lighting, "Lighting")] = None
