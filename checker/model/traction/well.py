"""What the counterweight and the machine add to the well, its pit and the machine room."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import Absent, After, One, Section
from checker.model.fields.values import Flag, Measure, Number, YesNo
from checker.model.lift.buffers import Buffer, PitFloor
from checker.model.lift.rooms import MachineRoom
from checker.model.lift.well import Headroom, Pit, Well


class TractionWell(Well):
    counterweight_clearance: Annotated[
        Number,
        Measure("mm", 0, 10_000, "Least distance between car and counterweight, with all that they carry"),
        After("partition"),
    ] = None


class TractionHeadroom(Headroom):
    tension_pulley_travel: Annotated[
        Number,
        Measure("m", 0, 5, "Rise that an anti-rebound tension pulley allows the car"),
        After("balustrade_slant_clearance"),
    ] = None


class CounterweightScreen(Section):
    lower_edge: Annotated[Number, Measure("m", 0, 10, "Height of the screen's lower edge above the pit floor")] = None
    upper_edge: Annotated[Number, Measure("m", 0.1, 850, "Height of the screen's upper edge above the pit floor")] = (
        None
    )
    width: Annotated[
        Number, Measure("m", 0.1, 12, "Twice the distance from the counterweight's middle to the screen's nearer side")
    ] = None

    relations = (
        Ordered(
            "lower_edge",
            "upper_edge",
            phrase("the screen ends below where it starts"),
            phrase("Check lower_edge and upper_edge."),
            strict=True,
        ),
    )


class TractionPit(Pit):
    counterweight_guided_travel: Annotated[
        Number,
        Measure("m", 0, 30, "Further travel upwards that the counterweight's rails allow, without the jump"),
        After("depth"),
    ] = None
    counterweight_screen: Annotated[
        CounterweightScreen | Absent | None,
        One(CounterweightScreen, "Screen that guards the run of the counterweight", removable=True),
    ] = None


class TractionPitFloor(PitFloor):
    solid_pier: Annotated[YesNo, Flag("A solid pier runs from under the counterweight's buffers to firm ground")] = None


class FinalLimitSwitch(Section):
    overtravel: Annotated[Number, Measure("mm", 0, 3000, "Travel past the end landing at which the switch acts")] = None


class TractionBuffer(Buffer):
    greatest_run_by: Annotated[
        Number,
        Measure(
            "mm",
            0,
            5000,
            "Travel past the highest landing before the counterweight meets its buffer, with new or shortened ropes",
        ),
    ] = None
    final_limit_switch: Annotated[
        FinalLimitSwitch | Absent | None,
        One(
            FinalLimitSwitch,
            "Final limit switch: the lower one for the car's buffer, the upper for the counterweight's",
            removable=True,
        ),
    ] = None


class TractionMachineRoom(MachineRoom):
    carries_machine: Annotated[
        YesNo,
        Flag("The room's floor or beams carry the machine; if not, state machine.support"),
        After("max_temperature"),
    ] = None
