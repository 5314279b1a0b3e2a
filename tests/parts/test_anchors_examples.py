"""Anchors, supplied stresses and mounts."""

from itertools import pairwise
from math import pi, sqrt

import pytest
import yaml

import checker
from tests.workings import LBF, worked


def results(mapping, part, **design):
    report = checker.check({"kind": "assembly", mapping: {"part": part}, **design})
    return {result.rule.partition(".")[2]: result for result in report.results}


def bedplate_anchor(size, factor=1, **fields):
    loads = {"count": 1, "tension": f"{304.8 * factor} N", "shear": f"{9022 * factor} N", "shear_path": "anchors"}
    place = {"spacing": "1 m", "edge_distance": "1 m", "base_strength": "175 kgf/cm2"}
    return results("anchors", {"product": f"KB-II {size} at 13.8 MPa", **loads, **place, **fields})


@pytest.mark.parametrize(
    ("size", "allowed", "rounded"),
    [
        ("3/8x64", (1200, 1470, 0.8), [1.719, 2.489, 7.902]),
        ("1/2x57", (1170, 1940, 1), [1.086, 1.086, 3.447]),
        ("1/2x89", (1870, 2450, 0.8), [0.734, 1.063, 3.374]),
        ("5/8x70", (1600, 3070, 1), [0.506, 0.506, 1.608]),
        ("3/4x83", (1970, 4140, 1), [0.308, 0.308, 0.978]),
    ],
)
def test_candidate_anchors_on_the_shank_on_the_thread_and_with_loads_doubled(size, allowed, rounded):
    """The maker allows a tension and a shear in lbf, and a share of that shear on the thread."""
    tension, shear, on_thread = allowed
    expected = [
        worked(each, (factor * 304.8 / (tension * LBF)) ** (5 / 3) + (factor * 9022 / (share * shear * LBF)) ** (5 / 3))
        for each, (factor, share) in zip(rounded, [(1, 1), (1, on_thread), (2, on_thread)], strict=True)
    ]
    trials = bedplate_anchor(size, shank_in_shear=True), bedplate_anchor(size), bedplate_anchor(size, 2)
    assert [trial["interaction"].value for trial in trials] == pytest.approx(expected, rel=2e-3)
    assert [trial["interaction"].status == "pass" for trial in trials] == [value <= 1 for value in expected]


@pytest.mark.parametrize("place", [{"spacing": "82 mm", "neighbours": 1}, {"edge_distance": "124 mm", "edges": 1}])
def test_anchor_closer_than_its_maker_allows(place):
    assert bedplate_anchor("3/4x83", **place)["interaction"].status == "out_of_range"


def test_anchor_rated_for_stronger_concrete_or_a_thicker_slab():
    found = bedplate_anchor("3/4x83", product="KB-II 3/4x83 at 20.7 MPa", base_thickness="100 mm")
    assert [found["base-strength"].status, found["base-thickness"].status] == ["fail", "fail"]
    assert found["base-thickness"].limit == pytest.approx(1.3 * 0.083)


def test_embedment_below_the_least_is_an_input_error():
    with pytest.raises(checker.DesignError, match="below the maker's least"):
        bedplate_anchor("", product={"designation": "KB-II 3/4x83 at 13.8 MPa", "embedment": "60 mm"})


def test_catalog_loads_never_fall_with_depth_or_concrete_strength(root):
    table = yaml.safe_load((root / "catalogs" / "anchors.yaml").read_text("utf-8"))
    rows = [dict(zip(table["columns"], row, strict=True)) for row in table["rows"]]
    assert len(rows) == 6 * 3 * 4
    for held, varied in (("embedment", "base_strength"), ("base_strength", "embedment")):
        for key in {(row["min_embedment"], row[held]) for row in rows}:
            series = sorted((row for row in rows if (row["min_embedment"], row[held]) == key), key=lambda r: r[varied])
            for load in ("allowable_tension", "allowable_shear"):
                assert all(first[load] <= second[load] for first, second in pairwise(series)), key


@pytest.mark.parametrize(
    ("material", "stress", "required", "factor"),
    [
        pytest.param("A36", {"von_mises": "215.5 MPa"}, 2, worked(1.16, 250 / 215.5), id="hoist housing"),
        pytest.param("A36", {"von_mises": "74.2 MPa"}, 2, worked(3.37, 250 / 74.2), id="hoist lid"),
        pytest.param(
            "A48 class 40", {"principal_stress": "34.9 MPa"}, 2, worked(7.91, 276 / 34.9), id="hoist cast support"
        ),
        pytest.param("A36", {"von_mises": "47.6 MPa"}, 2.5, worked(5.25, 250 / 47.6), id="platform frame"),
        pytest.param("A36", {"von_mises": "13.171 MPa"}, 2.5, worked(18.98, 250 / 13.171), id="platform ramp"),
        pytest.param("A36", {"von_mises": "19.31 MPa"}, 2.5, worked(12.95, 250 / 19.31), id="platform hinge"),
        pytest.param(
            "A36",
            {"von_mises": "13.171 MPa", "analysed_load": "1293.6 N", "load": "1962 N"},
            2.5,
            worked(12.51, 250 / 13.171 * 1293.6 / 1962),
            id="scaled",
        ),
        pytest.param(
            {"family": "stainless_steel", "yield_strength": "205 MPa"},
            {"von_mises": "104.61 MPa"},
            2.5,
            worked(1.96, 205 / 104.61),
            id="arm",
        ),
    ],
)
def test_factors_from_supplied_stresses(material, stress, required, factor):
    part = {"material": material, "analysed_load": "100 N", "load": "100 N", "dynamic_factor": 1, **stress}
    found = results("stress_results", part, required_factor=required)
    for result in (found["static-factor"], found["dynamic-factor"]):
        assert result.value == pytest.approx(factor, rel=2e-3)
        assert result.status == ("pass" if factor >= required else "fail")


@pytest.mark.parametrize(
    ("count", "stiffness", "published", "corrected", "accepted", "transmissibility"),
    [
        (3, 1000, 8.12, 8.2371, True, 0.122),
        (3, 10_000, 25.7, 26.0478, False, 12.7),
        (3, 25_000, 40.64, 41.1853, True, 1.58),
        (3, 50_000, 57.48, 58.2447, False, 1.23),
        (7, 10_000, 39.2, 39.7887, True, 1.65),
    ],
)
def test_mounts_of_miravete_example_2_7(count, stiffness, published, corrected, accepted, transmissibility):
    """The book uses 1150 kg; its parts add up to 1120 kg."""
    mounts = {"count": count, "stiffness": f"{stiffness} kN/m", "motor_speed": "1500 rpm", "mains_frequency": "50 Hz"}
    book, found = (results("mounts", mounts | {"mass": mass}) for mass in ("1150 kg", "1120 kg"))
    corrected = worked(corrected, sqrt(count * stiffness * 1000 / 1120) / (2 * pi))
    transmissibility = worked(transmissibility, 1 / abs((1500 / 60 / corrected) ** 2 - 1))
    assert book["mains-frequency"].value == pytest.approx(published, rel=2e-3)
    assert found["mains-frequency"].value == pytest.approx(corrected, rel=1e-4)
    assert (found["resonance"].status == found["mains-frequency"].status == "pass") == accepted
    assert found["transmissibility"].value == pytest.approx(transmissibility, rel=5e-3)
    assert (found["transmissibility"].status == "pass") == (transmissibility < 1)


def test_the_manuals_example_conforms(root):
    page = (root / "docs" / "parts" / "anchors.md").read_text("utf-8")
    report = checker.check(yaml.safe_load(page.split("```yaml")[1].split("```")[0]))
    assert report.verdict == "conforms"
    assert {result.status for result in report.results} == {"pass", "not_applicable"}
