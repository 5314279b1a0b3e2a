"""Welds whose stated values cannot be true together, and sizes and strengths at the edge of their scope."""

import pytest

import checker
from tests.workings import elements, worked


def plate(thickness, faces=1, material="A36"):
    return {"material": material, "thickness": thickness, "welded_faces": faces}


LUG = {"outline": "two_sides", "width": "8 mm", "depth": "100 mm", "leg": "8 mm", "joint": "tee", "electrode": "E7018"}
LUG |= {"shear_force": "1 kN", "cycles": 0, "part": plate("8 mm", 2), "support": plate("16 mm")}
CYCLIC = {"cycles": 1e7, "load_ratio": 0, "fatigue_category": "c", "toe_stress": "6 MPa"}
LAP = {"joint": "lap", "leg": "6 mm", "part": plate("10 mm")}


def check(version=1, **fields):
    return checker.check({"format": version, "kind": "assembly", "welds": {"it": LUG | fields}})


def failures(**fields):
    results = check(**fields).results
    return {r.rule: (r.value, r.limit) for r in results if r.status == "fail" and r.severity == "requirement"}


def megapascals(*stresses):
    return pytest.approx([1e6 * stress for stress in stresses], rel=0.005)


@pytest.mark.parametrize("load", [{"axial_force": "60 kN"}, {"bending_moment": "1 kNm"}])
def test_the_toe_stress_is_no_less_than_the_welds_own_loads_give(load):
    stem = CYCLIC | {"width": "10 mm", "part": plate("10 mm", 2)}
    # 60 kN on 1000 mm2, or 1 kNm on 16 667 mm3, against AISC's limit for the root of a pair of fillets.
    allowed = worked(39.3, (0.103 + 1.24 * 8 / 10) / 10**0.167 * 6900 * (4.4 / 1e7) ** 0.333)
    assert failures(**stem, **load)["weld.fatigue-root"] == megapascals(60e3 / (10 * 100), allowed)
    assert check(**stem, **load, count=2).verdict == "conforms"


def test_a_tube_pulled_across_its_weld_is_not_of_category_b():
    tube = {"outline": "box", "width": "100 mm", "part": plate("5 mm"), "leg": "12 mm", "axial_force": "160 kN"}
    assert failures(**CYCLIC | tube | {"fatigue_category": "b"}) == {
        "weld.fatigue-across": megapascals(160e3 / (4 * 100 * 5), 69)
    }


@pytest.mark.parametrize(
    ("outline", "stress"),
    [
        ({"outline": "box"}, 2 * 130e3 / 216 / 8),
        ({"outline": "u"}, 2 * 130e3 / 208 / 8),
        ({"outline": "c", "width": "100 mm", "depth": "8 mm"}, 2 * 130e3 / 208 / 8),
        ({"width": "9 mm"}, 2 * 130e3 / 200 / 8),
    ],
)
def test_lines_on_both_faces_count_as_both(outline, stress):
    found = failures(**outline, part=plate("8 mm", 1), shear_force="130 kN")
    assert found["weld.base-metal"] == megapascals(stress, 100)


def test_a_tube_keeps_its_one_face():
    assert check(outline="box", width="50 mm", part=plate("8 mm", 1), shear_force="200 kN").verdict == "conforms"


def test_a_solid_pin_has_no_more_area_than_its_circle():
    pin = {"outline": "circle", "width": None, "depth": None, "diameter": "20 mm", "part": plate("20 mm")}
    assert failures(**pin, shear_force="40 kN") == {
        "weld.part-section": megapascals(40e3 / elements.round_area(20), 0.40 * 250)
    }


@pytest.mark.parametrize(("side", "faces"), [("part", 2), ("support", 1)])
def test_welding_takes_away_the_gain_of_cold_drawing(side, faces):
    drawn = {side: plate(f"{4 * faces} mm", faces, "AISI 1020 CD")}
    assert failures(**drawn, shear_force="100 kN")["weld.base-metal"] == megapascals(100e3 / (200 * 4), 0.40 * 210)
    assert check(**drawn, shear_force="67 kN").verdict == "conforms"


def test_side_welds_are_as_long_as_the_bar_is_wide():
    tie = LAP | {"width": "200 mm", "depth": "50 mm", "shear_force": "50 kN"}
    assert failures(**tie, end_loaded=True) == {"weld.side-length": pytest.approx((0.05, 0.2))}
    assert (check(1, **tie).verdict, check(2, **tie).verdict) == ("conforms", "incomplete")
    for cure in ({"depth": "200 mm"}, {"outline": "u"}, {"shaped_part": True}):
        assert check(2, **tie | cure, end_loaded=True).verdict == "conforms"


@pytest.mark.parametrize(
    ("thickness", "leg", "more", "rules"),
    [
        ("1/2 in", "3/16 in", {}, set()),
        ("1/2 in", "3/16 in", CYCLIC, set()),
        ("1/4 in", "1/8 in", {}, set()),
        ("1 in", "5/16 in", {}, set()),
        ("3/8 in", "5/16 in", {"joint": "lap", "end_loaded": False}, set()),
        ("1/2 in", "1/8 in", {}, {"weld.least-size"}),
        ("9/16 in", "3/16 in", {}, {"weld.least-size"}),
        ("1/4 in", "1/8 in", CYCLIC, {"weld.least-size", "weld.cyclic-size"}),
        ("1/4 in", "1/4 in", {"joint": "lap", "end_loaded": False}, {"weld.greatest-size"}),
        ("12.5 mm", "5 mm", {}, {"weld.least-size"}),
    ],
)
def test_a_joint_in_inches_meets_the_inch_sizes_as_a_whole(thickness, leg, more, rules):
    joint = {"width": thickness, "leg": leg, "part": plate(thickness, 2), "support": plate(thickness)} | more
    assert failures(**joint).keys() == rules
    assert (check(**joint).verdict == "conforms") == (not rules)


@pytest.mark.parametrize(
    ("fields", "rule"),
    [
        ({"part": plate("80 mm", 2)}, "weld.stem-thickness"),
        ({"leg": "50 mm"}, "weld.leg-to-plate"),
        ({"electrode": {"designation": "E7018", "tensile_strength": "700 MPa"}}, "weld.electrode-class"),
        ({"support": plate("16 mm", 1, {"designation": "A36", "tensile_strength": "800 MPa"})}, "material.weld-grade"),
    ],
)
def test_a_contradiction_fails(fields, rule):
    assert failures(**fields).keys() == {rule}
