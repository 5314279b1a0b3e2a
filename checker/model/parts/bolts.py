"""Bolted joints: a group of like bolts that share their load equally."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.relations import Custom, Ordered, exceeds
from checker.model.fields.sections import Absent, One, Section
from checker.model.fields.values import AsListed, Count, Flag, Measure, Number, OneOf, Text, Word, YesNo
from checker.model.parts.materials import Material

_CHECK_BOTH = phrase("Check both values.")


def _strength(description: str) -> Measure:
    return Measure("MPa", 50, 2500, description)


class Thread(Section):
    designation: Annotated[Word, Text("A thread of the catalog")] = None
    system: Annotated[Word, OneOf("metric unified", "ISO metric or unified inch thread")] = None
    diameter: Annotated[Number, Measure("mm", 2, 100, "Nominal diameter")] = None
    pitch: Annotated[Number, Measure("mm", 0.2, 8, "Distance from one thread to the next")] = None
    listed_diameter: Annotated[Number, AsListed("mm", "diameter")] = None

    relations = (
        Ordered("pitch", "diameter", phrase("the pitch is over a third of the diameter"), _CHECK_BOTH, times=3),
    )


def _rising_strengths(size: str) -> tuple[Custom, ...]:
    """A strength that is stated takes the place of the one that the grade has for bolts of this size."""
    proof, yielding, tensile = ([f"{name}_strength", f"{size}_{name}"] for name in ("proof", "yield", "tensile"))

    def falls(lower: Number, graded_lower: Number, upper: Number, graded_upper: Number) -> bool:
        return exceeds(lower or graded_lower, upper or graded_upper)

    def nominal_is_above(stated: Number, graded: Number, *nominals: Number) -> bool:
        return any(exceeds(nominal, stated or graded) for nominal in nominals)

    return (
        Custom(proof + yielding, falls, phrase("the proof strength is above the yield strength"), _CHECK_BOTH),
        Custom(yielding + tensile, falls, phrase("the yield strength is above the tensile strength"), _CHECK_BOTH),
        Custom(
            [*tensile, "nominal_tension", "nominal_thread_shear", "nominal_shank_shear"],
            nominal_is_above,
            phrase("a nominal stress is above the tensile strength"),
            _CHECK_BOTH,
        ),
    )


class Grade(Section):
    designation: Annotated[Word, Text("A class or grade of the catalog")] = None
    proof_strength: Annotated[Number, _strength("Least specified proof strength, Sp; holds at every diameter")] = None
    yield_strength: Annotated[Number, _strength("Least specified yield strength, Sy; holds at every diameter")] = None
    tensile_strength: Annotated[Number, _strength("Least specified tensile strength, Fu; holds at every diameter")] = (
        None
    )
    smallest_diameter: Annotated[
        Number, Measure("mm", 1, 100, "Smallest diameter for which the grade is specified")
    ] = None
    largest_diameter: Annotated[Number, Measure("mm", 2, 110, "Largest diameter for which the grade is specified")] = (
        None
    )
    step_diameter: Annotated[Number, Measure("mm", 2, 100, "Diameter above which the strengths change")] = None
    small_proof: Annotated[Number, _strength("Proof strength up to the step diameter")] = None
    small_yield: Annotated[Number, _strength("Yield strength up to the step diameter")] = None
    small_tensile: Annotated[Number, _strength("Tensile strength up to the step diameter")] = None
    large_proof: Annotated[Number, _strength("Proof strength above the step diameter")] = None
    large_yield: Annotated[Number, _strength("Yield strength above the step diameter")] = None
    large_tensile: Annotated[Number, _strength("Tensile strength above the step diameter")] = None
    nominal_tension: Annotated[Number, _strength("Nominal tensile stress Fnt, for a grade that AISC 360 lists")] = None
    nominal_thread_shear: Annotated[
        Number, _strength("Nominal shear stress Fnv with threads in the shear plane, for a grade that AISC 360 lists")
    ] = None
    nominal_shank_shear: Annotated[
        Number, _strength("Nominal shear stress Fnv with threads excluded, for a grade that AISC 360 lists")
    ] = None
    listed_yield_strength: Annotated[Number, AsListed("MPa", "yield_strength", "large_yield")] = None
    listed_tensile_strength: Annotated[Number, AsListed("MPa", "tensile_strength", "large_tensile")] = None

    relations = (*_rising_strengths("small"), *_rising_strengths("large"))


class Plate(Section):
    thickness: Annotated[Number, Measure("mm", 0.5, 200, "Thickness of the thinnest steel ply")] = None
    bearing_thickness: Annotated[
        Number,
        Measure(
            "mm",
            0.5,
            400,
            "Bearing thickness in double shear: the lesser of the middle ply and the outer plies together",
        ),
    ] = None
    total_thickness: Annotated[
        Number,
        Measure("mm", 0.5, 2000, "Thickness of all the plies together; over five diameters it weakens an A307 bolt"),
    ] = None
    material: Annotated[Material | None, One(Material, "The weakest steel of the plies", catalog="materials")] = None
    hole: Annotated[Number, Measure("mm", 2, 120, "Diameter of the round holes")] = None
    edge_distance: Annotated[Number, Measure("mm", 2, 2000, "Least distance from a hole's centre to any edge")] = None
    greatest_edge_distance: Annotated[
        Number, Measure("mm", 2, 2000, "Greatest distance from an outer hole's centre to its nearest edge")
    ] = None
    spacing: Annotated[Number, Measure("mm", 4, 5000, "Least distance between the centres of holes")] = None
    greatest_spacing: Annotated[Number, Measure("mm", 4, 5000, "Greatest distance between neighbouring holes")] = None
    pattern_length: Annotated[
        Number, Measure("mm", 0, 20_000, "Distance from the first bolt to the last, along the shear")
    ] = None
    separate_feet: Annotated[YesNo, Flag("The bolts hold feet or lugs, not plates in continuous contact")] = None
    edge_strength_shown: Annotated[
        YesNo, Flag("The plate has been checked to AISC 360 J4, so that a shorter edge distance is allowed")
    ] = None

    relations = (
        Ordered("hole", "spacing", phrase("the holes overlap: their diameter is above their spacing"), _CHECK_BOTH),
        Ordered("hole", "edge_distance", phrase("the hole breaks through the edge"), _CHECK_BOTH, times=0.5),
        Ordered("spacing", "greatest_spacing", phrase("the spacing is above the greatest spacing"), _CHECK_BOTH),
        Ordered(
            "edge_distance", "greatest_edge_distance", phrase("the edge distance is above the greatest"), _CHECK_BOTH
        ),
    )


class Preload(Section):
    force: Annotated[
        Number, Measure("kN", 0.01, 10_000, "Preload in one bolt after tightening; the greatest, if it varies")
    ] = None
    least_force: Annotated[
        Number, Measure("kN", 0.01, 10_000, "Least preload in one bolt, after scatter and settling")
    ] = None
    grip: Annotated[Number, Measure("mm", 1, 2000, "Thickness of all that is clamped, with washers")] = None
    shank_length: Annotated[
        Number, Measure("mm", 0, 2000, "Unthreaded length within the grip; 0 if fully threaded")
    ] = None
    bolt_modulus: Annotated[Number, Measure("GPa", 60, 230, "Elastic modulus of the bolt")] = None
    clamped_modulus: Annotated[Number, Measure("GPa", 1, 230, "Elastic modulus of the clamped parts")] = None
    layer_thickness: Annotated[
        Number, Measure("mm", 0.1, 2000, "Thickness of a second material within the grip, next to the head or the nut")
    ] = None
    layer_modulus: Annotated[
        Number, Measure("GPa", 0.01, 230, "Elastic modulus of the second material within the grip")
    ] = None
    cone_angle: Annotated[Number, Measure("deg", 20, 45, "Half the apex angle of the pressure cones")] = None

    relations = (
        Ordered("least_force", "force", phrase("the least preload is above the greatest"), _CHECK_BOTH),
        Ordered("shank_length", "grip", phrase("the shank within the grip is longer than the grip"), _CHECK_BOTH),
        Ordered("layer_thickness", "grip", phrase("the layer is thicker than the grip"), _CHECK_BOTH),
    )


class BoltGroup(Section):
    size: Annotated[Thread | None, One(Thread, "The thread, such as M16 or 3/4-10 UNC", catalog="threads")] = None
    grade: Annotated[
        Grade | None, One(Grade, "Grade of the bolt, such as 8.8, SAE 5 or A325", catalog="bolt-grades")
    ] = None
    count: Annotated[Number, Count(1, 500, "Bolts that share the load equally")] = None
    tension: Annotated[Number, Measure("kN", 0, 1e5, "Greatest tension on the group, with prying, without preload")] = (
        None
    )
    shear: Annotated[Number, Measure("kN", 0, 1e5, "Greatest shear on the group")] = None
    cycles: Annotated[Number, Measure("", 0, 1e12, "Cycles of the tension, in the design's life")] = None
    tension_range: Annotated[
        Number, Measure("kN", 0, 1e5, "Greatest tension less least tension on the group, in service")
    ] = None
    notch_factor: Annotated[
        Number, Measure("", 2, 6, "Notch factor of the thread in fatigue, Kf: 3 rolled, 3.8 cut")
    ] = None
    shear_planes: Annotated[Number, Count(1, 6, "Number of shear planes that cross each bolt")] = None
    threads_excluded: Annotated[YesNo, Flag("Every shear plane crosses the plain shank")] = None
    shear_area: Annotated[
        Number, Measure("mm2", 1, 8000, "Shear area of one bolt in one plane, for the factor on yield")
    ] = None
    plate: Annotated[Plate | None, One(Plate, "The plies and their holes")] = None
    preload: Annotated[
        Preload | Absent | None, One(Preload, "Controlled tightening; none if snug-tight", removable=True)
    ] = None
    required_factor: Annotated[
        Number, Measure("", 1, 30, "Required factor of safety on yield, proof load and separation")
    ] = None
    required_fatigue_factor: Annotated[
        Number, Measure("", 1, 30, "Required factor of safety on the textbook's fatigue strength")
    ] = None
    specified_size: Annotated[
        Thread | None, One(Thread, "The thread that the maker of the fixed part specifies", catalog="threads")
    ] = None
    specified_grade: Annotated[
        Grade | None, One(Grade, "The grade that the maker specifies", catalog="bolt-grades")
    ] = None
    specified_count: Annotated[Number, Count(1, 500, "The number of bolts that the maker specifies")] = None

    relations = (
        Ordered("tension_range", "tension", phrase("the range of tension is above the greatest tension"), _CHECK_BOTH),
        Ordered("size.diameter", "plate.hole", phrase("the bolt is wider than its hole"), _CHECK_BOTH),
        Custom(
            ["shear_planes", "plate.bearing_thickness", "plate.thickness"],
            lambda planes, bearing, thinnest: planes in (None, 1) and exceeds(bearing, thinnest),
            phrase("in single shear the bearing thickness is above that of the thinnest ply"),
            _CHECK_BOTH,
        ),
        Custom(
            ["shear_area", "size.diameter"],
            lambda area, diameter: diameter and exceeds(area, 0.79 * diameter**2),
            phrase("the shear area is above that of the shank"),
            _CHECK_BOTH,
        ),
    )
