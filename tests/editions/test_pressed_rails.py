"""Rails that carry a machine, rope anchors or other equipment."""

from math import sqrt

import pytest

import checker
from tests.workings import G, lifts, worked

EDITIONS = OF_1985, OF_1998, OF_2020 = "en81-1:1985", "en81-1:1998", "en81-20:2020"
STRESSES = ["rail.bending", "rail.combined-stress", "rail.flange-bending", "rail.buckling"]
LINE = {
    "count": 2,
    "tensile_strength": "370 MPa",
    "elongation": "20 %",
    "length": "23 m",
    "bracket_spacing": "2 m",
    "shoe_spacing": "3 m",
    "shoes": "roller",
}
# With 2:1 roping, each anchor bears half of its side's weight, and the sheave the other halves. The impact factor is 2.
ROPES, HALF_CAR, HALF_COUNTERWEIGHT = 3 * 0.34 * 18 * G, (800 + 630) * G / 2, 1115 * G / 2
CAR_ANCHOR, COUNTERWEIGHT_ANCHOR = (
    worked(14389, 2 * (HALF_CAR + ROPES)),
    worked(11298, 2 * (HALF_COUNTERWEIGHT + ROPES)),
)
MACHINE = worked(27289, 2 * (HALF_CAR + HALF_COUNTERWEIGHT + ROPES) + 200 * G)
T50_AREA, T50_RADIUS = 475e-6, sqrt(5.25e-8 / 475e-6)
NO_MACHINE_ROOM = {
    "kind": "traction_lift",
    "use": "passenger",
    "rated_load": "630 kg",
    "travel": "18 m",
    "car": {"mass": "800 kg", "width": "1.1 m", "depth": "1.4 m"},
    "counterweight": {"mass": "1115 kg", "width": "0.8 m", "depth": "0.15 m", "safety_gear": "none"},
    "suspension": {"roping": "2:1", "count": 3, "rope": {"mass_per_length": "0.34 kg/m"}},
    "machine": {"mass": "200 kg"},
    "machine_room": "none",
    "safety_gear": {"type": "progressive"},
    "rails": {"car": LINE | {"profile": "T89/B"}, "counterweight": LINE | {"profile": "T50/A"}},
}


def check(changes, edition=OF_2020, select=None):
    return checker.check(NO_MACHINE_ROOM, standards=[edition], select=select, overrides=changes)


def buckling(changes, subject="rails.car", edition=OF_2020):
    return next(result for result in check(changes, edition, ["rail.buckling"]).results if result.subject == subject)


def pit_forces(changes, edition=OF_2020):
    return [
        figure.value
        for figure in check(changes, edition).figures
        if figure.name.endswith(".pit_force") and "rails" in figure.name
    ]


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_pressed_rail_buckles_though_no_gear_grips_it(root, edition):
    def report(force):
        changes = {"rails.counterweight.auxiliary_force": force}
        return checker.check(root / "fixtures" / "passenger-lift-630.yaml", standards=[edition], overrides=changes)

    assert [
        (result.rule, result.subject)
        for result in report("40 kN").results
        if result.is_requirement and result.status == "fail"
    ] == [("rail.buckling", "rails.counterweight")]
    assert report("2 kN").verdict == "conforms"


def test_a_machine_frame_on_slender_counterweight_rails():
    rail = LINE | {"profile": "T50/A", "length": "29.5 m", "bracket_spacing": "2.5 m", "shoe_spacing": "2.5 m"}
    changes = {
        "machine.support": "building",
        "counterweight.mass": "1700 kg",
        "counterweight.width": "1 m",
        "rails.counterweight": rail | {"auxiliary_force": "8 kN"},
    }
    result = buckling(changes, "rails.counterweight")
    # Running, at a factor of 1.2, with the mass off centre by 10 % of its depth and 5 % of its width.
    across, along = 1.2 * G * 1700 * 0.1 * 0.15 / (2 * 2.5), 1.2 * G * 1700 * 0.05 * 1 / 2.5
    bending = lifts.rail_bending(across, 2.5, 2.10e-6) + lifts.rail_bending(along, 2.5, 3.15e-6)
    pressed = (8000 + 3.73 * 29.5 * G) * lifts.omega(2.5 / T50_RADIUS, 370e6) / T50_AREA
    assert (result.status, result.value, result.limit) == (
        "fail",
        pytest.approx(worked(248.2e6, pressed + 0.9 * bending), rel=1e-3),
        pytest.approx(worked(164.4e6, 370e6 / 2.25), rel=1e-3),
    )


@pytest.mark.parametrize(
    "cause",
    [
        {"rails.counterweight.clip_force": "20 kN"},
        {"suspension.anchors": "rails"},
        {"ascending_overspeed.acts_on": "counterweight"},
    ],
)
def test_whatever_presses_a_rail_makes_it_a_strut(cause):
    unpressed = {"machine.support": "building", "rails.counterweight.bracket_spacing": "2.5 m"}
    assert buckling(unpressed, "rails.counterweight").status == "not_applicable"
    assert buckling(unpressed | cause, "rails.counterweight").status == "fail"


@pytest.mark.parametrize("design_format", [1, 2])
@pytest.mark.parametrize("edition", EDITIONS)
def test_without_a_machine_room_the_support_is_never_assumed(edition, design_format):
    changes = {"format": design_format}
    stresses = [result for result in check(changes, edition).results if result.rule in STRESSES]
    assert {(result.status, result.missing) for result in stresses} == {("missing", ("machine.support",))}
    assert pit_forces(changes, edition) == []
    assert buckling(changes | {"machine.support": "building"}, edition=edition).status == "pass"


def test_a_rail_that_fails_without_the_machine_fails_whatever_carries_it():
    assert buckling({"rails.car.profile": "T50/A"}).status == "fail"


@pytest.mark.parametrize(
    ("support", "share", "on_car_rail", "on_counterweight_rail"),
    [
        ("car_rails", {"machine.rail_share": 0.5}, worked(28033, CAR_ANCHOR + MACHINE / 2), COUNTERWEIGHT_ANCHOR),
        (
            "counterweight_rails",
            {"machine.rail_share": "50 %"},
            CAR_ANCHOR,
            worked(24943, COUNTERWEIGHT_ANCHOR + MACHINE / 2),
        ),
        (
            "all_rails",
            {"machine.rail_share": 0.25},
            worked(21211, CAR_ANCHOR + MACHINE / 4),
            worked(18121, COUNTERWEIGHT_ANCHOR + MACHINE / 4),
        ),
        (
            "one_car_and_counterweight_rails",
            {"machine.rail_share": 0.333},
            worked(23485, CAR_ANCHOR + MACHINE / 3),
            worked(20395, COUNTERWEIGHT_ANCHOR + MACHINE / 3),
        ),
        ("all_rails", {}, worked(41677, CAR_ANCHOR + MACHINE), worked(38587, COUNTERWEIGHT_ANCHOR + MACHINE)),
    ],
)
def test_the_pit_takes_machine_and_anchors(support, share, on_car_rail, on_counterweight_rail):
    bare, loaded = pit_forces({"machine.support": "building"}), pit_forces({"machine.support": support} | share)
    added = [with_machine - without for with_machine, without in zip(loaded, bare, strict=True)]
    assert added == pytest.approx([on_car_rail, on_counterweight_rail], abs=1)


def test_a_machine_on_three_rails():
    changes = {"machine.support": "one_car_and_counterweight_rails", "machine.rail_share": 0.333}
    # Each rail has its own weight too, and a car rail takes half of the safety gear's force at an impact factor of 2.
    on_car_rail = worked(40306, CAR_ANCHOR + MACHINE / 3 + 12.38 * 23 * G + 2 * (800 + 630) * G / 2)
    on_counterweight_rail = worked(21236, COUNTERWEIGHT_ANCHOR + MACHINE / 3 + 3.73 * 23 * G)
    assert pit_forces(changes) == pytest.approx([on_car_rail, on_counterweight_rail], abs=1)
    result = buckling(changes, "rails.counterweight")
    stress = next(step.value for step in result.steps if step.name.endswith("buckling_stress"))
    assert (result.status, stress) == (
        "fail",
        pytest.approx(worked(273e6, on_counterweight_rail * lifts.omega(2 / T50_RADIUS, 370e6) / T50_AREA), rel=2e-3),
    )


@pytest.mark.parametrize(
    ("spacing", "statuses"),
    [("2 m", ["pass", "pass", "pass"]), ("3.3 m", ["pass", "missing", "fail"]), ("4 m", ["fail", "fail", "fail"])],
)
def test_an_omitted_share_decides_only_where_every_share_agrees(spacing, statuses):
    changes = {"machine.support": "car_rails", "rails.car.bracket_spacing": spacing}
    shares = {"machine.rail_share": 0.5}, {}, {"machine.rail_share": 1}
    assert [buckling(changes | share).status for share in shares] == statuses


@pytest.mark.parametrize("suspension", [{"roping": "2:1"}, {}])
def test_a_failure_without_the_ropes_stands_but_a_pass_does_not(suspension):
    changes = {"machine.support": "all_rails", "suspension": suspension}
    assert buckling(changes, "rails.counterweight").status == "fail"
    assert "suspension.rope.mass_per_length" in buckling(changes).missing


def test_a_share_under_an_equal_one_is_refused():
    with pytest.raises(checker.DesignError, match="less than an equal share"):
        check({"machine.support": "car_rails", "machine.rail_share": 0.4})


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_machine_below_on_the_rails_is_out_of_range(edition):
    changes = {"machine.support": "all_rails", "machine.position": "below"}
    assert {result.status for result in check(changes, edition).results if result.rule in STRESSES} == {"out_of_range"}
