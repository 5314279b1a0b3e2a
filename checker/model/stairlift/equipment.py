"""The carrier of a stairlift, its rail and its safety devices."""

from typing import Annotated, ClassVar

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is
from checker.model.fields.relations import Relations
from checker.model.fields.sections import Absent, One
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo
from checker.model.machine import Machine
from checker.model.stairlift.carrier import BarrierArms, Platform, Ramps, Seat
from checker.model.stairlift.controls import Controls, Electrics, SensitiveEdges
from checker.model.stairlift.safety import FoldingRail, GuideRail, LoadControl, OverspeedDevice, StairSafetyGear

_CHANGE_THE_CARRIER = phrase("Set carrier to wheelchair, or remove {part}.")


class StairliftEquipment(Machine):
    carrier: Annotated[Word, OneOf("chair standing wheelchair", "What the user rides on")] = None
    power: Annotated[Word, OneOf("electric hydraulic manual", "How the carriage is driven")] = None
    persons: Annotated[Number, Count(0, 20, "Number of persons carried at a time; 0 for goods alone")] = None
    fixed_to_building: Annotated[YesNo, Flag("The rail is fixed to a building, along a stair or a slope")] = None
    public_use: Annotated[YesNo, Flag("The users are not known in advance")] = None
    outdoors: Annotated[YesNo, Flag("Some part of the lift is exposed to the weather")] = None
    permitted_inclination: Annotated[Number, Measure("deg", 0, 90, "Steepest rail that the instructions allow")] = None
    load_plate: Annotated[YesNo, Flag("The carriage shows the rated load and the limit of one person")] = None
    maker_plate: Annotated[YesNo, Flag("A plate gives the maker, type, serial number and year")] = None
    instructions: Annotated[YesNo, Flag("Instructions cover use, rescue and maintenance")] = None
    guide_rail: Annotated[GuideRail | None, One(GuideRail, "Guide rail: how the rail guides the carriage")] = None
    folding_rail: Annotated[
        FoldingRail | Absent | None, One(FoldingRail, "A hinged section of the rail", removable=True)
    ] = None
    load_control: Annotated[
        LoadControl | Absent | None, One(LoadControl, "Load control: prevents starting on overload", removable=True)
    ] = None
    safety_gear: Annotated[StairSafetyGear | Absent | None, One(StairSafetyGear, "The safety gear", removable=True)] = (
        None
    )
    overspeed_device: Annotated[
        OverspeedDevice | Absent | None, One(OverspeedDevice, "Overspeed device: trips the safety gear", removable=True)
    ] = None
    electrics: Annotated[Electrics | None, One(Electrics, "Supply and protection")] = None
    controls: Annotated[Controls | None, One(Controls, "Controls and switches")] = None
    sensitive_edges: Annotated[
        SensitiveEdges | Absent | None, One(SensitiveEdges, "Sensitive edges and surfaces", removable=True)
    ] = None
    seat: Annotated[Seat | None, One(Seat, "The chair")] = None
    platform: Annotated[Platform | None, One(Platform, "The standing or wheelchair platform")] = None
    ramps: Annotated[Ramps | Absent | None, One(Ramps, "Ramps of a wheelchair platform", removable=True)] = None
    barrier_arms: Annotated[
        BarrierArms | Absent | None, One(BarrierArms, "Arms of a wheelchair or standing platform", removable=True)
    ] = None

    relations: ClassVar[Relations] = (
        # A wrong carrier would skip every rule for wheelchair platforms.
        Exclusive(
            (Is("carrier", "chair", "standing"), Given("platform.wheelchair")),
            phrase("a {carrier} carrier takes no wheelchair"),
            _CHANGE_THE_CARRIER,
            part="platform.wheelchair",
        ),
        Exclusive(
            (Is("carrier", "chair"), Given("ramps")), phrase("a chair has no ramps"), _CHANGE_THE_CARRIER, part="ramps"
        ),
    )
