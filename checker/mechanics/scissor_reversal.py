"""The swing of the stress in a scissor arm between one height or load and another.

A peak stress says nothing of its sign. Where a fibre is stretched in one position and pressed in another, it swings
through more than its peak.
"""

import math
from itertools import product

from checker.mechanics.function import Function
from checker.mechanics.scissors import STEPS, Scissor


def stress_swing(
    scissor: Scissor, arm: float, start: float, end: float, area: float, modulus: float, twist: float
) -> float:
    """Von Mises of the change between positions where a fibre's normal or shear stress is least and greatest."""
    number, (lowest, highest) = round(arm), scissor.stroke
    cuts = scissor.cuts(number, start, end)
    angles = [lowest + (highest - lowest) * step / (2 * STEPS) for step in range(2 * STEPS + 1)]
    positions = [scissor.at(angle, load) for angle, load in product(angles, scissor.loads)]
    shears = [at.centre_force_across(number) * twist for at in positions]
    swing = 0.0
    for sections in zip(*[at.sections(number, cuts) for at in positions], strict=True):
        for face in (-1, 1):
            normals = [axial / area + face * moment / modulus for axial, moment in sections]
            for stresses in (normals, shears):
                least, most = stresses.index(min(stresses)), stresses.index(max(stresses))
                normal, shear = normals[most] - normals[least], shears[most] - shears[least]
                swing = max(swing, math.sqrt(normal**2 + 3 * shear**2))
    return swing


FUNCTIONS = {"scissor_arm_swing": Function(stress_swing, ("<scissor>", "", "m", "m", "m2", "m3", "m^-2"), "MPa")}
