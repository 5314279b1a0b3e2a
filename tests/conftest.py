import functools
import os
import shutil
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

import checker
from checker.cli import main
from checker.model.kinds import KINDS
from checker.rulebook import cache, loader

ROOT = Path(__file__).parent.parent
LIFT = "format: 1\nkind: traction_lift\nstandards: [en81-20:2020]\n"

# No test, nor a process that it starts, picks up a liftcheck.toml from the folders around it.
os.environ["LIFTCHECK_NO_CONFIG"] = "1"
# A crash exits 2, like a refusal. Its traceback tells the two apart.
os.environ["LIFTCHECK_TRACEBACK"] = "1"


@pytest.hookimpl(tryfirst=True)
def pytest_sessionstart(session):
    """Validate the rules once, before the workers start. Each worker would otherwise do it for each kind of machine."""
    if session.config.pluginmanager.has_plugin("dsession"):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(loader, "read_rule_files", functools.cache(loader.read_rule_files))
            for kind in KINDS:
                cache.load_rulebook(kind)


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def liftcheck():
    """Run the command line. An exception that would print a traceback fails the test."""

    def run(*words):
        done = CliRunner().invoke(main, [str(word) for word in words], catch_exceptions=False)
        assert "Traceback (most recent call last)" not in done.stderr, done.stderr
        return done

    return run


@pytest.fixture
def lift_file(tmp_path):
    """Write a traction lift; the text given starts on line 4."""

    def write(text="", name="lift.yaml"):
        (tmp_path / name).write_text(LIFT + text, "utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def buffer_file(lift_file):
    """A lift at 1 m/s, so needing 135 mm of stroke, with the car's stroke on line 8."""

    def write(stroke="140 mm", name="lift.yaml"):
        text = f"rated_speed: 1 m/s\nbuffers:\n  car:\n    type: linear\n    stroke: {stroke}\n"
        return lift_file(text + "  counterweight: {type: linear, stroke: 150 mm}\n", name)

    return write


@pytest.fixture
def rule():
    """A rule as a rule file states it, with all that is not under test filled in."""

    def stated(require, **keys):
        cites = {"en81-20:2020": {"clause": "1.2", "confirmed": "unverified"}}
        words = {"title": {"en": "Trial"}, "remedy": {"en": "Mend it."}}
        return {"id": "trial.one", **words, "cites": cites, "require": require, "examples": []} | keys

    return stated


@pytest.fixture
def only_rules(tmp_path, monkeypatch):
    """Put one small file in place of the product's rules, which take seconds to validate. Nothing is stored."""
    folder = tmp_path / "only-rules"
    folder.mkdir()
    shutil.copy(ROOT / "rules" / "sources.yaml", folder)
    monkeypatch.setattr(cache, "_own_rulebook", cache._linked)
    monkeypatch.setattr(loader, "data_folder", lambda name: folder)

    def write(*rules, **sections):
        content = {"format": 1, "kinds": ["traction_lift"], **sections, "rules": list(rules)}
        (folder / "trial.yaml").write_text(yaml.safe_dump(content, sort_keys=False, width=200), "utf-8")
        return folder / "trial.yaml"

    return write


@pytest.fixture
def check_lift():
    """Check a traction lift that states only the given fields, by path."""
    lift = {"kind": "traction_lift", "standards": ["en81-20:2020"]}
    return lambda fields, **options: checker.check(lift, overrides=fields, **options)


class Audit:
    """A report, with its results and their steps by name."""

    def __init__(self, design, standard=None, select=None, **overrides):
        source = ROOT / "fixtures" / f"{design}.yaml" if isinstance(design, str) else design
        changes = {path.replace("__", "."): value for path, value in overrides.items()}
        self.report = checker.check(source, standard, select, overrides=changes)

    def result(self, rule, subject=None):
        (found,) = (
            result for result in self.report.results if result.rule == rule and subject in (None, result.subject)
        )
        return found

    def step(self, rule, name, subject=None):
        (found,) = (step for step in self.result(rule, subject).steps if f".{step.name}".endswith(f".{name}"))
        return found.value


@pytest.fixture(scope="session")
def audit():
    return Audit
