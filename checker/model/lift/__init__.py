"""What any lift has, whatever drives it. Each kind adds its drive, and any rails or buffers beyond the car's."""

from collections.abc import Mapping
from typing import Annotated, ClassVar

from checker.model.fields.sections import Absent, One, Several
from checker.model.fields.values import Measure, Number, OneOf, Word
from checker.model.lift.buffers import Buffer, PitFloor
from checker.model.lift.car import Car
from checker.model.lift.control import Control
from checker.model.lift.doors import Doors
from checker.model.lift.machinery import Machinery
from checker.model.lift.protection import UnintendedMovement
from checker.model.lift.rails import Rail
from checker.model.lift.rooms import Lighting, MachineRoom, PulleyRoom
from checker.model.lift.safety import Governor, SafetyGear
from checker.model.lift.well import Headroom, Pit, Well
from checker.model.machine import Machine


class Lift(Machine):
    groups: ClassVar = {"safety_gears": "safety_gear", "governors": "governor"}

    use: Annotated[
        Word,
        OneOf(
            "passenger goods_passenger heavy_goods", "What the lift carries; heavy_goods is loaded by fork-lift truck"
        ),
    ] = None
    rated_speed: Annotated[Number, Measure("m/s", 0.01, 25, "Speed of the car")] = None
    travel: Annotated[Number, Measure("m", 0.2, 800, "Height from the lowest landing to the highest")] = None
    inclination: Annotated[Number, Measure("deg", 0, 90, "Inclination of the guide rails from the vertical")] = None
    slowdown_distance: Annotated[
        Number,
        Measure("m", 0.05, 300, "With reduced-stroke buffers: least braking distance from rated speed to the buffer"),
    ] = None

    car: Annotated[Car | None, One(Car, "The car with its frame")] = None
    rails: Annotated[
        Mapping[str, Rail | Absent] | None, Several(Rail, "rail", "Guide rails", names="car", removable=True)
    ] = None
    buffers: Annotated[
        Mapping[str, Buffer | Absent] | None,
        Several(Buffer, "buffer", "Buffers in the pit", names="car", removable=True),
    ] = None
    pit_floor: Annotated[PitFloor | None, One(PitFloor, "The floor of the pit, and what lies under it")] = None
    safety_gear: Annotated[SafetyGear | Absent | None, One(SafetyGear, "The car's safety gear", removable=True)] = None
    governor: Annotated[Governor | Absent | None, One(Governor, "The car's overspeed governor", removable=True)] = None
    unintended_movement: Annotated[
        UnintendedMovement | Absent | None,
        One(UnintendedMovement, "Protection against movement with the doors open", removable=True),
    ] = None
    control: Annotated[Control | None, One(Control, "The control system")] = None
    well: Annotated[Well | None, One(Well, "The well")] = None
    headroom: Annotated[
        Headroom | None,
        One(Headroom, "Clearances with the car at its highest position, without the jump: the rules add it"),
    ] = None
    pit: Annotated[Pit | None, One(Pit, "The pit; clearances with the car on its compressed buffers")] = None
    doors: Annotated[Doors | None, One(Doors, "Landing and car doors")] = None
    machine_room: Annotated[
        MachineRoom | Absent | None,
        One(MachineRoom, "The machine room; none if the machine is in the well", removable=True),
    ] = None
    machinery: Annotated[
        Machinery | None, One(Machinery, "Where and how the machinery is worked on in a lift with no machine room")
    ] = None
    pulley_room: Annotated[PulleyRoom | Absent | None, One(PulleyRoom, "A room for pulleys alone", removable=True)] = (
        None
    )
    lighting: Annotated[Lighting | None, One(Lighting, "Lighting")] = None
