"""The names of format 1 stay, and so does the meaning of what users wrote with names of their own.

The files in format-1-additions ran on the release, which gave the results that are expected here. Never edit them.
"""

import json
from pathlib import Path

import pytest

import checker
from checker.expressions.types import Choice, Solved, Truth, in_unit
from checker.rulebook.cache import load_rulebook
from checker.rulebook.names import as_written
from checker.rulebook.released import released, released_for

HERE = Path(__file__).parent
ADDED = HERE / "format-1-additions"
RULES, LIFT = ADDED / "clashing-rules.yaml", ADDED / "clashing-lift.yaml"
KINDS = ("assembly", "traction_lift", "stairlift", "rope_hoist", "scissor_lift")
TYPES = {"flag": Truth, "choice": Choice, "solved": Solved}
CLASHES = {
    "design_load": 9,
    "rope_mass": 14,
    "rail.top_force": 22,
    "counterweight.carried_mass": 26,
    "machine.rail_share": 30,
    "scissor_arm_swing": 35,
    "wall_tests": 44,
    "car_light": 44,
    "pit.depth": 53,
    "steel_density": 70,
    "roof_area": 81,
}


def listed(name):
    return [line.split() for line in (HERE / name).read_text("utf-8").splitlines()[1:]]


def outcomes(report):
    return {(result.rule, result.subject): (result.status, result.value, result.limit) for result in report.results}


@pytest.mark.parametrize("kind", KINDS)
def test_every_released_quantity_keeps_its_name_and_dimension(kind):
    book, changed = load_rulebook(kind), []
    for name, unit, *kinds in listed("format-1-quantities.txt"):
        if kind in kinds or not kinds:
            found = book.types.get(pattern := tuple(name.split(".")))
            is_same = isinstance(found, TYPES[unit]) if unit in TYPES else found == in_unit("" if unit == "1" else unit)
            if not is_same or pattern not in released_for(kind).names:
                changed.append(name)
    assert changed == []


@pytest.mark.parametrize("kind", KINDS)
def test_every_released_field_and_table_keeps_its_name(kind):
    book, names = load_rulebook(kind), released_for(kind)
    assert names.names.keys() - book.schema.keys() - book.quantities.keys() == set()
    assert names.tables - book.tables.keys() == set()


def test_the_product_protects_exactly_the_released_rule_ids():
    assert released().rules == {rule for rule, *_ in listed("format-1-rules.txt")}


def test_the_released_house_rules_load(liftcheck):
    run = liftcheck("test-rules", ADDED / "house-rules")
    assert (run.exit_code, run.stdout, run.stderr) == (0, "15 passed, 0 failed\n", "")  # 5 examples under 3 editions


def test_a_released_catalog_loads():
    design = {"kind": "assembly", "members": {"a": {"section": "Acme Z100"}, "b": {"section": "ROD 12"}}}
    report = checker.check(design, catalogs=ADDED / "catalogs")
    values = report.provenance.design.values
    assert values["members", "a", "section", "area"] == pytest.approx(6.2e-4)
    assert values["members", "b", "section", "depth"] == pytest.approx(0.012)
    assert report.notices == ()


def test_examples_mean_the_users_names(liftcheck):
    run = liftcheck("test-rules", RULES)
    assert (run.exit_code, run.stdout) == (0, "21 passed, 0 failed\n")  # 7 examples under 3 editions
    assert len(run.stderr.splitlines()) == len(CLASHES)


def test_rules_formulas_claims_and_waivers_mean_the_users_names():
    report = checker.check(LIFT, rules=RULES)
    found = outcomes(report)
    # design_load = 2 * 630 = 1260 kg, and the table gives 5 kg/m * 18 m = 90 kg.
    assert found["pit.depth", "rated_load"] == ("waived", pytest.approx(0.75 * 1260 + 90), 900)
    assert found["house.rail-force", "rails.car"] == ("pass", pytest.approx(1260 * 9.81), 20_000)
    assert found["house.carried-mass", "car"] == ("pass", 800 + 5000, 7 * 500 * 2)
    assert found["buffer.stroke", "buffers.counterweight"][:2] == ("fail", pytest.approx(1260 * 9.81 / 100 / 1000))
    claims = [(claim.name, claim.status) for claim in report.claims]
    assert claims == [("design_load", "agrees"), ("rails.car.top_force", "agrees"), ("pit.depth", "agrees")]


@pytest.mark.parametrize("overrides", [{}, {"pit.depth": "900 mm", "machine.rail_share": "30 %"}])
def test_the_users_names_change_none_of_our_results(root, overrides):
    design = root / "fixtures/passenger-lift-630.yaml"
    alone = outcomes(checker.check(design, overrides=overrides))
    alone["pit.depth-liftcheck", "pit"] = alone.pop(("pit.depth", "pit"))
    beside = outcomes(checker.check(design, overrides=overrides, rules=RULES))
    assert {check: beside[check] for check in alone} == alone
    assert beside["house.carried-mass", "car"][2] == 7000  # not the field's 30 %


def test_our_rule_is_selected_and_waived_by_its_own_id(root):
    def statuses(waived, **options):
        changes = {"pit.depth": "900 mm", "waivers.one.rule": waived, "waivers.one.reason": "Accepted"}
        report = checker.check(root / "fixtures/passenger-lift-630.yaml", overrides=changes, rules=RULES, **options)
        return {result.rule: result.status for result in report.results if result.rule.startswith("pit.depth")}

    assert statuses("pit.depth", select="pit") == {"pit.depth": "waived", "pit.depth-liftcheck": "fail"}
    assert statuses("pit.depth-liftcheck") == {"pit.depth": "fail", "pit.depth-liftcheck": "waived"}
    assert statuses("pit.depth", ignore="pit.depth") == {"pit.depth-liftcheck": "fail"}


@pytest.mark.parametrize(("language", "words"), [("en", "also uses this name"), ("es", "también usa este nombre")])
def test_each_clash_is_noticed_once_in_a_run(liftcheck, buffer_file, language, words):
    designs = [buffer_file(name=name) for name in ("a.yaml", "b.yaml")]
    run = liftcheck("check", *designs, "--rules", RULES, "--lang", language)
    places = [tuple(line.split(": ")[1:3]) for line in run.stderr.splitlines()]
    assert sorted(places) == sorted((f"{RULES}:{line}", name) for name, line in CLASHES.items())
    assert words in run.stderr


def test_a_designs_loop_variable_needs_no_added_file(buffer_file):
    design = buffer_file("= 2 * max(design_load.stroke for design_load in buffers.counterweight)")
    report = checker.check(design, select="buffer.stroke")
    assert outcomes(report)["buffer.stroke", "buffers.car"][1] == pytest.approx(2 * 0.150)
    assert report.notices[0].startswith(f"{design}:8: design_load: ")
    with pytest.raises(checker.DesignError, match="already names something"):
        checker.check(buffer_file("= max(travel.stroke for travel in buffers.counterweight)"))


def test_a_sweep_reads_the_users_names(liftcheck, tmp_path):
    options = ["--select", "buffer.stroke", "--vary", "rated_load=630kg,700kg", "-o", tmp_path / "sweep.csv"]
    assert liftcheck("sweep", LIFT, "--rules", RULES, *options).exit_code == 0
    # The stroke is 2 * load * g / (100 N/mm): 123.6 mm and 137.3 mm, where 135 mm are needed.
    rows = (tmp_path / "sweep.csv").read_text("utf-8").splitlines()[1:]
    assert ["does not conform" in row for row in rows] == [True, False]


@pytest.mark.parametrize("name", ["goods-lift-640", "stair-platform", "workshop-hoist-500", "scissor-lift"])
def test_a_user_can_take_every_later_name_at_once(name, tmp_path):
    design = HERE / "format-1" / f"{name}.yaml"
    alone = checker.check(design)
    book, names = load_rulebook(alone.kind), released_for(alone.kind).names
    later = [path for path in {**book.schema, **book.quantities} if path not in names]
    taken = [as_written(path, book) for path in later if path[-1] != "*" and (not path[1:] or path[:-1] in names)]
    quantities = {".".join(path): {"title": {"en": "Trial"}, "formula": "1"} for path in taken}
    (tmp_path / "all.yaml").write_text(json.dumps({"format": 1, "kinds": [alone.kind], "quantities": quantities}))
    beside = checker.check(design, rules=tmp_path / "all.yaml")
    assert outcomes(beside) == outcomes(alone)
    assert sum("also uses this name" in notice for notice in beside.notices) == len(quantities) > 100
