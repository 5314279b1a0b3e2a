"""Whole lifts with values that cannot be true together, and sound lifts near the same bounds."""

from functools import cache
from pathlib import Path

import pytest
import yaml

import checker

ROOT = Path(__file__).parents[2]
EDITIONS = ["en81-1:1985", "en81-1:1998", "en81-20:2020"]
GEARED, GEARLESS = "passenger-lift-630", "passenger-lift-1000"
BELT = {"diameter": "3 mm", "breaking_force": "40 kN", "mass_per_length": "0.22 kg/m"}
THIN_ROPE = {"diameter": "6.5 mm", "breaking_force": "31.5 kN", "mass_per_length": "0.179 kg/m", "grade": "1770"}


@cache
def bounds():
    """The rules that compare a lift's values with one another."""
    files = sorted((ROOT / "rules" / "en81").glob("*/consistency-*.yaml"))
    files.remove(ROOT / "rules/en81/traction/consistency-wheels.yaml")  # no bound: it asks for the list of pulleys
    rules = [rule for file in files for rule in yaml.safe_load(file.read_text("utf-8"))["rules"]]
    return [rule["id"] for rule in rules if "consistency" in rule["cites"]]


def fixture(name):
    return ROOT / "fixtures" / f"{name}.yaml"


def objections(design, changes, edition=EDITIONS[-1]):
    report = checker.check(design, [edition], bounds(), overrides={"format": "2", **changes})
    return {
        (result.rule, result.status) for result in report.results if result.status not in ("pass", "not_applicable")
    }


@pytest.mark.parametrize(
    ("lift", "changes", "rule"),
    [
        # The car sinks 200 + 140 mm, and the apron of 760 mm is said to stay 146 mm clear.
        (GEARED, {"pit.depth": "1000 mm"}, "pit.depth"),
        (GEARED, {"buffers.car.run_by": "900 mm"}, "pit.depth"),
        (GEARED, {"buffers.car.stroke": "1400 mm", "buffers.car.full_stroke_force": "440 kN"}, "pit.depth"),
        # The chamfer hangs 25 tan 65 = 54 mm lower, which leaves 46 mm of the 100 mm stated.
        (GEARED, {"pit.depth": "1200 mm", "pit.apron_clearance": "100 mm"}, "pit.depth"),
        (GEARLESS, {"buffers.counterweight.run_by": "2000 mm"}, "pit.counterweight-buffer"),
        (GEARED, {"rails.car.length": "20 m"}, "rail.length-for-overtravel"),
        (GEARED, {"headroom.refuge.width": "5.5 m"}, "car.fits-roof"),
        (GEARED, {"headroom.refuge.height": "12 m"}, "headroom.one-ceiling"),
        (GEARED, {"pit.refuge.length": "3 m"}, "pit.refuge-fits"),
        (GEARED, {"machine_room.clearance_above_machine": "8 m"}, "machine-room.clearance-fits"),
        (GEARED, {"car.roof.wall_gap": "0.1 m", "car.roof.balustrade": "none"}, "well.distances"),
        (GEARED, {"doors.car_height": "2.6 m"}, "car.fits-body"),
        (GEARED, {"car.sill.x": "70 mm"}, "car.sill-at-edge"),
        # A solid 10 mm bar of 1770 MPa breaks at 139 kN.
        (
            GEARED,
            {"suspension.rope": {"diameter": "10 mm", "breaking_force": "440 kN"}},
            "suspension.strength-for-size",
        ),
        (GEARED, {"suspension.rope": THIN_ROPE | {"breaking_force": "315 kN"}}, "suspension.strength-for-size"),
        (
            GEARED,
            {"suspension.type": "coated_belt", "suspension.rope": BELT | {"breaking_force": "400 kN"}},
            "suspension.strength-for-size",
        ),
        (GEARED, {"suspension.rope": THIN_ROPE | {"mass_per_length": "1.79 kg/m"}}, "suspension.mass-for-size"),
        # 36 m of chain at 4 kg/m weighs 1.4 kN.
        (GEARLESS, {"suspension.compensation_strength": "0.3 kN"}, "compensation.holds-weight"),
        (GEARED, {"governor.rope_breaking_force": "250 kN"}, "governor.rope-strength-for-size"),
        (GEARED, {"governor.rope_tension": "35 N"}, "governor.pull-for-tension"),
        (GEARED, {"governor.switch_speed": "0.115 m/s"}, "governor.switch-setting"),
        (GEARED, {"car.overload_device.trip_load": "69 kg"}, "car.overload-setting-min"),
        (GEARED, {"rails.car.profile": {"designation": "T89/B", "inertia_y": "524 cm4"}}, "rail.inertia-for-outline"),
        # The catalog has 52.41 cm4 and 14.35 cm3.
        (GEARED, {"rails.car.profile": {"designation": "T89/B", "inertia_y": "100 cm4"}}, "rail.section-for-shape"),
        (GEARED, {"rails.car.profile": {"designation": "T89/B", "modulus_x": "20 cm3"}}, "rail.section-for-shape"),
        (GEARED, {"well.walls.set_300n": "5 mm"}, "well.wall-tests"),
        (GEARED, {"doors.detection_top": "3600 mm"}, "car.fits-body"),
        (GEARED, {"doors.closing_force": "0.13 N"}, "door.force-for-mass"),
        ("core-lift-630", {"rails.car.profile.modulus_y": "117.8 cm3"}, "rail.modulus-for-area"),
        ("core-lift-630", {"rails.car.profile.mass_per_length": "1.238 kg/m"}, "rail.mass-for-area"),
        ("goods-lift-640", {"buffers.car.full_stroke_force": "40 kN"}, "buffer.force-of-spring"),
        (GEARLESS, {"buffers.car.certificate.impact_speed": "18.4 m/s"}, "buffer.retardation-for-stroke"),
        (GEARLESS, {"machine.rated_torque": "1800 Nm", "machine.rated_power": "5 kW"}, "machine.ratings-agree"),
        (GEARLESS, {"ascending_overspeed.retardation": "0.1 m/s2"}, "brake.stated-retardation"),
        (GEARED, {"unintended_movement.retardation": "0.1 m/s2"}, "brake.stated-retardation"),
        (GEARED, {"unintended_movement.stopping_distance": "1 mm"}, "unintended-movement.stopping-distance-min"),
        (GEARED, {"unintended_movement.stopping_distance": "1.1 m"}, "unintended-movement.gap-for-distance"),
        (GEARED, {"control.travel_time": "180 s"}, "control.times-agree"),
    ],
)
def test_a_contradiction_fails_under_every_edition(lift, changes, rule):
    for edition in EDITIONS:
        assert (rule, "fail") in objections(fixture(lift), changes, edition)


@pytest.mark.parametrize(
    ("lift", "changes"),
    [
        (GEARED, {}),
        (GEARLESS, {}),
        ("core-lift-630", {}),
        ("goods-lift-640", {}),
        (GEARLESS, {"suspension.type": "coated_belt", "suspension.rope": BELT}),
        (GEARLESS, {"suspension.rope": THIN_ROPE}),
        # A rope in a plastic jacket has little steel in its circle.
        (
            GEARED,
            {"suspension.rope": {"diameter": "6.5 mm", "breaking_force": "23.6 kN", "mass_per_length": "0.11 kg/m"}},
        ),
        # A shallow pit: 100 + 72 mm of overtravel, 814 mm of apron and 114 mm under it.
        (
            GEARED,
            {
                "pit.depth": "1100 mm",
                "pit.apron_clearance": "114 mm",
                "buffers.car": {"type": "non_linear", "count": "2", "height": "80 mm", "run_by": "100 mm"},
            },
        ),
        # Two landings half a storey apart, on opposite sides of the car.
        (GEARED, {"travel": "1.5 m", "well.sill_spacing": "1.5 m", "control.mean_trip": "1.5 m"}),
        # A cantilevered car, entered from the side.
        (GEARED, {"car.centre.x": "850 mm", "car.mass_centre.x": "600 mm", "car.sill": {"x": "850 mm", "y": "600 mm"}}),
        (GEARED, {"headroom.refuge": {"width": "0.5 m", "length": "0.7 m", "count": "3"}}),
        # The laden car runs on farther going down than the empty one does going up.
        (GEARED, {"unintended_movement.stopping_distance": "0.95 m", "unintended_movement.free_opening": "1.15 m"}),
        # A hard brake on a gearless machine: the ropes slip, and the car slows far less than the sheave.
        (GEARLESS, {"brake.torque_per_set": "1200 Nm", "ascending_overspeed.retardation": "1.5 m/s2"}),
        # A slow worm gear that loses more than half of its motor's power.
        (GEARED, {"machine.gear_efficiency": "45 %", "machine.rated_torque": "950 Nm", "machine.rated_load": "450 kg"}),
    ],
)
def test_a_sound_lift_meets_no_objection(lift, changes):
    assert objections(fixture(lift), changes) == set()


@pytest.mark.parametrize(("catalog", "field"), [("rails", "rails.car.profile"), ("lift-ropes", "suspension.rope")])
def test_every_catalog_row_is_possible(catalog, field):
    rows = yaml.safe_load((ROOT / "catalogs" / f"{catalog}.yaml").read_text("utf-8"))["rows"]
    lift = {"kind": "traction_lift", "standards": EDITIONS[-1:]}
    verdicts = {checker.check(lift, select=bounds(), overrides={field: row[0]}).verdict for row in rows}
    assert verdicts == {"conforms"}


@pytest.mark.parametrize("section", [*yaml.safe_load(fixture(GEARLESS).read_text("utf-8"))][5:])
def test_no_bound_asks_for_what_the_design_omits(section):
    design = yaml.load(fixture(GEARLESS).read_text("utf-8"), yaml.BaseLoader)
    del design[section]
    assert objections(design, {}) == set()


def test_a_contradiction_fails_a_design_of_the_first_format():
    report = checker.check(fixture(GEARED), overrides={"format": "1", "pit.depth": "1000 mm"})
    assert report.verdict == "does_not_conform"
    (result,) = (result for result in report.results if result.rule == "pit.depth")
    # Run-by, stroke, apron, its chamfer of 25 tan 65 = 53.6 mm, and the 100 mm needed under it.
    assert (result.value, result.limit) == pytest.approx((0.2 + 0.14 + 0.76 + 0.0536 + 0.1, 1.01), abs=1e-4)


def test_a_brake_harder_than_the_retardation_for_traction_is_advice():
    report = checker.check(fixture(GEARED), overrides={"brake.torque_per_set": "2500 Nm"})
    assert report.verdict == "conforms"
    assert [result.status for result in report.results if result.rule == "brake.traction-retardation"] == ["fail"]
