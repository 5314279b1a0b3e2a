"""The sections of the headroom and of the pit, each seen from the landing and from the side."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from checker.language import say
from checker.reports.shared.drawings.layout import Rect, Span
from checker.reports.shared.drawings.well.contents import Sheet
from checker.reports.shared.drawings.well.entries import Candidate, Entries
from checker.reports.shared.drawings.well.scene import Outline, Scene, Size, Style, View
from checker.reports.shared.drawings.well.things import Thing, Things
from checker.units import show

_SHOWN_BEYOND = 0.45  # metres of the well past the last thing that is dimensioned


class _Face(NamedTuple):
    """A level surface from which, or to which, a clearance is measured."""

    thing: Thing
    level: float | None


_Heights = dict[
    str, list[tuple[_Face, _Face]]
]  # for each clearance, the pairs of faces, lower first, that it could join


class _Cut(NamedTuple):
    """One way of looking at the well. With no plan there is one, whose widths mean nothing."""

    things: Things
    is_from_side: bool

    @property
    def title(self) -> str:
        if not self.things.has_plan:
            return say("Heights to scale, widths only indicative")
        return say("From the side, landing on the left") if self.is_from_side else say("From the landing")

    @property
    def inside(self) -> tuple[float, float]:
        return self.across(Thing("", "", Style.WALL, self.things.well if self.things.has_plan else None))

    def across(self, thing: Thing) -> tuple[float, float]:
        if not self.things.has_plan:
            return thing.sketched
        box = thing.box or (self.things.body if thing.is_on_car else self.things.well)
        assert box
        return (-box.bottom, -box.top) if self.is_from_side else (box.left, box.right)

    def edge(self, thing: Thing, level: float) -> tuple[complex, complex]:
        left, right = self.across(thing)
        return complex(left, -level), complex(right, -level)

    def shows(self, thing: Thing) -> bool:
        """The counterweight is left out where it would stand behind the car."""
        return thing.seen_from_side in (None, self.is_from_side) or not self.things.has_plan

    def outlines(self, things: Iterable[Thing], low: float, high: float) -> Iterator[Outline]:
        for thing in filter(self.shows, things):
            if thing.bottom is None or thing.top is None:
                continue
            bottom, top = sorted((thing.bottom, thing.top))
            if top >= low and bottom <= high:
                area = Rect.around(*self.edge(thing, max(bottom, low)), *self.edge(thing, min(top, high)))
                is_placed = thing.box or not self.things.has_plan
                yield Outline(area, thing.style if is_placed else Style.PHANTOM, thing.name, thing.subject)

    def walls(self, slab: float, cut: float) -> list[Outline]:
        """From the ceiling, or from the floor of the pit, to where the well is broken off."""
        (left, right), thick = self.inside, self.things.wall_thickness
        back = slab + thick if slab > cut else slab - thick
        corners = (
            (left - thick, slab, left, cut),
            (right, slab, right + thick, cut),
            (left - thick, slab, right + thick, back),
        )
        return [Outline(Rect.around(complex(a, -b), complex(c, -d)), Style.WALL) for a, b, c, d in corners]

    def height(self, low: float, high: float) -> Size:
        left = self.inside[0] - self.things.wall_thickness
        return Size(Span((complex(left, -low),) * 2, (complex(left, -high),) * 2, -1j), -14)


def headroom_section(things: Things, entries: Entries) -> Scene | None:
    """Levels are taken from the highest landing."""
    ceiling, floor = things.ceiling, things.highest_floor
    if ceiling is None or floor is None or things.car.top is None:
        return None
    car, refuge = things.car.raised(floor), things.roof_refuge.raised(floor)
    parts = [part.raised(floor) for part in things.roof_parts]
    handrails = [handrail.raised(floor) for handrail in things.handrails.values()]
    rails, weight, weight_rails = things.rails_at_top, things.counterweight_at_top, things.counterweight_rails_at_top
    lids = [
        _Face(Thing("", "", Style.WALL, things.well), ceiling),
        *(_Face(part, part.bottom) for part in things.overhead),
    ]

    def under_lids(lower: Iterable[Thing]) -> list[tuple[_Face, _Face]]:
        return [(_Face(thing, thing.top), lid) for thing in lower for lid in lids]

    shoes = [part for part in parts if part.kind == "shoe"]
    equipment = [part for part in parts if part.kind not in ("shoe", "termination")]
    heights = {
        "headroom.refuge.height": under_lids([refuge._replace(top=car.top)]),
        "headroom.standing_clearance": under_lids([car._replace(box=things.standing or car.box), *equipment]),
        "headroom.equipment_clearance": under_lids(equipment),
        "headroom.shoe_clearance": under_lids(part for part in parts if part not in equipment),
        "headroom.balustrade_clearance": under_lids(handrails),
        "headroom.guided_travel": [(_Face(shoe, shoe.top), _Face(rail, rail.top)) for shoe in shoes for rail in rails],
        "pit.counterweight_guided_travel": [(_Face(weight, weight.top), _Face(weight_rails, weight_rails.top))],
        "counterweight.top_clearance": under_lids([weight]),
    }
    drawn = [car, things.inside.raised(floor), *handrails, *parts, refuge, *things.overhead]
    drawn += [*rails, weight, weight_rails]
    tops = [thing.top for thing in (car, weight, *rails, weight_rails) if thing.top is not None]
    lowest = min(ceiling, *tops, *(lid.level for lid in lids if lid.level is not None))
    views = _views(things, drawn, ceiling, lowest - _SHOWN_BEYOND, None)
    notes = [
        say(
            "With the counterweight on its compressed buffers, the car is {travel} above the highest landing.",
            travel=_length(floor),
        ),
        say("The ceiling is {height} above that landing.", height=_length(ceiling)),
    ]
    if things.jump is not None:
        notes.append(say("The limits include the car's jump of {jump}, which is not drawn.", jump=_length(things.jump)))
    notes.append(say("Shaded blue: the refuge space, with all its clear height."))
    if weight.top is not None:
        notes.append(say("Dashed: the counterweight at its highest, when the car is on its compressed buffers."))
    notes += _unplaced(things, drawn)
    found = entries.of_sheet(Sheet.HEADROOM, _spans(things, heights))
    return Scene(say("Sections of the headroom"), "headroom", views, found, notes, 380)


def pit_section(things: Things, entries: Entries) -> Scene | None:
    """Levels are taken from the floor of the pit."""
    landing, floor = things.pit_depth, things.lowest_floor
    if landing is None or floor is None:
        return None
    frame, shoes, apron = (
        things.frame.raised(floor),
        [shoe.raised(floor) for shoe in things.lower_shoes],
        things.apron.raised(floor),
    )
    ground, lowest = _Face(Thing("", "", Style.WALL, things.well), 0), _Face(frame, frame.bottom)
    equipment = [part for part in things.pit_parts if part.kind != "buffer"]
    heights = {
        "pit.refuge.height": [(_Face(things.pit_refuge, 0), lowest)],
        "pit.car_clearance": [(ground, lowest)],
        "pit.apron_clearance": [(ground, _Face(apron, apron.bottom))],
        "pit.equipment_clearance": [(_Face(part, part.top), lowest) for part in equipment],
        "pit.rail_zone_clearance": [(ground, _Face(shoe, shoe.bottom)) for shoe in shoes],
    }
    cut = max(landing, floor) + _SHOWN_BEYOND
    car = things.car if things.car.top is not None else things.car._replace(top=cut - floor)
    drawn = [car.raised(floor), things.inside.raised(floor), frame, *shoes, apron, *things.pit_parts, *things.buffers]
    drawn += [things.pit_refuge, *(rail._replace(bottom=0, top=cut) for rail in things.rails)]
    notes = [
        say("The car is at its lowest, on its compressed buffers."),
        say("The chain line is the lowest landing."),
        say("Shaded blue: the refuge space, with all its clear height."),
        *_unplaced(things, drawn),
    ]
    found = entries.of_sheet(Sheet.PIT, _spans(things, heights))
    return Scene(say("Sections of the pit"), "pit", _views(things, drawn, 0, cut, landing), found, notes, 300)


def _length(length: float) -> str:
    return show(length, "mm").replace(" ", "\N{NO-BREAK SPACE}")


def _unplaced(things: Things, drawn: Iterable[Thing]) -> list[str]:
    is_any = things.has_plan and any(not thing.box and None not in (thing.bottom, thing.top) for thing in drawn)
    return [say("A part that the design does not place is dashed across the whole width.")] if is_any else []


def _cuts(things: Things) -> list[_Cut]:
    return [_Cut(things, is_from_side) for is_from_side in ((False, True) if things.has_plan else (False,))]


def _views(things: Things, drawn: Sequence[Thing], slab: float, cut_level: float, landing: float | None) -> list[View]:
    low, high = (cut_level, float("inf")) if slab > cut_level else (float("-inf"), cut_level)
    return [
        View(
            cut.title,
            [*cut.walls(slab, cut_level), *cut.outlines(drawn, low, high)],
            [] if cut.is_from_side or landing is None else [cut.height(slab, landing)],
            None if landing is None else -landing,
            -cut_level,
        )
        for cut in _cuts(things)
    ]


def _spans(things: Things, heights: _Heights) -> dict[str, list[Candidate]]:
    return {
        name: [
            Candidate(
                Span(cut.edge(lower.thing, lower.level), cut.edge(upper.thing, upper.level), -1j),
                number,
                _apart(lower.thing, upper.thing),
            )
            for lower, upper in pairs
            for number, cut in enumerate(_cuts(things))
            if lower.level is not None and upper.level is not None and cut.shows(lower.thing) and cut.shows(upper.thing)
        ]
        for name, pairs in heights.items()
    }


def _apart(one: Thing, other: Thing) -> float:
    start, end = one.box.way_to(other.box) if one.box and other.box else (0, 0)
    return round(abs(end - start), 9)
