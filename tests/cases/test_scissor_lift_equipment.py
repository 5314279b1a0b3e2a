"""Speed, hydraulics, stability, gaps and tests of a mobile three-stage scissor lift for 200 kg.

The design is from a 2019 thesis of the Escuela Politécnica Nacional, Quito. See tests/workings/scissor_lift.py.
"""

import pytest

import checker
from tests.workings import G, elements, worked
from tests.workings import scissor_lift as working

LIFT = {
    "kind": "scissor_lift",
    "standards": ["en1570-1:2011"],
    "rated_load": "200 kg",
    "platform": {
        "length": "1.8 m",
        "width": "1 m",
        "mass": "30 kg",
        "overhang": "0.1 m",
        "deck_height": "0 m",
        "load_offset": "0.3 m",
    },
    "scissors": {
        "stages": 3,
        "frames": 2,
        "arm_length": "1.6 m",
        "arm_mass": "6.3 kg",
        "arm_gap": "10 mm",
        "lowered_height": "0.8 m",
        "raised_height": "3.3 m",
        "dynamic_factor": 1,
    },
    "arms": {
        name: {"stage": index // 2 + 1, "lower_end": "roller_side" if index % 2 else "fixed_side"}
        for index, name in enumerate(["AB", "CD", "DE", "BF", "FG", "EH"])
    },
    "cylinder": {
        "count": 1,
        "foot": {"fixed_to": "base", "at": "0 m", "offset": "0 m"},
        "head": {"fixed_to": "arm", "arm": "DE", "at": "1.06667 m", "offset": "0 m"},
    },
    "operation": {"use": "goods", "drive": "hand", "operating_force": "236 N", "rod_speed_raising": "0.02 m/s"},
    "base": {"mounting": "mobile", "castor_rating": "200 kg", "height": "0.2 m"},
    "tests": {"static_load": "200 kg", "dynamic_load": "200 kg"},
}
# The thesis states none of these.
BASE = {
    "base__length": "1.8 m",
    "base__width": "1 m",
    "base__machine_mass": "200 kg",
    "base__mass_offset_along": "0 m",
    "base__platform_offset_along": "0 m",
    "base__slope": "0 deg",
    "base__wind_pressure": "0 Pa",
}
ROD = {"hydraulics__rod_bore": "0 mm", "hydraulics__rod_yield_strength": "355 MPa"}


def near(value):
    return pytest.approx(value, rel=0.01)


@pytest.fixture(scope="module")
def lift(audit):
    return audit(LIFT)


def test_the_peak_speed_is_within_the_scope(lift):
    result = lift.result("scissor.raising-speed")
    assert (result.status, result.value) == (
        "pass",
        near(worked(0.110, 0.02 * working.rise_per_stroke(working.LOWEST))),
    )


@pytest.mark.parametrize(
    ("rule", "field"),
    [
        ("scissor.lowering-speed", "operation.rod_speed_lowering"),
        ("scissor-rod.buckling", "hydraulics"),
        ("scissor-hydraulics.proof-pressure", "hydraulics"),
        ("scissor-hydraulics.relief-valve", "hydraulics"),
        ("scissor-hydraulics.burst-valve", "hydraulics"),
        ("scissor.overturning", "base.width"),
        ("scissor.castor-load", "base.machine_mass"),
    ],
)
def test_what_the_thesis_omits_is_missing(lift, rule, field):
    result = lift.result(rule)
    assert result.status == "missing"
    assert any(name.startswith(field) for name in result.missing)


@pytest.mark.parametrize(
    ("rule", "severity", "value", "limit"),
    [
        ("scissor.operating-force", "advisory", 236, 200),
        ("scissor.arm-gap", "requirement", 0.010, 0.030),
        ("scissor.static-test", "requirement", 200, 1.5 * 200),
        ("scissor.dynamic-test", "requirement", 200, 1.1 * 200),
    ],
)
def test_what_fails(lift, rule, severity, value, limit):
    result = lift.result(rule)
    assert (result.status, result.severity, result.value, result.limit) == ("fail", severity, near(value), near(limit))


@pytest.mark.parametrize(("diameter", "status"), [("30.6 mm", "pass"), ("30.5 mm", "fail")])
def test_the_least_rod_is_set_by_the_raised_position(audit, diameter, status):
    result = audit(LIFT, hydraulics__rod_diameter=diameter, **ROD).result("scissor-rod.buckling-margin")
    assert 0.0305 < working.LEAST_ROD < 0.0306
    assert result.status == status


@pytest.mark.parametrize(
    ("load", "force"),
    [
        ("200 kg", worked(14_462.5, working.cylinder_force(200))),
        ("300 kg", worked(19_863, working.cylinder_force(300))),
    ],
)
def test_the_pressure_follows_the_rated_load(audit, load, force):
    lift = audit(LIFT, rated_load=load, hydraulics__bore="50 mm", hydraulics__relief_valve__setting="90 bar")
    assert lift.result("scissor-hydraulics.relief-setting-min").limit == near(force / elements.round_area(0.05))


def test_the_empty_table_is_the_least_stable(audit):
    # The machine's 200 kg at half the track, against a push of a tenth of the rated load at a height of 3.5 m.
    ratio = worked(1.43, 200 * G * 0.5 / (0.1 * 200 * G * 3.5))
    result = audit(LIFT, **BASE).result("scissor.stability-margin")
    assert (result.status, 1.3 * result.limit / result.value) == ("pass", near(ratio))


@pytest.mark.parametrize(("mass", "status"), [("400 kg", "pass"), ("401 kg", "fail")])
def test_three_castors_carry_a_machine_of_400_kg(audit, mass, status):
    assert audit(LIFT, base__machine_mass=mass).result("scissor.castors-uneven-floor").status == status


@pytest.mark.parametrize(
    ("hydraulics", "fault"),
    [
        ({"bore": "40 mm", "rod_diameter": "41 mm"}, "wider than the bore"),
        ({"rod_diameter": "40 mm", "rod_bore": "40 mm"}, "no wall"),
    ],
)
def test_diameters_that_cannot_nest_are_refused(hydraulics, fault):
    with pytest.raises(checker.DesignError, match=fault):
        checker.check(LIFT | {"hydraulics": hydraulics})
