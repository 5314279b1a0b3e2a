"""Machine room, pulley room and lighting."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import Section
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo


class MachineRoom(Section):
    height: Annotated[Number, Measure("m", 0.3, 15, "Least clear height at the working areas")] = None
    panel_width: Annotated[Number, Measure("m", 0.1, 10, "Width of the control panels and cabinets")] = None
    panel_area_width: Annotated[Number, Measure("m", 0, 30, "Width of the clear floor in front of the panels")] = None
    panel_area_depth: Annotated[Number, Measure("m", 0, 30, "Depth of the clear floor in front of the panels")] = None
    work_area_width: Annotated[
        Number, Measure("m", 0, 30, "Width of the clear floor at moving parts and for hand winding")
    ] = None
    work_area_depth: Annotated[
        Number, Measure("m", 0, 30, "Depth of the clear floor at moving parts and for hand winding")
    ] = None
    route_height: Annotated[Number, Measure("m", 0.3, 15, "Least clear height on the way to the working areas")] = None
    route_width: Annotated[Number, Measure("m", 0, 30, "Least clear width on the way to the working areas")] = None
    route_clear_of_moving_parts: Annotated[
        YesNo, Flag("No moving part or hot surface lies beside the way to the working areas")
    ] = None
    clearance_above_machine: Annotated[
        Number, Measure("m", 0, 15, "Clear height above the machine's rotating parts")
    ] = None
    access: Annotated[Word, OneOf("door trap door_and_trap", "How people enter")] = None
    door_width: Annotated[Number, Measure("m", 0.2, 6, "Clear width of the access door")] = None
    door_height: Annotated[Number, Measure("m", 0.3, 6, "Clear height of the access door")] = None
    door_opens_inwards: Annotated[YesNo, Flag("The access door swings into the room")] = None
    trap_width: Annotated[Number, Measure("m", 0.2, 6, "Clear width of the access trap")] = None
    trap_length: Annotated[Number, Measure("m", 0.2, 6, "Clear length of the access trap")] = None
    kerb_height: Annotated[Number, Measure("mm", 0, 1000, "Lowest kerb round an opening over the well")] = None
    no_openings_over_well: Annotated[YesNo, Flag("The floor has no opening over the well")] = None
    min_temperature: Annotated[Number, Measure("degC", -50, 50, "Coldest air in service")] = None
    max_temperature: Annotated[Number, Measure("degC", 0, 90, "Hottest air in service")] = None
    lifting_point: Annotated[YesNo, Flag("A beam or hook is there to hoist heavy parts")] = None

    relations = (
        # Each of the first three statements switches rules off, so a size given beside it would go unchecked.
        Exclusive(
            (Is("access", "trap"), Given("door_width", "door_height", "door_opens_inwards")),
            phrase("access is by a trap, yet a door is described"),
            phrase("Write access: door_and_trap."),
        ),
        Exclusive(
            (Is("access", "door"), Given("trap_width", "trap_length")),
            phrase("access is by a door, yet a trap is described"),
            phrase("Write access: door_and_trap."),
        ),
        Exclusive(
            (Is("no_openings_over_well", True), Given("kerb_height")),
            phrase("a floor with no openings has no kerbs"),
            phrase("Remove one of the two statements."),
        ),
        Ordered(
            "min_temperature",
            "max_temperature",
            phrase("min_temperature is more than max_temperature"),
            phrase("Check both."),
        ),
    )


class PulleyRoom(Section):
    height: Annotated[Number, Measure("m", 0.3, 15, "Least clear height")] = None
    door_width: Annotated[Number, Measure("m", 0.2, 6, "Clear width of the access door")] = None
    door_height: Annotated[Number, Measure("m", 0.3, 6, "Clear height of the access door")] = None
    clearance_above_pulleys: Annotated[Number, Measure("m", 0, 15, "Clear height above the pulleys")] = None


class Lighting(Section):
    machinery: Annotated[
        Number,
        Measure(
            "lx", 0, 5000, "Least illuminance on the floor where people work on the machinery, in a room or in the well"
        ),
    ] = None
    machinery_routes: Annotated[
        Number, Measure("lx", 0, 5000, "Least illuminance on the floor between the working areas of the machinery")
    ] = None
    emergency_panel: Annotated[
        Number, Measure("lx", 0, 5000, "Least light on the devices of the emergency and test panel")
    ] = None
    car_roof: Annotated[
        Number, Measure("lx", 0, 5000, "Least illuminance in the well 1 m above the car roof, over the whole travel")
    ] = None
    pit: Annotated[Number, Measure("lx", 0, 5000, "Least illuminance 1 m above the pit floor")] = None
    well: Annotated[Number, Measure("lx", 0, 5000, "Least illuminance elsewhere in the well, shadows aside")] = None
    landings: Annotated[Number, Measure("lx", 0, 5000, "Least illuminance on the floor at a landing door")] = None
    car_floor: Annotated[Number, Measure("lx", 0, 5000, "Least illuminance on the floor of the car")] = None
    car: Annotated[Number, Measure("lx", 0, 5000, "Least illuminance in the car, 1 m above the floor")] = None
    car_controls: Annotated[Number, Measure("lx", 0, 5000, "Least illuminance on the car's controls")] = None
    emergency_car: Annotated[Number, Measure("lx", 0, 5000, "Illuminance from the emergency light in the car")] = None
    emergency_roof: Annotated[
        Number, Measure("lx", 0, 5000, "Illuminance from the emergency light on the car roof")
    ] = None
    emergency_power: Annotated[Number, Measure("W", 0, 500, "Lamp power that the emergency supply can feed")] = None
    emergency_duration: Annotated[Number, Measure("h", 0, 100, "How long the emergency supply lasts")] = None
    well_lamp_spacing: Annotated[Number, Measure("m", 0.1, 800, "Greatest distance between lamps in the well")] = None
    well_lamp_end_distance: Annotated[
        Number, Measure("m", 0, 100, "Greater of the distances from the top and bottom of the well to a lamp")
    ] = None
    car_lamps: Annotated[Number, Count(0, 500, "Number of lamps wired in parallel in the car")] = None
    incandescent: Annotated[YesNo, Flag("The car's lamps are incandescent")] = None
