"""A solid round shaft. x runs along it from its left end, y points down, and z is level."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is, IsNot, NonZero
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import One, Section, Several
from checker.model.fields.values import Measure, Named, Number, OneOf, Reference, Word
from checker.model.parts.materials import Material

_PLACE = Measure("mm", 0, 20_000, "Distance from the left end of the shaft")
_OF_A_MESH = ("mesh", "member", "mate_angle", "tangential_sense", "axial_sense")
_COMPONENTS = ("force_y", "force_z", "couple_y", "couple_z", "axial_force")


class ShaftSupport(Section):
    at: Annotated[Number, _PLACE] = None


class ShaftLoad(Section):
    at: Annotated[Number, _PLACE] = None
    force_y: Annotated[Number, Measure("N", -1e7, 1e7, "Downward force")] = None
    force_z: Annotated[Number, Measure("N", -1e7, 1e7, "Horizontal force, across the shaft")] = None
    couple_y: Annotated[
        Number, Measure("N*m", -1e7, 1e7, "Moment in the plane of force_y; positive turns x towards y")
    ] = None
    couple_z: Annotated[
        Number, Measure("N*m", -1e7, 1e7, "Moment in the plane of force_z; positive turns x towards z")
    ] = None
    axial_force: Annotated[Number, Measure("N", -1e7, 1e7, "Axial force, along x")] = None
    mass: Annotated[Number, Measure("kg", 0, 1e5, "Mass of the gear or drum; its weight is added along y")] = None
    mesh: Annotated[Named, Reference("gears", "The mesh whose forces act here, in place of components")] = None
    member: Annotated[Word, OneOf("pinion worm wheel", "Which member of the mesh is on this shaft")] = None
    mate_angle: Annotated[
        Number, Measure("deg", -360, 360, "Direction of the mating gear, from y towards z: 0 below, 180 above")
    ] = None
    tangential_sense: Annotated[
        Word, OneOf("positive negative", "positive: the tooth force on this member turns y towards z")
    ] = None
    axial_sense: Annotated[Word, OneOf("positive negative", "positive: the thrust on this member is along x")] = None

    relations = (
        Exclusive(
            (Given(*_OF_A_MESH, called="first"), Given(*_COMPONENTS, called="second")),
            phrase("both {first} and {second} are given"),
            phrase("Make them two loads."),
        ),
        Exclusive(
            (Given(*_OF_A_MESH), Is("mesh", None)),
            phrase("{name} is given without a mesh"),
            phrase("Name one of the gears as mesh."),
        ),
    )


class ShaftNotch(Section):
    type: Annotated[Word, OneOf("keyseat shoulder cross_hole other", "Kind of notch; keyseat is end-milled")] = None
    at: Annotated[
        Number, Measure("mm", 0, 20_000, "Position of the notch, from the left end; if omitted, at the greatest moment")
    ] = None
    diameter: Annotated[
        Number, Measure("mm", 3, 1000, "Diameter at the notch, if not the shaft's; the smaller at a shoulder")
    ] = None
    hole_diameter: Annotated[Number, Measure("mm", 0.5, 300, "Diameter of a cross hole")] = None
    radius: Annotated[Number, Measure("mm", 0.01, 200, "Radius at the root of the notch")] = None
    moment: Annotated[Number, Measure("N*m", 0, 1e7, "Bending moment at the notch; derived if omitted")] = None
    torque: Annotated[Number, Measure("N*m", 0, 1e7, "Torque at the notch, if not the shaft's")] = None
    kt: Annotated[Number, Measure("", 1, 10, "Stress concentration in bending, on the net section")] = None
    kts: Annotated[Number, Measure("", 1, 10, "Stress concentration in torsion, on the net section")] = None
    sensitivity: Annotated[
        Number, Measure("", 0.1, 1, "Notch sensitivity q; derived from the radius if omitted, or else 1")
    ] = None
    kf: Annotated[Number, Measure("", 1, 10, "Fatigue notch factor in bending; derived if omitted")] = None
    kfs: Annotated[Number, Measure("", 1, 10, "Fatigue notch factor in torsion; derived if omitted")] = None

    relations = (
        Exclusive(
            (Given("hole_diameter"), IsNot("type", "cross_hole")),
            phrase("a notch of type {type} has no hole_diameter"),
            phrase("Make it a cross_hole."),
        ),
    )


class Shaft(Section):
    diameter: Annotated[Number, Measure("mm", 3, 1000, "Diameter of the plain shaft; a thinner place is a notch")] = (
        None
    )
    material: Annotated[Material | None, One(Material, "Material of the shaft", catalog="materials")] = None
    torque: Annotated[Number, Measure("N*m", 0, 1e7, "Greatest torque; taken to act over the whole length")] = None
    speed: Annotated[Number, Measure("rpm", 0, 100_000, "Speed of the shaft, for its bearings")] = None
    life: Annotated[Number, Measure("h", 0.1, 1e6, "Running time under load, for its bearings")] = None
    length: Annotated[
        Number, Measure("mm", 5, 20_000, "Length of the shaft; to the last support or load if omitted")
    ] = None
    supports: Annotated[
        dict[str, ShaftSupport] | None, Several(ShaftSupport, "shaft_support", "Bearings, as simple supports")
    ] = None
    loads: Annotated[dict[str, ShaftLoad] | None, Several(ShaftLoad, "shaft_load", "Loads, each at one place")] = None
    moment: Annotated[Number, Measure("N*m", 0, 1e7, "Greatest bending moment, in place of loads")] = None
    axial_force: Annotated[Number, Measure("N", 0, 1e7, "Axial force that goes with a stated moment")] = None
    notches: Annotated[
        dict[str, ShaftNotch] | None, Several(ShaftNotch, "shaft_notch", "Every keyseat, shoulder, hole and groove")
    ] = None
    required_factor: Annotated[Number, Measure("", 1, 30, "Least factor of safety on yield")] = None

    loading: Annotated[
        Word,
        OneOf(
            "rotating zero_to_peak reversed static",
            "rotating: it turns under fixed loads and a steady torque. zero_to_peak, reversed: all loads cycle "
            "together. static: too few cycles for fatigue",
        ),
    ] = None
    criterion: Annotated[Word, OneOf("goodman soderberg gerber elliptic", "How mean stress counts in fatigue")] = None
    cycles: Annotated[Number, Measure("", 1, 1e12, "Stress cycles in the life; unlimited if omitted")] = None
    finish: Annotated[
        Word, OneOf("ground machined hot_rolled forged", "Surface finish of the shaft; cold-drawn counts as machined")
    ] = None
    reliability: Annotated[Number, Measure("%", 50, 99.9999, "Wanted chance of surviving fatigue")] = None
    surface_factor: Annotated[Number, Measure("", 0.1, 1, "Surface factor ka; derived if omitted")] = None
    size_factor: Annotated[Number, Measure("", 0.4, 1.2, "Size factor kb; derived if omitted")] = None
    reliability_factor: Annotated[Number, Measure("", 0.4, 1, "Reliability factor ke; derived if omitted")] = None
    environment_factor: Annotated[
        Number, Measure("", 0.1, 1, "Factor for heat, corrosion, plating and fretting: kd times kf")
    ] = None
    endurance_limit: Annotated[
        Number, Measure("MPa", 10, 1000, "Endurance limit Se of the unnotched part; derived if omitted")
    ] = None
    strength_fraction: Annotated[
        Number, Measure("", 0.5, 0.9, "f, fatigue strength at 1000 cycles over tensile strength; derived if omitted")
    ] = None
    required_fatigue_factor: Annotated[Number, Measure("", 1, 30, "Least factor of safety in fatigue")] = None

    deflection_limit: Annotated[Number, Measure("mm", 0.001, 100, "Greatest deflection that the design allows")] = None
    stiffness_diameter: Annotated[
        Number, Measure("mm", 3, 1000, "Diameter of a plain shaft as stiff as this one, such as a worm's root diameter")
    ] = None

    relations = (
        Exclusive(
            (NonZero("loads"), Given("moment", "axial_force")),
            phrase("both loads and {name} are given"),
            phrase("Keep one of them."),
        ),
        Ordered(
            "endurance_limit",
            "material.tensile_strength",
            phrase("the endurance limit is above the tensile strength"),
            phrase("Check both values."),
        ),
    )
