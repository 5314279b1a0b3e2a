"""An invented hoist that conforms, and faults in describing its drive."""

from math import pi

import pytest
import yaml

import checker
from tests.workings import G, worked

HOIST = "two-fall-hoist"
# Two falls over a sheave of 98 % efficiency, onto a drum of 200 mm and 98 %. Each of three stages is 76:20 and 97 %.
HOOK_AND_ROPE, STAGE = 8 + 15.2 * 0.262, 76 / 20
ROPE_FORCE = (1.1 * 1000 + HOOK_AND_ROPE) * G / (1 + 0.98)
TORQUES = [ROPE_FORCE * 0.1 / 0.98 / (STAGE * 0.97) ** stages for stages in range(4)]


@pytest.mark.parametrize("standard", ["en14492-2:2006", "asme-b30.16"])
def test_it_conforms_with_nothing_missing(audit, standard):
    report = audit(HOIST, standard).report
    assert {result.status for result in report.results} == {"pass", "not_applicable"}
    assert report.verdict == "conforms"


def test_torque_falls_stage_by_stage(audit):
    found = audit(HOIST, select=["shaft.static", "hoist-drive", "hoist-brake"])
    shafts = ("drum", "third", "second", "input")
    torques = [found.step("shaft.static", f"shafts.{name}.torque", f"shafts.{name}") for name in shafts]
    assert pytest.approx([562.2, 152.5, 41.38, 11.23], rel=1e-3) == TORQUES
    assert torques == pytest.approx(TORQUES, rel=1e-3)
    assert found.result("hoist-drive.motor-power").value == pytest.approx(
        worked(822.9, TORQUES[-1] * 700 * pi / 30), rel=1e-3
    )
    static_torque = worked(496.4, (1000 + HOOK_AND_ROPE) * G / 2 * 0.1)
    assert found.result("hoist-brake.holding-torque").value == pytest.approx(20 * STAGE**3 / static_torque, rel=1e-3)


def test_twice_the_load_fails_motor_brake_and_castors(audit):
    found = audit(HOIST, rated_load="2000 kg")
    rules = ("hoist-drive.motor-power", "hoist-brake.holding-torque", "hoist-frame.castors")
    assert {found.result(rule).status for rule in rules} == {"fail"}


def test_spur_gears_run_away_without_a_brake(audit):
    assert audit(HOIST, select=["hoist-brake"], brake="none").result("hoist-brake.runaway").status == "fail"


def test_stages_in_the_wrong_order_do_not_fit_the_shafts(audit):
    found = audit(HOIST, select=["hoist-drive"], gears__first__stage=2, gears__second__stage=1)
    assert found.result("hoist-drive.shaft-speeds", "shafts.second").status == "fail"


def test_a_mesh_without_its_stage_leaves_the_drive_unknown(root):
    design = yaml.safe_load((root / "fixtures" / f"{HOIST}.yaml").read_text("utf-8"))
    del design["gears"]["second"]["stage"]
    (power,) = checker.check(design, None, ["hoist-drive.motor-power"]).results
    assert (power.status, list(power.missing)) == ("missing", ["gears.second.stage"])


@pytest.mark.parametrize(
    ("shaft", "load", "rule"),
    [("drum", "drum", "rope-on-shaft"), ("third", "pinion", "both-gears"), ("third", "wheel", "both-gears")],
)
def test_a_load_left_off_a_shaft_fails(root, shaft, load, rule):
    design = yaml.safe_load((root / "fixtures" / f"{HOIST}.yaml").read_text("utf-8"))
    del design["shafts"][shaft]["loads"][load]
    results = checker.check(design, None, ["hoist-drive"]).results
    assert [result.rule for result in results if result.status == "fail"] == [f"hoist-drive.{rule}"]


def test_a_second_rope_on_the_drum_doubles_the_hook_speed_and_the_pull_on_its_shaft(audit):
    found = audit(HOIST, select=["hoist-drive"], reeving__drum_ropes=2)
    assert found.result("hoist-drive.hook-speed").value == pytest.approx(
        worked(8.015, pi * 0.2 * 700 / STAGE**3) / 60, rel=1e-3
    )
    assert found.result("hoist-drive.rope-on-shaft", "shafts.drum").status == "fail"


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"gears__second__stage": 1}, "skip or repeat"),
        ({"gears__third__stage": 4}, "skip or repeat"),
        ({"gears__first__type": "rack"}, "cannot drive a drum"),
        ({"gears__third__output_torque": "1 N*m"}, "is derived"),
        ({"gears__third__members__wheel__cycles": 1000}, "are derived"),
        ({"gears__third__life": "1 h"}, "is derived"),
        ({"reeving__falls": 1}, "is a guide sheave"),
        ({"reeving__drum_ropes": 2, "rope_end": "none", "compensating_sheave": "none"}, "have ends"),
        ({"brake__stage": 1}, "has no stage"),
        ({"brake__position": "intermediate", "brake__stage": 4}, "does not have"),
        ({"frame__winch_mass": "700 kg"}, "heavier than"),
        ({"frame__support": "fixed"}, "castors are described"),
    ],
)
def test_contradictions_are_refused(audit, changes, words):
    with pytest.raises(checker.DesignError, match=words):
        audit(HOIST, **changes)
