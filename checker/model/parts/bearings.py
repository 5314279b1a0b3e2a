"""A single-row radial rolling bearing."""

from typing import Annotated

from checker.language import phrase
from checker.model.fields.exclusions import Exclusive, Given, Is, IsNot
from checker.model.fields.sections import One, Section
from checker.model.fields.values import AsListed, Flag, Measure, Named, Number, OneOf, Reference, Text, Word, YesNo


class BearingRating(Section):
    designation: Annotated[Word, Text("A bearing of the catalog")] = None
    type: Annotated[
        Word, OneOf("ball cylindrical_roller tapered_roller", "Kind of bearing; ball is deep-groove, or an insert")
    ] = None
    bore: Annotated[Number, Measure("mm", 1, 1000, "Bore diameter, d")] = None
    dynamic: Annotated[Number, Measure("kN", 0.05, 20_000, "Basic dynamic load rating C, for 1e6 revolutions")] = None
    static: Annotated[Number, Measure("kN", 0.01, 50_000, "Basic static load rating C0")] = None
    speed_limit: Annotated[
        Number, Measure("rpm", 10, 200_000, "The maker's speed limit, for the lubricant and seals")
    ] = None
    e: Annotated[Number, Measure("", 0.1, 1.6, "Axial over radial load up to which thrust does not count")] = None
    x: Annotated[Number, Measure("", 0.3, 1, "Radial factor X above e; derived if omitted")] = None
    y: Annotated[Number, Measure("", 0.3, 4, "Axial factor Y above e; derived for a ball bearing")] = None
    y0: Annotated[Number, Measure("", 0.1, 3, "Static axial factor Y0; derived if omitted")] = None
    listed_bore: Annotated[Number, AsListed("mm", "bore")] = None
    listed_dynamic: Annotated[Number, AsListed("kN", "dynamic")] = None
    listed_static: Annotated[Number, AsListed("kN", "static")] = None


class Bearing(Section):
    rating: Annotated[BearingRating | None, One(BearingRating, "The maker's data", catalog="bearings")] = None
    shaft: Annotated[Named, Reference("shafts", "The shaft that gives the loads, the speed and the life")] = None
    at: Annotated[Number, Measure("mm", 0, 20_000, "Place of the shaft's support that this bearing is")] = None
    takes_thrust: Annotated[
        Word, OneOf("none both positive negative", "Which thrust of the shaft the bearing holds; positive is along x")
    ] = None
    opposite: Annotated[Named, Reference("bearings", "The other bearing of a tapered pair")] = None
    radial_load: Annotated[Number, Measure("N", 0, 1e7, "Greatest radial load, if not the shaft's reaction")] = None
    axial_load: Annotated[
        Number, Measure("N", 0, 1e7, "External axial load, without the thrust that a pair induces")
    ] = None
    speed: Annotated[
        Number, Measure("rpm", 0, 100_000, "Speed of the bearing, if not the shaft's; 0 for a bearing at rest")
    ] = None
    life: Annotated[Number, Measure("h", 0.1, 1e6, "Running time wanted, if not the shaft's")] = None
    reliability: Annotated[Number, Measure("%", 50, 99.99, "Wanted chance of reaching the required life")] = None
    rotation_factor: Annotated[
        Number, Measure("", 1, 1.2, "Rotation factor V; older practice takes 1.2 where the outer ring turns")
    ] = None
    preloaded: Annotated[YesNo, Flag("A spring or an adjustment keeps the rolling elements loaded")] = None
    required_factor: Annotated[Number, Measure("", 1, 30, "Least static factor s0")] = None

    relations = (
        Exclusive(
            (Is("rating.type", "tapered_roller"), Is("takes_thrust", "none", "both")),
            phrase("a tapered bearing takes thrust one way"),
            phrase("Write positive or negative."),
        ),
        Exclusive(
            (IsNot("rating.type", "tapered_roller", called="kind"), Given("opposite")),
            phrase("a {kind} bearing has no opposite"),
            phrase("Remove it, or change the type."),
        ),
    )
