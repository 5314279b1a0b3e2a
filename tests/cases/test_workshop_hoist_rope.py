"""Rope, drum, hook and safeguards of the published 500 kg hoist. See also tests/workings/workshop_hoist.py."""

from math import pi

import pytest

import checker
from tests.workings import elements, worked
from tests.workings import workshop_hoist as working

HOIST = "workshop-hoist-500"
# The rope's clamps have bolts of 9.5 mm and 50 mm2, tightened to 35.6 N m with a nut factor of 0.2.
CLAMP_STRESS = elements.von_mises(35.6 / (0.2 * 0.0095) / 50e-6, 35.6 / (2 * elements.round_modulus(0.0095)))


@pytest.fixture(scope="module", params=["en14492-2:2006", "asme-b30.16"])
def hoist(audit, request):
    return audit(HOIST, request.param)


@pytest.mark.parametrize(
    ("rule", "status", "value", "limit"),
    [
        ("hoist-rope.own-factor", "pass", worked(6.94, 0.8 * working.BREAKING_FORCE / working.ROPE_FORCE), 6),
        ("hoist-rope.factor-with-bending", "pass", worked(8.09, working.FACTOR_WITH_BENDING), 6),
        ("hoist-rope.bending-ratio", "pass", 272 / 8, 34),
        ("hoist-rope.fatigue", "fail", worked(1.45, working.ROPE_FATIGUE_FACTOR), 2),
        ("hoist-rope.grips", "pass", 2, 2),
        ("hoist-hook.capacity", "pass", 1000, 1.1 * 500),
        ("hoist-drum.dead-turns", "fail", worked(1.60, working.DEAD_TURNS), 2),
        ("hoist-drum.cast-wall", "pass", 0.015, worked(0.01408, 0.03 * working.DRUM / 2 + 0.01)),
        ("hoist-drum.wall-stress", "pass", worked(15.86, 572e6 / working.HOOP_STRESS), 2),
        ("hoist-drum.capacity", "pass", worked(4.34, 2 / (pi * working.DRUM) + 2), 6),
        ("hoist-drum.groove-radius", "fail", 5 / 8, 0.55),
        ("hoist-anchorage.bolt-tightening", "fail", worked(0.75, 393e6 / CLAMP_STRESS), 1),
        ("hoist-test.static", "fail", 500, 1.25 * 500),
    ],
)
def test_the_checks_of_the_case(hoist, rule, status, value, limit):
    result = hoist.result(rule)
    assert result.status == status
    assert (result.value, result.limit) == pytest.approx((value, limit), rel=5e-3)


def test_the_rope_force_and_its_factor(hoist):
    assert hoist.step("hoist-rope.group-factor", "rope_force") == pytest.approx(
        worked(5408.7, working.ROPE_FORCE), rel=1e-4
    )
    assert hoist.step("hoist-rope.group-factor", "hoist_rope_factor") == pytest.approx(
        worked(8.67, working.BREAKING_FORCE / working.ROPE_FORCE), rel=1e-3
    )


def test_latching_buttons_and_no_limit_switch_fail(hoist):
    assert {hoist.result(f"hoist-control.{rule}").status for rule in ("upper-limit", "hold-to-run")} == {"fail"}


def test_a_longer_rope_cannot_pass_until_its_unwound_length_is_stated(audit):
    result = audit(HOIST, rope__length="4.5 m").result("hoist-drum.dead-turns")
    assert (result.status, result.missing) == ("missing", ("rope.unwound_length",))
    assert audit(HOIST, rope__length="4.5 m", rope__unwound_length="0.5 m").result(result.rule).status == "pass"


def test_twice_the_load_reaches_the_rope_and_needs_a_limiter(audit):
    heavier = audit(HOIST, rated_load="1000 kg")
    assert heavier.step("hoist-rope.own-factor", "rope_force") == pytest.approx(
        worked(10804.2, working.rope_force(1000)), rel=1e-4
    )
    assert heavier.result("hoist-limiter.fitted").status == "fail"


@pytest.mark.parametrize(
    ("field", "value", "message"),
    [
        ("reeving.drum_ropes", "2", "odd number of falls"),
        ("drum.pitch", "7 mm", "thicker than the drum's pitch"),
        ("drum.wall", "150 mm", "thicker than the drum's radius"),
        ("drum.grooved", "false", "no groove radius"),
        ("anchorage.strength", "20 kN", "derived from their bolts"),
        ("rope_end", "none", "has an end"),
    ],
)
def test_contradictions_are_input_errors(audit, field, value, message):
    with pytest.raises(checker.DesignError, match=message):
        audit(HOIST, **{field.replace(".", "__"): value})
