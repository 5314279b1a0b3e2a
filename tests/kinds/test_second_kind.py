"""A second kind of lift under EN 81-20, added to a copy of the project as docs/adding-a-kind.md says."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).parents[2]
TOY = Path(__file__).parent / "toy"
ENTRY = """
    "toy_lift": Kind(
        model="toy.ToyLift",
        family="lift",
        example="toy-lift",
        first_fields="rated_load car.mass ram.rated_force",
    ),"""
COMMANDS = {
    "rules": "rules --format json",
    "rules of the edition": "rules --standard en81-20:2020 --format json",
    "rules of an older edition": "rules --standard en81-1:1998 --format json",
    "coverage": "coverage --standard en81-20:2020",
    "help": "new --help",
    "new toy": "new toy_lift",
    "new traction": "new traction_lift",
    "schema": "schema design --kind toy_lift",
    "check": "check fixtures/toy-lift.yaml --format json",
    "explain own": "explain ram.force --standard en81-20:2020",
    "explain shared": "explain headroom.shoe-clearance",
    "explain for an older edition": "explain headroom.shoe-clearance --standard en81-1:1998",
    "explain a design": "explain governor.rope-diameter fixtures/toy-lift.yaml",
    "examples": "test-rules rules/en81/lift rules/en81/toy",
    "examples of one file": "test-rules rules/en81/lift/lift-scope.yaml",
}
# All commands share one process, in which the rule files are read once.
SCRIPT = """
import functools, json, sys
from click.testing import CliRunner
from checker.rulebook import loader
loader.read_rule_files = functools.cache(loader.read_rule_files)
from checker.cli import main
runs = {name: CliRunner().invoke(main, words, catch_exceptions=False) for name, words in json.load(sys.stdin).items()}
json.dump({name: (run.exit_code, run.output) for name, run in runs.items()}, sys.stdout)
"""


@pytest.fixture(scope="module")
def outputs(tmp_path_factory):
    project = tmp_path_factory.mktemp("project")
    shutil.copytree(ROOT / "checker", project / "checker", ignore=shutil.ignore_patterns("compiled"))
    for folder in ("catalogs", "fixtures", "rules/en81"):  # the rules of other machines would only take time
        shutil.copytree(ROOT / folder, project / folder)
    for file in (ROOT / "rules").glob("*.yaml"):
        shutil.copy(file, project / "rules")

    shutil.copy(TOY / "model.py", project / "checker/model/toy.py")
    registry = project / "checker/model/kinds.py"
    registry.write_text(registry.read_text("utf-8").replace("\nKINDS = {", "\nKINDS = {" + ENTRY), "utf-8")
    (project / "rules/en81/toy").mkdir()
    shutil.copy(TOY / "drive.yaml", project / "rules/en81/toy")
    shutil.copy(TOY / "example.yaml", project / "fixtures/toy-lift.yaml")

    done = subprocess.run(
        [sys.executable, "-c", SCRIPT],
        input=json.dumps(COMMANDS),
        cwd=project,
        env={**os.environ, "PYTHONPATH": str(project)},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr
    runs = json.loads(done.stdout)
    # The toy's buffer is too short, so its check exits 1.
    for name, (code, text) in runs.items():
        assert code == (1 if name == "check" else 0), f"{name}: {text}"
    return {name: text for name, (_, text) in runs.items()}


def test_every_command_sees_both_kinds(outputs):
    for listing in ("rules", "rules of the edition"):
        ids = [entry["id"] for entry in json.loads(outputs[listing])]
        assert [ids.count(rule) for rule in ("ram.force", "traction.braking", "buffer.stroke")] == [1, 1, 1]
    assert "ram.force" not in outputs["rules of an older edition"]
    assert {"ram.force", "traction.braking", "buffer.stroke"} <= set(outputs["coverage"].split())

    assert "toy_lift, traction_lift" in outputs["help"]
    assert yaml.safe_load(outputs["new toy"])["kind"] == "toy_lift"
    assert "rated_force" in outputs["new toy"]
    assert "counterweight:" not in outputs["new toy"]
    assert "counterweight:" in outputs["new traction"]
    assert '"rated_force"' in outputs["schema"]
    assert '"counterweight"' not in outputs["schema"]


def test_the_shared_rules_judge_the_new_kind(outputs):
    results = json.loads(outputs["check"])["designs"][0]["results"]
    # 0.135 s2/m * (0.5 m/s)^2 is 34 mm, so the least stroke of 65 mm governs.
    assert [
        (each["subject"], each["status"], each["limit"]) for each in results if each["rule"] == "buffer.stroke"
    ] == [("buffers.car", "fail", pytest.approx(0.065))]
    statuses = {each["rule"]: each["status"] for each in results}
    assert (statuses["ram.force"], statuses["rail.buckling"], statuses["door.gap"]) == ("pass", "missing", "missing")
    assert "traction.braking" not in statuses
    assert [each["subject"] for each in results if "counterweight" in each["subject"]] == []


def test_a_rule_is_explained_as_each_kind_has_it(outputs):
    assert "g * car.laden_mass" in outputs["explain own"]
    toy, traction = outputs["explain shared"].split("For traction_lift:")
    assert "For toy_lift:" in toy
    assert "= 0 mm" in toy
    assert "0.035 s2/m" in traction
    assert outputs["explain for an older edition"].strip() == traction.strip()
    assert "For each device in governor if" in outputs["explain a design"]
    assert "counterweight" not in outputs["explain a design"]


def test_shared_examples_run_on_each_kind(outputs):
    assert outputs["examples"].endswith(" passed, 0 failed\n")
    rules = yaml.safe_load((ROOT / "rules/en81/lift/lift-scope.yaml").read_text("utf-8"))["rules"]
    # Once for each edition that the rule cites on the traction lift, and once more on the toy.
    runs = sum(len(rule["examples"]) * (len(rule["cites"]) + 1) for rule in rules)
    assert outputs["examples of one file"] == f"{runs} passed, 0 failed\n"
