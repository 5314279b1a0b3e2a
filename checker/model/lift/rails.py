"""Guide rails. The x axis of a profile is parallel to its foot; y is its axis of symmetry."""

from typing import Annotated

from checker.model.fields.sections import One, Section
from checker.model.fields.values import Count, Measure, Number, OneOf, Text, Word


class RailProfile(Section):
    designation: Annotated[Word, Text("A rail of the catalog")] = None
    finish: Annotated[Word, OneOf("cold_drawn machined unmachined formed_sheet", "How the running faces are made")] = (
        None
    )
    area: Annotated[Number, Measure("cm2", 1, 150, "Area of the cross-section")] = None
    mass_per_length: Annotated[Number, Measure("kg/m", 0.5, 120, "Mass per length of one rail")] = None
    inertia_x: Annotated[
        Number, Measure("cm4", 0.5, 5000, "Second moment of area that resists forces in the plane of the rails")
    ] = None
    inertia_y: Annotated[
        Number, Measure("cm4", 0.5, 5000, "Second moment of area that resists forces across the plane of the rails")
    ] = None
    modulus_x: Annotated[Number, Measure("cm3", 0.3, 500, "Least elastic section modulus about x")] = None
    modulus_y: Annotated[Number, Measure("cm3", 0.3, 500, "Least elastic section modulus about y")] = None
    radius_x: Annotated[Number, Measure("cm", 0.3, 8, "Radius of gyration about x; derived if omitted")] = None
    radius_y: Annotated[Number, Measure("cm", 0.3, 8, "Radius of gyration about y; derived if omitted")] = None
    height: Annotated[Number, Measure("mm", 20, 250, "Height from the back of the foot to the tip of the blade")] = None
    foot_width: Annotated[Number, Measure("mm", 20, 250, "Width of the foot")] = None
    foot_thickness: Annotated[Number, Measure("mm", 1, 50, "Thickness of the foot where it meets the neck")] = None
    neck_thickness: Annotated[Number, Measure("mm", 1, 40, "Thickness of the neck that joins blade and foot")] = None
    sheet_thickness: Annotated[Number, Measure("mm", 0.5, 10, "Thickness of the sheet of a formed-sheet rail")] = None
    blade_thickness: Annotated[Number, Measure("mm", 2, 50, "Thickness of the blade, between the running faces")] = None
    blade_height: Annotated[Number, Measure("mm", 10, 120, "Height of the running faces")] = None


class Rail(Section):
    count: Annotated[Number, Count(1, 8, "Number of rails")] = None
    profile: Annotated[RailProfile | None, One(RailProfile, "The T section", catalog="rails")] = None
    tensile_strength: Annotated[Number, Measure("MPa", 200, 1200, "Tensile strength of the steel, Rm")] = None
    elongation: Annotated[Number, Measure("%", 1, 60, "Elongation of the steel at fracture, A5")] = None
    elastic_modulus: Annotated[Number, Measure("GPa", 150, 220, "Elastic modulus of the steel")] = None
    length: Annotated[Number, Measure("m", 1, 850, "Length of one line of rail")] = None
    gauge: Annotated[Number, Measure("mm", 200, 15_000, "Distance between the tips of the two rails' blades")] = None
    from_front: Annotated[
        Number, Measure("mm", 0, 20_000, "From the entrance wall of the well to the line of the rails")
    ] = None
    bracket_spacing: Annotated[Number, Measure("m", 0.2, 10, "Greatest distance between brackets")] = None
    shoe_spacing: Annotated[Number, Measure("m", 0.3, 12, "Distance between upper and lower guide shoes")] = None
    shoes: Annotated[Word, OneOf("roller sliding", "Kind of guide shoe")] = None
    lining_width: Annotated[
        Number,
        Measure("mm", 5, 120, "Width of a sliding shoe's lining where it bears on the side of the blade, tip to foot"),
    ] = None
    lining_length: Annotated[Number, Measure("mm", 20, 1000, "Length of a sliding shoe's lining, along the rail")] = (
        None
    )
    gauge_variation: Annotated[
        Number, Measure("mm", 0, 100, "Greatest less least distance between the rails over their height")
    ] = None
    structure_deflection_x: Annotated[
        Number, Measure("mm", 0, 50, "Deflection of brackets and building, across the line of the rails")
    ] = None
    structure_deflection_y: Annotated[
        Number, Measure("mm", 0, 50, "Deflection of brackets and building, along the line of the rails")
    ] = None
    clip_force: Annotated[Number, Measure("N", 0, 1e6, "Push-through force of all the clips of one rail")] = None
    auxiliary_force: Annotated[
        Number,
        Measure(
            "N", 0, 1e6, "Force on one rail from equipment that machine.support does not cover, with its impact factor"
        ),
    ] = None
