"""The published 640 kg lift, in SI units. The working is here and in tests/workings/goods_lift.py."""

import pytest

from tests.workings import G, lifts, worked
from tests.workings import goods_lift as working

OF_1985, OF_1998 = "en81-1:1985", "en81-1:1998"

PRESSURE = lifts.undercut_pressure(working.ROPE_FORCE, 0.008, 0.32, 80)
BRAKING_RATIO = working.EMPTY_RATIO * (G + 0.5) / (G - 0.5)
LEAST_ROPE_FACTOR = lifts.least_rope_factor(3.0, 40)  # an undercut of 80 degrees counts for 3 pulleys
BUCKLING_1985 = 10 * working.LADEN * working.OMEGA / working.RAIL_AREA  # 10 m/s2 for a progressive gear
PERMITTED_1985 = 140e6 + (210e6 - 140e6) * (400 - 370) / (520 - 370)
BUCKLING_1998 = working.GEAR_COMPRESSION * working.OMEGA + 0.9 * working.GEAR_BENDING
DEFLECTION_1998 = 0.7 * lifts.rail_deflection(working.GEAR_FORCE_Y, 3, working.INERTIA_X)
GREATEST_AREA = 1.66 + (1.75 - 1.66) * (640 - 630) / (675 - 630)  # between two rows of table 1.1

# Edition, rule, subject, status, value, limit.
ROWS = [
    (
        OF_1985,
        "traction.ratio",
        None,
        "fail",
        worked(1.861, working.EMPTY_RATIO * working.C1),
        worked(1.701, working.traction_1985()),
    ),
    (
        OF_1985,
        "buffer.stroke",
        "buffers.counterweight",
        "fail",
        worked(0.119, working.COUNTERWEIGHT_SPRINGS.stroke),
        0.135,
    ),
    (OF_1985, "buffer.stroke", "buffers.car", "pass", worked(0.1506, working.CAR_SPRINGS.stroke), 0.135),
    (OF_1985, "rope.safety-factor", None, "pass", worked(19.26, working.ROPE_FACTOR), 12),
    (OF_1985, "sheave.diameter-ratio", None, "pass", worked(40, 320 / 8), 40),
    (
        OF_1985,
        "groove.pressure",
        None,
        "pass",
        worked(7.47e6, PRESSURE),
        worked(8.25e6, (12.5 + 4 * 1) / (1 + 1) * 1e6),
    ),
    (OF_1985, "rail.deflection-3mm", None, "pass", worked(2.75e-3, working.QUARTER_DEFLECTION), 3e-3),
    (OF_1985, "rail.buckling", "rails.car", "pass", worked(35.2e6, BUCKLING_1985), worked(154e6, PERMITTED_1985)),
    (
        OF_1998,
        "traction.loading",
        None,
        "pass",
        worked(1.575, working.LOADED_RATIO),
        worked(1.735, working.traction_1998(working.LOADING_FRICTION)),
    ),
    (
        OF_1998,
        "traction.braking",
        None,
        "fail",
        worked(1.792, BRAKING_RATIO),
        worked(1.650, working.traction_1998(working.BRAKING_FRICTION)),
    ),
    (
        OF_1998,
        "traction.stalled",
        None,
        "pass",
        worked(27.4, working.STALLED_RATIO),
        worked(3.01, working.traction_1998(working.STALLED_FRICTION)),
    ),
    (OF_1998, "rope.safety-factor", None, "pass", worked(19.26, working.ROPE_FACTOR), worked(12.05, LEAST_ROPE_FACTOR)),
    (OF_1998, "rope.diameter", None, "pass", 0.008, 0.008),
    (OF_1998, "rail.buckling", "rails.car", "pass", worked(53.3e6, BUCKLING_1998), worked(222e6, 400e6 / 1.8)),
    (OF_1998, "rail.deflection", "rails.car", "pass", worked(1.44e-3, DEFLECTION_1998), 5e-3),
    (OF_1998, "car.area", None, "pass", worked(1.5, 1.5 * 1.0), worked(1.68, GREATEST_AREA)),
    (OF_1998, "governor.tripping-speed-min", None, "pass", 1.4, 1.15),
    (OF_1998, "governor.tripping-speed-max", None, "pass", 1.4, 1.5),
]


@pytest.fixture(scope="module")
def under(audit):
    return {standard: audit("goods-lift-640", standard) for standard in (OF_1985, OF_1998)}


def test_it_does_not_conform_to_its_own_edition(audit):
    report = audit("goods-lift-640").report
    assert (report.standards, report.verdict) == ((OF_1985,), "does_not_conform")


@pytest.mark.parametrize(("standard", "rule", "subject", "status", "value", "limit"), ROWS)
def test_value_limit_and_verdict(under, standard, rule, subject, status, value, limit):
    result = under[standard].result(rule, subject)
    assert result.status == status
    assert (result.value, result.limit) == pytest.approx((value, limit), rel=5e-3)


@pytest.mark.parametrize(("undercut", "of_1985", "of_1998"), [(60, 1.585, 1.556), (90, 1.787, 1.717)])
def test_traction_fails_with_the_other_undercuts_that_the_source_names(audit, undercut, of_1985, of_1998):
    lift = audit("goods-lift-640", [OF_1985, OF_1998], "traction", sheave__groove__undercut=f"{undercut} deg")
    results = lift.result("traction.ratio"), lift.result("traction.braking")
    assert [result.status for result in results] == ["fail", "fail"]
    limits = [working.traction_1985(undercut), working.traction_1998(working.BRAKING_FRICTION, undercut)]
    assert limits == pytest.approx([of_1985, of_1998], rel=1e-3)
    assert [result.limit for result in results] == pytest.approx(limits, rel=1e-3)


def test_solid_length_of_the_springs(audit):
    lift = audit("goods-lift-640", select="buffer")
    found = [lift.step("buffer.stroke", "solid_length", f"buffers.{side}") for side in ("car", "counterweight")]
    assert found == pytest.approx([worked(0.157, 11 * 0.562 * 0.0254), worked(0.1429, 9 * 0.625 * 0.0254)], rel=1e-3)
