"""Machinery in the well or in a cabinet, and the places from which it is worked on."""

from typing import Annotated

from checker.model.fields.sections import Absent, One, Section
from checker.model.fields.values import Flag, Measure, Number, OneOf, Word, YesNo


class CarWallDoor(Section):
    width: Annotated[Number, Measure("m", 0.05, 2, "Clear width of the inspection door in the car wall")] = None
    height: Annotated[Number, Measure("m", 0.05, 2.5, "Clear height of the inspection door in the car wall")] = None
    secured: Annotated[YesNo, Flag("The door does not open outwards, and has a key lock and a safety switch")] = None
    barrier: Annotated[YesNo, Flag("A barrier keeps people from falling through the open door")] = None
    car_moves: Annotated[YesNo, Flag("The car can be moved from inside while this door is open")] = None
    inspection_station: Annotated[YesNo, Flag("An inspection control station is beside this door")] = None
    clearance: Annotated[
        Number, Measure("m", 0, 3, "Least horizontal distance from the opening to equipment in the well")
    ] = None


class PitStop(Section):
    stops_car: Annotated[
        YesNo, Flag("The device is permanent, and stops the car at rated load and speed no harder than a buffer")
    ] = None
    interlocked: Annotated[
        YesNo, Flag("Safety switches watch the device and the pit's door, and the lift is reset from outside the well")
    ] = None
    clear_height: Annotated[
        Number, Measure("m", 0.3, 10, "Free height from the pit floor to the car that rests on the device")
    ] = None
    exit_gap: Annotated[
        Number, Measure("m", 0, 4, "Height from the lowest landing up to the apron of the car that rests on the device")
    ] = None


class MovableStops(Section):
    equipped: Annotated[
        YesNo, Flag("The stops set themselves with the platform, and have buffers and safety switches")
    ] = None
    car_side: Annotated[Word, OneOf("above below", "Whether the stops hold the car above the platform or below it")] = (
        None
    )
    clear_height: Annotated[
        Number, Measure("m", 0.3, 10, "Free height from the platform to a descending car that the stops have halted")
    ] = None
    keeps_headroom: Annotated[
        YesNo, Flag("A rising car is halted with the clearances of the headroom left under the platform")
    ] = None


class Platform(Section):
    permanent: Annotated[YesNo, Flag("The working platform is permanently installed")] = None
    in_travel_path: Annotated[
        YesNo, Flag("The platform in use stands in the path of the car or of another travelling mass")
    ] = None
    retractable: Annotated[YesNo, Flag("The working platform can be retracted")] = None
    load_per_person: Annotated[
        Number,
        Measure(
            "N",
            100,
            9000,
            "Force that the platform bears from each of two persons, on 0.2 x 0.2 m each, without permanent "
            "deformation",
        ),
    ] = None
    balustrade: Annotated[YesNo, Flag("The platform has a balustrade like that of a car roof")] = None
    step: Annotated[
        Number, Measure("m", 0, 3, "Height of the step between the platform and the level from which it is entered")
    ] = None
    sill_gap: Annotated[
        Number,
        Measure("m", 0, 2, "Diameter of the largest ball that passes between the platform and the sill of its door"),
    ] = None
    door_gap: Annotated[
        Number,
        Measure("m", 0, 2, "Horizontal gap from the platform to the panel of its open door; 0 m if it is guarded"),
    ] = None
    interlocked: Annotated[
        YesNo,
        Flag("A safety switch proves the platform stowed, and it is worked from the pit or from outside the well"),
    ] = None
    effort: Annotated[
        Number, Measure("N", 0, 2000, "Effort by hand to set or stow the platform; 0 N if it is powered")
    ] = None
    movable_stops: Annotated[
        MovableStops | Absent | None,
        One(MovableStops, "Stops that keep a moving car from the platform; none if the car is blocked", removable=True),
    ] = None


class WellAccessDoor(Section):
    width: Annotated[Number, Measure("m", 0.2, 3, "Clear width of the door to the working area in the well")] = None
    height: Annotated[Number, Measure("m", 0.3, 4, "Clear height of the door to the working area in the well")] = None
    secured: Annotated[YesNo, Flag("The door does not open into the well, and has a key lock and a safety switch")] = (
        None
    )


class Cabinet(Section):
    enclosed: Annotated[
        YesNo, Flag("The cabinet serves the lift alone and is imperforate, but for vents and openings to IP2X")
    ] = None
    locked: Annotated[YesNo, Flag("The cabinet's door has a key lock and does not open inwards")] = None


class EmergencyPanel(Section):
    locked: Annotated[
        YesNo, Flag("The panel is outside the well, behind a key-locked cover that does not open into the well")
    ] = None
    controls: Annotated[YesNo, Flag("Every rescue operation and dynamic test can be done from the panel")] = None
    shows_movement: Annotated[
        YesNo, Flag("A view of the machine or a display shows the car's direction, its speed and the unlocking zone")
    ] = None


class Machinery(Section):
    worked_from: Annotated[
        Word,
        OneOf(
            "car_roof car pit platform outside cabinet",
            "Where one stands to work on the machine: outside is through a door in the well's wall, and cabinet "
            "is at a machine in a cabinet",
        ),
    ] = None
    work_height: Annotated[
        Number, Measure("m", 0.3, 15, "Least clear height where one stands to work on the machinery")
    ] = None
    work_area_width: Annotated[
        Number, Measure("m", 0, 4, "Width of the clear floor where moving parts are serviced")
    ] = None
    work_area_depth: Annotated[
        Number, Measure("m", 0, 4, "Depth of the clear floor where moving parts are serviced")
    ] = None
    panel_width: Annotated[
        Number,
        Measure("m", 0.1, 4, "Width of the control cabinet or emergency panel that has least room in front of it"),
    ] = None
    panel_area_width: Annotated[
        Number, Measure("m", 0, 4, "Width of the clear floor in front of that cabinet or panel")
    ] = None
    panel_area_depth: Annotated[
        Number, Measure("m", 0, 4, "Least depth of the clear floor in front of any control cabinet or emergency panel")
    ] = None
    panel_area_height: Annotated[
        Number, Measure("m", 0.3, 15, "Least clear height in front of any control cabinet or emergency panel")
    ] = None
    route_height: Annotated[
        Number, Measure("m", 0.3, 15, "Least clear height on the way to the working areas and between them")
    ] = None
    route_width: Annotated[
        Number, Measure("m", 0, 4, "Least clear width on the way to a working area outside the well")
    ] = None
    route_clear_of_moving_parts: Annotated[
        YesNo, Flag("No moving part or hot surface lies beside the way to the working area outside the well")
    ] = None
    rotating_parts_guarded: Annotated[YesNo, Flag("Every rotating part of the machine is guarded")] = None
    clearance_above_machine: Annotated[
        Number, Measure("m", 0, 2.5, "Free height above the machine's unguarded rotating parts")
    ] = None
    lifting_point: Annotated[YesNo, Flag("A beam or hook is there to hoist the heavy parts of the machinery")] = None
    light_switch_and_socket: Annotated[
        YesNo, Flag("Each working area has a socket outlet, and a light switch at its entrance")
    ] = None
    stop_switch_distance: Annotated[
        Number,
        Measure(
            "m",
            0,
            20,
            "Greatest distance from the machine, or from the emergency panel, to a stop switch or main switch",
        ),
    ] = None
    governor_access: Annotated[
        Word,
        OneOf(
            "outside remote neither",
            "A governor is reached from outside the well; or it trips by wired remote control, is reached from "
            "roof or pit and resets as the car rises",
        ),
    ] = None
    work_cannot_move_car: Annotated[
        YesNo, Flag("No maintenance or inspection of the machinery can set the car moving")
    ] = None
    car_block: Annotated[
        YesNo, Flag("A mechanical device blocks the car, and a safety switch stops all movement while it is set")
    ] = None
    exit: Annotated[
        Word,
        OneOf(
            "landing_door roof_trap_with_steps emergency_door none", "The way out of the well while the car is blocked"
        ),
    ] = None
    exit_height: Annotated[
        Number, Measure("m", 0, 4, "Clear height of the landing door above the door gear of the blocked car")
    ] = None
    access_door: Annotated[
        WellAccessDoor | Absent | None,
        One(
            WellAccessDoor,
            "The door in the well's wall that leads to the machinery; none if only landing doors do",
            removable=True,
        ),
    ] = None
    car_wall_door: Annotated[
        CarWallDoor | Absent | None,
        One(CarWallDoor, "An inspection door in the car wall, for work from inside the car", removable=True),
    ] = None
    pit_stop: Annotated[
        PitStop | Absent | None,
        One(PitStop, "The device that stops the car above those who work on machinery in the pit", removable=True),
    ] = None
    platform: Annotated[
        Platform | Absent | None,
        One(Platform, "A platform in the well from which machinery is worked on", removable=True),
    ] = None
    cabinet: Annotated[
        Cabinet | Absent | None,
        One(
            Cabinet,
            "A cabinet outside the well for the machine or the controller; none if there is none",
            removable=True,
        ),
    ] = None
    emergency_panel: Annotated[
        EmergencyPanel | Absent | None,
        One(EmergencyPanel, "The panel outside the well for rescue and tests", removable=True),
    ] = None
