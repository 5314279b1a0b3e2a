"""Published groove and traction examples.

Janovsky, Elevator Mechanical Design (1987), example 3.1; Miravete and Larrodé, El libro del transporte vertical
(1996), examples 2.4 to 2.6. The books truncate, so four digits agree to 0.1 % and three to 0.2 %.
"""

import math

import pytest

from tests.workings import G, lifts, worked

MPA = 1e6
BOOK_V_CONSTANT = 3 * math.pi / 2 / 4.5  # these examples use 3π/2 where the standard has 4.5
GROOVES = {
    "v35": {"type": "v", "angle": "35 deg", "undercut": "0 deg"},
    "round167": {"type": "u", "angle": "13 deg", "undercut": "0 deg"},
    "round180": {"type": "u", "angle": "0 deg", "undercut": "0 deg"},
    "undercut90": {"type": "u", "angle": "0 deg", "undercut": "90 deg"},
    "undercut105": {"type": "u", "angle": "0 deg", "undercut": "105 deg"},
}


def book_lift(groove, diameter=560, ropes=4, rope_diameter=11):
    """The books leave out the mass of the ropes."""
    rope = {"diameter": f"{rope_diameter} mm", "mass_per_length": "0 kg/m"}
    return {
        "kind": "traction_lift",
        "standards": ["en81-1:1985"],
        "rated_load": "630 kg",
        "rated_speed": "1.6 m/s",
        "travel": "33.6 m",
        "car": {"mass": "737 kg"},
        "counterweight": {"mass": "1020 kg"},
        "suspension": {"roping": "1:1", "count": ropes, "rope": rope},
        "sheave": {"diameter": f"{diameter} mm", "wrap_angle": "165 deg", "groove": GROOVES[groove]},
        "pulleys": {},
        "brake": {"retardation": "1 m/s2"},
    }


def test_v_groove_pressure_of_example_2_4(audit):
    lift = audit(
        book_lift("v35", diameter=500, rope_diameter=8),
        rated_load="325 kg",
        rated_speed="0.7 m/s",
        travel="35 m",
        car__mass="300 kg",
        suspension__rope__mass_per_length="0.25 kg/m",
        sheave__groove__angle="30 deg",
    )
    book_g = 10 / 9.81
    pressure = lift.result("groove.pressure")
    assert 4 * lift.step("groove.pressure", "rope_force") * book_g == pytest.approx(6600, rel=1e-3)
    assert pressure.value * book_g == pytest.approx(7.17 * MPA, rel=2e-3)
    assert (pressure.status, pressure.limit) == ("pass", pytest.approx(9 * MPA))
    assert lift.result("sheave.diameter-ratio").value == pytest.approx(62.5)


@pytest.mark.parametrize(
    ("groove", "diameter", "published", "status"),
    [
        ("v35", 560, 8.5288, "fail"),
        ("v35", 610, 7.8298, "fail"),
        ("round167", 560, 1.386, "pass"),
        ("round167", 610, 1.273, "pass"),
        ("round180", 560, 1.3859, "pass"),
        ("round180", 610, 1.2723, "pass"),
        ("undercut90", 560, 5.3936, "pass"),
        ("undercut90", 610, 4.9515, "pass"),
        ("undercut105", 560, 7.7257, "fail"),
        ("undercut105", 610, 7.092, "pass"),
    ],
)
def test_pressure_of_example_3_1(audit, groove, diameter, published, status):
    lift = audit(book_lift(groove, diameter), select="groove.pressure")
    pressure = lift.result("groove.pressure")
    assert pressure.value * (BOOK_V_CONSTANT if groove == "v35" else 1) == pytest.approx(published * MPA, rel=1e-3)
    assert (pressure.status, pressure.limit) == (
        status,
        pytest.approx(worked(7.269, (12.5 + 4 * 1.6) / (1 + 1.6)) * MPA, rel=1e-3),
    )
    assert lift.step("groove.pressure", "rope_force") == pytest.approx(worked(3352.5, (737 + 630) * G / 4), rel=1e-3)


@pytest.mark.parametrize(("change", "computed"), [({"ropes": 5}, 6.82317), ({"rope_diameter": 13}, 7.21681)])
def test_the_books_remedies_for_the_v_groove_hold(audit, change, computed):
    pressure = audit(book_lift("v35", **change), select="groove.pressure").result("groove.pressure")
    ropes, diameter = change.get("ropes", 4), change.get("rope_diameter", 11)
    expected = worked(
        computed, (737 + 630) * G / ropes / (diameter * 560) * 1.5 * math.pi / math.sin(math.radians(35 / 2))
    )
    assert (pressure.status, pressure.value * BOOK_V_CONSTANT) == ("pass", pytest.approx(expected * MPA, rel=1e-4))


@pytest.mark.parametrize(
    ("groove", "published", "tolerance"),
    [("v35", 0.299, 2e-3), ("round180", 0.1146, 1e-3), ("undercut90", 0.1847, 1e-3), ("undercut105", 0.2168, 1e-3)],
)
def test_friction_of_example_3_1(audit, groove, published, tolerance):
    friction = audit(book_lift(groove), select="traction").step("traction.ratio", "groove_friction_1985")
    assert friction == pytest.approx(published, rel=tolerance)


def test_the_167_degree_seat_takes_the_general_formula_of_1998(audit):
    grip = audit(book_lift("round167"), "en81-1:1998", "traction").step("traction.loading", "round_seat_grip")
    assert 0.09 * grip == pytest.approx(worked(0.1139, 0.09 * lifts.round_seat_grip_1998(13, 0)), rel=1e-3)


def test_demand_of_example_2_6(audit):
    lift = audit(book_lift("undercut105"), select="traction")
    demand = lift.result("traction.ratio").value
    assert lift.step("traction.ratio", "force_ratio") == pytest.approx(
        worked(1.4946, (737 + 1.25 * 630) / 1020), rel=1e-3
    )
    assert lift.step("traction.ratio", "braking_factor") == pytest.approx(worked(1.227, (G + 1) / (G - 1)), rel=1e-3)
    assert demand == pytest.approx(1.8339, rel=1e-3)
    assert math.log(demand) / math.radians(165) == pytest.approx(0.2106, rel=1e-3)


def test_empty_car_of_example_2_6(audit):
    # With less load the empty car governs, and its ratio does not depend on the load.
    lift = audit(book_lift("undercut105"), select="traction", rated_load="400 kg")
    assert lift.step("traction.ratio", "empty_top.force_ratio") == pytest.approx(worked(1.384, 1020 / 737), rel=1e-3)


@pytest.mark.parametrize(
    ("groove", "status"),
    [
        ("v35", "pass"),  # the book says that it does not grip, but 2.368 exceeds 2.201
        ("round167", "fail"),
        ("round180", "fail"),
        ("undercut90", "fail"),
        ("undercut105", "pass"),
    ],
)
def test_verdicts_of_example_2_6(audit, groove, status):
    assert audit(book_lift(groove), select="traction").result("traction.ratio").status == status


def test_the_books_one_good_design_fails_once_its_ropes_have_mass(audit):
    lift = audit(book_lift("undercut105", 610), suspension__rope__mass_per_length="0.4727 kg/m")
    results = lift.result("groove.pressure"), lift.result("traction.ratio")
    assert [result.status for result in results] == ["fail", "fail"]
    ropes = 4 * 0.4727 * 33.6
    pressure = worked(7.42224, lifts.undercut_pressure((737 + 630 + ropes) * G / 4, 11, 610, 105))
    ratio = worked(1.91032, (737 + 1.25 * 630 + ropes) / 1020 * (G + 1) / (G - 1))
    assert [result.value for result in results] == pytest.approx([pressure * MPA, ratio], rel=1e-4)
