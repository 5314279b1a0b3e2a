"""The motor, the gearbox and the brake of a hoist."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is
from checker.model.fields.sections import Section
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo


class Motor(Section):
    power: Annotated[Number, Measure("kW", 0.02, 2000, "Rated power at the shaft, for the duty and the site")] = None
    speed: Annotated[Number, Measure("rpm", 1, 10_000, "Speed of the motor at full load")] = None
    starting_torque: Annotated[Number, Measure("N*m", 0.05, 1e6, "Least starting torque, from standstill")] = None


class Reducer(Section):
    ratio: Annotated[Number, Measure("", 1, 5000, "Input speed over output speed")] = None
    efficiency: Annotated[Number, Measure("", 0.05, 1, "Efficiency while running")] = None
    starting_efficiency: Annotated[
        Number, Measure("", 0.05, 1, "Efficiency when starting from rest; much lower in a worm unit")
    ] = None
    rated_torque: Annotated[Number, Measure("N*m", 1, 1e7, "The maker's rated torque at the output, for the duty")] = (
        None
    )


class Drive(Section):
    life: Annotated[Number, Measure("h", 0.1, 1e6, "Running time under load, for gears and bearings")] = None
    drum_efficiency: Annotated[Number, Measure("", 0.5, 1, "Efficiency of the drum and its bearings")] = None


class Brake(Section):
    torque: Annotated[Number, Measure("N*m", 0.05, 1e7, "Least holding torque, at its own shaft")] = None
    position: Annotated[Word, OneOf("motor intermediate drum", "The shaft on which the brake acts")] = None
    stage: Annotated[Number, Count(1, 10, "For an intermediate brake: the stage whose pinion or worm it holds")] = None
    self_applying: Annotated[YesNo, Flag("The brake closes by itself when the control is released or power fails")] = (
        None
    )
    required_factor: Annotated[
        Number, Measure("", 1, 30, "Factor that the design sets itself, on the torque of the rated load")
    ] = None

    relations = (
        Exclusive(
            (Given("stage"), Is("position", "motor", "drum")),
            phrase("a brake on the {position} has no stage"),
            phrase("Remove it, or write intermediate."),
        ),
    )
