"""The rail of a stairlift, and the devices that keep its carriage from falling or starting overloaded."""

from typing import Annotated

from checker.model.fields.sections import Section
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo


class GuideRail(Section):
    metal: Annotated[YesNo, Flag("The rail is of metal, and holds and guides the carriage over the whole travel")] = (
        None
    )
    end_stops: Annotated[YesNo, Flag("Mechanical stops stand wherever the carriage could run off")] = None
    curved: Annotated[YesNo, Flag("The rail has a bend")] = None
    under_carrier: Annotated[YesNo, Flag("The rail runs under the user or on both sides, not on one side")] = None
    carriages: Annotated[Number, Count(1, 10, "Carriages on the same rail")] = None


class FoldingRail(Section):
    interlocked: Annotated[
        YesNo,
        Flag(
            "A safety switch keeps the carriage off the hinged section unless that section is in its running position"
        ),
    ] = None
    operation: Annotated[
        Word,
        OneOf(
            "manual hold_to_run force_limited automatic",
            "How the hinged section folds; automatic has no limit on its force",
        ),
    ] = None
    kinetic_energy: Annotated[
        Number,
        Measure(
            "J", 0.01, 1000, "Greatest kinetic energy of the hinged section while it folds, if it is force_limited"
        ),
    ] = None
    hand_operable: Annotated[YesNo, Flag("If the hinged section is powered, it can also be moved by hand")] = None


class LoadControl(Section):
    trip_load: Annotated[Number, Measure("kg", 10, 3000, "Least load at which the load control prevents starting")] = (
        None
    )
    signals: Annotated[YesNo, Flag("An overload gives both an audible and a visible signal")] = None


class StairSafetyGear(Section):
    on_carriage: Annotated[YesNo, Flag("The safety gear is mounted on the carriage")] = None
    capacity: Annotated[
        Number, Measure("kN", 0.1, 200, "Force along the rail that the safety gear is sure to exert and withstand")
    ] = None
    stopping_distance: Annotated[
        Number,
        Measure(
            "mm", 0.1, 2000, "Stopping distance along the rail, from the tripping speed, with 125 % of the rated load"
        ),
    ] = None
    retardation: Annotated[
        Number,
        Measure(
            "m/s2",
            0.1,
            200,
            "Mean retardation along the rail, in a free-fall test with the rated load; needed if the stop takes"
            " over 150 mm",
        ),
    ] = None
    tilt: Annotated[
        Number, Measure("deg", 0, 60, "Change in the slope of the seat or floor when the safety gear acts")
    ] = None
    mechanical: Annotated[YesNo, Flag("The safety gear is tripped with no electric, hydraulic or pneumatic means")] = (
        None
    )
    released_upwards: Annotated[YesNo, Flag("Only raising the carriage frees the safety gear")] = None
    accessible: Annotated[YesNo, Flag("The safety gear can be reached for inspection and test")] = None
    switch: Annotated[YesNo, Flag("A safety switch stops the drive when the safety gear acts")] = None
    type_tested: Annotated[YesNo, Flag("The safety gear and its overspeed device have passed the tests of Annex A")] = (
        None
    )


class OverspeedDevice(Section):
    tripping_speed: Annotated[
        Number, Measure("m/s", 0.02, 5, "Speed of the carriage at which the device trips the safety gear")
    ] = None
    driven_by: Annotated[
        Word,
        OneOf(
            "positive suspension friction",
            "What drives the device; positive is by teeth or a rope of its own, apart from the suspension",
        ),
    ] = None
    trips_on_slack: Annotated[
        YesNo, Flag("If the suspension drives the device, a slack or broken rope or chain trips the gear")
    ] = None
    rotation_monitored: Annotated[
        YesNo, Flag("If friction drives the device, the drive is cut when the device stops turning")
    ] = None
    monitor_time: Annotated[
        Number, Measure("s", 0, 600, "Longest time for which the lift runs after the device stops turning")
    ] = None
    friction_force: Annotated[Number, Measure("N", 1, 20_000, "Least force that friction passes to the device")] = None
    tripping_force: Annotated[
        Number, Measure("N", 0.5, 20_000, "Force needed to trip the safety gear, at the same place as friction_force")
    ] = None
