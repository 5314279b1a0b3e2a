"""The tables of materials, sections, ropes and wires make physical sense."""

from math import pi

import pytest

import checker
from checker.rulebook.cache import load_catalogs

# To the mm, the powers of cm and the kg/m of the metric sections.
METRIC = {"in": 25.4, "lb/ft": 1.48816} | {f"in{power}": 2.54**power for power in (2, 3, 4, 6)}


def parts(catalog):
    """The listed rows, with numbers in the units of their columns, or in metric ones."""

    def read(cell, unit):
        try:
            return float(cell) * METRIC.get(unit, 1)
        except (TypeError, ValueError):
            return cell

    tables = load_catalogs().tables(catalog)
    rows = [
        dict(zip(t.columns, map(read, row, t.columns.values()), strict=True))
        for t in tables
        for key, row in t.rows.items()
        if "{" not in key
    ]
    assert rows
    return rows


def rounding(section):
    """The American tables have three digits, and a nominal weight."""
    return 0.01 if section["designation"].startswith("W") else 0.005


def test_a_section_weighs_what_its_steel_does():
    for part in parts("sections"):
        assert part["mass_per_length"] == pytest.approx(0.785 * part["area"], rel=2 * rounding(part)), part


def test_a_sections_properties_agree_with_each_other_and_with_its_outline():
    for part in parts("sections"):
        h, b, tw, tf = (part[name] / 10 for name in ("depth", "width", "web_thickness", "flange_thickness"))
        web = h - 2 * tf
        assert part["flat_depth"] / 10 < web, part
        # Fillets add up to 7 % to the plates.
        assert 0.98 < part["area"] / (2 * b * tf + web * tw) < 1.07, part
        assert 0.97 < part["inertia_x"] / ((b * h**3 - (b - tw) * web**3) / 12) < 1.07, part
        assert 0.36 < (part["inertia_x"] / part["area"]) ** 0.5 / h < 0.44, part
        assert 0.18 < (part["inertia_y"] / part["area"]) ** 0.5 / b < 0.31, part
        assert part["modulus_x"] == pytest.approx(2 * part["inertia_x"] / h, rel=rounding(part)), part
        assert 1.08 < part["plastic_modulus_x"] / part["modulus_x"] < 1.25, part
        assert 1.5 < part["plastic_modulus_y"] / part["modulus_y"] < 1.95, part
        assert 0.9 < part["torsion_constant"] / ((2 * b * tf**3 + web * tw**3) / 3) < 1.5, part
        fibre, warping = part["inertia_y"] / part["modulus_y"], part["inertia_y"] * (h - tf) ** 2 / 4
        if part["shape"] == "i_shape":
            assert fibre == pytest.approx(b / 2, rel=rounding(part)), part
            assert 0.9 < part["warping_constant"] / warping < 1.06, part
        else:
            assert 0.6 * b < fibre < 0.8 * b, part
            assert 0.6 < part["warping_constant"] / warping < 0.8, part
            assert 0.4 * b < part["shear_centre"] < 0.7 * b, part


def test_a_w_shape_has_the_weak_axis_and_the_weight_of_its_outline_and_its_name():
    shapes = [part for part in parts("sections") if part["designation"].startswith("W")]
    assert len(shapes) > 100
    for part in shapes:
        h, b, tw, tf = (part[name] / 10 for name in ("depth", "width", "web_thickness", "flange_thickness"))
        assert part["inertia_y"] == pytest.approx((2 * tf * b**3 + (h - 2 * tf) * tw**3) / 12, rel=0.015), part
        assert part["mass_per_length"] / METRIC["lb/ft"] == pytest.approx(float(part["designation"].split("X")[1]))


def test_a_steel_is_as_strong_as_it_is_hard():
    for part in parts("materials"):
        if part["family"] == "steel":
            assert 200 <= part["elastic_modulus"] <= 210, part
            assert 0.5 < part["yield_strength"] / part["tensile_strength"] < 0.87, part
        if part.get("hardness") and "QT" not in part["designation"]:
            assert part["tensile_strength"] == pytest.approx(3.45 * part["hardness"], rel=0.05), part


def test_a_thicker_steel_is_never_stronger():
    grades = {}
    for part in parts("materials"):
        thinner = grades.get(grade := part["designation"].split(" up to ")[0])
        if thinner:
            assert part["max_thickness"] > thinner["max_thickness"], part
            assert part["yield_strength"] <= thinner["yield_strength"], part
        grades[grade] = part


def test_a_rope_is_weaker_and_heavier_than_its_straight_wires():
    for part in (part for part in parts("ropes") if "metallic_area" in part):
        area = part["metallic_area"]
        assert 0.43 < area / (pi * part["diameter"] ** 2 / 4) < 0.6, part
        assert 0.75 < 1000 * part["breaking_force"] / (area * part["grade"]) < 0.91, part
        assert 1.1 < part["mass_per_length"] / (7850e-6 * area) < 1.26, part


def test_spring_wire_has_a_springs_strength_over_its_range():
    for part in parts("spring_wires"):
        for diameter in (part["min_diameter"], part["max_diameter"]):
            assert 950 < part["strength_constant"] / diameter ** part["strength_exponent"] < 3100, part


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ("SHS 60x40x3", "not in the catalog"),
        ("RHS 80x40x20", "too thick for the size of the tube"),
        ("CHS 20x10", "too thick for the size of the tube"),
        ("ROUND 0", "depth"),
        ({"designation": "SHS 60x4", "design_wall": "5 mm"}, "thicker than the wall"),
        ({"designation": "SHS 60x4", "corner_radius": "31 mm"}, "more than half a side"),
        ({"designation": "SHS 60x4", "flat_width": "61 mm"}, "longer than its side"),
        ({"designation": "IPE 80", "flange_thickness": "40 mm"}, "leave no web"),
        ({"designation": "IPE 80", "web_thickness": "46 mm"}, "as wide as the flanges"),
    ],
)
def test_an_impossible_section_is_refused(section, message):
    with pytest.raises(checker.DesignError, match=message):
        checker.check({"kind": "assembly", "members": {"beam": {"section": section}}})


@pytest.mark.parametrize(("steel", "status"), [("S275", "fail"), ("S275 up to 40 mm", "pass")])
def test_a_thick_flange_needs_the_strength_of_thick_steel(steel, status):
    design = {"kind": "assembly", "members": {"beam": {"section": "HEB 300", "material": steel}}}
    assert [result.status for result in checker.check(design, select=["member.material-thickness"]).results] == [status]
