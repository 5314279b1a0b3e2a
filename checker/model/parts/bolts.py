"""Bolted joints: a group of like bolts that share their load equally."""

from typing import Annotated, Self

from pydantic import model_validator

from checker.errors import UnreadableError
from checker.language import phrase, say
from checker.model.fields.sections import Absent, One, Section
from checker.model.fields.values import AsListed, Count, Flag, Measure, Number, OneOf, Text, Word, YesNo
from checker.model.parts.materials import Material


def _refuse_above(lesser: Number, greater: Number, message: str) -> None:
    # The slack lets one size be typed in two units.
    if lesser is not None and greater is not None and lesser > greater * (1 + 1e-9):
        raise UnreadableError(say(message), say("Check them both."))


def _strength(description: str) -> Measure:
    return Measure("MPa", 50, 2500, description)


class Thread(Section):
    designation: Annotated[Word, Text("A thread of the catalog")] = None
    system: Annotated[Word, OneOf("metric unified", "ISO metric or unified inch thread")] = None
    diameter: Annotated[Number, Measure("mm", 2, 100, "Nominal diameter")] = None
    pitch: Annotated[Number, Measure("mm", 0.2, 8, "From one thread to the next")] = None
    listed_diameter: Annotated[Number, AsListed("mm", "diameter")] = None

    @model_validator(mode="after")
    def has_a_core(self) -> Self:
        _refuse_above(self.pitch and 3 * self.pitch, self.diameter, phrase("the pitch is over a third of the diameter"))
        return self


class Grade(Section):
    designation: Annotated[Word, Text("A class or grade of the catalog")] = None
    proof_strength: Annotated[Number, _strength("Least specified, Sp; holds at every diameter")] = None
    yield_strength: Annotated[Number, _strength("Least specified, Sy; holds at every diameter")] = None
    tensile_strength: Annotated[Number, _strength("Least specified, Fu; holds at every diameter")] = None
    smallest_diameter: Annotated[Number, Measure("mm", 1, 100, "For which the grade is specified")] = None
    largest_diameter: Annotated[Number, Measure("mm", 2, 110, "For which the grade is specified")] = None
    step_diameter: Annotated[Number, Measure("mm", 2, 100, "Above which the strengths change")] = None
    small_proof: Annotated[Number, _strength("Proof strength up to the step diameter")] = None
    small_yield: Annotated[Number, _strength("Yield strength up to the step diameter")] = None
    small_tensile: Annotated[Number, _strength("Tensile strength up to the step diameter")] = None
    large_proof: Annotated[Number, _strength("Proof strength above the step diameter")] = None
    large_yield: Annotated[Number, _strength("Yield strength above the step diameter")] = None
    large_tensile: Annotated[Number, _strength("Tensile strength above the step diameter")] = None
    nominal_tension: Annotated[Number, _strength("Fnt, for a grade that AISC 360 lists")] = None
    nominal_thread_shear: Annotated[Number, _strength("Fnv with threads in the shear plane, likewise")] = None
    nominal_shank_shear: Annotated[Number, _strength("Fnv with threads excluded, likewise")] = None
    listed_yield_strength: Annotated[Number, AsListed("MPa", "yield_strength", "large_yield")] = None
    listed_tensile_strength: Annotated[Number, AsListed("MPa", "tensile_strength", "large_tensile")] = None

    @model_validator(mode="after")
    def strengths_rise(self) -> Self:
        for proof, yielding, tensile in (
            (self.small_proof, self.small_yield, self.small_tensile),
            (self.large_proof, self.large_yield, self.large_tensile),
        ):
            proof = self.proof_strength or proof
            yielding = self.yield_strength or yielding
            tensile = self.tensile_strength or tensile
            _refuse_above(proof, yielding, phrase("the proof strength is above the yield strength"))
            _refuse_above(yielding, tensile, phrase("the yield strength is above the tensile strength"))
            for nominal in (self.nominal_tension, self.nominal_thread_shear, self.nominal_shank_shear):
                _refuse_above(nominal, tensile, phrase("a nominal stress is above the tensile strength"))
        return self


class Plate(Section):
    thickness: Annotated[Number, Measure("mm", 0.5, 200, "Of the thinnest steel ply")] = None
    bearing_thickness: Annotated[
        Number, Measure("mm", 0.5, 400, "In double shear: the lesser of the middle ply and the outer plies together")
    ] = None
    total_thickness: Annotated[
        Number, Measure("mm", 0.5, 2000, "Of all the plies together; over five diameters it weakens an A307 bolt")
    ] = None
    material: Annotated[Material | None, One(Material, "The weakest steel of the plies", catalog="materials")] = None
    hole: Annotated[Number, Measure("mm", 2, 120, "Diameter of the round holes")] = None
    edge_distance: Annotated[Number, Measure("mm", 2, 2000, "Least, from a hole's centre to any edge")] = None
    greatest_edge_distance: Annotated[
        Number, Measure("mm", 2, 2000, "Greatest, from an outer hole's centre to its nearest edge")
    ] = None
    spacing: Annotated[Number, Measure("mm", 4, 5000, "Least, between the centres of holes")] = None
    greatest_spacing: Annotated[Number, Measure("mm", 4, 5000, "Greatest, between neighbouring holes")] = None
    pattern_length: Annotated[Number, Measure("mm", 0, 20_000, "First bolt to last, along the shear")] = None
    separate_feet: Annotated[YesNo, Flag("The bolts hold feet or lugs, not plates in continuous contact")] = None
    edge_strength_shown: Annotated[
        YesNo, Flag("The plate has been checked to AISC 360 J4, so that a shorter edge distance is allowed")
    ] = None

    @model_validator(mode="after")
    def holes_fit(self) -> Self:
        _refuse_above(self.hole, self.spacing, phrase("the holes overlap: their diameter is above their spacing"))
        _refuse_above(self.hole and self.hole / 2, self.edge_distance, phrase("the hole breaks through the edge"))
        _refuse_above(self.spacing, self.greatest_spacing, phrase("the spacing is above the greatest spacing"))
        _refuse_above(
            self.edge_distance, self.greatest_edge_distance, phrase("the edge distance is above the greatest")
        )
        return self


class Preload(Section):
    force: Annotated[
        Number, Measure("kN", 0.01, 10_000, "In one bolt after tightening; the greatest, if it varies")
    ] = None
    least_force: Annotated[Number, Measure("kN", 0.01, 10_000, "In one bolt, after scatter and settling")] = None
    grip: Annotated[Number, Measure("mm", 1, 2000, "Thickness of all that is clamped, with washers")] = None
    shank_length: Annotated[Number, Measure("mm", 0, 2000, "Unthreaded, within the grip; 0 if fully threaded")] = None
    bolt_modulus: Annotated[Number, Measure("GPa", 60, 230, "Elastic modulus of the bolt")] = None
    clamped_modulus: Annotated[Number, Measure("GPa", 1, 230, "Elastic modulus of the clamped parts")] = None
    layer_thickness: Annotated[
        Number, Measure("mm", 0.1, 2000, "Of a second material within the grip, next to the head or the nut")
    ] = None
    layer_modulus: Annotated[Number, Measure("GPa", 0.01, 230, "Elastic modulus of that second material")] = None
    cone_angle: Annotated[Number, Measure("deg", 20, 45, "Half the apex angle of the pressure cones")] = None

    @model_validator(mode="after")
    def fits_the_grip(self) -> Self:
        _refuse_above(self.least_force, self.force, phrase("the least preload is above the greatest"))
        _refuse_above(self.shank_length, self.grip, phrase("the shank within the grip is longer than the grip"))
        _refuse_above(self.layer_thickness, self.grip, phrase("the layer is thicker than the grip"))
        return self


class BoltGroup(Section):
    size: Annotated[Thread | None, One(Thread, "The thread, such as M16 or 3/4-10 UNC", catalog="threads")] = None
    grade: Annotated[Grade | None, One(Grade, "Such as 8.8, SAE 5 or A325", catalog="bolt-grades")] = None
    count: Annotated[Number, Count(1, 500, "Bolts that share the load equally")] = None
    tension: Annotated[Number, Measure("kN", 0, 1e5, "Greatest on the group, with prying, without preload")] = None
    shear: Annotated[Number, Measure("kN", 0, 1e5, "Greatest on the group")] = None
    cycles: Annotated[Number, Measure("", 0, 1e12, "Of the tension, in the design's life")] = None
    tension_range: Annotated[Number, Measure("kN", 0, 1e5, "Greatest less least on the group, in service")] = None
    notch_factor: Annotated[Number, Measure("", 2, 6, "Of the thread in fatigue, Kf: 3 rolled, 3.8 cut")] = None
    shear_planes: Annotated[Number, Count(1, 6, "That cross each bolt")] = None
    threads_excluded: Annotated[YesNo, Flag("Every shear plane crosses the plain shank")] = None
    shear_area: Annotated[Number, Measure("mm2", 1, 8000, "Of one bolt in one plane, for the factor on yield")] = None
    plate: Annotated[Plate | None, One(Plate, "The plies and their holes")] = None
    preload: Annotated[
        Preload | Absent | None, One(Preload, "Controlled tightening; none if snug-tight", removable=True)
    ] = None
    required_factor: Annotated[Number, Measure("", 1, 30, "On yield, proof load and separation")] = None
    required_fatigue_factor: Annotated[Number, Measure("", 1, 30, "On the textbook's fatigue strength")] = None
    specified_size: Annotated[
        Thread | None, One(Thread, "The thread that the maker of the fixed part specifies", catalog="threads")
    ] = None
    specified_grade: Annotated[
        Grade | None, One(Grade, "The grade that the maker specifies", catalog="bolt-grades")
    ] = None
    specified_count: Annotated[Number, Count(1, 500, "The number of bolts that the maker specifies")] = None

    @model_validator(mode="after")
    def is_consistent(self) -> Self:
        _refuse_above(self.tension_range, self.tension, phrase("the range of tension is above the greatest tension"))
        if self.size and self.plate:
            _refuse_above(self.size.diameter, self.plate.hole, phrase("the bolt is wider than its hole"))
        if self.plate and self.shear_planes in (None, 1):
            message = phrase("in single shear the bearing thickness is above that of the thinnest ply")
            _refuse_above(self.plate.bearing_thickness, self.plate.thickness, message)
        if self.size and self.size.diameter:
            square = self.size.diameter**2
            _refuse_above(self.shear_area, 0.79 * square, phrase("the shear area is above that of the shank"))
        return self
