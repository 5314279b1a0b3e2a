"""Pins and fixed axles, and the plates that bear on them."""

from itertools import pairwise
from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is, IsNot
from checker.model.fields.relations import Custom, Fillings, Ordered, Separately, exceeds
from checker.model.fields.sections import One, Section, Several
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo
from checker.model.parts.materials import Material


class Lug(Section):
    hole_diameter: Annotated[Number, Measure("mm", 2, 600, "Diameter of the hole in the plate")] = None
    width: Annotated[Number, Measure("mm", 4, 3000, "Twice the distance from the hole's centre to the nearer side")] = (
        None
    )
    end_distance: Annotated[
        Number, Measure("mm", 0.5, 3000, "Distance from the edge of the hole to the end, along the force")
    ] = None

    relations = (
        Ordered(
            "hole_diameter",
            "width",
            phrase("the hole is as wide as the lug"),
            phrase("Check hole_diameter and width."),
            strict=True,
        ),
    )


class PinPlate(Section):
    arrangement: Annotated[
        Word,
        OneOf(
            "single pair clamping_pair socket",
            "One plate takes the force, or a pair shares it equally; clamping_pair and socket also hold an "
            "overhung pin's moment",
        ),
    ] = None
    material: Annotated[Material | None, One(Material, "Material of the plate", catalog="materials")] = None
    thickness: Annotated[
        Number, Measure("mm", 0.5, 1000, "Thickness of one plate or wall, where it bears on the pin")
    ] = None
    spacing: Annotated[Number, Measure("mm", 1, 5000, "Distance between the mid-planes of a clamping pair")] = None
    bush_diameter: Annotated[
        Number, Measure("mm", 2, 600, "Outside diameter of a bush in the hole, if there is one")
    ] = None
    lug: Annotated[
        Lug | None, One(Lug, "The end that the pin pulls towards; none if it pushes into the member", removable=True)
    ] = None

    relations = (
        Exclusive(
            (Given("spacing"), IsNot("arrangement", "clamping_pair")),
            phrase("only a clamping pair has a spacing"),
            phrase("Check arrangement, or remove spacing."),
        ),
    )


def _overhung_in_double_shear(planes: Number, lever: Number, arrangements: dict[str, Word]) -> bool:
    return planes == 2 and (
        lever is not None or any(each in ("clamping_pair", "socket") for each in arrangements.values())
    )


def _too_tight(pin: Number, bushes: dict[str, Number], holes: dict[str, Number]) -> Fillings | None:
    for name, bush in bushes.items():
        sizes = [size for size in (pin, bush, holes[name]) if size]
        if any(exceeds(inner, outer) for inner, outer in pairwise(sizes)):
            return {"name": name}
    return None


class Pin(Section):
    diameter: Annotated[
        Number, Measure("mm", 2, 500, "Diameter of the solid pin; at the root of any loaded groove")
    ] = None
    material: Annotated[Material | None, One(Material, "Material of the pin", catalog="materials")] = None
    force: Annotated[Number, Measure("kN", 0, 1e5, "Greatest whole force across the pin; factored under lrfd")] = None
    shear_planes: Annotated[
        Number, Count(1, 2, "Number of shear planes: 1 for an overhung pin; 2 for one loaded midway between supports")
    ] = None
    lever: Annotated[
        Number,
        Measure(
            "mm",
            0,
            2000,
            "With one shear plane: distance from the force to the near clamping wall, socket's face or pair's middle",
        ),
    ] = None
    span: Annotated[
        Number, Measure("mm", 1, 5000, "With two shear planes: distance between the middles of the supports")
    ] = None
    loaded_length: Annotated[
        Number, Measure("mm", 0, 5000, "With two shear planes: length over which the force is spread evenly")
    ] = None
    plates: Annotated[
        dict[str, PinPlate] | None, Several(PinPlate, "pin_plate", "What bears on the pin, on each side of the joint")
    ] = None
    turns_under_load: Annotated[YesNo, Flag("The joined parts turn on the pin while loaded")] = None
    required_factor: Annotated[Number, Measure("", 1, 30, "The design's own factor on yield")] = None

    cycles: Annotated[Number, Measure("", 0, 1e12, "Load cycles in the design life")] = None
    load_ratio: Annotated[
        Number, Measure("", -1, 1, "Least over greatest force: 0 if it is taken off, -1 if it reverses or rotates")
    ] = None
    surface: Annotated[
        Word, OneOf("ground machined hot_rolled", "Surface finish of the pin; cold-drawn bar counts as machined")
    ] = None
    notch_factor: Annotated[
        Number, Measure("", 1, 6, "Notch factor Kf of a groove, shoulder or hole; 1 for a plain pin")
    ] = None
    required_fatigue_factor: Annotated[Number, Measure("", 1, 30, "The design's own factor in fatigue")] = None

    relations = (
        Custom(
            ["shear_planes", "lever", "plates.*.arrangement"],
            _overhung_in_double_shear,
            phrase("a lever, socket or clamping pair belongs to a pin with one shear plane"),
            phrase("Check shear_planes."),
        ),
        Exclusive(
            (Is("shear_planes", 1), Given("span", "loaded_length")),
            phrase("a pin with one shear plane has no span or loaded_length"),
            phrase("Give its lever."),
        ),
        Ordered(
            "loaded_length", "span", phrase("the loaded length is more than the span"), phrase("Check both values.")
        ),
        Separately(
            Exclusive(
                (Is("plates", []),), phrase("the pin has no plate to bear on"), phrase("Name at least one plate.")
            ),
            Custom(
                ["diameter", "plates.*.bush_diameter", "plates.*.lug.hole_diameter"],
                _too_tight,
                phrase("the pin does not fit in {name}"),
                phrase("Check the diameters of pin, bush and hole."),
            ),
        ),
    )
