"""A scissor mechanism over its whole stroke and for several load positions: the greatest forces, and where they occur.

See `scissor_statics` for the axes and the numbers of the bodies. Forces are those of all frames together, so a rule
divides them by the number of frames, and passes the area and moduli of all frames together.
"""

import math
from collections.abc import Callable, Iterable
from functools import lru_cache, partial
from itertools import pairwise

from checker.mechanics.function import Curve, Function, NoSolutionError, Solution
from checker.mechanics.numerics import peak
from checker.mechanics.scissor_statics import PLATFORM, Load, Mechanism, Point, Position, cross, dot

STEPS = 16  # over the stroke; a peak between two of them is then found by refinement
_HAIR = 1e-9


class Peak(Solution):
    """The greatest value of something, with the position and the load that give it."""

    def __init__(self, value: float, position: Position, load: Load, arm: int = 0, along: float = 0) -> None:
        self.value, self.position, self.load, self.arm, self.along = value, position, load, arm, along

    def section(self) -> tuple[float, float]:
        return self.position.sections(self.arm, [self.along])[0] if self.arm else (0.0, 0.0)


class Scissor(Solution):
    def __init__(
        self,
        stages: float,
        arm_length: float,
        lowest: float,
        highest: float,
        arm_weight: float,
        first: Point,
        second: Point,
        platform_weight: float,
        platform_centre: float,
        places: list[float],
        heights: list[float],
        sideways: list[float],
        weights: list[float],
    ) -> None:
        """The last four lists hold one load case each: where the load is, and its forces to the right and downwards."""
        if not (0 < lowest <= highest < math.pi / 2 and weights):
            raise NoSolutionError(
                "the arms must stay between flat and upright",
                "los brazos deben quedar entre la horizontal y la vertical",
            )
        for end in (first, second):
            if not PLATFORM <= end.body <= 2 * stages or (
                end.body > 0 and not 0 <= end.along <= arm_length * (1 + _HAIR)
            ):
                raise NoSolutionError(
                    "an end of the cylinder is on no arm", "un extremo del cilindro no está en ningún brazo"
                )
        self.mechanism = Mechanism(round(stages), arm_length, arm_weight, (first, second))
        self.stroke = lowest, highest
        self.platform: Load = -1j * platform_weight, complex(platform_centre)
        self.loads: list[Load] = [
            (complex(across, -weight), complex(x, y))
            for x, y, across, weight in zip(places, heights, sideways, weights, strict=True)
        ]
        self._positions: dict[Load, dict[float, Position]] = {load: {} for load in self.loads}

    def leverage(self) -> float:
        """The least speed of the strut over that of the platform. It is 0 if the stroke holds a dead point."""
        return _least_leverage(self.mechanism, *self.stroke)

    def at(self, angle: float, load: Load) -> Position:
        if known := self._positions[load].get(angle):
            return known
        if not self.leverage():
            raise NoSolutionError(
                "there is a dead point in the stroke, where the cylinder cannot move the platform",
                "hay un punto muerto en la carrera, en el que el cilindro no puede mover la plataforma",
            )
        position = self._positions[load][angle] = Position(self.mechanism, angle, [self.platform, load])
        return position

    def greatest(self, measure: Callable[[Position], float]) -> Peak:
        def over_stroke(load: Load) -> Peak:
            known = self._positions[load].get
            value, angle = peak(lambda angle: measure(known(angle) or self.at(angle, load)), *self.stroke, STEPS)
            return Peak(max(value, 0.0), self.at(angle, load), load)

        return max(map(over_stroke, self.loads), key=lambda found: found.value)

    def length(self, sense: int) -> float:
        return sense * peak(lambda angle: sense * abs(self.mechanism.strut(angle)[0]), *self.stroke, STEPS)[0]

    def strut_on_body(self, component: Callable[[complex, complex], float], end: float) -> Peak:
        body = self.mechanism.ends[round(end) == 2].body
        return self.greatest(
            lambda at: abs(at.push * component(self.mechanism.axis(body, at.angle), at.span) / abs(at.span))
        )

    def cuts(self, arm: int, start: float, end: float) -> list[float]:
        """The sections at which an arm's stress may peak, between two places on it."""
        if not 1 <= arm <= 2 * self.mechanism.stages:
            raise NoSolutionError("there is no such arm", "no existe ese brazo")
        length = self.mechanism.arm_length
        start, end = (min(max(place, 0), length) for place in (start, end))
        loaded = [length / 2, *(point.along for point in self.mechanism.ends if point.body == arm)]
        places = sorted({start, end, *(place for place in loaded if start < place < end)})
        sides = (place + side * _HAIR * length for place in places for side in (-1, 1))
        between = ((low + high) / 2 for low, high in pairwise(places) if self.mechanism.arm_weight)
        # At a single place both its sides count; otherwise only what lies within.
        return [cut for cut in (*sides, *between) if 0 < cut < length and (start == end or start < cut < end)]

    def arm_stress(
        self, arms: Iterable[int], start: float, end: float, area: float, modulus: float, twist: float
    ) -> Peak:
        """Von Mises, between two places on the arms. `twist` is the centre pin's lever over the torsion modulus."""
        peaks = [self._stress_in(arm, self.cuts(arm, start, end), area, modulus, twist) for arm in arms]
        return max(peaks, key=lambda found: found.value, default=None) or self.greatest(lambda _: 0.0)

    def _stress_in(self, arm: int, cuts: list[float], area: float, modulus: float, twist: float) -> Peak:
        def normal_stress(at: Position, cuts: list[float]) -> float:
            greatest = 0.0
            for axial, moment in at.sections(arm, cuts):
                if (stress := abs(axial) / area + abs(moment) / modulus) > greatest:
                    greatest = stress
            return greatest

        def von_mises(at: Position) -> float:
            return math.sqrt(normal_stress(at, cuts) ** 2 + 3 * (at.centre_force_across(arm) * twist) ** 2)

        found = self.greatest(von_mises)
        found.arm = arm
        _, found.along = max(((normal_stress(found.position, [cut]), cut) for cut in cuts), default=(0.0, 0.0))
        return found

    def curves(self) -> list[Curve]:
        if not self.leverage():
            return []
        angles = [self.stroke[0] + (self.stroke[1] - self.stroke[0]) * step / 48 for step in range(49)]
        pushes = [max((self.at(angle, load).push for load in self.loads), key=abs) for angle in angles]
        height = self.mechanism.stages * self.mechanism.arm_length
        return [
            Curve(
                "strut_force",
                "m",
                "kN",
                [(height * math.sin(a), abs(push)) for a, push in zip(angles, pushes, strict=True)],
            )
        ]


@lru_cache(maxsize=16)  # the load cases of a design share their mechanism
def _least_leverage(mechanism: Mechanism, lowest: float, highest: float) -> float:
    def leverage(angle: float) -> float:
        return mechanism.strut(angle)[1] / mechanism.rise(angle)

    sense = math.copysign(1, leverage(lowest))
    least, _ = peak(lambda angle: -sense * leverage(angle), lowest, highest, 4 * STEPS)
    return -least if least < -1e-6 else 0.0


def _joints(joints: Callable[[Position], list[complex]], first: int) -> Function:
    def greatest(scissor: Scissor, number: float) -> Peak:
        if number > scissor.mechanism.stages:
            raise NoSolutionError("there is no such stage", "no existe esa etapa")
        chosen = slice(None) if number < first else slice(round(number) - first, round(number) - first + 1)
        return scissor.greatest(lambda at: max(map(abs, joints(at)[chosen])))

    return Function(greatest, ("<scissor>", ""), "<peak>")


def _compression(scissor: Scissor) -> Peak:
    length, arms = scissor.mechanism.arm_length, range(1, 2 * scissor.mechanism.stages + 1)
    cuts = {arm: [_HAIR * length] for arm in arms}
    for arm, place in [
        *((arm, length / 2) for arm in arms),
        *((end.body, end.along) for end in scissor.mechanism.ends),
    ]:
        cuts.get(arm, []).append(min(place + _HAIR * length, length * (1 - _HAIR)))
    return scissor.greatest(lambda at: -min([axial for arm in arms for axial, _ in at.sections(arm, cuts[arm])]))


def _of_scissor(compute: Callable[..., float | Peak], gives: str = "<peak>", *takes: str) -> Function:
    return Function(compute, ("<scissor>", *takes), gives)


def _of_peak(compute: Callable[[Peak], float], gives: str) -> Function:
    return Function(compute, ("<peak>",), gives)


_SECTION = ("m", "m", "m2", "m3", "m^-2")

FUNCTIONS = {
    "scissor_point": Function(Point, ("", "m", "m"), "<point>"),
    "scissor": Function(
        Scissor, ("", "m", "deg", "deg", "N", "<point>", "<point>", "N", "m", "[m]", "[m]", "[N]", "[N]"), "<scissor>"
    ),
    "scissor_leverage": _of_scissor(Scissor.leverage, ""),
    "scissor_shortest": _of_scissor(partial(Scissor.length, sense=-1), "m"),
    "scissor_longest": _of_scissor(partial(Scissor.length, sense=1), "m"),
    "scissor_buckling_demand": _of_scissor(lambda s: s.greatest(lambda at: at.push * abs(at.span) ** 2).value, "N*m2"),
    "scissor_push": _of_scissor(lambda s: s.greatest(lambda at: at.push)),
    "scissor_pull": _of_scissor(lambda s: s.greatest(lambda at: -at.push)),
    "scissor_strut_along": _of_scissor(lambda s, end: s.strut_on_body(dot, end), "<peak>", ""),
    "scissor_strut_across": _of_scissor(lambda s, end: s.strut_on_body(cross, end), "<peak>", ""),
    "scissor_centre_pin": _joints(lambda at: at.centre, 1),
    "scissor_left_pin": _joints(lambda at: at.left, 0),
    "scissor_right_pin": _joints(lambda at: at.right, 0),
    "scissor_roller_load": _of_scissor(lambda s: s.greatest(lambda at: max(at.right[0].imag, at.right[-1].imag))),
    "scissor_roller_uplift": _of_scissor(lambda s: s.greatest(lambda at: -min(at.right[0].imag, at.right[-1].imag))),
    "scissor_compression": _of_scissor(_compression),
    "scissor_arm_stress": _of_scissor(
        lambda s, arm, *section: s.arm_stress([round(arm)], *section), "<peak>", "", *_SECTION
    ),
    "scissor_other_arms_stress": _of_scissor(
        lambda s, named, *section: s.arm_stress(
            [arm for arm in range(1, 2 * s.mechanism.stages + 1) if arm not in named], *section
        ),
        "<peak>",
        "[]",
        *_SECTION,
    ),
    "peak_force": _of_peak(lambda found: found.value, "N"),
    "peak_stress": _of_peak(lambda found: found.value, "MPa"),
    "peak_angle": _of_peak(lambda found: found.position.angle, "deg"),
    "peak_load_place": _of_peak(lambda found: found.load[1].real, "m"),
    "peak_arm": _of_peak(lambda found: found.arm, ""),
    "peak_along": _of_peak(lambda found: found.along, "m"),
    "peak_axial_force": _of_peak(lambda found: found.section()[0], "N"),
    "peak_moment": _of_peak(lambda found: abs(found.section()[1]), "N*m"),
}
