"""The material of a part."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import Section
from checker.model.fields.values import AsListed, Measure, Number, OneOf, Text, Word

YIELDS_BEFORE_IT_BREAKS = Ordered(
    "yield_strength",
    "tensile_strength",
    phrase("the yield strength is above the tensile strength"),
    phrase("Check both values."),
)


class Material(Section):
    designation: Annotated[Word, Text("A material of the catalog")] = None
    family: Annotated[
        Word,
        OneOf(
            "steel stainless_steel cast_iron bronze aluminium other",
            "Family of the material; steel is carbon or low-alloy steel",
        ),
    ] = None
    yield_strength: Annotated[Number, Measure("MPa", 20, 2500, "Least specified yield strength, Fy")] = None
    tensile_strength: Annotated[Number, Measure("MPa", 30, 3000, "Least specified tensile strength, Fu")] = None
    welded_yield_strength: Annotated[
        Number, Measure("MPa", 20, 2500, "Yield strength beside a weld, if welding takes away the gain of cold work")
    ] = None
    elastic_modulus: Annotated[Number, Measure("GPa", 1, 230, "Elastic modulus, E")] = None
    poisson_ratio: Annotated[Number, Measure("", 0.1, 0.5, "Lateral over axial strain")] = None
    hardness: Annotated[Number, Measure("", 20, 750, "Brinell number")] = None
    max_thickness: Annotated[
        Number, Measure("mm", 1, 1000, "Greatest thickness or diameter for which these strengths hold")
    ] = None
    listed_max_thickness: Annotated[Number, AsListed("mm", "max_thickness")] = None
    listed_welded_yield_strength: Annotated[Number, AsListed("MPa", "welded_yield_strength")] = None
    listed_yield_strength: Annotated[Number, AsListed("MPa", "yield_strength")] = None
    listed_tensile_strength: Annotated[Number, AsListed("MPa", "tensile_strength")] = None

    relations = (YIELDS_BEFORE_IT_BREAKS,)
