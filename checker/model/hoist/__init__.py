"""A powered rope hoist."""

from typing import Annotated, Self

from pydantic import model_validator

from checker.errors import UnreadableError
from checker.language import say
from checker.model.fields.sections import One, Several
from checker.model.fields.values import Flag, YesNo
from checker.model.hoist.drive import Brake, Drive, Motor, Reducer
from checker.model.hoist.frame import Frame
from checker.model.hoist.ropework import Ropework
from checker.model.machine import Parts


class RopeHoist(Ropework):
    gears: Annotated[Parts, Several("hoist.stages.Stage", "gear", "Spur, rack and worm meshes", optional=True)] = None
    motor: Annotated[Motor | None, One(Motor, "The hoisting motor")] = None
    reducer: Annotated[Reducer | None, One(Reducer, "A bought gearbox on the motor, ahead of any stages")] = None
    drive: Annotated[Drive | None, One(Drive, "The drive as a whole")] = None
    brake: Annotated[Brake | None, One(Brake, "The holding brake", removable=True)] = None
    frame: Annotated[Frame | None, One(Frame, "What carries the winch")] = None
    load_path_listed: Annotated[YesNo, Flag("Every load-bearing part is listed, or has a maker's rating")] = None

    @model_validator(mode="after")
    def stages_form_a_train(self) -> Self:
        stated = [dict(gear)["stage"] for gear in (self.gears or {}).values()]
        stages = [stage for stage in stated if stage]
        if any(stage > len(stated) - stated.count(0) or stages.count(stage) > 1 for stage in stages):
            raise UnreadableError(
                say("the stages of gears skip or repeat a number"), say("Number them 1, 2, 3 from the motor.")
            )
        if isinstance(self.brake, Brake) and self.brake.stage and self.brake.stage > len(stated) - stated.count(0):
            raise UnreadableError(
                say("the brake is on a stage that the drive does not have"), say("Check brake.stage.")
            )
        return self
