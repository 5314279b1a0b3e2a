"""A bedplate whose source gives finite-element results and little else."""

from math import hypot, pi, sqrt

import pytest

from tests.workings import LBF, worked

MODELS = ("full", "beam", "frame")
# In MPa, against a yield strength of 207 MPa. The beam was analysed under less than its real load.
BEAM_SCALE = 41860 / 31050
STRESSES = 90.94, 76.6 * BEAM_SCALE, 93.21


def for_each_model(rounded, formula):
    return [worked(each, formula(stress)) for each, stress in zip(rounded, STRESSES, strict=True)]


@pytest.fixture(scope="module")
def bedplate(audit):
    return audit("machine-bedplate")


def each(checked, rule):
    return [checked.result(f"stress-result.{rule}", f"stress_results.{model}") for model in MODELS]


def with_dynamic_factor(audit, factor, **overrides):
    stated = {f"stress_results__{model}__dynamic_factor": factor for model in MODELS}
    return audit("machine-bedplate", **stated, **overrides)


def test_static_stresses_pass(bedplate):
    stresses = each(bedplate, "static-stress")
    assert [result.utilisation for result in stresses] == pytest.approx(
        for_each_model([0.666, 0.756, 0.682], lambda stress: stress / (0.66 * 207)), rel=1e-3
    )
    assert {result.status for result in stresses} == {"pass"}
    factors = [result.value for result in each(bedplate, "static-factor")]
    assert factors == pytest.approx(for_each_model([2.276, 2.004, 2.221], lambda stress: 207 / stress), rel=1e-3)


def test_it_is_incomplete_and_names_what_its_source_lacks(bedplate):
    assert bedplate.report.verdict == "incomplete"
    for rule, field in (
        ("dynamic-factor", "dynamic_factor"),
        ("dynamic-stress", "dynamic_factor"),
        ("displacement", "span"),
    ):
        for result in each(bedplate, rule):
            assert (result.status, list(result.missing)) == ("missing", [f"{result.subject}.{field}"])
    assert "anchors.beam_a.product.allowable_shear" in bedplate.result("anchor.shear", "anchors.beam_a").missing


@pytest.mark.parametrize(
    "part", ["anchors.beam_a", "anchors.beam_b", "members.machine_beams", "welds.frame", "bolts.machine_feet"]
)
def test_a_part_without_sizes_never_passes(bedplate, part):
    statuses = {result.status for result in bedplate.report.results if result.subject.startswith(part)}
    assert statuses - {"not_applicable"} == {"missing"}


def test_it_fails_if_the_loads_were_static(audit):
    doubled = with_dynamic_factor(audit, 2)
    assert doubled.report.verdict == "does_not_conform"
    stresses = [result.utilisation for result in each(doubled, "dynamic-stress")]
    assert stresses == pytest.approx(
        for_each_model([1.331, 1.512, 1.365], lambda stress: 2 * stress / (0.66 * 207)), rel=1e-3
    )
    factors = [result.value for result in each(doubled, "dynamic-factor")]
    assert factors == pytest.approx(for_each_model([1.138, 1.002, 1.110], lambda stress: 207 / (2 * stress)), rel=1e-3)


def test_displacements_follow_the_real_load_and_modulus(bedplate):
    values = [result.value for result in each(bedplate, "displacement")]
    assert values == pytest.approx(
        [1.22e-3, worked(0.423e-3, 0.2855e-3 * BEAM_SCALE * 220 / 200), worked(0.590e-3, 0.5367e-3 * 220 / 200)],
        rel=2e-3,
    )


def test_the_analyses_contradict_statics_and_each_other(bedplate):
    for rule, imbalance in (("equilibrium", (62110 - 60373) / 62110), ("lateral-equilibrium", (3583.7 - 3000) / 3000)):
        result = each(bedplate, rule)[0]
        assert (result.status, result.value) == ("fail", pytest.approx(imbalance))
    loads = each(bedplate, "analysed-load")
    assert [result.status for result in loads] == ["pass", "fail", "pass"]
    assert loads[1].utilisation == pytest.approx(worked(1.348, BEAM_SCALE), rel=1e-3)


@pytest.mark.parametrize(("factor", "interaction"), [(1, 0.506), (2, 1.608)])
def test_the_dynamic_factor_reaches_the_anchors(audit, factor, interaction):
    anchor = {"product": "KB-II 5/8x70 at 13.8 MPa", "spacing": "1 m", "edge_distance": "1 m"}
    sized = with_dynamic_factor(audit, factor, **{f"anchors__beam_a__{key}": value for key, value in anchor.items()})
    # The maker allows 1600 lbf in tension and 3070 lbf in shear.
    tension, shear = factor * 304.8 / (1600 * LBF), factor * hypot(467.9, 9010) / (3070 * LBF)
    expected = worked(interaction, tension ** (5 / 3) + shear ** (5 / 3))
    assert sized.result("anchor.interaction", "anchors.beam_a").value == pytest.approx(expected, rel=2e-3)


def test_the_textbooks_mounts_isolate(bedplate):
    natural_frequency = sqrt(3 * 1000e3 / 1120) / (2 * pi)
    result = bedplate.result("mount.transmissibility")
    assert (result.status, result.value) == (
        "pass",
        pytest.approx(worked(0.122, 1 / ((1500 / 60 / natural_frequency) ** 2 - 1)), rel=5e-3),
    )
