"""The plans of the car roof and of the pit, with the landing at the foot of the sheet."""

from collections.abc import Iterable, Iterator

from checker.language import say
from checker.reports.shared.drawings.layout import Rect, Span
from checker.reports.shared.drawings.well.contents import Sheet
from checker.reports.shared.drawings.well.entries import Candidate, Entries
from checker.reports.shared.drawings.well.scene import Outline, Scene, Size, Style, View
from checker.reports.shared.drawings.well.things import SIDES, Thing, Things

_OUTWARDS = dict(zip(SIDES, (-1, 1, -1j, 1j), strict=True))


def roof_plan(things: Things, entries: Entries) -> Scene | None:
    well, body = things.well, things.body
    if not (well and body):
        return None
    drawn = [
        things.car,
        things.inside,
        *things.doors,
        things.lining,
        *things.rails,
        things.counterweight,
        *things.handrails.values(),
        *things.roof_parts,
        things.roof_refuge,
        *things.overhead,
    ]
    outlines = _outlines(drawn, hidden=things.overhead)
    view = View(
        say("Seen from above, with the landing below"),
        [*_walls(things, well), *outlines],
        _sizes(well, things.wall_thickness),
    )
    notes = [say("Shaded blue: the refuge space. Dashed: what hangs above the car.")]
    found = entries.of_sheet(Sheet.PLAN, dict(_clearances(things, well, body)))
    return Scene(say("Plan of the well, at the car roof"), "well", [view], found, notes, 420)


def pit_plan(things: Things, entries: Entries) -> Scene | None:
    well = things.well
    if not (well and things.body and any(thing.box for thing in (*things.pit_parts, things.pit_refuge))):
        return None
    above = [things.car, things.counterweight, things.apron]
    outlines = _outlines([*above, *things.rails, *things.pit_parts, things.pit_refuge], hidden=above)
    view = View(
        say("Seen from above, with the landing below"),
        [*_walls(things, well, door=False), *outlines],
        _sizes(well, things.wall_thickness),
    )
    notes = [say("Shaded blue: the refuge space. Dashed: what comes down into the pit.")]
    return Scene(say("Plan of the pit"), "pit", [view], entries.of_sheet(Sheet.PIT_PLAN, {}), notes, 280)


def _outlines(things: Iterable[Thing], hidden: list[Thing]) -> list[Outline]:
    return [
        Outline(thing.box, Style.PHANTOM if thing in hidden else thing.style, thing.name, thing.subject)
        for thing in things
        if thing.box
    ]


def _walls(things: Things, well: Rect, *, door: bool = True) -> Iterator[Outline]:
    outer = well.grown(things.wall_thickness)
    front = outer._replace(top=well.bottom)
    walls = [
        outer._replace(bottom=well.top),
        Rect(outer.left, well.top, well.left, well.bottom),
        Rect(well.right, well.top, outer.right, well.bottom),
    ]
    if door and (opening := things.entrance):
        walls += [front._replace(right=max(opening[0], front.left)), front._replace(left=min(opening[1], front.right))]
    else:
        walls.append(front)
    return (Outline(wall, Style.WALL) for wall in walls)


def _sizes(well: Rect, wall: float) -> list[Size]:
    left, top, right, bottom = well
    width = Span((complex(left, top - wall),) * 2, (complex(right, top - wall),) * 2, 1)
    depth = Span((complex(right + wall, top),) * 2, (complex(right + wall, bottom),) * 2, 1j)
    return [Size(width, -10), Size(depth, -14)]


def _clearances(things: Things, well: Rect, body: Rect) -> Iterator[tuple[str, list[Candidate]]]:
    """Every distance that each could be. `Entries` keeps those that have the length which the rules found."""
    room = well._replace(bottom=things.lining.box.top) if things.lining.box else well
    handrails = {side: thing.box for side, thing in things.handrails.items() if thing.box}
    to_walls = [_span(box, side, room, side) for side, box in handrails.items()]
    counterweight, rails = _boxes([things.counterweight]), _boxes(things.rails)
    moving = _boxes([things.car, things.car_door, *things.roof_parts])
    spans = {
        "well.counterweight_clearance": [_gap(one, other) for one in counterweight for other in moving],
        "car.roof.wall_gap": [_span(body, side, room, side) for side in SIDES],
        "car.roof.balustrade.wall_gap": to_walls,
        "car.roof.balustrade.handrail_clearance": [
            *to_walls,
            *(_gap(one, other) for one in handrails.values() for other in (*counterweight, *rails)),
        ],
    }
    landing, car = things.landing_door.box, things.car_door.box
    landing_panel, car_panel = things.landing_panel.box, things.car_panel.box
    if landing and car:
        spans["well.sill_gap"] = [_span(car, "front", landing, "rear")]
    if car_panel:
        spans["well.entrance_wall_gap"] = [_span(car_panel, "front", room, "front")]
    if car_panel and landing_panel:
        spans["well.door_gap"] = [_span(car_panel, "front", landing_panel, "rear")]
    return ((name, [*map(Candidate, found)]) for name, found in spans.items())


def _boxes(things: Iterable[Thing]) -> list[Rect]:
    return [thing.box for thing in things if thing.box]


def _edge(box: Rect, side: str) -> tuple[complex, complex]:
    rear_left, rear_right, front_right, front_left = box.corners
    edges = (rear_left, front_left), (rear_right, front_right), (rear_left, rear_right), (front_left, front_right)
    return edges[SIDES.index(side)]


def _span(box: Rect, side: str, other: Rect, other_side: str) -> Span:
    return Span(_edge(box, side), _edge(other, other_side), _OUTWARDS[side])


def _gap(one: Rect, other: Rect) -> Span:
    """The shortest way between two boxes, from corner to corner if need be."""
    start, end = one.way_to(other)
    way = end - start
    if not way or (way.real and way.imag):
        return Span((start, start), (end, end), way / abs(way) if way else 1)
    sides = {outwards: side for side, outwards in _OUTWARDS.items()}
    heading = complex(round(way.real / abs(way)), round(way.imag / abs(way)))
    return _span(one, sides[heading], other, sides[-heading])
