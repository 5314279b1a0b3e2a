"""Many files on several cores give just what they give on one."""

import gc
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
from operator import attrgetter
from pathlib import Path

import pytest

import checker
from checker.engine.results import Report
from checker.reports.registry import formats_of
from checker.reports.shared.view import View
from checker.run import batch, cores, pool
from checker.run.options import Options

FORMATS = formats_of("check")
STROKE = ("--select", "buffer.stroke")
HOUSE_RULE = """format: 1
kinds: [traction_lift]
rules:
  - id: house.speed
    title: {en: House speed, es: Velocidad de la casa}
    remedy: {en: Slow down., es: Reduzca la velocidad.}
    cites: {"en81-20:2020": {clause: "1.2", confirmed: unverified}}
    require: rated_speed <= 0.75 m/s
    examples: []
"""
SHEET = """Field,Unit,North,South,West
kind,,traction_lift,traction_lift,traction_lift
standards,,en81-20:2020,en81-20:2020,en81-20:2020
rated_speed,m/s,1,1,1
buffers.car.type,,linear,linear,linear
buffers.car.stroke,mm,140,119,long
"""
needs_fork = pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="needs fork")


@pytest.fixture
def folder(tmp_path, buffer_file, monkeypatch):
    """Passing, failing and unusable designs, and a sheet with one of each."""
    monkeypatch.setattr(batch, "FILES_PER_PROCESS", 2)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "range").mkdir()
    for number in range(10):
        buffer_file("long" if number in (3, 8) else f"{130.5 + number} mm", f"range/lift-{number}.yaml")
    (tmp_path / "range/lift-5.csv").write_text(SHEET)
    return "range"


@pytest.fixture
def start_method():
    before = multiprocessing.get_start_method(allow_none=True)
    yield lambda name: multiprocessing.set_start_method(name, force=True)
    multiprocessing.set_start_method(before, force=True)


@pytest.fixture
def compared(liftcheck, monkeypatch):
    """The run on two cores, once it is seen to equal the run on one, and the files that the parent checked itself."""

    def run(*words):
        one, here, check_file = liftcheck("check", *words, "--jobs", 1), [], batch._check_file
        monkeypatch.setattr(batch, "_check_file", lambda file, *a, **k: here.append(file) or check_file(file, *a, **k))
        two = liftcheck("check", *words, "--jobs", 2)
        assert (two.stdout_bytes, two.stderr_bytes, two.exit_code) == (
            one.stdout_bytes,
            one.stderr_bytes,
            one.exit_code,
        )
        assert not multiprocessing.active_children()
        return two, here

    return run


@pytest.mark.parametrize("form", FORMATS)
def test_every_format_is_the_same_on_two_cores(folder, compared, form):
    run, here = compared(folder, *STROKE, "--format", form)
    assert (run.exit_code, len(here), run.stderr.count("error: ")) == (2, 1, 3)
    assert len(run.stdout_bytes) > 2000


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_workers_have_the_language_the_options_and_the_settings(folder, compared, start_method, method):
    start_method(method)
    Path("house.yaml").write_text(HOUSE_RULE)
    Path("liftcheck.toml").write_text('lang = "es"\ndecimal-mark = "comma"\nselect = ["buffer.stroke", "house"]\n')
    files = [f"range/lift-{number}.yaml" for number in (9, 2, 8, 0, 4, 1)]
    run, here = compared(*files, "--config", "liftcheck.toml", "--rules", "house.yaml", "--set", "travel=9 m")
    assert here == files[:1]
    for text in ("Velocidad de la casa", "--config liftcheck.toml", "travel=9"):
        assert run.stdout.count(text) == 5
    assert "131,5 mm" in run.stdout
    assert [line for line in run.stdout.splitlines() if " | " in line] == [
        f"{file} | EN 81-20:2020" for file in files if "8" not in file
    ]


def test_a_broken_rule_file_that_only_a_worker_meets(folder, compared):
    Path("house.yaml").write_text(HOUSE_RULE.replace("0.75 m/s", "0.75 kg"))
    Path("range/a.yaml").write_text("[")  # the first file, which the parent checks, never gets as far as the rules
    run, _ = compared(folder, "--rules", "house.yaml")
    assert (run.exit_code, run.stdout) == (2, "")
    assert "house.yaml:8" in run.stderr


@needs_fork
@pytest.mark.parametrize("fatal", [("lift-2.yaml",), (".yaml",)], ids=["one", "all"])
def test_no_design_is_lost_when_workers_die(folder, compared, start_method, monkeypatch, fatal):
    start_method("fork")
    parent, check_file = os.getpid(), batch._check_file

    def dying(file, *others, **options):
        if os.getpid() != parent and file.endswith(fatal):
            os.kill(os.getpid(), signal.SIGKILL)
        return check_file(file, *others, **options)

    monkeypatch.setattr(batch, "_check_file", dying)
    run, here = compared(*[f"range/lift-{number}.yaml" for number in (9, 2, 5, 6, 7, 0)], *STROKE)
    assert (run.exit_code, run.stdout.count("DOES NOT CONFORM"), run.stdout.count("CONFORMS")) == (1, 2, 4)
    assert "range/lift-2.yaml" in here


def test_one_process_does_it_all_where_no_other_can_start(folder, compared, monkeypatch):
    def refuse(process):
        raise BlockingIOError

    monkeypatch.setattr(multiprocessing.Process, "start", refuse)
    assert len(compared(folder, *STROKE)[1]) == 11


def test_a_fault_comes_in_its_turn():
    done = pool.in_order(int, ["1", "2", "three", "4", "five"], 2)
    assert [next(done), next(done)] == [1, 2]
    with pytest.raises(ValueError, match="three"):
        next(done)
    assert not multiprocessing.active_children()


@needs_fork
@pytest.mark.parametrize("stop", ["interrupt", "terminate", "kill"])
def test_no_worker_outlives_the_command(folder, root, stop):
    program = """import multiprocessing, os, time
from checker.cli import main
from checker.run import batch
def slow(*arguments):
    os.write(1, b"working\\n")
    time.sleep(0.3)
    return []
multiprocessing.set_start_method("fork")
batch.FILES_PER_PROCESS, batch._summaries_of_share = 2, slow
import signal; signal.signal(signal.SIGINT, signal.default_int_handler)
main(["check", "range", "--jobs", "2", "-o", "out.txt"])
"""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "env": os.environ | {"PYTHONPATH": str(root)}}
    with subprocess.Popen([sys.executable, "-c", program], start_new_session=True, **pipes) as process:
        assert process.stdout.readline() == b"working\n"
        os.killpg(process.pid, signal.SIGINT) if stop == "interrupt" else getattr(process, stop)()
        _, errors = process.communicate(timeout=60)  # ends only when every worker has let go of the pipes
    assert errors.strip() == (b"Aborted!" if stop == "interrupt" else b"")
    assert process.returncode == {"interrupt": 130, "terminate": 143, "kill": -signal.SIGKILL}[stop]
    assert not Path("out.txt").exists()


def test_few_files_need_no_pool(buffer_file, root):
    command = [sys.executable, "-X", "importtime", "-m", "checker", "check", buffer_file(), buffer_file(name="b.yaml")]
    imports = subprocess.run(command, capture_output=True, text=True, cwd=root).stderr
    assert "checker.run.batch" in imports
    assert "multiprocessing" not in imports


def test_reports_are_freed_as_the_run_goes(folder):
    def alive():
        return sum(isinstance(thing, Report | checker.Result) for thing in gc.get_objects())

    gc.collect()
    gc.disable()
    try:
        before = alive()
        summaries = batch.BatchOptions(Options(), attrgetter("verdict"), jobs=1)
        assert len(list(batch.summaries_of(sorted(Path(folder).iterdir()), summaries))) == 13
        assert alive() == before
    finally:
        gc.enable()


@pytest.mark.parametrize("form", FORMATS)
def test_an_excerpt_holds_nothing_of_the_engine(buffer_file, form):
    excerpt = pickle.dumps(FORMATS[form].module().excerpt(checker.check(buffer_file("100 mm")), View()))
    assert not any(name in excerpt for name in (b"checker.rulebook", b"checker.model", b"checker.expressions"))


class Settled:
    """All that a short report may read of a result that passes or does not apply."""

    def __init__(self, result):
        for name in ("status", "severity", "is_requirement", "rule", "subject", "certificate"):
            setattr(self, name, getattr(result, name))


@pytest.mark.parametrize("form", ["text", "sarif", "markdown", "csv", "xlsx"])
def test_short_reports_leave_the_details_of_passes_unread(root, form):
    report = checker.check(root / "fixtures/passenger-lift-630.yaml", overrides={"buffers.car.stroke": "100 mm"})
    whole = checker.render(report, form)  # for text, this also settles the report's assumptions
    bare = tuple(Settled(r) if r.status in ("pass", "not_applicable") else r for r in report.results)
    object.__setattr__(report, "results", bare)
    assert checker.render(report, form) == whole


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({}, 3),
        ({"cpu.max": "max 100000"}, 3),
        ({"cpu.max": "150000 100000"}, 2),
        ({"cpu.max": "800000 100000"}, 3),
        ({"cpu/cpu.cfs_quota_us": "-1", "cpu/cpu.cfs_period_us": "100000"}, 3),
        ({"cpu/cpu.cfs_quota_us": "50000", "cpu/cpu.cfs_period_us": "100000"}, 1),
    ],
)
def test_only_the_cores_that_are_allowed_count(tmp_path, monkeypatch, files, expected):
    (tmp_path / "cpu").mkdir()
    for name, text in files.items():
        (tmp_path / name).write_text(text + "\n")
    monkeypatch.setattr(cores, "_CONTROL_GROUP", tmp_path)
    monkeypatch.setattr(os, "sched_getaffinity", lambda process: {0, 4, 5}, raising=False)
    assert cores.usable_cores() == expected
