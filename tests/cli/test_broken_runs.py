"""A run that is stopped or breaks never exits with the code of a verdict."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from checker.run import batch

STROKE = ("--select", "buffer.stroke")
COMMANDS = [
    ("check", "lift.yaml", *STROKE),
    ("check", "lift.yaml", *STROKE, "--format", "json"),
    ("diff", "lift.yaml", "lift.yaml", *STROKE),
    ("suggest", "lift.yaml", *STROKE),
    ("sweep", "lift.yaml", *STROKE, "--vary", "rated_speed=1;2m/s"),
    ("explain", "buffer.stroke"),
    ("catalog",),
    ("new", "assembly"),
    ("schema", "results"),
    ("--version",),
    ("check", "--help"),
]
# It stops for good once part of the report is in the draft.
STALLING = """import os, signal, time
from checker.__main__ import run
from checker.reports.registry import Format
def stalling(*arguments):
    yield b"{"
    os.write(1, b"writing\\n")
    time.sleep(60)
Format.render = stalling
signal.signal(signal.SIGINT, signal.default_int_handler)
signal.signal(signal.SIGHUP, signal.SIG_DFL)
run()
"""
pytestmark = pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")


@pytest.fixture(autouse=True)
def _beside_a_design(buffer_file, tmp_path, monkeypatch, root):
    buffer_file()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(root))
    monkeypatch.delenv("LIFTCHECK_TRACEBACK")


def run(*words, **streams):
    return subprocess.run([sys.executable, "-m", "checker", *words], **{"stderr": subprocess.PIPE} | streams)


@pytest.mark.parametrize("words", COMMANDS, ids=" ".join)
def test_a_full_disk_gives_one_line_and_exit_2(words):
    with Path("/dev/full").open("w") as full:
        done = run(*words, stdout=full)
    assert (done.returncode, done.stderr.count(b"\n")) == (2, 1)
    assert b"No space left on device" in done.stderr


@pytest.mark.parametrize("words", [COMMANDS[0], ("--version",)], ids=" ".join)
def test_a_closed_stdout_is_an_error_and_a_closed_pipe_is_141(words):
    done = run(*words, preexec_fn=lambda: os.close(1))
    assert (done.returncode, done.stderr.count(b"\n")) == (2, 1)
    reader, writer = os.pipe()
    os.close(reader)
    done = run(*words, stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_a_report_to_a_file_needs_no_streams():
    assert run(*COMMANDS[0], "-o", "out.txt", preexec_fn=lambda: os.closerange(1, 3)).returncode == 0
    assert "CONFORMS" in Path("out.txt").read_text()


@pytest.mark.parametrize("words", [("check", "absent.yaml"), ("check", "--no-such-option")], ids=" ".join)
def test_an_error_that_cannot_be_shown_still_exits_2(words):
    with Path("/dev/full").open("w") as full:
        assert run(*words, stderr=full).returncode == 2


def test_a_report_cut_short_by_the_disk_is_an_error_when_unbuffered(monkeypatch):
    import resource

    monkeypatch.setenv("PYTHONUNBUFFERED", "1")
    with Path("out.json").open("w") as file:
        done = run(
            "schema", "results", stdout=file, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9, 9))
        )
    assert done.returncode == 2


@pytest.mark.parametrize(("name", "code"), [("SIGINT", 130), ("SIGTERM", 143), ("SIGHUP", 129)])
def test_a_signal_leaves_neither_a_draft_nor_the_earlier_report(liftcheck, tmp_path, name, code):
    words = (*COMMANDS[0], "-o", "out.json")
    assert liftcheck(*words).exit_code == 0
    with subprocess.Popen([sys.executable, "-c", STALLING, *words], stdout=subprocess.PIPE) as process:
        assert process.stdout.readline() == b"writing\n"
        assert list(tmp_path.glob(".out.json.*.draft"))
        process.send_signal(getattr(signal, name))
    assert process.returncode == code
    assert [file.name for file in tmp_path.iterdir()] == ["lift.yaml"]


@pytest.mark.parametrize("fault", [MemoryError(), EOFError("two\nlines"), KeyError("x"), OSError(5, "I/O error")])
def test_an_unforeseen_fault_gives_one_line_and_exit_2(liftcheck, monkeypatch, fault):
    def broken(*arguments, **options):
        raise fault

    monkeypatch.setattr(batch, "_check_file", broken)
    done = liftcheck(*COMMANDS[0], "--lang", "es")
    assert (done.exit_code, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert f"no hay dictamen ({type(fault).__name__}" in done.stderr


@pytest.mark.parametrize(("fault", "code"), [("KeyboardInterrupt", 130), ("RuntimeError", 2)])
def test_the_hook_ends_in_the_same_ways(fault, code):
    program = (
        f"from checker.cli import hook\ndef broken(words): raise {fault}\nhook.check_arguments = broken\nhook.run()"
    )
    done = subprocess.run([sys.executable, "-c", program, "lift.yaml"], capture_output=True)
    assert done.returncode == code
    assert b"Traceback" not in done.stderr
