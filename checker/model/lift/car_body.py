"""What the car is built of: walls, apron and roof."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import Absent, One, Section, Several
from checker.model.fields.values import Flag, Measure, Number, OneOf, Word, YesNo
from checker.model.lift.plan import RoofPart

# The classes of reaction to fire of EN 13501-1.
_FLOOR_CLASSES = "A1fl A2fl-s1 A2fl-s2 Bfl-s1 Bfl-s2 Cfl-s1 Cfl-s2 Dfl-s1 Dfl-s2 Efl Ffl"
_GRADED = [f"{letter}-s{smoke},d{drops}" for letter in ("A2", "B", "C", "D") for smoke in "123" for drops in "012"]
_LINING_CLASSES = " ".join(["A1", *_GRADED, "E", "E-d2", "F"])


class CarWalls(Section):
    deflection_300n: Annotated[
        Number, Measure("mm", 0, 200, "Elastic deflection under 300 N on 5 cm2 at the worst point")
    ] = None
    set_300n: Annotated[Number, Measure("mm", 0, 200, "Permanent deformation left by 300 N on 5 cm2")] = None
    set_1000n: Annotated[Number, Measure("mm", 0, 200, "Permanent deformation left by 1000 N on 100 cm2")] = None
    low_fire_hazard: Annotated[
        YesNo, Flag("No wall, floor or roof material is dangerous by its flammability or its fumes")
    ] = None
    floor_fire_class: Annotated[Word, OneOf(_FLOOR_CLASSES, "Fire class of the flooring, to EN 13501-1")] = None
    wall_fire_class: Annotated[Word, OneOf(_LINING_CLASSES, "Fire class of the worst wall finish, to EN 13501-1")] = (
        None
    )
    ceiling_fire_class: Annotated[
        Word, OneOf(_LINING_CLASSES, "Fire class of the worst ceiling finish, to EN 13501-1")
    ] = None
    upper_vent_area: Annotated[
        Number, Measure("cm2", 0, 100_000, "Effective area of the vents in the upper part of the car")
    ] = None
    lower_vent_area: Annotated[
        Number, Measure("cm2", 0, 100_000, "Effective area of the vents in the lower part of the car")
    ] = None


class Apron(Section):
    height: Annotated[Number, Measure("m", 0.02, 4, "Height of the apron's vertical part, without the chamfer")] = None
    width: Annotated[Number, Measure("m", 0.2, 10, "Width of the apron, along the sill")] = None
    chamfer_angle: Annotated[Number, Measure("deg", 0, 90, "Angle of the apron's chamfer to the horizontal")] = None
    chamfer_projection: Annotated[Number, Measure("mm", 0, 500, "Projection of the chamfer on a horizontal plane")] = (
        None
    )
    deflection_300n: Annotated[
        Number, Measure("mm", 0, 500, "Elastic deflection under 300 N on 5 cm2 at the foot of the vertical part")
    ] = None
    set_300n: Annotated[Number, Measure("mm", 0, 500, "Permanent deformation left by 300 N on 5 cm2")] = None


class BelowFloor(Section):
    frame: Annotated[
        Number,
        Measure(
            "mm", 20, 5000, "From the car floor down to its lowest part, except the apron and parts beside the rails"
        ),
    ] = None
    striker: Annotated[Number, Measure("mm", 20, 5000, "From the car floor down to the face that meets the buffer")] = (
        None
    )
    shoes: Annotated[Number, Measure("mm", 20, 5000, "From the car floor down to the lowest part beside the rails")] = (
        None
    )


class BalustradeSides(Section):
    left: Annotated[YesNo, Flag("A handrail runs along the left edge of the roof, seen from a landing")] = None
    right: Annotated[YesNo, Flag("A handrail runs along the right edge of the roof, seen from a landing")] = None
    rear: Annotated[YesNo, Flag("A handrail runs along the rear edge of the roof, seen from a landing")] = None
    front: Annotated[YesNo, Flag("A handrail runs along the front edge of the roof, seen from a landing")] = None


class Balustrade(Section):
    sides: Annotated[
        BalustradeSides | None,
        One(BalustradeSides, "The edges of the roof that have a handrail; an edge left out has none"),
    ] = None
    height: Annotated[Number, Measure("m", 0.1, 2.5, "Height from the roof to the top of the handrail")] = None
    wall_gap: Annotated[
        Number, Measure("m", 0, 20, "Greatest free distance from the handrail's outer edge to the well wall")
    ] = None
    handrail_width: Annotated[
        Number, Measure("mm", 5, 200, "Width of the handrail, from its outer edge to its inner edge")
    ] = None
    handrail_clearance: Annotated[
        Number, Measure("m", 0, 20, "Least horizontal distance from the handrail's outer edge to any part in the well")
    ] = None
    edge_distance: Annotated[
        Number, Measure("m", 0, 5, "Greatest distance of the balustrade from the edge of the roof")
    ] = None
    mid_rail: Annotated[YesNo, Flag("The balustrade has a bar at half its height")] = None

    relations = (
        Ordered(
            "handrail_clearance",
            "wall_gap",
            phrase("the least distance from the handrail is more than the greatest"),
            phrase("Check handrail_clearance and wall_gap."),
        ),
    )


class TrapDoor(Section):
    width: Annotated[Number, Measure("m", 0.1, 3, "Clear width of the opening")] = None
    length: Annotated[Number, Measure("m", 0.1, 3, "Clear length of the opening")] = None


class CarRoof(Section):
    level: Annotated[
        Number, Measure("mm", 500, 10_000, "Height from the car floor to the surface of the roof that people stand on")
    ] = None
    parts: Annotated[
        dict[str, RoofPart] | None,
        Several(RoofPart, "roof_part", "What rises above the car roof, except the balustrade; include the guide shoes"),
    ] = None
    load_per_person: Annotated[
        Number,
        Measure(
            "N",
            0,
            100_000,
            "Load that the roof bears without permanent deformation on each of two areas of 0.2 x 0.2 m, anywhere",
        ),
    ] = None
    patch_load: Annotated[
        Number,
        Measure(
            "N",
            0,
            100_000,
            "Load that the roof bears without permanent deformation on one area of 0.3 x 0.3 m, anywhere",
        ),
    ] = None
    standing_width: Annotated[Number, Measure("m", 0, 12, "Width of the clear area for standing")] = None
    standing_length: Annotated[Number, Measure("m", 0, 12, "Length of the clear area for standing")] = None
    wall_gap: Annotated[Number, Measure("m", 0, 20, "Greatest free distance from the roof's edge to the well wall")] = (
        None
    )
    toe_board_height: Annotated[
        Number, Measure("mm", 0, 1200, "Height of the toe board above the roof; 0 mm if there is none")
    ] = None
    takes_balustrade: Annotated[YesNo, Flag("A balustrade can be fitted to the roof")] = None
    balustrade: Annotated[Balustrade | Absent | None, One(Balustrade, "The balustrade", removable=True)] = None
    trap_door: Annotated[TrapDoor | Absent | None, One(TrapDoor, "Emergency trap door", removable=True)] = None
