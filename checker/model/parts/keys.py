"""A parallel key, sunk half in the shaft and half in the hub."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given
from checker.model.fields.relations import Ordered
from checker.model.fields.sections import One, Section
from checker.model.fields.values import Measure, Named, Number, OneOf, Reference, Word
from checker.model.parts.materials import Material


class Key(Section):
    shaft: Annotated[
        Named, Reference("shafts", "The shaft that gives the torque, the diameter and the shaft's material")
    ] = None
    torque: Annotated[Number, Measure("N*m", 0, 1e7, "Greatest torque through this key, if not the shaft's")] = None
    diameter: Annotated[
        Number, Measure("mm", 3, 1000, "Diameter of the shaft at the key, if not the named shaft's")
    ] = None
    width: Annotated[Number, Measure("mm", 1, 200, "Width b, round the shaft")] = None
    height: Annotated[Number, Measure("mm", 1, 150, "Height h, along the radius")] = None
    length: Annotated[Number, Measure("mm", 2, 1500, "Overall length, but no more than lies inside the hub")] = None
    ends: Annotated[Word, OneOf("square round", "Shape of the key's ends; round ends carry no load")] = None
    material: Annotated[Material | None, One(Material, "Material of the key", catalog="materials")] = None
    hub_material: Annotated[Material | None, One(Material, "Material of the hub", catalog="materials")] = None
    shaft_material: Annotated[
        Material | None, One(Material, "Material of the shaft, if no shaft is named", catalog="materials")
    ] = None
    required_factor: Annotated[Number, Measure("", 1, 30, "Least factor of safety on yield")] = None

    relations = (
        Exclusive(
            (Given("shaft"), Given("shaft_material")),
            phrase("both shaft and shaft_material are given"),
            phrase("Keep one of them."),
        ),
        Ordered(
            "width",
            "diameter",
            phrase("the key is as wide as its shaft"),
            phrase("Check the width and the diameter."),
            strict=True,
        ),
    )
