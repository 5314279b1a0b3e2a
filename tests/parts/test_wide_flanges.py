"""American wide-flange shapes and their steel."""

import pytest

import checker

KIP = 4448.22
COLUMN = {
    "section": "W16X36",
    "material": {"family": "steel", "yield_strength": "50 ksi", "tensile_strength": "65 ksi"},
    "axial_force": "-100 kip",
    "moment_x": "0 kNm",
    "shear_y": "0 kN",
    "buckling_length": "10 ft",
    "buckling_length_y": "15 ft",
    "cycles": 0,
}


def column(**changes):
    return {"kind": "assembly", "steel_method": "lrfd", "members": {"column": COLUMN | changes}}


@pytest.mark.parametrize("changes", [{}, {"section": "w 16 x 36", "material": "a992"}, {"section": "W16×36"}])
def test_a_column_of_w16x36(changes):
    """L/r = 180 / 1.520 = 118.4, so Fe = 20.42 ksi and Fcr = 0.877 Fe; 0.9 * 17.91 ksi * 10.6 in2 = 170.8 kip."""
    report = checker.check(column(**changes))
    (result,) = (result for result in report.results if result.rule == "member.compression")
    assert (report.verdict, result.limit) == ("conforms", pytest.approx(170.84 * KIP, rel=5e-4))


@pytest.mark.parametrize(("section", "is_american"), [("W16X26", True), ("IPE 270", False)])
def test_a_suggested_section_comes_from_the_same_market(section, is_american):
    (suggestion,) = checker.suggest(column(section=section), allow="members.column.section").suggestions
    (change,) = suggestion.changes
    assert str(change.new).startswith("W") == is_american
