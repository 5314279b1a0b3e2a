import html
import json
import re
import shutil
import subprocess
import sys

import pytest

import checker
from checker.cli.hook import check_arguments
from checker.cli.settings import Settings
from checker.reports.registry import formats_of


@pytest.fixture
def project(tmp_path, monkeypatch, root, buffer_file):
    """Write a liftcheck.toml one folder above the working one, which holds lift.yaml."""
    shutil.copytree(root / "examples/house-rules", tmp_path / "diseño")
    (tmp_path / "job").mkdir()
    buffer_file(name="job/lift.yaml")
    monkeypatch.chdir(tmp_path / "job")
    monkeypatch.delenv("LIFTCHECK_NO_CONFIG")
    return lambda text, encoding="utf-8": (tmp_path / "liftcheck.toml").write_bytes(text.encode(encoding))


@pytest.fixture
def checked(liftcheck):
    return lambda *words: json.loads(liftcheck("check", "lift.yaml", "--format", "json", *words).stdout)["designs"][0]


def rules_of(design):
    return {result["rule"] for result in design["results"]}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_the_file_is_found_above_and_its_paths_start_there(project, checked, encoding):
    project('rules = "diseño"\r\nselect = ["house"]\r\nignore = ["house.travel-time"]\r\n', encoding)
    assert rules_of(checked()) == {"house.rope-factor"}


def test_the_command_line_wins(project, checked):
    project('standards = ["en81-1:1998"]\nselect = ["rope"]\nstrict = true')
    usual = checked()
    assert (usual["standards"], usual["selection"]["strict"]) == (["en81-1:1998"], True)
    asked = checked("--standard", "en81-1:1985", "--select", "buffer", "--no-strict")
    assert asked["standards"] == ["en81-1:1985"]
    assert (asked["selection"]["select"], asked["selection"]["strict"]) == (["buffer"], False)


def test_another_file_or_none(project, checked, tmp_path, monkeypatch, liftcheck):
    project('select = ["rope"]')
    (tmp_path / "other.toml").write_text('select = ["buffer"]')
    assert checked("--config=../other.toml")["selection"]["select"] == ["buffer"]
    assert checked("--no-config")["selection"]["select"] == []
    assert checker.check("lift.yaml").selection.select == ()
    assert liftcheck("rules", "--config", "../other.toml", "--no-config").exit_code == 2
    assert "gone.toml: cannot read" in liftcheck("rules", "--config", "gone.toml").stderr
    monkeypatch.setenv("LIFTCHECK_NO_CONFIG", "1")
    assert checked()["selection"]["select"] == []


def test_it_serves_every_command(project, liftcheck):
    project('rules = ["diseño"]\nlang = "es"\ndecimal-mark = "comma"')
    assert "Tiempo para completar" in liftcheck("rules").stdout
    assert "Time to cover" in liftcheck("--lang", "en", "rules").stdout
    assert "12,5 s" in liftcheck("explain", "house.travel-time", "lift.yaml", "--set", "travel=12.5 m").stdout
    assert "No lee ningún" in liftcheck("check", "--help").stdout
    assert liftcheck("test-rules", "../diseño").exit_code == 0


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ('ignor = ["rope"]', "ignor: unknown key. Did you mean 'ignore'?"),
        ("[liftcheck]", "liftcheck: unknown key. Remove the heading"),
        ('strict = "false"', "strict: 'false' is not a known choice. Write true or false"),
        ("select = [1]", "select: a name or a list of names is needed"),
        ('rules = ""', "rules: a name or a list of names is needed"),
        ('rules = "gone"', "rules: there is no file or folder '../gone'"),
        ('lang = ["es"]', "lang: "),
        ('decimal-mark = ","', "decimal-mark: ',' is not a known choice. Use one of: point, comma."),
        ("strict: true", "this is not TOML"),
        ('select = ["rope"', "this is not TOML"),
        ('ignore = ["ropes"]', "ignore: 'ropes' matches no rule"),
        (
            'standards = "en81-40:2020"',
            "standards: 'en81-40:2020' is not a standard for kind traction_lift (lift.yaml)",
        ),
    ],
)
def test_a_fault_gives_file_line_and_cure(project, liftcheck, line, words):
    project(f"# usual options\n\n{line}\n")
    run = liftcheck("check", "lift.yaml")
    assert run.exit_code == 2
    assert f"error: ../liftcheck.toml:3: {words}" in run.stderr
    assert liftcheck("check", "--help").exit_code == 0


def test_faults_are_in_the_files_language(project, liftcheck):
    project('lang = "es"\nstrict = 1')
    assert "sin comillas" in liftcheck("rules").stderr


def test_without_a_file_no_parser_is_imported(root):
    probe = "import sys, checker.cli as c; c.settings_for([]); sys.exit('tomllib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", probe], cwd=root).returncode == 0


@pytest.mark.parametrize(
    "format_name", [name for name in formats_of("check") if name not in ("json", "sarif", "pdf", "xlsx")]
)
def test_reports_state_what_the_file_changed(project, liftcheck, format_name):
    project('rules = ["diseño"]\nselect = ["house"]\nignore = ["house.travel-time"]')
    shown = " ".join(liftcheck("check", "lift.yaml", "--format", format_name).stdout.replace("\\", "").split())
    assert "--select house --ignore house.travel-time --rules ../diseño --config ../liftcheck.toml" in html.unescape(
        shown
    )


def test_the_json_lists_the_rules_left_out(project, checked, liftcheck):
    assert checked()["selection"]["left_out"] == []
    project('rules = ["diseño"]\nignore = ["house", "rope.safety-factor"]')
    selection = checked()["selection"]
    assert selection["left_out"] == ["house.rope-factor", "house.travel-time", "rope.safety-factor"]
    assert (selection["rules"], selection["config"]) == (["../diseño"], "../liftcheck.toml")


def test_two_standards_are_not_old_and_new_to_diff():
    both = Settings(values={"standards": ["en81-1:1998", "en81-20:2020"], "strict": True})
    assert (both.defaults_of("diff"), both.defaults_of("check")) == ({"strict": True}, both.values)


def test_the_manuals_samples_work(root, liftcheck, tmp_path, monkeypatch):
    blocks = dict(re.findall(r"```(\w+)\n(.*?)```", (root / "docs/house-rules.md").read_text("utf-8"), re.DOTALL))
    for folder in ("examples/house-rules", "fixtures"):
        shutil.copytree(root / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)
    testing, checking = (line.split()[1:] for line in blocks["sh"].splitlines())
    assert liftcheck(*testing).exit_code == 0
    assert "house.travel-time" in liftcheck(*checking, "--all").stdout
    (tmp_path / "liftcheck.toml").write_text(blocks["toml"], "utf-8")
    shown = liftcheck(*checking[:2], "--all", "--config", "liftcheck.toml").stdout
    assert "cables según la empresa" in shown
    assert "Tiempo para completar" not in shown


def test_the_hook_and_diff_take_the_file(project, liftcheck):
    project('rules = ["diseño"]\nselect = ["house"]\nstrict = true')
    assert check_arguments(["--config", "a.toml", "lift.yaml"]) == ["check", "--config", "a.toml", "--", "lift.yaml"]
    usual, lenient = (liftcheck("diff", "lift.yaml", "lift.yaml", *more).stdout for more in ([], ["--no-strict"]))
    assert "--select house --strict --rules ../diseño --config ../liftcheck.toml" in " ".join(usual.split())
    assert ("--strict" in usual, "--strict" in lenient) == (True, False)
