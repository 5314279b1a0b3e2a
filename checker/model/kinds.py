"""The kinds of machine. Commands, help texts, schemas and starters all follow from this one registry."""

from collections.abc import Iterable
from typing import Any, NamedTuple


class Kind(NamedTuple):
    model: str  # its class under checker.model, imported only when a design of this kind is read
    example: str  # a fixture that conforms; pyproject.toml packs it into the wheel
    first_fields: str  # patterns of the few fields from which a newcomer gets a first result
    given: dict[str, Any] = {}  # noqa: RUF012  (what a blank design already states; never changed)
    family: str = ""  # a name by which a rule file or an edition serves several kinds


PARTS_ALONE = "assembly"

KINDS = {
    "assembly": Kind(
        model="assembly.Assembly",
        example="lifting-beam",
        first_fields="""
        steel_method members.*.section.designation members.*.material.designation members.*.length
        members.*.supports members.*.loads.*.force members.*.loads.*.at members.*.deflection_limit""",
    ),
    "traction_lift": Kind(
        model="traction.TractionLift",
        family="lift",
        example="passenger-lift-630",
        first_fields="""
        use rated_load rated_speed travel car.mass car.width car.depth car.height car.persons counterweight.mass
        suspension.roping suspension.count suspension.rope.designation suspension.rope.diameter
        suspension.rope.breaking_force suspension.rope.mass_per_length sheave.diameter sheave.wrap_angle
        sheave.groove.type sheave.groove.angle sheave.groove.undercut sheave.groove.hardened""",
    ),
    "stairlift": Kind(
        model="stairlift.Stairlift",
        example="stair-chair",
        first_fields="""
        rated_load rated_speed travel inclination moving_mass guide_friction carrier power persons public_use
        drive.type gearmotor.power gearmotor.efficiency""",
    ),
    "rope_hoist": Kind(
        model="hoist.RopeHoist",
        example="two-fall-hoist",
        first_fields="""
        rated_load rated_speed travel load_factor duty.group duty.dangerous_loads duty.lifts_persons reeving.falls
        reeving.sheave_bearings rope.designation rope.diameter rope.breaking_force rope.mass_per_length
        rope.outer_strands rope.rotation_resistant rope.length drum.diameter drum.grooved drum.fleet_angle hook.mass
        hook.capacity hook.breaking_force motor.power motor.speed""",
    ),
    "scissor_lift": Kind(
        model="scissor.ScissorLift",
        example="lifting-table",
        first_fields="""
        rated_load platform.length platform.width platform.mass platform.overhang platform.deck_height
        platform.load_offset scissors.stages scissors.frames scissors.arm_length scissors.arm_mass scissors.arm_gap
        scissors.lowered_height scissors.raised_height scissors.dynamic_factor cylinder.count cylinder.rated_force
        cylinder.stroke cylinder.foot.fixed_to cylinder.foot.at cylinder.foot.offset cylinder.head.fixed_to
        cylinder.head.at cylinder.head.offset""",
        # Every scissor has this pin, and a design that does not list it fails. The rules work out its force.
        given={"pins": {"centre": {"force": "= centre_pin_load"}}},
    ),
}

FAMILIES = tuple(dict.fromkeys(kind.family for kind in KINDS.values() if kind.family))


def kinds_named(names: Iterable[str]) -> tuple[str, ...]:
    """The kinds that these names stand for, each of which is a kind or a family."""
    return tuple(dict.fromkeys(kind for name in names for kind, known in KINDS.items() if name in (kind, known.family)))
