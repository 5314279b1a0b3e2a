"""A design can be checked from its bytes and a name, with options that cannot change."""

import json
import pickle
from dataclasses import FrozenInstanceError, replace
from pathlib import Path

import pytest

import checker
from checker import Options, check_content
from checker.readers import LARGEST_FILE

STROKE = Options(select="buffer.stroke")
# At 1 m/s a linear buffer needs 0.135 x 1^2 = 135 mm of stroke.
SHEET = b"""Field,Unit,North,South
kind,,traction_lift,traction_lift
standards,,en81-20:2020,en81-20:2020
rated_speed,m/s,1,1
buffers.car.type,,linear,linear
buffers.car.stroke,mm,140,119
buffers.counterweight.type,,linear,linear
buffers.counterweight.stroke,mm,140,140
"""


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("form", ["json", "html"])
def test_content_gives_the_report_of_its_file(buffer_file, form):
    content = buffer_file("119 mm").read_bytes()
    from_file = checker.render(checker.check("lift.yaml", select="buffer.stroke"), form)
    Path("lift.yaml").unlink()
    assert checker.render(check_content(content, "lift.yaml", STROKE), form) == from_file


def test_a_file_of_the_same_name_is_not_read():
    Path("range.csv").write_bytes(SHEET.replace(b"119", b"140"))
    reports = check_content(SHEET, "range.csv", STROKE)
    assert [(each.file, each.name, each.verdict) for each in reports] == [
        ("range.csv", "North", "conforms"),
        ("range.csv", "South", "does_not_conform"),
    ]
    assert reports[1].provenance.originals.design == SHEET


def test_problems_are_plain_data_as_in_the_json_report():
    with pytest.raises(checker.DesignError) as refusal:
        check_content(SHEET.replace(b"119", b"long"), "range.csv", STROKE)
    (data,) = (problem.as_dict() for problem in refusal.value.problems)
    assert (data["file"], data["line"], data["cell"], data["field"]) == ("range.csv", 6, "D6", "buffers.car.stroke")
    assert {type(value) for value in data.values()} == {str, int}
    assert json.loads(checker.render([], "json", unusable=refusal.value.problems))["errors"] == [data]


@pytest.mark.parametrize(
    ("content", "name", "message"),
    [(b"#" * (LARGEST_FILE + 1), "big.yaml", "over 5 MB"), (b"PK\x03\x04", "cut.xlsx", "damaged")],
    ids=["too large", "damaged"],
)
def test_unusable_content_is_refused_under_its_name(content, name, message):
    with pytest.raises(checker.DesignError, match=f"{name}.*{message}"):
        check_content(content, name)


def test_options_keep_nothing_that_their_caller_can_change():
    overrides = {"buffers.car.stroke": "135 mm"}
    options = Options(select=iter(["Buffer.Stroke"]), overrides=overrides, settings_file="team.toml")
    overrides.clear()
    with pytest.raises(FrozenInstanceError):
        options.strict = True
    assert pickle.loads(pickle.dumps(options)) == replace(options) == options
    for report in check_content(SHEET, "range.csv", options):
        assert (report.verdict, report.selection.select) == ("conforms", ("buffer.stroke",))
        assert report.selection.config == "team.toml"


def test_an_empty_selection_checks_nothing_and_so_does_not_conform():
    assert {report.verdict for report in check_content(SHEET, "range.csv", Options(select=[]))} == {"incomplete"}
