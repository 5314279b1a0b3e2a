"""A stairlift or inclined lifting platform."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, IsNot
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import One
from checker.model.fields.values import Flag, Measure, Number, YesNo
from checker.model.stairlift.drive import Drive
from checker.model.stairlift.equipment import StairliftEquipment
from checker.model.stairlift.rack import Gearmotor, Rack


class Stairlift(StairliftEquipment):
    rated_speed: Annotated[Number, Measure("m/s", 0.01, 2, "Rated speed along the rail")] = None
    measured_speed: Annotated[Number, Measure("m/s", 0.01, 2, "Highest speed found in a test, up or down, if any")] = (
        None
    )
    travel: Annotated[Number, Measure("m", 0.2, 200, "Length of travel along the rail")] = None
    inclination: Annotated[Number, Measure("deg", 0, 90, "Steepest angle of the rail to the horizontal")] = None
    moving_mass: Annotated[Number, Measure("kg", 5, 2000, "Mass of the empty carriage with its chair or platform")] = (
        None
    )
    carrier_mass: Annotated[
        Number, Measure("kg", 1, 2000, "Mass of the chair or platform alone; part of moving_mass")
    ] = None
    overhang: Annotated[
        Number,
        Measure("m", 0, 3, "Horizontal distance from the rail to the centre of mass of the laden chair or platform"),
    ] = None
    guide_friction: Annotated[
        Number, Measure("", 0, 1, "Drag of the guides, overhang included, over the weight's part normal to the rail")
    ] = None
    impact_factor: Annotated[
        Number, Measure("", 1, 20, "Peak load as the safety gear grips or an end stop is hit, over the static load")
    ] = None
    load_path_listed: Annotated[
        YesNo, Flag("Every load-bearing part is listed, with the overload placed off centre where that is worse")
    ] = None
    drive: Annotated[Drive | None, One(Drive, "The drive")] = None
    rack: Annotated[Rack | None, One(Rack, "The rack and pinion, where drive.type is rack")] = None
    gearmotor: Annotated[Gearmotor | None, One(Gearmotor, "The motor with its reduction gear")] = None

    relations = (
        Ordered(
            "carrier_mass",
            "moving_mass",
            phrase("carrier_mass is above moving_mass"),
            phrase("Count the carrier in the moving mass."),
        ),
        Exclusive(
            (Given("rack"), IsNot("drive.type", "rack")),
            phrase("a {type} drive has no rack"),
            phrase("Remove rack, or change drive.type."),
        ),
    )
