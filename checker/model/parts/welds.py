"""Groups of fillet welds. The depth of an outline runs along the main shear force, and its width across it."""

from typing import Annotated

from checker.language import phrase, say
from checker.model.fields.relations import Custom, Fillings, Separately, reaches
from checker.model.fields.sections import One, Section
from checker.model.fields.values import AsListed, Count, Flag, Measure, Number, OneOf, Text, Word, YesNo
from checker.model.parts.materials import YIELDS_BEFORE_IT_BREAKS, Material

_SIZES = {"line": ("depth",), "circle": ("diameter",)}
_EVERY_SIZE = ("depth", "width", "diameter")


class Electrode(Section):
    designation: Annotated[Word, Text("An electrode or wire of the catalog")] = None
    tensile_strength: Annotated[Number, Measure("MPa", 300, 1000, "Classification strength, FEXX")] = None
    yield_strength: Annotated[Number, Measure("MPa", 200, 1000, "Least specified yield strength of the weld metal")] = (
        None
    )
    low_hydrogen: Annotated[YesNo, Flag("A low-hydrogen electrode, or a wire process (GMAW, FCAW, SAW)")] = None
    listed_tensile_strength: Annotated[Number, AsListed("MPa", "tensile_strength")] = None

    relations = (YIELDS_BEFORE_IT_BREAKS,)


class BaseMetal(Section):
    material: Annotated[Material | None, One(Material, "Steel of the part", catalog="materials")] = None
    thickness: Annotated[Number, Measure("mm", 0.3, 500, "Thickness of the plate or wall at the weld")] = None
    welded_faces: Annotated[
        Number, Count(1, 2, "2 where fillets on opposite faces load the same thickness, as on a tee's stem; else 1")
    ] = None


def _foreign_size(outline: Word, *sizes: Number) -> Fillings | None:
    if outline is None:
        return None
    own = _SIZES.get(outline, ("depth", "width"))
    for name, size in zip(_EVERY_SIZE, sizes, strict=True):
        if size is not None and name not in own:
            return {"outline": outline, "size": name, "sizes": f" {say('and')} ".join(own)}
    return None


def _counts_one_face_of_a_stem(
    outline: Word, depth: Number, width: Number, joint: Word, faces: Number, thickness: Number
) -> bool:
    # One face would halve the stress in the part, and skip the fatigue of the root.
    gap = {"two_sides": width, "top_and_bottom": depth}.get(outline or "")
    return joint == "tee" and faces == 1 and reaches(thickness, gap)


class Weld(Section):
    outline: Annotated[
        Word,
        OneOf(
            "line two_sides top_and_bottom l c u box circle",
            "Shape of the weld group: line is one side; l is the top and one side; c is top, bottom and one "
            "side; u is the top and both sides",
        ),
    ] = None
    depth: Annotated[Number, Measure("mm", 2, 20_000, "Depth of the outline, along shear_force")] = None
    width: Annotated[Number, Measure("mm", 1, 20_000, "Width of the outline, across shear_force")] = None
    diameter: Annotated[Number, Measure("mm", 3, 5000, "Diameter of a circular outline, at the root of the weld")] = (
        None
    )
    count: Annotated[Number, Count(1, 100, "Number of identical outlines that share each load equally")] = None
    leg: Annotated[Number, Measure("mm", 1, 60, "Leg of the fillet, not its throat; both legs are equal")] = None
    joint: Annotated[Word, OneOf("tee lap", "In a lap joint the fillet runs along an edge of the part")] = None
    electrode: Annotated[Electrode | None, One(Electrode, "The filler metal", catalog="electrodes")] = None
    part: Annotated[BaseMetal | None, One(BaseMetal, "What is welded on: a tee's stem, the upper plate of a lap")] = (
        None
    )
    support: Annotated[BaseMetal | None, One(BaseMetal, "What the part is welded to")] = None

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
        Word, OneOf("b b_prime c d e e_prime", "Fatigue category of the base metal at the weld, by AWS D1.1 Table 4.5")
    ] = None
    toe_stress: Annotated[
        Number, Measure("MPa", 0, 1000, "Nominal stress in the base metal at the weld under the greatest load")
    ] = None
    required_factor: Annotated[Number, Measure("", 1, 30, "The design's own factor on yield")] = None

    end_loaded: Annotated[
        YesNo,
        Flag(
            "The weld takes a member's axial force at its end; needed for welds over 100 legs long, and for "
            "short side welds"
        ),
    ] = None
    shaped_part: Annotated[YesNo, Flag("The part is an angle, a channel or a tube, and no flat bar or plate")] = None
    intermittent: Annotated[
        YesNo, Flag("The lines are pieces of an intermittent weld; needed for lines under 38 mm long")
    ] = None
    built_out: Annotated[YesNo, Flag("The drawing has the fillet built out to the full thickness of the edge")] = None
    calculated_preheat: Annotated[YesNo, Flag("Preheat is calculated to prevent hydrogen cracking")] = None

    relations = (
        Custom(
            ["outline", *_EVERY_SIZE],
            _foreign_size,
            phrase("a {outline} outline has no {size}"),
            phrase("Give its {sizes}."),
        ),
        Separately(
            Custom(
                ["outline", "depth", "width", "joint", "part.welded_faces", "part.thickness"],
                _counts_one_face_of_a_stem,
                phrase("the two lines lie on opposite faces of the part"),
                phrase("Give the part 2 welded_faces."),
            )
        ),
    )
