"""A published platform stairlift, loaded from its rated load, and worked in tests/workings/stair_platform.py."""

import math

import pytest

from tests.workings import stair_platform as working
from tests.workings import worked

CASE = "stair-platform"
MPA = 1e6


def near(expected):
    return pytest.approx(expected, rel=0.01)


@pytest.fixture(scope="module")
def lift(audit):
    return audit(CASE)


def figures(found, names):
    return {figure.name: figure.value for figure in found.report.figures if figure.name in names}


def test_it_does_not_conform(lift, liftcheck, root):
    assert liftcheck("check", root / "fixtures" / f"{CASE}.yaml").exit_code == 1
    assert "error" not in {result.status for result in lift.report.results}


LOADS = {
    "overload_mass": 318, "overload_weight": 3119.6, "rated_drive_force": 1899.3, "drive_force": 2172.6,
    "holding_force": 1789.3, "holding_torque": 42.94, "carrier_load": 2294.6, "overhang_moment": 803.1,
    "bearings.roller.required_rating": 2575,
}  # fmt: skip


def test_design_loads(lift):
    assert near(LOADS) == working.LOADS
    assert figures(lift, LOADS) == near(working.LOADS)


@pytest.mark.parametrize(
    ("rule", "subject", "step", "value"),
    [
        ("gear.pinion-bending", None, "wheel_tangential_force", worked(2172.6, working.DRIVE_FORCE)),
        ("gear.pinion-bending", None, "dynamic_factor", worked(1.0255, working.DYNAMIC_FACTOR)),
        ("gear.pinion-bending", None, "pinion.bending_stress", worked(141.5 * MPA, working.bending_stress())),
        ("gear.pinion-pitting", None, "pinion.contact_stress", worked(749.7 * MPA, working.contact_stress())),
        ("member.yield-factor", "members.rail", "peak_moment_x", worked(273, working.RAIL_MOMENT)),
        ("member.yield-factor", "members.rail", "peak_stress", worked(1.86 * MPA, working.RAIL_STRESS)),
        ("member.yield-factor", "members.platform_beam", "peak_moment_x", worked(803.1, working.BEAM_MOMENT)),
        ("pin.bending", None, "bending_moment", worked(36.27, working.AXLE_MOMENT)),
        ("pin.bending", None, "bending_stress", worked(213.8 * MPA, working.AXLE_STRESS)),
        ("shaft.fatigue", "shafts.fold", "fold.torque", worked(118.19, working.FOLD_TORQUE)),
        ("shaft.fatigue", "shafts.fold", "endurance_limit", worked(286.2 * MPA, working.FOLD_ENDURANCE)),
    ],
)
def test_steps(lift, rule, subject, step, value):
    assert lift.step(rule, step, subject) == near(value)


# Results that depend on the rated load.
LADEN = [
    ("stair-rack.design-load", None, worked(2172.6, working.DRIVE_FORCE), "pass"),
    (
        "stair-rack.pinion-bending",
        None,
        worked(3.07, working.bending_factor()),
        "out_of_range",
    ),  # 555 HB is beyond the AGMA curves
    ("stair-rack.pinion-pitting", None, worked(1.62, working.pitting_factor()), "out_of_range"),
    ("stair-motor.power", None, worked(482.8, working.motor_power()), "pass"),
    ("stair-motor.torque", None, worked(57.94, working.DRIVE_FORCE * working.PINION_RADIUS / 0.9), "missing"),
    ("stair-strength.member", "members.rail", worked(134.3, 250e6 / working.RAIL_STRESS), "pass"),
    ("stair-strength.member", "members.platform_beam", worked(1.04, 250e6 * 3.35e-6 / working.BEAM_MOMENT), "fail"),
    ("stair-strength.pin", None, worked(4.68, 1000e6 / working.AXLE_STRESS), "pass"),
    ("bearing.static", None, worked(5.39, working.ROLLER_STATIC_FACTOR), "pass"),
    # The factors under the source's own loads, scaled to the overload.
    ("stair-strength.stress-result", "stress_results.frame", worked(4.12, working.FRAME_FACTOR), "pass"),
    ("stair-strength.stress-result", "stress_results.ramp", worked(12.51, working.RAMP_FACTOR), "pass"),
    ("stair-strength.stress-result", "stress_results.hinge", worked(9.23, working.HINGE_FACTOR), "pass"),
]
OTHERS = [
    ("stairlift.rated-speed", None, 0.15, "pass"),
    ("stairlift.running-speed", None, 0.14, "pass"),
    ("stairlift.pinion-speed", None, worked(0.1508, working.PITCH_SPEED), "fail"),
    ("stairlift.load-per-area", None, worked(254, 160 / (0.9 * 0.7)), "pass"),
    ("stair-rack.undercut", None, 12, "fail"),
    ("stair-rack.length", None, worked(2.011, 160 * math.pi * 0.004), "pass"),
    ("gear.contact-ratio", None, worked(1.41, working.CONTACT_RATIO), "pass"),
    ("shaft.fatigue", "shafts.fold", worked(0.88, working.FOLD_FATIGUE_FACTOR), "fail"),
    ("stair-strength.shaft", "shafts.fold", worked(4.39, 900e6 / working.FOLD_STRESS), "pass"),
    ("stair-strength.shaft", "shafts.arm", worked(2.76, 250e6 / working.ARM_SHAFT_STRESS), "pass"),
    ("stair-strength.stress-result", "stress_results.arm", worked(1.96, working.ARM_FACTOR), "fail"),
    ("stress-result.analysed-load", "stress_results.frame", 2450, "fail"),
]


@pytest.mark.parametrize(("rule", "subject", "value", "status"), LADEN + OTHERS)
def test_results(lift, rule, subject, value, status):
    result = lift.result(rule, subject)
    assert (result.value, result.status) == (near(value), status)


def test_it_has_no_safety_gear(lift):
    assert [lift.result(rule).status for rule in ("stair-gear.fitted", "stair-overspeed.fitted")] == ["fail", "fail"]


@pytest.mark.parametrize(
    ("rule", "subject"),
    [
        ("stair-strength.member", "members.rail_twist"),
        ("anchor.tension", None),
        ("stair-brake.holding-torque", None),
        ("stair-drive.rescue", None),
        ("stair-strength.impact", None),
        ("stair-strength.load-path", None),
    ],
)
def test_what_the_source_leaves_out_is_missing(lift, rule, subject):
    assert lift.result(rule, subject).status == "missing"


def test_a_heavier_load_reaches_every_force_and_part(audit, lift):
    heavier = audit(CASE, rated_load="240 kg")
    computed = {
        "overload_mass": 418, "overload_weight": 4100.6, "rated_drive_force": 2445.9, "drive_force": 2855.8,
        "holding_force": 2352.0, "holding_torque": 56.45, "carrier_load": 3275.6, "overhang_moment": 1146.4,
        "bearings.roller.required_rating": 3385,
    }  # fmt: skip
    assert working.design_loads(240) == near(computed)
    assert figures(heavier, LOADS) == near(working.design_loads(240))
    for rule, subject, value, _ in LADEN:
        assert abs(heavier.result(rule, subject).value / value - 1) > 0.1, (rule, subject)
    assert heavier.result("stair-motor.power").status == "fail"


def test_the_stair_that_the_manual_allows(audit):
    steep = audit(CASE, inclination="40 deg")
    loads = working.design_loads(inclination=40)
    force = worked(2363.7, loads["drive_force"])
    computed = {"drive_force": force, "holding_torque": worked(48.13, loads["holding_torque"])}
    assert figures(steep, computed) == near(computed)
    rules = ("stair-motor.power", "stair-rack.pinion-bending", "stair-rack.pinion-pitting")
    assert [steep.result(rule).value for rule in rules] == near(
        [
            worked(525.3, working.motor_power(force)),
            worked(2.82, working.bending_factor(force)),
            worked(1.55, working.pitting_factor(force)),
        ]
    )


@pytest.mark.parametrize(("hardness", "factors"), [(450, [2.62, 1.36]), (380, [2.32, 1.19])])
def test_a_hardness_within_the_method_fails_in_pitting(audit, hardness, factors):
    found = audit(CASE, select=["stair-rack"], gears__drive__members__pinion__material__hardness=hardness)
    results = [found.result(f"stair-rack.pinion-{mode}") for mode in ("bending", "pitting")]
    expected = [working.bending_factor(hardness=hardness), working.pitting_factor(hardness=hardness)]
    assert expected == near(factors)
    assert [result.value for result in results] == near(expected)
    assert [result.status for result in results] == ["pass", "fail"]


def test_the_parts_as_bought(audit):
    tube = {"members__platform_beam__section__design_wall": "1.2 mm"}
    tube["members__platform_beam__section__modulus_x"] = "2.29 cm3"
    bought = audit(CASE, gears__drive__members__wheel__module="3 mm", **tube)
    assert bought.result("gear.module-match").status == "fail"
    assert bought.result("stair-strength.member", "members.platform_beam").value == near(
        worked(0.713, 250e6 * 2.29e-6 / working.BEAM_MOMENT)
    )


def test_the_platform_beam_under_factored_loads(audit):
    factored = "= (1.2 * carrier_mass + 1.6 * rated_load) * g"
    found = audit(CASE, select=["member"], steel_method="lrfd", members__platform_beam__loads__floor__force=factored)
    result = found.result("member.flexure-x", "members.platform_beam")
    assert (result.value, result.status) == (near(worked(1019, working.FACTORED_BEAM_MOMENT)), "fail")


def test_the_report_names_the_absent_devices(liftcheck, root):
    text = " ".join(liftcheck("check", root / "fixtures" / f"{CASE}.yaml").output.split())
    assert "the design has no safety_gear" in text
    assert "not fitted, and one is required. EN 81-40:2008, 5.3 " in text
