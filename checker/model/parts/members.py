"""Steel members: a section with its forces, or a beam with supports and loads."""

from typing import Annotated, Any

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is
from checker.model.fields.relations import Custom, Fillings, Ordered, Separately, exceeds
from checker.model.fields.sections import Catalogs, One, Section, Several
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo
from checker.model.parts.materials import Material
from checker.model.parts.profiles import Profile

# How each word holds the left end and the right one.
END_SUPPORTS = {
    "pinned": ("pinned", "pinned"),
    "fixed": ("fixed", "fixed"),
    "propped": ("fixed", "pinned"),
    "cantilever": ("fixed",),
}
_END_PLACES = (("left", "0 m"), ("right", "= member.length"))


class Supports(Several):
    """Supports by name, or one word for a common way of holding the ends."""

    def read(self, raw: object, context: Catalogs) -> Any:
        if isinstance(raw, str):
            ends = END_SUPPORTS[str(OneOf(" ".join(END_SUPPORTS), "").read(raw, context))]
            raw = {name: {"at": at, "type": held} for (name, at), held in zip(_END_PLACES, ends, strict=False)}
        return super().read(raw, context)


class Support(Section):
    at: Annotated[Number, Measure("m", 0, 50, "Position of the support, from the left end")] = None
    type: Annotated[Word, OneOf("pinned fixed", "A fixed support stops rotation, in both planes")] = None


class Load(Section):
    force: Annotated[Number, Measure("kN", -1e5, 1e5, "Downward force; the total, if the load is spread")] = None
    per_length: Annotated[Number, Measure("kN/m", -1e4, 1e4, "Even load; over the whole length unless placed")] = None
    couple: Annotated[Number, Measure("N*m", -1e8, 1e8, "Applied moment, positive clockwise")] = None
    at: Annotated[Number, Measure("m", 0, 50, "Where the load acts or starts, from the left end")] = None
    to: Annotated[Number, Measure("m", 0, 50, "Where a spread load ends, from the left end")] = None
    along: Annotated[
        Word, OneOf("y x", "Direction of the load; y is along the section's depth, and bends the member about x")
    ] = None

    relations = (
        Exclusive(
            (Given("per_length"), Given("force", "couple")),
            phrase("per_length is mixed with a force or a couple"),
            phrase("Make them separate loads."),
        ),
        Ordered("at", "to", phrase("the load ends before it starts"), phrase("Swap at and to.")),
    )


def _beyond_the_end(
    length: Number, supports: dict[str, Number], starts: dict[str, Number], ends: dict[str, Number]
) -> Fillings | None:
    places = [*supports.items(), *((name, place) for name in starts for place in (starts[name], ends[name]))]
    return next(({"name": name} for name, place in places if exceeds(place, length)), None)


class Member(Section):
    section: Annotated[Profile | None, One(Profile, "Cross-section of the member", catalog="sections")] = None
    material: Annotated[Material | None, One(Material, "Steel of the member", catalog="materials")] = None
    count: Annotated[Number, Count(1, 50, "Identical sections side by side, which share the loads equally")] = None
    length: Annotated[Number, Measure("m", 0.01, 50, "Overall length, with any overhang")] = None

    supports: Annotated[
        dict[str, Support] | None,
        Supports(
            Support, "member_support", "The supports, each by name, or one word: pinned, fixed, propped or cantilever"
        ),
    ] = None
    loads: Annotated[
        dict[str, Load] | None, Several(Load, "member_load", "Loads across the member, own weight included")
    ] = None

    axial_force: Annotated[
        Number, Measure("kN", -1e5, 1e5, "Axial force; tension is positive, compression negative")
    ] = None
    moment_x: Annotated[Number, Measure("N*m", -1e8, 1e8, "Greatest bending moment about x")] = None
    moment_y: Annotated[Number, Measure("N*m", -1e8, 1e8, "Greatest bending moment about y")] = None
    shear_y: Annotated[Number, Measure("kN", -1e5, 1e5, "Greatest shear along the depth; goes with moment_x")] = None
    shear_x: Annotated[Number, Measure("kN", -1e5, 1e5, "Greatest shear along the width; goes with moment_y")] = None
    torque: Annotated[Number, Measure("N*m", -1e8, 1e8, "Greatest torque, about the shear centre")] = None
    second_order_included: Annotated[YesNo, Flag("The stated moments come from a second-order analysis")] = None
    load_factor: Annotated[Number, Measure("", 1, 30, "Under LRFD, the least ratio of stated to service load")] = None

    buckling_length: Annotated[
        Number, Measure("m", 0.01, 100, "Buckling length K L about x, and about y unless stated")
    ] = None
    buckling_length_y: Annotated[Number, Measure("m", 0.01, 100, "Buckling length K L about y")] = None
    buckling_length_z: Annotated[Number, Measure("m", 0.01, 100, "Buckling length K L for twisting")] = None
    unbraced_length: Annotated[
        Number,
        Measure("m", 0, 50, "Length between braces against twist or sway of the compression flange; 0 if continuous"),
    ] = None
    moment_gradient_factor: Annotated[
        Number, Measure("", 1, 5, "Moment gradient factor Cb of the governing unbraced length")
    ] = None
    net_area: Annotated[
        Number, Measure("cm2", 0.01, 5000, "Net area of one section, less each hole taken 2 mm larger")
    ] = None
    shear_lag: Annotated[
        Number, Measure("", 0.1, 1, "Shear lag factor U; 1 if the end joint grips every part of the section")
    ] = None
    shear_area: Annotated[
        Number,
        Measure("cm2", 0.01, 5000, "Shear area of a section of shape other: the shear force over its peak stress"),
    ] = None

    required_factor: Annotated[
        Number, Measure("", 1, 30, "Factor of safety on yield that the design sets itself, under the stated loads")
    ] = None
    deflection_limit: Annotated[
        Number, Measure("mm", 0.001, 1000, "Deflection limit that the design sets itself, under service loads")
    ] = None
    cycles: Annotated[Number, Measure("", 0, 1e12, "Applications of the load in the member's life")] = None
    fatigue_category: Annotated[
        Word, OneOf("A B B' C D E E'", "Fatigue category of the member's worst detail, by AISC Table A-3.1")
    ] = None
    stress_ratio: Annotated[Number, Measure("", -1, 1, "Least over greatest load in a cycle; -1 if reversed")] = None

    relations = (
        Exclusive(
            (Is("loads", []),),
            phrase("loads is empty"),
            phrase("Name a load, or state the forces in place of supports and loads."),
        ),
        Exclusive(
            (Given("loads", "supports"), Given("moment_x", "moment_y", "shear_x", "shear_y")),
            phrase("moments or shears are stated beside supports and loads"),
            phrase("Give one of the two."),
        ),
        Exclusive(
            (Given("loads", "supports"), Is("second_order_included", True)),
            phrase("moments calculated from supports and loads do not include second-order effects"),
            phrase("Remove second_order_included."),
        ),
        Separately(
            Custom(
                ["length", "supports.*.at", "loads.*.at", "loads.*.to"],
                _beyond_the_end,
                phrase("{name} lies beyond the member's end"),
                phrase("Check its place, and length."),
            ),
            Ordered(
                "net_area",
                "section.area",
                phrase("the net area is above the section's area"),
                phrase("Give net_area for one section."),
            ),
        ),
    )
