"""The well, with its headroom and pit."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import Absent, One, Section, Several
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo
from checker.model.lift.plan import FromFront, FromLeft, HeadroomPart, PitPart


class WellWalls(Section):
    deflection_300n: Annotated[
        Number, Measure("mm", 0, 200, "Elastic deflection under 300 N on 5 cm2 at the worst point")
    ] = None
    set_300n: Annotated[Number, Measure("mm", 0, 200, "Permanent deformation left by 300 N on 5 cm2")] = None
    deflection_1000n: Annotated[
        Number, Measure("mm", 0, 200, "Elastic deflection under 1000 N on 0.3 x 0.3 m at the worst point")
    ] = None
    set_1000n: Annotated[Number, Measure("mm", 0, 200, "Permanent deformation left by 1000 N on 0.3 x 0.3 m")] = None


class PartialEnclosure(Section):
    height_at_doors: Annotated[
        Number, Measure("m", 0, 20, "Least height of the enclosure on a side with landing doors")
    ] = None
    height_elsewhere: Annotated[
        Number, Measure("m", 0, 20, "Least height of the enclosure on the other sides that people can reach")
    ] = None
    distance: Annotated[
        Number,
        Measure("m", 0, 20, "Least horizontal distance to moving parts from the sides that have no landing doors"),
    ] = None


class Partition(Section):
    height: Annotated[Number, Measure("m", 0, 850, "Height of the partition's top above the lowest landing")] = None
    full_height: Annotated[YesNo, Flag("The partition runs the whole height of the well")] = None


class EmergencyDoor(Section):
    height: Annotated[Number, Measure("m", 0.2, 4, "Clear height of the opening")] = None
    width: Annotated[Number, Measure("m", 0.1, 3, "Clear width of the opening")] = None


class Well(Section):
    width: Annotated[
        Number, Measure("mm", 400, 20_000, "Least width of the well between finished walls, along the entrance wall")
    ] = None
    depth: Annotated[
        Number, Measure("mm", 400, 20_000, "Least depth of the well between finished walls, from the entrance wall")
    ] = None
    fascia: Annotated[
        Number, Measure("mm", 0, 2000, "Distance by which a lining stands off the entrance wall, all the way up")
    ] = None
    walls: Annotated[WellWalls | None, One(WellWalls, "Strength of the weakest wall, by test or calculation")] = None
    partial_enclosure: Annotated[
        PartialEnclosure | Absent | None,
        One(PartialEnclosure, "Guards of a partly enclosed well; none if it is fully enclosed", removable=True),
    ] = None
    shared: Annotated[YesNo, Flag("Another lift runs in the same well")] = None
    neighbour_distance: Annotated[
        Number,
        Measure(
            "m",
            0,
            20,
            "Least horizontal distance from the car roof's edge or balustrade to the next lift's moving parts",
        ),
    ] = None
    partition: Annotated[
        Partition | Absent | None, One(Partition, "Partition between the lifts of a shared well", removable=True)
    ] = None
    entrance_wall_gap: Annotated[
        Number,
        Measure(
            "mm",
            0,
            5000,
            "Greatest distance from the wall facing the entrance to the car's sill, door frame or door edge",
        ),
    ] = None
    recess_height: Annotated[
        Number,
        Measure(
            "m",
            0.01,
            850,
            "Longest stretch of the wall facing the entrance where the gap is over 150 mm, if there is one",
        ),
    ] = None
    single_recess: Annotated[
        YesNo, Flag("The wall facing the entrance has at most one stretch with a gap over 150 mm between two landings")
    ] = None
    sill_gap: Annotated[Number, Measure("mm", 0, 500, "Greatest gap from the car sill to a landing sill")] = None
    door_gap: Annotated[
        Number, Measure("mm", 0, 1000, "Greatest gap between car door and landing door that gives access to the well")
    ] = None
    sill_wall_height: Annotated[
        Number, Measure("m", 0, 50, "Least height of the smooth, continuous wall under a landing sill")
    ] = None
    sill_spacing: Annotated[
        Number, Measure("m", 0.2, 800, "Greatest rise from one sill to the next, of landing or emergency doors")
    ] = None
    emergency_door: Annotated[
        EmergencyDoor | Absent | None, One(EmergencyDoor, "The smallest emergency door of the well", removable=True)
    ] = None

    relations = (
        Exclusive(
            (Is("shared", False), Given("partition", "neighbour_distance")),
            phrase("a well that is not shared has no neighbouring lift"),
            phrase("Write shared: true, or remove partition and neighbour_distance."),
        ),
    )


class Refuge(Section):
    type: Annotated[
        Word,
        OneOf("upright crouching lying", "Posture shown on the sign of the refuge space: type 1, 2 or 3 of EN 81-20"),
    ] = None
    width: Annotated[Number, Measure("m", 0, 12, "Width of the clear space, in plan")] = None
    length: Annotated[Number, Measure("m", 0, 12, "Length of the clear space, in plan")] = None
    height: Annotated[Number, Measure("m", 0, 30, "Height of the clear space")] = None
    from_left: FromLeft = None
    from_front: FromFront = None
    count: Annotated[Number, Count(1, 10, "Number of separate spaces of at least this size")] = None
    persons: Annotated[Number, Count(1, 10, "Number of people that the sign allows there at once")] = None


class Headroom(Section):
    """Every distance is taken before the jump of the car, which the rules add."""

    height: Annotated[
        Number, Measure("mm", 1000, 30_000, "Height from the highest landing to the ceiling of the well")
    ] = None
    parts: Annotated[
        dict[str, HeadroomPart] | None,
        Several(
            HeadroomPart,
            "headroom_part",
            "What hangs under the ceiling of the well, such as a machine, beam or hook; {} for none",
        ),
    ] = None
    guided_travel: Annotated[
        Number, Measure("m", 0, 30, "Further travel upwards that the car's rails allow, without the jump")
    ] = None
    standing_clearance: Annotated[
        Number, Measure("m", 0, 30, "Least free height over any part of the roof where one can stand, without the jump")
    ] = None
    equipment_clearance: Annotated[
        Number,
        Measure(
            "m",
            0,
            30,
            "Free height over roof equipment other than shoes, rope terminations and balustrade, without the jump",
        ),
    ] = None
    shoe_clearance: Annotated[
        Number, Measure("m", 0, 30, "Free height over guide shoes and rope terminations, without the jump")
    ] = None
    balustrade_clearance: Annotated[
        Number, Measure("m", 0, 30, "Free height over the balustrade, without the jump")
    ] = None
    balustrade_slant_clearance: Annotated[
        Number,
        Measure(
            "m", 0, 30, "Slanting distance from the handrail to ceiling parts over 0.4 m inward of it, without the jump"
        ),
    ] = None
    refuge: Annotated[
        Refuge | Absent | None, One(Refuge, "Refuge space on the car roof, without the jump", removable=True)
    ] = None


class Pit(Section):
    depth: Annotated[Number, Measure("m", 0.05, 30, "Depth from the lowest landing to the pit floor")] = None
    parts: Annotated[
        dict[str, PitPart] | None,
        Several(
            PitPart, "pit_part", "What stands in the pit, such as a tension pulley or a buffer of the car; {} for none"
        ),
    ] = None
    car_clearance: Annotated[
        Number,
        Measure(
            "m",
            0,
            30,
            "Free height from the pit floor to the lowest part of the car, except the apron and parts beside the rails",
        ),
    ] = None
    apron_clearance: Annotated[
        Number, Measure("m", 0, 30, "Free height from the pit floor to the lower edge of the apron")
    ] = None
    apron_wall_distance: Annotated[
        Number, Measure("m", 0, 5, "Horizontal distance from the lower edge of the apron to the wall")
    ] = None
    equipment_clearance: Annotated[
        Number, Measure("m", 0, 30, "Free height from the highest fixed parts, except the buffers, to the car")
    ] = None
    refuge: Annotated[Refuge | Absent | None, One(Refuge, "Refuge space on the pit floor", removable=True)] = None
    access: Annotated[
        Word, OneOf("door ladder none", "Means of access to the pit: a door, or a ladder from the lowest landing")
    ] = None
    door_impracticable: Annotated[YesNo, Flag("The layout of the building allows no access door")] = None
    stop_switch: Annotated[YesNo, Flag("A stop switch can be reached from the entrance and from the floor")] = None
    second_stop_switch: Annotated[
        YesNo, Flag("There are two stop switches, one by the landing door and one near the pit floor")
    ] = None
    socket: Annotated[YesNo, Flag("The pit has a socket outlet")] = None
    light_switch: Annotated[YesNo, Flag("The well lighting can be switched from the entrance to the pit")] = None
    inspection_station: Annotated[YesNo, Flag("The pit has a permanent inspection control station")] = None
    inspection_station_distance: Annotated[
        Number, Measure("m", 0, 12, "Distance from the inspection control station to a refuge space")
    ] = None

    relations = tuple(
        Ordered(
            height,
            "depth",
            phrase("{name} is not less than the depth of the pit"),
            phrase("Measure it with the car on its compressed buffers."),
            strict=True,
            name=height,
        )
        for height in ("car_clearance", "apron_clearance", "equipment_clearance", "refuge.height")
    )
