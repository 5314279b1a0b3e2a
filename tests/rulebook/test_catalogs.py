import pytest

from checker.model.design import read_design
from checker.readers import Document
from checker.rulebook.cache import load_catalogs

PROFILE = ("rails", "car", "profile")


def rail(profile):
    return read_design(
        Document("", {"kind": "traction_lift", "rails": {"car": {"profile": profile}}}, {}), load_catalogs()
    )


def parts(catalog):
    rows = [table.properties(key) for table in load_catalogs().tables(catalog) for key in table.rows]
    assert rows
    return rows


def number(part, field, unit):
    magnitude, written = part[field].split()
    assert written == unit
    return float(magnitude)


@pytest.mark.parametrize("designation", ["T50/A", "t50/a", " T 50 / A "])
def test_case_and_spacing_do_not_matter(designation):
    assert rail(designation).values[*PROFILE, "area"] == pytest.approx(4.75e-4)


def test_an_override_wins_and_the_rest_stays():
    design = rail({"designation": "T50/A", "area": "5 cm2", "height": None})
    assert design.values[*PROFILE, "area"] == pytest.approx(5e-4)
    assert design.values[*PROFILE, "height"] == pytest.approx(0.05)
    assert [design.origin_of((*PROFILE, field)) for field in ("area", "height")] == ["design", "catalog"]


def test_a_rail_weighs_what_its_steel_does():
    for part in parts("rails"):
        expected = 7850 * number(part, "area", "cm2") * 1e-4
        assert number(part, "mass_per_length", "kg/m") == pytest.approx(expected, rel=0.01), part


def test_a_rails_moduli_agree_with_its_outline():
    for part in parts("rails"):
        half_foot, height = number(part, "foot_width", "mm") / 20, number(part, "height", "mm") / 10
        fibre_x, fibre_y = (number(part, f"inertia_{a}", "cm4") / number(part, f"modulus_{a}", "cm3") for a in "xy")
        assert fibre_y == pytest.approx(half_foot, rel=0.02), part
        assert height / 2 < fibre_x < 0.8 * height, part


def test_a_ropes_force_and_mass_go_with_its_diameter_squared():
    families = {}
    for part in parts("ropes"):
        square = number(part, "diameter", "mm") ** 2
        force, mass = number(part, "breaking_force", "kN") / square, number(part, "mass_per_length", "kg/m") / square
        first = families.setdefault(part["designation"].split(" mm ")[-1], (force, mass))
        assert (force, mass) == pytest.approx(first, rel=0.01), part
        # Wires fill 40 to 70 % of the circle, and are of 1200 to 2200 MPa.
        assert 0.35 < force < 1.0, part
        assert 0.0025 < mass < 0.005, part
