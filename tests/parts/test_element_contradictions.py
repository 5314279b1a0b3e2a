"""Values of one part that cannot be true together, each beside a sound design near the same bound."""

from copy import deepcopy

import pytest

import checker
from tests.workings import elements, worked

STEEL = {"family": "steel", "yield_strength": "650 MPa", "tensile_strength": "850 MPa", "elastic_modulus": "207 GPa"}
SHAFT = {"material": STEEL, "loading": "rotating", "finish": "machined", "reliability": "99 %", "life": "1000 h"}
MESH = {"mesh": "spur", "at": "100 mm", "tangential_sense": "positive"}
SUPPORTS = {"left": {"at": "0 mm"}, "right": {"at": "200 mm"}}
TEETH = {"treatment": "through_hardened", "material": {"hardness": 350}}
DUTY = {"life": "1000 h", "driver": "uniform", "driven": "moderate_shock"}
PARTS = {
    "gears": {
        "spur": {
            **DUTY,
            "type": "spur",
            "module": "3 mm",
            "face_width": "36 mm",
            "input_speed": "900 rpm",
            "input_torque": "30 N*m",
            "quality": 6,
            "enclosure": "open",
            "mounting": "centred",
            "members": {"pinion": {"teeth": 20, **TEETH}, "wheel": {"teeth": 60, **TEETH}},
        },
        "worm": {
            **DUTY,
            "type": "worm",
            "module": "4 mm",
            "pressure_angle": "20 deg",
            "face_width": "30 mm",
            "input_speed": "1000 rpm",
            "output_torque": "50 N*m",
            "worm": {
                "starts": 1,
                "diameter": "40 mm",
                "hardened": True,
                "wheel_casting": "sand",
                "self_locking": "not_needed",
            },
            "members": {"wheel": {"teeth": 40, "material": {"family": "bronze", "yield_strength": "150 MPa"}}},
        },
    },
    "shafts": {
        "fast": {
            **SHAFT,
            "diameter": "25 mm",
            "torque": "30 N*m",
            "speed": "900 rpm",
            "supports": SUPPORTS,
            "loads": {"gear": {**MESH, "member": "pinion", "mate_angle": "0 deg"}},
            "notches": {},
        },
        "slow": {
            **SHAFT,
            "diameter": "30 mm",
            "torque": "90 N*m",
            "speed": "300 rpm",
            "supports": SUPPORTS,
            "loads": {
                "gear": {**MESH, "member": "wheel", "mate_angle": "180 deg"},
                "drum": {"at": "150 mm", "force_y": "500 N"},
            },
            "notches": {"hub": {"type": "keyseat", "at": "100 mm"}},
        },
    },
    "keys": {
        "hub": {
            "shaft": "slow",
            "width": "8 mm",
            "height": "7 mm",
            "length": "36 mm",
            "ends": "square",
            "material": STEEL,
            "hub_material": STEEL,
        }
    },
    "bearings": {
        "named": {"rating": {"designation": "6206"}, "shaft": "slow", "at": "0 mm"},
        "typed": {
            "rating": {"type": "ball", "bore": "30 mm", "dynamic": "19.5 kN", "static": "11.3 kN"},
            "shaft": "slow",
            "at": "200 mm",
        },
    },
    "pins": {
        "clevis": {
            "diameter": "25 mm",
            "material": STEEL,
            "force": "10 kN",
            "shear_planes": 2,
            "span": "28 mm",
            "cycles": 0,
            "plates": {
                "fork": {"arrangement": "pair", "material": "A36", "thickness": "10 mm", "lug": "none"},
                "eye": {"arrangement": "single", "material": "A36", "thickness": "16 mm", "lug": "none"},
            },
        },
        "stub": {
            "diameter": "30 mm",
            "material": STEEL,
            "force": "5 kN",
            "shear_planes": 1,
            "lever": "15 mm",
            "cycles": 0,
            "plates": {
                "tube": {
                    "arrangement": "clamping_pair",
                    "material": "A36",
                    "thickness": "5 mm",
                    "spacing": "45 mm",
                    "lug": "none",
                },
                "link": {"arrangement": "single", "material": "A36", "thickness": "16 mm", "lug": "none"},
            },
        },
    },
    "bolts": {
        "lap": {
            "size": {"designation": "M16"},
            "grade": {"designation": "8.8"},
            "count": 3,
            "tension": "0 N",
            "shear": "20 kN",
            "plate": {
                "thickness": "10 mm",
                "material": "S275",
                "hole": "18 mm",
                "edge_distance": "30 mm",
                "spacing": "60 mm",
            },
            "preload": {"force": "68 kN", "grip": "20 mm", "shank_length": "0 mm"},
        }
    },
    "anchors": {
        "named": {
            "product": {"designation": "KB-II 1/2x89 at 20.7 MPa"},
            "count": 2,
            "tension": "2 kN",
            "shear": "2 kN",
            "spacing": "89 mm",
            "neighbours": 1,
            "edge_distance": "100 mm",
            "edges": 1,
            "base_thickness": "200 mm",
            "base_strength": "25 MPa",
        },
        "typed": {
            "product": {"allowable_tension": "9 kN", "allowable_shear": "12 kN", "min_base_thickness": "120 mm"},
            "count": 2,
            "tension": "2 kN",
            "shear": "2 kN",
            "base_thickness": "120 mm",
            **{f"{load}_{cause}_factor": 1 for load in ("tension", "shear") for cause in ("spacing", "edge")},
        },
    },
    "mounts": {"machine": {"count": 4, "stiffness": "600 kN/m", "mass": "900 kg"}},
    "stress_results": {
        "frame": {
            "material": "A36",
            "von_mises": "70 MPa",
            "analysed_load": "30 kN",
            "load": "28 kN",
            "dynamic_factor": 2,
            "displacement": "0.6 mm",
            "displacement_limit": "2 mm",
            "span": "1.8 m",
            "span_ratio": 1000,
        }
    },
}
# The parts that each part rests on, so that a case checks no more than it needs.
NEEDS = {"mounts": ["pins"], "shafts": ["gears"], "keys": ["shafts", "gears"], "bearings": ["shafts", "gears"]}


def check(parts, changes=None, format=1):
    design = {"format": format, "kind": "assembly", "steel_method": "asd", **deepcopy(parts)}
    return checker.check(design, overrides=changes or {})


def around(field):
    section = field.split(".")[0]
    return {name: PARTS[name] for name in (section, *NEEDS.get(section, ()))}


def failed(report):
    return {result.rule for result in report.results if result.status == "fail" and result.severity == "requirement"}


@pytest.mark.parametrize("format", [1, 2])
def test_sound_parts_conform(format):
    assert check(PARTS, format=format).verdict == "conforms"


PINION, WORM, HUB = "gears.spur.members.pinion", "gears.worm.worm", "shafts.slow.notches.hub"
CASES = [
    ("key.size", "keys.hub.height", "10 mm", "70 mm"),
    ("key.size", "keys.hub.width", "12 mm", "28 mm"),
    ("key.room", "keys.hub.length", "120 mm", "360 mm"),
    ("key.shaft-diameter", "keys.hub.diameter", "35 mm", "60 mm"),
    ("key.gear-torque", "keys.hub.torque", "88 N*m", "9 N*m"),
    ("key.shaft-torque", "keys.hub.torque", "180 N*m", "300 N*m"),
    ("pin.span", "pins.clevis.span", "26 mm", "25 mm"),
    ("pin.span", "pins.clevis.loaded_length", "18 mm", "28 mm"),
    ("pin.lever", "pins.stub.lever", "10.5 mm", "1.5 mm"),
    ("pin.wall-spacing", "pins.stub.plates.tube.spacing", "10 mm", "4.5 mm"),
    ("bolt.grip-holds-plies", "bolts.lap.preload.grip", "10 mm", "2 mm"),
    ("bolt.shank-in-shear", "bolts.lap.threads_excluded", False, True),
    ("bolt.thread-shear-area", "bolts.lap.shear_area", "157 mm2", "201 mm2"),
    ("bolt.pitch", "bolts.lap.size.pitch", "1 mm", "0.2 mm"),
    ("bolt.pattern", "bolts.lap.plate.pattern_length", "120 mm", "900 mm"),
    ("bolt.nominal-stresses", "bolts.lap.grade.nominal_thread_shear", "370 MPa", "620 MPa"),
    ("bolt.catalog-grade", "bolts.lap.grade.tensile_strength", "900 MPa", "2000 MPa"),
    ("bolt.catalog-size", "bolts.lap.size.diameter", "0.63 in", "18 mm"),
    ("bolt.plate-material-thickness", "bolts.lap.plate.thickness", "16 mm", "20 mm"),
    ("anchor.catalog-row", "anchors.named.product.allowable_tension", "10 kN", "20 kN"),
    ("anchor.stated-spacing", "anchors.named.tension_spacing_factor", 0.7, 1),
    ("anchor.stated-edge", "anchors.named.shear_edge_factor", 0.58, 1),
    ("anchor.embedment", "anchors.typed.product.embedment", "90 mm", "900 mm"),
    ("anchor.allowable-loads", "anchors.typed.product.allowable_tension", "40 kN", "900 kN"),
    ("anchor.edge-breakout", "anchors.typed.edge_distance", "100 mm", "10 mm"),
    ("mount.sag", "mounts.machine.stiffness", "10 kN/m", "1 kN/m"),
    ("shaft.gear-torque", "shafts.slow.torque", "45 N*m", "9 N*m"),
    ("shaft.gear-torque", f"{HUB}.torque", "45 N*m", "0 N*m"),
    ("shaft.gear-speed", "shafts.slow.speed", "290 rpm", "30 rpm"),
    ("shaft.gear-core", "shafts.fast.diameter", "50 mm", "60 mm"),
    ("shaft.gear-room", "shafts.slow.loads.gear.at", "18 mm", "10 mm"),
    ("shaft.gear-mounting", "shafts.fast.loads.gear.at", "70 mm", "30 mm"),
    ("shaft.mate-angles", "shafts.slow.loads.gear.mate_angle", "-180 deg", "18 deg"),
    ("shaft.bearing-room", f"{HUB}.at", "20 mm", "1 mm"),
    ("shaft.places", "shafts.slow.length", "200 mm", "20 mm"),
    ("shaft.steps", f"{HUB}.diameter", "45 mm", "300 mm"),
    ("shaft.stiffness-diameter", "shafts.slow.stiffness_diameter", "34 mm", "300 mm"),
    ("shaft.notch-moment", f"{HUB}.moment", "60 N*m", "6 N*m"),
    ("shaft.turns", "shafts.fast.loading", "reversed", "static"),
    ("shaft.stated-endurance", "shafts.slow.endurance_limit", "300 MPa", "600 MPa"),
    ("shaft.stated-factors", "shafts.slow.reliability_factor", 0.81, 1),
    ("shaft.notch-factors", f"{HUB}.kf", 1.3, 1),
    ("shaft.material-thickness", "shafts.slow.material", "S355 up to 40 mm", "S355"),
    ("bearing.ratings", "bearings.typed.rating.dynamic", "43.6 kN", "195 kN"),
    ("bearing.rating-ratio", "bearings.typed.rating.static", "8 kN", "1.13 kN"),
    ("bearing.load-factors", "bearings.typed.rating.e", 0.44, 1.5),
    ("bearing.catalog-row", "bearings.named.rating.dynamic", "20.3 kN", "40 kN"),
    ("bearing.bore", "bearings.named.rating.designation", "6207", "6210"),
    ("bearing.shaft-loads", "bearings.named.radial_load", "600 N", "60 N"),
    ("bearing.shaft-speed", "bearings.named.speed", "300 rpm", "0 rpm"),
    ("gear.stated-j", f"{PINION}.geometry_factor", 0.34, 0.6),
    ("gear.stated-i", "gears.spur.pitting_geometry_factor", 0.12, 0.3),
    ("gear.stated-overload", "gears.spur.overload_factor", 1.25, 1),
    ("gear.stated-dynamic", "gears.spur.dynamic_factor", 1.2, 1),
    ("gear.stated-distribution", "gears.spur.load_distribution_factor", 1.3, 1),
    ("gear.stated-elasticity", "gears.spur.elastic_coefficient", 191, 60),
    ("gear.stated-allowables", f"{PINION}.allowable_contact_stress", "1080 MPa", "2000 MPa"),
    ("gear.stated-life-factors", f"{PINION}.bending_life_factor", 1, 2.5),
    ("gear.stage-efficiency", "gears.spur.efficiency", 0.9, 0.09),
    ("gear.face-and-module", "gears.spur.module", "4 mm", "30 mm"),
    ("gear.rim", f"{PINION}.rim_thickness", "12 mm", "120 mm"),
    ("worm.size", "gears.worm.face_width", "40 mm", "300 mm"),
    ("worm.stated-efficiency", "gears.worm.efficiency", 0.8, 0.95),
    ("worm.stated-friction", f"{WORM}.friction", 0.02, 0.005),
    ("worm.stated-factors", f"{WORM}.materials_factor", 800, 1000),
    ("worm.case-size", f"{WORM}.case_area", "0.4 m2", "4 m2"),
    ("stress-result.reactions", "stress_results.frame.reaction", "33 kN", "3 kN"),
    ("stress-result.stresses", "stress_results.frame.principal_stress", "80 MPa", "700 MPa"),
    ("stress-result.magnitude", "stress_results.frame.von_mises", "2 MPa", "0.07 MPa"),
    ("stress-result.modulus", "stress_results.frame.analysed_modulus", "210 GPa", "21 GPa"),
    ("stress-result.span-limit", "stress_results.frame.span_ratio", 3000, 4000),
]


@pytest.mark.parametrize(("rule", "field", "sound", "wrong"), CASES)
def test_contradiction_fails_and_its_sound_neighbour_conforms(rule, field, sound, wrong):
    assert check(around(field), {field: sound}, format=2).verdict == "conforms"
    assert rule in failed(check(around(field), {field: wrong}))


@pytest.mark.parametrize(
    ("rule", "field", "value"),
    [
        ("key.size", "keys.sprockets.height", "70 mm"),
        ("pin.span", "pins.roller_axle.span", "4 mm"),
        ("shaft.hub-torque", "keys.sprockets.torque", "1 N*m"),
    ],
)
def test_part_of_a_stairlift_that_its_neighbours_contradict(root, rule, field, value):
    assert rule in failed(checker.check(root / "fixtures" / "stair-chair.yaml", overrides={field: value}))


def leaves(data, path=()):
    for name, value in data.items():
        yield from leaves(value, (*path, name)) if isinstance(value, dict) else [(*path, name)]


@pytest.mark.parametrize("section", PARTS)
def test_an_omitted_input_is_asked_for_by_no_consistency_rule_alone(section):
    parts = around(section)
    for path in leaves(PARTS[section], (section,)):
        if path[-1] != "mesh":  # a mesh's other fields are refused without it
            results = check(parts, {".".join(path): None}, format=2).results
            asking = {result.source.document for result in results if result.status == "missing"}
            assert asking != {"Consistency of the design"}, path


def test_dead_axle_carries_its_gear_without_torque():
    axle = {"shafts.slow.torque": "0 N*m", "shafts.slow.loading": "zero_to_peak", "shafts.slow.notches.hub": None}
    axle |= {"shafts.slow.notches": {}, "shafts.slow.speed": "0 rpm"}
    assert check(around("shafts"), axle, format=2).verdict == "conforms"


def test_overhung_wheel_is_outside_the_derived_load_distribution():
    overhung = {"shafts.slow.loads.gear.at": "240 mm"}
    assert check(around("shafts"), overhung, format=2).verdict == "incomplete"
    stated = overhung | {"gears.spur.load_distribution_factor": 1.6}
    assert check(around("shafts"), stated, format=2).verdict == "conforms"


# The tip is 2 ra ((pi/2 + 2 x tan a)/z + inv a - inv aa) thick: -0.109, -0.040, 0.102 and 0.115 modules.
@pytest.mark.parametrize(
    ("teeth", "shift", "verdict"),
    [(10, 0.8, "incomplete"), (8, 0.6, "incomplete"), (10, 0.6, "conforms"), (14, 0.8, "conforms")],
)
def test_pointed_teeth_are_not_rated(teeth, shift, verdict):
    hard = {"treatment": "carburized"}
    rack = PARTS["gears"]["spur"] | {"type": "rack", "profile_shift": shift, "input_torque": "5 N*m"}
    rack["members"] = {"pinion": {"teeth": teeth, **hard}, "wheel": hard}
    report = check({"gears": {"drive": rack}})
    assert report.verdict == verdict
    (bending,) = (result for result in report.results if result.rule == "gear.pinion-bending")
    assert bending.status == ("pass" if verdict == "conforms" else "out_of_range")


# The allowable shear on an M12's shank falls by 1 % for each 2 mm of grip over 60 mm. Two plates make the grip.
SHANK = elements.round_area(0.012)
COMMON_BOLT = SHANK * 186.2e6 / 2


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({"plate.thickness": "30 mm"}, worked(10.53e3, COMMON_BOLT)),
        ({"plate.thickness": "60 mm"}, worked(7.37e3, COMMON_BOLT * (1 - (120 - 60) / 200))),
        ({"plate.total_thickness": "100 mm"}, worked(8.42e3, COMMON_BOLT * (1 - (100 - 60) / 200))),
        (
            {"preload": {"force": "10 kN", "grip": "160 mm", "shank_length": "140 mm"}},
            worked(5.26e3, COMMON_BOLT * (1 - (160 - 60) / 200)),
        ),
        ({"plate.thickness": "60 mm", "grade": "A325"}, worked(26.51e3, SHANK * 468.8e6 / 2)),
    ],
)
def test_long_grip_weakens_a_common_bolt(changes, limit):
    plate = {"thickness": "10 mm", "material": "A36", "hole": "14 mm", "edge_distance": "30 mm"}
    bolt = {"size": "M12", "grade": "A307", "count": 1, "tension": "0 N", "shear": "10 kN", "preload": "none"}
    bolts = {"bolts": {"stud": bolt | {"threads_excluded": True, "plate": plate}}}
    report = check(bolts, {f"bolts.stud.{field}": value for field, value in changes.items()})
    (shear,) = (result for result in report.results if result.rule == "bolt.shear")
    assert shear.limit == pytest.approx(limit, rel=1e-3)
    assert report.verdict == ("conforms" if limit > 10e3 else "does_not_conform")
