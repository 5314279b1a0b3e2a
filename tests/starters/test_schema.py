import json
from functools import cache
from pathlib import Path

import pytest
from click.testing import CliRunner
from jsonschema.validators import validator_for
from ruamel.yaml import YAML

from checker.cli import main
from checker.model.kinds import KINDS

ROOT = Path(__file__).parents[2]
FIXTURES = sorted(ROOT.glob("fixtures/*.yaml"))
as_an_editor_reads = YAML(typ="safe").load  # YAML 1.2


@cache
def validator(*words):
    schema = json.loads(CliRunner().invoke(main, ["schema", *words], catch_exceptions=False).stdout)
    return validator_for(schema)(schema)


def faults(data, *words):
    return [(fault.json_path, fault.message[:200]) for fault in validator(*words).iter_errors(data)]


def undescribed(node):
    if isinstance(node, dict):
        for name, inner in node.get("properties", {}).items():
            if isinstance(inner, dict) and "description" not in inner and inner.keys() != {"$ref"}:
                yield name
    for inner in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from undescribed(inner)


@pytest.mark.parametrize("words", [("--kind", "rope_hoist"), ("rules",), ("catalog",), ("results",)])
def test_the_schema_is_valid_and_described(words):
    checked = validator(*words)
    checked.check_schema(checked.schema)
    assert list(undescribed(checked.schema)) == []


@pytest.mark.parametrize("file", FIXTURES, ids=lambda file: file.stem)
def test_fixtures_and_their_reports_validate(liftcheck, file):
    design = as_an_editor_reads(file)
    assert faults(design) == faults(design, "--kind", design["kind"]) == []
    report = json.loads(liftcheck("check", file, "--format", "json").stdout)
    report["designs"][0]["results"] = report["designs"][0]["results"][::10]  # all of them take seconds
    assert faults(report, "results") == []


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("option", ["--all", "--example"])
def test_starters_validate(liftcheck, kind, option):
    assert faults(as_an_editor_reads(liftcheck("new", kind, option).stdout)) == []


@pytest.mark.parametrize(
    ("folder", "subject"), [pytest.param("rules", "rules", marks=pytest.mark.slow), ("catalogs", "catalog")]
)
def test_rule_files_and_catalogs_validate(folder, subject):
    found = {file.name: faults(as_an_editor_reads(file), subject) for file in (ROOT / folder).rglob("*.yaml")}
    assert len(found) > 20
    assert {name: each for name, each in found.items() if each} == {}


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        ("car: {mass: 800 kg}", "car: {mas: 800 kg}"),
        ("travel: 18 m", "moving_mass: 18 kg"),
        ("use: passenger", "use: people"),
        ("rated_load: 630kg", "rated_load: 630"),
        ("rated_load: 1 250 kg", "rated_load: 1 250"),
        ("rated_speed: 1,6 m/s", "rated_speed: 1,6"),
        ("rated_load: 2.1e3 kg", "rated_load: '2.1e3'"),
        ("rated_load: = 2 * car.mass", "rated_load: heavy"),
        ("suspension: {count: 5}", "suspension: {count: 5.5}"),
        ("brake: none", "car: none"),
        ("rails: {car: {profile: T89/B}}", "rails: {cab: {profile: T89/B}}"),
        ("members: {beam: {supports: pinned}}", "members: {beam: {supports: glued}}"),
        ("standards: [en81-1:1998]", "standards: [en81-40:2020]"),
    ],
)
def test_a_slip_is_marked(good, bad):
    assert not faults(as_an_editor_reads(f"kind: traction_lift\n{good}"))
    assert faults(as_an_editor_reads(f"kind: traction_lift\n{bad}"))


def test_descriptions_give_the_unit_in_either_language():
    english, spanish = (
        validator("--kind", "traction_lift", "--lang", lang).schema["properties"]["rated_speed"]["description"]
        for lang in ("en", "es")
    )
    assert english == "Speed of the car (0.01 to 25 m/s)"
    assert "cabina" in spanish
    assert "25 m/s" in spanish


def test_only_a_design_has_a_kind(liftcheck):
    assert liftcheck("schema", "rules", "--kind", "stairlift").exit_code == 2
