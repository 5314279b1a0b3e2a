"""The cross-section of a member. x is the axis across the depth, which is usually the strong one."""

from typing import Annotated, Self

from pydantic import model_validator

from checker.errors import UnreadableError
from checker.language import say
from checker.model.fields.sections import Section
from checker.model.fields.values import AsListed, Measure, Number, OneOf, Text, Word


class Profile(Section):
    designation: Annotated[Word, Text("A section of the catalog")] = None
    shape: Annotated[
        Word, OneOf("i_shape channel rectangular_tube round_tube flat_bar round_bar other", "Form of the section")
    ] = None
    fabrication: Annotated[Word, OneOf("rolled welded", "Of an I shape: rolled, or welded from plates")] = None
    flanges: Annotated[Word, OneOf("parallel tapered", "Of an I shape or a channel: the faces of each flange")] = None
    depth: Annotated[Number, Measure("mm", 1, 2000, "Overall; the outside diameter of a round section")] = None
    width: Annotated[Number, Measure("mm", 1, 1500, "Overall, or of the flange")] = None
    wall: Annotated[Number, Measure("mm", 0.3, 100, "Nominal wall of a tube")] = None
    design_wall: Annotated[Number, Measure("mm", 0.3, 100, "Wall that counts; 0.93 of the nominal if omitted")] = None
    corner_radius: Annotated[
        Number, Measure("mm", 0, 300, "Outside, of a rectangular tube; 0 if sharp, two design walls if omitted")
    ] = None
    web_thickness: Annotated[Number, Measure("mm", 0.5, 150, "Of an I shape or a channel")] = None
    flange_thickness: Annotated[Number, Measure("mm", 0.5, 150, "Mean; if it tapers, state the properties too")] = None
    flat_depth: Annotated[Number, Measure("mm", 1, 2000, "Of the web or the side of a tube, between fillets")] = None
    flat_width: Annotated[Number, Measure("mm", 1, 1500, "Of the top of a tube, between fillets")] = None
    area: Annotated[Number, Measure("cm2", 0.01, 5000, "Gross")] = None
    mass_per_length: Annotated[Number, Measure("kg/m", 0.01, 4000, "Of one section")] = None
    inertia_x: Annotated[Number, Measure("cm4", 1e-5, 1e7, "Second moment of area about x")] = None
    inertia_y: Annotated[Number, Measure("cm4", 1e-5, 1e7, "Second moment of area about y")] = None
    modulus_x: Annotated[Number, Measure("cm3", 1e-4, 2e5, "Least elastic section modulus about x")] = None
    modulus_y: Annotated[Number, Measure("cm3", 1e-4, 2e5, "Least elastic section modulus about y")] = None
    plastic_modulus_x: Annotated[Number, Measure("cm3", 1e-4, 2e5, "About x")] = None
    plastic_modulus_y: Annotated[Number, Measure("cm3", 1e-4, 2e5, "About y")] = None
    radius_x: Annotated[Number, Measure("cm", 0.02, 100, "Radius of gyration about x")] = None
    radius_y: Annotated[Number, Measure("cm", 0.02, 100, "Radius of gyration about y")] = None
    torsion_constant: Annotated[Number, Measure("cm4", 1e-5, 1e7, "St Venant's, J")] = None
    torsion_modulus: Annotated[Number, Measure("cm3", 1e-4, 2e5, "Torque over the greatest shear stress")] = None
    warping_constant: Annotated[Number, Measure("cm6", 0, 1e10, "Cw")] = None
    shear_centre: Annotated[Number, Measure("cm", 0, 50, "Of a channel, from its centroid")] = None
    listed_depth: Annotated[Number, AsListed("mm", "depth")] = None
    listed_width: Annotated[Number, AsListed("mm", "width")] = None
    listed_wall: Annotated[Number, AsListed("mm", "wall")] = None
    listed_web_thickness: Annotated[Number, AsListed("mm", "web_thickness")] = None
    listed_flange_thickness: Annotated[Number, AsListed("mm", "flange_thickness")] = None
    listed_torsion_constant: Annotated[Number, AsListed("cm4", "torsion_constant")] = None

    @model_validator(mode="after")
    def can_be_made(self) -> Self:
        half = min((side / 2 for side in (self.depth, self.width) if side), default=float("inf"))
        if any(wall and wall >= half for wall in (self.wall, self.design_wall)):
            raise UnreadableError(
                say("the wall fills the tube"), say("Check the wall against the depth and the width.")
            )
        if self.wall and self.design_wall and self.design_wall > self.wall:
            raise UnreadableError(say("the design wall is thicker than the wall"), say("Check design_wall and wall."))
        if self.corner_radius and self.corner_radius > half:
            raise UnreadableError(say("the corner radius is more than half a side"), say("Check corner_radius."))
        if self.flange_thickness and self.depth and 2 * self.flange_thickness >= self.depth:
            raise UnreadableError(say("the flanges leave no web"), say("Check flange_thickness and depth."))
        if self.web_thickness and self.width and self.web_thickness >= self.width:
            raise UnreadableError(say("the web is as wide as the flanges"), say("Check web_thickness and width."))
        for flat, side in ((self.flat_depth, self.depth), (self.flat_width, self.width)):
            if flat and side and flat > side:
                raise UnreadableError(say("a flat is longer than its side"), say("Check flat_depth and flat_width."))
        return self
