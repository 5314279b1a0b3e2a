"""Shigley's example 10-1, a music wire spring, as the buffer of a lift."""

from math import pi

import pytest

import checker
from tests.workings import worked

LBF, PSI = 4.448222, 6894.757
SPRING = {
    "wire": "astm_a228",
    "wire_diameter": "0.037 in",
    "mean_diameter": "0.4005 in",
    "active_coils": 10.5,
    "total_coils": 12.5,
    "free_length": "2.06 in",
    "ends": "squared_ground",
    "shear_modulus": "11850 ksi",
    "seating": "fixed",
}
# In lbf and inches. The book prints 324 000 psi, 4.13 lbf/in and 6.46 lbf.
STRENGTH = worked(324_200, 201_000 / 0.037**0.145)
RATE = worked(4.116, 11.85e6 * 0.037**4 / (8 * 0.4005**3 * 10.5))
FORCE_AT_YIELD = worked(6.446, 0.45 * STRENGTH * pi * 0.037**3 / (8 * 1.124 * 0.4005))


@pytest.fixture(scope="module")
def spring():
    lift = {"kind": "traction_lift", "standards": ["en81-20:2020"], "rated_load": "400 kg", "car": {"mass": "600 kg"}}
    report = checker.check(lift | {"buffers": {"car": {"type": "linear", "count": 1, "spring": SPRING}}})
    return {result.rule: result for result in report.results if result.subject.startswith("buffers.car")}


def step(result, name):
    (found,) = (step for step in result.steps if step.name.endswith(f".{name}"))
    return found.value


def test_strength_and_rate(spring):
    strength = step(spring["buffer.spring-stress"], "tensile_strength") / PSI
    rate = step(spring["buffer.spring-buckling"], "rate") * 0.0254 / LBF
    assert (strength, rate) == pytest.approx((STRENGTH, RATE), rel=0.005)
    assert (strength, rate) == pytest.approx((324_000, 4.13), rel=0.01)


def test_force_at_yield(spring):
    result = spring["buffer.spring-stress"]
    force = 4 * 9.81 * 1000 * result.limit / result.value / LBF
    # The book corrects for curvature by Bergsträsser's factor, 1.124. Wahl's is a little higher, so on the safe side.
    wahl = step(spring["buffer.spring-stress"], "wahl_factor")
    assert 1.124 < wahl < 1.124 * 1.01
    assert force * wahl / 1.124 == pytest.approx(FORCE_AT_YIELD, rel=0.005)
    assert force * wahl / 1.124 == pytest.approx(6.46, rel=0.01)
