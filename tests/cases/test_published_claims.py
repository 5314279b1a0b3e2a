"""The audit of the figures that four theses publish. The working of each correct value is in tests/workings."""

from functools import cache
from math import radians, tan

import pytest

from checker.units import read_quantity, read_unit
from tests.workings import goods_lift as goods
from tests.workings import lifts
from tests.workings import scissor_lift as scissor
from tests.workings import stair_platform as stair
from tests.workings import workshop_hoist as hoist

RIGHT = ("agrees", None, ())
SAFE = ("differs", "safe", ())
UNSAFE = ("differs", "unsafe", ())
# No check that can be judged reads it: the edition has none, or the teeth are too hard for the method.
UNUSED = ("differs", None, ())


def hiding(rule):
    return ("differs", "unsafe", (rule,))


# What is claimed, the published figure, the correct one, its working in SI, and the verdict.
# An unsafe figure hides nothing if the check passes anyway,
# or fails even on that figure, as the worm wheel's 1.62 does against 2.
# The stairlift's frame, ramp and hinge are scaled from the analysed load to the overload.
GOODS_LIFT = [
    ("car.area", "1.5 m2", "1.5 m2", 1.5 * 1.0, RIGHT),
    ("counterweight.balance", "0.5", "0.5", (870 - 550) / 640, RIGHT),
    ("buffer.stroke buffers.car", "4.56 in", "150.6 mm", goods.CAR_SPRINGS.stroke, SAFE),
    (
        "buffer.stroke buffers.counterweight",
        "135 mm",
        "119.0 mm",
        goods.COUNTERWEIGHT_SPRINGS.stroke,
        hiding("buffer.stroke"),
    ),
    ("buffers.car.load_ratio", "4", "1.42", goods.CAR_SPRINGS.load_ratio, UNUSED),
    ("buffer.spring-stress buffers.car limit", "1379 MPa", "707 MPa", 0.45 * goods.CAR_SPRINGS.wire_strength, UNSAFE),
    ("rails.car.textbook_gear_force", "20819 N", "20819 N", goods.TEXTBOOK_GEAR_FORCE, RIGHT),
    ("rails.car.critical_load", "234.9 kN", "132.9 kN", goods.EULER_LOAD, hiding("rail.safety-factor-10")),
    (
        "rail.safety-factor-10 rails.car",
        "11.28",
        "6.38",
        goods.EULER_LOAD / goods.TEXTBOOK_GEAR_FORCE,
        hiding("rail.safety-factor-10"),
    ),
    ("rail.slenderness rails.car", "122.44", "163.9", goods.SLENDERNESS, UNSAFE),
    ("rails.car.omega", "4.39", "4.99", goods.OMEGA, UNSAFE),
    ("rails.car.quarter_force_y", "523.2 N", "784.8 N", goods.QUARTER_FORCE_Y, UNSAFE),
    ("rail.deflection-3mm rails.car", "2.77 mm", "2.75 mm", goods.QUARTER_DEFLECTION, SAFE),
    ("members.crosshead.peak_moment_x", "17394 Nm", "17395 Nm", goods.CROSSHEAD_MOMENT, RIGHT),
    ("member.yield-factor members.crosshead", "3.72", "1.71", 245e6 / goods.CROSSHEAD_STRESS, UNSAFE),
    ("members.plank_running.peak_moment_x", "11576.6 Nm", "11577 Nm", goods.PLANK_MOMENT, RIGHT),
    ("members.plank_on_safety_gear.peak_moment_x", "12387 Nm", "23153 Nm", 2 * goods.PLANK_MOMENT, UNSAFE),
    ("members.plank_on_buffers.peak_moment_x", "7175 Nm", "4410 Nm", goods.BUFFERED_PLANK_MOMENT, SAFE),
    ("member.yield-factor members.upright", "2.43", "1.11", 245e6 / goods.UPRIGHT_STRESS, UNSAFE),
    ("sheave.diameter-ratio", "40", "40", 320 / 8, RIGHT),
    ("rope.safety-factor", "9.79", "19.26", goods.ROPE_FACTOR, SAFE),
    ("traction.ratio", "1.81", "1.861", goods.EMPTY_RATIO * goods.C1, hiding("traction.ratio")),
    ("traction.ratio limit", "1.9", "1.701", goods.traction_1985(), hiding("traction.ratio")),
    ("groove_friction_1985", "0.2", "0.169", lifts.undercut_friction_1985(80), hiding("traction.ratio")),
    ("machine.running-torque", "617.5 Nm", "667 Nm", goods.RUNNING_TORQUE, UNSAFE),
    ("machine.power", "3.84 kW", "4.17 kW", goods.POWER, hiding("machine.power")),
    ("machine.starting-torque", "497.74 Nm", "956 Nm", goods.STARTING_TORQUE, UNSAFE),
    ("brake.stopping-time", "1126.5 Nm", "1150 Nm", goods.STOPPING_TORQUE, UNSAFE),
]
STAIR_PLATFORM = [
    ("stairlift.rated-speed", "0.15 m/s", "0.15 m/s", 0.15, RIGHT),
    ("stairlift.inclination", "35 deg", "35 deg", radians(35), RIGHT),
    ("drive_force", "2132.93 N", "2172.6 N", stair.DRIVE_FORCE, UNSAFE),
    ("members.rail.peak_moment_x", "214.4 Nm", "273.0 Nm", stair.RAIL_MOMENT, UNSAFE),
    ("members.rail.bending_stress_x", "6 MPa", "1.86 MPa", stair.RAIL_STRESS, SAFE),
    ("stress-result.static-factor stress_results.frame", "5.25", "4.12", stair.FRAME_FACTOR, UNSAFE),
    ("stress-result.static-factor stress_results.ramp", "3.9", "12.51", stair.RAMP_FACTOR, SAFE),
    ("stress-result.static-factor stress_results.hinge", "3.71", "9.23", stair.HINGE_FACTOR, SAFE),
    (
        "stress-result.static-factor stress_results.arm",
        "4.9",
        "1.96",
        stair.ARM_FACTOR,
        hiding("stress-result.static-factor"),
    ),
    ("pins.roller_axle.bending_moment", "26.66 Nm", "36.27 Nm", stair.AXLE_MOMENT, UNSAFE),
    ("bearings.roller.required_rating", "2.048 kN", "2.575 kN", stair.LOADS["bearings.roller.required_rating"], UNUSED),
    ("shafts.fold.moment", "24.79 Nm", "24.81 Nm", stair.FOLD_MOMENT, RIGHT),
    ("shafts.fold.notches.pin.torque", "118.06 Nm", "118.19 Nm", stair.FOLD_TORQUE, RIGHT),
    ("shafts.fold.endurance_limit", "289.9 MPa", "286.2 MPa", stair.FOLD_ENDURANCE, UNSAFE),
    ("shafts.fold.notches.pin.kf", "1.638", "2.50", stair.FOLD_NOTCH_FACTOR, UNSAFE),
    ("shaft.fatigue shafts.fold", "4.85", "0.88", stair.FOLD_FATIGUE_FACTOR, hiding("shaft.fatigue")),
    ("gears.drive.separating_force", "927.85 N", "790.8 N", stair.DRIVE_FORCE * tan(radians(20)), UNUSED),
    ("gears.drive.dynamic_factor", "1.34", "1.0255", stair.DYNAMIC_FACTOR, UNUSED),
    ("gears.drive.members.pinion.bending_stress", "216.9 MPa", "141.5 MPa", stair.bending_stress(), UNUSED),
    ("gears.drive.members.pinion.contact_stress", "950.32 MPa", "749.7 MPa", stair.contact_stress(), UNUSED),
    ("stair-motor.power", "0.64 hp", "482.8 W", stair.motor_power(), UNSAFE),
]
WORKSHOP_HOIST = [
    ("hoist-drive.hook-speed", "2.4 m/min", "2.403 m/min", hoist.HOOK_SPEED, RIGHT),
    ("rope_force", "5400 N", "5408.7 N", hoist.ROPE_FORCE, RIGHT),
    ("drum_torque", "734.4 Nm", "735.6 Nm", hoist.DRUM_TORQUE, RIGHT),
    ("hoist-rope.factor-with-bending", "8.1", "8.09", hoist.FACTOR_WITH_BENDING, RIGHT),
    ("hoist-rope.bending-ratio", "34", "34", 272 / 8, RIGHT),
    ("hoist-rope.fatigue", "1.45", "1.45", hoist.ROPE_FATIGUE_FACTOR, RIGHT),
    ("drum_hoop_stress", "36 MPa", "36.06 MPa", hoist.HOOP_STRESS, RIGHT),
    ("gears.spur.pitch_speed", "0.2 m/s", "0.0318 m/s", hoist.PITCH_SPEED, SAFE),
    ("gears.spur.members.pinion.load_cycles", "87672", "877500", hoist.PINION_CYCLES, UNSAFE),
    ("gears.worm.worm.sliding_speed", "1.323 m/s", "1.323 m/s", hoist.SLIDING_SPEED, RIGHT),
    ("gears.worm.worm.efficiency", "0.734", "0.638", hoist.worm_efficiency(), UNSAFE),
    ("gears.worm.worm.bending_stress", "235 MPa", "208.8 MPa", hoist.WHEEL_STRESS, SAFE),
    ("worm.wheel-bending gears.worm", "1.62", "0.63", 131e6 / hoist.WHEEL_STRESS, UNSAFE),
    ("worm.stops-when-running gears.worm", "0.18", "0.0389", hoist.FRICTION, hiding("worm.stops-when-running")),
    ("hoist-drive.motor-power", "553.4 W", "360.5 W", hoist.MOTOR_POWER, SAFE),
    ("shaft.fatigue shafts.worm", "1.15", "1.45", hoist.WORM_SHAFT.fatigue_factor(), SAFE),
    ("welds.gear_hub.throat_stress", "39.05 MPa", "24.3 MPa", hoist.HUB_THROAT_STRESS, SAFE),
    ("bearings.a.static_load", "3906.6 N", "6639 N", abs(hoist.DRUM_A), UNSAFE),
    ("bearings.h.equivalent_load", "4035 N", "4456 N", hoist.BEARING_LOAD, UNSAFE),
    ("bearing.least-load bearings.h limit", "371.9 N", "550 N", 0.02 * 27_500, hiding("bearing.least-load")),
    ("bolt.load-factor bolts.housing", "13.15", "6.39", hoist.HOUSING_BOLT.load_factor, UNSAFE),
    ("stress-result.static-factor stress_results.housing", "1.16", "1.16", 250 / 215.5, RIGHT),
    ("stress-result.static-factor stress_results.lid", "5.87", "3.37", 250 / 74.2, UNSAFE),
    ("member.combined members.column", "0.267", "0.267", hoist.column()[-1], RIGHT),
    ("member.combined members.brace", "0.221", "0.286", hoist.brace()[-1], UNSAFE),
]
SCISSOR_LIFT = [
    ("scissors.lowest_angle", "9.59 deg", "9.594 deg", scissor.LOWEST, RIGHT),
    ("scissor.arm-angle", "43.43 deg", "43.433 deg", scissor.HIGHEST, RIGHT),
    ("cylinder.shortest", "1.14 m", "1.1418 m", abs(scissor.cylinder(scissor.LOWEST)), RIGHT),
    ("cylinder.longest", "1.99 m", "1.9903 m", abs(scissor.cylinder(scissor.HIGHEST)), RIGHT),
    ("scissor.stroke", "0.85 m", "0.8485 m", scissor.STROKE, RIGHT),
    ("cylinder.force", "14467.85 N", "14462.5 N", scissor.cylinder_force(), RIGHT),
    ("arms.BF.endurance_limit", "104.4 MPa", "104.4 MPa", scissor.endurance_limit(0.086), RIGHT),
    ("scissor-arm.yield arms.BF", "2.63", "1.89", scissor.yield_factor("BF"), hiding("scissor-arm.yield")),
    ("rated_centre_pin_force", "13382 N", "15262 N", scissor.CENTRE_PIN_FORCE, UNSAFE),
    ("pins.centre.shear_stress", "35.2 MPa", "40.1 MPa", scissor.pin_shear(), UNSAFE),
    ("pin.shear pins.centre", "4.26", "3.74", scissor.pin_shear_factor(), UNSAFE),
    ("pin.bearing pins.centre", "1.87", "1.64", 250e6 / scissor.pin_bearing(), UNSAFE),
    ("members.cylinder_beam.peak_moment_x", "1971 Nm", "2463 Nm", scissor.BEAM_MOMENT_X, UNSAFE),
    ("members.cylinder_beam.peak_moment_y", "466 Nm", "583 Nm", scissor.BEAM_MOMENT_Y, UNSAFE),
    ("members.cylinder_beam.peak_stress", "91.05 MPa", "164.3 MPa", scissor.BEAM_STRESS, hiding("member.yield-factor")),
    (
        "member.yield-factor members.cylinder_beam",
        "2.75",
        "1.52",
        250e6 / scissor.BEAM_STRESS,
        hiding("member.yield-factor"),
    ),
    (
        "scissor.member-stress members.stringers",
        "63.2 MPa",
        "337.5 MPa",
        scissor.STRINGER_STRESS,
        hiding("scissor.member-stress"),
    ),
    (
        "member.yield-factor members.stringers",
        "3.95",
        "0.74",
        250e6 / scissor.STRINGER_STRESS,
        hiding("member.yield-factor"),
    ),
    (
        "pins.lock.shear_stress",
        "70.6 MPa",
        "82.2 MPa",
        scissor.pin_shear(scissor.LOCK_FORCE, 0.019),
        hiding("pin.shear"),
    ),
    ("pin.shear pins.lock", "2.12", "1.82", scissor.pin_shear_factor(scissor.LOCK_FORCE, 0.019), hiding("pin.shear")),
]
CASES = {
    "goods-lift-640": GOODS_LIFT,
    "stair-platform": STAIR_PLATFORM,
    "workshop-hoist-500": WORKSHOP_HOIST,
    "scissor-lift": SCISSOR_LIFT,
}


def in_si(text):
    number, unit = read_quantity(text)
    return number * read_unit(unit).factor


def label(claim):
    is_part = "." in claim.subject and not claim.name.startswith(f"{claim.subject}.")
    return " ".join([claim.name] + [claim.subject] * is_part + ["limit"] * (claim.of == "limit"))


def verdict(claim):
    return claim.status, claim.side, claim.hides


@pytest.fixture(scope="module")
def claims(audit):
    return cache(lambda case, standard=None: {label(claim): claim for claim in audit(case, standard).report.claims})


@pytest.mark.parametrize(
    ("case", "name", "published", "correct", "working", "expected"),
    [pytest.param(case, *row, id=f"{case} {row[0]}") for case, rows in CASES.items() for row in rows],
)
def test_published_figure(claims, case, name, published, correct, working, expected):
    claim = claims(case)[name]
    assert claim.printed == published
    assert claim.claimed == pytest.approx(in_si(published))
    assert working == pytest.approx(in_si(correct), rel=0.01)
    assert claim.computed == pytest.approx(working, rel=0.01)
    assert verdict(claim) == expected


@pytest.mark.parametrize("case", CASES)
def test_every_claim_is_checked_and_has_an_expected_verdict(audit, case):
    found = audit(case).report.claims
    assert sorted(map(label, found)) == sorted(row[0] for row in CASES[case])
    assert not [claim.name for claim in found if claim.status == "not_checked"]


def test_the_springs_claimed_stiffness_hides_a_failure_under_the_edition_that_limits_it(claims):
    assert verdict(claims("goods-lift-640", "en81-1:1998")["buffers.car.load_ratio"]) == hiding("buffer.load-range")


def test_the_cylinder_force_is_accepted_only_by_its_tolerance(audit, root, tmp_path):
    text = (root / "fixtures" / "scissor-lift.yaml").read_text("utf-8")
    (strict := tmp_path / "strict.yaml").write_text(text.replace(", tolerance: 0.1 %", ""), "utf-8")
    (claim,) = (claim for claim in audit(strict).report.claims if claim.name == "cylinder.force")
    assert verdict(claim) == SAFE
