"""These run a copy of the package, so that its rules and code can be edited."""

import json
import shutil
import subprocess
import sys

import pytest

from checker.rulebook import cache

PROBE = """
import json, sys
from checker.cli import main
try:
    main(["check", "lift.yaml", "--format", "json"])
finally:
    print(json.dumps(sorted({"jsonschema", "tabulate"} & set(sys.modules))))
"""


@pytest.fixture
def run_copy(root, tmp_path, only_rules, rule, lift_file):
    shutil.copytree(root / "checker", tmp_path / "checker", ignore=shutil.ignore_patterns("compiled"))
    shutil.copytree(root / "catalogs", tmp_path / "catalogs")
    only_rules(rule("rails.car.profile.area >= 4 cm2")).parent.rename(tmp_path / "rules")
    lift_file("rails: {car: {profile: T50/A}}")

    def run():
        done = subprocess.run([sys.executable, "-c", PROBE], cwd=tmp_path, capture_output=True, text=True)
        assert not done.stderr
        return done.returncode, json.loads(done.stdout.splitlines()[-1])

    return run


def edit(file, old, new):
    assert old in file.read_text("utf-8")
    file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")


def test_a_stored_rulebook_spares_the_slow_imports_and_is_never_stale(run_copy, tmp_path):
    assert run_copy() == (0, ["jsonschema"])
    assert run_copy() == (0, [])
    edit(tmp_path / "rules/trial.yaml", "4 cm2", "5 cm2")
    assert run_copy()[0] == 1
    edit(tmp_path / "catalogs/rails.yaml", "4.75", "5.75")
    assert run_copy()[0] == 0


@pytest.fixture
def data(tmp_path, monkeypatch):
    """A rule file that the cache watches, with the cache itself in a folder of its own."""
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules/a.yaml").write_text("first")
    monkeypatch.setattr(cache, "COMPILED", tmp_path / "compiled")
    monkeypatch.setattr(cache, "data_folder", lambda name: tmp_path / name)
    return tmp_path / "rules/a.yaml"


def test_a_damaged_copy_is_loaded_afresh(data):
    assert cache.stored("trial", lambda: 1) == cache.stored("trial", lambda: 2) == 1
    kept = cache.COMPILED / "trial.pickle"
    kept.write_bytes(kept.read_bytes()[:-2])
    assert cache.stored("trial", lambda: 3) == 3


def test_a_moved_file_is_loaded_afresh(data):
    cache.stored("trial", lambda: 1)
    (data.parent / "family").mkdir()
    data.rename(data.parent / "family" / data.name)
    assert cache.stored("trial", lambda: 2) == 2


def test_an_edit_during_loading_is_not_kept_as_the_earlier_text(data):
    def edit_then_read():
        data.write_text("second")
        return data.read_text()

    cache.stored("trial", edit_then_read)
    data.write_text("first")
    assert cache.stored("trial", data.read_text) == "first"


def test_code_in_a_folder_of_any_name_is_watched(data, tmp_path, monkeypatch):
    module = tmp_path / "package/renamed/module.py"
    module.parent.mkdir(parents=True)
    module.write_text("first")
    monkeypatch.setattr(cache, "PACKAGE", tmp_path / "package")
    assert cache.stored("trial", lambda: 1) == cache.stored("trial", lambda: 2) == 1
    module.write_text("the second")
    assert cache.stored("trial", lambda: 3) == 3
