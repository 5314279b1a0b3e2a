"""A gear mesh with the number of its stage in the hoisting drive."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is, NonZero
from checker.model.fields.values import Count, Number
from checker.model.parts.gears import GearPair


class Stage(GearPair):
    stage: Annotated[
        Number, Count(0, 10, "Place in the hoisting drive, from 1 at the motor; 0 for a mesh of another motion")
    ] = None

    relations = (
        Exclusive(
            (NonZero("stage"), Is("type", "rack")), phrase("a rack cannot drive a drum"), phrase("Give it stage 0.")
        ),
        Exclusive(
            (NonZero("stage"), Given("output_torque", "input_torque", "input_power", "input_speed", "life")),
            phrase("the {name} of a hoisting stage is derived"),
            phrase("Remove it."),
        ),
        Exclusive(
            (NonZero("stage"), Given("members.pinion.cycles", "members.wheel.cycles")),
            phrase("the cycles of a hoisting stage are derived"),
            phrase("Remove them, and give drive.life."),
        ),
    )
