"""Laws that hold for any design, tried on seeded variants of every fixture."""

import random

import pint
import pytest

import checker
from tests.stages import in_stages

REGISTRY = pint.UnitRegistry()
# As liftcheck spells each unit, and as pint does.
OTHER_UNITS = {
    **dict.fromkeys(("mm", "m"), ("in", "inch")),
    "in": ("cm", "cm"),
    "kg": ("lb", "pound"),
    "N": ("lbf", "lbf"),
    "kN": ("kgf", "kgf"),
    "kgf": ("daN", "daN"),
    "MPa": ("psi", "psi"),
    "GPa": ("ksi", "ksi"),
    "deg": ("rad", "radian"),
    "kW": ("hp", "hp"),
    "m/s": ("ft/min", "ft/min"),
    "kg/m": ("lb/ft", "lb/ft"),
    "s": ("min", "minute"),
}
# Results that can only get worse with more load.
LOAD_BEARING = {"rope.safety-factor", "groove.pressure", "rail.buckling", "rail.deflection", "rail.deflection-3mm"}


def by_subject(report):
    return {(result.rule, result.subject): result for result in report.results}


def test_the_same_design_in_other_units_gives_the_same_results(sample):
    converted = {
        path: f"{REGISTRY.Quantity(number, unit).m_as(OTHER_UNITS[unit][1])!r} {OTHER_UNITS[unit][0]}"
        for path, (number, unit) in sample.quantities.items()
        if unit in OTHER_UNITS
    }
    assert len(converted) > 5
    before, after = (by_subject(checker.check(sample.data, overrides=changes)) for changes in ({}, converted))
    assert {key: result.status for key, result in after.items()} == {key: each.status for key, each in before.items()}
    for key, result in before.items():
        assert (after[key].value or 0) == pytest.approx(result.value or 0, rel=1e-6), key
        assert (after[key].limit or 0) == pytest.approx(result.limit or 0, rel=1e-6), key


@pytest.mark.parametrize("standard", ["en81-1:1985", "en81-1:1998", "en81-20:2020"])
@pytest.mark.parametrize("seed", range(8))
def test_more_load_never_raises_a_safety_factor(root, standard, seed):
    draw = random.Random(seed)
    lift = {
        "car.mass": f"{draw.uniform(400, 3000):.0f} kg",
        "travel": f"{draw.uniform(3, 60):.1f} m",
        "suspension.roping": draw.choice(["1:1", "2:1"]),
        "suspension.count": draw.randint(2, 8),
        "safety_gear.type": draw.choice(["progressive", "instantaneous", "captive_roller"]),
    }
    design = root / "fixtures" / "core-lift-630.yaml"
    lighter, heavier = (
        by_subject(checker.check(design, standard, LOAD_BEARING, overrides=lift | {"rated_load": f"{load} kg"}))
        for load in sorted(draw.sample(range(100, 4000), 2))
    )
    assert heavier["rope.safety-factor", "suspension"].value < lighter["rope.safety-factor", "suspension"].value
    for key, result in lighter.items():
        assert (heavier[key].utilisation or 0) >= (result.utilisation or 0), key


def spoiled(sample, draw):
    """The design with some figures changed and some answers reversed, so that many rules fail."""
    changes = {path: "false" for path, value in sample.values.items() if value == "true" and draw.random() < 0.4}
    for path, (number, unit) in sample.quantities.items():
        if draw.random() < 0.4:
            changes[path] = f"{number * draw.choice([0.6, 0.8, 1.3, 1.7]):.6g} {unit}"
    while True:
        try:
            return changes, checker.check(sample.data, overrides=changes)
        except checker.DesignError as refused:
            at_fault = tuple(problem.field.removeprefix("--set ") for problem in refused.problems)
            kept = {path: value for path, value in changes.items() if not path.startswith(at_fault)}
            changes = kept if kept != changes else dict(list(changes.items())[::2][:-1])


def is_failed_requirement(result):
    """Not a contradiction between two inputs, which rightly ends when either of them is removed."""
    return result.status == "fail" and result.source.document != "Consistency of the design"


@pytest.mark.parametrize("sample", in_stages("passenger-lift-630", "stair-chair"), indirect=True)
@pytest.mark.parametrize("seed", range(2))
def test_removing_an_input_never_turns_a_failure_into_a_pass_unless_an_assumption_is_reported(sample, seed):
    draw = random.Random(seed)
    for _ in range(5):  # a draw may spoil nothing that the model accepts
        changes, report = spoiled(sample, draw)
        if failures := {key: result for key, result in by_subject(report).items() if is_failed_requirement(result)}:
            break
    assumed = {assumption.name for assumption in report.assumptions}
    assert failures
    paths = sorted({given.name for result in failures.values() for given in result.inputs} & set(sample.values))
    assert paths
    # A machine is above unless the design says otherwise, and the depth of a machine above is rightly refused.
    needed = {"machine.position"} if "machine.depth_below_pulleys" in sample.values else set()
    for path in (path for path in paths if path not in needed):
        rules = {rule for (rule, _), result in failures.items() if path in {given.name for given in result.inputs}}
        # A partial design is checked as far as it goes, so a refusal here fails the test.
        without = checker.check(sample.data, select=rules, overrides=changes | {path: None})
        newly_assumed = {assumption.name for assumption in without.assumptions} - assumed
        for key, result in by_subject(without).items():
            if key in failures and result.status == "pass":
                # The removed input is now derived, read from a catalog or assumed, and the trace shows that.
                # Otherwise the pass must rest on a new assumption that takes its place.
                rests_on = {each.name for each in result.steps + result.inputs}
                assert path in rests_on | newly_assumed or rests_on & newly_assumed, (path, key)
