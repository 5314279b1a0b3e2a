"""The drive, parts and frame of a 500 kg hoist, loaded from its hook and worked in tests/workings/workshop_hoist.py."""

import math

import pytest

from tests.workings import G, worked
from tests.workings import workshop_hoist as working

CASE = "workshop-hoist-500"
HOUR, RPM = 3600, math.pi / 30


def near(expected):
    return pytest.approx(expected, rel=0.01)


@pytest.fixture(scope="module")
def hoist(audit):
    return audit(CASE)


def figures(found):
    return {figure.name: figure.value for figure in found.report.figures}


def test_it_does_not_conform_and_is_not_judged_as_a_lift(hoist, liftcheck, root):
    assert liftcheck("check", root / "fixtures" / f"{CASE}.yaml").exit_code == 1
    assert not [result.rule for result in hoist.report.results if "EN 81" in result.source.document]


def test_design_loads(hoist):
    computed = {
        "rope_force": worked(5408.7, working.ROPE_FORCE),
        "drum_torque": worked(735.6, working.DRUM_TORQUE),
        "drum_shaft_torque": worked(750.6, working.DRUM_SHAFT_TORQUE),
        "drive_ratio": 80 * 72 / 18,
        "hook_speed": worked(2.403 / 60, working.HOOK_SPEED),
        "motor_torque": worked(3.826, working.MOTOR_TORQUE),
        "breakaway_torque": worked(7.83, working.BREAKAWAY_TORQUE),
        "frame_load": worked(6497, working.FRAME_LOAD),
        "factored_frame_load": worked(9960, working.FACTORED_FRAME_LOAD),
        "floor_load": worked(7929, working.FLOOR_LOAD),
        "mean_castor_load": worked(1982, working.FLOOR_LOAD / 4),
    }
    found = figures(hoist)
    assert {name: found[name] for name in computed} == near(computed)


@pytest.mark.parametrize(
    ("rule", "subject", "step", "value"),
    [
        ("gear.pinion-bending", "gears.spur", "wheel_tangential_force", worked(6950, working.SPUR_FORCE)),
        ("gear.pinion-bending", "gears.spur", "spur.input_speed", worked(11.25, working.MIDDLE_RPM) * RPM),
        ("gear.pinion-bending", "gears.spur", "pinion.load_cycles", worked(877500, working.PINION_CYCLES)),
        ("gear.wheel-bending", "gears.spur", "wheel.load_cycles", worked(219375, working.WHEEL_CYCLES)),
        ("worm.wheel-bending", "gears.worm", "worm.output_torque", worked(195.4, working.MIDDLE_TORQUE)),
        ("worm.wheel-bending", "gears.worm", "wheel_tangential_force", worked(2442, working.WHEEL_FORCE)),
        ("shaft.fatigue", "shafts.drum", "notches.gear.moment", worked(444.8, working.GEAR_MOMENT)),
        ("shaft.fatigue", "shafts.middle", "notches.wheel.moment", worked(315.3, working.WHEEL_MOMENT)),
        ("shaft.fatigue", "shafts.worm", "step.moment", worked(85.02, working.WORM_MOMENT)),
        ("key.shear", "keys.gear", "keys.gear.force", worked(42891, working.DRUM_SHAFT.key_force)),
        ("bearing.life", "bearings.h", "h.thrust", worked(2521, working.BEARING_THRUST)),
    ],
)
def test_load_path(hoist, rule, subject, step, value):
    assert hoist.step(rule, step, subject) == near(value)


RESULTS = [
    (
        "gear.pinion-bending",
        "gears.spur",
        worked(1.36, working.PINION_BENDING_FACTOR),
        "fail",
    ),  # against the design's own factor of 2
    ("gear.wheel-bending", "gears.spur", worked(2.01, working.WHEEL_BENDING_FACTOR), "pass"),
    ("gear.pinion-pitting", "gears.spur", worked(0.93, working.pitting_factor()), "fail"),
    ("worm.wheel-bending", "gears.worm", worked(0.63, 131e6 / working.WHEEL_STRESS), "fail"),
    ("hoist-drive.motor-power", "motor", worked(360.5, working.MOTOR_POWER), "pass"),
    ("hoist-drive.starting-torque", "motor", worked(7.83, working.BREAKAWAY_TORQUE), "missing"),
    ("shaft.static", "shafts.drum", worked(3.67, working.DRUM_SHAFT.static_factor()), "pass"),
    ("shaft.static", "shafts.middle", worked(4.41, working.MIDDLE_SHAFT.static_factor()), "pass"),
    ("shaft.static", "shafts.worm", worked(5.91, working.WORM_SHAFT.static_factor(working.WHEEL_FORCE)), "pass"),
    ("shaft.fatigue", "shafts.drum", worked(1.32, working.DRUM_SHAFT.fatigue_factor()), "fail"),
    ("shaft.fatigue", "shafts.middle", worked(1.24, working.MIDDLE_SHAFT.fatigue_factor()), "fail"),
    ("shaft.fatigue", "shafts.worm", worked(1.46, working.WORM_SHAFT.fatigue_factor()), "fail"),
    ("shaft.deflection", "shafts.worm", worked(0.316e-3, working.WORM_DEFLECTION), "fail"),
    ("key.shear", "keys.gear", worked(2.53, working.DRUM_SHAFT.key_shear_factor(0.01, 0.06)), "pass"),
    ("key.crushing", "keys.gear", worked(1.75, working.DRUM_SHAFT.key_crushing_factor(0.008, 0.06)), "fail"),
    ("key.shear", "keys.wheel", worked(3.33, working.MIDDLE_SHAFT.key_shear_factor(0.008, 0.03)), "pass"),
    ("key.crushing", "keys.wheel", worked(1.06, working.MIDDLE_SHAFT.key_crushing_factor(0.007, 0.03, 131e6)), "fail"),
    ("key.shear", "keys.coupling", worked(56.8, working.WORM_SHAFT.key_shear_factor(0.006, 0.02)), "pass"),
    ("key.crushing", "keys.coupling", worked(49.2, working.WORM_SHAFT.key_crushing_factor(0.006, 0.02)), "pass"),
    ("weld.yield-factor", "welds.gear_hub", worked(15.9, 0.577 * 670e6 / working.HUB_THROAT_STRESS), "pass"),
    ("bearing.static", "bearings.a", worked(2.30, 15_300 / abs(working.DRUM_A)), "pass"),
    ("bearing.static", "bearings.c", worked(1.96, 11_200 / abs(working.MIDDLE_A)), "pass"),
    ("bearing.life", "bearings.h", worked(7983 * HOUR, working.BEARING_LIFE), "pass"),
    ("bearing.least-load", "bearings.h", worked(424.7, abs(working.WORM_B)), "fail"),
    ("bolt.load-factor", "bolts.bearing_unit", worked(18.1, working.UNIT_BOLT.load_factor), "pass"),
    ("bolt.shear-yield", "bolts.bearing_unit", worked(12.9, working.UNIT_BOLT.shear_factor), "pass"),
    ("bolt.separation", "bolts.lid", worked(147, working.LID_BOLT.separation_factor), "pass"),
    ("bolt.load-factor", "bolts.housing", worked(6.39, working.HOUSING_BOLT.load_factor), "pass"),
    ("stress-result.static-factor", "stress_results.housing", worked(1.16, 250 / 215.5), "fail"),
    ("stress-result.static-factor", "stress_results.lid", worked(3.37, 250 / 74.2), "pass"),
    ("stress-result.static-factor", "stress_results.worm_support", worked(7.91, 276 / 34.9), "pass"),
    ("member.combined", "members.column", worked(0.267, working.column()[-1]), "pass"),
    ("member.combined", "members.brace", worked(0.286, working.brace()[-1]), "pass"),
]


@pytest.mark.parametrize(("rule", "subject", "value", "status"), RESULTS)
def test_results(hoist, rule, subject, value, status):
    result = hoist.result(rule, subject)
    assert (result.value, result.status) == (near(value), status)


def test_a_lighter_load_reaches_every_part(audit, hoist):
    lighter = audit(CASE, rated_load="250 kg")
    for rule, subject, value, _ in RESULTS:
        assert abs(lighter.result(rule, subject).value / value - 1) > 0.3, (rule, subject)
    before, after = figures(hoist), figures(lighter)
    for name in ("drum_shaft_torque", "motor_torque", "frame_load", "factored_frame_load", "floor_load"):
        assert after[name] < 0.7 * before[name]


def test_the_worm_wheel_is_rated_only_against_a_hardened_worm(audit, hoist):
    assert hoist.result("worm.rating").status == "out_of_range"
    found = audit(CASE, select=["worm"], gears__worm__worm__hardened=True, gears__worm__worm__wheel_casting="sand")
    assert found.result("worm.rating").value == near(worked(1.45, working.RATED_WHEEL_FORCE / working.WHEEL_FORCE))


def test_the_load_runs_away(hoist):
    rules = ("worm.holds-at-rest", "worm.stops-when-running", "hoist-brake.runaway", "hoist-brake.fitted")
    assert [hoist.result(rule).status for rule in rules] == ["pass", "fail", "fail", "fail"]
    assert hoist.result("hoist-brake.runaway").value == near(worked(0.562, working.FRICTION / working.LOCKING_FRICTION))


def test_disclaiming_the_worm_does_not_hide_the_runaway(audit):
    found = audit(CASE, select=["hoist-brake"], gears__worm__worm__self_locking="not_needed")
    assert found.result("hoist-brake.runaway").status == "fail"


def test_a_brake_mends_the_runaway(audit):
    found = audit(CASE, brake={"position": "motor", "torque": "4 N*m", "self_applying": True})
    assert {found.result(rule).status for rule in ("hoist-brake.runaway", "worm.stops-when-running")} == {
        "not_applicable"
    }
    assert found.result("hoist-brake.holding-torque").value == near(
        4 * 320 / worked(668.9, (500 + working.HOOK_AND_ROPE) * G * working.DRUM / 2)
    )


def test_the_source_gives_no_geometry_for_overturning(hoist):
    for rule in ("hoist-frame.overturning", "hoist-frame.castors"):
        assert hoist.result(rule).status == "missing"
        assert "frame.hook_x" in hoist.result(rule).missing


def test_the_rope_is_too_short_for_two_dead_turns(hoist):
    result = hoist.result("hoist-drum.dead-turns")
    assert (result.value, result.status) == (near(worked(1.60, working.DEAD_TURNS)), "fail")
