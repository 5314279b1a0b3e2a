import csv
import re
import subprocess
import sys

import numpy as np
import pytest

import checker

STROKES = "buffers.car.stroke=130:140:3mm"


@pytest.fixture
def sweep(liftcheck, buffer_file):
    """Of the one rule that asks for 135 mm of stroke at 1 m/s, and for less in proportion to the speed squared."""
    design = buffer_file()
    return lambda *words: liftcheck("sweep", design, "--select", "buffer.stroke", *words)


def rows_of(file, delimiter=","):
    return list(csv.reader(file.read_text("utf-8-sig").splitlines(), delimiter=delimiter))


@pytest.mark.parametrize(
    ("field", "text", "values"),
    [
        ("rated_load", "400:1000:3 kg", ["400 kg", "700 kg", "1000 kg"]),
        ("Rated load", "400kg:1t:3", ["400 kg", "700 kg", "1000 kg"]),
        ("rated_load", "1000:400 kg:2", ["1000 kg", "400 kg"]),
        ("rated_load", "450,630,800kg", ["450 kg", "630 kg", "800kg"]),
        ("rated_load", "450, 630 kg", ["450 kg", "630 kg"]),
        ("rated_speed", "0,5:1,5:3 m/s", ["0.5 m/s", "1 m/s", "1.5 m/s"]),
        ("rated_speed", "1;1,6 m/s", ["1 m/s", "1,6 m/s"]),
        ("rated_speed", "1,1.6 m/s", ["1 m/s", "1.6 m/s"]),
        ("rated_speed", "1:1.25:3 m/s", ["1 m/s", "1.1250 m/s", "1.25 m/s"]),
        ("suspension.roping", "1:1,2:1", ["1:1", "2:1"]),
        ("suspension.count", "4,5", ["4", "5"]),
        ("suspension.count", np.arange(4, 6), ["4", "5"]),
        ("car.walls.wall_fire_class", "A1;A2-s1,d0", ["A1", "A2-s1,d0"]),
    ],
    ids=str,
)
def test_values_are_read(lift_file, field, text, values):
    (axis,) = checker.sweep(lift_file(), {field: text}, select="buffer.stroke").axes
    assert [axis.label(at) for at in range(len(axis))] == values


@pytest.mark.parametrize(
    ("variation", "complaint"),
    [
        ("rated_speed=1,6 m/s", "semicolons"),
        ("rated_speed=1,6,2,5 m/s", "semicolons"),
        ("rated_load=1,000,2,000 kg", "semicolons"),
        ("rated_load=1.000:2.000:3 kg", "ambiguous"),
        ("rated_load=630;1.250 kg", "ambiguous"),
        ("rated_load=400:1000:7", "has no unit"),
        ("rated_load=400 kg,500,600 kg", "semicolons"),
        ("rated_load=400:1000 kg", "not a range"),
        ("rated_load=400:1000:2.5 kg", "not a range"),
        ("rated_load=400 lb:1000:7 kg", "unit once"),
        ("rated_load=400:1000:7 m", "is needed"),
        ("rated_load=1:1000:7 kg", "plausible"),
        ("rated_load=", "empty"),
        ("rated_load==car.mass", "formula"),
        ("rated_load", "path=value"),
        ("suspension.count=2:5:3", "whole number"),
        ("use=1:2:3", "only numbers"),
        ("cra.mass=800 kg", "'car'"),
        ("waivers.0.rule=a", "cannot be varied"),
        ("rails.car.profile=T0", "T0"),
        ("buffers.car=none", "already varied"),
        ("buffers.car.stroke=1 m", "already varied"),
        ("travel=9 m", "--set"),
    ],
)
def test_doubtful_values_are_refused(sweep, variation, complaint):
    run = sweep("--vary", STROKES, "--vary", variation, "--set", "travel=5 m")
    assert (run.exit_code, run.stdout) == (2, "")
    assert complaint in run.stderr


def test_the_summary_counts_and_exits_0_with_no_progress_bar(sweep):
    run = sweep("--vary", STROKES)
    assert (run.exit_code, run.stderr) == (0, "")
    for line in ("--select buffer.stroke", "2   66.7 %  conforms", "1   33.3 %  does not conform", "%  buffer.stroke"):
        assert line in run.stdout


def test_the_table(sweep, tmp_path):
    sweep(
        "--vary",
        "buffers.car.stroke=100mm,0.135m,134.999mm",
        "--vary",
        "suspension.roping=2:1",
        "-o",
        tmp_path / "a.csv",
    )
    assert rows_of(tmp_path / "a.csv") == [
        [
            "buffers.car.stroke (mm)",
            "suspension.roping",
            "Verdict",
            "Governing rule",
            "Subject",
            "Status",
            "Utilisation",
        ],
        ["100", "2", "does not conform", "buffer.stroke", "buffers.car", "fail", "1.3500"],
        ["135", "2", "conforms", "buffer.stroke", "buffers.car", "pass", "1.0000"],
        ["134.999", "2", "does not conform", "buffer.stroke", "buffers.car", "fail", "1.0000074075"],
    ]


def test_a_spanish_table(sweep, tmp_path):
    sweep("--vary", "rated_speed=1,5 m/s;", "--lang", "es", "--decimal-mark", "comma", "-o", tmp_path / "a.csv")
    assert rows_of(tmp_path / "a.csv", ";")[1][:2] == ["1,5", "no cumple"]


def test_text_stays_text(sweep, tmp_path):
    for name in ("a.csv", "a.html"):
        sweep("--vary", STROKES, "--vary", "keys.k.shaft==1+1;<b>", "--set", "name=<i>", "-o", tmp_path / name)
    assert {row[1] for row in rows_of(tmp_path / "a.csv")[1:]} == {"'=1+1", "<b>"}
    assert not re.search("<b>|<i>|<script", (tmp_path / "a.html").read_text("utf-8"))


@pytest.mark.parametrize("name", ["mine.csv", "mine.html", "mine.txt"])
def test_a_file_of_the_user_is_kept(sweep, tmp_path, name):
    (tmp_path / name).write_text("mine")
    assert sweep("--vary", STROKES, "--vary", "rated_speed=1 m/s", "-o", tmp_path / name).exit_code == 2
    assert (tmp_path / name).read_text() == "mine"


def test_an_interrupted_table_leaves_no_file(sweep, tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("checker.studies.sweeps.sweep.Summary.add", interrupt)
    assert sweep("--vary", STROKES, "-o", tmp_path / "a.csv").exit_code != 0
    assert [file.name for file in tmp_path.iterdir()] == ["lift.yaml"]


def test_a_table_in_a_folder_of_designs_is_no_design(sweep, liftcheck, tmp_path):
    sweep("--vary", STROKES, "-o", tmp_path / "a.csv")
    assert liftcheck("check", tmp_path, "--select", "buffer.stroke").exit_code == 0


def test_a_large_map_is_small_and_shows_its_one_failure(sweep, tmp_path):
    # Only 134.99 mm at the full 1 m/s falls short.
    ranges = "--vary", "buffers.car.stroke=134.99:634.99:501mm", "--vary", "rated_speed=0.5:1:501m/s"
    assert sweep(*ranges, "-o", tmp_path / "map.html").exit_code == 0
    page = (tmp_path / "map.html").read_text("utf-8")
    assert re.findall(r'<rect class="does_not_conform" x="(.*?)" y="(.*?)" width="(.*?)"', page) == [
        ("0.0", "0.0", "7.0")
    ]
    assert len(page) < 100_000


def test_a_map_needs_two_fields(sweep, tmp_path):
    assert "two varied fields" in sweep("--vary", STROKES, "-o", tmp_path / "map.html").stderr


def test_a_check_does_not_import_numpy(root, buffer_file):
    run = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "checker", "check", buffer_file()],
        cwd=root,
        capture_output=True,
        text=True,
    )
    assert "checker.engine" in run.stderr
    assert "numpy" not in run.stderr
