"""An invented chair on two chains, which conforms."""

from math import cos, pi, radians, sin

import pytest

import checker
from tests.workings import G, worked

CASE = "stair-chair"


@pytest.fixture(scope="module")
def chair(audit):
    return audit(CASE)


@pytest.mark.parametrize("standard", ["en81-40:2008", "en81-40:2020"])
def test_it_conforms_with_nothing_left_open(audit, standard):
    assert {result.status for result in audit(CASE, standard).report.results} == {"pass", "not_applicable"}


@pytest.mark.parametrize(("load", "code"), [("130 kg", 0), ("250 kg", 1)])
def test_the_exit_code_follows_the_load(liftcheck, root, load, code):
    assert liftcheck("check", root / "fixtures" / f"{CASE}.yaml", "--set", f"rated_load={load}").exit_code == code


@pytest.mark.parametrize(
    ("load", "weight", "force", "holding", "carrier"),
    [(130, 2035.6, 1483.1, 1362.1, 1790.3), (160, 2403.5, 1751.1, 1608.2, 2158.2)],
)
def test_design_loads(audit, load, weight, force, holding, carrier):
    slope, sprocket_radius = radians(42), 0.0127 / (2 * sin(pi / 19))
    weight, carrier = worked(weight, (45 + 1.25 * load) * G), worked(carrier, (20 + 1.25 * load) * G)
    force, holding = worked(force, weight * (sin(slope) + 0.08 * cos(slope))), worked(holding, weight * sin(slope))
    found = audit(CASE, rated_load=f"{load} kg")
    computed = {
        "overload_weight": weight, "drive_force": force, "holding_force": holding, "carrier_load": carrier,
        "holding_torque": holding * sprocket_radius, "overhang_moment": carrier * 0.3,
        "shafts.sprocket.supports.left.reaction": force / 2,
    }  # fmt: skip
    figures = {figure.name: figure.value for figure in found.report.figures}
    assert {name: figures[name] for name in computed} == pytest.approx(computed, rel=1e-3)
    assert found.result("stair-chain.safety-factor").value == pytest.approx(2 * 17800 / force, rel=1e-3)
    assert found.result("stair-motor.power").value == pytest.approx(force * 0.125 / 0.6, rel=1e-3)


def test_a_heavier_load_reaches_every_part(audit, chair):
    heavier = audit(CASE, rated_load="160 kg")
    factors = [
        result
        for result in chair.report.results
        if result.rule.startswith(("stair-strength.", "bearing.static")) and "." in result.subject
    ]
    kinds = {result.subject.split(".")[0] for result in factors}
    assert kinds >= {"members", "pins", "shafts", "keys", "bearings", "bolts", "stress_results"}
    for result in factors:
        assert heavier.result(result.rule, result.subject).value < 0.86 * result.value, (result.rule, result.subject)


def test_a_low_factor_of_its_own_does_not_lower_the_standard_s(audit):
    found = audit(CASE, required_factor=1, stress_results__seat__von_mises="150 MPa")
    assert found.result("stress-result.static-factor", "stress_results.seat").status == "pass"
    assert found.result("stair-strength.stress-result", "stress_results.seat").status == "fail"


def test_a_design_with_no_structure_does_not_pass_for_strength(audit):
    bare = {"kind": "stairlift", "standards": ["en81-40:2020"], "safety_gear": "none"}
    found = audit(bare, select=["stair-strength"], load_path_listed=True, impact_factor=2)
    assert {result.status for result in found.report.results} == {"out_of_range", "not_applicable"}


@pytest.mark.parametrize(
    ("change", "message"),
    [({"carrier_mass": "50 kg"}, "above moving_mass"), ({"rack": {"length": "5 m"}}, "a chain drive has no rack")],
)
def test_contradictions_are_refused(audit, change, message):
    with pytest.raises(checker.DesignError, match=message):
        audit(CASE, **change)
