"""The things in the well, each with its box in plan and its levels, as the design and the rules place them."""

from typing import NamedTuple

from checker.expressions.tree import Path
from checker.language import say
from checker.reports.shared.drawings.layout import Rect
from checker.reports.shared.drawings.well.scene import Style
from checker.reports.shared.drawings.well.values import Values

SIDES = ("left", "right", "rear", "front")

_PANEL = 0.015  # the thickness at which a door panel is drawn


class Thing(NamedTuple):
    name: str
    subject: str
    style: Style
    box: Rect | None  # y is the distance from the entrance wall, negated
    bottom: float | None = None
    top: float | None = None
    kind: str = ""
    sketched: tuple[float, float] = (0, 2.6)  # its place across a section of a well that has no plan
    is_on_car: bool = False
    seen_from_side: bool | None = None  # if only one of the two sections shows it

    def raised(self, by: float | None) -> "Thing":
        return self._replace(bottom=_sum(self.bottom, by), top=_sum(self.top, by))


class Things:
    """Levels of what moves with the car are from its floor; of the rest, from the pit floor or the highest landing."""

    def __init__(self, values: Values) -> None:
        self._values, self._number = values, values.number
        number = values.number
        self.well = _rect(0, number("well.width"), 0, number("well.depth"))
        self.body = self._box("car.body_")
        self.has_plan = bool(self.well and self.body)
        self.wall_thickness = 0.035 * abs(self.well.corners[1]) if self.well and self.has_plan else 0.09
        self.ceiling, self.pit_depth, self.jump = map(number, ("headroom.height", "pit.depth", "headroom.jump"))
        self.highest_floor, self.lowest_floor = number("car.top_overtravel"), number("car.lowest_level")
        self._place_car()
        self._place_under_car()
        self._place_doors()
        self._place_rails_and_counterweight()
        self._place_in_pit()
        self.overhead = [
            self._part(path, number((*path, "underside")), self.ceiling, sketched)
            for path, sketched in _slots(values.parts("headroom.parts"), 0.05, 2.55, share=0.9)
        ]

    def _place_car(self) -> None:
        number, roof = self._number, self._number("car.roof.level")
        self.car = Thing(say("Car"), "car", Style.CAR, self.body, 0, roof, sketched=(0.5, 2.3))
        inside = self.body.grown(-(number("car.wall_thickness") or 0)) if self.body else None
        self.inside = Thing("", "", Style.INSIDE, inside, 0, number("car.height"), sketched=(0.54, 2.26))
        self.standing = self._box("car.roof.standing_")
        self.roof_parts = [
            self._part(path, roof, number((*path, "top")), sketched, has_kind=True)._replace(is_on_car=True)
            for path, sketched in _slots(self._values.parts("car.roof.parts"), 1.2, 2.3)
        ]
        refuge = self._refuge("headroom", (0.68, 1.15))
        self.roof_refuge = refuge._replace(is_on_car=True).raised(roof)
        top = _sum(roof, number("car.roof.balustrade.height"))
        handrail = Thing(say("Balustrade"), "roof_edges.left", Style.RAILING, None, roof, top, "", (0.56, 0.6), True)
        self.handrails = {
            side: handrail._replace(subject=f"roof_edges.{side}", box=self._box(f"roof_edges.{side}."))
            for side in SIDES
            if self._values.holds(f"roof_edges.{side}.has_handrail")
        } or {"": handrail}

    def _place_under_car(self) -> None:
        frame, shoes = (_negated(self._number(f"car.below_floor.{name}")) for name in ("frame", "shoes"))
        self.frame = Thing(say("Frame under the car"), "frame", Style.PART, self.body, frame, 0, sketched=(0.5, 2.3))
        beside = Thing(say("Parts beside the rails"), "shoes", Style.PART, None, shoes, 0, "", (2.3, 2.42), True)
        boxes = [part.box for part in self.roof_parts if part.kind == "shoe" and part.box and self.has_plan]
        self.lower_shoes = [beside._replace(box=box) for box in boxes] or [beside]
        box, drop = self._box("car.apron."), _negated(self._number("car.apron.drop"))
        self.apron = Thing(say("Apron"), "car.apron", Style.RAILING, box, drop, 0, "", (0.42, 0.45), True, True)

    def _place_doors(self) -> None:
        number = self._number
        self.car_door = Thing(say("Car door"), "doors.car", Style.CAR, self._box("doors.car."))
        self.landing_door = Thing(say("Landing door"), "doors.landing", Style.CAR, self._box("doors.landing."))
        self.entrance = _about(number("doors.landing_middle"), number("doors.entrance_width"))
        car_entrance = _about(number("doors.from_left"), number("doors.car_entrance_width"))
        car_face = _sum(number("doors.car.front"), number("doors.car.setback"))
        landing_face = _sum(number("doors.landing.rear"), _negated(number("doors.landing.setback")))
        panels = (
            car_entrance and _rect(*car_entrance, car_face, _sum(car_face, _PANEL)),
            self.entrance and _rect(*self.entrance, _sum(landing_face, -_PANEL), landing_face),
        )
        self.car_panel, self.landing_panel = (Thing("", "", Style.STEEL, box) for box in panels)
        self.doors = [self.car_door, self.landing_door, self.car_panel, self.landing_panel]
        lining = _rect(0, number("well.width"), 0, number("well.fascia") or None)
        self.lining = Thing(say("Lining of the entrance wall"), "well.fascia", Style.PHANTOM, lining)

    def _place_rails_and_counterweight(self) -> None:
        number = self._number
        pit_floor = _negated(_sum(self.pit_depth, number("travel")))  # from the highest landing
        rail = Thing(say("Car guide rail"), "rails.car", Style.RAILING, None, 0, number("rails.car.length"))
        rails = [rail._replace(box=box) for side in SIDES[:2] if (box := self._box(f"car_rails.{side}."))]
        self.rails = [rail._replace(seen_from_side=False) for rail in rails] if self.has_plan else []
        self.rails_at_top = [rail.raised(pit_floor) for rail in self.rails or [rail._replace(sketched=(2.42, 2.47))]]
        box, top = self._box("counterweight."), number("counterweight.highest_level")
        bottom = _sum(top, _negated(number("counterweight.height")))
        weight = Thing(say("Counterweight"), "counterweight", Style.PART, box, bottom, top, sketched=(0.1, 0.3))
        self.counterweight = weight._replace(seen_from_side=self._values.word("counterweight.side") == "rear")
        self.counterweight_at_top = self.counterweight._replace(style=Style.PHANTOM).raised(pit_floor)
        # The design does not place its rails in plan, so one line up its middle stands for them.
        self.counterweight_rails_at_top = self.counterweight._replace(
            name=say("Line of the counterweight's rails"),
            subject="rails.counterweight",
            style=Style.STEEL,
            box=Rect.around(box.centre) if box else None,
            bottom=0,
            top=number("rails.counterweight.length"),
            sketched=(0.2, 0.2),
        ).raised(pit_floor)

    def _place_in_pit(self) -> None:
        number, pedestal = self._number, self._number("buffers.car.pedestal")
        pressed = _sum(pedestal, number("buffers.car.height"), _negated(number("buffers.car.compression")))
        self.pit_parts, self.buffers = [], []
        for path, sketched in _slots(self._values.parts("pit.parts"), 1.35, 2.25):
            part = self._part(path, 0, number((*path, "top")), sketched, has_kind=True)
            if part.kind == "buffer":
                self.buffers.append(
                    part._replace(name="", subject="buffers.car", bottom=pedestal, top=pressed, style=Style.STEEL)
                )
                part = part._replace(top=pedestal)
            self.pit_parts.append(part)
        self.pit_refuge = self._refuge("pit", (0.65, 1.25))

    def _refuge(self, place: str, sketched: tuple[float, float]) -> Thing:
        subject = f"{place}.refuge"
        height = self._number(f"{subject}.drawn_height") if self._values.is_stated(f"{subject}.width") else None
        top = height if height and height > 0 else None
        return Thing(say("Refuge space"), subject, Style.REFUGE, self._box(f"{subject}."), 0, top, sketched=sketched)

    def _part(
        self, path: Path, bottom: float | None, top: float | None, sketched: tuple[float, float], has_kind: bool = False
    ) -> Thing:
        left, right, rear, front = (self._number((*path, side)) for side in SIDES)
        kind = self._values.word((*path, "kind")) if has_kind else ""
        return Thing(path[-1], ".".join(path), Style.PART, _rect(left, right, front, rear), bottom, top, kind, sketched)

    def _box(self, prefix: str) -> Rect | None:
        left, right, rear, front = (self._number(prefix + side) for side in SIDES)
        return _rect(left, right, front, rear)


def _rect(left: float | None, right: float | None, front: float | None, rear: float | None) -> Rect | None:
    if left is None or right is None or front is None or rear is None:
        return None
    return Rect.around(complex(left, -front), complex(right, -rear))


def _about(middle: float | None, width: float | None) -> tuple[float, float] | None:
    return None if middle is None or width is None else (middle - width / 2, middle + width / 2)


def _sum(*terms: float | None) -> float | None:
    return None if None in terms else sum(term or 0.0 for term in terms)


def _negated(length: float | None) -> float | None:
    return None if length is None else -length


def _slots(paths: list[Path], left: float, right: float, share: float = 0.7) -> list[tuple[Path, tuple[float, float]]]:
    pitch = (right - left) / max(len(paths), 1)
    return [(path, (left + at * pitch, left + (at + share) * pitch)) for at, path in enumerate(paths)]
