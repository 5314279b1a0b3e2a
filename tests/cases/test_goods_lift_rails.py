"""Rails, buffers and pit floor of the published 640 kg lift.

The working is here and in tests/workings/goods_lift.py.
"""

import pytest

from tests.workings import G, lifts, worked
from tests.workings import goods_lift as working

OF_1985, OF_1998 = "en81-1:1985", "en81-1:1998"
CAR, COUNTERWEIGHT = "buffers.car", "buffers.counterweight"
ON_CAR = working.CAR_SPRINGS
ON_WEIGHT = working.COUNTERWEIGHT_SPRINGS

# Edition, rule, subject, status, value, limit.
ROWS = [
    (OF_1998, "buffer.type-for-speed", CAR, "pass", 1, 1),
    (OF_1998, "buffer.type-for-speed", COUNTERWEIGHT, "pass", 1, 1),
    (OF_1998, "buffer.stroke", CAR, "pass", worked(0.1506, ON_CAR.stroke), 0.135),
    (OF_1998, "buffer.stroke", COUNTERWEIGHT, "fail", worked(0.119, ON_WEIGHT.stroke), 0.135),
    (OF_1998, "buffer.load-range", CAR, "fail", worked(1.42, ON_CAR.load_ratio), 2.5),
    (OF_1998, "buffer.load-range", COUNTERWEIGHT, "fail", worked(1.39, ON_WEIGHT.load_ratio), 2.5),
    (
        OF_1985,
        "buffer.spring-stress",
        CAR,
        "fail",
        worked(1383e6, ON_CAR.stress),
        worked(707e6, 0.45 * ON_CAR.wire_strength),
    ),
    (
        OF_1985,
        "buffer.spring-stress",
        COUNTERWEIGHT,
        "fail",
        worked(1634e6, ON_WEIGHT.stress),
        worked(701e6, 0.45 * ON_WEIGHT.wire_strength),
    ),
    (OF_1985, "buffer.spring-slenderness", CAR, "pass", worked(2.69, ON_CAR.slenderness), worked(5.26, 2.63 / 0.5)),
    (
        OF_1985,
        "buffer.spring-slenderness",
        COUNTERWEIGHT,
        "pass",
        worked(2.06, ON_WEIGHT.slenderness),
        worked(5.26, 2.63 / 0.5),
    ),
    (
        OF_1985,
        "buffer.spring-buckling",
        CAR,
        "pass",
        worked(4610, ON_CAR.rate * ON_CAR.stroke),
        worked(6490, ON_CAR.buckling_load),
    ),
    (
        OF_1985,
        "buffer.spring-buckling",
        COUNTERWEIGHT,
        "pass",
        worked(5220, ON_WEIGHT.rate * ON_WEIGHT.stroke),
        worked(8140, ON_WEIGHT.buckling_load),
    ),
    (
        OF_1985,
        "rail.safety-factor-10",
        "rails.car",
        "fail",
        worked(6.38, working.EULER_LOAD / working.TEXTBOOK_GEAR_FORCE),
        10,
    ),
    (OF_1998, "rail.slenderness", "rails.car", "pass", worked(163.9, working.SLENDERNESS), 250),
    (OF_1998, "rail.bending", "rails.car", "pass", worked(20.9e6, working.GEAR_BENDING), worked(222e6, 400e6 / 1.8)),
    (
        OF_1998,
        "rail.combined-stress",
        "rails.car",
        "pass",
        worked(27.8e6, working.GEAR_BENDING + working.GEAR_COMPRESSION),
        worked(222e6, 400e6 / 1.8),
    ),
]


@pytest.fixture(scope="module")
def under(audit):
    return {standard: audit("goods-lift-640", standard) for standard in (OF_1985, OF_1998)}


@pytest.mark.parametrize(("standard", "rule", "subject", "status", "value", "limit"), ROWS)
def test_value_limit_and_verdict(under, standard, rule, subject, status, value, limit):
    result = under[standard].result(rule, subject)
    assert result.status == status
    assert (result.value, result.limit) == pytest.approx((value, limit), rel=5e-3)


@pytest.mark.parametrize("standard", [OF_1985, OF_1998])
def test_welded_plate_fails_and_the_factor_of_ten_is_only_advice(under, standard):
    finish, factor = (under[standard].result(rule, "rails.car") for rule in ("rail.finish", "rail.safety-factor-10"))
    assert (finish.status, finish.severity, factor.severity) == ("fail", "requirement", "advisory")


def test_buckling_factor_and_stress(under):
    steps = [under[OF_1998].step("rail.buckling", name, "rails.car") for name in ("omega", "buckling_stress")]
    assert steps == pytest.approx(
        [worked(4.99, working.OMEGA), worked(34.5e6, working.GEAR_COMPRESSION * working.OMEGA)], rel=5e-3
    )


def test_forces_on_the_pit_floor(under):
    figures = {figure.name: figure.value for figure in under[OF_1998].report.figures}
    assert [figures[f"{side}.pit_force"] for side in (CAR, COUNTERWEIGHT)] == pytest.approx(
        [worked(46696, 4 * working.WEIGHT), worked(34139, 4 * 870 * G)], rel=1e-4
    )


@pytest.mark.parametrize(
    ("rule", "subject"),
    [
        ("rail.bending", "rails.counterweight"),
        ("rail.deflection", "rails.counterweight"),
        ("rail.flange-bending", "rails.car"),
        ("pit-floor.imposed-load", None),
    ],
)
def test_what_the_source_does_not_state_is_missing(under, rule, subject):
    assert under[OF_1998].result(rule, subject).status == "missing"


def test_indicative_values_with_assumed_inputs(audit):
    assumed = {"bracket_spacing": "3 m", "shoe_spacing": "1.3 m", "tensile_strength": "400 MPa", "elongation": "20 %"}
    changes = {f"rails__counterweight__{name}": value for name, value in assumed.items()}
    lift = audit("goods-lift-640", OF_1998, "rail", rails__car__profile__neck_thickness="8 mm", **changes)
    results = [lift.result(rule, "rails.counterweight") for rule in ("rail.bending", "rail.deflection")]
    results.append(lift.result("rail.flange-bending", "rails.car"))
    assert [result.status for result in results] == ["pass", "fail", "pass"]
    # Running, at a factor of 1.2, with the counterweight's mass off centre by 10 % of its depth and 5 % of its width.
    across, along = 1.2 * G * 870 * 0.1 * 0.25 / (2 * 1.3), 1.2 * G * 870 * 0.05 * 1.2 / 1.3
    bending = worked(133e6, lifts.rail_bending(across, 3, 1.96e-6) + lifts.rail_bending(along, 3, 2.54e-6))
    deflection = worked(10.7e-3, 0.7 * lifts.rail_deflection(along, 3, 8.27e-8))
    flange = worked(7.56e6, 1.85 * working.GEAR_FORCE_X / 0.008**2)
    assert [result.value for result in results] == pytest.approx([bending, deflection, flange], rel=5e-3)
