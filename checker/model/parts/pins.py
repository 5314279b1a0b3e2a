"""Pins and fixed axles, and the plates that bear on them."""

from itertools import pairwise
from typing import Annotated, Self

from pydantic import model_validator

from checker.errors import UnreadableError
from checker.language import say
from checker.model.fields.sections import One, Section, Several
from checker.model.fields.values import Count, Flag, Measure, Number, OneOf, Word, YesNo
from checker.model.parts.materials import Material


class Lug(Section):
    hole_diameter: Annotated[Number, Measure("mm", 2, 600, "Of the hole in the plate")] = None
    width: Annotated[Number, Measure("mm", 4, 3000, "Twice the distance from the hole's centre to the nearer side")] = (
        None
    )
    end_distance: Annotated[Number, Measure("mm", 0.5, 3000, "Edge of the hole to the end, along the force")] = None

    @model_validator(mode="after")
    def hole_lies_within_it(self) -> Self:
        if self.hole_diameter and self.width and self.hole_diameter >= self.width:
            raise UnreadableError(say("the hole is as wide as the lug"), say("Check hole_diameter and width."))
        return self


class PinPlate(Section):
    arrangement: Annotated[
        Word,
        OneOf(
            "single pair clamping_pair socket",
            "One plate takes the force, or a pair shares it equally; the last two also hold an overhung pin's moment",
        ),
    ] = None
    material: Annotated[Material | None, One(Material, "Of the plate", catalog="materials")] = None
    thickness: Annotated[Number, Measure("mm", 0.5, 1000, "Of one plate or wall, where it bears on the pin")] = None
    spacing: Annotated[Number, Measure("mm", 1, 5000, "Between the mid-planes of a clamping pair")] = None
    bush_diameter: Annotated[Number, Measure("mm", 2, 600, "Outside of a bush in the hole, if there is one")] = None
    lug: Annotated[
        Lug | None, One(Lug, "The end that the pin pulls towards; none if it pushes into the member", removable=True)
    ] = None

    @model_validator(mode="after")
    def spacing_suits_the_arrangement(self) -> Self:
        if self.spacing is not None and self.arrangement not in (None, "clamping_pair"):
            raise UnreadableError(
                say("only a clamping pair has a spacing"), say("Check arrangement, or remove spacing.")
            )
        return self


class Pin(Section):
    diameter: Annotated[Number, Measure("mm", 2, 500, "Of the solid pin; at the root of any loaded groove")] = None
    material: Annotated[Material | None, One(Material, "Of the pin", catalog="materials")] = None
    force: Annotated[Number, Measure("kN", 0, 1e5, "Greatest whole force across the pin; factored under lrfd")] = None
    shear_planes: Annotated[Number, Count(1, 2, "1 for an overhung pin; 2 for one loaded midway between supports")] = (
        None
    )
    lever: Annotated[
        Number,
        Measure("mm", 0, 2000, "One plane: from the force to the near clamping wall, socket's face or pair's middle"),
    ] = None
    span: Annotated[Number, Measure("mm", 1, 5000, "Two planes: between the middles of the supports")] = None
    loaded_length: Annotated[Number, Measure("mm", 0, 5000, "Two planes: over which the force is spread evenly")] = None
    plates: Annotated[
        dict[str, PinPlate] | None, Several(PinPlate, "pin_plate", "What bears on the pin, on each side of the joint")
    ] = None
    turns_under_load: Annotated[YesNo, Flag("The joined parts turn on the pin while loaded")] = None
    required_factor: Annotated[Number, Measure("", 1, 30, "The design's own factor on yield")] = None

    cycles: Annotated[Number, Measure("", 0, 1e12, "Load cycles in the design life")] = None
    load_ratio: Annotated[
        Number, Measure("", -1, 1, "Least over greatest force: 0 if it is taken off, -1 if it reverses or rotates")
    ] = None
    surface: Annotated[Word, OneOf("ground machined hot_rolled", "Cold-drawn bar counts as machined")] = None
    notch_factor: Annotated[Number, Measure("", 1, 6, "Kf of a groove, shoulder or hole; 1 for a plain pin")] = None
    required_fatigue_factor: Annotated[Number, Measure("", 1, 30, "The design's own factor in fatigue")] = None

    @model_validator(mode="after")
    def detail_suits_the_shear_planes(self) -> Self:
        overhung = any(plate.arrangement in ("clamping_pair", "socket") for plate in (self.plates or {}).values())
        if self.shear_planes == 2 and (overhung or self.lever is not None):
            raise UnreadableError(
                say("a lever, socket or clamping pair belongs to a pin with one shear plane"),
                say("Check shear_planes."),
            )
        if self.shear_planes == 1 and (self.span is not None or self.loaded_length is not None):
            raise UnreadableError(
                say("a pin with one shear plane has no span or loaded_length"), say("Give its lever.")
            )
        if self.span and self.loaded_length and self.loaded_length > self.span:
            raise UnreadableError(say("the loaded length is more than the span"), say("Check them both."))
        return self

    @model_validator(mode="after")
    def passes_through_its_plates(self) -> Self:
        if self.plates == {}:
            raise UnreadableError(say("a pin must bear on something"), say("Name at least one plate."))
        for name, plate in (self.plates or {}).items():
            hole = plate.lug.hole_diameter if isinstance(plate.lug, Lug) else None
            sizes = [size for size in (self.diameter, plate.bush_diameter, hole) if size]
            if any(inner > outer * (1 + 1e-9) for inner, outer in pairwise(sizes)):
                raise UnreadableError(
                    say("the pin does not fit in {name}", name=name), say("Check the diameters of pin, bush and hole.")
                )
        return self
