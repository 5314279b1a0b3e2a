from math import radians

import pytest

from checker.mechanics.function import NoSolutionError
from checker.mechanics.gear_teeth import spur_geometry_factor
from tests.workings.elements import agma_908_j

RACK = 1e6


def factor(teeth, mate, shift=0.0, shared=True, angle=20):
    return spur_geometry_factor(teeth, mate, shift, radians(angle), shared, 1.25, 0.25, 0.024)


# To three places. The working searches the fillet for the greatest stress, where the product solves for a tangent.
@pytest.mark.parametrize(
    ("teeth", "mate", "shared", "at_tip"),
    [
        (17, 17, 0.298, 0.229),
        (18, 85, 0.328, 0.232),
        (21, RACK, 0.361, 0.241),
        (35, 55, 0.396, 0.262),
        (135, 21, 0.430, 0.287),
        (300, RACK, 0.525, 0.293),
        (RACK, 17, 0.443, 0.298),
    ],
)
def test_tabulated_values(teeth, mate, shared, at_tip):
    assert [agma_908_j(teeth, mate, each) for each in (True, False)] == pytest.approx([shared, at_tip], abs=6e-4)
    assert factor(teeth, mate) == pytest.approx(shared, abs=6e-4)
    assert factor(teeth, mate, shared=False) == pytest.approx(at_tip, abs=6e-4)


@pytest.mark.parametrize("angle", [14.5, 20, 25])
@pytest.mark.parametrize("shift", [-0.5, 0, 0.5, 0.8])
def test_more_teeth_are_stronger_unless_the_shift_is_large(angle, shift):
    found = [factor(teeth, RACK, shift, False, angle) for teeth in (12, 20, 40, 100)]
    assert all(0 < each < 0.5 for each in found)
    assert shift > 0 or found == sorted(found)


def test_shift_and_pressure_angle_thicken_the_root():
    assert factor(26, 55, -0.25) < factor(26, 55) < factor(26, 55, 0.25)
    assert factor(40, 55, angle=14.5) < factor(40, 55) < factor(40, 55, angle=25)


@pytest.mark.parametrize("shift", [-2, 1.5])
def test_an_impossible_tooth_has_no_factor(shift):
    with pytest.raises(NoSolutionError):
        factor(12, 40, shift)
