"""A stairlift or inclined lifting platform."""

from typing import Annotated, Self

from pydantic import model_validator

from checker.errors import UnreadableError
from checker.language import say
from checker.model.fields.sections import One
from checker.model.fields.values import Flag, Measure, Number, YesNo
from checker.model.stairlift.drive import Drive
from checker.model.stairlift.equipment import StairliftEquipment
from checker.model.stairlift.rack import Gearmotor, Rack


class Stairlift(StairliftEquipment):
    rated_speed: Annotated[Number, Measure("m/s", 0.01, 2, "Along the rail")] = None
    measured_speed: Annotated[Number, Measure("m/s", 0.01, 2, "Highest found in a test, up or down, if any")] = None
    travel: Annotated[Number, Measure("m", 0.2, 200, "Along the rail")] = None
    inclination: Annotated[Number, Measure("deg", 0, 90, "Steepest angle of the rail to the horizontal")] = None
    moving_mass: Annotated[Number, Measure("kg", 5, 2000, "Empty carriage with its chair or platform")] = None
    carrier_mass: Annotated[Number, Measure("kg", 1, 2000, "The chair or platform alone; part of moving_mass")] = None
    overhang: Annotated[
        Number, Measure("m", 0, 3, "Level, from the rail to the centre of mass of the laden chair or platform")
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

    @model_validator(mode="after")
    def agrees_with_itself(self) -> Self:
        if self.carrier_mass and self.moving_mass and self.carrier_mass > self.moving_mass:
            raise UnreadableError(
                say("carrier_mass is above moving_mass"), say("Count the carrier in the moving mass.")
            )
        if self.rack and self.drive and self.drive.type not in (None, "rack"):
            raise UnreadableError(
                say("a {type} drive has no rack", type=self.drive.type), say("Remove rack, or change drive.type.")
            )
        mesh = (self.gears or {}).get(str(self.rack.mesh)) if self.rack else None
        if getattr(mesh, "type", None) not in (None, "rack"):
            raise UnreadableError(say("rack.mesh names a mesh with no rack"), say("Name the mesh whose type is rack."))
        return self
