"""Car size, ropes and traction of the published 640 kg lift.

The working is here and in tests/workings/goods_lift.py.
"""

from math import radians

import pytest

from tests.workings import G, worked
from tests.workings import goods_lift as working

OF_1985, OF_1998 = "en81-1:1985", "en81-1:1998"
GROUPS = ["car", "rope", "sheave", "groove", "traction"]


@pytest.fixture(scope="module")
def under(audit):
    return {standard: audit("goods-lift-640", standard, GROUPS) for standard in (OF_1985, OF_1998)}


@pytest.mark.parametrize(
    ("standard", "rule", "value", "limit"),
    [
        (OF_1998, "car.persons", 8, 640 // 75),
        (OF_1998, "car.height", 2.2, 2),
        (OF_1998, "rope.count", 5, 2),
        (OF_1998, "groove.u-angle", radians(30), radians(25)),
        (
            OF_1985,
            "traction.stalled-estimate",
            worked(27.4, working.STALLED_RATIO),
            worked(3.01, working.traction_1998(working.STALLED_FRICTION)),
        ),
    ],
)
def test_what_passes(under, standard, rule, value, limit):
    result = under[standard].result(rule)
    assert result.status == "pass"
    assert (result.value, result.limit) == pytest.approx((value, limit), rel=5e-3)


def test_the_wire_grade_fails_and_the_softer_rope_would_pass(under, audit):
    assert under[OF_1998].result("rope.grade").status == "fail"
    softer = audit("goods-lift-640", OF_1998, "rope", suspension__rope__grade="1770")
    assert softer.result("rope.grade").status == "pass"


def test_the_wrap_cannot_be_confirmed_without_the_spacing_of_the_falls(under):
    result = under[OF_1998].result("sheave.wrap-angle")
    assert (result.status, result.missing) == ("missing", ("sheave.rope_spacing",))


def test_a_counterweight_behind_the_car_needs_a_deflector(audit):
    lift = audit("goods-lift-640", OF_1998, GROUPS, sheave__rope_spacing="625 mm")
    assert [lift.result(rule).status for rule in ("sheave.wrap-angle", "traction.loading")] == ["out_of_range"] * 2


def test_the_overloaded_car_also_slips_under_1985(audit):
    # The empty car governs as designed; a lighter counterweight brings the other case forward.
    result = audit("goods-lift-640", OF_1985, "traction", counterweight__mass="800 kg").result("traction.ratio")
    assert (result.status, result.case) == ("fail", "125 % load at the lowest landing")
    assert result.value == pytest.approx(
        worked(1.969, (working.OVERLOADED + working.ROPES) / 800 * working.C1), rel=5e-3
    )


def test_rope_tensions_are_figures(audit):
    figures = {figure.name: figure.value for figure in audit("goods-lift-640").report.figures}
    expected = {
        "rope_force": worked(2374, working.ROPE_FORCE),
        "car.rope_tension": worked(11871, 5 * working.ROPE_FORCE),
        "counterweight.rope_tension": worked(8732, (870 + working.ROPES) * G),
    }
    assert {name: figures[name] for name in expected} == pytest.approx(expected, rel=5e-3)
