"""A sweep is only as good as its agreement with `check`, which judges each variant here on its own."""

import os
import random
from itertools import product
from pathlib import Path

import numpy as np
import pytest
import yaml

import checker
from checker.engine.statuses import STATUSES
from checker.model.fields.schema import pattern_of
from checker.run.prepare import prepare
from checker.units import read_unit
from tests.stages import in_stages

FIXTURES = Path(__file__).parents[2] / "fixtures"
ROUNDS = int(os.environ.get("SWEEP_ROUNDS", "2"))
LARGE = ("scissor-lift", "workshop-hoist-500", "goods-lift-640", "stair-platform")
LIFT = FIXTURES / "passenger-lift-630.yaml"


def compare(design, vary, **options):
    """Assert that every variant agrees with its check. Gives the verdicts and the statuses that came up."""
    swept, seen = checker.sweep(design, vary, **options), set()
    overrides = options.pop("overrides", {})
    for block in swept.blocks():
        statuses = [np.broadcast_to(outcome.status, block.shape) for outcome in block.outcomes]
        for lane, variant in zip(product(*map(range, block.shape)), swept.variants_in(block), strict=True):
            seen.add(variant.verdict)
            try:
                report = checker.check(design, overrides=overrides | variant.values, **options)
            except checker.DesignError as refusal:
                refused = refusal
            else:
                refused = None
            if refused:
                assert (variant.verdict, variant.rule) == ("invalid", None), (variant, refused)
                continue
            found = {
                (outcome.rule.id, outcome.subject, outcome.is_requirement, STATUSES[status[lane]])
                for outcome, status in zip(block.outcomes, statuses, strict=True)
                if status[lane]
            }
            assert variant.verdict == report.verdict, variant
            # A sweep gives nothing for a newer rule that is undecided, where a check may still show it as advice.
            counted = [each for each in report.results if each not in map(checker.Result.as_advice, report.newer_rules)]
            assert found == {(each.rule, each.subject, each.is_requirement, each.status) for each in counted}, variant
            seen |= {each.status for each in report.results}
            if variant.status in ("pass", "fail"):
                peers = [each for each in report.results if each.is_requirement and each.status == variant.status]
                worst = max((each.utilisation for each in peers if each.utilisation is not None), default=None)
                assert variant.utilisation == pytest.approx(worst), variant
                assert (variant.rule, variant.subject) in {
                    (each.rule, each.subject) for each in peers if each.utilisation == pytest.approx(worst)
                }
    return seen


def values_for(path, job, chance):
    field, present = job.book.schema[pattern_of(path, job.book.schema)], job.design.values.get(path)
    if field.catalog:
        parts = [key for table in job.catalogs.tables(field.catalog) for key in table.rows if "{" not in key]
        return chance.sample(parts, min(2, len(parts)))
    if field.kind == "number":
        usual = present if present and present == present else (field.low + field.high) / 20
        numbers = [
            min(max(usual * chance.choice([0.1, 0.5, 1, 1, 2, 8]) * chance.uniform(0.8, 1.2), field.low), field.high)
            for _ in "ab"
        ]
        if field.whole:
            return [round(number) for number in numbers]
        return [f"{read_unit(field.unit).from_si(number):.9e} {field.unit}" for number in numbers]
    if field.kind == "choice":
        return chance.sample(field.options, min(2, len(field.options)))
    return ["true", "false"] if field.kind == "flag" else ["none"] if field.removable else []


def random_case(fixture, chance):
    job = prepare(fixture)
    stated = [path for path in job.design.values if path and path[0] not in ("format", "kind", "decimal_mark")]
    unstated = [
        (*section, pattern[-1])
        for section in stated
        for own in [pattern_of(section, job.book.schema)]
        if job.book.schema[own].kind == "section"
        for pattern in job.book.schema
        if pattern[:-1] == own
    ]
    # Neighbours meet in the same rules and validators, which fields taken at random seldom do.
    first = chance.choice(stated)
    near = [path for path in stated if path[0] == first[0]]
    duty = [path for path in stated if len(path) == 1]
    paths, vary = [], {}
    for path in (chance.choice(pool) for pool in (near, chance.choice([near, unstated]), duty, stated, stated, stated)):
        is_apart = all(path[: len(other)] != other[: len(path)] for other in paths)
        if is_apart and len(paths) < 3 and (values := values_for(path, job, chance)):
            paths.append(path)
            vary[".".join(path)] = values
    options = {"strict": chance.random() < 0.3}
    if editions := list(job.book.standards):
        options["standards"] = chance.sample(editions, min(len(editions), chance.choice([1, 1, 2])))
    gap = chance.choice([path for path in stated if isinstance(job.design.values[path], float)])
    if job.design.origin_of(gap) == "design" and all(gap[0] != path[0] for path in paths):
        options["overrides"] = {".".join(gap): None}
    return vary, options


@pytest.mark.parametrize("fixture", in_stages("passenger-lift-630", "lifting-table", "two-fall-hoist"))
def test_random_variants_of_every_machine(fixture):
    chance, compared = random.Random(fixture.stem), 0
    rounds = (ROUNDS + 1) // 2 if fixture.stem in LARGE else ROUNDS
    for _ in range(4 * ROUNDS):
        vary, options = random_case(fixture, chance)
        try:
            checker.sweep(fixture, vary, **options)
        except checker.DesignError:  # such as a part that suits no field of this design
            continue
        compare(fixture, vary, **options)
        if (compared := compared + 1) == rounds:
            break
    assert compared == rounds


def test_on_the_limit(buffer_file):
    # 0.135 v^2 is 345.6 mm at 1.6 m/s, which floating point misses.
    vary = {"rated_speed": "1;1,6 m/s", "buffers.car.stroke": "134.99,135,345.59,345.6 mm"}
    compare(buffer_file(), vary)
    only = {"select": "buffer.stroke", "overrides": {"buffers.counterweight.stroke": "400 mm"}}
    verdicts = [variant.verdict == "conforms" for variant in checker.sweep(buffer_file(), vary, **only)]
    assert verdicts == [False, True, True, True, False, False, False, True]


def test_out_of_range_missing_and_refused():
    vary = {
        "sheave.groove.undercut": "70:130:3 deg",
        "sheave.groove.angle": "25;60 deg",
        "rails.car.bracket_spacing": "2;9 m",
    }
    seen = compare(LIFT, vary, overrides={"car.height": None})
    assert seen >= {"invalid", "out_of_range", "missing", "fail", "incomplete"}


def test_ropings_parts_and_absent_parts_under_three_editions():
    vary = {"suspension.roping": "1:1,2:1", "rails.car.profile": "T50/A,T89/B", "governor": "none"}
    compare(LIFT, vary, standards=list(prepare(LIFT).book.standards)[:3])
    compare(LIFT, {"rails.car.count": "2,4"}, overrides={"rails": "none"})


@pytest.mark.parametrize(
    ("vary", "invalid"),
    [
        # An ordered pair may be equal, in any unit: only 305 mm is too long, for either height.
        ({"buffers.car.stroke": "300 mm;304.8 mm;305 mm", "buffers.car.height": "12 in;304.8 mm"}, 2),
        # A strict pair may not: a coil of 50 mm cannot be wound from wire of 50 mm.
        (
            {"buffers.car.spring.wire_diameter": "50 mm", "buffers.car.spring.mean_diameter": "50 mm;51 mm"},
            1,
        ),
        # An axis brings a section with it, which only a linear buffer may have.
        ({"buffers.car.type": "linear;dissipating", "buffers.car.spring.total_coils": "5;6"}, 2),
        # A function of a choice and a number: only a single wrap of 320 deg is refused.
        ({"sheave.wrap": "single;double", "sheave.wrap_angle": "300;320 deg"}, 1),
    ],
)
def test_each_kind_of_relation(vary, invalid):
    design = {"kind": "traction_lift", "standards": ["en81-20:2020"]}
    compare(design, vary, select="buffer.stroke")
    assert checker.sweep(design, vary, select="buffer.stroke").summary.verdicts["invalid"] == invalid


def test_a_formula_that_comes_to_contradict_another_field():
    formulas = {
        "pulleys.deflector.wrap_angle": "= 180 deg - sheave.wrap_angle",
        "pulleys.deflector.wrap_below_axis": "8 deg",
        "suspension.count": "= rated_load / 126 kg",
    }
    vary = {"sheave.wrap_angle": "170,175,190 deg", "rated_load": "630;650 kg"}
    compare(LIFT, vary, overrides=formulas)
    assert checker.sweep(LIFT, vary, overrides=formulas).summary.verdicts["invalid"] == 5


@pytest.mark.parametrize(
    ("details", "waived"), [({}, 2), ({"value": "120 mm"}, 1), ({"expires": "2001-01-01"}, 0)], ids=str
)
def test_waivers(buffer_file, details, waived):
    waiver = {"rule": "buffer.stroke", "subject": "buffers.car", "reason": "Trial", **details}
    design = yaml.safe_load(buffer_file().read_text()) | {"waivers": [waiver]}
    vary = {"buffers.car.stroke": "100:140:3 mm", "buffers.counterweight.stroke": "100;150 mm"}
    compare(design, vary, select="buffer.stroke")
    summary = checker.sweep(design, vary, select="buffer.stroke").summary
    assert (summary.waived, summary.verdicts["conforms"]) == (waived, 1 + waived)


@pytest.mark.parametrize("name", ["goods-lift-640", "stair-chair"])
def test_every_failure_waived_in_designs_with_gaps(name):
    design = dict(prepare(FIXTURES / f"{name}.yaml").design.document.data)
    failures = checker.check(design, overrides={"rated_load": "2000 kg"}).nonconformities
    design["waivers"] = [{"rule": each.rule, "subject": each.subject or None, "reason": "Trial"} for each in failures]
    assert "waived" in compare(design, {"rated_load": "100:2000:3 kg"})


def test_a_part_that_claims_are_about_is_removed():
    assert "invalid" not in compare(FIXTURES / "goods-lift-640.yaml", {"members": "none"})


def test_blocks_leave_out_no_variant(monkeypatch, buffer_file):
    vary = {"rated_speed": "0.5:1:5 m/s", "buffers.car.stroke": "100:140:3 mm"}
    whole = list(checker.sweep(buffer_file(), vary, select="buffer"))
    monkeypatch.setattr("checker.studies.sweeps.blocks.MOST_LANES", 2)
    parts = list(checker.sweep(buffer_file(), vary, select="buffer"))
    assert [each[:2] for each in parts] == [each[:2] for each in whole]
    assert len(whole) == 15
