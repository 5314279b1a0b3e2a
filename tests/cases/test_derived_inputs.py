"""What follows from a data sheet: the stop of a runaway car, the governor's forces and the car's centre of gravity."""

import random
from math import exp, pi, radians, sin, sqrt

import pytest

import checker

G = 9.81
LIFT = {"format": 2, "kind": "traction_lift", "standards": ["en81-20:2020"], "use": "passenger"}
DISTANCE = "unintended-movement.stopping-distance"


def results(design, select, **overrides):
    report = checker.check(LIFT | design, select=select, overrides=overrides)
    return {(result.rule, result.subject): result for result in report.results}


def result(design, rule, **overrides):
    (only,) = results(design, [rule], **overrides).values()
    return only


class Runaway:
    """A lift drawn at random, and its stop from the force on each mass. SI units."""

    def __init__(self, seed):
        draw = random.Random(seed)
        self.roping, self.load = draw.choice([1, 2]), draw.choice([450, 630, 1000])
        self.car = round(self.load * draw.uniform(1.1, 1.6))
        self.counterweight = round(self.car + self.load * draw.uniform(0.4, 0.5))
        self.travel, self.speed, self.inertia = draw.randint(6, 30), draw.choice([0.63, 1, 1.6]), draw.randint(1, 12)
        self.torque = round(self.load * G * 0.2 / self.roping * draw.uniform(0.5, 2.5))
        self.groove, self.drive = draw.randint(35, 50), draw.choice([0, 2])
        self.detection = draw.randint(30, 200) / 1000
        self.delays = [draw.randint(5, 30) / 1000, draw.randint(20, 90) / 1000, draw.randint(60, 250) / 1000]

    def design(self):
        delays = zip(["sensor_delay", "control_delay", "brake_delay"], self.delays, strict=True)
        return {
            "rated_load": f"{self.load} kg",
            "rated_speed": f"{self.speed} m/s",
            "travel": f"{self.travel} m",
            "car": {"mass": f"{self.car} kg"},
            "counterweight": {"mass": f"{self.counterweight} kg"},
            "suspension": {"roping": f"{self.roping}:1", "count": 5, "rope": {"mass_per_length": "0.3 kg/m"}},
            "sheave": {
                "diameter": "400 mm",
                "wrap_angle": "180 deg",
                "groove": {"type": "v", "angle": f"{self.groove} deg", "hardened": True},
            },
            "machine": {"inertia": f"{self.inertia} kg*m2"},
            "brake": {"sets": 2, "torque_per_set": f"{self.torque} Nm"},
            "ascending_overspeed": {"certified_brake": True, "tripping_speed": f"{1.3 * self.speed:.3f} m/s"},
            "unintended_movement": {
                "certified_brake": True,
                "detection_distance": f"{self.detection} m",
                "drive_acceleration": f"{self.drive} m/s2",
                **{name: f"{delay} s" for name, delay in delays},
            },
        }

    def forces(self, down, height, retardation):
        """At the sheave, on the side that goes down and on the side that goes up."""
        sides = [(self.car + self.load * down, self.travel - height), (self.counterweight, height)]
        return [
            mass * (G + up) / self.roping + 1.5 * fall * (G + self.roping * up)
            for (mass, fall), up in zip(sides if down else sides[::-1], [retardation, -retardation], strict=True)
        ]

    def retardation(self, down, height, sets, friction=None):
        """The greatest that neither the brake's torque nor the grip of the groove forbids, by bisection."""
        low, high = -G, G
        for _ in range(50):
            trial = (low + high) / 2
            falling, rising = self.forces(down, height, trial)
            holds = (falling - rising) * 0.2 + self.inertia * trial * self.roping / 0.2 < sets * self.torque
            grips = friction is None or falling < rising * exp(friction * pi / sin(radians(self.groove / 2)))
            low, high = (trial, high) if holds and grips else (low, trial)
        return low

    def friction(self, speed):
        return 0.1 / (1 + self.roping * speed / 10)

    def distance(self, down, height):
        natural = -self.retardation(down, height, 0)
        driven = max(natural, self.drive)
        place, speed = self.detection, sqrt(2 * driven * self.detection)
        for acceleration, time in zip([driven, driven, natural], self.delays, strict=True):
            place, speed = place + speed * time + acceleration * time**2 / 2, speed + acceleration * time
        braking = self.retardation(down, height, 1, self.friction(max(speed, self.speed)))
        return place + (speed**2 / (2 * braking) if braking > 0 else self.travel)


@pytest.mark.parametrize("seed", range(25))
def test_the_stop_of_a_random_lift_agrees_with_a_separate_calculation(seed):
    lift = Runaway(seed)
    found = {
        rule: each for (rule, _), each in results(lift.design(), ["unintended-movement", "ascending-overspeed"]).items()
    }
    ends = [0, lift.travel]
    cases = [(down, height) for down in (True, False) for height in ends]
    distance = max(lift.distance(*case) for case in cases)
    assert found[DISTANCE].value == pytest.approx(distance, rel=1e-4)
    assert found[DISTANCE].status == ("pass" if distance <= 1.2 else "fail")
    greatest = max(lift.retardation(*case, 2, 0.2) for case in cases)
    assert found["unintended-movement.retardation"].value == pytest.approx(greatest, rel=1e-4)
    upwards = max(lift.retardation(False, height, 2, 0.2) for height in ends)
    assert found["ascending-overspeed.retardation"].value == pytest.approx(upwards, rel=1e-4)
    slows = all(lift.retardation(False, height, 1, lift.friction(1.3 * lift.speed)) > 0 for height in ends)
    assert found["ascending-overspeed.slows-car"].status == ("pass" if slows else "fail")


@pytest.mark.parametrize("rule", [DISTANCE, "unintended-movement.brake-stops", "ascending-overspeed.slows-car"])
def test_a_brake_that_cannot_stop_the_car_fails_whatever_is_stated(rule):
    stated = {"unintended_movement.stopping_distance": "0.5 m", "ascending_overspeed.slows_car": True}
    assert result(Runaway(0).design(), rule, **stated, **{"brake.torque_per_set": "50 Nm"}).status == "fail"


def test_the_opening_follows_a_derived_stop_that_is_longer_than_the_stated_one():
    lift = Runaway(0)
    distance = max(lift.distance(down, height) for down in (True, False) for height in (0, lift.travel))
    stated = {"doors.landing_height": "2 m", "doors.car_height": "2 m", "unintended_movement.free_opening": "1.99 m"}
    stated["unintended_movement.stopping_distance"] = "10 mm"
    opening = result(lift.design(), "unintended-movement.free-opening", **stated)
    assert opening.value == pytest.approx(2 - distance, rel=1e-4)


def test_a_delay_that_is_left_out_is_missing():
    design = Runaway(0).design()
    del design["unintended_movement"]["brake_delay"]
    assert list(result(design, DISTANCE).missing) == ["unintended_movement.brake_delay"]


GOVERNOR = {"rope_diameter": "6 mm", "rope_breaking_force": "23.1 kN", "groove_angle": "40 deg"}
GEAR = {"type": "progressive", "engaging_force": "200 N"}


@pytest.mark.parametrize("subject", ["governor", "counterweight.governor"])
def test_the_tension_weight_gives_the_pull_and_the_rope_s_safety_factor(subject):
    """Each fall holds 35 kg, or 343.35 N, and the groove multiplies that by exp(0.2 pi / sin 20) = 6.278."""
    devices = {"safety_gear": GEAR, "governor": GOVERNOR | {"tension_weight": "70 kg"}}
    found = results({"travel": "21 m", "counterweight": devices} | devices, ["governor"])
    assert found["governor.pull", subject].value == pytest.approx(1812, abs=0.5)
    assert found["governor.rope-safety-factor", subject].value == pytest.approx(10.72, abs=0.005)
    for rule in ("pull", "rope-safety-factor", "pull-low-friction", "rope-weight"):
        assert found[f"governor.{rule}", subject].status == "pass"


def test_a_pull_that_needs_the_greatest_friction_does_not_conform():
    design = {"travel": "21 m", "safety_gear": GEAR, "governor": GOVERNOR | {"tension_weight": "20 kg"}}
    found = results(design, ["governor"])
    assert found["governor.pull", "governor"].status == "pass"
    assert found["governor.pull-low-friction", "governor"].status == "fail"


def rail_stress(**car):
    plan = {"width": "1.1 m", "depth": "1.4 m", "centre": {"x": "100 mm", "y": "0 mm"}}
    rails = {"car": {"profile": "T89/B", "count": 2, "bracket_spacing": "2.5 m", "shoe_spacing": "3 m"}}
    design = {"rated_load": "630 kg", "travel": "12 m", "safety_gear": GEAR, "rails": rails, "car": plan | car}
    found = results(
        design, ["rail.bending"], **{"rails.car.tensile_strength": "440 MPa", "rails.car.elongation": "15 %"}
    )
    return found["rail.bending", "rails.car"].value


def test_the_parts_load_the_rails_as_their_mass_and_centre_would_and_the_worse_centre_counts():
    """x = (500 * 100 + 100 * 850) / 800 = 168.75 mm; y = 100 * 200 / 800 = 25 mm."""
    parts = {
        "body": {"mass": "500 kg"},
        "frame": {"mass": "200 kg", "x": "0 mm"},
        "door": {"mass": "100 kg", "x": "850 mm", "y": "200 mm"},
    }
    derived = rail_stress(parts=parts)
    assert derived == pytest.approx(rail_stress(mass="800 kg", mass_centre={"x": "168.75 mm", "y": "25 mm"}))
    assert rail_stress(parts=parts, mass_centre={"x": "130 mm"}) == pytest.approx(derived)
    assert rail_stress(parts=parts, mass_centre={"x": "200 mm"}) > derived
