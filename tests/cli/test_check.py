import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

STROKE = ("--select", "buffer.stroke")
STROKES = {0: "140 mm", 1: "119 mm", 2: "140", 3: ""}


@pytest.mark.parametrize(
    ("designs", "code"),
    [([0], 0), ([1], 1), ([2], 2), ([3], 3), ([0, 3], 3), ([3, 1, 0], 1), ([1, 3], 1), ([2, 1, 3, 0], 2), ([0, 2], 2)],
)
def test_every_design_is_checked_and_the_gravest_sets_the_exit(liftcheck, buffer_file, designs, code):
    files = {own: buffer_file(STROKES[own], f"{own}.yaml") for own in designs}
    run = liftcheck("check", *files.values(), *STROKE, "--format", "json")
    assert run.exit_code == code
    checked = [design["file"] for design in json.loads(run.stdout)["designs"]]
    assert checked == [str(file) for own, file in files.items() if own != 2]
    assert bool(run.stderr) == (code == 2)


def test_a_design_error_goes_to_stderr_alone(liftcheck, buffer_file):
    file = buffer_file("140")
    run = liftcheck("check", file)
    assert (run.exit_code, run.stdout) == (2, "")
    assert run.stderr.startswith(f"error: {file}:8: buffers.car.stroke: ")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (("--select", "buffer.strok"), "Did you mean 'buffer.stroke'?"),
        ((*STROKE, "--select", "nothing"), "matches no rule"),
        (("--select", ""), "matches no rule"),
        (("--ignore", "nothing"), "matches no rule"),
        (("--standard", "en81-99"), "en81-20:2020"),
        (("--set", "rated_speed"), "="),
        (("--set", "rated_sped=1 m/s"), "Did you mean 'rated_speed'?"),
        (("--set", "rated_speed=1"), "no unit"),
        (("--format", "doc"), "doc"),
        (("absent.yaml",), "absent.yaml"),
    ],
)
def test_bad_usage(liftcheck, buffer_file, options, words):
    run = liftcheck("check", buffer_file(), *options)
    assert run.exit_code == 2
    assert words in run.stderr


@pytest.mark.parametrize(
    ("options", "code"),
    [
        (("--set", "rated_speed=1.6 m/s"), 1),
        (("--set", "buffers.car=none"), 1),
        (("--set", "rated_speed="), 3),
        (("--ignore", "buffer"), 3),
    ],
)
def test_options_take_effect_and_are_stated(liftcheck, buffer_file, options, code):
    run = liftcheck("check", buffer_file(), *STROKE, *options)
    assert run.exit_code == code
    assert " ".join(options) in run.stdout


def test_standard_replaces_the_designs_own(liftcheck, buffer_file):
    run = liftcheck("check", buffer_file(), *STROKE, "--standard", "en81-1:1985", "--format", "json")
    (design,) = json.loads(run.stdout)["designs"]
    assert design["standards"] == ["en81-1:1985"]
    assert {result["source"]["document"] for result in design["results"]} == {"EN 81-1:1985"}


def test_strict_makes_advice_count(liftcheck, only_rules, rule, buffer_file):
    only_rules(rule("rated_speed <= 2 m/s"), rule("rated_speed <= 0.5 m/s", id="trial.two", severity="advisory"))
    assert [liftcheck("check", buffer_file(), *strict).exit_code for strict in ((), ("--strict",))] == [0, 1]


def test_a_broken_rule_stops_the_check(liftcheck, only_rules, rule, buffer_file):
    file = only_rules(rule("rated_speed <= 2 kg"))
    run = liftcheck("check", buffer_file())
    assert (run.exit_code, run.stdout) == (2, "")
    assert run.stderr.startswith(f"error: {file}:")


def test_extra_rules_join_the_products_own(liftcheck, rule, buffer_file, tmp_path):
    content = {"format": 1, "kinds": ["traction_lift"], "rules": [rule("rated_speed <= 0.5 m/s")]}
    (tmp_path / "own").mkdir()
    (tmp_path / "own/site.yaml").write_text(json.dumps(content))
    run = liftcheck("check", buffer_file(), *STROKE, "--select", "trial", "--rules", tmp_path / "own")
    assert run.exit_code == 1
    assert "1 failed, 2 passed" in run.stdout


@pytest.mark.parametrize(("name", "format_name"), [("out.json", "json"), ("out.TXT", "text")])
def test_output_takes_its_format_from_the_name_and_replaces_a_report(liftcheck, buffer_file, name, format_name):
    for stroke, code in (("140 mm", 0), ("119 mm", 1)):
        file = buffer_file(stroke)
        run = liftcheck("check", file, *STROKE, "-o", file.with_name(name))
        assert (run.exit_code, run.stdout) == (code, "")
        assert file.with_name(name).read_text() == liftcheck("check", file, *STROKE, "--format", format_name).stdout


@pytest.mark.parametrize("name", ["lift.yaml", "notes.txt", "data.json", "link.txt", "absent/out.txt", "."])
def test_output_never_harms_a_users_files(liftcheck, buffer_file, tmp_path, name):
    file = buffer_file()
    (tmp_path / "notes.txt").write_text("mine")
    (tmp_path / "data.json").write_text('{"format": 1}')
    (tmp_path / "link.txt").symlink_to(file)
    before = {each: each.read_bytes() for each in tmp_path.iterdir()}
    assert liftcheck("check", file, *STROKE, "--format", "text", "-o", tmp_path / name).exit_code == 2
    assert {each: each.read_bytes() for each in tmp_path.iterdir()} == before


def test_a_failed_write_leaves_no_report_and_no_draft(liftcheck, buffer_file, tmp_path, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    output = tmp_path / "out.json"
    liftcheck("check", buffer_file(), *STROKE, "-o", output)
    monkeypatch.setattr(Path, "replace", full)
    assert liftcheck("check", buffer_file("119 mm"), *STROKE, "-o", output).exit_code == 2
    assert {each.name for each in tmp_path.iterdir()} == {"lift.yaml"}


@pytest.mark.parametrize("format_name", ["text", "json"])
def test_piped_output_has_no_colour_and_always_the_same_bytes(root, format_name):
    command = [sys.executable, "-m", "checker", "check", "fixtures/goods-lift-640.yaml", "--format", format_name]
    command += ["--all", "--select", "rail", "--select", "buffer", "--standard", "en81-20:2020"]
    first, second = (
        subprocess.run(command, cwd=root, capture_output=True, env=os.environ | {"PYTHONHASHSEED": n, "COLUMNS": n})
        for n in ("61", "200")
    )
    assert (first.returncode, first.stderr) == (1, b"")
    assert first.stdout == second.stdout
    assert b"\x1b" not in first.stdout
