"""A published plate on a pin, and the pins of a scissor lift and a stair platform."""

import pytest

import checker
from checker.units import read_unit
from tests.workings import elements, worked
from tests.workings import scissor_lift as working
from tests.workings import stair_platform as stair

INCH, KIP = (read_unit(unit).to_si(1) for unit in ("in", "kip"))
WALLS = {"arrangement": "pair", "material": "A36", "thickness": "2 mm", "bush_diameter": "25 mm", "lug": "none"}
SCISSOR = {
    "diameter": "22 mm",
    "material": {"family": "steel", "yield_strength": "300 MPa", "tensile_strength": "410 MPa"},
    "force": "15262 N",
    "shear_planes": 1,
    "plates": {"arm": WALLS},
}
STUB = {"lever": "6 mm", "plates": {"arm": WALLS | {"arrangement": "clamping_pair", "spacing": "38 mm"}}}
FATIGUE = {"cycles": 1e6, "load_ratio": 0, "surface": "machined", "notch_factor": 1}
LOCK, LOCKED = working.LOCK_FORCE, working.LOCKED_CENTRE_PIN_FORCE
# Machined, at a reliability of 99 %. From no load to the peak, the mean stress and the amplitude are equal.
ENDURANCE = 0.5 * 410e6 * elements.machined_factor(410e6) * elements.size_factor(0.022) * 0.814
FATIGUE_FACTOR = 1 / (elements.von_mises(0, working.pin_shear()) / 2 * (1 / ENDURANCE + 1 / 410e6))
NEAR_WALL = 2 * working.pin_bearing() * (1 + 6 / 38)  # it takes the whole force, and the stub's couple


@pytest.fixture
def pin(audit):
    def check(fields, method="asd"):
        design = {"kind": "assembly", "steel_method": method, "required_factor": 2, "pins": {"trial": fields}}
        return audit(design, select="pin")

    return check


def test_aisc_design_example_d7(pin):
    steel = {"family": "steel", "yield_strength": "50 ksi", "tensile_strength": "65 ksi"}
    lug = {"hole_diameter": "1.03 in", "width": "4.25 in", "end_distance": "2.25 in"}
    plate = {"arrangement": "single", "material": steel, "thickness": "0.5 in", "lug": lug}
    fields = {"diameter": "1 in", "material": steel, "force": "16 kip", "plates": {"hanger": plate}}
    lrfd = pin(fields, "lrfd")
    found = [lrfd.result(f"pin.{rule}").limit / KIP for rule in ("lug-rupture", "lug-tear-out", "plate-bearing")]
    width = worked(1.61, min(2 * 0.5 + 0.63, (4.25 - 1.03) / 2))
    rupture, tear_out, bearing = 65 * 2 * 0.5 * width, 0.6 * 65 * 2 * 0.5 * (2.25 + 1 / 2), 1.8 * 50 * 1 * 0.5
    assert found == pytest.approx([0.75 * rupture, 0.75 * tear_out, 0.75 * bearing], rel=5e-3)
    assert found == pytest.approx([78.8, 80.3, 33.8], rel=1e-2)
    assert lrfd.step("pin.lug-rupture", "effective_width") / INCH == pytest.approx(width, rel=5e-3)
    assert pin(fields).result("pin.plate-bearing").limit / KIP == pytest.approx(bearing / 2, rel=5e-3)


@pytest.mark.parametrize(
    ("change", "rule", "step", "stress", "factor", "status"),
    [
        pytest.param(
            {},
            "pin.shear",
            "shear_stress",
            worked(40.1e6, working.pin_shear()),
            worked(3.74, working.pin_shear_factor()),
            "pass",
            id="shear",
        ),
        pytest.param(
            FATIGUE | {"lever": "0 mm"},
            "pin.fatigue",
            "endurance_limit",
            worked(136.1e6, ENDURANCE),
            worked(2.94, FATIGUE_FACTOR),
            "pass",
            id="fatigue",
        ),
        pytest.param(
            {},
            "pin.bearing",
            "bearing_stress",
            worked(152.6e6, working.pin_bearing()),
            worked(1.64, 250e6 / working.pin_bearing()),
            "fail",
            id="equal walls",
        ),
        pytest.param(
            STUB,
            "pin.bending",
            "bending_stress",
            worked(87.6e6, working.pin_bending(0.006)),
            worked(2.68, working.pin_bending_factor(0.006)),
            "pass",
            id="stub pin",
        ),
        pytest.param(
            STUB,
            "pin.bearing",
            "bearing_stress",
            worked(353e6, NEAR_WALL),
            worked(0.7073, 250e6 / NEAR_WALL),
            "fail",
            id="near wall",
        ),
        pytest.param(
            {"lever": "50 mm"},
            "pin.bending",
            "bending_stress",
            worked(730e6, working.pin_bending(0.05)),
            worked(0.41, working.pin_bending_factor(0.05)),
            "fail",
            id="through axle",
        ),
        pytest.param(
            {"diameter": "19 mm", "force": "23313 N"},
            "pin.shear",
            "shear_stress",
            worked(82.2e6, working.pin_shear(LOCK, 0.019)),
            worked(1.82, working.pin_shear_factor(LOCK, 0.019)),
            "fail",
            id="lock pin",
        ),
        pytest.param(
            {"force": "38126 N"},
            "pin.shear",
            "shear_stress",
            worked(100.3e6, working.pin_shear(LOCKED)),
            worked(1.50, working.pin_shear_factor(LOCKED)),
            "fail",
            id="shear, locked",
        ),
        pytest.param(
            {"force": "38126 N"},
            "pin.bearing",
            "bearing_stress",
            worked(381e6, working.pin_bearing(LOCKED)),
            worked(0.66, 250e6 / working.pin_bearing(LOCKED)),
            "fail",
            id="walls, locked",
        ),
    ],
)
def test_pins_of_the_scissor_lift(pin, change, rule, step, stress, factor, status):
    joint = pin(SCISSOR | change)
    assert joint.result(rule).status == status
    assert (joint.step(rule, step), joint.result(rule).value) == pytest.approx((stress, factor), rel=1e-2)


def test_bending_and_fatigue_need_the_detail_of_the_joint(pin):
    joint = pin(SCISSOR | FATIGUE)
    for result in (joint.result("pin.bending"), joint.result("pin.fatigue")):
        assert (result.status, result.missing) == ("missing", ("pins.trial.lever",))


def test_the_weakest_plate_governs(pin):
    joint = pin(SCISSOR | {"plates": {"boss": WALLS | {"thickness": "20 mm"}, "arm": WALLS}})
    assert joint.result("pin.bearing").value == pytest.approx(worked(1.64, 250e6 / working.pin_bearing()), rel=1e-2)
    assert joint.result("pin.bearing").case.endswith("arm")


def test_roller_axle_of_the_stair_platform(pin):
    fields = {"diameter": "12 mm", "material": "AISI 4340 QT up to 16 mm", "shear_planes": 2, "span": "93 mm"}
    axle = pin(fields | {"force": "= 318 kg * g / 2", "required_factor": 2.5})
    result = axle.result("pin.bending")
    found = axle.step("pin.bending", "bending_moment"), axle.step("pin.bending", "bending_stress"), result.value
    assert found == pytest.approx(
        (
            worked(36.27, stair.AXLE_MOMENT),
            worked(213.8e6, stair.AXLE_STRESS),
            worked(4.68, 1000e6 / stair.AXLE_STRESS),
        ),
        rel=1e-2,
    )
    assert (result.status, result.limit) == ("pass", 2.5)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"plates": {}}, "no plate to bear on"),
        ({"span": "50 mm"}, "has no span"),
        ({"shear_planes": 2, "lever": "5 mm"}, "one shear plane"),
        ({"shear_planes": 2, "span": "50 mm", "loaded_length": "51 mm"}, "more than the span"),
        ({"diameter": "26 mm"}, "does not fit in arm"),
        ({"plates": {"arm": WALLS | {"lug": {"hole_diameter": "24 mm"}}}}, "does not fit in arm"),
        ({"plates": {"arm": WALLS | {"lug": {"hole_diameter": "25 mm", "width": "25 mm"}}}}, "as wide as the lug"),
        ({"plates": {"arm": WALLS | {"spacing": "38 mm"}}}, "only a clamping pair"),
    ],
)
def test_contradictions_are_refused(pin, change, message):
    with pytest.raises(checker.DesignError, match=message):
        pin(SCISSOR | change)
