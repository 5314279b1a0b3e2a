"""A scissor lifting table."""

from typing import Annotated, Self

from pydantic import model_validator

from checker.errors import UnreadableError
from checker.language import say
from checker.model.fields.sections import One, Several
from checker.model.fields.values import Flag, YesNo
from checker.model.scissor.equipment import ScissorEquipment
from checker.model.scissor.linkage import Arm, Cylinder, Lock, Platform, Reinforcement, Scissors


class ScissorLift(ScissorEquipment):
    platform: Annotated[Platform | None, One(Platform, "The deck and where its load stands")] = None
    scissors: Annotated[Scissors | None, One(Scissors, "The linkage as a whole")] = None
    arms: Annotated[dict[str, Arm] | None, Several(Arm, "scissor_arm", "Every arm of one frame: two a stage")] = None
    cylinder: Annotated[Cylinder | None, One(Cylinder, "The lifting cylinder and where it acts")] = None
    lock: Annotated[
        Lock | None, One(Lock, "A catch that holds the base rollers, and so the loaded platform", removable=True)
    ] = None
    load_path_listed: Annotated[
        YesNo, Flag("Every load-bearing pin, beam and joint is listed, with the design load that it takes")
    ] = None

    @model_validator(mode="after")
    def has_every_arm_once(self) -> Self:
        """An arm that is left out would never be checked."""
        if self.arms is None:
            return self
        cure = say("Give each stage one arm from the fixed side and one from the roller side.")
        places = [(arm.stage, arm.lower_end) for arm in self.arms.values() if arm.stage and arm.lower_end]
        stages = (self.scissors and self.scissors.stages) or float("nan")
        if len(set(places)) < len(places):
            raise UnreadableError(say("two arms are in the same place"), cure)
        if not self.arms or abs(len(self.arms) - 2 * stages) > 0 or any(stage > stages for stage, _ in places):
            raise UnreadableError(say("the arms do not match the number of stages"), cure)
        return self

    @model_validator(mode="after")
    def parts_fit_the_scissors(self) -> Self:
        scissors = self.scissors or Scissors()
        length = scissors.arm_length or float("inf")
        for end in (self.cylinder.foot, self.cylinder.head) if self.cylinder else ():
            if end and (end.arm or end.fixed_to == "arm") and end.at and (end.at < 0 or end.at > length * (1 + 1e-9)):
                raise UnreadableError(
                    say("the cylinder's pin lies beyond its arm"), say("Measure from the arm's lower pin.")
                )
        for name, arm in (self.arms or {}).items():
            if isinstance(arm.reinforcement, Reinforcement) and (arm.reinforcement.length or 0) > length:
                raise UnreadableError(
                    say("the plates are longer than arm {name}", name=name), say("Check the reinforcement's length.")
                )
        held_from = self.lock.lowest_height if isinstance(self.lock, Lock) else None
        if held_from and scissors.raised_height and held_from > scissors.raised_height:
            raise UnreadableError(say("the lock holds only above the raised height"), say("Check lock.lowest_height."))
        return self
