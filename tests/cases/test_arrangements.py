"""Whole lifts with a machine below, ropings above 2:1, splayed falls, and values stated at the motor."""

import math
import random

import pytest

import checker
from tests.workings import G

LIFT = {
    "use": "passenger",
    "rated_load": "630 kg",
    "rated_speed": "1 m/s",
    "travel": "18 m",
    "car.mass": "800 kg",
    "counterweight.mass": "1115 kg",
    "suspension": {"roping": "1:1", "count": 3},
    "suspension.rope": {"diameter": "10 mm", "breaking_force": "47.5 kN", "mass_per_length": "0.34 kg/m"},
    "sheave": {"diameter": "560 mm", "wrap_angle": "180 deg"},
    "sheave.groove": {"type": "u", "angle": "35 deg", "undercut": "90 deg"},
    "brake.retardation": "0.5 m/s2",
}
# The lift of the worked examples of LiftPilot, an Italian design program.
PUBLISHED = LIFT | {
    "car.mass": "700 kg",
    "counterweight.mass": "1015 kg",
    "suspension.count": 4,
    "suspension.rope.mass_per_length": "0.336 kg/m",
    "suspension.overhead_length": "2 m",
}
TRACTION = "traction.loading", "traction.braking", "traction.stalled"


def near(expected):
    return pytest.approx(expected, rel=1e-3)


def below(depth):
    return {"machine.position": "below", "machine.depth_below_pulleys": f"{depth} m"}


def wheel(position, inertia, diameter=400):
    return {"diameter": f"{diameter} mm", "bend": "simple", "position": position, "inertia": f"{inertia} kg*m2"}


def by_rule(report):
    return {result.rule: result for result in report.results}


def figures(report):
    return {figure.name: figure.value for figure in report.figures}


@pytest.mark.parametrize(
    ("roping", "changes", "standard", "ratios"),
    [
        (1, {}, "en81-20:2020", (1.4402, 1.5689, 43.57)),
        (2, {}, "en81-20:2020", (1.4567, 1.5967, 21.79)),
        (3, {}, "en81-20:2020", (1.4732, 1.6296, 14.52)),
        (3, {}, "en81-1:1998", (1.4732, 1.6326, 14.52)),
        (4, {}, "en81-20:2020", (1.4896, 1.6698, 10.89)),
        (4, {}, "en81-1:1998", (1.4896, 1.6796, 10.89)),
        (1, below(21), "en81-20:2020", (1.4489, 1.5892, None)),
        (2, below(21), "en81-20:2020", (1.4749, 1.6405, None)),
        # The stalled ratio is (400 - 12.24) / (18.36 - 12.24).
        (2, below(12), "en81-20:2020", (1.4669, 1.6212, 63.36)),
    ],
)
def test_the_force_ratios_follow_the_arrangement(check_lift, roping, changes, standard, ratios):
    fields = LIFT | changes | {"suspension.roping": f"{roping}:1"}
    results = by_rule(check_lift(fields, standards=standard, select="traction"))
    assert [results[rule].value for rule in TRACTION] == [ratio and near(ratio) for ratio in ratios]


def test_a_published_machine_below(check_lift):
    pulleys = {side: wheel(f"{side}_side", 1.5, 500) for side in ("car", "counterweight")}
    report = check_lift(PUBLISHED | below(24) | {"pulleys": pulleys})
    results, loads = by_rule(report), figures(report)
    assert (results["traction.braking"].value, results["traction.braking"].limit) == near((1.687, 1.696))
    assert results["rope.safety-factor"].value == near(14.27)
    assert (loads["upward_shaft_load"], loads["head_beam_load"]) == near((22660, 46590))
    assert "machine_support_load" not in loads
    stalled = results["traction.stalled"]
    assert (stalled.status, stalled.value) == ("pass", None)
    assert "slack at the sheave" in stalled.case_titles["en"]


def test_a_depth_is_refused_for_a_machine_above(check_lift):
    with pytest.raises(checker.DesignError, match="position: below"):
        check_lift({"machine.depth_below_pulleys": "20 m"})


@pytest.mark.parametrize(("speeds", "ratio"), [((3, 2, 1), 1.5483), ((None, None, None), 1.5837)])
def test_speed_ratios_refine_the_inertia_of_the_pulleys(check_lift, speeds, ratio):
    pulleys = {
        f"{side}_{at}": wheel(side + place, 0.5) | ({"speed_ratio": speed} if speed else {})
        for side in ("car", "counterweight")
        for at, (place, speed) in enumerate(zip(("", "_side", ""), speeds, strict=True))
    }
    fields = LIFT | {"travel": "20 m", "car.mass": "1200 kg", "counterweight.mass": "1515 kg", "pulleys": pulleys}
    fields |= {"suspension.roping": "4:1", "suspension.count": 4, "suspension.rope.mass_per_length": "0.25 kg/m"}
    (result,) = check_lift(fields | {"brake.retardation": "0.6 m/s2"}, select="traction.braking").results
    assert result.value == near(ratio)


@pytest.mark.parametrize(
    "spacing",
    [
        {"sheave.rope_spacing": "600 mm"},
        {
            "sheave.car_fall": {"from_left": "850 mm", "from_front": "900 mm"},
            "sheave.counterweight_fall": {"from_left": "1210 mm", "from_front": "1380 mm"},
        },
    ],
)
def test_splayed_falls_take_their_lean_from_the_wrap(check_lift, spacing):
    results = by_rule(check_lift(PUBLISHED | {"pulleys": {}} | spacing, select=["traction", "sheave"]))
    assert results["traction.braking"].limit == near(1.693)
    assert results["sheave.wrap-angle"].status == "fail"
    assert math.degrees(results["sheave.wrap-angle"].limit) == pytest.approx(179.37 + 0.5, abs=0.01)


def test_values_at_the_motor_give_the_results_of_those_at_the_sheave(check_lift):
    lift = PUBLISHED | {"pulleys": {"deflector": wheel("counterweight_side", 0.8)}, "brake.sets": 2}
    at_sheave = {"machine.inertia": "150.42 kg*m2", "brake.torque_per_set": "2580 Nm"}
    at_motor = {"machine.motor_inertia": "0.08 kg*m2", "machine.sheave_inertia": "2.5 kg*m2"}
    at_motor |= {"machine.gear_ratio": 43, "brake.motor_torque_per_set": "60 Nm"}
    typed, derived, worm = (
        {result.rule: result.value for result in check_lift(lift | fields, select="brake").results if result.value}
        for fields in (at_sheave, at_motor, at_motor | {"machine.reverse_efficiency": "60 %"})
    )
    assert derived == near(typed)
    assert derived["brake.traction-retardation"] == near(4.23)
    # 0.28 * (5160 - 0.6 * 799) / (147.92 + 0.6 * 140.8). The worm's friction is no help in holding the car.
    assert worm["brake.traction-retardation"] == near(5.639)
    assert worm["brake.one-set"] == derived["brake.one-set"]


@pytest.mark.parametrize("seed", range(8))
def test_random_lifts_agree_with_a_sum_over_their_falls(check_lift, seed):
    draw = random.Random(seed)
    roping, travel, overhead = draw.randint(1, 6), draw.randint(6, 40), draw.randint(1, 3)
    car, a = draw.randint(900, 2000), draw.randint(5, 10) / 10
    depth, weight, ropes = draw.choice((0, travel + 5)), car + 300, 3 * 0.34
    fields = LIFT | {"suspension.roping": f"{roping}:1", "travel": f"{travel} m", "car.mass": f"{car} kg"}
    fields |= {"counterweight.mass": f"{weight} kg", "suspension.overhead_length": f"{overhead} m"}
    fields |= {"brake.retardation": f"{a} m/s2", "brake.sets": 2, "brake.torque_per_set": "3000 Nm"}
    fields |= {"machine.inertia": "20 kg*m2"} | (below(depth) if depth else {})
    # Each travelling pulley takes twice the car's speed off the rope's.
    squares = sum((roping - 2 * ((fall + 1) // 2)) ** 2 for fall in range(roping))
    lever, ratios, stops = 0.28 / roping, [], []

    def pull(mass, length, upwards):
        by_work = (mass * (G + upwards) + ropes * length * (roping * G + squares * upwards)) / roping
        return by_work - ropes * depth * (G - upwards)

    for load, direction in ((630, 1), (0, -1)):
        for lengths in ((overhead, overhead + travel), (overhead + travel, overhead)):
            forces = pull(car + load, lengths[0], direction * a), pull(weight, lengths[1], -direction * a)
            ratios.append(max(forces) / min(forces))
            moving = car + load + weight + ropes * (squares * sum(lengths) + 2 * depth * roping**2) + 20 / lever**2
            unbalance = G * (car + load - weight + roping * ropes * (lengths[0] - lengths[1]))
            stops.append((6000 / lever - direction * unbalance) / moving)

    results = by_rule(check_lift(fields, select=["traction.braking", "brake.traction-retardation"]))
    assert results["traction.braking"].value == pytest.approx(max(ratios))
    assert results["brake.traction-retardation"].value == pytest.approx(max(stops))
