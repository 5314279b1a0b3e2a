"""Machine and brake of the published 640 kg lift. The working is here and in tests/workings/goods_lift.py."""

import pytest

from tests.workings import RPM, G, worked
from tests.workings import goods_lift as working

OF_1998 = "en81-1:1998"
GROUPS = ["counterweight.balance", "machine", "brake"]

# Rule, status, value, limit.
ROWS = [
    ("counterweight.balance", "pass", worked(0.5, (870 - 550) / 640), 0.5),
    ("machine.rated-load", "fail", 640, 630),
    ("machine.running-torque", "fail", worked(667, working.RUNNING_TORQUE), 600),
    ("machine.power", "fail", worked(4170, working.POWER), 3860),
    ("machine.starting-torque", "pass", worked(956, working.STARTING_TORQUE), 1120),
    ("machine.sheave-speed", "pass", worked(6.25, 1 / working.RADIUS), worked(6.283, 60 * RPM)),
    ("brake.overload", "pass", 1450, worked(785, working.OVERLOADED_TORQUE)),
    ("brake.stopping-time", "pass", worked(1150, working.STOPPING_TORQUE), 1450),
    ("brake.one-set", "pass", 725, worked(534, working.LADEN_TORQUE)),
]


def retardation(car, ropes_on_car_side):
    """With the whole of the ropes moving. The ropes are negative where they hang on the counterweight's side."""
    spare_torque = working.BRAKE_TORQUE - working.unbalance(car + ropes_on_car_side, working.COUNTERWEIGHT)
    return spare_torque / working.inertia(car, 2 * working.ROPES) * working.RADIUS


@pytest.fixture(scope="module")
def lift(audit):
    return audit("goods-lift-640", OF_1998, GROUPS)


@pytest.fixture(scope="module")
def with_all_rope(audit):
    """The source counts the whole 30 m of each rope, of which the travel accounts for 15 m."""
    return audit("goods-lift-640", OF_1998, suspension__overhead_length="7.5 m")


@pytest.mark.parametrize(("rule", "status", "value", "limit"), ROWS)
def test_value_limit_and_verdict(lift, rule, status, value, limit):
    result = lift.result(rule)
    assert result.status == status
    assert (result.value, result.limit) == pytest.approx((value, limit), rel=5e-3)


def test_heating_cannot_be_judged_without_a_duty_cycle(lift):
    assert lift.result("machine.thermal-torque").status == "missing"


def test_shaft_load(lift, with_all_rope):
    assert lift.result("machine.shaft-load").status == "pass"
    assert with_all_rope.result("machine.shaft-load").value == pytest.approx(
        (550 + 640 + 870 + 2 * working.ROPES) * G, rel=5e-3
    )


def test_least_retardations_are_figures(with_all_rope):
    figures = {figure.name: figure.value for figure in with_all_rope.report.figures}
    assert figures["brake.overloaded_retardation"] == pytest.approx(
        worked(1.80, retardation(working.OVERLOADED, working.ROPES)), rel=5e-3
    )
    assert figures["brake.empty_retardation"] == pytest.approx(
        worked(3.81, retardation(working.CAR, -working.ROPES)), rel=5e-3
    )


def test_the_hardest_stop_with_overload_is_at_the_top_and_within_1_g(with_all_rope):
    result = with_all_rope.result("brake.retardation-max")
    assert (result.status, result.value) == (
        "pass",
        pytest.approx(worked(1.975, retardation(working.OVERLOADED, -working.ROPES)), rel=5e-3),
    )


def test_the_brake_stops_far_harder_than_traction_assumes(with_all_rope):
    result = with_all_rope.result("brake.traction-retardation")
    assert (result.status, result.severity) == ("fail", "advisory")
    assert (result.value, result.limit) == pytest.approx(
        (worked(4.07, retardation(working.CAR, working.ROPES)), 0.5), rel=5e-3
    )
