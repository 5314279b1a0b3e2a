"""The cross-section of a member. x is the axis across the depth, which is usually the strong one."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.relations import Custom, Ordered, exceeds, reaches
from checker.model.fields.sections import Section
from checker.model.fields.values import AsListed, Measure, Number, OneOf, Text, Word


def _half_a_side(depth: Number, width: Number) -> Number:
    return min((side / 2 for side in (depth, width) if side), default=None)


class Profile(Section):
    designation: Annotated[Word, Text("A section of the catalog")] = None
    shape: Annotated[
        Word, OneOf("i_shape channel rectangular_tube round_tube flat_bar round_bar other", "Form of the section")
    ] = None
    fabrication: Annotated[Word, OneOf("rolled welded", "Whether an I shape is rolled, or welded from plates")] = None
    flanges: Annotated[
        Word, OneOf("parallel tapered", "Whether the flange faces of an I shape or a channel are parallel or tapered")
    ] = None
    depth: Annotated[Number, Measure("mm", 1, 2000, "Overall depth; the outside diameter of a round section")] = None
    width: Annotated[Number, Measure("mm", 1, 1500, "Overall width, or the width of the flange")] = None
    wall: Annotated[Number, Measure("mm", 0.3, 100, "Nominal wall of a tube")] = None
    design_wall: Annotated[
        Number, Measure("mm", 0.3, 100, "Wall thickness used in calculations; 0.93 of the nominal if omitted")
    ] = None
    corner_radius: Annotated[
        Number,
        Measure("mm", 0, 300, "Outside corner radius of a rectangular tube; 0 if sharp, two design walls if omitted"),
    ] = None
    web_thickness: Annotated[Number, Measure("mm", 0.5, 150, "Web thickness of an I shape or a channel")] = None
    flange_thickness: Annotated[
        Number,
        Measure("mm", 0.5, 150, "Mean flange thickness; if the flange tapers, state the section's properties too"),
    ] = None
    flat_depth: Annotated[
        Number, Measure("mm", 1, 2000, "Flat depth of the web or the side of a tube, between fillets")
    ] = None
    flat_width: Annotated[Number, Measure("mm", 1, 1500, "Flat width of the top of a tube, between fillets")] = None
    area: Annotated[Number, Measure("cm2", 0.01, 5000, "Gross area of the section")] = None
    mass_per_length: Annotated[Number, Measure("kg/m", 0.01, 4000, "Mass per length of one section")] = None
    inertia_x: Annotated[Number, Measure("cm4", 1e-5, 1e7, "Second moment of area about x")] = None
    inertia_y: Annotated[Number, Measure("cm4", 1e-5, 1e7, "Second moment of area about y")] = None
    modulus_x: Annotated[Number, Measure("cm3", 1e-4, 2e5, "Least elastic section modulus about x")] = None
    modulus_y: Annotated[Number, Measure("cm3", 1e-4, 2e5, "Least elastic section modulus about y")] = None
    plastic_modulus_x: Annotated[Number, Measure("cm3", 1e-4, 2e5, "Plastic section modulus about x")] = None
    plastic_modulus_y: Annotated[Number, Measure("cm3", 1e-4, 2e5, "Plastic section modulus about y")] = None
    radius_x: Annotated[Number, Measure("cm", 0.02, 100, "Radius of gyration about x")] = None
    radius_y: Annotated[Number, Measure("cm", 0.02, 100, "Radius of gyration about y")] = None
    torsion_constant: Annotated[Number, Measure("cm4", 1e-5, 1e7, "St Venant's torsion constant, J")] = None
    torsion_modulus: Annotated[Number, Measure("cm3", 1e-4, 2e5, "Torque over the greatest shear stress")] = None
    warping_constant: Annotated[Number, Measure("cm6", 0, 1e10, "Warping constant, Cw")] = None
    shear_centre: Annotated[Number, Measure("cm", 0, 50, "Distance from a channel's centroid to its shear centre")] = (
        None
    )
    listed_depth: Annotated[Number, AsListed("mm", "depth")] = None
    listed_width: Annotated[Number, AsListed("mm", "width")] = None
    listed_wall: Annotated[Number, AsListed("mm", "wall")] = None
    listed_web_thickness: Annotated[Number, AsListed("mm", "web_thickness")] = None
    listed_flange_thickness: Annotated[Number, AsListed("mm", "flange_thickness")] = None
    listed_torsion_constant: Annotated[Number, AsListed("cm4", "torsion_constant")] = None

    relations = (
        Custom(
            ["depth", "width", "wall", "design_wall"],
            lambda depth, width, *walls: any(reaches(wall, _half_a_side(depth, width)) for wall in walls),
            phrase("the wall is too thick for the size of the tube"),
            phrase("Check the wall against the depth and the width."),
        ),
        Ordered(
            "design_wall",
            "wall",
            phrase("the design wall is thicker than the wall"),
            phrase("Check design_wall and wall."),
        ),
        Custom(
            ["depth", "width", "corner_radius"],
            lambda depth, width, radius: exceeds(radius, _half_a_side(depth, width)),
            phrase("the corner radius is more than half a side"),
            phrase("Check corner_radius."),
        ),
        Ordered(
            "flange_thickness",
            "depth",
            phrase("the flanges are so thick that they leave no web"),
            phrase("Check flange_thickness and depth."),
            times=2,
            strict=True,
        ),
        Ordered(
            "web_thickness",
            "width",
            phrase("the web is as wide as the flanges"),
            phrase("Check web_thickness and width."),
            strict=True,
        ),
        *(
            Ordered(
                f"flat_{side}",
                side,
                phrase("a flat is longer than its side"),
                phrase("Check flat_depth and flat_width."),
            )
            for side in ("depth", "width")
        ),
    )
