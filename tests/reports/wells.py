"""Invented lifts that are described by their drawing. Lengths are written here in millimetres."""

import random

SIDE_WEIGHT = {"side": "left", "beam": True, "headroom": 3750}
GOODS = {"width": 2200, "depth": 2900, "door": 1800, "centre": True, "gap": 540, "pit": 1700, "headroom": 4400}


def box(from_left, from_front, width, depth, **others):
    return {"from_left": from_left, "from_front": from_front, "width": width, "depth": depth, **others}


def lift(
    *,
    width=1100,
    depth=1400,
    door=800,
    centre=False,
    side="rear",
    gap=270,
    pit=1400,
    headroom=3900,
    beam=False,
    spare=0,
):
    """`gap` is beside the car, and `spare` is more room on the side of the counterweight."""
    left, right, rear = (380 + spare if side == it else gap for it in ("left", "right", "rear"))
    well_width, well_depth = left + width + 60 + right, 190 + depth + 60 + rear
    middle, line, half = left + 30 + width / 2, 220 + depth / 2, width / 2 + 30
    hand = -1 if side == "left" else 1
    weight = (middle, well_depth - rear + 170) if side == "rear" else (middle + hand * (half + 220), line)
    far_wall = 60 if hand > 0 else well_width - 60
    overhead = {
        "machine": box(weight[0], weight[1], 280, 300, underside=headroom - 450),
        "rope_anchor": box(far_wall, line, 120, 240, underside=headroom - 400),
        "lifting_beam": box(well_width / 2, line, well_width, 100, underside=headroom - 80),
    }
    doors = {"type": "centre_opening" if centre else "side_opening", "sill_depth": 80, "setback": 25}
    return _with_units(
        {
            "format": "2",
            "name": "Invented lift",
            "kind": "traction_lift",
            "standards": ["en81-20:2020"],
            "rated_speed": "1 m/s",
            "travel": 12000,
            "well": {"width": well_width, "depth": well_depth, "sill_gap": 30, "sill_spacing": 3000, "fascia": 0},
            "headroom": {
                "height": headroom,
                "parts": overhead if beam else {},
                "refuge": {
                    "type": "crouching",
                    "from_left": middle,
                    "from_front": line + 370,
                    "width": 700,
                    "length": 500,
                },
            },
            "pit": {
                "depth": pit,
                "parts": {
                    "tension_pulley": box(middle - hand * (half + 20), line + 350, 200, 300, top=300),
                    "left_buffer": box(middle - half + 120, line, 130, 130, kind="buffer"),
                    "right_buffer": box(middle + half - 120, line, 130, 130, kind="buffer"),
                },
                "refuge": {"type": "lying", "from_left": middle, "from_front": line, "width": 700, "length": 1000},
            },
            "car": {
                "width": width,
                "depth": depth,
                "height": 2150,
                "wall_thickness": 30,
                "from_left": middle,
                "below_floor": {"frame": 320, "striker": 300, "shoes": 450},
                "apron": {"height": 750, "chamfer_angle": "62 deg", "chamfer_projection": 22},
                "roof": {
                    "level": 2250,
                    "parts": {
                        "operator": box(middle, 220, door + 400, 220, kind="door_operator", top=2480),
                        "crosshead": box(middle, line, 2 * half + 40, 160, kind="equipment", top=2560),
                        "left_shoe": box(middle - half - 20, line, 100, 100, kind="shoe", top=2700),
                        "right_shoe": box(middle + half + 20, line, 100, 100, kind="shoe", top=2700),
                    },
                    "balustrade": {
                        "sides": {"left": left > 300, "right": right > 300, "rear": rear > 300, side: True},
                        "height": 1100 if gap > 400 else 700,
                        "edge_distance": 80,
                        "handrail_width": 30,
                    },
                },
            },
            "counterweight": {"side": side, **box(*weight, 800, 150), "height": 2400},
            "doors": {
                "landing": doors,
                "car": doors,
                **({} if centre else {"opens_to": "left" if hand < 0 else "right"}),
                "panels": "4" if centre else "2",
                "from_left": middle if centre else middle - hand * (width - door) / 3,
                "landing_offset": 0,
                "entrance_width": door,
                "car_entrance_width": door,
                "landing_height": 2000,
                "car_height": 2000,
            },
            "rails": {
                "car": {
                    "profile": "T89/B",
                    "length": pit + 11950 + headroom,
                    "gauge": 2 * half + 60,
                    "from_front": line,
                },
                "counterweight": {"length": pit + 11950 + headroom},
            },
            "buffers": {
                "car": {"type": "linear", "pedestal": 550, "height": 300, "stroke": 140},
                "counterweight": {
                    "type": "linear",
                    "pedestal": 300,
                    "height": 300,
                    "stroke": 140,
                    "greatest_run_by": 200,
                },
            },
        }
    )


def failing():
    """The shoes reach the beam, the car stands on its buffers, and the counterweight meets the door operator."""
    design = lift(side="left", beam=True, pit=1100, headroom=3150)
    design["counterweight"] |= {"from_left": "290 mm", "from_front": "600 mm"}
    design["pit"]["refuge"]["from_left"] = "800 mm"
    design["pit"]["equipment_clearance"] = "150 mm"
    return design


def without_plan(design):
    in_plan = {"from_left", "from_front", "wall_thickness", "gauge", "sides", "side", "doors", "well"}

    def stripped(section):
        left_out = in_plan | ({"width", "depth"} if {"from_front", "depth"} <= section.keys() else set())
        return {key: stripped(it) if isinstance(it, dict) else it for key, it in section.items() if key not in left_out}

    return stripped(design)


def random_lift(seed):
    """Many of these fail, and some cannot be built."""
    dice = random.Random(seed)
    design = lift(
        width=dice.randrange(900, 2600, 50),
        depth=dice.randrange(1000, 3200, 50),
        centre=dice.random() < 0.5,
        side=dice.choice(["left", "right", "rear"]),
        gap=dice.randrange(40, 600, 10),
        pit=dice.randrange(700, 2400, 10),
        headroom=dice.randrange(2500, 5200, 10),
        beam=dice.random() < 0.7,
        spare=dice.randrange(-150, 300, 10),
    )
    for number in range(dice.randrange(4)):
        place = (dice.randrange(300, 1300), dice.randrange(300, 1300), dice.randrange(50, 500), dice.randrange(50, 500))
        design["car"]["roof"]["parts"][f"box_{number}"] = _with_units(box(*place, top=dice.randrange(2300, 3000)))
    design["standards"] = [dice.choice(["en81-20:2020", "en81-20:2020", "en81-1:1998"])]
    return design


def _with_units(data):
    if isinstance(data, dict):
        return {key: _with_units(inner) for key, inner in data.items()}
    return f"{data:.1f} mm" if type(data) in (int, float) else data
