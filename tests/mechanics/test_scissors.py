import math
import random

import pytest

from checker.mechanics import FUNCTIONS
from checker.mechanics.function import NoSolutionError
from checker.mechanics.scissor_statics import BASE, PLATFORM, Mechanism, Point, Position
from checker.mechanics.scissors import Scissor


def call(name, *arguments):
    return FUNCTIONS[name].compute(*arguments)


# Made-up mechanisms, computed apart from the engine. N and M are in the first arm, just above its centre pin.
@pytest.mark.parametrize(
    ("mechanism", "load", "degrees", "expected"),
    [
        (
            Mechanism(1, 1.2, 200, (Point(BASE, 0.3, -0.05), Point(1, 0.9, 0.08))),
            (-10000j, 0.5),
            10,
            (0.63949, 67533.6, 0, -11738.1, -5769.1, 64009.5, 1965.5),
        ),
        (
            Mechanism(2, 1.5, 150, (Point(2, 0.375, -0.06), Point(4, 1.05, 0.06))),
            (500 - 5000j, 0.9 + 0.3j),
            20,
            (1.04202, 10298.0, 3408.6, -2247.5, 3962.9, -2498.8, 1255.6),
        ),
        (
            Mechanism(4, 2.0, 300, (Point(1, 0.6, 0), Point(5, 1.2, 0))),
            (-3000j, 0.4),
            35,
            (2.68384, 7558.6, 823.9, 2988.0, 1932.5, 1104.4, 661.8),
        ),
    ],
)
def test_three_mechanisms(mechanism, load, degrees, expected):
    at = Position(mechanism, math.radians(degrees), [load])
    [(axial, moment)] = at.sections(1, [mechanism.arm_length / 2 + 1e-9])
    found = (abs(at.span), at.push, at.centre[0].real, at.centre[0].imag, at.right[0].imag, axial, abs(moment))
    assert found == pytest.approx(expected, rel=1e-4, abs=1e-6)


@pytest.mark.parametrize("seed", range(100))
def test_equilibrium_agrees_with_virtual_work(seed):
    draw = random.Random(seed)
    stages, length = draw.randint(1, 6), draw.uniform(0.8, 2.5)
    bodies = draw.sample(range(PLATFORM, 2 * stages + 1), 2)
    ends = tuple(Point(body, draw.uniform(0, length), draw.uniform(-0.1, 0.1)) for body in bodies)
    load = complex(draw.uniform(-800, 800), -draw.uniform(500, 9000)), complex(draw.uniform(0, length), draw.random())
    at = Position(Mechanism(stages, length, draw.uniform(0, 400), ends), math.radians(draw.uniform(5, 60)), [load])
    # The push comes from virtual work and the joints from equilibrium. A free roller takes no force sideways.
    assert at.right[0].real == pytest.approx(0, abs=1e-9 * (abs(at.push) + 1e4) * stages)


def published(first=(BASE, 0, 0), second=(3, 1.6 * 2 / 3, 0)):
    """Three stages with 200 kg in three places, as in the scissor lift fixture."""
    stroke = math.asin(0.8 / 4.8), math.asin(3.3 / 4.8)
    loads = [0.5, 0.8, 1.1], [0] * 3, [0] * 3, [200 * 9.81] * 3
    return Scissor(3, 1.6, *stroke, 2 * 6.3 * 9.81, Point(*first), Point(*second), 30 * 9.81, 0.8, *loads)


def test_the_greatest_forces_and_where_they_occur():
    scissor = published()
    push, pin, roller = (
        call("scissor_push", scissor),
        call("scissor_centre_pin", scissor, 0),
        call("scissor_roller_load", scissor),
    )
    assert (push.value, pin.value / 2, roller.value / 2) == pytest.approx((14462.5, 15262, 1215), rel=1e-3)
    assert [math.degrees(call("peak_angle", each)) for each in (push, roller)] == pytest.approx(
        [9.594, 43.433], rel=1e-3
    )
    assert call("peak_load_place", pin) == 0.5
    assert call("scissor_longest", scissor) - call("scissor_shortest", scissor) == pytest.approx(0.8485, rel=1e-3)
    assert call("scissor_compression", scissor).value / 2 == pytest.approx(7992, rel=2e-3)


def test_arm_stress_on_the_cylinder_and_on_the_lock():
    at_the_pin = 0.8, 0.8, 2 * 364e-6, 2 * 384530e-12 / 0.04, 0.05 / (2 * 11856e-9)
    lock = published(second=(2, 0, 0))
    assert call("scissor_arm_stress", published(), 3, *at_the_pin).value == pytest.approx(158.6e6, rel=2e-3)
    worst = call("scissor_other_arms_stress", lock, [], *at_the_pin)
    assert (worst.value, worst.arm) == (pytest.approx(346e6, rel=2e-3), 1)
    assert call("scissor_pull", lock).value == pytest.approx(46627, rel=1e-3)


def test_a_dead_point_has_no_leverage_and_no_forces():
    scissor = published(first=(BASE, 0.9, 0.4), second=(1, 1.2, 0))  # in line with the arm at 24 deg
    assert scissor.leverage() == 0
    with pytest.raises(NoSolutionError, match="dead point"):
        call("scissor_push", scissor)
