"""The goods lift's bolted joints. The working is here and in tests/workings/goods_lift.py."""

from math import log, pi

import pytest

from tests.workings import INCH, LBF, PSI, G, worked
from tests.workings import goods_lift as working

JOINTS = ["bolts.frame_corner", "bolts.counterweight_corner", "bolts.hitch"]

# Bolts of 3/4-10 UNC in SAE grade 8, by the fourth edition of Shigley, whose pressure cone is of 45 degrees.
KSI, KIP = 1000 * PSI, 1000 * LBF
DIAMETER, GRIP, MODULUS = 0.75 * INCH, 0.925 * INCH, 29_700 * KSI
STRESS_AREA, MINOR_AREA = 0.334 * INCH**2, 0.302 * INCH**2
PROOF, YIELD, TENSILE = 120 * KSI, 130 * KSI, 150 * KSI
STIFFNESS = pi * DIAMETER**2 * MODULUS / (4 * GRIP)
CLAMPED_STIFFNESS = pi * MODULUS * DIAMETER / (2 * log(5 * (GRIP + 0.5 * DIAMETER) / (GRIP + 2.5 * DIAMETER)))
CONSTANT = STIFFNESS / (STIFFNESS + CLAMPED_STIFFNESS)
ENDURANCE = (19.2 * KSI + 0.314 * TENSILE) / 3
# For one bolt of each joint.
LOADS = [7 * 2 * working.WEIGHT / 2 / 4, 4 * 870 * G / 2 / 2, working.HITCH_FORCE / 6]
PRELOADS = [34.775 * KIP, 36.681 * KIP, 32.638 * KIP]


def for_each_joint(rounded, formula):
    return [worked(each, formula(*bolt)) for each, *bolt in zip(rounded, LOADS, PRELOADS, strict=True)]


def greatest_preload(load, _):
    """By Goodman's line, at a factor of 3."""
    return STRESS_AREA * TENSILE - CONSTANT * 3 * load / 2 * (TENSILE / ENDURANCE + 1)


@pytest.fixture(scope="module")
def lift(audit):
    return audit("goods-lift-640", select=["bolt"])


@pytest.fixture(scope="module")
def both_ways(audit):
    """Each load as both tension and shear, for unlimited life: the source takes them all as tension."""
    changes = {"bolts.hitch.shear": "= bolts.hitch.tension"}
    changes |= {f"{joint}.tension": f"= {joint}.shear" for joint in JOINTS[:2]}
    changes |= {f"{joint}.cycles": "1e7" for joint in JOINTS}
    return audit("goods-lift-640", select=["bolt"], **changes)


def column(report, rule, key="value"):
    return [getattr(report.result(f"bolt.{rule}", joint), key) for joint in JOINTS]


def test_stiffness(lift):
    steps = [lift.step("bolt.load-factor", name, "bolts.hitch") for name in ("stiffness", "clamped_stiffness")]
    assert steps == pytest.approx([worked(2.48e9, STIFFNESS), worked(7.28e9, CLAMPED_STIFFNESS)], rel=0.01)
    assert lift.step("bolt.load-factor", "joint_constant", "bolts.hitch") == pytest.approx(
        worked(0.2545, CONSTANT), rel=0.01
    )


def test_the_counterweight_bolts_are_overtightened(lift):
    assert column(lift, "preload-range") == pytest.approx(
        for_each_joint([154.7e3, 163.2e3, 145.2e3], lambda _, preload: preload), rel=0.01
    )
    assert column(lift, "preload-range", "limit") == pytest.approx(
        [worked(160.5e3, 0.9 * STRESS_AREA * PROOF)] * 3, rel=0.01
    )
    assert column(lift, "preload-range", "status") == ["pass", "fail", "pass"]


@pytest.mark.parametrize(
    ("joint", "cap"), list(zip(JOINTS, for_each_joint([162.1e3, 197.5e3, 182.3e3], greatest_preload), strict=True))
)
def test_preload_at_which_the_fatigue_factor_falls_to_three(both_ways, joint, cap):
    breaking, constant, tension, limit = (
        both_ways.step("bolt.fatigue-factor", name, joint)
        for name in ("breaking_load", "joint_constant", "goodman_tension", "endurance_limit")
    )
    assert limit == pytest.approx(worked(152.4e6, ENDURANCE), rel=0.01)
    assert breaking - 3 * constant * tension == pytest.approx(cap, rel=0.01)
    assert both_ways.result("bolt.fatigue-factor", joint).status == "pass"


def test_factor_on_yield_in_tension(both_ways):
    factors = for_each_joint(
        [7.4, 13.8, 13.8], lambda load, preload: (STRESS_AREA * YIELD - preload) / (CONSTANT * load)
    )
    assert column(both_ways, "tension-yield") == pytest.approx(factors, rel=0.01)
    assert column(both_ways, "tension-yield", "status") == ["pass"] * 3


def test_shear_and_bearing(both_ways):
    stresses = [both_ways.step("bolt.shear-yield", "shear_stress", joint) for joint in JOINTS]
    shears = for_each_joint([104.9e6, 43.8e6, 70.0e6], lambda load, _: load / MINOR_AREA)
    factors = for_each_joint([4.9, 11.8, 7.4], lambda load, _: 0.577 * YIELD * MINOR_AREA / load)
    bearing = for_each_joint([153e6, 64e6, 102e6], lambda load, _: load / (DIAMETER * 0.007))
    assert stresses == pytest.approx(shears, rel=0.01)
    assert column(both_ways, "shear-yield") == pytest.approx(factors, rel=0.01)
    assert column(both_ways, "bearing-yield") == pytest.approx(bearing, rel=0.01)
    assert column(both_ways, "shear-yield", "status") + column(both_ways, "bearing-yield", "status") == ["pass"] * 6


def test_bolts_of_aisi_1020_would_yield_on_tightening(audit, lift):
    soft = audit("goods-lift-640", select=["bolt"], **{f"{j}.grade": {"yield_strength": "205 MPa"} for j in JOINTS})
    assert column(soft, "tightening", "limit") == pytest.approx([worked(44.2e3, STRESS_AREA * 205e6)] * 3, rel=0.01)
    assert column(soft, "tightening", "status") == ["fail"] * 3
    assert column(lift, "tightening", "status") == ["pass"] * 3


def test_the_machine_bolts_are_ample_but_not_the_makers(lift):
    size = lift.result("bolt.specified-size", "bolts.machine")
    assert (size.status, size.value, size.limit) == ("fail", pytest.approx(0.01905), pytest.approx(0.016))
    tension = lift.result("bolt.tension", "bolts.machine")
    assert (tension.status, 4 * tension.value) == ("pass", pytest.approx(worked(4148, 1120 / 0.27), rel=0.01))


def test_the_rated_load_reaches_the_bolts(audit, lift):
    heavier = audit("goods-lift-640", select=["bolt"], rated_load="800 kg")
    for rule, joint, ratio in [
        ("bolt.shear-yield", "bolts.frame_corner", 1190 / 1350),
        ("bolt.bearing-yield", "bolts.frame_corner", 1350 / 1190),
        ("bolt.tension", "bolts.hitch", 1350 / 1190),
        ("bolt.tension-yield", "bolts.hitch", 1190 / 1350),
        ("bolt.separation", "bolts.hitch", 1190 / 1350),
    ]:
        assert heavier.result(rule, joint).value == pytest.approx(ratio * lift.result(rule, joint).value, rel=0.001)
