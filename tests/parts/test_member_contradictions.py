"""Members whose stated values cannot be true together, and formulas at the edge of their scope."""

from math import pi, sqrt

import pytest

import checker
from checker.rulebook.cache import load_catalogs
from tests.workings import steel as aisc
from tests.workings import worked

BEAM = {"length": "1 m", "axial_force": "0 N", "moment_x": "1 kNm", "shear_y": "1 kN"}
STRUT = {"axial_force": "-5 kN", "moment_x": "0 kNm", "shear_y": "0 N"}
SIZES = ("shape", "depth", "width", "web_thickness", "flange_thickness")
ROLLED = [table.properties(key) for table in load_catalogs().tables("sections") for key in table.rows if "{" not in key]


def check(version=1, **fields):
    member = {"section": "IPE 200", "material": "A36", "cycles": 0} | fields
    return checker.check({"format": version, "kind": "assembly", "steel_method": "asd", "members": {"it": member}})


def failed(report):
    return {result.rule for result in report.results if result.status == "fail" and result.severity == "requirement"}


def limit(report, rule):
    (found,) = (result.limit for result in report.results if result.rule == rule)
    return found


def plates(shape, *sizes):
    return dict(zip(SIZES, (shape, *(f"{size} mm" for size in sizes)), strict=True))


@pytest.mark.parametrize(
    ("supports", "least"),
    [
        ("cantilever", 6),
        ("pinned", 3),
        ("propped", 2.1),
        ("fixed", 1.5),
        ({"a": {"at": "0 m"}, "b": {"at": "1 m"}}, 4),
        ({"a": {"at": "0 m"}, "b": {"at": "1.5 m"}, "c": {"at": "3 m"}}, 1.5),
    ],
)
def test_the_supports_bound_the_buckling_length(supports, least):
    post = {"section": "SHS 80x4", "length": "3 m", "supports": supports, "axial_force": "-20 kN"}
    post["loads"] = {"wind": {"force": "0.1 kN", "at": "0.5 m"}}
    assert check(**post, buckling_length=f"{least} m").verdict == "conforms"
    assert failed(check(**post, buckling_length=f"{0.95 * least} m")) == {"member.buckling-length"}


def test_a_free_standing_post_has_the_strength_of_twice_its_length():
    post = {"section": "SHS 80x4", "length": "3 m", "supports": "cantilever", "axial_force": "-70 kN"}
    post["loads"] = {"wind": {"force": "0.1 kN", "at": "3 m"}}
    assert check(**post, buckling_length="3 m").verdict == "does_not_conform"
    strength = worked(30.2e3, 0.877 * pi**2 * 200e9 * 104.8e-8 / 6**2 / 1.67)
    assert limit(check(**post, buckling_length="6 m"), "member.compression") == pytest.approx(strength, rel=0.005)


def test_a_short_buckling_length_needs_its_braces_stated():
    mast = STRUT | {"length": "6 m", "buckling_length": "1.5 m"}
    assert (check(1, **mast).verdict, check(2, **mast).verdict) == ("conforms", "incomplete")
    assert check(2, **mast, unbraced_length="1.5 m").verdict == "conforms"
    assert failed(check(1, **mast, unbraced_length="6 m")) == {"member.braced-length"}


def test_a_stated_elastic_modulus_lowers_the_plastic_one():
    tube = {"designation": "RHS 100x50x4", "modulus_x": "15 cm3"}
    found = check(**BEAM | {"moment_x": "4.5 kNm"}, section=tube)
    # The outline has S = 25.4 and Z = 32.1 cm3.
    assert failed(found) == {"member.flexure-x"}
    assert limit(found, "member.flexure-x") == pytest.approx(worked(2840, 250 * 32.1 * 15 / 25.4 / 1.67), rel=0.005)


@pytest.mark.parametrize("factor", [10, 0.1])
@pytest.mark.parametrize("name", ["IPE 200", "UPN 120"])
def test_no_slip_in_a_rolled_section_raises_a_strength_unseen(name, factor):
    row = load_catalogs().properties("sections", name)
    # A heavier section, or one that is softer in torsion, is on the safe side.
    safe = {10: {"mass_per_length", "shear_centre"}, 0.1: {"torsion_constant", "warping_constant"}}[factor]
    slipped = row.keys() - {"designation", "shape", "fabrication"} - safe
    assert len(slipped) >= 12
    for field in slipped:
        number, unit = row[field].split()
        try:
            found = check(**BEAM, section={"designation": name, field: f"{float(number) * factor:.4f} {unit}"})
        except checker.DesignError:
            continue
        assert failed(found), field


@pytest.mark.parametrize(
    ("fields", "rule"),
    [
        ({"section": {"designation": "IPE 200", "flange_thickness": "5 mm"}}, "member.section-outline"),
        ({"section": {"designation": "IPE 200", "modulus_x": "150 cm3"}}, "member.section-shape-factor"),
        ({"section": {"designation": "IPE 200", "inertia_x": "1500 cm4"}}, "member.section-properties"),
        ({"section": {"designation": "CHS 60x4", "radius_y": "20 cm"}}, "member.section-outline"),
        ({"section": {"designation": "SHS 60x4", "torsion_modulus": "230 cm3"}}, "member.section-torsion"),
        ({"section": {"designation": "ROUND 60", "wall": "4 mm"}}, "member.section-sizes"),
        (
            {"section": {"shape": "other", "depth": "4 cm", "area": "2.3 cm2", "modulus_x": "12 cm3"}},
            "member.section-envelope",
        ),
        ({"section": "FLAT 60x10", "net_area": "46 cm2"}, "member.areas"),
        ({"shear_x": "5 kN"}, "member.shear-with-moment"),
        (
            {"material": {"designation": "S235", "yield_strength": "690 MPa", "tensile_strength": "770 MPa"}},
            "material.grade",
        ),
        ({"material": {"designation": "S235", "elastic_modulus": "21 GPa"}}, "material.elastic-modulus"),
    ],
)
def test_a_contradiction_fails(fields, rule):
    assert rule in failed(check(**BEAM | fields))


@pytest.mark.parametrize(
    "fields",
    [
        # Hot-finished and cold-formed tubes as tables give them, with the whole wall; the figures are recalled.
        {
            "section": {
                "designation": "RHS 100x50x4",
                "area": "11.2 cm2",
                "inertia_x": "140 cm4",
                "modulus_x": "27.9 cm3",
            }
        },
        {"section": {"designation": "SHS 100x10", "plastic_modulus_x": "116 cm3", "torsion_constant": "761 cm4"}},
        {
            "section": {
                "designation": "SHS 60x4",
                "area": "8.55 cm2",
                "radius_x": "2.26 cm",
                "torsion_modulus": "22 cm3",
            }
        },
        {"section": {"designation": "CHS 60.3x4", "inertia_x": "28.2 cm4", "torsion_constant": "56.3 cm4"}},
        {"section": plates("i_shape", 200, 100, 5.6, 8.5) | {"area": "28.5 cm2", "radius_y": "2.24 cm"}},
        {"section": "SHS 100x10", "net_area": "34.9 cm2"},
        {"material": {"designation": "S235", "yield_strength": "355 MPa", "tensile_strength": "510 MPa"}},
    ],
)
def test_published_values_near_a_bound_conform(fields):
    assert check(2, **BEAM | fields).verdict == "conforms"


def test_every_rolled_section_agrees_with_its_outline():
    members = {str(at): {"section": row["designation"], "material": "A36"} for at, row in enumerate(ROLLED)}
    rules = [
        f"member.section-{name}" for name in ("outline", "torsion", "flats", "properties", "shape-factor", "sizes")
    ]
    results = checker.check({"kind": "assembly", "members": members}, select=[*rules, "member.areas"]).results
    assert len(results) == 7 * len(ROLLED)
    assert [(result.rule, result.subject) for result in results if result.status != "pass"] == []


def test_an_i_typed_by_its_plates_is_welded_unless_it_says_so():
    girder = BEAM | {"material": "S355", "length": "2 m", "moment_x": "180 kNm"}
    section = plates("i_shape", 400, 300, 6, 8)
    unsaid, rolled = check(**girder, section=section), check(**girder, section=section | {"fabrication": "rolled"})
    # F3, in N and mm. The flange's upper limit is lower if it is welded, where kc is 4 / sqrt(384 / 6) = 0.5.
    plastic = 355 * (300 * 8 * 392 + 6 * 384**2 / 4)
    elastic = 0.7 * 355 * (300 * 400**3 - 294 * 384**3) / 12 / 200
    compact, if_rolled, if_welded = 0.38 * sqrt(200e3 / 355), sqrt(200e3 / 355), 0.95 * sqrt(0.5 * 200e3 / (0.7 * 355))
    for report, upper, rounded in ((unsaid, if_welded, 161.0e3), (rolled, if_rolled, 188.3e3)):
        moment = aisc.between_limits(plastic, elastic, 150 / 8, compact, upper) / 1000
        assert limit(report, "member.flexure-x") == pytest.approx(worked(rounded, moment / 1.67), rel=0.001)
    assert (unsaid.verdict, rolled.verdict) == ("does_not_conform", "conforms")
    assert "members.it.section.fabrication" in {each.name for each in unsaid.assumptions}
    assert check(**girder | {"moment_x": "160 kNm"}, section=section).verdict == "conforms"


def test_a_channel_typed_by_its_sizes_is_tapered_unless_it_says_so():
    bent = BEAM | {"material": "S275", "moment_x": "0 Nm", "shear_y": "0 N", "moment_y": "8.2 kNm", "shear_x": "1 kN"}
    section = plates("channel", 200, 75, 8.5, 11.5)
    unsaid = check(**bent, section=section)
    assert failed(unsaid) == {"member.flexure-y"}
    assert "members.it.section.flanges" in {each.name for each in unsaid.assumptions}
    assert check(**bent, section=section | {"flanges": "parallel"}).verdict == "conforms"
    assert check(**bent | {"moment_y": "6 kNm"}, section=section).verdict == "conforms"


def test_no_tapered_section_is_stronger_by_its_sizes_than_by_its_name():
    bent = {"material": "A36", "axial_force": "0 N", "moment_y": "1 Nm"}
    rows = [row for row in ROLLED if row["designation"][:3] in ("UPN", "IPN")]

    def strengths(sections):
        members = {str(at): bent | {"section": section} for at, section in enumerate(sections)}
        design = {"kind": "assembly", "steel_method": "asd", "members": members}
        return [result.limit for result in checker.check(design, select=["member.flexure-y"]).results]

    typed = strengths({size: row[size] for size in SIZES} for row in rows)
    ratios = [a / b for a, b in zip(typed, strengths(row["designation"] for row in rows), strict=True)]
    assert min(ratios) > 0.8
    assert max(ratios) < 1.005


def test_buckling_takes_the_modulus_of_the_code_and_deflection_that_of_the_steel():
    strut = STRUT | {"axial_force": "-33.5 kN", "buckling_length": "2 m"}
    found = check(**strut, section="ROUND 40", material="S355 up to 40 mm")
    assert failed(found) == {"member.compression"}
    assert limit(found, "member.compression") == pytest.approx(0.877 * pi**2 * 200e3 / 200**2 * 400 * pi / 1.67)
    loads = {"middle": {"force": "10 kN", "at": "1 m"}}
    beam = check(material="S275", length="2 m", supports="pinned", loads=loads, deflection_limit="9 mm")
    (sag,) = (result.value for result in beam.results if result.rule == "member.deflection")
    assert sag == pytest.approx(10e3 * 2**3 / (48 * 210e9 * 1943e-8))


def test_a_welded_column_loses_its_flanges_sooner():
    stub = STRUT | {"material": "S355", "buckling_length": "0.01 m"}
    section = plates("i_shape", 200, 200, 3, 8) | {"flanges": "parallel"}
    rolled, welded = (
        limit(check(**stub, section=section | {"fabrication": make}), "member.compression")
        for make in ("rolled", "welded")
    )
    # b/t = 12.5 is under 0.56 q = 13.3, but over 0.64 q sqrt(kc) = 10.9, so E7-3 trims 3200 mm2 of welded flanges.
    reserve = 1.49 * 0.64 * sqrt(4 / sqrt(184 / 3) * 200e3 / 355) / 12.5
    assert rolled - welded == pytest.approx(3200 * (1 - (1 - 0.22 * reserve) * reserve) * 355 / 1.67, rel=0.001)
