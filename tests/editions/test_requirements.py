"""One change to a conforming lift breaks one clause, in the editions that are known to have it and in no other."""

import pytest

import checker
from tests.workings import G, worked

EDITIONS = OF_1985, OF_1998, OF_2020 = "en81-1:1985", "en81-1:1998", "en81-20:2020"
LATER = OF_1998, OF_2020

GEAR = {"type": "progressive", "set_mass": "1100 kg", "engaging_force": "200 N", "max_tripping_speed": "2.5 m/s"}
GOVERNOR = {
    "tripping_speed": "1.4 m/s",
    "pull": "600 N",
    "pulley_diameter": "300 mm",
    "rope_diameter": "6.5 mm",
    "rope_breaking_force": "25 kN",
    "rope_tension": "350 N",
    "groove_angle": "40 deg",
    "tension_pulley": True,
    "slack_rope_switch": True,
    "tripping_point_spacing": "120 mm",
}
SOLID_RAILS = {"rails.counterweight.profile": "T89/B", "rails.counterweight.tensile_strength": "440 MPa"}
GEARED = SOLID_RAILS | {"counterweight.safety_gear": GEAR, "counterweight.governor": GOVERNOR}
TWO_ROLLER_GEARS = {"type": "captive_roller", "sets": 2, "max_mass": "2000 kg"}
DENTED_BUFFER = {"type": "dissipating", "certificate": {"undeformed": False}}
GUILLOTINES = {"doors.landing.type": "vertical_sliding", "doors.car.type": "vertical_sliding"}
FREE_HANGING = {
    "suspension.compensation": "1 kg/m",
    "suspension.compensation_type": "untensioned",
    "suspension.compensation_strength": "30 kN",
}
UNDETECTED = {
    "unintended_movement.detects_in_unlocking_zone": False,
    "unintended_movement.no_movement_with_doors_open": True,
    "unintended_movement.certified_brake": True,
}
BRAKED_SHAFT = {"ascending_overspeed.acts_on": "sheave_shaft"}
WORN_DOOR = {"doors.worn": True, "doors.landing.gap": "8 mm"}
RECESSED_WALL = {"well.entrance_wall_gap": "180 mm", "well.recess_height": "0.4 m"}
TRUCK = {"use": "heavy_goods", "car.handling_device_mass": "100 kg"}


@pytest.fixture
def check(root):
    def report(changes, edition=OF_2020, design_format=1, select=None):
        path = root / "fixtures" / "passenger-lift-630.yaml"
        return checker.check(path, standards=[edition], select=select, overrides={"format": design_format} | changes)

    return report


@pytest.fixture
def judged(check):
    def result(rule, changes, edition=OF_2020):
        return check(changes, edition, select=[rule]).results[-1]

    return result


def failed(report):
    return {result.rule for result in report.results if result.is_requirement and result.status == "fail"}


@pytest.mark.parametrize(
    ("rule", "editions", "changes"),
    [
        ("ascending-overspeed.tripping-speed-max", LATER, {"ascending_overspeed.tripping_speed": "3 m/s"}),
        ("ascending-overspeed.tripping-speed-max", LATER, {"ascending_overspeed.tripping_speed": "1.6 m/s"}),
        ("ascending-overspeed.tripping-speed-max", [OF_1998], {"ascending_overspeed.tripping_speed": "1.45 m/s"}),
        (
            "ascending-overspeed.shaft-supports",
            [OF_2020],
            BRAKED_SHAFT | {"ascending_overspeed.shaft_on_two_supports": False},
        ),
        ("governor.counterweight-speed-max", [OF_2020], GEARED | {"counterweight.governor.tripping_speed": "2.4 m/s"}),
        ("governor.counterweight-speed-min", [OF_2020], GEARED | {"counterweight.governor.tripping_speed": "1.05 m/s"}),
        (
            "safety-gear.counterweight-retardation",
            [OF_2020],
            GEARED | {"counterweight.safety_gear.set_mass": "1500 kg"},
        ),
        ("safety-gear.counterweight-sets", [OF_2020], SOLID_RAILS | {"counterweight.safety_gear": TWO_ROLLER_GEARS}),
        ("safety-gear.mass-max", [OF_2020], TRUCK | {"safety_gear.max_mass": "1450 kg"}),
        ("door.landing-imperforate", LATER, {"doors.landing.imperforate": False}),
        ("door.vertical-sliding", LATER, GUILLOTINES),
        ("door.glass-gap", [OF_2020], WORN_DOOR | {"doors.landing.glass": True}),
        ("buffer.dissipating-deformation", LATER, {"buffers.car": DENTED_BUFFER}),
        ("pit.refuge-count", [OF_2020], {"pit.refuge.persons": 2}),
        ("pit.second-stop-switch", [OF_2020], {"pit.depth": "2.2 m", "pit.second_stop_switch": False}),
        ("lighting.car-controls", [OF_2020], {"lighting.car_controls": "20 lx"}),
        ("well.wall-set", [OF_1998], {"well.walls.set_300n": "5 mm"}),
        ("well.single-recess", [OF_2020], RECESSED_WALL | {"well.single_recess": False}),
        ("compensation.ropes-tensioned", LATER, FREE_HANGING | {"suspension.compensation_means": "ropes"}),
        ("unintended-movement.detection", LATER, UNDETECTED | {"control.relevelling_speed": "0.2 m/s"}),
        ("unintended-movement.detection", LATER, UNDETECTED | {"control.levelling_speed": "0.3 m/s"}),
    ],
)
def test_a_broken_clause_fails_a_design_of_the_first_format(check, rule, editions, changes):
    assert [edition for edition in EDITIONS if rule in failed(check(changes, edition))] == list(editions)


@pytest.mark.parametrize(
    ("changes", "field", "answer"),
    [
        ({"pit.depth": "2.2 m"}, "pit.second_stop_switch", True),
        (FREE_HANGING, "suspension.compensation_means", "chains"),
        (BRAKED_SHAFT, "ascending_overspeed.shaft_on_two_supports", True),
        (WORN_DOOR, "doors.landing.glass", False),
        (RECESSED_WALL, "well.single_recess", True),
    ],
)
def test_only_the_second_format_must_answer_a_new_question(check, changes, field, answer):
    asked = check(changes, design_format=2)
    assert asked.verdict == "incomplete"
    assert {name for result in asked.results if result.is_requirement for name in result.missing} == {field}
    assert check(changes).verdict == "conforms"
    assert check(changes | {field: answer}, design_format=2).verdict == "conforms"


@pytest.mark.parametrize("changes", [GEARED, UNDETECTED, GUILLOTINES | {"use": "goods_passenger"}])
def test_a_sound_lift_of_the_same_kind_conforms(check, changes):
    assert check(changes, design_format=2).verdict == "conforms"


def test_a_handling_device_loads_gear_frame_rails_and_brake_but_not_buffers_or_motor(check):
    def values(changes):
        report = check(changes)
        numbers = {(result.rule, result.subject): (result.value, result.limit) for result in report.results}
        return numbers, {figure.name: figure.value for figure in report.figures}

    (without, figures_without), (loaded, figures) = values({}), values(TRUCK)
    # 800 kg + 630 kg + 100 kg, and half of 18 m of cable at 0.5 kg/m.
    assert loaded["safety-gear.mass-max", "safety_gear"][0] == pytest.approx(
        worked(1534.5, 800 + 630 + 100 + 18 * 0.5 / 2)
    )
    assert figures["safety_gear_load"] == pytest.approx(2 * 9.81 * 1534.5)
    # Each of two rails takes half of twice the weight.
    assert figures["rails.car.pit_force"] - figures_without["rails.car.pit_force"] == pytest.approx(
        worked(981, 2 * 100 * G / 2)
    )
    # 100 kg hanging at the sheave's radius of 0.28 m.
    assert loaded["brake.one-set", "brake"][1] - without["brake.one-set", "brake"][1] == pytest.approx(
        worked(274.68, 100 * G * 0.28)
    )
    for unchanged in (("buffer.load-range", "buffers.car"), ("machine.power", "machine")):
        assert loaded[unchanged] == without[unchanged]


def test_a_handling_device_counts_in_an_emergency_stop(judged):
    result = judged("traction.braking", TRUCK | {"car.handling_device_mass": "600 kg"})
    assert (result.status, result.case_titles["en"]) == ("fail", "rated load going down at the lowest landing")


@pytest.mark.parametrize("edition", LATER)
def test_the_compensation_and_the_makers_factor_add_to_the_counterweights_guiding_force(judged, edition):
    def stress(changes):
        return judged("rail.bending", changes, edition).value

    assert stress({"suspension.compensation": "10 kg/m"}) / stress({}) == pytest.approx((1100 + 180) / 1100)
    assert stress({"counterweight.impact_factor": 3}) / stress({}) == pytest.approx(3 / 1.2)


def test_a_bend_at_200_diameters_is_still_reversed_in_1998(judged):
    def limit(distance, edition):
        deflector = {"diameter": "480 mm", "drop": "850 mm", "contact_distance": distance, "bend_rotation": "180 deg"}
        return judged("rope.safety-factor", {"pulleys.deflector": deflector}, edition).limit

    assert limit("2000 mm", OF_1998) == limit("1999 mm", OF_1998) > limit("2001 mm", OF_1998)
    assert limit("2000 mm", OF_2020) == limit("2001 mm", OF_2020)


@pytest.mark.parametrize(
    "sign",
    [
        {"suspension.compensation_strength": "30 kN"},
        {"suspension.compensation_means": "chains"},
        {"suspension.tension_device_mass": "300 kg"},
        {"suspension.anti_rebound": True},
    ],
)
def test_a_compensation_that_the_design_describes_is_not_taken_as_weightless(judged, sign):
    assert "suspension.compensation" in judged("traction.braking", sign).missing


@pytest.mark.parametrize("rule", ["machine.running-torque", "machine.starting-torque", "machine.power"])
def test_the_motor_is_judged_lifting_the_heavier_side(judged, rule):
    assert judged(rule, {}).case_titles["en"] == "rated load going up at the lowest landing"
    overbalanced = judged(rule, {"counterweight.mass": "1300 kg"})
    assert overbalanced.case_titles["en"] == "empty car going down at the highest landing"


def test_a_brake_harder_than_the_traction_calculation_gets_a_warning_of_slip(check, judged):
    harder = {"brake.torque_per_set": "2500 Nm"}
    advice = judged("brake.traction-retardation", harder)
    assert (advice.status, advice.severity, check(harder).verdict) == ("fail", "advisory", "conforms")
    assert "the ropes may slip in a full stop" in advice.remedies["en"]


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize(
    ("wrap", "angle", "bend", "is_possible"),
    [
        ("double", "180 deg", "simple", False),
        ("double", "170 deg", "reverse", False),
        ("double", "200 deg", "simple", False),
        ("double", "330 deg", "simple", True),
        ("double", "480 deg", "simple", False),
        ("single", "300 deg", "simple", False),
        ("single", "190 deg", "simple", False),
        ("single", "180 deg", "simple", True),
        ("single", "250 deg", "reverse", True),
    ],
)
def test_traction_is_not_judged_on_a_wrap_that_the_wheels_cannot_give(check, edition, wrap, angle, bend, is_possible):
    groove = {"type": "u", "angle": "25 deg", "undercut": "102 deg"}
    changes = {
        "sheave": {"diameter": "560 mm", "wrap": wrap, "wrap_angle": angle, "groove": groove},
        "pulleys.deflector": {"diameter": "480 mm", "bend": bend},
    }
    results = check(changes, edition, select=["traction", "sheave.wrap-passes"]).results
    assert [result.status for result in results if result.rule == "sheave.wrap-passes"] == [
        "pass" if is_possible else "fail"
    ]
    traction = [result for result in results if result.rule.startswith("traction") and result.is_requirement]
    assert {result.status == "out_of_range" for result in traction} == {not is_possible}
