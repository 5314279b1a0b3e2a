"""An earlier report never stands for a run that failed, and nothing of a user's is removed with it."""

import json
import sys
from io import BytesIO
from pathlib import Path

import pytest

from checker.cli import hook, spool
from checker.reports.check import json as json_report
from checker.reports.registry import extensions_of

STROKE = ("--select", "buffer.stroke")
CHECK = ("check", "lift.yaml", *STROKE)
DIFF = ("diff", "lift.yaml", "lift.yaml", *STROKE)
SUGGEST = ("suggest", "lift.yaml", *STROKE)
SWEEP = ("sweep", "lift.yaml", *STROKE, "--vary", "rated_speed=1;2m/s", "--vary", "buffers.car.stroke=100;200mm")
OUTPUTS = [(CHECK, f"out{extension}") for extension in extensions_of("check")]
OUTPUTS += [(words, name) for words in (DIFF, SUGGEST) for name in ("out.txt", "out.json")] + [(SWEEP, "out.html")]
every_output = pytest.mark.parametrize(
    ("words", "name"), OUTPUTS, ids=[f"{words[0]} {name}" for words, name in OUTPUTS]
)


@pytest.fixture(autouse=True)
def _beside_a_design(buffer_file, tmp_path, monkeypatch):
    buffer_file()
    monkeypatch.chdir(tmp_path)
    Path("broken.yaml").write_text("rules: [")


@every_output
def test_a_failed_run_removes_its_own_report_and_no_edited_one(liftcheck, words, name):
    assert liftcheck(*words, "-o", name).exit_code == 0
    written = Path(name).read_bytes()
    assert liftcheck(*words, "-o", name, "--rules", "broken.yaml").exit_code == 2
    assert not Path(name).exists()
    Path(name).write_bytes(written + b"Seen by me\n")
    assert liftcheck(*words, "-o", name, "--rules", "broken.yaml").exit_code == 2
    assert Path(name).read_bytes() == written + b"Seen by me\n"


@pytest.mark.parametrize(
    "words",
    [
        (*CHECK, "--no-such-option", "-o", "out.xml"),
        (*CHECK, "--strict=perhaps", "--output=out.xml"),
        (*CHECK, "--format", "doc", "-oout.xml"),
        (*CHECK, "--jobs", "0", "-vo", "out.xml"),
        (*CHECK, "--rules", "absent", "--output", "out.xml"),
        (*CHECK, "--set", "rated_speed", "-o", "out.xml"),
        (*CHECK, "--config", "absent.toml", "-o", "out.xml"),
        (*CHECK, "-o", "other.xml", "-o", "out.xml"),
        (*CHECK, "out.xml", "--no-such-option", "-o", "out.xml"),
        (*CHECK, "--standard", "-o", "out.xml"),
        ("--lang", "fr", *CHECK, "-o", "out.xml"),
        ("chek", "lift.yaml", "-o", "out.xml"),
        ("check", "-o", "out.xml"),
    ],
    ids=" ".join,
)
def test_a_faulty_command_line_removes_it_too(liftcheck, words):
    liftcheck(*CHECK, "-o", "out.xml")
    assert liftcheck(*words).exit_code == 2
    assert not Path("out.xml").exists()


@pytest.mark.parametrize("words", [CHECK, DIFF, SUGGEST], ids=lambda words: words[0])
def test_notes_that_end_with_a_pasted_report_stay(liftcheck, words):
    notes = "# My notes\n\n" + liftcheck(*words).stdout
    Path("notes.md").write_text(notes)
    assert liftcheck(*words, "-o", "notes.md").exit_code == 2
    assert Path("notes.md").read_text() == notes


def test_a_pdf_goes_though_the_extra_is_missing(liftcheck, monkeypatch):
    liftcheck(*CHECK, "-o", "out.pdf")
    monkeypatch.delitem(sys.modules, "checker.reports.check.pdf")
    monkeypatch.setitem(sys.modules, "typst", None)
    assert "pdf extra" in liftcheck(*CHECK, "-o", "out.pdf").stderr
    assert not Path("out.pdf").exists()


@pytest.mark.parametrize(
    "words",
    [
        (*CHECK, "-o", "out.json", "--help"),
        (*CHECK, "-o", "link.json"),
        (*CHECK, "--", "-o", "out.json"),
        ("diff", "out.json", "lift.yaml", "-o", "out.json"),
        ("dif", "out.json", "lift.yaml", "-o", "out.json"),
        ("check", "link.json", "lift.yaml", "--output=out.json"),
        ("check", "-o", "out.json", "--", "./out.json"),
        ("schema", "-o", "out.json"),
    ],
    ids=" ".join,
)
def test_a_report_that_the_run_would_not_replace_stays(liftcheck, words):
    liftcheck(*CHECK, "-o", "out.json")
    written = Path("out.json").read_bytes()
    Path("link.json").symlink_to("out.json")
    liftcheck(*words)
    assert Path("out.json").read_bytes() == Path("link.json").read_bytes() == written


@pytest.mark.parametrize("command", ["check", "diff"])
def test_a_saved_report_is_not_both_input_and_output(liftcheck, command):
    liftcheck(*CHECK, "-o", "out.json")
    run = liftcheck(command, "out.json", "lift.yaml", "-o", "out.json")
    assert run.exit_code == 2
    assert "is an input of the command" in run.stderr


def test_a_hook_stopped_while_it_sorts_the_files_removes_it_too(liftcheck, monkeypatch):
    def interrupted(file):
        raise KeyboardInterrupt

    liftcheck(*CHECK, "-o", "out.xml")
    monkeypatch.setattr(hook, "is_design", interrupted)
    monkeypatch.setattr(sys, "argv", ["liftcheck-hook", "-o", "out.xml", "lift.yaml"])
    with pytest.raises(SystemExit, match="130"):
        hook.run()
    assert not Path("out.xml").exists()


@pytest.mark.parametrize("block", [97, 2**22])
def test_json_is_known_a_design_at_a_time(liftcheck, buffer_file, monkeypatch, block):
    monkeypatch.setattr(json_report, "_BLOCK", block)
    files = [buffer_file(stroke, f"{stroke}.yaml") for stroke in ("1 m", "2 m", "3 m", "long")]
    name = 'name=, {"file": ], "errors": '
    content = liftcheck("check", *files, *STROKE, "--set", name, "--format", "json").stdout_bytes
    assert json_report.is_unedited_report(BytesIO(content))
    report = json.loads(content)
    edits = [json.dumps(report, indent=1), json.dumps(report | {"mine": []})]
    edits.append(json.dumps({"format": 1, "designs": report["designs"], "mine": [], "errors": []}))
    assert not any(json_report.is_unedited_report(BytesIO(edit)) for edit in [content[:-9], *map(str.encode, edits)])


@pytest.mark.parametrize("form", ["json", "junit", "sarif", "csv", "markdown", "html", "xlsx", "text"])
def test_a_run_kept_on_disk_gives_the_same_bytes(liftcheck, buffer_file, monkeypatch, form):
    words = ("check", "lift.yaml", buffer_file("100 mm", "short.yaml"), "absent.yaml", *STROKE, "--format", form)
    in_memory = liftcheck(*words).stdout_bytes
    monkeypatch.setattr(spool, "MOST_IN_MEMORY", 1)
    assert liftcheck(*words).stdout_bytes == in_memory
    assert len(in_memory) > 500
