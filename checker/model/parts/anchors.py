"""Anchors set in concrete or masonry, judged on their maker's allowable loads."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import One, Section
from checker.model.fields.values import AsListed, Count, Flag, Measure, Number, OneOf, Text, Word, YesNo


class AnchorProduct(Section):
    designation: Annotated[Word, Text("An anchor of the catalog")] = None
    allowable_tension: Annotated[
        Number, Measure("kN", 0.05, 1000, "Allowable tension of one anchor, before any reduction")
    ] = None
    allowable_shear: Annotated[
        Number, Measure("kN", 0.05, 1000, "Allowable shear of one anchor, before any reduction")
    ] = None
    thread_factor: Annotated[
        Number,
        Measure("", 0.3, 1, "Factor on the allowable shear, if the maker reduces it for shear across the thread"),
    ] = None
    interaction: Annotated[Word, OneOf("linear five_thirds", "How the maker lets tension and shear be combined")] = None
    base_strength: Annotated[
        Number, Measure("MPa", 1, 120, "Strength of the base material for which the loads are given")
    ] = None
    min_base_thickness: Annotated[
        Number, Measure("mm", 10, 2000, "Least thickness of base material that the maker allows")
    ] = None
    method: Annotated[Word, OneOf("kwik_bolt_ii", "The maker's rule for spacing, edges and base thickness")] = None
    embedment: Annotated[Number, Measure("mm", 10, 1500, "Depth for which the loads are given")] = None
    min_embedment: Annotated[Number, Measure("mm", 10, 1500, "The maker's least depth, h_min")] = None
    nominal_embedment: Annotated[Number, Measure("mm", 10, 1500, "The maker's standard depth, h_nom")] = None
    listed_allowable_tension: Annotated[Number, AsListed("kN", "allowable_tension")] = None
    listed_allowable_shear: Annotated[Number, AsListed("kN", "allowable_shear")] = None
    listed_base_strength: Annotated[Number, AsListed("MPa", "base_strength")] = None
    listed_embedment: Annotated[Number, AsListed("mm", "embedment")] = None

    relations = tuple(
        Ordered(
            "min_embedment", depth, phrase("an embedment is below the maker's least"), phrase("Check the three depths.")
        )
        for depth in ("embedment", "nominal_embedment")
    )


class AnchorGroup(Section):
    product: Annotated[AnchorProduct | None, One(AnchorProduct, "The maker's data", catalog="anchors")] = None
    count: Annotated[Number, Count(1, 200, "Anchors that share the loads equally; else 1, for the worst")] = None
    tension: Annotated[
        Number, Measure("kN", 0, 1e4, "Tension on all the anchors together, with prying and any dynamic factor")
    ] = None
    shear: Annotated[Number, Measure("kN", 0, 1e4, "Shear on all the anchors together, with any dynamic factor")] = None
    shear_path: Annotated[
        Word, OneOf("anchors bearing", "What takes the shear: bearing if the part rests on a ledge or in a pocket")
    ] = None
    shank_in_shear: Annotated[YesNo, Flag("The shear plane crosses the plain shank, clear of the thread")] = None
    base_thickness: Annotated[Number, Measure("mm", 10, 10_000, "Thickness of the slab or wall")] = None
    base_strength: Annotated[Number, Measure("MPa", 1, 120, "Least compressive strength of the slab or wall")] = None
    spacing: Annotated[Number, Measure("mm", 10, 1e5, "Distance to the nearest other anchor, centre to centre")] = None
    neighbours: Annotated[Number, Count(1, 8, "Most anchors close enough to one anchor to reduce its load")] = None
    edge_distance: Annotated[Number, Measure("mm", 10, 1e5, "Distance from an anchor's centre to the nearest edge")] = (
        None
    )
    edges: Annotated[Number, Count(1, 4, "Most edges close enough to one anchor to reduce its load")] = None
    tension_spacing_factor: Annotated[
        Number, Measure("", 0.05, 1, "The maker's spacing factor for tension, for all neighbours together")
    ] = None
    shear_spacing_factor: Annotated[
        Number, Measure("", 0.05, 1, "The maker's spacing factor for shear, for all neighbours together")
    ] = None
    tension_edge_factor: Annotated[
        Number, Measure("", 0.05, 1, "The maker's edge factor for tension, for all edges together")
    ] = None
    shear_edge_factor: Annotated[
        Number, Measure("", 0.05, 1, "The maker's edge factor for shear, for all edges together")
    ] = None
