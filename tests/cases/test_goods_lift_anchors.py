"""The goods lift's anchors and design loads. The working is here and in tests/workings/goods_lift.py."""

import pytest

from tests.workings import G, worked
from tests.workings import goods_lift as working

BRACKET, BEAMS = "anchors.rail_bracket", "anchors.machine_beams"
# Each of a bracket's two anchors, over its allowable load as the spacing reduces it.
TENSION_SHARE = working.QUARTER_FORCE_X / (2 * 645 * 0.66)
SHEAR_SHARE = working.QUARTER_FORCE_Y / (2 * 1112 * 0.82)


@pytest.fixture(scope="module")
def lift(audit):
    return audit("goods-lift-640")


def test_rail_bracket_anchors_hold(lift, audit):
    result = lift.result("anchor.interaction", BRACKET)
    assert (result.status, result.value) == ("pass", pytest.approx(worked(0.89, TENSION_SHARE + SHEAR_SHARE), rel=0.01))
    curved = audit("goods-lift-640", anchors__rail_bracket__product__interaction="five_thirds")
    assert curved.result("anchor.interaction", BRACKET).value == pytest.approx(
        worked(0.52, TENSION_SHARE ** (5 / 3) + SHEAR_SHARE ** (5 / 3)), rel=0.01
    )


def test_beam_anchors_cannot_be_judged_until_the_load_path_is_known(lift):
    result = lift.result("anchor.shear", BEAMS)
    assert (result.status, result.value) == (
        "missing",
        pytest.approx(worked(2771, (550 + 640 + 870 + 200) * G / 8), rel=1e-3),
    )
    assert f"{BEAMS}.shear_path" in result.missing


@pytest.mark.parametrize(("path", "status"), [("anchors", "fail"), ("bearing", "not_applicable")])
def test_beams_must_bear_on_the_wall(audit, path, status):
    stated = audit("goods-lift-640", anchors__machine_beams__shear_path=path)
    assert stated.result("anchor.shear", BEAMS).status == status


def test_anchor_loads_follow_the_rated_load(audit):
    heavier = audit("goods-lift-640", rated_load="800 kg")
    result = heavier.result("anchor.interaction", BRACKET)
    assert (result.status, result.value) == (
        "fail",
        pytest.approx(worked(1.114, (TENSION_SHARE + SHEAR_SHARE) * 800 / 640), rel=1e-3),
    )
    assert heavier.result("anchor.shear", BEAMS).value == pytest.approx(
        worked(2967.5, (550 + 800 + 870 + 200) * G / 8), rel=1e-3
    )


def test_design_loads_are_figures(lift):
    figures = {figure.name: figure.value for figure in lift.report.figures}
    # The edition of 1985 puts 40 N on the buffers for each kilogram. The support takes twice the suspended load.
    expected = {
        "running_load": worked(14009, 1.2 * working.WEIGHT),
        "safety_gear_load": worked(23348, 2 * working.WEIGHT),
        "buffer_load": worked(47600, 40 * working.LADEN),
        "machine_support_load": worked(42774, (200 + 2 * (working.LADEN + 870 + working.ROPES)) * G),
    }
    assert {name: figures[name] for name in expected} == pytest.approx(expected, rel=1e-3)
    assert "counterweight_safety_gear_load" not in figures
