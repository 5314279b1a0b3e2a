"""A straight beam of constant section on rigid supports, loaded in one plane, by Macaulay's method.

x runs from the left end. Loads and deflections are positive downwards, reactions upwards, couples clockwise, and a
sagging moment is positive. Deflections are given times EI.
"""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from checker.mechanics.function import Curve, Function, NoSolutionError, Solution
from checker.mechanics.numerics import peak, solve_linear

# One term of the moment: size * (x - start)^power / power!, to the right of start.
Term = tuple[float, float, int]

_SHEAR, _MOMENT, _SLOPE, _DEFLECTION = -1, 0, 1, 2  # how often the moment is integrated
_FACTORIALS = (1, 1, 2, 6, 24)
_HAIR = 1e-9  # of the length: enough to tell one side of a point load from the other
_SAME_PLACE = 1e-6
MOST_SUPPORTS = 30


def _total(terms: list[Term], x: float, integrals: int) -> float:
    total = 0.0
    for size, start, power in terms:
        if x >= start and (order := power + integrals) >= 0:
            total += size * (x - start) ** order / _FACTORIALS[order]
    return total


class BeamLoad(NamedTuple):
    start: float
    end: float
    force: float
    couple: float


class Beam(Solution):
    def __init__(
        self,
        length: float,
        supports: list[float],
        fixed: list[bool],
        starts: list[float],
        ends: list[float],
        forces: list[float],
        couples: list[float],
    ) -> None:
        """Each load is a force spread evenly from its start to its end, and a couple at its start."""
        slack = _SAME_PLACE * length
        if any(not -slack <= x <= length + slack for x in (*supports, *starts, *ends)):
            raise NoSolutionError("a load or a support lies off the beam", "hay una carga o un apoyo fuera de la viga")
        if len(supports) > MOST_SUPPORTS:
            raise NoSolutionError(f"over {MOST_SUPPORTS} supports", f"hay más de {MOST_SUPPORTS} apoyos")
        self.supports = list(zip(supports, fixed, strict=True))
        self.loads = [BeamLoad(*load) for load in zip(starts, ends, forces, couples, strict=True)]
        # Solved on a length of 1, so that the equations are well scaled.
        self.length = length
        self.terms: list[Term] = []
        for start, end, force, couple in zip(starts, ends, forces, couples, strict=True):
            left, right = sorted((self._along(start), self._along(end)))
            if right - left > _SAME_PLACE:
                self.terms += [(-force / (right - left), left, 2), (force / (right - left), right, 2)]
            else:
                self.terms.append((-force, left, 1))
            self.terms.append((couple / length, self._along(start), 0))
        self.reactions = self._reactions([self._along(x) for x in supports], fixed)
        self.terms = [term for term in self.terms + self.reactions if term[0]]
        self.breaks = sorted({0.0, length, *(start * length for _, start, _ in self.terms)})

    def _along(self, x: float) -> float:
        return min(max(x / self.length, 0.0), 1.0)

    def _reactions(self, supports: list[float], fixed: list[bool]) -> list[Term]:
        clamps = [x for x, is_fixed in zip(supports, fixed, strict=True) if is_fixed]
        # The last two unknowns are the slope and the deflection at the left end.
        unknowns = [(x, 1) for x in supports] + [(x, 0) for x in clamps] + [(0.0, -1), (0.0, -2)]
        zeros = [(1.0, _SHEAR), (1.0, _MOMENT)] + [(x, _DEFLECTION) for x in supports] + [(x, _SLOPE) for x in clamps]
        sizes = solve_linear(
            [
                [*(_total([(1.0, *unknown)], *zero) for unknown in unknowns), -_total(self.terms, *zero)]
                for zero in zeros
            ]
        )
        if sizes is None:
            raise NoSolutionError(
                "the beam needs a fixed support or two pinned ones, each in a place of its own",
                "la viga necesita un empotramiento o dos apoyos articulados, cada uno en un punto distinto",
            )
        return [(size, *unknown) for size, unknown in zip(sizes, unknowns, strict=True)]

    def shear(self, x: float) -> float:
        return _total(self.terms, x / self.length, _SHEAR)

    def moment(self, x: float) -> float:
        return _total(self.terms, x / self.length, _MOMENT) * self.length

    def deflection(self, x: float) -> float:
        return -_total(self.terms, x / self.length, _DEFLECTION) * self.length**3

    def reaction(self, x: float) -> float:
        return self._held(x, 1)

    def fixing_moment(self, x: float) -> float:
        return self._held(x, 0) * self.length

    def _held(self, x: float, power: int) -> float:
        return sum(size for size, at, own in self.reactions if own == power and abs(at - self._along(x)) < _HAIR)

    def curves(self) -> list[Curve]:
        places = [
            left + (right - left) * step / 24 for left, right in _pieces([self], 0, self.length) for step in range(25)
        ]
        return [Curve("bending_moment", "m", "N*m", [(x, self.moment(x)) for x in places])]


def _pieces(beams: list[Beam], start: float, end: float) -> list[tuple[float, float]]:
    """The stretches with no jump, each stopping just short of its ends. For a single point, both of its sides."""
    length = beams[0].length
    hair = _HAIR * length
    if not -1e3 * hair <= start <= end <= length + 1e3 * hair:
        raise NoSolutionError("the place lies off the beam", "el punto está fuera de la viga")
    if end - start < 4 * hair:
        return [(x, x) for x in (min(max(start + side, hair), length - hair) for side in (-hair, hair))]
    breaks = sorted({start, min(end, length), *(x for beam in beams for x in beam.breaks if start < x < end)})
    return [(left + hair, right - hair) for left, right in pairwise(breaks) if right - left > 2 * hair]


def _greatest(
    effect: Callable[[Beam, float], float], beams: list[Beam], start: float, end: float
) -> tuple[float, float]:
    """The greatest resultant over the planes, and where it is."""
    loaded = [beam for beam in beams if beam.terms]

    def resultant(x: float) -> float:
        return math.hypot(*[effect(beam, x) for beam in loaded])

    return max(
        peak(resultant, *piece) if piece[1] > piece[0] else (resultant(piece[0]), piece[0])
        for piece in _pieces(beams, start, end)
    )


def greatest_moment(*planes: Beam) -> tuple[float, float]:
    """The magnitude that the rules use, and its place. Of two planes, their resultant."""
    return _greatest(Beam.moment, list(planes), 0, planes[0].length)


def resultant_moments(*planes: Beam) -> list[tuple[float, float]]:
    pieces = _pieces(list(planes), 0, planes[0].length)
    places = [left + (right - left) * step / 24 for left, right in pieces for step in range(25)]
    return [(x, math.hypot(*(plane.moment(x) for plane in planes))) for x in places]


def _peaks(name: str, effect: Callable[[Beam, float], float], unit: str) -> dict[str, Function]:
    """Magnitudes between two places: in one plane, and as the resultant of two."""
    return {
        f"beam_{name}": Function(lambda beam, *span: _greatest(effect, [beam], *span)[0], ("<beam>", "m", "m"), unit),
        f"resultant_{name}": Function(
            lambda one, other, *span: _greatest(effect, [one, other], *span)[0], ("<beam>", "<beam>", "m", "m"), unit
        ),
    }


FUNCTIONS = {
    "beam": Function(Beam, ("m", "[m]", "[?]", "[m]", "[m]", "[N]", "[N*m]"), "<beam>"),
    "beam_reaction": Function(Beam.reaction, ("<beam>", "m"), "N"),
    "beam_fixing_moment": Function(Beam.fixing_moment, ("<beam>", "m"), "N*m"),
    **_peaks("shear", Beam.shear, "N"),
    **_peaks("moment", Beam.moment, "N*m"),
    **_peaks("deflection", Beam.deflection, "N*m3"),
}
