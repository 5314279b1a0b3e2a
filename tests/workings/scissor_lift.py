"""The lift of fixtures/scissor-lift.yaml: 200 kg on two frames of three stages, with arms of 1.6 m.

Points and forces are complex numbers, with the base's fixed pin at zero and the rollers to the right.
Forces are those of both frames together, unless a name says otherwise.
"""

from cmath import phase, rect
from functools import cache
from math import asin, cos, pi, sin
from typing import NamedTuple

from tests.workings import G, elements, steel

LENGTH, PLATFORM, ARM_WEIGHT = 1.6, 30, 2 * 6.3 * G
STAGES = [("AB", "CD"), ("DE", "BF"), ("FG", "EH")]  # the first arm of each stage rises towards the rollers
LUG = 2 / 3 * LENGTH  # the cylinder runs from the base's fixed pin to this point of DE
LOAD_PLACES = 0.5, 0.8, 1.1  # from the platform's fixed pin
ANGLES = [asin((0.8 + step / 10) / (3 * LENGTH)) for step in range(26)]
LOWEST, HIGHEST = ANGLES[0], ANGLES[-1]


def cross(lever, force):
    return (lever.conjugate() * force).imag


def cylinder(angle):
    return 1j * LENGTH * sin(angle) + rect(LUG, angle)


def rise_per_stroke(angle):
    return 3 * LENGTH * cos(angle) / ((abs(cylinder(angle + 1e-6)) - abs(cylinder(angle - 1e-6))) / 2e-6)


def cylinder_force(load=200, angle=LOWEST):
    """By virtual work. The six pairs of arms rise half as far as the platform, on average."""
    return ((load + PLATFORM) * G + 3 * ARM_WEIGHT) * rise_per_stroke(angle)


class Arm(NamedTuple):
    axis: complex
    loads: list  # the distance from the lower pin and the force, without the arm's own weight
    centre: complex  # the force of the centre pin
    foot: complex  # the force of the lower pin


@cache
def arms(angle, place, is_locked=False):
    """By the equilibrium of each stage, from the platform down. On the lock the cylinder carries nothing."""
    span, rise = LENGTH * cos(angle), LENGTH * sin(angle)
    right = 1j * (200 * place + PLATFORM * 0.8) * G / span
    left = 1j * (200 + PLATFORM) * G - right
    push = 0 if is_locked else rect(cylinder_force(angle=angle), phase(cylinder(angle)))
    axes, weight, found = (rect(1, angle), rect(1, pi - angle)), (LENGTH / 2, -1j * ARM_WEIGHT), {}
    for names in reversed(STAGES):
        loads = [(LENGTH, -right), *[(LUG, push)] * (names[0] == "DE")], [(LENGTH, -left)]
        first, second = (
            sum(cross(at * axis, force) for at, force in [*own, weight]) for axis, own in zip(axes, loads, strict=True)
        )
        centre = complex((first - second) / rise, -(first + second) / span)
        for name, axis, own, pin in zip(names, axes, loads, (centre, -centre), strict=True):
            foot = -sum(force for _, force in [*own, weight]) - pin
            found[name] = Arm(axis, [*own, (LENGTH / 2, pin)], pin, foot)
        left, right = (found[name].foot for name in names)
    return found


def greatest(of, is_locked=False):
    """For one frame, over the stroke and the places of the load."""
    return max(of(arms(angle, place, is_locked)) for angle in ANGLES for place in LOAD_PLACES) / 2


STROKE = abs(cylinder(HIGHEST)) - abs(cylinder(LOWEST))
CENTRE_PIN_FORCE = greatest(lambda found: max(abs(arm.centre) for arm in found.values()))
END_PIN_FORCE = greatest(lambda found: max(abs(arm.foot) for arm in found.values()))
ROLLER_FORCE = greatest(lambda found: found["CD"].foot.imag)
LOCK_FORCE = greatest(lambda found: abs(found["CD"].foot.real), is_locked=True)
LOCKED_CENTRE_PIN_FORCE = greatest(lambda found: max(abs(arm.centre) for arm in found.values()), is_locked=True)

# The arms are tubes of 80 x 40 x 2 in A36, with a hole of 25 mm at the centre pin.
AREA, INERTIA, *_ = steel.sharp_tube(0.08, 0.04, 0.002)
WEAK_INERTIA = steel.sharp_tube(0.04, 0.08, 0.002)[1]
TORSION_MODULUS = 2 * 0.078 * 0.038 * 0.002


def endurance_limit(depth):
    """Hot rolled, at a reliability of 99 %."""
    return 0.5 * 400e6 * 57.7 * 400**-0.718 * elements.size_factor(0.808 * (depth * 0.04) ** 0.5) * 0.814


class Section(NamedTuple):
    area: float
    inertia: float
    depth: float
    notch_factor: float


PLAIN = Section(AREA, INERTIA, 0.08, 1)
HOLED = Section(AREA - 2 * 0.025 * 0.002, INERTIA - 2 * 0.002 * 0.025**3 / 12, 0.08, 1.88)
PLATED = Section(HOLED.area + 2 * 0.038 * 0.003, HOLED.inertia + 0.038 * (0.086**3 - 0.08**3) / 12, 0.086, 1.88)


def stresses(name, angles, is_locked, is_plated):
    """The section and its bending, axial and torsional stress in one frame, on each side of each critical point."""
    cuts = {LENGTH / 2: HOLED, LUG: PLAIN}
    if name == "BF" and is_plated:
        cuts = {LENGTH / 2: PLATED, LENGTH / 2 - 0.25: PLAIN, LENGTH / 2 + 0.25: PLAIN}
    for arm in (arms(angle, place, is_locked)[name] for angle in angles for place in LOAD_PLACES):
        torque = cross(arm.axis, arm.centre) / 2 * 0.05  # the crossing arms' mid-planes are 50 mm apart
        for cut, section in ((at + side, section) for at, section in cuts.items() for side in (-1e-9, 1e-9)):
            above = [(at, force) for at, force in arm.loads if at > cut]
            above.append(((cut + LENGTH) / 2, -1j * ARM_WEIGHT * (1 - cut / LENGTH)))
            axial = sum((force / arm.axis).real for _, force in above) / 2
            moment = sum(cross((at - cut) * arm.axis, force) for at, force in above) / 2
            bending = abs(moment) * section.depth / 2 / section.inertia
            yield section, bending, abs(axial) / section.area, torque / TORSION_MODULUS


def yield_factor(name, angles=ANGLES, is_locked=False, is_plated=True):
    found = stresses(name, angles, is_locked, is_plated)
    return 250e6 / max(elements.von_mises(bending + axial, shear) for _, bending, axial, shear in found)


def fatigue_factor(name, cycles=12_000, is_plated=True):
    """Goodman, from no load to the peak. The notch acts on the axial stress, which has a load factor of 0.85."""

    def factor(section, bending, axial, shear):
        swing = elements.von_mises(bending + section.notch_factor * axial / 0.85, shear) / 2
        mean = elements.von_mises(bending + section.notch_factor * axial, shear) / 2
        return 1 / (swing / elements.strength_at(cycles, endurance_limit(section.depth), 400e6) + mean / 400e6)

    return min(factor(*each) for each in stresses(name, ANGLES, False, is_plated))


# The pins yield at 300 MPa. They sit in bushes of 25 mm through two walls of 2 mm.
def pin_shear(force=CENTRE_PIN_FORCE, diameter=0.022):
    return force / elements.round_area(diameter)


def pin_shear_factor(force=CENTRE_PIN_FORCE, diameter=0.022):
    return 0.5 * 300e6 / pin_shear(force, diameter)


def pin_bearing(force=CENTRE_PIN_FORCE):
    return force / (2 * 0.002 * 0.025)


def pin_bending(lever):
    return CENTRE_PIN_FORCE * lever / elements.round_modulus(0.022)


def pin_bending_factor(lever):
    return 300e6 / elements.von_mises(pin_bending(lever), pin_shear())


# The cylinder's beam spans 0.7 m and is loaded at its middle, along and across DE, through a lug of 80 mm.
_HEAD = rect(cylinder_force(), phase(cylinder(LOWEST)) - LOWEST)
BEAM_MOMENT_X, BEAM_MOMENT_Y = _HEAD.real * 0.7 / 4, _HEAD.imag * 0.7 / 4
BEAM_STRESS = elements.von_mises(BEAM_MOMENT_X / 19_487e-9 + BEAM_MOMENT_Y / 15_839e-9, _HEAD.imag * 0.08 / 23_712e-9)


def platform_moment(point_load, spread_load):
    """At the middle of the lowered deck, 0.8 m from its fixed pin. Half of the deck lies 0.45 m away, on average."""
    span = LENGTH * cos(LOWEST)
    return (point_load + spread_load) * G * (span - 0.8) / span * 0.8 - spread_load * G / 2 * 0.45


STRINGER_STRESS = platform_moment(200, PLATFORM) / 2 / 1220e-9
# A solid rod whose Euler load is 3.5 times the force, over the whole length of the cylinder.
LEAST_ROD = max(
    (64 * 3.5 * cylinder_force(angle=angle) * abs(cylinder(angle)) ** 2 / (pi**3 * 200e9)) ** 0.25 for angle in ANGLES
)
