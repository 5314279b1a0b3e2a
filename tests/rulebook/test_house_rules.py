"""A company's rules join the product's real ones, and can alter none of them."""

import shutil

import pytest
import yaml

import checker
from checker.model.kinds import KINDS
from checker.rulebook import loader
from checker.rulebook.cache import load_rulebook

LIFT = "traction_lift"
TITLE = {"en": "Trial"}
CITED = {"confirmed": "primary"}
TABLE = {"title": TITLE, "source": "x", "takes": "", "gives": "", "interpolation": "linear", "rows": [[0, 1], [1, 1]]}


def quantity(name, formula, unit=""):
    return {"quantities": {name: {"title": TITLE, "unit": unit, "formula": formula}}}


def cases(name, each):
    return {"load_cases": {name: {"each": each, "columns": {}, "cases": {"only": {"title": TITLE}}}}}


@pytest.fixture
def example(root):
    return root / "examples/house-rules"


@pytest.fixture
def house(tmp_path):
    (tmp_path / "house").mkdir()

    def write(**sections):
        content = {"format": 1, "kinds": [LIFT], **sections}
        (tmp_path / "house/own.yaml").write_text(yaml.safe_dump(content, sort_keys=False), "utf-8")
        return tmp_path / "house"

    return write


def refusal(folder, kind=LIFT):
    with pytest.raises(checker.RuleError) as refused:
        load_rulebook(kind, [folder])
    assert all(problem.file.startswith(str(folder)) and problem.cure for problem in refused.value.problems)
    return str(refused.value)


def test_the_examples_of_the_example_run(liftcheck, example):
    run = liftcheck("test-rules", example)
    assert (run.exit_code, run.stdout) == (0, "15 passed, 0 failed\n")  # 5 examples under 3 editions


def test_a_wrong_example_fails(liftcheck, example, tmp_path):
    (tmp_path / "a.yaml").write_text((example / "lifts.yaml").read_text("utf-8").replace(">= 20", ">= 19"), "utf-8")
    run = liftcheck("test-rules", tmp_path)
    assert run.exit_code == 1
    assert "house.rope-factor: expected fail, got pass" in run.stdout


def test_files_without_examples_are_no_success(liftcheck, house):
    assert liftcheck("test-rules", house(**quantity("spare", "1"))).exit_code == 1


def test_house_rules_add_results_and_change_none(root, example):
    def outcomes(**options):
        report = checker.check(root / "fixtures/passenger-lift-630.yaml", **options)
        return [(result.rule, result.subject, result.status, result.value, result.limit) for result in report.results]

    before, added = outcomes(), outcomes(rules=example)
    assert added[:-2] == before == outcomes()
    ours = next(outcome for outcome in before if outcome[0] == "rope.safety-factor")
    assert (added[-2][0], *added[-2][3:]) == ("house.rope-factor", ours[3], 20)


@pytest.mark.parametrize("kind", KINDS)
def test_a_company_cites_its_document_for_any_kind(house, rule, kind):
    own = rule("required_factor >= 3", cites={"manual": CITED})
    folder = house(kinds=[kind], sources={"manual": {"document": "Our manual"}}, rules=[own])
    design = {"kind": kind, "required_factor": 2}
    (result,) = checker.check(design, load_rulebook(kind).standards[:1], "trial", rules=folder).results
    assert (result.status, result.source.document) == ("fail", "Our manual")


@pytest.mark.parametrize(
    ("sections", "words"),
    [
        (quantity("rope_safety_factor", "99"), "already defined (rules/"),
        (quantity("g", "1 m/s2", "m/s2"), "already defined (rules/constants"),
        (quantity("travel", "1 m", "m"), "cannot supply a field"),
        (quantity("buffer.stroke", "1 m", "m"), "cannot supply a field"),
        (quantity("rails.car.slenderness", "1"), "in no section"),
        (quantity("rail", "1"), "cannot supply a field"),
        (quantity("standard", "1"), "built in"),
        ({"assumptions": {"car.mass": "1 kg"}}, "cannot supply a field"),
        ({"symbols": {"g": "G"}}, "already has the symbol g"),
        ({"tables": {"sqrt": TABLE}}, "a function"),
        ({"sources": {"en81-20:2020": {"document": "Ours"}}}, "already defined"),
        ({"sources": {"ours": {"document": "en 81-20:2020"}}}, "has this document already"),
        ({"sources": {"en81-20:2030": {"document": "Ours", "kinds": [LIFT]}}}, "cannot declare an edition"),
        (cases("rope_force", "mine"), "already names something"),
        (cases("mine", "g"), "already names something"),
        (cases("mine", "wheel"), "already names something"),
        (cases("rails", "mine"), "already"),
        ({"rules": []}, "defines nothing"),
    ],
)
def test_nothing_of_the_products_can_be_altered(house, sections, words):
    assert words in refusal(house(**sections))


def test_no_table_load_case_or_default_can_be_replaced(house):
    book = load_rulebook(LIFT)
    variable, (name, _) = next(iter(book.case_variables.items()))
    default = next(known.name for known in book.quantities.values() if known.assumed and not known.title)
    assert "already defined" in refusal(house(tables={next(iter(book.tables)): TABLE}))
    assert "already" in refusal(house(**cases(name, "mine")))
    assert "already" in refusal(house(**cases("mine", variable)))
    assert "cannot supply" in refusal(house(assumptions={default: "1"}))


@pytest.mark.parametrize("kind", [LIFT, "assembly"])
def test_a_rule_id_is_ours_for_every_kind_and_source(house, rule, kind):
    own = rule("required_factor >= 1", id="rope.safety-factor", cites={"own": CITED})
    assert "already defined (rules/" in refusal(house(kinds=[kind], rules=[own]), kind)


def test_a_rule_that_would_never_run_is_refused(house, rule):
    assert "no edition for stairlift" in refusal(house(kinds=["stairlift"], rules=[rule("g > 0 m/s2")]))
    twice = rule("travel < 9 m", cites={"own": CITED, "maker": CITED | {"require": "travel < 5 m"}})
    assert "maker would never be used" in refusal(house(rules=[twice]))


@pytest.mark.parametrize("name", ["more.yaml.txt", "more.txt", "more.yam", "more"])
def test_a_file_is_not_skipped_for_its_extension(house, example, name):
    folder = house(**quantity("spare", "1"))
    shutil.copy(example / "lifts.yaml", folder / name)
    assert "skipped for its extension" in refusal(folder)
    with pytest.raises(checker.RuleError, match="skipped for its extension"):
        checker.check({"kind": "assembly"}, catalogs=folder)


def test_capitals_and_links_are_read_and_manuals_and_backups_are_not(house, example, tmp_path):
    folder = house(**quantity("spare", "1"))
    (folder / "own.yaml").rename(folder / "OWN.YAML")
    (folder / "shared").symlink_to(example)
    (folder / "again").symlink_to(folder)
    for name in ("README.md", "lifts.yaml.bak", ".hidden.yaml"):
        shutil.copy(example / "lifts.yaml", folder / name)
    book = load_rulebook(LIFT, [folder, example])
    assert ("spare",) in book.quantities
    assert "house.rope-factor" in book.rules
    (folder / "gone.yaml").symlink_to(tmp_path / "nowhere")
    assert "cannot read" in refusal(folder)


def test_added_rules_are_linked_once_per_edit_and_ours_not_again(house, monkeypatch):
    load_rulebook(LIFT)
    read, read_file = [], loader.read_file
    monkeypatch.setattr(loader, "read_file", lambda file, name: read.append(file.name) or read_file(file, name))
    folder = house(**quantity("spare", "1"))
    assert load_rulebook(LIFT, [folder]) is load_rulebook(LIFT, [folder])
    assert ("other",) in load_rulebook(LIFT, [house(**quantity("other", "1"))]).quantities
    assert read == ["own.yaml", "own.yaml"]


@pytest.mark.parametrize("designation", ["T50/A", "t 50/a", "T{size}/A"])
def test_a_designation_of_ours_cannot_be_taken(root, tmp_path, designation):
    table = yaml.safe_load((root / "catalogs/rails.yaml").read_text("utf-8"))
    table["rows"] = [[designation, *table["rows"][0][1:]]]
    (tmp_path / "rails.yaml").write_text(yaml.safe_dump(table, sort_keys=False), "utf-8")
    with pytest.raises(checker.RuleError, match="is already in catalogs/rails"):
        checker.check({"kind": "assembly"}, catalogs=tmp_path)


def test_rules_for_other_machines_are_noticed(example):
    assert "no added rule" in checker.check({"kind": "assembly"}, rules=example).notices[0]
    assert checker.check({"kind": LIFT}, "en81-20:2020", "house", rules=example).notices == ()
