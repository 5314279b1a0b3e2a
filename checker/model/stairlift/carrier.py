"""The chair or platform of a stairlift."""

from typing import Annotated

from checker.model.fields.sections import Section
from checker.model.fields.values import Flag, Measure, Number, OneOf, Word, YesNo


class Seat(Section):
    supports: Annotated[YesNo, Flag("The chair has a backrest, armrests or handholds, and a footrest")] = None
    belt: Annotated[YesNo, Flag("The chair has a safety belt")] = None
    swivels: Annotated[YesNo, Flag("The chair turns for boarding")] = None
    swivel_interlocked: Annotated[
        YesNo, Flag("The lift runs only with the swivel locked in its travelling position")
    ] = None
    backrest_height: Annotated[Number, Measure("mm", 0, 1500, "Height of the top of the backrest above the seat")] = (
        None
    )
    type_tested: Annotated[YesNo, Flag("The chair has passed the tests of Annex A of the 2020 edition")] = None


class Platform(Section):
    length: Annotated[Number, Measure("mm", 100, 3000, "Clear length, in the direction of travel")] = None
    width: Annotated[Number, Measure("mm", 100, 2000, "Clear width, across the direction of travel")] = None
    wheelchair: Annotated[
        Word, OneOf("manual powered", "The largest kind of wheelchair that the platform is meant for")
    ] = None
    slip_resistant: Annotated[YesNo, Flag("The platform's floor resists slipping")] = None
    folds: Annotated[YesNo, Flag("The platform folds when out of use")] = None
    held_folded: Annotated[YesNo, Flag("Once folded, the platform cannot drop open")] = None
    fold_interlocked: Annotated[
        YesNo, Flag("The lift runs only with the platform fully folded, or fully open and guarded")
    ] = None
    edge_guard_height: Annotated[
        Number, Measure("mm", 0, 2000, "Lowest guard on the edges that are not for access")
    ] = None
    wall_height: Annotated[Number, Measure("mm", 0, 2500, "Height of the solid wall on the rail side")] = None
    handrail_height: Annotated[Number, Measure("mm", 0, 2000, "Height of the handrail above the platform's floor")] = (
        None
    )
    height_above_stair: Annotated[
        Number, Measure("mm", 0, 3000, "Greatest height of the platform's edge above the stair's nosings")
    ] = None
    side_gap: Annotated[
        Number, Measure("mm", 0, 20_000, "Greatest gap from the platform's open side to the stair's wall")
    ] = None
    standing_guards: Annotated[YesNo, Flag("A standing user has handholds and a barrier")] = None


class Ramps(Section):
    every_access: Annotated[YesNo, Flag("Each access edge has a ramp")] = None
    interlocked: Annotated[YesNo, Flag("The lift cannot travel with a ramp lowered")] = None
    raised_height: Annotated[
        Number, Measure("mm", 0, 1000, "Height of the lowest raised ramp, above the platform's floor")
    ] = None
    lip: Annotated[Number, Measure("mm", 0, 200, "Step at the leading edge of a lowered ramp")] = None
    rise: Annotated[Number, Measure("mm", 0, 500, "Height that the steepest lowered ramp climbs")] = None
    run: Annotated[Number, Measure("mm", 10, 2000, "Horizontal length of the steepest lowered ramp")] = None


class BarrierArms(Section):
    every_access: Annotated[YesNo, Flag("The arms guard each access side")] = None
    open_side: Annotated[YesNo, Flag("The arms also guard at least half of the side opposite the rail")] = None
    interlocked: Annotated[YesNo, Flag("The arms are locked down during travel, and a safety switch proves it")] = None
    stair_side_locked: Annotated[YesNo, Flag("At the top landing the arm that faces down the stair stays locked")] = (
        None
    )
    height: Annotated[Number, Measure("mm", 100, 2000, "Height of a lowered arm above the platform's floor")] = None
    analysed_force: Annotated[
        Number, Measure("N", 1, 5000, "Force applied at the worst point of an arm, in a linear analysis")
    ] = None
    analysed_stress: Annotated[Number, Measure("MPa", 0.1, 5000, "Peak stress under the analysed force")] = None
    analysed_deflection: Annotated[
        Number, Measure("mm", 0.001, 500, "Greatest deflection under the analysed force")
    ] = None
    withstood_force: Annotated[
        Number,
        Measure("N", 10, 50_000, "Lesser of the horizontal and vertical forces that an arm withstands at mid-width"),
    ] = None
    yield_strength: Annotated[Number, Measure("MPa", 20, 2000, "Yield strength of the arm's material")] = None
