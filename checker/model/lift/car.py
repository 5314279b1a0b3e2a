"""The car. x runs across the line of the rails and y along it, from the point midway between."""

from typing import Annotated

from checker.model.fields.sections import Absent, One, Section, Several
from checker.model.fields.values import Count, Measure, Number
from checker.model.lift.car_body import Apron, BelowFloor, CarRoof, CarWalls
from checker.model.lift.plan import FromLeft


class Point(Section):
    x: Annotated[Number, Measure("mm", -6000, 6000, "Position across the line of the rails, along the car's depth")] = (
        None
    )
    y: Annotated[
        Number, Measure("mm", -6000, 6000, "Position along the line of the rails, from midway between them")
    ] = None


class CarPart(Section):
    mass: Annotated[Number, Measure("kg", 0.1, 50_000, "Mass of this part of the empty car")] = None
    x: Annotated[
        Number,
        Measure("mm", -6000, 6000, "Its centre of gravity, across the line of the rails and measured from that line"),
    ] = None
    y: Annotated[
        Number,
        Measure("mm", -6000, 6000, "Its centre of gravity, along the line of the rails from midway between them"),
    ] = None


class OverloadDevice(Section):
    trip_load: Annotated[
        Number, Measure("kg", 20, 60_000, "Load in the car at which the overload device prevents a start")
    ] = None


class Car(Section):
    mass: Annotated[Number, Measure("kg", 20, 50_000, "Mass of the empty car with its frame, doors and fittings")] = (
        None
    )
    width: Annotated[Number, Measure("m", 0.3, 10, "Inside width of the car, along the line of the rails")] = None
    depth: Annotated[Number, Measure("m", 0.3, 12, "Inside depth of the car, across the line of the rails")] = None
    height: Annotated[Number, Measure("m", 0.5, 8, "Clear inside height")] = None
    wall_thickness: Annotated[
        Number, Measure("mm", 1, 500, "From the inside face of a car wall to the edge of the roof")
    ] = None
    from_left: FromLeft = None
    area: Annotated[
        Number, Measure("m2", 0.1, 100, "Available floor area; state it if recesses add to width times depth")
    ] = None
    entrance_recess_depth: Annotated[
        Number,
        Measure(
            "mm",
            0,
            1000,
            "Depth of the entrance recess, from the inside of the front wall to the deepest panel of the shut door",
        ),
    ] = None
    entrance_recess_width: Annotated[
        Number, Measure("m", 0.3, 20, "Width between the uprights of the entrance, for all entrances together")
    ] = None
    persons: Annotated[Number, Count(1, 500, "Number of persons shown in the car")] = None
    overload_device: Annotated[
        OverloadDevice | Absent | None, One(OverloadDevice, "Device that detects an overload", removable=True)
    ] = None
    handling_device_mass: Annotated[
        Number, Measure("kg", 0, 20_000, "Mass of a truck that enters while loading and is not part of the rated load")
    ] = None
    centre: Annotated[Point | None, One(Point, "Middle of the floor")] = None
    mass_centre: Annotated[Point | None, One(Point, "Centre of gravity of the empty car")] = None
    parts: Annotated[
        dict[str, CarPart] | None,
        Several(
            CarPart, "car_part", "All parts of the empty car, which give its mass and centre of gravity", optional=True
        ),
    ] = None
    suspension_point: Annotated[Point | None, One(Point, "Where the ropes carry the car")] = None
    sill: Annotated[Point | None, One(Point, "Middle of the sill that is worst for the rails")] = None
    walls: Annotated[CarWalls | None, One(CarWalls, "Walls, linings and vents")] = None
    below_floor: Annotated[BelowFloor | None, One(BelowFloor, "How far the parts of the car reach below its floor")] = (
        None
    )
    apron: Annotated[Apron | Absent | None, One(Apron, "The apron under the sill", removable=True)] = None
    roof: Annotated[CarRoof | None, One(CarRoof, "The roof")] = None
