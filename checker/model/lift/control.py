"""What the control system guarantees."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import Absent, One, Section
from checker.model.fields.values import Flag, Measure, Number, YesNo


class EmergencyOperation(Section):
    speed: Annotated[Number, Measure("m/s", 0.01, 5, "Greatest speed of the car")] = None


class Control(Section):
    slowdown_monitored: Annotated[YesNo, Flag("The slowdown at the ends of travel is monitored")] = None
    acceleration: Annotated[Number, Measure("m/s2", 0.05, 3, "Acceleration of the car in a normal start and stop")] = (
        None
    )
    starts_per_hour: Annotated[Number, Measure("", 1, 600, "Number of starts in the busiest hour")] = None
    mean_trip: Annotated[Number, Measure("m", 0.2, 800, "Mean distance between stops in the busiest hour")] = None
    actual_speed: Annotated[Number, Measure("m/s", 0.01, 30, "Speed of the car with half load at mid travel")] = None
    travel_time: Annotated[Number, Measure("s", 1, 1000, "Duration of a normal run over the whole travel")] = None
    run_time_limit: Annotated[
        Number, Measure("s", 1, 1000, "Time after which the limiter stops a motor that does not move the car")
    ] = None
    stopping_accuracy: Annotated[
        Number, Measure("mm", 0, 300, "Greatest step between the sills on stopping, up or down")
    ] = None
    levelling_accuracy: Annotated[
        Number, Measure("mm", 0, 300, "Greatest step between the sills while loading, up or down")
    ] = None
    levelling_speed: Annotated[
        Number, Measure("m/s", 0, 5, "Speed on approach with the doors open; 0 m/s if they stay shut")
    ] = None
    relevelling_speed: Annotated[
        Number, Measure("m/s", 0, 5, "Speed while re-levelling with the doors open; 0 m/s if the car never re-levels")
    ] = None
    inspection_speed: Annotated[Number, Measure("m/s", 0.01, 5, "Greatest speed in inspection operation")] = None
    inspection_end_speed: Annotated[
        Number,
        Measure("m/s", 0, 5, "Speed in inspection, with 2 m or less above a standing area on the roof or in the pit"),
    ] = None
    emergency_operation: Annotated[
        EmergencyOperation | Absent | None, One(EmergencyOperation, "Emergency electrical operation", removable=True)
    ] = None
    intercom: Annotated[YesNo, Flag("An intercom with emergency supply joins the car and the rescue point")] = None

    relations = (
        Ordered(
            "inspection_end_speed",
            "inspection_speed",
            phrase("inspection_end_speed is above inspection_speed"),
            phrase("Check both; they may be swapped."),
        ),
    )
