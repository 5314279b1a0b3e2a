"""Figures of a rope hoist that cannot be true together fail, and sound ones near the same bounds conform."""

import math

import pytest
import yaml

import checker

HOIST = "two-fall-hoist"
EN, ASME = "en14492-2:2006", "asme-b30.16"


def failures(report):
    return {result.rule for result in report.results if result.status == "fail" and result.severity == "requirement"}


@pytest.mark.parametrize(
    ("field", "typed", "rule"),
    [
        ("rated_speed", "40 m/min", "hoist-drive.stated-speed"),
        ("rated_speed", "0.4 m/min", "hoist-drive.stated-speed"),
        ("motor.power", "11 kW", "hoist-drive.motor-torques"),
        ("motor.starting_torque", "270 Nm", "hoist-drive.motor-torques"),
        ("brake.torque", "200 Nm", "hoist-brake.torque-for-motor"),
        ("hook.breaking_force", "0.61 kN", "hoist-hook.breaking"),
        ("hook.capacity", "12500 kg", "hoist-hook.ratings"),
        ("capacity_limiter.setting", "115 kg", "hoist-limiter.lifts-rated-load"),
        ("capacity_limiter.setting", "11500 kg", "hoist-test.loads-for-rating"),
        ("test_loads.dynamic", "2800 kg", "hoist-test.motor-starts"),
        ("rope.breaking_force", "150 kN", "hoist-rope.force-for-size"),
        ("rope.mass_per_length", "0.026 kg/m", "hoist-rope.mass-for-force"),
        ("rope.metallic_area", "290 mm2", "hoist-rope.wires"),
        ("rope.unwound_length", "0.1 m", "hoist-rope.unwound-length"),
        ("rope_end.efficiency", 1, "hoist-rope.end-efficiency"),
        ("sheave.groove_radius", "3 mm", "hoist-rope.fits-groove"),
        ("drum.pitch", "90 mm", "hoist-drum.pitch"),
        ("drum.wall", "100 mm", "hoist-drum.barrel"),
        ("drum.turns", 240, "hoist-drum.on-its-shaft"),
        ("drum.flange_diameter", "150 mm", "hoist-drum.flange-size"),
        ("anchorage.bolt_area", "580 mm2", "hoist-anchorage.bolt-area"),
        ("anchorage.bolt_count", 40, "hoist-anchorage.bolts-fit"),
        ("drive.life", "3.2 h", "hoist-duty.drive-life"),
        ("shafts.input.cycles", 64000, "hoist-drive.stated-cycles"),
        ("members.beam.loads.winch.force", "1.2 kN", "hoist-frame.beam-loads"),
        ("members.legs.axial_force", "-0.9 kN", "hoist-frame.leg-loads"),
        ("frame.winch_mass", "12 kg", "hoist-frame.winch-mass"),
    ],
)
def test_a_contradiction_fails_under_either_standard(audit, field, typed, rule):
    for standard in (EN, ASME):
        assert failures(audit(HOIST, standard, [rule], format=1, **{field: typed}).report) == {rule}


def test_a_rope_bears_no_more_than_its_wires(audit):
    result = audit(HOIST, rope__breaking_force="150 kN").result("hoist-rope.force-for-size")
    # The catalog's 8 mm rope has 29.4 mm2 of wires, of grade 1960.
    assert result.limit == pytest.approx(1.1 * 29.4 * 1960)
    assert result.limit < math.pi * 4**2 * 1960


def test_a_steep_fleet_angle_fails_where_the_limit_is_only_advice(audit):
    assert failures(audit(HOIST, ASME, drum__fleet_angle="30 deg").report) == {"hoist-drum.rope-spools"}
    assert audit(HOIST, ASME, drum__fleet_angle="6 deg").report.verdict == "conforms"


@pytest.mark.parametrize(
    "changes",
    [
        {"rated_speed": "4.3 m/min", "capacity_limiter.setting": "1000 kg", "brake.torque": "60 Nm"},
        # A compacted rope of the highest grade, by its certificate.
        {"rope.grade": "2160", "rope.metallic_area": "37 mm2", "rope.breaking_force": "68 kN"}
        | {"rope.mass_per_length": "0.32 kg/m"},
        # A hook for heavy duty, a rope bought with its end made, and weights that are not counted.
        {"hook.breaking_force": "190 kN", "rope_end.turn_back": "0 mm", "drum.mass": "0 kg"}
        | {"rope.mass_per_length": "0 kg/m"},
    ],
)
def test_a_sound_design_near_the_bounds_conforms(audit, changes):
    assert audit(HOIST, format=2, **changes).report.verdict == "conforms"


def test_the_rated_speed_may_be_that_of_the_top_layer(audit):
    # Five layers of 8 mm make the drum 264 mm, so 4.01 m/min becomes 5.29 m/min.
    rule = "hoist-drive.stated-speed"
    assert audit(HOIST, select=[rule], rated_speed="5.3 m/min", drum__layers=5).result(rule).status == "pass"
    assert audit(HOIST, select=[rule], rated_speed="5.3 m/min").result(rule).status == "fail"


@pytest.mark.parametrize("catalog", ["ropes-general", "lift-ropes"])
def test_the_ropes_of_the_catalogs_keep_to_the_bounds(root, catalog):
    rows = yaml.safe_load((root / "catalogs" / f"{catalog}.yaml").read_text("utf-8"))["rows"]
    rules = ["hoist-rope.force-for-size", "hoist-rope.mass-for-force", "hoist-rope.wires"]
    for designation, *_ in rows[::5]:
        design = {"kind": "rope_hoist", "standards": [EN], "rope": designation}
        assert checker.check(design, None, rules).verdict == "conforms", designation
