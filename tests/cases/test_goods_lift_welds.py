"""The weld of the published 640 kg lift's floor bracket, in SI units."""

from math import hypot

import pytest

from tests.workings import PSI, G, worked

BRACKET = "welds.floor_bracket"
# The weld is taken as a line round a bar of 25.4 x 120 mm, with 960 kg at 0.43 m. Its two sides take the shear.
FORCE_PER_LENGTH = hypot(960 * G * 0.43 / (0.0254 * 0.12 + 0.12**2 / 3), 960 * G / (2 * 0.12))
THROAT_STRESS = FORCE_PER_LENGTH / (0.707 * 0.0254)


@pytest.fixture(scope="module")
def lift(audit):
    return audit("goods-lift-640", select="weld")


@pytest.mark.parametrize(
    ("rule", "value", "limit"),
    [
        ("weld.throat-stress", worked(28.8e6, THROAT_STRESS), worked(145e6, 0.3 * 70e3 * PSI)),
        ("weld.fatigue-throat", worked(19.2e6, THROAT_STRESS * 640 / 960), 55e6),
        ("weld.least-size", 0.0254, 0.008),
    ],
)
def test_value_limit_and_verdict(lift, rule, value, limit):
    result = lift.result(rule, BRACKET)
    assert result.status == "pass"
    assert (result.value, result.limit) == pytest.approx((value, limit), rel=1e-2)


def test_force_per_length(lift):
    assert lift.step("weld.throat-stress", "force_per_length", BRACKET) == pytest.approx(
        worked(517.5e3, FORCE_PER_LENGTH), rel=1e-2
    )


@pytest.mark.parametrize("rule", ["weld.base-metal", "weld.fatigue-toe"])
def test_what_the_source_does_not_state_is_missing(lift, rule):
    assert lift.result(rule, BRACKET).status == "missing"


@pytest.mark.parametrize(("rule", "growth"), [("weld.throat-stress", 1120 / 960), ("weld.fatigue-throat", 800 / 640)])
def test_stresses_follow_the_rated_load(audit, lift, rule, growth):
    heavier = audit("goods-lift-640", select="weld", rated_load="800 kg")
    assert heavier.result(rule, BRACKET).value == pytest.approx(lift.result(rule, BRACKET).value * growth)
