"""A user's name that is a later name of ours. Where we have none of a sort yet, a released one stands in for it."""

from copy import deepcopy

import pytest
import yaml

import checker
from checker.rulebook import released
from checker.rulebook.cache import load_catalogs, load_rulebook

LIFT = {"kind": "traction_lift", "standards": ["en81-20:2020"], "rated_load": "630 kg"}
TITLE = {"en": "Trial"}
CITED = {"confirmed": "primary"}
ROWS = """format: 1
catalog: sections
title: Acme
source: Acme
confirmed: primary
columns: {designation: ~, shape: ~, depth: mm}
rows:
"""


@pytest.fixture
def release(monkeypatch):
    """The list of released names, for a test to take names out of."""
    data = deepcopy(released._data())
    monkeypatch.setattr(released, "_data", lambda: data)
    for cached in (released.released, released.released_for):
        cached.cache_clear()
    yield data
    for cached in (released.released, released.released_for):
        cached.cache_clear()


@pytest.fixture
def house(tmp_path):
    def write(**sections):
        (tmp_path / "own.yaml").write_text(yaml.safe_dump({"format": 1, "kinds": ["traction_lift"], **sections}))
        return tmp_path / "own.yaml"

    return write


def quantity(formula, unit=""):
    return {"title": TITLE, "unit": unit, "formula": formula}


def test_a_table(release, house, rule):
    name = release["kinds"]["traction_lift"]["tables"].pop()
    table = {
        "title": TITLE,
        "source": "x",
        "takes": "",
        "gives": "",
        "interpolation": "linear",
        "rows": [[0, 0], [2, 6]],
    }
    file = house(tables={name: table}, rules=[rule(f"{name}(1) <= 2", subject="car")])
    (result,) = checker.check(LIFT, select="trial", rules=file).results
    assert (result.status, result.value) == ("fail", 3)
    assert load_rulebook("traction_lift", [file]).tables[name] == load_rulebook("traction_lift").tables[name]


def test_a_source_id_and_a_document(release, house, rule):
    del release["sources"]["en81-20:2020"], release["sources"]["en81-1:1998"]
    own = rule("rated_load <= 1 t", cites={"en81-20:2020": CITED})
    document = load_rulebook("traction_lift").sources["en81-1:1998"].document
    file = house(sources={"en81-20:2020": {"document": document}}, rules=[own])
    # The user's source is no edition, so its rule runs under every edition. Our edition keeps its rules.
    report = checker.check(LIFT, "en81-1:1985", "trial", rules=file)
    assert [(result.status, result.source.document) for result in report.results] == [("pass", document)]
    assert ["en81-20:2020-user" in report.notices[0], "this document too" in report.notices[1]] == [True, True]
    assert len(checker.check(LIFT, rules=file).results) == len(checker.check(LIFT).results) + 1


def test_a_symbol(release, house):
    release["every_kind"]["names"][""]["g"] = ""
    book = load_rulebook("traction_lift", [house(symbols={"g": "G"})])
    assert (book.symbols["g",], [notice.name for notice in book.user_names.notices]) == ("G", ["g"])


def test_a_designation_and_a_template(release, tmp_path):
    sections = release["designations"]["sections"]
    sections[:] = [key for key in sections if key != "upn120" and not key.startswith("round")]
    (tmp_path / "a.yaml").write_text(ROWS + "  - [upn 120, other, 99]\n  - [ROUND 20, round_bar, 19]\n")
    catalogs = load_catalogs([tmp_path])
    depths = [catalogs.properties("sections", name)["depth"] for name in ("UPN 120", "ROUND 20", "ROUND 30")]
    assert depths == ["99 mm", "19 mm", "30 mm"]
    notices = checker.check({"kind": "assembly"}, catalogs=tmp_path).notices
    assert [notice.split(": ")[:2] for notice in notices] == [
        [f"{tmp_path / 'a.yaml'}:8", "upn 120"],
        [f"{tmp_path / 'a.yaml'}:9", "ROUND 20"],
    ]


def test_a_rule_id_in_a_file_for_another_kind(house, rule):
    own = rule("required_factor >= 1", id="pit.depth", cites={"own": CITED})
    file = house(kinds=["assembly"], rules=[own])
    assert "pit.depth-liftcheck" in load_rulebook("traction_lift", [file]).rules
    assert "pit.depth-liftcheck" in checker.check(LIFT, rules=file).notices[0]


def test_the_suffix_takes_no_other_name_of_the_user(house, rule):
    quantities = {"design_load": quantity("2"), "design_load_user": quantity("3")}
    file = house(quantities=quantities, rules=[rule("design_load^design_load_user >= 9", subject="car")])
    assert checker.check(LIFT, select="trial", rules=file).results[0].value == 2**3


def test_later_names_that_the_user_does_not_define_are_ours(house, rule):
    own = rule("design_load >= rated_load", worst_of="wall_test in wall_tests", subject="car")
    report = checker.check(LIFT, select="trial", rules=house(rules=[own]))
    assert (report.results[0].value, report.notices) == (630, ())


def test_a_later_field_still_takes_no_assumption(house):
    with pytest.raises(checker.RuleError, match="cannot supply a field"):
        load_rulebook("traction_lift", [house(assumptions={"machine.rail_share": "0 %"})])


def test_a_fault_in_a_renamed_formula_has_its_line(house):
    file = house(quantities={"design_load": quantity("travel", "kg")})
    with pytest.raises(checker.RuleError) as refused:
        load_rulebook("traction_lift", [file])
    (problem,) = refused.value.problems
    assert (problem.field, file.read_text().splitlines()[problem.line - 1].strip()) == (
        "quantities.design_load.formula",
        "formula: travel",
    )


def test_a_later_kind_has_the_names_that_every_kind_had():
    names = released.released_for("later_kind").names
    assert [("g",) in names, ("rope_safety_factor",) in names] == [True, False]


def test_a_loop_over_a_group_of_sections_reads_the_users_quantity(release, house, rule):
    del release["kinds"]["traction_lift"]["names"]["governor"]["tripping_speed"]
    own = rule("each.tripping_speed <= 5 m/s", for_each="each in governors")
    file = house(quantities={"governor.tripping_speed": quantity("9 m/s", "m/s")}, rules=[own])
    stated = {"governor.tripping_speed": "1.4 m/s", "counterweight.governor.tripping_speed": "1.5 m/s"}
    results = checker.check(LIFT, select="trial", overrides=stated, rules=file).results
    assert {result.subject: result.value for result in results} == {"governor": 9, "counterweight.governor": 1.5}
