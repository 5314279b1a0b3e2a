"""Ratings and safety devices of the published platform stairlift, in SI units."""

from math import radians, sin

import pytest
import yaml

import checker
from tests.workings import G, worked

DESIGN = yaml.safe_load("""
kind: stairlift
standards: [en81-40:2008]
rated_load: 160 kg
rated_speed: 0.15 m/s
inclination: 35 deg
moving_mass: 118 kg
drive: {type: rack}
carrier: wheelchair
power: electric
persons: 1
fixed_to_building: true
outdoors: false
permitted_inclination: 40 deg
guide_rail: {metal: true, carriages: 1}
folding_rail: none
safety_gear: none
overspeed_device: none
electrics: {supply: mains}
controls: {emergency_stop: true, terminal_switches: true, final_limits: true}
platform: {length: 900 mm, width: 700 mm, wheelchair: manual, slip_resistant: true, folds: true}
ramps: {every_access: true}
barrier_arms: {every_access: true, analysed_force: 100 N, analysed_stress: 104.61 MPa, yield_strength: 205 MPa}
""")


def result(rule, **changes):
    (found,) = checker.check(DESIGN | changes, select=[rule]).results
    return found


@pytest.mark.parametrize(
    ("rule", "status", "value", "limit"),
    [
        ("stairlift.inclination", "pass", radians(35), radians(75)),
        ("stairlift.permitted-inclination", "fail", radians(40), radians(35)),
        ("stairlift.load-per-area", "pass", worked(254.0, 160 / (0.9 * 0.7)), 250),
        ("stair-arm.strength", "fail", worked(313.8e6, 104.61e6 * 300 / 100), 205e6),
    ],
)
def test_value_limit_and_verdict(rule, status, value, limit):
    found = result(rule)
    assert found.status == status
    assert (found.value, found.limit) == pytest.approx((value, limit), rel=1e-3)


@pytest.mark.parametrize(
    ("rule", "status"),
    [
        ("stair-platform.size", "pass"),
        ("stair-gear.fitted", "fail"),
        ("stair-overspeed.fitted", "fail"),
        ("stair-controls.emergency-stop", "pass"),
        ("stair-controls.limit-switches", "pass"),
        ("stair-controls.hold-to-run", "missing"),
        ("stairlift.load-control", "missing"),
        ("stair-edges.fitted", "missing"),
        ("stair-rail.end-stops", "missing"),
        ("stair-ramp.slope", "missing"),
        ("stair-arm.height", "missing"),
    ],
)
def test_devices(rule, status):
    assert result(rule).status == status


def test_the_load_of_its_calculations_is_too_low_for_the_platform():
    found = result("stairlift.load-per-area", rated_load="132 kg")
    assert (found.status, found.value) == ("fail", pytest.approx(worked(209.5, 132 / (0.9 * 0.7)), rel=1e-3))


def test_the_platform_is_too_small_for_public_use():
    assert result("stair-platform.public-size", public_use=True).status == "fail"


@pytest.mark.parametrize(("load", "force"), [(160, 2504.8), (200, 2898.7)])
def test_the_force_on_a_safety_gear_follows_the_rated_load(load, force):
    found = result(
        "stair-gear.capacity",
        rated_load=f"{load} kg",
        safety_gear={"capacity": "5 kN", "stopping_distance": "20 mm"},
        overspeed_device={"tripping_speed": "0.3 m/s"},
    )
    expected = worked(force, (118 + 1.25 * load) * (G * sin(radians(35)) + 0.3**2 / (2 * 0.02)))
    assert found.value == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "message"),
    [({"carrier": "standing"}, "takes no wheelchair"), ({"carrier": "chair", "platform": {}}, "has no ramps")],
)
def test_a_wheelchair_platform_cannot_pass_as_another_carrier(changes, message):
    with pytest.raises(checker.DesignError, match=message):
        checker.check(DESIGN | changes)
