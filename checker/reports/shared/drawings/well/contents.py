"""Which results each sheet of the well shows, by the names that the rule files give them."""

from enum import Enum, auto
from typing import NamedTuple


class Sheet(Enum):
    PLAN = auto()
    HEADROOM = auto()
    PIT = auto()
    PIT_PLAN = auto()


class Clearance(NamedTuple):
    sheet: Sheet
    name: str
    rule: str  # empty for a figure, which has no limit
    counted: str  # the quantity that the rule judges
    drawn: tuple[str, ...]  # those that the drawing gives for it
    slants_from: str = ""  # the collection of things from which it may run on a slant, which no view shows
    has_title_of_rule: bool = True


class Fit(NamedTuple):
    """A rule that fails a drawing which cannot be built. It is shown only then."""

    rule: str
    sheet: Sheet
    points_at: str = "car"  # empty for the subject of the result


def _typed_or_drawn(sheet: Sheet, name: str, rule: str, slants_from: str = "") -> Clearance:
    section, _, field = name.rpartition(".")
    return Clearance(sheet, name, rule, f"{section}.worst_{field}", (f"{section}.drawn_{field}",), slants_from)


def _only_drawn(sheet: Sheet, name: str, rule: str = "") -> Clearance:
    return Clearance(sheet, name, rule, name, (name,))


_BALUSTRADE = "car.roof.balustrade"
_ROOF_GAPS = "car.roof.drawn_wall_gap", "car.roof.open_side_gap", "car.roof.open_front_gap"

CLEARANCES = (
    _typed_or_drawn(Sheet.PLAN, "well.counterweight_clearance", "well.counterweight-clearance"),
    _typed_or_drawn(Sheet.PLAN, f"{_BALUSTRADE}.handrail_clearance", "car.handrail-clearance"),
    _typed_or_drawn(Sheet.PLAN, f"{_BALUSTRADE}.wall_gap", ""),
    Clearance(Sheet.PLAN, "car.roof.wall_gap", "car.balustrade", "car.roof.unguarded_gap", _ROOF_GAPS, "", False),
    _typed_or_drawn(Sheet.PLAN, "well.entrance_wall_gap", "well.entrance-wall-gap"),
    _typed_or_drawn(Sheet.PLAN, "well.door_gap", "well.door-gap"),
    _only_drawn(Sheet.PLAN, "well.sill_gap", "well.sill-gap"),
    _typed_or_drawn(Sheet.HEADROOM, "headroom.refuge.height", "headroom.refuge"),
    _typed_or_drawn(Sheet.HEADROOM, "headroom.standing_clearance", "headroom.standing-clearance"),
    _typed_or_drawn(Sheet.HEADROOM, "headroom.equipment_clearance", "headroom.equipment-clearance", "car.roof.parts"),
    _typed_or_drawn(Sheet.HEADROOM, "headroom.shoe_clearance", "headroom.shoe-clearance"),
    _typed_or_drawn(Sheet.HEADROOM, "headroom.balustrade_clearance", "headroom.balustrade-clearance"),
    _typed_or_drawn(
        Sheet.HEADROOM, "headroom.balustrade_slant_clearance", "headroom.balustrade-slant-clearance", "roof_edges"
    ),
    _typed_or_drawn(Sheet.HEADROOM, "headroom.guided_travel", "headroom.car-guided-travel"),
    _typed_or_drawn(Sheet.HEADROOM, "pit.counterweight_guided_travel", "headroom.counterweight-guided-travel"),
    _only_drawn(Sheet.HEADROOM, "counterweight.top_clearance"),
    _typed_or_drawn(Sheet.PIT, "pit.refuge.height", "pit.refuge"),
    _typed_or_drawn(Sheet.PIT, "pit.car_clearance", "pit.car-clearance"),
    _typed_or_drawn(Sheet.PIT, "pit.equipment_clearance", "pit.equipment-clearance"),
    _typed_or_drawn(Sheet.PIT, "pit.apron_clearance", "pit.apron-clearance"),
    _only_drawn(Sheet.PIT, "pit.rail_zone_clearance"),
)

FITS = (
    Fit("drawing.entrance-in-car", Sheet.PLAN, "doors.car"),
    Fit("drawing.doors-in-well", Sheet.PLAN, "doors.car"),
    Fit("drawing.car-in-well", Sheet.PLAN),
    Fit("drawing.gauge", Sheet.PLAN, "rails.car"),
    Fit("drawing.roof-refuge", Sheet.PLAN, "headroom.refuge"),
    Fit("drawing.counterweight-clear", Sheet.PLAN, "counterweight"),
    Fit("drawing.headroom-part-in-well", Sheet.PLAN, ""),
    Fit("drawing.part-under-ceiling", Sheet.HEADROOM, ""),
    Fit("drawing.run-bys-in-order", Sheet.HEADROOM, "counterweight"),
    Fit("drawing.car-heights", Sheet.HEADROOM),
    Fit("drawing.car-under-ceiling", Sheet.HEADROOM),
    Fit("drawing.counterweight-under-ceiling", Sheet.HEADROOM, "counterweight"),
    Fit("drawing.rails-under-ceiling", Sheet.HEADROOM, ""),
    Fit("drawing.run-by", Sheet.PIT, "buffers.car"),
    Fit("drawing.buffer-in-pit", Sheet.PIT, "buffers.car"),
    Fit("drawing.buffer-compression", Sheet.PIT, ""),
    Fit("drawing.car-above-floor", Sheet.PIT, "frame"),
    Fit("drawing.buffers-under-car", Sheet.PIT_PLAN),
    Fit("drawing.pit-part-in-well", Sheet.PIT_PLAN, ""),
    Fit("drawing.pit-refuge", Sheet.PIT_PLAN, "pit.refuge"),
)
