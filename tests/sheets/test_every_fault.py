"""A cell that cannot be read hides no other fault, and brings none that is false."""

import pytest

import checker

HEADER = ["Field", "Value", "Unit"]
LIFT = [HEADER, ["kind", "traction_lift"], ["standards", "en81-20:2020"]]


def faults(file):
    with pytest.raises(checker.DesignError) as raised:
        checker.check_all(file)
    return [(problem.line.cell, problem.message) for problem in raised.value.problems]


@pytest.mark.parametrize(
    ("row", "cell"),
    [
        (["car.width", "1200 mm", "m"], "B4"),
        (["car.Width", "#REF!"], "B4"),
        (["car.width", 1, "200 mm"], "C4"),
        (["suspension.roping", (0.084, "h:mm")], "B4"),
        (["suspension.rope", "#N/A"], "B4"),
        (["pulleys", "#N/A"], "B4"),
        (["safety_gear", "#N/A"], "B4"),
        (["format", "#N/A"], "B4"),
        (["name", "#N/A"], "B4"),
        ([None, 3], "B4"),
        (["travel", 9, "m", "note"], "D4"),
        (["standards", "en81-20:2020"], "B4"),
    ],
)
def test_the_other_faults_come_in_the_same_run(sheet, row, cell):
    found = faults(sheet([*LIFT, row, ["car.mas", 800, "kg"], ["use", "people"], ["rated_load", 630]]))
    assert [place for place, _ in found] == [cell, "B5", "B6", "B7"]


@pytest.mark.parametrize(
    "rows",
    [
        [HEADER, ["standards", "en81-20:2020"], ["kind", "#REF!"]],
        [HEADER, ["kind", "traction_lift"], ["standards", "#REF!"]],
        [*LIFT, ["waivers.1.rule", "buffer.stroke"], ["waivers.1.reason", "#REF!"]],
        [*LIFT, ["car.mass", 800, "kg"], ["car", "#REF!"]],
    ],
)
def test_nothing_is_concluded_from_the_cell(sheet, rows):
    assert faults(sheet(rows)) == [(f"B{len(rows)}", "the cell holds the error '#REF!'")]


def test_a_bad_cell_of_one_design_does_not_stop_its_neighbour(sheet, liftcheck):
    rows = [["Field", "North", "South"], *([*row, row[1]] for row in LIFT[1:]), ["rated_speed", "#REF!", "1 m/s"]]
    run = liftcheck("check", sheet(rows), "--select", "buffer.stroke")
    assert (run.exit_code, "Design!B4" in run.stderr, "South" in run.stdout) == (2, True, True)


@pytest.mark.parametrize(
    ("row", "cure"),
    [
        (["pulley_room", "yes"], "add each of its fields to the path.*write none"),
        (["buffers", 2], r"as in \.car\."),
        (["travel.total", "9 m"], "End the path at this field"),
    ],
)
def test_a_cure_fits_a_spreadsheet(sheet, row, cure):
    with pytest.raises(checker.DesignError, match=cure):
        checker.check(sheet([*LIFT, row]))


@pytest.mark.parametrize("heading", ["Reference", "Reference lift", "Range 630"])
def test_a_design_under_a_heading_of_notes_is_not_ignored(sheet, heading):
    rows = [["Field", "North", heading], ["kind", "assembly", "assembly"], ["rated_load", "630 kg", "800 kg"]]
    assert faults(sheet(rows)) == [("C1", f"the column '{heading}' may hold notes or a design")]


@pytest.mark.parametrize(
    "rows",
    [
        [["Kind", "traction_lift"], ["Standards", "en81-20:2020"], ["Car.Mass", "800 kg"]],
        [["kind", "rated_load", "car.mass"], ["traction_lift", "630 kg", "800 kg"]],
        [["kind: traction_lift"], ["standards: [en81-20:2020]"], ["rated_load: 630 kg"]],
    ],
)
def test_a_second_design_on_a_sheet_with_no_header_is_not_ignored(sheet, rows):
    assert faults(sheet({"North": LIFT, "South": rows})) == [("A1", "the field has no header row above it")]


def test_a_cover_sheet_is_no_design(sheet):
    cover = [["Kind", "Passenger lift"], ["Standards", "EN 81-20"], ["Rated load", "630 kg"], ["See", "plan.pdf"]]
    assert checker.check(sheet({"Cover": cover, "Lift": LIFT}), select="buffer.stroke").verdict == "incomplete"
