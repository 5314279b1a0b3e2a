"""Governor and safety gear of the published 640 kg lift, in SI units.

A figure with no working is stated in the design, or is a limit of the standard.
"""

import pytest

from tests.workings import G, worked

OF_1998 = "en81-1:1998"

# Rule, status, value, limit.
ROWS = [
    ("governor.tripping-speed-min", "pass", 1.4, 1.15 * 1),
    ("governor.tripping-speed-max", "pass", 1.4, 1.5),
    ("governor.rope-diameter", "pass", 0.006, 0.006),
    ("governor.pulley-ratio", "pass", worked(33.3, 200 / 6), 30),
    ("governor.pull", "fail", 300, 2 * 500),
    ("governor.overspeed-switch", "pass", 1.4, 1.4),
    ("governor.rated-speed-min", "pass", 1, 0.1),
    ("governor.rated-speed-max", "pass", 1, 2.3),
    ("governor.setting-min", "pass", 1.4, 0.8),
    ("governor.setting-max", "pass", 1.4, 2.74),
    ("safety-gear.type", "pass", None, None),
    ("safety-gear.mass-min", "pass", 550 + 640, 741),
    ("safety-gear.mass-max", "pass", 550 + 640, 1700),
    ("safety-gear.blade-min", "pass", 0.016, 0.008),
    ("safety-gear.blade-max", "pass", 0.016, 0.016),
    ("safety-gear.grip-width", "pass", 0.042, 0.025),
    ("safety-gear.tripping-speed", "pass", 1.4, 2.5),
    ("safety-gear.rail-finish", "fail", None, None),
    ("ascending-overspeed.fitted", "pass", None, None),
    ("ascending-overspeed.acts-on", "pass", None, None),
]


@pytest.fixture(scope="module")
def lift(audit):
    return audit("goods-lift-640", OF_1998)


@pytest.mark.parametrize(("rule", "status", "value", "limit"), ROWS)
def test_value_limit_and_verdict(lift, rule, status, value, limit):
    result = lift.result(rule)
    assert result.status == status
    assert (result.value, result.limit) == (pytest.approx((value, limit), rel=5e-3) if value else (None, None))


@pytest.mark.parametrize(
    ("rule", "field"),
    [
        ("governor.rope-safety-factor", "governor.rope_breaking_force"),
        ("safety-gear.retardation", "safety_gear.set_mass"),
        ("ascending-overspeed.tripping-speed-min", "ascending_overspeed.tripping_speed"),
        ("unintended-movement.fitted", "unintended_movement"),
    ],
)
def test_what_the_source_does_not_state_is_missing(lift, rule, field):
    result = lift.result(rule)
    assert result.status == "missing"
    assert field in result.missing


def test_the_retardation_that_the_source_assumes_would_fail(audit):
    lift = audit("goods-lift-640", OF_1998, "safety-gear", safety_gear__braking_force="12488 N")
    result = lift.result("safety-gear.retardation")
    assert result.status == "fail"
    assert (result.value, result.limit) == pytest.approx(
        (worked(0.684, 12488 / 1190 - G), worked(1.962, 0.2 * G)), rel=5e-3
    )


def test_a_counterweight_governor_leaves_one_result_for_the_cars_tripping_speed(audit):
    gear, governor = {"type": "progressive"}, {"tripping_speed": "1.5 m/s"}
    lift = audit(
        "goods-lift-640", OF_1998, "governor", counterweight__safety_gear=gear, counterweight__governor=governor
    )
    assert lift.result("governor.tripping-speed-min").value == lift.result("governor.tripping-speed-max").value == 1.4
    assert lift.result("governor.pull", "counterweight.governor").status == "missing"
