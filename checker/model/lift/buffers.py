"""Buffers, and the pit floor that carries them."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, IsNot
from checker.model.fields.relations import Custom, Ordered, Separately, exceeds
from checker.model.fields.sections import Absent, One, Section
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Text, Word, YesNo


class SpringWire(Section):
    designation: Annotated[Word, Text("A spring wire of the catalog")] = None
    strength_constant: Annotated[
        Number, Measure("MPa", 400, 4000, "Constant A of the tensile strength A / d^m, d in mm")
    ] = None
    strength_exponent: Annotated[Number, Measure("", 0, 1, "Exponent m of the tensile strength A / d^m")] = None
    min_diameter: Annotated[Number, Measure("mm", 0.05, 80, "Thinnest wire for which A and m hold")] = None
    max_diameter: Annotated[Number, Measure("mm", 0.05, 80, "Thickest wire for which A and m hold")] = None
    allowable_shear: Annotated[Number, Measure("%", 20, 75, "Static shear stress over the tensile strength")] = None
    strength_table: Annotated[Word, OneOf("a401", "A table of strengths that replaces A and m for thick wire")] = None

    relations = (
        Ordered(
            "min_diameter",
            "max_diameter",
            phrase("the least diameter is above the greatest"),
            phrase("Check min_diameter and max_diameter."),
        ),
    )


class CoilSpring(Section):
    wire_diameter: Annotated[Number, Measure("mm", 0.5, 80, "Diameter of the round wire")] = None
    mean_diameter: Annotated[
        Number, Measure("mm", 10, 800, "Mean diameter of the coils: outside diameter less one wire")
    ] = None
    active_coils: Annotated[Number, Measure("", 1, 60, "Number of coils that deflect")] = None
    total_coils: Annotated[Number, Measure("", 1, 64, "Number of coils, with the end coils")] = None
    free_length: Annotated[Number, Measure("mm", 30, 2000, "Length of the unloaded spring")] = None
    ends: Annotated[Word, OneOf("squared_ground squared plain_ground plain", "Form of the end coils")] = None
    shear_modulus: Annotated[Number, Measure("GPa", 35, 90, "Shear modulus of the wire: G, not E")] = None
    wire: Annotated[
        SpringWire | None, One(SpringWire, "Grade of the wire, which gives its strength", catalog="spring_wires")
    ] = None
    tensile_strength: Annotated[
        Number,
        Measure("MPa", 400, 3000, "Least tensile strength of wire of this diameter; derived from the grade if omitted"),
    ] = None
    seating: Annotated[
        Word,
        OneOf("fixed hinged free", "Both ends held square, both able to tilt, or the top able to move sideways"),
    ] = None

    relations = (
        Ordered(
            "active_coils",
            "total_coils",
            phrase("there are more active coils than coils"),
            phrase("Check active_coils and total_coils."),
        ),
        Ordered(
            "wire_diameter",
            "mean_diameter",
            phrase("the wire is thicker than the coil"),
            phrase("Check wire_diameter and mean_diameter."),
            strict=True,
        ),
    )


class BufferCertificate(Section):
    min_mass: Annotated[Number, Measure("kg", 0, 100_000, "Least mass on one buffer")] = None
    max_mass: Annotated[Number, Measure("kg", 20, 100_000, "Greatest mass on one buffer")] = None
    impact_speed: Annotated[Number, Measure("m/s", 0.1, 30, "Greatest speed of impact, not the rated speed")] = None
    mean_retardation: Annotated[
        Number, Measure("m/s2", 0.5, 200, "Greatest mean retardation in the free-fall tests")
    ] = None
    peak_retardation: Annotated[
        Number, Measure("m/s2", 0.5, 1000, "Highest peak retardation in the free-fall tests")
    ] = None
    peak_duration: Annotated[Number, Measure("s", 0, 2, "Longest time above 2.5 g in the free-fall tests")] = None
    rebound_speed: Annotated[
        Number, Measure("m/s", 0, 10, "Greatest rebound speed in the free-fall tests, for a non-linear buffer")
    ] = None
    undeformed: Annotated[YesNo, Flag("The free-fall tests left no lasting deformation")] = None

    relations = (
        Ordered(
            "min_mass",
            "max_mass",
            phrase("the least mass is above the greatest"),
            phrase("Check min_mass and max_mass."),
        ),
        Ordered(
            "mean_retardation",
            "peak_retardation",
            phrase("the mean is above the peak"),
            phrase("Check mean_retardation and peak_retardation."),
        ),
    )


class Buffer(Section):
    type: Annotated[
        Word, OneOf("linear non_linear dissipating", "Kind of buffer: usually spring, elastomer or hydraulic")
    ] = None
    count: Annotated[Number, Count(1, 16, "Number of buffers that share the load")] = None
    stroke: Annotated[Number, Measure("mm", 5, 15_000, "Total possible stroke; derived from a spring if omitted")] = (
        None
    )
    full_stroke_force: Annotated[
        Number, Measure("kN", 0.2, 5000, "Force of one linear buffer at full stroke; derived from a spring if omitted")
    ] = None
    contact_speed: Annotated[
        Number,
        Measure("m/s", 0.1, 25, "Speed at which the buffer is hit, if a monitored slowdown allows a reduced stroke"),
    ] = None
    spring: Annotated[CoilSpring | None, One(CoilSpring, "One coil spring of a linear buffer")] = None
    damped_return: Annotated[YesNo, Flag("The buffer stores energy, and its return movement is damped")] = None
    height: Annotated[Number, Measure("mm", 20, 20_000, "Free height of the unloaded buffer, without its fixings")] = (
        None
    )
    pedestal: Annotated[Number, Measure("mm", 0, 30_000, "Height from the pit floor to the foot of the buffer")] = None
    certificate: Annotated[
        BufferCertificate | Absent | None,
        One(BufferCertificate, "Type test of a non-linear or dissipating buffer", removable=True),
    ] = None
    run_by: Annotated[
        Number, Measure("mm", 0, 5000, "Least travel past the end landing before this buffer is touched")
    ] = None

    relations = (
        # On a drawing, a rule reports this, so that the other results are still given.
        Custom(
            ["stroke", "height", "pedestal"],
            lambda stroke, height, pedestal: pedestal is None and exceeds(stroke, height),
            phrase("the stroke is longer than the buffer"),
            phrase("Check stroke and height."),
        ),
        Separately(
            Exclusive(
                (Given("spring"), IsNot("type", "linear")),
                phrase("a coil spring is a linear buffer"),
                phrase("Write type: linear, or remove the spring."),
            )
        ),
    )


class PitFloor(Section):
    accessible_below: Annotated[YesNo, Flag("People can reach a space under the pit")] = None
    imposed_load: Annotated[Number, Measure("kN/m2", 0.1, 2000, "Spread load that the floor is designed for")] = None
