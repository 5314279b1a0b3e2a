"""Shafts, keys and bearings against published examples, and those of two machines that tests/workings calculates."""

import math
from itertools import pairwise

import pytest
import yaml

import checker
from tests.workings import elements, worked
from tests.workings import stair_platform as stair
from tests.workings import workshop_hoist as working

PSI, LBF, HOUR = 6894.757, 4.448222, 3600
GROUPS = ["shaft", "key", "bearing"]


def near(expected, tolerance=0.01):
    return pytest.approx(expected, rel=tolerance)


def assembly(**parts):
    return {"kind": "assembly", **parts}


# Shigley's example 7-1, in lbf and inches. Each stress is also given as a share of the strength that limits it.
ALTERNATING = worked(15240, 1.58 * 1260 / elements.round_modulus(1.1))
MEAN = worked(9988, math.sqrt(3) * 1.37 * 1100 / (2 * elements.round_modulus(1.1)))
OF_ENDURANCE, OF_YIELD, OF_TENSILE = ALTERNATING / 29_300, MEAN / 82_000, MEAN / 105_000


@pytest.mark.parametrize(
    ("criterion", "computed", "published"),
    [
        ("goodman", worked(1.626, 1 / (OF_ENDURANCE + OF_TENSILE)), 1.63),
        ("soderberg", worked(1.558, 1 / (OF_ENDURANCE + OF_YIELD)), 1.56),
        ("elliptic", worked(1.872, 1 / math.hypot(OF_ENDURANCE, OF_YIELD)), 1.88),
        ("gerber", worked(1.863, 2 / (OF_ENDURANCE + math.hypot(OF_ENDURANCE, 2 * OF_TENSILE))), 1.87),
    ],
)
def test_shigley_example_7_1(audit, criterion, computed, published):
    shaft = {
        "diameter": "1.1 in",
        "moment": "1260 lbf*in",
        "torque": "1100 lbf*in",
        "material": {"yield_strength": "82 ksi", "tensile_strength": "105 ksi"},
        "endurance_limit": "29.3 ksi",
        "loading": "rotating",
        "criterion": criterion,
        "notches": {"step": {"type": "shoulder", "kf": 1.58, "kfs": 1.37}},
    }
    found = audit(assembly(shafts={"one": shaft}))
    assert found.result("shaft.fatigue").value == near(computed, 0.005)
    assert found.result("shaft.fatigue").value == near(published)
    stresses = [found.step("shaft.fatigue", f"step.{name}_stress") / PSI for name in ("alternating", "mean")]
    assert stresses == near([ALTERNATING, MEAN], 0.005)
    assert 82000 / sum(stresses) == near(worked(3.251, 82_000 / (ALTERNATING + MEAN)), 0.005)
    assert found.result("shaft.notch-yield").value == near(worked(4.501, 82_000 / math.hypot(ALTERNATING, MEAN)), 0.005)


def test_shigley_example_11_4(audit):
    rating = {"type": "ball", "dynamic": "7900 lbf", "static": "4450 lbf"}
    duty = {"radial_load": "500 lbf", "axial_load": "400 lbf", "speed": "720 rpm", "life": "10000 h"}
    found = audit(assembly(bearings={"one": {"rating": rating, **duty}}))
    steps = [found.step("bearing.life", name) for name in ("rating.e", "ball_y", "equivalent_load")]
    assert steps == near([0.285, 1.527, 890.8 * LBF], 0.005)
    assert found.result("bearing.life").value == near(16150 * HOUR, 0.005)


def figure(found, name):
    (value,) = (figure.value for figure in found.report.figures if figure.name.endswith(name))
    return value


@pytest.mark.parametrize(
    ("rating", "duty", "needed", "status"),
    [
        ("6304", (1960, 0, 520, 8000, 90), 12340.6, "pass"),
        ("6308", (2500, 450, 900, 28000, 95), 33650.6, "pass"),
        ("6208", (2500, 450, 900, 28000, 95), 33650.6, "fail"),
    ],
)
def test_selection_of_a_ball_bearing(audit, rating, duty, needed, status):
    units = {"radial_load": "N", "axial_load": "N", "speed": "rpm", "life": "h", "reliability": "%"}
    stated = {name: f"{value} {unit}" for (name, unit), value in zip(units.items(), duty, strict=True)}
    found = audit(assembly(bearings={"one": {"rating": rating, **stated}}))
    # The thrust is too small to count. The older ISO 281 shortens the life to 0.62 at a reliability of 95 %.
    radial, _, rpm, hours, reliability = duty
    needed = worked(needed, elements.required_ball_rating(radial, rpm, hours, {90: 1, 95: 0.62}[reliability]))
    assert figure(found, "required_rating") == near(needed, 0.001)
    assert found.result("bearing.life").status == status


WINCH = yaml.safe_load("""
kind: assembly
required_factor: 2
gears:
  spur:
    {type: spur, module: 3 mm, members: {pinion: {teeth: 18}, wheel: {teeth: 72}}, output_torque: 750.6 N*m,
     input_speed: 11.25 rpm, efficiency: 0.9604}
  worm:
    {type: worm, module: 2 mm, members: {wheel: {teeth: 80}}, input_speed: 900 rpm,
     worm: {starts: 1, diameter: 28 mm, axial_pressure_angle: 14.5 deg}, output_torque: = gears.spur.pinion_torque}
shafts:
  drum: &shaft
    diameter: 35 mm
    material: &steel {family: steel, yield_strength: 686.5 MPa, tensile_strength: 882.6 MPa, elastic_modulus: 207 GPa}
    torque: = gears.spur.wheel_torque
    speed: = gears.spur.output_speed
    life: 3000 h
    required_factor: 3
    loading: rotating
    criterion: elliptic
    finish: machined
    reliability: 50 %
    supports: {a: {at: 0 mm}, b: {at: 354 mm}}
    loads:
      gear: {at: 67 mm, mesh: spur, member: wheel, mate_angle: 180 deg, tangential_sense: negative, mass: 9.55 kg}
      drum: {at: 267 mm, force_y: 5408.7 N, mass: 22.88 kg}
    notches:
      gear: {type: keyseat, at: 67 mm, sensitivity: 0.8, kfs: 1}
      drum: {type: keyseat, at: 267 mm, sensitivity: 0.8, kfs: 1}
  middle:
    <<: *shaft
    diameter: 30 mm
    torque: = gears.spur.pinion_torque
    speed: = gears.worm.output_speed
    supports: {a: {at: 0 mm}, b: {at: 184 mm}}
    loads:
      pinion: {at: 66 mm, mesh: spur, member: pinion, mate_angle: 0 deg, tangential_sense: positive}
      wheel:
        {at: 103.8 mm, mesh: worm, member: wheel, mate_angle: 180 deg, tangential_sense: negative,
         axial_sense: positive, mass: 3.07 kg}
    notches: {wheel: {type: keyseat, at: 103.8 mm, sensitivity: 0.8, kfs: 1}}
  worm:
    <<: *shaft
    diameter: 20 mm
    torque: = gears.worm.pinion_torque
    speed: = gears.worm.input_speed
    supports: {a: {at: 0 mm}, b: {at: 400.4 mm}}
    loads:
      worm:
        {at: 200.2 mm, mesh: worm, member: worm, mate_angle: 0 deg, tangential_sense: positive, axial_sense: positive}
    notches:
      step: {type: shoulder, kt: 2.1, sensitivity: 0.8, kfs: 1}
      coupling: {type: keyseat, moment: 0 N*m}
    stiffness_diameter: 23.2 mm
    deflection_limit: 0.063 mm
keys:
  gear: &key
    {shaft: drum, width: 10 mm, height: 8 mm, length: 60 mm, ends: square, required_factor: 2.5,
     material: {yield_strength: 313.6 MPa}, hub_material: *steel}
  wheel:
    {<<: *key, shaft: middle, width: 8 mm, height: 7 mm, length: 30 mm, required_factor: 3,
     hub_material: {yield_strength: 131 MPa}}
  coupling: {<<: *key, shaft: worm, width: 6 mm, height: 6 mm, length: 20 mm, required_factor: 4}
bearings:
  a: {rating: {type: ball, static: 15.3 kN}, shaft: drum, at: 0 mm, required_factor: 1}
  c: {rating: &unit {type: ball, static: 11.2 kN}, shaft: middle, at: 0 mm, takes_thrust: none, required_factor: 1}
  d: {rating: *unit, shaft: middle, at: 184 mm, takes_thrust: both, required_factor: 1}
  f:
    {rating: &taper {type: tapered_roller, dynamic: 27.5 kN, e: 0.35, y: 1.7}, shaft: worm, at: 0 mm,
     takes_thrust: negative, opposite: h}
  h: {rating: *taper, shaft: worm, at: 400.4 mm, takes_thrust: positive, opposite: f}
""")


@pytest.fixture(scope="module")
def winch(audit):
    return audit(WINCH)


@pytest.mark.parametrize(
    ("shaft", "support", "reaction", "upright", "level"),
    [
        ("drum", "a", working.DRUM_A, 3511, 5635),
        ("drum", "b", working.DRUM_B, 4745, 1315),
        ("middle", "a", working.MIDDLE_A, -1452, 5522),
        ("middle", "b", working.MIDDLE_B, -414, 3871),
        ("worm", "a", working.WORM_A, -231.3, 136.6),
        ("worm", "b", working.WORM_B, -402.1, 136.6),
    ],
)
def test_reactions_of_the_winch_follow_its_meshes(winch, shaft, support, reaction, upright, level):
    (found,) = (each for each in winch.report.figures if each.subject == f"shafts.{shaft}.supports.{support}")
    steps = {step.name.rpartition(".")[2]: step.value for step in found.steps}
    assert [steps["reaction_y"], steps["reaction_z"], found.value] == near(
        [worked(upright, reaction.real), worked(level, reaction.imag), abs(reaction)]
    )


@pytest.mark.parametrize(
    ("rule", "subject", "value", "status"),
    [
        ("shaft.static", "shafts.drum", worked(3.67, working.DRUM_SHAFT.static_factor()), "pass"),
        ("shaft.static", "shafts.middle", worked(4.41, working.MIDDLE_SHAFT.static_factor()), "pass"),
        ("shaft.static", "shafts.worm", worked(5.91, working.WORM_SHAFT.static_factor(working.WHEEL_FORCE)), "pass"),
        ("shaft.fatigue", "shafts.drum", worked(1.32, working.DRUM_SHAFT.fatigue_factor()), "fail"),
        ("shaft.fatigue", "shafts.middle", worked(1.24, working.MIDDLE_SHAFT.fatigue_factor()), "fail"),
        ("shaft.fatigue", "shafts.worm", worked(1.46, working.WORM_SHAFT.fatigue_factor()), "fail"),
        ("shaft.deflection", "shafts.worm", worked(0.316e-3, working.WORM_DEFLECTION), "fail"),
        ("key.shear", "keys.gear", worked(2.53, working.DRUM_SHAFT.key_shear_factor(0.01, 0.06)), "pass"),
        ("key.crushing", "keys.gear", worked(1.75, working.DRUM_SHAFT.key_crushing_factor(0.008, 0.06)), "fail"),
        ("key.shear", "keys.wheel", worked(3.33, working.MIDDLE_SHAFT.key_shear_factor(0.008, 0.03)), "pass"),
        (
            "key.crushing",
            "keys.wheel",
            worked(1.06, working.MIDDLE_SHAFT.key_crushing_factor(0.007, 0.03, 131e6)),
            "fail",
        ),
        ("key.shear", "keys.coupling", worked(56.8, working.WORM_SHAFT.key_shear_factor(0.006, 0.02)), "pass"),
        ("key.crushing", "keys.coupling", worked(49.2, working.WORM_SHAFT.key_crushing_factor(0.006, 0.02)), "pass"),
        ("bearing.static", "bearings.a", worked(2.30, 15_300 / abs(working.DRUM_A)), "pass"),
        ("bearing.static", "bearings.c", worked(1.96, 11_200 / abs(working.MIDDLE_A)), "pass"),
        ("bearing.life", "bearings.h", worked(7983 * HOUR, working.BEARING_LIFE), "pass"),
        ("bearing.least-load", "bearings.h", worked(424.7, abs(working.WORM_B)), "fail"),
        ("bearing.least-load", "bearings.f", worked(268.7, abs(working.WORM_A)), "fail"),
    ],
)
def test_results_of_the_winch(winch, rule, subject, value, status):
    result = winch.result(rule, subject)
    assert (result.value, result.status) == (near(value), status)


@pytest.mark.parametrize(
    ("rule", "subject", "step", "value"),
    [
        ("shaft.fatigue", "shafts.drum", "notches.gear.moment", worked(444.8, working.GEAR_MOMENT)),
        ("shaft.fatigue", "shafts.drum", "notches.drum.moment", worked(428.4, working.DRUM_MOMENT)),
        ("shaft.fatigue", "shafts.drum", "endurance_limit", worked(280e6, working.DRUM_SHAFT.endurance_limit)),
        ("shaft.fatigue", "shafts.middle", "middle.moment", worked(376.8, working.PINION_MOMENT)),
        ("shaft.fatigue", "shafts.middle", "notches.wheel.moment", worked(315.3, working.WHEEL_MOMENT)),
        ("shaft.fatigue", "shafts.middle", "endurance_limit", worked(284e6, working.MIDDLE_SHAFT.endurance_limit)),
        ("shaft.fatigue", "shafts.worm", "step.moment", worked(85.02, working.WORM_MOMENT)),
        ("bearing.life", "bearings.h", "h.thrust", worked(2521, working.BEARING_THRUST)),
        ("bearing.life", "bearings.h", "equivalent_load", worked(4456, working.BEARING_LOAD)),
    ],
)
def test_steps_of_the_winch(winch, rule, subject, step, value):
    assert winch.step(rule, step, subject) == near(value)


def test_worm_shaft_without_its_thrust(audit):
    found = audit(WINCH, select=["shaft.static"])
    bending, torsion = (
        found.step("shaft.static", f"shafts.worm.{name}_stress", "shafts.worm") for name in ("bending", "torsion")
    )
    assert 686.5e6 / math.sqrt(bending**2 + 3 * torsion**2) == near(worked(6.34, working.WORM_SHAFT.static_factor()))


@pytest.mark.parametrize(
    ("shaft", "cycles", "factor"),
    [
        ("drum", 219375, worked(1.62, working.DRUM_SHAFT.fatigue_factor(219375))),
        ("middle", 877500, worked(1.27, working.MIDDLE_SHAFT.fatigue_factor(877500))),
    ],
)
def test_finite_life_of_the_winch(audit, shaft, cycles, factor):
    changes = {"cycles": cycles, "life": "1300 h", "strength_fraction": 0.9}
    found = audit(WINCH, select=["shaft.fatigue"], **{f"shafts__{shaft}__{key}": new for key, new in changes.items()})
    assert found.result("shaft.fatigue", f"shafts.{shaft}").value == near(factor)


def test_a_greater_torque_reaches_every_part(audit, winch):
    heavier = audit(WINCH, select=GROUPS, gears__spur__output_torque="900 N*m")
    for rule, subject in [
        ("shaft.fatigue", "shafts.worm"),
        ("key.shear", "keys.coupling"),
        ("bearing.life", "bearings.h"),
    ]:
        assert heavier.result(rule, subject).value < 0.9 * winch.result(rule, subject).value


def test_folding_shaft_and_rollers_of_a_stair_platform(audit):
    shaft = {
        "diameter": "19.05 mm",
        "material": {"family": "steel", "yield_strength": "900 MPa", "tensile_strength": "1100 MPa"},
        "torque": "118.19 N*m",
        "moment": "24.81 N*m",
        "loading": "zero_to_peak",
        "finish": "machined",
        "reliability": "99 %",
        "notches": {"pin": {"type": "cross_hole", "hole_diameter": "5 mm", "kt": 2.65, "kts": 2.65}},
    }
    roller = {"rating": "6301", "radial_load": "779.9 N", "axial_load": "0 N", "speed": "60 rpm", "life": "10000 h"}
    found = audit(assembly(required_factor=2.5, shafts={"fold": shaft}, bearings={"roller": roller}))
    assert (found.result("shaft.fatigue").value, found.result("shaft.fatigue").status) == (
        near(worked(0.88, stair.FOLD_FATIGUE_FACTOR)),
        "fail",
    )
    assert found.step("shaft.fatigue", "endurance_limit") == near(worked(286.2e6, stair.FOLD_ENDURANCE))
    assert found.result("shaft.static").value == near(worked(4.39, 900e6 / stair.FOLD_STRESS))
    assert found.result("bearing.static").value == near(worked(5.39, stair.ROLLER_STATIC_FACTOR))
    assert figure(found, "required_rating") == near(worked(2575, elements.required_ball_rating(779.9, 60, 10_000)))


def test_the_manual_example_conforms(root):
    page = (root / "docs" / "parts" / "shafts.md").read_text("utf-8")
    report = checker.check(yaml.safe_load(page.split("```yaml")[1].split("```")[0]))
    assert report.verdict == "conforms"
    assert {result.status for result in report.results} == {"pass", "not_applicable"}


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ({"shafts": {"s": {"moment": "1 N*m", "loads": {"a": {}}}}}, "both loads and moment"),
        ({"shafts": {"s": {"loads": {"a": {"member": "wheel", "force_y": "1 N"}}}}}, "both member and force_y"),
        ({"shafts": {"s": {"loads": {"a": {"member": "wheel"}}}}}, "without a mesh"),
        ({"shafts": {"s": {"notches": {"a": {"type": "keyseat", "hole_diameter": "2 mm"}}}}}, "no hole_diameter"),
        ({"shafts": {"s": {"endurance_limit": "500 MPa", "material": {"tensile_strength": "400 MPa"}}}}, "above the"),
        ({"keys": {"k": {"width": "20 mm", "diameter": "20 mm"}}}, "as wide as"),
        ({"shafts": {"s": {}}, "keys": {"k": {"shaft": "s", "shaft_material": {}}}}, "both shaft and"),
        ({"bearings": {"b": {"rating": {"type": "tapered_roller"}, "takes_thrust": "both"}}}, "one way"),
        ({"bearings": {"b": {"rating": "6204", "opposite": "b"}}}, "no opposite"),
    ],
)
def test_contradictions_are_refused(parts, words):
    with pytest.raises(checker.DesignError, match=words):
        checker.check(assembly(**parts))


def test_the_bearing_catalog_makes_physical_sense(root):
    rows = yaml.safe_load((root / "catalogs" / "ball-bearings.yaml").read_text("utf-8"))["rows"]
    for name, _, bore, dynamic, static, _ in rows:
        code = int(name[2:])
        assert bore == (5 * code if code > 3 else (10, 12, 15, 17)[code])
        assert 0.4 < static / dynamic < 0.95
    for smaller, larger in pairwise(rows):
        if smaller[0][:2] == larger[0][:2]:
            assert (larger[3] > smaller[3], larger[4] > smaller[4], larger[5] < smaller[5]) == (True, True, True)
