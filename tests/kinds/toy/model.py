"""An invented lift whose car sits on a ram. It has no ropes, counterweight, sheave or brake."""

from typing import Annotated

from checker.model.fields.sections import After, One, Section
from checker.model.fields.values import Measure, Number
from checker.model.lift import Lift


class Ram(Section):
    rated_force: Annotated[Number, Measure("kN", 1, 1000, "Greatest force that the maker allows")] = None


class ToyLift(Lift):
    ram: Annotated[Ram | None, One(Ram, "The ram"), After("car")] = None
