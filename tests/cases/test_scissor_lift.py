"""The forces and stresses of a three-stage scissor lift for 200 kg, worked in tests/workings/scissor_lift.py."""

import math

import pytest

from tests.workings import scissor_lift as working
from tests.workings import worked

CASE = "scissor-lift"
MPA = 1e6


def near(expected):
    return pytest.approx(expected, rel=0.01)


def figures(found):
    return {figure.name: figure.value for figure in found.report.figures}


@pytest.fixture(scope="module")
def lift(audit):
    return audit(CASE)


def test_it_does_not_conform_and_is_not_judged_as_a_lift(lift, liftcheck, root):
    assert liftcheck("check", root / "fixtures" / f"{CASE}.yaml").exit_code == 1
    assert not [result.rule for result in lift.report.results if "EN 81" in result.source.document]


def height_of_greatest(of):
    """Each of these peaks with the scissors lowered."""
    return worked(0.8, 3 * 1.6 * math.sin(max(working.ANGLES, key=of)))


def test_forces_and_where_they_peak(lift):
    computed = {
        "cylinder.force": worked(14_462.5, working.cylinder_force()),
        "rated_centre_pin_force": worked(15_262, working.CENTRE_PIN_FORCE),
        "rated_end_pin_force": worked(8173, working.END_PIN_FORCE),
        "rated_roller_force": worked(1215, working.ROLLER_FORCE),
        "lock_load": worked(23_313, working.LOCK_FORCE),
        "locked_centre_pin_force": worked(38_126, working.LOCKED_CENTRE_PIN_FORCE),
        "platform_moment": worked(823.6, working.platform_moment(200, 30)),
        "hydraulics.least_rod_diameter": worked(0.0306, working.LEAST_ROD),
        "cylinder.governing_height": height_of_greatest(lambda angle: working.cylinder_force(angle=angle)),
        "centre_pin_governing_height": height_of_greatest(lambda angle: abs(working.arms(angle, 0.5)["DE"].centre)),
        "arms.DE.governing_height": height_of_greatest(lambda angle: -working.yield_factor("DE", [angle])),
        "arms.AB.locked_governing_height": height_of_greatest(
            lambda angle: -working.yield_factor("AB", [angle], is_locked=True)
        ),
        "arms.DE.governing_section": 1.6 / 2,  # at the centre pin
        "arms.BF.governing_section": 1.6 / 2 - 0.5 / 2,  # where the plates end
    }
    found = figures(lift)
    assert {name: found[name] for name in computed} == near(computed)


@pytest.mark.parametrize(
    ("rule", "subject", "value", "status"),
    [
        ("scissor.arm-angle", None, worked(math.radians(43.433), working.HIGHEST), "pass"),
        ("scissor.stroke", None, worked(0.8485, working.STROKE), "pass"),
        ("scissor-cylinder.force", None, worked(14_462.5, working.cylinder_force()), "pass"),
        ("scissor-cylinder.dynamic-test", None, worked(15_543, working.cylinder_force(1.1 * 200)), "pass"),
        ("scissor-cylinder.static-test", None, worked(19_863, working.cylinder_force(1.5 * 200)), "fail"),
        ("scissor-arm.yield-on-lock", "arms.AB", worked(0.7226, working.yield_factor("AB", is_locked=True)), "fail"),
        ("scissor-arm.yield-on-lock", "arms.CD", worked(0.73, working.yield_factor("CD", is_locked=True)), "fail"),
        ("scissor-arm.yield-on-lock", "arms.DE", worked(1.20, working.yield_factor("DE", is_locked=True)), "fail"),
        ("scissor-arm.yield-on-lock", "arms.BF", worked(1.71, working.yield_factor("BF", is_locked=True)), "fail"),
        ("pin.shear", "pins.centre", worked(3.74, working.pin_shear_factor()), "pass"),
        ("pin.bearing", "pins.centre", worked(1.64, 250e6 / working.pin_bearing()), "fail"),
        ("pin.shear", "pins.lock", worked(1.82, working.pin_shear_factor(working.LOCK_FORCE, 0.019)), "fail"),
        (
            "pin.shear",
            "pins.centre_on_lock",
            worked(1.50, working.pin_shear_factor(working.LOCKED_CENTRE_PIN_FORCE)),
            "fail",
        ),
        (
            "pin.bearing",
            "pins.centre_on_lock",
            worked(0.66, 250e6 / working.pin_bearing(working.LOCKED_CENTRE_PIN_FORCE)),
            "fail",
        ),
        ("member.yield-factor", "members.cylinder_beam", worked(1.52, 250e6 / working.BEAM_STRESS), "fail"),
        ("member.yield-factor", "members.stringers", worked(0.74, 250e6 / working.STRINGER_STRESS), "fail"),
        ("scissor.member-stress", "members.stringers", worked(337.5 * MPA, working.STRINGER_STRESS), "fail"),
    ],
)
def test_results(lift, rule, subject, value, status):
    result = lift.result(rule, subject)
    assert (result.value, result.status) == (near(value), status)


@pytest.fixture(scope="module")
def endless(audit):
    return audit(CASE, select=["scissor-arm.fatigue"], scissors__cycles="1e6")


@pytest.mark.parametrize(
    ("arm", "towards", "factor", "fatigue", "endless_fatigue"),
    [
        ("AB", "rollers", 2.12, 2.07, 1.16),
        ("CD", "rollers", 3.06, 3.38, 1.91),
        ("DE", "rollers", 1.58, 1.46, 0.82),
        ("BF", "fixed pins", 1.89, 2.19, 1.24),
        ("FG", "rollers", 2.99, 2.81, 1.58),
        ("EH", "fixed pins", 3.04, 2.84, 1.60),
    ],
)
def test_arms(lift, endless, arm, towards, factor, fatigue, endless_fatigue):
    result = lift.result("scissor-arm.yield", f"arms.{arm}")
    assert (result.value, result.status) == (
        near(worked(factor, working.yield_factor(arm))),
        "pass" if factor >= 2 else "fail",
    )
    assert result.case == f"rated load towards the {towards}"
    assert lift.result("scissor-arm.fatigue", f"arms.{arm}").value == near(worked(fatigue, working.fatigue_factor(arm)))
    assert endless.result("scissor-arm.fatigue", f"arms.{arm}").value == near(
        worked(endless_fatigue, working.fatigue_factor(arm, 1e6))
    )


def test_the_arm_before_it_was_plated(audit):
    bare = audit(CASE, select=["scissor-arm"], arms__BF__reinforcement="none")
    assert bare.result("scissor-arm.yield", "arms.BF").value == near(
        worked(1.32, working.yield_factor("BF", is_plated=False))
    )
    assert bare.result("scissor-arm.fatigue", "arms.BF").value == near(
        worked(1.38, working.fatigue_factor("BF", is_plated=False))
    )


def test_the_euler_load_of_an_arm(audit):
    found = audit(CASE, select=["scissor-arm.buckling"], scissors__frame_spacing="0.7 m")
    assert found.step("scissor-arm.buckling", "euler_load", "arms.BF") == near(
        worked(101_150, math.pi**2 * 200e9 * working.WEAK_INERTIA / 1.6**2)
    )
    assert found.result("scissor-arm.buckling", "arms.BF").case.startswith("on the lock")


def test_a_lock_that_holds_only_high_up_keeps_the_arms_below_yield(audit):
    height = f"{4.8 * math.sin(math.radians(38.2))} m"
    found = audit(CASE, select=["scissor-arm.yield-on-lock"], lock__lowest_height=height)
    weakest = worked(1, working.yield_factor("AB", [math.radians(38.2)], is_locked=True))
    assert min(result.value for result in found.report.results) == near(weakest)


@pytest.mark.parametrize(
    ("changes", "rule", "subject", "factor"),
    [
        (
            {"platform__load_length": "1.8 m", "platform__load_offset": "0 m"},
            "member.yield-factor",
            "members.stringers",
            worked(1.60, 250e6 * 2 * 1220e-9 / working.platform_moment(0, 230)),
        ),
        (
            {"pins__centre__lever": "6 mm"},
            "pin.bending",
            "pins.centre",
            worked(2.68, working.pin_bending_factor(0.006)),
        ),
        (
            {"pins__centre__lever": "50 mm"},
            "pin.bending",
            "pins.centre",
            worked(0.41, working.pin_bending_factor(0.05)),
        ),
    ],
)
def test_other_readings_of_the_design(audit, changes, rule, subject, factor):
    assert audit(CASE, select=[rule], **changes).result(rule, subject).value == near(factor)


@pytest.mark.parametrize(
    ("rule", "subject", "field"),
    [
        ("pin.bending", "pins.centre", "pins.centre.lever"),
        ("scissor-arm.permissible-stress", "arms.DE", "scissors.frame_spacing"),
    ],
)
def test_what_the_source_omits_is_no_pass(lift, rule, subject, field):
    result = lift.result(rule, subject)
    assert result.status == "missing"
    assert field in result.missing


def test_the_rated_load_carries_through(audit, lift):
    before, after = figures(lift), figures(audit(CASE, rated_load="300 kg"))
    assert after["cylinder.force"] == near(worked(19_863, working.cylinder_force(300)))
    assert after["lock_load"] == near(3 * (330 + 3 * 12.6) * 9.81 / math.tan(math.asin(0.8 / 4.8)) / 2)
    forces = [name for name in before if name.endswith(("force", "load", "moment", "shear"))]
    assert len(forces) >= 9
    assert [name for name in forces if not 1.3 < after[name] / before[name] < 1.5] == []
