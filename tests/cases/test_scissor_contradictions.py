"""Figures of a scissor lift that cannot be true together, and formulas at the edge of their scope."""

import math

import pytest
import yaml

import checker

TABLE = "lifting-table"
BARE = {"kind": "scissor_lift", "standards": ["en1570-1:2011"]}
MOBILE = {
    "mounting": "mobile",
    "parking_brake": True,
    "castor_rating": "800 kg",
    "length": "1.4 m",
    "width": "0.9 m",
    "height": "0.15 m",
    "machine_mass": "350 kg",
    "mass_offset_along": "0.05 m",
    "platform_offset_along": "0 m",
    "slope": "1 deg",
    "mass_height": "0.6 m",
    "load_height": "0.4 m",
    "wind_pressure": "100 Pa",
    "wind_area": "1.5 m2",
    "wind_height": "1.2 m",
}


@pytest.mark.parametrize(
    ("field", "typed", "rule"),
    [
        ("cylinder.stroke", "2 m", "scissor-cylinder.stroke-for-length"),
        ("cylinder.rated_force", "300 kN", "scissor-cylinder.rating-for-bore"),
        ("hydraulics.bore", "100 mm", "scissor-cylinder.force-at-relief"),
        ("hydraulics.rated_pressure", "700 bar", "scissor-hydraulics.rating-below-proof"),
        ("hydraulics.proof_pressure", "3200 bar", "scissor-hydraulics.proof-for-rod"),
        ("scissors.frame_spacing", "7 m", "scissor.frames-under-deck"),
        ("scissors.frames", 6, "scissor.frames-side-by-side"),
        ("scissors.arm_mass", "2.5 kg", "scissor-arm.mass-for-section"),
        ("platform.mass", "11 kg", "scissor.platform-mass"),
        ("arms.inner.section.inertia_x", "3400 cm4", "scissor-arm.section-for-outline"),
        ("arms.inner.section.torsion_modulus", "680 cm3", "scissor-arm.torsion-for-outline"),
        ("arms.inner.material.tensile_strength", "1200 MPa", "scissor-arm.strength-for-grade"),
        ("arms.inner.hole_diameter", "6 mm", "scissor-arm.hole-for-pin"),
        ("rated_load", "100 kg", "scissor.tests-for-rating"),
        ("tests.static_load", "12500 kg", "scissor-arm.yield-in-test"),
        ("tests.static_load", "12500 kg", "scissor-cylinder.holds-test-load"),
        ("pins.centre.force", "0.79 kN", "scissor.turning-pins"),
        ("pins.ends.force", "1.77 kN", "scissor.turning-pins"),
        ("members.stringers.moment_x", "225 Nm", "scissor.platform-loads"),
        ("members.stringers.shear_y", "1.4 kN", "scissor.platform-loads"),
        ("pins.cylinder.force", "2.2 kN", "scissor.heaviest-pin"),
        ("base", MOBILE | {"width": "9 m"}, "scissor.base-for-deck"),
        ("base", MOBILE | {"machine_mass": "150 kg"}, "scissor.machine-mass"),
        ("base", MOBILE | {"mass_height": "0.06 m"}, "scissor.mass-height"),
        ("base", MOBILE | {"wind_area": "0.015 m2"}, "scissor.wind-area"),
        ("base", MOBILE | {"height": "0.015 m"}, "scissor.cylinder-above-floor"),
    ],
)
def test_a_contradiction_fails(audit, field, typed, rule):
    assert audit(TABLE, select=[rule], format=1, **{field: typed}).report.verdict == "does_not_conform"


@pytest.mark.parametrize(
    "changes",
    [
        {"base": MOBILE},
        # The frames stand beside a narrow deck, and the cylinder has stroke to spare.
        {"platform.width": "0.5 m", "cylinder.stroke": "0.4 m"},
        {"cylinder.stroke": "0.9 m", "cylinder.construction": "telescopic"},
        # The moment is typed and rounded down, and the tube's properties are those of a maker's table.
        {"members.stringers.moment_x": "2.2 kNm", "arms.inner.section.inertia_x": "345 cm4"},
    ],
)
def test_a_sound_design_near_the_bounds_conforms(audit, changes):
    assert audit(TABLE, format=2, **changes).report.verdict == "conforms"


@pytest.mark.parametrize(("stated_format", "verdict"), [(1, "conforms"), (2, "incomplete")])
def test_a_linkage_that_needs_a_telescopic_cylinder_asks_what_it_has(audit, stated_format, verdict):
    # The linkage opens the cylinder to 0.81 m, more than twice this closed length.
    changes = {"cylinder.closed_length": "0.35 m", "cylinder.stroke": "0.5 m"}
    assert audit(TABLE, format=stated_format, **changes).report.verdict == verdict


def test_a_stress_that_reverses_counts_with_its_whole_swing():
    arm = {"stage": 1, "section": "FLAT 60x10", "material": "S355", "hole_diameter": "30 mm", "fatigue_category": "D"}
    design = BARE | {
        "rated_load": "600 kg",
        "platform": {"length": "1 m", "mass": "1 kg", "overhang": "0.1 m", "load_offset": "0.2 m"},
        "scissors": {"stages": 1, "frames": 2, "arm_length": "1 m", "arm_mass": "0.1 kg", "arm_gap": "0 mm"}
        | {"lowered_height": "0.6 m", "raised_height": "0.601 m", "dynamic_factor": 1, "cycles": 2e6},
        "arms": {"a": arm | {"lower_end": "fixed_side"}, "b": arm | {"lower_end": "roller_side"}},
        "cylinder": {
            "foot": {"fixed_to": "base", "at": "0.4 m", "offset": "0 m"},
            "head": {"fixed_to": "platform", "at": "0.4 m", "offset": "0 m"},
        },
    }
    # An upright cylinder under the middle takes the weight, and the heads of the arms, 0.8 m apart, take its couple.
    # Each frame's arm bends over 0.4 m, on a net 5.25 cm3 and 3 cm2, and twists on 1.818 cm3 at a lever of 10 mm.
    head = 600 * 9.81 * 0.2 / 0.8 / 2
    normal, shear = head * 0.4 / 5.25e-6 + head * 0.6 / 3e-4, 2 * head * 0.8 * 0.01 / 1.818e-6
    peak = math.sqrt(normal**2 + 3 * shear**2)
    for result in checker.check(design, None, ["scissor-arm.weld-fatigue"]).results:
        assert result.value == pytest.approx(2 * peak, rel=5e-3)
        assert (result.status, peak < result.limit) == ("fail", True)


def test_a_welded_arm_loses_the_gain_of_cold_drawing(audit):
    def limit(category):
        changes = {"arms.inner.material": "AISI 1020 CD", "arms.inner.fatigue_category": category}
        rule = "scissor-arm.permissible-stress"
        return audit(TABLE, select=[rule], **changes).result(rule, "arms.inner").limit

    assert (limit("E"), limit("unwelded")) == pytest.approx((0.66 * 210e6, 0.5 * 470e6))


def test_a_stated_modulus_below_that_of_a_symmetrical_section_is_used(audit):
    def stress(modulus):
        changes = {"arms.inner.section.inertia_x": "330 cm4", "arms.inner.section.modulus_x": modulus}
        return 1 / audit(TABLE, select=["scissor-arm.yield"], **changes).result("scissor-arm.yield", "arms.inner").value

    # 330 cm4 over half of 120 mm are 55 cm3. Most of the stress is bending.
    assert stress("60 cm3") == pytest.approx(stress("55 cm3"))
    assert 1.6 < stress("27.5 cm3") / stress("55 cm3") < 2


@pytest.mark.parametrize("series", ["hea", "heb", "ipe", "ipn", "upn"])
def test_the_sections_of_the_catalogs_keep_to_their_outlines(root, series):
    rows = yaml.safe_load((root / "catalogs" / f"sections-{series}.yaml").read_text("utf-8"))["rows"]
    design = BARE | {"arms": {f"arm{number}": {"section": row[0]} for number, row in enumerate(rows)}}
    results = checker.check(
        design, None, ["scissor-arm.section-for-outline", "scissor-arm.torsion-for-outline"]
    ).results
    assert [result.status for result in results] == ["pass"] * 2 * len(rows)
