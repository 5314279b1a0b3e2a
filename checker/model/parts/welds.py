"""Groups of fillet welds. The depth of an outline runs along the main shear force, and its width across it."""

from typing import Annotated, Self

from pydantic import model_validator

from checker.errors import UnreadableError
from checker.language import say
from checker.model.fields.sections import One, Section
from checker.model.fields.values import AsListed, Count, Flag, Measure, Number, OneOf, Text, Word, YesNo
from checker.model.parts.materials import Material

_SIZES = {"line": ("depth",), "circle": ("diameter",)}


class Electrode(Section):
    designation: Annotated[Word, Text("An electrode or wire of the catalog")] = None
    tensile_strength: Annotated[Number, Measure("MPa", 300, 1000, "Classification strength, FEXX")] = None
    yield_strength: Annotated[Number, Measure("MPa", 200, 1000, "Least specified, of the weld metal")] = None
    low_hydrogen: Annotated[YesNo, Flag("A low-hydrogen electrode, or a wire process (GMAW, FCAW, SAW)")] = None
    listed_tensile_strength: Annotated[Number, AsListed("MPa", "tensile_strength")] = None

    @model_validator(mode="after")
    def yields_before_it_breaks(self) -> Self:
        if self.yield_strength and self.tensile_strength and self.yield_strength > self.tensile_strength:
            raise UnreadableError(say("the yield strength is above the tensile strength"), say("Check them both."))
        return self


class BaseMetal(Section):
    material: Annotated[Material | None, One(Material, "Its steel", catalog="materials")] = None
    thickness: Annotated[Number, Measure("mm", 0.3, 500, "Of the plate or wall at the weld")] = None
    welded_faces: Annotated[
        Number, Count(1, 2, "2 where fillets on opposite faces load the same thickness, as on a tee's stem; else 1")
    ] = None


class Weld(Section):
    outline: Annotated[
        Word,
        OneOf(
            "line two_sides top_and_bottom l c u box circle",
            "A line is one side; l is the top and one side; c is top, bottom and one side; u is the top and both sides",
        ),
    ] = None
    depth: Annotated[Number, Measure("mm", 2, 20_000, "Of the outline, along shear_force")] = None
    width: Annotated[Number, Measure("mm", 1, 20_000, "Of the outline, across shear_force")] = None
    diameter: Annotated[Number, Measure("mm", 3, 5000, "Of a circle, at the root of the weld")] = None
    count: Annotated[Number, Count(1, 100, "Like outlines that share each load equally")] = None
    leg: Annotated[Number, Measure("mm", 1, 60, "Of the fillet, not its throat; both legs are equal")] = None
    joint: Annotated[Word, OneOf("tee lap", "In a lap joint the fillet runs along an edge of the part")] = None
    electrode: Annotated[Electrode | None, One(Electrode, "The filler metal", catalog="electrodes")] = None
    part: Annotated[BaseMetal | None, One(BaseMetal, "What is welded on: a tee's stem, the upper plate of a lap")] = (
        None
    )
    support: Annotated[BaseMetal | None, One(BaseMetal, "What it is welded to")] = None

    shear_force: Annotated[Number, Measure("kN", -1e5, 1e5, "Service load along the depth; 0 N if none")] = None
    side_force: Annotated[Number, Measure("kN", -1e5, 1e5, "Service load along the width")] = None
    axial_force: Annotated[Number, Measure("kN", -1e5, 1e5, "Service load square to the outline's plane")] = None
    bending_moment: Annotated[
        Number, Measure("Nm", -1e8, 1e8, "Service moment about the centroid that pulls the top or bottom off")
    ] = None
    side_moment: Annotated[
        Number, Measure("Nm", -1e8, 1e8, "Service moment about the centroid that pulls one side off")
    ] = None
    torque: Annotated[Number, Measure("Nm", -1e8, 1e8, "Service moment about the centroid, in the plane")] = None

    cycles: Annotated[Number, Measure("", 0, 1e12, "Load cycles in the design life")] = None
    load_ratio: Annotated[
        Number, Measure("", -1, 1, "Least over greatest load in a cycle: 0 if it is taken off, -1 if it reverses")
    ] = None
    fatigue_category: Annotated[
        Word, OneOf("b b_prime c d e e_prime", "Of the base metal at the weld, by AWS D1.1 Table 4.5")
    ] = None
    toe_stress: Annotated[
        Number, Measure("MPa", 0, 1000, "Nominal stress in the base metal at the weld under the greatest load")
    ] = None
    required_factor: Annotated[Number, Measure("", 1, 30, "The design's own factor on yield")] = None

    end_loaded: Annotated[
        YesNo, Flag("Takes a member's axial force at its end; asked beyond 100 legs of length, and of short side welds")
    ] = None
    shaped_part: Annotated[YesNo, Flag("The part is an angle, a channel or a tube, and no flat bar or plate")] = None
    intermittent: Annotated[YesNo, Flag("The lines are pieces of an intermittent weld; asked under 38 mm")] = None
    built_out: Annotated[YesNo, Flag("The drawing has the fillet built out to the full thickness of the edge")] = None
    calculated_preheat: Annotated[YesNo, Flag("Preheat is calculated to prevent hydrogen cracking")] = None

    @model_validator(mode="after")
    def sizes_belong_to_the_outline(self) -> Self:
        if self.outline:
            own = _SIZES.get(self.outline, ("depth", "width"))
            for size in ("depth", "width", "diameter"):
                if size not in own and getattr(self, size) is not None:
                    raise UnreadableError(
                        say("a {outline} outline has no {size}", outline=self.outline, size=size),
                        say("Give its {sizes}.", sizes=f" {say('and')} ".join(own)),
                    )
        return self

    @model_validator(mode="after")
    def counts_both_faces_of_a_stem(self) -> Self:
        # One face would halve the stress in the part, and skip the fatigue of the root.
        gap = {"two_sides": self.width, "top_and_bottom": self.depth}.get(self.outline or "")
        stem = self.part.thickness if self.joint == "tee" and self.part and self.part.welded_faces == 1 else None
        if gap and stem and gap <= stem * (1 + 1e-9):
            raise UnreadableError(
                say("the two lines lie on opposite faces of the part"), say("Give the part 2 welded_faces.")
            )
        return self
