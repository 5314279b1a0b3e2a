"""The invented chair, rebuilt with each carrier and drive. Each variant conforms until one thing in it is wrong."""

from math import radians, sin
from pathlib import Path

import pytest
import yaml

import checker
from tests.workings import G, worked

CHAIR = yaml.safe_load((Path(__file__).parents[2] / "fixtures" / "stair-chair.yaml").read_text("utf-8")) | {"format": 2}

PIECES = yaml.safe_load("""
arms: &arms
  height: 950 mm
  interlocked: true
  analysed_force: 300 N
  analysed_stress: 150 MPa
  analysed_deflection: 8 mm
  withstood_force: 1200 N
  yield_strength: 235 MPa
standing:
  carrier: standing
  platform: {length: 350 mm, width: 350 mm, slip_resistant: true, folds: false, standing_guards: true}
  barrier_arms: *arms
wheelchair:
  carrier: wheelchair
  platform: {length: 800 mm, width: 650 mm, wheelchair: manual, slip_resistant: true, folds: false,
    edge_guard_height: 75 mm, wall_height: 1000 mm, handrail_height: 900 mm}
  ramps: {every_access: true, interlocked: true, raised_height: 150 mm, lip: 10 mm, rise: 40 mm, run: 200 mm}
  barrier_arms: {<<: *arms, every_access: true, open_side: true, stair_side_locked: true}
battery:
  electrics: {supply: battery, control_volts: 24, ip_solids: 2, contactors: 2, motor_protection: true,
    battery_volts: 24, battery_protected: true, charges_at_stops: true}
ropes:
  count: 2
  rope: {diameter: 6 mm, breaking_force: 21.2 kN, grade: "1770"}
  termination_strength: 18 kN
  equalised: true
  slack_switch: true
  drum_diameter: 132 mm
  pulley_diameter: 132 mm
  grooved_single_layer: true
  spare_turns: 2
screw: {diameter: 36 mm, pitch: 6 mm, starts: 1, thread_angle: 30 deg, root_diameter: 29 mm, friction: 0.1,
  collar_friction: 0, metal: true, in_compression: true, buckling_length: 3.2 m, material: S275}
rack:
  rack: {mesh: main, length: 5 m, pinion_fixed: true, firmly_fixed: true, joints_aligned: true, held_in_mesh: true,
    engaged_share: 100 %, pitch_offset: 0.5 mm}
  gearmotor: {power: 0.37 kW, efficiency: 0.6, output_torque: 70 N*m}
  gears:
    main:
      type: rack
      module: 3 mm
      face_width: 30 mm
      input_speed: 3.2 rad/s
      quality: 8
      overload_factor: 1
      load_distribution_factor: 1.3
      reliability: 99 %
      temperature_factor: 1
      members:
        wheel: &teeth {treatment: carburized, grade: 2, material: {family: steel}, cycles: 100000, rim_factor: 1}
        pinion: {<<: *teeth, teeth: 25, cycles: 10000000}
""")


def without(fields, *names):
    return {name: value for name, value in fields.items() if name not in names}


def driven_by(kind, *, brake_torque="120 N*m", **parts):
    drive = without(CHAIR["drive"], "chain") | {"type": kind, **parts}
    drive["brake"] = drive["brake"] | {"torque": brake_torque}
    return without(CHAIR, "shafts", "keys", "bearings") | {"drive": drive}


DESIGNS = {
    "chair": CHAIR,
    "standing": without(CHAIR, "seat") | PIECES["standing"],
    "wheelchair": without(CHAIR, "seat") | PIECES["wheelchair"],
    "battery": CHAIR | PIECES["battery"],
    "rope": driven_by("rope", ropes=PIECES["ropes"]),
    "ball": driven_by("rope_and_ball", ropes=PIECES["ropes"]),
    "rack": driven_by("rack") | PIECES["rack"],
    "screw": driven_by("screw", brake_torque="4 N*m", screw=PIECES["screw"], safety_nut=True, safety_nut_switch=True)
    | {"standards": ["en81-40:2008"], "gearmotor": {"power": "0.75 kW", "efficiency": 0.3}},
}


def check(name, changes="", standard=None):
    """The changes are written as in a flow mapping of YAML."""
    return checker.check(DESIGNS[name], standard, overrides=yaml.safe_load(f"{{{changes}}}"))


def failures(report):
    return {result.rule for result in report.results if result.is_requirement and result.status == "fail"}


SOUND = [
    *((name, "") for name in DESIGNS),
    ("chair", "load_control: none"),
    ("chair", "rated_speed: 0.15 m/s, gearmotor.power: 0.4 kW"),
    ("chair", "load_control.trip_load: 135 kg"),
    ("chair", "electrics.residual_milliamps: 6"),
    ("chair", "outdoors: true, electrics.ip_solids: 4, electrics.ip_water: 4"),
    ("chair", "drive.chain.breaking_force: 56 kN, drive.chain.termination_strength: 56 kN"),  # a strong triple 08B
    ("chair", "drive.brake.stopping_distance: 3 mm"),
    ("chair", "drive.self_sustaining: true"),
    ("chair", "gearmotor.output_torque: 200 N*m"),
    ("chair", "safety_gear.stopping_distance: 3 mm"),  # over 1 g, but within 150 mm
    ("chair", "safety_gear.stopping_distance: 200 mm, safety_gear.retardation: 3 m/s2"),
    ("chair", "folding_rail: {interlocked: true, operation: force_limited, hand_operable: true, kinetic_energy: 3 J}"),
    ("wheelchair", "barrier_arms.height: 1100 mm"),
    ("wheelchair", "barrier_arms.open_side: false, guide_rail.curved: false, platform.side_gap: 100 mm"),
    ("wheelchair", "overhang: 50 mm, guide_rail.under_carrier: true"),
    ("rope", "drive.ropes.rope.breaking_force: 38 kN, drive.ropes.termination_strength: 38 kN"),  # compacted
    ("screw", "drive.screw.buckling_length: 1.2 m, drive.screw.steadies: 1"),
    ("rack", "measured_speed: 0.1 m/s"),
    ("chair", "drive.brake.torque: 600 N*m"),  # five times the motor's torque
    ("chair", "shafts.sprocket.torque: 29 N*m"),  # a shaft to each chain
]


@pytest.mark.parametrize(("name", "changes"), SOUND)
def test_a_sound_design_conforms(name, changes):
    report = check(name, changes)
    assert [result.rule for result in report.nonconformities] == []
    assert report.verdict == "conforms"


REQUIRED = [
    ("chair", "measured_speed: 0.13 m/s", "stairlift.running-speed"),
    ("chair", "guide_rail.carriages: 2", "stair-rail.carriages"),
    (
        "chair",
        "folding_rail: {interlocked: true, operation: force_limited, hand_operable: true}",
        "stair-rail.folding-drive",
    ),
    ("chair", "safety_gear.tilt: 11 deg", "stair-gear.tilt"),
    # 4 m/s2 x cos 42 deg is 0.30 g.
    ("chair", "safety_gear.stopping_distance: 200 mm, safety_gear.retardation: 4 m/s2", "stair-gear.stopping-distance"),
    ("chair", "drive.chain.termination_strength: 16 kN", "stair-chain.termination"),
    ("chair", "controls.emergency_stop: false", "stair-controls.chair-emergency-stop"),
    ("chair", "electrics.contactors: 0, electrics.monitored_static_drive: true", "stair-electrics.contactors"),
    ("chair", "seat.backrest_height: 250 mm", "stair-seat.backrest"),
    ("chair", "sensitive_edges.surface_force: 60 N", "stair-edges.surface-force"),
    ("battery", "electrics.control_volts: 110", "stair-electrics.control-voltage"),
    ("battery", "electrics.charges_at_stops: false", "stair-electrics.battery"),
    ("standing", "load_control: none", "stairlift.standing-load-control"),
    ("standing", "load_control.trip_load: 170 kg", "stairlift.load-control-setting"),
    ("standing", "load_control.signals: false", "stairlift.overload-signals"),
    ("standing", "platform.width: 300 mm", "stair-platform.standing-size"),
    ("standing", "public_use: true", "stair-platform.standing-use"),
    ("standing", "barrier_arms.analysed_stress: 240 MPa", "stair-arm.strength"),
    ("standing", "barrier_arms: none", "stair-arm.standing"),
    ("wheelchair", "platform.wall_height: 900 mm", "stair-platform.side-wall"),
    ("wheelchair", "platform.handrail_height: 700 mm", "stair-platform.handrail"),
    ("wheelchair", "public_use: true, controls.alarm: false", "stair-controls.alarm"),
    ("wheelchair", "ramps.rise: 80 mm, ramps.run: 600 mm", "stair-ramp.slope"),
    ("wheelchair", "barrier_arms.open_side: false, guide_rail.curved: true", "stair-arm.open-side"),
    ("wheelchair", "barrier_arms.analysed_deflection: 11 mm", "stair-arm.deflection"),
    ("wheelchair", "barrier_arms.withstood_force: 900 N", "stair-arm.withstood-force"),
    ("rope", "drive.ropes.rope.diameter: 5.5 mm", "stair-rope.diameter"),
    ("rope", "drive.ropes.pulley_diameter: 126 mm", "stair-rope.diameter-ratio"),
    ("rope", "drive.ropes.grooved_single_layer: false", "stair-rope.drum"),
    ("rope", "drive.ropes.spare_turns: 1", "stair-rope.spare-turns"),
    # One rope gives 15 kN / 1483 N = 10.1; the two together would give 20.2.
    ("ball", "drive.ropes.rope.breaking_force: 15 kN", "stair-rope.ball-rope-factor"),
    ("ball", "drive.ropes.termination_strength: 2 kN", "stair-rope.ball-rope-termination"),
    ("ball", "drive.ropes.pulley_diameter: 60 mm", "stair-rope.ball-rope-pulley"),
    ("rack", "rack.engaged_share: 80 %", "stair-rack.engaged-width"),
    ("rack", "rack.pitch_offset: 1.5 mm", "stair-rack.pitch-offset"),
    (
        "rack",
        "gears.main.members.wheel.allowable_bending_stress: 80 MPa, gears.main.members.wheel.bending_life_factor: 2",
        "stair-rack.rack-bending",
    ),
]


@pytest.mark.parametrize("standard", ["en81-40:2008", "en81-40:2020"])
@pytest.mark.parametrize(("name", "changes", "rule"), REQUIRED)
def test_a_requirement_fails_even_a_format_1_design(name, changes, rule, standard):
    assert rule in failures(check(name, f"format: 1, {changes}", standard))


CONTRADICTED = [
    ("chair", "permitted_inclination: 30 deg", "stairlift.rail-too-steep"),
    ("chair", "measured_speed: 0.0125 m/s", "stairlift.reaches-rated-speed"),
    ("chair", "load_control.trip_load: 16 kg", "stairlift.load-control-range"),
    ("chair", "load_control.trip_load: 1600 kg", "stairlift.load-control-range"),
    ("chair", "electrics.residual_milliamps: 3", "stair-electrics.least-residual-current"),
    # 53 / (0.03858 x 0.6) + 121 - 1362 = 1049 N stop 207.5 kg from 0.125 m/s in 1.55 mm, after the first 1.25 mm.
    (
        "chair",
        "drive.brake.torque: 53 N*m, drive.brake.stopping_distance: 2.5 mm",
        "stair-brake.least-stopping-distance",
    ),
    ("chair", "sensitive_edges.stopping_distance: 1.2 mm", "stair-edges.least-stopping-distance"),
    ("chair", "sensitive_edges.surface_area: 1 m2", "stair-edges.surface-area"),
    (
        "chair",
        "drive.chain.breaking_force: 178 kN, drive.chain.termination_strength: 180 kN",
        "stair-chain.force-for-pitch",
    ),
    ("chair", "drive.chain.buckling_force: 0.5 kN", "stair-chain.stated-thrust"),
    ("chair", "gearmotor.output_torque: 40 N*m", "stair-motor.drive-torque"),  # 1483 N x 38.58 mm = 57.2 N*m
    ("chair", "drive.self_sustaining: true, gearmotor.efficiency: 0.9", "stair-drive.back-driving"),
    (
        "chair",
        "overspeed_device.friction_force: 60 N, overspeed_device.tripping_force: 50 N",
        "stair-overspeed.friction",
    ),
    ("chair", "drive.brake.torque: 1200 N*m", "stair-brake.torque-for-motor"),  # 370 W at 3.24 rad/s is 114 N*m
    ("chair", "shafts.sprocket.torque: 1 N*m", "stair-strength.drive-shafts"),
    ("chair", "shafts.sprocket.torque: 19 N*m", "stair-strength.drive-shafts"),
    ("chair", "shafts.sprocket.speed: 3.1 rpm", "stair-strength.drive-shafts"),
    ("chair", "overhang: 30 mm", "stairlift.overhang"),
    ("chair", "carrier_mass: 2 kg", "stairlift.carrier-mass"),
    ("chair", "platform.length: 900 mm", "stairlift.carrier-parts"),
    ("wheelchair", "overhang: 150 mm", "stairlift.overhang"),
    ("wheelchair", "ramps.run: 2000 mm", "stair-ramp.run"),
    ("wheelchair", "ramps.raised_height: 900 mm", "stair-ramp.length"),
    (
        "rope",
        "drive.ropes.rope.breaking_force: 212 kN, drive.ropes.termination_strength: 180 kN",
        "stair-rope.force-for-size",
    ),
    ("rope", "drive.ropes.rope.mass_per_length: 1.24 kg/m", "stair-rope.steel-for-size"),
    ("rope", "drive.ropes.termination_strength: 180 kN", "stair-rope.termination-for-size"),
    ("screw", "drive.screw.buckling_length: 0.32 m", "stair-screw.buckling-length"),
    ("screw", "drive.screw.root_diameter: 35 mm", "stair-screw.root-diameter"),
    ("screw", "drive.screw.in_compression: false, drive.screw.buckling_length: 9 m", "stair-screw.stated-thrust"),
    ("screw", "gearmotor.efficiency: 0.6", "stair-screw.efficiency"),  # the thread alone gives 0.356
    ("rack", "measured_speed: 0.07 m/s", "stairlift.measured-speed"),  # the pinion gives 0.12 m/s
    ("rack", "gearmotor.output_torque: 700 N*m", "stair-motor.torque-and-power"),
    ("rack", "rack.length: 50 m", "stair-rack.spare-length"),
    ("rack", "gearmotor.power: 3.7 kW", "stair-motor.torque-and-power"),
]


@pytest.mark.parametrize(("name", "changes", "rule"), CONTRADICTED)
def test_values_that_cannot_be_true_together(name, changes, rule):
    assert failures(check(name, f"format: 1, {changes}")) == {rule}


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ("load_control.trip_load: 1600 kg", "stairlift.load-control-setting"),
        ("load_control.signals: false", "stairlift.overload-signals"),
    ],
)
def test_a_wrong_load_control_fails_under_one_rule(changes, rule):
    assert failures(check("standing", changes)) == {rule}


def test_kilograms_typed_as_newtons_do_not_load_the_structure():
    carriage = CHAIR["stress_results"]["carriage"] | {"load": "207.5 N"}
    design = without(CHAIR, "members") | {"stress_results": {"carriage": carriage}}
    assert failures(checker.check(design)) == {"stair-strength.stated-loads"}


def test_a_measured_retardation_reaches_the_safety_gear_s_capacity():
    (capacity,) = (
        r for r in check("chair", "safety_gear.retardation: 25 m/s2").results if r.rule == "stair-gear.capacity"
    )
    assert (capacity.status, capacity.value) == (
        "fail",
        pytest.approx(worked(5523.7, (45 + 130) * (G * sin(radians(42)) + 25)), rel=1e-3),
    )


@pytest.mark.parametrize(
    ("name", "section", "omitted"),
    [
        ("standing", None, ["load_control", "barrier_arms"]),
        ("battery", "electrics", ["control_volts", "ip_solids", "battery_protected"]),
        ("wheelchair", "barrier_arms", ["open_side", "analysed_deflection", "withstood_force"]),
        ("rack", "rack", ["engaged_share", "pitch_offset"]),
    ],
)
def test_only_a_format_2_design_must_answer_the_newer_questions(name, section, omitted):
    design = DESIGNS[name]
    design = design | {section: without(design[section], *omitted)} if section else without(design, *omitted)
    assert [checker.check(design | {"format": number}).verdict for number in (1, 2)] == ["conforms", "incomplete"]
