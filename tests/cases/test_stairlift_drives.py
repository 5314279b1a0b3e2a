"""The kinds of stairlift drive, each as a whole design, against a published example and computed values."""

import pytest

import checker
from tests.workings import stair_platform as working
from tests.workings import worked

SCREW = {
    "diameter": "32 mm",
    "pitch": "4 mm",
    "starts": 2,
    "thread_angle": "0 deg",
    "friction": 0.08,
    "collar_friction": 0.08,
    "collar_diameter": "40 mm",
}
BRAKE = {"type": "spring_applied"}


def stairlift(drive, **changes):
    loads = {"rated_load": "160 kg", "moving_mass": "118 kg", "inclination": "35 deg", "guide_friction": 0.15}
    return {"kind": "stairlift", "standards": ["en81-40:2008"], "drive": drive, **loads, **changes}


def result(design, rule):
    (found,) = checker.check(design, select=[rule]).results
    return found


def test_shigley_example_8_1():
    # Upright, with 6.4 kN on the screw.
    drive = {"type": "screw", "screw": SCREW, "self_sustaining": True}
    design = stairlift(drive, inclination="90 deg", guide_friction=0, moving_mass="452.4 kg")
    figures = {figure.name: figure.value for figure in checker.check(design).figures}
    assert figures["screw_raising_torque"] == pytest.approx(26.18, rel=1e-3)
    assert figures["screw_lowering_torque"] == pytest.approx(9.77, rel=1e-3)
    assert figures["screw_efficiency"] == pytest.approx(0.311, rel=2e-3)
    # Only the collar holds this screw.
    assert result(design, "stair-screw.self-locking").status == "fail"


def test_a_rack_drive_asks_for_the_torque_of_its_brake():
    mesh = {"type": "rack", "module": "4 mm", "members": {"pinion": {"teeth": 12}}}
    design = stairlift({"type": "rack", "brake": BRAKE}, rack={"mesh": "main"}, gears={"main": mesh})
    holding = result(design, "stair-brake.holding-torque")
    assert (holding.status, list(holding.missing)) == ("missing", ["drive.brake.torque"])
    assert holding.limit == pytest.approx(worked(42.94, working.LOADS["holding_torque"]), rel=1e-3)
    others = checker.check(design, select=["stair-rope", "stair-chain", "stair-screw", "stair-friction"])
    assert {other.status for other in others.results} == {"not_applicable"}


@pytest.mark.parametrize(
    ("load", "factor", "status"),
    [
        ("160 kg", worked(10.126, 2 * 11e3 / working.DRIVE_FORCE), "pass"),
        ("200 kg", worked(8.750, 2 * 11e3 / working.design_loads(200)["drive_force"]), "fail"),
    ],
)
def test_the_rated_load_reaches_the_chains(load, factor, status):
    design = stairlift({"type": "chain", "chain": {"count": 2, "breaking_force": "11 kN"}}, rated_load=load)
    found = result(design, "stair-chain.safety-factor")
    assert (found.value, found.status) == (pytest.approx(factor, rel=1e-3), status)


def test_the_root_of_a_trapezoidal_thread_is_not_guessed():
    screw = SCREW | {"thread_angle": "30 deg", "material": {"tensile_strength": "600 MPa"}}
    assert result(stairlift({"type": "screw", "screw": screw}), "stair-screw.tension").status == "out_of_range"


@pytest.mark.parametrize(
    ("drive", "message"),
    [
        ({"type": "rack", "screw": SCREW}, "a rack drive has no screw"),
        ({"type": "screw", "screw": SCREW | {"root_diameter": "32 mm"}}, "not below the diameter"),
    ],
)
def test_contradictions_are_refused(drive, message):
    with pytest.raises(checker.DesignError, match=message):
        checker.check(stairlift(drive))
