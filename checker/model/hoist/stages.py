"""A mesh that knows its place in the hoisting drive."""

from typing import Annotated, Self

from pydantic import model_validator

from checker.errors import UnreadableError
from checker.language import say
from checker.model.fields.values import Count, Number
from checker.model.parts.gears import GearPair


class Stage(GearPair):
    stage: Annotated[
        Number, Count(0, 10, "Place in the hoisting drive, from 1 at the motor; 0 for a mesh of another motion")
    ] = None

    @model_validator(mode="after")
    def is_loaded_by_the_hook(self) -> Self:
        if self.stage and self.type == "rack":
            raise UnreadableError(say("a rack cannot drive a drum"), say("Give it stage 0."))
        for name in ("output_torque", "input_torque", "input_power", "input_speed", "life") if self.stage else ():
            if self._states(name):
                raise UnreadableError(say("the {name} of a hoisting stage is derived", name=name), say("Remove it."))
        if self.stage and any(self._member(name).cycles is not None for name in ("pinion", "wheel")):
            raise UnreadableError(
                say("the cycles of a hoisting stage are derived"), say("Remove them, and give drive.life.")
            )
        return self
