"""Places dimensions and labels on a canvas, so that no text lies on another text or on a line.

Outlines come first, then every dimension line, and the texts last: each takes the best of the room that is left.
"""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from checker.reports.shared.drawings.canvas import GREY, INK, Canvas

Edge = tuple[complex, complex]

_ARROW = 6
_HEADINGS = [cmath.rect(1, math.radians(angle + 90 * turn)) for angle in (-45, -20, -70) for turn in range(4)]


class Rect(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, *points: complex) -> "Rect":
        across, down = [point.real for point in points], [point.imag for point in points]
        return cls(min(across), min(down), max(across), max(down))

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.top + self.bottom) / 2

    @property
    def corners(self) -> list[complex]:
        left, top, right, bottom = self
        return [complex(left, top), complex(right, top), complex(right, bottom), complex(left, bottom)]

    def grown(self, by: float) -> "Rect":
        return Rect(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def nearest(self, point: complex) -> complex:
        return complex(min(max(point.real, self.left), self.right), min(max(point.imag, self.top), self.bottom))

    def holds(self, point: complex) -> bool:
        return self.nearest(point) == point

    def spots(self) -> list[complex]:
        """Points spread over it, from the middle outwards."""
        shares, (corner, _, opposite, _) = (0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9), self.corners
        size = opposite - corner
        return [corner + complex(across * size.real, down * size.imag) for down in shares for across in shares]

    def way_to(self, other: "Rect") -> Edge:
        """The ends of a shortest line between the two."""
        start = self.nearest(other.nearest(self.centre))
        return start, other.nearest(start)


class Span(NamedTuple):
    """Two edges, square to `direction`, whose distance is to be shown. An edge may be a single point."""

    start: Edge
    end: Edge
    direction: complex

    @property
    def length(self) -> float:
        """Negative if the end lies behind the start."""
        return ((self.end[0] - self.start[0]) / self.direction).real


class _Route(NamedTuple):
    line: Edge
    direction: complex
    extensions: list[Edge]

    @property
    def is_short(self) -> bool:
        """Its arrowheads then point at it from outside."""
        return abs(self.line[1] - self.line[0]) < 2.5 * _ARROW

    @property
    def stroke(self) -> Edge:
        tail = (_ARROW + 3) * self.direction * self.is_short
        return self.line[0] - tail, self.line[1] + tail


class _Ink:
    """The points of the sheet that are taken, as a row of bits for each line of it."""

    def __init__(self) -> None:
        self._rows = defaultdict[int, int](int)

    def take(self, area: Rect) -> None:
        bits, rows = _bits(area)
        for row in rows:
            self._rows[row] |= bits

    def take_line(self, start: complex, end: complex, margin: float = 0) -> None:
        if start.real == end.real or start.imag == end.imag:
            self.take(Rect.around(start, end).grown(margin))
            return
        for point in _along(start, end, 1):
            self.take(Rect.around(point).grown(margin))

    def touches(self, area: Rect) -> bool:
        bits, rows = _bits(area)
        return any(self._rows[row] & bits for row in rows)

    def under(self, start: complex, end: complex) -> int:
        """About how long a stretch of the line runs over what is taken."""
        return 2 * sum(self._rows[int(at.imag)] >> max(int(at.real), 0) & 1 for at in _along(start, end, 2))


class Layout:
    def __init__(self, canvas: Canvas, frame: Rect) -> None:
        self.canvas, self.frame = canvas, frame
        self._lines, self._texts, self._solids = _Ink(), _Ink(), _Ink()
        self._beside_lines, self._dimensions, self._beside_dimensions = _Ink(), _Ink(), _Ink()

    def keep_clear(self, *points: complex) -> None:
        """Of a line through these points."""
        for start, end in pairwise(points):
            self._lines.take_line(start, end)
            self._beside_lines.take_line(start, end, 2.5)

    def keep_off(self, area: Rect) -> None:
        """No text goes there, and a dimension line only if it must."""
        self._lines.take(area)
        self._solids.take(area)

    def reserve(self, area: Rect) -> None:
        """For a text, which no leader may cross."""
        self._texts.take(area.grown(1))

    def dimension(self, spans: Sequence[Span], colour: str = INK, role: str = "", aside: float = 0) -> Edge:
        """Draws the line of one of the spans, where it is least in the way. `aside` puts it that far past the edges."""
        route = min((route for span in spans for route in self._routes(span, aside)), key=self._crowding)
        for start, end in route.extensions:
            self.canvas.line(start, end + 3 * (end - start) / abs(end - start), colour=GREY, width=0.4)
            self.keep_clear(start, end)
        self.canvas.line(*route.line, colour=colour, width=0.6, role=role)
        for tip, outwards, tail in zip(route.line, (-route.direction, route.direction), route.stroke, strict=True):
            back = outwards if route.is_short else -outwards
            self.canvas.shape(tip, tip + back * complex(_ARROW, 1.7), tip + back * complex(_ARROW, -1.7), fill=colour)
            if route.is_short:
                self.canvas.line(tip, tail, colour=colour, width=0.6)
        self._lines.take_line(*route.stroke, 1)
        self._dimensions.take_line(*route.stroke, 6)
        self._beside_dimensions.take_line(*route.stroke, 26)
        return route.line

    def label_line(self, line: Edge, size: complex, colour: str = INK) -> Rect | None:
        """Room beside a dimension line, or else at the end of a leader from it. None if the sheet is full."""
        start, end = line
        points = [start + (end - start) * share for share in (0.5, 0.35, 0.65, 0.2, 0.8)]
        is_level = abs((end - start).real) > abs((end - start).imag)
        sides = (-1j, 1j) if is_level else (1, -1)
        beside = [_beyond(point + 4 * side, side, size) for point in points for side in sides]
        if abs(end - start) < 3 * _ARROW:
            beside += [_beyond(points[0] + 21 * side * 1j, side * 1j, size) for side in sides]
        return self._first_free(beside) or self._led_from(points[:3], size, colour, has_dot=False)

    def label_area(self, area: Rect, size: complex, colour: str = INK, others: Sequence[Rect] = ()) -> Rect | None:
        """Room at the end of a leader that starts inside an outline, and in as few of the `others` as it can."""
        spots = {spot: sum(other.grown(1.5).holds(spot) for other in others) for spot in area.spots()}
        fewest = min(spots.values())
        clear = [
            spot for spot, count in spots.items() if count == fewest and not self._texts.touches(Rect.around(spot))
        ]
        return self._led_from(clear[:: len(clear) // 6 + 1], size, colour, has_dot=True)

    def label_inside(self, area: Rect, size: complex, others: Sequence[Rect] = ()) -> Rect | None:
        spots = (spot for spot in area.spots() if not any(other.holds(spot) for other in others))
        places = (Rect.around(spot - size / 2, spot + size / 2) for spot in spots)
        return self._first_free(place for place in places if _holds(area, place))

    def _routes(self, span: Span, aside: float) -> Iterator[_Route]:
        """Worked in axes that are turned so that the span runs along the real one."""
        turn = span.direction if span.length >= 0 else -span.direction
        edges = [Rect.around(*(point / span.direction for point in edge)) for edge in (span.start, span.end)]
        first, last = sorted((max(edge.top for edge in edges), min(edge.bottom for edge in edges)))
        places = [first + (last - first) * step / 16 for step in sorted(range(1, 16), key=lambda step: abs(step - 8))]
        places += [place for step in range(8, 57, 8) for place in (first - step, last + step)]
        if aside:
            places = [last + aside if aside > 0 else first + aside]
        for place in dict.fromkeys(places):
            tips = [complex(edge.left, place) for edge in edges]
            gaps = [(edge.nearest(tip), tip) for edge, tip in zip(edges, tips, strict=True)]
            extensions = [(near * span.direction, tip * span.direction) for near, tip in gaps if abs(near - tip) > 0.5]
            yield _Route((tips[0] * span.direction, tips[1] * span.direction), turn, extensions)

    def _crowding(self, route: _Route) -> float:
        stroke = route.stroke
        return (
            1e6 * (not _holds(self.frame, Rect.around(*stroke).grown(4)))
            + 100 * sum(self._texts.under(*line) for line in (stroke, *route.extensions))
            + 12 * self._dimensions.under(*stroke)
            + 2.5 * self._beside_lines.under(*stroke)
            + 0.8 * self._solids.under(*stroke)
            + 0.8 * self._beside_dimensions.under(*stroke)
            + sum(30 + 2 * abs(end - start) for start, end in route.extensions)
        )

    def _is_free(self, place: Rect) -> bool:
        room = place.grown(1)
        return _holds(self.frame, room) and not self._lines.touches(room) and not self._texts.touches(room)

    def _first_free(self, places: Iterable[Rect]) -> Rect | None:
        if place := next(filter(self._is_free, places), None):
            self.reserve(place)
        return place

    def _led_from(self, points: list[complex], size: complex, colour: str, *, has_dot: bool) -> Rect | None:
        best: tuple[float, Edge, Rect] | None = None
        for length in range(11, 330, 7):
            if best and length > best[0]:
                break
            for point in points:
                for heading in _HEADINGS:
                    leader = point, point + length * heading
                    side = math.copysign(1, heading.real) if abs(heading.real) > 0.5 else 1j * round(heading.imag)
                    place = _beyond(leader[1], side, size)
                    if self._is_free(place) and not self._texts.under(*leader):
                        cost = length + self._beside_lines.under(*leader) + 2 * self._dimensions.under(*leader)
                        best = (cost, leader, place) if not best or cost < best[0] else best
        if not best:
            return None
        _, leader, place = best
        self.canvas.line(*leader, colour=colour, width=0.4, role="leader")
        if has_dot:
            self.canvas.circle(leader[0], 0.8, colour, colour)
        self.keep_clear(*leader)
        self._dimensions.take_line(*leader, 2)
        self.reserve(place)
        return place


def _beyond(point: complex, side: complex, size: complex) -> Rect:
    """The rectangle on that side of a point, which is the middle of its near edge."""
    middle = point + complex(side.real * size.real, side.imag * size.imag) / 2
    return Rect.around(middle - size / 2, middle + size / 2)


def _holds(outer: Rect, inner: Rect) -> bool:
    return outer.holds(inner.corners[0]) and outer.holds(inner.corners[2])


def _bits(area: Rect) -> tuple[int, range]:
    left, right = max(int(area.left), 0), max(int(area.right), 0)
    return (1 << right + 1) - (1 << left), range(int(area.top), int(area.bottom) + 1)


def _along(start: complex, end: complex, pitch: float) -> Iterator[complex]:
    steps = max(1, math.ceil(abs(end - start) / pitch))
    return (start + (end - start) * step / steps for step in range(steps + 1))
