"""A lift with no machine room conforms only by answering the rules for its machinery."""

import random

import pytest
import yaml

import checker

OLD, NEW = "en81-1:1998", "en81-20:2020"
RULES = ["machinery", "emergency-panel"]


@pytest.fixture
def lift(root):
    return root / "fixtures" / "mrl-lift-630.yaml"


def rules_with(report, *statuses):
    return {result.rule for result in report.results if result.status in statuses}


def result_of(lift, rule, overrides, edition=NEW):
    (result,) = checker.check(lift, overrides=overrides, standards=[edition], select=rule).results
    return result


def test_the_edition_of_1985_knows_no_such_lift(root):
    lift = root / "fixtures" / "passenger-lift-630.yaml"
    report = checker.check(lift, overrides={"machine_room": "none"}, standards=["en81-1:1985"])
    outside = [(result.rule, result.severity) for result in report.results if result.status == "out_of_range"]
    assert outside == [("machine-room.height", "requirement")]
    assert report.verdict == "incomplete"


@pytest.mark.parametrize("edition", [OLD, NEW])
@pytest.mark.parametrize("design_format", [1, 2])
@pytest.mark.parametrize("answers", [{}, {"machinery.worked_from": "car_roof", "machinery.work_height": "2.2 m"}])
def test_unanswered_rules_leave_the_lift_incomplete_in_either_format(root, edition, design_format, answers):
    overrides = {"machine_room": "none", "machine.support": "building", "format": design_format, **answers}
    report = checker.check(root / "fixtures" / "passenger-lift-630.yaml", overrides=overrides, standards=[edition])
    assert report.verdict == "incomplete"
    assert bool(rules_with(report, "out_of_range")) == (design_format == 1 and bool(answers))


def test_the_fixture_conforms_with_nothing_undecided_or_set_aside(lift):
    report = checker.check(lift)
    assert (report.design_format, report.verdict) == (2, "conforms")
    assert rules_with(report, "missing", "out_of_range") == set()
    assert rules_with(report, "waived") == {"rope.diameter", "sheave.diameter-ratio"}
    assert not {"waivers", "ignore"} & yaml.safe_load(lift.read_text("utf-8")).keys()


DERIVABLE = {
    "buffers.car": "run_by",
    "pit": "car_clearance apron_clearance apron_wall_distance equipment_clearance counterweight_guided_travel",
    "pit.refuge": "height",
    "headroom": "guided_travel standing_clearance equipment_clearance shoe_clearance balustrade_clearance "
    "balustrade_slant_clearance",
    "headroom.refuge": "height",
    "car.roof": "wall_gap",
    "car.roof.balustrade": "wall_gap handrail_clearance",
    "well": "counterweight_clearance entrance_wall_gap door_gap",
    "doors": "width_excess",
    "sheave": "rope_spacing wrap_angle",
    "unintended_movement": "apron_gap free_opening stopping_distance retardation",
    "ascending_overspeed": "retardation",
    "governor": "pull rope_tension",
    "machinery": "work_height exit_height",
}


def test_the_fixture_types_nothing_that_can_be_derived(lift):
    design = yaml.safe_load(lift.read_text("utf-8"))
    for path, names in DERIVABLE.items():
        section = design
        for name in path.split("."):
            section = section[name]
        assert not section.keys() & set(names.split()), path


# The roof is 2200 mm and the operator 2400 mm above the car floor; the beam is at 3450 mm and the lintel at 2000 mm.
@pytest.mark.parametrize(
    ("rule", "overrides", "status", "metres"),
    [
        ("machinery.work-height", {}, "pass", 3.45 + 1.1 - 2.2),
        ("machinery.work-height", {"machinery.work_height": "2 m"}, "fail", 2),
        ("machinery.work-height", {"machinery.work_height": "3 m", "machine.blocked_level": "-800 mm"}, "fail", 2.05),
        ("machinery.exit-size", {}, "pass", 2 + 1.1 - 2.4),
        ("machinery.exit-size", {"machinery.exit_height": "1 m", "machine.blocked_level": "-850 mm"}, "fail", 0.45),
    ],
)
def test_the_worse_of_a_typed_and_a_drawn_height_counts(lift, rule, overrides, status, metres):
    result = result_of(lift, rule, overrides)
    assert (result.status, result.value) == (status, pytest.approx(metres))


def test_random_working_areas_agree_with_a_separate_calculation(lift):
    draw = random.Random(81)
    for _ in range(20):
        edition = draw.choice([OLD, NEW])
        level, door, light = -draw.randrange(705, 1305, 10), draw.randrange(550, 950, 20), draw.randrange(25, 300, 10)
        wide, deep, panel, clear = (draw.randrange(405, 805, 10) for _ in range(4))
        opening = sorted((door, 2000 - (level + 2400)))
        is_met = {
            "machinery.work-height": 3450 - level - 2200 >= (2100 if edition == NEW else 2000),
            "machinery.exit-size": edition == OLD or (opening[0] >= 500 and opening[1] >= 700),
            "machinery.work-area": min(wide, deep) >= 500 and max(wide, deep) >= 600,
            "machinery.panel-area": clear >= max(500, panel),
            "emergency-panel.light": light >= (200 if edition == NEW else 50),
        }
        lengths = {
            "machine.blocked_level": level,
            "doors.entrance_width": door,
            "machinery.work_area_width": wide,
            "machinery.work_area_depth": deep,
            "machinery.panel_width": panel,
            "machinery.panel_area_width": clear,
        }
        overrides = {field: f"{mm} mm" for field, mm in lengths.items()} | {"lighting.emergency_panel": f"{light} lx"}
        report = checker.check(lift, overrides=overrides, standards=[edition], select=RULES)
        assert rules_with(report, "fail", "missing") == {rule for rule, met in is_met.items() if not met}, overrides


@pytest.mark.parametrize(
    ("overrides", "status"),
    [
        ({}, "pass"),
        ({"machine.rescue_speed": "0.35 m/s"}, "fail"),
        ({"machine.rescue_standby": "0.5 h"}, "fail"),
        ({"machine.rescue_standby": "0.5 h", "machine.gravity_rescue": True}, "pass"),
    ],
)
def test_a_rescue_needs_no_hand_winding(lift, overrides, status):
    assert result_of(lift, "machine.rescue-effort", overrides).status == status


@pytest.mark.parametrize(
    ("winding", "asked"),
    [
        ({}, {"machine.hand_winding", "machine.hand_winding.rescue_effort"}),
        ({"machine.hand_winding": "none"}, {"machine.rescue_speed", "machine.rescue_standby"}),
    ],
)
def test_a_supplys_figures_are_asked_for_only_where_hand_winding_falls_short(check_lift, winding, asked):
    (result,) = check_lift({"machine.powered_rescue": True, **winding}, select="machine.rescue-effort").results
    assert set(result.missing) == asked
