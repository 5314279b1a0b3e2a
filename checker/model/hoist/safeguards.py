"""The limit devices, controls and load tests of a hoist."""

from typing import Annotated

from checker.model.fields.sections import Absent, One, Section
from checker.model.fields.values import Flag, Measure, Number, OneOf, Word, YesNo
from checker.model.machine import Machine


class CapacityLimiter(Section):
    type: Annotated[Word, OneOf("direct indirect", "A slip clutch is direct; a sensor and switch is indirect")] = None
    setting: Annotated[Number, Measure("kg", 5, 300_000, "Load on the hook at which the limiter stops the lifting")] = (
        None
    )


class Controls(Section):
    hold_to_run: Annotated[YesNo, Flag("The hook moves only while a control is held")] = None
    emergency_stop: Annotated[YesNo, Flag("An emergency stop is fitted")] = None
    upper_limit: Annotated[YesNo, Flag("A device stops the hook at its highest position")] = None
    lower_limit: Annotated[YesNo, Flag("A device stops the hook at its lowest position")] = None


class LoadTests(Section):
    static: Annotated[Number, Measure("kg", 0, 300_000, "Load held in the static test")] = None
    dynamic: Annotated[Number, Measure("kg", 0, 300_000, "Load raised and lowered in the dynamic test")] = None
    to_fem: Annotated[YesNo, Flag("The tests follow FEM 1.001, whose loads are higher")] = None


class Safeguards(Machine):
    capacity_limiter: Annotated[
        CapacityLimiter | Absent | None,
        One(CapacityLimiter, "Capacity limiter: keeps the hoist from lifting an overload", removable=True),
    ] = None
    controls: Annotated[Controls | None, One(Controls, "Controls and travel limits")] = None
    test_loads: Annotated[LoadTests | None, One(LoadTests, "Loads of the tests before first use")] = None
