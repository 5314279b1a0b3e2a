"""Equilibrium of a plane scissor mechanism in one position.

Equal arms cross at mid-length, with no friction. The fixed pins of base and platform are on the left, at x = 0, and the
rollers on the right. All frames are lumped into one. Points and forces are complex numbers, x + iy, with y upwards.
Bodies are numbered: 0 the base, -1 the platform; in stage i the arm rising to the right is 2i - 1, the other 2i.
"""

import cmath
from collections.abc import Iterable
from typing import NamedTuple

from checker.mechanics.function import Solution

BASE, PLATFORM = 0, -1

# A force, and the point at which it acts.
Load = tuple[complex, complex]


def cross(one: complex, other: complex) -> float:
    return one.real * other.imag - one.imag * other.real


def dot(one: complex, other: complex) -> float:
    return one.real * other.real + one.imag * other.imag


class Point(Solution):
    """On an arm: from its lower pin, and square to it on the upper side. Otherwise: x and y from the fixed pin."""

    def __init__(self, body: float, along: float, offset: float) -> None:
        self.body, self.along, self.offset = round(body), along, offset


class Mechanism(NamedTuple):
    stages: int
    arm_length: float
    arm_weight: float
    ends: tuple[Point, Point]  # of the strut: a cylinder, a screw or a lock

    def axis(self, body: int, angle: float) -> complex:
        rising = cmath.rect(1, angle)
        return 1 if body <= BASE else rising if body % 2 else -rising.conjugate()

    def place(self, point: Point, angle: float) -> tuple[complex, complex]:
        """Where a point is, and how fast it moves with the angle of the arms."""
        reach, body = cmath.rect(self.arm_length, angle), point.body
        below = self.stages if body == PLATFORM else max(body - 1, 0) // 2
        origin, motion = 1j * below * reach.imag, 1j * below * reach.real
        if body <= BASE:
            return origin + complex(point.along, point.offset), motion
        if body % 2:
            lever = complex(point.along, point.offset) * self.axis(body, angle)
            return origin + lever, motion + 1j * lever
        lever = complex(point.along, -point.offset) * self.axis(body, angle)
        return origin + reach.real + lever, motion - reach.imag - 1j * lever

    def strut(self, angle: float) -> tuple[complex, float]:
        """From its first end to its second, and how fast it lengthens with the angle."""
        return _between(self.place(self.ends[0], angle), self.place(self.ends[1], angle))

    def rise(self, angle: float) -> float:
        """How fast the platform rises with the angle."""
        return self.stages * cmath.rect(self.arm_length, angle).real


def _between(first: tuple[complex, complex], second: tuple[complex, complex]) -> tuple[complex, float]:
    """From one moving point to another, and how fast they part."""
    span = second[0] - first[0]
    return span, dot(span, second[1] - first[1]) / abs(span) if span else 0.0


class _Arm(NamedTuple):
    foot: complex  # its lower pin
    axis: complex
    loads: list[tuple[float, complex, complex]]  # each one's place along the arm, its force, and where that acts


class Position:
    """The forces in one position. `loads` act on the platform, placed from its fixed pin."""

    def __init__(self, mechanism: Mechanism, angle: float, loads: list[Load]) -> None:
        self.mechanism, self.angle = mechanism, angle
        stages, length, weight, (first, second) = mechanism
        reach = cmath.rect(length, angle)
        places = mechanism.place(first, angle), mechanism.place(second, angle)
        self.span, lengthening = _between(*places)
        # By virtual work. The arms' centre of gravity rises half as fast as the platform, and there are two a stage.
        self.push = mechanism.rise(angle) * (stages * weight - sum([force.imag for force, _ in loads])) / lengthening
        thrust = self.push * self.span / abs(self.span)

        self._arms: dict[int, _Arm] = {}
        strut_loads: dict[int, list[tuple[float, complex, complex]]] = {}  # by body
        for end, force, (at, _) in ((first, -thrust, places[0]), (second, thrust, places[1])):
            strut_loads.setdefault(end.body, []).append((end.along, force, at))
        top = 1j * stages * reach.imag
        loads = loads + [(force, at - top) for _, force, at in strut_loads.get(PLATFORM, ())]
        # An end joint's force is that on the body above it; they are listed from the base upwards.
        self.right = [-1j * sum([cross(at, force) for force, at in loads]) / reach.real]
        self.left = [-sum([force for force, _ in loads]) - self.right[0]]
        self.centre: list[complex] = []  # on the arm that rises to the right
        axes = mechanism.axis(1, angle), mechanism.axis(2, angle)
        for stage in range(stages, 0, -1):
            foot = 1j * (stage - 1) * reach.imag
            middle = foot + reach / 2
            rising = self._arms[2 * stage - 1] = _Arm(foot, axes[0], strut_loads.get(2 * stage - 1, []))
            falling = self._arms[2 * stage] = _Arm(reach.real + foot, axes[1], strut_loads.get(2 * stage, []))
            rising.loads.append((length, -self.right[0], 2 * middle - rising.foot))
            falling.loads.append((length, -self.left[0], 2 * middle - falling.foot))
            (on_rising, turning), (on_falling, opposing) = (
                _about_foot(rising, weight, middle),
                _about_foot(falling, weight, middle),
            )
            centre = complex((turning - opposing) / reach.imag, -(turning + opposing) / reach.real)
            rising.loads.append((length / 2, centre, middle))
            falling.loads.append((length / 2, -centre, middle))
            self.centre.insert(0, centre)
            self.left.insert(0, -on_rising - centre)
            self.right.insert(0, -on_falling + centre)

    def sections(self, arm: int, cuts: Iterable[float]) -> list[tuple[float, float]]:
        """The axial force, tension positive, and the bending moment at each place where an arm is cut."""
        _, length, arm_weight, _ = self.mechanism
        foot, axis, loads = self._arms[arm]
        cosine, sine, found = axis.real, axis.imag, []
        for along in cuts:
            cut, beyond = foot + along * axis, length - along
            weight = arm_weight * beyond / length
            axial, moment = -weight * sine, -weight * (cosine * beyond / 2)
            for place, force, at in loads:
                if place > along:
                    # `dot` and `cross`, written out: a check comes here some ten thousand times.
                    lever, across, up = at - cut, force.real, force.imag
                    axial += across * cosine + up * sine
                    moment += lever.real * up - lever.imag * across
            found.append((axial, moment))
        return found

    def centre_force_across(self, arm: int) -> float:
        return cross(self._arms[arm].axis, self.centre[(arm - 1) // 2])


def _about_foot(arm: _Arm, weight: float, middle: complex) -> tuple[complex, float]:
    """The sum of an arm's loads and its weight, and their moment about its lower pin."""
    total, moment = 0j, 0.0
    for _, force, at in arm.loads:
        total += force
        moment += cross(at - arm.foot, force)
    return total - 1j * weight, moment - weight * (middle - arm.foot).real
