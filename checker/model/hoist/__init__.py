"""A powered rope hoist."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.relations import Custom, exceeds
from checker.model.fields.sections import One, Several
from checker.model.fields.values import Flag, Number, YesNo
from checker.model.hoist.drive import Brake, Drive, Motor, Reducer
from checker.model.hoist.frame import Frame
from checker.model.hoist.ropework import Ropework
from checker.model.machine import Parts


def _hoisting_stages(stages: dict[str, Number]) -> int:
    return sum(stage != 0 for stage in stages.values())


def _skip_or_repeat(stages: dict[str, Number]) -> bool:
    numbers = [stage for stage in stages.values() if stage]
    return any(exceeds(number, _hoisting_stages(stages)) or numbers.count(number) > 1 for number in numbers)


class RopeHoist(Ropework):
    gears: Annotated[Parts, Several("hoist.stages.Stage", "gear", "Spur, rack and worm meshes", optional=True)] = None
    motor: Annotated[Motor | None, One(Motor, "The hoisting motor")] = None
    reducer: Annotated[Reducer | None, One(Reducer, "A bought gearbox on the motor, ahead of any stages")] = None
    drive: Annotated[Drive | None, One(Drive, "The drive as a whole")] = None
    brake: Annotated[Brake | None, One(Brake, "The holding brake", removable=True)] = None
    frame: Annotated[Frame | None, One(Frame, "Frame: what carries the winch")] = None
    load_path_listed: Annotated[YesNo, Flag("Every load-bearing part is listed, or has a maker's rating")] = None

    relations = (
        Custom(
            ["gears.*.stage"],
            _skip_or_repeat,
            phrase("the stages of gears skip or repeat a number"),
            phrase("Number them 1, 2, 3 from the motor."),
        ),
        Custom(
            ["brake.stage", "gears.*.stage"],
            lambda braked, stages: exceeds(braked, _hoisting_stages(stages)),
            phrase("the brake is on a stage that the drive does not have"),
            phrase("Check brake.stage."),
        ),
    )
