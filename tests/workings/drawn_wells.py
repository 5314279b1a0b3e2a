"""Invented wells, and their clearances computed apart from the rules. A well maps field paths to values in mm."""

import math
import random
from typing import Any, NamedTuple

Well = dict[str, Any]
EN81_20, EN81_1 = "en81-20:2020", "en81-1:1998"
SIDES = ("left", "right", "front", "rear")
JUMP = 35  # at 1 m/s


def section(path: str, **fields: Any) -> Well:
    return {f"{path}.{name}": value for name, value in fields.items()}


def part(path: str, from_left: int, from_front: int, width: int, depth: int, **fields: Any) -> Well:
    return section(path, from_left=from_left, from_front=from_front, width=width, depth=depth, **fields)


def _common() -> Well:
    return {
        "rated_speed": "1 m/s",
        "unintended_movement.stopping_distance": 700,
        **section("well", sill_gap=30, sill_spacing=3000, fascia=0),
        **section("car", width=1100, depth=1400, wall_thickness=30),
        **section("car.roof.balustrade", height=700, handrail_width=30),
        **section("doors", panels="2", landing_offset=0, entrance_width=900, car_entrance_width=900),
        **section("doors.landing", type="side_opening", sill_depth=80, setback=25),
        **section("doors.car", type="side_opening", sill_depth=80, setback=25),
        **section("rails.car", from_front=920, **{"profile.height": 62, "profile.foot_width": 89}),
        **section("headroom.refuge", type="crouching", width=700, length=500),
        **section("pit.refuge", type="lying", from_front=900, width=700, length=1000),
    }


def machine_above() -> Well:
    """A flat ceiling, the counterweight at the rear, and springs."""
    return _common() | {
        "travel": 18000,
        **section("well", width=1700, depth=2000),
        **section("headroom", height=3800, **{"refuge.from_left": 850, "refuge.from_front": 1280}),
        **section("pit", depth=1400, **{"refuge.from_left": 850}),
        **part("pit.parts.tension_pulley", 1475, 1250, 250, 300, top=350),
        **part("pit.parts.left_buffer", 400, 920, 150, 150, kind="buffer"),
        **part("pit.parts.right_buffer", 1300, 920, 150, 150, kind="buffer"),
        **section("car", height=2200, from_left=850, **{"roof.level": 2300}),
        **section("car.below_floor", frame=350, striker=350, shoes=500),
        **section("car.apron", height=760, chamfer_angle="65 deg", chamfer_projection=25),
        **part("car.roof.parts.operator", 975, 220, 1400, 220, kind="door_operator", top=2550),
        **part("car.roof.parts.crosshead", 850, 920, 1200, 160, kind="equipment", top=2650),
        **part("car.roof.parts.left_shoe", 245, 920, 100, 100, kind="shoe", top=2800),
        **part("car.roof.parts.right_shoe", 1455, 920, 100, 100, kind="shoe", top=2800),
        **part("car.roof.parts.hitch", 850, 920, 200, 140, kind="termination", top=2850),
        **section("car.roof.balustrade", edge_distance=50, **{"sides.rear": True}),
        **part("counterweight", 850, 1795, 800, 150, side="rear", height=2600),
        **section("doors", opens_to="right", from_left=750, landing_height=2100, car_height=2100),
        **section("rails", **{"car.length": 23000, "car.gauge": 1250, "counterweight.length": 23000}),
        **section("buffers.car", type="linear", pedestal=550, height=300, stroke=140),
        **section("buffers.counterweight", type="linear", pedestal=300, height=300, stroke=140, greatest_run_by=250),
        **section("sheave.car_fall", from_left=850, from_front=920),
        **section("sheave.counterweight_fall", from_left=850, from_front=1795),
    }


def machine_in_well() -> Well:
    """The machine over the counterweight on the left, a beam under the ceiling, and polyurethane buffers."""
    return _common() | {
        "travel": 15000,
        "machine.blocked_level": -1100,
        **section("well", width=1650, depth=1800),
        **section("headroom", height=3500, **{"refuge.from_left": 950, "refuge.from_front": 1300}),
        **part("headroom.parts.machine", 180, 900, 300, 700, underside=2950),
        **part("headroom.parts.anchor", 1590, 920, 120, 240, underside=3000),
        **part("headroom.parts.beam", 825, 920, 1650, 100, underside=3450),
        **section("pit", depth=1100, **{"refuge.from_left": 940}),
        **part("pit.parts.tension_pulley", 1535, 1300, 170, 300, top=250),
        **part("pit.parts.left_buffer", 480, 920, 120, 120, kind="buffer"),
        **part("pit.parts.right_buffer", 1400, 920, 120, 120, kind="buffer"),
        **section("car", height=2100, from_left=940, **{"roof.level": 2200}),
        **section("car.below_floor", frame=350, striker=200, shoes=400),
        **section("car.apron", height=750, chamfer_angle="60 deg", chamfer_projection=20),
        **part("car.roof.parts.operator", 805, 220, 1400, 220, kind="door_operator", top=2400),
        **part("car.roof.parts.left_shoe", 350, 920, 100, 100, kind="shoe", top=2450),
        **part("car.roof.parts.right_shoe", 1530, 920, 100, 100, kind="shoe", top=2450),
        **section("car.roof.balustrade", edge_distance=80, **{"sides.left": True}),
        **part("counterweight", 155, 920, 800, 150, side="left", height=2200),
        **section("doors", opens_to="left", from_left=1030, landing_height=2000, car_height=2000),
        **section("rails", **{"car.length": 19050, "car.gauge": 1220, "counterweight.length": 19050}),
        **section("buffers.car", type="non_linear", pedestal=720, height=80),
        **section("buffers.counterweight", type="non_linear", pedestal=300, height=80, greatest_run_by=130),
        **section("sheave.car_fall", from_left=310, from_front=1040),
        **section("sheave.counterweight_fall", from_left=155, from_front=857),
    }


def random_well(seed: int) -> Well:
    """One of the two with its dimensions shaken, other handrails, and things hung at random. It may well fail."""
    draw = random.Random(seed)
    well = draw.choice([machine_above, machine_in_well])()
    for path, value in well.items():
        if type(value) is int and ".refuge." not in path:
            reach = 40 if value > 250 else abs(value) // 4
            well[path] = value + draw.randint(-reach, reach)
    # The middle of a thing stays in the well, or its mirror image would have a place that cannot be typed.
    well |= {path: min(value, well["well.width"]) for path, value in well.items() if path.endswith(".from_left")}
    well |= {f"car.roof.balustrade.sides.{side}": True for side in SIDES if draw.random() < 0.4}
    well |= {"well.fascia": draw.choice([0, 40]), "doors.landing_offset": draw.randint(-30, 30)}
    well |= part("car.roof.parts.box", 850, 600, draw.randint(200, 600), draw.randint(200, 400), top=2500)
    well["car.roof.parts.box.kind"] = "equipment"
    for index in range(draw.randint(0, 3)):
        place = (draw.randint(*span) for span in ((150, 1500), (150, 1700), (50, 300), (50, 300)))
        well |= part(f"headroom.parts.hook{index}", *place, underside=well["headroom.height"] - draw.randint(20, 600))
    if draw.random() < 0.3:
        well["doors.car.type"] = well["doors.landing.type"] = "centre_opening"
    return well


def design(well: Well) -> dict[str, Any]:
    """As a file would hold it. A value of None leaves the field out."""
    data: dict[str, Any] = {"format": 2, "kind": "traction_lift", "standards": [EN81_20], "headroom": {"parts": {}}}
    for path, value in well.items():
        if value is not None:
            *sections, name = path.split(".")
            inner = data
            for key in sections:
                inner = inner.setdefault(key, {})
            inner[name] = f"{value} mm" if type(value) is int else value
    return data


def mirrored(well: Well) -> Well:
    other = {"left": "right", "right": "left"}
    flipped = {}
    for path, value in well.items():
        head, _, name = path.rpartition(".")
        if name == "from_left":
            flipped[path] = well["well.width"] - value
        elif head.endswith(".sides"):
            flipped[f"{head}.{other.get(name, name)}"] = value
        else:
            flipped[path] = -value if name == "landing_offset" else other.get(value, value)
    return flipped


def with_pit(well: Well, depth: int) -> Well:
    """The pedestals and the rails take up the change, so that car, counterweight and rail tops stay where they are."""
    moved = ("pit.depth", "buffers.car.pedestal", "buffers.counterweight.pedestal")
    moved += ("rails.car.length", "rails.counterweight.length")
    return well | {path: max(well[path] + depth - well["pit.depth"], 0) for path in moved}


def with_headroom(well: Well, height: int) -> Well:
    """What hangs from the ceiling moves with it, and the rails reach it."""
    hung = {path: value + height - well["headroom.height"] for path, value in well.items() if "underside" in path}
    rails = dict.fromkeys(
        ("rails.car.length", "rails.counterweight.length"), well["pit.depth"] + well["travel"] + height
    )
    return well | hung | rails | {"headroom.height": height}


class Box(NamedTuple):
    left: float
    right: float
    front: float
    rear: float

    @classmethod
    def about(cls, from_left: float, from_front: float, width: float, depth: float) -> "Box":
        return cls(from_left - width / 2, from_left + width / 2, from_front - depth / 2, from_front + depth / 2)

    def shared_with(self, other: "Box") -> "Box":
        return Box(*(pick(a, b) for pick, a, b in zip((max, min, max, min), self, other, strict=True)))

    def overlaps(self, other: "Box") -> bool:
        shared = self.shared_with(other)
        return shared.left < shared.right and shared.front < shared.rear

    def gap(self, other: "Box") -> float:
        shared = self.shared_with(other)
        return math.hypot(max(shared.left - shared.right, 0), max(shared.front - shared.rear, 0))

    def strip(self, side: str, start: float, end: float) -> "Box":
        """From `start` to `end` inside one edge."""
        edge = getattr(self, side)
        ends = (edge + start, edge + end) if side in ("left", "front") else (edge - end, edge - start)
        return Box(*ends, *self[2:]) if side in ("left", "right") else Box(*self[:2], *ends)


def _parts(well: Well, path: str, level: str) -> list[tuple[Box, float, str]]:
    names = dict.fromkeys(key.rpartition(".")[0] for key in well if key.startswith(f"{path}.parts."))
    return [
        (
            Box.about(*(well[f"{name}.{key}"] for key in ("from_left", "from_front", "width", "depth"))),
            well.get(f"{name}.{level}", 0),
            well.get(f"{name}.kind", "equipment"),
        )
        for name in names
    ]


def _compression(well: Well, buffer: str) -> float:
    stroke = well.get(f"{buffer}.stroke", 0)
    return max(stroke, 0.9 * well[f"{buffer}.height"]) if well[f"{buffer}.type"] == "non_linear" else stroke


def _slant(across: float, up: float) -> float:
    return math.hypot(across, max(up - JUMP, 0)) + JUMP if across else up


def clearances(well: Well, standard: str) -> dict[str, float]:
    """By the name of the field or the figure."""
    w, is_20 = well, standard == EN81_20
    pit, ceiling, roof, travel = w["pit.depth"], w["headroom.height"], w["car.roof.level"], w["travel"]
    sill = w["doors.landing.sill_depth"] + w["well.sill_gap"]
    front = sill + w["doors.car.sill_depth"]
    wide, deep = (w[f"car.{size}"] + 2 * w["car.wall_thickness"] for size in ("width", "depth"))
    body = Box.about(w["car.from_left"], front + deep / 2, wide, deep)
    gaps = (body.left, w["well.width"] - body.right, front - w["well.fascia"], w["well.depth"] - body.rear)
    wall_gap = dict(zip(SIDES, gaps, strict=True))
    outer = w["car.roof.balustrade.edge_distance"]
    inner = outer + w["car.roof.balustrade.handrail_width"]
    sides = [side for side in SIDES if w.get(f"car.roof.balustrade.sides.{side}")]
    handrails = [body.strip(side, outer, inner) for side in sides]
    zones = [body.strip(side, outer - 100, inner + 400) for side in sides] if is_20 else handrails
    standing = Box(*(e + sign * inner * (s in sides) for e, sign, s in zip(body, (1, -1, 1, -1), SIDES, strict=True)))
    sizes = (w["counterweight.width"], w["counterweight.depth"])[:: 1 if w["counterweight.side"] == "rear" else -1]
    weight = Box.about(w["counterweight.from_left"], w["counterweight.from_front"], *sizes)
    rail_size = w["rails.car.profile.height"], w["rails.car.profile.foot_width"]
    to_rail = (w["rails.car.gauge"] + rail_size[0]) / 2
    rails = [Box.about(w["car.from_left"] + way * to_rail, w["rails.car.from_front"], *rail_size) for way in (-1, 1)]
    clear, middle = w["doors.car_entrance_width"], w["doors.from_left"]
    ways = SIDES[:2] if w["doors.car.type"] == "centre_opening" else [w["doors.opens_to"]]
    left, right = (clear / 2 + 25 + clear / int(w["doors.panels"]) * (way in ways) for way in SIDES[:2])
    door = Box(middle - left, middle + right, sill, front)
    refuge = Box.about(*(w[f"headroom.refuge.{key}"] for key in ("from_left", "from_front", "width", "length")))

    run_by = pit - w["car.below_floor.striker"] - w["buffers.car.pedestal"] - w["buffers.car.height"]
    down = run_by + _compression(w, "buffers.car")
    up = w["buffers.counterweight.greatest_run_by"] + _compression(w, "buffers.counterweight")
    chamfer = w["car.apron.chamfer_projection"]
    apron = w["car.apron.height"] + chamfer * math.tan(math.radians(float(w["car.apron.chamfer_angle"][:-4])))
    under_car = pit - down - w["car.below_floor.frame"]
    stack = sum(w[f"buffers.counterweight.{key}"] for key in ("pedestal", "height", "greatest_run_by"))
    weight_top = stack + travel + down + w["counterweight.height"]

    hung = [(box, level) for box, level, _ in _parts(w, "headroom", "underside")]
    over = [(body, ceiling), *((box.shared_with(body), level) for box, level in hung if box.overlaps(body))]

    def lid(box: Box) -> float:
        return min([ceiling, *(level for other, level in hung if other.overlaps(box))])

    on_roof = [(box, up + top, kind) for box, top, kind in _parts(w, "car.roof", "top")]
    equipment = [(box, top) for box, top, kind in on_roof if kind in ("equipment", "door_operator")]
    shoes = [(box, top) for box, top, kind in on_roof if kind in ("shoe", "termination")]
    spans = [(box, top, box.right - box.left, box.rear - box.front) for box, top in equipment]
    floors = [(standing, up + roof), *((box, top) for box, top, a, b in spans if a * b >= 120_000 and min(a, b) > 250)]
    handrail_top = up + roof + w["car.roof.balustrade.height"]
    opening, stop = min(w["doors.landing_height"], w["doors.car_height"]), w["unintended_movement.stopping_distance"]
    falls = ([w[f"sheave.{end}_fall.{key}"] for key in ("from_left", "from_front")] for end in ("car", "counterweight"))
    found = {
        "buffers.car.run_by": run_by,
        "pit.car_clearance": under_car,
        "pit.refuge.height": under_car,
        "pit.rail_zone_clearance": pit - down - w["car.below_floor.shoes"],
        "pit.apron_clearance": pit - down - apron,
        "pit.apron_wall_distance": sill + chamfer,
        "pit.counterweight_guided_travel": w["rails.counterweight.length"] - weight_top,
        "counterweight.top_clearance": pit + travel + lid(weight) - weight_top,
        "headroom.guided_travel": w["rails.car.length"] - pit - travel - max(t for _, t, k in on_roof if k == "shoe"),
        "headroom.standing_clearance": min(lid(box) - top for box, top in (floors if is_20 else [(body, up + roof)])),
        "headroom.equipment_clearance": min(
            [lid(box) - top for box, top in equipment]
            + [_slant(box.gap(x), level - top) for box, top in equipment for x, level in over if is_20]
        ),
        "headroom.shoe_clearance": min(
            [lid(box) - top for box, top in shoes]
            + [level - top for box, top in shoes for x, level in over if is_20 and box.gap(x) <= 400]
        ),
        "headroom.balustrade_clearance": min(map(lid, zones)) - handrail_top,
        "headroom.refuge.height": lid(refuge) - up - roof,
        "car.roof.wall_gap": max(gaps),
        "car.roof.balustrade.wall_gap": max(wall_gap[side] for side in sides) + outer,
        "car.roof.balustrade.handrail_clearance": min(
            [wall_gap[side] + outer for side in sides] + [box.gap(x) for box in handrails for x in (weight, *rails)]
        ),
        "well.counterweight_clearance": min(weight.gap(box) for box in (body, door, *(each[0] for each in on_roof))),
        "well.entrance_wall_gap": sill - w["well.fascia"] + w["doors.car.setback"],
        "well.door_gap": w["doors.landing.setback"] + w["well.sill_gap"] + w["doors.car.setback"],
        "doors.width_excess": max(0, (w["doors.entrance_width"] - clear) / 2 + abs(w["doors.landing_offset"])),
        "sheave.rope_spacing": math.dist(*falls),
        "unintended_movement.apron_gap": max(0, stop - apron),
        "unintended_movement.free_opening": opening - stop,
    }
    if tops := [top for box, top, kind in _parts(w, "pit", "top") if kind == "equipment" and box.overlaps(body)]:
        found["pit.equipment_clearance"] = under_car - max(tops)
    if is_20:
        found["headroom.balustrade_slant_clearance"] = min(
            _slant(max(box.gap(x), 400), level - handrail_top) for box in handrails for x, level in over
        )
    if (blocked := w.get("machine.blocked_level")) is not None:
        found["machine.work_height"] = lid(standing) - blocked - roof
        found["machine.exit_height"] = opening - max(0, blocked + w["car.roof.parts.operator.top"])
    return found
